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
      | 055-C-001 | 2024-08-06 | 2029-08 | 2024-08-07, 2024-08-08 | 0.005 | a holiday just after date      |

    @reading.di1-tick-term.calendar-months
    Examples:
      | id        | date       | month   | extraordinary_holidays | tick  | catches                        |
      | 055-C-002 | 2024-07-30 | 2029-08 | 2024-08-07, 2024-08-08 | 0.01  | date ignored                   |

    @reading.di1-tick-term.whole-months
    Examples:
      | id        | date       | month   | extraordinary_holidays | tick  | catches                        |
      | 055-C-003 | 2024-07-30 | 2029-08 | 2024-08-07, 2024-08-08 | 0.005 | date ignored                   |

    @reading.di1-tick-term.months-begun
    Examples:
      | id        | date       | month   | extraordinary_holidays | tick  | catches                        |
      | 055-C-004 | 2024-07-30 | 2029-08 | 2024-08-07, 2024-08-08 | 0.01  | date ignored                   |

    Examples:
      | id        | date       | month   | extraordinary_holidays | tick  | catches                        |
      | 055-C-005 | 2024-04-29 | 2040-04 | none                   | 0.01  | month large; month at its most |
      | 055-C-006 | 2024-07-01 | 2024-07 | none                   | 0.002 | month at its least; in the contract's own month |
      | 055-C-007 | 2024-11-05 | 2035-04 | none                   | 0.01  | a month ten years ahead; a month ten years ahead |
      | 055-C-008 | 2024-05-27 | 2029-05 | none                   | 0.005 | an ordinary holiday near with clause *.1.dates |

  @oc055.II.1.terms @derived
  Scenario Outline: contract.terms, from 055-C-009
    Given the contract is DAP
    And the date is 2024-11-19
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
    Given the contract is D16-put
    And the date is 2026-09-08
    When the contract's terms are looked up
    Then the currency is BRL
    And the point value is 1
    And the tick is 0.01
    And the number of decimals in a quote is 2
    And the listed months are 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12
    And the style is european

    Examples:
      | id        | catches                        |
      | 055-C-010 | an ordinary holiday near; an ordinary holiday near with month left out |

  @oc055.VII.1.terms @derived
  Scenario Outline: contract.terms, from 055-C-011
    Given the contract is CPM
    And the date is 2024-05-29
    When the contract's terms are looked up
    Then the currency is BRL
    And the point value is 100
    And the tick is 0.1
    And the number of decimals in a quote is 3
    And the style is european

    Examples:
      | id        | catches                        |
      | 055-C-011 | an ordinary holiday near; an ordinary holiday near with month left out |

  @oc055.VIII.1.terms @derived
  Scenario Outline: contract.terms, from 055-C-012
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
      | 055-C-012 | 2028-11-21 | 2028-11-16, 2028-11-17 | an ordinary holiday near; a holiday just before date |
      | 055-C-013 | 2028-11-09 | none                   | just before a New York holiday on a Saturday |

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
    And the contract month is 2024-11
    And the extraordinary holidays are 2024-10-31, 2024-10-31, 2024-11-01
    And the date is 2024-10-31
    And the price is 0.02
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                       |
      | 055-C-019 | a repeated holiday that tells |

  @oc055.I.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-020
    Given the contract is DI1
    And the contract month is 2024-11
    And the date is 2024-10-31
    And the price is 0.02
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 055-C-020 | extraordinary_holidays ignored |

  @oc055.VI.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-021
    Given the contract is D11-put
    And the contract month is 2024-11
    And the date is 2024-10-31
    And the price is 0.02
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches          |
      | 055-C-021 | contract ignored |

  @oc055.II.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-022
    Given the contract is DAP
    And the contract month is 2024-11
    And the date is 2024-11-18
    And the price is -5
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-022 | a refusal as after-deadline with price negative |

  @oc055.II.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-023
    Given the contract is DAP
    And the contract month is 2025-11
    And the date is 2024-11-18
    And the price is -5
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 055-C-023 | month ignored; an ordinary holiday near with price negative |

  @oc055.II.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-024
    Given the contract is DAP
    And the contract month is 2024-07
    And the date is 2024-04-18
    And the price is 17.920001
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-024 | a refusal with the last decimals of price |

  @oc055.II.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-025
    Given the contract is DAP
    And the contract month is 2024-07
    And the date is 2024-04-18
    And the price is 30
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches       |
      | 055-C-025 | price ignored |

  @oc055.II.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-026
    Given the contract is DAP
    And the contract month is 2024-07
    And the extraordinary holidays are 2024-07-11, 2024-07-12, 2024-07-15, 2024-07-16, 2024-07-17, 2024-07-18
    And the date is 2024-07-11
    And the price is 0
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
    And the price is 0
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 055-C-027 | extraordinary_holidays ignored |

  @oc055.VI.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-028
    Given the contract is D12-put
    And the contract month is 2026-07
    And the date is 2026-04-24
    And the price is 50000
    And the decision time is 21:30
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 055-C-028 | an ordinary holiday near with decision_time given |

  @oc055.VI.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-029
    Given the contract is D12-put
    And the contract month is 2026-09
    And the date is 2026-04-24
    And the price is 50000
    And the decision time is 21:30
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches       |
      | 055-C-029 | month ignored |

  @oc055.VI.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-030
    Given the contract is D18-put
    And the contract month is 2024-11
    And the extraordinary holidays are 2024-10-30, 2024-11-05, 2024-11-06
    And the date is 2024-10-30
    And the price is 681.67
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-030 | a refusal as not-a-trading-day with several holidays; a refusal as not-a-trading-day with a holiday that tells |

  @oc055.VI.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-031
    Given the contract is D18-put
    And the contract month is 2024-11
    And the date is 2024-10-30
    And the price is 681.67
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 055-C-031 | extraordinary_holidays ignored |

  @oc055.VII.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-032
    Given the contract is CPM
    And the contract month is 2024-05
    And the meeting is to end on 2024-05-29
    And the date is 2024-05-27
    And the price is 0
    And the decision time is 21:30
    And the extraordinary holidays are 2024-05-28, 2024-06-05
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 055-C-032 | a holiday just before meeting_end; dates close together, and a holiday after date |

  @oc055.VII.2 @derived
  Scenario Outline: orders.validate, from 055-C-033
    Given the contract is CPM
    And the contract month is 2024-05
    And the meeting is to end on 2024-05-22
    And the date is 2024-05-27
    And the price is 0
    And the decision time is 21:30
    And the extraordinary holidays are 2024-05-28, 2024-06-05
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches             |
      | 055-C-033 | meeting_end ignored |

  @oc055.VIII.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-034
    Given the contract is T10
    And the contract month is 2025-08
    And the time in New York is 10:44
    And the date is 2025-07-31
    And the price is 50
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                |
      | 055-C-034 | the first of two twins |

  @oc055.VIII.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-035
    Given the contract is T10
    And the contract month is <month>
    And the time in New York is 10:44
    And the date is <date>
    And the price is <price>
    And the extraordinary holidays are <extraordinary_holidays>
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | month   | date       | price | extraordinary_holidays | catches                        |
      | 055-C-035 | 2025-10 | 2025-07-31 | 50    | none                   | month ignored                  |
      | 055-C-036 | 2024-06 | 2024-05-28 | 200   | 2024-05-31             | an ordinary holiday near with clause *.4.a; an ordinary holiday near with decision_time left out |

  @oc055.VIII.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-037
    Given the contract is T10
    And the contract month is 2024-06
    And the extraordinary holidays are 2024-05-31
    And the time in New York is 10:44
    And the date is 2024-05-31
    And the price is 200
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches      |
      | 055-C-037 | date ignored |

  @oc055.VIII.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-038
    Given the contract is T10
    And the contract month is 2026-04
    And the time in New York is 09:30
    And the date is 2025-03-05
    And the price is 111.851
    And the decision time is 09:30
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 055-C-038 | decision_time given; decision_time given with ex_pit false |

  @oc055.VIII.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-039
    Given the contract is T10
    And the contract month is 2026-04
    And the time in New York is 09:30
    And the date is 2025-03-05
    And the price is 119.2632
    And the decision time is 09:30
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches       |
      | 055-C-039 | price ignored |

  @oc055.VIII.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-040
    Given the contract is T10
    And the contract month is 2028-08
    And the extraordinary holidays are 2028-07-27, 2028-07-28, 2028-07-31
    And the time in New York is 10:45
    And the date is 2028-07-27
    And the price is 50
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-040 | a refusal as not-a-trading-day with several holidays |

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
      | 055-C-041 | 2028-08 | 10:45         | 2028-07-27 | 50     | none                           | extraordinary_holidays ignored |
      | 055-C-042 | 2026-08 | 09:30         | 2026-07-30 | 76.570 | 2026-08-07, 2026-08-06, 2026-08-03, 2026-07-31, 2026-07-31 | extraordinary_holidays with a repeat |

  @oc055.VIII.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-043
    Given the contract is T10
    And the contract month is 2026-08
    And the extraordinary holidays are 2026-08-07, 2026-08-06, 2026-08-03, 2026-07-31, 2026-07-31
    And the time in New York is 21:30
    And the date is 2026-07-30
    And the price is 76.570
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches               |
      | 055-C-043 | new_york_time ignored |

  @oc055.I.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-044
    Given the contract is DI1
    And the contract month is <month>
    And the extraordinary holidays are <extraordinary_holidays>
    And the date is <date>
    And the price is <price>
    And the time in New York is <new_york_time>
    And the decision time is <decision_time>
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | month   | date       | price    | new_york_time | decision_time | extraordinary_holidays         | catches                        |
      | 055-C-044 | 2024-10 | 2024-09-30 | 120      | 09:30         | none          | 2024-10-01                     | clause *.4.a with new_york_time given |
      | 055-C-045 | 2040-11 | 2024-11-19 | 0.02     | none          | 09:30         | none                           | month large with decision_time given; month large with new_york_time left out |
      | 055-C-046 | 2040-08 | 2024-08-12 | 12.14000 | 21:30         | none          | none                           | price with trailing zeros; month large with new_york_time given |
      | 055-C-047 | 2024-06 | 2024-05-29 | 16.000   | none          | none          | 2024-06-04, 2024-05-31, 2024-06-03 | extraordinary_holidays out of order; an ordinary holiday near with clause *.4.a |
      | 055-C-048 | 2028-03 | 2024-11-18 | 15.165   | 09:30         | none          | 2024-11-13                     | an ordinary holiday near with new_york_time given; price with all its decimals with new_york_time given |
      | 055-C-049 | 2024-07 | 2024-06-27 | 10.394   | none          | 21:30         | 2024-07-01, 2024-07-02, 2024-07-03, 2024-07-04, 2024-07-05, 2024-07-08, 2024-07-09 | clause *.4.a with decision_time given; price with all its decimals with decision_time given |
      | 055-C-050 | 2035-07 | 2024-08-02 | 120      | none          | none          | none                           | a month ten years ahead        |
      | 055-C-051 | 2024-08 | 2024-07-30 | 12.220   | none          | none          | 2001-02-14, 2024-07-31, 2024-08-01 | extraordinary_holidays with surplus far off |
      | 055-C-052 | 2024-08 | 2024-07-31 | 0.02     | none          | none          | 2024-08-01, 2024-08-02, 2024-08-04, 2024-08-05 | extraordinary_holidays with a weekend |

  @oc055.I.4.a @derived
  Scenario Outline: orders.validate, from 055-C-053
    Given the contract is DI1
    And the contract month is 2024-10
    And the extraordinary holidays are 2024-09-27, 2024-09-30, 2024-10-01
    And the date is 2024-09-30
    And the price is 99.852
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-053 | a refusal as not-a-trading-day with several holidays |

  @oc055.II.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-054
    Given the contract is DAP
    And the contract month is 2024-11
    And the extraordinary holidays are 2024-11-14
    And the date is 2024-11-14
    And the price is -5
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-054 | a refusal as not-a-trading-day with price negative |

  @oc055.II.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-055
    Given the contract is DAP
    And the contract month is 2025-06
    And the date is 2024-04-24
    And the price is -2.895
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-055 | a refusal as off-tick with price negative |

  @oc055.II.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-056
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
      | 055-C-056 | 2024-11 | 2024-11-13 | 6.02  | 09:30         | none          | 2024-11-23, 2024-11-18         | clause *.4.a with new_york_time given; an ordinary holiday near with clause *.4.a |
      | 055-C-057 | 2024-10 | 2024-10-11 | -5    | none          | 09:30         | 2024-10-14, 2024-10-15, 2024-10-16, 2024-10-17, 2024-10-18, 2024-10-21, 2024-10-22, 2024-10-28 | clause *.4.a with price negative; clause *.4.a with decision_time given |
      | 055-C-058 | 2024-12 | 2024-05-03 | 0     | none          | 09:30         | none                           | an ordinary holiday near with decision_time given |
      | 055-C-059 | 2024-07 | 2024-06-21 | -5    | 21:30         | none          | none                           | new_york_time given with price negative |
      | 055-C-060 | 2024-05 | 2024-05-13 | 0     | none          | none          | 2024-05-14, 2001-02-14         | extraordinary_holidays with surplus far off |
      | 055-C-061 | 2024-07 | 2024-07-12 | 0     | none          | none          | 2024-07-15, 2024-07-15         | extraordinary_holidays with a repeat |
      | 055-C-062 | 2025-10 | 2024-10-14 | 30    | none          | none          | 2024-10-23, 2024-10-22, 2024-10-20, 2024-10-16, 2024-10-15 | extraordinary_holidays with a weekend |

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
  Scenario Outline: orders.validate, from 055-C-064
    Given the contract is IDI-put
    And the contract month is <month>
    And the date is <date>
    And the price is <price>
    And the extraordinary holidays are <extraordinary_holidays>
    And the decision time is <decision_time>
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | month   | date       | price  | decision_time | extraordinary_holidays         | catches                        |
      | 055-C-064 | 2025-01 | 2024-12-30 | 100.00 | none          | 2025-01-02, 2025-01-03         | clause *.6.c with decision_time left out; an ordinary holiday near with clause *.6.c |
      | 055-C-065 | 2025-12 | 2025-11-24 | 50000  | 09:30         | 2025-11-28, 2025-12-01, 2025-12-02 | clause *.5 with decision_time given; clause *.6.c with decision_time given |

  @oc055.V.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-066
    Given the contract is <contract>
    And the contract month is <month>
    And the date is <date>
    And the price is <price>
    And the time in New York is <new_york_time>
    And the extraordinary holidays are <extraordinary_holidays>
    And the decision time is <decision_time>
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | contract | month   | date       | price   | new_york_time | decision_time | extraordinary_holidays         | catches                        |
      | 055-C-066 | D19-call | 2028-12 | 2028-11-22 | 1173.89 | 21:30         | none          | none                           | beside 20 November after 2024; an ordinary holiday near with new_york_time given |
      | 055-C-067 | D19-call | 2027-08 | 2027-07-02 | 0.01    | none          | none          | none                           | just before a New York holiday on a Sunday |
      | 055-C-068 | D18-call | 2028-07 | 2028-06-30 | 50000   | none          | 21:30         | 2028-07-03                     | clause *.5.a with decision_time given |
      | 055-C-069 | D13-call | 2028-01 | 2027-12-30 | 0.44    | none          | none          | 2027-12-29, 2028-01-02, 2028-01-04 | extraordinary_holidays with a weekend |

  @oc055.VI.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-070
    Given the contract is <contract>
    And the contract month is <month>
    And the extraordinary holidays are <extraordinary_holidays>
    And the date is <date>
    And the price is <price>
    And the time in New York is <new_york_time>
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | contract | month   | date       | price | new_york_time | extraordinary_holidays         | catches                        |
      | 055-C-070 | D19-put  | 2024-08 | 2024-07-30 | 50000 | 09:30         | 2024-08-01, 2024-08-02, 2024-08-04 | clause *.5.a with new_york_time given |
      | 055-C-071 | D13-put  | 2026-01 | 2025-12-30 | 78.88 | none          | 2001-02-14, 2026-01-02, 2026-01-05 | an ordinary holiday near with clause *.5.a; extraordinary_holidays with surplus far off |
      | 055-C-072 | D12-put  | 2027-01 | 2026-01-05 | 0.01  | none          | none                           | the same month of a later year |

  @oc055.VII.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-073
    Given the contract is CPM
    And the contract month is 2024-07
    And the meeting is to end on 2024-07-15
    And the date is 2024-07-03
    And the price is 0.000001
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-073 | a refusal with the last decimals of price with price small |

  @oc055.VII.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-074
    Given the contract is CPM
    And the contract month is <month>
    And the meeting is to end on <meeting_end>
    And the date is <date>
    And the price is <price>
    And the time in New York is 09:30
    And the decision time is <decision_time>
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | month   | meeting_end | date       | price | decision_time | catches                        |
      | 055-C-074 | 2024-05 | 2024-05-03  | 2024-04-30 | 0.0   | none          | decision_time left out with new_york_time given; an ordinary holiday near with new_york_time given |
      | 055-C-075 | 2024-10 | 2024-10-10  | 2024-10-09 | 24.1  | 09:30         | decision_time given with new_york_time given |

  @oc055.VII.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-076
    Given the contract is CPM
    And the contract month is 2024-05
    And the meeting is to end on 2024-05-29
    And the date is 2024-05-27
    And the price is 61.7
    And the extraordinary holidays are 2024-05-24, 2024-05-31, 2024-06-03
    And the trade is not ex-pit
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 055-C-076 | a holiday just after meeting_end; dates close together, and a holiday before date |

  @oc055.VIII.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-077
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
      | 055-C-077 | 2029-06 | 10:44         | 2028-06-19 | 50      | none                           | the same month of a later year |
      | 055-C-078 | 2025-09 | 10:45         | 2025-08-27 | 200     | 2025-08-29, 2079-06-14         | extraordinary_holidays with surplus far off |
      | 055-C-079 | 2026-02 | 10:44         | 2026-01-28 | 160.980 | 2026-02-06, 2026-02-03, 2026-02-01, 2026-02-04, 2026-02-02, 2026-01-30 | extraordinary_holidays with a weekend |

  @oc055.I.4.a @derived
  Scenario Outline: contract.dates, from 055-C-080
    Given the contract is DI1
    And the contract month is 2028-05
    And the extraordinary holidays are 2028-04-28, 2028-04-28, 2028-05-02
    And the decision time is 09:30
    When the contract's dates are worked out
    Then the expiry is 2028-05-03
    And the last trading day is 2028-04-27
    And the final payment is 2028-05-04

    Examples:
      | id        | catches                        |
      | 055-C-080 | extraordinary_holidays with a repeat; clause *.4.a with decision_time given |

  @oc055.VI.1.terms @derived
  Scenario Outline: contract.dates, from 055-C-081
    Given the contract is D13-put
    And the contract month is 2028-05
    And the extraordinary holidays are 2028-04-28, 2028-04-28, 2028-05-02
    And the decision time is 09:30
    When the contract's dates are worked out
    Then it is refused

    Examples:
      | id        | catches          |
      | 055-C-081 | contract ignored |

  @oc055.VI.5.a @derived
  Scenario Outline: contract.dates, from 055-C-082
    Given the contract is D12-put
    And the contract month is 2027-10
    And the extraordinary holidays are 2027-10-13, 2027-10-06, 2027-10-04, 2027-10-01, 2027-10-07, 2027-10-05, 2027-10-01
    And the decision time is 09:30
    When the contract's dates are worked out
    Then the expiry is 2027-10-08
    And the last trading day is <last_trading_day>
    And the final payment is 2027-10-11
    And the underlying month is 2028-04

    @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 055-C-082 | 2027-09-30       | extraordinary_holidays out of order; extraordinary_holidays with a repeat |

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        |
      | 055-C-083 | 2027-10-08       | extraordinary_holidays out of order; extraordinary_holidays with a repeat |

  @oc055.VI.1.dates @derived
  Scenario Outline: contract.dates, from 055-C-084
    Given the contract is D12-put
    And the contract month is 2027-10
    And the decision time is 09:30
    When the contract's dates are worked out
    Then the expiry is 2027-10-01
    And the last trading day is <last_trading_day>
    And the final payment is 2027-10-04
    And the underlying month is 2028-04

    @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 055-C-084 | 2027-09-30       | extraordinary_holidays ignored |

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        |
      | 055-C-085 | 2027-10-01       | extraordinary_holidays ignored |

  @oc055.VI.5.a @derived
  Scenario Outline: contract.dates, from 055-C-086
    Given the contract is D17-put
    And the contract month is 2028-02
    And the underlying month is <underlying_month>
    And the extraordinary holidays are 2028-01-31, 2028-02-01, 2079-06-14
    And the decision time is 21:30
    When the contract's dates are worked out
    Then the expiry is 2028-02-02
    And the last trading day is <last_trading_day>
    And the final payment is 2028-02-03
    And the underlying month is <resulting_underlying_month>

    @reading.last-trading-day.text
    Examples:
      | id        | underlying_month | last_trading_day | resulting_underlying_month | catches                  |
      | 055-C-086 | 2029-07          | 2028-01-28       | 2029-07                    | the first of two twins   |

    @reading.last-trading-day.b3
    Examples:
      | id        | underlying_month | last_trading_day | resulting_underlying_month | catches                  |
      | 055-C-087 | 2029-07          | 2028-02-02       | 2029-07                    | the first of two twins   |

    @reading.last-trading-day.text
    Examples:
      | id        | underlying_month | last_trading_day | resulting_underlying_month | catches                  |
      | 055-C-088 | 2030-07          | 2028-01-28       | 2030-07                    | underlying_month ignored |

    @reading.last-trading-day.b3
    Examples:
      | id        | underlying_month | last_trading_day | resulting_underlying_month | catches                  |
      | 055-C-089 | 2030-07          | 2028-02-02       | 2030-07                    | underlying_month ignored |

  @oc055.I.4.a @derived
  Scenario Outline: contract.dates, from 055-C-090
    Given the contract is DI1
    And the contract month is <month>
    And the extraordinary holidays are <extraordinary_holidays>
    And the decision time is <decision_time>
    When the contract's dates are worked out
    Then the expiry is <expiry>
    And the last trading day is <last_trading_day>
    And the final payment is <final_payment>

    Examples:
      | id        | month   | decision_time | expiry     | last_trading_day | final_payment | extraordinary_holidays         | catches                        |
      | 055-C-090 | 2025-06 | 09:30         | 2025-06-02 | 2025-05-29       | 2025-06-03    | 2079-06-14, 2025-06-06, 2025-05-30 | extraordinary_holidays out of order; decision_time given with several holidays |
      | 055-C-091 | 2039-12 | none          | 2039-12-02 | 2039-11-30       | 2039-12-06    | 2039-12-01, 2039-12-04, 2039-12-05 | extraordinary_holidays with a weekend |

  @oc055.II.1.dates @derived
  Scenario Outline: contract.dates, from 055-C-092
    Given the contract is DAP
    And the contract month is 2041-01
    And the extraordinary holidays are 2041-01-11, 2041-01-11
    When the contract's dates are worked out
    Then the expiry is 2041-01-15
    And the last trading day is 2041-01-14
    And the final payment is 2041-01-16

    Examples:
      | id        | catches                        |
      | 055-C-092 | extraordinary_holidays with a repeat |

  @oc055.II.4.a @derived
  Scenario Outline: contract.dates, from 055-C-093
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
      | 055-C-093 | 2043-02 | 21:30         | 2043-02-23 | 2043-02-13       | 2043-02-24    | 2043-02-26, 2043-02-25, 2043-02-20, 2043-02-19, 2043-02-18, 2043-02-17, 2043-02-16, 2001-02-14 | decision_time given; extraordinary_holidays out of order |
      | 055-C-094 | 2035-07 | none          | 2035-07-17 | 2035-07-12       | 2035-07-18    | 2035-07-13, 2035-07-15, 2035-07-16 | extraordinary_holidays with a weekend |

  @oc055.III.6.a @derived
  Scenario Outline: contract.dates, from 055-C-095
    Given the contract is IDI-call
    And the contract month is 2024-07
    And the extraordinary holidays are 2024-06-26, 2024-06-26, 2024-07-01
    And the decision time is 09:30
    When the contract's dates are worked out
    Then the expiry is 2024-07-02
    And the last trading day is <last_trading_day>
    And the final payment is 2024-07-03

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        |
      | 055-C-095 | 2024-07-02       | extraordinary_holidays with a repeat; clause *.6.a with decision_time given |

    @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 055-C-096 | 2024-06-28       | extraordinary_holidays with a repeat; clause *.6.a with decision_time given |

  @oc055.IV.6.c @derived
  Scenario Outline: contract.dates, from 055-C-097
    Given the contract is IDI-put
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
      | 055-C-097 | 2028-01 | 21:30         | 2028-01-04 | 2028-01-04       | 2028-01-05    | 2028-01-03, 2027-12-29, 2027-12-30 | extraordinary_holidays out of order; clause *.6.c with decision_time given |
      | 055-C-098 | 2025-05 | none          | 2025-05-02 | 2025-05-02       | 2025-05-05    | 2025-04-30, 2079-06-14         | extraordinary_holidays with surplus far off |
      | 055-C-099 | 2024-09 | none          | 2024-09-02 | 2024-09-02       | 2024-09-04    | 2024-08-30, 2024-08-31, 2024-09-03 | extraordinary_holidays with a weekend |

    @reading.last-trading-day.text
    Examples:
      | id        | month   | decision_time | expiry     | last_trading_day | final_payment | extraordinary_holidays         | catches                        |
      | 055-C-100 | 2028-01 | 21:30         | 2028-01-04 | 2027-12-28       | 2028-01-05    | 2028-01-03, 2027-12-29, 2027-12-30 | extraordinary_holidays out of order; clause *.6.c with decision_time given |
      | 055-C-101 | 2025-05 | none          | 2025-05-02 | 2025-04-29       | 2025-05-05    | 2025-04-30, 2079-06-14         | extraordinary_holidays with surplus far off |
      | 055-C-102 | 2024-09 | none          | 2024-09-02 | 2024-08-29       | 2024-09-04    | 2024-08-30, 2024-08-31, 2024-09-03 | extraordinary_holidays with a weekend |

  @oc055.V.5.a @derived
  Scenario Outline: contract.dates, from 055-C-103
    Given the contract is D11-call
    And the contract month is 2027-04
    And the extraordinary holidays are 2027-04-02, 2027-04-03, 2027-04-05
    And the decision time is 21:30
    When the contract's dates are worked out
    Then the expiry is 2027-04-01
    And the last trading day is <last_trading_day>
    And the final payment is 2027-04-06
    And the underlying month is 2027-07

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        |
      | 055-C-103 | 2027-04-01       | extraordinary_holidays with a weekend |

    @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 055-C-104 | 2027-03-31       | extraordinary_holidays with a weekend |

  @oc055.VII.6.5 @derived
  Scenario Outline: contract.dates, from 055-C-105
    Given the contract is CPM
    And the contract month is 2026-07
    And the meeting is to end on 2026-07-02
    And the meeting is cancelled on 2026-07-01
    And the extraordinary holidays are 2026-06-30
    And the decision time is 21:30
    When the contract's dates are worked out
    Then the expiry is 2026-07-02
    And the last trading day is 2026-07-01
    And the final payment is 2026-07-03

    Examples:
      | id        | catches                        |
      | 055-C-105 | a holiday just before cancelled_on; just before a New York holiday on a Saturday |

  @oc055.VII.7.a @derived
  Scenario Outline: contract.dates, from 055-C-106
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
      | 055-C-106 | 2028-01 | 2028-01-14  | 2028-01-18    | 09:30         | 2028-01-18 | 2028-01-19    | 2028-01-17                     | a holiday just before decision_date; dates close together, and a holiday before decision_date |
      | 055-C-107 | 2027-09 | 2027-09-08  | 2027-09-09    | 19:00         | 2027-09-09 | 2027-09-14    | 2027-09-13, 2027-09-10, 2027-09-12 | clause *.6.1 with several holidays; extraordinary_holidays with a weekend |

  @oc055.VII.7.a @derived
  Scenario Outline: contract.dates, from 055-C-108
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
      | 055-C-108 | 2027-10 | 2027-10-15  | 2027-10-07   | 21:30         | none          | 2027-10-11 | 2027-10-07       | 2027-10-13    | 2079-06-14, 2027-10-08, 2027-10-14 | an ordinary holiday near with clause *.6.5; extraordinary_holidays with surplus far off |
      | 055-C-109 | 2027-07 | 2027-07-06  | none         | 21:30         | 2027-07-02    | 2027-07-09 | 2027-07-02       | 2027-07-12    | 2027-07-08, 2027-07-05, 2027-07-07, 2027-07-06 | just before a New York holiday on a Sunday; dates close together, and a holiday before meeting_end |
      | 055-C-110 | 2025-07 | 2025-07-31  | 2025-07-28   | none          | none          | 2025-07-30 | 2025-07-28       | 2025-07-31    | 2025-07-29, 2025-07-29, 2025-08-04, 2025-08-05 | dates close together, and a holiday after cancelled_on; extraordinary_holidays with a repeat |

  @oc055.VIII.1.dates @derived
  Scenario Outline: contract.dates, from 055-C-111
    Given the contract is T10
    And the contract month is 2027-07
    And the extraordinary holidays are 2027-06-28, 2001-02-14
    When the contract's dates are worked out
    Then the expiry is 2027-06-30
    And the last trading day is 2027-06-29
    And the final payment is 2027-06-30
    And the fixing is 2027-06-29
    And the day of the exchange rate is 2027-06-29

    Examples:
      | id        | catches                        |
      | 055-C-111 | extraordinary_holidays with surplus far off |

  @oc055.VIII.4.a @derived
  Scenario Outline: contract.dates, from 055-C-112
    Given the contract is T10
    And the contract month is 2028-11
    And the extraordinary holidays are 2028-11-03, 2028-10-30, 2028-11-01, 2028-10-27, 2028-10-31, 2028-10-27
    And the decision time is 21:30
    When the contract's dates are worked out
    Then the expiry is 2028-11-07
    And the final payment is 2028-11-07
    And the fixing is 2028-10-30
    And the day of the exchange rate is 2028-11-06

    Examples:
      | id        | catches                        |
      | 055-C-112 | decision_time given; extraordinary_holidays with a repeat |

  @oc055.VIII.4.a @derived
  Scenario Outline: contract.dates, from 055-C-113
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
      | 055-C-113 | extraordinary_holidays with a weekend |

  @oc055.I.4.a @derived
  Scenario Outline: rates.unit_price, from 055-C-114
    Given the contract is DI1
    And the contract month is <month>
    And the trade date is <trade_date>
    And the rate is -5%
    And the extraordinary holidays are 2028-11-30, 2028-12-01, 2028-12-05, 2028-12-06
    When the rate is turned into a PU
    Then the PU is <unit_price>

    Examples:
      | id        | month   | trade_date | unit_price | catches                        |
      | 055-C-114 | 2028-12 | 2028-11-21 | 100142.58  | clause *.4.a with several holidays; clause *.4.a with rate_pct negative |
      | 055-C-115 | 2029-03 | 2028-11-21 | 101311.21  | month ignored                  |
      | 055-C-116 | 2029-03 | 2028-11-14 | 101373.09  | trade_date ignored             |

  @oc055.II.4.a @derived
  Scenario Outline: rates.unit_price, from 055-C-117
    Given the contract is DAP
    And the contract month is <month>
    And the trade date is <trade_date>
    And the rate is <rate_pct>%
    And the extraordinary holidays are <extraordinary_holidays>
    When the rate is turned into a PU
    Then the PU is <unit_price>

    Examples:
      | id        | month   | trade_date | rate_pct | unit_price | extraordinary_holidays         | catches                        |
      | 055-C-117 | 2029-03 | 2028-11-14 | -5       | 101579.64  | 2028-11-30, 2028-12-01, 2028-12-05, 2028-12-06 | contract ignored; rate_pct at its least |
      | 055-C-118 | 2027-01 | 2027-01-04 | -0.965   | 100026.94  | 2027-01-20, 2027-01-16, 2027-01-14, 2027-01-19, 2027-01-15, 2027-01-13 | in the contract's own month; clause *.4.a with several holidays |
      | 055-C-119 | 2027-04 | 2027-01-04 | -0.965   | 100250.43  | 2027-01-20, 2027-01-16, 2027-01-14, 2027-01-19, 2027-01-15, 2027-01-13 | month ignored                  |
      | 055-C-120 | 2027-04 | 2027-01-05 | -0.965   | 100246.57  | 2027-01-20, 2027-01-16, 2027-01-14, 2027-01-19, 2027-01-15, 2027-01-13 | trade_date ignored             |
      | 055-C-121 | 2027-04 | 2027-01-05 | 115.173  | 82315.66   | 2027-01-20, 2027-01-16, 2027-01-14, 2027-01-19, 2027-01-15, 2027-01-13 | rate_pct ignored               |

  @oc055.I.2.a @derived
  Scenario Outline: rates.unit_price, from 055-C-122
    Given the contract is DI1
    And the contract month is <month>
    And the trade date is <trade_date>
    And the rate is <rate_pct>%
    And the extraordinary holidays are <extraordinary_holidays>
    When the rate is turned into a PU
    Then the PU is <unit_price>

    Examples:
      | id        | month   | trade_date | rate_pct | extraordinary_holidays | unit_price | catches                        |
      | 055-C-122 | 2043-02 | 2027-02-10 | 120      | 2043-01-28, 2043-01-28 | 0.36       | rate_pct at its most; month large with rate_pct large |
      | 055-C-123 | 2026-08 | 2026-07-03 | 15.424   | none                   | 98811.76   | just before a New York holiday on a Saturday |
      | 055-C-124 | 2029-04 | 2027-07-02 | 0        | none                   | 100000.00  | just before a New York holiday on a Sunday |
      | 055-C-125 | 2025-10 | 2025-09-15 | 61.894   | none                   | 97731.96   | unit_price a hair below a boundary of discounted to 2 decimals |

  @oc055.I.4.a @derived
  Scenario Outline: rates.unit_price, from 055-C-126
    Given the contract is DI1
    And the contract month is <month>
    And the trade date is <trade_date>
    And the rate is <rate_pct>%
    And the extraordinary holidays are <extraordinary_holidays>
    When the rate is turned into a PU
    Then the PU is <unit_price>

    Examples:
      | id        | month   | trade_date | rate_pct | unit_price | extraordinary_holidays         | catches                        |
      | 055-C-126 | 2042-11 | 2026-12-02 | 0.0900   | 98586.09   | 2026-12-08, 2026-12-05, 2026-12-01 | rate_pct small; a holiday just before trade_date |
      | 055-C-127 | 2038-07 | 2027-02-22 | -0.004   | 100045.11  | 2001-02-14, 2027-03-01, 2027-03-02, 2027-03-03 | a month ten years ahead; extraordinary_holidays with surplus far off |
      | 055-C-128 | 2042-12 | 2026-12-21 | -5       | 225502.61  | 2026-12-24                     | a holiday on a day with no session |
      | 055-C-129 | 2032-03 | 2026-04-28 | -2       | 112417.27  | 2026-04-30, 2026-05-04         | a run of holidays around an ordinary one |

  @oc055.II.2.a @derived
  Scenario Outline: rates.unit_price, from 055-C-130
    Given the contract is DAP
    And the contract month is <month>
    And the trade date is <trade_date>
    And the rate is <rate_pct>%
    And the extraordinary holidays are <extraordinary_holidays>
    When the rate is turned into a PU
    Then the PU is <unit_price>

    Examples:
      | id        | month   | trade_date | rate_pct | extraordinary_holidays | unit_price | catches                        |
      | 055-C-130 | 2027-09 | 2026-11-04 | 0        | 2001-02-14, 2026-11-05 | 100000.00  | rate_pct at 0; a holiday just after trade_date |
      | 055-C-131 | 2061-10 | 2025-02-03 | 0.758    | none                   | 75918.72   | unit_price just below a boundary of discounted to 2 decimals; unit_price a hair below a boundary of discounted to 2 decimals |
      | 055-C-132 | 2028-11 | 2028-03-01 | 4        | none                   | 97267.67   | beside or across 29 February   |
      | 055-C-133 | 2036-08 | 2026-12-28 | -3       | none                   | 133848.47  | a month ten years ahead        |
      | 055-C-134 | 2031-11 | 2027-03-24 | 10.000   | none                   | 64339.36   | unit_price a hair above a boundary of discounted to 2 decimals |

  @oc055.II.4.a @derived
  Scenario Outline: rates.unit_price, from 055-C-135
    Given the contract is DAP
    And the contract month is 2025-12
    And the trade date is 2025-10-15
    And the rate is 120%
    And the extraordinary holidays are 2025-12-11, 2025-12-11
    When the rate is turned into a PU
    Then the PU is 87960.64

    Examples:
      | id        | catches                        |
      | 055-C-135 | rate_pct at its most; a repeated holiday that tells |

  @oc055.I.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-136
    Given the contract is DI1
    And the contract month is <month>
    And the date is <date>
    And the side is buy
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the trade rate is 120%
    And the extraordinary holidays are 2079-06-14, 2026-02-11, 2026-02-09, 2026-02-12, 2026-02-10
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is BRL
    And the payment date is <payment_date>

    Examples:
      | id        | month   | date       | quantity | settlement_price | amount           | payment_date | catches                  |
      | 055-C-136 | 2042-01 | 2026-02-06 | 4000000  | 76571.35         | -306283840000.00 | 2026-02-13   | the first of two twins   |
      | 055-C-137 | 2042-02 | 2026-02-06 | 4000000  | 76571.35         | -306283920000.00 | 2026-02-13   | month ignored            |
      | 055-C-138 | 2042-02 | 2026-02-05 | 4000000  | 76571.35         | -306283920000.00 | 2026-02-06   | date ignored             |
      | 055-C-139 | 2042-02 | 2026-02-05 | 5000000  | 76571.35         | -382854900000.00 | 2026-02-06   | quantity ignored         |
      | 055-C-140 | 2042-02 | 2026-02-05 | 5000000  | 1000             | -4998150000.00   | 2026-02-06   | settlement_price ignored |

  @oc055.I.2.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-141
    Given the contract is DI1
    And the contract month is 2042-02
    And the date is 2026-02-05
    And the side is buy
    And the quantity is 5000000
    And the settlement price is 1000
    And the trade rate is 120%
    And the extraordinary holidays are 2079-06-14, 2026-02-11, 2026-02-09, 2026-02-12
    When the position is adjusted for the day
    Then the amount is -4998200000.00
    And the currency is BRL
    And the payment date is 2026-02-06

    Examples:
      | id        | catches                        |
      | 055-C-141 | extraordinary_holidays ignored |

  @oc055.I.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-142
    Given the contract is DI1
    And the contract month is 2037-01
    And the date is 2024-05-03
    And the side is sell
    And the quantity is 5000000
    And the settlement price is 90000.00
    And the previous price is <previous_price>
    And the DI rates are 2024-05-08: 49.741333, 2024-05-07: 49.371333, 2024-05-06: 49.001333, 2024-05-03: 48.861333, 2024-05-02: 49.461333, 2024-04-30: 49.691333, 2024-04-29: 49.321333, 2024-04-26: 49.181333, 2024-04-25: 49.781333
    And the extraordinary holidays are 2024-05-02, 2024-04-30
    When the position is adjusted for the day
    Then the amount is <amount> within <amount_within>
    And the currency is BRL
    And the payment date is 2024-05-06
    And the corrected previous price is <corrected_previous_price> within <corrected_previous_price_within>

    @reading.di1-factor.b3
    Examples:
      | id        | previous_price | amount         | amount_within | corrected_previous_price | corrected_previous_price_within | catches                |
      | 055-C-142 | 89998.15       | -2149700000.00 | 0             | 90429.94                 | 0                              | the first of two twins |

    @reading.di1-factor.text
    Examples:
      | id        | previous_price | amount         | amount_within | corrected_previous_price | corrected_previous_price_within | catches                |
      | 055-C-143 | 89998.15       | -2149802946.53 | 50000.00      | 90429.960589             | 0.01                           | the first of two twins |

    @reading.di1-factor.b3
    Examples:
      | id        | previous_price | amount         | amount_within | corrected_previous_price | corrected_previous_price_within | catches                |
      | 055-C-144 | 89998.65       | -2152200000.00 | 0             | 90430.44                 | 0                              | previous_price ignored |

    @reading.di1-factor.text
    Examples:
      | id        | previous_price | amount         | amount_within | corrected_previous_price | corrected_previous_price_within | catches                |
      | 055-C-145 | 89998.65       | -2152314941.52 | 50000.00      | 90430.462988             | 0.01                           | previous_price ignored |

  @oc055.I.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-146
    Given the contract is DI1
    And the contract month is 2042-04
    And the date is 2028-11-16
    And the side is sell
    And the quantity is 167
    And the settlement price is 93479
    And the trade price is <trade_price>
    And the extraordinary holidays are 2028-11-17, 2028-11-21, 2028-11-22, 2028-11-23, 2028-11-24, 2028-11-27
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is BRL
    And the payment date is 2028-11-28

    Examples:
      | id        | trade_price | amount | catches                |
      | 055-C-146 | 93477.20    | 300.60 | the first of two twins |
      | 055-C-147 | 93477.70    | 217.10 | trade_price ignored    |

  @oc055.I.2.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-148
    Given the contract is DI1
    And the contract month is 2026-02
    And the date is 2026-01-27
    And the side is buy
    And the quantity is 5000000
    And the settlement price is 90000
    And the trade rate is <trade_rate_pct>%
    And the extraordinary holidays are 2026-01-26
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is BRL
    And the payment date is 2026-01-28

    Examples:
      | id        | trade_rate_pct | amount         | catches                |
      | 055-C-148 | 0.186          | 49985250000.00 | the first of two twins |
      | 055-C-149 | 1.186          | 49906450000.00 | trade_rate_pct ignored |

  @oc055.I.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-150
    Given the contract is DI1
    And the contract month is 2043-02
    And the date is 2027-02-10
    And the side is buy
    And the quantity is 5000000
    And the settlement price is 100000
    And the previous price is 100000
    And the DI rates are <di_rates_pct>
    And the extraordinary holidays are 2027-02-04, 2027-02-05, 2027-02-11
    When the position is adjusted for the day
    Then the amount is <amount> within <amount_within>
    And the currency is BRL
    And the payment date is 2027-02-12
    And the corrected previous price is <corrected_previous_price> within <corrected_previous_price_within>

    @reading.di1-factor.b3
    Examples:
      | id        | amount        | amount_within | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | catches                        |
      | 055-C-150 | 2419200000.00 | 0             | 100483.84                | 0                              | 2027-02-01 to 2027-02-05: 50, 2027-02-10 to 2027-02-15: 50 | the first of two twins         |

    @reading.di1-factor.text
    Examples:
      | id        | amount        | amount_within | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | catches                        |
      | 055-C-151 | 2419317069.03 | 50000.00      | 100483.863414            | 0.01                           | 2027-02-01 to 2027-02-05: 50, 2027-02-10 to 2027-02-15: 50 | the first of two twins         |

    @reading.di1-factor.b3
    Examples:
      | id        | amount        | amount_within | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | catches                        |
      | 055-C-152 | 10350000.00   | 0             | 100002.07                | 0                              | 2027-02-01: 0.000007, 2027-02-02: 0.490007, 2027-02-03: 0.010007, 2027-02-04: 0.500007, 2027-02-05: 0.020007, 2027-02-10: 0.530007, 2027-02-11: 0.050007, 2027-02-12: 0.540007, 2027-02-15: 0.070007 | di_rates_pct ignored; di_rates_pct small |

    @reading.di1-factor.text
    Examples:
      | id        | amount        | amount_within | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | catches                        |
      | 055-C-153 | 10491630.20   | 50000.00      | 100002.098326            | 0.01                           | 2027-02-01: 0.000007, 2027-02-02: 0.490007, 2027-02-03: 0.010007, 2027-02-04: 0.500007, 2027-02-05: 0.020007, 2027-02-10: 0.530007, 2027-02-11: 0.050007, 2027-02-12: 0.540007, 2027-02-15: 0.070007 | di_rates_pct ignored; di_rates_pct small |

  @oc055.II.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-154
    Given the contract is DAP
    And the contract month is <month>
    And the date is <date>
    And the side is <side>
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the trade rate is 30%
    And the IPCA pro rata values are 2028-01-16: 20000, 2025-01-14: 20000, 2025-01-11: 20000, 2025-01-08: 20000, 2024-01-10: 20000, 2022-01-08: 20000, 2025-01-16: 20000, 2025-01-13: 20000, 2025-01-10: 20000, 2024-01-16: 20000, 2024-01-09: 20000, 2025-01-15: 20000, 2025-01-12: 20000, 2025-01-09: 20000, 2024-01-15: 20000, 2024-01-08: 20000
    And the extraordinary holidays are 2025-01-21, 2025-01-17, 2025-01-15, 2025-01-14, 2025-01-20, 2025-01-16, 2025-01-14
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is BRL
    And the payment date is <payment_date>

    Examples:
      | id        | month   | date       | side | quantity | settlement_price | amount            | payment_date | catches                        |
      | 055-C-154 | 2025-01 | 2025-01-13 | buy  | 5000000  | 120000           | -502601500000.00  | 2025-01-22   | clause *.4.a with several holidays; clause *.4.a with trade_rate_pct given |
      | 055-C-155 | 2026-01 | 2025-01-13 | buy  | 5000000  | 120000           | -1068897750000.00 | 2025-01-22   | month ignored                  |
      | 055-C-156 | 2026-01 | 2025-01-10 | buy  | 5000000  | 120000           | -1070907250000.00 | 2025-01-13   | date ignored                   |
      | 055-C-157 | 2026-01 | 2025-01-10 | sell | 5000000  | 120000           | 1070907250000.00  | 2025-01-13   | side ignored                   |
      | 055-C-158 | 2026-01 | 2025-01-10 | sell | 1        | 120000           | 214181.45         | 2025-01-13   | quantity ignored               |
      | 055-C-159 | 2026-01 | 2025-01-10 | sell | 1        | 115903           | 193696.45         | 2025-01-13   | settlement_price ignored       |

  @oc055.II.2.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-160
    Given the contract is DAP
    And the contract month is 2026-01
    And the date is 2025-01-10
    And the side is sell
    And the quantity is 1
    And the settlement price is 115903
    And the trade rate is 30%
    And the IPCA pro rata values are 2028-01-16: 20000, 2025-01-14: 20000, 2025-01-11: 20000, 2025-01-08: 20000, 2024-01-10: 20000, 2022-01-08: 20000, 2025-01-16: 20000, 2025-01-13: 20000, 2025-01-10: 20000, 2024-01-16: 20000, 2024-01-09: 20000, 2025-01-15: 20000, 2025-01-12: 20000, 2025-01-09: 20000, 2024-01-15: 20000, 2024-01-08: 20000
    When the position is adjusted for the day
    Then the amount is 196099.05
    And the currency is BRL
    And the payment date is 2025-01-13

    Examples:
      | id        | catches                        |
      | 055-C-160 | extraordinary_holidays ignored |

  @oc055.II.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-161
    Given the contract is DAP
    And the contract month is 2026-04
    And the date is 2026-04-02
    And the side is buy
    And the quantity is 5000000
    And the settlement price is 91638.28000
    And the previous price is <previous_price>
    And the DI rates are 2023-03-28: 1, 2026-03-30 to 2026-04-02: 0, 2029-04-02: 1
    And the IPCA pro rata values are 2023-03-28: 3001, 2026-03-30 to 2026-04-02: 3000, 2026-04-03: 3001, 2026-04-04: 3001, 2026-04-05: 3001, 2026-04-06 to 2026-04-08: 3000, 2029-04-08: 3001
    And the extraordinary holidays are 2026-04-06, 2026-04-06, 2026-04-07, 2026-04-08, 2026-04-09, 2026-04-10, 2026-04-13, 2026-04-14
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is BRL
    And the payment date is 2026-04-15
    And the corrected previous price is <corrected_previous_price>

    Examples:
      | id        | previous_price | amount           | corrected_previous_price | catches                        |
      | 055-C-161 | 1000           | -339893550000.00 | 1000.00                  | the first of two twins         |
      | 055-C-162 | 120000         | 106356450000.00  | 120000.00                | previous_price ignored; amount exactly on a boundary of b3 dap factor to 7 decimals |

  @oc055.II.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-163
    Given the contract is DAP
    And the contract month is <month>
    And the date is <date>
    And the side is sell
    And the quantity is 5000000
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
      | id        | month   | date       | settlement_price | trade_price | trade_rate_pct | amount            | amount_within | payment_date | ipca_pro_rata                  | extraordinary_holidays         | catches                        |
      | 055-C-163 | 2027-12 | 2025-12-08 | 1000             | 120000      | none           | -2975000000000.00 | 0             | 2025-12-16   | 2025-12-03 to 2025-12-11: 20000 | 2025-12-09, 2025-12-10, 2025-12-11, 2025-12-12, 2025-12-15 | trade_price at its most; trade_price at its most, with an answer |
      | 055-C-164 | 2027-12 | 2025-12-08 | 1000             | 119999      | none           | -2974975000000.00 | 0             | 2025-12-16   | 2025-12-03 to 2025-12-11: 20000 | 2025-12-09, 2025-12-10, 2025-12-11, 2025-12-12, 2025-12-15 | trade_price ignored            |
      | 055-C-165 | 2029-04 | 2028-09-11 | 85549.09         | none        | -5             | -65344987500.00   | 50000.00      | 2028-09-12   | 2025-09-01: 3001, 2028-09-01: 3000, 2028-09-02: 3001, 2028-09-03: 3001, 2028-09-04 to 2028-09-06: 3000, 2028-09-07: 3001, 2028-09-08: 3000, 2028-09-09: 3001, 2028-09-10: 3001, 2028-09-11 to 2028-09-14: 3000, 2031-09-14: 3001 | 2028-09-06, 2028-09-08, 2028-09-10, 2028-09-15, 2028-09-18 | the first of two twins         |
      | 055-C-166 | 2029-04 | 2028-09-11 | 85549.09         | none        | -4             | -63041325000.00   | 50000.00      | 2028-09-12   | 2025-09-01: 3001, 2028-09-01: 3000, 2028-09-02: 3001, 2028-09-03: 3001, 2028-09-04 to 2028-09-06: 3000, 2028-09-07: 3001, 2028-09-08: 3000, 2028-09-09: 3001, 2028-09-10: 3001, 2028-09-11 to 2028-09-14: 3000, 2031-09-14: 3001 | 2028-09-06, 2028-09-08, 2028-09-10, 2028-09-15, 2028-09-18 | trade_rate_pct ignored         |

  @oc055.II.2.b @derived
  Scenario Outline: futures.daily_settlement, from 055-C-167
    Given the contract is DAP
    And the contract month is 2027-04
    And the date is 2026-04-15
    And the side is sell
    And the quantity is 252
    And the settlement price is 120000
    And the previous price is 60129.22
    And the DI rates are <di_rates_pct>
    And the IPCA pro rata values are <ipca_pro_rata>
    When the position is adjusted for the day
    Then the amount is <amount> within 2.52
    And the currency is BRL
    And the payment date is 2026-04-16
    And the corrected previous price is <corrected_previous_price> within <corrected_previous_price_within>

    @reading.dap-factor.b3
    Examples:
      | id        | amount      | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | ipca_pro_rata                  | catches                        |
      | 055-C-167 | 37718067.75 | 60130.59                 | 0                              | 2026-04-20: 0.270386, 2026-04-16: 0.000386, 2026-04-14: 0.350386, 2026-04-10: 0.080386, 2026-04-17: 0.310386, 2026-04-15: 0.660386, 2026-04-13: 0.040386 | 2026-04-20: 10000.61, 2026-04-17: 10000.88, 2026-04-16: 10000.00, 2026-04-15: 10000.09, 2026-04-14: 10000.18, 2026-04-13: 10000.27, 2026-04-10: 10000.54 | di_rates_pct small with side sell |

    @reading.dap-factor.text
    Examples:
      | id        | amount      | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | ipca_pro_rata                  | catches                        |
      | 055-C-168 | 37718064.13 | 60130.595759             | 0.01                           | 2026-04-20: 0.270386, 2026-04-16: 0.000386, 2026-04-14: 0.350386, 2026-04-10: 0.080386, 2026-04-17: 0.310386, 2026-04-15: 0.660386, 2026-04-13: 0.040386 | 2026-04-20: 10000.61, 2026-04-17: 10000.88, 2026-04-16: 10000.00, 2026-04-15: 10000.09, 2026-04-14: 10000.18, 2026-04-13: 10000.27, 2026-04-10: 10000.54 | di_rates_pct small with side sell |

    @reading.dap-factor.b3
    Examples:
      | id        | amount      | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | ipca_pro_rata                  | catches                        |
      | 055-C-169 | 37701341.10 | 60157.14                 | 0                              | 2026-04-20: 12.319852, 2026-04-16: 11.889852, 2026-04-14: 12.159852, 2026-04-10: 12.699852, 2026-04-17: 12.239852, 2026-04-15: 12.509852, 2026-04-13: 12.779852 | 2026-04-20: 10000.61, 2026-04-17: 10000.88, 2026-04-16: 10000.00, 2026-04-15: 10000.09, 2026-04-14: 10000.18, 2026-04-13: 10000.27, 2026-04-10: 10000.54 | di_rates_pct ignored           |

    @reading.dap-factor.text
    Examples:
      | id        | amount      | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | ipca_pro_rata                  | catches                        |
      | 055-C-170 | 37701335.38 | 60157.149083             | 0.01                           | 2026-04-20: 12.319852, 2026-04-16: 11.889852, 2026-04-14: 12.159852, 2026-04-10: 12.699852, 2026-04-17: 12.239852, 2026-04-15: 12.509852, 2026-04-13: 12.779852 | 2026-04-20: 10000.61, 2026-04-17: 10000.88, 2026-04-16: 10000.00, 2026-04-15: 10000.09, 2026-04-14: 10000.18, 2026-04-13: 10000.27, 2026-04-10: 10000.54 | di_rates_pct ignored           |

    @reading.dap-factor.b3
    Examples:
      | id        | amount      | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | ipca_pro_rata                  | catches                        |
      | 055-C-171 | 30164733.87 | 60156.07                 | 0                              | 2026-04-20: 12.319852, 2026-04-16: 11.889852, 2026-04-14: 12.159852, 2026-04-10: 12.699852, 2026-04-17: 12.239852, 2026-04-15: 12.509852, 2026-04-13: 12.779852 | 2026-04-20: 8000.28, 2026-04-17: 8000.07, 2026-04-16: 8000.00, 2026-04-15: 8000.90, 2026-04-14: 8000.83, 2026-04-13: 8000.76, 2026-04-10: 8000.55 | ipca_pro_rata ignored          |

    @reading.dap-factor.text
    Examples:
      | id        | amount      | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | ipca_pro_rata                  | catches                        |
      | 055-C-172 | 30164728.14 | 60156.081368             | 0.01                           | 2026-04-20: 12.319852, 2026-04-16: 11.889852, 2026-04-14: 12.159852, 2026-04-10: 12.699852, 2026-04-17: 12.239852, 2026-04-15: 12.509852, 2026-04-13: 12.779852 | 2026-04-20: 8000.28, 2026-04-17: 8000.07, 2026-04-16: 8000.00, 2026-04-15: 8000.90, 2026-04-14: 8000.83, 2026-04-13: 8000.76, 2026-04-10: 8000.55 | ipca_pro_rata ignored          |

  @oc055.VIII.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-173
    Given the contract is T10
    And the contract month is 2029-02
    And the date is 2029-01-02
    And the side is sell
    And the quantity is 2441336
    And the settlement price is 110.3397
    And the trade price is 110.2551
    And the PTAX rates are 2025-12-27: 7.46, 2027-12-27 to 2027-12-28: 7.46, 2028-01-03 to 2028-01-05: 7.46, 2028-12-27 to 2028-12-29: 6.46, 2028-12-30: 7.46, 2028-12-31: 7.46, 2029-01-01: 7.46, 2029-01-02 to 2029-01-05: 6.46, 2032-01-05: 7.46
    And the extraordinary holidays are 2029-01-03, 2029-01-04, 2029-01-05, 2029-01-07
    When the position is adjusted for the day
    Then the amount is -1334229185.37 within 24413.36
    And the currency is BRL
    And the payment date is 2029-01-08

    Examples:
      | id        | catches                |
      | 055-C-173 | the first of two twins |

  @oc055.VIII.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-174
    Given the contract is T10
    And the contract month is 2029-02
    And the date is 2029-01-03
    And the side is sell
    And the quantity is 2441336
    And the settlement price is 110.3397
    And the trade price is 110.2551
    And the PTAX rates are 2025-12-27: 7.46, 2027-12-27 to 2027-12-28: 7.46, 2028-01-03 to 2028-01-05: 7.46, 2028-12-27 to 2028-12-29: 6.46, 2028-12-30: 7.46, 2028-12-31: 7.46, 2029-01-01: 7.46, 2029-01-02 to 2029-01-05: 6.46, 2032-01-05: 7.46
    And the extraordinary holidays are 2029-01-03, 2029-01-04, 2029-01-05, 2029-01-07
    When the position is adjusted for the day
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-174 | date ignored; a refusal as not-a-trading-day with several holidays |

  @oc055.VIII.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-175
    Given the contract is T10
    And the contract month is 2026-12
    And the date is 2026-12-03
    And the side is <side>
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the previous price is 147.6333
    And the PTAX rates are 2026-11-18: 5.1628, 2026-11-19: 5.1621, 2026-11-23: 5.1593, 2026-11-24: 5.1683, 2026-11-25: 5.1676, 2026-11-26: 5.1669, 2026-11-27: 5.1662, 2026-11-30: 5.1641, 2026-12-01: 5.1634, 2026-12-02: 5.1627, 2026-12-03: 5.1620, 2026-12-04: 5.1613, 2026-12-07: 5.1592, 2026-12-08: 5.1682
    And the extraordinary holidays are 2026-11-24, 2026-11-25, 2026-11-26, 2026-11-27, 2026-11-30, 2026-12-01, 2026-12-02
    When the position is adjusted for the day
    Then the amount is <amount> within <amount_within>
    And the currency is BRL
    And the payment date is 2026-12-04

    Examples:
      | id        | side | quantity | settlement_price | amount            | amount_within | catches                     |
      | 055-C-175 | sell | 1241381  | 147.6505         | -110217750.01     | 12413.81      | clause *.4.a with side sell |
      | 055-C-176 | buy  | 1241381  | 147.6505         | 110217750.01      | 12413.81      | side ignored                |
      | 055-C-177 | buy  | 5000000  | 147.6505         | 443932000.00      | 50000.00      | quantity ignored            |
      | 055-C-178 | buy  | 5000000  | 50               | -2519915473000.00 | 50000.00      | settlement_price ignored    |

  @oc055.VIII.2.b @derived
  Scenario Outline: futures.daily_settlement, from 055-C-179
    Given the contract is T10
    And the contract month is 2026-12
    And the date is 2026-12-03
    And the side is buy
    And the quantity is 5000000
    And the settlement price is 50
    And the previous price is 147.6333
    And the PTAX rates are 2026-11-18: 5.1628, 2026-11-19: 5.1621, 2026-11-23: 5.1593, 2026-11-24: 5.1683, 2026-11-25: 5.1676, 2026-11-26: 5.1669, 2026-11-27: 5.1662, 2026-11-30: 5.1641, 2026-12-01: 5.1634, 2026-12-02: 5.1627, 2026-12-03: 5.1620, 2026-12-04: 5.1613, 2026-12-07: 5.1592, 2026-12-08: 5.1682
    When the position is adjusted for the day
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-179 | extraordinary_holidays ignored |

  @oc055.VIII.2.b @derived
  Scenario Outline: futures.daily_settlement, from 055-C-180
    Given the contract is T10
    And the contract month is 2026-11
    And the date is 2025-05-26
    And the side is buy
    And the quantity is 72
    And the settlement price is 200
    And the previous price is <previous_price>
    And the PTAX rates are 2025-05-29: 4.9027, 2025-05-26: 4.9027, 2025-05-21: 4.9027, 2025-05-28: 4.9027, 2025-05-23: 4.9027, 2025-05-20: 4.9027, 2025-05-27: 4.9027, 2025-05-22: 1, 2025-05-19: 4.9027
    And the extraordinary holidays are 2025-05-28, 2025-05-22
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is BRL
    And the payment date is 2025-05-27

    Examples:
      | id        | previous_price | amount      | catches                |
      | 055-C-180 | 50             | 52949160.00 | the first of two twins |
      | 055-C-181 | 51             | 52596165.60 | previous_price ignored |

  @oc055.VIII.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-182
    Given the contract is T10
    And the contract month is 2026-01
    And the date is 2025-12-29
    And the side is buy
    And the quantity is 229
    And the settlement price is 131.70
    And the trade price is <trade_price>
    And the PTAX rates are <ptax>
    And the extraordinary holidays are 2025-12-22, 2025-12-23, 2025-12-30
    When the position is adjusted for the day
    Then the amount is <amount> within <amount_within>
    And the currency is BRL
    And the payment date is 2026-01-02

    Examples:
      | id        | trade_price | amount      | amount_within | catches                | ptax                           |
      | 055-C-182 | 131.7001    | -120.49     | 2.29          | the first of two twins | 2025-12-17: 5.2614, 2025-12-18: 5.2590, 2025-12-19: 5.2566, 2025-12-22: 5.2591, 2025-12-23: 5.2567, 2025-12-24: 5.2640, 2025-12-26: 5.2592, 2025-12-29: 5.2617, 2025-12-30: 5.2593, 2025-12-31: 5.2569 |
      | 055-C-183 | 113.1856    | 22308543.03 | 2.29          | trade_price ignored    | 2025-12-17: 5.2614, 2025-12-18: 5.2590, 2025-12-19: 5.2566, 2025-12-22: 5.2591, 2025-12-23: 5.2567, 2025-12-24: 5.2640, 2025-12-26: 5.2592, 2025-12-29: 5.2617, 2025-12-30: 5.2593, 2025-12-31: 5.2569 |
      | 055-C-184 | 113.1856    | 4239797.60  | 0             | ptax ignored           | 2025-12-17 to 2025-12-24: 1, 2025-12-26 to 2025-12-31: 1 |

  @oc055.I.2.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-185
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
      | id        | month   | date       | side | quantity | settlement_price | trade_rate_pct | extraordinary_holidays | trade_price | amount          | payment_date | catches                        |
      | 055-C-185 | 2028-06 | 2028-05-30 | sell | 1        | 1000             | 0.02           | 2028-05-29, 2028-06-01 | none        | -98999.84       | 2028-05-31   | clause *.4.a with trade_rate_pct given; clause *.4.a with di_rates_pct left out |
      | 055-C-186 | 2038-07 | 2027-01-04 | buy  | 856944   | 99947.27         | 44.385         | none                   | none        | -84355784916.48 | 2027-01-05   | a month ten years ahead with side buy |
      | 055-C-187 | 2043-07 | 2027-07-01 | sell | 1        | 100000           | none           | none                   | 1000        | 99000.00        | 2027-07-02   | trade_price at its least; just before a New York holiday on a Sunday |
      | 055-C-188 | 2042-06 | 2026-06-22 | buy  | 1        | 1000             | 0.02           | none                   | none        | 98683.55        | 2026-06-23   | month large with trade_rate_pct small; trade_rate_pct small with month large |
      | 055-C-189 | 2040-08 | 2027-11-10 | buy  | 1        | 58953            | 36.421         | none                   | none        | -56989.14       | 2027-11-11   | month large with trade_rate_pct with all its decimals; trade_rate_pct with all its decimals with month large |
      | 055-C-190 | 2028-12 | 2025-12-01 | sell | 5        | 62444            | none           | none                   | 100000      | -187780.00      | 2025-12-02   | trade_price at its most; trade_price at its most, with an answer |
      | 055-C-191 | 2038-10 | 2028-11-03 | sell | 313      | 83134.39         | 120            | none                   | none        | 26007749.05     | 2028-11-06   | a month ten years ahead with side sell |
      | 055-C-192 | 2027-12 | 2027-11-16 | sell | 5000000  | 100000           | 13.14          | none                   | none        | 2687200000.00   | 2027-11-17   | amount just above a boundary of discounted to 2 decimals |

  @oc055.I.2.b @derived
  Scenario Outline: futures.daily_settlement, from 055-C-193
    Given the contract is DI1
    And the contract month is <month>
    And the date is <date>
    And the side is sell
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

    @reading.di1-factor.b3
    Examples:
      | id        | month   | date       | quantity | settlement_price | previous_price | extraordinary_holidays | amount         | amount_within | payment_date | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | catches                        |
      | 055-C-193 | 2039-03 | 2024-06-13 | 223      | 82185            | 82162.44       | none                   | 2058.29        | 0             | 2024-06-14   | 82175.77                 | 0                              | 2024-06-10 to 2024-06-12: 4.176257, 2024-06-13: 4.301545, 2024-06-14 to 2024-06-18: 4.176257 | di_rates_pct that moves and comes back; amount just below a boundary of as b3 does to 2 decimals |
      | 055-C-194 | 2027-02 | 2027-01-04 | 3892291  | 99768.12         | 99769.08       | none                   | -1255341693.32 | 0             | 2027-01-05   | 100090.64                | 0                              | 2026-12-29 to 2026-12-31: 50, 2027-01-04 to 2027-01-07: 50 | amount just above a boundary of as b3 does to 2 decimals |
      | 055-C-195 | 2027-08 | 2027-01-04 | 84162    | 63536.69         | 81653.49       | 2027-01-07, 2027-01-08 | -1528434100.44 | 0             | 2027-01-05   | 81697.31                 | 0                              | 2026-12-31: 6.925875, 2026-12-29: 7.205875, 2026-12-24: 6.935875, 2026-12-22: 7.215875, 2026-12-30: 7.065875, 2026-12-28: 6.375875, 2026-12-23: 7.075875 | di_rates_pct ending in the year before |

    @reading.di1-factor.text
    Examples:
      | id        | month   | date       | quantity | settlement_price | previous_price | extraordinary_holidays | amount         | amount_within | payment_date | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | catches                        |
      | 055-C-196 | 2039-03 | 2024-06-13 | 223      | 82185            | 82162.44       | none                   | 2055.89        | 2.23          | 2024-06-14   | 82175.780761             | 0.01                           | 2024-06-10 to 2024-06-12: 4.176257, 2024-06-13: 4.301545, 2024-06-14 to 2024-06-18: 4.176257 | di_rates_pct that moves and comes back; amount just below a boundary of as b3 does to 2 decimals |
      | 055-C-197 | 2027-02 | 2027-01-04 | 3892291  | 99768.12         | 99769.08       | none                   | -1255387378.39 | 38922.91      | 2027-01-05   | 100090.651737            | 0.01                           | 2026-12-29 to 2026-12-31: 50, 2027-01-04 to 2027-01-07: 50 | amount just above a boundary of as b3 does to 2 decimals |
      | 055-C-198 | 2027-08 | 2027-01-04 | 84162    | 63536.69         | 81653.49       | 2027-01-07, 2027-01-08 | -1528435143.26 | 841.62        | 2027-01-05   | 81697.322391             | 0.01                           | 2026-12-31: 6.925875, 2026-12-29: 7.205875, 2026-12-24: 6.935875, 2026-12-22: 7.215875, 2026-12-30: 7.065875, 2026-12-28: 6.375875, 2026-12-23: 7.075875 | di_rates_pct ending in the year before |

  @oc055.I.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-199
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
      | id        | month   | date       | side | quantity | settlement_price | previous_price | amount      | amount_within | payment_date | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-199 | 2024-10 | 2024-09-24 | sell | 220      | 100000           | 1000           | 21780000.00 | 0             | 2024-09-26   | 1000.00                  | 0                              | 2027-09-27: 1, 2024-09-27: 0, 2024-09-26: 0, 2024-09-25: 0, 2024-09-24: 0, 2024-09-23: 0, 2024-09-22: 1, 2024-09-21: 1, 2024-09-20: 0, 2024-09-19: 0, 2024-09-18: 0, 2021-09-18: 1 | 2024-09-25, 2024-09-23, 2024-09-23 | di_rates_pct at its least; previous_price at its least |
      | 055-C-200 | 2028-11 | 2025-01-24 | sell | 1        | 100000           | 100000         | 0.00        | 0             | 2025-01-30   | 100000.00                | 0                              | 2022-01-21: 1, 2024-01-22 to 2024-01-24: 1, 2025-01-21 to 2025-01-24: 0, 2028-01-24: 1 | 2025-01-27, 2025-01-27, 2025-01-28, 2025-01-29 | amount exactly on a boundary of b3 factor to 7 decimals; nothing to settle with several holidays |

    @reading.di1-factor.b3
    Examples:
      | id        | month   | date       | side | quantity | settlement_price | previous_price | amount      | amount_within | payment_date | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-201 | 2043-07 | 2027-07-26 | buy  | 449      | 75584.94         | 75606.09       | 145736.42   | 0             | 2027-07-27   | 75909.52                 | 0                              | 2027-07-21 to 2027-07-29: 40.00 | 2027-07-22, 2027-07-23         | amount just below a boundary of b3 factor to 7 decimals |

    @reading.di1-factor.text
    Examples:
      | id        | month   | date       | side | quantity | settlement_price | previous_price | amount      | amount_within | payment_date | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-202 | 2043-07 | 2027-07-26 | buy  | 449      | 75584.94         | 75606.09       | 145748.43   | 4.49          | 2027-07-27   | 75909.546768             | 0.01                           | 2027-07-21 to 2027-07-29: 40.00 | 2027-07-22, 2027-07-23         | amount just below a boundary of b3 factor to 7 decimals |

  @oc055.I.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-203
    Given the contract is DI1
    And the contract month is <month>
    And the date is <date>
    And the side is buy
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
      | id        | month   | date       | quantity | settlement_price | trade_rate_pct | trade_price | amount         | payment_date | extraordinary_holidays         | catches                        |
      | 055-C-203 | 2027-04 | 2026-12-22 | 1460818  | 59472.83         | 8.392000       | none        | 56152017897.50 | 2026-12-23   | 2026-12-24                     | a holiday on a day with no session |
      | 055-C-204 | 2032-06 | 2025-11-10 | 2775297  | 71057.87         | none           | 71058.12    | 693824.25      | 2025-11-12   | 2025-11-11, 2025-11-08, 2025-11-07 | extraordinary_holidays with a weekend |

  @oc055.II.2.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-205
    Given the contract is DAP
    And the contract month is <month>
    And the date is <date>
    And the side is sell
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
      | 055-C-205 | 2029-05 | 2028-04-24 | 177      | 77932.730        | 0              | none        | -7743587.15      | 1.77          | 2028-04-25   | 2028-04-18 to 2028-04-19: 7930.13, 2028-04-20: 7692.08, 2028-04-24 to 2028-04-27: 7930.13 | trade_rate_pct at 0; a zero in trade_rate_pct that tells |
      | 055-C-206 | 2025-07 | 2025-06-23 | 1        | 120000           | none           | 1000        | 595000.00        | 0             | 2025-06-24   | 2025-06-26: 20000, 2025-06-23: 20000, 2025-06-17: 20000, 2025-06-25: 20000, 2025-06-20: 20000, 2025-06-24: 20000, 2025-06-18: 20000 | trade_price at its least; trade_price at its least, with an answer |
      | 055-C-207 | 2026-10 | 2026-10-13 | 1        | 1000             | -5             | none        | -74280.54        | 0             | 2026-10-14   | 2026-10-07 to 2026-10-09: 3000, 2026-10-13 to 2026-10-16: 3000 | an ordinary holiday near with trade_rate_pct negative |
      | 055-C-208 | 2026-03 | 2025-04-29 | 5000000  | 120000           | 30             | none        | 1015910000000.00 | 0             | 2025-04-30   | 2025-05-05: 20000, 2025-04-29: 20000, 2025-04-24: 20000, 2025-05-02: 20000, 2025-04-28: 20000, 2025-04-30: 20000, 2025-04-25: 20000 | amount just above a boundary of discounted to 2 decimals |

  @oc055.II.2.b @derived
  Scenario Outline: futures.daily_settlement, from 055-C-209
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

    @reading.dap-factor.b3
    Examples:
      | id        | month   | date       | side | quantity | settlement_price | previous_price | amount           | amount_within | payment_date | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | ipca_pro_rata                  | catches                        |
      | 055-C-209 | 2025-07 | 2025-07-07 | sell | 1        | 120000           | 120000         | -288.16          | 0.01          | 2025-07-08   | 120193.22                | 0                              | 2025-07-08: 50, 2025-07-04: 50, 2025-07-02: 50, 2025-06-30: 50, 2025-07-07: 50, 2025-07-03: 50, 2025-07-01: 50 | 2025-07-08: 5965.55, 2025-07-07: 5965.55, 2025-07-04: 5965.55, 2025-07-03: 13256.56, 2025-07-02: 13256.56, 2025-07-01: 13256.56, 2025-06-30: 13256.56 | corrected_previous_price exactly on a boundary of b3 dap factor to 7 decimals; ipca_pro_rata with a leap |
      | 055-C-210 | 2025-04 | 2024-11-18 | buy  | 5000000  | 120000           | 83933.63       | -901601250000.00 | 0             | 2024-11-19   | 83935.95                 | 0                              | 2027-11-22: 1.860780, 2024-11-20: 1.860780, 2024-11-17: 1.860780, 2024-11-14: 0.700780, 2023-11-22: 1.860780, 2023-11-13: 1.860780, 2024-11-22: 0.060780, 2024-11-19: 0.300780, 2024-11-16: 1.860780, 2024-11-13: 0.780780, 2023-11-21: 1.860780, 2021-11-12: 1.860780, 2024-11-21: 0.140780, 2024-11-18: 0.380780, 2024-11-15: 1.860780, 2024-11-12: 0.860780, 2023-11-14: 1.860780 | 2027-11-22: 20000, 2024-11-21: 20000, 2024-11-19: 20000, 2024-11-17: 20000, 2024-11-15: 20000, 2024-11-13: 20000, 2021-11-12: 20000, 2024-11-22: 20000, 2024-11-20: 20000, 2024-11-18: 20000, 2024-11-16: 20000, 2024-11-14: 20000, 2024-11-12: 20000 | amount just below a boundary of as b3 does to 2 decimals; amount beyond 32 bits of cents with di_rates_pct small |
      | 055-C-211 | 2028-12 | 2028-11-21 | buy  | 9        | 90549.97         | 90546.21       | -66.56           | 0.09          | 2028-11-22   | 90546.22                 | 0                              | 2025-11-14: 1.695000, 2027-11-16 to 2027-11-17: 1.695000, 2027-11-22 to 2027-11-24: 1.695000, 2028-11-14: 0.695000, 2028-11-15: 1.695000, 2028-11-16: 0.105000, 2028-11-17: 0.295000, 2028-11-18: 1.695000, 2028-11-19: 1.695000, 2028-11-20: 1.695000, 2028-11-21: 0.085000, 2028-11-22: 0.275000, 2028-11-23: 0.465000, 2028-11-24: 0.655000, 2031-11-24: 1.695000 | 2025-11-14: 7890.00, 2027-11-16 to 2027-11-17: 7890.00, 2027-11-22 to 2027-11-24: 7890.00, 2028-11-14: 7889.00, 2028-11-15: 7890.00, 2028-11-16: 7889.53, 2028-11-17: 7889.31, 2028-11-18: 7890.00, 2028-11-19: 7890.00, 2028-11-20: 7890.00, 2028-11-21: 7889.40, 2028-11-22: 7889.18, 2028-11-23: 7888.96, 2028-11-24: 7889.71, 2031-11-24: 7890.00 | corrected_previous_price just below a boundary of b3 dap factor to 7 decimals; corrected_previous_price a hair below a boundary of b3 dap factor to 7 decimals |
      | 055-C-212 | 2029-04 | 2028-12-06 | buy  | 1078536  | 109426.03        | 109333.91      | 91777408.25      | 10785.36      | 2028-12-07   | 109450.12                | 0                              | 2028-11-30 to 2028-12-01: 13.698745, 2028-12-04 to 2028-12-08: 30.555239 | 2028-11-30: 14129.78, 2028-12-01: 14129.72, 2028-12-04: 14129.54, 2028-12-05: 14129.48, 2028-12-06: 14129.42, 2028-12-07: 14129.36, 2028-12-08: 14129.30 | corrected_previous_price just above a boundary of b3 factor to 7 decimals |
      | 055-C-213 | 2025-04 | 2024-07-08 | buy  | 4631854  | 73370            | 73441.44       | 1461589002.27    | 46318.54      | 2024-07-09   | 73441.61                 | 0                              | 2024-07-11: 0, 2024-07-10: 0, 2024-07-09: 0, 2024-07-08: 0, 2024-07-05: 0, 2024-07-04: 0, 2024-07-03: 0 | 2024-07-11: 17626.08, 2024-07-09: 17626.43, 2024-07-05: 17626.16, 2024-07-03: 17626.51, 2024-07-10: 17626.74, 2024-07-08: 17626.12, 2024-07-04: 17626.82 | corrected_previous_price a hair above a boundary of b3 dap factor to 7 decimals |
      | 055-C-214 | 2028-04 | 2027-07-05 | sell | 497      | 120000           | 120000         | -18142.07        | 4.97          | 2027-07-06   | 120014.60                | 0                              | 2027-06-30: 3.828345, 2027-07-01: 3.798345, 2027-07-02: 3.768345, 2027-07-05: 3.678345, 2027-07-06: 3.648345, 2027-07-07: 3.618345, 2027-07-08: 3.588345 | 2027-06-30: 10000.13, 2027-07-01: 10000.86, 2027-07-02: 10000.62, 2027-07-05: 10000.87, 2027-07-06: 10000.63, 2027-07-07: 10000.39, 2027-07-08: 10000.15 | corrected_previous_price just below a boundary of b3 factor to 7 decimals |

    @reading.dap-factor.text
    Examples:
      | id        | month   | date       | side | quantity | settlement_price | previous_price | amount           | amount_within | payment_date | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | ipca_pro_rata                  | catches                        |
      | 055-C-215 | 2025-07 | 2025-07-07 | sell | 1        | 120000           | 120000         | -288.18          | 0.01          | 2025-07-08   | 120193.234037            | 0.01                           | 2025-07-08: 50, 2025-07-04: 50, 2025-07-02: 50, 2025-06-30: 50, 2025-07-07: 50, 2025-07-03: 50, 2025-07-01: 50 | 2025-07-08: 5965.55, 2025-07-07: 5965.55, 2025-07-04: 5965.55, 2025-07-03: 13256.56, 2025-07-02: 13256.56, 2025-07-01: 13256.56, 2025-06-30: 13256.56 | corrected_previous_price exactly on a boundary of b3 dap factor to 7 decimals; ipca_pro_rata with a leap |
      | 055-C-216 | 2025-04 | 2024-11-18 | buy  | 5000000  | 120000           | 83933.63       | -901601100512.62 | 50000.00      | 2024-11-19   | 83935.955979             | 0.01                           | 2027-11-22: 1.860780, 2024-11-20: 1.860780, 2024-11-17: 1.860780, 2024-11-14: 0.700780, 2023-11-22: 1.860780, 2023-11-13: 1.860780, 2024-11-22: 0.060780, 2024-11-19: 0.300780, 2024-11-16: 1.860780, 2024-11-13: 0.780780, 2023-11-21: 1.860780, 2021-11-12: 1.860780, 2024-11-21: 0.140780, 2024-11-18: 0.380780, 2024-11-15: 1.860780, 2024-11-12: 0.860780, 2023-11-14: 1.860780 | 2027-11-22: 20000, 2024-11-21: 20000, 2024-11-19: 20000, 2024-11-17: 20000, 2024-11-15: 20000, 2024-11-13: 20000, 2021-11-12: 20000, 2024-11-22: 20000, 2024-11-20: 20000, 2024-11-18: 20000, 2024-11-16: 20000, 2024-11-14: 20000, 2024-11-12: 20000 | amount just below a boundary of as b3 does to 2 decimals; amount beyond 32 bits of cents with di_rates_pct small |
      | 055-C-217 | 2028-12 | 2028-11-21 | buy  | 9        | 90549.97         | 90546.21       | -66.29           | 0.09          | 2028-11-22   | 90546.235474             | 0.01                           | 2025-11-14: 1.695000, 2027-11-16 to 2027-11-17: 1.695000, 2027-11-22 to 2027-11-24: 1.695000, 2028-11-14: 0.695000, 2028-11-15: 1.695000, 2028-11-16: 0.105000, 2028-11-17: 0.295000, 2028-11-18: 1.695000, 2028-11-19: 1.695000, 2028-11-20: 1.695000, 2028-11-21: 0.085000, 2028-11-22: 0.275000, 2028-11-23: 0.465000, 2028-11-24: 0.655000, 2031-11-24: 1.695000 | 2025-11-14: 7890.00, 2027-11-16 to 2027-11-17: 7890.00, 2027-11-22 to 2027-11-24: 7890.00, 2028-11-14: 7889.00, 2028-11-15: 7890.00, 2028-11-16: 7889.53, 2028-11-17: 7889.31, 2028-11-18: 7890.00, 2028-11-19: 7890.00, 2028-11-20: 7890.00, 2028-11-21: 7889.40, 2028-11-22: 7889.18, 2028-11-23: 7888.96, 2028-11-24: 7889.71, 2031-11-24: 7890.00 | corrected_previous_price just below a boundary of b3 dap factor to 7 decimals; corrected_previous_price a hair below a boundary of b3 dap factor to 7 decimals |
      | 055-C-218 | 2029-04 | 2028-12-06 | buy  | 1078536  | 109426.03        | 109333.91      | 91761067.68      | 10785.36      | 2028-12-07   | 109450.115711            | 0.01                           | 2028-11-30 to 2028-12-01: 13.698745, 2028-12-04 to 2028-12-08: 30.555239 | 2028-11-30: 14129.78, 2028-12-01: 14129.72, 2028-12-04: 14129.54, 2028-12-05: 14129.48, 2028-12-06: 14129.42, 2028-12-07: 14129.36, 2028-12-08: 14129.30 | corrected_previous_price just above a boundary of b3 factor to 7 decimals |
      | 055-C-219 | 2025-04 | 2024-07-08 | buy  | 4631854  | 73370            | 73441.44       | 1461520933.93    | 46318.54      | 2024-07-09   | 73441.606665             | 0.01                           | 2024-07-11: 0, 2024-07-10: 0, 2024-07-09: 0, 2024-07-08: 0, 2024-07-05: 0, 2024-07-04: 0, 2024-07-03: 0 | 2024-07-11: 17626.08, 2024-07-09: 17626.43, 2024-07-05: 17626.16, 2024-07-03: 17626.51, 2024-07-10: 17626.74, 2024-07-08: 17626.12, 2024-07-04: 17626.82 | corrected_previous_price a hair above a boundary of b3 dap factor to 7 decimals |
      | 055-C-220 | 2028-04 | 2027-07-05 | sell | 497      | 120000           | 120000         | -18161.67        | 4.97          | 2027-07-06   | 120014.615769            | 0.01                           | 2027-06-30: 3.828345, 2027-07-01: 3.798345, 2027-07-02: 3.768345, 2027-07-05: 3.678345, 2027-07-06: 3.648345, 2027-07-07: 3.618345, 2027-07-08: 3.588345 | 2027-06-30: 10000.13, 2027-07-01: 10000.86, 2027-07-02: 10000.62, 2027-07-05: 10000.87, 2027-07-06: 10000.63, 2027-07-07: 10000.39, 2027-07-08: 10000.15 | corrected_previous_price just below a boundary of b3 factor to 7 decimals |

  @oc055.II.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-221
    Given the contract is DAP
    And the contract month is <month>
    And the date is <date>
    And the side is <side>
    And the quantity is <quantity>
    And the settlement price is 120000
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
      | id        | month   | date       | side | quantity | previous_price | amount          | amount_within | payment_date | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | ipca_pro_rata                  | extraordinary_holidays         | catches                        |
      | 055-C-221 | 2025-01 | 2024-12-17 | buy  | 1        | 120000         | 5.80            | 0             | 2024-12-18   | 120002.32                | 0                              | 2024-12-09 to 2024-12-20: 0    | 2024-12-09: 10000.90, 2024-12-10: 10000.06, 2024-12-11: 10000.19, 2024-12-12: 10000.32, 2024-12-13: 10000.45, 2024-12-16: 10000.84, 2024-12-17: 10000.00, 2024-12-18: 10000.13, 2024-12-19: 10000.26, 2024-12-20: 10000.39 | 2024-12-12, 2024-12-13, 2024-12-16 | amount just above a boundary of b3 dap factor to 7 decimals; amount just below a boundary of b3 dap factor to 7 decimals |
      | 055-C-222 | 2028-04 | 2028-04-17 | sell | 510744   | 1000           | 106402887692.93 | 5107.44       | 2028-04-18   | 1003.16                  | 0                              | 2028-04-20: 50, 2028-04-19: 50, 2028-04-18: 50, 2028-04-17: 50, 2028-04-13: 50, 2028-04-12: 50, 2028-04-11: 50, 2028-04-10: 50 | 2028-04-20: 8417.37, 2028-04-18: 8417.53, 2028-04-13: 8417.93, 2028-04-11: 8417.12, 2028-04-19: 8417.45, 2028-04-17: 8417.61, 2028-04-12: 8417.04, 2028-04-10: 8417.20 | 2028-04-13                     | corrected_previous_price just above a boundary of as b3 does to 2 decimals; an ordinary holiday near with clause *.4.a |

    @reading.dap-factor.text
    Examples:
      | id        | month   | date       | side | quantity | previous_price | amount          | amount_within | payment_date | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | ipca_pro_rata                  | extraordinary_holidays         | catches                        |
      | 055-C-223 | 2025-01 | 2024-12-17 | buy  | 1        | 120000         | 5.70            | 0             | 2024-12-18   | 120002.280000            | 0                              | 2024-12-09 to 2024-12-20: 0    | 2024-12-09: 10000.90, 2024-12-10: 10000.06, 2024-12-11: 10000.19, 2024-12-12: 10000.32, 2024-12-13: 10000.45, 2024-12-16: 10000.84, 2024-12-17: 10000.00, 2024-12-18: 10000.13, 2024-12-19: 10000.26, 2024-12-20: 10000.39 | 2024-12-12, 2024-12-13, 2024-12-16 | amount just above a boundary of b3 dap factor to 7 decimals; amount just below a boundary of b3 dap factor to 7 decimals |
      | 055-C-224 | 2028-04 | 2028-04-17 | sell | 510744   | 1000           | 106402892823.16 | 5107.44       | 2028-04-18   | 1003.155227              | 0.01                           | 2028-04-20: 50, 2028-04-19: 50, 2028-04-18: 50, 2028-04-17: 50, 2028-04-13: 50, 2028-04-12: 50, 2028-04-11: 50, 2028-04-10: 50 | 2028-04-20: 8417.37, 2028-04-18: 8417.53, 2028-04-13: 8417.93, 2028-04-11: 8417.12, 2028-04-19: 8417.45, 2028-04-17: 8417.61, 2028-04-12: 8417.04, 2028-04-10: 8417.20 | 2028-04-13                     | corrected_previous_price just above a boundary of as b3 does to 2 decimals; an ordinary holiday near with clause *.4.a |

  @oc055.II.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-225
    Given the contract is DAP
    And the contract month is <month>
    And the date is <date>
    And the side is sell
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
      | id        | month   | date       | quantity | settlement_price | trade_rate_pct | trade_price | amount       | amount_within | payment_date | ipca_pro_rata                  | extraordinary_holidays         | catches                        |
      | 055-C-225 | 2025-10 | 2025-05-02 | 5000     | 120000           | 0.20000        | none        | 237062496.19 | 50.00         | 2025-05-08   | 2022-04-28: 9441.42, 2024-05-02: 9441.42, 2024-05-06 to 2024-05-07: 9441.42, 2025-04-28: 9440.42, 2025-04-29: 9440.28, 2025-04-30: 9440.14, 2025-05-01: 9441.42, 2025-05-02: 9439.86, 2025-05-03: 9441.42, 2025-05-04: 9441.42, 2025-05-05: 9440.41, 2025-05-06: 9440.27, 2025-05-07: 9440.13, 2028-05-07: 9441.42 | 2025-05-05, 2025-05-06, 2025-05-07, 2079-06-14 | trade_rate_pct small; extraordinary_holidays with surplus far off |
      | 055-C-226 | 2028-02 | 2028-01-20 | 396      | 94274.91         | none           | 94274.91    | 0.00         | 0             | 2028-01-31   | 2025-01-17: 20000, 2028-01-17 to 2028-01-21: 20000, 2028-01-22: 20000, 2028-01-23: 20000, 2028-01-24 to 2028-01-25: 20000, 2031-01-25: 20000 | 2028-01-21, 2028-01-21, 2028-01-24, 2028-01-25, 2028-01-26, 2028-01-27, 2028-01-28 | nothing to settle with several holidays; nothing to settle with a holiday that tells |

  @oc055.VIII.2.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-227
    Given the contract is T10
    And the contract month is 2026-08
    And the date is 2025-08-25
    And the side is buy
    And the quantity is 1
    And the settlement price is 119.1
    And the trade price is 50
    And the PTAX rates are 2025-08-20 to 2025-08-28: 1
    When the position is adjusted for the day
    Then the amount is 69100.00
    And the currency is BRL
    And the payment date is 2025-08-26

    Examples:
      | id        | catches                        |
      | 055-C-227 | trade_price at its least; the same month of a later year |

  @oc055.VIII.2.b @derived
  Scenario Outline: futures.daily_settlement, from 055-C-228
    Given the contract is T10
    And the contract month is 2026-09
    And the date is 2026-08-18
    And the side is buy
    And the quantity is 5000000
    And the settlement price is 130.0121
    And the previous price is 50
    And the PTAX rates are 2023-08-11: 2, 2025-08-11 to 2025-08-14: 2, 2025-08-18 to 2025-08-21: 2, 2026-08-11 to 2026-08-14: 1, 2026-08-15: 2, 2026-08-16: 2, 2026-08-17 to 2026-08-21: 1, 2029-08-21: 2
    And the extraordinary holidays are 2026-08-14, 2026-08-15, 2026-08-17
    When the position is adjusted for the day
    Then the amount is 400060500000.00
    And the currency is BRL
    And the payment date is 2026-08-19

    Examples:
      | id        | catches                        |
      | 055-C-228 | extraordinary_holidays with a weekend |

  @oc055.VIII.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-229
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
    Then the amount is <amount>
    And the currency is BRL
    And the payment date is <payment_date>

    Examples:
      | id        | month   | date       | side | quantity | settlement_price | trade_price | previous_price | amount            | payment_date | ptax                           | extraordinary_holidays         | catches                        |
      | 055-C-229 | 2028-04 | 2027-03-23 | sell | 5000000  | 200              | 200         | none           | 0.00              | 2027-03-30   | 2027-03-18 to 2027-03-25: 20, 2027-03-29: 20 | 2027-03-24, 2027-03-25, 2027-03-29 | nothing to settle with several holidays; nothing to settle with a holiday that tells |
      | 055-C-230 | 2028-05 | 2027-03-31 | sell | 5000000  | 50               | 200         | none           | 15000000000000.00 | 2027-04-02   | 2024-03-25: 20, 2027-03-25 to 2027-03-26: 20, 2027-03-27: 20, 2027-03-28: 20, 2027-03-29 to 2027-04-02: 20, 2027-04-03: 20, 2027-04-04: 20, 2027-04-05: 20, 2030-04-05: 20 | 2027-04-01, 2079-06-14         | ptax at its most, with an answer; trade_price at its most, with an answer |
      | 055-C-231 | 2027-07 | 2027-06-21 | buy  | 1        | 60.0000          | none        | 200            | -140000.00        | 2027-06-24   | 2024-06-16: 2, 2027-06-16 to 2027-06-18: 1, 2027-06-19: 2, 2027-06-20: 2, 2027-06-21 to 2027-06-24: 1, 2030-06-24: 2 | 2027-06-22, 2027-06-22, 2027-06-23 | previous_price at its most; extraordinary_holidays with a repeat |

  @oc055.II.2.pro-rata @derived
  Scenario Outline: rates.ipca_pro_rata, from 055-C-232
    Given the date is 2028-11-17
    And the IPCA indices in force are <ipca_index>
    And the projection is <projection_pct>%
    When the IPCA pro rata is calculated
    Then the pro rata is <pro_rata> within 0.01

    @reading.dap-pro-rata-days.b3
    Examples:
      | id        | projection_pct | pro_rata | ipca_index                     | catches                        |
      | 055-C-232 | 12             | 3017.05  | 2031-12-15: 3001, 2028-11-15: 3000, 2028-09-15: 3000, 2028-12-15: 3000, 2028-10-15: 3000, 2025-09-15: 3001 | ipca_index that moves and comes back |

    @reading.dap-pro-rata-days.text
    Examples:
      | id        | projection_pct | pro_rata | ipca_index                     | catches                        |
      | 055-C-233 | 12             | 3032.55  | 2031-12-15: 3001, 2028-11-15: 3000, 2028-09-15: 3000, 2028-12-15: 3000, 2028-10-15: 3000, 2025-09-15: 3001 | ipca_index that moves and comes back |

    @reading.dap-pro-rata-days.mixed
    Examples:
      | id        | projection_pct | pro_rata | ipca_index                     | catches                        |
      | 055-C-234 | 12             | 3016.23  | 2031-12-15: 3001, 2028-11-15: 3000, 2028-09-15: 3000, 2028-12-15: 3000, 2028-10-15: 3000, 2025-09-15: 3001 | ipca_index that moves and comes back |

    @reading.dap-pro-rata-days.b3
    Examples:
      | id        | projection_pct | pro_rata | ipca_index                     | catches                        |
      | 055-C-235 | 12             | 7292.99  | 2031-12-15: 7251.01, 2028-11-15: 7251.78, 2028-09-15: 7251.67, 2028-12-15: 7251.85, 2028-10-15: 7251.74, 2025-09-15: 7251.57 | ipca_index ignored             |

    @reading.dap-pro-rata-days.text
    Examples:
      | id        | projection_pct | pro_rata | ipca_index                     | catches                        |
      | 055-C-236 | 12             | 7330.47  | 2031-12-15: 7251.01, 2028-11-15: 7251.78, 2028-09-15: 7251.67, 2028-12-15: 7251.85, 2028-10-15: 7251.74, 2025-09-15: 7251.57 | ipca_index ignored             |

    @reading.dap-pro-rata-days.mixed
    Examples:
      | id        | projection_pct | pro_rata | ipca_index                     | catches                        |
      | 055-C-237 | 12             | 7291.02  | 2031-12-15: 7251.01, 2028-11-15: 7251.78, 2028-09-15: 7251.67, 2028-12-15: 7251.85, 2028-10-15: 7251.74, 2025-09-15: 7251.57 | ipca_index ignored             |

    @reading.dap-pro-rata-days.b3
    Examples:
      | id        | projection_pct | pro_rata | ipca_index                     | catches                        |
      | 055-C-238 | -3             | 7240.74  | 2031-12-15: 7251.01, 2028-11-15: 7251.78, 2028-09-15: 7251.67, 2028-12-15: 7251.85, 2028-10-15: 7251.74, 2025-09-15: 7251.57 | projection_pct ignored         |

    @reading.dap-pro-rata-days.text
    Examples:
      | id        | projection_pct | pro_rata | ipca_index                     | catches                        |
      | 055-C-239 | -3             | 7230.77  | 2031-12-15: 7251.01, 2028-11-15: 7251.78, 2028-09-15: 7251.67, 2028-12-15: 7251.85, 2028-10-15: 7251.74, 2025-09-15: 7251.57 | projection_pct ignored         |

    @reading.dap-pro-rata-days.mixed
    Examples:
      | id        | projection_pct | pro_rata | ipca_index                     | catches                        |
      | 055-C-240 | -3             | 7241.27  | 2031-12-15: 7251.01, 2028-11-15: 7251.78, 2028-09-15: 7251.67, 2028-12-15: 7251.85, 2028-10-15: 7251.74, 2025-09-15: 7251.57 | projection_pct ignored         |

  @oc055.II.4.a @derived
  Scenario Outline: rates.ipca_pro_rata, from 055-C-241
    Given the date is 2026-04-02
    And the IPCA indices in force are 2026-05-15: 20000, 2026-03-15: 20000, 2026-04-15: 20000, 2026-02-15: 20000
    And the projection is -3%
    And the extraordinary holidays are <extraordinary_holidays>
    When the IPCA pro rata is calculated
    Then the pro rata is <pro_rata> within 0.01

    @reading.dap-holiday-pro-rata.stops @reading.dap-pro-rata-days.b3
    Examples:
      | id        | pro_rata | extraordinary_holidays         | catches                        |
      | 055-C-241 | 19597.97 | 2026-04-01, 2026-04-06, 2026-04-07 | projection_pct negative with several holidays |

    @reading.dap-holiday-pro-rata.stops @reading.dap-pro-rata-days.text
    Examples:
      | id        | pro_rata | extraordinary_holidays         | catches                        |
      | 055-C-242 | 19587.50 | 2026-04-01, 2026-04-06, 2026-04-07 | projection_pct negative with several holidays |

    @reading.dap-holiday-pro-rata.stops @reading.dap-pro-rata-days.mixed
    Examples:
      | id        | pro_rata | extraordinary_holidays         | catches                        |
      | 055-C-243 | 19618.93 | 2026-04-01, 2026-04-06, 2026-04-07 | projection_pct negative with several holidays |

    @reading.dap-holiday-pro-rata.counts @reading.dap-pro-rata-days.b3
    Examples:
      | id        | pro_rata | extraordinary_holidays         | catches                        |
      | 055-C-244 | 19626.42 | 2026-04-01, 2026-04-06, 2026-04-07 | projection_pct negative with several holidays |

    @reading.dap-holiday-pro-rata.counts @reading.dap-pro-rata-days.text
    Examples:
      | id        | pro_rata | extraordinary_holidays         | catches                        |
      | 055-C-245 | 19616.07 | 2026-04-01, 2026-04-06, 2026-04-07 | projection_pct negative with several holidays |

    @reading.dap-holiday-pro-rata.counts @reading.dap-pro-rata-days.mixed
    Examples:
      | id        | pro_rata | extraordinary_holidays         | catches                        |
      | 055-C-246 | 19643.25 | 2026-04-01, 2026-04-06, 2026-04-07 | projection_pct negative with several holidays |

    @reading.dap-holiday-pro-rata.stops @reading.dap-pro-rata-days.b3
    Examples:
      | id        | pro_rata | extraordinary_holidays         | catches                        |
      | 055-C-247 | 19618.93 | 2026-04-01, 2026-04-06         | extraordinary_holidays ignored |

    @reading.dap-holiday-pro-rata.stops @reading.dap-pro-rata-days.text
    Examples:
      | id        | pro_rata | extraordinary_holidays         | catches                        |
      | 055-C-248 | 19607.92 | 2026-04-01, 2026-04-06         | extraordinary_holidays ignored |

    @reading.dap-holiday-pro-rata.stops @reading.dap-pro-rata-days.mixed
    Examples:
      | id        | pro_rata | extraordinary_holidays         | catches                        |
      | 055-C-249 | 19637.81 | 2026-04-01, 2026-04-06         | extraordinary_holidays ignored |

    @reading.dap-holiday-pro-rata.counts @reading.dap-pro-rata-days.b3
    Examples:
      | id        | pro_rata | extraordinary_holidays         | catches                        |
      | 055-C-250 | 19626.42 | 2026-04-01, 2026-04-06         | extraordinary_holidays ignored |

    @reading.dap-holiday-pro-rata.counts @reading.dap-pro-rata-days.text
    Examples:
      | id        | pro_rata | extraordinary_holidays         | catches                        |
      | 055-C-251 | 19616.07 | 2026-04-01, 2026-04-06         | extraordinary_holidays ignored |

    @reading.dap-holiday-pro-rata.counts @reading.dap-pro-rata-days.mixed
    Examples:
      | id        | pro_rata | extraordinary_holidays         | catches                        |
      | 055-C-252 | 19643.25 | 2026-04-01, 2026-04-06         | extraordinary_holidays ignored |

  @oc055.II.2.pro-rata @derived
  Scenario Outline: rates.ipca_pro_rata, from 055-C-253
    Given the date is <date>
    And the IPCA indices in force are <ipca_index>
    And the projection is <projection_pct>%
    And the extraordinary holidays are <extraordinary_holidays>
    When the IPCA pro rata is calculated
    Then the pro rata is <pro_rata> within <pro_rata_within>

    Examples:
      | id        | date       | projection_pct | pro_rata | pro_rata_within | ipca_index                     | extraordinary_holidays         | catches                        |
      | 055-C-253 | 2027-07-13 | 0              | 20000.00 | 0               | 2030-08-15: 20000, 2027-08-15: 20000, 2027-07-15: 20000, 2027-06-15: 20000, 2027-05-15: 20000, 2024-05-15: 20000 | 2027-07-21, 2027-07-20, 2027-07-19, 2027-07-16, 2027-07-15, 2027-07-15 | ipca_index with a row on the holiday |
      | 055-C-254 | 2027-04-15 | 1.000          | 16902.60 | 0               | 2024-02-15: 7664, 2026-04-15: 7664, 2026-05-15: 7664, 2027-02-15: 7664, 2027-03-15: 16902.60, 2027-04-15: 16902.60, 2027-05-15: 16902.60, 2030-05-15: 16902.60 | none                           | ipca_index with a leap; ipca_index with the same days of another year |
      | 055-C-255 | 2026-11-19 | 0              | 3000.00  | 0               | 2026-12-15: 3000, 2026-11-15: 3000, 2026-10-15: 3000, 2026-09-15: 3000 | none                           | beside 20 November after 2024  |
      | 055-C-256 | 2028-03-02 | -3             | 2952.29  | 0.01            | 2028-01-15: 3000, 2028-02-15: 3000, 2028-03-15: 3000, 2028-04-15: 3000 | none                           | beside or across 29 February   |
      | 055-C-257 | 2025-07-16 | 0.01           | 6627.56  | 0.01            | 2025-05-15: 6577.53, 2025-06-15: 6604.53, 2025-07-15: 6627.53, 2025-08-15: 6654.53 | none                           | projection_pct small           |
      | 055-C-258 | 2026-02-02 | 0              | 20000.00 | 0               | 2022-12-15: 20000, 2025-12-15: 20000, 2026-01-15: 20000, 2026-02-15: 20000, 2026-03-15: 20000, 2029-03-15: 20000 | 2026-01-30, 2026-02-01, 2026-02-03 | extraordinary_holidays with a weekend |

  @oc055.II.4.a @derived
  Scenario Outline: rates.ipca_pro_rata, from 055-C-259
    Given the date is <date>
    And the IPCA indices in force are <ipca_index>
    And the projection is <projection_pct>%
    And the extraordinary holidays are <extraordinary_holidays>
    When the IPCA pro rata is calculated
    Then the pro rata is <pro_rata> within 0.01

    @reading.dap-holiday-pro-rata.counts
    Examples:
      | id        | date       | projection_pct | pro_rata | ipca_index                     | extraordinary_holidays         | catches                        |
      | 055-C-259 | 2027-06-18 | 0.55           | 7009.24  | 2030-07-15: 7004.00, 2027-07-15: 7004.00, 2027-06-15: 7004.00, 2027-05-15: 7004.00, 2027-04-15: 7004.00, 2024-04-15: 6793.88 | 2027-06-24, 2001-02-14         | just before a New York holiday on a Saturday; extraordinary_holidays with surplus far off |
      | 055-C-260 | 2025-04-22 | 12             | 3054.17  | 2025-05-15: 3000, 2025-02-15: 3000, 2025-04-15: 3000, 2025-03-15: 3000 | 2025-05-02, 2025-04-30, 2025-04-29 | a run of holidays around an ordinary one |
      | 055-C-261 | 2024-05-13 | 0.58           | 3016.74  | 2021-03-15: 3001, 2024-03-15: 3001, 2024-04-15: 3001, 2024-05-15: 3000, 2024-06-15: 3000, 2027-06-15: 3000 | 2024-05-09, 2024-05-09, 2024-05-10 | a repeated holiday that tells  |

    @reading.dap-holiday-pro-rata.counts @reading.dap-pro-rata-days.b3
    Examples:
      | id        | date       | projection_pct | pro_rata | ipca_index                     | extraordinary_holidays         | catches                        |
      | 055-C-262 | 2027-12-23 | 0.67           | 6833.27  | 2027-10-15: 6821.38, 2027-11-15: 6821.38, 2027-12-15: 6821.38, 2028-01-15: 6622.70 | 2027-12-24                     | a holiday on a day with no session |

    @reading.dap-holiday-pro-rata.counts @reading.dap-pro-rata-days.mixed
    Examples:
      | id        | date       | projection_pct | pro_rata | ipca_index                     | extraordinary_holidays         | catches                        |
      | 055-C-263 | 2027-12-23 | 0.67           | 6833.81  | 2027-10-15: 6821.38, 2027-11-15: 6821.38, 2027-12-15: 6821.38, 2028-01-15: 6622.70 | 2027-12-24                     | a holiday on a day with no session |

    @reading.dap-holiday-pro-rata.counts @reading.dap-pro-rata-days.text
    Examples:
      | id        | date       | projection_pct | pro_rata | ipca_index                     | extraordinary_holidays         | catches                        |
      | 055-C-264 | 2027-12-23 | 0.67           | 6833.81  | 2027-10-15: 6821.38, 2027-11-15: 6821.38, 2027-12-15: 6821.38, 2028-01-15: 6622.70 | 2027-12-24                     | a holiday on a day with no session |

    @reading.dap-holiday-pro-rata.stops
    Examples:
      | id        | date       | projection_pct | pro_rata | ipca_index                     | extraordinary_holidays         | catches                        |
      | 055-C-265 | 2027-06-18 | 0.55           | 7009.49  | 2030-07-15: 7004.00, 2027-07-15: 7004.00, 2027-06-15: 7004.00, 2027-05-15: 7004.00, 2027-04-15: 7004.00, 2024-04-15: 6793.88 | 2027-06-24, 2001-02-14         | just before a New York holiday on a Saturday; extraordinary_holidays with surplus far off |
      | 055-C-266 | 2025-04-22 | 12             | 3064.43  | 2025-05-15: 3000, 2025-02-15: 3000, 2025-04-15: 3000, 2025-03-15: 3000 | 2025-05-02, 2025-04-30, 2025-04-29 | a run of holidays around an ordinary one |
      | 055-C-267 | 2024-05-13 | 0.58           | 3016.57  | 2021-03-15: 3001, 2024-03-15: 3001, 2024-04-15: 3001, 2024-05-15: 3000, 2024-06-15: 3000, 2027-06-15: 3000 | 2024-05-09, 2024-05-09, 2024-05-10 | a repeated holiday that tells  |

    @reading.dap-holiday-pro-rata.stops @reading.dap-pro-rata-days.b3
    Examples:
      | id        | date       | projection_pct | pro_rata | ipca_index                     | extraordinary_holidays         | catches                        |
      | 055-C-268 | 2027-12-23 | 0.67           | 6833.81  | 2027-10-15: 6821.38, 2027-11-15: 6821.38, 2027-12-15: 6821.38, 2028-01-15: 6622.70 | 2027-12-24                     | a holiday on a day with no session |

    @reading.dap-holiday-pro-rata.stops @reading.dap-pro-rata-days.mixed
    Examples:
      | id        | date       | projection_pct | pro_rata | ipca_index                     | extraordinary_holidays         | catches                        |
      | 055-C-269 | 2027-12-23 | 0.67           | 6834.41  | 2027-10-15: 6821.38, 2027-11-15: 6821.38, 2027-12-15: 6821.38, 2028-01-15: 6622.70 | 2027-12-24                     | a holiday on a day with no session |

    @reading.dap-holiday-pro-rata.stops @reading.dap-pro-rata-days.text
    Examples:
      | id        | date       | projection_pct | pro_rata | ipca_index                     | extraordinary_holidays         | catches                        |
      | 055-C-270 | 2027-12-23 | 0.67           | 6834.41  | 2027-10-15: 6821.38, 2027-11-15: 6821.38, 2027-12-15: 6821.38, 2028-01-15: 6622.70 | 2027-12-24                     | a holiday on a day with no session |

  @oc055.III.2 @derived
  Scenario Outline: rates.idi, from 055-C-271
    Given the date is <date>
    And the index date is <index_date>
    And the index value is <index_value>
    And the DI rates are <di_rates_pct>
    And the extraordinary holidays are <extraordinary_holidays>
    When the IDI is brought up to date
    Then the index value is <resulting_index_value>

    Examples:
      | id        | date       | index_date | index_value | resulting_index_value | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-271 | 2028-11-09 | 2028-11-09 | 10000       | 10000.00              | 2025-11-07: 50, 2027-11-08 to 2027-11-10: 50, 2028-11-07 to 2028-11-10: 50, 2028-11-11: 50, 2028-11-12: 50, 2028-11-13: 50, 2031-11-13: 50 | none                           | the first of two twins         |
      | 055-C-272 | 2028-11-09 | 2028-11-08 | 10000       | 10016.10              | 2025-11-07: 50, 2027-11-08 to 2027-11-10: 50, 2028-11-07 to 2028-11-10: 50, 2028-11-11: 50, 2028-11-12: 50, 2028-11-13: 50, 2031-11-13: 50 | none                           | index_date ignored             |
      | 055-C-273 | 2028-11-09 | 2028-11-08 | 10001       | 10017.10              | 2025-11-07: 50, 2027-11-08 to 2027-11-10: 50, 2028-11-07 to 2028-11-10: 50, 2028-11-11: 50, 2028-11-12: 50, 2028-11-13: 50, 2031-11-13: 50 | none                           | index_value ignored            |
      | 055-C-274 | 2027-05-31 | 2027-05-31 | 2000000     | 2000000.00            | 2024-05-28: 50, 2026-05-28: 50, 2027-05-31: 50, 2030-05-28: 50 | 2027-05-26, 2027-05-28, 2027-06-01 | index_value at its most; a holiday just after date |
      | 055-C-275 | 2025-11-17 | 2025-11-17 | 456755.72   | 456755.72             | 2028-11-17: 1.95, 2022-11-17: 1.95, 2025-11-17: 0.95 | none                           | di_rates_pct that moves and comes back; di_rates_pct with a leap |
      | 055-C-276 | 2028-11-21 | 2028-11-21 | 446818.44   | 446818.44             | 2028-11-21: 0                  | none                           | beside 20 November after 2024  |

    @reading.idi-rounding.b3
    Examples:
      | id        | date       | index_date | index_value | resulting_index_value | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-277 | 2028-03-07 | 2027-02-10 | 400212.38   | 617959.08             | 2027-02-05: 50, 2027-02-10 to 2027-03-25: 50, 2027-03-29 to 2027-04-20: 50, 2027-04-22 to 2027-05-26: 50, 2027-05-28 to 2027-09-06: 50, 2027-09-08 to 2027-10-11: 50, 2027-10-13 to 2027-11-01: 50, 2027-11-03 to 2027-11-12: 50, 2027-11-16 to 2028-02-25: 50, 2028-03-01 to 2028-03-08: 50 | none                           | beside or across 29 February; di_rates_pct large with index_date large |
      | 055-C-278 | 2025-06-11 | 2025-04-22 | 583330.32   | 583378.91             | 2025-04-22 to 2025-04-30: 0.06, 2025-05-02 to 2025-06-11: 0.06 | 2025-04-23, 2025-04-24         | di_rates_pct small with index_date large; index_date large with di_rates_pct small |
      | 055-C-279 | 2024-12-09 | 2024-11-29 | 439647.75   | 440210.83             | 2024-12-10: 5.41, 2024-12-06: 5.50, 2024-12-04: 5.06, 2024-12-02: 5.59, 2024-11-28: 5.68, 2024-12-09: 5.19, 2024-12-05: 5.28, 2024-12-03: 5.81, 2024-11-29: 5.90 | none                           | index_value a hair below a boundary of idi to 2 decimals |
      | 055-C-280 | 2024-12-09 | 2024-11-29 | 439718.02   | 440281.20             | 2024-12-10: 5.41, 2024-12-06: 5.50, 2024-12-04: 5.06, 2024-12-02: 5.59, 2024-11-28: 5.68, 2024-12-09: 5.19, 2024-12-05: 5.28, 2024-12-03: 5.81, 2024-11-29: 5.90 | none                           | index_value a hair above a boundary of idi to 2 decimals |

    @reading.idi-rounding.carried
    Examples:
      | id        | date       | index_date | index_value | resulting_index_value | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-281 | 2028-03-07 | 2027-02-10 | 400212.38   | 617959.09             | 2027-02-05: 50, 2027-02-10 to 2027-03-25: 50, 2027-03-29 to 2027-04-20: 50, 2027-04-22 to 2027-05-26: 50, 2027-05-28 to 2027-09-06: 50, 2027-09-08 to 2027-10-11: 50, 2027-10-13 to 2027-11-01: 50, 2027-11-03 to 2027-11-12: 50, 2027-11-16 to 2028-02-25: 50, 2028-03-01 to 2028-03-08: 50 | none                           | beside or across 29 February; di_rates_pct large with index_date large |
      | 055-C-282 | 2025-06-11 | 2025-04-22 | 583330.32   | 583378.92             | 2025-04-22 to 2025-04-30: 0.06, 2025-05-02 to 2025-06-11: 0.06 | 2025-04-23, 2025-04-24         | di_rates_pct small with index_date large; index_date large with di_rates_pct small |
      | 055-C-283 | 2024-12-09 | 2024-11-29 | 439647.75   | 440210.84             | 2024-12-10: 5.41, 2024-12-06: 5.50, 2024-12-04: 5.06, 2024-12-02: 5.59, 2024-11-28: 5.68, 2024-12-09: 5.19, 2024-12-05: 5.28, 2024-12-03: 5.81, 2024-11-29: 5.90 | none                           | index_value a hair below a boundary of idi to 2 decimals |
      | 055-C-284 | 2024-12-09 | 2024-11-29 | 439718.02   | 440281.20             | 2024-12-10: 5.41, 2024-12-06: 5.50, 2024-12-04: 5.06, 2024-12-02: 5.59, 2024-11-28: 5.68, 2024-12-09: 5.19, 2024-12-05: 5.28, 2024-12-03: 5.81, 2024-11-29: 5.90 | none                           | index_value a hair above a boundary of idi to 2 decimals |

    @reading.idi-rounding.half-up
    Examples:
      | id        | date       | index_date | index_value | resulting_index_value | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-285 | 2028-03-07 | 2027-02-10 | 400212.38   | 617959.20             | 2027-02-05: 50, 2027-02-10 to 2027-03-25: 50, 2027-03-29 to 2027-04-20: 50, 2027-04-22 to 2027-05-26: 50, 2027-05-28 to 2027-09-06: 50, 2027-09-08 to 2027-10-11: 50, 2027-10-13 to 2027-11-01: 50, 2027-11-03 to 2027-11-12: 50, 2027-11-16 to 2028-02-25: 50, 2028-03-01 to 2028-03-08: 50 | none                           | beside or across 29 February; di_rates_pct large with index_date large |
      | 055-C-286 | 2025-06-11 | 2025-04-22 | 583330.32   | 583378.97             | 2025-04-22 to 2025-04-30: 0.06, 2025-05-02 to 2025-06-11: 0.06 | 2025-04-23, 2025-04-24         | di_rates_pct small with index_date large; index_date large with di_rates_pct small |
      | 055-C-287 | 2024-12-09 | 2024-11-29 | 439647.75   | 440210.83             | 2024-12-10: 5.41, 2024-12-06: 5.50, 2024-12-04: 5.06, 2024-12-02: 5.59, 2024-11-28: 5.68, 2024-12-09: 5.19, 2024-12-05: 5.28, 2024-12-03: 5.81, 2024-11-29: 5.90 | none                           | index_value a hair below a boundary of idi to 2 decimals |
      | 055-C-288 | 2024-12-09 | 2024-11-29 | 439718.02   | 440281.20             | 2024-12-10: 5.41, 2024-12-06: 5.50, 2024-12-04: 5.06, 2024-12-02: 5.59, 2024-11-28: 5.68, 2024-12-09: 5.19, 2024-12-05: 5.28, 2024-12-03: 5.81, 2024-11-29: 5.90 | none                           | index_value a hair above a boundary of idi to 2 decimals |

    @reading.idi-rounding.truncate
    Examples:
      | id        | date       | index_date | index_value | resulting_index_value | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-289 | 2028-03-07 | 2027-02-10 | 400212.38   | 617957.40             | 2027-02-05: 50, 2027-02-10 to 2027-03-25: 50, 2027-03-29 to 2027-04-20: 50, 2027-04-22 to 2027-05-26: 50, 2027-05-28 to 2027-09-06: 50, 2027-09-08 to 2027-10-11: 50, 2027-10-13 to 2027-11-01: 50, 2027-11-03 to 2027-11-12: 50, 2027-11-16 to 2028-02-25: 50, 2028-03-01 to 2028-03-08: 50 | none                           | beside or across 29 February; di_rates_pct large with index_date large |
      | 055-C-290 | 2025-06-11 | 2025-04-22 | 583330.32   | 583378.62             | 2025-04-22 to 2025-04-30: 0.06, 2025-05-02 to 2025-06-11: 0.06 | 2025-04-23, 2025-04-24         | di_rates_pct small with index_date large; index_date large with di_rates_pct small |
      | 055-C-291 | 2024-12-09 | 2024-11-29 | 439647.75   | 440210.81             | 2024-12-10: 5.41, 2024-12-06: 5.50, 2024-12-04: 5.06, 2024-12-02: 5.59, 2024-11-28: 5.68, 2024-12-09: 5.19, 2024-12-05: 5.28, 2024-12-03: 5.81, 2024-11-29: 5.90 | none                           | index_value a hair below a boundary of idi to 2 decimals |
      | 055-C-292 | 2024-12-09 | 2024-11-29 | 439718.02   | 440281.16             | 2024-12-10: 5.41, 2024-12-06: 5.50, 2024-12-04: 5.06, 2024-12-02: 5.59, 2024-11-28: 5.68, 2024-12-09: 5.19, 2024-12-05: 5.28, 2024-12-03: 5.81, 2024-11-29: 5.90 | none                           | index_value a hair above a boundary of idi to 2 decimals |

  @oc055.III.6.a @derived
  Scenario Outline: rates.idi, from 055-C-293
    Given the date is <date>
    And the index date is <index_date>
    And the index value is <index_value>
    And the DI rates are <di_rates_pct>
    And the extraordinary holidays are <extraordinary_holidays>
    When the IDI is brought up to date
    Then the index value is <resulting_index_value>

    Examples:
      | id        | date       | index_date | index_value | resulting_index_value | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-293 | 2024-12-03 | 2023-10-30 | 10000       | 10000.00              | 2023-10-30 to 2023-11-01: 0, 2023-11-03 to 2023-11-14: 0, 2023-11-16 to 2023-12-22: 0, 2023-12-26 to 2023-12-29: 0, 2024-01-02 to 2024-02-09: 0, 2024-02-14 to 2024-03-28: 0, 2024-04-01 to 2024-04-30: 0, 2024-05-02 to 2024-05-29: 0, 2024-05-31 to 2024-11-14: 0, 2024-11-18 to 2024-11-19: 0, 2024-11-21 to 2024-11-27: 0, 2024-12-03: 0 | 2024-11-28, 2024-11-29, 2024-12-02 | several holidays; index_date at its least |
      | 055-C-294 | 2025-11-13 | 2025-11-05 | 500000      | 500000.00             | 2028-11-13: 1, 2025-11-12: 0, 2025-11-09: 1, 2025-11-07: 0, 2025-11-05: 0, 2025-11-13: 0, 2025-11-10: 0, 2025-11-08: 1, 2025-11-06: 0, 2022-11-05: 1 | 2079-06-14, 2025-11-11         | extraordinary_holidays out of order; extraordinary_holidays with surplus far off |
      | 055-C-295 | 2024-07-15 | 2024-07-05 | 486623      | 486623.00             | 2027-07-15: 1, 2024-07-13: 1, 2024-07-09: 0, 2024-07-06: 1, 2023-07-10: 1, 2024-07-15: 0, 2024-07-11: 0, 2024-07-08: 0, 2024-07-05: 0, 2023-07-05: 1, 2024-07-14: 1, 2024-07-10: 0, 2024-07-07: 1, 2023-07-11: 1, 2021-07-05: 1 | 2024-07-12, 2024-07-12         | a repeated holiday that tells; extraordinary_holidays with a repeat |

  @oc055.V.2 @derived
  Scenario Outline: options.premium, from 055-C-296
    Given the contract is D13-call
    And the contract month is 2025-07
    And the trade date is 2025-06-18
    And the premium is 50000
    And the quantity is 5000000
    And the extraordinary holidays are 2025-06-20, 2025-06-23, 2025-06-24, 2025-06-25, 2025-06-26, 2025-06-27, 2025-07-03, 2025-07-04
    When the premium is settled
    Then the amount is 250000000000.00
    And the currency is BRL
    And the payment date is 2025-06-30

    Examples:
      | id        | catches                        |
      | 055-C-296 | premium at its most, with an answer |

  @oc055.V.2 @derived
  Scenario Outline: options.premium, from 055-C-297
    Given the contract is D13-call
    And the contract month is 2025-09
    And the trade date is 2025-06-18
    And the premium is 50000
    And the quantity is 5000000
    And the extraordinary holidays are 2025-06-20, 2025-06-23, 2025-06-24, 2025-06-25, 2025-06-26, 2025-06-27, 2025-07-03, 2025-07-04
    When the premium is settled
    Then it is refused

    Examples:
      | id        | catches       |
      | 055-C-297 | month ignored |

  @oc055.III.6.a @derived
  Scenario Outline: options.premium, from 055-C-298
    Given the contract is IDI-call
    And the contract month is 2028-03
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
      | 055-C-298 | clause *.3 with several holidays; a holiday that tells with clause *.3 |

  @oc055.III.3 @derived
  Scenario Outline: options.premium, from 055-C-299
    Given the contract is IDI-call
    And the contract month is 2028-03
    And the trade date is 2026-02-06
    And the premium is <premium>
    And the quantity is <quantity>
    And the extraordinary holidays are 2026-02-18, 2026-02-12, 2026-02-10, 2026-02-13, 2026-02-11
    When the premium is settled
    Then the amount is <amount>
    And the currency is BRL
    And the payment date is 2026-02-09

    Examples:
      | id        | premium | quantity | amount        | catches            |
      | 055-C-299 | 1468    | 5000000  | 7340000000.00 | trade_date ignored |
      | 055-C-300 | 251.53  | 5000000  | 1257650000.00 | premium ignored    |
      | 055-C-301 | 251.53  | 4999999  | 1257649748.47 | quantity ignored   |

  @oc055.V.2 @derived
  Scenario Outline: options.premium, from 055-C-302
    Given the contract is D14-call
    And the contract month is 2027-03
    And the trade date is 2026-11-06
    And the premium is 782.62
    And the quantity is 511931
    And the extraordinary holidays are <extraordinary_holidays>
    When the premium is settled
    Then the amount is 400647439.22
    And the currency is BRL
    And the payment date is <payment_date>

    Examples:
      | id        | payment_date | catches                        | extraordinary_holidays         |
      | 055-C-302 | 2026-11-18   | the first of two twins         | 2026-11-09, 2026-11-09, 2026-11-10, 2026-11-11, 2026-11-12, 2026-11-13, 2026-11-16, 2026-11-17 |
      | 055-C-303 | 2026-11-17   | extraordinary_holidays ignored | 2026-11-09, 2026-11-09, 2026-11-10, 2026-11-11, 2026-11-12, 2026-11-13, 2026-11-16 |

  @oc055.V.2 @derived
  Scenario Outline: options.premium, from 055-C-304
    Given the contract is D13-call
    And the contract month is 2027-03
    And the trade date is 2026-11-06
    And the premium is 782.62
    And the quantity is 511931
    And the extraordinary holidays are 2026-11-09, 2026-11-09, 2026-11-10, 2026-11-11, 2026-11-12, 2026-11-13, 2026-11-16
    When the premium is settled
    Then it is refused

    Examples:
      | id        | catches          |
      | 055-C-304 | contract ignored |

  @oc055.VII.3 @derived
  Scenario Outline: options.premium, from 055-C-305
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
      | 055-C-305 | 100     | 5000000  | 50000000000.00 | 2024-05-07   | 2024-05-06, 2024-05-03, 2024-05-02, 2024-04-30 | premium at its most; premium at its most, with an answer |
      | 055-C-306 | 0.637   | 5000000  | 318500000.00   | 2024-05-07   | 2024-05-06, 2024-05-03, 2024-05-02, 2024-04-30 | premium ignored; premium with all its decimals with quantity large |
      | 055-C-307 | 0.637   | 338      | 21530.60       | 2024-05-07   | 2024-05-06, 2024-05-03, 2024-05-02, 2024-04-30 | quantity ignored               |
      | 055-C-308 | 0.637   | 338      | 21530.60       | 2024-04-30   | none                           | extraordinary_holidays ignored |

  @oc055.IV.3 @derived
  Scenario Outline: options.premium, from 055-C-309
    Given the contract is IDI-put
    And the contract month is 2024-05
    And the trade date is 2024-05-07
    And the premium is 500
    And the quantity is 446
    And the extraordinary holidays are 2001-02-14, 2024-04-30
    When the premium is settled
    Then the amount is 223000.00
    And the currency is BRL
    And the payment date is 2024-05-08

    Examples:
      | id        | catches                        |
      | 055-C-309 | in the contract's own month; extraordinary_holidays with surplus far off |

  @oc055.V.2 @derived
  Scenario Outline: options.premium, from 055-C-310
    Given the contract is D12-call
    And the contract month is 2028-04
    And the trade date is 2027-04-22
    And the premium is 1148
    And the quantity is 1
    And the extraordinary holidays are 2027-04-26, 2027-04-23, 2027-04-25
    When the premium is settled
    Then the amount is 1148.00
    And the currency is BRL
    And the payment date is 2027-04-27

    Examples:
      | id        | catches                        |
      | 055-C-310 | extraordinary_holidays with a weekend |

  @oc055.VII.3 @derived
  Scenario Outline: options.premium, from 055-C-311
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
      | 055-C-311 | 2025-10 | 2024-10-09 | 0.1     | 5000000  | 50000000.00 | 2024-10-10   | 2024-10-08                     | premium at its least; a holiday just before trade_date |
      | 055-C-312 | 2024-09 | 2024-09-09 | 4.3     | 5        | 2150.00     | 2024-09-11   | 2001-02-14, 2024-09-10         | extraordinary_holidays with surplus far off |
      | 055-C-313 | 2024-08 | 2024-08-05 | 74.1    | 1        | 7410.00     | 2024-08-07   | 2024-08-06, 2024-08-06         | extraordinary_holidays with a repeat |
      | 055-C-314 | 2025-06 | 2024-06-06 | 69      | 2        | 13800.00    | 2024-06-10   | 2024-06-07, 2024-06-08, 2024-06-12 | extraordinary_holidays with a weekend |

  @oc055.IV.6.c @derived
  Scenario Outline: options.idi_exercise, from 055-C-315
    Given the contract is IDI-put
    And the index date is 2024-08-01
    And the index value is 435178.78
    And the DI rates are 2027-08-01: 33.53, 2023-08-01: 33.53, 2024-08-01: 32.53, 2021-08-01: 33.53
    And the contract month is 2024-08
    And the strike is <strike>
    And the quantity is <quantity>
    And the extraordinary holidays are 2024-07-31, 2024-08-02, 2024-08-05
    When the IDI options expire
    Then the index value is 435178.78
    And the options are exercised
    And the amount is <amount>
    And the payment date is 2024-08-06

    Examples:
      | id        | strike    | quantity | amount           | catches                |
      | 055-C-315 | 435678.78 | 1915781  | 957890500.00     | the first of two twins |
      | 055-C-316 | 2000000   | 1915781  | 2997854761672.82 | strike ignored         |
      | 055-C-317 | 2000000   | 1915780  | 2997853196851.60 | quantity ignored       |

  @oc055.III.5 @derived
  Scenario Outline: options.idi_exercise, from 055-C-318
    Given the contract is IDI-call
    And the index date is <index_date>
    And the index value is 80000
    And the DI rates are 2021-10-28: 1.76, 2023-11-01: 1.76, 2024-10-31: 0.76, 2024-11-01: 0.29, 2024-11-02: 1.76, 2024-11-03: 1.76, 2024-11-04: 0.82, 2027-11-04: 1.76
    And the contract month is 2024-11
    And the strike is 79999.99
    And the quantity is 558577
    When the IDI options expire
    Then the index value is <resulting_index_value>
    And the options are exercised
    And the amount is <amount>
    And the payment date is 2024-11-04

    Examples:
      | id        | index_date | resulting_index_value | amount     | catches                |
      | 055-C-318 | 2024-11-01 | 80000.00              | 5585.77    | the first of two twins |
      | 055-C-319 | 2024-10-31 | 80002.40              | 1346170.57 | index_date ignored     |

  @oc055.IV.6.c @derived
  Scenario Outline: options.idi_exercise, from 055-C-320
    Given the contract is IDI-put
    And the index date is 2024-10-01
    And the index value is 10000
    And the DI rates are 2024-10-01: 50
    And the extraordinary holidays are 2024-10-02
    And the contract month is 2024-10
    And the strike is 465362
    And the quantity is 5000000
    When the IDI options expire
    Then the index value is 10000.00
    And the options are exercised
    And the amount is 2276810000000.00
    And the payment date is 2024-10-03

    Examples:
      | id        | catches                |
      | 055-C-320 | the first of two twins |

  @oc055.IV.5 @derived
  Scenario Outline: options.idi_exercise, from 055-C-321
    Given the contract is IDI-put
    And the index date is 2024-10-01
    And the index value is 10000
    And the DI rates are 2024-10-01: 50
    And the contract month is 2024-10
    And the strike is 465362
    And the quantity is 5000000
    When the IDI options expire
    Then the index value is 10000.00
    And the options are exercised
    And the amount is 2276810000000.00
    And the payment date is 2024-10-02

    Examples:
      | id        | catches                        |
      | 055-C-321 | extraordinary_holidays ignored |

  @oc055.III.6.a @derived
  Scenario Outline: options.idi_exercise, from 055-C-322
    Given the contract is IDI-call
    And the index date is 2028-04-24
    And the index value is 2000000
    And the DI rates are <di_rates_pct>
    And the extraordinary holidays are 2028-04-28, 2028-05-02, 2028-05-03, 2028-05-04
    And the contract month is 2028-05
    And the strike is 142332.13
    And the quantity is 1
    When the IDI options expire
    Then the index value is <resulting_index_value>
    And the options are exercised
    And the amount is <amount>
    And the payment date is 2028-05-08

    @reading.idi-rounding.b3
    Examples:
      | id        | resulting_index_value | amount     | catches                | di_rates_pct                   |
      | 055-C-322 | 2003920.19            | 1861588.06 | the first of two twins | 2028-04-19: 13.41, 2028-04-20: 12.77, 2028-04-24: 13.12, 2028-04-25: 13.45, 2028-04-26: 12.81, 2028-04-27: 13.14, 2028-05-05: 12.87, 2028-05-08: 12.89 |

    @reading.idi-rounding.half-up
    Examples:
      | id        | resulting_index_value | amount     | catches                | di_rates_pct                   |
      | 055-C-323 | 2003920.20            | 1861588.07 | the first of two twins | 2028-04-19: 13.41, 2028-04-20: 12.77, 2028-04-24: 13.12, 2028-04-25: 13.45, 2028-04-26: 12.81, 2028-04-27: 13.14, 2028-05-05: 12.87, 2028-05-08: 12.89 |

    @reading.idi-rounding.truncate
    Examples:
      | id        | resulting_index_value | amount     | catches                | di_rates_pct                   |
      | 055-C-324 | 2003920.18            | 1861588.05 | the first of two twins | 2028-04-19: 13.41, 2028-04-20: 12.77, 2028-04-24: 13.12, 2028-04-25: 13.45, 2028-04-26: 12.81, 2028-04-27: 13.14, 2028-05-05: 12.87, 2028-05-08: 12.89 |

    @reading.idi-rounding.carried
    Examples:
      | id        | resulting_index_value | amount     | catches                | di_rates_pct                   |
      | 055-C-325 | 2003920.20            | 1861588.07 | the first of two twins | 2028-04-19: 13.41, 2028-04-20: 12.77, 2028-04-24: 13.12, 2028-04-25: 13.45, 2028-04-26: 12.81, 2028-04-27: 13.14, 2028-05-05: 12.87, 2028-05-08: 12.89 |

    @reading.idi-rounding.b3
    Examples:
      | id        | resulting_index_value | amount     | catches                | di_rates_pct                   |
      | 055-C-326 | 2009549.85            | 1867217.72 | di_rates_pct ignored   | 2028-04-19 to 2028-04-20: 35, 2028-04-24 to 2028-04-27: 35, 2028-05-05 to 2028-05-08: 35 |

    @reading.idi-rounding.half-up
    Examples:
      | id        | resulting_index_value | amount     | catches                | di_rates_pct                   |
      | 055-C-327 | 2009549.85            | 1867217.72 | di_rates_pct ignored   | 2028-04-19 to 2028-04-20: 35, 2028-04-24 to 2028-04-27: 35, 2028-05-05 to 2028-05-08: 35 |

    @reading.idi-rounding.truncate
    Examples:
      | id        | resulting_index_value | amount     | catches                | di_rates_pct                   |
      | 055-C-328 | 2009549.85            | 1867217.72 | di_rates_pct ignored   | 2028-04-19 to 2028-04-20: 35, 2028-04-24 to 2028-04-27: 35, 2028-05-05 to 2028-05-08: 35 |

    @reading.idi-rounding.carried
    Examples:
      | id        | resulting_index_value | amount     | catches                | di_rates_pct                   |
      | 055-C-329 | 2009549.86            | 1867217.73 | di_rates_pct ignored   | 2028-04-19 to 2028-04-20: 35, 2028-04-24 to 2028-04-27: 35, 2028-05-05 to 2028-05-08: 35 |

  @oc055.IV.6.c @derived
  Scenario Outline: options.idi_exercise, from 055-C-330
    Given the contract is IDI-put
    And the index date is 2028-04-24
    And the index value is 2000000
    And the DI rates are 2028-04-19 to 2028-04-20: 35, 2028-04-24 to 2028-04-27: 35, 2028-05-05 to 2028-05-08: 35
    And the extraordinary holidays are 2028-04-28, 2028-05-02, 2028-05-03, 2028-05-04
    And the contract month is 2028-05
    And the strike is 142332.13
    And the quantity is 1
    When the IDI options expire
    Then the index value is <resulting_index_value>
    And the options are not exercised
    And the amount is 0

    @reading.idi-rounding.b3
    Examples:
      | id        | resulting_index_value | catches          |
      | 055-C-330 | 2009549.85            | contract ignored |

    @reading.idi-rounding.half-up
    Examples:
      | id        | resulting_index_value | catches          |
      | 055-C-331 | 2009549.85            | contract ignored |

    @reading.idi-rounding.truncate
    Examples:
      | id        | resulting_index_value | catches          |
      | 055-C-332 | 2009549.85            | contract ignored |

    @reading.idi-rounding.carried
    Examples:
      | id        | resulting_index_value | catches          |
      | 055-C-333 | 2009549.86            | contract ignored |

  @oc055.III.5 @derived
  Scenario Outline: options.idi_exercise, from 055-C-334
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
      | 055-C-334 | 2028-02-25 | 1156313.95  | 2028-03 | 585343.55 | 354      | none                   | 1156313.95            | 202123521.60     | 2028-03-02   | 2028-02-25: 0, 2028-03-01: 0   | beside Carnival; beside or across 29 February |
      | 055-C-335 | 2027-11-29 | 508892.18   | 2027-12 | 508392.18 | 39       | 2027-12-03, 2027-12-06 | 508892.18             | 19500.00         | 2027-12-02   | 2027-11-25 to 2027-12-02: 0, 2027-12-07 to 2027-12-08: 0 | a holiday just after payment_date |
      | 055-C-336 | 2026-06-29 | 90000.00000 | 2026-07 | 89500.00  | 3871438  | none                   | 90102.24              | 2331534821.12    | 2026-07-02   | 2026-07-02: 15.23, 2026-06-29: 15.41, 2026-07-01: 15.29, 2026-06-26: 15.59, 2026-06-30: 15.35 | just before a New York holiday on a Saturday |

    @reading.idi-rounding.b3
    Examples:
      | id        | index_date | index_value | month   | strike    | quantity | extraordinary_holidays | resulting_index_value | amount           | payment_date | di_rates_pct                   | catches                        |
      | 055-C-337 | 2028-11-22 | 503274.13   | 2028-12 | 10000     | 5000000  | none                   | 508974.50             | 2494872500000.00 | 2028-12-04   | 2028-12-04: 50, 2028-11-30: 50, 2028-11-28: 50, 2028-11-24: 50, 2028-11-22: 50, 2028-12-01: 50, 2028-11-29: 50, 2028-11-27: 50, 2028-11-23: 50, 2028-11-21: 50 | month late in its period; beside 20 November after 2024 |

    @reading.idi-rounding.carried
    Examples:
      | id        | index_date | index_value | month   | strike    | quantity | extraordinary_holidays | resulting_index_value | amount           | payment_date | di_rates_pct                   | catches                        |
      | 055-C-338 | 2028-11-22 | 503274.13   | 2028-12 | 10000     | 5000000  | none                   | 508974.51             | 2494872550000.00 | 2028-12-04   | 2028-12-04: 50, 2028-11-30: 50, 2028-11-28: 50, 2028-11-24: 50, 2028-11-22: 50, 2028-12-01: 50, 2028-11-29: 50, 2028-11-27: 50, 2028-11-23: 50, 2028-11-21: 50 | month late in its period; beside 20 November after 2024 |

    @reading.idi-rounding.half-up
    Examples:
      | id        | index_date | index_value | month   | strike    | quantity | extraordinary_holidays | resulting_index_value | amount           | payment_date | di_rates_pct                   | catches                        |
      | 055-C-339 | 2028-11-22 | 503274.13   | 2028-12 | 10000     | 5000000  | none                   | 508974.52             | 2494872600000.00 | 2028-12-04   | 2028-12-04: 50, 2028-11-30: 50, 2028-11-28: 50, 2028-11-24: 50, 2028-11-22: 50, 2028-12-01: 50, 2028-11-29: 50, 2028-11-27: 50, 2028-11-23: 50, 2028-11-21: 50 | month late in its period; beside 20 November after 2024 |

    @reading.idi-rounding.truncate
    Examples:
      | id        | index_date | index_value | month   | strike    | quantity | extraordinary_holidays | resulting_index_value | amount           | payment_date | di_rates_pct                   | catches                        |
      | 055-C-340 | 2028-11-22 | 503274.13   | 2028-12 | 10000     | 5000000  | none                   | 508974.47             | 2494872350000.00 | 2028-12-04   | 2028-12-04: 50, 2028-11-30: 50, 2028-11-28: 50, 2028-11-24: 50, 2028-11-22: 50, 2028-12-01: 50, 2028-11-29: 50, 2028-11-27: 50, 2028-11-23: 50, 2028-11-21: 50 | month late in its period; beside 20 November after 2024 |

  @oc055.III.6.a @derived
  Scenario Outline: options.idi_exercise, from 055-C-341
    Given the contract is IDI-call
    And the index date is 2028-04-25
    And the index value is 2000000
    And the DI rates are 2028-05-03: 0, 2028-04-24: 0, 2028-04-26: 0, 2028-04-25: 0
    And the extraordinary holidays are 2028-05-02, 2028-04-28, 2028-04-27
    And the contract month is 2028-05
    And the strike is 531599.45
    And the quantity is 5000000
    And the holder's instruction is block
    When the IDI options expire
    Then the index value is 2000000.00
    And the options are not exercised
    And the amount is 0

    Examples:
      | id        | catches                        |
      | 055-C-341 | nothing to settle with instruction block and a holiday that tells |

  @oc055.III.6.a @derived
  Scenario Outline: options.idi_exercise, from 055-C-342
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
      | id        | index_date | index_value | month   | strike    | quantity | instruction | resulting_index_value | amount      | payment_date | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-342 | 2024-07-22 | 400000      | 2024-08 | 399500    | 195      | none        | 400000.00             | 97500.00    | 2024-08-06   | 2027-08-05: 1, 2024-08-03: 1, 2024-07-28: 1, 2024-07-25: 0, 2024-07-22: 0, 2024-07-19: 0, 2024-08-05: 0, 2024-07-30: 0, 2024-07-27: 1, 2024-07-24: 0, 2024-07-21: 1, 2021-07-19: 1, 2024-08-04: 1, 2024-07-29: 0, 2024-07-26: 0, 2024-07-23: 0, 2024-07-20: 1 | 2024-08-02, 2024-07-31, 2024-08-02, 2024-08-01 | a repeated holiday that tells; extraordinary_holidays with a repeat |

    @reading.idi-rounding.b3
    Examples:
      | id        | index_date | index_value | month   | strike    | quantity | instruction | resulting_index_value | amount      | payment_date | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-343 | 2027-05-25 | 461378      | 2027-06 | 461378    | 400000   | exercise    | 461594.52             | 86608000.00 | 2027-06-03   | 2027-05-21 to 2027-05-26: 3, 2027-05-28 to 2027-06-10: 3 | 2027-06-01, 2027-06-07, 2027-06-08 | index_value equal to strike    |
      | 055-C-344 | 2027-12-28 | 542530.61   | 2028-01 | 542530.62 | 463      | exercise    | 542586.58             | 25909.48    | 2028-01-07   | 2031-01-12: 1.18, 2028-01-10: 0.88, 2028-01-07: 0.42, 2028-01-04: 0.93, 2028-01-01: 1.18, 2027-12-29: 0.98, 2027-01-11: 1.18, 2027-01-05: 1.18, 2024-12-28: 1.18, 2028-01-12: 0.54, 2028-01-09: 1.18, 2028-01-06: 0.59, 2028-01-03: 0.13, 2027-12-31: 0.64, 2027-12-28: 0.18, 2027-01-07: 1.18, 2027-01-04: 1.18, 2028-01-11: 0.71, 2028-01-08: 1.18, 2028-01-05: 0.76, 2028-01-02: 1.18, 2027-12-30: 0.81, 2027-01-12: 1.18, 2027-01-06: 1.18, 2026-12-28: 1.18 | 2028-01-12, 2028-01-03, 2028-01-05, 2001-02-14, 2028-01-04 | di_rates_pct small with instruction exercise |

    @reading.idi-rounding.carried
    Examples:
      | id        | index_date | index_value | month   | strike    | quantity | instruction | resulting_index_value | amount      | payment_date | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-345 | 2027-05-25 | 461378      | 2027-06 | 461378    | 400000   | exercise    | 461594.52             | 86608000.00 | 2027-06-03   | 2027-05-21 to 2027-05-26: 3, 2027-05-28 to 2027-06-10: 3 | 2027-06-01, 2027-06-07, 2027-06-08 | index_value equal to strike    |
      | 055-C-346 | 2027-12-28 | 542530.61   | 2028-01 | 542530.62 | 463      | exercise    | 542586.58             | 25909.48    | 2028-01-07   | 2031-01-12: 1.18, 2028-01-10: 0.88, 2028-01-07: 0.42, 2028-01-04: 0.93, 2028-01-01: 1.18, 2027-12-29: 0.98, 2027-01-11: 1.18, 2027-01-05: 1.18, 2024-12-28: 1.18, 2028-01-12: 0.54, 2028-01-09: 1.18, 2028-01-06: 0.59, 2028-01-03: 0.13, 2027-12-31: 0.64, 2027-12-28: 0.18, 2027-01-07: 1.18, 2027-01-04: 1.18, 2028-01-11: 0.71, 2028-01-08: 1.18, 2028-01-05: 0.76, 2028-01-02: 1.18, 2027-12-30: 0.81, 2027-01-12: 1.18, 2027-01-06: 1.18, 2026-12-28: 1.18 | 2028-01-12, 2028-01-03, 2028-01-05, 2001-02-14, 2028-01-04 | di_rates_pct small with instruction exercise |

    @reading.idi-rounding.half-up
    Examples:
      | id        | index_date | index_value | month   | strike    | quantity | instruction | resulting_index_value | amount      | payment_date | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-347 | 2027-05-25 | 461378      | 2027-06 | 461378    | 400000   | exercise    | 461594.52             | 86608000.00 | 2027-06-03   | 2027-05-21 to 2027-05-26: 3, 2027-05-28 to 2027-06-10: 3 | 2027-06-01, 2027-06-07, 2027-06-08 | index_value equal to strike    |
      | 055-C-348 | 2027-12-28 | 542530.61   | 2028-01 | 542530.62 | 463      | exercise    | 542586.59             | 25914.11    | 2028-01-07   | 2031-01-12: 1.18, 2028-01-10: 0.88, 2028-01-07: 0.42, 2028-01-04: 0.93, 2028-01-01: 1.18, 2027-12-29: 0.98, 2027-01-11: 1.18, 2027-01-05: 1.18, 2024-12-28: 1.18, 2028-01-12: 0.54, 2028-01-09: 1.18, 2028-01-06: 0.59, 2028-01-03: 0.13, 2027-12-31: 0.64, 2027-12-28: 0.18, 2027-01-07: 1.18, 2027-01-04: 1.18, 2028-01-11: 0.71, 2028-01-08: 1.18, 2028-01-05: 0.76, 2028-01-02: 1.18, 2027-12-30: 0.81, 2027-01-12: 1.18, 2027-01-06: 1.18, 2026-12-28: 1.18 | 2028-01-12, 2028-01-03, 2028-01-05, 2001-02-14, 2028-01-04 | di_rates_pct small with instruction exercise |

    @reading.idi-rounding.truncate
    Examples:
      | id        | index_date | index_value | month   | strike    | quantity | instruction | resulting_index_value | amount      | payment_date | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-349 | 2027-05-25 | 461378      | 2027-06 | 461378    | 400000   | exercise    | 461594.51             | 86604000.00 | 2027-06-03   | 2027-05-21 to 2027-05-26: 3, 2027-05-28 to 2027-06-10: 3 | 2027-06-01, 2027-06-07, 2027-06-08 | index_value equal to strike    |
      | 055-C-350 | 2027-12-28 | 542530.61   | 2028-01 | 542530.62 | 463      | exercise    | 542586.56             | 25900.22    | 2028-01-07   | 2031-01-12: 1.18, 2028-01-10: 0.88, 2028-01-07: 0.42, 2028-01-04: 0.93, 2028-01-01: 1.18, 2027-12-29: 0.98, 2027-01-11: 1.18, 2027-01-05: 1.18, 2024-12-28: 1.18, 2028-01-12: 0.54, 2028-01-09: 1.18, 2028-01-06: 0.59, 2028-01-03: 0.13, 2027-12-31: 0.64, 2027-12-28: 0.18, 2027-01-07: 1.18, 2027-01-04: 1.18, 2028-01-11: 0.71, 2028-01-08: 1.18, 2028-01-05: 0.76, 2028-01-02: 1.18, 2027-12-30: 0.81, 2027-01-12: 1.18, 2027-01-06: 1.18, 2026-12-28: 1.18 | 2028-01-12, 2028-01-03, 2028-01-05, 2001-02-14, 2028-01-04 | di_rates_pct small with instruction exercise |

  @oc055.IV.5 @derived
  Scenario Outline: options.idi_exercise, from 055-C-351
    Given the contract is IDI-put
    And the index date is <index_date>
    And the index value is <index_value>
    And the DI rates are <di_rates_pct>
    And the contract month is <month>
    And the strike is <strike>
    And the quantity is <quantity>
    When the IDI options expire
    Then the index value is <resulting_index_value>
    And the options are not exercised
    And the amount is 0

    Examples:
      | id        | index_date | index_value | month   | strike        | quantity | resulting_index_value | di_rates_pct                   | catches                        |
      | 055-C-351 | 2024-10-30 | 513426.81   | 2024-11 | 513926.810000 | 24       | 513963.15             | 2024-10-29 to 2024-11-04: 14.06 | index_value just above a boundary of idi to 2 decimals |

    @reading.idi-rounding.b3
    Examples:
      | id        | index_date | index_value | month   | strike        | quantity | resulting_index_value | di_rates_pct                   | catches                        |
      | 055-C-352 | 2025-11-25 | 550093.43   | 2025-12 | 450424.76     | 156      | 551032.91             | 2025-12-03: 11.47, 2025-12-02: 11.75, 2025-12-01: 11.06, 2025-11-28: 10.93, 2025-11-27: 11.21, 2025-11-26: 11.49, 2025-11-25: 11.77, 2025-11-24: 11.08, 2025-11-21: 10.95 | index_value just below a boundary of idi to 2 decimals; index_value a hair below a boundary of idi to 2 decimals |

    @reading.idi-rounding.carried
    Examples:
      | id        | index_date | index_value | month   | strike        | quantity | resulting_index_value | di_rates_pct                   | catches                        |
      | 055-C-353 | 2025-11-25 | 550093.43   | 2025-12 | 450424.76     | 156      | 551032.92             | 2025-12-03: 11.47, 2025-12-02: 11.75, 2025-12-01: 11.06, 2025-11-28: 10.93, 2025-11-27: 11.21, 2025-11-26: 11.49, 2025-11-25: 11.77, 2025-11-24: 11.08, 2025-11-21: 10.95 | index_value just below a boundary of idi to 2 decimals; index_value a hair below a boundary of idi to 2 decimals |

    @reading.idi-rounding.half-up
    Examples:
      | id        | index_date | index_value | month   | strike        | quantity | resulting_index_value | di_rates_pct                   | catches                        |
      | 055-C-354 | 2025-11-25 | 550093.43   | 2025-12 | 450424.76     | 156      | 551032.92             | 2025-12-03: 11.47, 2025-12-02: 11.75, 2025-12-01: 11.06, 2025-11-28: 10.93, 2025-11-27: 11.21, 2025-11-26: 11.49, 2025-11-25: 11.77, 2025-11-24: 11.08, 2025-11-21: 10.95 | index_value just below a boundary of idi to 2 decimals; index_value a hair below a boundary of idi to 2 decimals |

    @reading.idi-rounding.truncate
    Examples:
      | id        | index_date | index_value | month   | strike        | quantity | resulting_index_value | di_rates_pct                   | catches                        |
      | 055-C-355 | 2025-11-25 | 550093.43   | 2025-12 | 450424.76     | 156      | 551032.90             | 2025-12-03: 11.47, 2025-12-02: 11.75, 2025-12-01: 11.06, 2025-11-28: 10.93, 2025-11-27: 11.21, 2025-11-26: 11.49, 2025-11-25: 11.77, 2025-11-24: 11.08, 2025-11-21: 10.95 | index_value just below a boundary of idi to 2 decimals; index_value a hair below a boundary of idi to 2 decimals |

  @oc055.IV.5 @derived
  Scenario Outline: options.idi_exercise, from 055-C-356
    Given the contract is IDI-put
    And the index date is <index_date>
    And the index value is 10000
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
      | id        | index_date | di_rates_pct                 | month   | strike    | quantity | instruction | resulting_index_value | amount        | payment_date | catches                        |
      | 055-C-356 | 2027-06-22 | 2027-06-21 to 2027-07-02: 0  | 2027-07 | 591534.57 | 102      | none        | 10000.00              | 59316526.14   | 2027-07-02   | just before a New York holiday on a Sunday |

    @reading.idi-rounding.b3
    Examples:
      | id        | index_date | di_rates_pct                 | month   | strike    | quantity | instruction | resulting_index_value | amount        | payment_date | catches                        |
      | 055-C-357 | 2028-01-28 | 2028-01-27 to 2028-02-02: 50 | 2028-02 | 10500     | 5000000  | exercise    | 10032.23              | 2338850000.00 | 2028-02-02   | di_rates_pct large with instruction exercise |

    @reading.idi-rounding.carried
    Examples:
      | id        | index_date | di_rates_pct                 | month   | strike    | quantity | instruction | resulting_index_value | amount        | payment_date | catches                        |
      | 055-C-358 | 2028-01-28 | 2028-01-27 to 2028-02-02: 50 | 2028-02 | 10500     | 5000000  | exercise    | 10032.23              | 2338850000.00 | 2028-02-02   | di_rates_pct large with instruction exercise |

    @reading.idi-rounding.half-up
    Examples:
      | id        | index_date | di_rates_pct                 | month   | strike    | quantity | instruction | resulting_index_value | amount        | payment_date | catches                        |
      | 055-C-359 | 2028-01-28 | 2028-01-27 to 2028-02-02: 50 | 2028-02 | 10500     | 5000000  | exercise    | 10032.23              | 2338850000.00 | 2028-02-02   | di_rates_pct large with instruction exercise |

    @reading.idi-rounding.truncate
    Examples:
      | id        | index_date | di_rates_pct                 | month   | strike    | quantity | instruction | resulting_index_value | amount        | payment_date | catches                        |
      | 055-C-360 | 2028-01-28 | 2028-01-27 to 2028-02-02: 50 | 2028-02 | 10500     | 5000000  | exercise    | 10032.22              | 2338900000.00 | 2028-02-02   | di_rates_pct large with instruction exercise |

  @oc055.IV.6.c @derived
  Scenario Outline: options.idi_exercise, from 055-C-361
    Given the contract is IDI-put
    And the index date is 2027-02-19
    And the index value is 10000
    And the DI rates are 2030-02-25: 1, 2027-02-24: 0, 2027-02-22: 0, 2027-02-20: 1, 2026-02-25: 1, 2026-02-23: 1, 2024-02-19: 1, 2027-02-25: 0, 2027-02-23: 0, 2027-02-21: 1, 2027-02-19: 0, 2026-02-24: 1, 2026-02-19: 1
    And the extraordinary holidays are 2027-03-02, 2027-03-01, 2027-03-02, 2027-02-26
    And the contract month is 2027-03
    And the strike is 10000
    And the quantity is 1
    And the holder's instruction is exercise
    When the IDI options expire
    Then the index value is 10000.00
    And the options are not exercised
    And the amount is 0

    Examples:
      | id        | catches                        |
      | 055-C-361 | nothing to settle with instruction exercise; nothing to settle with instruction exercise and a holiday that tells |

  @oc055.IV.6.c @derived
  Scenario Outline: options.idi_exercise, from 055-C-362
    Given the contract is IDI-put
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
      | id        | index_date | index_value | month   | strike     | quantity | resulting_index_value | amount          | payment_date | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-362 | 2026-08-31 | 525055.62   | 2026-09 | 558555.47  | 4537723  | 525362.43             | 150620821047.92 | 2026-09-04   | 2023-08-27: 16.42, 2026-08-27: 15.42, 2026-08-28: 15.53, 2026-08-29: 16.42, 2026-08-30: 16.42, 2026-08-31: 15.86, 2026-09-01: 15.97, 2026-09-02: 16.08, 2026-09-03: 16.19, 2026-09-04: 16.30, 2029-09-04: 16.42 | 2026-09-01, 2026-09-02, 2079-06-14 | clause *.6.c with several holidays |

    @reading.idi-rounding.b3
    Examples:
      | id        | index_date | index_value | month   | strike     | quantity | resulting_index_value | amount          | payment_date | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-363 | 2024-05-28 | 40000       | 2024-06 | 1853665.39 | 486      | 40003.33              | 881439761.16    | 2024-06-06   | 2024-05-28: 0.78, 2024-05-29: 0.48, 2024-05-31: 0.85 | 2024-06-03, 2024-06-04         | an ordinary holiday near with clause *.6.c; amount beyond 32 bits of cents with di_rates_pct small |

    @reading.idi-rounding.carried
    Examples:
      | id        | index_date | index_value | month   | strike     | quantity | resulting_index_value | amount          | payment_date | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-364 | 2024-05-28 | 40000       | 2024-06 | 1853665.39 | 486      | 40003.34              | 881439756.30    | 2024-06-06   | 2024-05-28: 0.78, 2024-05-29: 0.48, 2024-05-31: 0.85 | 2024-06-03, 2024-06-04         | an ordinary holiday near with clause *.6.c; amount beyond 32 bits of cents with di_rates_pct small |

    @reading.idi-rounding.half-up
    Examples:
      | id        | index_date | index_value | month   | strike     | quantity | resulting_index_value | amount          | payment_date | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-365 | 2024-05-28 | 40000       | 2024-06 | 1853665.39 | 486      | 40003.33              | 881439761.16    | 2024-06-06   | 2024-05-28: 0.78, 2024-05-29: 0.48, 2024-05-31: 0.85 | 2024-06-03, 2024-06-04         | an ordinary holiday near with clause *.6.c; amount beyond 32 bits of cents with di_rates_pct small |

    @reading.idi-rounding.truncate
    Examples:
      | id        | index_date | index_value | month   | strike     | quantity | resulting_index_value | amount          | payment_date | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-366 | 2024-05-28 | 40000       | 2024-06 | 1853665.39 | 486      | 40003.33              | 881439761.16    | 2024-06-06   | 2024-05-28: 0.78, 2024-05-29: 0.48, 2024-05-31: 0.85 | 2024-06-03, 2024-06-04         | an ordinary holiday near with clause *.6.c; amount beyond 32 bits of cents with di_rates_pct small |

  @oc055.V.5.a @derived
  Scenario Outline: options.di1_exercise, from 055-C-367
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
      | 055-C-367 | di_rates_pct out of order; extraordinary_holidays out of order |

  @oc055.V.4 @derived
  Scenario Outline: options.di1_exercise, from 055-C-368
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
      | 055-C-368 | month ignored |

  @oc055.VI.5.a @derived
  Scenario Outline: options.di1_exercise, from 055-C-369
    Given the contract is D13-put
    And the contract month is 2026-04
    And the date is 2026-04-02
    And the strike rate is 38.7240%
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
      | 055-C-369 | a holiday just after payment_date; clause *.5.a with di_rates_pct left out |

  @oc055.VI.5.a @derived
  Scenario Outline: options.di1_exercise, from 055-C-370
    Given the contract is D13-put
    And the contract month is 2026-04
    And the date is 2026-04-01
    And the strike rate is 38.7240%
    And the quantity is 636945
    And the holder's instruction is exercise
    And the extraordinary holidays are 2026-04-01, 2026-04-07, 2026-04-08
    When the options on DI1 come up for exercise
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-370 | date ignored; a refusal as not-expiry-date with several holidays |

  @oc055.V.5.a @derived
  Scenario Outline: options.di1_exercise, from 055-C-371
    Given the contract is D13-call
    And the contract month is 2025-10
    And the date is 2025-10-01
    And the strike rate is <strike_pct>%
    And the quantity is <quantity>
    And the holder's instruction is exercise
    And the DI rates are 2022-10-02: 1.07, 2024-10-02: 1.07, 2024-10-08: 1.07, 2025-10-02: 0.07, 2025-10-04: 1.07, 2025-10-05: 1.07, 2025-10-08: 0.07, 2028-10-08: 1.07
    And the extraordinary holidays are 2025-10-02, 2025-10-08, 2025-10-08
    When the options on DI1 come up for exercise
    Then the options are exercised
    And the underlying month is 2026-10
    And the quantity is <resulting_quantity>
    And the holder's side is buy
    And the holder's side in PU is sell
    And the PU is <unit_price>
    And the payment date is 2025-10-03

    Examples:
      | id        | strike_pct | quantity | resulting_quantity | unit_price | catches                |
      | 055-C-371 | 0.25       | 5000000  | 5000000            | 99753.59   | the first of two twins |
      | 055-C-372 | 1.25       | 5000000  | 5000000            | 98780.04   | strike_pct ignored     |
      | 055-C-373 | 1.25       | 7000     | 7000               | 98780.04   | quantity ignored       |

  @oc055.V.4 @derived
  Scenario Outline: options.di1_exercise, from 055-C-374
    Given the contract is D13-call
    And the contract month is 2025-10
    And the date is 2025-10-01
    And the strike rate is 1.25%
    And the quantity is 7000
    And the holder's instruction is exercise
    And the DI rates are 2022-10-02: 1.07, 2024-10-02: 1.07, 2024-10-08: 1.07, 2025-10-02: 0.07, 2025-10-04: 1.07, 2025-10-05: 1.07, 2025-10-08: 0.07, 2028-10-08: 1.07
    When the options on DI1 come up for exercise
    Then the options are exercised
    And the underlying month is 2026-10
    And the quantity is 7000
    And the holder's side is buy
    And the holder's side in PU is sell
    And the PU is 98770.30
    And the payment date is 2025-10-02

    Examples:
      | id        | catches                        |
      | 055-C-374 | extraordinary_holidays ignored |

  @oc055.VI.5.a @derived
  Scenario Outline: options.di1_exercise, from 055-C-375
    Given the contract is D16-put
    And the contract month is 2028-12
    And the underlying month is <underlying_month>
    And the date is 2028-12-01
    And the strike rate is 33.646%
    And the quantity is 547618
    And the holder's instruction is exercise
    And the DI rates are 2028-12-04: 0.000084
    And the extraordinary holidays are 2028-12-04
    When the options on DI1 come up for exercise
    Then the options are exercised
    And the underlying month is <resulting_underlying_month>
    And the quantity is 547618
    And the holder's side is sell
    And the holder's side in PU is buy
    And the PU is <unit_price>
    And the payment date is 2028-12-05

    Examples:
      | id        | underlying_month | resulting_underlying_month | unit_price | catches                  |
      | 055-C-375 | 2032-02          | 2032-02                    | 40145.66   | the first of two twins   |
      | 055-C-376 | 2033-02          | 2033-02                    | 30038.80   | underlying_month ignored |

  @oc055.V.5.a @derived
  Scenario Outline: options.di1_exercise, from 055-C-377
    Given the contract is D14-call
    And the contract month is 2026-06
    And the underlying month is 2027-11
    And the date is 2026-06-03
    And the strike rate is 60%
    And the quantity is 1
    And the holder's instruction is exercise
    And the DI rates are <di_rates_pct>
    And the extraordinary holidays are 2026-06-01, 2026-06-02, 2026-06-10, 2026-06-11
    When the options on DI1 come up for exercise
    Then the options are exercised
    And the underlying month is 2027-11
    And the quantity is 1
    And the holder's side is buy
    And the holder's side in PU is sell
    And the PU is <unit_price> within 0.02
    And the payment date is 2026-06-05

    @reading.di1-option-holiday-days.exercise
    Examples:
      | id        | unit_price | di_rates_pct                   | catches                        |
      | 055-C-377 | 51949.19   | 2026-06-02: 50, 2026-06-10 to 2026-06-11: 50 | di_rates_pct at its most; di_rates_pct at its most, with an answer |

    @reading.di1-option-holiday-days.original
    Examples:
      | id        | unit_price | di_rates_pct                   | catches                        |
      | 055-C-378 | 51852.39   | 2026-06-02: 50, 2026-06-10 to 2026-06-11: 50 | di_rates_pct at its most; di_rates_pct at its most, with an answer |

    @reading.di1-option-holiday-days.exercise
    Examples:
      | id        | unit_price | di_rates_pct                   | catches                        |
      | 055-C-379 | 51865.67   | 2026-06-02: 0, 2026-06-10 to 2026-06-11: 0 | di_rates_pct ignored; di_rates_pct at its least, with an answer |

    @reading.di1-option-holiday-days.original
    Examples:
      | id        | unit_price | di_rates_pct                   | catches                        |
      | 055-C-380 | 51769.03   | 2026-06-02: 0, 2026-06-10 to 2026-06-11: 0 | di_rates_pct ignored; di_rates_pct at its least, with an answer |

  @oc055.V.4 @derived
  Scenario Outline: options.di1_exercise, from 055-C-381
    Given the contract is D14-call
    And the contract month is 2026-06
    And the underlying month is 2027-11
    And the date is 2026-06-03
    And the strike rate is 60%
    And the quantity is 1
    And the holder's instruction is block
    And the DI rates are 2026-06-02: 0, 2026-06-10 to 2026-06-11: 0
    And the extraordinary holidays are 2026-06-01, 2026-06-02, 2026-06-10, 2026-06-11
    When the options on DI1 come up for exercise
    Then the options are not exercised

    Examples:
      | id        | catches             |
      | 055-C-381 | instruction ignored |

  @oc055.VI.3 @derived
  Scenario Outline: options.di1_exercise, from 055-C-382
    Given the contract is D11-put
    And the contract month is 2026-06
    And the underlying month is 2027-11
    And the date is 2026-06-03
    And the strike rate is 60%
    And the quantity is 1
    And the holder's instruction is block
    And the DI rates are 2026-06-02: 0, 2026-06-10 to 2026-06-11: 0
    And the extraordinary holidays are 2026-06-01, 2026-06-02, 2026-06-10, 2026-06-11
    When the options on DI1 come up for exercise
    Then it is refused

    Examples:
      | id        | catches          |
      | 055-C-382 | contract ignored |

  @oc055.V.4 @derived
  Scenario Outline: options.di1_exercise, from 055-C-383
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
      | 055-C-383 | D13-call | 2027-07 | 2027-07-01 | 56.786     | 1        | 2028-07          | 1                  | 63781.20   | 2027-07-02   | just before a New York holiday on a Sunday; unit_price just below a boundary of discounted to 2 decimals |
      | 055-C-384 | D11-call | 2025-01 | 2025-01-02 | 10.742     | 99       | 2025-04          | 99                 | 97560.41   | 2025-01-03   | unit_price just above a boundary of discounted to 2 decimals |

  @oc055.VI.4 @derived
  Scenario Outline: options.di1_exercise, from 055-C-385
    Given the contract is <contract>
    And the contract month is <month>
    And the date is <date>
    And the strike rate is <strike_pct>%
    And the quantity is <quantity>
    And the holder's instruction is exercise
    And the underlying month is <underlying_month>
    When the options on DI1 come up for exercise
    Then the options are exercised
    And the underlying month is <resulting_underlying_month>
    And the quantity is <resulting_quantity>
    And the holder's side is sell
    And the holder's side in PU is buy
    And the PU is <unit_price>
    And the payment date is <payment_date>

    Examples:
      | id        | contract | month   | date       | strike_pct | quantity | underlying_month | resulting_underlying_month | resulting_quantity | unit_price | payment_date | catches                        |
      | 055-C-385 | D11-put  | 2026-07 | 2026-07-01 | 0.25       | 1        | none             | 2026-10                    | 1                  | 99935.62   | 2026-07-02   | just before a New York holiday on a Saturday |
      | 055-C-386 | D19-put  | 2028-03 | 2028-03-01 | 60         | 142      | 2030-03          | 2030-03                    | 142                | 39428.48   | 2028-03-02   | beside or across 29 February   |

  @oc055.VI.5.a @derived
  Scenario Outline: options.di1_exercise, from 055-C-387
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
      | 055-C-387 | D19-put  | 2024-11 | 2025-01          | 2024-11-01 | 11.310     | 65       | 2025-01                    | 65                 | 98355.42   | 0                 | 2024-11-05   | 2021-11-04: 20.23, 2024-11-04: 19.23, 2027-11-04: 20.23 | 2024-11-04, 2079-06-14         | extraordinary_holidays with surplus far off |
      | 055-C-388 | D19-put  | 2026-04 | 2026-05          | 2026-04-01 | 51         | 289      | 2026-05                    | 289                | 97099.26   | 0                 | 2026-04-07   | none                           | 2026-04-02, 2026-04-06         | a run of holidays around an ordinary one |
      | 055-C-389 | D12-put  | 2025-01 | none             | 2025-01-02 | 0.25       | 1        | 2025-07                    | 1                  | 99882.16   | 0                 | 2025-01-06   | none                           | 2025-01-03, 2025-01-04, 2025-01-10, 2025-01-13 | extraordinary_holidays with a weekend |

    @reading.di1-option-holiday-days.exercise
    Examples:
      | id        | contract | month   | underlying_month | date       | strike_pct | quantity | resulting_underlying_month | resulting_quantity | unit_price | unit_price_within | payment_date | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-390 | D13-put  | 2025-01 | none             | 2025-01-06 | 19.649     | 4842323  | 2026-01                    | 4842323            | 83802.05   | 0.02              | 2025-01-07   | 2025-01-03: 37.224264          | 2025-01-02, 2025-01-03         | di_rates_pct large with underlying_month left out; di_rates_pct with all its decimals with underlying_month left out |
      | 055-C-391 | D16-put  | 2027-09 | 2035-05          | 2027-09-02 | 60         | 5000000  | 2035-05                    | 5000000            | 2800.46    | 0.02              | 2027-09-03   | 2024-09-01: 1, 2027-09-01: 0, 2030-09-01: 1 | 2027-09-01, 2027-09-01         | a zero in di_rates_pct that tells |

    @reading.di1-option-holiday-days.original
    Examples:
      | id        | contract | month   | underlying_month | date       | strike_pct | quantity | resulting_underlying_month | resulting_quantity | unit_price | unit_price_within | payment_date | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-392 | D13-put  | 2025-01 | none             | 2025-01-06 | 19.649     | 4842323  | 2026-01                    | 4842323            | 83742.41   | 0.02              | 2025-01-07   | 2025-01-03: 37.224264          | 2025-01-02, 2025-01-03         | di_rates_pct large with underlying_month left out; di_rates_pct with all its decimals with underlying_month left out |
      | 055-C-393 | D16-put  | 2027-09 | 2035-05          | 2027-09-02 | 60         | 5000000  | 2035-05                    | 5000000            | 2795.25    | 0.02              | 2027-09-03   | 2024-09-01: 1, 2027-09-01: 0, 2030-09-01: 1 | 2027-09-01, 2027-09-01         | a zero in di_rates_pct that tells |

  @oc055.VII.7.a @derived
  Scenario Outline: options.copom_exercise, from 055-C-394
    Given the meeting is to end on <meeting_end>
    And the decision date is 2024-05-31
    And the decision time is 09:30
    And the extraordinary holidays are 2024-06-03
    And the option is on a change of 2.30 points
    And the quantity is <quantity>
    And the Selic target before the meeting is 36.111%
    And the Selic target announced is 38.411%
    When the Copom options expire
    Then the strike is 102.30
    And the fixing value is 102.300
    And the options are exercised
    And the amount is <amount>
    And the payment date is <payment_date>

    Examples:
      | id        | meeting_end | quantity | amount         | payment_date | catches                        |
      | 055-C-394 | 2024-05-29  | 4842464  | 48424640000.00 | 2024-06-04   | the first of two twins         |
      | 055-C-395 | 2024-05-29  | 5000000  | 50000000000.00 | 2024-06-04   | quantity ignored               |
      | 055-C-396 | 2024-06-03  | 5000000  | 50000000000.00 | 2024-06-05   | meeting_end ignored; an ordinary holiday near with clause *.6.4 |

  @oc055.VII.4 @derived
  Scenario Outline: options.copom_exercise, from 055-C-397
    Given the meeting is to end on <meeting_end>
    And the decision date is <decision_date>
    And the decision time is <decision_time>
    And the extraordinary holidays are <extraordinary_holidays>
    And the option is on a change of <change_pct> points
    And the quantity is 5000000
    And the Selic target before the meeting is <target_before_pct>%
    And the Selic target announced is <target_after_pct>%
    And the announced range goes up to <target_after_high_pct>%
    When the Copom options expire
    Then the strike is <strike>
    And the fixing value is <fixing_value>
    And the options are exercised
    And the amount is 50000000000.00
    And the payment date is <payment_date>

    Examples:
      | id        | meeting_end | decision_date | decision_time | extraordinary_holidays | change_pct | target_before_pct | target_after_pct | target_after_high_pct | strike | fixing_value | payment_date | catches                |
      | 055-C-397 | 2024-06-03  | 2024-05-24    | 09:30         | 2024-06-03             | 2.30       | 36.111            | 38.411           | none                  | 102.30 | 102.300      | 2024-05-28   | decision_date ignored  |
      | 055-C-398 | 2024-08-05  | 2024-08-06    | 19:00         | 2024-08-02             | 3.00       | 3                 | 6.00             | 6.25                  | 103.00 | 103.00       | 2024-08-07   | the first of two twins |

  @oc055.VII.6.1 @derived
  Scenario Outline: options.copom_exercise, from 055-C-399
    Given the meeting is to end on 2024-08-05
    And the decision date is 2024-08-06
    And the decision time is 21:30
    And the option is on a change of 3.00 points
    And the quantity is 5000000
    And the Selic target before the meeting is 3%
    And the Selic target announced is 6.00%
    And the announced range goes up to 6.25%
    And the extraordinary holidays are 2024-08-02
    When the Copom options expire
    Then the strike is 103.00
    And the fixing value is 103.00
    And the options are exercised
    And the amount is 50000000000.00
    And the payment date is 2024-08-08

    Examples:
      | id        | catches               |
      | 055-C-399 | decision_time ignored |

  @oc055.VII.7.a @derived
  Scenario Outline: options.copom_exercise, from 055-C-400
    Given the meeting is to end on 2024-05-27
    And the meeting is cancelled on 2024-05-23
    And the extraordinary holidays are 2024-05-24, 2024-05-27, 2024-05-28, 2024-05-29, 2024-05-31, 2024-06-03, 2024-06-04
    And the option is on a change of 0 points
    And the quantity is 3640888
    When the Copom options expire
    Then the strike is 100
    And the fixing value is 100
    And the options are exercised
    And the amount is 36408880000.00
    And the payment date is 2024-06-06

    Examples:
      | id        | catches                        |
      | 055-C-400 | a run of holidays around an ordinary one; clause *.6.5 with several holidays |

  @oc055.VII.6.5 @derived
  Scenario Outline: options.copom_exercise, from 055-C-401
    Given the meeting is to end on 2024-05-27
    And the meeting is cancelled on 2024-05-20
    And the extraordinary holidays are 2024-05-24, 2024-05-27, 2024-05-28, 2024-05-29, 2024-05-31, 2024-06-03, 2024-06-04
    And the option is on a change of 0 points
    And the quantity is 3640888
    When the Copom options expire
    Then the strike is 100
    And the fixing value is 100
    And the options are exercised
    And the amount is 36408880000.00
    And the payment date is 2024-05-22

    Examples:
      | id        | catches              |
      | 055-C-401 | cancelled_on ignored |

  @oc055.VII.7.a @derived
  Scenario Outline: options.copom_exercise, from 055-C-402
    Given the meeting is to end on 2024-07-19
    And the decision date is 2024-07-17
    And the extraordinary holidays are 2024-07-18, 2024-07-19, 2024-07-22, 2024-07-25, 2079-06-14
    And the option is on a change of -3.00 points
    And the quantity is 1923683
    And the Selic target before the meeting is 11%
    And the Selic target announced is 8.00%
    And the announced range goes up to 8.25%
    When the Copom options expire
    Then the strike is 97.00
    And the fixing value is 97.00
    And the options are exercised
    And the amount is 19236830000.00
    And the payment date is 2024-07-24

    Examples:
      | id        | catches                        |
      | 055-C-402 | a holiday just after payment_date; extraordinary_holidays with surplus far off |

  @oc055.VII.4 @derived
  Scenario Outline: options.copom_exercise, from 055-C-403
    Given the meeting is to end on 2024-07-19
    And the decision date is 2024-07-17
    And the extraordinary holidays are 2024-07-18, 2024-07-19, 2024-07-22, 2024-07-25, 2079-06-14
    And the option is on a change of -3.00 points
    And the quantity is 1923683
    And the Selic target before the meeting is 9.57%
    And the Selic target announced is <target_after_pct>%
    And the announced range goes up to 8.25%
    When the Copom options expire
    Then the strike is 97.00
    And the fixing value is <fixing_value>
    And the options are not exercised
    And the amount is 0

    Examples:
      | id        | target_after_pct | fixing_value | catches                   |
      | 055-C-403 | 8.00             | 98.43        | target_before_pct ignored |
      | 055-C-404 | 7.00             | 97.43        | target_after_pct ignored  |

  @oc055.VII.4 @derived
  Scenario Outline: options.copom_exercise, from 055-C-405
    Given the meeting is to end on <meeting_end>
    And the decision date is <decision_date>
    And the option is on a change of <change_pct> points
    And the quantity is <quantity>
    And the Selic target before the meeting is <target_before_pct>%
    And the Selic target announced is <target_after_pct>%
    And the extraordinary holidays are <extraordinary_holidays>
    And the announced range goes up to <target_after_high_pct>%
    When the Copom options expire
    Then the strike is <strike>
    And the fixing value is <fixing_value>
    And the options are exercised
    And the amount is <amount>
    And the payment date is <payment_date>

    Examples:
      | id        | meeting_end | decision_date | change_pct | quantity | target_before_pct | target_after_pct | extraordinary_holidays | target_after_high_pct | strike | fixing_value | amount         | payment_date | catches                        |
      | 055-C-405 | 2024-09-30  | 2024-09-24    | -3.00      | 5000000  | 45                | 42.00            | 2024-09-20, 2024-09-23 | none                  | 97.00  | 97.00        | 50000000000.00 | 2024-09-26   | target_before_pct at its most; target_before_pct at its most, with an answer |
      | 055-C-406 | 2024-08-05  | none          | 3.00       | 1        | 3                 | 6.00             | none                   | none                  | 103.00 | 103.00       | 10000.00       | 2024-08-07   | target_before_pct small with decision_date left out |
      | 055-C-407 | 2024-10-14  | 2024-10-10    | 1.00       | 4320431  | 31.066            | 32.066           | none                   | 33.066                | 101.00 | 101.000      | 43204310000.00 | 2024-10-14   | target_after_pct a last decimal from target_after_high_pct |

  @oc055.VII.4 @derived
  Scenario Outline: options.copom_exercise, from 055-C-408
    Given the meeting is to end on 2024-09-16
    And the decision date is 2024-09-17
    And the decision time is 19:01
    And the option is on a change of -1.00 points
    And the quantity is 377
    And the Selic target before the meeting is 9.583%
    And the Selic target announced is 8.833%
    And the announced range goes up to 8.833%
    When the Copom options expire
    Then the strike is 99.00
    And the fixing value is 99.250
    And the options are not exercised
    And the amount is 0

    Examples:
      | id        | catches                        |
      | 055-C-408 | the last decimals of target_after_high_pct |

  @oc055.VII.6.5 @derived
  Scenario Outline: options.copom_exercise, from 055-C-409
    Given the meeting is to end on 2024-09-04
    And the meeting is cancelled on 2024-09-03
    And the option is on a change of 0 points
    And the quantity is 4189141
    And the extraordinary holidays are 2024-09-02
    And the decision time is 21:30
    When the Copom options expire
    Then the strike is 100
    And the fixing value is 100
    And the options are exercised
    And the amount is 41891410000.00
    And the payment date is 2024-09-05

    Examples:
      | id        | catches                        |
      | 055-C-409 | a holiday just before cancelled_on; dates close together, and a holiday before cancelled_on |

  @oc055.VII.7.a @derived
  Scenario Outline: options.copom_exercise, from 055-C-410
    Given the meeting is to end on <meeting_end>
    And the extraordinary holidays are <extraordinary_holidays>
    And the option is on a change of <change_pct> points
    And the quantity is <quantity>
    And the Selic target before the meeting is <target_before_pct>%
    And the Selic target announced is <target_after_pct>%
    And the announced range goes up to <target_after_high_pct>%
    And the decision time is <decision_time>
    And the decision date is <decision_date>
    And the meeting is cancelled on <cancelled_on>
    When the Copom options expire
    Then the strike is <strike>
    And the fixing value is <fixing_value>
    And the options are exercised
    And the amount is <amount>
    And the payment date is <payment_date>

    Examples:
      | id        | meeting_end | change_pct | quantity | target_before_pct | target_after_pct | target_after_high_pct | decision_time | decision_date | cancelled_on | strike | fixing_value | amount         | payment_date | extraordinary_holidays         | catches                        |
      | 055-C-410 | 2024-10-24  | 2.65       | 5000000  | 33.627            | 36.277           | 36.527                | 18:30         | none          | none         | 102.65 | 102.650      | 50000000000.00 | 2024-10-30   | 2024-10-28, 2024-10-24, 2024-10-25 | extraordinary_holidays out of order; target_before_pct large with decision_date left out |
      | 055-C-411 | 2024-06-17  | 3.00       | 1        | 3.417             | 6.417            | none                  | none          | 2024-06-12    | none         | 103.00 | 103.000      | 10000.00       | 2024-06-20   | 2024-06-13, 2024-06-14, 2024-06-17, 2024-06-19 | target_before_pct small with target_before_pct with all its decimals; target_before_pct with all its decimals with target_before_pct small |
      | 055-C-412 | 2024-11-14  | -3.00      | 89471    | 8.711             | 5.711            | 5.961                 | 21:30         | 2024-11-19    | none         | 97.00  | 97.000       | 894710000.00   | 2024-11-27   | 2024-11-21, 2024-11-22, 2024-11-25 | clause *.6.1 with several holidays; change_pct negative with clause *.6.1 |
      | 055-C-413 | 2024-11-12  | 0          | 456      | none              | none             | none                  | none          | none          | 2024-11-05   | 100    | 100          | 4560000.00     | 2024-11-08   | 2024-11-06, 2024-11-06         | a repeated holiday that tells; extraordinary_holidays with a repeat |
      | 055-C-414 | 2024-07-11  | 0.00       | 129      | 3                 | 3.00             | none                  | none          | 2024-07-08    | none         | 100.00 | 100.00       | 1290000.00     | 2024-07-11   | 2024-07-05, 2024-07-10         | dates close together, and a holiday before decision_date |
      | 055-C-415 | 2024-11-04  | 0.05       | 397      | 8.000             | 8.050            | none                  | none          | 2024-10-28    | none         | 100.05 | 100.050      | 3970000.00     | 2024-10-31   | 2024-10-29, 2024-11-03, 2024-11-05 | extraordinary_holidays with a weekend |

  @oc055.VII.6.5 @derived
  Scenario Outline: options.copom_cancellation, from 055-C-416
    Given the expiry is not listed
    And the open interest is 5000000
    When the Copom cancels its meeting
    Then the treatment is never-listed

    Examples:
      | id        | catches                        |
      | 055-C-416 | open_contracts at its most; open_contracts at its most, with an answer |
