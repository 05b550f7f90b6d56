Feature: 055/2024: cover
  Rows chosen by `make cover` to reach the ends of each domain, twins, pairs of conditions, close
  roundings, relations and untidy lists. Their values are derived by the JavaScript implementation.

  @oc055.I.1.terms @derived
  Scenario Outline: contract.terms, from 055-C-001
    Given the contract is DI1
    And the date is <date>
    And the contract month is <month>
    And the extraordinary holidays are <extraordinary_holidays>
    When the contract's terms are looked up
    Then the currency is BRL
    And the point value is 1
    And the tick is <tick>
    And the number of decimals in a quote is 3
    And the listed months are 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12

    @reading.di1-tick-term.calendar-months
    Examples:
      | id        | date       | month   | extraordinary_holidays | tick  | catches                        |
      | 055-C-001 | 2024-06-18 | 2024-10 | none                   | 0.005 | the first of two twins         |

    @reading.di1-tick-term.whole-months
    Examples:
      | id        | date       | month   | extraordinary_holidays | tick  | catches                        |
      | 055-C-002 | 2024-06-18 | 2024-10 | none                   | 0.002 | the first of two twins         |

    @reading.di1-tick-term.months-begun
    Examples:
      | id        | date       | month   | extraordinary_holidays | tick  | catches                        |
      | 055-C-003 | 2024-06-18 | 2024-10 | none                   | 0.005 | the first of two twins         |

    Examples:
      | id        | date       | month   | extraordinary_holidays | tick  | catches                        |
      | 055-C-004 | 2024-07-19 | 2024-10 | none                   | 0.002 | date ignored                   |
      | 055-C-005 | 2024-11-22 | 2040-11 | 2024-11-21             | 0.01  | month large; month at its most |
      | 055-C-006 | 2024-06-03 | 2024-06 | none                   | 0.002 | month at its least; in the contract's own month |
      | 055-C-007 | 2024-05-02 | 2024-09 | none                   | 0.005 | an ordinary holiday near with clause 1.dates |

  @oc055.II.1.terms @derived
  Scenario Outline: contract.terms, from 055-C-008
    Given the contract is DAP
    And the date is 2024-05-27
    When the contract's terms are looked up
    Then the currency is BRL
    And the point value is 0.00025
    And the number of decimals in a quote is 3
    And the listed months are 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12

    Examples:
      | id        | catches                        |
      | 055-C-008 | month left out; an ordinary holiday near |

  @oc055.VI.1.terms @derived
  Scenario Outline: contract.terms, from 055-C-009
    Given the contract is D15-put
    And the date is 2025-12-22
    When the contract's terms are looked up
    Then the currency is BRL
    And the point value is 1
    And the tick is 0.01
    And the number of decimals in a quote is 2
    And the listed months are 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12
    And the style is european

    Examples:
      | id        | catches                        |
      | 055-C-009 | an ordinary holiday near; an ordinary holiday near with clause 1.terms |

  @oc055.VII.1.terms @derived
  Scenario Outline: contract.terms, from 055-C-010
    Given the contract is CPM
    And the date is 2024-05-27
    When the contract's terms are looked up
    Then the currency is BRL
    And the point value is 100
    And the tick is 0.1
    And the number of decimals in a quote is 3
    And the style is european

    Examples:
      | id        | catches                        |
      | 055-C-010 | an ordinary holiday near; an ordinary holiday near with clause 1.terms |

  @oc055.VIII.1.terms @derived
  Scenario Outline: contract.terms, from 055-C-011
    Given the contract is T10
    And the date is <date>
    And the extraordinary holidays are <extraordinary_holidays>
    When the contract's terms are looked up
    Then the currency is USD
    And the point value is 1000
    And the tick is 0.001
    And the number of decimals in a quote is 3
    And the listed months are 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12

    Examples:
      | id        | date       | extraordinary_holidays | catches                        |
      | 055-C-011 | 2028-03-01 | 2028-03-02, 2028-03-03 | beside Carnival; an ordinary holiday near |
      | 055-C-012 | 2028-11-10 | none                   | just before a New York holiday on a Saturday |
      | 055-C-013 | 2027-07-02 | none                   | just before a New York holiday on a Sunday |

  @oc055.I.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-014
    Given the contract is DI1
    And the contract month is 2024-06
    And the date is 2024-05-31
    And the price is 11.002
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                |
      | 055-C-014 | the first of two twins |

  @oc055.I.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-015
    Given the contract is DI1
    And the contract month is 2025-06
    And the date is 2024-05-31
    And the price is 11.002
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches       |
      | 055-C-015 | month ignored |

  @oc055.I.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-016
    Given the contract is DI1
    And the contract month is 2025-06
    And the date is 2024-05-31
    And the price is 8
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches       |
      | 055-C-016 | price ignored |

  @oc055.I.4.a @derived
  Scenario Outline: orders.validate, from 055-C-017
    Given the contract is DI1
    And the contract month is 2024-06
    And the extraordinary holidays are 2024-05-31, 2024-06-03, 2024-06-04, 2024-06-05, 2024-06-06
    And the date is 2024-05-31
    And the price is 120
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-017 | a refusal as not-a-trading-day with several holidays |

  @oc055.I.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-018
    Given the contract is DI1
    And the contract month is 2024-06
    And the date is 2024-05-31
    And the price is 120
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 055-C-018 | extraordinary_holidays ignored |

  @oc055.VIII.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-019
    Given the contract is T10
    And the contract month is 2024-06
    And the date is 2024-05-31
    And the price is 120
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches          |
      | 055-C-019 | contract ignored |

  @oc055.II.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-020
    Given the contract is DAP
    And the contract month is 2024-06
    And the date is 2024-06-17
    And the price is -5
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-020 | a refusal as after-deadline with price negative |

  @oc055.II.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-021
    Given the contract is DAP
    And the contract month is 2025-06
    And the date is 2024-06-17
    And the price is -5
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches       |
      | 055-C-021 | month ignored |

  @oc055.II.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-022
    Given the contract is DAP
    And the contract month is 2024-10
    And the date is 2024-04-18
    And the price is -1.249999
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-022 | a refusal as off-tick with price negative |

  @oc055.II.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-023
    Given the contract is DAP
    And the contract month is 2024-10
    And the date is 2024-04-18
    And the price is -1.49
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches       |
      | 055-C-023 | price ignored |

  @oc055.II.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-024
    Given the contract is DAP
    And the contract month is 2024-07
    And the extraordinary holidays are 2024-07-11, 2024-07-18, 2024-07-19
    And the date is 2024-07-11
    And the price is 30
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-024 | a refusal as not-a-trading-day with several holidays |

  @oc055.II.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-025
    Given the contract is DAP
    And the contract month is 2024-07
    And the date is 2024-07-11
    And the price is 30
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 055-C-025 | extraordinary_holidays ignored |

  @oc055.VI.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-026
    Given the contract is D11-put
    And the contract month is 2026-07
    And the extraordinary holidays are 2026-07-01
    And the date is 2026-06-29
    And the price is 50000
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                |
      | 055-C-026 | the first of two twins |

  @oc055.VI.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-027
    Given the contract is D11-put
    And the contract month is 2026-09
    And the extraordinary holidays are 2026-07-01
    And the date is 2026-06-29
    And the price is 50000
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches       |
      | 055-C-027 | month ignored |

  @oc055.VI.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-028
    Given the contract is D11-put
    And the contract month is 2028-07
    And the extraordinary holidays are 2028-06-29, 2028-06-29
    And the date is 2028-06-29
    And the price is 50000
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                |
      | 055-C-028 | the first of two twins |

  @oc055.VI.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-029
    Given the contract is D11-put
    And the contract month is 2028-07
    And the date is 2028-06-29
    And the price is 50000
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 055-C-029 | extraordinary_holidays ignored |

  @oc055.VII.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-030
    Given the contract is CPM
    And the contract month is 2024-11
    And the meeting is to end on 2024-11-22
    And the date is 2024-11-22
    And the price is 0
    And the extraordinary holidays are 2024-11-19, 2024-11-21
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 055-C-030 | an ordinary holiday near; a holiday just before meeting_end |

  @oc055.VII.2 @derived
  Scenario Outline: orders.validate, from 055-C-031
    Given the contract is CPM
    And the contract month is 2024-11
    And the meeting is to end on 2024-11-19
    And the date is 2024-11-22
    And the price is 0
    And the extraordinary holidays are 2024-11-19, 2024-11-21
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches             |
      | 055-C-031 | meeting_end ignored |

  @oc055.VIII.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-032
    Given the contract is T10
    And the contract month is 2025-12
    And the time in New York is 15:00
    And the date is 2025-11-26
    And the price is 200
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                |
      | 055-C-032 | the first of two twins |

  @oc055.VIII.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-033
    Given the contract is T10
    And the contract month is <month>
    And the time in New York is <new_york_time>
    And the date is <date>
    And the price is <price>
    And the extraordinary holidays are <extraordinary_holidays>
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | month   | new_york_time | date       | price | extraordinary_holidays | catches                        |
      | 055-C-033 | 2026-03 | 15:00         | 2025-11-26 | 200   | none                   | month ignored                  |
      | 055-C-034 | 2027-06 | 10:45         | 2027-05-28 | 50    | 2027-05-31, 2027-06-05 | an ordinary holiday near with clause 4.a |

  @oc055.VIII.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-035
    Given the contract is T10
    And the contract month is 2027-06
    And the extraordinary holidays are 2027-05-31, 2027-06-05
    And the time in New York is 10:45
    And the date is 2027-05-31
    And the price is 50
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches      |
      | 055-C-035 | date ignored |

  @oc055.VIII.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-036
    Given the contract is T10
    And the contract month is 2028-09
    And the extraordinary holidays are 2079-06-14, 2028-08-31
    And the time in New York is 09:30
    And the date is 2028-08-30
    And the price is 178.550
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 055-C-036 | extraordinary_holidays out of order; extraordinary_holidays with surplus far off |

  @oc055.VIII.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-037
    Given the contract is T10
    And the contract month is 2028-09
    And the extraordinary holidays are 2079-06-14, 2028-08-31
    And the time in New York is 09:30
    And the date is 2028-08-30
    And the price is 116.9305
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches       |
      | 055-C-037 | price ignored |

  @oc055.VIII.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-038
    Given the contract is T10
    And the contract month is 2028-02
    And the extraordinary holidays are 2028-01-27, 2028-01-28, 2028-01-30, 2028-02-04, 2028-02-07
    And the time in New York is 10:44
    And the date is 2028-01-27
    And the price is 121.771
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-038 | a refusal as not-a-trading-day with several holidays |

  @oc055.VIII.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-039
    Given the contract is T10
    And the contract month is <month>
    And the time in New York is <new_york_time>
    And the date is <date>
    And the price is <price>
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | month   | new_york_time | date       | price   | catches                        |
      | 055-C-039 | 2028-02 | 10:44         | 2028-01-27 | 121.771 | extraordinary_holidays ignored |
      | 055-C-040 | 2027-11 | 09:30         | 2027-10-28 | 117.200 | the first of two twins         |

  @oc055.VIII.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-041
    Given the contract is T10
    And the contract month is 2027-11
    And the time in New York is 21:30
    And the date is 2027-10-28
    And the price is 117.200
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches               |
      | 055-C-041 | new_york_time ignored |

  @oc055.I.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-042
    Given the contract is DI1
    And the contract month is <month>
    And the extraordinary holidays are <extraordinary_holidays>
    And the date is <date>
    And the price is <price>
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | month   | date       | price  | extraordinary_holidays         | catches                        |
      | 055-C-042 | 2024-07 | 2024-06-28 | 47.000 | 2024-07-02, 2024-07-01, 2024-07-01 | extraordinary_holidays with a repeat |
      | 055-C-043 | 2040-11 | 2024-11-18 | 0.02   | none                           | month large; month at its most |
      | 055-C-044 | 2024-08 | 2024-07-29 | 120    | 2001-02-14, 2024-08-01, 2024-08-02 | extraordinary_holidays with surplus far off |
      | 055-C-045 | 2024-11 | 2024-10-30 | 0.500  | 2024-11-05, 2024-11-03, 2024-10-31 | extraordinary_holidays with a weekend |
      | 055-C-046 | 2024-06 | 2024-05-29 | 8.758  | 2024-06-03, 2024-06-04, 2024-06-11 | an ordinary holiday near with clause 4.a |

  @oc055.II.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-047
    Given the contract is DAP
    And the contract month is 2024-09
    And the extraordinary holidays are 2024-09-16
    And the date is 2024-09-16
    And the price is -5
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-047 | a refusal as not-a-trading-day with price negative |

  @oc055.II.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-048
    Given the contract is DAP
    And the contract month is <month>
    And the extraordinary holidays are <extraordinary_holidays>
    And the date is <date>
    And the price is <price>
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | month   | date       | price | extraordinary_holidays         | catches                        |
      | 055-C-048 | 2024-11 | 2024-11-14 | 0     | 2024-11-22, 2024-11-18         | price at 0; price at 0, with an answer |
      | 055-C-049 | 2024-08 | 2024-08-14 | -0.07 | 2024-08-16, 2024-08-15, 2024-08-15 | clause 4.a with price negative; extraordinary_holidays with a repeat |
      | 055-C-050 | 2024-06 | 2024-05-28 | -5    | none                           | an ordinary holiday near with price negative |
      | 055-C-051 | 2024-10 | 2024-10-11 | 5.10  | 2001-02-14, 2024-10-14         | extraordinary_holidays with surplus far off |
      | 055-C-052 | 2025-11 | 2024-11-14 | 30    | 2024-11-18, 2024-11-19, 2024-11-21, 2024-11-23, 2024-11-28, 2024-11-29 | extraordinary_holidays with a weekend |

  @oc055.III.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-053
    Given the contract is IDI-call
    And the contract month is <month>
    And the extraordinary holidays are <extraordinary_holidays>
    And the date is <date>
    And the price is <price>
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | month   | extraordinary_holidays | date       | price    | catches                        |
      | 055-C-053 | 2026-08 | 2026-08-03, 2026-08-04 | 2026-07-30 | 43044.63 | clause 6.a; clause 5 with clause 6.a |
      | 055-C-054 | 2030-11 | none                   | 2028-11-21 | 468.36   | beside 20 November after 2024; the same month of a later year |

  @oc055.IV.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-055
    Given the contract is IDI-put
    And the contract month is 2026-04
    And the extraordinary holidays are 2026-04-01, 2026-04-02
    And the date is 2026-03-31
    And the price is 0.01
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 055-C-055 | clause 6.c; clause 5 with clause 6.c |

  @oc055.V.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-056
    Given the contract is <contract>
    And the contract month is <month>
    And the extraordinary holidays are <extraordinary_holidays>
    And the date is <date>
    And the price is <price>
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | contract | month   | date       | price   | extraordinary_holidays         | catches                        |
      | 055-C-056 | D17-call | 2025-05 | 2025-04-29 | 786.47  | 2025-05-06, 2025-05-02, 2025-05-04 | extraordinary_holidays out of order; extraordinary_holidays with a weekend |
      | 055-C-057 | D11-call | 2027-10 | 2027-07-02 | 8000.00 | none                           | just before a New York holiday on a Sunday |
      | 055-C-058 | D14-call | 2029-01 | 2028-12-28 | 50000   | 2029-01-03, 2029-01-04, 2079-06-14 | extraordinary_holidays with surplus far off |

  @oc055.VI.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-059
    Given the contract is D16-put
    And the contract month is 2027-02
    And the extraordinary holidays are 2027-02-01, 2027-02-01
    And the date is 2027-01-28
    And the price is 0.01
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 055-C-059 | extraordinary_holidays with a repeat |

  @oc055.VI.5.a @derived
  Scenario Outline: orders.validate, from 055-C-060
    Given the contract is D12-put
    And the contract month is 2026-07
    And the extraordinary holidays are 2026-06-29, 2026-06-30, 2026-07-01
    And the date is 2026-06-30
    And the price is 0.01
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-060 | a refusal as not-a-trading-day with several holidays |

  @oc055.VII.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-061
    Given the contract is CPM
    And the contract month is 2024-10
    And the meeting is to end on 2024-10-14
    And the date is 2024-10-14
    And the price is 3.0
    And the extraordinary holidays are 2024-10-15
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 055-C-061 | a holiday just after meeting_end; dates close together, and a holiday after date |

  @oc055.VIII.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-062
    Given the contract is T10
    And the contract month is <month>
    And the time in New York is <new_york_time>
    And the date is <date>
    And the price is <price>
    And the extraordinary holidays are <extraordinary_holidays>
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | month   | new_york_time | date       | price | extraordinary_holidays         | catches                        |
      | 055-C-062 | 2029-03 | 15:00         | 2028-03-03 | 200   | none                           | beside or across 29 February; the same month of a later year |
      | 055-C-063 | 2025-07 | 10:46         | 2025-06-26 | 50    | 2025-06-30, 2025-06-30, 2025-07-01 | extraordinary_holidays with a repeat |
      | 055-C-064 | 2025-12 | 10:45         | 2025-11-25 | 50    | 2025-11-27, 2025-11-28, 2025-11-29, 2025-12-01, 2025-12-03, 2025-12-04 | extraordinary_holidays with a weekend |

  @oc055.I.4.a @derived
  Scenario Outline: contract.dates, from 055-C-065
    Given the contract is DI1
    And the contract month is 2025-09
    And the extraordinary holidays are 2025-09-03, 2025-08-29, 2025-08-29
    When the contract's dates are worked out
    Then the expiry is 2025-09-01
    And the last trading day is 2025-08-28
    And the final payment is 2025-09-02

    Examples:
      | id        | catches                        |
      | 055-C-065 | a holiday just after final_payment; extraordinary_holidays out of order |

  @oc055.VIII.4.a @derived
  Scenario Outline: contract.dates, from 055-C-066
    Given the contract is T10
    And the contract month is 2025-09
    And the extraordinary holidays are 2025-09-03, 2025-08-29, 2025-08-29
    When the contract's dates are worked out
    Then the expiry is 2025-09-01
    And the last trading day is 2025-08-28
    And the final payment is 2025-09-01
    And the fixing is 2025-08-28
    And the day of the exchange rate is 2025-08-28

    Examples:
      | id        | catches                        |
      | 055-C-066 | contract ignored; extraordinary_holidays with a repeat |

  @oc055.V.5.a @derived
  Scenario Outline: contract.dates, from 055-C-067
    Given the contract is D11-call
    And the contract month is 2025-01
    And the extraordinary holidays are <extraordinary_holidays>
    When the contract's dates are worked out
    Then the expiry is 2025-01-02
    And the last trading day is <last_trading_day>
    And the final payment is 2025-01-03
    And the underlying month is 2025-04

    @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | extraordinary_holidays         | catches                        |
      | 055-C-067 | 2024-12-26       | 2025-01-08, 2024-12-30, 2024-12-29, 2024-12-27 | extraordinary_holidays with a weekend |

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | extraordinary_holidays         | catches                        |
      | 055-C-068 | 2025-01-02       | 2025-01-08, 2024-12-30, 2024-12-29, 2024-12-27 | extraordinary_holidays with a weekend |

    @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | extraordinary_holidays         | catches                        |
      | 055-C-069 | 2024-12-27       | 2025-01-08, 2024-12-30, 2024-12-29 | extraordinary_holidays ignored |

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | extraordinary_holidays         | catches                        |
      | 055-C-070 | 2025-01-02       | 2025-01-08, 2024-12-30, 2024-12-29 | extraordinary_holidays ignored |

  @oc055.VI.1.dates @derived
  Scenario Outline: contract.dates, from 055-C-071
    Given the contract is D18-put
    And the contract month is 2026-07
    And the underlying month is <underlying_month>
    And the extraordinary holidays are 2026-07-01, 2026-07-01, 2026-07-02
    When the contract's dates are worked out
    Then the expiry is 2026-07-03
    And the last trading day is <last_trading_day>
    And the final payment is 2026-07-06
    And the underlying month is <resulting_underlying_month>

    @reading.last-trading-day.text
    Examples:
      | id        | underlying_month | last_trading_day | resulting_underlying_month | catches                  |
      | 055-C-071 | 2028-05          | 2026-06-30       | 2028-05                    | the first of two twins   |

    @reading.last-trading-day.b3
    Examples:
      | id        | underlying_month | last_trading_day | resulting_underlying_month | catches                  |
      | 055-C-072 | 2028-05          | 2026-07-03       | 2028-05                    | the first of two twins   |

    @reading.last-trading-day.text
    Examples:
      | id        | underlying_month | last_trading_day | resulting_underlying_month | catches                  |
      | 055-C-073 | 2029-05          | 2026-06-30       | 2029-05                    | underlying_month ignored |

    @reading.last-trading-day.b3
    Examples:
      | id        | underlying_month | last_trading_day | resulting_underlying_month | catches                  |
      | 055-C-074 | 2029-05          | 2026-07-03       | 2029-05                    | underlying_month ignored |

  @oc055.I.1.dates @derived
  Scenario Outline: contract.dates, from 055-C-075
    Given the contract is DI1
    And the contract month is 2025-09
    And the extraordinary holidays are 2001-02-14, 2025-08-28
    When the contract's dates are worked out
    Then the expiry is 2025-09-01
    And the last trading day is 2025-08-29
    And the final payment is 2025-09-02

    Examples:
      | id        | catches                        |
      | 055-C-075 | extraordinary_holidays with surplus far off |

  @oc055.I.4.a @derived
  Scenario Outline: contract.dates, from 055-C-076
    Given the contract is DI1
    And the contract month is 2025-09
    And the extraordinary holidays are 2025-08-29, 2025-08-31, 2025-09-01
    When the contract's dates are worked out
    Then the expiry is 2025-09-02
    And the last trading day is 2025-08-28
    And the final payment is 2025-09-03

    Examples:
      | id        | catches                        |
      | 055-C-076 | extraordinary_holidays with a weekend |

  @oc055.II.3 @derived
  Scenario Outline: contract.dates, from 055-C-077
    Given the contract is DAP
    And the contract month is 2032-11
    And the extraordinary holidays are 2032-11-17, 2001-02-14
    When the contract's dates are worked out
    Then the expiry is 2032-11-16
    And the last trading day is 2032-11-12
    And the final payment is 2032-11-18

    Examples:
      | id        | catches                        |
      | 055-C-077 | extraordinary_holidays with surplus far off |

  @oc055.II.4.a @derived
  Scenario Outline: contract.dates, from 055-C-078
    Given the contract is DAP
    And the contract month is <month>
    And the extraordinary holidays are <extraordinary_holidays>
    When the contract's dates are worked out
    Then the expiry is <expiry>
    And the last trading day is <last_trading_day>
    And the final payment is <final_payment>

    Examples:
      | id        | month   | expiry     | last_trading_day | final_payment | extraordinary_holidays         | catches                        |
      | 055-C-078 | 2036-11 | 2036-11-18 | 2036-11-13       | 2036-11-21    | 2036-11-19, 2036-11-14, 2036-11-17, 2036-11-16 | clause 4.a with several holidays; extraordinary_holidays with a weekend |
      | 055-C-079 | 2044-06 | 2044-06-17 | 2044-06-14       | 2044-06-20    | 2044-06-15, 2044-06-15         | just before a New York holiday on a Sunday; extraordinary_holidays with a repeat |

  @oc055.III.6.a @derived
  Scenario Outline: contract.dates, from 055-C-080
    Given the contract is IDI-call
    And the contract month is 2028-12
    And the extraordinary holidays are 2028-12-01, 2028-12-03, 2028-12-04
    When the contract's dates are worked out
    Then the expiry is 2028-12-05
    And the last trading day is <last_trading_day>
    And the final payment is 2028-12-06

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        |
      | 055-C-080 | 2028-12-05       | extraordinary_holidays with a weekend |

    @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 055-C-081 | 2028-11-30       | extraordinary_holidays with a weekend |

  @oc055.IV.1.dates @derived
  Scenario Outline: contract.dates, from 055-C-082
    Given the contract is IDI-put
    And the contract month is 2027-03
    And the extraordinary holidays are 2027-02-24, 2027-02-24
    When the contract's dates are worked out
    Then the expiry is 2027-03-01
    And the last trading day is <last_trading_day>
    And the final payment is 2027-03-02

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        |
      | 055-C-082 | 2027-03-01       | extraordinary_holidays with a repeat |

    @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 055-C-083 | 2027-02-26       | extraordinary_holidays with a repeat |

  @oc055.IV.6.c @derived
  Scenario Outline: contract.dates, from 055-C-084
    Given the contract is IDI-put
    And the contract month is 2024-11
    And the extraordinary holidays are 2079-06-14, 2024-11-04
    When the contract's dates are worked out
    Then the expiry is 2024-11-01
    And the last trading day is <last_trading_day>
    And the final payment is 2024-11-05

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        |
      | 055-C-084 | 2024-11-01       | extraordinary_holidays out of order; extraordinary_holidays with surplus far off |

    @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 055-C-085 | 2024-10-31       | extraordinary_holidays out of order; extraordinary_holidays with surplus far off |

  @oc055.VI.5.a @derived
  Scenario Outline: contract.dates, from 055-C-086
    Given the contract is D12-put
    And the contract month is 2028-04
    And the extraordinary holidays are 2028-04-03, 2079-06-14
    When the contract's dates are worked out
    Then the expiry is 2028-04-04
    And the last trading day is <last_trading_day>
    And the final payment is 2028-04-05
    And the underlying month is 2028-10

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        |
      | 055-C-086 | 2028-04-04       | extraordinary_holidays with surplus far off |

    @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 055-C-087 | 2028-03-31       | extraordinary_holidays with surplus far off |

  @oc055.VII.2 @derived
  Scenario Outline: contract.dates, from 055-C-088
    Given the contract is CPM
    And the contract month is 2028-01
    And the meeting is to end on 2028-01-07
    And the extraordinary holidays are 2028-01-06, 2028-01-06
    When the contract's dates are worked out
    Then the expiry is 2028-01-10
    And the last trading day is 2028-01-07
    And the final payment is 2028-01-11

    Examples:
      | id        | catches                        |
      | 055-C-088 | extraordinary_holidays with a repeat |

  @oc055.VII.7.a @derived
  Scenario Outline: contract.dates, from 055-C-089
    Given the contract is CPM
    And the contract month is 2026-04
    And the meeting is to end on 2026-04-22
    And the decision date is 2026-04-23
    And the decision time is 18:30
    And the extraordinary holidays are 2026-04-27, 2026-04-26, 2026-04-24
    When the contract's dates are worked out
    Then the expiry is 2026-04-23
    And the final payment is 2026-04-28

    Examples:
      | id        | catches                        |
      | 055-C-089 | a holiday just after decision_date; extraordinary_holidays out of order |

  @oc055.VII.7.a @derived
  Scenario Outline: contract.dates, from 055-C-090
    Given the contract is CPM
    And the contract month is <month>
    And the meeting is to end on <meeting_end>
    And the meeting is cancelled on <cancelled_on>
    And the extraordinary holidays are <extraordinary_holidays>
    And the decision date is <decision_date>
    When the contract's dates are worked out
    Then the expiry is <expiry>
    And the last trading day is <last_trading_day>
    And the final payment is <final_payment>

    Examples:
      | id        | month   | meeting_end | cancelled_on | decision_date | expiry     | last_trading_day | final_payment | extraordinary_holidays         | catches                        |
      | 055-C-090 | 2028-11 | 2028-11-17  | 2028-11-13   | none          | 2028-11-17 | 2028-11-13       | 2028-11-21    | 2028-11-10, 2028-11-12, 2028-11-14, 2028-11-16 | a holiday just before cancelled_on; dates close together, and a holiday before cancelled_on |
      | 055-C-091 | 2028-08 | 2028-08-31  | none         | 2028-08-28    | 2028-08-29 | 2028-08-28       | 2028-08-31    | 2028-08-24, 2028-08-25, 2028-08-30 | a holiday just before decision_date; dates close together, and a holiday before decision_date |
      | 055-C-092 | 2028-02 | 2028-02-25  | 2028-02-21   | none          | 2028-02-23 | 2028-02-21       | 2028-02-24    | 2001-02-14, 2028-02-22, 2028-03-01 | dates close together, and a holiday after meeting_end; extraordinary_holidays with surplus far off |

  @oc055.VIII.1.dates @derived
  Scenario Outline: contract.dates, from 055-C-093
    Given the contract is T10
    And the contract month is 2028-03
    And the extraordinary holidays are 2028-02-23, 2028-02-27, 2028-03-03
    When the contract's dates are worked out
    Then the expiry is 2028-02-25
    And the last trading day is 2028-02-24
    And the final payment is 2028-02-25
    And the fixing is 2028-02-24
    And the day of the exchange rate is 2028-02-24

    Examples:
      | id        | catches                        |
      | 055-C-093 | extraordinary_holidays with a weekend |

  @oc055.VIII.4.a @derived
  Scenario Outline: contract.dates, from 055-C-094
    Given the contract is T10
    And the contract month is 2028-11
    And the extraordinary holidays are 2079-06-14, 2028-10-30, 2028-11-07
    When the contract's dates are worked out
    Then the expiry is 2028-11-01
    And the final payment is 2028-11-01
    And the fixing is 2028-10-30
    And the day of the exchange rate is 2028-10-31

    Examples:
      | id        | catches                        |
      | 055-C-094 | extraordinary_holidays with surplus far off; an ordinary holiday near with several holidays |

  @oc055.I.4.a @derived
  Scenario Outline: rates.unit_price, from 055-C-095
    Given the contract is DI1
    And the contract month is <month>
    And the trade date is <trade_date>
    And the rate is -5%
    And the extraordinary holidays are 2028-03-09, 2028-03-09, 2028-03-10, 2028-03-16, 2028-03-17
    When the rate is turned into a PU
    Then the PU is <unit_price>

    Examples:
      | id        | month   | trade_date | unit_price | catches                |
      | 055-C-095 | 2044-03 | 2028-03-02 | 225870.11  | the first of two twins |
      | 055-C-096 | 2044-06 | 2028-03-02 | 228785.17  | month ignored          |
      | 055-C-097 | 2044-06 | 2028-03-09 | 228552.44  | trade_date ignored     |

  @oc055.II.4.a @derived
  Scenario Outline: rates.unit_price, from 055-C-098
    Given the contract is DAP
    And the contract month is <month>
    And the trade date is <trade_date>
    And the rate is <rate_pct>%
    And the extraordinary holidays are <extraordinary_holidays>
    When the rate is turned into a PU
    Then the PU is <unit_price>

    Examples:
      | id        | month   | trade_date | rate_pct | unit_price | extraordinary_holidays         | catches                        |
      | 055-C-098 | 2044-06 | 2028-03-09 | -5       | 229018.12  | 2028-03-09, 2028-03-09, 2028-03-10, 2028-03-16, 2028-03-17 | contract ignored; extraordinary_holidays with a repeat |
      | 055-C-099 | 2028-11 | 2028-11-03 | -5       | 100101.82  | 2028-11-17, 2028-11-07, 2028-11-16, 2028-11-06, 2028-11-08 | in the contract's own month; clause 4.a with several holidays |
      | 055-C-100 | 2029-01 | 2028-11-03 | -5       | 100858.55  | 2028-11-17, 2028-11-07, 2028-11-16, 2028-11-06, 2028-11-08 | month ignored                  |
      | 055-C-101 | 2029-01 | 2028-11-10 | -5       | 100817.50  | 2028-11-17, 2028-11-07, 2028-11-16, 2028-11-06, 2028-11-08 | trade_date ignored             |
      | 055-C-102 | 2029-01 | 2028-11-10 | 120      | 88236.28   | 2028-11-17, 2028-11-07, 2028-11-16, 2028-11-06, 2028-11-08 | rate_pct ignored; rate_pct at its most |

  @oc055.I.2.a @derived
  Scenario Outline: rates.unit_price, from 055-C-103
    Given the contract is DI1
    And the contract month is <month>
    And the trade date is <trade_date>
    And the rate is <rate_pct>%
    And the extraordinary holidays are <extraordinary_holidays>
    When the rate is turned into a PU
    Then the PU is <unit_price>

    Examples:
      | id        | month   | trade_date | rate_pct | extraordinary_holidays | unit_price | catches                        |
      | 055-C-103 | 2041-11 | 2025-11-21 | 120      | none                   | 0.37       | rate_pct at its most; month large with rate_pct large |
      | 055-C-104 | 2027-09 | 2025-02-28 | 116.920  | none                   | 14563.12   | unit_price just below a boundary of discounted to 2 decimals; unit_price a hair below a boundary of discounted to 2 decimals |
      | 055-C-105 | 2043-09 | 2027-09-08 | 0        | 2043-08-31, 2001-02-14 | 100000.00  | extraordinary_holidays out of order; extraordinary_holidays with surplus far off |
      | 055-C-106 | 2043-07 | 2027-07-02 | 0        | none                   | 100000.00  | just before a New York holiday on a Sunday |
      | 055-C-107 | 2027-08 | 2024-08-20 | 110.098  | none                   | 11336.66   | unit_price a hair above a boundary of discounted to 2 decimals |
      | 055-C-108 | 2028-02 | 2028-01-24 | -5       | 2028-02-01             | 100122.20  | clause 4.a with rate_pct negative |

  @oc055.I.4.a @derived
  Scenario Outline: rates.unit_price, from 055-C-109
    Given the contract is DI1
    And the contract month is 2043-12
    And the trade date is 2027-12-27
    And the rate is 0.001%
    And the extraordinary holidays are 2043-11-27, 2043-11-28, 2043-11-30, 2043-12-01, 2043-12-02, 2043-12-03, 2043-12-04, 2043-12-07
    When the rate is turned into a PU
    Then the PU is 99984.17

    Examples:
      | id        | catches                        |
      | 055-C-109 | rate_pct small; month large with rate_pct small |

  @oc055.II.2.a @derived
  Scenario Outline: rates.unit_price, from 055-C-110
    Given the contract is DAP
    And the contract month is <month>
    And the trade date is <trade_date>
    And the rate is <rate_pct>%
    And the extraordinary holidays are <extraordinary_holidays>
    When the rate is turned into a PU
    Then the PU is <unit_price>

    Examples:
      | id        | month   | trade_date | rate_pct | unit_price | extraordinary_holidays         | catches                        |
      | 055-C-110 | 2026-01 | 2025-12-22 | 51.595   | 97393.05   | none                           | unit_price a hair above a boundary of discounted to 2 decimals |
      | 055-C-111 | 2029-08 | 2025-11-21 | 0        | 100000.00  | 2025-11-19                     | a holiday just before trade_date |
      | 055-C-112 | 2029-10 | 2027-07-30 | 12.908   | 76649.22   | none                           | unit_price just below a boundary of discounted to 2 decimals; unit_price a hair below a boundary of discounted to 2 decimals |
      | 055-C-113 | 2029-11 | 2026-03-30 | 0        | 100000.00  | 2079-06-14, 2026-03-31         | extraordinary_holidays with surplus far off |
      | 055-C-114 | 2063-11 | 2027-03-09 | 0        | 100000.00  | 2063-11-16, 2063-11-17, 2063-11-19 | extraordinary_holidays with a weekend |

  @oc055.I.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-115
    Given the contract is DI1
    And the contract month is <month>
    And the date is 2024-05-27
    And the side is sell
    And the quantity is 5000000
    And the settlement price is 100000
    And the trade rate is 120%
    And the extraordinary holidays are 2024-05-28, 2024-05-29, 2024-06-03
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is BRL
    And the payment date is 2024-05-31

    Examples:
      | id        | month   | amount          | catches                |
      | 055-C-115 | 2040-05 | 499998100000.00 | the first of two twins |
      | 055-C-116 | 2040-07 | 499998350000.00 | month ignored          |

  @oc055.I.2.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-117
    Given the contract is DI1
    And the contract month is 2040-07
    And the date is 2024-06-27
    And the side is sell
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the trade rate is 120%
    And the extraordinary holidays are 2024-05-28, 2024-05-29, 2024-06-03
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is BRL
    And the payment date is 2024-06-28

    Examples:
      | id        | quantity | settlement_price | amount          | catches                  |
      | 055-C-117 | 5000000  | 100000           | 499998250000.00 | date ignored             |
      | 055-C-118 | 4999999  | 100000           | 499998150000.35 | quantity ignored         |
      | 055-C-119 | 4999999  | 1000             | 4998249000.35   | settlement_price ignored |

  @oc055.I.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-120
    Given the contract is DI1
    And the contract month is 2044-06
    And the date is 2028-06-29
    And the side is buy
    And the quantity is 47
    And the settlement price is 100000
    And the trade rate is 0.02%
    And the extraordinary holidays are <extraordinary_holidays>
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is BRL
    And the payment date is <payment_date>

    Examples:
      | id        | amount    | payment_date | extraordinary_holidays         | catches                        |
      | 055-C-120 | -14847.30 | 2028-07-04   | 2028-06-27, 2028-06-28, 2028-06-30, 2028-07-02, 2028-07-03 | extraordinary_holidays with a weekend |
      | 055-C-121 | -14851.06 | 2028-07-03   | 2028-06-27, 2028-06-28, 2028-06-30, 2028-07-02 | extraordinary_holidays ignored |

  @oc055.I.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-122
    Given the contract is DI1
    And the contract month is 2044-10
    And the date is 2028-10-17
    And the side is buy
    And the quantity is 5000000
    And the settlement price is 100000
    And the previous price is <previous_price>
    And the DI rates are 2028-10-09 to 2028-10-11: 50, 2028-10-13 to 2028-10-20: 50
    And the extraordinary holidays are 2028-10-13, 2028-10-16, 2028-10-18, 2028-10-19
    When the position is adjusted for the day
    Then the amount is <amount> within <amount_within>
    And the currency is BRL
    And the payment date is 2028-10-20
    And the corrected previous price is <corrected_previous_price> within <corrected_previous_price_within>

    @reading.di1-factor.b3
    Examples:
      | id        | previous_price | amount        | amount_within | corrected_previous_price | corrected_previous_price_within | catches                        |
      | 055-C-122 | 100000         | 2419200000.00 | 0             | 100483.84                | 0                              | previous_price at its most, with an answer |

    @reading.di1-factor.text
    Examples:
      | id        | previous_price | amount        | amount_within | corrected_previous_price | corrected_previous_price_within | catches                        |
      | 055-C-123 | 100000         | 2419317069.03 | 50000.00      | 100483.863414            | 0.01                           | previous_price at its most, with an answer |

    @reading.di1-factor.b3
    Examples:
      | id        | previous_price | amount        | amount_within | corrected_previous_price | corrected_previous_price_within | catches                        |
      | 055-C-124 | 99999          | 2414150000.00 | 0             | 100482.83                | 0                              | previous_price ignored         |

    @reading.di1-factor.text
    Examples:
      | id        | previous_price | amount        | amount_within | corrected_previous_price | corrected_previous_price_within | catches                        |
      | 055-C-125 | 99999          | 2414292875.86 | 50000.00      | 100482.858575            | 0.01                           | previous_price ignored         |

  @oc055.I.2.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-126
    Given the contract is DI1
    And the contract month is <month>
    And the date is <date>
    And the side is buy
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the trade price is <trade_price>
    And the extraordinary holidays are <extraordinary_holidays>
    And the trade rate is <trade_rate_pct>%
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is BRL
    And the payment date is <payment_date>

    Examples:
      | id        | month   | date       | quantity | settlement_price | trade_price | trade_rate_pct | amount          | payment_date | extraordinary_holidays         | catches                        |
      | 055-C-126 | 2044-11 | 2028-11-17 | 5000000  | 1000             | 100000      | none           | 495000000000.00 | 2028-11-21   | 2028-11-16, 2028-11-13, 2028-11-14 | trade_price at its most; trade_price at its most, with an answer |
      | 055-C-127 | 2044-11 | 2028-11-17 | 5000000  | 1000             | 61229       | none           | 301145000000.00 | 2028-11-21   | 2028-11-16, 2028-11-13, 2028-11-14 | trade_price ignored            |
      | 055-C-128 | 2029-09 | 2025-11-25 | 61110    | 100000.00        | none        | 0.598          | -134831881.80   | 2025-11-26   | 2025-11-21                     | amount just above a boundary of discounted to 2 decimals |
      | 055-C-129 | 2029-09 | 2025-11-25 | 61110    | 100000.00        | none        | 1.098          | -244686273.30   | 2025-11-26   | 2025-11-21                     | trade_rate_pct ignored; amount just below a boundary of discounted to 2 decimals |

  @oc055.I.2.b @derived
  Scenario Outline: futures.daily_settlement, from 055-C-130
    Given the contract is DI1
    And the contract month is 2027-05
    And the date is 2024-10-31
    And the side is buy
    And the quantity is 23
    And the settlement price is 95358
    And the previous price is 95365.99
    And the DI rates are <di_rates_pct>
    When the position is adjusted for the day
    Then the amount is <amount> within <amount_within>
    And the currency is BRL
    And the payment date is 2024-11-01
    And the corrected previous price is <corrected_previous_price> within <corrected_previous_price_within>

    @reading.di1-factor.b3
    Examples:
      | id        | amount | amount_within | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | catches                        |
      | 055-C-130 | 258.06 | 0             | 95369.22                 | 0                              | 2021-10-28: 1.73, 2024-10-28: 0.73, 2024-10-29: 0.31, 2024-10-30: 0.86, 2024-10-31: 0.44, 2024-11-01: 0.99, 2024-11-02: 1.73, 2024-11-03: 1.73, 2024-11-04: 0.70, 2024-11-05: 0.28, 2027-11-05: 1.73 | di_rates_pct small with side buy |

    @reading.di1-factor.text
    Examples:
      | id        | amount | amount_within | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | catches                        |
      | 055-C-131 | 258.30 | 0.23          | 95369.230694             | 0.01                           | 2021-10-28: 1.73, 2024-10-28: 0.73, 2024-10-29: 0.31, 2024-10-30: 0.86, 2024-10-31: 0.44, 2024-11-01: 0.99, 2024-11-02: 1.73, 2024-11-03: 1.73, 2024-11-04: 0.70, 2024-11-05: 0.28, 2027-11-05: 1.73 | di_rates_pct small with side buy |

    Examples:
      | id        | amount | amount_within | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | catches                        |
      | 055-C-132 | 183.77 | 0             | 95365.99                 | 0                              | 2021-10-28: 0, 2024-10-28 to 2024-11-01: 0, 2024-11-02: 0, 2024-11-03: 0, 2024-11-04 to 2024-11-05: 0, 2027-11-05: 0 | di_rates_pct ignored           |

  @oc055.II.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-133
    Given the contract is DAP
    And the contract month is <month>
    And the date is <date>
    And the side is <side>
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the trade rate is 30%
    And the IPCA pro rata values are 2024-04-22 to 2024-04-30: 20000, 2024-05-02 to 2024-05-08: 20000
    And the extraordinary holidays are 2024-04-25, 2024-04-26, 2024-04-29, 2024-04-30, 2024-05-02, 2024-05-08
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is BRL
    And the payment date is <payment_date>

    Examples:
      | id        | month   | date       | side | quantity | settlement_price | amount            | payment_date | catches                  |
      | 055-C-133 | 2025-05 | 2024-05-03 | buy  | 5000000  | 120000           | -1088898750000.00 | 2024-05-06   | the first of two twins   |
      | 055-C-134 | 2026-05 | 2024-05-03 | buy  | 5000000  | 120000           | -1529922000000.00 | 2024-05-06   | month ignored            |
      | 055-C-135 | 2026-05 | 2024-05-06 | buy  | 5000000  | 120000           | -1528390750000.00 | 2024-05-07   | date ignored             |
      | 055-C-136 | 2026-05 | 2024-05-06 | sell | 5000000  | 120000           | 1528390750000.00  | 2024-05-07   | side ignored             |
      | 055-C-137 | 2026-05 | 2024-05-06 | sell | 280      | 120000           | 85589882.00       | 2024-05-07   | quantity ignored         |
      | 055-C-138 | 2026-05 | 2024-05-06 | sell | 280      | 1000             | -81010118.00      | 2024-05-07   | settlement_price ignored |

  @oc055.II.2.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-139
    Given the contract is DAP
    And the contract month is 2026-05
    And the date is 2024-05-06
    And the side is sell
    And the quantity is 280
    And the settlement price is 1000
    And the trade rate is 30%
    And the IPCA pro rata values are 2024-04-22 to 2024-04-30: 20000, 2024-05-02 to 2024-05-08: 20000
    When the position is adjusted for the day
    Then the amount is -80924368.00
    And the currency is BRL
    And the payment date is 2024-05-07

    Examples:
      | id        | catches                        |
      | 055-C-139 | extraordinary_holidays ignored |

  @oc055.II.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-140
    Given the contract is DAP
    And the contract month is 2029-03
    And the date is 2028-05-03
    And the side is sell
    And the quantity is 5000000
    And the settlement price is 120000
    And the previous price is <previous_price>
    And the DI rates are 2028-04-26: 0.525086, 2028-04-27: 0.905086, 2028-04-28: 0.315086, 2028-05-02: 0.865086, 2028-05-03: 0.275086, 2028-05-04: 0.655086, 2028-05-05: 1.035086, 2028-05-08: 1.205086
    And the IPCA pro rata values are 2028-04-26 to 2028-04-28: 14790, 2028-05-02 to 2028-05-08: 14790
    And the extraordinary holidays are 2028-05-02
    When the position is adjusted for the day
    Then the amount is <amount> within 50000.00
    And the currency is BRL
    And the payment date is 2028-05-04
    And the corrected previous price is <corrected_previous_price> within <corrected_previous_price_within>

    @reading.dap-factor.b3
    Examples:
      | id        | previous_price | amount           | corrected_previous_price | corrected_previous_price_within | catches                        |
      | 055-C-140 | 95116          | 459961235250.00  | 95120.42                 | 0                              | corrected_previous_price exactly on a boundary of b3 dap factor to 7 decimals |

    @reading.dap-factor.text
    Examples:
      | id        | previous_price | amount           | corrected_previous_price | corrected_previous_price_within | catches                        |
      | 055-C-141 | 95116          | 459960889811.55  | 95120.438685             | 0.01                           | corrected_previous_price exactly on a boundary of b3 dap factor to 7 decimals |

    @reading.dap-factor.b3
    Examples:
      | id        | previous_price | amount           | corrected_previous_price | corrected_previous_price_within | catches                        |
      | 055-C-142 | 1000           | 2200011575625.00 | 1000.05                  | 0                              | previous_price ignored; previous_price at its least |

    @reading.dap-factor.text
    Examples:
      | id        | previous_price | amount           | corrected_previous_price | corrected_previous_price_within | catches                        |
      | 055-C-143 | 1000           | 2200011637261.99 | 1000.046666              | 0.01                           | previous_price ignored; previous_price at its least |

  @oc055.II.2.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-144
    Given the contract is DAP
    And the contract month is 2027-07
    And the date is 2027-06-16
    And the side is sell
    And the quantity is 5000000
    And the settlement price is 95580.17
    And the trade price is <trade_price>
    And the IPCA pro rata values are 2024-06-11: 3001, 2027-06-11: 3000, 2027-06-12: 3001, 2027-06-13: 3001, 2027-06-14 to 2027-06-18: 3000, 2027-06-19: 3001, 2027-06-20: 3001, 2027-06-21: 3000, 2030-06-21: 3001
    When the position is adjusted for the day
    Then the amount is <amount> within 50000.00
    And the currency is BRL
    And the payment date is 2027-06-17

    Examples:
      | id        | trade_price | amount          | catches                        |
      | 055-C-144 | 120000      | -91574362500.00 | trade_price at its most; trade_price at its most, with an answer |
      | 055-C-145 | 119999      | -91570612500.00 | trade_price ignored            |

  @oc055.II.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-146
    Given the contract is DAP
    And the contract month is 2028-02
    And the date is 2028-02-11
    And the side is sell
    And the quantity is 106
    And the settlement price is 120000
    And the trade rate is <trade_rate_pct>%
    And the IPCA pro rata values are 2028-02-08 to 2028-02-16: 20000
    And the extraordinary holidays are 2028-02-14, 2028-02-15
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is BRL
    And the payment date is 2028-02-16

    Examples:
      | id        | trade_rate_pct | amount      | catches                |
      | 055-C-146 | -5             | 10589209.20 | the first of two twins |
      | 055-C-147 | -4             | 10591414.00 | trade_rate_pct ignored |

  @oc055.II.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-148
    Given the contract is DAP
    And the contract month is 2028-03
    And the date is 2026-07-22
    And the side is sell
    And the quantity is 5000000
    And the settlement price is 1000
    And the previous price is 120000
    And the DI rates are <di_rates_pct>
    And the IPCA pro rata values are <ipca_pro_rata>
    And the extraordinary holidays are 2026-07-21, 2026-07-20, 2026-07-17
    When the position is adjusted for the day
    Then the amount is <amount> within <amount_within>
    And the currency is BRL
    And the payment date is 2026-07-23
    And the corrected previous price is <corrected_previous_price> within <corrected_previous_price_within>

    @reading.dap-factor.b3
    Examples:
      | id        | amount            | amount_within | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | ipca_pro_rata                  | catches                        |
      | 055-C-148 | -449155350000.00  | 0             | 120774.76                | 0                              | 2026-07-27: 50, 2026-07-22: 50, 2026-07-17: 50, 2026-07-14: 50, 2026-07-24: 50, 2026-07-21: 50, 2026-07-16: 50, 2026-07-23: 50, 2026-07-20: 50, 2026-07-15: 50 | 2026-07-27: 3000, 2026-07-22: 3000, 2026-07-17: 3000, 2026-07-14: 3000, 2026-07-24: 3000, 2026-07-21: 3000, 2026-07-16: 3000, 2026-07-23: 3000, 2026-07-20: 3000, 2026-07-15: 3000 | the first of two twins         |

    @reading.dap-factor.text
    Examples:
      | id        | amount            | amount_within | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | ipca_pro_rata                  | catches                        |
      | 055-C-149 | -449155519208.51  | 50000.00      | 120774.805122            | 0.01                           | 2026-07-27: 50, 2026-07-22: 50, 2026-07-17: 50, 2026-07-14: 50, 2026-07-24: 50, 2026-07-21: 50, 2026-07-16: 50, 2026-07-23: 50, 2026-07-20: 50, 2026-07-15: 50 | 2026-07-27: 3000, 2026-07-22: 3000, 2026-07-17: 3000, 2026-07-14: 3000, 2026-07-24: 3000, 2026-07-21: 3000, 2026-07-16: 3000, 2026-07-23: 3000, 2026-07-20: 3000, 2026-07-15: 3000 | the first of two twins         |

    @reading.dap-factor.b3
    Examples:
      | id        | amount            | amount_within | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | ipca_pro_rata                  | catches                        |
      | 055-C-150 | -447967350000.00  | 0             | 120457.96                | 0                              | 2026-07-27: 26.90, 2026-07-22: 26.66, 2026-07-17: 27.39, 2026-07-14: 27.44, 2026-07-24: 26.95, 2026-07-21: 27.00, 2026-07-16: 26.76, 2026-07-23: 27.29, 2026-07-20: 27.34, 2026-07-15: 27.10 | 2026-07-27: 3000, 2026-07-22: 3000, 2026-07-17: 3000, 2026-07-14: 3000, 2026-07-24: 3000, 2026-07-21: 3000, 2026-07-16: 3000, 2026-07-23: 3000, 2026-07-20: 3000, 2026-07-15: 3000 | di_rates_pct ignored           |

    @reading.dap-factor.text
    Examples:
      | id        | amount            | amount_within | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | ipca_pro_rata                  | catches                        |
      | 055-C-151 | -447967404238.05  | 50000.00      | 120457.974463            | 0.01                           | 2026-07-27: 26.90, 2026-07-22: 26.66, 2026-07-17: 27.39, 2026-07-14: 27.44, 2026-07-24: 26.95, 2026-07-21: 27.00, 2026-07-16: 26.76, 2026-07-23: 27.29, 2026-07-20: 27.34, 2026-07-15: 27.10 | 2026-07-27: 3000, 2026-07-22: 3000, 2026-07-17: 3000, 2026-07-14: 3000, 2026-07-24: 3000, 2026-07-21: 3000, 2026-07-16: 3000, 2026-07-23: 3000, 2026-07-20: 3000, 2026-07-15: 3000 | di_rates_pct ignored           |

    @reading.dap-factor.b3
    Examples:
      | id        | amount            | amount_within | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | ipca_pro_rata                  | catches                        |
      | 055-C-152 | -1083043526825.00 | 50000.00      | 120458.82                | 0                              | 2026-07-27: 26.90, 2026-07-22: 26.66, 2026-07-17: 27.39, 2026-07-14: 27.44, 2026-07-24: 26.95, 2026-07-21: 27.00, 2026-07-16: 26.76, 2026-07-23: 27.29, 2026-07-20: 27.34, 2026-07-15: 27.10 | 2026-07-27: 7253.12, 2026-07-22: 7253.00, 2026-07-17: 7253.85, 2026-07-14: 7253.39, 2026-07-24: 7253.63, 2026-07-21: 7253.17, 2026-07-16: 7253.05, 2026-07-23: 7253.80, 2026-07-20: 7253.34, 2026-07-15: 7253.22 | ipca_pro_rata ignored; corrected_previous_price just above a boundary of as b3 does to 2 decimals |

    @reading.dap-factor.text
    Examples:
      | id        | amount            | amount_within | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | ipca_pro_rata                  | catches                        |
      | 055-C-153 | -1083043389602.95 | 50000.00      | 120458.804865            | 0.01                           | 2026-07-27: 26.90, 2026-07-22: 26.66, 2026-07-17: 27.39, 2026-07-14: 27.44, 2026-07-24: 26.95, 2026-07-21: 27.00, 2026-07-16: 26.76, 2026-07-23: 27.29, 2026-07-20: 27.34, 2026-07-15: 27.10 | 2026-07-27: 7253.12, 2026-07-22: 7253.00, 2026-07-17: 7253.85, 2026-07-14: 7253.39, 2026-07-24: 7253.63, 2026-07-21: 7253.17, 2026-07-16: 7253.05, 2026-07-23: 7253.80, 2026-07-20: 7253.34, 2026-07-15: 7253.22 | ipca_pro_rata ignored; corrected_previous_price just above a boundary of as b3 does to 2 decimals |

  @oc055.VIII.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-154
    Given the contract is T10
    And the contract month is 2025-09
    And the date is 2025-08-14
    And the side is sell
    And the quantity is 5000000
    And the settlement price is 115.1423
    And the trade price is 181.8584
    And the PTAX rates are 2028-08-19: 7.0261, 2025-08-17: 7.0261, 2025-08-14: 6.0257, 2025-08-11: 6.0261, 2025-08-19: 6.0218, 2025-08-16: 7.0261, 2025-08-13: 6.0226, 2022-08-11: 7.0261, 2025-08-18: 6.0284, 2025-08-15: 6.0191, 2025-08-12: 6.0195
    And the extraordinary holidays are 2025-08-21, 2001-02-14, 2025-08-20, 2025-08-15
    When the position is adjusted for the day
    Then the amount is 2010056018850.00 within 50000.00
    And the currency is BRL
    And the payment date is 2025-08-18

    Examples:
      | id        | catches                |
      | 055-C-154 | the first of two twins |

  @oc055.VIII.2.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-155
    Given the contract is T10
    And the contract month is 2025-09
    And the date is 2025-08-11
    And the side is <side>
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the trade price is 181.8584
    And the PTAX rates are 2028-08-19: 7.0261, 2025-08-17: 7.0261, 2025-08-14: 6.0257, 2025-08-11: 6.0261, 2025-08-19: 6.0218, 2025-08-16: 7.0261, 2025-08-13: 6.0226, 2022-08-11: 7.0261, 2025-08-18: 6.0284, 2025-08-15: 6.0191, 2025-08-12: 6.0195
    And the extraordinary holidays are 2025-08-21, 2001-02-14, 2025-08-20, 2025-08-15
    When the position is adjusted for the day
    Then the amount is <amount> within <amount_within>
    And the currency is BRL
    And the payment date is 2025-08-12

    Examples:
      | id        | side | quantity | settlement_price | amount            | amount_within | catches                  |
      | 055-C-155 | sell | 5000000  | 115.1423         | 2010189451050.00  | 50000.00      | date ignored             |
      | 055-C-156 | buy  | 5000000  | 115.1423         | -2010189451050.00 | 50000.00      | side ignored             |
      | 055-C-157 | buy  | 377      | 115.1423         | -151568284.60     | 3.77          | quantity ignored         |
      | 055-C-158 | buy  | 377      | 200              | 41214807.10       | 3.77          | settlement_price ignored |

  @oc055.VIII.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-159
    Given the contract is T10
    And the contract month is 2025-03
    And the date is 2025-02-28
    And the side is sell
    And the quantity is 1459239
    And the settlement price is 105.02
    And the previous price is 105.0373
    And the PTAX rates are 2028-03-07: 8.1829, 2025-03-06: 8.1829, 2025-03-04: 8.1829, 2025-03-02: 8.1829, 2025-02-28: 7.1874, 2025-02-26: 7.1874, 2025-02-24: 7.1854, 2025-02-22: 7.1854, 2025-02-20: 7.1834, 2022-02-19: 7.1834, 2025-03-07: 7.1812, 2025-03-05: 7.1812, 2025-03-03: 8.1829, 2025-03-01: 8.1829, 2025-02-27: 7.1869, 2025-02-25: 7.1869, 2025-02-23: 8.1829, 2025-02-21: 8.1829, 2025-02-19: 7.1829
    And the extraordinary holidays are 2025-03-05, 2025-02-27, 2025-02-26, 2025-02-25, 2025-02-24, 2025-02-24
    When the position is adjusted for the day
    Then the amount is 181444724.92 within 14592.39
    And the currency is BRL
    And the payment date is 2025-03-06

    Examples:
      | id        | catches                        |
      | 055-C-159 | clause 4.a with several holidays; extraordinary_holidays with a repeat |

  @oc055.VIII.2.b @derived
  Scenario Outline: futures.daily_settlement, from 055-C-160
    Given the contract is T10
    And the contract month is 2025-03
    And the date is 2025-02-28
    And the side is sell
    And the quantity is 1459239
    And the settlement price is 105.02
    And the previous price is 105.0373
    And the PTAX rates are 2028-03-07: 8.1829, 2025-03-06: 8.1829, 2025-03-04: 8.1829, 2025-03-02: 8.1829, 2025-02-28: 7.1874, 2025-02-26: 7.1874, 2025-02-24: 7.1854, 2025-02-22: 7.1854, 2025-02-20: 7.1834, 2022-02-19: 7.1834, 2025-03-07: 7.1812, 2025-03-05: 7.1812, 2025-03-03: 8.1829, 2025-03-01: 8.1829, 2025-02-27: 7.1869, 2025-02-25: 7.1869, 2025-02-23: 8.1829, 2025-02-21: 8.1829, 2025-02-19: 7.1829
    When the position is adjusted for the day
    Then the amount is <amount> within 14592.39
    And the currency is BRL
    And the payment date is <payment_date>

    @reading.t10-last-day.clause-2
    Examples:
      | id        | amount       | payment_date | catches                        |
      | 055-C-160 | 181444724.92 | 2025-03-05   | extraordinary_holidays ignored |

    @reading.t10-last-day.clause-3
    Examples:
      | id        | amount       | payment_date | catches                        |
      | 055-C-161 | 181432102.50 | 2025-02-28   | extraordinary_holidays ignored |

  @oc055.VIII.2.b @derived
  Scenario Outline: futures.daily_settlement, from 055-C-162
    Given the contract is T10
    And the contract month is 2025-03
    And the date is 2025-02-28
    And the side is sell
    And the quantity is 1459239
    And the settlement price is 105.02
    And the previous price is 105.0373
    And the PTAX rates are 2028-03-07: 8.1829, 2025-03-06: 8.1829, 2025-03-04: 8.1829, 2025-03-02: 8.1829, 2025-02-28: 7.1874, 2025-02-26: 7.1874, 2025-02-24: 7.1854, 2025-02-22: 7.1854, 2025-02-20: 7.1834, 2022-02-19: 7.1834, 2025-03-07: 7.1812, 2025-03-05: 7.1812, 2025-03-03: 8.1829, 2025-03-01: 8.1829, 2025-02-27: 7.1869, 2025-02-25: 7.1869, 2025-02-23: 8.1829, 2025-02-21: 8.1829, 2025-02-19: 7.1829
    When the position is adjusted for the day
    Then the amount is 0.00
    And the currency is BRL

    @reading.t10-last-day.no-adjustment
    Examples:
      | id        | catches                        |
      | 055-C-162 | extraordinary_holidays ignored |

  @oc055.VIII.2.b @derived
  Scenario Outline: futures.daily_settlement, from 055-C-163
    Given the contract is T10
    And the contract month is 2025-03
    And the date is 2025-02-28
    And the side is sell
    And the quantity is 1459239
    And the settlement price is 105.02
    And the previous price is 105.0373
    And the PTAX rates are 2028-03-07: 8.1829, 2025-03-06: 8.1829, 2025-03-04: 8.1829, 2025-03-02: 8.1829, 2025-02-28: 7.1874, 2025-02-26: 7.1874, 2025-02-24: 7.1854, 2025-02-22: 7.1854, 2025-02-20: 7.1834, 2022-02-19: 7.1834, 2025-03-07: 7.1812, 2025-03-05: 7.1812, 2025-03-03: 8.1829, 2025-03-01: 8.1829, 2025-02-27: 7.1869, 2025-02-25: 7.1869, 2025-02-23: 8.1829, 2025-02-21: 8.1829, 2025-02-19: 7.1829
    When the position is adjusted for the day
    Then it is refused

    @reading.t10-last-day.expired
    Examples:
      | id        | catches                        |
      | 055-C-163 | extraordinary_holidays ignored |

  @oc055.VIII.2.b @derived
  Scenario Outline: futures.daily_settlement, from 055-C-164
    Given the contract is T10
    And the contract month is 2025-03
    And the date is 2025-02-28
    And the side is sell
    And the quantity is 1459239
    And the settlement price is 105.02
    And the previous price is 100.00
    And the PTAX rates are 2028-03-07: 8.1829, 2025-03-06: 8.1829, 2025-03-04: 8.1829, 2025-03-02: 8.1829, 2025-02-28: 7.1874, 2025-02-26: 7.1874, 2025-02-24: 7.1854, 2025-02-22: 7.1854, 2025-02-20: 7.1834, 2022-02-19: 7.1834, 2025-03-07: 7.1812, 2025-03-05: 7.1812, 2025-03-03: 8.1829, 2025-03-01: 8.1829, 2025-02-27: 7.1869, 2025-02-25: 7.1869, 2025-02-23: 8.1829, 2025-02-21: 8.1829, 2025-02-19: 7.1829
    When the position is adjusted for the day
    Then the amount is <amount> within 14592.39
    And the currency is BRL
    And the payment date is <payment_date>

    @reading.t10-last-day.clause-2
    Examples:
      | id        | amount          | payment_date | catches                |
      | 055-C-164 | -52650434630.77 | 2025-03-05   | previous_price ignored |

    @reading.t10-last-day.clause-3
    Examples:
      | id        | amount          | payment_date | catches                |
      | 055-C-165 | -52646771940.88 | 2025-02-28   | previous_price ignored |

  @oc055.VIII.2.b @derived
  Scenario Outline: futures.daily_settlement, from 055-C-166
    Given the contract is T10
    And the contract month is 2025-03
    And the date is 2025-02-28
    And the side is sell
    And the quantity is 1459239
    And the settlement price is 105.02
    And the previous price is 100.00
    And the PTAX rates are 2028-03-07: 8.1829, 2025-03-06: 8.1829, 2025-03-04: 8.1829, 2025-03-02: 8.1829, 2025-02-28: 7.1874, 2025-02-26: 7.1874, 2025-02-24: 7.1854, 2025-02-22: 7.1854, 2025-02-20: 7.1834, 2022-02-19: 7.1834, 2025-03-07: 7.1812, 2025-03-05: 7.1812, 2025-03-03: 8.1829, 2025-03-01: 8.1829, 2025-02-27: 7.1869, 2025-02-25: 7.1869, 2025-02-23: 8.1829, 2025-02-21: 8.1829, 2025-02-19: 7.1829
    When the position is adjusted for the day
    Then the amount is 0.00
    And the currency is BRL

    @reading.t10-last-day.no-adjustment
    Examples:
      | id        | catches                |
      | 055-C-166 | previous_price ignored |

  @oc055.VIII.2.b @derived
  Scenario Outline: futures.daily_settlement, from 055-C-167
    Given the contract is T10
    And the contract month is 2025-03
    And the date is 2025-02-28
    And the side is sell
    And the quantity is 1459239
    And the settlement price is 105.02
    And the previous price is 100.00
    And the PTAX rates are 2028-03-07: 8.1829, 2025-03-06: 8.1829, 2025-03-04: 8.1829, 2025-03-02: 8.1829, 2025-02-28: 7.1874, 2025-02-26: 7.1874, 2025-02-24: 7.1854, 2025-02-22: 7.1854, 2025-02-20: 7.1834, 2022-02-19: 7.1834, 2025-03-07: 7.1812, 2025-03-05: 7.1812, 2025-03-03: 8.1829, 2025-03-01: 8.1829, 2025-02-27: 7.1869, 2025-02-25: 7.1869, 2025-02-23: 8.1829, 2025-02-21: 8.1829, 2025-02-19: 7.1829
    When the position is adjusted for the day
    Then it is refused

    @reading.t10-last-day.expired
    Examples:
      | id        | catches                |
      | 055-C-167 | previous_price ignored |

  @oc055.VIII.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-168
    Given the contract is T10
    And the contract month is 2029-05
    And the date is 2028-11-01
    And the side is sell
    And the quantity is 1
    And the settlement price is 200
    And the trade price is <trade_price>
    And the PTAX rates are <ptax>
    And the extraordinary holidays are 2028-11-03, 2028-11-04, 2028-11-06, 2028-11-08, 2028-11-09
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is BRL
    And the payment date is 2028-11-07

    Examples:
      | id        | trade_price | amount      | catches                | ptax                           |
      | 055-C-168 | 50          | -150000.00  | the first of two twins | 2025-10-27: 2, 2028-10-27: 1, 2028-10-28: 2, 2028-10-29: 2, 2028-10-30 to 2028-11-01: 1, 2028-11-02: 2, 2028-11-03: 1, 2028-11-04: 2, 2028-11-05: 2, 2028-11-06 to 2028-11-07: 1, 2031-11-07: 2 |
      | 055-C-169 | 50.5        | -149500.00  | trade_price ignored    | 2025-10-27: 2, 2028-10-27: 1, 2028-10-28: 2, 2028-10-29: 2, 2028-10-30 to 2028-11-01: 1, 2028-11-02: 2, 2028-11-03: 1, 2028-11-04: 2, 2028-11-05: 2, 2028-11-06 to 2028-11-07: 1, 2031-11-07: 2 |
      | 055-C-170 | 50.5        | -1639536.60 | ptax ignored           | 2025-10-27: 10.3468, 2028-10-27: 11.0468, 2028-10-28: 10.8368, 2028-10-29: 10.6268, 2028-10-30: 10.4168, 2028-10-31: 11.1768, 2028-11-01: 10.9668, 2028-11-02: 10.7568, 2028-11-03: 10.5468, 2028-11-04: 10.3368, 2028-11-05: 11.0968, 2028-11-06: 10.8868, 2028-11-07: 10.6768, 2031-11-07: 10.6168 |

  @oc055.I.2.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-171
    Given the contract is DI1
    And the contract month is <month>
    And the date is <date>
    And the side is buy
    And the quantity is 1
    And the settlement price is <settlement_price>
    And the trade rate is <trade_rate_pct>%
    And the trade price is <trade_price>
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is BRL
    And the payment date is <payment_date>

    Examples:
      | id        | month   | date       | settlement_price | trade_rate_pct | trade_price | amount    | payment_date | catches                        |
      | 055-C-171 | 2040-06 | 2024-06-14 | 2000.00          | 99.951         | none        | -1998.33  | 2024-06-17   | month large with trade_rate_pct with all its decimals; trade_rate_pct with all its decimals with month large |
      | 055-C-172 | 2025-12 | 2025-11-10 | 100000           | none           | 1000        | -99000.00 | 2025-11-11   | trade_price at its least; trade_price at its least, with an answer |

  @oc055.I.2.b @derived
  Scenario Outline: futures.daily_settlement, from 055-C-173
    Given the contract is DI1
    And the contract month is <month>
    And the date is <date>
    And the side is buy
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the previous price is <previous_price>
    And the DI rates are <di_rates_pct>
    When the position is adjusted for the day
    Then the amount is <amount> within <amount_within>
    And the currency is BRL
    And the payment date is <payment_date>
    And the corrected previous price is <corrected_previous_price> within <corrected_previous_price_within>

    @reading.di1-factor.b3
    Examples:
      | id        | month   | date       | quantity | settlement_price | previous_price | amount       | amount_within | payment_date | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | catches                        |
      | 055-C-173 | 2028-12 | 2028-11-29 | 5000000  | 100000           | 99928.56       | 447300000.00 | 0             | 2028-11-30   | 100089.46                | 0                              | 2028-12-06: 50, 2028-12-04: 50, 2028-11-30: 50, 2028-11-28: 50, 2028-12-05: 50, 2028-12-01: 50, 2028-11-29: 50 | amount just below a boundary of as b3 does to 2 decimals |
      | 055-C-174 | 2029-04 | 2028-06-14 | 157      | 84252            | 84252          | 4724.13      | 0             | 2028-06-16   | 84282.09                 | 0                              | 2028-06-09: 9.46, 2028-06-12: 9.43, 2028-06-13: 9.42, 2028-06-14: 9.41, 2028-06-16: 9.39, 2028-06-19: 9.36, 2028-06-20: 9.35 | amount just below a boundary of b3 factor to 7 decimals |

    @reading.di1-factor.text
    Examples:
      | id        | month   | date       | quantity | settlement_price | previous_price | amount       | amount_within | payment_date | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | catches                        |
      | 055-C-175 | 2028-12 | 2028-11-29 | 5000000  | 100000           | 99928.56       | 447366627.07 | 50000.00      | 2028-11-30   | 100089.473325            | 0.01                           | 2028-12-06: 50, 2028-12-04: 50, 2028-11-30: 50, 2028-11-28: 50, 2028-12-05: 50, 2028-12-01: 50, 2028-11-29: 50 | amount just below a boundary of as b3 does to 2 decimals |
      | 055-C-176 | 2029-04 | 2028-06-14 | 157      | 84252            | 84252          | 4726.20      | 1.57          | 2028-06-16   | 84282.103234             | 0.01                           | 2028-06-09: 9.46, 2028-06-12: 9.43, 2028-06-13: 9.42, 2028-06-14: 9.41, 2028-06-16: 9.39, 2028-06-19: 9.36, 2028-06-20: 9.35 | amount just below a boundary of b3 factor to 7 decimals |

  @oc055.I.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-177
    Given the contract is DI1
    And the contract month is <month>
    And the date is <date>
    And the side is <side>
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the previous price is <previous_price>
    And the DI rates are <di_rates_pct>
    And the extraordinary holidays are <extraordinary_holidays>
    When the position is adjusted for the day
    Then the amount is <amount> within <amount_within>
    And the currency is BRL
    And the payment date is <payment_date>
    And the corrected previous price is <corrected_previous_price> within <corrected_previous_price_within>

    Examples:
      | id        | month   | date       | side | quantity | settlement_price | previous_price | amount    | amount_within | payment_date | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-177 | 2027-05 | 2027-05-03 | sell | 1        | 100000           | 1000           | 99000.00  | 0             | 2027-05-05   | 1000.00                  | 0                              | 2030-05-06: 1, 2027-05-06: 0, 2027-05-05: 0, 2027-05-03: 0, 2027-05-02: 1, 2027-05-01: 1, 2027-04-30: 0, 2027-04-29: 0, 2027-04-28: 0, 2024-04-28: 1 | 2027-05-04, 2001-02-14         | previous_price at its least; extraordinary_holidays with surplus far off |
      | 055-C-178 | 2026-06 | 2026-06-01 | buy  | 1        | 100000           | 100000         | 0.00      | 0             | 2026-06-05   | 100000.00                | 0                              | 2026-05-27 to 2026-06-03: 0, 2026-06-05: 0 | 2026-06-02, 2026-06-03, 2026-06-11, 2026-06-12 | nothing to settle with several holidays; nothing to settle with a holiday that tells |

    @reading.di1-factor.b3
    Examples:
      | id        | month   | date       | side | quantity | settlement_price | previous_price | amount    | amount_within | payment_date | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-179 | 2035-11 | 2028-11-23 | sell | 1        | 100000           | 99981.67       | -617.99   | 0             | 2028-11-24   | 100617.99                | 0                              | 2031-11-28: 50, 2028-11-26: 50, 2028-11-23: 49.136579, 2028-11-20: 50, 2028-11-17: 49.136579, 2028-11-14: 49.136579, 2028-11-28: 49.136579, 2028-11-25: 50, 2028-11-22: 49.136579, 2028-11-19: 50, 2028-11-16: 49.136579, 2028-11-13: 49.136579, 2028-11-27: 49.136579, 2028-11-24: 49.136579, 2028-11-21: 49.136579, 2028-11-18: 50, 2028-11-15: 50, 2025-11-13: 50 | 2028-11-28, 2028-11-27, 2028-11-22, 2028-11-21, 2028-11-17, 2028-11-17 | clause 4.a with the amount negative; extraordinary_holidays with a repeat |
      | 055-C-180 | 2042-03 | 2026-03-03 | sell | 484      | 94567.79         | 94627.95       | -30022.52 | 0             | 2026-03-09   | 94629.82                 | 0                              | 2026-02-26: 0.172272, 2026-02-27: 0.982272, 2026-03-02: 0.502272, 2026-03-03: 0.342272 | 2026-03-04, 2026-03-05, 2026-03-06 | di_rates_pct small with month large; month large with di_rates_pct small |

    @reading.di1-factor.text
    Examples:
      | id        | month   | date       | side | quantity | settlement_price | previous_price | amount    | amount_within | payment_date | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-181 | 2035-11 | 2028-11-23 | sell | 1        | 100000           | 99981.67       | -618.00   | 0.01          | 2028-11-24   | 100618.002405            | 0.01                           | 2031-11-28: 50, 2028-11-26: 50, 2028-11-23: 49.136579, 2028-11-20: 50, 2028-11-17: 49.136579, 2028-11-14: 49.136579, 2028-11-28: 49.136579, 2028-11-25: 50, 2028-11-22: 49.136579, 2028-11-19: 50, 2028-11-16: 49.136579, 2028-11-13: 49.136579, 2028-11-27: 49.136579, 2028-11-24: 49.136579, 2028-11-21: 49.136579, 2028-11-18: 50, 2028-11-15: 50, 2025-11-13: 50 | 2028-11-28, 2028-11-27, 2028-11-22, 2028-11-21, 2028-11-17, 2028-11-17 | clause 4.a with the amount negative; extraordinary_holidays with a repeat |
      | 055-C-182 | 2042-03 | 2026-03-03 | sell | 484      | 94567.79         | 94627.95       | -30028.02 | 4.84          | 2026-03-09   | 94629.831368             | 0.01                           | 2026-02-26: 0.172272, 2026-02-27: 0.982272, 2026-03-02: 0.502272, 2026-03-03: 0.342272 | 2026-03-04, 2026-03-05, 2026-03-06 | di_rates_pct small with month large; month large with di_rates_pct small |

  @oc055.I.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-183
    Given the contract is DI1
    And the contract month is 2029-11
    And the date is 2025-09-03
    And the side is sell
    And the quantity is 9
    And the settlement price is 66103.54
    And the trade price is 66089.91
    And the extraordinary holidays are 2025-08-29, 2025-09-01, 2025-09-02, 2025-09-04
    When the position is adjusted for the day
    Then the amount is 122.67
    And the currency is BRL
    And the payment date is 2025-09-05

    Examples:
      | id        | catches                        |
      | 055-C-183 | several holidays with trade_price given; a holiday that tells with trade_price given |

  @oc055.II.2.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-184
    Given the contract is DAP
    And the contract month is <month>
    And the date is <date>
    And the side is <side>
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the trade rate is <trade_rate_pct>%
    And the IPCA pro rata values are <ipca_pro_rata>
    And the extraordinary holidays are <extraordinary_holidays>
    And the trade price is <trade_price>
    When the position is adjusted for the day
    Then the amount is <amount> within <amount_within>
    And the currency is BRL
    And the payment date is <payment_date>

    Examples:
      | id        | month   | date       | side | quantity | settlement_price | trade_rate_pct | trade_price | amount           | amount_within | payment_date | ipca_pro_rata                  | extraordinary_holidays         | catches                        |
      | 055-C-184 | 2024-12 | 2024-12-10 | sell | 1902364  | 120000           | 1.62           | none        | 65820001659.72   | 19023.64      | 2024-12-11   | 2024-12-05 to 2024-12-13: 6911 | none                           | trade_rate_pct small; trade_rate_pct small with side sell |
      | 055-C-185 | 2027-06 | 2025-06-16 | buy  | 5000000  | 120000           | -5             | none        | -232171250000.00 | 0             | 2025-06-17   | 2025-06-11 to 2025-06-18: 20000, 2025-06-20: 20000 | none                           | the amount negative with trade_rate_pct negative; an ordinary holiday near with trade_rate_pct negative |
      | 055-C-186 | 2024-09 | 2024-09-13 | buy  | 1        | 120000           | 0              | none        | -100000.00       | 0             | 2024-09-16   | 2024-09-10 to 2024-09-18: 20000 | none                           | trade_rate_pct at 0, with an answer |
      | 055-C-187 | 2026-04 | 2026-04-15 | sell | 5000000  | 120000           | -5             | none        | 0.00             | 0             | 2026-04-16   | 2026-04-08 to 2026-04-16: 3000 | none                           | nothing to settle with trade_rate_pct negative |
      | 055-C-188 | 2025-12 | 2025-11-24 | sell | 5000000  | 120000           | -5             | none        | 492355500000.00  | 0             | 2025-11-25   | 2022-11-17: 20000, 2025-11-17 to 2025-11-21: 20000, 2025-11-22: 20000, 2025-11-23: 20000, 2025-11-24 to 2025-11-28: 20000, 2028-11-28: 20000 | 2025-11-21, 2025-11-21         | extraordinary_holidays with a repeat |
      | 055-C-189 | 2027-08 | 2027-02-15 | sell | 1841     | 68292            | none           | 68293.39    | -1919.24         | 18.41         | 2027-02-16   | 2024-01-28: 3001, 2027-01-29: 3000, 2027-01-30: 3001, 2027-01-31: 3001, 2027-02-01 to 2027-02-05: 3000, 2027-02-06: 3001, 2027-02-07: 3001, 2027-02-08 to 2027-02-09: 3001, 2027-02-10 to 2027-02-12: 3000, 2027-02-13: 3001, 2027-02-14: 3001, 2027-02-15 to 2027-02-18: 3000, 2030-02-18: 3001 | 2027-02-03, 2027-02-04, 2027-02-05, 2027-02-06, 2027-02-10, 2027-02-11, 2027-02-12 | extraordinary_holidays with a weekend |

  @oc055.II.2.b @derived
  Scenario Outline: futures.daily_settlement, from 055-C-190
    Given the contract is DAP
    And the contract month is <month>
    And the date is <date>
    And the side is <side>
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the previous price is <previous_price>
    And the DI rates are <di_rates_pct>
    And the IPCA pro rata values are <ipca_pro_rata>
    And the extraordinary holidays are <extraordinary_holidays>
    When the position is adjusted for the day
    Then the amount is <amount> within <amount_within>
    And the currency is BRL
    And the payment date is <payment_date>
    And the corrected previous price is <corrected_previous_price> within <corrected_previous_price_within>

    Examples:
      | id        | month   | date       | side | quantity | settlement_price | previous_price | extraordinary_holidays | amount          | amount_within | payment_date | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | ipca_pro_rata                  | catches                        |
      | 055-C-190 | 2027-01 | 2026-03-06 | sell | 1        | 1000             | 120000         | 2026-03-05, 2079-06-14 | -595000.00      | 0             | 2026-03-09   | 120000.00                | 0                              | 2023-03-02: 1, 2026-03-02 to 2026-03-06: 0, 2026-03-07: 1, 2026-03-08: 1, 2026-03-09 to 2026-03-11: 0, 2029-03-11: 1 | 2023-03-02: 20000, 2026-03-02 to 2026-03-06: 20000, 2026-03-07: 20000, 2026-03-08: 20000, 2026-03-09 to 2026-03-11: 20000, 2029-03-11: 20000 | extraordinary_holidays with surplus far off |

    @reading.dap-factor.b3
    Examples:
      | id        | month   | date       | side | quantity | settlement_price | previous_price | extraordinary_holidays | amount          | amount_within | payment_date | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | ipca_pro_rata                  | catches                        |
      | 055-C-191 | 2027-11 | 2027-11-08 | sell | 1        | 49526.90         | 91121          | none                   | -154188.14      | 0.01          | 2027-11-09   | 91120.82                 | 0                              | 2027-10-28 to 2027-11-01: 0, 2027-11-03 to 2027-11-08: 0 | 2027-10-28: 14827.84, 2027-10-29: 14827.85, 2027-11-01: 14827.88, 2027-11-03: 14827.90, 2027-11-04: 14827.91, 2027-11-05: 14827.92, 2027-11-08: 14827.95 | corrected_previous_price just above a boundary of b3 dap factor to 7 decimals; corrected_previous_price a hair above a boundary of b3 dap factor to 7 decimals |
      | 055-C-192 | 2024-05 | 2024-05-13 | sell | 5000000  | 76503            | 76502.28       | none                   | -491000000.00   | 0             | 2024-05-14   | 76522.64                 | 0                              | 2024-05-08: 7.26, 2024-05-09: 7.10, 2024-05-10: 6.94, 2024-05-13: 7.43, 2024-05-14: 7.27, 2024-05-15: 7.11, 2024-05-16: 6.95 | 2024-05-08 to 2024-05-16: 20000 | amount just below a boundary of as b3 does to 2 decimals |
      | 055-C-193 | 2025-11 | 2025-11-13 | buy  | 99       | 120000           | 120000         | none                   | -2076.69        | 0.99          | 2025-11-14   | 119991.61                | 0                              | 2025-11-10 to 2025-11-18: 0    | 2025-11-10: 10000.68, 2025-11-11: 10000.41, 2025-11-12: 10000.14, 2025-11-13: 10000.84, 2025-11-14: 10000.57, 2025-11-17: 10000.73, 2025-11-18: 10000.46 | corrected_previous_price just below a boundary of b3 dap factor to 7 decimals |
      | 055-C-194 | 2025-05 | 2024-06-24 | sell | 3148121  | 81643            | 81643          | none                   | -242720129.10   | 0             | 2024-06-25   | 81745.80                 | 0                              | 2024-06-27: 37.29, 2024-06-26: 37.78, 2024-06-25: 37.30, 2024-06-24: 37.79, 2024-06-21: 37.32, 2024-06-20: 37.81, 2024-06-19: 37.33 | 2024-06-27: 3000, 2024-06-25: 3000, 2024-06-21: 3000, 2024-06-19: 3000, 2024-06-26: 3000, 2024-06-24: 3000, 2024-06-20: 3000 | amount just below a boundary of b3 factor to 7 decimals |
      | 055-C-195 | 2029-02 | 2028-08-15 | sell | 39       | 72683.68         | 50000.00       | none                   | 2212112.15      | 0.39          | 2028-08-16   | 49997.46                 | 0                              | 2028-08-18: 0, 2028-08-17: 0, 2028-08-16: 0, 2028-08-15: 0, 2028-08-14: 0, 2028-08-11: 0, 2028-08-10: 0 | 2028-08-18: 10000.52, 2028-08-16: 10000.47, 2028-08-14: 10000.42, 2028-08-10: 10000.32, 2028-08-17: 10000.01, 2028-08-15: 10000.93, 2028-08-11: 10000.83 | corrected_previous_price exactly on a boundary of as b3 does to 2 decimals |
      | 055-C-196 | 2025-10 | 2025-03-05 | buy  | 3675807  | 69763.40         | 69768.57       | none                   | 83365727.40     | 36758.07      | 2025-03-06   | 69774.81                 | 0                              | 2025-02-26 to 2025-02-27: 2.190000, 2025-02-28: 2.250000, 2025-03-05: 2.250000, 2025-03-06 to 2025-03-07: 2.430000, 2025-03-10: 2.550000 | 2025-02-26: 7950.59, 2025-02-27: 7950.20, 2025-02-28: 7950.78, 2025-03-05: 7950.77, 2025-03-06: 7950.38, 2025-03-07: 7950.96, 2025-03-10: 7950.76 | corrected_previous_price just below a boundary of b3 factor to 7 decimals |
      | 055-C-197 | 2029-04 | 2028-05-24 | sell | 376      | 84350.35         | 84272.80       | none                   | 31706.66        | 3.76          | 2028-05-25   | 84301.17                 | 0                              | 2028-05-29: 8.280242, 2028-05-24: 8.450242, 2028-05-19: 7.650242, 2028-05-26: 7.800242, 2028-05-23: 8.290242, 2028-05-25: 7.640242, 2028-05-22: 8.130242 | 2028-05-29: 6858.85, 2028-05-24: 6858.58, 2028-05-19: 6859.28, 2028-05-26: 6859.27, 2028-05-23: 6858.72, 2028-05-25: 6859.41, 2028-05-22: 6858.86 | corrected_previous_price just above a boundary of b3 factor to 7 decimals |
      | 055-C-198 | 2027-11 | 2027-11-16 | sell | 1718130  | 87352.74         | 87350.77       | none                   | 108614938303.50 | 0             | 2027-11-17   | 87356.61                 | 0                              | 2024-11-10: 2.90, 2027-11-10: 1.90, 2027-11-11: 1.80, 2027-11-12: 1.70, 2027-11-13: 2.90, 2027-11-14: 2.90, 2027-11-15: 2.90, 2027-11-16: 1.30, 2027-11-17: 1.20, 2027-11-18: 1.10, 2027-11-19: 1.00, 2030-11-19: 2.90 | 2024-11-10: 20000, 2027-11-10 to 2027-11-12: 20000, 2027-11-13: 20000, 2027-11-14: 20000, 2027-11-15 to 2027-11-19: 20000, 2030-11-19: 20000 | amount just above a boundary of as b3 does to 2 decimals |

    @reading.dap-factor.text
    Examples:
      | id        | month   | date       | side | quantity | settlement_price | previous_price | extraordinary_holidays | amount          | amount_within | payment_date | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | ipca_pro_rata                  | catches                        |
      | 055-C-199 | 2027-11 | 2027-11-08 | sell | 1        | 49526.90         | 91121          | none                   | -154188.12      | 0.01          | 2027-11-09   | 91120.815643             | 0.01                           | 2027-10-28 to 2027-11-01: 0, 2027-11-03 to 2027-11-08: 0 | 2027-10-28: 14827.84, 2027-10-29: 14827.85, 2027-11-01: 14827.88, 2027-11-03: 14827.90, 2027-11-04: 14827.91, 2027-11-05: 14827.92, 2027-11-08: 14827.95 | corrected_previous_price just above a boundary of b3 dap factor to 7 decimals; corrected_previous_price a hair above a boundary of b3 dap factor to 7 decimals |
      | 055-C-200 | 2024-05 | 2024-05-13 | sell | 5000000  | 76503            | 76502.28       | none                   | -491306924.57   | 50000.00      | 2024-05-14   | 76522.652277             | 0.01                           | 2024-05-08: 7.26, 2024-05-09: 7.10, 2024-05-10: 6.94, 2024-05-13: 7.43, 2024-05-14: 7.27, 2024-05-15: 7.11, 2024-05-16: 6.95 | 2024-05-08 to 2024-05-16: 20000 | amount just below a boundary of as b3 does to 2 decimals |
      | 055-C-201 | 2025-11 | 2025-11-13 | buy  | 99       | 120000           | 120000         | none                   | -2079.00        | 0             | 2025-11-14   | 119991.600706            | 0.01                           | 2025-11-10 to 2025-11-18: 0    | 2025-11-10: 10000.68, 2025-11-11: 10000.41, 2025-11-12: 10000.14, 2025-11-13: 10000.84, 2025-11-14: 10000.57, 2025-11-17: 10000.73, 2025-11-18: 10000.46 | corrected_previous_price just below a boundary of b3 dap factor to 7 decimals |
      | 055-C-202 | 2025-05 | 2024-06-24 | sell | 3148121  | 81643            | 81643          | none                   | -242750763.98   | 31481.21      | 2024-06-25   | 81745.812975             | 0.01                           | 2024-06-27: 37.29, 2024-06-26: 37.78, 2024-06-25: 37.30, 2024-06-24: 37.79, 2024-06-21: 37.32, 2024-06-20: 37.81, 2024-06-19: 37.33 | 2024-06-27: 3000, 2024-06-25: 3000, 2024-06-21: 3000, 2024-06-19: 3000, 2024-06-26: 3000, 2024-06-24: 3000, 2024-06-20: 3000 | amount just below a boundary of b3 factor to 7 decimals |
      | 055-C-203 | 2029-02 | 2028-08-15 | sell | 39       | 72683.68         | 50000.00       | none                   | 2212113.10      | 0.39          | 2028-08-16   | 49997.450237             | 0.01                           | 2028-08-18: 0, 2028-08-17: 0, 2028-08-16: 0, 2028-08-15: 0, 2028-08-14: 0, 2028-08-11: 0, 2028-08-10: 0 | 2028-08-18: 10000.52, 2028-08-16: 10000.47, 2028-08-14: 10000.42, 2028-08-10: 10000.32, 2028-08-17: 10000.01, 2028-08-15: 10000.93, 2028-08-11: 10000.83 | corrected_previous_price exactly on a boundary of as b3 does to 2 decimals |
      | 055-C-204 | 2025-10 | 2025-03-05 | buy  | 3675807  | 69763.40         | 69768.57       | none                   | 83426522.09     | 36758.07      | 2025-03-06   | 69774.818321             | 0.01                           | 2025-02-26 to 2025-02-27: 2.190000, 2025-02-28: 2.250000, 2025-03-05: 2.250000, 2025-03-06 to 2025-03-07: 2.430000, 2025-03-10: 2.550000 | 2025-02-26: 7950.59, 2025-02-27: 7950.20, 2025-02-28: 7950.78, 2025-03-05: 7950.77, 2025-03-06: 7950.38, 2025-03-07: 7950.96, 2025-03-10: 7950.76 | corrected_previous_price just below a boundary of b3 factor to 7 decimals |
      | 055-C-205 | 2029-04 | 2028-05-24 | sell | 376      | 84350.35         | 84272.80       | none                   | 31713.45        | 3.76          | 2028-05-25   | 84301.159468             | 0.01                           | 2028-05-29: 8.280242, 2028-05-24: 8.450242, 2028-05-19: 7.650242, 2028-05-26: 7.800242, 2028-05-23: 8.290242, 2028-05-25: 7.640242, 2028-05-22: 8.130242 | 2028-05-29: 6858.85, 2028-05-24: 6858.58, 2028-05-19: 6859.28, 2028-05-26: 6859.27, 2028-05-23: 6858.72, 2028-05-25: 6859.41, 2028-05-22: 6858.86 | corrected_previous_price just above a boundary of b3 factor to 7 decimals |
      | 055-C-206 | 2027-11 | 2027-11-16 | sell | 1718130  | 87352.74         | 87350.77       | none                   | 108614909279.15 | 17181.30      | 2027-11-17   | 87356.613379             | 0.01                           | 2024-11-10: 2.90, 2027-11-10: 1.90, 2027-11-11: 1.80, 2027-11-12: 1.70, 2027-11-13: 2.90, 2027-11-14: 2.90, 2027-11-15: 2.90, 2027-11-16: 1.30, 2027-11-17: 1.20, 2027-11-18: 1.10, 2027-11-19: 1.00, 2030-11-19: 2.90 | 2024-11-10: 20000, 2027-11-10 to 2027-11-12: 20000, 2027-11-13: 20000, 2027-11-14: 20000, 2027-11-15 to 2027-11-19: 20000, 2030-11-19: 20000 | amount just above a boundary of as b3 does to 2 decimals |

  @oc055.II.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-207
    Given the contract is DAP
    And the contract month is <month>
    And the date is <date>
    And the side is <side>
    And the quantity is 1
    And the settlement price is <settlement_price>
    And the previous price is <previous_price>
    And the DI rates are <di_rates_pct>
    And the IPCA pro rata values are <ipca_pro_rata>
    And the extraordinary holidays are <extraordinary_holidays>
    When the position is adjusted for the day
    Then the amount is <amount> within <amount_within>
    And the currency is BRL
    And the payment date is <payment_date>
    And the corrected previous price is <corrected_previous_price> within <corrected_previous_price_within>

    @reading.dap-factor.b3
    Examples:
      | id        | month   | date       | side | settlement_price | previous_price | extraordinary_holidays | amount     | amount_within | payment_date | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | ipca_pro_rata                  | catches                        |
      | 055-C-207 | 2026-12 | 2026-12-07 | buy  | 72665.58         | 72664.88       | 2026-12-04, 2026-12-08 | 87.22      | 0.01          | 2026-12-09   | 72781.88                 | 0                              | 2026-12-01 to 2026-12-03: 50, 2026-12-07: 50, 2026-12-09 to 2026-12-10: 50 | 2026-12-01 to 2026-12-10: 3000 | corrected_previous_price just below a boundary of as b3 does to 2 decimals |
      | 055-C-208 | 2026-04 | 2026-04-16 | sell | 100000           | 120000         | 2026-04-15             | -100345.10 | 0             | 2026-04-17   | 120069.02                | 0                              | 2026-04-10: 15.843407, 2026-04-13: 15.413407, 2026-04-14: 15.593407, 2026-04-15: 15.773407, 2026-04-16: 14.983407, 2026-04-17: 15.163407, 2026-04-20: 15.703407, 2026-04-22: 15.093407 | 2026-04-10 to 2026-04-20: 20000, 2026-04-22: 20000 | amount just above a boundary of b3 factor to 7 decimals |

    @reading.dap-factor.text
    Examples:
      | id        | month   | date       | side | settlement_price | previous_price | extraordinary_holidays | amount     | amount_within | payment_date | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | ipca_pro_rata                  | catches                        |
      | 055-C-209 | 2026-12 | 2026-12-07 | buy  | 72665.58         | 72664.88       | 2026-12-04, 2026-12-08 | 87.23      | 0.01          | 2026-12-09   | 72781.891068             | 0.01                           | 2026-12-01 to 2026-12-03: 50, 2026-12-07: 50, 2026-12-09 to 2026-12-10: 50 | 2026-12-01 to 2026-12-10: 3000 | corrected_previous_price just below a boundary of as b3 does to 2 decimals |
      | 055-C-210 | 2026-04 | 2026-04-16 | sell | 100000           | 120000         | 2026-04-15             | -100345.12 | 0.01          | 2026-04-17   | 120069.024004            | 0.01                           | 2026-04-10: 15.843407, 2026-04-13: 15.413407, 2026-04-14: 15.593407, 2026-04-15: 15.773407, 2026-04-16: 14.983407, 2026-04-17: 15.163407, 2026-04-20: 15.703407, 2026-04-22: 15.093407 | 2026-04-10 to 2026-04-20: 20000, 2026-04-22: 20000 | amount just above a boundary of b3 factor to 7 decimals |

  @oc055.II.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-211
    Given the contract is DAP
    And the contract month is <month>
    And the date is <date>
    And the side is <side>
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the trade price is <trade_price>
    And the IPCA pro rata values are <ipca_pro_rata>
    And the extraordinary holidays are <extraordinary_holidays>
    And the trade rate is <trade_rate_pct>%
    When the position is adjusted for the day
    Then the amount is <amount> within <amount_within>
    And the currency is BRL
    And the payment date is <payment_date>

    Examples:
      | id        | month   | date       | side | quantity | settlement_price | trade_price | trade_rate_pct | amount           | amount_within | payment_date | ipca_pro_rata                  | extraordinary_holidays         | catches                        |
      | 055-C-211 | 2025-10 | 2025-02-26 | buy  | 5000000  | 99676.86         | 1000        | none           | -882206898761.75 | 50000.00      | 2025-03-05   | 2025-02-21: 7153.00, 2025-02-24: 7152.38, 2025-02-25: 7152.82, 2025-02-26: 7152.29, 2025-02-27: 7152.73, 2025-02-28: 7152.20, 2025-03-05: 7152.46 | 2025-02-27, 2025-02-28         | trade_price at its least; trade_price at its least, with an answer |
      | 055-C-212 | 2028-09 | 2028-08-23 | sell | 478      | 100000.00        | none        | 0              | 0.00             | 0             | 2028-08-25   | 2028-08-18: 6964.95, 2028-08-21: 6964.63, 2028-08-22: 6964.20, 2028-08-23: 6964.74, 2028-08-24: 6964.31, 2028-08-25: 6964.85, 2028-08-28: 6964.53 | 2028-08-24, 2028-08-28, 2028-08-29 | nothing to settle with several holidays; nothing to settle with a holiday that tells |
      | 055-C-213 | 2024-11 | 2024-10-17 | buy  | 1        | 1000             | none        | -5             | 74540.61         | 0             | 2024-10-18   | 2024-10-10 to 2024-10-22: 3000 | 2024-10-15, 2024-10-22, 2024-10-23 | several holidays with trade_rate_pct negative |

  @oc055.VIII.2.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-214
    Given the contract is T10
    And the contract month is 2027-02
    And the date is 2026-02-19
    And the side is sell
    And the quantity is 5000000
    And the settlement price is 50
    And the trade price is 200
    And the PTAX rates are 2026-02-12 to 2026-02-13: 20, 2026-02-18 to 2026-02-24: 20
    When the position is adjusted for the day
    Then the amount is 15000000000000.00
    And the currency is BRL
    And the payment date is 2026-02-20

    Examples:
      | id        | catches                        |
      | 055-C-214 | ptax at its most; trade_price at its most |

  @oc055.VIII.2.b @derived
  Scenario Outline: futures.daily_settlement, from 055-C-215
    Given the contract is T10
    And the contract month is 2026-02
    And the date is 2026-01-26
    And the side is sell
    And the quantity is 5000000
    And the settlement price is 106.1
    And the previous price is 50
    And the PTAX rates are 2026-01-29: 19.3519, 2026-01-27: 19.3585, 2026-01-23: 19.3523, 2026-01-21: 19.3589, 2026-01-28: 19.3552, 2026-01-26: 19.3521, 2026-01-22: 19.3556, 2026-01-20: 19.3525
    And the extraordinary holidays are 2026-02-02, 2026-01-30, 2026-01-23
    When the position is adjusted for the day
    Then the amount is -5428264050000.00
    And the currency is BRL
    And the payment date is 2026-01-27

    Examples:
      | id        | catches                        |
      | 055-C-215 | clause 4.a with the amount negative; previous_price at its least, with an answer |

  @oc055.VIII.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-216
    Given the contract is T10
    And the contract month is <month>
    And the date is <date>
    And the side is <side>
    And the quantity is 1
    And the settlement price is <settlement_price>
    And the previous price is <previous_price>
    And the PTAX rates are <ptax>
    And the extraordinary holidays are <extraordinary_holidays>
    And the trade price is <trade_price>
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is BRL
    And the payment date is <payment_date>

    Examples:
      | id        | month   | date       | side | settlement_price | previous_price | trade_price | amount    | payment_date | ptax                           | extraordinary_holidays         | catches                        |
      | 055-C-216 | 2024-08 | 2024-07-09 | sell | 50               | 50             | none        | 0.00      | 2024-07-11   | 2024-07-04 to 2024-07-12: 1    | 2024-07-10, 2024-07-16, 2024-07-17 | nothing to settle with several holidays; nothing to settle with a holiday that tells |
      | 055-C-217 | 2025-02 | 2025-01-06 | buy  | 107.8            | 200            | none        | -92200.00 | 2025-01-08   | 2024-12-31: 1, 2025-01-02 to 2025-01-09: 1 | 2025-01-07, 2025-01-13, 2025-01-14 | previous_price at its most; several holidays with side buy |
      | 055-C-218 | 2029-01 | 2028-12-26 | buy  | 200              | none           | 50          | 150000.00 | 2028-12-28   | 2025-12-20: 2, 2028-12-20 to 2028-12-22: 1, 2028-12-23: 2, 2028-12-24: 2, 2028-12-25: 2, 2028-12-26 to 2028-12-29: 1, 2031-12-28: 2 | 2028-12-27, 2028-12-31         | clause 4.a with trade_price given; clause 4.a with previous_price left out |

  @oc055.II.2.pro-rata @derived
  Scenario Outline: rates.ipca_pro_rata, from 055-C-219
    Given the date is <date>
    And the IPCA indices in force are <ipca_index>
    And the projection is <projection_pct>%
    When the IPCA pro rata is calculated
    Then the pro rata is <pro_rata> within <pro_rata_within>

    Examples:
      | id        | date       | projection_pct | pro_rata | pro_rata_within | ipca_index                     | catches                        |
      | 055-C-219 | 2027-03-15 | -3             | 3000.00  | 0               | 2030-04-15: 3001, 2027-04-15: 3000, 2027-03-15: 3000, 2027-02-15: 3000, 2027-01-15: 3000, 2024-01-15: 3001 | the first of two twins         |
      | 055-C-220 | 2027-03-15 | -3             | 20000.00 | 0               | 2030-04-15: 20000, 2027-04-15: 20000, 2027-03-15: 20000, 2027-02-15: 20000, 2027-01-15: 20000, 2024-01-15: 20000 | ipca_index ignored; ipca_index at its most |
      | 055-C-221 | 2027-06-17 | 12             | 6921.95  | 0.01            | 2027-04-15: 6851, 2027-05-15: 6851, 2027-06-15: 6851, 2027-07-15: 6851 | projection_pct at its most; projection_pct at its most, with an answer |
      | 055-C-222 | 2027-06-17 | 10.77          | 6915.00  | 0.01            | 2027-04-15: 6851, 2027-05-15: 6851, 2027-06-15: 6851, 2027-07-15: 6851 | projection_pct ignored         |

  @oc055.II.4.a @derived
  Scenario Outline: rates.ipca_pro_rata, from 055-C-223
    Given the date is 2028-09-06
    And the IPCA indices in force are 2028-07-15: 3000, 2028-08-15: 3000, 2028-09-15: 3000, 2028-10-15: 3000
    And the projection is -3%
    And the extraordinary holidays are 2028-09-08, 2028-09-15, 2028-09-18
    When the IPCA pro rata is calculated
    Then the pro rata is <pro_rata> within 0.01

    @reading.dap-holiday-pro-rata.stops @reading.dap-pro-rata-days.b3
    Examples:
      | id        | pro_rata | catches                        |
      | 055-C-223 | 2931.18  | several holidays; a holiday just after date |

    @reading.dap-holiday-pro-rata.stops @reading.dap-pro-rata-days.text
    Examples:
      | id        | pro_rata | catches                        |
      | 055-C-224 | 2927.78  | several holidays; a holiday just after date |

    @reading.dap-holiday-pro-rata.stops @reading.dap-pro-rata-days.mixed
    Examples:
      | id        | pro_rata | catches                        |
      | 055-C-225 | 2927.78  | several holidays; a holiday just after date |

    @reading.dap-holiday-pro-rata.counts
    Examples:
      | id        | pro_rata | catches                        |
      | 055-C-226 | 2934.27  | several holidays; a holiday just after date |

  @oc055.II.2.pro-rata @derived
  Scenario Outline: rates.ipca_pro_rata, from 055-C-227
    Given the date is <date>
    And the IPCA indices in force are <ipca_index>
    And the projection is <projection_pct>%
    And the extraordinary holidays are <extraordinary_holidays>
    When the IPCA pro rata is calculated
    Then the pro rata is <pro_rata> within <pro_rata_within>

    Examples:
      | id        | date       | projection_pct | pro_rata | pro_rata_within | ipca_index                     | extraordinary_holidays         | catches                        |
      | 055-C-227 | 2028-09-06 | -3             | 2934.27  | 0.01            | 2028-07-15: 3000, 2028-08-15: 3000, 2028-09-15: 3000, 2028-10-15: 3000 | none                           | extraordinary_holidays ignored |
      | 055-C-228 | 2028-11-21 | 0              | 7449.00  | 0               | 2025-09-15: 7450, 2028-09-15: 7449, 2028-10-15: 7449, 2028-11-15: 7449, 2028-12-15: 7449, 2031-12-15: 7450 | 2001-02-14, 2028-11-08         | beside 20 November after 2024; extraordinary_holidays with surplus far off |
      | 055-C-229 | 2025-12-15 | 0              | 6878.00  | 0               | 2029-01-15: 6871, 2025-11-15: 6820, 2026-01-15: 6828, 2025-10-15: 6870, 2025-12-15: 6878, 2022-10-15: 6871 | 2025-12-10, 2025-12-08, 2025-12-08 | extraordinary_holidays out of order; extraordinary_holidays with a repeat |
      | 055-C-230 | 2027-07-02 | 0              | 10729.05 | 0               | 2024-05-15: 10722.05, 2027-05-15: 10721.05, 2027-06-15: 10729.05, 2027-07-15: 10743.05, 2027-08-15: 10751.05, 2030-08-15: 10722.05 | 2027-07-06, 2027-07-07, 2027-07-11, 2027-07-12, 2027-07-13 | just before a New York holiday on a Sunday; extraordinary_holidays with a weekend |
      | 055-C-231 | 2028-09-11 | 0.04           | 6964.28  | 0.01            | 2028-07-15: 6938, 2028-08-15: 6962, 2028-09-15: 6889, 2028-10-15: 6931 | none                           | projection_pct small           |
      | 055-C-232 | 2028-03-01 | 0.97           | 10931.87 | 0.01            | 2028-01-15: 10922, 2028-02-15: 10882, 2028-03-15: 10879, 2028-04-15: 10936 | none                           | beside or across 29 February   |

  @oc055.III.2 @derived
  Scenario Outline: rates.idi, from 055-C-233
    Given the date is <date>
    And the index date is <index_date>
    And the index value is <index_value>
    And the DI rates are <di_rates_pct>
    And the extraordinary holidays are <extraordinary_holidays>
    When the IDI is brought up to date
    Then the index value is <resulting_index_value>

    Examples:
      | id        | date       | index_date | index_value | resulting_index_value | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-233 | 2027-02-01 | 2027-02-01 | 10000       | 10000.00              | 2024-01-28: 50, 2027-01-29: 50, 2027-01-30: 50, 2027-01-31: 50, 2027-02-01 to 2027-02-02: 50, 2030-02-02: 50 | 2027-01-29                     | a holiday just before index_date; dates close together, and a holiday before index_date |
      | 055-C-234 | 2027-02-01 | 2027-01-29 | 10000       | 10016.10              | 2024-01-28: 50, 2027-01-29: 50, 2027-01-30: 50, 2027-01-31: 50, 2027-02-01 to 2027-02-02: 50, 2030-02-02: 50 | 2027-01-29                     | index_date ignored             |
      | 055-C-235 | 2027-02-01 | 2027-01-29 | 518760.13   | 519595.48             | 2024-01-28: 50, 2027-01-29: 50, 2027-01-30: 50, 2027-01-31: 50, 2027-02-01 to 2027-02-02: 50, 2030-02-02: 50 | 2027-01-29                     | index_value ignored            |
      | 055-C-236 | 2028-09-19 | 2028-09-18 | 623882.46   | 623907.09             | 2028-09-19: 0.83, 2028-09-18: 1.00 | 2028-09-20, 2028-09-21         | a holiday just after date; di_rates_pct out of order |
      | 055-C-237 | 2026-11-19 | 2026-11-19 | 2000000     | 2000000.00            | 2026-11-19: 0                  | none                           | beside 20 November after 2024  |
      | 055-C-238 | 2026-07-02 | 2026-07-02 | 2000000     | 2000000.00            | 2026-07-02: 0                  | 2026-06-30                     | just before a New York holiday on a Saturday |
      | 055-C-239 | 2027-01-27 | 2027-01-26 | 405315.46   | 405519.47             | 2027-01-26 to 2027-01-27: 13.52 | none                           | index_value a hair above a boundary of idi to 2 decimals |
      | 055-C-240 | 2027-07-02 | 2027-07-02 | 696476.34   | 696476.34             | 2027-06-30 to 2027-07-01: 13.48, 2027-07-02 to 2027-07-05: 13.03, 2027-07-06: 13.10 | none                           | just before a New York holiday on a Sunday |
      | 055-C-241 | 2028-03-16 | 2028-03-01 | 10000       | 10000.00              | 2028-03-17: 0, 2028-03-14: 0, 2028-03-09: 0, 2028-03-06: 0, 2028-03-01: 0, 2028-03-16: 0, 2028-03-13: 0, 2028-03-08: 0, 2028-03-03: 0, 2028-02-25: 0, 2028-03-15: 0, 2028-03-10: 0, 2028-03-07: 0, 2028-03-02: 0 | 2028-03-15, 2028-03-10, 2028-03-14, 2028-03-13 | extraordinary_holidays out of order |

    @reading.idi-rounding.b3
    Examples:
      | id        | date       | index_date | index_value | resulting_index_value | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-242 | 2024-09-30 | 2024-07-24 | 38958.96    | 42087.05              | 2024-07-23 to 2024-10-01: 50   | none                           | di_rates_pct large with index_date large; index_date large with di_rates_pct large |
      | 055-C-243 | 2026-09-04 | 2026-08-31 | 163815.00   | 164097.69             | 2023-08-27: 13.02, 2026-08-27: 12.02, 2026-08-28: 11.48, 2026-08-29: 13.02, 2026-08-30: 13.02, 2026-08-31: 11.80, 2026-09-01: 11.26, 2026-09-02: 11.69, 2026-09-03: 11.15, 2026-09-04: 11.58, 2026-09-05: 13.02, 2026-09-06: 13.02, 2026-09-07: 13.02, 2026-09-08: 11.36, 2026-09-09: 11.79, 2029-09-09: 13.02 | none                           | index_value just below a boundary of idi to 2 decimals; index_value a hair below a boundary of idi to 2 decimals |
      | 055-C-244 | 2028-10-30 | 2027-10-04 | 1384808.29  | 1398116.36            | 2027-10-01 to 2027-10-11: 0.90, 2027-10-13 to 2027-11-01: 0.90, 2027-11-03 to 2027-11-12: 0.90, 2027-11-16 to 2028-02-25: 0.90, 2028-03-01 to 2028-04-13: 0.90, 2028-04-17 to 2028-04-20: 0.90, 2028-04-24 to 2028-04-28: 0.90, 2028-05-02 to 2028-06-14: 0.90, 2028-06-16 to 2028-09-06: 0.90, 2028-09-08 to 2028-10-11: 0.90, 2028-10-13 to 2028-10-31: 0.90 | 2028-10-26                     | index_date at its least; di_rates_pct of over a year |

    @reading.idi-rounding.carried
    Examples:
      | id        | date       | index_date | index_value | resulting_index_value | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-245 | 2024-09-30 | 2024-07-24 | 38958.96    | 42087.06              | 2024-07-23 to 2024-10-01: 50   | none                           | di_rates_pct large with index_date large; index_date large with di_rates_pct large |
      | 055-C-246 | 2026-09-04 | 2026-08-31 | 163815.00   | 164097.70             | 2023-08-27: 13.02, 2026-08-27: 12.02, 2026-08-28: 11.48, 2026-08-29: 13.02, 2026-08-30: 13.02, 2026-08-31: 11.80, 2026-09-01: 11.26, 2026-09-02: 11.69, 2026-09-03: 11.15, 2026-09-04: 11.58, 2026-09-05: 13.02, 2026-09-06: 13.02, 2026-09-07: 13.02, 2026-09-08: 11.36, 2026-09-09: 11.79, 2029-09-09: 13.02 | none                           | index_value just below a boundary of idi to 2 decimals; index_value a hair below a boundary of idi to 2 decimals |
      | 055-C-247 | 2028-10-30 | 2027-10-04 | 1384808.29  | 1398116.37            | 2027-10-01 to 2027-10-11: 0.90, 2027-10-13 to 2027-11-01: 0.90, 2027-11-03 to 2027-11-12: 0.90, 2027-11-16 to 2028-02-25: 0.90, 2028-03-01 to 2028-04-13: 0.90, 2028-04-17 to 2028-04-20: 0.90, 2028-04-24 to 2028-04-28: 0.90, 2028-05-02 to 2028-06-14: 0.90, 2028-06-16 to 2028-09-06: 0.90, 2028-09-08 to 2028-10-11: 0.90, 2028-10-13 to 2028-10-31: 0.90 | 2028-10-26                     | index_date at its least; di_rates_pct of over a year |

    @reading.idi-rounding.half-up
    Examples:
      | id        | date       | index_date | index_value | resulting_index_value | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-248 | 2024-09-30 | 2024-07-24 | 38958.96    | 42087.07              | 2024-07-23 to 2024-10-01: 50   | none                           | di_rates_pct large with index_date large; index_date large with di_rates_pct large |
      | 055-C-249 | 2026-09-04 | 2026-08-31 | 163815.00   | 164097.70             | 2023-08-27: 13.02, 2026-08-27: 12.02, 2026-08-28: 11.48, 2026-08-29: 13.02, 2026-08-30: 13.02, 2026-08-31: 11.80, 2026-09-01: 11.26, 2026-09-02: 11.69, 2026-09-03: 11.15, 2026-09-04: 11.58, 2026-09-05: 13.02, 2026-09-06: 13.02, 2026-09-07: 13.02, 2026-09-08: 11.36, 2026-09-09: 11.79, 2029-09-09: 13.02 | none                           | index_value just below a boundary of idi to 2 decimals; index_value a hair below a boundary of idi to 2 decimals |
      | 055-C-250 | 2028-10-30 | 2027-10-04 | 1384808.29  | 1398116.36            | 2027-10-01 to 2027-10-11: 0.90, 2027-10-13 to 2027-11-01: 0.90, 2027-11-03 to 2027-11-12: 0.90, 2027-11-16 to 2028-02-25: 0.90, 2028-03-01 to 2028-04-13: 0.90, 2028-04-17 to 2028-04-20: 0.90, 2028-04-24 to 2028-04-28: 0.90, 2028-05-02 to 2028-06-14: 0.90, 2028-06-16 to 2028-09-06: 0.90, 2028-09-08 to 2028-10-11: 0.90, 2028-10-13 to 2028-10-31: 0.90 | 2028-10-26                     | index_date at its least; di_rates_pct of over a year |

    @reading.idi-rounding.truncate
    Examples:
      | id        | date       | index_date | index_value | resulting_index_value | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-251 | 2024-09-30 | 2024-07-24 | 38958.96    | 42086.80              | 2024-07-23 to 2024-10-01: 50   | none                           | di_rates_pct large with index_date large; index_date large with di_rates_pct large |
      | 055-C-252 | 2026-09-04 | 2026-08-31 | 163815.00   | 164097.68             | 2023-08-27: 13.02, 2026-08-27: 12.02, 2026-08-28: 11.48, 2026-08-29: 13.02, 2026-08-30: 13.02, 2026-08-31: 11.80, 2026-09-01: 11.26, 2026-09-02: 11.69, 2026-09-03: 11.15, 2026-09-04: 11.58, 2026-09-05: 13.02, 2026-09-06: 13.02, 2026-09-07: 13.02, 2026-09-08: 11.36, 2026-09-09: 11.79, 2029-09-09: 13.02 | none                           | index_value just below a boundary of idi to 2 decimals; index_value a hair below a boundary of idi to 2 decimals |
      | 055-C-253 | 2028-10-30 | 2027-10-04 | 1384808.29  | 1398115.02            | 2027-10-01 to 2027-10-11: 0.90, 2027-10-13 to 2027-11-01: 0.90, 2027-11-03 to 2027-11-12: 0.90, 2027-11-16 to 2028-02-25: 0.90, 2028-03-01 to 2028-04-13: 0.90, 2028-04-17 to 2028-04-20: 0.90, 2028-04-24 to 2028-04-28: 0.90, 2028-05-02 to 2028-06-14: 0.90, 2028-06-16 to 2028-09-06: 0.90, 2028-09-08 to 2028-10-11: 0.90, 2028-10-13 to 2028-10-31: 0.90 | 2028-10-26                     | index_date at its least; di_rates_pct of over a year |

  @oc055.III.6.a @derived
  Scenario Outline: rates.idi, from 055-C-254
    Given the date is <date>
    And the index date is <index_date>
    And the index value is <index_value>
    And the DI rates are <di_rates_pct>
    And the extraordinary holidays are <extraordinary_holidays>
    When the IDI is brought up to date
    Then the index value is <resulting_index_value>

    Examples:
      | id        | date       | index_date | index_value | resulting_index_value | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-254 | 2026-04-22 | 2026-04-16 | 2000000     | 2000756.57            | 2023-04-16: 11.00, 2026-04-16: 10.00, 2026-04-18: 11.00, 2026-04-19: 11.00, 2026-04-21: 11.00, 2026-04-22: 10.62, 2029-04-22: 11.00 | 2026-04-17, 2026-04-20, 2079-06-14 | several holidays; clause 2 with several holidays |
      | 055-C-255 | 2026-05-22 | 2026-05-18 | 594456.71   | 594456.71             | 2023-05-18: 1, 2026-05-18 to 2026-05-20: 0, 2026-05-22: 0, 2029-05-22: 1 | 2026-05-21, 2026-05-21         | extraordinary_holidays with a repeat |

  @oc055.V.2 @derived
  Scenario Outline: options.premium, from 055-C-256
    Given the contract is D13-call
    And the contract month is 2028-01
    And the trade date is 2027-02-17
    And the premium is 50000
    And the quantity is 5000000
    And the extraordinary holidays are 2027-02-18, 2027-02-23, 2079-06-14
    When the premium is settled
    Then the amount is 250000000000.00
    And the currency is BRL
    And the payment date is 2027-02-19

    Examples:
      | id        | catches                        |
      | 055-C-256 | amount beyond 32 bits of cents; quantity at its most, with an answer |

  @oc055.V.2 @derived
  Scenario Outline: options.premium, from 055-C-257
    Given the contract is D13-call
    And the contract month is 2028-02
    And the trade date is 2027-02-17
    And the premium is 50000
    And the quantity is 5000000
    And the extraordinary holidays are 2027-02-18, 2027-02-23, 2079-06-14
    When the premium is settled
    Then it is refused

    Examples:
      | id        | catches       |
      | 055-C-257 | month ignored |

  @oc055.IV.6.c @derived
  Scenario Outline: options.premium, from 055-C-258
    Given the contract is IDI-put
    And the contract month is 2029-12
    And the trade date is 2028-11-16
    And the premium is 2
    And the quantity is 20000
    And the extraordinary holidays are 2028-11-28, 2028-11-17, 2028-11-27
    When the premium is settled
    Then the amount is 40000.00
    And the currency is BRL
    And the payment date is 2028-11-21

    Examples:
      | id        | catches                        |
      | 055-C-258 | clause 3 with several holidays; a holiday that tells with clause 3 |

  @oc055.IV.3 @derived
  Scenario Outline: options.premium, from 055-C-259
    Given the contract is IDI-put
    And the contract month is 2029-12
    And the trade date is 2028-11-21
    And the premium is <premium>
    And the quantity is <quantity>
    And the extraordinary holidays are 2028-11-28, 2028-11-17, 2028-11-27
    When the premium is settled
    Then the amount is <amount>
    And the currency is BRL
    And the payment date is 2028-11-22

    Examples:
      | id        | premium | quantity | amount   | catches            |
      | 055-C-259 | 2       | 20000    | 40000.00 | trade_date ignored |
      | 055-C-260 | 3       | 20000    | 60000.00 | premium ignored    |
      | 055-C-261 | 3       | 466      | 1398.00  | quantity ignored   |

  @oc055.V.2 @derived
  Scenario Outline: options.premium, from 055-C-262
    Given the contract is D19-call
    And the contract month is 2025-11
    And the trade date is 2025-10-10
    And the premium is 8.00
    And the quantity is 2752853
    And the extraordinary holidays are <extraordinary_holidays>
    When the premium is settled
    Then the amount is 22022824.00
    And the currency is BRL
    And the payment date is <payment_date>

    Examples:
      | id        | payment_date | extraordinary_holidays         | catches                        |
      | 055-C-262 | 2025-10-14   | 2025-10-13, 2025-10-13, 2025-10-15, 2025-10-16 | extraordinary_holidays with a repeat |
      | 055-C-263 | 2025-10-13   | none                           | extraordinary_holidays ignored |

  @oc055.V.2 @derived
  Scenario Outline: options.premium, from 055-C-264
    Given the contract is D13-call
    And the contract month is 2025-11
    And the trade date is 2025-10-10
    And the premium is 8.00
    And the quantity is 2752853
    When the premium is settled
    Then it is refused

    Examples:
      | id        | catches          |
      | 055-C-264 | contract ignored |

  @oc055.VII.3 @derived
  Scenario Outline: options.premium, from 055-C-265
    Given the contract is CPM
    And the contract month is 2024-11
    And the trade date is 2024-11-25
    And the premium is <premium>
    And the quantity is <quantity>
    And the extraordinary holidays are <extraordinary_holidays>
    When the premium is settled
    Then the amount is <amount>
    And the currency is BRL
    And the payment date is <payment_date>

    Examples:
      | id        | premium | quantity | amount         | payment_date | extraordinary_holidays         | catches                        |
      | 055-C-265 | 0.1     | 5000000  | 50000000.00    | 2024-11-29   | 2024-11-28, 2024-11-26, 2024-11-27, 2001-02-14 | premium at its least; premium at its least, with an answer |
      | 055-C-266 | 64.709  | 5000000  | 32354500000.00 | 2024-11-29   | 2024-11-28, 2024-11-26, 2024-11-27, 2001-02-14 | premium ignored; premium with all its decimals with quantity large |
      | 055-C-267 | 64.709  | 309      | 1999508.10     | 2024-11-29   | 2024-11-28, 2024-11-26, 2024-11-27, 2001-02-14 | quantity ignored               |
      | 055-C-268 | 64.709  | 309      | 1999508.10     | 2024-11-26   | none                           | extraordinary_holidays ignored |

  @oc055.V.2 @derived
  Scenario Outline: options.premium, from 055-C-269
    Given the contract is D16-call
    And the contract month is 2024-05
    And the trade date is 2024-05-03
    And the premium is 573.94
    And the quantity is 8
    When the premium is settled
    Then the amount is 4591.52
    And the currency is BRL
    And the payment date is 2024-05-06

    Examples:
      | id        | catches                     |
      | 055-C-269 | in the contract's own month |

  @oc055.VI.2 @derived
  Scenario Outline: options.premium, from 055-C-270
    Given the contract is <contract>
    And the contract month is <month>
    And the trade date is <trade_date>
    And the premium is <premium>
    And the quantity is <quantity>
    And the extraordinary holidays are <extraordinary_holidays>
    When the premium is settled
    Then the amount is <amount>
    And the currency is BRL
    And the payment date is <payment_date>

    Examples:
      | id        | contract | month   | trade_date | premium | quantity | amount   | payment_date | extraordinary_holidays         | catches                        |
      | 055-C-270 | D11-put  | 2027-10 | 2026-07-03 | 9       | 48       | 432.00   | 2026-07-06   | none                           | just before a New York holiday on a Saturday |
      | 055-C-271 | D19-put  | 2028-09 | 2027-07-02 | 3.33    | 438      | 1458.54  | 2027-07-05   | none                           | just before a New York holiday on a Sunday |
      | 055-C-272 | D13-put  | 2029-07 | 2028-01-20 | 50000   | 1        | 50000.00 | 2028-01-25   | 2028-01-24, 2028-01-21, 2028-01-23 | extraordinary_holidays with a weekend |

  @oc055.VII.3 @derived
  Scenario Outline: options.premium, from 055-C-273
    Given the contract is CPM
    And the contract month is <month>
    And the trade date is <trade_date>
    And the premium is <premium>
    And the quantity is <quantity>
    And the extraordinary holidays are <extraordinary_holidays>
    When the premium is settled
    Then the amount is <amount>
    And the currency is BRL
    And the payment date is <payment_date>

    Examples:
      | id        | month   | trade_date | premium | quantity | amount         | payment_date | extraordinary_holidays         | catches                        |
      | 055-C-273 | 2025-04 | 2024-04-29 | 100     | 2922123  | 29221230000.00 | 2024-05-02   | 2024-04-30, 2024-04-30         | premium at its most; premium at its most, with an answer |
      | 055-C-274 | 2025-11 | 2024-11-13 | 10.0    | 5000000  | 5000000000.00  | 2024-11-26   | 2024-11-14, 2024-11-16, 2024-11-18, 2024-11-19, 2024-11-21, 2024-11-22, 2024-11-25, 2024-11-28, 2024-11-29 | extraordinary_holidays with a weekend; an ordinary holiday near with several holidays |

  @oc055.III.6.a @derived
  Scenario Outline: options.idi_exercise, from 055-C-275
    Given the contract is IDI-call
    And the index date is 2028-03-01
    And the index value is 2000000
    And the DI rates are 2028-03-10: 50, 2028-03-09: 50, 2028-03-08: 50, 2028-03-07: 50, 2028-03-06: 50, 2028-03-03: 50, 2028-03-02: 50, 2028-03-01: 50
    And the extraordinary holidays are 2028-03-10, 2028-03-03, 2028-03-02
    And the contract month is 2028-03
    And the strike is <strike>
    And the quantity is <quantity>
    When the IDI options expire
    Then the index value is 2000000.00
    And the options are exercised
    And the amount is <amount>
    And the payment date is 2028-03-06

    Examples:
      | id        | strike | quantity | amount           | catches                        |
      | 055-C-275 | 10000  | 32       | 63680000.00      | the first of two twins         |
      | 055-C-276 | 10001  | 32       | 63679968.00      | strike ignored                 |
      | 055-C-277 | 10001  | 4021268  | 8002319298732.00 | quantity ignored; di_rates_pct large with quantity large |

  @oc055.III.5 @derived
  Scenario Outline: options.idi_exercise, from 055-C-278
    Given the contract is IDI-call
    And the index date is <index_date>
    And the index value is 705080.95
    And the DI rates are 2025-11-27: 0.47, 2025-11-28: 0.19, 2025-12-01: 0.32, 2025-12-02: 1.01, 2025-12-03: 0.73
    And the contract month is 2025-12
    And the strike is 10000
    And the quantity is 5000000
    And the extraordinary holidays are 2025-12-03
    When the IDI options expire
    Then the index value is <resulting_index_value>
    And the options are exercised
    And the amount is <amount>
    And the payment date is 2025-12-02

    Examples:
      | id        | index_date | resulting_index_value | amount           | catches                |
      | 055-C-278 | 2025-12-01 | 705080.95             | 3475404750000.00 | the first of two twins |
      | 055-C-279 | 2025-11-28 | 705086.26             | 3475431300000.00 | index_date ignored     |

  @oc055.IV.6.c @derived
  Scenario Outline: options.idi_exercise, from 055-C-280
    Given the contract is IDI-put
    And the index date is 2027-05-03
    And the index value is 10000
    And the DI rates are 2024-04-28: 15.87, 2027-04-28: 14.87, 2027-04-29: 15.65, 2027-04-30: 15.46, 2027-05-01: 15.87, 2027-05-02: 15.87, 2027-05-03: 14.89, 2027-05-04: 15.67, 2027-05-05: 15.48, 2027-05-06: 15.29, 2027-05-07: 15.10, 2030-05-07: 15.87
    And the extraordinary holidays are 2027-05-04, 2027-05-05, 2027-05-05
    And the contract month is 2027-05
    And the strike is 10000.01
    And the quantity is 5000000
    When the IDI options expire
    Then the index value is 10000.00
    And the options are exercised
    And the amount is 50000.00
    And the payment date is 2027-05-06

    Examples:
      | id        | catches                        |
      | 055-C-280 | extraordinary_holidays with a repeat |

  @oc055.IV.5 @derived
  Scenario Outline: options.idi_exercise, from 055-C-281
    Given the contract is IDI-put
    And the index date is <index_date>
    And the index value is 10000
    And the DI rates are <di_rates_pct>
    And the contract month is <month>
    And the strike is <strike>
    And the quantity is <quantity>
    And the extraordinary holidays are <extraordinary_holidays>
    When the IDI options expire
    Then the index value is <resulting_index_value>
    And the options are exercised
    And the amount is <amount>
    And the payment date is <payment_date>

    Examples:
      | id        | index_date | month   | strike   | quantity | extraordinary_holidays | resulting_index_value | amount          | payment_date | catches                        | di_rates_pct                   |
      | 055-C-281 | 2027-05-03 | 2027-05 | 10000.01 | 5000000  | none                   | 10000.00              | 50000.00        | 2027-05-04   | extraordinary_holidays ignored | 2024-04-28: 15.87, 2027-04-28: 14.87, 2027-04-29: 15.65, 2027-04-30: 15.46, 2027-05-01: 15.87, 2027-05-02: 15.87, 2027-05-03: 14.89, 2027-05-04: 15.67, 2027-05-05: 15.48, 2027-05-06: 15.29, 2027-05-07: 15.10, 2030-05-07: 15.87 |
      | 055-C-282 | 2026-09-29 | 2026-10 | 2000000  | 230538   | 2026-09-30             | 10000.00              | 458770620000.00 | 2026-10-02   | the first of two twins         | 2026-09-28 to 2026-10-02: 0    |

    @reading.idi-rounding.b3
    Examples:
      | id        | index_date | month   | strike   | quantity | extraordinary_holidays | resulting_index_value | amount          | payment_date | catches                        | di_rates_pct                   |
      | 055-C-283 | 2026-09-29 | 2026-10 | 2000000  | 230538   | 2026-09-30             | 10007.56              | 458768877132.72 | 2026-10-02   | di_rates_pct ignored           | 2026-09-28 to 2026-10-02: 10.00 |

    @reading.idi-rounding.half-up
    Examples:
      | id        | index_date | month   | strike   | quantity | extraordinary_holidays | resulting_index_value | amount          | payment_date | catches                        | di_rates_pct                   |
      | 055-C-284 | 2026-09-29 | 2026-10 | 2000000  | 230538   | 2026-09-30             | 10007.56              | 458768877132.72 | 2026-10-02   | di_rates_pct ignored           | 2026-09-28 to 2026-10-02: 10.00 |

    @reading.idi-rounding.truncate
    Examples:
      | id        | index_date | month   | strike   | quantity | extraordinary_holidays | resulting_index_value | amount          | payment_date | catches                        | di_rates_pct                   |
      | 055-C-285 | 2026-09-29 | 2026-10 | 2000000  | 230538   | 2026-09-30             | 10007.56              | 458768877132.72 | 2026-10-02   | di_rates_pct ignored           | 2026-09-28 to 2026-10-02: 10.00 |

    @reading.idi-rounding.carried
    Examples:
      | id        | index_date | month   | strike   | quantity | extraordinary_holidays | resulting_index_value | amount          | payment_date | catches                        | di_rates_pct                   |
      | 055-C-286 | 2026-09-29 | 2026-10 | 2000000  | 230538   | 2026-09-30             | 10007.57              | 458768874827.34 | 2026-10-02   | di_rates_pct ignored           | 2026-09-28 to 2026-10-02: 10.00 |

  @oc055.III.5 @derived
  Scenario Outline: options.idi_exercise, from 055-C-287
    Given the contract is IDI-call
    And the index date is <index_date>
    And the index value is <index_value>
    And the DI rates are <di_rates_pct>
    And the extraordinary holidays are <extraordinary_holidays>
    And the contract month is <month>
    And the strike is 2000000
    And the quantity is <quantity>
    When the IDI options expire
    Then the index value is <resulting_index_value>
    And the options are not exercised
    And the amount is 0

    @reading.idi-rounding.b3
    Examples:
      | id        | index_date | index_value | extraordinary_holidays | month   | quantity | resulting_index_value | di_rates_pct                   | catches                        |
      | 055-C-287 | 2026-09-29 | 10000       | 2026-09-30             | 2026-10 | 230538   | 10007.56              | 2026-09-28 to 2026-10-02: 10.00 | contract ignored               |

    @reading.idi-rounding.half-up
    Examples:
      | id        | index_date | index_value | extraordinary_holidays | month   | quantity | resulting_index_value | di_rates_pct                   | catches                        |
      | 055-C-288 | 2026-09-29 | 10000       | 2026-09-30             | 2026-10 | 230538   | 10007.56              | 2026-09-28 to 2026-10-02: 10.00 | contract ignored               |

    @reading.idi-rounding.truncate
    Examples:
      | id        | index_date | index_value | extraordinary_holidays | month   | quantity | resulting_index_value | di_rates_pct                   | catches                        |
      | 055-C-289 | 2026-09-29 | 10000       | 2026-09-30             | 2026-10 | 230538   | 10007.56              | 2026-09-28 to 2026-10-02: 10.00 | contract ignored               |

    @reading.idi-rounding.carried
    Examples:
      | id        | index_date | index_value | extraordinary_holidays | month   | quantity | resulting_index_value | di_rates_pct                   | catches                        |
      | 055-C-290 | 2026-09-29 | 10000       | 2026-09-30             | 2026-10 | 230538   | 10007.57              | 2026-09-28 to 2026-10-02: 10.00 | contract ignored               |

    @reading.idi-rounding.b3
    Examples:
      | id        | index_date | index_value | extraordinary_holidays | month   | quantity | resulting_index_value | di_rates_pct                   | catches                        |
      | 055-C-291 | 2026-07-31 | 471153      | none                   | 2026-08 | 1        | 471911.68             | 2026-07-30 to 2026-08-04: 50   | index_value just below a boundary of idi to 2 decimals |

    @reading.idi-rounding.carried
    Examples:
      | id        | index_date | index_value | extraordinary_holidays | month   | quantity | resulting_index_value | di_rates_pct                   | catches                        |
      | 055-C-292 | 2026-07-31 | 471153      | none                   | 2026-08 | 1        | 471911.69             | 2026-07-30 to 2026-08-04: 50   | index_value just below a boundary of idi to 2 decimals |

    @reading.idi-rounding.half-up
    Examples:
      | id        | index_date | index_value | extraordinary_holidays | month   | quantity | resulting_index_value | di_rates_pct                   | catches                        |
      | 055-C-293 | 2026-07-31 | 471153      | none                   | 2026-08 | 1        | 471911.69             | 2026-07-30 to 2026-08-04: 50   | index_value just below a boundary of idi to 2 decimals |

    @reading.idi-rounding.truncate
    Examples:
      | id        | index_date | index_value | extraordinary_holidays | month   | quantity | resulting_index_value | di_rates_pct                   | catches                        |
      | 055-C-294 | 2026-07-31 | 471153      | none                   | 2026-08 | 1        | 471911.68             | 2026-07-30 to 2026-08-04: 50   | index_value just below a boundary of idi to 2 decimals |

  @oc055.III.5 @derived
  Scenario Outline: options.idi_exercise, from 055-C-295
    Given the contract is IDI-call
    And the index date is <index_date>
    And the index value is <index_value>
    And the DI rates are <di_rates_pct>
    And the contract month is <month>
    And the strike is <strike>
    And the quantity is <quantity>
    And the extraordinary holidays are <extraordinary_holidays>
    When the IDI options expire
    Then the index value is <resulting_index_value>
    And the options are exercised
    And the amount is <amount>
    And the payment date is <payment_date>

    Examples:
      | id        | index_date | index_value | month   | strike    | quantity | extraordinary_holidays | resulting_index_value | amount   | payment_date | di_rates_pct                   | catches                        |
      | 055-C-295 | 2027-06-30 | 2000000     | 2027-07 | 2000000   | 1        | none                   | 2000752.24            | 752.24   | 2027-07-02   | 2027-06-30: 9.94, 2027-07-01: 9.10 | index_value equal to strike; just before a New York holiday on a Sunday |
      | 055-C-296 | 2028-11-24 | 473647.50   | 2028-12 | 473147.50 | 132      | 2028-11-22, 2028-11-23 | 473647.50             | 66000.00 | 2028-12-04   | 2028-11-23 to 2028-12-04: 0    | month late in its period; a holiday just before index_date |
      | 055-C-297 | 2026-06-30 | 513388.68   | 2026-07 | 513888.68 | 10       | none                   | 514111.44             | 2227.60  | 2026-07-02   | 2026-06-30: 42.55, 2026-07-01: 42.52 | just before a New York holiday on a Saturday |

  @oc055.III.6.a @derived
  Scenario Outline: options.idi_exercise, from 055-C-298
    Given the contract is IDI-call
    And the index date is 2026-10-21
    And the index value is 500000.00
    And the DI rates are 2026-10-19 to 2026-10-28: 0, 2026-11-03 to 2026-11-06: 0, 2026-11-11 to 2026-11-12: 0
    And the extraordinary holidays are 2026-10-29, 2026-10-30, 2026-11-09, 2026-11-10
    And the contract month is 2026-11
    And the strike is 500000.01
    And the quantity is 26
    When the IDI options expire
    Then the index value is 500000.00
    And the options are not exercised
    And the amount is 0

    Examples:
      | id        | catches                        |
      | 055-C-298 | nothing to settle with several holidays; nothing to settle with a holiday that tells |

  @oc055.III.6.a @derived
  Scenario Outline: options.idi_exercise, from 055-C-299
    Given the contract is IDI-call
    And the index date is <index_date>
    And the index value is <index_value>
    And the DI rates are <di_rates_pct>
    And the extraordinary holidays are <extraordinary_holidays>
    And the contract month is <month>
    And the strike is <strike>
    And the quantity is <quantity>
    When the IDI options expire
    Then the index value is <resulting_index_value>
    And the options are exercised
    And the amount is <amount>
    And the payment date is <payment_date>

    Examples:
      | id        | index_date | index_value | month   | strike     | quantity | resulting_index_value | amount       | payment_date | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-299 | 2026-02-19 | 1333112.98  | 2026-03 | 547720.94  | 457      | 1333112.98            | 358924162.28 | 2026-03-05   | 2026-03-10: 0, 2026-03-05: 0, 2026-03-02: 0, 2026-02-25: 0, 2026-02-20: 0, 2026-03-09: 0, 2026-03-04: 0, 2026-02-27: 0, 2026-02-24: 0, 2026-02-19: 0, 2026-03-06: 0, 2026-03-03: 0, 2026-02-26: 0, 2026-02-23: 0 | 2026-03-10, 2026-03-02, 2026-03-03, 2026-02-27 | clause 6.a with several holidays; an ordinary holiday near with clause 6.a |
      | 055-C-300 | 2026-04-29 | 1599869.75  | 2026-05 | 1599369.75 | 1        | 1599869.75            | 500.00       | 2026-05-07   | 2023-04-28: 1, 2026-04-28 to 2026-04-30: 0, 2026-05-01: 1, 2026-05-02: 1, 2026-05-03: 1, 2026-05-04 to 2026-05-07: 0, 2029-05-07: 1 | 2026-05-05, 2026-05-06, 2079-06-14 | extraordinary_holidays with surplus far off |

  @oc055.IV.5 @derived
  Scenario Outline: options.idi_exercise, from 055-C-301
    Given the contract is IDI-put
    And the index date is 2025-09-30
    And the index value is 10000
    And the DI rates are 2025-10-01: 6.02, 2025-09-30: 6.02
    And the contract month is 2025-10
    And the strike is 10000
    And the quantity is 209
    When the IDI options expire
    Then the index value is 10002.32
    And the options are not exercised
    And the amount is 0

    Examples:
      | id        | catches                        |
      | 055-C-301 | index_value just above a boundary of idi to 2 decimals |

  @oc055.IV.5 @derived
  Scenario Outline: options.idi_exercise, from 055-C-302
    Given the contract is IDI-put
    And the index date is 2025-11-19
    And the index value is 495680.70
    And the DI rates are 2025-11-17 to 2025-11-19: 0, 2025-11-21 to 2025-12-03: 0
    And the contract month is 2025-12
    And the strike is 496180.70
    And the quantity is 396
    When the IDI options expire
    Then the index value is 495680.70
    And the options are exercised
    And the amount is 198000.00
    And the payment date is 2025-12-02

    Examples:
      | id        | catches                       |
      | 055-C-302 | beside 20 November after 2024 |

  @oc055.IV.6.c @derived
  Scenario Outline: options.idi_exercise, from 055-C-303
    Given the contract is IDI-put
    And the index date is 2025-12-31
    And the index value is 10000
    And the DI rates are 2026-01-09: 7.00, 2026-01-06: 7.61, 2025-12-31: 7.86, 2026-01-08: 7.85, 2026-01-05: 7.49, 2025-12-30: 7.74, 2026-01-07: 7.73, 2026-01-02: 7.13
    And the extraordinary holidays are 2026-01-08, 2026-01-07, 2026-01-06, 2026-01-05, 2026-01-02
    And the contract month is 2026-01
    And the strike is 2000000
    And the quantity is 1
    When the IDI options expire
    Then the index value is 10003.00
    And the options are exercised
    And the amount is 1989997.00
    And the payment date is 2026-01-12

    Examples:
      | id        | catches                        |
      | 055-C-303 | di_rates_pct out of order; clause 6.c with several holidays |

  @oc055.V.5.a @derived
  Scenario Outline: options.di1_exercise, from 055-C-304
    Given the contract is D11-call
    And the contract month is 2027-01
    And the date is 2027-01-04
    And the strike rate is 50.395%
    And the quantity is 134
    And the holder's instruction is exercise
    And the DI rates are 2030-01-13: 50, 2027-01-13: 50, 2027-01-10: 50, 2027-01-09: 50, 2027-01-06: 50, 2027-01-05: 50, 2024-01-05: 50
    And the extraordinary holidays are 2027-01-13, 2027-01-05, 2027-01-13, 2027-01-06
    When the options on DI1 come up for exercise
    Then the options are exercised
    And the underlying month is 2027-04
    And the quantity is 134
    And the holder's side is buy
    And the holder's side in PU is sell
    And the PU is 91182.50
    And the payment date is 2027-01-07

    Examples:
      | id        | catches                        |
      | 055-C-304 | di_rates_pct at its most, with an answer; di_rates_pct given with several holidays |

  @oc055.V.3 @derived
  Scenario Outline: options.di1_exercise, from 055-C-305
    Given the contract is D11-call
    And the contract month is 2028-01
    And the date is 2027-01-04
    And the strike rate is 50.395%
    And the quantity is 134
    And the holder's instruction is exercise
    And the DI rates are 2030-01-13: 50, 2027-01-13: 50, 2027-01-10: 50, 2027-01-09: 50, 2027-01-06: 50, 2027-01-05: 50, 2024-01-05: 50
    And the extraordinary holidays are 2027-01-13, 2027-01-05, 2027-01-13, 2027-01-06
    When the options on DI1 come up for exercise
    Then it is refused

    Examples:
      | id        | catches       |
      | 055-C-305 | month ignored |

  @oc055.V.5.a @derived
  Scenario Outline: options.di1_exercise, from 055-C-306
    Given the contract is D19-call
    And the contract month is 2025-06
    And the underlying month is 2027-02
    And the date is 2025-06-02
    And the strike rate is 0.25%
    And the quantity is 5000000
    And the holder's instruction is exercise
    And the DI rates are 2025-06-03: 0.320284
    And the extraordinary holidays are 2025-06-03
    When the options on DI1 come up for exercise
    Then the options are exercised
    And the underlying month is 2027-02
    And the quantity is 5000000
    And the holder's side is buy
    And the holder's side in PU is sell
    And the PU is 99586.69
    And the payment date is 2025-06-04

    Examples:
      | id        | catches                        |
      | 055-C-306 | di_rates_pct small with strike_pct small; strike_pct small with di_rates_pct small |

  @oc055.V.4 @derived
  Scenario Outline: options.di1_exercise, from 055-C-307
    Given the contract is D19-call
    And the contract month is 2025-06
    And the underlying month is 2027-02
    And the date is 2025-07-03
    And the strike rate is 0.25%
    And the quantity is 5000000
    And the holder's instruction is exercise
    And the DI rates are 2025-06-03: 0.320284
    And the extraordinary holidays are 2025-06-03
    When the options on DI1 come up for exercise
    Then it is refused

    Examples:
      | id        | catches      |
      | 055-C-307 | date ignored |

  @oc055.VI.5.a @derived
  Scenario Outline: options.di1_exercise, from 055-C-308
    Given the contract is D18-put
    And the contract month is 2025-03
    And the underlying month is <underlying_month>
    And the date is 2025-03-07
    And the strike rate is <strike_pct>%
    And the quantity is <quantity>
    And the holder's instruction is exercise
    And the extraordinary holidays are <extraordinary_holidays>
    When the options on DI1 come up for exercise
    Then the options are exercised
    And the underlying month is <resulting_underlying_month>
    And the quantity is <resulting_quantity>
    And the holder's side is sell
    And the holder's side in PU is buy
    And the PU is <unit_price>
    And the payment date is 2025-03-10

    Examples:
      | id        | underlying_month | strike_pct | quantity | resulting_underlying_month | resulting_quantity | unit_price | catches                        | extraordinary_holidays         |
      | 055-C-308 | 2029-12          | 60         | 3555297  | 2029-12                    | 3555297            | 11009.56   | the first of two twins         | 2025-02-28, 2025-03-05, 2025-03-06, 2025-03-12, 2025-03-13 |
      | 055-C-309 | 2029-12          | 59         | 3555297  | 2029-12                    | 3555297            | 11338.42   | strike_pct ignored             | 2025-02-28, 2025-03-05, 2025-03-06, 2025-03-12, 2025-03-13 |
      | 055-C-310 | 2029-12          | 59         | 3555298  | 2029-12                    | 3555298            | 11338.42   | quantity ignored               | 2025-02-28, 2025-03-05, 2025-03-06, 2025-03-12, 2025-03-13 |
      | 055-C-311 | 2029-12          | 59         | 3555298  | 2029-12                    | 3555298            | 11317.57   | extraordinary_holidays ignored | 2025-02-28, 2025-03-05, 2025-03-06, 2025-03-12 |
      | 055-C-312 | 2030-01          | 59         | 3555298  | 2030-01                    | 3555298            | 10908.61   | underlying_month ignored       | 2025-02-28, 2025-03-05, 2025-03-06, 2025-03-12 |

  @oc055.V.5.a @derived
  Scenario Outline: options.di1_exercise, from 055-C-313
    Given the contract is D19-call
    And the contract month is 2028-10
    And the underlying month is 2036-03
    And the date is 2028-10-03
    And the strike rate is 41.347%
    And the quantity is 5000000
    And the holder's instruction is exercise
    And the DI rates are <di_rates_pct>
    And the extraordinary holidays are 2028-10-02
    When the options on DI1 come up for exercise
    Then the options are exercised
    And the underlying month is 2036-03
    And the quantity is 5000000
    And the holder's side is buy
    And the holder's side in PU is sell
    And the PU is <unit_price> within 0.02
    And the payment date is 2028-10-04

    @reading.di1-option-holiday-days.exercise
    Examples:
      | id        | di_rates_pct         | unit_price | catches                        |
      | 055-C-313 | 2028-10-02: 0.91     | 7851.13    | di_rates_pct small with strike_pct large; strike_pct large with di_rates_pct small |

    @reading.di1-option-holiday-days.original
    Examples:
      | id        | di_rates_pct         | unit_price | catches                        |
      | 055-C-314 | 2028-10-02: 0.91     | 7840.35    | di_rates_pct small with strike_pct large; strike_pct large with di_rates_pct small |

    @reading.di1-option-holiday-days.exercise
    Examples:
      | id        | di_rates_pct         | unit_price | catches                        |
      | 055-C-315 | 2028-10-02: 4.539094 | 7852.23    | di_rates_pct ignored; di_rates_pct with all its decimals with strike_pct large |

    @reading.di1-option-holiday-days.original
    Examples:
      | id        | di_rates_pct         | unit_price | catches                        |
      | 055-C-316 | 2028-10-02: 4.539094 | 7841.45    | di_rates_pct ignored; di_rates_pct with all its decimals with strike_pct large |

  @oc055.V.4 @derived
  Scenario Outline: options.di1_exercise, from 055-C-317
    Given the contract is D19-call
    And the contract month is 2028-10
    And the underlying month is 2036-03
    And the date is 2028-10-03
    And the strike rate is 41.347%
    And the quantity is 5000000
    And the DI rates are 2028-10-02: 4.539094
    And the extraordinary holidays are 2028-10-02
    When the options on DI1 come up for exercise
    Then the options are not exercised

    Examples:
      | id        | catches             |
      | 055-C-317 | instruction ignored |

  @oc055.VI.5.a @derived
  Scenario Outline: options.di1_exercise, from 055-C-318
    Given the contract is D13-put
    And the contract month is 2026-01
    And the date is 2026-01-05
    And the strike rate is 0.752%
    And the quantity is 394
    And the holder's instruction is exercise
    And the extraordinary holidays are 2026-01-02, 2026-01-03
    When the options on DI1 come up for exercise
    Then the options are exercised
    And the underlying month is 2027-01
    And the quantity is 394
    And the holder's side is sell
    And the holder's side in PU is buy
    And the PU is 99265.42
    And the payment date is 2026-01-06

    Examples:
      | id        | catches                |
      | 055-C-318 | the first of two twins |

  @oc055.V.5.a @derived
  Scenario Outline: options.di1_exercise, from 055-C-319
    Given the contract is D11-call
    And the contract month is 2026-01
    And the date is 2026-01-05
    And the strike rate is 0.752%
    And the quantity is 394
    And the holder's instruction is exercise
    And the extraordinary holidays are 2026-01-02, 2026-01-03
    When the options on DI1 come up for exercise
    Then the options are exercised
    And the underlying month is 2026-04
    And the quantity is 394
    And the holder's side is buy
    And the holder's side in PU is sell
    And the PU is 99821.78
    And the payment date is 2026-01-06

    Examples:
      | id        | catches          |
      | 055-C-319 | contract ignored |

  @oc055.V.4 @derived
  Scenario Outline: options.di1_exercise, from 055-C-320
    Given the contract is <contract>
    And the contract month is <month>
    And the underlying month is <underlying_month>
    And the date is <date>
    And the strike rate is <strike_pct>%
    And the quantity is <quantity>
    And the holder's instruction is exercise
    And the extraordinary holidays are <extraordinary_holidays>
    And the DI rates are <di_rates_pct>
    When the options on DI1 come up for exercise
    Then the options are exercised
    And the underlying month is <resulting_underlying_month>
    And the quantity is <resulting_quantity>
    And the holder's side is buy
    And the holder's side in PU is sell
    And the PU is <unit_price>
    And the payment date is <payment_date>

    Examples:
      | id        | contract | month   | underlying_month | date       | strike_pct | quantity | extraordinary_holidays | di_rates_pct     | resulting_underlying_month | resulting_quantity | unit_price | payment_date | catches                        |
      | 055-C-320 | D18-call | 2026-07 | 2030-05          | 2026-07-01 | 50.00      | 126      | 2026-06-30             | none             | 2030-05                    | 126                | 21442.35   | 2026-07-02   | unit_price just below a boundary of discounted to 2 decimals |
      | 055-C-321 | D16-call | 2028-03 | 2029-08          | 2028-03-01 | 11         | 287      | none                   | none             | 2029-08                    | 287                | 86363.85   | 2028-03-02   | beside or across 29 February   |
      | 055-C-322 | D12-call | 2026-07 | none             | 2026-07-01 | 24.524     | 974      | 2026-06-30             | 2026-06-30: 0.34 | 2027-01                    | 974                | 89535.54   | 2026-07-02   | di_rates_pct small with underlying_month left out |

  @oc055.V.5.a @derived
  Scenario Outline: options.di1_exercise, from 055-C-323
    Given the contract is <contract>
    And the contract month is <month>
    And the date is <date>
    And the strike rate is <strike_pct>%
    And the quantity is <quantity>
    And the holder's instruction is exercise
    And the DI rates are <di_rates_pct>
    And the extraordinary holidays are <extraordinary_holidays>
    And the underlying month is <underlying_month>
    When the options on DI1 come up for exercise
    Then the options are exercised
    And the underlying month is <resulting_underlying_month>
    And the quantity is <resulting_quantity>
    And the holder's side is buy
    And the holder's side in PU is sell
    And the PU is <unit_price>
    And the payment date is <payment_date>

    Examples:
      | id        | contract | month   | date       | strike_pct | quantity | underlying_month | resulting_underlying_month | resulting_quantity | unit_price | payment_date | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-323 | D12-call | 2026-01 | 2026-01-02 | 11.36      | 259      | none             | 2026-07                    | 259                | 94964.78   | 2026-01-05   | 2026-01-06: 43.557842          | 2026-01-06                     | a holiday just after payment_date; di_rates_pct large with di_rates_pct with all its decimals |
      | 055-C-324 | D14-call | 2026-11 | 2026-11-03 | 60         | 5000000  | 2033-12          | 2033-12                    | 5000000            | 3670.12    | 2026-11-06   | 2029-11-05: 1, 2026-11-04 to 2026-11-05: 0, 2023-11-04: 1 | 2026-11-05, 2026-11-04, 2026-11-04 | di_rates_pct at its least; di_rates_pct out of order |
      | 055-C-325 | D18-call | 2027-12 | 2027-12-01 | 13.852     | 3        | 2036-09          | 2036-09                    | 3                  | 32403.83   | 2027-12-03   | none                           | 2027-12-02, 2027-12-05, 2027-12-07 | extraordinary_holidays with a weekend |

  @oc055.VI.4 @derived
  Scenario Outline: options.di1_exercise, from 055-C-326
    Given the contract is <contract>
    And the contract month is <month>
    And the underlying month is <underlying_month>
    And the date is <date>
    And the strike rate is <strike_pct>%
    And the quantity is <quantity>
    And the holder's instruction is exercise
    And the DI rates are <di_rates_pct>
    And the extraordinary holidays are <extraordinary_holidays>
    When the options on DI1 come up for exercise
    Then the options are exercised
    And the underlying month is <resulting_underlying_month>
    And the quantity is <resulting_quantity>
    And the holder's side is sell
    And the holder's side in PU is buy
    And the PU is <unit_price>
    And the payment date is <payment_date>

    Examples:
      | id        | contract | month   | underlying_month | date       | strike_pct | quantity | di_rates_pct      | extraordinary_holidays | resulting_underlying_month | resulting_quantity | unit_price | payment_date | catches                        |
      | 055-C-326 | D17-put  | 2026-11 | 2027-09          | 2026-11-03 | 0.25       | 5000000  | 2026-10-30: 44.54 | 2026-10-30             | 2027-09                    | 5000000            | 99794.12   | 2026-11-04   | di_rates_pct large with quantity large; quantity large with di_rates_pct large |
      | 055-C-327 | D11-put  | 2027-07 | none             | 2027-07-01 | 60         | 6        | none              | none                   | 2027-10                    | 6                  | 88582.92   | 2027-07-02   | just before a New York holiday on a Sunday |

  @oc055.VI.5.a @derived
  Scenario Outline: options.di1_exercise, from 055-C-328
    Given the contract is D13-put
    And the contract month is 2027-04
    And the date is 2027-04-02
    And the strike rate is 56.70%
    And the quantity is 2000000
    And the holder's instruction is exercise
    And the extraordinary holidays are 2001-02-14, 2027-04-01
    When the options on DI1 come up for exercise
    Then the options are exercised
    And the underlying month is 2028-04
    And the quantity is 2000000
    And the holder's side is sell
    And the holder's side in PU is buy
    And the PU is 63702.57
    And the payment date is 2027-04-05

    Examples:
      | id        | catches                        |
      | 055-C-328 | unit_price just above a boundary of discounted to 2 decimals; extraordinary_holidays with surplus far off |

  @oc055.VII.7.a @derived
  Scenario Outline: options.copom_exercise, from 055-C-329
    Given the meeting is to end on <meeting_end>
    And the decision date is <decision_date>
    And the decision time is 19:00
    And the extraordinary holidays are 2024-05-17, 2024-05-17, 2024-05-20, 2024-05-21, 2024-05-22, 2024-05-23
    And the option is on a change of -3.00 points
    And the quantity is <quantity>
    And the Selic target before the meeting is 8.555%
    And the Selic target announced is 5.555%
    And the announced range goes up to 5.805%
    When the Copom options expire
    Then the strike is 97.00
    And the fixing value is 97.000
    And the options are exercised
    And the amount is <amount>
    And the payment date is <payment_date>

    Examples:
      | id        | meeting_end | decision_date | quantity | amount         | payment_date | catches                |
      | 055-C-329 | 2024-05-15  | 2024-05-16    | 1449665  | 14496650000.00 | 2024-05-24   | the first of two twins |
      | 055-C-330 | 2024-05-15  | 2024-05-16    | 5000000  | 50000000000.00 | 2024-05-24   | quantity ignored       |
      | 055-C-331 | 2024-05-22  | 2024-05-16    | 5000000  | 50000000000.00 | 2024-05-27   | meeting_end ignored    |
      | 055-C-332 | 2024-05-22  | 2024-05-15    | 5000000  | 50000000000.00 | 2024-05-24   | decision_date ignored  |

  @oc055.VII.4 @derived
  Scenario Outline: options.copom_exercise, from 055-C-333
    Given the meeting is to end on 2024-11-18
    And the decision date is 2024-11-19
    And the decision time is 09:30
    And the option is on a change of 3.00 points
    And the quantity is 5000000
    And the Selic target before the meeting is 32.762%
    And the Selic target announced is 35.762%
    When the Copom options expire
    Then the strike is 103.00
    And the fixing value is 103.000
    And the options are exercised
    And the amount is 50000000000.00
    And the payment date is 2024-11-21

    Examples:
      | id        | catches                |
      | 055-C-333 | the first of two twins |

  @oc055.VII.6.1 @derived
  Scenario Outline: options.copom_exercise, from 055-C-334
    Given the meeting is to end on 2024-11-18
    And the decision date is 2024-11-19
    And the decision time is 21:30
    And the option is on a change of 3.00 points
    And the quantity is 5000000
    And the Selic target before the meeting is 32.762%
    And the Selic target announced is 35.762%
    When the Copom options expire
    Then the strike is 103.00
    And the fixing value is 103.000
    And the options are exercised
    And the amount is 50000000000.00
    And the payment date is 2024-11-22

    Examples:
      | id        | catches               |
      | 055-C-334 | decision_time ignored |

  @oc055.VII.7.a @derived
  Scenario Outline: options.copom_exercise, from 055-C-335
    Given the meeting is to end on 2024-06-04
    And the meeting is cancelled on 2024-05-27
    And the extraordinary holidays are 2024-05-28, 2024-05-29, 2024-06-01
    And the option is on a change of 0 points
    And the quantity is 2184907
    When the Copom options expire
    Then the strike is 100
    And the fixing value is 100
    And the options are exercised
    And the amount is 21849070000.00
    And the payment date is 2024-06-03

    Examples:
      | id        | catches                        |
      | 055-C-335 | clause 6.5 with several holidays; cancelled_on given with several holidays |

  @oc055.VII.6.5 @derived
  Scenario Outline: options.copom_exercise, from 055-C-336
    Given the meeting is to end on 2024-06-04
    And the meeting is cancelled on 2024-05-31
    And the extraordinary holidays are 2024-05-28, 2024-05-29, 2024-06-01
    And the option is on a change of 0 points
    And the quantity is 2184907
    When the Copom options expire
    Then the strike is 100
    And the fixing value is 100
    And the options are exercised
    And the amount is 21849070000.00
    And the payment date is 2024-06-04

    Examples:
      | id        | catches                        |
      | 055-C-336 | cancelled_on ignored; a holiday just before cancelled_on |

  @oc055.VII.4 @derived
  Scenario Outline: options.copom_exercise, from 055-C-337
    Given the meeting is to end on 2024-05-06
    And the decision date is 2024-05-03
    And the option is on a change of 3.00 points
    And the quantity is 5000000
    And the Selic target before the meeting is 3%
    And the Selic target announced is 6.00%
    And the announced range goes up to 6.25%
    When the Copom options expire
    Then the strike is 103.00
    And the fixing value is 103.00
    And the options are exercised
    And the amount is 50000000000.00
    And the payment date is 2024-05-07

    Examples:
      | id        | catches                        |
      | 055-C-337 | an ordinary holiday near with clause 6.2; an ordinary holiday near with clause 6.4 |

  @oc055.VII.4 @derived
  Scenario Outline: options.copom_exercise, from 055-C-338
    Given the meeting is to end on 2024-05-06
    And the decision date is 2024-05-03
    And the option is on a change of 3.00 points
    And the quantity is 5000000
    And the Selic target before the meeting is 45%
    And the Selic target announced is <target_after_pct>%
    And the announced range goes up to 6.25%
    When the Copom options expire
    Then the strike is 103.00
    And the fixing value is <fixing_value>
    And the options are not exercised
    And the amount is 0

    Examples:
      | id        | target_after_pct | fixing_value | catches                   |
      | 055-C-338 | 6.00             | 61.00        | target_before_pct ignored |
      | 055-C-339 | 5.00             | 60.00        | target_after_pct ignored  |

  @oc055.VII.4 @derived
  Scenario Outline: options.copom_exercise, from 055-C-340
    Given the meeting is to end on <meeting_end>
    And the decision date is <decision_date>
    And the extraordinary holidays are <extraordinary_holidays>
    And the option is on a change of <change_pct> points
    And the quantity is <quantity>
    And the Selic target before the meeting is <target_before_pct>%
    And the Selic target announced is <target_after_pct>%
    And the announced range goes up to <target_after_high_pct>%
    When the Copom options expire
    Then the strike is <strike>
    And the fixing value is <fixing_value>
    And the options are exercised
    And the amount is <amount>
    And the payment date is <payment_date>

    Examples:
      | id        | meeting_end | decision_date | change_pct | quantity | target_before_pct | target_after_pct | target_after_high_pct | strike | fixing_value | amount         | payment_date | extraordinary_holidays         | catches                        |
      | 055-C-340 | 2024-09-04  | 2024-09-02    | 0.00       | 9        | 11.261            | 11.261           | none                  | 100.00 | 100.000      | 90000.00       | 2024-09-04   | 2024-08-30                     | a holiday just before decision_date; dates close together, and a holiday before decision_date |
      | 055-C-341 | 2024-05-13  | none          | 0.00       | 5000000  | 45                | 45.00            | 45.01                 | 100.00 | 100.00       | 50000000000.00 | 2024-05-15   | none                           | target_after_pct all but target_after_high_pct; target_before_pct large with target_after_high_pct given |
      | 055-C-342 | 2024-06-24  | none          | -1.75      | 60000    | 3                 | 1.25             | 1.25                  | 98.25  | 98.25        | 600000000.00   | 2024-06-26   | none                           | target_after_pct equal to target_after_high_pct |
      | 055-C-343 | 2024-10-14  | none          | 3.00       | 1        | 45                | 48.00            | none                  | 103.00 | 103.00       | 10000.00       | 2024-10-16   | 2024-10-14, 2024-10-13, 2024-10-11 | extraordinary_holidays with a weekend |

  @oc055.VII.6.1 @derived
  Scenario Outline: options.copom_exercise, from 055-C-344
    Given the meeting is to end on 2024-05-03
    And the decision date is 2024-05-08
    And the decision time is 23:15
    And the option is on a change of 0.30 points
    And the quantity is 20
    And the Selic target before the meeting is 3%
    And the Selic target announced is 3.30%
    When the Copom options expire
    Then the strike is 100.30
    And the fixing value is 100.30
    And the options are exercised
    And the amount is 200000.00
    And the payment date is 2024-05-10

    Examples:
      | id        | catches                        |
      | 055-C-344 | target_before_pct small with decision_time given |

  @oc055.VII.7.a @derived
  Scenario Outline: options.copom_exercise, from 055-C-345
    Given the meeting is to end on <meeting_end>
    And the extraordinary holidays are <extraordinary_holidays>
    And the option is on a change of <change_pct> points
    And the quantity is <quantity>
    And the Selic target before the meeting is <target_before_pct>%
    And the Selic target announced is <target_after_pct>%
    And the meeting is cancelled on <cancelled_on>
    When the Copom options expire
    Then the strike is <strike>
    And the fixing value is <fixing_value>
    And the options are exercised
    And the amount is <amount>
    And the payment date is <payment_date>

    Examples:
      | id        | meeting_end | change_pct | quantity | target_before_pct | target_after_pct | cancelled_on | strike | fixing_value | amount         | payment_date | extraordinary_holidays         | catches                        |
      | 055-C-345 | 2024-10-08  | 3.00       | 1        | 45                | 48.00            | none         | 103.00 | 103.00       | 10000.00       | 2024-10-11   | 2024-10-14, 2024-10-09         | a holiday just after payment_date |
      | 055-C-346 | 2024-11-18  | -0.50      | 5000000  | 3.406             | 2.906            | none         | 99.50  | 99.500       | 50000000000.00 | 2024-11-25   | 2024-11-19, 2024-11-19, 2024-11-21 | an ordinary holiday near with change_pct negative; target_before_pct with all its decimals with decision_date left out |
      | 055-C-347 | 2024-09-03  | 0          | 144      | none              | none             | 2024-08-30   | 100    | 100          | 1440000.00     | 2024-09-04   | 2001-02-14, 2024-09-02         | dates close together, and a holiday before meeting_end; extraordinary_holidays with surplus far off |

  @oc055.VII.6.5 @derived
  Scenario Outline: options.copom_cancellation, from 055-C-348
    Given the expiry is not listed
    And the open interest is 5000000
    When the Copom cancels its meeting
    Then the treatment is never-listed

    Examples:
      | id        | catches                        |
      | 055-C-348 | open_contracts at its most; open_contracts at its most, with an answer |
