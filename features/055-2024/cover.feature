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

    Examples:
      | id        | date       | month   | extraordinary_holidays | tick  | catches                        |
      | 055-C-001 | 2024-07-31 | 2024-12 | none                   | 0.005 | the first of two twins         |
      | 055-C-002 | 2024-09-02 | 2024-12 | none                   | 0.002 | date ignored                   |
      | 055-C-003 | 2024-11-18 | 2040-11 | 2024-11-14             | 0.01  | month large; month at its most |
      | 055-C-004 | 2024-10-02 | 2024-10 | 2024-09-26, 2024-09-27 | 0.002 | month at its least; in the contract's own month |
      | 055-C-005 | 2024-07-16 | 2035-02 | none                   | 0.01  | a month ten years ahead; a month ten years ahead |
      | 055-C-006 | 2024-05-27 | 2029-05 | none                   | 0.005 | an ordinary holiday near with clause *.1.dates |

  @oc055.II.1.terms @derived
  Scenario Outline: contract.terms, from 055-C-007
    Given the contract is DAP
    And the date is <date>
    And the extraordinary holidays are <extraordinary_holidays>
    When the contract's terms are looked up
    Then the currency is BRL
    And the point value is 0.00025
    And the number of decimals in a quote is 3
    And the listed months are 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12

    Examples:
      | id        | date       | extraordinary_holidays         | catches                        |
      | 055-C-007 | 2024-05-02 | 2024-05-03                     | an ordinary holiday near; an ordinary holiday near with month left out |
      | 055-C-008 | 2024-06-20 | 2024-06-21, 2024-06-23, 2024-06-24 | extraordinary_holidays with a weekend |

  @oc055.V.1.terms @derived
  Scenario Outline: contract.terms, from 055-C-009
    Given the contract is D17-call
    And the date is 2027-01-04
    And the extraordinary holidays are 2027-01-02, 2027-01-03, 2027-01-05, 2027-01-06
    When the contract's terms are looked up
    Then the currency is BRL
    And the point value is 1
    And the tick is 0.01
    And the number of decimals in a quote is 2
    And the listed months are 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12
    And the style is european

    Examples:
      | id        | catches                        |
      | 055-C-009 | an ordinary holiday near; extraordinary_holidays with a weekend |

  @oc055.VII.1.terms @derived
  Scenario Outline: contract.terms, from 055-C-010
    Given the contract is CPM
    And the date is 2024-11-19
    When the contract's terms are looked up
    Then the currency is BRL
    And the point value is 100
    And the tick is 0.1
    And the number of decimals in a quote is 3
    And the style is european

    Examples:
      | id        | catches                        |
      | 055-C-010 | an ordinary holiday near; an ordinary holiday near with month left out |

  @oc055.VIII.1.terms @derived
  Scenario Outline: contract.terms, from 055-C-011
    Given the contract is T10
    And the date is <date>
    When the contract's terms are looked up
    Then the currency is USD
    And the point value is 1000
    And the tick is 0.001
    And the number of decimals in a quote is 3
    And the listed months are 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12

    Examples:
      | id        | date       | catches                        |
      | 055-C-011 | 2028-11-21 | an ordinary holiday near; beside 20 November after 2024 |
      | 055-C-012 | 2026-07-02 | just before a New York holiday on a Saturday |
      | 055-C-013 | 2027-07-02 | just before a New York holiday on a Sunday |

  @oc055.I.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-014
    Given the contract is DI1
    And the contract month is 2024-06
    And the date is 2024-05-31
    And the price is 117.056
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                |
      | 055-C-014 | the first of two twins |

  @oc055.I.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-015
    Given the contract is DI1
    And the contract month is 2024-09
    And the date is 2024-05-31
    And the price is 117.056
    When the order is submitted
    Then it is refused

    @reading.di1-tick-term.calendar-months
    Examples:
      | id        | catches       |
      | 055-C-015 | month ignored |

  @oc055.I.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-016
    Given the contract is DI1
    And the contract month is 2024-09
    And the date is 2024-05-31
    And the price is 117.056
    When the order is submitted
    Then it is accepted

    @reading.di1-tick-term.whole-months
    Examples:
      | id        | catches       |
      | 055-C-016 | month ignored |

  @oc055.I.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-017
    Given the contract is DI1
    And the contract month is 2024-09
    And the date is 2024-05-31
    And the price is 117.056
    When the order is submitted
    Then it is refused

    @reading.di1-tick-term.months-begun
    Examples:
      | id        | catches       |
      | 055-C-017 | month ignored |

  @oc055.I.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-018
    Given the contract is DI1
    And the contract month is 2024-09
    And the date is 2024-05-31
    And the price is 100
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches       |
      | 055-C-018 | price ignored |

  @oc055.I.4.a @derived
  Scenario Outline: orders.validate, from 055-C-019
    Given the contract is DI1
    And the contract month is 2024-06
    And the extraordinary holidays are 2024-05-29, 2024-05-31, 2024-06-03, 2024-06-04, 2024-06-05, 2024-06-06
    And the date is 2024-05-29
    And the price is 66.000
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-019 | a refusal as not-a-trading-day with several holidays |

  @oc055.I.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-020
    Given the contract is DI1
    And the contract month is 2024-06
    And the date is 2024-05-29
    And the price is 66.000
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 055-C-020 | extraordinary_holidays ignored |

  @oc055.VI.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-021
    Given the contract is D12-put
    And the contract month is 2024-06
    And the date is 2024-05-29
    And the price is 66.000
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches          |
      | 055-C-021 | contract ignored |

  @oc055.II.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-022
    Given the contract is DAP
    And the contract month is 2024-06
    And the date is 2024-06-17
    And the price is -5
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-022 | a refusal as after-deadline with price negative |

  @oc055.II.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-023
    Given the contract is DAP
    And the contract month is 2025-06
    And the date is 2024-06-17
    And the price is -5
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 055-C-023 | month ignored; the same month of a later year |

  @oc055.II.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-024
    Given the contract is DAP
    And the contract month is 2024-05
    And the date is 2024-04-25
    And the price is 4.615
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                |
      | 055-C-024 | the first of two twins |

  @oc055.II.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-025
    Given the contract is DAP
    And the contract month is 2024-05
    And the date is 2024-04-25
    And the price is 7.04
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches       |
      | 055-C-025 | price ignored |

  @oc055.II.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-026
    Given the contract is DAP
    And the contract month is 2024-07
    And the extraordinary holidays are 2024-07-11, 2024-07-12, 2024-07-17, 2024-07-18
    And the date is 2024-07-11
    And the price is 30
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-026 | a refusal as not-a-trading-day with several holidays |

  @oc055.II.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-027
    Given the contract is DAP
    And the contract month is 2024-07
    And the date is 2024-07-11
    And the price is 30
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 055-C-027 | extraordinary_holidays ignored |

  @oc055.V.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-028
    Given the contract is D11-call
    And the contract month is 2028-04
    And the extraordinary holidays are 2028-04-03, 2028-04-10, 2028-04-11
    And the date is 2028-03-31
    And the price is 50000
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                |
      | 055-C-028 | the first of two twins |

  @oc055.V.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-029
    Given the contract is D11-call
    And the contract month is 2028-06
    And the extraordinary holidays are 2028-04-03, 2028-04-10, 2028-04-11
    And the date is 2028-03-31
    And the price is 50000
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches       |
      | 055-C-029 | month ignored |

  @oc055.V.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-030
    Given the contract is D19-call
    And the contract month is 2025-01
    And the extraordinary holidays are 2024-12-27, 2025-01-02, 2025-01-03
    And the date is 2024-12-27
    And the price is 50000
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-030 | a refusal as not-a-trading-day with several holidays; a refusal as not-a-trading-day with a holiday that tells |

  @oc055.V.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-031
    Given the contract is D19-call
    And the contract month is 2025-01
    And the date is 2024-12-27
    And the price is 50000
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 055-C-031 | extraordinary_holidays ignored |

  @oc055.VII.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-032
    Given the contract is CPM
    And the contract month is 2024-11
    And the meeting is to end on 2024-11-22
    And the date is 2024-11-21
    And the price is 0
    And the extraordinary holidays are 2024-11-25, 2024-11-26
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                |
      | 055-C-032 | the first of two twins |

  @oc055.VII.2 @derived
  Scenario Outline: orders.validate, from 055-C-033
    Given the contract is CPM
    And the contract month is 2024-11
    And the meeting is to end on 2024-11-19
    And the date is 2024-11-21
    And the price is 0
    And the extraordinary holidays are 2024-11-25, 2024-11-26
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches             |
      | 055-C-033 | meeting_end ignored |

  @oc055.VIII.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-034
    Given the contract is T10
    And the contract month is 2027-10
    And the time in New York is 10:46
    And the date is 2027-09-29
    And the price is 200
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                |
      | 055-C-034 | the first of two twins |

  @oc055.VIII.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-035
    Given the contract is T10
    And the contract month is <month>
    And the time in New York is <new_york_time>
    And the date is <date>
    And the price is <price>
    And the extraordinary holidays are <extraordinary_holidays>
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | month   | new_york_time | date       | price   | extraordinary_holidays         | catches                        |
      | 055-C-035 | 2027-11 | 10:46         | 2027-09-29 | 200     | none                           | month ignored                  |
      | 055-C-036 | 2027-01 | 10:44         | 2026-12-28 | 160.980 | 2027-01-07, 2027-01-04, 2026-12-30, 2027-01-05, 2027-01-03 | date just after a day with no session; extraordinary_holidays with a weekend |

  @oc055.VIII.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-037
    Given the contract is T10
    And the contract month is 2027-01
    And the extraordinary holidays are 2027-01-07, 2027-01-04, 2026-12-30, 2027-01-05, 2027-01-03
    And the time in New York is 10:44
    And the date is 2027-01-04
    And the price is 160.980
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-037 | date ignored; a refusal as not-a-trading-day with several holidays |

  @oc055.VIII.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-038
    Given the contract is T10
    And the contract month is 2029-10
    And the time in New York is 10:46
    And the date is 2028-11-22
    And the price is 89.883
    And the extraordinary holidays are 2028-11-17, 2028-11-21
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                       |
      | 055-C-038 | beside 20 November after 2024 |

  @oc055.VIII.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-039
    Given the contract is T10
    And the contract month is 2029-10
    And the time in New York is 10:46
    And the date is 2028-11-22
    And the price is 87.4752
    And the extraordinary holidays are 2028-11-17, 2028-11-21
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches       |
      | 055-C-039 | price ignored |

  @oc055.VIII.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-040
    Given the contract is T10
    And the contract month is 2025-08
    And the extraordinary holidays are 2025-07-29, 2025-07-30
    And the time in New York is 10:44
    And the date is 2025-07-29
    And the price is 50
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                |
      | 055-C-040 | the first of two twins |

  @oc055.VIII.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-041
    Given the contract is T10
    And the contract month is <month>
    And the time in New York is <new_york_time>
    And the date is <date>
    And the price is <price>
    And the extraordinary holidays are <extraordinary_holidays>
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | month   | new_york_time | date       | price  | extraordinary_holidays         | catches                        |
      | 055-C-041 | 2025-08 | 10:44         | 2025-07-29 | 50     | none                           | extraordinary_holidays ignored |
      | 055-C-042 | 2026-11 | 09:30         | 2026-10-29 | 76.570 | 2026-11-09, 2026-11-06, 2026-11-03, 2026-10-30, 2026-10-30 | price through a float; extraordinary_holidays with a repeat |

  @oc055.VIII.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-043
    Given the contract is T10
    And the contract month is 2026-11
    And the extraordinary holidays are 2026-11-09, 2026-11-06, 2026-11-03, 2026-10-30, 2026-10-30
    And the time in New York is 21:30
    And the date is 2026-10-29
    And the price is 76.570
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches               |
      | 055-C-043 | new_york_time ignored |

  @oc055.I.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-044
    Given the contract is DI1
    And the contract month is 2038-07
    And the date is 2024-09-30
    And the price is 8.005
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-044 | a refusal with a month ten years ahead that tells |

  @oc055.I.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-046
    Given the contract is DI1
    And the contract month is <month>
    And the date is <date>
    And the price is <price>
    And the extraordinary holidays are <extraordinary_holidays>
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | month   | date       | price  | extraordinary_holidays         | catches                        |
      | 055-C-046 | 2040-03 | 2024-05-20 | 120    | none                           | price at its most; price at its most, with an answer |
      | 055-C-047 | 2034-07 | 2024-05-09 | 9.82   | none                           | a month ten years ahead        |
      | 055-C-049 | 2024-05 | 2024-04-30 | 50.000 | 2024-05-02                     | an ordinary holiday near with clause *.4.a |
      | 055-C-050 | 2024-08 | 2024-07-30 | 12.220 | 2001-02-14, 2024-07-31, 2024-08-01 | extraordinary_holidays with surplus far off |
      | 055-C-051 | 2024-08 | 2024-07-31 | 0.02   | 2024-08-01, 2024-08-02, 2024-08-04, 2024-08-05 | extraordinary_holidays with a weekend |

  @oc055.I.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-052
    Given the contract is DI1
    And the contract month is 2024-10
    And the extraordinary holidays are 2024-10-04, 2024-10-01, 2024-10-03
    And the date is 2024-09-26
    And the price is 0.02
    And the trade is not ex-pit
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 055-C-052 | extraordinary_holidays out of order |

  @oc055.II.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-053
    Given the contract is DAP
    And the contract month is 2024-11
    And the extraordinary holidays are 2024-11-14
    And the date is 2024-11-14
    And the price is -5
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-053 | a refusal as not-a-trading-day with price negative |

  @oc055.II.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-054
    Given the contract is DAP
    And the contract month is 2024-05
    And the date is 2024-04-22
    And the price is -0.189999
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-054 | a refusal as off-tick with price negative; a refusal with the last decimals of price |

  @oc055.II.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-055
    Given the contract is DAP
    And the contract month is <month>
    And the extraordinary holidays are <extraordinary_holidays>
    And the date is <date>
    And the price is <price>
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | month   | date       | price | extraordinary_holidays         | catches                        |
      | 055-C-055 | 2024-11 | 2024-11-13 | -5    | 2024-11-19, 2024-11-18, 2024-11-14 | clause *.4.a with price negative; an ordinary holiday near with clause *.4.a |
      | 055-C-058 | 2024-05 | 2024-05-13 | 0     | 2024-05-14, 2001-02-14         | extraordinary_holidays with surplus far off |
      | 055-C-059 | 2024-07 | 2024-07-12 | 0     | 2024-07-15, 2024-07-15         | extraordinary_holidays with a repeat |
      | 055-C-060 | 2024-10 | 2024-10-14 | 30    | 2024-10-23, 2024-10-22, 2024-10-20, 2024-10-16, 2024-10-15 | extraordinary_holidays with a weekend |

  @oc055.III.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-063
    Given the contract is IDI-call
    And the contract month is 2026-08
    And the extraordinary holidays are 2026-08-10, 2026-08-05, 2026-08-03, 2026-07-31, 2026-08-07, 2026-08-04, 2026-07-31
    And the date is 2026-07-30
    And the price is 1094.36
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 055-C-063 | clause *.6.a; extraordinary_holidays out of order |

  @oc055.IV.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-065
    Given the contract is IDI-put
    And the contract month is 2025-01
    And the date is 2024-12-30
    And the price is 100.00
    And the extraordinary holidays are 2025-01-02, 2025-01-03
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 055-C-065 | clause *.6.c; clause *.5 with clause *.6.c |

  @oc055.V.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-067
    Given the contract is <contract>
    And the contract month is <month>
    And the date is <date>
    And the price is <price>
    And the extraordinary holidays are <extraordinary_holidays>
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | contract | month   | date       | price    | extraordinary_holidays | catches                        |
      | 055-C-067 | D15-call | 2027-08 | 2027-07-02 | 0.01     | none                   | just before a New York holiday on a Sunday |
      | 055-C-069 | D17-call | 2028-03 | 2028-02-25 | 21034.30 | 2028-02-29             | a closed day taken off twice   |

  @oc055.VI.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-070
    Given the contract is <contract>
    And the contract month is <month>
    And the date is <date>
    And the price is <price>
    And the extraordinary holidays are <extraordinary_holidays>
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | contract | month   | date       | price  | extraordinary_holidays         | catches                        |
      | 055-C-070 | D17-put  | 2027-07 | 2026-07-02 | 50000  | none                           | the same month of a later year; just before a New York holiday on a Saturday |
      | 055-C-071 | D13-put  | 2026-01 | 2025-12-30 | 78.88  | 2001-02-14, 2026-01-02, 2026-01-05 | an ordinary holiday near with clause *.5.a; extraordinary_holidays with surplus far off |
      | 055-C-073 | D14-put  | 2027-12 | 2027-11-29 | 641.86 | 2027-12-01, 2027-12-04, 2027-12-07 | extraordinary_holidays with a weekend |

  @oc055.VII.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-074
    Given the contract is CPM
    And the contract month is 2024-07
    And the meeting is to end on 2024-07-15
    And the date is 2024-07-03
    And the price is 0.000001
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-074 | a refusal with the last decimals of price with price small |

  @oc055.VII.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-076
    Given the contract is CPM
    And the contract month is 2024-07
    And the meeting is to end on 2024-07-04
    And the date is 2024-07-01
    And the price is 100
    And the extraordinary holidays are 2024-06-28, 2024-07-02, 2024-07-03
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 055-C-076 | a holiday just before meeting_end; dates close together, and a holiday before date |

  @oc055.VIII.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-080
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
      | 055-C-080 | 2029-06 | 10:44         | 2028-06-19 | 50    | none                   | the same month of a later year |
      | 055-C-081 | 2025-09 | 10:45         | 2025-08-27 | 200   | 2025-08-29, 2079-06-14 | extraordinary_holidays with surplus far off |

  @oc055.I.4.a @derived
  Scenario Outline: contract.dates, from 055-C-082
    Given the contract is DI1
    And the contract month is 2038-11
    And the extraordinary holidays are 2038-10-28, 2038-10-28, 2038-10-29, 2038-11-01, 2038-11-03, 2038-11-04, 2038-11-05, 2038-11-08
    When the contract's dates are worked out
    Then the expiry is 2038-11-09
    And the last trading day is 2038-10-27
    And the final payment is 2038-11-10

    Examples:
      | id        | catches                        |
      | 055-C-082 | extraordinary_holidays with a repeat |

  @oc055.II.1.dates @derived
  Scenario Outline: contract.dates, from 055-C-083
    Given the contract is DAP
    And the contract month is 2038-11
    And the extraordinary holidays are 2038-10-28, 2038-10-28, 2038-10-29, 2038-11-01, 2038-11-03, 2038-11-04, 2038-11-05, 2038-11-08
    When the contract's dates are worked out
    Then the expiry is 2038-11-16
    And the last trading day is 2038-11-12
    And the final payment is 2038-11-17

    Examples:
      | id        | catches                        |
      | 055-C-083 | contract ignored; extraordinary_holidays with a repeat |

  @oc055.VI.5.a @derived
  Scenario Outline: contract.dates, from 055-C-084
    Given the contract is D12-put
    And the contract month is 2027-10
    And the extraordinary holidays are 2027-10-13, 2027-10-06, 2027-10-04, 2027-10-01, 2027-10-07, 2027-10-05, 2027-10-01
    When the contract's dates are worked out
    Then the expiry is 2027-10-08
    And the last trading day is <last_trading_day>
    And the final payment is 2027-10-11
    And the underlying month is 2028-04

    @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 055-C-084 | 2027-09-30       | extraordinary_holidays with a repeat; several holidays with underlying_month left out |

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        |
      | 055-C-085 | 2027-10-08       | extraordinary_holidays with a repeat; several holidays with underlying_month left out |

  @oc055.VI.1.dates @derived
  Scenario Outline: contract.dates, from 055-C-086
    Given the contract is D12-put
    And the contract month is 2027-10
    When the contract's dates are worked out
    Then the expiry is 2027-10-01
    And the last trading day is <last_trading_day>
    And the final payment is 2027-10-04
    And the underlying month is 2028-04

    @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 055-C-086 | 2027-09-30       | extraordinary_holidays ignored |

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        |
      | 055-C-087 | 2027-10-01       | extraordinary_holidays ignored |

  @oc055.V.1.dates @derived
  Scenario Outline: contract.dates, from 055-C-088
    Given the contract is D19-call
    And the contract month is 2026-07
    And the underlying month is <underlying_month>
    When the contract's dates are worked out
    Then the expiry is 2026-07-01
    And the last trading day is <last_trading_day>
    And the final payment is 2026-07-02
    And the underlying month is <resulting_underlying_month>

    @reading.last-trading-day.text
    Examples:
      | id        | underlying_month | last_trading_day | resulting_underlying_month | catches                  |
      | 055-C-088 | 2034-10          | 2026-06-30       | 2034-10                    | the first of two twins   |

    @reading.last-trading-day.b3
    Examples:
      | id        | underlying_month | last_trading_day | resulting_underlying_month | catches                  |
      | 055-C-089 | 2034-10          | 2026-07-01       | 2034-10                    | the first of two twins   |

    @reading.last-trading-day.text
    Examples:
      | id        | underlying_month | last_trading_day | resulting_underlying_month | catches                  |
      | 055-C-090 | 2035-10          | 2026-06-30       | 2035-10                    | underlying_month ignored |

    @reading.last-trading-day.b3
    Examples:
      | id        | underlying_month | last_trading_day | resulting_underlying_month | catches                  |
      | 055-C-091 | 2035-10          | 2026-07-01       | 2035-10                    | underlying_month ignored |

  @oc055.I.1.dates @derived
  Scenario Outline: contract.dates, from 055-C-092
    Given the contract is DI1
    And the contract month is <month>
    And the extraordinary holidays are <extraordinary_holidays>
    When the contract's dates are worked out
    Then the expiry is <expiry>
    And the last trading day is <last_trading_day>
    And the final payment is <final_payment>

    Examples:
      | id        | month   | extraordinary_holidays | expiry     | last_trading_day | final_payment | catches                        |
      | 055-C-092 | 2041-03 | 2041-03-05             | 2041-03-01 | 2041-02-28       | 2041-03-06    | a closed day taken off twice   |
      | 055-C-093 | 2031-08 | 2031-07-29, 2001-02-14 | 2031-08-01 | 2031-07-31       | 2031-08-04    | extraordinary_holidays out of order; extraordinary_holidays with surplus far off |

  @oc055.I.4.a @derived
  Scenario Outline: contract.dates, from 055-C-094
    Given the contract is DI1
    And the contract month is <month>
    And the extraordinary holidays are <extraordinary_holidays>
    When the contract's dates are worked out
    Then the expiry is <expiry>
    And the last trading day is <last_trading_day>
    And the final payment is <final_payment>

    Examples:
      | id        | month   | expiry     | last_trading_day | final_payment | extraordinary_holidays         | catches                        |
      | 055-C-094 | 2039-12 | 2039-12-02 | 2039-11-30       | 2039-12-06    | 2039-12-01, 2039-12-04, 2039-12-05 | extraordinary_holidays with a weekend |
      | 055-C-095 | 2045-11 | 2045-11-06 | 2045-10-31       | 2045-11-07    | 2045-11-01, 2045-11-02, 2045-11-03 | a closed day taken off twice   |

  @oc055.II.3 @derived
  Scenario Outline: contract.dates, from 055-C-096
    Given the contract is DAP
    And the contract month is 2040-12
    And the extraordinary holidays are 2040-12-14, 2040-12-17, 2040-12-18, 2040-12-19, 2040-12-20, 2040-12-26, 2040-12-27
    When the contract's dates are worked out
    Then the expiry is 2040-12-21
    And the last trading day is 2040-12-13
    And the final payment is <final_payment>

    @reading.no-session-settlement.b3
    Examples:
      | id        | final_payment | catches                        |
      | 055-C-096 | 2040-12-28    | a holiday lost at one step; the other calendar at one step |

    @reading.no-session-settlement.text
    Examples:
      | id        | final_payment | catches                        |
      | 055-C-097 | 2040-12-24    | a holiday lost at one step; the other calendar at one step |

  @oc055.II.4.a @derived
  Scenario Outline: contract.dates, from 055-C-098
    Given the contract is DAP
    And the contract month is <month>
    And the extraordinary holidays are <extraordinary_holidays>
    When the contract's dates are worked out
    Then the expiry is <expiry>
    And the last trading day is <last_trading_day>
    And the final payment is <final_payment>

    Examples:
      | id        | month   | expiry     | last_trading_day | final_payment | extraordinary_holidays         | catches                        |
      | 055-C-098 | 2045-12 | 2045-12-19 | 2045-12-14       | 2045-12-20    | 2079-06-14, 2045-12-12, 2045-12-18, 2045-12-15 | extraordinary_holidays out of order; extraordinary_holidays with surplus far off |
      | 055-C-099 | 2026-02 | 2026-02-19 | 2026-02-12       | 2026-02-20    | 2026-02-13, 2026-02-15, 2026-02-18 | extraordinary_holidays with a weekend |

  @oc055.III.6.a @derived
  Scenario Outline: contract.dates, from 055-C-100
    Given the contract is IDI-call
    And the contract month is 2027-12
    And the extraordinary holidays are 2027-12-01, 2027-12-01, 2027-12-02
    When the contract's dates are worked out
    Then the expiry is 2027-12-03
    And the last trading day is <last_trading_day>
    And the final payment is 2027-12-06

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        |
      | 055-C-100 | 2027-12-03       | extraordinary_holidays with a repeat |

    @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 055-C-101 | 2027-11-30       | extraordinary_holidays with a repeat |

  @oc055.IV.6.c @derived
  Scenario Outline: contract.dates, from 055-C-102
    Given the contract is IDI-put
    And the contract month is <month>
    And the extraordinary holidays are <extraordinary_holidays>
    When the contract's dates are worked out
    Then the expiry is <expiry>
    And the last trading day is <last_trading_day>
    And the final payment is <final_payment>

    @reading.last-trading-day.b3
    Examples:
      | id        | month   | expiry     | last_trading_day | final_payment | extraordinary_holidays         | catches                        |
      | 055-C-102 | 2028-01 | 2028-01-04 | 2028-01-04       | 2028-01-05    | 2028-01-03, 2027-12-29, 2027-12-30 | extraordinary_holidays out of order; a date past a day with no session and then an extraordinary holiday |
      | 055-C-103 | 2025-07 | 2025-07-01 | 2025-07-01       | 2025-07-02    | 2025-06-30, 2079-06-14         | extraordinary_holidays with surplus far off |
      | 055-C-104 | 2024-09 | 2024-09-02 | 2024-09-02       | 2024-09-04    | 2024-08-30, 2024-08-31, 2024-09-03 | extraordinary_holidays with a weekend |

    @reading.last-trading-day.text
    Examples:
      | id        | month   | expiry     | last_trading_day | final_payment | extraordinary_holidays         | catches                        |
      | 055-C-105 | 2028-01 | 2028-01-04 | 2027-12-28       | 2028-01-05    | 2028-01-03, 2027-12-29, 2027-12-30 | extraordinary_holidays out of order; a date past a day with no session and then an extraordinary holiday |
      | 055-C-106 | 2025-07 | 2025-07-01 | 2025-06-27       | 2025-07-02    | 2025-06-30, 2079-06-14         | extraordinary_holidays with surplus far off |
      | 055-C-107 | 2024-09 | 2024-09-02 | 2024-08-29       | 2024-09-04    | 2024-08-30, 2024-08-31, 2024-09-03 | extraordinary_holidays with a weekend |

  @oc055.VI.1.dates @derived
  Scenario Outline: contract.dates, from 055-C-108
    Given the contract is D15-put
    And the contract month is 2024-07
    And the underlying month is 2024-09
    And the extraordinary holidays are 2024-07-01, 2024-06-30, 2024-06-28
    When the contract's dates are worked out
    Then the expiry is 2024-07-02
    And the last trading day is <last_trading_day>
    And the final payment is 2024-07-03
    And the underlying month is 2024-09

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        |
      | 055-C-108 | 2024-07-02       | extraordinary_holidays with a weekend |

    @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 055-C-109 | 2024-06-27       | extraordinary_holidays with a weekend |

  @oc055.VI.5.a @derived
  Scenario Outline: contract.dates, from 055-C-110
    Given the contract is D13-put
    And the contract month is 2026-07
    And the extraordinary holidays are 2079-06-14, 2026-07-01
    When the contract's dates are worked out
    Then the expiry is 2026-07-02
    And the last trading day is <last_trading_day>
    And the final payment is 2026-07-03
    And the underlying month is 2027-07

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        |
      | 055-C-110 | 2026-07-02       | extraordinary_holidays with surplus far off |

    @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 055-C-111 | 2026-06-30       | extraordinary_holidays with surplus far off |

  @oc055.VII.2 @derived
  Scenario Outline: contract.dates, from 055-C-112
    Given the contract is CPM
    And the contract month is 2028-12
    And the meeting is to end on 2028-12-22
    And the extraordinary holidays are 2028-12-25
    When the contract's dates are worked out
    Then the expiry is 2028-12-26
    And the last trading day is 2028-12-22
    And the final payment is 2028-12-27

    Examples:
      | id        | catches                      |
      | 055-C-112 | a closed day taken off twice |

  @oc055.VII.6.1 @derived
  Scenario Outline: contract.dates, from 055-C-113
    Given the contract is CPM
    And the contract month is 2027-12
    And the meeting is to end on 2027-12-21
    And the decision date is 2027-12-23
    And the decision time is 19:00
    When the contract's dates are worked out
    Then the expiry is <expiry>
    And the final payment is <final_payment>

    @reading.copom-postponed-expiry.next-session
    Examples:
      | id        | expiry     | final_payment | catches                        |
      | 055-C-113 | 2027-12-27 | 2027-12-28    | the other calendar at one step |

    @reading.copom-postponed-expiry.publication-day
    Examples:
      | id        | expiry     | final_payment | catches                        |
      | 055-C-114 | 2027-12-23 | 2027-12-27    | the other calendar at one step |

  @oc055.VII.6.4 @derived
  Scenario Outline: contract.dates, from 055-C-115
    Given the contract is CPM
    And the contract month is 2024-11
    And the meeting is to end on 2024-11-22
    And the decision date is 2024-11-21
    And the decision time is 23:15
    When the contract's dates are worked out
    Then the expiry is 2024-11-22
    And the last trading day is 2024-11-21
    And the final payment is 2024-11-25

    Examples:
      | id        | catches                        |
      | 055-C-115 | meeting_end after decision_date with decision_time late in the day |

  @oc055.VII.6.5 @derived
  Scenario Outline: contract.dates, from 055-C-116
    Given the contract is CPM
    And the contract month is 2026-04
    And the meeting is to end on 2026-04-06
    And the meeting is cancelled on 2026-04-02
    And the extraordinary holidays are 2026-04-01
    When the contract's dates are worked out
    Then the expiry is 2026-04-06
    And the last trading day is 2026-04-02
    And the final payment is 2026-04-07

    Examples:
      | id        | catches                        |
      | 055-C-116 | a holiday just before cancelled_on; dates close together, and a holiday before cancelled_on |

  @oc055.VII.7.a @derived
  Scenario Outline: contract.dates, from 055-C-117
    Given the contract is CPM
    And the contract month is <month>
    And the meeting is to end on <meeting_end>
    And the decision date is <decision_date>
    And the decision time is <decision_time>
    And the extraordinary holidays are <extraordinary_holidays>
    When the contract's dates are worked out
    Then the expiry is <expiry>
    And the final payment is <final_payment>

    Examples:
      | id        | month   | meeting_end | decision_date | decision_time | expiry     | final_payment | extraordinary_holidays         | catches                        |
      | 055-C-117 | 2024-12 | 2024-12-23  | 2024-12-26    | 09:30         | 2024-12-26 | 2024-12-30    | 2024-12-27, 2079-06-14         | the other calendar at one step; extraordinary_holidays with surplus far off |
      | 055-C-118 | 2028-08 | 2028-08-18  | 2028-08-23    | 23:15         | 2028-08-25 | 2028-08-28    | 2028-08-24, 2028-08-24         | extraordinary_holidays with a repeat |
      | 055-C-119 | 2028-01 | 2028-01-14  | 2028-01-18    | 18:30         | 2028-01-18 | 2028-01-19    | 2028-01-17                     | a holiday lost at one step     |

    @reading.copom-postponed-expiry.next-session
    Examples:
      | id        | month   | meeting_end | decision_date | decision_time | expiry     | final_payment | extraordinary_holidays         | catches                        |
      | 055-C-120 | 2028-04 | 2028-04-07  | 2028-04-12    | 09:30         | 2028-04-25 | 2028-04-26    | 2028-04-13, 2028-04-14, 2028-04-17, 2028-04-18, 2028-04-19, 2028-04-20, 2028-04-24 | a closed day taken off twice; clause *.6.1 with several holidays |

    @reading.copom-postponed-expiry.publication-day
    Examples:
      | id        | month   | meeting_end | decision_date | decision_time | expiry     | final_payment | extraordinary_holidays         | catches                        |
      | 055-C-121 | 2028-04 | 2028-04-07  | 2028-04-12    | 09:30         | 2028-04-12 | 2028-04-25    | 2028-04-13, 2028-04-14, 2028-04-17, 2028-04-18, 2028-04-19, 2028-04-20, 2028-04-24 | a closed day taken off twice; clause *.6.1 with several holidays |

  @oc055.VII.7.a @derived
  Scenario Outline: contract.dates, from 055-C-122
    Given the contract is CPM
    And the contract month is <month>
    And the meeting is to end on <meeting_end>
    And the meeting is cancelled on <cancelled_on>
    And the extraordinary holidays are <extraordinary_holidays>
    And the decision time is <decision_time>
    And the decision date is <decision_date>
    When the contract's dates are worked out
    Then the expiry is <expiry>
    And the last trading day is <last_trading_day>
    And the final payment is <final_payment>

    Examples:
      | id        | month   | meeting_end | cancelled_on | decision_time | decision_date | expiry     | last_trading_day | final_payment | extraordinary_holidays         | catches                        |
      | 055-C-122 | 2025-12 | 2025-12-22  | 2025-12-19   | none          | none          | 2025-12-26 | 2025-12-19       | 2025-12-29    | 2025-12-24, 2025-12-23, 2025-12-22 | a closed day taken off twice; extraordinary_holidays out of order |
      | 055-C-123 | 2027-07 | 2027-07-09  | none         | 19:00         | 2027-07-06    | 2027-07-09 | 2027-07-06       | 2027-07-12    | 2027-07-05, 2027-07-07, 2027-07-08 | dates close together, and a holiday before meeting_end; clause *.6.4 with several holidays |
      | 055-C-124 | 2026-01 | 2026-01-02  | 2025-12-26   | none          | none          | 2026-01-02 | 2025-12-26       | 2026-01-07    | 2025-12-29, 2025-12-30, 2026-01-04, 2026-01-05, 2026-01-06 | the other calendar at one step; extraordinary_holidays with a weekend |

  @oc055.VIII.4.a @derived
  Scenario Outline: contract.dates, from 055-C-125
    Given the contract is T10
    And the contract month is <month>
    And the extraordinary holidays are <extraordinary_holidays>
    When the contract's dates are worked out
    Then the expiry is <expiry>
    And the final payment is <final_payment>
    And the fixing is <fixing>
    And the day of the exchange rate is <fx_date>

    Examples:
      | id        | month   | expiry     | final_payment | fixing     | fx_date    | extraordinary_holidays         | catches                        |
      | 055-C-125 | 2026-05 | 2026-05-06 | 2026-05-06    | 2026-04-29 | 2026-05-05 | 2026-04-27, 2026-04-28, 2026-04-29, 2026-04-30, 2026-05-04, 2026-05-11, 2026-05-12, 2079-06-14 | extraordinary_holidays with surplus far off; an ordinary holiday near with several holidays |
      | 055-C-126 | 2027-07 | 2027-07-02 | 2027-07-02    | 2027-06-29 | 2027-07-01 | 2027-07-06, 2027-07-05, 2027-06-30, 2027-06-29, 2027-06-28, 2027-06-28 | extraordinary_holidays out of order; just before a New York holiday on a Sunday |

  @oc055.VIII.4.a @derived
  Scenario Outline: contract.dates, from 055-C-127
    Given the contract is T10
    And the contract month is 2024-07
    And the extraordinary holidays are 2024-06-28, 2024-06-29, 2024-07-01
    When the contract's dates are worked out
    Then the expiry is 2024-07-02
    And the last trading day is 2024-06-27
    And the final payment is 2024-07-02
    And the fixing is 2024-06-27
    And the day of the exchange rate is 2024-06-27

    Examples:
      | id        | catches                        |
      | 055-C-127 | extraordinary_holidays with a weekend |

  @oc055.I.4.a @derived
  Scenario Outline: rates.unit_price, from 055-C-128
    Given the contract is DI1
    And the contract month is <month>
    And the trade date is <trade_date>
    And the rate is -5%
    And the extraordinary holidays are 2044-11-30, 2044-12-01, 2044-12-02, 2044-12-05, 2044-12-06
    When the rate is turned into a PU
    Then the PU is <unit_price>

    Examples:
      | id        | month   | trade_date | unit_price | catches                        |
      | 055-C-128 | 2044-12 | 2028-12-27 | 225319.09  | clause *.4.a with several holidays; clause *.4.a with rate_pct negative |
      | 055-C-129 | 2045-01 | 2028-12-27 | 226146.13  | month ignored                  |
      | 055-C-130 | 2045-01 | 2028-12-26 | 226192.16  | trade_date ignored             |

  @oc055.II.4.a @derived
  Scenario Outline: rates.unit_price, from 055-C-131
    Given the contract is DAP
    And the contract month is 2045-01
    And the trade date is 2028-12-26
    And the rate is -5%
    And the extraordinary holidays are 2044-11-30, 2044-12-01, 2044-12-02, 2044-12-05, 2044-12-06
    When the rate is turned into a PU
    Then the PU is 226653.03

    Examples:
      | id        | catches                        |
      | 055-C-131 | contract ignored; rate_pct at its least |

  @oc055.II.2.a @derived
  Scenario Outline: rates.unit_price, from 055-C-132
    Given the contract is DAP
    And the contract month is <month>
    And the trade date is <trade_date>
    And the rate is <rate_pct>%
    When the rate is turned into a PU
    Then the PU is <unit_price>

    Examples:
      | id        | month   | trade_date | rate_pct | unit_price | catches                |
      | 055-C-132 | 2028-03 | 2028-03-01 | 120      | 96919.64   | the first of two twins |
      | 055-C-133 | 2028-06 | 2028-03-01 | 120      | 79580.40   | month ignored          |
      | 055-C-134 | 2028-06 | 2028-04-03 | 120      | 85518.29   | trade_date ignored     |
      | 055-C-135 | 2028-06 | 2028-04-03 | 119      | 85595.62   | rate_pct ignored       |

  @oc055.I.2.a @derived
  Scenario Outline: rates.unit_price, from 055-C-136
    Given the contract is DI1
    And the contract month is <month>
    And the trade date is <trade_date>
    And the rate is <rate_pct>%
    And the extraordinary holidays are <extraordinary_holidays>
    When the rate is turned into a PU
    Then the PU is <unit_price>

    Examples:
      | id        | month   | trade_date | rate_pct | unit_price | extraordinary_holidays         | catches                        |
      | 055-C-136 | 2035-05 | 2025-12-29 | 120      | 66.75      | 2025-12-24, 2025-12-26, 2035-05-02 | rate_pct at its most; a month ten years ahead |
      | 055-C-137 | 2025-10 | 2025-09-15 | 61.894   | 97731.96   | none                           | unit_price just below a boundary of discounted to 2 decimals; unit_price a hair below a boundary of discounted to 2 decimals |
      | 055-C-138 | 2029-04 | 2027-07-02 | 0        | 100000.00  | none                           | just before a New York holiday on a Sunday |
      | 055-C-139 | 2028-07 | 2026-11-24 | 4.088    | 93808.42   | none                           | unit_price a hair above a boundary of discounted to 2 decimals |

  @oc055.I.4.a @derived
  Scenario Outline: rates.unit_price, from 055-C-140
    Given the contract is DI1
    And the contract month is <month>
    And the trade date is <trade_date>
    And the rate is <rate_pct>%
    And the extraordinary holidays are <extraordinary_holidays>
    When the rate is turned into a PU
    Then the PU is <unit_price>

    Examples:
      | id        | month   | trade_date | rate_pct | unit_price | extraordinary_holidays         | catches                        |
      | 055-C-140 | 2042-11 | 2026-11-30 | 0.090    | 98585.74   | 2026-11-27, 2026-12-01, 2026-12-08, 2026-12-25 | rate_pct small; a holiday just after trade_date |
      | 055-C-141 | 2029-04 | 2026-12-22 | 83.143   | 25690.03   | 2026-12-24, 2026-12-24         | a repeated holiday that tells; a holiday on a day with no session |
      | 055-C-142 | 2032-02 | 2026-06-03 | -5       | 133405.00  | 2026-06-15, 2026-06-11, 2026-06-13, 2026-06-12 | extraordinary_holidays out of order; extraordinary_holidays with a weekend |

  @oc055.II.2.a @derived
  Scenario Outline: rates.unit_price, from 055-C-143
    Given the contract is DAP
    And the contract month is <month>
    And the trade date is <trade_date>
    And the rate is <rate_pct>%
    And the extraordinary holidays are <extraordinary_holidays>
    When the rate is turned into a PU
    Then the PU is <unit_price>

    Examples:
      | id        | month   | trade_date | rate_pct | extraordinary_holidays | unit_price | catches                        |
      | 055-C-143 | 2031-02 | 2026-11-19 | 0        | 2031-02-13, 2001-02-14 | 100000.00  | beside 20 November after 2024; extraordinary_holidays out of order |
      | 055-C-144 | 2061-10 | 2025-02-03 | 0.758    | none                   | 75918.72   | unit_price just below a boundary of discounted to 2 decimals; unit_price a hair below a boundary of discounted to 2 decimals |
      | 055-C-145 | 2063-05 | 2026-09-01 | 120      | 2063-05-10, 2063-05-10 | 0.00       | extraordinary_holidays with a repeat; month at its most with rate_pct at its most |
      | 055-C-146 | 2030-03 | 2027-06-17 | 0        | none                   | 100000.00  | just before a New York holiday on a Saturday |
      | 055-C-147 | 2036-08 | 2026-12-28 | -3       | none                   | 133848.47  | a month ten years ahead        |
      | 055-C-148 | 2061-10 | 2025-02-03 | -1.524   | none                   | 175119.52  | unit_price a hair above a boundary of discounted to 2 decimals |

  @oc055.II.4.a @derived
  Scenario Outline: rates.unit_price, from 055-C-149
    Given the contract is DAP
    And the contract month is <month>
    And the trade date is <trade_date>
    And the rate is <rate_pct>%
    And the extraordinary holidays are <extraordinary_holidays>
    When the rate is turned into a PU
    Then the PU is <unit_price>

    Examples:
      | id        | month   | trade_date | rate_pct | unit_price | extraordinary_holidays         | catches                        |
      | 055-C-149 | 2025-03 | 2025-03-05 | -0.254   | 100007.06  | 2025-03-14, 2025-03-17, 2025-03-18 | clause *.4.a with several holidays; clause *.4.a with rate_pct negative |
      | 055-C-150 | 2061-03 | 2024-07-22 | 8.149    | 5771.43    | 2024-07-29, 2024-07-30, 2024-07-31, 2024-08-01, 2024-08-02, 2024-08-03, 2024-08-05 | rate_pct through a float; extraordinary_holidays with a weekend |
      | 055-C-151 | 2026-02 | 2025-11-17 | 7        | 98401.99   | 2025-11-19, 2025-11-21         | a run of holidays around an ordinary one |

  @oc055.I.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-152
    Given the contract is DI1
    And the contract month is <month>
    And the date is <date>
    And the side is buy
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the trade rate is 0.02%
    And the extraordinary holidays are <extraordinary_holidays>
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is BRL
    And the payment date is <payment_date>

    Examples:
      | id        | month   | date       | quantity | settlement_price | amount          | payment_date | catches                        | extraordinary_holidays         |
      | 055-C-152 | 2043-05 | 2027-05-20 | 5000000  | 1000             | 493417350000.00 | 2027-05-25   | the first of two twins         | 2027-05-19, 2027-05-21, 2027-05-24 |
      | 055-C-153 | 2043-08 | 2027-05-20 | 5000000  | 1000             | 493392050000.00 | 2027-05-25   | month ignored                  | 2027-05-19, 2027-05-21, 2027-05-24 |
      | 055-C-154 | 2043-08 | 2027-05-17 | 5000000  | 1000             | 493391250000.00 | 2027-05-18   | date ignored                   | 2027-05-19, 2027-05-21, 2027-05-24 |
      | 055-C-155 | 2043-08 | 2027-05-17 | 69       | 1000             | 6808799.25      | 2027-05-18   | quantity ignored               | 2027-05-19, 2027-05-21, 2027-05-24 |
      | 055-C-156 | 2043-08 | 2027-05-17 | 69       | 100000.00        | -22200.75       | 2027-05-18   | settlement_price ignored       | 2027-05-19, 2027-05-21, 2027-05-24 |
      | 055-C-157 | 2043-08 | 2027-05-17 | 69       | 100000.00        | -22206.27       | 2027-05-18   | extraordinary_holidays ignored | 2027-05-19, 2027-05-21         |

  @oc055.I.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-158
    Given the contract is DI1
    And the contract month is 2040-07
    And the date is 2027-07-20
    And the side is sell
    And the quantity is 3571407
    And the settlement price is 99926.48
    And the previous price is <previous_price>
    And the DI rates are 2027-07-12: 35.115347, 2027-07-13: 34.355347, 2027-07-14: 34.565347, 2027-07-15: 34.775347, 2027-07-16: 34.985347, 2027-07-19: 34.645347, 2027-07-20: 34.855347, 2027-07-21: 35.065347, 2027-07-22: 34.305347, 2027-07-23: 34.515347
    And the extraordinary holidays are 2027-07-15, 2027-07-16, 2027-07-19
    When the position is adjusted for the day
    Then the amount is <amount> within <amount_within>
    And the currency is BRL
    And the payment date is 2027-07-21
    And the corrected previous price is <corrected_previous_price> within <corrected_previous_price_within>

    @reading.di1-factor.b3
    Examples:
      | id        | previous_price | amount         | amount_within | corrected_previous_price | corrected_previous_price_within | catches                        |
      | 055-C-158 | 99926.48       | -1693096916.49 | 0             | 100400.55                | 0                              | the first of two twins         |

    @reading.di1-factor.text
    Examples:
      | id        | previous_price | amount         | amount_within | corrected_previous_price | corrected_previous_price_within | catches                        |
      | 055-C-159 | 99926.48       | -1693211610.32 | 35714.07      | 100400.582114            | 0.01                           | the first of two twins         |

    @reading.di1-factor.b3
    Examples:
      | id        | previous_price | amount         | amount_within | corrected_previous_price | corrected_previous_price_within | catches                        |
      | 055-C-160 | 99926.49       | -1693132630.56 | 0             | 100400.56                | 0                              | previous_price ignored; settlement_price a last decimal from previous_price |

    @reading.di1-factor.text
    Examples:
      | id        | previous_price | amount         | amount_within | corrected_previous_price | corrected_previous_price_within | catches                        |
      | 055-C-161 | 99926.49       | -1693247493.84 | 35714.07      | 100400.592162            | 0.01                           | previous_price ignored; settlement_price a last decimal from previous_price |

  @oc055.I.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-162
    Given the contract is DI1
    And the contract month is 2042-04
    And the date is 2028-11-21
    And the side is sell
    And the quantity is 167
    And the settlement price is 93479
    And the trade price is <trade_price>
    And the extraordinary holidays are 2028-11-22, 2028-11-23, 2028-11-24, 2028-11-27, 2028-11-28, 2028-11-29
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is BRL
    And the payment date is 2028-11-30

    Examples:
      | id        | trade_price | amount      | catches                        |
      | 055-C-162 | 93477.20    | 300.60      | the first of two twins         |
      | 055-C-163 | 100000      | -1089007.00 | trade_price ignored; trade_price at its most |

  @oc055.I.2.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-164
    Given the contract is DI1
    And the contract month is 2041-06
    And the date is 2027-11-29
    And the side is buy
    And the quantity is 59929
    And the settlement price is 68943
    And the trade rate is <trade_rate_pct>%
    And the extraordinary holidays are 2001-02-14, 2027-11-19, 2027-11-22, 2027-11-23, 2027-11-24, 2027-11-25, 2027-11-26
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is BRL
    And the payment date is 2027-11-30

    Examples:
      | id        | trade_rate_pct | amount         | catches                |
      | 055-C-164 | 68.283         | -4126161391.07 | the first of two twins |
      | 055-C-165 | 57.358         | -4118079965.42 | trade_rate_pct ignored |

  @oc055.I.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-166
    Given the contract is DI1
    And the contract month is 2026-01
    And the date is 2026-01-02
    And the side is sell
    And the quantity is 1
    And the settlement price is 100000
    And the previous price is 100000
    And the DI rates are <di_rates_pct>
    And the extraordinary holidays are 2026-01-05, 2025-12-30
    When the position is adjusted for the day
    Then the amount is <amount> within <amount_within>
    And the currency is BRL
    And the payment date is 2026-01-06
    And the corrected previous price is <corrected_previous_price> within <corrected_previous_price_within>

    @reading.di1-factor.b3
    Examples:
      | id        | amount  | amount_within | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | catches                        |
      | 055-C-166 | -168.21 | 0             | 100168.21                | 0                              | 2026-01-07: 50, 2026-01-05: 50, 2025-12-31: 50, 2025-12-29: 0.91, 2025-12-24: 0.91, 2026-01-06: 50, 2026-01-02: 50, 2025-12-30: 0.91, 2025-12-26: 0.91 | di_rates_pct large with di_rates_pct small; di_rates_pct small with di_rates_pct large |

    @reading.di1-factor.text
    Examples:
      | id        | amount  | amount_within | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | catches                        |
      | 055-C-167 | -168.22 | 0.01          | 100168.229759            | 0.01                           | 2026-01-07: 50, 2026-01-05: 50, 2025-12-31: 50, 2025-12-29: 0.91, 2025-12-24: 0.91, 2026-01-06: 50, 2026-01-02: 50, 2025-12-30: 0.91, 2025-12-26: 0.91 | di_rates_pct large with di_rates_pct small; di_rates_pct small with di_rates_pct large |

    @reading.di1-factor.b3
    Examples:
      | id        | amount  | amount_within | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | catches                        |
      | 055-C-168 | -327.45 | 0             | 100327.45                | 0                              | 2026-01-07: 32.003784, 2026-01-05: 31.903784, 2025-12-31: 31.653784, 2025-12-29: 31.553784, 2025-12-24: 31.303784, 2026-01-06: 31.953784, 2026-01-02: 31.753784, 2025-12-30: 31.603784, 2025-12-26: 31.403784 | di_rates_pct ignored           |

    @reading.di1-factor.text
    Examples:
      | id        | amount  | amount_within | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | catches                        |
      | 055-C-169 | -327.47 | 0.01          | 100327.470180            | 0.01                           | 2026-01-07: 32.003784, 2026-01-05: 31.903784, 2025-12-31: 31.653784, 2025-12-29: 31.553784, 2025-12-24: 31.303784, 2026-01-06: 31.953784, 2026-01-02: 31.753784, 2025-12-30: 31.603784, 2025-12-26: 31.403784 | di_rates_pct ignored           |

  @oc055.II.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-170
    Given the contract is DAP
    And the contract month is <month>
    And the date is <date>
    And the side is <side>
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the trade rate is 30%
    And the IPCA pro rata values are 2028-01-16: 20000, 2027-01-14: 20000, 2027-01-08: 20000, 2025-01-15: 20000, 2025-01-13: 20000, 2025-01-11: 20000, 2025-01-09: 20000, 2023-01-16: 20000, 2023-01-10: 20000, 2022-01-08: 20000, 2027-01-15: 20000, 2027-01-13: 20000, 2025-01-16: 20000, 2025-01-14: 20000, 2025-01-12: 20000, 2025-01-10: 20000, 2025-01-08: 20000, 2023-01-13: 20000, 2023-01-09: 20000
    And the extraordinary holidays are <extraordinary_holidays>
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is BRL
    And the payment date is <payment_date>

    Examples:
      | id        | month   | date       | side | quantity | settlement_price | amount            | payment_date | extraordinary_holidays         | catches                        |
      | 055-C-170 | 2025-01 | 2025-01-13 | buy  | 5000000  | 120000           | -502601500000.00  | 2025-01-22   | 2025-01-21, 2025-01-17, 2025-01-15, 2001-02-14, 2025-01-20, 2025-01-16, 2025-01-14 | clause *.4.a with several holidays; clause *.4.a with trade_rate_pct given |
      | 055-C-171 | 2026-01 | 2025-01-13 | buy  | 5000000  | 120000           | -1068897750000.00 | 2025-01-22   | 2025-01-21, 2025-01-17, 2025-01-15, 2001-02-14, 2025-01-20, 2025-01-16, 2025-01-14 | month ignored                  |
      | 055-C-172 | 2026-01 | 2025-01-10 | buy  | 5000000  | 120000           | -1070907250000.00 | 2025-01-13   | 2025-01-21, 2025-01-17, 2025-01-15, 2001-02-14, 2025-01-20, 2025-01-16, 2025-01-14 | date ignored                   |
      | 055-C-173 | 2026-01 | 2025-01-10 | sell | 5000000  | 120000           | 1070907250000.00  | 2025-01-13   | 2025-01-21, 2025-01-17, 2025-01-15, 2001-02-14, 2025-01-20, 2025-01-16, 2025-01-14 | side ignored                   |
      | 055-C-174 | 2026-01 | 2025-01-10 | sell | 60       | 120000           | 12850887.00       | 2025-01-13   | 2025-01-21, 2025-01-17, 2025-01-15, 2001-02-14, 2025-01-20, 2025-01-16, 2025-01-14 | quantity ignored               |
      | 055-C-175 | 2026-01 | 2025-01-10 | sell | 60       | 119999           | 12850587.00       | 2025-01-13   | 2025-01-21, 2025-01-17, 2025-01-15, 2001-02-14, 2025-01-20, 2025-01-16, 2025-01-14 | settlement_price ignored       |
      | 055-C-176 | 2026-01 | 2025-01-10 | sell | 60       | 119999           | 12874674.00       | 2025-01-13   | 2025-01-21, 2025-01-17, 2025-01-15, 2001-02-14, 2025-01-20, 2025-01-16 | extraordinary_holidays ignored |

  @oc055.II.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-177
    Given the contract is DAP
    And the contract month is 2026-04
    And the date is 2026-04-02
    And the side is buy
    And the quantity is 5000000
    And the settlement price is 91638.28
    And the previous price is <previous_price>
    And the DI rates are 2023-03-28: 1, 2026-03-30 to 2026-04-02: 0, 2029-04-02: 1
    And the IPCA pro rata values are 2023-03-28: 3001, 2026-03-30 to 2026-04-02: 3000, 2026-04-03: 3001, 2026-04-04: 3001, 2026-04-05: 3001, 2026-04-06 to 2026-04-08: 3000, 2029-04-08: 3001
    And the extraordinary holidays are 2026-04-06, 2026-04-07, 2026-04-08, 2026-04-09, 2026-04-10, 2026-04-13, 2026-04-14, 2079-06-14
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is BRL
    And the payment date is 2026-04-15
    And the corrected previous price is <corrected_previous_price>

    Examples:
      | id        | previous_price | amount           | corrected_previous_price | catches                        |
      | 055-C-177 | 1000           | -339893550000.00 | 1000.00                  | previous_price at its least; previous_price at its least, with an answer |
      | 055-C-178 | 71690.16       | -74805450000.00  | 71690.16                 | previous_price ignored         |

  @oc055.II.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-179
    Given the contract is DAP
    And the contract month is <month>
    And the date is <date>
    And the side is <side>
    And the quantity is <quantity>
    And the settlement price is 1000
    And the trade price is <trade_price>
    And the IPCA pro rata values are <ipca_pro_rata>
    And the extraordinary holidays are <extraordinary_holidays>
    And the trade rate is <trade_rate_pct>%
    When the position is adjusted for the day
    Then the amount is <amount> within <amount_within>
    And the currency is BRL
    And the payment date is <payment_date>

    Examples:
      | id        | month   | date       | side | quantity | trade_price | trade_rate_pct | amount            | amount_within | payment_date | ipca_pro_rata                  | extraordinary_holidays         | catches                        |
      | 055-C-179 | 2026-12 | 2025-12-08 | sell | 5000000  | 120000      | none           | -1338750000000.00 | 0             | 2025-12-16   | 2025-12-03 to 2025-12-11: 9000.00 | 2025-12-09, 2025-12-10, 2025-12-11, 2025-12-12, 2025-12-15 | trade_price at its most; trade_price at its most, with an answer |
      | 055-C-180 | 2026-12 | 2025-12-08 | sell | 5000000  | 60958       | none           | -674527500000.00  | 0             | 2025-12-16   | 2025-12-03 to 2025-12-11: 9000.00 | 2025-12-09, 2025-12-10, 2025-12-11, 2025-12-12, 2025-12-15 | trade_price ignored            |
      | 055-C-181 | 2025-01 | 2024-12-23 | buy  | 1        | none        | -5             | 74433.41          | 0.01          | 2024-12-30   | 2027-12-27: 3001, 2026-12-24: 3001, 2026-12-23: 3001, 2026-12-18: 3001, 2024-12-27: 3000, 2024-12-26: 3000, 2024-12-25: 3001, 2024-12-24: 3000, 2024-12-23: 3000, 2024-12-22: 3001, 2024-12-21: 3001, 2024-12-20: 3000, 2024-12-19: 3000, 2024-12-18: 3000, 2022-12-27: 3001, 2022-12-26: 3001, 2022-12-23: 3001, 2022-12-20: 3001, 2022-12-19: 3001, 2021-12-18: 3001 | 2079-06-14, 2024-12-24, 2024-12-27, 2024-12-26 | the first of two twins         |
      | 055-C-182 | 2025-01 | 2024-12-23 | buy  | 1        | none        | -4             | 74395.93          | 0.01          | 2024-12-30   | 2027-12-27: 3001, 2026-12-24: 3001, 2026-12-23: 3001, 2026-12-18: 3001, 2024-12-27: 3000, 2024-12-26: 3000, 2024-12-25: 3001, 2024-12-24: 3000, 2024-12-23: 3000, 2024-12-22: 3001, 2024-12-21: 3001, 2024-12-20: 3000, 2024-12-19: 3000, 2024-12-18: 3000, 2022-12-27: 3001, 2022-12-26: 3001, 2022-12-23: 3001, 2022-12-20: 3001, 2022-12-19: 3001, 2021-12-18: 3001 | 2079-06-14, 2024-12-24, 2024-12-27, 2024-12-26 | trade_rate_pct ignored         |

  @oc055.II.2.b @derived
  Scenario Outline: futures.daily_settlement, from 055-C-183
    Given the contract is DAP
    And the contract month is 2027-02
    And the date is 2027-02-15
    And the side is buy
    And the quantity is 3258782
    And the settlement price is 82061.58
    And the previous price is 82061.58
    And the DI rates are <di_rates_pct>
    And the IPCA pro rata values are <ipca_pro_rata>
    When the position is adjusted for the day
    Then the amount is <amount> within 32587.82
    And the currency is BRL
    And the payment date is 2027-02-16
    And the corrected previous price is <corrected_previous_price> within <corrected_previous_price_within>

    @reading.dap-factor.b3
    Examples:
      | id        | amount           | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | ipca_pro_rata                  | catches                        |
      | 055-C-183 | -43842756862.95  | 82061.70                 | 0                              | 2027-02-10: 0.650002, 2027-02-11: 0.830002, 2027-02-12: 0.040002, 2027-02-15: 0.580002, 2027-02-16: 0.760002, 2027-02-17: 0.940002, 2027-02-18: 0.150002 | 2027-02-10 to 2027-02-18: 3000 | di_rates_pct small; di_rates_pct with a leap |

    @reading.dap-factor.text
    Examples:
      | id        | amount           | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | ipca_pro_rata                  | catches                        |
      | 055-C-184 | -43842731842.72  | 82061.710237             | 0.01                           | 2027-02-10: 0.650002, 2027-02-11: 0.830002, 2027-02-12: 0.040002, 2027-02-15: 0.580002, 2027-02-16: 0.760002, 2027-02-17: 0.940002, 2027-02-18: 0.150002 | 2027-02-10 to 2027-02-18: 3000 | di_rates_pct small; di_rates_pct with a leap |

    Examples:
      | id        | amount           | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | ipca_pro_rata                  | catches                        |
      | 055-C-185 | -43843050153.33  | 82061.58                 | 0                              | 2027-02-10 to 2027-02-18: 0    | 2027-02-10 to 2027-02-18: 3000 | di_rates_pct ignored           |

    @reading.dap-factor.b3
    Examples:
      | id        | amount           | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | ipca_pro_rata                  | catches                        |
      | 055-C-186 | -240772016331.53 | 82058.90                 | 0                              | 2027-02-10 to 2027-02-18: 0    | 2027-02-10: 16472.65, 2027-02-11: 16472.83, 2027-02-12: 16472.04, 2027-02-15: 16472.58, 2027-02-16: 16472.76, 2027-02-17: 16472.94, 2027-02-18: 16472.15 | ipca_pro_rata ignored          |

    @reading.dap-factor.text
    Examples:
      | id        | amount           | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | ipca_pro_rata                  | catches                        |
      | 055-C-187 | -240772152172.88 | 82058.889878             | 0.01                           | 2027-02-10 to 2027-02-18: 0    | 2027-02-10: 16472.65, 2027-02-11: 16472.83, 2027-02-12: 16472.04, 2027-02-15: 16472.58, 2027-02-16: 16472.76, 2027-02-17: 16472.94, 2027-02-18: 16472.15 | ipca_pro_rata ignored          |

  @oc055.VIII.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-188
    Given the contract is T10
    And the contract month is 2028-04
    And the date is <date>
    And the side is <side>
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the trade price is 175.2965
    And the PTAX rates are 2031-03-09: 5.6714, 2028-03-07: 4.6709, 2028-03-04: 5.6714, 2028-03-01: 4.6714, 2028-03-09: 4.6675, 2028-03-06: 4.6629, 2028-03-03: 4.6680, 2025-03-01: 5.6714, 2028-03-08: 4.6692, 2028-03-05: 5.6714, 2028-03-02: 4.6697
    And the extraordinary holidays are 2028-03-02, 2028-03-03, 2028-03-07, 2028-03-08
    When the position is adjusted for the day
    Then the amount is <amount> within <amount_within>
    And the currency is BRL
    And the payment date is <payment_date>

    Examples:
      | id        | date       | side | quantity | settlement_price | amount         | amount_within | payment_date | catches                  |
      | 055-C-188 | 2028-03-06 | buy  | 45202    | 174.9863         | -65381600.27   | 452.02        | 2028-03-09   | the first of two twins   |
      | 055-C-189 | 2028-03-01 | buy  | 45202    | 174.9863         | -65500784.39   | 452.02        | 2028-03-06   | date ignored             |
      | 055-C-190 | 2028-03-01 | sell | 45202    | 174.9863         | 65500784.39    | 452.02        | 2028-03-06   | side ignored             |
      | 055-C-191 | 2028-03-01 | sell | 45204    | 174.9863         | 65503682.52    | 452.04        | 2028-03-06   | quantity ignored         |
      | 055-C-192 | 2028-03-01 | sell | 45204    | 50               | 26458356408.80 | 452.04        | 2028-03-06   | settlement_price ignored |

  @oc055.VIII.2.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-193
    Given the contract is T10
    And the contract month is 2028-04
    And the date is 2028-03-01
    And the side is sell
    And the quantity is 45204
    And the settlement price is 50
    And the trade price is 175.2965
    And the PTAX rates are 2031-03-09: 5.6714, 2028-03-07: 4.6709, 2028-03-04: 5.6714, 2028-03-01: 4.6714, 2028-03-09: 4.6675, 2028-03-06: 4.6629, 2028-03-03: 4.6680, 2025-03-01: 5.6714, 2028-03-08: 4.6692, 2028-03-05: 5.6714, 2028-03-02: 4.6697
    When the position is adjusted for the day
    Then the amount is 26458356408.80 within 452.04
    And the currency is BRL
    And the payment date is 2028-03-02

    Examples:
      | id        | catches                        |
      | 055-C-193 | extraordinary_holidays ignored |

  @oc055.VIII.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-194
    Given the contract is T10
    And the contract month is <month>
    And the date is <date>
    And the side is <side>
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the previous price is <previous_price>
    And the PTAX rates are <ptax>
    And the extraordinary holidays are <extraordinary_holidays>
    And the trade price is <trade_price>
    When the position is adjusted for the day
    Then the amount is <amount> within <amount_within>
    And the currency is BRL
    And the payment date is <payment_date>

    Examples:
      | id        | month   | date       | side | quantity | settlement_price | previous_price | trade_price | amount          | amount_within | payment_date | ptax                           | extraordinary_holidays         | catches                        |
      | 055-C-194 | 2027-06 | 2026-12-21 | sell | 5000000  | 51.8325          | 51.8169        | none        | -369431400.00   | 50000.00      | 2026-12-29   | 2023-12-16: 5.7322, 2024-12-16 to 2024-12-18: 5.7322, 2024-12-23 to 2024-12-24: 5.7322, 2026-12-16: 4.7322, 2026-12-17: 4.7369, 2026-12-18: 4.7319, 2026-12-19: 5.7322, 2026-12-20: 5.7322, 2026-12-21: 4.7363, 2026-12-22: 4.7313, 2026-12-23: 4.7360, 2026-12-24: 4.7310, 2028-12-18: 5.7322, 2028-12-21 to 2028-12-22: 5.7322, 2029-12-24: 5.7322 | 2026-12-18, 2026-12-22, 2026-12-23, 2026-12-28 | the first of two twins         |
      | 055-C-195 | 2027-06 | 2026-12-21 | sell | 5000000  | 51.8325          | 50.8169        | none        | -24050931400.00 | 50000.00      | 2026-12-29   | 2023-12-16: 5.7322, 2024-12-16 to 2024-12-18: 5.7322, 2024-12-23 to 2024-12-24: 5.7322, 2026-12-16: 4.7322, 2026-12-17: 4.7369, 2026-12-18: 4.7319, 2026-12-19: 5.7322, 2026-12-20: 5.7322, 2026-12-21: 4.7363, 2026-12-22: 4.7313, 2026-12-23: 4.7360, 2026-12-24: 4.7310, 2028-12-18: 5.7322, 2028-12-21 to 2028-12-22: 5.7322, 2029-12-24: 5.7322 | 2026-12-18, 2026-12-22, 2026-12-23, 2026-12-28 | previous_price ignored         |
      | 055-C-196 | 2029-01 | 2028-12-26 | buy  | 126      | 200              | none           | 199.7180    | 35532.00        | 0             | 2029-01-04   | 2031-12-28: 2, 2028-12-27: 1, 2028-12-24: 2, 2028-12-21: 1, 2028-12-29: 1, 2028-12-26: 1, 2028-12-23: 2, 2028-12-20: 1, 2028-12-28: 1, 2028-12-25: 2, 2028-12-22: 1, 2025-12-20: 2 | 2029-01-03, 2028-12-28, 2029-01-02, 2028-12-27, 2028-12-31 | the first of two twins         |
      | 055-C-197 | 2029-01 | 2028-12-26 | buy  | 126      | 200              | none           | 81.4039     | 14943108.60     | 0             | 2029-01-04   | 2031-12-28: 2, 2028-12-27: 1, 2028-12-24: 2, 2028-12-21: 1, 2028-12-29: 1, 2028-12-26: 1, 2028-12-23: 2, 2028-12-20: 1, 2028-12-28: 1, 2028-12-25: 2, 2028-12-22: 1, 2025-12-20: 2 | 2029-01-03, 2028-12-28, 2029-01-02, 2028-12-27, 2028-12-31 | trade_price ignored            |
      | 055-C-198 | 2029-01 | 2028-12-26 | buy  | 126      | 200              | none           | 81.4039     | 298862172.00    | 0             | 2029-01-04   | 2031-12-28: 20, 2028-12-27: 20, 2028-12-24: 20, 2028-12-21: 20, 2028-12-29: 20, 2028-12-26: 20, 2028-12-23: 20, 2028-12-20: 20, 2028-12-28: 20, 2028-12-25: 20, 2028-12-22: 20, 2025-12-20: 20 | 2029-01-03, 2028-12-28, 2029-01-02, 2028-12-27, 2028-12-31 | ptax ignored; ptax at its most, with an answer |

  @oc055.I.2.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-199
    Given the contract is DI1
    And the contract month is <month>
    And the date is <date>
    And the side is sell
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the trade price is <trade_price>
    And the trade rate is <trade_rate_pct>%
    And the extraordinary holidays are <extraordinary_holidays>
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is BRL
    And the payment date is <payment_date>

    Examples:
      | id        | month   | date       | quantity | settlement_price | trade_price | trade_rate_pct | amount        | payment_date | extraordinary_holidays         | catches                        |
      | 055-C-199 | 2043-07 | 2027-07-01 | 1        | 100000           | 1000        | none           | 99000.00      | 2027-07-02   | none                           | trade_price at its least; just before a New York holiday on a Sunday |
      | 055-C-200 | 2026-02 | 2026-01-14 | 162      | 2224.05          | none        | 0.394          | -15836418.54  | 2026-01-15   | none                           | trade_rate_pct small with trade_rate_pct with all its decimals; trade_rate_pct with all its decimals with trade_rate_pct small |
      | 055-C-201 | 2028-12 | 2025-04-22 | 445      | 3000.000         | none        | 10             | -30254548.75  | 2025-04-23   | none                           | amount just below a boundary of discounted to 2 decimals |
      | 055-C-202 | 2038-10 | 2028-11-21 | 313      | 83134.39         | none        | 120            | 26007326.50   | 2028-11-22   | none                           | a month ten years ahead with side sell |
      | 055-C-203 | 2026-09 | 2026-08-24 | 2593365  | 99995.79         | none        | 102.011        | 4294664307.30 | 2026-08-25   | 2026-08-18, 2026-08-18, 2026-08-20, 2026-08-21 | amount just above a boundary of discounted to 2 decimals |

  @oc055.I.2.b @derived
  Scenario Outline: futures.daily_settlement, from 055-C-204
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
      | id        | month   | date       | side | quantity | settlement_price | previous_price | extraordinary_holidays | amount         | amount_within | payment_date | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | catches                        |
      | 055-C-204 | 2034-08 | 2026-06-03 | buy  | 819559   | 99923.76         | 99965.59       | 2027-01-18             | 34282152.97    | 0             | 2026-06-05   | 99965.59                 | 0                              | 2026-05-29 to 2026-06-01: 29.695207, 2026-06-02: 0.00, 2026-06-03: 29.695207, 2026-06-05 to 2026-06-09: 29.695207 | di_rates_pct that moves and comes back |

    @reading.di1-factor.b3
    Examples:
      | id        | month   | date       | side | quantity | settlement_price | previous_price | extraordinary_holidays | amount         | amount_within | payment_date | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | catches                        |
      | 055-C-205 | 2042-01 | 2026-01-02 | sell | 296      | 1000             | 100000         | none                   | -29399400.80   | 0             | 2026-01-05   | 100322.30                | 0                              | 2025-12-29 to 2025-12-31: 50, 2026-01-02 to 2026-01-07: 50 | month at its most with di_rates_pct at its most |
      | 055-C-206 | 2027-02 | 2027-01-04 | sell | 3892291  | 99768.12         | 99769.08       | none                   | -1255341693.32 | 0             | 2027-01-05   | 100090.64                | 0                              | 2026-12-29 to 2026-12-31: 50, 2027-01-04 to 2027-01-07: 50 | amount just above a boundary of as b3 does to 2 decimals |
      | 055-C-207 | 2041-12 | 2027-12-27 | sell | 297      | 100000           | 100000         | 2027-12-24             | -17457.66      | 0             | 2027-12-28   | 100058.78                | 0                              | 2027-12-21: 7.891935, 2027-12-22: 7.421935, 2027-12-23: 7.921935, 2027-12-24: 7.451935, 2027-12-27: 7.981935, 2027-12-28: 7.511935, 2027-12-29: 8.011935, 2027-12-30: 7.541935 | a closed day taken off twice   |
      | 055-C-208 | 2034-03 | 2027-12-27 | buy  | 99       | 100000           | 100000         | none                   | 10919.70       | 0             | 2027-12-28   | 100110.30                | 0                              | 2024-12-22: 15.673693, 2027-12-22: 14.673693, 2027-12-23: 14.503693, 2027-12-24: 15.303693, 2027-12-25: 15.673693, 2027-12-26: 15.673693, 2027-12-27: 14.793693, 2027-12-28: 14.623693, 2027-12-29: 15.423693, 2027-12-30: 15.253693, 2030-12-28: 15.673693, 2030-12-30 to 2035-02-02: 15.673693 | di_rates_pct with over a thousand rows |

    @reading.di1-factor.text
    Examples:
      | id        | month   | date       | side | quantity | settlement_price | previous_price | extraordinary_holidays | amount         | amount_within | payment_date | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | catches                        |
      | 055-C-209 | 2042-01 | 2026-01-02 | sell | 296      | 1000             | 100000         | none                   | -29399405.54   | 2.96          | 2026-01-05   | 100322.316029            | 0.01                           | 2025-12-29 to 2025-12-31: 50, 2026-01-02 to 2026-01-07: 50 | month at its most with di_rates_pct at its most |
      | 055-C-210 | 2027-02 | 2027-01-04 | sell | 3892291  | 99768.12         | 99769.08       | none                   | -1255387378.39 | 38922.91      | 2027-01-05   | 100090.651737            | 0.01                           | 2026-12-29 to 2026-12-31: 50, 2027-01-04 to 2027-01-07: 50 | amount just above a boundary of as b3 does to 2 decimals |
      | 055-C-211 | 2041-12 | 2027-12-27 | sell | 297      | 100000           | 100000         | 2027-12-24             | -17461.11      | 2.97          | 2027-12-28   | 100058.791641            | 0.01                           | 2027-12-21: 7.891935, 2027-12-22: 7.421935, 2027-12-23: 7.921935, 2027-12-24: 7.451935, 2027-12-27: 7.981935, 2027-12-28: 7.511935, 2027-12-29: 8.011935, 2027-12-30: 7.541935 | a closed day taken off twice   |
      | 055-C-212 | 2034-03 | 2027-12-27 | buy  | 99       | 100000           | 100000         | none                   | 10921.01       | 0.99          | 2027-12-28   | 100110.313245            | 0.01                           | 2024-12-22: 15.673693, 2027-12-22: 14.673693, 2027-12-23: 14.503693, 2027-12-24: 15.303693, 2027-12-25: 15.673693, 2027-12-26: 15.673693, 2027-12-27: 14.793693, 2027-12-28: 14.623693, 2027-12-29: 15.423693, 2027-12-30: 15.253693, 2030-12-28: 15.673693, 2030-12-30 to 2035-02-02: 15.673693 | di_rates_pct with over a thousand rows |

  @oc055.I.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-213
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
      | id        | month   | date       | side | quantity | settlement_price | previous_price | amount         | amount_within | payment_date | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-213 | 2036-07 | 2025-02-24 | buy  | 156      | 90690            | 61489.25       | -4555317.00    | 0             | 2025-02-25   | 61489.25                 | 0                              | 2025-02-10 to 2025-02-12: 0, 2025-02-24 to 2025-02-27: 0 | 2025-02-13, 2025-02-14, 2025-02-17, 2025-02-18, 2025-02-19, 2025-02-20, 2025-02-21 | a month ten years ahead with side buy |
      | 055-C-214 | 2024-10 | 2024-09-24 | sell | 220      | 100000           | 1000           | 21780000.00    | 0             | 2024-09-26   | 1000.00                  | 0                              | 2021-09-18: 1, 2024-09-18 to 2024-09-20: 0, 2024-09-21: 1, 2024-09-22: 1, 2024-09-23 to 2024-09-27: 0, 2027-09-27: 1 | 2001-02-14, 2024-09-23, 2024-09-25 | previous_price at its least; previous_price at its least, with an answer |
      | 055-C-215 | 2028-11 | 2025-01-02 | sell | 1        | 100000           | 100000         | 0.00           | 0             | 2025-01-08   | 100000.00                | 0                              | 2021-12-27: 1, 2022-12-27 to 2022-12-28: 1, 2023-01-02: 1, 2024-12-27: 0, 2024-12-28: 1, 2024-12-29: 1, 2024-12-30 to 2024-12-31: 0, 2025-01-01: 1, 2025-01-02: 0, 2026-12-28: 1, 2028-01-02: 1 | 2025-01-03, 2025-01-03, 2025-01-06, 2025-01-07 | nothing to settle with several holidays; nothing to settle with a holiday that tells |

    @reading.di1-factor.b3
    Examples:
      | id        | month   | date       | side | quantity | settlement_price | previous_price | amount         | amount_within | payment_date | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-216 | 2043-12 | 2028-12-26 | sell | 479      | 100000.00        | 100000         | -3170.98       | 0             | 2028-12-28   | 100006.62                | 0                              | 2028-12-20: 0.77, 2028-12-21: 1.14, 2028-12-22: 0.54, 2028-12-26: 1.05, 2028-12-27: 0.45, 2028-12-28: 0.82, 2028-12-29: 1.19 | 2028-12-22, 2028-12-27         | di_rates_pct small with month large; month large with di_rates_pct small |
      | 055-C-217 | 2026-05 | 2026-05-04 | buy  | 5000000  | 100000           | 99928.56       | 447300000.00   | 0             | 2026-05-06   | 100089.46                | 0                              | 2026-05-07: 50, 2026-05-05: 50, 2026-04-30: 50, 2026-04-28: 50, 2026-05-06: 50, 2026-05-04: 50, 2026-04-29: 50 | 2026-05-05                     | amount just below a boundary of as b3 does to 2 decimals |
      | 055-C-218 | 2030-01 | 2026-10-02 | sell | 4714847  | 99946.86         | 99980.51       | -2805192519.59 | 0             | 2026-10-05   | 100541.83                | 0                              | 2026-09-21: 21.953341, 2026-09-22: 22.353341, 2026-09-23: 22.753341, 2026-09-24: 22.183341, 2026-09-25: 22.583341, 2026-09-28: 21.843341, 2026-09-29: 22.243341, 2026-09-30: 22.643341, 2026-10-01: 22.073341, 2026-10-02: 22.473341, 2026-10-05: 22.703341, 2026-10-06: 22.133341, 2026-10-07: 22.533341 | 2026-09-24, 2026-09-25, 2026-09-28, 2026-09-29, 2026-09-30, 2026-10-01 | amount just below a boundary of b3 factor to 7 decimals |

    @reading.di1-factor.text
    Examples:
      | id        | month   | date       | side | quantity | settlement_price | previous_price | amount         | amount_within | payment_date | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-219 | 2043-12 | 2028-12-26 | sell | 479      | 100000.00        | 100000         | -3178.41       | 4.79          | 2028-12-28   | 100006.635530            | 0.01                           | 2028-12-20: 0.77, 2028-12-21: 1.14, 2028-12-22: 0.54, 2028-12-26: 1.05, 2028-12-27: 0.45, 2028-12-28: 0.82, 2028-12-29: 1.19 | 2028-12-22, 2028-12-27         | di_rates_pct small with month large; month large with di_rates_pct small |
      | 055-C-220 | 2026-05 | 2026-05-04 | buy  | 5000000  | 100000           | 99928.56       | 447366627.07   | 50000.00      | 2026-05-06   | 100089.473325            | 0.01                           | 2026-05-07: 50, 2026-05-05: 50, 2026-04-30: 50, 2026-04-28: 50, 2026-05-06: 50, 2026-05-04: 50, 2026-04-29: 50 | 2026-05-05                     | amount just below a boundary of as b3 does to 2 decimals |
      | 055-C-221 | 2030-01 | 2026-10-02 | sell | 4714847  | 99946.86         | 99980.51       | -2805392706.95 | 47148.47      | 2026-10-05   | 100541.872459            | 0.01                           | 2026-09-21: 21.953341, 2026-09-22: 22.353341, 2026-09-23: 22.753341, 2026-09-24: 22.183341, 2026-09-25: 22.583341, 2026-09-28: 21.843341, 2026-09-29: 22.243341, 2026-09-30: 22.643341, 2026-10-01: 22.073341, 2026-10-02: 22.473341, 2026-10-05: 22.703341, 2026-10-06: 22.133341, 2026-10-07: 22.533341 | 2026-09-24, 2026-09-25, 2026-09-28, 2026-09-29, 2026-09-30, 2026-10-01 | amount just below a boundary of b3 factor to 7 decimals |

  @oc055.I.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-222
    Given the contract is DI1
    And the contract month is <month>
    And the date is <date>
    And the side is <side>
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the trade rate is <trade_rate_pct>%
    And the extraordinary holidays are <extraordinary_holidays>
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is BRL
    And the payment date is <payment_date>

    Examples:
      | id        | month   | date       | side | quantity | settlement_price | trade_rate_pct | amount           | payment_date | extraordinary_holidays         | catches                        |
      | 055-C-222 | 2040-07 | 2024-07-01 | buy  | 5000000  | 100000           | 120            | -499998200000.00 | 2024-07-03   | 2024-07-02, 2024-07-02         | month at its most with trade_rate_pct at its most |
      | 055-C-223 | 2028-01 | 2027-12-30 | buy  | 132      | 67433.90         | 0.02           | 4298704.08       | 2028-01-04   | 2028-01-03                     | clause *.4.a with trade_rate_pct given; clause *.4.a with di_rates_pct left out |
      | 055-C-224 | 2031-07 | 2027-10-13 | sell | 56       | 9550.02          | 0.02           | -5061085.12      | 2027-10-14   | 2029-03-26                     | a holiday over a year ahead that tells |
      | 055-C-225 | 2027-11 | 2026-12-23 | buy  | 2111095  | 100000           | 11             | -17824101750.70  | 2026-12-28   | 2026-12-24                     | a holiday on a day with no session |
      | 055-C-226 | 2027-06 | 2026-08-04 | buy  | 101      | 87491.80         | 0.040          | 1260107.31       | 2026-08-06   | 2026-08-03, 2026-08-05, 2026-08-09, 2026-08-10, 2026-08-11 | extraordinary_holidays with a weekend |

  @oc055.II.2.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-227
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
      | id        | month   | date       | side | quantity | settlement_price | trade_rate_pct | extraordinary_holidays | trade_price | amount         | amount_within | payment_date | ipca_pro_rata                  | catches                        |
      | 055-C-227 | 2025-02 | 2025-01-23 | buy  | 477      | 120000           | 4.89           | 2025-01-21, 2025-01-22 | none        | -48466896.75   | 0             | 2025-01-24   | 2025-01-16 to 2025-01-28: 20000 | trade_rate_pct through a float |
      | 055-C-228 | 2025-07 | 2025-06-23 | sell | 1        | 120000           | none           | none                   | 1000        | 595000.00      | 0             | 2025-06-24   | 2025-06-26: 20000, 2025-06-23: 20000, 2025-06-17: 20000, 2025-06-25: 20000, 2025-06-20: 20000, 2025-06-24: 20000, 2025-06-18: 20000 | trade_price at its least, with an answer |
      | 055-C-229 | 2025-02 | 2024-11-29 | sell | 4948688  | 98091.41         | 30             | none                   | none        | 13206984304.08 | 49486.88      | 2024-12-02   | 2021-11-26: 3001.00, 2024-11-26 to 2024-11-29: 3000.00, 2024-11-30: 3001.00, 2024-12-01: 3001.00, 2024-12-02 to 2024-12-04: 3000.00, 2027-12-04: 3001.00, 2027-12-06 to 2032-01-09: 3001.00 | ipca_pro_rata with over a thousand rows |

  @oc055.II.2.b @derived
  Scenario Outline: futures.daily_settlement, from 055-C-230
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

    @reading.dap-factor.b3
    Examples:
      | id        | month   | date       | side | quantity | settlement_price | previous_price | extraordinary_holidays | amount         | amount_within | payment_date | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | ipca_pro_rata                  | catches                        |
      | 055-C-230 | 2026-11 | 2026-11-10 | buy  | 1        | 120000           | 120000         | none                   | 381.86         | 0.01          | 2026-11-11   | 120193.22                | 0                              | 2029-11-13: 50, 2026-11-12: 50, 2026-11-10: 50, 2026-11-08: 50, 2026-11-06: 50, 2023-11-05: 50, 2026-11-13: 50, 2026-11-11: 50, 2026-11-09: 50, 2026-11-07: 50, 2026-11-05: 50 | 2029-11-13: 7905.19, 2026-11-13: 7905.19, 2026-11-12: 3000, 2026-11-11: 3000, 2026-11-10: 7905.19, 2026-11-09: 7905.19, 2026-11-08: 7905.19, 2026-11-07: 7905.19, 2026-11-06: 7905.19, 2026-11-05: 7905.19, 2023-11-05: 7905.19 | ipca_pro_rata that moves and comes back; ipca_pro_rata with a leap |
      | 055-C-231 | 2025-04 | 2024-07-08 | buy  | 4631854  | 73370            | 73441.44       | none                   | 1461589002.27  | 46318.54      | 2024-07-09   | 73441.61                 | 0                              | 2024-07-11: 0, 2024-07-10: 0, 2024-07-09: 0, 2024-07-08: 0, 2024-07-05: 0, 2024-07-04: 0, 2024-07-03: 0 | 2024-07-11: 17626.08, 2024-07-09: 17626.43, 2024-07-05: 17626.16, 2024-07-03: 17626.51, 2024-07-10: 17626.74, 2024-07-08: 17626.12, 2024-07-04: 17626.82 | corrected_previous_price just above a boundary of b3 dap factor to 7 decimals; corrected_previous_price a hair above a boundary of b3 dap factor to 7 decimals |
      | 055-C-232 | 2027-06 | 2027-05-31 | buy  | 162      | 78615.290000     | 85390          | none                   | 5579919.90     | 0             | 2027-06-01   | 85504.08                 | 0                              | 2027-06-03: 40.00, 2027-05-31: 40.00, 2027-05-25: 50, 2027-06-02: 40.00, 2027-05-28: 40.00, 2027-06-01: 40.00, 2027-05-26: 50 | 2027-06-03: 20000, 2027-06-01: 20000, 2027-05-28: 20000, 2027-05-25: 20000, 2027-06-02: 20000, 2027-05-31: 20000, 2027-05-26: 20000 | amount just below a boundary of b3 factor to 7 decimals |
      | 055-C-233 | 2028-04 | 2027-07-05 | sell | 497      | 120000           | 120000         | none                   | -18142.07      | 4.97          | 2027-07-06   | 120014.60                | 0                              | 2027-06-30: 3.828345, 2027-07-01: 3.798345, 2027-07-02: 3.768345, 2027-07-05: 3.678345, 2027-07-06: 3.648345, 2027-07-07: 3.618345, 2027-07-08: 3.588345 | 2027-06-30: 10000.13, 2027-07-01: 10000.86, 2027-07-02: 10000.62, 2027-07-05: 10000.87, 2027-07-06: 10000.63, 2027-07-07: 10000.39, 2027-07-08: 10000.15 | corrected_previous_price just below a boundary of b3 factor to 7 decimals |
      | 055-C-234 | 2026-05 | 2026-05-15 | sell | 446      | 100000           | 99998.90       | 2026-05-13             | -12220.36      | 4.46          | 2026-05-18   | 100016.51                | 0                              | 2026-05-20: 2.70, 2026-05-15: 2.57, 2026-05-11: 3.13, 2026-05-19: 2.70, 2026-05-14: 2.57, 2026-05-08: 3.13, 2026-05-18: 2.70, 2026-05-12: 2.57 | 2026-05-20: 6638.79, 2026-05-15: 6638.38, 2026-05-12: 6638.91, 2026-05-19: 6639.29, 2026-05-14: 6638.88, 2026-05-11: 6638.44, 2026-05-18: 6638.82, 2026-05-13: 6638.41, 2026-05-08: 6638.97 | corrected_previous_price just above a boundary of b3 factor to 7 decimals |
      | 055-C-235 | 2027-01 | 2025-12-29 | sell | 5000000  | 120000           | 120000         | 2026-09-01             | -4830500000.00 | 0             | 2025-12-30   | 120193.22                | 0                              | 2022-12-22: 50, 2025-12-22 to 2025-12-26: 50, 2025-12-27: 50, 2025-12-28: 50, 2025-12-29 to 2025-12-31: 50, 2028-12-28 to 2033-02-04: 50 | 2022-12-22: 20000, 2023-12-22: 20000, 2023-12-26: 20000, 2023-12-28: 20000, 2025-12-22 to 2025-12-26: 20000, 2025-12-27: 20000, 2025-12-28: 20000, 2025-12-29 to 2025-12-31: 20000, 2027-12-22 to 2027-12-24: 20000, 2027-12-28: 20000, 2028-12-28: 20000 | di_rates_pct with over a thousand rows |

    @reading.dap-factor.text
    Examples:
      | id        | month   | date       | side | quantity | settlement_price | previous_price | extraordinary_holidays | amount         | amount_within | payment_date | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | ipca_pro_rata                  | catches                        |
      | 055-C-236 | 2026-11 | 2026-11-10 | buy  | 1        | 120000           | 120000         | none                   | 381.88         | 0.01          | 2026-11-11   | 120193.234037            | 0.01                           | 2029-11-13: 50, 2026-11-12: 50, 2026-11-10: 50, 2026-11-08: 50, 2026-11-06: 50, 2023-11-05: 50, 2026-11-13: 50, 2026-11-11: 50, 2026-11-09: 50, 2026-11-07: 50, 2026-11-05: 50 | 2029-11-13: 7905.19, 2026-11-13: 7905.19, 2026-11-12: 3000, 2026-11-11: 3000, 2026-11-10: 7905.19, 2026-11-09: 7905.19, 2026-11-08: 7905.19, 2026-11-07: 7905.19, 2026-11-06: 7905.19, 2026-11-05: 7905.19, 2023-11-05: 7905.19 | ipca_pro_rata that moves and comes back; ipca_pro_rata with a leap |
      | 055-C-237 | 2025-04 | 2024-07-08 | buy  | 4631854  | 73370            | 73441.44       | none                   | 1461520933.93  | 46318.54      | 2024-07-09   | 73441.606665             | 0.01                           | 2024-07-11: 0, 2024-07-10: 0, 2024-07-09: 0, 2024-07-08: 0, 2024-07-05: 0, 2024-07-04: 0, 2024-07-03: 0 | 2024-07-11: 17626.08, 2024-07-09: 17626.43, 2024-07-05: 17626.16, 2024-07-03: 17626.51, 2024-07-10: 17626.74, 2024-07-08: 17626.12, 2024-07-04: 17626.82 | corrected_previous_price just above a boundary of b3 dap factor to 7 decimals; corrected_previous_price a hair above a boundary of b3 dap factor to 7 decimals |
      | 055-C-238 | 2027-06 | 2027-05-31 | buy  | 162      | 78615.290000     | 85390          | none                   | 5579927.59     | 1.62          | 2027-06-01   | 85504.089500             | 0.01                           | 2027-06-03: 40.00, 2027-05-31: 40.00, 2027-05-25: 50, 2027-06-02: 40.00, 2027-05-28: 40.00, 2027-06-01: 40.00, 2027-05-26: 50 | 2027-06-03: 20000, 2027-06-01: 20000, 2027-05-28: 20000, 2027-05-25: 20000, 2027-06-02: 20000, 2027-05-31: 20000, 2027-05-26: 20000 | amount just below a boundary of b3 factor to 7 decimals |
      | 055-C-239 | 2028-04 | 2027-07-05 | sell | 497      | 120000           | 120000         | none                   | -18161.67      | 4.97          | 2027-07-06   | 120014.615769            | 0.01                           | 2027-06-30: 3.828345, 2027-07-01: 3.798345, 2027-07-02: 3.768345, 2027-07-05: 3.678345, 2027-07-06: 3.648345, 2027-07-07: 3.618345, 2027-07-08: 3.588345 | 2027-06-30: 10000.13, 2027-07-01: 10000.86, 2027-07-02: 10000.62, 2027-07-05: 10000.87, 2027-07-06: 10000.63, 2027-07-07: 10000.39, 2027-07-08: 10000.15 | corrected_previous_price just below a boundary of b3 factor to 7 decimals |
      | 055-C-240 | 2026-05 | 2026-05-15 | sell | 446      | 100000           | 99998.90       | 2026-05-13             | -12214.88      | 4.46          | 2026-05-18   | 100016.502596            | 0.01                           | 2026-05-20: 2.70, 2026-05-15: 2.57, 2026-05-11: 3.13, 2026-05-19: 2.70, 2026-05-14: 2.57, 2026-05-08: 3.13, 2026-05-18: 2.70, 2026-05-12: 2.57 | 2026-05-20: 6638.79, 2026-05-15: 6638.38, 2026-05-12: 6638.91, 2026-05-19: 6639.29, 2026-05-14: 6638.88, 2026-05-11: 6638.44, 2026-05-18: 6638.82, 2026-05-13: 6638.41, 2026-05-08: 6638.97 | corrected_previous_price just above a boundary of b3 factor to 7 decimals |
      | 055-C-241 | 2027-01 | 2025-12-29 | sell | 5000000  | 120000           | 120000         | 2026-09-01             | -4830850922.37 | 50000.00      | 2025-12-30   | 120193.234037            | 0.01                           | 2022-12-22: 50, 2025-12-22 to 2025-12-26: 50, 2025-12-27: 50, 2025-12-28: 50, 2025-12-29 to 2025-12-31: 50, 2028-12-28 to 2033-02-04: 50 | 2022-12-22: 20000, 2023-12-22: 20000, 2023-12-26: 20000, 2023-12-28: 20000, 2025-12-22 to 2025-12-26: 20000, 2025-12-27: 20000, 2025-12-28: 20000, 2025-12-29 to 2025-12-31: 20000, 2027-12-22 to 2027-12-24: 20000, 2027-12-28: 20000, 2028-12-28: 20000 | di_rates_pct with over a thousand rows |

  @oc055.II.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-242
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

    @reading.dap-factor.b3
    Examples:
      | id        | month   | date       | side | quantity | settlement_price | previous_price | amount     | amount_within | payment_date | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | ipca_pro_rata                  | extraordinary_holidays         | catches                        |
      | 055-C-242 | 2027-12 | 2026-12-30 | buy  | 116      | 100000           | 100089.77      | 34100.18   | 1.16          | 2027-01-05   | 100167.98                | 0                              | 2027-01-05: 9.802112, 2027-01-04: 10.352112, 2026-12-31: 9.642112, 2026-12-30: 10.192112, 2026-12-29: 9.772112, 2026-12-28: 10.322112, 2026-12-24: 9.612112, 2026-12-23: 10.162112 | 2027-01-05: 7000.57, 2026-12-31: 7000.46, 2026-12-29: 7000.61, 2026-12-24: 7000.50, 2027-01-04: 7000.16, 2026-12-30: 7000.05, 2026-12-28: 7000.20, 2026-12-23: 7000.09 | 2026-12-29, 2027-01-04         | corrected_previous_price just above a boundary of as b3 does to 2 decimals; a holiday that changes corrected_previous_price with side buy |
      | 055-C-243 | 2025-01 | 2024-12-17 | buy  | 1        | 120000           | 120000         | 5.80       | 0             | 2024-12-18   | 120002.32                | 0                              | 2024-12-09 to 2024-12-20: 0    | 2024-12-09: 10000.90, 2024-12-10: 10000.06, 2024-12-11: 10000.19, 2024-12-12: 10000.32, 2024-12-13: 10000.45, 2024-12-16: 10000.84, 2024-12-17: 10000.00, 2024-12-18: 10000.13, 2024-12-19: 10000.26, 2024-12-20: 10000.39 | 2024-12-12, 2024-12-13, 2024-12-16 | amount just above a boundary of b3 dap factor to 7 decimals; amount just below a boundary of b3 dap factor to 7 decimals |
      | 055-C-244 | 2026-01 | 2025-03-05 | sell | 386      | 99821.50         | 99822.58       | -4746.59   | 3.86          | 2025-03-06   | 99833.37                 | 0                              | 2025-02-25 to 2025-02-27: 2.42, 2025-02-28: 4.51, 2025-03-05 to 2025-03-10: 4.51 | 2025-02-25: 4143.28, 2025-02-26: 4143.23, 2025-02-27: 4143.18, 2025-02-28: 4143.13, 2025-03-05: 4143.85, 2025-03-06: 4143.80, 2025-03-07: 4143.75, 2025-03-10: 4143.60 | 2025-02-28                     | corrected_previous_price just below a boundary of b3 dap factor to 7 decimals |
      | 055-C-245 | 2028-02 | 2028-02-15 | sell | 1        | 100000           | 120000         | -100222.40 | 0             | 2028-02-22   | 120044.48                | 0                              | 2028-02-18: 9.75, 2028-02-16: 9.77, 2028-02-14: 9.79, 2028-02-10: 9.83, 2028-02-17: 9.76, 2028-02-15: 9.78, 2028-02-11: 9.82 | 2028-02-18: 20000, 2028-02-15: 20000, 2028-02-10: 20000, 2028-02-17: 20000, 2028-02-14: 20000, 2028-02-16: 20000, 2028-02-11: 20000 | 2028-02-16, 2028-02-17, 2028-02-18, 2028-02-21 | amount just above a boundary of b3 factor to 7 decimals |

    @reading.dap-factor.text
    Examples:
      | id        | month   | date       | side | quantity | settlement_price | previous_price | amount     | amount_within | payment_date | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | ipca_pro_rata                  | extraordinary_holidays         | catches                        |
      | 055-C-246 | 2027-12 | 2026-12-30 | buy  | 116      | 100000           | 100089.77      | 34102.99   | 1.16          | 2027-01-05   | 100167.993864            | 0.01                           | 2027-01-05: 9.802112, 2027-01-04: 10.352112, 2026-12-31: 9.642112, 2026-12-30: 10.192112, 2026-12-29: 9.772112, 2026-12-28: 10.322112, 2026-12-24: 9.612112, 2026-12-23: 10.162112 | 2027-01-05: 7000.57, 2026-12-31: 7000.46, 2026-12-29: 7000.61, 2026-12-24: 7000.50, 2027-01-04: 7000.16, 2026-12-30: 7000.05, 2026-12-28: 7000.20, 2026-12-23: 7000.09 | 2026-12-29, 2027-01-04         | corrected_previous_price just above a boundary of as b3 does to 2 decimals; a holiday that changes corrected_previous_price with side buy |
      | 055-C-247 | 2025-01 | 2024-12-17 | buy  | 1        | 120000           | 120000         | 5.70       | 0             | 2024-12-18   | 120002.280000            | 0                              | 2024-12-09 to 2024-12-20: 0    | 2024-12-09: 10000.90, 2024-12-10: 10000.06, 2024-12-11: 10000.19, 2024-12-12: 10000.32, 2024-12-13: 10000.45, 2024-12-16: 10000.84, 2024-12-17: 10000.00, 2024-12-18: 10000.13, 2024-12-19: 10000.26, 2024-12-20: 10000.39 | 2024-12-12, 2024-12-13, 2024-12-16 | amount just above a boundary of b3 dap factor to 7 decimals; amount just below a boundary of b3 dap factor to 7 decimals |
      | 055-C-248 | 2026-01 | 2025-03-05 | sell | 386      | 99821.50         | 99822.58       | -4752.72   | 3.86          | 2025-03-06   | 99833.385342             | 0.01                           | 2025-02-25 to 2025-02-27: 2.42, 2025-02-28: 4.51, 2025-03-05 to 2025-03-10: 4.51 | 2025-02-25: 4143.28, 2025-02-26: 4143.23, 2025-02-27: 4143.18, 2025-02-28: 4143.13, 2025-03-05: 4143.85, 2025-03-06: 4143.80, 2025-03-07: 4143.75, 2025-03-10: 4143.60 | 2025-02-28                     | corrected_previous_price just below a boundary of b3 dap factor to 7 decimals |
      | 055-C-249 | 2028-02 | 2028-02-15 | sell | 1        | 100000           | 120000         | -100222.42 | 0.01          | 2028-02-22   | 120044.484083            | 0.01                           | 2028-02-18: 9.75, 2028-02-16: 9.77, 2028-02-14: 9.79, 2028-02-10: 9.83, 2028-02-17: 9.76, 2028-02-15: 9.78, 2028-02-11: 9.82 | 2028-02-18: 20000, 2028-02-15: 20000, 2028-02-10: 20000, 2028-02-17: 20000, 2028-02-14: 20000, 2028-02-16: 20000, 2028-02-11: 20000 | 2028-02-16, 2028-02-17, 2028-02-18, 2028-02-21 | amount just above a boundary of b3 factor to 7 decimals |

  @oc055.II.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-250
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
      | 055-C-250 | 2029-09 | 2028-11-09 | buy  | 148      | 120000           | 0              | none        | -14800000.00     | 0             | 2028-11-13   | 2028-11-06 to 2028-11-14: 20000 | 2028-11-10, 2028-11-14, 2028-11-16 | trade_rate_pct at 0; a zero in trade_rate_pct that tells |
      | 055-C-251 | 2025-08 | 2025-07-16 | buy  | 5000000  | 1000             | none           | 1000        | 0.00             | 0             | 2025-07-21   | 2025-07-11 to 2025-07-21: 3000 | 2025-07-15, 2025-07-17, 2025-07-18 | nothing to settle with several holidays; nothing to settle with a holiday that tells |
      | 055-C-252 | 2029-04 | 2028-09-12 | sell | 5000000  | 85549.09         | -5             | none        | -65266425000.00  | 50000.00      | 2028-09-13   | 2025-09-01: 3001, 2028-09-01: 3000, 2028-09-02: 3001, 2028-09-03: 3001, 2028-09-04 to 2028-09-06: 3000, 2028-09-07: 3001, 2028-09-08: 3000, 2028-09-09: 3001, 2028-09-10: 3001, 2028-09-11 to 2028-09-14: 3000, 2031-09-14: 3001 | 2028-09-06, 2028-09-06, 2028-09-08, 2028-09-15, 2028-09-18 | extraordinary_holidays with a repeat |
      | 055-C-253 | 2025-10 | 2025-05-02 | sell | 5000     | 120000           | 0.20           | none        | 237062496.19     | 50.00         | 2025-05-08   | 2028-05-07: 9441.42, 2027-05-07: 9441.42, 2027-05-06: 9441.42, 2027-05-05: 9441.42, 2027-04-28: 9441.42, 2025-05-07: 9440.13, 2025-05-06: 9440.27, 2025-05-05: 9440.41, 2025-05-04: 9441.42, 2025-05-03: 9441.42, 2025-05-02: 9439.86, 2025-05-01: 9441.42, 2025-04-30: 9440.14, 2025-04-29: 9440.28, 2025-04-28: 9440.42, 2023-05-05: 9441.42, 2023-05-02: 9441.42, 2023-04-28: 9441.42, 2022-04-28: 9441.42 | 2025-06-19, 2025-05-05, 2025-05-07, 2025-05-06 | trade_rate_pct small; a closed day taken off twice |
      | 055-C-254 | 2025-06 | 2024-07-24 | sell | 1606149  | 1000             | -0.890000      | none        | -311783247859.04 | 16061.49      | 2024-07-25   | 2021-07-16: 7781.62, 2024-07-16: 7780.62, 2024-07-17: 7780.03, 2024-07-18: 7780.41, 2024-07-19: 7780.79, 2024-07-20: 7781.62, 2024-07-21: 7781.62, 2024-07-22: 7779.99, 2024-07-23: 7780.37, 2024-07-24: 7780.75, 2024-07-25: 7780.16, 2024-07-26: 7780.54, 2024-07-27: 7781.62, 2024-07-28: 7781.62, 2024-07-29: 7780.71, 2027-07-28: 7781.62 | 2024-07-19, 2024-07-21, 2024-07-22, 2024-07-23, 2024-07-26 | extraordinary_holidays with a weekend |

  @oc055.VIII.2.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-255
    Given the contract is T10
    And the contract month is <month>
    And the date is <date>
    And the side is <side>
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the trade price is <trade_price>
    And the PTAX rates are <ptax>
    And the extraordinary holidays are <extraordinary_holidays>
    When the position is adjusted for the day
    Then the amount is <amount> within <amount_within>
    And the currency is BRL
    And the payment date is <payment_date>

    Examples:
      | id        | month   | date       | side | quantity | settlement_price | trade_price | amount     | amount_within | payment_date | ptax                           | extraordinary_holidays         | catches                        |
      | 055-C-255 | 2026-08 | 2025-08-25 | buy  | 1        | 119.1            | 50          | 69100.00   | 0             | 2025-08-26   | 2025-08-20 to 2025-08-28: 1    | 2025-08-22                     | trade_price at its least; the same month of a later year |
      | 055-C-256 | 2028-07 | 2028-06-21 | buy  | 476971   | 155.4428         | 155.4427    | 298292.89  | 4769.71       | 2028-06-22   | 2025-06-13: 7.4535, 2028-06-13 to 2028-06-16: 7.4535, 2028-06-17: 7.4535, 2028-06-18: 7.4535, 2028-06-19 to 2028-06-20: 7.4535, 2028-06-21 to 2028-06-23: 6.2539, 2028-06-24: 7.4535, 2028-06-25: 7.4535, 2028-06-26: 7.4535, 2031-06-26: 7.4535 | 2001-02-14, 2028-06-19, 2028-06-20, 2028-06-27, 2028-06-28 | settlement_price a last decimal from trade_price; extraordinary_holidays with surplus far off |
      | 055-C-257 | 2025-11 | 2025-10-13 | sell | 64       | 50               | 200         | 9600000.00 | 0             | 2025-10-14   | 2025-10-08 to 2025-10-16: 1    | none                           | trade_price at its most, with an answer |

  @oc055.VIII.2.b @derived
  Scenario Outline: futures.daily_settlement, from 055-C-258
    Given the contract is T10
    And the contract month is 2028-03
    And the date is 2028-02-25
    And the side is buy
    And the quantity is 1
    And the settlement price is 111.1055
    And the previous price is 200
    And the PTAX rates are 2028-03-03: 1, 2028-03-01: 1, 2028-02-24: 1, 2028-02-22: 1, 2028-03-02: 1, 2028-02-25: 1, 2028-02-23: 1
    And the extraordinary holidays are 2028-02-29
    When the position is adjusted for the day
    Then it is refused

    @reading.t10-last-day.expired
    Examples:
      | id        | catches                      |
      | 055-C-258 | a closed day taken off twice |

  @oc055.VIII.2.b @derived
  Scenario Outline: futures.daily_settlement, from 055-C-259
    Given the contract is T10
    And the contract month is 2028-03
    And the date is 2028-02-25
    And the side is buy
    And the quantity is 1
    And the settlement price is 111.1055
    And the previous price is 200
    And the PTAX rates are 2028-03-03: 1, 2028-03-01: 1, 2028-02-24: 1, 2028-02-22: 1, 2028-03-02: 1, 2028-02-25: 1, 2028-02-23: 1
    And the extraordinary holidays are 2028-02-29
    When the position is adjusted for the day
    Then the amount is 0.00
    And the currency is BRL

    @reading.t10-last-day.no-adjustment
    Examples:
      | id        | catches                      |
      | 055-C-259 | a closed day taken off twice |

  @oc055.VIII.2.b @derived
  Scenario Outline: futures.daily_settlement, from 055-C-260
    Given the contract is T10
    And the contract month is <month>
    And the date is <date>
    And the side is buy
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the previous price is <previous_price>
    And the PTAX rates are <ptax>
    And the extraordinary holidays are <extraordinary_holidays>
    When the position is adjusted for the day
    Then the amount is <amount> within <amount_within>
    And the currency is BRL
    And the payment date is <payment_date>

    Examples:
      | id        | month   | date       | quantity | settlement_price | previous_price | amount       | amount_within | payment_date | ptax                           | extraordinary_holidays         | catches                        |
      | 055-C-260 | 2024-08 | 2024-07-05 | 78       | 50               | 200            | -64276290.00 | 0             | 2024-07-08   | 2024-06-18 to 2024-06-27: 5.4937, 2024-06-28 to 2024-07-02: 1, 2024-07-03 to 2024-07-05: 5.4937 | 2024-06-21, 2024-06-24, 2024-06-25, 2024-06-26, 2024-06-27, 2024-06-28, 2024-07-01 | ptax with a leap               |
      | 055-C-261 | 2028-05 | 2028-04-27 | 697726   | 109.25630        | 109.246900     | 52490638.66  | 6977.26       | 2028-04-28   | 2025-04-18: 8.9966, 2028-04-18: 7.9966, 2028-04-19: 7.9995, 2028-04-20: 8.0024, 2028-04-21: 8.9966, 2028-04-22: 8.9966, 2028-04-23: 8.9966, 2028-04-24: 8.0043, 2028-04-25: 7.9975, 2028-04-26: 8.0004, 2028-04-27: 8.0033, 2028-04-28: 7.9965, 2028-04-29: 8.9966, 2028-04-30: 8.9966, 2028-05-01: 8.9966, 2028-05-02: 7.9984, 2028-05-03: 8.0013, 2031-05-03: 8.9966, 2031-05-05 to 2035-06-08: 8.9966 | 2028-04-24, 2028-04-24, 2028-04-25, 2028-04-26 | ptax with over a thousand rows; extraordinary_holidays with a repeat |

    @reading.t10-last-day.clause-2
    Examples:
      | id        | month   | date       | quantity | settlement_price | previous_price | amount       | amount_within | payment_date | ptax                           | extraordinary_holidays         | catches                        |
      | 055-C-262 | 2028-03 | 2028-02-25 | 1        | 111.1055         | 200            | -88894.50    | 0             | 2028-03-01   | 2028-03-03: 1, 2028-03-01: 1, 2028-02-24: 1, 2028-02-22: 1, 2028-03-02: 1, 2028-02-25: 1, 2028-02-23: 1 | 2028-02-29                     | a closed day taken off twice   |

    @reading.t10-last-day.clause-3
    Examples:
      | id        | month   | date       | quantity | settlement_price | previous_price | amount       | amount_within | payment_date | ptax                           | extraordinary_holidays         | catches                        |
      | 055-C-263 | 2028-03 | 2028-02-25 | 1        | 111.1055         | 200            | -88894.50    | 0             | 2028-02-25   | 2028-03-03: 1, 2028-03-01: 1, 2028-02-24: 1, 2028-02-22: 1, 2028-03-02: 1, 2028-02-25: 1, 2028-02-23: 1 | 2028-02-29                     | a closed day taken off twice   |

  @oc055.VIII.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-264
    Given the contract is T10
    And the contract month is 2028-01
    And the date is 2028-01-03
    And the side is buy
    And the quantity is 40
    And the settlement price is 109.86
    And the previous price is 109.8491
    And the PTAX rates are 2027-12-24 to 2027-12-29: 4.7067, 2027-12-30 to 2028-01-06: 3.7638
    And the extraordinary holidays are 2027-12-29
    When the position is adjusted for the day
    Then it is refused

    @reading.t10-last-day.expired
    Examples:
      | id        | catches                        |
      | 055-C-264 | the other calendar at one step |

  @oc055.VIII.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-265
    Given the contract is T10
    And the contract month is 2028-01
    And the date is 2028-01-03
    And the side is buy
    And the quantity is 40
    And the settlement price is 109.86
    And the previous price is 109.8491
    And the PTAX rates are 2027-12-24 to 2027-12-29: 4.7067, 2027-12-30 to 2028-01-06: 3.7638
    And the extraordinary holidays are 2027-12-29
    When the position is adjusted for the day
    Then the amount is 0.00
    And the currency is BRL

    @reading.t10-last-day.no-adjustment
    Examples:
      | id        | catches                        |
      | 055-C-265 | the other calendar at one step |

  @oc055.VIII.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-266
    Given the contract is T10
    And the contract month is <month>
    And the date is <date>
    And the side is <side>
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the previous price is <previous_price>
    And the PTAX rates are <ptax>
    And the extraordinary holidays are <extraordinary_holidays>
    And the trade price is <trade_price>
    When the position is adjusted for the day
    Then the amount is <amount> within <amount_within>
    And the currency is BRL
    And the payment date is <payment_date>

    Examples:
      | id        | month   | date       | side | quantity | settlement_price | previous_price | trade_price | amount        | amount_within | payment_date | ptax                           | extraordinary_holidays         | catches                        |
      | 055-C-266 | 2025-03 | 2025-02-28 | sell | 217      | 200              | 50             | none        | -251432475.00 | 0             | 2025-03-06   | 2025-03-07: 7.7244, 2025-03-05: 7.7272, 2025-02-27: 7.7259, 2025-02-25: 7.7287, 2025-03-06: 7.7258, 2025-02-28: 7.7245, 2025-02-26: 7.7273 | 2025-02-26, 2025-02-27, 2025-03-05 | previous_price at its least; clause *.4.a with side sell |
      | 055-C-267 | 2028-04 | 2027-03-23 | sell | 5000000  | 200              | none           | 200         | 0.00          | 0             | 2027-03-30   | 2027-03-18 to 2027-03-25: 20, 2027-03-29: 20 | 2027-03-24, 2027-03-25, 2027-03-29 | nothing to settle with several holidays; nothing to settle with a holiday that tells |

    @reading.t10-last-day.clause-2
    Examples:
      | id        | month   | date       | side | quantity | settlement_price | previous_price | trade_price | amount        | amount_within | payment_date | ptax                           | extraordinary_holidays         | catches                        |
      | 055-C-268 | 2028-01 | 2028-01-03 | buy  | 40       | 109.86           | 109.8491       | none        | 1641.01       | 0.40          | 2028-01-04   | 2027-12-24 to 2027-12-29: 4.7067, 2027-12-30 to 2028-01-06: 3.7638 | 2027-12-29                     | the other calendar at one step |

    @reading.t10-last-day.clause-3
    Examples:
      | id        | month   | date       | side | quantity | settlement_price | previous_price | trade_price | amount        | amount_within | payment_date | ptax                           | extraordinary_holidays         | catches                        |
      | 055-C-269 | 2028-01 | 2028-01-03 | buy  | 40       | 109.86           | 109.8491       | none        | 1641.01       | 0.40          | 2028-01-03   | 2027-12-24 to 2027-12-29: 4.7067, 2027-12-30 to 2028-01-06: 3.7638 | 2027-12-29                     | the other calendar at one step |

  @oc055.II.2.pro-rata @derived
  Scenario Outline: rates.ipca_pro_rata, from 055-C-270
    Given the date is 2028-11-17
    And the IPCA indices in force are <ipca_index>
    And the projection is <projection_pct>%
    When the IPCA pro rata is calculated
    Then the pro rata is <pro_rata> within 0.01

    @reading.dap-pro-rata-days.b3
    Examples:
      | id        | projection_pct | pro_rata | catches                | ipca_index                     |
      | 055-C-270 | 12             | 3017.05  | the first of two twins | 2031-12-15: 3001, 2028-11-15: 3000, 2028-09-15: 3000, 2028-12-15: 3000, 2028-10-15: 3000, 2025-09-15: 3001 |

    @reading.dap-pro-rata-days.text
    Examples:
      | id        | projection_pct | pro_rata | catches                | ipca_index                     |
      | 055-C-271 | 12             | 3032.55  | the first of two twins | 2031-12-15: 3001, 2028-11-15: 3000, 2028-09-15: 3000, 2028-12-15: 3000, 2028-10-15: 3000, 2025-09-15: 3001 |

    @reading.dap-pro-rata-days.mixed
    Examples:
      | id        | projection_pct | pro_rata | catches                | ipca_index                     |
      | 055-C-272 | 12             | 3016.23  | the first of two twins | 2031-12-15: 3001, 2028-11-15: 3000, 2028-09-15: 3000, 2028-12-15: 3000, 2028-10-15: 3000, 2025-09-15: 3001 |

    @reading.dap-pro-rata-days.b3
    Examples:
      | id        | projection_pct | pro_rata | catches                | ipca_index                     |
      | 055-C-273 | 12             | 7292.99  | ipca_index ignored     | 2031-12-15: 7251.01, 2028-11-15: 7251.78, 2028-09-15: 7251.67, 2028-12-15: 7251.85, 2028-10-15: 7251.74, 2025-09-15: 7251.57 |

    @reading.dap-pro-rata-days.text
    Examples:
      | id        | projection_pct | pro_rata | catches                | ipca_index                     |
      | 055-C-274 | 12             | 7330.47  | ipca_index ignored     | 2031-12-15: 7251.01, 2028-11-15: 7251.78, 2028-09-15: 7251.67, 2028-12-15: 7251.85, 2028-10-15: 7251.74, 2025-09-15: 7251.57 |

    @reading.dap-pro-rata-days.mixed
    Examples:
      | id        | projection_pct | pro_rata | catches                | ipca_index                     |
      | 055-C-275 | 12             | 7291.02  | ipca_index ignored     | 2031-12-15: 7251.01, 2028-11-15: 7251.78, 2028-09-15: 7251.67, 2028-12-15: 7251.85, 2028-10-15: 7251.74, 2025-09-15: 7251.57 |

    @reading.dap-pro-rata-days.b3
    Examples:
      | id        | projection_pct | pro_rata | catches                | ipca_index                     |
      | 055-C-276 | -3             | 7240.74  | projection_pct ignored | 2031-12-15: 7251.01, 2028-11-15: 7251.78, 2028-09-15: 7251.67, 2028-12-15: 7251.85, 2028-10-15: 7251.74, 2025-09-15: 7251.57 |

    @reading.dap-pro-rata-days.text
    Examples:
      | id        | projection_pct | pro_rata | catches                | ipca_index                     |
      | 055-C-277 | -3             | 7230.77  | projection_pct ignored | 2031-12-15: 7251.01, 2028-11-15: 7251.78, 2028-09-15: 7251.67, 2028-12-15: 7251.85, 2028-10-15: 7251.74, 2025-09-15: 7251.57 |

    @reading.dap-pro-rata-days.mixed
    Examples:
      | id        | projection_pct | pro_rata | catches                | ipca_index                     |
      | 055-C-278 | -3             | 7241.27  | projection_pct ignored | 2031-12-15: 7251.01, 2028-11-15: 7251.78, 2028-09-15: 7251.67, 2028-12-15: 7251.85, 2028-10-15: 7251.74, 2025-09-15: 7251.57 |

  @oc055.II.4.a @derived
  Scenario Outline: rates.ipca_pro_rata, from 055-C-279
    Given the date is 2028-03-01
    And the IPCA indices in force are 2025-01-15: 6569.38, 2028-01-15: 6568.38, 2028-02-15: 6588.38, 2028-03-15: 6638.38, 2028-04-15: 6561.38, 2031-04-15: 6569.38
    And the projection is -3%
    And the extraordinary holidays are <extraordinary_holidays>
    When the IPCA pro rata is calculated
    Then the pro rata is <pro_rata> within 0.01

    @reading.dap-holiday-pro-rata.stops
    Examples:
      | id        | pro_rata | extraordinary_holidays         | catches                        |
      | 055-C-279 | 6488.80  | 2028-02-25, 2028-02-25, 2028-03-02, 2028-03-07 | a third run of holidays that tells; projection_pct negative with several holidays |

    @reading.dap-holiday-pro-rata.counts
    Examples:
      | id        | pro_rata | extraordinary_holidays         | catches                        |
      | 055-C-280 | 6494.01  | 2028-02-25, 2028-02-25, 2028-03-02, 2028-03-07 | a third run of holidays that tells; projection_pct negative with several holidays |

    @reading.dap-holiday-pro-rata.stops
    Examples:
      | id        | pro_rata | extraordinary_holidays         | catches                        |
      | 055-C-281 | 6494.62  | 2028-02-25, 2028-02-25, 2028-03-02 | extraordinary_holidays ignored |

    @reading.dap-holiday-pro-rata.counts
    Examples:
      | id        | pro_rata | extraordinary_holidays         | catches                        |
      | 055-C-282 | 6494.01  | 2028-02-25, 2028-02-25, 2028-03-02 | extraordinary_holidays ignored |

  @oc055.II.2.pro-rata @derived
  Scenario Outline: rates.ipca_pro_rata, from 055-C-283
    Given the date is <date>
    And the IPCA indices in force are <ipca_index>
    And the projection is <projection_pct>%
    And the extraordinary holidays are <extraordinary_holidays>
    When the IPCA pro rata is calculated
    Then the pro rata is <pro_rata> within <pro_rata_within>

    Examples:
      | id        | date       | projection_pct | pro_rata | pro_rata_within | ipca_index                     | extraordinary_holidays         | catches                        |
      | 055-C-283 | 2024-07-24 | 0.58           | 20035.23 | 0.01            | 2024-05-15: 20000, 2024-06-15: 20000, 2024-07-15: 20000, 2024-08-15: 20000 | none                           | projection_pct through a float |
      | 055-C-284 | 2025-12-15 | 0.98           | 18016.51 | 0               | 2029-01-15: 18015.51, 2025-12-15: 18016.51, 2025-10-15: 18014.51, 2026-01-15: 17955.51, 2025-11-15: 17953.51, 2022-10-15: 18015.51 | 2079-06-14, 2025-12-16         | extraordinary_holidays with surplus far off |
      | 055-C-285 | 2027-06-18 | -3             | 2987.57  | 0.01            | 2027-07-15: 3000, 2027-06-15: 3000, 2027-05-15: 3000, 2027-04-15: 3000 | none                           | just before a New York holiday on a Saturday |
      | 055-C-286 | 2025-09-16 | 0              | 3000.00  | 0               | 2025-07-15: 3000, 2025-08-15: 3000, 2025-09-15: 3000, 2025-10-15: 3000 | 2025-09-15                     | ipca_index with a row on the holiday |
      | 055-C-287 | 2026-05-15 | 0.90           | 15316.40 | 0               | 2026-03-15: 6959, 2026-04-15: 15316.40, 2026-05-15: 15316.40, 2026-06-15: 15316.40 | none                           | ipca_index with a leap         |
      | 055-C-288 | 2025-07-16 | 0.01           | 6627.56  | 0.01            | 2025-05-15: 6577.53, 2025-06-15: 6604.53, 2025-07-15: 6627.53, 2025-08-15: 6654.53 | none                           | projection_pct small           |
      | 055-C-289 | 2028-11-21 | 0              | 3000.00  | 0               | 2025-09-15: 3001, 2028-09-15: 3000, 2028-10-15: 3000, 2028-11-15: 3000, 2028-12-15: 3000, 2031-12-15: 3001 | none                           | beside 20 November after 2024  |
      | 055-C-290 | 2026-02-02 | 0              | 20000.00 | 0               | 2022-12-15: 20000, 2025-12-15: 20000, 2026-01-15: 20000, 2026-02-15: 20000, 2026-03-15: 20000, 2029-03-15: 20000 | 2026-01-30, 2026-02-01, 2026-02-03 | extraordinary_holidays with a weekend |
      | 055-C-291 | 2027-04-13 | -3             | 2918.07  | 0.01            | 2024-02-15: 3001, 2025-02-15: 3001, 2025-03-15: 3001, 2025-04-15: 3001, 2025-05-15: 3001, 2027-02-15: 3000, 2027-03-15: 3000, 2027-04-15: 3000, 2027-05-15: 3000, 2029-02-15: 3001, 2029-03-15: 3001, 2029-04-15: 3001, 2029-05-15: 3001, 2030-05-15: 3001 | none                           | ipca_index with the same days of another year |

  @oc055.II.4.a @derived
  Scenario Outline: rates.ipca_pro_rata, from 055-C-292
    Given the date is <date>
    And the IPCA indices in force are <ipca_index>
    And the projection is <projection_pct>%
    And the extraordinary holidays are <extraordinary_holidays>
    When the IPCA pro rata is calculated
    Then the pro rata is <pro_rata> within 0.01

    @reading.dap-holiday-pro-rata.counts
    Examples:
      | id        | date       | projection_pct | pro_rata | ipca_index                     | extraordinary_holidays         | catches                        |
      | 055-C-292 | 2026-12-28 | 10.28          | 7906.61  | 2027-01-15: 7612.30, 2026-10-15: 7655.30, 2026-12-15: 7617.30, 2026-11-15: 7650.30 | 2026-12-24                     | the other calendar at one step; a holiday on a day with no session |
      | 055-C-293 | 2025-04-22 | 12             | 3054.17  | 2025-05-15: 3000, 2025-02-15: 3000, 2025-04-15: 3000, 2025-03-15: 3000 | 2025-05-02, 2025-04-30, 2025-04-29 | a run of holidays around an ordinary one |

    @reading.dap-holiday-pro-rata.counts @reading.dap-pro-rata-days.b3
    Examples:
      | id        | date       | projection_pct | pro_rata | ipca_index                     | extraordinary_holidays         | catches                        |
      | 055-C-294 | 2026-11-27 | -3             | 6779.89  | 2029-12-15: 6878, 2026-11-15: 6863, 2026-09-15: 6877, 2026-12-15: 6907, 2026-10-15: 6921, 2023-09-15: 6878 | 2026-11-20, 2026-11-17         | a closed day taken off twice   |

    @reading.dap-holiday-pro-rata.counts @reading.dap-pro-rata-days.mixed
    Examples:
      | id        | date       | projection_pct | pro_rata | ipca_index                     | extraordinary_holidays         | catches                        |
      | 055-C-295 | 2026-11-27 | -3             | 6783.83  | 2029-12-15: 6878, 2026-11-15: 6863, 2026-09-15: 6877, 2026-12-15: 6907, 2026-10-15: 6921, 2023-09-15: 6878 | 2026-11-20, 2026-11-17         | a closed day taken off twice   |

    @reading.dap-holiday-pro-rata.counts @reading.dap-pro-rata-days.text
    Examples:
      | id        | date       | projection_pct | pro_rata | ipca_index                     | extraordinary_holidays         | catches                        |
      | 055-C-296 | 2026-11-27 | -3             | 6773.99  | 2029-12-15: 6878, 2026-11-15: 6863, 2026-09-15: 6877, 2026-12-15: 6907, 2026-10-15: 6921, 2023-09-15: 6878 | 2026-11-20, 2026-11-17         | a closed day taken off twice   |

    @reading.dap-holiday-pro-rata.stops
    Examples:
      | id        | date       | projection_pct | pro_rata | ipca_index                     | extraordinary_holidays         | catches                        |
      | 055-C-297 | 2026-12-28 | 10.28          | 7882.70  | 2027-01-15: 7612.30, 2026-10-15: 7655.30, 2026-12-15: 7617.30, 2026-11-15: 7650.30 | 2026-12-24                     | the other calendar at one step; a holiday on a day with no session |
      | 055-C-298 | 2025-04-22 | 12             | 3064.43  | 2025-05-15: 3000, 2025-02-15: 3000, 2025-04-15: 3000, 2025-03-15: 3000 | 2025-05-02, 2025-04-30, 2025-04-29 | a run of holidays around an ordinary one |

    @reading.dap-holiday-pro-rata.stops @reading.dap-pro-rata-days.b3
    Examples:
      | id        | date       | projection_pct | pro_rata | ipca_index                     | extraordinary_holidays         | catches                        |
      | 055-C-299 | 2026-11-27 | -3             | 6786.42  | 2029-12-15: 6878, 2026-11-15: 6863, 2026-09-15: 6877, 2026-12-15: 6907, 2026-10-15: 6921, 2023-09-15: 6878 | 2026-11-20, 2026-11-17         | a closed day taken off twice   |

    @reading.dap-holiday-pro-rata.stops @reading.dap-pro-rata-days.mixed
    Examples:
      | id        | date       | projection_pct | pro_rata | ipca_index                     | extraordinary_holidays         | catches                        |
      | 055-C-300 | 2026-11-27 | -3             | 6790.22  | 2029-12-15: 6878, 2026-11-15: 6863, 2026-09-15: 6877, 2026-12-15: 6907, 2026-10-15: 6921, 2023-09-15: 6878 | 2026-11-20, 2026-11-17         | a closed day taken off twice   |

    @reading.dap-holiday-pro-rata.stops @reading.dap-pro-rata-days.text
    Examples:
      | id        | date       | projection_pct | pro_rata | ipca_index                     | extraordinary_holidays         | catches                        |
      | 055-C-301 | 2026-11-27 | -3             | 6779.89  | 2029-12-15: 6878, 2026-11-15: 6863, 2026-09-15: 6877, 2026-12-15: 6907, 2026-10-15: 6921, 2023-09-15: 6878 | 2026-11-20, 2026-11-17         | a closed day taken off twice   |

  @oc055.III.2 @derived
  Scenario Outline: rates.idi, from 055-C-302
    Given the date is <date>
    And the index date is <index_date>
    And the index value is <index_value>
    And the DI rates are <di_rates_pct>
    And the extraordinary holidays are <extraordinary_holidays>
    When the IDI is brought up to date
    Then the index value is <resulting_index_value>

    Examples:
      | id        | date       | index_date | index_value   | extraordinary_holidays | resulting_index_value | di_rates_pct                   | catches                        |
      | 055-C-302 | 2025-01-03 | 2025-01-03 | 10000         | 2025-01-02             | 10000.00              | 2025-01-02 to 2025-01-06: 50   | a holiday just before index_date; dates close together, and a holiday before index_date |
      | 055-C-303 | 2025-01-03 | 2025-01-02 | 10000         | 2025-01-02             | 10016.10              | 2025-01-02 to 2025-01-06: 50   | index_date ignored             |

    @reading.idi-rounding.b3
    Examples:
      | id        | date       | index_date | index_value   | extraordinary_holidays | resulting_index_value | di_rates_pct                   | catches                        |
      | 055-C-304 | 2025-01-03 | 2025-01-02 | 2000000       | 2025-01-02             | 2003220.56            | 2025-01-02 to 2025-01-06: 50   | index_value ignored            |

    @reading.idi-rounding.half-up
    Examples:
      | id        | date       | index_date | index_value   | extraordinary_holidays | resulting_index_value | di_rates_pct                   | catches                        |
      | 055-C-305 | 2025-01-03 | 2025-01-02 | 2000000       | 2025-01-02             | 2003220.57            | 2025-01-02 to 2025-01-06: 50   | index_value ignored            |

    @reading.idi-rounding.truncate
    Examples:
      | id        | date       | index_date | index_value   | extraordinary_holidays | resulting_index_value | di_rates_pct                   | catches                        |
      | 055-C-306 | 2025-01-03 | 2025-01-02 | 2000000       | 2025-01-02             | 2003220.56            | 2025-01-02 to 2025-01-06: 50   | index_value ignored            |

    @reading.idi-rounding.carried
    Examples:
      | id        | date       | index_date | index_value   | extraordinary_holidays | resulting_index_value | di_rates_pct                   | catches                        |
      | 055-C-307 | 2025-01-03 | 2025-01-02 | 2000000       | 2025-01-02             | 2003220.57            | 2025-01-02 to 2025-01-06: 50   | index_value ignored            |

    Examples:
      | id        | date       | index_date | index_value   | extraordinary_holidays | resulting_index_value | di_rates_pct                   | catches                        |
      | 055-C-308 | 2025-11-19 | 2025-11-19 | 569181.43     | none                   | 569181.43             | 2022-11-19: 1.65, 2025-11-19: 0.65, 2028-11-19: 1.65 | beside 20 November after 2024; di_rates_pct that moves and comes back |
      | 055-C-309 | 2027-07-02 | 2027-07-02 | 400000.00     | 2027-07-05             | 400000.00             | 2027-07-02: 0.00               | a holiday just after date; just before a New York holiday on a Sunday |
      | 055-C-310 | 2028-03-01 | 2028-02-25 | 252324.34     | 2028-02-26             | 252403.26             | 2028-03-01: 8.71, 2028-02-27: 8.21, 2028-02-25: 8.20 | beside or across 29 February; di_rates_pct with a weekend |
      | 055-C-311 | 2027-12-31 | 2027-12-31 | 2000000       | none                   | 2000000.00            | 2027-12-31: 0                  | index_date on a day with no session |
      | 055-C-312 | 2027-05-28 | 2027-05-28 | 2000000       | none                   | 2000000.00            | 2020-04-20 to 2024-05-24: 1, 2024-05-26: 1, 2027-05-26: 0, 2027-05-27: 1, 2027-05-28: 0, 2027-05-29: 1, 2027-05-30: 1, 2027-05-31: 0, 2030-05-28: 1 | di_rates_pct with over a thousand rows |

    @reading.idi-rounding.b3
    Examples:
      | id        | date       | index_date | index_value   | extraordinary_holidays | resulting_index_value | di_rates_pct                   | catches                        |
      | 055-C-313 | 2025-12-22 | 2025-08-25 | 824862.74     | none                   | 933986.59             | 2025-08-25 to 2025-11-19: 45.17, 2025-11-21 to 2025-12-22: 45.17 | index_value just below a boundary of idi to 2 decimals; index_value a hair below a boundary of idi to 2 decimals |
      | 055-C-314 | 2025-06-11 | 2025-04-22 | 583330.320000 | none                   | 583378.91             | 2025-04-22 to 2025-04-30: 0.06, 2025-05-02 to 2025-06-11: 0.06 | index_value through a float; di_rates_pct small with index_date large |

    @reading.idi-rounding.carried
    Examples:
      | id        | date       | index_date | index_value   | extraordinary_holidays | resulting_index_value | di_rates_pct                   | catches                        |
      | 055-C-315 | 2025-12-22 | 2025-08-25 | 824862.74     | none                   | 933986.60             | 2025-08-25 to 2025-11-19: 45.17, 2025-11-21 to 2025-12-22: 45.17 | index_value just below a boundary of idi to 2 decimals; index_value a hair below a boundary of idi to 2 decimals |
      | 055-C-316 | 2025-06-11 | 2025-04-22 | 583330.320000 | none                   | 583378.92             | 2025-04-22 to 2025-04-30: 0.06, 2025-05-02 to 2025-06-11: 0.06 | index_value through a float; di_rates_pct small with index_date large |

    @reading.idi-rounding.half-up
    Examples:
      | id        | date       | index_date | index_value   | extraordinary_holidays | resulting_index_value | di_rates_pct                   | catches                        |
      | 055-C-317 | 2025-12-22 | 2025-08-25 | 824862.74     | none                   | 933986.62             | 2025-08-25 to 2025-11-19: 45.17, 2025-11-21 to 2025-12-22: 45.17 | index_value just below a boundary of idi to 2 decimals; index_value a hair below a boundary of idi to 2 decimals |
      | 055-C-318 | 2025-06-11 | 2025-04-22 | 583330.320000 | none                   | 583378.97             | 2025-04-22 to 2025-04-30: 0.06, 2025-05-02 to 2025-06-11: 0.06 | index_value through a float; di_rates_pct small with index_date large |

    @reading.idi-rounding.truncate
    Examples:
      | id        | date       | index_date | index_value   | extraordinary_holidays | resulting_index_value | di_rates_pct                   | catches                        |
      | 055-C-319 | 2025-12-22 | 2025-08-25 | 824862.74     | none                   | 933986.15             | 2025-08-25 to 2025-11-19: 45.17, 2025-11-21 to 2025-12-22: 45.17 | index_value just below a boundary of idi to 2 decimals; index_value a hair below a boundary of idi to 2 decimals |
      | 055-C-320 | 2025-06-11 | 2025-04-22 | 583330.320000 | none                   | 583378.62             | 2025-04-22 to 2025-04-30: 0.06, 2025-05-02 to 2025-06-11: 0.06 | index_value through a float; di_rates_pct small with index_date large |

  @oc055.III.6.a @derived
  Scenario Outline: rates.idi, from 055-C-321
    Given the date is <date>
    And the index date is <index_date>
    And the index value is <index_value>
    And the DI rates are <di_rates_pct>
    And the extraordinary holidays are <extraordinary_holidays>
    When the IDI is brought up to date
    Then the index value is <resulting_index_value>

    Examples:
      | id        | date       | index_date | index_value | resulting_index_value | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-321 | 2024-12-03 | 2023-10-30 | 10000       | 10000.00              | 2023-10-30 to 2023-11-01: 0, 2023-11-03 to 2023-11-14: 0, 2023-11-16 to 2023-12-22: 0, 2023-12-26 to 2023-12-29: 0, 2024-01-02 to 2024-02-09: 0, 2024-02-14 to 2024-03-28: 0, 2024-04-01 to 2024-04-30: 0, 2024-05-02 to 2024-05-29: 0, 2024-05-31 to 2024-11-14: 0, 2024-11-18 to 2024-11-19: 0, 2024-11-21 to 2024-11-27: 0, 2024-12-03: 0 | 2024-11-28, 2024-11-29, 2024-12-02 | several holidays; index_date at its least |
      | 055-C-322 | 2028-11-10 | 2028-10-30 | 566844      | 566844.00             | 2025-10-26: 1, 2026-10-26 to 2026-10-28: 1, 2026-11-03: 1, 2026-11-06: 1, 2026-11-10: 1, 2026-11-13: 1, 2028-10-26 to 2028-10-27: 0, 2028-10-28: 1, 2028-10-29: 1, 2028-10-30 to 2028-11-01: 0, 2028-11-02: 1, 2028-11-03: 0, 2028-11-04: 1, 2028-11-05: 1, 2028-11-06 to 2028-11-08: 0, 2028-11-10: 0, 2028-11-11: 1, 2028-11-12: 1, 2028-11-13 to 2028-11-14: 0, 2030-10-28: 1, 2030-11-01: 1, 2030-11-06 to 2030-11-08: 1, 2030-11-13 to 2030-11-14: 1, 2031-11-14: 1 | 2028-11-09, 2028-11-09         | date late in its period; a repeated holiday that tells |
      | 055-C-323 | 2024-07-15 | 2024-07-05 | 486623      | 486623.00             | 2027-07-15: 1, 2026-07-09: 1, 2024-07-14: 1, 2024-07-10: 0, 2024-07-07: 1, 2022-07-15: 1, 2022-07-05: 1, 2026-07-15: 1, 2026-07-08: 1, 2024-07-13: 1, 2024-07-09: 0, 2024-07-06: 1, 2022-07-11: 1, 2021-07-05: 1, 2026-07-10: 1, 2024-07-15: 0, 2024-07-11: 0, 2024-07-08: 0, 2024-07-05: 0, 2022-07-08: 1 | 2024-07-12, 2001-02-14         | extraordinary_holidays out of order; extraordinary_holidays with surplus far off |

  @oc055.V.2 @derived
  Scenario Outline: options.premium, from 055-C-324
    Given the contract is D12-call
    And the contract month is 2028-04
    And the trade date is 2027-12-23
    And the premium is 50000
    And the quantity is 300
    And the extraordinary holidays are 2001-02-14, 2027-12-24, 2027-12-27, 2028-01-03, 2028-01-04
    When the premium is settled
    Then the amount is 15000000.00
    And the currency is BRL
    And the payment date is 2027-12-28

    Examples:
      | id        | catches                        |
      | 055-C-324 | a closed day taken off twice; extraordinary_holidays with surplus far off |

  @oc055.V.2 @derived
  Scenario Outline: options.premium, from 055-C-325
    Given the contract is D12-call
    And the contract month is 2028-05
    And the trade date is 2027-12-23
    And the premium is 50000
    And the quantity is 300
    And the extraordinary holidays are 2001-02-14, 2027-12-24, 2027-12-27, 2028-01-03, 2028-01-04
    When the premium is settled
    Then it is refused

    Examples:
      | id        | catches       |
      | 055-C-325 | month ignored |

  @oc055.III.6.a @derived
  Scenario Outline: options.premium, from 055-C-326
    Given the contract is IDI-call
    And the contract month is 2026-03
    And the trade date is 2026-02-09
    And the premium is 1468
    And the quantity is 5000000
    And the extraordinary holidays are 2026-02-18, 2026-02-12, 2026-02-10, 2026-02-13, 2026-02-11
    When the premium is settled
    Then the amount is 7340000000.00
    And the currency is BRL
    And the payment date is 2026-02-19

    Examples:
      | id        | catches                        |
      | 055-C-326 | clause *.3 with several holidays; a holiday that tells with clause *.3 |

  @oc055.III.3 @derived
  Scenario Outline: options.premium, from 055-C-327
    Given the contract is IDI-call
    And the contract month is 2026-03
    And the trade date is 2026-03-12
    And the premium is <premium>
    And the quantity is <quantity>
    And the extraordinary holidays are 2026-02-18, 2026-02-12, 2026-02-10, 2026-02-13, 2026-02-11
    When the premium is settled
    Then the amount is <amount>
    And the currency is BRL
    And the payment date is 2026-03-13

    Examples:
      | id        | premium | quantity | amount        | catches            |
      | 055-C-327 | 1468    | 5000000  | 7340000000.00 | trade_date ignored |
      | 055-C-328 | 1469    | 5000000  | 7345000000.00 | premium ignored    |
      | 055-C-329 | 1469    | 265      | 389285.00     | quantity ignored   |

  @oc055.VI.2 @derived
  Scenario Outline: options.premium, from 055-C-330
    Given the contract is D18-put
    And the contract month is 2027-08
    And the trade date is 2026-12-28
    And the premium is 700
    And the quantity is 8
    And the extraordinary holidays are <extraordinary_holidays>
    When the premium is settled
    Then the amount is 5600.00
    And the currency is BRL
    And the payment date is <payment_date>

    Examples:
      | id        | payment_date | extraordinary_holidays         | catches                        |
      | 055-C-330 | 2027-01-05   | 2026-12-24, 2026-12-29, 2026-12-30, 2027-01-04 | a third run of holidays that tells |
      | 055-C-331 | 2027-01-04   | 2026-12-24, 2026-12-29, 2026-12-30 | extraordinary_holidays ignored |

  @oc055.VI.2 @derived
  Scenario Outline: options.premium, from 055-C-332
    Given the contract is D12-put
    And the contract month is 2027-08
    And the trade date is 2026-12-28
    And the premium is 700
    And the quantity is 8
    And the extraordinary holidays are 2026-12-24, 2026-12-29, 2026-12-30
    When the premium is settled
    Then it is refused

    Examples:
      | id        | catches          |
      | 055-C-332 | contract ignored |

  @oc055.VII.3 @derived
  Scenario Outline: options.premium, from 055-C-333
    Given the contract is CPM
    And the contract month is 2024-04
    And the trade date is 2024-04-29
    And the premium is <premium>
    And the quantity is <quantity>
    And the extraordinary holidays are <extraordinary_holidays>
    When the premium is settled
    Then the amount is <amount>
    And the currency is BRL
    And the payment date is <payment_date>

    Examples:
      | id        | premium | quantity | amount         | payment_date | extraordinary_holidays         | catches                        |
      | 055-C-333 | 100     | 5000000  | 50000000000.00 | 2024-05-07   | 2024-05-06, 2024-05-03, 2024-05-02, 2024-04-30 | premium at its most; premium at its most, with an answer |
      | 055-C-334 | 0.637   | 5000000  | 318500000.00   | 2024-05-07   | 2024-05-06, 2024-05-03, 2024-05-02, 2024-04-30 | premium ignored; premium with all its decimals with quantity large |
      | 055-C-335 | 0.637   | 338      | 21530.60       | 2024-05-07   | 2024-05-06, 2024-05-03, 2024-05-02, 2024-04-30 | quantity ignored               |
      | 055-C-336 | 0.637   | 338      | 21530.60       | 2024-04-30   | 2024-05-06, 2024-05-03, 2024-05-02 | extraordinary_holidays ignored |

  @oc055.V.2 @derived
  Scenario Outline: options.premium, from 055-C-337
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
      | id        | contract | month   | trade_date | premium | quantity | amount       | payment_date | extraordinary_holidays         | catches                        |
      | 055-C-337 | D14-call | 2027-03 | 2026-11-06 | 782.62  | 511931   | 400647439.22 | 2026-11-18   | 2026-11-09, 2026-11-09, 2026-11-10, 2026-11-11, 2026-11-12, 2026-11-13, 2026-11-16, 2026-11-17 | beside 20 November after 2024; extraordinary_holidays with a repeat |
      | 055-C-338 | D19-call | 2027-04 | 2026-06-26 | 17      | 217      | 3689.00      | 2026-06-29   | 2026-06-19, 2026-06-21, 2026-06-22 | extraordinary_holidays with a weekend |

  @oc055.VI.2 @derived
  Scenario Outline: options.premium, from 055-C-339
    Given the contract is D11-put
    And the contract month is 2028-01
    And the trade date is 2027-07-02
    And the premium is 50000
    And the quantity is 433
    When the premium is settled
    Then the amount is 21650000.00
    And the currency is BRL
    And the payment date is 2027-07-05

    Examples:
      | id        | catches                        |
      | 055-C-339 | just before a New York holiday on a Sunday |

  @oc055.VII.3 @derived
  Scenario Outline: options.premium, from 055-C-340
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
      | id        | month   | trade_date | premium | quantity | amount      | payment_date | extraordinary_holidays         | catches                        |
      | 055-C-340 | 2025-09 | 2024-09-17 | 0.1     | 5000000  | 50000000.00 | 2024-09-20   | 2024-09-19, 2024-09-18, 2024-09-18 | premium at its least; the same month of a later year |
      | 055-C-341 | 2024-09 | 2024-09-09 | 4.3     | 5        | 2150.00     | 2024-09-11   | 2001-02-14, 2024-09-10         | extraordinary_holidays with surplus far off |
      | 055-C-342 | 2024-06 | 2024-06-10 | 69      | 2        | 13800.00    | 2024-06-11   | 2024-06-07, 2024-06-08, 2024-06-12 | extraordinary_holidays with a weekend |

  @oc055.IV.6.c @derived
  Scenario Outline: options.idi_exercise, from 055-C-343
    Given the contract is IDI-put
    And the index date is <index_date>
    And the index value is 10000
    And the DI rates are 2021-10-28: 50, 2022-10-28: 50, 2022-11-01: 50, 2024-10-28 to 2024-10-29: 50, 2024-10-31 to 2024-11-01: 50, 2024-11-02: 50, 2024-11-03: 50, 2024-11-05: 50, 2026-10-28: 50, 2026-11-05: 50, 2027-11-05: 50
    And the extraordinary holidays are 2001-02-14, 2024-10-30, 2024-11-04
    And the contract month is 2024-11
    And the strike is <strike>
    And the quantity is <quantity>
    When the IDI options expire
    Then the index value is <resulting_index_value>
    And the options are exercised
    And the amount is <amount>
    And the payment date is 2024-11-05

    Examples:
      | id        | index_date | strike    | quantity | resulting_index_value | amount           | catches                |
      | 055-C-343 | 2024-11-01 | 10000.01  | 5000000  | 10000.00              | 50000.00         | the first of two twins |
      | 055-C-344 | 2024-11-01 | 559138.33 | 5000000  | 10000.00              | 2745691650000.00 | strike ignored         |
      | 055-C-345 | 2024-11-01 | 559138.33 | 273      | 10000.00              | 149914764.09     | quantity ignored       |
      | 055-C-346 | 2024-10-31 | 559138.33 | 273      | 10016.10              | 149910368.79     | index_date ignored     |

  @oc055.IV.5 @derived
  Scenario Outline: options.idi_exercise, from 055-C-347
    Given the contract is IDI-put
    And the index date is 2024-10-31
    And the index value is 10000
    And the DI rates are <di_rates_pct>
    And the extraordinary holidays are 2001-02-14, 2024-10-30
    And the contract month is 2024-11
    And the strike is 559138.33
    And the quantity is 273
    When the IDI options expire
    Then the index value is <resulting_index_value>
    And the options are exercised
    And the amount is <amount>
    And the payment date is 2024-11-04

    Examples:
      | id        | resulting_index_value | amount       | di_rates_pct                   | catches                        |
      | 055-C-347 | 10016.10              | 149910368.79 | 2021-10-28: 50, 2022-10-28: 50, 2022-11-01: 50, 2024-10-28 to 2024-10-29: 50, 2024-10-31 to 2024-11-01: 50, 2024-11-02: 50, 2024-11-03: 50, 2024-11-05: 50, 2026-10-28: 50, 2026-11-05: 50, 2027-11-05: 50 | extraordinary_holidays ignored |

    @reading.idi-rounding.b3
    Examples:
      | id        | resulting_index_value | amount       | di_rates_pct                   | catches                        |
      | 055-C-348 | 10000.05              | 149914750.44 | 2021-10-28: 0.81, 2022-10-28: 0.86, 2022-11-01: 1.02, 2024-10-28: 1.00, 2024-10-29: 1.04, 2024-10-31: 0.15, 2024-11-01: 0.19, 2024-11-02: 0.23, 2024-11-03: 0.27, 2024-11-05: 0.35, 2026-10-28: 0.13, 2026-11-05: 0.45, 2027-11-05: 0.50 | di_rates_pct ignored; di_rates_pct with a leap |

    @reading.idi-rounding.half-up
    Examples:
      | id        | resulting_index_value | amount       | di_rates_pct                   | catches                        |
      | 055-C-349 | 10000.06              | 149914747.71 | 2021-10-28: 0.81, 2022-10-28: 0.86, 2022-11-01: 1.02, 2024-10-28: 1.00, 2024-10-29: 1.04, 2024-10-31: 0.15, 2024-11-01: 0.19, 2024-11-02: 0.23, 2024-11-03: 0.27, 2024-11-05: 0.35, 2026-10-28: 0.13, 2026-11-05: 0.45, 2027-11-05: 0.50 | di_rates_pct ignored; di_rates_pct with a leap |

    @reading.idi-rounding.truncate
    Examples:
      | id        | resulting_index_value | amount       | di_rates_pct                   | catches                        |
      | 055-C-350 | 10000.05              | 149914750.44 | 2021-10-28: 0.81, 2022-10-28: 0.86, 2022-11-01: 1.02, 2024-10-28: 1.00, 2024-10-29: 1.04, 2024-10-31: 0.15, 2024-11-01: 0.19, 2024-11-02: 0.23, 2024-11-03: 0.27, 2024-11-05: 0.35, 2026-10-28: 0.13, 2026-11-05: 0.45, 2027-11-05: 0.50 | di_rates_pct ignored; di_rates_pct with a leap |

    @reading.idi-rounding.carried
    Examples:
      | id        | resulting_index_value | amount       | di_rates_pct                   | catches                        |
      | 055-C-351 | 10000.06              | 149914747.71 | 2021-10-28: 0.81, 2022-10-28: 0.86, 2022-11-01: 1.02, 2024-10-28: 1.00, 2024-10-29: 1.04, 2024-10-31: 0.15, 2024-11-01: 0.19, 2024-11-02: 0.23, 2024-11-03: 0.27, 2024-11-05: 0.35, 2026-10-28: 0.13, 2026-11-05: 0.45, 2027-11-05: 0.50 | di_rates_pct ignored; di_rates_pct with a leap |

  @oc055.III.5 @derived
  Scenario Outline: options.idi_exercise, from 055-C-352
    Given the contract is IDI-call
    And the index date is 2024-10-31
    And the index value is 10000
    And the DI rates are 2021-10-28: 0.81, 2022-10-28: 0.86, 2022-11-01: 1.02, 2024-10-28: 1.00, 2024-10-29: 1.04, 2024-10-31: 0.15, 2024-11-01: 0.19, 2024-11-02: 0.23, 2024-11-03: 0.27, 2024-11-05: 0.35, 2026-10-28: 0.13, 2026-11-05: 0.45, 2027-11-05: 0.50
    And the extraordinary holidays are 2001-02-14, 2024-10-30
    And the contract month is 2024-11
    And the strike is 559138.33
    And the quantity is 273
    When the IDI options expire
    Then the index value is <resulting_index_value>
    And the options are not exercised
    And the amount is 0

    @reading.idi-rounding.b3
    Examples:
      | id        | resulting_index_value | catches          |
      | 055-C-352 | 10000.05              | contract ignored |

    @reading.idi-rounding.half-up
    Examples:
      | id        | resulting_index_value | catches          |
      | 055-C-353 | 10000.06              | contract ignored |

    @reading.idi-rounding.truncate
    Examples:
      | id        | resulting_index_value | catches          |
      | 055-C-354 | 10000.05              | contract ignored |

    @reading.idi-rounding.carried
    Examples:
      | id        | resulting_index_value | catches          |
      | 055-C-355 | 10000.06              | contract ignored |

  @oc055.III.5 @derived
  Scenario Outline: options.idi_exercise, from 055-C-356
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
      | id        | index_date | index_value | month   | strike    | quantity | extraordinary_holidays | resulting_index_value | amount           | payment_date | di_rates_pct                   | catches                        |
      | 055-C-356 | 2028-01-03 | 500000      | 2028-01 | 10000     | 5000000  | none                   | 500000.00             | 2450000000000.00 | 2028-01-04   | 2028-01-03: 0.56               | strike at its least; strike at its least, with an answer |
      | 055-C-357 | 2025-03-05 | 1322434.16  | 2025-03 | 421393    | 176      | 2025-03-07             | 1322434.16            | 158583244.16     | 2025-03-06   | 2025-02-28: 0.01, 2025-03-05 to 2025-03-06: 0.01 | a holiday just after payment_date |
      | 055-C-358 | 2028-02-25 | 1156313.95  | 2028-03 | 585343.55 | 354      | none                   | 1156313.95            | 202123521.60     | 2028-03-02   | 2028-02-25: 0, 2028-03-01: 0   | beside or across 29 February   |
      | 055-C-359 | 2025-10-01 | 576481      | 2025-10 | 40000.00  | 41       | none                   | 576481.00             | 21995721.00      | 2025-10-02   | 2022-09-28: 3.24, 2025-09-30 to 2025-10-02: 2.24, 2028-10-02: 3.24 | di_rates_pct that moves and comes back |

    @reading.idi-rounding.b3
    Examples:
      | id        | index_date | index_value | month   | strike    | quantity | extraordinary_holidays | resulting_index_value | amount           | payment_date | di_rates_pct                   | catches                        |
      | 055-C-360 | 2026-10-29 | 10000       | 2026-11 | 10000.01  | 5000000  | none                   | 10032.23              | 161100000.00     | 2026-11-04   | 2023-10-28: 50, 2024-10-28: 50, 2026-10-29 to 2026-10-30: 50, 2026-10-31: 50, 2026-11-01: 50, 2026-11-02 to 2026-11-03: 50, 2028-11-03: 50, 2029-11-03: 50, 2029-11-05 to 2033-12-09: 50 | di_rates_pct with over a thousand rows |

    @reading.idi-rounding.carried
    Examples:
      | id        | index_date | index_value | month   | strike    | quantity | extraordinary_holidays | resulting_index_value | amount           | payment_date | di_rates_pct                   | catches                        |
      | 055-C-361 | 2026-10-29 | 10000       | 2026-11 | 10000.01  | 5000000  | none                   | 10032.23              | 161100000.00     | 2026-11-04   | 2023-10-28: 50, 2024-10-28: 50, 2026-10-29 to 2026-10-30: 50, 2026-10-31: 50, 2026-11-01: 50, 2026-11-02 to 2026-11-03: 50, 2028-11-03: 50, 2029-11-03: 50, 2029-11-05 to 2033-12-09: 50 | di_rates_pct with over a thousand rows |

    @reading.idi-rounding.half-up
    Examples:
      | id        | index_date | index_value | month   | strike    | quantity | extraordinary_holidays | resulting_index_value | amount           | payment_date | di_rates_pct                   | catches                        |
      | 055-C-362 | 2026-10-29 | 10000       | 2026-11 | 10000.01  | 5000000  | none                   | 10032.23              | 161100000.00     | 2026-11-04   | 2023-10-28: 50, 2024-10-28: 50, 2026-10-29 to 2026-10-30: 50, 2026-10-31: 50, 2026-11-01: 50, 2026-11-02 to 2026-11-03: 50, 2028-11-03: 50, 2029-11-03: 50, 2029-11-05 to 2033-12-09: 50 | di_rates_pct with over a thousand rows |

    @reading.idi-rounding.truncate
    Examples:
      | id        | index_date | index_value | month   | strike    | quantity | extraordinary_holidays | resulting_index_value | amount           | payment_date | di_rates_pct                   | catches                        |
      | 055-C-363 | 2026-10-29 | 10000       | 2026-11 | 10000.01  | 5000000  | none                   | 10032.22              | 161050000.00     | 2026-11-04   | 2023-10-28: 50, 2024-10-28: 50, 2026-10-29 to 2026-10-30: 50, 2026-10-31: 50, 2026-11-01: 50, 2026-11-02 to 2026-11-03: 50, 2028-11-03: 50, 2029-11-03: 50, 2029-11-05 to 2033-12-09: 50 | di_rates_pct with over a thousand rows |

  @oc055.III.6.a @derived
  Scenario Outline: options.idi_exercise, from 055-C-364
    Given the contract is IDI-call
    And the index date is <index_date>
    And the index value is <index_value>
    And the DI rates are <di_rates_pct>
    And the extraordinary holidays are <extraordinary_holidays>
    And the contract month is <month>
    And the strike is <strike>
    And the quantity is <quantity>
    And the holder's instruction is <instruction>
    When the IDI options expire
    Then the index value is <resulting_index_value>
    And the options are not exercised
    And the amount is 0

    Examples:
      | id        | index_date | index_value | month   | strike    | quantity | instruction | resulting_index_value | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-364 | 2026-12-29 | 49321.06    | 2027-01 | 49321.07  | 445      | exercise    | 49321.06              | 2023-12-28: 1, 2026-12-28 to 2026-12-29: 0, 2026-12-31: 0, 2027-01-01: 1, 2027-01-02: 1, 2027-01-03: 1, 2027-01-04 to 2027-01-05: 0, 2028-12-28: 1, 2029-01-04 to 2029-01-05: 1, 2030-01-05: 1 | 2026-12-30, 2026-12-30         | nothing to settle with instruction exercise; nothing to settle with instruction exercise and a holiday that tells |
      | 055-C-365 | 2028-04-25 | 2000000     | 2028-05 | 531599.45 | 5000000  | block       | 2000000.00            | 2028-05-03: 0, 2028-04-24: 0, 2028-04-26: 0, 2028-04-25: 0 | 2028-05-02, 2028-04-28, 2028-04-27 | nothing to settle with several holidays; nothing to settle with instruction block and a holiday that tells |

  @oc055.III.6.a @derived
  Scenario Outline: options.idi_exercise, from 055-C-366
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
      | id        | index_date | index_value | month   | strike    | quantity | resulting_index_value | amount        | payment_date | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-366 | 2028-09-29 | 2000000     | 2028-10 | 2000000   | 5655     | 2000504.33            | 2851986.15    | 2028-10-05   | 2028-09-27: 6.08, 2028-09-28: 6.32, 2028-09-29: 6.56, 2028-10-02: 6.31, 2028-10-03: 6.55, 2028-10-04: 5.82 | 2028-10-02, 2028-10-03         | index_value equal to strike    |
      | 055-C-367 | 2024-05-21 | 2000000     | 2024-06 | 13914.90  | 350      | 2000000.00            | 695129785.00  | 2024-06-11   | 2024-05-20 to 2024-05-28: 0, 2024-06-10: 0 | 2024-05-29, 2024-05-31, 2024-06-03, 2024-06-04, 2024-06-05, 2024-06-06, 2024-06-07 | a run of holidays around an ordinary one; clause *.6.a with several holidays |
      | 055-C-368 | 2026-12-31 | 771782.22   | 2027-01 | 771282.22 | 1031311  | 772971.58             | 1742255550.96 | 2027-01-06   | 2026-12-29: 46.91, 2026-12-30: 47.16, 2026-12-31: 47.41, 2027-01-04: 47.44, 2027-01-05: 46.72, 2027-01-06: 46.97 | 2027-01-04                     | index_date on a day with no session; an ordinary holiday near with clause *.6.a |
      | 055-C-369 | 2026-06-29 | 90000.00    | 2026-07 | 89500.00  | 3871438  | 90102.24              | 2331534821.12 | 2026-07-03   | 2026-07-02: 15.23, 2026-06-29: 15.41, 2026-07-01: 15.29, 2026-06-26: 15.59, 2026-06-30: 15.35 | 2026-07-02                     | just before a New York holiday on a Saturday |

  @oc055.IV.5 @derived
  Scenario Outline: options.idi_exercise, from 055-C-370
    Given the contract is IDI-put
    And the index date is <index_date>
    And the index value is <index_value>
    And the DI rates are <di_rates_pct>
    And the contract month is <month>
    And the strike is <strike>
    And the quantity is <quantity>
    And the extraordinary holidays are <extraordinary_holidays>
    When the IDI options expire
    Then the index value is <resulting_index_value>
    And the options are not exercised
    And the amount is 0

    Examples:
      | id        | index_date | index_value | month   | strike    | quantity | extraordinary_holidays | resulting_index_value | di_rates_pct                   | catches                        |
      | 055-C-370 | 2024-10-30 | 513426.81   | 2024-11 | 513926.81 | 24       | 2024-10-28, 2024-10-29 | 513963.15             | 2024-10-29 to 2024-11-04: 14.06 | index_value just above a boundary of idi to 2 decimals |

    @reading.idi-rounding.b3
    Examples:
      | id        | index_date | index_value | month   | strike    | quantity | extraordinary_holidays | resulting_index_value | di_rates_pct                   | catches                        |
      | 055-C-371 | 2025-11-25 | 550093.43   | 2025-12 | 450424.76 | 156      | none                   | 551032.91             | 2025-12-03: 11.47, 2025-12-02: 11.75, 2025-12-01: 11.06, 2025-11-28: 10.93, 2025-11-27: 11.21, 2025-11-26: 11.49, 2025-11-25: 11.77, 2025-11-24: 11.08, 2025-11-21: 10.95 | index_value just below a boundary of idi to 2 decimals; index_value a hair below a boundary of idi to 2 decimals |

    @reading.idi-rounding.carried
    Examples:
      | id        | index_date | index_value | month   | strike    | quantity | extraordinary_holidays | resulting_index_value | di_rates_pct                   | catches                        |
      | 055-C-372 | 2025-11-25 | 550093.43   | 2025-12 | 450424.76 | 156      | none                   | 551032.92             | 2025-12-03: 11.47, 2025-12-02: 11.75, 2025-12-01: 11.06, 2025-11-28: 10.93, 2025-11-27: 11.21, 2025-11-26: 11.49, 2025-11-25: 11.77, 2025-11-24: 11.08, 2025-11-21: 10.95 | index_value just below a boundary of idi to 2 decimals; index_value a hair below a boundary of idi to 2 decimals |

    @reading.idi-rounding.half-up
    Examples:
      | id        | index_date | index_value | month   | strike    | quantity | extraordinary_holidays | resulting_index_value | di_rates_pct                   | catches                        |
      | 055-C-373 | 2025-11-25 | 550093.43   | 2025-12 | 450424.76 | 156      | none                   | 551032.92             | 2025-12-03: 11.47, 2025-12-02: 11.75, 2025-12-01: 11.06, 2025-11-28: 10.93, 2025-11-27: 11.21, 2025-11-26: 11.49, 2025-11-25: 11.77, 2025-11-24: 11.08, 2025-11-21: 10.95 | index_value just below a boundary of idi to 2 decimals; index_value a hair below a boundary of idi to 2 decimals |

    @reading.idi-rounding.truncate
    Examples:
      | id        | index_date | index_value | month   | strike    | quantity | extraordinary_holidays | resulting_index_value | di_rates_pct                   | catches                        |
      | 055-C-374 | 2025-11-25 | 550093.43   | 2025-12 | 450424.76 | 156      | none                   | 551032.90             | 2025-12-03: 11.47, 2025-12-02: 11.75, 2025-12-01: 11.06, 2025-11-28: 10.93, 2025-11-27: 11.21, 2025-11-26: 11.49, 2025-11-25: 11.77, 2025-11-24: 11.08, 2025-11-21: 10.95 | index_value just below a boundary of idi to 2 decimals; index_value a hair below a boundary of idi to 2 decimals |

  @oc055.IV.5 @derived
  Scenario Outline: options.idi_exercise, from 055-C-375
    Given the contract is IDI-put
    And the index date is <index_date>
    And the index value is <index_value>
    And the DI rates are <di_rates_pct>
    And the contract month is <month>
    And the strike is <strike>
    And the quantity is <quantity>
    And the holder's instruction is <instruction>
    When the IDI options expire
    Then the index value is <resulting_index_value>
    And the options are exercised
    And the amount is <amount>
    And the payment date is <payment_date>

    Examples:
      | id        | index_date | index_value | month   | strike   | quantity | instruction | resulting_index_value | amount           | payment_date | di_rates_pct                   | catches                        |
      | 055-C-375 | 2027-07-01 | 10000       | 2027-07 | 2000000  | 5000000  | none        | 10000.00              | 9950000000000.00 | 2027-07-02   | 2027-07-01: 3.81               | just before a New York holiday on a Sunday |
      | 055-C-376 | 2027-05-24 | 70000.00    | 2027-06 | 70500.00 | 391      | exercise    | 70000.00              | 195500.00        | 2027-06-02   | 2030-06-02: 1, 2027-06-02: 0, 2027-06-01: 0, 2027-05-31: 0, 2027-05-30: 1, 2027-05-29: 1, 2027-05-28: 0, 2027-05-27: 1, 2027-05-26: 0, 2027-05-25: 0, 2027-05-24: 0, 2027-05-23: 1, 2027-05-22: 1, 2027-05-21: 0, 2024-05-21: 1 | an ordinary holiday near with instruction exercise |

    @reading.idi-rounding.b3
    Examples:
      | id        | index_date | index_value | month   | strike   | quantity | instruction | resulting_index_value | amount           | payment_date | di_rates_pct                   | catches                        |
      | 055-C-377 | 2028-11-21 | 473350.36   | 2028-12 | 2000000  | 1        | none        | 479482.66             | 1520517.34       | 2028-12-04   | 2028-11-16 to 2028-11-17: 50, 2028-11-21 to 2028-12-05: 50 | beside 20 November after 2024  |

    @reading.idi-rounding.carried
    Examples:
      | id        | index_date | index_value | month   | strike   | quantity | instruction | resulting_index_value | amount           | payment_date | di_rates_pct                   | catches                        |
      | 055-C-378 | 2028-11-21 | 473350.36   | 2028-12 | 2000000  | 1        | none        | 479482.66             | 1520517.34       | 2028-12-04   | 2028-11-16 to 2028-11-17: 50, 2028-11-21 to 2028-12-05: 50 | beside 20 November after 2024  |

    @reading.idi-rounding.half-up
    Examples:
      | id        | index_date | index_value | month   | strike   | quantity | instruction | resulting_index_value | amount           | payment_date | di_rates_pct                   | catches                        |
      | 055-C-379 | 2028-11-21 | 473350.36   | 2028-12 | 2000000  | 1        | none        | 479482.68             | 1520517.32       | 2028-12-04   | 2028-11-16 to 2028-11-17: 50, 2028-11-21 to 2028-12-05: 50 | beside 20 November after 2024  |

    @reading.idi-rounding.truncate
    Examples:
      | id        | index_date | index_value | month   | strike   | quantity | instruction | resulting_index_value | amount           | payment_date | di_rates_pct                   | catches                        |
      | 055-C-380 | 2028-11-21 | 473350.36   | 2028-12 | 2000000  | 1        | none        | 479482.62             | 1520517.38       | 2028-12-04   | 2028-11-16 to 2028-11-17: 50, 2028-11-21 to 2028-12-05: 50 | beside 20 November after 2024  |

  @oc055.IV.6.c @derived
  Scenario Outline: options.idi_exercise, from 055-C-381
    Given the contract is IDI-put
    And the index date is <index_date>
    And the index value is <index_value>
    And the DI rates are <di_rates_pct>
    And the extraordinary holidays are <extraordinary_holidays>
    And the contract month is <month>
    And the strike is <strike>
    And the quantity is <quantity>
    And the holder's instruction is <instruction>
    When the IDI options expire
    Then the index value is <resulting_index_value>
    And the options are exercised
    And the amount is <amount>
    And the payment date is <payment_date>

    Examples:
      | id        | index_date | index_value | month   | strike     | quantity | instruction | resulting_index_value | amount          | payment_date | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-381 | 2025-05-02 | 571764      | 2025-05 | 1000000.00 | 1        | none        | 571764.00             | 428236.00       | 2025-05-07   | 2025-05-02: 12.46              | 2025-05-06, 2025-05-05         | extraordinary_holidays out of order |
      | 055-C-382 | 2024-05-29 | 1000000.00  | 2024-06 | 1000500.00 | 159      | none        | 1000000.00            | 79500.00        | 2024-06-05   | 2021-05-27: 1, 2024-05-27 to 2024-05-29: 0, 2024-05-30: 1, 2024-05-31: 0, 2024-06-01: 1, 2024-06-02: 1, 2024-06-03 to 2024-06-06: 0, 2027-06-06: 1 | 2024-06-04, 2024-06-04         | extraordinary_holidays with a repeat |

    @reading.idi-rounding.b3
    Examples:
      | id        | index_date | index_value | month   | strike     | quantity | instruction | resulting_index_value | amount          | payment_date | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-383 | 2024-10-22 | 10000       | 2024-11 | 10500      | 5000000  | exercise    | 10111.24              | 1943800000.00   | 2024-11-05   | 2021-10-21: 42.87, 2024-10-21: 41.87, 2024-10-22: 42.08, 2024-10-23: 41.32, 2024-10-24: 41.53, 2024-10-25: 41.74, 2024-10-26: 42.87, 2024-10-27: 42.87, 2024-10-28: 41.40, 2024-10-29: 41.61, 2024-10-30: 41.82, 2024-10-31: 42.03, 2024-11-01: 41.27, 2024-11-02: 42.87, 2024-11-03: 42.87, 2024-11-04: 41.90, 2027-11-04: 42.87 | 2024-10-31, 2024-11-01         | clause *.6.c with instruction exercise; quantity large with instruction exercise |
      | 055-C-384 | 2025-12-22 | 583219.33   | 2026-01 | 2000000    | 200000   | none        | 589825.21             | 282034958000.00 | 2026-01-08   | 2025-12-22 to 2025-12-24: 50, 2025-12-26 to 2025-12-31: 50, 2026-01-02: 50 | 2025-12-18, 2026-01-02, 2026-01-06, 2026-01-07 | clause *.6.c with several holidays; an ordinary holiday near with clause *.6.c |

    @reading.idi-rounding.carried
    Examples:
      | id        | index_date | index_value | month   | strike     | quantity | instruction | resulting_index_value | amount          | payment_date | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-385 | 2024-10-22 | 10000       | 2024-11 | 10500      | 5000000  | exercise    | 10111.24              | 1943800000.00   | 2024-11-05   | 2021-10-21: 42.87, 2024-10-21: 41.87, 2024-10-22: 42.08, 2024-10-23: 41.32, 2024-10-24: 41.53, 2024-10-25: 41.74, 2024-10-26: 42.87, 2024-10-27: 42.87, 2024-10-28: 41.40, 2024-10-29: 41.61, 2024-10-30: 41.82, 2024-10-31: 42.03, 2024-11-01: 41.27, 2024-11-02: 42.87, 2024-11-03: 42.87, 2024-11-04: 41.90, 2027-11-04: 42.87 | 2024-10-31, 2024-11-01         | clause *.6.c with instruction exercise; quantity large with instruction exercise |
      | 055-C-386 | 2025-12-22 | 583219.33   | 2026-01 | 2000000    | 200000   | none        | 589825.21             | 282034958000.00 | 2026-01-08   | 2025-12-22 to 2025-12-24: 50, 2025-12-26 to 2025-12-31: 50, 2026-01-02: 50 | 2025-12-18, 2026-01-02, 2026-01-06, 2026-01-07 | clause *.6.c with several holidays; an ordinary holiday near with clause *.6.c |

    @reading.idi-rounding.half-up
    Examples:
      | id        | index_date | index_value | month   | strike     | quantity | instruction | resulting_index_value | amount          | payment_date | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-387 | 2024-10-22 | 10000       | 2024-11 | 10500      | 5000000  | exercise    | 10111.24              | 1943800000.00   | 2024-11-05   | 2021-10-21: 42.87, 2024-10-21: 41.87, 2024-10-22: 42.08, 2024-10-23: 41.32, 2024-10-24: 41.53, 2024-10-25: 41.74, 2024-10-26: 42.87, 2024-10-27: 42.87, 2024-10-28: 41.40, 2024-10-29: 41.61, 2024-10-30: 41.82, 2024-10-31: 42.03, 2024-11-01: 41.27, 2024-11-02: 42.87, 2024-11-03: 42.87, 2024-11-04: 41.90, 2027-11-04: 42.87 | 2024-10-31, 2024-11-01         | clause *.6.c with instruction exercise; quantity large with instruction exercise |
      | 055-C-388 | 2025-12-22 | 583219.33   | 2026-01 | 2000000    | 200000   | none        | 589825.21             | 282034958000.00 | 2026-01-08   | 2025-12-22 to 2025-12-24: 50, 2025-12-26 to 2025-12-31: 50, 2026-01-02: 50 | 2025-12-18, 2026-01-02, 2026-01-06, 2026-01-07 | clause *.6.c with several holidays; an ordinary holiday near with clause *.6.c |

    @reading.idi-rounding.truncate
    Examples:
      | id        | index_date | index_value | month   | strike     | quantity | instruction | resulting_index_value | amount          | payment_date | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-389 | 2024-10-22 | 10000       | 2024-11 | 10500      | 5000000  | exercise    | 10111.20              | 1944000000.00   | 2024-11-05   | 2021-10-21: 42.87, 2024-10-21: 41.87, 2024-10-22: 42.08, 2024-10-23: 41.32, 2024-10-24: 41.53, 2024-10-25: 41.74, 2024-10-26: 42.87, 2024-10-27: 42.87, 2024-10-28: 41.40, 2024-10-29: 41.61, 2024-10-30: 41.82, 2024-10-31: 42.03, 2024-11-01: 41.27, 2024-11-02: 42.87, 2024-11-03: 42.87, 2024-11-04: 41.90, 2027-11-04: 42.87 | 2024-10-31, 2024-11-01         | clause *.6.c with instruction exercise; quantity large with instruction exercise |
      | 055-C-390 | 2025-12-22 | 583219.33   | 2026-01 | 2000000    | 200000   | none        | 589825.18             | 282034964000.00 | 2026-01-08   | 2025-12-22 to 2025-12-24: 50, 2025-12-26 to 2025-12-31: 50, 2026-01-02: 50 | 2025-12-18, 2026-01-02, 2026-01-06, 2026-01-07 | clause *.6.c with several holidays; an ordinary holiday near with clause *.6.c |

  @oc055.V.5.a @derived
  Scenario Outline: options.di1_exercise, from 055-C-391
    Given the contract is D14-call
    And the contract month is 2028-06
    And the underlying month is 2029-12
    And the date is 2028-06-01
    And the strike rate is 3.701%
    And the quantity is 2891812
    And the holder's instruction is exercise
    And the DI rates are 2028-06-08: 33.434193, 2028-06-07: 33.644193, 2028-06-06: 33.854193, 2028-06-05: 34.064193
    And the extraordinary holidays are 2028-06-08, 2028-06-07, 2028-06-06, 2028-06-05, 2028-06-02
    When the options on DI1 come up for exercise
    Then the options are exercised
    And the underlying month is 2029-12
    And the quantity is 2891812
    And the holder's side is buy
    And the holder's side in PU is sell
    And the PU is 94817.67
    And the payment date is 2028-06-09

    Examples:
      | id        | catches                        |
      | 055-C-391 | di_rates_pct out of order; di_rates_pct large with quantity large |

  @oc055.V.4 @derived
  Scenario Outline: options.di1_exercise, from 055-C-392
    Given the contract is D14-call
    And the contract month is 2029-06
    And the underlying month is 2029-12
    And the date is 2028-06-01
    And the strike rate is 3.701%
    And the quantity is 2891812
    And the holder's instruction is exercise
    And the DI rates are 2028-06-08: 33.434193, 2028-06-07: 33.644193, 2028-06-06: 33.854193, 2028-06-05: 34.064193
    And the extraordinary holidays are 2028-06-08, 2028-06-07, 2028-06-06, 2028-06-05, 2028-06-02
    When the options on DI1 come up for exercise
    Then it is refused

    Examples:
      | id        | catches       |
      | 055-C-392 | month ignored |

  @oc055.VI.5.a @derived
  Scenario Outline: options.di1_exercise, from 055-C-393
    Given the contract is D13-put
    And the contract month is 2026-04
    And the date is 2026-04-02
    And the strike rate is 38.724%
    And the quantity is 636945
    And the holder's instruction is exercise
    And the extraordinary holidays are 2026-04-01, 2026-04-07, 2026-04-08
    When the options on DI1 come up for exercise
    Then the options are exercised
    And the underlying month is 2027-04
    And the quantity is 636945
    And the holder's side is sell
    And the holder's side in PU is buy
    And the PU is 72743.98
    And the payment date is 2026-04-06

    Examples:
      | id        | catches                        |
      | 055-C-393 | a holiday just after payment_date |

  @oc055.VI.5.a @derived
  Scenario Outline: options.di1_exercise, from 055-C-394
    Given the contract is D13-put
    And the contract month is 2026-04
    And the date is 2026-04-01
    And the strike rate is 38.724%
    And the quantity is 636945
    And the holder's instruction is exercise
    And the extraordinary holidays are 2026-04-01, 2026-04-07, 2026-04-08
    When the options on DI1 come up for exercise
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-394 | date ignored; a refusal as not-expiry-date with several holidays |

  @oc055.VI.5.a @derived
  Scenario Outline: options.di1_exercise, from 055-C-395
    Given the contract is D17-put
    And the contract month is 2024-11
    And the underlying month is 2029-05
    And the date is 2024-11-04
    And the strike rate is <strike_pct>%
    And the quantity is <quantity>
    And the holder's instruction is exercise
    And the DI rates are 2021-11-08: 1.98, 2022-11-08: 1.98, 2024-11-08: 0.98, 2027-11-08: 1.98
    And the extraordinary holidays are 2024-11-01, 2024-11-08, 2024-11-08
    When the options on DI1 come up for exercise
    Then the options are exercised
    And the underlying month is 2029-05
    And the quantity is <resulting_quantity>
    And the holder's side is sell
    And the holder's side in PU is buy
    And the PU is <unit_price>
    And the payment date is 2024-11-05

    Examples:
      | id        | strike_pct | quantity | resulting_quantity | unit_price | catches                |
      | 055-C-395 | 0.591      | 4000000  | 4000000            | 97415.06   | the first of two twins |
      | 055-C-396 | 1.091      | 4000000  | 4000000            | 95291.81   | strike_pct ignored     |
      | 055-C-397 | 1.091      | 5000000  | 5000000            | 95291.81   | quantity ignored       |

  @oc055.VI.4 @derived
  Scenario Outline: options.di1_exercise, from 055-C-398
    Given the contract is D17-put
    And the contract month is 2024-11
    And the underlying month is 2029-05
    And the date is 2024-11-04
    And the strike rate is 1.091%
    And the quantity is 5000000
    And the holder's instruction is exercise
    And the DI rates are 2021-11-08: 1.98, 2022-11-08: 1.98, 2024-11-08: 0.98, 2027-11-08: 1.98
    When the options on DI1 come up for exercise
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-398 | extraordinary_holidays ignored |

  @oc055.VI.5.a @derived
  Scenario Outline: options.di1_exercise, from 055-C-399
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
    And the PU is <unit_price> within <unit_price_within>
    And the payment date is <payment_date>

    Examples:
      | id        | contract | month   | underlying_month | date       | strike_pct | quantity | resulting_underlying_month | resulting_quantity | unit_price | unit_price_within | payment_date | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-399 | D15-put  | 2027-11 | 2037-11          | 2027-11-01 | 60         | 74       | 2037-11                    | 74                 | 947.59     | 0                 | 2027-11-12   | 2024-11-04: 50, 2025-11-04 to 2025-11-05: 50, 2025-11-10 to 2025-11-11: 50, 2027-11-04 to 2027-11-05: 50, 2027-11-06: 50, 2027-11-07: 50, 2027-11-08 to 2027-11-11: 50, 2029-11-05: 50, 2029-11-08 to 2029-11-09: 50, 2030-11-11: 50 | 2001-02-14, 2027-11-03, 2027-11-04, 2027-11-05, 2027-11-08, 2027-11-09, 2027-11-10, 2027-11-11 | the first of two twins         |
      | 055-C-400 | D15-put  | 2027-11 | 2038-11          | 2027-11-01 | 60         | 74       | 2038-11                    | 74                 | 595.57     | 0                 | 2027-11-12   | 2024-11-04: 50, 2025-11-04 to 2025-11-05: 50, 2025-11-10 to 2025-11-11: 50, 2027-11-04 to 2027-11-05: 50, 2027-11-06: 50, 2027-11-07: 50, 2027-11-08 to 2027-11-11: 50, 2029-11-05: 50, 2029-11-08 to 2029-11-09: 50, 2030-11-11: 50 | 2001-02-14, 2027-11-03, 2027-11-04, 2027-11-05, 2027-11-08, 2027-11-09, 2027-11-10, 2027-11-11 | underlying_month ignored       |

    @reading.di1-option-holiday-days.exercise
    Examples:
      | id        | contract | month   | underlying_month | date       | strike_pct | quantity | resulting_underlying_month | resulting_quantity | unit_price | unit_price_within | payment_date | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-401 | D13-put  | 2026-10 | none             | 2026-10-08 | 0.25       | 1        | 2027-10                    | 1                  | 99757.54   | 0.06              | 2026-10-09   | 2026-10-07: 0, 2026-10-02: 0, 2026-10-06: 0, 2026-10-01: 0, 2026-10-05: 0 | 2026-10-07, 2026-10-05, 2026-10-01, 2026-10-06, 2026-10-02, 2026-09-30 | the first of two twins         |

    @reading.di1-option-holiday-days.original
    Examples:
      | id        | contract | month   | underlying_month | date       | strike_pct | quantity | resulting_underlying_month | resulting_quantity | unit_price | unit_price_within | payment_date | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-402 | D13-put  | 2026-10 | none             | 2026-10-08 | 0.25       | 1        | 2027-10                    | 1                  | 99752.60   | 0.06              | 2026-10-09   | 2026-10-07: 0, 2026-10-02: 0, 2026-10-06: 0, 2026-10-01: 0, 2026-10-05: 0 | 2026-10-07, 2026-10-05, 2026-10-01, 2026-10-06, 2026-10-02, 2026-09-30 | the first of two twins         |

    @reading.di1-option-holiday-days.exercise
    Examples:
      | id        | contract | month   | underlying_month | date       | strike_pct | quantity | resulting_underlying_month | resulting_quantity | unit_price | unit_price_within | payment_date | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-403 | D13-put  | 2026-10 | none             | 2026-10-08 | 0.25       | 1        | 2027-10                    | 1                  | 100563.32  | 0.06              | 2026-10-09   | 2026-10-07: 50, 2026-10-02: 50, 2026-10-06: 50, 2026-10-01: 50, 2026-10-05: 50 | 2026-10-07, 2026-10-05, 2026-10-01, 2026-10-06, 2026-10-02, 2026-09-30 | di_rates_pct ignored; di_rates_pct large with underlying_month left out |

    @reading.di1-option-holiday-days.original
    Examples:
      | id        | contract | month   | underlying_month | date       | strike_pct | quantity | resulting_underlying_month | resulting_quantity | unit_price | unit_price_within | payment_date | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-404 | D13-put  | 2026-10 | none             | 2026-10-08 | 0.25       | 1        | 2027-10                    | 1                  | 100558.34  | 0.06              | 2026-10-09   | 2026-10-07: 50, 2026-10-02: 50, 2026-10-06: 50, 2026-10-01: 50, 2026-10-05: 50 | 2026-10-07, 2026-10-05, 2026-10-01, 2026-10-06, 2026-10-02, 2026-09-30 | di_rates_pct ignored; di_rates_pct large with underlying_month left out |

  @oc055.VI.3 @derived
  Scenario Outline: options.di1_exercise, from 055-C-405
    Given the contract is D13-put
    And the contract month is 2026-10
    And the date is 2026-10-08
    And the strike rate is 0.25%
    And the quantity is 1
    And the DI rates are 2026-10-07: 50, 2026-10-02: 50, 2026-10-06: 50, 2026-10-01: 50, 2026-10-05: 50
    And the extraordinary holidays are 2026-10-07, 2026-10-05, 2026-10-01, 2026-10-06, 2026-10-02, 2026-09-30
    When the options on DI1 come up for exercise
    Then the options are not exercised

    Examples:
      | id        | catches             |
      | 055-C-405 | instruction ignored |

  @oc055.VI.5.a @derived
  Scenario Outline: options.di1_exercise, from 055-C-406
    Given the contract is D16-put
    And the contract month is 2028-12
    And the underlying month is 2032-02
    And the date is 2028-12-01
    And the strike rate is 33.646%
    And the quantity is 547618
    And the holder's instruction is exercise
    And the DI rates are 2028-12-04: 0.000084
    And the extraordinary holidays are 2028-12-04
    When the options on DI1 come up for exercise
    Then the options are exercised
    And the underlying month is 2032-02
    And the quantity is 547618
    And the holder's side is sell
    And the holder's side in PU is buy
    And the PU is 40145.66
    And the payment date is 2028-12-05

    Examples:
      | id        | catches                |
      | 055-C-406 | the first of two twins |

  @oc055.V.5.a @derived
  Scenario Outline: options.di1_exercise, from 055-C-407
    Given the contract is D15-call
    And the contract month is 2028-12
    And the underlying month is 2032-02
    And the date is 2028-12-01
    And the strike rate is 33.646%
    And the quantity is 547618
    And the holder's instruction is exercise
    And the DI rates are 2028-12-04: 0.000084
    And the extraordinary holidays are 2028-12-04
    When the options on DI1 come up for exercise
    Then the options are exercised
    And the underlying month is 2032-02
    And the quantity is 547618
    And the holder's side is buy
    And the holder's side in PU is sell
    And the PU is 40145.66
    And the payment date is 2028-12-05

    Examples:
      | id        | catches          |
      | 055-C-407 | contract ignored |

  @oc055.V.4 @derived
  Scenario Outline: options.di1_exercise, from 055-C-408
    Given the contract is <contract>
    And the contract month is <month>
    And the date is <date>
    And the strike rate is <strike_pct>%
    And the quantity is <quantity>
    And the holder's instruction is exercise
    When the options on DI1 come up for exercise
    Then the options are exercised
    And the underlying month is <underlying_month>
    And the quantity is <resulting_quantity>
    And the holder's side is buy
    And the holder's side in PU is sell
    And the PU is <unit_price>
    And the payment date is <payment_date>

    Examples:
      | id        | contract | month   | date       | strike_pct | quantity | underlying_month | resulting_quantity | unit_price | payment_date | catches                        |
      | 055-C-408 | D13-call | 2027-07 | 2027-07-01 | 56.786     | 1        | 2028-07          | 1                  | 63781.20   | 2027-07-02   | just before a New York holiday on a Sunday; unit_price just below a boundary of discounted to 2 decimals |
      | 055-C-409 | D11-call | 2025-01 | 2025-01-02 | 10.742     | 99       | 2025-04          | 99                 | 97560.41   | 2025-01-03   | unit_price just above a boundary of discounted to 2 decimals |

  @oc055.V.5.a @derived
  Scenario Outline: options.di1_exercise, from 055-C-410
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
      | id        | contract | month   | underlying_month | date       | strike_pct | quantity | resulting_underlying_month | resulting_quantity | unit_price | payment_date | extraordinary_holidays         | di_rates_pct                   | catches                        |
      | 055-C-410 | D17-call | 2028-09 | 2034-10          | 2028-09-01 | 23         | 283      | 2034-10                    | 283                | 28618.37   | 2028-09-04   | 2029-12-24                     | none                           | a holiday over a year ahead that tells; a holiday on a day with no session |
      | 055-C-411 | D19-call | 2026-04 | 2026-06          | 2026-04-06 | 9.366      | 5000000  | 2026-06                    | 5000000            | 98694.08   | 2026-04-08   | 2026-04-01, 2026-04-02, 2026-04-03, 2026-04-07 | none                           | a closed day taken off twice; a run of holidays around an ordinary one |
      | 055-C-412 | D16-call | 2024-06 | 2033-04          | 2024-06-06 | 60         | 5000000  | 2033-04                    | 5000000            | 1615.40    | 2024-06-07   | 2024-06-03, 2024-06-04, 2024-06-05, 2024-06-08, 2024-06-11 | none                           | a third run of holidays that tells; extraordinary_holidays with a weekend |
      | 055-C-413 | D13-call | 2025-10 | none             | 2025-10-01 | 0.25       | 5000000  | 2026-10                    | 5000000            | 99753.59   | 2025-10-03   | 2025-10-08, 2025-10-02, 2025-10-08 | 2028-10-08: 0.48, 2025-10-08: 0.48, 2025-10-04: 0.48, 2023-10-02: 0.48, 2027-10-08: 0.48, 2025-10-05: 0.48, 2025-10-02: 0.48, 2022-10-02: 0.48 | di_rates_pct small with underlying_month left out |

  @oc055.VI.4 @derived
  Scenario Outline: options.di1_exercise, from 055-C-414
    Given the contract is <contract>
    And the contract month is <month>
    And the date is <date>
    And the strike rate is <strike_pct>%
    And the quantity is <quantity>
    And the holder's instruction is exercise
    And the underlying month is <underlying_month>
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
      | id        | contract | month   | date       | strike_pct | quantity | underlying_month | extraordinary_holidays | resulting_underlying_month | resulting_quantity | unit_price | payment_date | catches                        |
      | 055-C-414 | D11-put  | 2026-07 | 2026-07-01 | 0.25       | 1        | none             | none                   | 2026-10                    | 1                  | 99935.62   | 2026-07-02   | just before a New York holiday on a Saturday; strike_pct small with di_rates_pct left out |
      | 055-C-415 | D17-put  | 2028-11 | 2028-11-01 | 10.71      | 3000000  | 2030-07          | 2028-10-31, 2028-11-02 | 2030-07                    | 3000000            | 84709.74   | 2028-11-03   | a closed day taken off twice   |
      | 055-C-416 | D19-put  | 2028-03 | 2028-03-01 | 60         | 1        | 2036-03          | none                   | 2036-03                    | 1                  | 2389.90    | 2028-03-02   | beside or across 29 February   |

  @oc055.VI.5.a @derived
  Scenario Outline: options.di1_exercise, from 055-C-417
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
    And the holder's side is sell
    And the holder's side in PU is buy
    And the PU is <unit_price> within <unit_price_within>
    And the payment date is <payment_date>

    Examples:
      | id        | contract | month   | date       | strike_pct | quantity | extraordinary_holidays | underlying_month | resulting_underlying_month | resulting_quantity | unit_price | unit_price_within | payment_date | di_rates_pct                   | catches                        |
      | 055-C-417 | D13-put  | 2026-01 | 2026-01-02 | 32.126     | 8435     | 2026-01-05, 2026-01-06 | none             | 2027-01                    | 8435               | 76104.84   | 0                 | 2026-01-07   | 2026-01-06: 12.136454          | strike_pct through a float; di_rates_pct with all its decimals with underlying_month left out |

    @reading.di1-option-holiday-days.exercise
    Examples:
      | id        | contract | month   | date       | strike_pct | quantity | extraordinary_holidays | underlying_month | resulting_underlying_month | resulting_quantity | unit_price | unit_price_within | payment_date | di_rates_pct                   | catches                        |
      | 055-C-418 | D16-put  | 2026-11 | 2026-11-05 | 15         | 197      | 2026-11-03, 2026-11-04 | 2032-02          | 2032-02                    | 197                | 48382.09   | 0.03              | 2026-11-06   | 2026-11-03: 50, 2026-11-04: 0.00 | a zero in di_rates_pct that tells |

    @reading.di1-option-holiday-days.original
    Examples:
      | id        | contract | month   | date       | strike_pct | quantity | extraordinary_holidays | underlying_month | resulting_underlying_month | resulting_quantity | unit_price | unit_price_within | payment_date | di_rates_pct                   | catches                        |
      | 055-C-419 | D16-put  | 2026-11 | 2026-11-05 | 15         | 197      | 2026-11-03, 2026-11-04 | 2032-02          | 2032-02                    | 197                | 48328.46   | 0.03              | 2026-11-06   | 2026-11-03: 50, 2026-11-04: 0.00 | a zero in di_rates_pct that tells |

  @oc055.VII.7.a @derived
  Scenario Outline: options.copom_exercise, from 055-C-420
    Given the meeting is to end on <meeting_end>
    And the decision date is <decision_date>
    And the decision time is <decision_time>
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
      | id        | meeting_end | decision_date | decision_time | change_pct | quantity | target_before_pct | target_after_pct | target_after_high_pct | strike | fixing_value | amount         | payment_date | extraordinary_holidays         | catches                        |
      | 055-C-420 | 2024-09-23  | 2024-09-17    | 18:30         | -3.00      | 3139272  | 33.84             | 30.84            | 31.34                 | 97.00  | 97.00        | 31392720000.00 | 2024-09-27   | 2024-09-25, 2024-09-24, 2024-09-23, 2024-09-20, 2024-09-19, 2024-09-18 | the first of two twins         |
      | 055-C-421 | 2024-09-23  | 2024-09-17    | 18:30         | -3.00      | 5000000  | 33.84             | 30.84            | 31.34                 | 97.00  | 97.00        | 50000000000.00 | 2024-09-27   | 2024-09-25, 2024-09-24, 2024-09-23, 2024-09-20, 2024-09-19, 2024-09-18 | quantity ignored               |
      | 055-C-422 | 2024-11-13  | none          | none          | 1.70       | 4730054  | 38.965            | 40.665           | none                  | 101.70 | 101.700      | 47300540000.00 | 2024-11-22   | 2024-11-14, 2024-11-18, 2024-11-19 | a run of holidays around an ordinary one |

  @oc055.VII.4 @derived
  Scenario Outline: options.copom_exercise, from 055-C-423
    Given the meeting is to end on <meeting_end>
    And the extraordinary holidays are <extraordinary_holidays>
    And the option is on a change of <change_pct> points
    And the quantity is <quantity>
    And the Selic target before the meeting is <target_before_pct>%
    And the Selic target announced is <target_after_pct>%
    And the decision date is <decision_date>
    And the decision time is <decision_time>
    When the Copom options expire
    Then the strike is <strike>
    And the fixing value is <fixing_value>
    And the options are exercised
    And the amount is <amount>
    And the payment date is <payment_date>

    Examples:
      | id        | meeting_end | change_pct | quantity | target_before_pct | target_after_pct | decision_date | decision_time | strike | fixing_value | amount         | payment_date | catches                | extraordinary_holidays         |
      | 055-C-423 | 2024-11-21  | 1.70       | 4730054  | 38.965            | 40.665           | none          | none          | 101.70 | 101.700      | 47300540000.00 | 2024-11-25   | meeting_end ignored    | 2024-11-14, 2024-11-18, 2024-11-19 |
      | 055-C-424 | 2024-05-13  | 3.00       | 32370    | 3                 | 6.00             | 2024-05-14    | 18:30         | 103.00 | 103.00       | 323700000.00   | 2024-05-15   | the first of two twins | none                           |

  @oc055.VII.6.1 @derived
  Scenario Outline: options.copom_exercise, from 055-C-425
    Given the meeting is to end on 2024-05-13
    And the decision date is 2024-06-14
    And the decision time is 18:30
    And the option is on a change of 3.00 points
    And the quantity is 32370
    And the Selic target before the meeting is 3%
    And the Selic target announced is 6.00%
    When the Copom options expire
    Then the strike is 103.00
    And the fixing value is 103.00
    And the options are exercised
    And the amount is 323700000.00
    And the payment date is <payment_date>

    @reading.copom-postponed-expiry.next-session
    Examples:
      | id        | payment_date | catches               |
      | 055-C-425 | 2024-06-18   | decision_date ignored |

    @reading.copom-postponed-expiry.publication-day
    Examples:
      | id        | payment_date | catches               |
      | 055-C-426 | 2024-06-17   | decision_date ignored |

  @oc055.VII.7.a @derived
  Scenario Outline: options.copom_exercise, from 055-C-427
    Given the meeting is to end on <meeting_end>
    And the decision date is <decision_date>
    And the decision time is <decision_time>
    And the extraordinary holidays are <extraordinary_holidays>
    And the option is on a change of <change_pct> points
    And the quantity is <quantity>
    And the Selic target before the meeting is <target_before_pct>%
    And the Selic target announced is <target_after_pct>%
    And the meeting is cancelled on <cancelled_on>
    And the announced range goes up to <target_after_high_pct>%
    When the Copom options expire
    Then the strike is <strike>
    And the fixing value is <fixing_value>
    And the options are exercised
    And the amount is <amount>
    And the payment date is <payment_date>

    Examples:
      | id        | meeting_end | decision_date | decision_time | change_pct | quantity | target_before_pct | target_after_pct | cancelled_on | target_after_high_pct | strike | fixing_value | amount         | payment_date | extraordinary_holidays         | catches                        |
      | 055-C-427 | 2024-11-18  | 2024-11-19    | 19:00         | -0.150     | 1        | 13.344            | 13.194           | none         | none                  | 99.850 | 99.850       | 10000.00       | 2024-11-22   | 2024-11-21                     | the first of two twins         |
      | 055-C-428 | 2024-11-18  | 2024-11-19    | 21:30         | -0.150     | 1        | 13.344            | 13.194           | none         | none                  | 99.850 | 99.850       | 10000.00       | 2024-11-25   | 2024-11-21                     | decision_time ignored          |
      | 055-C-429 | 2024-05-27  | none          | none          | 0          | 2248490  | none              | none             | 2024-05-23   | none                  | 100    | 100          | 22484900000.00 | 2024-05-31   | 2024-05-24, 2024-05-28, 2024-05-29 | the first of two twins         |
      | 055-C-430 | 2024-05-27  | none          | none          | 0          | 2248490  | none              | none             | 2024-05-27   | none                  | 100    | 100          | 22484900000.00 | 2024-06-03   | 2024-05-24, 2024-05-28, 2024-05-29 | cancelled_on ignored; a holiday just before cancelled_on |
      | 055-C-431 | 2024-10-16  | 2024-10-15    | none          | 0.25       | 404      | 3.388             | 3.638            | none         | 3.888                 | 100.25 | 100.250      | 4040000.00     | 2024-10-21   | 2024-10-16, 2024-10-17         | target_before_pct small with target_before_pct with all its decimals; target_before_pct with all its decimals with target_before_pct small |

  @oc055.VII.4 @derived
  Scenario Outline: options.copom_exercise, from 055-C-432
    Given the meeting is to end on 2024-10-16
    And the decision date is 2024-10-15
    And the extraordinary holidays are 2024-10-16, 2024-10-17
    And the option is on a change of 0.25 points
    And the quantity is 404
    And the Selic target before the meeting is 45%
    And the Selic target announced is <target_after_pct>%
    And the announced range goes up to 3.888%
    When the Copom options expire
    Then the strike is 100.25
    And the fixing value is <fixing_value>
    And the options are not exercised
    And the amount is 0

    Examples:
      | id        | target_after_pct | fixing_value | catches                   |
      | 055-C-432 | 3.638            | 58.638       | target_before_pct ignored |
      | 055-C-433 | 3.639            | 58.639       | target_after_pct ignored  |

  @oc055.VII.4 @derived
  Scenario Outline: options.copom_exercise, from 055-C-434
    Given the meeting is to end on 2024-10-14
    And the decision date is 2024-10-11
    And the option is on a change of 0.00 points
    And the quantity is 1
    And the Selic target before the meeting is 3%
    And the Selic target announced is 3.00%
    And the extraordinary holidays are 2024-10-10
    When the Copom options expire
    Then the strike is 100.00
    And the fixing value is 100.00
    And the options are exercised
    And the amount is 10000.00
    And the payment date is 2024-10-15

    Examples:
      | id        | catches                        |
      | 055-C-434 | a holiday just before decision_date; dates close together, and a holiday before decision_date |

  @oc055.VII.4 @derived
  Scenario Outline: options.copom_exercise, from 055-C-435
    Given the meeting is to end on 2024-09-23
    And the option is on a change of -0.30 points
    And the quantity is 353
    And the Selic target before the meeting is 44.65%
    And the Selic target announced is 44.351%
    And the announced range goes up to 44.351%
    When the Copom options expire
    Then the strike is 99.70
    And the fixing value is 99.70100
    And the options are not exercised
    And the amount is 0

    Examples:
      | id        | catches                        |
      | 055-C-435 | the last decimals of target_after_high_pct |

  @oc055.VII.6.5 @derived
  Scenario Outline: options.copom_exercise, from 055-C-437
    Given the meeting is to end on 2024-11-18
    And the meeting is cancelled on 2024-11-14
    And the option is on a change of 0 points
    And the quantity is 40000
    And the extraordinary holidays are 2024-11-15
    When the Copom options expire
    Then the strike is 100
    And the fixing value is 100
    And the options are exercised
    And the amount is 400000000.00
    And the payment date is 2024-11-19

    Examples:
      | id        | catches                      |
      | 055-C-437 | a closed day taken off twice |

  @oc055.VII.7.a @derived
  Scenario Outline: options.copom_exercise, from 055-C-438
    Given the meeting is to end on <meeting_end>
    And the decision date is <decision_date>
    And the decision time is <decision_time>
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
      | id        | meeting_end | decision_date | decision_time | change_pct | quantity | target_before_pct | target_after_pct | target_after_high_pct | strike | fixing_value | amount         | payment_date | extraordinary_holidays         | catches                        |
      | 055-C-438 | 2024-06-03  | 2024-06-04    | 18:30         | 0.00       | 109      | 4.00              | 4.00             | 5.00                  | 100.00 | 100.00       | 1090000.00     | 2024-06-07   | 2024-06-05, 2024-06-05, 2024-06-06 | a repeated holiday that tells; target_after_pct a last decimal from target_after_high_pct |
      | 055-C-439 | 2024-11-12  | none          | none          | -0.45      | 1        | 3                 | 2.55             | 3.05                  | 99.55  | 99.55        | 10000.00       | 2024-11-18   | 2024-11-12, 2024-11-13         | target_before_pct between its two neighbours; an ordinary holiday near with clause *.6.2 |
      | 055-C-440 | 2024-11-18  | 2024-11-14    | 19:01         | -3.00      | 51       | 13.865            | 10.865           | none                  | 97.00  | 97.000       | 510000.00      | 2024-11-25   | 2001-02-14, 2024-11-18, 2024-11-19, 2024-11-21 | an ordinary holiday near with clause *.6.4 |
      | 055-C-441 | 2024-08-26  | 2024-08-29    | 23:15         | -0.50      | 2940202  | 45                | 44.50            | none                  | 99.50  | 99.50        | 29402020000.00 | 2024-09-03   | 2024-08-30, 2024-09-04, 2024-09-05 | a holiday just after payment_date; clause *.6.1 with several holidays |
      | 055-C-442 | 2024-05-29  | none          | none          | -0.45      | 1        | 32.431            | 31.981           | none                  | 99.55  | 99.550       | 10000.00       | 2024-06-04   | 2024-06-03                     | target_before_pct through a float |
      | 055-C-443 | 2024-11-18  | none          | none          | 0.00       | 299      | 3                 | 3.00             | none                  | 100.00 | 100.00       | 2990000.00     | 2024-11-22   | 2024-11-19, 2024-11-24, 2024-11-26 | extraordinary_holidays with a weekend |
      | 055-C-444 | 2024-08-05  | none          | none          | 0.00       | 1        | 32.36             | 32.36            | none                  | 100.00 | 100.00       | 10000.00       | 2024-08-09   | 2001-02-14, 2024-08-06, 2024-08-08 | a third run of holidays that tells |
      | 055-C-445 | 2024-07-08  | 2024-07-05    | 23:15         | 3.00       | 5000000  | 8.000             | 11.000           | 11.000                | 103.00 | 103.000      | 50000000000.00 | 2024-07-10   | 2024-07-09                     | target_after_pct equal to target_after_high_pct |
      | 055-C-446 | 2024-11-08  | 2024-11-13    | 19:01         | 3.00       | 670862   | 41.946            | 44.946           | none                  | 103.00 | 103.000      | 6708620000.00  | 2024-11-19   | 2024-11-14, 2024-11-15         | a closed day taken off twice   |

  @oc055.VII.6.5 @derived
  Scenario Outline: options.copom_cancellation, from 055-C-447
    Given the expiry is not listed
    And the open interest is 5000000
    When the Copom cancels its meeting
    Then the treatment is never-listed

    Examples:
      | id        | catches                        |
      | 055-C-447 | open_contracts at its most; open_contracts at its most, with an answer |
