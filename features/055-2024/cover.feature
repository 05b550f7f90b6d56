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
      | 055-C-001 | 2024-11-21 | 2025-03 | none                   | 0.005 | the first of two twins         |

    @reading.di1-tick-term.whole-months
    Examples:
      | id        | date       | month   | extraordinary_holidays | tick  | catches                        |
      | 055-C-002 | 2024-11-21 | 2025-03 | none                   | 0.002 | the first of two twins         |

    @reading.di1-tick-term.months-begun
    Examples:
      | id        | date       | month   | extraordinary_holidays | tick  | catches                        |
      | 055-C-003 | 2024-11-21 | 2025-03 | none                   | 0.005 | the first of two twins         |

    Examples:
      | id        | date       | month   | extraordinary_holidays | tick  | catches                        |
      | 055-C-004 | 2024-12-23 | 2025-03 | none                   | 0.002 | date ignored                   |
      | 055-C-005 | 2024-07-03 | 2040-07 | 2024-07-04             | 0.01  | month large; month at its most |
      | 055-C-006 | 2024-05-02 | 2024-05 | none                   | 0.002 | month at its least; in the contract's own month |
      | 055-C-007 | 2024-11-04 | 2035-04 | none                   | 0.01  | a month ten years ahead; a month ten years ahead |

  @oc055.II.1.terms @derived
  Scenario Outline: contract.terms, from 055-C-008
    Given the contract is DAP
    And the date is 2024-11-19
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
      | 055-C-009 | an ordinary holiday near; an ordinary holiday near with month left out |

  @oc055.VII.1.terms @derived
  Scenario Outline: contract.terms, from 055-C-010
    Given the contract is CPM
    And the date is 2024-11-12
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
    And the extraordinary holidays are <extraordinary_holidays>
    When the contract's terms are looked up
    Then the currency is USD
    And the point value is 1000
    And the tick is 0.001
    And the number of decimals in a quote is 3
    And the listed months are 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12

    Examples:
      | id        | date       | extraordinary_holidays | catches                        |
      | 055-C-011 | 2028-03-01 | 2028-02-25             | beside Carnival; an ordinary holiday near |
      | 055-C-012 | 2026-07-02 | none                   | just before a New York holiday on a Saturday |

  @oc055.I.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-013
    Given the contract is DI1
    And the contract month is 2024-12
    And the date is 2024-11-19
    And the price is 66.674
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                |
      | 055-C-013 | the first of two twins |

  @oc055.I.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-014
    Given the contract is DI1
    And the contract month is 2025-12
    And the date is 2024-11-19
    And the price is 66.674
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches       |
      | 055-C-014 | month ignored |

  @oc055.I.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-015
    Given the contract is DI1
    And the contract month is 2025-12
    And the date is 2024-11-19
    And the price is 0.02
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches       |
      | 055-C-015 | price ignored |

  @oc055.I.4.a @derived
  Scenario Outline: orders.validate, from 055-C-016
    Given the contract is DI1
    And the contract month is 2024-11
    And the extraordinary holidays are 2024-10-31, 2024-10-31, 2024-11-01
    And the date is 2024-10-31
    And the price is 0.02
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                |
      | 055-C-016 | the first of two twins |

  @oc055.I.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-017
    Given the contract is DI1
    And the contract month is 2024-11
    And the date is 2024-10-31
    And the price is 0.02
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 055-C-017 | extraordinary_holidays ignored |

  @oc055.VI.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-018
    Given the contract is D11-put
    And the contract month is 2024-11
    And the date is 2024-10-31
    And the price is 0.02
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches          |
      | 055-C-018 | contract ignored |

  @oc055.II.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-019
    Given the contract is DAP
    And the contract month is 2024-11
    And the date is 2024-11-18
    And the price is -5
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-019 | a refusal as after-deadline with price negative |

  @oc055.II.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-020
    Given the contract is DAP
    And the contract month is 2025-11
    And the date is 2024-11-18
    And the price is -5
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 055-C-020 | month ignored; the same month of a later year |

  @oc055.II.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-021
    Given the contract is DAP
    And the contract month is 2024-07
    And the date is 2024-04-18
    And the price is 17.920001
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-021 | a refusal with the last decimals of price |

  @oc055.II.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-022
    Given the contract is DAP
    And the contract month is 2024-07
    And the date is 2024-04-18
    And the price is 30
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches       |
      | 055-C-022 | price ignored |

  @oc055.II.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-023
    Given the contract is DAP
    And the contract month is 2024-06
    And the extraordinary holidays are 2024-06-17, 2024-06-13, 2024-06-14
    And the date is 2024-06-13
    And the price is -5
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-023 | a refusal as not-a-trading-day with price negative; a refusal as not-a-trading-day with several holidays |

  @oc055.II.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-024
    Given the contract is DAP
    And the contract month is 2024-06
    And the date is 2024-06-13
    And the price is -5
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 055-C-024 | extraordinary_holidays ignored |

  @oc055.VI.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-025
    Given the contract is D13-put
    And the contract month is 2027-01
    And the extraordinary holidays are 2027-01-04, 2026-12-29
    And the date is 2026-12-30
    And the price is 50000
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 055-C-025 | clause *.5.a with decision_time left out; an ordinary holiday near with clause *.5.a |

  @oc055.VI.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-026
    Given the contract is D13-put
    And the contract month is 2027-02
    And the extraordinary holidays are 2027-01-04, 2026-12-29
    And the date is 2026-12-30
    And the price is 50000
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches       |
      | 055-C-026 | month ignored |

  @oc055.VI.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-027
    Given the contract is D18-put
    And the contract month is 2024-11
    And the extraordinary holidays are 2024-10-30, 2024-11-05, 2024-11-06
    And the date is 2024-10-30
    And the price is 681.67
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-027 | a refusal as not-a-trading-day with several holidays; a refusal as not-a-trading-day with a holiday that tells |

  @oc055.VI.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-028
    Given the contract is D18-put
    And the contract month is 2024-11
    And the date is 2024-10-30
    And the price is 681.67
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 055-C-028 | extraordinary_holidays ignored |

  @oc055.VII.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-029
    Given the contract is CPM
    And the contract month is 2024-05
    And the meeting is to end on 2024-05-29
    And the date is 2024-05-27
    And the price is 0
    And the extraordinary holidays are 2024-05-28, 2024-05-31, 2024-06-03
    And the decision time is 21:30
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 055-C-029 | a holiday just after meeting_end; a holiday just before meeting_end |

  @oc055.VII.2 @derived
  Scenario Outline: orders.validate, from 055-C-030
    Given the contract is CPM
    And the contract month is 2024-05
    And the meeting is to end on 2024-05-22
    And the date is 2024-05-27
    And the price is 0
    And the extraordinary holidays are 2024-05-28, 2024-05-31, 2024-06-03
    And the decision time is 21:30
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches             |
      | 055-C-030 | meeting_end ignored |

  @oc055.VIII.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-031
    Given the contract is T10
    And the contract month is 2025-01
    And the time in New York is 10:46
    And the date is 2024-12-27
    And the price is 200
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-031 | the other calendar in scheduled expiry |

  @oc055.VIII.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-032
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
      | 055-C-032 | 2025-02 | 10:46         | 2024-12-27 | 200    | none                           | month ignored                  |
      | 055-C-033 | 2026-08 | 09:30         | 2026-07-30 | 76.570 | 2026-08-07, 2026-08-06, 2026-08-03, 2026-07-31, 2026-07-31 | price through a float; extraordinary_holidays with a repeat |

  @oc055.VIII.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-034
    Given the contract is T10
    And the contract month is 2026-08
    And the extraordinary holidays are 2026-08-07, 2026-08-06, 2026-08-03, 2026-07-31, 2026-07-31
    And the time in New York is 09:30
    And the date is 2026-07-31
    And the price is 76.570
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches      |
      | 055-C-034 | date ignored |

  @oc055.VIII.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-035
    Given the contract is T10
    And the contract month is 2026-05
    And the time in New York is 10:45
    And the date is 2026-04-22
    And the price is 107.410000
    And the decision time is 09:30
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 055-C-035 | decision_time given; price with trailing zeros |

  @oc055.VIII.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-036
    Given the contract is T10
    And the contract month is 2026-05
    And the time in New York is 10:45
    And the date is 2026-04-22
    And the price is 166.9146
    And the decision time is 09:30
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches       |
      | 055-C-036 | price ignored |

  @oc055.VIII.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-037
    Given the contract is T10
    And the contract month is 2025-06
    And the extraordinary holidays are 2025-06-04, 2025-05-29, 2025-05-30, 2025-05-28
    And the time in New York is 10:45
    And the date is 2025-05-29
    And the price is 50
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                |
      | 055-C-037 | the first of two twins |

  @oc055.VIII.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-038
    Given the contract is T10
    And the contract month is 2025-06
    And the time in New York is 10:45
    And the date is 2025-05-29
    And the price is 50
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 055-C-038 | extraordinary_holidays ignored |

  @oc055.VIII.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-039
    Given the contract is T10
    And the contract month is 2025-06
    And the time in New York is 21:30
    And the date is 2025-05-29
    And the price is 50
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches               |
      | 055-C-039 | new_york_time ignored |

  @oc055.I.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-040
    Given the contract is DI1
    And the contract month is 2038-07
    And the date is 2024-09-30
    And the price is 8.005
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-040 | a refusal with a month ten years ahead that tells |

  @oc055.I.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-041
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
      | 055-C-041 | 2040-09 | 2024-09-20 | 120    | 21:30         | none          | none                           | price at its most; price at its most, with an answer |
      | 055-C-042 | 2040-02 | 2024-05-28 | 12.05  | none          | 09:30         | none                           | month large with new_york_time given; month large with decision_time left out |
      | 055-C-043 | 2024-06 | 2024-05-29 | 16.000 | none          | none          | 2024-06-04, 2024-05-31, 2024-06-03 | extraordinary_holidays out of order; an ordinary holiday near with clause *.4.a |
      | 055-C-044 | 2034-07 | 2024-05-09 | 9.82   | none          | 21:30         | none                           | a month ten years ahead; a month ten years ahead with new_york_time late in the day |
      | 055-C-045 | 2028-04 | 2024-11-18 | 10.175 | 21:30         | none          | none                           | price with all its decimals with decision_time given |
      | 055-C-046 | 2024-06 | 2024-05-31 | 0.02   | 09:30         | 09:30         | none                           | decision_time given with new_york_time given |
      | 055-C-047 | 2025-06 | 2024-05-02 | 14.675 | none          | 09:30         | 2025-02-17                     | price with all its decimals with new_york_time given |
      | 055-C-048 | 2024-08 | 2024-07-30 | 12.220 | none          | none          | 2001-02-14, 2024-07-31, 2024-08-01 | extraordinary_holidays with surplus far off |
      | 055-C-049 | 2024-08 | 2024-07-31 | 0.02   | none          | none          | 2024-08-01, 2024-08-02, 2024-08-04, 2024-08-05 | extraordinary_holidays with a weekend |

  @oc055.I.4.a @derived
  Scenario Outline: orders.validate, from 055-C-050
    Given the contract is DI1
    And the contract month is 2024-10
    And the extraordinary holidays are 2024-09-27, 2024-09-30, 2024-10-01
    And the date is 2024-09-30
    And the price is 99.852
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-050 | a refusal as not-a-trading-day with several holidays |

  @oc055.II.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-051
    Given the contract is DAP
    And the contract month is 2025-06
    And the date is 2024-04-24
    And the price is -2.895
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-051 | a refusal as off-tick with price negative |

  @oc055.II.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-052
    Given the contract is DAP
    And the contract month is <month>
    And the extraordinary holidays are <extraordinary_holidays>
    And the date is <date>
    And the price is <price>
    And the decision time is <decision_time>
    And the time in New York is <new_york_time>
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | month   | date       | price | decision_time | new_york_time | extraordinary_holidays         | catches                        |
      | 055-C-052 | 2024-11 | 2024-11-13 | 6.02  | 21:30         | none          | 2024-11-20, 2024-11-18         | clause *.4.a with decision_time given; an ordinary holiday near with clause *.4.a |
      | 055-C-053 | 2024-08 | 2024-08-13 | -5    | none          | none          | 2024-08-14, 2024-08-14, 2024-08-15 | clause *.4.a with price negative; extraordinary_holidays with a repeat |
      | 055-C-054 | 2024-05 | 2024-04-30 | -0.30 | none          | 09:30         | none                           | new_york_time given; clause *.3 with new_york_time given |
      | 055-C-055 | 2024-12 | 2024-11-29 | -5    | 09:30         | none          | none                           | decision_time given with price negative |
      | 055-C-056 | 2024-05 | 2024-05-13 | 0     | none          | none          | 2024-05-14, 2001-02-14         | price at 0; price at 0, with an answer |
      | 055-C-057 | 2024-10 | 2024-10-14 | 30    | none          | none          | 2024-10-23, 2024-10-22, 2024-10-20, 2024-10-16, 2024-10-15 | extraordinary_holidays with a weekend |

  @oc055.III.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-058
    Given the contract is IDI-call
    And the contract month is <month>
    And the extraordinary holidays are <extraordinary_holidays>
    And the date is <date>
    And the price is <price>
    And the time in New York is <new_york_time>
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | month   | date       | price   | new_york_time | extraordinary_holidays         | catches                        |
      | 055-C-058 | 2026-08 | 2026-07-30 | 1094.36 | none          | 2026-08-10, 2026-08-05, 2026-08-03, 2026-07-31, 2026-08-07, 2026-08-04, 2026-07-31 | clause *.6.a; clause *.5 with clause *.6.a |
      | 055-C-059 | 2027-09 | 2027-01-27 | 300.00  | 21:30         | 2027-01-25                     | clause *.5 with new_york_time given |

  @oc055.IV.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-060
    Given the contract is IDI-put
    And the contract month is <month>
    And the date is <date>
    And the price is <price>
    And the extraordinary holidays are <extraordinary_holidays>
    And the decision time is <decision_time>
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | month   | date       | price  | extraordinary_holidays | decision_time | catches                        |
      | 055-C-060 | 2025-01 | 2024-12-30 | 100.00 | 2025-01-02, 2025-01-03 | none          | clause *.6.c; clause *.5 with clause *.6.c |
      | 055-C-061 | 2028-02 | 2027-06-15 | 50000  | none                   | 09:30         | clause *.5 with decision_time given |

  @oc055.V.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-062
    Given the contract is <contract>
    And the contract month is <month>
    And the date is <date>
    And the price is <price>
    And the extraordinary holidays are <extraordinary_holidays>
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | contract | month   | date       | price    | extraordinary_holidays         | catches                        |
      | 055-C-062 | D19-call | 2027-08 | 2027-07-02 | 0.01     | none                           | just before a New York holiday on a Sunday |
      | 055-C-063 | D17-call | 2028-03 | 2028-02-25 | 21034.30 | 2028-02-28                     | a day closed twice in written dates |
      | 055-C-064 | D13-call | 2028-01 | 2027-12-30 | 0.44     | 2027-12-28, 2027-12-29, 2028-01-02, 2028-01-04 | extraordinary_holidays with a weekend |

  @oc055.VI.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-065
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
      | id        | contract | month   | date       | price    | new_york_time | decision_time | extraordinary_holidays         | catches                        |
      | 055-C-065 | D12-put  | 2029-04 | 2028-03-01 | 47910.79 | 09:30         | none          | none                           | beside Carnival; beside or across 29 February |
      | 055-C-066 | D16-put  | 2027-02 | 2026-01-02 | 0.01     | none          | 09:30         | none                           | an ordinary holiday near with decision_time given |
      | 055-C-067 | D12-put  | 2027-01 | 2026-01-05 | 0.01     | none          | none          | none                           | the same month of a later year |
      | 055-C-068 | D17-put  | 2025-04 | 2025-03-31 | 0.01     | none          | none          | 2001-02-14, 2025-03-28         | extraordinary_holidays with surplus far off |
      | 055-C-069 | D19-put  | 2024-08 | 2024-07-30 | 50000    | none          | 21:30         | 2024-08-01, 2024-08-02, 2024-08-04 | clause *.5.a with decision_time given |

  @oc055.VII.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-070
    Given the contract is CPM
    And the contract month is 2024-07
    And the meeting is to end on 2024-07-15
    And the date is 2024-07-03
    And the price is 0.000001
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-070 | a refusal with the last decimals of price with price small |

  @oc055.VII.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-071
    Given the contract is CPM
    And the contract month is <month>
    And the meeting is to end on <meeting_end>
    And the date is <date>
    And the price is <price>
    And the time in New York is <new_york_time>
    And the extraordinary holidays are <extraordinary_holidays>
    And the decision time is <decision_time>
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | month   | meeting_end | date       | price | new_york_time | extraordinary_holidays | decision_time | catches                        |
      | 055-C-071 | 2024-06 | 2024-06-05  | 2024-05-28 | 0.0   | 21:30         | 2024-05-29, 2024-05-31 | none          | an ordinary holiday near with new_york_time given; an ordinary holiday near with decision_time left out |
      | 055-C-072 | 2024-09 | 2024-09-20  | 2024-09-20 | 100   | none          | none                   | 21:30         | date on meeting_end with decision_time late in the day |
      | 055-C-073 | 2024-06 | 2024-06-12  | 2024-06-12 | 7.80  | 21:30         | none                   | none          | date on meeting_end with new_york_time late in the day |
      | 055-C-074 | 2024-08 | 2024-08-06  | 2024-08-05 | 2.0   | none          | 2024-08-02             | none          | dates close together, and a holiday before date |

  @oc055.VIII.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-075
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
      | 055-C-075 | 2029-06 | 10:44         | 2028-06-19 | 50      | none                           | the same month of a later year |
      | 055-C-076 | 2024-06 | 10:44         | 2024-05-28 | 200     | 2024-05-31                     | an ordinary holiday near with clause *.4.a |
      | 055-C-077 | 2025-09 | 10:45         | 2025-08-27 | 200     | 2025-08-29, 2079-06-14         | extraordinary_holidays with surplus far off |
      | 055-C-078 | 2026-02 | 10:44         | 2026-01-28 | 160.980 | 2026-02-06, 2026-02-03, 2026-02-01, 2026-02-04, 2026-02-02, 2026-01-30 | extraordinary_holidays with a weekend |

  @oc055.I.4.a @derived
  Scenario Outline: contract.dates, from 055-C-079
    Given the contract is DI1
    And the contract month is 2038-11
    And the extraordinary holidays are 2038-10-28, 2038-10-28, 2038-10-29, 2038-11-01, 2038-11-03, 2038-11-04, 2038-11-05, 2038-11-08
    And the decision time is 21:30
    When the contract's dates are worked out
    Then the expiry is 2038-11-09
    And the last trading day is 2038-10-27
    And the final payment is 2038-11-10

    Examples:
      | id        | catches                        |
      | 055-C-079 | extraordinary_holidays with a repeat; clause *.4.a with decision_time given |

  @oc055.II.1.dates @derived
  Scenario Outline: contract.dates, from 055-C-080
    Given the contract is DAP
    And the contract month is 2038-11
    And the extraordinary holidays are 2038-10-28, 2038-10-28, 2038-10-29, 2038-11-01, 2038-11-03, 2038-11-04, 2038-11-05, 2038-11-08
    And the decision time is 21:30
    When the contract's dates are worked out
    Then the expiry is 2038-11-16
    And the last trading day is 2038-11-12
    And the final payment is 2038-11-17

    Examples:
      | id        | catches                        |
      | 055-C-080 | contract ignored; extraordinary_holidays with a repeat |

  @oc055.VI.1.dates @derived
  Scenario Outline: contract.dates, from 055-C-081
    Given the contract is D19-put
    And the contract month is 2026-10
    And the underlying month is <underlying_month>
    And the extraordinary holidays are <extraordinary_holidays>
    And the decision time is 09:30
    When the contract's dates are worked out
    Then the expiry is 2026-10-07
    And the last trading day is <last_trading_day>
    And the final payment is 2026-10-08
    And the underlying month is <resulting_underlying_month>

    @reading.last-trading-day.text
    Examples:
      | id        | underlying_month | last_trading_day | resulting_underlying_month | catches                        | extraordinary_holidays         |
      | 055-C-081 | 2027-01          | 2026-09-25       | 2027-01                    | the first of two twins         | 2026-10-09, 2026-10-02, 2026-09-29, 2026-10-06, 2026-10-01, 2026-09-28, 2026-10-05, 2026-09-30 |

    @reading.last-trading-day.b3
    Examples:
      | id        | underlying_month | last_trading_day | resulting_underlying_month | catches                        | extraordinary_holidays         |
      | 055-C-082 | 2027-01          | 2026-10-07       | 2027-01                    | the first of two twins         | 2026-10-09, 2026-10-02, 2026-09-29, 2026-10-06, 2026-10-01, 2026-09-28, 2026-10-05, 2026-09-30 |

    @reading.last-trading-day.text
    Examples:
      | id        | underlying_month | last_trading_day | resulting_underlying_month | catches                        | extraordinary_holidays         |
      | 055-C-083 | 2027-01          | 2026-09-30       | 2027-01                    | extraordinary_holidays ignored | 2026-10-09, 2026-10-02, 2026-09-29, 2026-10-06, 2026-10-01, 2026-09-28, 2026-10-05 |

    @reading.last-trading-day.b3
    Examples:
      | id        | underlying_month | last_trading_day | resulting_underlying_month | catches                        | extraordinary_holidays         |
      | 055-C-084 | 2027-01          | 2026-10-07       | 2027-01                    | extraordinary_holidays ignored | 2026-10-09, 2026-10-02, 2026-09-29, 2026-10-06, 2026-10-01, 2026-09-28, 2026-10-05 |

    @reading.last-trading-day.text
    Examples:
      | id        | underlying_month | last_trading_day | resulting_underlying_month | catches                        | extraordinary_holidays         |
      | 055-C-085 | 2027-04          | 2026-09-30       | 2027-04                    | underlying_month ignored       | 2026-10-09, 2026-10-02, 2026-09-29, 2026-10-06, 2026-10-01, 2026-09-28, 2026-10-05 |

    @reading.last-trading-day.b3
    Examples:
      | id        | underlying_month | last_trading_day | resulting_underlying_month | catches                        | extraordinary_holidays         |
      | 055-C-086 | 2027-04          | 2026-10-07       | 2027-04                    | underlying_month ignored       | 2026-10-09, 2026-10-02, 2026-09-29, 2026-10-06, 2026-10-01, 2026-09-28, 2026-10-05 |

  @oc055.I.4.a @derived
  Scenario Outline: contract.dates, from 055-C-087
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
      | 055-C-087 | 2032-01 | 09:30         | 2032-01-02 | 2031-12-26       | 2032-01-05    | 2031-12-30, 2001-02-14, 2031-12-29 | extraordinary_holidays out of order; extraordinary_holidays with surplus far off |
      | 055-C-088 | 2039-12 | none          | 2039-12-02 | 2039-11-30       | 2039-12-06    | 2039-12-01, 2039-12-04, 2039-12-05 | extraordinary_holidays with a weekend |

  @oc055.II.3 @derived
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
      | 055-C-089 | 2038-07 | none          | 2038-07-15 | 2038-07-14       | 2038-07-19    | 2038-07-16, 2079-06-14         | extraordinary_holidays with surplus far off |

    @reading.no-session-settlement.b3
    Examples:
      | id        | month   | decision_time | expiry     | last_trading_day | final_payment | extraordinary_holidays         | catches                        |
      | 055-C-090 | 2040-12 | 21:30         | 2040-12-21 | 2040-12-13       | 2040-12-28    | 2040-12-14, 2040-12-17, 2040-12-18, 2040-12-19, 2040-12-20, 2040-12-26, 2040-12-27 | a holiday lost in cleared; the other calendar in cleared |

    @reading.no-session-settlement.text
    Examples:
      | id        | month   | decision_time | expiry     | last_trading_day | final_payment | extraordinary_holidays         | catches                        |
      | 055-C-091 | 2040-12 | 21:30         | 2040-12-21 | 2040-12-13       | 2040-12-24    | 2040-12-14, 2040-12-17, 2040-12-18, 2040-12-19, 2040-12-20, 2040-12-26, 2040-12-27 | a holiday lost in cleared; the other calendar in cleared |

  @oc055.II.4.a @derived
  Scenario Outline: contract.dates, from 055-C-092
    Given the contract is DAP
    And the contract month is 2037-04
    And the extraordinary holidays are 2037-04-24, 2037-04-16, 2037-04-23, 2037-04-15, 2037-04-19
    And the decision time is 21:30
    When the contract's dates are worked out
    Then the expiry is 2037-04-17
    And the last trading day is 2037-04-14
    And the final payment is 2037-04-20

    Examples:
      | id        | catches                        |
      | 055-C-092 | extraordinary_holidays out of order; extraordinary_holidays with a weekend |

  @oc055.III.6.a @derived
  Scenario Outline: contract.dates, from 055-C-093
    Given the contract is IDI-call
    And the contract month is 2027-12
    And the extraordinary holidays are 2027-12-01, 2027-12-01, 2027-12-02
    And the decision time is 21:30
    When the contract's dates are worked out
    Then the expiry is 2027-12-03
    And the last trading day is <last_trading_day>
    And the final payment is 2027-12-06

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        |
      | 055-C-093 | 2027-12-03       | extraordinary_holidays with a repeat; clause *.6.a with decision_time given |

    @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 055-C-094 | 2027-11-30       | extraordinary_holidays with a repeat; clause *.6.a with decision_time given |

  @oc055.IV.6.c @derived
  Scenario Outline: contract.dates, from 055-C-095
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
      | 055-C-095 | 2028-01 | 21:30         | 2028-01-04 | 2028-01-04       | 2028-01-05    | 2028-01-03, 2027-12-29, 2027-12-30 | extraordinary_holidays out of order; clause *.6.c with decision_time given |
      | 055-C-096 | 2025-05 | none          | 2025-05-02 | 2025-05-02       | 2025-05-05    | 2025-04-30, 2079-06-14         | extraordinary_holidays with surplus far off |
      | 055-C-097 | 2024-09 | none          | 2024-09-02 | 2024-09-02       | 2024-09-04    | 2024-08-30, 2024-08-31, 2024-09-03 | extraordinary_holidays with a weekend |

    @reading.last-trading-day.text
    Examples:
      | id        | month   | decision_time | expiry     | last_trading_day | final_payment | extraordinary_holidays         | catches                        |
      | 055-C-098 | 2028-01 | 21:30         | 2028-01-04 | 2027-12-28       | 2028-01-05    | 2028-01-03, 2027-12-29, 2027-12-30 | extraordinary_holidays out of order; clause *.6.c with decision_time given |
      | 055-C-099 | 2025-05 | none          | 2025-05-02 | 2025-04-29       | 2025-05-05    | 2025-04-30, 2079-06-14         | extraordinary_holidays with surplus far off |
      | 055-C-100 | 2024-09 | none          | 2024-09-02 | 2024-08-29       | 2024-09-04    | 2024-08-30, 2024-08-31, 2024-09-03 | extraordinary_holidays with a weekend |

  @oc055.V.1.dates @derived
  Scenario Outline: contract.dates, from 055-C-101
    Given the contract is D18-call
    And the contract month is 2028-11
    And the underlying month is 2030-03
    And the extraordinary holidays are 2028-11-02, 2028-11-01
    When the contract's dates are worked out
    Then the expiry is 2028-11-03
    And the last trading day is <last_trading_day>
    And the final payment is 2028-11-06
    And the underlying month is 2030-03

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                   |
      | 055-C-101 | 2028-11-03       | a day closed twice in off |

    @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                   |
      | 055-C-102 | 2028-10-31       | a day closed twice in off |

  @oc055.VI.1.dates @derived
  Scenario Outline: contract.dates, from 055-C-103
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
      | 055-C-103 | 2024-07-02       | extraordinary_holidays with a weekend |

    @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 055-C-104 | 2024-06-27       | extraordinary_holidays with a weekend |

  @oc055.VI.5.a @derived
  Scenario Outline: contract.dates, from 055-C-105
    Given the contract is <contract>
    And the contract month is <month>
    And the extraordinary holidays are <extraordinary_holidays>
    And the decision time is <decision_time>
    When the contract's dates are worked out
    Then the expiry is <expiry>
    And the last trading day is <last_trading_day>
    And the final payment is <final_payment>
    And the underlying month is <underlying_month>

    @reading.last-trading-day.b3
    Examples:
      | id        | contract | month   | decision_time | expiry     | last_trading_day | final_payment | underlying_month | extraordinary_holidays         | catches                        |
      | 055-C-105 | D11-put  | 2028-01 | 09:30         | 2028-01-03 | 2028-01-03       | 2028-01-04    | 2028-04          | 2001-02-14, 2027-12-30         | extraordinary_holidays with surplus far off; an ordinary holiday near with decision_time given |
      | 055-C-106 | D13-put  | 2026-01 | none          | 2026-01-02 | 2026-01-02       | 2026-01-06    | 2027-01          | 2026-01-08, 2026-01-05, 2026-01-07, 2026-01-05 | extraordinary_holidays with a repeat; several holidays with underlying_month left out |

    @reading.last-trading-day.text
    Examples:
      | id        | contract | month   | decision_time | expiry     | last_trading_day | final_payment | underlying_month | extraordinary_holidays         | catches                        |
      | 055-C-107 | D11-put  | 2028-01 | 09:30         | 2028-01-03 | 2027-12-29       | 2028-01-04    | 2028-04          | 2001-02-14, 2027-12-30         | extraordinary_holidays with surplus far off; an ordinary holiday near with decision_time given |
      | 055-C-108 | D13-put  | 2026-01 | none          | 2026-01-02 | 2025-12-30       | 2026-01-06    | 2027-01          | 2026-01-08, 2026-01-05, 2026-01-07, 2026-01-05 | extraordinary_holidays with a repeat; several holidays with underlying_month left out |

  @oc055.VII.6.1 @derived
  Scenario Outline: contract.dates, from 055-C-109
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
      | id        | month   | meeting_end | decision_date | decision_time | extraordinary_holidays | expiry     | final_payment | catches                        |
      | 055-C-109 | 2026-12 | 2026-12-21  | 2026-12-23    | 23:15         | none                   | 2026-12-28 | 2026-12-29    | the other calendar in copom expiry |
      | 055-C-110 | 2026-06 | 2026-06-03  | 2026-06-05    | 18:59         | 2026-06-04             | 2026-06-05 | 2026-06-08    | a day closed twice in copom expiry |

  @oc055.VII.6.4 @derived
  Scenario Outline: contract.dates, from 055-C-111
    Given the contract is CPM
    And the contract month is 2027-02
    And the meeting is to end on 2027-02-12
    And the decision date is 2027-02-05
    And the extraordinary holidays are 2027-02-09
    And the decision time is 21:30
    When the contract's dates are worked out
    Then the expiry is 2027-02-10
    And the last trading day is 2027-02-05
    And the final payment is 2027-02-11

    Examples:
      | id        | catches                        |
      | 055-C-111 | a day closed twice in copom expiry; clause *.6.4 with decision_time given |

  @oc055.VII.6.5 @derived
  Scenario Outline: contract.dates, from 055-C-112
    Given the contract is CPM
    And the contract month is <month>
    And the meeting is to end on <meeting_end>
    And the meeting is cancelled on <cancelled_on>
    And the extraordinary holidays are <extraordinary_holidays>
    And the decision time is <decision_time>
    When the contract's dates are worked out
    Then the expiry is <expiry>
    And the last trading day is <last_trading_day>
    And the final payment is <final_payment>

    Examples:
      | id        | month   | meeting_end | cancelled_on | extraordinary_holidays | decision_time | expiry     | last_trading_day | final_payment | catches                        |
      | 055-C-112 | 2026-12 | 2026-12-28  | 2026-12-23   | 2026-12-22             | none          | 2026-12-28 | 2026-12-23       | 2026-12-29    | the other calendar in copom expiry |
      | 055-C-113 | 2027-02 | 2027-02-26  | 2027-02-25   | 2027-02-24             | 09:30         | 2027-02-26 | 2027-02-25       | 2027-03-01    | dates close together, and a holiday before cancelled_on |

  @oc055.VII.7.a @derived
  Scenario Outline: contract.dates, from 055-C-114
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
      | 055-C-114 | 2025-11 | 2025-11-14  | 2025-11-19    | 19:01         | 2025-11-24 | 2025-11-25    | 2025-11-26, 2001-02-14, 2025-11-21 | extraordinary_holidays out of order; extraordinary_holidays with surplus far off |
      | 055-C-115 | 2028-01 | 2028-01-14  | 2028-01-18    | 09:30         | 2028-01-18 | 2028-01-19    | 2028-01-17, 2028-01-20, 2028-01-21 | a holiday lost in copom expiry |

    @reading.copom-postponed-expiry.next-session
    Examples:
      | id        | month   | meeting_end | decision_date | decision_time | expiry     | final_payment | extraordinary_holidays         | catches                        |
      | 055-C-116 | 2027-12 | 2027-12-13  | 2027-12-16    | 18:59         | 2027-12-27 | 2027-12-28    | 2027-12-17, 2027-12-20, 2027-12-21, 2027-12-22, 2027-12-23, 2027-12-24 | a day closed twice in copom expiry |

    @reading.copom-postponed-expiry.publication-day
    Examples:
      | id        | month   | meeting_end | decision_date | decision_time | expiry     | final_payment | extraordinary_holidays         | catches                        |
      | 055-C-117 | 2027-12 | 2027-12-13  | 2027-12-16    | 18:59         | 2027-12-16 | 2027-12-27    | 2027-12-17, 2027-12-20, 2027-12-21, 2027-12-22, 2027-12-23, 2027-12-24 | a day closed twice in copom expiry |

  @oc055.VII.7.a @derived
  Scenario Outline: contract.dates, from 055-C-118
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
      | 055-C-118 | 2028-03 | 2028-03-01  | 2028-02-24   | 21:30         | none          | 2028-03-02 | 2028-02-24       | 2028-03-03    | 2028-02-25, 2028-02-28, 2028-03-01 | a day closed twice in copom expiry; clause *.6.5 with several holidays |
      | 055-C-119 | 2026-07 | 2026-07-17  | none         | none          | 2026-07-15    | 2026-07-17 | 2026-07-15       | 2026-07-21    | 2026-07-14, 2026-07-16, 2026-07-20 | a third run of holidays that tells; dates close together, and a holiday before meeting_end |
      | 055-C-120 | 2026-01 | 2026-01-06  | 2026-01-05   | none          | none          | 2026-01-07 | 2026-01-05       | 2026-01-08    | 2026-01-06, 2026-01-06         | dates close together, and a holiday after cancelled_on; extraordinary_holidays with a repeat |
      | 055-C-121 | 2025-09 | 2025-09-25  | none         | none          | none          | 2025-09-30 | 2025-09-25       | 2025-10-01    | 2025-09-26, 2025-09-28, 2025-09-29 | extraordinary_holidays with a weekend |

  @oc055.VIII.1.dates @derived
  Scenario Outline: contract.dates, from 055-C-122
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
      | 055-C-122 | extraordinary_holidays out of order; extraordinary_holidays with surplus far off |

  @oc055.VIII.4.a @derived
  Scenario Outline: contract.dates, from 055-C-123
    Given the contract is T10
    And the contract month is <month>
    And the extraordinary holidays are <extraordinary_holidays>
    And the decision time is <decision_time>
    When the contract's dates are worked out
    Then the expiry is <expiry>
    And the final payment is <final_payment>
    And the fixing is <fixing>
    And the day of the exchange rate is <fx_date>

    Examples:
      | id        | month   | decision_time | expiry     | final_payment | fixing     | fx_date    | extraordinary_holidays         | catches                        |
      | 055-C-123 | 2028-09 | 21:30         | 2028-09-05 | 2028-09-05    | 2028-08-30 | 2028-08-31 | 2028-08-30, 2028-08-30, 2028-09-01, 2028-09-04 | decision_time given; extraordinary_holidays with a repeat |
      | 055-C-124 | 2028-08 | none          | 2028-08-02 | 2028-08-02    | 2028-07-28 | 2028-08-01 | 2028-07-28, 2028-07-30, 2028-07-31 | extraordinary_holidays with a weekend |

  @oc055.I.4.a @derived
  Scenario Outline: rates.unit_price, from 055-C-125
    Given the contract is DI1
    And the contract month is <month>
    And the trade date is <trade_date>
    And the rate is -5%
    And the extraordinary holidays are 2028-11-30, 2028-12-01, 2028-12-05, 2028-12-06
    When the rate is turned into a PU
    Then the PU is <unit_price>

    Examples:
      | id        | month   | trade_date | unit_price | catches                        |
      | 055-C-125 | 2028-12 | 2028-11-21 | 100142.58  | clause *.4.a with rate_pct negative |
      | 055-C-126 | 2029-03 | 2028-11-21 | 101311.21  | month ignored                  |
      | 055-C-127 | 2029-03 | 2028-11-14 | 101373.09  | trade_date ignored             |

  @oc055.II.4.a @derived
  Scenario Outline: rates.unit_price, from 055-C-128
    Given the contract is DAP
    And the contract month is <month>
    And the trade date is <trade_date>
    And the rate is <rate_pct>%
    And the extraordinary holidays are <extraordinary_holidays>
    When the rate is turned into a PU
    Then the PU is <unit_price>

    Examples:
      | id        | month   | trade_date | rate_pct | unit_price | catches                | extraordinary_holidays         |
      | 055-C-128 | 2029-03 | 2028-11-14 | -5       | 101579.64  | contract ignored       | 2028-11-30, 2028-12-01, 2028-12-05, 2028-12-06 |
      | 055-C-129 | 2028-03 | 2028-03-01 | 120      | 98140.23   | the first of two twins | 2028-03-02, 2028-03-03, 2028-03-09, 2028-03-10 |
      | 055-C-130 | 2028-04 | 2028-03-01 | 120      | 91612.14   | month ignored          | 2028-03-02, 2028-03-03, 2028-03-09, 2028-03-10 |
      | 055-C-131 | 2028-04 | 2028-03-06 | 120      | 91899.23   | trade_date ignored     | 2028-03-02, 2028-03-03, 2028-03-09, 2028-03-10 |

  @oc055.II.2.a @derived
  Scenario Outline: rates.unit_price, from 055-C-132
    Given the contract is DAP
    And the contract month is 2028-04
    And the trade date is 2028-03-06
    And the rate is 0%
    And the extraordinary holidays are 2028-03-02, 2028-03-03, 2028-03-09, 2028-03-10
    When the rate is turned into a PU
    Then the PU is 100000.00

    Examples:
      | id        | catches          |
      | 055-C-132 | rate_pct ignored |

  @oc055.I.2.a @derived
  Scenario Outline: rates.unit_price, from 055-C-133
    Given the contract is DI1
    And the contract month is <month>
    And the trade date is <trade_date>
    And the rate is <rate_pct>%
    And the extraordinary holidays are <extraordinary_holidays>
    When the rate is turned into a PU
    Then the PU is <unit_price>

    Examples:
      | id        | month   | trade_date | rate_pct | extraordinary_holidays | unit_price | catches                        |
      | 055-C-133 | 2026-08 | 2026-07-03 | 15.424   | none                   | 98811.76   | just before a New York holiday on a Saturday |
      | 055-C-134 | 2029-04 | 2027-07-02 | 0        | none                   | 100000.00  | just before a New York holiday on a Sunday |
      | 055-C-135 | 2025-10 | 2025-09-15 | 69.547   | none                   | 97517.24   | unit_price a hair below a boundary of discounted to 2 decimals |
      | 055-C-136 | 2031-12 | 2025-11-21 | 52.045   | 2031-12-01             | 8161.65    | unit_price a hair above a boundary of discounted to 2 decimals |
      | 055-C-137 | 2036-11 | 2028-07-12 | 0        | 2036-11-03, 2079-06-14 | 100000.00  | extraordinary_holidays with surplus far off |

  @oc055.I.4.a @derived
  Scenario Outline: rates.unit_price, from 055-C-138
    Given the contract is DI1
    And the contract month is <month>
    And the trade date is <trade_date>
    And the rate is <rate_pct>%
    And the extraordinary holidays are <extraordinary_holidays>
    When the rate is turned into a PU
    Then the PU is <unit_price>

    Examples:
      | id        | month   | trade_date | rate_pct | unit_price | extraordinary_holidays         | catches                        |
      | 055-C-138 | 2044-12 | 2028-12-11 | 120      | 0.37       | 2044-12-01, 2044-11-29, 2044-11-30 | month at its most with rate_pct at its most |
      | 055-C-139 | 2044-11 | 2028-11-01 | 0.040    | 99366.74   | 2028-11-09, 2028-11-10, 2028-11-13, 2028-11-15, 2028-11-21, 2028-11-22 | rate_pct small; a day closed twice in days up to |
      | 055-C-140 | 2037-08 | 2026-04-06 | -5       | 178077.66  | 2037-08-05, 2037-07-31, 2037-07-31 | a month ten years ahead; extraordinary_holidays with a repeat |
      | 055-C-141 | 2041-06 | 2025-06-16 | 12       | 16570.95   | 2025-06-18, 2025-06-20         | a run of holidays around an ordinary one |
      | 055-C-142 | 2028-11 | 2025-11-10 | 120      | 9781.30    | 2025-11-13, 2025-11-16, 2025-11-18 | extraordinary_holidays with a weekend |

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
      | id        | month   | trade_date | rate_pct | unit_price | extraordinary_holidays         | catches                        |
      | 055-C-143 | 2061-10 | 2025-02-03 | 0.758    | 75918.72   | none                           | unit_price just below a boundary of discounted to 2 decimals; unit_price a hair below a boundary of discounted to 2 decimals |
      | 055-C-144 | 2027-07 | 2027-07-01 | -4.02    | 100162.95  | 2079-06-14, 2027-07-16         | rate_pct through a float; extraordinary_holidays with surplus far off |
      | 055-C-145 | 2036-08 | 2026-12-28 | -3       | 133848.47  | none                           | a month ten years ahead        |
      | 055-C-146 | 2031-11 | 2027-03-24 | 10.000   | 64339.36   | none                           | unit_price a hair above a boundary of discounted to 2 decimals |
      | 055-C-147 | 2036-07 | 2028-03-06 | 0        | 100000.00  | 2036-07-10, 2036-07-12, 2036-07-14 | extraordinary_holidays with a weekend |

  @oc055.II.4.a @derived
  Scenario Outline: rates.unit_price, from 055-C-148
    Given the contract is DAP
    And the contract month is <month>
    And the trade date is <trade_date>
    And the rate is <rate_pct>%
    And the extraordinary holidays are <extraordinary_holidays>
    When the rate is turned into a PU
    Then the PU is <unit_price>

    Examples:
      | id        | month   | trade_date | rate_pct | unit_price | extraordinary_holidays         | catches                        |
      | 055-C-148 | 2027-06 | 2026-06-05 | 117.753  | 45640.84   | 2027-06-14, 2027-06-11, 2027-06-11 | extraordinary_holidays with a repeat |
      | 055-C-149 | 2025-03 | 2025-03-05 | -0.254   | 100007.06  | 2025-03-14, 2025-03-17, 2025-03-18 | clause *.4.a with several holidays; clause *.4.a with rate_pct negative |
      | 055-C-150 | 2027-08 | 2026-12-22 | -5       | 103331.36  | 2026-12-24                     | a holiday on a day with no session |

  @oc055.I.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-151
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
      | 055-C-151 | 2043-05 | 2027-05-20 | 5000000  | 1000             | 493417750000.00 | 2027-05-26   | the first of two twins         | 2027-05-21, 2027-05-24, 2027-05-25 |
      | 055-C-152 | 2043-06 | 2027-05-20 | 5000000  | 1000             | 493410250000.00 | 2027-05-26   | month ignored                  | 2027-05-21, 2027-05-24, 2027-05-25 |
      | 055-C-153 | 2043-06 | 2027-05-19 | 5000000  | 1000             | 493409850000.00 | 2027-05-20   | date ignored                   | 2027-05-21, 2027-05-24, 2027-05-25 |
      | 055-C-154 | 2043-06 | 2027-05-19 | 4999999  | 1000             | 493409751318.03 | 2027-05-20   | quantity ignored               | 2027-05-21, 2027-05-24, 2027-05-25 |
      | 055-C-155 | 2043-06 | 2027-05-19 | 4999999  | 100000           | -1590149681.97  | 2027-05-20   | settlement_price ignored       | 2027-05-21, 2027-05-24, 2027-05-25 |
      | 055-C-156 | 2043-06 | 2027-05-19 | 4999999  | 100000           | -1590549681.89  | 2027-05-20   | extraordinary_holidays ignored | 2027-05-21, 2027-05-24         |

  @oc055.I.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-157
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
      | id        | previous_price | amount         | amount_within | corrected_previous_price | corrected_previous_price_within | catches                |
      | 055-C-157 | 99926.48       | -1693096916.49 | 0             | 100400.55                | 0                              | the first of two twins |

    @reading.di1-factor.text
    Examples:
      | id        | previous_price | amount         | amount_within | corrected_previous_price | corrected_previous_price_within | catches                |
      | 055-C-158 | 99926.48       | -1693211610.32 | 35714.07      | 100400.582114            | 0.01                           | the first of two twins |

    @reading.di1-factor.b3
    Examples:
      | id        | previous_price | amount         | amount_within | corrected_previous_price | corrected_previous_price_within | catches                |
      | 055-C-159 | 99927.48       | -1696704037.56 | 0             | 100401.56                | 0                              | previous_price ignored |

    @reading.di1-factor.text
    Examples:
      | id        | previous_price | amount         | amount_within | corrected_previous_price | corrected_previous_price_within | catches                |
      | 055-C-160 | 99927.48       | -1696799961.90 | 35714.07      | 100401.586859            | 0.01                           | previous_price ignored |

  @oc055.I.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-161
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
      | 055-C-161 | 93477.20    | 300.60 | the first of two twins |
      | 055-C-162 | 93477.70    | 217.10 | trade_price ignored    |

  @oc055.I.2.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-163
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
      | 055-C-163 | 68.283         | -4126161391.07 | the first of two twins |
      | 055-C-164 | 57.358         | -4118079965.42 | trade_rate_pct ignored |

  @oc055.I.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-165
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
      | 055-C-165 | 2419200000.00 | 0             | 100483.84                | 0                              | 2027-02-01 to 2027-02-05: 50, 2027-02-10 to 2027-02-15: 50 | month at its most with di_rates_pct at its most |

    @reading.di1-factor.text
    Examples:
      | id        | amount        | amount_within | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | catches                        |
      | 055-C-166 | 2419317069.03 | 50000.00      | 100483.863414            | 0.01                           | 2027-02-01 to 2027-02-05: 50, 2027-02-10 to 2027-02-15: 50 | month at its most with di_rates_pct at its most |

    @reading.di1-factor.b3
    Examples:
      | id        | amount        | amount_within | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | catches                        |
      | 055-C-167 | 10350000.00   | 0             | 100002.07                | 0                              | 2027-02-01: 0.000007, 2027-02-02: 0.490007, 2027-02-03: 0.010007, 2027-02-04: 0.500007, 2027-02-05: 0.020007, 2027-02-10: 0.530007, 2027-02-11: 0.050007, 2027-02-12: 0.540007, 2027-02-15: 0.070007 | di_rates_pct ignored; di_rates_pct small |

    @reading.di1-factor.text
    Examples:
      | id        | amount        | amount_within | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | catches                        |
      | 055-C-168 | 10491630.20   | 50000.00      | 100002.098326            | 0.01                           | 2027-02-01: 0.000007, 2027-02-02: 0.490007, 2027-02-03: 0.010007, 2027-02-04: 0.500007, 2027-02-05: 0.020007, 2027-02-10: 0.530007, 2027-02-11: 0.050007, 2027-02-12: 0.540007, 2027-02-15: 0.070007 | di_rates_pct ignored; di_rates_pct small |

  @oc055.II.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-169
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
      | 055-C-169 | 2025-01 | 2025-01-13 | buy  | 5000000  | 120000           | -502601500000.00  | 2025-01-22   | 2025-01-21, 2025-01-17, 2025-01-15, 2001-02-14, 2025-01-20, 2025-01-16, 2025-01-14 | clause *.4.a with trade_rate_pct given; clause *.4.a with di_rates_pct left out |
      | 055-C-170 | 2026-01 | 2025-01-13 | buy  | 5000000  | 120000           | -1068897750000.00 | 2025-01-22   | 2025-01-21, 2025-01-17, 2025-01-15, 2001-02-14, 2025-01-20, 2025-01-16, 2025-01-14 | month ignored                  |
      | 055-C-171 | 2026-01 | 2025-01-10 | buy  | 5000000  | 120000           | -1070907250000.00 | 2025-01-13   | 2025-01-21, 2025-01-17, 2025-01-15, 2001-02-14, 2025-01-20, 2025-01-16, 2025-01-14 | date ignored                   |
      | 055-C-172 | 2026-01 | 2025-01-10 | sell | 5000000  | 120000           | 1070907250000.00  | 2025-01-13   | 2025-01-21, 2025-01-17, 2025-01-15, 2001-02-14, 2025-01-20, 2025-01-16, 2025-01-14 | side ignored                   |
      | 055-C-173 | 2026-01 | 2025-01-10 | sell | 60       | 120000           | 12850887.00       | 2025-01-13   | 2025-01-21, 2025-01-17, 2025-01-15, 2001-02-14, 2025-01-20, 2025-01-16, 2025-01-14 | quantity ignored               |
      | 055-C-174 | 2026-01 | 2025-01-10 | sell | 60       | 119999           | 12850587.00       | 2025-01-13   | 2025-01-21, 2025-01-17, 2025-01-15, 2001-02-14, 2025-01-20, 2025-01-16, 2025-01-14 | settlement_price ignored       |
      | 055-C-175 | 2026-01 | 2025-01-10 | sell | 60       | 119999           | 12874674.00       | 2025-01-13   | 2025-01-21, 2025-01-17, 2025-01-15, 2001-02-14, 2025-01-20, 2025-01-16 | extraordinary_holidays ignored |

  @oc055.II.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-176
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
      | 055-C-176 | 1000           | -339893550000.00 | 1000.00                  | previous_price at its least; previous_price at its least, with an answer |
      | 055-C-177 | 71690.16       | -74805450000.00  | 71690.16                 | previous_price ignored         |

  @oc055.II.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-178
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
      | 055-C-178 | 2026-12 | 2025-12-08 | sell | 5000000  | 120000      | none           | -1338750000000.00 | 0             | 2025-12-16   | 2025-12-03 to 2025-12-11: 9000.00 | 2025-12-09, 2025-12-10, 2025-12-11, 2025-12-12, 2025-12-15 | trade_price at its most; trade_price at its most, with an answer |
      | 055-C-179 | 2026-12 | 2025-12-08 | sell | 5000000  | 119999      | none           | -1338738750000.00 | 0             | 2025-12-16   | 2025-12-03 to 2025-12-11: 9000.00 | 2025-12-09, 2025-12-10, 2025-12-11, 2025-12-12, 2025-12-15 | trade_price ignored            |
      | 055-C-180 | 2025-01 | 2024-12-23 | buy  | 1        | none        | -5             | 74433.41          | 0.01          | 2024-12-30   | 2027-12-27: 3001, 2026-12-24: 3001, 2026-12-23: 3001, 2026-12-18: 3001, 2024-12-27: 3000, 2024-12-26: 3000, 2024-12-25: 3001, 2024-12-24: 3000, 2024-12-23: 3000, 2024-12-22: 3001, 2024-12-21: 3001, 2024-12-20: 3000, 2024-12-19: 3000, 2024-12-18: 3000, 2022-12-27: 3001, 2022-12-26: 3001, 2022-12-23: 3001, 2022-12-20: 3001, 2022-12-19: 3001, 2021-12-18: 3001 | 2079-06-14, 2024-12-24, 2024-12-27, 2024-12-26 | the first of two twins         |
      | 055-C-181 | 2025-01 | 2024-12-23 | buy  | 1        | none        | -4.5           | 74414.62          | 0.01          | 2024-12-30   | 2027-12-27: 3001, 2026-12-24: 3001, 2026-12-23: 3001, 2026-12-18: 3001, 2024-12-27: 3000, 2024-12-26: 3000, 2024-12-25: 3001, 2024-12-24: 3000, 2024-12-23: 3000, 2024-12-22: 3001, 2024-12-21: 3001, 2024-12-20: 3000, 2024-12-19: 3000, 2024-12-18: 3000, 2022-12-27: 3001, 2022-12-26: 3001, 2022-12-23: 3001, 2022-12-20: 3001, 2022-12-19: 3001, 2021-12-18: 3001 | 2079-06-14, 2024-12-24, 2024-12-27, 2024-12-26 | trade_rate_pct ignored         |

  @oc055.II.2.b @derived
  Scenario Outline: futures.daily_settlement, from 055-C-182
    Given the contract is DAP
    And the contract month is 2025-07
    And the date is 2025-07-15
    And the side is sell
    And the quantity is 333
    And the settlement price is 89754.44
    And the previous price is 100080.07
    And the DI rates are <di_rates_pct>
    And the IPCA pro rata values are <ipca_pro_rata>
    When the position is adjusted for the day
    Then the amount is <amount> within 3.33
    And the currency is BRL
    And the payment date is 2025-07-16
    And the corrected previous price is <corrected_previous_price> within <corrected_previous_price_within>

    @reading.dap-factor.b3
    Examples:
      | id        | amount     | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | ipca_pro_rata                  | catches                        |
      | 055-C-182 | 1707195.69 | 97201.90                 | 0                              | 2025-07-18: 50, 2025-07-17: 50, 2025-07-16: 50, 2025-07-15: 50, 2025-07-14: 9.769461, 2025-07-11: 9.769461, 2025-07-10: 9.769461 | 2025-07-18: 7115.45, 2025-07-15: 7328.85, 2025-07-10: 7115.45, 2025-07-17: 7328.85, 2025-07-14: 7115.45, 2025-07-16: 7328.85, 2025-07-11: 7115.45 | the first of two twins         |

    @reading.dap-factor.text
    Examples:
      | id        | amount     | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | ipca_pro_rata                  | catches                        |
      | 055-C-183 | 1707192.21 | 97201.905703             | 0.01                           | 2025-07-18: 50, 2025-07-17: 50, 2025-07-16: 50, 2025-07-15: 50, 2025-07-14: 9.769461, 2025-07-11: 9.769461, 2025-07-10: 9.769461 | 2025-07-18: 7115.45, 2025-07-15: 7328.85, 2025-07-10: 7115.45, 2025-07-17: 7328.85, 2025-07-14: 7115.45, 2025-07-16: 7328.85, 2025-07-11: 7115.45 | the first of two twins         |

    @reading.dap-factor.b3
    Examples:
      | id        | amount     | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | ipca_pro_rata                  | catches                        |
      | 055-C-184 | 1703473.92 | 97208.00                 | 0                              | 2025-07-18: 11.56, 2025-07-17: 11.55, 2025-07-16: 11.54, 2025-07-15: 11.53, 2025-07-14: 11.52, 2025-07-11: 11.49, 2025-07-10: 11.48 | 2025-07-18: 7115.45, 2025-07-15: 7328.85, 2025-07-10: 7115.45, 2025-07-17: 7328.85, 2025-07-14: 7115.45, 2025-07-16: 7328.85, 2025-07-11: 7115.45 | di_rates_pct ignored           |

    @reading.dap-factor.text
    Examples:
      | id        | amount     | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | ipca_pro_rata                  | catches                        |
      | 055-C-185 | 1703468.65 | 97208.008628             | 0.01                           | 2025-07-18: 11.56, 2025-07-17: 11.55, 2025-07-16: 11.54, 2025-07-15: 11.53, 2025-07-14: 11.52, 2025-07-11: 11.49, 2025-07-10: 11.48 | 2025-07-18: 7115.45, 2025-07-15: 7328.85, 2025-07-10: 7115.45, 2025-07-17: 7328.85, 2025-07-14: 7115.45, 2025-07-16: 7328.85, 2025-07-11: 7115.45 | di_rates_pct ignored           |

    @reading.dap-factor.b3
    Examples:
      | id        | amount     | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | ipca_pro_rata                  | catches                        |
      | 055-C-186 | -66758.59  | 100123.37                | 0                              | 2025-07-18: 11.56, 2025-07-17: 11.55, 2025-07-16: 11.54, 2025-07-15: 11.53, 2025-07-14: 11.52, 2025-07-11: 11.49, 2025-07-10: 11.48 | 2025-07-18: 6500.00, 2025-07-15: 6500.00, 2025-07-10: 6500.00, 2025-07-17: 6500.00, 2025-07-14: 6500.00, 2025-07-16: 6500.00, 2025-07-11: 6500.00 | ipca_pro_rata ignored; corrected_previous_price exactly on a boundary of b3 dap factor to 7 decimals |

    @reading.dap-factor.text
    Examples:
      | id        | amount     | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | ipca_pro_rata                  | catches                        |
      | 055-C-187 | -66764.74  | 100123.381379            | 0.01                           | 2025-07-18: 11.56, 2025-07-17: 11.55, 2025-07-16: 11.54, 2025-07-15: 11.53, 2025-07-14: 11.52, 2025-07-11: 11.49, 2025-07-10: 11.48 | 2025-07-18: 6500.00, 2025-07-15: 6500.00, 2025-07-10: 6500.00, 2025-07-17: 6500.00, 2025-07-14: 6500.00, 2025-07-16: 6500.00, 2025-07-11: 6500.00 | ipca_pro_rata ignored; corrected_previous_price exactly on a boundary of b3 dap factor to 7 decimals |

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
      | 055-C-191 | 2028-03-01 | sell | 45201    | 174.9863         | 65499335.32    | 452.01        | 2028-03-06   | quantity ignored         |
      | 055-C-192 | 2028-03-01 | sell | 45201    | 114.02           | 12938652549.96 | 452.01        | 2028-03-06   | settlement_price ignored |

  @oc055.VIII.2.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-193
    Given the contract is T10
    And the contract month is 2028-04
    And the date is 2028-03-01
    And the side is sell
    And the quantity is 45201
    And the settlement price is 114.02
    And the trade price is 175.2965
    And the PTAX rates are 2031-03-09: 5.6714, 2028-03-07: 4.6709, 2028-03-04: 5.6714, 2028-03-01: 4.6714, 2028-03-09: 4.6675, 2028-03-06: 4.6629, 2028-03-03: 4.6680, 2025-03-01: 5.6714, 2028-03-08: 4.6692, 2028-03-05: 5.6714, 2028-03-02: 4.6697
    When the position is adjusted for the day
    Then the amount is 12938652549.96 within 452.01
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
    And the side is buy
    And the quantity is <quantity>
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
      | id        | month   | date       | quantity | settlement_price | previous_price | trade_price | amount           | payment_date | catches                | ptax                           | extraordinary_holidays         |
      | 055-C-194 | 2026-02 | 2026-01-20 | 5000000  | 50               | 50.5029        | none        | -50290000000.00  | 2026-01-26   | the first of two twins | 2026-01-23: 20, 2026-01-21: 20, 2026-01-19: 20, 2026-01-15: 20, 2026-01-22: 20, 2026-01-20: 20, 2026-01-16: 20 | 2026-01-16, 2026-01-19, 2026-01-21, 2026-01-22, 2026-01-23 |
      | 055-C-195 | 2026-02 | 2026-01-20 | 5000000  | 50               | 51.0029        | none        | -100290000000.00 | 2026-01-26   | previous_price ignored | 2026-01-23: 20, 2026-01-21: 20, 2026-01-19: 20, 2026-01-15: 20, 2026-01-22: 20, 2026-01-20: 20, 2026-01-16: 20 | 2026-01-16, 2026-01-19, 2026-01-21, 2026-01-22, 2026-01-23 |
      | 055-C-196 | 2028-12 | 2028-11-21 | 126      | 200              | none           | 199.7180    | 35532.00         | 2028-11-29   | the first of two twins | 2031-11-24: 2, 2028-11-22: 1, 2028-11-19: 2, 2028-11-16: 1, 2025-11-14: 2, 2028-11-24: 1, 2028-11-21: 1, 2028-11-18: 2, 2028-11-15: 2, 2028-11-23: 1, 2028-11-20: 2, 2028-11-17: 1, 2028-11-14: 1 | 2028-11-28, 2028-11-24, 2028-11-27, 2028-11-23, 2028-11-26, 2028-11-22 |
      | 055-C-197 | 2028-12 | 2028-11-21 | 126      | 200              | none           | 111.6       | 11138400.00      | 2028-11-29   | trade_price ignored    | 2031-11-24: 2, 2028-11-22: 1, 2028-11-19: 2, 2028-11-16: 1, 2025-11-14: 2, 2028-11-24: 1, 2028-11-21: 1, 2028-11-18: 2, 2028-11-15: 2, 2028-11-23: 1, 2028-11-20: 2, 2028-11-17: 1, 2028-11-14: 1 | 2028-11-28, 2028-11-24, 2028-11-27, 2028-11-23, 2028-11-26, 2028-11-22 |
      | 055-C-198 | 2028-12 | 2028-11-21 | 126      | 200              | none           | 111.6       | 70745547.60      | 2028-11-29   | ptax ignored           | 2031-11-24: 6.0715, 2028-11-22: 6.5615, 2028-11-19: 5.9315, 2028-11-16: 6.2715, 2025-11-14: 6.5515, 2028-11-24: 6.0115, 2028-11-21: 6.3515, 2028-11-18: 5.7215, 2028-11-15: 6.0615, 2028-11-23: 5.8015, 2028-11-20: 6.1415, 2028-11-17: 6.4815, 2028-11-14: 5.8515 | 2028-11-28, 2028-11-24, 2028-11-27, 2028-11-23, 2028-11-26, 2028-11-22 |

  @oc055.I.2.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-199
    Given the contract is DI1
    And the contract month is <month>
    And the date is <date>
    And the side is <side>
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the trade rate is <trade_rate_pct>%
    And the trade price is <trade_price>
    And the extraordinary holidays are <extraordinary_holidays>
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is BRL
    And the payment date is <payment_date>

    Examples:
      | id        | month   | date       | side | quantity | settlement_price | trade_rate_pct | trade_price | amount         | payment_date | extraordinary_holidays         | catches                        |
      | 055-C-199 | 2038-10 | 2028-11-03 | sell | 313      | 83134.39         | 120            | none        | 26007749.05    | 2028-11-06   | none                           | a month ten years ahead with side sell |
      | 055-C-200 | 2024-08 | 2024-07-29 | sell | 5000000  | 8000.00          | none           | 1000        | 35000000000.00 | 2024-07-30   | 2024-07-31, 2024-08-01         | trade_price at its least; clause *.4.a with trade_price given |
      | 055-C-201 | 2026-02 | 2026-01-14 | sell | 162      | 2224.05          | 0.394          | none        | -15836418.54   | 2026-01-15   | none                           | trade_rate_pct small with trade_rate_pct with all its decimals; trade_rate_pct with all its decimals with trade_rate_pct small |
      | 055-C-202 | 2028-12 | 2025-12-01 | sell | 5        | 62444            | none           | 100000      | -187780.00     | 2025-12-02   | none                           | trade_price at its most; trade_price at its most, with an answer |
      | 055-C-203 | 2026-09 | 2026-08-24 | sell | 2593365  | 99995.79         | 102.011        | none        | 4294664307.30  | 2026-08-25   | 2026-08-18, 2026-08-18, 2026-08-20, 2026-08-21 | amount just above a boundary of discounted to 2 decimals; extraordinary_holidays with a repeat |
      | 055-C-204 | 2028-12 | 2025-04-22 | sell | 445      | 3000.000         | 10             | none        | -30254548.75   | 2025-04-23   | none                           | amount just below a boundary of discounted to 2 decimals |
      | 055-C-205 | 2034-07 | 2024-09-12 | buy  | 214      | 1000             | none           | 1000.93     | 199.02         | 2024-09-13   | none                           | a month ten years ahead with side buy |
      | 055-C-206 | 2025-08 | 2025-07-22 | sell | 1        | 1000             | 0.02           | none        | -98999.37      | 2025-07-23   | 2025-08-01                     | clause *.4.a with trade_rate_pct given |

  @oc055.I.2.b @derived
  Scenario Outline: futures.daily_settlement, from 055-C-207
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

    Examples:
      | id        | month   | date       | side | quantity | settlement_price | previous_price | amount           | amount_within | payment_date | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | catches                        |
      | 055-C-207 | 2026-12 | 2026-04-24 | sell | 5000000  | 1000             | 100000         | -495000000000.00 | 0             | 2026-04-27   | 100000.00                | 0                              | 2026-04-29: 14.54, 2026-04-28: 14.54, 2026-04-27: 14.54, 2026-04-24: 0, 2026-04-23: 0, 2026-04-22: 14.54, 2026-04-20: 14.54 | di_rates_pct that moves and comes back |

    @reading.di1-factor.b3
    Examples:
      | id        | month   | date       | side | quantity | settlement_price | previous_price | amount           | amount_within | payment_date | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | catches                        |
      | 055-C-208 | 2039-03 | 2024-06-13 | buy  | 223      | 82162.44         | 82162.45       | 2974.82          | 0             | 2024-06-14   | 82175.78                 | 0                              | 2024-06-10 to 2024-06-18: 4.176257 | amount just below a boundary of as b3 does to 2 decimals |
      | 055-C-209 | 2027-02 | 2027-01-04 | sell | 3892291  | 99768.12         | 99769.08       | -1255341693.32   | 0             | 2027-01-05   | 100090.64                | 0                              | 2026-12-29 to 2026-12-31: 50, 2027-01-04 to 2027-01-07: 50 | amount just above a boundary of as b3 does to 2 decimals |
      | 055-C-210 | 2033-04 | 2027-01-04 | buy  | 99       | 100000           | 100000         | 11081.07         | 0             | 2027-01-05   | 100111.93                | 0                              | 2023-12-28: 16.393693, 2026-12-29: 15.393693, 2026-12-30: 15.223693, 2026-12-31: 15.053693, 2027-01-01: 16.393693, 2027-01-02: 16.393693, 2027-01-03: 16.393693, 2027-01-04: 15.343693, 2027-01-05: 15.173693, 2027-01-06: 15.003693, 2027-01-07: 14.833693, 2030-01-07 to 2034-02-14: 16.393693 | di_rates_pct with over a thousand rows |

    @reading.di1-factor.text
    Examples:
      | id        | month   | date       | side | quantity | settlement_price | previous_price | amount           | amount_within | payment_date | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | catches                        |
      | 055-C-211 | 2039-03 | 2024-06-13 | buy  | 223      | 82162.44         | 82162.45       | 2977.21          | 2.23          | 2024-06-14   | 82175.790762             | 0.01                           | 2024-06-10 to 2024-06-18: 4.176257 | amount just below a boundary of as b3 does to 2 decimals |
      | 055-C-212 | 2027-02 | 2027-01-04 | sell | 3892291  | 99768.12         | 99769.08       | -1255387378.39   | 38922.91      | 2027-01-05   | 100090.651737            | 0.01                           | 2026-12-29 to 2026-12-31: 50, 2027-01-04 to 2027-01-07: 50 | amount just above a boundary of as b3 does to 2 decimals |
      | 055-C-213 | 2033-04 | 2027-01-04 | buy  | 99       | 100000           | 100000         | 11082.17         | 0.99          | 2027-01-05   | 100111.941154            | 0.01                           | 2023-12-28: 16.393693, 2026-12-29: 15.393693, 2026-12-30: 15.223693, 2026-12-31: 15.053693, 2027-01-01: 16.393693, 2027-01-02: 16.393693, 2027-01-03: 16.393693, 2027-01-04: 15.343693, 2027-01-05: 15.173693, 2027-01-06: 15.003693, 2027-01-07: 14.833693, 2030-01-07 to 2034-02-14: 16.393693 | di_rates_pct with over a thousand rows |

  @oc055.I.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-214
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

    Examples:
      | id        | month   | date       | quantity | settlement_price | previous_price | amount          | amount_within | payment_date | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-214 | 2025-03 | 2025-02-17 | 5000000  | 86350.41         | 1000           | 426752050000.00 | 0             | 2025-02-19   | 1000.00                  | 0                              | 2028-02-20: 1, 2025-02-18: 0, 2025-02-15: 1, 2025-02-12: 0, 2025-02-20: 0, 2025-02-17: 0, 2025-02-14: 0, 2022-02-12: 1, 2025-02-19: 0, 2025-02-16: 1, 2025-02-13: 0 | 2025-02-25, 2025-02-24, 2025-02-18, 2001-02-14 | di_rates_pct at its least; previous_price at its least |
      | 055-C-215 | 2028-11 | 2025-01-24 | 1        | 100000           | 100000         | 0.00            | 0             | 2025-01-30   | 100000.00                | 0                              | 2022-01-21: 1, 2023-01-23 to 2023-01-24: 1, 2025-01-21 to 2025-01-24: 0, 2027-01-21 to 2027-01-22: 1, 2028-01-24: 1 | 2025-01-27, 2025-01-27, 2025-01-28, 2025-01-29 | nothing to settle with several holidays; nothing to settle with a holiday that tells |

    @reading.di1-factor.b3
    Examples:
      | id        | month   | date       | quantity | settlement_price | previous_price | amount          | amount_within | payment_date | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-216 | 2030-05 | 2025-05-26 | 404      | 84430            | 84431.65       | -13198.68       | 0             | 2025-05-29   | 84462.67                 | 0                              | 2022-05-21: 6.41, 2025-05-21: 5.41, 2025-05-22: 4.64, 2025-05-23: 4.84, 2025-05-24: 6.41, 2025-05-25: 6.41, 2025-05-26: 5.44, 2025-05-27: 4.67, 2025-05-28: 4.87, 2025-05-29: 5.07, 2028-05-28: 6.41 | 2025-05-23, 2025-05-27, 2025-05-28 | amount just below a boundary of b3 factor to 7 decimals |

    @reading.di1-factor.text
    Examples:
      | id        | month   | date       | quantity | settlement_price | previous_price | amount          | amount_within | payment_date | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-217 | 2030-05 | 2025-05-26 | 404      | 84430            | 84431.65       | -13205.94       | 4.04          | 2025-05-29   | 84462.687985             | 0.01                           | 2022-05-21: 6.41, 2025-05-21: 5.41, 2025-05-22: 4.64, 2025-05-23: 4.84, 2025-05-24: 6.41, 2025-05-25: 6.41, 2025-05-26: 5.44, 2025-05-27: 4.67, 2025-05-28: 4.87, 2025-05-29: 5.07, 2028-05-28: 6.41 | 2025-05-23, 2025-05-27, 2025-05-28 | amount just below a boundary of b3 factor to 7 decimals |

  @oc055.I.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-218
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
      | id        | month   | date       | side | quantity | settlement_price | trade_rate_pct | amount     | payment_date | extraordinary_holidays         | catches                        |
      | 055-C-218 | 2040-06 | 2024-06-25 | sell | 26       | 73936            | 120            | 1922326.12 | 2024-06-26   | 2031-07-04                     | month at its most with trade_rate_pct at its most |
      | 055-C-219 | 2031-08 | 2027-06-02 | buy  | 20       | 86243            | 25.3970        | -940310.40 | 2027-06-03   | 2029-12-24                     | a holiday on a day with no session |
      | 055-C-220 | 2027-06 | 2026-08-04 | buy  | 101      | 87491.80000      | 0.040          | 1260091.15 | 2026-08-05   | 2026-08-03, 2026-08-09, 2026-08-10, 2026-08-11 | extraordinary_holidays with a weekend |

  @oc055.II.2.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-221
    Given the contract is DAP
    And the contract month is <month>
    And the date is <date>
    And the side is <side>
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the trade price is <trade_price>
    And the IPCA pro rata values are <ipca_pro_rata>
    And the trade rate is <trade_rate_pct>%
    And the extraordinary holidays are <extraordinary_holidays>
    When the position is adjusted for the day
    Then the amount is <amount> within <amount_within>
    And the currency is BRL
    And the payment date is <payment_date>

    Examples:
      | id        | month   | date       | side | quantity | settlement_price | trade_price | trade_rate_pct | extraordinary_holidays | amount       | amount_within | payment_date | ipca_pro_rata                  | catches                        |
      | 055-C-221 | 2026-03 | 2025-10-13 | buy  | 408      | 86022.43         | 86025.43    | none           | none                   | 2095.30      | 4.08          | 2025-10-14   | 2025-10-08 to 2025-10-13: 6847.39, 2025-10-14 to 2025-10-16: 3081.40 | ipca_pro_rata with a leap      |
      | 055-C-222 | 2025-03 | 2025-02-27 | buy  | 477      | 120000           | none        | 4.89           | 2025-02-25, 2025-02-26 | -48151408.95 | 0             | 2025-02-28   | 2025-02-20 to 2025-02-28: 20000, 2025-03-05 to 2025-03-06: 20000 | trade_rate_pct through a float |
      | 055-C-223 | 2025-07 | 2025-06-23 | sell | 1        | 120000           | 1000        | none           | none                   | 595000.00    | 0             | 2025-06-24   | 2025-06-26: 20000, 2025-06-23: 20000, 2025-06-17: 20000, 2025-06-25: 20000, 2025-06-20: 20000, 2025-06-24: 20000, 2025-06-18: 20000 | trade_price at its least, with an answer |
      | 055-C-224 | 2027-06 | 2026-09-22 | buy  | 94       | 68647.74         | none        | 8.40           | none                   | 4072692.79   | 0.94          | 2026-09-23   | 2023-09-16: 6730.62, 2026-09-16: 6729.62, 2026-09-17: 6729.25, 2026-09-18: 6729.85, 2026-09-19: 6730.62, 2026-09-20: 6730.62, 2026-09-21: 6729.71, 2026-09-22: 6729.34, 2026-09-23: 6729.94, 2026-09-24: 6729.57, 2029-09-24 to 2033-11-01: 6730.62 | ipca_pro_rata with over a thousand rows |

  @oc055.II.2.b @derived
  Scenario Outline: futures.daily_settlement, from 055-C-225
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
      | id        | month   | date       | side | quantity | settlement_price | previous_price | extraordinary_holidays | amount           | amount_within | payment_date | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | ipca_pro_rata                  | catches                        |
      | 055-C-225 | 2028-05 | 2028-05-08 | sell | 5000000  | 108092.10        | 108092.11      | none                   | -72250000.00     | 0             | 2028-05-09   | 108094.99                | 0                              | 2028-05-03: 0.053000, 2028-05-04: 0.363000, 2028-05-05: 0.673000, 2028-05-08: 0.633000, 2028-05-09: 0.943000, 2028-05-10: 0.283000, 2028-05-11: 0.593000 | 2028-05-03 to 2028-05-11: 20000 | di_rates_pct small; di_rates_pct small with side sell |
      | 055-C-226 | 2025-04 | 2024-07-08 | buy  | 4631854  | 73370            | 73441.44       | none                   | 1461589002.27    | 46318.54      | 2024-07-09   | 73441.61                 | 0                              | 2024-07-11: 0, 2024-07-10: 0, 2024-07-09: 0, 2024-07-08: 0, 2024-07-05: 0, 2024-07-04: 0, 2024-07-03: 0 | 2024-07-11: 17626.08, 2024-07-09: 17626.43, 2024-07-05: 17626.16, 2024-07-03: 17626.51, 2024-07-10: 17626.74, 2024-07-08: 17626.12, 2024-07-04: 17626.82 | corrected_previous_price just above a boundary of b3 dap factor to 7 decimals; corrected_previous_price a hair above a boundary of b3 dap factor to 7 decimals |
      | 055-C-227 | 2027-01 | 2026-12-28 | sell | 5000000  | 1000             | 120000         | 2026-12-24             | -447700350000.00 | 0             | 2026-12-29   | 120386.76                | 0                              | 2026-12-18 to 2026-12-24: 50, 2026-12-28 to 2026-12-29: 50 | 2026-12-18 to 2026-12-24: 3000, 2026-12-28 to 2026-12-29: 3000 | a day closed twice in carry; an ordinary holiday near with clause *.4.a |
      | 055-C-228 | 2027-06 | 2027-06-01 | buy  | 162      | 78615.290000     | 85390          | none                   | 5598882.00       | 0             | 2027-06-02   | 85527.49                 | 0                              | 2027-06-03: 50, 2027-05-31: 50, 2027-05-25: 50, 2027-06-02: 50, 2027-05-28: 50, 2027-06-01: 50, 2027-05-26: 50 | 2027-06-03: 20000, 2027-06-01: 20000, 2027-05-28: 20000, 2027-05-25: 20000, 2027-06-02: 20000, 2027-05-31: 20000, 2027-05-26: 20000 | amount just below a boundary of as b3 does to 2 decimals |
      | 055-C-229 | 2028-04 | 2027-07-05 | sell | 497      | 120000           | 120000         | none                   | -18142.07        | 4.97          | 2027-07-06   | 120014.60                | 0                              | 2027-06-30: 3.828345, 2027-07-01: 3.798345, 2027-07-02: 3.768345, 2027-07-05: 3.678345, 2027-07-06: 3.648345, 2027-07-07: 3.618345, 2027-07-08: 3.588345 | 2027-06-30: 10000.13, 2027-07-01: 10000.86, 2027-07-02: 10000.62, 2027-07-05: 10000.87, 2027-07-06: 10000.63, 2027-07-07: 10000.39, 2027-07-08: 10000.15 | corrected_previous_price just below a boundary of b3 factor to 7 decimals |
      | 055-C-230 | 2025-03 | 2025-02-17 | sell | 170918   | 89707.22         | 89708.94       | none                   | -69775521.00     | 1709.18       | 2025-02-18   | 89797.38                 | 0                              | 2025-02-20: 28.220843, 2025-02-18: 28.190843, 2025-02-14: 28.130843, 2025-02-12: 28.100843, 2025-02-19: 28.690843, 2025-02-17: 28.660843, 2025-02-13: 28.600843 | 2025-02-20: 18111.76, 2025-02-18: 18111.78, 2025-02-14: 18111.82, 2025-02-12: 18111.84, 2025-02-19: 18111.77, 2025-02-17: 18111.79, 2025-02-13: 18111.83 | corrected_previous_price just above a boundary of as b3 does to 2 decimals |
      | 055-C-231 | 2026-05 | 2026-05-15 | sell | 446      | 100000           | 99998.90       | 2026-05-13             | -12220.36        | 4.46          | 2026-05-18   | 100016.51                | 0                              | 2026-05-20: 2.70, 2026-05-15: 2.57, 2026-05-11: 3.13, 2026-05-19: 2.70, 2026-05-14: 2.57, 2026-05-08: 3.13, 2026-05-18: 2.70, 2026-05-12: 2.57 | 2026-05-20: 6638.79, 2026-05-15: 6638.38, 2026-05-12: 6638.91, 2026-05-19: 6639.29, 2026-05-14: 6638.88, 2026-05-11: 6638.44, 2026-05-18: 6638.82, 2026-05-13: 6638.41, 2026-05-08: 6638.97 | corrected_previous_price just above a boundary of b3 factor to 7 decimals |
      | 055-C-232 | 2027-01 | 2025-12-02 | sell | 5000000  | 120000           | 120000         | none                   | -4830500000.00   | 0             | 2025-12-03   | 120193.22                | 0                              | 2022-11-26: 50, 2025-11-26 to 2025-11-28: 50, 2025-11-29: 50, 2025-11-30: 50, 2025-12-01 to 2025-12-04: 50, 2028-12-04 to 2033-01-11: 50 | 2022-11-26: 20000, 2023-11-27 to 2023-11-28: 20000, 2023-12-01 to 2023-12-04: 20000, 2025-11-26 to 2025-11-28: 20000, 2025-11-29: 20000, 2025-11-30: 20000, 2025-12-01 to 2025-12-04: 20000, 2027-11-26: 20000, 2027-12-01 to 2027-12-03: 20000, 2028-12-04: 20000 | di_rates_pct with over a thousand rows |
      | 055-C-233 | 2028-12 | 2028-11-21 | buy  | 9        | 90549.97         | 90546.21       | none                   | -66.56           | 0.09          | 2028-11-22   | 90546.22                 | 0                              | 2025-11-14: 1.695000, 2026-11-16 to 2026-11-17: 1.695000, 2026-11-23 to 2026-11-24: 1.695000, 2028-11-14: 0.695000, 2028-11-15: 1.695000, 2028-11-16: 0.105000, 2028-11-17: 0.295000, 2028-11-18: 1.695000, 2028-11-19: 1.695000, 2028-11-20: 1.695000, 2028-11-21: 0.085000, 2028-11-22: 0.275000, 2028-11-23: 0.465000, 2028-11-24: 0.655000, 2030-11-14: 1.695000, 2030-11-21 to 2030-11-22: 1.695000, 2031-11-24: 1.695000 | 2025-11-14: 7890.00, 2028-11-14: 7889.00, 2028-11-15: 7890.00, 2028-11-16: 7889.53, 2028-11-17: 7889.31, 2028-11-18: 7890.00, 2028-11-19: 7890.00, 2028-11-20: 7890.00, 2028-11-21: 7889.40, 2028-11-22: 7889.18, 2028-11-23: 7888.96, 2028-11-24: 7889.71, 2031-11-24: 7890.00 | corrected_previous_price a hair below a boundary of b3 dap factor to 7 decimals |

    @reading.dap-factor.text
    Examples:
      | id        | month   | date       | side | quantity | settlement_price | previous_price | extraordinary_holidays | amount           | amount_within | payment_date | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | ipca_pro_rata                  | catches                        |
      | 055-C-234 | 2028-05 | 2028-05-08 | sell | 5000000  | 108092.10        | 108092.11      | none                   | -72177834.77     | 50000.00      | 2028-05-09   | 108094.987113            | 0.01                           | 2028-05-03: 0.053000, 2028-05-04: 0.363000, 2028-05-05: 0.673000, 2028-05-08: 0.633000, 2028-05-09: 0.943000, 2028-05-10: 0.283000, 2028-05-11: 0.593000 | 2028-05-03 to 2028-05-11: 20000 | di_rates_pct small; di_rates_pct small with side sell |
      | 055-C-235 | 2025-04 | 2024-07-08 | buy  | 4631854  | 73370            | 73441.44       | none                   | 1461520933.93    | 46318.54      | 2024-07-09   | 73441.606665             | 0.01                           | 2024-07-11: 0, 2024-07-10: 0, 2024-07-09: 0, 2024-07-08: 0, 2024-07-05: 0, 2024-07-04: 0, 2024-07-03: 0 | 2024-07-11: 17626.08, 2024-07-09: 17626.43, 2024-07-05: 17626.16, 2024-07-03: 17626.51, 2024-07-10: 17626.74, 2024-07-08: 17626.12, 2024-07-04: 17626.82 | corrected_previous_price just above a boundary of b3 dap factor to 7 decimals; corrected_previous_price a hair above a boundary of b3 dap factor to 7 decimals |
      | 055-C-236 | 2027-01 | 2026-12-28 | sell | 5000000  | 1000             | 120000         | 2026-12-24             | -447700422132.74 | 50000.00      | 2026-12-29   | 120386.779235            | 0.01                           | 2026-12-18 to 2026-12-24: 50, 2026-12-28 to 2026-12-29: 50 | 2026-12-18 to 2026-12-24: 3000, 2026-12-28 to 2026-12-29: 3000 | a day closed twice in carry; an ordinary holiday near with clause *.4.a |
      | 055-C-237 | 2027-06 | 2027-06-01 | buy  | 162      | 78615.290000     | 85390          | none                   | 5598891.81       | 1.62          | 2027-06-02   | 85527.502120             | 0.01                           | 2027-06-03: 50, 2027-05-31: 50, 2027-05-25: 50, 2027-06-02: 50, 2027-05-28: 50, 2027-06-01: 50, 2027-05-26: 50 | 2027-06-03: 20000, 2027-06-01: 20000, 2027-05-28: 20000, 2027-05-25: 20000, 2027-06-02: 20000, 2027-05-31: 20000, 2027-05-26: 20000 | amount just below a boundary of as b3 does to 2 decimals |
      | 055-C-238 | 2028-04 | 2027-07-05 | sell | 497      | 120000           | 120000         | none                   | -18161.67        | 4.97          | 2027-07-06   | 120014.615769            | 0.01                           | 2027-06-30: 3.828345, 2027-07-01: 3.798345, 2027-07-02: 3.768345, 2027-07-05: 3.678345, 2027-07-06: 3.648345, 2027-07-07: 3.618345, 2027-07-08: 3.588345 | 2027-06-30: 10000.13, 2027-07-01: 10000.86, 2027-07-02: 10000.62, 2027-07-05: 10000.87, 2027-07-06: 10000.63, 2027-07-07: 10000.39, 2027-07-08: 10000.15 | corrected_previous_price just below a boundary of b3 factor to 7 decimals |
      | 055-C-239 | 2025-03 | 2025-02-17 | sell | 170918   | 89707.22         | 89708.94       | none                   | -69771691.64     | 1709.18       | 2025-02-18   | 89797.375052             | 0.01                           | 2025-02-20: 28.220843, 2025-02-18: 28.190843, 2025-02-14: 28.130843, 2025-02-12: 28.100843, 2025-02-19: 28.690843, 2025-02-17: 28.660843, 2025-02-13: 28.600843 | 2025-02-20: 18111.76, 2025-02-18: 18111.78, 2025-02-14: 18111.82, 2025-02-12: 18111.84, 2025-02-19: 18111.77, 2025-02-17: 18111.79, 2025-02-13: 18111.83 | corrected_previous_price just above a boundary of as b3 does to 2 decimals |
      | 055-C-240 | 2026-05 | 2026-05-15 | sell | 446      | 100000           | 99998.90       | 2026-05-13             | -12214.88        | 4.46          | 2026-05-18   | 100016.502596            | 0.01                           | 2026-05-20: 2.70, 2026-05-15: 2.57, 2026-05-11: 3.13, 2026-05-19: 2.70, 2026-05-14: 2.57, 2026-05-08: 3.13, 2026-05-18: 2.70, 2026-05-12: 2.57 | 2026-05-20: 6638.79, 2026-05-15: 6638.38, 2026-05-12: 6638.91, 2026-05-19: 6639.29, 2026-05-14: 6638.88, 2026-05-11: 6638.44, 2026-05-18: 6638.82, 2026-05-13: 6638.41, 2026-05-08: 6638.97 | corrected_previous_price just above a boundary of b3 factor to 7 decimals |
      | 055-C-241 | 2027-01 | 2025-12-02 | sell | 5000000  | 120000           | 120000         | none                   | -4830850922.37   | 50000.00      | 2025-12-03   | 120193.234037            | 0.01                           | 2022-11-26: 50, 2025-11-26 to 2025-11-28: 50, 2025-11-29: 50, 2025-11-30: 50, 2025-12-01 to 2025-12-04: 50, 2028-12-04 to 2033-01-11: 50 | 2022-11-26: 20000, 2023-11-27 to 2023-11-28: 20000, 2023-12-01 to 2023-12-04: 20000, 2025-11-26 to 2025-11-28: 20000, 2025-11-29: 20000, 2025-11-30: 20000, 2025-12-01 to 2025-12-04: 20000, 2027-11-26: 20000, 2027-12-01 to 2027-12-03: 20000, 2028-12-04: 20000 | di_rates_pct with over a thousand rows |
      | 055-C-242 | 2028-12 | 2028-11-21 | buy  | 9        | 90549.97         | 90546.21       | none                   | -66.29           | 0.09          | 2028-11-22   | 90546.235474             | 0.01                           | 2025-11-14: 1.695000, 2026-11-16 to 2026-11-17: 1.695000, 2026-11-23 to 2026-11-24: 1.695000, 2028-11-14: 0.695000, 2028-11-15: 1.695000, 2028-11-16: 0.105000, 2028-11-17: 0.295000, 2028-11-18: 1.695000, 2028-11-19: 1.695000, 2028-11-20: 1.695000, 2028-11-21: 0.085000, 2028-11-22: 0.275000, 2028-11-23: 0.465000, 2028-11-24: 0.655000, 2030-11-14: 1.695000, 2030-11-21 to 2030-11-22: 1.695000, 2031-11-24: 1.695000 | 2025-11-14: 7890.00, 2028-11-14: 7889.00, 2028-11-15: 7890.00, 2028-11-16: 7889.53, 2028-11-17: 7889.31, 2028-11-18: 7890.00, 2028-11-19: 7890.00, 2028-11-20: 7890.00, 2028-11-21: 7889.40, 2028-11-22: 7889.18, 2028-11-23: 7888.96, 2028-11-24: 7889.71, 2031-11-24: 7890.00 | corrected_previous_price a hair below a boundary of b3 dap factor to 7 decimals |

  @oc055.II.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-243
    Given the contract is DAP
    And the contract month is <month>
    And the date is <date>
    And the side is <side>
    And the quantity is 1
    And the settlement price is <settlement_price>
    And the previous price is 120000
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
      | id        | month   | date       | side | settlement_price | amount     | amount_within | payment_date | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | ipca_pro_rata                  | extraordinary_holidays         | catches                        |
      | 055-C-243 | 2025-01 | 2024-12-17 | buy  | 120000           | 5.80       | 0             | 2024-12-18   | 120002.32                | 0                              | 2024-12-09 to 2024-12-20: 0    | 2024-12-09: 10000.90, 2024-12-10: 10000.06, 2024-12-11: 10000.19, 2024-12-12: 10000.32, 2024-12-13: 10000.45, 2024-12-16: 10000.84, 2024-12-17: 10000.00, 2024-12-18: 10000.13, 2024-12-19: 10000.26, 2024-12-20: 10000.39 | 2024-12-12, 2024-12-13, 2024-12-16 | amount just above a boundary of b3 dap factor to 7 decimals; amount just below a boundary of b3 dap factor to 7 decimals |
      | 055-C-244 | 2028-02 | 2028-02-15 | sell | 100000           | -100668.95 | 0             | 2028-02-18   | 120133.79                | 0                              | 2028-02-18: 9.75, 2028-02-16: 9.77, 2028-02-14: 9.79, 2028-02-10: 9.83, 2028-02-17: 9.76, 2028-02-15: 9.78, 2028-02-11: 9.82 | 2028-02-18: 20000, 2028-02-15: 20000, 2028-02-10: 20000, 2028-02-17: 20000, 2028-02-14: 20000, 2028-02-16: 20000, 2028-02-11: 20000 | 2028-02-11, 2028-02-14, 2028-02-16, 2028-02-17 | amount just above a boundary of b3 factor to 7 decimals |

    @reading.dap-factor.text
    Examples:
      | id        | month   | date       | side | settlement_price | amount     | amount_within | payment_date | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | ipca_pro_rata                  | extraordinary_holidays         | catches                        |
      | 055-C-245 | 2025-01 | 2024-12-17 | buy  | 120000           | 5.70       | 0             | 2024-12-18   | 120002.280000            | 0                              | 2024-12-09 to 2024-12-20: 0    | 2024-12-09: 10000.90, 2024-12-10: 10000.06, 2024-12-11: 10000.19, 2024-12-12: 10000.32, 2024-12-13: 10000.45, 2024-12-16: 10000.84, 2024-12-17: 10000.00, 2024-12-18: 10000.13, 2024-12-19: 10000.26, 2024-12-20: 10000.39 | 2024-12-12, 2024-12-13, 2024-12-16 | amount just above a boundary of b3 dap factor to 7 decimals; amount just below a boundary of b3 dap factor to 7 decimals |
      | 055-C-246 | 2028-02 | 2028-02-15 | sell | 100000           | -100669.02 | 0.01          | 2028-02-18   | 120133.805625            | 0.01                           | 2028-02-18: 9.75, 2028-02-16: 9.77, 2028-02-14: 9.79, 2028-02-10: 9.83, 2028-02-17: 9.76, 2028-02-15: 9.78, 2028-02-11: 9.82 | 2028-02-18: 20000, 2028-02-15: 20000, 2028-02-10: 20000, 2028-02-17: 20000, 2028-02-14: 20000, 2028-02-16: 20000, 2028-02-11: 20000 | 2028-02-11, 2028-02-14, 2028-02-16, 2028-02-17 | amount just above a boundary of b3 factor to 7 decimals |

  @oc055.II.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-247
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
      | 055-C-247 | 2029-09 | 2028-11-09 | buy  | 148      | 120000           | 0              | none        | -14800000.00     | 0             | 2028-11-13   | 2028-11-06 to 2028-11-14: 20000 | 2028-11-10, 2028-11-14, 2028-11-16 | trade_rate_pct at 0; a zero in trade_rate_pct that tells |
      | 055-C-248 | 2029-04 | 2028-10-20 | sell | 1        | 1000             | none           | 1000        | 0.00             | 0             | 2028-10-25   | 2028-10-17 to 2028-10-25: 3000 | 2028-10-18, 2028-10-19, 2028-10-23, 2028-10-24 | nothing to settle with several holidays; nothing to settle with a holiday that tells |
      | 055-C-249 | 2024-12 | 2024-07-02 | sell | 240      | 81772.50         | -5             | none        | -24740064.00     | 0             | 2024-07-03   | 2024-07-05: 20000, 2024-07-04: 20000, 2024-07-03: 20000, 2024-07-02: 20000, 2024-07-01: 20000, 2024-06-28: 20000, 2024-06-27: 20000 | 2024-06-28, 2024-07-04         | amount just above a boundary of discounted to 2 decimals |
      | 055-C-250 | 2025-10 | 2025-05-02 | sell | 5000     | 120000           | 0.20           | none        | 237062496.19     | 50.00         | 2025-05-08   | 2028-05-07: 9441.42, 2027-05-07: 9441.42, 2027-05-06: 9441.42, 2027-05-05: 9441.42, 2027-04-28: 9441.42, 2025-05-07: 9440.13, 2025-05-06: 9440.27, 2025-05-05: 9440.41, 2025-05-04: 9441.42, 2025-05-03: 9441.42, 2025-05-02: 9439.86, 2025-05-01: 9441.42, 2025-04-30: 9440.14, 2025-04-29: 9440.28, 2025-04-28: 9440.42, 2023-05-05: 9441.42, 2023-05-02: 9441.42, 2023-04-28: 9441.42, 2022-04-28: 9441.42 | 2025-06-19, 2025-05-05, 2025-05-07, 2025-05-06 | trade_rate_pct small; a day closed twice in days up to |
      | 055-C-251 | 2029-04 | 2028-09-12 | sell | 5000000  | 85549.09         | -5             | none        | -65266425000.00  | 50000.00      | 2028-09-13   | 2025-09-01: 3001, 2028-09-01: 3000, 2028-09-02: 3001, 2028-09-03: 3001, 2028-09-04 to 2028-09-06: 3000, 2028-09-07: 3001, 2028-09-08: 3000, 2028-09-09: 3001, 2028-09-10: 3001, 2028-09-11 to 2028-09-14: 3000, 2031-09-14: 3001 | 2028-09-06, 2028-09-06, 2028-09-08, 2028-09-15, 2028-09-18 | extraordinary_holidays with a repeat |
      | 055-C-252 | 2025-06 | 2024-07-24 | sell | 1606149  | 1000             | -0.89          | none        | -311752793819.47 | 16061.49      | 2024-07-25   | 2021-07-16: 7781.62, 2024-07-16 to 2024-07-18: 7780.62, 2024-07-19: 7780.79, 2024-07-20: 7780.79, 2024-07-21: 7780.79, 2024-07-22 to 2024-07-24: 7779.99, 2024-07-25 to 2024-07-26: 7780.16, 2024-07-27: 7780.16, 2024-07-28: 7781.62, 2024-07-29: 7781.62, 2027-07-28: 7781.62 | 2024-07-19, 2024-07-21, 2024-07-22, 2024-07-23, 2024-07-26 | extraordinary_holidays with a weekend |

  @oc055.VIII.2.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-253
    Given the contract is T10
    And the contract month is 2026-02
    And the date is 2026-01-30
    And the side is sell
    And the quantity is 3986546
    And the settlement price is 110.0750
    And the trade price is 110.0894
    And the PTAX rates are 2026-01-20: 5.3487, 2026-01-21: 5.3407, 2026-01-22: 5.3424, 2026-01-23: 5.3441, 2026-01-26: 5.3492, 2026-01-27: 5.3412, 2026-01-28: 5.3429, 2026-01-29: 5.3446, 2026-01-30: 5.3463, 2026-02-02: 5.3417
    And the extraordinary holidays are 2026-01-23, 2026-01-26, 2026-01-27
    When the position is adjusted for the day
    Then it is refused

    @reading.t10-last-day.expired
    Examples:
      | id        | catches                        |
      | 055-C-253 | a trade on the expiry of its month |

  @oc055.VIII.2.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-254
    Given the contract is T10
    And the contract month is 2026-02
    And the date is 2026-01-30
    And the side is sell
    And the quantity is 3986546
    And the settlement price is 110.0750
    And the trade price is 110.0894
    And the PTAX rates are 2026-01-20: 5.3487, 2026-01-21: 5.3407, 2026-01-22: 5.3424, 2026-01-23: 5.3441, 2026-01-26: 5.3492, 2026-01-27: 5.3412, 2026-01-28: 5.3429, 2026-01-29: 5.3446, 2026-01-30: 5.3463, 2026-02-02: 5.3417
    And the extraordinary holidays are 2026-01-23, 2026-01-26, 2026-01-27
    When the position is adjusted for the day
    Then the amount is 0.00
    And the currency is BRL

    @reading.t10-last-day.no-adjustment
    Examples:
      | id        | catches                        |
      | 055-C-254 | a trade on the expiry of its month |

  @oc055.VIII.2.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-255
    Given the contract is T10
    And the contract month is <month>
    And the date is <date>
    And the side is sell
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
      | id        | month   | date       | quantity | settlement_price | trade_price | amount            | amount_within | payment_date | ptax                           | extraordinary_holidays         | catches                        |
      | 055-C-255 | 2028-02 | 2028-01-24 | 5000000  | 50.0             | 200         | 15000000000000.00 | 0             | 2028-01-25   | 2028-01-17 to 2028-01-27: 20   | 2028-01-20, 2028-01-27, 2028-01-28 | trade_price at its most; clause *.4.a with trade_price given |

    @reading.t10-last-day.clause-2
    Examples:
      | id        | month   | date       | quantity | settlement_price | trade_price | amount            | amount_within | payment_date | ptax                           | extraordinary_holidays         | catches                        |
      | 055-C-256 | 2026-02 | 2026-01-30 | 3986546  | 110.0750         | 110.0894    | 306911100.66      | 39865.46      | 2026-02-02   | 2026-01-20: 5.3487, 2026-01-21: 5.3407, 2026-01-22: 5.3424, 2026-01-23: 5.3441, 2026-01-26: 5.3492, 2026-01-27: 5.3412, 2026-01-28: 5.3429, 2026-01-29: 5.3446, 2026-01-30: 5.3463, 2026-02-02: 5.3417 | 2026-01-23, 2026-01-26, 2026-01-27 | a trade on the expiry of its month |

    @reading.t10-last-day.clause-3
    Examples:
      | id        | month   | date       | quantity | settlement_price | trade_price | amount            | amount_within | payment_date | ptax                           | extraordinary_holidays         | catches                        |
      | 055-C-257 | 2026-02 | 2026-01-30 | 3986546  | 110.0750         | 110.0894    | 306813510.02      | 39865.46      | 2026-01-30   | 2026-01-20: 5.3487, 2026-01-21: 5.3407, 2026-01-22: 5.3424, 2026-01-23: 5.3441, 2026-01-26: 5.3492, 2026-01-27: 5.3412, 2026-01-28: 5.3429, 2026-01-29: 5.3446, 2026-01-30: 5.3463, 2026-02-02: 5.3417 | 2026-01-23, 2026-01-26, 2026-01-27 | a trade on the expiry of its month |

  @oc055.VIII.2.b @derived
  Scenario Outline: futures.daily_settlement, from 055-C-258
    Given the contract is T10
    And the contract month is <month>
    And the date is <date>
    And the side is <side>
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the previous price is <previous_price>
    And the PTAX rates are <ptax>
    And the extraordinary holidays are <extraordinary_holidays>
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is BRL
    And the payment date is <payment_date>

    Examples:
      | id        | month   | date       | side | quantity | settlement_price | previous_price | amount            | payment_date | ptax                           | extraordinary_holidays         | catches                        |
      | 055-C-258 | 2025-06 | 2025-05-20 | buy  | 5000000  | 200              | 88.97000       | 11103000000000.00 | 2025-05-21   | 2025-05-15 to 2025-05-19: 5.2561, 2025-05-20 to 2025-05-21: 20, 2025-05-22 to 2025-05-23: 5.2561 | none                           | ptax that moves and comes back; ptax with a leap |
      | 055-C-259 | 2028-06 | 2027-07-02 | buy  | 5000000  | 90.9335          | 50             | 204667500000.00   | 2027-07-05   | 2027-07-08: 1, 2027-07-06: 1, 2027-07-02: 1, 2027-06-30: 1, 2027-07-07: 1, 2027-07-05: 1, 2027-07-01: 1 | none                           | just before a New York holiday on a Sunday; previous_price at its least, with an answer |
      | 055-C-260 | 2028-03 | 2028-02-22 | sell | 4        | 108.19           | 108.1738       | -1296.00          | 2028-02-23   | 2025-02-16: 20, 2026-02-18: 20, 2026-02-23 to 2026-02-25: 20, 2028-02-16 to 2028-02-18: 20, 2028-02-19: 20, 2028-02-20: 20, 2028-02-21 to 2028-02-25: 20, 2030-02-18: 20, 2030-02-21 to 2030-02-25: 20, 2031-02-25: 20 | 2028-02-21, 2028-02-21, 2028-02-25 | extraordinary_holidays with a repeat; clause *.4.a with the amount negative |
      | 055-C-261 | 2025-08 | 2025-07-01 | buy  | 1        | 65.6             | 200            | -134400.00        | 2025-07-02   | 2018-05-21 to 2022-06-24: 2, 2022-06-26: 2, 2025-06-26 to 2025-06-27: 1, 2025-06-28: 2, 2025-06-29: 2, 2025-06-30 to 2025-07-04: 1, 2028-07-04: 2 | none                           | ptax with over a thousand rows |

  @oc055.VIII.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-262
    Given the contract is T10
    And the contract month is 2027-01
    And the date is 2027-01-05
    And the side is sell
    And the quantity is 1
    And the settlement price is 200
    And the previous price is 200
    And the PTAX rates are 2026-12-23 to 2026-12-24: 1, 2026-12-28 to 2026-12-31: 1, 2027-01-04 to 2027-01-08: 1
    And the extraordinary holidays are 2026-12-29, 2026-12-30
    When the position is adjusted for the day
    Then it is refused

    @reading.t10-last-day.expired
    Examples:
      | id        | catches                        |
      | 055-C-262 | the other calendar in written dates |

  @oc055.VIII.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-263
    Given the contract is T10
    And the contract month is 2027-01
    And the date is 2027-01-05
    And the side is sell
    And the quantity is 1
    And the settlement price is 200
    And the previous price is 200
    And the PTAX rates are 2026-12-23 to 2026-12-24: 1, 2026-12-28 to 2026-12-31: 1, 2027-01-04 to 2027-01-08: 1
    And the extraordinary holidays are 2026-12-29, 2026-12-30
    When the position is adjusted for the day
    Then the amount is 0.00
    And the currency is BRL

    @reading.t10-last-day.no-adjustment
    Examples:
      | id        | catches                        |
      | 055-C-263 | the other calendar in written dates |

  @oc055.VIII.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-264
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
      | id        | month   | date       | side | settlement_price | previous_price | trade_price | amount     | payment_date | ptax                           | extraordinary_holidays         | catches                        |
      | 055-C-264 | 2024-06 | 2024-05-31 | sell | 50               | 200            | none        | 2730750.00 | 2024-06-06   | 2021-05-27: 19.2051, 2022-05-27: 19.2051, 2022-06-03: 19.2051, 2024-05-27: 18.2051, 2024-05-28: 18.2075, 2024-05-29: 18.2002, 2024-05-30: 19.2051, 2024-05-31: 18.2050, 2024-06-01: 19.2051, 2024-06-02: 19.2051, 2024-06-03: 18.2025, 2024-06-04: 18.2049, 2024-06-05: 18.2073, 2026-05-27 to 2026-05-28: 19.2051, 2026-06-03: 19.2051, 2026-06-05: 19.2051, 2027-06-05: 19.2051 | 2024-05-29, 2024-06-03, 2024-06-04, 2024-06-05, 2079-06-14 | clause *.4.a with several holidays; ptax with the same days of another year |
      | 055-C-265 | 2026-08 | 2025-08-25 | buy  | 119.1            | none           | 50          | 69100.00   | 2025-08-28   | 2025-08-20 to 2025-08-28: 1    | 2025-08-26, 2025-08-27         | trade_price at its least; the same month of a later year |
      | 055-C-266 | 2026-07 | 2025-06-30 | sell | 50               | 50             | none        | 0.00       | 2025-07-02   | 2025-06-25 to 2025-07-03: 1    | 2025-07-01, 2025-07-07, 2025-07-08 | nothing to settle with several holidays |

    @reading.t10-last-day.clause-2
    Examples:
      | id        | month   | date       | side | settlement_price | previous_price | trade_price | amount     | payment_date | ptax                           | extraordinary_holidays         | catches                        |
      | 055-C-267 | 2027-01 | 2027-01-05 | sell | 200              | 200            | none        | 0.00       | 2027-01-06   | 2026-12-23 to 2026-12-24: 1, 2026-12-28 to 2026-12-31: 1, 2027-01-04 to 2027-01-08: 1 | 2026-12-29, 2026-12-30         | the other calendar in written dates |

    @reading.t10-last-day.clause-3
    Examples:
      | id        | month   | date       | side | settlement_price | previous_price | trade_price | amount     | payment_date | ptax                           | extraordinary_holidays         | catches                        |
      | 055-C-268 | 2027-01 | 2027-01-05 | sell | 200              | 200            | none        | 0.00       | 2027-01-05   | 2026-12-23 to 2026-12-24: 1, 2026-12-28 to 2026-12-31: 1, 2027-01-04 to 2027-01-08: 1 | 2026-12-29, 2026-12-30         | the other calendar in written dates |

  @oc055.II.2.pro-rata @derived
  Scenario Outline: rates.ipca_pro_rata, from 055-C-269
    Given the date is 2028-11-17
    And the IPCA indices in force are <ipca_index>
    And the projection is <projection_pct>%
    When the IPCA pro rata is calculated
    Then the pro rata is <pro_rata> within 0.01

    @reading.dap-pro-rata-days.b3
    Examples:
      | id        | projection_pct | pro_rata | ipca_index                     | catches                        |
      | 055-C-269 | 12             | 3017.05  | 2031-12-15: 3001, 2028-11-15: 3000, 2028-09-15: 3000, 2028-12-15: 3000, 2028-10-15: 3000, 2025-09-15: 3001 | ipca_index that moves on some days only |

    @reading.dap-pro-rata-days.text
    Examples:
      | id        | projection_pct | pro_rata | ipca_index                     | catches                        |
      | 055-C-270 | 12             | 3032.55  | 2031-12-15: 3001, 2028-11-15: 3000, 2028-09-15: 3000, 2028-12-15: 3000, 2028-10-15: 3000, 2025-09-15: 3001 | ipca_index that moves on some days only |

    @reading.dap-pro-rata-days.mixed
    Examples:
      | id        | projection_pct | pro_rata | ipca_index                     | catches                        |
      | 055-C-271 | 12             | 3016.23  | 2031-12-15: 3001, 2028-11-15: 3000, 2028-09-15: 3000, 2028-12-15: 3000, 2028-10-15: 3000, 2025-09-15: 3001 | ipca_index that moves on some days only |

    @reading.dap-pro-rata-days.b3
    Examples:
      | id        | projection_pct | pro_rata | ipca_index                     | catches                        |
      | 055-C-272 | 12             | 7292.99  | 2031-12-15: 7251.01, 2028-11-15: 7251.78, 2028-09-15: 7251.67, 2028-12-15: 7251.85, 2028-10-15: 7251.74, 2025-09-15: 7251.57 | ipca_index ignored             |

    @reading.dap-pro-rata-days.text
    Examples:
      | id        | projection_pct | pro_rata | ipca_index                     | catches                        |
      | 055-C-273 | 12             | 7330.47  | 2031-12-15: 7251.01, 2028-11-15: 7251.78, 2028-09-15: 7251.67, 2028-12-15: 7251.85, 2028-10-15: 7251.74, 2025-09-15: 7251.57 | ipca_index ignored             |

    @reading.dap-pro-rata-days.mixed
    Examples:
      | id        | projection_pct | pro_rata | ipca_index                     | catches                        |
      | 055-C-274 | 12             | 7291.02  | 2031-12-15: 7251.01, 2028-11-15: 7251.78, 2028-09-15: 7251.67, 2028-12-15: 7251.85, 2028-10-15: 7251.74, 2025-09-15: 7251.57 | ipca_index ignored             |

    @reading.dap-pro-rata-days.b3
    Examples:
      | id        | projection_pct | pro_rata | ipca_index                     | catches                        |
      | 055-C-275 | -3             | 7240.74  | 2031-12-15: 7251.01, 2028-11-15: 7251.78, 2028-09-15: 7251.67, 2028-12-15: 7251.85, 2028-10-15: 7251.74, 2025-09-15: 7251.57 | projection_pct ignored         |

    @reading.dap-pro-rata-days.text
    Examples:
      | id        | projection_pct | pro_rata | ipca_index                     | catches                        |
      | 055-C-276 | -3             | 7230.77  | 2031-12-15: 7251.01, 2028-11-15: 7251.78, 2028-09-15: 7251.67, 2028-12-15: 7251.85, 2028-10-15: 7251.74, 2025-09-15: 7251.57 | projection_pct ignored         |

    @reading.dap-pro-rata-days.mixed
    Examples:
      | id        | projection_pct | pro_rata | ipca_index                     | catches                        |
      | 055-C-277 | -3             | 7241.27  | 2031-12-15: 7251.01, 2028-11-15: 7251.78, 2028-09-15: 7251.67, 2028-12-15: 7251.85, 2028-10-15: 7251.74, 2025-09-15: 7251.57 | projection_pct ignored         |

  @oc055.II.4.a @derived
  Scenario Outline: rates.ipca_pro_rata, from 055-C-278
    Given the date is 2026-04-02
    And the IPCA indices in force are 2026-05-15: 20000, 2026-03-15: 20000, 2026-04-15: 20000, 2026-02-15: 20000
    And the projection is -3%
    And the extraordinary holidays are <extraordinary_holidays>
    When the IPCA pro rata is calculated
    Then the pro rata is <pro_rata> within 0.01

    @reading.dap-holiday-pro-rata.stops @reading.dap-pro-rata-days.b3
    Examples:
      | id        | pro_rata | extraordinary_holidays         | catches                        |
      | 055-C-278 | 19597.97 | 2026-04-01, 2026-04-06, 2026-04-07 | projection_pct negative with several holidays; an ordinary holiday near with several holidays |

    @reading.dap-holiday-pro-rata.stops @reading.dap-pro-rata-days.text
    Examples:
      | id        | pro_rata | extraordinary_holidays         | catches                        |
      | 055-C-279 | 19587.50 | 2026-04-01, 2026-04-06, 2026-04-07 | projection_pct negative with several holidays; an ordinary holiday near with several holidays |

    @reading.dap-holiday-pro-rata.stops @reading.dap-pro-rata-days.mixed
    Examples:
      | id        | pro_rata | extraordinary_holidays         | catches                        |
      | 055-C-280 | 19618.93 | 2026-04-01, 2026-04-06, 2026-04-07 | projection_pct negative with several holidays; an ordinary holiday near with several holidays |

    @reading.dap-holiday-pro-rata.counts @reading.dap-pro-rata-days.b3
    Examples:
      | id        | pro_rata | extraordinary_holidays         | catches                        |
      | 055-C-281 | 19626.42 | 2026-04-01, 2026-04-06, 2026-04-07 | projection_pct negative with several holidays; an ordinary holiday near with several holidays |

    @reading.dap-holiday-pro-rata.counts @reading.dap-pro-rata-days.text
    Examples:
      | id        | pro_rata | extraordinary_holidays         | catches                        |
      | 055-C-282 | 19616.07 | 2026-04-01, 2026-04-06, 2026-04-07 | projection_pct negative with several holidays; an ordinary holiday near with several holidays |

    @reading.dap-holiday-pro-rata.counts @reading.dap-pro-rata-days.mixed
    Examples:
      | id        | pro_rata | extraordinary_holidays         | catches                        |
      | 055-C-283 | 19643.25 | 2026-04-01, 2026-04-06, 2026-04-07 | projection_pct negative with several holidays; an ordinary holiday near with several holidays |

    @reading.dap-holiday-pro-rata.stops @reading.dap-pro-rata-days.b3
    Examples:
      | id        | pro_rata | extraordinary_holidays         | catches                        |
      | 055-C-284 | 19618.93 | 2026-04-01, 2026-04-06         | extraordinary_holidays ignored |

    @reading.dap-holiday-pro-rata.stops @reading.dap-pro-rata-days.text
    Examples:
      | id        | pro_rata | extraordinary_holidays         | catches                        |
      | 055-C-285 | 19607.92 | 2026-04-01, 2026-04-06         | extraordinary_holidays ignored |

    @reading.dap-holiday-pro-rata.stops @reading.dap-pro-rata-days.mixed
    Examples:
      | id        | pro_rata | extraordinary_holidays         | catches                        |
      | 055-C-286 | 19637.81 | 2026-04-01, 2026-04-06         | extraordinary_holidays ignored |

    @reading.dap-holiday-pro-rata.counts @reading.dap-pro-rata-days.b3
    Examples:
      | id        | pro_rata | extraordinary_holidays         | catches                        |
      | 055-C-287 | 19626.42 | 2026-04-01, 2026-04-06         | extraordinary_holidays ignored |

    @reading.dap-holiday-pro-rata.counts @reading.dap-pro-rata-days.text
    Examples:
      | id        | pro_rata | extraordinary_holidays         | catches                        |
      | 055-C-288 | 19616.07 | 2026-04-01, 2026-04-06         | extraordinary_holidays ignored |

    @reading.dap-holiday-pro-rata.counts @reading.dap-pro-rata-days.mixed
    Examples:
      | id        | pro_rata | extraordinary_holidays         | catches                        |
      | 055-C-289 | 19643.25 | 2026-04-01, 2026-04-06         | extraordinary_holidays ignored |

  @oc055.II.2.pro-rata @derived
  Scenario Outline: rates.ipca_pro_rata, from 055-C-290
    Given the date is <date>
    And the IPCA indices in force are <ipca_index>
    And the projection is <projection_pct>%
    And the extraordinary holidays are <extraordinary_holidays>
    When the IPCA pro rata is calculated
    Then the pro rata is <pro_rata> within <pro_rata_within>

    Examples:
      | id        | date       | projection_pct | pro_rata | pro_rata_within | ipca_index                     | extraordinary_holidays         | catches                        |
      | 055-C-290 | 2024-08-13 | 0.900000       | 3024.64  | 0.01            | 2027-09-15: 3000, 2024-08-15: 3000, 2024-06-15: 3000, 2024-09-15: 3000, 2024-07-15: 3000, 2021-06-15: 9539 | 2024-08-28, 2024-08-26, 2024-08-27, 2024-08-26 | ipca_index with a leap         |
      | 055-C-291 | 2026-11-19 | 0              | 3000.00  | 0               | 2026-12-15: 3000, 2026-11-15: 3000, 2026-10-15: 3000, 2026-09-15: 3000 | none                           | beside 20 November after 2024  |
      | 055-C-292 | 2027-06-18 | -3             | 2987.57  | 0.01            | 2027-07-15: 3000, 2027-06-15: 3000, 2027-05-15: 3000, 2027-04-15: 3000 | none                           | just before a New York holiday on a Saturday |
      | 055-C-293 | 2028-03-02 | -3             | 2952.29  | 0.01            | 2028-01-15: 3000, 2028-02-15: 3000, 2028-03-15: 3000, 2028-04-15: 3000 | none                           | beside or across 29 February   |
      | 055-C-294 | 2025-09-16 | 0              | 3000.00  | 0               | 2025-07-15: 3000, 2025-08-15: 3000, 2025-09-15: 3000, 2025-10-15: 3000 | 2025-09-15                     | ipca_index with a row on the holiday |
      | 055-C-295 | 2025-07-16 | 0.01           | 6627.56  | 0.01            | 2025-05-15: 6577.53, 2025-06-15: 6604.53, 2025-07-15: 6627.53, 2025-08-15: 6654.53 | none                           | projection_pct small           |
      | 055-C-296 | 2026-02-02 | 0              | 20000.00 | 0               | 2022-12-15: 20000, 2025-12-15: 20000, 2026-01-15: 20000, 2026-02-15: 20000, 2026-03-15: 20000, 2029-03-15: 20000 | 2026-01-30, 2026-02-01, 2026-02-03 | extraordinary_holidays with a weekend |
      | 055-C-297 | 2027-04-13 | -3             | 2918.07  | 0.01            | 2024-02-15: 3001, 2025-02-15: 3001, 2025-03-15: 3001, 2025-04-15: 3001, 2025-05-15: 3001, 2027-02-15: 3000, 2027-03-15: 3000, 2027-04-15: 3000, 2027-05-15: 3000, 2029-02-15: 3001, 2029-03-15: 3001, 2029-04-15: 3001, 2029-05-15: 3001, 2030-05-15: 3001 | none                           | ipca_index with the same days of another year |

  @oc055.II.4.a @derived
  Scenario Outline: rates.ipca_pro_rata, from 055-C-298
    Given the date is <date>
    And the IPCA indices in force are <ipca_index>
    And the projection is <projection_pct>%
    And the extraordinary holidays are <extraordinary_holidays>
    When the IPCA pro rata is calculated
    Then the pro rata is <pro_rata> within 0.01

    @reading.dap-holiday-pro-rata.counts
    Examples:
      | id        | date       | projection_pct | pro_rata | ipca_index                     | extraordinary_holidays         | catches                        |
      | 055-C-298 | 2026-01-05 | 4.52           | 9438.58  | 2022-11-15: 9209.78, 2025-11-15: 9208.78, 2025-12-15: 9183.78, 2026-01-15: 9238.78, 2026-02-15: 9196.78, 2029-02-15: 9209.78 | 2001-02-14, 2025-12-22, 2025-12-23, 2025-12-30 | projection_pct through a float; a third run of holidays that tells |
      | 055-C-299 | 2026-12-28 | -3             | 6569.46  | 2023-10-15: 6599.13, 2026-10-15: 6598.13, 2026-11-15: 6589.13, 2026-12-15: 6646.13, 2027-01-15: 6637.13, 2030-01-15: 6599.13 | 2026-12-24                     | the other calendar in ipca pro rata; a holiday on a day with no session |
      | 055-C-300 | 2026-10-14 | -3             | 9784.99  | 2026-11-15: 10094.00, 2026-08-15: 10083.00, 2026-10-15: 10007.00, 2026-09-15: 10073.00 | 2026-10-09, 2026-10-13         | a run of holidays around an ordinary one |
      | 055-C-301 | 2027-10-11 | 0.46           | 7631.66  | 2024-08-15: 7628.70, 2027-08-15: 7627.70, 2027-09-15: 7601.70, 2027-10-15: 7604.70, 2027-11-15: 7578.70, 2030-11-15: 7628.70 | 2027-09-30, 2027-09-30         | a repeated holiday that tells  |

    @reading.dap-holiday-pro-rata.counts @reading.dap-pro-rata-days.b3
    Examples:
      | id        | date       | projection_pct | pro_rata | ipca_index                     | extraordinary_holidays         | catches                        |
      | 055-C-302 | 2026-11-27 | -3             | 5469.75  | 2029-12-15: 5536.80, 2026-11-15: 5536.80, 2026-09-15: 6878, 2026-12-15: 5536.80, 2026-10-15: 5536.80, 2023-09-15: 6878 | 2026-11-20, 2026-11-17         | a day closed twice in ipca pro rata; a day closed twice in ipca pro rata |

    @reading.dap-holiday-pro-rata.counts @reading.dap-pro-rata-days.mixed
    Examples:
      | id        | date       | projection_pct | pro_rata | ipca_index                     | extraordinary_holidays         | catches                        |
      | 055-C-303 | 2026-11-27 | -3             | 5472.93  | 2029-12-15: 5536.80, 2026-11-15: 5536.80, 2026-09-15: 6878, 2026-12-15: 5536.80, 2026-10-15: 5536.80, 2023-09-15: 6878 | 2026-11-20, 2026-11-17         | a day closed twice in ipca pro rata; a day closed twice in ipca pro rata |

    @reading.dap-holiday-pro-rata.counts @reading.dap-pro-rata-days.text
    Examples:
      | id        | date       | projection_pct | pro_rata | ipca_index                     | extraordinary_holidays         | catches                        |
      | 055-C-304 | 2026-11-27 | -3             | 5464.99  | 2029-12-15: 5536.80, 2026-11-15: 5536.80, 2026-09-15: 6878, 2026-12-15: 5536.80, 2026-10-15: 5536.80, 2023-09-15: 6878 | 2026-11-20, 2026-11-17         | a day closed twice in ipca pro rata; a day closed twice in ipca pro rata |

    @reading.dap-holiday-pro-rata.stops
    Examples:
      | id        | date       | projection_pct | pro_rata | ipca_index                     | extraordinary_holidays         | catches                        |
      | 055-C-305 | 2026-01-05 | 4.52           | 9412.13  | 2022-11-15: 9209.78, 2025-11-15: 9208.78, 2025-12-15: 9183.78, 2026-01-15: 9238.78, 2026-02-15: 9196.78, 2029-02-15: 9209.78 | 2001-02-14, 2025-12-22, 2025-12-23, 2025-12-30 | projection_pct through a float; a third run of holidays that tells |
      | 055-C-306 | 2026-12-28 | -3             | 6575.65  | 2023-10-15: 6599.13, 2026-10-15: 6598.13, 2026-11-15: 6589.13, 2026-12-15: 6646.13, 2027-01-15: 6637.13, 2030-01-15: 6599.13 | 2026-12-24                     | the other calendar in ipca pro rata; a holiday on a day with no session |
      | 055-C-307 | 2026-10-14 | -3             | 9786.49  | 2026-11-15: 10094.00, 2026-08-15: 10083.00, 2026-10-15: 10007.00, 2026-09-15: 10073.00 | 2026-10-09, 2026-10-13         | a run of holidays around an ordinary one |
      | 055-C-308 | 2027-10-11 | 0.46           | 7631.41  | 2024-08-15: 7628.70, 2027-08-15: 7627.70, 2027-09-15: 7601.70, 2027-10-15: 7604.70, 2027-11-15: 7578.70, 2030-11-15: 7628.70 | 2027-09-30, 2027-09-30         | a repeated holiday that tells  |

    @reading.dap-holiday-pro-rata.stops @reading.dap-pro-rata-days.b3
    Examples:
      | id        | date       | projection_pct | pro_rata | ipca_index                     | extraordinary_holidays         | catches                        |
      | 055-C-309 | 2026-11-27 | -3             | 5475.01  | 2029-12-15: 5536.80, 2026-11-15: 5536.80, 2026-09-15: 6878, 2026-12-15: 5536.80, 2026-10-15: 5536.80, 2023-09-15: 6878 | 2026-11-20, 2026-11-17         | a day closed twice in ipca pro rata; a day closed twice in ipca pro rata |

    @reading.dap-holiday-pro-rata.stops @reading.dap-pro-rata-days.mixed
    Examples:
      | id        | date       | projection_pct | pro_rata | ipca_index                     | extraordinary_holidays         | catches                        |
      | 055-C-310 | 2026-11-27 | -3             | 5478.09  | 2029-12-15: 5536.80, 2026-11-15: 5536.80, 2026-09-15: 6878, 2026-12-15: 5536.80, 2026-10-15: 5536.80, 2023-09-15: 6878 | 2026-11-20, 2026-11-17         | a day closed twice in ipca pro rata; a day closed twice in ipca pro rata |

    @reading.dap-holiday-pro-rata.stops @reading.dap-pro-rata-days.text
    Examples:
      | id        | date       | projection_pct | pro_rata | ipca_index                     | extraordinary_holidays         | catches                        |
      | 055-C-311 | 2026-11-27 | -3             | 5469.75  | 2029-12-15: 5536.80, 2026-11-15: 5536.80, 2026-09-15: 6878, 2026-12-15: 5536.80, 2026-10-15: 5536.80, 2023-09-15: 6878 | 2026-11-20, 2026-11-17         | a day closed twice in ipca pro rata; a day closed twice in ipca pro rata |

  @oc055.III.2 @derived
  Scenario Outline: rates.idi, from 055-C-312
    Given the date is <date>
    And the index date is <index_date>
    And the index value is <index_value>
    And the DI rates are <di_rates_pct>
    And the extraordinary holidays are <extraordinary_holidays>
    When the IDI is brought up to date
    Then the index value is <resulting_index_value>

    Examples:
      | id        | date       | index_date | index_value   | extraordinary_holidays | resulting_index_value | di_rates_pct                   | catches                        |
      | 055-C-312 | 2028-11-09 | 2028-11-09 | 10000         | 2028-11-10, 2028-11-13 | 10000.00              | 2025-11-07: 50, 2026-11-09 to 2026-11-10: 50, 2026-11-13: 50, 2028-11-07 to 2028-11-10: 50, 2028-11-11: 50, 2028-11-12: 50, 2028-11-13: 50, 2030-11-07 to 2030-11-08: 50, 2030-11-13: 50, 2031-11-13: 50 | the first of two twins         |
      | 055-C-313 | 2028-11-09 | 2028-11-08 | 10000         | 2028-11-10, 2028-11-13 | 10016.10              | 2025-11-07: 50, 2026-11-09 to 2026-11-10: 50, 2026-11-13: 50, 2028-11-07 to 2028-11-10: 50, 2028-11-11: 50, 2028-11-12: 50, 2028-11-13: 50, 2030-11-07 to 2030-11-08: 50, 2030-11-13: 50, 2031-11-13: 50 | index_date ignored             |
      | 055-C-314 | 2028-11-09 | 2028-11-08 | 10001         | 2028-11-10, 2028-11-13 | 10017.10              | 2025-11-07: 50, 2026-11-09 to 2026-11-10: 50, 2026-11-13: 50, 2028-11-07 to 2028-11-10: 50, 2028-11-11: 50, 2028-11-12: 50, 2028-11-13: 50, 2030-11-07 to 2030-11-08: 50, 2030-11-13: 50, 2031-11-13: 50 | index_value ignored            |
      | 055-C-315 | 2026-09-21 | 2026-09-21 | 2000000       | none                   | 2000000.00            | 2023-09-21: 1.84, 2026-09-21: 0.84, 2028-09-21: 1.84, 2029-09-21: 1.84 | di_rates_pct that moves and comes back; di_rates_pct with a leap |
      | 055-C-316 | 2024-04-23 | 2024-04-22 | 567470.33     | 2024-04-19             | 567782.59             | 2021-04-19: 15.54, 2022-04-19: 15.54, 2022-04-22: 15.54, 2024-04-19: 14.54, 2024-04-20: 15.54, 2024-04-21: 15.54, 2024-04-22: 14.87, 2024-04-23: 14.01, 2024-04-24: 14.12, 2026-04-22 to 2026-04-24: 15.54, 2027-04-24: 15.54, 2027-04-26 to 2031-05-30: 15.54 | dates close together, and a holiday before index_date; di_rates_pct with over a thousand rows |
      | 055-C-317 | 2028-11-21 | 2028-11-21 | 446818.44     | none                   | 446818.44             | 2028-11-21: 0                  | beside 20 November after 2024  |
      | 055-C-318 | 2026-01-23 | 2026-01-23 | 2000000       | none                   | 2000000.00            | 2026-01-21 to 2026-01-23: 0, 2026-01-24: 0, 2026-01-25: 0 | di_rates_pct with a weekend    |

    @reading.idi-rounding.b3
    Examples:
      | id        | date       | index_date | index_value   | extraordinary_holidays | resulting_index_value | di_rates_pct                   | catches                        |
      | 055-C-319 | 2028-03-07 | 2027-02-10 | 400212.38     | none                   | 617959.08             | 2027-02-05: 50, 2027-02-10 to 2027-03-25: 50, 2027-03-29 to 2027-04-20: 50, 2027-04-22 to 2027-05-26: 50, 2027-05-28 to 2027-09-06: 50, 2027-09-08 to 2027-10-11: 50, 2027-10-13 to 2027-11-01: 50, 2027-11-03 to 2027-11-12: 50, 2027-11-16 to 2028-02-25: 50, 2028-03-01 to 2028-03-08: 50 | beside or across 29 February; index_value just below a boundary of idi to 2 decimals |
      | 055-C-320 | 2025-06-11 | 2025-04-22 | 583330.320000 | none                   | 583378.91             | 2025-04-22 to 2025-04-30: 0.06, 2025-05-02 to 2025-06-11: 0.06 | di_rates_pct small with index_date large; index_date large with di_rates_pct small |
      | 055-C-321 | 2026-06-16 | 2026-06-10 | 1999990.64    | none                   | 2010668.85            | 2026-06-10: 39.55, 2026-06-11: 40.19, 2026-06-12: 39.86, 2026-06-15: 39.84, 2026-06-16: 39.51 | index_value a hair above a boundary of idi to 2 decimals |

    @reading.idi-rounding.carried
    Examples:
      | id        | date       | index_date | index_value   | extraordinary_holidays | resulting_index_value | di_rates_pct                   | catches                        |
      | 055-C-322 | 2028-03-07 | 2027-02-10 | 400212.38     | none                   | 617959.09             | 2027-02-05: 50, 2027-02-10 to 2027-03-25: 50, 2027-03-29 to 2027-04-20: 50, 2027-04-22 to 2027-05-26: 50, 2027-05-28 to 2027-09-06: 50, 2027-09-08 to 2027-10-11: 50, 2027-10-13 to 2027-11-01: 50, 2027-11-03 to 2027-11-12: 50, 2027-11-16 to 2028-02-25: 50, 2028-03-01 to 2028-03-08: 50 | beside or across 29 February; index_value just below a boundary of idi to 2 decimals |
      | 055-C-323 | 2025-06-11 | 2025-04-22 | 583330.320000 | none                   | 583378.92             | 2025-04-22 to 2025-04-30: 0.06, 2025-05-02 to 2025-06-11: 0.06 | di_rates_pct small with index_date large; index_date large with di_rates_pct small |
      | 055-C-324 | 2026-06-16 | 2026-06-10 | 1999990.64    | none                   | 2010668.85            | 2026-06-10: 39.55, 2026-06-11: 40.19, 2026-06-12: 39.86, 2026-06-15: 39.84, 2026-06-16: 39.51 | index_value a hair above a boundary of idi to 2 decimals |

    @reading.idi-rounding.half-up
    Examples:
      | id        | date       | index_date | index_value   | extraordinary_holidays | resulting_index_value | di_rates_pct                   | catches                        |
      | 055-C-325 | 2028-03-07 | 2027-02-10 | 400212.38     | none                   | 617959.20             | 2027-02-05: 50, 2027-02-10 to 2027-03-25: 50, 2027-03-29 to 2027-04-20: 50, 2027-04-22 to 2027-05-26: 50, 2027-05-28 to 2027-09-06: 50, 2027-09-08 to 2027-10-11: 50, 2027-10-13 to 2027-11-01: 50, 2027-11-03 to 2027-11-12: 50, 2027-11-16 to 2028-02-25: 50, 2028-03-01 to 2028-03-08: 50 | beside or across 29 February; index_value just below a boundary of idi to 2 decimals |
      | 055-C-326 | 2025-06-11 | 2025-04-22 | 583330.320000 | none                   | 583378.97             | 2025-04-22 to 2025-04-30: 0.06, 2025-05-02 to 2025-06-11: 0.06 | di_rates_pct small with index_date large; index_date large with di_rates_pct small |
      | 055-C-327 | 2026-06-16 | 2026-06-10 | 1999990.64    | none                   | 2010668.85            | 2026-06-10: 39.55, 2026-06-11: 40.19, 2026-06-12: 39.86, 2026-06-15: 39.84, 2026-06-16: 39.51 | index_value a hair above a boundary of idi to 2 decimals |

    @reading.idi-rounding.truncate
    Examples:
      | id        | date       | index_date | index_value   | extraordinary_holidays | resulting_index_value | di_rates_pct                   | catches                        |
      | 055-C-328 | 2028-03-07 | 2027-02-10 | 400212.38     | none                   | 617957.40             | 2027-02-05: 50, 2027-02-10 to 2027-03-25: 50, 2027-03-29 to 2027-04-20: 50, 2027-04-22 to 2027-05-26: 50, 2027-05-28 to 2027-09-06: 50, 2027-09-08 to 2027-10-11: 50, 2027-10-13 to 2027-11-01: 50, 2027-11-03 to 2027-11-12: 50, 2027-11-16 to 2028-02-25: 50, 2028-03-01 to 2028-03-08: 50 | beside or across 29 February; index_value just below a boundary of idi to 2 decimals |
      | 055-C-329 | 2025-06-11 | 2025-04-22 | 583330.320000 | none                   | 583378.62             | 2025-04-22 to 2025-04-30: 0.06, 2025-05-02 to 2025-06-11: 0.06 | di_rates_pct small with index_date large; index_date large with di_rates_pct small |
      | 055-C-330 | 2026-06-16 | 2026-06-10 | 1999990.64    | none                   | 2010668.83            | 2026-06-10: 39.55, 2026-06-11: 40.19, 2026-06-12: 39.86, 2026-06-15: 39.84, 2026-06-16: 39.51 | index_value a hair above a boundary of idi to 2 decimals |

  @oc055.III.6.a @derived
  Scenario Outline: rates.idi, from 055-C-331
    Given the date is <date>
    And the index date is <index_date>
    And the index value is <index_value>
    And the DI rates are <di_rates_pct>
    And the extraordinary holidays are <extraordinary_holidays>
    When the IDI is brought up to date
    Then the index value is <resulting_index_value>

    Examples:
      | id        | date       | index_date | index_value | resulting_index_value | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-331 | 2024-12-03 | 2023-10-30 | 10000       | 10000.00              | 2023-10-30 to 2023-11-01: 0, 2023-11-03 to 2023-11-14: 0, 2023-11-16 to 2023-12-22: 0, 2023-12-26 to 2023-12-29: 0, 2024-01-02 to 2024-02-09: 0, 2024-02-14 to 2024-03-28: 0, 2024-04-01 to 2024-04-30: 0, 2024-05-02 to 2024-05-29: 0, 2024-05-31 to 2024-11-14: 0, 2024-11-18 to 2024-11-19: 0, 2024-11-21 to 2024-11-27: 0, 2024-12-03: 0 | 2023-10-27, 2024-11-28, 2024-11-29, 2024-12-02 | several holidays; index_date at its least |
      | 055-C-332 | 2024-07-15 | 2024-07-05 | 486623      | 486623.00             | 2027-07-15: 1, 2026-07-09: 1, 2024-07-14: 1, 2024-07-10: 0, 2024-07-07: 1, 2022-07-15: 1, 2022-07-05: 1, 2026-07-15: 1, 2026-07-08: 1, 2024-07-13: 1, 2024-07-09: 0, 2024-07-06: 1, 2022-07-11: 1, 2021-07-05: 1, 2026-07-10: 1, 2024-07-15: 0, 2024-07-11: 0, 2024-07-08: 0, 2024-07-05: 0, 2022-07-08: 1 | 2024-07-12, 2001-02-14         | di_rates_pct out of order; a zero in di_rates_pct that tells |
      | 055-C-333 | 2028-11-14 | 2028-11-09 | 447975.98   | 448671.28             | 2025-11-08: 48.92, 2028-11-08: 47.92, 2028-11-09: 47.82, 2028-11-11: 48.92, 2028-11-12: 48.92, 2028-11-14: 48.29, 2028-11-15: 48.92, 2028-11-16: 48.09, 2031-11-16: 48.92 | 2028-11-10, 2028-11-10, 2028-11-13 | a repeated holiday that tells; extraordinary_holidays with a repeat |

  @oc055.VI.5.a @derived
  Scenario Outline: options.premium, from 055-C-334
    Given the contract is D11-put
    And the contract month is 2025-07
    And the trade date is 2025-06-13
    And the premium is 50000
    And the quantity is 5000000
    And the extraordinary holidays are 2025-06-12, 2025-06-16, 2025-06-17, 2025-06-20, 2025-06-23
    When the premium is settled
    Then the amount is 250000000000.00
    And the currency is BRL
    And the payment date is 2025-06-18

    Examples:
      | id        | catches                        |
      | 055-C-334 | premium at its most, with an answer |

  @oc055.VI.2 @derived
  Scenario Outline: options.premium, from 055-C-335
    Given the contract is D11-put
    And the contract month is 2025-09
    And the trade date is 2025-06-13
    And the premium is 50000
    And the quantity is 5000000
    And the extraordinary holidays are 2025-06-12, 2025-06-16, 2025-06-17, 2025-06-20, 2025-06-23
    When the premium is settled
    Then it is refused

    Examples:
      | id        | catches       |
      | 055-C-335 | month ignored |

  @oc055.IV.6.c @derived
  Scenario Outline: options.premium, from 055-C-336
    Given the contract is IDI-put
    And the contract month is 2024-05
    And the trade date is 2024-04-29
    And the premium is 500
    And the quantity is 446
    And the extraordinary holidays are 2001-02-14, 2024-04-25, 2024-04-30, 2024-05-02, 2024-05-03
    When the premium is settled
    Then the amount is 223000.00
    And the currency is BRL
    And the payment date is 2024-05-06

    Examples:
      | id        | catches                        |
      | 055-C-336 | a third run of holidays that tells; clause *.3 with several holidays |

  @oc055.IV.3 @derived
  Scenario Outline: options.premium, from 055-C-337
    Given the contract is IDI-put
    And the contract month is 2024-05
    And the trade date is 2024-05-31
    And the premium is <premium>
    And the quantity is <quantity>
    And the extraordinary holidays are 2001-02-14, 2024-04-25, 2024-04-30, 2024-05-02, 2024-05-03
    When the premium is settled
    Then the amount is <amount>
    And the currency is BRL
    And the payment date is 2024-06-03

    Examples:
      | id        | premium | quantity | amount        | catches            |
      | 055-C-337 | 500     | 446      | 223000.00     | trade_date ignored |
      | 055-C-338 | 530.13  | 446      | 236437.98     | premium ignored    |
      | 055-C-339 | 530.13  | 5000000  | 2650650000.00 | quantity ignored   |

  @oc055.V.2 @derived
  Scenario Outline: options.premium, from 055-C-340
    Given the contract is D13-call
    And the contract month is 2025-01
    And the trade date is 2024-11-19
    And the premium is 9
    And the quantity is 5000000
    And the extraordinary holidays are <extraordinary_holidays>
    When the premium is settled
    Then the amount is 45000000.00
    And the currency is BRL
    And the payment date is <payment_date>

    Examples:
      | id        | payment_date | extraordinary_holidays         | catches                        |
      | 055-C-340 | 2024-11-22   | 2024-11-27, 2024-11-21, 2024-11-21 | extraordinary_holidays with a repeat |
      | 055-C-341 | 2024-11-21   | none                           | extraordinary_holidays ignored |

  @oc055.VI.2 @derived
  Scenario Outline: options.premium, from 055-C-342
    Given the contract is D14-put
    And the contract month is 2028-03
    And the trade date is 2028-02-25
    And the premium is 1008.470
    And the quantity is 6
    When the premium is settled
    Then the amount is 6050.82
    And the currency is BRL
    And the payment date is 2028-03-01

    Examples:
      | id        | catches                      |
      | 055-C-342 | beside or across 29 February |

  @oc055.VI.2 @derived
  Scenario Outline: options.premium, from 055-C-343
    Given the contract is D11-put
    And the contract month is 2028-03
    And the trade date is 2028-02-25
    And the premium is 1008.470
    And the quantity is 6
    When the premium is settled
    Then it is refused

    Examples:
      | id        | catches          |
      | 055-C-343 | contract ignored |

  @oc055.VII.3 @derived
  Scenario Outline: options.premium, from 055-C-344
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
      | 055-C-344 | 100     | 5000000  | 50000000000.00 | 2024-05-07   | 2024-05-06, 2024-05-03, 2024-05-02, 2024-04-30 | premium at its most; premium at its most, with an answer |
      | 055-C-345 | 0.637   | 5000000  | 318500000.00   | 2024-05-07   | 2024-05-06, 2024-05-03, 2024-05-02, 2024-04-30 | premium ignored; premium with all its decimals with quantity large |
      | 055-C-346 | 0.637   | 338      | 21530.60       | 2024-05-07   | 2024-05-06, 2024-05-03, 2024-05-02, 2024-04-30 | quantity ignored               |
      | 055-C-347 | 0.637   | 338      | 21530.60       | 2024-04-30   | none                           | extraordinary_holidays ignored |

  @oc055.V.2 @derived
  Scenario Outline: options.premium, from 055-C-348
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
      | 055-C-348 | extraordinary_holidays with a weekend |

  @oc055.VII.3 @derived
  Scenario Outline: options.premium, from 055-C-349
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
      | id        | month   | trade_date | premium | quantity | amount    | payment_date | extraordinary_holidays         | catches                        |
      | 055-C-349 | 2025-05 | 2024-05-29 | 0.1     | 45       | 450.00    | 2024-05-31   | none                           | premium at its least; the same month of a later year |
      | 055-C-350 | 2024-04 | 2024-04-30 | 9.1     | 159      | 144690.00 | 2024-05-02   | 2024-05-01                     | a day closed twice in paid after |
      | 055-C-351 | 2024-09 | 2024-09-09 | 4.3     | 5        | 2150.00   | 2024-09-11   | 2001-02-14, 2024-09-10         | extraordinary_holidays with surplus far off |
      | 055-C-352 | 2024-08 | 2024-08-05 | 74.1    | 1        | 7410.00   | 2024-08-07   | 2024-08-06, 2024-08-06         | extraordinary_holidays with a repeat |
      | 055-C-353 | 2024-06 | 2024-06-10 | 69      | 2        | 13800.00  | 2024-06-11   | 2024-06-07, 2024-06-08, 2024-06-12 | extraordinary_holidays with a weekend |

  @oc055.IV.6.c @derived
  Scenario Outline: options.idi_exercise, from 055-C-354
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
      | 055-C-354 | 2024-11-01 | 10000.01  | 5000000  | 10000.00              | 50000.00         | the first of two twins |
      | 055-C-355 | 2024-11-01 | 559138.33 | 5000000  | 10000.00              | 2745691650000.00 | strike ignored         |
      | 055-C-356 | 2024-11-01 | 559138.33 | 273      | 10000.00              | 149914764.09     | quantity ignored       |
      | 055-C-357 | 2024-10-31 | 559138.33 | 273      | 10016.10              | 149910368.79     | index_date ignored     |

  @oc055.IV.5 @derived
  Scenario Outline: options.idi_exercise, from 055-C-358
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
      | id        | resulting_index_value | amount       | catches                        | di_rates_pct                   |
      | 055-C-358 | 10016.10              | 149910368.79 | extraordinary_holidays ignored | 2021-10-28: 50, 2022-10-28: 50, 2022-11-01: 50, 2024-10-28 to 2024-10-29: 50, 2024-10-31 to 2024-11-01: 50, 2024-11-02: 50, 2024-11-03: 50, 2024-11-05: 50, 2026-10-28: 50, 2026-11-05: 50, 2027-11-05: 50 |

    @reading.idi-rounding.b3
    Examples:
      | id        | resulting_index_value | amount       | catches                        | di_rates_pct                   |
      | 055-C-359 | 10000.05              | 149914750.44 | di_rates_pct ignored           | 2021-10-28: 0.81, 2022-10-28: 0.86, 2022-11-01: 1.02, 2024-10-28: 1.00, 2024-10-29: 1.04, 2024-10-31: 0.15, 2024-11-01: 0.19, 2024-11-02: 0.23, 2024-11-03: 0.27, 2024-11-05: 0.35, 2026-10-28: 0.13, 2026-11-05: 0.45, 2027-11-05: 0.50 |

    @reading.idi-rounding.half-up
    Examples:
      | id        | resulting_index_value | amount       | catches                        | di_rates_pct                   |
      | 055-C-360 | 10000.06              | 149914747.71 | di_rates_pct ignored           | 2021-10-28: 0.81, 2022-10-28: 0.86, 2022-11-01: 1.02, 2024-10-28: 1.00, 2024-10-29: 1.04, 2024-10-31: 0.15, 2024-11-01: 0.19, 2024-11-02: 0.23, 2024-11-03: 0.27, 2024-11-05: 0.35, 2026-10-28: 0.13, 2026-11-05: 0.45, 2027-11-05: 0.50 |

    @reading.idi-rounding.truncate
    Examples:
      | id        | resulting_index_value | amount       | catches                        | di_rates_pct                   |
      | 055-C-361 | 10000.05              | 149914750.44 | di_rates_pct ignored           | 2021-10-28: 0.81, 2022-10-28: 0.86, 2022-11-01: 1.02, 2024-10-28: 1.00, 2024-10-29: 1.04, 2024-10-31: 0.15, 2024-11-01: 0.19, 2024-11-02: 0.23, 2024-11-03: 0.27, 2024-11-05: 0.35, 2026-10-28: 0.13, 2026-11-05: 0.45, 2027-11-05: 0.50 |

    @reading.idi-rounding.carried
    Examples:
      | id        | resulting_index_value | amount       | catches                        | di_rates_pct                   |
      | 055-C-362 | 10000.06              | 149914747.71 | di_rates_pct ignored           | 2021-10-28: 0.81, 2022-10-28: 0.86, 2022-11-01: 1.02, 2024-10-28: 1.00, 2024-10-29: 1.04, 2024-10-31: 0.15, 2024-11-01: 0.19, 2024-11-02: 0.23, 2024-11-03: 0.27, 2024-11-05: 0.35, 2026-10-28: 0.13, 2026-11-05: 0.45, 2027-11-05: 0.50 |

  @oc055.III.5 @derived
  Scenario Outline: options.idi_exercise, from 055-C-363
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
      | 055-C-363 | 10000.05              | contract ignored |

    @reading.idi-rounding.half-up
    Examples:
      | id        | resulting_index_value | catches          |
      | 055-C-364 | 10000.06              | contract ignored |

    @reading.idi-rounding.truncate
    Examples:
      | id        | resulting_index_value | catches          |
      | 055-C-365 | 10000.05              | contract ignored |

    @reading.idi-rounding.carried
    Examples:
      | id        | resulting_index_value | catches          |
      | 055-C-366 | 10000.06              | contract ignored |

  @oc055.III.4 @derived
  Scenario Outline: options.idi_exercise, from 055-C-367
    Given the contract is IDI-call
    And the index date is 2027-11-01
    And the index value is 82890.43
    And the DI rates are 2027-11-01: 0.88
    And the contract month is 2027-11
    And the strike is 83390.43
    And the quantity is 481732
    When the IDI options expire
    Then the index value is 82890.43
    And the options are not exercised
    And the amount is 0

    Examples:
      | id        | catches                     |
      | 055-C-367 | index_value through a float |

  @oc055.III.5 @derived
  Scenario Outline: options.idi_exercise, from 055-C-368
    Given the contract is IDI-call
    And the index date is <index_date>
    And the index value is <index_value>
    And the DI rates are <di_rates_pct>
    And the contract month is <month>
    And the strike is <strike>
    And the quantity is <quantity>
    And the holder's instruction is <instruction>
    And the extraordinary holidays are <extraordinary_holidays>
    When the IDI options expire
    Then the index value is <resulting_index_value>
    And the options are exercised
    And the amount is <amount>
    And the payment date is <payment_date>

    Examples:
      | id        | index_date | index_value | month   | strike    | quantity | instruction | extraordinary_holidays | resulting_index_value | amount        | payment_date | di_rates_pct                   | catches                        |
      | 055-C-368 | 2024-09-02 | 2000000     | 2024-09 | 10000     | 3427     | exercise    | 2024-09-04, 2024-09-05 | 2000000.00            | 6819730000.00 | 2024-09-03   | 2027-09-02: 50, 2022-09-02: 50, 2026-09-02: 50, 2021-09-02: 50, 2024-09-02: 50 | strike at its least; strike at its least, with an answer |
      | 055-C-369 | 2028-09-29 | 2000000     | 2028-10 | 2000000   | 5655     | none        | none                   | 2000468.49            | 2649310.95    | 2028-10-03   | 2028-09-27 to 2028-09-29: 6.08, 2028-10-02: 6.50, 2028-10-03 to 2028-10-04: 6.08 | index_value equal to strike; di_rates_pct that moves and comes back |
      | 055-C-370 | 2028-02-25 | 1156313.95  | 2028-03 | 585343.55 | 354      | none        | none                   | 1156313.95            | 202123521.60  | 2028-03-02   | 2028-02-25: 0, 2028-03-01: 0   | beside Carnival; beside or across 29 February |
      | 055-C-371 | 2024-11-01 | 80000       | 2024-11 | 79999.99  | 558577   | exercise    | 2024-11-05, 2024-11-06 | 80000.00              | 5585.77       | 2024-11-04   | 2021-10-28: 1.76, 2022-10-28: 1.76, 2022-11-01: 1.76, 2022-11-04: 1.76, 2024-10-31: 0.76, 2024-11-01: 0.29, 2024-11-02: 1.76, 2024-11-03: 1.76, 2024-11-04: 0.82, 2026-10-28: 1.76, 2026-11-04: 1.76, 2027-11-04: 1.76 | di_rates_pct small with quantity large; quantity large with di_rates_pct small |

    @reading.idi-rounding.b3
    Examples:
      | id        | index_date | index_value | month   | strike    | quantity | instruction | extraordinary_holidays | resulting_index_value | amount        | payment_date | di_rates_pct                   | catches                        |
      | 055-C-372 | 2026-10-29 | 10000       | 2026-11 | 10000.01  | 5000000  | none        | none                   | 10032.23              | 161100000.00  | 2026-11-04   | 2023-10-28: 50, 2024-10-28: 50, 2026-10-29 to 2026-10-30: 50, 2026-10-31: 50, 2026-11-01: 50, 2026-11-02 to 2026-11-03: 50, 2028-11-03: 50, 2029-11-03: 50, 2029-11-05 to 2033-12-09: 50 | di_rates_pct with over a thousand rows |

    @reading.idi-rounding.carried
    Examples:
      | id        | index_date | index_value | month   | strike    | quantity | instruction | extraordinary_holidays | resulting_index_value | amount        | payment_date | di_rates_pct                   | catches                        |
      | 055-C-373 | 2026-10-29 | 10000       | 2026-11 | 10000.01  | 5000000  | none        | none                   | 10032.23              | 161100000.00  | 2026-11-04   | 2023-10-28: 50, 2024-10-28: 50, 2026-10-29 to 2026-10-30: 50, 2026-10-31: 50, 2026-11-01: 50, 2026-11-02 to 2026-11-03: 50, 2028-11-03: 50, 2029-11-03: 50, 2029-11-05 to 2033-12-09: 50 | di_rates_pct with over a thousand rows |

    @reading.idi-rounding.half-up
    Examples:
      | id        | index_date | index_value | month   | strike    | quantity | instruction | extraordinary_holidays | resulting_index_value | amount        | payment_date | di_rates_pct                   | catches                        |
      | 055-C-374 | 2026-10-29 | 10000       | 2026-11 | 10000.01  | 5000000  | none        | none                   | 10032.23              | 161100000.00  | 2026-11-04   | 2023-10-28: 50, 2024-10-28: 50, 2026-10-29 to 2026-10-30: 50, 2026-10-31: 50, 2026-11-01: 50, 2026-11-02 to 2026-11-03: 50, 2028-11-03: 50, 2029-11-03: 50, 2029-11-05 to 2033-12-09: 50 | di_rates_pct with over a thousand rows |

    @reading.idi-rounding.truncate
    Examples:
      | id        | index_date | index_value | month   | strike    | quantity | instruction | extraordinary_holidays | resulting_index_value | amount        | payment_date | di_rates_pct                   | catches                        |
      | 055-C-375 | 2026-10-29 | 10000       | 2026-11 | 10000.01  | 5000000  | none        | none                   | 10032.22              | 161050000.00  | 2026-11-04   | 2023-10-28: 50, 2024-10-28: 50, 2026-10-29 to 2026-10-30: 50, 2026-10-31: 50, 2026-11-01: 50, 2026-11-02 to 2026-11-03: 50, 2028-11-03: 50, 2029-11-03: 50, 2029-11-05 to 2033-12-09: 50 | di_rates_pct with over a thousand rows |

  @oc055.III.6.a @derived
  Scenario Outline: options.idi_exercise, from 055-C-376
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
      | 055-C-376 | 2028-04-25 | 2000000     | 2028-05 | 531599.45 | 5000000  | block       | 2000000.00            | 2028-05-03: 0, 2028-04-24: 0, 2028-04-26: 0, 2028-04-25: 0 | 2028-05-02, 2028-04-28, 2028-04-27 | nothing to settle with several holidays; nothing to settle with instruction block and a holiday that tells |
      | 055-C-377 | 2027-01-27 | 49321.06    | 2027-02 | 49321.07  | 445      | exercise    | 49321.06              | 2024-01-26: 1, 2025-01-27: 1, 2027-01-26 to 2027-01-27: 0, 2027-01-30: 1, 2027-01-31: 1, 2027-02-01 to 2027-02-02: 0, 2029-01-26: 1, 2029-02-01 to 2029-02-02: 1, 2030-02-02: 1 | 2027-01-28, 2027-01-28, 2027-01-29 | a zero in di_rates_pct that tells; nothing to settle with instruction exercise |

  @oc055.III.6.a @derived
  Scenario Outline: options.idi_exercise, from 055-C-378
    Given the contract is IDI-call
    And the index date is <index_date>
    And the index value is <index_value>
    And the DI rates are <di_rates_pct>
    And the contract month is <month>
    And the strike is <strike>
    And the quantity is <quantity>
    And the extraordinary holidays are <extraordinary_holidays>
    And the holder's instruction is <instruction>
    When the IDI options expire
    Then the index value is <resulting_index_value>
    And the options are exercised
    And the amount is <amount>
    And the payment date is <payment_date>

    Examples:
      | id        | index_date | index_value | month   | strike   | quantity | instruction | resulting_index_value | amount        | payment_date | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-378 | 2026-06-29 | 90000.00    | 2026-07 | 89500.00 | 3871438  | none        | 90102.24              | 2331534821.12 | 2026-07-03   | 2026-07-02: 15.23, 2026-06-29: 15.41, 2026-07-01: 15.29, 2026-06-26: 15.59, 2026-06-30: 15.35 | 2026-06-25, 2026-07-02         | di_rates_pct out of order; just before a New York holiday on a Saturday |

    @reading.idi-rounding.b3
    Examples:
      | id        | index_date | index_value | month   | strike   | quantity | instruction | resulting_index_value | amount        | payment_date | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-379 | 2025-04-24 | 442454.03   | 2025-05 | 442454   | 1705071  | exercise    | 443417.42             | 1642699502.82 | 2025-05-06   | 2022-04-24: 12.69, 2025-04-24: 11.69, 2025-04-25: 11.90, 2025-04-26: 12.69, 2025-04-27: 12.69, 2025-04-28: 11.56, 2025-04-29: 11.77, 2025-04-30: 11.01, 2025-05-01: 12.69, 2025-05-02: 11.43, 2025-05-03: 12.69, 2025-05-04: 12.69, 2025-05-05: 11.09, 2028-05-05: 12.69 | 2025-05-05, 2025-05-05         | di_rates_pct with surplus far off; a holiday that tells with instruction exercise |
      | 055-C-380 | 2028-11-22 | 10000       | 2028-12 | 10000.01 | 5000000  | none        | 10113.26              | 566250000.00  | 2028-12-05   | 2025-11-21: 50, 2026-11-23 to 2026-11-24: 50, 2026-11-27: 50, 2026-12-01: 50, 2026-12-04 to 2026-12-08: 50, 2026-12-11: 50, 2028-11-21 to 2028-11-24: 50, 2028-11-25: 50, 2028-11-26: 50, 2028-11-27 to 2028-12-01: 50, 2028-12-02: 50, 2028-12-03: 50, 2028-12-04 to 2028-12-08: 50, 2028-12-09: 50, 2028-12-10: 50, 2028-12-11 to 2028-12-12: 50, 2030-11-21 to 2030-11-22: 50, 2030-11-27 to 2030-11-28: 50, 2030-12-04 to 2030-12-06: 50, 2030-12-11 to 2030-12-12: 50, 2031-12-12: 50 | 2028-12-01, 2028-12-08, 2028-12-11, 2028-12-11 | beside 20 November after 2024; clause *.6.a with several holidays |

    @reading.idi-rounding.carried
    Examples:
      | id        | index_date | index_value | month   | strike   | quantity | instruction | resulting_index_value | amount        | payment_date | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-381 | 2025-04-24 | 442454.03   | 2025-05 | 442454   | 1705071  | exercise    | 443417.43             | 1642716553.53 | 2025-05-06   | 2022-04-24: 12.69, 2025-04-24: 11.69, 2025-04-25: 11.90, 2025-04-26: 12.69, 2025-04-27: 12.69, 2025-04-28: 11.56, 2025-04-29: 11.77, 2025-04-30: 11.01, 2025-05-01: 12.69, 2025-05-02: 11.43, 2025-05-03: 12.69, 2025-05-04: 12.69, 2025-05-05: 11.09, 2028-05-05: 12.69 | 2025-05-05, 2025-05-05         | di_rates_pct with surplus far off; a holiday that tells with instruction exercise |
      | 055-C-382 | 2028-11-22 | 10000       | 2028-12 | 10000.01 | 5000000  | none        | 10113.27              | 566300000.00  | 2028-12-05   | 2025-11-21: 50, 2026-11-23 to 2026-11-24: 50, 2026-11-27: 50, 2026-12-01: 50, 2026-12-04 to 2026-12-08: 50, 2026-12-11: 50, 2028-11-21 to 2028-11-24: 50, 2028-11-25: 50, 2028-11-26: 50, 2028-11-27 to 2028-12-01: 50, 2028-12-02: 50, 2028-12-03: 50, 2028-12-04 to 2028-12-08: 50, 2028-12-09: 50, 2028-12-10: 50, 2028-12-11 to 2028-12-12: 50, 2030-11-21 to 2030-11-22: 50, 2030-11-27 to 2030-11-28: 50, 2030-12-04 to 2030-12-06: 50, 2030-12-11 to 2030-12-12: 50, 2031-12-12: 50 | 2028-12-01, 2028-12-08, 2028-12-11, 2028-12-11 | beside 20 November after 2024; clause *.6.a with several holidays |

    @reading.idi-rounding.half-up
    Examples:
      | id        | index_date | index_value | month   | strike   | quantity | instruction | resulting_index_value | amount        | payment_date | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-383 | 2025-04-24 | 442454.03   | 2025-05 | 442454   | 1705071  | exercise    | 443417.43             | 1642716553.53 | 2025-05-06   | 2022-04-24: 12.69, 2025-04-24: 11.69, 2025-04-25: 11.90, 2025-04-26: 12.69, 2025-04-27: 12.69, 2025-04-28: 11.56, 2025-04-29: 11.77, 2025-04-30: 11.01, 2025-05-01: 12.69, 2025-05-02: 11.43, 2025-05-03: 12.69, 2025-05-04: 12.69, 2025-05-05: 11.09, 2028-05-05: 12.69 | 2025-05-05, 2025-05-05         | di_rates_pct with surplus far off; a holiday that tells with instruction exercise |
      | 055-C-384 | 2028-11-22 | 10000       | 2028-12 | 10000.01 | 5000000  | none        | 10113.26              | 566250000.00  | 2028-12-05   | 2025-11-21: 50, 2026-11-23 to 2026-11-24: 50, 2026-11-27: 50, 2026-12-01: 50, 2026-12-04 to 2026-12-08: 50, 2026-12-11: 50, 2028-11-21 to 2028-11-24: 50, 2028-11-25: 50, 2028-11-26: 50, 2028-11-27 to 2028-12-01: 50, 2028-12-02: 50, 2028-12-03: 50, 2028-12-04 to 2028-12-08: 50, 2028-12-09: 50, 2028-12-10: 50, 2028-12-11 to 2028-12-12: 50, 2030-11-21 to 2030-11-22: 50, 2030-11-27 to 2030-11-28: 50, 2030-12-04 to 2030-12-06: 50, 2030-12-11 to 2030-12-12: 50, 2031-12-12: 50 | 2028-12-01, 2028-12-08, 2028-12-11, 2028-12-11 | beside 20 November after 2024; clause *.6.a with several holidays |

    @reading.idi-rounding.truncate
    Examples:
      | id        | index_date | index_value | month   | strike   | quantity | instruction | resulting_index_value | amount        | payment_date | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-385 | 2025-04-24 | 442454.03   | 2025-05 | 442454   | 1705071  | exercise    | 443417.41             | 1642682452.11 | 2025-05-06   | 2022-04-24: 12.69, 2025-04-24: 11.69, 2025-04-25: 11.90, 2025-04-26: 12.69, 2025-04-27: 12.69, 2025-04-28: 11.56, 2025-04-29: 11.77, 2025-04-30: 11.01, 2025-05-01: 12.69, 2025-05-02: 11.43, 2025-05-03: 12.69, 2025-05-04: 12.69, 2025-05-05: 11.09, 2028-05-05: 12.69 | 2025-05-05, 2025-05-05         | di_rates_pct with surplus far off; a holiday that tells with instruction exercise |
      | 055-C-386 | 2028-11-22 | 10000       | 2028-12 | 10000.01 | 5000000  | none        | 10113.23              | 566100000.00  | 2028-12-05   | 2025-11-21: 50, 2026-11-23 to 2026-11-24: 50, 2026-11-27: 50, 2026-12-01: 50, 2026-12-04 to 2026-12-08: 50, 2026-12-11: 50, 2028-11-21 to 2028-11-24: 50, 2028-11-25: 50, 2028-11-26: 50, 2028-11-27 to 2028-12-01: 50, 2028-12-02: 50, 2028-12-03: 50, 2028-12-04 to 2028-12-08: 50, 2028-12-09: 50, 2028-12-10: 50, 2028-12-11 to 2028-12-12: 50, 2030-11-21 to 2030-11-22: 50, 2030-11-27 to 2030-11-28: 50, 2030-12-04 to 2030-12-06: 50, 2030-12-11 to 2030-12-12: 50, 2031-12-12: 50 | 2028-12-01, 2028-12-08, 2028-12-11, 2028-12-11 | beside 20 November after 2024; clause *.6.a with several holidays |

  @oc055.IV.5 @derived
  Scenario Outline: options.idi_exercise, from 055-C-387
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
      | 055-C-387 | 2024-10-30 | 513426.81   | 2024-11 | 513926.81 | 24       | 2024-10-29             | 513963.15             | 2024-10-29 to 2024-11-04: 14.06 | index_value just above a boundary of idi to 2 decimals |

    @reading.idi-rounding.b3
    Examples:
      | id        | index_date | index_value | month   | strike    | quantity | extraordinary_holidays | resulting_index_value | di_rates_pct                   | catches                        |
      | 055-C-388 | 2025-11-25 | 550093.43   | 2025-12 | 450424.76 | 156      | none                   | 551032.91             | 2025-12-03: 11.47, 2025-12-02: 11.75, 2025-12-01: 11.06, 2025-11-28: 10.93, 2025-11-27: 11.21, 2025-11-26: 11.49, 2025-11-25: 11.77, 2025-11-24: 11.08, 2025-11-21: 10.95 | index_value just below a boundary of idi to 2 decimals; index_value a hair below a boundary of idi to 2 decimals |

    @reading.idi-rounding.carried
    Examples:
      | id        | index_date | index_value | month   | strike    | quantity | extraordinary_holidays | resulting_index_value | di_rates_pct                   | catches                        |
      | 055-C-389 | 2025-11-25 | 550093.43   | 2025-12 | 450424.76 | 156      | none                   | 551032.92             | 2025-12-03: 11.47, 2025-12-02: 11.75, 2025-12-01: 11.06, 2025-11-28: 10.93, 2025-11-27: 11.21, 2025-11-26: 11.49, 2025-11-25: 11.77, 2025-11-24: 11.08, 2025-11-21: 10.95 | index_value just below a boundary of idi to 2 decimals; index_value a hair below a boundary of idi to 2 decimals |

    @reading.idi-rounding.half-up
    Examples:
      | id        | index_date | index_value | month   | strike    | quantity | extraordinary_holidays | resulting_index_value | di_rates_pct                   | catches                        |
      | 055-C-390 | 2025-11-25 | 550093.43   | 2025-12 | 450424.76 | 156      | none                   | 551032.92             | 2025-12-03: 11.47, 2025-12-02: 11.75, 2025-12-01: 11.06, 2025-11-28: 10.93, 2025-11-27: 11.21, 2025-11-26: 11.49, 2025-11-25: 11.77, 2025-11-24: 11.08, 2025-11-21: 10.95 | index_value just below a boundary of idi to 2 decimals; index_value a hair below a boundary of idi to 2 decimals |

    @reading.idi-rounding.truncate
    Examples:
      | id        | index_date | index_value | month   | strike    | quantity | extraordinary_holidays | resulting_index_value | di_rates_pct                   | catches                        |
      | 055-C-391 | 2025-11-25 | 550093.43   | 2025-12 | 450424.76 | 156      | none                   | 551032.90             | 2025-12-03: 11.47, 2025-12-02: 11.75, 2025-12-01: 11.06, 2025-11-28: 10.93, 2025-11-27: 11.21, 2025-11-26: 11.49, 2025-11-25: 11.77, 2025-11-24: 11.08, 2025-11-21: 10.95 | index_value just below a boundary of idi to 2 decimals; index_value a hair below a boundary of idi to 2 decimals |

  @oc055.IV.5 @derived
  Scenario Outline: options.idi_exercise, from 055-C-392
    Given the contract is IDI-put
    And the index date is 2027-06-22
    And the index value is 10000
    And the DI rates are 2027-06-21 to 2027-07-02: 0
    And the contract month is 2027-07
    And the strike is 591534.57
    And the quantity is 102
    When the IDI options expire
    Then the index value is 10000.00
    And the options are exercised
    And the amount is 59316526.14
    And the payment date is 2027-07-02

    Examples:
      | id        | catches                        |
      | 055-C-392 | just before a New York holiday on a Sunday |

  @oc055.IV.6.c @derived
  Scenario Outline: options.idi_exercise, from 055-C-393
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
      | id        | index_date | index_value | month   | strike        | quantity | resulting_index_value | amount       | payment_date | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-393 | 2025-05-02 | 571764      | 2025-05 | 1000000.00    | 1        | 571764.00             | 428236.00    | 2025-05-07   | 2025-05-02: 12.46              | 2025-05-06, 2025-05-05         | extraordinary_holidays out of order |

    @reading.idi-rounding.b3
    Examples:
      | id        | index_date | index_value | month   | strike        | quantity | resulting_index_value | amount       | payment_date | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-394 | 2024-05-28 | 40000       | 2024-06 | 1853665.39000 | 486      | 40003.33              | 881439761.16 | 2024-06-06   | 2024-05-28: 0.78, 2024-05-29: 0.48, 2024-05-31: 0.85 | 2024-06-03, 2024-06-04         | an ordinary holiday near with clause *.6.c |
      | 055-C-395 | 2027-08-31 | 406510.41   | 2027-09 | 2000000       | 1        | 407165.00             | 1592835.00   | 2027-09-13   | 2027-08-31: 50                 | 2027-09-01, 2027-09-02, 2027-09-03, 2027-09-06, 2027-09-08, 2027-09-09 | a run of holidays around an ordinary one; clause *.6.c with several holidays |

    @reading.idi-rounding.carried
    Examples:
      | id        | index_date | index_value | month   | strike        | quantity | resulting_index_value | amount       | payment_date | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-396 | 2024-05-28 | 40000       | 2024-06 | 1853665.39000 | 486      | 40003.34              | 881439756.30 | 2024-06-06   | 2024-05-28: 0.78, 2024-05-29: 0.48, 2024-05-31: 0.85 | 2024-06-03, 2024-06-04         | an ordinary holiday near with clause *.6.c |
      | 055-C-397 | 2027-08-31 | 406510.41   | 2027-09 | 2000000       | 1        | 407165.01             | 1592834.99   | 2027-09-13   | 2027-08-31: 50                 | 2027-09-01, 2027-09-02, 2027-09-03, 2027-09-06, 2027-09-08, 2027-09-09 | a run of holidays around an ordinary one; clause *.6.c with several holidays |

    @reading.idi-rounding.half-up
    Examples:
      | id        | index_date | index_value | month   | strike        | quantity | resulting_index_value | amount       | payment_date | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-398 | 2024-05-28 | 40000       | 2024-06 | 1853665.39000 | 486      | 40003.33              | 881439761.16 | 2024-06-06   | 2024-05-28: 0.78, 2024-05-29: 0.48, 2024-05-31: 0.85 | 2024-06-03, 2024-06-04         | an ordinary holiday near with clause *.6.c |
      | 055-C-399 | 2027-08-31 | 406510.41   | 2027-09 | 2000000       | 1        | 407165.01             | 1592834.99   | 2027-09-13   | 2027-08-31: 50                 | 2027-09-01, 2027-09-02, 2027-09-03, 2027-09-06, 2027-09-08, 2027-09-09 | a run of holidays around an ordinary one; clause *.6.c with several holidays |

    @reading.idi-rounding.truncate
    Examples:
      | id        | index_date | index_value | month   | strike        | quantity | resulting_index_value | amount       | payment_date | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-400 | 2024-05-28 | 40000       | 2024-06 | 1853665.39000 | 486      | 40003.33              | 881439761.16 | 2024-06-06   | 2024-05-28: 0.78, 2024-05-29: 0.48, 2024-05-31: 0.85 | 2024-06-03, 2024-06-04         | an ordinary holiday near with clause *.6.c |
      | 055-C-401 | 2027-08-31 | 406510.41   | 2027-09 | 2000000       | 1        | 407165.00             | 1592835.00   | 2027-09-13   | 2027-08-31: 50                 | 2027-09-01, 2027-09-02, 2027-09-03, 2027-09-06, 2027-09-08, 2027-09-09 | a run of holidays around an ordinary one; clause *.6.c with several holidays |

  @oc055.V.5.a @derived
  Scenario Outline: options.di1_exercise, from 055-C-402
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
      | 055-C-402 | di_rates_pct out of order; di_rates_pct large with quantity large |

  @oc055.V.4 @derived
  Scenario Outline: options.di1_exercise, from 055-C-403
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
      | 055-C-403 | month ignored |

  @oc055.VI.5.a @derived
  Scenario Outline: options.di1_exercise, from 055-C-404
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
      | 055-C-404 | a holiday just after payment_date |

  @oc055.VI.5.a @derived
  Scenario Outline: options.di1_exercise, from 055-C-405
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
      | 055-C-405 | date ignored; a refusal as not-expiry-date with several holidays |

  @oc055.VI.5.a @derived
  Scenario Outline: options.di1_exercise, from 055-C-406
    Given the contract is D17-put
    And the contract month is 2024-12
    And the underlying month is 2029-06
    And the date is 2024-12-03
    And the strike rate is <strike_pct>%
    And the quantity is <quantity>
    And the holder's instruction is exercise
    And the DI rates are 2021-12-09: 1.59, 2022-12-09: 1.59, 2024-12-09: 0.59, 2026-12-09: 1.59, 2027-12-09: 1.59
    And the extraordinary holidays are 2024-12-02, 2024-12-09, 2024-12-09
    When the options on DI1 come up for exercise
    Then the options are exercised
    And the underlying month is 2029-06
    And the quantity is <resulting_quantity>
    And the holder's side is sell
    And the holder's side in PU is buy
    And the PU is <unit_price>
    And the payment date is 2024-12-04

    Examples:
      | id        | strike_pct | quantity | resulting_quantity | unit_price | catches                |
      | 055-C-406 | 0.591      | 4000000  | 4000000            | 97410.51   | the first of two twins |
      | 055-C-407 | 1.591      | 4000000  | 4000000            | 93213.30   | strike_pct ignored     |
      | 055-C-408 | 1.591      | 5000000  | 5000000            | 93213.30   | quantity ignored       |

  @oc055.VI.4 @derived
  Scenario Outline: options.di1_exercise, from 055-C-409
    Given the contract is D17-put
    And the contract month is 2024-12
    And the underlying month is 2029-06
    And the date is 2024-12-03
    And the strike rate is 1.591%
    And the quantity is 5000000
    And the holder's instruction is exercise
    And the DI rates are 2021-12-09: 1.59, 2022-12-09: 1.59, 2024-12-09: 0.59, 2026-12-09: 1.59, 2027-12-09: 1.59
    When the options on DI1 come up for exercise
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-409 | extraordinary_holidays ignored |

  @oc055.VI.5.a @derived
  Scenario Outline: options.di1_exercise, from 055-C-410
    Given the contract is <contract>
    And the contract month is <month>
    And the underlying month is <underlying_month>
    And the date is <date>
    And the strike rate is <strike_pct>%
    And the quantity is 1
    And the holder's instruction is exercise
    And the DI rates are <di_rates_pct>
    And the extraordinary holidays are <extraordinary_holidays>
    When the options on DI1 come up for exercise
    Then the options are exercised
    And the underlying month is <resulting_underlying_month>
    And the quantity is 1
    And the holder's side is sell
    And the holder's side in PU is buy
    And the PU is <unit_price> within <unit_price_within>
    And the payment date is <payment_date>

    Examples:
      | id        | contract | month   | underlying_month | date       | strike_pct | resulting_underlying_month | unit_price | unit_price_within | payment_date | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-410 | D17-put  | 2028-11 | 2032-11          | 2028-11-01 | 60         | 2032-11                    | 15488.17   | 0                 | 2028-11-06   | 2028-11-03: 50, 2028-10-31: 50 | 2028-11-03, 2028-10-31         | the first of two twins         |
      | 055-C-411 | D17-put  | 2028-11 | 2033-02          | 2028-11-01 | 60         | 2033-02                    | 13745.49   | 0                 | 2028-11-06   | 2028-11-03: 50, 2028-10-31: 50 | 2028-11-03, 2028-10-31         | underlying_month ignored       |

    @reading.di1-option-holiday-days.exercise
    Examples:
      | id        | contract | month   | underlying_month | date       | strike_pct | resulting_underlying_month | unit_price | unit_price_within | payment_date | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-412 | D13-put  | 2026-10 | none             | 2026-10-08 | 0.25       | 2027-10                    | 99757.54   | 0.06              | 2026-10-09   | 2026-10-07: 0, 2026-10-02: 0, 2026-10-06: 0, 2026-10-01: 0, 2026-10-05: 0 | 2026-10-07, 2026-10-05, 2026-10-01, 2026-10-06, 2026-10-02, 2026-09-30 | di_rates_pct at its least; di_rates_pct at its least, with an answer |

    @reading.di1-option-holiday-days.original
    Examples:
      | id        | contract | month   | underlying_month | date       | strike_pct | resulting_underlying_month | unit_price | unit_price_within | payment_date | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-413 | D13-put  | 2026-10 | none             | 2026-10-08 | 0.25       | 2027-10                    | 99752.60   | 0.06              | 2026-10-09   | 2026-10-07: 0, 2026-10-02: 0, 2026-10-06: 0, 2026-10-01: 0, 2026-10-05: 0 | 2026-10-07, 2026-10-05, 2026-10-01, 2026-10-06, 2026-10-02, 2026-09-30 | di_rates_pct at its least; di_rates_pct at its least, with an answer |

    @reading.di1-option-holiday-days.exercise
    Examples:
      | id        | contract | month   | underlying_month | date       | strike_pct | resulting_underlying_month | unit_price | unit_price_within | payment_date | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-414 | D13-put  | 2026-10 | none             | 2026-10-08 | 0.25       | 2027-10                    | 100563.32  | 0.06              | 2026-10-09   | 2026-10-07: 50, 2026-10-02: 50, 2026-10-06: 50, 2026-10-01: 50, 2026-10-05: 50 | 2026-10-07, 2026-10-05, 2026-10-01, 2026-10-06, 2026-10-02, 2026-09-30 | di_rates_pct ignored; di_rates_pct large with underlying_month left out |

    @reading.di1-option-holiday-days.original
    Examples:
      | id        | contract | month   | underlying_month | date       | strike_pct | resulting_underlying_month | unit_price | unit_price_within | payment_date | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-415 | D13-put  | 2026-10 | none             | 2026-10-08 | 0.25       | 2027-10                    | 100558.34  | 0.06              | 2026-10-09   | 2026-10-07: 50, 2026-10-02: 50, 2026-10-06: 50, 2026-10-01: 50, 2026-10-05: 50 | 2026-10-07, 2026-10-05, 2026-10-01, 2026-10-06, 2026-10-02, 2026-09-30 | di_rates_pct ignored; di_rates_pct large with underlying_month left out |

  @oc055.VI.3 @derived
  Scenario Outline: options.di1_exercise, from 055-C-416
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
      | 055-C-416 | instruction ignored |

  @oc055.VI.5.a @derived
  Scenario Outline: options.di1_exercise, from 055-C-417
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
      | 055-C-417 | the first of two twins |

  @oc055.V.5.a @derived
  Scenario Outline: options.di1_exercise, from 055-C-418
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
      | 055-C-418 | contract ignored |

  @oc055.V.4 @derived
  Scenario Outline: options.di1_exercise, from 055-C-419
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
    And the holder's side is buy
    And the holder's side in PU is sell
    And the PU is <unit_price>
    And the payment date is <payment_date>

    Examples:
      | id        | contract | month   | date       | strike_pct | quantity | underlying_month | extraordinary_holidays | resulting_underlying_month | resulting_quantity | unit_price | payment_date | catches                        |
      | 055-C-419 | D11-call | 2026-07 | 2026-07-01 | 10         | 85       | none             | none                   | 2026-10                    | 85                 | 97571.57   | 2026-07-02   | just before a New York holiday on a Saturday; unit_price just below a boundary of discounted to 2 decimals |
      | 055-C-420 | D14-call | 2028-04 | 2028-04-03 | 11.034     | 2        | 2035-02          | 2033-04-15             | 2035-02                    | 2                  | 49132.44   | 2028-04-04   | unit_price just above a boundary of discounted to 2 decimals |

  @oc055.V.5.a @derived
  Scenario Outline: options.di1_exercise, from 055-C-421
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
      | 055-C-421 | D15-call | 2028-02 | 2028-08          | 2028-02-01 | 3          | 348      | 2028-08                    | 348                | 98579.17   | 2028-02-03   | 2001-02-14, 2028-02-02, 2028-02-07 | none                           | a third run of holidays that tells; extraordinary_holidays with surplus far off |
      | 055-C-422 | D19-call | 2026-04 | 2026-06          | 2026-04-06 | 9.366      | 5000000  | 2026-06                    | 5000000            | 98694.08   | 2026-04-08   | 2026-04-01, 2026-04-02, 2026-04-03, 2026-04-07 | none                           | a day closed twice in off; a run of holidays around an ordinary one |
      | 055-C-423 | D19-call | 2028-04 | 2033-01          | 2028-04-04 | 10.000     | 611737   | 2033-01                    | 611737             | 63782.10   | 2028-04-05   | 2028-03-31, 2028-04-02, 2028-04-03 | none                           | extraordinary_holidays with a weekend |
      | 055-C-424 | D13-call | 2025-10 | none             | 2025-10-01 | 0.25       | 5000000  | 2026-10                    | 5000000            | 99753.59   | 2025-10-03   | 2025-10-08, 2025-10-02, 2025-10-08 | 2028-10-08: 0.48, 2025-10-08: 0.48, 2025-10-04: 0.48, 2023-10-02: 0.48, 2027-10-08: 0.48, 2025-10-05: 0.48, 2025-10-02: 0.48, 2022-10-02: 0.48 | di_rates_pct small with underlying_month left out |

  @oc055.VI.4 @derived
  Scenario Outline: options.di1_exercise, from 055-C-425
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
      | 055-C-425 | D13-put  | 2027-07 | 2027-07-01 | 60         | 1        | none             | none                   | 2028-07                    | 1                  | 62500.00   | 2027-07-02   | just before a New York holiday on a Sunday |
      | 055-C-426 | D19-put  | 2028-03 | 2028-03-01 | 60         | 142      | 2030-03          | none                   | 2030-03                    | 142                | 39428.48   | 2028-03-02   | beside or across 29 February   |
      | 055-C-427 | D17-put  | 2028-11 | 2028-11-01 | 10.71      | 3000000  | 2030-07          | 2028-10-31, 2028-11-02 | 2030-07                    | 3000000            | 84709.74   | 2028-11-03   | a day closed twice in paid after |

  @oc055.VI.5.a @derived
  Scenario Outline: options.di1_exercise, from 055-C-428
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
    And the holder's side is sell
    And the holder's side in PU is buy
    And the PU is <unit_price> within <unit_price_within>
    And the payment date is <payment_date>

    Examples:
      | id        | contract | month   | underlying_month | date       | strike_pct | quantity | extraordinary_holidays | resulting_underlying_month | resulting_quantity | unit_price | unit_price_within | payment_date | di_rates_pct                   | catches                        |
      | 055-C-428 | D18-put  | 2024-06 | 2032-06          | 2024-06-03 | 14.8740    | 497      | 2027-12-24             | 2032-06                    | 497                | 33214.88   | 0                 | 2024-06-04   | none                           | a holiday over a year ahead that tells; a holiday on a day with no session |
      | 055-C-429 | D13-put  | 2025-01 | none             | 2025-01-02 | 32.126     | 8435     | 2025-01-03, 2025-01-06 | 2026-01                    | 8435               | 75852.86   | 0                 | 2025-01-07   | 2025-01-06: 11.876454          | strike_pct through a float; di_rates_pct with all its decimals with underlying_month left out |

    @reading.di1-option-holiday-days.exercise
    Examples:
      | id        | contract | month   | underlying_month | date       | strike_pct | quantity | extraordinary_holidays | resulting_underlying_month | resulting_quantity | unit_price | unit_price_within | payment_date | di_rates_pct                   | catches                        |
      | 055-C-430 | D16-put  | 2027-09 | 2035-05          | 2027-09-02 | 60         | 5000000  | 2027-09-01, 2027-09-01 | 2035-05                    | 5000000            | 2800.46    | 0.02              | 2027-09-03   | 2024-09-01: 1, 2027-09-01: 0, 2030-09-01: 1 | a zero in di_rates_pct that tells; di_rates_pct with surplus far off |

    @reading.di1-option-holiday-days.original
    Examples:
      | id        | contract | month   | underlying_month | date       | strike_pct | quantity | extraordinary_holidays | resulting_underlying_month | resulting_quantity | unit_price | unit_price_within | payment_date | di_rates_pct                   | catches                        |
      | 055-C-431 | D16-put  | 2027-09 | 2035-05          | 2027-09-02 | 60         | 5000000  | 2027-09-01, 2027-09-01 | 2035-05                    | 5000000            | 2795.25    | 0.02              | 2027-09-03   | 2024-09-01: 1, 2027-09-01: 0, 2030-09-01: 1 | a zero in di_rates_pct that tells; di_rates_pct with surplus far off |

  @oc055.VII.7.a @derived
  Scenario Outline: options.copom_exercise, from 055-C-432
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
      | 055-C-432 | 2024-05-29  | 4842464  | 48424640000.00 | 2024-06-04   | the first of two twins         |
      | 055-C-433 | 2024-05-29  | 5000000  | 50000000000.00 | 2024-06-04   | quantity ignored               |
      | 055-C-434 | 2024-06-03  | 5000000  | 50000000000.00 | 2024-06-05   | meeting_end ignored; an ordinary holiday near with clause *.6.4 |

  @oc055.VII.4 @derived
  Scenario Outline: options.copom_exercise, from 055-C-435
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
      | id        | meeting_end | decision_date | decision_time | extraordinary_holidays | change_pct | quantity | target_before_pct | target_after_pct | target_after_high_pct | strike | fixing_value | amount         | payment_date | catches                |
      | 055-C-435 | 2024-06-03  | 2024-05-24    | 09:30         | 2024-06-03             | 2.30       | 5000000  | 36.111            | 38.411           | none                  | 102.30 | 102.300      | 50000000000.00 | 2024-05-28   | decision_date ignored  |
      | 055-C-436 | 2024-05-13  | 2024-05-14    | 19:00         | none                   | 0.00       | 4111947  | 3                 | 3.00             | 3.25                  | 100.00 | 100.00       | 41119470000.00 | 2024-05-15   | the first of two twins |

  @oc055.VII.6.1 @derived
  Scenario Outline: options.copom_exercise, from 055-C-437
    Given the meeting is to end on 2024-05-13
    And the decision date is 2024-05-14
    And the decision time is 21:30
    And the option is on a change of 0.00 points
    And the quantity is 4111947
    And the Selic target before the meeting is 3%
    And the Selic target announced is 3.00%
    And the announced range goes up to 3.25%
    When the Copom options expire
    Then the strike is 100.00
    And the fixing value is 100.00
    And the options are exercised
    And the amount is 41119470000.00
    And the payment date is 2024-05-16

    Examples:
      | id        | catches               |
      | 055-C-437 | decision_time ignored |

  @oc055.VII.7.a @derived
  Scenario Outline: options.copom_exercise, from 055-C-438
    Given the meeting is to end on 2024-05-27
    And the meeting is cancelled on 2024-05-23
    And the extraordinary holidays are 2024-05-24, 2024-05-27, 2024-05-28, 2024-05-29, 2024-05-31, 2024-06-03, 2024-06-04
    And the option is on a change of 0 points
    And the quantity is 3640888
    And the decision time is 09:30
    When the Copom options expire
    Then the strike is 100
    And the fixing value is 100
    And the options are exercised
    And the amount is 36408880000.00
    And the payment date is 2024-06-06

    Examples:
      | id        | catches                        |
      | 055-C-438 | a run of holidays around an ordinary one |

  @oc055.VII.6.5 @derived
  Scenario Outline: options.copom_exercise, from 055-C-439
    Given the meeting is to end on 2024-05-27
    And the meeting is cancelled on 2024-05-20
    And the extraordinary holidays are 2024-05-24, 2024-05-27, 2024-05-28, 2024-05-29, 2024-05-31, 2024-06-03, 2024-06-04
    And the option is on a change of 0 points
    And the quantity is 3640888
    And the decision time is 09:30
    When the Copom options expire
    Then the strike is 100
    And the fixing value is 100
    And the options are exercised
    And the amount is 36408880000.00
    And the payment date is 2024-05-22

    Examples:
      | id        | catches              |
      | 055-C-439 | cancelled_on ignored |

  @oc055.VII.7.a @derived
  Scenario Outline: options.copom_exercise, from 055-C-440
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
      | 055-C-440 | a holiday just after payment_date; extraordinary_holidays with surplus far off |

  @oc055.VII.4 @derived
  Scenario Outline: options.copom_exercise, from 055-C-441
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
      | 055-C-441 | 8.00             | 98.43        | target_before_pct ignored |
      | 055-C-442 | 7.00             | 97.43        | target_after_pct ignored  |

  @oc055.VII.4 @derived
  Scenario Outline: options.copom_exercise, from 055-C-443
    Given the meeting is to end on <meeting_end>
    And the decision date is <decision_date>
    And the option is on a change of <change_pct> points
    And the quantity is <quantity>
    And the Selic target before the meeting is <target_before_pct>%
    And the Selic target announced is <target_after_pct>%
    And the announced range goes up to <target_after_high_pct>%
    And the extraordinary holidays are <extraordinary_holidays>
    And the decision time is <decision_time>
    When the Copom options expire
    Then the strike is <strike>
    And the fixing value is <fixing_value>
    And the options are exercised
    And the amount is <amount>
    And the payment date is <payment_date>

    Examples:
      | id        | meeting_end | decision_date | change_pct | quantity | target_before_pct | target_after_pct | target_after_high_pct | extraordinary_holidays | decision_time | strike | fixing_value | amount         | payment_date | catches                        |
      | 055-C-443 | 2024-07-08  | 2024-07-05    | -0.30      | 249      | 45                | 44.70            | 44.95                 | 2024-07-04             | none          | 99.70  | 99.70        | 2490000.00     | 2024-07-09   | a holiday just before decision_date; dates close together, and a holiday before decision_date |
      | 055-C-444 | 2024-08-05  | none          | 3.00       | 1        | 3                 | 6.00             | none                  | none                   | none          | 103.00 | 103.00       | 10000.00       | 2024-08-07   | target_before_pct small with decision_date left out |
      | 055-C-445 | 2024-06-24  | 2024-06-21    | -0.05      | 1        | 3                 | 2.95             | none                  | none                   | 21:30         | 99.95  | 99.95        | 10000.00       | 2024-06-25   | meeting_end after decision_date with decision_time late in the day |
      | 055-C-446 | 2024-06-24  | 2024-06-20    | 1.30       | 4232578  | 9.484             | 10.784           | 11.784                | none                   | none          | 101.30 | 101.300      | 42325780000.00 | 2024-06-24   | target_after_pct a last decimal from target_after_high_pct |

  @oc055.VII.4 @derived
  Scenario Outline: options.copom_exercise, from 055-C-447
    Given the meeting is to end on <meeting_end>
    And the option is on a change of <change_pct> points
    And the quantity is <quantity>
    And the Selic target before the meeting is <target_before_pct>%
    And the Selic target announced is <target_after_pct>%
    And the announced range goes up to <target_after_high_pct>%
    And the decision date is <decision_date>
    When the Copom options expire
    Then the strike is <strike>
    And the fixing value is <fixing_value>
    And the options are not exercised
    And the amount is 0

    Examples:
      | id        | meeting_end | change_pct | quantity | target_before_pct | target_after_pct | target_after_high_pct | decision_date | strike | fixing_value | catches                        |
      | 055-C-447 | 2024-06-07  | 0.00       | 71       | 8.45              | 8.451            | 8.454                 | none          | 100.00 | 100.00100    | the last decimals of target_after_high_pct |
      | 055-C-448 | 2024-10-21  | 0.10       | 277      | 8.017             | 8.217            | none                  | 2024-10-14    | 100.10 | 100.200      | target_before_pct through a float |

  @oc055.VII.6.5 @derived
  Scenario Outline: options.copom_exercise, from 055-C-449
    Given the meeting is to end on 2024-07-02
    And the meeting is cancelled on 2024-06-27
    And the option is on a change of 0 points
    And the quantity is 337
    And the decision time is 21:30
    When the Copom options expire
    Then the strike is 100
    And the fixing value is 100
    And the options are exercised
    And the amount is 3370000.00
    And the payment date is 2024-07-01

    Examples:
      | id        | catches                        |
      | 055-C-449 | meeting_end after cancelled_on with decision_time late in the day |

  @oc055.VII.7.a @derived
  Scenario Outline: options.copom_exercise, from 055-C-450
    Given the meeting is to end on <meeting_end>
    And the decision date is <decision_date>
    And the extraordinary holidays are <extraordinary_holidays>
    And the option is on a change of <change_pct> points
    And the quantity is <quantity>
    And the Selic target before the meeting is <target_before_pct>%
    And the Selic target announced is <target_after_pct>%
    And the announced range goes up to <target_after_high_pct>%
    And the decision time is <decision_time>
    And the meeting is cancelled on <cancelled_on>
    When the Copom options expire
    Then the strike is <strike>
    And the fixing value is <fixing_value>
    And the options are exercised
    And the amount is <amount>
    And the payment date is <payment_date>

    Examples:
      | id        | meeting_end | decision_date | change_pct | quantity | target_before_pct | target_after_pct | target_after_high_pct | decision_time | cancelled_on | strike | fixing_value | amount         | payment_date | extraordinary_holidays         | catches                        |
      | 055-C-450 | 2024-06-17  | 2024-06-12    | 3.00       | 1        | 3.417             | 6.417            | none                  | none          | none         | 103.00 | 103.000      | 10000.00       | 2024-06-20   | 2024-06-13, 2024-06-14, 2024-06-17, 2024-06-19 | target_before_pct small with target_before_pct with all its decimals; target_before_pct with all its decimals with target_before_pct small |
      | 055-C-451 | 2024-05-31  | none          | -0.45      | 73       | 31.95             | 31.50            | 31.75                 | none          | none         | 99.55  | 99.55        | 730000.00      | 2024-06-05   | 2024-05-29, 2024-05-31, 2024-06-02, 2024-06-03 | extraordinary_holidays with a weekend; an ordinary holiday near with clause *.6.2 |
      | 055-C-452 | 2024-10-18  | 2024-10-22    | -3.00      | 5000000  | 45                | 42.00            | none                  | 19:01         | none         | 97.00  | 97.00        | 50000000000.00 | 2024-11-01   | 2024-10-23, 2024-10-24, 2024-10-25, 2024-10-28, 2024-10-29, 2024-10-30 | a holiday lost in copom expiry; clause *.6.1 with several holidays |
      | 055-C-453 | 2024-10-21  | none          | 3.00       | 1889875  | 11.606            | 14.606           | 14.856                | none          | none         | 103.00 | 103.000      | 18898750000.00 | 2024-10-24   | 2024-10-22, 2024-10-21         | extraordinary_holidays out of order; target_before_pct with all its decimals with decision_date left out |
      | 055-C-454 | 2024-07-04  | none          | 0          | 95185    | none              | none             | none                  | none          | 2024-07-02   | 100    | 100          | 951850000.00   | 2024-07-08   | 2024-07-01, 2024-07-03, 2024-07-05 | a holiday just before cancelled_on; a third run of holidays that tells |
      | 055-C-455 | 2024-11-12  | none          | 0          | 456      | none              | none             | none                  | none          | 2024-11-05   | 100    | 100          | 4560000.00     | 2024-11-08   | 2024-11-06, 2024-11-06         | a repeated holiday that tells; extraordinary_holidays with a repeat |
      | 055-C-456 | 2024-11-18  | none          | 0          | 342      | none              | none             | none                  | 09:30         | 2024-11-14   | 100    | 100          | 3420000.00     | 2024-11-22   | 2024-11-18, 2024-11-19, 2024-11-20 | a day closed twice in copom expiry |
      | 055-C-457 | 2024-06-25  | none          | -0.10      | 423      | 9.00              | 8.90             | 8.90                  | 19:00         | none         | 99.90  | 99.90        | 4230000.00     | 2024-07-01   | 2024-06-26, 2024-06-27, 2024-07-04 | target_after_pct equal to target_after_high_pct |

  @oc055.VII.6.5 @derived
  Scenario Outline: options.copom_cancellation, from 055-C-458
    Given the expiry is not listed
    And the open interest is 5000000
    When the Copom cancels its meeting
    Then the treatment is never-listed

    Examples:
      | id        | catches                        |
      | 055-C-458 | open_contracts at its most; open_contracts at its most, with an answer |
