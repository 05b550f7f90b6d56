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
      | 055-C-001 | 2029-05 | 2024-05-02 | 0.005 | 2024-04-30, 2024-05-03, 2024-05-05, 2024-05-28, 2024-05-29, 2024-05-31, 2029-04-27, 2029-04-30, 2029-05-02, 2029-05-03, 2029-05-04, 2029-05-07, 2029-05-08 | date just after a turn with an answer |

    @reading.di1-tick-term.calendar-months
    Examples:
      | id        | month   | date       | tick  | extraordinary_holidays         | catches                        |
      | 055-C-002 | 2029-05 | 2024-04-29 | 0.01  | 2024-04-30, 2024-05-03, 2024-05-05, 2024-05-28, 2024-05-29, 2024-05-31, 2029-04-27, 2029-04-30, 2029-05-02, 2029-05-03, 2029-05-04, 2029-05-07, 2029-05-08 | date ignored                   |

    @reading.di1-tick-term.whole-months
    Examples:
      | id        | month   | date       | tick  | extraordinary_holidays         | catches                        |
      | 055-C-003 | 2029-05 | 2024-04-29 | 0.005 | 2024-04-30, 2024-05-03, 2024-05-05, 2024-05-28, 2024-05-29, 2024-05-31, 2029-04-27, 2029-04-30, 2029-05-02, 2029-05-03, 2029-05-04, 2029-05-07, 2029-05-08 | date ignored                   |

    @reading.di1-tick-term.months-begun
    Examples:
      | id        | month   | date       | tick  | extraordinary_holidays         | catches                        |
      | 055-C-004 | 2029-05 | 2024-04-29 | 0.01  | 2024-04-30, 2024-05-03, 2024-05-05, 2024-05-28, 2024-05-29, 2024-05-31, 2029-04-27, 2029-04-30, 2029-05-02, 2029-05-03, 2029-05-04, 2029-05-07, 2029-05-08 | date ignored                   |

    Examples:
      | id        | month   | date       | tick  | extraordinary_holidays         | catches                        |
      | 055-C-005 | 2040-11 | 2024-11-18 | 0.01  | 2024-11-17, 2001-02-13, 2024-11-17, 2024-11-13 | month large; month at its most |
      | 055-C-006 | 2024-06 | 2024-06-03 | 0.002 | 2024-05-27, 2024-05-29, 2024-05-30, 2024-05-30, 2024-05-31, 2024-06-02, 2024-06-04, 2024-06-06, 2024-06-10, 2024-05-29 | month at its least; in the contract's own month |
      | 055-C-007 | 2035-04 | 2024-08-30 | 0.01  | 2024-08-01                     | a month ten years ahead; a month ten years ahead that tells |

    @reading.di1-tick-term.calendar-months
    Examples:
      | id        | month   | date       | tick  | extraordinary_holidays         | catches                        |
      | 055-C-008 | 2024-10 | 2024-06-28 | 0.005 | 2024-10-08, 2024-10-04, 2024-10-02, 2024-09-30, 2024-09-26, 2024-09-25, 2024-07-11, 2024-07-05, 2024-07-03, 2024-07-01, 2024-06-27, 2024-06-26, 2024-06-25, 2024-06-24, 2024-06-21, 2024-06-20, 2024-06-19, 2001-02-18, 2001-02-14 | date just before a turn with an answer |

    @reading.di1-tick-term.months-begun
    Examples:
      | id        | month   | date       | tick  | extraordinary_holidays         | catches                        |
      | 055-C-009 | 2024-10 | 2024-06-28 | 0.005 | 2024-10-08, 2024-10-04, 2024-10-02, 2024-09-30, 2024-09-26, 2024-09-25, 2024-07-11, 2024-07-05, 2024-07-03, 2024-07-01, 2024-06-27, 2024-06-26, 2024-06-25, 2024-06-24, 2024-06-21, 2024-06-20, 2024-06-19, 2001-02-18, 2001-02-14 | date just before a turn with an answer |

    @reading.di1-tick-term.whole-months
    Examples:
      | id        | month   | date       | tick  | extraordinary_holidays         | catches                        |
      | 055-C-010 | 2024-10 | 2024-06-28 | 0.002 | 2024-10-08, 2024-10-04, 2024-10-02, 2024-09-30, 2024-09-26, 2024-09-25, 2024-07-11, 2024-07-05, 2024-07-03, 2024-07-01, 2024-06-27, 2024-06-26, 2024-06-25, 2024-06-24, 2024-06-21, 2024-06-20, 2024-06-19, 2001-02-18, 2001-02-14 | date just before a turn with an answer |

  @oc055.II.1.terms @derived
  Scenario Outline: contract.terms, from 055-C-011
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
      | 055-C-011 | 2024-11-19 | 2024-11 | 2024-11-13, 2024-11-17, 2024-11-18, 2024-11-21, 2024-11-25, 2024-12-03, 2024-12-04, 2024-11-18 | in the contract's own month; extraordinary_holidays with a repeat |
      | 055-C-012 | 2024-05-28 | none    | 2079-06-13, 2024-05-22, 2024-05-29 | month left out; clause *.1.terms with month left out |
      | 055-C-013 | 2024-07-08 | 2025-07 | 2024-07-12, 2024-07-05, 2024-07-11, 2024-07-03, 2024-07-10, 2024-07-02 | the same month of a later year |

  @oc055.V.1.terms @derived
  Scenario Outline: contract.terms, from 055-C-014
    Given the contract is D12-call
    And the date is <date>
    And the extraordinary holidays are <extraordinary_holidays>
    When the contract's terms are looked up
    Then the currency is BRL
    And the point value is 1
    And the tick is 0.01
    And the number of decimals in a quote is 2
    And the listed months are 1, 4, 7, 10
    And the style is european

    Examples:
      | id        | date       | extraordinary_holidays         | catches                        |
      | 055-C-014 | 2027-02-05 | 2027-02-02, 2027-02-07, 2027-02-08, 2027-02-11, 2027-02-12, 2027-02-11 | just before Carnival           |
      | 055-C-015 | 2027-01-04 | 2027-02-02, 2027-02-07, 2027-02-08, 2027-02-11, 2027-02-11, 2027-02-12, 2079-06-14, 2027-02-11, 2027-02-02, 2027-02-07, 2027-02-08, 2027-02-11, 2027-02-11, 2027-02-12, 2079-06-14, 2027-02-11 | extraordinary_holidays with surplus far off |

  @oc055.VII.1.terms @derived
  Scenario Outline: contract.terms, from 055-C-016
    Given the contract is CPM
    And the date is 2024-11-18
    And the extraordinary holidays are 2024-11-22, 2024-11-24, 2024-11-19, 2079-06-14, 2024-11-22, 2024-11-14, 2024-11-25, 2024-11-21
    When the contract's terms are looked up
    Then the currency is BRL
    And the point value is 100
    And the tick is 0.1
    And the number of decimals in a quote is 3
    And the style is european

    Examples:
      | id        | catches                        |
      | 055-C-016 | an ordinary holiday near; extraordinary_holidays out of order |

  @oc055.VIII.1.terms @derived
  Scenario Outline: contract.terms, from 055-C-017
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
      | 055-C-017 | 2028-03 | 2028-03-01 | 2028-02-18, 2028-03-03, 2028-02-24, 2028-02-18, 2001-02-14, 2028-03-07, 2028-03-02, 2028-02-22, 2001-02-14 | just after Carnival; beside or across 29 February |
      | 055-C-018 | none    | 2028-11-21 | 2028-11-18, 2079-06-14, 2028-11-18 | month left out; clause *.1.terms with month left out |
      | 055-C-019 | 2027-07 | 2027-07-02 | 2027-07-13, 2027-07-12, 2027-07-09, 2027-07-08, 2027-07-07, 2027-07-06, 2027-07-05, 2027-07-01, 2027-06-29, 2027-06-28, 2027-06-25, 2027-06-24, 2027-06-23 | just before a New York holiday on a Sunday |
      | 055-C-020 | 2028-07 | 2026-07-02 | 2026-07-01, 2026-07-03, 2026-07-07 | the same month of a later year; just before a New York holiday on a Saturday |

  @oc055.I.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-021
    Given the contract is DI1
    And the contract month is 2024-06
    And the extraordinary holidays are 2022-11-16, 2022-12-15, 2023-01-13, 2023-02-13, 2023-03-16, 2023-04-17, 2023-05-18, 2023-06-19, 2023-07-18, 2023-08-16, 2023-09-15, 2023-10-17, 2023-11-17, 2023-12-18, 2024-01-18, 2024-02-20, 2024-03-20, 2024-04-19, 2024-05-31, 2024-06-03
    And the date is 2024-05-29
    And the price is 101.2420000
    And the trade is not ex-pit
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                |
      | 055-C-021 | the first of two twins |

  @oc055.I.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-022
    Given the contract is DI1
    And the contract month is 2034-06
    And the extraordinary holidays are 2022-11-16, 2022-12-15, 2023-01-13, 2023-02-13, 2023-03-16, 2023-04-17, 2023-05-18, 2023-06-19, 2023-07-18, 2023-08-16, 2023-09-15, 2023-10-17, 2023-11-17, 2023-12-18, 2024-01-18, 2024-02-20, 2024-03-20, 2024-04-19, 2024-05-31, 2024-06-03
    And the date is 2024-05-29
    And the price is 101.2420000
    And the trade is not ex-pit
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-022 | month ignored; a refusal with a month ten years ahead that tells |

  @oc055.I.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-023
    Given the contract is DI1
    And the contract month is 2034-06
    And the extraordinary holidays are 2022-11-16, 2022-12-15, 2023-01-13, 2023-02-13, 2023-03-16, 2023-04-17, 2023-05-18, 2023-06-19, 2023-07-18, 2023-08-16, 2023-09-15, 2023-10-17, 2023-11-17, 2023-12-18, 2024-01-18, 2024-02-20, 2024-03-20, 2024-04-19, 2024-05-31, 2024-06-03
    And the date is 2024-05-29
    And the price is 0.02
    And the trade is not ex-pit
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 055-C-023 | price ignored; a month ten years ahead |

  @oc055.I.4.a @derived
  Scenario Outline: orders.validate, from 055-C-024
    Given the contract is DI1
    And the contract month is 2024-10
    And the extraordinary holidays are 2024-09-27, 2024-10-02, 2024-10-02, 2024-10-03
    And the date is 2024-09-27
    And the price is 8
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                |
      | 055-C-024 | the first of two twins |

  @oc055.I.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-025
    Given the contract is DI1
    And the contract month is 2024-10
    And the date is 2024-09-27
    And the price is 8
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 055-C-025 | extraordinary_holidays ignored |

  @oc055.I.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-026
    Given the contract is DI1
    And the contract month is 2024-06
    And the extraordinary holidays are 2024-06-10, 2024-06-03, 2024-05-28, 2024-06-06, 2024-05-30, 2024-05-24, 2024-06-04, 2024-05-29
    And the date is 2024-05-27
    And the price is 101.24200
    And the trade is not ex-pit
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                |
      | 055-C-026 | the first of two twins |

  @oc055.V.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-027
    Given the contract is D16-call
    And the contract month is 2024-06
    And the extraordinary holidays are 2024-06-10, 2024-06-03, 2024-05-28, 2024-06-06, 2024-05-30, 2024-05-24, 2024-06-04, 2024-05-29
    And the date is 2024-05-27
    And the price is 101.24200
    And the trade is not ex-pit
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches          |
      | 055-C-027 | contract ignored |

  @oc055.VII.6.4 @derived
  Scenario Outline: orders.validate, from 055-C-028
    Given the contract is CPM
    And the contract month is 2024-06
    And the meeting is to end on 2024-06-03
    And the decision date is 2024-05-29
    And the date is 2024-05-31
    And the price is 0
    And the extraordinary holidays are 2024-05-24, 2024-05-28, 2024-05-30, 2024-06-03, 2024-06-05, 2024-06-06
    And the trade is not ex-pit
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                      |
      | 055-C-028 | a closed day taken off twice |

  @oc055.VII.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-029
    Given the contract is CPM
    And the contract month is 2024-06
    And the meeting is to end on 2024-06-03
    And the date is 2024-05-31
    And the price is 0
    And the extraordinary holidays are 2024-05-24, 2024-05-28, 2024-05-30, 2024-06-03, 2024-06-05, 2024-06-06
    And the trade is not ex-pit
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches               |
      | 055-C-029 | decision_date ignored |

  @oc055.VII.2 @derived
  Scenario Outline: orders.validate, from 055-C-030
    Given the contract is CPM
    And the contract month is 2024-06
    And the meeting is to end on 2024-06-07
    And the meeting is cancelled on 2024-05-29
    And the date is 2024-06-03
    And the price is 100
    And the extraordinary holidays are 2024-05-23, 2024-05-24, 2024-05-28, 2024-05-30, 2024-05-31, 2024-06-05, 2024-06-07, 2024-06-11, 2024-06-13, 2024-06-17, 2079-06-14
    And the trade is not ex-pit
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                      |
      | 055-C-030 | a closed day taken off twice |

  @oc055.VII.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-031
    Given the contract is CPM
    And the contract month is 2024-06
    And the meeting is to end on 2024-06-07
    And the date is 2024-06-03
    And the price is 100
    And the extraordinary holidays are 2024-05-23, 2024-05-24, 2024-05-28, 2024-05-30, 2024-05-31, 2024-06-05, 2024-06-07, 2024-06-11, 2024-06-13, 2024-06-17, 2079-06-14
    And the trade is not ex-pit
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches              |
      | 055-C-031 | cancelled_on ignored |

  @oc055.II.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-032
    Given the contract is DAP
    And the contract month is 2024-07
    And the extraordinary holidays are 2024-07-08, 2024-07-10, 2024-07-12, 2024-07-15, 2024-07-18, 2079-06-14, 2024-07-08, 2024-07-10, 2024-07-12, 2024-07-15, 2024-07-18, 2079-06-14
    And the date is 2024-07-16
    And the price is -5
    And the trade is not ex-pit
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-032 | a refusal as after-deadline with price negative |

  @oc055.II.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-033
    Given the contract is DAP
    And the contract month is 2025-07
    And the extraordinary holidays are 2024-07-08, 2024-07-10, 2024-07-12, 2024-07-15, 2024-07-18, 2079-06-14, 2024-07-08, 2024-07-10, 2024-07-12, 2024-07-15, 2024-07-18, 2079-06-14
    And the date is 2024-07-16
    And the price is -5
    And the trade is not ex-pit
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 055-C-033 | month ignored; the same month of a later year |

  @oc055.II.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-034
    Given the contract is DAP
    And the contract month is 2025-02
    And the date is 2024-04-26
    And the price is -0.999
    And the extraordinary holidays are 2024-04-23, 2024-04-24, 2024-04-25, 2024-04-30, 2024-12-05, 2025-02-14, 2025-02-18, 2025-02-20
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-034 | a refusal as off-tick with price negative |

  @oc055.II.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-035
    Given the contract is DAP
    And the contract month is 2025-02
    And the date is 2024-04-26
    And the price is 30
    And the extraordinary holidays are 2024-04-23, 2024-04-24, 2024-04-25, 2024-04-30, 2024-12-05, 2025-02-14, 2025-02-18, 2025-02-20
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 055-C-035 | price ignored; price at its most |

  @oc055.II.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-036
    Given the contract is DAP
    And the contract month is 2024-07
    And the extraordinary holidays are 2024-07-12, 2079-06-14, 2024-07-18, 2024-07-15, 2024-07-12
    And the date is 2024-07-12
    And the price is -5
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-036 | a refusal as not-a-trading-day with price negative; a refusal as not-a-trading-day with several holidays |

  @oc055.II.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-037
    Given the contract is DAP
    And the contract month is 2024-07
    And the date is 2024-07-12
    And the price is -5
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 055-C-037 | extraordinary_holidays ignored |

  @oc055.VIII.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-038
    Given the contract is T10
    And the contract month is 2024-05
    And the time in New York is 23:06
    And the date is 2024-04-29
    And the price is 50
    And the extraordinary holidays are 2024-04-24, 2024-04-26, 2024-04-30, 2024-05-03, 2024-05-07, 2076-10-13
    And the trade is not ex-pit
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                |
      | 055-C-038 | the first of two twins |

  @oc055.VIII.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-039
    Given the contract is T10
    And the contract month is 2025-05
    And the time in New York is 23:06
    And the date is 2024-04-29
    And the price is 50
    And the extraordinary holidays are 2024-04-24, 2024-04-26, 2024-04-30, 2024-05-03, 2024-05-07, 2076-10-13
    And the trade is not ex-pit
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches       |
      | 055-C-039 | month ignored |

  @oc055.VIII.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-040
    Given the contract is T10
    And the contract month is 2025-05
    And the time in New York is 23:06
    And the date is 2025-04-29
    And the price is 50
    And the extraordinary holidays are 2024-04-24, 2024-04-26, 2024-04-30, 2024-05-03, 2024-05-07, 2076-10-13
    And the trade is not ex-pit
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches      |
      | 055-C-040 | date ignored |

  @oc055.VIII.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-041
    Given the contract is T10
    And the contract month is 2029-03
    And the time in New York is 21:40
    And the date is 2028-03-01
    And the price is 97.5760
    And the extraordinary holidays are 2029-01-12, 2029-01-16, 2029-02-28, 2079-06-14, 2029-01-16
    And the trade is not ex-pit
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 055-C-041 | beside or across 29 February; the same month of a later year |

  @oc055.VIII.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-042
    Given the contract is T10
    And the contract month is 2029-03
    And the time in New York is 21:40
    And the date is 2028-03-01
    And the price is 119.9323
    And the extraordinary holidays are 2029-01-12, 2029-01-16, 2029-02-28, 2079-06-14, 2029-01-16
    And the trade is not ex-pit
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches       |
      | 055-C-042 | price ignored |

  @oc055.VIII.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-043
    Given the contract is T10
    And the contract month is 2027-01
    And the extraordinary holidays are 2026-12-30, 2026-12-29, 2026-12-28, 2026-12-30, 2026-12-29, 2026-12-28
    And the time in New York is 06:00
    And the date is 2026-12-29
    And the price is 50
    And the trade is not ex-pit
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-043 | a closure just after a closed weekday; a refusal as not-a-trading-day with several holidays |

  @oc055.VIII.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-044
    Given the contract is T10
    And the contract month is 2027-01
    And the time in New York is 06:00
    And the date is 2026-12-29
    And the price is 50
    And the trade is not ex-pit
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 055-C-044 | extraordinary_holidays ignored; new_york_time in an hour of one digit |

  @oc055.VIII.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-045
    Given the contract is T10
    And the contract month is 2027-01
    And the time in New York is 12:00
    And the date is 2026-12-29
    And the price is 50
    And the trade is not ex-pit
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-045 | new_york_time ignored; new_york_time in the hour from 12:00 |

  @oc055.V.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-046
    Given the contract is D11-call
    And the contract month is 2027-07
    And the date is 2027-07-05
    And the price is 343.31
    And the extraordinary holidays are 2027-06-28, 2027-06-30, 2027-07-02, 2027-07-06
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                |
      | 055-C-046 | the first of two twins |

  @oc055.V.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-047
    Given the contract is D11-call
    And the contract month is 2028-07
    And the date is 2027-07-05
    And the price is 343.31
    And the extraordinary holidays are 2027-06-28, 2027-06-30, 2027-07-02, 2027-07-06
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches       |
      | 055-C-047 | month ignored |

  @oc055.VI.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-048
    Given the contract is D19-put
    And the contract month is 2027-12
    And the extraordinary holidays are 2027-11-01, 2027-11-01, 2027-11-01
    And the date is 2027-11-01
    And the price is 0.01
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                |
      | 055-C-048 | the first of two twins |

  @oc055.VI.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-049
    Given the contract is D19-put
    And the contract month is 2027-12
    And the date is 2027-11-01
    And the price is 0.01
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 055-C-049 | extraordinary_holidays ignored |

  @oc055.I.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-050
    Given the contract is DI1
    And the contract month is 2024-11
    And the date is 2024-08-01
    And the price is 10.405
    And the extraordinary holidays are 2001-02-14, 2024-07-29, 2024-08-05, 2024-10-30, 2024-10-31, 2024-11-01, 2024-11-05, 2024-11-06, 2024-11-07, 2024-11-08, 2024-11-11
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-050 | date just after a turn with a refusal as off-tick |

  @oc055.I.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-051
    Given the contract is DI1
    And the contract month is 2040-11
    And the date is 2024-11-18
    And the price is 0.02
    And the extraordinary holidays are 2079-06-14, 2040-11-05, 2040-11-04, 2040-11-01
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 055-C-051 | month large; term in months over 127 |

  @oc055.I.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-052
    Given the contract is DI1
    And the contract month is 2024-11
    And the extraordinary holidays are 2024-11-08, 2024-11-01, 2024-10-26, 2024-11-04, 2024-11-01, 2024-10-22, 2024-11-02, 2024-10-27, 2024-11-08, 2024-11-01, 2024-10-26, 2024-11-04, 2024-11-01, 2024-10-22, 2024-11-02, 2024-10-27
    And the date is 2024-10-25
    And the price is 101.24200
    And the trade is not ex-pit
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 055-C-052 | extraordinary_holidays with a repeat |

  @oc055.I.4.a @derived
  Scenario Outline: orders.validate, from 055-C-053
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
      | 055-C-053 | the last of many holidays tells |

  @oc055.II.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-054
    Given the contract is DAP
    And the contract month is 2024-07
    And the extraordinary holidays are <extraordinary_holidays>
    And the date is 2024-06-28
    And the price is <price>
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | price | extraordinary_holidays         | catches                        |
      | 055-C-054 | 0.0   | 2024-07-11, 2024-07-12, 2024-07-16, 2024-07-18 | price at 0; price at 0, with an answer |
      | 055-C-055 | 20.99 | 2024-07-19, 2024-07-15, 2024-07-12, 2024-07-17, 2024-07-15 | price at its widest            |

  @oc055.II.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-056
    Given the contract is DAP
    And the contract month is 2024-11
    And the extraordinary holidays are 2024-11-08, 2024-11-10, 2024-11-12, 2024-11-18, 2024-11-21, 2079-06-14, 2024-11-18
    And the date is 2024-11-13
    And the price is -5
    And the trade is not ex-pit
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 055-C-056 | an ordinary holiday near; clause *.4.a with price negative |

  @oc055.III.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-057
    Given the contract is IDI-call
    And the contract month is 2025-01
    And the date is 2024-12-27
    And the price is 1233.1100
    And the extraordinary holidays are 2024-12-23, 2024-12-24, 2024-12-26, 2024-12-29, 2024-12-30, 2025-01-02, 2025-01-03, 2025-01-07
    And the trade is not ex-pit
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 055-C-057 | clause *.6.a; clause *.5 with clause *.6.a |

  @oc055.IV.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-058
    Given the contract is IDI-put
    And the contract month is 2028-01
    And the extraordinary holidays are 2027-12-22, 2027-12-27, 2027-12-27, 2027-12-30, 2028-01-03, 2028-01-05, 2079-06-14, 2028-01-05
    And the date is 2027-12-28
    And the price is 50000
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 055-C-058 | clause *.6.c; extraordinary_holidays out of order |

  @oc055.V.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-059
    Given the contract is D14-call
    And the contract month is 2026-01
    And the extraordinary holidays are 2025-12-29, 2025-12-30, 2026-01-05, 2026-01-06, 2026-03-04, 2026-03-06, 2026-03-10, 2026-03-12, 2026-03-16, 2026-03-18, 2026-03-20, 2026-03-24, 2026-03-26, 2026-03-30, 2026-04-01, 2026-04-06, 2026-04-08, 2026-04-10, 2026-04-14, 2026-04-16
    And the date is 2025-12-30
    And the price is 50000
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-059 | a refusal as not-a-trading-day with several holidays |

  @oc055.VI.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-060
    Given the contract is D18-put
    And the contract month is 2027-02
    And the date is 2026-02-18
    And the price is 36164.91
    And the extraordinary holidays are 2026-02-10, 2026-02-13, 2026-02-14, 2026-05-02, 2026-05-05, 2027-01-26, 2027-01-30, 2027-02-01, 2027-02-02, 2027-02-03, 2027-02-04, 2027-02-05, 2027-02-06, 2027-02-07, 2027-02-08, 2027-02-09, 2027-02-10
    And the trade is not ex-pit
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 055-C-060 | clause *.5.a; price at its widest |

  @oc055.VII.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-061
    Given the contract is CPM
    And the contract month is 2024-09
    And the meeting is to end on 2024-09-11
    And the date is 2024-07-11
    And the price is 28.999
    And the extraordinary holidays are 2024-07-04, 2024-07-05, 2024-07-08, 2024-07-09, 2024-08-28, 2024-08-29, 2024-08-30, 2024-09-09, 2024-09-10, 2024-09-11, 2024-09-13, 2024-09-17
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-061 | a refusal as off-tick with meeting_end whole months from date |

  @oc055.VII.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-062
    Given the contract is CPM
    And the contract month is <month>
    And the meeting is to end on <meeting_end>
    And the decision date is <decision_date>
    And the date is <date>
    And the price is <price>
    And the extraordinary holidays are <extraordinary_holidays>
    And the trade is not ex-pit
    When the order is submitted
    Then it is refused

    Examples:
      | id        | month   | meeting_end | decision_date | date       | price    | extraordinary_holidays         | catches                        |
      | 055-C-062 | 2024-07 | 2024-07-09  | 2024-07-05    | 2024-07-05 | 0.000001 | 2024-07-12, 2024-07-11, 2024-07-10, 2024-07-08, 2024-07-04 | a refusal as off-tick with decision_date given; a refusal with the last decimals of price with price small |
      | 055-C-063 | 2024-09 | 2024-09-11  | none          | 2024-07-11 | -0.100   | 2024-07-05, 2024-07-09, 2024-07-16, 2024-08-30, 2024-09-09, 2024-09-12, 2024-07-07, 2024-07-10, 2024-07-18, 2024-09-02, 2024-09-10, 2024-09-13, 2024-07-08, 2024-07-12, 2024-08-29, 2024-09-05, 2024-09-11, 2024-09-16 | a refusal as premium-out-of-range with meeting_end whole months from date |

  @oc055.VII.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-064
    Given the contract is CPM
    And the contract month is 2025-01
    And the meeting is to end on 2025-01-02
    And the date is <date>
    And the price is <price>
    And the extraordinary holidays are <extraordinary_holidays>
    And the trade is not ex-pit
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | date       | price | extraordinary_holidays         | catches                        |
      | 055-C-064 | 2024-10-01 | 0     | 2024-09-10, 2024-09-12, 2024-09-16, 2024-09-18, 2024-09-20, 2024-09-24, 2024-09-26, 2024-09-30, 2024-10-02, 2024-10-04, 2024-10-08, 2024-10-10, 2024-10-14, 2024-10-16, 2024-10-18, 2024-10-22, 2024-10-24, 2024-10-28, 2024-10-30, 2024-12-26 | date just after a turn with the end of a leap year within; date just before a turn with the end of a leap year within |
      | 055-C-065 | 2024-11-21 | 100   | 2024-09-11, 2024-09-13, 2024-09-17, 2024-09-19, 2024-09-23, 2024-09-25, 2024-09-27, 2024-10-01, 2024-10-03, 2024-10-07, 2024-10-09, 2024-10-11, 2024-10-15, 2024-10-17, 2024-10-21, 2024-10-23, 2024-10-25, 2024-10-29, 2024-10-31, 2024-12-27 | across a year's end            |

  @oc055.VII.2 @derived
  Scenario Outline: orders.validate, from 055-C-066
    Given the contract is CPM
    And the contract month is 2024-07
    And the meeting is to end on 2024-07-05
    And the date is 2024-08-05
    And the price is -0.005
    And the extraordinary holidays are 2024-07-04, 2024-07-07, 2024-07-08, 2024-07-10, 2024-08-07, 2024-08-08, 2024-08-09
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-066 | a refusal as after-deadline with price negative; a refusal as after-deadline with meeting_end whole months from date |

  @oc055.VII.2 @derived
  Scenario Outline: orders.validate, from 055-C-067
    Given the contract is CPM
    And the contract month is 2024-06
    And the meeting is to end on 2024-06-19
    And the date is 2024-05-30
    And the price is -0.10
    And the extraordinary holidays are 2024-05-24, 2024-05-27, 2024-05-28, 2024-05-29, 2024-05-31, 2024-06-03, 2024-06-14, 2024-06-18, 2024-06-19, 2024-06-21
    And the trade is not ex-pit
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-067 | a refusal as not-a-trading-day with price negative |

  @oc055.VII.6.4 @derived
  Scenario Outline: orders.validate, from 055-C-068
    Given the contract is CPM
    And the contract month is 2024-05
    And the meeting is to end on 2024-05-29
    And the decision date is 2024-05-28
    And the date is 2024-05-28
    And the price is -0.032
    And the extraordinary holidays are 2024-05-31, 2024-05-30, 2024-05-29, 2024-05-27, 2024-05-23, 2001-02-14, 2001-01-28, 2001-01-24
    And the trade is not ex-pit
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-068 | a refusal as premium-out-of-range with decision_date given |

  @oc055.VII.6.4 @derived
  Scenario Outline: orders.validate, from 055-C-069
    Given the contract is CPM
    And the contract month is <month>
    And the meeting is to end on <meeting_end>
    And the decision date is <decision_date>
    And the date is <date>
    And the price is <price>
    And the extraordinary holidays are <extraordinary_holidays>
    And the trade is not ex-pit
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | month   | meeting_end | decision_date | date       | price | extraordinary_holidays         | catches                        |
      | 055-C-069 | 2024-05 | 2024-05-29  | 2024-05-28    | 2024-05-28 | 0     | 2024-05-23, 2024-05-29, 2001-02-14, 2024-05-31, 2024-05-27, 2001-01-28, 2024-05-30, 2024-05-23, 2001-01-24 | extraordinary_holidays with a repeat; extraordinary_holidays with a weekend |
      | 055-C-070 | 2024-07 | 2024-07-09  | 2024-07-05    | 2024-07-05 | 100   | 2024-07-12, 2024-07-11, 2024-07-10, 2024-07-08, 2024-07-04 | a holiday just before meeting_end; dates close together, and a holiday before meeting_end |

  @oc055.VIII.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-071
    Given the contract is T10
    And the contract month is 2029-01
    And the time in New York is 15:00
    And the date is 2028-12-27
    And the price is 50
    And the trade is not ex-pit
    And the extraordinary holidays are 2028-12-20, 2028-12-22, 2001-02-14, 2029-01-03, 2028-12-20
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                  |
      | 055-C-071 | new_york_time after noon |

  @oc055.VIII.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-072
    Given the contract is T10
    And the contract month is <month>
    And the extraordinary holidays are <extraordinary_holidays>
    And the time in New York is <new_york_time>
    And the date is <date>
    And the price is <price>
    And the trade is not ex-pit
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | month   | new_york_time | date       | price   | extraordinary_holidays         | catches                        |
      | 055-C-072 | 2026-12 | 07:59         | 2026-11-27 | 97.5760 | 2026-12-01, 2026-11-30, 2026-11-26, 2026-11-25, 2026-11-24, 2026-11-23, 2026-11-22, 2026-11-19 | new_york_time late in an hour of one digit; New York wrong on the day after Thanksgiving, in month 11 |
      | 055-C-073 | 2027-08 | 20:47         | 2027-07-02 | 50.0000 | 2027-06-29, 2027-07-01, 2027-07-06, 2027-07-08, 2027-07-13, 2027-07-29, 2027-08-02, 2078-12-19, 2079-06-14 | just before a New York holiday on a Sunday |

  @oc055.VIII.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-074
    Given the contract is T10
    And the contract month is 2028-01
    And the extraordinary holidays are 2001-02-14, 2027-12-21, 2027-12-22, 2027-12-23, 2027-12-24, 2027-12-28, 2027-12-29, 2027-12-30, 2028-01-03, 2028-01-04, 2028-01-05
    And the time in New York is 00:00
    And the date is 2027-12-27
    And the price is 105.300001
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-074 | new_york_time in the hour from 0:00 |

  @oc055.VIII.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-075
    Given the contract is T10
    And the contract month is 2028-01
    And the extraordinary holidays are 2027-12-23, 2027-12-27, 2027-12-30, 2028-01-02, 2028-01-03, 2079-06-14
    And the date is 2027-12-29
    And the price is 200
    And the trade is not ex-pit
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 055-C-075 | price at its most; clause *.4.a with new_york_time left out |

  @oc055.VII.7.a @derived
  Scenario Outline: contract.dates, from 055-C-076
    Given the contract is CPM
    And the contract month is 2025-12
    And the meeting is to end on 2025-12-26
    And the meeting is cancelled on 2025-12-23
    And the extraordinary holidays are <extraordinary_holidays>
    When the contract's dates are worked out
    Then the expiry is 2025-12-29
    And the last trading day is 2025-12-23
    And the final payment is <final_payment>

    Examples:
      | id        | final_payment | catches                        | extraordinary_holidays         |
      | 055-C-076 | 2026-01-07    | the first of two twins         | 2025-12-22, 2025-12-24, 2025-12-26, 2025-12-30, 2026-01-02, 2026-01-05, 2026-01-06, 2026-01-08, 2026-01-12, 2025-12-22, 2025-12-24, 2025-12-26, 2025-12-30, 2026-01-02, 2026-01-05, 2026-01-06, 2026-01-08, 2026-01-12 |
      | 055-C-077 | 2026-01-06    | extraordinary_holidays ignored | 2025-12-22, 2025-12-24, 2025-12-26, 2025-12-30, 2026-01-02, 2026-01-05, 2026-01-04, 2026-01-08, 2026-01-12, 2025-12-22, 2025-12-24, 2025-12-26, 2025-12-30, 2026-01-02, 2026-01-05, 2026-01-04, 2026-01-08, 2026-01-12 |

  @oc055.II.1.dates @derived
  Scenario Outline: contract.dates, from 055-C-078
    Given the contract is DAP
    And the contract month is 2025-12
    And the meeting is to end on 2025-12-26
    And the meeting is cancelled on 2025-12-23
    And the extraordinary holidays are 2025-12-22, 2025-12-24, 2025-12-26, 2025-12-30, 2026-01-02, 2026-01-05, 2026-01-04, 2026-01-08, 2026-01-12, 2025-12-22, 2025-12-24, 2025-12-26, 2025-12-30, 2026-01-02, 2026-01-05, 2026-01-04, 2026-01-08, 2026-01-12
    When the contract's dates are worked out
    Then the expiry is 2025-12-15
    And the last trading day is 2025-12-12
    And the final payment is 2025-12-16

    Examples:
      | id        | catches                        |
      | 055-C-078 | contract ignored; meeting_end given |

  @oc055.II.4.a @derived
  Scenario Outline: contract.dates, from 055-C-079
    Given the contract is DAP
    And the contract month is 2024-11
    And the extraordinary holidays are 2001-02-14, 2024-11-18, 2024-11-19, 2024-11-22, 2024-11-26, 2024-11-28, 2024-12-02, 2001-02-14, 2024-11-18, 2024-11-19, 2024-11-22, 2024-11-26, 2024-11-28, 2024-12-02
    When the contract's dates are worked out
    Then the expiry is 2024-11-21
    And the last trading day is 2024-11-14
    And the final payment is 2024-11-25

    Examples:
      | id        | catches                |
      | 055-C-079 | the first of two twins |

  @oc055.II.1.dates @derived
  Scenario Outline: contract.dates, from 055-C-080
    Given the contract is DAP
    And the contract month is 2034-11
    And the extraordinary holidays are 2001-02-14, 2024-11-18, 2024-11-19, 2024-11-22, 2024-11-26, 2024-11-28, 2024-12-02, 2001-02-14, 2024-11-18, 2024-11-19, 2024-11-22, 2024-11-26, 2024-11-28, 2024-12-02
    When the contract's dates are worked out
    Then the expiry is 2034-11-16
    And the last trading day is 2034-11-14
    And the final payment is 2034-11-17

    Examples:
      | id        | catches       |
      | 055-C-080 | month ignored |

  @oc055.V.1.dates @derived
  Scenario Outline: contract.dates, from 055-C-081
    Given the contract is D18-call
    And the contract month is 2028-03
    And the meeting is to end on 2028-03-20
    And the meeting is cancelled on 2028-03-02
    And the extraordinary holidays are <extraordinary_holidays>
    When the contract's dates are worked out
    Then the expiry is 2028-03-02
    And the last trading day is <last_trading_day>
    And the final payment is 2028-03-06

    @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        | extraordinary_holidays         |
      | 055-C-081 | 2028-02-23       | the first of two twins         | 2001-02-14, 2028-02-18, 2028-02-22, 2028-02-24, 2028-02-25, 2028-03-01, 2028-03-03, 2028-03-17, 2028-03-21, 2028-03-24, 2028-03-27 |

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        | extraordinary_holidays         |
      | 055-C-082 | 2028-03-02       | the first of two twins         | 2001-02-14, 2028-02-18, 2028-02-22, 2028-02-24, 2028-02-25, 2028-03-01, 2028-03-03, 2028-03-17, 2028-03-21, 2028-03-24, 2028-03-27 |

    @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        | extraordinary_holidays         |
      | 055-C-083 | 2028-02-24       | extraordinary_holidays ignored | 2001-02-14, 2028-02-18, 2028-02-22, 2028-02-20, 2028-02-25, 2028-03-01, 2028-03-03, 2028-03-17, 2028-03-21, 2028-03-24, 2028-03-27 |

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        | extraordinary_holidays         |
      | 055-C-084 | 2028-03-02       | extraordinary_holidays ignored | 2001-02-14, 2028-02-18, 2028-02-22, 2028-02-20, 2028-02-25, 2028-03-01, 2028-03-03, 2028-03-17, 2028-03-21, 2028-03-24, 2028-03-27 |

  @oc055.VI.1.dates @derived
  Scenario Outline: contract.dates, from 055-C-085
    Given the contract is D14-put
    And the contract month is 2028-01
    And the underlying month is <underlying_month>
    And the extraordinary holidays are 2027-12-28, 2027-12-29, 2027-12-30, 2028-01-02, 2028-01-03, 2028-01-05, 2028-01-09, 2082-03-17, 2027-12-28, 2027-12-29, 2027-12-30, 2028-01-02, 2028-01-03, 2028-01-05, 2028-01-09, 2082-03-17
    When the contract's dates are worked out
    Then the expiry is 2028-01-04
    And the last trading day is <last_trading_day>
    And the final payment is 2028-01-06
    And the underlying month is <resulting_underlying_month>

    @reading.last-trading-day.text
    Examples:
      | id        | underlying_month | last_trading_day | resulting_underlying_month | catches                  |
      | 055-C-085 | 2030-01          | 2027-12-27       | 2030-01                    | the first of two twins   |

    @reading.last-trading-day.b3
    Examples:
      | id        | underlying_month | last_trading_day | resulting_underlying_month | catches                  |
      | 055-C-086 | 2030-01          | 2028-01-04       | 2030-01                    | the first of two twins   |

    @reading.last-trading-day.text
    Examples:
      | id        | underlying_month | last_trading_day | resulting_underlying_month | catches                  |
      | 055-C-087 | 2030-03          | 2027-12-27       | 2030-03                    | underlying_month ignored |

    @reading.last-trading-day.b3
    Examples:
      | id        | underlying_month | last_trading_day | resulting_underlying_month | catches                  |
      | 055-C-088 | 2030-03          | 2028-01-04       | 2030-03                    | underlying_month ignored |

  @oc055.I.4.a @derived
  Scenario Outline: contract.dates, from 055-C-089
    Given the contract is DI1
    And the contract month is <month>
    And the extraordinary holidays are <extraordinary_holidays>
    When the contract's dates are worked out
    Then the expiry is <expiry>
    And the last trading day is <last_trading_day>
    And the final payment is <final_payment>

    Examples:
      | id        | month   | expiry     | last_trading_day | final_payment | extraordinary_holidays         | catches                        |
      | 055-C-089 | 2029-01 | 2029-01-04 | 2028-12-21       | 2029-01-10    | 2028-12-24, 2079-06-14, 2029-01-11, 2029-01-09, 2029-01-08, 2029-01-05, 2029-01-03, 2029-01-02, 2028-12-28, 2028-12-27, 2028-12-26, 2028-12-24, 2028-12-24, 2028-12-22, 2028-12-20 | extraordinary_holidays with a repeat; extraordinary_holidays with a weekend |
      | 055-C-090 | 2042-06 | 2042-06-10 | 2042-05-28       | 2042-06-12    | 2079-06-14, 2042-06-16, 2042-06-13, 2042-06-11, 2042-06-09, 2042-06-06, 2042-06-05, 2042-06-04, 2042-06-03, 2042-06-02, 2042-06-01, 2042-05-30, 2042-05-29, 2042-05-26, 2042-05-22, 2001-02-26, 2001-02-14 | a closed day taken off twice   |

  @oc055.II.3 @derived
  Scenario Outline: contract.dates, from 055-C-091
    Given the contract is DAP
    And the contract month is 2024-12
    And the extraordinary holidays are 2025-01-01, 2024-12-26, 2024-12-18, 2024-12-13, 2024-12-30, 2024-12-23, 2024-12-17, 2024-12-11, 2024-12-27, 2024-12-19, 2024-12-16, 2001-02-14
    When the contract's dates are worked out
    Then the expiry is 2024-12-20
    And the last trading day is 2024-12-12
    And the final payment is <final_payment>

    @reading.no-session-settlement.b3
    Examples:
      | id        | final_payment | catches                        |
      | 055-C-091 | 2025-01-02    | a holiday lost at one step; a closed day taken off twice |

    @reading.no-session-settlement.text
    Examples:
      | id        | final_payment | catches                        |
      | 055-C-092 | 2024-12-24    | a holiday lost at one step; a closed day taken off twice |

  @oc055.II.4.a @derived
  Scenario Outline: contract.dates, from 055-C-093
    Given the contract is DAP
    And the contract month is 2038-04
    And the extraordinary holidays are 2038-04-08, 2038-04-12, 2038-04-13, 2038-04-15, 2038-04-19, 2038-04-20, 2038-04-22, 2038-04-23, 2079-06-14
    When the contract's dates are worked out
    Then the expiry is 2038-04-16
    And the last trading day is 2038-04-14
    And the final payment is 2038-04-26

    Examples:
      | id        | catches                        |
      | 055-C-093 | just after a holiday that follows the Easter of 2038 |

  @oc055.IV.6.c @derived
  Scenario Outline: contract.dates, from 055-C-094
    Given the contract is IDI-put
    And the contract month is 2025-01
    And the extraordinary holidays are 2025-01-02, 2024-12-23, 2024-12-23, 2024-12-30, 2024-12-23, 2001-02-18, 2024-12-26, 2024-12-23, 2001-02-14
    When the contract's dates are worked out
    Then the expiry is 2025-01-03
    And the last trading day is <last_trading_day>
    And the final payment is 2025-01-06

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        |
      | 055-C-094 | 2025-01-03       | extraordinary_holidays out of order; extraordinary_holidays with a repeat |

    @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 055-C-095 | 2024-12-27       | extraordinary_holidays out of order; extraordinary_holidays with a repeat |

  @oc055.V.1.dates @derived
  Scenario Outline: contract.dates, from 055-C-096
    Given the contract is D17-call
    And the contract month is 2028-03
    And the underlying month is 2037-01
    And the extraordinary holidays are 2028-02-18, 2028-02-21, 2028-02-23, 2028-02-25, 2028-03-02, 2028-03-06, 2028-03-08
    When the contract's dates are worked out
    Then the expiry is 2028-03-01
    And the last trading day is <last_trading_day>
    And the final payment is 2028-03-03
    And the underlying month is 2037-01

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        |
      | 055-C-096 | 2028-03-01       | underlying_month at its most, where it tells |

    @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 055-C-097 | 2028-02-24       | underlying_month at its most, where it tells |

  @oc055.VII.6.1 @derived
  Scenario Outline: contract.dates, from 055-C-098
    Given the contract is CPM
    And the contract month is 2028-03
    And the meeting is to end on 2028-03-01
    And the decision date is 2028-03-29
    And the decision time is 19:59
    And the extraordinary holidays are 2028-03-24, 2028-03-21, 2028-03-15, 2028-02-23, 2027-12-27, 2027-10-26, 2027-08-25, 2027-06-28, 2027-04-28, 2027-02-25, 2028-03-23, 2028-03-17, 2028-03-14, 2028-01-25, 2027-11-26, 2027-09-24, 2027-07-27, 2027-05-28, 2027-03-29, 2027-01-25
    When the contract's dates are worked out
    Then the expiry is 2028-03-30
    And the final payment is 2028-03-31

    Examples:
      | id        | catches                        |
      | 055-C-098 | decision_date at its most, where it tells |

  @oc055.VII.7.a @derived
  Scenario Outline: contract.dates, from 055-C-099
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
      | 055-C-099 | 2028-09 | 2028-09-05  | 2028-09-08    | 23:00         | 2028-09-12 | 2028-09-13    | 2028-09-22, 2028-09-14, 2001-02-14, 2028-09-20, 2028-09-11, 2028-09-18, 2028-09-06 | decision_time in the hour from 23:00 |
      | 055-C-100 | 2025-12 | 2025-12-22  | 2025-12-30    | 01:45         | 2025-12-30 | 2026-01-09    | 2026-02-23, 2026-02-19, 2026-02-13, 2026-02-11, 2026-02-09, 2026-02-05, 2026-02-03, 2026-01-14, 2026-01-13, 2026-01-12, 2026-01-08, 2026-01-07, 2026-01-06, 2026-01-05, 2026-01-02, 2025-12-29, 2025-12-26, 2025-12-25, 2025-12-23, 2001-02-14 | a closed day taken off twice; the other calendar at one step |
      | 055-C-101 | 2028-01 | 2028-01-21  | 2028-01-25    | 12:15         | 2028-01-25 | 2028-01-27    | 2028-01-14, 2028-01-18, 2028-01-20, 2028-01-24, 2028-01-26, 2028-01-28, 2028-02-01 | decision_time in the hour from 12:00 |
      | 055-C-102 | 2027-12 | 2027-12-21  | 2027-12-23    | 19:01         | 2027-12-27 | 2027-12-29    | 2027-12-30, 2027-12-28, 2027-12-24, 2027-12-22, 2027-12-20 | a closed day taken off twice; the other calendar at one step |
      | 055-C-103 | 2024-06 | 2024-06-19  | 2024-06-22    | 10:00         | 2024-06-25 | 2024-07-02    | 2024-06-27, 2079-06-14, 2024-06-28, 2024-06-26, 2024-06-20, 2079-06-18, 2024-07-01, 2024-06-27, 2024-06-24, 2024-06-18 | decision_date on a closed day, taken for the session before; decision_date on a closed day with several holidays |
      | 055-C-104 | 2027-02 | 2027-02-05  | 2027-02-10    | none          | 2027-02-10 | 2027-02-12    | 2027-01-29, 2027-01-29, 2027-02-02, 2027-02-04, 2027-02-11, 2027-02-15, 2027-02-17 | clause *.6.1 with decision_time left out |
      | 055-C-105 | 2027-05 | 2027-05-21  | 2027-05-25    | 09:58         | 2027-05-25 | 2027-05-28    | 2027-05-17, 2027-05-20, 2027-05-24, 2027-05-26, 2027-05-31, 2027-06-01, 2027-06-02, 2027-06-03, 2082-05-19 | decision_time late in an hour of one digit |
      | 055-C-106 | 2026-02 | 2026-02-11  | 2026-02-13    | 00:37         | 2026-02-13 | 2026-02-27    | 2081-02-13, 2026-03-06, 2026-03-03, 2026-02-25, 2026-02-20, 2026-02-16, 2002-05-17, 2026-03-10, 2026-03-05, 2026-03-02, 2026-02-24, 2026-02-19, 2026-02-12, 2002-03-22, 2026-03-09, 2026-03-04, 2026-02-26, 2026-02-23, 2026-02-18, 2026-02-10 | decision_time in the hour from 0:00 |
      | 055-C-107 | 2028-04 | 2028-04-10  | 2028-04-12    | 11:49         | 2028-04-12 | 2028-04-19    | 2028-04-20, 2028-04-17, 2028-04-11, 2028-04-18, 2028-04-13, 2028-04-07 | decision_time before noon      |

  @oc055.VII.7.a @derived
  Scenario Outline: contract.dates, from 055-C-108
    Given the contract is CPM
    And the contract month is <month>
    And the meeting is to end on <meeting_end>
    And the extraordinary holidays are <extraordinary_holidays>
    And the meeting is cancelled on <cancelled_on>
    And the decision time is <decision_time>
    When the contract's dates are worked out
    Then the expiry is <expiry>
    And the last trading day is <last_trading_day>
    And the final payment is <final_payment>

    Examples:
      | id        | month   | meeting_end | cancelled_on | decision_time | expiry     | last_trading_day | final_payment | extraordinary_holidays         | catches                        |
      | 055-C-108 | 2028-01 | 2028-01-06  | 2028-01-04   | none          | 2028-01-06 | 2028-01-04       | 2028-01-10    | 2028-01-24, 2028-01-17, 2028-01-07, 2028-01-20, 2028-01-14, 2028-01-05, 2028-01-18, 2028-01-11, 2028-01-03 | cancelled_on just after a day with no session; cancelled_on that tells with several holidays |
      | 055-C-109 | 2024-12 | 2024-12-23  | none         | none          | 2024-12-27 | 2024-12-20       | 2025-01-03    | 2025-01-02, 2024-12-26, 2024-12-23, 2024-12-30, 2024-12-25, 2024-12-19 | a closed day taken off twice; closures on either side of a day with no session, of which the second tells |
      | 055-C-110 | 2024-07 | 2024-07-09  | none         | 08:55         | 2024-07-11 | 2024-07-09       | 2024-07-15    | 2024-07-02, 2024-07-03, 2024-07-04, 2024-07-08, 2024-07-10, 2024-07-12, 2024-07-17 | decision_date left out with decision_time given |
      | 055-C-111 | 2024-10 | 2024-10-20  | none         | none          | 2024-10-21 | 2024-10-17       | 2024-10-23    | 2024-10-11, 2024-10-14, 2024-10-16, 2024-10-18, 2024-10-22, 2024-10-24, 2024-10-28, 2024-10-30, 2024-11-01 | meeting_end on a closed day with several holidays; a holiday that tells with meeting_end on a closed day |

  @oc055.VIII.4.a @derived
  Scenario Outline: contract.dates, from 055-C-112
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
      | 055-C-112 | 2025-01 | 2025-01-07 | 2025-01-07    | 2024-12-27 | 2025-01-03 | 2001-02-14, 2024-12-27, 2024-12-30, 2025-01-02, 2025-01-06, 2025-01-08, 2001-02-14, 2024-12-27, 2024-12-30, 2025-01-02, 2025-01-06, 2025-01-08 | extraordinary_holidays with a repeat; closures on either side of a day with no session |
      | 055-C-113 | 2025-01 | 2025-01-03 | 2025-01-03    | 2024-12-27 | 2024-12-30 | 2024-12-19, 2024-12-23, 2024-12-26, 2024-12-27, 2024-12-29, 2025-01-02, 2025-01-06 | closures on either side of a day with no session, of which the second tells |
      | 055-C-114 | 2027-07 | 2027-07-09 | 2027-07-09    | 2027-06-29 | 2027-07-02 | 2027-06-10, 2027-06-21, 2027-07-01, 2001-02-14, 2027-06-17, 2027-06-29, 2027-07-08, 2027-06-14, 2027-06-25, 2027-07-06, 2027-06-15, 2027-06-28, 2027-07-07, 2027-06-11, 2027-06-22, 2027-07-05, 2001-02-18, 2027-06-18, 2027-06-30, 2027-07-12 | just before a New York holiday on a Sunday |

  @oc055.II.4.a @derived
  Scenario Outline: rates.unit_price, from 055-C-115
    Given the contract is DAP
    And the contract month is <month>
    And the trade date is <trade_date>
    And the rate is <rate_pct>%
    And the extraordinary holidays are 2026-05-18, 2026-05-25, 2026-06-01, 2026-06-09, 2026-06-16, 2026-06-23, 2026-06-30, 2026-07-07, 2026-07-14, 2026-07-21, 2026-07-28, 2026-08-04, 2026-08-11, 2026-08-18, 2026-08-25, 2026-09-01, 2026-09-09, 2026-09-16, 2026-11-09, 2030-01-15
    When the rate is turned into a PU
    Then the PU is <unit_price>

    Examples:
      | id        | month   | trade_date | rate_pct | unit_price | catches                        |
      | 055-C-115 | 2030-01 | 2026-05-04 | 102.692  | 7885.86    | unit_price just below a boundary of discounted to 2 decimals; unit_price below a boundary of discounted to 2 decimals, by under 1e-3 of the last place |
      | 055-C-116 | 2030-02 | 2026-05-04 | 102.692  | 7414.16    | month ignored                  |
      | 055-C-117 | 2030-02 | 2026-06-05 | 102.692  | 7841.77    | trade_date ignored             |
      | 055-C-118 | 2030-02 | 2026-06-05 | -5       | 120300.03  | rate_pct ignored; an ordinary holiday near with rate_pct negative |

  @oc055.I.4.a @derived
  Scenario Outline: rates.unit_price, from 055-C-119
    Given the contract is DI1
    And the contract month is <month>
    And the trade date is <trade_date>
    And the rate is <rate_pct>%
    And the extraordinary holidays are <extraordinary_holidays>
    When the rate is turned into a PU
    Then the PU is <unit_price>

    Examples:
      | id        | month   | trade_date | rate_pct | unit_price | extraordinary_holidays         | catches                        |
      | 055-C-119 | 2030-02 | 2026-06-05 | -5       | 120055.42  | 2026-05-18, 2026-05-25, 2026-06-01, 2026-06-09, 2026-06-16, 2026-06-23, 2026-06-30, 2026-07-07, 2026-07-14, 2026-07-21, 2026-07-28, 2026-08-04, 2026-08-11, 2026-08-18, 2026-08-25, 2026-09-01, 2026-09-09, 2026-09-16, 2026-11-09, 2030-01-15 | contract ignored; rate_pct at its least |
      | 055-C-120 | 2027-09 | 2025-04-16 | 28.250   | 55903.28   | 2027-09-03, 2025-04-29, 2025-04-25, 2025-04-23, 2025-04-22, 2025-04-15, 2025-04-13, 2025-04-11, 2025-04-09, 2025-04-07, 2027-09-01, 2025-04-28, 2025-04-24, 2025-04-22, 2025-04-17, 2025-04-14, 2025-04-13, 2025-04-10, 2025-04-08 | unit_price just below a boundary of discounted to 2 decimals; unit_price below a boundary of discounted to 2 decimals, by under 1e-3 of the last place |
      | 055-C-121 | 2027-11 | 2025-04-16 | 28.250   | 53791.56   | 2027-09-03, 2025-04-29, 2025-04-25, 2025-04-23, 2025-04-22, 2025-04-15, 2025-04-13, 2025-04-11, 2025-04-09, 2025-04-07, 2027-09-01, 2025-04-28, 2025-04-24, 2025-04-22, 2025-04-17, 2025-04-14, 2025-04-13, 2025-04-10, 2025-04-08 | month ignored                  |
      | 055-C-122 | 2027-11 | 2026-04-16 | 28.250   | 68444.91   | 2027-09-03, 2025-04-29, 2025-04-25, 2025-04-23, 2025-04-22, 2025-04-15, 2025-04-13, 2025-04-11, 2025-04-09, 2025-04-07, 2027-09-01, 2025-04-28, 2025-04-24, 2025-04-22, 2025-04-17, 2025-04-14, 2025-04-13, 2025-04-10, 2025-04-08 | trade_date ignored             |
      | 055-C-123 | 2044-03 | 2028-03-01 | -3.153   | 166243.24  | 2001-02-14, 2038-07-05, 2040-12-21, 2040-12-26, 2042-11-12, 2044-02-19, 2044-02-22, 2044-02-23, 2044-02-24, 2044-02-25, 2044-02-26, 2044-03-02 | just after Carnival; beside or across 29 February |
      | 055-C-124 | 2028-01 | 2027-12-23 | 120      | 98756.28   | 2027-12-22, 2027-12-24, 2027-12-28, 2027-12-30, 2028-01-03, 2028-01-04, 2079-02-08 | a holiday that tells on a day with no session |
      | 055-C-125 | 2042-10 | 2026-10-30 | 1.003    | 85393.66   | 2026-10-26, 2026-10-28, 2026-10-29, 2026-11-02, 2042-09-30, 2042-10-02, 2042-10-06, 2042-10-08, 2042-10-10 | rate_pct small; rate_pct through a float |
      | 055-C-126 | 2044-11 | 2028-11-21 | 108.474  | 0.88       | 2028-11-17, 2028-11-19, 2044-10-28, 2044-10-31, 2044-11-01, 2044-11-03, 2028-11-17, 2028-11-19, 2044-10-28, 2044-10-31, 2044-11-01, 2044-11-03 | rate_pct at its widest; month at its most with trade_date late in its period |
      | 055-C-127 | 2029-04 | 2027-11-16 | -2.475   | 103305.48  | 2027-11-10, 2027-11-12, 2027-11-14, 2027-12-13, 2027-12-15, 2027-12-17, 2027-12-21, 2027-12-23, 2027-12-27, 2027-12-29, 2028-01-04, 2028-01-06, 2028-01-10, 2028-01-12, 2028-01-14, 2028-01-18, 2028-01-20, 2028-01-24, 2028-01-26, 2029-04-02 | unit_price above a boundary of discounted to 2 decimals, by under 1e-4 of the last place; unit_price above a boundary of discounted to 2 decimals, by under 1e-5 of the last place |
      | 055-C-128 | 2037-05 | 2027-01-04 | 120      | 31.30      | 2024-12-24, 2024-12-29, 2027-01-05, 2027-01-07, 2030-09-25, 2031-12-30, 2035-11-06, 2036-04-30, 2036-05-02, 2037-05-06 | a month ten years ahead        |

  @oc055.II.2.a @derived
  Scenario Outline: rates.unit_price, from 055-C-129
    Given the contract is DAP
    And the contract month is <month>
    And the trade date is <trade_date>
    And the rate is <rate_pct>%
    And the extraordinary holidays are <extraordinary_holidays>
    When the rate is turned into a PU
    Then the PU is <unit_price>

    Examples:
      | id        | month   | trade_date | rate_pct | unit_price | extraordinary_holidays         | catches                        |
      | 055-C-129 | 2027-02 | 2027-02-05 | 0        | 100000.00  | 2027-02-18, 2027-02-17, 2027-02-16, 2027-02-12, 2027-02-11, 2027-02-03, 2027-02-02, 2027-02-01, 2027-01-29, 2027-01-28, 2027-01-27, 2001-02-14 | rate_pct at 0; just before Carnival |
      | 055-C-130 | 2028-09 | 2028-09-14 | 120      | 99687.61   | 2028-07-07, 2028-07-09, 2028-07-14, 2028-07-16, 2028-07-20, 2028-07-22, 2028-07-26, 2028-07-28, 2028-07-30, 2028-09-08, 2028-09-09, 2028-09-12, 2028-09-13, 2028-09-15, 2028-09-16, 2028-09-17, 2028-09-20, 2028-09-21, 2028-09-22, 2028-09-23 | rate_pct at its most, where it tells |
      | 055-C-131 | 2062-08 | 2025-12-29 | 120      | 0.00       | 2062-08-11, 2062-08-14, 2062-08-15, 2062-08-16, 2062-08-11, 2062-08-14, 2062-08-15, 2062-08-16 | extraordinary_holidays with a repeat; month at its most with rate_pct at its most |

  @oc055.II.4.a @derived
  Scenario Outline: rates.unit_price, from 055-C-132
    Given the contract is DAP
    And the contract month is <month>
    And the extraordinary holidays are <extraordinary_holidays>
    And the trade date is <trade_date>
    And the rate is <rate_pct>%
    When the rate is turned into a PU
    Then the PU is <unit_price>

    Examples:
      | id        | month   | trade_date | rate_pct | unit_price | extraordinary_holidays         | catches                        |
      | 055-C-132 | 2028-11 | 2028-11-21 | 120      | 100000.00  | 2028-11-28, 2028-11-24, 2028-11-22, 2028-11-20, 2028-11-17, 2028-11-16, 2028-11-13, 2028-11-09, 2028-10-10 | a closed day taken off twice   |
      | 055-C-133 | 2035-09 | 2025-01-20 | 8.203    | 43414.43   | 2035-12-18, 2035-12-12, 2035-12-06, 2035-11-30, 2035-09-27, 2035-09-25, 2035-09-19, 2035-09-17, 2035-09-13, 2034-11-20, 2035-12-14, 2035-12-10, 2035-12-04, 2035-11-28, 2035-09-26, 2035-09-21, 2035-09-18, 2035-09-14, 2035-09-12, 2025-01-17 | a month ten years ahead; unit_price above a boundary of discounted to 2 decimals, by under 1e-3 of the last place |
      | 055-C-134 | 2027-12 | 2027-12-14 | -5       | 100040.72  | 2027-10-06, 2027-10-08, 2027-10-13, 2027-10-15, 2027-10-19, 2027-10-21, 2027-10-25, 2027-10-27, 2027-10-29, 2027-12-08, 2027-12-09, 2027-12-12, 2027-12-13, 2027-12-15, 2027-12-16, 2027-12-17, 2027-12-20, 2027-12-21, 2027-12-22, 2027-12-23 | the other calendar at one step; a closure from the scheduled expiry |

  @oc055.I.2.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-135
    Given the contract is DI1
    And the contract month is 2043-04
    And the date is 2027-05-19
    And the side is buy
    And the quantity is 18394
    And the settlement price is 100000
    And the DI rates are 2027-05-06 to 2027-05-14: 50, 2027-05-17: 0.91, 2043-04-10 to 2043-04-15: 50, 2043-04-16 to 2043-04-17: 7.499152
    And the extraordinary holidays are 2027-05-12, 2027-05-13, 2027-05-14, 2027-05-17, 2027-05-18, 2027-05-21, 2034-04-28, 2043-04-13, 2043-04-14, 2043-04-15, 2043-04-16, 2043-04-17, 2043-04-20, 2043-04-22, 2043-04-24
    And the trade rate is 103.719%
    When the position is adjusted for the day
    Then the amount is -1839375535.98
    And the currency is BRL
    And the payment date is 2027-05-20

    Examples:
      | id        | catches                |
      | 055-C-135 | the first of two twins |

  @oc055.I.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-136
    Given the contract is DI1
    And the contract month is 2043-05
    And the date is <date>
    And the side is buy
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the DI rates are 2027-05-06 to 2027-05-14: 50, 2027-05-17: 0.91, 2043-04-10 to 2043-04-15: 50, 2043-04-16 to 2043-04-17: 7.499152
    And the extraordinary holidays are 2027-05-12, 2027-05-13, 2027-05-14, 2027-05-17, 2027-05-18, 2027-05-21, 2034-04-28, 2043-04-13, 2043-04-14, 2043-04-15, 2043-04-16, 2043-04-17, 2043-04-20, 2043-04-22, 2043-04-24
    And the trade rate is 103.719%
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is BRL
    And the payment date is <payment_date>

    Examples:
      | id        | date       | quantity | settlement_price | amount           | payment_date | catches                  |
      | 055-C-136 | 2027-05-19 | 18394    | 100000           | -1839376271.74   | 2027-05-20   | month ignored            |
      | 055-C-137 | 2027-05-26 | 18394    | 100000           | -1839376087.80   | 2027-05-28   | date ignored             |
      | 055-C-138 | 2027-05-26 | 5000000  | 100000           | -499993500000.00 | 2027-05-28   | quantity ignored         |
      | 055-C-139 | 2027-05-26 | 5000000  | 1000             | -4993500000.00   | 2027-05-28   | settlement_price ignored |

  @oc055.I.2.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-140
    Given the contract is DI1
    And the contract month is 2043-05
    And the date is 2027-05-26
    And the side is buy
    And the quantity is 5000000
    And the settlement price is 1000
    And the DI rates are 2027-05-06 to 2027-05-14: 50, 2027-05-17: 0.91, 2043-04-10 to 2043-04-15: 50, 2043-04-16 to 2043-04-17: 7.499152
    And the trade rate is 103.719%
    When the position is adjusted for the day
    Then the amount is -4993650000.00
    And the currency is BRL
    And the payment date is 2027-05-28

    Examples:
      | id        | catches                        |
      | 055-C-140 | extraordinary_holidays ignored |

  @oc055.I.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-141
    Given the contract is DI1
    And the contract month is 2026-01
    And the extraordinary holidays are 2025-12-26, 2025-12-29, 2025-12-30, 2026-01-02, 2026-01-07, 2025-12-26, 2025-12-29, 2025-12-30, 2026-01-02, 2026-01-07
    And the date is 2026-01-05
    And the side is sell
    And the quantity is 5000000
    And the previous price is <previous_price>
    And the settlement price is 100000.00
    And the DI rates are 2025-12-18: 6.716689, 2025-12-19: 6.716691, 2025-12-22: 6.716697, 2025-12-23: 6.716699, 2025-12-24: 6.716701, 2025-12-26: 6.716705, 2025-12-29: 6.716711, 2025-12-30: 6.716713, 2025-12-31: 6.716715, 2026-01-02: 6.716719, 2026-01-05: 6.716725, 2026-01-07: 6.716729
    When the position is adjusted for the day
    Then the amount is <amount> within <amount_within>
    And the currency is BRL
    And the payment date is 2026-01-06
    And the corrected previous price is <corrected_previous_price> within <corrected_previous_price_within>

    @reading.di1-factor.b3
    Examples:
      | id        | previous_price | amount          | amount_within | corrected_previous_price | corrected_previous_price_within | catches                |
      | 055-C-141 | 65742.14       | 170780300000.00 | 0             | 65843.94                 | 0                              | the first of two twins |

    @reading.di1-factor.text
    Examples:
      | id        | previous_price | amount          | amount_within | corrected_previous_price | corrected_previous_price_within | catches                |
      | 055-C-142 | 65742.14       | 170780128083.35 | 50000.00      | 65843.974383             | 0.01                           | the first of two twins |

    @reading.di1-factor.b3
    Examples:
      | id        | previous_price | amount          | amount_within | corrected_previous_price | corrected_previous_price_within | catches                |
      | 055-C-143 | 65741.14       | 170785350000.00 | 0             | 65842.93                 | 0                              | previous_price ignored |

    @reading.di1-factor.text
    Examples:
      | id        | previous_price | amount          | amount_within | corrected_previous_price | corrected_previous_price_within | catches                |
      | 055-C-144 | 65741.14       | 170785135828.34 | 50000.00      | 65842.972834             | 0.01                           | previous_price ignored |

  @oc055.I.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-145
    Given the contract is DI1
    And the contract month is <month>
    And the date is <date>
    And the side is buy
    And the quantity is <quantity>
    And the trade price is <trade_price>
    And the settlement price is <settlement_price>
    And the extraordinary holidays are <extraordinary_holidays>
    And the DI rates are <di_rates_pct>
    And the trade rate is <trade_rate_pct>%
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is BRL
    And the payment date is <payment_date>

    Examples:
      | id        | month   | date       | quantity | trade_price | settlement_price | trade_rate_pct | amount           | payment_date | extraordinary_holidays         | di_rates_pct                   | catches                        |
      | 055-C-145 | 2025-01 | 2025-01-06 | 2558459  | 99967.50    | 99967.5000       | none           | -83149917.50     | 2025-01-08   | 2024-12-25, 2024-12-26, 2024-12-29, 2024-12-30, 2025-01-02, 2025-01-03, 2025-01-07, 2025-01-09, 2025-01-13, 2079-06-14 | none                           | trade_price equal to settlement_price; trade_price equal to settlement_price, in other decimals |
      | 055-C-146 | 2025-01 | 2025-01-06 | 2558459  | 19110.87    | 99967.5000       | none           | -206951522650.67 | 2025-01-08   | 2024-12-25, 2024-12-26, 2024-12-29, 2024-12-30, 2025-01-02, 2025-01-03, 2025-01-07, 2025-01-09, 2025-01-13, 2079-06-14 | none                           | trade_price ignored            |
      | 055-C-147 | 2043-12 | 2027-12-29 | 4096669  | none        | 1000             | 3.315          | 240599418704.50  | 2028-01-06   | 2027-12-30, 2028-01-03, 2028-01-04, 2028-01-05, 2028-01-07, 2043-11-27, 2043-11-30, 2043-12-01, 2043-12-02, 2027-12-30, 2028-01-03, 2028-01-04, 2028-01-05, 2028-01-07, 2043-11-27, 2043-11-30, 2043-12-01, 2043-12-02 | 2027-12-27: 12.140077, 2027-12-28: 12.140080, 2027-12-30: 50, 2028-01-03 to 2028-01-05: 50, 2028-01-07: 15.641128, 2028-08-15: 0.24, 2043-11-27: 6.911233, 2043-11-30 to 2043-12-02: 50 | the first of two twins         |
      | 055-C-148 | 2043-12 | 2027-12-29 | 4096669  | none        | 1000             | 2.315          | 281250788091.57  | 2028-01-06   | 2027-12-30, 2028-01-03, 2028-01-04, 2028-01-05, 2028-01-07, 2043-11-27, 2043-11-30, 2043-12-01, 2043-12-02, 2027-12-30, 2028-01-03, 2028-01-04, 2028-01-05, 2028-01-07, 2043-11-27, 2043-11-30, 2043-12-01, 2043-12-02 | 2027-12-27: 12.140077, 2027-12-28: 12.140080, 2027-12-30: 50, 2028-01-03 to 2028-01-05: 50, 2028-01-07: 15.641128, 2028-08-15: 0.24, 2043-11-27: 6.911233, 2043-11-30 to 2043-12-02: 50 | trade_rate_pct ignored         |

  @oc055.I.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-149
    Given the contract is DI1
    And the contract month is 2026-01
    And the extraordinary holidays are 2025-12-26, 2025-12-29, 2025-12-30, 2026-01-02, 2026-01-06, 2026-01-07, 2026-01-08
    And the date is 2026-01-05
    And the side is sell
    And the quantity is 5000000
    And the previous price is 83931.81
    And the settlement price is 100000.00
    And the DI rates are <di_rates_pct>
    When the position is adjusted for the day
    Then the amount is <amount> within <amount_within>
    And the currency is BRL
    And the payment date is 2026-01-09
    And the corrected previous price is <corrected_previous_price> within <corrected_previous_price_within>

    @reading.di1-factor.b3
    Examples:
      | id        | amount         | amount_within | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | catches                        |
      | 055-C-149 | 79691150000.00 | 0             | 84061.77                 | 0                              | 2025-12-18: 6.716689, 2025-12-19: 6.716691, 2025-12-22: 6.716697, 2025-12-23: 6.716699, 2025-12-24: 6.716701, 2025-12-26: 6.716705, 2025-12-29: 6.716711, 2025-12-30: 6.716713, 2025-12-31: 6.716715, 2026-01-02: 6.716719, 2026-01-05: 6.716725, 2026-01-06: 11.808295, 2026-01-07: 6.716729 | the first of two twins         |

    @reading.di1-factor.text
    Examples:
      | id        | amount         | amount_within | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | catches                        |
      | 055-C-150 | 79690899354.17 | 50000.00      | 84061.820129             | 0.01                           | 2025-12-18: 6.716689, 2025-12-19: 6.716691, 2025-12-22: 6.716697, 2025-12-23: 6.716699, 2025-12-24: 6.716701, 2025-12-26: 6.716705, 2025-12-29: 6.716711, 2025-12-30: 6.716713, 2025-12-31: 6.716715, 2026-01-02: 6.716719, 2026-01-05: 6.716725, 2026-01-06: 11.808295, 2026-01-07: 6.716729 | the first of two twins         |

    @reading.di1-factor.b3
    Examples:
      | id        | amount         | amount_within | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | catches                        |
      | 055-C-151 | 79691050000.00 | 0             | 84061.79                 | 0                              | 2025-12-18: 6.716693, 2025-12-19: 6.716695, 2025-12-22: 6.716701, 2025-12-23: 6.716703, 2025-12-24: 6.716705, 2025-12-26: 6.716709, 2025-12-29: 6.716715, 2025-12-30: 6.716717, 2025-12-31: 6.716719, 2026-01-02: 6.716723, 2026-01-05: 6.716729, 2026-01-06: 11.808299, 2026-01-07: 6.716733 | di_rates_pct ignored; di_rates_pct: a cut tells |

    @reading.di1-factor.text
    Examples:
      | id        | amount         | amount_within | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | catches                        |
      | 055-C-152 | 79690898979.07 | 50000.00      | 84061.820204             | 0.01                           | 2025-12-18: 6.716693, 2025-12-19: 6.716695, 2025-12-22: 6.716701, 2025-12-23: 6.716703, 2025-12-24: 6.716705, 2025-12-26: 6.716709, 2025-12-29: 6.716715, 2025-12-30: 6.716717, 2025-12-31: 6.716719, 2026-01-02: 6.716723, 2026-01-05: 6.716729, 2026-01-06: 11.808299, 2026-01-07: 6.716733 | di_rates_pct ignored; di_rates_pct: a cut tells |

    @reading.di1-factor.b3
    Examples:
      | id        | amount         | amount_within | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | catches                        |
      | 055-C-153 | 79799500000.00 | 0             | 84040.10                 | 0                              | 2025-12-18: 6.716693, 2025-12-19: 6.716695, 2025-12-22: 6.716701, 2025-12-23: 6.716703, 2025-12-24: 6.716705, 2025-12-26: 6.716709, 2025-12-29: 6.716715, 2025-12-30: 6.716717, 2025-12-31: 0, 2026-01-02: 6.716723, 2026-01-05: 6.716729, 2026-01-06: 11.808299, 2026-01-07: 6.716733 | di_rates_pct ignored           |

    @reading.di1-factor.text
    Examples:
      | id        | amount         | amount_within | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | catches                        |
      | 055-C-154 | 79799310819.13 | 50000.00      | 84040.137836             | 0.01                           | 2025-12-18: 6.716693, 2025-12-19: 6.716695, 2025-12-22: 6.716701, 2025-12-23: 6.716703, 2025-12-24: 6.716705, 2025-12-26: 6.716709, 2025-12-29: 6.716715, 2025-12-30: 6.716717, 2025-12-31: 0, 2026-01-02: 6.716723, 2026-01-05: 6.716729, 2026-01-06: 11.808299, 2026-01-07: 6.716733 | di_rates_pct ignored           |

  @oc055.VIII.2.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-155
    Given the contract is T10
    And the contract month is 2027-01
    And the date is 2027-01-07
    And the side is sell
    And the quantity is 7293
    And the settlement price is 128.1511
    And the PTAX rates are 2023-12-24: 2, 2026-12-24: 1, 2026-12-25: 2, 2026-12-26: 2, 2026-12-27: 2, 2026-12-28 to 2026-12-31: 1, 2027-01-01: 2, 2027-01-02: 2, 2027-01-03: 2, 2027-01-04 to 2027-01-07: 1, 2030-01-07: 2
    And the extraordinary holidays are 2026-12-23, 2026-12-30, 2027-01-01, 2027-01-05, 2027-01-06, 2027-01-09, 2027-01-11, 2027-01-12, 2027-01-13, 2027-01-14, 2027-01-15, 2027-01-18, 2027-01-19
    And the trade price is 128.1510
    When the position is adjusted for the day
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-155 | a closed day taken off twice; the other calendar at one step |

  @oc055.VIII.2.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-156
    Given the contract is T10
    And the contract month is 2028-01
    And the date is 2027-01-07
    And the side is sell
    And the quantity is 7293
    And the settlement price is 128.1511
    And the PTAX rates are 2023-12-24: 2, 2026-12-24: 1, 2026-12-25: 2, 2026-12-26: 2, 2026-12-27: 2, 2026-12-28 to 2026-12-31: 1, 2027-01-01: 2, 2027-01-02: 2, 2027-01-03: 2, 2027-01-04 to 2027-01-07: 1, 2030-01-07: 2
    And the extraordinary holidays are 2026-12-23, 2026-12-30, 2027-01-01, 2027-01-05, 2027-01-06, 2027-01-09, 2027-01-11, 2027-01-12, 2027-01-13, 2027-01-14, 2027-01-15, 2027-01-18, 2027-01-19
    And the trade price is 128.1510
    When the position is adjusted for the day
    Then the amount is -729.30
    And the currency is BRL
    And the payment date is 2027-01-08

    Examples:
      | id        | catches       |
      | 055-C-156 | month ignored |

  @oc055.VIII.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-157
    Given the contract is T10
    And the contract month is 2028-01
    And the date is 2027-01-04
    And the side is <side>
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the PTAX rates are 2023-12-24: 2, 2026-12-24: 1, 2026-12-25: 2, 2026-12-26: 2, 2026-12-27: 2, 2026-12-28 to 2026-12-31: 1, 2027-01-01: 2, 2027-01-02: 2, 2027-01-03: 2, 2027-01-04 to 2027-01-07: 1, 2030-01-07: 2
    And the extraordinary holidays are 2026-12-23, 2026-12-30, 2027-01-01, 2027-01-05, 2027-01-06, 2027-01-09, 2027-01-11, 2027-01-12, 2027-01-13, 2027-01-14, 2027-01-15, 2027-01-18, 2027-01-19
    And the trade price is 128.1510
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is BRL
    And the payment date is 2027-01-07

    Examples:
      | id        | side | quantity | settlement_price | amount           | catches                  |
      | 055-C-157 | sell | 7293     | 128.1511         | -729.30          | date ignored             |
      | 055-C-158 | buy  | 7293     | 128.1511         | 729.30           | side ignored             |
      | 055-C-159 | buy  | 5000000  | 128.1511         | 500000.00        | quantity ignored         |
      | 055-C-160 | buy  | 5000000  | 50               | -390755000000.00 | settlement_price ignored |

  @oc055.VIII.2.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-161
    Given the contract is T10
    And the contract month is 2028-01
    And the date is 2027-01-04
    And the side is buy
    And the quantity is 5000000
    And the settlement price is 50
    And the PTAX rates are 2023-12-24: 2, 2026-12-24: 1, 2026-12-25: 2, 2026-12-26: 2, 2026-12-27: 2, 2026-12-28 to 2026-12-31: 1, 2027-01-01: 2, 2027-01-02: 2, 2027-01-03: 2, 2027-01-04 to 2027-01-07: 1, 2030-01-07: 2
    And the trade price is 128.1510
    When the position is adjusted for the day
    Then the amount is -390755000000.00
    And the currency is BRL
    And the payment date is 2027-01-05

    Examples:
      | id        | catches                        |
      | 055-C-161 | extraordinary_holidays ignored |

  @oc055.VIII.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-162
    Given the contract is T10
    And the contract month is <month>
    And the date is <date>
    And the side is <side>
    And the quantity is 5000000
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
      | id        | month   | date       | side | settlement_price | previous_price | trade_price | amount            | amount_within | payment_date | ptax                           | extraordinary_holidays         | catches                        |
      | 055-C-162 | 2025-01 | 2024-12-26 | buy  | 200              | 50             | none        | 15000000000000.00 | 0             | 2024-12-30   | 2028-01-07: 20, 2027-01-07: 20, 2027-01-01: 20, 2026-12-28: 20, 2024-12-29: 20, 2024-12-28: 20, 2024-12-27: 20, 2024-12-26: 20, 2024-12-22: 16.00, 2024-12-21: 20, 2024-12-20: 20, 2023-01-02: 20, 2022-12-25: 20, 2022-12-19: 20, 2022-12-18: 20, 2021-12-18: 20 | 2024-12-27, 2024-12-27, 2024-12-28, 2025-01-02, 2025-01-04, 2025-01-06, 2024-12-27, 2024-12-27, 2024-12-28, 2025-01-02, 2025-01-04, 2025-01-06 | the first of two twins         |
      | 055-C-163 | 2025-01 | 2024-12-26 | buy  | 200              | 50.0001        | none        | 14999990000000.00 | 0             | 2024-12-30   | 2028-01-07: 20, 2027-01-07: 20, 2027-01-01: 20, 2026-12-28: 20, 2024-12-29: 20, 2024-12-28: 20, 2024-12-27: 20, 2024-12-26: 20, 2024-12-22: 16.00, 2024-12-21: 20, 2024-12-20: 20, 2023-01-02: 20, 2022-12-25: 20, 2022-12-19: 20, 2022-12-18: 20, 2021-12-18: 20 | 2024-12-27, 2024-12-27, 2024-12-28, 2025-01-02, 2025-01-04, 2025-01-06, 2024-12-27, 2024-12-27, 2024-12-28, 2025-01-02, 2025-01-04, 2025-01-06 | previous_price ignored; previous_price with all its decimals with side buy |
      | 055-C-164 | 2028-01 | 2027-12-27 | sell | 76.2975          | none           | 50.0175     | -967209120000.00  | 50000.00      | 2028-01-03   | 2027-12-21 to 2027-12-28: 7.3608, 2027-12-29: 7.1400, 2027-12-30: 7.3608 | 2027-12-24, 2027-12-28, 2027-12-29, 2027-12-30, 2027-12-24, 2027-12-28, 2027-12-29, 2027-12-30, 2027-12-24, 2027-12-28, 2027-12-29, 2027-12-30, 2027-12-24, 2027-12-28, 2027-12-29, 2027-12-30 | the first of two twins         |
      | 055-C-165 | 2028-01 | 2027-12-27 | sell | 76.2975          | none           | 107.8717    | 1162056856800.00  | 50000.00      | 2028-01-03   | 2027-12-21 to 2027-12-28: 7.3608, 2027-12-29: 7.1400, 2027-12-30: 7.3608 | 2027-12-24, 2027-12-28, 2027-12-29, 2027-12-30, 2027-12-24, 2027-12-28, 2027-12-29, 2027-12-30, 2027-12-24, 2027-12-28, 2027-12-29, 2027-12-30, 2027-12-24, 2027-12-28, 2027-12-29, 2027-12-30 | trade_price ignored            |
      | 055-C-166 | 2028-01 | 2027-12-27 | sell | 76.2975          | none           | 107.8717    | 1015110530000.00  | 50000.00      | 2028-01-03   | 2027-12-21 to 2027-12-30: 6.43 | 2027-12-24, 2027-12-28, 2027-12-29, 2027-12-30, 2027-12-24, 2027-12-28, 2027-12-29, 2027-12-30, 2027-12-24, 2027-12-28, 2027-12-29, 2027-12-30, 2027-12-24, 2027-12-28, 2027-12-29, 2027-12-30 | ptax ignored                   |

  @oc055.II.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-167
    Given the contract is DAP
    And the contract month is <month>
    And the date is <date>
    And the side is <side>
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the DI rates are 2028-11-07 to 2028-11-14: 0.650040, 2028-11-16: 1.430088, 2028-11-17: 0.650040
    And the IPCA pro rata values are 2028-11-07 to 2028-11-14: 7931.68, 2028-11-16 to 2028-11-17: 7931.68
    And the extraordinary holidays are <extraordinary_holidays>
    And the trade rate is -3.28%
    When the position is adjusted for the day
    Then the amount is <amount> within <amount_within>
    And the currency is BRL
    And the payment date is <payment_date>

    Examples:
      | id        | month   | date       | side | quantity | settlement_price | amount           | amount_within | payment_date | catches                        | extraordinary_holidays         |
      | 055-C-167 | 2028-11 | 2028-11-14 | sell | 1        | 1000             | -196335.31       | 0.01          | 2028-11-21   | the first of two twins         | 2028-11-13, 2028-11-16, 2028-11-17, 2028-11-22, 2028-11-13, 2028-11-16, 2028-11-17, 2028-11-22 |
      | 055-C-168 | 2029-11 | 2028-11-14 | sell | 1        | 1000             | -202898.00       | 0.01          | 2028-11-21   | month ignored                  | 2028-11-13, 2028-11-16, 2028-11-17, 2028-11-22, 2028-11-13, 2028-11-16, 2028-11-17, 2028-11-22 |
      | 055-C-169 | 2029-11 | 2028-11-07 | sell | 1        | 1000             | -203006.49       | 0.01          | 2028-11-08   | date ignored                   | 2028-11-13, 2028-11-16, 2028-11-17, 2028-11-22, 2028-11-13, 2028-11-16, 2028-11-17, 2028-11-22 |
      | 055-C-170 | 2029-11 | 2028-11-07 | buy  | 1        | 1000             | 203006.49        | 0.01          | 2028-11-08   | side ignored                   | 2028-11-13, 2028-11-16, 2028-11-17, 2028-11-22, 2028-11-13, 2028-11-16, 2028-11-17, 2028-11-22 |
      | 055-C-171 | 2029-11 | 2028-11-07 | buy  | 5000000  | 1000             | 1015032457230.00 | 50000.00      | 2028-11-08   | quantity ignored               | 2028-11-13, 2028-11-16, 2028-11-17, 2028-11-22, 2028-11-13, 2028-11-16, 2028-11-17, 2028-11-22 |
      | 055-C-172 | 2029-11 | 2028-11-07 | buy  | 5000000  | 120000           | -164804942770.00 | 50000.00      | 2028-11-08   | settlement_price ignored       | 2028-11-13, 2028-11-16, 2028-11-17, 2028-11-22, 2028-11-13, 2028-11-16, 2028-11-17, 2028-11-22 |
      | 055-C-173 | 2029-11 | 2028-11-07 | buy  | 5000000  | 120000           | -164669311042.00 | 50000.00      | 2028-11-08   | extraordinary_holidays ignored | 2028-11-13, 2028-11-15, 2028-11-17, 2028-11-22, 2028-11-13, 2028-11-15, 2028-11-17, 2028-11-22 |

  @oc055.II.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-174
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
      | 055-C-174 | 120000         | 1018502550.00 | 0             | 120060.40                | 0                              | previous_price at its most; previous_price at its most, where it tells |

    @reading.dap-factor.text
    Examples:
      | id        | previous_price | amount        | amount_within | corrected_previous_price | corrected_previous_price_within | catches                        |
      | 055-C-175 | 120000         | 1018831731.85 | 33725.25      | 120060.419521            | 0.01                           | previous_price at its most; previous_price at its most, where it tells |

    @reading.dap-factor.b3
    Examples:
      | id        | previous_price | amount        | amount_within | corrected_previous_price | corrected_previous_price_within | catches                        |
      | 055-C-176 | 119999         | 1001639925.00 | 0             | 120059.40                | 0                              | previous_price ignored         |

    @reading.dap-factor.text
    Examples:
      | id        | previous_price | amount        | amount_within | corrected_previous_price | corrected_previous_price_within | catches                        |
      | 055-C-177 | 119999         | 1001960616.59 | 33725.25      | 120059.419018            | 0.01                           | previous_price ignored         |

  @oc055.II.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-178
    Given the contract is DAP
    And the contract month is <month>
    And the date is <date>
    And the side is buy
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
      | id        | month   | date       | quantity | settlement_price | trade_price | trade_rate_pct | amount        | amount_within | payment_date | catches                | di_rates_pct                   | ipca_pro_rata                  | extraordinary_holidays         |
      | 055-C-178 | 2028-04 | 2028-04-17 | 4782362  | 101498.18        | 101498.17   | none           | 5373593458.15 | 47823.62      | 2028-04-19   | the first of two twins | 2028-04-12: 40.070516, 2028-04-13: 39.410516, 2028-04-17: 39.720516, 2028-04-18: 40.030516, 2028-04-19: 39.370516, 2028-04-20: 39.330516 | 2028-04-20: 3000, 2028-04-19: 3000, 2028-04-18: 3000, 2028-04-17: 3000, 2028-04-13: 3000, 2028-04-11: 3000 | 2028-04-11, 2028-04-13, 2028-04-18, 2028-04-20, 2028-04-11, 2028-04-13, 2028-04-18, 2028-04-20 |
      | 055-C-179 | 2028-04 | 2028-04-17 | 4782362  | 101498.18        | 101497.17   | none           | 5370006686.65 | 47823.62      | 2028-04-19   | trade_price ignored    | 2028-04-12: 40.070516, 2028-04-13: 39.410516, 2028-04-17: 39.720516, 2028-04-18: 40.030516, 2028-04-19: 39.370516, 2028-04-20: 39.330516 | 2028-04-20: 3000, 2028-04-19: 3000, 2028-04-18: 3000, 2028-04-17: 3000, 2028-04-13: 3000, 2028-04-11: 3000 | 2028-04-11, 2028-04-13, 2028-04-18, 2028-04-20, 2028-04-11, 2028-04-13, 2028-04-18, 2028-04-20 |
      | 055-C-180 | 2030-11 | 2028-09-06 | 5000     | 100000.01        | none        | 25.51          | -388781000.00 | 0             | 2028-09-12   | the first of two twins | none                           | 2031-09-06: 8001.00, 2025-09-06: 8001.00, 2028-09-06: 8000.00 | 2028-10-12, 2028-09-11, 2028-09-08, 2028-10-12, 2028-09-11, 2028-09-08 |
      | 055-C-181 | 2030-11 | 2028-09-06 | 5000     | 100000.01        | none        | 25.52          | -388886500.00 | 0             | 2028-09-12   | trade_rate_pct ignored | none                           | 2031-09-06: 8001.00, 2025-09-06: 8001.00, 2028-09-06: 8000.00 | 2028-10-12, 2028-09-11, 2028-09-08, 2028-10-12, 2028-09-11, 2028-09-08 |

  @oc055.II.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-182
    Given the contract is DAP
    And the contract month is 2027-01
    And the date is 2026-12-29
    And the side is sell
    And the quantity is 2653048
    And the settlement price is 120000
    And the previous price is 89575.18
    And the DI rates are <di_rates_pct>
    And the IPCA pro rata values are 2026-12-22: 6788.92, 2026-12-23: 6789.25, 2026-12-24: 6789.58, 2026-12-28: 6788.96, 2026-12-29: 6789.29, 2026-12-30: 6789.62, 2026-12-31: 6788.98
    And the extraordinary holidays are 2026-12-21, 2026-12-23, 2026-12-28, 2026-12-30, 2027-01-15, 2026-12-21, 2026-12-23, 2026-12-28, 2026-12-30, 2027-01-15
    When the position is adjusted for the day
    Then the amount is <amount> within 26530.48
    And the currency is BRL
    And the payment date is 2027-01-04
    And the corrected previous price is <corrected_previous_price> within <corrected_previous_price_within>

    @reading.dap-factor.b3
    Examples:
      | id        | amount          | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | catches                        |
      | 055-C-182 | 136601683624.88 | 89664.82                 | 0                              | 2026-12-21: 0.007897, 2026-12-22: 6.557897, 2026-12-23: 6.697897, 2026-12-24: 6.837897, 2026-12-28: 7.397897, 2026-12-29: 6.567897, 2026-12-30: 6.707897, 2026-12-31: 6.847897, 2027-01-15: 50 | corrected_previous_price just above a boundary of as b3 does to 2 decimals; corrected_previous_price above a boundary of as b3 does to 2 decimals, by under 1e-3 of the last place |

    @reading.dap-factor.text
    Examples:
      | id        | amount          | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | catches                        |
      | 055-C-183 | 136601567535.69 | 89664.845780             | 0.01                           | 2026-12-21: 0.007897, 2026-12-22: 6.557897, 2026-12-23: 6.697897, 2026-12-24: 6.837897, 2026-12-28: 7.397897, 2026-12-29: 6.567897, 2026-12-30: 6.707897, 2026-12-31: 6.847897, 2027-01-15: 50 | corrected_previous_price just above a boundary of as b3 does to 2 decimals; corrected_previous_price above a boundary of as b3 does to 2 decimals, by under 1e-3 of the last place |

    @reading.dap-factor.b3
    Examples:
      | id        | amount          | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | catches                        |
      | 055-C-184 | 135326772163.41 | 89947.94                 | 0                              | 2026-12-21: 29.823564, 2026-12-22: 30.583564, 2026-12-23: 30.373564, 2026-12-24: 30.163564, 2026-12-28: 30.293564, 2026-12-29: 30.083564, 2026-12-30: 29.873564, 2026-12-31: 30.633564, 2027-01-15: 30.393564 | di_rates_pct ignored           |

    @reading.dap-factor.text
    Examples:
      | id        | amount          | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | catches                        |
      | 055-C-185 | 135326639326.10 | 89947.969499             | 0.01                           | 2026-12-21: 29.823564, 2026-12-22: 30.583564, 2026-12-23: 30.373564, 2026-12-24: 30.163564, 2026-12-28: 30.293564, 2026-12-29: 30.083564, 2026-12-30: 29.873564, 2026-12-31: 30.633564, 2027-01-15: 30.393564 | di_rates_pct ignored           |

  @oc055.II.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-186
    Given the contract is DAP
    And the contract month is 2028-06
    And the date is 2028-06-08
    And the side is buy
    And the quantity is 1
    And the settlement price is 1000
    And the DI rates are 2028-05-31 to 2028-06-12: 0
    And the IPCA pro rata values are <ipca_pro_rata>
    And the extraordinary holidays are 2028-06-01, 2028-06-05, 2028-06-07, 2028-06-09, 2028-06-12, 2028-06-14, 2028-06-16, 2028-06-20, 2028-06-22, 2028-06-26
    And the trade rate is -5%
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is BRL
    And the payment date is 2028-06-13

    Examples:
      | id        | amount    | catches                | ipca_pro_rata                  |
      | 055-C-186 | 222841.62 | the first of two twins | 2028-05-31 to 2028-06-07: 20000, 2028-06-08 to 2028-06-12: 9000.00 |
      | 055-C-187 | 495203.60 | ipca_pro_rata ignored  | 2028-05-31 to 2028-06-08: 20000, 2028-06-09 to 2028-06-12: 9000.00 |

  @oc055.I.2.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-188
    Given the contract is DI1
    And the contract month is 2040-11
    And the date is 2024-11-14
    And the side is sell
    And the quantity is 3900000
    And the settlement price is 1000
    And the DI rates are 2024-11-12: 0, 2025-07-08: 0
    And the extraordinary holidays are 2024-11-11
    And the trade price is 100000
    When the position is adjusted for the day
    Then the amount is -386100000000.00
    And the currency is BRL
    And the payment date is 2024-11-18

    Examples:
      | id        | catches                        |
      | 055-C-188 | trade_price at its most; trade_price at its most, where it tells |

  @oc055.I.2.b @derived
  Scenario Outline: futures.daily_settlement, from 055-C-189
    Given the contract is DI1
    And the contract month is 2026-02
    And the date is 2026-01-05
    And the side is buy
    And the quantity is 3263
    And the settlement price is 100000
    And the previous price is 1000
    And the DI rates are 2015-06-18 to 2022-12-28: 1, 2023-12-28: 1, 2024-01-02: 1, 2024-01-05 to 2024-01-08: 1, 2025-12-30 to 2025-12-31: 0, 2026-01-01: 1, 2026-01-02: 0, 2026-01-03: 1, 2026-01-04: 1, 2026-01-05 to 2026-01-08: 0, 2027-12-28: 1, 2028-01-05 to 2028-01-07: 1, 2029-01-08: 1
    When the position is adjusted for the day
    Then the amount is -323037000.00
    And the currency is BRL
    And the payment date is 2026-01-06
    And the corrected previous price is 1000.00

    Examples:
      | id        | catches                        |
      | 055-C-189 | previous_price at its least; di_rates_pct: the last of many rows tell |

  @oc055.I.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-190
    Given the contract is DI1
    And the contract month is 2026-01
    And the extraordinary holidays are 2025-12-10, 2025-12-11, 2025-12-12, 2025-12-15, 2025-12-16, 2025-12-17, 2025-12-19, 2025-12-22, 2025-12-23, 2025-12-24, 2025-12-26, 2025-12-29, 2025-12-30, 2026-01-02, 2026-01-05, 2026-01-07
    And the date is 2026-01-06
    And the side is buy
    And the quantity is 304337
    And the previous price is 70846.50
    And the settlement price is 100000
    And the DI rates are 2025-12-30: 0.00, 2025-12-31: 10.400113
    When the position is adjusted for the day
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-190 | a refusal as missing-market-data with several holidays |

  @oc055.I.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-191
    Given the contract is DI1
    And the contract month is <month>
    And the date is <date>
    And the side is <side>
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the DI rates are <di_rates_pct>
    And the extraordinary holidays are <extraordinary_holidays>
    And the previous price is <previous_price>
    When the position is adjusted for the day
    Then the amount is <amount> within <amount_within>
    And the currency is BRL
    And the payment date is <payment_date>
    And the corrected previous price is <corrected_previous_price> within <corrected_previous_price_within>

    Examples:
      | id        | month   | date       | side | quantity | settlement_price | previous_price | amount        | amount_within | payment_date | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-191 | 2028-11 | 2028-11-03 | sell | 1        | 100000           | 100000         | -59.48        | 0             | 2028-11-07   | 100059.48                | 0                              | 2028-10-20: 16.285422, 2028-10-23: 15.625422, 2028-10-24: 15.935422, 2028-10-25: 16.245422, 2028-10-27: 16.515422, 2028-10-31: 16.165422, 2028-11-01: 15.605422, 2028-11-03: 15.815422 | 2028-10-26, 2028-10-30, 2028-11-01, 2028-11-06, 2028-11-09, 2028-11-10, 2028-11-13, 2028-11-14, 2028-11-16, 2028-11-17, 2028-11-21 | amount above a boundary of b3 factor to 7 decimals, by under 1e-4 of the last place |

    @reading.di1-factor.b3
    Examples:
      | id        | month   | date       | side | quantity | settlement_price | previous_price | amount        | amount_within | payment_date | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-192 | 2040-12 | 2024-12-30 | buy  | 5000000  | 100000.00        | 100000         | 4038500000.00 | 0             | 2025-01-02   | 100807.70                | 0                              | 2021-12-17: 50, 2024-12-17 to 2024-12-19: 50, 2024-12-20: 0.00, 2024-12-21: 50, 2024-12-22: 50, 2024-12-23 to 2024-12-26: 50, 2027-12-26: 50 | 2024-12-19, 2024-12-20, 2024-12-23, 2024-12-24, 2024-12-26, 2024-12-27, 2025-01-03, 2025-01-07, 2025-01-09, 2025-01-13, 2040-11-26, 2040-11-27, 2040-11-28, 2040-11-29, 2040-11-30, 2040-12-03, 2040-12-04, 2040-12-07 | settlement_price equal to previous_price, in other decimals |
      | 055-C-193 | 2040-12 | 2024-12-30 | buy  | 1        | 30382.11         | 68262.61       | 38431.86      | 0             | 2025-01-02   | 68813.97                 | 0                              | 2021-12-17: 50, 2024-12-17 to 2024-12-19: 50, 2024-12-20: 0.00, 2024-12-21: 50, 2024-12-22: 50, 2024-12-23 to 2024-12-26: 50, 2027-12-26: 50 | 2024-12-19, 2024-12-20, 2024-12-23, 2024-12-24, 2024-12-26, 2024-12-27, 2025-01-03, 2025-01-07, 2025-01-09, 2025-01-13, 2040-11-26, 2040-11-27, 2040-11-28, 2040-11-29, 2040-11-30, 2040-12-03, 2040-12-04, 2040-12-07 | amount above a boundary of as b3 does to 2 decimals, by under 1e-6 of the last place |

    @reading.di1-factor.text
    Examples:
      | id        | month   | date       | side | quantity | settlement_price | previous_price | amount        | amount_within | payment_date | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-194 | 2040-12 | 2024-12-30 | buy  | 5000000  | 100000.00        | 100000         | 4038695063.24 | 50000.00      | 2025-01-02   | 100807.739013            | 0.01                           | 2021-12-17: 50, 2024-12-17 to 2024-12-19: 50, 2024-12-20: 0.00, 2024-12-21: 50, 2024-12-22: 50, 2024-12-23 to 2024-12-26: 50, 2027-12-26: 50 | 2024-12-19, 2024-12-20, 2024-12-23, 2024-12-24, 2024-12-26, 2024-12-27, 2025-01-03, 2025-01-07, 2025-01-09, 2025-01-13, 2040-11-26, 2040-11-27, 2040-11-28, 2040-11-29, 2040-11-30, 2040-12-03, 2040-12-04, 2040-12-07 | settlement_price equal to previous_price, in other decimals |
      | 055-C-195 | 2040-12 | 2024-12-30 | buy  | 1        | 30382.11         | 68262.61       | 38431.88      | 0.01          | 2025-01-02   | 68813.993732             | 0.01                           | 2021-12-17: 50, 2024-12-17 to 2024-12-19: 50, 2024-12-20: 0.00, 2024-12-21: 50, 2024-12-22: 50, 2024-12-23 to 2024-12-26: 50, 2027-12-26: 50 | 2024-12-19, 2024-12-20, 2024-12-23, 2024-12-24, 2024-12-26, 2024-12-27, 2025-01-03, 2025-01-07, 2025-01-09, 2025-01-13, 2040-11-26, 2040-11-27, 2040-11-28, 2040-11-29, 2040-11-30, 2040-12-03, 2040-12-04, 2040-12-07 | amount above a boundary of as b3 does to 2 decimals, by under 1e-6 of the last place |

  @oc055.I.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-196
    Given the contract is DI1
    And the contract month is <month>
    And the date is <date>
    And the side is <side>
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the DI rates are <di_rates_pct>
    And the extraordinary holidays are <extraordinary_holidays>
    And the trade price is <trade_price>
    And the trade rate is <trade_rate_pct>%
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is BRL
    And the payment date is <payment_date>

    Examples:
      | id        | month   | date       | side | quantity | settlement_price | trade_price | trade_rate_pct | amount           | payment_date | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-196 | 2028-01 | 2028-01-04 | sell | 414      | 1000             | 1000.00     | none           | 40986000.00      | 2028-01-10   | 2028-01-04: 50, 2028-01-03: 0.00, 2027-12-30: 50, 2027-12-27: 50, 2028-01-02: 50, 2027-12-29: 50, 2027-12-24: 50 | 2027-12-30, 2028-01-03, 2028-01-05, 2028-01-06, 2028-01-07 | trade_price at its least; di_rates_pct out of order |
      | 055-C-197 | 2027-04 | 2025-04-11 | sell | 2915353  | 1000             | none        | 13.387         | -225659750383.76 | 2025-04-14   | none                           | 2027-03-25, 2027-03-29, 2027-03-30, 2027-03-31, 2027-04-01, 2027-04-02, 2027-04-06 | amount just below a boundary of discounted to 2 decimals; amount below a boundary of discounted to 2 decimals, by under 1e-3 of the last place |
      | 055-C-198 | 2037-05 | 2026-09-03 | sell | 1        | 18283.01         | none        | 0.02           | -81505.89        | 2026-09-08   | 2026-09-01 to 2026-09-04: 50, 2026-09-09 to 2026-09-10: 50, 2037-05-18: 14.371704, 2037-05-20: 13.871704, 2037-05-22: 14.811704 | 2026-08-28, 2026-08-31, 2026-09-01, 2026-09-02, 2026-09-04, 2026-09-09, 2037-04-28, 2037-04-30, 2037-05-05, 2037-05-18, 2037-05-20, 2037-05-22 | trade_rate_pct at its least; trade_rate_pct at its least, where it tells |
      | 055-C-199 | 2044-11 | 2028-11-21 | buy  | 379      | 89063.04         | none        | 120            | -33754748.14     | 2028-11-22   | none                           | 2001-02-14, 2028-11-07, 2028-11-10, 2028-11-16, 2028-11-17, 2036-07-03, 2036-07-07, 2044-10-26, 2044-10-28, 2044-10-31, 2044-11-01, 2044-11-03 | trade_rate_pct at its most; trade_rate_pct at its most, where it tells |
      | 055-C-200 | 2038-08 | 2028-01-26 | buy  | 4096669  | 67433.990000     | none        | 1.007          | 92825070970.23   | 2028-01-28   | none                           | 2028-01-25, 2028-01-27, 2028-01-31, 2028-02-28, 2030-01-20, 2030-01-25, 2038-07-27, 2038-07-28, 2038-07-29, 2038-07-30, 2038-08-02, 2038-08-03, 2038-08-04 | trade_rate_pct through a float; a month ten years ahead with side buy |
      | 055-C-201 | 2031-02 | 2026-11-11 | sell | 1952095  | 99953.00         | none        | 27.827         | 125001759133.65  | 2026-11-12   | none                           | 2026-11-06, 2026-11-09, 2026-11-10, 2028-03-21, 2029-06-18, 2029-06-20, 2031-01-29, 2031-01-30, 2031-01-31, 2031-02-04, 2031-02-06 | amount above a boundary of discounted to 2 decimals, by under 1e-3 of the last place; amount above a boundary of discounted to 2 decimals, by under 1e-4 of the last place |
      | 055-C-202 | 2026-01 | 2026-01-06 | buy  | 2558459  | 1000.5000        | 1000.50     | none           | -253286161770.50 | 2026-01-08   | 2025-12-30: 10.400113          | 2025-12-24, 2025-12-30, 2026-01-02, 2026-01-05, 2026-01-07 | di_rates_pct ending in the year before |

  @oc055.II.2.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-203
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
    Then it is refused

    Examples:
      | id        | month   | date       | side | quantity | settlement_price | trade_rate_pct | di_rates_pct                   | ipca_pro_rata                  | extraordinary_holidays         | catches                        |
      | 055-C-203 | 2028-11 | 2028-11-13 | sell | 1        | 1000             | -5             | 2028-11-07 to 2028-11-14: 0.650040, 2028-11-16: 1.430088, 2028-11-17: 0.00 | 2028-11-07 to 2028-11-10: 7931.68, 2028-11-14: 7931.68, 2028-11-16 to 2028-11-17: 7931.68 | 2028-11-10, 2028-11-14, 2028-11-16, 2028-11-21 | a refusal as missing-market-data with trade_rate_pct negative |
      | 055-C-204 | 2028-12 | 2028-12-27 | buy  | 5000000  | 88419.77         | -0.35          | none                           | 2028-12-19 to 2028-12-22: 20000, 2028-12-27 to 2028-12-29: 20000, 2029-01-02: 20000 | 2028-12-08, 2028-12-13, 2028-12-14, 2028-12-15, 2028-12-18, 2028-12-21, 2028-12-26, 2028-12-28, 2029-01-02 | a refusal as contract-expired with trade_rate_pct given; a refusal as contract-expired with trade_rate_pct negative |
      | 055-C-205 | 2025-12 | 2025-12-01 | sell | 1        | 1000             | 25.78          | 2025-11-11 to 2025-11-14: 0, 2025-11-15: 0, 2025-11-16: 0, 2025-11-17 to 2025-11-19: 0, 2025-11-21: 0, 2025-11-22: 0, 2025-11-24 to 2025-11-25: 0, 2025-11-26: 0.79, 2025-11-27 to 2025-11-28: 0, 2025-12-12: 38.38 | 2025-11-26: 20000, 2025-11-24: 20000, 2025-11-21: 20000, 2025-11-19: 20000, 2025-11-17: 20000, 2025-11-15: 20000, 2025-11-13: 20000, 2025-11-11: 20000, 2025-11-27: 20000, 2025-11-25: 20000, 2025-11-22: 20000, 2025-11-20: 20000, 2025-11-18: 20000, 2025-11-16: 20000, 2025-11-14: 20000, 2025-11-12: 20000 | 2025-11-12, 2025-11-14, 2025-11-18, 2025-11-20, 2025-11-21, 2025-11-23, 2025-11-26, 2025-11-28, 2025-12-12 | a refusal as missing-market-data with di_rates_pct with a weekend; a refusal as missing-market-data with ipca_pro_rata with a weekend |

  @oc055.II.2.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-206
    Given the contract is DAP
    And the contract month is 2025-10
    And the date is 2025-10-10
    And the side is sell
    And the quantity is 1984164
    And the settlement price is 118516.61
    And the DI rates are 2025-09-30: 0.650040, 2025-10-01: 0.260040, 2025-10-02: 0.840040, 2025-10-03: 13.920378, 2025-10-06: 0.250040, 2025-10-09: 14.460378, 2025-10-10: 0.630040
    And the IPCA pro rata values are 2025-09-30 to 2025-10-07: 7931.68, 2025-10-09 to 2025-10-10: 7931.68
    And the extraordinary holidays are 2025-10-03, 2025-10-06, 2025-10-07, 2025-10-09, 2025-10-14
    And the trade rate is 0%
    When the position is adjusted for the day
    Then the amount is 72852462882.41 within 19841.64
    And the currency is BRL
    And the payment date is 2025-10-13

    Examples:
      | id        | catches                        |
      | 055-C-206 | trade_rate_pct at 0; a zero in trade_rate_pct that tells |

  @oc055.II.2.b @derived
  Scenario Outline: futures.daily_settlement, from 055-C-207
    Given the contract is DAP
    And the contract month is <month>
    And the date is <date>
    And the side is sell
    And the quantity is 5000000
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
      | id        | month   | date       | settlement_price | previous_price | amount           | amount_within | payment_date | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | ipca_pro_rata                  | extraordinary_holidays         | catches                        |
      | 055-C-207 | 2025-12 | 2025-12-09 | 100000           | 100043.710     | -1092750000.00   | 0             | 2025-12-10   | 100043.71                | 0                              | 2025-11-11 to 2025-11-14: 0, 2025-11-15: 0, 2025-11-16: 0, 2025-11-17 to 2025-11-19: 0, 2025-11-21: 0, 2025-11-22: 0, 2025-11-24 to 2025-11-25: 0, 2025-11-26: 0.79, 2025-11-27 to 2025-12-09: 0, 2025-12-12: 9.665348, 2025-12-16: 10.195348 | 2025-11-11 to 2025-11-14: 20000, 2025-11-15: 20000, 2025-11-16: 20000, 2025-11-17 to 2025-11-18: 20000, 2025-11-19 to 2025-11-21: 9000.00, 2025-11-22: 9000.00, 2025-11-24 to 2025-12-09: 20000 | 2025-11-12, 2025-11-14, 2025-11-18, 2025-11-20, 2025-11-21, 2025-11-23, 2025-11-26, 2025-12-03, 2025-12-05, 2025-12-12, 2025-12-16 | extraordinary_holidays with a weekend |

    @reading.dap-factor.b3
    Examples:
      | id        | month   | date       | settlement_price | previous_price | amount           | amount_within | payment_date | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | ipca_pro_rata                  | extraordinary_holidays         | catches                        |
      | 055-C-208 | 2028-12 | 2028-11-17 | 120000           | 38221.96       | 2042912500000.00 | 0             | 2028-11-21   | 38283.50                 | 0                              | 2025-11-13: 50, 2028-11-13 to 2028-11-17: 50, 2028-11-18: 50, 2028-11-19: 50, 2028-11-21 to 2028-11-22: 50, 2028-11-23: 0.00, 2028-11-25: 50, 2028-11-26: 50, 2028-12-02: 50, 2028-12-03: 50, 2028-12-09: 50, 2028-12-10: 50, 2028-12-11: 50, 2031-12-11 to 2039-05-20: 50 | 2025-11-13: 20000, 2026-11-13 to 2026-11-17: 20000, 2026-11-23: 20000, 2028-11-13 to 2028-11-17: 20000, 2028-11-18: 20000, 2028-11-19: 20000, 2028-11-21 to 2028-11-23: 20000, 2030-11-13 to 2030-11-14: 20000, 2030-11-21 to 2030-11-22: 20000, 2031-11-23: 20000 | 2028-11-20, 2028-11-20, 2028-11-22, 2028-12-11 | di_rates_pct at its most, where it tells; di_rates_pct: the first of many rows tell |

    @reading.dap-factor.text
    Examples:
      | id        | month   | date       | settlement_price | previous_price | amount           | amount_within | payment_date | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | ipca_pro_rata                  | extraordinary_holidays         | catches                        |
      | 055-C-209 | 2028-12 | 2028-11-17 | 120000           | 38221.96       | 2042912295077.32 | 50000.00      | 2028-11-21   | 38283.508197             | 0.01                           | 2025-11-13: 50, 2028-11-13 to 2028-11-17: 50, 2028-11-18: 50, 2028-11-19: 50, 2028-11-21 to 2028-11-22: 50, 2028-11-23: 0.00, 2028-11-25: 50, 2028-11-26: 50, 2028-12-02: 50, 2028-12-03: 50, 2028-12-09: 50, 2028-12-10: 50, 2028-12-11: 50, 2031-12-11 to 2039-05-20: 50 | 2025-11-13: 20000, 2026-11-13 to 2026-11-17: 20000, 2026-11-23: 20000, 2028-11-13 to 2028-11-17: 20000, 2028-11-18: 20000, 2028-11-19: 20000, 2028-11-21 to 2028-11-23: 20000, 2030-11-13 to 2030-11-14: 20000, 2030-11-21 to 2030-11-22: 20000, 2031-11-23: 20000 | 2028-11-20, 2028-11-20, 2028-11-22, 2028-12-11 | di_rates_pct at its most, where it tells; di_rates_pct: the first of many rows tell |

  @oc055.II.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-210
    Given the contract is DAP
    And the contract month is 2027-10
    And the date is 2027-10-11
    And the side is buy
    And the quantity is 1
    And the settlement price is 29000
    And the previous price is 1000
    And the DI rates are 2027-10-07 to 2027-10-11: 0.54, 2027-10-13 to 2027-10-15: 0.54
    And the IPCA pro rata values are 2027-10-15: 3000, 2027-10-14: 3000, 2027-10-13: 3000, 2027-10-11: 3000, 2027-10-08: 3000, 2027-10-06: 3000
    And the extraordinary holidays are 2027-10-06, 2027-10-08, 2027-10-13, 2027-10-14, 2027-10-15
    When the position is adjusted for the day
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-210 | a refusal as missing-market-data with several holidays; a refusal as missing-market-data with a holiday that tells |

  @oc055.II.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-211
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
      | 055-C-211 | 2027-04 | 2027-04-09 | buy  | 1        | 29070            | 1000           | -140350.00       | 0             | 2027-04-13   | 1000.00                  | 0                              | 2024-04-03: 1, 2025-04-01 to 2025-04-02: 1, 2025-04-07 to 2025-04-09: 1, 2027-04-01: 9.055549, 2027-04-02 to 2027-04-12: 0, 2027-04-13: 1.83, 2027-04-14: 9.68, 2029-04-03: 1, 2029-04-06 to 2029-04-09: 1, 2029-04-12: 1, 2030-04-15: 1 | 2024-04-03: 20000, 2027-04-01 to 2027-04-13: 20000, 2030-04-15: 20000 | 2027-04-08, 2027-04-12, 2027-04-14 | previous_price at its least, where it tells |

    @reading.dap-factor.b3
    Examples:
      | id        | month   | date       | side | quantity | settlement_price | previous_price | amount           | amount_within | payment_date | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | ipca_pro_rata                  | extraordinary_holidays         | catches                        |
      | 055-C-212 | 2027-01 | 2027-01-04 | buy  | 5000000  | 100000           | 60390.49       | -346629270864.50 | 50000.00      | 2027-01-05   | 60387.32                 | 0                              | 2026-12-18 to 2026-12-24: 0.005040, 2026-12-28 to 2026-12-31: 0.005040, 2027-01-04: 0.006340, 2027-01-07: 0.002440, 2027-01-11 to 2027-01-12: 0.002440, 2027-01-13 to 2027-01-15: 0.005040 | 2026-12-18: 7000.56, 2026-12-21: 7000.07, 2026-12-22 to 2026-12-24: 7000.00, 2026-12-28 to 2026-12-30: 7000.00, 2026-12-31: 3150.00, 2027-01-04: 7000.37 | 2026-12-24, 2026-12-28, 2026-12-29, 2026-12-30, 2027-01-07, 2027-01-11, 2027-01-12, 2027-01-13, 2027-01-14, 2027-01-15 | corrected_previous_price exact through a quotient of previous_price; corrected_previous_price exact through a quotient of settlement_price |
      | 055-C-213 | 2026-01 | 2026-01-07 | sell | 36       | 68585            | 70331.40       | -348685.20       | 0             | 2026-01-08   | 70522.14                 | 0                              | 2025-12-16: 0.007643, 2025-12-17 to 2025-12-22: 0.007560, 2025-12-23: 12.807194, 2025-12-24 to 2025-12-25: 0.007560, 2025-12-26: 12.867194, 2025-12-29: 12.927194, 2025-12-30: 12.947194, 2025-12-31: 0.007579, 2026-01-02: 10.117560, 2026-01-05: 10.637276, 2026-01-07: 0.007575 | 2025-12-16 to 2025-12-22: 20000, 2025-12-23: 9000.00, 2025-12-24 to 2025-12-31: 20000, 2026-01-02 to 2026-01-07: 20000 | 2025-12-22, 2025-12-23, 2025-12-24, 2025-12-26, 2025-12-29, 2025-12-30, 2026-01-02, 2026-01-05, 2026-01-06, 2026-01-13, 2026-01-14, 2026-01-16 | amount just above a boundary of as b3 does to 2 decimals; amount above a boundary of as b3 does to 2 decimals, by under 1e-3 of the last place |
      | 055-C-214 | 2028-06 | 2027-02-05 | buy  | 4136085  | 103298.64        | 103321.67      | 14055087838.96   | 41360.85      | 2027-02-10   | 104077.93                | 0                              | 2028-06-19: 4.43, 2028-06-16: 15.68, 2027-02-05: 40.760415, 2027-02-04: 12.750240, 2027-02-03: 12.750240, 2027-02-02: 12.310240, 2027-02-01: 12.310240, 2027-01-29: 41.180379, 2027-01-28: 41.180379, 2027-01-27: 40.590379, 2027-01-26: 40.590379, 2027-01-25: 41.350379, 2027-01-22: 41.350379, 2027-01-21: 40.760379, 2027-01-20: 40.760379, 2027-01-19: 40.760444 | 2027-01-19: 17442.71, 2027-01-20 to 2027-01-28: 17441.97, 2027-01-29: 17442.27, 2027-02-01: 17442.72, 2027-02-02: 17442.87, 2027-02-03: 17442.05, 2027-02-04: 17442.20, 2027-02-05: 17442.35 | 2028-06-20, 2027-02-04, 2027-02-01, 2027-01-27, 2028-06-19, 2027-02-03, 2027-01-29, 2028-06-16, 2027-02-02, 2027-01-28 | corrected_previous_price below a boundary of b3 dap factor to 7 decimals, by under 1e-3 of the last place |
      | 055-C-215 | 2028-05 | 2028-05-16 | sell | 4136085  | 103298.64        | 103321.67      | -70112844877.50  | 0             | 2028-05-17   | 103390.30                | 0                              | 2025-05-08: 1, 2026-05-08 to 2026-05-12: 1, 2026-05-15 to 2026-05-18: 1, 2028-04-27: 1.67, 2028-04-28: 1.85, 2028-05-02: 1.60, 2028-05-03: 1.78, 2028-05-04: 1.96, 2028-05-05: 1.17, 2028-05-08: 0, 2028-05-09: 4.133884, 2028-05-10: 4.173884, 2028-05-11: 4.213884, 2028-05-12: 3.363884, 2028-05-13: 1, 2028-05-14: 1, 2028-05-15: 3.403884, 2028-05-16: 3.443884, 2028-05-17: 3.483884, 2028-05-18: 3.523884, 2030-05-08 to 2030-05-10: 1, 2030-05-15 to 2030-05-17: 1, 2031-05-18: 1 | 2017-11-02 to 2025-05-09: 20000, 2028-04-27 to 2028-04-28: 20000, 2028-05-02 to 2028-05-12: 20000, 2028-05-13: 20000, 2028-05-14: 20000, 2028-05-15 to 2028-05-18: 20000, 2031-05-18: 20000 | 2001-02-14, 2028-05-08, 2028-05-09, 2028-05-10, 2028-05-11, 2028-05-12, 2028-05-15 | ipca_pro_rata: the last of many rows tell; extraordinary_holidays with surplus far off |
      | 055-C-216 | 2027-12 | 2027-12-07 | buy  | 36       | 68585            | 70331.40000    | 324280.80        | 0             | 2027-12-08   | 70386.56                 | 0                              | 2027-11-17: 0.009672, 2027-11-18 to 2027-11-23: 0.009589, 2027-11-24: 12.809223, 2027-11-25: 0.009589, 2027-11-26: 12.869223, 2027-11-29: 12.929223, 2027-11-30: 12.949223, 2027-12-01: 0.009608, 2027-12-02: 10.119589, 2027-12-03: 10.639305, 2027-12-07: 0.009604 | 2027-11-17 to 2027-11-23: 20000, 2027-11-24: 9000.00, 2027-11-25 to 2027-12-07: 20000 | 2027-11-23, 2027-11-24, 2027-11-25, 2027-11-26, 2027-11-29, 2027-11-30, 2027-12-02, 2027-12-03, 2027-12-06, 2027-12-10, 2027-12-14, 2027-12-16, 2027-12-20 | amount above a boundary of b3 factor to 7 decimals, by under 1e-4 of the last place |
      | 055-C-217 | 2027-07 | 2026-06-22 | sell | 1499595  | 120000           | 57483.30       | 158983485143.68  | 14995.95      | 2026-06-24   | 57538.32                 | 0                              | 2027-04-02: 5.99, 2026-06-24: 6.855844, 2026-06-23: 6.715844, 2026-06-22: 6.575844, 2026-06-19: 6.21, 2026-06-18: 6.845844, 2026-06-17: 6.705844, 2026-06-16: 6.565844, 2026-06-15: 0.015844 | 2026-06-24: 6788.98, 2026-06-22: 6789.29, 2026-06-18: 6789.58, 2026-06-16: 6788.92, 2026-06-23: 6789.62, 2026-06-19: 6788.96, 2026-06-17: 6789.25 | 2027-04-02, 2026-06-19, 2026-06-17, 2026-06-23, 2026-06-18, 2026-06-15 | corrected_previous_price below a boundary of b3 factor to 7 decimals, by under 1e-5 of the last place |
      | 055-C-218 | 2026-10 | 2026-10-06 | buy  | 4136085  | 103298.64        | 103321.67      | 6569351622.70    | 41360.85      | 2026-10-08   | 103744.64                | 0                              | 2023-09-25: 20.459008, 2026-09-21: 20.459060, 2026-09-22: 20.459022, 2026-09-23: 20.459074, 2026-09-24: 19.459008, 2026-09-25: 19.599008, 2026-09-28: 20.459008, 2026-09-29: 20.159008, 2026-09-30: 20.299008, 2026-10-01: 19.469008, 2026-10-02: 19.609008, 2026-10-05: 12.650821, 2026-10-06: 20.459071, 2029-10-04: 20.459008 | 2023-09-25: 14244.80, 2026-09-21: 14245.45, 2026-09-22: 14245.46, 2026-09-23: 14245.14, 2026-09-24 to 2026-10-02: 14244.80, 2026-10-05: 14244.85, 2026-10-06: 14244.86, 2029-10-04: 14244.80 | 2026-09-29, 2026-09-30, 2026-10-01, 2026-10-02, 2026-10-05, 2026-10-07 | corrected_previous_price above a boundary of b3 factor to 7 decimals, by under 1e-5 of the last place |

    @reading.dap-factor.text
    Examples:
      | id        | month   | date       | side | quantity | settlement_price | previous_price | amount           | amount_within | payment_date | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | ipca_pro_rata                  | extraordinary_holidays         | catches                        |
      | 055-C-219 | 2027-01 | 2027-01-04 | buy  | 5000000  | 100000           | 60390.49       | -346628828415.45 | 50000.00      | 2027-01-05   | 60387.370563             | 0.01                           | 2026-12-18 to 2026-12-24: 0.005040, 2026-12-28 to 2026-12-31: 0.005040, 2027-01-04: 0.006340, 2027-01-07: 0.002440, 2027-01-11 to 2027-01-12: 0.002440, 2027-01-13 to 2027-01-15: 0.005040 | 2026-12-18: 7000.56, 2026-12-21: 7000.07, 2026-12-22 to 2026-12-24: 7000.00, 2026-12-28 to 2026-12-30: 7000.00, 2026-12-31: 3150.00, 2027-01-04: 7000.37 | 2026-12-24, 2026-12-28, 2026-12-29, 2026-12-30, 2027-01-07, 2027-01-11, 2027-01-12, 2027-01-13, 2027-01-14, 2027-01-15 | corrected_previous_price exact through a quotient of previous_price; corrected_previous_price exact through a quotient of settlement_price |
      | 055-C-220 | 2026-01 | 2026-01-07 | sell | 36       | 68585            | 70331.40       | -348692.21       | 0.36          | 2026-01-08   | 70522.178993             | 0.01                           | 2025-12-16: 0.007643, 2025-12-17 to 2025-12-22: 0.007560, 2025-12-23: 12.807194, 2025-12-24 to 2025-12-25: 0.007560, 2025-12-26: 12.867194, 2025-12-29: 12.927194, 2025-12-30: 12.947194, 2025-12-31: 0.007579, 2026-01-02: 10.117560, 2026-01-05: 10.637276, 2026-01-07: 0.007575 | 2025-12-16 to 2025-12-22: 20000, 2025-12-23: 9000.00, 2025-12-24 to 2025-12-31: 20000, 2026-01-02 to 2026-01-07: 20000 | 2025-12-22, 2025-12-23, 2025-12-24, 2025-12-26, 2025-12-29, 2025-12-30, 2026-01-02, 2026-01-05, 2026-01-06, 2026-01-13, 2026-01-14, 2026-01-16 | amount just above a boundary of as b3 does to 2 decimals; amount above a boundary of as b3 does to 2 decimals, by under 1e-3 of the last place |
      | 055-C-221 | 2028-06 | 2027-02-05 | buy  | 4136085  | 103298.64        | 103321.67      | 14055217080.02   | 41360.85      | 2027-02-10   | 104077.937166            | 0.01                           | 2028-06-19: 4.43, 2028-06-16: 15.68, 2027-02-05: 40.760415, 2027-02-04: 12.750240, 2027-02-03: 12.750240, 2027-02-02: 12.310240, 2027-02-01: 12.310240, 2027-01-29: 41.180379, 2027-01-28: 41.180379, 2027-01-27: 40.590379, 2027-01-26: 40.590379, 2027-01-25: 41.350379, 2027-01-22: 41.350379, 2027-01-21: 40.760379, 2027-01-20: 40.760379, 2027-01-19: 40.760444 | 2027-01-19: 17442.71, 2027-01-20 to 2027-01-28: 17441.97, 2027-01-29: 17442.27, 2027-02-01: 17442.72, 2027-02-02: 17442.87, 2027-02-03: 17442.05, 2027-02-04: 17442.20, 2027-02-05: 17442.35 | 2028-06-20, 2027-02-04, 2027-02-01, 2027-01-27, 2028-06-19, 2027-02-03, 2027-01-29, 2028-06-16, 2027-02-02, 2027-01-28 | corrected_previous_price below a boundary of b3 dap factor to 7 decimals, by under 1e-3 of the last place |
      | 055-C-222 | 2028-05 | 2028-05-16 | sell | 4136085  | 103298.64        | 103321.67      | -70113347450.72  | 41360.85      | 2028-05-17   | 103390.324302            | 0.01                           | 2025-05-08: 1, 2026-05-08 to 2026-05-12: 1, 2026-05-15 to 2026-05-18: 1, 2028-04-27: 1.67, 2028-04-28: 1.85, 2028-05-02: 1.60, 2028-05-03: 1.78, 2028-05-04: 1.96, 2028-05-05: 1.17, 2028-05-08: 0, 2028-05-09: 4.133884, 2028-05-10: 4.173884, 2028-05-11: 4.213884, 2028-05-12: 3.363884, 2028-05-13: 1, 2028-05-14: 1, 2028-05-15: 3.403884, 2028-05-16: 3.443884, 2028-05-17: 3.483884, 2028-05-18: 3.523884, 2030-05-08 to 2030-05-10: 1, 2030-05-15 to 2030-05-17: 1, 2031-05-18: 1 | 2017-11-02 to 2025-05-09: 20000, 2028-04-27 to 2028-04-28: 20000, 2028-05-02 to 2028-05-12: 20000, 2028-05-13: 20000, 2028-05-14: 20000, 2028-05-15 to 2028-05-18: 20000, 2031-05-18: 20000 | 2001-02-14, 2028-05-08, 2028-05-09, 2028-05-10, 2028-05-11, 2028-05-12, 2028-05-15 | ipca_pro_rata: the last of many rows tell; extraordinary_holidays with surplus far off |
      | 055-C-223 | 2027-12 | 2027-12-07 | buy  | 36       | 68585            | 70331.40000    | 324282.57        | 0.36          | 2027-12-08   | 70386.569833             | 0.01                           | 2027-11-17: 0.009672, 2027-11-18 to 2027-11-23: 0.009589, 2027-11-24: 12.809223, 2027-11-25: 0.009589, 2027-11-26: 12.869223, 2027-11-29: 12.929223, 2027-11-30: 12.949223, 2027-12-01: 0.009608, 2027-12-02: 10.119589, 2027-12-03: 10.639305, 2027-12-07: 0.009604 | 2027-11-17 to 2027-11-23: 20000, 2027-11-24: 9000.00, 2027-11-25 to 2027-12-07: 20000 | 2027-11-23, 2027-11-24, 2027-11-25, 2027-11-26, 2027-11-29, 2027-11-30, 2027-12-02, 2027-12-03, 2027-12-06, 2027-12-10, 2027-12-14, 2027-12-16, 2027-12-20 | amount above a boundary of b3 factor to 7 decimals, by under 1e-4 of the last place |
      | 055-C-224 | 2027-07 | 2026-06-22 | sell | 1499595  | 120000           | 57483.30       | 158983401463.24  | 14995.95      | 2026-06-24   | 57538.352877             | 0.01                           | 2027-04-02: 5.99, 2026-06-24: 6.855844, 2026-06-23: 6.715844, 2026-06-22: 6.575844, 2026-06-19: 6.21, 2026-06-18: 6.845844, 2026-06-17: 6.705844, 2026-06-16: 6.565844, 2026-06-15: 0.015844 | 2026-06-24: 6788.98, 2026-06-22: 6789.29, 2026-06-18: 6789.58, 2026-06-16: 6788.92, 2026-06-23: 6789.62, 2026-06-19: 6788.96, 2026-06-17: 6789.25 | 2027-04-02, 2026-06-19, 2026-06-17, 2026-06-23, 2026-06-18, 2026-06-15 | corrected_previous_price below a boundary of b3 factor to 7 decimals, by under 1e-5 of the last place |
      | 055-C-225 | 2026-10 | 2026-10-06 | buy  | 4136085  | 103298.64        | 103321.67      | 6569895733.43    | 41360.85      | 2026-10-08   | 103744.676940            | 0.01                           | 2023-09-25: 20.459008, 2026-09-21: 20.459060, 2026-09-22: 20.459022, 2026-09-23: 20.459074, 2026-09-24: 19.459008, 2026-09-25: 19.599008, 2026-09-28: 20.459008, 2026-09-29: 20.159008, 2026-09-30: 20.299008, 2026-10-01: 19.469008, 2026-10-02: 19.609008, 2026-10-05: 12.650821, 2026-10-06: 20.459071, 2029-10-04: 20.459008 | 2023-09-25: 14244.80, 2026-09-21: 14245.45, 2026-09-22: 14245.46, 2026-09-23: 14245.14, 2026-09-24 to 2026-10-02: 14244.80, 2026-10-05: 14244.85, 2026-10-06: 14244.86, 2029-10-04: 14244.80 | 2026-09-29, 2026-09-30, 2026-10-01, 2026-10-02, 2026-10-05, 2026-10-07 | corrected_previous_price above a boundary of b3 factor to 7 decimals, by under 1e-5 of the last place |

    @reading.dap-postponed-correction.no-di-term @reading.dap-factor.b3
    Examples:
      | id        | month   | date       | side | quantity | settlement_price | previous_price | amount           | amount_within | payment_date | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | ipca_pro_rata                  | extraordinary_holidays         | catches                        |
      | 055-C-226 | 2024-06 | 2024-06-24 | buy  | 4136085  | 103298.64        | 103321.67      | 665314915255.87  | 41360.85      | 2024-06-26   | 145168.91                | 0                              | 2021-06-12: 20.458594, 2024-06-07: 20.458646, 2024-06-10: 20.458608, 2024-06-11: 20.458660, 2024-06-12: 19.458594, 2024-06-13: 19.598594, 2024-06-14: 19.738594, 2024-06-15: 20.458594, 2024-06-16: 20.458594, 2024-06-17: 20.158594, 2024-06-18: 20.298594, 2024-06-19: 19.468594, 2024-06-20: 19.608594, 2024-06-21: 12.650407, 2024-06-24: 20.458657, 2027-06-20: 20.458594 | 2021-06-12: 14244.80, 2024-06-07: 14245.45, 2024-06-10: 14245.46, 2024-06-11: 14245.14, 2024-06-12 to 2024-06-13: 14244.80, 2024-06-14: 20000, 2024-06-15: 14244.80, 2024-06-16: 14244.80, 2024-06-17 to 2024-06-20: 14244.80, 2024-06-21: 14244.85, 2024-06-24: 14244.86, 2027-06-20: 14244.80 | 2024-06-17, 2024-06-18, 2024-06-19, 2024-06-20, 2024-06-21, 2024-06-25 | corrected_previous_price just above a boundary of b3 dap factor to 7 decimals; corrected_previous_price above a boundary of b3 dap factor to 7 decimals, by under 1e-3 of the last place |

    @reading.dap-postponed-correction.no-di-term @reading.dap-factor.text
    Examples:
      | id        | month   | date       | side | quantity | settlement_price | previous_price | amount           | amount_within | payment_date | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | ipca_pro_rata                  | extraordinary_holidays         | catches                        |
      | 055-C-227 | 2024-06 | 2024-06-24 | buy  | 4136085  | 103298.64        | 103321.67      | 665315232921.20  | 41360.85      | 2024-06-26   | 145168.931567            | 0.01                           | 2021-06-12: 20.458594, 2024-06-07: 20.458646, 2024-06-10: 20.458608, 2024-06-11: 20.458660, 2024-06-12: 19.458594, 2024-06-13: 19.598594, 2024-06-14: 19.738594, 2024-06-15: 20.458594, 2024-06-16: 20.458594, 2024-06-17: 20.158594, 2024-06-18: 20.298594, 2024-06-19: 19.468594, 2024-06-20: 19.608594, 2024-06-21: 12.650407, 2024-06-24: 20.458657, 2027-06-20: 20.458594 | 2021-06-12: 14244.80, 2024-06-07: 14245.45, 2024-06-10: 14245.46, 2024-06-11: 14245.14, 2024-06-12 to 2024-06-13: 14244.80, 2024-06-14: 20000, 2024-06-15: 14244.80, 2024-06-16: 14244.80, 2024-06-17 to 2024-06-20: 14244.80, 2024-06-21: 14244.85, 2024-06-24: 14244.86, 2027-06-20: 14244.80 | 2024-06-17, 2024-06-18, 2024-06-19, 2024-06-20, 2024-06-21, 2024-06-25 | corrected_previous_price just above a boundary of b3 dap factor to 7 decimals; corrected_previous_price above a boundary of b3 dap factor to 7 decimals, by under 1e-3 of the last place |

    @reading.dap-postponed-correction.none @reading.dap-factor.b3
    Examples:
      | id        | month   | date       | side | quantity | settlement_price | previous_price | amount           | amount_within | payment_date | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | ipca_pro_rata                  | extraordinary_holidays         | catches                        |
      | 055-C-228 | 2024-06 | 2024-06-24 | buy  | 4136085  | 103298.64        | 103321.67      | 665323900243.51  | 41360.85      | 2024-06-26   | 145169.52                | 0                              | 2021-06-12: 20.458594, 2024-06-07: 20.458646, 2024-06-10: 20.458608, 2024-06-11: 20.458660, 2024-06-12: 19.458594, 2024-06-13: 19.598594, 2024-06-14: 19.738594, 2024-06-15: 20.458594, 2024-06-16: 20.458594, 2024-06-17: 20.158594, 2024-06-18: 20.298594, 2024-06-19: 19.468594, 2024-06-20: 19.608594, 2024-06-21: 12.650407, 2024-06-24: 20.458657, 2027-06-20: 20.458594 | 2021-06-12: 14244.80, 2024-06-07: 14245.45, 2024-06-10: 14245.46, 2024-06-11: 14245.14, 2024-06-12 to 2024-06-13: 14244.80, 2024-06-14: 20000, 2024-06-15: 14244.80, 2024-06-16: 14244.80, 2024-06-17 to 2024-06-20: 14244.80, 2024-06-21: 14244.85, 2024-06-24: 14244.86, 2027-06-20: 14244.80 | 2024-06-17, 2024-06-18, 2024-06-19, 2024-06-20, 2024-06-21, 2024-06-25 | corrected_previous_price just above a boundary of b3 dap factor to 7 decimals; corrected_previous_price above a boundary of b3 dap factor to 7 decimals, by under 1e-3 of the last place |

    @reading.dap-postponed-correction.none @reading.dap-factor.text
    Examples:
      | id        | month   | date       | side | quantity | settlement_price | previous_price | amount           | amount_within | payment_date | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | ipca_pro_rata                  | extraordinary_holidays         | catches                        |
      | 055-C-229 | 2024-06 | 2024-06-24 | buy  | 4136085  | 103298.64        | 103321.67      | 665324239424.74  | 41360.85      | 2024-06-26   | 145169.543027            | 0.01                           | 2021-06-12: 20.458594, 2024-06-07: 20.458646, 2024-06-10: 20.458608, 2024-06-11: 20.458660, 2024-06-12: 19.458594, 2024-06-13: 19.598594, 2024-06-14: 19.738594, 2024-06-15: 20.458594, 2024-06-16: 20.458594, 2024-06-17: 20.158594, 2024-06-18: 20.298594, 2024-06-19: 19.468594, 2024-06-20: 19.608594, 2024-06-21: 12.650407, 2024-06-24: 20.458657, 2027-06-20: 20.458594 | 2021-06-12: 14244.80, 2024-06-07: 14245.45, 2024-06-10: 14245.46, 2024-06-11: 14245.14, 2024-06-12 to 2024-06-13: 14244.80, 2024-06-14: 20000, 2024-06-15: 14244.80, 2024-06-16: 14244.80, 2024-06-17 to 2024-06-20: 14244.80, 2024-06-21: 14244.85, 2024-06-24: 14244.86, 2027-06-20: 14244.80 | 2024-06-17, 2024-06-18, 2024-06-19, 2024-06-20, 2024-06-21, 2024-06-25 | corrected_previous_price just above a boundary of b3 dap factor to 7 decimals; corrected_previous_price above a boundary of b3 dap factor to 7 decimals, by under 1e-3 of the last place |

  @oc055.II.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-230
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
      | id        | month   | date       | side | quantity | settlement_price | trade_price | trade_rate_pct | amount           | amount_within | payment_date | di_rates_pct                   | ipca_pro_rata                  | extraordinary_holidays         | catches                        |
      | 055-C-230 | 2028-06 | 2028-06-08 | sell | 9355     | 1000             | 1000        | none           | 0.00             | 0             | 2028-06-13   | 2028-05-31 to 2028-06-12: 0    | 2028-05-31 to 2028-06-07: 20000, 2028-06-08 to 2028-06-12: 9000.00 | 2028-06-01, 2028-06-05, 2028-06-07, 2028-06-09, 2028-06-12, 2028-06-14, 2028-06-16, 2028-06-20, 2028-06-22, 2028-06-26 | trade_price at its least; trade_price at its least, where it tells |
      | 055-C-231 | 2027-01 | 2027-01-04 | sell | 4253945  | 120000           | none        | 30             | 322647614526.16  | 42539.45      | 2027-01-05   | 2026-12-16 to 2026-12-24: 0.007900, 2026-12-28 to 2026-12-30: 0.007900, 2026-12-31: 0.003555 | 2026-12-16 to 2026-12-24: 6789.29, 2026-12-28 to 2026-12-31: 6789.29, 2027-01-04: 14936.44 | 2026-12-21, 2026-12-23, 2026-12-28, 2026-12-29, 2026-12-30, 2027-01-06, 2027-01-07, 2027-01-08, 2027-01-12, 2027-01-13, 2027-01-14, 2027-01-15 | trade_rate_pct at its most; di_rates_pct ending in the year before |
      | 055-C-232 | 2027-10 | 2027-10-11 | buy  | 5000000  | 120000           | 120000      | none           | 0.00             | 0             | 2027-10-14   | 2027-10-07 to 2027-10-11: 0.54, 2027-10-13 to 2027-10-15: 0.54 | 2027-10-15: 3000, 2027-10-14: 3000, 2027-10-13: 3000, 2027-10-11: 3000, 2027-10-08: 3000, 2027-10-06: 3000 | 2027-10-06, 2027-10-08, 2027-10-13, 2027-10-15, 2027-10-06, 2027-10-08, 2027-10-13, 2027-10-15 | trade_price at its most; trade_price at its most, where it tells |
      | 055-C-233 | 2028-11 | 2028-11-21 | sell | 5000000  | 120000           | 119999.99   | none           | -112499943750.00 | 50000.00      | 2028-12-01   | none                           | 2028-09-20 to 2028-10-02: 3000, 2028-11-06 to 2028-11-14: 3000, 2028-11-16 to 2028-11-17: 3000, 2028-11-21: 4500.00 | 2028-03-01, 2028-03-30, 2028-05-03, 2028-06-01, 2028-07-03, 2028-08-01, 2028-09-25, 2028-11-10, 2028-11-13, 2028-11-14, 2028-11-16, 2028-11-17, 2028-11-20, 2028-11-22, 2028-11-23, 2028-11-24, 2028-11-27, 2028-11-28, 2028-11-29, 2028-11-30 | a closed day taken off twice; clause *.4.a with di_rates_pct left out |
      | 055-C-234 | 2026-12 | 2025-12-22 | sell | 2830000  | 100000           | none        | 0.34           | 662220000.00     | 0             | 2026-01-07   | 2025-12-08 to 2025-12-15: 50, 2025-12-16 to 2025-12-18: 22.50, 2025-12-19 to 2025-12-30: 50, 2026-01-02 to 2026-01-06: 50, 2026-01-15 to 2026-01-19: 50 | 2025-12-08 to 2025-12-19: 20000, 2025-12-22: 3000, 2025-12-23: 20000, 2025-12-25: 20000 | 2025-12-15, 2025-12-17, 2025-12-19, 2025-12-23, 2025-12-24, 2025-12-26, 2025-12-29, 2025-12-30, 2026-01-02, 2026-01-05, 2026-01-06, 2026-01-15, 2026-01-16, 2026-01-19, 2026-12-14 | trade_rate_pct small; a holiday that tells on a day with no session |
      | 055-C-235 | 2026-12 | 2026-01-07 | sell | 2830000  | 100000           | none        | 14.01          | 159592614500.00  | 0             | 2026-01-08   | 2025-12-08 to 2025-12-15: 50, 2025-12-16 to 2025-12-18: 22.50, 2025-12-19 to 2025-12-31: 50, 2026-01-02 to 2026-01-07: 50, 2026-01-15 to 2026-01-19: 50, 2026-12-14: 6.26, 2026-12-15: 0 | 2025-12-08 to 2025-12-31: 20000, 2026-01-02 to 2026-01-07: 20000 | 2025-12-15, 2025-12-17, 2025-12-19, 2025-12-22, 2025-12-23, 2025-12-24, 2025-12-26, 2025-12-29, 2025-12-30, 2026-01-02, 2026-01-05, 2026-01-06, 2026-01-15, 2026-01-16, 2026-01-19, 2026-12-14, 2026-12-15 | a power kept to 12 decimals with clause *.3; a power kept to 12 decimals with clause *.2.a |
      | 055-C-236 | 2028-11 | 2028-11-13 | buy  | 2833400  | 99990.00         | none        | 13.79          | -231759228.03    | 28334.00      | 2028-11-17   | 2028-11-07 to 2028-11-14: 0.650040, 2028-11-16: 1.430088, 2028-11-17: 0.650040 | 2028-11-07 to 2028-11-14: 7931.68, 2028-11-16 to 2028-11-17: 7931.68 | 2028-11-10, 2028-11-14, 2028-11-16, 2028-11-21 | a holiday that spares a step   |
      | 055-C-237 | 2024-12 | 2025-01-08 | sell | 826937   | 101498.17        | 101598.17   | none           | -2336937228.57   | 8269.37       | 2025-01-09   | 2024-12-06 to 2024-12-17: 0, 2024-12-18: 0.00, 2024-12-19 to 2024-12-24: 0, 2024-12-26: 0, 2024-12-27: 11.91, 2024-12-30 to 2024-12-31: 0, 2025-01-02: 1.98, 2025-01-03 to 2025-01-06: 0, 2025-01-07: 11.872769, 2025-01-08: 0 | 2024-12-06 to 2024-12-20: 7072.65, 2024-12-23: 7074.87, 2024-12-24: 7072.65, 2024-12-26: 7072.65, 2024-12-27: 7073.39, 2024-12-30: 7073.03, 2024-12-31: 7073.22, 2025-01-02: 7073.44, 2025-01-03: 7073.55, 2025-01-06: 7072.91, 2025-01-07: 7073.02, 2025-01-08: 7073.13 | 2024-12-13, 2024-12-16, 2024-12-17, 2024-12-18, 2024-12-19, 2024-12-20, 2024-12-23, 2024-12-26, 2024-12-27, 2024-12-30, 2025-01-02, 2025-01-03, 2025-01-06, 2025-01-07, 2025-01-10 | payment_date moved by three closures |
      | 055-C-238 | 2025-10 | 2025-10-13 | sell | 826937   | 101498.17        | 101598.17   | none           | -163975198.33    | 8269.37       | 2025-10-15   | 2025-09-29 to 2025-10-06: 0.650040, 2025-10-08 to 2025-10-10: 0.650040, 2025-10-13: 0.975060 | 2025-09-29: 7931.89, 2025-09-30 to 2025-10-07: 7931.68, 2025-10-08: 7931.90, 2025-10-09 to 2025-10-10: 7931.68, 2025-10-13: 7931.69 | 2025-10-03, 2025-10-06, 2025-10-07, 2025-10-09, 2025-10-14 | di_rates_pct small with trade_price given |
      | 055-C-239 | 2028-04 | 2028-03-29 | buy  | 5000000  | 88419.77         | none        | -0.35          | 130324500000.00  | 0             | 2028-04-03   | 2025-03-21: 1, 2028-03-21 to 2028-03-24: 0, 2028-03-25: 1, 2028-03-26: 1, 2028-03-27 to 2028-03-31: 0, 2028-04-01: 1, 2028-04-02: 1, 2028-04-04: 0, 2031-04-04: 1 | 2025-03-21: 20000, 2026-03-23 to 2026-03-24: 20000, 2026-03-27: 20000, 2028-03-21 to 2028-03-24: 20000, 2028-03-25: 20000, 2028-03-26: 20000, 2028-03-27 to 2028-03-28: 20000, 2028-03-29 to 2028-03-31: 9000.00, 2030-03-21 to 2030-03-22: 20000, 2030-03-27 to 2030-03-28: 20000, 2031-03-28 to 2038-09-27: 20000 | 2028-03-22, 2028-03-24, 2028-03-28, 2028-03-30, 2028-03-31, 2028-04-04, 2028-04-05, 2028-04-06, 2028-04-07, 2028-04-10, 2028-04-11, 2028-04-12, 2028-04-17, 2028-04-18, 2028-04-19, 2028-04-20, 2028-04-24, 2028-04-25, 2028-04-26 | ipca_pro_rata: the first of many rows tell |
      | 055-C-240 | 2024-12 | 2025-01-08 | buy  | 5000000  | 120000           | 119999.99   | none           | 176828161585.87  | 50000.00      | 2025-01-16   | 2024-12-06 to 2024-12-17: 0, 2024-12-18: 0.00, 2024-12-19 to 2024-12-24: 0, 2024-12-26: 0, 2024-12-27: 11.91, 2024-12-30 to 2024-12-31: 0, 2025-01-02: 1.98, 2025-01-03 to 2025-01-06: 0, 2025-01-07: 11.872769, 2025-01-08: 0, 2025-01-09: 10.640000, 2025-01-10: 0.26 | 2024-12-06 to 2024-12-20: 7072.65, 2024-12-23: 7074.87, 2024-12-24: 7072.65, 2024-12-26: 7072.65, 2024-12-27: 7073.39, 2024-12-30: 7073.03, 2024-12-31: 7073.22, 2025-01-02: 7073.44, 2025-01-03: 7073.55, 2025-01-06: 7072.91, 2025-01-07: 7073.02, 2025-01-08: 7073.13 | 2024-12-13, 2024-12-16, 2024-12-17, 2024-12-18, 2024-12-19, 2024-12-20, 2024-12-23, 2024-12-26, 2024-12-27, 2024-12-30, 2025-01-02, 2025-01-03, 2025-01-06, 2025-01-07, 2025-01-09, 2025-01-10, 2025-01-13, 2025-01-14, 2025-01-15 | payment_date moved by three closures to the day after the last |
      | 055-C-241 | 2027-11 | 2027-10-28 | buy  | 2833400  | 99990.00         | none        | 13.79          | -7102200440.00   | 0             | 2027-10-29   | 2027-10-11: 0, 2027-10-13 to 2027-10-25: 0, 2027-10-26: 0.79, 2027-10-27 to 2027-10-28: 0, 2027-11-12: 9.665348, 2027-11-16: 50, 2027-11-17: 10.195348, 2027-11-18: 44.48, 2027-11-19: 50 | 2027-10-11: 20000, 2027-10-13 to 2027-10-19: 20000, 2027-10-20 to 2027-10-21: 9000.00, 2027-10-22 to 2027-10-28: 20000 | 2027-10-13, 2027-10-15, 2027-10-19, 2027-10-20, 2027-10-21, 2027-10-26, 2027-11-12, 2027-11-16, 2027-11-17, 2027-11-18, 2027-11-19 | amount just above a boundary of discounted to 2 decimals; amount above a boundary of discounted to 2 decimals, by under 1e-3 of the last place |

  @oc055.VIII.2.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-242
    Given the contract is T10
    And the contract month is 2025-12
    And the date is 2025-11-19
    And the side is sell
    And the quantity is 5000000
    And the settlement price is 50.0
    And the PTAX rates are 2025-11-09: 1, 2025-11-10 to 2025-11-14: 1, 2025-11-15: 1, 2025-11-16: 1, 2025-11-17: 1
    And the extraordinary holidays are 2025-09-10, 2025-09-12, 2025-09-16, 2025-09-18, 2025-09-22, 2025-09-24, 2025-09-26, 2025-09-30, 2025-10-02, 2025-10-06, 2025-10-08, 2025-10-10, 2025-10-14, 2025-10-16, 2025-10-20, 2025-10-22, 2025-10-24, 2025-10-28, 2025-11-18, 2025-12-01
    And the trade price is 200
    When the position is adjusted for the day
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-242 | a refusal as missing-market-data with ptax with a weekend |

  @oc055.VIII.2.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-243
    Given the contract is T10
    And the contract month is 2025-03
    And the date is 2024-12-26
    And the side is buy
    And the quantity is 5000000
    And the settlement price is 76.2975
    And the PTAX rates are 2021-12-23: 5.9290, 2024-12-17: 5.9290, 2024-12-18: 5.9375, 2024-12-19: 5.9363, 2024-12-20: 5.9351, 2024-12-23: 4.9290, 2024-12-24: 5.9303, 2024-12-26: 5.9376, 2027-12-23 to 2035-08-10: 5.9290
    And the extraordinary holidays are 2023-08-30, 2023-09-29, 2023-10-31, 2023-12-01, 2024-01-03, 2024-02-01, 2024-03-05, 2024-04-04, 2024-05-06, 2024-06-05, 2024-07-04, 2024-08-02, 2024-09-02, 2024-10-01, 2024-10-30, 2024-12-02, 2025-01-02, 2025-02-27, 2025-02-27, 2025-02-27
    And the trade price is 50.0175
    When the position is adjusted for the day
    Then the amount is 780200640000.00 within 50000.00
    And the currency is BRL
    And the payment date is 2024-12-27

    Examples:
      | id        | catches                        |
      | 055-C-243 | ptax: the first of many rows tell |

  @oc055.VIII.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-244
    Given the contract is T10
    And the contract month is 2027-01
    And the date is 2027-01-04
    And the side is sell
    And the quantity is 5000000
    And the settlement price is 50.0
    And the PTAX rates are 2023-12-24: 2, 2026-12-24: 1, 2026-12-25: 2, 2026-12-26: 2, 2026-12-27: 2, 2026-12-28 to 2026-12-30: 1, 2027-01-01: 2, 2027-01-02: 2, 2027-01-03: 2, 2027-01-04 to 2027-01-07: 1, 2030-01-07: 2
    And the extraordinary holidays are 2026-12-23, 2026-12-28, 2026-12-30, 2027-01-01, 2027-01-05, 2027-01-06, 2027-01-11, 2027-01-12, 2027-01-13, 2027-01-14, 2027-01-15, 2027-01-18, 2027-01-19
    And the trade price is 200
    When the position is adjusted for the day
    Then it is refused

    @reading.t10-last-day.expired
    Examples:
      | id        | catches                        |
      | 055-C-244 | the other calendar at one step; a trade on the expiry of its month |

  @oc055.VIII.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-245
    Given the contract is T10
    And the contract month is 2027-01
    And the date is 2027-01-04
    And the side is sell
    And the quantity is 5000000
    And the settlement price is 50.0
    And the PTAX rates are 2023-12-24: 2, 2026-12-24: 1, 2026-12-25: 2, 2026-12-26: 2, 2026-12-27: 2, 2026-12-28 to 2026-12-30: 1, 2027-01-01: 2, 2027-01-02: 2, 2027-01-03: 2, 2027-01-04 to 2027-01-07: 1, 2030-01-07: 2
    And the extraordinary holidays are 2026-12-23, 2026-12-28, 2026-12-30, 2027-01-01, 2027-01-05, 2027-01-06, 2027-01-11, 2027-01-12, 2027-01-13, 2027-01-14, 2027-01-15, 2027-01-18, 2027-01-19
    And the trade price is 200
    When the position is adjusted for the day
    Then the amount is 0.00
    And the currency is BRL

    @reading.t10-last-day.no-adjustment
    Examples:
      | id        | catches                        |
      | 055-C-245 | the other calendar at one step; a trade on the expiry of its month |

  @oc055.VIII.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-246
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
      | id        | month   | date       | side | quantity | settlement_price | previous_price | trade_price | amount             | amount_within | payment_date | ptax                           | extraordinary_holidays         | catches                        |
      | 055-C-246 | 2024-05 | 2024-04-26 | sell | 5000000  | 200              | 50             | none        | -15000000000000.00 | 0             | 2024-04-30   | 2021-04-29: 20, 2024-04-23 to 2024-04-30: 20, 2024-05-02: 20, 2027-04-30: 20 | 2024-04-25, 2024-04-29, 2024-05-03, 2024-05-06, 2075-11-11 | amount under -10,000,000,000,000; amount before truncation under -10,000,000,000,000 |
      | 055-C-247 | 2025-05 | 2025-04-28 | buy  | 1        | 50               | none           | 50.00       | 0.00               | 0             | 2025-04-30   | 2022-04-28: 20, 2025-04-23 to 2025-04-30: 20, 2025-05-02: 20, 2028-04-28: 20 | 2025-04-25, 2025-04-29, 2025-05-05, 2025-05-06, 2076-11-13 | trade_price at its least; trade_price at its least, where it tells |
      | 055-C-248 | 2027-04 | 2027-03-29 | buy  | 5000000  | 50.0             | none           | 200         | -7673325000000.00  | 0             | 2027-04-01   | 2030-04-13: 5.6505, 2027-04-10: 5.6505, 2027-04-05: 4.6505, 2027-03-31: 4.6505, 2027-03-27: 5.6505, 2027-03-22: 4.6505, 2027-04-13: 4.6505, 2027-04-08: 4.6505, 2027-04-04: 5.6505, 2027-03-29: 10.2311, 2027-03-26: 5.6505, 2024-03-22: 5.6505, 2027-04-11: 4.6505, 2027-04-07: 4.6505, 2027-04-03: 5.6505, 2027-03-28: 4.6505, 2027-03-24: 4.6505 | 2028-01-31, 2028-01-27, 2028-01-25, 2028-01-21, 2027-03-31, 2027-03-28, 2027-03-25, 2028-01-28, 2028-01-26, 2028-01-24, 2027-04-05, 2027-03-30, 2027-03-26 | ptax at its widest; ptax: a spike that tells |
      | 055-C-249 | 2027-01 | 2027-01-05 | buy  | 5000000  | 50               | 200            | none        | -4648125000000.00  | 0             | 2027-01-11   | 2023-12-20: 6.1977, 2024-12-19: 6.1950, 2024-12-20: 6.2006, 2024-12-26: 6.1954, 2025-01-03: 6.2014, 2026-12-17: 6.1978, 2026-12-18: 6.1937, 2026-12-21: 6.2008, 2026-12-22: 6.1967, 2026-12-23: 6.2023, 2026-12-24: 6.1982, 2026-12-28: 6.2012, 2026-12-29: 6.1971, 2026-12-30: 6.2027, 2026-12-31: 6.1986, 2027-01-05: 6.1975, 2027-01-07: 6.1999, 2027-01-11: 6.1977, 2028-12-29: 6.1973, 2029-01-02: 6.2003, 2029-01-08: 6.1951, 2030-01-08: 6.2021 | 2026-12-23, 2026-12-28, 2026-12-29, 2026-12-30, 2027-01-04, 2027-01-06, 2027-01-07, 2027-01-08, 2027-01-12, 2027-01-13, 2027-01-14 | previous_price at its most; previous_price at its most, where it tells |
      | 055-C-250 | 2024-08 | 2024-08-05 | sell | 1324209  | 118.0313         | 67.20          | none        | -447889156922.07   | 13242.09      | 2024-08-06   | 2013-12-17 to 2021-07-28: 6.6479, 2024-07-22: 6.6529, 2024-07-23: 6.6509, 2024-07-24: 6.6489, 2024-07-25: 6.6566, 2024-07-26: 6.6546, 2024-07-29: 5.6479, 2024-07-31: 5.6622, 2024-08-05: 6.6540, 2027-07-28: 6.6479 | 2024-07-30, 2024-07-31, 2024-08-01, 2024-08-02 | quantity at its widest; ptax: the last of many rows tell |
      | 055-C-251 | 2028-01 | 2027-12-27 | buy  | 5000000  | 50.0             | none           | 200         | -5520600000000.00  | 0             | 2028-01-04   | 2027-12-21 to 2027-12-28: 7.3608, 2027-12-29: 7.1400, 2027-12-30: 7.3608 | 2027-12-24, 2027-12-28, 2027-12-29, 2027-12-30, 2028-01-03, 2028-01-06 | closures on either side of a day with no session |

    @reading.t10-last-day.clause-2
    Examples:
      | id        | month   | date       | side | quantity | settlement_price | previous_price | trade_price | amount             | amount_within | payment_date | ptax                           | extraordinary_holidays         | catches                        |
      | 055-C-252 | 2027-01 | 2027-01-04 | sell | 5000000  | 50.0             | none           | 200         | 750000000000.00    | 0             | 2027-01-07   | 2023-12-24: 2, 2026-12-24: 1, 2026-12-25: 2, 2026-12-26: 2, 2026-12-27: 2, 2026-12-28 to 2026-12-30: 1, 2027-01-01: 2, 2027-01-02: 2, 2027-01-03: 2, 2027-01-04 to 2027-01-07: 1, 2030-01-07: 2 | 2026-12-23, 2026-12-28, 2026-12-30, 2027-01-01, 2027-01-05, 2027-01-06, 2027-01-11, 2027-01-12, 2027-01-13, 2027-01-14, 2027-01-15, 2027-01-18, 2027-01-19 | the other calendar at one step; a trade on the expiry of its month |

    @reading.t10-last-day.clause-3
    Examples:
      | id        | month   | date       | side | quantity | settlement_price | previous_price | trade_price | amount             | amount_within | payment_date | ptax                           | extraordinary_holidays         | catches                        |
      | 055-C-253 | 2027-01 | 2027-01-04 | sell | 5000000  | 50.0             | none           | 200         | 750000000000.00    | 0             | 2027-01-04   | 2023-12-24: 2, 2026-12-24: 1, 2026-12-25: 2, 2026-12-26: 2, 2026-12-27: 2, 2026-12-28 to 2026-12-30: 1, 2027-01-01: 2, 2027-01-02: 2, 2027-01-03: 2, 2027-01-04 to 2027-01-07: 1, 2030-01-07: 2 | 2026-12-23, 2026-12-28, 2026-12-30, 2027-01-01, 2027-01-05, 2027-01-06, 2027-01-11, 2027-01-12, 2027-01-13, 2027-01-14, 2027-01-15, 2027-01-18, 2027-01-19 | the other calendar at one step; a trade on the expiry of its month |

  @oc055.I.3 @derived
  Scenario Outline: futures.final_price, from 055-C-254
    Given the contract is DI1
    And the contract month is 2027-01
    And the extraordinary holidays are 2027-01-03, 2027-01-03, 2027-01-02, 2081-11-16, 2027-01-05, 2027-01-07, 2027-01-04
    When the final price is set
    Then the price is 100000

    Examples:
      | id        | catches                        |
      | 055-C-254 | extraordinary_holidays out of order; extraordinary_holidays with a repeat |

  @oc055.II.3 @derived
  Scenario Outline: futures.final_price, from 055-C-255
    Given the contract is DAP
    And the contract month is 2028-09
    And the extraordinary holidays are 2002-10-16, 2002-10-20, 2028-09-11, 2028-09-12, 2028-09-13, 2028-09-14, 2028-09-15, 2028-09-12
    When the final price is set
    Then the price is 100000

    Examples:
      | id        | catches                        |
      | 055-C-255 | extraordinary_holidays out of order; extraordinary_holidays with a repeat |

  @oc055.II.2.pro-rata @derived
  Scenario Outline: rates.ipca_pro_rata, from 055-C-256
    Given the date is 2024-12-26
    And the IPCA indices in force are <ipca_index>
    And the projection is <projection_pct>%
    When the IPCA pro rata is calculated
    Then the pro rata is <pro_rata> within 0.01

    @reading.dap-pro-rata-days.b3
    Examples:
      | id        | projection_pct | pro_rata | catches                | ipca_index                     |
      | 055-C-256 | -3             | 19787.92 | the first of two twins | 2021-10-15: 20000, 2024-10-15: 20000, 2024-11-15: 20000, 2024-12-15: 20000, 2025-01-15: 19400.00, 2028-01-15: 20000 |

    @reading.dap-pro-rata-days.text
    Examples:
      | id        | projection_pct | pro_rata | catches                | ipca_index                     |
      | 055-C-257 | -3             | 19769.27 | the first of two twins | 2021-10-15: 20000, 2024-10-15: 20000, 2024-11-15: 20000, 2024-12-15: 20000, 2025-01-15: 19400.00, 2028-01-15: 20000 |

    @reading.dap-pro-rata-days.mixed
    Examples:
      | id        | projection_pct | pro_rata | catches                | ipca_index                     |
      | 055-C-258 | -3             | 19797.97 | the first of two twins | 2021-10-15: 20000, 2024-10-15: 20000, 2024-11-15: 20000, 2024-12-15: 20000, 2025-01-15: 19400.00, 2028-01-15: 20000 |

    @reading.dap-pro-rata-days.b3
    Examples:
      | id        | projection_pct | pro_rata | catches                | ipca_index                     |
      | 055-C-259 | -3             | 2968.19  | ipca_index ignored     | 2021-10-15: 20000, 2024-10-15: 20000, 2024-11-15: 20000, 2024-12-15: 3000, 2025-01-15: 19400.00, 2028-01-15: 20000 |

    @reading.dap-pro-rata-days.text
    Examples:
      | id        | projection_pct | pro_rata | catches                | ipca_index                     |
      | 055-C-260 | -3             | 2965.39  | ipca_index ignored     | 2021-10-15: 20000, 2024-10-15: 20000, 2024-11-15: 20000, 2024-12-15: 3000, 2025-01-15: 19400.00, 2028-01-15: 20000 |

    @reading.dap-pro-rata-days.mixed
    Examples:
      | id        | projection_pct | pro_rata | catches                | ipca_index                     |
      | 055-C-261 | -3             | 2969.69  | ipca_index ignored     | 2021-10-15: 20000, 2024-10-15: 20000, 2024-11-15: 20000, 2024-12-15: 3000, 2025-01-15: 19400.00, 2028-01-15: 20000 |

    @reading.dap-pro-rata-days.b3
    Examples:
      | id        | projection_pct | pro_rata | catches                | ipca_index                     |
      | 055-C-262 | 10.85          | 3110.13  | projection_pct ignored | 2021-10-15: 20000, 2024-10-15: 20000, 2024-11-15: 20000, 2024-12-15: 3000, 2025-01-15: 19400.00, 2028-01-15: 20000 |

    @reading.dap-pro-rata-days.text
    Examples:
      | id        | projection_pct | pro_rata | catches                | ipca_index                     |
      | 055-C-263 | 10.85          | 3120.06  | projection_pct ignored | 2021-10-15: 20000, 2024-10-15: 20000, 2024-11-15: 20000, 2024-12-15: 3000, 2025-01-15: 19400.00, 2028-01-15: 20000 |

    @reading.dap-pro-rata-days.mixed
    Examples:
      | id        | projection_pct | pro_rata | catches                | ipca_index                     |
      | 055-C-264 | 10.85          | 3104.80  | projection_pct ignored | 2021-10-15: 20000, 2024-10-15: 20000, 2024-11-15: 20000, 2024-12-15: 3000, 2025-01-15: 19400.00, 2028-01-15: 20000 |

  @oc055.II.4.a @derived
  Scenario Outline: rates.ipca_pro_rata, from 055-C-265
    Given the date is 2028-03-02
    And the IPCA indices in force are 2028-01-15: 14903.06, 2028-04-15: 20000, 2028-02-15: 20000, 2031-04-15: 20000, 2028-03-15: 20000, 2034-04-15: 14904.06
    And the projection is -3%
    And the extraordinary holidays are <extraordinary_holidays>
    When the IPCA pro rata is calculated
    Then the pro rata is <pro_rata> within 0.01

    @reading.dap-holiday-pro-rata.stops @reading.dap-pro-rata-days.b3
    Examples:
      | id        | pro_rata | extraordinary_holidays         | catches                        |
      | 055-C-265 | 19834.55 | 2028-02-18, 2028-02-21, 2028-02-22, 2028-02-23, 2028-02-24, 2028-02-25, 2028-02-28, 2028-03-01, 2028-03-14, 2028-03-15, 2028-02-18, 2028-02-21, 2028-02-22, 2028-02-23, 2028-02-24, 2028-02-25, 2028-02-28, 2028-03-01, 2028-03-14, 2028-03-15 | a closure across a month's end; a closure of nearly a fortnight |

    @reading.dap-holiday-pro-rata.stops @reading.dap-pro-rata-days.text
    Examples:
      | id        | pro_rata | extraordinary_holidays         | catches                        |
      | 055-C-266 | 19818.08 | 2028-02-18, 2028-02-21, 2028-02-22, 2028-02-23, 2028-02-24, 2028-02-25, 2028-02-28, 2028-03-01, 2028-03-14, 2028-03-15, 2028-02-18, 2028-02-21, 2028-02-22, 2028-02-23, 2028-02-24, 2028-02-25, 2028-02-28, 2028-03-01, 2028-03-14, 2028-03-15 | a closure across a month's end; a closure of nearly a fortnight |

    @reading.dap-holiday-pro-rata.stops @reading.dap-pro-rata-days.mixed
    Examples:
      | id        | pro_rata | extraordinary_holidays         | catches                        |
      | 055-C-267 | 19818.08 | 2028-02-18, 2028-02-21, 2028-02-22, 2028-02-23, 2028-02-24, 2028-02-25, 2028-02-28, 2028-03-01, 2028-03-14, 2028-03-15, 2028-02-18, 2028-02-21, 2028-02-22, 2028-02-23, 2028-02-24, 2028-02-25, 2028-02-28, 2028-03-01, 2028-03-14, 2028-03-15 | a closure across a month's end; a closure of nearly a fortnight |

    @reading.dap-holiday-pro-rata.counts
    Examples:
      | id        | pro_rata | extraordinary_holidays         | catches                        |
      | 055-C-268 | 19681.93 | 2028-02-18, 2028-02-21, 2028-02-22, 2028-02-23, 2028-02-24, 2028-02-25, 2028-02-28, 2028-03-01, 2028-03-14, 2028-03-15, 2028-02-18, 2028-02-21, 2028-02-22, 2028-02-23, 2028-02-24, 2028-02-25, 2028-02-28, 2028-03-01, 2028-03-14, 2028-03-15 | a closure across a month's end; a closure of nearly a fortnight |

    @reading.dap-holiday-pro-rata.stops @reading.dap-pro-rata-days.b3
    Examples:
      | id        | pro_rata | extraordinary_holidays         | catches                        |
      | 055-C-269 | 19797.97 | 2028-02-18, 2028-02-21, 2028-02-22, 2028-02-23, 2028-02-24, 2028-02-25, 2028-02-28, 2028-02-26, 2028-03-14, 2028-03-15, 2028-02-18, 2028-02-21, 2028-02-22, 2028-02-23, 2028-02-24, 2028-02-25, 2028-02-28, 2028-02-26, 2028-03-14, 2028-03-15 | extraordinary_holidays ignored |

    @reading.dap-holiday-pro-rata.stops @reading.dap-pro-rata-days.text
    Examples:
      | id        | pro_rata | extraordinary_holidays         | catches                        |
      | 055-C-270 | 19779.70 | 2028-02-18, 2028-02-21, 2028-02-22, 2028-02-23, 2028-02-24, 2028-02-25, 2028-02-28, 2028-02-26, 2028-03-14, 2028-03-15, 2028-02-18, 2028-02-21, 2028-02-22, 2028-02-23, 2028-02-24, 2028-02-25, 2028-02-28, 2028-02-26, 2028-03-14, 2028-03-15 | extraordinary_holidays ignored |

    @reading.dap-holiday-pro-rata.stops @reading.dap-pro-rata-days.mixed
    Examples:
      | id        | pro_rata | extraordinary_holidays         | catches                        |
      | 055-C-271 | 19779.70 | 2028-02-18, 2028-02-21, 2028-02-22, 2028-02-23, 2028-02-24, 2028-02-25, 2028-02-28, 2028-02-26, 2028-03-14, 2028-03-15, 2028-02-18, 2028-02-21, 2028-02-22, 2028-02-23, 2028-02-24, 2028-02-25, 2028-02-28, 2028-02-26, 2028-03-14, 2028-03-15 | extraordinary_holidays ignored |

    @reading.dap-holiday-pro-rata.counts
    Examples:
      | id        | pro_rata | extraordinary_holidays         | catches                        |
      | 055-C-272 | 19681.93 | 2028-02-18, 2028-02-21, 2028-02-22, 2028-02-23, 2028-02-24, 2028-02-25, 2028-02-28, 2028-02-26, 2028-03-14, 2028-03-15, 2028-02-18, 2028-02-21, 2028-02-22, 2028-02-23, 2028-02-24, 2028-02-25, 2028-02-28, 2028-02-26, 2028-03-14, 2028-03-15 | extraordinary_holidays ignored |

  @oc055.II.2.pro-rata @derived
  Scenario Outline: rates.ipca_pro_rata, from 055-C-273
    Given the date is 2027-01-05
    And the IPCA indices in force are 2027-01-15: 9000.00, 2026-11-15: 9000.00, 2026-10-15: 20000
    And the projection is -3%
    And the extraordinary holidays are 2026-12-14, 2026-12-21, 2026-12-22, 2026-12-23, 2026-12-24, 2026-12-28, 2026-12-29, 2026-12-30, 2027-01-02, 2027-01-04, 2027-01-06, 2027-01-08, 2027-01-11
    When the IPCA pro rata is calculated
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-273 | a refusal as missing-market-data with projection_pct negative; a refusal as missing-market-data with ipca_index with a weekend |

  @oc055.II.2.pro-rata @derived
  Scenario Outline: rates.ipca_pro_rata, from 055-C-274
    Given the date is <date>
    And the IPCA indices in force are <ipca_index>
    And the projection is <projection_pct>%
    And the extraordinary holidays are <extraordinary_holidays>
    When the IPCA pro rata is calculated
    Then the pro rata is <pro_rata> within <pro_rata_within>

    Examples:
      | id        | date       | projection_pct | pro_rata | pro_rata_within | ipca_index                     | extraordinary_holidays         | catches                        |
      | 055-C-274 | 2027-07-12 | 12             | 3308.47  | 0.01            | 2024-05-15: 3001, 2027-05-15: 3000, 2027-06-15: 3000, 2027-07-15: 3000, 2027-08-15: 3000, 2030-08-15: 3001 | none                           | 9 July taken as closed; projection_pct at its most |
      | 055-C-275 | 2028-11-22 | 0              | 20000.00 | 0               | 2022-09-15: 20000, 2031-12-15: 20000, 2028-12-15: 20000, 2028-09-15: 19400.00, 2025-09-15: 19400.00, 2034-12-15: 20000, 2028-11-15: 20000, 2028-10-15: 20000 | 2028-12-15, 2028-12-05, 2028-11-30, 2028-11-24, 2028-11-16, 2028-11-10, 2028-10-06, 2028-12-14, 2028-12-04, 2028-11-28, 2028-11-23, 2028-11-14, 2028-11-09, 2028-09-29, 2028-12-13, 2028-12-01, 2028-11-27, 2028-11-17, 2028-11-13, 2028-11-08 | beside 20 November after 2024  |
      | 055-C-276 | 2027-02-05 | 10.03          | 20920.58 | 0.01            | 2027-01-15: 19400.00, 2026-10-15: 20000, 2026-11-15: 20000 | 2026-12-22, 2026-12-28, 2026-12-14, 2026-12-23, 2026-12-29, 2026-12-21, 2026-12-24, 2026-12-30 | just before Carnival; 25 January taken as closed |

  @oc055.II.4.a @derived
  Scenario Outline: rates.ipca_pro_rata, from 055-C-277
    Given the date is <date>
    And the IPCA indices in force are <ipca_index>
    And the projection is <projection_pct>%
    And the extraordinary holidays are <extraordinary_holidays>
    When the IPCA pro rata is calculated
    Then the pro rata is <pro_rata> within 0.01

    @reading.dap-holiday-pro-rata.counts
    Examples:
      | id        | date       | projection_pct | pro_rata | ipca_index                     | extraordinary_holidays         | catches                        |
      | 055-C-277 | 2026-01-02 | -0.06          | 6599.94  | 2022-10-15: 3001, 2026-01-15: 3001, 2025-12-15: 6602.20, 2025-11-15: 3001, 2025-10-15: 3001, 2029-01-15: 3001 | 2079-06-14, 2025-12-29, 2025-12-26, 2025-12-18, 2025-12-14, 2025-12-12, 2025-12-10, 2025-11-12, 2025-11-10, 2025-11-06, 2025-11-04, 2025-10-31, 2025-10-29, 2025-10-27, 2025-10-23, 2025-10-21, 2025-10-17, 2025-10-15, 2025-10-13, 2025-10-09 | a closure by a year's end; ipca_index: a spike that tells |
      | 055-C-278 | 2026-01-05 | 0.03           | 11070.47 | 2025-12-15: 11068.41           | 2026-03-23, 2026-03-17, 2026-03-11, 2026-03-05, 2026-02-27, 2026-02-23, 2026-01-20, 2025-12-23, 2025-12-19, 2025-12-17, 2026-03-19, 2026-03-13, 2026-03-09, 2026-03-03, 2026-02-25, 2026-02-19, 2025-12-24, 2025-12-22, 2025-12-18, 2025-12-16 | projection_pct small; the first of many holidays tells |
      | 055-C-279 | 2026-06-08 | 10.03          | 3222.96  | 2023-04-15: 3001, 2026-07-15: 3000, 2026-06-15: 3000, 2026-05-15: 3000, 2026-04-15: 3000, 2029-07-15: 3001 | 2026-06-11, 2026-06-09, 2026-06-02, 2026-06-10, 2026-06-05, 2026-06-11, 2026-06-09, 2026-06-02, 2026-06-10, 2026-06-05 | Corpus Christi taken as open   |

    @reading.dap-holiday-pro-rata.counts @reading.dap-pro-rata-days.b3
    Examples:
      | id        | date       | projection_pct | pro_rata | ipca_index                     | extraordinary_holidays         | catches                        |
      | 055-C-280 | 2028-11-30 | 11.99          | 21045.57 | 2022-09-15: 20000, 2031-12-15: 20000, 2028-09-15: 19400.00, 2025-09-15: 19400.00, 2034-12-15: 20000, 2028-11-15: 20000, 2028-10-15: 20000 | 2028-10-02, 2028-10-09, 2028-11-09, 2028-11-10, 2028-11-13, 2028-11-14, 2028-11-16, 2028-11-17, 2028-11-21, 2028-11-24, 2028-11-27, 2028-11-28, 2028-11-29, 2028-12-01, 2028-12-04, 2028-12-05, 2028-12-06, 2028-12-14, 2028-12-15, 2028-12-18 | 20 November taken as open after 2024 |

    @reading.dap-holiday-pro-rata.counts @reading.dap-pro-rata-days.mixed
    Examples:
      | id        | date       | projection_pct | pro_rata | ipca_index                     | extraordinary_holidays         | catches                        |
      | 055-C-281 | 2028-11-30 | 11.99          | 20994.56 | 2022-09-15: 20000, 2031-12-15: 20000, 2028-09-15: 19400.00, 2025-09-15: 19400.00, 2034-12-15: 20000, 2028-11-15: 20000, 2028-10-15: 20000 | 2028-10-02, 2028-10-09, 2028-11-09, 2028-11-10, 2028-11-13, 2028-11-14, 2028-11-16, 2028-11-17, 2028-11-21, 2028-11-24, 2028-11-27, 2028-11-28, 2028-11-29, 2028-12-01, 2028-12-04, 2028-12-05, 2028-12-06, 2028-12-14, 2028-12-15, 2028-12-18 | 20 November taken as open after 2024 |

    @reading.dap-holiday-pro-rata.counts @reading.dap-pro-rata-days.text
    Examples:
      | id        | date       | projection_pct | pro_rata | ipca_index                     | extraordinary_holidays         | catches                        |
      | 055-C-282 | 2028-11-30 | 11.99          | 21108.08 | 2022-09-15: 20000, 2031-12-15: 20000, 2028-09-15: 19400.00, 2025-09-15: 19400.00, 2034-12-15: 20000, 2028-11-15: 20000, 2028-10-15: 20000 | 2028-10-02, 2028-10-09, 2028-11-09, 2028-11-10, 2028-11-13, 2028-11-14, 2028-11-16, 2028-11-17, 2028-11-21, 2028-11-24, 2028-11-27, 2028-11-28, 2028-11-29, 2028-12-01, 2028-12-04, 2028-12-05, 2028-12-06, 2028-12-14, 2028-12-15, 2028-12-18 | 20 November taken as open after 2024 |

    @reading.dap-holiday-pro-rata.stops
    Examples:
      | id        | date       | projection_pct | pro_rata | ipca_index                     | extraordinary_holidays         | catches                        |
      | 055-C-283 | 2026-01-02 | -0.06          | 6600.22  | 2022-10-15: 3001, 2026-01-15: 3001, 2025-12-15: 6602.20, 2025-11-15: 3001, 2025-10-15: 3001, 2029-01-15: 3001 | 2079-06-14, 2025-12-29, 2025-12-26, 2025-12-18, 2025-12-14, 2025-12-12, 2025-12-10, 2025-11-12, 2025-11-10, 2025-11-06, 2025-11-04, 2025-10-31, 2025-10-29, 2025-10-27, 2025-10-23, 2025-10-21, 2025-10-17, 2025-10-15, 2025-10-13, 2025-10-09 | a closure by a year's end; ipca_index: a spike that tells |
      | 055-C-284 | 2026-01-05 | 0.03           | 11069.83 | 2025-12-15: 11068.41           | 2026-03-23, 2026-03-17, 2026-03-11, 2026-03-05, 2026-02-27, 2026-02-23, 2026-01-20, 2025-12-23, 2025-12-19, 2025-12-17, 2026-03-19, 2026-03-13, 2026-03-09, 2026-03-03, 2026-02-25, 2026-02-19, 2025-12-24, 2025-12-22, 2025-12-18, 2025-12-16 | projection_pct small; the first of many holidays tells |
      | 055-C-285 | 2026-06-08 | 10.03          | 3259.10  | 2023-04-15: 3001, 2026-07-15: 3000, 2026-06-15: 3000, 2026-05-15: 3000, 2026-04-15: 3000, 2029-07-15: 3001 | 2026-06-11, 2026-06-09, 2026-06-02, 2026-06-10, 2026-06-05, 2026-06-11, 2026-06-09, 2026-06-02, 2026-06-10, 2026-06-05 | Corpus Christi taken as open   |

    @reading.dap-holiday-pro-rata.stops @reading.dap-pro-rata-days.b3
    Examples:
      | id        | date       | projection_pct | pro_rata | ipca_index                     | extraordinary_holidays         | catches                        |
      | 055-C-286 | 2028-11-30 | 11.99          | 20574.29 | 2022-09-15: 20000, 2031-12-15: 20000, 2028-09-15: 19400.00, 2025-09-15: 19400.00, 2034-12-15: 20000, 2028-11-15: 20000, 2028-10-15: 20000 | 2028-10-02, 2028-10-09, 2028-11-09, 2028-11-10, 2028-11-13, 2028-11-14, 2028-11-16, 2028-11-17, 2028-11-21, 2028-11-24, 2028-11-27, 2028-11-28, 2028-11-29, 2028-12-01, 2028-12-04, 2028-12-05, 2028-12-06, 2028-12-14, 2028-12-15, 2028-12-18 | 20 November taken as open after 2024 |

    @reading.dap-holiday-pro-rata.stops @reading.dap-pro-rata-days.mixed
    Examples:
      | id        | date       | projection_pct | pro_rata | ipca_index                     | extraordinary_holidays         | catches                        |
      | 055-C-287 | 2028-11-30 | 11.99          | 20574.29 | 2022-09-15: 20000, 2031-12-15: 20000, 2028-09-15: 19400.00, 2025-09-15: 19400.00, 2034-12-15: 20000, 2028-11-15: 20000, 2028-10-15: 20000 | 2028-10-02, 2028-10-09, 2028-11-09, 2028-11-10, 2028-11-13, 2028-11-14, 2028-11-16, 2028-11-17, 2028-11-21, 2028-11-24, 2028-11-27, 2028-11-28, 2028-11-29, 2028-12-01, 2028-12-04, 2028-12-05, 2028-12-06, 2028-12-14, 2028-12-15, 2028-12-18 | 20 November taken as open after 2024 |

    @reading.dap-holiday-pro-rata.stops @reading.dap-pro-rata-days.text
    Examples:
      | id        | date       | projection_pct | pro_rata | ipca_index                     | extraordinary_holidays         | catches                        |
      | 055-C-288 | 2028-11-30 | 11.99          | 20867.59 | 2022-09-15: 20000, 2031-12-15: 20000, 2028-09-15: 19400.00, 2025-09-15: 19400.00, 2034-12-15: 20000, 2028-11-15: 20000, 2028-10-15: 20000 | 2028-10-02, 2028-10-09, 2028-11-09, 2028-11-10, 2028-11-13, 2028-11-14, 2028-11-16, 2028-11-17, 2028-11-21, 2028-11-24, 2028-11-27, 2028-11-28, 2028-11-29, 2028-12-01, 2028-12-04, 2028-12-05, 2028-12-06, 2028-12-14, 2028-12-15, 2028-12-18 | 20 November taken as open after 2024 |

  @oc055.III.2 @derived
  Scenario Outline: rates.idi, from 055-C-289
    Given the date is 2024-07-11
    And the index date is <index_date>
    And the index value is <index_value>
    And the DI rates are 2023-06-06 to 2023-06-07: 50, 2023-06-09 to 2023-09-06: 50, 2023-09-08 to 2023-10-11: 50, 2023-10-13 to 2023-11-01: 50, 2023-11-03 to 2023-11-14: 50, 2023-11-16 to 2023-12-22: 50, 2023-12-26 to 2023-12-29: 50, 2024-01-02 to 2024-02-09: 50, 2024-02-14 to 2024-03-28: 50, 2024-04-01 to 2024-04-30: 50, 2024-05-02 to 2024-05-29: 50, 2024-05-31 to 2024-07-05: 50, 2024-07-08: 44.00, 2024-07-09 to 2024-07-12: 50
    And the extraordinary holidays are 2024-07-05, 2024-07-08, 2024-07-09, 2024-07-10
    When the IDI is brought up to date
    Then the index value is <resulting_index_value>

    @reading.idi-rounding.b3
    Examples:
      | id        | index_date | index_value | resulting_index_value | catches                |
      | 055-C-289 | 2023-06-07 | 10000       | 15537.95              | the first of two twins |

    @reading.idi-rounding.half-up
    Examples:
      | id        | index_date | index_value | resulting_index_value | catches                |
      | 055-C-290 | 2023-06-07 | 10000       | 15537.91              | the first of two twins |

    @reading.idi-rounding.truncate
    Examples:
      | id        | index_date | index_value | resulting_index_value | catches                |
      | 055-C-291 | 2023-06-07 | 10000       | 15536.33              | the first of two twins |

    @reading.idi-rounding.carried
    Examples:
      | id        | index_date | index_value | resulting_index_value | catches                |
      | 055-C-292 | 2023-06-07 | 10000       | 15537.96              | the first of two twins |

    @reading.idi-rounding.b3
    Examples:
      | id        | index_date | index_value | resulting_index_value | catches                |
      | 055-C-293 | 2023-06-12 | 10000       | 15488.03              | index_date ignored     |

    @reading.idi-rounding.half-up
    Examples:
      | id        | index_date | index_value | resulting_index_value | catches                |
      | 055-C-294 | 2023-06-12 | 10000       | 15488.00              | index_date ignored     |

    @reading.idi-rounding.truncate
    Examples:
      | id        | index_date | index_value | resulting_index_value | catches                |
      | 055-C-295 | 2023-06-12 | 10000       | 15486.42              | index_date ignored     |

    @reading.idi-rounding.carried
    Examples:
      | id        | index_date | index_value | resulting_index_value | catches                |
      | 055-C-296 | 2023-06-12 | 10000       | 15488.04              | index_date ignored     |

    @reading.idi-rounding.b3
    Examples:
      | id        | index_date | index_value | resulting_index_value | catches                |
      | 055-C-297 | 2023-06-12 | 2000000     | 3097607.58            | index_value ignored    |

    @reading.idi-rounding.half-up
    Examples:
      | id        | index_date | index_value | resulting_index_value | catches                |
      | 055-C-298 | 2023-06-12 | 2000000     | 3097607.66            | index_value ignored    |

    @reading.idi-rounding.truncate
    Examples:
      | id        | index_date | index_value | resulting_index_value | catches                |
      | 055-C-299 | 2023-06-12 | 2000000     | 3097605.84            | index_value ignored    |

    @reading.idi-rounding.carried
    Examples:
      | id        | index_date | index_value | resulting_index_value | catches                |
      | 055-C-300 | 2023-06-12 | 2000000     | 3097607.59            | index_value ignored    |

  @oc055.III.2 @derived
  Scenario Outline: rates.idi, from 055-C-301
    Given the date is <date>
    And the index date is <index_date>
    And the index value is <index_value>
    And the DI rates are <di_rates_pct>
    And the extraordinary holidays are <extraordinary_holidays>
    When the IDI is brought up to date
    Then it is refused

    Examples:
      | id        | date       | index_date | index_value | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-301 | 2027-01-06 | 2026-12-31 | 10000       | 2030-01-02: 0, 2027-01-03: 0, 2023-12-29: 0.00, 2027-01-06: 0, 2027-01-04: 0, 2026-12-29: 0 | 2081-06-19, 2027-01-05, 2027-01-01, 2027-01-07, 2027-01-02, 2026-12-30 | index_date on a day with no session, taken for the session after; a refusal as missing-market-data with extraordinary_holidays with a weekend |
      | 055-C-302 | 2028-12-26 | 2027-12-24 | 2000000     | 2024-12-06: 50, 2025-12-09: 50, 2025-12-15 to 2025-12-17: 50, 2025-12-22 to 2025-12-23: 50, 2027-12-13 to 2027-12-14: 50, 2027-12-17 to 2027-12-22: 50, 2027-12-24 to 2027-12-27: 50, 2029-12-12: 50, 2029-12-17 to 2029-12-24: 50, 2029-12-26 to 2029-12-27: 50, 2030-12-23: 50 | 2027-12-20, 2027-12-21, 2027-12-22, 2028-12-18, 2028-12-19, 2028-12-20, 2028-12-21, 2028-12-28, 2029-01-02 | a refusal as missing-market-data with date just past a closed anniversary of index_date |
      | 055-C-303 | 2026-10-01 | 2025-10-01 | 26930.64    | 2022-09-19: 1.18, 2023-09-21: 1.18, 2023-09-27 to 2023-09-29: 1.18, 2023-10-04 to 2023-10-05: 1.18, 2025-09-19 to 2025-09-22: 1.18, 2025-09-25 to 2025-09-30: 1.18, 2025-10-02: 0, 2025-10-03: 1.18, 2027-09-17: 1.18, 2027-09-22 to 2027-10-01: 1.18, 2028-09-28: 1.18 | 2025-10-03, 2025-10-07, 2025-10-09, 2026-09-14, 2026-09-15, 2026-09-16, 2026-09-17, 2026-09-18, 2026-09-21, 2026-09-23, 2026-09-24, 2026-09-25, 2026-09-28, 2026-09-29, 2026-09-30, 2026-10-05, 2026-10-06, 2026-10-07, 2026-10-08, 2026-10-09 | a refusal as missing-market-data with date whole years from index_date |
      | 055-C-304 | 2028-03-24 | 2028-02-24 | 28300       | 2025-02-24: 50, 2026-02-24 to 2026-02-25: 50, 2026-03-02 to 2026-03-03: 50, 2026-03-06 to 2026-03-10: 50, 2026-03-13: 50, 2028-02-21 to 2028-02-23: 50, 2028-02-25: 50, 2028-02-26: 50, 2028-02-27: 50, 2028-02-28 to 2028-03-03: 50, 2028-03-04: 50, 2028-03-05: 50, 2028-03-06 to 2028-03-10: 50, 2028-03-11: 50, 2028-03-12: 50, 2028-03-13 to 2028-03-24: 50, 2030-02-25: 50, 2030-03-01: 50, 2030-03-06 to 2030-03-08: 50, 2030-03-13: 50, 2031-03-13: 50 | 2001-02-14, 2028-02-18, 2028-02-21, 2028-02-22, 2028-02-25, 2028-03-01, 2028-03-03, 2028-03-06, 2028-03-07, 2028-03-08, 2028-03-09, 2028-03-10, 2028-03-13, 2028-03-21, 2028-03-23, 2028-04-27, 2028-05-05, 2028-05-12, 2028-05-19, 2028-05-26 | a refusal as missing-market-data with date whole months from index_date |
      | 055-C-305 | 2028-01-05 | 2026-12-09 | 2000000     | 2026-12-08: 13.19, 2027-12-26: 0.24, 2027-12-27: 13.46, 2027-12-28: 0.73, 2027-12-29 to 2027-12-30: 0.24, 2028-01-01: 0.24, 2028-01-02: 0.36, 2028-01-03: 13.23, 2028-01-04: 0.42, 2028-01-05: 0.93, 2028-01-06 to 2028-01-07: 0.36, 2028-01-08: 0.36, 2028-01-10: 13.00 | 2026-12-08, 2027-12-27, 2027-12-29, 2028-01-03, 2028-01-10 | a refusal as missing-market-data with di_rates_pct with a weekend |

  @oc055.III.2 @derived
  Scenario Outline: rates.idi, from 055-C-306
    Given the date is <date>
    And the index date is <index_date>
    And the index value is <index_value>
    And the DI rates are <di_rates_pct>
    And the extraordinary holidays are <extraordinary_holidays>
    When the IDI is brought up to date
    Then the index value is <resulting_index_value>

    Examples:
      | id        | date       | index_date | index_value | resulting_index_value | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-306 | 2028-12-29 | 2028-12-29 | 10000       | 10000.00              | 2025-12-28: 50, 2028-12-28: 50, 2028-12-30: 50, 2029-01-01: 50, 2031-01-02: 50, 2026-12-28: 50, 2028-12-29: 0.00, 2028-12-31: 50, 2029-01-02: 50, 2032-01-02: 50 | 2079-06-14, 2029-01-08, 2029-01-04, 2029-01-02, 2028-12-28 | index_date on date; date late in its period |
      | 055-C-307 | 2024-06-14 | 2024-06-11 | 1148776.88  | 1148776.88            | 2021-06-11: 11.40, 2024-06-10: 11.40, 2024-06-11 to 2024-06-13: 0, 2024-06-20: 0, 2027-06-12: 0, 2027-06-14 to 2035-01-23: 0 | 2024-06-10, 2024-06-12, 2024-06-13, 2024-06-20 | di_rates_pct: the first of many rows tell |
      | 055-C-308 | 2025-01-02 | 2023-12-15 | 2000000     | 2000000.00            | 2023-12-13 to 2023-12-22: 0.00, 2023-12-26 to 2023-12-29: 0.00, 2024-01-02 to 2024-02-09: 0.00, 2024-02-14 to 2024-03-28: 0.00, 2024-04-01 to 2024-04-30: 0.00, 2024-05-02 to 2024-05-29: 0.00, 2024-05-31 to 2024-11-14: 0.00, 2024-11-18 to 2024-11-19: 0.00, 2024-11-21 to 2024-12-24: 0.00, 2024-12-26 to 2024-12-31: 0.00, 2025-01-02: 0.00 | none                           | the calendar as known on its first day |

    @reading.idi-rounding.b3
    Examples:
      | id        | date       | index_date | index_value | resulting_index_value | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-309 | 2026-04-17 | 2026-01-02 | 26930.64    | 30190.54              | 2025-10-22 to 2025-11-19: 50, 2025-11-21 to 2025-12-24: 50, 2025-12-26 to 2025-12-29: 50, 2025-12-31: 50, 2026-01-02 to 2026-01-20: 50, 2026-01-21: 0.66, 2026-01-22 to 2026-02-13: 50, 2026-02-18 to 2026-04-02: 50, 2026-04-06 to 2026-04-17: 50 | 2025-10-23, 2025-10-24, 2025-10-27, 2025-10-29, 2025-10-30, 2026-01-20, 2026-04-14, 2026-04-22, 2026-04-23, 2026-04-24, 2026-04-27, 2026-04-28, 2026-04-29, 2026-04-30 | index_value below a boundary of idi to 2 decimals, by under 1e-5 of the last place; index_value below a boundary of idi to 2 decimals, by under 1e-6 of the last place |
      | 055-C-310 | 2024-06-14 | 2023-05-31 | 2000000     | 3031829.52            | 2013-10-29 to 2021-06-11: 50, 2023-05-26: 13.80, 2023-05-29 to 2023-06-07: 50, 2023-06-09 to 2023-09-06: 50, 2023-09-08 to 2023-10-11: 50, 2023-10-13 to 2023-11-01: 50, 2023-11-03 to 2023-11-14: 50, 2023-11-16 to 2023-12-22: 50, 2023-12-26 to 2023-12-29: 50, 2024-01-02 to 2024-02-09: 50, 2024-02-14 to 2024-03-28: 50, 2024-04-01 to 2024-04-30: 50, 2024-05-02 to 2024-05-29: 50, 2024-05-31 to 2024-06-11: 50, 2024-06-12: 10.40, 2024-06-13: 13.64, 2024-06-14: 50, 2027-06-12: 50 | 2023-05-26, 2023-05-30, 2023-06-01, 2024-06-12, 2024-06-13, 2079-06-14 | di_rates_pct: the last of many rows tell |

    @reading.idi-rounding.carried
    Examples:
      | id        | date       | index_date | index_value | resulting_index_value | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-311 | 2026-04-17 | 2026-01-02 | 26930.64    | 30190.55              | 2025-10-22 to 2025-11-19: 50, 2025-11-21 to 2025-12-24: 50, 2025-12-26 to 2025-12-29: 50, 2025-12-31: 50, 2026-01-02 to 2026-01-20: 50, 2026-01-21: 0.66, 2026-01-22 to 2026-02-13: 50, 2026-02-18 to 2026-04-02: 50, 2026-04-06 to 2026-04-17: 50 | 2025-10-23, 2025-10-24, 2025-10-27, 2025-10-29, 2025-10-30, 2026-01-20, 2026-04-14, 2026-04-22, 2026-04-23, 2026-04-24, 2026-04-27, 2026-04-28, 2026-04-29, 2026-04-30 | index_value below a boundary of idi to 2 decimals, by under 1e-5 of the last place; index_value below a boundary of idi to 2 decimals, by under 1e-6 of the last place |
      | 055-C-312 | 2024-06-14 | 2023-05-31 | 2000000     | 3031829.52            | 2013-10-29 to 2021-06-11: 50, 2023-05-26: 13.80, 2023-05-29 to 2023-06-07: 50, 2023-06-09 to 2023-09-06: 50, 2023-09-08 to 2023-10-11: 50, 2023-10-13 to 2023-11-01: 50, 2023-11-03 to 2023-11-14: 50, 2023-11-16 to 2023-12-22: 50, 2023-12-26 to 2023-12-29: 50, 2024-01-02 to 2024-02-09: 50, 2024-02-14 to 2024-03-28: 50, 2024-04-01 to 2024-04-30: 50, 2024-05-02 to 2024-05-29: 50, 2024-05-31 to 2024-06-11: 50, 2024-06-12: 10.40, 2024-06-13: 13.64, 2024-06-14: 50, 2027-06-12: 50 | 2023-05-26, 2023-05-30, 2023-06-01, 2024-06-12, 2024-06-13, 2079-06-14 | di_rates_pct: the last of many rows tell |

    @reading.idi-rounding.half-up
    Examples:
      | id        | date       | index_date | index_value | resulting_index_value | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-313 | 2026-04-17 | 2026-01-02 | 26930.64    | 30190.60              | 2025-10-22 to 2025-11-19: 50, 2025-11-21 to 2025-12-24: 50, 2025-12-26 to 2025-12-29: 50, 2025-12-31: 50, 2026-01-02 to 2026-01-20: 50, 2026-01-21: 0.66, 2026-01-22 to 2026-02-13: 50, 2026-02-18 to 2026-04-02: 50, 2026-04-06 to 2026-04-17: 50 | 2025-10-23, 2025-10-24, 2025-10-27, 2025-10-29, 2025-10-30, 2026-01-20, 2026-04-14, 2026-04-22, 2026-04-23, 2026-04-24, 2026-04-27, 2026-04-28, 2026-04-29, 2026-04-30 | index_value below a boundary of idi to 2 decimals, by under 1e-5 of the last place; index_value below a boundary of idi to 2 decimals, by under 1e-6 of the last place |
      | 055-C-314 | 2024-06-14 | 2023-05-31 | 2000000     | 3031829.60            | 2013-10-29 to 2021-06-11: 50, 2023-05-26: 13.80, 2023-05-29 to 2023-06-07: 50, 2023-06-09 to 2023-09-06: 50, 2023-09-08 to 2023-10-11: 50, 2023-10-13 to 2023-11-01: 50, 2023-11-03 to 2023-11-14: 50, 2023-11-16 to 2023-12-22: 50, 2023-12-26 to 2023-12-29: 50, 2024-01-02 to 2024-02-09: 50, 2024-02-14 to 2024-03-28: 50, 2024-04-01 to 2024-04-30: 50, 2024-05-02 to 2024-05-29: 50, 2024-05-31 to 2024-06-11: 50, 2024-06-12: 10.40, 2024-06-13: 13.64, 2024-06-14: 50, 2027-06-12: 50 | 2023-05-26, 2023-05-30, 2023-06-01, 2024-06-12, 2024-06-13, 2079-06-14 | di_rates_pct: the last of many rows tell |

    @reading.idi-rounding.truncate
    Examples:
      | id        | date       | index_date | index_value | resulting_index_value | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-315 | 2026-04-17 | 2026-01-02 | 26930.64    | 30190.13              | 2025-10-22 to 2025-11-19: 50, 2025-11-21 to 2025-12-24: 50, 2025-12-26 to 2025-12-29: 50, 2025-12-31: 50, 2026-01-02 to 2026-01-20: 50, 2026-01-21: 0.66, 2026-01-22 to 2026-02-13: 50, 2026-02-18 to 2026-04-02: 50, 2026-04-06 to 2026-04-17: 50 | 2025-10-23, 2025-10-24, 2025-10-27, 2025-10-29, 2025-10-30, 2026-01-20, 2026-04-14, 2026-04-22, 2026-04-23, 2026-04-24, 2026-04-27, 2026-04-28, 2026-04-29, 2026-04-30 | index_value below a boundary of idi to 2 decimals, by under 1e-5 of the last place; index_value below a boundary of idi to 2 decimals, by under 1e-6 of the last place |
      | 055-C-316 | 2024-06-14 | 2023-05-31 | 2000000     | 3031827.88            | 2013-10-29 to 2021-06-11: 50, 2023-05-26: 13.80, 2023-05-29 to 2023-06-07: 50, 2023-06-09 to 2023-09-06: 50, 2023-09-08 to 2023-10-11: 50, 2023-10-13 to 2023-11-01: 50, 2023-11-03 to 2023-11-14: 50, 2023-11-16 to 2023-12-22: 50, 2023-12-26 to 2023-12-29: 50, 2024-01-02 to 2024-02-09: 50, 2024-02-14 to 2024-03-28: 50, 2024-04-01 to 2024-04-30: 50, 2024-05-02 to 2024-05-29: 50, 2024-05-31 to 2024-06-11: 50, 2024-06-12: 10.40, 2024-06-13: 13.64, 2024-06-14: 50, 2027-06-12: 50 | 2023-05-26, 2023-05-30, 2023-06-01, 2024-06-12, 2024-06-13, 2079-06-14 | di_rates_pct: the last of many rows tell |

  @oc055.III.6.a @derived
  Scenario Outline: rates.idi, from 055-C-317
    Given the date is <date>
    And the index date is <index_date>
    And the index value is <index_value>
    And the DI rates are <di_rates_pct>
    And the extraordinary holidays are <extraordinary_holidays>
    When the IDI is brought up to date
    Then the index value is <resulting_index_value>

    Examples:
      | id        | date       | index_date | index_value | resulting_index_value | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-317 | 2025-12-29 | 2025-12-19 | 1148776.88  | 1148776.88            | 2028-12-28: 1, 2025-12-30: 0, 2025-12-29: 0, 2025-12-28: 1, 2025-12-27: 1, 2025-12-26: 0, 2025-12-25: 1, 2025-12-23: 0, 2025-12-22: 0, 2025-12-21: 1, 2025-12-19: 0, 2025-12-18: 0, 2022-12-18: 1 | 2025-12-23, 2025-12-24, 2025-12-26, 2025-12-30, 2026-02-26, 2026-03-05, 2026-03-12, 2026-03-19, 2026-03-26, 2026-04-02, 2026-04-10, 2026-04-17, 2026-04-27, 2026-05-05, 2026-05-12, 2026-05-19, 2026-05-26, 2026-06-02, 2026-06-10, 2026-06-17 | a closure by a year's end; the first of many holidays tells |
      | 055-C-318 | 2026-06-19 | 2025-05-27 | 28300       | 28300.00              | 2025-05-23 to 2025-06-18: 0, 2025-06-20 to 2025-11-19: 0, 2025-11-21 to 2025-12-24: 0, 2025-12-26 to 2025-12-31: 0, 2026-01-02 to 2026-02-13: 0, 2026-02-18 to 2026-04-02: 0, 2026-04-06 to 2026-04-20: 0, 2026-04-22 to 2026-04-30: 0, 2026-05-05 to 2026-05-06: 0, 2026-05-08 to 2026-06-03: 0, 2026-06-05 to 2026-06-19: 0 | 2026-05-07, 2026-05-05, 2026-05-04, 2026-04-30, 2026-05-07, 2026-05-05, 2026-05-04, 2026-04-30 | a repeated holiday that tells; beside 20 November after 2024 |
      | 055-C-319 | 2027-10-15 | 2027-10-11 | 864301.21   | 864303.61             | 2030-10-11: 1.07, 2027-10-11: 0.07, 2024-10-11: 1.07 | 2027-10-19, 2027-08-25, 2027-08-04, 2027-07-14, 2027-06-23, 2027-06-02, 2027-05-11, 2027-10-14, 2027-08-18, 2027-07-28, 2027-07-07, 2027-06-16, 2027-05-25, 2027-05-04, 2027-10-13, 2027-08-11, 2027-07-21, 2027-06-30, 2027-06-09, 2027-05-18 | the last of many holidays tells; a closure just after a closed weekday |

    @reading.idi-rounding.b3
    Examples:
      | id        | date       | index_date | index_value | resulting_index_value | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-320 | 2028-03-28 | 2028-02-24 | 1126342.56  | 1160704.17            | 2025-02-24: 50, 2026-02-24 to 2026-02-25: 50, 2026-03-02 to 2026-03-03: 50, 2026-03-06 to 2026-03-10: 50, 2026-03-13: 50, 2028-02-22 to 2028-02-25: 50, 2028-02-26: 50, 2028-02-27: 0.00, 2028-02-28 to 2028-03-03: 50, 2028-03-04: 50, 2028-03-05: 50, 2028-03-06: 50, 2028-03-07: 31.59, 2028-03-08: 50, 2028-03-10: 50, 2028-03-11: 50, 2028-03-12: 50, 2028-03-13: 0.00, 2028-03-14 to 2028-03-28: 50, 2030-02-25: 50, 2030-03-01: 50, 2030-03-06 to 2030-03-08: 50, 2030-03-13: 50, 2031-03-13: 50 | 2001-02-14, 2028-02-18, 2028-02-22, 2028-02-25, 2028-03-03, 2028-03-06, 2028-03-07, 2028-03-08, 2028-03-09, 2028-03-10, 2028-03-13, 2028-03-20, 2028-03-21, 2028-03-22 | a closure of the longest; beside or across 29 February |
      | 055-C-321 | 2025-03-11 | 2025-02-28 | 157754.73   | 157767.87             | 2025-02-26: 1.20, 2025-02-27: 1.64, 2025-02-28: 1.11, 2025-03-05: 1, 2025-03-07: 0.00, 2025-03-08: 1, 2025-03-09: 1, 2025-03-10 to 2025-03-11: 0, 2028-03-11: 1, 2025-03-13: 1, 2025-03-12: 1 | 2025-02-27, 2025-03-04, 2025-03-06, 2025-03-10, 2025-03-12, 2025-03-13 | index_value above a boundary of idi to 2 decimals, by under 1e-5 of the last place; index_value above a boundary of idi to 2 decimals, by under 1e-6 of the last place |
      | 055-C-322 | 2025-06-11 | 2024-06-11 | 861726.20   | 1280673.48            | 2024-06-07 to 2024-06-11: 50, 2024-06-13: 10.40, 2024-06-14: 50, 2024-06-18: 50, 2024-06-24 to 2024-11-14: 50, 2024-11-18 to 2024-11-19: 50, 2024-11-21 to 2024-12-24: 50, 2024-12-26 to 2024-12-31: 50, 2025-01-02 to 2025-02-28: 50, 2025-03-05 to 2025-04-17: 50, 2025-04-22 to 2025-04-30: 50, 2025-05-02 to 2025-06-11: 50 | 2024-06-12, 2024-06-13, 2024-06-17, 2024-06-19, 2024-06-20, 2024-06-21, 2025-06-02, 2025-06-03, 2025-06-04, 2025-06-05, 2025-06-06, 2025-06-09, 2025-06-10 | date 1 years after index_date, on an open day |

    @reading.idi-rounding.carried
    Examples:
      | id        | date       | index_date | index_value | resulting_index_value | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-323 | 2028-03-28 | 2028-02-24 | 1126342.56  | 1160704.18            | 2025-02-24: 50, 2026-02-24 to 2026-02-25: 50, 2026-03-02 to 2026-03-03: 50, 2026-03-06 to 2026-03-10: 50, 2026-03-13: 50, 2028-02-22 to 2028-02-25: 50, 2028-02-26: 50, 2028-02-27: 0.00, 2028-02-28 to 2028-03-03: 50, 2028-03-04: 50, 2028-03-05: 50, 2028-03-06: 50, 2028-03-07: 31.59, 2028-03-08: 50, 2028-03-10: 50, 2028-03-11: 50, 2028-03-12: 50, 2028-03-13: 0.00, 2028-03-14 to 2028-03-28: 50, 2030-02-25: 50, 2030-03-01: 50, 2030-03-06 to 2030-03-08: 50, 2030-03-13: 50, 2031-03-13: 50 | 2001-02-14, 2028-02-18, 2028-02-22, 2028-02-25, 2028-03-03, 2028-03-06, 2028-03-07, 2028-03-08, 2028-03-09, 2028-03-10, 2028-03-13, 2028-03-20, 2028-03-21, 2028-03-22 | a closure of the longest; beside or across 29 February |
      | 055-C-324 | 2025-03-11 | 2025-02-28 | 157754.73   | 157767.87             | 2025-02-26: 1.20, 2025-02-27: 1.64, 2025-02-28: 1.11, 2025-03-05: 1, 2025-03-07: 0.00, 2025-03-08: 1, 2025-03-09: 1, 2025-03-10 to 2025-03-11: 0, 2028-03-11: 1, 2025-03-13: 1, 2025-03-12: 1 | 2025-02-27, 2025-03-04, 2025-03-06, 2025-03-10, 2025-03-12, 2025-03-13 | index_value above a boundary of idi to 2 decimals, by under 1e-5 of the last place; index_value above a boundary of idi to 2 decimals, by under 1e-6 of the last place |
      | 055-C-325 | 2025-06-11 | 2024-06-11 | 861726.20   | 1280673.49            | 2024-06-07 to 2024-06-11: 50, 2024-06-13: 10.40, 2024-06-14: 50, 2024-06-18: 50, 2024-06-24 to 2024-11-14: 50, 2024-11-18 to 2024-11-19: 50, 2024-11-21 to 2024-12-24: 50, 2024-12-26 to 2024-12-31: 50, 2025-01-02 to 2025-02-28: 50, 2025-03-05 to 2025-04-17: 50, 2025-04-22 to 2025-04-30: 50, 2025-05-02 to 2025-06-11: 50 | 2024-06-12, 2024-06-13, 2024-06-17, 2024-06-19, 2024-06-20, 2024-06-21, 2025-06-02, 2025-06-03, 2025-06-04, 2025-06-05, 2025-06-06, 2025-06-09, 2025-06-10 | date 1 years after index_date, on an open day |

    @reading.idi-rounding.half-up
    Examples:
      | id        | date       | index_date | index_value | resulting_index_value | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-326 | 2028-03-28 | 2028-02-24 | 1126342.56  | 1160704.18            | 2025-02-24: 50, 2026-02-24 to 2026-02-25: 50, 2026-03-02 to 2026-03-03: 50, 2026-03-06 to 2026-03-10: 50, 2026-03-13: 50, 2028-02-22 to 2028-02-25: 50, 2028-02-26: 50, 2028-02-27: 0.00, 2028-02-28 to 2028-03-03: 50, 2028-03-04: 50, 2028-03-05: 50, 2028-03-06: 50, 2028-03-07: 31.59, 2028-03-08: 50, 2028-03-10: 50, 2028-03-11: 50, 2028-03-12: 50, 2028-03-13: 0.00, 2028-03-14 to 2028-03-28: 50, 2030-02-25: 50, 2030-03-01: 50, 2030-03-06 to 2030-03-08: 50, 2030-03-13: 50, 2031-03-13: 50 | 2001-02-14, 2028-02-18, 2028-02-22, 2028-02-25, 2028-03-03, 2028-03-06, 2028-03-07, 2028-03-08, 2028-03-09, 2028-03-10, 2028-03-13, 2028-03-20, 2028-03-21, 2028-03-22 | a closure of the longest; beside or across 29 February |
      | 055-C-327 | 2025-03-11 | 2025-02-28 | 157754.73   | 157767.87             | 2025-02-26: 1.20, 2025-02-27: 1.64, 2025-02-28: 1.11, 2025-03-05: 1, 2025-03-07: 0.00, 2025-03-08: 1, 2025-03-09: 1, 2025-03-10 to 2025-03-11: 0, 2028-03-11: 1, 2025-03-13: 1, 2025-03-12: 1 | 2025-02-27, 2025-03-04, 2025-03-06, 2025-03-10, 2025-03-12, 2025-03-13 | index_value above a boundary of idi to 2 decimals, by under 1e-5 of the last place; index_value above a boundary of idi to 2 decimals, by under 1e-6 of the last place |
      | 055-C-328 | 2025-06-11 | 2024-06-11 | 861726.20   | 1280673.43            | 2024-06-07 to 2024-06-11: 50, 2024-06-13: 10.40, 2024-06-14: 50, 2024-06-18: 50, 2024-06-24 to 2024-11-14: 50, 2024-11-18 to 2024-11-19: 50, 2024-11-21 to 2024-12-24: 50, 2024-12-26 to 2024-12-31: 50, 2025-01-02 to 2025-02-28: 50, 2025-03-05 to 2025-04-17: 50, 2025-04-22 to 2025-04-30: 50, 2025-05-02 to 2025-06-11: 50 | 2024-06-12, 2024-06-13, 2024-06-17, 2024-06-19, 2024-06-20, 2024-06-21, 2025-06-02, 2025-06-03, 2025-06-04, 2025-06-05, 2025-06-06, 2025-06-09, 2025-06-10 | date 1 years after index_date, on an open day |

    @reading.idi-rounding.truncate
    Examples:
      | id        | date       | index_date | index_value | resulting_index_value | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-329 | 2028-03-28 | 2028-02-24 | 1126342.56  | 1160704.09            | 2025-02-24: 50, 2026-02-24 to 2026-02-25: 50, 2026-03-02 to 2026-03-03: 50, 2026-03-06 to 2026-03-10: 50, 2026-03-13: 50, 2028-02-22 to 2028-02-25: 50, 2028-02-26: 50, 2028-02-27: 0.00, 2028-02-28 to 2028-03-03: 50, 2028-03-04: 50, 2028-03-05: 50, 2028-03-06: 50, 2028-03-07: 31.59, 2028-03-08: 50, 2028-03-10: 50, 2028-03-11: 50, 2028-03-12: 50, 2028-03-13: 0.00, 2028-03-14 to 2028-03-28: 50, 2030-02-25: 50, 2030-03-01: 50, 2030-03-06 to 2030-03-08: 50, 2030-03-13: 50, 2031-03-13: 50 | 2001-02-14, 2028-02-18, 2028-02-22, 2028-02-25, 2028-03-03, 2028-03-06, 2028-03-07, 2028-03-08, 2028-03-09, 2028-03-10, 2028-03-13, 2028-03-20, 2028-03-21, 2028-03-22 | a closure of the longest; beside or across 29 February |
      | 055-C-330 | 2025-03-11 | 2025-02-28 | 157754.73   | 157767.86             | 2025-02-26: 1.20, 2025-02-27: 1.64, 2025-02-28: 1.11, 2025-03-05: 1, 2025-03-07: 0.00, 2025-03-08: 1, 2025-03-09: 1, 2025-03-10 to 2025-03-11: 0, 2028-03-11: 1, 2025-03-13: 1, 2025-03-12: 1 | 2025-02-27, 2025-03-04, 2025-03-06, 2025-03-10, 2025-03-12, 2025-03-13 | index_value above a boundary of idi to 2 decimals, by under 1e-5 of the last place; index_value above a boundary of idi to 2 decimals, by under 1e-6 of the last place |
      | 055-C-331 | 2025-06-11 | 2024-06-11 | 861726.20   | 1280672.03            | 2024-06-07 to 2024-06-11: 50, 2024-06-13: 10.40, 2024-06-14: 50, 2024-06-18: 50, 2024-06-24 to 2024-11-14: 50, 2024-11-18 to 2024-11-19: 50, 2024-11-21 to 2024-12-24: 50, 2024-12-26 to 2024-12-31: 50, 2025-01-02 to 2025-02-28: 50, 2025-03-05 to 2025-04-17: 50, 2025-04-22 to 2025-04-30: 50, 2025-05-02 to 2025-06-11: 50 | 2024-06-12, 2024-06-13, 2024-06-17, 2024-06-19, 2024-06-20, 2024-06-21, 2025-06-02, 2025-06-03, 2025-06-04, 2025-06-05, 2025-06-06, 2025-06-09, 2025-06-10 | date 1 years after index_date, on an open day |

  @oc055.V.2 @derived
  Scenario Outline: options.premium, from 055-C-332
    Given the contract is D11-call
    And the contract month is 2025-05
    And the trade date is 2024-12-30
    And the premium is 85.37
    And the quantity is 10
    And the extraordinary holidays are 2024-12-27
    When the premium is settled
    Then it is refused

    Examples:
      | id        | catches                |
      | 055-C-332 | the first of two twins |

  @oc055.V.2 @derived
  Scenario Outline: options.premium, from 055-C-333
    Given the contract is D11-call
    And the contract month is 2025-07
    And the trade date is <trade_date>
    And the premium is <premium>
    And the quantity is <quantity>
    And the extraordinary holidays are 2024-12-27
    When the premium is settled
    Then the amount is <amount>
    And the currency is BRL
    And the payment date is <payment_date>

    Examples:
      | id        | trade_date | premium | quantity | amount          | payment_date | catches            |
      | 055-C-333 | 2024-12-30 | 85.37   | 10       | 853.70          | 2025-01-02   | month ignored      |
      | 055-C-334 | 2025-01-02 | 85.37   | 10       | 853.70          | 2025-01-03   | trade_date ignored |
      | 055-C-335 | 2025-01-02 | 50000   | 10       | 500000.00       | 2025-01-03   | premium ignored    |
      | 055-C-336 | 2025-01-02 | 50000   | 4464209  | 223210450000.00 | 2025-01-03   | quantity ignored   |

  @oc055.VI.5.a @derived
  Scenario Outline: options.premium, from 055-C-337
    Given the contract is D11-put
    And the contract month is 2028-01
    And the trade date is 2027-12-29
    And the premium is 26620.01
    And the quantity is 2061000
    And the extraordinary holidays are 2027-12-23, 2027-12-24, 2027-12-27, 2027-12-28, 2027-12-30, 2028-01-03, 2028-01-05, 2027-12-23, 2027-12-24, 2027-12-27, 2027-12-28, 2027-12-30, 2028-01-03, 2028-01-05
    When the premium is settled
    Then the amount is 54863840610.00
    And the currency is BRL
    And the payment date is 2028-01-04

    Examples:
      | id        | catches                        |
      | 055-C-337 | closures on either side of a day with no session; every holiday named twice with a holiday that changes payment_date |

  @oc055.VI.2 @derived
  Scenario Outline: options.premium, from 055-C-338
    Given the contract is D11-put
    And the contract month is 2028-01
    And the trade date is 2027-12-29
    And the premium is 26620.01
    And the quantity is 2061000
    And the extraordinary holidays are 2027-12-23, 2027-12-24, 2027-12-27, 2027-12-28, 2027-12-25, 2028-01-03, 2028-01-05, 2027-12-23, 2027-12-24, 2027-12-27, 2027-12-28, 2027-12-25, 2028-01-03, 2028-01-05
    When the premium is settled
    Then the amount is 54863840610.00
    And the currency is BRL
    And the payment date is 2027-12-30

    Examples:
      | id        | catches                        |
      | 055-C-338 | extraordinary_holidays ignored |

  @oc055.V.2 @derived
  Scenario Outline: options.premium, from 055-C-339
    Given the contract is D12-call
    And the contract month is 2026-04
    And the trade date is 2024-06-14
    And the premium is 0.29
    And the quantity is 349
    And the extraordinary holidays are 2024-06-18, 2024-06-19
    When the premium is settled
    Then the amount is 101.21
    And the currency is BRL
    And the payment date is 2024-06-17

    Examples:
      | id        | catches                |
      | 055-C-339 | the first of two twins |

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
      | id        | month   | trade_date | premium | quantity | amount         | payment_date | catches                        | extraordinary_holidays         |
      | 055-C-340 | 2026-04 | 2024-06-14 | 0.29    | 349      | 10121.00       | 2024-06-17   | contract ignored               | 2024-06-18, 2024-06-19         |
      | 055-C-341 | 2024-11 | 2024-11-18 | 87.017  | 5000000  | 43508500000.00 | 2024-11-22   | the first of two twins         | 2079-09-27, 2079-09-13, 2079-08-29, 2079-08-15, 2079-08-01, 2079-07-18, 2079-06-14, 2024-11-26, 2024-11-21, 2024-11-19, 2079-09-20, 2079-09-05, 2079-08-22, 2079-08-08, 2079-07-25, 2079-07-11, 2024-11-27, 2024-11-24, 2024-11-20, 2024-11-19 |
      | 055-C-342 | 2024-11 | 2024-11-18 | 87.018  | 5000000  | 43509000000.00 | 2024-11-22   | premium ignored                | 2079-09-27, 2079-09-13, 2079-08-29, 2079-08-15, 2079-08-01, 2079-07-18, 2079-06-14, 2024-11-26, 2024-11-21, 2024-11-19, 2079-09-20, 2079-09-05, 2079-08-22, 2079-08-08, 2079-07-25, 2079-07-11, 2024-11-27, 2024-11-24, 2024-11-20, 2024-11-19 |
      | 055-C-343 | 2024-11 | 2024-11-18 | 87.018  | 4999999  | 43508991298.20 | 2024-11-22   | quantity ignored               | 2079-09-27, 2079-09-13, 2079-08-29, 2079-08-15, 2079-08-01, 2079-07-18, 2079-06-14, 2024-11-26, 2024-11-21, 2024-11-19, 2079-09-20, 2079-09-05, 2079-08-22, 2079-08-08, 2079-07-25, 2079-07-11, 2024-11-27, 2024-11-24, 2024-11-20, 2024-11-19 |
      | 055-C-344 | 2024-11 | 2024-11-18 | 87.018  | 4999999  | 43508991298.20 | 2024-11-21   | extraordinary_holidays ignored | 2079-09-27, 2079-09-13, 2079-08-29, 2079-08-15, 2079-08-01, 2079-07-18, 2079-06-14, 2024-11-26, 2024-11-28, 2024-11-19, 2079-09-20, 2079-09-05, 2079-08-22, 2079-08-08, 2079-07-25, 2079-07-11, 2024-11-27, 2024-11-24, 2024-11-20, 2024-11-19 |

  @oc055.IV.6.c @derived
  Scenario Outline: options.premium, from 055-C-345
    Given the contract is IDI-put
    And the contract month is 2028-03
    And the trade date is 2028-02-25
    And the premium is 33386.66
    And the quantity is 3179469
    And the extraordinary holidays are 2028-02-24, 2028-03-01, 2028-03-02, 2028-03-03, 2028-03-04, 2028-03-06, 2028-03-07, 2028-03-08, 2028-03-09, 2028-03-13, 2028-03-15, 2079-06-14, 2079-07-25, 2079-08-01, 2079-08-08, 2079-08-15, 2079-08-22, 2079-08-29, 2079-09-05
    When the premium is settled
    Then the amount is 106151850483.54
    And the currency is BRL
    And the payment date is 2028-03-10

    Examples:
      | id        | catches                        |
      | 055-C-345 | a closure of nearly a fortnight; clause *.3 with several holidays |

  @oc055.V.2 @derived
  Scenario Outline: options.premium, from 055-C-346
    Given the contract is D16-call
    And the contract month is 2028-02
    And the trade date is 2028-01-25
    And the premium is 417.09
    And the quantity is 644331
    And the extraordinary holidays are 2028-02-02, 2028-01-28, 2028-02-01, 2028-01-26, 2028-01-31, 2028-01-24
    When the premium is settled
    Then the amount is 268744016.79
    And the currency is BRL
    And the payment date is 2028-01-27

    Examples:
      | id        | catches                    |
      | 055-C-346 | 25 January taken as closed |

  @oc055.VI.2 @derived
  Scenario Outline: options.premium, from 055-C-347
    Given the contract is D19-put
    And the contract month is 2028-03
    And the trade date is 2028-03-01
    And the premium is 50000
    And the quantity is 5000000
    And the extraordinary holidays are 2028-02-25, 2028-03-02, 2028-03-06, 2028-03-07, 2028-03-08, 2079-06-14, 2079-06-18
    When the premium is settled
    Then the amount is 250000000000.00
    And the currency is BRL
    And the payment date is 2028-03-03

    Examples:
      | id        | catches                        |
      | 055-C-347 | quantity at its most; in the contract's own month |

  @oc055.VII.3 @derived
  Scenario Outline: options.premium, from 055-C-348
    Given the contract is CPM
    And the contract month is 2024-04
    And the trade date is 2024-04-30
    And the premium is <premium>
    And the quantity is <quantity>
    And the extraordinary holidays are <extraordinary_holidays>
    When the premium is settled
    Then the amount is <amount>
    And the currency is BRL
    And the payment date is 2024-05-03

    Examples:
      | id        | premium | quantity | amount         | extraordinary_holidays         | catches                        |
      | 055-C-348 | 0.1     | 1        | 10.00          | 2024-04-25, 2024-04-26, 2024-04-29, 2024-05-02, 2024-05-06 | premium at its least; premium at its least, where it tells |
      | 055-C-349 | 100     | 1513757  | 15137570000.00 | 2024-05-06, 2024-04-29, 2024-04-25, 2024-05-02, 2024-04-26 | premium at its most; premium at its most, where it tells |

  @oc055.III.6.a @derived
  Scenario Outline: options.idi_exercise, from 055-C-350
    Given the contract is IDI-call
    And the contract month is <month>
    And the extraordinary holidays are <extraordinary_holidays>
    And the index date is <index_date>
    And the index value is 1324308.91
    And the DI rates are <di_rates_pct>
    And the strike is <strike>
    And the quantity is <quantity>
    When the IDI options expire
    Then the index value is <resulting_index_value>
    And the options are exercised
    And the amount is <amount>
    And the payment date is <payment_date>

    @reading.idi-rounding.b3
    Examples:
      | id        | month   | index_date | strike     | quantity | resulting_index_value | amount           | payment_date | catches                        | extraordinary_holidays         | di_rates_pct                   |
      | 055-C-350 | 2025-07 | 2025-06-26 | 1325384.38 | 3786275  | 1328577.36            | 12089500349.50   | 2025-07-03   | the first of two twins         | 2025-06-30, 2025-07-02, 2025-07-04, 2025-07-07, 2025-07-08, 2025-07-10, 2025-07-28, 2025-07-29, 2025-07-30, 2025-07-31, 2025-08-01, 2025-08-04, 2025-08-05 | 2025-06-26 to 2025-06-27: 50, 2025-07-01: 22.50, 2025-07-03: 50, 2025-07-08 to 2025-07-25: 50 |

    @reading.idi-rounding.half-up
    Examples:
      | id        | month   | index_date | strike     | quantity | resulting_index_value | amount           | payment_date | catches                        | extraordinary_holidays         | di_rates_pct                   |
      | 055-C-351 | 2025-07 | 2025-06-26 | 1325384.38 | 3786275  | 1328577.37            | 12089538212.25   | 2025-07-03   | the first of two twins         | 2025-06-30, 2025-07-02, 2025-07-04, 2025-07-07, 2025-07-08, 2025-07-10, 2025-07-28, 2025-07-29, 2025-07-30, 2025-07-31, 2025-08-01, 2025-08-04, 2025-08-05 | 2025-06-26 to 2025-06-27: 50, 2025-07-01: 22.50, 2025-07-03: 50, 2025-07-08 to 2025-07-25: 50 |

    @reading.idi-rounding.truncate
    Examples:
      | id        | month   | index_date | strike     | quantity | resulting_index_value | amount           | payment_date | catches                        | extraordinary_holidays         | di_rates_pct                   |
      | 055-C-352 | 2025-07 | 2025-06-26 | 1325384.38 | 3786275  | 1328577.36            | 12089500349.50   | 2025-07-03   | the first of two twins         | 2025-06-30, 2025-07-02, 2025-07-04, 2025-07-07, 2025-07-08, 2025-07-10, 2025-07-28, 2025-07-29, 2025-07-30, 2025-07-31, 2025-08-01, 2025-08-04, 2025-08-05 | 2025-06-26 to 2025-06-27: 50, 2025-07-01: 22.50, 2025-07-03: 50, 2025-07-08 to 2025-07-25: 50 |

    @reading.idi-rounding.carried
    Examples:
      | id        | month   | index_date | strike     | quantity | resulting_index_value | amount           | payment_date | catches                        | extraordinary_holidays         | di_rates_pct                   |
      | 055-C-353 | 2025-07 | 2025-06-26 | 1325384.38 | 3786275  | 1328577.37            | 12089538212.25   | 2025-07-03   | the first of two twins         | 2025-06-30, 2025-07-02, 2025-07-04, 2025-07-07, 2025-07-08, 2025-07-10, 2025-07-28, 2025-07-29, 2025-07-30, 2025-07-31, 2025-08-01, 2025-08-04, 2025-08-05 | 2025-06-26 to 2025-06-27: 50, 2025-07-01: 22.50, 2025-07-03: 50, 2025-07-08 to 2025-07-25: 50 |

    @reading.idi-rounding.b3
    Examples:
      | id        | month   | index_date | strike     | quantity | resulting_index_value | amount           | payment_date | catches                        | extraordinary_holidays         | di_rates_pct                   |
      | 055-C-354 | 2025-08 | 2025-06-26 | 1325384.38 | 3786275  | 1362128.93            | 139124971051.25  | 2025-08-07   | month ignored                  | 2025-06-30, 2025-07-02, 2025-07-04, 2025-07-07, 2025-07-08, 2025-07-10, 2025-07-28, 2025-07-29, 2025-07-30, 2025-07-31, 2025-08-01, 2025-08-04, 2025-08-05 | 2025-06-26 to 2025-06-27: 50, 2025-07-01: 22.50, 2025-07-03: 50, 2025-07-08 to 2025-07-25: 50 |

    @reading.idi-rounding.half-up
    Examples:
      | id        | month   | index_date | strike     | quantity | resulting_index_value | amount           | payment_date | catches                        | extraordinary_holidays         | di_rates_pct                   |
      | 055-C-355 | 2025-08 | 2025-06-26 | 1325384.38 | 3786275  | 1362128.93            | 139124971051.25  | 2025-08-07   | month ignored                  | 2025-06-30, 2025-07-02, 2025-07-04, 2025-07-07, 2025-07-08, 2025-07-10, 2025-07-28, 2025-07-29, 2025-07-30, 2025-07-31, 2025-08-01, 2025-08-04, 2025-08-05 | 2025-06-26 to 2025-06-27: 50, 2025-07-01: 22.50, 2025-07-03: 50, 2025-07-08 to 2025-07-25: 50 |

    @reading.idi-rounding.truncate
    Examples:
      | id        | month   | index_date | strike     | quantity | resulting_index_value | amount           | payment_date | catches                        | extraordinary_holidays         | di_rates_pct                   |
      | 055-C-356 | 2025-08 | 2025-06-26 | 1325384.38 | 3786275  | 1362128.85            | 139124668149.25  | 2025-08-07   | month ignored                  | 2025-06-30, 2025-07-02, 2025-07-04, 2025-07-07, 2025-07-08, 2025-07-10, 2025-07-28, 2025-07-29, 2025-07-30, 2025-07-31, 2025-08-01, 2025-08-04, 2025-08-05 | 2025-06-26 to 2025-06-27: 50, 2025-07-01: 22.50, 2025-07-03: 50, 2025-07-08 to 2025-07-25: 50 |

    @reading.idi-rounding.carried
    Examples:
      | id        | month   | index_date | strike     | quantity | resulting_index_value | amount           | payment_date | catches                        | extraordinary_holidays         | di_rates_pct                   |
      | 055-C-357 | 2025-08 | 2025-06-26 | 1325384.38 | 3786275  | 1362128.94            | 139125008914.00  | 2025-08-07   | month ignored                  | 2025-06-30, 2025-07-02, 2025-07-04, 2025-07-07, 2025-07-08, 2025-07-10, 2025-07-28, 2025-07-29, 2025-07-30, 2025-07-31, 2025-08-01, 2025-08-04, 2025-08-05 | 2025-06-26 to 2025-06-27: 50, 2025-07-01: 22.50, 2025-07-03: 50, 2025-07-08 to 2025-07-25: 50 |

    @reading.idi-rounding.b3
    Examples:
      | id        | month   | index_date | strike     | quantity | resulting_index_value | amount           | payment_date | catches                        | extraordinary_holidays         | di_rates_pct                   |
      | 055-C-358 | 2025-08 | 2025-06-26 | 10000      | 3786275  | 1362128.93            | 5119531964435.75 | 2025-08-07   | strike ignored                 | 2025-06-30, 2025-07-02, 2025-07-04, 2025-07-07, 2025-07-08, 2025-07-10, 2025-07-28, 2025-07-29, 2025-07-30, 2025-07-31, 2025-08-01, 2025-08-04, 2025-08-05 | 2025-06-26 to 2025-06-27: 50, 2025-07-01: 22.50, 2025-07-03: 50, 2025-07-08 to 2025-07-25: 50 |

    @reading.idi-rounding.half-up
    Examples:
      | id        | month   | index_date | strike     | quantity | resulting_index_value | amount           | payment_date | catches                        | extraordinary_holidays         | di_rates_pct                   |
      | 055-C-359 | 2025-08 | 2025-06-26 | 10000      | 3786275  | 1362128.93            | 5119531964435.75 | 2025-08-07   | strike ignored                 | 2025-06-30, 2025-07-02, 2025-07-04, 2025-07-07, 2025-07-08, 2025-07-10, 2025-07-28, 2025-07-29, 2025-07-30, 2025-07-31, 2025-08-01, 2025-08-04, 2025-08-05 | 2025-06-26 to 2025-06-27: 50, 2025-07-01: 22.50, 2025-07-03: 50, 2025-07-08 to 2025-07-25: 50 |

    @reading.idi-rounding.truncate
    Examples:
      | id        | month   | index_date | strike     | quantity | resulting_index_value | amount           | payment_date | catches                        | extraordinary_holidays         | di_rates_pct                   |
      | 055-C-360 | 2025-08 | 2025-06-26 | 10000      | 3786275  | 1362128.85            | 5119531661533.75 | 2025-08-07   | strike ignored                 | 2025-06-30, 2025-07-02, 2025-07-04, 2025-07-07, 2025-07-08, 2025-07-10, 2025-07-28, 2025-07-29, 2025-07-30, 2025-07-31, 2025-08-01, 2025-08-04, 2025-08-05 | 2025-06-26 to 2025-06-27: 50, 2025-07-01: 22.50, 2025-07-03: 50, 2025-07-08 to 2025-07-25: 50 |

    @reading.idi-rounding.carried
    Examples:
      | id        | month   | index_date | strike     | quantity | resulting_index_value | amount           | payment_date | catches                        | extraordinary_holidays         | di_rates_pct                   |
      | 055-C-361 | 2025-08 | 2025-06-26 | 10000      | 3786275  | 1362128.94            | 5119532002298.50 | 2025-08-07   | strike ignored                 | 2025-06-30, 2025-07-02, 2025-07-04, 2025-07-07, 2025-07-08, 2025-07-10, 2025-07-28, 2025-07-29, 2025-07-30, 2025-07-31, 2025-08-01, 2025-08-04, 2025-08-05 | 2025-06-26 to 2025-06-27: 50, 2025-07-01: 22.50, 2025-07-03: 50, 2025-07-08 to 2025-07-25: 50 |

    @reading.idi-rounding.b3
    Examples:
      | id        | month   | index_date | strike     | quantity | resulting_index_value | amount           | payment_date | catches                        | extraordinary_holidays         | di_rates_pct                   |
      | 055-C-362 | 2025-08 | 2025-06-26 | 10000      | 5000000  | 1362128.93            | 6760644650000.00 | 2025-08-07   | quantity ignored               | 2025-06-30, 2025-07-02, 2025-07-04, 2025-07-07, 2025-07-08, 2025-07-10, 2025-07-28, 2025-07-29, 2025-07-30, 2025-07-31, 2025-08-01, 2025-08-04, 2025-08-05 | 2025-06-26 to 2025-06-27: 50, 2025-07-01: 22.50, 2025-07-03: 50, 2025-07-08 to 2025-07-25: 50 |

    @reading.idi-rounding.half-up
    Examples:
      | id        | month   | index_date | strike     | quantity | resulting_index_value | amount           | payment_date | catches                        | extraordinary_holidays         | di_rates_pct                   |
      | 055-C-363 | 2025-08 | 2025-06-26 | 10000      | 5000000  | 1362128.93            | 6760644650000.00 | 2025-08-07   | quantity ignored               | 2025-06-30, 2025-07-02, 2025-07-04, 2025-07-07, 2025-07-08, 2025-07-10, 2025-07-28, 2025-07-29, 2025-07-30, 2025-07-31, 2025-08-01, 2025-08-04, 2025-08-05 | 2025-06-26 to 2025-06-27: 50, 2025-07-01: 22.50, 2025-07-03: 50, 2025-07-08 to 2025-07-25: 50 |

    @reading.idi-rounding.truncate
    Examples:
      | id        | month   | index_date | strike     | quantity | resulting_index_value | amount           | payment_date | catches                        | extraordinary_holidays         | di_rates_pct                   |
      | 055-C-364 | 2025-08 | 2025-06-26 | 10000      | 5000000  | 1362128.85            | 6760644250000.00 | 2025-08-07   | quantity ignored               | 2025-06-30, 2025-07-02, 2025-07-04, 2025-07-07, 2025-07-08, 2025-07-10, 2025-07-28, 2025-07-29, 2025-07-30, 2025-07-31, 2025-08-01, 2025-08-04, 2025-08-05 | 2025-06-26 to 2025-06-27: 50, 2025-07-01: 22.50, 2025-07-03: 50, 2025-07-08 to 2025-07-25: 50 |

    @reading.idi-rounding.carried
    Examples:
      | id        | month   | index_date | strike     | quantity | resulting_index_value | amount           | payment_date | catches                        | extraordinary_holidays         | di_rates_pct                   |
      | 055-C-365 | 2025-08 | 2025-06-26 | 10000      | 5000000  | 1362128.94            | 6760644700000.00 | 2025-08-07   | quantity ignored               | 2025-06-30, 2025-07-02, 2025-07-04, 2025-07-07, 2025-07-08, 2025-07-10, 2025-07-28, 2025-07-29, 2025-07-30, 2025-07-31, 2025-08-01, 2025-08-04, 2025-08-05 | 2025-06-26 to 2025-06-27: 50, 2025-07-01: 22.50, 2025-07-03: 50, 2025-07-08 to 2025-07-25: 50 |

    @reading.idi-rounding.b3
    Examples:
      | id        | month   | index_date | strike     | quantity | resulting_index_value | amount           | payment_date | catches                        | extraordinary_holidays         | di_rates_pct                   |
      | 055-C-366 | 2025-08 | 2025-07-03 | 10000      | 5000000  | 1356659.69            | 6733298450000.00 | 2025-08-07   | index_date ignored             | 2025-06-30, 2025-07-02, 2025-07-04, 2025-07-07, 2025-07-08, 2025-07-10, 2025-07-28, 2025-07-29, 2025-07-30, 2025-07-31, 2025-08-01, 2025-08-04, 2025-08-05 | 2025-06-26 to 2025-06-27: 50, 2025-07-01: 22.50, 2025-07-03: 50, 2025-07-08 to 2025-07-25: 50 |

    @reading.idi-rounding.half-up
    Examples:
      | id        | month   | index_date | strike     | quantity | resulting_index_value | amount           | payment_date | catches                        | extraordinary_holidays         | di_rates_pct                   |
      | 055-C-367 | 2025-08 | 2025-07-03 | 10000      | 5000000  | 1356659.70            | 6733298500000.00 | 2025-08-07   | index_date ignored             | 2025-06-30, 2025-07-02, 2025-07-04, 2025-07-07, 2025-07-08, 2025-07-10, 2025-07-28, 2025-07-29, 2025-07-30, 2025-07-31, 2025-08-01, 2025-08-04, 2025-08-05 | 2025-06-26 to 2025-06-27: 50, 2025-07-01: 22.50, 2025-07-03: 50, 2025-07-08 to 2025-07-25: 50 |

    @reading.idi-rounding.truncate
    Examples:
      | id        | month   | index_date | strike     | quantity | resulting_index_value | amount           | payment_date | catches                        | extraordinary_holidays         | di_rates_pct                   |
      | 055-C-368 | 2025-08 | 2025-07-03 | 10000      | 5000000  | 1356659.61            | 6733298050000.00 | 2025-08-07   | index_date ignored             | 2025-06-30, 2025-07-02, 2025-07-04, 2025-07-07, 2025-07-08, 2025-07-10, 2025-07-28, 2025-07-29, 2025-07-30, 2025-07-31, 2025-08-01, 2025-08-04, 2025-08-05 | 2025-06-26 to 2025-06-27: 50, 2025-07-01: 22.50, 2025-07-03: 50, 2025-07-08 to 2025-07-25: 50 |

    @reading.idi-rounding.carried
    Examples:
      | id        | month   | index_date | strike     | quantity | resulting_index_value | amount           | payment_date | catches                        | extraordinary_holidays         | di_rates_pct                   |
      | 055-C-369 | 2025-08 | 2025-07-03 | 10000      | 5000000  | 1356659.70            | 6733298500000.00 | 2025-08-07   | index_date ignored             | 2025-06-30, 2025-07-02, 2025-07-04, 2025-07-07, 2025-07-08, 2025-07-10, 2025-07-28, 2025-07-29, 2025-07-30, 2025-07-31, 2025-08-01, 2025-08-04, 2025-08-05 | 2025-06-26 to 2025-06-27: 50, 2025-07-01: 22.50, 2025-07-03: 50, 2025-07-08 to 2025-07-25: 50 |

    @reading.idi-rounding.b3
    Examples:
      | id        | month   | index_date | strike     | quantity | resulting_index_value | amount           | payment_date | catches                        | extraordinary_holidays         | di_rates_pct                   |
      | 055-C-370 | 2025-08 | 2025-07-03 | 10000      | 5000000  | 1356659.69            | 6733298450000.00 | 2025-08-06   | extraordinary_holidays ignored | 2025-06-30, 2025-07-02, 2025-07-04, 2025-07-07, 2025-07-08, 2025-07-10, 2025-07-28, 2025-07-29, 2025-07-30, 2025-07-31, 2025-08-01, 2025-08-03, 2025-08-05 | 2025-06-26 to 2025-06-27: 50, 2025-07-01: 22.50, 2025-07-03: 50, 2025-07-08 to 2025-07-25: 50 |

    @reading.idi-rounding.half-up
    Examples:
      | id        | month   | index_date | strike     | quantity | resulting_index_value | amount           | payment_date | catches                        | extraordinary_holidays         | di_rates_pct                   |
      | 055-C-371 | 2025-08 | 2025-07-03 | 10000      | 5000000  | 1356659.70            | 6733298500000.00 | 2025-08-06   | extraordinary_holidays ignored | 2025-06-30, 2025-07-02, 2025-07-04, 2025-07-07, 2025-07-08, 2025-07-10, 2025-07-28, 2025-07-29, 2025-07-30, 2025-07-31, 2025-08-01, 2025-08-03, 2025-08-05 | 2025-06-26 to 2025-06-27: 50, 2025-07-01: 22.50, 2025-07-03: 50, 2025-07-08 to 2025-07-25: 50 |

    @reading.idi-rounding.truncate
    Examples:
      | id        | month   | index_date | strike     | quantity | resulting_index_value | amount           | payment_date | catches                        | extraordinary_holidays         | di_rates_pct                   |
      | 055-C-372 | 2025-08 | 2025-07-03 | 10000      | 5000000  | 1356659.61            | 6733298050000.00 | 2025-08-06   | extraordinary_holidays ignored | 2025-06-30, 2025-07-02, 2025-07-04, 2025-07-07, 2025-07-08, 2025-07-10, 2025-07-28, 2025-07-29, 2025-07-30, 2025-07-31, 2025-08-01, 2025-08-03, 2025-08-05 | 2025-06-26 to 2025-06-27: 50, 2025-07-01: 22.50, 2025-07-03: 50, 2025-07-08 to 2025-07-25: 50 |

    @reading.idi-rounding.carried
    Examples:
      | id        | month   | index_date | strike     | quantity | resulting_index_value | amount           | payment_date | catches                        | extraordinary_holidays         | di_rates_pct                   |
      | 055-C-373 | 2025-08 | 2025-07-03 | 10000      | 5000000  | 1356659.70            | 6733298500000.00 | 2025-08-06   | extraordinary_holidays ignored | 2025-06-30, 2025-07-02, 2025-07-04, 2025-07-07, 2025-07-08, 2025-07-10, 2025-07-28, 2025-07-29, 2025-07-30, 2025-07-31, 2025-08-01, 2025-08-03, 2025-08-05 | 2025-06-26 to 2025-06-27: 50, 2025-07-01: 22.50, 2025-07-03: 50, 2025-07-08 to 2025-07-25: 50 |

    @reading.idi-rounding.b3
    Examples:
      | id        | month   | index_date | strike     | quantity | resulting_index_value | amount           | payment_date | catches                        | extraordinary_holidays         | di_rates_pct                   |
      | 055-C-374 | 2025-08 | 2025-07-03 | 10000      | 5000000  | 1354802.46            | 6724012300000.00 | 2025-08-06   | di_rates_pct ignored           | 2025-06-30, 2025-07-02, 2025-07-04, 2025-07-07, 2025-07-08, 2025-07-10, 2025-07-28, 2025-07-29, 2025-07-30, 2025-07-31, 2025-08-01, 2025-08-03, 2025-08-05 | 2025-06-26 to 2025-06-27: 50, 2025-07-01: 22.50, 2025-07-03: 50, 2025-07-08: 6.21, 2025-07-09 to 2025-07-25: 50 |

    @reading.idi-rounding.half-up
    Examples:
      | id        | month   | index_date | strike     | quantity | resulting_index_value | amount           | payment_date | catches                        | extraordinary_holidays         | di_rates_pct                   |
      | 055-C-375 | 2025-08 | 2025-07-03 | 10000      | 5000000  | 1354802.47            | 6724012350000.00 | 2025-08-06   | di_rates_pct ignored           | 2025-06-30, 2025-07-02, 2025-07-04, 2025-07-07, 2025-07-08, 2025-07-10, 2025-07-28, 2025-07-29, 2025-07-30, 2025-07-31, 2025-08-01, 2025-08-03, 2025-08-05 | 2025-06-26 to 2025-06-27: 50, 2025-07-01: 22.50, 2025-07-03: 50, 2025-07-08: 6.21, 2025-07-09 to 2025-07-25: 50 |

    @reading.idi-rounding.truncate
    Examples:
      | id        | month   | index_date | strike     | quantity | resulting_index_value | amount           | payment_date | catches                        | extraordinary_holidays         | di_rates_pct                   |
      | 055-C-376 | 2025-08 | 2025-07-03 | 10000      | 5000000  | 1354802.40            | 6724012000000.00 | 2025-08-06   | di_rates_pct ignored           | 2025-06-30, 2025-07-02, 2025-07-04, 2025-07-07, 2025-07-08, 2025-07-10, 2025-07-28, 2025-07-29, 2025-07-30, 2025-07-31, 2025-08-01, 2025-08-03, 2025-08-05 | 2025-06-26 to 2025-06-27: 50, 2025-07-01: 22.50, 2025-07-03: 50, 2025-07-08: 6.21, 2025-07-09 to 2025-07-25: 50 |

    @reading.idi-rounding.carried
    Examples:
      | id        | month   | index_date | strike     | quantity | resulting_index_value | amount           | payment_date | catches                        | extraordinary_holidays         | di_rates_pct                   |
      | 055-C-377 | 2025-08 | 2025-07-03 | 10000      | 5000000  | 1354802.47            | 6724012350000.00 | 2025-08-06   | di_rates_pct ignored           | 2025-06-30, 2025-07-02, 2025-07-04, 2025-07-07, 2025-07-08, 2025-07-10, 2025-07-28, 2025-07-29, 2025-07-30, 2025-07-31, 2025-08-01, 2025-08-03, 2025-08-05 | 2025-06-26 to 2025-06-27: 50, 2025-07-01: 22.50, 2025-07-03: 50, 2025-07-08: 6.21, 2025-07-09 to 2025-07-25: 50 |

  @oc055.IV.6.c @derived
  Scenario Outline: options.idi_exercise, from 055-C-378
    Given the contract is IDI-put
    And the contract month is 2025-08
    And the extraordinary holidays are 2025-06-30, 2025-07-02, 2025-07-04, 2025-07-07, 2025-07-08, 2025-07-10, 2025-07-28, 2025-07-29, 2025-07-30, 2025-07-31, 2025-08-01, 2025-08-03, 2025-08-05
    And the index date is 2025-07-03
    And the index value is 1324308.91
    And the DI rates are 2025-06-26 to 2025-06-27: 50, 2025-07-01: 22.50, 2025-07-03: 50, 2025-07-08: 6.21, 2025-07-09 to 2025-07-25: 50
    And the strike is 10000
    And the quantity is 5000000
    When the IDI options expire
    Then the index value is <resulting_index_value>
    And the options are not exercised
    And the amount is 0

    @reading.idi-rounding.b3
    Examples:
      | id        | resulting_index_value | catches          |
      | 055-C-378 | 1354802.46            | contract ignored |

    @reading.idi-rounding.half-up
    Examples:
      | id        | resulting_index_value | catches          |
      | 055-C-379 | 1354802.47            | contract ignored |

    @reading.idi-rounding.truncate
    Examples:
      | id        | resulting_index_value | catches          |
      | 055-C-380 | 1354802.40            | contract ignored |

    @reading.idi-rounding.carried
    Examples:
      | id        | resulting_index_value | catches          |
      | 055-C-381 | 1354802.47            | contract ignored |

  @oc055.III.5 @derived
  Scenario Outline: options.idi_exercise, from 055-C-382
    Given the contract is IDI-call
    And the contract month is 2027-01
    And the index date is 2026-12-31
    And the index value is 2000000
    And the DI rates are 2026-12-30: 50, 2027-01-04: 50
    And the strike is 1999999.99
    And the quantity is 5000000
    And the extraordinary holidays are 2026-12-23, 2026-12-28, 2026-12-30, 2027-01-02, 2027-01-04, 2027-01-06, 2027-01-08, 2027-01-12
    And the holder's instruction is exercise
    When the IDI options expire
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-382 | a refusal as missing-market-data with instruction exercise; a refusal as missing-market-data with di_rates_pct lacking a day with no session |

  @oc055.III.5 @derived
  Scenario Outline: options.idi_exercise, from 055-C-383
    Given the contract is IDI-call
    And the contract month is <month>
    And the strike is 1999999.99
    And the quantity is 5000000
    And the index date is <index_date>
    And the index value is 2000000
    And the DI rates are <di_rates_pct>
    And the extraordinary holidays are <extraordinary_holidays>
    And the holder's instruction is <instruction>
    When the IDI options expire
    Then the index value is <resulting_index_value>
    And the options are exercised
    And the amount is <amount>
    And the payment date is <payment_date>

    Examples:
      | id        | month   | index_date | instruction | resulting_index_value | amount           | payment_date | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-383 | 2027-01 | 2027-01-04 | none        | 2000000.00            | 50000.00         | 2027-01-05   | 2026-12-23: 0.00, 2026-12-30: 50 | 2026-12-30, 2026-12-29, 2026-12-23 | di_rates_pct ending in the year before; strike a last decimal from index_value |

    @reading.idi-rounding.b3
    Examples:
      | id        | month   | index_date | instruction | resulting_index_value | amount           | payment_date | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-384 | 2024-11 | 2023-09-28 | exercise    | 2450346.35            | 2251731800000.00 | 2024-11-04   | 2021-10-28: 20.52, 2022-10-28: 20.52, 2022-11-01: 20.52, 2022-11-04: 20.52, 2023-09-26 to 2023-10-11: 20.52, 2023-10-13 to 2023-11-01: 20.52, 2023-11-03 to 2023-11-14: 20.52, 2023-11-16 to 2023-12-22: 20.52, 2023-12-26 to 2023-12-29: 20.52, 2024-01-02 to 2024-02-09: 20.52, 2024-02-14 to 2024-03-28: 20.52, 2024-04-01 to 2024-04-30: 20.52, 2024-05-02 to 2024-05-29: 20.52, 2024-05-31 to 2024-10-25: 20.52, 2024-10-28: 2.66, 2024-10-29 to 2024-10-30: 19.52, 2024-10-31: 2.66, 2024-11-01: 19.52, 2024-11-02: 20.52, 2024-11-03: 20.52, 2024-11-04: 19.52, 2026-10-28: 20.52, 2026-11-04: 20.52, 2027-11-04: 20.52 | 2024-10-28, 2024-10-31, 2024-11-05, 2024-11-06, 2024-11-07 | 20 November taken as closed before 2024 |

    @reading.idi-rounding.carried
    Examples:
      | id        | month   | index_date | instruction | resulting_index_value | amount           | payment_date | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-385 | 2024-11 | 2023-09-28 | exercise    | 2450346.36            | 2251731850000.00 | 2024-11-04   | 2021-10-28: 20.52, 2022-10-28: 20.52, 2022-11-01: 20.52, 2022-11-04: 20.52, 2023-09-26 to 2023-10-11: 20.52, 2023-10-13 to 2023-11-01: 20.52, 2023-11-03 to 2023-11-14: 20.52, 2023-11-16 to 2023-12-22: 20.52, 2023-12-26 to 2023-12-29: 20.52, 2024-01-02 to 2024-02-09: 20.52, 2024-02-14 to 2024-03-28: 20.52, 2024-04-01 to 2024-04-30: 20.52, 2024-05-02 to 2024-05-29: 20.52, 2024-05-31 to 2024-10-25: 20.52, 2024-10-28: 2.66, 2024-10-29 to 2024-10-30: 19.52, 2024-10-31: 2.66, 2024-11-01: 19.52, 2024-11-02: 20.52, 2024-11-03: 20.52, 2024-11-04: 19.52, 2026-10-28: 20.52, 2026-11-04: 20.52, 2027-11-04: 20.52 | 2024-10-28, 2024-10-31, 2024-11-05, 2024-11-06, 2024-11-07 | 20 November taken as closed before 2024 |

    @reading.idi-rounding.half-up
    Examples:
      | id        | month   | index_date | instruction | resulting_index_value | amount           | payment_date | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-386 | 2024-11 | 2023-09-28 | exercise    | 2450346.39            | 2251732000000.00 | 2024-11-04   | 2021-10-28: 20.52, 2022-10-28: 20.52, 2022-11-01: 20.52, 2022-11-04: 20.52, 2023-09-26 to 2023-10-11: 20.52, 2023-10-13 to 2023-11-01: 20.52, 2023-11-03 to 2023-11-14: 20.52, 2023-11-16 to 2023-12-22: 20.52, 2023-12-26 to 2023-12-29: 20.52, 2024-01-02 to 2024-02-09: 20.52, 2024-02-14 to 2024-03-28: 20.52, 2024-04-01 to 2024-04-30: 20.52, 2024-05-02 to 2024-05-29: 20.52, 2024-05-31 to 2024-10-25: 20.52, 2024-10-28: 2.66, 2024-10-29 to 2024-10-30: 19.52, 2024-10-31: 2.66, 2024-11-01: 19.52, 2024-11-02: 20.52, 2024-11-03: 20.52, 2024-11-04: 19.52, 2026-10-28: 20.52, 2026-11-04: 20.52, 2027-11-04: 20.52 | 2024-10-28, 2024-10-31, 2024-11-05, 2024-11-06, 2024-11-07 | 20 November taken as closed before 2024 |

    @reading.idi-rounding.truncate
    Examples:
      | id        | month   | index_date | instruction | resulting_index_value | amount           | payment_date | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-387 | 2024-11 | 2023-09-28 | exercise    | 2450344.70            | 2251723550000.00 | 2024-11-04   | 2021-10-28: 20.52, 2022-10-28: 20.52, 2022-11-01: 20.52, 2022-11-04: 20.52, 2023-09-26 to 2023-10-11: 20.52, 2023-10-13 to 2023-11-01: 20.52, 2023-11-03 to 2023-11-14: 20.52, 2023-11-16 to 2023-12-22: 20.52, 2023-12-26 to 2023-12-29: 20.52, 2024-01-02 to 2024-02-09: 20.52, 2024-02-14 to 2024-03-28: 20.52, 2024-04-01 to 2024-04-30: 20.52, 2024-05-02 to 2024-05-29: 20.52, 2024-05-31 to 2024-10-25: 20.52, 2024-10-28: 2.66, 2024-10-29 to 2024-10-30: 19.52, 2024-10-31: 2.66, 2024-11-01: 19.52, 2024-11-02: 20.52, 2024-11-03: 20.52, 2024-11-04: 19.52, 2026-10-28: 20.52, 2026-11-04: 20.52, 2027-11-04: 20.52 | 2024-10-28, 2024-10-31, 2024-11-05, 2024-11-06, 2024-11-07 | 20 November taken as closed before 2024 |

  @oc055.III.6.a @derived
  Scenario Outline: options.idi_exercise, from 055-C-388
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
      | 055-C-388 | 2025-12-26 | 10000.00    | 2026-01 | 10000      | 3571588  | exercise    | 10000.00              | 2025-12-26 to 2025-12-29: 0, 2025-12-31: 0.00, 2026-01-02 to 2026-01-05: 0.00 | 2025-12-19, 2025-12-22, 2025-12-23, 2025-12-30, 2026-01-02, 2026-01-06 | nothing to settle with index_value equal to strike, in other decimals |
      | 055-C-389 | 2028-04-24 | 2000000     | 2028-05 | 1999999.99 | 5000000  | block       | 2000000.00            | 2025-04-19: 1, 2026-04-20: 1, 2026-04-24 to 2026-04-27: 1, 2026-05-04: 1, 2028-04-19 to 2028-04-20: 0, 2028-04-21: 1, 2028-04-22: 1, 2028-04-24 to 2028-04-27: 0, 2028-04-29: 1, 2028-04-30: 1, 2028-05-01: 1, 2028-05-02 to 2028-05-04: 0, 2030-04-24 to 2030-04-26: 1, 2030-05-02 to 2030-05-03: 1, 2031-05-04: 1 | 2028-04-26, 2028-04-28, 2028-05-02 | nothing to settle with index_value all but strike; nothing to settle with index_value a last decimal from strike |

    @reading.idi-rounding.b3
    Examples:
      | id        | index_date | index_value | month   | strike     | quantity | instruction | resulting_index_value | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-390 | 2028-10-24 | 1317931.92  | 2028-11 | 1324308.91 | 3786275  | none        | 1324308.91            | 2028-10-23 to 2028-10-24: 50, 2028-10-26: 50, 2028-10-30: 50, 2028-11-03 to 2028-11-14: 50, 2028-11-16 to 2028-11-17: 50, 2028-11-21 to 2028-11-24: 50 | 2028-10-25, 2028-10-27, 2028-10-31, 2028-11-01, 2028-11-07, 2028-11-27, 2028-11-28, 2028-11-29, 2028-11-30, 2028-12-01, 2028-12-04, 2028-12-05 | index_date just after a turn with nothing to settle; strike just after a turn with nothing to settle with strike at its widest |

    @reading.idi-rounding.carried
    Examples:
      | id        | index_date | index_value | month   | strike     | quantity | instruction | resulting_index_value | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-391 | 2028-10-24 | 1317931.92  | 2028-11 | 1324308.91 | 3786275  | none        | 1324308.91            | 2028-10-23 to 2028-10-24: 50, 2028-10-26: 50, 2028-10-30: 50, 2028-11-03 to 2028-11-14: 50, 2028-11-16 to 2028-11-17: 50, 2028-11-21 to 2028-11-24: 50 | 2028-10-25, 2028-10-27, 2028-10-31, 2028-11-01, 2028-11-07, 2028-11-27, 2028-11-28, 2028-11-29, 2028-11-30, 2028-12-01, 2028-12-04, 2028-12-05 | index_date just after a turn with nothing to settle; strike just after a turn with nothing to settle with strike at its widest |

    @reading.idi-rounding.half-up
    Examples:
      | id        | index_date | index_value | month   | strike     | quantity | instruction | resulting_index_value | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-392 | 2028-10-24 | 1317931.92  | 2028-11 | 1324308.91 | 3786275  | none        | 1324308.90            | 2028-10-23 to 2028-10-24: 50, 2028-10-26: 50, 2028-10-30: 50, 2028-11-03 to 2028-11-14: 50, 2028-11-16 to 2028-11-17: 50, 2028-11-21 to 2028-11-24: 50 | 2028-10-25, 2028-10-27, 2028-10-31, 2028-11-01, 2028-11-07, 2028-11-27, 2028-11-28, 2028-11-29, 2028-11-30, 2028-12-01, 2028-12-04, 2028-12-05 | index_date just after a turn with nothing to settle; strike just after a turn with nothing to settle with strike at its widest |

    @reading.idi-rounding.truncate
    Examples:
      | id        | index_date | index_value | month   | strike     | quantity | instruction | resulting_index_value | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-393 | 2028-10-24 | 1317931.92  | 2028-11 | 1324308.91 | 3786275  | none        | 1324308.90            | 2028-10-23 to 2028-10-24: 50, 2028-10-26: 50, 2028-10-30: 50, 2028-11-03 to 2028-11-14: 50, 2028-11-16 to 2028-11-17: 50, 2028-11-21 to 2028-11-24: 50 | 2028-10-25, 2028-10-27, 2028-10-31, 2028-11-01, 2028-11-07, 2028-11-27, 2028-11-28, 2028-11-29, 2028-11-30, 2028-12-01, 2028-12-04, 2028-12-05 | index_date just after a turn with nothing to settle; strike just after a turn with nothing to settle with strike at its widest |

  @oc055.III.6.a @derived
  Scenario Outline: options.idi_exercise, from 055-C-394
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
      | id        | index_date | index_value | month   | strike     | quantity | instruction | resulting_index_value | amount            | payment_date | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-394 | 2025-12-26 | 2000000     | 2026-01 | 1999999.99 | 5000000  | exercise    | 2000000.00            | 50000.00          | 2026-01-07   | 2025-12-26 to 2025-12-29: 0, 2025-12-31: 0.00, 2026-01-02 to 2026-01-05: 0.00 | 2025-12-19, 2025-12-22, 2025-12-23, 2025-12-30, 2026-01-02, 2026-01-06 | closures on either side of a day with no session |
      | 055-C-395 | 2027-01-04 | 2000000     | 2027-01 | 10000      | 3571588  | exercise    | 2000000.00            | 7107460120000.00  | 2027-01-07   | none                           | 2027-01-11, 2027-01-08, 2027-01-06, 2027-01-05, 2026-12-30, 2026-12-29, 2026-12-28, 2003-02-18 | di_rates_pct left out with several holidays; a holiday that tells with di_rates_pct left out |
      | 055-C-396 | 2027-01-29 | 1999139.11  | 2027-02 | 1999999.99 | 5000000  | exercise    | 2000000.00            | 50000.00          | 2027-02-10   | 2030-01-18: 10.72, 2027-01-29: 11.46, 2027-01-27: 11.63, 2024-01-18: 10.72, 2027-02-01: 10.72, 2027-01-28: 11.06, 2027-01-18: 9.72 | 2027-02-05, 2027-02-02, 2027-01-28, 2026-12-07, 2026-10-05, 2026-08-05, 2026-06-08, 2026-04-06, 2026-02-02, 2025-12-02, 2027-02-04, 2027-02-01, 2027-01-18, 2026-11-05, 2026-09-03, 2026-07-07, 2026-05-07, 2026-03-05, 2026-01-02, 2025-10-31 | just after Carnival; index_value just after a turn with an answer with index_value at its widest |
      | 055-C-397 | 2026-08-31 | 2000000     | 2026-09 | 2000000.00 | 530017   | exercise    | 2000405.38            | 214858291.46      | 2026-09-15   | 2026-08-27: 11.65, 2026-08-31: 5.24, 2026-09-03 to 2026-09-04: 11.65, 2026-09-08 to 2026-09-14: 11.65, 2029-08-28: 11.65 | 2026-08-20, 2026-08-21, 2026-08-24, 2026-08-25, 2026-08-26, 2026-08-27, 2026-08-28, 2026-09-01, 2026-09-03, 2026-09-04, 2026-09-07, 2026-09-08, 2026-09-09, 2026-09-10, 2026-09-11, 2026-09-14 | a closed day taken off twice   |
      | 055-C-398 | 2026-10-30 | 844390.19   | 2026-11 | 10000      | 5000000  | exercise    | 844556.88             | 4172784400000.00  | 2026-11-12   | 2029-11-12: 12.33, 2026-11-10: 11.33, 2026-11-06: 11.33, 2026-11-03: 11.33, 2026-10-29: 11.33, 2026-10-26: 11.33, 2023-10-23: 12.33, 2026-11-09: 11.33, 2026-11-04: 11.33, 2026-10-30: 5.10, 2026-10-27: 11.33, 2026-10-22: 11.33 | 2026-11-11, 2026-11-10, 2026-11-09, 2026-11-06, 2026-11-04, 2026-11-04, 2026-11-03, 2026-10-28, 2026-11-11, 2026-11-10, 2026-11-09, 2026-11-06, 2026-11-04, 2026-11-03, 2026-10-28 | every holiday named twice with a closure from the scheduled expiry with a row for each day |
      | 055-C-399 | 2027-12-31 | 68264.57    | 2028-01 | 10000      | 3571588  | exercise    | 68285.12              | 208170435170.56   | 2028-01-06   | 2027-12-27: 8.27, 2027-12-29: 8.56, 2027-12-30: 8.22, 2027-12-31: 7.88, 2028-01-02: 0.00, 2028-01-03: 7.83, 2028-01-07: 8.41, 2028-01-10: 8.36, 2028-01-13: 8.31, 2028-01-14: 7.97, 2028-01-15: 7.63, 2028-01-16: 8.26, 2028-01-17: 7.92, 2028-01-20: 7.87, 2028-01-21: 8.50, 2028-01-22: 8.16, 2028-01-23: 7.82, 2028-01-24: 8.45, 2028-01-27: 8.40, 2028-01-28: 8.06, 2028-01-29: 7.72 | 2027-12-27, 2027-12-28, 2027-12-29, 2027-12-30, 2028-01-01, 2028-01-03, 2028-01-05, 2028-01-07, 2028-01-08, 2028-01-09 | index_value above a boundary of idi to 2 decimals, by under 1e-6 of the last place; a power kept to 12 decimals with clause *.6.a |
      | 055-C-400 | 2024-05-29 | 1469866.33  | 2024-06 | 1469866.32 | 442      | none        | 1474603.94            | 2094028.04        | 2024-06-14   | 2021-05-27: 50, 2024-05-27 to 2024-05-31: 50, 2024-06-01: 50, 2024-06-02: 50, 2024-06-03 to 2024-06-07: 50, 2024-06-08: 50, 2024-06-09: 50, 2024-06-10 to 2024-06-11: 50, 2024-06-13: 50, 2027-06-11 to 2034-11-24: 50 | 2001-02-14, 2024-06-03, 2024-06-04, 2024-06-05, 2024-06-06, 2024-06-07, 2024-06-10, 2024-06-11, 2024-06-13 | di_rates_pct: the first of many rows tell |

    @reading.idi-rounding.b3
    Examples:
      | id        | index_date | index_value | month   | strike     | quantity | instruction | resulting_index_value | amount            | payment_date | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-401 | 2027-01-26 | 2000000     | 2028-03 | 10000      | 3571588  | exercise    | 3058486.39            | 10887937408687.32 | 2028-03-10   | 2027-01-22 to 2027-02-05: 50, 2027-02-10 to 2027-03-25: 50, 2027-03-29 to 2027-04-20: 50, 2027-04-22 to 2027-05-26: 50, 2027-05-28 to 2027-09-06: 50, 2027-09-08 to 2027-09-21: 50, 2027-09-23 to 2027-10-11: 50, 2027-10-13 to 2027-10-21: 50, 2027-10-25 to 2027-11-01: 50, 2027-11-03 to 2027-11-12: 50, 2027-11-16 to 2027-11-23: 50, 2027-11-25 to 2027-12-22: 50, 2027-12-24 to 2028-01-20: 50, 2028-01-24 to 2028-02-09: 50, 2028-02-17 to 2028-02-24: 50, 2028-02-25: 0, 2028-03-01 to 2028-03-08: 50 | 2027-09-22, 2027-10-22, 2027-11-24, 2027-12-23, 2028-01-21, 2028-02-10, 2028-02-11, 2028-02-14, 2028-02-15, 2028-02-16, 2028-02-17, 2028-02-18, 2028-02-24, 2028-02-25, 2028-03-01, 2028-03-02, 2028-03-03, 2028-03-06, 2028-03-07, 2028-03-09 | beside or across 29 February; amount over 10,000,000,000,000 |
      | 055-C-402 | 2028-10-24 | 10000.00    | 2028-11 | 10000      | 3571588  | none        | 10032.23              | 115112281.24      | 2028-11-06   | 2028-10-23 to 2028-10-24: 50, 2028-10-26: 50, 2028-10-30: 0.00, 2028-11-03 to 2028-11-14: 50, 2028-11-16 to 2028-11-17: 50, 2028-11-21 to 2028-11-24: 50 | 2028-10-25, 2028-10-27, 2028-10-31, 2028-11-01, 2028-11-02, 2028-11-07, 2028-11-27, 2028-11-28, 2028-11-29, 2028-11-30, 2028-12-01, 2028-12-04, 2028-12-05 | a closed day taken off twice   |
      | 055-C-403 | 2027-10-18 | 1267883.46  | 2027-11 | 1282263.04 | 52811    | exercise    | 1286395.98            | 218264694.34      | 2027-11-08   | 2027-10-14 to 2027-10-22: 50, 2027-10-25: 0.37, 2027-10-26 to 2027-11-01: 50 | 2027-10-25, 2027-10-28, 2027-10-29, 2027-11-01, 2027-11-03, 2027-11-04 | di_rates_pct large with di_rates_pct small; di_rates_pct small with di_rates_pct large |
      | 055-C-404 | 2023-12-07 | 10000.00    | 2024-12 | 10000      | 3571588  | exercise    | 14903.77              | 17514246086.76    | 2024-12-04   | 2023-12-05 to 2023-12-22: 50, 2023-12-26 to 2023-12-29: 50, 2024-01-02 to 2024-02-09: 50, 2024-02-14 to 2024-03-28: 50, 2024-04-01 to 2024-04-30: 50, 2024-05-02 to 2024-05-29: 50, 2024-05-31 to 2024-11-14: 50, 2024-11-18 to 2024-11-19: 50, 2024-11-21 to 2024-12-02: 50 | 2024-12-03                     | the calendar as known on its first day |

    @reading.idi-rounding.carried
    Examples:
      | id        | index_date | index_value | month   | strike     | quantity | instruction | resulting_index_value | amount            | payment_date | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-405 | 2027-01-26 | 2000000     | 2028-03 | 10000      | 3571588  | exercise    | 3058486.39            | 10887937408687.32 | 2028-03-10   | 2027-01-22 to 2027-02-05: 50, 2027-02-10 to 2027-03-25: 50, 2027-03-29 to 2027-04-20: 50, 2027-04-22 to 2027-05-26: 50, 2027-05-28 to 2027-09-06: 50, 2027-09-08 to 2027-09-21: 50, 2027-09-23 to 2027-10-11: 50, 2027-10-13 to 2027-10-21: 50, 2027-10-25 to 2027-11-01: 50, 2027-11-03 to 2027-11-12: 50, 2027-11-16 to 2027-11-23: 50, 2027-11-25 to 2027-12-22: 50, 2027-12-24 to 2028-01-20: 50, 2028-01-24 to 2028-02-09: 50, 2028-02-17 to 2028-02-24: 50, 2028-02-25: 0, 2028-03-01 to 2028-03-08: 50 | 2027-09-22, 2027-10-22, 2027-11-24, 2027-12-23, 2028-01-21, 2028-02-10, 2028-02-11, 2028-02-14, 2028-02-15, 2028-02-16, 2028-02-17, 2028-02-18, 2028-02-24, 2028-02-25, 2028-03-01, 2028-03-02, 2028-03-03, 2028-03-06, 2028-03-07, 2028-03-09 | beside or across 29 February; amount over 10,000,000,000,000 |
      | 055-C-406 | 2028-10-24 | 10000.00    | 2028-11 | 10000      | 3571588  | none        | 10032.23              | 115112281.24      | 2028-11-06   | 2028-10-23 to 2028-10-24: 50, 2028-10-26: 50, 2028-10-30: 0.00, 2028-11-03 to 2028-11-14: 50, 2028-11-16 to 2028-11-17: 50, 2028-11-21 to 2028-11-24: 50 | 2028-10-25, 2028-10-27, 2028-10-31, 2028-11-01, 2028-11-02, 2028-11-07, 2028-11-27, 2028-11-28, 2028-11-29, 2028-11-30, 2028-12-01, 2028-12-04, 2028-12-05 | a closed day taken off twice   |
      | 055-C-407 | 2027-10-18 | 1267883.46  | 2027-11 | 1282263.04 | 52811    | exercise    | 1286395.98            | 218264694.34      | 2027-11-08   | 2027-10-14 to 2027-10-22: 50, 2027-10-25: 0.37, 2027-10-26 to 2027-11-01: 50 | 2027-10-25, 2027-10-28, 2027-10-29, 2027-11-01, 2027-11-03, 2027-11-04 | di_rates_pct large with di_rates_pct small; di_rates_pct small with di_rates_pct large |
      | 055-C-408 | 2023-12-07 | 10000.00    | 2024-12 | 10000      | 3571588  | exercise    | 14903.77              | 17514246086.76    | 2024-12-04   | 2023-12-05 to 2023-12-22: 50, 2023-12-26 to 2023-12-29: 50, 2024-01-02 to 2024-02-09: 50, 2024-02-14 to 2024-03-28: 50, 2024-04-01 to 2024-04-30: 50, 2024-05-02 to 2024-05-29: 50, 2024-05-31 to 2024-11-14: 50, 2024-11-18 to 2024-11-19: 50, 2024-11-21 to 2024-12-02: 50 | 2024-12-03                     | the calendar as known on its first day |

    @reading.idi-rounding.half-up
    Examples:
      | id        | index_date | index_value | month   | strike     | quantity | instruction | resulting_index_value | amount            | payment_date | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-409 | 2027-01-26 | 2000000     | 2028-03 | 10000      | 3571588  | exercise    | 3058486.47            | 10887937694414.36 | 2028-03-10   | 2027-01-22 to 2027-02-05: 50, 2027-02-10 to 2027-03-25: 50, 2027-03-29 to 2027-04-20: 50, 2027-04-22 to 2027-05-26: 50, 2027-05-28 to 2027-09-06: 50, 2027-09-08 to 2027-09-21: 50, 2027-09-23 to 2027-10-11: 50, 2027-10-13 to 2027-10-21: 50, 2027-10-25 to 2027-11-01: 50, 2027-11-03 to 2027-11-12: 50, 2027-11-16 to 2027-11-23: 50, 2027-11-25 to 2027-12-22: 50, 2027-12-24 to 2028-01-20: 50, 2028-01-24 to 2028-02-09: 50, 2028-02-17 to 2028-02-24: 50, 2028-02-25: 0, 2028-03-01 to 2028-03-08: 50 | 2027-09-22, 2027-10-22, 2027-11-24, 2027-12-23, 2028-01-21, 2028-02-10, 2028-02-11, 2028-02-14, 2028-02-15, 2028-02-16, 2028-02-17, 2028-02-18, 2028-02-24, 2028-02-25, 2028-03-01, 2028-03-02, 2028-03-03, 2028-03-06, 2028-03-07, 2028-03-09 | beside or across 29 February; amount over 10,000,000,000,000 |
      | 055-C-410 | 2028-10-24 | 10000.00    | 2028-11 | 10000      | 3571588  | none        | 10032.23              | 115112281.24      | 2028-11-06   | 2028-10-23 to 2028-10-24: 50, 2028-10-26: 50, 2028-10-30: 0.00, 2028-11-03 to 2028-11-14: 50, 2028-11-16 to 2028-11-17: 50, 2028-11-21 to 2028-11-24: 50 | 2028-10-25, 2028-10-27, 2028-10-31, 2028-11-01, 2028-11-02, 2028-11-07, 2028-11-27, 2028-11-28, 2028-11-29, 2028-11-30, 2028-12-01, 2028-12-04, 2028-12-05 | a closed day taken off twice   |
      | 055-C-411 | 2027-10-18 | 1267883.46  | 2027-11 | 1282263.04 | 52811    | exercise    | 1286395.97            | 218264166.23      | 2027-11-08   | 2027-10-14 to 2027-10-22: 50, 2027-10-25: 0.37, 2027-10-26 to 2027-11-01: 50 | 2027-10-25, 2027-10-28, 2027-10-29, 2027-11-01, 2027-11-03, 2027-11-04 | di_rates_pct large with di_rates_pct small; di_rates_pct small with di_rates_pct large |
      | 055-C-412 | 2023-12-07 | 10000.00    | 2024-12 | 10000      | 3571588  | exercise    | 14903.73              | 17514103223.24    | 2024-12-04   | 2023-12-05 to 2023-12-22: 50, 2023-12-26 to 2023-12-29: 50, 2024-01-02 to 2024-02-09: 50, 2024-02-14 to 2024-03-28: 50, 2024-04-01 to 2024-04-30: 50, 2024-05-02 to 2024-05-29: 50, 2024-05-31 to 2024-11-14: 50, 2024-11-18 to 2024-11-19: 50, 2024-11-21 to 2024-12-02: 50 | 2024-12-03                     | the calendar as known on its first day |

    @reading.idi-rounding.truncate
    Examples:
      | id        | index_date | index_value | month   | strike     | quantity | instruction | resulting_index_value | amount            | payment_date | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-413 | 2027-01-26 | 2000000     | 2028-03 | 10000      | 3571588  | exercise    | 3058484.72            | 10887931444135.36 | 2028-03-10   | 2027-01-22 to 2027-02-05: 50, 2027-02-10 to 2027-03-25: 50, 2027-03-29 to 2027-04-20: 50, 2027-04-22 to 2027-05-26: 50, 2027-05-28 to 2027-09-06: 50, 2027-09-08 to 2027-09-21: 50, 2027-09-23 to 2027-10-11: 50, 2027-10-13 to 2027-10-21: 50, 2027-10-25 to 2027-11-01: 50, 2027-11-03 to 2027-11-12: 50, 2027-11-16 to 2027-11-23: 50, 2027-11-25 to 2027-12-22: 50, 2027-12-24 to 2028-01-20: 50, 2028-01-24 to 2028-02-09: 50, 2028-02-17 to 2028-02-24: 50, 2028-02-25: 0, 2028-03-01 to 2028-03-08: 50 | 2027-09-22, 2027-10-22, 2027-11-24, 2027-12-23, 2028-01-21, 2028-02-10, 2028-02-11, 2028-02-14, 2028-02-15, 2028-02-16, 2028-02-17, 2028-02-18, 2028-02-24, 2028-02-25, 2028-03-01, 2028-03-02, 2028-03-03, 2028-03-06, 2028-03-07, 2028-03-09 | beside or across 29 February; amount over 10,000,000,000,000 |
      | 055-C-414 | 2028-10-24 | 10000.00    | 2028-11 | 10000      | 3571588  | none        | 10032.22              | 115076565.36      | 2028-11-06   | 2028-10-23 to 2028-10-24: 50, 2028-10-26: 50, 2028-10-30: 0.00, 2028-11-03 to 2028-11-14: 50, 2028-11-16 to 2028-11-17: 50, 2028-11-21 to 2028-11-24: 50 | 2028-10-25, 2028-10-27, 2028-10-31, 2028-11-01, 2028-11-02, 2028-11-07, 2028-11-27, 2028-11-28, 2028-11-29, 2028-11-30, 2028-12-01, 2028-12-04, 2028-12-05 | a closed day taken off twice   |
      | 055-C-415 | 2027-10-18 | 1267883.46  | 2027-11 | 1282263.04 | 52811    | exercise    | 1286395.94            | 218262581.90      | 2027-11-08   | 2027-10-14 to 2027-10-22: 50, 2027-10-25: 0.37, 2027-10-26 to 2027-11-01: 50 | 2027-10-25, 2027-10-28, 2027-10-29, 2027-11-01, 2027-11-03, 2027-11-04 | di_rates_pct large with di_rates_pct small; di_rates_pct small with di_rates_pct large |
      | 055-C-416 | 2023-12-07 | 10000.00    | 2024-12 | 10000      | 3571588  | exercise    | 14902.32              | 17509067284.16    | 2024-12-04   | 2023-12-05 to 2023-12-22: 50, 2023-12-26 to 2023-12-29: 50, 2024-01-02 to 2024-02-09: 50, 2024-02-14 to 2024-03-28: 50, 2024-04-01 to 2024-04-30: 50, 2024-05-02 to 2024-05-29: 50, 2024-05-31 to 2024-11-14: 50, 2024-11-18 to 2024-11-19: 50, 2024-11-21 to 2024-12-02: 50 | 2024-12-03                     | the calendar as known on its first day |

  @oc055.IV.5 @derived
  Scenario Outline: options.idi_exercise, from 055-C-417
    Given the contract is IDI-put
    And the contract month is 2025-03
    And the index date is 2025-02-28
    And the index value is 15695.37
    And the DI rates are 2025-02-26: 10.04, 2025-02-27: 0.00, 2025-03-02: 4.52, 2025-03-05 to 2025-03-10: 4.52, 2025-03-18: 4.52
    And the strike is 2000000
    And the quantity is 487
    And the extraordinary holidays are 2025-02-25, 2025-02-27, 2025-03-01, 2025-03-05, 2025-03-06, 2025-03-07, 2025-03-10, 2025-03-12, 2025-03-14, 2025-03-18
    And the holder's instruction is block
    When the IDI options expire
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-417 | a refusal as missing-market-data with instruction block; a refusal as missing-market-data with di_rates_pct with a weekend |

  @oc055.IV.6.c @derived
  Scenario Outline: options.idi_exercise, from 055-C-418
    Given the contract is IDI-put
    And the contract month is <month>
    And the extraordinary holidays are <extraordinary_holidays>
    And the index date is <index_date>
    And the index value is <index_value>
    And the DI rates are <di_rates_pct>
    And the strike is <strike>
    And the quantity is <quantity>
    And the holder's instruction is exercise
    When the IDI options expire
    Then the index value is <resulting_index_value>
    And the options are not exercised
    And the amount is 0

    Examples:
      | id        | month   | index_date | index_value | strike     | quantity | resulting_index_value | extraordinary_holidays         | di_rates_pct                   | catches                        |
      | 055-C-418 | 2024-06 | 2024-05-22 | 1256916.13  | 1256916.13 | 797755   | 1256916.13            | 2022-11-18, 2022-12-19, 2023-01-17, 2023-02-15, 2023-03-20, 2023-04-19, 2023-05-22, 2023-06-21, 2023-07-20, 2023-08-18, 2023-09-19, 2023-10-19, 2023-11-21, 2023-12-20, 2024-01-22, 2024-02-22, 2024-03-22, 2024-04-23, 2024-05-31, 2024-06-03 | 2024-05-20 to 2024-05-29: 0, 2024-06-03 to 2024-06-05: 0 | strike just before a turn with nothing to settle with strike at its widest; index_value just after a turn with nothing to settle with index_value at its widest |

    @reading.idi-rounding.b3
    Examples:
      | id        | month   | index_date | index_value | strike     | quantity | resulting_index_value | extraordinary_holidays         | di_rates_pct                   | catches                        |
      | 055-C-419 | 2026-01 | 2025-12-19 | 339981.84   | 340763.68  | 365      | 340763.68             | 2025-12-22, 2025-12-23, 2025-12-24, 2025-12-30, 2026-01-02, 2026-01-05, 2026-01-26, 2026-02-02, 2026-02-09, 2026-02-18, 2026-02-25, 2026-03-04, 2026-03-11, 2026-03-18, 2026-03-25, 2026-04-01, 2026-04-09, 2026-04-16, 2026-05-04, 2026-05-11 | 2025-12-17: 12.65, 2025-12-18: 12.20, 2025-12-19: 12, 2025-12-26: 12.48, 2025-12-29: 12.10, 2025-12-30: 12.62, 2025-12-31: 12.17, 2026-01-02: 12.24, 2028-12-20: 13 | a holiday that tells on a day with no session; index_date just before a turn with nothing to settle |

    @reading.idi-rounding.carried
    Examples:
      | id        | month   | index_date | index_value | strike     | quantity | resulting_index_value | extraordinary_holidays         | di_rates_pct                   | catches                        |
      | 055-C-420 | 2026-01 | 2025-12-19 | 339981.84   | 340763.68  | 365      | 340763.68             | 2025-12-22, 2025-12-23, 2025-12-24, 2025-12-30, 2026-01-02, 2026-01-05, 2026-01-26, 2026-02-02, 2026-02-09, 2026-02-18, 2026-02-25, 2026-03-04, 2026-03-11, 2026-03-18, 2026-03-25, 2026-04-01, 2026-04-09, 2026-04-16, 2026-05-04, 2026-05-11 | 2025-12-17: 12.65, 2025-12-18: 12.20, 2025-12-19: 12, 2025-12-26: 12.48, 2025-12-29: 12.10, 2025-12-30: 12.62, 2025-12-31: 12.17, 2026-01-02: 12.24, 2028-12-20: 13 | a holiday that tells on a day with no session; index_date just before a turn with nothing to settle |

    @reading.idi-rounding.half-up
    Examples:
      | id        | month   | index_date | index_value | strike     | quantity | resulting_index_value | extraordinary_holidays         | di_rates_pct                   | catches                        |
      | 055-C-421 | 2026-01 | 2025-12-19 | 339981.84   | 340763.68  | 365      | 340763.68             | 2025-12-22, 2025-12-23, 2025-12-24, 2025-12-30, 2026-01-02, 2026-01-05, 2026-01-26, 2026-02-02, 2026-02-09, 2026-02-18, 2026-02-25, 2026-03-04, 2026-03-11, 2026-03-18, 2026-03-25, 2026-04-01, 2026-04-09, 2026-04-16, 2026-05-04, 2026-05-11 | 2025-12-17: 12.65, 2025-12-18: 12.20, 2025-12-19: 12, 2025-12-26: 12.48, 2025-12-29: 12.10, 2025-12-30: 12.62, 2025-12-31: 12.17, 2026-01-02: 12.24, 2028-12-20: 13 | a holiday that tells on a day with no session; index_date just before a turn with nothing to settle |

  @oc055.IV.6.c @derived
  Scenario Outline: options.idi_exercise, from 055-C-422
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
      | 055-C-422 | 2025-01 | 2024-12-31 | 1043785.98  | 1824461.38 | 4496441  | exercise    | 1044261.04            | 3508124796989.94 | 2025-01-08   | 2024-12-26: 50, 2024-12-27 to 2024-12-31: 12.15, 2025-01-02 to 2025-01-06: 50, 2025-01-09: 50 | 2024-12-26, 2024-12-27, 2024-12-30, 2025-01-02, 2025-01-03, 2025-01-06, 2025-01-09 | a power kept to 12 decimals with clause *.6.c |
      | 055-C-423 | 2027-02 | 2027-01-28 | 62136.87    | 62164.83   | 2904120  | none        | 62164.82              | 29041.20         | 2027-02-12   | 2027-01-27: 12, 2027-01-28: 0.00, 2027-01-29 to 2027-02-05: 12, 2027-02-11: 12 | 2027-01-27, 2027-01-29, 2027-02-01, 2027-02-02, 2027-02-03, 2027-02-04, 2027-02-05, 2027-02-11, 2027-01-27, 2027-01-29, 2027-02-01, 2027-02-02, 2027-02-03, 2027-02-04, 2027-02-05, 2027-02-11 | index_date just after a turn with an answer; index_date just after a turn with an answer with a holiday that tells |
      | 055-C-424 | 2024-06 | 2024-05-22 | 1256916.04  | 1256916.05 | 797755   | exercise    | 1256916.04            | 7977.55          | 2024-06-05   | 2024-05-20 to 2024-05-29: 0, 2024-06-03 to 2024-06-05: 0 | 2022-11-18, 2022-12-19, 2023-01-17, 2023-02-15, 2023-03-20, 2023-04-19, 2023-05-22, 2023-06-21, 2023-07-20, 2023-08-18, 2023-09-19, 2023-10-19, 2023-11-21, 2023-12-20, 2024-01-22, 2024-02-22, 2024-03-22, 2024-04-23, 2024-05-31, 2024-06-03 | strike just after a turn with an answer with strike at its widest; index_value just before a turn with an answer with index_value at its widest |
      | 055-C-425 | 2025-03 | 2025-02-28 | 1043785.98  | 1824461.38 | 4496441  | none        | 1044200.37            | 3508397596065.41 | 2025-03-10   | 2025-02-26: 10.04, 2025-02-27: 10.28, 2025-02-28: 10.52, 2025-03-02: 10.03, 2025-03-05: 10.75, 2025-03-06: 10.02, 2025-03-07: 10.26, 2025-03-10: 0.62, 2025-03-11: 10, 2025-03-12: 12.38, 2025-03-13: 10, 2025-03-14: 12.24, 2025-03-18: 11.96 | 2025-03-05, 2025-03-07, 2025-03-11, 2025-03-13 | just before Carnival; di_rates_pct small with instruction none |

    @reading.idi-rounding.b3
    Examples:
      | id        | month   | index_date | index_value | strike     | quantity | instruction | resulting_index_value | amount           | payment_date | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-426 | 2026-12 | 2026-11-19 | 58003.53    | 2000000    | 2904120  | exercise    | 58119.56              | 5639453823412.80 | 2026-12-04   | 2026-11-13: 8.45, 2026-11-17 to 2026-11-19: 7.46, 2026-11-23 to 2026-12-01: 7.46, 2026-12-03: 7.46 | 2026-11-13, 2026-11-17, 2026-11-24, 2026-11-25, 2026-11-26, 2026-11-27, 2026-11-30, 2026-12-01, 2026-12-03, 2026-11-13, 2026-11-17, 2026-11-24, 2026-11-25, 2026-11-26, 2026-11-27, 2026-11-30, 2026-12-01, 2026-12-03 | beside 20 November after 2024; 20 November taken as open after 2024 |
      | 055-C-427 | 2028-02 | 2028-01-25 | 332249.77   | 585215.10  | 1354710  | exercise    | 334376.46             | 339813613994.40  | 2028-02-04   | 2017-07-20 to 2025-01-24: 38.93, 2028-01-24 to 2028-01-28: 37.93, 2028-01-29: 38.93, 2028-01-30: 38.93, 2028-01-31 to 2028-02-02: 37.93, 2031-02-02: 38.93 | 2028-01-26, 2028-01-27, 2028-01-28, 2028-01-31, 2028-02-01, 2028-02-02 | di_rates_pct: the last of many rows tell |

    @reading.idi-rounding.carried
    Examples:
      | id        | month   | index_date | index_value | strike     | quantity | instruction | resulting_index_value | amount           | payment_date | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-428 | 2026-12 | 2026-11-19 | 58003.53    | 2000000    | 2904120  | exercise    | 58119.57              | 5639453794371.60 | 2026-12-04   | 2026-11-13: 8.45, 2026-11-17 to 2026-11-19: 7.46, 2026-11-23 to 2026-12-01: 7.46, 2026-12-03: 7.46 | 2026-11-13, 2026-11-17, 2026-11-24, 2026-11-25, 2026-11-26, 2026-11-27, 2026-11-30, 2026-12-01, 2026-12-03, 2026-11-13, 2026-11-17, 2026-11-24, 2026-11-25, 2026-11-26, 2026-11-27, 2026-11-30, 2026-12-01, 2026-12-03 | beside 20 November after 2024; 20 November taken as open after 2024 |
      | 055-C-429 | 2028-02 | 2028-01-25 | 332249.77   | 585215.10  | 1354710  | exercise    | 334376.46             | 339813613994.40  | 2028-02-04   | 2017-07-20 to 2025-01-24: 38.93, 2028-01-24 to 2028-01-28: 37.93, 2028-01-29: 38.93, 2028-01-30: 38.93, 2028-01-31 to 2028-02-02: 37.93, 2031-02-02: 38.93 | 2028-01-26, 2028-01-27, 2028-01-28, 2028-01-31, 2028-02-01, 2028-02-02 | di_rates_pct: the last of many rows tell |

    @reading.idi-rounding.half-up
    Examples:
      | id        | month   | index_date | index_value | strike     | quantity | instruction | resulting_index_value | amount           | payment_date | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-430 | 2026-12 | 2026-11-19 | 58003.53    | 2000000    | 2904120  | exercise    | 58119.57              | 5639453794371.60 | 2026-12-04   | 2026-11-13: 8.45, 2026-11-17 to 2026-11-19: 7.46, 2026-11-23 to 2026-12-01: 7.46, 2026-12-03: 7.46 | 2026-11-13, 2026-11-17, 2026-11-24, 2026-11-25, 2026-11-26, 2026-11-27, 2026-11-30, 2026-12-01, 2026-12-03, 2026-11-13, 2026-11-17, 2026-11-24, 2026-11-25, 2026-11-26, 2026-11-27, 2026-11-30, 2026-12-01, 2026-12-03 | beside 20 November after 2024; 20 November taken as open after 2024 |
      | 055-C-431 | 2028-02 | 2028-01-25 | 332249.77   | 585215.10  | 1354710  | exercise    | 334376.45             | 339813627541.50  | 2028-02-04   | 2017-07-20 to 2025-01-24: 38.93, 2028-01-24 to 2028-01-28: 37.93, 2028-01-29: 38.93, 2028-01-30: 38.93, 2028-01-31 to 2028-02-02: 37.93, 2031-02-02: 38.93 | 2028-01-26, 2028-01-27, 2028-01-28, 2028-01-31, 2028-02-01, 2028-02-02 | di_rates_pct: the last of many rows tell |

    @reading.idi-rounding.truncate
    Examples:
      | id        | month   | index_date | index_value | strike     | quantity | instruction | resulting_index_value | amount           | payment_date | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-432 | 2026-12 | 2026-11-19 | 58003.53    | 2000000    | 2904120  | exercise    | 58119.54              | 5639453881495.20 | 2026-12-04   | 2026-11-13: 8.45, 2026-11-17 to 2026-11-19: 7.46, 2026-11-23 to 2026-12-01: 7.46, 2026-12-03: 7.46 | 2026-11-13, 2026-11-17, 2026-11-24, 2026-11-25, 2026-11-26, 2026-11-27, 2026-11-30, 2026-12-01, 2026-12-03, 2026-11-13, 2026-11-17, 2026-11-24, 2026-11-25, 2026-11-26, 2026-11-27, 2026-11-30, 2026-12-01, 2026-12-03 | beside 20 November after 2024; 20 November taken as open after 2024 |
      | 055-C-433 | 2028-02 | 2028-01-25 | 332249.77   | 585215.10  | 1354710  | exercise    | 334376.44             | 339813641088.60  | 2028-02-04   | 2017-07-20 to 2025-01-24: 38.93, 2028-01-24 to 2028-01-28: 37.93, 2028-01-29: 38.93, 2028-01-30: 38.93, 2028-01-31 to 2028-02-02: 37.93, 2031-02-02: 38.93 | 2028-01-26, 2028-01-27, 2028-01-28, 2028-01-31, 2028-02-01, 2028-02-02 | di_rates_pct: the last of many rows tell |
      | 055-C-434 | 2026-01 | 2025-12-19 | 339981.84   | 340763.68  | 365      | exercise    | 340763.66             | 7.30             | 2026-01-07   | 2025-12-17: 12.65, 2025-12-18: 12.20, 2025-12-19: 12, 2025-12-26: 12.48, 2025-12-29: 12.10, 2025-12-30: 12.62, 2025-12-31: 12.17, 2026-01-02: 12.24, 2028-12-20: 13 | 2025-12-22, 2025-12-23, 2025-12-24, 2025-12-30, 2026-01-02, 2026-01-05, 2026-01-26, 2026-02-02, 2026-02-09, 2026-02-18, 2026-02-25, 2026-03-04, 2026-03-11, 2026-03-18, 2026-03-25, 2026-04-01, 2026-04-09, 2026-04-16, 2026-05-04, 2026-05-11 | a holiday that tells on a day with no session; index_date just before a turn with nothing to settle |

  @oc055.V.5.a @derived
  Scenario Outline: options.di1_exercise, from 055-C-435
    Given the contract is D14-call
    And the contract month is 2026-01
    And the underlying month is 2027-04
    And the date is 2026-01-07
    And the strike rate is 49.044%
    And the quantity is 414023
    And the holder's instruction is exercise
    And the extraordinary holidays are 2027-04-07, 2027-04-01, 2027-03-30, 2027-01-25, 2026-01-06, 2026-01-02, 2027-04-05, 2027-03-31, 2027-03-29, 2026-01-08, 2026-01-05, 2025-12-30
    And the DI rates are 2025-12-27: 9.831254, 2027-03-30: 9.831254, 2025-12-31: 9.831254, 2025-12-30: 9.831254, 2025-12-24: 9.831254, 2026-01-04: 50, 2026-01-03: 0.00, 2025-12-29: 9.831254, 2027-03-31: 9.831254
    When the options on DI1 come up for exercise
    Then the options are exercised
    And the underlying month is 2027-04
    And the quantity is 414023
    And the holder's side is buy
    And the holder's side in PU is sell
    And the PU is 62084.82
    And the payment date is 2026-01-09

    Examples:
      | id        | catches                        |
      | 055-C-435 | unit_price below a boundary of discounted to 2 decimals, by under 1e-5 of the last place; di_rates_pct with a weekend |

  @oc055.V.4 @derived
  Scenario Outline: options.di1_exercise, from 055-C-436
    Given the contract is D14-call
    And the contract month is 2026-03
    And the underlying month is 2027-04
    And the date is 2026-01-07
    And the strike rate is 49.044%
    And the quantity is 414023
    And the holder's instruction is exercise
    And the extraordinary holidays are 2027-04-07, 2027-04-01, 2027-03-30, 2027-01-25, 2026-01-06, 2026-01-02, 2027-04-05, 2027-03-31, 2027-03-29, 2026-01-08, 2026-01-05, 2025-12-30
    And the DI rates are 2025-12-27: 9.831254, 2027-03-30: 9.831254, 2025-12-31: 9.831254, 2025-12-30: 9.831254, 2025-12-24: 9.831254, 2026-01-04: 50, 2026-01-03: 0.00, 2025-12-29: 9.831254, 2027-03-31: 9.831254
    When the options on DI1 come up for exercise
    Then it is refused

    Examples:
      | id        | catches       |
      | 055-C-436 | month ignored |

  @oc055.V.5.a @derived
  Scenario Outline: options.di1_exercise, from 055-C-437
    Given the contract is D15-call
    And the contract month is 2028-11
    And the underlying month is 2034-05
    And the date is 2028-11-01
    And the strike rate is 16.319%
    And the quantity is 4356844
    And the holder's instruction is exercise
    And the DI rates are 2028-10-31: 0.56, 2028-11-03: 0.56, 2028-11-07: 0.56, 2028-11-09: 0.56, 2034-04-06: 0.56, 2034-04-10 to 2034-04-17: 0.56, 2034-04-19 to 2034-04-20: 0.56, 2034-04-24 to 2034-04-25: 0.56, 2034-04-26 to 2034-04-28: 50
    And the extraordinary holidays are 2028-10-31, 2028-11-03, 2028-11-07, 2028-11-09, 2034-04-06, 2034-04-10, 2034-04-11, 2034-04-12, 2034-04-13, 2034-04-14, 2034-04-17, 2034-04-19, 2034-04-20, 2034-04-24, 2034-04-25, 2034-04-26, 2034-04-27, 2034-04-28
    When the options on DI1 come up for exercise
    Then the options are exercised
    And the underlying month is 2034-05
    And the quantity is 4356844
    And the holder's side is buy
    And the holder's side in PU is sell
    And the PU is 44254.29
    And the payment date is 2028-11-06

    Examples:
      | id        | catches                        |
      | 055-C-437 | strike_pct through a float; di_rates_pct small with underlying_month given |

  @oc055.V.4 @derived
  Scenario Outline: options.di1_exercise, from 055-C-438
    Given the contract is D15-call
    And the contract month is 2028-11
    And the underlying month is 2034-05
    And the date is 2028-11-08
    And the strike rate is 16.319%
    And the quantity is 4356844
    And the holder's instruction is exercise
    And the DI rates are 2028-10-31: 0.56, 2028-11-03: 0.56, 2028-11-07: 0.56, 2028-11-09: 0.56, 2034-04-06: 0.56, 2034-04-10 to 2034-04-17: 0.56, 2034-04-19 to 2034-04-20: 0.56, 2034-04-24 to 2034-04-25: 0.56, 2034-04-26 to 2034-04-28: 50
    And the extraordinary holidays are 2028-10-31, 2028-11-03, 2028-11-07, 2028-11-09, 2034-04-06, 2034-04-10, 2034-04-11, 2034-04-12, 2034-04-13, 2034-04-14, 2034-04-17, 2034-04-19, 2034-04-20, 2034-04-24, 2034-04-25, 2034-04-26, 2034-04-27, 2034-04-28
    When the options on DI1 come up for exercise
    Then it is refused

    Examples:
      | id        | catches      |
      | 055-C-438 | date ignored |

  @oc055.V.5.a @derived
  Scenario Outline: options.di1_exercise, from 055-C-439
    Given the contract is D13-call
    And the contract month is 2027-04
    And the date is 2027-04-02
    And the strike rate is <strike_pct>%
    And the quantity is <quantity>
    And the holder's instruction is exercise
    And the DI rates are 2028-03-31: 0.510008, 2028-04-04: 0.890008, 2028-04-06: 14.34, 2027-03-31: 32.03, 2028-04-03: 0.71, 2028-04-05: 14.430457, 2028-04-07: 13.69
    And the extraordinary holidays are 2027-01-18, 2027-01-20, 2027-01-22, 2027-01-26, 2027-01-28, 2027-02-01, 2027-02-03, 2027-02-05, 2027-02-11, 2027-02-15, 2027-02-17, 2027-02-19, 2027-04-01, 2028-03-30, 2028-04-03, 2028-04-04, 2028-04-05, 2028-04-06, 2028-04-07, 2028-04-10
    When the options on DI1 come up for exercise
    Then the options are exercised
    And the underlying month is 2028-04
    And the quantity is <resulting_quantity>
    And the holder's side is buy
    And the holder's side in PU is sell
    And the PU is <unit_price>
    And the payment date is 2027-04-05

    Examples:
      | id        | strike_pct | quantity | resulting_quantity | unit_price | catches                |
      | 055-C-439 | 2.441      | 9        | 9                  | 97617.17   | the first of two twins |
      | 055-C-440 | 0.361      | 9        | 9                  | 99640.30   | strike_pct ignored     |
      | 055-C-441 | 0.361      | 5000000  | 5000000            | 99640.30   | quantity ignored       |

  @oc055.V.4 @derived
  Scenario Outline: options.di1_exercise, from 055-C-442
    Given the contract is D13-call
    And the contract month is 2027-04
    And the date is 2027-04-02
    And the strike rate is 0.361%
    And the quantity is 5000000
    And the holder's instruction is exercise
    And the DI rates are 2028-03-31: 0.510008, 2028-04-04: 0.890008, 2028-04-06: 14.34, 2027-03-31: 32.03, 2028-04-03: 0.71, 2028-04-05: 14.430457, 2028-04-07: 13.69
    When the options on DI1 come up for exercise
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-442 | extraordinary_holidays ignored |

  @oc055.V.5.a @derived
  Scenario Outline: options.di1_exercise, from 055-C-443
    Given the contract is D19-call
    And the contract month is <month>
    And the underlying month is <underlying_month>
    And the date is <date>
    And the strike rate is 0.25%
    And the quantity is 5000000
    And the holder's instruction is exercise
    And the extraordinary holidays are <extraordinary_holidays>
    And the DI rates are <di_rates_pct>
    When the options on DI1 come up for exercise
    Then the options are exercised
    And the underlying month is <resulting_underlying_month>
    And the quantity is 5000000
    And the holder's side is buy
    And the holder's side in PU is sell
    And the PU is <unit_price> within <unit_price_within>
    And the payment date is <payment_date>

    Examples:
      | id        | month   | underlying_month | date       | resulting_underlying_month | unit_price | unit_price_within | payment_date | extraordinary_holidays         | di_rates_pct                   | catches                        |
      | 055-C-443 | 2028-11 | 2029-11          | 2028-11-13 | 2029-11                    | 99770.39   | 0                 | 2028-11-27   | 2028-11-21, 2029-10-31, 2028-12-26, 2028-11-23, 2028-11-21, 2028-11-17, 2028-11-14, 2028-11-09, 2028-11-07, 2028-11-03, 2029-11-01, 2028-12-28, 2028-11-24, 2028-11-22, 2028-11-21, 2028-11-16, 2028-11-10, 2028-11-08, 2028-11-06, 2028-11-01 | none                           | clause *.4.a with di_rates_pct left out |
      | 055-C-444 | 2028-11 | 2039-11          | 2028-11-13 | 2039-11                    | 97325.52   | 0                 | 2028-11-27   | 2028-11-21, 2029-10-31, 2028-12-26, 2028-11-23, 2028-11-21, 2028-11-17, 2028-11-14, 2028-11-09, 2028-11-07, 2028-11-03, 2029-11-01, 2028-12-28, 2028-11-24, 2028-11-22, 2028-11-21, 2028-11-16, 2028-11-10, 2028-11-08, 2028-11-06, 2028-11-01 | none                           | underlying_month ignored       |

    @reading.di1-option-holiday-days.exercise
    Examples:
      | id        | month   | underlying_month | date       | resulting_underlying_month | unit_price | unit_price_within | payment_date | extraordinary_holidays         | di_rates_pct                   | catches                        |
      | 055-C-445 | 2028-09 | 2029-09          | 2028-09-06 | 2029-09                    | 100078.08  | 0.04              | 2028-09-08   | 2028-08-30, 2028-09-01, 2028-09-04, 2028-09-05, 2029-09-04 | 2028-09-01 to 2028-09-04: 50, 2028-09-05: 0.00, 2029-09-04: 50 | the first of two twins         |

    @reading.di1-option-holiday-days.original
    Examples:
      | id        | month   | underlying_month | date       | resulting_underlying_month | unit_price | unit_price_within | payment_date | extraordinary_holidays         | di_rates_pct                   | catches                        |
      | 055-C-446 | 2028-09 | 2029-09          | 2028-09-06 | 2029-09                    | 100075.11  | 0.04              | 2028-09-08   | 2028-08-30, 2028-09-01, 2028-09-04, 2028-09-05, 2029-09-04 | 2028-09-01 to 2028-09-04: 50, 2028-09-05: 0.00, 2029-09-04: 50 | the first of two twins         |

    @reading.di1-option-holiday-days.exercise
    Examples:
      | id        | month   | underlying_month | date       | resulting_underlying_month | unit_price | unit_price_within | payment_date | extraordinary_holidays         | di_rates_pct                   | catches                        |
      | 055-C-447 | 2028-09 | 2029-09          | 2028-09-06 | 2029-09                    | 100128.77  | 0.04              | 2028-09-08   | 2028-08-30, 2028-09-01, 2028-09-04, 2028-09-05, 2029-09-04 | 2028-09-01 to 2028-09-04: 50, 2028-09-05: 13.608897, 2029-09-04: 50 | di_rates_pct ignored           |

    @reading.di1-option-holiday-days.original
    Examples:
      | id        | month   | underlying_month | date       | resulting_underlying_month | unit_price | unit_price_within | payment_date | extraordinary_holidays         | di_rates_pct                   | catches                        |
      | 055-C-448 | 2028-09 | 2029-09          | 2028-09-06 | 2029-09                    | 100125.79  | 0.04              | 2028-09-08   | 2028-08-30, 2028-09-01, 2028-09-04, 2028-09-05, 2029-09-04 | 2028-09-01 to 2028-09-04: 50, 2028-09-05: 13.608897, 2029-09-04: 50 | di_rates_pct ignored           |

  @oc055.V.4 @derived
  Scenario Outline: options.di1_exercise, from 055-C-449
    Given the contract is D19-call
    And the contract month is 2028-09
    And the underlying month is 2029-09
    And the date is 2028-09-06
    And the strike rate is 0.25%
    And the quantity is 5000000
    And the holder's instruction is block
    And the extraordinary holidays are 2028-08-30, 2028-09-01, 2028-09-04, 2028-09-05, 2029-09-04
    And the DI rates are 2028-09-01 to 2028-09-04: 50, 2028-09-05: 13.608897, 2029-09-04: 50
    When the options on DI1 come up for exercise
    Then the options are not exercised

    Examples:
      | id        | catches             |
      | 055-C-449 | instruction ignored |

  @oc055.VI.5.a @derived
  Scenario Outline: options.di1_exercise, from 055-C-450
    Given the contract is <contract>
    And the contract month is 2027-07
    And the date is 2027-07-01
    And the strike rate is 60%
    And the quantity is 3186634
    And the holder's instruction is exercise
    And the DI rates are 2024-06-28: 1.080002, 2027-07-02: 0.510002, 2025-07-02: 1.080002, 2029-06-28: 1.080002, 2027-06-28: 1.080002, 2029-07-02: 1.080002, 2027-06-30: 0.510002, 2030-07-02: 1.080002
    And the extraordinary holidays are 2027-06-28, 2027-06-30, 2027-07-02, 2027-07-06, 2027-07-08, 2027-07-12, 2027-12-24, 2028-01-03, 2027-06-28, 2027-06-30, 2027-07-02, 2027-07-06, 2027-07-08, 2027-07-12, 2027-12-24, 2028-01-03
    When the options on DI1 come up for exercise
    Then the options are exercised
    And the underlying month is <underlying_month>
    And the quantity is 3186634
    And the holder's side is sell
    And the holder's side in PU is buy
    And the PU is <unit_price>
    And the payment date is 2027-07-05

    Examples:
      | id        | contract | underlying_month | unit_price | catches                |
      | 055-C-450 | D12-put  | 2028-01          | 79500.53   | the first of two twins |
      | 055-C-451 | D13-put  | 2028-07          | 63203.34   | contract ignored       |

  @oc055.V.4 @derived
  Scenario Outline: options.di1_exercise, from 055-C-452
    Given the contract is D13-call
    And the contract month is 2024-08
    And the date is 2024-07-09
    And the strike rate is 0.25%
    And the quantity is 499
    And the extraordinary holidays are 2024-07-03, 2024-07-08, 2024-07-10, 2024-07-11, 2024-08-02, 2024-08-05, 2024-08-06, 2024-08-08, 2024-08-12
    And the DI rates are 2024-07-03: 50, 2024-08-01 to 2024-08-12: 0, 2024-07-10: 50
    When the options on DI1 come up for exercise
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-452 | a refusal as month-not-listed with di_rates_pct given |

  @oc055.V.5.a @derived
  Scenario Outline: options.di1_exercise, from 055-C-453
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

    @reading.di1-option-holiday-days.exercise
    Examples:
      | id        | contract | month   | underlying_month | date       | strike_pct | quantity | resulting_underlying_month | resulting_quantity | unit_price | unit_price_within | payment_date | extraordinary_holidays         | di_rates_pct                   | catches                        |
      | 055-C-453 | D19-call | 2026-04 | 2028-04          | 2026-04-06 | 0.25       | 5000000  | 2028-04                    | 5000000            | 99636.22   | 0.03              | 2026-04-09   | 2026-04-01, 2026-04-02, 2026-04-07, 2026-04-08, 2026-04-10, 2026-04-13, 2026-04-14, 2028-04-03, 2028-04-04, 2026-04-01, 2026-04-02, 2026-04-07, 2026-04-08, 2026-04-10, 2026-04-13, 2026-04-14, 2028-04-03, 2028-04-04 | 2026-04-01 to 2026-04-02: 17.208394, 2026-04-07 to 2026-04-08: 17.208394, 2026-04-10 to 2026-04-14: 17.208394, 2028-04-03 to 2028-04-04: 17.208394 | every holiday named twice with a closure from the scheduled expiry with a row for each day |
      | 055-C-454 | D17-call | 2026-04 | 2028-01          | 2026-04-02 | 60         | 1        | 2028-01                    | 1                  | 44415.94   | 0.02              | 2026-04-06   | 2026-03-31, 2026-04-01, 2026-05-04, 2028-01-05, 2027-12-30, 2078-10-17, 2026-03-31, 2026-04-01, 2026-05-04, 2028-01-05, 2027-12-30, 2078-10-17 | 2023-03-29: 50, 2026-03-31 to 2026-04-01: 50, 2026-05-04: 1.499174, 2028-01-05: 1.489174, 2028-01-06: 9.859834, 2029-04-03: 50 | a closure up to the scheduled expiry with a row for each day; every holiday named twice with a closure up to the scheduled expiry with a row for each day |
      | 055-C-455 | D19-call | 2028-11 | 2039-12          | 2028-11-13 | 0.25       | 495      | 2039-12                    | 495                | 97913.75   | 0.08              | 2028-11-17   | 2028-11-01, 2028-11-02, 2028-11-03, 2028-11-06, 2028-11-07, 2028-11-08, 2028-11-09, 2028-11-10, 2028-11-14, 2028-11-15, 2028-11-16, 2028-11-21, 2028-11-22, 2028-11-23, 2028-11-24, 2028-12-26, 2033-02-07, 2039-11-29, 2039-11-30, 2039-12-01 | 2028-11-01: 50, 2028-11-03 to 2028-11-06: 50, 2028-11-07 to 2028-11-09: 12.544597, 2028-11-10: 0.00, 2028-11-14: 12.544597, 2028-11-16 to 2028-11-17: 12.544597, 2028-11-21 to 2028-11-24: 12.544597, 2028-12-26: 13.353936, 2028-12-28: 12.513936, 2033-02-07: 10.371820, 2039-11-29 to 2039-12-01: 0 | a closed day taken off twice; di_rates_pct: a row over ten days old tells |
      | 055-C-456 | D14-call | 2025-07 | 2026-10          | 2025-07-07 | 49.044     | 414023   | 2026-10                    | 414023             | 61276.15   | 0.05              | 2025-07-08   | 2025-06-26, 2025-06-27, 2025-06-30, 2025-07-01, 2025-07-02, 2025-07-03, 2025-07-04, 2026-09-21, 2026-09-22, 2025-06-26, 2025-06-27, 2025-06-30, 2025-07-01, 2025-07-02, 2025-07-03, 2025-07-04, 2026-09-21, 2026-09-22 | 2025-06-26 to 2025-07-03: 9.831254, 2025-07-04: 50, 2026-09-21 to 2026-09-22: 9.831254 | a closure over the scheduled expiry with a row for each day; every holiday named twice with a closure over the scheduled expiry with a row for each day |

    @reading.di1-option-holiday-days.original
    Examples:
      | id        | contract | month   | underlying_month | date       | strike_pct | quantity | resulting_underlying_month | resulting_quantity | unit_price | unit_price_within | payment_date | extraordinary_holidays         | di_rates_pct                   | catches                        |
      | 055-C-457 | D19-call | 2026-04 | 2028-04          | 2026-04-06 | 0.25       | 5000000  | 2028-04                    | 5000000            | 99634.25   | 0.03              | 2026-04-09   | 2026-04-01, 2026-04-02, 2026-04-07, 2026-04-08, 2026-04-10, 2026-04-13, 2026-04-14, 2028-04-03, 2028-04-04, 2026-04-01, 2026-04-02, 2026-04-07, 2026-04-08, 2026-04-10, 2026-04-13, 2026-04-14, 2028-04-03, 2028-04-04 | 2026-04-01 to 2026-04-02: 17.208394, 2026-04-07 to 2026-04-08: 17.208394, 2026-04-10 to 2026-04-14: 17.208394, 2028-04-03 to 2028-04-04: 17.208394 | every holiday named twice with a closure from the scheduled expiry with a row for each day |
      | 055-C-458 | D17-call | 2026-04 | 2028-01          | 2026-04-02 | 60         | 1        | 2028-01                    | 1                  | 44333.17   | 0.02              | 2026-04-06   | 2026-03-31, 2026-04-01, 2026-05-04, 2028-01-05, 2027-12-30, 2078-10-17, 2026-03-31, 2026-04-01, 2026-05-04, 2028-01-05, 2027-12-30, 2078-10-17 | 2023-03-29: 50, 2026-03-31 to 2026-04-01: 50, 2026-05-04: 1.499174, 2028-01-05: 1.489174, 2028-01-06: 9.859834, 2029-04-03: 50 | a closure up to the scheduled expiry with a row for each day; every holiday named twice with a closure up to the scheduled expiry with a row for each day |
      | 055-C-459 | D19-call | 2028-11 | 2039-12          | 2028-11-13 | 0.25       | 495      | 2039-12                    | 495                | 97906.96   | 0.08              | 2028-11-17   | 2028-11-01, 2028-11-02, 2028-11-03, 2028-11-06, 2028-11-07, 2028-11-08, 2028-11-09, 2028-11-10, 2028-11-14, 2028-11-15, 2028-11-16, 2028-11-21, 2028-11-22, 2028-11-23, 2028-11-24, 2028-12-26, 2033-02-07, 2039-11-29, 2039-11-30, 2039-12-01 | 2028-11-01: 50, 2028-11-03 to 2028-11-06: 50, 2028-11-07 to 2028-11-09: 12.544597, 2028-11-10: 0.00, 2028-11-14: 12.544597, 2028-11-16 to 2028-11-17: 12.544597, 2028-11-21 to 2028-11-24: 12.544597, 2028-12-26: 13.353936, 2028-12-28: 12.513936, 2033-02-07: 10.371820, 2039-11-29 to 2039-12-01: 0 | a closed day taken off twice; di_rates_pct: a row over ten days old tells |
      | 055-C-460 | D14-call | 2025-07 | 2026-10          | 2025-07-07 | 49.044     | 414023   | 2026-10                    | 414023             | 60889.23   | 0.05              | 2025-07-08   | 2025-06-26, 2025-06-27, 2025-06-30, 2025-07-01, 2025-07-02, 2025-07-03, 2025-07-04, 2026-09-21, 2026-09-22, 2025-06-26, 2025-06-27, 2025-06-30, 2025-07-01, 2025-07-02, 2025-07-03, 2025-07-04, 2026-09-21, 2026-09-22 | 2025-06-26 to 2025-07-03: 9.831254, 2025-07-04: 50, 2026-09-21 to 2026-09-22: 9.831254 | a closure over the scheduled expiry with a row for each day; every holiday named twice with a closure over the scheduled expiry with a row for each day |

  @oc055.VI.5.a @derived
  Scenario Outline: options.di1_exercise, from 055-C-461
    Given the holder's instruction is exercise
    And the contract is D16-put
    And the contract month is 2025-11
    And the date is 2025-11-05
    And the strike rate is 8.00%
    And the quantity is 522827
    And the DI rates are 2025-11-03: 50
    And the extraordinary holidays are 2025-10-27, 2025-10-29, 2025-10-31, 2025-11-02, 2025-11-03, 2025-11-04, 2025-11-06
    When the options on DI1 come up for exercise
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-461 | a refusal as missing-market-data with di_rates_pct given; a refusal as missing-market-data with extraordinary_holidays with a weekend |

  @oc055.VI.5.a @derived
  Scenario Outline: options.di1_exercise, from 055-C-462
    Given the contract is <contract>
    And the contract month is <month>
    And the underlying month is <underlying_month>
    And the date is <date>
    And the strike rate is <strike_pct>%
    And the quantity is <quantity>
    And the extraordinary holidays are <extraordinary_holidays>
    And the holder's instruction is exercise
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
      | id        | contract | month   | underlying_month | date       | strike_pct | quantity | resulting_underlying_month | resulting_quantity | unit_price | unit_price_within | payment_date | extraordinary_holidays         | di_rates_pct                   | catches                        |
      | 055-C-462 | D19-put  | 2027-08 | 2034-12          | 2027-08-03 | 14.421     | 2332576  | 2034-12                    | 2332576            | 37475.20   | 0                 | 2027-08-05   | 2027-07-28, 2027-07-30, 2027-08-01, 2027-08-02, 2027-08-04, 2079-06-14 | none                           | unit_price above a boundary of discounted to 2 decimals, by under 1e-5 of the last place |
      | 055-C-463 | D15-put  | 2027-02 | 2027-12          | 2027-02-05 | 1.427      | 1        | 2027-12                    | 1                  | 98898.44   | 0                 | 2027-02-11   | 2001-02-14, 2027-01-29, 2027-02-01, 2027-02-02, 2027-02-03, 2027-02-04, 2027-02-08, 2027-02-10, 2027-02-12, 2027-02-16, 2027-11-12, 2027-11-16, 2027-11-25, 2027-11-26 | none                           | just before Carnival           |
      | 055-C-464 | D18-put  | 2028-03 | 2035-12          | 2028-03-02 | 47.111     | 1983716  | 2035-12                    | 1983716            | 5145.10    | 0                 | 2028-03-03   | 2028-02-24, 2028-03-01, 2033-11-21, 2034-01-03, 2035-11-30 | none                           | beside or across 29 February; strike_pct large with di_rates_pct left out |
      | 055-C-465 | D19-put  | 2025-01 | 2025-07          | 2025-01-03 | 14.977     | 5000000  | 2025-07                    | 5000000            | 93673.92   | 0                 | 2025-01-07   | 2024-12-26, 2025-07-01, 2025-01-09, 2025-01-02, 2025-07-03, 2025-01-06, 2024-12-30, 2025-07-02, 2025-02-17 | 2024-12-30: 50                 | di_rates_pct ending in the year before |

    @reading.di1-option-holiday-days.exercise
    Examples:
      | id        | contract | month   | underlying_month | date       | strike_pct | quantity | resulting_underlying_month | resulting_quantity | unit_price | unit_price_within | payment_date | extraordinary_holidays         | di_rates_pct                   | catches                        |
      | 055-C-466 | D17-put  | 2026-04 | 2026-08          | 2026-04-06 | 51.796     | 3052680  | 2026-08                    | 3052680            | 87349.55   | 0.02              | 2026-04-07   | 2025-12-29, 2026-01-05, 2026-01-07, 2026-01-09, 2026-01-13, 2026-01-15, 2026-01-19, 2026-01-21, 2026-01-23, 2026-01-27, 2026-01-29, 2026-02-02, 2026-02-04, 2026-03-22, 2026-03-25, 2026-03-26, 2026-03-27, 2026-03-28, 2026-04-01, 2026-04-02 | 2015-08-14 to 2023-03-31: 16.09, 2023-04-01: 16.09, 2024-04-01: 16.09, 2026-04-01: 15.09, 2029-04-01: 16.09 | di_rates_pct: the last of many rows tell |

    @reading.di1-option-holiday-days.original
    Examples:
      | id        | contract | month   | underlying_month | date       | strike_pct | quantity | resulting_underlying_month | resulting_quantity | unit_price | unit_price_within | payment_date | extraordinary_holidays         | di_rates_pct                   | catches                        |
      | 055-C-467 | D17-put  | 2026-04 | 2026-08          | 2026-04-06 | 51.796     | 3052680  | 2026-08                    | 3052680            | 87205.00   | 0.02              | 2026-04-07   | 2025-12-29, 2026-01-05, 2026-01-07, 2026-01-09, 2026-01-13, 2026-01-15, 2026-01-19, 2026-01-21, 2026-01-23, 2026-01-27, 2026-01-29, 2026-02-02, 2026-02-04, 2026-03-22, 2026-03-25, 2026-03-26, 2026-03-27, 2026-03-28, 2026-04-01, 2026-04-02 | 2015-08-14 to 2023-03-31: 16.09, 2023-04-01: 16.09, 2024-04-01: 16.09, 2026-04-01: 15.09, 2029-04-01: 16.09 | di_rates_pct: the last of many rows tell |

  @oc055.VII.7.a @derived
  Scenario Outline: options.copom_exercise, from 055-C-468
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
      | 055-C-468 | 2024-05-03  | 2024-04-30    | 19:01         | 1.10       | 5000000  | 35.871            | 36.971           | 37.971                | 101.10 | 101.100      | 50000000000.00 | 2024-05-07   | 2024-04-23, 2024-04-24, 2024-04-25, 2024-04-29, 2024-05-01, 2024-05-02, 2024-05-06, 2024-05-08 | the first of two twins         |
      | 055-C-469 | 2024-05-03  | 2024-04-30    | 19:01         | 1.10       | 1851213  | 35.871            | 36.971           | 37.971                | 101.10 | 101.100      | 18512130000.00 | 2024-05-07   | 2024-04-23, 2024-04-24, 2024-04-25, 2024-04-29, 2024-05-01, 2024-05-02, 2024-05-06, 2024-05-08 | quantity ignored               |
      | 055-C-470 | 2024-11-14  | 2024-11-19    | 09:37         | -2.40      | 1        | 3                 | 0.60             | 1.10                  | 97.60  | 97.60        | 10000.00       | 2024-11-21   | 2024-11-08, 2024-11-12, 2024-11-13, 2024-11-18, 2024-11-15, 2024-11-25, 2024-11-08, 2024-11-12, 2024-11-13, 2024-11-18, 2024-11-15, 2024-11-25 | decision_time in an hour of one digit |

    @reading.copom-postponed-expiry.next-session
    Examples:
      | id        | meeting_end | decision_date | decision_time | change_pct | quantity | target_before_pct | target_after_pct | target_after_high_pct | strike | fixing_value | amount         | payment_date | extraordinary_holidays         | catches                        |
      | 055-C-471 | 2024-11-18  | 2024-11-19    | 09:37         | -2.40      | 1        | 3                 | 0.60             | 1.10                  | 97.60  | 97.60        | 10000.00       | 2024-11-22   | 2024-11-08, 2024-11-12, 2024-11-13, 2024-11-18, 2024-11-15, 2024-11-25, 2024-11-08, 2024-11-12, 2024-11-13, 2024-11-18, 2024-11-15, 2024-11-25 | meeting_end ignored            |

    @reading.copom-postponed-expiry.publication-day
    Examples:
      | id        | meeting_end | decision_date | decision_time | change_pct | quantity | target_before_pct | target_after_pct | target_after_high_pct | strike | fixing_value | amount         | payment_date | extraordinary_holidays         | catches                        |
      | 055-C-472 | 2024-11-18  | 2024-11-19    | 09:37         | -2.40      | 1        | 3                 | 0.60             | 1.10                  | 97.60  | 97.60        | 10000.00       | 2024-11-21   | 2024-11-08, 2024-11-12, 2024-11-13, 2024-11-18, 2024-11-15, 2024-11-25, 2024-11-08, 2024-11-12, 2024-11-13, 2024-11-18, 2024-11-15, 2024-11-25 | meeting_end ignored            |

  @oc055.VII.4 @derived
  Scenario Outline: options.copom_exercise, from 055-C-473
    Given the meeting is to end on 2024-11-18
    And the decision time is 09:37
    And the extraordinary holidays are 2024-11-08, 2024-11-12, 2024-11-13, 2024-11-18, 2024-11-15, 2024-11-25, 2024-11-08, 2024-11-12, 2024-11-13, 2024-11-18, 2024-11-15, 2024-11-25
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
    And the payment date is 2024-11-21

    Examples:
      | id        | catches                        |
      | 055-C-473 | decision_date ignored; change_pct large with decision_date left out |

  @oc055.VII.7.a @derived
  Scenario Outline: options.copom_exercise, from 055-C-474
    Given the meeting is to end on <meeting_end>
    And the option is on a change of <change_pct> points
    And the quantity is <quantity>
    And the extraordinary holidays are <extraordinary_holidays>
    And the Selic target announced is <target_after_pct>%
    And the Selic target before the meeting is <target_before_pct>%
    And the decision date is <decision_date>
    And the decision time is <decision_time>
    And the meeting is cancelled on <cancelled_on>
    When the Copom options expire
    Then the strike is <strike>
    And the fixing value is <fixing_value>
    And the options are exercised
    And the amount is <amount>
    And the payment date is <payment_date>

    Examples:
      | id        | meeting_end | change_pct | quantity | target_after_pct | target_before_pct | decision_date | decision_time | cancelled_on | strike | fixing_value | amount         | payment_date | extraordinary_holidays         | catches                        |
      | 055-C-474 | 2024-06-27  | 3.00       | 85772    | 43.000           | 40.000            | 2024-07-04    | 00:46         | none         | 103.00 | 103.000      | 857720000.00   | 2024-07-09   | 2025-06-25, 2025-03-24, 2024-12-19, 2024-09-19, 2024-07-10, 2024-07-05, 2024-07-01, 2025-05-26, 2025-02-19, 2024-11-19, 2024-08-21, 2024-07-08, 2024-07-03, 2024-06-28, 2025-04-24, 2025-01-21, 2024-10-18, 2024-07-12, 2024-07-05, 2024-07-02 | decision_time in the hour from 0:00 |
      | 055-C-475 | 2024-06-27  | 3.00       | 85772    | 43.000           | 40.000            | 2024-07-04    | 22:59         | none         | 103.00 | 103.000      | 857720000.00   | 2024-07-11   | 2025-06-25, 2025-03-24, 2024-12-19, 2024-09-19, 2024-07-10, 2024-07-05, 2024-07-01, 2025-05-26, 2025-02-19, 2024-11-19, 2024-08-21, 2024-07-08, 2024-07-03, 2024-06-28, 2025-04-24, 2025-01-21, 2024-10-18, 2024-07-12, 2024-07-05, 2024-07-02 | decision_time ignored; decision_time after noon |
      | 055-C-476 | 2024-11-12  | 0          | 3088209  | none             | 39.493            | none          | none          | 2024-11-11   | 100    | 100          | 30882090000.00 | 2024-11-27   | 2024-11-08, 2024-11-12, 2024-11-13, 2024-11-14, 2024-11-18, 2024-11-19, 2024-11-21, 2024-11-22, 2024-11-26 | a closure of the longest; a closure of nearly a fortnight |

  @oc055.VII.4 @derived
  Scenario Outline: options.copom_exercise, from 055-C-477
    Given the meeting is to end on 2024-11-12
    And the meeting is cancelled on 2024-11-04
    And the option is on a change of 0 points
    And the quantity is 3088209
    And the extraordinary holidays are 2024-11-08, 2024-11-12, 2024-11-13, 2024-11-14, 2024-11-18, 2024-11-19, 2024-11-21, 2024-11-22, 2024-11-26
    And the Selic target before the meeting is 39.493%
    When the Copom options expire
    Then the strike is 100
    And the fixing value is 100
    And the options are exercised
    And the amount is 30882090000.00
    And the payment date is 2024-11-06

    Examples:
      | id        | catches              |
      | 055-C-477 | cancelled_on ignored |

  @oc055.VII.4 @derived
  Scenario Outline: options.copom_exercise, from 055-C-478
    Given the meeting is to end on 2024-11-14
    And the decision date is 2024-11-19
    And the decision time is 09:00
    And the extraordinary holidays are 2024-11-12, 2024-11-13, 2024-11-18, 2024-11-21, 2024-11-25, 2024-12-13, 2025-01-15, 2025-02-13, 2025-03-18, 2025-04-16, 2025-05-20, 2025-06-18, 2025-07-18, 2025-08-18, 2025-09-16, 2025-10-15, 2025-11-13, 2025-12-15, 2026-01-15, 2026-02-13
    And the option is on a change of -2.399 points
    And the quantity is 3904179
    And the Selic target before the meeting is <target_before_pct>%
    And the Selic target announced is <target_after_pct>%
    And the announced range goes up to 9.735%
    When the Copom options expire
    Then the strike is 97.601
    And the fixing value is <fixing_value>
    And the options are not exercised
    And the amount is 0

    Examples:
      | id        | target_before_pct | target_after_pct | fixing_value | catches                        |
      | 055-C-478 | 11.635            | 9.235            | 97.600       | change_pct just after a turn with nothing to settle; target_before_pct just after a turn with nothing to settle |
      | 055-C-479 | 8.000             | 9.235            | 101.235      | target_before_pct ignored      |
      | 055-C-480 | 8.000             | 9.735            | 101.735      | target_after_pct ignored; a tie in target_after_high_pct through a float |

  @oc055.VII.4 @derived
  Scenario Outline: options.copom_exercise, from 055-C-481
    Given the meeting is to end on 2024-11-13
    And the option is on a change of 0.000 points
    And the quantity is 3555099
    And the extraordinary holidays are 2024-11-25, 2024-11-19, 2024-11-13, 2024-11-10, 2024-11-06, 2024-11-21, 2024-11-17, 2024-11-11, 2024-11-07, 2024-11-05
    And the Selic target announced is 14.871%
    When the Copom options expire
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-481 | a refusal as missing-market-data with target_after_pct given |

  @oc055.VII.4 @derived
  Scenario Outline: options.copom_exercise, from 055-C-482
    Given the meeting is to end on <meeting_end>
    And the decision date is <decision_date>
    And the extraordinary holidays are <extraordinary_holidays>
    And the option is on a change of <change_pct> points
    And the quantity is <quantity>
    And the Selic target before the meeting is <target_before_pct>%
    And the Selic target announced is <target_after_pct>%
    And the decision time is <decision_time>
    And the announced range goes up to <target_after_high_pct>%
    When the Copom options expire
    Then the strike is <strike>
    And the fixing value is <fixing_value>
    And the options are exercised
    And the amount is <amount>
    And the payment date is <payment_date>

    Examples:
      | id        | meeting_end | decision_date | change_pct | quantity | target_before_pct | target_after_pct | decision_time | target_after_high_pct | strike | fixing_value | amount         | payment_date | extraordinary_holidays         | catches                        |
      | 055-C-482 | 2024-07-08  | 2024-07-10    | 3.00       | 3080     | 3                 | 6.00             | none          | none                  | 103.00 | 103.00       | 30800000.00    | 2024-07-12   | 2024-07-02, 2024-07-04, 2024-07-05, 2024-07-09, 2024-07-11, 2024-07-15 | clause *.6.1 with decision_time left out; change_pct large with decision_time left out |
      | 055-C-483 | 2024-05-29  | 2024-06-06    | 1.10       | 5000000  | 35.871            | 36.971           | 09:56         | 37.971                | 101.10 | 101.100      | 50000000000.00 | 2024-06-10   | 2024-05-28, 2024-05-30, 2024-05-31, 2024-06-03, 2024-06-04, 2024-06-05, 2024-06-07 | decision_time late in an hour of one digit |

  @oc055.VII.4 @derived
  Scenario Outline: options.copom_exercise, from 055-C-484
    Given the meeting is to end on <meeting_end>
    And the decision date is <decision_date>
    And the decision time is <decision_time>
    And the option is on a change of <change_pct> points
    And the quantity is <quantity>
    And the Selic target before the meeting is <target_before_pct>%
    And the Selic target announced is <target_after_pct>%
    And the extraordinary holidays are <extraordinary_holidays>
    And the announced range goes up to <target_after_high_pct>%
    And the meeting is cancelled on <cancelled_on>
    When the Copom options expire
    Then the strike is <strike>
    And the fixing value is <fixing_value>
    And the options are not exercised
    And the amount is 0

    Examples:
      | id        | meeting_end | decision_date | decision_time | change_pct | quantity | target_before_pct | target_after_pct | target_after_high_pct | cancelled_on | strike  | fixing_value | extraordinary_holidays         | catches                        |
      | 055-C-484 | 2024-07-08  | 2024-07-09    | 19:01         | 0.00       | 334      | 37.331            | 37.332           | 38.332                | none         | 100.00  | 100.001      | 2024-07-03, 2024-07-05, 2024-07-10, 2024-07-12, 2024-07-03, 2024-07-05, 2024-07-10, 2024-07-12 | nothing to settle with target_before_pct all but target_after_pct; nothing to settle with target_before_pct a last decimal from target_after_pct |
      | 055-C-485 | 2024-05-29  | 2024-05-28    | 18:59         | 1.0        | 1221     | 45                | 45.00            | 46.00                 | none         | 101.0   | 100.00       | 2024-05-23, 2024-05-24, 2024-05-29, 2024-06-03 | nothing to settle with target_before_pct equal to target_after_pct; target_after_pct just before a turn with nothing to settle with decision_date given |
      | 055-C-486 | 2024-06-03  | none          | none          | -0.50      | 10       | 10.751            | 10.25            | 10.75                 | 2024-05-31   | 99.50   | 100          | 2024-05-23, 2024-05-24, 2024-05-28, 2024-05-29, 2024-06-03 | nothing to settle with target_before_pct all but target_after_high_pct; nothing to settle with target_before_pct a last decimal from target_after_high_pct |
      | 055-C-487 | 2024-07-12  | 2024-06-03    | 16:00         | -3.00      | 5000000  | 45                | 42.10            | 43.00                 | none         | 97.00   | 97.10        | 2024-05-24, 2024-05-27, 2024-05-28, 2024-05-29, 2024-05-31, 2024-07-08, 2024-07-10, 2024-07-15, 2024-07-17, 2024-09-03, 2024-09-08 | target_after_high_pct just after a turn with nothing to settle; target_after_high_pct just after a turn with nothing to settle with decision_date given |
      | 055-C-488 | 2024-07-12  | 2024-07-11    | 16:00         | 0          | 27137    | 3                 | 4.00             | none                  | none         | 100     | 101.00       | 2024-07-08, 2024-07-10, 2024-07-15, 2024-07-17, 2024-09-03, 2024-09-08 | target_after_pct just after a turn with nothing to settle; target_after_pct just after a turn with nothing to settle with decision_date given |
      | 055-C-489 | 2024-05-03  | 2024-04-30    | 19:01         | -2.399     | 1        | 9.58              | 9.235            | 9.735                 | none         | 97.601  | 99.65500     | 2024-04-23, 2024-04-24, 2024-04-25, 2024-04-29, 2024-05-02, 2024-05-06, 2024-05-08 | nothing to settle with target_before_pct between its two neighbours |
      | 055-C-490 | 2024-07-11  | none          | none          | -0.499     | 10       | 10.750            | 10.25            | 10.75                 | 2024-05-29   | 99.501  | 100          | 2024-07-10, 2024-05-28, 2024-05-20, 2024-05-10, 2024-05-02, 2024-04-23, 2024-04-15, 2024-06-04, 2024-05-24, 2024-05-16, 2024-05-08, 2024-04-29, 2024-04-19, 2024-04-11, 2024-05-31, 2024-05-22, 2024-05-14, 2024-05-06, 2024-04-25, 2024-04-17 | nothing to settle with target_before_pct equal to target_after_high_pct, in other decimals |
      | 055-C-491 | 2024-08-30  | 2024-09-11    | 00:46         | 2.014      | 20556    | 35.871            | 36.971           | 37.971                | none         | 102.014 | 101.100      | 2024-08-29, 2024-08-30, 2024-09-02, 2024-09-03, 2024-09-04, 2024-09-05, 2024-09-09, 2024-09-10 | change_pct through a float     |
      | 055-C-492 | 2024-05-29  | 2024-06-28    | 22:00         | 0.016      | 1        | 9.235             | 8.935            | none                  | none         | 100.016 | 99.700       | 2024-05-28, 2024-05-30, 2024-06-03, 2024-06-05, 2024-06-07, 2024-06-24, 2024-07-01, 2024-07-02, 2024-07-03, 2024-07-05 | a tie in target_before_pct through a float |
      | 055-C-493 | 2024-08-15  | 2024-07-05    | 15:21         | 1.099      | 5000000  | 35.871            | 36.971           | 37.971                | none         | 101.099 | 101.100      | 2024-07-04, 2024-07-08, 2024-07-10, 2024-07-11, 2024-07-12, 2024-07-15, 2024-07-18, 2024-08-09, 2024-08-13, 2024-08-14, 2024-08-15, 2024-08-19, 2024-08-20, 2024-08-21, 2024-08-22, 2024-08-23, 2024-08-26, 2024-08-27 | change_pct just before a turn with nothing to settle with change_pct at its widest |
      | 055-C-494 | 2024-07-09  | 2024-07-08    | 18:59         | 2.100      | 4100000  | 35.9              | 37.971           | 37.971                | none         | 102.100 | 102.0710     | 2024-07-03, 2024-07-04, 2024-07-09, 2024-07-11 | the last decimals of target_after_high_pct |

  @oc055.VII.6.1 @derived
  Scenario Outline: options.copom_exercise, from 055-C-495
    Given the meeting is to end on 2024-09-03
    And the option is on a change of -0.164 points
    And the quantity is 1
    And the extraordinary holidays are 2024-08-27, 2024-08-28, 2024-08-29, 2024-09-01, 2024-09-02, 2024-09-03, 2024-09-05, 2024-09-09, 2024-09-11, 2024-09-15
    And the announced range goes up to 12.869%
    When the Copom options expire
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-495 | a refusal as missing-market-data with change_pct negative; a refusal as missing-market-data with target_after_high_pct given |

  @oc055.VII.7.a @derived
  Scenario Outline: options.copom_exercise, from 055-C-496
    Given the meeting is to end on <meeting_end>
    And the meeting is cancelled on <cancelled_on>
    And the quantity is <quantity>
    And the option is on a change of <change_pct> points
    And the extraordinary holidays are <extraordinary_holidays>
    And the Selic target before the meeting is <target_before_pct>%
    And the Selic target announced is <target_after_pct>%
    And the announced range goes up to <target_after_high_pct>%
    And the decision date is <decision_date>
    And the decision time is <decision_time>
    When the Copom options expire
    Then the strike is <strike>
    And the fixing value is <fixing_value>
    And the options are exercised
    And the amount is <amount>
    And the payment date is <payment_date>

    Examples:
      | id        | meeting_end | cancelled_on | quantity | change_pct | target_before_pct | target_after_pct | target_after_high_pct | decision_date | decision_time | strike  | fixing_value | amount         | payment_date | extraordinary_holidays         | catches                        |
      | 055-C-496 | 2024-05-31  | 2024-05-27   | 443      | 0.00       | 3.163             | 3.128            | 3.628                 | none          | none          | 100.00  | 100          | 4430000.00     | 2024-05-31   | 2024-05-30, 2024-05-29, 2024-05-24, 2024-05-23, 2024-05-22 | a closed day taken off twice; target_before_pct between its two neighbours |
      | 055-C-497 | 2024-11-11  | none         | 1983063  | -0.199     | 37.316            | 37.117           | none                  | 2024-11-18    | 23:08         | 99.801  | 99.801       | 19830630000.00 | 2024-11-26   | 2001-02-14, 2001-02-18, 2024-11-05, 2024-11-07, 2024-11-08, 2024-11-12, 2024-11-13, 2024-11-14, 2024-11-19, 2024-11-22, 2024-11-25, 2024-11-27, 2024-11-29 | decision_time in the hour from 23:00; decision_time that tells with change_pct negative |
      | 055-C-498 | 2024-07-11  | 2024-05-29   | 27137    | 0          | 3                 | 4.00             | none                  | none          | none          | 100     | 100          | 271370000.00   | 2024-06-05   | 2024-07-10, 2024-05-28, 2024-05-20, 2024-05-10, 2024-05-02, 2024-04-23, 2024-04-15, 2024-06-04, 2024-05-24, 2024-05-16, 2024-05-08, 2024-04-29, 2024-04-19, 2024-04-11, 2024-05-31, 2024-05-22, 2024-05-14, 2024-05-06, 2024-04-25, 2024-04-17 | Corpus Christi taken as open; the last of many holidays tells |
      | 055-C-499 | 2024-06-03  | 2024-05-31   | 3555099  | 0.000      | none              | 14.871           | none                  | none          | none          | 100.000 | 100          | 35550990000.00 | 2024-06-07   | 2024-05-23, 2024-05-24, 2024-05-28, 2024-06-03, 2024-06-05, 2024-06-06, 2024-06-11 | quantity large with target_before_pct left out; target_after_pct given with target_before_pct left out |
      | 055-C-500 | 2024-05-02  | none         | 1221     | 0          | 45                | 45.00            | none                  | 2024-04-29    | none          | 100     | 100.00       | 12210000.00    | 2024-05-03   | 2024-04-24, 2024-04-26, 2024-04-30, 2024-05-06 | clause *.6.4 with decision_time left out; clause *.6.4 with target_after_high_pct left out |
      | 055-C-501 | 2024-11-18  | none         | 372      | 0.00       | 8.15200           | 8.152            | none                  | 2024-11-19    | 19:35         | 100.00  | 100.00000000 | 3720000.00     | 2024-12-03   | 2024-11-13, 2024-11-18, 2024-11-20, 2024-11-21, 2024-11-25, 2024-11-26, 2024-11-27, 2024-11-28, 2024-11-29, 2024-12-02, 2079-06-14 | a closed day taken off twice   |
      | 055-C-502 | 2024-08-15  | none         | 5000000  | 1.10       | 35.871            | 36.971           | 37.971                | 2024-07-05    | 15:21         | 101.10  | 101.100      | 50000000000.00 | 2024-07-16   | 2024-07-04, 2024-07-08, 2024-07-10, 2024-07-11, 2024-07-12, 2024-07-15, 2024-07-18, 2024-08-09, 2024-08-13, 2024-08-14, 2024-08-15, 2024-08-19, 2024-08-20, 2024-08-21, 2024-08-22, 2024-08-23, 2024-08-26, 2024-08-27 | decision_date at its least, where it tells |
      | 055-C-503 | 2024-06-26  | none         | 1221     | 0          | 45                | 45.00            | 46.00                 | 2024-06-28    | 11:51         | 100     | 100.00       | 12210000.00    | 2024-07-01   | 2024-06-20, 2024-06-24, 2024-06-27, 2024-06-27, 2024-07-02, 2024-06-24 | decision_time before noon      |
      | 055-C-504 | 2024-10-17  | 2024-10-14   | 1        | 0.000      | none              | none             | 12.869                | none          | none          | 100.000 | 100          | 10000.00       | 2024-10-18   | 2024-10-10, 2024-10-22, 2024-10-16, 2024-10-13, 2024-10-10, 2024-10-08, 2024-10-24, 2024-10-20, 2024-10-15, 2024-10-10, 2024-10-09 | target_after_high_pct given with target_after_pct left out; target_after_high_pct given with target_before_pct left out |
      | 055-C-505 | 2024-06-03  | 2024-05-31   | 10       | 0          | 10.751            | 10.25            | 10.75                 | none          | none          | 100     | 100          | 100000.00      | 2024-06-05   | 2024-05-24, 2024-05-27, 2024-05-29, 2024-06-04 | target_before_pct all but target_after_high_pct; target_before_pct a last decimal from target_after_high_pct |
      | 055-C-506 | 2024-05-29  | none         | 37       | 0.35       | 45                | 45.35            | none                  | 2024-06-04    | 12:00         | 100.35  | 100.35       | 370000.00      | 2024-06-10   | 2024-05-28, 2024-05-30, 2024-05-31, 2024-06-03, 2024-06-05, 2024-06-06, 2024-06-07 | a tie in change_pct through a float; decision_time in the hour from 12:00 |
      | 055-C-507 | 2024-05-31  | 2024-05-28   | 1131676  | 0          | 3                 | none             | none                  | none          | none          | 100     | 100          | 11316760000.00 | 2024-06-03   | 2024-05-30, 2024-05-29, 2024-05-24, 2024-05-23, 2024-05-22 | target_before_pct small with target_after_pct left out |

    @reading.copom-postponed-expiry.next-session
    Examples:
      | id        | meeting_end | cancelled_on | quantity | change_pct | target_before_pct | target_after_pct | target_after_high_pct | decision_date | decision_time | strike  | fixing_value | amount         | payment_date | extraordinary_holidays         | catches                        |
      | 055-C-508 | 2024-06-28  | none         | 372      | 0.00       | 8.152             | 8.152            | none                  | 2024-07-01    | 12:00         | 100.00  | 100.000      | 3720000.00     | 2024-07-05   | 2024-06-27, 2024-06-28, 2024-06-28, 2024-07-02, 2024-07-04, 2024-07-08 | payment_date moved by three closures to the day after the last |

    @reading.copom-postponed-expiry.publication-day
    Examples:
      | id        | meeting_end | cancelled_on | quantity | change_pct | target_before_pct | target_after_pct | target_after_high_pct | decision_date | decision_time | strike  | fixing_value | amount         | payment_date | extraordinary_holidays         | catches                        |
      | 055-C-509 | 2024-06-28  | none         | 372      | 0.00       | 8.152             | 8.152            | none                  | 2024-07-01    | 12:00         | 100.00  | 100.000      | 3720000.00     | 2024-07-03   | 2024-06-27, 2024-06-28, 2024-06-28, 2024-07-02, 2024-07-04, 2024-07-08 | payment_date moved by three closures to the day after the last |

  @oc055.VII.6.5 @derived
  Scenario Outline: options.copom_cancellation, from 055-C-510
    Given the expiry <listed> listed
    And the open interest is <open_contracts>
    When the Copom cancels its meeting
    Then the treatment is <treatment>

    Examples:
      | id        | listed | open_contracts | treatment     | catches                      |
      | 055-C-510 | is not | 1825783        | never-listed  | open_contracts at its widest |
      | 055-C-511 | is     | 5000000        | settled-early | open_contracts at its most   |

  @oc055.II.1.dates @derived
  Scenario Outline: contract.dates, from 055-C-512
    Given the contract is DAP
    And the contract month is <month>
    And the meeting is to end on <meeting_end>
    And the meeting is cancelled on <cancelled_on>
    And the extraordinary holidays are <extraordinary_holidays>
    When the contract's dates are worked out
    Then the expiry is <expiry>
    And the last trading day is <last_trading_day>
    And the final payment is <final_payment>

    Examples:
      | id        | month   | meeting_end | cancelled_on | expiry     | last_trading_day | final_payment | extraordinary_holidays         | catches                        |
      | 055-C-512 | 2034-11 | 2034-11-14  | 2034-11-13   | 2034-11-22 | 2034-11-13       | 2034-11-27    | 2034-12-01, 2034-11-29, 2034-11-24, 2034-11-23, 2034-11-21, 2034-11-17, 2034-11-16, 2034-11-14, 2034-11-10, 2034-11-07 | clause *.4.a with meeting_end given; cancelled_on given with clause *.4.a |
      | 055-C-513 | 2045-02 | none        | none         | 2045-02-22 | 2045-02-14       | 2045-02-27    | 2045-02-28, 2045-02-23, 2045-02-16, 2045-02-10, 2045-02-24, 2045-02-17, 2045-02-15, 2045-02-09 | Carnival taken as open from 2030; Carnival taken as open from 2040 |

  @oc055.V.1.dates @derived
  Scenario Outline: contract.dates, from 055-C-514
    Given the contract is D18-call
    And the contract month is 2025-05
    And the meeting is to end on 2025-05-05
    And the meeting is cancelled on 2025-04-30
    And the extraordinary holidays are 2025-05-13, 2025-05-09, 2025-05-05, 2025-04-28, 2025-04-24, 2025-04-22, 2025-04-17, 2025-04-03, 2025-04-01, 2025-03-28, 2025-05-12, 2025-05-07, 2025-05-02, 2025-04-25, 2025-04-23, 2025-04-18, 2025-04-16, 2025-04-02, 2025-03-31, 2025-03-27
    When the contract's dates are worked out
    Then the expiry is 2025-05-06
    And the last trading day is <last_trading_day>
    And the final payment is 2025-05-08

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        |
      | 055-C-514 | 2025-05-06       | meeting_end on an extraordinary holiday; clause *.4 with meeting_end on an extraordinary holiday |

    @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 055-C-515 | 2025-04-30       | meeting_end on an extraordinary holiday; clause *.4 with meeting_end on an extraordinary holiday |

  @oc055.VII.7.a @derived
  Scenario Outline: contract.dates, from 055-C-516
    Given the contract is CPM
    And the contract month is 2024-06
    And the meeting is to end on 2024-06-19
    And the decision date is 2024-06-22
    And the decision time is 07:57
    And the extraordinary holidays are 2024-07-05, 2024-07-01, 2024-06-26, 2024-06-24, 2024-06-19, 2024-06-17, 2024-07-03, 2024-06-28, 2024-06-25, 2024-06-20, 2024-06-18, 2024-06-14
    When the contract's dates are worked out
    Then the expiry is 2024-06-27
    And the final payment is 2024-07-02

    Examples:
      | id        | catches                        |
      | 055-C-516 | decision_date on a closed day with meeting_end on an extraordinary holiday |

  @oc055.VII.7.a @derived
  Scenario Outline: contract.dates, from 055-C-517
    Given the contract is CPM
    And the contract month is 2028-02
    And the meeting is to end on 2028-02-24
    And the decision date is 2028-02-23
    And the extraordinary holidays are 2028-03-06, 2028-03-02, 2028-02-24, 2028-02-18, 2028-03-06, 2028-02-28, 2028-02-22, 2028-02-17
    And the decision time is 19:00
    When the contract's dates are worked out
    Then the expiry is 2028-02-25
    And the last trading day is 2028-02-23
    And the final payment is 2028-03-01

    Examples:
      | id        | catches                        |
      | 055-C-517 | clause *.6.4 with meeting_end on an extraordinary holiday |

  @oc055.II.2.pro-rata @derived
  Scenario Outline: rates.ipca_pro_rata, from 055-C-518
    Given the date is 2024-04-30
    And the IPCA indices in force are 2027-04-15: 6870.14, 2021-04-15: 6870.14, 2024-04-15: 15114.31
    And the projection is 12%
    And the extraordinary holidays are 2024-05-01
    When the IPCA pro rata is calculated
    Then the pro rata is 16038.70 within 0.01

    Examples:
      | id        | catches                        |
      | 055-C-518 | ipca_index: the last year's row is kept; ipca_index: the first year's row is kept |

  @oc055.VIII.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-519
    Given the contract is T10
    And the contract month is 2028-03
    And the extraordinary holidays are 2028-02-23, 2028-02-24, 2028-02-25, 2028-03-01, 2028-03-02, 2028-03-03, 2028-03-06, 2028-03-08
    And the time in New York is 10:45
    And the date is 2028-02-23
    And the price is 200
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-519 | a closure of nearly a fortnight |

  @oc055.I.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-520
    Given the contract is DI1
    And the contract month is 2026-01
    And the extraordinary holidays are 2025-12-26, 2025-12-29, 2025-12-30, 2026-01-01, 2026-01-02, 2026-01-07
    And the date is 2026-01-05
    And the side is sell
    And the quantity is 5000000
    And the previous price is 60310.72
    And the settlement price is 100000.00
    And the DI rates are 2025-12-18: 6.716689, 2025-12-19: 6.716691, 2025-12-22: 6.716697, 2025-12-23: 6.716699, 2025-12-24: 6.716701, 2025-12-26: 6.716705, 2025-12-29: 6.716711, 2025-12-30: 6.716713, 2025-12-31: 6.716715, 2026-01-02: 6.716719, 2026-01-05: 6.716725, 2026-01-07: 6.716729
    When the position is adjusted for the day
    Then the amount is <amount> within <amount_within>
    And the currency is BRL
    And the payment date is 2026-01-06
    And the corrected previous price is <corrected_previous_price> within <corrected_previous_price_within>

    @reading.di1-factor.b3
    Examples:
      | id        | amount          | amount_within | corrected_previous_price | corrected_previous_price_within | catches                        |
      | 055-C-520 | 197979500000.00 | 0             | 60404.10                 | 0                              | amount below a boundary of as b3 does to 2 decimals, by under 1e-6 of the last place |

    @reading.di1-factor.text
    Examples:
      | id        | amount          | amount_within | corrected_previous_price | corrected_previous_price_within | catches                        |
      | 055-C-521 | 197979294352.13 | 50000.00      | 60404.141130             | 0.01                           | amount below a boundary of as b3 does to 2 decimals, by under 1e-6 of the last place |

  @oc055.II.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-522
    Given the contract is DAP
    And the contract month is 2025-08
    And the date is 2024-08-16
    And the side is sell
    And the quantity is 1
    And the previous price is 100000
    And the settlement price is 100000
    And the DI rates are 2024-08-05: 6.53, 2024-08-06: 6.50, 2024-08-07: 6.47, 2024-08-08: 6.44, 2024-08-09: 6.41, 2024-08-12: 7.29, 2024-08-13: 6.39, 2024-08-14: 6.00, 2024-08-15: 10.40, 2024-08-16: 7.17
    And the IPCA pro rata values are 2024-08-05: 6968.20, 2024-08-06: 6968.48, 2024-08-07: 6968.76, 2024-08-08: 6968.07, 2024-08-09: 6968.35, 2024-08-12: 6968.22, 2024-08-13: 6968.50, 2024-08-14: 6968.78, 2024-08-15: 6967.89, 2024-08-16: 6967.95
    And the extraordinary holidays are 2024-08-15, 2024-08-14, 2024-08-13
    When the position is adjusted for the day
    Then the amount is <amount> within 0.01
    And the currency is BRL
    And the payment date is 2024-08-19
    And the corrected previous price is <corrected_previous_price> within <corrected_previous_price_within>

    @reading.dap-factor.b3
    Examples:
      | id        | amount  | corrected_previous_price | corrected_previous_price_within | catches                        |
      | 055-C-522 | -206.94 | 100118.80                | 0                              | previous_price equal to settlement_price |

    @reading.dap-factor.text
    Examples:
      | id        | amount  | corrected_previous_price | corrected_previous_price_within | catches                        |
      | 055-C-523 | -207.00 | 100118.832470            | 0.01                           | previous_price equal to settlement_price |

  @oc055.VIII.2.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-524
    Given the contract is T10
    And the contract month is 2029-10
    And the date is 2028-11-23
    And the side is buy
    And the quantity is 200
    And the settlement price is 110.3437
    And the PTAX rates are 2031-11-28: 20, 2030-11-22: 20, 2028-11-27: 19.1087, 2028-11-24: 19.1071, 2028-11-21: 19.1055, 2028-11-18: 20, 2026-11-24: 20, 2025-11-17: 20, 2030-11-28: 20, 2030-11-21: 20, 2028-11-26: 20, 2028-11-23: 19.1001, 2028-11-20: 20, 2028-11-17: 19.1066, 2026-11-23: 20, 2030-11-27: 20, 2028-11-28: 19.1060, 2028-11-25: 20, 2028-11-22: 19.1028, 2028-11-19: 20, 2026-11-27: 20, 2026-11-17: 20
    And the extraordinary holidays are 2028-12-14, 2028-12-13, 2028-12-11, 2028-12-07, 2028-12-04, 2028-11-30, 2028-11-28, 2028-11-24, 2028-12-13, 2028-12-12, 2028-12-08, 2028-12-06, 2028-12-01, 2028-11-29, 2028-11-27, 2028-11-22
    And the trade price is 110.3447
    When the position is adjusted for the day
    Then the amount is -3820.02 within 2.00
    And the currency is BRL
    And the payment date is 2028-12-05

    Examples:
      | id        | catches                        |
      | 055-C-524 | ptax: the first year's row is kept |

  @oc055.III.2 @derived
  Scenario Outline: rates.idi, from 055-C-525
    Given the date is 2026-02-18
    And the index date is 2026-02-10
    And the index value is 2000000
    And the DI rates are 2029-02-14: 49.42, 2026-02-15: 49.42, 2023-02-10: 49.42, 2026-02-18: 49.42, 2026-02-16: 49.42, 2026-02-10: 49.42
    And the extraordinary holidays are 2080-08-01, 2026-02-17, 2026-02-13, 2026-02-19, 2026-02-14, 2026-02-11
    When the IDI is brought up to date
    Then it is refused

    Examples:
      | id        | catches                |
      | 055-C-525 | the first of two twins |

  @oc055.III.2 @derived
  Scenario Outline: rates.idi, from 055-C-526
    Given the date is 2026-02-18
    And the index date is 2026-02-10
    And the index value is 2000000
    And the DI rates are 2029-02-14: 49.42, 2026-02-15: 49.42, 2023-02-10: 49.42, 2026-02-18: 49.42, 2026-02-16: 49.42, 2026-02-10: 49.42
    And the extraordinary holidays are 2080-08-01, 2026-02-12, 2026-02-13, 2026-02-19, 2026-02-14, 2026-02-11
    When the IDI is brought up to date
    Then the index value is 2003189.77

    Examples:
      | id        | catches                        |
      | 055-C-526 | extraordinary_holidays ignored |

  @oc055.III.5 @derived
  Scenario Outline: options.idi_exercise, from 055-C-527
    Given the contract is IDI-call
    And the index date is 2024-07-25
    And the index value is 80000
    And the DI rates are 2021-07-23: 1, 2024-07-23 to 2024-07-26: 0, 2024-07-27: 1, 2024-07-28: 1, 2024-07-29 to 2024-08-02: 0, 2024-08-03: 1, 2024-08-04: 1, 2024-08-05: 0, 2027-08-05: 1
    And the contract month is 2024-08
    And the strike is 426419.16
    And the quantity is 3558114
    And the extraordinary holidays are 2024-07-24, 2024-07-26, 2024-07-30, 2024-08-01, 2079-06-14
    When the IDI options expire
    Then the index value is 80000.00
    And the options are not exercised
    And the amount is 0

    Examples:
      | id        | catches                        |
      | 055-C-527 | nothing to settle with index_value and strike in another order as text |

  @oc055.VI.5.a @derived
  Scenario Outline: options.di1_exercise, from 055-C-528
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

    @reading.di1-option-holiday-days.exercise
    Examples:
      | id        | contract | month   | underlying_month | date       | strike_pct | quantity | resulting_underlying_month | resulting_quantity | unit_price | unit_price_within | payment_date | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-528 | D14-put  | 2028-12 | 2043-09          | 2028-12-04 | 60         | 5000000  | 2043-09                    | 5000000            | 101.45     | 0.02              | 2028-12-05   | 2025-11-28: 1, 2028-11-30 to 2028-12-01: 0, 2031-12-01: 1 | 2028-11-29, 2028-11-30, 2028-11-30, 2028-12-01, 2028-11-30 | Carnival taken as open from 2040 |
      | 055-C-529 | D12-put  | 2026-04 | none             | 2026-04-07 | 9.256      | 149      | 2026-10                    | 149                | 96071.54   | 0.03              | 2026-04-13   | 2029-04-06: 50, 2026-04-06: 50, 2026-04-04: 50, 2026-04-02: 12.516983, 2024-04-02: 50, 2023-04-01: 50, 2028-04-06: 50, 2026-04-05: 50, 2026-04-03: 50, 2024-04-01: 50 | 2026-04-10, 2026-04-06, 2026-04-01, 2026-04-09, 2026-04-02, 2026-04-08, 2026-04-01 | di_rates_pct: the first year's row is kept |
      | 055-C-530 | D14-put  | 2028-12 | 2033-09          | 2028-12-04 | 60         | 5000000  | 2033-09                    | 5000000            | 10826.30   | 0.02              | 2028-12-05   | 2025-11-28: 1, 2028-11-30 to 2028-12-01: 0, 2031-12-01: 1 | 2028-11-29, 2028-11-30, 2028-11-30, 2028-12-01, 2028-11-30 | di_rates_pct: the last year's row is kept |

    @reading.di1-option-holiday-days.original
    Examples:
      | id        | contract | month   | underlying_month | date       | strike_pct | quantity | resulting_underlying_month | resulting_quantity | unit_price | unit_price_within | payment_date | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-531 | D14-put  | 2028-12 | 2043-09          | 2028-12-04 | 60         | 5000000  | 2043-09                    | 5000000            | 101.26     | 0.02              | 2028-12-05   | 2025-11-28: 1, 2028-11-30 to 2028-12-01: 0, 2031-12-01: 1 | 2028-11-29, 2028-11-30, 2028-11-30, 2028-12-01, 2028-11-30 | Carnival taken as open from 2040 |
      | 055-C-532 | D12-put  | 2026-04 | none             | 2026-04-07 | 9.256      | 149      | 2026-10                    | 149                | 96004.06   | 0.03              | 2026-04-13   | 2029-04-06: 50, 2026-04-06: 50, 2026-04-04: 50, 2026-04-02: 12.516983, 2024-04-02: 50, 2023-04-01: 50, 2028-04-06: 50, 2026-04-05: 50, 2026-04-03: 50, 2024-04-01: 50 | 2026-04-10, 2026-04-06, 2026-04-01, 2026-04-09, 2026-04-02, 2026-04-08, 2026-04-01 | di_rates_pct: the first year's row is kept |
      | 055-C-533 | D14-put  | 2028-12 | 2033-09          | 2028-12-04 | 60         | 5000000  | 2033-09                    | 5000000            | 10806.13   | 0.02              | 2028-12-05   | 2025-11-28: 1, 2028-11-30 to 2028-12-01: 0, 2031-12-01: 1 | 2028-11-29, 2028-11-30, 2028-11-30, 2028-12-01, 2028-11-30 | di_rates_pct: the last year's row is kept |

  @oc055.VII.4 @derived
  Scenario Outline: options.copom_exercise, from 055-C-534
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
      | 055-C-534 | 2024-11-18  | 2024-11-14    | 18:59         | -2.40      | 3904179  | 11.635            | 9.235            | 9.735                 | none         | 97.60  | 97.600       | 39041790000.00 | 2024-11-29   | 2024-11-27, 2024-11-25, 2024-11-21, 2024-11-18, 2024-11-13, 2024-11-11, 2024-11-07, 2024-11-05, 2024-11-26, 2024-11-22, 2024-11-19, 2024-11-18, 2024-11-12, 2024-11-08, 2024-11-06 | target_before_pct and target_after_pct in another order as text; target_before_pct and target_after_high_pct in another order as text |
      | 055-C-535 | 2024-06-19  | none          | none          | 0.00       | 5000000  | 45                | 45.001           | none                  | 2024-06-19   | 100.00 | 100          | 50000000000.00 | 2024-06-24   | 2024-06-19, 2024-06-20, 2024-08-14, 2024-08-16, 2024-08-20, 2024-08-22, 2024-08-26, 2024-08-28, 2024-08-30, 2024-09-03, 2024-09-05, 2024-09-09, 2024-09-11, 2024-09-13, 2024-09-17, 2024-09-19, 2024-09-23, 2024-09-25, 2024-09-27, 2024-10-01 | cancelled_on on an extraordinary holiday with several holidays; cancelled_on on an extraordinary holiday with target_after_pct given |

  @oc055.I.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-536
    Given the contract is DI1
    And the contract month is 2027-11
    And the extraordinary holidays are 2027-10-28, 2027-11-01, 2027-11-05, 2027-11-08, 2027-11-09, 2027-11-10, 2027-11-11, 2027-11-12
    And the date is 2027-10-29
    And the side is sell
    And the quantity is 100
    And the previous price is 99960.50
    And the settlement price is 100000
    And the DI rates are 2024-10-27: 11.40, 2025-10-28: 11.40, 2027-10-28: 10.65, 2027-10-31: 11.40, 2029-11-01: 11.40, 2025-10-27: 11.40, 2027-10-27: 10.40, 2027-10-30: 11.40, 2027-11-01: 2.52, 2030-11-01: 11.40
    When the position is adjusted for the day
    Then the amount is <amount> within <amount_within>
    And the currency is BRL
    And the payment date is 2027-11-03
    And the corrected previous price is <corrected_previous_price> within <corrected_previous_price_within>

    @reading.di1-factor.b3
    Examples:
      | id        | amount   | amount_within | corrected_previous_price | corrected_previous_price_within | catches                        |
      | 055-C-536 | -3990.00 | 0             | 100039.90                | 0                              | di_rates_pct: the first year's row is kept |

    @reading.di1-factor.text
    Examples:
      | id        | amount   | amount_within | corrected_previous_price | corrected_previous_price_within | catches                        |
      | 055-C-537 | -3992.15 | 1.00          | 100039.921524            | 0.01                           | di_rates_pct: the first year's row is kept |

  @oc055.II.2.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-538
    Given the contract is DAP
    And the contract month is 2028-02
    And the date is 2025-12-29
    And the side is sell
    And the quantity is 3219899
    And the trade price is 113485.53
    And the settlement price is 113085.53
    And the IPCA pro rata values are 2028-12-24: 6921.00
    And the extraordinary holidays are 2025-12-26, 2025-12-23, 2025-12-23
    When the position is adjusted for the day
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-538 | a refusal as missing-market-data with ipca_pro_rata that starts late |

  @oc055.I.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-539
    Given the contract is DI1
    And the contract month is 2040-05
    And the date is 2024-05-01
    And the price is 120
    And the extraordinary holidays are 2024-04-26, 2024-04-29
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-539 | a refusal as not-a-trading-day with date on an ordinary holiday |

  @oc055.V.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-540
    Given the contract is D17-call
    And the contract month is 2025-05
    And the date is 2025-04-18
    And the price is 9000.001
    And the extraordinary holidays are 2025-04-22, 2025-04-23, 2025-04-24, 2025-04-25, 2025-04-28, 2025-04-29, 2025-04-30
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-540 | a refusal as not-a-trading-day with date on Good Friday |

  @oc055.VII.7.a @derived
  Scenario Outline: contract.dates, from 055-C-541
    Given the contract is CPM
    And the contract month is 2026-04
    And the meeting is to end on 2026-04-02
    And the extraordinary holidays are 2026-01-06, 2026-01-09, 2026-01-13, 2026-01-16, 2026-01-20, 2026-01-22, 2026-01-26, 2026-01-27, 2026-01-30, 2026-02-03, 2026-02-06, 2026-02-10, 2026-02-12, 2026-02-18, 2026-02-19, 2026-02-20, 2026-02-24, 2026-03-31, 2026-04-06, 2026-04-09
    And the decision date is 2026-04-01
    And the decision time is 23:27
    When the contract's dates are worked out
    Then the expiry is 2026-04-02
    And the last trading day is 2026-04-01
    And the final payment is 2026-04-07

    Examples:
      | id        | catches                        |
      | 055-C-541 | a decision early, taken for the next day's |

  @oc055.III.2 @derived
  Scenario Outline: rates.idi, from 055-C-542
    Given the date is <date>
    And the index date is <index_date>
    And the index value is <index_value>
    And the DI rates are <di_rates_pct>
    And the extraordinary holidays are <extraordinary_holidays>
    When the IDI is brought up to date
    Then it is refused

    Examples:
      | id        | date       | index_date | index_value | di_rates_pct                   | extraordinary_holidays | catches                        |
      | 055-C-542 | 2027-07-13 | 2027-07-12 | 304718      | 2027-07-13: 12.99              | 2027-07-08             | a refusal as missing-market-data with di_rates_pct that starts late |
      | 055-C-543 | 2027-01-25 | 2027-01-18 | 2000000     | 2027-01-15 to 2027-01-19: 5.96 | 2027-01-19             | a refusal as missing-market-data with di_rates_pct that stops short |

  @oc055.VII.4 @derived
  Scenario Outline: options.copom_exercise, from 055-C-544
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
      | id        | meeting_end | decision_date | decision_time | change_pct | quantity | target_before_pct | target_after_pct | target_after_high_pct | cancelled_on | strike  | fixing_value | amount         | payment_date | extraordinary_holidays         | catches                        |
      | 055-C-544 | 2024-10-18  | 2024-10-17    | 23:59         | 3.00       | 5000000  | 3                 | 6.00             | 6.25                  | none         | 103.00  | 103.00       | 50000000000.00 | 2024-10-21   | 2024-10-11, 2024-10-15, 2024-10-16, 2024-10-22, 2024-10-23, 2024-10-24, 2024-10-25, 2024-10-28 | a decision early, taken for the next day's |
      | 055-C-545 | 2024-06-19  | none          | none          | 0.000      | 70       | 13                | 12.75            | 13.00                 | 2024-06-19   | 100.000 | 100          | 700000.00      | 2024-06-24   | 2024-06-20, 2024-06-19, 2024-06-20 | cancelled_on on an extraordinary holiday with target_after_high_pct given |

  @oc055.VII.6.1 @derived
  Scenario Outline: options.copom_exercise, from 055-C-546
    Given the meeting is to end on 2024-10-14
    And the decision date is 2024-11-13
    And the decision time is 22:59
    And the extraordinary holidays are 2024-10-17, 2024-10-17, 2024-10-17
    And the option is on a change of -0.001 points
    And the quantity is 5000000
    And the Selic target before the meeting is 9.001%
    And the Selic target announced is 9.000%
    And the announced range goes up to 10.00%
    When the Copom options expire
    Then the strike is 99.999
    And the fixing value is 99.999
    And the options are exercised
    And the amount is 50000000000.00
    And the payment date is 2024-11-18

    Examples:
      | id        | catches                        |
      | 055-C-546 | a decision late, taken for the next day's; change_pct with all its decimals with target_after_high_pct given |

  @oc055.V.2 @derived
  Scenario Outline: options.premium, from 055-C-547
    Given the contract is D15-call
    And the contract month is 2029-01
    And the trade date is 2028-12-26
    And the premium is 7959
    And the quantity is 1
    And the extraordinary holidays are 2028-12-27, 2028-12-28, 2029-01-02, 2029-01-03, 2029-01-04, 2029-01-05, 2029-01-09
    When the premium is settled
    Then the amount is 7959.00
    And the currency is BRL
    And the payment date is 2029-01-08

    Examples:
      | id        | catches                        |
      | 055-C-547 | a year's last day taken as open, before a weekend |

  @oc055.I.1.terms @derived
  Scenario Outline: contract.terms, from 055-C-548
    Given the contract is DI1
    And the date is 2024-11-21
    And the extraordinary holidays are 2024-11-23, 2024-11-22, 2024-11-19, 2024-11-18
    When the contract's terms are looked up
    Then the currency is BRL
    And the point value is 1
    And the number of decimals in a quote is 3
    And the listed months are 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12

    Examples:
      | id        | catches                        |
      | 055-C-548 | month left out; clause *.1.terms with month left out |
