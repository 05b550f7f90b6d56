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

    Examples:
      | id        | month   | date       | tick  | extraordinary_holidays         | catches                        |
      | 055-C-001 | 2029-05 | 2024-05-02 | 0.005 | 2029-02-26                     | date just after a turn with an answer |

    @reading.di1-tick-term.calendar-months
    Examples:
      | id        | month   | date       | tick  | extraordinary_holidays         | catches                        |
      | 055-C-002 | 2029-05 | 2024-04-29 | 0.01  | 2029-02-26                     | date ignored                   |

    @reading.di1-tick-term.whole-months
    Examples:
      | id        | month   | date       | tick  | extraordinary_holidays         | catches                        |
      | 055-C-003 | 2029-05 | 2024-04-29 | 0.005 | 2029-02-26                     | date ignored                   |

    @reading.di1-tick-term.months-begun
    Examples:
      | id        | month   | date       | tick  | extraordinary_holidays         | catches                        |
      | 055-C-004 | 2029-05 | 2024-04-29 | 0.01  | 2029-02-26                     | date ignored                   |

    Examples:
      | id        | month   | date       | tick  | extraordinary_holidays         | catches                        |
      | 055-C-005 | 2040-11 | 2024-11-19 | 0.01  | 2024-11-14, 2024-11-12, 2001-02-14, 2024-11-13, 2024-11-12, 2024-11-12, 2024-11-11 | month large; month at its most |
      | 055-C-006 | 2035-04 | 2024-07-10 | 0.01  | 2024-07-09, 2024-07-11         | a month ten years ahead; a month ten years ahead that tells |
      | 055-C-007 | 2024-11 | 2024-11-21 | 0.002 | 2001-02-14, 2001-02-18, 2001-02-26, 2024-10-31, 2024-11-04, 2024-11-06, 2024-11-08, 2024-11-13, 2024-11-14, 2024-11-18, 2024-11-19 | month at its least; in the contract's own month |

    @reading.di1-tick-term.calendar-months
    Examples:
      | id        | month   | date       | tick  | extraordinary_holidays         | catches                        |
      | 055-C-008 | 2025-01 | 2024-09-30 | 0.005 | 2026-06-26, 2026-03-25, 2025-12-22, 2025-09-23, 2025-06-26, 2025-03-25, 2025-01-02, 2026-05-27, 2026-02-24, 2025-11-21, 2025-08-25, 2025-05-27, 2025-02-20, 2024-11-26, 2026-04-27, 2026-01-22, 2025-10-22, 2025-07-25, 2025-04-25, 2025-01-05 | date just before a turn with an answer |

    @reading.di1-tick-term.months-begun
    Examples:
      | id        | month   | date       | tick  | extraordinary_holidays         | catches                        |
      | 055-C-009 | 2025-01 | 2024-09-30 | 0.005 | 2026-06-26, 2026-03-25, 2025-12-22, 2025-09-23, 2025-06-26, 2025-03-25, 2025-01-02, 2026-05-27, 2026-02-24, 2025-11-21, 2025-08-25, 2025-05-27, 2025-02-20, 2024-11-26, 2026-04-27, 2026-01-22, 2025-10-22, 2025-07-25, 2025-04-25, 2025-01-05 | date just before a turn with an answer |

    @reading.di1-tick-term.whole-months
    Examples:
      | id        | month   | date       | tick  | extraordinary_holidays         | catches                        |
      | 055-C-010 | 2025-01 | 2024-09-30 | 0.002 | 2026-06-26, 2026-03-25, 2025-12-22, 2025-09-23, 2025-06-26, 2025-03-25, 2025-01-02, 2026-05-27, 2026-02-24, 2025-11-21, 2025-08-25, 2025-05-27, 2025-02-20, 2024-11-26, 2026-04-27, 2026-01-22, 2025-10-22, 2025-07-25, 2025-04-25, 2025-01-05 | date just before a turn with an answer |

  @oc055.II.1.terms @derived
  Scenario Outline: contract.terms, from 055-C-011
    Given the contract is DAP
    And the contract month is <month>
    And the date is <date>
    And the extraordinary holidays are <extraordinary_holidays>
    When the contract's terms are looked up
    Then the currency is BRL
    And the point value is 0.00025
    And the number of decimals in a quote is 3
    And the listed months are 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12

    Examples:
      | id        | month   | date       | extraordinary_holidays         | catches                        |
      | 055-C-011 | 2024-04 | 2024-04-30 | 2024-04-29, 2079-06-14, 2024-05-02, 2024-04-29, 2001-02-14 | in the contract's own month; extraordinary_holidays out of order |
      | 055-C-012 | none    | 2024-05-03 | 2024-04-26, 2024-04-28, 2024-04-29, 2024-04-30, 2024-05-02 | month left out; clause *.1.terms with month left out |
      | 055-C-013 | 2025-11 | 2024-11-18 | 2024-11-12, 2024-11-13, 2024-11-21, 2024-11-22 | the same month of a later year |

  @oc055.IV.1.terms @derived
  Scenario Outline: contract.terms, from 055-C-014
    Given the contract is IDI-put
    And the date is 2028-10-10
    And the extraordinary holidays are 2028-10-09, 2028-10-06, 2028-10-08
    When the contract's terms are looked up
    Then the currency is BRL
    And the point value is 1
    And the tick is 0.01
    And the number of decimals in a quote is 2
    And the listed months are 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12
    And the style is european

    Examples:
      | id        | catches                        |
      | 055-C-014 | extraordinary_holidays with a weekend |

  @oc055.VI.1.terms @derived
  Scenario Outline: contract.terms, from 055-C-015
    Given the contract is D19-put
    And the date is 2026-01-02
    And the extraordinary holidays are 2025-12-22, 2025-12-26, 2025-12-24, 2025-12-22, 2025-12-18, 2001-02-14, 2079-06-14, 2025-12-26, 2025-12-23, 2025-12-19, 2025-12-17
    When the contract's terms are looked up
    Then the currency is BRL
    And the point value is 1
    And the tick is 0.01
    And the number of decimals in a quote is 2
    And the listed months are 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12
    And the style is european

    Examples:
      | id        | catches                        |
      | 055-C-015 | extraordinary_holidays with a repeat; extraordinary_holidays with surplus far off |

  @oc055.VII.1.terms @derived
  Scenario Outline: contract.terms, from 055-C-016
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
      | 055-C-016 | 2024-05-31 | 2024-05-24, 2024-05-26, 2024-05-28, 2024-05-24 | an ordinary holiday near; extraordinary_holidays out of order |
      | 055-C-017 | 2024-09-30 | 2024-09-27, 2024-10-22, 2079-11-14 | extraordinary_holidays with surplus far off |

  @oc055.VIII.1.terms @derived
  Scenario Outline: contract.terms, from 055-C-018
    Given the contract is T10
    And the date is <date>
    And the extraordinary holidays are <extraordinary_holidays>
    And the contract month is <month>
    When the contract's terms are looked up
    Then the currency is USD
    And the point value is 1000
    And the tick is 0.001
    And the number of decimals in a quote is 3
    And the listed months are 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12

    Examples:
      | id        | date       | month   | extraordinary_holidays         | catches                        |
      | 055-C-018 | 2028-03-01 | none    | 2079-06-14, 2028-02-25, 2028-02-23, 2028-02-27, 2028-02-25 | month left out; just after Carnival |
      | 055-C-019 | 2025-12-29 | 2026-12 | 2025-12-26                     | the same month of a later year |
      | 055-C-020 | 2026-06-03 | 2026-06 | 2026-06-02, 2026-05-29, 2003-02-03, 2026-06-01, 2003-02-05 | in the contract's own month    |

  @oc055.I.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-021
    Given the contract is DI1
    And the contract month is 2029-05
    And the date is 2024-11-14
    And the price is 109.185
    And the trade is not ex-pit
    And the extraordinary holidays are 2025-03-05
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches             |
      | 055-C-021 | price at its widest |

  @oc055.I.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-022
    Given the contract is DI1
    And the contract month is 2030-05
    And the date is 2024-11-14
    And the price is 109.185
    And the trade is not ex-pit
    And the extraordinary holidays are 2025-03-05
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches       |
      | 055-C-022 | month ignored |

  @oc055.I.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-023
    Given the contract is DI1
    And the contract month is 2030-05
    And the date is 2024-11-14
    And the price is 120
    And the trade is not ex-pit
    And the extraordinary holidays are 2025-03-05
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 055-C-023 | price ignored; price at its most |

  @oc055.I.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-024
    Given the contract is DI1
    And the contract month is 2024-07
    And the date is 2024-06-10
    And the price is 14.366
    And the extraordinary holidays are 2024-06-13, 2024-06-11, 2024-06-09, 2024-06-07
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 055-C-024 | extraordinary_holidays with a weekend |

  @oc055.V.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-025
    Given the contract is D16-call
    And the contract month is 2024-07
    And the date is 2024-06-10
    And the price is 14.366
    And the extraordinary holidays are 2024-06-13, 2024-06-11, 2024-06-09, 2024-06-07
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches          |
      | 055-C-025 | contract ignored |

  @oc055.VIII.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-026
    Given the contract is T10
    And the contract month is 2025-01
    And the time in New York is 14:37
    And the date is 2024-12-27
    And the price is 50
    And the trade is not ex-pit
    And the extraordinary holidays are 2024-12-24
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                  |
      | 055-C-026 | new_york_time after noon |

  @oc055.VIII.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-027
    Given the contract is T10
    And the contract month is 2026-01
    And the time in New York is 14:37
    And the date is 2024-12-27
    And the price is 50
    And the trade is not ex-pit
    And the extraordinary holidays are 2024-12-24
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches       |
      | 055-C-027 | month ignored |

  @oc055.VIII.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-028
    Given the contract is T10
    And the contract month is 2027-01
    And the date is 2026-12-29
    And the price is 200
    And the extraordinary holidays are 2079-06-14, 2027-01-04, 2027-01-01, 2026-12-30
    And the trade is not ex-pit
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 055-C-028 | clause *.4.a with new_york_time left out; an ordinary holiday near with new_york_time left out |

  @oc055.VIII.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-029
    Given the contract is T10
    And the contract month is 2027-01
    And the date is 2027-01-05
    And the price is 200
    And the extraordinary holidays are 2079-06-14, 2027-01-04, 2027-01-01, 2026-12-30
    And the trade is not ex-pit
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches      |
      | 055-C-029 | date ignored |

  @oc055.VIII.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-030
    Given the contract is T10
    And the contract month is 2029-03
    And the time in New York is 21:40
    And the date is 2028-03-01
    And the price is 50
    And the extraordinary holidays are 2001-02-14, 2028-02-22, 2029-02-27, 2029-02-27
    And the trade is not ex-pit
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 055-C-030 | beside or across 29 February; new_york_time late in the day |

  @oc055.VIII.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-031
    Given the contract is T10
    And the contract month is 2029-03
    And the time in New York is 21:40
    And the date is 2028-03-01
    And the price is 113.2855
    And the extraordinary holidays are 2001-02-14, 2028-02-22, 2029-02-27, 2029-02-27
    And the trade is not ex-pit
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches       |
      | 055-C-031 | price ignored |

  @oc055.VIII.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-032
    Given the contract is T10
    And the contract month is 2027-01
    And the extraordinary holidays are 2026-12-28, 2026-12-29, 2026-12-30
    And the time in New York is 06:00
    And the date is 2026-12-29
    And the price is 200
    And the trade is not ex-pit
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-032 | a closure just after a closed weekday; a refusal as not-a-trading-day with several holidays |

  @oc055.VIII.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-033
    Given the contract is T10
    And the contract month is 2027-01
    And the time in New York is 06:00
    And the date is 2026-12-29
    And the price is 200
    And the trade is not ex-pit
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 055-C-033 | extraordinary_holidays ignored; new_york_time in an hour of one digit |

  @oc055.VIII.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-034
    Given the contract is T10
    And the contract month is 2027-01
    And the time in New York is 12:46
    And the date is 2026-12-29
    And the price is 200
    And the trade is not ex-pit
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-034 | new_york_time ignored; new_york_time in the hour from 12:00 |

  @oc055.II.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-035
    Given the contract is DAP
    And the contract month is 2024-11
    And the date is 2024-11-19
    And the price is -5
    And the extraordinary holidays are 2024-11-18
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-035 | a refusal as after-deadline with price negative |

  @oc055.II.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-036
    Given the contract is DAP
    And the contract month is 2025-11
    And the date is 2024-11-19
    And the price is -5
    And the extraordinary holidays are 2024-11-18
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches       |
      | 055-C-036 | month ignored |

  @oc055.II.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-037
    Given the contract is DAP
    And the contract month is 2024-06
    And the date is 2024-04-24
    And the price is 26.072
    And the extraordinary holidays are 2079-06-14, 2024-04-23
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                |
      | 055-C-037 | the first of two twins |

  @oc055.II.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-038
    Given the contract is DAP
    And the contract month is 2024-06
    And the date is 2024-04-24
    And the price is 0
    And the extraordinary holidays are 2079-06-14, 2024-04-23
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                   |
      | 055-C-038 | price ignored; price at 0 |

  @oc055.II.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-039
    Given the contract is DAP
    And the contract month is 2024-08
    And the extraordinary holidays are 2024-08-14, 2024-08-14, 2024-08-16, 2024-08-19, 2024-08-14
    And the date is 2024-08-14
    And the price is -4.97
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-039 | a repeated holiday that tells; a holiday that tells, named again further on |

  @oc055.II.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-040
    Given the contract is DAP
    And the contract month is 2024-08
    And the date is 2024-08-14
    And the price is -4.97
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 055-C-040 | extraordinary_holidays ignored |

  @oc055.VII.6.4 @derived
  Scenario Outline: orders.validate, from 055-C-041
    Given the contract is CPM
    And the contract month is 2024-11
    And the meeting is to end on 2024-11-22
    And the decision date is 2024-11-19
    And the date is 2024-11-21
    And the price is 100
    And the extraordinary holidays are 2024-05-27, 2024-06-04, 2024-06-11, 2024-06-18, 2024-06-25, 2024-07-02, 2024-07-09, 2024-07-16, 2024-07-23, 2024-07-30, 2024-08-06, 2024-08-13, 2024-08-20, 2024-08-27, 2024-09-03, 2024-09-10, 2024-09-17, 2024-09-24, 2024-11-18, 2024-11-20
    And the trade is not ex-pit
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                      |
      | 055-C-041 | a closed day taken off twice |

  @oc055.VII.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-042
    Given the contract is CPM
    And the contract month is 2024-11
    And the meeting is to end on 2024-11-22
    And the date is 2024-11-21
    And the price is 100
    And the extraordinary holidays are 2024-05-27, 2024-06-04, 2024-06-11, 2024-06-18, 2024-06-25, 2024-07-02, 2024-07-09, 2024-07-16, 2024-07-23, 2024-07-30, 2024-08-06, 2024-08-13, 2024-08-20, 2024-08-27, 2024-09-03, 2024-09-10, 2024-09-17, 2024-09-24, 2024-11-18, 2024-11-20
    And the trade is not ex-pit
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches               |
      | 055-C-042 | decision_date ignored |

  @oc055.VII.2 @derived
  Scenario Outline: orders.validate, from 055-C-043
    Given the contract is CPM
    And the contract month is 2024-06
    And the meeting is to end on 2024-06-19
    And the meeting is cancelled on 2024-06-11
    And the date is 2024-06-13
    And the price is 0
    And the extraordinary holidays are 2024-06-03, 2024-06-04, 2024-06-05, 2024-06-06, 2024-06-07, 2024-06-10, 2024-06-12, 2024-06-18
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                |
      | 055-C-043 | the first of two twins |

  @oc055.VII.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-044
    Given the contract is CPM
    And the contract month is 2024-06
    And the meeting is to end on 2024-06-19
    And the date is 2024-06-13
    And the price is 0
    And the extraordinary holidays are 2024-06-03, 2024-06-04, 2024-06-05, 2024-06-06, 2024-06-07, 2024-06-10, 2024-06-12, 2024-06-18
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches              |
      | 055-C-044 | cancelled_on ignored |

  @oc055.V.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-045
    Given the contract is D16-call
    And the contract month is 2026-03
    And the date is 2026-04-23
    And the price is 50000
    And the extraordinary holidays are 2026-02-27, 2026-04-17, 2026-04-27, 2026-05-05, 2026-05-12, 2026-05-19, 2026-05-26, 2026-06-02, 2026-06-10, 2026-06-17, 2026-06-24, 2026-07-01, 2026-07-08, 2026-07-15, 2026-07-22, 2026-07-29, 2026-08-05, 2026-08-12, 2026-08-19, 2026-08-26
    And the trade is not ex-pit
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                |
      | 055-C-045 | the first of two twins |

  @oc055.V.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-046
    Given the contract is D16-call
    And the contract month is 2026-05
    And the date is 2026-04-23
    And the price is 50000
    And the extraordinary holidays are 2026-02-27, 2026-04-17, 2026-04-27, 2026-05-05, 2026-05-12, 2026-05-19, 2026-05-26, 2026-06-02, 2026-06-10, 2026-06-17, 2026-06-24, 2026-07-01, 2026-07-08, 2026-07-15, 2026-07-22, 2026-07-29, 2026-08-05, 2026-08-12, 2026-08-19, 2026-08-26
    And the trade is not ex-pit
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches       |
      | 055-C-046 | month ignored |

  @oc055.V.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-047
    Given the contract is D14-call
    And the contract month is 2026-05
    And the extraordinary holidays are 2025-10-17, 2025-10-03, 2025-09-19, 2025-09-05, 2025-08-22, 2025-08-08, 2025-06-19, 2025-06-05, 2025-06-03, 2025-05-30, 2025-10-10, 2025-09-26, 2025-09-12, 2025-08-29, 2025-08-15, 2025-08-01, 2025-06-06, 2025-06-04, 2025-06-02, 2025-05-29
    And the date is 2025-05-29
    And the price is 50000
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-047 | a closure of the longest; a closure across a month's end |

  @oc055.V.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-048
    Given the contract is D14-call
    And the contract month is 2026-05
    And the extraordinary holidays are 2025-10-17, 2025-10-03, 2025-09-19, 2025-09-05, 2025-08-22, 2025-08-08, 2025-06-19, 2025-06-05, 2025-06-03, 2025-05-30, 2025-10-10, 2025-09-26, 2025-09-12, 2025-08-29, 2025-08-15, 2025-08-01, 2025-06-06, 2025-06-04, 2025-06-02
    And the date is 2025-05-29
    And the price is 50000
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 055-C-048 | extraordinary_holidays ignored; the same month of a later year |

  @oc055.I.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-049
    Given the contract is DI1
    And the contract month is 2035-08
    And the date is 2024-07-11
    And the price is 109.185
    And the trade is not ex-pit
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-049 | a refusal with a month ten years ahead that tells |

  @oc055.I.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-050
    Given the contract is DI1
    And the contract month is <month>
    And the date is <date>
    And the price is 0.02
    And the extraordinary holidays are <extraordinary_holidays>
    And the trade is not ex-pit
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | month   | date       | catches                        | extraordinary_holidays         |
      | 055-C-050 | 2040-11 | 2024-11-18 | month large; month at its most | 2040-11-01, 2040-11-08, 2040-11-07, 2040-11-06, 2040-11-05, 2040-11-01, 2040-11-01, 2040-10-30, 2024-11-13 |
      | 055-C-051 | 2035-08 | 2024-07-11 | a month ten years ahead        | 2024-07-10, 2035-08-01         |

  @oc055.II.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-052
    Given the contract is DAP
    And the contract month is 2025-10
    And the date is 2024-10-25
    And the price is 30
    And the extraordinary holidays are 2025-05-26, 2024-11-19, 2024-10-24, 2024-10-23, 2024-10-22, 2024-10-21, 2024-10-18, 2024-10-17, 2024-10-16, 2024-10-14, 2024-10-13, 2024-10-10, 2024-10-08
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 055-C-052 | price at its most; price at its most, with an answer |

  @oc055.II.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-053
    Given the contract is DAP
    And the contract month is 2024-06
    And the date is 2024-05-31
    And the price is <price>
    And the extraordinary holidays are <extraordinary_holidays>
    And the trade is not ex-pit
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | price | extraordinary_holidays         | catches                        |
      | 055-C-053 | 13.79 | 2024-06-17, 2024-06-17, 2024-06-17 | price at its widest; extraordinary_holidays with a repeat |
      | 055-C-054 | -5    | 2024-06-17                     | clause *.4.a with price negative |

  @oc055.III.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-055
    Given the contract is IDI-call
    And the date is 2028-11-16
    And the contract month is 2028-12
    And the price is 23643.7300
    And the extraordinary holidays are 2028-12-01
    And the trade is not ex-pit
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 055-C-055 | clause *.6.a; clause *.5 with clause *.6.a |

  @oc055.IV.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-056
    Given the contract is IDI-put
    And the contract month is 2026-11
    And the date is 2026-10-30
    And the price is 7702.890000
    And the extraordinary holidays are 2026-11-02, 2026-11-03, 2026-11-04
    And the trade is not ex-pit
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 055-C-056 | clause *.6.c; clause *.5 with clause *.6.c |

  @oc055.VI.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-057
    Given the contract is D16-put
    And the contract month is 2029-01
    And the extraordinary holidays are 2027-07-07, 2027-08-05, 2027-09-03, 2027-10-05, 2027-11-05, 2027-12-07, 2028-01-05, 2028-02-03, 2028-03-07, 2028-04-05, 2028-05-09, 2028-06-07, 2028-07-07, 2028-08-07, 2028-09-05, 2028-10-05, 2028-11-07, 2028-12-28, 2029-01-03, 2029-01-04
    And the date is 2028-12-28
    And the price is 0.01
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-057 | the last of many holidays tells |

  @oc055.VI.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-058
    Given the contract is D19-put
    And the contract month is 2027-09
    And the date is 2026-11-24
    And the price is 36685.19
    And the extraordinary holidays are 2079-06-14, 2027-07-04, 2026-11-23, 2027-09-02, 2026-11-25, 2026-11-18, 2027-09-01, 2026-11-23, 2026-11-16
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 055-C-058 | extraordinary_holidays with a weekend |

  @oc055.VI.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-059
    Given the contract is D18-put
    And the contract month is 2028-11
    And the date is 2028-10-31
    And the price is 50000
    And the extraordinary holidays are 2028-10-23, 2028-11-01, 2080-01-16, 2028-11-01
    And the trade is not ex-pit
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 055-C-059 | an ordinary holiday near with clause *.5.a |

  @oc055.VII.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-060
    Given the contract is CPM
    And the contract month is 2024-11
    And the meeting is to end on 2024-11-19
    And the decision date is 2024-11-18
    And the date is 2024-11-18
    And the price is 0.000001
    And the extraordinary holidays are 2024-11-13, 2024-11-14, 2024-11-19
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-060 | a refusal with the last decimals of price with price small |

  @oc055.VII.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-061
    Given the contract is CPM
    And the contract month is <month>
    And the meeting is to end on <meeting_end>
    And the date is <date>
    And the price is <price>
    And the extraordinary holidays are <extraordinary_holidays>
    And the trade is not ex-pit
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | month   | meeting_end | date       | price | extraordinary_holidays         | catches                        |
      | 055-C-061 | 2024-11 | 2024-11-19  | 2024-11-19 | 0     | 2001-02-14, 2024-11-18, 2024-11-20, 2024-11-21, 2024-11-25, 2024-11-27, 2079-06-14, 2024-11-25 | extraordinary_holidays out of order; dates close together, and a holiday after meeting_end |
      | 055-C-062 | 2024-06 | 2024-06-03  | 2024-05-29 | 100   | 2024-05-30, 2024-06-02, 2024-06-03, 2024-06-04 | extraordinary_holidays with a weekend |

  @oc055.VII.2 @derived
  Scenario Outline: orders.validate, from 055-C-063
    Given the contract is CPM
    And the contract month is 2024-05
    And the meeting is to end on 2024-05-28
    And the date is 2024-05-31
    And the price is -0.097
    And the extraordinary holidays are 2024-06-04
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-063 | a refusal as after-deadline with price negative |

  @oc055.VII.6.4 @derived
  Scenario Outline: orders.validate, from 055-C-064
    Given the contract is CPM
    And the contract month is 2024-11
    And the meeting is to end on 2024-11-19
    And the decision date is 2024-11-18
    And the date is 2024-11-18
    And the price is 100
    And the extraordinary holidays are 2024-11-13, 2024-11-14, 2024-11-19
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 055-C-064 | a holiday just after decision_date; a holiday just before decision_date |

  @oc055.VIII.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-065
    Given the contract is T10
    And the contract month is 2024-05
    And the time in New York is 23:06
    And the date is 2024-04-29
    And the price is 116
    And the extraordinary holidays are 2024-05-02
    And the trade is not ex-pit
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-065 | new_york_time in the hour from 23:00 |

  @oc055.VIII.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-066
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
      | 055-C-066 | 2025-04 | 00:50         | 2025-03-28 | 50    | 2025-03-31, 2025-03-27, 2025-03-30 | new_york_time in the hour from 0:00 |
      | 055-C-067 | 2028-11 | 04:58         | 2028-10-30 | 123   | 2028-10-27, 2028-10-29, 2028-10-31, 2028-11-06 | new_york_time late in an hour of one digit |

  @oc055.VII.7.a @derived
  Scenario Outline: contract.dates, from 055-C-068
    Given the contract is CPM
    And the contract month is 2025-12
    And the meeting is to end on 2025-12-26
    And the meeting is cancelled on 2025-12-23
    And the extraordinary holidays are 2079-06-14, 2025-12-29, 2025-12-26, 2026-01-05, 2025-12-29, 2025-12-24, 2026-01-02, 2025-12-28
    When the contract's dates are worked out
    Then the expiry is 2025-12-30
    And the last trading day is 2025-12-23
    And the final payment is 2026-01-06

    Examples:
      | id        | catches                        |
      | 055-C-068 | a closed day taken off twice; the other calendar at one step |

  @oc055.VIII.1.dates @derived
  Scenario Outline: contract.dates, from 055-C-069
    Given the contract is T10
    And the contract month is 2025-12
    And the meeting is to end on 2025-12-26
    And the meeting is cancelled on 2025-12-23
    And the extraordinary holidays are 2079-06-14, 2025-12-29, 2025-12-26, 2026-01-05, 2025-12-29, 2025-12-24, 2026-01-02, 2025-12-28
    When the contract's dates are worked out
    Then the expiry is 2025-11-28
    And the last trading day is 2025-11-26
    And the final payment is 2025-11-28
    And the fixing is 2025-11-26
    And the day of the exchange rate is 2025-11-26

    Examples:
      | id        | catches                        |
      | 055-C-069 | contract ignored; meeting_end given |

  @oc055.V.5.a @derived
  Scenario Outline: contract.dates, from 055-C-070
    Given the contract is D13-call
    And the contract month is 2027-01
    And the extraordinary holidays are 2027-12-08, 2027-11-08, 2027-10-06, 2027-09-06, 2027-08-06, 2027-07-08, 2027-06-09, 2027-05-10, 2027-04-08, 2027-03-09, 2027-02-08, 2027-01-11, 2027-01-08, 2027-01-07, 2027-01-06, 2027-01-04, 2026-12-30, 2026-12-30, 2026-12-29, 2003-02-12
    When the contract's dates are worked out
    Then the expiry is 2027-01-05
    And the last trading day is <last_trading_day>
    And the final payment is 2027-01-12
    And the underlying month is 2028-01

    @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 055-C-070 | 2026-12-28       | extraordinary_holidays out of order; extraordinary_holidays with a repeat |

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        |
      | 055-C-071 | 2027-01-05       | extraordinary_holidays out of order; extraordinary_holidays with a repeat |

  @oc055.V.1.dates @derived
  Scenario Outline: contract.dates, from 055-C-072
    Given the contract is D13-call
    And the contract month is 2027-01
    When the contract's dates are worked out
    Then the expiry is 2027-01-04
    And the last trading day is <last_trading_day>
    And the final payment is 2027-01-05
    And the underlying month is 2028-01

    @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 055-C-072 | 2026-12-30       | extraordinary_holidays ignored |

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        |
      | 055-C-073 | 2027-01-04       | extraordinary_holidays ignored |

  @oc055.VI.1.dates @derived
  Scenario Outline: contract.dates, from 055-C-074
    Given the contract is D19-put
    And the contract month is 2028-01
    And the underlying month is <underlying_month>
    And the extraordinary holidays are 2027-12-22, 2027-12-23, 2027-12-24, 2027-12-25, 2027-12-27, 2027-12-28, 2027-12-29, 2027-12-30, 2028-01-01, 2028-01-03, 2028-01-05, 2028-01-06, 2028-01-07, 2028-01-10, 2028-01-11, 2028-01-12
    When the contract's dates are worked out
    Then the expiry is 2028-01-04
    And the last trading day is <last_trading_day>
    And the final payment is 2028-01-13
    And the underlying month is <resulting_underlying_month>

    @reading.last-trading-day.text
    Examples:
      | id        | underlying_month | last_trading_day | resulting_underlying_month | catches                  |
      | 055-C-074 | 2032-11          | 2027-12-21       | 2032-11                    | the first of two twins   |

    @reading.last-trading-day.b3
    Examples:
      | id        | underlying_month | last_trading_day | resulting_underlying_month | catches                  |
      | 055-C-075 | 2032-11          | 2028-01-04       | 2032-11                    | the first of two twins   |

    @reading.last-trading-day.text
    Examples:
      | id        | underlying_month | last_trading_day | resulting_underlying_month | catches                  |
      | 055-C-076 | 2033-02          | 2027-12-21       | 2033-02                    | underlying_month ignored |

    @reading.last-trading-day.b3
    Examples:
      | id        | underlying_month | last_trading_day | resulting_underlying_month | catches                  |
      | 055-C-077 | 2033-02          | 2028-01-04       | 2033-02                    | underlying_month ignored |

  @oc055.I.4.a @derived
  Scenario Outline: contract.dates, from 055-C-078
    Given the contract is DI1
    And the contract month is 2040-11
    And the extraordinary holidays are 2040-11-02, 2040-11-08, 2040-11-16, 2040-11-01, 2040-11-06, 2040-11-15, 2079-06-14, 2040-11-04, 2040-11-10, 2040-11-18, 2040-11-03, 2040-11-09, 2040-11-17, 2040-11-05, 2040-11-12, 2040-11-22, 2040-11-04, 2040-11-11, 2040-11-19
    When the contract's dates are worked out
    Then the expiry is 2040-11-07
    And the last trading day is 2040-10-31
    And the final payment is 2040-11-13

    Examples:
      | id        | catches                        |
      | 055-C-078 | a closed day taken off twice; extraordinary_holidays out of order |

  @oc055.II.3 @derived
  Scenario Outline: contract.dates, from 055-C-079
    Given the contract is DAP
    And the contract month is 2024-12
    And the extraordinary holidays are 2025-01-02, 2024-12-30, 2024-12-27, 2024-12-26, 2024-12-25, 2024-12-20, 2024-12-19, 2024-12-18, 2024-12-17, 2024-12-16, 2024-12-12
    When the contract's dates are worked out
    Then the expiry is 2024-12-23
    And the last trading day is 2024-12-13
    And the final payment is <final_payment>

    @reading.no-session-settlement.b3
    Examples:
      | id        | final_payment | catches                        |
      | 055-C-079 | 2025-01-03    | a holiday lost at one step; a closed day taken off twice |

    @reading.no-session-settlement.text
    Examples:
      | id        | final_payment | catches                        |
      | 055-C-080 | 2024-12-24    | a holiday lost at one step; a closed day taken off twice |

  @oc055.II.4.a @derived
  Scenario Outline: contract.dates, from 055-C-081
    Given the contract is DAP
    And the contract month is <month>
    And the extraordinary holidays are <extraordinary_holidays>
    When the contract's dates are worked out
    Then the expiry is <expiry>
    And the last trading day is <last_trading_day>
    And the final payment is <final_payment>

    Examples:
      | id        | month   | expiry     | last_trading_day | final_payment | extraordinary_holidays         | catches                        |
      | 055-C-081 | 2039-06 | 2039-06-17 | 2039-06-10       | 2039-06-20    | 2080-07-25, 2080-04-25, 2080-01-24, 2079-10-20, 2079-07-21, 2039-06-16, 2039-06-14, 2080-06-26, 2080-03-26, 2079-12-22, 2079-09-20, 2079-06-14, 2039-06-16, 2039-06-13, 2080-05-27, 2080-02-26, 2079-11-23, 2079-08-21, 2039-06-18, 2039-06-15 | extraordinary_holidays with a repeat; extraordinary_holidays with a weekend |
      | 055-C-082 | 2038-04 | 2038-04-16 | 2038-04-14       | 2038-04-26    | 2038-04-22, 2038-04-19, 2038-03-30, 2038-03-24, 2038-03-18, 2038-03-12, 2038-03-04, 2038-02-26, 2038-02-22, 2038-02-16, 2038-04-20, 2038-04-15, 2038-03-26, 2038-03-22, 2038-03-16, 2038-03-10, 2038-03-02, 2038-02-24, 2038-02-18, 2038-02-12 | just after a holiday that follows the Easter of 2038 |

  @oc055.III.6.a @derived
  Scenario Outline: contract.dates, from 055-C-083
    Given the contract is IDI-call
    And the contract month is 2028-09
    And the extraordinary holidays are 2079-06-14, 2028-09-02, 2028-09-01, 2028-09-02, 2028-09-02, 2028-09-02, 2028-09-01
    When the contract's dates are worked out
    Then the expiry is 2028-09-04
    And the last trading day is <last_trading_day>
    And the final payment is 2028-09-05

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        |
      | 055-C-083 | 2028-09-04       | extraordinary_holidays out of order; extraordinary_holidays with a repeat |

    @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 055-C-084 | 2028-08-31       | extraordinary_holidays out of order; extraordinary_holidays with a repeat |

  @oc055.VII.7.a @derived
  Scenario Outline: contract.dates, from 055-C-085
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
      | 055-C-085 | 2026-12 | 2026-12-23  | 2026-12-28    | 12:48         | 2026-12-28 | 2027-01-06    | 2027-01-07, 2026-12-30, 2026-12-24, 2027-01-05, 2026-12-30, 2027-01-04, 2026-12-29 | a closed day taken off twice; the other calendar at one step |
      | 055-C-086 | 2024-06 | 2024-06-19  | 2024-06-22    | 10:00         | 2024-06-26 | 2024-06-28    | 2079-06-14, 2024-06-27, 2024-06-25, 2024-06-24, 2024-06-20, 2024-06-18 | a holiday lost at one step; decision_date on a closed day, taken for the session before |
      | 055-C-087 | 2026-10 | 2026-10-28  | 2026-10-30    | 10:57         | 2026-10-30 | 2026-11-09    | 2026-11-06, 2026-11-05, 2026-11-04, 2026-11-03, 2026-10-29 | decision_time before noon      |
      | 055-C-088 | 2025-02 | 2025-02-27  | 2025-02-28    | 09:48         | 2025-02-28 | 2025-03-06    | 2025-03-05, 2025-03-05         | decision_time late in an hour of one digit |
      | 055-C-089 | 2028-12 | 2028-12-22  | 2028-12-27    | 23:00         | 2028-12-28 | 2029-01-03    | 2029-01-04, 2029-01-02, 2028-12-26 | decision_time in the hour from 23:00 |
      | 055-C-090 | 2027-01 | 2027-01-18  | 2027-01-21    | 09:23         | 2027-01-21 | 2027-01-25    | 2027-01-22, 2027-01-19, 2026-12-04, 2026-11-30, 2026-11-24, 2026-11-17, 2026-11-11, 2026-11-05, 2026-10-29, 2026-10-23, 2027-01-20, 2026-12-08, 2026-12-02, 2026-11-26, 2026-11-19, 2026-11-13, 2026-11-09, 2026-11-03, 2026-10-27, 2026-10-21 | decision_time in an hour of one digit |

    @reading.copom-postponed-expiry.next-session
    Examples:
      | id        | month   | meeting_end | decision_date | decision_time | expiry     | final_payment | extraordinary_holidays         | catches                        |
      | 055-C-091 | 2025-12 | 2025-12-16  | 2025-12-23    | 18:30         | 2025-12-26 | 2025-12-30    | 2025-12-29, 2025-12-18, 2025-12-24, 2025-12-16, 2025-12-22 | a closed day taken off twice; the other calendar at one step |

    @reading.copom-postponed-expiry.publication-day
    Examples:
      | id        | month   | meeting_end | decision_date | decision_time | expiry     | final_payment | extraordinary_holidays         | catches                        |
      | 055-C-092 | 2025-12 | 2025-12-16  | 2025-12-23    | 18:30         | 2025-12-23 | 2025-12-26    | 2025-12-29, 2025-12-18, 2025-12-24, 2025-12-16, 2025-12-22 | a closed day taken off twice; the other calendar at one step |

  @oc055.VII.7.a @derived
  Scenario Outline: contract.dates, from 055-C-093
    Given the contract is CPM
    And the contract month is <month>
    And the meeting is to end on <meeting_end>
    And the decision date is <decision_date>
    And the decision time is <decision_time>
    And the extraordinary holidays are <extraordinary_holidays>
    And the meeting is cancelled on <cancelled_on>
    When the contract's dates are worked out
    Then the expiry is <expiry>
    And the last trading day is <last_trading_day>
    And the final payment is <final_payment>

    Examples:
      | id        | month   | meeting_end | decision_date | decision_time | cancelled_on | expiry     | last_trading_day | final_payment | extraordinary_holidays         | catches                        |
      | 055-C-093 | 2026-12 | 2026-12-22  | 2026-12-21    | 19:01         | none         | 2026-12-23 | 2026-12-21       | 2027-01-06    | 2026-12-16, 2026-12-18, 2026-12-22, 2026-12-24, 2026-12-28, 2026-12-29, 2026-12-30, 2027-01-04, 2027-01-05 | a holiday that changes expiry with decision_time late in the day; meeting_end after decision_date with decision_time late in the day |
      | 055-C-094 | 2028-02 | 2028-02-24  | none          | none          | 2028-02-23   | 2028-02-24 | 2028-02-23       | 2028-03-01    | 2028-02-25, 2027-12-24, 2027-09-23, 2027-06-25, 2027-03-25, 2026-12-22, 2026-09-21, 2028-02-22, 2027-11-25, 2027-08-24, 2027-05-26, 2027-02-24, 2026-11-23, 2028-01-24, 2027-10-25, 2027-07-26, 2027-04-27, 2027-01-22, 2026-10-21 | a holiday just before cancelled_on; dates close together, and a holiday before cancelled_on |
      | 055-C-095 | 2027-03 | 2027-03-25  | 2027-03-24    | 18:00         | none         | 2027-03-30 | 2027-03-24       | 2027-04-02    | 2027-03-23, 2027-03-25, 2027-03-26, 2027-03-29, 2027-03-31, 2027-04-01 | a closed day taken off twice   |
      | 055-C-096 | 2026-01 | 2026-01-05  | none          | none          | 2026-01-02   | 2026-01-14 | 2026-01-02       | 2026-01-16    | 2026-01-13, 2026-01-15, 2026-01-09, 2026-01-06, 2079-06-14, 2026-01-13, 2026-01-08, 2026-01-05, 2076-08-17, 2026-01-12, 2026-01-07 | cancelled_on just after a day with no session |
      | 055-C-097 | 2024-10 | 2024-10-20  | none          | none          | none         | 2024-10-22 | 2024-10-16       | 2024-10-24    | 2024-10-25, 2024-10-21, 2024-10-17, 2024-10-23, 2024-10-18 | meeting_end on a closed day with several holidays; a holiday that tells with meeting_end on a closed day |

  @oc055.VIII.4.a @derived
  Scenario Outline: contract.dates, from 055-C-098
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
      | 055-C-098 | 2027-07 | 2027-07-07 | 2027-07-07    | 2027-06-29 | 2027-07-02 | 2027-07-06, 2027-07-06, 2027-07-05, 2027-07-01, 2027-06-30, 2027-06-29, 2027-06-28, 2027-06-27, 2027-06-26, 2027-06-25 | just before a New York holiday on a Sunday |
      | 055-C-099 | 2026-05 | 2026-05-06 | 2026-05-06    | 2026-04-29 | 2026-05-04 | 2001-02-14, 2026-04-29, 2026-04-30, 2026-05-05, 2026-04-29 | an ordinary holiday near with several holidays |

  @oc055.I.4.a @derived
  Scenario Outline: rates.unit_price, from 055-C-100
    Given the contract is DI1
    And the contract month is 2027-01
    And the trade date is 2027-01-07
    And the rate is -5%
    And the extraordinary holidays are 2027-01-04, 2027-01-05, 2027-01-10, 2027-01-04, 2027-01-06
    When the rate is turned into a PU
    Then the PU is 100000.00

    Examples:
      | id        | catches                |
      | 055-C-100 | the first of two twins |

  @oc055.I.2.a @derived
  Scenario Outline: rates.unit_price, from 055-C-101
    Given the contract is DI1
    And the contract month is 2028-01
    And the trade date is <trade_date>
    And the rate is -5%
    And the extraordinary holidays are 2027-01-04, 2027-01-05, 2027-01-10, 2027-01-04, 2027-01-06
    When the rate is turned into a PU
    Then the PU is <unit_price>

    Examples:
      | id        | trade_date | unit_price | catches            |
      | 055-C-101 | 2027-01-07 | 105177.49  | month ignored      |
      | 055-C-102 | 2027-01-11 | 105134.68  | trade_date ignored |

  @oc055.II.2.a @derived
  Scenario Outline: rates.unit_price, from 055-C-103
    Given the contract is DAP
    And the contract month is 2028-01
    And the trade date is 2027-01-11
    And the rate is -5%
    And the extraordinary holidays are 2027-01-04, 2027-01-05, 2027-01-10, 2027-01-04, 2027-01-06
    When the rate is turned into a PU
    Then the PU is 105348.90

    Examples:
      | id        | catches          |
      | 055-C-103 | contract ignored |

  @oc055.II.4.a @derived
  Scenario Outline: rates.unit_price, from 055-C-104
    Given the contract is DAP
    And the contract month is <month>
    And the trade date is <trade_date>
    And the rate is <rate_pct>%
    And the extraordinary holidays are 2027-02-11, 2027-03-26, 2029-01-02, 2030-02-21, 2030-02-22, 2030-02-25, 2030-02-26, 2030-02-27, 2030-02-28, 2030-03-01, 2030-03-04, 2030-03-07, 2030-03-08, 2030-03-11, 2030-03-12, 2030-03-13, 2030-03-14, 2030-03-15
    When the rate is turned into a PU
    Then the PU is <unit_price>

    Examples:
      | id        | month   | trade_date | rate_pct | unit_price | catches                        |
      | 055-C-104 | 2030-03 | 2027-02-10 | -5       | 116682.57  | the first of two twins         |
      | 055-C-105 | 2030-06 | 2027-02-10 | -5       | 118188.46  | month ignored                  |
      | 055-C-106 | 2030-06 | 2027-03-15 | -5       | 117660.40  | trade_date ignored             |
      | 055-C-107 | 2030-06 | 2027-03-15 | 112.434  | 9172.59    | rate_pct ignored; rate_pct at its widest |

  @oc055.I.2.a @derived
  Scenario Outline: rates.unit_price, from 055-C-108
    Given the contract is DI1
    And the contract month is 2040-06
    And the trade date is 2024-06-06
    And the rate is 120%
    And the extraordinary holidays are 2024-05-31, 2024-06-02, 2024-06-03, 2024-06-04, 2024-06-05, 2024-06-09
    When the rate is turned into a PU
    Then the PU is 0.36

    Examples:
      | id        | catches                        |
      | 055-C-108 | rate_pct at its most; rate_pct at its most, with an answer |

  @oc055.I.4.a @derived
  Scenario Outline: rates.unit_price, from 055-C-109
    Given the contract is DI1
    And the contract month is <month>
    And the trade date is <trade_date>
    And the rate is <rate_pct>%
    And the extraordinary holidays are <extraordinary_holidays>
    When the rate is turned into a PU
    Then the PU is <unit_price>

    Examples:
      | id        | month   | trade_date | rate_pct | unit_price | extraordinary_holidays         | catches                        |
      | 055-C-109 | 2044-03 | 2028-03-01 | 113.123  | 0.60       | 2044-02-26, 2044-02-29, 2044-03-02, 2079-06-14 | rate_pct at its widest; beside or across 29 February |
      | 055-C-110 | 2044-11 | 2028-11-22 | 0.231    | 96412.64   | 2044-11-14, 2044-11-09, 2044-11-04, 2028-11-30, 2028-11-23, 2044-11-11, 2044-11-08, 2028-12-07, 2028-11-29, 2028-11-21, 2044-11-10, 2044-11-07, 2028-12-06, 2028-11-28, 2001-02-14 | rate_pct small; beside 20 November after 2024 |
      | 055-C-111 | 2039-07 | 2028-05-16 | 9.075    | 38276.01   | 2039-07-07, 2039-07-04, 2028-05-15, 2039-07-06, 2039-07-01, 2039-07-05, 2039-06-30 | a month ten years ahead; unit_price below a boundary of discounted to 2 decimals, by under 1e-4 of the last place |
      | 055-C-112 | 2028-02 | 2028-01-21 | 4.028    | 99953.00   | 2028-01-25, 2028-01-26, 2028-01-27, 2028-01-28, 2028-02-01 | rate_pct through a float       |
      | 055-C-113 | 2040-04 | 2024-04-29 | -4.513   | 207411.63  | 2040-04-02, 2040-03-26, 2025-12-23, 2024-05-07, 2024-05-03, 2024-05-01, 2040-03-29, 2037-12-24, 2024-05-08, 2024-05-06, 2024-05-02, 2024-04-30 | a holiday that tells on a day with no session; an ordinary holiday near with rate_pct negative |
      | 055-C-114 | 2034-12 | 2027-01-04 | 6.966    | 58897.37   | 2027-12-30, 2028-01-03, 2028-01-03 | unit_price above a boundary of discounted to 2 decimals, by under 1e-5 of the last place |

  @oc055.II.2.a @derived
  Scenario Outline: rates.unit_price, from 055-C-115
    Given the contract is DAP
    And the contract month is <month>
    And the extraordinary holidays are <extraordinary_holidays>
    And the trade date is <trade_date>
    And the rate is <rate_pct>%
    When the rate is turned into a PU
    Then the PU is <unit_price>

    Examples:
      | id        | month   | trade_date | rate_pct | unit_price | extraordinary_holidays         | catches                        |
      | 055-C-115 | 2025-01 | 2025-01-02 | -3.281   | 100119.22  | 2024-12-30, 2025-01-16, 2025-01-15, 2025-01-05, 2024-12-30 | unit_price above a boundary of discounted to 2 decimals, by under 1e-3 of the last place; unit_price above a boundary of discounted to 2 decimals, by under 1e-4 of the last place |
      | 055-C-116 | 2027-12 | 2025-02-28 | 0        | 100000.00  | 2027-05-21, 2026-12-22, 2001-02-14, 2026-12-28, 2026-12-14 | rate_pct at 0; just before Carnival |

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
      | 055-C-117 | 2024-12 | 2024-12-26 | 120      | 100000.00  | 2024-12-24, 2024-12-19, 2024-12-16, 2024-10-07, 2024-09-16, 2024-08-26, 2024-08-05, 2024-12-23, 2024-12-18, 2024-10-21, 2024-09-30, 2024-09-09, 2024-08-19, 2024-07-29, 2024-12-20, 2024-12-17, 2024-10-14, 2024-09-23, 2024-09-02, 2024-08-12 | rate_pct at its most; a closed day taken off twice |
      | 055-C-118 | 2029-02 | 2026-01-20 | 18.159   | 60537.49   | 2027-12-14, 2029-02-02, 2029-02-05, 2029-02-05, 2029-02-06, 2029-02-07, 2029-02-08, 2029-02-09, 2029-02-14, 2029-02-16, 2029-02-19, 2029-02-20, 2029-02-21, 2029-02-22, 2029-02-23, 2029-02-26, 2029-02-05 | unit_price just below a boundary of discounted to 2 decimals; unit_price below a boundary of discounted to 2 decimals, by under 1e-3 of the last place |

  @oc055.I.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-119
    Given the contract is DI1
    And the contract month is <month>
    And the extraordinary holidays are <extraordinary_holidays>
    And the date is <date>
    And the side is sell
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the DI rates are 2024-06-13: 50, 2024-06-12: 0.570038, 2024-06-11: 0.570038
    And the trade rate is 103.825%
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is BRL
    And the payment date is <payment_date>

    Examples:
      | id        | month   | date       | quantity | settlement_price | amount          | payment_date | catches                        | extraordinary_holidays         |
      | 055-C-119 | 2036-08 | 2024-05-29 | 4976735  | 1000             | 4885262610.70   | 2024-05-31   | the first of two twins         | 2024-06-12, 2024-06-13, 2024-06-14, 2035-08-01, 2035-08-02, 2035-08-03 |
      | 055-C-120 | 2036-10 | 2024-05-29 | 4976735  | 1000             | 4895713754.20   | 2024-05-31   | month ignored                  | 2024-06-12, 2024-06-13, 2024-06-14, 2035-08-01, 2035-08-02, 2035-08-03 |
      | 055-C-121 | 2036-10 | 2024-05-28 | 4976735  | 1000             | 4895962590.95   | 2024-05-29   | date ignored                   | 2024-06-12, 2024-06-13, 2024-06-14, 2035-08-01, 2035-08-02, 2035-08-03 |
      | 055-C-122 | 2036-10 | 2024-05-28 | 5000000  | 1000             | 4918850000.00   | 2024-05-29   | quantity ignored               | 2024-06-12, 2024-06-13, 2024-06-14, 2035-08-01, 2035-08-02, 2035-08-03 |
      | 055-C-123 | 2036-10 | 2024-05-28 | 5000000  | 100000           | 499918850000.00 | 2024-05-29   | settlement_price ignored       | 2024-06-12, 2024-06-13, 2024-06-14, 2035-08-01, 2035-08-02, 2035-08-03 |
      | 055-C-124 | 2036-10 | 2024-05-28 | 5000000  | 100000           | 499919050000.00 | 2024-05-29   | extraordinary_holidays ignored | 2024-06-12, 2024-06-13, 2024-06-14, 2035-08-01, 2035-08-02 |

  @oc055.I.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-125
    Given the contract is DI1
    And the contract month is 2043-02
    And the date is 2027-02-10
    And the side is buy
    And the quantity is 5000000
    And the settlement price is 100000
    And the previous price is <previous_price>
    And the DI rates are 2027-02-01 to 2027-02-05: 50, 2027-02-10 to 2027-02-15: 50
    And the extraordinary holidays are 2027-02-04, 2027-02-05, 2027-02-11
    When the position is adjusted for the day
    Then the amount is <amount> within <amount_within>
    And the currency is BRL
    And the payment date is 2027-02-12
    And the corrected previous price is <corrected_previous_price> within <corrected_previous_price_within>

    @reading.di1-factor.b3
    Examples:
      | id        | previous_price | amount           | amount_within | corrected_previous_price | corrected_previous_price_within | catches                |
      | 055-C-125 | 100000         | 2419200000.00    | 0             | 100483.84                | 0                              | the first of two twins |

    @reading.di1-factor.text
    Examples:
      | id        | previous_price | amount           | amount_within | corrected_previous_price | corrected_previous_price_within | catches                |
      | 055-C-126 | 100000         | 2419317069.03    | 50000.00      | 100483.863414            | 0.01                           | the first of two twins |

    @reading.di1-factor.b3
    Examples:
      | id        | previous_price | amount           | amount_within | corrected_previous_price | corrected_previous_price_within | catches                |
      | 055-C-127 | 66094          | -167931050000.00 | 0             | 66413.79                 | 0                              | previous_price ignored |

    @reading.di1-factor.text
    Examples:
      | id        | previous_price | amount           | amount_within | corrected_previous_price | corrected_previous_price_within | catches                |
      | 055-C-128 | 66094          | -167930976576.39 | 50000.00      | 66413.804685             | 0.01                           | previous_price ignored |

  @oc055.I.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-129
    Given the contract is DI1
    And the contract month is <month>
    And the date is <date>
    And the side is buy
    And the quantity is <quantity>
    And the trade price is <trade_price>
    And the settlement price is <settlement_price>
    And the DI rates are <di_rates_pct>
    And the extraordinary holidays are <extraordinary_holidays>
    And the trade rate is <trade_rate_pct>%
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is BRL
    And the payment date is <payment_date>

    Examples:
      | id        | month   | date       | quantity | trade_price | settlement_price | trade_rate_pct | amount           | payment_date | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-129 | 2024-09 | 2024-09-04 | 4811062  | 1000        | 1000             | none           | -476295138000.00 | 2024-09-05   | 2026-02-07: 1.36, 2020-02-08: 1.30, 2023-02-05: 0.97, 2023-02-04: 1.02 | 2024-09-02, 2024-09-02, 2024-09-02, 2024-09-03, 2024-09-07, 2024-10-02, 2024-10-09, 2024-10-16, 2024-10-23, 2024-10-30, 2024-11-06, 2024-11-16, 2024-11-23, 2024-11-30, 2024-12-07, 2024-12-15, 2024-12-22, 2024-12-29, 2025-01-06, 2025-01-13 | trade_price at its least; trade_price equal to settlement_price |
      | 055-C-130 | 2024-09 | 2024-09-04 | 4811062  | 1000.01     | 1000             | none           | -476295089889.38 | 2024-09-05   | 2026-02-07: 1.36, 2020-02-08: 1.30, 2023-02-05: 0.97, 2023-02-04: 1.02 | 2024-09-02, 2024-09-02, 2024-09-02, 2024-09-03, 2024-09-07, 2024-10-02, 2024-10-09, 2024-10-16, 2024-10-23, 2024-10-30, 2024-11-06, 2024-11-16, 2024-11-23, 2024-11-30, 2024-12-07, 2024-12-15, 2024-12-22, 2024-12-29, 2025-01-06, 2025-01-13 | trade_price ignored; trade_price a last decimal from settlement_price |
      | 055-C-131 | 2044-12 | 2028-12-22 | 1        | none        | 100000           | 0.02           | -316.13          | 2029-01-02   | none                           | 2034-02-09, 2044-12-02, 2044-12-01, 2034-02-09, 2029-01-01, 2028-12-28, 2028-12-27, 2028-12-26 | trade_rate_pct at its least; trade_rate_pct at its least, with an answer |
      | 055-C-132 | 2044-12 | 2028-12-22 | 1        | none        | 100000           | 0.021          | -331.91          | 2029-01-02   | none                           | 2034-02-09, 2044-12-02, 2044-12-01, 2034-02-09, 2029-01-01, 2028-12-28, 2028-12-27, 2028-12-26 | trade_rate_pct ignored         |

  @oc055.I.2.b @derived
  Scenario Outline: futures.daily_settlement, from 055-C-133
    Given the contract is DI1
    And the contract month is 2042-07
    And the date is 2026-07-08
    And the side is buy
    And the quantity is 5000000
    And the settlement price is 83054.90
    And the previous price is 83054.90
    And the DI rates are 2026-07-08: 50, 2026-07-07: 50, 2026-07-06: 0.00, 2026-07-03: 50, 2026-07-02: 50, 2026-07-01: 50, 2026-06-30: 50, 2026-06-29: 50, 2026-06-26: 50
    And the extraordinary holidays are 2026-07-07, 2026-07-03, 2026-07-02
    When the position is adjusted for the day
    Then the amount is <amount> within <amount_within>
    And the currency is BRL
    And the payment date is 2026-07-09
    And the corrected previous price is <corrected_previous_price> within <corrected_previous_price_within>

    @reading.di1-factor.b3
    Examples:
      | id        | amount       | amount_within | corrected_previous_price | corrected_previous_price_within | catches                        |
      | 055-C-133 | 668650000.00 | 0             | 83188.63                 | 0                              | di_rates_pct that moves and comes back |

    @reading.di1-factor.text
    Examples:
      | id        | amount       | amount_within | corrected_previous_price | corrected_previous_price_within | catches                        |
      | 055-C-134 | 668709733.78 | 50000.00      | 83188.641947             | 0.01                           | di_rates_pct that moves and comes back |

  @oc055.I.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-135
    Given the contract is DI1
    And the contract month is 2042-07
    And the date is 2026-07-08
    And the side is buy
    And the quantity is 5000000
    And the settlement price is 83054.90
    And the previous price is 83054.90
    And the DI rates are 2026-07-08: 8.91, 2026-07-07: 8.79, 2026-07-06: 8.67, 2026-07-03: 9.28, 2026-07-02: 9.16, 2026-07-01: 9.04, 2026-06-30: 8.92, 2026-06-29: 8.80, 2026-06-26: 9.41
    And the extraordinary holidays are 2026-07-07, 2026-07-03, 2026-07-02
    When the position is adjusted for the day
    Then the amount is <amount> within <amount_within>
    And the currency is BRL
    And the payment date is 2026-07-09
    And the corrected previous price is <corrected_previous_price> within <corrected_previous_price_within>

    @reading.di1-factor.b3
    Examples:
      | id        | amount       | amount_within | corrected_previous_price | corrected_previous_price_within | catches              |
      | 055-C-135 | 275850000.00 | 0             | 83110.07                 | 0                              | di_rates_pct ignored |

    @reading.di1-factor.text
    Examples:
      | id        | amount       | amount_within | corrected_previous_price | corrected_previous_price_within | catches              |
      | 055-C-136 | 275944010.84 | 50000.00      | 83110.088802             | 0.01                           | di_rates_pct ignored |

  @oc055.II.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-137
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
      | id        | month   | date       | side | quantity | settlement_price | trade_price | trade_rate_pct | amount         | amount_within | payment_date | di_rates_pct                   | ipca_pro_rata                  | extraordinary_holidays         | catches                        |
      | 055-C-137 | 2025-11 | 2025-11-18 | buy  | 220      | 120000           | 120000      | none           | 15669280.00    | 0             | 2025-11-21   | 2022-11-17: 20.456257, 2025-11-14: 19.596257, 2025-11-17: 20.456257, 2025-11-21: 19.466257, 2025-11-12: 20.456257, 2025-11-18: 20.456257, 2028-11-21: 20.456257, 2025-11-13: 19.596257, 2025-11-19: 19.466257 | 2025-11-12: 14244.80, 2025-11-18: 14244.80, 2025-11-13: 14244.80, 2025-11-19: 14244.80, 2025-11-14: 20000, 2025-11-21: 14244.80, 2025-11-17: 14244.80, 2028-11-21: 14244.80, 2022-11-17: 14244.80 | 2025-11-24, 2025-11-17, 2025-11-19, 2025-11-13 | di_rates_pct at its widest; a trade on the expiry of its month |
      | 055-C-138 | 2026-02 | 2025-11-18 | buy  | 220      | 120000           | 120000      | none           | 0.00           | 0             | 2025-11-21   | 2022-11-17: 20.456257, 2025-11-14: 19.596257, 2025-11-17: 20.456257, 2025-11-21: 19.466257, 2025-11-12: 20.456257, 2025-11-18: 20.456257, 2028-11-21: 20.456257, 2025-11-13: 19.596257, 2025-11-19: 19.466257 | 2025-11-12: 14244.80, 2025-11-18: 14244.80, 2025-11-13: 14244.80, 2025-11-19: 14244.80, 2025-11-14: 20000, 2025-11-21: 14244.80, 2025-11-17: 14244.80, 2028-11-21: 14244.80, 2022-11-17: 14244.80 | 2025-11-24, 2025-11-17, 2025-11-19, 2025-11-13 | month ignored                  |
      | 055-C-139 | 2026-02 | 2025-11-21 | buy  | 220      | 120000           | 120000      | none           | 0.00           | 0             | 2025-11-25   | 2022-11-17: 20.456257, 2025-11-14: 19.596257, 2025-11-17: 20.456257, 2025-11-21: 19.466257, 2025-11-12: 20.456257, 2025-11-18: 20.456257, 2028-11-21: 20.456257, 2025-11-13: 19.596257, 2025-11-19: 19.466257 | 2025-11-12: 14244.80, 2025-11-18: 14244.80, 2025-11-13: 14244.80, 2025-11-19: 14244.80, 2025-11-14: 20000, 2025-11-21: 14244.80, 2025-11-17: 14244.80, 2028-11-21: 14244.80, 2022-11-17: 14244.80 | 2025-11-24, 2025-11-17, 2025-11-19, 2025-11-13 | date ignored                   |
      | 055-C-140 | 2028-11 | 2028-11-13 | buy  | 5000000  | 97502.62         | none        | -5             | 9441525000.00  | 50000.00      | 2028-11-17   | none                           | 2028-11-07: 3000, 2028-11-06: 3000, 2028-11-15: 3000, 2028-11-09: 4500.00, 2028-11-08: 3000, 2028-11-14: 3000, 2028-11-13: 3000 | 2028-11-09, 2028-11-16, 2028-11-15, 2028-11-14 | the first of two twins         |
      | 055-C-141 | 2028-11 | 2028-11-13 | sell | 5000000  | 97502.62         | none        | -5             | -9441525000.00 | 50000.00      | 2028-11-17   | none                           | 2028-11-07: 3000, 2028-11-06: 3000, 2028-11-15: 3000, 2028-11-09: 4500.00, 2028-11-08: 3000, 2028-11-14: 3000, 2028-11-13: 3000 | 2028-11-09, 2028-11-16, 2028-11-15, 2028-11-14 | side ignored                   |
      | 055-C-142 | 2028-11 | 2028-11-13 | sell | 158      | 97502.62         | none        | -5             | -298352.19     | 1.58          | 2028-11-17   | none                           | 2028-11-07: 3000, 2028-11-06: 3000, 2028-11-15: 3000, 2028-11-09: 4500.00, 2028-11-08: 3000, 2028-11-14: 3000, 2028-11-13: 3000 | 2028-11-09, 2028-11-16, 2028-11-15, 2028-11-14 | quantity ignored               |
      | 055-C-143 | 2028-11 | 2028-11-13 | sell | 158      | 1000             | none        | -5             | -11733912.66   | 0             | 2028-11-17   | none                           | 2028-11-07: 3000, 2028-11-06: 3000, 2028-11-15: 3000, 2028-11-09: 4500.00, 2028-11-08: 3000, 2028-11-14: 3000, 2028-11-13: 3000 | 2028-11-09, 2028-11-16, 2028-11-15, 2028-11-14 | settlement_price ignored       |

  @oc055.II.2.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-144
    Given the contract is DAP
    And the contract month is 2028-11
    And the date is 2028-11-13
    And the side is sell
    And the quantity is 158
    And the settlement price is 1000
    And the trade rate is -5%
    And the IPCA pro rata values are 2028-11-07: 3000, 2028-11-06: 3000, 2028-11-15: 3000, 2028-11-09: 4500.00, 2028-11-08: 3000, 2028-11-14: 3000, 2028-11-13: 3000
    And the extraordinary holidays are 2028-11-09, 2028-11-16, 2028-11-15
    When the position is adjusted for the day
    Then the amount is -11736325.32
    And the currency is BRL
    And the payment date is 2028-11-14

    Examples:
      | id        | catches                        |
      | 055-C-144 | extraordinary_holidays ignored; payment_date just before an ordinary holiday |

  @oc055.II.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-145
    Given the contract is DAP
    And the contract month is 2026-03
    And the date is 2026-03-16
    And the side is buy
    And the quantity is 5
    And the settlement price is 1000
    And the previous price is <previous_price>
    And the DI rates are 2023-03-11: 1, 2026-03-11 to 2026-03-13: 0, 2026-03-14: 1, 2026-03-15: 1, 2026-03-16 to 2026-03-19: 0, 2029-03-19: 1
    And the IPCA pro rata values are 2023-03-11: 20000, 2024-03-11 to 2024-03-13: 20000, 2024-03-18 to 2024-03-19: 20000, 2026-03-11 to 2026-03-13: 20000, 2026-03-14: 20000, 2026-03-15: 20000, 2026-03-16 to 2026-03-19: 20000, 2028-03-13: 20000, 2028-03-16 to 2028-03-17: 20000, 2029-03-19: 20000
    And the extraordinary holidays are 2001-02-14, 2026-03-17, 2026-03-18, 2026-03-25, 2026-03-18
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is BRL
    And the payment date is 2026-03-19
    And the corrected previous price is <corrected_previous_price>

    Examples:
      | id        | previous_price | amount    | corrected_previous_price | catches                |
      | 055-C-145 | 120000         | 500000.00 | 120000.00                | the first of two twins |
      | 055-C-146 | 116802.63      | 420065.75 | 116802.63                | previous_price ignored |

  @oc055.II.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-147
    Given the contract is DAP
    And the contract month is <month>
    And the date is <date>
    And the side is <side>
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the IPCA pro rata values are <ipca_pro_rata>
    And the extraordinary holidays are <extraordinary_holidays>
    And the trade price is <trade_price>
    And the trade rate is <trade_rate_pct>%
    When the position is adjusted for the day
    Then the amount is <amount> within <amount_within>
    And the currency is BRL
    And the payment date is <payment_date>

    Examples:
      | id        | month   | date       | side | quantity | settlement_price | trade_price | trade_rate_pct | amount        | amount_within | payment_date | ipca_pro_rata                  | extraordinary_holidays         | catches                        |
      | 055-C-147 | 2027-04 | 2026-04-06 | sell | 1        | 69081.18         | 1000        | none           | 112333.94     | 0.01          | 2026-04-10   | 2026-03-30 to 2026-04-02: 3000, 2026-04-06: 6600.00, 2026-04-07 to 2026-04-08: 3000 | 2026-04-02, 2026-04-07, 2026-04-08, 2026-04-09 | trade_price at its least; trade_price at its least, with an answer |
      | 055-C-148 | 2027-04 | 2026-04-06 | sell | 1        | 69081.18         | 96675       | none           | -45529.80     | 0.01          | 2026-04-10   | 2026-03-30 to 2026-04-02: 3000, 2026-04-06: 6600.00, 2026-04-07 to 2026-04-08: 3000 | 2026-04-02, 2026-04-07, 2026-04-08, 2026-04-09 | trade_price ignored            |
      | 055-C-149 | 2026-08 | 2024-06-14 | buy  | 5000     | 87412.40         | none        | 19.46          | -290053200.00 | 0             | 2024-06-18   | 2021-06-14: 12001.00, 2022-06-14: 12001.00, 2024-06-14: 12000.00, 2027-06-14: 12001.00 | 2024-06-17, 2024-06-22, 2026-07-04, 2026-08-14 | amount just below a boundary of discounted to 2 decimals; amount below a boundary of discounted to 2 decimals, by under 1e-3 of the last place |
      | 055-C-150 | 2026-08 | 2024-06-14 | buy  | 5000     | 87412.40         | none        | 30             | -460702050.00 | 0             | 2024-06-18   | 2021-06-14: 12001.00, 2022-06-14: 12001.00, 2024-06-14: 12000.00, 2027-06-14: 12001.00 | 2024-06-17, 2024-06-22, 2026-07-04, 2026-08-14 | trade_rate_pct ignored; trade_rate_pct at its most |

  @oc055.II.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-151
    Given the contract is DAP
    And the contract month is 2026-06
    And the date is 2026-02-12
    And the side is buy
    And the quantity is 213
    And the settlement price is 36113.34
    And the previous price is 55224.98
    And the DI rates are <di_rates_pct>
    And the IPCA pro rata values are <ipca_pro_rata>
    And the extraordinary holidays are 2026-04-22, 2026-02-11, 2026-02-13, 2026-02-10
    When the position is adjusted for the day
    Then the amount is <amount> within 2.13
    And the currency is BRL
    And the payment date is 2026-02-18
    And the corrected previous price is <corrected_previous_price> within <corrected_previous_price_within>

    @reading.dap-factor.b3
    Examples:
      | id        | amount     | corrected_previous_price | corrected_previous_price_within | catches                | di_rates_pct                   | ipca_pro_rata                  |
      | 055-C-151 | 3072749.71 | 55348.08                 | 0                              | the first of two twins | 2026-02-18: 20.470000, 2026-02-11: 20.800000, 2026-02-06: 20.620000, 2026-02-13: 20.290000, 2026-02-10: 20.570000, 2026-02-05: 20.390000, 2026-02-12: 20.060000, 2026-02-09: 20.340000 | 2026-02-18: 3000, 2026-02-11: 3000, 2026-02-06: 3000, 2026-02-13: 3000, 2026-02-10: 3000, 2026-02-05: 3000, 2026-02-12: 3000, 2026-02-09: 3000 |

    @reading.dap-factor.text
    Examples:
      | id        | amount     | corrected_previous_price | corrected_previous_price_within | catches                | di_rates_pct                   | ipca_pro_rata                  |
      | 055-C-152 | 3072752.46 | 55348.097212             | 0.01                           | the first of two twins | 2026-02-18: 20.470000, 2026-02-11: 20.800000, 2026-02-06: 20.620000, 2026-02-13: 20.290000, 2026-02-10: 20.570000, 2026-02-05: 20.390000, 2026-02-12: 20.060000, 2026-02-09: 20.340000 | 2026-02-18: 3000, 2026-02-11: 3000, 2026-02-06: 3000, 2026-02-13: 3000, 2026-02-10: 3000, 2026-02-05: 3000, 2026-02-12: 3000, 2026-02-09: 3000 |

    @reading.dap-factor.b3
    Examples:
      | id        | amount     | corrected_previous_price | corrected_previous_price_within | catches                | di_rates_pct                   | ipca_pro_rata                  |
      | 055-C-153 | 3053804.96 | 55229.49                 | 0                              | di_rates_pct ignored   | 2026-02-18: 0.35, 2026-02-11: 0.89, 2026-02-06: 0.86, 2026-02-13: 0.32, 2026-02-10: 0.69, 2026-02-05: 0.66, 2026-02-12: 0.12, 2026-02-09: 0.49 | 2026-02-18: 3000, 2026-02-11: 3000, 2026-02-06: 3000, 2026-02-13: 3000, 2026-02-10: 3000, 2026-02-05: 3000, 2026-02-12: 3000, 2026-02-09: 3000 |

    @reading.dap-factor.text
    Examples:
      | id        | amount     | corrected_previous_price | corrected_previous_price_within | catches                | di_rates_pct                   | ipca_pro_rata                  |
      | 055-C-154 | 3053806.57 | 55229.500079             | 0.01                           | di_rates_pct ignored   | 2026-02-18: 0.35, 2026-02-11: 0.89, 2026-02-06: 0.86, 2026-02-13: 0.32, 2026-02-10: 0.69, 2026-02-05: 0.66, 2026-02-12: 0.12, 2026-02-09: 0.49 | 2026-02-18: 3000, 2026-02-11: 3000, 2026-02-06: 3000, 2026-02-13: 3000, 2026-02-10: 3000, 2026-02-05: 3000, 2026-02-12: 3000, 2026-02-09: 3000 |

    @reading.dap-factor.b3
    Examples:
      | id        | amount     | corrected_previous_price | corrected_previous_price_within | catches                | di_rates_pct                   | ipca_pro_rata                  |
      | 055-C-155 | 7200732.37 | 55232.93                 | 0                              | ipca_pro_rata ignored  | 2026-02-18: 0.35, 2026-02-11: 0.89, 2026-02-06: 0.86, 2026-02-13: 0.32, 2026-02-10: 0.69, 2026-02-05: 0.66, 2026-02-12: 0.12, 2026-02-09: 0.49 | 2026-02-18: 7072.68, 2026-02-11: 7072.09, 2026-02-06: 7072.50, 2026-02-13: 7072.12, 2026-02-10: 7072.56, 2026-02-05: 7072.97, 2026-02-12: 7072.59, 2026-02-09: 7073.03 |

    @reading.dap-factor.text
    Examples:
      | id        | amount     | corrected_previous_price | corrected_previous_price_within | catches                | di_rates_pct                   | ipca_pro_rata                  |
      | 055-C-156 | 7200734.63 | 55232.936017             | 0.01                           | ipca_pro_rata ignored  | 2026-02-18: 0.35, 2026-02-11: 0.89, 2026-02-06: 0.86, 2026-02-13: 0.32, 2026-02-10: 0.69, 2026-02-05: 0.66, 2026-02-12: 0.12, 2026-02-09: 0.49 | 2026-02-18: 7072.68, 2026-02-11: 7072.09, 2026-02-06: 7072.50, 2026-02-13: 7072.12, 2026-02-10: 7072.56, 2026-02-05: 7072.97, 2026-02-12: 7072.59, 2026-02-09: 7073.03 |

  @oc055.VIII.2.b @derived
  Scenario Outline: futures.daily_settlement, from 055-C-157
    Given the contract is T10
    And the contract month is 2025-12
    And the date is 2025-12-01
    And the side is buy
    And the quantity is 2257077
    And the settlement price is 50
    And the previous price is 200
    And the PTAX rates are 2025-12-01: 12.3024, 2025-11-28: 20, 2025-11-27: 12.3024, 2025-11-26: 12.3024, 2025-11-25: 12.3024, 2025-11-24: 12.3024, 2025-11-21: 12.3024
    When the position is adjusted for the day
    Then it is refused

    Examples:
      | id        | catches                |
      | 055-C-157 | the first of two twins |

  @oc055.VIII.2.b @derived
  Scenario Outline: futures.daily_settlement, from 055-C-158
    Given the contract is T10
    And the contract month is 2026-12
    And the date is <date>
    And the side is <side>
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the previous price is 200
    And the PTAX rates are 2025-12-01: 12.3024, 2025-11-28: 20, 2025-11-27: 12.3024, 2025-11-26: 12.3024, 2025-11-25: 12.3024, 2025-11-24: 12.3024, 2025-11-21: 12.3024
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is BRL
    And the payment date is <payment_date>

    Examples:
      | id        | date       | side | quantity | settlement_price | amount            | payment_date | catches                  |
      | 055-C-158 | 2025-12-01 | buy  | 2257077  | 50               | -4165119612720.00 | 2025-12-02   | month ignored            |
      | 055-C-159 | 2025-11-28 | buy  | 2257077  | 50               | -6771231000000.00 | 2025-12-01   | date ignored             |
      | 055-C-160 | 2025-11-28 | sell | 2257077  | 50               | 6771231000000.00  | 2025-12-01   | side ignored             |
      | 055-C-161 | 2025-11-28 | sell | 4534253  | 50               | 13602759000000.00 | 2025-12-01   | quantity ignored         |
      | 055-C-162 | 2025-11-28 | sell | 4534253  | 200              | 0.00              | 2025-12-01   | settlement_price ignored |

  @oc055.VIII.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-163
    Given the contract is T10
    And the contract month is <month>
    And the date is <date>
    And the side is <side>
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the PTAX rates are <ptax>
    And the extraordinary holidays are <extraordinary_holidays>
    And the trade price is <trade_price>
    And the previous price is <previous_price>
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is BRL
    And the payment date is <payment_date>

    Examples:
      | id        | month   | date       | side | quantity | settlement_price | trade_price | previous_price | amount         | payment_date | ptax                           | extraordinary_holidays         | catches                        |
      | 055-C-163 | 2026-01 | 2025-12-23 | sell | 135      | 104.42650        | 104.42660   | none           | 216.00         | 2026-01-02   | 2025-12-22: 20, 2025-12-18 to 2025-12-19: 20, 2025-12-17: 20, 2025-12-26: 20, 2025-12-23: 16.00, 2025-12-24: 20 | 2025-12-30, 2025-12-24, 2025-12-26, 2025-12-29 | the first of two twins         |
      | 055-C-164 | 2026-01 | 2025-12-23 | sell | 135      | 104.42650        | 104.42660   | none           | 216.00         | 2025-12-29   | 2025-12-22: 20, 2025-12-18 to 2025-12-19: 20, 2025-12-17: 20, 2025-12-26: 20, 2025-12-23: 16.00, 2025-12-24: 20 | 2025-12-30, 2025-12-24, 2025-12-26 | extraordinary_holidays ignored |
      | 055-C-165 | 2025-07 | 2024-07-10 | buy  | 5000000  | 69.1             | none        | 50             | 95500000000.00 | 2024-07-12   | 2027-07-12: 1, 2026-07-09: 1, 2026-07-03: 1, 2024-07-11: 1, 2024-07-09: 1, 2024-07-07: 1, 2024-07-05: 1, 2024-07-03: 1, 2022-07-11: 1, 2022-07-05: 1, 2021-07-03: 1, 2026-07-10: 1, 2026-07-08: 1, 2024-07-12: 1, 2024-07-10: 1, 2024-07-08: 1, 2024-07-06: 1, 2024-07-04: 1, 2022-07-12: 1, 2022-07-08: 1, 2022-07-04: 1 | 2024-07-05, 2024-07-07, 2024-07-08, 2024-07-09, 2024-07-11, 2024-07-15, 2024-12-30, 2025-01-02, 2025-07-02 | previous_price at its least; previous_price at its least, with an answer |
      | 055-C-166 | 2025-07 | 2024-07-10 | buy  | 5000000  | 69.1             | none        | 50.0001        | 95499500000.00 | 2024-07-12   | 2027-07-12: 1, 2026-07-09: 1, 2026-07-03: 1, 2024-07-11: 1, 2024-07-09: 1, 2024-07-07: 1, 2024-07-05: 1, 2024-07-03: 1, 2022-07-11: 1, 2022-07-05: 1, 2021-07-03: 1, 2026-07-10: 1, 2026-07-08: 1, 2024-07-12: 1, 2024-07-10: 1, 2024-07-08: 1, 2024-07-06: 1, 2024-07-04: 1, 2022-07-12: 1, 2022-07-08: 1, 2022-07-04: 1 | 2024-07-05, 2024-07-07, 2024-07-08, 2024-07-09, 2024-07-11, 2024-07-15, 2024-12-30, 2025-01-02, 2025-07-02 | previous_price ignored         |

  @oc055.VIII.2.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-167
    Given the contract is T10
    And the contract month is 2026-11
    And the date is 2026-09-30
    And the side is sell
    And the quantity is 5000000
    And the settlement price is 50
    And the PTAX rates are <ptax>
    And the extraordinary holidays are 2026-10-16, 2026-10-10, 2026-10-09, 2026-10-10, 2077-07-22
    And the trade price is <trade_price>
    When the position is adjusted for the day
    Then the amount is <amount> within <amount_within>
    And the currency is BRL
    And the payment date is 2026-10-01

    Examples:
      | id        | trade_price | amount           | amount_within | ptax                           | catches                        |
      | 055-C-167 | 200         | 1552500000000.00 | 0             | 2023-10-06: 2, 2026-09-22: 2.45, 2026-09-23: 2.16, 2026-09-24: 2.84, 2026-09-25: 2.55, 2026-09-28: 2.65, 2026-09-29: 2.36, 2026-09-30: 2.07, 2026-10-06 to 2026-10-09: 1, 2026-10-10: 1, 2026-10-13: 2, 2026-10-14 to 2026-10-15: 1, 2026-10-16: 2, 2029-10-16: 2 | trade_price at its most; trade_price at its most, with an answer |
      | 055-C-168 | 106.9167    | 589087845000.00  | 50000.00      | 2023-10-06: 2, 2026-09-22: 2.45, 2026-09-23: 2.16, 2026-09-24: 2.84, 2026-09-25: 2.55, 2026-09-28: 2.65, 2026-09-29: 2.36, 2026-09-30: 2.07, 2026-10-06 to 2026-10-09: 1, 2026-10-10: 1, 2026-10-13: 2, 2026-10-14 to 2026-10-15: 1, 2026-10-16: 2, 2029-10-16: 2 | trade_price ignored            |
      | 055-C-169 | 106.9167    | 1694837034250.00 | 50000.00      | 2023-10-06: 5.4655, 2026-09-22: 5.4055, 2026-09-23: 5.5955, 2026-09-24: 5.7855, 2026-09-25: 5.9755, 2026-09-28: 5.5755, 2026-09-29: 5.7655, 2026-09-30: 5.9555, 2026-10-06: 6.1255, 2026-10-07: 5.3455, 2026-10-08: 5.5355, 2026-10-09: 5.7255, 2026-10-10: 5.9155, 2026-10-13: 5.5155, 2026-10-14: 5.7055, 2026-10-15: 5.8955, 2026-10-16: 6.0855, 2029-10-16: 5.7755 | ptax ignored                   |

  @oc055.I.2.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-170
    Given the contract is DI1
    And the contract month is 2040-11
    And the extraordinary holidays are 2028-09-20, 2028-09-20, 2028-09-19
    And the date is 2028-09-22
    And the side is sell
    And the quantity is 5000000
    And the settlement price is 1000.03
    And the DI rates are 2028-09-20: 50, 2028-09-19: 0.570038, 2028-09-18: 0.570038
    And the trade rate is 2.793%
    When the position is adjusted for the day
    Then the amount is -353866250000.00
    And the currency is BRL
    And the payment date is 2028-09-25

    Examples:
      | id        | catches                        |
      | 055-C-170 | quantity large with trade_rate_pct small; trade_rate_pct small with quantity large |

  @oc055.I.2.b @derived
  Scenario Outline: futures.daily_settlement, from 055-C-171
    Given the contract is DI1
    And the contract month is 2024-06
    And the date is 2024-05-31
    And the side is sell
    And the quantity is 229
    And the settlement price is 100000
    And the previous price is 78328.85
    And the DI rates are 2024-05-22 to 2024-05-29: 7.783469, 2024-05-31: 7.783469, 2024-06-01: 7.603469, 2024-06-02: 0.00, 2024-06-03: 7.603469, 2024-06-06 to 2024-06-07: 7.673469, 2024-06-08: 7.673469
    And the extraordinary holidays are 2024-06-04, 2024-07-15, 2024-07-22, 2024-07-29, 2024-08-05, 2024-08-12, 2024-08-19, 2024-08-26, 2024-09-02, 2024-09-09, 2024-09-16, 2024-09-23, 2024-09-30, 2024-10-07, 2024-10-14, 2024-10-21, 2024-10-28, 2024-11-04, 2024-11-11, 2024-11-19
    When the position is adjusted for the day
    Then the amount is <amount> within <amount_within>
    And the currency is BRL
    And the payment date is 2024-06-03
    And the corrected previous price is <corrected_previous_price> within <corrected_previous_price_within>

    @reading.di1-factor.b3
    Examples:
      | id        | amount     | amount_within | corrected_previous_price | corrected_previous_price_within | catches                        |
      | 055-C-171 | 4957359.94 | 0             | 78352.14                 | 0                              | amount below a boundary of as b3 does to 2 decimals, by under 1e-6 of the last place; di_rates_pct with a weekend |

    @reading.di1-factor.text
    Examples:
      | id        | amount     | amount_within | corrected_previous_price | corrected_previous_price_within | catches                        |
      | 055-C-172 | 4957357.33 | 2.29          | 78352.151360             | 0.01                           | amount below a boundary of as b3 does to 2 decimals, by under 1e-6 of the last place; di_rates_pct with a weekend |

  @oc055.I.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-173
    Given the contract is DI1
    And the contract month is 2028-11
    And the extraordinary holidays are 2028-10-23, 2028-10-24, 2028-10-25, 2028-10-26, 2028-10-27, 2028-10-30, 2028-11-03, 2028-11-07, 2028-11-10, 2028-11-14
    And the date is 2028-10-31
    And the side is sell
    And the quantity is 229
    And the previous price is 78328.85
    And the settlement price is 100000
    And the DI rates are 2028-10-30 to 2028-10-31: 50
    When the position is adjusted for the day
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-173 | a refusal as missing-market-data with several holidays |

  @oc055.I.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-174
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
      | id        | month   | date       | side | quantity | settlement_price | previous_price | amount        | amount_within | payment_date | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-174 | 2029-01 | 2029-01-02 | sell | 1        | 1000             | 1000           | 99000.00      | 0             | 2029-01-04   | 1000.00                  | 0                              | 2025-12-20: 1, 2028-12-20 to 2028-12-22: 0, 2028-12-23: 1, 2028-12-24: 1, 2028-12-25: 1, 2028-12-29: 0, 2028-12-30: 1, 2028-12-31: 1, 2029-01-01: 1, 2029-01-02 to 2029-01-05: 0, 2032-01-05: 1 | 2028-10-10, 2028-10-13, 2028-10-17, 2028-10-19, 2028-10-23, 2028-10-25, 2028-10-27, 2028-10-31, 2028-11-03, 2028-11-07, 2028-11-09, 2028-11-13, 2028-11-16, 2028-11-21, 2028-11-23, 2028-11-27, 2028-12-26, 2028-12-27, 2028-12-28, 2029-01-03 | di_rates_pct at its least; previous_price at its least |

    @reading.di1-factor.b3
    Examples:
      | id        | month   | date       | side | quantity | settlement_price | previous_price | amount        | amount_within | payment_date | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-175 | 2032-12 | 2027-12-28 | buy  | 250      | 94580.12         | 68868.62       | -6407742.50   | 0             | 2027-12-29   | 68949.15                 | 0                              | 2027-12-23: 10.65, 2027-12-22: 10.15, 2027-12-21: 10.15 | 2027-12-22, 2027-12-23, 2027-12-24, 2027-12-27 | amount just above a boundary of as b3 does to 2 decimals; amount above a boundary of as b3 does to 2 decimals, by under 1e-3 of the last place |
      | 055-C-176 | 2026-04 | 2025-09-15 | sell | 5000000  | 100000           | 100000         | -392700000.00 | 0             | 2025-09-16   | 100078.54                | 0                              | 2025-09-11: 10.65, 2025-09-10: 10.15, 2025-09-09: 0.00 | 2025-09-10, 2025-09-11, 2025-09-12, 2026-02-19 | previous_price equal to settlement_price; amount exactly on a boundary of b3 factor to 7 decimals |

    @reading.di1-factor.text
    Examples:
      | id        | month   | date       | side | quantity | settlement_price | previous_price | amount        | amount_within | payment_date | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-177 | 2032-12 | 2027-12-28 | buy  | 250      | 94580.12         | 68868.62       | -6407739.13   | 2.50          | 2027-12-29   | 68949.163453             | 0.01                           | 2027-12-23: 10.65, 2027-12-22: 10.15, 2027-12-21: 10.15 | 2027-12-22, 2027-12-23, 2027-12-24, 2027-12-27 | amount just above a boundary of as b3 does to 2 decimals; amount above a boundary of as b3 does to 2 decimals, by under 1e-3 of the last place |
      | 055-C-178 | 2026-04 | 2025-09-15 | sell | 5000000  | 100000           | 100000         | -392762848.12 | 50000.00      | 2025-09-16   | 100078.552570            | 0.01                           | 2025-09-11: 10.65, 2025-09-10: 10.15, 2025-09-09: 0.00 | 2025-09-10, 2025-09-11, 2025-09-12, 2026-02-19 | previous_price equal to settlement_price; amount exactly on a boundary of b3 factor to 7 decimals |

  @oc055.I.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-179
    Given the contract is DI1
    And the contract month is <month>
    And the extraordinary holidays are <extraordinary_holidays>
    And the date is <date>
    And the side is <side>
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the DI rates are <di_rates_pct>
    And the trade rate is <trade_rate_pct>%
    And the trade price is <trade_price>
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is BRL
    And the payment date is <payment_date>

    Examples:
      | id        | month   | date       | side | quantity | settlement_price | trade_rate_pct | trade_price | amount           | payment_date | extraordinary_holidays         | di_rates_pct                   | catches                        |
      | 055-C-179 | 2035-08 | 2024-06-17 | buy  | 1        | 100000           | 0.946          | none        | -9889.31         | 2024-06-18   | 2024-06-11, 2024-06-12, 2024-06-13, 2026-12-24, 2035-07-31, 2035-08-01, 2035-08-02 | 2024-06-13: 0.570092, 2024-06-12: 0.570065, 2024-06-11: 0.570038 | a month ten years ahead with side buy |
      | 055-C-180 | 2044-01 | 2028-01-12 | buy  | 191      | 1000             | none           | 100000      | 18909000.00      | 2028-01-14   | 2028-01-06, 2028-01-07, 2028-01-11, 2028-01-13 | 2028-01-03 to 2028-01-05: 50, 2028-01-07: 50, 2028-01-12 to 2028-01-17: 50 | trade_price at its most; month large with trade_price given |
      | 055-C-181 | 2044-12 | 2028-12-22 | buy  | 5000000  | 65330            | 120            | none        | -326648100000.00 | 2029-01-02   | 2034-02-09, 2044-12-02, 2044-12-01, 2034-02-09, 2029-01-01, 2028-12-28, 2028-12-27, 2028-12-26 | none                           | trade_rate_pct at its most; trade_rate_pct at its most, with an answer |
      | 055-C-182 | 2033-11 | 2027-10-11 | buy  | 419731   | 99989.06         | 91.042         | none        | -41087211554.09  | 2027-10-13   | 2027-10-14, 2027-10-15, 2027-10-18, 2027-10-19, 2027-10-20, 2027-10-21, 2027-10-22, 2027-10-26, 2027-10-27, 2027-10-28, 2027-10-29, 2027-11-01, 2027-11-03, 2027-11-04, 2030-11-01, 2033-11-01, 2033-11-02 | none                           | a closed day taken off twice   |
      | 055-C-183 | 2040-11 | 2024-11-22 | sell | 1        | 100000           | 1.495          | none        | 20916.18         | 2024-11-25   | 2040-11-08, 2040-11-06, 2040-11-01, 2040-10-30, 2040-10-25, 2040-10-23, 2040-10-19, 2035-01-08, 2024-11-19, 2001-02-14, 2040-11-07, 2040-11-05, 2040-10-31, 2040-10-26, 2040-10-24, 2040-10-22, 2040-10-18, 2024-11-21, 2024-11-18 | none                           | amount above a boundary of discounted to 2 decimals, by under 1e-5 of the last place |
      | 055-C-184 | 2044-01 | 2028-01-12 | sell | 279      | 90496.43         | 2.600          | none        | 6684915.33       | 2028-01-14   | 2028-01-06, 2028-01-07, 2028-01-11, 2028-01-13 | 2028-01-03 to 2028-01-05: 50, 2028-01-07: 50, 2028-01-12 to 2028-01-17: 50 | amount below a boundary of discounted to 2 decimals, by under 1e-5 of the last place |
      | 055-C-185 | 2035-08 | 2024-05-29 | sell | 4976735  | 1000             | 103.997        | none        | 4794586499.00    | 2024-05-31   | 2024-06-12, 2024-06-13, 2024-06-14, 2029-01-02, 2035-08-01, 2035-08-02, 2035-08-03 | 2024-06-13: 50, 2024-06-11: 0.570038 | a month ten years ahead with side sell |

  @oc055.II.2.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-186
    Given the contract is DAP
    And the contract month is <month>
    And the date is <date>
    And the side is buy
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the DI rates are <di_rates_pct>
    And the IPCA pro rata values are <ipca_pro_rata>
    And the extraordinary holidays are <extraordinary_holidays>
    And the trade rate is <trade_rate_pct>%
    And the trade price is <trade_price>
    When the position is adjusted for the day
    Then the amount is <amount> within <amount_within>
    And the currency is BRL
    And the payment date is <payment_date>

    Examples:
      | id        | month   | date       | quantity | settlement_price | trade_rate_pct | trade_price | amount     | amount_within | payment_date | di_rates_pct                   | ipca_pro_rata                  | extraordinary_holidays         | catches                        |
      | 055-C-186 | 2028-07 | 2027-07-09 | 1        | 63331.65         | 0              | none        | 183341.75  | 0             | 2027-07-12   | 2027-06-30: 17.67, 2027-07-01: 17.11, 2027-07-02: 17.52, 2027-07-04: 16.72, 2027-07-05 to 2027-07-06: 16.72, 2027-07-08: 16.72, 2027-07-09: 17.48, 2027-07-12 to 2027-07-14: 16.72 | 2027-06-30 to 2027-07-02: 20000, 2027-07-04: 20000, 2027-07-05 to 2027-07-14: 20000 | 2027-01-15, 2027-01-25, 2027-02-01, 2027-02-10, 2027-02-15, 2027-02-22, 2027-03-01, 2027-03-08, 2027-03-15, 2027-03-22, 2027-03-29, 2027-04-05, 2027-04-12, 2027-04-19, 2027-04-26, 2027-05-03, 2027-05-11, 2027-05-18, 2027-05-25, 2027-07-08 | date on a holiday of São Paulo; di_rates_pct with a weekend |
      | 055-C-187 | 2028-01 | 2028-01-03 | 435      | 112650.55        | none           | 112652.43   | 1475.83    | 4.35          | 2028-01-04   | none                           | 2017-06-19 to 2024-12-27: 7218.57, 2024-12-28: 7218.57, 2027-12-29 to 2027-12-31: 7218.57, 2028-01-01: 5774.86, 2028-01-02: 7218.57, 2028-01-03 to 2028-01-06: 7218.57, 2031-01-06: 7218.57 | 2028-01-05, 2028-01-09         | trade_price at its widest; ipca_pro_rata: the last of many rows tell |
      | 055-C-188 | 2028-07 | 2027-07-08 | 1        | 120000           | 0              | none        | -100000.00 | 0             | 2027-07-09   | 2024-06-28: 18.67, 2027-06-30: 17.67, 2027-07-01: 17.11, 2027-07-02: 17.52, 2027-07-03: 18.67, 2027-07-04: 16.72, 2027-07-05 to 2027-07-06: 16.72, 2027-07-08: 16.72, 2027-07-09: 17.48, 2027-07-10: 18.67, 2027-07-11: 18.67, 2027-07-12 to 2027-07-14: 16.72, 2030-07-14: 18.67 | 2024-06-28: 20000, 2027-06-30 to 2027-07-02: 20000, 2027-07-03: 20000, 2027-07-04: 20000, 2027-07-05 to 2027-07-09: 20000, 2027-07-10: 20000, 2027-07-11: 20000, 2027-07-12 to 2027-07-14: 20000, 2030-07-14: 20000, 2030-07-15 to 2037-12-25: 20000 | 2027-01-14, 2027-01-24, 2027-01-31, 2027-02-07, 2027-02-14, 2027-02-21, 2027-02-28, 2027-03-07, 2027-03-14, 2027-03-21, 2027-03-28, 2027-04-04, 2027-04-11, 2027-04-18, 2027-04-25, 2027-05-02, 2027-05-10, 2027-05-17, 2027-05-24, 2027-07-07 | ipca_pro_rata: the first of many rows tell |

  @oc055.II.2.b @derived
  Scenario Outline: futures.daily_settlement, from 055-C-189
    Given the contract is DAP
    And the contract month is 2025-12
    And the date is 2025-01-03
    And the side is buy
    And the quantity is 1531999
    And the settlement price is 118689.46000
    And the previous price is 20392.70
    And the DI rates are 2024-12-18: 17.67, 2024-12-19: 17.11, 2024-12-20: 17.52, 2024-12-23 to 2024-12-24: 16.72, 2024-12-27: 16.72, 2024-12-30: 17.48, 2024-12-31: 16.72, 2025-01-02 to 2025-01-03: 16.72
    And the IPCA pro rata values are 2024-12-18 to 2024-12-24: 20000, 2024-12-26 to 2024-12-31: 20000, 2025-01-02 to 2025-01-03: 20000
    And the extraordinary holidays are 2024-12-26, 2024-11-08, 2024-11-01, 2024-10-25, 2024-10-18, 2024-10-11, 2024-10-07, 2024-09-30, 2024-09-23, 2024-09-16, 2024-09-10, 2024-09-03, 2024-08-27, 2024-08-20, 2024-08-13, 2024-08-06, 2024-08-01, 2024-07-25, 2024-07-18, 2024-07-09
    When the position is adjusted for the day
    Then the amount is <amount> within <amount_within>
    And the currency is BRL
    And the payment date is 2025-01-06
    And the corrected previous price is <corrected_previous_price> within <corrected_previous_price_within>

    @reading.dap-factor.b3
    Examples:
      | id        | amount           | amount_within | corrected_previous_price | corrected_previous_price_within | catches                        |
      | 055-C-189 | -752856863578.75 | 0             | 20405.21                 | 0                              | amount just below a boundary of as b3 does to 2 decimals; amount below a boundary of as b3 does to 2 decimals, by under 1e-3 of the last place |

    @reading.dap-factor.text
    Examples:
      | id        | amount           | amount_within | corrected_previous_price | corrected_previous_price_within | catches                        |
      | 055-C-190 | -752856823570.73 | 15319.99      | 20405.215223             | 0.01                           | amount just below a boundary of as b3 does to 2 decimals; amount below a boundary of as b3 does to 2 decimals, by under 1e-3 of the last place |

  @oc055.II.3 @derived
  Scenario Outline: futures.daily_settlement, from 055-C-191
    Given the contract is DAP
    And the contract month is 2027-01
    And the date is 2027-01-25
    And the side is sell
    And the quantity is 5000000
    And the settlement price is 77222.96
    And the DI rates are 2026-10-29: 0, 2026-11-06: 0, 2026-11-03: 0, 2026-10-30: 0
    And the IPCA pro rata values are 2026-10-29: 20000, 2026-11-06: 20000, 2026-10-30: 20000, 2026-11-03: 20000
    And the extraordinary holidays are 2027-01-22, 2027-01-27, 2027-01-28, 2027-01-29, 2027-02-03, 2027-02-04, 2027-02-05, 2027-02-12, 2027-02-15
    And the trade rate is -5%
    When the position is adjusted for the day
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-191 | a refusal as contract-expired with trade_rate_pct negative |

  @oc055.II.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-192
    Given the contract is DAP
    And the contract month is <month>
    And the date is <date>
    And the side is <side>
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the DI rates are <di_rates_pct>
    And the IPCA pro rata values are <ipca_pro_rata>
    And the extraordinary holidays are <extraordinary_holidays>
    And the previous price is <previous_price>
    When the position is adjusted for the day
    Then the amount is <amount> within <amount_within>
    And the currency is BRL
    And the payment date is <payment_date>
    And the corrected previous price is <corrected_previous_price> within <corrected_previous_price_within>

    Examples:
      | id        | month   | date       | side | quantity | settlement_price | previous_price | amount           | amount_within | payment_date | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | ipca_pro_rata                  | extraordinary_holidays         | catches                        |
      | 055-C-192 | 2025-04 | 2025-04-16 | buy  | 4332249  | 1000.01          | 1000           | -321669488250.00 | 0             | 2025-04-22   | 1000.00                  | 0                              | 2025-04-10 to 2025-04-17: 0, 2025-04-22: 0 | 2025-04-10 to 2025-04-17: 3000, 2025-04-22: 3000 | 2025-04-11, 2025-04-15, 2025-04-17 | previous_price at its least; previous_price at its least, with an answer |

    @reading.dap-factor.b3
    Examples:
      | id        | month   | date       | side | quantity | settlement_price | previous_price | amount           | amount_within | payment_date | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | ipca_pro_rata                  | extraordinary_holidays         | catches                        |
      | 055-C-193 | 2028-04 | 2027-04-14 | buy  | 943      | 1000             | 65232.52       | 202442308.01     | 9.43          | 2027-04-15   | 65238.37                 | 0                              | 2024-04-08: 1, 2025-04-08 to 2025-04-09: 1, 2025-04-14 to 2025-04-16: 1, 2027-04-08 to 2027-04-09: 1, 2027-04-10: 1, 2027-04-11: 1, 2027-04-12: 0.45, 2027-04-13 to 2027-04-16: 1, 2029-04-09: 1, 2029-04-12 to 2029-04-16: 1, 2030-04-16: 1 | 2024-04-08: 13368.03, 2025-04-08 to 2025-04-09: 13368.03, 2025-04-14 to 2025-04-16: 13368.03, 2027-04-08 to 2027-04-09: 13367.03, 2027-04-10: 13368.03, 2027-04-11: 13368.03, 2027-04-12 to 2027-04-13: 13367.12, 2027-04-14 to 2027-04-15: 13367.65, 2027-04-16: 13367.21, 2029-04-09: 13367.21, 2029-04-12 to 2029-04-16: 13368.03, 2030-04-16: 13368.03 | 2027-04-09, 2027-04-12, 2027-04-13, 2028-04-20, 2028-04-24 | di_rates_pct: a spike that tells; di_rates_pct that moves and comes back |
      | 055-C-194 | 2028-06 | 2028-06-16 | buy  | 4000     | 120000           | 97504.29       | -47017000.00     | 0             | 2028-06-20   | 97649.15                 | 0                              | 2028-06-20: 9.75, 2028-06-16: 9.77, 2028-06-13: 9.79, 2028-06-09: 9.83, 2028-06-19: 9.76, 2028-06-14: 9.78, 2028-06-12: 9.82 | 2028-06-20: 20000, 2028-06-14: 20000, 2028-06-09: 20000, 2028-06-19: 20000, 2028-06-13: 20000, 2028-06-16: 20000, 2028-06-12: 20000 | 2028-06-12, 2028-06-13, 2028-06-14, 2028-06-19 | amount just above a boundary of b3 factor to 7 decimals; amount just above a boundary of as b3 does to 2 decimals |
      | 055-C-195 | 2028-06 | 2028-01-03 | sell | 30000    | 71661.59         | 108471.42      | -2102121243.06   | 300.00        | 2028-01-04   | 108806.25                | 0                              | 2028-01-04: 10.050000, 2028-01-03: 10.070000, 2027-12-31: 10.130000, 2027-12-30: 10.150000, 2027-12-29: 10.170000, 2027-12-28: 10.190000, 2027-12-27: 10.210000, 2027-12-24: 10.270000, 2027-12-23: 10.290000, 2027-12-22: 10.310000, 2027-12-21: 10.330000, 2027-12-20: 10.350000, 2027-12-17: 10.410000 | 2028-01-04: 7546.36, 2027-12-31: 7545.70, 2027-12-29: 7546.34, 2027-12-27: 7546.01, 2027-12-23: 7546.32, 2027-12-21: 7545.99, 2027-12-17: 7546.30, 2028-01-03: 7545.71, 2027-12-30: 7546.02, 2027-12-28: 7545.69, 2027-12-24: 7546.00, 2027-12-22: 7545.67, 2027-12-20: 7546.31 | 2027-12-30, 2027-12-28, 2027-12-24, 2027-12-29, 2027-12-27, 2027-12-23 | di_rates_pct: a row over ten days old tells; ipca_pro_rata: a row over ten days old tells |
      | 055-C-196 | 2027-07 | 2026-06-18 | sell | 1        | 120000           | 120000         | -966.10          | 0             | 2026-06-19   | 120193.22                | 0                              | 2015-12-07 to 2023-06-09: 50, 2023-06-11: 50, 2024-06-11 to 2024-06-12: 50, 2024-06-18 to 2024-06-19: 50, 2026-06-11 to 2026-06-12: 50, 2026-06-13: 50, 2026-06-14: 50, 2026-06-15: 50, 2026-06-18 to 2026-06-19: 50, 2026-06-20: 50, 2026-06-21: 50, 2026-06-22 to 2026-06-23: 50, 2028-06-12: 50, 2028-06-19: 50, 2028-06-22 to 2028-06-23: 50, 2029-06-23: 50 | 2023-06-11: 20000, 2026-06-11 to 2026-06-12: 20000, 2026-06-13: 20000, 2026-06-14: 20000, 2026-06-15 to 2026-06-19: 20000, 2026-06-20: 20000, 2026-06-21: 20000, 2026-06-22 to 2026-06-23: 20000, 2029-06-23: 20000 | 2026-06-16, 2026-06-17, 2026-06-17 | di_rates_pct large; di_rates_pct at its most |

    @reading.dap-factor.text
    Examples:
      | id        | month   | date       | side | quantity | settlement_price | previous_price | amount           | amount_within | payment_date | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | ipca_pro_rata                  | extraordinary_holidays         | catches                        |
      | 055-C-197 | 2028-04 | 2027-04-14 | buy  | 943      | 1000             | 65232.52       | 202442352.53     | 9.43          | 2027-04-15   | 65238.384126             | 0.01                           | 2024-04-08: 1, 2025-04-08 to 2025-04-09: 1, 2025-04-14 to 2025-04-16: 1, 2027-04-08 to 2027-04-09: 1, 2027-04-10: 1, 2027-04-11: 1, 2027-04-12: 0.45, 2027-04-13 to 2027-04-16: 1, 2029-04-09: 1, 2029-04-12 to 2029-04-16: 1, 2030-04-16: 1 | 2024-04-08: 13368.03, 2025-04-08 to 2025-04-09: 13368.03, 2025-04-14 to 2025-04-16: 13368.03, 2027-04-08 to 2027-04-09: 13367.03, 2027-04-10: 13368.03, 2027-04-11: 13368.03, 2027-04-12 to 2027-04-13: 13367.12, 2027-04-14 to 2027-04-15: 13367.65, 2027-04-16: 13367.21, 2029-04-09: 13367.21, 2029-04-12 to 2029-04-16: 13368.03, 2030-04-16: 13368.03 | 2027-04-09, 2027-04-12, 2027-04-13, 2028-04-20, 2028-04-24 | di_rates_pct: a spike that tells; di_rates_pct that moves and comes back |
      | 055-C-198 | 2028-06 | 2028-06-16 | buy  | 4000     | 120000           | 97504.29       | -47016764.61     | 40.00         | 2028-06-20   | 97649.161769             | 0.01                           | 2028-06-20: 9.75, 2028-06-16: 9.77, 2028-06-13: 9.79, 2028-06-09: 9.83, 2028-06-19: 9.76, 2028-06-14: 9.78, 2028-06-12: 9.82 | 2028-06-20: 20000, 2028-06-14: 20000, 2028-06-09: 20000, 2028-06-19: 20000, 2028-06-13: 20000, 2028-06-16: 20000, 2028-06-12: 20000 | 2028-06-12, 2028-06-13, 2028-06-14, 2028-06-19 | amount just above a boundary of b3 factor to 7 decimals; amount just above a boundary of as b3 does to 2 decimals |
      | 055-C-199 | 2028-06 | 2028-01-03 | sell | 30000    | 71661.59         | 108471.42      | -2102123415.37   | 300.00        | 2028-01-04   | 108806.288385            | 0.01                           | 2028-01-04: 10.050000, 2028-01-03: 10.070000, 2027-12-31: 10.130000, 2027-12-30: 10.150000, 2027-12-29: 10.170000, 2027-12-28: 10.190000, 2027-12-27: 10.210000, 2027-12-24: 10.270000, 2027-12-23: 10.290000, 2027-12-22: 10.310000, 2027-12-21: 10.330000, 2027-12-20: 10.350000, 2027-12-17: 10.410000 | 2028-01-04: 7546.36, 2027-12-31: 7545.70, 2027-12-29: 7546.34, 2027-12-27: 7546.01, 2027-12-23: 7546.32, 2027-12-21: 7545.99, 2027-12-17: 7546.30, 2028-01-03: 7545.71, 2027-12-30: 7546.02, 2027-12-28: 7545.69, 2027-12-24: 7546.00, 2027-12-22: 7545.67, 2027-12-20: 7546.31 | 2027-12-30, 2027-12-28, 2027-12-24, 2027-12-29, 2027-12-27, 2027-12-23 | di_rates_pct: a row over ten days old tells; ipca_pro_rata: a row over ten days old tells |
      | 055-C-200 | 2027-07 | 2026-06-18 | sell | 1        | 120000           | 120000         | -966.17          | 0.01          | 2026-06-19   | 120193.234037            | 0.01                           | 2015-12-07 to 2023-06-09: 50, 2023-06-11: 50, 2024-06-11 to 2024-06-12: 50, 2024-06-18 to 2024-06-19: 50, 2026-06-11 to 2026-06-12: 50, 2026-06-13: 50, 2026-06-14: 50, 2026-06-15: 50, 2026-06-18 to 2026-06-19: 50, 2026-06-20: 50, 2026-06-21: 50, 2026-06-22 to 2026-06-23: 50, 2028-06-12: 50, 2028-06-19: 50, 2028-06-22 to 2028-06-23: 50, 2029-06-23: 50 | 2023-06-11: 20000, 2026-06-11 to 2026-06-12: 20000, 2026-06-13: 20000, 2026-06-14: 20000, 2026-06-15 to 2026-06-19: 20000, 2026-06-20: 20000, 2026-06-21: 20000, 2026-06-22 to 2026-06-23: 20000, 2029-06-23: 20000 | 2026-06-16, 2026-06-17, 2026-06-17 | di_rates_pct large; di_rates_pct at its most |

  @oc055.II.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-201
    Given the contract is DAP
    And the contract month is <month>
    And the date is <date>
    And the side is <side>
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the trade rate is <trade_rate_pct>%
    And the IPCA pro rata values are <ipca_pro_rata>
    And the extraordinary holidays are <extraordinary_holidays>
    And the DI rates are <di_rates_pct>
    When the position is adjusted for the day
    Then the amount is <amount> within <amount_within>
    And the currency is BRL
    And the payment date is <payment_date>

    Examples:
      | id        | month   | date       | side | quantity | settlement_price | trade_rate_pct | amount         | amount_within | payment_date | ipca_pro_rata                  | extraordinary_holidays         | di_rates_pct                   | catches                        |
      | 055-C-201 | 2028-04 | 2026-04-02 | buy  | 71       | 32660.99         | 0.54           | 7762022.77     | 0.71          | 2026-04-06   | 2026-04-08: 3000, 2026-04-02: 6600.00, 2026-03-30: 3000, 2026-04-07: 6600.00, 2026-04-01: 3000, 2026-04-06: 6600.00, 2026-03-31: 3000 | 2026-04-08                     | none                           | trade_rate_pct small; trade_rate_pct small with ipca_pro_rata given |
      | 055-C-202 | 2028-06 | 2027-12-30 | sell | 5000000  | 103590.04        | -0.59          | 31402512518.75 | 50000.00      | 2028-01-03   | 2027-12-17 to 2028-01-03: 7546.30, 2028-01-04: 11319.45 | 2027-12-22, 2027-12-23, 2027-12-24, 2027-12-27, 2027-12-28, 2027-12-29, 2028-01-04, 2028-01-06, 2028-01-10, 2028-06-14 | 2027-12-17: 10.410000, 2027-12-20: 10.350000, 2027-12-21: 10.330000, 2027-12-22: 10.310000, 2027-12-23: 10.290000, 2027-12-24: 10.270000, 2027-12-27: 10.210000, 2027-12-28: 10.190000, 2027-12-29: 10.170000, 2027-12-30: 10.150000, 2027-12-31: 10.130000, 2028-01-03: 10.070000, 2028-01-04: 10.050000 | payment_date just after a day with no session; di_rates_pct given with trade_rate_pct negative |
      | 055-C-203 | 2026-08 | 2024-06-14 | buy  | 5000     | 87412.37         | 17.33          | -415896500.00  | 0             | 2024-06-18   | 2027-06-14: 20000, 2021-06-14: 12001.00, 2024-06-14: 20000, 2022-06-14: 20000 | 2026-08-14, 2024-06-22, 2026-07-04, 2024-06-17 | none                           | trade_rate_pct through a float |
      | 055-C-204 | 2026-08 | 2024-06-14 | sell | 5000     | 87412.37         | 9.30           | 74058600.00    | 0             | 2024-06-18   | 2027-06-14: 12001.00, 2024-06-14: 12000.00, 2022-06-14: 12001.00, 2021-06-14: 12001.00 | 2026-07-04, 2024-06-17, 2024-06-22 | none                           | amount above a boundary of discounted to 2 decimals, by under 1e-4 of the last place |

  @oc055.VIII.2.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-205
    Given the contract is T10
    And the contract month is <month>
    And the date is <date>
    And the side is buy
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the PTAX rates are <ptax>
    And the extraordinary holidays are <extraordinary_holidays>
    And the trade price is <trade_price>
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is BRL
    And the payment date is <payment_date>

    Examples:
      | id        | month   | date       | quantity | settlement_price | trade_price | amount      | payment_date | ptax                           | extraordinary_holidays         | catches                        |
      | 055-C-205 | 2027-03 | 2027-01-18 | 5000000  | 50.0001          | 50          | 10000000.00 | 2027-01-19   | 2016-07-25 to 2024-02-02: 20, 2027-01-08 to 2027-01-18: 20, 2027-02-02 to 2027-02-04: 19.5871, 2027-02-05: 20, 2027-02-06: 20, 2027-02-07: 20, 2027-02-08 to 2027-02-12: 20, 2030-02-12: 20 | 2027-03-10, 2027-03-10, 2027-03-12, 2027-03-10 | trade_price at its least; ptax: the last of many rows tell |
      | 055-C-206 | 2026-04 | 2026-03-10 | 135      | 104.42650        | 104.42660   | -270.00     | 2026-03-11   | 2026-03-07: 19.5871, 2026-03-08: 19.5871, 2026-03-09: 19.5871, 2026-03-10: 20, 2026-03-15: 20, 2026-03-16 to 2026-03-17: 20 | 2026-04-12, 2026-04-14         | ptax with a weekend            |

  @oc055.VIII.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-207
    Given the contract is T10
    And the contract month is 2025-01
    And the date is 2025-01-03
    And the side is buy
    And the quantity is 4576865
    And the settlement price is 133.4941
    And the PTAX rates are 2021-07-03: 8.4070, 2022-07-04 to 2022-07-05: 8.4070, 2022-07-08 to 2022-07-12: 8.4070, 2024-07-03 to 2024-07-04: 7.4070, 2024-07-05: 16.2954, 2024-07-06: 8.4070, 2024-07-07: 8.4070, 2024-07-08 to 2024-07-12: 7.4070, 2024-12-20: 8.4096, 2024-12-23: 8.4122, 2024-12-24: 8.4163, 2024-12-26: 8.4148, 2024-12-27: 8.4092, 2024-12-31: 8.4159, 2025-01-03: 8.4088, 2026-07-03: 8.4070, 2026-07-08 to 2026-07-10: 8.4070, 2027-07-12: 8.4070
    And the extraordinary holidays are 2025-01-02, 2024-12-30, 2024-07-15, 2024-07-11, 2024-07-09, 2024-07-08, 2024-07-07, 2024-07-05
    And the trade price is 133.4771
    When the position is adjusted for the day
    Then it is refused

    @reading.t10-last-day.expired
    Examples:
      | id        | catches                        |
      | 055-C-207 | the other calendar at one step; a trade on the expiry of its month |

  @oc055.VIII.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-208
    Given the contract is T10
    And the contract month is 2025-01
    And the date is 2025-01-03
    And the side is buy
    And the quantity is 4576865
    And the settlement price is 133.4941
    And the PTAX rates are 2021-07-03: 8.4070, 2022-07-04 to 2022-07-05: 8.4070, 2022-07-08 to 2022-07-12: 8.4070, 2024-07-03 to 2024-07-04: 7.4070, 2024-07-05: 16.2954, 2024-07-06: 8.4070, 2024-07-07: 8.4070, 2024-07-08 to 2024-07-12: 7.4070, 2024-12-20: 8.4096, 2024-12-23: 8.4122, 2024-12-24: 8.4163, 2024-12-26: 8.4148, 2024-12-27: 8.4092, 2024-12-31: 8.4159, 2025-01-03: 8.4088, 2026-07-03: 8.4070, 2026-07-08 to 2026-07-10: 8.4070, 2027-07-12: 8.4070
    And the extraordinary holidays are 2025-01-02, 2024-12-30, 2024-07-15, 2024-07-11, 2024-07-09, 2024-07-08, 2024-07-07, 2024-07-05
    And the trade price is 133.4771
    When the position is adjusted for the day
    Then the amount is 0.00
    And the currency is BRL

    @reading.t10-last-day.no-adjustment
    Examples:
      | id        | catches                        |
      | 055-C-208 | the other calendar at one step; a trade on the expiry of its month |

  @oc055.VIII.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-209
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
      | id        | month   | date       | side | quantity | settlement_price | previous_price | trade_price | amount       | amount_within | payment_date | ptax                           | extraordinary_holidays         | catches                        |
      | 055-C-209 | 2026-01 | 2026-01-02 | sell | 1        | 200              | 186            | none        | -280000.00   | 0             | 2026-01-05   | 2025-12-17 to 2025-12-22: 20, 2025-12-23: 16.00, 2025-12-24: 20, 2025-12-26: 20, 2025-12-31: 20, 2026-01-02: 20 | 2025-12-30, 2025-12-24, 2025-12-26, 2025-12-29 | clause *.4.a with the amount negative; several holidays with the amount negative |

    @reading.t10-last-day.clause-2
    Examples:
      | id        | month   | date       | side | quantity | settlement_price | previous_price | trade_price | amount       | amount_within | payment_date | ptax                           | extraordinary_holidays         | catches                        |
      | 055-C-210 | 2025-01 | 2025-01-03 | buy  | 4576865  | 133.4941         | none           | 133.4771    | 654261021.00 | 45768.65      | 2025-01-06   | 2021-07-03: 8.4070, 2022-07-04 to 2022-07-05: 8.4070, 2022-07-08 to 2022-07-12: 8.4070, 2024-07-03 to 2024-07-04: 7.4070, 2024-07-05: 16.2954, 2024-07-06: 8.4070, 2024-07-07: 8.4070, 2024-07-08 to 2024-07-12: 7.4070, 2024-12-20: 8.4096, 2024-12-23: 8.4122, 2024-12-24: 8.4163, 2024-12-26: 8.4148, 2024-12-27: 8.4092, 2024-12-31: 8.4159, 2025-01-03: 8.4088, 2026-07-03: 8.4070, 2026-07-08 to 2026-07-10: 8.4070, 2027-07-12: 8.4070 | 2025-01-02, 2024-12-30, 2024-07-15, 2024-07-11, 2024-07-09, 2024-07-08, 2024-07-07, 2024-07-05 | the other calendar at one step; a trade on the expiry of its month |

    @reading.t10-last-day.clause-3
    Examples:
      | id        | month   | date       | side | quantity | settlement_price | previous_price | trade_price | amount       | amount_within | payment_date | ptax                           | extraordinary_holidays         | catches                        |
      | 055-C-211 | 2025-01 | 2025-01-03 | buy  | 4576865  | 133.4941         | none           | 133.4771    | 654292143.68 | 45768.65      | 2025-01-03   | 2021-07-03: 8.4070, 2022-07-04 to 2022-07-05: 8.4070, 2022-07-08 to 2022-07-12: 8.4070, 2024-07-03 to 2024-07-04: 7.4070, 2024-07-05: 16.2954, 2024-07-06: 8.4070, 2024-07-07: 8.4070, 2024-07-08 to 2024-07-12: 7.4070, 2024-12-20: 8.4096, 2024-12-23: 8.4122, 2024-12-24: 8.4163, 2024-12-26: 8.4148, 2024-12-27: 8.4092, 2024-12-31: 8.4159, 2025-01-03: 8.4088, 2026-07-03: 8.4070, 2026-07-08 to 2026-07-10: 8.4070, 2027-07-12: 8.4070 | 2025-01-02, 2024-12-30, 2024-07-15, 2024-07-11, 2024-07-09, 2024-07-08, 2024-07-07, 2024-07-05 | the other calendar at one step; a trade on the expiry of its month |

  @oc055.II.2.pro-rata @derived
  Scenario Outline: rates.ipca_pro_rata, from 055-C-212
    Given the date is 2028-11-17
    And the IPCA indices in force are <ipca_index>
    And the projection is <projection_pct>%
    When the IPCA pro rata is calculated
    Then the pro rata is <pro_rata> within 0.01

    @reading.dap-pro-rata-days.b3
    Examples:
      | id        | projection_pct | pro_rata | catches                | ipca_index                     |
      | 055-C-212 | 12             | 3017.05  | the first of two twins | 2031-12-15: 3001, 2028-11-15: 3000, 2028-09-15: 3000, 2028-12-15: 3000, 2028-10-15: 3000, 2025-09-15: 3001 |

    @reading.dap-pro-rata-days.text
    Examples:
      | id        | projection_pct | pro_rata | catches                | ipca_index                     |
      | 055-C-213 | 12             | 3032.55  | the first of two twins | 2031-12-15: 3001, 2028-11-15: 3000, 2028-09-15: 3000, 2028-12-15: 3000, 2028-10-15: 3000, 2025-09-15: 3001 |

    @reading.dap-pro-rata-days.mixed
    Examples:
      | id        | projection_pct | pro_rata | catches                | ipca_index                     |
      | 055-C-214 | 12             | 3016.23  | the first of two twins | 2031-12-15: 3001, 2028-11-15: 3000, 2028-09-15: 3000, 2028-12-15: 3000, 2028-10-15: 3000, 2025-09-15: 3001 |

    @reading.dap-pro-rata-days.b3
    Examples:
      | id        | projection_pct | pro_rata | catches                | ipca_index                     |
      | 055-C-215 | 12             | 3017.14  | ipca_index ignored     | 2031-12-15: 3001.09, 2028-11-15: 3000.09, 2028-09-15: 3000.09, 2028-12-15: 3000.09, 2028-10-15: 3000.09, 2025-09-15: 3001.09 |

    @reading.dap-pro-rata-days.text
    Examples:
      | id        | projection_pct | pro_rata | catches                | ipca_index                     |
      | 055-C-216 | 12             | 3032.65  | ipca_index ignored     | 2031-12-15: 3001.09, 2028-11-15: 3000.09, 2028-09-15: 3000.09, 2028-12-15: 3000.09, 2028-10-15: 3000.09, 2025-09-15: 3001.09 |

    @reading.dap-pro-rata-days.mixed
    Examples:
      | id        | projection_pct | pro_rata | catches                | ipca_index                     |
      | 055-C-217 | 12             | 3016.32  | ipca_index ignored     | 2031-12-15: 3001.09, 2028-11-15: 3000.09, 2028-09-15: 3000.09, 2028-12-15: 3000.09, 2028-10-15: 3000.09, 2025-09-15: 3001.09 |

    @reading.dap-pro-rata-days.b3
    Examples:
      | id        | projection_pct | pro_rata | catches                | ipca_index                     |
      | 055-C-218 | -3             | 2995.52  | projection_pct ignored | 2031-12-15: 3001.09, 2028-11-15: 3000.09, 2028-09-15: 3000.09, 2028-12-15: 3000.09, 2028-10-15: 3000.09, 2025-09-15: 3001.09 |

    @reading.dap-pro-rata-days.text
    Examples:
      | id        | projection_pct | pro_rata | catches                | ipca_index                     |
      | 055-C-219 | -3             | 2991.40  | projection_pct ignored | 2031-12-15: 3001.09, 2028-11-15: 3000.09, 2028-09-15: 3000.09, 2028-12-15: 3000.09, 2028-10-15: 3000.09, 2025-09-15: 3001.09 |

    @reading.dap-pro-rata-days.mixed
    Examples:
      | id        | projection_pct | pro_rata | catches                | ipca_index                     |
      | 055-C-220 | -3             | 2995.74  | projection_pct ignored | 2031-12-15: 3001.09, 2028-11-15: 3000.09, 2028-09-15: 3000.09, 2028-12-15: 3000.09, 2028-10-15: 3000.09, 2025-09-15: 3001.09 |

  @oc055.II.4.a @derived
  Scenario Outline: rates.ipca_pro_rata, from 055-C-221
    Given the date is 2026-12-21
    And the IPCA indices in force are 2030-01-15: 7522.85, 2026-12-15: 3000, 2026-10-15: 7521.85, 2027-01-15: 7521.85, 2026-11-15: 7521.85, 2023-10-15: 7522.85
    And the projection is -3%
    And the extraordinary holidays are <extraordinary_holidays>
    When the IPCA pro rata is calculated
    Then the pro rata is <pro_rata> within 0.01

    @reading.dap-holiday-pro-rata.stops
    Examples:
      | id        | pro_rata | catches                        | extraordinary_holidays         |
      | 055-C-221 | 2979.76  | the first of two twins         | 2026-12-28, 2026-12-24, 2001-02-14, 2026-12-28, 2026-12-22 |

    @reading.dap-holiday-pro-rata.counts
    Examples:
      | id        | pro_rata | catches                        | extraordinary_holidays         |
      | 055-C-222 | 2982.65  | the first of two twins         | 2026-12-28, 2026-12-24, 2001-02-14, 2026-12-28, 2026-12-22 |

    @reading.dap-holiday-pro-rata.stops
    Examples:
      | id        | pro_rata | catches                        | extraordinary_holidays         |
      | 055-C-223 | 2980.82  | extraordinary_holidays ignored | 2026-12-28, 2026-12-24, 2001-02-14, 2026-12-28 |

    @reading.dap-holiday-pro-rata.counts
    Examples:
      | id        | pro_rata | catches                        | extraordinary_holidays         |
      | 055-C-224 | 2982.65  | extraordinary_holidays ignored | 2026-12-28, 2026-12-24, 2001-02-14, 2026-12-28 |

  @oc055.II.2.pro-rata @derived
  Scenario Outline: rates.ipca_pro_rata, from 055-C-225
    Given the date is <date>
    And the IPCA indices in force are <ipca_index>
    And the projection is <projection_pct>%
    And the extraordinary holidays are <extraordinary_holidays>
    When the IPCA pro rata is calculated
    Then the pro rata is <pro_rata> within <pro_rata_within>

    Examples:
      | id        | date       | projection_pct | pro_rata | pro_rata_within | ipca_index                     | extraordinary_holidays         | catches                        |
      | 055-C-225 | 2024-04-29 | -0.03          | 2999.57  | 0.01            | 2030-06-15: 3002, 2027-06-15: 3001, 2024-06-15: 3000, 2024-05-15: 3000, 2024-04-15: 3000, 2024-03-15: 3000, 2021-03-15: 3001, 2018-03-15: 3002 | 2024-06-18, 2024-06-20, 2024-06-23, 2024-06-18, 2024-06-22, 2024-06-18 | extraordinary_holidays with a weekend |
      | 055-C-226 | 2025-01-14 | 0.01           | 3000.28  | 0.01            | 2024-09-15: 3000, 2024-12-15: 3000, 2024-10-15: 3000, 2024-11-15: 3000 | 2024-12-30, 2024-12-12, 2024-11-11, 2024-12-17, 2024-11-19, 2024-11-08, 2024-12-16, 2024-11-12, 2024-11-07 | ipca_index ending in the year before |

    @reading.dap-pro-rata-days.b3
    Examples:
      | id        | date       | projection_pct | pro_rata | pro_rata_within | ipca_index                     | extraordinary_holidays         | catches                        |
      | 055-C-227 | 2026-02-13 | 9.53           | 21815.55 | 0.01            | 2029-03-15: 20000, 2026-01-15: 20000, 2026-03-15: 20000, 2025-12-15: 20000, 2026-02-15: 19400.00, 2022-12-15: 20000 | 2079-06-14, 2026-02-18         | just before Carnival           |

    @reading.dap-pro-rata-days.mixed
    Examples:
      | id        | date       | projection_pct | pro_rata | pro_rata_within | ipca_index                     | extraordinary_holidays         | catches                        |
      | 055-C-228 | 2025-01-14 | 0.01           | 3000.27  | 0.01            | 2024-09-15: 3000, 2024-12-15: 3000, 2024-10-15: 3000, 2024-11-15: 3000 | 2024-12-30, 2024-12-12, 2024-11-11, 2024-12-17, 2024-11-19, 2024-11-08, 2024-12-16, 2024-11-12, 2024-11-07 | ipca_index ending in the year before |
      | 055-C-229 | 2026-02-13 | 9.53           | 21906.00 | 0               | 2029-03-15: 20000, 2026-01-15: 20000, 2026-03-15: 20000, 2025-12-15: 20000, 2026-02-15: 19400.00, 2022-12-15: 20000 | 2079-06-14, 2026-02-18         | just before Carnival           |

    @reading.dap-pro-rata-days.text
    Examples:
      | id        | date       | projection_pct | pro_rata | pro_rata_within | ipca_index                     | extraordinary_holidays         | catches                        |
      | 055-C-230 | 2025-01-14 | 0.01           | 3000.28  | 0.01            | 2024-09-15: 3000, 2024-12-15: 3000, 2024-10-15: 3000, 2024-11-15: 3000 | 2024-12-30, 2024-12-12, 2024-11-11, 2024-12-17, 2024-11-19, 2024-11-08, 2024-12-16, 2024-11-12, 2024-11-07 | ipca_index ending in the year before |
      | 055-C-231 | 2026-02-13 | 9.53           | 21906.00 | 0               | 2029-03-15: 20000, 2026-01-15: 20000, 2026-03-15: 20000, 2025-12-15: 20000, 2026-02-15: 19400.00, 2022-12-15: 20000 | 2079-06-14, 2026-02-18         | just before Carnival           |

  @oc055.II.4.a @derived
  Scenario Outline: rates.ipca_pro_rata, from 055-C-232
    Given the date is <date>
    And the IPCA indices in force are <ipca_index>
    And the projection is <projection_pct>%
    And the extraordinary holidays are <extraordinary_holidays>
    When the IPCA pro rata is calculated
    Then the pro rata is <pro_rata> within <pro_rata_within>

    Examples:
      | id        | date       | projection_pct | pro_rata | pro_rata_within | ipca_index                     | extraordinary_holidays         | catches                        |
      | 055-C-232 | 2026-12-21 | 0.01           | 3000.07  | 0.01            | 2026-10-15: 7521.85, 2026-11-15: 7521.85, 2026-12-15: 3000, 2027-01-15: 7521.85 | 2026-12-22, 2026-12-24, 2026-12-28 | ipca_index with a weekend      |

    @reading.dap-holiday-pro-rata.counts
    Examples:
      | id        | date       | projection_pct | pro_rata | pro_rata_within | ipca_index                     | extraordinary_holidays         | catches                        |
      | 055-C-233 | 2024-05-14 | 10.53          | 22000.86 | 0.01            | 2027-04-15: 20000, 2024-04-15: 20000, 2021-04-15: 15113.11, 2026-04-15: 20000, 2022-04-15: 15113.11 | 2023-03-23, 2023-04-25, 2023-05-25, 2023-06-26, 2023-07-25, 2023-08-23, 2023-09-22, 2023-10-24, 2023-11-24, 2023-12-26, 2024-01-25, 2024-02-27, 2024-04-18, 2024-04-19, 2024-04-22, 2024-04-23, 2024-04-24, 2024-04-25, 2024-04-26, 2024-04-30 | projection_pct at its widest; the last of many holidays tells |
      | 055-C-234 | 2028-03-02 | 0.01           | 3000.16  | 0.01            | 2028-01-15: 3000, 2028-02-15: 3000, 2028-03-15: 3000, 2028-04-15: 3000 | 2028-02-18, 2028-02-21, 2028-02-22, 2028-02-23, 2028-02-24, 2028-02-25, 2028-03-01, 2028-03-15 | beside or across 29 February; a closure across a month's end |
      | 055-C-235 | 2027-01-14 | 9.53           | 3271.69  | 0.01            | 2033-02-15: 3002, 2027-02-15: 3000, 2026-12-15: 3000, 2023-11-15: 3001, 2030-02-15: 3001, 2027-01-15: 3000, 2026-11-15: 3000, 2020-11-15: 3002 | 2026-12-28, 2027-01-01, 2027-01-12 | a closed day taken off twice; a closure just after a closed weekday |
      | 055-C-236 | 2024-12-30 | 0.01           | 3000.13  | 0.01            | 2037-01-15: 3004, 2028-01-15: 3001, 2024-11-15: 3000, 2018-10-15: 3002, 2034-01-15: 3003, 2025-01-15: 3000, 2024-10-15: 3000, 2015-10-15: 3003, 2031-01-15: 3002, 2024-12-15: 3000, 2021-10-15: 3001, 2012-10-15: 3004 | 2024-12-23, 2024-12-24, 2024-12-26, 2025-01-16, 2025-02-28, 2025-03-11, 2025-03-18, 2025-03-25, 2025-04-01, 2025-04-08, 2025-04-15, 2025-04-24, 2025-05-02, 2025-05-09, 2025-05-16, 2025-05-23, 2025-05-30, 2025-06-06, 2025-06-13, 2025-06-23 | the first of many holidays tells |

    @reading.dap-holiday-pro-rata.counts @reading.dap-pro-rata-days.b3
    Examples:
      | id        | date       | projection_pct | pro_rata | pro_rata_within | ipca_index                     | extraordinary_holidays         | catches                        |
      | 055-C-237 | 2028-11-22 | -0.03          | 15270.15 | 0.01            | 2034-12-15: 15271.39, 2031-12-15: 15270.16, 2028-12-15: 15270.02, 2028-11-15: 15270.84, 2028-10-15: 15270.20, 2028-09-15: 15270.05, 2025-09-15: 15270.39, 2022-09-15: 15271.39 | 2028-12-15, 2028-11-23, 2028-11-16, 2028-11-13, 2028-12-12, 2028-11-21, 2028-11-15, 2028-11-10, 2028-11-23, 2028-11-17, 2028-11-14 | beside 20 November after 2024  |

    @reading.dap-holiday-pro-rata.counts @reading.dap-pro-rata-days.mixed
    Examples:
      | id        | date       | projection_pct | pro_rata | pro_rata_within | ipca_index                     | extraordinary_holidays         | catches                        |
      | 055-C-238 | 2028-11-22 | -0.03          | 15270.19 | 0.01            | 2034-12-15: 15271.39, 2031-12-15: 15270.16, 2028-12-15: 15270.02, 2028-11-15: 15270.84, 2028-10-15: 15270.20, 2028-09-15: 15270.05, 2025-09-15: 15270.39, 2022-09-15: 15271.39 | 2028-12-15, 2028-11-23, 2028-11-16, 2028-11-13, 2028-12-12, 2028-11-21, 2028-11-15, 2028-11-10, 2028-11-23, 2028-11-17, 2028-11-14 | beside 20 November after 2024  |

    @reading.dap-holiday-pro-rata.counts @reading.dap-pro-rata-days.text
    Examples:
      | id        | date       | projection_pct | pro_rata | pro_rata_within | ipca_index                     | extraordinary_holidays         | catches                        |
      | 055-C-239 | 2028-11-22 | -0.03          | 15269.97 | 0.01            | 2034-12-15: 15271.39, 2031-12-15: 15270.16, 2028-12-15: 15270.02, 2028-11-15: 15270.84, 2028-10-15: 15270.20, 2028-09-15: 15270.05, 2025-09-15: 15270.39, 2022-09-15: 15271.39 | 2028-12-15, 2028-11-23, 2028-11-16, 2028-11-13, 2028-12-12, 2028-11-21, 2028-11-15, 2028-11-10, 2028-11-23, 2028-11-17, 2028-11-14 | beside 20 November after 2024  |

    @reading.dap-holiday-pro-rata.stops
    Examples:
      | id        | date       | projection_pct | pro_rata | pro_rata_within | ipca_index                     | extraordinary_holidays         | catches                        |
      | 055-C-240 | 2024-05-14 | 10.53          | 21936.41 | 0.01            | 2027-04-15: 20000, 2024-04-15: 20000, 2021-04-15: 15113.11, 2026-04-15: 20000, 2022-04-15: 15113.11 | 2023-03-23, 2023-04-25, 2023-05-25, 2023-06-26, 2023-07-25, 2023-08-23, 2023-09-22, 2023-10-24, 2023-11-24, 2023-12-26, 2024-01-25, 2024-02-27, 2024-04-18, 2024-04-19, 2024-04-22, 2024-04-23, 2024-04-24, 2024-04-25, 2024-04-26, 2024-04-30 | projection_pct at its widest; the last of many holidays tells |
      | 055-C-241 | 2028-03-02 | 0.01           | 3000.07  | 0.01            | 2028-01-15: 3000, 2028-02-15: 3000, 2028-03-15: 3000, 2028-04-15: 3000 | 2028-02-18, 2028-02-21, 2028-02-22, 2028-02-23, 2028-02-24, 2028-02-25, 2028-03-01, 2028-03-15 | beside or across 29 February; a closure across a month's end |
      | 055-C-242 | 2027-01-14 | 9.53           | 3270.20  | 0.01            | 2033-02-15: 3002, 2027-02-15: 3000, 2026-12-15: 3000, 2023-11-15: 3001, 2030-02-15: 3001, 2027-01-15: 3000, 2026-11-15: 3000, 2020-11-15: 3002 | 2026-12-28, 2027-01-01, 2027-01-12 | a closed day taken off twice; a closure just after a closed weekday |
      | 055-C-243 | 2024-12-30 | 0.01           | 3000.11  | 0.01            | 2037-01-15: 3004, 2028-01-15: 3001, 2024-11-15: 3000, 2018-10-15: 3002, 2034-01-15: 3003, 2025-01-15: 3000, 2024-10-15: 3000, 2015-10-15: 3003, 2031-01-15: 3002, 2024-12-15: 3000, 2021-10-15: 3001, 2012-10-15: 3004 | 2024-12-23, 2024-12-24, 2024-12-26, 2025-01-16, 2025-02-28, 2025-03-11, 2025-03-18, 2025-03-25, 2025-04-01, 2025-04-08, 2025-04-15, 2025-04-24, 2025-05-02, 2025-05-09, 2025-05-16, 2025-05-23, 2025-05-30, 2025-06-06, 2025-06-13, 2025-06-23 | the first of many holidays tells |

    @reading.dap-holiday-pro-rata.stops @reading.dap-pro-rata-days.b3
    Examples:
      | id        | date       | projection_pct | pro_rata | pro_rata_within | ipca_index                     | extraordinary_holidays         | catches                        |
      | 055-C-244 | 2028-11-22 | -0.03          | 15270.84 | 0               | 2034-12-15: 15271.39, 2031-12-15: 15270.16, 2028-12-15: 15270.02, 2028-11-15: 15270.84, 2028-10-15: 15270.20, 2028-09-15: 15270.05, 2025-09-15: 15270.39, 2022-09-15: 15271.39 | 2028-12-15, 2028-11-23, 2028-11-16, 2028-11-13, 2028-12-12, 2028-11-21, 2028-11-15, 2028-11-10, 2028-11-23, 2028-11-17, 2028-11-14 | beside 20 November after 2024  |

    @reading.dap-holiday-pro-rata.stops @reading.dap-pro-rata-days.mixed
    Examples:
      | id        | date       | projection_pct | pro_rata | pro_rata_within | ipca_index                     | extraordinary_holidays         | catches                        |
      | 055-C-245 | 2024-12-30 | 0.01           | 3000.10  | 0.01            | 2037-01-15: 3004, 2028-01-15: 3001, 2024-11-15: 3000, 2018-10-15: 3002, 2034-01-15: 3003, 2025-01-15: 3000, 2024-10-15: 3000, 2015-10-15: 3003, 2031-01-15: 3002, 2024-12-15: 3000, 2021-10-15: 3001, 2012-10-15: 3004 | 2024-12-23, 2024-12-24, 2024-12-26, 2025-01-16, 2025-02-28, 2025-03-11, 2025-03-18, 2025-03-25, 2025-04-01, 2025-04-08, 2025-04-15, 2025-04-24, 2025-05-02, 2025-05-09, 2025-05-16, 2025-05-23, 2025-05-30, 2025-06-06, 2025-06-13, 2025-06-23 | the first of many holidays tells |
      | 055-C-246 | 2028-11-22 | -0.03          | 15270.84 | 0               | 2034-12-15: 15271.39, 2031-12-15: 15270.16, 2028-12-15: 15270.02, 2028-11-15: 15270.84, 2028-10-15: 15270.20, 2028-09-15: 15270.05, 2025-09-15: 15270.39, 2022-09-15: 15271.39 | 2028-12-15, 2028-11-23, 2028-11-16, 2028-11-13, 2028-12-12, 2028-11-21, 2028-11-15, 2028-11-10, 2028-11-23, 2028-11-17, 2028-11-14 | beside 20 November after 2024  |

    @reading.dap-holiday-pro-rata.stops @reading.dap-pro-rata-days.text
    Examples:
      | id        | date       | projection_pct | pro_rata | pro_rata_within | ipca_index                     | extraordinary_holidays         | catches                        |
      | 055-C-247 | 2024-12-30 | 0.01           | 3000.12  | 0.01            | 2037-01-15: 3004, 2028-01-15: 3001, 2024-11-15: 3000, 2018-10-15: 3002, 2034-01-15: 3003, 2025-01-15: 3000, 2024-10-15: 3000, 2015-10-15: 3003, 2031-01-15: 3002, 2024-12-15: 3000, 2021-10-15: 3001, 2012-10-15: 3004 | 2024-12-23, 2024-12-24, 2024-12-26, 2025-01-16, 2025-02-28, 2025-03-11, 2025-03-18, 2025-03-25, 2025-04-01, 2025-04-08, 2025-04-15, 2025-04-24, 2025-05-02, 2025-05-09, 2025-05-16, 2025-05-23, 2025-05-30, 2025-06-06, 2025-06-13, 2025-06-23 | the first of many holidays tells |
      | 055-C-248 | 2028-11-22 | -0.03          | 15270.53 | 0.01            | 2034-12-15: 15271.39, 2031-12-15: 15270.16, 2028-12-15: 15270.02, 2028-11-15: 15270.84, 2028-10-15: 15270.20, 2028-09-15: 15270.05, 2025-09-15: 15270.39, 2022-09-15: 15271.39 | 2028-12-15, 2028-11-23, 2028-11-16, 2028-11-13, 2028-12-12, 2028-11-21, 2028-11-15, 2028-11-10, 2028-11-23, 2028-11-17, 2028-11-14 | beside 20 November after 2024  |

  @oc055.III.6.a @derived
  Scenario Outline: rates.idi, from 055-C-249
    Given the date is 2025-07-03
    And the index date is <index_date>
    And the index value is <index_value>
    And the DI rates are 2022-06-27: 8.38, 2025-06-18: 8.38, 2025-06-20: 8.38, 2025-06-23: 12.57, 2025-06-24 to 2025-06-30: 8.38, 2025-07-02 to 2025-07-04: 8.38, 2028-06-30: 8.38
    And the extraordinary holidays are 2025-06-24, 2025-06-25, 2025-06-26, 2025-06-27, 2025-06-30, 2025-07-01, 2025-07-02, 2025-07-04
    When the IDI is brought up to date
    Then the index value is <resulting_index_value>

    @reading.idi-rounding.b3
    Examples:
      | id        | index_date | index_value | resulting_index_value | catches                        |
      | 055-C-249 | 2025-06-18 | 10000       | 10030.29              | the first of two twins         |

    @reading.idi-rounding.half-up
    Examples:
      | id        | index_date | index_value | resulting_index_value | catches                        |
      | 055-C-250 | 2025-06-18 | 10000       | 10030.28              | the first of two twins         |

    @reading.idi-rounding.truncate
    Examples:
      | id        | index_date | index_value | resulting_index_value | catches                        |
      | 055-C-251 | 2025-06-18 | 10000       | 10030.25              | the first of two twins         |

    @reading.idi-rounding.carried
    Examples:
      | id        | index_date | index_value | resulting_index_value | catches                        |
      | 055-C-252 | 2025-06-18 | 10000       | 10030.29              | the first of two twins         |

    @reading.idi-rounding.b3
    Examples:
      | id        | index_date | index_value | resulting_index_value | catches                        |
      | 055-C-253 | 2025-06-20 | 10000       | 10027.08              | index_date ignored             |

    @reading.idi-rounding.half-up
    Examples:
      | id        | index_date | index_value | resulting_index_value | catches                        |
      | 055-C-254 | 2025-06-20 | 10000       | 10027.09              | index_date ignored             |

    @reading.idi-rounding.truncate
    Examples:
      | id        | index_date | index_value | resulting_index_value | catches                        |
      | 055-C-255 | 2025-06-20 | 10000       | 10027.05              | index_date ignored             |

    @reading.idi-rounding.carried
    Examples:
      | id        | index_date | index_value | resulting_index_value | catches                        |
      | 055-C-256 | 2025-06-20 | 10000       | 10027.09              | index_date ignored             |

    @reading.idi-rounding.b3
    Examples:
      | id        | index_date | index_value | resulting_index_value | catches                        |
      | 055-C-257 | 2025-06-20 | 1776490.71  | 1781303.03            | index_value ignored; index_value at its widest |

    @reading.idi-rounding.half-up
    Examples:
      | id        | index_date | index_value | resulting_index_value | catches                        |
      | 055-C-258 | 2025-06-20 | 1776490.71  | 1781303.04            | index_value ignored; index_value at its widest |

    @reading.idi-rounding.truncate
    Examples:
      | id        | index_date | index_value | resulting_index_value | catches                        |
      | 055-C-259 | 2025-06-20 | 1776490.71  | 1781303.00            | index_value ignored; index_value at its widest |

    @reading.idi-rounding.carried
    Examples:
      | id        | index_date | index_value | resulting_index_value | catches                        |
      | 055-C-260 | 2025-06-20 | 1776490.71  | 1781303.04            | index_value ignored; index_value at its widest |

  @oc055.III.2 @derived
  Scenario Outline: rates.idi, from 055-C-261
    Given the date is <date>
    And the index date is <index_date>
    And the index value is <index_value>
    And the DI rates are <di_rates_pct>
    And the extraordinary holidays are <extraordinary_holidays>
    When the IDI is brought up to date
    Then the index value is <resulting_index_value>

    Examples:
      | id        | date       | index_date | index_value | resulting_index_value | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-261 | 2028-11-22 | 2027-10-19 | 2000000     | 2000000.00            | 2027-10-19 to 2027-11-01: 0, 2027-11-03 to 2027-11-12: 0, 2027-11-16 to 2028-02-25: 0, 2028-03-01 to 2028-04-13: 0, 2028-04-17 to 2028-04-20: 0, 2028-04-24 to 2028-04-28: 0, 2028-05-02 to 2028-06-14: 0, 2028-06-16 to 2028-09-06: 0, 2028-09-08 to 2028-10-11: 0, 2028-10-13 to 2028-11-01: 0, 2028-11-03 to 2028-11-14: 0, 2028-11-16 to 2028-11-17: 0, 2028-11-21 to 2028-11-22: 0 | 2028-11-14, 2028-11-16         | index_value at its most; di_rates_pct at its least |
      | 055-C-262 | 2026-01-02 | 2025-12-31 | 10000       | 10005.06              | 2022-12-22: 14.61, 2025-12-22 to 2025-12-24: 13.61, 2025-12-25: 14.61, 2025-12-26: 13.61, 2025-12-27: 14.61, 2025-12-28: 14.61, 2025-12-29 to 2025-12-31: 13.61, 2026-01-01: 14.61, 2026-01-02: 14.02, 2026-01-03: 14.61, 2026-01-04: 14.61, 2026-01-05 to 2026-01-06: 13.61, 2029-01-06: 14.61, 2029-01-08 to 2036-06-27: 14.61 | 2025-12-26, 2079-06-14         | di_rates_pct: the first of many rows tell; index_date on a day with no session |
      | 055-C-263 | 2028-11-22 | 2028-11-22 | 10000       | 10000.00              | 2025-11-16: 50, 2028-11-22: 50, 2031-11-23: 50, 2026-11-20: 0, 2030-11-21: 50 | 2028-11-17, 2028-11-19, 2028-11-21, 2028-11-23, 2028-11-24, 2028-11-26 | index_date on date; index_date at its most with date late in its period |
      | 055-C-264 | 2026-01-05 | 2026-01-02 | 634145.29   | 634170.33             | 2029-01-06: 1, 2026-01-04: 0.80, 2025-12-31: 1, 2026-01-06: 1, 2026-01-03: 1, 2022-12-28: 1, 2026-01-05: 0.80, 2026-01-02: 1 | 2026-01-01, 2026-01-06, 2026-01-07, 2026-01-08, 2026-01-09, 2026-01-12, 2026-01-13, 2026-01-14 | index_date just after a day with no session |

    @reading.idi-rounding.b3
    Examples:
      | id        | date       | index_date | index_value | resulting_index_value | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-265 | 2024-11-13 | 2024-04-17 | 139499.05   | 172312.61             | 2024-04-17 to 2024-04-30: 43.29, 2024-05-02 to 2024-05-29: 43.29, 2024-05-31 to 2024-11-13: 43.29 | 2024-04-12, 2024-04-16, 2024-04-18, 2024-04-22, 2024-11-08, 2024-11-12 | di_rates_pct large with index_date large; index_date large with di_rates_pct large |
      | 055-C-266 | 2024-09-13 | 2023-08-10 | 10000       | 10003.27              | 2023-08-08 to 2023-09-06: 0.03, 2023-09-08 to 2023-10-11: 0.03, 2023-10-13 to 2023-11-01: 0.03, 2023-11-03 to 2023-11-14: 0.03, 2023-11-16 to 2023-12-22: 0.03, 2023-12-26 to 2023-12-29: 0.03, 2024-01-02 to 2024-02-09: 0.03, 2024-02-14 to 2024-03-28: 0.03, 2024-04-01 to 2024-04-30: 0.03, 2024-05-02 to 2024-05-29: 0.03, 2024-05-31 to 2024-09-17: 0.03 | 2024-09-12                     | di_rates_pct small with index_date large; index_date large with di_rates_pct small |

    @reading.idi-rounding.carried
    Examples:
      | id        | date       | index_date | index_value | resulting_index_value | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-267 | 2024-11-13 | 2024-04-17 | 139499.05   | 172312.62             | 2024-04-17 to 2024-04-30: 43.29, 2024-05-02 to 2024-05-29: 43.29, 2024-05-31 to 2024-11-13: 43.29 | 2024-04-12, 2024-04-16, 2024-04-18, 2024-04-22, 2024-11-08, 2024-11-12 | di_rates_pct large with index_date large; index_date large with di_rates_pct large |
      | 055-C-268 | 2024-09-13 | 2023-08-10 | 10000       | 10003.27              | 2023-08-08 to 2023-09-06: 0.03, 2023-09-08 to 2023-10-11: 0.03, 2023-10-13 to 2023-11-01: 0.03, 2023-11-03 to 2023-11-14: 0.03, 2023-11-16 to 2023-12-22: 0.03, 2023-12-26 to 2023-12-29: 0.03, 2024-01-02 to 2024-02-09: 0.03, 2024-02-14 to 2024-03-28: 0.03, 2024-04-01 to 2024-04-30: 0.03, 2024-05-02 to 2024-05-29: 0.03, 2024-05-31 to 2024-09-17: 0.03 | 2024-09-12                     | di_rates_pct small with index_date large; index_date large with di_rates_pct small |

    @reading.idi-rounding.half-up
    Examples:
      | id        | date       | index_date | index_value | resulting_index_value | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-269 | 2024-11-13 | 2024-04-17 | 139499.05   | 172312.58             | 2024-04-17 to 2024-04-30: 43.29, 2024-05-02 to 2024-05-29: 43.29, 2024-05-31 to 2024-11-13: 43.29 | 2024-04-12, 2024-04-16, 2024-04-18, 2024-04-22, 2024-11-08, 2024-11-12 | di_rates_pct large with index_date large; index_date large with di_rates_pct large |
      | 055-C-270 | 2024-09-13 | 2023-08-10 | 10000       | 10002.75              | 2023-08-08 to 2023-09-06: 0.03, 2023-09-08 to 2023-10-11: 0.03, 2023-10-13 to 2023-11-01: 0.03, 2023-11-03 to 2023-11-14: 0.03, 2023-11-16 to 2023-12-22: 0.03, 2023-12-26 to 2023-12-29: 0.03, 2024-01-02 to 2024-02-09: 0.03, 2024-02-14 to 2024-03-28: 0.03, 2024-04-01 to 2024-04-30: 0.03, 2024-05-02 to 2024-05-29: 0.03, 2024-05-31 to 2024-09-17: 0.03 | 2024-09-12                     | di_rates_pct small with index_date large; index_date large with di_rates_pct small |

    @reading.idi-rounding.truncate
    Examples:
      | id        | date       | index_date | index_value | resulting_index_value | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-271 | 2024-11-13 | 2024-04-17 | 139499.05   | 172311.79             | 2024-04-17 to 2024-04-30: 43.29, 2024-05-02 to 2024-05-29: 43.29, 2024-05-31 to 2024-11-13: 43.29 | 2024-04-12, 2024-04-16, 2024-04-18, 2024-04-22, 2024-11-08, 2024-11-12 | di_rates_pct large with index_date large; index_date large with di_rates_pct large |
      | 055-C-272 | 2024-09-13 | 2023-08-10 | 10000       | 10002.75              | 2023-08-08 to 2023-09-06: 0.03, 2023-09-08 to 2023-10-11: 0.03, 2023-10-13 to 2023-11-01: 0.03, 2023-11-03 to 2023-11-14: 0.03, 2023-11-16 to 2023-12-22: 0.03, 2023-12-26 to 2023-12-29: 0.03, 2024-01-02 to 2024-02-09: 0.03, 2024-02-14 to 2024-03-28: 0.03, 2024-04-01 to 2024-04-30: 0.03, 2024-05-02 to 2024-05-29: 0.03, 2024-05-31 to 2024-09-17: 0.03 | 2024-09-12                     | di_rates_pct small with index_date large; index_date large with di_rates_pct small |

  @oc055.III.6.a @derived
  Scenario Outline: rates.idi, from 055-C-273
    Given the index date is <index_date>
    And the index value is <index_value>
    And the date is <date>
    And the DI rates are <di_rates_pct>
    And the extraordinary holidays are <extraordinary_holidays>
    When the IDI is brought up to date
    Then the index value is <resulting_index_value>

    Examples:
      | id        | index_date | index_value | date       | resulting_index_value | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-273 | 2027-12-23 | 133485.80   | 2027-12-27 | 133700.75             | 2027-12-23: 50, 2027-12-25: 50, 2027-12-26: 10.40 | 2027-12-22, 2027-12-24, 2027-12-28, 2027-12-30 | di_rates_pct with a leap; di_rates_pct with a weekend |
      | 055-C-274 | 2026-12-23 | 10000       | 2027-01-04 | 10000.00              | 2026-12-23: 0, 2026-12-31: 0, 2029-12-28: 1, 2026-12-27: 1, 2023-12-23: 1, 2026-12-25: 1, 2026-12-26: 1 | 2026-12-24, 2026-12-30, 2026-12-28, 2026-12-30, 2026-12-29 | a closure by a year's end; a repeated holiday that tells |
      | 055-C-275 | 2028-09-06 | 287194.22   | 2028-09-11 | 287307.00             | 2025-09-06: 11.40, 2026-09-11: 11.40, 2028-09-06: 10.40, 2028-09-07: 11.40, 2028-09-09: 11.40, 2028-09-10: 11.40, 2028-09-11: 10.90, 2030-09-06: 11.40, 2030-09-11: 11.40, 2031-09-11: 11.40 | 2028-09-08, 2028-08-14, 2028-08-04, 2028-07-27, 2028-07-19, 2028-07-11, 2028-07-03, 2028-08-18, 2028-08-10, 2028-08-02, 2028-07-25, 2028-07-17, 2028-07-07, 2028-06-29, 2028-08-16, 2028-08-08, 2028-07-31, 2028-07-21, 2028-07-13, 2028-07-05 | the last of many holidays tells; di_rates_pct with the same days of another year |
      | 055-C-276 | 2025-07-01 | 287194.22   | 2025-07-04 | 287422.40             | 2028-07-06: 11.40, 2025-07-02: 10.65, 2025-07-01: 10.40, 2022-07-01: 11.40 | 2025-12-16, 2025-11-25, 2025-11-04, 2025-10-14, 2025-09-23, 2025-08-29, 2025-07-03, 2025-12-09, 2025-11-18, 2025-10-28, 2025-10-07, 2025-09-13, 2025-08-22, 2025-07-02, 2025-12-02, 2025-11-11, 2025-10-21, 2025-09-30, 2025-09-06, 2025-08-15 | the first of many holidays tells |

    @reading.idi-rounding.b3
    Examples:
      | id        | index_date | index_value | date       | resulting_index_value | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-277 | 2026-02-11 | 375940.37   | 2026-02-27 | 377079.15             | 2023-02-18: 8.38, 2026-02-11 to 2026-02-12: 8.38, 2026-02-13: 12.57, 2026-02-18 to 2026-02-20: 8.38, 2026-02-21: 8.38, 2026-02-22: 8.38, 2026-02-23 to 2026-02-24: 8.38, 2026-02-26 to 2026-02-27: 8.38, 2026-02-28: 8.38, 2026-03-01: 8.38, 2026-03-02: 8.38, 2029-03-02: 8.38 | 2026-02-16, 2026-02-18, 2026-02-19, 2026-02-20, 2026-02-23, 2026-02-24, 2026-02-25, 2026-02-26, 2026-03-02 | a closure of nearly a fortnight |
      | 055-C-278 | 2026-02-13 | 141065.56   | 2026-03-02 | 141391.21             | 2023-02-18: 8.38, 2026-02-11: 8.60, 2026-02-12: 8.93, 2026-02-13: 9.26, 2026-02-18: 7.38, 2026-02-19: 7.61, 2026-02-20: 6.87, 2026-02-21: 8.38, 2026-02-22: 8.38, 2026-02-23: 7.56, 2026-02-24: 6.82, 2026-02-26: 7.28, 2026-02-27: 7.51, 2026-02-28: 8.38, 2026-03-01: 8.38, 2026-03-02: 7.23, 2029-03-02: 8.38 | 2026-02-19, 2026-02-20, 2026-02-23, 2026-02-24, 2026-02-25, 2026-02-26, 2026-02-27, 2026-03-03, 2026-03-04, 2026-03-05, 2026-03-06, 2026-03-09, 2026-03-10, 2079-06-14 | index_value below a boundary of idi to 2 decimals, by under 1e-6 of the last place |

    @reading.idi-rounding.carried
    Examples:
      | id        | index_date | index_value | date       | resulting_index_value | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-279 | 2026-02-11 | 375940.37   | 2026-02-27 | 377079.15             | 2023-02-18: 8.38, 2026-02-11 to 2026-02-12: 8.38, 2026-02-13: 12.57, 2026-02-18 to 2026-02-20: 8.38, 2026-02-21: 8.38, 2026-02-22: 8.38, 2026-02-23 to 2026-02-24: 8.38, 2026-02-26 to 2026-02-27: 8.38, 2026-02-28: 8.38, 2026-03-01: 8.38, 2026-03-02: 8.38, 2029-03-02: 8.38 | 2026-02-16, 2026-02-18, 2026-02-19, 2026-02-20, 2026-02-23, 2026-02-24, 2026-02-25, 2026-02-26, 2026-03-02 | a closure of nearly a fortnight |
      | 055-C-280 | 2026-02-13 | 141065.56   | 2026-03-02 | 141391.22             | 2023-02-18: 8.38, 2026-02-11: 8.60, 2026-02-12: 8.93, 2026-02-13: 9.26, 2026-02-18: 7.38, 2026-02-19: 7.61, 2026-02-20: 6.87, 2026-02-21: 8.38, 2026-02-22: 8.38, 2026-02-23: 7.56, 2026-02-24: 6.82, 2026-02-26: 7.28, 2026-02-27: 7.51, 2026-02-28: 8.38, 2026-03-01: 8.38, 2026-03-02: 7.23, 2029-03-02: 8.38 | 2026-02-19, 2026-02-20, 2026-02-23, 2026-02-24, 2026-02-25, 2026-02-26, 2026-02-27, 2026-03-03, 2026-03-04, 2026-03-05, 2026-03-06, 2026-03-09, 2026-03-10, 2079-06-14 | index_value below a boundary of idi to 2 decimals, by under 1e-6 of the last place |

    @reading.idi-rounding.half-up
    Examples:
      | id        | index_date | index_value | date       | resulting_index_value | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-281 | 2026-02-11 | 375940.37   | 2026-02-27 | 377079.14             | 2023-02-18: 8.38, 2026-02-11 to 2026-02-12: 8.38, 2026-02-13: 12.57, 2026-02-18 to 2026-02-20: 8.38, 2026-02-21: 8.38, 2026-02-22: 8.38, 2026-02-23 to 2026-02-24: 8.38, 2026-02-26 to 2026-02-27: 8.38, 2026-02-28: 8.38, 2026-03-01: 8.38, 2026-03-02: 8.38, 2029-03-02: 8.38 | 2026-02-16, 2026-02-18, 2026-02-19, 2026-02-20, 2026-02-23, 2026-02-24, 2026-02-25, 2026-02-26, 2026-03-02 | a closure of nearly a fortnight |
      | 055-C-282 | 2026-02-13 | 141065.56   | 2026-03-02 | 141391.21             | 2023-02-18: 8.38, 2026-02-11: 8.60, 2026-02-12: 8.93, 2026-02-13: 9.26, 2026-02-18: 7.38, 2026-02-19: 7.61, 2026-02-20: 6.87, 2026-02-21: 8.38, 2026-02-22: 8.38, 2026-02-23: 7.56, 2026-02-24: 6.82, 2026-02-26: 7.28, 2026-02-27: 7.51, 2026-02-28: 8.38, 2026-03-01: 8.38, 2026-03-02: 7.23, 2029-03-02: 8.38 | 2026-02-19, 2026-02-20, 2026-02-23, 2026-02-24, 2026-02-25, 2026-02-26, 2026-02-27, 2026-03-03, 2026-03-04, 2026-03-05, 2026-03-06, 2026-03-09, 2026-03-10, 2079-06-14 | index_value below a boundary of idi to 2 decimals, by under 1e-6 of the last place |

    @reading.idi-rounding.truncate
    Examples:
      | id        | index_date | index_value | date       | resulting_index_value | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-283 | 2026-02-11 | 375940.37   | 2026-02-27 | 377079.10             | 2023-02-18: 8.38, 2026-02-11 to 2026-02-12: 8.38, 2026-02-13: 12.57, 2026-02-18 to 2026-02-20: 8.38, 2026-02-21: 8.38, 2026-02-22: 8.38, 2026-02-23 to 2026-02-24: 8.38, 2026-02-26 to 2026-02-27: 8.38, 2026-02-28: 8.38, 2026-03-01: 8.38, 2026-03-02: 8.38, 2029-03-02: 8.38 | 2026-02-16, 2026-02-18, 2026-02-19, 2026-02-20, 2026-02-23, 2026-02-24, 2026-02-25, 2026-02-26, 2026-03-02 | a closure of nearly a fortnight |
      | 055-C-284 | 2026-02-13 | 141065.56   | 2026-03-02 | 141391.19             | 2023-02-18: 8.38, 2026-02-11: 8.60, 2026-02-12: 8.93, 2026-02-13: 9.26, 2026-02-18: 7.38, 2026-02-19: 7.61, 2026-02-20: 6.87, 2026-02-21: 8.38, 2026-02-22: 8.38, 2026-02-23: 7.56, 2026-02-24: 6.82, 2026-02-26: 7.28, 2026-02-27: 7.51, 2026-02-28: 8.38, 2026-03-01: 8.38, 2026-03-02: 7.23, 2029-03-02: 8.38 | 2026-02-19, 2026-02-20, 2026-02-23, 2026-02-24, 2026-02-25, 2026-02-26, 2026-02-27, 2026-03-03, 2026-03-04, 2026-03-05, 2026-03-06, 2026-03-09, 2026-03-10, 2079-06-14 | index_value below a boundary of idi to 2 decimals, by under 1e-6 of the last place |

  @oc055.V.2 @derived
  Scenario Outline: options.premium, from 055-C-285
    Given the contract is D11-call
    And the contract month is 2025-05
    And the trade date is 2024-12-26
    And the premium is 50000
    And the quantity is 10
    And the extraordinary holidays are 2024-12-25
    When the premium is settled
    Then it is refused

    Examples:
      | id        | catches                |
      | 055-C-285 | the first of two twins |

  @oc055.V.2 @derived
  Scenario Outline: options.premium, from 055-C-286
    Given the contract is D11-call
    And the contract month is 2025-07
    And the trade date is <trade_date>
    And the premium is <premium>
    And the quantity is <quantity>
    And the extraordinary holidays are 2024-12-25
    When the premium is settled
    Then the amount is <amount>
    And the currency is BRL
    And the payment date is <payment_date>

    Examples:
      | id        | trade_date | premium | quantity | amount        | payment_date | catches            |
      | 055-C-286 | 2024-12-26 | 50000   | 10       | 500000.00     | 2024-12-27   | month ignored      |
      | 055-C-287 | 2024-12-23 | 50000   | 10       | 500000.00     | 2024-12-26   | trade_date ignored |
      | 055-C-288 | 2024-12-23 | 1118.87 | 10       | 11188.70      | 2024-12-26   | premium ignored    |
      | 055-C-289 | 2024-12-23 | 1118.87 | 5000000  | 5594350000.00 | 2024-12-26   | quantity ignored   |

  @oc055.VI.2 @derived
  Scenario Outline: options.premium, from 055-C-290
    Given the contract is D19-put
    And the contract month is 2026-09
    And the trade date is 2025-12-29
    And the premium is 50000
    And the quantity is 5000000
    And the extraordinary holidays are <extraordinary_holidays>
    When the premium is settled
    Then the amount is 250000000000.00
    And the currency is BRL
    And the payment date is <payment_date>

    Examples:
      | id        | payment_date | catches                        | extraordinary_holidays         |
      | 055-C-290 | 2026-01-05   | the first of two twins         | 2076-06-17, 2025-12-30, 2026-01-02, 2025-12-26, 2025-12-30 |
      | 055-C-291 | 2025-12-30   | extraordinary_holidays ignored | none                           |

  @oc055.III.6.a @derived
  Scenario Outline: options.premium, from 055-C-292
    Given the contract is IDI-call
    And the contract month is 2025-12
    And the trade date is 2025-12-23
    And the premium is 0.80
    And the quantity is 1743053
    And the extraordinary holidays are 2001-08-23, 2001-08-27, 2025-12-24, 2025-12-26, 2025-12-29, 2025-12-30, 2001-08-23
    When the premium is settled
    Then the amount is 1394442.40
    And the currency is BRL
    And the payment date is 2026-01-02

    Examples:
      | id        | catches                        |
      | 055-C-292 | quantity at its widest; clause *.3 with several holidays |

  @oc055.VII.3 @derived
  Scenario Outline: options.premium, from 055-C-293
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
      | id        | month   | trade_date | premium | quantity | amount         | payment_date | catches                        | extraordinary_holidays         |
      | 055-C-293 | 2025-12 | 2025-12-23 | 0.80    | 1743053  | 139444240.00   | 2026-01-02   | contract ignored               | 2001-08-23, 2001-08-27, 2025-12-24, 2025-12-26, 2025-12-29, 2025-12-30, 2001-08-23 |
      | 055-C-294 | 2024-05 | 2024-04-29 | 98.699  | 5000000  | 49349500000.00 | 2024-05-10   | the first of two twins         | 2024-05-01, 2024-05-27, 2024-05-23, 2024-05-21, 2024-05-20, 2024-05-19, 2024-05-17, 2024-05-16, 2024-05-15, 2024-05-14, 2024-05-13, 2024-05-09, 2024-05-08, 2024-05-07, 2024-05-06, 2024-05-03, 2024-05-02, 2024-05-01, 2024-05-01, 2024-04-30 |
      | 055-C-295 | 2024-05 | 2024-04-29 | 97.699  | 5000000  | 48849500000.00 | 2024-05-10   | premium ignored                | 2024-05-01, 2024-05-27, 2024-05-23, 2024-05-21, 2024-05-20, 2024-05-19, 2024-05-17, 2024-05-16, 2024-05-15, 2024-05-14, 2024-05-13, 2024-05-09, 2024-05-08, 2024-05-07, 2024-05-06, 2024-05-03, 2024-05-02, 2024-05-01, 2024-05-01, 2024-04-30 |
      | 055-C-296 | 2024-05 | 2024-04-29 | 97.699  | 4999999  | 48849490230.10 | 2024-05-10   | quantity ignored               | 2024-05-01, 2024-05-27, 2024-05-23, 2024-05-21, 2024-05-20, 2024-05-19, 2024-05-17, 2024-05-16, 2024-05-15, 2024-05-14, 2024-05-13, 2024-05-09, 2024-05-08, 2024-05-07, 2024-05-06, 2024-05-03, 2024-05-02, 2024-05-01, 2024-05-01, 2024-04-30 |
      | 055-C-297 | 2024-05 | 2024-04-29 | 97.699  | 4999999  | 48849490230.10 | 2024-04-30   | extraordinary_holidays ignored | 2024-05-01, 2024-05-27, 2024-05-23, 2024-05-21, 2024-05-20, 2024-05-19, 2024-05-17, 2024-05-16, 2024-05-15, 2024-05-14, 2024-05-13, 2024-05-09, 2024-05-08, 2024-05-07, 2024-05-06, 2024-05-03, 2024-05-02, 2024-05-01, 2024-05-01 |

  @oc055.VI.2 @derived
  Scenario Outline: options.premium, from 055-C-298
    Given the contract is D17-put
    And the contract month is 2028-02
    And the trade date is 2028-02-23
    And the premium is 38282.93000
    And the quantity is 255768
    And the extraordinary holidays are 2028-02-28, 2028-02-27, 2028-02-25, 2028-02-24
    When the premium is settled
    Then the amount is 9791548440.24
    And the currency is BRL
    And the payment date is 2028-03-01

    Examples:
      | id        | catches                        |
      | 055-C-298 | premium at its widest; beside or across 29 February |

  @oc055.VII.3 @derived
  Scenario Outline: options.premium, from 055-C-299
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
      | 055-C-299 | 2024-08 | 2024-08-13 | 0.1     | 5000000  | 50000000.00    | 2024-08-15   | 2023-01-13, 2023-03-16, 2023-05-18, 2023-07-18, 2023-09-15, 2023-11-17, 2024-01-18, 2024-03-20, 2024-05-21, 2024-07-19, 2023-02-13, 2023-04-17, 2023-06-19, 2023-08-16, 2023-10-17, 2023-12-18, 2024-02-20, 2024-04-19, 2024-06-20, 2024-08-14 | premium at its least; the last of many holidays tells |
      | 055-C-300 | 2024-04 | 2024-05-02 | 100     | 2181417  | 21814170000.00 | 2024-05-08   | 2024-05-07, 2024-05-03, 2001-02-14, 2024-05-06, 2024-04-30, 2024-05-06, 2024-04-30 | premium at its most; premium at its most, with an answer |

  @oc055.IV.6.c @derived
  Scenario Outline: options.idi_exercise, from 055-C-301
    Given the contract is IDI-put
    And the contract month is 2025-01
    And the index date is 2025-01-02
    And the index value is 10000
    And the strike is <strike>
    And the quantity is <quantity>
    And the extraordinary holidays are 2001-07-18, 2001-07-22, 2025-01-03, 2025-01-03, 2025-01-07, 2025-01-03
    When the IDI options expire
    Then the index value is 10000.00
    And the options are exercised
    And the amount is <amount>
    And the payment date is 2025-01-06

    Examples:
      | id        | strike  | quantity | amount           | catches                |
      | 055-C-301 | 2000000 | 3521717  | 7008216830000.00 | the first of two twins |
      | 055-C-302 | 1999999 | 3521717  | 7008213308283.00 | strike ignored         |
      | 055-C-303 | 1999999 | 5000000  | 9949995000000.00 | quantity ignored       |

  @oc055.III.6.a @derived
  Scenario Outline: options.idi_exercise, from 055-C-304
    Given the contract is IDI-call
    And the index date is <index_date>
    And the index value is 1282263.05
    And the DI rates are 2025-10-01: 0.39, 2025-10-02 to 2025-10-03: 0.22, 2025-09-29: 0.96, 2025-09-30: 0.39
    And the contract month is 2025-10
    And the strike is 1282263.04
    And the quantity is 2930704
    And the extraordinary holidays are 2025-10-06, 2025-10-03, 2025-10-02
    And the holder's instruction is exercise
    When the IDI options expire
    Then the index value is <resulting_index_value>
    And the options are exercised
    And the amount is <amount>
    And the payment date is 2025-10-07

    Examples:
      | id        | index_date | resulting_index_value | amount      | catches                |
      | 055-C-304 | 2025-10-01 | 1282263.05            | 29307.04    | the first of two twins |

    @reading.idi-rounding.b3
    Examples:
      | id        | index_date | resulting_index_value | amount      | catches                |
      | 055-C-305 | 2025-09-30 | 1282282.85            | 58057246.24 | index_date ignored     |

    @reading.idi-rounding.half-up
    Examples:
      | id        | index_date | resulting_index_value | amount      | catches                |
      | 055-C-306 | 2025-09-30 | 1282282.86            | 58086553.28 | index_date ignored     |

    @reading.idi-rounding.truncate
    Examples:
      | id        | index_date | resulting_index_value | amount      | catches                |
      | 055-C-307 | 2025-09-30 | 1282282.85            | 58057246.24 | index_date ignored     |

    @reading.idi-rounding.carried
    Examples:
      | id        | index_date | resulting_index_value | amount      | catches                |
      | 055-C-308 | 2025-09-30 | 1282282.86            | 58086553.28 | index_date ignored     |

  @oc055.III.5 @derived
  Scenario Outline: options.idi_exercise, from 055-C-309
    Given the contract is IDI-call
    And the index date is 2025-09-30
    And the index value is 1282263.05
    And the DI rates are <di_rates_pct>
    And the contract month is 2025-10
    And the strike is 1282263.04
    And the quantity is 2930704
    And the extraordinary holidays are 2025-10-06, 2025-10-03
    And the holder's instruction is exercise
    When the IDI options expire
    Then the index value is <resulting_index_value>
    And the options are exercised
    And the amount is <amount>
    And the payment date is 2025-10-02

    @reading.idi-rounding.b3
    Examples:
      | id        | resulting_index_value | amount        | catches                        | di_rates_pct                   |
      | 055-C-309 | 1282282.85            | 58057246.24   | extraordinary_holidays ignored | 2025-10-01: 0.39, 2025-10-02 to 2025-10-03: 0.22, 2025-09-29: 0.96, 2025-09-30: 0.39 |

    @reading.idi-rounding.half-up
    Examples:
      | id        | resulting_index_value | amount        | catches                        | di_rates_pct                   |
      | 055-C-310 | 1282282.86            | 58086553.28   | extraordinary_holidays ignored | 2025-10-01: 0.39, 2025-10-02 to 2025-10-03: 0.22, 2025-09-29: 0.96, 2025-09-30: 0.39 |

    @reading.idi-rounding.truncate
    Examples:
      | id        | resulting_index_value | amount        | catches                        | di_rates_pct                   |
      | 055-C-311 | 1282282.85            | 58057246.24   | extraordinary_holidays ignored | 2025-10-01: 0.39, 2025-10-02 to 2025-10-03: 0.22, 2025-09-29: 0.96, 2025-09-30: 0.39 |

    @reading.idi-rounding.carried
    Examples:
      | id        | resulting_index_value | amount        | catches                        | di_rates_pct                   |
      | 055-C-312 | 1282282.86            | 58086553.28   | extraordinary_holidays ignored | 2025-10-01: 0.39, 2025-10-02 to 2025-10-03: 0.22, 2025-09-29: 0.96, 2025-09-30: 0.39 |

    @reading.idi-rounding.b3
    Examples:
      | id        | resulting_index_value | amount        | catches                        | di_rates_pct                   |
      | 055-C-313 | 1284327.85            | 6051346926.24 | di_rates_pct ignored           | 2025-10-01 to 2025-10-03: 50, 2025-09-29 to 2025-09-30: 50 |

    @reading.idi-rounding.half-up
    Examples:
      | id        | resulting_index_value | amount        | catches                        | di_rates_pct                   |
      | 055-C-314 | 1284327.86            | 6051376233.28 | di_rates_pct ignored           | 2025-10-01 to 2025-10-03: 50, 2025-09-29 to 2025-09-30: 50 |

    @reading.idi-rounding.truncate
    Examples:
      | id        | resulting_index_value | amount        | catches                        | di_rates_pct                   |
      | 055-C-315 | 1284327.85            | 6051346926.24 | di_rates_pct ignored           | 2025-10-01 to 2025-10-03: 50, 2025-09-29 to 2025-09-30: 50 |

    @reading.idi-rounding.carried
    Examples:
      | id        | resulting_index_value | amount        | catches                        | di_rates_pct                   |
      | 055-C-316 | 1284327.86            | 6051376233.28 | di_rates_pct ignored           | 2025-10-01 to 2025-10-03: 50, 2025-09-29 to 2025-09-30: 50 |

  @oc055.IV.4 @derived
  Scenario Outline: options.idi_exercise, from 055-C-317
    Given the contract is IDI-put
    And the index date is 2025-09-30
    And the index value is 1282263.05
    And the DI rates are 2025-10-01 to 2025-10-03: 50, 2025-09-29 to 2025-09-30: 50
    And the contract month is 2025-10
    And the strike is 1282263.04
    And the quantity is 2930704
    And the extraordinary holidays are 2025-10-06, 2025-10-03
    And the holder's instruction is exercise
    When the IDI options expire
    Then the index value is <resulting_index_value>
    And the options are not exercised
    And the amount is 0

    @reading.idi-rounding.b3
    Examples:
      | id        | resulting_index_value | catches          |
      | 055-C-317 | 1284327.85            | contract ignored |

    @reading.idi-rounding.half-up
    Examples:
      | id        | resulting_index_value | catches          |
      | 055-C-318 | 1284327.86            | contract ignored |

    @reading.idi-rounding.truncate
    Examples:
      | id        | resulting_index_value | catches          |
      | 055-C-319 | 1284327.85            | contract ignored |

    @reading.idi-rounding.carried
    Examples:
      | id        | resulting_index_value | catches          |
      | 055-C-320 | 1284327.86            | contract ignored |

  @oc055.III.6.a @derived
  Scenario Outline: options.idi_exercise, from 055-C-321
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
      | id        | index_date | index_value | month   | strike     | quantity | instruction | resulting_index_value | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-321 | 2028-10-24 | 1282263.13  | 2028-11 | 1282263.13 | 302      | exercise    | 1282263.13            | 2028-10-19 to 2028-10-26: 0, 2028-10-27: 0.00, 2028-10-28: 0, 2028-10-30: 0, 2028-11-01 to 2028-11-03: 0 | 2028-10-31, 2028-11-03         | index_value through a float; strike just after a turn with nothing to settle with strike at its widest |
      | 055-C-322 | 2025-11-19 | 478302.08   | 2025-12 | 478302.08  | 20       | none        | 478302.08             | 2028-11-25: 0, 2025-11-23: 0, 2025-11-20: 0, 2025-11-17: 1, 2025-11-14: 1, 2025-11-11: 1, 2025-11-25: 0, 2025-11-22: 0, 2025-11-19: 0, 2025-11-16: 1, 2025-11-13: 1, 2025-11-10: 1, 2025-11-24: 0, 2025-11-21: 0, 2025-11-18: 1, 2025-11-15: 1, 2025-11-12: 1, 2022-11-10: 1 | 2025-11-26, 2025-11-27, 2025-11-28, 2025-12-01, 2025-12-02, 2025-12-03, 2025-12-04, 2025-12-08, 2025-12-09, 2025-12-10, 2025-12-11, 2025-12-12, 2025-12-15, 2025-12-16, 2026-02-09, 2026-03-10, 2026-04-08, 2026-05-07, 2026-06-08, 2026-07-09 | index_date just after a turn with nothing to settle; index_date just after a turn with nothing to settle with a holiday that tells |

  @oc055.III.6.a @derived
  Scenario Outline: options.idi_exercise, from 055-C-323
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
      | id        | index_date | index_value | month   | strike     | quantity | instruction | resulting_index_value | amount           | payment_date | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-323 | 2028-10-24 | 1282263.05  | 2028-11 | 1282263.04 | 2930704  | exercise    | 1282313.68            | 148410850.56     | 2028-11-21   | 2025-10-10: 1, 2028-10-10 to 2028-10-11: 0, 2028-10-13 to 2028-10-16: 0, 2028-10-17: 1, 2028-10-18: 0, 2028-10-19: 50, 2028-10-20 to 2028-10-23: 0, 2028-10-24: 1, 2028-10-25 to 2028-10-26: 0, 2031-10-30: 1 | 2028-10-26, 2028-10-27, 2028-10-30, 2028-10-31, 2028-11-01, 2028-11-03, 2028-11-06, 2028-11-08, 2028-11-09, 2028-11-10, 2028-11-13, 2028-11-14, 2028-11-16, 2028-11-17, 2029-01-15, 2029-02-15, 2029-03-16, 2029-04-17, 2029-05-17, 2029-06-18 | beside 20 November after 2024  |
      | 055-C-324 | 2026-03-31 | 478302.08   | 2026-04 | 478302.08  | 20       | none        | 478488.70             | 3732.40          | 2026-04-06   | 2026-03-31: 10.33, 2026-04-01 to 2026-04-02: 10.65 | 2026-01-13, 2026-01-15, 2026-01-19, 2026-01-21, 2026-01-23, 2026-01-27, 2026-01-29, 2026-02-02, 2026-02-04, 2026-02-06, 2026-02-10, 2026-02-12, 2026-02-18, 2026-02-20, 2026-02-24, 2026-02-26, 2026-03-02, 2026-03-04, 2026-04-01, 2026-04-03 | a closed day taken off twice; an ordinary holiday near with clause *.6.a |
      | 055-C-325 | 2028-10-24 | 2000000     | 2028-11 | 415000     | 408      | exercise    | 2000000.00            | 646680000.00     | 2028-11-06   | 2028-10-19 to 2028-10-26: 0, 2028-10-27: 0.00, 2028-10-28: 0, 2028-10-30: 0, 2028-11-01 to 2028-11-03: 0 | 2028-10-31, 2028-11-03         | index_value at its most; di_rates_pct with a weekend |
      | 055-C-326 | 2027-10-28 | 1164571.23  | 2027-11 | 448070.09  | 2930704  | none        | 1166446.52            | 2105348676906.72 | 2027-11-08   | 2030-10-27: 50, 2027-10-28: 50, 2024-10-27: 11.40 | 2027-10-27, 2027-10-29, 2027-11-01, 2027-11-02, 2027-11-04, 2027-11-05 | a closed day taken off twice; di_rates_pct large with instruction none |
      | 055-C-327 | 2028-05-02 | 1552715.05  | 2028-05 | 1552715.04 | 2930704  | none        | 1552715.05            | 29307.04         | 2028-05-09   | none                           | 2028-05-03, 2028-05-04, 2028-05-05, 2028-05-08, 2079-10-09 | strike all but index_value; strike a last decimal from index_value |
      | 055-C-328 | 2025-10-01 | 117439.08   | 2025-10 | 10000      | 100      | none        | 117439.08             | 10743908.00      | 2025-10-07   | 2025-10-01: 0.79, 2025-10-02: 0.22, 2025-10-03: 0.62, 2025-09-29: 0.96, 2025-09-30: 0.39 | 2025-10-06, 2025-10-03, 2025-10-02 | strike at its least, with an answer; di_rates_pct small with instruction none |
      | 055-C-329 | 2026-05-29 | 566375.10   | 2026-06 | 566375.10  | 52       | exercise    | 566647.86             | 14183.52         | 2026-06-05   | 2023-05-27: 13.61, 2024-05-27 to 2024-05-28: 13.61, 2024-06-03: 13.61, 2026-05-27: 12.61, 2026-05-28: 12.27, 2026-05-29: 12.90, 2026-05-30: 13.61, 2026-05-31: 13.61, 2026-06-01: 12.85, 2026-06-02: 12.51, 2026-06-03: 12.17, 2028-06-01 to 2028-06-02: 13.61, 2029-06-03: 13.61, 2029-06-04 to 2036-12-19: 13.61 | 2026-06-01, 2026-06-02         | di_rates_pct: the first of many rows tell |

  @oc055.IV.4 @derived
  Scenario Outline: options.idi_exercise, from 055-C-330
    Given the contract is IDI-put
    And the index date is 2028-02-24
    And the index value is 1977670.28
    And the DI rates are 2031-03-03: 23.65, 2028-03-03: 23.65, 2028-02-28: 23.65, 2028-02-25: 0, 2026-03-03: 23.65, 2026-02-23: 23.65, 2030-03-01: 23.65, 2028-03-01: 23.65, 2028-02-27: 23.65, 2028-02-24: 23.65, 2026-02-25: 23.65, 2025-02-23: 23.65, 2030-02-25: 23.65, 2028-02-29: 23.65, 2028-02-26: 23.65, 2028-02-23: 23.65, 2026-02-24: 23.65
    And the extraordinary holidays are 2028-02-25, 2028-03-01, 2028-03-02, 2028-03-06
    And the contract month is 2028-03
    And the strike is 1979336.97
    And the quantity is 7208
    And the holder's instruction is exercise
    When the IDI options expire
    Then the index value is 1979336.97
    And the options are not exercised
    And the amount is 0

    Examples:
      | id        | catches                        |
      | 055-C-330 | strike just before a turn with nothing to settle with strike at its widest; index_value just after a turn with nothing to settle with index_value at its widest |

  @oc055.IV.5 @derived
  Scenario Outline: options.idi_exercise, from 055-C-331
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
    Then it is refused

    Examples:
      | id        | month   | index_date | index_value | di_rates_pct      | strike  | quantity | extraordinary_holidays | instruction | catches                        |
      | 055-C-331 | 2028-01 | 2027-12-31 | 10000       | 2027-12-23: 10.71 | 2000000 | 5000     | 2027-12-27             | block       | a refusal as missing-market-data with instruction block |
      | 055-C-332 | 2028-05 | 2028-04-28 | 418070.14   | 2028-04-19: 10.71 | 555954  | 3698402  | 2028-04-24             | exercise    | a refusal as missing-market-data with instruction exercise |

  @oc055.IV.6.c @derived
  Scenario Outline: options.idi_exercise, from 055-C-333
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
    And the options are not exercised
    And the amount is 0

    Examples:
      | id        | index_date | index_value | month   | strike     | quantity | instruction | resulting_index_value | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-333 | 2025-12-23 | 10000       | 2026-01 | 10000      | 1        | none        | 10000.00              | 2025-12-09: 0, 2025-12-13: 0, 2025-12-14: 0, 2025-12-15 to 2025-12-16: 0, 2025-12-19: 0, 2025-12-20: 0, 2025-12-21: 0, 2025-12-22 to 2025-12-23: 0, 2025-12-26: 0, 2025-12-31: 0, 2026-01-02: 0, 2026-01-03: 0 | 2025-10-12, 2025-10-14, 2025-10-18, 2025-10-20, 2025-10-22, 2025-10-28, 2025-11-01, 2025-11-03, 2025-11-05, 2025-11-09, 2025-11-11, 2025-11-15, 2025-11-17, 2025-11-19, 2025-11-23, 2025-11-25, 2025-12-24, 2025-12-28, 2025-12-29, 2025-12-30 | strike just before a turn with nothing to settle with a holiday that tells; index_value just after a turn with nothing to settle with a holiday that tells |
      | 055-C-334 | 2027-09-27 | 10000       | 2027-10 | 10000.03   | 1        | block       | 10000.41              | 2024-09-19: 1, 2025-09-22: 1, 2025-09-25: 1, 2027-09-23: 0, 2027-09-24: 1, 2027-09-27 to 2027-09-28: 0, 2027-09-30: 1.04, 2027-10-01: 1, 2027-10-04 to 2027-10-05: 0, 2029-09-21: 1, 2029-09-26: 1, 2029-09-28: 1, 2029-10-04 to 2029-10-05: 1, 2030-10-01: 1 | 2027-09-29, 2027-09-30, 2027-09-29, 2027-10-01, 2027-09-29 | nothing to settle with instruction block with a holiday that tells |

    @reading.idi-rounding.b3
    Examples:
      | id        | index_date | index_value | month   | strike     | quantity | instruction | resulting_index_value | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-335 | 2026-05-26 | 1977670.32  | 2026-06 | 1980364.86 | 7208     | exercise    | 1981005.10            | 2029-05-28: 23.65, 2026-06-01: 23.65, 2026-05-28: 23.65, 2026-05-27: 0, 2024-06-03: 23.65, 2024-05-23: 23.65, 2028-05-25: 23.65, 2026-05-26: 23.65, 2024-05-27: 23.65, 2023-05-25: 23.65, 2028-05-19: 23.65, 2026-05-25: 23.65, 2024-05-24: 23.65 | 2026-05-27, 2026-05-28, 2026-05-29, 2026-06-02 | index_date just before a turn with nothing to settle with a holiday that tells |

    @reading.idi-rounding.carried
    Examples:
      | id        | index_date | index_value | month   | strike     | quantity | instruction | resulting_index_value | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-336 | 2026-05-26 | 1977670.32  | 2026-06 | 1980364.86 | 7208     | exercise    | 1981005.11            | 2029-05-28: 23.65, 2026-06-01: 23.65, 2026-05-28: 23.65, 2026-05-27: 0, 2024-06-03: 23.65, 2024-05-23: 23.65, 2028-05-25: 23.65, 2026-05-26: 23.65, 2024-05-27: 23.65, 2023-05-25: 23.65, 2028-05-19: 23.65, 2026-05-25: 23.65, 2024-05-24: 23.65 | 2026-05-27, 2026-05-28, 2026-05-29, 2026-06-02 | index_date just before a turn with nothing to settle with a holiday that tells |

    @reading.idi-rounding.half-up
    Examples:
      | id        | index_date | index_value | month   | strike     | quantity | instruction | resulting_index_value | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-337 | 2026-05-26 | 1977670.32  | 2026-06 | 1980364.86 | 7208     | exercise    | 1981005.11            | 2029-05-28: 23.65, 2026-06-01: 23.65, 2026-05-28: 23.65, 2026-05-27: 0, 2024-06-03: 23.65, 2024-05-23: 23.65, 2028-05-25: 23.65, 2026-05-26: 23.65, 2024-05-27: 23.65, 2023-05-25: 23.65, 2028-05-19: 23.65, 2026-05-25: 23.65, 2024-05-24: 23.65 | 2026-05-27, 2026-05-28, 2026-05-29, 2026-06-02 | index_date just before a turn with nothing to settle with a holiday that tells |

    @reading.idi-rounding.truncate
    Examples:
      | id        | index_date | index_value | month   | strike     | quantity | instruction | resulting_index_value | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-338 | 2026-05-26 | 1977670.32  | 2026-06 | 1980364.86 | 7208     | exercise    | 1981005.10            | 2029-05-28: 23.65, 2026-06-01: 23.65, 2026-05-28: 23.65, 2026-05-27: 0, 2024-06-03: 23.65, 2024-05-23: 23.65, 2028-05-25: 23.65, 2026-05-26: 23.65, 2024-05-27: 23.65, 2023-05-25: 23.65, 2028-05-19: 23.65, 2026-05-25: 23.65, 2024-05-24: 23.65 | 2026-05-27, 2026-05-28, 2026-05-29, 2026-06-02 | index_date just before a turn with nothing to settle with a holiday that tells |

  @oc055.IV.6.c @derived
  Scenario Outline: options.idi_exercise, from 055-C-339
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
      | id        | index_date | index_value | month   | strike     | quantity | instruction | resulting_index_value | amount           | payment_date | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-339 | 2024-12-31 | 418070.14   | 2025-01 | 555954     | 3698402  | exercise    | 418169.01             | 509584282585.98  | 2025-01-07   | 2024-12-30: 7.68, 2024-12-31: 6.14, 2025-01-03: 6.14 | 2024-12-24, 2024-12-26, 2024-12-27, 2024-12-30, 2025-01-02, 2025-01-06 | index_date on a day with no session; index_date on a day with no session, taken for the session before |
      | 055-C-340 | 2028-03-01 | 162789.01   | 2028-03 | 162789.02  | 5000000  | none        | 162789.01             | 50000.00         | 2028-03-03   | none                           | 2004-09-14, 2004-09-18, 2028-03-02, 2028-03-06 | just after Carnival; strike just after a turn with an answer |
      | 055-C-341 | 2028-02-24 | 1977670.28  | 2028-03 | 1980364.82 | 7208     | exercise    | 1979336.97            | 7408742.80       | 2028-03-10   | 2026-02-24: 23.65, 2028-02-26: 23.65, 2030-02-25: 23.65, 2026-02-25: 23.65, 2028-02-27: 23.65, 2030-03-01: 23.65, 2026-03-03: 23.65, 2028-02-28: 23.65, 2031-03-03: 23.65, 2028-02-23: 23.65, 2028-02-29: 23.65, 2025-02-23: 23.65, 2028-02-24: 23.65, 2028-03-01: 23.65, 2026-02-23: 23.65, 2028-02-25: 0, 2028-03-03: 23.65 | 2028-03-08, 2028-03-06, 2028-03-02, 2028-02-25, 2028-03-07, 2028-03-03, 2028-03-01 | di_rates_pct: a spike that tells; index_date just after a turn with an answer |
      | 055-C-342 | 2025-02-28 | 238697.88   | 2025-03 | 555954     | 3698402  | exercise    | 238754.33             | 1173131893927.34 | 2025-03-14   | 2025-03-06: 6.14, 2025-02-27: 7.68, 2025-02-28: 6.14 | 2025-03-17, 2025-03-12, 2025-03-10, 2025-03-05, 2025-02-26, 2025-02-24, 2025-03-13, 2025-03-11, 2025-03-07, 2025-02-27, 2025-02-25 | just before Carnival           |

    @reading.idi-rounding.b3
    Examples:
      | id        | index_date | index_value | month   | strike     | quantity | instruction | resulting_index_value | amount           | payment_date | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-343 | 2025-04-17 | 52412.09    | 2025-05 | 2000000    | 635021   | exercise    | 53005.73              | 1236382248329.67 | 2025-05-07   | 2025-04-15 to 2025-04-17: 50, 2025-04-22: 50, 2025-04-24 to 2025-04-30: 50, 2025-05-02: 50 | 2025-04-23, 2025-05-02, 2025-05-06 | index_value just below a boundary of idi to 2 decimals; index_value below a boundary of idi to 2 decimals, by under 1e-3 of the last place |
      | 055-C-344 | 2027-12-22 | 54994.51    | 2028-01 | 2000000    | 635021   | exercise    | 55617.41              | 1234723776684.39 | 2028-01-06   | 2017-07-10 to 2024-12-20: 50, 2025-12-22 to 2025-12-23: 50, 2025-12-26: 50, 2026-01-02: 50, 2027-12-20 to 2027-12-23: 50, 2027-12-25: 50, 2027-12-26: 50, 2027-12-27 to 2027-12-31: 50, 2028-01-01: 50, 2028-01-02: 50, 2028-01-03: 50, 2029-12-20 to 2029-12-21: 50, 2029-12-26 to 2029-12-28: 50, 2030-01-02 to 2030-01-03: 50, 2031-01-03: 50 | 2027-12-24, 2028-01-03, 2028-01-03, 2028-01-05 | di_rates_pct: the last of many rows tell; index_value above a boundary of idi to 2 decimals, by under 1e-6 of the last place |

    @reading.idi-rounding.carried
    Examples:
      | id        | index_date | index_value | month   | strike     | quantity | instruction | resulting_index_value | amount           | payment_date | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-345 | 2025-04-17 | 52412.09    | 2025-05 | 2000000    | 635021   | exercise    | 53005.74              | 1236382241979.46 | 2025-05-07   | 2025-04-15 to 2025-04-17: 50, 2025-04-22: 50, 2025-04-24 to 2025-04-30: 50, 2025-05-02: 50 | 2025-04-23, 2025-05-02, 2025-05-06 | index_value just below a boundary of idi to 2 decimals; index_value below a boundary of idi to 2 decimals, by under 1e-3 of the last place |
      | 055-C-346 | 2027-12-22 | 54994.51    | 2028-01 | 2000000    | 635021   | exercise    | 55617.41              | 1234723776684.39 | 2028-01-06   | 2017-07-10 to 2024-12-20: 50, 2025-12-22 to 2025-12-23: 50, 2025-12-26: 50, 2026-01-02: 50, 2027-12-20 to 2027-12-23: 50, 2027-12-25: 50, 2027-12-26: 50, 2027-12-27 to 2027-12-31: 50, 2028-01-01: 50, 2028-01-02: 50, 2028-01-03: 50, 2029-12-20 to 2029-12-21: 50, 2029-12-26 to 2029-12-28: 50, 2030-01-02 to 2030-01-03: 50, 2031-01-03: 50 | 2027-12-24, 2028-01-03, 2028-01-03, 2028-01-05 | di_rates_pct: the last of many rows tell; index_value above a boundary of idi to 2 decimals, by under 1e-6 of the last place |

    @reading.idi-rounding.half-up
    Examples:
      | id        | index_date | index_value | month   | strike     | quantity | instruction | resulting_index_value | amount           | payment_date | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-347 | 2025-04-17 | 52412.09    | 2025-05 | 2000000    | 635021   | exercise    | 53005.74              | 1236382241979.46 | 2025-05-07   | 2025-04-15 to 2025-04-17: 50, 2025-04-22: 50, 2025-04-24 to 2025-04-30: 50, 2025-05-02: 50 | 2025-04-23, 2025-05-02, 2025-05-06 | index_value just below a boundary of idi to 2 decimals; index_value below a boundary of idi to 2 decimals, by under 1e-3 of the last place |
      | 055-C-348 | 2027-12-22 | 54994.51    | 2028-01 | 2000000    | 635021   | exercise    | 55617.42              | 1234723770334.18 | 2028-01-06   | 2017-07-10 to 2024-12-20: 50, 2025-12-22 to 2025-12-23: 50, 2025-12-26: 50, 2026-01-02: 50, 2027-12-20 to 2027-12-23: 50, 2027-12-25: 50, 2027-12-26: 50, 2027-12-27 to 2027-12-31: 50, 2028-01-01: 50, 2028-01-02: 50, 2028-01-03: 50, 2029-12-20 to 2029-12-21: 50, 2029-12-26 to 2029-12-28: 50, 2030-01-02 to 2030-01-03: 50, 2031-01-03: 50 | 2027-12-24, 2028-01-03, 2028-01-03, 2028-01-05 | di_rates_pct: the last of many rows tell; index_value above a boundary of idi to 2 decimals, by under 1e-6 of the last place |

    @reading.idi-rounding.truncate
    Examples:
      | id        | index_date | index_value | month   | strike     | quantity | instruction | resulting_index_value | amount           | payment_date | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-349 | 2025-04-17 | 52412.09    | 2025-05 | 2000000    | 635021   | exercise    | 53005.71              | 1236382261030.09 | 2025-05-07   | 2025-04-15 to 2025-04-17: 50, 2025-04-22: 50, 2025-04-24 to 2025-04-30: 50, 2025-05-02: 50 | 2025-04-23, 2025-05-02, 2025-05-06 | index_value just below a boundary of idi to 2 decimals; index_value below a boundary of idi to 2 decimals, by under 1e-3 of the last place |
      | 055-C-350 | 2027-12-22 | 54994.51    | 2028-01 | 2000000    | 635021   | exercise    | 55617.37              | 1234723802085.23 | 2028-01-06   | 2017-07-10 to 2024-12-20: 50, 2025-12-22 to 2025-12-23: 50, 2025-12-26: 50, 2026-01-02: 50, 2027-12-20 to 2027-12-23: 50, 2027-12-25: 50, 2027-12-26: 50, 2027-12-27 to 2027-12-31: 50, 2028-01-01: 50, 2028-01-02: 50, 2028-01-03: 50, 2029-12-20 to 2029-12-21: 50, 2029-12-26 to 2029-12-28: 50, 2030-01-02 to 2030-01-03: 50, 2031-01-03: 50 | 2027-12-24, 2028-01-03, 2028-01-03, 2028-01-05 | di_rates_pct: the last of many rows tell; index_value above a boundary of idi to 2 decimals, by under 1e-6 of the last place |

  @oc055.VI.5.a @derived
  Scenario Outline: options.di1_exercise, from 055-C-351
    Given the contract is D18-put
    And the contract month is 2028-10
    And the underlying month is 2030-02
    And the extraordinary holidays are 2004-03-17, 2028-10-02, 2029-01-30, 2029-02-02, 2030-01-31, 2030-02-01, 2030-02-06
    And the date is 2028-10-03
    And the DI rates are 2025-10-02: 50, 2031-10-03: 0.060000
    And the strike rate is 44.702%
    And the quantity is 1901392
    And the holder's instruction is exercise
    When the options on DI1 come up for exercise
    Then the options are exercised
    And the underlying month is 2030-02
    And the quantity is 1901392
    And the holder's side is sell
    And the holder's side in PU is buy
    And the PU is 61910.63
    And the payment date is 2028-10-04

    Examples:
      | id        | catches                |
      | 055-C-351 | the first of two twins |

  @oc055.VI.4 @derived
  Scenario Outline: options.di1_exercise, from 055-C-352
    Given the contract is D18-put
    And the contract month is 2028-11
    And the underlying month is 2030-02
    And the extraordinary holidays are 2004-03-17, 2028-10-02, 2029-01-30, 2029-02-02, 2030-01-31, 2030-02-01, 2030-02-06
    And the date is 2028-10-03
    And the DI rates are 2025-10-02: 50, 2031-10-03: 0.060000
    And the strike rate is 44.702%
    And the quantity is 1901392
    And the holder's instruction is exercise
    When the options on DI1 come up for exercise
    Then it is refused

    Examples:
      | id        | catches       |
      | 055-C-352 | month ignored |

  @oc055.VI.5.a @derived
  Scenario Outline: options.di1_exercise, from 055-C-353
    Given the contract is D11-put
    And the contract month is 2026-01
    And the date is 2026-01-02
    And the strike rate is 51.083%
    And the quantity is 5000000
    And the holder's instruction is exercise
    And the DI rates are 2029-01-07: 30.010525, 2026-01-06: 30.900525, 2026-01-07: 30.010525, 2023-01-06: 0.00
    And the extraordinary holidays are 2026-01-05, 2026-01-06, 2026-01-07, 2026-04-01
    When the options on DI1 come up for exercise
    Then the options are exercised
    And the underlying month is 2026-04
    And the quantity is 5000000
    And the holder's side is sell
    And the holder's side in PU is buy
    And the PU is 90939.38
    And the payment date is 2026-01-08

    Examples:
      | id        | catches                        |
      | 055-C-353 | a closure by a year's end; clause *.4.a with underlying_month left out |

  @oc055.VI.3 @derived
  Scenario Outline: options.di1_exercise, from 055-C-354
    Given the contract is D11-put
    And the contract month is 2026-01
    And the date is 2025-12-26
    And the strike rate is 51.083%
    And the quantity is 5000000
    And the holder's instruction is exercise
    And the DI rates are 2029-01-07: 30.010525, 2026-01-06: 30.900525, 2026-01-07: 30.010525, 2023-01-06: 0.00
    And the extraordinary holidays are 2026-01-05, 2026-01-06, 2026-01-07, 2026-04-01
    When the options on DI1 come up for exercise
    Then it is refused

    Examples:
      | id        | catches      |
      | 055-C-354 | date ignored |

  @oc055.V.5.a @derived
  Scenario Outline: options.di1_exercise, from 055-C-355
    Given the contract is D18-call
    And the contract month is 2027-03
    And the underlying month is 2028-01
    And the date is 2027-03-01
    And the strike rate is <strike_pct>%
    And the quantity is <quantity>
    And the holder's instruction is exercise
    And the DI rates are 2030-03-02: 1, 2027-03-02: 0, 2024-03-02: 1
    And the extraordinary holidays are 2027-06-11, 2027-06-09, 2027-06-07, 2027-06-03, 2027-06-01, 2027-05-28, 2027-05-25, 2027-05-21, 2027-05-19, 2027-05-17, 2027-05-13, 2027-05-11, 2027-05-07, 2027-05-05, 2027-05-03, 2027-04-29, 2027-04-27, 2027-04-23, 2027-04-20, 2027-03-03
    When the options on DI1 come up for exercise
    Then the options are exercised
    And the underlying month is 2028-01
    And the quantity is <resulting_quantity>
    And the holder's side is buy
    And the holder's side in PU is sell
    And the PU is <unit_price>
    And the payment date is 2027-03-02

    Examples:
      | id        | strike_pct | quantity | resulting_quantity | unit_price | catches                |
      | 055-C-355 | 0.389      | 5000000  | 5000000            | 99703.09   | the first of two twins |
      | 055-C-356 | 0.25       | 5000000  | 5000000            | 99808.95   | strike_pct ignored     |
      | 055-C-357 | 0.25       | 403791   | 403791             | 99808.95   | quantity ignored       |

  @oc055.V.4 @derived
  Scenario Outline: options.di1_exercise, from 055-C-358
    Given the contract is D18-call
    And the contract month is 2027-03
    And the underlying month is <underlying_month>
    And the date is 2027-03-01
    And the strike rate is 0.25%
    And the quantity is 403791
    And the holder's instruction is exercise
    And the DI rates are 2030-03-02: 1, 2027-03-02: 0, 2024-03-02: 1
    When the options on DI1 come up for exercise
    Then the options are exercised
    And the underlying month is <resulting_underlying_month>
    And the quantity is 403791
    And the holder's side is buy
    And the holder's side in PU is sell
    And the PU is <unit_price>
    And the payment date is 2027-03-02

    Examples:
      | id        | underlying_month | resulting_underlying_month | unit_price | catches                        |
      | 055-C-358 | 2028-01          | 2028-01                    | 99789.18   | extraordinary_holidays ignored |
      | 055-C-359 | 2028-03          | 2028-03                    | 99749.64   | underlying_month ignored       |

  @oc055.V.5.a @derived
  Scenario Outline: options.di1_exercise, from 055-C-360
    Given the contract is D18-call
    And the contract month is 2028-03
    And the underlying month is 2032-06
    And the date is 2028-03-10
    And the strike rate is 60%
    And the quantity is 5000000
    And the holder's instruction is exercise
    And the DI rates are <di_rates_pct>
    And the extraordinary holidays are 2001-11-20, 2028-03-01, 2028-03-02, 2028-03-03, 2028-03-06, 2028-03-07, 2028-03-08, 2028-03-09, 2031-10-01, 2031-10-03, 2032-05-21, 2032-05-24, 2032-05-25, 2032-05-26, 2032-05-28, 2032-05-31, 2032-06-01
    When the options on DI1 come up for exercise
    Then the options are exercised
    And the underlying month is 2032-06
    And the quantity is 5000000
    And the holder's side is buy
    And the holder's side in PU is sell
    And the PU is <unit_price> within <unit_price_within>
    And the payment date is 2028-03-13

    @reading.di1-option-holiday-days.exercise
    Examples:
      | id        | unit_price | unit_price_within | di_rates_pct                   | catches                        |
      | 055-C-360 | 14168.77   | 0.03              | 2025-02-27: 6.346275, 2028-03-02: 6.346269, 2028-03-06: 6.346244, 2031-03-11: 6.346256 | the first of two twins         |

    @reading.di1-option-holiday-days.original
    Examples:
      | id        | unit_price | unit_price_within | di_rates_pct                   | catches                        |
      | 055-C-361 | 14116.01   | 0.03              | 2025-02-27: 6.346275, 2028-03-02: 6.346269, 2028-03-06: 6.346244, 2031-03-11: 6.346256 | the first of two twins         |

    Examples:
      | id        | unit_price | unit_price_within | di_rates_pct                   | catches                        |
      | 055-C-362 | 14161.85   | 0                 | none                           | di_rates_pct ignored; clause *.4.a with di_rates_pct left out |

  @oc055.V.4 @derived
  Scenario Outline: options.di1_exercise, from 055-C-363
    Given the contract is D18-call
    And the contract month is 2028-03
    And the underlying month is 2032-06
    And the date is 2028-03-10
    And the strike rate is 60%
    And the quantity is 5000000
    And the holder's instruction is block
    And the extraordinary holidays are 2001-11-20, 2028-03-01, 2028-03-02, 2028-03-03, 2028-03-06, 2028-03-07, 2028-03-08, 2028-03-09, 2031-10-01, 2031-10-03, 2032-05-21, 2032-05-24, 2032-05-25, 2032-05-26, 2032-05-28, 2032-05-31, 2032-06-01
    When the options on DI1 come up for exercise
    Then the options are not exercised

    Examples:
      | id        | catches             |
      | 055-C-363 | instruction ignored |

  @oc055.VI.5.a @derived
  Scenario Outline: options.di1_exercise, from 055-C-364
    Given the contract month is 2024-10
    And the quantity is 213
    And the contract is D13-put
    And the date is 2024-10-03
    And the strike rate is 3.792%
    And the holder's instruction is exercise
    And the extraordinary holidays are 2001-02-14, 2001-02-26, 2001-02-26, 2024-10-01, 2024-10-02, 2024-10-04, 2024-11-15, 2024-10-02
    When the options on DI1 come up for exercise
    Then the options are exercised
    And the underlying month is 2025-10
    And the quantity is 213
    And the holder's side is sell
    And the holder's side in PU is buy
    And the PU is 96403.48
    And the payment date is 2024-10-07

    Examples:
      | id        | catches                |
      | 055-C-364 | the first of two twins |

  @oc055.V.5.a @derived
  Scenario Outline: options.di1_exercise, from 055-C-365
    Given the contract month is <month>
    And the quantity is <quantity>
    And the contract is <contract>
    And the date is <date>
    And the strike rate is <strike_pct>%
    And the holder's instruction is exercise
    And the extraordinary holidays are <extraordinary_holidays>
    And the underlying month is <underlying_month>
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
      | id        | month   | quantity | contract | date       | strike_pct | underlying_month | resulting_underlying_month | resulting_quantity | unit_price | payment_date | extraordinary_holidays         | di_rates_pct                   | catches                        |
      | 055-C-365 | 2024-10 | 213      | D13-call | 2024-10-03 | 3.792      | none             | 2025-10                    | 213                | 96403.48   | 2024-10-07   | 2001-02-14, 2001-02-26, 2001-02-26, 2024-10-01, 2024-10-02, 2024-10-04, 2024-11-15, 2024-10-02 | none                           | contract ignored               |
      | 055-C-366 | 2027-02 | 68781    | D17-call | 2027-02-02 | 1.921      | 2028-04          | 2028-04                    | 68781              | 97856.25   | 2027-02-05   | 2027-02-01, 2027-02-03, 2027-02-04, 2027-05-17, 2027-12-13, 2028-03-30, 2028-03-31 | 2024-02-05: 50, 2027-02-03 to 2027-02-04: 50, 2030-02-04: 50 | just before Carnival; di_rates_pct large with strike_pct small |
      | 055-C-367 | 2028-03 | 1        | D18-call | 2028-03-01 | 0.25       | 2032-06          | 2032-06                    | 1                  | 98962.08   | 2028-03-03   | 2001-11-20, 2028-03-02, 2028-03-09, 2031-10-01, 2031-10-03, 2032-05-21, 2032-05-24, 2032-05-25, 2032-05-26, 2032-05-28, 2032-05-31, 2032-06-01 | 2025-02-27: 1, 2028-03-02: 1, 2028-03-06: 0.80, 2031-03-11: 1 | beside or across 29 February; di_rates_pct small with strike_pct small |
      | 055-C-368 | 2026-10 | 5000000  | D18-call | 2026-10-01 | 0.389      | 2027-08          | 2027-08                    | 5000000            | 99696.95   | 2026-10-02   | 2026-10-03, 2026-11-20, 2026-11-23, 2026-11-27, 2026-11-29, 2026-12-03, 2026-12-05, 2026-12-07, 2026-12-11, 2026-12-13, 2026-12-17, 2026-12-19, 2026-12-21, 2026-12-25, 2026-12-28, 2027-01-01, 2027-01-03, 2027-01-07, 2027-01-09, 2027-01-11 | 2026-10-02: 0                  | di_rates_pct at its least; extraordinary_holidays with a weekend |
      | 055-C-369 | 2027-11 | 245      | D15-call | 2027-11-05 | 32.172     | 2028-02          | 2028-02                    | 245                | 93678.08   | 2027-11-08   | 2027-11-01, 2027-11-03, 2027-11-03, 2027-11-04, 2027-11-10, 2028-01-07, 2028-02-02 | none                           | strike_pct through a float     |

  @oc055.VI.5.a @derived
  Scenario Outline: options.di1_exercise, from 055-C-370
    Given the contract is <contract>
    And the contract month is <month>
    And the underlying month is <underlying_month>
    And the extraordinary holidays are <extraordinary_holidays>
    And the date is <date>
    And the DI rates are <di_rates_pct>
    And the strike rate is <strike_pct>%
    And the quantity is <quantity>
    And the holder's instruction is exercise
    When the options on DI1 come up for exercise
    Then the options are exercised
    And the underlying month is <resulting_underlying_month>
    And the quantity is <resulting_quantity>
    And the holder's side is sell
    And the holder's side in PU is buy
    And the PU is <unit_price> within <unit_price_within>
    And the payment date is <payment_date>

    Examples:
      | id        | contract | month   | underlying_month | date       | strike_pct | quantity | resulting_underlying_month | resulting_quantity | unit_price | unit_price_within | payment_date | extraordinary_holidays         | di_rates_pct                   | catches                        |
      | 055-C-370 | D18-put  | 2028-10 | 2030-02          | 2028-10-04 | 45.365     | 1901392  | 2030-02                    | 1901392            | 61544.46   | 0                 | 2028-10-05   | 2004-03-17, 2028-09-25, 2028-09-26, 2028-09-27, 2028-09-28, 2028-09-29, 2028-10-02, 2028-10-03, 2029-01-30, 2029-02-02, 2030-02-06 | 2025-10-02: 50, 2031-10-03: 0.060000 | unit_price below a boundary of discounted to 2 decimals, by under 1e-5 of the last place |

    @reading.di1-option-holiday-days.exercise
    Examples:
      | id        | contract | month   | underlying_month | date       | strike_pct | quantity | resulting_underlying_month | resulting_quantity | unit_price | unit_price_within | payment_date | extraordinary_holidays         | di_rates_pct                   | catches                        |
      | 055-C-371 | D16-put  | 2026-12 | 2028-05          | 2026-12-04 | 0.295      | 214      | 2028-05                    | 214                | 99720.00   | 0.04              | 2026-12-07   | 2028-05-10, 2028-05-08, 2028-05-03, 2028-04-28, 2028-04-26, 2027-12-24, 2026-12-02, 2026-11-30, 2028-05-09, 2028-05-04, 2028-05-02, 2028-04-27, 2028-04-25, 2026-12-03, 2026-12-01, 2001-02-14 | 2029-12-03: 11.40, 2026-12-03: 11.653217, 2026-12-02: 10.90, 2026-12-01: 10.40, 2023-12-01: 11.40 | a holiday that tells on a day with no session; di_rates_pct with all its decimals with strike_pct small |
      | 055-C-372 | D17-put  | 2028-05 | 2028-09          | 2028-05-03 | 1.919      | 3329343  | 2028-09                    | 3329343            | 99413.38   | 0.02              | 2028-05-04   | 2028-05-02, 2028-05-05, 2028-05-08, 2028-05-09, 2028-05-10, 2028-05-11, 2028-08-25, 2028-08-29, 2028-08-31 | 2031-05-02: 15.65, 2028-05-02: 0.00, 2025-05-02: 15.65 | di_rates_pct: a zero that tells; di_rates_pct: a spike that tells |
      | 055-C-373 | D18-put  | 2026-07 | 2027-11          | 2026-07-02 | 45.201     | 1901392  | 2027-11                    | 1901392            | 61634.74   | 0.02              | 2026-07-03   | 2001-12-14, 2026-07-01, 2026-07-06, 2026-07-07, 2026-07-08, 2026-07-09, 2026-07-10, 2026-07-13, 2026-11-03, 2027-11-04 | 2023-07-04: 0.030079, 2026-07-01: 0.024063, 2029-07-06: 0.030079 | di_rates_pct small with di_rates_pct with all its decimals; di_rates_pct with all its decimals with di_rates_pct small |

    @reading.di1-option-holiday-days.original
    Examples:
      | id        | contract | month   | underlying_month | date       | strike_pct | quantity | resulting_underlying_month | resulting_quantity | unit_price | unit_price_within | payment_date | extraordinary_holidays         | di_rates_pct                   | catches                        |
      | 055-C-374 | D16-put  | 2026-12 | 2028-05          | 2026-12-04 | 0.295      | 214      | 2028-05                    | 214                | 99716.51   | 0.04              | 2026-12-07   | 2028-05-10, 2028-05-08, 2028-05-03, 2028-04-28, 2028-04-26, 2027-12-24, 2026-12-02, 2026-11-30, 2028-05-09, 2028-05-04, 2028-05-02, 2028-04-27, 2028-04-25, 2026-12-03, 2026-12-01, 2001-02-14 | 2029-12-03: 11.40, 2026-12-03: 11.653217, 2026-12-02: 10.90, 2026-12-01: 10.40, 2023-12-01: 11.40 | a holiday that tells on a day with no session; di_rates_pct with all its decimals with strike_pct small |
      | 055-C-375 | D17-put  | 2028-05 | 2028-09          | 2028-05-03 | 1.919      | 3329343  | 2028-09                    | 3329343            | 99405.88   | 0.02              | 2028-05-04   | 2028-05-02, 2028-05-05, 2028-05-08, 2028-05-09, 2028-05-10, 2028-05-11, 2028-08-25, 2028-08-29, 2028-08-31 | 2031-05-02: 15.65, 2028-05-02: 0.00, 2025-05-02: 15.65 | di_rates_pct: a zero that tells; di_rates_pct: a spike that tells |
      | 055-C-376 | D18-put  | 2026-07 | 2027-11          | 2026-07-02 | 45.201     | 1901392  | 2027-11                    | 1901392            | 61543.59   | 0.02              | 2026-07-03   | 2001-12-14, 2026-07-01, 2026-07-06, 2026-07-07, 2026-07-08, 2026-07-09, 2026-07-10, 2026-07-13, 2026-11-03, 2027-11-04 | 2023-07-04: 0.030079, 2026-07-01: 0.024063, 2029-07-06: 0.030079 | di_rates_pct small with di_rates_pct with all its decimals; di_rates_pct with all its decimals with di_rates_pct small |

  @oc055.VII.7.a @derived
  Scenario Outline: options.copom_exercise, from 055-C-377
    Given the meeting is to end on <meeting_end>
    And the decision date is 2024-11-19
    And the decision time is 09:49
    And the extraordinary holidays are 2024-11-21, 2024-11-22, 2079-06-14, 2024-11-21, 2024-11-28
    And the option is on a change of 3.00 points
    And the quantity is <quantity>
    And the Selic target before the meeting is 3.084%
    And the Selic target announced is 6.084%
    And the announced range goes up to 6.334%
    When the Copom options expire
    Then the strike is 103.00
    And the fixing value is 103.000
    And the options are exercised
    And the amount is <amount>
    And the payment date is <payment_date>

    Examples:
      | id        | meeting_end | quantity | amount         | payment_date | catches                |
      | 055-C-377 | 2024-11-18  | 5000000  | 50000000000.00 | 2024-11-25   | the first of two twins |
      | 055-C-378 | 2024-11-18  | 2473612  | 24736120000.00 | 2024-11-25   | quantity ignored       |

    @reading.copom-postponed-expiry.next-session
    Examples:
      | id        | meeting_end | quantity | amount         | payment_date | catches                |
      | 055-C-379 | 2024-11-11  | 2473612  | 24736120000.00 | 2024-11-26   | meeting_end ignored    |

    @reading.copom-postponed-expiry.publication-day
    Examples:
      | id        | meeting_end | quantity | amount         | payment_date | catches                |
      | 055-C-380 | 2024-11-11  | 2473612  | 24736120000.00 | 2024-11-25   | meeting_end ignored    |

  @oc055.VII.4 @derived
  Scenario Outline: options.copom_exercise, from 055-C-381
    Given the meeting is to end on 2024-11-11
    And the decision time is 09:49
    And the extraordinary holidays are 2024-11-21, 2024-11-22, 2079-06-14, 2024-11-21, 2024-11-28
    And the option is on a change of 3.00 points
    And the quantity is 2473612
    And the Selic target before the meeting is 3.084%
    And the Selic target announced is 6.084%
    And the announced range goes up to 6.334%
    When the Copom options expire
    Then the strike is 103.00
    And the fixing value is 103.000
    And the options are exercised
    And the amount is 24736120000.00
    And the payment date is 2024-11-13

    Examples:
      | id        | catches                        |
      | 055-C-381 | decision_date ignored; change_pct large with decision_date left out |

  @oc055.VII.7.a @derived
  Scenario Outline: options.copom_exercise, from 055-C-382
    Given the meeting is to end on 2024-11-07
    And the decision date is 2024-11-21
    And the decision time is 09:00
    And the option is on a change of -2.999 points
    And the quantity is 3212731
    And the Selic target before the meeting is 8.161%
    And the Selic target announced is 5.162%
    And the extraordinary holidays are 2024-11-08, 2024-11-11, 2024-11-12, 2024-11-13, 2024-11-14, 2024-11-18, 2024-11-19
    When the Copom options expire
    Then the strike is 97.001
    And the fixing value is 97.001
    And the options are exercised
    And the amount is 32127310000.00
    And the payment date is 2024-11-22

    Examples:
      | id        | catches                        |
      | 055-C-382 | decision_time in an hour of one digit; a closure just before a closed weekday |

  @oc055.VII.6.1 @derived
  Scenario Outline: options.copom_exercise, from 055-C-383
    Given the meeting is to end on 2024-11-07
    And the decision date is 2024-11-21
    And the decision time is 23:00
    And the option is on a change of -2.999 points
    And the quantity is 3212731
    And the Selic target before the meeting is 8.161%
    And the Selic target announced is 5.162%
    And the extraordinary holidays are 2024-11-08, 2024-11-11, 2024-11-12, 2024-11-13, 2024-11-14, 2024-11-18, 2024-11-19
    When the Copom options expire
    Then the strike is 97.001
    And the fixing value is 97.001
    And the options are exercised
    And the amount is 32127310000.00
    And the payment date is 2024-11-25

    Examples:
      | id        | catches                        |
      | 055-C-383 | decision_time ignored; decision_time in the hour from 23:00 |

  @oc055.VII.7.a @derived
  Scenario Outline: options.copom_exercise, from 055-C-384
    Given the meeting is to end on <meeting_end>
    And the meeting is cancelled on <cancelled_on>
    And the option is on a change of <change_pct> points
    And the quantity is <quantity>
    And the extraordinary holidays are <extraordinary_holidays>
    And the Selic target before the meeting is <target_before_pct>%
    And the decision date is <decision_date>
    And the Selic target announced is <target_after_pct>%
    When the Copom options expire
    Then the strike is <strike>
    And the fixing value is <fixing_value>
    And the options are exercised
    And the amount is <amount>
    And the payment date is <payment_date>

    Examples:
      | id        | meeting_end | cancelled_on | change_pct | quantity | target_before_pct | decision_date | target_after_pct | strike | fixing_value | amount         | payment_date | extraordinary_holidays         | catches                        |
      | 055-C-384 | 2024-05-28  | 2024-05-24   | 0          | 5000000  | 45                | none          | none             | 100    | 100          | 50000000000.00 | 2024-06-06   | 2024-05-23, 2024-05-27, 2024-05-28, 2024-05-29, 2024-05-30, 2024-05-31, 2024-06-02, 2024-06-03, 2024-06-05, 2024-06-07 | a closed day taken off twice   |
      | 055-C-385 | 2024-05-28  | 2024-05-21   | 0          | 5000000  | 45                | none          | none             | 100    | 100          | 50000000000.00 | 2024-05-24   | 2024-05-23, 2024-05-27, 2024-05-28, 2024-05-29, 2024-05-30, 2024-05-31, 2024-06-02, 2024-06-03, 2024-06-05, 2024-06-07 | cancelled_on ignored           |
      | 055-C-386 | 2024-05-02  | none         | -2.999     | 1        | 35.014            | 2024-04-30    | 32.015           | 97.001 | 97.001       | 10000.00       | 2024-05-09   | 2024-04-29, 2024-05-01, 2024-05-02, 2024-05-03, 2024-05-07, 2024-05-08, 2024-06-13, 2024-06-17, 2024-06-19, 2024-06-21, 2024-06-25, 2024-06-27, 2024-07-01, 2024-07-03, 2024-07-05, 2024-07-09, 2024-07-11, 2024-07-15, 2024-07-17, 2024-07-19 | a closed day taken off twice; the first of many holidays tells |

  @oc055.VII.4 @derived
  Scenario Outline: options.copom_exercise, from 055-C-387
    Given the meeting is to end on 2024-05-02
    And the decision date is 2024-04-30
    And the option is on a change of -2.999 points
    And the quantity is 1
    And the Selic target before the meeting is 35.015%
    And the Selic target announced is <target_after_pct>%
    And the extraordinary holidays are 2024-04-29, 2024-05-01, 2024-05-02, 2024-05-03, 2024-05-07, 2024-05-08, 2024-06-13, 2024-06-17, 2024-06-19, 2024-06-21, 2024-06-25, 2024-06-27, 2024-07-01, 2024-07-03, 2024-07-05, 2024-07-09, 2024-07-11, 2024-07-15, 2024-07-17, 2024-07-19
    When the Copom options expire
    Then the strike is 97.001
    And the fixing value is <fixing_value>
    And the options are not exercised
    And the amount is 0

    Examples:
      | id        | target_after_pct | fixing_value | catches                        |
      | 055-C-387 | 32.015           | 97.000       | target_before_pct ignored; change_pct just after a turn with nothing to settle |
      | 055-C-388 | 32.515           | 97.500       | target_after_pct ignored       |

  @oc055.VII.4 @derived
  Scenario Outline: options.copom_exercise, from 055-C-389
    Given the meeting is to end on 2024-06-27
    And the meeting is cancelled on 2024-05-31
    And the option is on a change of 0 points
    And the quantity is 3259343
    And the extraordinary holidays are 2079-02-21, 2024-06-27, 2024-06-25
    And the Selic target before the meeting is 3.092%
    When the Copom options expire
    Then the strike is 100
    And the fixing value is 100
    And the options are exercised
    And the amount is 32593430000.00
    And the payment date is 2024-06-04

    Examples:
      | id        | catches                        |
      | 055-C-389 | target_before_pct with all its decimals with cancelled_on given; target_before_pct with all its decimals with target_after_pct left out |

  @oc055.VII.4 @derived
  Scenario Outline: options.copom_exercise, from 055-C-390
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
    And the options are not exercised
    And the amount is 0

    Examples:
      | id        | meeting_end | decision_date | decision_time | change_pct | quantity | target_before_pct | target_after_pct | target_after_high_pct | cancelled_on | strike  | fixing_value | extraordinary_holidays         | catches                        |
      | 055-C-390 | 2024-07-08  | 2024-07-11    | 12:00         | 1.249      | 4046997  | 31.963            | 33.213           | 33.713                | none         | 101.249 | 101.250      | 2024-07-10, 2024-07-09, 2024-07-05 | change_pct just before a turn with nothing to settle with decision_date given; change_pct just before a turn with nothing to settle with change_pct at its widest |
      | 055-C-391 | 2024-11-18  | 2024-11-19    | 09:49         | -1.25      | 12       | 3                 | 2.50             | 2.75                  | none         | 98.75   | 99.50        | 2024-11-20, 2024-11-21, 2024-11-22, 2024-11-28 | target_after_high_pct just after a turn with nothing to settle; target_after_high_pct just after a turn with nothing to settle with decision_date given |
      | 055-C-392 | 2024-05-28  | none          | none          | 1.007      | 876354   | 8.918             | 9.918            | none                  | 2024-05-24   | 101.007 | 100          | 2024-05-27, 2024-05-28, 2024-05-29, 2024-05-31, 2024-06-03, 2024-06-04, 2024-06-06, 2024-06-10 | change_pct through a float     |
      | 055-C-393 | 2024-09-02  | 2024-08-30    | 18:30         | -1.799     | 4281123  | 8.091             | 6.041000         | none                  | none         | 98.201  | 97.950000000 | 2024-08-29                     | target_before_pct through a float |
      | 055-C-394 | 2024-11-14  | 2024-11-13    | 14:00         | -0.25      | 1        | 3                 | 2.50             | 2.75                  | none         | 99.75   | 99.50        | 2024-11-14                     | target_after_pct just before a turn with nothing to settle with decision_date given |

  @oc055.VII.6.1 @derived
  Scenario Outline: options.copom_exercise, from 055-C-395
    Given the meeting is to end on 2024-09-04
    And the option is on a change of -0.005 points
    And the Selic target before the meeting is 3.515%
    And the quantity is 107
    And the extraordinary holidays are 2024-09-04
    When the Copom options expire
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-395 | a refusal as missing-market-data with change_pct negative |

  @oc055.VII.6.1 @derived
  Scenario Outline: options.copom_exercise, from 055-C-396
    Given the meeting is to end on 2024-11-07
    And the decision date is 2024-11-22
    And the decision time is 09:00
    And the option is on a change of -2.999 points
    And the quantity is 3212731
    And the Selic target before the meeting is 8.161%
    And the Selic target announced is 5.162%
    And the extraordinary holidays are 2024-11-08, 2024-11-11, 2024-11-12, 2024-11-13, 2024-11-14, 2024-11-18, 2024-11-19
    And the announced range goes up to 6.90%
    When the Copom options expire
    Then the strike is 97.001
    And the fixing value is 97.001
    And the options are exercised
    And the amount is 32127310000.00
    And the payment date is <payment_date>

    @reading.copom-postponed-expiry.next-session
    Examples:
      | id        | payment_date | catches                        |
      | 055-C-396 | 2024-11-26   | change_pct with all its decimals with target_after_high_pct given |

    @reading.copom-postponed-expiry.publication-day
    Examples:
      | id        | payment_date | catches                        |
      | 055-C-397 | 2024-11-25   | change_pct with all its decimals with target_after_high_pct given |

  @oc055.VII.7.a @derived
  Scenario Outline: options.copom_exercise, from 055-C-398
    Given the meeting is to end on <meeting_end>
    And the decision date is <decision_date>
    And the decision time is <decision_time>
    And the option is on a change of <change_pct> points
    And the quantity is <quantity>
    And the Selic target before the meeting is <target_before_pct>%
    And the Selic target announced is <target_after_pct>%
    And the announced range goes up to <target_after_high_pct>%
    And the extraordinary holidays are <extraordinary_holidays>
    And the meeting is cancelled on <cancelled_on>
    When the Copom options expire
    Then the strike is <strike>
    And the fixing value is <fixing_value>
    And the options are exercised
    And the amount is <amount>
    And the payment date is <payment_date>

    Examples:
      | id        | meeting_end | decision_date | decision_time | change_pct | quantity | target_before_pct | target_after_pct | target_after_high_pct | cancelled_on | strike | fixing_value | amount         | payment_date | extraordinary_holidays         | catches                        |
      | 055-C-398 | 2024-08-21  | 2024-08-20    | 20:00         | -3.00      | 4589350  | 10.00             | 7.00             | 8.00                  | none         | 97.00  | 97.00        | 45893500000.00 | 2024-09-11   | 2024-09-10, 2024-09-06, 2024-09-04, 2024-09-02, 2024-08-28, 2024-08-26, 2024-08-22, 2024-08-19, 2024-08-14, 2024-09-09, 2024-09-05, 2024-09-03, 2024-08-29, 2024-08-27, 2024-08-23, 2024-08-21, 2024-08-15 | change_pct at its least; clause *.6.2 with clause *.6.4 |
      | 055-C-399 | 2024-11-08  | none          | none          | 0          | 8000     | none              | 48.00            | none                  | 2024-11-06   | 100    | 100          | 80000000.00    | 2024-11-19   | 2024-11-21, 2024-11-15, 2024-11-12, 2024-11-08, 2024-11-18, 2024-11-13, 2024-11-11, 2024-11-07 | a closed day taken off twice; quantity large with target_before_pct left out |
      | 055-C-400 | 2024-08-30  | none          | none          | 0          | 3259343  | 3                 | none             | none                  | 2024-08-29   | 100    | 100          | 32593430000.00 | 2024-09-04   | 2024-08-25, 2024-08-26, 2024-08-28, 2024-08-30, 2024-09-03, 2024-09-05 | target_before_pct at its least, with an answer |
      | 055-C-401 | 2024-11-13  | 2024-11-22    | 00:46         | -0.05      | 384      | 21.587            | 21.537           | 22.537                | none         | 99.95  | 99.950       | 3840000.00     | 2024-11-27   | 2024-11-18, 2024-12-01, 2024-11-26, 2024-11-25, 2024-11-21, 2024-11-19, 2024-11-18, 2024-11-18, 2024-11-15, 2024-11-14 | a closed day taken off twice; decision_time in the hour from 0:00 |
      | 055-C-402 | 2024-07-08  | 2024-07-11    | 12:00         | -2.999     | 1        | 35.014            | 32.015           | none                  | none         | 97.001 | 97.001       | 10000.00       | 2024-07-12   | 2024-07-10, 2024-07-09, 2024-07-05 | decision_time in the hour from 12:00; target_before_pct large with decision_time given |
      | 055-C-403 | 2024-11-13  | none          | none          | 0.00       | 5000000  | 45                | 45.000000        | 45.25                 | 2024-11-11   | 100.00 | 100          | 50000000000.00 | 2024-11-27   | 2024-11-12, 2024-11-13, 2024-11-14, 2024-11-18, 2024-11-19, 2024-11-21, 2024-11-22, 2024-11-26, 2079-06-14 | clause *.6.5 with target_after_high_pct given; cancelled_on given with target_after_high_pct given |
      | 055-C-404 | 2024-06-21  | 2024-06-24    | 19:01         | -0.05      | 1228255  | 21.587            | 21.537           | 22.537                | none         | 99.95  | 99.950       | 12282550000.00 | 2024-07-01   | 2024-02-15, 2024-02-22, 2024-02-29, 2024-03-07, 2024-03-14, 2024-03-21, 2024-03-28, 2024-04-05, 2024-04-12, 2024-04-19, 2024-04-26, 2024-05-06, 2024-05-13, 2024-05-20, 2024-05-27, 2024-06-04, 2024-06-20, 2024-06-25, 2024-06-26, 2024-06-28 | decision_time after noon       |
      | 055-C-405 | 2024-06-27  | none          | none          | 0          | 116      | none              | 48.00            | none                  | 2024-05-31   | 100    | 100          | 1160000.00     | 2024-06-10   | 2024-06-03, 2024-06-04, 2024-06-05, 2024-06-06, 2024-06-24, 2024-06-26 | an ordinary holiday near with target_before_pct left out |

    @reading.copom-postponed-expiry.next-session
    Examples:
      | id        | meeting_end | decision_date | decision_time | change_pct | quantity | target_before_pct | target_after_pct | target_after_high_pct | cancelled_on | strike | fixing_value | amount         | payment_date | extraordinary_holidays         | catches                        |
      | 055-C-406 | 2024-11-13  | 2024-11-14    | 00:46         | 3.00       | 291      | 3.084             | 6.084            | 6.334                 | none         | 103.00 | 103.000      | 2910000.00     | 2024-12-03   | 2024-11-12, 2024-11-13, 2024-11-15, 2024-11-18, 2024-11-19, 2024-11-21, 2024-11-25, 2024-11-26, 2024-11-27, 2024-11-28, 2024-11-29, 2024-12-02 | a closed day taken off twice; payment_date moved by three closures to the day after the last |

    @reading.copom-postponed-expiry.publication-day
    Examples:
      | id        | meeting_end | decision_date | decision_time | change_pct | quantity | target_before_pct | target_after_pct | target_after_high_pct | cancelled_on | strike | fixing_value | amount         | payment_date | extraordinary_holidays         | catches                        |
      | 055-C-407 | 2024-11-13  | 2024-11-14    | 00:46         | 3.00       | 291      | 3.084             | 6.084            | 6.334                 | none         | 103.00 | 103.000      | 2910000.00     | 2024-11-22   | 2024-11-12, 2024-11-13, 2024-11-15, 2024-11-18, 2024-11-19, 2024-11-21, 2024-11-25, 2024-11-26, 2024-11-27, 2024-11-28, 2024-11-29, 2024-12-02 | a closed day taken off twice; payment_date moved by three closures to the day after the last |

  @oc055.VII.6.5 @derived
  Scenario Outline: options.copom_cancellation, from 055-C-408
    Given the expiry <listed> listed
    And the open interest is <open_contracts>
    When the Copom cancels its meeting
    Then the treatment is <treatment>

    Examples:
      | id        | listed | open_contracts | treatment     | catches                        |
      | 055-C-408 | is not | 5000000        | never-listed  | open_contracts at its most; open_contracts at its most, with an answer |
      | 055-C-409 | is     | 4461524        | settled-early | open_contracts at its widest   |
