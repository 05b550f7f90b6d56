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
    And the contract month is 2028-06
    And the date is 2024-04-22
    And the price is 15.435
    And the extraordinary holidays are 2024-04-23, 2024-04-24, 2024-04-25
    And the trade is not ex-pit
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                |
      | 055-C-020 | the first of two twins |

  @oc055.I.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-021
    Given the contract is DI1
    And the contract month is 2029-06
    And the date is 2024-04-22
    And the price is 15.435
    And the extraordinary holidays are 2024-04-23, 2024-04-24, 2024-04-25
    And the trade is not ex-pit
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches       |
      | 055-C-021 | month ignored |

  @oc055.I.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-022
    Given the contract is DI1
    And the contract month is 2029-06
    And the date is 2024-04-22
    And the price is 0.02
    And the extraordinary holidays are 2024-04-23, 2024-04-24, 2024-04-25
    And the trade is not ex-pit
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches       |
      | 055-C-022 | price ignored |

  @oc055.I.4.a @derived
  Scenario Outline: orders.validate, from 055-C-023
    Given the contract is DI1
    And the contract month is 2024-10
    And the extraordinary holidays are 2024-09-27, 2024-10-02, 2024-10-02, 2024-10-03
    And the date is 2024-09-27
    And the price is 120
    And the trade is not ex-pit
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-023 | a refusal as not-a-trading-day with several holidays |

  @oc055.I.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-024
    Given the contract is DI1
    And the contract month is 2024-10
    And the date is 2024-09-27
    And the price is 120
    And the trade is not ex-pit
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 055-C-024 | extraordinary_holidays ignored |

  @oc055.I.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-025
    Given the contract is DI1
    And the contract month is 2024-06
    And the date is 2024-05-28
    And the price is 101.834
    And the extraordinary holidays are 2024-05-27
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches             |
      | 055-C-025 | price at its widest |

  @oc055.VI.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-026
    Given the contract is D18-put
    And the contract month is 2024-06
    And the date is 2024-05-28
    And the price is 101.834
    And the extraordinary holidays are 2024-05-27
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches          |
      | 055-C-026 | contract ignored |

  @oc055.II.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-027
    Given the contract is DAP
    And the contract month is 2024-09
    And the date is 2024-09-16
    And the price is -5
    And the extraordinary holidays are 2024-09-12, 2024-09-13, 2024-09-12, 2024-09-13
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-027 | a refusal as after-deadline with price negative |

  @oc055.II.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-028
    Given the contract is DAP
    And the contract month is 2025-09
    And the date is 2024-09-16
    And the price is -5
    And the extraordinary holidays are 2024-09-12, 2024-09-13, 2024-09-12, 2024-09-13
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches       |
      | 055-C-028 | month ignored |

  @oc055.II.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-029
    Given the contract is DAP
    And the contract month is 2025-04
    And the date is 2024-04-24
    And the price is 6.075
    And the extraordinary holidays are 2025-01-09, 2025-01-13, 2025-01-15, 2025-01-17, 2025-01-21, 2025-01-23, 2025-01-27, 2025-01-29, 2025-01-31, 2025-02-04, 2025-02-06, 2025-02-10, 2025-02-12, 2025-02-14, 2025-02-18, 2025-02-20, 2025-02-24, 2025-02-26, 2025-02-28, 2025-04-16
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                |
      | 055-C-029 | the first of two twins |

  @oc055.II.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-030
    Given the contract is DAP
    And the contract month is 2025-04
    And the date is 2024-04-24
    And the price is -3
    And the extraordinary holidays are 2025-01-09, 2025-01-13, 2025-01-15, 2025-01-17, 2025-01-21, 2025-01-23, 2025-01-27, 2025-01-29, 2025-01-31, 2025-02-04, 2025-02-06, 2025-02-10, 2025-02-12, 2025-02-14, 2025-02-18, 2025-02-20, 2025-02-24, 2025-02-26, 2025-02-28, 2025-04-16
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches       |
      | 055-C-030 | price ignored |

  @oc055.II.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-031
    Given the contract is DAP
    And the contract month is 2024-10
    And the extraordinary holidays are 2025-01-28, 2025-01-22, 2025-01-16, 2025-01-10, 2025-01-06, 2024-12-30, 2024-12-23, 2024-12-17, 2024-12-11, 2024-10-17, 2025-01-24, 2025-01-20, 2025-01-14, 2025-01-08, 2025-01-02, 2024-12-26, 2024-12-19, 2024-12-13, 2024-12-09, 2024-10-11
    And the date is 2024-10-11
    And the price is -5
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-031 | a refusal as not-a-trading-day with price negative; a refusal as not-a-trading-day with several holidays |

  @oc055.II.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-032
    Given the contract is DAP
    And the contract month is 2024-10
    And the extraordinary holidays are 2025-01-28, 2025-01-22, 2025-01-16, 2025-01-10, 2025-01-06, 2024-12-30, 2024-12-23, 2024-12-17, 2024-12-11, 2024-10-17, 2025-01-24, 2025-01-20, 2025-01-14, 2025-01-08, 2025-01-02, 2024-12-26, 2024-12-19, 2024-12-13, 2024-12-09
    And the date is 2024-10-11
    And the price is -5
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 055-C-032 | extraordinary_holidays ignored |

  @oc055.VIII.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-033
    Given the contract is T10
    And the contract month is 2027-01
    And the time in New York is 12:27
    And the date is 2026-12-29
    And the price is 200
    And the extraordinary holidays are 2027-01-04
    And the trade is not ex-pit
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-033 | the other calendar at one step; new_york_time in the hour from 12:00 |

  @oc055.VIII.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-034
    Given the contract is T10
    And the contract month is 2027-02
    And the time in New York is 12:27
    And the date is 2026-12-29
    And the price is 200
    And the extraordinary holidays are 2027-01-04
    And the trade is not ex-pit
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches       |
      | 055-C-034 | month ignored |

  @oc055.VIII.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-035
    Given the contract is T10
    And the contract month is 2027-02
    And the time in New York is 12:27
    And the date is 2027-01-29
    And the price is 200
    And the extraordinary holidays are 2027-01-04
    And the trade is not ex-pit
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches      |
      | 055-C-035 | date ignored |

  @oc055.VIII.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-036
    Given the contract is T10
    And the contract month is 2029-03
    And the time in New York is 21:40
    And the date is 2028-03-01
    And the price is 50
    And the extraordinary holidays are 2029-02-28, 2029-01-16, 2029-01-12, 2029-02-28, 2029-01-16, 2029-01-12
    And the trade is not ex-pit
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 055-C-036 | beside or across 29 February; new_york_time late in the day |

  @oc055.VIII.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-037
    Given the contract is T10
    And the contract month is 2029-03
    And the time in New York is 21:40
    And the date is 2028-03-01
    And the price is 50.0001
    And the extraordinary holidays are 2029-02-28, 2029-01-16, 2029-01-12, 2029-02-28, 2029-01-16, 2029-01-12
    And the trade is not ex-pit
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches       |
      | 055-C-037 | price ignored |

  @oc055.VIII.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-038
    Given the contract is T10
    And the contract month is 2026-05
    And the extraordinary holidays are 2026-05-04, 2026-04-30, 2026-04-30, 2026-04-29, 2026-05-04, 2026-04-30, 2026-04-30, 2026-04-29
    And the date is 2026-04-29
    And the price is 200
    And the trade is not ex-pit
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-038 | a closure around an ordinary holiday |

  @oc055.VIII.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-039
    Given the contract is T10
    And the contract month is 2026-05
    And the date is 2026-04-29
    And the price is 200
    And the trade is not ex-pit
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 055-C-039 | extraordinary_holidays ignored |

  @oc055.VIII.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-040
    Given the contract is T10
    And the contract month is 2028-05
    And the extraordinary holidays are 2028-04-28, 2028-04-30, 2028-04-28, 2079-10-11, 2028-04-28
    And the time in New York is 04:58
    And the date is 2028-04-27
    And the price is 82
    And the trade is not ex-pit
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 055-C-040 | new_york_time late in an hour of one digit; extraordinary_holidays with a weekend |

  @oc055.VIII.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-041
    Given the contract is T10
    And the contract month is 2028-05
    And the extraordinary holidays are 2028-04-28, 2028-04-30, 2028-04-28, 2079-10-11, 2028-04-28
    And the time in New York is 16:00
    And the date is 2028-04-27
    And the price is 82
    And the trade is not ex-pit
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-041 | new_york_time ignored; new_york_time after noon |

  @oc055.VII.6.4 @derived
  Scenario Outline: orders.validate, from 055-C-042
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
      | 055-C-042 | the first of two twins |

  @oc055.VII.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-043
    Given the contract is CPM
    And the contract month is 2024-11
    And the meeting is to end on 2024-11-25
    And the date is 2024-11-22
    And the price is 54.700
    And the extraordinary holidays are 2024-11-25, 2024-11-25, 2024-11-25
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches               |
      | 055-C-043 | decision_date ignored |

  @oc055.VII.2 @derived
  Scenario Outline: orders.validate, from 055-C-044
    Given the contract is CPM
    And the contract month is 2024-06
    And the meeting is to end on 2024-06-07
    And the meeting is cancelled on 2024-05-29
    And the date is 2024-05-31
    And the price is 0
    And the extraordinary holidays are 2024-05-28, 2024-05-30, 2079-06-14
    And the trade is not ex-pit
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                      |
      | 055-C-044 | a closed day taken off twice |

  @oc055.VII.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-045
    Given the contract is CPM
    And the contract month is 2024-06
    And the meeting is to end on 2024-06-07
    And the date is 2024-05-31
    And the price is 0
    And the extraordinary holidays are 2024-05-28, 2024-05-30, 2079-06-14
    And the trade is not ex-pit
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches              |
      | 055-C-045 | cancelled_on ignored |

  @oc055.V.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-046
    Given the contract is D11-call
    And the contract month is 2027-04
    And the date is 2027-04-20
    And the price is 50000
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                |
      | 055-C-046 | the first of two twins |

  @oc055.V.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-047
    Given the contract is D11-call
    And the contract month is 2028-04
    And the date is 2027-04-20
    And the price is 50000
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches       |
      | 055-C-047 | month ignored |

  @oc055.V.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-048
    Given the contract is D14-call
    And the contract month is 2026-05
    And the extraordinary holidays are 2025-05-29, 2025-05-30, 2025-06-02, 2025-06-03, 2025-06-04, 2025-06-05, 2025-06-06
    And the date is 2025-05-29
    And the price is 415.68
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-048 | a closure of the longest; a refusal as not-a-trading-day with several holidays |

  @oc055.V.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-049
    Given the contract is D14-call
    And the contract month is 2026-05
    And the date is 2025-05-29
    And the price is 415.68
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
      | id        | month   | date       | price | catches                        | extraordinary_holidays         |
      | 055-C-050 | 2040-11 | 2024-11-18 | 120   | month large; month at its most | 2040-11-01, 2040-11-01, 2040-11-01, 2040-11-04, 2079-06-14, 2040-11-01 |
      | 055-C-051 | 2035-09 | 2024-11-19 | 0.02  | a month ten years ahead        | 2035-09-03, 2024-12-03         |

  @oc055.II.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-052
    Given the contract is DAP
    And the contract month is 2025-02
    And the date is 2024-04-25
    And the price is -0.999
    And the extraordinary holidays are 2024-04-22
    And the trade is not ex-pit
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-052 | a refusal as off-tick with price negative |

  @oc055.II.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-053
    Given the contract is DAP
    And the contract month is <month>
    And the extraordinary holidays are <extraordinary_holidays>
    And the date is <date>
    And the price is <price>
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | month   | date       | price | extraordinary_holidays         | catches                        |
      | 055-C-053 | 2024-11 | 2024-11-14 | -5    | 2024-11-18, 2024-11-15         | clause *.4.a with price negative; an ordinary holiday near with price negative |
      | 055-C-054 | 2025-11 | 2024-11-19 | 0     | 2079-06-14, 2025-11-17, 2025-11-14, 2024-11-14, 2024-11-12, 2025-11-17, 2025-11-16, 2024-11-18, 2024-11-13, 2024-11-12 | price at 0; price at 0, with an answer |
      | 055-C-055 | 2025-02 | 2024-05-02 | 23.06 | 2024-04-22                     | price at its widest            |

  @oc055.II.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-056
    Given the contract is DAP
    And the contract month is 2024-07
    And the date is 2024-07-08
    And the price is 30
    And the extraordinary holidays are 2024-07-05
    And the trade is not ex-pit
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 055-C-056 | price at its most; price at its most, with an answer |

  @oc055.III.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-057
    Given the contract is IDI-call
    And the contract month is 2025-09
    And the date is 2024-12-26
    And the price is 43605.31000
    And the trade is not ex-pit
    And the extraordinary holidays are 2025-09-01, 2025-04-22, 2025-09-01, 2025-04-17
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 055-C-057 | clause *.6.a; price at its widest |

  @oc055.IV.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-058
    Given the contract is IDI-put
    And the contract month is 2026-11
    And the date is 2026-10-30
    And the price is 50000
    And the extraordinary holidays are 2026-11-03, 2026-11-02
    And the trade is not ex-pit
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 055-C-058 | clause *.6.c; clause *.5 with clause *.6.c |

  @oc055.V.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-059
    Given the contract is <contract>
    And the contract month is <month>
    And the date is <date>
    And the price is <price>
    And the extraordinary holidays are <extraordinary_holidays>
    And the trade is not ex-pit
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | contract | month   | date       | price | extraordinary_holidays         | catches                        |
      | 055-C-059 | D19-call | 2029-01 | 2028-11-21 | 50000 | 2001-02-14, 2029-01-02         | beside 20 November after 2024; extraordinary_holidays with surplus far off |
      | 055-C-060 | D15-call | 2026-03 | 2025-03-05 | 9.03  | 2025-03-07, 2025-03-09, 2025-03-10, 2026-03-02 | extraordinary_holidays with a weekend |

  @oc055.VII.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-061
    Given the contract is CPM
    And the contract month is 2024-05
    And the meeting is to end on 2024-05-02
    And the decision date is 2024-04-30
    And the date is 2024-04-30
    And the price is 0.000001
    And the extraordinary holidays are 2024-05-03, 2024-05-02, 2024-05-02, 2024-04-29
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-061 | a refusal with the last decimals of price with price small |

  @oc055.VII.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-062
    Given the contract is CPM
    And the contract month is 2024-11
    And the meeting is to end on 2024-11-21
    And the date is 2024-11-18
    And the price is 0
    And the extraordinary holidays are 2079-06-14, 2024-11-21, 2024-11-19, 2024-11-12, 2024-11-22, 2024-11-20, 2024-11-17
    And the trade is not ex-pit
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 055-C-062 | a holiday just before meeting_end; dates close together, and a holiday before meeting_end |

  @oc055.VII.2 @derived
  Scenario Outline: orders.validate, from 055-C-063
    Given the contract is CPM
    And the contract month is 2024-07
    And the meeting is to end on 2024-07-05
    And the date is 2024-07-08
    And the price is -0.082
    And the extraordinary holidays are 2024-07-03, 2024-07-05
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
    And the price is 82.3000
    And the extraordinary holidays are 2024-11-21, 2024-11-19, 2024-11-19, 2024-11-14
    And the trade is not ex-pit
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 055-C-064 | a holiday just after decision_date; a holiday just before decision_date |

  @oc055.VIII.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-065
    Given the contract is T10
    And the contract month is 2027-06
    And the extraordinary holidays are <extraordinary_holidays>
    And the time in New York is <new_york_time>
    And the date is <date>
    And the price is 200
    And the trade is not ex-pit
    When the order is submitted
    Then it is refused

    Examples:
      | id        | new_york_time | date       | extraordinary_holidays         | catches                        |
      | 055-C-065 | 06:00         | 2026-12-29 | 2026-12-28, 2026-12-29, 2026-12-30, 2027-02-17, 2027-02-19, 2027-02-23, 2027-02-25, 2027-03-01, 2027-03-03, 2027-03-05, 2027-03-09, 2027-03-11, 2027-03-15, 2027-03-17, 2027-03-19, 2027-03-23, 2027-03-25, 2027-03-30, 2027-04-01, 2027-04-05 | a closure by a year's end; a closure just after a closed weekday |
      | 055-C-066 | 23:18         | 2027-05-28 | 2027-06-04, 2027-05-27, 2027-06-02, 2027-05-31 | new_york_time in the hour from 23:00 |

  @oc055.VIII.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-067
    Given the contract is T10
    And the contract month is <month>
    And the time in New York is <new_york_time>
    And the date is <date>
    And the price is <price>
    And the extraordinary holidays are <extraordinary_holidays>
    And the trade is not ex-pit
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | month   | new_york_time | date       | price | extraordinary_holidays         | catches                        |
      | 055-C-067 | 2029-01 | 09:31         | 2028-12-27 | 82    | 2029-01-02, 2028-12-28         | new_york_time in an hour of one digit |
      | 055-C-068 | 2027-08 | 04:58         | 2027-07-02 | 50    | 2027-07-01, 2027-07-05, 2027-07-06, 2078-12-19 | just before a New York holiday on a Sunday |

  @oc055.VIII.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-069
    Given the contract is T10
    And the contract month is 2028-06
    And the extraordinary holidays are 2028-05-31, 2028-06-01
    And the time in New York is 00:00
    And the date is 2028-05-30
    And the price is 50.5851
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-069 | new_york_time in the hour from 0:00 |

  @oc055.VIII.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-070
    Given the contract is T10
    And the contract month is 2024-06
    And the date is 2024-05-29
    And the price is 50
    And the extraordinary holidays are 2024-05-24, 2024-05-27, 2024-05-28, 2024-05-31, 2024-06-04
    And the trade is not ex-pit
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 055-C-070 | clause *.4.a with new_york_time left out |

  @oc055.VII.7.a @derived
  Scenario Outline: contract.dates, from 055-C-071
    Given the contract is CPM
    And the contract month is 2025-12
    And the meeting is to end on 2025-12-26
    And the meeting is cancelled on 2025-12-23
    And the extraordinary holidays are 2025-12-24, 2025-12-26, 2025-12-30, 2026-01-02, 2025-12-24, 2025-12-26, 2025-12-30, 2026-01-02
    When the contract's dates are worked out
    Then the expiry is 2025-12-29
    And the last trading day is 2025-12-23
    And the final payment is 2026-01-05

    Examples:
      | id        | catches                        |
      | 055-C-071 | a closed day taken off twice; the other calendar at one step |

  @oc055.VIII.1.dates @derived
  Scenario Outline: contract.dates, from 055-C-072
    Given the contract is T10
    And the contract month is 2025-12
    And the meeting is to end on 2025-12-26
    And the meeting is cancelled on 2025-12-23
    And the extraordinary holidays are 2025-12-24, 2025-12-26, 2025-12-30, 2026-01-02, 2025-12-24, 2025-12-26, 2025-12-30, 2026-01-02
    When the contract's dates are worked out
    Then the expiry is 2025-11-28
    And the last trading day is 2025-11-26
    And the final payment is 2025-11-28
    And the fixing is 2025-11-26
    And the day of the exchange rate is 2025-11-26

    Examples:
      | id        | catches                        |
      | 055-C-072 | contract ignored; meeting_end given |

  @oc055.VI.5.a @derived
  Scenario Outline: contract.dates, from 055-C-073
    Given the contract is D11-put
    And the contract month is 2025-01
    And the extraordinary holidays are 2024-12-23, 2024-12-26, 2024-12-27, 2024-12-29, 2024-12-30, 2025-01-01, 2025-01-02, 2025-01-06, 2025-01-07, 2079-06-14, 2024-12-23, 2024-12-26, 2024-12-27, 2024-12-29, 2024-12-30, 2025-01-01, 2025-01-02, 2025-01-06, 2025-01-07, 2079-06-14
    When the contract's dates are worked out
    Then the expiry is 2025-01-03
    And the last trading day is <last_trading_day>
    And the final payment is 2025-01-08
    And the underlying month is 2025-04

    @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 055-C-073 | 2024-12-20       | extraordinary_holidays with a weekend; extraordinary_holidays with surplus far off |

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        |
      | 055-C-074 | 2025-01-03       | extraordinary_holidays with a weekend; extraordinary_holidays with surplus far off |

  @oc055.VI.1.dates @derived
  Scenario Outline: contract.dates, from 055-C-075
    Given the contract is <contract>
    And the contract month is <month>
    And the underlying month is <underlying_month>
    And the extraordinary holidays are <extraordinary_holidays>
    When the contract's dates are worked out
    Then the expiry is <expiry>
    And the last trading day is <last_trading_day>
    And the final payment is <final_payment>
    And the underlying month is <resulting_underlying_month>

    @reading.last-trading-day.text
    Examples:
      | id        | contract | month   | underlying_month | expiry     | last_trading_day | final_payment | resulting_underlying_month | catches                        | extraordinary_holidays         |
      | 055-C-075 | D11-put  | 2025-01 | none             | 2025-01-02 | 2024-12-30       | 2025-01-03    | 2025-04                    | extraordinary_holidays ignored | none                           |

    @reading.last-trading-day.b3
    Examples:
      | id        | contract | month   | underlying_month | expiry     | last_trading_day | final_payment | resulting_underlying_month | catches                        | extraordinary_holidays         |
      | 055-C-076 | D11-put  | 2025-01 | none             | 2025-01-02 | 2025-01-02       | 2025-01-03    | 2025-04                    | extraordinary_holidays ignored | none                           |

    @reading.last-trading-day.text
    Examples:
      | id        | contract | month   | underlying_month | expiry     | last_trading_day | final_payment | resulting_underlying_month | catches                        | extraordinary_holidays         |
      | 055-C-077 | D15-put  | 2028-03 | 2029-12          | 2028-03-02 | 2028-02-25       | 2028-03-06    | 2029-12                    | the first of two twins         | 2028-03-01, 2028-03-03, 2028-03-01, 2028-03-03 |

    @reading.last-trading-day.b3
    Examples:
      | id        | contract | month   | underlying_month | expiry     | last_trading_day | final_payment | resulting_underlying_month | catches                        | extraordinary_holidays         |
      | 055-C-078 | D15-put  | 2028-03 | 2029-12          | 2028-03-02 | 2028-03-02       | 2028-03-06    | 2029-12                    | the first of two twins         | 2028-03-01, 2028-03-03, 2028-03-01, 2028-03-03 |

    @reading.last-trading-day.text
    Examples:
      | id        | contract | month   | underlying_month | expiry     | last_trading_day | final_payment | resulting_underlying_month | catches                        | extraordinary_holidays         |
      | 055-C-079 | D15-put  | 2028-03 | 2030-03          | 2028-03-02 | 2028-02-25       | 2028-03-06    | 2030-03                    | underlying_month ignored       | 2028-03-01, 2028-03-03, 2028-03-01, 2028-03-03 |

    @reading.last-trading-day.b3
    Examples:
      | id        | contract | month   | underlying_month | expiry     | last_trading_day | final_payment | resulting_underlying_month | catches                        | extraordinary_holidays         |
      | 055-C-080 | D15-put  | 2028-03 | 2030-03          | 2028-03-02 | 2028-03-02       | 2028-03-06    | 2030-03                    | underlying_month ignored       | 2028-03-01, 2028-03-03, 2028-03-01, 2028-03-03 |

  @oc055.I.4.a @derived
  Scenario Outline: contract.dates, from 055-C-081
    Given the contract is DI1
    And the contract month is 2032-04
    And the extraordinary holidays are 2069-04-13, 2032-04-04, 2032-04-02, 2032-03-29, 2032-03-26, 2032-04-10, 2032-04-03, 2032-04-01, 2032-03-28, 2032-04-08, 2032-04-02, 2032-03-31, 2032-03-27
    When the contract's dates are worked out
    Then the expiry is 2032-04-05
    And the last trading day is 2032-03-30
    And the final payment is 2032-04-06

    Examples:
      | id        | catches                        |
      | 055-C-081 | extraordinary_holidays out of order; extraordinary_holidays with a repeat |

  @oc055.II.3 @derived
  Scenario Outline: contract.dates, from 055-C-082
    Given the contract is DAP
    And the contract month is 2024-12
    And the extraordinary holidays are 2025-01-03, 2024-12-30, 2024-12-26, 2024-12-23, 2024-12-18, 2024-12-16, 2025-01-02, 2024-12-27, 2024-12-25, 2024-12-19, 2024-12-17, 2024-12-13
    When the contract's dates are worked out
    Then the expiry is 2024-12-20
    And the last trading day is 2024-12-12
    And the final payment is <final_payment>

    @reading.no-session-settlement.b3
    Examples:
      | id        | final_payment | catches                        |
      | 055-C-082 | 2025-01-06    | a holiday lost at one step; a closed day taken off twice |

    @reading.no-session-settlement.text
    Examples:
      | id        | final_payment | catches                        |
      | 055-C-083 | 2024-12-24    | a holiday lost at one step; a closed day taken off twice |

  @oc055.II.4.a @derived
  Scenario Outline: contract.dates, from 055-C-084
    Given the contract is DAP
    And the contract month is 2039-02
    And the extraordinary holidays are 2079-09-15, 2079-08-31, 2079-08-17, 2079-08-03, 2039-02-24, 2039-02-23, 2039-02-21, 2039-02-19, 2039-02-17, 2039-02-15, 2079-09-08, 2079-08-24, 2079-08-10, 2079-06-14, 2039-02-23, 2039-02-22, 2039-02-20, 2039-02-18, 2039-02-16, 2039-02-14
    When the contract's dates are worked out
    Then the expiry is 2039-02-25
    And the last trading day is 2039-02-11
    And the final payment is 2039-02-28

    Examples:
      | id        | catches                        |
      | 055-C-084 | a closed day taken off twice; extraordinary_holidays with a repeat |

  @oc055.III.6.a @derived
  Scenario Outline: contract.dates, from 055-C-085
    Given the contract is IDI-call
    And the contract month is 2028-09
    And the extraordinary holidays are 2079-06-14, 2079-06-14, 2028-09-06, 2028-09-04, 2028-09-01, 2028-08-31, 2028-08-30, 2028-08-29, 2028-08-28, 2028-08-27, 2028-08-25
    When the contract's dates are worked out
    Then the expiry is 2028-09-05
    And the last trading day is <last_trading_day>
    And the final payment is 2028-09-08

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        |
      | 055-C-085 | 2028-09-05       | extraordinary_holidays with a weekend |

    @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 055-C-086 | 2028-08-24       | extraordinary_holidays with a weekend |

  @oc055.IV.6.c @derived
  Scenario Outline: contract.dates, from 055-C-087
    Given the contract is IDI-put
    And the contract month is 2025-01
    And the extraordinary holidays are 2025-01-13, 2025-01-15, 2025-01-13, 2025-01-09, 2025-01-06, 2025-01-02, 2024-12-27, 2024-12-23, 2079-06-14, 2025-01-14, 2025-01-10, 2025-01-08, 2025-01-03, 2024-12-30, 2024-12-26, 2024-12-20
    When the contract's dates are worked out
    Then the expiry is 2025-01-07
    And the last trading day is <last_trading_day>
    And the final payment is 2025-01-16

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        |
      | 055-C-087 | 2025-01-07       | closures on either side of a day with no session |

    @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 055-C-088 | 2024-12-19       | closures on either side of a day with no session |

  @oc055.VII.7.a @derived
  Scenario Outline: contract.dates, from 055-C-089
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
      | 055-C-089 | 2028-11 | 2028-11-06  | 2028-11-10    | 23:46         | 2028-11-14 | 2028-11-17    | 2028-11-21, 2028-11-13, 2028-11-08, 2028-11-07, 2028-11-16, 2028-11-09, 2028-11-07, 2028-11-03 | decision_time in the hour from 23:00; decision_time that tells with several holidays |
      | 055-C-090 | 2025-12 | 2025-12-22  | 2025-12-30    | 09:57         | 2025-12-30 | 2026-01-13    | 2026-01-12, 2026-01-09, 2026-01-08, 2026-01-07, 2026-01-06, 2026-01-05, 2026-01-02, 2026-01-01, 2025-12-29, 2025-12-26, 2025-12-24, 2025-12-23 | the other calendar at one step; decision_time late in an hour of one digit |
      | 055-C-091 | 2024-06 | 2024-06-19  | 2024-06-22    | 10:00         | 2024-06-27 | 2024-07-02    | 2024-04-10, 2024-04-22, 2024-05-03, 2024-06-18, 2024-06-26, 2024-04-12, 2024-04-24, 2024-05-07, 2024-06-20, 2024-06-28, 2024-04-16, 2024-04-26, 2024-05-09, 2024-06-24, 2024-07-01, 2024-04-18, 2024-04-30, 2024-05-13, 2024-06-25, 2079-06-14 | decision_date on a closed day, taken for the session before; decision_date on a closed day with several holidays |
      | 055-C-092 | 2027-04 | 2027-04-12  | 2027-04-19    | 08:13         | 2027-04-19 | 2027-04-22    | 2001-02-14, 2027-04-13, 2027-04-14, 2027-04-15, 2027-04-16, 2027-04-20, 2027-04-23, 2027-04-15 | decision_time in an hour of one digit |
      | 055-C-093 | 2028-10 | 2028-10-20  | 2028-10-30    | 12:00         | 2028-10-30 | 2028-11-01    | 2028-11-03, 2028-10-27, 2028-10-25, 2028-10-23, 2028-10-31, 2028-10-26, 2028-10-24 | decision_time in the hour from 12:00 |
      | 055-C-094 | 2028-03 | 2028-03-28  | 2028-03-30    | 10:00         | 2028-03-30 | 2028-04-05    | 2083-03-29, 2028-04-06, 2028-04-03, 2028-03-29, 2028-02-17, 2028-02-11, 2028-02-07, 2028-02-01, 2028-01-26, 2028-01-20, 2028-04-07, 2028-04-04, 2028-03-31, 2028-03-27, 2028-02-15, 2028-02-09, 2028-02-03, 2028-01-28, 2028-01-24, 2028-01-18 | decision_time before noon      |
      | 055-C-095 | 2028-11 | 2028-11-13  | 2028-11-27    | 00:39         | 2028-11-27 | 2028-11-28    | 2028-11-16, 2028-11-23, 2028-11-21, 2028-11-19, 2028-11-16, 2028-11-24, 2028-11-22, 2028-11-20, 2028-11-17, 2028-11-14 | decision_time in the hour from 0:00 |

    @reading.copom-postponed-expiry.next-session
    Examples:
      | id        | month   | meeting_end | decision_date | decision_time | expiry     | final_payment | extraordinary_holidays         | catches                        |
      | 055-C-096 | 2024-12 | 2024-12-11  | 2024-12-23    | 10:00         | 2024-12-26 | 2025-01-03    | 2025-01-02, 2024-12-27, 2024-12-20, 2024-12-30, 2024-12-24 | a closed day taken off twice; the other calendar at one step |

    @reading.copom-postponed-expiry.publication-day
    Examples:
      | id        | month   | meeting_end | decision_date | decision_time | expiry     | final_payment | extraordinary_holidays         | catches                        |
      | 055-C-097 | 2024-12 | 2024-12-11  | 2024-12-23    | 10:00         | 2024-12-23 | 2024-12-26    | 2025-01-02, 2024-12-27, 2024-12-20, 2024-12-30, 2024-12-24 | a closed day taken off twice; the other calendar at one step |

  @oc055.VII.7.a @derived
  Scenario Outline: contract.dates, from 055-C-098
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
      | 055-C-098 | 2026-12 | 2026-12-30  | 2026-12-28    | 19:01         | none         | 2026-12-29 | 2026-12-28       | 2027-01-06    | 2001-02-14, 2001-02-18, 2026-12-24, 2026-12-30, 2027-01-01, 2027-01-04, 2027-01-05 | clause *.6.4 with several holidays; clause *.6.4 with decision_time given |
      | 055-C-099 | 2027-12 | 2027-12-30  | none          | none          | 2027-12-27   | 2027-12-30 | 2027-12-27       | 2028-01-04    | 2027-12-24, 2027-12-26, 2027-12-28, 2027-12-29, 2028-01-03, 2027-12-29 | a holiday just before cancelled_on; dates close together, and a holiday before cancelled_on |
      | 055-C-100 | 2024-12 | 2024-12-20  | none          | none          | none         | 2024-12-27 | 2024-12-20       | 2025-01-02    | 2025-01-05, 2024-12-25, 2024-12-30, 2024-12-23, 2024-12-26, 2024-12-23 | a closed day taken off twice; final_payment moved by three closures |
      | 055-C-101 | 2024-10 | 2024-10-20  | none          | none          | none         | 2024-10-22 | 2024-10-18       | 2024-10-23    | 2025-03-24, 2025-03-10, 2025-02-20, 2025-02-06, 2025-01-23, 2025-01-09, 2024-12-24, 2024-12-10, 2024-11-26, 2024-11-08, 2025-03-17, 2025-02-27, 2025-02-13, 2025-01-30, 2025-01-16, 2025-01-02, 2024-12-17, 2024-12-03, 2024-11-18, 2024-10-21 | meeting_end on a closed day with several holidays; a holiday that tells with meeting_end on a closed day |

  @oc055.VIII.4.a @derived
  Scenario Outline: contract.dates, from 055-C-102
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
      | 055-C-102 | 2028-01 | 2028-01-06 | 2028-01-06    | 2027-12-29 | 2028-01-04 | 2028-01-05, 2028-01-01, 2027-12-29, 2027-12-27, 2028-01-03, 2027-12-30, 2027-12-28, 2028-01-03, 2027-12-30, 2027-12-28, 2028-01-05, 2028-01-01, 2027-12-29, 2027-12-27 | an ordinary holiday near with several holidays; closures on either side of a day with no session |
      | 055-C-103 | 2027-07 | 2027-07-08 | 2027-07-08    | 2027-06-29 | 2027-07-02 | 2001-02-14, 2001-02-18, 2027-06-25, 2027-06-28, 2027-06-29, 2027-06-30, 2027-07-01, 2027-07-05, 2027-07-06, 2027-07-07, 2027-07-09 | just before a New York holiday on a Sunday; extraordinary_holidays with surplus far off |

  @oc055.II.4.a @derived
  Scenario Outline: rates.unit_price, from 055-C-104
    Given the contract is DAP
    And the contract month is <month>
    And the trade date is <trade_date>
    And the rate is <rate_pct>%
    And the extraordinary holidays are 2028-12-22, 2028-12-24, 2028-12-26, 2033-03-14, 2033-03-15, 2028-12-22, 2028-12-24, 2028-12-26, 2033-03-14, 2033-03-15
    When the rate is turned into a PU
    Then the PU is <unit_price>

    Examples:
      | id        | month   | trade_date | rate_pct | unit_price | catches                        |
      | 055-C-104 | 2033-03 | 2028-12-27 | -3.299   | 115093.61  | clause *.4.a with rate_pct negative |
      | 055-C-105 | 2033-06 | 2028-12-27 | -3.299   | 116062.91  | month ignored                  |
      | 055-C-106 | 2033-06 | 2028-12-20 | -3.299   | 116093.81  | trade_date ignored             |
      | 055-C-107 | 2033-06 | 2028-12-20 | -5       | 125630.36  | rate_pct ignored; rate_pct at its least |

  @oc055.I.4.a @derived
  Scenario Outline: rates.unit_price, from 055-C-108
    Given the contract is DI1
    And the contract month is <month>
    And the trade date is <trade_date>
    And the rate is <rate_pct>%
    And the extraordinary holidays are <extraordinary_holidays>
    When the rate is turned into a PU
    Then the PU is <unit_price>

    Examples:
      | id        | month   | trade_date | rate_pct | unit_price | catches                | extraordinary_holidays         |
      | 055-C-108 | 2033-06 | 2028-12-20 | -5       | 125374.90  | contract ignored       | 2028-12-22, 2028-12-24, 2028-12-26, 2033-03-14, 2033-03-15, 2028-12-22, 2028-12-24, 2028-12-26, 2033-03-14, 2033-03-15 |
      | 055-C-109 | 2034-08 | 2026-04-29 | 120      | 161.80     | the first of two twins | 2033-03-02, 2033-03-31, 2033-05-03, 2033-06-01, 2033-07-01, 2033-08-01, 2033-08-30, 2033-09-29, 2033-10-31, 2033-12-01, 2034-01-30, 2034-03-02, 2034-03-31, 2034-05-04, 2034-06-02, 2034-07-28, 2034-08-01, 2034-08-03, 2034-08-07 |
      | 055-C-110 | 2034-11 | 2026-04-29 | 120      | 133.69     | month ignored          | 2033-03-02, 2033-03-31, 2033-05-03, 2033-06-01, 2033-07-01, 2033-08-01, 2033-08-30, 2033-09-29, 2033-10-31, 2033-12-01, 2034-01-30, 2034-03-02, 2034-03-31, 2034-05-04, 2034-06-02, 2034-07-28, 2034-08-01, 2034-08-03, 2034-08-07 |
      | 055-C-111 | 2034-11 | 2026-04-27 | 120      | 132.85     | trade_date ignored     | 2033-03-02, 2033-03-31, 2033-05-03, 2033-06-01, 2033-07-01, 2033-08-01, 2033-08-30, 2033-09-29, 2033-10-31, 2033-12-01, 2034-01-30, 2034-03-02, 2034-03-31, 2034-05-04, 2034-06-02, 2034-07-28, 2034-08-01, 2034-08-03, 2034-08-07 |

  @oc055.I.2.a @derived
  Scenario Outline: rates.unit_price, from 055-C-112
    Given the contract is DI1
    And the contract month is 2042-11
    And the trade date is 2026-11-30
    And the rate is 120%
    And the extraordinary holidays are 2026-12-01, 2026-12-13, 2042-11-29, 2026-12-08, 2042-11-21, 2026-11-29, 2026-12-12, 2042-11-22, 2026-12-07, 2042-11-18, 2026-12-04, 2029-01-12, 2042-11-30, 2026-12-05, 2039-01-10, 2042-12-04
    When the rate is turned into a PU
    Then the PU is 0.38

    Examples:
      | id        | catches                        |
      | 055-C-112 | month at its most with rate_pct at its most |

  @oc055.I.4.a @derived
  Scenario Outline: rates.unit_price, from 055-C-113
    Given the contract is DI1
    And the contract month is <month>
    And the trade date is <trade_date>
    And the rate is <rate_pct>%
    And the extraordinary holidays are <extraordinary_holidays>
    When the rate is turned into a PU
    Then the PU is <unit_price>

    Examples:
      | id        | month   | trade_date | rate_pct | unit_price | extraordinary_holidays         | catches                        |
      | 055-C-113 | 2044-11 | 2028-11-09 | 106.859  | 1.00       | 2044-11-13, 2044-11-01, 2040-12-20, 2028-11-21, 2028-11-14, 2028-11-08, 2044-11-09, 2044-10-31, 2030-12-23, 2028-11-17, 2028-11-13, 2044-11-08, 2044-10-28, 2028-11-22, 2028-11-16, 2028-11-10 | rate_pct at its widest; a closure of nearly a fortnight |
      | 055-C-114 | 2038-10 | 2028-06-14 | 0.331    | 96677.18   | 2038-09-29, 2038-09-30, 2038-10-01, 2038-10-04 | rate_pct small; a month ten years ahead |
      | 055-C-115 | 2028-12 | 2027-12-10 | 11.011   | 90417.86   | 2028-12-06, 2028-12-05, 2028-12-04, 2028-01-09, 2028-01-03 | unit_price above a boundary of discounted to 2 decimals, by under 1e-3 of the last place; unit_price above a boundary of discounted to 2 decimals, by under 1e-4 of the last place |
      | 055-C-116 | 2027-05 | 2025-05-20 | -2.134   | 104247.86  | 2025-05-23, 2027-04-28, 2027-04-30, 2027-05-03 | unit_price below a boundary of discounted to 2 decimals, by under 1e-3 of the last place; unit_price below a boundary of discounted to 2 decimals, by under 1e-4 of the last place |
      | 055-C-117 | 2026-01 | 2025-12-22 | -5       | 100061.08  | 2025-12-26, 2025-12-30, 2025-12-28, 2025-12-24, 2025-12-16, 2026-01-02, 2025-12-29, 2025-12-26, 2025-12-21 | a holiday that tells on a day with no session; an ordinary holiday near with rate_pct negative |

  @oc055.II.2.a @derived
  Scenario Outline: rates.unit_price, from 055-C-118
    Given the contract is DAP
    And the contract month is <month>
    And the trade date is <trade_date>
    And the rate is <rate_pct>%
    And the extraordinary holidays are <extraordinary_holidays>
    When the rate is turned into a PU
    Then the PU is <unit_price>

    Examples:
      | id        | month   | trade_date | rate_pct | unit_price | extraordinary_holidays         | catches                        |
      | 055-C-118 | 2027-02 | 2026-11-18 | 0        | 100000.00  | 2026-11-13, 2026-11-15, 2026-11-16, 2026-11-17, 2026-11-20, 2027-02-11, 2027-02-15 | rate_pct at 0; beside 20 November after 2024 |
      | 055-C-119 | 2026-01 | 2026-01-05 | -3.581   | 100115.84  | 2026-01-02, 2026-01-02         | unit_price above a boundary of discounted to 2 decimals, by under 1e-5 of the last place; unit_price above a boundary of discounted to 2 decimals, by under 1e-6 of the last place |

  @oc055.II.4.a @derived
  Scenario Outline: rates.unit_price, from 055-C-120
    Given the contract is DAP
    And the contract month is <month>
    And the trade date is <trade_date>
    And the rate is <rate_pct>%
    And the extraordinary holidays are <extraordinary_holidays>
    When the rate is turned into a PU
    Then the PU is <unit_price>

    Examples:
      | id        | month   | trade_date | rate_pct | unit_price | extraordinary_holidays         | catches                        |
      | 055-C-120 | 2028-06 | 2028-03-01 | 9.107    | 97743.12   | 2028-02-22, 2028-05-29, 2028-06-07, 2028-06-08, 2028-06-09, 2028-06-12, 2028-06-13, 2028-06-14, 2028-06-16 | unit_price just below a boundary of discounted to 2 decimals; unit_price below a boundary of discounted to 2 decimals, by under 1e-3 of the last place |
      | 055-C-121 | 2025-04 | 2025-04-22 | 113.9420 | 100000.00  | 2025-04-15, 2025-04-16, 2025-04-17, 2025-04-18, 2025-04-16 | rate_pct at its widest; a holiday lost at one step |
      | 055-C-122 | 2029-01 | 2025-02-28 | 120      | 4868.33    | 2029-01-11, 2025-03-03, 2025-02-26, 2025-03-05, 2025-02-27, 2025-02-25 | just before Carnival; rate_pct at its most |
      | 055-C-123 | 2064-11 | 2028-03-01 | 8.107    | 5851.82    | 2064-05-19, 2064-06-02, 2064-06-17, 2064-07-01, 2064-07-15, 2064-07-29, 2064-08-12, 2064-08-26, 2064-09-09, 2064-09-23, 2064-05-26, 2064-06-10, 2064-06-24, 2064-07-08, 2064-07-22, 2064-08-05, 2064-08-19, 2064-09-02, 2064-09-16, 2064-11-14 | rate_pct through a float       |

  @oc055.I.2.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-124
    Given the contract is DI1
    And the contract month is 2042-11
    And the date is 2026-12-15
    And the side is sell
    And the quantity is 504150
    And the settlement price is 67433.900000
    And the DI rates are 2023-12-04: 2.074977, 2026-12-02: 2.075009, 2026-12-03: 2.074980, 2026-12-04: 2.074951, 2026-12-07: 0.406198, 2026-12-08: 2.074932, 2026-12-09: 2.075000, 2026-12-10: 2.074971, 2026-12-11: 0.000005, 2026-12-14: 13.730005, 2029-12-11: 2.075003, 2042-11-25: 2.075001
    And the extraordinary holidays are 2026-12-04, 2026-12-07, 2026-12-08, 2026-12-09, 2026-12-10, 2026-12-11, 2026-12-14, 2042-11-24, 2042-11-25, 2079-05-08
    And the trade rate is 104.503%
    When the position is adjusted for the day
    Then the amount is 33996175539.00
    And the currency is BRL
    And the payment date is 2026-12-16

    Examples:
      | id        | catches                |
      | 055-C-124 | the first of two twins |

  @oc055.I.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-125
    Given the contract is DI1
    And the contract month is 2042-12
    And the date is 2026-12-15
    And the side is sell
    And the quantity is 504150
    And the settlement price is 67433.900000
    And the DI rates are 2023-12-04: 2.074977, 2026-12-02: 2.075009, 2026-12-03: 2.074980, 2026-12-04: 2.074951, 2026-12-07: 0.406198, 2026-12-08: 2.074932, 2026-12-09: 2.075000, 2026-12-10: 2.074971, 2026-12-11: 0.000005, 2026-12-14: 13.730005, 2029-12-11: 2.075003, 2042-11-25: 2.075001
    And the extraordinary holidays are 2026-12-04, 2026-12-07, 2026-12-08, 2026-12-09, 2026-12-10, 2026-12-11, 2026-12-14, 2042-11-24, 2042-11-25, 2079-05-08
    And the trade rate is 104.503%
    When the position is adjusted for the day
    Then the amount is 33996205788.00
    And the currency is BRL
    And the payment date is 2026-12-16

    Examples:
      | id        | catches       |
      | 055-C-125 | month ignored |

  @oc055.I.2.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-126
    Given the contract is DI1
    And the contract month is 2042-12
    And the date is 2026-12-22
    And the side is sell
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the DI rates are 2023-12-04: 2.074977, 2026-12-02: 2.075009, 2026-12-03: 2.074980, 2026-12-04: 2.074951, 2026-12-07: 0.406198, 2026-12-08: 2.074932, 2026-12-09: 2.075000, 2026-12-10: 2.074971, 2026-12-11: 0.000005, 2026-12-14: 13.730005, 2029-12-11: 2.075003, 2042-11-25: 2.075001
    And the extraordinary holidays are 2026-12-04, 2026-12-07, 2026-12-08, 2026-12-09, 2026-12-10, 2026-12-11, 2026-12-14, 2042-11-24, 2042-11-25, 2079-05-08
    And the trade rate is 104.503%
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is BRL
    And the payment date is 2026-12-23

    Examples:
      | id        | quantity | settlement_price | amount         | catches                  |
      | 055-C-126 | 504150   | 67433.900000     | 33996200746.50 | date ignored             |
      | 055-C-127 | 245      | 67433.900000     | 16521013.95    | quantity ignored         |
      | 055-C-128 | 245      | 1000             | 244708.45      | settlement_price ignored |

  @oc055.I.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-129
    Given the contract is DI1
    And the contract month is 2031-04
    And the date is 2025-12-26
    And the side is buy
    And the quantity is 4096669
    And the settlement price is 67433.920000
    And the DI rates are 2025-12-20: 0, 2025-12-21: 0, 2025-12-22: 0, 2025-12-26 to 2025-12-29: 50
    And the extraordinary holidays are 2025-12-27, 2025-12-28, 2026-01-02, 2026-01-03, 2026-01-04, 2031-03-31, 2031-04-01, 2031-04-02, 2031-04-03, 2031-04-04
    And the trade rate is 1.471%
    When the position is adjusted for the day
    Then the amount is 103421023405.35
    And the currency is BRL
    And the payment date is 2025-12-29

    Examples:
      | id        | catches                        |
      | 055-C-129 | amount above a boundary of discounted to 2 decimals, by under 1e-3 of the last place; amount above a boundary of discounted to 2 decimals, by under 1e-4 of the last place |

  @oc055.I.2.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-130
    Given the contract is DI1
    And the contract month is 2031-04
    And the date is 2025-12-26
    And the side is buy
    And the quantity is 4096669
    And the settlement price is 67433.920000
    And the DI rates are 2025-12-20: 0, 2025-12-21: 0, 2025-12-22: 0, 2025-12-26 to 2025-12-29: 50
    And the trade rate is 1.471%
    When the position is adjusted for the day
    Then the amount is 103376984213.60
    And the currency is BRL
    And the payment date is 2025-12-29

    Examples:
      | id        | catches                        |
      | 055-C-130 | extraordinary_holidays ignored |

  @oc055.I.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-131
    Given the contract is DI1
    And the contract month is 2037-10
    And the extraordinary holidays are 2026-12-30, 2027-01-04, 2027-01-06, 2027-01-07, 2027-01-08, 2027-01-11, 2026-12-30, 2027-01-04, 2027-01-06, 2027-01-07, 2027-01-08, 2027-01-11
    And the date is 2027-01-05
    And the side is buy
    And the quantity is 601864
    And the previous price is <previous_price>
    And the settlement price is 100000
    And the DI rates are 2026-12-18: 11.199762, 2026-12-21: 10.949762, 2026-12-22: 11.189762, 2026-12-23: 10.459762, 2026-12-24: 10.699762, 2026-12-28: 10.409762, 2026-12-29: 10.659762, 2026-12-30: 10.929762, 2026-12-31: 19.519762, 2027-01-04: 0.007260, 2027-01-06 to 2027-01-08: 0.007260, 2027-01-11: 30.650000
    When the position is adjusted for the day
    Then the amount is <amount> within <amount_within>
    And the currency is BRL
    And the payment date is 2027-01-12
    And the corrected previous price is <corrected_previous_price> within <corrected_previous_price_within>

    @reading.di1-factor.b3
    Examples:
      | id        | previous_price | amount         | amount_within | corrected_previous_price | corrected_previous_price_within | catches                        |
      | 055-C-131 | 100000         | 91621756.72    | 0             | 100152.23                | 0                              | previous_price equal to settlement_price |

    @reading.di1-factor.text
    Examples:
      | id        | previous_price | amount         | amount_within | corrected_previous_price | corrected_previous_price_within | catches                        |
      | 055-C-132 | 100000         | 91639308.75    | 6018.64       | 100152.259163            | 0.01                           | previous_price equal to settlement_price |

    @reading.di1-factor.b3
    Examples:
      | id        | previous_price | amount         | amount_within | corrected_previous_price | corrected_previous_price_within | catches                        |
      | 055-C-133 | 86984.44       | -7753898172.96 | 0             | 87116.86                 | 0                              | previous_price ignored         |

    @reading.di1-factor.text
    Examples:
      | id        | previous_price | amount         | amount_within | corrected_previous_price | corrected_previous_price_within | catches                        |
      | 055-C-134 | 86984.44       | -7753885064.29 | 6018.64       | 87116.881780             | 0.01                           | previous_price ignored         |

  @oc055.I.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-135
    Given the contract is DI1
    And the contract month is <month>
    And the date is <date>
    And the side is sell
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
      | id        | month   | date       | quantity | settlement_price | trade_price | trade_rate_pct | amount          | payment_date | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-135 | 2041-12 | 2025-12-22 | 1        | 1000             | 100000      | none           | -99000.00       | 2025-12-29   | 2041-12-05: 50, 2025-12-23: 0, 2025-12-17: 50, 2025-12-12: 50, 2022-12-14: 50, 2028-12-19: 50, 2025-12-19: 0, 2025-12-16: 1.534013, 2025-12-11: 50, 2025-12-26: 12.343911, 2025-12-18: 50, 2025-12-15: 50, 2025-12-10: 50 | 2025-12-26, 2025-12-23         | trade_price at its most; trade_price at its most, with an answer |
      | 055-C-136 | 2041-12 | 2025-12-22 | 1        | 1000             | 85493       | none           | -84493.00       | 2025-12-29   | 2041-12-05: 50, 2025-12-23: 0, 2025-12-17: 50, 2025-12-12: 50, 2022-12-14: 50, 2028-12-19: 50, 2025-12-19: 0, 2025-12-16: 1.534013, 2025-12-11: 50, 2025-12-26: 12.343911, 2025-12-18: 50, 2025-12-15: 50, 2025-12-10: 50 | 2025-12-26, 2025-12-23         | trade_price ignored            |
      | 055-C-137 | 2044-11 | 2028-11-21 | 5000000  | 99931            | none        | 2.797          | 176739050000.00 | 2028-11-22   | none                           | 2044-10-31, 2028-11-17, 2031-05-05, 2028-11-16, 2028-11-23 | the first of two twins         |
      | 055-C-138 | 2044-11 | 2028-11-21 | 5000000  | 99931            | none        | 2.798          | 176788800000.00 | 2028-11-22   | none                           | 2044-10-31, 2028-11-17, 2031-05-05, 2028-11-16, 2028-11-23 | trade_rate_pct ignored         |

  @oc055.I.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-139
    Given the contract is DI1
    And the contract month is 2027-04
    And the date is 2027-01-04
    And the side is sell
    And the quantity is 72
    And the settlement price is 100000
    And the previous price is 100000.00
    And the DI rates are <di_rates_pct>
    And the extraordinary holidays are 2026-12-28, 2026-12-29, 2026-12-30
    When the position is adjusted for the day
    Then the amount is <amount> within <amount_within>
    And the currency is BRL
    And the payment date is 2027-01-05
    And the corrected previous price is <corrected_previous_price> within <corrected_previous_price_within>

    @reading.di1-factor.b3
    Examples:
      | id        | amount    | amount_within | corrected_previous_price | corrected_previous_price_within | catches                | di_rates_pct                   |
      | 055-C-139 | -13115.52 | 0             | 100182.16                | 0                              | the first of two twins | 2023-12-22: 1.07, 2024-12-23 to 2024-12-24: 1.07, 2026-12-22 to 2026-12-25: 1.07, 2026-12-26: 1.07, 2026-12-27: 1.07, 2026-12-28 to 2026-12-30: 1.07, 2026-12-31: 50, 2028-12-22: 50, 2028-12-28: 50, 2029-12-28: 1.07 |

    @reading.di1-factor.text
    Examples:
      | id        | amount    | amount_within | corrected_previous_price | corrected_previous_price_within | catches                | di_rates_pct                   |
      | 055-C-140 | -13117.10 | 0.72          | 100182.181984            | 0.01                           | the first of two twins | 2023-12-22: 1.07, 2024-12-23 to 2024-12-24: 1.07, 2026-12-22 to 2026-12-25: 1.07, 2026-12-26: 1.07, 2026-12-27: 1.07, 2026-12-28 to 2026-12-30: 1.07, 2026-12-31: 50, 2028-12-22: 50, 2028-12-28: 50, 2029-12-28: 1.07 |

    @reading.di1-factor.b3
    Examples:
      | id        | amount    | amount_within | corrected_previous_price | corrected_previous_price_within | catches                | di_rates_pct                   |
      | 055-C-141 | -40739.04 | 0             | 100565.82                | 0                              | di_rates_pct ignored   | 2023-12-22: 26.454964, 2024-12-23: 26.644964, 2024-12-24: 26.404964, 2026-12-22: 26.284964, 2026-12-23: 27.014964, 2026-12-24: 26.774964, 2026-12-25: 26.534964, 2026-12-26: 26.294964, 2026-12-27: 27.024964, 2026-12-28: 26.784964, 2026-12-29: 26.544964, 2026-12-30: 26.304964, 2026-12-31: 27.034964, 2028-12-22: 26.414964, 2028-12-28: 26.914964, 2029-12-28: 26.614964 |

    @reading.di1-factor.text
    Examples:
      | id        | amount    | amount_within | corrected_previous_price | corrected_previous_price_within | catches                | di_rates_pct                   |
      | 055-C-142 | -40741.95 | 0.72          | 100565.860533            | 0.01                           | di_rates_pct ignored   | 2023-12-22: 26.454964, 2024-12-23: 26.644964, 2024-12-24: 26.404964, 2026-12-22: 26.284964, 2026-12-23: 27.014964, 2026-12-24: 26.774964, 2026-12-25: 26.534964, 2026-12-26: 26.294964, 2026-12-27: 27.024964, 2026-12-28: 26.784964, 2026-12-29: 26.544964, 2026-12-30: 26.304964, 2026-12-31: 27.034964, 2028-12-22: 26.414964, 2028-12-28: 26.914964, 2029-12-28: 26.614964 |

  @oc055.II.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-143
    Given the contract is DAP
    And the contract month is <month>
    And the date is <date>
    And the side is <side>
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the DI rates are 2024-04-25: 10.71, 2024-04-26: 11.42, 2024-04-29: 10.64, 2024-04-30: 11.35, 2024-05-02: 10.83, 2024-05-03: 10.57, 2024-05-06: 10.76, 2024-05-15: 0.270011, 2024-05-16 to 2024-05-17: 50, 2024-05-20: 8.002815
    And the IPCA pro rata values are 2024-04-25 to 2024-04-29: 20000, 2024-04-30: 9000.00, 2024-05-02 to 2024-05-06: 20000
    And the extraordinary holidays are <extraordinary_holidays>
    And the trade rate is 0.58%
    When the position is adjusted for the day
    Then the amount is <amount> within <amount_within>
    And the currency is BRL
    And the payment date is <payment_date>

    Examples:
      | id        | month   | date       | side | quantity | settlement_price | amount            | amount_within | payment_date | catches                        | extraordinary_holidays         |
      | 055-C-143 | 2024-05 | 2024-04-30 | sell | 2127225  | 1000             | -473740532558.43  | 21272.25      | 2024-05-03   | the first of two twins         | 2024-05-02, 2024-05-15, 2024-05-16, 2024-05-17, 2024-05-20 |
      | 055-C-144 | 2024-08 | 2024-04-30 | sell | 2127225  | 1000             | -473071078896.75  | 0             | 2024-05-03   | month ignored                  | 2024-05-02, 2024-05-15, 2024-05-16, 2024-05-17, 2024-05-20 |
      | 055-C-145 | 2024-08 | 2024-04-29 | sell | 2127225  | 1000             | -1051244707488.75 | 0             | 2024-04-30   | date ignored                   | 2024-05-02, 2024-05-15, 2024-05-16, 2024-05-17, 2024-05-20 |
      | 055-C-146 | 2024-08 | 2024-04-29 | buy  | 2127225  | 1000             | 1051244707488.75  | 0             | 2024-04-30   | side ignored                   | 2024-05-02, 2024-05-15, 2024-05-16, 2024-05-17, 2024-05-20 |
      | 055-C-147 | 2024-08 | 2024-04-29 | buy  | 308      | 1000             | 152209272.60      | 0             | 2024-04-30   | quantity ignored               | 2024-05-02, 2024-05-15, 2024-05-16, 2024-05-17, 2024-05-20 |
      | 055-C-148 | 2024-08 | 2024-04-29 | buy  | 308      | 120000           | -31050727.40      | 0             | 2024-04-30   | settlement_price ignored       | 2024-05-02, 2024-05-15, 2024-05-16, 2024-05-17, 2024-05-20 |
      | 055-C-149 | 2024-08 | 2024-04-29 | buy  | 308      | 120000           | -31054254.00      | 0             | 2024-04-30   | extraordinary_holidays ignored | 2024-05-02, 2024-05-15, 2024-05-16, 2024-05-17 |

  @oc055.II.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-150
    Given the contract is DAP
    And the contract month is 2028-11
    And the date is 2027-11-12
    And the side is buy
    And the quantity is 1531999
    And the settlement price is 7000.00
    And the previous price is <previous_price>
    And the DI rates are 2027-11-05: 0, 2027-11-08 to 2027-11-10: 16.72, 2027-11-11: 0, 2027-11-12: 16.72, 2027-11-16 to 2027-11-18: 16.72, 2028-01-18: 0, 2028-07-18: 2.14
    And the IPCA pro rata values are 2027-11-08 to 2027-11-12: 20000, 2027-11-16 to 2027-11-18: 20000
    And the extraordinary holidays are 2027-11-05, 2027-11-09, 2027-11-11, 2027-11-16, 2028-01-18, 2028-07-18
    When the position is adjusted for the day
    Then the amount is <amount> within <amount_within>
    And the currency is BRL
    And the payment date is 2027-11-17
    And the corrected previous price is <corrected_previous_price> within <corrected_previous_price_within>

    @reading.dap-factor.b3
    Examples:
      | id        | previous_price | amount          | amount_within | corrected_previous_price | corrected_previous_price_within | catches                        |
      | 055-C-150 | 106314.16      | 761245707103.00 | 0             | 106379.40                | 0                              | amount just below a boundary of as b3 does to 2 decimals; amount below a boundary of as b3 does to 2 decimals, by under 1e-3 of the last place |

    @reading.dap-factor.text
    Examples:
      | id        | previous_price | amount          | amount_within | corrected_previous_price | corrected_previous_price_within | catches                        |
      | 055-C-151 | 106314.16      | 761245754307.93 | 15319.99      | 106379.406163            | 0.01                           | amount just below a boundary of as b3 does to 2 decimals; amount below a boundary of as b3 does to 2 decimals, by under 1e-3 of the last place |

    @reading.dap-factor.b3
    Examples:
      | id        | previous_price | amount          | amount_within | corrected_previous_price | corrected_previous_price_within | catches                        |
      | 055-C-152 | 106313.16      | 761238047108.00 | 0             | 106378.40                | 0                              | previous_price ignored         |

    @reading.dap-factor.text
    Examples:
      | id        | previous_price | amount          | amount_within | corrected_previous_price | corrected_previous_price_within | catches                        |
      | 055-C-153 | 106313.16      | 761238089611.91 | 15319.99      | 106378.405549            | 0.01                           | previous_price ignored         |

  @oc055.II.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-154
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
      | id        | month   | date       | side | quantity | settlement_price | trade_price | trade_rate_pct | amount          | amount_within | payment_date | di_rates_pct                   | ipca_pro_rata                  | extraordinary_holidays         | catches                        |
      | 055-C-154 | 2026-01 | 2026-01-19 | buy  | 5000000  | 2098.20          | 120000      | none           | 75000000000.00  | 0             | 2026-01-20   | 2015-07-02 to 2023-01-12: 1, 2026-01-12 to 2026-01-16: 0, 2026-01-17: 1, 2026-01-18: 1, 2026-01-19 to 2026-01-20: 0, 2029-01-20: 1 | 2023-01-12: 3001, 2026-01-12 to 2026-01-16: 3000, 2026-01-17: 3001, 2026-01-18: 3001, 2026-01-19 to 2026-01-20: 3000, 2029-01-20: 3001 | 2001-02-14, 2026-01-13, 2026-01-14, 2026-01-15, 2026-01-16 | the first of two twins         |
      | 055-C-155 | 2026-01 | 2026-01-19 | buy  | 5000000  | 2098.20          | 80644.19    | none           | -72584287500.00 | 50000.00      | 2026-01-20   | 2015-07-02 to 2023-01-12: 1, 2026-01-12 to 2026-01-16: 0, 2026-01-17: 1, 2026-01-18: 1, 2026-01-19 to 2026-01-20: 0, 2029-01-20: 1 | 2023-01-12: 3001, 2026-01-12 to 2026-01-16: 3000, 2026-01-17: 3001, 2026-01-18: 3001, 2026-01-19 to 2026-01-20: 3000, 2029-01-20: 3001 | 2001-02-14, 2026-01-13, 2026-01-14, 2026-01-15, 2026-01-16 | trade_price ignored            |
      | 055-C-156 | 2024-05 | 2024-04-30 | sell | 1        | 1000             | none        | -1.88          | -495339.05      | 0             | 2024-05-03   | 2024-04-25: 10.71, 2024-04-26: 11.42, 2024-04-29: 10.64, 2024-04-30: 11.35, 2024-05-02: 10.83, 2024-05-03: 10.57, 2024-05-06: 10.76, 2024-05-15: 0.270011, 2024-05-16 to 2024-05-17: 50, 2024-05-20: 8.002815 | 2024-04-25 to 2024-04-30: 20000, 2024-05-02 to 2024-05-06: 20000 | 2024-05-02, 2024-05-15, 2024-05-16, 2024-05-17, 2024-05-20, 2024-05-02, 2024-05-15, 2024-05-16, 2024-05-17, 2024-05-20 | amount just above a boundary of discounted to 2 decimals; amount above a boundary of discounted to 2 decimals, by under 1e-3 of the last place |
      | 055-C-157 | 2024-05 | 2024-04-30 | sell | 1        | 1000             | none        | -2.88          | -495522.10      | 0             | 2024-05-03   | 2024-04-25: 10.71, 2024-04-26: 11.42, 2024-04-29: 10.64, 2024-04-30: 11.35, 2024-05-02: 10.83, 2024-05-03: 10.57, 2024-05-06: 10.76, 2024-05-15: 0.270011, 2024-05-16 to 2024-05-17: 50, 2024-05-20: 8.002815 | 2024-04-25 to 2024-04-30: 20000, 2024-05-02 to 2024-05-06: 20000 | 2024-05-02, 2024-05-15, 2024-05-16, 2024-05-17, 2024-05-20, 2024-05-02, 2024-05-15, 2024-05-16, 2024-05-17, 2024-05-20 | trade_rate_pct ignored         |

  @oc055.II.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-158
    Given the contract is DAP
    And the contract month is 2026-02
    And the date is 2026-01-26
    And the side is buy
    And the quantity is 5000000
    And the settlement price is 1000
    And the previous price is 25000.09
    And the DI rates are <di_rates_pct>
    And the IPCA pro rata values are 2026-01-21 to 2026-01-23: 20000, 2026-01-26 to 2026-01-29: 9000.00
    And the extraordinary holidays are 2026-01-27
    When the position is adjusted for the day
    Then the amount is <amount> within <amount_within>
    And the currency is BRL
    And the payment date is 2026-01-28
    And the corrected previous price is <corrected_previous_price> within <corrected_previous_price_within>

    @reading.dap-factor.b3
    Examples:
      | id        | amount          | amount_within | corrected_previous_price | corrected_previous_price_within | catches                | di_rates_pct                   |
      | 055-C-158 | 613752187500.00 | 50000.00      | 55555.75                 | 0                              | the first of two twins | 2026-01-21 to 2026-01-26: 0, 2026-01-28 to 2026-01-29: 0 |

    @reading.dap-factor.text
    Examples:
      | id        | amount          | amount_within | corrected_previous_price | corrected_previous_price_within | catches                | di_rates_pct                   |
      | 055-C-159 | 613752250000.00 | 0             | 55555.755556             | 0.01                           | the first of two twins | 2026-01-21 to 2026-01-26: 0, 2026-01-28 to 2026-01-29: 0 |

    @reading.dap-factor.b3
    Examples:
      | id        | amount          | amount_within | corrected_previous_price | corrected_previous_price_within | catches                | di_rates_pct                   |
      | 055-C-160 | 614006325000.00 | 50000.00      | 55578.34                 | 0                              | di_rates_pct ignored   | 2026-01-21: 10.40, 2026-01-22: 10.11, 2026-01-23: 10.79, 2026-01-26: 10.89, 2026-01-28: 10.31, 2026-01-29: 10.02 |

    @reading.dap-factor.text
    Examples:
      | id        | amount          | amount_within | corrected_previous_price | corrected_previous_price_within | catches                | di_rates_pct                   |
      | 055-C-161 | 614006435355.56 | 50000.00      | 55578.349809             | 0.01                           | di_rates_pct ignored   | 2026-01-21: 10.40, 2026-01-22: 10.11, 2026-01-23: 10.79, 2026-01-26: 10.89, 2026-01-28: 10.31, 2026-01-29: 10.02 |

  @oc055.II.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-162
    Given the contract is DAP
    And the contract month is 2026-04
    And the date is 2026-04-02
    And the side is sell
    And the quantity is 1
    And the settlement price is 100000.01
    And the trade rate is 30%
    And the IPCA pro rata values are <ipca_pro_rata>
    And the extraordinary holidays are 2026-04-01, 2026-04-06, 2026-04-13, 2026-04-14, 2026-04-15
    When the position is adjusted for the day
    Then the amount is <amount> within 0.01
    And the currency is BRL
    And the payment date is 2026-04-07

    Examples:
      | id        | amount  | catches                | ipca_pro_rata                  |
      | 055-C-162 | 389.41  | the first of two twins | 2026-03-30 to 2026-04-02: 3000, 2026-04-06 to 2026-04-08: 3000 |
      | 055-C-163 | 1541.96 | ipca_pro_rata ignored  | 2026-03-30: 11879.70, 2026-03-31: 11879.83, 2026-04-01: 11879.96, 2026-04-02: 11879.12, 2026-04-06: 11879.64, 2026-04-07: 11879.77, 2026-04-08: 11879.90 |

  @oc055.VIII.2.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-164
    Given the contract is T10
    And the contract month is 2026-12
    And the date is 2026-12-23
    And the side is buy
    And the quantity is 3457973
    And the settlement price is 200
    And the trade price is 200
    And the PTAX rates are 2026-12-15 to 2026-12-18: 5.3953, 2026-12-21 to 2026-12-24: 1, 2026-12-28: 1
    And the extraordinary holidays are 2026-12-21, 2026-12-22, 2026-12-29, 2026-12-30
    When the position is adjusted for the day
    Then it is refused

    Examples:
      | id        | catches                |
      | 055-C-164 | the first of two twins |

  @oc055.VIII.2.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-165
    Given the contract is T10
    And the contract month is 2027-01
    And the date is 2026-12-23
    And the side is buy
    And the quantity is 3457973
    And the settlement price is 200
    And the trade price is 200
    And the PTAX rates are 2026-12-15 to 2026-12-18: 5.3953, 2026-12-21 to 2026-12-24: 1, 2026-12-28: 1
    And the extraordinary holidays are 2026-12-21, 2026-12-22, 2026-12-29, 2026-12-30
    When the position is adjusted for the day
    Then the amount is 0.00
    And the currency is BRL
    And the payment date is 2026-12-28

    Examples:
      | id        | catches       |
      | 055-C-165 | month ignored |

  @oc055.VIII.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-166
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
      | id        | month   | date       | side | quantity | settlement_price | trade_price | amount          | amount_within | payment_date | catches                  | ptax                           | extraordinary_holidays         |
      | 055-C-166 | 2027-01 | 2026-12-28 | buy  | 3457973  | 200              | 200         | 0.00            | 0             | 2027-01-04   | date ignored             | 2026-12-15 to 2026-12-18: 5.3953, 2026-12-21 to 2026-12-24: 1, 2026-12-28: 1 | 2026-12-21, 2026-12-22, 2026-12-29, 2026-12-30 |
      | 055-C-167 | 2027-05 | 2027-02-01 | sell | 5000000  | 105.0000         | 104.42660   | -13332983500.00 | 50000.00      | 2027-02-03   | the first of two twins   | 2027-01-20 to 2027-01-26: 4.6505, 2027-01-27 to 2027-01-28: 10.2311, 2027-01-29 to 2027-02-05: 4.6505, 2027-02-11: 4.6505 | 2027-01-26, 2027-01-29, 2027-02-02, 2027-03-25, 2027-03-29, 2027-04-28, 2027-04-29, 2027-04-30 |
      | 055-C-168 | 2027-05 | 2027-02-01 | buy  | 5000000  | 105.0000         | 104.42660   | 13332983500.00  | 50000.00      | 2027-02-03   | side ignored             | 2027-01-20 to 2027-01-26: 4.6505, 2027-01-27 to 2027-01-28: 10.2311, 2027-01-29 to 2027-02-05: 4.6505, 2027-02-11: 4.6505 | 2027-01-26, 2027-01-29, 2027-02-02, 2027-03-25, 2027-03-29, 2027-04-28, 2027-04-29, 2027-04-30 |
      | 055-C-169 | 2027-05 | 2027-02-01 | buy  | 485      | 105.0000         | 104.42660   | 1293299.39      | 4.85          | 2027-02-03   | quantity ignored         | 2027-01-20 to 2027-01-26: 4.6505, 2027-01-27 to 2027-01-28: 10.2311, 2027-01-29 to 2027-02-05: 4.6505, 2027-02-11: 4.6505 | 2027-01-26, 2027-01-29, 2027-02-02, 2027-03-25, 2027-03-29, 2027-04-28, 2027-04-29, 2027-04-30 |
      | 055-C-170 | 2027-05 | 2027-02-01 | buy  | 485      | 50               | 104.42660   | -122758788.10   | 4.85          | 2027-02-03   | settlement_price ignored | 2027-01-20 to 2027-01-26: 4.6505, 2027-01-27 to 2027-01-28: 10.2311, 2027-01-29 to 2027-02-05: 4.6505, 2027-02-11: 4.6505 | 2027-01-26, 2027-01-29, 2027-02-02, 2027-03-25, 2027-03-29, 2027-04-28, 2027-04-29, 2027-04-30 |

  @oc055.VIII.2.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-171
    Given the contract is T10
    And the contract month is 2027-05
    And the date is 2027-02-01
    And the side is buy
    And the quantity is 485
    And the settlement price is 50
    And the PTAX rates are 2027-01-20 to 2027-01-26: 4.6505, 2027-01-27 to 2027-01-28: 10.2311, 2027-01-29 to 2027-02-05: 4.6505, 2027-02-11: 4.6505
    And the trade price is 104.42660
    When the position is adjusted for the day
    Then the amount is -122758788.10 within 4.85
    And the currency is BRL
    And the payment date is 2027-02-02

    Examples:
      | id        | catches                        |
      | 055-C-171 | extraordinary_holidays ignored |

  @oc055.VIII.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-172
    Given the contract is T10
    And the contract month is 2024-06
    And the date is 2024-05-28
    And the side is sell
    And the quantity is 97451
    And the settlement price is 112.5
    And the previous price is <previous_price>
    And the PTAX rates are 2027-06-03: 20, 2026-06-03: 20, 2026-05-28: 20, 2026-05-27: 20, 2024-06-03: 20, 2024-06-02: 20, 2024-06-01: 20, 2024-05-31: 20, 2024-05-30: 20, 2024-05-29: 20, 2024-05-28: 20, 2024-05-27: 20, 2024-05-26: 20, 2024-05-25: 20, 2024-05-24: 20, 2024-05-23: 20, 2022-06-03: 20, 2022-05-27: 20, 2022-05-24: 20, 2022-05-23: 20, 2021-05-23: 20
    And the extraordinary holidays are 2024-05-31, 2024-05-30, 2024-05-31, 2024-05-29
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is BRL
    And the payment date is 2024-06-03

    Examples:
      | id        | previous_price | amount           | catches                |
      | 055-C-172 | 112.7068       | 403057336.00     | the first of two twins |
      | 055-C-173 | 50             | -121813750000.00 | previous_price ignored |

  @oc055.VIII.2.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-174
    Given the contract is T10
    And the contract month is 2026-05
    And the date is 2026-04-02
    And the side is buy
    And the quantity is 5000000
    And the settlement price is 109.7621
    And the PTAX rates are <ptax>
    And the extraordinary holidays are 2026-04-01, 2026-04-01, 2077-01-14, 2026-03-31, 2026-04-08
    And the trade price is <trade_price>
    When the position is adjusted for the day
    Then the amount is <amount> within <amount_within>
    And the currency is BRL
    And the payment date is 2026-04-06

    Examples:
      | id        | trade_price | amount            | amount_within | catches                | ptax                           |
      | 055-C-174 | 50          | 597621000000.00   | 0             | the first of two twins | 2029-04-06: 2, 2026-04-08: 2, 2026-04-07: 1, 2026-04-06: 1, 2026-04-02: 2, 2026-04-01: 1, 2026-03-31: 1, 2026-03-30: 1, 2026-03-27: 1, 2026-03-26: 1, 2023-03-28: 2 |
      | 055-C-175 | 200         | -902379000000.00  | 0             | trade_price ignored    | 2029-04-06: 2, 2026-04-08: 2, 2026-04-07: 1, 2026-04-06: 1, 2026-04-02: 2, 2026-04-01: 1, 2026-03-31: 1, 2026-03-30: 1, 2026-03-27: 1, 2026-03-26: 1, 2023-03-28: 2 |
      | 055-C-176 | 200         | -2630118952350.00 | 50000.00      | ptax ignored           | 2029-04-06: 5.8293, 2026-04-08: 5.8293, 2026-04-07: 5.8293, 2026-04-06: 5.8293, 2026-04-02: 5.8293, 2026-04-01: 5.8293, 2026-03-31: 5.8293, 2026-03-30: 5.8293, 2026-03-27: 5.8293, 2026-03-26: 5.8293, 2023-03-28: 5.8293 |

  @oc055.I.2.b @derived
  Scenario Outline: futures.daily_settlement, from 055-C-177
    Given the contract is DI1
    And the contract month is <month>
    And the date is <date>
    And the side is buy
    And the quantity is <quantity>
    And the previous price is <previous_price>
    And the settlement price is <settlement_price>
    And the DI rates are <di_rates_pct>
    And the extraordinary holidays are <extraordinary_holidays>
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is BRL
    And the payment date is <payment_date>
    And the corrected previous price is <corrected_previous_price>

    Examples:
      | id        | month   | date       | quantity | previous_price | settlement_price | extraordinary_holidays | amount     | payment_date | corrected_previous_price | di_rates_pct                   | catches                        |
      | 055-C-177 | 2028-02 | 2027-12-30 | 5000000  | 1000           | 1000.03          | 2028-07-13             | -150000.00 | 2028-01-03   | 1000.00                  | 2030-12-31: 11.15, 2027-12-28: 11.15, 2024-12-20: 11.15, 2027-12-29: 0, 2027-12-27: 10.15 | previous_price at its least, with an answer; payment_date just after a day with no session |
      | 055-C-178 | 2027-07 | 2027-05-28 | 1        | 78362.04       | 82545            | 2027-12-08             | -4182.96   | 2027-05-31   | 78362.04                 | 2030-05-29: 11.15, 2027-05-25: 11.15, 2024-05-21: 11.15, 2027-05-26: 0, 2027-05-24: 10.15 | previous_price through a float; amount exactly on a boundary of b3 factor to 7 decimals |

  @oc055.I.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-179
    Given the contract is DI1
    And the contract month is 2025-12
    And the date is 2024-12-30
    And the side is buy
    And the quantity is 5000000
    And the previous price is 1000
    And the settlement price is 1000.03
    And the DI rates are 2024-12-23 to 2024-12-24: 6.368316, 2024-12-26 to 2024-12-27: 6.368316
    And the extraordinary holidays are 2024-12-23, 2024-12-24, 2024-12-26, 2024-12-27, 2024-12-23, 2024-12-24, 2024-12-26, 2024-12-27
    When the position is adjusted for the day
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-179 | a refusal as missing-market-data with several holidays |

  @oc055.I.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-180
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

    @reading.di1-factor.b3
    Examples:
      | id        | month   | date       | side | quantity | settlement_price | previous_price | amount         | amount_within | payment_date | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-180 | 2042-08 | 2026-09-04 | sell | 5000000  | 99999.99         | 86591.63       | 66900750000.00 | 0             | 2026-09-08   | 86619.84                 | 0                              | 2023-08-29: 2.074976, 2026-08-27: 2.075008, 2026-08-28: 2.074979, 2026-08-31: 2.074950, 2026-09-02: 2.074931, 2026-09-03: 2.074999, 2026-09-04: 2.074970, 2029-09-04: 2.075002, 2042-08-22: 2.074990, 2042-08-25: 2.075000 | 2026-08-31, 2026-09-01, 2026-09-02, 2026-09-03, 2042-08-22, 2042-08-25, 2079-01-31 | amount just below a boundary of as b3 does to 2 decimals; amount below a boundary of b3 factor to 7 decimals, by under 1e-4 of the last place |
      | 055-C-181 | 2032-05 | 2028-03-01 | buy  | 95559    | 65036.70         | 65036.69       | 54069193.38    | 0             | 2028-03-02   | 65602.52                 | 0                              | 2028-02-09 to 2028-02-22: 50, 2028-02-23 to 2028-02-25: 5.33, 2028-03-01 to 2028-03-03: 4.57, 2028-03-06: 4.72, 2031-02-03: 8.299206 | 2028-02-17, 2028-02-18, 2028-02-21, 2028-02-22, 2028-02-23, 2028-02-24, 2028-02-25, 2031-02-03 | amount just above a boundary of as b3 does to 2 decimals; amount above a boundary of as b3 does to 2 decimals, by under 1e-3 of the last place |
      | 055-C-182 | 2043-09 | 2027-10-08 | sell | 5000000  | 100000           | 100000         | -467150000.00  | 0             | 2027-10-11   | 100093.43                | 0                              | 2024-09-25: 2.074977, 2027-09-27: 2.075009, 2027-09-28: 2.074980, 2027-09-29: 2.074951, 2027-09-30: 0.406198, 2027-10-01: 2.074932, 2027-10-04: 2.075000, 2027-10-05: 2.074971, 2027-10-06: 0.000005, 2027-10-07: 13.730005, 2030-10-03: 2.075003, 2043-09-21: 2.075001 | 2027-09-29, 2027-09-30, 2027-10-01, 2027-10-04, 2027-10-05, 2027-10-06, 2027-10-07, 2043-09-18, 2043-09-21, 2080-03-04 | amount just above a boundary of b3 factor to 7 decimals; amount above a boundary of b3 factor to 7 decimals, by under 1e-3 of the last place |

    @reading.di1-factor.text
    Examples:
      | id        | month   | date       | side | quantity | settlement_price | previous_price | amount         | amount_within | payment_date | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-183 | 2042-08 | 2026-09-04 | sell | 5000000  | 99999.99         | 86591.63       | 66900637405.83 | 50000.00      | 2026-09-08   | 86619.862519             | 0.01                           | 2023-08-29: 2.074976, 2026-08-27: 2.075008, 2026-08-28: 2.074979, 2026-08-31: 2.074950, 2026-09-02: 2.074931, 2026-09-03: 2.074999, 2026-09-04: 2.074970, 2029-09-04: 2.075002, 2042-08-22: 2.074990, 2042-08-25: 2.075000 | 2026-08-31, 2026-09-01, 2026-09-02, 2026-09-03, 2042-08-22, 2042-08-25, 2079-01-31 | amount just below a boundary of as b3 does to 2 decimals; amount below a boundary of b3 factor to 7 decimals, by under 1e-4 of the last place |
      | 055-C-184 | 2032-05 | 2028-03-01 | buy  | 95559    | 65036.70         | 65036.69       | 54072933.05    | 955.59        | 2028-03-02   | 65602.559135             | 0.01                           | 2028-02-09 to 2028-02-22: 50, 2028-02-23 to 2028-02-25: 5.33, 2028-03-01 to 2028-03-03: 4.57, 2028-03-06: 4.72, 2031-02-03: 8.299206 | 2028-02-17, 2028-02-18, 2028-02-21, 2028-02-22, 2028-02-23, 2028-02-24, 2028-02-25, 2031-02-03 | amount just above a boundary of as b3 does to 2 decimals; amount above a boundary of as b3 does to 2 decimals, by under 1e-3 of the last place |
      | 055-C-185 | 2043-09 | 2027-10-08 | sell | 5000000  | 100000           | 100000         | -467276760.11  | 50000.00      | 2027-10-11   | 100093.455352            | 0.01                           | 2024-09-25: 2.074977, 2027-09-27: 2.075009, 2027-09-28: 2.074980, 2027-09-29: 2.074951, 2027-09-30: 0.406198, 2027-10-01: 2.074932, 2027-10-04: 2.075000, 2027-10-05: 2.074971, 2027-10-06: 0.000005, 2027-10-07: 13.730005, 2030-10-03: 2.075003, 2043-09-21: 2.075001 | 2027-09-29, 2027-09-30, 2027-10-01, 2027-10-04, 2027-10-05, 2027-10-06, 2027-10-07, 2043-09-18, 2043-09-21, 2080-03-04 | amount just above a boundary of b3 factor to 7 decimals; amount above a boundary of b3 factor to 7 decimals, by under 1e-3 of the last place |

  @oc055.I.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-186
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
      | 055-C-186 | 2043-07 | 2027-07-01 | buy  | 5000000  | 100000           | 120            | none        | -499998200000.00 | 2027-07-09   | 2027-07-06: 0, 2027-07-01: 0.00, 2027-06-28: 0, 2027-07-05: 0, 2027-06-25: 0, 2027-07-02: 0, 2027-06-29: 0 | 2027-07-08, 2027-07-07, 2027-07-06, 2027-07-05, 2027-07-02, 2027-06-30, 2027-07-08, 2027-07-07, 2027-07-06, 2027-07-05, 2027-07-02, 2027-06-30 | trade_rate_pct at its most; payment_date on a holiday of São Paulo |
      | 055-C-187 | 2027-01 | 2027-01-05 | buy  | 414      | 1000             | none           | 1000        | -40986000.00     | 2027-01-06   | 2026-12-18 to 2026-12-24: 9.00, 2026-12-28 to 2026-12-29: 9.00, 2026-12-31: 9.00 | 2025-06-04, 2025-07-04, 2025-08-04, 2025-09-02, 2025-10-01, 2025-10-30, 2025-12-01, 2026-01-30, 2026-03-04, 2026-04-02, 2026-05-06, 2026-06-05, 2026-07-06, 2026-08-04, 2026-09-02, 2026-10-02, 2026-11-04, 2026-12-30, 2027-01-04 | trade_price at its least; a trade on the expiry of its month |
      | 055-C-188 | 2030-08 | 2025-04-22 | buy  | 4096669  | 67433.900000     | 0.02           | none        | 132985249744.20  | 2025-04-24   | 2025-04-15: 0, 2025-04-22 to 2025-04-23: 50 | 2025-04-23, 2025-04-23, 2025-04-28, 2025-04-29, 2025-04-29, 2030-07-22, 2030-07-23, 2030-07-24 | trade_rate_pct at its least; trade_rate_pct at its least, with an answer |
      | 055-C-189 | 2042-06 | 2026-06-30 | buy  | 1656396  | 99934.2200       | 96.107         | none        | -165526683484.68 | 2026-07-01   | 2026-05-07 to 2026-05-12: 10.405675, 2026-05-13: 0.005675, 2026-11-30: 46.311658, 2026-12-01 to 2026-12-02: 0.005675 | 2026-05-07, 2026-05-08, 2026-05-11, 2026-11-30, 2026-12-01, 2026-12-02, 2030-02-27, 2030-02-28, 2030-03-01, 2030-03-06, 2042-06-02 | di_rates_pct large with trade_rate_pct large; trade_rate_pct large with di_rates_pct large |
      | 055-C-190 | 2034-12 | 2024-07-09 | sell | 504150   | 67433.900000     | 104.503        | none        | 33965845875.00   | 2024-07-10   | none                           | 2024-06-13, 2024-06-14, 2024-06-17, 2024-06-18, 2034-11-29, 2034-11-30, 2034-12-01 | a month ten years ahead with side sell |
      | 055-C-191 | 2036-10 | 2026-06-05 | buy  | 4096669  | 100000.00        | 1.481          | none        | -57326901518.26  | 2026-06-08   | none                           | 2026-05-13, 2026-05-14, 2026-05-15, 2026-05-18, 2026-06-01, 2026-06-02, 2036-09-25, 2036-09-30 | amount below a boundary of discounted to 2 decimals, by under 1e-5 of the last place |
      | 055-C-192 | 2043-10 | 2027-10-11 | buy  | 18394    | 100000           | 103.791        | none        | -1839376639.62   | 2027-10-22   | none                           | 2027-10-13, 2027-10-14, 2027-10-15, 2027-10-18, 2027-10-19, 2027-10-20, 2027-10-21, 2036-12-24, 2041-10-22, 2043-09-29, 2043-09-30, 2043-10-01, 2043-10-02, 2043-10-05, 2043-10-07 | a holiday that tells on a day with no session |

  @oc055.II.2.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-193
    Given the contract is DAP
    And the contract month is 2027-02
    And the date is 2026-02-12
    And the side is sell
    And the quantity is 1
    And the settlement price is 106462.76
    And the DI rates are 2026-02-04 to 2026-02-12: 0.005040
    And the IPCA pro rata values are 2026-02-04 to 2026-02-12: 20000
    And the trade rate is 0%
    And the extraordinary holidays are 2026-02-11
    When the position is adjusted for the day
    Then the amount is 32313.80
    And the currency is BRL
    And the payment date is 2026-02-13

    Examples:
      | id        | catches                        |
      | 055-C-193 | trade_rate_pct at 0; a zero in trade_rate_pct that tells |

  @oc055.II.3 @derived
  Scenario Outline: futures.daily_settlement, from 055-C-194
    Given the contract is DAP
    And the contract month is 2028-11
    And the date is 2028-11-17
    And the side is sell
    And the quantity is 1
    And the settlement price is 1000
    And the DI rates are 2028-11-07: 10.71, 2028-11-08: 11.42, 2028-11-09: 10.64, 2028-11-10: 11.35, 2028-11-13: 10.83, 2028-11-14: 10.57, 2028-11-16: 10.76, 2028-11-28: 0.270011, 2028-11-29 to 2028-11-30: 50, 2028-12-01: 8.002815
    And the IPCA pro rata values are 2028-11-16: 20000, 2028-11-10: 20000, 2028-11-07: 20000, 2028-11-14: 20000, 2028-11-09: 20000, 2028-11-13: 20000, 2028-11-08: 20000
    And the extraordinary holidays are 2028-11-09, 2028-11-11
    And the trade rate is -5%
    When the position is adjusted for the day
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-194 | a refusal as contract-expired with trade_rate_pct negative |

  @oc055.II.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-195
    Given the contract is DAP
    And the contract month is <month>
    And the date is <date>
    And the side is <side>
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the DI rates are <di_rates_pct>
    And the IPCA pro rata values are <ipca_pro_rata>
    And the previous price is <previous_price>
    And the extraordinary holidays are <extraordinary_holidays>
    When the position is adjusted for the day
    Then the amount is <amount> within <amount_within>
    And the currency is BRL
    And the payment date is <payment_date>
    And the corrected previous price is <corrected_previous_price> within <corrected_previous_price_within>

    Examples:
      | id        | month   | date       | side | quantity | settlement_price | previous_price | amount          | amount_within | payment_date | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | ipca_pro_rata                  | extraordinary_holidays         | catches                        |
      | 055-C-195 | 2026-12 | 2025-12-30 | buy  | 1        | 100000           | 1000           | -496000.00      | 0             | 2026-01-05   | 800.00                   | 0                              | 2025-12-29 to 2026-01-02: 0, 2026-01-03: 0, 2026-01-05 to 2026-01-06: 0, 2026-06-18: 0.920000 | 2025-12-29: 16000.00, 2025-12-30 to 2026-01-02: 20000, 2026-01-03: 20000, 2026-01-05 to 2026-01-06: 20000 | 2026-01-02                     | previous_price at its least; di_rates_pct with a weekend |
      | 055-C-196 | 2026-01 | 2026-01-19 | buy  | 5        | 1000             | 120000         | 75000.00        | 0             | 2026-01-20   | 120000.00                | 0                              | 2015-07-02 to 2023-01-12: 1, 2026-01-12 to 2026-01-16: 0, 2026-01-17: 1, 2026-01-18: 1, 2026-01-19 to 2026-01-20: 0, 2029-01-20: 1 | 2023-01-12: 3001, 2026-01-12 to 2026-01-16: 3000, 2026-01-17: 3001, 2026-01-18: 3001, 2026-01-19 to 2026-01-20: 3000, 2029-01-20: 3001 | 2001-02-14, 2026-01-13, 2026-01-14, 2026-01-15, 2026-01-16 | di_rates_pct: the last of many rows tell |

    @reading.dap-factor.b3
    Examples:
      | id        | month   | date       | side | quantity | settlement_price | previous_price | amount          | amount_within | payment_date | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | ipca_pro_rata                  | extraordinary_holidays         | catches                        |
      | 055-C-197 | 2025-03 | 2025-03-07 | buy  | 35251    | 94516.12         | 94516.13       | 106343159.70    | 352.51        | 2025-03-11   | 95207.94                 | 0                              | 2025-02-14: 40.760444, 2025-02-17 to 2025-02-18: 40.760379, 2025-02-19 to 2025-02-20: 41.350379, 2025-02-21 to 2025-02-24: 40.590379, 2025-02-25 to 2025-02-26: 41.180379, 2025-02-27 to 2025-02-28: 12.310240, 2025-03-05 to 2025-03-06: 12.750240, 2025-03-07: 40.760415, 2025-03-10: 0.500267, 2025-07-15: 0.580267 | 2025-03-07: 17442.35, 2025-03-06: 17442.20, 2025-03-05: 17442.05, 2025-02-28: 17442.87, 2025-02-27: 17442.72, 2025-02-26: 17442.27, 2025-02-25: 17441.97, 2025-02-24: 17441.97, 2025-02-21: 17441.97, 2025-02-20: 17441.97, 2025-02-19: 17441.97, 2025-02-18: 17441.97, 2025-02-17: 17441.97, 2025-02-14: 17442.71 | 2025-02-24, 2025-02-25, 2025-02-26, 2025-02-27, 2025-02-28, 2025-03-05, 2025-03-06, 2025-03-10, 2025-07-15 | di_rates_pct: a cut tells; di_rates_pct: the last decimals tell |
      | 055-C-198 | 2025-12 | 2024-12-26 | buy  | 1531999  | 7000.00          | 35921.46       | 221707141882.45 | 0             | 2024-12-30   | 35943.51                 | 0                              | 2024-12-19 to 2024-12-23: 16.72, 2024-12-24: 0, 2024-12-26 to 2024-12-31: 16.72, 2025-03-05: 0 | 2024-12-19 to 2024-12-24: 20000, 2024-12-26 to 2024-12-31: 20000 | 2024-12-20, 2024-12-24, 2024-12-27, 2025-03-05 | a closed day taken off twice; amount just above a boundary of as b3 does to 2 decimals |
      | 055-C-199 | 2028-04 | 2027-06-03 | buy  | 35251    | 94516.13         | 94516.13       | 2430252.78      | 352.51        | 2027-06-04   | 94536.76                 | 0                              | 2024-05-23: 1, 2025-05-27 to 2025-05-28: 1, 2025-06-02 to 2025-06-04: 1, 2027-05-25: 1, 2027-05-26: 0.45, 2027-05-28 to 2027-06-03: 1, 2029-05-21: 1, 2029-05-24 to 2029-05-28: 1, 2030-05-28: 1 | 2024-05-23: 13368.03, 2025-05-27 to 2025-05-28: 13368.03, 2025-06-02 to 2025-06-04: 13368.03, 2027-05-25: 13367.03, 2027-05-26: 13367.78, 2027-05-28: 13367.12, 2027-05-31: 13367.87, 2027-06-01: 13367.65, 2027-06-02: 13367.43, 2027-06-03: 13367.21, 2029-05-21: 13368.03, 2029-05-24 to 2029-05-28: 13368.03, 2030-05-28: 13368.03 | 2027-05-25, 2027-05-28, 2027-05-31, 2027-06-01, 2027-06-02 | corrected_previous_price just above a boundary of as b3 does to 2 decimals; corrected_previous_price above a boundary of as b3 does to 2 decimals, by under 1e-3 of the last place |
      | 055-C-200 | 2029-03 | 2028-03-07 | buy  | 2517407  | 1000             | 25000.45       | 309017341948.16 | 25174.07      | 2028-03-08   | 55556.55                 | 0                              | 2028-02-25: 0.002520, 2028-03-01 to 2028-03-03: 0.002520, 2028-03-07: 0.00, 2028-03-08: 0.002520 | 2028-02-25: 20000, 2028-03-01 to 2028-03-02: 20000, 2028-03-03 to 2028-03-08: 9000.00 | 2028-03-01, 2028-03-02, 2028-03-03, 2028-03-06 | corrected_previous_price just below a boundary of b3 factor to 7 decimals; corrected_previous_price below a boundary of b3 factor to 7 decimals, by under 1e-3 of the last place |
      | 055-C-201 | 2027-02 | 2026-02-12 | buy  | 5        | 1000             | 120000         | 2975000.50      | 0             | 2026-02-13   | 120000.02                | 0                              | 2026-02-04 to 2026-02-12: 0.005040 | 2026-02-04 to 2026-02-12: 20000 | 2026-02-11                     | amount just below a boundary of b3 factor to 7 decimals; amount below a boundary of b3 factor to 7 decimals, by under 1e-3 of the last place |

    @reading.dap-factor.text
    Examples:
      | id        | month   | date       | side | quantity | settlement_price | previous_price | amount          | amount_within | payment_date | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | ipca_pro_rata                  | extraordinary_holidays         | catches                        |
      | 055-C-202 | 2025-03 | 2025-03-07 | buy  | 35251    | 94516.12         | 94516.13       | 106343875.65    | 352.51        | 2025-03-11   | 95207.944658             | 0.01                           | 2025-02-14: 40.760444, 2025-02-17 to 2025-02-18: 40.760379, 2025-02-19 to 2025-02-20: 41.350379, 2025-02-21 to 2025-02-24: 40.590379, 2025-02-25 to 2025-02-26: 41.180379, 2025-02-27 to 2025-02-28: 12.310240, 2025-03-05 to 2025-03-06: 12.750240, 2025-03-07: 40.760415, 2025-03-10: 0.500267, 2025-07-15: 0.580267 | 2025-03-07: 17442.35, 2025-03-06: 17442.20, 2025-03-05: 17442.05, 2025-02-28: 17442.87, 2025-02-27: 17442.72, 2025-02-26: 17442.27, 2025-02-25: 17441.97, 2025-02-24: 17441.97, 2025-02-21: 17441.97, 2025-02-20: 17441.97, 2025-02-19: 17441.97, 2025-02-18: 17441.97, 2025-02-17: 17441.97, 2025-02-14: 17442.71 | 2025-02-24, 2025-02-25, 2025-02-26, 2025-02-27, 2025-02-28, 2025-03-05, 2025-03-06, 2025-03-10, 2025-07-15 | di_rates_pct: a cut tells; di_rates_pct: the last decimals tell |
      | 055-C-203 | 2025-12 | 2024-12-26 | buy  | 1531999  | 7000.00          | 35921.46       | 221707106591.32 | 15319.99      | 2024-12-30   | 35943.505393             | 0.01                           | 2024-12-19 to 2024-12-23: 16.72, 2024-12-24: 0, 2024-12-26 to 2024-12-31: 16.72, 2025-03-05: 0 | 2024-12-19 to 2024-12-24: 20000, 2024-12-26 to 2024-12-31: 20000 | 2024-12-20, 2024-12-24, 2024-12-27, 2025-03-05 | a closed day taken off twice; amount just above a boundary of as b3 does to 2 decimals |
      | 055-C-204 | 2028-04 | 2027-06-03 | buy  | 35251    | 94516.13         | 94516.13       | 2431965.46      | 352.51        | 2027-06-04   | 94536.774539             | 0.01                           | 2024-05-23: 1, 2025-05-27 to 2025-05-28: 1, 2025-06-02 to 2025-06-04: 1, 2027-05-25: 1, 2027-05-26: 0.45, 2027-05-28 to 2027-06-03: 1, 2029-05-21: 1, 2029-05-24 to 2029-05-28: 1, 2030-05-28: 1 | 2024-05-23: 13368.03, 2025-05-27 to 2025-05-28: 13368.03, 2025-06-02 to 2025-06-04: 13368.03, 2027-05-25: 13367.03, 2027-05-26: 13367.78, 2027-05-28: 13367.12, 2027-05-31: 13367.87, 2027-06-01: 13367.65, 2027-06-02: 13367.43, 2027-06-03: 13367.21, 2029-05-21: 13368.03, 2029-05-24 to 2029-05-28: 13368.03, 2030-05-28: 13368.03 | 2027-05-25, 2027-05-28, 2027-05-31, 2027-06-01, 2027-06-02 | corrected_previous_price just above a boundary of as b3 does to 2 decimals; corrected_previous_price above a boundary of as b3 does to 2 decimals, by under 1e-3 of the last place |
      | 055-C-205 | 2029-03 | 2028-03-07 | buy  | 2517407  | 1000             | 25000.45       | 309017499286.80 | 25174.07      | 2028-03-08   | 55556.577778             | 0.01                           | 2028-02-25: 0.002520, 2028-03-01 to 2028-03-03: 0.002520, 2028-03-07: 0.00, 2028-03-08: 0.002520 | 2028-02-25: 20000, 2028-03-01 to 2028-03-02: 20000, 2028-03-03 to 2028-03-08: 9000.00 | 2028-03-01, 2028-03-02, 2028-03-03, 2028-03-06 | corrected_previous_price just below a boundary of b3 factor to 7 decimals; corrected_previous_price below a boundary of b3 factor to 7 decimals, by under 1e-3 of the last place |
      | 055-C-206 | 2027-02 | 2026-02-12 | buy  | 5        | 1000             | 120000         | 2975001.19      | 0.05          | 2026-02-13   | 120000.047999            | 0.01                           | 2026-02-04 to 2026-02-12: 0.005040 | 2026-02-04 to 2026-02-12: 20000 | 2026-02-11                     | amount just below a boundary of b3 factor to 7 decimals; amount below a boundary of b3 factor to 7 decimals, by under 1e-3 of the last place |

    @reading.dap-postponed-correction.no-di-term @reading.dap-factor.b3
    Examples:
      | id        | month   | date       | side | quantity | settlement_price | previous_price | amount          | amount_within | payment_date | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | ipca_pro_rata                  | extraordinary_holidays         | catches                        |
      | 055-C-207 | 2024-11 | 2024-11-26 | sell | 528517   | 108358.85        | 108381.88      | -16203719340.01 | 5285.17       | 2024-11-27   | 108608.80                | 0                              | 2021-11-17: 20.456257, 2024-11-05: 20.456264, 2024-11-06: 20.456302, 2024-11-07: 20.456319, 2024-11-08: 20.456260, 2024-11-11: 20.456298, 2024-11-12: 19.456257, 2024-11-13: 19.596257, 2024-11-14: 19.736257, 2024-11-18: 20.156257, 2024-11-19: 20.296257, 2024-11-21: 19.466257, 2024-11-22: 19.606257, 2024-11-25: 7.71, 2024-11-26: 20.456307, 2027-11-18: 20.456257 | 2021-11-17: 14244.80, 2024-11-05: 14245.75, 2024-11-06: 14244.81, 2024-11-07: 14244.90, 2024-11-08: 14244.93, 2024-11-11: 14244.96, 2024-11-12 to 2024-11-14: 14244.80, 2024-11-18: 20000, 2024-11-19: 14244.80, 2024-11-21 to 2024-11-22: 14244.80, 2024-11-25: 14245.32, 2024-11-26: 14245.35, 2027-11-18: 14244.80 | 2024-11-13, 2024-11-14, 2024-11-18, 2024-11-19, 2024-11-21, 2024-11-22, 2024-11-25 | corrected_previous_price above a boundary of b3 dap factor to 7 decimals, by under 1e-3 of the last place; corrected_previous_price above a boundary of b3 dap factor to 7 decimals, by under 1e-4 of the last place |

    @reading.dap-postponed-correction.no-di-term @reading.dap-factor.text
    Examples:
      | id        | month   | date       | side | quantity | settlement_price | previous_price | amount          | amount_within | payment_date | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | ipca_pro_rata                  | extraordinary_holidays         | catches                        |
      | 055-C-208 | 2024-11 | 2024-11-26 | sell | 528517   | 108358.85        | 108381.88      | -16203768174.60 | 5285.17       | 2024-11-27   | 108608.825945            | 0.01                           | 2021-11-17: 20.456257, 2024-11-05: 20.456264, 2024-11-06: 20.456302, 2024-11-07: 20.456319, 2024-11-08: 20.456260, 2024-11-11: 20.456298, 2024-11-12: 19.456257, 2024-11-13: 19.596257, 2024-11-14: 19.736257, 2024-11-18: 20.156257, 2024-11-19: 20.296257, 2024-11-21: 19.466257, 2024-11-22: 19.606257, 2024-11-25: 7.71, 2024-11-26: 20.456307, 2027-11-18: 20.456257 | 2021-11-17: 14244.80, 2024-11-05: 14245.75, 2024-11-06: 14244.81, 2024-11-07: 14244.90, 2024-11-08: 14244.93, 2024-11-11: 14244.96, 2024-11-12 to 2024-11-14: 14244.80, 2024-11-18: 20000, 2024-11-19: 14244.80, 2024-11-21 to 2024-11-22: 14244.80, 2024-11-25: 14245.32, 2024-11-26: 14245.35, 2027-11-18: 14244.80 | 2024-11-13, 2024-11-14, 2024-11-18, 2024-11-19, 2024-11-21, 2024-11-22, 2024-11-25 | corrected_previous_price above a boundary of b3 dap factor to 7 decimals, by under 1e-3 of the last place; corrected_previous_price above a boundary of b3 dap factor to 7 decimals, by under 1e-4 of the last place |

    @reading.dap-postponed-correction.none @reading.dap-factor.b3
    Examples:
      | id        | month   | date       | side | quantity | settlement_price | previous_price | amount          | amount_within | payment_date | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | ipca_pro_rata                  | extraordinary_holidays         | catches                        |
      | 055-C-209 | 2024-11 | 2024-11-26 | sell | 528517   | 108358.85        | 108381.88      | 42616414292.64  | 5285.17       | 2024-11-27   | 77358.52                 | 0                              | 2021-11-17: 20.456257, 2024-11-05: 20.456264, 2024-11-06: 20.456302, 2024-11-07: 20.456319, 2024-11-08: 20.456260, 2024-11-11: 20.456298, 2024-11-12: 19.456257, 2024-11-13: 19.596257, 2024-11-14: 19.736257, 2024-11-18: 20.156257, 2024-11-19: 20.296257, 2024-11-21: 19.466257, 2024-11-22: 19.606257, 2024-11-25: 7.71, 2024-11-26: 20.456307, 2027-11-18: 20.456257 | 2021-11-17: 14244.80, 2024-11-05: 14245.75, 2024-11-06: 14244.81, 2024-11-07: 14244.90, 2024-11-08: 14244.93, 2024-11-11: 14244.96, 2024-11-12 to 2024-11-14: 14244.80, 2024-11-18: 20000, 2024-11-19: 14244.80, 2024-11-21 to 2024-11-22: 14244.80, 2024-11-25: 14245.32, 2024-11-26: 14245.35, 2027-11-18: 14244.80 | 2024-11-13, 2024-11-14, 2024-11-18, 2024-11-19, 2024-11-21, 2024-11-22, 2024-11-25 | corrected_previous_price above a boundary of b3 dap factor to 7 decimals, by under 1e-3 of the last place; corrected_previous_price above a boundary of b3 dap factor to 7 decimals, by under 1e-4 of the last place |

    @reading.dap-postponed-correction.none @reading.dap-factor.text
    Examples:
      | id        | month   | date       | side | quantity | settlement_price | previous_price | amount          | amount_within | payment_date | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | ipca_pro_rata                  | extraordinary_holidays         | catches                        |
      | 055-C-210 | 2024-11 | 2024-11-26 | sell | 528517   | 108358.85        | 108381.88      | 42616382419.28  | 5285.17       | 2024-11-27   | 77358.536934             | 0.01                           | 2021-11-17: 20.456257, 2024-11-05: 20.456264, 2024-11-06: 20.456302, 2024-11-07: 20.456319, 2024-11-08: 20.456260, 2024-11-11: 20.456298, 2024-11-12: 19.456257, 2024-11-13: 19.596257, 2024-11-14: 19.736257, 2024-11-18: 20.156257, 2024-11-19: 20.296257, 2024-11-21: 19.466257, 2024-11-22: 19.606257, 2024-11-25: 7.71, 2024-11-26: 20.456307, 2027-11-18: 20.456257 | 2021-11-17: 14244.80, 2024-11-05: 14245.75, 2024-11-06: 14244.81, 2024-11-07: 14244.90, 2024-11-08: 14244.93, 2024-11-11: 14244.96, 2024-11-12 to 2024-11-14: 14244.80, 2024-11-18: 20000, 2024-11-19: 14244.80, 2024-11-21 to 2024-11-22: 14244.80, 2024-11-25: 14245.32, 2024-11-26: 14245.35, 2027-11-18: 14244.80 | 2024-11-13, 2024-11-14, 2024-11-18, 2024-11-19, 2024-11-21, 2024-11-22, 2024-11-25 | corrected_previous_price above a boundary of b3 dap factor to 7 decimals, by under 1e-3 of the last place; corrected_previous_price above a boundary of b3 dap factor to 7 decimals, by under 1e-4 of the last place |

  @oc055.II.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-211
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
    And the trade price is <trade_price>
    When the position is adjusted for the day
    Then the amount is <amount> within <amount_within>
    And the currency is BRL
    And the payment date is <payment_date>

    Examples:
      | id        | month   | date       | side | quantity | settlement_price | trade_rate_pct | trade_price | amount          | amount_within | payment_date | di_rates_pct                   | ipca_pro_rata                  | extraordinary_holidays         | catches                        |
      | 055-C-211 | 2027-08 | 2027-08-03 | buy  | 1        | 1000             | 11.84          | none        | 493226.95       | 0             | 2027-08-04   | 2027-08-19: 10.71, 2027-08-16: 10.71, 2027-08-04: 50, 2027-07-30: 10.71, 2027-08-18: 10.71, 2027-08-12: 10.71, 2027-08-03: 50, 2027-07-29: 10.71, 2027-08-17: 10.71, 2027-08-05: 50, 2027-08-02: 10.71, 2027-07-28: 10.71 | 2027-08-05: 20000, 2027-08-02: 20000, 2027-07-28: 20000, 2027-08-04: 20000, 2027-07-30: 20000, 2027-08-03: 20000, 2027-07-29: 20000 | 2027-08-20, 2027-08-17, 2027-08-19, 2027-08-12, 2027-08-18 | trade_rate_pct at its widest; amount just below a boundary of discounted to 2 decimals |
      | 055-C-212 | 2028-08 | 2028-08-16 | buy  | 438      | 69081.18         | none           | 1000        | -121478643.00   | 0             | 2028-08-21   | none                           | 2026-12-29: 11206, 2028-08-02 to 2028-08-03: 11206, 2028-08-06: 11206, 2028-08-07 to 2028-08-10: 11206, 2028-08-15 to 2028-08-16: 11206 | 2028-08-10, 2028-08-15, 2028-08-17, 2028-08-18, 2028-08-20, 2028-08-22 | trade_price at its least; extraordinary_holidays with a weekend |
      | 055-C-213 | 2027-04 | 2025-12-29 | sell | 5000000  | 120000           | 30             | none        | 441293365347.75 | 50000.00      | 2026-01-05   | 2025-12-22 to 2025-12-24: 0, 2025-12-26 to 2025-12-31: 0, 2026-01-02: 0.524551, 2026-01-06: 0.654551, 2026-01-08: 0.234551 | 2025-12-22: 7326.35, 2025-12-23: 7326.39, 2025-12-24: 7326.43, 2025-12-26: 7326.51, 2025-12-29: 7326.63, 2025-12-30: 7326.67, 2025-12-31: 7326.71 | 2025-12-24, 2025-12-26, 2025-12-30, 2026-01-01, 2026-01-02, 2026-01-06, 2026-01-08 | a closed day taken off twice; closures on either side of a day with no session |
      | 055-C-214 | 2027-02 | 2026-02-13 | sell | 2127225  | 78808            | 0.58           | none        | -80811186426.81 | 21272.25      | 2026-02-18   | 2026-02-20: 50, 2026-02-18: 50, 2026-02-03: 0.00, 2026-01-30: 50, 2026-02-19: 50, 2026-02-13: 50, 2026-02-02: 50 | 2026-02-20: 7364.58, 2026-02-18: 7364.97, 2026-02-12: 7364.68, 2026-02-10: 7365.36, 2026-02-06: 7364.78, 2026-02-04: 7364.88, 2026-02-02: 7364.59, 2026-02-19: 7364.92, 2026-02-13: 7365.31, 2026-02-11: 7365.02, 2026-02-09: 7365.41, 2026-02-05: 7365.12, 2026-02-03: 7365.22, 2026-01-30: 7364.93 | 2026-02-24, 2026-02-12, 2026-02-10, 2026-02-06, 2026-02-04, 2025-12-05, 2025-10-07, 2025-08-08, 2025-06-10, 2025-04-08, 2026-02-23, 2026-02-11, 2026-02-09, 2026-02-05, 2026-01-07, 2025-11-05, 2025-09-08, 2025-07-10, 2025-05-12, 2025-03-10 | di_rates_pct at its most; di_rates_pct at its most, with an answer |
      | 055-C-215 | 2027-07 | 2026-11-09 | buy  | 1        | 1000             | -5             | none        | 306157.04       | 0.01          | 2026-11-10   | none                           | 2016-04-25 to 2023-11-03: 7966.08, 2023-11-04: 7966.08, 2024-11-04 to 2024-11-06: 7966.08, 2024-11-11 to 2024-11-12: 7966.08, 2026-11-04 to 2026-11-05: 7965.08, 2026-11-06: 11947.62, 2026-11-07: 7966.08, 2026-11-08: 7966.08, 2026-11-09 to 2026-11-10: 11947.62, 2026-11-11 to 2026-11-12: 7965.08, 2028-11-06: 7966.08, 2028-11-09 to 2028-11-10: 7966.08, 2029-11-12: 7966.08 | 2027-07-14, 2027-07-14, 2027-07-15, 2027-07-16, 2027-07-14 | ipca_pro_rata: the last of many rows tell; trade_rate_pct at its least, with an answer |
      | 055-C-216 | 2025-11 | 2025-11-19 | buy  | 435      | 117169.640       | none           | 117171.520  | 5602208.40      | 0             | 2025-12-02   | none                           | 2025-09-24 to 2025-10-03: 3000, 2025-10-06: 6600.00, 2025-11-06 to 2025-11-19: 3000 | 2025-09-29, 2025-11-14, 2025-11-17, 2025-11-18, 2025-11-21, 2025-11-24, 2025-11-25, 2025-11-26, 2025-11-27, 2025-11-28, 2025-12-01 | trade_price at its widest      |
      | 055-C-217 | 2025-04 | 2025-04-16 | buy  | 300      | 86590.00         | none           | 86590.00    | -11270434.50    | 3.00          | 2025-04-22   | none                           | 2023-08-28: 11206, 2025-04-02 to 2025-04-03: 11206, 2025-04-07 to 2025-04-10: 11206, 2025-04-15 to 2025-04-16: 11206 | 2025-04-10, 2025-04-15, 2025-04-17, 2025-04-23, 2025-04-23, 2025-04-24 | trade_price equal to settlement_price |
      | 055-C-218 | 2028-12 | 2028-12-19 | buy  | 1783653  | 2098.20          | none           | 120000      | 26754795000.00  | 0             | 2028-12-21   | 2028-12-12 to 2028-12-20: 0.40 | 2028-12-12 to 2028-12-20: 3000 | 2028-12-15, 2028-12-18, 2028-12-20 | di_rates_pct small with trade_price given |

  @oc055.VIII.2.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-219
    Given the contract is T10
    And the contract month is 2025-10
    And the date is 2025-09-05
    And the side is sell
    And the quantity is 3847811
    And the settlement price is 50
    And the PTAX rates are 2028-09-09: 20, 2027-09-11: 20, 2027-09-04: 20, 2027-09-03: 20, 2025-09-08: 20, 2025-09-07: 20, 2025-09-06: 20, 2025-09-05: 20, 2025-09-02: 20, 2025-08-31: 20, 2025-08-30: 20, 2023-09-10: 20, 2023-09-03: 20, 2023-08-29: 20, 2023-08-28: 20, 2022-08-28: 20
    And the extraordinary holidays are 2025-09-06, 2025-09-07, 2025-09-09, 2025-09-13, 2025-09-15, 2025-09-30
    And the trade price is 200
    When the position is adjusted for the day
    Then the amount is 11543433000000.00
    And the currency is BRL
    And the payment date is 2025-09-08

    Examples:
      | id        | catches                        |
      | 055-C-219 | quantity at its widest; ptax with a weekend |

  @oc055.VIII.2.b @derived
  Scenario Outline: futures.daily_settlement, from 055-C-220
    Given the contract is T10
    And the contract month is <month>
    And the date is <date>
    And the side is sell
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the PTAX rates are <ptax>
    And the extraordinary holidays are <extraordinary_holidays>
    And the previous price is <previous_price>
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is BRL
    And the payment date is <payment_date>

    Examples:
      | id        | month   | date       | quantity | settlement_price | extraordinary_holidays | previous_price | amount           | payment_date | ptax                           | catches                        |
      | 055-C-220 | 2028-03 | 2027-03-29 | 1        | 53.1             | 2027-03-25             | 200            | 293800.00        | 2027-03-30   | 2024-03-21: 2, 2025-03-21 to 2025-03-25: 2, 2025-03-27: 2, 2027-03-18 to 2027-03-24: 2, 2027-03-25: 1.94, 2027-03-29 to 2027-03-30: 2, 2027-04-01: 2, 2029-03-19 to 2029-03-23: 2, 2030-03-27: 2 | previous_price at its most; the same month of a later year |
      | 055-C-221 | 2027-01 | 2026-12-23 | 830004   | 200              | 2026-12-29, 2026-12-30 | 50             | -714795294780.00 | 2026-12-28   | 2016-06-10 to 2023-12-18: 5.7413, 2026-12-18: 5.7413, 2026-12-19: 5.7413, 2026-12-20: 5.7413, 2026-12-21 to 2026-12-25: 5.7413, 2026-12-26: 5.7413, 2026-12-27: 5.7413, 2026-12-28 to 2026-12-29: 20, 2029-12-28: 5.7413 | ptax: the last of many rows tell; settlement_price at its most, with an answer |

  @oc055.VIII.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-222
    Given the contract is T10
    And the contract month is 2028-01
    And the extraordinary holidays are 2001-02-14, 2027-12-28, 2027-12-30, 2028-01-03, 2028-01-05, 2028-01-06
    And the date is 2028-01-04
    And the side is buy
    And the quantity is 5000000
    And the settlement price is 109.7621
    And the PTAX rates are 2031-01-03: 6.6479, 2028-01-03: 5.6681, 2028-01-01: 6.6479, 2027-12-29: 5.6479, 2027-12-24: 6.6513, 2027-12-22: 6.6536, 2028-01-04: 6.6532, 2028-01-02: 6.6479, 2027-12-31: 5.6622, 2027-12-27: 6.6527, 2027-12-23: 6.6573, 2024-12-28: 6.6479
    And the trade price is 50
    When the position is adjusted for the day
    Then it is refused

    @reading.t10-last-day.expired
    Examples:
      | id        | catches                        |
      | 055-C-222 | the other calendar at one step; a trade on the expiry of its month |

  @oc055.VIII.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-223
    Given the contract is T10
    And the contract month is 2028-01
    And the extraordinary holidays are 2001-02-14, 2027-12-28, 2027-12-30, 2028-01-03, 2028-01-05, 2028-01-06
    And the date is 2028-01-04
    And the side is buy
    And the quantity is 5000000
    And the settlement price is 109.7621
    And the PTAX rates are 2031-01-03: 6.6479, 2028-01-03: 5.6681, 2028-01-01: 6.6479, 2027-12-29: 5.6479, 2027-12-24: 6.6513, 2027-12-22: 6.6536, 2028-01-04: 6.6532, 2028-01-02: 6.6479, 2027-12-31: 5.6622, 2027-12-27: 6.6527, 2027-12-23: 6.6573, 2024-12-28: 6.6479
    And the trade price is 50
    When the position is adjusted for the day
    Then the amount is 0.00
    And the currency is BRL

    @reading.t10-last-day.no-adjustment
    Examples:
      | id        | catches                        |
      | 055-C-223 | the other calendar at one step; a trade on the expiry of its month |

  @oc055.VIII.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-224
    Given the contract is T10
    And the contract month is 2028-01
    And the extraordinary holidays are 2001-02-14, 2027-12-28, 2027-12-30, 2028-01-03, 2028-01-05, 2028-01-06
    And the date is 2028-01-04
    And the side is buy
    And the quantity is 5000000
    And the settlement price is 109.7621
    And the PTAX rates are 2031-01-03: 6.6479, 2028-01-03: 5.6681, 2028-01-01: 6.6479, 2027-12-29: 5.6479, 2027-12-24: 6.6513, 2027-12-22: 6.6536, 2028-01-04: 6.6532, 2028-01-02: 6.6479, 2027-12-31: 5.6622, 2027-12-27: 6.6527, 2027-12-23: 6.6573, 2024-12-28: 6.6479
    And the trade price is 50
    When the position is adjusted for the day
    Then the amount is <amount> within 50000.00
    And the currency is BRL
    And the payment date is <payment_date>

    @reading.t10-last-day.clause-2
    Examples:
      | id        | amount           | payment_date | catches                        |
      | 055-C-224 | 1988046018600.00 | 2028-01-07   | the other calendar at one step; a trade on the expiry of its month |

    @reading.t10-last-day.clause-3
    Examples:
      | id        | amount           | payment_date | catches                        |
      | 055-C-225 | 1687651822950.00 | 2028-01-04   | the other calendar at one step; a trade on the expiry of its month |

  @oc055.II.2.pro-rata @derived
  Scenario Outline: rates.ipca_pro_rata, from 055-C-226
    Given the date is 2028-11-17
    And the IPCA indices in force are <ipca_index>
    And the projection is <projection_pct>%
    When the IPCA pro rata is calculated
    Then the pro rata is <pro_rata> within 0.01

    @reading.dap-pro-rata-days.b3
    Examples:
      | id        | projection_pct | pro_rata | catches                | ipca_index                     |
      | 055-C-226 | 12             | 3017.05  | the first of two twins | 2031-12-15: 3001, 2028-11-15: 3000, 2028-09-15: 3000, 2028-12-15: 3000, 2028-10-15: 3000, 2025-09-15: 3001 |

    @reading.dap-pro-rata-days.text
    Examples:
      | id        | projection_pct | pro_rata | catches                | ipca_index                     |
      | 055-C-227 | 12             | 3032.55  | the first of two twins | 2031-12-15: 3001, 2028-11-15: 3000, 2028-09-15: 3000, 2028-12-15: 3000, 2028-10-15: 3000, 2025-09-15: 3001 |

    @reading.dap-pro-rata-days.mixed
    Examples:
      | id        | projection_pct | pro_rata | catches                | ipca_index                     |
      | 055-C-228 | 12             | 3016.23  | the first of two twins | 2031-12-15: 3001, 2028-11-15: 3000, 2028-09-15: 3000, 2028-12-15: 3000, 2028-10-15: 3000, 2025-09-15: 3001 |

    @reading.dap-pro-rata-days.b3
    Examples:
      | id        | projection_pct | pro_rata | catches                | ipca_index                     |
      | 055-C-229 | 12             | 3017.14  | ipca_index ignored     | 2031-12-15: 3001.09, 2028-11-15: 3000.09, 2028-09-15: 3000.09, 2028-12-15: 3000.09, 2028-10-15: 3000.09, 2025-09-15: 3001.09 |

    @reading.dap-pro-rata-days.text
    Examples:
      | id        | projection_pct | pro_rata | catches                | ipca_index                     |
      | 055-C-230 | 12             | 3032.65  | ipca_index ignored     | 2031-12-15: 3001.09, 2028-11-15: 3000.09, 2028-09-15: 3000.09, 2028-12-15: 3000.09, 2028-10-15: 3000.09, 2025-09-15: 3001.09 |

    @reading.dap-pro-rata-days.mixed
    Examples:
      | id        | projection_pct | pro_rata | catches                | ipca_index                     |
      | 055-C-231 | 12             | 3016.32  | ipca_index ignored     | 2031-12-15: 3001.09, 2028-11-15: 3000.09, 2028-09-15: 3000.09, 2028-12-15: 3000.09, 2028-10-15: 3000.09, 2025-09-15: 3001.09 |

    @reading.dap-pro-rata-days.b3
    Examples:
      | id        | projection_pct | pro_rata | catches                | ipca_index                     |
      | 055-C-232 | -3             | 2995.52  | projection_pct ignored | 2031-12-15: 3001.09, 2028-11-15: 3000.09, 2028-09-15: 3000.09, 2028-12-15: 3000.09, 2028-10-15: 3000.09, 2025-09-15: 3001.09 |

    @reading.dap-pro-rata-days.text
    Examples:
      | id        | projection_pct | pro_rata | catches                | ipca_index                     |
      | 055-C-233 | -3             | 2991.40  | projection_pct ignored | 2031-12-15: 3001.09, 2028-11-15: 3000.09, 2028-09-15: 3000.09, 2028-12-15: 3000.09, 2028-10-15: 3000.09, 2025-09-15: 3001.09 |

    @reading.dap-pro-rata-days.mixed
    Examples:
      | id        | projection_pct | pro_rata | catches                | ipca_index                     |
      | 055-C-234 | -3             | 2995.74  | projection_pct ignored | 2031-12-15: 3001.09, 2028-11-15: 3000.09, 2028-09-15: 3000.09, 2028-12-15: 3000.09, 2028-10-15: 3000.09, 2025-09-15: 3001.09 |

  @oc055.II.4.a @derived
  Scenario Outline: rates.ipca_pro_rata, from 055-C-235
    Given the date is 2028-03-02
    And the IPCA indices in force are 2034-04-15: 14904.06, 2028-03-15: 20000, 2025-01-15: 14903.06, 2031-04-15: 20000, 2028-02-15: 20000, 2022-01-15: 14904.06, 2028-04-15: 20000, 2028-01-15: 14903.06
    And the projection is -0.06%
    And the extraordinary holidays are <extraordinary_holidays>
    When the IPCA pro rata is calculated
    Then the pro rata is <pro_rata> within 0.01

    @reading.dap-holiday-pro-rata.stops
    Examples:
      | id        | pro_rata | extraordinary_holidays         | catches                        |
      | 055-C-235 | 19997.00 | 2028-02-21, 2028-03-01, 2028-02-28, 2028-02-25, 2028-02-24, 2028-02-23, 2028-02-22, 2028-02-21, 2028-02-18 | a closure of nearly a fortnight |

    @reading.dap-holiday-pro-rata.counts
    Examples:
      | id        | pro_rata | extraordinary_holidays         | catches                        |
      | 055-C-236 | 19993.68 | 2028-02-21, 2028-03-01, 2028-02-28, 2028-02-25, 2028-02-24, 2028-02-23, 2028-02-22, 2028-02-21, 2028-02-18 | a closure of nearly a fortnight |

    @reading.dap-holiday-pro-rata.stops
    Examples:
      | id        | pro_rata | extraordinary_holidays         | catches                        |
      | 055-C-237 | 19996.31 | 2028-02-21, 2028-03-01, 2028-02-28, 2028-02-25, 2028-02-24, 2028-02-23, 2028-02-22, 2028-02-21 | extraordinary_holidays ignored |

    @reading.dap-holiday-pro-rata.counts
    Examples:
      | id        | pro_rata | extraordinary_holidays         | catches                        |
      | 055-C-238 | 19993.68 | 2028-02-21, 2028-03-01, 2028-02-28, 2028-02-25, 2028-02-24, 2028-02-23, 2028-02-22, 2028-02-21 | extraordinary_holidays ignored |

  @oc055.II.2.pro-rata @derived
  Scenario Outline: rates.ipca_pro_rata, from 055-C-239
    Given the date is 2025-04-30
    And the IPCA indices in force are 2021-07-15: 20000, 2027-07-15: 20000, 2024-07-15: 20000
    And the projection is -3%
    And the extraordinary holidays are 2025-07-08
    When the IPCA pro rata is calculated
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-239 | a refusal as missing-market-data with projection_pct negative |

  @oc055.II.2.pro-rata @derived
  Scenario Outline: rates.ipca_pro_rata, from 055-C-240
    Given the date is <date>
    And the IPCA indices in force are <ipca_index>
    And the projection is <projection_pct>%
    And the extraordinary holidays are <extraordinary_holidays>
    When the IPCA pro rata is calculated
    Then the pro rata is <pro_rata> within <pro_rata_within>

    Examples:
      | id        | date       | projection_pct | pro_rata | pro_rata_within | ipca_index                     | extraordinary_holidays         | catches                        |
      | 055-C-240 | 2026-02-13 | 0              | 20000.00 | 0               | 2029-03-15: 20000, 2026-02-15: 20000, 2025-12-15: 20000, 2026-03-15: 20000, 2026-01-15: 20000, 2022-12-15: 20000 | 2026-02-18, 2001-02-14, 2026-02-18, 2001-02-14 | just before Carnival           |
      | 055-C-241 | 2024-05-03 | 12             | 16212.75 | 0.01            | 2027-04-15: 6870.14, 2021-04-15: 6870.14, 2024-04-15: 15114.31 | 2024-05-01                     | ipca_index: a spike that tells; ipca_index with a leap |
      | 055-C-242 | 2028-11-21 | 0              | 3000.00  | 0               | 2031-12-15: 3000, 2028-11-15: 3000, 2028-09-15: 3000, 2028-12-15: 3000, 2028-10-15: 3000, 2025-09-15: 3000 | 2028-06-27, 2028-07-04, 2028-07-11, 2028-07-18, 2028-07-25, 2028-08-01, 2028-08-08, 2028-08-15, 2028-08-22, 2028-08-29, 2028-09-05, 2028-09-13, 2028-09-20, 2028-09-27, 2028-10-04, 2028-10-11, 2028-10-19, 2028-10-26, 2028-11-03, 2028-12-15 | beside 20 November after 2024  |

  @oc055.II.4.a @derived
  Scenario Outline: rates.ipca_pro_rata, from 055-C-243
    Given the date is <date>
    And the IPCA indices in force are <ipca_index>
    And the projection is <projection_pct>%
    And the extraordinary holidays are <extraordinary_holidays>
    When the IPCA pro rata is calculated
    Then the pro rata is <pro_rata> within 0.01

    @reading.dap-holiday-pro-rata.counts
    Examples:
      | id        | date       | projection_pct | pro_rata | ipca_index                     | extraordinary_holidays         | catches                        |
      | 055-C-243 | 2026-01-02 | 10.03          | 7793.18  | 2025-12-15: 7378.94            | 2025-12-16, 2025-12-17, 2025-12-18, 2025-12-19, 2025-12-22, 2025-12-23, 2025-12-24, 2026-01-20, 2026-02-19, 2026-02-23, 2026-02-25, 2026-02-27, 2026-03-03, 2026-03-05, 2026-03-09, 2026-03-11, 2026-03-13, 2026-03-17, 2026-03-19, 2026-03-23 | projection_pct at its widest; projection_pct through a float |
      | 055-C-244 | 2027-01-04 | 0.03           | 20003.43 | 2026-10-15: 10057.00, 2026-11-15: 10057.00, 2026-12-15: 20000, 2027-01-15: 20000 | 2026-12-28, 2026-12-28         | projection_pct small; a closure just after a closed weekday |
      | 055-C-245 | 2026-01-02 | 12             | 3200.71  | 2029-02-15: 3001, 2026-01-15: 3000, 2025-11-15: 3000, 2026-02-15: 3000, 2025-12-15: 3000, 2022-11-15: 3001 | 2025-07-16, 2025-08-06, 2025-08-27, 2025-09-17, 2025-10-08, 2025-10-29, 2025-07-02, 2025-07-23, 2025-08-13, 2025-09-03, 2025-09-24, 2025-10-15, 2025-11-05, 2025-07-09, 2025-07-30, 2025-08-20, 2025-09-10, 2025-10-01, 2025-10-22, 2026-01-05 | the last of many holidays tells |

    @reading.dap-holiday-pro-rata.counts @reading.dap-pro-rata-days.b3
    Examples:
      | id        | date       | projection_pct | pro_rata | ipca_index                     | extraordinary_holidays         | catches                        |
      | 055-C-246 | 2024-07-05 | -3             | 2936.71  | 2018-03-15: 3002, 2021-03-15: 3001, 2024-03-15: 3000, 2024-04-15: 3000, 2024-05-15: 3000, 2024-06-15: 3000, 2027-06-15: 3001, 2030-06-15: 3002 | 2024-05-14, 2024-05-15, 2024-05-16, 2024-06-14, 2024-06-15, 2024-06-17, 2024-06-18, 2079-06-14, 2024-05-14, 2024-05-15, 2024-05-16, 2024-06-14, 2024-06-15, 2024-06-17, 2024-06-18, 2079-06-14 | extraordinary_holidays with a weekend; every holiday named twice with ipca_index with a row on the holiday |

    @reading.dap-holiday-pro-rata.counts @reading.dap-pro-rata-days.mixed
    Examples:
      | id        | date       | projection_pct | pro_rata | ipca_index                     | extraordinary_holidays         | catches                        |
      | 055-C-247 | 2024-07-05 | -3             | 2939.70  | 2018-03-15: 3002, 2021-03-15: 3001, 2024-03-15: 3000, 2024-04-15: 3000, 2024-05-15: 3000, 2024-06-15: 3000, 2027-06-15: 3001, 2030-06-15: 3002 | 2024-05-14, 2024-05-15, 2024-05-16, 2024-06-14, 2024-06-15, 2024-06-17, 2024-06-18, 2079-06-14, 2024-05-14, 2024-05-15, 2024-05-16, 2024-06-14, 2024-06-15, 2024-06-17, 2024-06-18, 2079-06-14 | extraordinary_holidays with a weekend; every holiday named twice with ipca_index with a row on the holiday |

    @reading.dap-holiday-pro-rata.counts @reading.dap-pro-rata-days.text
    Examples:
      | id        | date       | projection_pct | pro_rata | ipca_index                     | extraordinary_holidays         | catches                        |
      | 055-C-248 | 2024-07-05 | -3             | 2935.44  | 2018-03-15: 3002, 2021-03-15: 3001, 2024-03-15: 3000, 2024-04-15: 3000, 2024-05-15: 3000, 2024-06-15: 3000, 2027-06-15: 3001, 2030-06-15: 3002 | 2024-05-14, 2024-05-15, 2024-05-16, 2024-06-14, 2024-06-15, 2024-06-17, 2024-06-18, 2079-06-14, 2024-05-14, 2024-05-15, 2024-05-16, 2024-06-14, 2024-06-15, 2024-06-17, 2024-06-18, 2079-06-14 | extraordinary_holidays with a weekend; every holiday named twice with ipca_index with a row on the holiday |

    @reading.dap-holiday-pro-rata.stops
    Examples:
      | id        | date       | projection_pct | pro_rata | ipca_index                     | extraordinary_holidays         | catches                        |
      | 055-C-249 | 2026-01-02 | 10.03          | 7635.18  | 2025-12-15: 7378.94            | 2025-12-16, 2025-12-17, 2025-12-18, 2025-12-19, 2025-12-22, 2025-12-23, 2025-12-24, 2026-01-20, 2026-02-19, 2026-02-23, 2026-02-25, 2026-02-27, 2026-03-03, 2026-03-05, 2026-03-09, 2026-03-11, 2026-03-13, 2026-03-17, 2026-03-19, 2026-03-23 | projection_pct at its widest; projection_pct through a float |
      | 055-C-250 | 2027-01-04 | 0.03           | 20003.30 | 2026-10-15: 10057.00, 2026-11-15: 10057.00, 2026-12-15: 20000, 2027-01-15: 20000 | 2026-12-28, 2026-12-28         | projection_pct small; a closure just after a closed weekday |
      | 055-C-251 | 2026-01-02 | 12             | 3211.09  | 2029-02-15: 3001, 2026-01-15: 3000, 2025-11-15: 3000, 2026-02-15: 3000, 2025-12-15: 3000, 2022-11-15: 3001 | 2025-07-16, 2025-08-06, 2025-08-27, 2025-09-17, 2025-10-08, 2025-10-29, 2025-07-02, 2025-07-23, 2025-08-13, 2025-09-03, 2025-09-24, 2025-10-15, 2025-11-05, 2025-07-09, 2025-07-30, 2025-08-20, 2025-09-10, 2025-10-01, 2025-10-22, 2026-01-05 | the last of many holidays tells |

    @reading.dap-holiday-pro-rata.stops @reading.dap-pro-rata-days.b3
    Examples:
      | id        | date       | projection_pct | pro_rata | ipca_index                     | extraordinary_holidays         | catches                        |
      | 055-C-252 | 2024-07-05 | -3             | 2939.70  | 2018-03-15: 3002, 2021-03-15: 3001, 2024-03-15: 3000, 2024-04-15: 3000, 2024-05-15: 3000, 2024-06-15: 3000, 2027-06-15: 3001, 2030-06-15: 3002 | 2024-05-14, 2024-05-15, 2024-05-16, 2024-06-14, 2024-06-15, 2024-06-17, 2024-06-18, 2079-06-14, 2024-05-14, 2024-05-15, 2024-05-16, 2024-06-14, 2024-06-15, 2024-06-17, 2024-06-18, 2079-06-14 | extraordinary_holidays with a weekend; every holiday named twice with ipca_index with a row on the holiday |

    @reading.dap-holiday-pro-rata.stops @reading.dap-pro-rata-days.mixed
    Examples:
      | id        | date       | projection_pct | pro_rata | ipca_index                     | extraordinary_holidays         | catches                        |
      | 055-C-253 | 2024-07-05 | -3             | 2942.84  | 2018-03-15: 3002, 2021-03-15: 3001, 2024-03-15: 3000, 2024-04-15: 3000, 2024-05-15: 3000, 2024-06-15: 3000, 2027-06-15: 3001, 2030-06-15: 3002 | 2024-05-14, 2024-05-15, 2024-05-16, 2024-06-14, 2024-06-15, 2024-06-17, 2024-06-18, 2079-06-14, 2024-05-14, 2024-05-15, 2024-05-16, 2024-06-14, 2024-06-15, 2024-06-17, 2024-06-18, 2079-06-14 | extraordinary_holidays with a weekend; every holiday named twice with ipca_index with a row on the holiday |

    @reading.dap-holiday-pro-rata.stops @reading.dap-pro-rata-days.text
    Examples:
      | id        | date       | projection_pct | pro_rata | ipca_index                     | extraordinary_holidays         | catches                        |
      | 055-C-254 | 2024-07-05 | -3             | 2938.13  | 2018-03-15: 3002, 2021-03-15: 3001, 2024-03-15: 3000, 2024-04-15: 3000, 2024-05-15: 3000, 2024-06-15: 3000, 2027-06-15: 3001, 2030-06-15: 3002 | 2024-05-14, 2024-05-15, 2024-05-16, 2024-06-14, 2024-06-15, 2024-06-17, 2024-06-18, 2079-06-14, 2024-05-14, 2024-05-15, 2024-05-16, 2024-06-14, 2024-06-15, 2024-06-17, 2024-06-18, 2079-06-14 | extraordinary_holidays with a weekend; every holiday named twice with ipca_index with a row on the holiday |

  @oc055.III.6.a @derived
  Scenario Outline: rates.idi, from 055-C-255
    Given the date is 2028-11-30
    And the index date is <index_date>
    And the index value is <index_value>
    And the DI rates are 2028-06-27 to 2028-09-06: 50, 2028-09-08 to 2028-09-18: 50, 2028-09-20 to 2028-10-11: 50, 2028-10-13 to 2028-11-01: 50, 2028-11-03 to 2028-11-14: 50, 2028-11-16 to 2028-11-17: 50, 2028-11-21 to 2028-11-30: 50
    And the extraordinary holidays are 2028-06-27, 2028-06-28, 2028-06-29, 2028-09-19, 2028-06-27, 2028-06-28, 2028-06-29, 2028-09-19
    When the IDI is brought up to date
    Then the index value is <resulting_index_value>

    @reading.idi-rounding.b3
    Examples:
      | id        | index_date | index_value | resulting_index_value | catches                        |
      | 055-C-255 | 2028-06-30 | 54502.19    | 64326.18              | index_value above a boundary of idi to 2 decimals, by under 1e-6 of the last place |

    @reading.idi-rounding.half-up
    Examples:
      | id        | index_date | index_value | resulting_index_value | catches                        |
      | 055-C-256 | 2028-06-30 | 54502.19    | 64326.16              | index_value above a boundary of idi to 2 decimals, by under 1e-6 of the last place |

    @reading.idi-rounding.truncate
    Examples:
      | id        | index_date | index_value | resulting_index_value | catches                        |
      | 055-C-257 | 2028-06-30 | 54502.19    | 64325.57              | index_value above a boundary of idi to 2 decimals, by under 1e-6 of the last place |

    @reading.idi-rounding.carried
    Examples:
      | id        | index_date | index_value | resulting_index_value | catches                        |
      | 055-C-258 | 2028-06-30 | 54502.19    | 64326.18              | index_value above a boundary of idi to 2 decimals, by under 1e-6 of the last place |

    @reading.idi-rounding.b3
    Examples:
      | id        | index_date | index_value | resulting_index_value | catches                        |
      | 055-C-259 | 2028-07-03 | 54502.19    | 64222.76              | index_date ignored             |

    @reading.idi-rounding.half-up
    Examples:
      | id        | index_date | index_value | resulting_index_value | catches                        |
      | 055-C-260 | 2028-07-03 | 54502.19    | 64222.74              | index_date ignored             |

    @reading.idi-rounding.truncate
    Examples:
      | id        | index_date | index_value | resulting_index_value | catches                        |
      | 055-C-261 | 2028-07-03 | 54502.19    | 64222.16              | index_date ignored             |

    @reading.idi-rounding.carried
    Examples:
      | id        | index_date | index_value | resulting_index_value | catches                        |
      | 055-C-262 | 2028-07-03 | 54502.19    | 64222.76              | index_date ignored             |

    @reading.idi-rounding.b3
    Examples:
      | id        | index_date | index_value | resulting_index_value | catches                        |
      | 055-C-263 | 2028-07-03 | 2000000     | 2356703.94            | index_value ignored            |

    @reading.idi-rounding.half-up
    Examples:
      | id        | index_date | index_value | resulting_index_value | catches                        |
      | 055-C-264 | 2028-07-03 | 2000000     | 2356703.96            | index_value ignored            |

    @reading.idi-rounding.truncate
    Examples:
      | id        | index_date | index_value | resulting_index_value | catches                        |
      | 055-C-265 | 2028-07-03 | 2000000     | 2356703.38            | index_value ignored            |

    @reading.idi-rounding.carried
    Examples:
      | id        | index_date | index_value | resulting_index_value | catches                        |
      | 055-C-266 | 2028-07-03 | 2000000     | 2356703.95            | index_value ignored            |

  @oc055.III.2 @derived
  Scenario Outline: rates.idi, from 055-C-267
    Given the date is <date>
    And the index date is <index_date>
    And the index value is <index_value>
    And the DI rates are <di_rates_pct>
    And the extraordinary holidays are <extraordinary_holidays>
    When the IDI is brought up to date
    Then the index value is <resulting_index_value>

    Examples:
      | id        | date       | index_date | index_value | resulting_index_value | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-267 | 2026-12-31 | 2026-12-31 | 2000000     | 2000000.00            | 2024-01-03: 1.84, 2026-12-24: 50, 2026-12-30: 10.16, 2026-12-31: 0.84, 2027-01-04: 10.33, 2029-01-04: 1.84, 2030-01-04: 1.84 | 2026-12-24, 2026-12-30, 2027-01-04 | di_rates_pct large with di_rates_pct small; di_rates_pct small with di_rates_pct large |
      | 055-C-268 | 2026-01-05 | 2026-01-02 | 1756441.91  | 1756441.91            | 2022-12-28: 1, 2026-01-02 to 2026-01-05: 0, 2025-12-31: 0, 2026-01-03: 1, 2026-01-06: 0, 2026-01-01: 1, 2026-01-04: 1, 2029-01-06: 1 | 2026-01-06, 2025-12-30, 2025-12-29 | di_rates_pct: a spike that tells; index_date just after a day with no session |
      | 055-C-269 | 2028-03-01 | 2028-03-01 | 10000       | 10000.00              | 2031-03-07: 50, 2028-03-01: 40.00, 2028-03-02: 50, 2028-02-25: 50, 2025-02-25: 50 | 2028-02-25, 2028-03-02, 2082-04-15 | beside or across 29 February; index_date at its most with di_rates_pct at its most |
      | 055-C-270 | 2028-12-27 | 2028-12-26 | 311794.04   | 311919.28             | 2028-12-22: 50, 2028-12-23: 10.90, 2028-12-26: 10.65, 2028-12-27: 10.40 | 2028-12-22                     | di_rates_pct with a weekend; index_date at its most with date late in its period |
      | 055-C-271 | 2025-01-02 | 2024-12-31 | 10000       | 10004.55              | 2021-12-28: 13.15, 2022-12-28: 13.15, 2023-01-02: 13.15, 2024-12-30 to 2024-12-31: 12.15, 2025-01-01: 13.15, 2025-01-02: 50, 2026-12-28: 13.15, 2028-01-02: 13.15, 2028-01-03 to 2035-08-08: 13.15 | 2024-12-26, 2025-01-03, 2025-01-03 | di_rates_pct: the first of many rows tell; index_date on a day with no session, taken for the session after |

    @reading.idi-rounding.b3
    Examples:
      | id        | date       | index_date | index_value | resulting_index_value | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-272 | 2024-09-13 | 2023-08-10 | 415443.04   | 415579.04             | 2023-08-08 to 2023-09-06: 0.03, 2023-09-08 to 2023-10-11: 0.03, 2023-10-13 to 2023-11-01: 0.03, 2023-11-03 to 2023-11-14: 0.03, 2023-11-16 to 2023-12-22: 0.03, 2023-12-26 to 2023-12-29: 0.03, 2024-01-02 to 2024-02-09: 0.03, 2024-02-14 to 2024-03-28: 0.03, 2024-04-01 to 2024-04-30: 0.03, 2024-05-02 to 2024-05-29: 0.03, 2024-05-31 to 2024-09-17: 0.03 | none                           | index_date at its least; di_rates_pct of over a year |

    @reading.idi-rounding.carried
    Examples:
      | id        | date       | index_date | index_value | resulting_index_value | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-273 | 2024-09-13 | 2023-08-10 | 415443.04   | 415579.05             | 2023-08-08 to 2023-09-06: 0.03, 2023-09-08 to 2023-10-11: 0.03, 2023-10-13 to 2023-11-01: 0.03, 2023-11-03 to 2023-11-14: 0.03, 2023-11-16 to 2023-12-22: 0.03, 2023-12-26 to 2023-12-29: 0.03, 2024-01-02 to 2024-02-09: 0.03, 2024-02-14 to 2024-03-28: 0.03, 2024-04-01 to 2024-04-30: 0.03, 2024-05-02 to 2024-05-29: 0.03, 2024-05-31 to 2024-09-17: 0.03 | none                           | index_date at its least; di_rates_pct of over a year |

    @reading.idi-rounding.half-up
    Examples:
      | id        | date       | index_date | index_value | resulting_index_value | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-274 | 2024-09-13 | 2023-08-10 | 415443.04   | 415577.79             | 2023-08-08 to 2023-09-06: 0.03, 2023-09-08 to 2023-10-11: 0.03, 2023-10-13 to 2023-11-01: 0.03, 2023-11-03 to 2023-11-14: 0.03, 2023-11-16 to 2023-12-22: 0.03, 2023-12-26 to 2023-12-29: 0.03, 2024-01-02 to 2024-02-09: 0.03, 2024-02-14 to 2024-03-28: 0.03, 2024-04-01 to 2024-04-30: 0.03, 2024-05-02 to 2024-05-29: 0.03, 2024-05-31 to 2024-09-17: 0.03 | none                           | index_date at its least; di_rates_pct of over a year |

    @reading.idi-rounding.truncate
    Examples:
      | id        | date       | index_date | index_value | resulting_index_value | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-275 | 2024-09-13 | 2023-08-10 | 415443.04   | 415577.79             | 2023-08-08 to 2023-09-06: 0.03, 2023-09-08 to 2023-10-11: 0.03, 2023-10-13 to 2023-11-01: 0.03, 2023-11-03 to 2023-11-14: 0.03, 2023-11-16 to 2023-12-22: 0.03, 2023-12-26 to 2023-12-29: 0.03, 2024-01-02 to 2024-02-09: 0.03, 2024-02-14 to 2024-03-28: 0.03, 2024-04-01 to 2024-04-30: 0.03, 2024-05-02 to 2024-05-29: 0.03, 2024-05-31 to 2024-09-17: 0.03 | none                           | index_date at its least; di_rates_pct of over a year |

  @oc055.III.6.a @derived
  Scenario Outline: rates.idi, from 055-C-276
    Given the date is <date>
    And the index date is <index_date>
    And the index value is <index_value>
    And the DI rates are <di_rates_pct>
    And the extraordinary holidays are <extraordinary_holidays>
    When the IDI is brought up to date
    Then the index value is <resulting_index_value>

    Examples:
      | id        | date       | index_date | index_value | resulting_index_value | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-276 | 2026-02-18 | 2026-02-10 | 10000       | 10000.00              | 2029-02-14: 0, 2026-02-15: 0, 2023-02-10: 0, 2026-02-18: 0.00, 2026-02-12: 0, 2026-02-16: 0, 2026-02-10: 0 | 2080-08-01, 2026-02-17, 2026-02-13, 2026-02-19, 2026-02-14, 2026-02-11 | extraordinary_holidays with a weekend |
      | 055-C-277 | 2024-12-31 | 2024-12-23 | 311794.04   | 312282.99             | 2027-12-28: 49.42, 2024-12-28: 49.42, 2021-12-23: 49.42, 2024-12-31: 48.42, 2024-12-25: 49.42, 2024-12-29: 49.42, 2024-12-23: 48.42 | 2079-06-14, 2024-12-30, 2024-12-26, 2025-01-01, 2024-12-27, 2024-12-24, 2079-06-14, 2024-12-30, 2024-12-26, 2025-01-01, 2024-12-27, 2024-12-24 | a closure by a year's end; a closure around an ordinary holiday |
      | 055-C-278 | 2025-06-03 | 2025-05-29 | 1500368.41  | 1500974.30            | 2028-05-30: 11.71, 2027-06-02: 11.71, 2025-06-02: 0.00, 2025-05-29: 10.71, 2023-06-01: 11.71, 2022-05-30: 11.71, 2025-08-07: 11.71 | 2025-08-11, 2025-08-01, 2025-07-24, 2025-07-16, 2025-07-08, 2025-06-30, 2025-06-02, 2025-08-07, 2025-07-30, 2025-07-22, 2025-07-14, 2025-07-04, 2025-06-26, 2025-05-30, 2025-08-05, 2025-07-28, 2025-07-18, 2025-07-10, 2025-07-02, 2025-06-24 | a closure across a month's end; the first of many holidays tells |
      | 055-C-279 | 2027-01-25 | 2027-01-20 | 235077.69   | 235170.00             | 2027-01-21: 0.00, 2027-01-20: 10.40 | 2027-01-22, 2027-01-21, 2026-12-16, 2026-12-14, 2026-12-10, 2026-12-08, 2026-12-04, 2026-12-02, 2026-11-30, 2026-11-26, 2026-11-24, 2026-11-19, 2026-11-17, 2026-11-13, 2026-11-11, 2026-11-09, 2026-11-05, 2026-11-03, 2026-10-29, 2026-10-27 | the last of many holidays tells |

    @reading.idi-rounding.b3
    Examples:
      | id        | date       | index_date | index_value | resulting_index_value | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-280 | 2026-04-29 | 2025-11-26 | 46921.64    | 55379.23              | 2025-11-21 to 2025-12-24: 50, 2025-12-26 to 2025-12-31: 50, 2026-01-02 to 2026-02-13: 50, 2026-02-19 to 2026-04-02: 50, 2026-04-06 to 2026-04-20: 50, 2026-04-22 to 2026-04-29: 50 | 2025-11-21, 2025-11-24, 2025-11-25, 2025-12-30, 2026-01-02, 2026-02-18 | a closure just after a closed weekday; index_value below a boundary of idi to 2 decimals, by under 1e-6 of the last place |

    @reading.idi-rounding.carried
    Examples:
      | id        | date       | index_date | index_value | resulting_index_value | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-281 | 2026-04-29 | 2025-11-26 | 46921.64    | 55379.24              | 2025-11-21 to 2025-12-24: 50, 2025-12-26 to 2025-12-31: 50, 2026-01-02 to 2026-02-13: 50, 2026-02-19 to 2026-04-02: 50, 2026-04-06 to 2026-04-20: 50, 2026-04-22 to 2026-04-29: 50 | 2025-11-21, 2025-11-24, 2025-11-25, 2025-12-30, 2026-01-02, 2026-02-18 | a closure just after a closed weekday; index_value below a boundary of idi to 2 decimals, by under 1e-6 of the last place |

    @reading.idi-rounding.half-up
    Examples:
      | id        | date       | index_date | index_value | resulting_index_value | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-282 | 2026-04-29 | 2025-11-26 | 46921.64    | 55379.23              | 2025-11-21 to 2025-12-24: 50, 2025-12-26 to 2025-12-31: 50, 2026-01-02 to 2026-02-13: 50, 2026-02-19 to 2026-04-02: 50, 2026-04-06 to 2026-04-20: 50, 2026-04-22 to 2026-04-29: 50 | 2025-11-21, 2025-11-24, 2025-11-25, 2025-12-30, 2026-01-02, 2026-02-18 | a closure just after a closed weekday; index_value below a boundary of idi to 2 decimals, by under 1e-6 of the last place |

    @reading.idi-rounding.truncate
    Examples:
      | id        | date       | index_date | index_value | resulting_index_value | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-283 | 2026-04-29 | 2025-11-26 | 46921.64    | 55378.69              | 2025-11-21 to 2025-12-24: 50, 2025-12-26 to 2025-12-31: 50, 2026-01-02 to 2026-02-13: 50, 2026-02-19 to 2026-04-02: 50, 2026-04-06 to 2026-04-20: 50, 2026-04-22 to 2026-04-29: 50 | 2025-11-21, 2025-11-24, 2025-11-25, 2025-12-30, 2026-01-02, 2026-02-18 | a closure just after a closed weekday; index_value below a boundary of idi to 2 decimals, by under 1e-6 of the last place |

  @oc055.VII.3 @derived
  Scenario Outline: options.premium, from 055-C-284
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
      | 055-C-284 | 87.017  | 5000000  | 43508500000.00 | 2024-11-22   | the first of two twins         | 2079-06-14, 2024-11-27, 2024-11-26, 2024-11-24, 2024-11-21, 2024-11-19, 2079-06-14, 2024-11-27, 2024-11-26, 2024-11-24, 2024-11-21, 2024-11-19 |
      | 055-C-285 | 86.017  | 5000000  | 43008500000.00 | 2024-11-22   | premium ignored                | 2079-06-14, 2024-11-27, 2024-11-26, 2024-11-24, 2024-11-21, 2024-11-19, 2079-06-14, 2024-11-27, 2024-11-26, 2024-11-24, 2024-11-21, 2024-11-19 |
      | 055-C-286 | 86.017  | 1197928  | 10304217277.60 | 2024-11-22   | quantity ignored               | 2079-06-14, 2024-11-27, 2024-11-26, 2024-11-24, 2024-11-21, 2024-11-19, 2079-06-14, 2024-11-27, 2024-11-26, 2024-11-24, 2024-11-21, 2024-11-19 |
      | 055-C-287 | 86.017  | 1197928  | 10304217277.60 | 2024-11-19   | extraordinary_holidays ignored | none                           |

  @oc055.V.2 @derived
  Scenario Outline: options.premium, from 055-C-288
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
      | 055-C-288 | contract ignored |

  @oc055.VI.2 @derived
  Scenario Outline: options.premium, from 055-C-289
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
      | 055-C-289 | 2025-12-29 | 41811.070 | 5000000  | 209055350000.00 | 2026-01-05   | 2025-12-21, 2025-12-23, 2025-12-26, 2025-12-27, 2025-12-30, 2026-01-02, 2077-04-09 | trade_date just after a day with no session |
      | 055-C-290 | 2025-12-22 | 41811.070 | 5000000  | 209055350000.00 | 2025-12-29   | 2025-12-21, 2025-12-23, 2025-12-26, 2025-12-27, 2025-12-30, 2026-01-02, 2077-04-09 | trade_date ignored             |
      | 055-C-291 | 2025-12-22 | 50000     | 5000000  | 250000000000.00 | 2025-12-29   | 2025-12-21, 2025-12-23, 2025-12-26, 2025-12-27, 2025-12-30, 2026-01-02, 2077-04-09 | premium ignored                |
      | 055-C-292 | 2025-12-22 | 50000     | 1        | 50000.00        | 2025-12-29   | 2025-12-21, 2025-12-23, 2025-12-26, 2025-12-27, 2025-12-30, 2026-01-02, 2077-04-09 | quantity ignored               |
      | 055-C-293 | 2025-12-22 | 50000     | 1        | 50000.00        | 2025-12-23   | none                           | extraordinary_holidays ignored |

  @oc055.III.6.a @derived
  Scenario Outline: options.premium, from 055-C-294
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
      | 055-C-294 | clause *.3 with several holidays; a holiday that tells with clause *.3 |

  @oc055.VI.2 @derived
  Scenario Outline: options.premium, from 055-C-295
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
      | 055-C-295 | beside or across 29 February |

  @oc055.VII.3 @derived
  Scenario Outline: options.premium, from 055-C-296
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
      | 055-C-296 | 2024-05-31 | 0.10    | 5000000  | 50000000.00    | 2024-06-03   | 2024-05-27                     | premium at its least; premium at its least, with an answer |
      | 055-C-297 | 2024-06-03 | 100.000 | 2577541  | 25775410000.00 | 2024-06-05   | 2024-05-27, 2024-05-31, 2024-06-04, 2024-06-06 | premium at its most; premium at its most, with an answer |

  @oc055.III.6.a @derived
  Scenario Outline: options.idi_exercise, from 055-C-298
    Given the contract is IDI-call
    And the contract month is 2025-01
    And the index date is 2025-01-02
    And the index value is 2000000
    And the strike is <strike>
    And the quantity is <quantity>
    And the extraordinary holidays are 2025-01-07, 2001-02-14, 2025-01-06, 2025-01-03
    And the DI rates are 2028-01-03: 5.23, 2025-01-02: 0.00, 2024-12-30: 0.00, 2022-01-03: 0.00, 2025-01-03: 4.23, 2024-12-31: 0.00, 2024-12-27: 0.00
    And the holder's instruction is exercise
    When the IDI options expire
    Then the index value is 2000000.00
    And the options are exercised
    And the amount is <amount>
    And the payment date is 2025-01-08

    Examples:
      | id        | strike     | quantity | amount           | catches                |
      | 055-C-298 | 10000      | 3571588  | 7107460120000.00 | the first of two twins |
      | 055-C-299 | 1994217.37 | 3571588  | 20653171916.44   | strike ignored         |
      | 055-C-300 | 1994217.37 | 5000000  | 28913150000.00   | quantity ignored       |

  @oc055.IV.6.c @derived
  Scenario Outline: options.idi_exercise, from 055-C-301
    Given the contract is IDI-put
    And the index date is <index_date>
    And the index value is 595285.59
    And the DI rates are 2028-10-07: 8.37, 2025-10-06: 7.59, 2025-10-04: 8.37, 2025-10-02: 7.59, 2025-09-30: 7.37, 2022-09-28: 8.37, 2025-10-07: 7.59, 2025-10-05: 8.37, 2025-10-03: 7.59, 2025-10-01: 7.59, 2025-09-29: 7.37
    And the contract month is 2025-10
    And the strike is 595785.59
    And the quantity is 206
    And the holder's instruction is exercise
    And the extraordinary holidays are 2025-10-02, 2025-10-02, 2025-10-07, 2025-10-02, 2025-10-06
    When the IDI options expire
    Then the index value is <resulting_index_value>
    And the options are exercised
    And the amount is <amount>
    And the payment date is 2025-10-03

    Examples:
      | id        | index_date | resulting_index_value | amount    | catches                |
      | 055-C-301 | 2025-10-01 | 595285.59             | 103000.00 | the first of two twins |
      | 055-C-302 | 2025-09-30 | 595453.59             | 68392.00  | index_date ignored     |

  @oc055.IV.5 @derived
  Scenario Outline: options.idi_exercise, from 055-C-303
    Given the contract is IDI-put
    And the index date is 2025-09-30
    And the index value is 595285.59
    And the DI rates are 2028-10-07: 8.37, 2025-10-06: 7.59, 2025-10-04: 8.37, 2025-10-02: 7.59, 2025-09-30: 7.37, 2022-09-28: 8.37, 2025-10-07: 7.59, 2025-10-05: 8.37, 2025-10-03: 7.59, 2025-10-01: 7.59, 2025-09-29: 7.37
    And the contract month is 2025-10
    And the strike is 595785.59
    And the quantity is 206
    And the holder's instruction is exercise
    When the IDI options expire
    Then the index value is 595453.59
    And the options are exercised
    And the amount is 68392.00
    And the payment date is 2025-10-02

    Examples:
      | id        | catches                        |
      | 055-C-303 | extraordinary_holidays ignored |

  @oc055.IV.4 @derived
  Scenario Outline: options.idi_exercise, from 055-C-304
    Given the contract is IDI-put
    And the index date is 2025-09-30
    And the index value is 595285.59
    And the DI rates are 2028-10-07: 35.97, 2025-10-06: 35.84, 2025-10-04: 35.12, 2025-10-02: 35.37, 2025-09-30: 35.62, 2022-09-28: 35.13, 2025-10-07: 35.23, 2025-10-05: 35.48, 2025-10-03: 35.73, 2025-10-01: 35.98, 2025-09-29: 35.26
    And the contract month is 2025-10
    And the strike is 595785.59
    And the quantity is 206
    And the holder's instruction is exercise
    When the IDI options expire
    Then the index value is <resulting_index_value>
    And the options are not exercised
    And the amount is 0

    @reading.idi-rounding.b3
    Examples:
      | id        | resulting_index_value | catches              |
      | 055-C-304 | 596005.76             | di_rates_pct ignored |

    @reading.idi-rounding.half-up
    Examples:
      | id        | resulting_index_value | catches              |
      | 055-C-305 | 596005.77             | di_rates_pct ignored |

    @reading.idi-rounding.truncate
    Examples:
      | id        | resulting_index_value | catches              |
      | 055-C-306 | 596005.76             | di_rates_pct ignored |

    @reading.idi-rounding.carried
    Examples:
      | id        | resulting_index_value | catches              |
      | 055-C-307 | 596005.77             | di_rates_pct ignored |

  @oc055.III.5 @derived
  Scenario Outline: options.idi_exercise, from 055-C-308
    Given the contract is IDI-call
    And the index date is 2025-09-30
    And the index value is 595285.59
    And the DI rates are 2028-10-07: 35.97, 2025-10-06: 35.84, 2025-10-04: 35.12, 2025-10-02: 35.37, 2025-09-30: 35.62, 2022-09-28: 35.13, 2025-10-07: 35.23, 2025-10-05: 35.48, 2025-10-03: 35.73, 2025-10-01: 35.98, 2025-09-29: 35.26
    And the contract month is 2025-10
    And the strike is 595785.59
    And the quantity is 206
    And the holder's instruction is exercise
    When the IDI options expire
    Then the index value is <resulting_index_value>
    And the options are exercised
    And the amount is <amount>
    And the payment date is 2025-10-02

    @reading.idi-rounding.b3
    Examples:
      | id        | resulting_index_value | amount   | catches          |
      | 055-C-308 | 596005.76             | 45355.02 | contract ignored |

    @reading.idi-rounding.half-up
    Examples:
      | id        | resulting_index_value | amount   | catches          |
      | 055-C-309 | 596005.77             | 45357.08 | contract ignored |

    @reading.idi-rounding.truncate
    Examples:
      | id        | resulting_index_value | amount   | catches          |
      | 055-C-310 | 596005.76             | 45355.02 | contract ignored |

    @reading.idi-rounding.carried
    Examples:
      | id        | resulting_index_value | amount   | catches          |
      | 055-C-311 | 596005.77             | 45357.08 | contract ignored |

  @oc055.III.5 @derived
  Scenario Outline: options.idi_exercise, from 055-C-312
    Given the contract is IDI-call
    And the contract month is <month>
    And the index date is <index_date>
    And the index value is <index_value>
    And the DI rates are <di_rates_pct>
    And the strike is <strike>
    And the quantity is <quantity>
    And the holder's instruction is <instruction>
    And the extraordinary holidays are <extraordinary_holidays>
    When the IDI options expire
    Then it is refused

    Examples:
      | id        | month   | index_date | index_value | strike   | quantity | instruction | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-312 | 2027-01 | 2026-12-31 | 10000       | 10080.76 | 5000000  | block       | 2026-12-28: 10.40, 2026-12-30: 6.95 | 2026-12-30                     | a refusal as missing-market-data with instruction block |
      | 055-C-313 | 2025-09 | 2025-08-29 | 2000000     | 10000    | 3571588  | exercise    | 2022-08-26: 11.40, 2025-08-26: 10.40, 2025-08-28: 6.95, 2028-08-28: 11.40 | 2025-08-28, 2025-08-28, 2025-08-28 | a refusal as missing-market-data with instruction exercise |

  @oc055.III.5 @derived
  Scenario Outline: options.idi_exercise, from 055-C-314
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
      | id        | index_date | index_value | month   | strike     | quantity | instruction | extraordinary_holidays | resulting_index_value | amount     | payment_date | di_rates_pct                   | catches                        |
      | 055-C-314 | 2026-05-29 | 1796690.43  | 2026-06 | 1796690.44 | 1        | exercise    | none                   | 1797555.70            | 865.26     | 2026-06-02   | 2023-05-27: 13.61, 2024-05-27 to 2024-05-28: 13.61, 2024-06-03: 13.61, 2026-05-27: 12.61, 2026-05-28: 12.27, 2026-05-29: 12.90, 2026-05-30: 13.61, 2026-05-31: 13.61, 2026-06-01: 12.85, 2026-06-02: 12.51, 2026-06-03: 12.17, 2028-06-01 to 2028-06-02: 13.61, 2029-06-03: 13.61, 2029-06-04 to 2036-12-19: 13.61 | di_rates_pct: the first of many rows tell |
      | 055-C-315 | 2026-12-30 | 49870.96    | 2027-01 | 49886.43   | 237254   | none        | 2026-12-24             | 49913.43              | 6405858.00 | 2027-01-05   | 2026-12-24: 14.61, 2026-12-28: 14.61, 2026-12-29: 8.68, 2026-12-30: 8.13, 2026-12-31: 14.61, 2027-01-02: 8.55, 2027-01-03: 8.00, 2027-01-04: 8.42, 2027-01-05: 7.74, 2027-01-06: 8.16, 2027-01-09: 35.99 | di_rates_pct with a weekend    |

  @oc055.III.6.a @derived
  Scenario Outline: options.idi_exercise, from 055-C-316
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
    And the options are not exercised
    And the amount is 0

    @reading.idi-rounding.b3
    Examples:
      | id        | index_date | index_value | month   | strike     | quantity | resulting_index_value | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-316 | 2028-11-23 | 1381978.56  | 2028-12 | 1387867.69 | 3734430  | 1387867.69            | 2031-11-27: 25.22, 2030-11-28: 25.22, 2030-11-25: 25.22, 2030-11-22: 25.22, 2030-11-18: 25.22, 2028-12-01: 24.39, 2028-11-30: 24.47, 2028-11-29: 23.58, 2028-11-28: 23.66, 2028-11-27: 23.74, 2028-11-23: 24.06, 2028-11-22: 24.14, 2028-11-21: 24.22, 2026-12-02: 25.22, 2026-11-30: 25.22, 2026-11-25: 25.22, 2026-11-24: 25.22, 2026-11-18: 25.22, 2025-11-13: 25.22 | 2028-11-10, 2028-11-13, 2028-11-14, 2028-11-16, 2028-11-17, 2028-11-21, 2028-11-22, 2028-11-24, 2028-11-27, 2028-12-01 | index_date just after a turn with nothing to settle; strike just after a turn with nothing to settle with a holiday that tells |

    @reading.idi-rounding.truncate
    Examples:
      | id        | index_date | index_value | month   | strike     | quantity | resulting_index_value | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-317 | 2028-02-21 | 42089.09    | 2028-03 | 42429.04   | 5000000  | 42429.04              | 2028-02-10: 4.39, 2028-02-11: 4.19, 2028-02-14: 3.59, 2028-02-15: 4.36, 2028-02-16: 4.16, 2028-02-17: 0.00, 2028-02-18 to 2028-02-25: 50, 2028-03-01 to 2028-03-08: 50, 2028-03-09: 3.64, 2028-03-13: 3.81 | 2028-02-10, 2028-02-11, 2028-02-14, 2028-02-15, 2028-02-16, 2028-02-17, 2028-02-18, 2028-02-24, 2028-02-25, 2028-03-01, 2028-03-02, 2028-03-03, 2028-03-06, 2028-03-07, 2028-03-09, 2028-03-13 | index_value just below a boundary of idi to 2 decimals; index_value below a boundary of idi to 2 decimals, by under 1e-3 of the last place |
      | 055-C-318 | 2028-11-23 | 1381978.56  | 2028-12 | 1387867.69 | 3734430  | 1387867.66            | 2031-11-27: 25.22, 2030-11-28: 25.22, 2030-11-25: 25.22, 2030-11-22: 25.22, 2030-11-18: 25.22, 2028-12-01: 24.39, 2028-11-30: 24.47, 2028-11-29: 23.58, 2028-11-28: 23.66, 2028-11-27: 23.74, 2028-11-23: 24.06, 2028-11-22: 24.14, 2028-11-21: 24.22, 2026-12-02: 25.22, 2026-11-30: 25.22, 2026-11-25: 25.22, 2026-11-24: 25.22, 2026-11-18: 25.22, 2025-11-13: 25.22 | 2028-11-10, 2028-11-13, 2028-11-14, 2028-11-16, 2028-11-17, 2028-11-21, 2028-11-22, 2028-11-24, 2028-11-27, 2028-12-01 | index_date just after a turn with nothing to settle; strike just after a turn with nothing to settle with a holiday that tells |

  @oc055.III.6.a @derived
  Scenario Outline: options.idi_exercise, from 055-C-319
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
      | 055-C-319 | 2027-12-31 | 1500753.27  | 2028-01 | 10000      | 3571588  | none        | 1500808.40            | 5324553391739.20 | 2028-01-07   | 2027-12-28: 0.90, 2027-12-29 to 2028-01-04: 0.93, 2028-01-06: 0.93 | 2027-12-28, 2028-01-02, 2028-01-03, 2028-01-04, 2028-01-06 | index_date on a day with no session; extraordinary_holidays with a weekend |
      | 055-C-320 | 2026-11-17 | 1632292.03  | 2026-12 | 1632292.03 | 3454450  | exercise    | 1634920.48            | 9079849102.50    | 2026-12-03   | 2026-11-13 to 2026-11-19: 0, 2026-11-23 to 2026-11-27: 0, 2026-11-30: 50, 2026-12-01 to 2026-12-03: 0 | 2026-11-26, 2026-11-27, 2026-11-30, 2026-12-01, 2026-11-26, 2026-11-27, 2026-11-30, 2026-12-01 | index_value equal to strike; beside 20 November after 2024 |
      | 055-C-321 | 2028-05-02 | 1632292.03  | 2028-05 | 1632292.02 | 3454450  | none        | 1632292.03            | 34544.50         | 2028-05-04   | none                           | 2028-01-14, 2028-01-18, 2028-01-20, 2028-01-24, 2028-01-26, 2028-01-28, 2028-02-01, 2028-02-03, 2028-02-07, 2028-02-09, 2028-02-11, 2028-02-15, 2028-02-17, 2028-02-21, 2028-02-23, 2028-02-25, 2028-03-02, 2028-03-06, 2028-03-08, 2028-05-03 | an ordinary holiday near with di_rates_pct left out; strike just before a turn with an answer with strike at its widest |
      | 055-C-322 | 2028-02-25 | 1796690.43  | 2028-03 | 1796690.44 | 1        | exercise    | 1797571.48            | 881.04           | 2028-03-03   | 2025-02-21: 13.15, 2026-02-20: 13.15, 2026-02-26: 13.15, 2028-02-22 to 2028-02-25: 13.15, 2028-03-01: 13.15, 2028-03-02: 12.65, 2030-02-28: 12.65, 2031-03-04: 13.15 | 2026-07-15, 2026-08-12, 2026-09-09, 2026-10-06, 2026-11-10, 2026-12-07, 2027-01-13, 2027-02-05, 2027-03-16, 2027-04-14, 2027-05-14, 2027-06-17, 2027-07-16, 2027-08-19, 2027-09-16, 2027-10-13, 2027-11-12, 2027-12-10, 2028-01-11, 2028-03-02 | just before Carnival           |
      | 055-C-323 | 2027-07-01 | 1990000.00  | 2027-07 | 533573.57  | 3571588  | exercise    | 1990000.00            | 5201755160270.84 | 2027-07-05   | none                           | 2027-03-18, 2027-03-22, 2027-03-24, 2027-03-29, 2027-03-31, 2027-04-02, 2027-04-06, 2027-04-08, 2027-04-12, 2027-04-14, 2027-04-16, 2027-04-20, 2027-04-23, 2027-04-27, 2027-04-29, 2027-05-03, 2027-05-05, 2027-05-07, 2027-05-11, 2027-07-02 | strike through a float; amount beyond 32 bits of cents with di_rates_pct left out |

    @reading.idi-rounding.b3
    Examples:
      | id        | index_date | index_value | month   | strike     | quantity | instruction | resulting_index_value | amount           | payment_date | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-324 | 2028-02-21 | 42089.09    | 2028-03 | 42429.04   | 5000000  | none        | 42429.05              | 50000.00         | 2028-03-10   | 2028-02-10: 4.39, 2028-02-11: 4.19, 2028-02-14: 3.59, 2028-02-15: 4.36, 2028-02-16: 4.16, 2028-02-17: 0.00, 2028-02-18 to 2028-02-25: 50, 2028-03-01 to 2028-03-08: 50, 2028-03-09: 3.64, 2028-03-13: 3.81 | 2028-02-10, 2028-02-11, 2028-02-14, 2028-02-15, 2028-02-16, 2028-02-17, 2028-02-18, 2028-02-24, 2028-02-25, 2028-03-01, 2028-03-02, 2028-03-03, 2028-03-06, 2028-03-07, 2028-03-09, 2028-03-13 | index_value just below a boundary of idi to 2 decimals; index_value below a boundary of idi to 2 decimals, by under 1e-3 of the last place |
      | 055-C-325 | 2027-09-24 | 1282263.13  | 2027-10 | 1283512.79 | 2930704  | exercise    | 1292620.46            | 26691884899.68   | 2027-10-05   | 2017-04-03 to 2024-09-20: 50, 2024-09-22: 50, 2025-09-22 to 2025-09-24: 50, 2025-10-01: 50, 2027-09-22 to 2027-09-24: 50, 2027-09-25: 50, 2027-09-26: 50, 2027-09-27 to 2027-10-01: 50, 2027-10-02: 50, 2027-10-03: 50, 2027-10-04 to 2027-10-05: 50, 2029-09-24: 50, 2029-09-27 to 2029-10-01: 50, 2029-10-04 to 2029-10-05: 50, 2030-10-05: 50 | 2001-02-14, 2027-10-01         | index_value through a float; di_rates_pct: the last of many rows tell |

    @reading.idi-rounding.carried
    Examples:
      | id        | index_date | index_value | month   | strike     | quantity | instruction | resulting_index_value | amount           | payment_date | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-326 | 2028-02-21 | 42089.09    | 2028-03 | 42429.04   | 5000000  | none        | 42429.06              | 100000.00        | 2028-03-10   | 2028-02-10: 4.39, 2028-02-11: 4.19, 2028-02-14: 3.59, 2028-02-15: 4.36, 2028-02-16: 4.16, 2028-02-17: 0.00, 2028-02-18 to 2028-02-25: 50, 2028-03-01 to 2028-03-08: 50, 2028-03-09: 3.64, 2028-03-13: 3.81 | 2028-02-10, 2028-02-11, 2028-02-14, 2028-02-15, 2028-02-16, 2028-02-17, 2028-02-18, 2028-02-24, 2028-02-25, 2028-03-01, 2028-03-02, 2028-03-03, 2028-03-06, 2028-03-07, 2028-03-09, 2028-03-13 | index_value just below a boundary of idi to 2 decimals; index_value below a boundary of idi to 2 decimals, by under 1e-3 of the last place |
      | 055-C-327 | 2028-11-23 | 1381978.56  | 2028-12 | 1387867.69 | 3734430  | none        | 1387867.70            | 37344.30         | 2028-12-05   | 2031-11-27: 25.22, 2030-11-28: 25.22, 2030-11-25: 25.22, 2030-11-22: 25.22, 2030-11-18: 25.22, 2028-12-01: 24.39, 2028-11-30: 24.47, 2028-11-29: 23.58, 2028-11-28: 23.66, 2028-11-27: 23.74, 2028-11-23: 24.06, 2028-11-22: 24.14, 2028-11-21: 24.22, 2026-12-02: 25.22, 2026-11-30: 25.22, 2026-11-25: 25.22, 2026-11-24: 25.22, 2026-11-18: 25.22, 2025-11-13: 25.22 | 2028-11-10, 2028-11-13, 2028-11-14, 2028-11-16, 2028-11-17, 2028-11-21, 2028-11-22, 2028-11-24, 2028-11-27, 2028-12-01 | index_date just after a turn with nothing to settle; strike just after a turn with nothing to settle with a holiday that tells |
      | 055-C-328 | 2027-09-24 | 1282263.13  | 2027-10 | 1283512.79 | 2930704  | exercise    | 1292620.47            | 26691914206.72   | 2027-10-05   | 2017-04-03 to 2024-09-20: 50, 2024-09-22: 50, 2025-09-22 to 2025-09-24: 50, 2025-10-01: 50, 2027-09-22 to 2027-09-24: 50, 2027-09-25: 50, 2027-09-26: 50, 2027-09-27 to 2027-10-01: 50, 2027-10-02: 50, 2027-10-03: 50, 2027-10-04 to 2027-10-05: 50, 2029-09-24: 50, 2029-09-27 to 2029-10-01: 50, 2029-10-04 to 2029-10-05: 50, 2030-10-05: 50 | 2001-02-14, 2027-10-01         | index_value through a float; di_rates_pct: the last of many rows tell |

    @reading.idi-rounding.half-up
    Examples:
      | id        | index_date | index_value | month   | strike     | quantity | instruction | resulting_index_value | amount           | payment_date | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-329 | 2028-02-21 | 42089.09    | 2028-03 | 42429.04   | 5000000  | none        | 42429.05              | 50000.00         | 2028-03-10   | 2028-02-10: 4.39, 2028-02-11: 4.19, 2028-02-14: 3.59, 2028-02-15: 4.36, 2028-02-16: 4.16, 2028-02-17: 0.00, 2028-02-18 to 2028-02-25: 50, 2028-03-01 to 2028-03-08: 50, 2028-03-09: 3.64, 2028-03-13: 3.81 | 2028-02-10, 2028-02-11, 2028-02-14, 2028-02-15, 2028-02-16, 2028-02-17, 2028-02-18, 2028-02-24, 2028-02-25, 2028-03-01, 2028-03-02, 2028-03-03, 2028-03-06, 2028-03-07, 2028-03-09, 2028-03-13 | index_value just below a boundary of idi to 2 decimals; index_value below a boundary of idi to 2 decimals, by under 1e-3 of the last place |
      | 055-C-330 | 2028-11-23 | 1381978.56  | 2028-12 | 1387867.69 | 3734430  | none        | 1387867.70            | 37344.30         | 2028-12-05   | 2031-11-27: 25.22, 2030-11-28: 25.22, 2030-11-25: 25.22, 2030-11-22: 25.22, 2030-11-18: 25.22, 2028-12-01: 24.39, 2028-11-30: 24.47, 2028-11-29: 23.58, 2028-11-28: 23.66, 2028-11-27: 23.74, 2028-11-23: 24.06, 2028-11-22: 24.14, 2028-11-21: 24.22, 2026-12-02: 25.22, 2026-11-30: 25.22, 2026-11-25: 25.22, 2026-11-24: 25.22, 2026-11-18: 25.22, 2025-11-13: 25.22 | 2028-11-10, 2028-11-13, 2028-11-14, 2028-11-16, 2028-11-17, 2028-11-21, 2028-11-22, 2028-11-24, 2028-11-27, 2028-12-01 | index_date just after a turn with nothing to settle; strike just after a turn with nothing to settle with a holiday that tells |
      | 055-C-331 | 2027-09-24 | 1282263.13  | 2027-10 | 1283512.79 | 2930704  | exercise    | 1292620.47            | 26691914206.72   | 2027-10-05   | 2017-04-03 to 2024-09-20: 50, 2024-09-22: 50, 2025-09-22 to 2025-09-24: 50, 2025-10-01: 50, 2027-09-22 to 2027-09-24: 50, 2027-09-25: 50, 2027-09-26: 50, 2027-09-27 to 2027-10-01: 50, 2027-10-02: 50, 2027-10-03: 50, 2027-10-04 to 2027-10-05: 50, 2029-09-24: 50, 2029-09-27 to 2029-10-01: 50, 2029-10-04 to 2029-10-05: 50, 2030-10-05: 50 | 2001-02-14, 2027-10-01         | index_value through a float; di_rates_pct: the last of many rows tell |

    @reading.idi-rounding.truncate
    Examples:
      | id        | index_date | index_value | month   | strike     | quantity | instruction | resulting_index_value | amount           | payment_date | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-332 | 2027-09-24 | 1282263.13  | 2027-10 | 1283512.79 | 2930704  | exercise    | 1292620.44            | 26691826285.60   | 2027-10-05   | 2017-04-03 to 2024-09-20: 50, 2024-09-22: 50, 2025-09-22 to 2025-09-24: 50, 2025-10-01: 50, 2027-09-22 to 2027-09-24: 50, 2027-09-25: 50, 2027-09-26: 50, 2027-09-27 to 2027-10-01: 50, 2027-10-02: 50, 2027-10-03: 50, 2027-10-04 to 2027-10-05: 50, 2029-09-24: 50, 2029-09-27 to 2029-10-01: 50, 2029-10-04 to 2029-10-05: 50, 2030-10-05: 50 | 2001-02-14, 2027-10-01         | index_value through a float; di_rates_pct: the last of many rows tell |

  @oc055.IV.6.c @derived
  Scenario Outline: options.idi_exercise, from 055-C-333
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
      | 055-C-333 | 2025-01 | 2024-12-23 | 1618580.07  | 1618580.07 | 1        | none        | 1618580.07            | 2024-12-24, 2024-12-24         | 2024-12-19 to 2024-12-23: 0.00, 2024-12-26 to 2024-12-31: 0.00, 2025-01-02: 0.00 | a holiday that tells on a day with no session; strike just before a turn with nothing to settle with strike at its widest |
      | 055-C-334 | 2028-05 | 2028-03-01 | 10000       | 2000000    | 415      | block       | 10000.00              | 2028-04-28, 2028-05-02, 2028-05-03, 2028-05-04, 2028-06-30, 2028-07-31, 2028-08-29, 2028-09-28, 2028-10-30, 2028-12-01, 2029-01-03, 2029-02-01, 2029-03-06, 2029-04-05, 2029-05-07, 2029-06-06, 2029-07-05, 2029-08-03, 2029-09-03, 2029-10-03 | 2028-02-24 to 2028-02-25: 0, 2028-03-01 to 2028-04-13: 0, 2028-04-17 to 2028-04-20: 0, 2028-04-24 to 2028-04-27: 0, 2028-05-04 to 2028-05-08: 0 | nothing to settle with instruction block with a holiday that tells |

    @reading.idi-rounding.b3
    Examples:
      | id        | month   | index_date | index_value | strike     | quantity | instruction | resulting_index_value | extraordinary_holidays         | di_rates_pct                   | catches                        |
      | 055-C-335 | 2026-01 | 2025-12-29 | 322383.63   | 322633.97  | 10       | exercise    | 322633.97             | 2026-01-06, 2026-01-02, 2025-12-30, 2025-12-26 | 2026-01-06: 10.26, 2026-01-05: 10.02, 2026-01-02: 10.75, 2025-12-31: 10.03, 2025-12-29: 10.52, 2025-12-24: 10.04 | nothing to settle with instruction exercise with a holiday that tells; index_date just before a turn with nothing to settle with a holiday that tells |

    @reading.idi-rounding.carried
    Examples:
      | id        | month   | index_date | index_value | strike     | quantity | instruction | resulting_index_value | extraordinary_holidays         | di_rates_pct                   | catches                        |
      | 055-C-336 | 2027-05 | 2027-04-23 | 1823631.38  | 1824412.91 | 4496441  | exercise    | 1824412.91            | 2027-04-22, 2027-04-27, 2027-04-28, 2027-04-29, 2027-04-30, 2027-05-03, 2027-05-04, 2027-05-05, 2027-05-07 | 2027-04-20: 2, 2027-04-22 to 2027-04-28: 2, 2027-04-29: 0.90, 2027-04-30 to 2027-05-05: 2 | di_rates_pct: a spike that tells; index_date just after a turn with an answer |
      | 055-C-337 | 2026-01 | 2025-12-29 | 322383.63   | 322633.97  | 10       | exercise    | 322633.97             | 2026-01-06, 2026-01-02, 2025-12-30, 2025-12-26 | 2026-01-06: 10.26, 2026-01-05: 10.02, 2026-01-02: 10.75, 2025-12-31: 10.03, 2025-12-29: 10.52, 2025-12-24: 10.04 | nothing to settle with instruction exercise with a holiday that tells; index_date just before a turn with nothing to settle with a holiday that tells |

    @reading.idi-rounding.half-up
    Examples:
      | id        | month   | index_date | index_value | strike     | quantity | instruction | resulting_index_value | extraordinary_holidays         | di_rates_pct                   | catches                        |
      | 055-C-338 | 2026-01 | 2025-12-29 | 322383.63   | 322633.97  | 10       | exercise    | 322633.97             | 2026-01-06, 2026-01-02, 2025-12-30, 2025-12-26 | 2026-01-06: 10.26, 2026-01-05: 10.02, 2026-01-02: 10.75, 2025-12-31: 10.03, 2025-12-29: 10.52, 2025-12-24: 10.04 | nothing to settle with instruction exercise with a holiday that tells; index_date just before a turn with nothing to settle with a holiday that tells |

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
      | 055-C-339 | 2028-03-01 | 1618580.07  | 2028-05 | 1618580.08 | 2006994  | none        | 1618580.07            | 20069.94         | 2028-05-08   | 2028-02-24 to 2028-02-25: 0, 2028-03-01 to 2028-04-13: 0, 2028-04-17 to 2028-04-20: 0, 2028-04-24 to 2028-04-27: 0, 2028-05-04 to 2028-05-08: 0 | 2028-04-28, 2028-05-02, 2028-05-03, 2028-05-04, 2028-06-30, 2028-07-31, 2028-08-29, 2028-09-28, 2028-10-30, 2028-12-01, 2029-01-03, 2029-02-01, 2029-03-06, 2029-04-05, 2029-05-07, 2029-06-06, 2029-07-05, 2029-08-03, 2029-09-03, 2029-10-03 | just after Carnival            |
      | 055-C-340 | 2028-11-01 | 10000       | 2028-11 | 2000000    | 415      | none        | 10000.00              | 825850000.00     | 2028-11-06   | 2028-10-31: 2.25, 2028-11-01: 10.65, 2028-11-03 to 2028-11-07: 10.90, 2028-11-09: 2.25 | 2028-10-31, 2028-11-02, 2028-11-03, 2028-11-07, 2028-11-09 | month late in its period; a closed day taken off twice |
      | 055-C-341 | 2025-12-29 | 14493.76    | 2026-01 | 2000000    | 38       | exercise    | 14505.01              | 75448809.62      | 2026-01-07   | 2026-01-06: 10.26, 2026-01-05: 10.02, 2026-01-02: 10.75, 2025-12-31: 10.03, 2025-12-29: 10.52, 2025-12-24: 10.04 | 2026-01-06, 2026-01-02, 2025-12-30, 2025-12-26 | payment_date moved by three closures to the day after the last; closures on either side of a day with no session |

    @reading.idi-rounding.b3
    Examples:
      | id        | index_date | index_value | month   | strike     | quantity | instruction | resulting_index_value | amount           | payment_date | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-342 | 2027-04-23 | 1823631.38  | 2027-05 | 1824412.91 | 4496441  | exercise    | 1824412.90            | 44964.41         | 2027-05-10   | 2027-04-20: 2, 2027-04-22 to 2027-04-28: 2, 2027-04-29: 0.90, 2027-04-30 to 2027-05-05: 2 | 2027-04-22, 2027-04-27, 2027-04-28, 2027-04-29, 2027-04-30, 2027-05-03, 2027-05-04, 2027-05-05, 2027-05-07 | di_rates_pct: a spike that tells; index_date just after a turn with an answer |
      | 055-C-343 | 2027-01-28 | 1367990.54  | 2027-02 | 1824412.94 | 4496441  | exercise    | 1368205.55            | 2051309612898.99 | 2027-02-15   | 2027-01-26 to 2027-02-02: 2, 2027-02-03: 0.90, 2027-02-04 to 2027-02-05: 2, 2027-02-10 to 2027-02-11: 2, 2027-02-12: 42.51 | 2027-01-26, 2027-01-29, 2027-02-01, 2027-02-02, 2027-02-03, 2027-02-04, 2027-02-05, 2027-02-10, 2027-02-12 | di_rates_pct large with di_rates_pct small; di_rates_pct small with di_rates_pct large |
      | 055-C-344 | 2026-03-23 | 14493.76    | 2026-04 | 2000000    | 38       | exercise    | 14575.41              | 75446134.42      | 2026-04-10   | 2026-03-23 to 2026-03-30: 26.61, 2026-03-31: 0.00, 2026-04-01 to 2026-04-02: 0, 2026-04-06: 0, 2026-04-07 to 2026-04-08: 0.02, 2026-04-09: 0 | 2026-03-20, 2026-03-24, 2026-03-25, 2026-03-26, 2026-03-27, 2026-03-30, 2026-03-31, 2026-04-01, 2026-04-06, 2026-04-07, 2026-04-08, 2026-04-09 | di_rates_pct: a zero that tells; index_value above a boundary of idi to 2 decimals, by under 1e-6 of the last place |

    @reading.idi-rounding.carried
    Examples:
      | id        | index_date | index_value | month   | strike     | quantity | instruction | resulting_index_value | amount           | payment_date | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-345 | 2027-01-28 | 1367990.54  | 2027-02 | 1824412.94 | 4496441  | exercise    | 1368205.56            | 2051309567934.58 | 2027-02-15   | 2027-01-26 to 2027-02-02: 2, 2027-02-03: 0.90, 2027-02-04 to 2027-02-05: 2, 2027-02-10 to 2027-02-11: 2, 2027-02-12: 42.51 | 2027-01-26, 2027-01-29, 2027-02-01, 2027-02-02, 2027-02-03, 2027-02-04, 2027-02-05, 2027-02-10, 2027-02-12 | di_rates_pct large with di_rates_pct small; di_rates_pct small with di_rates_pct large |
      | 055-C-346 | 2026-03-23 | 14493.76    | 2026-04 | 2000000    | 38       | exercise    | 14575.41              | 75446134.42      | 2026-04-10   | 2026-03-23 to 2026-03-30: 26.61, 2026-03-31: 0.00, 2026-04-01 to 2026-04-02: 0, 2026-04-06: 0, 2026-04-07 to 2026-04-08: 0.02, 2026-04-09: 0 | 2026-03-20, 2026-03-24, 2026-03-25, 2026-03-26, 2026-03-27, 2026-03-30, 2026-03-31, 2026-04-01, 2026-04-06, 2026-04-07, 2026-04-08, 2026-04-09 | di_rates_pct: a zero that tells; index_value above a boundary of idi to 2 decimals, by under 1e-6 of the last place |

    @reading.idi-rounding.half-up
    Examples:
      | id        | index_date | index_value | month   | strike     | quantity | instruction | resulting_index_value | amount           | payment_date | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-347 | 2027-04-23 | 1823631.38  | 2027-05 | 1824412.91 | 4496441  | exercise    | 1824412.90            | 44964.41         | 2027-05-10   | 2027-04-20: 2, 2027-04-22 to 2027-04-28: 2, 2027-04-29: 0.90, 2027-04-30 to 2027-05-05: 2 | 2027-04-22, 2027-04-27, 2027-04-28, 2027-04-29, 2027-04-30, 2027-05-03, 2027-05-04, 2027-05-05, 2027-05-07 | di_rates_pct: a spike that tells; index_date just after a turn with an answer |
      | 055-C-348 | 2027-01-28 | 1367990.54  | 2027-02 | 1824412.94 | 4496441  | exercise    | 1368205.55            | 2051309612898.99 | 2027-02-15   | 2027-01-26 to 2027-02-02: 2, 2027-02-03: 0.90, 2027-02-04 to 2027-02-05: 2, 2027-02-10 to 2027-02-11: 2, 2027-02-12: 42.51 | 2027-01-26, 2027-01-29, 2027-02-01, 2027-02-02, 2027-02-03, 2027-02-04, 2027-02-05, 2027-02-10, 2027-02-12 | di_rates_pct large with di_rates_pct small; di_rates_pct small with di_rates_pct large |
      | 055-C-349 | 2026-03-23 | 14493.76    | 2026-04 | 2000000    | 38       | exercise    | 14575.41              | 75446134.42      | 2026-04-10   | 2026-03-23 to 2026-03-30: 26.61, 2026-03-31: 0.00, 2026-04-01 to 2026-04-02: 0, 2026-04-06: 0, 2026-04-07 to 2026-04-08: 0.02, 2026-04-09: 0 | 2026-03-20, 2026-03-24, 2026-03-25, 2026-03-26, 2026-03-27, 2026-03-30, 2026-03-31, 2026-04-01, 2026-04-06, 2026-04-07, 2026-04-08, 2026-04-09 | di_rates_pct: a zero that tells; index_value above a boundary of idi to 2 decimals, by under 1e-6 of the last place |

    @reading.idi-rounding.truncate
    Examples:
      | id        | index_date | index_value | month   | strike     | quantity | instruction | resulting_index_value | amount           | payment_date | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-350 | 2027-04-23 | 1823631.38  | 2027-05 | 1824412.91 | 4496441  | exercise    | 1824412.88            | 134893.23        | 2027-05-10   | 2027-04-20: 2, 2027-04-22 to 2027-04-28: 2, 2027-04-29: 0.90, 2027-04-30 to 2027-05-05: 2 | 2027-04-22, 2027-04-27, 2027-04-28, 2027-04-29, 2027-04-30, 2027-05-03, 2027-05-04, 2027-05-05, 2027-05-07 | di_rates_pct: a spike that tells; index_date just after a turn with an answer |
      | 055-C-351 | 2025-12-29 | 322383.63   | 2026-01 | 322633.97  | 10       | exercise    | 322633.96             | 0.10             | 2026-01-07   | 2026-01-06: 10.26, 2026-01-05: 10.02, 2026-01-02: 10.75, 2025-12-31: 10.03, 2025-12-29: 10.52, 2025-12-24: 10.04 | 2026-01-06, 2026-01-02, 2025-12-30, 2025-12-26 | nothing to settle with instruction exercise with a holiday that tells; index_date just before a turn with nothing to settle with a holiday that tells |
      | 055-C-352 | 2027-01-28 | 1367990.54  | 2027-02 | 1824412.94 | 4496441  | exercise    | 1368205.55            | 2051309612898.99 | 2027-02-15   | 2027-01-26 to 2027-02-02: 2, 2027-02-03: 0.90, 2027-02-04 to 2027-02-05: 2, 2027-02-10 to 2027-02-11: 2, 2027-02-12: 42.51 | 2027-01-26, 2027-01-29, 2027-02-01, 2027-02-02, 2027-02-03, 2027-02-04, 2027-02-05, 2027-02-10, 2027-02-12 | di_rates_pct large with di_rates_pct small; di_rates_pct small with di_rates_pct large |
      | 055-C-353 | 2026-03-23 | 14493.76    | 2026-04 | 2000000    | 38       | exercise    | 14575.38              | 75446135.56      | 2026-04-10   | 2026-03-23 to 2026-03-30: 26.61, 2026-03-31: 0.00, 2026-04-01 to 2026-04-02: 0, 2026-04-06: 0, 2026-04-07 to 2026-04-08: 0.02, 2026-04-09: 0 | 2026-03-20, 2026-03-24, 2026-03-25, 2026-03-26, 2026-03-27, 2026-03-30, 2026-03-31, 2026-04-01, 2026-04-06, 2026-04-07, 2026-04-08, 2026-04-09 | di_rates_pct: a zero that tells; index_value above a boundary of idi to 2 decimals, by under 1e-6 of the last place |

  @oc055.VI.5.a @derived
  Scenario Outline: options.di1_exercise, from 055-C-354
    Given the contract is D16-put
    And the contract month is 2028-11
    And the underlying month is 2030-06
    And the date is 2028-11-03
    And the strike rate is 1.816%
    And the quantity is 5000000
    And the holder's instruction is exercise
    And the extraordinary holidays are 2001-02-14, 2028-10-30, 2028-10-31, 2028-11-01, 2028-11-06, 2029-04-13, 2029-05-04, 2030-01-24, 2030-05-31, 2030-06-03
    And the DI rates are 2030-06-03: 5.979877, 2030-01-24: 0.22, 2030-05-31: 0.96, 2028-10-31: 6.449877
    When the options on DI1 come up for exercise
    Then the options are exercised
    And the underlying month is 2030-06
    And the quantity is 5000000
    And the holder's side is sell
    And the holder's side in PU is buy
    And the PU is 97280.95
    And the payment date is 2028-11-07

    Examples:
      | id        | catches                        |
      | 055-C-354 | month late in its period; quantity at its most, with an answer |

  @oc055.VI.4 @derived
  Scenario Outline: options.di1_exercise, from 055-C-355
    Given the contract is D16-put
    And the contract month is 2028-12
    And the underlying month is 2030-06
    And the date is 2028-11-03
    And the strike rate is 1.816%
    And the quantity is 5000000
    And the holder's instruction is exercise
    And the extraordinary holidays are 2001-02-14, 2028-10-30, 2028-10-31, 2028-11-01, 2028-11-06, 2029-04-13, 2029-05-04, 2030-01-24, 2030-05-31, 2030-06-03
    And the DI rates are 2030-06-03: 5.979877, 2030-01-24: 0.22, 2030-05-31: 0.96, 2028-10-31: 6.449877
    When the options on DI1 come up for exercise
    Then it is refused

    Examples:
      | id        | catches       |
      | 055-C-355 | month ignored |

  @oc055.VI.5.a @derived
  Scenario Outline: options.di1_exercise, from 055-C-356
    Given the contract is D11-put
    And the contract month is 2026-01
    And the date is 2026-01-02
    And the strike rate is 33.952%
    And the quantity is 1366634
    And the holder's instruction is exercise
    And the DI rates are 2026-01-05 to 2026-01-06: 8.577140, 2026-01-07 to 2026-01-08: 30.010525
    And the extraordinary holidays are 2026-01-05, 2026-01-06, 2026-01-07, 2026-01-08, 2026-01-09, 2026-01-05, 2026-01-06, 2026-01-07, 2026-01-08, 2026-01-09
    When the options on DI1 come up for exercise
    Then the options are exercised
    And the underlying month is 2026-04
    And the quantity is 1366634
    And the holder's side is sell
    And the holder's side in PU is buy
    And the PU is 93710.68
    And the payment date is 2026-01-12

    Examples:
      | id        | catches                        |
      | 055-C-356 | a repeated holiday that tells; a holiday that tells, named again further on |

  @oc055.VI.3 @derived
  Scenario Outline: options.di1_exercise, from 055-C-357
    Given the contract is D11-put
    And the contract month is 2026-01
    And the date is 2025-12-30
    And the strike rate is 33.952%
    And the quantity is 1366634
    And the holder's instruction is exercise
    And the DI rates are 2026-01-05 to 2026-01-06: 8.577140, 2026-01-07 to 2026-01-08: 30.010525
    And the extraordinary holidays are 2026-01-05, 2026-01-06, 2026-01-07, 2026-01-08, 2026-01-09, 2026-01-05, 2026-01-06, 2026-01-07, 2026-01-08, 2026-01-09
    When the options on DI1 come up for exercise
    Then it is refused

    Examples:
      | id        | catches      |
      | 055-C-357 | date ignored |

  @oc055.V.5.a @derived
  Scenario Outline: options.di1_exercise, from 055-C-358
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
      | 055-C-358 | D18-call | 2028-03 | 2028-05          | 2028-03-03 | 50.819     | 1593389  | 2028-05                    | 1593389            | 95225.93   | 0                 | 2028-03-06   | 2028-02-25, 2028-02-28, 2028-03-01, 2028-03-02, 2028-03-07, 2028-03-08, 2028-04-14, 2028-04-19, 2028-04-20, 2028-04-24, 2028-04-25, 2028-04-26, 2028-04-27, 2028-04-28 | none                           | the first of two twins         |
      | 055-C-359 | D18-call | 2028-03 | 2028-05          | 2028-03-03 | 51.819     | 1593389  | 2028-05                    | 1593389            | 95151.04   | 0                 | 2028-03-06   | 2028-02-25, 2028-02-28, 2028-03-01, 2028-03-02, 2028-03-07, 2028-03-08, 2028-04-14, 2028-04-19, 2028-04-20, 2028-04-24, 2028-04-25, 2028-04-26, 2028-04-27, 2028-04-28 | none                           | strike_pct ignored             |
      | 055-C-360 | D18-call | 2028-03 | 2028-05          | 2028-03-03 | 51.819     | 1        | 2028-05                    | 1                  | 95151.04   | 0                 | 2028-03-06   | 2028-02-25, 2028-02-28, 2028-03-01, 2028-03-02, 2028-03-07, 2028-03-08, 2028-04-14, 2028-04-19, 2028-04-20, 2028-04-24, 2028-04-25, 2028-04-26, 2028-04-27, 2028-04-28 | none                           | quantity ignored               |
      | 055-C-361 | D18-call | 2028-03 | 2028-05          | 2028-03-03 | 51.819     | 1        | 2028-05                    | 1                  | 94993.53   | 0                 | 2028-03-06   | 2028-02-25, 2028-02-28, 2028-03-01, 2028-03-02, 2028-03-07, 2028-03-08, 2028-04-14, 2028-04-19, 2028-04-20, 2028-04-24, 2028-04-25, 2028-04-26, 2028-04-27 | none                           | extraordinary_holidays ignored |
      | 055-C-362 | D18-call | 2028-03 | 2028-08          | 2028-03-03 | 51.819     | 1        | 2028-08                    | 1                  | 85436.40   | 0                 | 2028-03-06   | 2028-02-25, 2028-02-28, 2028-03-01, 2028-03-02, 2028-03-07, 2028-03-08, 2028-04-14, 2028-04-19, 2028-04-20, 2028-04-24, 2028-04-25, 2028-04-26, 2028-04-27 | none                           | underlying_month ignored       |

    @reading.di1-option-holiday-days.exercise
    Examples:
      | id        | contract | month   | underlying_month | date       | strike_pct | quantity | resulting_underlying_month | resulting_quantity | unit_price | unit_price_within | payment_date | extraordinary_holidays         | di_rates_pct                   | catches                        |
      | 055-C-363 | D13-call | 2025-01 | none             | 2025-01-03 | 50.677     | 84295    | 2026-01                    | 84295              | 66475.24   | 0.02              | 2025-01-06   | 2025-01-02                     | 2025-01-02: 0.020030, 2026-01-01: 0.020030, 2026-01-02: 50, 2026-01-03: 0.020030, 2026-01-06: 0.020030 | di_rates_pct large with di_rates_pct small; di_rates_pct small with di_rates_pct large |

    @reading.di1-option-holiday-days.original
    Examples:
      | id        | contract | month   | underlying_month | date       | strike_pct | quantity | resulting_underlying_month | resulting_quantity | unit_price | unit_price_within | payment_date | extraordinary_holidays         | di_rates_pct                   | catches                        |
      | 055-C-364 | D13-call | 2025-01 | none             | 2025-01-03 | 50.677     | 84295    | 2026-01                    | 84295              | 66367.18   | 0.02              | 2025-01-06   | 2025-01-02                     | 2025-01-02: 0.020030, 2026-01-01: 0.020030, 2026-01-02: 50, 2026-01-03: 0.020030, 2026-01-06: 0.020030 | di_rates_pct large with di_rates_pct small; di_rates_pct small with di_rates_pct large |

    @reading.di1-option-holiday-days.exercise
    Examples:
      | id        | contract | month   | underlying_month | date       | strike_pct | quantity | resulting_underlying_month | resulting_quantity | unit_price | unit_price_within | payment_date | extraordinary_holidays         | di_rates_pct                   | catches                        |
      | 055-C-365 | D13-call | 2025-01 | none             | 2025-01-03 | 50.677     | 84295    | 2026-01                    | 84295              | 66477.15   | 0.02              | 2025-01-06   | 2025-01-02                     | 2025-01-02: 0.745891, 2026-01-01: 1.065891, 2026-01-02: 1.375891, 2026-01-03: 0.715891, 2026-01-06: 0.675891 | di_rates_pct ignored           |

    @reading.di1-option-holiday-days.original
    Examples:
      | id        | contract | month   | underlying_month | date       | strike_pct | quantity | resulting_underlying_month | resulting_quantity | unit_price | unit_price_within | payment_date | extraordinary_holidays         | di_rates_pct                   | catches                        |
      | 055-C-366 | D13-call | 2025-01 | none             | 2025-01-03 | 50.677     | 84295    | 2026-01                    | 84295              | 66369.09   | 0.02              | 2025-01-06   | 2025-01-02                     | 2025-01-02: 0.745891, 2026-01-01: 1.065891, 2026-01-02: 1.375891, 2026-01-03: 0.715891, 2026-01-06: 0.675891 | di_rates_pct ignored           |

  @oc055.V.3 @derived
  Scenario Outline: options.di1_exercise, from 055-C-367
    Given the contract is D13-call
    And the contract month is 2025-01
    And the date is 2025-01-03
    And the strike rate is 50.677%
    And the quantity is 84295
    And the holder's instruction is block
    And the DI rates are 2025-01-02: 0.745891, 2026-01-01: 1.065891, 2026-01-02: 1.375891, 2026-01-03: 0.715891, 2026-01-06: 0.675891
    And the extraordinary holidays are 2025-01-02
    When the options on DI1 come up for exercise
    Then the options are not exercised

    Examples:
      | id        | catches             |
      | 055-C-367 | instruction ignored |

  @oc055.VI.5.a @derived
  Scenario Outline: options.di1_exercise, from 055-C-368
    Given the contract is D13-put
    And the contract month is 2026-07
    And the date is 2026-07-01
    And the strike rate is 0.25%
    And the quantity is 208
    And the holder's instruction is exercise
    And the DI rates are 2024-06-28: 50, 2027-06-29 to 2027-07-02: 50, 2027-07-03: 50, 2027-07-04: 50, 2027-07-05: 50, 2030-07-05: 50
    And the extraordinary holidays are 2027-06-29, 2027-06-30, 2027-07-01, 2027-07-02, 2027-07-02, 2027-07-05
    When the options on DI1 come up for exercise
    Then the options are exercised
    And the underlying month is 2027-07
    And the quantity is 208
    And the holder's side is sell
    And the holder's side in PU is buy
    And the PU is 99754.58
    And the payment date is 2026-07-02

    Examples:
      | id        | catches                |
      | 055-C-368 | the first of two twins |

  @oc055.V.5.a @derived
  Scenario Outline: options.di1_exercise, from 055-C-369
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
      | 055-C-369 | D13-call | 2026-07 | 2026-07-01 | 0.25       | 208      | none             | 2027-07                    | 208                | 99754.58   | 2026-07-02   | 2024-06-28: 50, 2027-06-29 to 2027-07-02: 50, 2027-07-03: 50, 2027-07-04: 50, 2027-07-05: 50, 2030-07-05: 50 | 2027-06-29, 2027-06-30, 2027-07-01, 2027-07-02, 2027-07-02, 2027-07-05 | contract ignored               |
      | 055-C-370 | D13-call | 2027-04 | 2027-04-01 | 9.920      | 3220855  | none             | 2028-04                    | 3220855            | 91557.59   | 2027-04-02   | 2031-04-04: 3.58, 2028-04-04: 3.58, 2028-03-31: 3.58, 2030-04-04: 3.58, 2028-04-02: 3.58, 2030-03-28: 3.58, 2028-04-01: 7.88, 2025-03-28: 3.58 | 2028-04-04, 2028-03-31, 2028-03-29, 2028-02-02, 2028-01-31, 2028-01-27, 2028-01-25, 2028-01-21, 2028-01-19, 2028-01-17, 2028-01-13, 2028-01-11, 2028-01-07, 2028-01-05, 2028-01-03, 2027-12-30, 2027-12-28, 2027-12-24, 2027-12-22, 2027-12-20 | the last of many holidays tells; the first of many holidays tells |
      | 055-C-371 | D16-call | 2027-09 | 2027-09-03 | 12.179     | 97       | 2032-05          | 2032-05                    | 97                 | 58891.19   | 2027-09-08   | 2027-08-31: 0.00, 2032-04-27 to 2032-04-29: 0 | 2027-08-30, 2027-08-31, 2027-09-01, 2027-09-02, 2027-09-06, 2032-04-27, 2032-04-28, 2032-04-29 | di_rates_pct at its least; di_rates_pct at its least, with an answer |

  @oc055.VI.5.a @derived
  Scenario Outline: options.di1_exercise, from 055-C-372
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
      | 055-C-372 | D19-put  | 2026-06 | 2031-10          | 2026-06-01 | 60         | 1870124  | 2031-10                    | 1870124            | 8338.35    | 0                 | 2026-06-03   | 2026-06-02: 40.00              | 2026-06-02, 2028-09-14, 2028-09-15, 2030-10-25 | strike_pct at its most; strike_pct at its most, with an answer |
      | 055-C-373 | D11-put  | 2026-04 | none             | 2026-04-02 | 3.723      | 1366634  | 2026-07                    | 1366634            | 99205.37   | 0                 | 2026-04-07   | none                           | 2026-03-30, 2026-03-31, 2026-04-01, 2026-04-03, 2026-04-05, 2026-04-06, 2026-04-08, 2026-06-18, 2026-06-22, 2026-06-30 | a closed day taken off twice; strike_pct small with di_rates_pct left out |
      | 055-C-374 | D16-put  | 2027-02 | 2028-06          | 2027-02-03 | 8.078      | 522827   | 2028-06                    | 522827             | 90299.70   | 0                 | 2027-02-05   | none                           | 2027-02-04, 2027-02-02, 2027-02-01 | just before Carnival; strike_pct through a float |
      | 055-C-375 | D14-put  | 2027-07 | 2029-04          | 2027-07-07 | 16.049     | 1        | 2029-04                    | 1                  | 77570.96   | 0                 | 2027-07-08   | none                           | 2029-04-05, 2027-08-12, 2027-07-06, 2027-07-01, 2027-06-28, 2029-04-03, 2027-07-14, 2027-07-05, 2027-06-30, 2029-04-02, 2027-07-13, 2027-07-02, 2027-06-29 | clause *.4.a with di_rates_pct left out |
      | 055-C-376 | D11-put  | 2026-04 | none             | 2026-04-07 | 34.314     | 1366634  | 2026-07                    | 1366634            | 93874.03   | 0                 | 2026-04-09   | none                           | 2026-03-30, 2026-03-31, 2026-04-01, 2026-04-02, 2026-04-03, 2026-04-05, 2026-04-06, 2026-04-08, 2026-04-10, 2026-06-18, 2026-06-30, 2079-06-14 | a closed day taken off twice   |
      | 055-C-377 | D11-put  | 2027-01 | none             | 2027-01-04 | 33.952     | 1366634  | 2027-04                    | 1366634            | 93385.14   | 0                 | 2027-01-05   | 2026-12-23: 10.852912, 2026-12-28: 10.822912 | 2026-12-23, 2026-12-28, 2027-03-31, 2027-04-01 | di_rates_pct ending in the year before |
      | 055-C-378 | D16-put  | 2026-09 | 2032-09          | 2026-09-01 | 40.099     | 130      | 2032-09                    | 130                | 13474.88   | 0                 | 2026-09-02   | 2029-09-10: 0.79, 2032-08-25: 4.74, 2032-08-27 to 2032-09-03: 4.74 | 2029-09-10, 2032-08-25, 2032-08-27, 2032-08-30, 2032-08-31, 2032-09-01, 2032-09-02, 2032-09-03 | unit_price below a boundary of discounted to 2 decimals, by under 1e-5 of the last place |

    @reading.di1-option-holiday-days.exercise
    Examples:
      | id        | contract | month   | underlying_month | date       | strike_pct | quantity | resulting_underlying_month | resulting_quantity | unit_price | unit_price_within | payment_date | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-379 | D13-put  | 2025-07 | none             | 2025-07-10 | 0.356      | 284      | 2026-07                    | 284                | 100182.87  | 0.08              | 2025-07-11   | 2025-07-23: 11.261495, 2025-07-07: 32.117966, 2025-07-02: 11.261495, 2025-07-09: 32.117966, 2025-07-04: 11.261495, 2025-07-01: 0, 2025-07-08: 32.117966, 2025-07-03: 32.117966, 2025-06-27: 11.261495 | 2025-07-23, 2025-07-07, 2025-07-02, 2025-07-09, 2025-07-04, 2025-07-01, 2025-07-08, 2025-07-03, 2025-06-27 | di_rates_pct: a zero that tells; di_rates_pct: a spike that tells |

    @reading.di1-option-holiday-days.original
    Examples:
      | id        | contract | month   | underlying_month | date       | strike_pct | quantity | resulting_underlying_month | resulting_quantity | unit_price | unit_price_within | payment_date | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-380 | D13-put  | 2025-07 | none             | 2025-07-10 | 0.356      | 284      | 2026-07                    | 284                | 100172.99  | 0.08              | 2025-07-11   | 2025-07-23: 11.261495, 2025-07-07: 32.117966, 2025-07-02: 11.261495, 2025-07-09: 32.117966, 2025-07-04: 11.261495, 2025-07-01: 0, 2025-07-08: 32.117966, 2025-07-03: 32.117966, 2025-06-27: 11.261495 | 2025-07-23, 2025-07-07, 2025-07-02, 2025-07-09, 2025-07-04, 2025-07-01, 2025-07-08, 2025-07-03, 2025-06-27 | di_rates_pct: a zero that tells; di_rates_pct: a spike that tells |

  @oc055.VII.7.a @derived
  Scenario Outline: options.copom_exercise, from 055-C-381
    Given the meeting is to end on <meeting_end>
    And the decision date is <decision_date>
    And the extraordinary holidays are <extraordinary_holidays>
    And the option is on a change of <change_pct> points
    And the quantity is <quantity>
    And the Selic target before the meeting is <target_before_pct>%
    And the Selic target announced is <target_after_pct>%
    And the announced range goes up to <target_after_high_pct>%
    And the decision time is <decision_time>
    When the Copom options expire
    Then the strike is <strike>
    And the fixing value is <fixing_value>
    And the options are exercised
    And the amount is <amount>
    And the payment date is <payment_date>

    Examples:
      | id        | meeting_end | decision_date | change_pct | quantity | target_before_pct | target_after_pct | target_after_high_pct | decision_time | strike | fixing_value | amount         | payment_date | catches                      | extraordinary_holidays         |
      | 055-C-381 | 2024-05-03  | 2024-04-30    | 1.25       | 5000000  | 28.012            | 29.262           | 29.76200              | 12:00         | 101.25 | 101.250      | 50000000000.00 | 2024-05-08   | the first of two twins       | 2024-04-29, 2024-05-01, 2024-05-02, 2024-05-03, 2024-05-05, 2024-05-06, 2024-04-29, 2024-05-01, 2024-05-02, 2024-05-03, 2024-05-05, 2024-05-06 |
      | 055-C-382 | 2024-05-03  | 2024-04-30    | 1.25       | 1037762  | 28.012            | 29.262           | 29.76200              | 12:00         | 101.25 | 101.250      | 10377620000.00 | 2024-05-08   | quantity ignored             | 2024-04-29, 2024-05-01, 2024-05-02, 2024-05-03, 2024-05-05, 2024-05-06, 2024-04-29, 2024-05-01, 2024-05-02, 2024-05-03, 2024-05-05, 2024-05-06 |
      | 055-C-383 | 2024-05-23  | 2024-05-31    | -3         | 100000   | 45                | 42.00            | none                  | 19:00         | 97     | 97.00        | 1000000000.00  | 2024-06-03   | a closed day taken off twice | 2024-05-24, 2024-05-27, 2024-05-28, 2024-05-29, 2024-05-30 |

  @oc055.VII.6.1 @derived
  Scenario Outline: options.copom_exercise, from 055-C-384
    Given the meeting is to end on 2024-05-27
    And the decision date is 2024-05-31
    And the decision time is 19:00
    And the option is on a change of -3 points
    And the quantity is 100000
    And the Selic target before the meeting is 45%
    And the Selic target announced is 42.00%
    And the extraordinary holidays are 2024-05-24, 2024-05-27, 2024-05-28, 2024-05-29, 2024-05-30
    When the Copom options expire
    Then the strike is 97
    And the fixing value is 97.00
    And the options are exercised
    And the amount is 1000000000.00
    And the payment date is <payment_date>

    @reading.copom-postponed-expiry.next-session
    Examples:
      | id        | payment_date | catches             |
      | 055-C-384 | 2024-06-04   | meeting_end ignored |

    @reading.copom-postponed-expiry.publication-day
    Examples:
      | id        | payment_date | catches             |
      | 055-C-385 | 2024-06-03   | meeting_end ignored |

  @oc055.VII.7.a @derived
  Scenario Outline: options.copom_exercise, from 055-C-386
    Given the meeting is to end on <meeting_end>
    And the decision time is <decision_time>
    And the option is on a change of <change_pct> points
    And the quantity is <quantity>
    And the Selic target before the meeting is <target_before_pct>%
    And the Selic target announced is <target_after_pct>%
    And the extraordinary holidays are <extraordinary_holidays>
    And the decision date is <decision_date>
    And the announced range goes up to <target_after_high_pct>%
    And the meeting is cancelled on <cancelled_on>
    When the Copom options expire
    Then the strike is <strike>
    And the fixing value is <fixing_value>
    And the options are exercised
    And the amount is <amount>
    And the payment date is <payment_date>

    Examples:
      | id        | meeting_end | decision_time | change_pct | quantity | target_before_pct | target_after_pct | decision_date | target_after_high_pct | cancelled_on | strike  | fixing_value | amount         | payment_date | extraordinary_holidays         | catches                        |
      | 055-C-386 | 2024-05-27  | 19:00         | -3         | 100000   | 45                | 42.00            | none          | none                  | none         | 97      | 97.00        | 1000000000.00  | 2024-06-03   | 2024-05-24, 2024-05-27, 2024-05-28, 2024-05-29, 2024-05-30 | decision_date ignored; change_pct large with decision_date left out |
      | 055-C-387 | 2024-06-24  | 09:55         | -0.30      | 3611233  | 3.079             | 2.779            | 2024-06-25    | 3.779                 | none         | 99.70   | 99.700       | 36112330000.00 | 2024-07-05   | 2024-06-26, 2024-06-27, 2024-06-28, 2024-07-01, 2024-07-02, 2024-07-03, 2024-07-04 | decision_time late in an hour of one digit |
      | 055-C-388 | 2024-06-24  | 23:00         | -0.30      | 3611233  | 3.079             | 2.779            | 2024-06-25    | 3.779                 | none         | 99.70   | 99.700       | 36112330000.00 | 2024-07-08   | 2024-06-26, 2024-06-27, 2024-06-28, 2024-07-01, 2024-07-02, 2024-07-03, 2024-07-04 | decision_time ignored; decision_time that tells with change_pct negative |
      | 055-C-389 | 2024-05-28  | none          | 0.000      | 4270580  | 3.029             | none             | none          | none                  | 2024-05-27   | 100.000 | 100          | 42705800000.00 | 2024-06-10   | 2024-06-06, 2024-06-03, 2024-05-29, 2024-05-23, 2024-06-05, 2024-05-31, 2024-05-28, 2024-06-04, 2024-05-30, 2024-05-24 | a closed day taken off twice; a holiday just before cancelled_on |

  @oc055.VII.4 @derived
  Scenario Outline: options.copom_exercise, from 055-C-390
    Given the meeting is to end on 2024-05-28
    And the meeting is cancelled on 2024-05-20
    And the option is on a change of 0.000 points
    And the quantity is 4270580
    And the extraordinary holidays are 2024-06-06, 2024-06-03, 2024-05-29, 2024-05-23, 2024-06-05, 2024-05-31, 2024-05-28, 2024-06-04, 2024-05-30, 2024-05-24
    And the Selic target before the meeting is 3.029%
    When the Copom options expire
    Then the strike is 100.000
    And the fixing value is 100
    And the options are exercised
    And the amount is 42705800000.00
    And the payment date is 2024-05-22

    Examples:
      | id        | catches              |
      | 055-C-390 | cancelled_on ignored |

  @oc055.VII.7.a @derived
  Scenario Outline: options.copom_exercise, from 055-C-391
    Given the meeting is to end on 2024-11-14
    And the decision date is 2024-11-13
    And the decision time is 19:01
    And the option is on a change of -2.40 points
    And the quantity is 297
    And the Selic target before the meeting is 3%
    And the Selic target announced is 0.60%
    And the extraordinary holidays are 2024-11-22, 2024-11-18, 2001-02-14, 2024-11-21, 2024-11-14
    And the announced range goes up to 1.10%
    When the Copom options expire
    Then the strike is 97.60
    And the fixing value is 97.60
    And the options are exercised
    And the amount is 2970000.00
    And the payment date is 2024-11-25

    Examples:
      | id        | catches                |
      | 055-C-391 | the first of two twins |

  @oc055.VII.4 @derived
  Scenario Outline: options.copom_exercise, from 055-C-392
    Given the meeting is to end on 2024-11-14
    And the decision date is 2024-11-13
    And the decision time is 19:01
    And the option is on a change of -2.40 points
    And the quantity is 297
    And the Selic target before the meeting is 3.5%
    And the Selic target announced is 0.60%
    And the extraordinary holidays are 2024-11-22, 2024-11-18, 2001-02-14, 2024-11-21, 2024-11-14
    And the announced range goes up to 1.10%
    When the Copom options expire
    Then the strike is 97.60
    And the fixing value is 97.100
    And the options are not exercised
    And the amount is 0

    Examples:
      | id        | catches                        |
      | 055-C-392 | target_before_pct ignored; target_after_pct just before a turn with nothing to settle with decision_date given |

  @oc055.VII.7.a @derived
  Scenario Outline: options.copom_exercise, from 055-C-393
    Given the meeting is to end on 2024-11-14
    And the decision date is 2024-11-13
    And the decision time is 19:01
    And the option is on a change of -2.40 points
    And the quantity is 297
    And the Selic target before the meeting is 3.5%
    And the Selic target announced is 1.10%
    And the extraordinary holidays are 2024-11-22, 2024-11-18, 2001-02-14, 2024-11-21, 2024-11-14
    And the announced range goes up to 1.10%
    When the Copom options expire
    Then the strike is 97.60
    And the fixing value is 97.600
    And the options are exercised
    And the amount is 2970000.00
    And the payment date is 2024-11-25

    Examples:
      | id        | catches                  |
      | 055-C-393 | target_after_pct ignored |

  @oc055.VII.4 @derived
  Scenario Outline: options.copom_exercise, from 055-C-394
    Given the meeting is to end on <meeting_end>
    And the meeting is cancelled on <cancelled_on>
    And the option is on a change of <change_pct> points
    And the quantity is <quantity>
    And the extraordinary holidays are <extraordinary_holidays>
    And the Selic target before the meeting is <target_before_pct>%
    And the decision date is <decision_date>
    And the decision time is <decision_time>
    And the Selic target announced is <target_after_pct>%
    When the Copom options expire
    Then the strike is <strike>
    And the fixing value is <fixing_value>
    And the options are exercised
    And the amount is <amount>
    And the payment date is <payment_date>

    Examples:
      | id        | meeting_end | cancelled_on | change_pct | quantity | extraordinary_holidays | target_before_pct | decision_date | decision_time | target_after_pct | strike  | fixing_value | amount        | payment_date | catches                        |
      | 055-C-394 | 2024-07-09  | 2024-07-08   | 0.000      | 900000   | 2024-07-02             | 37.228            | none          | none          | none             | 100.000 | 100          | 9000000000.00 | 2024-07-10   | target_before_pct large with cancelled_on given; target_before_pct large with target_after_pct left out |
      | 055-C-395 | 2024-11-18  | none         | -3         | 100000   | 2024-11-17, 2024-11-12 | 45                | 2024-11-14    | 18:30         | 42.00            | 97      | 97.00        | 1000000000.00 | 2024-11-19   | clause *.6.4 with target_after_high_pct left out |

  @oc055.VII.4 @derived
  Scenario Outline: options.copom_exercise, from 055-C-396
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
      | 055-C-396 | 2024-06-03  | 2024-05-31    | 18:30         | -3.00      | 3487261  | 10.001            | 7.00             | none                  | none         | 97.00   | 96.99900     | 2024-05-30                     | target_before_pct just after a turn with nothing to settle with target_before_pct at its widest |
      | 055-C-397 | 2024-07-01  | 2024-06-28    | 19:01         | 1.249      | 5000000  | 28.0120           | 29.262           | 29.76200              | none         | 101.249 | 101.2500000  | 2024-07-01, 2024-07-02         | change_pct just before a turn with nothing to settle with decision_date given; change_pct just before a turn with nothing to settle with change_pct at its widest |
      | 055-C-398 | 2024-08-30  | 2024-09-02    | 00:46         | 2.00       | 116      | 10                | 13.00            | none                  | none         | 102.00  | 103.00       | 2024-08-28, 2024-08-29, 2024-08-30, 2024-09-03, 2024-09-04, 2024-09-05, 2024-09-09, 2024-09-10 | target_after_pct just after a turn with nothing to settle; target_after_pct just after a turn with nothing to settle with decision_date given |
      | 055-C-399 | 2024-07-09  | none          | none          | 2.046      | 852417   | 45                | none             | none                  | 2024-07-08   | 102.046 | 100          | 2024-07-03, 2024-07-03         | change_pct through a float     |
      | 055-C-400 | 2024-11-18  | 2024-11-14    | 18:30         | -2.399     | 297      | 3                 | 0.60             | none                  | none         | 97.601  | 97.60        | 2024-11-12, 2024-11-17         | change_pct just after a turn with nothing to settle with change_pct at its widest |
      | 055-C-401 | 2024-05-03  | 2024-04-30    | none          | 3          | 5000000  | 8.014             | 8.164            | 8.664                 | none         | 103     | 100.150      | 2024-04-29, 2024-05-01, 2024-05-02, 2024-05-03, 2024-05-05, 2024-05-06 | target_before_pct through a float |

  @oc055.VII.7.a @derived
  Scenario Outline: options.copom_exercise, from 055-C-402
    Given the meeting is to end on <meeting_end>
    And the meeting is cancelled on <cancelled_on>
    And the option is on a change of <change_pct> points
    And the quantity is <quantity>
    And the extraordinary holidays are <extraordinary_holidays>
    And the announced range goes up to <target_after_high_pct>%
    And the Selic target announced is <target_after_pct>%
    And the decision date is <decision_date>
    And the decision time is <decision_time>
    And the Selic target before the meeting is <target_before_pct>%
    When the Copom options expire
    Then the strike is <strike>
    And the fixing value is <fixing_value>
    And the options are exercised
    And the amount is <amount>
    And the payment date is <payment_date>

    Examples:
      | id        | meeting_end | cancelled_on | change_pct | quantity | target_after_high_pct | target_after_pct | decision_date | decision_time | target_before_pct | strike | fixing_value | amount         | payment_date | extraordinary_holidays         | catches                        |
      | 055-C-402 | 2024-05-27  | 2024-05-24   | 0          | 4686571  | 16.23                 | none             | none          | none          | none              | 100    | 100          | 46865710000.00 | 2024-06-04   | 2024-05-28, 2024-05-29, 2024-05-31, 2024-06-03, 2024-06-05, 2024-06-06 | clause *.6.5 with target_after_high_pct given; quantity large with target_before_pct left out |
      | 055-C-403 | 2024-10-01  | 2024-09-30   | 0          | 1        | none                  | 13.051           | none          | none          | none              | 100    | 100          | 10000.00       | 2024-10-11   | 2024-10-01, 2024-10-02, 2024-10-03, 2024-10-04, 2024-10-07, 2024-10-08, 2024-10-10, 2024-10-14 | clause *.6.5 with target_after_pct given; cancelled_on given with target_after_pct given |
      | 055-C-404 | 2024-11-13  | none         | 3.00       | 5000000  | none                  | 6.00             | 2024-11-14    | 19:01         | 3                 | 103.00 | 103.00       | 50000000000.00 | 2024-11-22   | 2024-11-27, 2024-11-19, 2024-11-20, 2024-11-18 | a closed day taken off twice; change_pct at its most, with an answer |
      | 055-C-405 | 2024-11-06  | none         | 0.00       | 32       | 45.50                 | 45.00            | none          | none          | 45                | 100.00 | 100.00       | 320000.00      | 2024-11-21   | 2025-03-06, 2025-02-18, 2025-02-04, 2025-01-21, 2025-01-07, 2024-12-20, 2024-11-19, 2024-11-15, 2024-11-13, 2024-11-11, 2025-02-25, 2025-02-11, 2025-01-28, 2025-01-14, 2024-12-30, 2024-12-13, 2024-11-18, 2024-11-14, 2024-11-12, 2024-11-08 | a closed day taken off twice; a closure of nearly a fortnight |
      | 055-C-406 | 2024-05-03  | none         | -2.40      | 297      | 1.10                  | 0.60             | 2024-04-30    | none          | 3                 | 97.60  | 97.60        | 2970000.00     | 2024-05-08   | 2024-04-29, 2024-05-01, 2024-05-02, 2024-05-03, 2024-05-05, 2024-05-06 | clause *.6.4 with decision_time left out; change_pct large with decision_time left out |
      | 055-C-407 | 2024-08-30  | none         | -3         | 100000   | none                  | 42.00            | 2024-09-02    | 00:46         | 45                | 97     | 97.00        | 1000000000.00  | 2024-09-06   | 2024-09-10, 2024-09-09, 2024-09-05, 2024-09-04, 2024-09-03 | decision_time in the hour from 0:00 |
      | 055-C-408 | 2024-05-27  | none         | 1.25       | 5000000  | 29.76200              | 29.262           | 2024-05-29    | 09:00         | 28.012            | 101.25 | 101.250      | 50000000000.00 | 2024-05-31   | 2024-05-28                     | decision_time in an hour of one digit |
      | 055-C-409 | 2024-06-18  | none         | 0.00       | 1        | none                  | 3.041            | 2024-06-21    | 23:00         | 3.041             | 100.00 | 100.000      | 10000.00       | 2024-07-02   | 2024-06-28, 2024-06-25, 2024-06-19, 2024-05-24, 2024-05-16, 2024-05-08, 2024-04-29, 2024-06-27, 2024-06-24, 2024-05-31, 2024-05-22, 2024-05-14, 2024-05-06, 2024-04-25, 2024-06-26, 2024-06-20, 2024-05-28, 2024-05-20, 2024-05-10, 2024-05-02 | the last of many holidays tells |

    @reading.copom-postponed-expiry.next-session
    Examples:
      | id        | meeting_end | cancelled_on | change_pct | quantity | target_after_high_pct | target_after_pct | decision_date | decision_time | target_before_pct | strike | fixing_value | amount         | payment_date | extraordinary_holidays         | catches                        |
      | 055-C-410 | 2024-10-30  | none         | 1.25       | 5000000  | 29.76200              | 29.262           | 2024-10-31    | 09:00         | 28.012            | 101.25 | 101.250      | 50000000000.00 | 2024-11-13   | 2024-10-29, 2024-10-30, 2024-11-01, 2024-11-05, 2024-11-06, 2024-11-07, 2024-11-08, 2024-11-11, 2024-11-12 | payment_date moved by three closures to the day after the last |

    @reading.copom-postponed-expiry.publication-day
    Examples:
      | id        | meeting_end | cancelled_on | change_pct | quantity | target_after_high_pct | target_after_pct | decision_date | decision_time | target_before_pct | strike | fixing_value | amount         | payment_date | extraordinary_holidays         | catches                        |
      | 055-C-411 | 2024-10-30  | none         | 1.25       | 5000000  | 29.76200              | 29.262           | 2024-10-31    | 09:00         | 28.012            | 101.25 | 101.250      | 50000000000.00 | 2024-11-04   | 2024-10-29, 2024-10-30, 2024-11-01, 2024-11-05, 2024-11-06, 2024-11-07, 2024-11-08, 2024-11-11, 2024-11-12 | payment_date moved by three closures to the day after the last |

  @oc055.VII.6.5 @derived
  Scenario Outline: options.copom_cancellation, from 055-C-412
    Given the expiry <listed> listed
    And the open interest is <open_contracts>
    When the Copom cancels its meeting
    Then the treatment is <treatment>

    Examples:
      | id        | listed | open_contracts | treatment     | catches                        |
      | 055-C-412 | is not | 5000000        | never-listed  | open_contracts at its most; open_contracts at its most, with an answer |
      | 055-C-413 | is     | 2433768        | settled-early | open_contracts at its widest   |
