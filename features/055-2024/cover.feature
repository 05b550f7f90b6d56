Feature: 055/2024: cover
  Rows chosen by `make cover` to reach the ends of each domain, twins, pairs of conditions, close
  roundings, relations and untidy lists. Their values are derived by the JavaScript implementation.

  @oc055.I.1.terms @derived
  Scenario Outline: contract.terms, from 055-C-001
    Given the contract is DI1
    And the contract month is <month>
    And the date is <date>
    And the extraordinary holidays are <extraordinary_holidays>
    When the contract's terms are looked up
    Then the currency is BRL
    And the point value is 1
    And the tick is <tick>
    And the number of decimals in a quote is 3
    And the listed months are 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12

    @reading.di1-tick-term.calendar-months
    Examples:
      | id        | month   | date       | tick  | extraordinary_holidays         | catches                        |
      | 055-C-001 | 2029-06 | 2024-05-31 | 0.01  | 2029-06-30, 2029-07-01, 2029-06-30, 2029-07-01 | date just before a turn with an answer; an ordinary holiday near with clause *.1.dates |

    @reading.di1-tick-term.whole-months
    Examples:
      | id        | month   | date       | tick  | extraordinary_holidays         | catches                        |
      | 055-C-002 | 2029-06 | 2024-05-31 | 0.005 | 2029-06-30, 2029-07-01, 2029-06-30, 2029-07-01 | date just before a turn with an answer; an ordinary holiday near with clause *.1.dates |

    @reading.di1-tick-term.months-begun
    Examples:
      | id        | month   | date       | tick  | extraordinary_holidays         | catches                        |
      | 055-C-003 | 2029-06 | 2024-05-31 | 0.01  | 2029-06-30, 2029-07-01, 2029-06-30, 2029-07-01 | date just before a turn with an answer; an ordinary holiday near with clause *.1.dates |

    Examples:
      | id        | month   | date       | tick  | extraordinary_holidays         | catches                        |
      | 055-C-004 | 2029-06 | 2024-06-03 | 0.005 | 2029-06-30, 2029-07-01, 2029-06-30, 2029-07-01 | date ignored; date just after a turn with an answer |
      | 055-C-005 | 2040-11 | 2024-11-22 | 0.01  | 2024-11-21, 2024-11-19, 2024-11-21, 2024-11-19 | month large; month at its most |
      | 055-C-006 | 2034-12 | 2024-04-30 | 0.01  | 2024-05-03, 2001-02-14         | a month ten years ahead; a month ten years ahead that tells |
      | 055-C-007 | 2024-04 | 2024-04-30 | 0.002 | 2024-05-03                     | month at its least; in the contract's own month |

  @oc055.II.1.terms @derived
  Scenario Outline: contract.terms, from 055-C-008
    Given the contract is DAP
    And the date is <date>
    And the extraordinary holidays are <extraordinary_holidays>
    And the contract month is <month>
    When the contract's terms are looked up
    Then the currency is BRL
    And the point value is 0.00025
    And the number of decimals in a quote is 3
    And the listed months are 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12

    Examples:
      | id        | date       | month   | extraordinary_holidays         | catches                        |
      | 055-C-008 | 2024-11-19 | none    | 2079-06-14, 2024-11-18, 2024-11-24, 2024-11-18 | month left out; extraordinary_holidays out of order |
      | 055-C-009 | 2024-05-29 | 2024-05 | 2024-05-31                     | in the contract's own month    |
      | 055-C-010 | 2024-04-30 | 2025-04 | 2024-04-29                     | the same month of a later year |

  @oc055.V.1.terms @derived
  Scenario Outline: contract.terms, from 055-C-011
    Given the contract is <contract>
    And the date is <date>
    And the extraordinary holidays are <extraordinary_holidays>
    When the contract's terms are looked up
    Then the currency is BRL
    And the point value is 1
    And the tick is 0.01
    And the number of decimals in a quote is 2
    And the listed months are <months>
    And the style is european

    Examples:
      | id        | contract | date       | extraordinary_holidays         | months                         | catches                        |
      | 055-C-011 | D12-call | 2027-02-05 | 2027-02-02, 2027-02-07, 2027-02-08, 2027-02-11, 2027-02-12, 2027-02-11 | 1, 4, 7, 10                    | just before Carnival; an ordinary holiday near |
      | 055-C-012 | D17-call | 2027-10-29 | 2027-11-01, 2027-10-26, 2027-10-20, 2027-10-28, 2027-10-25, 2003-01-20, 2027-10-27, 2027-10-25, 2027-11-01, 2027-10-26, 2027-10-20, 2027-10-28, 2027-10-25, 2003-01-20, 2027-10-27, 2027-10-25 | 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12 | extraordinary_holidays with surplus far off |

  @oc055.VII.1.terms @derived
  Scenario Outline: contract.terms, from 055-C-013
    Given the contract is CPM
    And the date is <date>
    And the extraordinary holidays are <extraordinary_holidays>
    When the contract's terms are looked up
    Then the currency is BRL
    And the point value is 100
    And the tick is 0.1
    And the number of decimals in a quote is 3
    And the style is european

    Examples:
      | id        | date       | extraordinary_holidays         | catches                        |
      | 055-C-013 | 2024-05-31 | 2024-05-27, 2079-06-14, 2024-05-27 | extraordinary_holidays with surplus far off |
      | 055-C-014 | 2024-11-18 | 2024-11-23, 2024-11-22, 2024-11-23, 2024-11-22 | extraordinary_holidays with a weekend |

  @oc055.VIII.1.terms @derived
  Scenario Outline: contract.terms, from 055-C-015
    Given the contract is T10
    And the contract month is <month>
    And the date is <date>
    And the extraordinary holidays are <extraordinary_holidays>
    When the contract's terms are looked up
    Then the currency is USD
    And the point value is 1000
    And the tick is 0.001
    And the number of decimals in a quote is 3
    And the listed months are 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12

    Examples:
      | id        | month   | date       | extraordinary_holidays         | catches                        |
      | 055-C-015 | 2028-03 | 2028-03-01 | 2028-03-06, 2028-03-02, 2028-03-06, 2028-03-06 | just after Carnival; in the contract's own month |
      | 055-C-016 | none    | 2027-07-02 | 2027-07-01, 2027-07-04, 2027-07-06, 2079-06-14 | just before a New York holiday on a Sunday; extraordinary_holidays with a weekend |
      | 055-C-017 | 2027-07 | 2026-07-02 | 2026-07-03, 2026-07-01         | just before a New York holiday on a Saturday |
      | 055-C-018 | 2026-11 | 2025-11-21 | 2025-11-19                     | beside 20 November after 2024  |
      | 055-C-019 | none    | 2027-01-04 | 2078-12-03, 2026-12-29, 2026-12-23, 2026-12-30, 2026-12-28, 2026-12-20 | an ordinary holiday near with month left out |

  @oc055.I.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-020
    Given the contract is DI1
    And the contract month is 2024-05
    And the extraordinary holidays are 2022-10-14, 2022-11-16, 2022-12-15, 2023-01-13, 2023-02-13, 2023-03-16, 2023-04-17, 2023-05-18, 2023-06-19, 2023-07-18, 2023-08-16, 2023-09-15, 2023-10-17, 2023-11-17, 2023-12-18, 2024-01-18, 2024-02-20, 2024-03-20, 2024-05-01, 2024-05-02
    And the date is 2024-04-29
    And the price is 101.242
    And the trade is not ex-pit
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                |
      | 055-C-020 | the first of two twins |

  @oc055.I.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-021
    Given the contract is DI1
    And the contract month is 2025-05
    And the extraordinary holidays are 2022-10-14, 2022-11-16, 2022-12-15, 2023-01-13, 2023-02-13, 2023-03-16, 2023-04-17, 2023-05-18, 2023-06-19, 2023-07-18, 2023-08-16, 2023-09-15, 2023-10-17, 2023-11-17, 2023-12-18, 2024-01-18, 2024-02-20, 2024-03-20, 2024-05-01, 2024-05-02
    And the date is 2024-04-29
    And the price is 101.242
    And the trade is not ex-pit
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches       |
      | 055-C-021 | month ignored |

  @oc055.I.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-022
    Given the contract is DI1
    And the contract month is 2025-05
    And the extraordinary holidays are 2022-10-14, 2022-11-16, 2022-12-15, 2023-01-13, 2023-02-13, 2023-03-16, 2023-04-17, 2023-05-18, 2023-06-19, 2023-07-18, 2023-08-16, 2023-09-15, 2023-10-17, 2023-11-17, 2023-12-18, 2024-01-18, 2024-02-20, 2024-03-20, 2024-05-01, 2024-05-02
    And the date is 2024-04-29
    And the price is 120
    And the trade is not ex-pit
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches       |
      | 055-C-022 | price ignored |

  @oc055.I.4.a @derived
  Scenario Outline: orders.validate, from 055-C-023
    Given the contract is DI1
    And the contract month is 2040-09
    And the extraordinary holidays are 2024-07-05, 2024-07-09, 2024-07-11, 2024-07-15, 2024-07-17, 2024-07-19, 2024-07-23, 2024-07-25, 2024-07-29, 2024-07-31, 2024-08-02, 2024-08-06, 2024-08-08, 2024-08-12, 2024-08-14, 2024-08-16, 2024-09-27, 2024-10-02, 2024-10-02, 2024-10-03
    And the date is 2024-09-27
    And the price is 0.02
    And the trade is not ex-pit
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-023 | a refusal as not-a-trading-day with several holidays |

  @oc055.I.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-024
    Given the contract is DI1
    And the contract month is 2040-09
    And the date is 2024-09-27
    And the price is 0.02
    And the trade is not ex-pit
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 055-C-024 | extraordinary_holidays ignored |

  @oc055.I.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-025
    Given the contract is DI1
    And the contract month is 2024-07
    And the extraordinary holidays are 2024-07-01
    And the date is 2024-06-28
    And the price is 114.204
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                |
      | 055-C-025 | the first of two twins |

  @oc055.VI.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-026
    Given the contract is D12-put
    And the contract month is 2024-07
    And the extraordinary holidays are 2024-07-01
    And the date is 2024-06-28
    And the price is 114.204
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches          |
      | 055-C-026 | contract ignored |

  @oc055.VII.6.4 @derived
  Scenario Outline: orders.validate, from 055-C-027
    Given the contract is CPM
    And the contract month is 2024-11
    And the meeting is to end on 2024-11-25
    And the decision date is 2024-11-21
    And the date is 2024-11-22
    And the price is 54.700
    And the extraordinary holidays are 2024-11-25, 2024-11-25, 2024-11-25
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                |
      | 055-C-027 | the first of two twins |

  @oc055.VII.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-028
    Given the contract is CPM
    And the contract month is 2024-11
    And the meeting is to end on 2024-11-25
    And the date is 2024-11-22
    And the price is 54.700
    And the extraordinary holidays are 2024-11-25, 2024-11-25, 2024-11-25
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 055-C-028 | decision_date ignored; extraordinary_holidays with a repeat |

  @oc055.VII.2 @derived
  Scenario Outline: orders.validate, from 055-C-029
    Given the contract is CPM
    And the contract month is 2024-06
    And the meeting is to end on 2024-06-07
    And the meeting is cancelled on 2024-05-29
    And the date is 2024-05-31
    And the price is 0
    And the extraordinary holidays are 2079-06-14, 2024-06-05, 2024-05-30, 2024-05-28
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                      |
      | 055-C-029 | a closed day taken off twice |

  @oc055.VII.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-030
    Given the contract is CPM
    And the contract month is 2024-06
    And the meeting is to end on 2024-06-07
    And the date is 2024-05-31
    And the price is 0
    And the extraordinary holidays are 2079-06-14, 2024-06-05, 2024-05-30, 2024-05-28
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches              |
      | 055-C-030 | cancelled_on ignored |

  @oc055.VIII.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-031
    Given the contract is T10
    And the contract month is 2025-01
    And the time in New York is 15:00
    And the date is 2024-12-27
    And the price is 50
    And the trade is not ex-pit
    And the extraordinary holidays are 2024-12-24
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                  |
      | 055-C-031 | new_york_time after noon |

  @oc055.VIII.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-032
    Given the contract is T10
    And the contract month is <month>
    And the time in New York is <new_york_time>
    And the date is <date>
    And the price is <price>
    And the trade is not ex-pit
    And the extraordinary holidays are <extraordinary_holidays>
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | month   | new_york_time | date       | price | extraordinary_holidays         | catches                        |
      | 055-C-032 | 2026-01 | 15:00         | 2024-12-27 | 50    | 2024-12-24                     | month ignored                  |
      | 055-C-033 | 2028-06 | 09:58         | 2028-05-30 | 200   | 2028-05-29, 2028-05-31, 2028-06-04, 2028-06-04, 2028-06-06 | new_york_time late in an hour of one digit; extraordinary_holidays with a weekend |

  @oc055.VIII.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-034
    Given the contract is T10
    And the contract month is 2028-06
    And the time in New York is 09:58
    And the date is 2028-06-02
    And the price is 200
    And the trade is not ex-pit
    And the extraordinary holidays are 2028-05-29, 2028-05-31, 2028-06-04, 2028-06-04, 2028-06-06
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches      |
      | 055-C-034 | date ignored |

  @oc055.VIII.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-035
    Given the contract is T10
    And the contract month is 2029-03
    And the time in New York is 21:40
    And the date is 2028-03-01
    And the price is 50
    And the extraordinary holidays are 2029-02-28, 2029-01-16, 2029-01-12
    And the trade is not ex-pit
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 055-C-035 | just after Carnival; beside or across 29 February |

  @oc055.VIII.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-036
    Given the contract is T10
    And the contract month is 2029-03
    And the time in New York is 21:40
    And the date is 2028-03-01
    And the price is 178.5958
    And the extraordinary holidays are 2029-02-28, 2029-01-16, 2029-01-12
    And the trade is not ex-pit
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches       |
      | 055-C-036 | price ignored |

  @oc055.VIII.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-037
    Given the contract is T10
    And the contract month is 2027-01
    And the extraordinary holidays are 2026-12-30, 2026-12-29, 2026-12-28, 2026-12-30, 2026-12-29, 2026-12-28
    And the time in New York is 06:00
    And the date is 2026-12-29
    And the price is 200
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-037 | a closure by a year's end; a closure just after a closed weekday |

  @oc055.VIII.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-038
    Given the contract is T10
    And the contract month is 2027-01
    And the time in New York is 06:00
    And the date is 2026-12-29
    And the price is 200
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 055-C-038 | extraordinary_holidays ignored; new_york_time in an hour of one digit |

  @oc055.VIII.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-039
    Given the contract is T10
    And the contract month is 2027-01
    And the time in New York is 12:50
    And the date is 2026-12-29
    And the price is 200
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-039 | new_york_time ignored; new_york_time in the hour from 12:00 |

  @oc055.II.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-040
    Given the contract is DAP
    And the contract month is 2024-11
    And the date is 2024-11-22
    And the price is -5
    And the extraordinary holidays are 2024-11-18, 2024-11-19, 2024-11-21
    And the trade is not ex-pit
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-040 | a refusal as after-deadline with price negative |

  @oc055.II.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-041
    Given the contract is DAP
    And the contract month is 2025-11
    And the date is 2024-11-22
    And the price is -5
    And the extraordinary holidays are 2024-11-18, 2024-11-19, 2024-11-21
    And the trade is not ex-pit
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 055-C-041 | month ignored; an ordinary holiday near with price negative |

  @oc055.II.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-042
    Given the contract is DAP
    And the contract month is 2025-02
    And the date is 2024-04-25
    And the price is -0.999
    And the extraordinary holidays are 2024-12-05
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-042 | a refusal as off-tick with price negative |

  @oc055.II.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-043
    Given the contract is DAP
    And the contract month is 2025-02
    And the date is 2024-04-25
    And the price is 0
    And the extraordinary holidays are 2024-12-05
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                   |
      | 055-C-043 | price ignored; price at 0 |

  @oc055.II.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-044
    Given the contract is DAP
    And the contract month is 2024-05
    And the extraordinary holidays are 2022-11-11, 2022-12-13, 2023-01-11, 2023-02-09, 2023-03-14, 2023-04-13, 2023-05-16, 2023-06-15, 2023-07-14, 2023-08-14, 2023-09-13, 2023-10-13, 2023-11-14, 2023-12-14, 2024-01-16, 2024-02-16, 2024-03-18, 2024-04-17, 2024-05-13, 2024-05-14
    And the date is 2024-05-14
    And the price is -5
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-044 | a refusal as not-a-trading-day with price negative; a refusal as not-a-trading-day with several holidays |

  @oc055.II.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-045
    Given the contract is DAP
    And the contract month is 2024-05
    And the extraordinary holidays are 2022-11-11, 2022-12-13, 2023-01-11, 2023-02-09, 2023-03-14, 2023-04-13, 2023-05-16, 2023-06-15, 2023-07-14, 2023-08-14, 2023-09-13, 2023-10-13, 2023-11-14, 2023-12-14, 2024-01-16, 2024-02-16, 2024-03-18, 2024-04-17, 2024-05-13
    And the date is 2024-05-14
    And the price is -5
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 055-C-045 | extraordinary_holidays ignored |

  @oc055.VI.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-046
    Given the contract is D18-put
    And the contract month is 2026-10
    And the date is 2026-10-13
    And the price is 50000
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                |
      | 055-C-046 | the first of two twins |

  @oc055.VI.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-047
    Given the contract is D18-put
    And the contract month is 2027-10
    And the date is 2026-10-13
    And the price is 50000
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 055-C-047 | month ignored; price at its most, with an answer |

  @oc055.V.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-048
    Given the contract is D14-call
    And the contract month is 2026-05
    And the extraordinary holidays are 2025-05-29, 2025-05-30, 2025-06-02, 2025-06-03, 2025-06-04, 2025-06-05, 2025-06-06, 2025-07-11, 2025-07-18, 2025-07-25, 2025-08-01, 2025-08-08, 2025-08-15, 2025-08-22, 2025-08-29, 2025-09-05, 2025-09-12, 2025-09-19, 2025-09-26, 2025-10-03
    And the date is 2025-05-29
    And the price is 37571.85
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-048 | a closure of the longest; the first of many holidays tells |

  @oc055.V.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-049
    Given the contract is D14-call
    And the contract month is 2026-05
    And the date is 2025-05-29
    And the price is 37571.85
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 055-C-049 | extraordinary_holidays ignored |

  @oc055.I.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-050
    Given the contract is DI1
    And the contract month is <month>
    And the date is <date>
    And the price is <price>
    And the extraordinary holidays are <extraordinary_holidays>
    And the trade is not ex-pit
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | month   | date       | price | extraordinary_holidays         | catches                        |
      | 055-C-050 | 2040-11 | 2024-11-18 | 120   | 2040-11-01, 2040-11-01, 2040-11-01, 2040-11-04, 2079-06-14, 2040-11-01 | extraordinary_holidays out of order; extraordinary_holidays with a repeat |
      | 055-C-051 | 2035-05 | 2024-09-30 | 0.020 | 2035-06-15                     | a month ten years ahead        |

  @oc055.II.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-052
    Given the contract is DAP
    And the contract month is <month>
    And the date is <date>
    And the price is <price>
    And the extraordinary holidays are <extraordinary_holidays>
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | month   | date       | price | extraordinary_holidays         | catches                        |
      | 055-C-052 | 2025-11 | 2024-11-19 | 30    | 2024-11-12, 2024-11-12, 2024-11-13, 2024-11-14, 2024-11-18, 2025-01-17, 2025-11-14, 2025-11-16, 2025-11-17, 2079-06-14, 2024-11-12 | price at its most; extraordinary_holidays out of order |
      | 055-C-053 | 2025-04 | 2024-07-18 | 29.99 | 2025-04-30, 2025-04-30         | price at its widest            |

  @oc055.II.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-054
    Given the contract is DAP
    And the contract month is 2024-10
    And the date is 2024-10-14
    And the price is -5
    And the extraordinary holidays are 2024-10-15, 2024-10-16
    And the trade is not ex-pit
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 055-C-054 | clause *.4.a with price negative |

  @oc055.III.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-055
    Given the contract is IDI-call
    And the contract month is 2025-09
    And the date is 2024-12-26
    And the price is 43605.31000
    And the trade is not ex-pit
    And the extraordinary holidays are 2025-09-01, 2025-04-22, 2025-04-17
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 055-C-055 | clause *.6.a; clause *.5 with clause *.6.a |

  @oc055.IV.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-056
    Given the contract is IDI-put
    And the contract month is 2028-01
    And the date is 2027-12-30
    And the price is 7278.81
    And the extraordinary holidays are 2028-01-03, 2028-01-02, 2028-01-03, 2028-01-02
    And the trade is not ex-pit
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 055-C-056 | clause *.6.c; clause *.5 with clause *.6.c |

  @oc055.V.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-057
    Given the contract is D19-call
    And the contract month is 2029-01
    And the date is 2028-11-21
    And the price is 5028
    And the extraordinary holidays are 2029-01-02, 2001-02-14, 2029-01-02
    And the trade is not ex-pit
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 055-C-057 | clause *.5.a; beside 20 November after 2024 |

  @oc055.VII.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-058
    Given the contract is CPM
    And the contract month is <month>
    And the meeting is to end on <meeting_end>
    And the decision date is <decision_date>
    And the date is <date>
    And the price is <price>
    And the extraordinary holidays are <extraordinary_holidays>
    When the order is submitted
    Then it is refused

    Examples:
      | id        | month   | meeting_end | decision_date | date       | price     | extraordinary_holidays         | catches                        |
      | 055-C-058 | 2024-05 | 2024-05-29  | 2024-05-28    | 2024-05-28 | 0.000001  | 2001-01-24, 2024-05-23, 2024-05-27, 2024-05-29, 2024-05-31 | a refusal with the last decimals of price with price small |
      | 055-C-059 | 2024-11 | 2024-11-18  | 2024-11-13    | 2024-11-13 | 96.000001 | 2024-11-07, 2024-11-12         | a refusal with the last decimals of price |

  @oc055.VII.2 @derived
  Scenario Outline: orders.validate, from 055-C-060
    Given the contract is CPM
    And the contract month is 2024-07
    And the meeting is to end on 2024-07-05
    And the date is 2024-07-09
    And the price is -0.005
    And the extraordinary holidays are 2024-07-04, 2024-07-08
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-060 | a refusal as after-deadline with price negative |

  @oc055.VII.6.4 @derived
  Scenario Outline: orders.validate, from 055-C-061
    Given the contract is CPM
    And the contract month is 2024-07
    And the meeting is to end on 2024-07-09
    And the decision date is 2024-07-05
    And the date is 2024-07-05
    And the price is -0.005
    And the extraordinary holidays are 2024-07-08
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-061 | a refusal as premium-out-of-range with decision_date given |

  @oc055.VII.6.4 @derived
  Scenario Outline: orders.validate, from 055-C-062
    Given the contract is CPM
    And the contract month is <month>
    And the meeting is to end on <meeting_end>
    And the decision date is <decision_date>
    And the date is <date>
    And the price is 0
    And the extraordinary holidays are <extraordinary_holidays>
    And the trade is not ex-pit
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | month   | meeting_end | decision_date | date       | extraordinary_holidays         | catches                        |
      | 055-C-062 | 2024-05 | 2024-05-29  | 2024-05-28    | 2024-05-28 | 2024-05-31, 2024-05-30, 2024-05-29, 2024-05-27, 2024-05-23, 2001-01-28, 2001-01-24 | a holiday just after meeting_end; a holiday just before decision_date |
      | 055-C-063 | 2024-07 | 2024-07-09  | 2024-07-05    | 2024-07-05 | 2024-07-08                     | a holiday just before meeting_end; dates close together, and a holiday before meeting_end |

  @oc055.VIII.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-064
    Given the contract is T10
    And the contract month is <month>
    And the extraordinary holidays are <extraordinary_holidays>
    And the date is <date>
    And the price is 50
    And the trade is not ex-pit
    And the time in New York is <new_york_time>
    When the order is submitted
    Then it is refused

    Examples:
      | id        | month   | date       | new_york_time | extraordinary_holidays         | catches                        |
      | 055-C-064 | 2026-05 | 2026-04-29 | none          | 2026-04-29, 2026-04-30, 2026-04-29, 2026-04-30, 2026-04-30, 2026-05-04, 2026-04-30, 2026-05-04 | a closure around an ordinary holiday |
      | 055-C-065 | 2028-04 | 2028-03-30 | 23:18         | 2028-03-09, 2028-02-29, 2028-03-07, 2028-03-02 | new_york_time in the hour from 23:00 |

  @oc055.VIII.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-066
    Given the contract is T10
    And the contract month is 2027-08
    And the extraordinary holidays are 2027-07-05, 2027-07-07, 2027-07-30, 2078-12-16
    And the date is 2027-07-02
    And the price is 65
    And the trade is not ex-pit
    And the time in New York is 10:44
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 055-C-066 | just before a New York holiday on a Sunday |

  @oc055.VIII.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-067
    Given the contract is T10
    And the contract month is 2028-03
    And the extraordinary holidays are 2028-03-01, 2028-03-02
    And the time in New York is 00:00
    And the date is 2028-02-24
    And the price is 53.0003
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-067 | new_york_time in the hour from 0:00 |

  @oc055.VIII.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-068
    Given the contract is T10
    And the contract month is 2028-01
    And the extraordinary holidays are 2079-06-14, 2027-12-30, 2028-01-03, 2027-12-30
    And the date is 2027-12-29
    And the price is 97.5760
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 055-C-068 | clause *.4.a with new_york_time left out; an ordinary holiday near with new_york_time left out |

  @oc055.VII.7.a @derived
  Scenario Outline: contract.dates, from 055-C-069
    Given the contract is CPM
    And the contract month is 2025-12
    And the meeting is to end on 2025-12-26
    And the meeting is cancelled on 2025-12-23
    And the extraordinary holidays are 2025-12-24, 2025-12-26, 2025-12-30, 2026-01-02, 2026-01-05, 2026-01-06, 2025-12-24, 2025-12-26, 2025-12-30, 2026-01-02, 2026-01-05, 2026-01-06
    When the contract's dates are worked out
    Then the expiry is 2025-12-29
    And the last trading day is 2025-12-23
    And the final payment is 2026-01-07

    Examples:
      | id        | catches                        |
      | 055-C-069 | a holiday lost at one step; a closed day taken off twice |

  @oc055.V.1.dates @derived
  Scenario Outline: contract.dates, from 055-C-070
    Given the contract is D18-call
    And the contract month is 2025-12
    And the meeting is to end on 2025-12-26
    And the meeting is cancelled on 2025-12-23
    And the extraordinary holidays are 2025-12-24, 2025-12-26, 2025-12-30, 2026-01-02, 2026-01-05, 2026-01-06, 2025-12-24, 2025-12-26, 2025-12-30, 2026-01-02, 2026-01-05, 2026-01-06
    When the contract's dates are worked out
    Then the expiry is 2025-12-01
    And the last trading day is <last_trading_day>
    And the final payment is 2025-12-02

    @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 055-C-070 | 2025-11-28       | contract ignored; meeting_end given |

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        |
      | 055-C-071 | 2025-12-01       | contract ignored; meeting_end given |

  @oc055.V.1.dates @derived
  Scenario Outline: contract.dates, from 055-C-072
    Given the contract is D18-call
    And the contract month is 2027-01
    And the underlying month is <underlying_month>
    And the extraordinary holidays are <extraordinary_holidays>
    When the contract's dates are worked out
    Then the expiry is 2027-01-05
    And the last trading day is <last_trading_day>
    And the final payment is 2027-01-15
    And the underlying month is <resulting_underlying_month>

    @reading.last-trading-day.text
    Examples:
      | id        | underlying_month | last_trading_day | resulting_underlying_month | extraordinary_holidays         | catches                        |
      | 055-C-072 | 2030-09          | 2026-12-28       | 2030-09                    | 2027-01-04, 2027-01-22, 2027-01-19, 2027-01-13, 2027-01-08, 2027-01-04, 2026-12-29, 2027-01-26, 2027-01-21, 2027-01-18, 2027-01-12, 2027-01-07, 2027-01-03, 2027-01-25, 2027-01-20, 2027-01-14, 2027-01-11, 2027-01-06, 2026-12-30 | closures on either side of a day with no session, of which the second tells |

    @reading.last-trading-day.b3
    Examples:
      | id        | underlying_month | last_trading_day | resulting_underlying_month | extraordinary_holidays         | catches                        |
      | 055-C-073 | 2030-09          | 2027-01-05       | 2030-09                    | 2027-01-04, 2027-01-22, 2027-01-19, 2027-01-13, 2027-01-08, 2027-01-04, 2026-12-29, 2027-01-26, 2027-01-21, 2027-01-18, 2027-01-12, 2027-01-07, 2027-01-03, 2027-01-25, 2027-01-20, 2027-01-14, 2027-01-11, 2027-01-06, 2026-12-30 | closures on either side of a day with no session, of which the second tells |

    @reading.last-trading-day.text
    Examples:
      | id        | underlying_month | last_trading_day | resulting_underlying_month | extraordinary_holidays         | catches                        |
      | 055-C-074 | 2030-09          | 2026-12-30       | 2030-09                    | 2027-01-04, 2027-01-22, 2027-01-19, 2027-01-13, 2027-01-08, 2027-01-04, 2026-12-29, 2027-01-26, 2027-01-21, 2027-01-18, 2027-01-12, 2027-01-07, 2027-01-03, 2027-01-25, 2027-01-20, 2027-01-14, 2027-01-11, 2027-01-06 | extraordinary_holidays ignored |

    @reading.last-trading-day.b3
    Examples:
      | id        | underlying_month | last_trading_day | resulting_underlying_month | extraordinary_holidays         | catches                        |
      | 055-C-075 | 2030-09          | 2027-01-05       | 2030-09                    | 2027-01-04, 2027-01-22, 2027-01-19, 2027-01-13, 2027-01-08, 2027-01-04, 2026-12-29, 2027-01-26, 2027-01-21, 2027-01-18, 2027-01-12, 2027-01-07, 2027-01-03, 2027-01-25, 2027-01-20, 2027-01-14, 2027-01-11, 2027-01-06 | extraordinary_holidays ignored |

    @reading.last-trading-day.text
    Examples:
      | id        | underlying_month | last_trading_day | resulting_underlying_month | extraordinary_holidays         | catches                        |
      | 055-C-076 | 2031-09          | 2026-12-30       | 2031-09                    | 2027-01-04, 2027-01-22, 2027-01-19, 2027-01-13, 2027-01-08, 2027-01-04, 2026-12-29, 2027-01-26, 2027-01-21, 2027-01-18, 2027-01-12, 2027-01-07, 2027-01-03, 2027-01-25, 2027-01-20, 2027-01-14, 2027-01-11, 2027-01-06 | underlying_month ignored       |

    @reading.last-trading-day.b3
    Examples:
      | id        | underlying_month | last_trading_day | resulting_underlying_month | extraordinary_holidays         | catches                        |
      | 055-C-077 | 2031-09          | 2027-01-05       | 2031-09                    | 2027-01-04, 2027-01-22, 2027-01-19, 2027-01-13, 2027-01-08, 2027-01-04, 2026-12-29, 2027-01-26, 2027-01-21, 2027-01-18, 2027-01-12, 2027-01-07, 2027-01-03, 2027-01-25, 2027-01-20, 2027-01-14, 2027-01-11, 2027-01-06 | underlying_month ignored       |

  @oc055.I.4.a @derived
  Scenario Outline: contract.dates, from 055-C-078
    Given the contract is DI1
    And the contract month is <month>
    And the extraordinary holidays are <extraordinary_holidays>
    When the contract's dates are worked out
    Then the expiry is <expiry>
    And the last trading day is <last_trading_day>
    And the final payment is <final_payment>

    Examples:
      | id        | month   | expiry     | last_trading_day | final_payment | extraordinary_holidays         | catches                        |
      | 055-C-078 | 2042-06 | 2042-06-06 | 2042-05-28       | 2042-06-10    | 2042-06-04, 2042-06-09, 2042-06-04, 2042-06-01, 2079-06-14, 2042-06-05, 2042-06-03, 2042-05-30, 2042-06-11, 2042-06-04, 2042-06-02, 2042-05-29 | a closed day taken off twice; extraordinary_holidays with a repeat |
      | 055-C-079 | 2035-01 | 2035-01-03 | 2034-12-26       | 2035-01-05    | 2035-05-21, 2035-04-27, 2035-04-06, 2035-03-15, 2035-02-22, 2035-01-02, 2035-05-14, 2035-04-20, 2035-03-30, 2035-03-08, 2035-02-15, 2034-12-28, 2035-05-07, 2035-04-13, 2035-03-22, 2035-03-01, 2035-01-04, 2034-12-27 | closures on either side of a day with no session, of which the second tells |

  @oc055.II.3 @derived
  Scenario Outline: contract.dates, from 055-C-080
    Given the contract is DAP
    And the contract month is 2024-12
    And the extraordinary holidays are 2024-12-30, 2024-12-27, 2024-12-26, 2024-12-23, 2024-12-19, 2024-12-18, 2024-12-17, 2024-12-16, 2024-12-13, 2001-02-14
    When the contract's dates are worked out
    Then the expiry is 2024-12-20
    And the last trading day is 2024-12-12
    And the final payment is <final_payment>

    @reading.no-session-settlement.b3
    Examples:
      | id        | final_payment | catches                        |
      | 055-C-080 | 2025-01-02    | a holiday lost at one step; the other calendar at one step |

    @reading.no-session-settlement.text
    Examples:
      | id        | final_payment | catches                        |
      | 055-C-081 | 2024-12-24    | a holiday lost at one step; the other calendar at one step |

  @oc055.II.4.a @derived
  Scenario Outline: contract.dates, from 055-C-082
    Given the contract is DAP
    And the contract month is 2045-02
    And the extraordinary holidays are 2045-03-01, 2045-02-28, 2045-02-24, 2045-02-24, 2045-02-22, 2045-02-17, 2045-02-16, 2045-02-15, 2045-02-14, 2021-04-04, 2021-03-31
    When the contract's dates are worked out
    Then the expiry is 2045-02-23
    And the last trading day is 2045-02-13
    And the final payment is 2045-02-27

    Examples:
      | id        | catches                        |
      | 055-C-082 | extraordinary_holidays with a repeat; extraordinary_holidays with a weekend |

  @oc055.IV.6.c @derived
  Scenario Outline: contract.dates, from 055-C-083
    Given the contract is IDI-put
    And the contract month is 2028-01
    And the extraordinary holidays are 2027-12-29, 2027-12-30, 2028-01-01, 2028-01-01, 2028-01-02, 2028-01-03, 2028-01-04, 2028-01-05, 2028-01-06, 2028-01-09, 2079-06-14, 2028-01-06
    When the contract's dates are worked out
    Then the expiry is 2028-01-07
    And the last trading day is <last_trading_day>
    And the final payment is 2028-01-10

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        |
      | 055-C-083 | 2028-01-07       | extraordinary_holidays out of order; extraordinary_holidays with a repeat |

    @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 055-C-084 | 2027-12-28       | extraordinary_holidays out of order; extraordinary_holidays with a repeat |

  @oc055.V.5.a @derived
  Scenario Outline: contract.dates, from 055-C-085
    Given the contract is D13-call
    And the contract month is 2028-07
    And the extraordinary holidays are 2028-07-03, 2028-07-05, 2028-07-07, 2028-07-08, 2028-07-10, 2079-06-14
    When the contract's dates are worked out
    Then the expiry is 2028-07-04
    And the last trading day is <last_trading_day>
    And the final payment is 2028-07-06
    And the underlying month is 2029-07

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        |
      | 055-C-085 | 2028-07-04       | extraordinary_holidays with surplus far off; several holidays with underlying_month left out |

    @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 055-C-086 | 2028-06-30       | extraordinary_holidays with surplus far off; several holidays with underlying_month left out |

  @oc055.VII.7.a @derived
  Scenario Outline: contract.dates, from 055-C-087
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
      | 055-C-087 | 2025-12 | 2025-12-22  | 2025-12-30    | 01:00         | 2025-12-30 | 2026-01-07    | 2001-02-14, 2025-12-23, 2025-12-25, 2025-12-26, 2025-12-29, 2026-01-02, 2026-01-05, 2026-01-06 | a closed day taken off twice; decision_time in an hour of one digit |
      | 055-C-088 | 2024-06 | 2024-06-19  | 2024-06-22    | 10:00         | 2024-06-25 | 2024-07-02    | 2079-06-14, 2024-06-27, 2024-06-20, 2024-07-01, 2024-06-26, 2024-06-28, 2024-06-24 | decision_date on a closed day, taken for the session before; decision_date on a closed day with several holidays |
      | 055-C-089 | 2028-11 | 2028-11-14  | 2028-11-17    | 12:15         | 2028-11-17 | 2028-11-22    | 2028-11-11, 2028-11-16, 2028-11-18, 2028-11-21 | decision_time in the hour from 12:00 |
      | 055-C-090 | 2024-12 | 2024-12-11  | 2024-12-23    | 23:00         | 2024-12-27 | 2025-01-03    | 2024-12-24, 2024-12-26, 2024-12-30, 2025-01-02, 2025-01-06, 2025-01-07 | a closed day taken off twice; the other calendar at one step |
      | 055-C-091 | 2025-02 | 2025-02-27  | 2025-02-28    | 09:48         | 2025-02-28 | 2025-03-06    | 2025-03-05, 2025-03-04, 2025-03-01 | decision_time late in an hour of one digit |
      | 055-C-092 | 2027-10 | 2027-10-11  | 2027-10-14    | 23:51         | 2027-10-18 | 2027-10-19    | 2027-10-15, 2027-10-13, 2027-10-08 | decision_time in the hour from 23:00; decision_time that tells with several holidays |
      | 055-C-093 | 2025-04 | 2025-04-14  | 2025-04-16    | 10:00         | 2025-04-16 | 2025-04-22    | 2080-04-15, 2025-04-23, 2025-04-15, 2025-04-25, 2025-04-17, 2001-07-13 | decision_time before noon      |
      | 055-C-094 | 2025-12 | 2025-12-22  | 2025-12-30    | 00:48         | 2025-12-30 | 2026-01-13    | 2025-12-23, 2025-12-26, 2025-12-29, 2026-01-02, 2026-01-05, 2026-01-06, 2026-01-07, 2026-01-08, 2026-01-09, 2026-01-12 | decision_time in the hour from 0:00 |

  @oc055.VII.7.a @derived
  Scenario Outline: contract.dates, from 055-C-095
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
      | 055-C-095 | 2027-12 | 2027-12-30  | 2027-12-27   | none          | none          | 2027-12-28 | 2027-12-27       | 2028-01-12    | 2027-12-24, 2027-12-29, 2027-12-30, 2028-01-01, 2028-01-03, 2028-01-04, 2028-01-05, 2028-01-06, 2028-01-07, 2028-01-10, 2028-01-11, 2028-01-13, 2028-01-14, 2028-01-17, 2028-01-18, 2028-01-19, 2028-01-20, 2028-01-21 | a holiday just before cancelled_on; dates close together, and a holiday before cancelled_on |
      | 055-C-096 | 2026-12 | 2026-12-30  | none         | 2026-12-23    | 19:01         | 2026-12-28 | 2026-12-23       | 2026-12-30    | 2026-10-02, 2026-10-06, 2026-10-08, 2026-10-13, 2026-10-15, 2026-10-19, 2026-10-21, 2026-10-23, 2026-10-27, 2026-10-29, 2026-11-03, 2026-11-05, 2026-11-09, 2026-11-11, 2026-11-13, 2026-11-17, 2026-11-19, 2026-12-24, 2026-12-29, 2027-01-04 | a closed day taken off twice; clause *.6.4 with several holidays |
      | 055-C-097 | 2024-10 | 2024-10-20  | none         | none          | none          | 2024-10-22 | 2024-10-18       | 2024-10-23    | 2025-03-24, 2025-03-10, 2025-02-20, 2025-02-06, 2025-01-23, 2025-01-09, 2024-12-24, 2024-12-10, 2024-11-26, 2024-11-08, 2025-03-17, 2025-02-27, 2025-02-13, 2025-01-30, 2025-01-16, 2025-01-02, 2024-12-17, 2024-12-03, 2024-11-18, 2024-10-21 | meeting_end on a closed day with several holidays; a holiday that tells with meeting_end on a closed day |
      | 055-C-098 | 2025-12 | 2025-12-23  | none         | none          | none          | 2025-12-29 | 2025-12-19       | 2026-01-05    | 2025-12-18, 2025-12-22, 2025-12-23, 2025-12-26, 2025-12-30, 2026-01-02 | closures on either side of a day with no session, of which the second tells |

  @oc055.VIII.4.a @derived
  Scenario Outline: contract.dates, from 055-C-099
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
      | 055-C-099 | 2028-01 | 2028-01-06 | 2028-01-06    | 2027-12-29 | 2028-01-04 | 2079-06-14, 2028-01-01, 2027-12-28, 2027-12-22, 2028-01-05, 2027-12-30, 2027-12-27, 2027-12-21, 2028-01-03, 2027-12-29, 2027-12-23 | an ordinary holiday near with several holidays; closures on either side of a day with no session |
      | 055-C-100 | 2027-07 | 2027-07-06 | 2027-07-06    | 2027-06-29 | 2027-07-02 | 2001-02-14, 2001-02-18, 2027-06-25, 2027-06-28, 2027-06-29, 2027-06-30, 2027-07-01, 2027-07-05, 2027-07-07, 2001-02-14, 2001-02-18, 2027-06-25, 2027-06-28, 2027-06-29, 2027-06-30, 2027-07-01, 2027-07-05, 2027-07-07 | just before a New York holiday on a Sunday; extraordinary_holidays with a repeat |

  @oc055.II.4.a @derived
  Scenario Outline: rates.unit_price, from 055-C-101
    Given the contract is DAP
    And the contract month is 2028-11
    And the extraordinary holidays are 2028-10-10, 2028-11-16, 2028-11-17, 2028-11-20, 2028-10-10, 2028-11-16, 2028-11-17, 2028-11-20
    And the trade date is 2028-11-21
    And the rate is -5%
    When the rate is turned into a PU
    Then the PU is 100000.00

    Examples:
      | id        | catches                        |
      | 055-C-101 | a closed day taken off twice; clause *.4.a with rate_pct negative |

  @oc055.II.2.a @derived
  Scenario Outline: rates.unit_price, from 055-C-102
    Given the contract is DAP
    And the contract month is 2029-11
    And the extraordinary holidays are 2028-10-10, 2028-11-16, 2028-11-17, 2028-11-20, 2028-10-10, 2028-11-16, 2028-11-17, 2028-11-20
    And the trade date is 2028-11-21
    And the rate is -5%
    When the rate is turned into a PU
    Then the PU is 105156.08

    Examples:
      | id        | catches       |
      | 055-C-102 | month ignored |

  @oc055.II.4.a @derived
  Scenario Outline: rates.unit_price, from 055-C-103
    Given the contract is DAP
    And the contract month is 2029-11
    And the extraordinary holidays are 2028-10-10, 2028-11-16, 2028-11-17, 2028-11-20, 2028-10-10, 2028-11-16, 2028-11-17, 2028-11-20
    And the trade date is 2028-11-14
    And the rate is <rate_pct>%
    When the rate is turned into a PU
    Then the PU is <unit_price>

    Examples:
      | id        | rate_pct | unit_price | catches            |
      | 055-C-103 | -5       | 105177.49  | trade_date ignored |
      | 055-C-104 | 7.895    | 92794.56   | rate_pct ignored   |

  @oc055.I.4.a @derived
  Scenario Outline: rates.unit_price, from 055-C-105
    Given the contract is DI1
    And the contract month is <month>
    And the extraordinary holidays are <extraordinary_holidays>
    And the trade date is <trade_date>
    And the rate is <rate_pct>%
    When the rate is turned into a PU
    Then the PU is <unit_price>

    Examples:
      | id        | month   | trade_date | rate_pct | unit_price | extraordinary_holidays         | catches                        |
      | 055-C-105 | 2029-11 | 2028-11-14 | 7.895    | 93046.73   | 2028-10-10, 2028-11-16, 2028-11-17, 2028-11-20, 2028-10-10, 2028-11-16, 2028-11-17, 2028-11-20 | contract ignored               |
      | 055-C-106 | 2036-05 | 2027-01-04 | -4.021   | 146173.94  | 2024-12-24, 2027-01-05, 2035-11-06, 2036-04-30, 2036-05-02 | a closure up to the scheduled expiry |
      | 055-C-107 | 2037-05 | 2027-01-04 | -4.021   | 152273.04  | 2024-12-24, 2027-01-05, 2035-11-06, 2036-04-30, 2036-05-02 | month ignored                  |
      | 055-C-108 | 2037-05 | 2027-02-04 | -4.021   | 151728.43  | 2024-12-24, 2027-01-05, 2035-11-06, 2036-04-30, 2036-05-02 | trade_date ignored             |
      | 055-C-109 | 2037-08 | 2028-12-27 | 105.169  | 216.10     | 2029-02-12, 2001-02-14, 2029-01-02, 2028-12-28 | rate_pct at its widest         |
      | 055-C-110 | 2044-12 | 2028-12-27 | -5       | 225227.38  | 2001-02-14, 2032-12-27, 2035-04-02, 2044-11-30, 2044-12-01, 2044-12-02, 2044-12-05, 2044-12-06, 2044-12-07, 2044-12-08, 2079-06-14 | month at its most; rate_pct at its least |
      | 055-C-111 | 2026-02 | 2025-02-12 | 11.011   | 90417.86   | 2025-02-11, 2025-03-11         | unit_price above a boundary of discounted to 2 decimals, by under 1e-3 of the last place; unit_price above a boundary of discounted to 2 decimals, by under 1e-4 of the last place |
      | 055-C-112 | 2040-06 | 2026-12-10 | 120      | 2.62       | 2040-06-10, 2040-06-01, 2026-12-25, 2026-12-14, 2026-12-09, 2026-12-07, 2040-06-04, 2027-12-24, 2026-12-15, 2026-12-13, 2026-12-08 | rate_pct at its most; rate_pct at its most, with an answer |
      | 055-C-113 | 2043-01 | 2028-02-18 | 11.802   | 19231.93   | 2041-05-09, 2043-01-21, 2043-01-22, 2043-01-23 | unit_price below a boundary of discounted to 2 decimals, by under 1e-4 of the last place; unit_price below a boundary of discounted to 2 decimals, by under 1e-5 of the last place |
      | 055-C-114 | 2034-05 | 2025-01-02 | -4.023   | 146273.61  | 2022-12-27, 2033-11-03, 2034-04-25, 2034-04-26, 2022-12-27, 2033-11-03, 2034-04-25, 2034-04-26 | rate_pct through a float       |
      | 055-C-115 | 2039-12 | 2028-08-28 | 1.669    | 83107.89   | 2039-11-25, 2039-12-01, 2028-08-19, 2079-06-14, 2039-11-29, 2039-12-05, 2039-11-25 | rate_pct small                 |

  @oc055.II.2.a @derived
  Scenario Outline: rates.unit_price, from 055-C-116
    Given the contract is DAP
    And the contract month is 2061-09
    And the trade date is 2025-01-03
    And the rate is 120.000%
    And the extraordinary holidays are 2024-12-30, 2025-01-02, 2025-01-05, 2032-12-23, 2032-12-27, 2025-01-02
    When the rate is turned into a PU
    Then the PU is 0.00

    Examples:
      | id        | catches                        |
      | 055-C-116 | rate_pct at its most; rate_pct at its most, with an answer |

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
      | 055-C-117 | 2031-11 | 2028-02-10 | 23.778   | 45087.64   | 2001-02-14, 2029-05-21, 2031-11-17, 2031-11-18 | unit_price just below a boundary of discounted to 2 decimals; unit_price below a boundary of discounted to 2 decimals, by under 1e-3 of the last place |
      | 055-C-118 | 2064-11 | 2028-03-01 | 0.970    | 70363.11   | 2064-11-13, 2064-09-15, 2064-09-01, 2064-08-18, 2064-08-04, 2064-07-21, 2064-07-07, 2064-06-23, 2064-06-09, 2064-05-23, 2064-09-22, 2064-09-08, 2064-08-25, 2064-08-11, 2064-07-28, 2064-07-14, 2064-06-30, 2064-06-16, 2064-05-30, 2064-05-16 | just after Carnival; beside or across 29 February |
      | 055-C-119 | 2029-01 | 2025-02-28 | 5.073    | 82802.56   | 2025-03-13, 2025-03-12, 2025-03-11, 2025-03-10, 2025-03-07, 2025-03-06, 2025-03-05, 2025-02-27, 2025-02-26, 2025-02-25, 2025-01-27, 2025-01-20, 2025-01-13, 2025-01-06, 2024-12-27, 2024-12-19, 2024-12-12, 2024-12-05, 2024-11-28, 2024-11-21 | just before Carnival; unit_price above a boundary of discounted to 2 decimals, by under 1e-4 of the last place |
      | 055-C-120 | 2028-04 | 2028-04-27 | 0        | 100000.00  | 2028-04-26, 2028-04-25, 2028-04-24, 2028-04-20, 2028-04-19, 2028-04-18, 2028-04-17 | rate_pct at 0; rate_pct at 0, with an answer |
      | 055-C-121 | 2027-07 | 2027-07-20 | 105.731  | 100000.00  | 2027-07-19, 2027-07-16, 2027-07-15, 2027-07-14, 2027-07-13, 2027-07-12, 2027-07-09 | rate_pct at its widest         |

  @oc055.I.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-122
    Given the contract is DI1
    And the contract month is <month>
    And the date is <date>
    And the side is buy
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the trade rate is 1.413%
    And the extraordinary holidays are 2026-12-23, 2026-12-28, 2035-07-02, 2026-12-23, 2026-12-28, 2035-07-02
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is BRL
    And the payment date is <payment_date>

    Examples:
      | id        | month   | date       | quantity | settlement_price | amount         | payment_date | catches                  |
      | 055-C-122 | 2035-07 | 2024-12-27 | 4096669  | 67433.990000     | 77627576047.55 | 2024-12-30   | the first of two twins   |
      | 055-C-123 | 2035-10 | 2024-12-27 | 4096669  | 67433.990000     | 76388374641.74 | 2024-12-30   | month ignored            |
      | 055-C-124 | 2035-10 | 2024-12-26 | 4096669  | 67433.990000     | 76368751597.23 | 2024-12-27   | date ignored             |
      | 055-C-125 | 2035-10 | 2024-12-26 | 10255    | 67433.990000     | 191170325.85   | 2024-12-27   | quantity ignored         |
      | 055-C-126 | 2035-10 | 2024-12-26 | 10255    | 100000           | -142794106.70  | 2024-12-27   | settlement_price ignored |

  @oc055.I.2.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-127
    Given the contract is DI1
    And the contract month is 2035-10
    And the date is 2024-12-26
    And the side is buy
    And the quantity is 10255
    And the settlement price is 100000
    And the trade rate is 1.413%
    When the position is adjusted for the day
    Then the amount is -142941471.05
    And the currency is BRL
    And the payment date is 2024-12-27

    Examples:
      | id        | catches                        |
      | 055-C-127 | extraordinary_holidays ignored |

  @oc055.I.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-128
    Given the contract is DI1
    And the contract month is 2041-06
    And the date is 2025-06-27
    And the side is sell
    And the quantity is 5000000
    And the settlement price is 100000
    And the DI rates are 2025-06-16 to 2025-06-18: 50, 2025-06-20 to 2025-06-25: 50, 2041-05-24 to 2041-05-29: 50, 2041-05-30 to 2041-06-03: 7.499152
    And the extraordinary holidays are 2025-06-20, 2025-06-23, 2025-06-24, 2025-06-25, 2025-06-26, 2041-05-24, 2041-05-27, 2041-05-28, 2041-05-29, 2041-05-30, 2041-05-31, 2041-06-03
    And the previous price is <previous_price>
    When the position is adjusted for the day
    Then the amount is <amount> within <amount_within>
    And the currency is BRL
    And the payment date is 2025-06-30
    And the corrected previous price is <corrected_previous_price> within <corrected_previous_price_within>

    @reading.di1-factor.b3
    Examples:
      | id        | previous_price | amount         | amount_within | corrected_previous_price | corrected_previous_price_within | catches                |
      | 055-C-128 | 100000         | -4038500000.00 | 0             | 100807.70                | 0                              | the first of two twins |

    @reading.di1-factor.text
    Examples:
      | id        | previous_price | amount         | amount_within | corrected_previous_price | corrected_previous_price_within | catches                |
      | 055-C-129 | 100000         | -4038695063.24 | 50000.00      | 100807.739013            | 0.01                           | the first of two twins |

    @reading.di1-factor.b3
    Examples:
      | id        | previous_price | amount         | amount_within | corrected_previous_price | corrected_previous_price_within | catches                |
      | 055-C-130 | 97647.82       | 7817400000.00  | 0             | 98436.52                 | 0                              | previous_price ignored |

    @reading.di1-factor.text
    Examples:
      | id        | previous_price | amount         | amount_within | corrected_previous_price | corrected_previous_price_within | catches                |
      | 055-C-131 | 97647.82       | 7817202314.29  | 50000.00      | 98436.559537             | 0.01                           | previous_price ignored |

  @oc055.I.2.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-132
    Given the contract is DI1
    And the contract month is 2043-07
    And the date is 2027-07-08
    And the side is sell
    And the quantity is 3916880
    And the settlement price is 1000
    And the DI rates are 2027-07-06: 12.140077, 2028-02-21: 0.24
    And the extraordinary holidays are 2027-07-07, 2028-02-21
    And the trade price is <trade_price>
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is BRL
    And the payment date is 2027-07-09

    Examples:
      | id        | trade_price | amount           | catches                        |
      | 055-C-132 | 100000      | -387771120000.00 | trade_price at its most; trade_price at its most, with an answer |
      | 055-C-133 | 66450.60    | -256362146128.00 | trade_price ignored            |

  @oc055.I.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-134
    Given the contract is DI1
    And the contract month is 2041-06
    And the date is 2025-06-27
    And the side is buy
    And the quantity is 18394
    And the settlement price is 100000
    And the DI rates are 2025-06-16 to 2025-06-18: 50, 2025-06-20 to 2025-06-25: 50, 2025-06-26: 0.91, 2041-05-24 to 2041-05-29: 50, 2041-05-30 to 2041-06-03: 7.499152
    And the extraordinary holidays are 2025-06-20, 2025-06-23, 2025-06-24, 2025-06-25, 2025-06-26, 2041-05-24, 2041-05-27, 2041-05-28, 2041-05-29, 2041-05-30, 2041-05-31, 2041-06-03
    And the trade rate is <trade_rate_pct>%
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is BRL
    And the payment date is 2025-06-30

    Examples:
      | id        | trade_rate_pct | amount         | catches                |
      | 055-C-134 | 102.249        | -1839373144.76 | the first of two twins |
      | 055-C-135 | 102.749        | -1839374248.40 | trade_rate_pct ignored |

  @oc055.I.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-136
    Given the contract is DI1
    And the contract month is 2040-12
    And the date is 2024-12-30
    And the side is sell
    And the quantity is 3745
    And the settlement price is 100000
    And the previous price is 94017.32
    And the DI rates are <di_rates_pct>
    And the extraordinary holidays are 2040-12-04, 2040-11-30, 2040-11-28, 2040-11-26, 2024-12-26, 2024-12-23, 2024-12-19, 2040-12-03, 2040-11-29, 2040-11-27, 2024-12-27, 2024-12-24, 2024-12-20
    When the position is adjusted for the day
    Then the amount is <amount> within <amount_within>
    And the currency is BRL
    And the payment date is 2025-01-02
    And the corrected previous price is <corrected_previous_price> within <corrected_previous_price_within>

    @reading.di1-factor.b3
    Examples:
      | id        | amount      | amount_within | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | catches                        |
      | 055-C-136 | 19561258.50 | 0             | 94776.70                 | 0                              | 2024-12-26: 50, 2024-12-20: 0.00, 2024-12-17: 50, 2024-12-24: 50, 2024-12-19: 50, 2024-12-23: 50, 2024-12-18: 50 | amount just above a boundary of as b3 does to 2 decimals; amount above a boundary of as b3 does to 2 decimals, by under 1e-3 of the last place |

    @reading.di1-factor.text
    Examples:
      | id        | amount      | amount_within | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | catches                        |
      | 055-C-137 | 19561129.02 | 37.45         | 94776.734572             | 0.01                           | 2024-12-26: 50, 2024-12-20: 0.00, 2024-12-17: 50, 2024-12-24: 50, 2024-12-19: 50, 2024-12-23: 50, 2024-12-18: 50 | amount just above a boundary of as b3 does to 2 decimals; amount above a boundary of as b3 does to 2 decimals, by under 1e-3 of the last place |

    Examples:
      | id        | amount      | amount_within | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | catches                        |
      | 055-C-138 | 22405136.60 | 0             | 94017.32                 | 0                              | 2024-12-26: 0, 2024-12-20: 0, 2024-12-17: 0, 2024-12-24: 0, 2024-12-19: 0, 2024-12-23: 0, 2024-12-18: 0 | di_rates_pct ignored; di_rates_pct at its least |

  @oc055.II.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-139
    Given the contract is DAP
    And the contract month is <month>
    And the date is <date>
    And the side is <side>
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the trade rate is 27.82%
    And the IPCA pro rata values are 2024-11-22: 20000, 2024-11-19: 20000, 2024-11-14: 20000, 2024-11-12: 20000, 2024-11-21: 20000, 2024-11-18: 16000.00, 2024-11-13: 20000
    And the extraordinary holidays are 2025-10-27, 2025-10-24, 2025-10-23, 2025-10-22, 2025-10-21, 2025-10-20, 2025-10-17, 2025-10-15, 2025-10-14, 2025-10-13, 2025-09-05, 2025-08-07, 2025-07-09, 2025-06-09, 2025-05-09, 2025-04-07, 2024-12-25
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is BRL
    And the payment date is <payment_date>

    Examples:
      | id        | month   | date       | side | quantity | settlement_price | amount            | payment_date | catches                        |
      | 055-C-139 | 2025-10 | 2024-11-18 | sell | 5000000  | 120000           | 785762200000.00   | 2024-11-19   | a power kept to 8 decimals with clause *.4.a |
      | 055-C-140 | 2026-10 | 2024-11-18 | sell | 5000000  | 120000           | 1124739800000.00  | 2024-11-19   | month ignored                  |
      | 055-C-141 | 2026-10 | 2024-11-21 | sell | 5000000  | 120000           | 1402816250000.00  | 2024-11-22   | date ignored                   |
      | 055-C-142 | 2026-10 | 2024-11-21 | buy  | 5000000  | 120000           | -1402816250000.00 | 2024-11-22   | side ignored                   |
      | 055-C-143 | 2026-10 | 2024-11-21 | buy  | 3471407  | 120000           | -973949229992.75  | 2024-11-22   | quantity ignored               |
      | 055-C-144 | 2026-10 | 2024-11-21 | buy  | 3471407  | 1000             | 1091537935007.25  | 2024-11-22   | settlement_price ignored       |

  @oc055.II.2.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-145
    Given the contract is DAP
    And the contract month is 2026-10
    And the date is 2024-11-21
    And the side is buy
    And the quantity is 3471407
    And the settlement price is 1000
    And the trade rate is 27.82%
    And the IPCA pro rata values are 2024-11-22: 20000, 2024-11-19: 20000, 2024-11-14: 20000, 2024-11-12: 20000, 2024-11-21: 20000, 2024-11-18: 16000.00, 2024-11-13: 20000
    When the position is adjusted for the day
    Then the amount is 1074390572990.05
    And the currency is BRL
    And the payment date is 2024-11-22

    Examples:
      | id        | catches                        |
      | 055-C-145 | extraordinary_holidays ignored |

  @oc055.II.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-146
    Given the contract is DAP
    And the contract month is 2027-12
    And the date is 2026-10-14
    And the side is buy
    And the quantity is 3372525
    And the settlement price is 120000
    And the previous price is <previous_price>
    And the DI rates are 2026-10-02: 0.005136, 2026-10-05: 0.005043, 2026-10-06: 0.005109, 2026-10-07: 0.005078, 2026-10-08: 0.005047, 2026-10-09: 0.005040, 2026-10-10: 0.005040, 2026-10-11: 0.005040, 2026-10-13: 13.49, 2026-10-14 to 2026-10-16: 0.005040, 2026-10-17: 0.005040
    And the IPCA pro rata values are 2026-10-02 to 2026-10-09: 20000, 2026-10-10: 20000, 2026-10-11: 20000, 2026-10-13 to 2026-10-16: 20000, 2026-10-17: 20000
    And the extraordinary holidays are 2026-10-05, 2026-10-06, 2026-10-07, 2026-10-08, 2026-10-09, 2026-10-13, 2026-12-28
    When the position is adjusted for the day
    Then the amount is <amount> within <amount_within>
    And the currency is BRL
    And the payment date is 2026-10-15
    And the corrected previous price is <corrected_previous_price> within <corrected_previous_price_within>

    @reading.dap-factor.b3
    Examples:
      | id        | previous_price | amount        | amount_within | corrected_previous_price | corrected_previous_price_within | catches                        |
      | 055-C-146 | 120000         | 1018502550.00 | 0             | 120060.40                | 0                              | previous_price at its most; previous_price at its most, with an answer |

    @reading.dap-factor.text
    Examples:
      | id        | previous_price | amount        | amount_within | corrected_previous_price | corrected_previous_price_within | catches                        |
      | 055-C-147 | 120000         | 1018831731.85 | 33725.25      | 120060.419521            | 0.01                           | previous_price at its most; previous_price at its most, with an answer |

    @reading.dap-factor.b3
    Examples:
      | id        | previous_price | amount        | amount_within | corrected_previous_price | corrected_previous_price_within | catches                        |
      | 055-C-148 | 119999         | 1001639925.00 | 0             | 120059.40                | 0                              | previous_price ignored         |

    @reading.dap-factor.text
    Examples:
      | id        | previous_price | amount        | amount_within | corrected_previous_price | corrected_previous_price_within | catches                        |
      | 055-C-149 | 119999         | 1001960616.59 | 33725.25      | 120059.419018            | 0.01                           | previous_price ignored         |

  @oc055.II.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-150
    Given the contract is DAP
    And the contract month is <month>
    And the date is <date>
    And the side is <side>
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the DI rates are <di_rates_pct>
    And the IPCA pro rata values are <ipca_pro_rata>
    And the extraordinary holidays are <extraordinary_holidays>
    And the trade price is <trade_price>
    And the trade rate is <trade_rate_pct>%
    When the position is adjusted for the day
    Then the amount is <amount> within <amount_within>
    And the currency is BRL
    And the payment date is <payment_date>

    Examples:
      | id        | month   | date       | side | quantity | settlement_price | trade_price | trade_rate_pct | amount     | amount_within | payment_date | di_rates_pct                   | ipca_pro_rata                  | extraordinary_holidays         | catches                        |
      | 055-C-150 | 2027-02 | 2027-02-17 | buy  | 2        | 119318.81        | 119218.81   | none           | 49775.75   | 0.02          | 2027-02-18   | 2027-02-18: 50, 2027-02-17: 0.00, 2027-02-16: 50, 2027-02-15: 50, 2027-02-12: 50, 2027-02-11: 50, 2027-02-10: 50 | 2027-02-10: 5179.90, 2027-02-12: 5179.90, 2027-02-16: 5179.90, 2027-02-18: 5179.90, 2027-02-11: 5179.90, 2027-02-15: 5179.90, 2027-02-17: 5179.90 | 2027-02-16, 2027-02-11, 2027-02-12, 2027-02-15, 2027-02-16, 2027-02-11, 2027-02-12, 2027-02-15 | trade_price at its widest      |
      | 055-C-151 | 2027-02 | 2027-02-17 | buy  | 2        | 119318.81        | 1000        | none           | -256405.05 | 0.02          | 2027-02-18   | 2027-02-18: 50, 2027-02-17: 0.00, 2027-02-16: 50, 2027-02-15: 50, 2027-02-12: 50, 2027-02-11: 50, 2027-02-10: 50 | 2027-02-10: 5179.90, 2027-02-12: 5179.90, 2027-02-16: 5179.90, 2027-02-18: 5179.90, 2027-02-11: 5179.90, 2027-02-15: 5179.90, 2027-02-17: 5179.90 | 2027-02-16, 2027-02-11, 2027-02-12, 2027-02-15, 2027-02-16, 2027-02-11, 2027-02-12, 2027-02-15 | trade_price ignored; trade_price at its least |
      | 055-C-152 | 2027-03 | 2026-03-31 | sell | 1        | 1000             | none        | -5             | -77908.65  | 0             | 2026-04-01   | none                           | 2026-03-20: 3000, 2026-03-21: 3000, 2026-03-22: 3000, 2026-03-23 to 2026-03-24: 3000, 2026-03-27: 3000, 2026-03-28: 3000, 2026-03-29: 3000, 2026-03-30 to 2026-03-31: 3000, 2026-04-04: 3000, 2026-04-05: 3000, 2026-04-06: 6600.00, 2026-04-07: 3000 | 2026-03-28, 2026-03-29, 2026-03-30, 2026-04-03, 2026-04-04, 2026-04-05, 2026-04-06, 2026-04-07, 2026-04-10 | trade_rate_pct at its least; trade_rate_pct at its least, with an answer |
      | 055-C-153 | 2027-03 | 2026-03-31 | sell | 1        | 1000             | none        | -4             | -77147.52  | 0.01          | 2026-04-01   | none                           | 2026-03-20: 3000, 2026-03-21: 3000, 2026-03-22: 3000, 2026-03-23 to 2026-03-24: 3000, 2026-03-27: 3000, 2026-03-28: 3000, 2026-03-29: 3000, 2026-03-30 to 2026-03-31: 3000, 2026-04-04: 3000, 2026-04-05: 3000, 2026-04-06: 6600.00, 2026-04-07: 3000 | 2026-03-28, 2026-03-29, 2026-03-30, 2026-04-03, 2026-04-04, 2026-04-05, 2026-04-06, 2026-04-07, 2026-04-10 | trade_rate_pct ignored         |

  @oc055.II.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-154
    Given the contract is DAP
    And the contract month is 2030-02
    And the date is 2028-12-27
    And the side is buy
    And the quantity is 4136085
    And the settlement price is 103298.64
    And the previous price is 77493.57
    And the DI rates are <di_rates_pct>
    And the IPCA pro rata values are <ipca_pro_rata>
    And the extraordinary holidays are 2028-12-19, 2028-12-20, 2028-12-21, 2028-12-22, 2028-12-26, 2028-12-28, 2029-01-02
    When the position is adjusted for the day
    Then the amount is <amount> within <amount_within>
    And the currency is BRL
    And the payment date is 2029-01-03
    And the corrected previous price is <corrected_previous_price> within <corrected_previous_price_within>

    @reading.dap-factor.b3
    Examples:
      | id        | amount           | amount_within | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | ipca_pro_rata                  | catches                        |
      | 055-C-154 | -532058529447.00 | 0             | 77571.00                 | 0                              | 2028-12-13: 4.297665, 2028-12-14: 4.077665, 2028-12-15: 4.327665, 2028-12-18: 4.577665, 2028-12-19: 3.857665, 2028-12-20: 4.107665, 2028-12-21: 4.137665, 2028-12-22: 4.387665, 2028-12-26: 4.637665, 2028-12-27: 3.917665, 2028-12-28: 4.167665, 2029-01-02: 6.477190 | 2028-12-13 to 2028-12-22: 20000, 2028-12-26 to 2028-12-28: 20000 | amount above a boundary of b3 factor to 7 decimals, by under 1e-3 of the last place; amount above a boundary of b3 factor to 7 decimals, by under 1e-4 of the last place |

    @reading.dap-factor.text
    Examples:
      | id        | amount           | amount_within | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | ipca_pro_rata                  | catches                        |
      | 055-C-155 | -532058420636.75 | 41360.85      | 77571.005262             | 0.01                           | 2028-12-13: 4.297665, 2028-12-14: 4.077665, 2028-12-15: 4.327665, 2028-12-18: 4.577665, 2028-12-19: 3.857665, 2028-12-20: 4.107665, 2028-12-21: 4.137665, 2028-12-22: 4.387665, 2028-12-26: 4.637665, 2028-12-27: 3.917665, 2028-12-28: 4.167665, 2029-01-02: 6.477190 | 2028-12-13 to 2028-12-22: 20000, 2028-12-26 to 2028-12-28: 20000 | amount above a boundary of b3 factor to 7 decimals, by under 1e-3 of the last place; amount above a boundary of b3 factor to 7 decimals, by under 1e-4 of the last place |

    Examples:
      | id        | amount           | amount_within | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | ipca_pro_rata                  | catches                        |
      | 055-C-156 | -533659814754.75 | 0             | 77493.57                 | 0                              | 2028-12-13 to 2028-12-22: 0, 2028-12-26 to 2028-12-28: 0, 2029-01-02: 0 | 2028-12-13 to 2028-12-22: 20000, 2028-12-26 to 2028-12-28: 20000 | di_rates_pct ignored           |

    @reading.dap-factor.b3
    Examples:
      | id        | amount           | amount_within | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | ipca_pro_rata                  | catches                        |
      | 055-C-157 | -207560609514.64 | 41360.85      | 77486.93                 | 0                              | 2028-12-13 to 2028-12-22: 0, 2028-12-26 to 2028-12-28: 0, 2029-01-02: 0 | 2028-12-13: 7776.58, 2028-12-14: 7776.87, 2028-12-15: 7776.19, 2028-12-18: 7776.09, 2028-12-19: 7776.38, 2028-12-20: 7776.67, 2028-12-21: 7776.96, 2028-12-22: 7776.28, 2028-12-26: 7776.47, 2028-12-27: 7776.76, 2028-12-28: 7776.08 | ipca_pro_rata ignored          |

    @reading.dap-factor.text
    Examples:
      | id        | amount           | amount_within | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | ipca_pro_rata                  | catches                        |
      | 055-C-158 | -207560902148.34 | 41360.85      | 77486.893609             | 0.01                           | 2028-12-13 to 2028-12-22: 0, 2028-12-26 to 2028-12-28: 0, 2029-01-02: 0 | 2028-12-13: 7776.58, 2028-12-14: 7776.87, 2028-12-15: 7776.19, 2028-12-18: 7776.09, 2028-12-19: 7776.38, 2028-12-20: 7776.67, 2028-12-21: 7776.96, 2028-12-22: 7776.28, 2028-12-26: 7776.47, 2028-12-27: 7776.76, 2028-12-28: 7776.08 | ipca_pro_rata ignored          |

  @oc055.VIII.2.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-159
    Given the contract is T10
    And the contract month is 2027-01
    And the date is 2027-01-07
    And the side is sell
    And the quantity is 135
    And the settlement price is 111.5201
    And the PTAX rates are 2023-12-24: 2, 2026-12-24: 1, 2026-12-25: 2, 2026-12-26: 2, 2026-12-27: 2, 2026-12-28 to 2026-12-31: 1, 2027-01-01: 2, 2027-01-02: 2, 2027-01-03: 2, 2027-01-04 to 2027-01-07: 1, 2030-01-07: 2
    And the extraordinary holidays are 2026-12-30, 2027-01-01, 2027-01-05, 2027-01-06, 2027-01-05
    And the trade price is 104.42660
    When the position is adjusted for the day
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-159 | a closed day taken off twice; the other calendar at one step |

  @oc055.VIII.2.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-160
    Given the contract is T10
    And the contract month is 2028-01
    And the date is 2027-01-07
    And the side is sell
    And the quantity is 135
    And the settlement price is 111.5201
    And the PTAX rates are 2023-12-24: 2, 2026-12-24: 1, 2026-12-25: 2, 2026-12-26: 2, 2026-12-27: 2, 2026-12-28 to 2026-12-31: 1, 2027-01-01: 2, 2027-01-02: 2, 2027-01-03: 2, 2027-01-04 to 2027-01-07: 1, 2030-01-07: 2
    And the extraordinary holidays are 2026-12-30, 2027-01-01, 2027-01-05, 2027-01-06, 2027-01-05
    And the trade price is 104.42660
    When the position is adjusted for the day
    Then the amount is -957622.50
    And the currency is BRL
    And the payment date is 2027-01-08

    Examples:
      | id        | catches       |
      | 055-C-160 | month ignored |

  @oc055.VIII.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-161
    Given the contract is T10
    And the contract month is 2028-01
    And the date is 2027-01-04
    And the side is <side>
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the PTAX rates are 2023-12-24: 2, 2026-12-24: 1, 2026-12-25: 2, 2026-12-26: 2, 2026-12-27: 2, 2026-12-28 to 2026-12-31: 1, 2027-01-01: 2, 2027-01-02: 2, 2027-01-03: 2, 2027-01-04 to 2027-01-07: 1, 2030-01-07: 2
    And the extraordinary holidays are 2026-12-30, 2027-01-01, 2027-01-05, 2027-01-06, 2027-01-05
    And the trade price is 104.42660
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is BRL
    And the payment date is 2027-01-07

    Examples:
      | id        | side | quantity | settlement_price | amount           | catches                  |
      | 055-C-161 | sell | 135      | 111.5201         | -957622.50       | date ignored             |
      | 055-C-162 | buy  | 135      | 111.5201         | 957622.50        | side ignored             |
      | 055-C-163 | buy  | 5000000  | 111.5201         | 35467500000.00   | quantity ignored         |
      | 055-C-164 | buy  | 5000000  | 50               | -272133000000.00 | settlement_price ignored |

  @oc055.VIII.2.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-165
    Given the contract is T10
    And the contract month is 2028-01
    And the date is 2027-01-04
    And the side is buy
    And the quantity is 5000000
    And the settlement price is 50
    And the PTAX rates are 2023-12-24: 2, 2026-12-24: 1, 2026-12-25: 2, 2026-12-26: 2, 2026-12-27: 2, 2026-12-28 to 2026-12-31: 1, 2027-01-01: 2, 2027-01-02: 2, 2027-01-03: 2, 2027-01-04 to 2027-01-07: 1, 2030-01-07: 2
    And the trade price is 104.42660
    When the position is adjusted for the day
    Then the amount is -272133000000.00
    And the currency is BRL
    And the payment date is 2027-01-05

    Examples:
      | id        | catches                        |
      | 055-C-165 | extraordinary_holidays ignored |

  @oc055.VIII.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-166
    Given the contract is T10
    And the contract month is <month>
    And the date is <date>
    And the side is <side>
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the PTAX rates are <ptax>
    And the extraordinary holidays are <extraordinary_holidays>
    And the previous price is <previous_price>
    And the trade price is <trade_price>
    When the position is adjusted for the day
    Then the amount is <amount> within <amount_within>
    And the currency is BRL
    And the payment date is <payment_date>

    Examples:
      | id        | month   | date       | side | quantity | settlement_price | previous_price | trade_price | amount         | amount_within | payment_date | ptax                           | extraordinary_holidays         | catches                        |
      | 055-C-166 | 2027-01 | 2026-12-28 | sell | 43       | 200              | 50             | none        | -129000000.00  | 0             | 2027-01-05   | 2030-01-08: 20, 2029-01-08: 20, 2029-01-02: 20, 2028-12-29: 20, 2026-12-31: 20, 2026-12-30: 20, 2026-12-29: 20, 2026-12-28: 20, 2026-12-24: 16.00, 2026-12-23: 20, 2026-12-22: 20, 2025-01-03: 20, 2024-12-26: 20, 2024-12-20: 20, 2024-12-19: 20, 2023-12-20: 20 | 2026-12-29, 2026-12-29, 2026-12-30, 2027-01-04, 2027-01-06, 2027-01-08, 2026-12-29, 2026-12-29, 2026-12-30, 2027-01-04, 2027-01-06, 2027-01-08 | previous_price at its least; previous_price at its least, with an answer |
      | 055-C-167 | 2027-01 | 2026-12-28 | sell | 43       | 200              | 116.0483       | none        | -72198462.00   | 0             | 2027-01-05   | 2030-01-08: 20, 2029-01-08: 20, 2029-01-02: 20, 2028-12-29: 20, 2026-12-31: 20, 2026-12-30: 20, 2026-12-29: 20, 2026-12-28: 20, 2026-12-24: 16.00, 2026-12-23: 20, 2026-12-22: 20, 2025-01-03: 20, 2024-12-26: 20, 2024-12-20: 20, 2024-12-19: 20, 2023-12-20: 20 | 2026-12-29, 2026-12-29, 2026-12-30, 2027-01-04, 2027-01-06, 2027-01-08, 2026-12-29, 2026-12-29, 2026-12-30, 2027-01-04, 2027-01-06, 2027-01-08 | previous_price ignored         |
      | 055-C-168 | 2028-02 | 2027-03-29 | buy  | 5935     | 76.28            | none           | 50          | 1595763082.98  | 59.35         | 2027-04-01   | 2027-04-13: 4.6505, 2027-04-11: 4.6505, 2027-04-08: 4.6505, 2027-04-07: 4.6505, 2027-04-05: 4.6505, 2027-03-31: 4.6505, 2027-03-29: 10.2311, 2027-03-28: 4.6505, 2027-03-24: 4.6505, 2027-03-22: 4.6505 | 2027-03-25, 2027-03-28, 2027-03-30, 2027-03-31, 2027-04-05 | the first of two twins         |
      | 055-C-169 | 2028-02 | 2027-03-29 | buy  | 5935     | 76.28            | none           | 200         | -7512473692.02 | 59.35         | 2027-04-01   | 2027-04-13: 4.6505, 2027-04-11: 4.6505, 2027-04-08: 4.6505, 2027-04-07: 4.6505, 2027-04-05: 4.6505, 2027-03-31: 4.6505, 2027-03-29: 10.2311, 2027-03-28: 4.6505, 2027-03-24: 4.6505, 2027-03-22: 4.6505 | 2027-03-25, 2027-03-28, 2027-03-30, 2027-03-31, 2027-04-05 | trade_price ignored            |
      | 055-C-170 | 2028-02 | 2027-03-29 | buy  | 5935     | 76.28            | none           | 200         | -5088547926.00 | 0             | 2027-04-01   | 2027-04-13: 6.89, 2027-04-11: 5.99, 2027-04-08: 6.58, 2027-04-07: 6.13, 2027-04-05: 6.20, 2027-03-31: 6.86, 2027-03-29: 6.93, 2027-03-28: 6.48, 2027-03-24: 6.62, 2027-03-22: 6.69 | 2027-03-25, 2027-03-28, 2027-03-30, 2027-03-31, 2027-04-05 | ptax ignored                   |

  @oc055.I.2.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-171
    Given the contract is DI1
    And the contract month is 2038-10
    And the date is 2028-04-25
    And the side is sell
    And the quantity is 1613524
    And the settlement price is 100000
    And the extraordinary holidays are 2028-04-20, 2028-04-24
    And the trade rate is 120%
    When the position is adjusted for the day
    Then the amount is 161307124516.56
    And the currency is BRL
    And the payment date is 2028-04-26

    Examples:
      | id        | catches                        |
      | 055-C-171 | a month ten years ahead with side sell |

  @oc055.I.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-172
    Given the contract is DI1
    And the contract month is 2025-12
    And the date is 2024-12-30
    And the side is buy
    And the quantity is 318
    And the previous price is 1000
    And the settlement price is 1000
    And the DI rates are 2024-12-23: 12.15, 2024-12-24: 6.194422, 2024-12-26: 12.15, 2024-12-27: 6.194422
    And the extraordinary holidays are 2024-12-23, 2024-12-24, 2024-12-26, 2024-12-27, 2025-02-07, 2025-03-12, 2025-04-10, 2025-05-14, 2025-06-12, 2025-07-14, 2025-08-12, 2025-09-10, 2025-10-09, 2025-11-07, 2025-12-09, 2026-01-09, 2026-02-09, 2026-03-12, 2026-04-13, 2026-05-14
    When the position is adjusted for the day
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-172 | a refusal as missing-market-data with several holidays |

  @oc055.I.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-173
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
      | id        | month   | date       | quantity | settlement_price | previous_price | amount         | amount_within | payment_date | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-173 | 2029-01 | 2029-01-02 | 1        | 1000             | 1000           | 99000.00       | 0             | 2029-01-05   | 1000.00                  | 0                              | 2032-01-05: 1, 2031-01-03: 1, 2031-01-02: 1, 2030-12-20: 1, 2029-01-05: 0, 2029-01-04: 0, 2029-01-03: 0, 2029-01-02: 0, 2029-01-01: 1, 2028-12-31: 1, 2028-12-30: 1, 2028-12-29: 0, 2028-12-25: 1, 2028-12-24: 1, 2028-12-23: 1, 2028-12-22: 0, 2028-12-21: 0, 2028-12-20: 0, 2027-01-05: 1, 2027-01-04: 1, 2026-12-28: 1, 2026-12-22: 1, 2026-12-21: 1, 2025-12-20: 1 | 2029-01-08, 2029-01-03, 2028-12-28, 2028-12-26, 2029-01-04, 2029-01-03, 2028-12-27 | previous_price at its least, with an answer |

    @reading.di1-factor.b3
    Examples:
      | id        | month   | date       | quantity | settlement_price | previous_price | amount         | amount_within | payment_date | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-174 | 2025-05 | 2024-12-27 | 5000000  | 100000           | 81455.51       | 92170650000.00 | 0             | 2025-01-02   | 81565.87                 | 0                              | 2024-12-13 to 2024-12-18: 12.171708, 2024-12-20 to 2024-12-23: 12.171708, 2024-12-24: 11.801708, 2024-12-27: 12.171708 | 2024-12-19, 2024-12-23, 2024-12-26, 2024-12-30, 2025-01-25, 2025-03-24, 2025-03-25, 2025-03-26, 2025-03-27, 2025-03-28 | amount just below a boundary of as b3 does to 2 decimals; amount below a boundary of as b3 does to 2 decimals, by under 1e-3 of the last place |
      | 055-C-175 | 2025-04 | 2025-01-02 | 5000000  | 100000           | 100000         | -1134050000.00 | 0             | 2025-01-03   | 100226.81                | 0                              | 2024-12-13 to 2024-12-18: 12.171708, 2024-12-20 to 2024-12-23: 12.171708, 2024-12-24: 11.801708, 2024-12-27: 12.171708, 2024-12-31: 12.171710, 2025-01-02: 12.171738 | 2025-03-28, 2025-03-27, 2025-03-26, 2025-03-25, 2025-03-24, 2024-12-30, 2024-12-27, 2024-12-26, 2024-12-24, 2024-12-23, 2024-12-19 | di_rates_pct: a cut tells; di_rates_pct: the last decimals tell |

    @reading.di1-factor.text
    Examples:
      | id        | month   | date       | quantity | settlement_price | previous_price | amount         | amount_within | payment_date | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-176 | 2025-05 | 2024-12-27 | 5000000  | 100000           | 81455.51       | 92170509588.56 | 50000.00      | 2025-01-02   | 81565.898082             | 0.01                           | 2024-12-13 to 2024-12-18: 12.171708, 2024-12-20 to 2024-12-23: 12.171708, 2024-12-24: 11.801708, 2024-12-27: 12.171708 | 2024-12-19, 2024-12-23, 2024-12-26, 2024-12-30, 2025-01-25, 2025-03-24, 2025-03-25, 2025-03-26, 2025-03-27, 2025-03-28 | amount just below a boundary of as b3 does to 2 decimals; amount below a boundary of as b3 does to 2 decimals, by under 1e-3 of the last place |
      | 055-C-177 | 2025-04 | 2025-01-02 | 5000000  | 100000           | 100000         | -1134219319.78 | 50000.00      | 2025-01-03   | 100226.843864            | 0.01                           | 2024-12-13 to 2024-12-18: 12.171708, 2024-12-20 to 2024-12-23: 12.171708, 2024-12-24: 11.801708, 2024-12-27: 12.171708, 2024-12-31: 12.171710, 2025-01-02: 12.171738 | 2025-03-28, 2025-03-27, 2025-03-26, 2025-03-25, 2025-03-24, 2024-12-30, 2024-12-27, 2024-12-26, 2024-12-24, 2024-12-23, 2024-12-19 | di_rates_pct: a cut tells; di_rates_pct: the last decimals tell |

  @oc055.I.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-178
    Given the contract is DI1
    And the contract month is <month>
    And the date is <date>
    And the side is <side>
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the DI rates are <di_rates_pct>
    And the extraordinary holidays are <extraordinary_holidays>
    And the trade rate is <trade_rate_pct>%
    And the trade price is <trade_price>
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is BRL
    And the payment date is <payment_date>

    Examples:
      | id        | month   | date       | side | quantity | settlement_price | trade_rate_pct | trade_price | amount           | payment_date | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-178 | 2043-12 | 2027-12-29 | sell | 4096669  | 67433.900000     | 0.767          | none        | -86776339191.73  | 2028-01-04   | 2027-12-27: 12.140077, 2027-12-28: 12.140080, 2028-08-15: 0.24 | 2027-12-30, 2028-01-03, 2043-11-30, 2043-12-01, 2043-12-02 | di_rates_pct small with trade_rate_pct small; trade_rate_pct small with di_rates_pct small |
      | 055-C-179 | 2028-10 | 2028-10-05 | sell | 414      | 1000             | none           | 1000        | 40986000.00      | 2028-10-06   | 2028-09-22 to 2028-09-29: 50, 2028-10-01: 50, 2028-10-02 to 2028-10-03: 50 | 2027-08-02, 2027-09-01, 2027-10-04, 2027-11-04, 2027-12-03, 2028-01-05, 2028-02-04, 2028-03-07, 2028-04-06, 2028-05-05, 2028-06-05, 2028-07-04, 2028-08-02, 2028-08-31, 2028-09-29, 2028-10-02, 2028-10-03, 2028-10-04, 2028-10-09, 2028-10-10 | trade_price at its least; a trade on the expiry of its month |
      | 055-C-180 | 2044-12 | 2028-12-22 | sell | 1        | 18283.01         | 0.02           | none        | -81400.78        | 2028-12-27   | none                           | 2028-12-26, 2028-12-28, 2037-11-24, 2044-12-01, 2044-12-02, 2044-12-05, 2044-12-06 | trade_rate_pct at its least; month large with di_rates_pct left out |
      | 055-C-181 | 2028-09 | 2024-07-04 | buy  | 611536   | 61036.07         | 27.387         | none        | -14848772884.96  | 2024-07-05   | none                           | 2025-11-05, 2027-02-05, 2027-02-11, 2028-08-28, 2028-09-01, 2028-09-04, 2028-09-05, 2028-09-06 | amount below a boundary of discounted to 2 decimals, by under 1e-3 of the last place; amount below a boundary of discounted to 2 decimals, by under 1e-4 of the last place |
      | 055-C-182 | 2030-11 | 2026-08-14 | sell | 1952095  | 99953.00         | 27.827         | none        | 125001759133.65  | 2026-08-17   | none                           | 2026-08-11, 2026-08-12, 2026-08-13, 2027-12-24, 2029-03-21, 2029-03-23, 2030-10-31, 2030-11-01, 2030-11-04 | amount above a boundary of discounted to 2 decimals, by under 1e-4 of the last place; amount above a boundary of discounted to 2 decimals, by under 1e-5 of the last place |
      | 055-C-183 | 2043-11 | 2027-11-12 | buy  | 1613524  | 100000           | 120            | none        | -161351802996.12 | 2027-11-16   | 2027-11-10: 12.140077, 2028-06-30: 0.24 | 2027-11-11, 2028-06-30         | month at its most with trade_rate_pct at its most |

  @oc055.II.2.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-184
    Given the contract is DAP
    And the contract month is 2027-01
    And the date is 2027-01-26
    And the side is buy
    And the quantity is 5000000
    And the settlement price is 88419.77
    And the trade rate is -0.35%
    And the IPCA pro rata values are 2027-01-19 to 2027-01-22: 3000, 2027-01-26 to 2027-01-29: 3000
    And the extraordinary holidays are 2027-01-25
    When the position is adjusted for the day
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-184 | a refusal as contract-expired with trade_rate_pct given; a refusal as contract-expired with trade_rate_pct negative |

  @oc055.II.2.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-185
    Given the contract is DAP
    And the contract month is <month>
    And the date is <date>
    And the side is <side>
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the DI rates are <di_rates_pct>
    And the IPCA pro rata values are <ipca_pro_rata>
    And the extraordinary holidays are <extraordinary_holidays>
    And the trade rate is <trade_rate_pct>%
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is BRL
    And the payment date is <payment_date>

    Examples:
      | id        | month   | date       | side | quantity | settlement_price | trade_rate_pct | amount          | payment_date | di_rates_pct                   | ipca_pro_rata                  | extraordinary_holidays         | catches                        |
      | 055-C-185 | 2025-12 | 2025-11-28 | sell | 2833400  | 99990.00         | 0.34           | 68143270.00     | 2025-12-01   | 2025-11-11 to 2025-11-14: 0, 2025-11-15: 0, 2025-11-16: 0, 2025-11-17 to 2025-11-19: 0, 2025-11-21: 0, 2025-11-22: 0, 2025-11-24 to 2025-11-25: 0, 2025-11-26: 0.79, 2025-11-27 to 2025-11-28: 0 | 2025-11-11 to 2025-11-14: 20000, 2025-11-15: 20000, 2025-11-16: 20000, 2025-11-17 to 2025-11-18: 20000, 2025-11-19 to 2025-11-21: 9000.00, 2025-11-22: 9000.00, 2025-11-24 to 2025-11-28: 20000 | 2025-11-12, 2025-11-14, 2025-11-18, 2025-11-20, 2025-11-21, 2025-11-23, 2025-11-26 | amount just above a boundary of discounted to 2 decimals; amount above a boundary of discounted to 2 decimals, by under 1e-3 of the last place |
      | 055-C-186 | 2027-07 | 2026-11-09 | buy  | 5000000  | 1000             | 0              | 985802400000.00 | 2026-11-10   | none                           | 2016-04-25 to 2023-11-03: 7966.08, 2023-11-04: 7966.08, 2024-11-04 to 2024-11-06: 7966.08, 2024-11-11 to 2024-11-12: 7966.08, 2026-11-04 to 2026-11-06: 7966.08, 2026-11-07: 7966.08, 2026-11-08: 7966.08, 2026-11-09 to 2026-11-11: 7966.08, 2026-11-12: 3000, 2028-11-06: 3000, 2028-11-09 to 2028-11-10: 7966.08, 2029-11-12: 7966.08 | 2027-07-15, 2027-07-16, 2027-07-19 | trade_rate_pct at 0; a zero in trade_rate_pct that tells |

  @oc055.II.2.b @derived
  Scenario Outline: futures.daily_settlement, from 055-C-187
    Given the contract is DAP
    And the contract month is 2027-07
    And the date is 2026-04-06
    And the side is sell
    And the quantity is 4136085
    And the settlement price is 103298.64
    And the previous price is 103321.67
    And the DI rates are 2015-12-07 to 2023-06-09: 50, 2023-06-11: 50, 2024-06-11 to 2024-06-12: 50, 2024-06-18 to 2024-06-19: 50, 2026-03-26 to 2026-04-02: 50, 2026-04-06: 50, 2026-06-11 to 2026-06-12: 50, 2026-06-13: 50, 2026-06-14: 50, 2026-06-15: 50, 2026-06-18 to 2026-06-19: 50, 2026-06-20: 50, 2026-06-21: 50, 2026-06-22 to 2026-06-23: 50, 2028-06-12: 50, 2028-06-19: 50, 2028-06-22 to 2028-06-23: 50, 2029-06-23: 50
    And the IPCA pro rata values are 2023-06-11: 20000, 2026-03-26 to 2026-04-02: 20000, 2026-04-06: 20000, 2026-06-11 to 2026-06-12: 20000, 2026-06-13: 20000, 2026-06-14: 20000, 2026-06-15 to 2026-06-19: 20000, 2026-06-20: 20000, 2026-06-21: 20000, 2026-06-22 to 2026-06-23: 20000, 2029-06-23: 20000
    And the extraordinary holidays are 2026-06-16, 2026-06-17, 2026-06-17
    When the position is adjusted for the day
    Then the amount is <amount> within <amount_within>
    And the currency is BRL
    And the payment date is 2026-04-07
    And the corrected previous price is <corrected_previous_price> within <corrected_previous_price_within>

    @reading.dap-factor.b3
    Examples:
      | id        | amount         | amount_within | corrected_previous_price | corrected_previous_price_within | catches                        |
      | 055-C-187 | -3916872495.00 | 0             | 103488.04                | 0                              | di_rates_pct: the last of many rows tell |

    @reading.dap-factor.text
    Examples:
      | id        | amount         | amount_within | corrected_previous_price | corrected_previous_price_within | catches                        |
      | 055-C-188 | -3917021289.42 | 41360.85      | 103488.047195            | 0.01                           | di_rates_pct: the last of many rows tell |

  @oc055.II.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-189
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
      | id        | month   | date       | side | quantity | settlement_price | previous_price | amount           | amount_within | payment_date | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | ipca_pro_rata                  | extraordinary_holidays         | catches                        |
      | 055-C-189 | 2025-04 | 2025-04-16 | buy  | 1        | 29068.33         | 1000           | -495000.00       | 0             | 2025-04-17   | 1000.00                  | 0                              | 2022-04-08: 1, 2023-04-10 to 2023-04-11: 1, 2023-04-14 to 2023-04-18: 1, 2025-04-07: 9.055549, 2025-04-08 to 2025-04-16: 0, 2027-04-08: 1, 2027-04-13 to 2027-04-14: 1, 2027-04-19: 1, 2028-04-17: 1 | 2022-04-08: 20000, 2025-04-08 to 2025-04-16: 20000, 2028-04-17: 20000 | 2025-04-07, 2025-04-09, 2025-04-10, 2025-04-11, 2025-04-14, 2025-04-15 | previous_price at its least; previous_price at its least, with an answer |

    @reading.dap-factor.b3
    Examples:
      | id        | month   | date       | side | quantity | settlement_price | previous_price | amount           | amount_within | payment_date | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | ipca_pro_rata                  | extraordinary_holidays         | catches                        |
      | 055-C-190 | 2024-06 | 2024-06-18 | sell | 136      | 120000           | 77795.18       | -4506220.54      | 1.36          | 2024-06-20   | 109304.16                | 0                              | 2027-06-20: 20.458594, 2024-06-21: 12.650407, 2024-06-20: 19.608594, 2024-06-19: 19.468594, 2024-06-18: 20.298594, 2024-06-17: 20.158594, 2024-06-16: 20.458594, 2024-06-15: 20.458594, 2024-06-14: 19.738594, 2024-06-13: 19.598594, 2024-06-12: 19.458594, 2021-06-12: 20.458594 | 2024-06-12: 14244.80, 2024-06-18: 14244.80, 2024-06-13: 14244.80, 2024-06-19: 14244.80, 2024-06-14: 20000, 2024-06-20: 14244.80, 2024-06-15: 14244.80, 2027-06-20: 14244.80, 2024-06-16: 14244.80, 2021-06-12: 14244.80, 2024-06-17: 14244.80 | 2024-06-17, 2024-06-19, 2024-06-21 | corrected_previous_price just below a boundary of b3 factor to 7 decimals; corrected_previous_price below a boundary of b3 factor to 7 decimals, by under 1e-3 of the last place |
      | 055-C-191 | 2027-01 | 2026-12-29 | buy  | 1499595  | 120000           | 89575.18       | -77212022456.98  | 14995.95      | 2027-01-04   | 89664.82                 | 0                              | 2026-12-21: 0.007897, 2026-12-22: 6.557897, 2026-12-23: 6.697897, 2026-12-24: 6.837897, 2026-12-28: 7.397897, 2026-12-29: 6.567897, 2026-12-30: 6.707897, 2026-12-31: 6.847897 | 2026-12-22: 6788.92, 2026-12-23: 6789.25, 2026-12-24: 6789.58, 2026-12-28: 6788.96, 2026-12-29: 6789.29, 2026-12-30: 6789.62, 2026-12-31: 6788.98 | 2026-12-21, 2026-12-23, 2026-12-28, 2026-12-30, 2026-12-21, 2026-12-23, 2026-12-28, 2026-12-30 | corrected_previous_price above a boundary of as b3 does to 2 decimals, by under 1e-6 of the last place; every holiday named twice with a holiday that changes corrected_previous_price |
      | 055-C-192 | 2026-01 | 2025-12-22 | sell | 305      | 1000             | 24999.82       | -37438478.55     | 0             | 2025-12-29   | 55555.16                 | 0                              | 2028-12-25: 1, 2025-12-22: 0, 2025-12-19: 0, 2022-12-17: 1, 2025-12-25: 0, 2025-12-21: 1, 2025-12-18: 0, 2025-12-24: 0, 2025-12-20: 1, 2025-12-17: 0 | 2028-12-25: 20000, 2027-12-23: 20000, 2027-12-17: 20000, 2025-12-24: 9000.00, 2025-12-22: 9000.00, 2025-12-20: 20000, 2025-12-18: 20000, 2023-12-22: 20000, 2023-12-18: 20000, 2027-12-24: 20000, 2027-12-22: 20000, 2025-12-25: 9000.00, 2025-12-23: 9000.00, 2025-12-21: 20000, 2025-12-19: 20000, 2025-12-17: 20000, 2023-12-19: 20000, 2022-12-17: 20000 | 2025-12-26, 2025-12-23, 2001-02-14 | amount above a boundary of as b3 does to 2 decimals, by under 1e-6 of the last place; extraordinary_holidays with surplus far off |
      | 055-C-193 | 2028-11 | 2027-07-09 | buy  | 4136085  | 103298.64        | 103321.67      | 14055087838.96   | 41360.85      | 2027-07-12   | 104077.93                | 0                              | 2027-07-09: 40.760415, 2027-07-07: 12.750240, 2027-07-05: 12.310240, 2027-07-01: 41.180379, 2027-06-29: 40.590379, 2027-06-25: 41.350379, 2027-06-23: 40.760379, 2027-07-08: 12.750240, 2027-07-06: 12.310240, 2027-07-02: 41.180379, 2027-06-30: 40.590379, 2027-06-28: 41.350379, 2027-06-24: 40.760379, 2027-06-22: 40.760444 | 2027-07-09: 17442.35, 2027-07-08: 17442.20, 2027-07-07: 17442.05, 2027-07-06: 17442.87, 2027-07-05: 17442.72, 2027-07-02: 17442.27, 2027-07-01: 17441.97, 2027-06-30: 17441.97, 2027-06-29: 17441.97, 2027-06-28: 17441.97, 2027-06-25: 17441.97, 2027-06-24: 17441.97, 2027-06-23: 17441.97, 2027-06-22: 17442.71 | 2027-07-01, 2027-07-07, 2027-07-02, 2027-07-08, 2027-07-05, 2027-06-30, 2027-07-06 | date on a holiday of São Paulo; corrected_previous_price just below a boundary of b3 dap factor to 7 decimals |
      | 055-C-194 | 2029-12 | 2028-12-27 | buy  | 4136085  | 103298.640000    | 91515.96       | -241780018781.25 | 0             | 2029-01-04   | 91607.39                 | 0                              | 2028-12-13: 4.298806, 2028-12-14: 4.078806, 2028-12-15: 4.328806, 2028-12-18: 4.578806, 2028-12-19: 3.858806, 2028-12-20: 4.108806, 2028-12-21: 4.138806, 2028-12-22: 4.388806, 2028-12-26: 4.638806, 2028-12-27: 3.918806, 2028-12-28: 4.168806, 2029-01-02: 6.478331 | 2028-12-13 to 2028-12-22: 20000, 2028-12-26 to 2028-12-28: 20000 | 2028-12-19, 2028-12-20, 2028-12-21, 2028-12-22, 2028-12-26, 2028-12-28, 2029-01-02, 2029-01-03 | amount just below a boundary of as b3 does to 2 decimals; amount below a boundary of as b3 does to 2 decimals, by under 1e-3 of the last place |
      | 055-C-195 | 2028-08 | 2028-08-08 | sell | 305      | 1000             | 25000.18       | -37439020.68     | 3.05          | 2028-08-11   | 55555.95                 | 0                              | 2028-07-31 to 2028-08-10: 0, 2028-08-14: 0.79 | 2028-07-31 to 2028-08-07: 20000, 2028-08-08 to 2028-08-10: 9000.00 | 2028-08-01, 2028-08-03, 2028-08-07, 2028-08-09, 2028-08-09, 2028-08-10, 2028-08-14, 2028-08-01, 2028-08-03, 2028-08-07, 2028-08-09, 2028-08-09, 2028-08-10, 2028-08-14 | corrected_previous_price below a boundary of as b3 does to 2 decimals, by under 1e-6 of the last place |
      | 055-C-196 | 2026-03 | 2025-12-29 | buy  | 4136085  | 103298.64        | 78546.08       | -188501125080.26 | 41360.85      | 2025-12-30   | 78547.60                 | 0                              | 2026-01-06: 0.100827, 2025-12-31: 0.100773, 2025-12-26: 0.100825, 2025-12-22: 0.100789, 2025-12-17: 0.100841, 2025-12-12: 0.100796, 2026-01-05: 0.100818, 2025-12-30: 0.100764, 2025-12-24: 0.100807, 2025-12-19: 0.100762, 2025-12-16: 0.100832, 2026-01-02: 0.100791, 2025-12-29: 0.100852, 2025-12-23: 0.100798, 2025-12-18: 0.100850, 2025-12-15: 0.100823 | 2026-01-02: 7364.58, 2025-12-30: 7364.97, 2025-12-26: 7364.68, 2025-12-23: 7365.36, 2025-12-19: 7364.78, 2025-12-17: 7364.88, 2025-12-15: 7364.59, 2025-12-31: 7364.92, 2025-12-29: 7365.31, 2025-12-24: 7365.02, 2025-12-22: 7365.41, 2025-12-18: 7365.12, 2025-12-16: 7365.22, 2025-12-12: 7364.93 | 2026-01-06, 2025-12-26, 2025-12-23, 2025-12-19, 2025-12-17, 2026-01-05, 2025-12-24, 2025-12-22, 2025-12-18 | corrected_previous_price above a boundary of b3 dap factor to 7 decimals, by under 1e-3 of the last place |
      | 055-C-197 | 2026-01 | 2026-01-07 | sell | 4136085  | 103298.64        | 63483.92       | 819824782083.75  | 0             | 2026-01-08   | 63656.09                 | 0                              | 2025-12-16: 0.007643, 2025-12-17 to 2025-12-22: 0.007560, 2025-12-23: 12.807194, 2025-12-24 to 2025-12-25: 0.007560, 2025-12-26: 12.867194, 2025-12-29: 12.927194, 2025-12-30: 12.947194, 2025-12-31: 0.007579, 2026-01-02: 10.117560, 2026-01-05: 10.637276, 2026-01-07: 0.007575 | 2025-12-16 to 2025-12-22: 20000, 2025-12-23: 9000.00, 2025-12-24 to 2025-12-31: 20000, 2026-01-02 to 2026-01-07: 20000 | 2025-12-22, 2025-12-23, 2025-12-26, 2025-12-29, 2025-12-30, 2026-01-02, 2026-01-05, 2026-01-06 | closures on either side of a day with no session, of which the second tells |

    @reading.dap-factor.text
    Examples:
      | id        | month   | date       | side | quantity | settlement_price | previous_price | amount           | amount_within | payment_date | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | ipca_pro_rata                  | extraordinary_holidays         | catches                        |
      | 055-C-198 | 2024-06 | 2024-06-18 | sell | 136      | 120000           | 77795.18       | -4506231.70      | 1.36          | 2024-06-20   | 109304.183046            | 0.01                           | 2027-06-20: 20.458594, 2024-06-21: 12.650407, 2024-06-20: 19.608594, 2024-06-19: 19.468594, 2024-06-18: 20.298594, 2024-06-17: 20.158594, 2024-06-16: 20.458594, 2024-06-15: 20.458594, 2024-06-14: 19.738594, 2024-06-13: 19.598594, 2024-06-12: 19.458594, 2021-06-12: 20.458594 | 2024-06-12: 14244.80, 2024-06-18: 14244.80, 2024-06-13: 14244.80, 2024-06-19: 14244.80, 2024-06-14: 20000, 2024-06-20: 14244.80, 2024-06-15: 14244.80, 2027-06-20: 14244.80, 2024-06-16: 14244.80, 2021-06-12: 14244.80, 2024-06-17: 14244.80 | 2024-06-17, 2024-06-19, 2024-06-21 | corrected_previous_price just below a boundary of b3 factor to 7 decimals; corrected_previous_price below a boundary of b3 factor to 7 decimals, by under 1e-3 of the last place |
      | 055-C-199 | 2027-01 | 2026-12-29 | buy  | 1499595  | 120000           | 89575.18       | -77211956839.33  | 14995.95      | 2027-01-04   | 89664.845780             | 0.01                           | 2026-12-21: 0.007897, 2026-12-22: 6.557897, 2026-12-23: 6.697897, 2026-12-24: 6.837897, 2026-12-28: 7.397897, 2026-12-29: 6.567897, 2026-12-30: 6.707897, 2026-12-31: 6.847897 | 2026-12-22: 6788.92, 2026-12-23: 6789.25, 2026-12-24: 6789.58, 2026-12-28: 6788.96, 2026-12-29: 6789.29, 2026-12-30: 6789.62, 2026-12-31: 6788.98 | 2026-12-21, 2026-12-23, 2026-12-28, 2026-12-30, 2026-12-21, 2026-12-23, 2026-12-28, 2026-12-30 | corrected_previous_price above a boundary of as b3 does to 2 decimals, by under 1e-6 of the last place; every holiday named twice with a holiday that changes corrected_previous_price |
      | 055-C-200 | 2026-01 | 2025-12-22 | sell | 305      | 1000             | 24999.82       | -37438475.50     | 0             | 2025-12-29   | 55555.155556             | 0.01                           | 2028-12-25: 1, 2025-12-22: 0, 2025-12-19: 0, 2022-12-17: 1, 2025-12-25: 0, 2025-12-21: 1, 2025-12-18: 0, 2025-12-24: 0, 2025-12-20: 1, 2025-12-17: 0 | 2028-12-25: 20000, 2027-12-23: 20000, 2027-12-17: 20000, 2025-12-24: 9000.00, 2025-12-22: 9000.00, 2025-12-20: 20000, 2025-12-18: 20000, 2023-12-22: 20000, 2023-12-18: 20000, 2027-12-24: 20000, 2027-12-22: 20000, 2025-12-25: 9000.00, 2025-12-23: 9000.00, 2025-12-21: 20000, 2025-12-19: 20000, 2025-12-17: 20000, 2023-12-19: 20000, 2022-12-17: 20000 | 2025-12-26, 2025-12-23, 2001-02-14 | amount above a boundary of as b3 does to 2 decimals, by under 1e-6 of the last place; extraordinary_holidays with surplus far off |
      | 055-C-201 | 2028-11 | 2027-07-09 | buy  | 4136085  | 103298.64        | 103321.67      | 14055217080.02   | 41360.85      | 2027-07-12   | 104077.937166            | 0.01                           | 2027-07-09: 40.760415, 2027-07-07: 12.750240, 2027-07-05: 12.310240, 2027-07-01: 41.180379, 2027-06-29: 40.590379, 2027-06-25: 41.350379, 2027-06-23: 40.760379, 2027-07-08: 12.750240, 2027-07-06: 12.310240, 2027-07-02: 41.180379, 2027-06-30: 40.590379, 2027-06-28: 41.350379, 2027-06-24: 40.760379, 2027-06-22: 40.760444 | 2027-07-09: 17442.35, 2027-07-08: 17442.20, 2027-07-07: 17442.05, 2027-07-06: 17442.87, 2027-07-05: 17442.72, 2027-07-02: 17442.27, 2027-07-01: 17441.97, 2027-06-30: 17441.97, 2027-06-29: 17441.97, 2027-06-28: 17441.97, 2027-06-25: 17441.97, 2027-06-24: 17441.97, 2027-06-23: 17441.97, 2027-06-22: 17442.71 | 2027-07-01, 2027-07-07, 2027-07-02, 2027-07-08, 2027-07-05, 2027-06-30, 2027-07-06 | date on a holiday of São Paulo; corrected_previous_price just below a boundary of b3 dap factor to 7 decimals |
      | 055-C-202 | 2029-12 | 2028-12-27 | buy  | 4136085  | 103298.640000    | 91515.96       | -241779171608.96 | 41360.85      | 2029-01-04   | 91607.430965             | 0.01                           | 2028-12-13: 4.298806, 2028-12-14: 4.078806, 2028-12-15: 4.328806, 2028-12-18: 4.578806, 2028-12-19: 3.858806, 2028-12-20: 4.108806, 2028-12-21: 4.138806, 2028-12-22: 4.388806, 2028-12-26: 4.638806, 2028-12-27: 3.918806, 2028-12-28: 4.168806, 2029-01-02: 6.478331 | 2028-12-13 to 2028-12-22: 20000, 2028-12-26 to 2028-12-28: 20000 | 2028-12-19, 2028-12-20, 2028-12-21, 2028-12-22, 2028-12-26, 2028-12-28, 2029-01-02, 2029-01-03 | amount just below a boundary of as b3 does to 2 decimals; amount below a boundary of as b3 does to 2 decimals, by under 1e-3 of the last place |
      | 055-C-203 | 2028-08 | 2028-08-08 | sell | 305      | 1000             | 25000.18       | -37439024.50     | 0             | 2028-08-11   | 55555.955556             | 0.01                           | 2028-07-31 to 2028-08-10: 0, 2028-08-14: 0.79 | 2028-07-31 to 2028-08-07: 20000, 2028-08-08 to 2028-08-10: 9000.00 | 2028-08-01, 2028-08-03, 2028-08-07, 2028-08-09, 2028-08-09, 2028-08-10, 2028-08-14, 2028-08-01, 2028-08-03, 2028-08-07, 2028-08-09, 2028-08-09, 2028-08-10, 2028-08-14 | corrected_previous_price below a boundary of as b3 does to 2 decimals, by under 1e-6 of the last place |
      | 055-C-204 | 2026-03 | 2025-12-29 | buy  | 4136085  | 103298.64        | 78546.08       | -188500875641.41 | 41360.85      | 2025-12-30   | 78547.632752             | 0.01                           | 2026-01-06: 0.100827, 2025-12-31: 0.100773, 2025-12-26: 0.100825, 2025-12-22: 0.100789, 2025-12-17: 0.100841, 2025-12-12: 0.100796, 2026-01-05: 0.100818, 2025-12-30: 0.100764, 2025-12-24: 0.100807, 2025-12-19: 0.100762, 2025-12-16: 0.100832, 2026-01-02: 0.100791, 2025-12-29: 0.100852, 2025-12-23: 0.100798, 2025-12-18: 0.100850, 2025-12-15: 0.100823 | 2026-01-02: 7364.58, 2025-12-30: 7364.97, 2025-12-26: 7364.68, 2025-12-23: 7365.36, 2025-12-19: 7364.78, 2025-12-17: 7364.88, 2025-12-15: 7364.59, 2025-12-31: 7364.92, 2025-12-29: 7365.31, 2025-12-24: 7365.02, 2025-12-22: 7365.41, 2025-12-18: 7365.12, 2025-12-16: 7365.22, 2025-12-12: 7364.93 | 2026-01-06, 2025-12-26, 2025-12-23, 2025-12-19, 2025-12-17, 2026-01-05, 2025-12-24, 2025-12-22, 2025-12-18 | corrected_previous_price above a boundary of b3 dap factor to 7 decimals, by under 1e-3 of the last place |
      | 055-C-205 | 2026-01 | 2026-01-07 | sell | 4136085  | 103298.64        | 63483.92       | 819824064262.10  | 41360.85      | 2026-01-08   | 63656.124710             | 0.01                           | 2025-12-16: 0.007643, 2025-12-17 to 2025-12-22: 0.007560, 2025-12-23: 12.807194, 2025-12-24 to 2025-12-25: 0.007560, 2025-12-26: 12.867194, 2025-12-29: 12.927194, 2025-12-30: 12.947194, 2025-12-31: 0.007579, 2026-01-02: 10.117560, 2026-01-05: 10.637276, 2026-01-07: 0.007575 | 2025-12-16 to 2025-12-22: 20000, 2025-12-23: 9000.00, 2025-12-24 to 2025-12-31: 20000, 2026-01-02 to 2026-01-07: 20000 | 2025-12-22, 2025-12-23, 2025-12-26, 2025-12-29, 2025-12-30, 2026-01-02, 2026-01-05, 2026-01-06 | closures on either side of a day with no session, of which the second tells |

  @oc055.II.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-206
    Given the contract is DAP
    And the contract month is <month>
    And the date is <date>
    And the side is <side>
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the trade price is <trade_price>
    And the IPCA pro rata values are <ipca_pro_rata>
    And the extraordinary holidays are <extraordinary_holidays>
    And the DI rates are <di_rates_pct>
    And the trade rate is <trade_rate_pct>%
    When the position is adjusted for the day
    Then the amount is <amount> within <amount_within>
    And the currency is BRL
    And the payment date is <payment_date>

    Examples:
      | id        | month   | date       | side | quantity | settlement_price | trade_price | trade_rate_pct | amount           | amount_within | payment_date | ipca_pro_rata                  | extraordinary_holidays         | di_rates_pct                   | catches                        |
      | 055-C-206 | 2028-11 | 2028-11-21 | buy  | 5000000  | 119999.99        | 120000      | none           | 75000000000.00   | 0             | 2028-12-01   | 2028-09-20 to 2028-09-29: 3000, 2028-10-02: 6600.00, 2028-11-06 to 2028-11-14: 3000, 2028-11-16 to 2028-11-17: 3000, 2028-11-21: 3000 | 2028-09-25, 2028-11-14, 2028-11-16, 2028-11-17, 2028-11-20, 2028-11-22, 2028-11-23, 2028-11-24, 2028-11-27, 2028-11-28, 2028-11-29, 2028-11-30 | none                           | trade_price at its most; a closed day taken off twice |
      | 055-C-207 | 2027-07 | 2026-04-06 | buy  | 5000000  | 1000             | none        | 0.58           | 2456878500000.00 | 0             | 2026-04-07   | 2023-06-11: 20000, 2026-03-26 to 2026-04-02: 20000, 2026-04-06: 20000, 2026-06-11 to 2026-06-12: 20000, 2026-06-13: 20000, 2026-06-14: 20000, 2026-06-15 to 2026-06-19: 20000, 2026-06-20: 20000, 2026-06-21: 20000, 2026-06-22 to 2026-06-23: 20000, 2029-06-23: 20000 | 2026-06-16, 2026-06-17, 2026-06-17 | 2015-12-07 to 2023-06-09: 50, 2023-06-11: 50, 2024-06-11 to 2024-06-12: 50, 2024-06-18 to 2024-06-19: 50, 2026-03-26 to 2026-04-02: 50, 2026-04-06: 50, 2026-06-11 to 2026-06-12: 50, 2026-06-13: 50, 2026-06-14: 50, 2026-06-15: 50, 2026-06-18 to 2026-06-19: 50, 2026-06-20: 50, 2026-06-21: 50, 2026-06-22 to 2026-06-23: 50, 2028-06-12: 50, 2028-06-19: 50, 2028-06-22 to 2028-06-23: 50, 2029-06-23: 50 | trade_rate_pct through a float; di_rates_pct large with trade_rate_pct small |
      | 055-C-208 | 2026-01 | 2025-12-22 | sell | 367      | 120000           | none        | 30.0           | 5761709.16       | 0             | 2026-01-07   | 2025-12-17 to 2025-12-19: 20000, 2025-12-22: 3000, 2025-12-23 to 2025-12-25: 20000 | 2025-12-23, 2025-12-26, 2025-12-29, 2025-12-30, 2026-01-02, 2026-01-05, 2026-01-06, 2026-01-15, 2026-01-16, 2026-01-19 | 2025-12-17 to 2025-12-30: 50, 2026-01-02 to 2026-01-06: 50, 2026-01-15 to 2026-01-19: 50 | trade_rate_pct at its most; payment_date moved by three closures to the day after the last |
      | 055-C-209 | 2026-01 | 2025-12-22 | sell | 5000000  | 99990.00         | none        | -0.35          | -300375000.00    | 50000.00      | 2025-12-29   | 2022-12-17: 20000, 2023-12-18 to 2023-12-19: 20000, 2023-12-22: 20000, 2025-12-17 to 2025-12-19: 20000, 2025-12-20: 20000, 2025-12-21: 20000, 2025-12-22 to 2025-12-25: 9000.00, 2027-12-17: 20000, 2027-12-22 to 2027-12-24: 20000, 2028-12-25 to 2036-07-07: 20000 | 2025-12-23, 2025-12-26, 2026-01-13, 2026-01-13, 2026-01-14, 2026-01-15, 2026-01-16 | 2022-12-17: 1.000019, 2025-12-17 to 2025-12-19: 0.000019, 2025-12-20: 1.000019, 2025-12-21: 1.000019, 2025-12-22 to 2025-12-26: 0.000019, 2025-12-27: 1.000019, 2025-12-28: 1.000019, 2026-01-01: 1.000019, 2026-01-03: 1.000019, 2026-01-04: 1.000019, 2026-01-10: 1.000019, 2026-01-11: 1.000019, 2026-01-13 to 2026-01-16: 0.000019, 2029-01-16: 1.000019 | ipca_pro_rata: the first of many rows tell; clause *.4.a with trade_rate_pct negative |
      | 055-C-211 | 2027-04 | 2026-02-09 | buy  | 1        | 3000.00          | none        | 5.60           | 454407.35        | 0             | 2026-02-10   | 2026-02-04 to 2026-02-12: 20000 | 2027-04-14                     | 2026-02-04 to 2026-02-05: 0.005040, 2026-02-06 to 2026-02-12: 0.011088 | amount below a boundary of discounted to 2 decimals, by under 1e-4 of the last place |

  @oc055.VIII.2.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-212
    Given the contract is T10
    And the contract month is <month>
    And the date is <date>
    And the side is sell
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the PTAX rates are <ptax>
    And the extraordinary holidays are <extraordinary_holidays>
    And the trade price is <trade_price>
    When the position is adjusted for the day
    Then the amount is <amount> within <amount_within>
    And the currency is BRL
    And the payment date is <payment_date>

    Examples:
      | id        | month   | date       | quantity | settlement_price | trade_price | amount        | amount_within | payment_date | ptax                           | extraordinary_holidays         | catches                        |
      | 055-C-212 | 2025-05 | 2024-05-28 | 135      | 111.5201         | 104.42660   | -5757801.04   | 1.35          | 2024-05-29   | 2024-04-17: 6.0047, 2024-04-18: 6.0048, 2024-04-19: 6.0049, 2024-04-22: 6.0052, 2024-04-23: 6.0053, 2024-04-24: 6.0054, 2024-04-25: 6.0055, 2024-05-17 to 2024-05-27: 6.0047, 2024-05-28: 6.0126 | 2024-05-27, 2025-04-30         | ptax with all its decimals with trade_price with all its decimals; trade_price with all its decimals with ptax with all its decimals |
      | 055-C-213 | 2029-07 | 2028-01-03 | 5935     | 76.28            | 50          | -915226925.22 | 59.35         | 2028-01-04   | 2025-02-23: 5.8679, 2027-12-24 to 2028-01-03: 5.8679, 2028-02-23 to 2028-02-25: 5.8679, 2028-02-26: 5.8679, 2028-02-27: 5.8679, 2028-02-28 to 2028-03-03: 5.8679, 2028-03-04: 12.9094, 2028-03-05: 5.8679, 2028-03-06: 5.8679, 2031-03-06: 5.8679 | 2001-02-14, 2028-06-29, 2029-01-02 | extraordinary_holidays with surplus far off |

  @oc055.VIII.2.b @derived
  Scenario Outline: futures.daily_settlement, from 055-C-214
    Given the contract is T10
    And the contract month is 2027-01
    And the date is 2026-12-23
    And the side is buy
    And the quantity is 3382771
    And the settlement price is 50
    And the PTAX rates are 2016-06-10 to 2023-12-18: 5.7413, 2026-12-18: 4.7413, 2026-12-19: 5.7413, 2026-12-20: 5.7413, 2026-12-21: 4.7438, 2026-12-22: 4.7414, 2026-12-23: 4.7487, 2026-12-24: 4.7463, 2026-12-25: 5.7413, 2026-12-26: 5.7413, 2026-12-27: 5.7413, 2026-12-28: 4.7464, 2026-12-29: 4.7440, 2029-12-28: 5.7413
    And the extraordinary holidays are 2026-12-24
    And the previous price is 200
    When the position is adjusted for the day
    Then the amount is -2409564697155.00
    And the currency is BRL
    And the payment date is 2026-12-28

    Examples:
      | id        | catches                        |
      | 055-C-214 | quantity at its widest; previous_price at its most |

  @oc055.VIII.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-215
    Given the contract is T10
    And the contract month is 2027-01
    And the date is 2027-01-13
    And the side is sell
    And the quantity is 135
    And the settlement price is 111.5201
    And the PTAX rates are 2023-12-24: 2, 2026-12-22: 2.32, 2026-12-23: 2.88, 2026-12-24: 1, 2026-12-25: 2, 2026-12-26: 2, 2026-12-27: 2, 2026-12-28 to 2026-12-31: 1, 2027-01-01: 2, 2027-01-02: 2, 2027-01-03: 2, 2027-01-04 to 2027-01-07: 1, 2027-01-13: 2.03, 2030-01-07: 2
    And the extraordinary holidays are 2026-10-14, 2026-10-16, 2026-10-20, 2026-10-22, 2026-10-26, 2026-10-28, 2026-10-30, 2026-11-04, 2026-11-06, 2026-11-10, 2026-11-12, 2026-12-30, 2027-01-01, 2027-01-04, 2027-01-05, 2027-01-06, 2027-01-07, 2027-01-08, 2027-01-11, 2027-01-12
    And the trade price is 104.42660
    When the position is adjusted for the day
    Then it is refused

    @reading.t10-last-day.expired
    Examples:
      | id        | catches                        |
      | 055-C-215 | the other calendar at one step; a trade on the expiry of its month |

  @oc055.VIII.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-216
    Given the contract is T10
    And the contract month is 2027-01
    And the date is 2027-01-13
    And the side is sell
    And the quantity is 135
    And the settlement price is 111.5201
    And the PTAX rates are 2023-12-24: 2, 2026-12-22: 2.32, 2026-12-23: 2.88, 2026-12-24: 1, 2026-12-25: 2, 2026-12-26: 2, 2026-12-27: 2, 2026-12-28 to 2026-12-31: 1, 2027-01-01: 2, 2027-01-02: 2, 2027-01-03: 2, 2027-01-04 to 2027-01-07: 1, 2027-01-13: 2.03, 2030-01-07: 2
    And the extraordinary holidays are 2026-10-14, 2026-10-16, 2026-10-20, 2026-10-22, 2026-10-26, 2026-10-28, 2026-10-30, 2026-11-04, 2026-11-06, 2026-11-10, 2026-11-12, 2026-12-30, 2027-01-01, 2027-01-04, 2027-01-05, 2027-01-06, 2027-01-07, 2027-01-08, 2027-01-11, 2027-01-12
    And the trade price is 104.42660
    When the position is adjusted for the day
    Then the amount is 0.00
    And the currency is BRL

    @reading.t10-last-day.no-adjustment
    Examples:
      | id        | catches                        |
      | 055-C-216 | the other calendar at one step; a trade on the expiry of its month |

  @oc055.VIII.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-217
    Given the contract is T10
    And the contract month is 2027-01
    And the date is <date>
    And the side is sell
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the PTAX rates are <ptax>
    And the extraordinary holidays are <extraordinary_holidays>
    And the trade price is <trade_price>
    When the position is adjusted for the day
    Then the amount is <amount> within <amount_within>
    And the currency is BRL
    And the payment date is <payment_date>

    Examples:
      | id        | date       | quantity | settlement_price | trade_price | amount            | amount_within | payment_date | ptax                           | extraordinary_holidays         | catches                        |
      | 055-C-217 | 2027-01-05 | 5000000  | 76.2975          | 50.0175     | -2628000000000.00 | 0             | 2027-01-07   | 2023-12-20: 20, 2024-12-19 to 2024-12-20: 20, 2024-12-26: 20, 2025-01-03: 20, 2026-12-17 to 2026-12-23: 20, 2026-12-24: 16.00, 2026-12-28 to 2026-12-31: 20, 2027-01-05: 20, 2028-12-29: 20, 2029-01-02: 20, 2029-01-08: 20, 2030-01-08: 20 | 2026-12-23, 2026-12-28, 2026-12-29, 2026-12-30, 2027-01-04, 2027-01-06, 2027-01-08 | closures on either side of a day with no session, of which the second tells |

    @reading.t10-last-day.clause-2
    Examples:
      | id        | date       | quantity | settlement_price | trade_price | amount            | amount_within | payment_date | ptax                           | extraordinary_holidays         | catches                        |
      | 055-C-218 | 2027-01-13 | 135      | 111.5201         | 104.42660   | -1943973.67       | 1.35          | 2027-01-14   | 2023-12-24: 2, 2026-12-22: 2.32, 2026-12-23: 2.88, 2026-12-24: 1, 2026-12-25: 2, 2026-12-26: 2, 2026-12-27: 2, 2026-12-28 to 2026-12-31: 1, 2027-01-01: 2, 2027-01-02: 2, 2027-01-03: 2, 2027-01-04 to 2027-01-07: 1, 2027-01-13: 2.03, 2030-01-07: 2 | 2026-10-14, 2026-10-16, 2026-10-20, 2026-10-22, 2026-10-26, 2026-10-28, 2026-10-30, 2026-11-04, 2026-11-06, 2026-11-10, 2026-11-12, 2026-12-30, 2027-01-01, 2027-01-04, 2027-01-05, 2027-01-06, 2027-01-07, 2027-01-08, 2027-01-11, 2027-01-12 | the other calendar at one step; a trade on the expiry of its month |

    @reading.t10-last-day.clause-3
    Examples:
      | id        | date       | quantity | settlement_price | trade_price | amount            | amount_within | payment_date | ptax                           | extraordinary_holidays         | catches                        |
      | 055-C-219 | 2027-01-13 | 135      | 111.5201         | 104.42660   | -957622.50        | 0             | 2027-01-13   | 2023-12-24: 2, 2026-12-22: 2.32, 2026-12-23: 2.88, 2026-12-24: 1, 2026-12-25: 2, 2026-12-26: 2, 2026-12-27: 2, 2026-12-28 to 2026-12-31: 1, 2027-01-01: 2, 2027-01-02: 2, 2027-01-03: 2, 2027-01-04 to 2027-01-07: 1, 2027-01-13: 2.03, 2030-01-07: 2 | 2026-10-14, 2026-10-16, 2026-10-20, 2026-10-22, 2026-10-26, 2026-10-28, 2026-10-30, 2026-11-04, 2026-11-06, 2026-11-10, 2026-11-12, 2026-12-30, 2027-01-01, 2027-01-04, 2027-01-05, 2027-01-06, 2027-01-07, 2027-01-08, 2027-01-11, 2027-01-12 | the other calendar at one step; a trade on the expiry of its month |

  @oc055.II.2.pro-rata @derived
  Scenario Outline: rates.ipca_pro_rata, from 055-C-220
    Given the date is 2028-11-17
    And the IPCA indices in force are <ipca_index>
    And the projection is <projection_pct>%
    When the IPCA pro rata is calculated
    Then the pro rata is <pro_rata> within 0.01

    @reading.dap-pro-rata-days.b3
    Examples:
      | id        | projection_pct | pro_rata | catches                | ipca_index                     |
      | 055-C-220 | 12             | 3017.05  | the first of two twins | 2031-12-15: 3001, 2028-11-15: 3000, 2028-09-15: 3000, 2028-12-15: 3000, 2028-10-15: 3000, 2025-09-15: 3001 |

    @reading.dap-pro-rata-days.text
    Examples:
      | id        | projection_pct | pro_rata | catches                | ipca_index                     |
      | 055-C-221 | 12             | 3032.55  | the first of two twins | 2031-12-15: 3001, 2028-11-15: 3000, 2028-09-15: 3000, 2028-12-15: 3000, 2028-10-15: 3000, 2025-09-15: 3001 |

    @reading.dap-pro-rata-days.mixed
    Examples:
      | id        | projection_pct | pro_rata | catches                | ipca_index                     |
      | 055-C-222 | 12             | 3016.23  | the first of two twins | 2031-12-15: 3001, 2028-11-15: 3000, 2028-09-15: 3000, 2028-12-15: 3000, 2028-10-15: 3000, 2025-09-15: 3001 |

    @reading.dap-pro-rata-days.b3
    Examples:
      | id        | projection_pct | pro_rata | catches                | ipca_index                     |
      | 055-C-223 | 12             | 3017.14  | ipca_index ignored     | 2031-12-15: 3001.09, 2028-11-15: 3000.09, 2028-09-15: 3000.09, 2028-12-15: 3000.09, 2028-10-15: 3000.09, 2025-09-15: 3001.09 |

    @reading.dap-pro-rata-days.text
    Examples:
      | id        | projection_pct | pro_rata | catches                | ipca_index                     |
      | 055-C-224 | 12             | 3032.65  | ipca_index ignored     | 2031-12-15: 3001.09, 2028-11-15: 3000.09, 2028-09-15: 3000.09, 2028-12-15: 3000.09, 2028-10-15: 3000.09, 2025-09-15: 3001.09 |

    @reading.dap-pro-rata-days.mixed
    Examples:
      | id        | projection_pct | pro_rata | catches                | ipca_index                     |
      | 055-C-225 | 12             | 3016.32  | ipca_index ignored     | 2031-12-15: 3001.09, 2028-11-15: 3000.09, 2028-09-15: 3000.09, 2028-12-15: 3000.09, 2028-10-15: 3000.09, 2025-09-15: 3001.09 |

    @reading.dap-pro-rata-days.b3
    Examples:
      | id        | projection_pct | pro_rata | catches                | ipca_index                     |
      | 055-C-226 | -3             | 2995.52  | projection_pct ignored | 2031-12-15: 3001.09, 2028-11-15: 3000.09, 2028-09-15: 3000.09, 2028-12-15: 3000.09, 2028-10-15: 3000.09, 2025-09-15: 3001.09 |

    @reading.dap-pro-rata-days.text
    Examples:
      | id        | projection_pct | pro_rata | catches                | ipca_index                     |
      | 055-C-227 | -3             | 2991.40  | projection_pct ignored | 2031-12-15: 3001.09, 2028-11-15: 3000.09, 2028-09-15: 3000.09, 2028-12-15: 3000.09, 2028-10-15: 3000.09, 2025-09-15: 3001.09 |

    @reading.dap-pro-rata-days.mixed
    Examples:
      | id        | projection_pct | pro_rata | catches                | ipca_index                     |
      | 055-C-228 | -3             | 2995.74  | projection_pct ignored | 2031-12-15: 3001.09, 2028-11-15: 3000.09, 2028-09-15: 3000.09, 2028-12-15: 3000.09, 2028-10-15: 3000.09, 2025-09-15: 3001.09 |

  @oc055.II.4.a @derived
  Scenario Outline: rates.ipca_pro_rata, from 055-C-229
    Given the date is 2028-03-02
    And the IPCA indices in force are 2034-04-15: 14904.06, 2028-03-15: 20000, 2025-01-15: 14903.06, 2031-04-15: 20000, 2028-02-15: 20000, 2022-01-15: 14904.06, 2028-04-15: 20000, 2028-01-15: 14903.06
    And the projection is -0.06%
    And the extraordinary holidays are <extraordinary_holidays>
    When the IPCA pro rata is calculated
    Then the pro rata is <pro_rata> within 0.01

    @reading.dap-holiday-pro-rata.stops
    Examples:
      | id        | pro_rata | extraordinary_holidays         | catches                        |
      | 055-C-229 | 19997.00 | 2028-02-21, 2028-03-01, 2028-02-28, 2028-02-25, 2028-02-24, 2028-02-23, 2028-02-22, 2028-02-21, 2028-02-18 | a closure of nearly a fortnight |

    @reading.dap-holiday-pro-rata.counts
    Examples:
      | id        | pro_rata | extraordinary_holidays         | catches                        |
      | 055-C-230 | 19993.68 | 2028-02-21, 2028-03-01, 2028-02-28, 2028-02-25, 2028-02-24, 2028-02-23, 2028-02-22, 2028-02-21, 2028-02-18 | a closure of nearly a fortnight |

    @reading.dap-holiday-pro-rata.stops
    Examples:
      | id        | pro_rata | extraordinary_holidays         | catches                        |
      | 055-C-231 | 19996.31 | 2028-02-21, 2028-03-01, 2028-02-28, 2028-02-25, 2028-02-24, 2028-02-23, 2028-02-22, 2028-02-21 | extraordinary_holidays ignored |

    @reading.dap-holiday-pro-rata.counts
    Examples:
      | id        | pro_rata | extraordinary_holidays         | catches                        |
      | 055-C-232 | 19993.68 | 2028-02-21, 2028-03-01, 2028-02-28, 2028-02-25, 2028-02-24, 2028-02-23, 2028-02-22, 2028-02-21 | extraordinary_holidays ignored |

  @oc055.II.2.pro-rata @derived
  Scenario Outline: rates.ipca_pro_rata, from 055-C-233
    Given the date is 2025-04-30
    And the IPCA indices in force are 2021-07-15: 20000, 2027-07-15: 20000, 2024-07-15: 20000
    And the projection is -3%
    And the extraordinary holidays are 2025-07-08
    When the IPCA pro rata is calculated
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-233 | a refusal as missing-market-data with projection_pct negative |

  @oc055.II.2.pro-rata @derived
  Scenario Outline: rates.ipca_pro_rata, from 055-C-234
    Given the date is <date>
    And the IPCA indices in force are <ipca_index>
    And the projection is <projection_pct>%
    And the extraordinary holidays are <extraordinary_holidays>
    When the IPCA pro rata is calculated
    Then the pro rata is <pro_rata> within <pro_rata_within>

    Examples:
      | id        | date       | projection_pct | pro_rata | pro_rata_within | ipca_index                     | extraordinary_holidays         | catches                        |
      | 055-C-234 | 2026-02-13 | 0              | 20000.00 | 0               | 2029-03-15: 20000, 2026-02-15: 20000, 2025-12-15: 20000, 2026-03-15: 20000, 2026-01-15: 20000, 2022-12-15: 20000 | 2026-02-18, 2001-02-14, 2026-02-18, 2001-02-14 | just before Carnival           |
      | 055-C-235 | 2024-05-03 | 12             | 16212.75 | 0.01            | 2027-04-15: 6870.14, 2021-04-15: 6870.14, 2024-04-15: 15114.31 | 2024-05-01                     | ipca_index: a spike that tells; ipca_index with a leap |
      | 055-C-236 | 2028-11-21 | 0              | 3000.00  | 0               | 2031-12-15: 3000, 2028-11-15: 3000, 2028-09-15: 3000, 2028-12-15: 3000, 2028-10-15: 3000, 2025-09-15: 3000 | 2028-06-27, 2028-07-04, 2028-07-11, 2028-07-18, 2028-07-25, 2028-08-01, 2028-08-08, 2028-08-15, 2028-08-22, 2028-08-29, 2028-09-05, 2028-09-13, 2028-09-20, 2028-09-27, 2028-10-04, 2028-10-11, 2028-10-19, 2028-10-26, 2028-11-03, 2028-12-15 | beside 20 November after 2024  |

  @oc055.II.4.a @derived
  Scenario Outline: rates.ipca_pro_rata, from 055-C-237
    Given the date is <date>
    And the IPCA indices in force are <ipca_index>
    And the projection is <projection_pct>%
    And the extraordinary holidays are <extraordinary_holidays>
    When the IPCA pro rata is calculated
    Then the pro rata is <pro_rata> within 0.01

    @reading.dap-holiday-pro-rata.counts
    Examples:
      | id        | date       | projection_pct | pro_rata | ipca_index                     | extraordinary_holidays         | catches                        |
      | 055-C-237 | 2026-01-02 | 10.03          | 7793.18  | 2025-12-15: 7378.94            | 2025-12-16, 2025-12-17, 2025-12-18, 2025-12-19, 2025-12-22, 2025-12-23, 2025-12-24, 2026-01-20, 2026-02-19, 2026-02-23, 2026-02-25, 2026-02-27, 2026-03-03, 2026-03-05, 2026-03-09, 2026-03-11, 2026-03-13, 2026-03-17, 2026-03-19, 2026-03-23 | projection_pct at its widest; projection_pct through a float |
      | 055-C-238 | 2027-01-04 | 0.03           | 20003.43 | 2026-10-15: 10057.00, 2026-11-15: 10057.00, 2026-12-15: 20000, 2027-01-15: 20000 | 2026-12-28, 2026-12-28         | projection_pct small; a closure just after a closed weekday |
      | 055-C-239 | 2026-01-02 | 12             | 3200.71  | 2029-02-15: 3001, 2026-01-15: 3000, 2025-11-15: 3000, 2026-02-15: 3000, 2025-12-15: 3000, 2022-11-15: 3001 | 2025-07-16, 2025-08-06, 2025-08-27, 2025-09-17, 2025-10-08, 2025-10-29, 2025-07-02, 2025-07-23, 2025-08-13, 2025-09-03, 2025-09-24, 2025-10-15, 2025-11-05, 2025-07-09, 2025-07-30, 2025-08-20, 2025-09-10, 2025-10-01, 2025-10-22, 2026-01-05 | the last of many holidays tells |

    @reading.dap-holiday-pro-rata.counts @reading.dap-pro-rata-days.b3
    Examples:
      | id        | date       | projection_pct | pro_rata | ipca_index                     | extraordinary_holidays         | catches                        |
      | 055-C-240 | 2024-07-05 | -3             | 2936.71  | 2018-03-15: 3002, 2021-03-15: 3001, 2024-03-15: 3000, 2024-04-15: 3000, 2024-05-15: 3000, 2024-06-15: 3000, 2027-06-15: 3001, 2030-06-15: 3002 | 2024-05-14, 2024-05-15, 2024-05-16, 2024-06-14, 2024-06-15, 2024-06-17, 2024-06-18, 2079-06-14, 2024-05-14, 2024-05-15, 2024-05-16, 2024-06-14, 2024-06-15, 2024-06-17, 2024-06-18, 2079-06-14 | extraordinary_holidays with a weekend; every holiday named twice with ipca_index with a row on the holiday |

    @reading.dap-holiday-pro-rata.counts @reading.dap-pro-rata-days.mixed
    Examples:
      | id        | date       | projection_pct | pro_rata | ipca_index                     | extraordinary_holidays         | catches                        |
      | 055-C-241 | 2024-07-05 | -3             | 2939.70  | 2018-03-15: 3002, 2021-03-15: 3001, 2024-03-15: 3000, 2024-04-15: 3000, 2024-05-15: 3000, 2024-06-15: 3000, 2027-06-15: 3001, 2030-06-15: 3002 | 2024-05-14, 2024-05-15, 2024-05-16, 2024-06-14, 2024-06-15, 2024-06-17, 2024-06-18, 2079-06-14, 2024-05-14, 2024-05-15, 2024-05-16, 2024-06-14, 2024-06-15, 2024-06-17, 2024-06-18, 2079-06-14 | extraordinary_holidays with a weekend; every holiday named twice with ipca_index with a row on the holiday |

    @reading.dap-holiday-pro-rata.counts @reading.dap-pro-rata-days.text
    Examples:
      | id        | date       | projection_pct | pro_rata | ipca_index                     | extraordinary_holidays         | catches                        |
      | 055-C-242 | 2024-07-05 | -3             | 2935.44  | 2018-03-15: 3002, 2021-03-15: 3001, 2024-03-15: 3000, 2024-04-15: 3000, 2024-05-15: 3000, 2024-06-15: 3000, 2027-06-15: 3001, 2030-06-15: 3002 | 2024-05-14, 2024-05-15, 2024-05-16, 2024-06-14, 2024-06-15, 2024-06-17, 2024-06-18, 2079-06-14, 2024-05-14, 2024-05-15, 2024-05-16, 2024-06-14, 2024-06-15, 2024-06-17, 2024-06-18, 2079-06-14 | extraordinary_holidays with a weekend; every holiday named twice with ipca_index with a row on the holiday |

    @reading.dap-holiday-pro-rata.stops
    Examples:
      | id        | date       | projection_pct | pro_rata | ipca_index                     | extraordinary_holidays         | catches                        |
      | 055-C-243 | 2026-01-02 | 10.03          | 7635.18  | 2025-12-15: 7378.94            | 2025-12-16, 2025-12-17, 2025-12-18, 2025-12-19, 2025-12-22, 2025-12-23, 2025-12-24, 2026-01-20, 2026-02-19, 2026-02-23, 2026-02-25, 2026-02-27, 2026-03-03, 2026-03-05, 2026-03-09, 2026-03-11, 2026-03-13, 2026-03-17, 2026-03-19, 2026-03-23 | projection_pct at its widest; projection_pct through a float |
      | 055-C-244 | 2027-01-04 | 0.03           | 20003.30 | 2026-10-15: 10057.00, 2026-11-15: 10057.00, 2026-12-15: 20000, 2027-01-15: 20000 | 2026-12-28, 2026-12-28         | projection_pct small; a closure just after a closed weekday |
      | 055-C-245 | 2026-01-02 | 12             | 3211.09  | 2029-02-15: 3001, 2026-01-15: 3000, 2025-11-15: 3000, 2026-02-15: 3000, 2025-12-15: 3000, 2022-11-15: 3001 | 2025-07-16, 2025-08-06, 2025-08-27, 2025-09-17, 2025-10-08, 2025-10-29, 2025-07-02, 2025-07-23, 2025-08-13, 2025-09-03, 2025-09-24, 2025-10-15, 2025-11-05, 2025-07-09, 2025-07-30, 2025-08-20, 2025-09-10, 2025-10-01, 2025-10-22, 2026-01-05 | the last of many holidays tells |

    @reading.dap-holiday-pro-rata.stops @reading.dap-pro-rata-days.b3
    Examples:
      | id        | date       | projection_pct | pro_rata | ipca_index                     | extraordinary_holidays         | catches                        |
      | 055-C-246 | 2024-07-05 | -3             | 2939.70  | 2018-03-15: 3002, 2021-03-15: 3001, 2024-03-15: 3000, 2024-04-15: 3000, 2024-05-15: 3000, 2024-06-15: 3000, 2027-06-15: 3001, 2030-06-15: 3002 | 2024-05-14, 2024-05-15, 2024-05-16, 2024-06-14, 2024-06-15, 2024-06-17, 2024-06-18, 2079-06-14, 2024-05-14, 2024-05-15, 2024-05-16, 2024-06-14, 2024-06-15, 2024-06-17, 2024-06-18, 2079-06-14 | extraordinary_holidays with a weekend; every holiday named twice with ipca_index with a row on the holiday |

    @reading.dap-holiday-pro-rata.stops @reading.dap-pro-rata-days.mixed
    Examples:
      | id        | date       | projection_pct | pro_rata | ipca_index                     | extraordinary_holidays         | catches                        |
      | 055-C-247 | 2024-07-05 | -3             | 2942.84  | 2018-03-15: 3002, 2021-03-15: 3001, 2024-03-15: 3000, 2024-04-15: 3000, 2024-05-15: 3000, 2024-06-15: 3000, 2027-06-15: 3001, 2030-06-15: 3002 | 2024-05-14, 2024-05-15, 2024-05-16, 2024-06-14, 2024-06-15, 2024-06-17, 2024-06-18, 2079-06-14, 2024-05-14, 2024-05-15, 2024-05-16, 2024-06-14, 2024-06-15, 2024-06-17, 2024-06-18, 2079-06-14 | extraordinary_holidays with a weekend; every holiday named twice with ipca_index with a row on the holiday |

    @reading.dap-holiday-pro-rata.stops @reading.dap-pro-rata-days.text
    Examples:
      | id        | date       | projection_pct | pro_rata | ipca_index                     | extraordinary_holidays         | catches                        |
      | 055-C-248 | 2024-07-05 | -3             | 2938.13  | 2018-03-15: 3002, 2021-03-15: 3001, 2024-03-15: 3000, 2024-04-15: 3000, 2024-05-15: 3000, 2024-06-15: 3000, 2027-06-15: 3001, 2030-06-15: 3002 | 2024-05-14, 2024-05-15, 2024-05-16, 2024-06-14, 2024-06-15, 2024-06-17, 2024-06-18, 2079-06-14, 2024-05-14, 2024-05-15, 2024-05-16, 2024-06-14, 2024-06-15, 2024-06-17, 2024-06-18, 2079-06-14 | extraordinary_holidays with a weekend; every holiday named twice with ipca_index with a row on the holiday |

  @oc055.III.2 @derived
  Scenario Outline: rates.idi, from 055-C-249
    Given the date is <date>
    And the index date is <index_date>
    And the index value is <index_value>
    And the DI rates are <di_rates_pct>
    And the extraordinary holidays are <extraordinary_holidays>
    When the IDI is brought up to date
    Then the index value is <resulting_index_value>

    @reading.idi-rounding.b3
    Examples:
      | id        | date       | index_date | index_value | resulting_index_value | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-249 | 2027-07-08 | 2027-03-25 | 28349.99    | 31781.70              | 2027-01-13 to 2027-04-13: 50, 2027-04-14: 0.66, 2027-04-15 to 2027-07-08: 50 | 2027-01-15, 2027-01-18, 2027-01-19, 2027-01-21, 2027-01-22, 2027-04-14, 2027-07-06 | index_value just below a boundary of idi to 2 decimals; index_value below a boundary of idi to 2 decimals, by under 1e-3 of the last place |

    @reading.idi-rounding.half-up
    Examples:
      | id        | date       | index_date | index_value | resulting_index_value | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-250 | 2027-07-08 | 2027-03-25 | 28349.99    | 31781.74              | 2027-01-13 to 2027-04-13: 50, 2027-04-14: 0.66, 2027-04-15 to 2027-07-08: 50 | 2027-01-15, 2027-01-18, 2027-01-19, 2027-01-21, 2027-01-22, 2027-04-14, 2027-07-06 | index_value just below a boundary of idi to 2 decimals; index_value below a boundary of idi to 2 decimals, by under 1e-3 of the last place |

    @reading.idi-rounding.truncate
    Examples:
      | id        | date       | index_date | index_value | resulting_index_value | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-251 | 2027-07-08 | 2027-03-25 | 28349.99    | 31781.31              | 2027-01-13 to 2027-04-13: 50, 2027-04-14: 0.66, 2027-04-15 to 2027-07-08: 50 | 2027-01-15, 2027-01-18, 2027-01-19, 2027-01-21, 2027-01-22, 2027-04-14, 2027-07-06 | index_value just below a boundary of idi to 2 decimals; index_value below a boundary of idi to 2 decimals, by under 1e-3 of the last place |

    @reading.idi-rounding.carried
    Examples:
      | id        | date       | index_date | index_value | resulting_index_value | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-252 | 2027-07-08 | 2027-03-25 | 28349.99    | 31781.71              | 2027-01-13 to 2027-04-13: 50, 2027-04-14: 0.66, 2027-04-15 to 2027-07-08: 50 | 2027-01-15, 2027-01-18, 2027-01-19, 2027-01-21, 2027-01-22, 2027-04-14, 2027-07-06 | index_value just below a boundary of idi to 2 decimals; index_value below a boundary of idi to 2 decimals, by under 1e-3 of the last place |

    @reading.idi-rounding.b3
    Examples:
      | id        | date       | index_date | index_value | resulting_index_value | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-253 | 2027-07-08 | 2027-03-29 | 28349.99    | 31730.61              | 2027-01-13 to 2027-04-13: 50, 2027-04-14: 0.66, 2027-04-15 to 2027-07-08: 50 | 2027-01-15, 2027-01-18, 2027-01-19, 2027-01-21, 2027-01-22, 2027-04-14, 2027-07-06 | index_date ignored             |

    @reading.idi-rounding.half-up
    Examples:
      | id        | date       | index_date | index_value | resulting_index_value | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-254 | 2027-07-08 | 2027-03-29 | 28349.99    | 31730.63              | 2027-01-13 to 2027-04-13: 50, 2027-04-14: 0.66, 2027-04-15 to 2027-07-08: 50 | 2027-01-15, 2027-01-18, 2027-01-19, 2027-01-21, 2027-01-22, 2027-04-14, 2027-07-06 | index_date ignored             |

    @reading.idi-rounding.truncate
    Examples:
      | id        | date       | index_date | index_value | resulting_index_value | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-255 | 2027-07-08 | 2027-03-29 | 28349.99    | 31730.22              | 2027-01-13 to 2027-04-13: 50, 2027-04-14: 0.66, 2027-04-15 to 2027-07-08: 50 | 2027-01-15, 2027-01-18, 2027-01-19, 2027-01-21, 2027-01-22, 2027-04-14, 2027-07-06 | index_date ignored             |

    @reading.idi-rounding.carried
    Examples:
      | id        | date       | index_date | index_value | resulting_index_value | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-256 | 2027-07-08 | 2027-03-29 | 28349.99    | 31730.61              | 2027-01-13 to 2027-04-13: 50, 2027-04-14: 0.66, 2027-04-15 to 2027-07-08: 50 | 2027-01-15, 2027-01-18, 2027-01-19, 2027-01-21, 2027-01-22, 2027-04-14, 2027-07-06 | index_date ignored             |

    @reading.idi-rounding.b3
    Examples:
      | id        | date       | index_date | index_value | resulting_index_value | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-257 | 2027-07-08 | 2027-03-29 | 10000       | 11192.46              | 2027-01-13 to 2027-04-13: 50, 2027-04-14: 0.66, 2027-04-15 to 2027-07-08: 50 | 2027-01-15, 2027-01-18, 2027-01-19, 2027-01-21, 2027-01-22, 2027-04-14, 2027-07-06 | index_value ignored; index_value at its least |

    @reading.idi-rounding.half-up
    Examples:
      | id        | date       | index_date | index_value | resulting_index_value | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-258 | 2027-07-08 | 2027-03-29 | 10000       | 11192.46              | 2027-01-13 to 2027-04-13: 50, 2027-04-14: 0.66, 2027-04-15 to 2027-07-08: 50 | 2027-01-15, 2027-01-18, 2027-01-19, 2027-01-21, 2027-01-22, 2027-04-14, 2027-07-06 | index_value ignored; index_value at its least |

    @reading.idi-rounding.truncate
    Examples:
      | id        | date       | index_date | index_value | resulting_index_value | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-259 | 2027-07-08 | 2027-03-29 | 10000       | 11192.07              | 2027-01-13 to 2027-04-13: 50, 2027-04-14: 0.66, 2027-04-15 to 2027-07-08: 50 | 2027-01-15, 2027-01-18, 2027-01-19, 2027-01-21, 2027-01-22, 2027-04-14, 2027-07-06 | index_value ignored; index_value at its least |

    @reading.idi-rounding.carried
    Examples:
      | id        | date       | index_date | index_value | resulting_index_value | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-260 | 2027-07-08 | 2027-03-29 | 10000       | 11192.46              | 2027-01-13 to 2027-04-13: 50, 2027-04-14: 0.66, 2027-04-15 to 2027-07-08: 50 | 2027-01-15, 2027-01-18, 2027-01-19, 2027-01-21, 2027-01-22, 2027-04-14, 2027-07-06 | index_value ignored; index_value at its least |

    Examples:
      | id        | date       | index_date | index_value | resulting_index_value | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-261 | 2028-09-27 | 2028-09-27 | 2000000     | 2000000.00            | 2031-10-02: 50, 2028-09-28: 50, 2028-09-27: 50, 2028-09-26: 0.00, 2028-09-22: 50, 2025-09-24: 50 | 2082-11-13, 2028-09-28, 2028-09-26, 2028-09-22 | index_date on date; dates close together, and a holiday after date |
      | 055-C-262 | 2028-11-22 | 2027-10-19 | 1296908.16  | 1296908.16            | 2027-10-19 to 2027-11-01: 0, 2027-11-03 to 2027-11-12: 0, 2027-11-16 to 2028-02-25: 0, 2028-03-01 to 2028-04-13: 0, 2028-04-17 to 2028-04-20: 0, 2028-04-24 to 2028-04-28: 0, 2028-05-02 to 2028-06-14: 0, 2028-06-16 to 2028-09-06: 0, 2028-09-08 to 2028-10-11: 0, 2028-10-13 to 2028-11-01: 0, 2028-11-03 to 2028-11-14: 0, 2028-11-16 to 2028-11-17: 0, 2028-11-21 to 2028-11-22: 0 | 2028-11-16, 2028-11-17         | index_date at its least; di_rates_pct of over a year |
      | 055-C-263 | 2026-01-05 | 2026-01-02 | 250467.13   | 250477.02             | 2029-01-06: 1, 2026-01-05: 0, 2026-01-03: 1, 2026-01-01: 1, 2025-12-30: 7.73, 2025-12-26: 1, 2026-01-06: 0, 2026-01-04: 1, 2026-01-02: 1, 2025-12-31: 39.83, 2025-12-29: 39.83, 2022-12-28: 1 | 2025-12-29, 2025-12-26         | index_date just after a day with no session |

    @reading.idi-rounding.b3
    Examples:
      | id        | date       | index_date | index_value | resulting_index_value | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-264 | 2027-12-01 | 2027-07-05 | 54502.19    | 64326.18              | 2027-06-30: 50, 2027-07-01: 0.00, 2027-07-02 to 2027-09-06: 50, 2027-09-08 to 2027-10-11: 50, 2027-10-13 to 2027-11-01: 50, 2027-11-03 to 2027-11-12: 50, 2027-11-16 to 2027-12-02: 50 | 2027-06-30, 2027-07-01, 2027-07-02, 2027-07-06, 2027-07-07, 2027-09-22, 2027-11-26, 2027-11-30, 2027-12-02 | index_value above a boundary of idi to 2 decimals, by under 1e-6 of the last place |

    @reading.idi-rounding.carried
    Examples:
      | id        | date       | index_date | index_value | resulting_index_value | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-265 | 2027-12-01 | 2027-07-05 | 54502.19    | 64326.18              | 2027-06-30: 50, 2027-07-01: 0.00, 2027-07-02 to 2027-09-06: 50, 2027-09-08 to 2027-10-11: 50, 2027-10-13 to 2027-11-01: 50, 2027-11-03 to 2027-11-12: 50, 2027-11-16 to 2027-12-02: 50 | 2027-06-30, 2027-07-01, 2027-07-02, 2027-07-06, 2027-07-07, 2027-09-22, 2027-11-26, 2027-11-30, 2027-12-02 | index_value above a boundary of idi to 2 decimals, by under 1e-6 of the last place |

    @reading.idi-rounding.half-up
    Examples:
      | id        | date       | index_date | index_value | resulting_index_value | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-266 | 2027-12-01 | 2027-07-05 | 54502.19    | 64326.16              | 2027-06-30: 50, 2027-07-01: 0.00, 2027-07-02 to 2027-09-06: 50, 2027-09-08 to 2027-10-11: 50, 2027-10-13 to 2027-11-01: 50, 2027-11-03 to 2027-11-12: 50, 2027-11-16 to 2027-12-02: 50 | 2027-06-30, 2027-07-01, 2027-07-02, 2027-07-06, 2027-07-07, 2027-09-22, 2027-11-26, 2027-11-30, 2027-12-02 | index_value above a boundary of idi to 2 decimals, by under 1e-6 of the last place |

    @reading.idi-rounding.truncate
    Examples:
      | id        | date       | index_date | index_value | resulting_index_value | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-267 | 2027-12-01 | 2027-07-05 | 54502.19    | 64325.57              | 2027-06-30: 50, 2027-07-01: 0.00, 2027-07-02 to 2027-09-06: 50, 2027-09-08 to 2027-10-11: 50, 2027-10-13 to 2027-11-01: 50, 2027-11-03 to 2027-11-12: 50, 2027-11-16 to 2027-12-02: 50 | 2027-06-30, 2027-07-01, 2027-07-02, 2027-07-06, 2027-07-07, 2027-09-22, 2027-11-26, 2027-11-30, 2027-12-02 | index_value above a boundary of idi to 2 decimals, by under 1e-6 of the last place |

  @oc055.III.6.a @derived
  Scenario Outline: rates.idi, from 055-C-268
    Given the date is <date>
    And the index date is <index_date>
    And the index value is <index_value>
    And the DI rates are <di_rates_pct>
    And the extraordinary holidays are <extraordinary_holidays>
    When the IDI is brought up to date
    Then the index value is <resulting_index_value>

    Examples:
      | id        | date       | index_date | index_value | resulting_index_value | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-268 | 2025-12-29 | 2025-12-19 | 1148776.88  | 1148776.88            | 2028-12-28: 1, 2025-12-30: 0, 2025-12-29: 0, 2025-12-28: 1, 2025-12-27: 1, 2025-12-26: 0, 2025-12-25: 1, 2025-12-23: 0, 2025-12-22: 0, 2025-12-21: 1, 2025-12-20: 1, 2025-12-19: 0, 2025-12-18: 0, 2022-12-18: 1 | 2025-12-24, 2025-12-30, 2025-12-30, 2025-12-26, 2025-12-26, 2025-12-24, 2025-12-24, 2025-12-24, 2025-12-23, 2025-12-23 | di_rates_pct: a zero that tells; a holiday that tells on a day with no session |
      | 055-C-269 | 2026-12-30 | 2026-12-24 | 1148776.88  | 1149228.00            | 2026-12-24: 10.40              | 2026-10-01, 2026-10-05, 2026-10-07, 2026-10-09, 2026-10-14, 2026-10-16, 2026-10-20, 2026-10-22, 2026-10-26, 2026-10-28, 2026-10-30, 2026-11-04, 2026-11-06, 2026-11-10, 2026-11-12, 2026-11-16, 2026-11-18, 2026-11-23, 2026-12-28, 2026-12-29 | the last of many holidays tells; a closure just after a closed weekday |
      | 055-C-270 | 2028-02-24 | 2028-02-21 | 2000000     | 2000794.24            | 2031-02-23: 5.13, 2028-02-21: 5.13, 2025-02-21: 11.40, 2030-02-23: 5.13, 2026-02-23: 11.40, 2028-02-23: 5.13, 2026-02-21: 11.40 | 2028-02-18, 2028-02-22, 2028-04-11, 2028-04-15, 2028-04-17, 2028-04-19, 2028-04-23, 2028-04-25, 2028-04-29, 2028-05-01, 2028-05-03, 2028-05-07, 2028-05-09, 2028-05-13, 2028-05-15, 2028-05-21, 2028-05-23, 2028-05-27, 2028-05-29 | the first of many holidays tells; di_rates_pct with a weekend |
      | 055-C-271 | 2026-06-19 | 2026-04-28 | 2000000     | 2000000.00            | 2026-04-24 to 2026-04-30: 0, 2026-05-05 to 2026-05-06: 0, 2026-05-08 to 2026-06-03: 0, 2026-06-05 to 2026-06-19: 0 | 2026-05-07, 2026-05-05, 2026-05-04, 2026-04-30, 2026-05-07, 2026-05-05, 2026-05-04, 2026-04-30 | a closure across a month's end |
      | 055-C-272 | 2026-02-18 | 2026-02-10 | 2000000     | 2005840.03            | 2029-02-14: 49.42, 2026-02-15: 49.42, 2023-02-10: 49.42, 2026-02-18: 49.42, 2026-02-12: 39.54, 2026-02-16: 49.42, 2026-02-10: 49.42 | 2080-08-01, 2026-02-17, 2026-02-13, 2026-02-19, 2026-02-14, 2026-02-11 | a closure just before a closed weekday |

  @oc055.VII.3 @derived
  Scenario Outline: options.premium, from 055-C-273
    Given the contract is CPM
    And the contract month is 2024-11
    And the trade date is 2024-11-18
    And the premium is <premium>
    And the quantity is <quantity>
    And the extraordinary holidays are <extraordinary_holidays>
    When the premium is settled
    Then the amount is <amount>
    And the currency is BRL
    And the payment date is <payment_date>

    Examples:
      | id        | premium | quantity | amount         | payment_date | catches                        | extraordinary_holidays         |
      | 055-C-273 | 87.017  | 5000000  | 43508500000.00 | 2024-11-22   | the first of two twins         | 2079-06-14, 2024-11-27, 2024-11-26, 2024-11-24, 2024-11-21, 2024-11-19, 2079-06-14, 2024-11-27, 2024-11-26, 2024-11-24, 2024-11-21, 2024-11-19 |
      | 055-C-274 | 86.017  | 5000000  | 43008500000.00 | 2024-11-22   | premium ignored                | 2079-06-14, 2024-11-27, 2024-11-26, 2024-11-24, 2024-11-21, 2024-11-19, 2079-06-14, 2024-11-27, 2024-11-26, 2024-11-24, 2024-11-21, 2024-11-19 |
      | 055-C-275 | 86.017  | 1197928  | 10304217277.60 | 2024-11-22   | quantity ignored               | 2079-06-14, 2024-11-27, 2024-11-26, 2024-11-24, 2024-11-21, 2024-11-19, 2079-06-14, 2024-11-27, 2024-11-26, 2024-11-24, 2024-11-21, 2024-11-19 |
      | 055-C-276 | 86.017  | 1197928  | 10304217277.60 | 2024-11-19   | extraordinary_holidays ignored | none                           |

  @oc055.V.2 @derived
  Scenario Outline: options.premium, from 055-C-277
    Given the contract is D16-call
    And the contract month is 2024-11
    And the trade date is 2024-11-18
    And the premium is 86.017
    And the quantity is 1197928
    When the premium is settled
    Then the amount is 103042172.77 within 11979.28
    And the currency is BRL
    And the payment date is 2024-11-19

    Examples:
      | id        | catches          |
      | 055-C-277 | contract ignored |

  @oc055.VI.2 @derived
  Scenario Outline: options.premium, from 055-C-278
    Given the contract is D19-put
    And the contract month is 2025-12
    And the trade date is <trade_date>
    And the premium is <premium>
    And the quantity is <quantity>
    And the extraordinary holidays are <extraordinary_holidays>
    When the premium is settled
    Then the amount is <amount>
    And the currency is BRL
    And the payment date is <payment_date>

    Examples:
      | id        | trade_date | premium   | quantity | amount          | payment_date | extraordinary_holidays         | catches                        |
      | 055-C-278 | 2025-12-29 | 41811.070 | 5000000  | 209055350000.00 | 2026-01-05   | 2025-12-21, 2025-12-23, 2025-12-26, 2025-12-27, 2025-12-30, 2026-01-02, 2077-04-09 | trade_date just after a day with no session |
      | 055-C-279 | 2025-12-22 | 41811.070 | 5000000  | 209055350000.00 | 2025-12-29   | 2025-12-21, 2025-12-23, 2025-12-26, 2025-12-27, 2025-12-30, 2026-01-02, 2077-04-09 | trade_date ignored             |
      | 055-C-280 | 2025-12-22 | 50000     | 5000000  | 250000000000.00 | 2025-12-29   | 2025-12-21, 2025-12-23, 2025-12-26, 2025-12-27, 2025-12-30, 2026-01-02, 2077-04-09 | premium ignored                |
      | 055-C-281 | 2025-12-22 | 50000     | 1        | 50000.00        | 2025-12-29   | 2025-12-21, 2025-12-23, 2025-12-26, 2025-12-27, 2025-12-30, 2026-01-02, 2077-04-09 | quantity ignored               |
      | 055-C-282 | 2025-12-22 | 50000     | 1        | 50000.00        | 2025-12-23   | none                           | extraordinary_holidays ignored |

  @oc055.III.6.a @derived
  Scenario Outline: options.premium, from 055-C-283
    Given the contract is IDI-call
    And the contract month is 2027-12
    And the trade date is 2027-12-28
    And the premium is 588.03
    And the quantity is 1523806
    And the extraordinary holidays are 2028-01-03, 2027-12-29, 2027-12-30, 2027-12-29
    When the premium is settled
    Then the amount is 896043642.18
    And the currency is BRL
    And the payment date is 2028-01-04

    Examples:
      | id        | catches                        |
      | 055-C-283 | clause *.3 with several holidays; a holiday that tells with clause *.3 |

  @oc055.VI.2 @derived
  Scenario Outline: options.premium, from 055-C-284
    Given the contract is D19-put
    And the contract month is 2028-03
    And the trade date is 2028-03-01
    And the premium is 50000
    And the quantity is 5000000
    And the extraordinary holidays are 2079-06-14, 2028-03-02, 2028-02-25
    When the premium is settled
    Then the amount is 250000000000.00
    And the currency is BRL
    And the payment date is 2028-03-03

    Examples:
      | id        | catches                      |
      | 055-C-284 | beside or across 29 February |

  @oc055.VII.3 @derived
  Scenario Outline: options.premium, from 055-C-285
    Given the contract is CPM
    And the contract month is 2024-05
    And the trade date is <trade_date>
    And the premium is <premium>
    And the quantity is <quantity>
    And the extraordinary holidays are <extraordinary_holidays>
    When the premium is settled
    Then the amount is <amount>
    And the currency is BRL
    And the payment date is <payment_date>

    Examples:
      | id        | trade_date | premium | quantity | amount         | payment_date | extraordinary_holidays         | catches                        |
      | 055-C-285 | 2024-05-31 | 0.10    | 5000000  | 50000000.00    | 2024-06-03   | 2024-05-27                     | premium at its least; premium at its least, with an answer |
      | 055-C-286 | 2024-06-03 | 100.000 | 2577541  | 25775410000.00 | 2024-06-05   | 2024-05-27, 2024-05-31, 2024-06-04, 2024-06-06 | premium at its most; premium at its most, with an answer |

  @oc055.III.6.a @derived
  Scenario Outline: options.idi_exercise, from 055-C-287
    Given the contract is IDI-call
    And the contract month is 2028-01
    And the index date is 2028-01-03
    And the index value is 2000000
    And the strike is <strike>
    And the quantity is <quantity>
    And the extraordinary holidays are 2004-02-15, 2028-01-04, 2028-01-05, 2028-01-06, 2028-01-07, 2028-01-08, 2028-01-09, 2028-01-10
    And the DI rates are 2028-01-04 to 2028-01-05: 50, 2028-01-06: 0, 2028-01-07 to 2028-01-10: 50
    When the IDI options expire
    Then the index value is 2000000.00
    And the options are exercised
    And the amount is <amount>
    And the payment date is 2028-01-11

    Examples:
      | id        | strike     | quantity | amount           | catches                        |
      | 055-C-287 | 10000      | 3571588  | 7107460120000.00 | strike at its least, with an answer |
      | 055-C-288 | 1949834.88 | 3571588  | 179169140610.56  | strike ignored                 |
      | 055-C-289 | 1949834.88 | 242      | 12139959.04      | quantity ignored               |

  @oc055.IV.5 @derived
  Scenario Outline: options.idi_exercise, from 055-C-290
    Given the contract is IDI-put
    And the index date is 2028-03-01
    And the index value is 576643.00
    And the DI rates are 2028-02-17: 7.66, 2028-02-18 to 2028-02-24: 50, 2028-03-01: 50
    And the contract month is 2028-03
    And the strike is 576643.01
    And the quantity is 4692291
    And the extraordinary holidays are 2028-02-17, 2028-02-25
    When the IDI options expire
    Then the index value is 576643.00
    And the options are exercised
    And the amount is 46922.91
    And the payment date is 2028-03-02

    Examples:
      | id        | catches             |
      | 055-C-290 | just after Carnival |

  @oc055.IV.6.c @derived
  Scenario Outline: options.idi_exercise, from 055-C-291
    Given the contract is IDI-put
    And the index date is 2028-02-23
    And the index value is 576643.00
    And the DI rates are 2028-02-17: 7.66, 2028-02-18 to 2028-02-24: 50, 2028-03-01: 50
    And the contract month is 2028-03
    And the strike is 576643.01
    And the quantity is 4692291
    And the extraordinary holidays are 2028-02-17, 2028-02-25
    When the IDI options expire
    Then the index value is <resulting_index_value>
    And the options are not exercised
    And the amount is 0

    @reading.idi-rounding.b3
    Examples:
      | id        | resulting_index_value | catches            |
      | 055-C-291 | 578501.61             | index_date ignored |

    @reading.idi-rounding.half-up
    Examples:
      | id        | resulting_index_value | catches            |
      | 055-C-292 | 578501.61             | index_date ignored |

    @reading.idi-rounding.truncate
    Examples:
      | id        | resulting_index_value | catches            |
      | 055-C-293 | 578501.60             | index_date ignored |

    @reading.idi-rounding.carried
    Examples:
      | id        | resulting_index_value | catches            |
      | 055-C-294 | 578501.61             | index_date ignored |

  @oc055.IV.6.c @derived
  Scenario Outline: options.idi_exercise, from 055-C-295
    Given the contract is IDI-put
    And the index date is 2025-10-01
    And the index value is 595285.59
    And the DI rates are 2028-10-07: 8.37, 2025-10-06: 7.59, 2025-10-04: 8.37, 2025-10-02: 7.59, 2025-09-30: 7.37, 2022-09-28: 8.37, 2025-10-07: 7.59, 2025-10-05: 8.37, 2025-10-03: 7.59, 2025-10-01: 7.59, 2025-09-29: 7.37
    And the contract month is 2025-10
    And the strike is 595785.59
    And the quantity is 206
    And the holder's instruction is exercise
    And the extraordinary holidays are 2025-10-02, 2025-10-02, 2025-10-07, 2025-10-02, 2025-10-06
    When the IDI options expire
    Then the index value is 595285.59
    And the options are exercised
    And the amount is 103000.00
    And the payment date is 2025-10-03

    Examples:
      | id        | catches                |
      | 055-C-295 | the first of two twins |

  @oc055.IV.5 @derived
  Scenario Outline: options.idi_exercise, from 055-C-296
    Given the contract is IDI-put
    And the index date is 2025-10-01
    And the index value is 595285.59
    And the DI rates are 2028-10-07: 8.37, 2025-10-06: 7.59, 2025-10-04: 8.37, 2025-10-02: 7.59, 2025-09-30: 7.37, 2022-09-28: 8.37, 2025-10-07: 7.59, 2025-10-05: 8.37, 2025-10-03: 7.59, 2025-10-01: 7.59, 2025-09-29: 7.37
    And the contract month is 2025-10
    And the strike is 595785.59
    And the quantity is 206
    And the holder's instruction is exercise
    When the IDI options expire
    Then the index value is 595285.59
    And the options are exercised
    And the amount is 103000.00
    And the payment date is 2025-10-02

    Examples:
      | id        | catches                        |
      | 055-C-296 | extraordinary_holidays ignored |

  @oc055.III.6.a @derived
  Scenario Outline: options.idi_exercise, from 055-C-297
    Given the contract is IDI-call
    And the index date is 2027-08-31
    And the index value is 41849.77
    And the DI rates are 2024-08-23: 50, 2027-08-31 to 2027-09-01: 50, 2027-09-02 to 2027-09-03: 0.32, 2027-09-06: 2.55, 2027-09-09: 8.98, 2027-09-10: 9.30, 2030-09-05: 50
    And the contract month is 2027-09
    And the strike is 41917.15
    And the quantity is 5000000
    And the extraordinary holidays are 2027-09-01, 2027-09-02, 2027-09-03, 2027-09-06, 2027-09-09, 2027-09-10
    When the IDI options expire
    Then the index value is 41917.16
    And the options are exercised
    And the amount is 50000.00
    And the payment date is 2027-09-13

    Examples:
      | id        | catches                        |
      | 055-C-297 | di_rates_pct small with quantity large; quantity large with di_rates_pct small |

  @oc055.III.5 @derived
  Scenario Outline: options.idi_exercise, from 055-C-298
    Given the contract is IDI-call
    And the index date is 2027-08-31
    And the index value is 41849.77
    And the DI rates are 2024-08-23: 0, 2027-08-31 to 2027-09-06: 0, 2027-09-09 to 2027-09-10: 0, 2030-09-05: 0
    And the contract month is 2027-09
    And the strike is 41917.15
    And the quantity is 5000000
    And the extraordinary holidays are 2027-09-01, 2027-09-02, 2027-09-03, 2027-09-06, 2027-09-09, 2027-09-10
    When the IDI options expire
    Then the index value is 41849.77
    And the options are not exercised
    And the amount is 0

    Examples:
      | id        | catches              |
      | 055-C-298 | di_rates_pct ignored |

  @oc055.IV.6.c @derived
  Scenario Outline: options.idi_exercise, from 055-C-299
    Given the contract is IDI-put
    And the index date is 2027-08-31
    And the index value is 41849.77
    And the DI rates are 2024-08-23: 0, 2027-08-31 to 2027-09-06: 0, 2027-09-09 to 2027-09-10: 0, 2030-09-05: 0
    And the contract month is 2027-09
    And the strike is 41917.15
    And the quantity is 5000000
    And the extraordinary holidays are 2027-09-01, 2027-09-02, 2027-09-03, 2027-09-06, 2027-09-09, 2027-09-10
    When the IDI options expire
    Then the index value is 41849.77
    And the options are exercised
    And the amount is 336900000.00
    And the payment date is 2027-09-13

    Examples:
      | id        | catches                        |
      | 055-C-299 | contract ignored; di_rates_pct at its least, with an answer |

  @oc055.III.5 @derived
  Scenario Outline: options.idi_exercise, from 055-C-300
    Given the contract is IDI-call
    And the contract month is <month>
    And the index date is <index_date>
    And the index value is 2000000
    And the DI rates are <di_rates_pct>
    And the strike is <strike>
    And the quantity is <quantity>
    And the holder's instruction is <instruction>
    And the extraordinary holidays are <extraordinary_holidays>
    When the IDI options expire
    Then it is refused

    Examples:
      | id        | month   | index_date | strike | quantity | instruction | extraordinary_holidays | di_rates_pct                   | catches                        |
      | 055-C-300 | 2027-11 | 2027-10-29 | 430500 | 2300     | exercise    | 2027-11-01             | 2027-10-26: 50, 2027-11-01: 7.36 | a refusal as missing-market-data with instruction exercise |
      | 055-C-301 | 2027-01 | 2026-12-31 | 10000  | 3571588  | block       | 2026-12-30, 2027-01-04 | 2026-12-28: 50, 2026-12-30: 50, 2027-01-04: 50 | a refusal as missing-market-data with instruction block |

  @oc055.III.5 @derived
  Scenario Outline: options.idi_exercise, from 055-C-302
    Given the contract is IDI-call
    And the index date is 2026-05-29
    And the index value is 193097.91
    And the DI rates are 2023-05-27: 13.61, 2024-05-27 to 2024-05-28: 13.61, 2024-06-03: 13.61, 2026-05-27: 12.61, 2026-05-28: 12.27, 2026-05-29: 12.90, 2026-05-30: 13.61, 2026-05-31: 13.61, 2026-06-01: 12.85, 2026-06-02: 12.51, 2026-06-03: 12.17, 2028-06-01 to 2028-06-02: 13.61, 2029-06-03: 13.61, 2029-06-04 to 2036-12-19: 13.61
    And the contract month is 2026-06
    And the strike is 10000.01
    And the quantity is 5000000
    And the extraordinary holidays are 2026-05-27
    When the IDI options expire
    Then the index value is 193190.90
    And the options are exercised
    And the amount is 915954450000.00
    And the payment date is 2026-06-02

    Examples:
      | id        | catches                        |
      | 055-C-302 | di_rates_pct: the first of many rows tell |

  @oc055.III.6.a @derived
  Scenario Outline: options.idi_exercise, from 055-C-303
    Given the contract is IDI-call
    And the index date is 2026-11-24
    And the index value is 1077349.05
    And the DI rates are 2026-11-19: 11.33, 2026-11-23 to 2026-11-24: 11.33, 2026-11-26 to 2026-11-27: 11.33, 2026-11-30 to 2026-12-01: 11.68, 2026-12-02: 20.76, 2026-12-04: 20.54, 2026-12-07: 20.43, 2026-12-08: 20.10, 2026-12-09: 20.96
    And the contract month is 2026-12
    And the strike is 1079199.45
    And the quantity is 3011213
    And the holder's instruction is exercise
    And the extraordinary holidays are 2026-11-25, 2026-12-01, 2026-12-02, 2026-12-04, 2026-12-07, 2026-12-08, 2026-12-09, 2026-11-25, 2026-12-01, 2026-12-02, 2026-12-04, 2026-12-07, 2026-12-08, 2026-12-09
    When the IDI options expire
    Then the index value is <resulting_index_value>
    And the options are not exercised
    And the amount is 0

    @reading.idi-rounding.b3
    Examples:
      | id        | resulting_index_value | catches                        |
      | 055-C-303 | 1079199.45            | index_date just after a turn with nothing to settle; strike just after a turn with nothing to settle with a holiday that tells |

    @reading.idi-rounding.truncate
    Examples:
      | id        | resulting_index_value | catches                        |
      | 055-C-304 | 1079199.43            | index_date just after a turn with nothing to settle; strike just after a turn with nothing to settle with a holiday that tells |

  @oc055.III.6.a @derived
  Scenario Outline: options.idi_exercise, from 055-C-305
    Given the contract is IDI-call
    And the contract month is <month>
    And the extraordinary holidays are <extraordinary_holidays>
    And the index date is <index_date>
    And the index value is <index_value>
    And the DI rates are <di_rates_pct>
    And the strike is <strike>
    And the quantity is <quantity>
    And the holder's instruction is <instruction>
    When the IDI options expire
    Then the index value is <resulting_index_value>
    And the options are exercised
    And the amount is <amount>
    And the payment date is <payment_date>

    Examples:
      | id        | month   | index_date | index_value | strike     | quantity | instruction | resulting_index_value | amount          | payment_date | extraordinary_holidays         | di_rates_pct                   | catches                        |
      | 055-C-305 | 2026-09 | 2026-08-31 | 1500550.74  | 430500     | 2300     | exercise    | 1500854.89            | 2461816247.00   | 2026-09-15   | 2026-09-01, 2026-09-03, 2026-09-04, 2026-09-07, 2026-09-08, 2026-09-09, 2026-09-10, 2026-09-11, 2026-09-14 | 2023-08-29: 11.65, 2026-08-31: 5.24, 2026-09-01: 11.65, 2026-09-03 to 2026-09-04: 11.65, 2026-09-08 to 2026-09-14: 11.65, 2029-08-28: 11.65 | a closed day taken off twice; a power kept to 12 decimals with clause *.6.a |
      | 055-C-306 | 2028-01 | 2028-01-03 | 2000000     | 430500     | 2300     | none        | 2000000.00            | 3609850000.00   | 2028-01-05   | 2004-02-15, 2028-01-04, 2028-01-07, 2028-01-08, 2028-01-09, 2028-01-10 | none                           | di_rates_pct left out with several holidays; a holiday that tells with di_rates_pct left out |
      | 055-C-307 | 2028-04 | 2028-04-03 | 1282263.05  | 1282263.04 | 2930704  | none        | 1282263.05            | 29307.04        | 2028-04-13   | 2027-12-17, 2027-12-24, 2028-01-07, 2028-01-14, 2028-01-21, 2028-01-28, 2028-02-04, 2028-02-11, 2028-02-18, 2028-02-25, 2028-03-07, 2028-04-04, 2028-04-05, 2028-04-06, 2028-04-07, 2028-04-10, 2028-04-11, 2028-04-12, 2028-04-17 | 2028-04-04: 5.40, 2028-04-05: 5.87, 2028-04-06: 5.38, 2028-04-07: 5.86, 2028-04-10: 5.37, 2028-04-11: 12.38, 2028-04-12: 12.47 | strike just before a turn with an answer with strike at its widest; index_value just after a turn with an answer with index_value at its widest |
      | 055-C-308 | 2025-01 | 2024-12-27 | 1500550.74  | 430500     | 2300     | exercise    | 1502201.64            | 2464913772.00   | 2025-01-14   | 2024-12-30, 2025-01-02, 2025-01-03, 2025-01-06, 2025-01-06, 2025-01-07, 2025-01-08, 2025-01-09, 2025-01-10 | 2021-12-28: 11.65, 2024-12-24: 12.45, 2024-12-26: 12.54, 2024-12-27: 5.24, 2024-12-30: 11.65, 2024-12-31: 12.28, 2025-01-02 to 2025-01-10: 11.65, 2027-12-23: 11.65 | closures on either side of a day with no session, of which the second tells |

    @reading.idi-rounding.b3
    Examples:
      | id        | month   | index_date | index_value | strike     | quantity | instruction | resulting_index_value | amount          | payment_date | extraordinary_holidays         | di_rates_pct                   | catches                        |
      | 055-C-309 | 2028-12 | 2028-08-31 | 1077349.05  | 1078739.90 | 3011213  | none        | 1186541.47            | 324613489004.41 | 2028-12-05   | 2005-04-08, 2028-11-30, 2028-12-01, 2028-11-30, 2005-04-08, 2028-11-30, 2028-12-01, 2028-11-30 | 2025-11-18: 50, 2026-11-24 to 2026-11-26: 50, 2028-08-28 to 2028-09-06: 50, 2028-09-08 to 2028-10-11: 50, 2028-10-13 to 2028-10-26: 50, 2028-10-27: 0, 2028-10-30 to 2028-11-01: 50, 2028-11-03 to 2028-11-14: 50, 2028-11-16 to 2028-11-17: 50, 2028-11-21 to 2028-12-04: 50, 2030-11-29: 50, 2030-12-04 to 2030-12-05: 50, 2031-12-02: 50 | strike through a float; beside 20 November after 2024 |
      | 055-C-310 | 2028-01 | 2027-12-29 | 1282263.05  | 1282263.04 | 2930704  | exercise    | 1286395.98            | 12112423789.76  | 2028-01-07   | 2027-12-30, 2028-01-03, 2028-01-05, 2028-01-06 | 2027-12-27 to 2027-12-29: 50, 2027-12-31 to 2028-01-03: 50 | payment_date moved by three closures to the day after the last; closures on either side of a day with no session |
      | 055-C-311 | 2028-03 | 2028-02-21 | 2000000     | 2000000    | 392      | none        | 2016154.78            | 6332673.76      | 2028-03-10   | 2027-09-22, 2027-10-22, 2027-11-24, 2027-12-23, 2028-01-21, 2028-02-10, 2028-02-11, 2028-02-14, 2028-02-15, 2028-02-16, 2028-02-17, 2028-02-18, 2028-02-24, 2028-02-25, 2028-03-01, 2028-03-02, 2028-03-03, 2028-03-06, 2028-03-07, 2028-03-09 | 2028-02-17 to 2028-02-25: 50, 2028-03-01 to 2028-03-08: 50 | index_value equal to strike; a closure of nearly a fortnight |
      | 055-C-312 | 2027-10 | 2027-09-24 | 42089.09    | 10016.10   | 5000000  | exercise    | 42429.05              | 162064750000.00 | 2027-10-05   | 2001-02-14, 2027-10-01         | 2017-04-03 to 2024-09-20: 50, 2024-09-22: 50, 2025-09-22 to 2025-09-24: 50, 2025-10-01: 50, 2027-09-22 to 2027-09-24: 50, 2027-09-25: 50, 2027-09-26: 50, 2027-09-27 to 2027-10-01: 50, 2027-10-02: 50, 2027-10-03: 50, 2027-10-04 to 2027-10-05: 50, 2029-09-24: 50, 2029-09-27 to 2029-10-01: 50, 2029-10-04 to 2029-10-05: 50, 2030-10-05: 50 | di_rates_pct: the last of many rows tell; index_value below a boundary of idi to 2 decimals, by under 1e-5 of the last place |

    @reading.idi-rounding.carried
    Examples:
      | id        | month   | index_date | index_value | strike     | quantity | instruction | resulting_index_value | amount          | payment_date | extraordinary_holidays         | di_rates_pct                   | catches                        |
      | 055-C-313 | 2026-12 | 2026-11-24 | 1077349.05  | 1079199.45 | 3011213  | exercise    | 1079199.46            | 30112.13        | 2026-12-10   | 2026-11-25, 2026-12-01, 2026-12-02, 2026-12-04, 2026-12-07, 2026-12-08, 2026-12-09, 2026-11-25, 2026-12-01, 2026-12-02, 2026-12-04, 2026-12-07, 2026-12-08, 2026-12-09 | 2026-11-19: 11.33, 2026-11-23 to 2026-11-24: 11.33, 2026-11-26 to 2026-11-27: 11.33, 2026-11-30 to 2026-12-01: 11.68, 2026-12-02: 20.76, 2026-12-04: 20.54, 2026-12-07: 20.43, 2026-12-08: 20.10, 2026-12-09: 20.96 | index_date just after a turn with nothing to settle; strike just after a turn with nothing to settle with a holiday that tells |
      | 055-C-314 | 2028-12 | 2028-08-31 | 1077349.05  | 1078739.90 | 3011213  | none        | 1186541.47            | 324613489004.41 | 2028-12-05   | 2005-04-08, 2028-11-30, 2028-12-01, 2028-11-30, 2005-04-08, 2028-11-30, 2028-12-01, 2028-11-30 | 2025-11-18: 50, 2026-11-24 to 2026-11-26: 50, 2028-08-28 to 2028-09-06: 50, 2028-09-08 to 2028-10-11: 50, 2028-10-13 to 2028-10-26: 50, 2028-10-27: 0, 2028-10-30 to 2028-11-01: 50, 2028-11-03 to 2028-11-14: 50, 2028-11-16 to 2028-11-17: 50, 2028-11-21 to 2028-12-04: 50, 2030-11-29: 50, 2030-12-04 to 2030-12-05: 50, 2031-12-02: 50 | strike through a float; beside 20 November after 2024 |
      | 055-C-315 | 2028-01 | 2027-12-29 | 1282263.05  | 1282263.04 | 2930704  | exercise    | 1286395.99            | 12112453096.80  | 2028-01-07   | 2027-12-30, 2028-01-03, 2028-01-05, 2028-01-06 | 2027-12-27 to 2027-12-29: 50, 2027-12-31 to 2028-01-03: 50 | payment_date moved by three closures to the day after the last; closures on either side of a day with no session |
      | 055-C-316 | 2028-03 | 2028-02-21 | 2000000     | 2000000    | 392      | none        | 2016154.78            | 6332673.76      | 2028-03-10   | 2027-09-22, 2027-10-22, 2027-11-24, 2027-12-23, 2028-01-21, 2028-02-10, 2028-02-11, 2028-02-14, 2028-02-15, 2028-02-16, 2028-02-17, 2028-02-18, 2028-02-24, 2028-02-25, 2028-03-01, 2028-03-02, 2028-03-03, 2028-03-06, 2028-03-07, 2028-03-09 | 2028-02-17 to 2028-02-25: 50, 2028-03-01 to 2028-03-08: 50 | index_value equal to strike; a closure of nearly a fortnight |
      | 055-C-317 | 2027-10 | 2027-09-24 | 42089.09    | 10016.10   | 5000000  | exercise    | 42429.06              | 162064800000.00 | 2027-10-05   | 2001-02-14, 2027-10-01         | 2017-04-03 to 2024-09-20: 50, 2024-09-22: 50, 2025-09-22 to 2025-09-24: 50, 2025-10-01: 50, 2027-09-22 to 2027-09-24: 50, 2027-09-25: 50, 2027-09-26: 50, 2027-09-27 to 2027-10-01: 50, 2027-10-02: 50, 2027-10-03: 50, 2027-10-04 to 2027-10-05: 50, 2029-09-24: 50, 2029-09-27 to 2029-10-01: 50, 2029-10-04 to 2029-10-05: 50, 2030-10-05: 50 | di_rates_pct: the last of many rows tell; index_value below a boundary of idi to 2 decimals, by under 1e-5 of the last place |

    @reading.idi-rounding.half-up
    Examples:
      | id        | month   | index_date | index_value | strike     | quantity | instruction | resulting_index_value | amount          | payment_date | extraordinary_holidays         | di_rates_pct                   | catches                        |
      | 055-C-318 | 2026-12 | 2026-11-24 | 1077349.05  | 1079199.45 | 3011213  | exercise    | 1079199.46            | 30112.13        | 2026-12-10   | 2026-11-25, 2026-12-01, 2026-12-02, 2026-12-04, 2026-12-07, 2026-12-08, 2026-12-09, 2026-11-25, 2026-12-01, 2026-12-02, 2026-12-04, 2026-12-07, 2026-12-08, 2026-12-09 | 2026-11-19: 11.33, 2026-11-23 to 2026-11-24: 11.33, 2026-11-26 to 2026-11-27: 11.33, 2026-11-30 to 2026-12-01: 11.68, 2026-12-02: 20.76, 2026-12-04: 20.54, 2026-12-07: 20.43, 2026-12-08: 20.10, 2026-12-09: 20.96 | index_date just after a turn with nothing to settle; strike just after a turn with nothing to settle with a holiday that tells |
      | 055-C-319 | 2028-12 | 2028-08-31 | 1077349.05  | 1078739.90 | 3011213  | none        | 1186541.49            | 324613549228.67 | 2028-12-05   | 2005-04-08, 2028-11-30, 2028-12-01, 2028-11-30, 2005-04-08, 2028-11-30, 2028-12-01, 2028-11-30 | 2025-11-18: 50, 2026-11-24 to 2026-11-26: 50, 2028-08-28 to 2028-09-06: 50, 2028-09-08 to 2028-10-11: 50, 2028-10-13 to 2028-10-26: 50, 2028-10-27: 0, 2028-10-30 to 2028-11-01: 50, 2028-11-03 to 2028-11-14: 50, 2028-11-16 to 2028-11-17: 50, 2028-11-21 to 2028-12-04: 50, 2030-11-29: 50, 2030-12-04 to 2030-12-05: 50, 2031-12-02: 50 | strike through a float; beside 20 November after 2024 |
      | 055-C-320 | 2028-01 | 2027-12-29 | 1282263.05  | 1282263.04 | 2930704  | exercise    | 1286395.99            | 12112453096.80  | 2028-01-07   | 2027-12-30, 2028-01-03, 2028-01-05, 2028-01-06 | 2027-12-27 to 2027-12-29: 50, 2027-12-31 to 2028-01-03: 50 | payment_date moved by three closures to the day after the last; closures on either side of a day with no session |
      | 055-C-321 | 2028-03 | 2028-02-21 | 2000000     | 2000000    | 392      | none        | 2016154.78            | 6332673.76      | 2028-03-10   | 2027-09-22, 2027-10-22, 2027-11-24, 2027-12-23, 2028-01-21, 2028-02-10, 2028-02-11, 2028-02-14, 2028-02-15, 2028-02-16, 2028-02-17, 2028-02-18, 2028-02-24, 2028-02-25, 2028-03-01, 2028-03-02, 2028-03-03, 2028-03-06, 2028-03-07, 2028-03-09 | 2028-02-17 to 2028-02-25: 50, 2028-03-01 to 2028-03-08: 50 | index_value equal to strike; a closure of nearly a fortnight |
      | 055-C-322 | 2027-10 | 2027-09-24 | 42089.09    | 10016.10   | 5000000  | exercise    | 42429.05              | 162064750000.00 | 2027-10-05   | 2001-02-14, 2027-10-01         | 2017-04-03 to 2024-09-20: 50, 2024-09-22: 50, 2025-09-22 to 2025-09-24: 50, 2025-10-01: 50, 2027-09-22 to 2027-09-24: 50, 2027-09-25: 50, 2027-09-26: 50, 2027-09-27 to 2027-10-01: 50, 2027-10-02: 50, 2027-10-03: 50, 2027-10-04 to 2027-10-05: 50, 2029-09-24: 50, 2029-09-27 to 2029-10-01: 50, 2029-10-04 to 2029-10-05: 50, 2030-10-05: 50 | di_rates_pct: the last of many rows tell; index_value below a boundary of idi to 2 decimals, by under 1e-5 of the last place |

    @reading.idi-rounding.truncate
    Examples:
      | id        | month   | index_date | index_value | strike     | quantity | instruction | resulting_index_value | amount          | payment_date | extraordinary_holidays         | di_rates_pct                   | catches                        |
      | 055-C-323 | 2028-12 | 2028-08-31 | 1077349.05  | 1078739.90 | 3011213  | none        | 1186541.15            | 324612525416.25 | 2028-12-05   | 2005-04-08, 2028-11-30, 2028-12-01, 2028-11-30, 2005-04-08, 2028-11-30, 2028-12-01, 2028-11-30 | 2025-11-18: 50, 2026-11-24 to 2026-11-26: 50, 2028-08-28 to 2028-09-06: 50, 2028-09-08 to 2028-10-11: 50, 2028-10-13 to 2028-10-26: 50, 2028-10-27: 0, 2028-10-30 to 2028-11-01: 50, 2028-11-03 to 2028-11-14: 50, 2028-11-16 to 2028-11-17: 50, 2028-11-21 to 2028-12-04: 50, 2030-11-29: 50, 2030-12-04 to 2030-12-05: 50, 2031-12-02: 50 | strike through a float; beside 20 November after 2024 |
      | 055-C-324 | 2028-01 | 2027-12-29 | 1282263.05  | 1282263.04 | 2930704  | exercise    | 1286395.98            | 12112423789.76  | 2028-01-07   | 2027-12-30, 2028-01-03, 2028-01-05, 2028-01-06 | 2027-12-27 to 2027-12-29: 50, 2027-12-31 to 2028-01-03: 50 | payment_date moved by three closures to the day after the last; closures on either side of a day with no session |
      | 055-C-325 | 2028-03 | 2028-02-21 | 2000000     | 2000000    | 392      | none        | 2016154.76            | 6332665.92      | 2028-03-10   | 2027-09-22, 2027-10-22, 2027-11-24, 2027-12-23, 2028-01-21, 2028-02-10, 2028-02-11, 2028-02-14, 2028-02-15, 2028-02-16, 2028-02-17, 2028-02-18, 2028-02-24, 2028-02-25, 2028-03-01, 2028-03-02, 2028-03-03, 2028-03-06, 2028-03-07, 2028-03-09 | 2028-02-17 to 2028-02-25: 50, 2028-03-01 to 2028-03-08: 50 | index_value equal to strike; a closure of nearly a fortnight |
      | 055-C-326 | 2027-10 | 2027-09-24 | 42089.09    | 10016.10   | 5000000  | exercise    | 42429.04              | 162064700000.00 | 2027-10-05   | 2001-02-14, 2027-10-01         | 2017-04-03 to 2024-09-20: 50, 2024-09-22: 50, 2025-09-22 to 2025-09-24: 50, 2025-10-01: 50, 2027-09-22 to 2027-09-24: 50, 2027-09-25: 50, 2027-09-26: 50, 2027-09-27 to 2027-10-01: 50, 2027-10-02: 50, 2027-10-03: 50, 2027-10-04 to 2027-10-05: 50, 2029-09-24: 50, 2029-09-27 to 2029-10-01: 50, 2029-10-04 to 2029-10-05: 50, 2030-10-05: 50 | di_rates_pct: the last of many rows tell; index_value below a boundary of idi to 2 decimals, by under 1e-5 of the last place |

  @oc055.IV.6.c @derived
  Scenario Outline: options.idi_exercise, from 055-C-327
    Given the contract is IDI-put
    And the contract month is <month>
    And the extraordinary holidays are <extraordinary_holidays>
    And the index date is <index_date>
    And the index value is <index_value>
    And the DI rates are <di_rates_pct>
    And the strike is <strike>
    And the quantity is <quantity>
    And the holder's instruction is <instruction>
    When the IDI options expire
    Then the index value is <resulting_index_value>
    And the options are not exercised
    And the amount is 0

    Examples:
      | id        | month   | index_date | index_value | strike     | quantity | instruction | resulting_index_value | extraordinary_holidays         | di_rates_pct                   | catches                        |
      | 055-C-327 | 2025-01 | 2024-12-18 | 1618580.07  | 1618580.07 | 457      | exercise    | 1618580.07            | 2024-12-24, 2025-01-22, 2025-01-24, 2025-01-28, 2025-01-30, 2025-02-03, 2025-02-05, 2025-02-07, 2025-02-11, 2025-02-13, 2025-02-17, 2025-02-19, 2025-02-21, 2025-02-25, 2025-02-27, 2025-03-05, 2025-03-07, 2025-03-11, 2025-03-13, 2025-03-17 | 2024-12-16 to 2024-12-23: 0.00, 2024-12-26 to 2024-12-31: 0.00, 2025-01-02: 0.00 | the first of many holidays tells; a holiday that tells on a day with no session |
      | 055-C-328 | 2028-05 | 2028-04-25 | 10000       | 10000      | 1        | block       | 10000.00              | 2026-10-15, 2026-11-16, 2026-12-16, 2027-01-18, 2027-02-18, 2027-03-19, 2027-04-20, 2027-05-20, 2027-06-21, 2027-07-20, 2027-08-18, 2027-09-17, 2027-10-19, 2027-11-19, 2027-12-20, 2028-01-18, 2028-02-16, 2028-03-20, 2028-04-27, 2028-04-28 | 2028-04-20: 50, 2028-04-24 to 2028-04-26: 0, 2028-05-02 to 2028-05-04: 0 | nothing to settle with instruction block with a holiday that tells |

    @reading.idi-rounding.b3
    Examples:
      | id        | month   | index_date | index_value | strike     | quantity | instruction | resulting_index_value | extraordinary_holidays         | di_rates_pct                   | catches                        |
      | 055-C-329 | 2028-03 | 2028-02-18 | 572022.57   | 576643.01  | 4692291  | none        | 576643.01             | 2028-02-17, 2028-02-25, 2028-03-01 | 2028-02-17: 7.66, 2028-02-18 to 2028-02-24: 50, 2028-03-01: 50 | index_date just before a turn with nothing to settle; index_date just before a turn with nothing to settle with a holiday that tells |

    @reading.idi-rounding.carried
    Examples:
      | id        | month   | index_date | index_value | strike     | quantity | instruction | resulting_index_value | extraordinary_holidays         | di_rates_pct                   | catches                        |
      | 055-C-330 | 2028-03 | 2028-02-18 | 572022.57   | 576643.01  | 4692291  | none        | 576643.02             | 2028-02-17, 2028-02-25, 2028-03-01 | 2028-02-17: 7.66, 2028-02-18 to 2028-02-24: 50, 2028-03-01: 50 | index_date just before a turn with nothing to settle; index_date just before a turn with nothing to settle with a holiday that tells |

    @reading.idi-rounding.half-up
    Examples:
      | id        | month   | index_date | index_value | strike     | quantity | instruction | resulting_index_value | extraordinary_holidays         | di_rates_pct                   | catches                        |
      | 055-C-331 | 2028-03 | 2028-02-18 | 572022.57   | 576643.01  | 4692291  | none        | 576643.03             | 2028-02-17, 2028-02-25, 2028-03-01 | 2028-02-17: 7.66, 2028-02-18 to 2028-02-24: 50, 2028-03-01: 50 | index_date just before a turn with nothing to settle; index_date just before a turn with nothing to settle with a holiday that tells |

  @oc055.IV.6.c @derived
  Scenario Outline: options.idi_exercise, from 055-C-332
    Given the contract is IDI-put
    And the contract month is <month>
    And the index date is <index_date>
    And the index value is <index_value>
    And the DI rates are <di_rates_pct>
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
      | id        | month   | index_date | index_value | strike     | quantity | instruction | resulting_index_value | amount           | payment_date | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-332 | 2025-01 | 2024-12-31 | 1823631.38  | 1824461.38 | 4496441  | exercise    | 1824461.37            | 44964.41         | 2025-01-08   | 2025-01-03: 50, 2024-12-30: 12.15, 2025-01-02: 50, 2024-12-27: 12.15, 2024-12-31: 12.15 | 2025-01-02, 2025-01-03, 2025-01-06 | index_date just after a turn with an answer; strike just after a turn with an answer with a holiday that tells |
      | 055-C-333 | 2025-03 | 2025-02-28 | 10000       | 2000000    | 487      | exercise    | 10003.97              | 969128066.61     | 2025-03-13   | 2025-02-26: 10.04, 2025-02-27: 10.28, 2025-02-28: 10.52, 2025-03-02: 10.03, 2025-03-05: 10.75, 2025-03-06: 10.02, 2025-03-07: 10.26, 2025-03-10: 0.62, 2025-03-12: 12.38, 2025-03-14: 12.24, 2025-03-18: 11.96 | 2025-02-27, 2025-03-01, 2025-03-05, 2025-03-06, 2025-03-07, 2025-03-10, 2025-03-12, 2025-03-14, 2025-03-18 | just before Carnival; di_rates_pct with a weekend |
      | 055-C-334 | 2028-12 | 2028-11-29 | 145562.12   | 2000000    | 38       | exercise    | 145698.47             | 70463458.14      | 2028-12-12   | 2025-11-22: 27.61, 2026-11-23 to 2026-11-24: 27.61, 2026-11-27: 27.61, 2026-12-01: 27.61, 2026-12-04: 27.61, 2028-11-22 to 2028-11-24: 26.61, 2028-11-25: 27.61, 2028-11-26: 27.61, 2028-11-27 to 2028-11-29: 26.61, 2028-11-30: 0.00, 2028-12-01: 0, 2028-12-02: 27.61, 2028-12-03: 27.61, 2028-12-04 to 2028-12-05: 0, 2028-12-07: 25.86, 2028-12-08: 50, 2030-11-22: 27.61, 2030-11-27 to 2030-11-28: 27.61, 2030-12-04 to 2030-12-05: 27.61, 2031-12-05: 27.61 | 2001-02-14, 2028-11-30, 2028-12-01, 2028-12-04, 2028-12-05, 2028-12-07, 2028-12-08, 2028-12-11 | a power kept to 12 decimals with clause *.6.c; di_rates_pct with the same days of another year |
      | 055-C-335 | 2025-01 | 2024-12-31 | 10000       | 2000000    | 487      | exercise    | 10004.55              | 969127784.15     | 2025-01-07   | 2025-01-03: 50, 2024-12-30: 12.15, 2025-01-02: 50, 2024-12-27: 12.15, 2024-12-31: 12.15 | 2025-01-03, 2025-01-02, 2025-01-03, 2025-01-02 | every holiday named twice with a closure from the scheduled expiry with a row for each day |

    @reading.idi-rounding.b3
    Examples:
      | id        | month   | index_date | index_value | strike     | quantity | instruction | resulting_index_value | amount           | payment_date | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-336 | 2025-04 | 2025-03-27 | 1367085.84  | 1824956.02 | 4496441  | none        | 1368931.48            | 2050487438662.14 | 2025-04-09   | 2025-03-26 to 2025-04-04: 12, 2025-04-08: 12 | 2025-03-26, 2025-03-28, 2025-03-31, 2025-04-01, 2025-04-02, 2025-04-03, 2025-04-04, 2025-04-08, 2025-03-26, 2025-03-28, 2025-03-31, 2025-04-01, 2025-04-02, 2025-04-03, 2025-04-04, 2025-04-08 | every holiday named twice with a closure over the scheduled expiry with a row for each day |

    @reading.idi-rounding.carried
    Examples:
      | id        | month   | index_date | index_value | strike     | quantity | instruction | resulting_index_value | amount           | payment_date | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-337 | 2025-04 | 2025-03-27 | 1367085.84  | 1824956.02 | 4496441  | none        | 1368931.49            | 2050487393697.73 | 2025-04-09   | 2025-03-26 to 2025-04-04: 12, 2025-04-08: 12 | 2025-03-26, 2025-03-28, 2025-03-31, 2025-04-01, 2025-04-02, 2025-04-03, 2025-04-04, 2025-04-08, 2025-03-26, 2025-03-28, 2025-03-31, 2025-04-01, 2025-04-02, 2025-04-03, 2025-04-04, 2025-04-08 | every holiday named twice with a closure over the scheduled expiry with a row for each day |

    @reading.idi-rounding.half-up
    Examples:
      | id        | month   | index_date | index_value | strike     | quantity | instruction | resulting_index_value | amount           | payment_date | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-338 | 2025-04 | 2025-03-27 | 1367085.84  | 1824956.02 | 4496441  | none        | 1368931.49            | 2050487393697.73 | 2025-04-09   | 2025-03-26 to 2025-04-04: 12, 2025-04-08: 12 | 2025-03-26, 2025-03-28, 2025-03-31, 2025-04-01, 2025-04-02, 2025-04-03, 2025-04-04, 2025-04-08, 2025-03-26, 2025-03-28, 2025-03-31, 2025-04-01, 2025-04-02, 2025-04-03, 2025-04-04, 2025-04-08 | every holiday named twice with a closure over the scheduled expiry with a row for each day |

    @reading.idi-rounding.truncate
    Examples:
      | id        | month   | index_date | index_value | strike     | quantity | instruction | resulting_index_value | amount           | payment_date | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-339 | 2028-03 | 2028-02-18 | 572022.57   | 576643.01  | 4692291  | none        | 576642.99             | 93845.82         | 2028-03-03   | 2028-02-17: 7.66, 2028-02-18 to 2028-02-24: 50, 2028-03-01: 50 | 2028-02-17, 2028-02-25, 2028-03-01 | index_date just before a turn with nothing to settle; index_date just before a turn with nothing to settle with a holiday that tells |
      | 055-C-340 | 2025-04 | 2025-03-27 | 1367085.84  | 1824956.02 | 4496441  | none        | 1368931.48            | 2050487438662.14 | 2025-04-09   | 2025-03-26 to 2025-04-04: 12, 2025-04-08: 12 | 2025-03-26, 2025-03-28, 2025-03-31, 2025-04-01, 2025-04-02, 2025-04-03, 2025-04-04, 2025-04-08, 2025-03-26, 2025-03-28, 2025-03-31, 2025-04-01, 2025-04-02, 2025-04-03, 2025-04-04, 2025-04-08 | every holiday named twice with a closure over the scheduled expiry with a row for each day |

  @oc055.VI.5.a @derived
  Scenario Outline: options.di1_exercise, from 055-C-341
    Given the contract is D16-put
    And the contract month is 2027-01
    And the underlying month is 2033-01
    And the date is 2027-01-04
    And the strike rate is 40.099%
    And the quantity is 1
    And the holder's instruction is exercise
    And the extraordinary holidays are 2030-12-19, 2032-05-26, 2032-12-24, 2032-12-28, 2032-12-29, 2032-12-30, 2033-01-03, 2033-01-04, 2033-01-05
    And the DI rates are 2030-12-19: 2.71, 2032-05-26: 10.00, 2032-12-24: 10.40, 2032-12-28: 10.49, 2032-12-29: 0.26, 2032-12-30: 0.75, 2033-01-03: 10.32, 2033-01-04: 14.984194, 2033-01-05: 31.68
    When the options on DI1 come up for exercise
    Then the options are exercised
    And the underlying month is 2033-01
    And the quantity is 1
    And the holder's side is sell
    And the holder's side in PU is buy
    And the PU is 13474.88
    And the payment date is 2027-01-05

    Examples:
      | id        | catches                        |
      | 055-C-341 | di_rates_pct small with strike_pct large; strike_pct large with di_rates_pct small |

  @oc055.VI.4 @derived
  Scenario Outline: options.di1_exercise, from 055-C-342
    Given the contract is D16-put
    And the contract month is 2027-04
    And the underlying month is 2033-01
    And the date is 2027-01-04
    And the strike rate is 40.099%
    And the quantity is 1
    And the holder's instruction is exercise
    And the extraordinary holidays are 2030-12-19, 2032-05-26, 2032-12-24, 2032-12-28, 2032-12-29, 2032-12-30, 2033-01-03, 2033-01-04, 2033-01-05
    And the DI rates are 2030-12-19: 2.71, 2032-05-26: 10.00, 2032-12-24: 10.40, 2032-12-28: 10.49, 2032-12-29: 0.26, 2032-12-30: 0.75, 2033-01-03: 10.32, 2033-01-04: 14.984194, 2033-01-05: 31.68
    When the options on DI1 come up for exercise
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-342 | month ignored; a refusal as not-expiry-date with underlying_month given |

  @oc055.V.5.a @derived
  Scenario Outline: options.di1_exercise, from 055-C-343
    Given the contract is D11-call
    And the contract month is 2026-07
    And the date is 2026-07-06
    And the strike rate is 1.754%
    And the quantity is 5000000
    And the holder's instruction is exercise
    And the DI rates are 2029-06-25: 1.56, 2023-06-25: 1.56, 2026-06-25: 0.56
    And the extraordinary holidays are 2026-06-25, 2026-07-01, 2026-07-02, 2026-07-03, 2026-06-25, 2026-07-01, 2026-07-02, 2026-07-03
    When the options on DI1 come up for exercise
    Then the options are exercised
    And the underlying month is 2026-10
    And the quantity is 5000000
    And the holder's side is buy
    And the holder's side in PU is sell
    And the PU is 99573.11
    And the payment date is 2026-07-07

    Examples:
      | id        | catches                        |
      | 055-C-343 | a power kept to 8 decimals with clause *.5.a; di_rates_pct with the same days of another year |

  @oc055.V.3 @derived
  Scenario Outline: options.di1_exercise, from 055-C-344
    Given the contract is D11-call
    And the contract month is 2026-07
    And the date is 2026-07-09
    And the strike rate is 1.754%
    And the quantity is 5000000
    And the holder's instruction is exercise
    And the DI rates are 2029-06-25: 1.56, 2023-06-25: 1.56, 2026-06-25: 0.56
    And the extraordinary holidays are 2026-06-25, 2026-07-01, 2026-07-02, 2026-07-03, 2026-06-25, 2026-07-01, 2026-07-02, 2026-07-03
    When the options on DI1 come up for exercise
    Then it is refused

    Examples:
      | id        | catches      |
      | 055-C-344 | date ignored |

  @oc055.VI.5.a @derived
  Scenario Outline: options.di1_exercise, from 055-C-345
    Given the contract is D11-put
    And the contract month is 2026-04
    And the date is 2026-04-02
    And the strike rate is <strike_pct>%
    And the quantity is <quantity>
    And the holder's instruction is exercise
    And the extraordinary holidays are 2001-02-14, 2026-03-30, 2026-03-31, 2026-04-01, 2026-04-05, 2026-04-06, 2026-04-08, 2026-07-01
    When the options on DI1 come up for exercise
    Then the options are exercised
    And the underlying month is 2026-07
    And the quantity is <resulting_quantity>
    And the holder's side is sell
    And the holder's side in PU is buy
    And the PU is <unit_price>
    And the payment date is 2026-04-07

    Examples:
      | id        | strike_pct | quantity | resulting_quantity | unit_price | catches                |
      | 055-C-345 | 34.795     | 1366634  | 1366634            | 93358.63   | the first of two twins |
      | 055-C-346 | 60         | 1366634  | 1366634            | 89747.01   | strike_pct ignored     |
      | 055-C-347 | 60         | 297      | 297                | 89747.01   | quantity ignored       |

  @oc055.VI.3 @derived
  Scenario Outline: options.di1_exercise, from 055-C-348
    Given the contract is D11-put
    And the contract month is 2026-04
    And the date is 2026-04-02
    And the strike rate is 60%
    And the quantity is 297
    And the holder's instruction is exercise
    When the options on DI1 come up for exercise
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-348 | extraordinary_holidays ignored |

  @oc055.VI.5.a @derived
  Scenario Outline: options.di1_exercise, from 055-C-349
    Given the contract is D19-put
    And the contract month is 2024-11
    And the underlying month is <underlying_month>
    And the date is 2024-11-01
    And the strike rate is 0.25%
    And the quantity is 5000000
    And the holder's instruction is exercise
    And the extraordinary holidays are 2032-01-05, 2024-11-15, 2024-11-04, 2032-01-02, 2024-11-05
    And the DI rates are 2032-01-05: 50, 2024-11-05: 50, 2032-01-02: 50, 2024-11-04: 50
    When the options on DI1 come up for exercise
    Then the options are exercised
    And the underlying month is <resulting_underlying_month>
    And the quantity is 5000000
    And the holder's side is sell
    And the holder's side in PU is buy
    And the PU is <unit_price>
    And the payment date is 2024-11-06

    Examples:
      | id        | underlying_month | resulting_underlying_month | unit_price | catches                  |
      | 055-C-349 | 2032-01          | 2032-01                    | 98241.08   | the first of two twins   |
      | 055-C-350 | 2032-02          | 2032-02                    | 98222.59   | underlying_month ignored |

  @oc055.V.5.a @derived
  Scenario Outline: options.di1_exercise, from 055-C-351
    Given the contract is D18-call
    And the contract month is 2028-03
    And the underlying month is 2028-05
    And the date is 2028-03-02
    And the strike rate is 19.063%
    And the quantity is 1593389
    And the holder's instruction is exercise
    And the extraordinary holidays are 2028-02-18, 2028-02-21, 2028-02-22, 2028-02-23, 2028-02-24, 2028-02-25, 2028-03-01, 2028-03-06, 2028-03-07, 2028-04-28
    And the DI rates are <di_rates_pct>
    When the options on DI1 come up for exercise
    Then the options are exercised
    And the underlying month is 2028-05
    And the quantity is 1593389
    And the holder's side is buy
    And the holder's side in PU is sell
    And the PU is <unit_price> within 0.02
    And the payment date is 2028-03-03

    @reading.di1-option-holiday-days.exercise
    Examples:
      | id        | unit_price | catches                | di_rates_pct                   |
      | 055-C-351 | 97512.08   | the first of two twins | 2028-02-18 to 2028-02-25: 11.641850, 2028-03-01: 11.292594, 2028-03-06 to 2028-03-07: 11.641850, 2028-04-28: 0.93 |

    @reading.di1-option-holiday-days.original
    Examples:
      | id        | unit_price | catches                | di_rates_pct                   |
      | 055-C-352 | 97444.58   | the first of two twins | 2028-02-18 to 2028-02-25: 11.641850, 2028-03-01: 11.292594, 2028-03-06 to 2028-03-07: 11.641850, 2028-04-28: 0.93 |

    @reading.di1-option-holiday-days.exercise
    Examples:
      | id        | unit_price | catches                | di_rates_pct                   |
      | 055-C-353 | 97522.97   | di_rates_pct ignored   | 2028-02-18: 13.537112, 2028-02-21: 13.527112, 2028-02-22: 13.847112, 2028-02-23: 14.167112, 2028-02-24: 13.517112, 2028-02-25: 13.837112, 2028-03-01: 14.467112, 2028-03-06: 14.127112, 2028-03-07: 14.447112, 2028-04-28: 13.627112 |

    @reading.di1-option-holiday-days.original
    Examples:
      | id        | unit_price | catches                | di_rates_pct                   |
      | 055-C-354 | 97455.46   | di_rates_pct ignored   | 2028-02-18: 13.537112, 2028-02-21: 13.527112, 2028-02-22: 13.847112, 2028-02-23: 14.167112, 2028-02-24: 13.517112, 2028-02-25: 13.837112, 2028-03-01: 14.467112, 2028-03-06: 14.127112, 2028-03-07: 14.447112, 2028-04-28: 13.627112 |

  @oc055.V.4 @derived
  Scenario Outline: options.di1_exercise, from 055-C-355
    Given the contract is D18-call
    And the contract month is 2028-03
    And the underlying month is 2028-05
    And the date is 2028-03-02
    And the strike rate is 19.063%
    And the quantity is 1593389
    And the holder's instruction is block
    And the extraordinary holidays are 2028-02-18, 2028-02-21, 2028-02-22, 2028-02-23, 2028-02-24, 2028-02-25, 2028-03-01, 2028-03-06, 2028-03-07, 2028-04-28
    And the DI rates are 2028-02-18: 13.537112, 2028-02-21: 13.527112, 2028-02-22: 13.847112, 2028-02-23: 14.167112, 2028-02-24: 13.517112, 2028-02-25: 13.837112, 2028-03-01: 14.467112, 2028-03-06: 14.127112, 2028-03-07: 14.447112, 2028-04-28: 13.627112
    When the options on DI1 come up for exercise
    Then the options are not exercised

    Examples:
      | id        | catches             |
      | 055-C-355 | instruction ignored |

  @oc055.V.5.a @derived
  Scenario Outline: options.di1_exercise, from 055-C-356
    Given the contract is D13-call
    And the contract month is 2027-04
    And the date is 2027-04-01
    And the strike rate is 0.921%
    And the quantity is 9
    And the holder's instruction is exercise
    And the DI rates are 2027-03-31: 32.03, 2028-03-31: 0.510008, 2028-04-03: 0.71, 2028-04-04: 0.890008, 2028-04-05: 14.430457, 2028-04-06: 14.34, 2028-04-07: 13.69
    And the extraordinary holidays are 2027-01-15, 2027-01-19, 2027-01-21, 2027-01-25, 2027-01-27, 2027-01-29, 2027-02-02, 2027-02-04, 2027-02-10, 2027-02-12, 2027-02-16, 2027-02-18, 2027-03-31, 2028-03-29, 2028-03-31, 2028-04-03, 2028-04-04, 2028-04-05, 2028-04-06, 2028-04-07
    When the options on DI1 come up for exercise
    Then the options are exercised
    And the underlying month is 2028-04
    And the quantity is 9
    And the holder's side is buy
    And the holder's side in PU is sell
    And the PU is 99087.40
    And the payment date is 2027-04-02

    Examples:
      | id        | catches                        |
      | 055-C-356 | a power kept to 12 decimals with clause *.3; a power kept to 12 decimals with clause *.4 |

  @oc055.V.4 @derived
  Scenario Outline: options.di1_exercise, from 055-C-357
    Given the contract is D12-call
    And the contract month is 2027-04
    And the date is 2027-04-01
    And the strike rate is 0.921%
    And the quantity is 9
    And the holder's instruction is exercise
    And the DI rates are 2027-03-31: 32.03, 2028-03-31: 0.510008, 2028-04-03: 0.71, 2028-04-04: 0.890008, 2028-04-05: 14.430457, 2028-04-06: 14.34, 2028-04-07: 13.69
    And the extraordinary holidays are 2027-01-15, 2027-01-19, 2027-01-21, 2027-01-25, 2027-01-27, 2027-01-29, 2027-02-02, 2027-02-04, 2027-02-10, 2027-02-12, 2027-02-16, 2027-02-18, 2027-03-31, 2028-03-29, 2028-03-31, 2028-04-03, 2028-04-04, 2028-04-05, 2028-04-06, 2028-04-07
    When the options on DI1 come up for exercise
    Then the options are exercised
    And the underlying month is 2027-10
    And the quantity is 9
    And the holder's side is buy
    And the holder's side in PU is sell
    And the PU is 99535.41
    And the payment date is 2027-04-02

    Examples:
      | id        | catches          |
      | 055-C-357 | contract ignored |

  @oc055.V.4 @derived
  Scenario Outline: options.di1_exercise, from 055-C-358
    Given the holder's instruction is exercise
    And the contract is D13-call
    And the contract month is 2024-08
    And the date is 2024-07-08
    And the strike rate is 0.25%
    And the quantity is 499
    And the extraordinary holidays are 2024-07-03, 2024-08-02, 2024-08-05, 2024-08-06, 2024-08-08, 2024-08-12
    And the DI rates are 2024-07-03: 0, 2024-08-01 to 2024-08-12: 0
    When the options on DI1 come up for exercise
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-358 | a refusal as month-not-listed with di_rates_pct given |

  @oc055.V.5.a @derived
  Scenario Outline: options.di1_exercise, from 055-C-359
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
    And the PU is <unit_price> within <unit_price_within>
    And the payment date is <payment_date>

    Examples:
      | id        | contract | month   | underlying_month | date       | strike_pct | quantity | resulting_underlying_month | resulting_quantity | unit_price | unit_price_within | payment_date | extraordinary_holidays         | di_rates_pct                   | catches                        |
      | 055-C-359 | D18-call | 2027-11 | 2028-10          | 2027-11-01 | 19.063     | 1593389  | 2028-10                    | 1593389            | 86168.62   | 0                 | 2027-11-12   | 2002-11-13, 2027-11-02, 2027-11-03, 2027-11-04, 2027-11-05, 2027-11-08, 2027-11-09, 2027-11-10, 2027-11-11, 2028-09-05, 2028-09-18, 2028-09-19, 2028-09-20, 2028-09-21, 2028-09-25, 2028-09-26, 2028-09-27, 2028-09-29, 2028-10-02 | 2002-11-13: 0, 2027-11-03 to 2027-11-11: 0, 2028-09-05: 0, 2028-09-18 to 2028-09-21: 0, 2028-09-25 to 2028-09-27: 0, 2028-09-29 to 2028-10-02: 0 | a closed day taken off twice; the first of many holidays tells |
      | 055-C-360 | D14-call | 2026-01 | 2027-04          | 2026-01-07 | 47.246     | 414023   | 2027-04                    | 414023             | 62509.67   | 0                 | 2026-01-08   | 2026-01-06, 2026-01-02, 2026-01-05, 2025-12-30 | 2027-03-31: 9.831254, 2026-01-04: 50, 2025-12-31: 9.831254, 2025-12-29: 9.831254, 2025-12-24: 9.831254, 2027-03-30: 9.831254, 2026-01-03: 0.00, 2025-12-30: 9.831254, 2025-12-27: 9.831254 | di_rates_pct with a weekend; closures on either side of a day with no session, of which the second tells |

    @reading.di1-option-holiday-days.exercise
    Examples:
      | id        | contract | month   | underlying_month | date       | strike_pct | quantity | resulting_underlying_month | resulting_quantity | unit_price | unit_price_within | payment_date | extraordinary_holidays         | di_rates_pct                   | catches                        |
      | 055-C-361 | D19-call | 2028-11 | 2029-11          | 2028-11-13 | 0.25       | 5000000  | 2029-11                    | 5000000            | 100440.38  | 0.08              | 2028-11-27   | 2028-11-01, 2028-11-03, 2028-11-06, 2028-11-07, 2028-11-08, 2028-11-09, 2028-11-10, 2028-11-14, 2028-11-16, 2028-11-17, 2028-11-21, 2028-11-22, 2028-11-23, 2028-11-24, 2028-12-26, 2028-12-28 | 2028-11-01: 50, 2028-11-03 to 2028-11-06: 50, 2028-11-07 to 2028-11-10: 12.544597, 2028-11-14: 12.544597, 2028-11-16 to 2028-11-17: 12.544597, 2028-11-21 to 2028-11-24: 12.544597, 2028-12-26: 13.353936, 2028-12-28: 12.513936 | beside 20 November after 2024; di_rates_pct: a row over ten days old tells |
      | 055-C-362 | D14-call | 2028-10 | 2030-01          | 2028-10-10 | 46.696     | 414023   | 2030-01                    | 414023             | 63300.72   | 0.07              | 2028-10-11   | 2028-09-29, 2028-10-02, 2028-10-03, 2028-10-04, 2028-10-05, 2028-10-06, 2028-10-09, 2030-01-04, 2030-01-07, 2028-09-29, 2028-10-02, 2028-10-03, 2028-10-04, 2028-10-05, 2028-10-06, 2028-10-09, 2030-01-04, 2030-01-07 | 2028-09-29 to 2028-10-06: 9.831254, 2028-10-09: 50, 2030-01-04 to 2030-01-07: 9.831254 | di_rates_pct: a spike that tells; a closure over the scheduled expiry |
      | 055-C-363 | D19-call | 2028-09 | 2029-09          | 2028-09-06 | 0.25       | 2685955  | 2029-09                    | 2685955            | 100078.08  | 0.04              | 2028-09-08   | 2028-09-01, 2028-09-04, 2028-09-05, 2028-09-01, 2028-09-04, 2028-09-05 | 2028-09-01 to 2028-09-04: 50, 2028-09-05: 0.00 | di_rates_pct: a zero that tells |
      | 055-C-364 | D18-call | 2025-11 | 2026-01          | 2025-11-04 | 8          | 1593389  | 2026-01                    | 1593389            | 98888.16   | 0.02              | 2025-11-05   | 2025-10-24, 2025-10-27, 2025-10-28, 2025-10-29, 2025-10-30, 2025-10-31, 2025-11-03, 2025-11-06, 2025-11-07, 2025-10-24, 2025-10-27, 2025-10-28, 2025-10-29, 2025-10-30, 2025-10-31, 2025-11-03, 2025-11-06, 2025-11-07 | 2025-10-24 to 2025-10-31: 11.641850, 2025-11-03: 11.292594, 2025-11-06 to 2025-11-07: 11.641850 | every holiday named twice with a closure up to the scheduled expiry with a row for each day |
      | 055-C-365 | D19-call | 2028-09 | 2029-09          | 2028-09-06 | 0.25       | 5000000  | 2029-09                    | 5000000            | 100239.24  | 0.04              | 2028-09-08   | 2028-09-01, 2028-09-04, 2028-09-05, 2028-09-01, 2028-09-04, 2028-09-05 | 2028-09-01 to 2028-09-05: 50   | every holiday named twice with a closure from the scheduled expiry with a row for each day |

    @reading.di1-option-holiday-days.original
    Examples:
      | id        | contract | month   | underlying_month | date       | strike_pct | quantity | resulting_underlying_month | resulting_quantity | unit_price | unit_price_within | payment_date | extraordinary_holidays         | di_rates_pct                   | catches                        |
      | 055-C-366 | D19-call | 2028-11 | 2029-11          | 2028-11-13 | 0.25       | 5000000  | 2029-11                    | 5000000            | 100433.42  | 0.08              | 2028-11-27   | 2028-11-01, 2028-11-03, 2028-11-06, 2028-11-07, 2028-11-08, 2028-11-09, 2028-11-10, 2028-11-14, 2028-11-16, 2028-11-17, 2028-11-21, 2028-11-22, 2028-11-23, 2028-11-24, 2028-12-26, 2028-12-28 | 2028-11-01: 50, 2028-11-03 to 2028-11-06: 50, 2028-11-07 to 2028-11-10: 12.544597, 2028-11-14: 12.544597, 2028-11-16 to 2028-11-17: 12.544597, 2028-11-21 to 2028-11-24: 12.544597, 2028-12-26: 13.353936, 2028-12-28: 12.513936 | beside 20 November after 2024; di_rates_pct: a row over ten days old tells |
      | 055-C-367 | D14-call | 2028-10 | 2030-01          | 2028-10-10 | 46.696     | 414023   | 2030-01                    | 414023             | 62725.82   | 0.07              | 2028-10-11   | 2028-09-29, 2028-10-02, 2028-10-03, 2028-10-04, 2028-10-05, 2028-10-06, 2028-10-09, 2030-01-04, 2030-01-07, 2028-09-29, 2028-10-02, 2028-10-03, 2028-10-04, 2028-10-05, 2028-10-06, 2028-10-09, 2030-01-04, 2030-01-07 | 2028-09-29 to 2028-10-06: 9.831254, 2028-10-09: 50, 2030-01-04 to 2030-01-07: 9.831254 | di_rates_pct: a spike that tells; a closure over the scheduled expiry |
      | 055-C-368 | D19-call | 2028-09 | 2029-09          | 2028-09-06 | 0.25       | 2685955  | 2029-09                    | 2685955            | 100075.11  | 0.04              | 2028-09-08   | 2028-09-01, 2028-09-04, 2028-09-05, 2028-09-01, 2028-09-04, 2028-09-05 | 2028-09-01 to 2028-09-04: 50, 2028-09-05: 0.00 | di_rates_pct: a zero that tells |
      | 055-C-369 | D18-call | 2025-11 | 2026-01          | 2025-11-04 | 8          | 1593389  | 2026-01                    | 1593389            | 98857.96   | 0.02              | 2025-11-05   | 2025-10-24, 2025-10-27, 2025-10-28, 2025-10-29, 2025-10-30, 2025-10-31, 2025-11-03, 2025-11-06, 2025-11-07, 2025-10-24, 2025-10-27, 2025-10-28, 2025-10-29, 2025-10-30, 2025-10-31, 2025-11-03, 2025-11-06, 2025-11-07 | 2025-10-24 to 2025-10-31: 11.641850, 2025-11-03: 11.292594, 2025-11-06 to 2025-11-07: 11.641850 | every holiday named twice with a closure up to the scheduled expiry with a row for each day |
      | 055-C-370 | D19-call | 2028-09 | 2029-09          | 2028-09-06 | 0.25       | 5000000  | 2029-09                    | 5000000            | 100236.26  | 0.04              | 2028-09-08   | 2028-09-01, 2028-09-04, 2028-09-05, 2028-09-01, 2028-09-04, 2028-09-05 | 2028-09-01 to 2028-09-05: 50   | every holiday named twice with a closure from the scheduled expiry with a row for each day |

  @oc055.VI.4 @derived
  Scenario Outline: options.di1_exercise, from 055-C-371
    Given the contract is D16-put
    And the contract month is 2026-01
    And the underlying month is 2027-05
    And the date is 2026-01-02
    And the strike rate is 8.078%
    And the quantity is 522827
    And the holder's instruction is exercise
    And the extraordinary holidays are 2025-12-24, 2025-12-26
    And the DI rates are 2025-12-24: 13.41
    When the options on DI1 come up for exercise
    Then the options are exercised
    And the underlying month is 2027-05
    And the quantity is 522827
    And the holder's side is sell
    And the holder's side in PU is buy
    And the PU is 90327.54
    And the payment date is 2026-01-05

    Examples:
      | id        | catches                        |
      | 055-C-371 | strike_pct through a float; di_rates_pct ending in the year before |

  @oc055.VI.5.a @derived
  Scenario Outline: options.di1_exercise, from 055-C-372
    Given the holder's instruction is exercise
    And the contract is D16-put
    And the contract month is 2025-11
    And the date is 2025-11-05
    And the strike rate is 8.078%
    And the quantity is 522827
    And the DI rates are 2025-11-03: 8.174694
    And the extraordinary holidays are 2025-10-29, 2025-10-31, 2025-11-03, 2025-11-04, 2025-11-06
    When the options on DI1 come up for exercise
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-372 | a refusal as missing-market-data with di_rates_pct given |

  @oc055.VI.5.a @derived
  Scenario Outline: options.di1_exercise, from 055-C-373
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
      | id        | contract | month   | underlying_month | date       | strike_pct | quantity | di_rates_pct     | resulting_underlying_month | resulting_quantity | unit_price | payment_date | extraordinary_holidays         | catches                        |
      | 055-C-373 | D19-put  | 2024-11 | 2030-03          | 2024-11-01 | 60         | 575355   | 2024-11-04: 0.00 | 2030-03                    | 575355             | 8369.51    | 2024-11-05   | 2024-11-04, 2024-11-04         | every holiday named twice with a holiday that changes unit_price; every holiday named twice with a holiday that changes payment_date |
      | 055-C-374 | D16-put  | 2027-10 | 2029-02          | 2027-10-04 | 10.078     | 3287458  | none             | 2029-02                    | 3287458            | 88117.31   | 2027-10-05   | 2027-10-03, 2027-08-06, 2027-05-10, 2027-02-04, 2026-11-04, 2026-08-04, 2026-05-06, 2027-10-01, 2027-07-08, 2027-04-08, 2027-01-06, 2026-10-02, 2026-07-06, 2026-04-02, 2027-10-01, 2027-06-09, 2027-03-09, 2026-12-04, 2026-09-02, 2026-06-05 | unit_price above a boundary of discounted to 2 decimals, by under 1e-4 of the last place; unit_price above a boundary of discounted to 2 decimals, by under 1e-5 of the last place |
      | 055-C-375 | D14-put  | 2026-05 | 2028-02          | 2026-05-05 | 2.307      | 3539477  | none             | 2028-02                    | 3539477            | 96130.72   | 2026-05-06   | 2026-05-03, 2026-05-04, 2026-05-11, 2026-05-12, 2026-06-13, 2028-01-29, 2028-01-31, 2028-02-01, 2028-02-06 | extraordinary_holidays with a weekend; strike_pct small with di_rates_pct left out |

  @oc055.VII.4 @derived
  Scenario Outline: options.copom_exercise, from 055-C-376
    Given the meeting is to end on 2024-11-11
    And the decision date is 2024-11-13
    And the decision time is 18:30
    And the option is on a change of 1.10 points
    And the quantity is <quantity>
    And the Selic target before the meeting is 35.871%
    And the Selic target announced is 36.971%
    And the announced range goes up to 37.971%
    And the extraordinary holidays are 2024-11-14, 2024-11-06, 2024-11-12, 2024-11-08
    When the Copom options expire
    Then the strike is 101.10
    And the fixing value is 101.100
    And the options are exercised
    And the amount is <amount>
    And the payment date is 2024-11-18

    Examples:
      | id        | quantity | amount         | catches                |
      | 055-C-376 | 4060702  | 40607020000.00 | the first of two twins |
      | 055-C-377 | 4060703  | 40607030000.00 | quantity ignored       |

  @oc055.VII.7.a @derived
  Scenario Outline: options.copom_exercise, from 055-C-378
    Given the meeting is to end on 2024-11-08
    And the decision date is <decision_date>
    And the decision time is 18:30
    And the option is on a change of 1.10 points
    And the quantity is 4060703
    And the Selic target before the meeting is 35.871%
    And the Selic target announced is 36.971%
    And the announced range goes up to 37.971%
    And the extraordinary holidays are 2024-11-14, 2024-11-06, 2024-11-12, 2024-11-08
    When the Copom options expire
    Then the strike is 101.10
    And the fixing value is 101.100
    And the options are exercised
    And the amount is 40607030000.00
    And the payment date is <payment_date>

    @reading.copom-postponed-expiry.next-session
    Examples:
      | id        | decision_date | payment_date | catches                        |
      | 055-C-378 | 2024-11-13    | 2024-11-19   | meeting_end ignored            |

    @reading.copom-postponed-expiry.publication-day
    Examples:
      | id        | decision_date | payment_date | catches                        |
      | 055-C-379 | 2024-11-13    | 2024-11-18   | meeting_end ignored            |

    Examples:
      | id        | decision_date | payment_date | catches                        |
      | 055-C-380 | none          | 2024-11-13   | decision_date ignored; decision_date left out with decision_time given |

  @oc055.VII.4 @derived
  Scenario Outline: options.copom_exercise, from 055-C-381
    Given the meeting is to end on 2024-11-14
    And the decision date is 2024-11-19
    And the decision time is 09:00
    And the extraordinary holidays are 2024-11-12, 2024-11-13, 2024-11-18, 2024-11-21, 2024-11-25
    And the option is on a change of -2.40 points
    And the quantity is 1
    And the Selic target before the meeting is 3%
    And the Selic target announced is 0.60%
    And the announced range goes up to 1.10%
    When the Copom options expire
    Then the strike is 97.60
    And the fixing value is 97.60
    And the options are exercised
    And the amount is 10000.00
    And the payment date is 2024-11-22

    Examples:
      | id        | catches                        |
      | 055-C-381 | decision_time in an hour of one digit |

  @oc055.VII.7.a @derived
  Scenario Outline: options.copom_exercise, from 055-C-382
    Given the meeting is to end on <meeting_end>
    And the decision date is <decision_date>
    And the decision time is <decision_time>
    And the extraordinary holidays are <extraordinary_holidays>
    And the option is on a change of <change_pct> points
    And the quantity is <quantity>
    And the Selic target before the meeting is <target_before_pct>%
    And the Selic target announced is <target_after_pct>%
    And the announced range goes up to <target_after_high_pct>%
    And the meeting is cancelled on <cancelled_on>
    When the Copom options expire
    Then the strike is <strike>
    And the fixing value is <fixing_value>
    And the options are exercised
    And the amount is <amount>
    And the payment date is <payment_date>

    Examples:
      | id        | meeting_end | decision_date | decision_time | change_pct | quantity | target_before_pct | target_after_pct | target_after_high_pct | cancelled_on | strike | fixing_value | amount        | payment_date | extraordinary_holidays         | catches                        |
      | 055-C-382 | 2024-11-14  | 2024-11-19    | 23:08         | -2.40      | 1        | 3                 | 0.60             | 1.10                  | none         | 97.60  | 97.60        | 10000.00      | 2024-11-26   | 2024-11-12, 2024-11-13, 2024-11-18, 2024-11-21, 2024-11-25 | decision_time ignored; decision_time that tells with change_pct negative |
      | 055-C-383 | 2024-05-28  | none          | none          | 0          | 134824   | 45                | none             | none                  | 2024-05-27   | 100    | 100          | 1348240000.00 | 2024-06-04   | 2024-05-23, 2024-06-03, 2024-05-28, 2001-02-14, 2024-06-06, 2024-05-31, 2024-05-24, 2024-06-05, 2024-05-30, 2024-05-23 | the first of two twins         |

  @oc055.VII.4 @derived
  Scenario Outline: options.copom_exercise, from 055-C-384
    Given the meeting is to end on 2024-05-28
    And the meeting is cancelled on 2024-05-20
    And the option is on a change of 0 points
    And the quantity is 134824
    And the extraordinary holidays are 2024-05-23, 2024-06-03, 2024-05-28, 2001-02-14, 2024-06-06, 2024-05-31, 2024-05-24, 2024-06-05, 2024-05-30, 2024-05-23
    And the Selic target before the meeting is 45%
    When the Copom options expire
    Then the strike is 100
    And the fixing value is 100
    And the options are exercised
    And the amount is 1348240000.00
    And the payment date is 2024-05-22

    Examples:
      | id        | catches              |
      | 055-C-384 | cancelled_on ignored |

  @oc055.VII.7.a @derived
  Scenario Outline: options.copom_exercise, from 055-C-385
    Given the meeting is to end on 2024-05-03
    And the decision date is 2024-04-30
    And the extraordinary holidays are 2024-04-29, 2024-05-02, 2024-05-03, 2024-05-05, 2024-05-06, 2024-05-03
    And the option is on a change of 3.00 points
    And the quantity is 5000000
    And the Selic target before the meeting is 3%
    And the Selic target announced is 6.00%
    When the Copom options expire
    Then the strike is 103.00
    And the fixing value is 103.00
    And the options are exercised
    And the amount is 50000000000.00
    And the payment date is 2024-05-08

    Examples:
      | id        | catches                        |
      | 055-C-385 | quantity at its most, with an answer; change_pct at its most, with an answer |

  @oc055.VII.4 @derived
  Scenario Outline: options.copom_exercise, from 055-C-386
    Given the meeting is to end on 2024-05-03
    And the decision date is 2024-04-30
    And the extraordinary holidays are 2024-04-29, 2024-05-02, 2024-05-03, 2024-05-05, 2024-05-06, 2024-05-03
    And the option is on a change of 3.00 points
    And the quantity is 5000000
    And the Selic target before the meeting is 3.001%
    And the Selic target announced is <target_after_pct>%
    When the Copom options expire
    Then the strike is 103.00
    And the fixing value is <fixing_value>
    And the options are not exercised
    And the amount is 0

    Examples:
      | id        | target_after_pct | fixing_value | catches                   |
      | 055-C-386 | 6.00             | 102.99900    | target_before_pct ignored |
      | 055-C-387 | 6.50             | 103.49900    | target_after_pct ignored  |

  @oc055.VII.4 @derived
  Scenario Outline: options.copom_exercise, from 055-C-388
    Given the meeting is to end on <meeting_end>
    And the decision date is <decision_date>
    And the decision time is <decision_time>
    And the extraordinary holidays are <extraordinary_holidays>
    And the option is on a change of <change_pct> points
    And the quantity is <quantity>
    And the Selic target before the meeting is <target_before_pct>%
    And the Selic target announced is <target_after_pct>%
    And the announced range goes up to <target_after_high_pct>%
    And the meeting is cancelled on <cancelled_on>
    When the Copom options expire
    Then the strike is <strike>
    And the fixing value is <fixing_value>
    And the options are exercised
    And the amount is <amount>
    And the payment date is <payment_date>

    Examples:
      | id        | meeting_end | decision_date | decision_time | change_pct | quantity | target_before_pct | target_after_pct | target_after_high_pct | cancelled_on | strike | fixing_value | amount         | payment_date | extraordinary_holidays         | catches                        |
      | 055-C-388 | 2024-05-29  | 2024-06-06    | 09:56         | -0.30      | 4965703  | 3                 | 2.70             | 3.70                  | none         | 99.70  | 99.70        | 49657030000.00 | 2024-06-10   | 2024-05-28, 2024-05-30, 2024-05-31, 2024-06-03, 2024-06-04, 2024-06-05, 2024-06-07 | decision_time late in an hour of one digit; target_before_pct between its two neighbours |

  @oc055.VII.4 @derived
  Scenario Outline: options.copom_exercise, from 055-C-390
    Given the meeting is to end on <meeting_end>
    And the decision date is <decision_date>
    And the decision time is <decision_time>
    And the option is on a change of <change_pct> points
    And the quantity is <quantity>
    And the Selic target before the meeting is <target_before_pct>%
    And the Selic target announced is <target_after_pct>%
    And the extraordinary holidays are <extraordinary_holidays>
    And the announced range goes up to <target_after_high_pct>%
    When the Copom options expire
    Then the strike is <strike>
    And the fixing value is <fixing_value>
    And the options are not exercised
    And the amount is 0

    Examples:
      | id        | meeting_end | decision_date | decision_time | change_pct | quantity | target_before_pct | target_after_pct | target_after_high_pct | strike  | fixing_value | extraordinary_holidays         | catches                        |
      | 055-C-390 | 2024-06-03  | 2024-05-31    | 18:30         | 1.999      | 1        | 45                | 47.00            | 48.00                 | 101.999 | 102.00       | 2024-05-27                     | change_pct just before a turn with nothing to settle with change_pct at its widest |
      | 055-C-391 | 2024-07-04  | 2024-07-10    | 23:00         | 2.00       | 116      | 10                | 13.00            | none                  | 102.00  | 103.00       | 2024-07-05, 2024-07-08, 2024-07-09, 2024-07-15 | target_after_pct just after a turn with nothing to settle; target_after_pct just after a turn with nothing to settle with decision_date given |
      | 055-C-392 | 2024-08-30  | 2024-09-02    | 00:46         | -2.399     | 268926   | 3                 | 0.60             | 1.10                  | 97.601  | 97.60        | 2024-09-10, 2024-09-09, 2024-09-05, 2024-09-04, 2024-09-03, 2024-09-10, 2024-09-09, 2024-09-05, 2024-09-04, 2024-09-03 | change_pct just after a turn with nothing to settle with change_pct at its widest |
      | 055-C-393 | 2024-09-04  | 2024-08-01    | 19:01         | 3          | 5000000  | 8.014             | 8.164            | 8.664                 | 103     | 100.150      | 2024-08-29, 2024-08-30         | target_before_pct through a float |
      | 055-C-394 | 2024-11-14  | 2024-11-18    | 09:00         | 0.00       | 1317971  | 28.451            | 28.452           | none                  | 100.00  | 100.001      | 2024-11-13, 2024-11-14, 2024-11-19, 2024-11-22, 2024-11-26, 2024-11-13, 2024-11-14, 2024-11-19, 2024-11-22, 2024-11-26 | target_before_pct just before a turn with nothing to settle with target_before_pct at its widest |
      | 055-C-395 | 2024-07-04  | 2024-07-05    | 23:00         | -0.25      | 1        | 3                 | 2.50             | 2.75                  | 99.75   | 99.50        | 2024-07-08, 2024-07-09, 2024-07-11, 2024-07-15 | target_after_pct just before a turn with nothing to settle with decision_date given |
      | 055-C-396 | 2024-05-29  | 2024-06-04    | 09:56         | -3.00      | 3487261  | 10.001            | 7.00             | none                  | 97.00   | 96.99900     | 2024-05-28, 2024-05-30, 2024-05-31, 2024-06-03, 2024-06-05, 2024-06-07 | target_before_pct just after a turn with nothing to settle with target_before_pct at its widest |

  @oc055.VII.7.a @derived
  Scenario Outline: options.copom_exercise, from 055-C-397
    Given the meeting is to end on <meeting_end>
    And the meeting is cancelled on <cancelled_on>
    And the option is on a change of <change_pct> points
    And the quantity is <quantity>
    And the extraordinary holidays are <extraordinary_holidays>
    And the Selic target announced is <target_after_pct>%
    And the Selic target before the meeting is <target_before_pct>%
    And the decision date is <decision_date>
    And the decision time is <decision_time>
    And the announced range goes up to <target_after_high_pct>%
    When the Copom options expire
    Then the strike is <strike>
    And the fixing value is <fixing_value>
    And the options are exercised
    And the amount is <amount>
    And the payment date is <payment_date>

    Examples:
      | id        | meeting_end | cancelled_on | change_pct | quantity | target_after_pct | target_before_pct | decision_date | decision_time | target_after_high_pct | strike | fixing_value | amount         | payment_date | extraordinary_holidays         | catches                        |
      | 055-C-397 | 2024-05-27  | 2024-05-24   | 0          | 3555099  | 14.871           | none              | none          | none          | none                  | 100    | 100          | 35550990000.00 | 2024-06-07   | 2024-05-27, 2024-05-28, 2024-05-29, 2024-05-30, 2024-05-31, 2024-06-03, 2024-06-04, 2024-06-05 | a closed day taken off twice; quantity large with target_before_pct left out |
      | 055-C-398 | 2024-05-02  | 2024-04-30   | 0.00       | 1        | none             | 3.041             | none          | none          | none                  | 100.00 | 100          | 10000.00       | 2024-05-10   | 2024-04-29, 2024-05-02, 2024-05-06, 2024-05-07, 2024-05-08, 2024-05-09, 2079-03-08, 2024-04-29, 2024-05-02, 2024-05-06, 2024-05-07, 2024-05-08, 2024-05-09, 2079-03-08 | target_before_pct small with cancelled_on given; target_before_pct small with decision_date left out |
      | 055-C-399 | 2024-05-29  | none         | -3         | 100000   | 42.00            | 45                | 2024-05-31    | 12:00         | none                  | 97     | 97.00        | 1000000000.00  | 2024-06-04   | 2024-06-07, 2024-05-30, 2024-06-05, 2024-05-28, 2024-06-03 | decision_time in the hour from 12:00; clause *.6.1 with target_after_high_pct left out |
      | 055-C-400 | 2024-11-14  | none         | -2.40      | 297      | 0.60             | 3                 | 2024-11-13    | 19:01         | 1.10                  | 97.60  | 97.60        | 2970000.00     | 2024-11-28   | 2024-07-24, 2024-07-31, 2024-08-07, 2024-08-14, 2024-08-21, 2024-08-28, 2024-09-04, 2024-09-11, 2024-09-18, 2024-09-25, 2024-11-15, 2024-11-17, 2024-11-18, 2024-11-19, 2024-11-21, 2024-11-22, 2024-11-25, 2024-11-26, 2024-11-27, 2024-11-29 | a closure of nearly a fortnight; clause *.6.2 with clause *.6.4 |
      | 055-C-402 | 2024-07-04  | none         | 1.25       | 417      | 29.262           | 28.012            | 2024-07-05    | 23:00         | 29.762                | 101.25 | 101.250      | 4170000.00     | 2024-07-12   | 2024-07-08, 2024-07-09, 2024-07-11, 2024-07-15, 2024-08-16, 2024-08-23, 2024-08-30, 2024-09-06, 2024-09-13, 2024-09-20, 2024-09-27, 2024-10-04, 2024-10-11, 2024-10-18, 2024-10-25, 2024-11-01, 2024-11-08, 2024-11-18, 2024-11-26, 2024-12-03 | the first of many holidays tells; decision_time that tells with several holidays |
      | 055-C-403 | 2024-08-30  | none         | 1.25       | 417      | 29.262           | 28.012            | 2024-09-02    | 00:46         | 29.762                | 101.25 | 101.250      | 4170000.00     | 2024-09-06   | 2024-09-10, 2024-09-09, 2024-09-05, 2024-09-04, 2024-09-03, 2024-09-10, 2024-09-09, 2024-09-05, 2024-09-04, 2024-09-03 | decision_time in the hour from 0:00 |
      | 055-C-404 | 2024-11-06  | none         | -3         | 100000   | 42.00            | 45                | none          | none          | none                  | 97     | 97.00        | 1000000000.00  | 2024-11-29   | 2024-11-28, 2024-11-26, 2024-11-22, 2024-11-19, 2024-11-14, 2024-11-12, 2024-11-08, 2024-11-06, 2024-10-01, 2024-09-17, 2024-11-27, 2024-11-25, 2024-11-21, 2024-11-15, 2024-11-13, 2024-11-11, 2024-11-07, 2024-10-08, 2024-09-24, 2024-09-10 | a closed day taken off twice   |
      | 055-C-405 | 2024-07-04  | none         | 1.25       | 417      | 29.262           | 28.012            | 2024-07-05    | 10:57         | 29.762                | 101.25 | 101.250      | 4170000.00     | 2024-07-10   | 2024-07-08, 2024-07-09, 2024-07-11, 2024-07-15 | decision_time before noon      |

    @reading.copom-postponed-expiry.next-session
    Examples:
      | id        | meeting_end | cancelled_on | change_pct | quantity | target_after_pct | target_before_pct | decision_date | decision_time | target_after_high_pct | strike | fixing_value | amount         | payment_date | extraordinary_holidays         | catches                        |
      | 055-C-406 | 2024-11-14  | none         | 0.00       | 130      | 45.00            | 45                | 2024-11-18    | 09:00         | 45.50                 | 100.00 | 100.00       | 1300000.00     | 2024-11-25   | 2024-11-13, 2024-11-14, 2024-11-19, 2024-11-22, 2024-11-26 | payment_date moved by three closures to the day after the last |

    @reading.copom-postponed-expiry.publication-day
    Examples:
      | id        | meeting_end | cancelled_on | change_pct | quantity | target_after_pct | target_before_pct | decision_date | decision_time | target_after_high_pct | strike | fixing_value | amount         | payment_date | extraordinary_holidays         | catches                        |
      | 055-C-407 | 2024-11-14  | none         | 0.00       | 130      | 45.00            | 45                | 2024-11-18    | 09:00         | 45.50                 | 100.00 | 100.00       | 1300000.00     | 2024-11-21   | 2024-11-13, 2024-11-14, 2024-11-19, 2024-11-22, 2024-11-26 | payment_date moved by three closures to the day after the last |

  @oc055.VII.6.5 @derived
  Scenario Outline: options.copom_cancellation, from 055-C-408
    Given the expiry <listed> listed
    And the open interest is <open_contracts>
    When the Copom cancels its meeting
    Then the treatment is <treatment>

    Examples:
      | id        | listed | open_contracts | treatment     | catches                        |
      | 055-C-408 | is not | 5000000        | never-listed  | open_contracts at its most; open_contracts at its most, with an answer |
      | 055-C-409 | is     | 2433768        | settled-early | open_contracts at its widest   |

  @oc055.VII.4 @derived
  Scenario Outline: options.copom_exercise, from 055-C-410
    Given the meeting is to end on <meeting_end>
    And the meeting is cancelled on <cancelled_on>
    And the extraordinary holidays are <extraordinary_holidays>
    And the option is on a change of 0 points
    And the quantity is 1
    And the announced range goes up to <target_after_high_pct>%
    And the Selic target before the meeting is <target_before_pct>%
    And the Selic target announced is <target_after_pct>%
    When the Copom options expire
    Then the strike is 100
    And the fixing value is 100
    And the options are exercised
    And the amount is 10000.00
    And the payment date is <payment_date>

    Examples:
      | id        | meeting_end | cancelled_on | target_after_high_pct | target_before_pct | target_after_pct | payment_date | extraordinary_holidays         | catches                        |
      | 055-C-410 | 2024-11-13  | 2024-11-12   | 35.869                | 35.019            | 34.869           | 2024-11-21   | 2024-11-09, 2024-11-13, 2024-11-14, 2024-11-15, 2024-11-16, 2024-11-19, 2024-11-20 | cancelled_on that changes the amount with meeting_end given; cancelled_on that changes the amount with target_after_pct given |
      | 055-C-411 | 2024-10-15  | 2024-10-14   | 12.869                | none              | none             | 2024-10-24   | 2024-10-22, 2024-10-21, 2024-10-18, 2024-10-17, 2024-10-16, 2024-10-15, 2024-10-11 | target_after_high_pct given with target_after_pct left out; target_after_high_pct given with target_before_pct left out |
