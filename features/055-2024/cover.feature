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
      | 055-C-001 | 2024-07-26 | 2024-11 | 2024-07-29, 2024-07-30 | 0.005 | a holiday just after date      |

    @reading.di1-tick-term.whole-months
    Examples:
      | id        | date       | month   | extraordinary_holidays | tick  | catches                        |
      | 055-C-002 | 2024-07-26 | 2024-11 | 2024-07-29, 2024-07-30 | 0.002 | a holiday just after date      |

    @reading.di1-tick-term.months-begun
    Examples:
      | id        | date       | month   | extraordinary_holidays | tick  | catches                        |
      | 055-C-003 | 2024-07-26 | 2024-11 | 2024-07-29, 2024-07-30 | 0.005 | a holiday just after date      |

    Examples:
      | id        | date       | month   | extraordinary_holidays | tick  | catches                        |
      | 055-C-004 | 2024-08-26 | 2024-11 | 2024-07-29, 2024-07-30 | 0.002 | date ignored                   |
      | 055-C-005 | 2024-11-22 | 2040-11 | 2024-11-21             | 0.01  | month large; month at its most |
      | 055-C-006 | 2024-06-03 | 2024-06 | none                   | 0.002 | month at its least; in the contract's own month |
      | 055-C-007 | 2024-08-15 | 2035-11 | none                   | 0.01  | a month ten years ahead; a month ten years ahead |
      | 055-C-008 | 2024-04-29 | 2024-07 | none                   | 0.002 | an ordinary holiday near with clause 1.dates |

  @oc055.II.1.terms @derived
  Scenario Outline: contract.terms, from 055-C-009
    Given the contract is DAP
    And the date is 2024-05-27
    When the contract's terms are looked up
    Then the currency is BRL
    And the point value is 0.00025
    And the number of decimals in a quote is 3
    And the listed months are 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12

    Examples:
      | id        | catches                        |
      | 055-C-009 | month left out; an ordinary holiday near |

  @oc055.VI.1.terms @derived
  Scenario Outline: contract.terms, from 055-C-010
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
      | 055-C-010 | an ordinary holiday near; an ordinary holiday near with clause 1.terms |

  @oc055.VII.1.terms @derived
  Scenario Outline: contract.terms, from 055-C-011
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
      | 055-C-011 | an ordinary holiday near; an ordinary holiday near with clause 1.terms |

  @oc055.VIII.1.terms @derived
  Scenario Outline: contract.terms, from 055-C-012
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
      | 055-C-012 | 2028-03-01 | beside Carnival; an ordinary holiday near |
      | 055-C-013 | 2028-11-10 | just before a New York holiday on a Saturday |
      | 055-C-014 | 2027-07-02 | just before a New York holiday on a Sunday |

  @oc055.I.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-015
    Given the contract is DI1
    And the contract month is 2028-09
    And the date is 2024-07-29
    And the price is 12.445
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                |
      | 055-C-015 | the first of two twins |

  @oc055.I.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-016
    Given the contract is DI1
    And the contract month is 2029-09
    And the date is 2024-07-29
    And the price is 12.445
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches       |
      | 055-C-016 | month ignored |

  @oc055.I.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-017
    Given the contract is DI1
    And the contract month is 2029-09
    And the date is 2024-07-29
    And the price is 120
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches       |
      | 055-C-017 | price ignored |

  @oc055.I.4.a @derived
  Scenario Outline: orders.validate, from 055-C-018
    Given the contract is DI1
    And the contract month is 2024-06
    And the extraordinary holidays are 2024-05-31, 2024-06-03, 2024-06-04, 2024-06-05, 2024-06-06
    And the date is 2024-05-31
    And the price is 120
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-018 | a refusal as not-a-trading-day with several holidays |

  @oc055.I.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-019
    Given the contract is DI1
    And the contract month is 2024-06
    And the date is 2024-05-31
    And the price is 120
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 055-C-019 | extraordinary_holidays ignored |

  @oc055.VIII.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-020
    Given the contract is T10
    And the contract month is 2024-06
    And the date is 2024-05-31
    And the price is 120
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches          |
      | 055-C-020 | contract ignored |

  @oc055.II.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-021
    Given the contract is DAP
    And the contract month is 2024-06
    And the date is 2024-06-17
    And the price is -5
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-021 | a refusal as after-deadline with price negative |

  @oc055.II.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-022
    Given the contract is DAP
    And the contract month is 2025-06
    And the date is 2024-06-17
    And the price is -5
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches       |
      | 055-C-022 | month ignored |

  @oc055.II.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-023
    Given the contract is DAP
    And the contract month is 2024-10
    And the date is 2024-04-18
    And the price is -1.249999
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-023 | a refusal as off-tick with price negative |

  @oc055.II.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-024
    Given the contract is DAP
    And the contract month is 2024-10
    And the date is 2024-04-18
    And the price is -1.49
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches       |
      | 055-C-024 | price ignored |

  @oc055.II.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-025
    Given the contract is DAP
    And the contract month is 2024-07
    And the extraordinary holidays are 2024-07-11, 2024-07-18, 2024-07-19
    And the date is 2024-07-11
    And the price is 30
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-025 | a refusal as not-a-trading-day with several holidays |

  @oc055.II.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-026
    Given the contract is DAP
    And the contract month is 2024-07
    And the date is 2024-07-11
    And the price is 30
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 055-C-026 | extraordinary_holidays ignored |

  @oc055.VI.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-027
    Given the contract is D11-put
    And the contract month is 2024-07
    And the extraordinary holidays are 2024-07-12, 2024-07-04, 2024-07-01, 2024-07-11, 2024-07-03, 2024-07-05, 2024-07-02
    And the date is 2024-06-28
    And the price is 0.01
    And the decision time is 09:30
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 055-C-027 | clause 5.a with decision_time given |

  @oc055.VI.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-028
    Given the contract is D11-put
    And the contract month is 2024-09
    And the extraordinary holidays are 2024-07-12, 2024-07-04, 2024-07-01, 2024-07-11, 2024-07-03, 2024-07-05, 2024-07-02
    And the date is 2024-06-28
    And the price is 0.01
    And the decision time is 09:30
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches       |
      | 055-C-028 | month ignored |

  @oc055.VI.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-029
    Given the contract is D15-put
    And the contract month is 2026-05
    And the extraordinary holidays are 2026-04-29
    And the date is 2026-04-29
    And the price is 50000
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                |
      | 055-C-029 | the first of two twins |

  @oc055.VI.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-030
    Given the contract is D15-put
    And the contract month is 2026-05
    And the date is 2026-04-29
    And the price is 50000
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 055-C-030 | extraordinary_holidays ignored |

  @oc055.VII.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-031
    Given the contract is CPM
    And the contract month is 2024-11
    And the meeting is to end on 2024-11-12
    And the date is 2024-11-11
    And the price is 66.7
    And the time in New York is 21:30
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 055-C-031 | new_york_time given; clause 2 with new_york_time given |

  @oc055.VII.2 @derived
  Scenario Outline: orders.validate, from 055-C-032
    Given the contract is CPM
    And the contract month is 2024-11
    And the meeting is to end on 2024-11-05
    And the date is 2024-11-11
    And the price is 66.7
    And the time in New York is 21:30
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches             |
      | 055-C-032 | meeting_end ignored |

  @oc055.VIII.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-033
    Given the contract is T10
    And the contract month is 2025-12
    And the time in New York is 15:00
    And the date is 2025-11-26
    And the price is 200
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                |
      | 055-C-033 | the first of two twins |

  @oc055.VIII.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-034
    Given the contract is T10
    And the contract month is <month>
    And the time in New York is <new_york_time>
    And the date is <date>
    And the price is <price>
    And the extraordinary holidays are <extraordinary_holidays>
    And the decision time is <decision_time>
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | month   | new_york_time | date       | price | extraordinary_holidays | decision_time | catches                        |
      | 055-C-034 | 2026-03 | 15:00         | 2025-11-26 | 200   | none                   | none          | month ignored                  |
      | 055-C-035 | 2025-01 | 10:45         | 2024-12-27 | 50    | 2025-01-06, 2024-12-30 | 21:30         | decision_time given; clause 4.a with decision_time given |

  @oc055.VIII.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-036
    Given the contract is T10
    And the contract month is 2025-01
    And the extraordinary holidays are 2025-01-06, 2024-12-30
    And the time in New York is 10:45
    And the date is 2024-12-30
    And the price is 50
    And the decision time is 21:30
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches      |
      | 055-C-036 | date ignored |

  @oc055.VIII.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-037
    Given the contract is T10
    And the contract month is 2030-03
    And the time in New York is 15:00
    And the date is 2028-03-01
    And the price is 200
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 055-C-037 | beside or across 29 February; the same month of a later year |

  @oc055.VIII.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-038
    Given the contract is T10
    And the contract month is 2030-03
    And the time in New York is 15:00
    And the date is 2028-03-01
    And the price is 115.7506
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches       |
      | 055-C-038 | price ignored |

  @oc055.VIII.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-039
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
      | 055-C-039 | a refusal as not-a-trading-day with several holidays |

  @oc055.VIII.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-040
    Given the contract is T10
    And the contract month is <month>
    And the time in New York is <new_york_time>
    And the date is <date>
    And the price is <price>
    And the extraordinary holidays are <extraordinary_holidays>
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | month   | new_york_time | date       | price   | extraordinary_holidays | catches                        |
      | 055-C-040 | 2028-02 | 10:44         | 2028-01-27 | 121.771 | none                   | extraordinary_holidays ignored |
      | 055-C-041 | 2028-09 | 09:30         | 2028-08-30 | 178.550 | 2079-06-14, 2028-08-31 | extraordinary_holidays with surplus far off |

  @oc055.VIII.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-042
    Given the contract is T10
    And the contract month is 2028-09
    And the extraordinary holidays are 2079-06-14, 2028-08-31
    And the time in New York is 21:30
    And the date is 2028-08-30
    And the price is 178.550
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches               |
      | 055-C-042 | new_york_time ignored |

  @oc055.I.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-043
    Given the contract is DI1
    And the contract month is <month>
    And the date is <date>
    And the price is <price>
    And the decision time is <decision_time>
    And the time in New York is <new_york_time>
    And the extraordinary holidays are <extraordinary_holidays>
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | month   | date       | price  | decision_time | new_york_time | extraordinary_holidays         | catches                        |
      | 055-C-043 | 2040-11 | 2024-11-13 | 0.02   | 09:30         | none          | none                           | month at its most; month at its most, with an answer |
      | 055-C-044 | 2039-05 | 2024-11-21 | 0.02   | none          | 09:30         | none                           | new_york_time given; clause 3 with new_york_time given |
      | 055-C-045 | 2024-07 | 2024-06-28 | 47.000 | none          | none          | 2024-07-02, 2024-07-01, 2024-07-01 | extraordinary_holidays with a repeat |
      | 055-C-046 | 2034-02 | 2024-08-12 | 120    | none          | none          | none                           | a month ten years ahead        |
      | 055-C-047 | 2026-04 | 2024-06-20 | 9.165  | 21:30         | none          | none                           | price with all its decimals with decision_time given |
      | 055-C-048 | 2024-11 | 2024-10-30 | 0.500  | none          | none          | 2024-11-05, 2024-11-03, 2024-10-31 | extraordinary_holidays with a weekend |
      | 055-C-049 | 2024-06 | 2024-05-29 | 80.688 | none          | none          | 2024-05-31, 2024-06-03, 2024-06-04 | an ordinary holiday near with clause 4.a |

  @oc055.I.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-050
    Given the contract is DI1
    And the contract month is 2024-08
    And the extraordinary holidays are 2001-02-14, 2024-08-01, 2024-08-02
    And the date is 2024-07-31
    And the price is 120
    And the trade is not ex-pit
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 055-C-050 | extraordinary_holidays with surplus far off |

  @oc055.II.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-051
    Given the contract is DAP
    And the contract month is 2024-09
    And the extraordinary holidays are 2024-09-16
    And the date is 2024-09-16
    And the price is -5
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-051 | a refusal as not-a-trading-day with price negative |

  @oc055.II.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-052
    Given the contract is DAP
    And the contract month is <month>
    And the extraordinary holidays are <extraordinary_holidays>
    And the date is <date>
    And the price is <price>
    And the time in New York is <new_york_time>
    And the decision time is <decision_time>
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | month   | date       | price | new_york_time | decision_time | extraordinary_holidays         | catches                        |
      | 055-C-052 | 2024-11 | 2024-11-13 | 7.94  | 21:30         | none          | 2024-11-14, 2024-11-18         | clause 4.a with new_york_time given; an ordinary holiday near with new_york_time given |
      | 055-C-053 | 2025-12 | 2024-11-18 | -1.26 | none          | 21:30         | none                           | decision_time given with price negative; an ordinary holiday near with price negative |
      | 055-C-054 | 2024-11 | 2024-11-14 | 0     | none          | none          | 2024-11-22, 2024-11-18         | price at 0; price at 0, with an answer |
      | 055-C-055 | 2024-08 | 2024-08-14 | -0.07 | none          | none          | 2024-08-16, 2024-08-15, 2024-08-15 | clause 4.a with price negative; extraordinary_holidays with a repeat |
      | 055-C-056 | 2024-12 | 2024-11-26 | -5    | 09:30         | none          | none                           | new_york_time given with price negative |
      | 055-C-057 | 2024-10 | 2024-10-11 | 5.10  | none          | none          | 2001-02-14, 2024-10-14         | extraordinary_holidays with surplus far off |
      | 055-C-058 | 2024-09 | 2024-09-12 | 7.85  | none          | 09:30         | 2024-09-16, 2024-09-17         | clause 4.a with decision_time given |
      | 055-C-059 | 2025-11 | 2024-11-14 | 30    | none          | none          | 2024-11-18, 2024-11-19, 2024-11-21, 2024-11-23, 2024-11-28, 2024-11-29 | extraordinary_holidays with a weekend |

  @oc055.III.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-060
    Given the contract is IDI-call
    And the contract month is 2026-08
    And the extraordinary holidays are 2026-08-03, 2026-08-04
    And the date is 2026-07-30
    And the price is 43044.63
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 055-C-060 | clause 6.a; clause 5 with clause 6.a |

  @oc055.IV.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-061
    Given the contract is IDI-put
    And the contract month is <month>
    And the extraordinary holidays are <extraordinary_holidays>
    And the date is <date>
    And the price is <price>
    And the time in New York is <new_york_time>
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | month   | extraordinary_holidays | date       | price  | new_york_time | catches                        |
      | 055-C-061 | 2026-04 | 2026-04-01, 2026-04-02 | 2026-03-31 | 0.01   | none          | clause 6.c; clause 5 with clause 6.c |
      | 055-C-062 | 2024-12 | none                   | 2024-11-25 | 623.60 | 21:30         | clause 5 with new_york_time given |

  @oc055.V.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-063
    Given the contract is <contract>
    And the contract month is <month>
    And the extraordinary holidays are <extraordinary_holidays>
    And the date is <date>
    And the price is <price>
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | contract | month   | date       | price     | extraordinary_holidays         | catches                        |
      | 055-C-063 | D17-call | 2025-05 | 2025-04-29 | 786.47    | 2025-05-06, 2025-05-02, 2025-05-04 | extraordinary_holidays with a weekend; an ordinary holiday near with clause 5.a |
      | 055-C-064 | D16-call | 2029-11 | 2028-11-17 | 960.00000 | none                           | the same month of a later year; price with trailing zeros |
      | 055-C-065 | D11-call | 2027-10 | 2027-07-02 | 8000.00   | none                           | just before a New York holiday on a Sunday |
      | 055-C-066 | D14-call | 2029-01 | 2028-12-28 | 50000     | 2029-01-03, 2029-01-04, 2079-06-14 | extraordinary_holidays with surplus far off |

  @oc055.VI.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-067
    Given the contract is <contract>
    And the contract month is <month>
    And the date is <date>
    And the price is <price>
    And the time in New York is <new_york_time>
    And the decision time is <decision_time>
    And the extraordinary holidays are <extraordinary_holidays>
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | contract | month   | date       | price | new_york_time | decision_time | extraordinary_holidays | catches                        |
      | 055-C-067 | D16-put  | 2028-07 | 2028-06-14 | 50000 | 21:30         | none          | none                   | clause 4 with new_york_time given; an ordinary holiday near with new_york_time given |
      | 055-C-068 | D12-put  | 2025-01 | 2024-12-27 | 0.01  | none          | 21:30         | none                   | an ordinary holiday near with decision_time given |
      | 055-C-069 | D16-put  | 2027-02 | 2027-01-28 | 0.01  | none          | none          | 2027-02-01, 2027-02-01 | extraordinary_holidays with a repeat |

  @oc055.VI.5.a @derived
  Scenario Outline: orders.validate, from 055-C-070
    Given the contract is D12-put
    And the contract month is 2026-07
    And the extraordinary holidays are 2026-06-29, 2026-06-30, 2026-07-01
    And the date is 2026-06-30
    And the price is 0.01
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-070 | a refusal as not-a-trading-day with several holidays |

  @oc055.VII.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-071
    Given the contract is CPM
    And the contract month is <month>
    And the meeting is to end on <meeting_end>
    And the date is <date>
    And the price is <price>
    And the decision time is <decision_time>
    And the extraordinary holidays are <extraordinary_holidays>
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | month   | meeting_end | date       | price | decision_time | extraordinary_holidays | catches                        |
      | 055-C-071 | 2024-05 | 2024-05-10  | 2024-04-29 | 0     | 09:30         | none                   | price at 0; decision_time given |
      | 055-C-072 | 2024-06 | 2024-06-10  | 2024-06-10 | 100   | none          | 2024-06-07             | a holiday just before meeting_end; dates close together, and a holiday before date |
      | 055-C-073 | 2024-09 | 2024-09-02  | 2024-09-02 | 100   | none          | 2024-09-03             | a holiday just after meeting_end; dates close together, and a holiday after date |

  @oc055.VIII.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-074
    Given the contract is T10
    And the contract month is <month>
    And the extraordinary holidays are <extraordinary_holidays>
    And the time in New York is <new_york_time>
    And the date is 2025-06-26
    And the price is <price>
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | month   | new_york_time | price | extraordinary_holidays         | catches                        |
      | 055-C-074 | 2025-07 | 10:46         | 50    | 2025-06-30, 2025-06-30, 2025-07-01 | extraordinary_holidays with a repeat |
      | 055-C-075 | 2026-07 | 10:44         | 200   | 2025-07-04, 2025-06-28, 2025-07-03, 2025-06-27 | extraordinary_holidays with a weekend |

  @oc055.I.4.a @derived
  Scenario Outline: contract.dates, from 055-C-076
    Given the contract is DI1
    And the contract month is 2024-05
    And the extraordinary holidays are 2024-05-07, 2024-05-04, 2024-05-03, 2024-05-02, 2024-04-30
    And the decision time is 09:30
    When the contract's dates are worked out
    Then the expiry is 2024-05-06
    And the last trading day is 2024-04-29
    And the final payment is 2024-05-08

    Examples:
      | id        | catches                        |
      | 055-C-076 | extraordinary_holidays out of order; extraordinary_holidays with a weekend |

  @oc055.V.1.terms @derived
  Scenario Outline: contract.dates, from 055-C-077
    Given the contract is D11-call
    And the contract month is 2024-05
    And the extraordinary holidays are 2024-05-07, 2024-05-04, 2024-05-03, 2024-05-02, 2024-04-30
    And the decision time is 09:30
    When the contract's dates are worked out
    Then it is refused

    Examples:
      | id        | catches          |
      | 055-C-077 | contract ignored |

  @oc055.V.5.a @derived
  Scenario Outline: contract.dates, from 055-C-078
    Given the contract is D13-call
    And the contract month is 2027-01
    And the extraordinary holidays are 2027-01-04, 2027-01-05, 2027-01-08, 2027-01-10, 2027-01-11
    And the decision time is 09:30
    When the contract's dates are worked out
    Then the expiry is 2027-01-06
    And the last trading day is <last_trading_day>
    And the final payment is 2027-01-07
    And the underlying month is 2028-01

    @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 055-C-078 | 2026-12-30       | extraordinary_holidays with a weekend; several holidays with underlying_month left out |

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        |
      | 055-C-079 | 2027-01-06       | extraordinary_holidays with a weekend; several holidays with underlying_month left out |

  @oc055.V.1.dates @derived
  Scenario Outline: contract.dates, from 055-C-080
    Given the contract is D13-call
    And the contract month is 2027-01
    And the decision time is 09:30
    When the contract's dates are worked out
    Then the expiry is 2027-01-04
    And the last trading day is <last_trading_day>
    And the final payment is 2027-01-05
    And the underlying month is 2028-01

    @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 055-C-080 | 2026-12-30       | extraordinary_holidays ignored |

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        |
      | 055-C-081 | 2027-01-04       | extraordinary_holidays ignored |

  @oc055.VI.1.dates @derived
  Scenario Outline: contract.dates, from 055-C-082
    Given the contract is D18-put
    And the contract month is 2025-10
    And the underlying month is <underlying_month>
    And the extraordinary holidays are 2025-10-16, 2025-10-08, 2025-10-06, 2025-10-02, 2025-10-01, 2025-10-09, 2025-10-07, 2025-10-03, 2025-10-01
    And the decision time is 21:30
    When the contract's dates are worked out
    Then the expiry is 2025-10-10
    And the last trading day is <last_trading_day>
    And the final payment is 2025-10-13
    And the underlying month is <resulting_underlying_month>

    @reading.last-trading-day.text
    Examples:
      | id        | underlying_month | last_trading_day | resulting_underlying_month | catches                  |
      | 055-C-082 | 2029-06          | 2025-09-30       | 2029-06                    | the first of two twins   |

    @reading.last-trading-day.b3
    Examples:
      | id        | underlying_month | last_trading_day | resulting_underlying_month | catches                  |
      | 055-C-083 | 2029-06          | 2025-10-10       | 2029-06                    | the first of two twins   |

    @reading.last-trading-day.text
    Examples:
      | id        | underlying_month | last_trading_day | resulting_underlying_month | catches                  |
      | 055-C-084 | 2029-09          | 2025-09-30       | 2029-09                    | underlying_month ignored |

    @reading.last-trading-day.b3
    Examples:
      | id        | underlying_month | last_trading_day | resulting_underlying_month | catches                  |
      | 055-C-085 | 2029-09          | 2025-10-10       | 2029-09                    | underlying_month ignored |

  @oc055.I.1.dates @derived
  Scenario Outline: contract.dates, from 055-C-086
    Given the contract is DI1
    And the contract month is 2025-09
    And the extraordinary holidays are 2001-02-14, 2025-08-28
    When the contract's dates are worked out
    Then the expiry is 2025-09-01
    And the last trading day is 2025-08-29
    And the final payment is 2025-09-02

    Examples:
      | id        | catches                        |
      | 055-C-086 | extraordinary_holidays with surplus far off |

  @oc055.I.4.a @derived
  Scenario Outline: contract.dates, from 055-C-087
    Given the contract is DI1
    And the contract month is 2043-07
    And the extraordinary holidays are 2043-07-01, 2043-07-01
    And the decision time is 21:30
    When the contract's dates are worked out
    Then the expiry is 2043-07-02
    And the last trading day is 2043-06-30
    And the final payment is 2043-07-03

    Examples:
      | id        | catches                        |
      | 055-C-087 | just before a New York holiday on a Saturday; extraordinary_holidays with a repeat |

  @oc055.II.1.dates @derived
  Scenario Outline: contract.dates, from 055-C-088
    Given the contract is DAP
    And the contract month is 2044-06
    And the extraordinary holidays are 2044-06-13, 2044-06-10, 2044-06-11
    When the contract's dates are worked out
    Then the expiry is 2044-06-15
    And the last trading day is 2044-06-14
    And the final payment is 2044-06-17

    Examples:
      | id        | catches                        |
      | 055-C-088 | extraordinary_holidays with a weekend |

  @oc055.II.4.a @derived
  Scenario Outline: contract.dates, from 055-C-089
    Given the contract is DAP
    And the contract month is <month>
    And the extraordinary holidays are <extraordinary_holidays>
    And the decision time is <decision_time>
    When the contract's dates are worked out
    Then the expiry is <expiry>
    And the last trading day is <last_trading_day>
    And the final payment is <final_payment>

    Examples:
      | id        | month   | decision_time | expiry     | last_trading_day | final_payment | extraordinary_holidays         | catches                        |
      | 055-C-089 | 2039-02 | 09:30         | 2039-02-17 | 2039-02-10       | 2039-02-18    | 2079-06-14, 2039-02-14, 2039-02-16, 2039-02-11, 2039-02-15 | clause 4.a with several holidays; decision_time given with several holidays |
      | 055-C-090 | 2044-06 | 21:30         | 2044-06-17 | 2044-06-14       | 2044-06-20    | 2044-06-15, 2044-06-15         | extraordinary_holidays with a repeat |

  @oc055.III.6.a @derived
  Scenario Outline: contract.dates, from 055-C-091
    Given the contract is IDI-call
    And the contract month is <month>
    And the extraordinary holidays are <extraordinary_holidays>
    And the decision time is <decision_time>
    When the contract's dates are worked out
    Then the expiry is <expiry>
    And the last trading day is <last_trading_day>
    And the final payment is <final_payment>

    @reading.last-trading-day.b3
    Examples:
      | id        | month   | decision_time | expiry     | last_trading_day | final_payment | extraordinary_holidays         | catches                        |
      | 055-C-091 | 2027-09 | 09:30         | 2027-09-02 | 2027-09-02       | 2027-09-03    | 2027-09-01, 2027-09-01         | clause 6.a with decision_time given; extraordinary_holidays with a repeat |
      | 055-C-092 | 2028-12 | none          | 2028-12-05 | 2028-12-05       | 2028-12-06    | 2028-12-01, 2028-12-03, 2028-12-04 | extraordinary_holidays with a weekend |

    @reading.last-trading-day.text
    Examples:
      | id        | month   | decision_time | expiry     | last_trading_day | final_payment | extraordinary_holidays         | catches                        |
      | 055-C-093 | 2027-09 | 09:30         | 2027-09-02 | 2027-08-31       | 2027-09-03    | 2027-09-01, 2027-09-01         | clause 6.a with decision_time given; extraordinary_holidays with a repeat |
      | 055-C-094 | 2028-12 | none          | 2028-12-05 | 2028-11-30       | 2028-12-06    | 2028-12-01, 2028-12-03, 2028-12-04 | extraordinary_holidays with a weekend |

  @oc055.IV.1.dates @derived
  Scenario Outline: contract.dates, from 055-C-095
    Given the contract is IDI-put
    And the contract month is 2027-07
    And the extraordinary holidays are 2027-06-28, 2079-06-14
    When the contract's dates are worked out
    Then the expiry is 2027-07-01
    And the last trading day is <last_trading_day>
    And the final payment is 2027-07-02

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        |
      | 055-C-095 | 2027-07-01       | extraordinary_holidays with surplus far off |

    @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 055-C-096 | 2027-06-30       | extraordinary_holidays with surplus far off |

  @oc055.IV.6.c @derived
  Scenario Outline: contract.dates, from 055-C-097
    Given the contract is IDI-put
    And the contract month is 2026-11
    And the extraordinary holidays are 2026-11-04, 2026-11-03, 2026-10-30
    And the decision time is 21:30
    When the contract's dates are worked out
    Then the expiry is 2026-11-05
    And the last trading day is <last_trading_day>
    And the final payment is 2026-11-06

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        |
      | 055-C-097 | 2026-11-05       | extraordinary_holidays out of order; clause 6.c with decision_time given |

    @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 055-C-098 | 2026-10-29       | extraordinary_holidays out of order; clause 6.c with decision_time given |

  @oc055.VI.5.a @derived
  Scenario Outline: contract.dates, from 055-C-099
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
      | 055-C-099 | 2028-04-04       | extraordinary_holidays with surplus far off |

    @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 055-C-100 | 2028-03-31       | extraordinary_holidays with surplus far off |

  @oc055.VII.7.a @derived
  Scenario Outline: contract.dates, from 055-C-101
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
      | 055-C-101 | 2027-05 | 2027-05-03  | 2027-05-05    | 18:59         | 2027-05-05 | 2027-05-06    | 2027-05-04                     | a holiday just before decision_date; dates close together, and a holiday before decision_date |
      | 055-C-102 | 2028-12 | 2028-12-19  | 2028-12-21    | 19:01         | 2028-12-28 | 2029-01-02    | 2028-12-22, 2028-12-22, 2028-12-26, 2028-12-27 | clause 6.1 with several holidays; extraordinary_holidays with a repeat |

  @oc055.VII.7.a @derived
  Scenario Outline: contract.dates, from 055-C-103
    Given the contract is CPM
    And the contract month is <month>
    And the meeting is to end on <meeting_end>
    And the meeting is cancelled on <cancelled_on>
    And the extraordinary holidays are <extraordinary_holidays>
    And the decision date is <decision_date>
    And the decision time is <decision_time>
    When the contract's dates are worked out
    Then the expiry is <expiry>
    And the last trading day is <last_trading_day>
    And the final payment is <final_payment>

    Examples:
      | id        | month   | meeting_end | cancelled_on | decision_date | decision_time | expiry     | last_trading_day | final_payment | extraordinary_holidays         | catches                        |
      | 055-C-103 | 2028-11 | 2028-11-17  | 2028-11-13   | none          | none          | 2028-11-17 | 2028-11-13       | 2028-11-21    | 2028-11-10, 2028-11-12, 2028-11-14, 2028-11-16 | a holiday just before cancelled_on; dates close together, and a holiday after cancelled_on |
      | 055-C-104 | 2026-05 | 2026-05-15  | none         | 2026-05-11    | 21:30         | 2026-05-19 | 2026-05-11       | 2026-05-20    | 2026-05-12, 2026-05-13, 2026-05-14, 2026-05-15, 2026-05-18, 2026-05-25, 2026-05-26 | clause 6.4 with several holidays; clause 6.4 with decision_time given |
      | 055-C-105 | 2027-06 | 2027-06-29  | 2027-06-22   | none          | 09:30         | 2027-06-24 | 2027-06-22       | 2027-06-25    | 2027-06-23, 2001-02-14         | extraordinary_holidays out of order; clause 6.5 with decision_time given |

  @oc055.VIII.1.dates @derived
  Scenario Outline: contract.dates, from 055-C-106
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
      | 055-C-106 | extraordinary_holidays with a weekend |

  @oc055.VIII.4.a @derived
  Scenario Outline: contract.dates, from 055-C-107
    Given the contract is T10
    And the contract month is 2028-11
    And the extraordinary holidays are 2079-06-14, 2028-10-30, 2028-11-07
    And the decision time is 21:30
    When the contract's dates are worked out
    Then the expiry is 2028-11-01
    And the final payment is 2028-11-01
    And the fixing is 2028-10-30
    And the day of the exchange rate is 2028-10-31

    Examples:
      | id        | catches                        |
      | 055-C-107 | decision_time given; extraordinary_holidays out of order |

  @oc055.VIII.4.a @derived
  Scenario Outline: contract.dates, from 055-C-108
    Given the contract is T10
    And the contract month is 2027-07
    And the extraordinary holidays are 2027-06-30, 2027-06-30
    When the contract's dates are worked out
    Then the expiry is 2027-07-01
    And the last trading day is 2027-06-29
    And the final payment is 2027-07-01
    And the fixing is 2027-06-29
    And the day of the exchange rate is 2027-06-29

    Examples:
      | id        | catches                        |
      | 055-C-108 | extraordinary_holidays with a repeat |

  @oc055.I.4.a @derived
  Scenario Outline: rates.unit_price, from 055-C-109
    Given the contract is DI1
    And the contract month is <month>
    And the trade date is <trade_date>
    And the rate is -5%
    And the extraordinary holidays are 2028-03-09, 2028-03-09, 2028-03-10, 2028-03-16, 2028-03-17
    When the rate is turned into a PU
    Then the PU is <unit_price>

    Examples:
      | id        | month   | trade_date | unit_price | catches                |
      | 055-C-109 | 2044-03 | 2028-03-02 | 225870.11  | the first of two twins |
      | 055-C-110 | 2044-06 | 2028-03-02 | 228785.17  | month ignored          |
      | 055-C-111 | 2044-06 | 2028-03-09 | 228552.44  | trade_date ignored     |

  @oc055.II.4.a @derived
  Scenario Outline: rates.unit_price, from 055-C-112
    Given the contract is DAP
    And the contract month is <month>
    And the trade date is <trade_date>
    And the rate is <rate_pct>%
    And the extraordinary holidays are <extraordinary_holidays>
    When the rate is turned into a PU
    Then the PU is <unit_price>

    Examples:
      | id        | month   | trade_date | rate_pct | unit_price | extraordinary_holidays         | catches                        |
      | 055-C-112 | 2044-06 | 2028-03-09 | -5       | 229018.12  | 2028-03-09, 2028-03-09, 2028-03-10, 2028-03-16, 2028-03-17 | contract ignored; extraordinary_holidays with a repeat |
      | 055-C-113 | 2028-11 | 2028-11-03 | -5       | 100101.82  | 2028-11-17, 2028-11-07, 2028-11-16, 2028-11-06, 2028-11-08 | in the contract's own month; clause 4.a with several holidays |
      | 055-C-114 | 2029-01 | 2028-11-03 | -5       | 100858.55  | 2028-11-17, 2028-11-07, 2028-11-16, 2028-11-06, 2028-11-08 | month ignored                  |
      | 055-C-115 | 2029-01 | 2028-11-10 | -5       | 100817.50  | 2028-11-17, 2028-11-07, 2028-11-16, 2028-11-06, 2028-11-08 | trade_date ignored             |
      | 055-C-116 | 2029-01 | 2028-11-10 | 120      | 88236.28   | 2028-11-17, 2028-11-07, 2028-11-16, 2028-11-06, 2028-11-08 | rate_pct ignored; rate_pct at its most |

  @oc055.I.2.a @derived
  Scenario Outline: rates.unit_price, from 055-C-117
    Given the contract is DI1
    And the contract month is <month>
    And the trade date is <trade_date>
    And the rate is <rate_pct>%
    And the extraordinary holidays are <extraordinary_holidays>
    When the rate is turned into a PU
    Then the PU is <unit_price>

    Examples:
      | id        | month   | trade_date | rate_pct | extraordinary_holidays | unit_price | catches                        |
      | 055-C-117 | 2043-09 | 2027-09-08 | 0        | 2043-08-31, 2001-02-14 | 100000.00  | extraordinary_holidays out of order; extraordinary_holidays with surplus far off |
      | 055-C-118 | 2043-07 | 2027-07-02 | 0        | none                   | 100000.00  | just before a New York holiday on a Sunday |
      | 055-C-119 | 2039-05 | 2025-09-16 | 5        | none                   | 51673.96   | unit_price just below a boundary of discounted to 2 decimals |
      | 055-C-120 | 2027-08 | 2024-08-20 | 110.098  | none                   | 11336.66   | unit_price a hair above a boundary of discounted to 2 decimals |

  @oc055.I.4.a @derived
  Scenario Outline: rates.unit_price, from 055-C-121
    Given the contract is DI1
    And the contract month is <month>
    And the trade date is <trade_date>
    And the rate is <rate_pct>%
    And the extraordinary holidays are <extraordinary_holidays>
    When the rate is turned into a PU
    Then the PU is <unit_price>

    Examples:
      | id        | month   | trade_date | rate_pct | unit_price | extraordinary_holidays         | catches                        |
      | 055-C-121 | 2035-07 | 2024-07-08 | 120      | 18.28      | 2035-06-29, 2035-07-02         | rate_pct at its most; a month ten years ahead |
      | 055-C-122 | 2043-12 | 2027-12-27 | 0.001    | 99984.17   | 2043-11-27, 2043-11-28, 2043-11-30, 2043-12-01, 2043-12-02, 2043-12-03, 2043-12-04, 2043-12-07 | rate_pct small; month large with rate_pct small |
      | 055-C-123 | 2030-03 | 2027-04-16 | -1       | 102904.94  | 2030-02-28, 2030-02-28, 2030-03-01, 2030-03-06 | a run of holidays around an ordinary one; clause 4.a with rate_pct negative |

  @oc055.II.2.a @derived
  Scenario Outline: rates.unit_price, from 055-C-124
    Given the contract is DAP
    And the contract month is <month>
    And the trade date is <trade_date>
    And the rate is <rate_pct>%
    And the extraordinary holidays are <extraordinary_holidays>
    When the rate is turned into a PU
    Then the PU is <unit_price>

    Examples:
      | id        | month   | trade_date | rate_pct | unit_price | extraordinary_holidays         | catches                        |
      | 055-C-124 | 2029-08 | 2025-11-21 | 0        | 100000.00  | 2025-11-19                     | beside 20 November after 2024; a holiday just before trade_date |
      | 055-C-125 | 2036-10 | 2025-05-21 | 57.721   | 569.75     | none                           | a month ten years ahead        |
      | 055-C-126 | 2027-03 | 2026-07-07 | 12.788   | 92158.61   | none                           | unit_price a hair above a boundary of discounted to 2 decimals |
      | 055-C-127 | 2029-11 | 2026-03-30 | 0        | 100000.00  | 2079-06-14, 2026-03-31         | extraordinary_holidays with surplus far off |
      | 055-C-128 | 2063-11 | 2027-03-11 | 0        | 100000.00  | 2063-11-16, 2063-11-17, 2063-11-19 | extraordinary_holidays with a weekend |

  @oc055.II.4.a @derived
  Scenario Outline: rates.unit_price, from 055-C-129
    Given the contract is DAP
    And the contract month is 2028-01
    And the trade date is 2024-09-10
    And the rate is 2.147%
    And the extraordinary holidays are 2024-09-11, 2024-09-14
    When the rate is turned into a PU
    Then the PU is 93171.81

    Examples:
      | id        | catches                        |
      | 055-C-129 | unit_price just below a boundary of discounted to 2 decimals; unit_price a hair below a boundary of discounted to 2 decimals |

  @oc055.I.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-130
    Given the contract is DI1
    And the contract month is <month>
    And the date is <date>
    And the side is buy
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the trade rate is 120%
    And the extraordinary holidays are 2079-06-14, 2028-03-06, 2028-03-03
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is BRL
    And the payment date is <payment_date>

    Examples:
      | id        | month   | date       | quantity | settlement_price | amount           | payment_date | catches                  |
      | 055-C-130 | 2043-07 | 2028-03-02 | 2458942  | 75435.22         | -185489330782.62 | 2028-03-07   | the first of two twins   |
      | 055-C-131 | 2043-10 | 2028-03-02 | 2458942  | 75435.22         | -185489601266.24 | 2028-03-07   | month ignored            |
      | 055-C-132 | 2043-10 | 2028-03-01 | 2458942  | 75435.22         | -185489601266.24 | 2028-03-02   | date ignored             |
      | 055-C-133 | 2043-10 | 2028-03-01 | 5000000  | 75435.22         | -377173600000.00 | 2028-03-02   | quantity ignored         |
      | 055-C-134 | 2043-10 | 2028-03-01 | 5000000  | 1000             | -4997500000.00   | 2028-03-02   | settlement_price ignored |

  @oc055.I.2.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-135
    Given the contract is DI1
    And the contract month is 2043-10
    And the date is 2028-03-01
    And the side is buy
    And the quantity is 5000000
    And the settlement price is 1000
    And the trade rate is 120%
    When the position is adjusted for the day
    Then the amount is -4997550000.00
    And the currency is BRL
    And the payment date is 2028-03-02

    Examples:
      | id        | catches                        |
      | 055-C-135 | extraordinary_holidays ignored |

  @oc055.I.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-136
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
      | 055-C-136 | 100000         | 2419200000.00 | 0             | 100483.84                | 0                              | previous_price at its most, with an answer |

    @reading.di1-factor.text
    Examples:
      | id        | previous_price | amount        | amount_within | corrected_previous_price | corrected_previous_price_within | catches                        |
      | 055-C-137 | 100000         | 2419317069.03 | 50000.00      | 100483.863414            | 0.01                           | previous_price at its most, with an answer |

    @reading.di1-factor.b3
    Examples:
      | id        | previous_price | amount        | amount_within | corrected_previous_price | corrected_previous_price_within | catches                        |
      | 055-C-138 | 99999          | 2414150000.00 | 0             | 100482.83                | 0                              | previous_price ignored         |

    @reading.di1-factor.text
    Examples:
      | id        | previous_price | amount        | amount_within | corrected_previous_price | corrected_previous_price_within | catches                        |
      | 055-C-139 | 99999          | 2414292875.86 | 50000.00      | 100482.858575            | 0.01                           | previous_price ignored         |

  @oc055.I.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-140
    Given the contract is DI1
    And the contract month is 2044-06
    And the date is 2028-06-26
    And the side is sell
    And the quantity is 80000
    And the settlement price is 69703.59
    And the trade price is <trade_price>
    And the extraordinary holidays are 2028-06-27, 2028-06-27
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is BRL
    And the payment date is 2028-06-28

    Examples:
      | id        | trade_price | amount        | catches                |
      | 055-C-140 | 77996       | -663392800.00 | the first of two twins |
      | 055-C-141 | 77996.5     | -663432800.00 | trade_price ignored    |

  @oc055.I.2.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-142
    Given the contract is DI1
    And the contract month is 2040-07
    And the date is 2024-07-23
    And the side is sell
    And the quantity is 495
    And the settlement price is 1000
    And the trade rate is <trade_rate_pct>%
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is BRL
    And the payment date is 2024-07-24

    Examples:
      | id        | trade_rate_pct | amount       | catches                |
      | 055-C-142 | 0.062          | -48520998.90 | the first of two twins |
      | 055-C-143 | 1.062          | -41372075.25 | trade_rate_pct ignored |

  @oc055.I.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-144
    Given the contract is DI1
    And the contract month is 2042-03
    And the date is 2026-03-03
    And the side is sell
    And the quantity is 484
    And the settlement price is 94567.79
    And the previous price is 94627.95
    And the DI rates are <di_rates_pct>
    And the extraordinary holidays are 2026-03-04, 2026-03-05, 2026-03-06
    When the position is adjusted for the day
    Then the amount is <amount> within <amount_within>
    And the currency is BRL
    And the payment date is 2026-03-09
    And the corrected previous price is <corrected_previous_price> within <corrected_previous_price_within>

    @reading.di1-factor.b3
    Examples:
      | id        | amount    | amount_within | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | catches                        |
      | 055-C-144 | -30022.52 | 0             | 94629.82                 | 0                              | 2026-02-26: 0.172272, 2026-02-27: 0.982272, 2026-03-02: 0.502272, 2026-03-03: 0.342272 | di_rates_pct small; di_rates_pct small with side sell |

    @reading.di1-factor.text
    Examples:
      | id        | amount    | amount_within | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | catches                        |
      | 055-C-145 | -30028.02 | 4.84          | 94629.831368             | 0.01                           | 2026-02-26: 0.172272, 2026-02-27: 0.982272, 2026-03-02: 0.502272, 2026-03-03: 0.342272 | di_rates_pct small; di_rates_pct small with side sell |

    Examples:
      | id        | amount    | amount_within | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | catches                        |
      | 055-C-146 | -29117.44 | 0             | 94627.95                 | 0                              | 2026-02-26 to 2026-03-03: 0    | di_rates_pct ignored; amount exactly on a boundary of b3 factor to 7 decimals |

  @oc055.II.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-147
    Given the contract is DAP
    And the contract month is <month>
    And the date is <date>
    And the side is <side>
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the trade rate is -5%
    And the IPCA pro rata values are 2029-07-03: 7639.57, 2026-07-03: 7638.61, 2026-07-02: 7638.39, 2026-07-01: 7638.17, 2026-06-30: 7637.95, 2026-06-29: 7638.70, 2026-06-28: 7639.57, 2026-06-27: 7639.57, 2026-06-26: 7638.04, 2026-06-25: 7638.79, 2026-06-24: 7638.57, 2025-07-03: 7639.57, 2025-07-02: 7639.57, 2025-07-01: 7639.57, 2025-06-26: 7639.57, 2025-06-25: 7639.57, 2025-06-24: 7639.57, 2023-06-24: 7639.57
    And the extraordinary holidays are 2079-06-14, 2026-07-02, 2026-06-29
    When the position is adjusted for the day
    Then the amount is <amount> within <amount_within>
    And the currency is BRL
    And the payment date is <payment_date>

    Examples:
      | id        | month   | date       | side | quantity | settlement_price | amount           | amount_within | payment_date | catches                  |
      | 055-C-147 | 2027-07 | 2026-06-30 | sell | 5000000  | 120000           | 139061291418.75  | 50000.00      | 2026-07-01   | the first of two twins   |
      | 055-C-148 | 2027-09 | 2026-06-30 | sell | 5000000  | 120000           | 130212153497.50  | 50000.00      | 2026-07-01   | month ignored            |
      | 055-C-149 | 2027-09 | 2026-07-01 | sell | 5000000  | 120000           | 130422516567.00  | 50000.00      | 2026-07-03   | date ignored             |
      | 055-C-150 | 2027-09 | 2026-07-01 | buy  | 5000000  | 120000           | -130422516567.00 | 50000.00      | 2026-07-03   | side ignored             |
      | 055-C-151 | 2027-09 | 2026-07-01 | buy  | 418      | 120000           | -10903322.38     | 4.18          | 2026-07-03   | quantity ignored         |
      | 055-C-152 | 2027-09 | 2026-07-01 | buy  | 418      | 119999           | -10902524.19     | 4.18          | 2026-07-03   | settlement_price ignored |

  @oc055.II.2.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-153
    Given the contract is DAP
    And the contract month is 2027-09
    And the date is 2026-07-01
    And the side is buy
    And the quantity is 418
    And the settlement price is 119999
    And the trade rate is -5%
    And the IPCA pro rata values are 2029-07-03: 7639.57, 2026-07-03: 7638.61, 2026-07-02: 7638.39, 2026-07-01: 7638.17, 2026-06-30: 7637.95, 2026-06-29: 7638.70, 2026-06-28: 7639.57, 2026-06-27: 7639.57, 2026-06-26: 7638.04, 2026-06-25: 7638.79, 2026-06-24: 7638.57, 2025-07-03: 7639.57, 2025-07-02: 7639.57, 2025-07-01: 7639.57, 2025-06-26: 7639.57, 2025-06-25: 7639.57, 2025-06-24: 7639.57, 2023-06-24: 7639.57
    When the position is adjusted for the day
    Then the amount is -10885251.39 within 4.18
    And the currency is BRL
    And the payment date is 2026-07-02

    Examples:
      | id        | catches                        |
      | 055-C-153 | extraordinary_holidays ignored |

  @oc055.II.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-154
    Given the contract is DAP
    And the contract month is 2026-01
    And the date is 2025-12-29
    And the side is sell
    And the quantity is 1
    And the settlement price is 120000
    And the previous price is <previous_price>
    And the DI rates are 2025-12-16 to 2025-12-24: 50, 2025-12-26 to 2025-12-31: 50, 2026-01-02: 50
    And the IPCA pro rata values are 2025-12-16 to 2025-12-24: 3000, 2025-12-26 to 2025-12-31: 3000, 2026-01-02: 3000
    And the extraordinary holidays are 2025-12-19, 2025-12-22, 2025-12-23, 2025-12-24, 2025-12-26
    When the position is adjusted for the day
    Then the amount is <amount> within 0.01
    And the currency is BRL
    And the payment date is 2025-12-30
    And the corrected previous price is <corrected_previous_price> within <corrected_previous_price_within>

    @reading.dap-factor.b3
    Examples:
      | id        | previous_price | amount  | corrected_previous_price | corrected_previous_price_within | catches                |
      | 055-C-154 | 120000         | -873.01 | 121164.02                | 0                              | the first of two twins |

    @reading.dap-factor.text
    Examples:
      | id        | previous_price | amount  | corrected_previous_price | corrected_previous_price_within | catches                |
      | 055-C-155 | 120000         | -873.06 | 121164.081679            | 0.01                           | the first of two twins |

    @reading.dap-factor.b3
    Examples:
      | id        | previous_price | amount  | corrected_previous_price | corrected_previous_price_within | catches                |
      | 055-C-156 | 107060.74      | 8925.56 | 108099.25                | 0                              | previous_price ignored |

    @reading.dap-factor.text
    Examples:
      | id        | previous_price | amount  | corrected_previous_price | corrected_previous_price_within | catches                |
      | 055-C-157 | 107060.74      | 8925.52 | 108099.302050            | 0.01                           | previous_price ignored |

  @oc055.II.2.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-158
    Given the contract is DAP
    And the contract month is <month>
    And the date is <date>
    And the side is buy
    And the quantity is 1
    And the settlement price is <settlement_price>
    And the trade price is <trade_price>
    And the IPCA pro rata values are <ipca_pro_rata>
    And the extraordinary holidays are <extraordinary_holidays>
    And the trade rate is <trade_rate_pct>%
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is BRL
    And the payment date is <payment_date>

    Examples:
      | id        | month   | date       | settlement_price | trade_price | extraordinary_holidays | trade_rate_pct | amount     | payment_date | ipca_pro_rata                  | catches                        |
      | 055-C-158 | 2028-11 | 2027-11-04 | 120000           | 1000        | 2027-11-03             | none           | -595000.00 | 2027-11-05   | 2027-10-28 to 2027-11-01: 20000, 2027-11-03 to 2027-11-09: 20000 | trade_price at its least; trade_price at its least, with an answer |
      | 055-C-159 | 2028-11 | 2027-11-04 | 120000           | 109546.88   | 2027-11-03             | none           | -52265.60  | 2027-11-05   | 2027-10-28 to 2027-11-01: 20000, 2027-11-03 to 2027-11-09: 20000 | trade_price ignored            |
      | 055-C-160 | 2028-12 | 2028-11-22 | 1000             | none        | none                   | 30             | 486228.25  | 2028-11-23   | 2028-11-16 to 2028-11-17: 20000, 2028-11-21 to 2028-11-27: 20000 | trade_rate_pct large; trade_rate_pct at its most |
      | 055-C-161 | 2028-12 | 2028-11-22 | 1000             | none        | none                   | 0              | 495000.00  | 2028-11-23   | 2028-11-16 to 2028-11-17: 20000, 2028-11-21 to 2028-11-27: 20000 | trade_rate_pct ignored; trade_rate_pct at 0 |

  @oc055.II.2.b @derived
  Scenario Outline: futures.daily_settlement, from 055-C-162
    Given the contract is DAP
    And the contract month is 2024-09
    And the date is 2024-09-16
    And the side is buy
    And the quantity is 5000000
    And the settlement price is 66185.47
    And the previous price is 66153.98
    And the DI rates are <di_rates_pct>
    And the IPCA pro rata values are <ipca_pro_rata>
    When the position is adjusted for the day
    Then the amount is <amount> within <amount_within>
    And the currency is BRL
    And the payment date is 2024-09-17
    And the corrected previous price is <corrected_previous_price> within <corrected_previous_price_within>

    @reading.dap-factor.b3
    Examples:
      | id        | amount           | amount_within | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | ipca_pro_rata                  | catches                        |
      | 055-C-162 | -290645756394.87 | 50000.00      | 66151.29                 | 0                              | 2024-09-11 to 2024-09-19: 0.000102 | 2024-09-11: 6868.50, 2024-09-12: 6869.24, 2024-09-13: 6869.01, 2024-09-16: 6869.29, 2024-09-17: 6869.06, 2024-09-18: 6868.83, 2024-09-19: 6868.60 | di_rates_pct small; di_rates_pct small with side buy |

    @reading.dap-factor.text
    Examples:
      | id        | amount           | amount_within | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | ipca_pro_rata                  | catches                        |
      | 055-C-163 | -290645810001.14 | 50000.00      | 66151.283757             | 0.01                           | 2024-09-11 to 2024-09-19: 0.000102 | 2024-09-11: 6868.50, 2024-09-12: 6869.24, 2024-09-13: 6869.01, 2024-09-16: 6869.29, 2024-09-17: 6869.06, 2024-09-18: 6868.83, 2024-09-19: 6868.60 | di_rates_pct small; di_rates_pct small with side buy |

    @reading.dap-factor.b3
    Examples:
      | id        | amount           | amount_within | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | ipca_pro_rata                  | catches                        |
      | 055-C-164 | -290439849427.12 | 50000.00      | 66175.27                 | 0                              | 2024-09-11: 9.470032, 2024-09-12: 9.520032, 2024-09-13: 9.570032, 2024-09-16: 9.720032, 2024-09-17: 9.770032, 2024-09-18: 9.820032, 2024-09-19: 9.870032 | 2024-09-11: 6868.50, 2024-09-12: 6869.24, 2024-09-13: 6869.01, 2024-09-16: 6869.29, 2024-09-17: 6869.06, 2024-09-18: 6868.83, 2024-09-19: 6868.60 | di_rates_pct ignored; corrected_previous_price just below a boundary of as b3 does to 2 decimals |

    @reading.dap-factor.text
    Examples:
      | id        | amount           | amount_within | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | ipca_pro_rata                  | catches                        |
      | 055-C-165 | -290439770796.19 | 50000.00      | 66175.279157             | 0.01                           | 2024-09-11: 9.470032, 2024-09-12: 9.520032, 2024-09-13: 9.570032, 2024-09-16: 9.720032, 2024-09-17: 9.770032, 2024-09-18: 9.820032, 2024-09-19: 9.870032 | 2024-09-11: 6868.50, 2024-09-12: 6869.24, 2024-09-13: 6869.01, 2024-09-16: 6869.29, 2024-09-17: 6869.06, 2024-09-18: 6868.83, 2024-09-19: 6868.60 | di_rates_pct ignored; corrected_previous_price just below a boundary of as b3 does to 2 decimals |

    @reading.dap-factor.b3
    Examples:
      | id        | amount           | amount_within | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | ipca_pro_rata                  | catches                        |
      | 055-C-166 | -845550750000.00 | 0             | 66177.97                 | 0                              | 2024-09-11: 9.470032, 2024-09-12: 9.520032, 2024-09-13: 9.570032, 2024-09-16: 9.720032, 2024-09-17: 9.770032, 2024-09-18: 9.820032, 2024-09-19: 9.870032 | 2024-09-11 to 2024-09-19: 20000 | ipca_pro_rata ignored          |

    @reading.dap-factor.text
    Examples:
      | id        | amount           | amount_within | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | ipca_pro_rata                  | catches                        |
      | 055-C-167 | -845550583843.06 | 50000.00      | 66177.976646             | 0.01                           | 2024-09-11: 9.470032, 2024-09-12: 9.520032, 2024-09-13: 9.570032, 2024-09-16: 9.720032, 2024-09-17: 9.770032, 2024-09-18: 9.820032, 2024-09-19: 9.870032 | 2024-09-11 to 2024-09-19: 20000 | ipca_pro_rata ignored          |

  @oc055.VIII.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-168
    Given the contract is T10
    And the contract month is 2025-09
    And the date is 2025-08-14
    And the side is sell
    And the quantity is 5000000
    And the settlement price is 115.1423
    And the trade price is 181.8584
    And the PTAX rates are 2028-08-19: 7.0261, 2025-08-17: 7.0261, 2025-08-14: 6.0257, 2025-08-11: 6.0261, 2024-08-14: 7.0261, 2022-08-11: 7.0261, 2025-08-19: 6.0218, 2025-08-16: 7.0261, 2025-08-13: 6.0226, 2024-08-19: 7.0261, 2024-08-13: 7.0261, 2025-08-18: 6.0284, 2025-08-15: 6.0191, 2025-08-12: 6.0195, 2024-08-15: 7.0261, 2024-08-12: 7.0261
    And the extraordinary holidays are 2079-06-14, 2025-08-21, 2025-08-20, 2025-08-15
    When the position is adjusted for the day
    Then the amount is 2010056018850.00 within 50000.00
    And the currency is BRL
    And the payment date is 2025-08-18

    Examples:
      | id        | catches                        |
      | 055-C-168 | several holidays with trade_price given; previous_price left out with several holidays |

  @oc055.VIII.2.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-169
    Given the contract is T10
    And the contract month is 2025-09
    And the date is 2025-08-18
    And the side is <side>
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the trade price is 181.8584
    And the PTAX rates are 2028-08-19: 7.0261, 2025-08-17: 7.0261, 2025-08-14: 6.0257, 2025-08-11: 6.0261, 2024-08-14: 7.0261, 2022-08-11: 7.0261, 2025-08-19: 6.0218, 2025-08-16: 7.0261, 2025-08-13: 6.0226, 2024-08-19: 7.0261, 2024-08-13: 7.0261, 2025-08-18: 6.0284, 2025-08-15: 6.0191, 2025-08-12: 6.0195, 2024-08-15: 7.0261, 2024-08-12: 7.0261
    And the extraordinary holidays are 2079-06-14, 2025-08-21, 2025-08-20, 2025-08-15
    When the position is adjusted for the day
    Then the amount is <amount> within <amount_within>
    And the currency is BRL
    And the payment date is 2025-08-19

    Examples:
      | id        | side | quantity | settlement_price | amount            | amount_within | catches                  |
      | 055-C-169 | sell | 5000000  | 115.1423         | 2010956686200.00  | 50000.00      | date ignored             |
      | 055-C-170 | buy  | 5000000  | 115.1423         | -2010956686200.00 | 50000.00      | side ignored             |
      | 055-C-171 | buy  | 304      | 115.1423         | -122266166.52     | 3.04          | quantity ignored         |
      | 055-C-172 | buy  | 304      | 115.6423         | -121349849.72     | 3.04          | settlement_price ignored |

  @oc055.VIII.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-173
    Given the contract is T10
    And the contract month is 2026-06
    And the date is 2026-06-01
    And the side is sell
    And the quantity is 803728
    And the settlement price is 200
    And the previous price is 50
    And the PTAX rates are 2029-06-05: 2, 2026-06-04: 2, 2026-06-02: 1, 2026-05-31: 2, 2026-05-29: 1, 2026-05-27: 1, 2026-05-25: 1, 2026-06-05: 1, 2026-06-03: 1, 2026-06-01: 1, 2026-05-30: 2, 2026-05-28: 1, 2026-05-26: 1, 2023-05-25: 2
    And the extraordinary holidays are 2026-05-29, 2026-05-28, 2026-05-28
    When the position is adjusted for the day
    Then the amount is -120559200000.00
    And the currency is BRL
    And the payment date is 2026-06-02

    Examples:
      | id        | catches                |
      | 055-C-173 | the first of two twins |

  @oc055.VIII.2.b @derived
  Scenario Outline: futures.daily_settlement, from 055-C-174
    Given the contract is T10
    And the contract month is 2026-06
    And the date is 2026-06-01
    And the side is sell
    And the quantity is 803728
    And the settlement price is 200
    And the previous price is 50
    And the PTAX rates are 2029-06-05: 2, 2026-06-04: 2, 2026-06-02: 1, 2026-05-31: 2, 2026-05-29: 1, 2026-05-27: 1, 2026-05-25: 1, 2026-06-05: 1, 2026-06-03: 1, 2026-06-01: 1, 2026-05-30: 2, 2026-05-28: 1, 2026-05-26: 1, 2023-05-25: 2
    When the position is adjusted for the day
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-174 | extraordinary_holidays ignored |

  @oc055.VIII.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-175
    Given the contract is T10
    And the contract month is 2027-11
    And the date is 2026-09-24
    And the side is buy
    And the quantity is 200000
    And the settlement price is 106.35
    And the previous price is <previous_price>
    And the PTAX rates are 2026-09-21 to 2026-09-29: 4.5
    And the extraordinary holidays are 2026-09-25, 2026-09-30, 2026-10-01
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is BRL
    And the payment date is 2026-09-28

    Examples:
      | id        | previous_price | amount          | catches                |
      | 055-C-175 | 195.2475       | -80007750000.00 | the first of two twins |
      | 055-C-176 | 195.7475       | -80457750000.00 | previous_price ignored |

  @oc055.VIII.2.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-177
    Given the contract is T10
    And the contract month is 2027-02
    And the date is 2026-02-19
    And the side is sell
    And the quantity is 5000000
    And the settlement price is 50
    And the trade price is <trade_price>
    And the PTAX rates are <ptax>
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is BRL
    And the payment date is 2026-02-20

    Examples:
      | id        | trade_price | amount            | ptax                           | catches                        |
      | 055-C-177 | 200         | 15000000000000.00 | 2026-02-12 to 2026-02-13: 20, 2026-02-18 to 2026-02-24: 20 | trade_price at its most; trade_price at its most, with an answer |
      | 055-C-178 | 199         | 14900000000000.00 | 2026-02-12 to 2026-02-13: 20, 2026-02-18 to 2026-02-24: 20 | trade_price ignored            |
      | 055-C-179 | 199         | 745000000000.00   | 2026-02-12 to 2026-02-13: 1, 2026-02-18 to 2026-02-24: 1 | ptax ignored                   |

  @oc055.I.2.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-180
    Given the contract is DI1
    And the contract month is <month>
    And the date is <date>
    And the side is <side>
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the trade rate is <trade_rate_pct>%
    And the extraordinary holidays are <extraordinary_holidays>
    And the trade price is <trade_price>
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is BRL
    And the payment date is <payment_date>

    Examples:
      | id        | month   | date       | side | quantity | settlement_price | trade_rate_pct | trade_price | amount           | payment_date | extraordinary_holidays         | catches                        |
      | 055-C-180 | 2039-11 | 2028-03-02 | sell | 5000000  | 1000             | 0.02           | none        | -493841950000.00 | 2028-03-03   | 2028-03-01                     | a month ten years ahead with side sell |
      | 055-C-181 | 2030-03 | 2025-05-05 | sell | 731      | 100000           | 34.552         | none        | 55498426.44      | 2025-05-06   | none                           | trade_rate_pct large with side sell; trade_rate_pct large with trade_rate_pct with all its decimals |
      | 055-C-182 | 2025-12 | 2025-11-10 | buy  | 1        | 100000           | none           | 1000        | -99000.00        | 2025-11-11   | none                           | trade_price at its least; trade_price at its least, with an answer |
      | 055-C-183 | 2037-12 | 2026-05-04 | buy  | 1        | 30607.09         | 22.391         | none        | -20830.56        | 2026-05-05   | none                           | amount just above a boundary of discounted to 2 decimals; a month ten years ahead with side buy |
      | 055-C-184 | 2028-07 | 2028-05-29 | sell | 487      | 64299.27         | 6              | none        | -17116744.84     | 2028-05-30   | none                           | amount just below a boundary of discounted to 2 decimals |
      | 055-C-185 | 2044-02 | 2028-02-17 | buy  | 42395    | 1000             | none           | 100000      | 4197105000.00    | 2028-02-18   | none                           | trade_price at its most, with an answer |
      | 055-C-186 | 2031-02 | 2028-01-06 | buy  | 5000000  | 1000             | 0.02           | none        | 494695350000.00  | 2028-01-07   | 2028-01-03, 2028-01-01, 2027-12-30 | extraordinary_holidays with a weekend |

  @oc055.I.2.b @derived
  Scenario Outline: futures.daily_settlement, from 055-C-187
    Given the contract is DI1
    And the contract month is <month>
    And the date is <date>
    And the side is <side>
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
      | id        | month   | date       | side | quantity | settlement_price | previous_price | amount  | amount_within | payment_date | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | catches                        |
      | 055-C-187 | 2029-04 | 2028-06-14 | buy  | 157      | 84252            | 84252          | 4724.13 | 0             | 2028-06-16   | 84282.09                 | 0                              | 2028-06-09: 9.46, 2028-06-12: 9.43, 2028-06-13: 9.42, 2028-06-14: 9.41, 2028-06-16: 9.39, 2028-06-19: 9.36, 2028-06-20: 9.35 | amount just below a boundary of b3 factor to 7 decimals |
      | 055-C-188 | 2028-02 | 2028-02-01 | sell | 1        | 100000           | 99915.87       | 66.28   | 0             | 2028-02-02   | 99933.72                 | 0                              | 2028-01-27: 5.017745, 2028-01-28: 4.187745, 2028-01-31: 4.607745, 2028-02-01: 4.747745, 2028-02-02: 4.887745, 2028-02-03: 5.027745, 2028-02-04: 4.197745 | amount just below a boundary of as b3 does to 2 decimals |

    @reading.di1-factor.text
    Examples:
      | id        | month   | date       | side | quantity | settlement_price | previous_price | amount  | amount_within | payment_date | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | catches                        |
      | 055-C-189 | 2029-04 | 2028-06-14 | buy  | 157      | 84252            | 84252          | 4726.20 | 1.57          | 2028-06-16   | 84282.103234             | 0.01                           | 2028-06-09: 9.46, 2028-06-12: 9.43, 2028-06-13: 9.42, 2028-06-14: 9.41, 2028-06-16: 9.39, 2028-06-19: 9.36, 2028-06-20: 9.35 | amount just below a boundary of b3 factor to 7 decimals |
      | 055-C-190 | 2028-02 | 2028-02-01 | sell | 1        | 100000           | 99915.87       | 66.26   | 0.01          | 2028-02-02   | 99933.732513             | 0.01                           | 2028-01-27: 5.017745, 2028-01-28: 4.187745, 2028-01-31: 4.607745, 2028-02-01: 4.747745, 2028-02-02: 4.887745, 2028-02-03: 5.027745, 2028-02-04: 4.197745 | amount just below a boundary of as b3 does to 2 decimals |

  @oc055.I.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-191
    Given the contract is DI1
    And the contract month is <month>
    And the date is <date>
    And the side is <side>
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the previous price is 1000
    And the DI rates are <di_rates_pct>
    And the extraordinary holidays are <extraordinary_holidays>
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is BRL
    And the payment date is <payment_date>
    And the corrected previous price is 1000.00

    Examples:
      | id        | month   | date       | side | quantity | settlement_price | amount          | payment_date | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-191 | 2025-06 | 2025-05-16 | buy  | 221      | 100000           | -21879000.00    | 2025-05-19   | 2028-05-21: 1, 2025-05-20: 0, 2025-05-18: 1, 2025-05-16: 0, 2025-05-13: 0, 2022-05-12: 1, 2025-05-21: 0, 2025-05-19: 0, 2025-05-17: 1, 2025-05-14: 0, 2025-05-12: 0 | 2025-05-15, 2025-05-15         | di_rates_pct out of order; clause 4.a with the amount negative |
      | 055-C-192 | 2027-11 | 2027-10-13 | sell | 5000000  | 32827.73         | 159138650000.00 | 2027-10-14   | 2024-10-04: 1, 2026-10-05 to 2026-10-07: 1, 2026-10-13: 1, 2027-10-04 to 2027-10-07: 0, 2027-10-09: 1, 2027-10-10: 1, 2027-10-12: 1, 2027-10-13: 0, 2030-10-13: 1 | 2027-10-08, 2027-10-11, 2027-10-11 | an ordinary holiday near with clause 4.a; di_rates_pct with the same days of another year |

  @oc055.I.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-193
    Given the contract is DI1
    And the contract month is <month>
    And the date is <date>
    And the side is sell
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the trade price is <trade_price>
    And the extraordinary holidays are <extraordinary_holidays>
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is BRL
    And the payment date is <payment_date>

    Examples:
      | id        | month   | date       | quantity | settlement_price | trade_price | amount | payment_date | extraordinary_holidays         | catches                        |
      | 055-C-193 | 2030-04 | 2027-09-30 | 75       | 100000.00000     | 100000      | 0.00   | 2027-10-13   | 2027-10-11, 2027-10-07, 2027-10-05, 2027-10-01, 2027-10-08, 2027-10-06, 2027-10-04, 2027-10-01 | nothing to settle with several holidays; nothing to settle with a holiday that tells |
      | 055-C-194 | 2029-11 | 2025-09-03 | 9        | 66103.54         | 66089.91    | 122.67 | 2025-09-05   | 2025-08-29, 2025-09-01, 2025-09-02, 2025-09-04 | several holidays with trade_price given |

  @oc055.II.2.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-195
    Given the contract is DAP
    And the contract month is <month>
    And the date is <date>
    And the side is buy
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the trade rate is <trade_rate_pct>%
    And the IPCA pro rata values are <ipca_pro_rata>
    And the trade price is <trade_price>
    When the position is adjusted for the day
    Then the amount is <amount> within <amount_within>
    And the currency is BRL
    And the payment date is <payment_date>

    Examples:
      | id        | month   | date       | quantity | settlement_price | trade_rate_pct | trade_price | amount           | amount_within | payment_date | ipca_pro_rata                  | catches                        |
      | 055-C-195 | 2025-04 | 2025-03-21 | 1        | 1000             | 0.40           | none        | 184807.46        | 0.01          | 2025-03-24   | 2025-03-18 to 2025-03-26: 7469 | trade_rate_pct small; trade_rate_pct small with ipca_pro_rata given |
      | 055-C-196 | 2027-05 | 2026-11-30 | 1        | 1000             | none           | 120000      | 551808.65        | 0.01          | 2026-12-01   | 2026-11-25 to 2026-12-03: 18548.19 | trade_price at its most; trade_price at its most, with an answer |
      | 055-C-197 | 2027-06 | 2025-06-16 | 5000000  | 120000           | -5             | none        | -232171250000.00 | 0             | 2025-06-17   | 2025-06-11 to 2025-06-18: 20000, 2025-06-20: 20000 | an ordinary holiday near with trade_rate_pct negative |

  @oc055.II.2.b @derived
  Scenario Outline: futures.daily_settlement, from 055-C-198
    Given the contract is DAP
    And the contract month is <month>
    And the date is <date>
    And the side is <side>
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the previous price is <previous_price>
    And the DI rates are <di_rates_pct>
    And the IPCA pro rata values are <ipca_pro_rata>
    When the position is adjusted for the day
    Then the amount is <amount> within <amount_within>
    And the currency is BRL
    And the payment date is <payment_date>
    And the corrected previous price is <corrected_previous_price> within <corrected_previous_price_within>

    Examples:
      | id        | month   | date       | side | quantity | settlement_price | previous_price | amount          | amount_within | payment_date | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | ipca_pro_rata                  | catches                        |
      | 055-C-198 | 2026-03 | 2026-03-16 | buy  | 1        | 100000           | 1000           | -74250.00       | 0             | 2026-03-17   | 1000.00                  | 0                              | 2026-03-11 to 2026-03-19: 0    | 2026-03-11 to 2026-03-19: 3000 | previous_price at its least, with an answer |

    @reading.dap-factor.b3
    Examples:
      | id        | month   | date       | side | quantity | settlement_price | previous_price | amount          | amount_within | payment_date | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | ipca_pro_rata                  | catches                        |
      | 055-C-199 | 2027-11 | 2027-11-08 | sell | 1        | 49526.90         | 91121          | -154188.14      | 0.01          | 2027-11-09   | 91120.82                 | 0                              | 2027-10-28 to 2027-11-01: 0, 2027-11-03 to 2027-11-08: 0 | 2027-10-28: 14827.84, 2027-10-29: 14827.85, 2027-11-01: 14827.88, 2027-11-03: 14827.90, 2027-11-04: 14827.91, 2027-11-05: 14827.92, 2027-11-08: 14827.95 | corrected_previous_price a hair above a boundary of b3 dap factor to 7 decimals |
      | 055-C-200 | 2024-05 | 2024-05-13 | sell | 5000000  | 76503            | 76502.28       | -491000000.00   | 0             | 2024-05-14   | 76522.64                 | 0                              | 2024-05-08: 7.26, 2024-05-09: 7.10, 2024-05-10: 6.94, 2024-05-13: 7.43, 2024-05-14: 7.27, 2024-05-15: 7.11, 2024-05-16: 6.95 | 2024-05-08 to 2024-05-16: 20000 | amount just below a boundary of as b3 does to 2 decimals |
      | 055-C-201 | 2027-01 | 2026-01-05 | sell | 1        | 7044             | 120000         | -564917.20      | 0             | 2026-01-06   | 120027.44                | 0                              | 2025-12-30: 6.471869, 2025-12-31: 6.291869, 2026-01-02: 5.931869, 2026-01-05: 6.361869, 2026-01-06: 6.181869, 2026-01-07: 6.001869, 2026-01-08: 5.821869 | 2025-12-30 to 2025-12-31: 20000, 2026-01-02 to 2026-01-08: 20000 | amount just above a boundary of b3 factor to 7 decimals |
      | 055-C-202 | 2025-10 | 2025-03-05 | buy  | 3675807  | 69763.40         | 69768.57       | 71164082.81     | 36758.07      | 2025-03-06   | 69773.14                 | 0                              | 2025-02-26: 2.190000, 2025-02-27: 2.220000, 2025-02-28: 2.250000, 2025-03-05: 2.400000, 2025-03-06: 2.430000, 2025-03-07: 2.460000, 2025-03-10: 2.550000 | 2025-02-26 to 2025-02-28: 7950.59, 2025-03-05 to 2025-03-07: 7950.77, 2025-03-10: 7950.76 | corrected_previous_price just below a boundary of b3 factor to 7 decimals |
      | 055-C-203 | 2025-05 | 2024-06-24 | sell | 3148121  | 81643            | 81643          | -242720129.10   | 0             | 2024-06-25   | 81745.80                 | 0                              | 2024-06-27: 37.29, 2024-06-26: 37.78, 2024-06-25: 37.30, 2024-06-24: 37.79, 2024-06-21: 37.32, 2024-06-20: 37.81, 2024-06-19: 37.33 | 2024-06-27: 3000, 2024-06-25: 3000, 2024-06-21: 3000, 2024-06-19: 3000, 2024-06-26: 3000, 2024-06-24: 3000, 2024-06-20: 3000 | amount just below a boundary of b3 factor to 7 decimals |
      | 055-C-204 | 2029-02 | 2028-08-15 | sell | 39       | 72683.68         | 50000.00       | 2212112.15      | 0.39          | 2028-08-16   | 49997.46                 | 0                              | 2028-08-18: 0, 2028-08-17: 0, 2028-08-16: 0, 2028-08-15: 0, 2028-08-14: 0, 2028-08-11: 0, 2028-08-10: 0 | 2028-08-18: 10000.52, 2028-08-16: 10000.47, 2028-08-14: 10000.42, 2028-08-10: 10000.32, 2028-08-17: 10000.01, 2028-08-15: 10000.93, 2028-08-11: 10000.83 | corrected_previous_price exactly on a boundary of as b3 does to 2 decimals |
      | 055-C-205 | 2027-10 | 2027-01-28 | buy  | 115      | 71782.00         | 71800.80       | 9975.62         | 1.15          | 2027-01-29   | 71800.13                 | 0                              | 2027-02-02: 0, 2027-01-28: 0, 2027-01-25: 0, 2027-02-01: 0, 2027-01-27: 0, 2027-01-29: 0, 2027-01-26: 0 | 2027-02-02: 19138.28, 2027-01-29: 19138.53, 2027-01-27: 19138.17, 2027-01-25: 19138.78, 2027-02-01: 19138.10, 2027-01-28: 19138.35, 2027-01-26: 19138.96 | corrected_previous_price just above a boundary of as b3 does to 2 decimals |
      | 055-C-206 | 2029-04 | 2028-05-24 | sell | 376      | 84350.35         | 84272.80       | 31706.66        | 3.76          | 2028-05-25   | 84301.17                 | 0                              | 2028-05-29: 8.280242, 2028-05-24: 8.450242, 2028-05-19: 7.650242, 2028-05-26: 7.800242, 2028-05-23: 8.290242, 2028-05-25: 7.640242, 2028-05-22: 8.130242 | 2028-05-29: 6858.85, 2028-05-24: 6858.58, 2028-05-19: 6859.28, 2028-05-26: 6859.27, 2028-05-23: 6858.72, 2028-05-25: 6859.41, 2028-05-22: 6858.86 | corrected_previous_price just above a boundary of b3 factor to 7 decimals |
      | 055-C-207 | 2027-11 | 2027-11-16 | sell | 1718130  | 87352.74         | 87350.77       | 108614938303.50 | 0             | 2027-11-17   | 87356.61                 | 0                              | 2024-11-10: 2.90, 2027-11-10: 1.90, 2027-11-11: 1.80, 2027-11-12: 1.70, 2027-11-13: 2.90, 2027-11-14: 2.90, 2027-11-15: 2.90, 2027-11-16: 1.30, 2027-11-17: 1.20, 2027-11-18: 1.10, 2027-11-19: 1.00, 2030-11-19: 2.90 | 2024-11-10: 20000, 2026-11-10 to 2026-11-12: 20000, 2026-11-16 to 2026-11-19: 20000, 2027-11-10 to 2027-11-12: 20000, 2027-11-13: 20000, 2027-11-14: 20000, 2027-11-15 to 2027-11-19: 20000, 2030-11-19: 20000 | amount just above a boundary of as b3 does to 2 decimals |

    @reading.dap-factor.text
    Examples:
      | id        | month   | date       | side | quantity | settlement_price | previous_price | amount          | amount_within | payment_date | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | ipca_pro_rata                  | catches                        |
      | 055-C-208 | 2027-11 | 2027-11-08 | sell | 1        | 49526.90         | 91121          | -154188.12      | 0.01          | 2027-11-09   | 91120.815643             | 0.01                           | 2027-10-28 to 2027-11-01: 0, 2027-11-03 to 2027-11-08: 0 | 2027-10-28: 14827.84, 2027-10-29: 14827.85, 2027-11-01: 14827.88, 2027-11-03: 14827.90, 2027-11-04: 14827.91, 2027-11-05: 14827.92, 2027-11-08: 14827.95 | corrected_previous_price a hair above a boundary of b3 dap factor to 7 decimals |
      | 055-C-209 | 2024-05 | 2024-05-13 | sell | 5000000  | 76503            | 76502.28       | -491306924.57   | 50000.00      | 2024-05-14   | 76522.652277             | 0.01                           | 2024-05-08: 7.26, 2024-05-09: 7.10, 2024-05-10: 6.94, 2024-05-13: 7.43, 2024-05-14: 7.27, 2024-05-15: 7.11, 2024-05-16: 6.95 | 2024-05-08 to 2024-05-16: 20000 | amount just below a boundary of as b3 does to 2 decimals |
      | 055-C-210 | 2027-01 | 2026-01-05 | sell | 1        | 7044             | 120000         | -564917.22      | 0.01          | 2026-01-06   | 120027.444069            | 0.01                           | 2025-12-30: 6.471869, 2025-12-31: 6.291869, 2026-01-02: 5.931869, 2026-01-05: 6.361869, 2026-01-06: 6.181869, 2026-01-07: 6.001869, 2026-01-08: 5.821869 | 2025-12-30 to 2025-12-31: 20000, 2026-01-02 to 2026-01-08: 20000 | amount just above a boundary of b3 factor to 7 decimals |
      | 055-C-211 | 2025-10 | 2025-03-05 | buy  | 3675807  | 69763.40         | 69768.57       | 71243796.05     | 36758.07      | 2025-03-06   | 69773.150910             | 0.01                           | 2025-02-26: 2.190000, 2025-02-27: 2.220000, 2025-02-28: 2.250000, 2025-03-05: 2.400000, 2025-03-06: 2.430000, 2025-03-07: 2.460000, 2025-03-10: 2.550000 | 2025-02-26 to 2025-02-28: 7950.59, 2025-03-05 to 2025-03-07: 7950.77, 2025-03-10: 7950.76 | corrected_previous_price just below a boundary of b3 factor to 7 decimals |
      | 055-C-212 | 2025-05 | 2024-06-24 | sell | 3148121  | 81643            | 81643          | -242750763.98   | 31481.21      | 2024-06-25   | 81745.812975             | 0.01                           | 2024-06-27: 37.29, 2024-06-26: 37.78, 2024-06-25: 37.30, 2024-06-24: 37.79, 2024-06-21: 37.32, 2024-06-20: 37.81, 2024-06-19: 37.33 | 2024-06-27: 3000, 2024-06-25: 3000, 2024-06-21: 3000, 2024-06-19: 3000, 2024-06-26: 3000, 2024-06-24: 3000, 2024-06-20: 3000 | amount just below a boundary of b3 factor to 7 decimals |
      | 055-C-213 | 2029-02 | 2028-08-15 | sell | 39       | 72683.68         | 50000.00       | 2212113.10      | 0.39          | 2028-08-16   | 49997.450237             | 0.01                           | 2028-08-18: 0, 2028-08-17: 0, 2028-08-16: 0, 2028-08-15: 0, 2028-08-14: 0, 2028-08-11: 0, 2028-08-10: 0 | 2028-08-18: 10000.52, 2028-08-16: 10000.47, 2028-08-14: 10000.42, 2028-08-10: 10000.32, 2028-08-17: 10000.01, 2028-08-15: 10000.93, 2028-08-11: 10000.83 | corrected_previous_price exactly on a boundary of as b3 does to 2 decimals |
      | 055-C-214 | 2027-10 | 2027-01-28 | buy  | 115      | 71782.00         | 71800.80       | 9972.70         | 1.15          | 2027-01-29   | 71800.124699             | 0.01                           | 2027-02-02: 0, 2027-01-28: 0, 2027-01-25: 0, 2027-02-01: 0, 2027-01-27: 0, 2027-01-29: 0, 2027-01-26: 0 | 2027-02-02: 19138.28, 2027-01-29: 19138.53, 2027-01-27: 19138.17, 2027-01-25: 19138.78, 2027-02-01: 19138.10, 2027-01-28: 19138.35, 2027-01-26: 19138.96 | corrected_previous_price just above a boundary of as b3 does to 2 decimals |
      | 055-C-215 | 2029-04 | 2028-05-24 | sell | 376      | 84350.35         | 84272.80       | 31713.45        | 3.76          | 2028-05-25   | 84301.159468             | 0.01                           | 2028-05-29: 8.280242, 2028-05-24: 8.450242, 2028-05-19: 7.650242, 2028-05-26: 7.800242, 2028-05-23: 8.290242, 2028-05-25: 7.640242, 2028-05-22: 8.130242 | 2028-05-29: 6858.85, 2028-05-24: 6858.58, 2028-05-19: 6859.28, 2028-05-26: 6859.27, 2028-05-23: 6858.72, 2028-05-25: 6859.41, 2028-05-22: 6858.86 | corrected_previous_price just above a boundary of b3 factor to 7 decimals |
      | 055-C-216 | 2027-11 | 2027-11-16 | sell | 1718130  | 87352.74         | 87350.77       | 108614909279.15 | 17181.30      | 2027-11-17   | 87356.613379             | 0.01                           | 2024-11-10: 2.90, 2027-11-10: 1.90, 2027-11-11: 1.80, 2027-11-12: 1.70, 2027-11-13: 2.90, 2027-11-14: 2.90, 2027-11-15: 2.90, 2027-11-16: 1.30, 2027-11-17: 1.20, 2027-11-18: 1.10, 2027-11-19: 1.00, 2030-11-19: 2.90 | 2024-11-10: 20000, 2026-11-10 to 2026-11-12: 20000, 2026-11-16 to 2026-11-19: 20000, 2027-11-10 to 2027-11-12: 20000, 2027-11-13: 20000, 2027-11-14: 20000, 2027-11-15 to 2027-11-19: 20000, 2030-11-19: 20000 | amount just above a boundary of as b3 does to 2 decimals |

  @oc055.II.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-217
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
      | id        | month   | date       | side | quantity | settlement_price | previous_price | amount        | amount_within | payment_date | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | ipca_pro_rata                  | extraordinary_holidays         | catches                        |
      | 055-C-217 | 2027-04 | 2027-04-01 | sell | 200      | 1000             | 120000         | -119000000.00 | 0             | 2027-04-09   | 120000.00                | 0                              | 2030-04-01: 1, 2027-03-31: 0, 2027-03-29: 0, 2027-04-01: 0, 2027-03-30: 0, 2024-03-28: 1 | 2030-04-06: 20000, 2027-04-06: 20000, 2027-04-05: 20000, 2027-04-04: 20000, 2027-04-03: 20000, 2027-04-02: 20000, 2027-04-01: 20000, 2027-03-31: 20000, 2027-03-30: 20000, 2027-03-29: 20000, 2026-04-06: 20000, 2026-04-02: 20000, 2026-04-01: 20000, 2024-03-28: 20000 | 2027-04-13, 2027-04-07, 2027-04-02, 2027-04-13, 2027-04-06, 2027-04-08, 2027-04-05 | di_rates_pct that moves on some days only; amount exactly on a boundary of b3 factor to 7 decimals |
      | 055-C-218 | 2025-12 | 2025-09-16 | sell | 1        | 1000             | 1000           | 0.00          | 0             | 2025-09-17   | 1000.00                  | 0                              | 2025-09-08 to 2025-09-10: 0, 2025-09-16 to 2025-09-19: 0 | 2025-09-08 to 2025-09-19: 3000 | 2025-09-11, 2025-09-12, 2025-09-15 | nothing to settle with several holidays; nothing to settle with a holiday that tells |

    @reading.dap-factor.b3
    Examples:
      | id        | month   | date       | side | quantity | settlement_price | previous_price | amount        | amount_within | payment_date | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | ipca_pro_rata                  | extraordinary_holidays         | catches                        |
      | 055-C-219 | 2028-04 | 2028-04-07 | buy  | 869228   | 77912            | 77912          | 614406598.25  | 8692.28       | 2028-04-10   | 78194.72                 | 0                              | 2028-03-31: 35.902756, 2028-04-03: 36.082756, 2028-04-04: 36.142756, 2028-04-05: 36.202756, 2028-04-06: 36.262756, 2028-04-07: 36.322756, 2028-04-10: 36.502756, 2028-04-11: 36.562756, 2028-04-12: 36.622756 | 2028-03-31: 10000.90, 2028-04-03: 10000.49, 2028-04-04: 10000.03, 2028-04-05: 10000.54, 2028-04-06: 10000.08, 2028-04-07: 10000.59, 2028-04-10: 10000.18, 2028-04-11: 10000.69, 2028-04-12: 10000.23 | 2028-04-05, 2028-04-06         | corrected_previous_price just below a boundary of b3 dap factor to 7 decimals; di_rates_pct large with di_rates_pct with all its decimals |

    @reading.dap-factor.text
    Examples:
      | id        | month   | date       | side | quantity | settlement_price | previous_price | amount        | amount_within | payment_date | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | ipca_pro_rata                  | extraordinary_holidays         | catches                        |
      | 055-C-220 | 2028-04 | 2028-04-07 | buy  | 869228   | 77912            | 77912          | 614428129.88  | 8692.28       | 2028-04-10   | 78194.729908             | 0.01                           | 2028-03-31: 35.902756, 2028-04-03: 36.082756, 2028-04-04: 36.142756, 2028-04-05: 36.202756, 2028-04-06: 36.262756, 2028-04-07: 36.322756, 2028-04-10: 36.502756, 2028-04-11: 36.562756, 2028-04-12: 36.622756 | 2028-03-31: 10000.90, 2028-04-03: 10000.49, 2028-04-04: 10000.03, 2028-04-05: 10000.54, 2028-04-06: 10000.08, 2028-04-07: 10000.59, 2028-04-10: 10000.18, 2028-04-11: 10000.69, 2028-04-12: 10000.23 | 2028-04-05, 2028-04-06         | corrected_previous_price just below a boundary of b3 dap factor to 7 decimals; di_rates_pct large with di_rates_pct with all its decimals |

  @oc055.II.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-221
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
      | id        | month   | date       | side | quantity | settlement_price | trade_rate_pct | trade_price | amount       | amount_within | payment_date | ipca_pro_rata                  | extraordinary_holidays         | catches                        |
      | 055-C-221 | 2028-02 | 2028-02-11 | sell | 106      | 120000           | -5             | none        | 10589209.20  | 0             | 2028-02-16   | 2028-02-08 to 2028-02-16: 20000 | 2028-02-14, 2028-02-15         | clause 4.a with trade_rate_pct given; clause 4.a with di_rates_pct left out |
      | 055-C-222 | 2025-11 | 2025-11-10 | buy  | 21       | 94747.84         | none           | 63345       | -3297298.20  | 0             | 2025-11-12   | 2025-11-05 to 2025-11-13: 20000 | 2025-11-11                     | a holiday that tells with trade_price given |
      | 055-C-223 | 2025-03 | 2025-02-18 | sell | 446      | 60346.96         | 4.39           | none        | -43406708.20 | 4.46          | 2025-02-19   | 2028-02-21: 9882.27, 2025-02-19: 9880.60, 2025-02-16: 9882.27, 2025-02-13: 9880.62, 2025-02-21: 9881.24, 2025-02-18: 9881.25, 2025-02-15: 9882.27, 2025-02-12: 9881.27, 2025-02-20: 9880.92, 2025-02-17: 9880.93, 2025-02-14: 9880.94, 2022-02-12: 9882.27 | 2025-02-25, 2025-02-23, 2025-02-24, 2025-02-17 | extraordinary_holidays with a weekend |

  @oc055.VIII.2.b @derived
  Scenario Outline: futures.daily_settlement, from 055-C-224
    Given the contract is T10
    And the contract month is 2027-03
    And the date is 2026-03-31
    And the side is sell
    And the quantity is 5000000
    And the settlement price is 160.8
    And the previous price is 50
    And the PTAX rates are 2023-03-24: 20, 2026-03-24 to 2026-03-27: 20, 2026-03-28: 20, 2026-03-29: 20, 2026-03-30 to 2026-04-03: 20, 2026-04-04: 20, 2026-04-05: 20, 2026-04-06: 20, 2029-04-06: 20
    And the extraordinary holidays are 2026-03-27, 2026-03-28, 2026-03-30, 2026-04-07, 2026-04-08
    When the position is adjusted for the day
    Then the amount is -11080000000000.00
    And the currency is BRL
    And the payment date is 2026-04-01

    Examples:
      | id        | catches                        |
      | 055-C-224 | extraordinary_holidays with a weekend |

  @oc055.VIII.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-225
    Given the contract is T10
    And the contract month is <month>
    And the date is <date>
    And the side is <side>
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the trade price is <trade_price>
    And the PTAX rates are <ptax>
    And the extraordinary holidays are <extraordinary_holidays>
    And the previous price is <previous_price>
    When the position is adjusted for the day
    Then the amount is <amount> within <amount_within>
    And the currency is BRL
    And the payment date is <payment_date>

    Examples:
      | id        | month   | date       | side | quantity | settlement_price | trade_price | previous_price | amount    | amount_within | payment_date | ptax                           | extraordinary_holidays         | catches                        |
      | 055-C-225 | 2029-01 | 2028-12-26 | buy  | 1        | 200              | 50          | none           | 150000.00 | 0             | 2028-12-28   | 2025-12-20: 2, 2028-12-20 to 2028-12-22: 1, 2028-12-23: 2, 2028-12-24: 2, 2028-12-25: 2, 2028-12-26 to 2028-12-29: 1, 2031-12-28: 2 | 2028-12-27, 2028-12-27         | trade_price at its least; clause 4.a with trade_price given |
      | 055-C-226 | 2028-04 | 2027-11-16 | sell | 1        | 108.5921         | none        | 200            | 91407.90  | 0             | 2027-11-19   | 2027-11-10 to 2027-11-12: 1, 2027-11-16 to 2027-11-19: 1 | 2027-11-17, 2027-11-18, 2027-11-24 | previous_price at its most; previous_price at its most, with an answer |
      | 055-C-227 | 2024-08 | 2024-07-09 | sell | 1        | 50               | none        | 50             | 0.00      | 0             | 2024-07-11   | 2024-07-04 to 2024-07-12: 1    | 2024-07-10, 2024-07-16, 2024-07-17 | nothing to settle with several holidays; nothing to settle with a holiday that tells |
      | 055-C-228 | 2025-01 | 2024-12-23 | sell | 221      | 190.59           | none        | 190.5728       | -75662.12 | 2.21          | 2024-12-30   | 2024-12-18 to 2024-12-19: 19.9016, 2024-12-20 to 2024-12-24: 19.9048, 2024-12-26 to 2024-12-27: 19.9047 | 2024-12-24, 2024-12-26, 2024-12-27 | clause 4.a with several holidays |

  @oc055.II.2.pro-rata @derived
  Scenario Outline: rates.ipca_pro_rata, from 055-C-229
    Given the date is <date>
    And the IPCA indices in force are <ipca_index>
    And the projection is <projection_pct>%
    When the IPCA pro rata is calculated
    Then the pro rata is <pro_rata> within <pro_rata_within>

    Examples:
      | id        | date       | projection_pct | pro_rata | pro_rata_within | ipca_index                     | catches                        |
      | 055-C-229 | 2027-03-15 | -3             | 3000.00  | 0               | 2030-04-15: 3001, 2027-04-15: 3000, 2027-03-15: 3000, 2027-02-15: 3000, 2027-01-15: 3000, 2024-01-15: 3001 | the first of two twins         |
      | 055-C-230 | 2027-03-15 | -3             | 20000.00 | 0               | 2030-04-15: 20000, 2027-04-15: 20000, 2027-03-15: 20000, 2027-02-15: 20000, 2027-01-15: 20000, 2024-01-15: 20000 | ipca_index ignored; ipca_index at its most |
      | 055-C-231 | 2027-06-17 | 12             | 6921.95  | 0.01            | 2027-04-15: 6851, 2027-05-15: 6851, 2027-06-15: 6851, 2027-07-15: 6851 | projection_pct at its most; projection_pct at its most, with an answer |
      | 055-C-232 | 2027-06-17 | 10.77          | 6915.00  | 0.01            | 2027-04-15: 6851, 2027-05-15: 6851, 2027-06-15: 6851, 2027-07-15: 6851 | projection_pct ignored         |

  @oc055.II.4.a @derived
  Scenario Outline: rates.ipca_pro_rata, from 055-C-233
    Given the date is 2028-09-06
    And the IPCA indices in force are 2028-07-15: 3000, 2028-08-15: 3000, 2028-09-15: 3000, 2028-10-15: 3000
    And the projection is -3%
    And the extraordinary holidays are 2028-09-08, 2028-09-15, 2028-09-18
    When the IPCA pro rata is calculated
    Then the pro rata is <pro_rata> within 0.01

    @reading.dap-holiday-pro-rata.stops @reading.dap-pro-rata-days.b3
    Examples:
      | id        | pro_rata | catches                        |
      | 055-C-233 | 2931.18  | several holidays; a holiday just after date |

    @reading.dap-holiday-pro-rata.stops @reading.dap-pro-rata-days.text
    Examples:
      | id        | pro_rata | catches                        |
      | 055-C-234 | 2927.78  | several holidays; a holiday just after date |

    @reading.dap-holiday-pro-rata.stops @reading.dap-pro-rata-days.mixed
    Examples:
      | id        | pro_rata | catches                        |
      | 055-C-235 | 2927.78  | several holidays; a holiday just after date |

    @reading.dap-holiday-pro-rata.counts
    Examples:
      | id        | pro_rata | catches                        |
      | 055-C-236 | 2934.27  | several holidays; a holiday just after date |

  @oc055.II.2.pro-rata @derived
  Scenario Outline: rates.ipca_pro_rata, from 055-C-237
    Given the date is <date>
    And the IPCA indices in force are <ipca_index>
    And the projection is <projection_pct>%
    And the extraordinary holidays are <extraordinary_holidays>
    When the IPCA pro rata is calculated
    Then the pro rata is <pro_rata> within <pro_rata_within>

    Examples:
      | id        | date       | projection_pct | pro_rata | pro_rata_within | ipca_index                     | extraordinary_holidays         | catches                        |
      | 055-C-237 | 2028-09-06 | -3             | 2934.27  | 0.01            | 2028-07-15: 3000, 2028-08-15: 3000, 2028-09-15: 3000, 2028-10-15: 3000 | none                           | extraordinary_holidays ignored |
      | 055-C-238 | 2028-11-21 | 0              | 7449.00  | 0               | 2025-09-15: 7450, 2028-09-15: 7449, 2028-10-15: 7449, 2028-11-15: 7449, 2028-12-15: 7449, 2031-12-15: 7450 | 2001-02-14, 2028-11-08         | beside 20 November after 2024; extraordinary_holidays with surplus far off |
      | 055-C-239 | 2025-12-15 | 0              | 6878.00  | 0               | 2029-01-15: 6871, 2025-11-15: 6820, 2026-01-15: 6828, 2025-10-15: 6870, 2025-12-15: 6878, 2022-10-15: 6871 | 2025-12-10, 2025-12-08, 2025-12-08 | extraordinary_holidays out of order; extraordinary_holidays with a repeat |
      | 055-C-240 | 2027-07-02 | 0              | 10729.05 | 0               | 2024-05-15: 10722.05, 2027-05-15: 10721.05, 2027-06-15: 10729.05, 2027-07-15: 10743.05, 2027-08-15: 10751.05, 2030-08-15: 10722.05 | 2027-07-06, 2027-07-07, 2027-07-11, 2027-07-12, 2027-07-13 | just before a New York holiday on a Sunday; extraordinary_holidays with a weekend |
      | 055-C-241 | 2028-09-11 | 0.04           | 6964.28  | 0.01            | 2028-07-15: 6938, 2028-08-15: 6962, 2028-09-15: 6889, 2028-10-15: 6931 | none                           | projection_pct small           |
      | 055-C-242 | 2028-03-01 | 0.97           | 10931.87 | 0.01            | 2028-01-15: 10922, 2028-02-15: 10882, 2028-03-15: 10879, 2028-04-15: 10936 | none                           | beside or across 29 February   |
      | 055-C-243 | 2027-04-13 | 0              | 3000.00  | 0               | 2024-02-15: 3001, 2026-04-15: 3001, 2026-05-15: 3001, 2027-02-15: 3000, 2027-03-15: 3000, 2027-04-15: 3000, 2027-05-15: 3000, 2030-05-15: 3001 | none                           | ipca_index with the same days of another year |

  @oc055.II.4.a @derived
  Scenario Outline: rates.ipca_pro_rata, from 055-C-244
    Given the date is 2025-05-05
    And the IPCA indices in force are 2025-03-15: 5129, 2025-04-15: 5105, 2025-05-15: 5160, 2025-06-15: 5136
    And the projection is 0.91%
    And the extraordinary holidays are 2025-04-17, 2025-04-22
    When the IPCA pro rata is calculated
    Then the pro rata is <pro_rata> within 0.01

    @reading.dap-holiday-pro-rata.counts
    Examples:
      | id        | pro_rata | catches                        |
      | 055-C-244 | 5131.84  | a run of holidays around an ordinary one |

    @reading.dap-holiday-pro-rata.stops
    Examples:
      | id        | pro_rata | catches                        |
      | 055-C-245 | 5129.54  | a run of holidays around an ordinary one |

  @oc055.III.2 @derived
  Scenario Outline: rates.idi, from 055-C-246
    Given the date is <date>
    And the index date is <index_date>
    And the index value is <index_value>
    And the DI rates are <di_rates_pct>
    And the extraordinary holidays are <extraordinary_holidays>
    When the IDI is brought up to date
    Then the index value is <resulting_index_value>

    Examples:
      | id        | date       | index_date | index_value   | extraordinary_holidays | resulting_index_value | di_rates_pct                   | catches                        |
      | 055-C-246 | 2027-12-21 | 2027-12-21 | 10000         | 2027-12-22             | 10000.00              | 2030-12-22: 50, 2027-12-20: 50, 2024-12-20: 50, 2027-12-22: 50, 2026-12-22: 50, 2027-12-21: 50, 2026-12-21: 50 | the first of two twins         |
      | 055-C-247 | 2027-12-21 | 2027-12-20 | 10000         | 2027-12-22             | 10016.10              | 2030-12-22: 50, 2027-12-20: 50, 2024-12-20: 50, 2027-12-22: 50, 2026-12-22: 50, 2027-12-21: 50, 2026-12-21: 50 | index_date ignored             |
      | 055-C-248 | 2027-12-21 | 2027-12-20 | 10000.5       | 2027-12-22             | 10016.60              | 2030-12-22: 50, 2027-12-20: 50, 2024-12-20: 50, 2027-12-22: 50, 2026-12-22: 50, 2027-12-21: 50, 2026-12-21: 50 | index_value ignored            |
      | 055-C-249 | 2027-11-22 | 2027-11-22 | 434422.57     | 2027-11-19             | 434422.57             | 2027-11-22: 0.83               | a holiday just before index_date; dates close together, and a holiday before index_date |
      | 055-C-250 | 2025-11-19 | 2025-11-19 | 66283.200000  | none                   | 66283.20              | 2025-11-24: 11.76, 2025-11-21: 11.32, 2025-11-19: 11.35, 2025-11-18: 11.85, 2025-11-17: 11.38 | beside 20 November after 2024  |
      | 055-C-251 | 2026-07-02 | 2026-07-02 | 2000000       | 2026-06-30             | 2000000.00            | 2026-07-02: 0                  | index_value at its most; just before a New York holiday on a Saturday |
      | 055-C-252 | 2027-07-02 | 2027-07-02 | 696476.340000 | none                   | 696476.34             | 2027-06-30: 13.48, 2027-07-01: 12.77, 2027-07-02: 13.03, 2027-07-05: 12.84, 2027-07-06: 13.10 | just before a New York holiday on a Sunday |

    @reading.idi-rounding.b3
    Examples:
      | id        | date       | index_date | index_value   | extraordinary_holidays | resulting_index_value | di_rates_pct                   | catches                        |
      | 055-C-253 | 2024-09-30 | 2024-07-24 | 38958.96      | none                   | 42087.05              | 2024-07-23 to 2024-10-01: 50   | di_rates_pct large with index_date large; index_date large with di_rates_pct large |
      | 055-C-254 | 2024-08-22 | 2024-08-13 | 1411545.17    | none                   | 1411709.91            | 2024-08-09: 0.18, 2024-08-12: 0.96, 2024-08-13: 0.25, 2024-08-14: 0.51, 2024-08-15: 0.77, 2024-08-16: 0.06, 2024-08-19: 0.84, 2024-08-20: 0.13, 2024-08-21: 0.39, 2024-08-22: 0.65, 2024-08-23: 0.91, 2024-08-26: 0.72 | index_value just below a boundary of idi to 2 decimals; index_value a hair below a boundary of idi to 2 decimals |
      | 055-C-255 | 2028-10-30 | 2027-10-04 | 1384808.29    | 2028-10-26             | 1398116.36            | 2027-10-01 to 2027-10-11: 0.90, 2027-10-13 to 2027-11-01: 0.90, 2027-11-03 to 2027-11-12: 0.90, 2027-11-16 to 2028-02-25: 0.90, 2028-03-01 to 2028-04-13: 0.90, 2028-04-17 to 2028-04-20: 0.90, 2028-04-24 to 2028-04-28: 0.90, 2028-05-02 to 2028-06-14: 0.90, 2028-06-16 to 2028-09-06: 0.90, 2028-09-08 to 2028-10-11: 0.90, 2028-10-13 to 2028-10-31: 0.90 | date late in its period; index_date at its least |
      | 055-C-256 | 2024-08-22 | 2024-08-13 | 1411545.18    | none                   | 1411709.93            | 2024-08-09: 0.18, 2024-08-12: 0.96, 2024-08-13: 0.25, 2024-08-14: 0.51, 2024-08-15: 0.77, 2024-08-16: 0.06, 2024-08-19: 0.84, 2024-08-20: 0.13, 2024-08-21: 0.39, 2024-08-22: 0.65, 2024-08-23: 0.91, 2024-08-26: 0.72 | index_value a hair above a boundary of idi to 2 decimals |

    @reading.idi-rounding.carried
    Examples:
      | id        | date       | index_date | index_value   | extraordinary_holidays | resulting_index_value | di_rates_pct                   | catches                        |
      | 055-C-257 | 2024-09-30 | 2024-07-24 | 38958.96      | none                   | 42087.06              | 2024-07-23 to 2024-10-01: 50   | di_rates_pct large with index_date large; index_date large with di_rates_pct large |
      | 055-C-258 | 2024-08-22 | 2024-08-13 | 1411545.17    | none                   | 1411709.92            | 2024-08-09: 0.18, 2024-08-12: 0.96, 2024-08-13: 0.25, 2024-08-14: 0.51, 2024-08-15: 0.77, 2024-08-16: 0.06, 2024-08-19: 0.84, 2024-08-20: 0.13, 2024-08-21: 0.39, 2024-08-22: 0.65, 2024-08-23: 0.91, 2024-08-26: 0.72 | index_value just below a boundary of idi to 2 decimals; index_value a hair below a boundary of idi to 2 decimals |
      | 055-C-259 | 2028-10-30 | 2027-10-04 | 1384808.29    | 2028-10-26             | 1398116.37            | 2027-10-01 to 2027-10-11: 0.90, 2027-10-13 to 2027-11-01: 0.90, 2027-11-03 to 2027-11-12: 0.90, 2027-11-16 to 2028-02-25: 0.90, 2028-03-01 to 2028-04-13: 0.90, 2028-04-17 to 2028-04-20: 0.90, 2028-04-24 to 2028-04-28: 0.90, 2028-05-02 to 2028-06-14: 0.90, 2028-06-16 to 2028-09-06: 0.90, 2028-09-08 to 2028-10-11: 0.90, 2028-10-13 to 2028-10-31: 0.90 | date late in its period; index_date at its least |
      | 055-C-260 | 2024-08-22 | 2024-08-13 | 1411545.18    | none                   | 1411709.93            | 2024-08-09: 0.18, 2024-08-12: 0.96, 2024-08-13: 0.25, 2024-08-14: 0.51, 2024-08-15: 0.77, 2024-08-16: 0.06, 2024-08-19: 0.84, 2024-08-20: 0.13, 2024-08-21: 0.39, 2024-08-22: 0.65, 2024-08-23: 0.91, 2024-08-26: 0.72 | index_value a hair above a boundary of idi to 2 decimals |

    @reading.idi-rounding.half-up
    Examples:
      | id        | date       | index_date | index_value   | extraordinary_holidays | resulting_index_value | di_rates_pct                   | catches                        |
      | 055-C-261 | 2024-09-30 | 2024-07-24 | 38958.96      | none                   | 42087.07              | 2024-07-23 to 2024-10-01: 50   | di_rates_pct large with index_date large; index_date large with di_rates_pct large |
      | 055-C-262 | 2024-08-22 | 2024-08-13 | 1411545.17    | none                   | 1411709.93            | 2024-08-09: 0.18, 2024-08-12: 0.96, 2024-08-13: 0.25, 2024-08-14: 0.51, 2024-08-15: 0.77, 2024-08-16: 0.06, 2024-08-19: 0.84, 2024-08-20: 0.13, 2024-08-21: 0.39, 2024-08-22: 0.65, 2024-08-23: 0.91, 2024-08-26: 0.72 | index_value just below a boundary of idi to 2 decimals; index_value a hair below a boundary of idi to 2 decimals |
      | 055-C-263 | 2028-10-30 | 2027-10-04 | 1384808.29    | 2028-10-26             | 1398116.36            | 2027-10-01 to 2027-10-11: 0.90, 2027-10-13 to 2027-11-01: 0.90, 2027-11-03 to 2027-11-12: 0.90, 2027-11-16 to 2028-02-25: 0.90, 2028-03-01 to 2028-04-13: 0.90, 2028-04-17 to 2028-04-20: 0.90, 2028-04-24 to 2028-04-28: 0.90, 2028-05-02 to 2028-06-14: 0.90, 2028-06-16 to 2028-09-06: 0.90, 2028-09-08 to 2028-10-11: 0.90, 2028-10-13 to 2028-10-31: 0.90 | date late in its period; index_date at its least |
      | 055-C-264 | 2024-08-22 | 2024-08-13 | 1411545.18    | none                   | 1411709.94            | 2024-08-09: 0.18, 2024-08-12: 0.96, 2024-08-13: 0.25, 2024-08-14: 0.51, 2024-08-15: 0.77, 2024-08-16: 0.06, 2024-08-19: 0.84, 2024-08-20: 0.13, 2024-08-21: 0.39, 2024-08-22: 0.65, 2024-08-23: 0.91, 2024-08-26: 0.72 | index_value a hair above a boundary of idi to 2 decimals |

    @reading.idi-rounding.truncate
    Examples:
      | id        | date       | index_date | index_value   | extraordinary_holidays | resulting_index_value | di_rates_pct                   | catches                        |
      | 055-C-265 | 2024-09-30 | 2024-07-24 | 38958.96      | none                   | 42086.80              | 2024-07-23 to 2024-10-01: 50   | di_rates_pct large with index_date large; index_date large with di_rates_pct large |
      | 055-C-266 | 2024-08-22 | 2024-08-13 | 1411545.17    | none                   | 1411709.88            | 2024-08-09: 0.18, 2024-08-12: 0.96, 2024-08-13: 0.25, 2024-08-14: 0.51, 2024-08-15: 0.77, 2024-08-16: 0.06, 2024-08-19: 0.84, 2024-08-20: 0.13, 2024-08-21: 0.39, 2024-08-22: 0.65, 2024-08-23: 0.91, 2024-08-26: 0.72 | index_value just below a boundary of idi to 2 decimals; index_value a hair below a boundary of idi to 2 decimals |
      | 055-C-267 | 2028-10-30 | 2027-10-04 | 1384808.29    | 2028-10-26             | 1398115.02            | 2027-10-01 to 2027-10-11: 0.90, 2027-10-13 to 2027-11-01: 0.90, 2027-11-03 to 2027-11-12: 0.90, 2027-11-16 to 2028-02-25: 0.90, 2028-03-01 to 2028-04-13: 0.90, 2028-04-17 to 2028-04-20: 0.90, 2028-04-24 to 2028-04-28: 0.90, 2028-05-02 to 2028-06-14: 0.90, 2028-06-16 to 2028-09-06: 0.90, 2028-09-08 to 2028-10-11: 0.90, 2028-10-13 to 2028-10-31: 0.90 | date late in its period; index_date at its least |
      | 055-C-268 | 2024-08-22 | 2024-08-13 | 1411545.18    | none                   | 1411709.89            | 2024-08-09: 0.18, 2024-08-12: 0.96, 2024-08-13: 0.25, 2024-08-14: 0.51, 2024-08-15: 0.77, 2024-08-16: 0.06, 2024-08-19: 0.84, 2024-08-20: 0.13, 2024-08-21: 0.39, 2024-08-22: 0.65, 2024-08-23: 0.91, 2024-08-26: 0.72 | index_value a hair above a boundary of idi to 2 decimals |

  @oc055.III.6.a @derived
  Scenario Outline: rates.idi, from 055-C-269
    Given the date is <date>
    And the index date is <index_date>
    And the index value is <index_value>
    And the DI rates are <di_rates_pct>
    And the extraordinary holidays are <extraordinary_holidays>
    When the IDI is brought up to date
    Then the index value is <resulting_index_value>

    Examples:
      | id        | date       | index_date | index_value | resulting_index_value | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-269 | 2024-12-31 | 2024-12-23 | 496431      | 497230.39             | 2027-12-28: 50, 2024-12-28: 50, 2023-12-28: 50, 2024-12-31: 50, 2024-12-25: 50, 2021-12-23: 50, 2024-12-29: 50, 2024-12-23: 50 | 2024-12-30, 2024-12-30, 2024-12-27, 2024-12-26, 2024-12-24 | several holidays; a run of holidays around an ordinary one |
      | 055-C-270 | 2025-08-04 | 2025-07-22 | 400000.00   | 400000.00             | 2028-08-06: 1, 2025-08-06: 0, 2025-08-05: 0, 2025-08-04: 0, 2025-08-03: 1, 2025-08-02: 1, 2025-07-31: 0, 2025-07-30: 0, 2025-07-29: 0, 2025-07-28: 0, 2025-07-27: 1, 2025-07-26: 1, 2025-07-25: 0, 2025-07-24: 0, 2025-07-23: 0, 2025-07-22: 0, 2022-07-22: 1 | 2025-08-01, 2001-02-14         | index_value exactly on a boundary of idi to 2 decimals; extraordinary_holidays with surplus far off |

  @oc055.V.2 @derived
  Scenario Outline: options.premium, from 055-C-271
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
      | 055-C-271 | amount beyond 32 bits of cents; quantity at its most, with an answer |

  @oc055.V.2 @derived
  Scenario Outline: options.premium, from 055-C-272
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
      | 055-C-272 | month ignored |

  @oc055.IV.6.c @derived
  Scenario Outline: options.premium, from 055-C-273
    Given the contract is IDI-put
    And the contract month is 2027-06
    And the trade date is 2027-05-28
    And the premium is 213.07
    And the quantity is 1
    And the extraordinary holidays are 2027-06-11, 2027-06-08, 2027-06-04, 2027-06-02, 2027-05-31, 2027-06-10, 2027-06-07, 2027-06-03, 2027-06-01
    When the premium is settled
    Then the amount is 213.07
    And the currency is BRL
    And the payment date is 2027-06-09

    Examples:
      | id        | catches                        |
      | 055-C-273 | clause 3 with several holidays; a holiday that tells with clause 3 |

  @oc055.IV.3 @derived
  Scenario Outline: options.premium, from 055-C-274
    Given the contract is IDI-put
    And the contract month is 2027-06
    And the trade date is 2027-06-28
    And the premium is <premium>
    And the quantity is <quantity>
    And the extraordinary holidays are 2027-06-11, 2027-06-08, 2027-06-04, 2027-06-02, 2027-05-31, 2027-06-10, 2027-06-07, 2027-06-03, 2027-06-01
    When the premium is settled
    Then the amount is <amount>
    And the currency is BRL
    And the payment date is 2027-06-29

    Examples:
      | id        | premium | quantity | amount   | catches            |
      | 055-C-274 | 213.07  | 1        | 213.07   | trade_date ignored |
      | 055-C-275 | 1770.79 | 1        | 1770.79  | premium ignored    |
      | 055-C-276 | 1770.79 | 22       | 38957.38 | quantity ignored   |

  @oc055.V.2 @derived
  Scenario Outline: options.premium, from 055-C-277
    Given the contract is D17-call
    And the contract month is 2026-05
    And the trade date is 2025-11-12
    And the premium is 1000.000000
    And the quantity is 37
    And the extraordinary holidays are <extraordinary_holidays>
    When the premium is settled
    Then the amount is 37000.00
    And the currency is BRL
    And the payment date is <payment_date>

    Examples:
      | id        | payment_date | extraordinary_holidays         | catches                        |
      | 055-C-277 | 2025-11-18   | 2025-11-17, 2025-11-13, 2025-11-14, 2025-11-13 | beside 20 November after 2024; extraordinary_holidays with a repeat |
      | 055-C-278 | 2025-11-13   | none                           | extraordinary_holidays ignored |

  @oc055.VI.2 @derived
  Scenario Outline: options.premium, from 055-C-279
    Given the contract is D12-put
    And the contract month is 2026-05
    And the trade date is 2025-11-12
    And the premium is 1000.000000
    And the quantity is 37
    When the premium is settled
    Then it is refused

    Examples:
      | id        | catches          |
      | 055-C-279 | contract ignored |

  @oc055.VII.3 @derived
  Scenario Outline: options.premium, from 055-C-280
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
      | 055-C-280 | 0.1     | 5000000  | 50000000.00    | 2024-11-29   | 2024-11-28, 2024-11-26, 2024-11-27, 2001-02-14 | premium at its least; premium at its least, with an answer |
      | 055-C-281 | 64.709  | 5000000  | 32354500000.00 | 2024-11-29   | 2024-11-28, 2024-11-26, 2024-11-27, 2001-02-14 | premium ignored; premium with all its decimals with quantity large |
      | 055-C-282 | 64.709  | 309      | 1999508.10     | 2024-11-29   | 2024-11-28, 2024-11-26, 2024-11-27, 2001-02-14 | quantity ignored               |
      | 055-C-283 | 64.709  | 309      | 1999508.10     | 2024-11-26   | none                           | extraordinary_holidays ignored |

  @oc055.VI.2 @derived
  Scenario Outline: options.premium, from 055-C-284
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
      | 055-C-284 | D11-put  | 2027-10 | 2026-07-03 | 9       | 48       | 432.00   | 2026-07-06   | none                           | just before a New York holiday on a Saturday |
      | 055-C-285 | D19-put  | 2028-09 | 2027-07-02 | 3.33    | 438      | 1458.54  | 2027-07-05   | none                           | just before a New York holiday on a Sunday |
      | 055-C-286 | D13-put  | 2029-07 | 2028-01-20 | 50000   | 1        | 50000.00 | 2028-01-25   | 2028-01-24, 2028-01-21, 2028-01-23 | extraordinary_holidays with a weekend |

  @oc055.VII.3 @derived
  Scenario Outline: options.premium, from 055-C-287
    Given the contract is CPM
    And the contract month is <month>
    And the trade date is <trade_date>
    And the premium is 100
    And the quantity is <quantity>
    And the extraordinary holidays are <extraordinary_holidays>
    When the premium is settled
    Then the amount is <amount>
    And the currency is BRL
    And the payment date is <payment_date>

    Examples:
      | id        | month   | trade_date | quantity | amount         | payment_date | extraordinary_holidays         | catches                        |
      | 055-C-287 | 2025-04 | 2024-04-29 | 2922123  | 29221230000.00 | 2024-05-02   | 2024-04-30, 2024-04-30         | the same month of a later year; extraordinary_holidays with a repeat |
      | 055-C-288 | 2024-04 | 2024-04-30 | 1        | 10000.00       | 2024-05-03   | 2024-05-10, 2024-05-02, 2024-05-09 | an ordinary holiday near with several holidays |
      | 055-C-289 | 2024-11 | 2024-11-11 | 401      | 4010000.00     | 2024-11-13   | 2024-11-21, 2024-11-16, 2024-11-12 | extraordinary_holidays with a weekend |

  @oc055.III.6.a @derived
  Scenario Outline: options.idi_exercise, from 055-C-290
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
      | id        | strike | quantity | amount           | catches                |
      | 055-C-290 | 10000  | 32       | 63680000.00      | the first of two twins |
      | 055-C-291 | 10001  | 32       | 63679968.00      | strike ignored         |
      | 055-C-292 | 10001  | 4021268  | 8002319298732.00 | quantity ignored       |

  @oc055.III.5 @derived
  Scenario Outline: options.idi_exercise, from 055-C-293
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
      | 055-C-293 | 2025-12-01 | 705080.95             | 3475404750000.00 | the first of two twins |
      | 055-C-294 | 2025-11-28 | 705086.26             | 3475431300000.00 | index_date ignored     |

  @oc055.IV.6.c @derived
  Scenario Outline: options.idi_exercise, from 055-C-295
    Given the contract is IDI-put
    And the index date is 2027-06-01
    And the index value is 212745.20
    And the DI rates are 2027-06-01 to 2027-06-02: 0
    And the extraordinary holidays are 2027-06-02
    And the contract month is 2027-06
    And the strike is 2000000
    And the quantity is 53
    When the IDI options expire
    Then the index value is 212745.20
    And the options are exercised
    And the amount is 94724504.40
    And the payment date is 2027-06-03

    Examples:
      | id        | catches                |
      | 055-C-295 | the first of two twins |

  @oc055.IV.5 @derived
  Scenario Outline: options.idi_exercise, from 055-C-296
    Given the contract is IDI-put
    And the index date is 2027-06-01
    And the index value is 212745.20
    And the DI rates are 2027-06-01 to 2027-06-02: 0
    And the contract month is 2027-06
    And the strike is 2000000
    And the quantity is 53
    When the IDI options expire
    Then the index value is 212745.20
    And the options are exercised
    And the amount is 94724504.40
    And the payment date is 2027-06-02

    Examples:
      | id        | catches                        |
      | 055-C-296 | extraordinary_holidays ignored |

  @oc055.IV.6.c @derived
  Scenario Outline: options.idi_exercise, from 055-C-297
    Given the contract is IDI-put
    And the index date is 2028-04-26
    And the index value is 10000
    And the DI rates are <di_rates_pct>
    And the extraordinary holidays are 2028-05-04, 2028-05-04, 2028-05-03
    And the contract month is 2028-05
    And the strike is 523441.93
    And the quantity is 5000000
    When the IDI options expire
    Then the index value is <resulting_index_value>
    And the options are exercised
    And the amount is <amount>
    And the payment date is 2028-05-05

    @reading.idi-rounding.b3
    Examples:
      | id        | resulting_index_value | amount           | catches                | di_rates_pct                   |
      | 055-C-297 | 10017.16              | 2567123850000.00 | the first of two twins | 2031-05-05: 16.18, 2028-05-02: 15.63, 2028-04-30: 16.18, 2028-04-28: 15.65, 2028-04-26: 15.66, 2027-05-05: 16.18, 2027-04-27: 16.18, 2025-04-25: 16.18, 2028-05-05: 15.13, 2028-05-01: 16.18, 2028-04-29: 16.18, 2028-04-27: 15.17, 2028-04-25: 15.18, 2027-04-28: 16.18, 2027-04-26: 16.18 |

    @reading.idi-rounding.half-up
    Examples:
      | id        | resulting_index_value | amount           | catches                | di_rates_pct                   |
      | 055-C-298 | 10017.16              | 2567123850000.00 | the first of two twins | 2031-05-05: 16.18, 2028-05-02: 15.63, 2028-04-30: 16.18, 2028-04-28: 15.65, 2028-04-26: 15.66, 2027-05-05: 16.18, 2027-04-27: 16.18, 2025-04-25: 16.18, 2028-05-05: 15.13, 2028-05-01: 16.18, 2028-04-29: 16.18, 2028-04-27: 15.17, 2028-04-25: 15.18, 2027-04-28: 16.18, 2027-04-26: 16.18 |

    @reading.idi-rounding.truncate
    Examples:
      | id        | resulting_index_value | amount           | catches                | di_rates_pct                   |
      | 055-C-299 | 10017.14              | 2567123950000.00 | the first of two twins | 2031-05-05: 16.18, 2028-05-02: 15.63, 2028-04-30: 16.18, 2028-04-28: 15.65, 2028-04-26: 15.66, 2027-05-05: 16.18, 2027-04-27: 16.18, 2025-04-25: 16.18, 2028-05-05: 15.13, 2028-05-01: 16.18, 2028-04-29: 16.18, 2028-04-27: 15.17, 2028-04-25: 15.18, 2027-04-28: 16.18, 2027-04-26: 16.18 |

    @reading.idi-rounding.carried
    Examples:
      | id        | resulting_index_value | amount           | catches                | di_rates_pct                   |
      | 055-C-300 | 10017.16              | 2567123850000.00 | the first of two twins | 2031-05-05: 16.18, 2028-05-02: 15.63, 2028-04-30: 16.18, 2028-04-28: 15.65, 2028-04-26: 15.66, 2027-05-05: 16.18, 2027-04-27: 16.18, 2025-04-25: 16.18, 2028-05-05: 15.13, 2028-05-01: 16.18, 2028-04-29: 16.18, 2028-04-27: 15.17, 2028-04-25: 15.18, 2027-04-28: 16.18, 2027-04-26: 16.18 |

    @reading.idi-rounding.b3
    Examples:
      | id        | resulting_index_value | amount           | catches                | di_rates_pct                   |
      | 055-C-301 | 10006.35              | 2567177900000.00 | di_rates_pct ignored   | 2031-05-05: 5.20, 2028-05-02: 5.01, 2028-04-30: 5.78, 2028-04-28: 5.58, 2028-04-26: 5.38, 2027-05-05: 5.57, 2027-04-27: 5.74, 2025-04-25: 5.29, 2028-05-05: 5.31, 2028-05-01: 5.88, 2028-04-29: 5.68, 2028-04-27: 5.48, 2028-04-25: 5.28, 2027-04-28: 5.84, 2027-04-26: 5.64 |

    @reading.idi-rounding.half-up
    Examples:
      | id        | resulting_index_value | amount           | catches                | di_rates_pct                   |
      | 055-C-302 | 10006.36              | 2567177850000.00 | di_rates_pct ignored   | 2031-05-05: 5.20, 2028-05-02: 5.01, 2028-04-30: 5.78, 2028-04-28: 5.58, 2028-04-26: 5.38, 2027-05-05: 5.57, 2027-04-27: 5.74, 2025-04-25: 5.29, 2028-05-05: 5.31, 2028-05-01: 5.88, 2028-04-29: 5.68, 2028-04-27: 5.48, 2028-04-25: 5.28, 2027-04-28: 5.84, 2027-04-26: 5.64 |

    @reading.idi-rounding.truncate
    Examples:
      | id        | resulting_index_value | amount           | catches                | di_rates_pct                   |
      | 055-C-303 | 10006.33              | 2567178000000.00 | di_rates_pct ignored   | 2031-05-05: 5.20, 2028-05-02: 5.01, 2028-04-30: 5.78, 2028-04-28: 5.58, 2028-04-26: 5.38, 2027-05-05: 5.57, 2027-04-27: 5.74, 2025-04-25: 5.29, 2028-05-05: 5.31, 2028-05-01: 5.88, 2028-04-29: 5.68, 2028-04-27: 5.48, 2028-04-25: 5.28, 2027-04-28: 5.84, 2027-04-26: 5.64 |

    @reading.idi-rounding.carried
    Examples:
      | id        | resulting_index_value | amount           | catches                | di_rates_pct                   |
      | 055-C-304 | 10006.35              | 2567177900000.00 | di_rates_pct ignored   | 2031-05-05: 5.20, 2028-05-02: 5.01, 2028-04-30: 5.78, 2028-04-28: 5.58, 2028-04-26: 5.38, 2027-05-05: 5.57, 2027-04-27: 5.74, 2025-04-25: 5.29, 2028-05-05: 5.31, 2028-05-01: 5.88, 2028-04-29: 5.68, 2028-04-27: 5.48, 2028-04-25: 5.28, 2027-04-28: 5.84, 2027-04-26: 5.64 |

  @oc055.III.5 @derived
  Scenario Outline: options.idi_exercise, from 055-C-305
    Given the contract is IDI-call
    And the index date is 2028-04-26
    And the index value is 10000
    And the DI rates are 2031-05-05: 5.20, 2028-05-02: 5.01, 2028-04-30: 5.78, 2028-04-28: 5.58, 2028-04-26: 5.38, 2027-05-05: 5.57, 2027-04-27: 5.74, 2025-04-25: 5.29, 2028-05-05: 5.31, 2028-05-01: 5.88, 2028-04-29: 5.68, 2028-04-27: 5.48, 2028-04-25: 5.28, 2027-04-28: 5.84, 2027-04-26: 5.64
    And the extraordinary holidays are 2028-05-04, 2028-05-04, 2028-05-03
    And the contract month is 2028-05
    And the strike is 523441.93
    And the quantity is 5000000
    When the IDI options expire
    Then the index value is <resulting_index_value>
    And the options are not exercised
    And the amount is 0

    @reading.idi-rounding.b3
    Examples:
      | id        | resulting_index_value | catches          |
      | 055-C-305 | 10006.35              | contract ignored |

    @reading.idi-rounding.half-up
    Examples:
      | id        | resulting_index_value | catches          |
      | 055-C-306 | 10006.36              | contract ignored |

    @reading.idi-rounding.truncate
    Examples:
      | id        | resulting_index_value | catches          |
      | 055-C-307 | 10006.33              | contract ignored |

    @reading.idi-rounding.carried
    Examples:
      | id        | resulting_index_value | catches          |
      | 055-C-308 | 10006.35              | contract ignored |

  @oc055.III.5 @derived
  Scenario Outline: options.idi_exercise, from 055-C-309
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
      | id        | index_date | index_value | month   | strike    | quantity | extraordinary_holidays | resulting_index_value | amount        | payment_date | di_rates_pct                   | catches                        |
      | 055-C-309 | 2028-11-24 | 473647.50   | 2028-12 | 473147.50 | 132      | 2028-11-22, 2028-11-23 | 473647.50             | 66000.00      | 2028-12-04   | 2028-11-23 to 2028-12-04: 0    | a holiday just before index_date |
      | 055-C-310 | 2027-06-30 | 2000000     | 2027-07 | 2000000   | 1        | none                   | 2000752.24            | 752.24        | 2027-07-02   | 2027-06-30: 9.94, 2027-07-01: 9.10 | index_value equal to strike; just before a New York holiday on a Sunday |

    @reading.idi-rounding.b3
    Examples:
      | id        | index_date | index_value | month   | strike    | quantity | extraordinary_holidays | resulting_index_value | amount        | payment_date | di_rates_pct                   | catches                        |
      | 055-C-311 | 2026-06-29 | 2000000     | 2026-07 | 63981     | 900      | none                   | 2000580.59            | 1742939631.00 | 2026-07-02   | 2026-06-26: 3.89, 2026-06-29: 3.61, 2026-06-30: 3.84, 2026-07-01: 3.10, 2026-07-02: 3.33 | just before a New York holiday on a Saturday |

    @reading.idi-rounding.carried
    Examples:
      | id        | index_date | index_value | month   | strike    | quantity | extraordinary_holidays | resulting_index_value | amount        | payment_date | di_rates_pct                   | catches                        |
      | 055-C-312 | 2026-06-29 | 2000000     | 2026-07 | 63981     | 900      | none                   | 2000580.60            | 1742939640.00 | 2026-07-02   | 2026-06-26: 3.89, 2026-06-29: 3.61, 2026-06-30: 3.84, 2026-07-01: 3.10, 2026-07-02: 3.33 | just before a New York holiday on a Saturday |

    @reading.idi-rounding.half-up
    Examples:
      | id        | index_date | index_value | month   | strike    | quantity | extraordinary_holidays | resulting_index_value | amount        | payment_date | di_rates_pct                   | catches                        |
      | 055-C-313 | 2026-06-29 | 2000000     | 2026-07 | 63981     | 900      | none                   | 2000580.60            | 1742939640.00 | 2026-07-02   | 2026-06-26: 3.89, 2026-06-29: 3.61, 2026-06-30: 3.84, 2026-07-01: 3.10, 2026-07-02: 3.33 | just before a New York holiday on a Saturday |

    @reading.idi-rounding.truncate
    Examples:
      | id        | index_date | index_value | month   | strike    | quantity | extraordinary_holidays | resulting_index_value | amount        | payment_date | di_rates_pct                   | catches                        |
      | 055-C-314 | 2026-06-29 | 2000000     | 2026-07 | 63981     | 900      | none                   | 2000580.59            | 1742939631.00 | 2026-07-02   | 2026-06-26: 3.89, 2026-06-29: 3.61, 2026-06-30: 3.84, 2026-07-01: 3.10, 2026-07-02: 3.33 | just before a New York holiday on a Saturday |

  @oc055.III.6.a @derived
  Scenario Outline: options.idi_exercise, from 055-C-315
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
      | 055-C-315 | 2026-11-24 | 10000       | 2026-12 | 10000     | 1        | block       | 10000.00              | 2026-11-24 to 2026-11-26: 0, 2026-11-30 to 2026-12-01: 0 | 2026-11-27                     | nothing to settle with instruction block and a holiday that tells |
      | 055-C-316 | 2026-10-21 | 500000.00   | 2026-11 | 500000.01 | 26       | none        | 500000.00             | 2026-10-19 to 2026-10-28: 0, 2026-11-03 to 2026-11-06: 0, 2026-11-11 to 2026-11-12: 0 | 2026-10-29, 2026-10-30, 2026-11-09, 2026-11-10 | nothing to settle with several holidays |

  @oc055.III.6.a @derived
  Scenario Outline: options.idi_exercise, from 055-C-317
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
    And the options are exercised
    And the amount is <amount>
    And the payment date is <payment_date>

    Examples:
      | id        | index_date | index_value | month   | strike    | quantity | instruction | resulting_index_value | amount          | payment_date | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-317 | 2028-04-27 | 591681.42   | 2028-05 | 540117.97 | 2668178  | none        | 592634.19             | 140122622847.16 | 2028-05-08   | 2025-04-25: 50, 2028-04-25 to 2028-04-27: 50, 2028-04-29: 50, 2028-04-30: 50, 2028-05-01: 50, 2028-05-05: 50, 2028-05-06: 50, 2028-05-07: 50, 2028-05-08: 50, 2031-05-08: 50 | 2028-04-28, 2028-05-02, 2028-05-03, 2028-05-04, 2028-05-04 | a run of holidays around an ordinary one |
      | 055-C-318 | 2026-02-19 | 1333112.98  | 2026-03 | 547720.94 | 457      | none        | 1333112.98            | 358924162.28    | 2026-03-05   | 2026-03-10: 0, 2026-03-05: 0, 2026-03-02: 0, 2026-02-25: 0, 2026-02-20: 0, 2026-03-09: 0, 2026-03-04: 0, 2026-02-27: 0, 2026-02-24: 0, 2026-02-19: 0, 2026-03-06: 0, 2026-03-03: 0, 2026-02-26: 0, 2026-02-23: 0 | 2026-03-10, 2026-03-02, 2026-03-03, 2026-02-27 | an ordinary holiday near with clause 6.a |

    @reading.idi-rounding.b3
    Examples:
      | id        | index_date | index_value | month   | strike    | quantity | instruction | resulting_index_value | amount          | payment_date | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-319 | 2026-03-27 | 432043.41   | 2026-04 | 432043.42 | 276249   | exercise    | 432435.27             | 108248170.65    | 2026-04-13   | 2026-03-26: 7.60, 2026-03-27: 7.50, 2026-03-30: 8.17, 2026-03-31: 8.07, 2026-04-01: 7.97, 2026-04-02: 7.87, 2026-04-06: 7.47, 2026-04-07: 8.34, 2026-04-08: 8.24, 2026-04-09: 8.14, 2026-04-10: 8.04, 2026-04-13: 7.74 | 2026-04-01, 2026-04-02, 2026-04-06, 2026-04-07, 2026-04-09, 2026-04-10 | clause 6.a with instruction exercise; quantity large with instruction exercise |
      | 055-C-320 | 2028-09-22 | 451473.060  | 2028-10 | 450973.06 | 364      | none        | 451790.90             | 297693.76       | 2028-10-06   | 2028-10-09: 3, 2028-10-06: 3, 2028-10-02: 3, 2028-09-29: 3, 2028-09-28: 3, 2028-09-27: 3, 2028-09-26: 3, 2028-09-25: 3, 2028-09-22: 3, 2028-09-21: 3, 2028-09-20: 3 | 2028-10-05, 2028-10-04, 2028-10-03 | index_value just below a boundary of idi to 2 decimals; index_value a hair below a boundary of idi to 2 decimals |
      | 055-C-321 | 2028-03-28 | 2000000     | 2028-04 | 10000     | 170      | none        | 2012913.41            | 340495279.70    | 2028-04-05   | 2025-03-28: 50, 2028-03-28 to 2028-03-31: 50, 2028-04-01: 50, 2028-04-02: 50, 2028-04-03: 50, 2031-04-03: 50 | 2028-04-03, 2079-06-14         | extraordinary_holidays with surplus far off |

    @reading.idi-rounding.carried
    Examples:
      | id        | index_date | index_value | month   | strike    | quantity | instruction | resulting_index_value | amount          | payment_date | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-322 | 2026-03-27 | 432043.41   | 2026-04 | 432043.42 | 276249   | exercise    | 432435.28             | 108250933.14    | 2026-04-13   | 2026-03-26: 7.60, 2026-03-27: 7.50, 2026-03-30: 8.17, 2026-03-31: 8.07, 2026-04-01: 7.97, 2026-04-02: 7.87, 2026-04-06: 7.47, 2026-04-07: 8.34, 2026-04-08: 8.24, 2026-04-09: 8.14, 2026-04-10: 8.04, 2026-04-13: 7.74 | 2026-04-01, 2026-04-02, 2026-04-06, 2026-04-07, 2026-04-09, 2026-04-10 | clause 6.a with instruction exercise; quantity large with instruction exercise |
      | 055-C-323 | 2028-09-22 | 451473.060  | 2028-10 | 450973.06 | 364      | none        | 451790.91             | 297697.40       | 2028-10-06   | 2028-10-09: 3, 2028-10-06: 3, 2028-10-02: 3, 2028-09-29: 3, 2028-09-28: 3, 2028-09-27: 3, 2028-09-26: 3, 2028-09-25: 3, 2028-09-22: 3, 2028-09-21: 3, 2028-09-20: 3 | 2028-10-05, 2028-10-04, 2028-10-03 | index_value just below a boundary of idi to 2 decimals; index_value a hair below a boundary of idi to 2 decimals |
      | 055-C-324 | 2028-03-28 | 2000000     | 2028-04 | 10000     | 170      | none        | 2012913.42            | 340495281.40    | 2028-04-05   | 2025-03-28: 50, 2028-03-28 to 2028-03-31: 50, 2028-04-01: 50, 2028-04-02: 50, 2028-04-03: 50, 2031-04-03: 50 | 2028-04-03, 2079-06-14         | extraordinary_holidays with surplus far off |

    @reading.idi-rounding.half-up
    Examples:
      | id        | index_date | index_value | month   | strike    | quantity | instruction | resulting_index_value | amount          | payment_date | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-325 | 2026-03-27 | 432043.41   | 2026-04 | 432043.42 | 276249   | exercise    | 432435.28             | 108250933.14    | 2026-04-13   | 2026-03-26: 7.60, 2026-03-27: 7.50, 2026-03-30: 8.17, 2026-03-31: 8.07, 2026-04-01: 7.97, 2026-04-02: 7.87, 2026-04-06: 7.47, 2026-04-07: 8.34, 2026-04-08: 8.24, 2026-04-09: 8.14, 2026-04-10: 8.04, 2026-04-13: 7.74 | 2026-04-01, 2026-04-02, 2026-04-06, 2026-04-07, 2026-04-09, 2026-04-10 | clause 6.a with instruction exercise; quantity large with instruction exercise |
      | 055-C-326 | 2028-09-22 | 451473.060  | 2028-10 | 450973.06 | 364      | none        | 451790.91             | 297697.40       | 2028-10-06   | 2028-10-09: 3, 2028-10-06: 3, 2028-10-02: 3, 2028-09-29: 3, 2028-09-28: 3, 2028-09-27: 3, 2028-09-26: 3, 2028-09-25: 3, 2028-09-22: 3, 2028-09-21: 3, 2028-09-20: 3 | 2028-10-05, 2028-10-04, 2028-10-03 | index_value just below a boundary of idi to 2 decimals; index_value a hair below a boundary of idi to 2 decimals |
      | 055-C-327 | 2028-03-28 | 2000000     | 2028-04 | 10000     | 170      | none        | 2012913.42            | 340495281.40    | 2028-04-05   | 2025-03-28: 50, 2028-03-28 to 2028-03-31: 50, 2028-04-01: 50, 2028-04-02: 50, 2028-04-03: 50, 2031-04-03: 50 | 2028-04-03, 2079-06-14         | extraordinary_holidays with surplus far off |

    @reading.idi-rounding.truncate
    Examples:
      | id        | index_date | index_value | month   | strike    | quantity | instruction | resulting_index_value | amount          | payment_date | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-328 | 2026-03-27 | 432043.41   | 2026-04 | 432043.42 | 276249   | exercise    | 432435.26             | 108245408.16    | 2026-04-13   | 2026-03-26: 7.60, 2026-03-27: 7.50, 2026-03-30: 8.17, 2026-03-31: 8.07, 2026-04-01: 7.97, 2026-04-02: 7.87, 2026-04-06: 7.47, 2026-04-07: 8.34, 2026-04-08: 8.24, 2026-04-09: 8.14, 2026-04-10: 8.04, 2026-04-13: 7.74 | 2026-04-01, 2026-04-02, 2026-04-06, 2026-04-07, 2026-04-09, 2026-04-10 | clause 6.a with instruction exercise; quantity large with instruction exercise |
      | 055-C-329 | 2028-09-22 | 451473.060  | 2028-10 | 450973.06 | 364      | none        | 451790.88             | 297686.48       | 2028-10-06   | 2028-10-09: 3, 2028-10-06: 3, 2028-10-02: 3, 2028-09-29: 3, 2028-09-28: 3, 2028-09-27: 3, 2028-09-26: 3, 2028-09-25: 3, 2028-09-22: 3, 2028-09-21: 3, 2028-09-20: 3 | 2028-10-05, 2028-10-04, 2028-10-03 | index_value just below a boundary of idi to 2 decimals; index_value a hair below a boundary of idi to 2 decimals |
      | 055-C-330 | 2028-03-28 | 2000000     | 2028-04 | 10000     | 170      | none        | 2012913.40            | 340495278.00    | 2028-04-05   | 2025-03-28: 50, 2028-03-28 to 2028-03-31: 50, 2028-04-01: 50, 2028-04-02: 50, 2028-04-03: 50, 2031-04-03: 50 | 2028-04-03, 2079-06-14         | extraordinary_holidays with surplus far off |

  @oc055.IV.4 @derived
  Scenario Outline: options.idi_exercise, from 055-C-331
    Given the contract is IDI-put
    And the index date is 2028-10-31
    And the index value is 10000
    And the DI rates are 2028-10-30: 5.39, 2028-10-31: 5.70, 2028-11-01: 5.04, 2028-11-03: 5.66
    And the extraordinary holidays are 2028-11-01
    And the contract month is 2028-11
    And the strike is 10000.01
    And the quantity is 91
    And the holder's instruction is exercise
    When the IDI options expire
    Then the index value is 10002.20
    And the options are not exercised
    And the amount is 0

    Examples:
      | id        | catches                        |
      | 055-C-331 | index_value just above a boundary of idi to 2 decimals |

  @oc055.IV.5 @derived
  Scenario Outline: options.idi_exercise, from 055-C-332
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
      | id        | index_date | index_value | month   | strike     | quantity | instruction | resulting_index_value | amount      | payment_date | di_rates_pct                   | catches                        |
      | 055-C-332 | 2028-01-03 | 10000       | 2028-01 | 2000000    | 1        | exercise    | 10000.00              | 1990000.00  | 2028-01-04   | 2027-12-30 to 2028-01-05: 50   | di_rates_pct large with instruction exercise; an ordinary holiday near with instruction exercise |
      | 055-C-333 | 2025-11-19 | 495680.70   | 2025-12 | 496180.70  | 396      | none        | 495680.70             | 198000.00   | 2025-12-02   | 2025-11-17 to 2025-11-19: 0, 2025-11-21 to 2025-12-03: 0 | beside 20 November after 2024  |

    @reading.idi-rounding.b3
    Examples:
      | id        | index_date | index_value | month   | strike     | quantity | instruction | resulting_index_value | amount      | payment_date | di_rates_pct                   | catches                        |
      | 055-C-334 | 2026-10-22 | 448838      | 2026-11 | 1000000.00 | 95       | exercise    | 448895.34             | 52354942.70 | 2026-11-04   | 2026-10-21: 0.30, 2026-10-22: 0.10, 2026-10-23: 0.87, 2026-10-26: 0.27, 2026-10-27: 0.07, 2026-10-28: 0.84, 2026-10-29: 0.64, 2026-10-30: 0.44, 2026-11-03: 0.61, 2026-11-04: 0.41 | di_rates_pct small with instruction exercise |

    @reading.idi-rounding.carried
    Examples:
      | id        | index_date | index_value | month   | strike     | quantity | instruction | resulting_index_value | amount      | payment_date | di_rates_pct                   | catches                        |
      | 055-C-335 | 2026-10-22 | 448838      | 2026-11 | 1000000.00 | 95       | exercise    | 448895.34             | 52354942.70 | 2026-11-04   | 2026-10-21: 0.30, 2026-10-22: 0.10, 2026-10-23: 0.87, 2026-10-26: 0.27, 2026-10-27: 0.07, 2026-10-28: 0.84, 2026-10-29: 0.64, 2026-10-30: 0.44, 2026-11-03: 0.61, 2026-11-04: 0.41 | di_rates_pct small with instruction exercise |

    @reading.idi-rounding.half-up
    Examples:
      | id        | index_date | index_value | month   | strike     | quantity | instruction | resulting_index_value | amount      | payment_date | di_rates_pct                   | catches                        |
      | 055-C-336 | 2026-10-22 | 448838      | 2026-11 | 1000000.00 | 95       | exercise    | 448895.34             | 52354942.70 | 2026-11-04   | 2026-10-21: 0.30, 2026-10-22: 0.10, 2026-10-23: 0.87, 2026-10-26: 0.27, 2026-10-27: 0.07, 2026-10-28: 0.84, 2026-10-29: 0.64, 2026-10-30: 0.44, 2026-11-03: 0.61, 2026-11-04: 0.41 | di_rates_pct small with instruction exercise |

    @reading.idi-rounding.truncate
    Examples:
      | id        | index_date | index_value | month   | strike     | quantity | instruction | resulting_index_value | amount      | payment_date | di_rates_pct                   | catches                        |
      | 055-C-337 | 2026-10-22 | 448838      | 2026-11 | 1000000.00 | 95       | exercise    | 448895.31             | 52354945.55 | 2026-11-04   | 2026-10-21: 0.30, 2026-10-22: 0.10, 2026-10-23: 0.87, 2026-10-26: 0.27, 2026-10-27: 0.07, 2026-10-28: 0.84, 2026-10-29: 0.64, 2026-10-30: 0.44, 2026-11-03: 0.61, 2026-11-04: 0.41 | di_rates_pct small with instruction exercise |

  @oc055.IV.6.c @derived
  Scenario Outline: options.idi_exercise, from 055-C-338
    Given the contract is IDI-put
    And the index date is 2025-11-21
    And the index value is 800000.00
    And the DI rates are 2025-11-18 to 2025-11-19: 5, 2025-11-21 to 2025-11-27: 5, 2025-12-01 to 2025-12-03: 5
    And the extraordinary holidays are 2025-11-28
    And the contract month is 2025-12
    And the strike is 800000.00
    And the quantity is 236
    And the holder's instruction is exercise
    When the IDI options expire
    Then the index value is <resulting_index_value>
    And the options are not exercised
    And the amount is 0

    @reading.idi-rounding.b3
    Examples:
      | id        | resulting_index_value | catches                        |
      | 055-C-338 | 800774.82             | nothing to settle with instruction exercise and a holiday that tells |

    @reading.idi-rounding.carried
    Examples:
      | id        | resulting_index_value | catches                        |
      | 055-C-339 | 800774.82             | nothing to settle with instruction exercise and a holiday that tells |

    @reading.idi-rounding.half-up
    Examples:
      | id        | resulting_index_value | catches                        |
      | 055-C-340 | 800774.80             | nothing to settle with instruction exercise and a holiday that tells |

    @reading.idi-rounding.truncate
    Examples:
      | id        | resulting_index_value | catches                        |
      | 055-C-341 | 800774.80             | nothing to settle with instruction exercise and a holiday that tells |

  @oc055.IV.6.c @derived
  Scenario Outline: options.idi_exercise, from 055-C-342
    Given the contract is IDI-put
    And the index date is <index_date>
    And the index value is <index_value>
    And the DI rates are <di_rates_pct>
    And the extraordinary holidays are <extraordinary_holidays>
    And the contract month is <month>
    And the strike is <strike>
    And the quantity is 1
    And the holder's instruction is <instruction>
    When the IDI options expire
    Then the index value is <resulting_index_value>
    And the options are exercised
    And the amount is <amount>
    And the payment date is <payment_date>

    Examples:
      | id        | index_date | index_value | month   | strike    | instruction | resulting_index_value | amount     | payment_date | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-342 | 2025-12-31 | 10000       | 2026-01 | 2000000   | none        | 10003.00              | 1989997.00 | 2026-01-12   | 2026-01-09: 7.00, 2026-01-06: 7.61, 2025-12-31: 7.86, 2026-01-08: 7.85, 2026-01-05: 7.49, 2025-12-30: 7.74, 2026-01-07: 7.73, 2026-01-02: 7.13 | 2026-01-08, 2026-01-07, 2026-01-06, 2026-01-05, 2026-01-02 | an ordinary holiday near with clause 6.c |

    @reading.idi-rounding.b3
    Examples:
      | id        | index_date | index_value | month   | strike    | instruction | resulting_index_value | amount     | payment_date | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-343 | 2024-09-23 | 504445.99   | 2024-10 | 535822.13 | exercise    | 505908.36             | 29913.77   | 2024-10-03   | 2024-09-23: 13.25, 2024-09-24: 12.68, 2024-09-25: 13.08, 2024-09-26: 12.51, 2024-09-27: 12.91, 2024-09-30: 13.14, 2024-10-02: 12.97, 2024-10-03: 12.40 | 2024-10-01, 2024-10-04, 2024-10-07 | clause 6.c with instruction exercise |

    @reading.idi-rounding.carried
    Examples:
      | id        | index_date | index_value | month   | strike    | instruction | resulting_index_value | amount     | payment_date | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-344 | 2024-09-23 | 504445.99   | 2024-10 | 535822.13 | exercise    | 505908.36             | 29913.77   | 2024-10-03   | 2024-09-23: 13.25, 2024-09-24: 12.68, 2024-09-25: 13.08, 2024-09-26: 12.51, 2024-09-27: 12.91, 2024-09-30: 13.14, 2024-10-02: 12.97, 2024-10-03: 12.40 | 2024-10-01, 2024-10-04, 2024-10-07 | clause 6.c with instruction exercise |

    @reading.idi-rounding.half-up
    Examples:
      | id        | index_date | index_value | month   | strike    | instruction | resulting_index_value | amount     | payment_date | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-345 | 2024-09-23 | 504445.99   | 2024-10 | 535822.13 | exercise    | 505908.37             | 29913.76   | 2024-10-03   | 2024-09-23: 13.25, 2024-09-24: 12.68, 2024-09-25: 13.08, 2024-09-26: 12.51, 2024-09-27: 12.91, 2024-09-30: 13.14, 2024-10-02: 12.97, 2024-10-03: 12.40 | 2024-10-01, 2024-10-04, 2024-10-07 | clause 6.c with instruction exercise |

    @reading.idi-rounding.truncate
    Examples:
      | id        | index_date | index_value | month   | strike    | instruction | resulting_index_value | amount     | payment_date | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-346 | 2024-09-23 | 504445.99   | 2024-10 | 535822.13 | exercise    | 505908.33             | 29913.80   | 2024-10-03   | 2024-09-23: 13.25, 2024-09-24: 12.68, 2024-09-25: 13.08, 2024-09-26: 12.51, 2024-09-27: 12.91, 2024-09-30: 13.14, 2024-10-02: 12.97, 2024-10-03: 12.40 | 2024-10-01, 2024-10-04, 2024-10-07 | clause 6.c with instruction exercise |

  @oc055.VI.5.a @derived
  Scenario Outline: options.di1_exercise, from 055-C-347
    Given the contract is D15-put
    And the contract month is 2027-07
    And the underlying month is 2027-10
    And the date is 2027-07-02
    And the strike rate is 60%
    And the quantity is 4359445
    And the holder's instruction is exercise
    And the DI rates are 2030-07-09: 7.733529, 2027-07-09: 6.693529, 2027-07-08: 6.733529, 2024-07-08: 7.733529
    And the extraordinary holidays are 2027-07-09, 2027-07-01, 2027-07-08, 2027-07-01
    When the options on DI1 come up for exercise
    Then the options are exercised
    And the underlying month is 2027-10
    And the quantity is 4359445
    And the holder's side is sell
    And the holder's side in PU is buy
    And the PU is 89079.96
    And the payment date is 2027-07-05

    Examples:
      | id        | catches                        |
      | 055-C-347 | just before a New York holiday on a Sunday; quantity large with strike_pct large |

  @oc055.VI.4 @derived
  Scenario Outline: options.di1_exercise, from 055-C-348
    Given the contract is D15-put
    And the contract month is 2027-09
    And the underlying month is 2027-10
    And the date is 2027-07-02
    And the strike rate is 60%
    And the quantity is 4359445
    And the holder's instruction is exercise
    And the DI rates are 2030-07-09: 7.733529, 2027-07-09: 6.693529, 2027-07-08: 6.733529, 2024-07-08: 7.733529
    And the extraordinary holidays are 2027-07-09, 2027-07-01, 2027-07-08, 2027-07-01
    When the options on DI1 come up for exercise
    Then it is refused

    Examples:
      | id        | catches       |
      | 055-C-348 | month ignored |

  @oc055.V.5.a @derived
  Scenario Outline: options.di1_exercise, from 055-C-349
    Given the contract is D11-call
    And the contract month is 2027-01
    And the date is 2027-01-04
    And the strike rate is 50.395000%
    And the quantity is 134
    And the holder's instruction is exercise
    And the DI rates are 2024-01-05: 50, 2026-01-05 to 2026-01-06: 50, 2026-01-13: 50, 2027-01-05 to 2027-01-06: 50, 2027-01-09: 50, 2027-01-10: 50, 2027-01-13: 50, 2030-01-13: 50
    And the extraordinary holidays are 2001-02-14, 2027-01-05, 2027-01-06, 2027-01-13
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
      | 055-C-349 | di_rates_pct large with strike_pct large; strike_pct large with di_rates_pct large |

  @oc055.V.3 @derived
  Scenario Outline: options.di1_exercise, from 055-C-350
    Given the contract is D11-call
    And the contract month is 2027-01
    And the date is 2027-01-05
    And the strike rate is 50.395000%
    And the quantity is 134
    And the holder's instruction is exercise
    And the DI rates are 2024-01-05: 50, 2026-01-05 to 2026-01-06: 50, 2026-01-13: 50, 2027-01-05 to 2027-01-06: 50, 2027-01-09: 50, 2027-01-10: 50, 2027-01-13: 50, 2030-01-13: 50
    And the extraordinary holidays are 2001-02-14, 2027-01-05, 2027-01-06, 2027-01-13
    When the options on DI1 come up for exercise
    Then it is refused

    Examples:
      | id        | catches      |
      | 055-C-350 | date ignored |

  @oc055.V.5.a @derived
  Scenario Outline: options.di1_exercise, from 055-C-351
    Given the contract is D19-call
    And the contract month is 2025-06
    And the underlying month is 2027-02
    And the date is 2025-06-02
    And the strike rate is <strike_pct>%
    And the quantity is <quantity>
    And the holder's instruction is exercise
    And the DI rates are 2025-06-03: 0.320284
    And the extraordinary holidays are 2025-06-03
    When the options on DI1 come up for exercise
    Then the options are exercised
    And the underlying month is 2027-02
    And the quantity is <resulting_quantity>
    And the holder's side is buy
    And the holder's side in PU is sell
    And the PU is <unit_price>
    And the payment date is 2025-06-04

    Examples:
      | id        | strike_pct | quantity | resulting_quantity | unit_price | catches                |
      | 055-C-351 | 0.25       | 5000000  | 5000000            | 99586.69   | the first of two twins |
      | 055-C-352 | 0.75       | 5000000  | 5000000            | 98768.24   | strike_pct ignored     |
      | 055-C-353 | 0.75       | 200000   | 200000             | 98768.24   | quantity ignored       |

  @oc055.V.4 @derived
  Scenario Outline: options.di1_exercise, from 055-C-354
    Given the contract is D19-call
    And the contract month is 2025-06
    And the underlying month is <underlying_month>
    And the date is 2025-06-02
    And the strike rate is 0.75%
    And the quantity is 200000
    And the holder's instruction is exercise
    And the DI rates are 2025-06-03: 0.320284
    When the options on DI1 come up for exercise
    Then the options are exercised
    And the underlying month is <resulting_underlying_month>
    And the quantity is 200000
    And the holder's side is buy
    And the holder's side in PU is sell
    And the PU is <unit_price>
    And the payment date is 2025-06-03

    Examples:
      | id        | underlying_month | resulting_underlying_month | unit_price | catches                        |
      | 055-C-354 | 2027-02          | 2027-02                    | 98765.31   | extraordinary_holidays ignored |
      | 055-C-355 | 2027-04          | 2027-04                    | 98648.25   | underlying_month ignored       |

  @oc055.VI.5.a @derived
  Scenario Outline: options.di1_exercise, from 055-C-356
    Given the contract is D11-put
    And the contract month is 2025-01
    And the date is 2025-01-03
    And the strike rate is 0.25%
    And the quantity is 50
    And the holder's instruction is exercise
    And the DI rates are <di_rates_pct>
    And the extraordinary holidays are 2025-01-02, 2025-01-02
    When the options on DI1 come up for exercise
    Then the options are exercised
    And the underlying month is 2025-04
    And the quantity is 50
    And the holder's side is sell
    And the holder's side in PU is buy
    And the PU is <unit_price> within <unit_price_within>
    And the payment date is 2025-01-06

    @reading.di1-option-holiday-days.exercise
    Examples:
      | id        | unit_price | unit_price_within | di_rates_pct                   | catches                        |
      | 055-C-356 | 100051.96  | 0.02              | 2028-01-02: 33.407607, 2024-01-02: 33.407607, 2025-01-02: 32.407607, 2022-01-02: 33.407607 | di_rates_pct large with strike_pct small; strike_pct small with di_rates_pct large |

    @reading.di1-option-holiday-days.original
    Examples:
      | id        | unit_price | unit_price_within | di_rates_pct                   | catches                        |
      | 055-C-357 | 100050.97  | 0.02              | 2028-01-02: 33.407607, 2024-01-02: 33.407607, 2025-01-02: 32.407607, 2022-01-02: 33.407607 | di_rates_pct large with strike_pct small; strike_pct small with di_rates_pct large |

    Examples:
      | id        | unit_price | unit_price_within | di_rates_pct                   | catches                        |
      | 055-C-358 | 99940.57   | 0                 | none                           | di_rates_pct ignored           |

  @oc055.VI.3 @derived
  Scenario Outline: options.di1_exercise, from 055-C-359
    Given the contract is D11-put
    And the contract month is 2025-01
    And the date is 2025-01-03
    And the strike rate is 0.25%
    And the quantity is 50
    And the extraordinary holidays are 2025-01-02, 2025-01-02
    When the options on DI1 come up for exercise
    Then the options are not exercised

    Examples:
      | id        | catches             |
      | 055-C-359 | instruction ignored |

  @oc055.V.5.a @derived
  Scenario Outline: options.di1_exercise, from 055-C-360
    Given the contract is D12-call
    And the contract month is 2028-07
    And the date is 2028-07-03
    And the strike rate is 13.018%
    And the quantity is 1806651
    And the holder's instruction is exercise
    And the DI rates are 2025-07-04: 1.971451, 2028-07-04: 0.971451, 2028-07-08: 0.971451, 2028-07-09: 1.971451, 2028-07-11: 1.971451, 2031-07-11: 1.971451
    And the extraordinary holidays are 2028-07-04, 2028-07-11, 2079-06-14
    When the options on DI1 come up for exercise
    Then the options are exercised
    And the underlying month is 2029-01
    And the quantity is 1806651
    And the holder's side is buy
    And the holder's side in PU is sell
    And the PU is 94247.49
    And the payment date is 2028-07-05

    Examples:
      | id        | catches                |
      | 055-C-360 | the first of two twins |

  @oc055.VI.5.a @derived
  Scenario Outline: options.di1_exercise, from 055-C-361
    Given the contract is D12-put
    And the contract month is 2028-07
    And the date is 2028-07-03
    And the strike rate is 13.018%
    And the quantity is 1806651
    And the holder's instruction is exercise
    And the DI rates are 2025-07-04: 1.971451, 2028-07-04: 0.971451, 2028-07-08: 0.971451, 2028-07-09: 1.971451, 2028-07-11: 1.971451, 2031-07-11: 1.971451
    And the extraordinary holidays are 2028-07-04, 2028-07-11, 2079-06-14
    When the options on DI1 come up for exercise
    Then the options are exercised
    And the underlying month is 2029-01
    And the quantity is 1806651
    And the holder's side is sell
    And the holder's side in PU is buy
    And the PU is 94247.49
    And the payment date is 2028-07-05

    Examples:
      | id        | catches          |
      | 055-C-361 | contract ignored |

  @oc055.V.4 @derived
  Scenario Outline: options.di1_exercise, from 055-C-362
    Given the contract is <contract>
    And the contract month is <month>
    And the underlying month is <underlying_month>
    And the date is <date>
    And the strike rate is <strike_pct>%
    And the quantity is <quantity>
    And the holder's instruction is exercise
    And the extraordinary holidays are <extraordinary_holidays>
    When the options on DI1 come up for exercise
    Then the options are exercised
    And the underlying month is <resulting_underlying_month>
    And the quantity is <resulting_quantity>
    And the holder's side is buy
    And the holder's side in PU is sell
    And the PU is <unit_price>
    And the payment date is <payment_date>

    Examples:
      | id        | contract | month   | underlying_month | date       | strike_pct | quantity | extraordinary_holidays | resulting_underlying_month | resulting_quantity | unit_price | payment_date | catches                        |
      | 055-C-362 | D19-call | 2028-09 | 2029-10          | 2028-09-01 | 3.622      | 7        | none                   | 2029-10                    | 7                  | 96286.84   | 2028-09-04   | strike_pct small with strike_pct with all its decimals; strike_pct with all its decimals with strike_pct small |
      | 055-C-363 | D18-call | 2026-07 | 2030-05          | 2026-07-01 | 50.000     | 126      | 2026-06-30             | 2030-05                    | 126                | 21442.35   | 2026-07-02   | just before a New York holiday on a Saturday; unit_price just below a boundary of discounted to 2 decimals |

  @oc055.V.5.a @derived
  Scenario Outline: options.di1_exercise, from 055-C-364
    Given the contract is <contract>
    And the contract month is <month>
    And the underlying month is <underlying_month>
    And the date is <date>
    And the strike rate is <strike_pct>%
    And the quantity is <quantity>
    And the holder's instruction is exercise
    And the extraordinary holidays are <extraordinary_holidays>
    When the options on DI1 come up for exercise
    Then the options are exercised
    And the underlying month is <resulting_underlying_month>
    And the quantity is <resulting_quantity>
    And the holder's side is buy
    And the holder's side in PU is sell
    And the PU is <unit_price>
    And the payment date is <payment_date>

    Examples:
      | id        | contract | month   | underlying_month | date       | strike_pct | quantity | resulting_underlying_month | resulting_quantity | unit_price | payment_date | extraordinary_holidays         | catches                        |
      | 055-C-364 | D14-call | 2028-03 | 2034-08          | 2028-03-02 | 9.717      | 395      | 2034-08                    | 395                | 55336.80   | 2028-03-03   | 2028-02-25, 2028-03-01         | beside or across 29 February; a run of holidays around an ordinary one |
      | 055-C-365 | D18-call | 2027-12 | 2036-09          | 2027-12-01 | 13.852     | 3        | 2036-09                    | 3                  | 32403.83   | 2027-12-03   | 2027-12-02, 2027-12-05, 2027-12-07 | extraordinary_holidays with a weekend |

  @oc055.VI.4 @derived
  Scenario Outline: options.di1_exercise, from 055-C-366
    Given the contract is D17-put
    And the contract month is 2026-02
    And the underlying month is 2028-01
    And the date is 2026-02-02
    And the strike rate is 60%
    And the quantity is 1
    And the holder's instruction is exercise
    And the DI rates are 2026-01-30: 0
    And the extraordinary holidays are 2026-01-30
    When the options on DI1 come up for exercise
    Then the options are exercised
    And the underlying month is 2028-01
    And the quantity is 1
    And the holder's side is sell
    And the holder's side in PU is buy
    And the PU is 40927.01
    And the payment date is 2026-02-03

    Examples:
      | id        | catches                        |
      | 055-C-366 | di_rates_pct at its least; di_rates_pct at its least, with an answer |

  @oc055.VI.5.a @derived
  Scenario Outline: options.di1_exercise, from 055-C-367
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
      | id        | contract | month   | underlying_month | date       | strike_pct | quantity | di_rates_pct                 | resulting_underlying_month | resulting_quantity | unit_price | payment_date | extraordinary_holidays         | catches                        |
      | 055-C-367 | D19-put  | 2024-07 | 2030-10          | 2024-07-01 | 10         | 5000000  | 2024-07-04 to 2024-07-05: 50 | 2030-10                    | 5000000            | 55348.08   | 2024-07-03   | 2024-07-02, 2024-07-04, 2024-07-05 | a holiday just after payment_date; di_rates_pct large with quantity large |
      | 055-C-368 | D17-put  | 2026-02 | 2027-11          | 2026-02-04 | 14.84      | 179      | none                         | 2027-11                    | 179                | 78796.37   | 2026-02-05   | 2026-02-03, 2026-02-02, 2026-01-30 | unit_price just above a boundary of discounted to 2 decimals |
      | 055-C-369 | D14-put  | 2028-12 | 2030-12          | 2028-12-01 | 50         | 193      | 2028-12-07: 0.001755         | 2030-12                    | 193                | 44803.44   | 2028-12-04   | 2028-12-07, 2028-11-30         | di_rates_pct small with strike_pct large; strike_pct large with di_rates_pct small |

  @oc055.VII.7.a @derived
  Scenario Outline: options.copom_exercise, from 055-C-370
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
      | 055-C-370 | 2024-05-15  | 2024-05-16    | 1449665  | 14496650000.00 | 2024-05-24   | the first of two twins |
      | 055-C-371 | 2024-05-15  | 2024-05-16    | 5000000  | 50000000000.00 | 2024-05-24   | quantity ignored       |
      | 055-C-372 | 2024-05-22  | 2024-05-16    | 5000000  | 50000000000.00 | 2024-05-27   | meeting_end ignored    |
      | 055-C-373 | 2024-05-22  | 2024-05-15    | 5000000  | 50000000000.00 | 2024-05-24   | decision_date ignored  |

  @oc055.VII.4 @derived
  Scenario Outline: options.copom_exercise, from 055-C-374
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
      | 055-C-374 | the first of two twins |

  @oc055.VII.6.1 @derived
  Scenario Outline: options.copom_exercise, from 055-C-375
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
      | id        | catches                        |
      | 055-C-375 | decision_time ignored; decision_time late in the day |

  @oc055.VII.7.a @derived
  Scenario Outline: options.copom_exercise, from 055-C-376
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
      | 055-C-376 | an ordinary holiday near with several holidays |

  @oc055.VII.6.5 @derived
  Scenario Outline: options.copom_exercise, from 055-C-377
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
      | 055-C-377 | cancelled_on ignored; a holiday just before cancelled_on |

  @oc055.VII.4 @derived
  Scenario Outline: options.copom_exercise, from 055-C-378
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
      | 055-C-378 | target_before_pct at its least; an ordinary holiday near with clause 6.4 |

  @oc055.VII.4 @derived
  Scenario Outline: options.copom_exercise, from 055-C-379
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
      | 055-C-379 | 6.00             | 61.00        | target_before_pct ignored |
      | 055-C-380 | 5.00             | 60.00        | target_after_pct ignored  |

  @oc055.VII.4 @derived
  Scenario Outline: options.copom_exercise, from 055-C-381
    Given the meeting is to end on <meeting_end>
    And the extraordinary holidays are <extraordinary_holidays>
    And the option is on a change of <change_pct> points
    And the quantity is <quantity>
    And the Selic target before the meeting is <target_before_pct>%
    And the Selic target announced is <target_after_pct>%
    And the decision time is <decision_time>
    And the decision date is <decision_date>
    And the announced range goes up to <target_after_high_pct>%
    When the Copom options expire
    Then the strike is <strike>
    And the fixing value is <fixing_value>
    And the options are exercised
    And the amount is <amount>
    And the payment date is <payment_date>

    Examples:
      | id        | meeting_end | extraordinary_holidays | change_pct | quantity | target_before_pct | target_after_pct | decision_time | decision_date | target_after_high_pct | strike | fixing_value | amount     | payment_date | catches                        |
      | 055-C-381 | 2024-07-05  | 2024-07-04             | 2.00       | 498      | 3.564             | 5.564            | 09:30         | none          | none                  | 102.00 | 102.000      | 4980000.00 | 2024-07-09   | target_before_pct small with decision_time given; target_before_pct small with decision_date left out |
      | 055-C-382 | 2024-09-04  | 2024-08-30             | 0.00       | 9        | 11.261            | 11.261           | none          | 2024-09-02    | none                  | 100.00 | 100.000      | 90000.00   | 2024-09-04   | a holiday just before decision_date; dates close together, and a holiday before decision_date |
      | 055-C-383 | 2024-05-27  | none                   | -0.10      | 70       | 45                | 44.90            | none          | none          | 45.15                 | 99.90  | 99.90        | 700000.00  | 2024-05-29   | an ordinary holiday near with change_pct negative; target_before_pct large with target_after_high_pct given |
      | 055-C-384 | 2024-09-20  | none                   | 3.00       | 362      | 10.680            | 13.680           | none          | 2024-09-18    | 13.683                | 103.00 | 103.000      | 3620000.00 | 2024-09-20   | target_after_pct all but target_after_high_pct |

  @oc055.VII.7.a @derived
  Scenario Outline: options.copom_exercise, from 055-C-385
    Given the meeting is to end on <meeting_end>
    And the extraordinary holidays are <extraordinary_holidays>
    And the option is on a change of <change_pct> points
    And the quantity is <quantity>
    And the Selic target before the meeting is <target_before_pct>%
    And the Selic target announced is <target_after_pct>%
    And the meeting is cancelled on <cancelled_on>
    And the decision time is <decision_time>
    And the announced range goes up to <target_after_high_pct>%
    When the Copom options expire
    Then the strike is <strike>
    And the fixing value is <fixing_value>
    And the options are exercised
    And the amount is <amount>
    And the payment date is <payment_date>

    Examples:
      | id        | meeting_end | change_pct | quantity | target_before_pct | target_after_pct | cancelled_on | decision_time | target_after_high_pct | strike | fixing_value | amount         | payment_date | extraordinary_holidays         | catches                        |
      | 055-C-385 | 2024-10-08  | 3.00       | 1        | 45                | 48.00            | none         | none          | none                  | 103.00 | 103.00       | 10000.00       | 2024-10-11   | 2024-10-14, 2024-10-09         | quantity at its least; a holiday just after payment_date |
      | 055-C-386 | 2024-10-14  | 0.00       | 5000000  | none              | none             | 2024-10-10   | 19:00         | none                  | 100.00 | 100          | 50000000000.00 | 2024-10-16   | 2024-10-14, 2024-10-13, 2024-10-11 | clause 6.5 with decision_time given; extraordinary_holidays with a weekend |
      | 055-C-387 | 2024-06-03  | 0          | 269      | none              | none             | 2024-05-28   | none          | none                  | 100    | 100          | 2690000.00     | 2024-06-04   | 2024-05-29, 2024-05-31         | a run of holidays around an ordinary one |
      | 055-C-388 | 2024-09-03  | 0          | 144      | none              | none             | 2024-08-30   | none          | none                  | 100    | 100          | 1440000.00     | 2024-09-04   | 2001-02-14, 2024-09-02         | extraordinary_holidays with surplus far off |
      | 055-C-389 | 2024-10-23  | -2.00      | 6        | 9.000             | 7.000            | none         | none          | 7.000                 | 98.00  | 98.000       | 60000.00       | 2024-10-30   | 2024-10-23, 2024-10-24, 2024-10-25, 2024-10-28, 2024-11-01 | target_after_pct equal to target_after_high_pct |

  @oc055.VII.6.5 @derived
  Scenario Outline: options.copom_cancellation, from 055-C-390
    Given the expiry is not listed
    And the open interest is 5000000
    When the Copom cancels its meeting
    Then the treatment is never-listed

    Examples:
      | id        | catches                        |
      | 055-C-390 | open_contracts at its most; open_contracts at its most, with an answer |
