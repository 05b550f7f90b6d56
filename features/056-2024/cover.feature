Feature: 056/2024: cover
  Rows chosen by `make cover` to reach the ends of each domain, twins, pairs of conditions, close
  roundings, relations and untidy lists. Their values are derived by the JavaScript implementation.

  @oc056.VII.1.terms @derived
  Scenario Outline: contract.terms, from 056-C-001
    Given the contract is CCM
    And the date is 2027-07-02
    When the contract's terms are looked up
    Then the currency is BRL
    And the point value is 450
    And the tick is 0.01
    And the number of decimals in a quote is 2
    And the listed months are 1, 3, 5, 7, 8, 9, 11

    Examples:
      | id        | catches                        |
      | 056-C-001 | just before a New York holiday on a Sunday |

  @oc056.XV.1.terms @derived
  Scenario Outline: contract.terms, from 056-C-002
    Given the contract is ETH-put
    And the date is 2025-04-22
    When the contract's terms are looked up
    Then the currency is BRL
    And the point value is 30
    And the tick is 0.01
    And the number of decimals in a quote is 2
    And the listed months are 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12
    And the style is american

    Examples:
      | id        | catches                        |
      | 056-C-002 | an ordinary holiday near; an ordinary holiday near with month left out |

  @oc056.XVI.1.terms @derived
  Scenario Outline: contract.terms, from 056-C-003
    Given the contract is ICF
    And the date is 2026-11-19
    When the contract's terms are looked up
    Then the currency is USD
    And the point value is 100
    And the tick is 0.05
    And the number of decimals in a quote is 2
    And the listed months are 3, 5, 7, 9, 12

    Examples:
      | id        | catches                        |
      | 056-C-003 | an ordinary holiday near; beside 20 November after 2024 |

  @oc056.VII.5 @derived
  Scenario Outline: orders.validate, from 056-C-004
    Given the contract is CCM
    And the contract month is 2024-05
    And the extraordinary holidays are 2001-02-14, 2024-05-16, 2024-05-17, 2024-05-20, 2024-05-21, 2024-05-22, 2024-05-28
    And the trade is ex-pit
    And the date is 2024-05-03
    And the price is 10
    And the time in New York is 21:30
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 056-C-004 | clause *.5 with new_york_time given; extraordinary_holidays with surplus far off |

  @oc056.VII.1.terms @derived
  Scenario Outline: orders.validate, from 056-C-005
    Given the contract is CCM
    And the contract month is 2024-06
    And the extraordinary holidays are 2001-02-14, 2024-05-16, 2024-05-17, 2024-05-20, 2024-05-21, 2024-05-22, 2024-05-28
    And the trade is ex-pit
    And the date is 2024-05-03
    And the price is 10
    And the time in New York is 21:30
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches       |
      | 056-C-005 | month ignored |

  @oc056.XIII.5 @derived
  Scenario Outline: orders.validate, from 056-C-006
    Given the contract is ETH
    And the contract month is 2028-09
    And the extraordinary holidays are 2028-09-29, 2028-09-29, 2028-10-02, 2028-10-04, 2028-10-05
    And the date is 2028-09-29
    And the price is 15000
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                        |
      | 056-C-006 | a refusal as not-a-trading-day with several holidays; a refusal as not-a-trading-day with a holiday that tells |

  @oc056.XIII.1.terms @derived
  Scenario Outline: orders.validate, from 056-C-007
    Given the contract is ETH
    And the contract month is 2028-09
    And the date is 2028-09-29
    And the price is 15000
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 056-C-007 | extraordinary_holidays ignored |

  @oc056.VIII.1.dates @derived
  Scenario Outline: orders.validate, from 056-C-008
    Given the contract is CCM-call
    And the contract month is 2028-11
    And the date is 2028-09-25
    And the price is 2000
    And the decision time is 21:30
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                |
      | 056-C-008 | the first of two twins |

  @oc056.VIII.1.terms @derived
  Scenario Outline: orders.validate, from 056-C-009
    Given the contract is CCM-call
    And the contract month is 2029-02
    And the date is 2028-09-25
    And the price is 2000
    And the decision time is 21:30
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches       |
      | 056-C-009 | month ignored |

  @oc056.II.1.dates @derived
  Scenario Outline: orders.validate, from 056-C-010
    Given the contract is SJC-call
    And the contract month is 2025-10
    And the extraordinary holidays are 2025-09-24
    And the date is 2025-09-24
    And the price is 0.01
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                |
      | 056-C-010 | the first of two twins |

  @oc056.II.1.dates @derived
  Scenario Outline: orders.validate, from 056-C-011
    Given the contract is SJC-call
    And the contract month is 2025-10
    And the date is 2025-09-24
    And the price is 0.01
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 056-C-011 | extraordinary_holidays ignored; price at its least, with an answer |

  @oc056.I.5 @derived
  Scenario Outline: orders.validate, from 056-C-012
    Given the contract is SJC
    And the contract month is 2027-07
    And the date is 2027-05-25
    And the price is 120
    And the decision time is 09:30
    And the trade is ex-pit
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 056-C-012 | clause *.5 with decision_time given; decision_time given with ex_pit true |

  @oc056.II.1.dates @derived
  Scenario Outline: orders.validate, from 056-C-013
    Given the contract is SJC-call
    And the contract month is 2026-12
    And the extraordinary holidays are 2026-11-16, 2026-11-17, 2026-11-19, 2026-11-25
    And the date is 2026-11-18
    And the price is 8.25
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 056-C-013 | an ordinary holiday near with clause *.4.a |

  @oc056.III.1.dates @derived
  Scenario Outline: orders.validate, from 056-C-014
    Given the contract is SJC-put
    And the contract month is 2026-12
    And the extraordinary holidays are 2026-11-19, 2026-11-23, 2026-11-24
    And the date is 2026-11-19
    And the price is 0.01
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                        |
      | 056-C-014 | a refusal as not-a-trading-day with several holidays |

  @oc056.III.1.dates @derived
  Scenario Outline: orders.validate, from 056-C-015
    Given the contract is SJC-put
    And the contract month is 2026-05
    And the date is 2025-04-22
    And the price is 2000
    And the decision time is 21:30
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 056-C-015 | an ordinary holiday near with decision_time given |

  @oc056.IV.1.dates @derived
  Scenario Outline: orders.validate, from 056-C-016
    Given the contract is SOY
    And the contract month is 2026-08
    And the date is 2026-07-15
    And the price is 391.40
    And the extraordinary holidays are 2026-07-16
    And the time in New York is 09:30
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 056-C-016 | clause *.3 with clause *.4.a; clause *.4.a with ex_pit false |

  @oc056.IX.1.dates @derived
  Scenario Outline: orders.validate, from 056-C-017
    Given the contract is CCM-put
    And the contract month is 2026-11
    And the extraordinary holidays are 2026-11-16, 2026-11-16
    And the date is 2026-11-12
    And the price is 2000
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 056-C-017 | extraordinary_holidays with a repeat |

  @oc056.VI.1.dates @derived
  Scenario Outline: orders.validate, from 056-C-018
    Given the contract is SOY-put
    And the contract month is 2028-10
    And the extraordinary holidays are 2079-06-14, 2028-09-18, 2028-09-19
    And the date is 2028-09-14
    And the price is 2000
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 056-C-018 | extraordinary_holidays out of order; extraordinary_holidays with surplus far off |

  @oc056.VII.1.terms @derived
  Scenario Outline: orders.validate, from 056-C-019
    Given the contract is CCM
    And the contract month is 2028-11
    And the date is 2028-11-10
    And the price is 400
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 056-C-019 | just before a New York holiday on a Saturday |

  @oc056.VII.5 @derived
  Scenario Outline: orders.validate, from 056-C-020
    Given the contract is CCM
    And the contract month is 2028-01
    And the extraordinary holidays are 2027-01-11, 2027-01-12, 2027-01-17, 2027-01-18
    And the trade is ex-pit
    And the date is 2027-01-08
    And the price is 10
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 056-C-020 | extraordinary_holidays with a weekend |

  @oc056.X.5 @derived
  Scenario Outline: orders.validate, from 056-C-021
    Given the contract is BGI
    And the contract month is <month>
    And the extraordinary holidays are <extraordinary_holidays>
    And the trade is ex-pit
    And the date is <date>
    And the price is <price>
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | month   | date       | price | extraordinary_holidays         | catches                        |
      | 056-C-021 | 2029-01 | 2028-01-31 | 88.40 | 2028-01-30, 2028-01-25, 2028-01-26 | extraordinary_holidays out of order |
      | 056-C-022 | 2024-05 | 2024-05-23 | 1500  | 2024-06-03, 2024-06-03         | extraordinary_holidays with a repeat |

  @oc056.XII.1.dates @derived
  Scenario Outline: orders.validate, from 056-C-023
    Given the contract is BGI-put
    And the contract month is <month>
    And the date is <date>
    And the price is 2000
    And the time in New York is 21:30
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | month   | date       | catches                        |
      | 056-C-023 | 2027-07 | 2026-07-30 | the same month of a later year; the same month of a later year with new_york_time late in the day |
      | 056-C-024 | 2029-10 | 2028-11-22 | an ordinary holiday near with new_york_time given |

  @oc056.XIII.1.terms @derived
  Scenario Outline: orders.validate, from 056-C-025
    Given the contract is ETH
    And the contract month is 2029-06
    And the date is 2028-06-14
    And the price is 2742.00
    And the decision time is 21:30
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 056-C-025 | decision_time given with ex_pit false; an ordinary holiday near with ex_pit false |

  @oc056.XIII.1.terms @derived
  Scenario Outline: orders.validate, from 056-C-026
    Given the contract is ETH
    And the contract month is 2025-12
    And the extraordinary holidays are 2025-12-30
    And the trade is ex-pit
    And the date is 2025-12-22
    And the price is 500
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 056-C-026 | an ordinary holiday near with clause *.4.a |

  @oc056.XVI.1.dates @derived
  Scenario Outline: orders.validate, from 056-C-027
    Given the contract is ICF
    And the contract month is 2025-03
    And the extraordinary holidays are 2025-03-21
    And the date is 2025-03-20
    And the price is 80
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 056-C-027 | clause *.6.a; clause *.6.a with ex_pit false |

  @oc056.XVI.1.dates @derived
  Scenario Outline: orders.validate, from 056-C-028
    Given the contract is ICF
    And the contract month is 2029-07
    And the trade is ex-pit
    And the date is 2028-08-22
    And the price is 226.80
    And the time in New York is 09:30
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 056-C-028 | clause *.8 with new_york_time given |

  @oc056.IV.4.a @derived
  Scenario Outline: contract.dates, from 056-C-029
    Given the contract is SOY
    And the contract month is 2025-10
    And the extraordinary holidays are <extraordinary_holidays>
    And the decision time is 21:30
    When the contract's dates are worked out
    Then the expiry is <expiry>
    And the last trading day is <last_trading_day>
    And the final payment is <final_payment>

    @reading.last-trading-day.text
    Examples:
      | id        | expiry     | last_trading_day | final_payment | extraordinary_holidays         | catches                        |
      | 056-C-029 | 2025-09-18 | 2025-09-15       | 2025-09-19    | 2079-06-14, 2025-09-17, 2025-09-16 | clause *.4.a with decision_time given; decision_time given with several holidays |

    @reading.last-trading-day.b3
    Examples:
      | id        | expiry     | last_trading_day | final_payment | extraordinary_holidays         | catches                        |
      | 056-C-030 | 2025-09-18 | 2025-09-18       | 2025-09-19    | 2079-06-14, 2025-09-17, 2025-09-16 | clause *.4.a with decision_time given; decision_time given with several holidays |

    @reading.last-trading-day.text
    Examples:
      | id        | expiry     | last_trading_day | final_payment | extraordinary_holidays         | catches                        |
      | 056-C-031 | 2025-09-16 | 2025-09-15       | 2025-09-18    | 2079-06-14, 2025-09-17         | extraordinary_holidays ignored |

    @reading.last-trading-day.b3
    Examples:
      | id        | expiry     | last_trading_day | final_payment | extraordinary_holidays         | catches                        |
      | 056-C-032 | 2025-09-16 | 2025-09-16       | 2025-09-18    | 2079-06-14, 2025-09-17         | extraordinary_holidays ignored |

  @oc056.IX.4.a @derived
  Scenario Outline: contract.dates, from 056-C-033
    Given the contract is CCM-put
    And the contract month is 2026-11
    And the extraordinary holidays are 2026-11-13, 2026-11-16, 2026-11-18
    And the decision time is 21:30
    When the contract's dates are worked out
    Then the expiry is 2026-11-12
    And the last trading day is <last_trading_day>
    And the final payment is 2026-11-17
    And the underlying month is 2026-11

    @reading.moved-option-last-day.scheduled
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-033 | 2026-11-12       | clause *.4.a with decision_time given; decision_time given with several holidays |

    @reading.moved-option-last-day.before-expiry @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-034 | 2026-11-11       | clause *.4.a with decision_time given; decision_time given with several holidays |

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-035 | 2026-11-12       | clause *.4.a with decision_time given; decision_time given with several holidays |

  @oc056.IX.1.dates @derived
  Scenario Outline: contract.dates, from 056-C-036
    Given the contract is CCM-put
    And the contract month is 2026-11
    And the decision time is 21:30
    When the contract's dates are worked out
    Then the expiry is 2026-11-16
    And the last trading day is <last_trading_day>
    And the final payment is 2026-11-17
    And the underlying month is 2026-11

    @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-036 | 2026-11-13       | extraordinary_holidays ignored |

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-037 | 2026-11-16       | extraordinary_holidays ignored |

  @oc056.VI.4.a @derived
  Scenario Outline: contract.dates, from 056-C-038
    Given the contract is SOY-put
    And the contract month is 2026-12
    And the extraordinary holidays are <extraordinary_holidays>
    And the decision time is 09:30
    When the contract's dates are worked out
    Then the expiry is <expiry>
    And the last trading day is <last_trading_day>
    And the final payment is <final_payment>
    And the underlying month is 2026-12

    @reading.last-trading-day.text
    Examples:
      | id        | expiry     | last_trading_day | final_payment | extraordinary_holidays         | catches                        |
      | 056-C-038 | 2026-11-19 | 2026-11-13       | 2026-11-23    | 2026-11-20, 2026-11-17, 2026-11-18, 2026-11-16 | clause *.4.a with decision_time given; an ordinary holiday near with clause *.4.a |

    @reading.last-trading-day.b3
    Examples:
      | id        | expiry     | last_trading_day | final_payment | extraordinary_holidays         | catches                        |
      | 056-C-039 | 2026-11-19 | 2026-11-19       | 2026-11-23    | 2026-11-20, 2026-11-17, 2026-11-18, 2026-11-16 | clause *.4.a with decision_time given; an ordinary holiday near with clause *.4.a |

    @reading.last-trading-day.text
    Examples:
      | id        | expiry     | last_trading_day | final_payment | extraordinary_holidays         | catches                        |
      | 056-C-040 | 2026-11-16 | 2026-11-13       | 2026-11-19    | 2026-11-20, 2026-11-17, 2026-11-18 | extraordinary_holidays ignored |

    @reading.last-trading-day.b3
    Examples:
      | id        | expiry     | last_trading_day | final_payment | extraordinary_holidays         | catches                        |
      | 056-C-041 | 2026-11-16 | 2026-11-16       | 2026-11-19    | 2026-11-20, 2026-11-17, 2026-11-18 | extraordinary_holidays ignored |

  @oc056.VII.4.a @derived
  Scenario Outline: contract.dates, from 056-C-042
    Given the contract is CCM
    And the contract month is 2025-07
    And the extraordinary holidays are 2079-06-14, 2025-07-11, 2025-07-16
    And the decision time is 21:30
    When the contract's dates are worked out
    Then the expiry is 2025-07-15
    And the last trading day is 2025-07-15
    And the final payment is 2025-07-17

    Examples:
      | id        | catches                        |
      | 056-C-042 | clause *.3 with several holidays; a holiday that tells with clause *.3 |

  @oc056.VII.1.dates @derived
  Scenario Outline: contract.dates, from 056-C-043
    Given the contract is CCM
    And the contract month is 2025-07
    And the extraordinary holidays are 2079-06-14, 2025-07-11
    And the decision time is 21:30
    When the contract's dates are worked out
    Then the expiry is 2025-07-15
    And the last trading day is 2025-07-15
    And the final payment is 2025-07-16

    Examples:
      | id        | catches                        |
      | 056-C-043 | extraordinary_holidays ignored |

  @oc056.I.3 @derived
  Scenario Outline: contract.dates, from 056-C-044
    Given the contract is SJC
    And the contract month is 2027-01
    And the extraordinary holidays are 2026-12-30, 2027-01-01
    When the contract's dates are worked out
    Then the expiry is 2026-12-29
    And the last trading day is 2026-12-29
    And the final payment is <final_payment>

    @reading.no-session-settlement.b3
    Examples:
      | id        | final_payment | catches                       |
      | 056-C-044 | 2027-01-04    | a day closed twice in cleared |

    @reading.no-session-settlement.text
    Examples:
      | id        | final_payment | catches                       |
      | 056-C-045 | 2026-12-31    | a day closed twice in cleared |

  @oc056.I.4.a @derived
  Scenario Outline: contract.dates, from 056-C-046
    Given the contract is SJC
    And the contract month is <month>
    And the decision time is <decision_time>
    And the extraordinary holidays are <extraordinary_holidays>
    When the contract's dates are worked out
    Then the expiry is <expiry>
    And the last trading day is <last_trading_day>
    And the final payment is <final_payment>

    Examples:
      | id        | month   | decision_time | expiry     | last_trading_day | final_payment | extraordinary_holidays         | catches                        |
      | 056-C-046 | 2025-05 | 21:30         | 2025-04-29 | 2025-04-29       | 2025-05-05    | 2025-04-30, 2025-05-02, 2025-05-07 | clause *.3 with decision_time given; decision_time given with several holidays |
      | 056-C-047 | 2028-01 | 21:30         | 2027-12-30 | 2027-12-28       | 2027-12-30    | 2027-12-29, 2027-12-24, 2027-12-24 | extraordinary_holidays out of order; extraordinary_holidays with a repeat |
      | 056-C-048 | 2027-07 | none          | 2027-06-29 | 2027-06-29       | 2027-07-02    | 2027-06-30, 2027-07-01, 2079-06-14 | just before a New York holiday on a Sunday; extraordinary_holidays with surplus far off |
      | 056-C-049 | 2025-05 | none          | 2025-04-30 | 2025-04-28       | 2025-04-30    | 2025-04-29, 2025-05-04, 2025-05-05, 2025-05-06 | extraordinary_holidays with a weekend |
      | 056-C-050 | 2028-05 | none          | 2028-05-03 | 2028-04-26       | 2028-05-03    | 2028-04-27, 2028-04-28, 2028-05-01, 2028-05-02 | a day closed twice in moved off holiday |

    @reading.maturity-without-trading.rolls
    Examples:
      | id        | month   | decision_time | expiry     | last_trading_day | final_payment | extraordinary_holidays         | catches                        |
      | 056-C-051 | 2026-01 | none          | 2026-01-05 | 2025-12-23       | 2026-01-05    | 2025-12-26, 2025-12-29, 2025-12-30, 2026-01-01, 2026-01-02 | a holiday lost in landed; a day closed twice in landed |

  @oc056.I.4.a @derived
  Scenario Outline: contract.dates, from 056-C-052
    Given the contract is SJC
    And the contract month is 2026-01
    And the extraordinary holidays are 2025-12-26, 2025-12-29, 2025-12-30, 2026-01-01, 2026-01-02
    When the contract's dates are worked out
    Then the expiry is 2025-12-31
    And the last trading day is 2025-12-23

    @reading.maturity-without-trading.stays
    Examples:
      | id        | catches                        |
      | 056-C-052 | a holiday lost in landed; a day closed twice in landed |

  @oc056.II.1.dates @derived
  Scenario Outline: contract.dates, from 056-C-053
    Given the contract is SJC-call
    And the contract month is 2027-01
    And the extraordinary holidays are 2001-02-14, 2026-12-24
    When the contract's dates are worked out
    Then the expiry is 2026-12-23
    And the last trading day is <last_trading_day>
    And the final payment is 2026-12-28
    And the underlying month is 2027-01

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-053 | 2026-12-23       | a day closed twice in scheduled expiry; extraordinary_holidays with surplus far off |

    @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-054 | 2026-12-22       | a day closed twice in scheduled expiry; extraordinary_holidays with surplus far off |

  @oc056.II.4.a @derived
  Scenario Outline: contract.dates, from 056-C-055
    Given the contract is SJC-call
    And the contract month is 2027-04
    And the extraordinary holidays are 2027-03-25, 2027-03-24, 2027-03-23
    And the decision time is 09:30
    When the contract's dates are worked out
    Then the expiry is 2027-03-29
    And the last trading day is <last_trading_day>
    And the final payment is 2027-03-30
    And the underlying month is 2027-05

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-055 | 2027-03-29       | decision_time given; extraordinary_holidays out of order |

    @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-056 | 2027-03-22       | decision_time given; extraordinary_holidays out of order |

  @oc056.III.1.dates @derived
  Scenario Outline: contract.dates, from 056-C-057
    Given the contract is SJC-put
    And the contract month is 2028-11
    And the extraordinary holidays are 2028-10-25, 2028-10-25
    When the contract's dates are worked out
    Then the expiry is 2028-10-27
    And the last trading day is <last_trading_day>
    And the final payment is 2028-10-30
    And the underlying month is 2028-11

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-057 | 2028-10-27       | extraordinary_holidays with a repeat |

    @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-058 | 2028-10-26       | extraordinary_holidays with a repeat |

  @oc056.III.4.a @derived
  Scenario Outline: contract.dates, from 056-C-059
    Given the contract is SJC-put
    And the contract month is 2026-05
    And the extraordinary holidays are 2026-04-24, 2026-04-26, 2026-04-27
    When the contract's dates are worked out
    Then the expiry is 2026-04-28
    And the last trading day is <last_trading_day>
    And the final payment is 2026-04-29
    And the underlying month is 2026-05

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-059 | 2026-04-28       | extraordinary_holidays with a weekend |

    @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-060 | 2026-04-23       | extraordinary_holidays with a weekend |

  @oc056.IV.1.dates @derived
  Scenario Outline: contract.dates, from 056-C-061
    Given the contract is SOY
    And the contract month is 2028-11
    And the extraordinary holidays are 2028-10-10, 2028-10-10
    And the decision time is 21:30
    When the contract's dates are worked out
    Then the expiry is 2028-10-16
    And the last trading day is <last_trading_day>
    And the final payment is 2028-10-17

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-061 | 2028-10-16       | extraordinary_holidays with a repeat; an ordinary holiday near with decision_time given |

    @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-062 | 2028-10-13       | extraordinary_holidays with a repeat; an ordinary holiday near with decision_time given |

  @oc056.IV.4.a @derived
  Scenario Outline: contract.dates, from 056-C-063
    Given the contract is SOY
    And the contract month is 2024-12
    And the extraordinary holidays are 2024-11-14, 2024-11-17, 2024-11-18
    When the contract's dates are worked out
    Then the expiry is 2024-11-19
    And the last trading day is <last_trading_day>
    And the final payment is 2024-11-21

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-063 | 2024-11-19       | extraordinary_holidays with a weekend |

    @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-064 | 2024-11-13       | extraordinary_holidays with a weekend |

  @oc056.IX.1.dates @derived
  Scenario Outline: contract.dates, from 056-C-065
    Given the contract is CCM-put
    And the contract month is <month>
    And the extraordinary holidays are <extraordinary_holidays>
    When the contract's dates are worked out
    Then the expiry is <expiry>
    And the last trading day is <last_trading_day>
    And the final payment is <final_payment>
    And the underlying month is <underlying_month>

    @reading.last-trading-day.b3
    Examples:
      | id        | month   | expiry     | last_trading_day | final_payment | underlying_month | extraordinary_holidays         | catches                        |
      | 056-C-065 | 2027-09 | 2027-09-15 | 2027-09-15       | 2027-09-16    | 2027-09          | 2027-09-10, 2027-09-10         | extraordinary_holidays with a repeat |
      | 056-C-066 | 2028-11 | 2028-11-16 | 2028-11-16       | 2028-11-17    | 2028-11          | 2028-11-10, 2028-11-12, 2028-11-13 | extraordinary_holidays with a weekend |

    @reading.last-trading-day.text
    Examples:
      | id        | month   | expiry     | last_trading_day | final_payment | underlying_month | extraordinary_holidays         | catches                        |
      | 056-C-067 | 2027-09 | 2027-09-15 | 2027-09-14       | 2027-09-16    | 2027-09          | 2027-09-10, 2027-09-10         | extraordinary_holidays with a repeat |
      | 056-C-068 | 2028-11 | 2028-11-16 | 2028-11-14       | 2028-11-17    | 2028-11          | 2028-11-10, 2028-11-12, 2028-11-13 | extraordinary_holidays with a weekend |

  @oc056.IX.4.a @derived
  Scenario Outline: contract.dates, from 056-C-069
    Given the contract is CCM-put
    And the contract month is <month>
    And the extraordinary holidays are <extraordinary_holidays>
    When the contract's dates are worked out
    Then the expiry is <expiry>
    And the last trading day is <last_trading_day>
    And the final payment is <final_payment>
    And the underlying month is <underlying_month>

    @reading.last-trading-day.b3
    Examples:
      | id        | month   | expiry     | last_trading_day | final_payment | underlying_month | extraordinary_holidays         | catches                        |
      | 056-C-069 | 2025-07 | 2025-07-14 | 2025-07-14       | 2025-07-16    | 2025-07          | 2079-06-14, 2025-07-15         | extraordinary_holidays out of order; extraordinary_holidays with surplus far off |
      | 056-C-070 | 2024-11 | 2024-11-13 | 2024-11-13       | 2024-11-21    | 2024-11          | 2024-11-14, 2024-11-15, 2024-11-18, 2024-11-19 | a day closed twice in moved off holiday |

    @reading.moved-option-last-day.before-expiry @reading.last-trading-day.text
    Examples:
      | id        | month   | expiry     | last_trading_day | final_payment | underlying_month | extraordinary_holidays         | catches                        |
      | 056-C-071 | 2025-07 | 2025-07-14 | 2025-07-11       | 2025-07-16    | 2025-07          | 2079-06-14, 2025-07-15         | extraordinary_holidays out of order; extraordinary_holidays with surplus far off |
      | 056-C-072 | 2024-11 | 2024-11-13 | 2024-11-12       | 2024-11-21    | 2024-11          | 2024-11-14, 2024-11-15, 2024-11-18, 2024-11-19 | a day closed twice in moved off holiday |

    @reading.moved-option-last-day.scheduled
    Examples:
      | id        | month   | expiry     | last_trading_day | final_payment | underlying_month | extraordinary_holidays         | catches                        |
      | 056-C-073 | 2025-07 | 2025-07-14 | 2025-07-14       | 2025-07-16    | 2025-07          | 2079-06-14, 2025-07-15         | extraordinary_holidays out of order; extraordinary_holidays with surplus far off |
      | 056-C-074 | 2024-11 | 2024-11-13 | 2024-11-13       | 2024-11-21    | 2024-11          | 2024-11-14, 2024-11-15, 2024-11-18, 2024-11-19 | a day closed twice in moved off holiday |

  @oc056.VI.1.dates @derived
  Scenario Outline: contract.dates, from 056-C-075
    Given the contract is SOY-put
    And the contract month is 2028-01
    And the extraordinary holidays are 2027-12-13, 2027-12-13
    When the contract's dates are worked out
    Then the expiry is 2027-12-16
    And the last trading day is <last_trading_day>
    And the final payment is 2027-12-17
    And the underlying month is 2028-01

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-075 | 2027-12-16       | extraordinary_holidays with a repeat |

    @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-076 | 2027-12-15       | extraordinary_holidays with a repeat |

  @oc056.VI.4.a @derived
  Scenario Outline: contract.dates, from 056-C-077
    Given the contract is SOY-put
    And the contract month is <month>
    And the extraordinary holidays are <extraordinary_holidays>
    When the contract's dates are worked out
    Then the expiry is <expiry>
    And the last trading day is <last_trading_day>
    And the final payment is <final_payment>
    And the underlying month is <underlying_month>

    @reading.last-trading-day.b3
    Examples:
      | id        | month   | expiry     | last_trading_day | final_payment | underlying_month | extraordinary_holidays         | catches                        |
      | 056-C-077 | 2025-05 | 2025-04-16 | 2025-04-16       | 2025-04-17    | 2025-05          | 2025-04-15, 2001-02-14         | extraordinary_holidays with surplus far off |
      | 056-C-078 | 2025-06 | 2025-05-20 | 2025-05-20       | 2025-05-21    | 2025-06          | 2025-05-16, 2025-05-18, 2025-05-19 | extraordinary_holidays with a weekend |

    @reading.last-trading-day.text
    Examples:
      | id        | month   | expiry     | last_trading_day | final_payment | underlying_month | extraordinary_holidays         | catches                        |
      | 056-C-079 | 2025-05 | 2025-04-16 | 2025-04-14       | 2025-04-17    | 2025-05          | 2025-04-15, 2001-02-14         | extraordinary_holidays with surplus far off |
      | 056-C-080 | 2025-06 | 2025-05-20 | 2025-05-15       | 2025-05-21    | 2025-06          | 2025-05-16, 2025-05-18, 2025-05-19 | extraordinary_holidays with a weekend |

  @oc056.VII.4.a @derived
  Scenario Outline: contract.dates, from 056-C-081
    Given the contract is CCM
    And the contract month is <month>
    And the extraordinary holidays are <extraordinary_holidays>
    And the decision time is <decision_time>
    When the contract's dates are worked out
    Then the expiry is <expiry>
    And the last trading day is <last_trading_day>
    And the final payment is <final_payment>

    Examples:
      | id        | month   | decision_time | expiry     | last_trading_day | final_payment | extraordinary_holidays         | catches                        |
      | 056-C-081 | 2024-11 | 09:30         | 2024-11-14 | 2024-11-14       | 2024-11-19    | 2024-11-18, 2024-11-22, 2024-11-25 | clause *.4.a with decision_time given; an ordinary holiday near with several holidays |
      | 056-C-082 | 2025-01 | none          | 2025-01-14 | 2025-01-14       | 2025-01-16    | 2025-01-15, 2025-01-15         | extraordinary_holidays with a repeat |
      | 056-C-083 | 2028-01 | none          | 2028-01-13 | 2028-01-13       | 2028-01-18    | 2028-01-17, 2028-01-16, 2028-01-14 | extraordinary_holidays with a weekend |

  @oc056.X.4.a @derived
  Scenario Outline: contract.dates, from 056-C-084
    Given the contract is BGI
    And the contract month is 2026-08
    And the extraordinary holidays are 2026-09-08, 2026-09-03, 2026-09-01, 2026-09-04, 2026-09-02, 2001-02-14
    And the decision time is 21:30
    When the contract's dates are worked out
    Then the expiry is 2026-08-31
    And the last trading day is 2026-08-31
    And the final payment is 2026-09-09

    Examples:
      | id        | catches                        |
      | 056-C-084 | clause *.3 with decision_time given; extraordinary_holidays with surplus far off |

  @oc056.XI.4.a @derived
  Scenario Outline: contract.dates, from 056-C-085
    Given the contract is BGI-call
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
      | id        | month   | decision_time | expiry     | last_trading_day | final_payment | underlying_month | extraordinary_holidays         | catches                        |
      | 056-C-085 | 2027-07 | 21:30         | 2027-07-30 | 2027-07-30       | 2027-08-03    | 2027-07          | 2027-08-06, 2027-08-02, 2027-08-05, 2027-08-02 | extraordinary_holidays with a repeat |

    @reading.last-trading-day.text
    Examples:
      | id        | month   | decision_time | expiry     | last_trading_day | final_payment | underlying_month | extraordinary_holidays         | catches                        |
      | 056-C-086 | 2027-07 | 21:30         | 2027-07-30 | 2027-07-29       | 2027-08-03    | 2027-07          | 2027-08-06, 2027-08-02, 2027-08-05, 2027-08-02 | extraordinary_holidays with a repeat |

    @reading.no-session-settlement.b3 @reading.last-trading-day.b3
    Examples:
      | id        | month   | decision_time | expiry     | last_trading_day | final_payment | underlying_month | extraordinary_holidays         | catches                        |
      | 056-C-087 | 2025-12 | none          | 2025-12-30 | 2025-12-30       | 2026-01-05    | 2025-12          | 2026-01-02, 2079-06-14         | a holiday lost in cleared; extraordinary_holidays with surplus far off |

    @reading.no-session-settlement.b3 @reading.last-trading-day.text
    Examples:
      | id        | month   | decision_time | expiry     | last_trading_day | final_payment | underlying_month | extraordinary_holidays         | catches                        |
      | 056-C-088 | 2025-12 | none          | 2025-12-30 | 2025-12-29       | 2026-01-05    | 2025-12          | 2026-01-02, 2079-06-14         | a holiday lost in cleared; extraordinary_holidays with surplus far off |

    @reading.no-session-settlement.text @reading.last-trading-day.b3
    Examples:
      | id        | month   | decision_time | expiry     | last_trading_day | final_payment | underlying_month | extraordinary_holidays         | catches                        |
      | 056-C-089 | 2025-12 | none          | 2025-12-30 | 2025-12-30       | 2025-12-31    | 2025-12          | 2026-01-02, 2079-06-14         | a holiday lost in cleared; extraordinary_holidays with surplus far off |

    @reading.no-session-settlement.text @reading.last-trading-day.text
    Examples:
      | id        | month   | decision_time | expiry     | last_trading_day | final_payment | underlying_month | extraordinary_holidays         | catches                        |
      | 056-C-090 | 2025-12 | none          | 2025-12-30 | 2025-12-29       | 2025-12-31    | 2025-12          | 2026-01-02, 2079-06-14         | a holiday lost in cleared; extraordinary_holidays with surplus far off |

  @oc056.XIII.4.a @derived
  Scenario Outline: contract.dates, from 056-C-091
    Given the contract is ETH
    And the contract month is <month>
    And the extraordinary holidays are <extraordinary_holidays>
    And the decision time is <decision_time>
    When the contract's dates are worked out
    Then the expiry is <expiry>
    And the last trading day is <last_trading_day>
    And the final payment is <final_payment>

    Examples:
      | id        | month   | decision_time | expiry     | last_trading_day | final_payment | extraordinary_holidays         | catches                        |
      | 056-C-091 | 2025-09 | 09:30         | 2025-09-24 | 2025-09-24       | 2025-10-02    | 2025-10-01, 2025-09-26, 2025-09-30, 2025-09-25, 2025-09-29, 2025-09-25 | extraordinary_holidays with a repeat; clause *.4.a with decision_time given |
      | 056-C-092 | 2025-12 | none          | 2025-12-30 | 2025-12-30       | 2026-01-06    | 2026-01-02, 2026-01-04, 2026-01-05 | extraordinary_holidays with a weekend |

  @oc056.XV.1.dates @derived
  Scenario Outline: contract.dates, from 056-C-093
    Given the contract is ETH-put
    And the contract month is 2028-07
    And the extraordinary holidays are 2028-07-27, 2028-07-30, 2028-08-02
    And the decision time is 21:30
    When the contract's dates are worked out
    Then the expiry is 2028-07-31
    And the last trading day is <last_trading_day>
    And the final payment is 2028-08-01
    And the underlying month is 2028-07

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-093 | 2028-07-31       | extraordinary_holidays with a weekend |

    @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-094 | 2028-07-28       | extraordinary_holidays with a weekend |

  @oc056.XV.4.a @derived
  Scenario Outline: contract.dates, from 056-C-095
    Given the contract is ETH-put
    And the contract month is 2028-08
    And the extraordinary holidays are 2028-09-04, 2028-09-01, 2028-08-31
    And the decision time is 09:30
    When the contract's dates are worked out
    Then the expiry is 2028-08-30
    And the last trading day is <last_trading_day>
    And the final payment is 2028-09-05
    And the underlying month is 2028-08

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-095 | 2028-08-30       | clause *.4.a with decision_time given; an ordinary holiday near with several holidays |

    @reading.moved-option-last-day.before-expiry @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-096 | 2028-08-29       | clause *.4.a with decision_time given; an ordinary holiday near with several holidays |

    @reading.moved-option-last-day.scheduled
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-097 | 2028-08-30       | clause *.4.a with decision_time given; an ordinary holiday near with several holidays |

  @oc056.XVI.1.dates @derived
  Scenario Outline: contract.dates, from 056-C-098
    Given the contract is ICF
    And the contract month is <month>
    And the extraordinary holidays are <extraordinary_holidays>
    When the contract's dates are worked out
    Then the expiry is <expiry>
    And the last trading day is <last_trading_day>

    Examples:
      | id        | month   | extraordinary_holidays | expiry     | last_trading_day | catches                        |
      | 056-C-098 | 2027-03 | 2027-03-18, 2079-06-14 | 2027-03-22 | 2027-03-22       | extraordinary_holidays with surplus far off |
      | 056-C-099 | 2026-03 | 2026-03-24, 2026-03-24 | 2026-03-23 | 2026-03-23       | extraordinary_holidays with a repeat |

  @oc056.XVI.6.a @derived
  Scenario Outline: contract.dates, from 056-C-100
    Given the contract is ICF
    And the contract month is <month>
    And the extraordinary holidays are <extraordinary_holidays>
    And the decision time is <decision_time>
    When the contract's dates are worked out
    Then the expiry is <expiry>
    And the last trading day is <last_trading_day>

    Examples:
      | id        | month   | decision_time | expiry     | last_trading_day | extraordinary_holidays         | catches                        |
      | 056-C-100 | 2025-12 | 09:30         | 2025-12-22 | 2025-12-17       | 2025-12-21, 2025-12-19, 2025-12-18 | decision_time given; clause *.6.a with decision_time given |
      | 056-C-101 | 2028-07 | none          | 2028-07-25 | 2028-07-20       | 2028-07-24, 2028-07-23, 2028-07-21 | extraordinary_holidays with a weekend |

  @oc056.XVII.4.a @derived
  Scenario Outline: contract.dates, from 056-C-102
    Given the contract is ICF-call
    And the contract month is 2027-10
    And the decision time is 21:30
    And the extraordinary holidays are 2027-09-10
    When the contract's dates are worked out
    Then the expiry is 2027-09-09
    And the last trading day is <last_trading_day>
    And the underlying month is 2027-12

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-102 | 2027-09-09       | clause *.4.a with decision_time given; an ordinary holiday near with clause *.4.a |

    @reading.moved-option-last-day.before-expiry @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-103 | 2027-09-08       | clause *.4.a with decision_time given; an ordinary holiday near with clause *.4.a |

    @reading.moved-option-last-day.scheduled
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-104 | 2027-09-09       | clause *.4.a with decision_time given; an ordinary holiday near with clause *.4.a |

  @oc056.XVIII.1.dates @derived
  Scenario Outline: contract.dates, from 056-C-105
    Given the contract is ICF-put
    And the contract month is 2028-01
    And the extraordinary holidays are 2027-12-08, 2027-12-08
    When the contract's dates are worked out
    Then the expiry is 2027-12-10
    And the last trading day is <last_trading_day>
    And the underlying month is 2028-03

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-105 | 2027-12-10       | extraordinary_holidays with a repeat |

    @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-106 | 2027-12-09       | extraordinary_holidays with a repeat |

  @oc056.XVIII.4.a @derived
  Scenario Outline: contract.dates, from 056-C-107
    Given the contract is ICF-put
    And the contract month is <month>
    And the extraordinary holidays are <extraordinary_holidays>
    And the decision time is <decision_time>
    When the contract's dates are worked out
    Then the expiry is <expiry>
    And the last trading day is <last_trading_day>
    And the underlying month is <underlying_month>

    @reading.last-trading-day.b3
    Examples:
      | id        | month   | decision_time | expiry     | last_trading_day | underlying_month | extraordinary_holidays         | catches                        |
      | 056-C-107 | 2028-11 | 09:30         | 2028-10-13 | 2028-10-13       | 2028-12          | 2079-06-14, 2028-10-11, 2028-10-19, 2028-10-10, 2028-10-18, 2028-10-09 | extraordinary_holidays out of order; decision_time given with several holidays |
      | 056-C-108 | 2028-12 | none          | 2028-11-09 | 2028-11-09       | 2028-12          | 2028-11-10, 2028-11-13, 2028-11-14 | just before a New York holiday on a Saturday; clause *.4.a with several holidays |
      | 056-C-109 | 2024-07 | none          | 2024-06-14 | 2024-06-14       | 2024-07          | 2024-06-13, 2024-06-15, 2024-06-19 | extraordinary_holidays with a weekend |

    @reading.last-trading-day.text
    Examples:
      | id        | month   | decision_time | expiry     | last_trading_day | underlying_month | extraordinary_holidays         | catches                        |
      | 056-C-110 | 2028-11 | 09:30         | 2028-10-13 | 2028-10-06       | 2028-12          | 2079-06-14, 2028-10-11, 2028-10-19, 2028-10-10, 2028-10-18, 2028-10-09 | extraordinary_holidays out of order; decision_time given with several holidays |
      | 056-C-111 | 2024-07 | none          | 2024-06-14 | 2024-06-12       | 2024-07          | 2024-06-13, 2024-06-15, 2024-06-19 | extraordinary_holidays with a weekend |

    @reading.moved-option-last-day.before-expiry @reading.last-trading-day.text
    Examples:
      | id        | month   | decision_time | expiry     | last_trading_day | underlying_month | extraordinary_holidays         | catches                        |
      | 056-C-112 | 2028-12 | none          | 2028-11-09 | 2028-11-08       | 2028-12          | 2028-11-10, 2028-11-13, 2028-11-14 | just before a New York holiday on a Saturday; clause *.4.a with several holidays |

    @reading.moved-option-last-day.scheduled
    Examples:
      | id        | month   | decision_time | expiry     | last_trading_day | underlying_month | extraordinary_holidays         | catches                        |
      | 056-C-113 | 2028-12 | none          | 2028-11-09 | 2028-11-09       | 2028-12          | 2028-11-10, 2028-11-13, 2028-11-14 | just before a New York holiday on a Saturday; clause *.4.a with several holidays |

  @oc056.I.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-114
    Given the contract is SJC
    And the contract month is 2025-11
    And the date is 2025-11-05
    And the side is buy
    And the quantity is 5000000
    And the settlement price is 20.0
    And the previous price is 5
    And the extraordinary holidays are 2025-10-29, 2025-10-30, 2025-10-31, 2025-11-03, 2025-11-04
    And the reference rates are 2025-11-03: 4.9057, 2025-11-04: 4.9088, 2025-11-05: 4.9022, 2025-11-06: 4.9053, 2025-11-07: 4.9084
    When the position is adjusted for the day
    Then the amount in reais is 165449250000.00

    Examples:
      | id        | catches                     |
      | 056-C-114 | in the contract's own month |

  @oc056.I.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-115
    Given the contract is SJC
    And the contract month is 2026-02
    And the date is 2025-11-05
    And the side is buy
    And the quantity is 5000000
    And the settlement price is 20.0
    And the previous price is 5
    And the extraordinary holidays are 2025-10-29, 2025-10-30, 2025-10-31, 2025-11-03, 2025-11-04
    And the reference rates are 2025-11-03: 4.9057, 2025-11-04: 4.9088, 2025-11-05: 4.9022, 2025-11-06: 4.9053, 2025-11-07: 4.9084
    When the position is adjusted for the day
    Then it is refused

    Examples:
      | id        | catches       |
      | 056-C-115 | month ignored |

  @oc056.I.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-116
    Given the contract is SJC
    And the contract month is 2025-05
    And the date is 2024-04-30
    And the side is sell
    And the quantity is 49
    And the settlement price is 120
    And the trade price is 119.992100
    And the extraordinary holidays are 2024-05-02, 2024-04-29, 2024-04-26
    When the position is adjusted for the day
    Then the amount is -174.19 within 0.49
    And the currency is USD
    And the payment date is 2024-05-03

    Examples:
      | id        | catches                |
      | 056-C-116 | the first of two twins |

  @oc056.I.2.a @derived
  Scenario Outline: futures.daily_settlement, from 056-C-117
    Given the contract is SJC
    And the contract month is 2025-05
    And the date is 2024-05-31
    And the side is <side>
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the trade price is 119.992100
    And the extraordinary holidays are 2024-05-02, 2024-04-29, 2024-04-26
    When the position is adjusted for the day
    Then the amount is <amount> within <amount_within>
    And the currency is USD
    And the payment date is 2024-06-03

    Examples:
      | id        | side | quantity | settlement_price | amount    | amount_within | catches                  |
      | 056-C-117 | sell | 49       | 120              | -174.19   | 0.49          | date ignored             |
      | 056-C-118 | buy  | 49       | 120              | 174.19    | 0.49          | side ignored             |
      | 056-C-119 | buy  | 62       | 120              | 220.41    | 0.62          | quantity ignored         |
      | 056-C-120 | buy  | 62       | 119              | -27679.59 | 0.62          | settlement_price ignored |

  @oc056.I.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-121
    Given the contract is SJC
    And the contract month is 2026-05
    And the date is 2026-04-30
    And the side is buy
    And the quantity is 1
    And the settlement price is 20.46
    And the previous price is 19.8772
    And the extraordinary holidays are 2001-02-14, 2026-04-27, 2026-04-28, 2026-04-29
    And the reference rates are 2023-04-28: 6.1487, 2026-04-28: 5.1487, 2026-04-29: 5.1530, 2026-04-30: 5.1476, 2026-05-01: 6.1487, 2026-05-02: 6.1487, 2026-05-03: 6.1487, 2026-05-04: 5.1551, 2026-05-05: 5.1497, 2029-05-05: 6.1487
    When the position is adjusted for the day
    Then the amount in reais is 1350.00 within 0.01

    Examples:
      | id        | catches                        |
      | 056-C-121 | extraordinary_holidays with surplus far off |

  @oc056.I.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-122
    Given the contract is SJC
    And the contract month is 2026-05
    And the date is 2026-04-30
    And the side is buy
    And the quantity is 1
    And the settlement price is 20.46
    And the previous price is 19.8772
    And the reference rates are 2023-04-28: 6.1487, 2026-04-28: 5.1487, 2026-04-29: 5.1530, 2026-04-30: 5.1476, 2026-05-01: 6.1487, 2026-05-02: 6.1487, 2026-05-03: 6.1487, 2026-05-04: 5.1551, 2026-05-05: 5.1497, 2029-05-05: 6.1487
    When the position is adjusted for the day
    Then it is refused

    Examples:
      | id        | catches                        |
      | 056-C-122 | extraordinary_holidays ignored |

  @oc056.I.6.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-123
    Given the contract is SJC
    And the contract month is <month>
    And the date is <date>
    And the side is buy
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the previous price is <previous_price>
    And the reference rates are <reference_rates>
    And the extraordinary holidays are <extraordinary_holidays>
    And the trade price is <trade_price>
    When the position is adjusted for the day
    Then the amount in reais is <amount_brl> within <amount_brl_within>

    Examples:
      | id        | month   | date       | quantity | settlement_price | previous_price | extraordinary_holidays | trade_price | amount_brl      | amount_brl_within | reference_rates                | catches                        |
      | 056-C-123 | 2028-05 | 2028-04-27 | 500      | 5                | 120            | 2028-05-02, 2028-05-03 | none        | -155438887.50   | 5.00              | 2031-05-02: 7.0083, 2030-05-02: 7.0083, 2030-04-26: 7.0083, 2030-04-25: 7.0083, 2028-05-02: 6.0048, 2028-05-01: 7.0083, 2028-04-30: 7.0083, 2028-04-29: 7.0083, 2028-04-28: 6.0068, 2028-04-27: 6.0073, 2028-04-26: 6.0078, 2028-04-25: 6.0083, 2026-04-28: 7.0083, 2026-04-27: 7.0083, 2025-04-25: 7.0083 | previous_price at its most; previous_price at its most, with an answer |
      | 056-C-124 | 2028-05 | 2028-04-27 | 500      | 5                | 119            | 2028-05-02, 2028-05-03 | none        | -154087245.00   | 0                 | 2031-05-02: 7.0083, 2030-05-02: 7.0083, 2030-04-26: 7.0083, 2030-04-25: 7.0083, 2028-05-02: 6.0048, 2028-05-01: 7.0083, 2028-04-30: 7.0083, 2028-04-29: 7.0083, 2028-04-28: 6.0068, 2028-04-27: 6.0073, 2028-04-26: 6.0078, 2028-04-25: 6.0083, 2026-04-28: 7.0083, 2026-04-27: 7.0083, 2025-04-25: 7.0083 | previous_price ignored         |
      | 056-C-125 | 2026-01 | 2025-12-29 | 4997585  | 26.9606          | none           | none                   | 27.6374     | -26269310991.48 | 49975.85          | 2028-12-28: 18.2578, 2027-12-28: 18.2578, 2027-12-24: 18.2578, 2025-12-31: 17.2556, 2025-12-30: 17.2573, 2025-12-29: 17.2590, 2025-12-28: 18.2578, 2025-12-27: 18.2578, 2025-12-26: 17.2544, 2025-12-25: 18.2578, 2025-12-24: 17.2578, 2023-12-28: 18.2578, 2023-12-26: 18.2578, 2022-12-24: 18.2578 | the first of two twins         |
      | 056-C-126 | 2026-01 | 2025-12-29 | 4997585  | 26.9606          | none           | none                   | 28.6374     | -65083304773.23 | 49975.85          | 2028-12-28: 18.2578, 2027-12-28: 18.2578, 2027-12-24: 18.2578, 2025-12-31: 17.2556, 2025-12-30: 17.2573, 2025-12-29: 17.2590, 2025-12-28: 18.2578, 2025-12-27: 18.2578, 2025-12-26: 17.2544, 2025-12-25: 18.2578, 2025-12-24: 17.2578, 2023-12-28: 18.2578, 2023-12-26: 18.2578, 2022-12-24: 18.2578 | trade_price ignored            |
      | 056-C-127 | 2026-01 | 2025-12-29 | 4997585  | 26.9606          | none           | none                   | 28.6374     | -3770977737.60  | 0                 | 2028-12-28: 1, 2027-12-28: 1, 2027-12-24: 1, 2025-12-31: 1, 2025-12-30: 1, 2025-12-29: 1, 2025-12-28: 1, 2025-12-27: 1, 2025-12-26: 1, 2025-12-25: 1, 2025-12-24: 1, 2023-12-28: 1, 2023-12-26: 1, 2022-12-24: 1 | reference_rates ignored        |

  @oc056.I.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-128
    Given the contract is SJC
    And the contract month is 2025-11
    And the date is 2025-10-22
    And the side is buy
    And the quantity is 5000000
    And the settlement price is 22.0
    And the trade price is 120
    And the extraordinary holidays are 2025-11-20, 2025-10-30, 2025-10-23
    When the position is adjusted for the day
    Then the amount is -220500000000.00
    And the currency is USD
    And the payment date is 2025-10-24

    Examples:
      | id        | catches                        |
      | 056-C-128 | clause *.4.a with trade_price given; clause *.4.a with previous_price left out |

  @oc056.VII.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-129
    Given the contract is CCM
    And the contract month is 2025-11
    And the date is 2025-10-22
    And the side is buy
    And the quantity is 5000000
    And the settlement price is 22.0
    And the trade price is 120
    And the extraordinary holidays are 2025-11-20, 2025-10-30, 2025-10-23
    When the position is adjusted for the day
    Then the amount is -220500000000.00
    And the currency is BRL
    And the payment date is 2025-10-24

    Examples:
      | id        | catches          |
      | 056-C-129 | contract ignored |

  @oc056.IV.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-130
    Given the contract is SOY
    And the contract month is <month>
    And the date is <date>
    And the side is <side>
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the previous price is <previous_price>
    And the extraordinary holidays are <extraordinary_holidays>
    And the trade price is <trade_price>
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is USD
    And the payment date is <payment_date>

    Examples:
      | id        | month   | date       | side | quantity | settlement_price | previous_price | trade_price | amount           | payment_date | catches                  | extraordinary_holidays         |
      | 056-C-130 | 2027-01 | 2026-12-21 | sell | 189      | 446.54           | 446.51         | none        | -192.78          | 2026-12-22   | the first of two twins   | 2026-12-16, 2026-12-17, 2026-12-18, 2026-12-20 |
      | 056-C-131 | 2027-01 | 2026-12-14 | sell | 189      | 446.54           | 446.51         | none        | -192.78          | 2026-12-15   | date ignored             | 2026-12-16, 2026-12-17, 2026-12-18, 2026-12-20 |
      | 056-C-132 | 2027-01 | 2026-12-14 | buy  | 189      | 446.54           | 446.51         | none        | 192.78           | 2026-12-15   | side ignored             | 2026-12-16, 2026-12-17, 2026-12-18, 2026-12-20 |
      | 056-C-133 | 2027-01 | 2026-12-14 | buy  | 6        | 446.54           | 446.51         | none        | 6.12             | 2026-12-15   | quantity ignored         | 2026-12-16, 2026-12-17, 2026-12-18, 2026-12-20 |
      | 056-C-134 | 2027-01 | 2026-12-14 | buy  | 6        | 2000             | 446.51         | none        | 316911.96        | 2026-12-15   | settlement_price ignored | 2026-12-16, 2026-12-17, 2026-12-18, 2026-12-20 |
      | 056-C-135 | 2027-11 | 2027-10-11 | buy  | 5000000  | 100              | none           | 2000        | -323000000000.00 | 2027-10-14   | the first of two twins   | 2001-02-14, 2027-10-13         |

  @oc056.IV.2.a @derived
  Scenario Outline: futures.daily_settlement, from 056-C-136
    Given the contract is SOY
    And the contract month is 2027-11
    And the date is 2027-10-11
    And the side is buy
    And the quantity is 5000000
    And the settlement price is 100
    And the trade price is 2000
    And the extraordinary holidays are 2001-02-14
    When the position is adjusted for the day
    Then the amount is -323000000000.00
    And the currency is USD
    And the payment date is 2027-10-13

    Examples:
      | id        | catches                        |
      | 056-C-136 | extraordinary_holidays ignored |

  @oc056.IV.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-137
    Given the contract is SOY
    And the contract month is <month>
    And the date is <date>
    And the side is buy
    And the quantity is <quantity>
    And the settlement price is 2000
    And the previous price is <previous_price>
    And the extraordinary holidays are <extraordinary_holidays>
    And the trade price is <trade_price>
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is USD
    And the payment date is <payment_date>

    Examples:
      | id        | month   | date       | quantity | previous_price | trade_price | amount          | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-137 | 2028-09 | 2028-08-17 | 5000000  | 2000           | none        | 0.00            | 2028-08-18   | 2028-08-16, 2028-08-16, 2028-08-23, 2028-08-24 | nothing to settle with several holidays; nothing to settle with a holiday that tells |
      | 056-C-138 | 2028-09 | 2028-08-17 | 5000000  | 100            | none        | 323000000000.00 | 2028-08-18   | 2028-08-16, 2028-08-16, 2028-08-23, 2028-08-24 | previous_price ignored; extraordinary_holidays with a repeat |
      | 056-C-139 | 2025-05 | 2025-02-14 | 1        | none           | 100         | 64600.00        | 2025-02-20   | 2025-02-19, 2025-02-18, 2025-02-17 | the first of two twins         |
      | 056-C-140 | 2025-05 | 2025-02-14 | 1        | none           | 328.81      | 56820.46        | 2025-02-20   | 2025-02-19, 2025-02-18, 2025-02-17 | trade_price ignored            |

  @oc056.IV.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-141
    Given the contract is SOY
    And the contract month is 2027-12
    And the date is 2027-11-18
    And the side is sell
    And the quantity is 5000000
    And the settlement price is 2000
    And the previous price is 100
    And the extraordinary holidays are 2001-02-14, 2027-11-16, 2027-11-17
    And the reference rates are 2024-11-16: 20, 2027-11-16 to 2027-11-19: 20, 2027-11-20: 20, 2027-11-21: 20, 2027-11-22: 20, 2030-11-22: 20
    And the PTAX rates are <ptax>
    When the position is adjusted for the day
    Then the amount in reais is <amount_brl>

    @reading.soy-exchange-rate.b3
    Examples:
      | id        | amount_brl        | ptax                           | catches                        |
      | 056-C-141 | -3230226100000.00 | 2024-11-16: 11.0021, 2027-11-16: 10.0021, 2027-11-17: 10.0014, 2027-11-18: 10.0007, 2027-11-19: 10.0000, 2027-11-20: 11.0021, 2027-11-21: 11.0021, 2027-11-22: 10.0076, 2030-11-22: 11.0021 | amount_brl beyond 32 bits of cents with ptax with all its decimals; ptax with all its decimals with amount_brl beyond 32 bits of cents |

    @reading.soy-exchange-rate.text
    Examples:
      | id        | amount_brl        | ptax                           | catches                        |
      | 056-C-142 | -6460000000000.00 | 2024-11-16: 11.0021, 2027-11-16: 10.0021, 2027-11-17: 10.0014, 2027-11-18: 10.0007, 2027-11-19: 10.0000, 2027-11-20: 11.0021, 2027-11-21: 11.0021, 2027-11-22: 10.0076, 2030-11-22: 11.0021 | amount_brl beyond 32 bits of cents with ptax with all its decimals; ptax with all its decimals with amount_brl beyond 32 bits of cents |

    @reading.soy-exchange-rate.b3
    Examples:
      | id        | amount_brl        | ptax                           | catches                        |
      | 056-C-143 | -323000000000.00  | 2024-11-16: 1, 2027-11-16 to 2027-11-19: 1, 2027-11-20: 1, 2027-11-21: 1, 2027-11-22: 1, 2030-11-22: 1 | ptax ignored                   |

    @reading.soy-exchange-rate.text
    Examples:
      | id        | amount_brl        | ptax                           | catches                        |
      | 056-C-144 | -6460000000000.00 | 2024-11-16: 1, 2027-11-16 to 2027-11-19: 1, 2027-11-20: 1, 2027-11-21: 1, 2027-11-22: 1, 2030-11-22: 1 | ptax ignored                   |

  @oc056.VII.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-145
    Given the contract is CCM
    And the contract month is 2028-11
    And the date is 2028-11-14
    And the side is sell
    And the quantity is 1
    And the settlement price is 400
    And the trade price is 10
    And the extraordinary holidays are 2028-11-21, 2028-11-16
    When the position is adjusted for the day
    Then the amount is -175500.00
    And the currency is BRL
    And the payment date is 2028-11-17

    Examples:
      | id        | catches                        |
      | 056-C-145 | a trade on the expiry of its month; clause *.4.a with trade_price given |

  @oc056.VII.2.a @derived
  Scenario Outline: futures.daily_settlement, from 056-C-146
    Given the contract is CCM
    And the contract month is 2028-12
    And the date is 2028-11-14
    And the side is sell
    And the quantity is 1
    And the settlement price is 400
    And the trade price is 10
    And the extraordinary holidays are 2028-11-21, 2028-11-16
    When the position is adjusted for the day
    Then it is refused

    Examples:
      | id        | catches       |
      | 056-C-146 | month ignored |

  @oc056.XIII.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-147
    Given the contract is ETH
    And the contract month is 2027-03
    And the date is 2027-03-25
    And the side is <side>
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the previous price is <previous_price>
    And the extraordinary holidays are <extraordinary_holidays>
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is BRL
    And the payment date is <payment_date>

    Examples:
      | id        | side | quantity | settlement_price | previous_price | amount           | payment_date | catches                        | extraordinary_holidays         |
      | 056-C-147 | sell | 5000000  | 2300             | 500            | -270000000000.00 | 2027-04-07   | the first of two twins         | 2027-03-29, 2027-03-30, 2027-03-31, 2027-04-01, 2027-04-02, 2027-04-05, 2027-04-06 |
      | 056-C-148 | buy  | 5000000  | 2300             | 500            | 270000000000.00  | 2027-04-07   | side ignored                   | 2027-03-29, 2027-03-30, 2027-03-31, 2027-04-01, 2027-04-02, 2027-04-05, 2027-04-06 |
      | 056-C-149 | buy  | 554278   | 2300             | 500            | 29931012000.00   | 2027-04-07   | quantity ignored               | 2027-03-29, 2027-03-30, 2027-03-31, 2027-04-01, 2027-04-02, 2027-04-05, 2027-04-06 |
      | 056-C-150 | buy  | 554278   | 500              | 500            | 0.00             | 2027-04-07   | settlement_price ignored       | 2027-03-29, 2027-03-30, 2027-03-31, 2027-04-01, 2027-04-02, 2027-04-05, 2027-04-06 |
      | 056-C-151 | buy  | 554278   | 500              | 500            | 0.00             | 2027-04-06   | extraordinary_holidays ignored | 2027-03-29, 2027-03-30, 2027-03-31, 2027-04-01, 2027-04-02, 2027-04-05 |
      | 056-C-152 | buy  | 554278   | 500              | 3397           | -48172300980.00  | 2027-04-06   | previous_price ignored         | 2027-03-29, 2027-03-30, 2027-03-31, 2027-04-01, 2027-04-02, 2027-04-05 |

  @oc056.X.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-153
    Given the contract is BGI
    And the contract month is 2029-03
    And the date is 2028-05-02
    And the side is buy
    And the quantity is 831131
    And the settlement price is 50
    And the trade price is <trade_price>
    And the extraordinary holidays are 2028-05-04, 2028-05-03, 2028-05-03
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is BRL
    And the payment date is 2028-05-05

    Examples:
      | id        | trade_price | amount           | catches                |
      | 056-C-153 | 1500        | -397696183500.00 | the first of two twins |
      | 056-C-154 | 1499        | -397421910270.00 | trade_price ignored    |

  @oc056.XVI.9.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-155
    Given the contract is ICF
    And the contract month is 2028-03
    And the date is 2028-03-01
    And the side is sell
    And the quantity is 4543581
    And the settlement price is 446.18
    And the trade price is 304.02000
    And the extraordinary holidays are 2028-03-06, 2028-03-02, 2028-03-03, 2028-03-02
    And the reference rates are 2031-03-03: 9.0300, 2030-03-01: 9.0300, 2030-02-25: 9.0300, 2028-03-03: 8.0349, 2028-03-02: 8.0355, 2028-03-01: 8.0361, 2028-02-29: 9.0300, 2028-02-28: 9.0300, 2028-02-27: 9.0300, 2028-02-26: 9.0300, 2028-02-25: 8.0391, 2028-02-24: 8.0300, 2026-03-03: 9.0300, 2026-03-02: 9.0300, 2026-02-25: 9.0300, 2026-02-24: 9.0300, 2025-02-24: 9.0300
    And the allocation date is 2028-03-02
    When the position is adjusted for the day
    Then the amount in reais is -519064134832.60 within 45435.81

    Examples:
      | id        | catches                        |
      | 056-C-155 | reference_rates out of order; a holiday just after allocation_date |

  @oc056.XVI.2.a @derived
  Scenario Outline: futures.daily_settlement, from 056-C-156
    Given the contract is ICF
    And the contract month is 2028-04
    And the date is 2028-03-01
    And the side is sell
    And the quantity is 4543581
    And the settlement price is 446.18
    And the trade price is 304.02000
    And the extraordinary holidays are 2028-03-06, 2028-03-02, 2028-03-03, 2028-03-02
    And the reference rates are 2031-03-03: 9.0300, 2030-03-01: 9.0300, 2030-02-25: 9.0300, 2028-03-03: 8.0349, 2028-03-02: 8.0355, 2028-03-01: 8.0361, 2028-02-29: 9.0300, 2028-02-28: 9.0300, 2028-02-27: 9.0300, 2028-02-26: 9.0300, 2028-02-25: 8.0391, 2028-02-24: 8.0300, 2026-03-03: 9.0300, 2026-03-02: 9.0300, 2026-02-25: 9.0300, 2026-02-24: 9.0300, 2025-02-24: 9.0300
    And the allocation date is 2028-03-02
    When the position is adjusted for the day
    Then it is refused

    Examples:
      | id        | catches       |
      | 056-C-156 | month ignored |

  @oc056.XVI.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-157
    Given the contract is ICF
    And the contract month is 2026-12
    And the date is 2026-12-14
    And the side is sell
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the previous price is 393.35
    And the extraordinary holidays are 2026-12-15, 2026-12-16, 2026-12-17, 2026-12-18
    And the reference rates are 2026-12-10: 5.1226, 2026-12-11: 5.1231, 2026-12-14: 5.1246, 2026-12-15: 5.1251, 2026-12-16: 5.1256
    When the position is adjusted for the day
    Then the amount in reais is <amount_brl> within <amount_brl_within>

    Examples:
      | id        | quantity | settlement_price | amount_brl        | amount_brl_within | catches                  |
      | 056-C-157 | 1        | 413.09           | -10115.96         | 0.01              | the first of two twins   |
      | 056-C-158 | 5000000  | 413.09           | -50579802000.00   | 50000.00          | quantity ignored         |
      | 056-C-159 | 5000000  | 1500             | -2835569295000.00 | 50000.00          | settlement_price ignored |

  @oc056.XVI.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-160
    Given the contract is ICF
    And the contract month is 2028-12
    And the date is 2028-03-01
    And the side is buy
    And the quantity is 1
    And the settlement price is 1500
    And the previous price is <previous_price>
    And the extraordinary holidays are <extraordinary_holidays>
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is USD
    And the payment date is <payment_date>

    Examples:
      | id        | previous_price | amount    | payment_date | catches                        | extraordinary_holidays         |
      | 056-C-160 | 80             | 142000.00 | 2028-03-06   | the first of two twins         | 2028-03-13, 2028-03-03, 2028-03-02, 2028-03-10, 2028-03-02 |
      | 056-C-161 | 80             | 142000.00 | 2028-03-02   | extraordinary_holidays ignored | none                           |
      | 056-C-162 | 1000           | 50000.00  | 2028-03-02   | previous_price ignored         | none                           |

  @oc056.XVI.9.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-163
    Given the contract is ICF
    And the contract month is 2024-12
    And the date is 2024-11-18
    And the side is sell
    And the quantity is 1
    And the settlement price is 80
    And the trade price is <trade_price>
    And the reference rates are <reference_rates>
    And the extraordinary holidays are 2024-11-19, 2024-11-21
    When the position is adjusted for the day
    Then the amount in reais is <amount_brl> within <amount_brl_within>

    Examples:
      | id        | trade_price | amount_brl | amount_brl_within | reference_rates                | catches                        |
      | 056-C-163 | 1500        | 2840000.00 | 0                 | 2024-11-13 to 2024-11-14: 20, 2024-11-18 to 2024-11-19: 20, 2024-11-21: 20 | trade_price at its most; trade_price at its most, with an answer |
      | 056-C-164 | 384.49      | 608980.00  | 0                 | 2024-11-13 to 2024-11-14: 20, 2024-11-18 to 2024-11-19: 20, 2024-11-21: 20 | trade_price ignored            |
      | 056-C-165 | 384.49      | 193567.33  | 0.01              | 2024-11-13: 5.4771, 2024-11-14: 5.8471, 2024-11-18: 6.3571, 2024-11-19: 5.7571, 2024-11-21: 5.5271 | reference_rates ignored        |

  @oc056.XVI.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-166
    Given the contract is ICF
    And the contract month is 2027-09
    And the date is 2027-09-06
    And the side is buy
    And the quantity is 119
    And the settlement price is 80
    And the previous price is 1500
    And the reference rates are 2027-09-02 to 2027-09-06: 6.04, 2027-09-08 to 2027-09-09: 6.04
    And the allocation date is 2027-09-09
    When the position is adjusted for the day
    Then the amount in reais is -102063920.00

    Examples:
      | id        | catches                        |
      | 056-C-166 | allocation_date given with side buy; date before allocation_date with side buy |

  @oc056.XVI.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-167
    Given the contract is ICF
    And the contract month is 2027-09
    And the date is 2027-09-06
    And the side is buy
    And the quantity is 119
    And the settlement price is 80
    And the previous price is 1500
    And the reference rates are 2027-09-02 to 2027-09-06: 6.04, 2027-09-08 to 2027-09-09: 6.04
    And the allocation date is 2027-09-06
    When the position is adjusted for the day
    Then it is refused

    Examples:
      | id        | catches                 |
      | 056-C-167 | allocation_date ignored |

  @oc056.I.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-168
    Given the contract is SJC
    And the contract month is <month>
    And the date is <date>
    And the side is <side>
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the trade price is <trade_price>
    And the extraordinary holidays are <extraordinary_holidays>
    And the previous price is <previous_price>
    When the position is adjusted for the day
    Then the amount is <amount> within <amount_within>
    And the currency is USD
    And the payment date is <payment_date>

    Examples:
      | id        | month   | date       | side | quantity | settlement_price | trade_price | previous_price | amount          | amount_within | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-168 | 2028-03 | 2028-01-03 | buy  | 1        | 5                | 5           | none           | 0.00            | 0             | 2028-01-07   | 2001-02-14, 2027-12-30, 2028-01-04, 2028-01-05, 2028-01-06 | a third run of holidays that tells; nothing to settle with several holidays |
      | 056-C-169 | 2028-03 | 2028-02-24 | buy  | 2        | 111.26           | none        | 111.4903       | -207.27         | 0.02          | 2028-02-25   | 2028-02-28                     | a day closed twice in scheduled expiry |

    @reading.no-session-settlement.b3
    Examples:
      | id        | month   | date       | side | quantity | settlement_price | trade_price | previous_price | amount          | amount_within | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-170 | 2025-01 | 2024-12-23 | sell | 5000000  | 20.5             | none        | 5              | -34875000000.00 | 0             | 2024-12-30   | 2024-12-20, 2024-12-26, 2024-12-27 | clause *.4.a with side sell    |

    @reading.no-session-settlement.text
    Examples:
      | id        | month   | date       | side | quantity | settlement_price | trade_price | previous_price | amount          | amount_within | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-171 | 2025-01 | 2024-12-23 | sell | 5000000  | 20.5             | none        | 5              | -34875000000.00 | 0             | 2024-12-24   | 2024-12-20, 2024-12-26, 2024-12-27 | clause *.4.a with side sell    |

  @oc056.I.6.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-172
    Given the contract is SJC
    And the contract month is <month>
    And the date is <date>
    And the side is <side>
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the trade price is <trade_price>
    And the reference rates are <reference_rates>
    And the extraordinary holidays are <extraordinary_holidays>
    And the previous price is <previous_price>
    When the position is adjusted for the day
    Then the amount in reais is <amount_brl> within <amount_brl_within>

    Examples:
      | id        | month   | date       | side | quantity | settlement_price | trade_price | previous_price | amount_brl      | amount_brl_within | reference_rates                | extraordinary_holidays         | catches                        |
      | 056-C-172 | 2030-03 | 2028-10-02 | sell | 1        | 120              | 5           | none           | -51750.00       | 0                 | 2028-09-28: 5.2, 2028-09-29 to 2028-10-03: 1, 2028-10-04: 5.2 | none                           | reference_rates that moves and comes back; reference_rates with a leap |
      | 056-C-173 | 2027-08 | 2027-07-07 | buy  | 1        | 5                | 120         | none           | -1035000.00     | 0                 | 2030-07-09: 20, 2027-07-09: 20, 2027-07-08: 20, 2027-07-07: 20, 2027-07-06: 20, 2027-07-05: 20, 2024-07-05: 20 | 2027-07-02, 2027-07-04, 2027-07-05, 2027-07-06, 2027-07-08 | extraordinary_holidays with a weekend |
      | 056-C-174 | 2025-07 | 2025-06-27 | sell | 3926131  | 48.363800        | none        | 75.8466        | 654994041737.45 | 39261.31          | 2022-06-25: 14.4879, 2025-06-25: 13.4879, 2025-06-26: 13.4839, 2025-06-27: 13.4896, 2025-06-28: 14.4879, 2025-06-29: 14.4879, 2025-06-30: 13.4873, 2025-07-01: 13.4833, 2028-07-01: 14.4879 | 2025-06-26, 2025-06-26, 2025-07-01 | extraordinary_holidays with a repeat; amount_brl beyond 32 bits of cents with previous_price with all its decimals |
      | 056-C-175 | 2025-05 | 2025-04-29 | buy  | 1        | 120              | none        | 5              | 1035000.00      | 0                 | 2018-03-19 to 2022-04-25: 20, 2023-04-25: 20, 2023-04-28: 20, 2023-05-02: 20, 2025-04-25: 20, 2025-04-26: 20, 2025-04-27: 20, 2025-04-28 to 2025-05-02: 20, 2027-04-28: 20, 2028-05-02: 20 | none                           | reference_rates with over a thousand rows |

  @oc056.IV.2.a @derived
  Scenario Outline: futures.daily_settlement, from 056-C-176
    Given the contract is SOY
    And the contract month is <month>
    And the date is <date>
    And the side is sell
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the trade price is <trade_price>
    And the extraordinary holidays are <extraordinary_holidays>
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is USD
    And the payment date is <payment_date>

    Examples:
      | id        | month   | date       | quantity | settlement_price | trade_price | amount      | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-176 | 2027-04 | 2026-04-06 | 300      | 100              | 1367        | 12923400.00 | 2026-04-07   | none                           | the same month of a later year |
      | 056-C-177 | 2026-03 | 2026-01-20 | 377      | 444.48           | 480.67      | 463883.42   | 2026-01-21   | 2026-01-16, 2026-01-18, 2026-01-19 | extraordinary_holidays with a weekend |

  @oc056.IV.4.a @derived
  Scenario Outline: futures.daily_settlement, from 056-C-178
    Given the contract is SOY
    And the contract month is 2024-08
    And the date is 2024-07-15
    And the side is buy
    And the quantity is 5000000
    And the settlement price is 500.00
    And the trade price is 100
    And the extraordinary holidays are 2024-07-17, 2024-07-16
    When the position is adjusted for the day
    Then the amount is 68000000000.00
    And the currency is USD
    And the payment date is 2024-07-18

    Examples:
      | id        | catches                        |
      | 056-C-178 | clause *.4.a with trade_price given; clause *.4.a with previous_price left out |

  @oc056.IV.6.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-179
    Given the contract is SOY
    And the contract month is <month>
    And the date is <date>
    And the side is <side>
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the previous price is <previous_price>
    And the reference rates are <reference_rates>
    And the PTAX rates are <ptax>
    When the position is adjusted for the day
    Then the amount in reais is <amount_brl> within <amount_brl_within>

    @reading.soy-exchange-rate.b3
    Examples:
      | id        | month   | date       | side | quantity | settlement_price | previous_price | amount_brl | amount_brl_within | reference_rates                | ptax                           | catches                        |
      | 056-C-179 | 2028-12 | 2028-10-16 | buy  | 1        | 852.83           | 2000           | -240407.59 | 0.01              | 2031-10-18: 2, 2028-10-17: 1, 2028-10-15: 2, 2028-10-13: 1, 2028-10-11: 1, 2028-10-18: 1, 2028-10-16: 1, 2028-10-14: 2, 2028-10-12: 2, 2025-10-11: 2 | 2031-10-18: 7.1620, 2028-10-16: 6.1637, 2028-10-13: 6.1685, 2025-10-11: 7.1620, 2028-10-18: 6.1702, 2028-10-15: 7.1620, 2028-10-12: 7.1620, 2028-10-17: 6.1621, 2028-10-14: 7.1620, 2028-10-11: 6.1620 | ptax out of order; reference_rates at its least |
      | 056-C-180 | 2027-02 | 2027-01-18 | buy  | 1        | 2000             | 100            | 1292000.00 | 0                 | 2027-01-14 to 2027-01-15: 5.9930, 2027-01-18 to 2027-01-19: 1, 2027-01-20: 5.9930 | 2027-01-14 to 2027-01-20: 20   | ptax at its most; reference_rates that moves and comes back |
      | 056-C-181 | 2026-05 | 2026-04-16 | sell | 1        | 435.71           | 414.40         | -3464.82   | 0.01              | 2026-04-14: 13.9559, 2026-04-15: 13.9526, 2026-04-16: 13.9493, 2026-04-17: 13.9557, 2026-04-20: 13.9555 | 2026-04-14 to 2026-04-15: 4.9333, 2026-04-16: 4.7821, 2026-04-17 to 2026-04-20: 4.9333 | ptax that moves and comes back |
      | 056-C-182 | 2028-12 | 2028-09-14 | sell | 3        | 388              | 342.88         | -4602.24   | 0                 | 2025-09-12: 6.0003, 2026-09-14 to 2026-09-15: 6.0003, 2026-09-18: 6.0003, 2028-09-12: 5.0003, 2028-09-13: 5.0045, 2028-09-14: 5.0087, 2028-09-15: 5.0032, 2028-09-16: 6.0003, 2028-09-17: 6.0003, 2028-09-18: 5.0061, 2030-09-12 to 2030-09-13: 6.0003, 2030-09-18: 6.0003, 2031-09-18 to 2035-10-26: 6.0003 | 2025-09-12: 2, 2028-09-12 to 2028-09-15: 1, 2028-09-16: 2, 2028-09-17: 2, 2028-09-18: 1, 2031-09-18: 2 | reference_rates with over a thousand rows |

    @reading.soy-exchange-rate.text
    Examples:
      | id        | month   | date       | side | quantity | settlement_price | previous_price | amount_brl | amount_brl_within | reference_rates                | ptax                           | catches                        |
      | 056-C-183 | 2028-12 | 2028-10-16 | buy  | 1        | 852.83           | 2000           | -39003.78  | 0                 | 2031-10-18: 2, 2028-10-17: 1, 2028-10-15: 2, 2028-10-13: 1, 2028-10-11: 1, 2028-10-18: 1, 2028-10-16: 1, 2028-10-14: 2, 2028-10-12: 2, 2025-10-11: 2 | 2031-10-18: 7.1620, 2028-10-16: 6.1637, 2028-10-13: 6.1685, 2025-10-11: 7.1620, 2028-10-18: 6.1702, 2028-10-15: 7.1620, 2028-10-12: 7.1620, 2028-10-17: 6.1621, 2028-10-14: 7.1620, 2028-10-11: 6.1620 | ptax out of order; reference_rates at its least |
      | 056-C-184 | 2027-02 | 2027-01-18 | buy  | 1        | 2000             | 100            | 64600.00   | 0                 | 2027-01-14 to 2027-01-15: 5.9930, 2027-01-18 to 2027-01-19: 1, 2027-01-20: 5.9930 | 2027-01-14 to 2027-01-20: 20   | ptax at its most; reference_rates that moves and comes back |
      | 056-C-185 | 2026-05 | 2026-04-16 | sell | 1        | 435.71           | 414.40         | -10106.82  | 0.01              | 2026-04-14: 13.9559, 2026-04-15: 13.9526, 2026-04-16: 13.9493, 2026-04-17: 13.9557, 2026-04-20: 13.9555 | 2026-04-14 to 2026-04-15: 4.9333, 2026-04-16: 4.7821, 2026-04-17 to 2026-04-20: 4.9333 | ptax that moves and comes back |
      | 056-C-186 | 2028-12 | 2028-09-14 | sell | 3        | 388              | 342.88         | -23051.23  | 0.03              | 2025-09-12: 6.0003, 2026-09-14 to 2026-09-15: 6.0003, 2026-09-18: 6.0003, 2028-09-12: 5.0003, 2028-09-13: 5.0045, 2028-09-14: 5.0087, 2028-09-15: 5.0032, 2028-09-16: 6.0003, 2028-09-17: 6.0003, 2028-09-18: 5.0061, 2030-09-12 to 2030-09-13: 6.0003, 2030-09-18: 6.0003, 2031-09-18 to 2035-10-26: 6.0003 | 2025-09-12: 2, 2028-09-12 to 2028-09-15: 1, 2028-09-16: 2, 2028-09-17: 2, 2028-09-18: 1, 2031-09-18: 2 | reference_rates with over a thousand rows |

  @oc056.VII.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-187
    Given the contract is CCM
    And the contract month is 2027-01
    And the date is 2026-01-15
    And the side is buy
    And the quantity is 30
    And the settlement price is 10
    And the previous price is 400
    When the position is adjusted for the day
    Then the amount is -5265000.00
    And the currency is BRL
    And the payment date is 2026-01-16

    Examples:
      | id        | catches                        |
      | 056-C-187 | previous_price at its most; the same month of a later year |

  @oc056.XIII.2.a @derived
  Scenario Outline: futures.daily_settlement, from 056-C-188
    Given the contract is ETH
    And the contract month is 2025-06
    And the date is 2025-06-09
    And the side is sell
    And the quantity is 5000000
    And the settlement price is 500
    And the trade price is 15000
    And the extraordinary holidays are 2025-06-13, 2025-06-06, 2025-06-08
    When the position is adjusted for the day
    Then the amount is 2175000000000.00
    And the currency is BRL
    And the payment date is 2025-06-10

    Examples:
      | id        | catches                        |
      | 056-C-188 | extraordinary_holidays with a weekend |

  @oc056.XIII.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-189
    Given the contract is ETH
    And the contract month is 2026-09
    And the date is 2026-08-18
    And the side is sell
    And the quantity is 2769092
    And the settlement price is 2438.69
    And the trade price is 4615.98
    And the extraordinary holidays are 2079-06-14, 2026-08-17, 2026-08-19, 2026-08-14
    When the position is adjusted for the day
    Then the amount is 180873489620.40
    And the currency is BRL
    And the payment date is 2026-08-20

    Examples:
      | id        | catches                        |
      | 056-C-189 | trade_price through a float; extraordinary_holidays with surplus far off |

  @oc056.XVI.2.a @derived
  Scenario Outline: futures.daily_settlement, from 056-C-190
    Given the contract is ICF
    And the contract month is <month>
    And the date is <date>
    And the side is buy
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the trade price is <trade_price>
    And the extraordinary holidays are <extraordinary_holidays>
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is USD
    And the payment date is <payment_date>

    Examples:
      | id        | month   | date       | quantity | settlement_price | trade_price | amount     | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-190 | 2028-12 | 2027-12-13 | 1        | 1500             | 80          | 142000.00  | 2027-12-14   | 2027-12-09                     | the same month of a later year |
      | 056-C-191 | 2024-09 | 2024-05-08 | 5000000  | 123.88           | 123.87      | 5000000.00 | 2024-05-09   | 2024-05-02, 2024-05-03, 2024-05-05, 2024-05-06, 2024-05-07 | settlement_price a last decimal from trade_price; extraordinary_holidays with a weekend |
      | 056-C-192 | 2025-12 | 2025-11-13 | 1        | 1500             | 80          | 142000.00  | 2025-11-14   | 2025-11-12, 2079-06-14         | extraordinary_holidays with surplus far off |

  @oc056.XVI.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-193
    Given the contract is ICF
    And the contract month is <month>
    And the date is <date>
    And the side is <side>
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the previous price is <previous_price>
    And the extraordinary holidays are <extraordinary_holidays>
    And the allocation date is <allocation_date>
    And the trade price is <trade_price>
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is USD
    And the payment date is <payment_date>

    Examples:
      | id        | month   | date       | side | quantity | settlement_price | previous_price | allocation_date | trade_price | amount       | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-193 | 2028-07 | 2028-07-14 | sell | 148168   | 400.59           | 462.69         | 2028-07-17      | none        | 920123280.00 | 2028-07-17   | 2028-07-21, 2028-07-20, 2028-07-13 | allocation_date given with clause *.6.a |
      | 056-C-194 | 2025-07 | 2025-07-16 | buy  | 275      | 250.48           | none           | none            | 958.57      | -19472475.00 | 2025-07-24   | 2025-07-17, 2025-07-18, 2025-07-21, 2025-07-22, 2025-07-23 | clause *.6.a with side buy; clause *.6.a with trade_price given |
      | 056-C-195 | 2025-05 | 2025-05-13 | sell | 258092   | 80               | 81.52          | 2025-05-15      | none        | 39229984.00  | 2025-05-15   | 2025-05-12, 2025-05-14, 2025-05-19, 2025-05-20 | a holiday just before allocation_date; dates close together, and a holiday before allocation_date |

    @reading.no-session-settlement.b3
    Examples:
      | id        | month   | date       | side | quantity | settlement_price | previous_price | allocation_date | trade_price | amount       | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-196 | 2026-03 | 2025-12-30 | buy  | 213      | 371.74           | none           | none            | 384.90      | -280308.00   | 2026-01-06   | 2025-12-26, 2025-12-29, 2026-01-01, 2026-01-02, 2026-01-05 | a day closed twice in cleared  |

    @reading.no-session-settlement.text
    Examples:
      | id        | month   | date       | side | quantity | settlement_price | previous_price | allocation_date | trade_price | amount       | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-197 | 2026-03 | 2025-12-30 | buy  | 213      | 371.74           | none           | none            | 384.90      | -280308.00   | 2025-12-31   | 2025-12-26, 2025-12-29, 2026-01-01, 2026-01-02, 2026-01-05 | a day closed twice in cleared  |

  @oc056.XVI.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-198
    Given the contract is ICF
    And the contract month is <month>
    And the date is <date>
    And the side is buy
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the previous price is <previous_price>
    And the reference rates are <reference_rates>
    When the position is adjusted for the day
    Then the amount in reais is <amount_brl> within <amount_brl_within>

    Examples:
      | id        | month   | date       | quantity | settlement_price | previous_price | amount_brl       | amount_brl_within | reference_rates                | catches                        |
      | 056-C-198 | 2028-05 | 2028-03-29 | 7146     | 80               | 80.38          | -271548.00       | 0                 | 2025-03-27: 2, 2028-03-27 to 2028-03-31: 1, 2031-03-28: 2 | reference_rates that moves and comes back; reference_rates at its least, with an answer |
      | 056-C-199 | 2025-09 | 2024-10-28 | 4727129  | 1018.07          | 1071.18        | -190874240294.33 | 47271.29          | 2021-10-24: 8.6019, 2024-10-24: 7.6019, 2024-10-25: 7.5997, 2024-10-26: 8.6019, 2024-10-27: 8.6019, 2024-10-28: 7.6028, 2024-10-29: 7.6006, 2024-10-30: 7.6081, 2027-10-28 to 2031-12-05: 8.6019 | reference_rates with over a thousand rows |

  @oc056.XVI.9.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-200
    Given the contract is ICF
    And the contract month is <month>
    And the date is <date>
    And the side is sell
    And the quantity is <quantity>
    And the settlement price is 80
    And the trade price is <trade_price>
    And the reference rates are <reference_rates>
    And the extraordinary holidays are <extraordinary_holidays>
    When the position is adjusted for the day
    Then the amount in reais is <amount_brl>

    Examples:
      | id        | month   | date       | quantity | trade_price | amount_brl      | reference_rates                | extraordinary_holidays         | catches                        |
      | 056-C-200 | 2028-12 | 2028-10-05 | 1        | 80          | 0.00            | 2028-10-09: 1, 2028-10-05: 1, 2028-10-03: 1, 2028-10-06: 1, 2028-10-04: 1 | 2028-10-03, 2028-10-04, 2028-10-06 | nothing to settle with several holidays; nothing to settle with a holiday that tells |
      | 056-C-201 | 2027-12 | 2027-11-25 | 2982256  | 396         | 408027852181.12 | 2027-11-23: 9.6212, 2027-11-24 to 2027-11-29: 4.3297 | none                           | reference_rates with a leap    |

  @oc056.I.3 @derived
  Scenario Outline: futures.final_price, from 056-C-202
    Given the contract is SJC
    And the contract month is 2027-07
    And the index values are 2030-07-02: 301, 2027-07-01: 300, 2027-06-29: 300, 2027-06-25: 300, 2024-06-24: 301, 2027-07-02: 300, 2027-06-30: 300, 2027-06-28: 300, 2027-06-24: 300
    And the extraordinary holidays are 2079-06-14, 2027-06-29
    When the final price is set
    Then the price is 6.6138

    Examples:
      | id        | catches                        |
      | 056-C-202 | index that moves and comes back; extraordinary_holidays out of order |

  @oc056.I.3 @derived
  Scenario Outline: futures.final_price, from 056-C-203
    Given the contract is SJC
    And the contract month is 2027-10
    And the index values are 2030-07-02: 301, 2027-07-01: 300, 2027-06-29: 300, 2027-06-25: 300, 2024-06-24: 301, 2027-07-02: 300, 2027-06-30: 300, 2027-06-28: 300, 2027-06-24: 300
    And the extraordinary holidays are 2079-06-14, 2027-06-29
    When the final price is set
    Then it is refused

    Examples:
      | id        | catches       |
      | 056-C-203 | month ignored |

  @oc056.I.3 @derived
  Scenario Outline: futures.final_price, from 056-C-204
    Given the contract is SJC
    And the contract month is 2025-01
    And the index values are <index>
    And the extraordinary holidays are 2024-12-27
    When the final price is set
    Then the price is <price>

    Examples:
      | id        | price   | index                          | catches                        |
      | 056-C-204 | 88.1834 | 2025-01-02: 4000, 2024-12-31: 4000, 2024-12-30: 4000, 2024-12-27: 4000, 2024-12-26: 1217.343, 2024-12-24: 1217.343, 2024-12-23: 1217.343 | index at its most; index with a leap |
      | 056-C-205 | 68.9203 | 2025-01-02: 3126.605, 2024-12-31: 3126.155, 2024-12-30: 3126.415, 2024-12-27: 3126.225, 2024-12-26: 3126.485, 2024-12-24: 3126.035, 2024-12-23: 3126.295 | index ignored                  |

  @oc056.IV.3 @derived
  Scenario Outline: futures.final_price, from 056-C-206
    Given the contract is SOY
    And the contract month is <month>
    And the index values are <index>
    And the extraordinary holidays are <extraordinary_holidays>
    When the final price is set
    Then the price is <price> within <price_within>

    Examples:
      | id        | month   | price   | price_within | index                          | extraordinary_holidays         | catches                        |
      | 056-C-206 | 2028-11 | 100.00  | 0            | 2025-09-04: 101, 2028-09-04 to 2028-09-06: 100, 2028-09-08 to 2028-10-11: 100, 2028-10-13 to 2028-10-20: 100, 2031-10-20: 101 | 2001-02-14, 2028-10-09, 2028-10-10, 2028-10-11, 2028-10-13, 2028-10-16, 2028-10-17 | the first of two twins         |
      | 056-C-207 | 2028-11 | 412.67  | 0.01         | 2025-09-04: 412.17, 2028-09-04: 412.50, 2028-09-05: 412.11, 2028-09-06: 412.69, 2028-09-08: 412.88, 2028-09-11: 412.68, 2028-09-12: 412.29, 2028-09-13: 412.87, 2028-09-14: 412.48, 2028-09-15: 413.06, 2028-09-18: 412.86, 2028-09-19: 412.47, 2028-09-20: 413.05, 2028-09-21: 412.66, 2028-09-22: 412.27, 2028-09-25: 413.04, 2028-09-26: 412.65, 2028-09-27: 412.26, 2028-09-28: 412.84, 2028-09-29: 412.45, 2028-10-02: 412.25, 2028-10-03: 412.83, 2028-10-04: 412.44, 2028-10-05: 413.02, 2028-10-06: 412.63, 2028-10-09: 412.43, 2028-10-10: 413.01, 2028-10-11: 412.62, 2028-10-13: 412.81, 2028-10-16: 412.61, 2028-10-17: 412.22, 2028-10-18: 412.80, 2028-10-19: 412.41, 2028-10-20: 412.99, 2031-10-20: 412.74 | 2001-02-14, 2028-10-09, 2028-10-10, 2028-10-11, 2028-10-13, 2028-10-16, 2028-10-17 | index ignored                  |
      | 056-C-208 | 2024-12 | 2000.00 | 0            | 2021-10-09: 2000, 2024-10-09 to 2024-11-14: 2000, 2024-11-18 to 2024-11-19: 2000, 2024-11-21 to 2024-11-22: 2000, 2027-11-22: 2000 | 2024-11-13, 2024-11-13, 2024-11-14 | index at its most; index at its most, with an answer |

  @oc056.I.3 @derived
  Scenario Outline: futures.final_price, from 056-C-209
    Given the contract is SJC
    And the contract month is 2024-12
    And the index values are 2021-10-09: 2000, 2024-10-09 to 2024-11-14: 2000, 2024-11-18 to 2024-11-19: 2000, 2024-11-21 to 2024-11-22: 2000, 2027-11-22: 2000
    And the extraordinary holidays are 2024-11-13, 2024-11-13, 2024-11-14
    When the final price is set
    Then it is refused

    Examples:
      | id        | catches          |
      | 056-C-209 | contract ignored |

  @oc056.VII.4.a @derived
  Scenario Outline: futures.final_price, from 056-C-210
    Given the contract is CCM
    And the contract month is 2026-11
    And the index values are 2026-11-19: 63.00, 2026-11-17: 57.00, 2026-11-13: 57.00, 2026-11-11: 131.00, 2026-11-09: 125.00, 2026-11-05: 125.00, 2026-11-03: 79.00, 2026-11-18: 63.00, 2026-11-16: 57.00, 2026-11-12: 131.00, 2026-11-10: 131.00, 2026-11-06: 125.00, 2026-11-04: 79.00, 2026-10-30: 79.00
    And the extraordinary holidays are 2026-11-17, 2026-11-16, 2026-11-13
    When the final price is set
    Then the price is 131.00

    Examples:
      | id        | catches                        |
      | 056-C-210 | index that moves on some days only; index with a leap |

  @oc056.VII.3 @derived
  Scenario Outline: futures.final_price, from 056-C-211
    Given the contract is CCM
    And the contract month is 2027-02
    And the index values are 2026-11-19: 63.00, 2026-11-17: 57.00, 2026-11-13: 57.00, 2026-11-11: 131.00, 2026-11-09: 125.00, 2026-11-05: 125.00, 2026-11-03: 79.00, 2026-11-18: 63.00, 2026-11-16: 57.00, 2026-11-12: 131.00, 2026-11-10: 131.00, 2026-11-06: 125.00, 2026-11-04: 79.00, 2026-10-30: 79.00
    And the extraordinary holidays are 2026-11-17, 2026-11-16, 2026-11-13
    When the final price is set
    Then it is refused

    Examples:
      | id        | catches       |
      | 056-C-211 | month ignored |

  @oc056.VII.3 @derived
  Scenario Outline: futures.final_price, from 056-C-212
    Given the contract is CCM
    And the contract month is 2028-03
    And the index values are 2031-03-20: 11, 2028-03-17: 10, 2028-03-15: 10, 2028-03-13: 10, 2028-03-09: 10, 2028-03-07: 10, 2028-03-03: 10, 2028-03-01: 10, 2028-02-24: 10, 2028-03-20: 10, 2028-03-16: 10, 2028-03-14: 10, 2028-03-10: 10, 2028-03-08: 10, 2028-03-06: 10, 2028-03-02: 10, 2028-02-25: 10, 2025-02-24: 11
    And the extraordinary holidays are 2028-03-15, 2028-03-09, 2028-03-14, 2028-03-09
    When the final price is set
    Then the price is 10.00

    Examples:
      | id        | catches                        |
      | 056-C-212 | index at its least; index that moves and comes back |

  @oc056.VII.4.a @derived
  Scenario Outline: futures.final_price, from 056-C-213
    Given the contract is CCM
    And the contract month is 2028-03
    And the index values are 2031-03-20: 58.09, 2028-03-17: 57.81, 2028-03-15: 58.23, 2028-03-13: 57.68, 2028-03-09: 58.52, 2028-03-07: 57.97, 2028-03-03: 57.84, 2028-03-01: 58.26, 2028-02-24: 57.58, 2028-03-20: 58.15, 2028-03-16: 58.02, 2028-03-14: 58.44, 2028-03-10: 58.31, 2028-03-08: 57.76, 2028-03-06: 58.18, 2028-03-02: 58.05, 2028-02-25: 58.34, 2025-02-24: 57.64
    And the extraordinary holidays are 2028-03-15, 2028-03-09, 2028-03-14, 2028-03-09
    When the final price is set
    Then the price is 57.92

    Examples:
      | id        | catches                        |
      | 056-C-213 | index ignored; a repeated holiday that tells |

  @oc056.X.4.a @derived
  Scenario Outline: futures.final_price, from 056-C-214
    Given the contract is BGI
    And the contract month is 2028-10
    And the index values are <index>
    And the extraordinary holidays are 2028-11-01, 2028-10-31, 2028-10-30
    When the final price is set
    Then the price is <price> within <price_within>

    Examples:
      | id        | price  | price_within | catches                | index                          |
      | 056-C-214 | 50.60  | 0            | the first of two twins | 2028-11-06: 50, 2028-11-03: 50, 2028-11-01: 50, 2028-10-31: 50, 2028-10-30: 51.50, 2028-10-27: 51.50, 2028-10-26: 51.50, 2028-10-25: 50, 2028-10-24: 50, 2028-10-23: 50, 2028-10-20: 50, 2028-10-19: 50, 2028-10-18: 50, 2028-10-17: 50, 2028-10-16: 50 |
      | 056-C-215 | 306.36 | 0.01         | index ignored          | 2028-11-06: 306.32, 2028-11-03: 306.62, 2028-11-01: 305.85, 2028-10-31: 305.95, 2028-10-30: 306.05, 2028-10-27: 306.35, 2028-10-26: 306.45, 2028-10-25: 306.55, 2028-10-24: 306.65, 2028-10-23: 305.78, 2028-10-20: 306.08, 2028-10-19: 306.18, 2028-10-18: 306.28, 2028-10-17: 306.38, 2028-10-16: 306.48 |

  @oc056.I.3 @derived
  Scenario Outline: futures.final_price, from 056-C-216
    Given the contract is SJC
    And the contract month is <month>
    And the index values are <index>
    And the extraordinary holidays are <extraordinary_holidays>
    When the final price is set
    Then the price is <price>

    Examples:
      | id        | month   | extraordinary_holidays | price   | index                          | catches                        |
      | 056-C-216 | 2025-07 | 2025-06-27, 2025-06-27 | 28.4392 | 2022-06-24: 1260, 2023-06-26 to 2023-06-28: 1260, 2025-06-24: 1259, 2025-06-25: 1334, 2025-06-26: 1312, 2025-06-27: 1290, 2025-06-30: 1321, 2025-07-01: 1299, 2025-07-02: 1277, 2027-06-24 to 2027-06-28: 1260, 2027-07-01 to 2027-07-02: 1260, 2028-07-02: 1260 | index that moves on some days only; extraordinary_holidays with a repeat |
      | 056-C-217 | 2024-09 | none                   | 22.7743 | 2024-08-26: 1032.750, 2024-08-27: 1033.170, 2024-08-28: 1033.590, 2024-08-29: 1033.040, 2024-08-30: 1033.460, 2024-09-02: 1032.780, 2024-09-03: 1033.200 | price just above a boundary of final price to 4 decimals |

  @oc056.IV.3 @derived
  Scenario Outline: futures.final_price, from 056-C-218
    Given the contract is SOY
    And the contract month is <month>
    And the index values are <index>
    And the extraordinary holidays are <extraordinary_holidays>
    When the final price is set
    Then the price is <price>

    Examples:
      | id        | month   | price  | index                          | extraordinary_holidays         | catches                        |
      | 056-C-218 | 2028-08 | 766.40 | 2028-07-25: 458, 2028-07-20: 458, 2028-07-17: 458, 2028-07-12: 458, 2028-07-07: 458, 2028-07-04: 458, 2028-06-29: 458, 2028-06-26: 458, 2028-06-21: 458, 2028-06-16: 458, 2028-06-12: 458, 2028-07-24: 458, 2028-07-19: 458, 2028-07-14: 458, 2028-07-11: 458, 2028-07-06: 2000, 2028-07-03: 458, 2028-06-28: 458, 2028-06-23: 458, 2028-06-20: 458, 2028-06-14: 458, 2028-06-09: 458, 2028-07-21: 458, 2028-07-18: 458, 2028-07-13: 458, 2028-07-10: 458, 2028-07-05: 2000, 2028-06-30: 458, 2028-06-27: 458, 2028-06-22: 458, 2028-06-19: 458, 2028-06-13: 458, 2028-06-08: 458 | 2028-07-20, 2028-07-13         | index out of order; extraordinary_holidays out of order |
      | 056-C-219 | 2025-09 | 100.00 | 2022-07-07: 101, 2025-07-07: 101, 2025-07-08 to 2025-08-22: 100, 2028-08-22: 100 | 2025-08-11, 2025-08-15, 2025-08-17, 2025-08-18 | extraordinary_holidays with a weekend |

  @oc056.VII.3 @derived
  Scenario Outline: futures.final_price, from 056-C-220
    Given the contract is CCM
    And the contract month is <month>
    And the index values are <index>
    And the extraordinary holidays are <extraordinary_holidays>
    When the final price is set
    Then the price is <price>

    Examples:
      | id        | month   | price  | index                          | extraordinary_holidays         | catches                        |
      | 056-C-220 | 2028-03 | 400.00 | 2025-03-01: 400, 2028-03-01 to 2028-03-20: 400, 2031-03-20: 400 | 2001-02-14, 2028-03-15         | extraordinary_holidays with surplus far off |
      | 056-C-221 | 2028-01 | 400.00 | 2025-01-03: 400, 2028-01-03 to 2028-01-28: 400, 2031-01-28: 400 | 2028-01-17, 2028-01-23, 2028-01-24 | extraordinary_holidays with a weekend |
      | 056-C-222 | 2028-11 | 83.59  | 2031-11-21: 84.83, 2028-11-17: 83.36, 2028-11-14: 83.38, 2028-11-10: 83.73, 2028-11-08: 83.42, 2028-11-06: 84.08, 2028-11-01: 83.79, 2028-10-30: 83.48, 2028-10-26: 83.83, 2028-11-21: 83.98, 2028-11-16: 83.69, 2028-11-13: 83.71, 2028-11-09: 84.06, 2028-11-07: 83.75, 2028-11-03: 84.10, 2028-10-31: 84.12, 2028-10-27: 83.50, 2025-10-26: 84.83 | 2028-11-15, 2028-11-09         | a day closed twice in final price |

  @oc056.X.3 @derived
  Scenario Outline: futures.final_price, from 056-C-223
    Given the contract is BGI
    And the contract month is <month>
    And the index values are <index>
    And the extraordinary holidays are <extraordinary_holidays>
    When the final price is set
    Then the price is <price>

    Examples:
      | id        | month   | price   | index                          | extraordinary_holidays         | catches                        |
      | 056-C-223 | 2027-02 | 50.00   | 2024-02-12: 51, 2027-02-12 to 2027-03-03: 50, 2030-03-03: 51 | 2027-02-26, 2027-02-26         | extraordinary_holidays with a repeat |
      | 056-C-224 | 2027-01 | 1500.00 | 2024-01-15: 1500, 2027-01-15 to 2027-02-05: 1500, 2030-02-05: 1500 | 2027-01-29, 2027-01-31, 2027-02-01, 2027-02-02 | extraordinary_holidays with a weekend |

  @oc056.X.4.a @derived
  Scenario Outline: futures.final_price, from 056-C-225
    Given the contract is BGI
    And the contract month is <month>
    And the index values are <index>
    And the extraordinary holidays are <extraordinary_holidays>
    When the final price is set
    Then the price is <price> within <price_within>

    Examples:
      | id        | month   | price   | price_within | index                          | extraordinary_holidays         | catches                        |
      | 056-C-225 | 2027-05 | 297.67  | 0.01         | 2027-05-12 to 2027-05-13: 297.91, 2027-05-14 to 2027-05-17: 297.87, 2027-05-18 to 2027-05-19: 297.79, 2027-05-20 to 2027-05-21: 297.75, 2027-05-24 to 2027-05-25: 297.67, 2027-05-26: 297.63, 2027-05-28: 297.63, 2027-05-31 to 2027-06-01: 297.53, 2027-06-02 to 2027-06-03: 297.49, 2027-06-04: 297.45 | 2027-05-26, 2027-05-28         | index that moves on some days only; a run of holidays around an ordinary one |
      | 056-C-226 | 2025-05 | 1445.60 | 0            | 2022-05-12: 1400, 2025-05-12: 1399, 2025-05-13: 1405, 2025-05-14: 1411, 2025-05-15: 1417, 2025-05-16: 1423, 2025-05-19: 1441, 2025-05-20: 1447, 2025-05-21: 1453, 2025-05-22: 1459, 2025-05-23: 1465, 2025-05-26: 1483, 2025-05-27: 1489, 2025-05-28: 1398, 2025-05-29: 1404, 2025-05-30: 1410, 2025-06-02: 1428, 2025-06-03: 1434, 2025-06-04: 1440, 2028-06-04: 1400 | 2001-02-14, 2025-05-26, 2025-05-27, 2025-05-28, 2025-05-30 | a third run of holidays that tells |

  @oc056.XIII.3 @derived
  Scenario Outline: futures.final_price, from 056-C-227
    Given the contract is ETH
    And the contract month is 2025-02
    And the index values are 2022-02-12: 3046.46, 2025-02-12: 3046.46, 2025-02-13 to 2025-02-28: 15000, 2025-03-05: 15000, 2028-03-05: 15000
    And the extraordinary holidays are 2001-02-14, 2025-02-26
    When the final price is set
    Then the price is 15000.00

    Examples:
      | id        | catches           |
      | 056-C-227 | index with a leap |

  @oc056.IX.3.a @derived
  Scenario Outline: options.premium, from 056-C-228
    Given the contract is CCM-put
    And the contract month is 2025-05
    And the trade date is 2025-04-30
    And the premium is 2000
    And the quantity is 5000000
    And the extraordinary holidays are 2025-05-02, 2025-05-05, 2025-05-06, 2025-05-07
    When the premium is settled
    Then the amount is 4500000000000.00
    And the currency is BRL
    And the payment date is 2025-05-08

    Examples:
      | id        | catches                |
      | 056-C-228 | the first of two twins |

  @oc056.IX.3.a @derived
  Scenario Outline: options.premium, from 056-C-229
    Given the contract is CCM-put
    And the contract month is 2025-06
    And the trade date is 2025-04-30
    And the premium is 2000
    And the quantity is 5000000
    And the extraordinary holidays are 2025-05-02, 2025-05-05, 2025-05-06, 2025-05-07
    When the premium is settled
    Then it is refused

    Examples:
      | id        | catches       |
      | 056-C-229 | month ignored |

  @oc056.XI.3.a @derived
  Scenario Outline: options.premium, from 056-C-230
    Given the contract is BGI-call
    And the contract month is 2029-09
    And the trade date is 2028-11-10
    And the premium is <premium>
    And the quantity is <quantity>
    And the extraordinary holidays are <extraordinary_holidays>
    When the premium is settled
    Then the amount is <amount>
    And the currency is BRL
    And the payment date is <payment_date>

    Examples:
      | id        | premium | quantity | amount           | payment_date | catches                        | extraordinary_holidays         |
      | 056-C-230 | 2000    | 5000000  | 3300000000000.00 | 2028-11-21   | the first of two twins         | 2028-11-24, 2028-11-23, 2028-11-17, 2028-11-16, 2028-11-14, 2028-11-13 |
      | 056-C-231 | 19.68   | 5000000  | 32472000000.00   | 2028-11-21   | premium ignored                | 2028-11-24, 2028-11-23, 2028-11-17, 2028-11-16, 2028-11-14, 2028-11-13 |
      | 056-C-232 | 19.68   | 4999999  | 32471993505.60   | 2028-11-21   | quantity ignored               | 2028-11-24, 2028-11-23, 2028-11-17, 2028-11-16, 2028-11-14, 2028-11-13 |
      | 056-C-233 | 19.68   | 4999999  | 32471993505.60   | 2028-11-13   | extraordinary_holidays ignored | none                           |

  @oc056.III.3.a @derived
  Scenario Outline: options.premium, from 056-C-234
    Given the contract is SJC-put
    And the contract month is 2026-04
    And the trade date is 2025-06-18
    And the premium is 0.01
    And the quantity is 77
    And the extraordinary holidays are 2025-06-20, 2025-06-22, 2025-06-26
    When the premium is settled
    Then the amount is 346.50
    And the currency is USD
    And the payment date is 2025-06-23

    Examples:
      | id        | catches                        |
      | 056-C-234 | extraordinary_holidays with a weekend |

  @oc056.VIII.3.a @derived
  Scenario Outline: options.premium, from 056-C-235
    Given the contract is CCM-call
    And the contract month is 2024-09
    And the trade date is 2024-09-06
    And the premium is 5
    And the quantity is 252
    And the extraordinary holidays are 2024-09-09, 2024-09-09
    When the premium is settled
    Then the amount is 567000.00
    And the currency is BRL
    And the payment date is 2024-09-10

    Examples:
      | id        | catches                        |
      | 056-C-235 | in the contract's own month; extraordinary_holidays with a repeat |

  @oc056.XI.3.a @derived
  Scenario Outline: options.premium, from 056-C-236
    Given the contract is BGI-call
    And the contract month is 2027-04
    And the trade date is 2026-12-30
    And the premium is 6.25
    And the quantity is 4000000
    And the extraordinary holidays are 2027-01-04
    When the premium is settled
    Then the amount is 8250000000.00
    And the currency is BRL
    And the payment date is <payment_date>

    @reading.no-session-settlement.b3
    Examples:
      | id        | payment_date | catches                   |
      | 056-C-236 | 2027-01-05   | a holiday lost in cleared |

    @reading.no-session-settlement.text
    Examples:
      | id        | payment_date | catches                   |
      | 056-C-237 | 2026-12-31   | a holiday lost in cleared |

  @oc056.XII.3.a @derived
  Scenario Outline: options.premium, from 056-C-238
    Given the contract is BGI-put
    And the contract month is 2026-01
    And the trade date is 2025-12-29
    And the premium is 2000
    And the quantity is 1
    And the extraordinary holidays are 2025-12-30, 2026-01-01
    When the premium is settled
    Then the amount is 660000.00
    And the currency is BRL
    And the payment date is <payment_date>

    @reading.no-session-settlement.b3
    Examples:
      | id        | payment_date | catches                       |
      | 056-C-238 | 2026-01-02   | a day closed twice in cleared |

    @reading.no-session-settlement.text
    Examples:
      | id        | payment_date | catches                       |
      | 056-C-239 | 2025-12-31   | a day closed twice in cleared |

  @oc056.XV.3.a @derived
  Scenario Outline: options.premium, from 056-C-240
    Given the contract is ETH-put
    And the contract month is 2027-07
    And the trade date is 2027-06-30
    And the premium is 1890.91
    And the quantity is 371
    And the extraordinary holidays are 2079-06-14, 2027-07-01
    When the premium is settled
    Then the amount is 21045828.30
    And the currency is BRL
    And the payment date is 2027-07-02

    Examples:
      | id        | catches                        |
      | 056-C-240 | just before a New York holiday on a Sunday; extraordinary_holidays with surplus far off |

  @oc056.XVIII.3.a @derived
  Scenario Outline: options.premium, from 056-C-241
    Given the contract is ICF-put
    And the contract month is 2028-09
    And the trade date is 2027-09-27
    And the premium is 23
    And the quantity is 324
    When the premium is settled
    Then the amount is 745200.00
    And the currency is USD
    And the payment date is 2027-09-28

    Examples:
      | id        | catches                        |
      | 056-C-241 | the same month of a later year |

  @oc056.I.1.price @derived
  Scenario Outline: futures.cme_price, from 056-C-242
    Given the contract is SJC
    And CME's price is <cents_per_bushel> cents a bushel
    When CME's price is converted
    Then the price is <price>

    Examples:
      | id        | cents_per_bushel | price   | catches                        |
      | 056-C-242 | 996.625          | 21.9715 | the last decimals of cents_per_bushel; price just above a boundary of cme price to 4 decimals |
      | 056-C-243 | 300              | 6.6138  | cents_per_bushel at its least; cents_per_bushel at its least, with an answer |
      | 056-C-244 | 4000             | 88.1834 | cents_per_bushel at its most; cents_per_bushel at its most, with an answer |
      | 056-C-245 | 941              | 20.7451 | price just below a boundary of cme price to 4 decimals |

  @oc056.I.4.a @derived
  Scenario Outline: futures.settlement_value, from 056-C-246
    Given the contract is SJC
    And the contract month is 2028-11
    And the price is 20.8799
    And the quantity is 5000000
    And the extraordinary holidays are 2028-10-27, 2028-10-30, 2028-10-31, 2028-11-01
    When the position is settled at expiry
    Then the amount is 46979775000.00 within 50000.00
    And the currency is USD
    And the payment date is 2028-11-03

    Examples:
      | id        | catches                |
      | 056-C-246 | the first of two twins |

  @oc056.I.3 @derived
  Scenario Outline: futures.settlement_value, from 056-C-247
    Given the contract is SJC
    And the contract month is <month>
    And the price is <price>
    And the quantity is <quantity>
    And the extraordinary holidays are <extraordinary_holidays>
    When the position is settled at expiry
    Then the amount is <amount> within <amount_within>
    And the currency is USD
    And the payment date is <payment_date>

    Examples:
      | id        | month   | price   | quantity | amount          | amount_within | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-247 | 2029-01 | 20.8799 | 5000000  | 46979775000.00  | 50000.00      | 2028-12-28   | 2028-10-27, 2028-10-30, 2028-10-31, 2028-11-01 | month ignored                  |
      | 056-C-248 | 2029-01 | 120     | 5000000  | 270000000000.00 | 0             | 2028-12-28   | 2028-10-27, 2028-10-30, 2028-10-31, 2028-11-01 | price ignored                  |
      | 056-C-249 | 2029-01 | 120     | 32       | 1728000.00      | 0             | 2028-12-28   | 2028-10-27, 2028-10-30, 2028-10-31, 2028-11-01 | quantity ignored               |
      | 056-C-250 | 2028-03 | 5       | 1        | 2250.00         | 0             | 2028-03-01   | 2028-02-25, 2028-02-25         | beside or across 29 February; a repeated holiday that tells |
      | 056-C-251 | 2028-03 | 5       | 1        | 2250.00         | 0             | 2028-02-25   | none                           | extraordinary_holidays ignored |
      | 056-C-252 | 2028-11 | 20.6706 | 1        | 9301.77         | 0             | 2028-11-06   | 2028-11-07, 2028-11-03, 2028-11-02, 2028-11-01, 2028-10-31 | a day closed twice in paid after; a run of holidays around an ordinary one |
      | 056-C-253 | 2025-01 | 23.2217 | 381      | 3981360.46      | 3.81          | 2024-12-30   | none                           | price through a float          |
      | 056-C-254 | 2028-03 | 120     | 88       | 4752000.00      | 0             | 2028-02-25   | 2028-02-29                     | a day closed twice in scheduled expiry |
      | 056-C-255 | 2026-07 | 26.1    | 377      | 4427865.00      | 0             | 2026-07-02   | 2026-06-30, 2026-07-01         | just before a New York holiday on a Saturday |
      | 056-C-256 | 2027-07 | 25.7    | 1688     | 19521720.00     | 0             | 2027-07-02   | 2027-06-30, 2027-07-01         | just before a New York holiday on a Sunday |
      | 056-C-257 | 2024-07 | 20.0    | 1        | 9000.00         | 0             | 2024-07-02   | 2024-07-01, 2024-06-29, 2024-06-28 | extraordinary_holidays with a weekend |

    @reading.no-session-settlement.b3
    Examples:
      | id        | month   | price   | quantity | amount          | amount_within | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-258 | 2027-01 | 27.9    | 5000000  | 62775000000.00  | 0             | 2027-01-05   | 2001-02-14, 2026-12-30, 2027-01-04, 2027-01-06 | a holiday lost in cleared; a third run of holidays that tells |
      | 056-C-259 | 2027-01 | 5       | 1        | 2250.00         | 0             | 2027-01-04   | 2026-12-30, 2027-01-01         | a day closed twice in cleared  |

    @reading.no-session-settlement.text
    Examples:
      | id        | month   | price   | quantity | amount          | amount_within | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-260 | 2027-01 | 27.9    | 5000000  | 62775000000.00  | 0             | 2026-12-31   | 2001-02-14, 2026-12-30, 2027-01-04, 2027-01-06 | a holiday lost in cleared; a third run of holidays that tells |
      | 056-C-261 | 2027-01 | 5       | 1        | 2250.00         | 0             | 2026-12-31   | 2026-12-30, 2027-01-01         | a day closed twice in cleared  |

  @oc056.I.4.a @derived
  Scenario Outline: futures.settlement_value, from 056-C-262
    Given the contract is SJC
    And the contract month is 2025-03
    And the price is 5
    And the quantity is 1
    And the extraordinary holidays are 2025-03-05, 2025-02-28, 2025-02-26, 2025-03-03, 2025-02-27
    When the position is settled at expiry
    Then the amount is 2250.00
    And the currency is USD
    And the payment date is 2025-03-06

    Examples:
      | id        | catches                        |
      | 056-C-262 | a day closed twice in moved off holiday |

  @oc056.XVIII.6.b @derived
  Scenario Outline: fx.convert, from 056-C-263
    Given the contract is ICF-put
    And the investor is non-resident
    And the kind of amount is day-trade
    And the date is 2025-03-07
    And the amount is -1268358546.68
    And the reference rates are 2025-03-12: 10.0069, 2025-03-07: 10.0025, 2025-03-11: 10.0002, 2025-03-05: 10.0085, 2025-03-10: 10.0032, 2025-02-28: 10.0041
    And the PTAX rates are 2025-03-12: 12.7721, 2025-03-10: 12.7721, 2025-03-05: 12.7721, 2025-03-11: 12.7721, 2025-03-07: 12.7721, 2025-02-28: 5.8095
    And the extraordinary holidays are 2025-03-06
    When the amount is settled with the investor
    Then the amount is -12686756363.16 within 0.01
    And the currency is BRL
    And the rate source is reference
    And the rate date is 2025-03-07

    Examples:
      | id        | catches                |
      | 056-C-263 | the first of two twins |

  @oc056.XVIII.6.b @derived
  Scenario Outline: fx.convert, from 056-C-264
    Given the contract is ICF-put
    And the investor is non-resident-2687
    And the kind of amount is day-trade
    And the date is 2025-03-07
    And the amount is -1268358546.68
    And the reference rates are 2025-03-12: 10.0069, 2025-03-07: 10.0025, 2025-03-11: 10.0002, 2025-03-05: 10.0085, 2025-03-10: 10.0032, 2025-02-28: 10.0041
    And the PTAX rates are 2025-03-12: 12.7721, 2025-03-10: 12.7721, 2025-03-05: 12.7721, 2025-03-11: 12.7721, 2025-03-07: 12.7721, 2025-02-28: 5.8095
    And the extraordinary holidays are 2025-03-06
    When the amount is settled with the investor
    Then the amount is -1268358546.68
    And the currency is USD

    Examples:
      | id        | catches          |
      | 056-C-264 | investor ignored |

  @oc056.I.6.b @derived
  Scenario Outline: fx.convert, from 056-C-265
    Given the contract is SJC
    And the investor is non-resident
    And the kind of amount is <kind>
    And the date is <date>
    And the amount is <amount>
    And the reference rates are 2024-04-19 to 2024-04-25: 1
    And the PTAX rates are 2024-04-19: 5.2708, 2024-04-22: 5.2756, 2024-04-23: 5.2772, 2024-04-24: 5.2788, 2024-04-25: 5.2707
    And the extraordinary holidays are 2024-04-17, 2024-04-18, 2024-04-22
    When the amount is settled with the investor
    Then the amount is <resulting_amount>
    And the currency is BRL
    And the rate source is reference
    And the rate date is <rate_date>

    Examples:
      | id        | kind             | date       | amount      | resulting_amount | rate_date  | catches                        |
      | 056-C-265 | final-settlement | 2024-04-23 | -442023.45  | -442023.45       | 2024-04-19 | several holidays; ptax given with several holidays |
      | 056-C-266 | day-trade        | 2024-04-23 | -442023.45  | -442023.45       | 2024-04-23 | kind ignored                   |
      | 056-C-267 | day-trade        | 2024-04-24 | -442023.45  | -442023.45       | 2024-04-24 | date ignored                   |
      | 056-C-268 | day-trade        | 2024-04-24 | -5000000000 | -5000000000.00   | 2024-04-24 | amount ignored                 |

  @oc056.III.5.b @derived
  Scenario Outline: fx.convert, from 056-C-269
    Given the contract is SJC-put
    And the investor is resident
    And the kind of amount is final-settlement
    And the date is 2026-02-18
    And the amount is 0
    And the reference rates are 2026-02-12 to 2026-02-13: 1, 2026-02-18 to 2026-02-20: 1
    And the PTAX rates are 2026-02-12 to 2026-02-13: 20, 2026-02-18 to 2026-02-20: 20
    And the extraordinary holidays are <extraordinary_holidays>
    When the amount is settled with the investor
    Then the amount is 0.00
    And the currency is BRL
    And the rate source is reference
    And the rate date is <rate_date>

    Examples:
      | id        | extraordinary_holidays | rate_date  | catches                        |
      | 056-C-269 | 2026-02-13             | 2026-02-12 | nothing to settle with a holiday that tells; nothing to settle with investor resident and a holiday that tells |
      | 056-C-270 | none                   | 2026-02-13 | extraordinary_holidays ignored |

  @oc056.II.5.b @derived
  Scenario Outline: fx.convert, from 056-C-271
    Given the contract is SJC-call
    And the investor is non-resident
    And the kind of amount is final-settlement
    And the date is 2028-11-01
    And the amount is 5000000000
    And the reference rates are <reference_rates>
    And the PTAX rates are 2025-10-28: 2, 2028-10-30 to 2028-11-01: 1, 2028-11-02: 2, 2028-11-03: 1, 2028-11-04: 2, 2028-11-05: 2, 2028-11-06: 1, 2031-11-06: 2
    When the amount is settled with the investor
    Then the amount is <resulting_amount>
    And the currency is BRL
    And the rate source is reference
    And the rate date is 2028-10-31

    Examples:
      | id        | resulting_amount | catches                 | reference_rates                |
      | 056-C-271 | 100000000000.00  | the first of two twins  | 2025-10-28: 20, 2028-10-30 to 2028-11-03: 20, 2028-11-04: 20, 2028-11-05: 20, 2028-11-06: 20, 2031-11-06: 20 |
      | 056-C-272 | 25949000000.00   | reference_rates ignored | 2025-10-28: 5.1898, 2028-10-30 to 2028-11-03: 5.1898, 2028-11-04: 5.1898, 2028-11-05: 5.1898, 2028-11-06: 5.1898, 2031-11-06: 5.1898 |

  @oc056.XVIII.6.b @derived
  Scenario Outline: fx.convert, from 056-C-273
    Given the contract is ICF-put
    And the investor is non-resident
    And the kind of amount is costs
    And the date is 2028-04-19
    And the amount is -725025.20
    And the reference rates are 2028-04-17: 6.2933, 2028-04-18: 6.2961, 2028-04-19: 6.2989, 2028-04-20: 6.2920, 2028-04-24: 6.2935
    And the PTAX rates are <ptax>
    And the extraordinary holidays are 2028-04-20, 2028-04-24
    When the amount is settled with the investor
    Then the amount is <resulting_amount> within <amount_within>
    And the currency is BRL
    And the rate source is ptax

    Examples:
      | id        | ptax               | resulting_amount | amount_within | catches                |
      | 056-C-273 | 2028-04-19: 1      | -725025.20       | 0             | the first of two twins |
      | 056-C-274 | 2028-04-19: 5.9401 | -4306722.19      | 0.01          | ptax ignored           |

  @oc056.XIV.5.b.i @derived
  Scenario Outline: fx.convert, from 056-C-275
    Given the contract is ETH-call
    And the investor is non-resident
    And the kind of amount is costs
    And the date is 2028-04-19
    And the amount is -725025.20
    And the reference rates are 2028-04-17: 6.2933, 2028-04-18: 6.2961, 2028-04-19: 6.2989, 2028-04-20: 6.2920, 2028-04-24: 6.2935
    And the PTAX rates are 2028-04-19: 5.9401
    And the extraordinary holidays are 2028-04-20, 2028-04-24
    When the amount is settled with the investor
    Then the amount is -725025.20
    And the currency is BRL

    Examples:
      | id        | catches          |
      | 056-C-275 | contract ignored |

  @oc056.VI.5.c @derived
  Scenario Outline: fx.convert, from 056-C-276
    Given the contract is SOY-put
    And the investor is non-resident-2687
    And the kind of amount is day-trade
    And the date is 2027-09-06
    And the amount is -5000000000
    And the reference rates are 2027-09-09: 20, 2027-09-06: 20, 2027-09-02: 20, 2027-09-08: 20, 2027-09-03: 20
    And the PTAX rates are 2027-09-09: 1, 2027-09-06: 1, 2027-09-02: 5.0120, 2027-09-08: 1, 2027-09-03: 5.0120
    When the amount is settled with the investor
    Then the amount is -5000000000
    And the currency is USD

    Examples:
      | id        | catches                |
      | 056-C-276 | the first of two twins |

  @oc056.VI.5.c @derived
  Scenario Outline: fx.convert, from 056-C-277
    Given the contract is SOY-put
    And the investor is non-resident
    And the kind of amount is day-trade
    And the date is 2027-09-06
    And the amount is -5000000000
    And the reference rates are 2027-09-09: 20, 2027-09-06: 20, 2027-09-02: 20, 2027-09-08: 20, 2027-09-03: 20
    And the PTAX rates are 2027-09-09: 1, 2027-09-06: 1, 2027-09-02: 5.0120, 2027-09-08: 1, 2027-09-03: 5.0120
    When the amount is settled with the investor
    Then the amount is <resulting_amount>
    And the currency is BRL
    And the rate source is <rate_source>
    And the rate date is 2027-09-06

    @reading.soy-option-exchange-rate.reference
    Examples:
      | id        | resulting_amount | rate_source | catches                        |
      | 056-C-277 | -100000000000.00 | reference   | investor ignored; investor non-resident with kind day-trade |

    @reading.soy-option-exchange-rate.ptax
    Examples:
      | id        | resulting_amount | rate_source | catches                        |
      | 056-C-278 | -5000000000.00   | ptax        | investor ignored; investor non-resident with kind day-trade |

  @oc056.IV.6.b @derived
  Scenario Outline: fx.convert, from 056-C-279
    Given the contract is SOY
    And the investor is non-resident
    And the kind of amount is <kind>
    And the date is <date>
    And the amount is <amount>
    And the reference rates are 2028-12-20: 1, 2028-12-18: 1, 2028-12-14: 1, 2028-12-19: 1, 2028-12-15: 1
    And the PTAX rates are 2028-12-20: 20, 2028-12-19: 20, 2028-12-18: 20, 2028-12-15: 20, 2028-12-14: 20
    And the extraordinary holidays are 2028-12-13, 2028-12-15
    When the amount is settled with the investor
    Then the amount is <resulting_amount>
    And the currency is BRL
    And the rate source is <rate_source>
    And the rate date is <rate_date>

    @reading.soy-exchange-rate.b3
    Examples:
      | id        | kind             | date       | amount     | resulting_amount | rate_source | rate_date  | catches                |
      | 056-C-279 | final-settlement | 2028-12-18 | -335615.75 | -6712315.00      | ptax        | 2028-12-14 | the first of two twins |

    @reading.soy-exchange-rate.text
    Examples:
      | id        | kind             | date       | amount     | resulting_amount | rate_source | rate_date  | catches                |
      | 056-C-280 | final-settlement | 2028-12-18 | -335615.75 | -335615.75       | reference   | 2028-12-14 | the first of two twins |

    @reading.soy-exchange-rate.b3
    Examples:
      | id        | kind             | date       | amount     | resulting_amount | rate_source | rate_date  | catches                |
      | 056-C-281 | daily-settlement | 2028-12-18 | -335615.75 | -6712315.00      | ptax        | 2028-12-18 | kind ignored           |

    @reading.soy-exchange-rate.text
    Examples:
      | id        | kind             | date       | amount     | resulting_amount | rate_source | rate_date  | catches                |
      | 056-C-282 | daily-settlement | 2028-12-18 | -335615.75 | -335615.75       | reference   | 2028-12-18 | kind ignored           |

    @reading.soy-exchange-rate.b3
    Examples:
      | id        | kind             | date       | amount     | resulting_amount | rate_source | rate_date  | catches                |
      | 056-C-283 | daily-settlement | 2028-12-19 | -335615.75 | -6712315.00      | ptax        | 2028-12-19 | date ignored           |

    @reading.soy-exchange-rate.text
    Examples:
      | id        | kind             | date       | amount     | resulting_amount | rate_source | rate_date  | catches                |
      | 056-C-284 | daily-settlement | 2028-12-19 | -335615.75 | -335615.75       | reference   | 2028-12-19 | date ignored           |

    @reading.soy-exchange-rate.b3
    Examples:
      | id        | kind             | date       | amount     | resulting_amount | rate_source | rate_date  | catches                |
      | 056-C-285 | daily-settlement | 2028-12-19 | 5000000000 | 100000000000.00  | ptax        | 2028-12-19 | amount ignored         |

    @reading.soy-exchange-rate.text
    Examples:
      | id        | kind             | date       | amount     | resulting_amount | rate_source | rate_date  | catches                |
      | 056-C-286 | daily-settlement | 2028-12-19 | 5000000000 | 5000000000.00    | reference   | 2028-12-19 | amount ignored         |

  @oc056.V.5.b @derived
  Scenario Outline: fx.convert, from 056-C-287
    Given the contract is SOY-call
    And the investor is non-resident
    And the kind of amount is final-settlement
    And the date is 2027-06-21
    And the amount is -291600.88
    And the reference rates are <reference_rates>
    And the PTAX rates are 2027-06-17: 4.6929, 2027-06-18: 4.6914, 2027-06-21: 4.6869, 2027-06-22: 4.6854, 2027-06-23: 4.6839
    And the extraordinary holidays are <extraordinary_holidays>
    When the amount is settled with the investor
    Then the amount is <resulting_amount> within <amount_within>
    And the currency is BRL
    And the rate source is <rate_source>
    And the rate date is <rate_date>

    @reading.soy-option-exchange-rate.reference
    Examples:
      | id        | resulting_amount | amount_within | rate_source | rate_date  | catches                        | reference_rates                | extraordinary_holidays         |
      | 056-C-287 | -4042113.07      | 0.01          | reference   | 2027-06-17 | the first of two twins         | 2027-06-17 to 2027-06-23: 13.8618 | 2027-06-18, 2027-06-22, 2027-06-23 |

    @reading.soy-option-exchange-rate.ptax
    Examples:
      | id        | resulting_amount | amount_within | rate_source | rate_date  | catches                        | reference_rates                | extraordinary_holidays         |
      | 056-C-288 | -1368453.76      | 0.01          | ptax        | 2027-06-17 | the first of two twins         | 2027-06-17 to 2027-06-23: 13.8618 | 2027-06-18, 2027-06-22, 2027-06-23 |

    @reading.soy-option-exchange-rate.reference
    Examples:
      | id        | resulting_amount | amount_within | rate_source | rate_date  | catches                        | reference_rates                | extraordinary_holidays         |
      | 056-C-289 | -4042113.07      | 0.01          | reference   | 2027-06-18 | extraordinary_holidays ignored | 2027-06-17 to 2027-06-23: 13.8618 | none                           |

    @reading.soy-option-exchange-rate.ptax
    Examples:
      | id        | resulting_amount | amount_within | rate_source | rate_date  | catches                        | reference_rates                | extraordinary_holidays         |
      | 056-C-290 | -1368016.36      | 0.01          | ptax        | 2027-06-18 | extraordinary_holidays ignored | 2027-06-17 to 2027-06-23: 13.8618 | none                           |

    @reading.soy-option-exchange-rate.reference
    Examples:
      | id        | resulting_amount | amount_within | rate_source | rate_date  | catches                        | reference_rates                | extraordinary_holidays         |
      | 056-C-291 | -2041206.16      | 0             | reference   | 2027-06-18 | reference_rates ignored        | 2027-06-17: 6.55, 2027-06-18: 7.00, 2027-06-21: 7.38, 2027-06-22: 6.86, 2027-06-23: 7.31 | none                           |

    @reading.soy-option-exchange-rate.ptax
    Examples:
      | id        | resulting_amount | amount_within | rate_source | rate_date  | catches                        | reference_rates                | extraordinary_holidays         |
      | 056-C-292 | -1368016.36      | 0.01          | ptax        | 2027-06-18 | reference_rates ignored        | 2027-06-17: 6.55, 2027-06-18: 7.00, 2027-06-21: 7.38, 2027-06-22: 6.86, 2027-06-23: 7.31 | none                           |

  @oc056.VIII.5.b.i @derived
  Scenario Outline: fx.convert, from 056-C-293
    Given the contract is CCM-call
    And the investor is non-resident-2687
    And the kind of amount is final-settlement
    And the date is 2027-11-22
    And the amount is 5000000000
    And the reference rates are 2027-11-16 to 2027-11-17: 1, 2027-11-22 to 2027-11-24: 1
    And the PTAX rates are 2027-11-16 to 2027-11-17: 20, 2027-11-22 to 2027-11-24: 20
    And the extraordinary holidays are 2027-11-12, 2027-11-17, 2027-11-18, 2027-11-19
    When the amount is settled with the investor
    Then the amount is 5000000000.00
    And the currency is USD
    And the rate source is reference
    And the rate date is 2027-11-16

    Examples:
      | id        | catches                        |
      | 056-C-293 | clause *.5.b.i with several holidays; a holiday that tells with clause *.5.b.i |

  @oc056.VIII.5.a @derived
  Scenario Outline: fx.convert, from 056-C-294
    Given the contract is CCM-call
    And the investor is resident
    And the kind of amount is final-settlement
    And the date is 2027-11-22
    And the amount is 5000000000
    And the reference rates are 2027-11-16 to 2027-11-17: 1, 2027-11-22 to 2027-11-24: 1
    And the PTAX rates are 2027-11-16 to 2027-11-17: 20, 2027-11-22 to 2027-11-24: 20
    And the extraordinary holidays are 2027-11-12, 2027-11-17, 2027-11-18, 2027-11-19
    When the amount is settled with the investor
    Then the amount is 5000000000
    And the currency is BRL

    Examples:
      | id        | catches                        |
      | 056-C-294 | investor ignored; investor resident with kind final-settlement |

  @oc056.IX.5.b.i @derived
  Scenario Outline: fx.convert, from 056-C-295
    Given the contract is CCM-put
    And the investor is non-resident-2687
    And the kind of amount is costs
    And the date is 2024-12-23
    And the amount is -5000000000
    And the reference rates are 2024-12-19 to 2024-12-24: 1, 2024-12-26: 1
    And the PTAX rates are 2024-12-23: 1
    And the extraordinary holidays are 2024-12-24
    When the amount is settled with the investor
    Then the amount is -5000000000.00
    And the currency is USD
    And the rate source is ptax

    Examples:
      | id        | catches                |
      | 056-C-295 | the first of two twins |

  @oc056.IX.5.b.i @derived
  Scenario Outline: fx.convert, from 056-C-296
    Given the contract is CCM-put
    And the investor is non-resident-2687
    And the kind of amount is final-settlement
    And the date is <date>
    And the amount is -5000000000
    And the reference rates are <reference_rates>
    And the PTAX rates are 2024-12-23: 1
    And the extraordinary holidays are 2024-12-24
    When the amount is settled with the investor
    Then the amount is <resulting_amount> within <amount_within>
    And the currency is USD
    And the rate source is reference
    And the rate date is <rate_date>

    Examples:
      | id        | date       | resulting_amount | amount_within | rate_date  | catches                 | reference_rates                |
      | 056-C-296 | 2024-12-23 | -5000000000.00   | 0             | 2024-12-20 | kind ignored            | 2024-12-19 to 2024-12-24: 1, 2024-12-26: 1 |
      | 056-C-297 | 2024-12-20 | -5000000000.00   | 0             | 2024-12-19 | date ignored            | 2024-12-19 to 2024-12-24: 1, 2024-12-26: 1 |
      | 056-C-298 | 2024-12-20 | -763358778.62    | 0.01          | 2024-12-19 | reference_rates ignored | 2024-12-19: 6.55, 2024-12-20: 6.34, 2024-12-23: 6.68, 2024-12-24: 6.47, 2024-12-26: 6.05 |

  @oc056.XIV.5.b.i @derived
  Scenario Outline: fx.convert, from 056-C-299
    Given the contract is ETH-call
    And the investor is non-resident-2687
    And the kind of amount is costs
    And the date is 2025-04-02
    And the amount is 5000000000
    And the reference rates are 2025-04-04: 20, 2025-04-01: 20, 2025-04-03: 20, 2025-03-31: 20, 2025-04-02: 20
    And the PTAX rates are <ptax>
    When the amount is settled with the investor
    Then the amount is <resulting_amount> within 0.01
    And the currency is USD
    And the rate source is ptax

    Examples:
      | id        | ptax               | resulting_amount | catches                |
      | 056-C-299 | 2025-04-02: 6.3556 | 786707785.26     | the first of two twins |
      | 056-C-300 | 2025-04-02: 11.76  | 425170068.02     | ptax ignored           |

  @oc056.I.6.b @derived
  Scenario Outline: fx.convert, from 056-C-301
    Given the contract is SJC
    And the investor is resident
    And the kind of amount is daily-settlement
    And the date is 2026-01-19
    And the amount is 5000000000
    And the reference rates are 2023-01-13: 20, 2026-01-13 to 2026-01-14: 20, 2026-01-17: 20, 2026-01-18: 20, 2026-01-19 to 2026-01-21: 20, 2029-01-21: 20
    And the PTAX rates are 2023-01-13: 2, 2026-01-13 to 2026-01-14: 1, 2026-01-17: 2, 2026-01-18: 2, 2026-01-19 to 2026-01-21: 1, 2029-01-21: 2
    And the extraordinary holidays are 2001-02-14, 2026-01-15, 2026-01-16
    When the amount is settled with the investor
    Then the amount is 100000000000.00
    And the currency is BRL
    And the rate source is reference
    And the rate date is 2026-01-19

    Examples:
      | id        | catches                        |
      | 056-C-301 | extraordinary_holidays with surplus far off |

  @oc056.II.5.b @derived
  Scenario Outline: fx.convert, from 056-C-302
    Given the contract is SJC-call
    And the investor is <investor>
    And the kind of amount is <kind>
    And the date is <date>
    And the amount is <amount>
    And the reference rates are <reference_rates>
    And the PTAX rates are <ptax>
    And the extraordinary holidays are <extraordinary_holidays>
    When the amount is settled with the investor
    Then the amount is <resulting_amount> within <amount_within>
    And the currency is BRL
    And the rate source is reference
    And the rate date is <rate_date>

    Examples:
      | id        | investor     | kind             | date       | amount     | resulting_amount | amount_within | rate_date  | reference_rates                | ptax                           | extraordinary_holidays         | catches                        |
      | 056-C-302 | resident     | day-trade        | 2026-11-19 | 5000000000 | 5000000000.00    | 0             | 2026-11-19 | 2029-11-24: 2, 2026-11-23: 1, 2026-11-21: 2, 2026-11-19: 1, 2026-11-15: 2, 2026-11-13: 1, 2026-11-24: 1, 2026-11-22: 2, 2026-11-20: 2, 2026-11-16: 1, 2026-11-14: 2, 2023-11-13: 2 | 2029-11-24: 20, 2026-11-23: 20, 2026-11-21: 20, 2026-11-19: 20, 2026-11-15: 20, 2026-11-13: 20, 2026-11-24: 20, 2026-11-22: 20, 2026-11-20: 20, 2026-11-16: 20, 2026-11-14: 20, 2023-11-13: 20 | 2026-11-18, 2026-11-17, 2026-11-17 | extraordinary_holidays out of order; extraordinary_holidays with a repeat |
      | 056-C-303 | non-resident | final-settlement | 2027-04-22 | -362560.80 | -4888842.33      | 0.01          | 2027-04-19 | 2027-04-19: 13.4842, 2027-04-20: 13.4934, 2027-04-22: 13.4924, 2027-04-23: 13.4919, 2027-04-26: 13.4904 | 2027-04-19 to 2027-04-20: 5.99, 2027-04-22 to 2027-04-26: 5.99 | 2027-04-20                     | a holiday that tells with clause *.5.b; a holiday that changes amount with investor non-resident |

    @reading.exchange-rate-day.b3
    Examples:
      | id        | investor     | kind             | date       | amount     | resulting_amount | amount_within | rate_date  | reference_rates                | ptax                           | extraordinary_holidays         | catches                        |
      | 056-C-304 | non-resident | final-settlement | 2028-01-03 | 112166     | 1132876.60       | 0             | 2027-12-30 | 2027-12-30 to 2028-01-05: 10.1 | 2027-12-30 to 2028-01-05: 20   | none                           | across a year's end            |

    @reading.exchange-rate-day.text
    Examples:
      | id        | investor     | kind             | date       | amount     | resulting_amount | amount_within | rate_date  | reference_rates                | ptax                           | extraordinary_holidays         | catches                        |
      | 056-C-305 | non-resident | final-settlement | 2028-01-03 | 112166     | 1132876.60       | 0             | 2027-12-31 | 2027-12-30 to 2028-01-05: 10.1 | 2027-12-30 to 2028-01-05: 20   | none                           | across a year's end            |

  @oc056.III.5.b @derived
  Scenario Outline: fx.convert, from 056-C-306
    Given the contract is SJC-put
    And the investor is resident
    And the kind of amount is <kind>
    And the date is <date>
    And the amount is <amount>
    And the reference rates are <reference_rates>
    And the PTAX rates are <ptax>
    When the amount is settled with the investor
    Then the amount is <resulting_amount> within <amount_within>
    And the currency is BRL
    And the rate source is reference
    And the rate date is <rate_date>

    Examples:
      | id        | kind             | date       | amount | resulting_amount | amount_within | rate_date  | reference_rates                | ptax                           | catches                        |
      | 056-C-306 | day-trade        | 2026-01-13 | 0      | 0.00             | 0             | 2026-01-13 | 2026-01-09 to 2026-01-15: 1    | 2026-01-09 to 2026-01-15: 20   | nothing to settle with kind day-trade |
      | 056-C-307 | daily-settlement | 2028-04-17 | -98714 | -521841.68       | 0.01          | 2028-04-17 | 2025-04-12: 6.2864, 2028-04-12 to 2028-04-13: 5.2864, 2028-04-14: 6.2864, 2028-04-15: 6.2864, 2028-04-16: 6.2864, 2028-04-17 to 2028-04-19: 5.2864, 2031-04-19: 6.2864 | 2021-03-05 to 2025-04-11: 20, 2025-04-12: 20, 2028-04-12 to 2028-04-14: 20, 2028-04-15: 20, 2028-04-16: 20, 2028-04-17 to 2028-04-19: 16.00, 2031-04-19: 16.00 | ptax with over a thousand rows |

  @oc056.IV.6.b @derived
  Scenario Outline: fx.convert, from 056-C-308
    Given the contract is SOY
    And the investor is non-resident-2687
    And the kind of amount is <kind>
    And the date is <date>
    And the amount is <amount>
    And the reference rates are <reference_rates>
    And the PTAX rates are <ptax>
    When the amount is settled with the investor
    Then the amount is <resulting_amount>
    And the currency is USD

    Examples:
      | id        | kind             | date       | amount     | resulting_amount | reference_rates                | ptax                           | catches                        |
      | 056-C-308 | day-trade        | 2027-11-08 | 0.01       | 0.01             | 2027-11-04 to 2027-11-10: 1    | 2027-11-04 to 2027-11-10: 1    | amount at 0.01; amount at 0.01, with an answer |
      | 056-C-309 | final-settlement | 2028-11-21 | 54781.09   | 54781.09         | 2021-10-11 to 2025-11-14: 7.5, 2025-11-16: 7.5, 2026-11-16 to 2026-11-17: 7.5, 2026-11-23: 7.5, 2028-11-16 to 2028-11-17: 6.5, 2028-11-18: 7.5, 2028-11-19: 7.5, 2028-11-20: 7.5, 2028-11-21 to 2028-11-23: 6.5, 2030-11-21 to 2030-11-22: 7.5, 2031-11-23: 7.5 | 2025-11-16: 5.9666, 2028-11-16: 4.9666, 2028-11-17: 4.9625, 2028-11-18: 5.9666, 2028-11-19: 5.9666, 2028-11-20: 5.9666, 2028-11-21: 4.9655, 2028-11-22: 4.9614, 2028-11-23: 4.9670, 2031-11-23: 5.9666 | reference_rates with over a thousand rows |
      | 056-C-310 | day-trade        | 2027-07-02 | 5000000000 | 5000000000       | 2027-07-01 to 2027-07-07: 20   | 2027-07-01 to 2027-07-07: 1    | just before a New York holiday on a Sunday |

  @oc056.IV.6.b @derived
  Scenario Outline: fx.convert, from 056-C-311
    Given the contract is SOY
    And the investor is non-resident
    And the kind of amount is final-settlement
    And the date is 2026-12-28
    And the amount is 84894
    And the reference rates are 2026-12-21 to 2026-12-22: 20, 2026-12-24: 20, 2026-12-28 to 2026-12-30: 20
    And the PTAX rates are 2026-12-21: 6.2087, 2026-12-22: 6.2078, 2026-12-24: 6.2060, 2026-12-28: 6.2024, 2026-12-29: 6.2015, 2026-12-30: 6.2006
    And the extraordinary holidays are 2026-12-23
    When the amount is settled with the investor
    Then the amount is <resulting_amount> within <amount_within>
    And the currency is BRL
    And the rate source is <rate_source>
    And the rate date is <rate_date>

    @reading.soy-exchange-rate.b3 @reading.exchange-rate-day.b3
    Examples:
      | id        | resulting_amount | amount_within | rate_source | rate_date  | catches                      |
      | 056-C-311 | 527004.97        | 0.01          | ptax        | 2026-12-22 | a holiday lost in day before |

    @reading.soy-exchange-rate.b3 @reading.exchange-rate-day.text
    Examples:
      | id        | resulting_amount | amount_within | rate_source | rate_date  | catches                      |
      | 056-C-312 | 526852.16        | 0.01          | ptax        | 2026-12-24 | a holiday lost in day before |

    @reading.soy-exchange-rate.text @reading.exchange-rate-day.b3
    Examples:
      | id        | resulting_amount | amount_within | rate_source | rate_date  | catches                      |
      | 056-C-313 | 1697880.00       | 0             | reference   | 2026-12-22 | a holiday lost in day before |

    @reading.soy-exchange-rate.text @reading.exchange-rate-day.text
    Examples:
      | id        | resulting_amount | amount_within | rate_source | rate_date  | catches                      |
      | 056-C-314 | 1697880.00       | 0             | reference   | 2026-12-24 | a holiday lost in day before |

  @oc056.IX.5.a @derived
  Scenario Outline: fx.convert, from 056-C-315
    Given the contract is CCM-put
    And the investor is <investor>
    And the kind of amount is <kind>
    And the date is <date>
    And the amount is <amount>
    And the reference rates are <reference_rates>
    And the PTAX rates are <ptax>
    When the amount is settled with the investor
    Then the amount is <resulting_amount>
    And the currency is BRL

    Examples:
      | id        | investor     | kind             | date       | amount      | resulting_amount | reference_rates                | ptax                           | catches                        |
      | 056-C-315 | resident     | day-trade        | 2025-01-03 | -5000000000 | -5000000000      | 2028-01-07: 2, 2025-01-06: 1, 2025-01-04: 2, 2025-01-02: 1, 2024-12-31: 1, 2025-01-07: 1, 2025-01-05: 2, 2025-01-03: 1, 2025-01-01: 2, 2021-12-28: 2 | 2028-01-07: 2, 2027-01-07: 2, 2027-01-06: 2, 2026-12-28: 2, 2025-01-07: 1, 2025-01-06: 1, 2025-01-05: 2, 2025-01-04: 2, 2025-01-03: 1, 2025-01-02: 1, 2025-01-01: 2, 2024-12-31: 1, 2023-01-06: 2, 2023-01-03: 2, 2023-01-02: 2, 2022-12-28: 2, 2021-12-28: 2 | ptax that moves on some days only; investor resident with kind day-trade |
      | 056-C-316 | non-resident | daily-settlement | 2025-12-26 | -746777     | -746777          | 2025-12-24 to 2025-12-26: 1, 2025-12-27: 1, 2025-12-30: 1 | 2025-12-24 to 2025-12-26: 17.4, 2025-12-27: 17.4, 2025-12-30: 17.4 | ptax with a weekend; reference_rates with a weekend |

  @oc056.V.5.b @derived
  Scenario Outline: fx.convert, from 056-C-317
    Given the contract is SOY-call
    And the investor is non-resident-2687
    And the kind of amount is <kind>
    And the date is <date>
    And the amount is <amount>
    And the reference rates are <reference_rates>
    And the PTAX rates are <ptax>
    And the extraordinary holidays are <extraordinary_holidays>
    When the amount is settled with the investor
    Then the amount is <resulting_amount>
    And the currency is USD

    Examples:
      | id        | kind             | date       | amount     | resulting_amount | reference_rates                | ptax                           | extraordinary_holidays         | catches                        |
      | 056-C-317 | daily-settlement | 2024-05-08 | 5000000000 | 5000000000       | 2027-05-10: 7.1046, 2024-05-09: 6.1004, 2024-05-07: 6.1032, 2021-05-06: 7.1046, 2024-05-10: 6.1087, 2024-05-08: 6.1018, 2024-05-06: 6.1046 | 2027-05-10: 2, 2026-05-07: 2, 2024-05-10: 1, 2024-05-08: 1, 2024-05-06: 1, 2022-05-09: 2, 2021-05-06: 2, 2026-05-08: 2, 2026-05-06: 2, 2024-05-09: 1, 2024-05-07: 1, 2022-05-10: 2, 2022-05-06: 2 | none                           | reference_rates out of order; ptax that moves and comes back |
      | 056-C-318 | day-trade        | 2027-11-03 | -7000.00   | -7000.00         | 2024-10-27: 6.6061, 2027-10-27: 5.6061, 2027-10-28: 5.6071, 2027-10-30: 6.6061, 2027-10-31: 6.6061, 2027-11-02: 6.6061, 2027-11-03: 5.6034, 2027-11-04: 5.6044, 2027-11-05: 5.6054, 2030-11-05: 6.6061 | 2024-10-27: 13.8155, 2025-10-27 to 2025-10-28: 13.8155, 2025-11-03 to 2025-11-05: 13.8155, 2027-10-27: 12.8155, 2027-10-28: 12.8214, 2027-10-30: 13.8155, 2027-10-31: 13.8155, 2027-11-02: 13.8155, 2027-11-03: 12.8180, 2027-11-04: 12.8239, 2027-11-05: 12.8201, 2029-11-05: 13.8155, 2030-11-05: 13.8155 | 2027-10-29, 2027-10-31, 2027-11-01 | extraordinary_holidays with a weekend |

  @oc056.V.5.b @derived
  Scenario Outline: fx.convert, from 056-C-319
    Given the contract is SOY-call
    And the investor is <investor>
    And the kind of amount is final-settlement
    And the date is <date>
    And the amount is <amount>
    And the reference rates are <reference_rates>
    And the PTAX rates are <ptax>
    And the extraordinary holidays are <extraordinary_holidays>
    When the amount is settled with the investor
    Then the amount is <resulting_amount> within <amount_within>
    And the currency is BRL
    And the rate source is <rate_source>
    And the rate date is <rate_date>

    @reading.soy-option-exchange-rate.ptax
    Examples:
      | id        | investor     | date       | amount       | resulting_amount | amount_within | rate_source | rate_date  | reference_rates                | ptax                           | extraordinary_holidays         | catches                        |
      | 056-C-319 | resident     | 2028-03-01 | 5000000000   | 100000000000.00  | 0             | ptax        | 2028-02-24 | 2025-02-23: 2, 2028-02-23 to 2028-02-24: 1, 2028-02-26: 2, 2028-02-27: 2, 2028-02-28 to 2028-02-29: 2, 2028-03-01 to 2028-03-03: 1, 2031-03-03: 2 | 2025-02-23: 20, 2026-02-23 to 2026-02-24: 20, 2026-03-02 to 2026-03-03: 20, 2028-02-23 to 2028-02-24: 20, 2028-02-26: 20, 2028-02-27: 20, 2028-02-28 to 2028-03-03: 20, 2030-03-01: 20, 2031-03-03 to 2035-04-10: 20 | 2028-02-25, 2028-02-25         | a repeated holiday that tells; ptax with over a thousand rows |
      | 056-C-320 | non-resident | 2024-11-18 | 539936220.99 | 2515454866.34    | 0.01          | ptax        | 2024-11-12 | 2021-11-11: 6.4881, 2022-11-11: 6.4881, 2022-11-18 to 2022-11-21: 6.4881, 2024-11-11: 5.4881, 2024-11-12: 5.4937, 2024-11-15: 6.4881, 2024-11-16: 6.4881, 2024-11-17: 6.4881, 2024-11-18: 5.4885, 2024-11-19: 5.4941, 2024-11-20: 6.4881, 2024-11-21: 5.4956, 2026-11-11 to 2026-11-12: 6.4881, 2026-11-18 to 2026-11-19: 6.4881, 2027-11-21: 6.4881 | 2021-11-11: 5.6538, 2024-11-11: 4.6538, 2024-11-12: 4.6588, 2024-11-15: 5.6538, 2024-11-16: 5.6538, 2024-11-17: 5.6538, 2024-11-18: 4.6500, 2024-11-19: 4.6550, 2024-11-20: 5.6538, 2024-11-21: 4.6553, 2027-11-21: 5.6538 | 2001-02-14, 2024-11-13, 2024-11-14 | an ordinary holiday near with several holidays |

    @reading.soy-option-exchange-rate.reference
    Examples:
      | id        | investor     | date       | amount       | resulting_amount | amount_within | rate_source | rate_date  | reference_rates                | ptax                           | extraordinary_holidays         | catches                        |
      | 056-C-321 | resident     | 2028-03-01 | 5000000000   | 5000000000.00    | 0             | reference   | 2028-02-24 | 2025-02-23: 2, 2028-02-23 to 2028-02-24: 1, 2028-02-26: 2, 2028-02-27: 2, 2028-02-28 to 2028-02-29: 2, 2028-03-01 to 2028-03-03: 1, 2031-03-03: 2 | 2025-02-23: 20, 2026-02-23 to 2026-02-24: 20, 2026-03-02 to 2026-03-03: 20, 2028-02-23 to 2028-02-24: 20, 2028-02-26: 20, 2028-02-27: 20, 2028-02-28 to 2028-03-03: 20, 2030-03-01: 20, 2031-03-03 to 2035-04-10: 20 | 2028-02-25, 2028-02-25         | a repeated holiday that tells; ptax with over a thousand rows |
      | 056-C-322 | non-resident | 2024-11-18 | 539936220.99 | 2966247617.25    | 0.01          | reference   | 2024-11-12 | 2021-11-11: 6.4881, 2022-11-11: 6.4881, 2022-11-18 to 2022-11-21: 6.4881, 2024-11-11: 5.4881, 2024-11-12: 5.4937, 2024-11-15: 6.4881, 2024-11-16: 6.4881, 2024-11-17: 6.4881, 2024-11-18: 5.4885, 2024-11-19: 5.4941, 2024-11-20: 6.4881, 2024-11-21: 5.4956, 2026-11-11 to 2026-11-12: 6.4881, 2026-11-18 to 2026-11-19: 6.4881, 2027-11-21: 6.4881 | 2021-11-11: 5.6538, 2024-11-11: 4.6538, 2024-11-12: 4.6588, 2024-11-15: 5.6538, 2024-11-16: 5.6538, 2024-11-17: 5.6538, 2024-11-18: 4.6500, 2024-11-19: 4.6550, 2024-11-20: 5.6538, 2024-11-21: 4.6553, 2027-11-21: 5.6538 | 2001-02-14, 2024-11-13, 2024-11-14 | an ordinary holiday near with several holidays |

  @oc056.VI.5.c @derived
  Scenario Outline: fx.convert, from 056-C-323
    Given the contract is SOY-put
    And the investor is non-resident-2687
    And the kind of amount is <kind>
    And the date is <date>
    And the amount is <amount>
    And the reference rates are <reference_rates>
    And the PTAX rates are <ptax>
    When the amount is settled with the investor
    Then the amount is <resulting_amount>
    And the currency is USD

    Examples:
      | id        | kind             | date       | amount      | resulting_amount | reference_rates                | ptax                           | catches                        |
      | 056-C-323 | daily-settlement | 2026-11-03 | -471028.230 | -471028.230      | 2026-10-29 to 2026-10-30: 4.9454, 2026-11-03 to 2026-11-04: 1, 2026-11-05: 4.9454 | 2026-10-29 to 2026-10-30: 1, 2026-11-03 to 2026-11-05: 1 | reference_rates that moves and comes back; reference_rates with a leap |
      | 056-C-324 | final-settlement | 2024-04-30 | -9071006    | -9071006         | 2024-04-30: 4.5847, 2024-05-01: 4.5873, 2024-05-03: 4.5828, 2024-05-04: 4.5854, 2024-05-07: 4.5835 | 2024-04-30 to 2024-05-01: 20, 2024-05-03: 20, 2024-05-04: 20, 2024-05-07: 20 | ptax with a weekend; reference_rates with a weekend |

  @oc056.VI.5.c @derived
  Scenario Outline: fx.convert, from 056-C-325
    Given the contract is SOY-put
    And the investor is non-resident
    And the kind of amount is final-settlement
    And the date is <date>
    And the amount is <amount>
    And the reference rates are <reference_rates>
    And the PTAX rates are <ptax>
    And the extraordinary holidays are <extraordinary_holidays>
    When the amount is settled with the investor
    Then the amount is <resulting_amount> within <amount_within>
    And the currency is BRL
    And the rate source is <rate_source>
    And the rate date is <rate_date>

    @reading.soy-option-exchange-rate.ptax
    Examples:
      | id        | date       | amount     | resulting_amount | amount_within | rate_source | rate_date  | reference_rates                | ptax                           | extraordinary_holidays         | catches                        |
      | 056-C-325 | 2027-11-24 | 0          | 0.00             | 0             | ptax        | 2027-11-22 | 2027-11-22 to 2027-11-26: 1    | 2027-11-22 to 2027-11-26: 20   | 2027-11-23                     | amount at 0; nothing to settle with a holiday that tells |
      | 056-C-326 | 2025-04-03 | -223012.46 | -1094478.24      | 0.01          | ptax        | 2025-03-31 | 2028-04-07: 20, 2027-04-07: 20, 2025-04-07: 20, 2025-04-06: 20, 2025-04-05: 20, 2025-04-04: 20, 2025-04-03: 20, 2025-03-31: 20, 2025-03-30: 20, 2025-03-29: 20, 2025-03-28: 20, 2023-04-04: 20, 2023-04-03: 20, 2023-03-28: 20, 2022-03-28: 20 | 2028-04-07: 5.9044, 2027-04-07: 5.9044, 2025-04-07: 4.9057, 2025-04-06: 5.9044, 2025-04-05: 5.9044, 2025-04-04: 4.9024, 2025-04-03: 4.9013, 2025-03-31: 4.9077, 2025-03-30: 5.9044, 2025-03-29: 5.9044, 2025-03-28: 4.9044, 2023-04-04: 5.9044, 2023-04-03: 5.9044, 2023-03-28: 5.9044, 2022-03-28: 5.9044 | 2025-04-02, 2025-04-01, 2001-02-14 | extraordinary_holidays out of order; clause *.5.c with several holidays |

    @reading.soy-option-exchange-rate.reference
    Examples:
      | id        | date       | amount     | resulting_amount | amount_within | rate_source | rate_date  | reference_rates                | ptax                           | extraordinary_holidays         | catches                        |
      | 056-C-327 | 2027-11-24 | 0          | 0.00             | 0             | reference   | 2027-11-22 | 2027-11-22 to 2027-11-26: 1    | 2027-11-22 to 2027-11-26: 20   | 2027-11-23                     | amount at 0; nothing to settle with a holiday that tells |
      | 056-C-328 | 2025-04-03 | -223012.46 | -4460249.20      | 0             | reference   | 2025-03-31 | 2028-04-07: 20, 2027-04-07: 20, 2025-04-07: 20, 2025-04-06: 20, 2025-04-05: 20, 2025-04-04: 20, 2025-04-03: 20, 2025-03-31: 20, 2025-03-30: 20, 2025-03-29: 20, 2025-03-28: 20, 2023-04-04: 20, 2023-04-03: 20, 2023-03-28: 20, 2022-03-28: 20 | 2028-04-07: 5.9044, 2027-04-07: 5.9044, 2025-04-07: 4.9057, 2025-04-06: 5.9044, 2025-04-05: 5.9044, 2025-04-04: 4.9024, 2025-04-03: 4.9013, 2025-03-31: 4.9077, 2025-03-30: 5.9044, 2025-03-29: 5.9044, 2025-03-28: 4.9044, 2023-04-04: 5.9044, 2023-04-03: 5.9044, 2023-03-28: 5.9044, 2022-03-28: 5.9044 | 2025-04-02, 2025-04-01, 2001-02-14 | extraordinary_holidays out of order; clause *.5.c with several holidays |

  @oc056.VII.6.b.i @derived
  Scenario Outline: fx.convert, from 056-C-329
    Given the contract is CCM
    And the investor is non-resident
    And the kind of amount is margin
    And the date is 2027-09-24
    And the amount is 2000.00
    And the reference rates are 2030-09-28: 6.7532, 2029-09-28: 6.7532, 2029-09-27: 6.7532, 2029-09-24: 6.7532, 2029-09-21: 6.7532, 2029-09-20: 6.7532, 2027-09-28: 5.7573, 2027-09-27: 5.7580, 2027-09-26: 6.7532, 2027-09-25: 6.7532, 2027-09-24: 5.7504, 2027-09-21: 5.7525, 2027-09-20: 5.7532, 2025-09-24: 6.7532, 2024-09-20: 6.7532
    And the PTAX rates are 2030-09-28: 6.1100, 2027-09-28: 5.1124, 2027-09-27: 5.1121, 2027-09-26: 6.1100, 2027-09-25: 6.1100, 2027-09-24: 5.1112, 2027-09-21: 5.1103, 2027-09-20: 5.1100, 2024-09-20: 6.1100
    And the extraordinary holidays are 2027-09-23, 2027-09-22, 2027-09-22
    When the amount is settled with the investor
    Then the amount is 2000.00
    And the currency is BRL

    Examples:
      | id        | catches                        |
      | 056-C-329 | extraordinary_holidays with a repeat |

  @oc056.VII.6.b.i @derived
  Scenario Outline: fx.convert, from 056-C-330
    Given the contract is CCM
    And the investor is non-resident-2687
    And the kind of amount is final-settlement
    And the date is <date>
    And the amount is <amount>
    And the reference rates are <reference_rates>
    And the PTAX rates are <ptax>
    And the extraordinary holidays are <extraordinary_holidays>
    When the amount is settled with the investor
    Then the amount is <resulting_amount>
    And the currency is USD
    And the rate source is reference
    And the rate date is <rate_date>

    Examples:
      | id        | date       | amount       | extraordinary_holidays | resulting_amount | rate_date  | reference_rates                | ptax                           | catches                        |
      | 056-C-330 | 2028-03-01 | 5000000000   | 2028-02-23, 2028-02-25 | 250000000.00     | 2028-02-24 | 2028-02-24 to 2028-02-25: 20, 2028-03-01 to 2028-03-03: 20 | 2028-02-24 to 2028-02-25: 1, 2028-03-01 to 2028-03-03: 1 | an ordinary holiday near with clause *.6.b.i; a holiday that tells with an ordinary holiday near |
      | 056-C-331 | 2028-01-24 | -799637.2600 | 2028-01-21             | -799637.26       | 2028-01-20 | 2028-01-26: 1, 2028-01-25: 1, 2028-01-24: 1, 2028-01-21: 1, 2028-01-20: 1 | 2028-01-26: 20, 2028-01-25: 20, 2028-01-24: 20, 2028-01-21: 20, 2028-01-20: 20 | a holiday that tells with amount negative; a holiday that tells with the amount negative |

  @oc056.VIII.5.a @derived
  Scenario Outline: fx.convert, from 056-C-332
    Given the contract is CCM-call
    And the investor is <investor>
    And the kind of amount is <kind>
    And the date is <date>
    And the amount is <amount>
    And the reference rates are <reference_rates>
    And the PTAX rates are <ptax>
    And the extraordinary holidays are <extraordinary_holidays>
    When the amount is settled with the investor
    Then the amount is <resulting_amount>
    And the currency is BRL

    Examples:
      | id        | investor     | kind      | date       | amount      | extraordinary_holidays | resulting_amount | reference_rates                | ptax                           | catches                        |
      | 056-C-332 | resident     | margin    | 2028-04-13 | 351414.15   | 2028-04-12, 2079-06-14 | 351414.15        | 2025-04-10: 5.5095, 2028-04-10: 4.5095, 2028-04-11: 4.5057, 2028-04-13: 4.5078, 2028-04-14: 5.5095, 2028-04-15: 5.5095, 2028-04-16: 5.5095, 2028-04-17: 4.5023, 2028-04-18: 4.5082, 2031-04-18: 5.5095 | 2025-04-10: 6.4152, 2028-04-10: 5.4152, 2028-04-11: 5.4170, 2028-04-13: 5.4109, 2028-04-14: 6.4152, 2028-04-15: 6.4152, 2028-04-16: 6.4152, 2028-04-17: 5.4181, 2028-04-18: 5.4102, 2031-04-18 to 2035-05-25: 6.4152 | ptax with over a thousand rows; investor resident with kind margin |
      | 056-C-333 | non-resident | day-trade | 2024-05-27 | -5000000000 | none                   | -5000000000      | 2024-05-23 to 2024-05-29: 1    | 2024-05-23 to 2024-05-27: 20, 2024-05-28 to 2024-05-29: 6.1032 | ptax with a leap               |

  @oc056.X.6.b.i @derived
  Scenario Outline: fx.convert, from 056-C-334
    Given the contract is BGI
    And the investor is non-resident
    And the kind of amount is <kind>
    And the date is <date>
    And the amount is <amount>
    And the reference rates are <reference_rates>
    And the PTAX rates are <ptax>
    When the amount is settled with the investor
    Then the amount is <resulting_amount>
    And the currency is BRL

    Examples:
      | id        | kind   | date       | amount          | resulting_amount | reference_rates                | ptax                           | catches                        |
      | 056-C-334 | margin | 2028-03-01 | 1514273017.4600 | 1514273017.4600  | 2025-02-24: 10.4335, 2028-02-24: 9.4335, 2028-02-25: 9.4427, 2028-02-26: 10.4335, 2028-02-27: 10.4335, 2028-02-28 to 2028-02-29: 10.4335, 2028-03-01: 9.4402, 2028-03-02: 9.4397, 2028-03-03: 9.4392, 2031-03-03: 10.4335 | 2025-02-24: 19.1330, 2028-02-24 to 2028-02-25: 19.1330, 2028-02-26: 19.1330, 2028-02-27: 18.5590, 2028-02-28: 18.5590, 2028-02-29 to 2028-03-03: 19.1330, 2031-03-03: 19.1330 | amount beyond 32 bits of cents with kind margin |
      | 056-C-335 | costs  | 2024-08-19 | 668156.79       | 668156.79        | 2017-07-10 to 2021-08-13: 6.3956, 2021-08-15: 6.3956, 2024-08-15: 5.3956, 2024-08-16: 5.3877, 2024-08-17: 6.3956, 2024-08-18: 6.3956, 2024-08-19: 5.3931, 2024-08-20: 5.3949, 2024-08-21: 5.3870, 2027-08-21: 6.3956 | 2021-08-19: 7.0458, 2024-08-19: 6.0458, 2027-08-19: 7.0458 | reference_rates with over a thousand rows |

  @oc056.X.6.b.i @derived
  Scenario Outline: fx.convert, from 056-C-336
    Given the contract is BGI
    And the investor is non-resident-2687
    And the kind of amount is final-settlement
    And the date is 2026-06-22
    And the amount is 200070266.41
    And the reference rates are 2029-06-24: 6.0067, 2028-06-22: 6.0067, 2026-06-24: 5.0009, 2026-06-22: 5.0072, 2026-06-20: 6.0067, 2026-06-16: 5.0067, 2024-06-17: 6.0067, 2028-06-23: 6.0067, 2028-06-16: 6.0067, 2026-06-23: 5.0089, 2026-06-21: 6.0067, 2026-06-17: 5.0084, 2024-06-24: 6.0067, 2023-06-16: 6.0067
    And the PTAX rates are 2029-06-24: 13.5258, 2028-06-22: 13.5258, 2026-06-24: 13.5258, 2026-06-22: 13.1200, 2026-06-20: 13.1200, 2026-06-16: 13.5258, 2024-06-17: 13.5258, 2028-06-23: 13.5258, 2028-06-16: 13.5258, 2026-06-23: 13.5258, 2026-06-21: 13.1200, 2026-06-17: 13.5258, 2024-06-24: 13.5258, 2023-06-16: 13.5258
    And the extraordinary holidays are 2079-06-14, 2026-06-18, 2026-06-19
    When the amount is settled with the investor
    Then the amount is 39946942.41 within 0.01
    And the currency is USD
    And the rate source is reference
    And the rate date is 2026-06-17

    Examples:
      | id        | catches                        |
      | 056-C-336 | clause *.6.b.i with several holidays |

  @oc056.XI.5.b.i @derived
  Scenario Outline: fx.convert, from 056-C-337
    Given the contract is BGI-call
    And the investor is resident
    And the kind of amount is margin
    And the date is 2027-01-25
    And the amount is 0
    And the reference rates are 2027-01-21 to 2027-01-27: 1
    And the PTAX rates are 2027-01-21 to 2027-01-27: 20
    When the amount is settled with the investor
    Then the amount is 0
    And the currency is BRL

    Examples:
      | id        | catches                        |
      | 056-C-337 | nothing to settle with kind margin |

  @oc056.XI.5.b.i @derived
  Scenario Outline: fx.convert, from 056-C-338
    Given the contract is BGI-call
    And the investor is non-resident-2687
    And the kind of amount is costs
    And the date is 2024-11-19
    And the amount is -0.010000
    And the reference rates are 2024-11-14: 5.0782, 2024-11-18: 5.0775, 2024-11-19: 5.0749, 2024-11-21: 5.0794, 2024-11-22: 5.0768
    And the PTAX rates are 2024-11-19: 20
    When the amount is settled with the investor
    Then the amount is 0.00 within 0.01
    And the currency is USD
    And the rate source is ptax

    Examples:
      | id        | catches                        |
      | 056-C-338 | nothing to settle with kind costs; nothing to settle with amount negative |

  @oc056.XII.5.b.i @derived
  Scenario Outline: fx.convert, from 056-C-339
    Given the contract is BGI-put
    And the investor is resident
    And the kind of amount is costs
    And the date is 2028-11-24
    And the amount is 0.01
    And the reference rates are 2028-11-22 to 2028-11-28: 20
    And the PTAX rates are 2028-11-24: 20
    When the amount is settled with the investor
    Then the amount is 0.01
    And the currency is BRL

    Examples:
      | id        | catches                        |
      | 056-C-339 | amount at 0.01; amount at 0.01, with an answer |

  @oc056.XIII.6.b.i @derived
  Scenario Outline: fx.convert, from 056-C-340
    Given the contract is ETH
    And the investor is non-resident-2687
    And the kind of amount is final-settlement
    And the date is 2028-03-13
    And the amount is 0
    And the reference rates are 2028-03-15: 5.8649, 2028-03-09: 5.8644, 2028-03-14: 5.8632, 2028-03-08: 5.8627, 2028-03-13: 5.8615
    And the PTAX rates are 2028-03-15: 1, 2028-03-14: 1, 2028-03-13: 1, 2028-03-09: 1, 2028-03-08: 1
    And the extraordinary holidays are 2028-03-10
    When the amount is settled with the investor
    Then the amount is 0.00
    And the currency is USD
    And the rate source is reference
    And the rate date is 2028-03-09

    Examples:
      | id        | catches                        |
      | 056-C-340 | nothing to settle with a holiday that tells; nothing to settle with investor non-resident-2687 and a holiday that tells |

  @oc056.XV.5.b.i @derived
  Scenario Outline: fx.convert, from 056-C-341
    Given the contract is ETH-put
    And the investor is <investor>
    And the kind of amount is <kind>
    And the date is <date>
    And the amount is <amount>
    And the reference rates are <reference_rates>
    And the PTAX rates are <ptax>
    When the amount is settled with the investor
    Then the amount is <resulting_amount>
    And the currency is BRL

    Examples:
      | id        | investor     | kind      | date       | amount        | ptax                         | resulting_amount | reference_rates                | catches                        |
      | 056-C-341 | resident     | costs     | 2027-06-29 | 4387833971.96 | 2027-06-29: 17.9827          | 4387833971.96    | 2027-07-01: 7.4203, 2027-06-30: 7.4203, 2027-06-29: 7.4203, 2027-06-28: 7.1972, 2027-06-25: 7.4203 | reference_rates that moves and comes back; investor resident with kind costs |
      | 056-C-342 | non-resident | day-trade | 2028-04-06 | -5000000000   | 2028-04-04 to 2028-04-10: 20 | -5000000000      | 2028-04-04 to 2028-04-05: 4.75, 2028-04-06 to 2028-04-10: 20 | reference_rates with a leap    |

  @oc056.XV.5.b.i @derived
  Scenario Outline: fx.convert, from 056-C-343
    Given the contract is ETH-put
    And the investor is non-resident-2687
    And the kind of amount is final-settlement
    And the date is 2025-11-21
    And the amount is 276162112.02
    And the reference rates are 2025-11-18: 5.0052, 2025-11-19: 5.0051, 2025-11-21: 5.0049, 2025-11-24: 5.0046, 2025-11-25: 5.0045
    And the PTAX rates are 2025-11-18 to 2025-11-19: 5.0, 2025-11-21 to 2025-11-25: 5.0
    And the extraordinary holidays are 2025-11-20
    When the amount is settled with the investor
    Then the amount is 55176142.73 within 0.01
    And the currency is USD
    And the rate source is reference
    And the rate date is 2025-11-19

    Examples:
      | id        | catches                        |
      | 056-C-343 | a day closed twice in day before |

  @oc056.XVI.9.b @derived
  Scenario Outline: fx.convert, from 056-C-344
    Given the contract is ICF
    And the investor is resident
    And the kind of amount is <kind>
    And the date is <date>
    And the amount is <amount>
    And the reference rates are <reference_rates>
    And the PTAX rates are <ptax>
    When the amount is settled with the investor
    Then the amount is <resulting_amount>
    And the currency is BRL
    And the rate source is reference
    And the rate date is <rate_date>

    Examples:
      | id        | kind             | date       | amount      | resulting_amount | rate_date  | reference_rates                | ptax                           | catches                        |
      | 056-C-344 | daily-settlement | 2024-11-08 | 0           | 0.00             | 2024-11-08 | 2024-11-06 to 2024-11-12: 20   | 2024-11-06 to 2024-11-12: 1    | nothing to settle with kind daily-settlement |
      | 056-C-345 | day-trade        | 2026-04-22 | -5000000000 | -5000000000.00   | 2026-04-22 | 2023-04-17: 2, 2026-04-17: 1, 2026-04-18: 2, 2026-04-19: 2, 2026-04-20: 1, 2026-04-21: 2, 2026-04-22 to 2026-04-24: 1, 2029-04-24 to 2033-06-01: 2 | 2023-04-17: 2, 2026-04-17: 1, 2026-04-18: 2, 2026-04-19: 2, 2026-04-20: 1, 2026-04-21: 2, 2026-04-22 to 2026-04-24: 1, 2029-04-24: 2 | reference_rates with over a thousand rows |

  @oc056.XVII.6.b @derived
  Scenario Outline: fx.convert, from 056-C-346
    Given the contract is ICF-call
    And the investor is non-resident
    And the kind of amount is day-trade
    And the date is 2025-12-30
    And the amount is -711003.37
    And the reference rates are 2026-01-06: 1, 2026-01-05: 1, 2026-01-02: 20, 2025-12-31: 20, 2025-12-30: 1
    And the PTAX rates are 2026-01-06: 1, 2026-01-02: 1, 2025-12-30: 1, 2026-01-05: 1, 2025-12-31: 1
    When the amount is settled with the investor
    Then the amount is -711003.37
    And the currency is BRL
    And the rate source is reference
    And the rate date is 2025-12-30

    Examples:
      | id        | catches                        |
      | 056-C-346 | reference_rates that moves and comes back; reference_rates with a leap |

  @oc056.XVIII.6.b @derived
  Scenario Outline: fx.convert, from 056-C-347
    Given the contract is ICF-put
    And the investor is non-resident-2687
    And the kind of amount is <kind>
    And the date is <date>
    And the amount is <amount>
    And the reference rates are <reference_rates>
    And the PTAX rates are <ptax>
    When the amount is settled with the investor
    Then the amount is <resulting_amount>
    And the currency is USD

    Examples:
      | id        | kind             | date       | amount         | resulting_amount | reference_rates                | ptax                           | catches                        |
      | 056-C-347 | daily-settlement | 2025-06-17 | -4992995467.79 | -4992995467.79   | 2022-06-11: 6.5064, 2023-06-11: 6.5064, 2023-06-12: 6.5064, 2023-06-18: 6.5064, 2023-06-19: 6.5064, 2025-06-11: 5.5064, 2025-06-12: 5.4975, 2025-06-13: 6.5064, 2025-06-14: 6.5064, 2025-06-15: 6.5064, 2025-06-16: 6.5064, 2025-06-17: 5.5015, 2025-06-18: 5.5023, 2025-06-19: 5.5031, 2027-06-17: 6.5064, 2028-06-19: 6.5064 | 2022-06-11: 6.9070, 2023-06-11: 6.9070, 2023-06-12: 6.9070, 2023-06-18: 6.9070, 2023-06-19: 6.9070, 2025-06-11 to 2025-06-13: 6.9070, 2025-06-14: 6.9070, 2025-06-15: 6.6998, 2025-06-16 to 2025-06-17: 6.6998, 2025-06-18 to 2025-06-19: 6.9070, 2027-06-17: 6.9070, 2028-06-19: 6.9070 | ptax that moves and comes back; ptax with a weekend |
      | 056-C-348 | costs            | 2024-05-07 | 200.00         | 200.00           | 2024-05-03 to 2024-05-09: 20   | 2024-05-07: 6.4755             | investor non-resident-2687 with kind costs |

  @oc056.XVIII.6.b @derived
  Scenario Outline: fx.convert, from 056-C-349
    Given the contract is ICF-put
    And the investor is resident
    And the kind of amount is final-settlement
    And the date is 2025-12-29
    And the amount is -2251217571
    And the reference rates are 2025-12-22: 6.0043, 2025-12-23: 6.0046, 2025-12-29: 6.0064, 2025-12-30: 6.0067, 2025-12-31: 6.0070
    And the PTAX rates are 2025-12-22 to 2025-12-23: 20, 2025-12-29 to 2025-12-31: 20
    And the extraordinary holidays are 2025-12-24, 2025-12-26
    When the amount is settled with the investor
    Then the amount is -13517661026.82 within 0.01
    And the currency is BRL
    And the rate source is reference
    And the rate date is 2025-12-23

    Examples:
      | id        | catches                        |
      | 056-C-349 | a run of holidays around an ordinary one |

  @oc056.XVIII.6.b @derived
  Scenario Outline: fx.convert, from 056-C-350
    Given the contract is ICF-put
    And the investor is resident
    And the kind of amount is costs
    And the date is 2027-12-23
    And the amount is 0.01
    And the reference rates are 2027-12-21 to 2027-12-27: 1
    And the PTAX rates are 2027-12-23: 1
    When the amount is settled with the investor
    Then the amount is 0.01
    And the currency is BRL
    And the rate source is ptax

    Examples:
      | id        | catches                        |
      | 056-C-350 | amount at 0.01; amount at 0.01, with an answer |

  @oc056.I.6.a.i @derived
  Scenario Outline: fx.pass_through, from 056-C-351
    Given the amount in dollars is <amount_usd>
    And the reference rate is <reference_rate>
    And the contracted rate is <contracted_rate>
    When the exchange difference is passed through
    Then the amount is <amount>

    Examples:
      | id        | amount_usd  | reference_rate | contracted_rate | amount         | catches                        |
      | 056-C-351 | 5000000000  | 20             | 1               | 95000000000.00 | reference_rate at its most; reference_rate at its most, with an answer |
      | 056-C-352 | 5000000000  | 5.8259         | 1               | 24129500000.00 | reference_rate ignored         |
      | 056-C-353 | 5000000000  | 5.8259         | 6.3085          | -382499801.85  | contracted_rate ignored; amount beyond 32 bits of cents with contracted_rate with all its decimals |
      | 056-C-354 | -5000000000 | 1              | 20              | 4750000000.00  | amount_usd at its least; amount_usd at its least, with an answer |
      | 056-C-355 | 0.010000    | 4.993600       | 1               | 0.03           | amount_usd at 0.01; amount just below a boundary of pass through to 2 decimals |
      | 056-C-356 | 0           | 1              | 20              | 0.00           | amount_usd at 0; a zero in amount_usd that tells |
      | 056-C-357 | 5000000000  | 1.0001         | 1               | 500000.00      | reference_rate all but contracted_rate; reference_rate a last decimal from contracted_rate |
      | 056-C-358 | 618211.86   | 5.0103         | 5.0494          | -4787.11       | amount just above a boundary of pass through to 2 decimals; amount a hair above a boundary of pass through to 2 decimals |
      | 056-C-359 | -164747.55  | 5.05           | 1               | -667227.57     | amount_usd through a float     |

  @oc056.XVII.5 @derived
  Scenario Outline: margin.due, from 056-C-360
    Given the contract is ICF-call
    And the trade date is 2027-11-10
    And the side is sell
    And the investor is <investor>
    When margin is assessed
    Then margin is required
    And the due date is <due_date>

    Examples:
      | id        | investor          | due_date   | catches                |
      | 056-C-360 | resident          | 2027-11-11 | the first of two twins |

    @reading.non-resident-margin-day.open-in-both
    Examples:
      | id        | investor          | due_date   | catches                |
      | 056-C-361 | non-resident-2687 | 2027-11-12 | investor ignored       |

    @reading.non-resident-margin-day.literal
    Examples:
      | id        | investor          | due_date   | catches                |
      | 056-C-362 | non-resident-2687 | 2027-11-11 | investor ignored       |

  @oc056.XVIII.5 @derived
  Scenario Outline: margin.due, from 056-C-363
    Given the contract is ICF-put
    And the trade date is 2025-11-17
    And the side is sell
    And the investor is resident
    And the extraordinary holidays are <extraordinary_holidays>
    When margin is assessed
    Then margin is required
    And the due date is <due_date>

    Examples:
      | id        | due_date   | extraordinary_holidays         | catches                        |
      | 056-C-363 | 2025-11-24 | 2025-11-18, 2025-11-19, 2025-11-20, 2025-11-21, 2025-11-25, 2025-11-26 | a day closed twice in margin; a holiday just after due_date |
      | 056-C-364 | 2025-11-18 | none                           | extraordinary_holidays ignored; beside 20 November after 2024 |

  @oc056.I.7 @derived
  Scenario Outline: margin.due, from 056-C-365
    Given the contract is SJC
    And the trade date is <trade_date>
    And the side is buy
    And the investor is non-resident-2687
    And the extraordinary holidays are <extraordinary_holidays>
    When margin is assessed
    Then margin is required

    Examples:
      | id        | trade_date | extraordinary_holidays         | catches                        |
      | 056-C-365 | 2028-12-26 | 2028-12-22                     | trade_date late in its period; a holiday just before trade_date |
      | 056-C-366 | 2025-06-16 | 2025-06-17, 2025-06-22, 2025-06-23 | extraordinary_holidays with a weekend |

  @oc056.IV.7 @derived
  Scenario Outline: margin.due, from 056-C-367
    Given the contract is SOY
    And the trade date is 2025-05-09
    And the side is buy
    And the investor is non-resident
    And the extraordinary holidays are 2025-05-12, 2025-05-12
    When margin is assessed
    Then margin is required

    Examples:
      | id        | catches                        |
      | 056-C-367 | investor non-resident with side buy; extraordinary_holidays with a repeat |

  @oc056.IX.6 @derived
  Scenario Outline: margin.due, from 056-C-368
    Given the contract is CCM-put
    And the trade date is 2027-01-04
    And the side is sell
    And the investor is non-resident-2687
    And the extraordinary holidays are 2001-02-14, 2027-01-05, 2027-01-06
    When margin is assessed
    Then margin is required
    And the due date is 2027-01-07

    Examples:
      | id        | catches                        |
      | 056-C-368 | extraordinary_holidays with surplus far off; investor non-resident-2687 with several holidays |

  @oc056.V.6 @derived
  Scenario Outline: margin.due, from 056-C-369
    Given the contract is SOY-call
    And the trade date is <trade_date>
    And the side is sell
    And the investor is <investor>
    And the extraordinary holidays are <extraordinary_holidays>
    When margin is assessed
    Then margin is required
    And the due date is <due_date>

    Examples:
      | id        | trade_date | investor     | due_date   | extraordinary_holidays         | catches                        |
      | 056-C-369 | 2027-12-28 | non-resident | 2027-12-30 | 2027-12-29, 2028-01-01, 2028-01-05 | extraordinary_holidays with a weekend |

    @reading.no-session-settlement.b3
    Examples:
      | id        | trade_date | investor     | due_date   | extraordinary_holidays         | catches                        |
      | 056-C-370 | 2025-12-23 | resident     | 2026-01-02 | 2025-12-26, 2025-12-29, 2025-12-30 | a holiday lost in cleared; the other calendar in cleared |

    @reading.no-session-settlement.text
    Examples:
      | id        | trade_date | investor     | due_date   | extraordinary_holidays         | catches                        |
      | 056-C-371 | 2025-12-23 | resident     | 2025-12-24 | 2025-12-26, 2025-12-29, 2025-12-30 | a holiday lost in cleared; the other calendar in cleared |

  @oc056.VI.6 @derived
  Scenario Outline: margin.due, from 056-C-372
    Given the contract is SOY-put
    And the trade date is 2027-05-25
    And the side is sell
    And the investor is non-resident
    And the extraordinary holidays are 2027-06-04, 2027-06-03, 2027-06-02, 2027-06-01, 2027-05-31, 2027-05-28, 2027-05-26, 2027-05-26
    When margin is assessed
    Then margin is required
    And the due date is 2027-06-07

    Examples:
      | id        | catches                        |
      | 056-C-372 | a repeated holiday that tells; extraordinary_holidays out of order |

  @oc056.VII.7 @derived
  Scenario Outline: margin.due, from 056-C-373
    Given the contract is CCM
    And the trade date is 2025-12-26
    And the side is sell
    And the investor is resident
    And the extraordinary holidays are 2025-12-30, 2079-06-14
    When margin is assessed
    Then margin is required

    Examples:
      | id        | catches                        |
      | 056-C-373 | investor resident with side sell; extraordinary_holidays with surplus far off |

  @oc056.X.7 @derived
  Scenario Outline: margin.due, from 056-C-374
    Given the contract is BGI
    And the trade date is 2028-03-01
    And the side is sell
    And the investor is non-resident
    And the extraordinary holidays are 2028-03-08, 2028-03-06, 2028-03-02, 2028-03-07, 2028-03-03
    When margin is assessed
    Then margin is required

    Examples:
      | id        | catches                        |
      | 056-C-374 | beside Carnival; beside or across 29 February |

  @oc056.II.4.a @derived
  Scenario Outline: options.exercise, from 056-C-375
    Given the contract is SJC-call
    And the contract month is <month>
    And the date is 2025-04-24
    And the strike is <strike>
    And the quantity is <quantity>
    And the underlying price is 5
    And the holder's instruction is exercise
    And the extraordinary holidays are 2025-04-28, 2025-04-25, 2025-04-23
    When the options come up for exercise
    Then the options are exercised
    And the underlying month is <underlying_month>
    And the quantity is <resulting_quantity>
    And the holder's side is buy
    And the writer's side is sell
    And the price is <price>
    And the payment date is 2025-04-29

    Examples:
      | id        | month   | strike  | quantity | underlying_month | resulting_quantity | price   | catches                |
      | 056-C-375 | 2025-05 | 5       | 1        | 2025-05          | 1                  | 5       | the first of two twins |
      | 056-C-376 | 2025-08 | 5       | 1        | 2025-08          | 1                  | 5       | month ignored          |
      | 056-C-377 | 2025-08 | 26.6061 | 1        | 2025-08          | 1                  | 26.6061 | strike ignored         |
      | 056-C-378 | 2025-08 | 26.6061 | 5000000  | 2025-08          | 5000000            | 26.6061 | quantity ignored       |

  @oc056.II.3.b @derived
  Scenario Outline: options.exercise, from 056-C-379
    Given the contract is SJC-call
    And the contract month is 2025-08
    And the date is 2025-04-24
    And the strike is 26.6061
    And the quantity is 5000000
    And the underlying price is 5
    And the holder's instruction is exercise
    When the options come up for exercise
    Then the options are exercised
    And the underlying month is 2025-08
    And the quantity is 5000000
    And the holder's side is buy
    And the writer's side is sell
    And the price is 26.6061
    And the payment date is 2025-04-25

    Examples:
      | id        | catches                        |
      | 056-C-379 | extraordinary_holidays ignored |

  @oc056.II.2 @derived
  Scenario Outline: options.exercise, from 056-C-380
    Given the contract is SJC-call
    And the contract month is 2025-08
    And the date is 2025-04-24
    And the strike is 26.6061
    And the quantity is 5000000
    And the underlying price is 5
    When the options come up for exercise
    Then the options are not exercised

    Examples:
      | id        | catches             |
      | 056-C-380 | instruction ignored |

  @oc056.XI.4.a @derived
  Scenario Outline: options.exercise, from 056-C-381
    Given the contract is BGI-call
    And the contract month is 2028-11
    And the date is 2028-11-28
    And the strike is 1500
    And the quantity is 1
    And the underlying price is 1500
    And the holder's instruction is exercise
    And the extraordinary holidays are 2028-11-29, 2028-11-29
    When the options come up for exercise
    Then the options are exercised
    And the underlying month is 2028-11
    And the quantity is 1
    And the holder's side is buy
    And the writer's side is sell
    And the price is 1500
    And the payment date is 2028-11-30

    Examples:
      | id        | catches                        |
      | 056-C-381 | underlying_price at its most; extraordinary_holidays with a repeat |

  @oc056.XII.4.a @derived
  Scenario Outline: options.exercise, from 056-C-382
    Given the contract is BGI-put
    And the contract month is 2028-11
    And the date is 2028-11-28
    And the strike is 1500
    And the quantity is 1
    And the underlying price is 1500
    And the holder's instruction is exercise
    And the extraordinary holidays are 2028-11-29, 2028-11-29
    When the options come up for exercise
    Then the options are exercised
    And the underlying month is 2028-11
    And the quantity is 1
    And the holder's side is sell
    And the writer's side is buy
    And the price is 1500
    And the payment date is 2028-11-30

    Examples:
      | id        | catches                        |
      | 056-C-382 | contract ignored; strike at its most |

  @oc056.VI.4.a @derived
  Scenario Outline: options.exercise, from 056-C-383
    Given the contract is SOY-put
    And the contract month is 2026-12
    And the date is 2026-11-17
    And the strike is 1166.94
    And the quantity is 581412
    And the underlying price is 439.06
    And the extraordinary holidays are 2026-11-12, 2026-11-13, 2026-11-16, 2026-11-23
    When the options come up for exercise
    Then the options are exercised
    And the underlying month is 2026-12
    And the quantity is 581412
    And the holder's side is sell
    And the writer's side is buy
    And the price is 1166.94
    And the payment date is 2026-11-18

    Examples:
      | id        | catches                        |
      | 056-C-383 | clause *.4.a with instruction none; instruction none with several holidays |

  @oc056.VI.2 @derived
  Scenario Outline: options.exercise, from 056-C-384
    Given the contract is SOY-put
    And the contract month is 2027-01
    And the date is 2026-11-17
    And the strike is 1166.94
    And the quantity is 581412
    And the underlying price is 439.06
    And the extraordinary holidays are 2026-11-12, 2026-11-13, 2026-11-16, 2026-11-23
    When the options come up for exercise
    Then the options are not exercised

    Examples:
      | id        | catches       |
      | 056-C-384 | month ignored |

  @oc056.III.3.b @derived
  Scenario Outline: options.exercise, from 056-C-385
    Given the contract is SJC-put
    And the contract month is 2028-02
    And the date is 2028-01-04
    And the strike is <strike>
    And the quantity is <quantity>
    And the underlying price is 5.0001
    And the holder's instruction is exercise
    When the options come up for exercise
    Then the options are exercised
    And the underlying month is 2028-03
    And the quantity is <resulting_quantity>
    And the holder's side is sell
    And the writer's side is buy
    And the price is <price>
    And the payment date is 2028-01-05

    Examples:
      | id        | strike  | quantity | resulting_quantity | price   | catches                        |
      | 056-C-385 | 5       | 5000000  | 5000000            | 5       | strike at its least; strike at its least, with an answer |
      | 056-C-386 | 23.5419 | 5000000  | 5000000            | 23.5419 | strike ignored                 |
      | 056-C-387 | 23.5419 | 4999999  | 4999999            | 23.5419 | quantity ignored               |

  @oc056.VI.4.a @derived
  Scenario Outline: options.exercise, from 056-C-388
    Given the contract is SOY-put
    And the contract month is 2024-12
    And the date is 2024-11-14
    And the strike is 457
    And the quantity is 9
    And the underlying price is 100
    And the holder's instruction is exercise
    And the extraordinary holidays are <extraordinary_holidays>
    When the options come up for exercise
    Then the options are exercised
    And the underlying month is 2024-12
    And the quantity is 9
    And the holder's side is sell
    And the writer's side is buy
    And the price is 457
    And the payment date is <payment_date>

    Examples:
      | id        | payment_date | catches                        | extraordinary_holidays         |
      | 056-C-388 | 2024-11-26   | the first of two twins         | 2024-11-18, 2024-11-19, 2024-11-21, 2024-11-22, 2024-11-25 |
      | 056-C-389 | 2024-11-25   | extraordinary_holidays ignored | 2024-11-18, 2024-11-19, 2024-11-21, 2024-11-22 |

  @oc056.VI.2 @derived
  Scenario Outline: options.exercise, from 056-C-390
    Given the contract is SOY-put
    And the contract month is 2024-12
    And the date is 2024-11-14
    And the strike is 457
    And the quantity is 9
    And the underlying price is 100
    And the extraordinary holidays are 2024-11-18, 2024-11-19, 2024-11-21, 2024-11-22
    When the options come up for exercise
    Then the options are not exercised

    Examples:
      | id        | catches             |
      | 056-C-390 | instruction ignored |

  @oc056.II.2 @derived
  Scenario Outline: options.exercise, from 056-C-391
    Given the contract is SJC-call
    And the contract month is 2027-01
    And the date is 2027-01-06
    And the strike is 60
    And the quantity is 5000000
    And the underlying price is 60.0001
    And the holder's instruction is exercise
    And the extraordinary holidays are 2027-01-05, 2026-12-29, 2026-12-25, 2026-12-23, 2026-12-21, 2027-01-04, 2026-12-28, 2026-12-24, 2026-12-22
    When the options come up for exercise
    Then it is refused

    Examples:
      | id        | catches                        |
      | 056-C-391 | a day closed twice in moved off holiday |

  @oc056.II.3.b @derived
  Scenario Outline: options.exercise, from 056-C-392
    Given the contract is SJC-call
    And the contract month is <month>
    And the date is <date>
    And the strike is <strike>
    And the quantity is <quantity>
    And the underlying price is <underlying_price>
    And the holder's instruction is <instruction>
    And the extraordinary holidays are <extraordinary_holidays>
    When the options come up for exercise
    Then the options are exercised
    And the underlying month is <underlying_month>
    And the quantity is <resulting_quantity>
    And the holder's side is buy
    And the writer's side is sell
    And the price is <price>
    And the payment date is <payment_date>

    Examples:
      | id        | month   | date       | strike | quantity | underlying_price | instruction | underlying_month | resulting_quantity | price | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-392 | 2024-12 | 2024-11-22 | 25.07  | 9        | 25.0701          | none        | 2025-01          | 9                  | 25.07 | 2024-11-25   | none                           | the last decimals of underlying_price |
      | 056-C-393 | 2027-11 | 2027-09-24 | 5      | 53       | 5                | exercise    | 2027-11          | 53                 | 5     | 2027-09-27   | 2027-10-21, 2027-10-24, 2027-10-28 | extraordinary_holidays with a weekend |

  @oc056.III.4.a @derived
  Scenario Outline: options.exercise, from 056-C-394
    Given the contract is SJC-put
    And the contract month is 2027-01
    And the date is 2026-12-23
    And the strike is 25.33
    And the quantity is 209
    And the underlying price is 7.0412
    And the holder's instruction is exercise
    And the extraordinary holidays are 2026-12-24, 2026-12-24, 2026-12-28, 2026-12-29
    When the options come up for exercise
    Then the options are exercised
    And the underlying month is 2027-01
    And the quantity is 209
    And the holder's side is sell
    And the writer's side is buy
    And the price is 25.33
    And the payment date is 2026-12-30

    Examples:
      | id        | catches                        |
      | 056-C-394 | a day closed twice in scheduled expiry |

  @oc056.IX.3.b @derived
  Scenario Outline: options.exercise, from 056-C-395
    Given the contract is CCM-put
    And the contract month is 2029-01
    And the date is 2029-01-10
    And the strike is 194.84
    And the quantity is 255313
    And the underlying price is 194.85
    And the holder's instruction is exercise
    And the extraordinary holidays are 2079-06-14, 2029-01-15, 2029-01-18, 2029-01-12
    When the options come up for exercise
    Then the options are exercised
    And the underlying month is 2029-01
    And the quantity is 255313
    And the holder's side is sell
    And the writer's side is buy
    And the price is 194.84
    And the payment date is 2029-01-11

    Examples:
      | id        | catches                        |
      | 056-C-395 | a holiday just after payment_date; extraordinary_holidays with surplus far off |

  @oc056.V.4.a @derived
  Scenario Outline: options.exercise, from 056-C-396
    Given the contract is SOY-call
    And the contract month is 2028-02
    And the date is 2028-01-20
    And the strike is 900
    And the quantity is 186148
    And the underlying price is 390.65
    And the extraordinary holidays are 2028-01-17, 2028-01-18, 2028-01-19
    When the options come up for exercise
    Then the options are not exercised

    Examples:
      | id        | catches                        |
      | 056-C-396 | nothing to settle with several holidays; nothing to settle with a holiday that tells |

  @oc056.VI.4.a @derived
  Scenario Outline: options.exercise, from 056-C-397
    Given the contract is SOY-put
    And the contract month is 2027-02
    And the date is 2027-01-20
    And the strike is 453.41
    And the quantity is 405
    And the underlying price is 421
    And the holder's instruction is block
    And the extraordinary holidays are 2027-01-19, 2027-01-15, 2027-01-18
    When the options come up for exercise
    Then the options are not exercised

    Examples:
      | id        | catches                        |
      | 056-C-397 | nothing to settle with several holidays; nothing to settle with a holiday that tells |

  @oc056.VIII.4.a @derived
  Scenario Outline: options.exercise, from 056-C-398
    Given the contract is CCM-call
    And the contract month is 2028-11
    And the date is 2028-11-10
    And the strike is 10
    And the quantity is 1
    And the underlying price is 10
    And the holder's instruction is exercise
    And the extraordinary holidays are 2028-11-17, 2028-11-14, 2028-11-16, 2028-11-13, 2028-11-15
    When the options come up for exercise
    Then the options are exercised
    And the underlying month is 2028-11
    And the quantity is 1
    And the holder's side is buy
    And the writer's side is sell
    And the price is 10
    And the payment date is 2028-11-21

    Examples:
      | id        | catches                        |
      | 056-C-398 | a day closed twice in paid after; a day closed twice in moved off holiday |

  @oc056.XI.4.a @derived
  Scenario Outline: options.exercise, from 056-C-399
    Given the contract is BGI-call
    And the contract month is <month>
    And the date is <date>
    And the strike is <strike>
    And the quantity is 1
    And the underlying price is <underlying_price>
    And the extraordinary holidays are <extraordinary_holidays>
    And the holder's instruction is <instruction>
    When the options come up for exercise
    Then the options are exercised
    And the underlying month is <underlying_month>
    And the quantity is 1
    And the holder's side is buy
    And the writer's side is sell
    And the price is <price>
    And the payment date is <payment_date>

    @reading.no-session-settlement.b3
    Examples:
      | id        | month   | date       | strike | underlying_price | instruction | underlying_month | price | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-399 | 2026-12 | 2026-12-30 | 332    | 332.01           | none        | 2026-12          | 332   | 2027-01-06   | 2027-01-04, 2027-01-05, 2079-06-14 | the other calendar in scheduled expiry; extraordinary_holidays with surplus far off |
      | 056-C-400 | 2024-12 | 2024-12-23 | 1500   | 1498.50          | exercise    | 2024-12          | 1500  | 2025-01-02   | 2024-12-30, 2024-12-27, 2024-12-26 | the other calendar in cleared  |

    @reading.no-session-settlement.text
    Examples:
      | id        | month   | date       | strike | underlying_price | instruction | underlying_month | price | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-401 | 2026-12 | 2026-12-30 | 332    | 332.01           | none        | 2026-12          | 332   | 2026-12-31   | 2027-01-04, 2027-01-05, 2079-06-14 | the other calendar in scheduled expiry; extraordinary_holidays with surplus far off |
      | 056-C-402 | 2024-12 | 2024-12-23 | 1500   | 1498.50          | exercise    | 2024-12          | 1500  | 2024-12-24   | 2024-12-30, 2024-12-27, 2024-12-26 | the other calendar in cleared  |

  @oc056.XII.2 @derived
  Scenario Outline: options.exercise, from 056-C-403
    Given the contract is BGI-put
    And the contract month is 2025-12
    And the date is 2025-12-30
    And the strike is 275.78
    And the quantity is 236
    And the underlying price is 274.28
    And the holder's instruction is exercise
    And the extraordinary holidays are 2026-01-01
    When the options come up for exercise
    Then the options are exercised
    And the underlying month is 2025-12
    And the quantity is 236
    And the holder's side is sell
    And the writer's side is buy
    And the price is 275.78
    And the payment date is <payment_date>

    @reading.no-session-settlement.b3
    Examples:
      | id        | payment_date | catches                       |
      | 056-C-403 | 2026-01-02   | a day closed twice in cleared |

    @reading.no-session-settlement.text
    Examples:
      | id        | payment_date | catches                       |
      | 056-C-404 | 2025-12-31   | a day closed twice in cleared |

  @oc056.XIV.3.b @derived
  Scenario Outline: options.exercise, from 056-C-405
    Given the contract is ETH-call
    And the contract month is 2028-02
    And the date is 2028-02-25
    And the strike is 500
    And the quantity is 1
    And the underlying price is 500
    And the holder's instruction is exercise
    When the options come up for exercise
    Then the options are exercised
    And the underlying month is 2028-02
    And the quantity is 1
    And the holder's side is buy
    And the writer's side is sell
    And the price is 500
    And the payment date is 2028-03-01

    Examples:
      | id        | catches                      |
      | 056-C-405 | beside or across 29 February |

  @oc056.XIV.4.a @derived
  Scenario Outline: options.exercise, from 056-C-406
    Given the contract is ETH-call
    And the contract month is 2025-02
    And the date is 2025-02-25
    And the strike is 2334.51
    And the quantity is 2980449
    And the underlying price is 2336.01
    And the extraordinary holidays are 2025-02-26, 2025-02-27, 2025-02-28
    When the options come up for exercise
    Then the options are exercised
    And the underlying month is 2025-02
    And the quantity is 2980449
    And the holder's side is buy
    And the writer's side is sell
    And the price is 2334.51
    And the payment date is 2025-03-05

    Examples:
      | id        | catches                        |
      | 056-C-406 | a holiday that changes exercised; clause *.4.a with instruction none |

  @oc056.XV.2 @derived
  Scenario Outline: options.exercise, from 056-C-407
    Given the contract is ETH-put
    And the contract month is 2028-07
    And the date is 2028-07-31
    And the strike is 2517.20
    And the quantity is 1
    And the underlying price is 2517.20
    When the options come up for exercise
    Then the options are not exercised

    Examples:
      | id        | catches                        |
      | 056-C-407 | underlying_price through a float |

  @oc056.XV.3.b @derived
  Scenario Outline: options.exercise, from 056-C-408
    Given the contract is ETH-put
    And the contract month is 2028-09
    And the date is 2028-09-21
    And the strike is 2593.07
    And the quantity is 5000000
    And the underlying price is 2593.06
    And the holder's instruction is exercise
    And the extraordinary holidays are 2028-10-09, 2028-10-03, 2028-10-02, 2028-10-01, 2028-09-29
    When the options come up for exercise
    Then the options are exercised
    And the underlying month is 2028-09
    And the quantity is 5000000
    And the holder's side is sell
    And the writer's side is buy
    And the price is 2593.07
    And the payment date is 2028-09-22

    Examples:
      | id        | catches                        |
      | 056-C-408 | extraordinary_holidays with a weekend |

  @oc056.XVI.5.d @derived
  Scenario Outline: coffee.lot, from 056-C-409
    Given the grade is <grade>
    And the cup is <cup>
    And the colour is <colour>
    And the formation is <formation>
    And the shares by screen are <screens_pct>
    And the share of beans of the other shape is <other_shape_pct>%
    And the share of bored beans is <bored_pct>%
    And the share of head beans is <head_bean_pct>%
    And the weight is <weight_kg> kg
    And the number of warehouses is <warehouses>
    And the big bags hold <bag_capacities_kg> kg
    And the bag tare is <bag_tare_kg> kg
    And the bag width is <bag_width_m> m
    And the bag height is <bag_height_m> m
    And the bag length is <bag_length_m> m
    And the bag's fabric weighs <bag_fabric_gsm> g a square metre
    And the faults are <faults>
    When the lot is classified
    Then the lot <deliverable> deliverable

    Examples:
      | id        | grade | cup           | colour   | formation  | other_shape_pct | bored_pct | head_bean_pct | weight_kg | warehouses | bag_capacities_kg | bag_tare_kg | bag_width_m | bag_height_m | bag_length_m | bag_fabric_gsm | faults        | deliverable | screens_pct                    | catches                        |
      | 056-C-409 | 4-5   | softish       | greenish | peaberry   | 0               | 0         | 0             | 6000      | 1          | 1200              | 3.30        | 1.08        | 1.40         | 1.08         | 220            | none          | is          | 16: 22, 15: 45, 14: 3, 17: 16, 18: 12, 13: 1, 12: 1 | screens_pct with many entries; colour greenish with cup softish |
      | 056-C-410 | 4-5   | softish       | greenish | flat-15-16 | 0               | 0         | 0             | 6000      | 1          | 1200              | 3.30        | 1.08        | 1.40         | 1.08         | 220            | none          | is not      | 16: 22, 15: 45, 14: 3, 17: 16, 18: 12, 13: 1, 12: 1 | formation ignored              |
      | 056-C-411 | 4     | strictly-soft | greenish | flat-17-18 | 0               | 0         | 0             | 6000      | 1          | 1500              | 5.20        | 1.25        | 1.32         | 1.25         | 400            | none          | is          | 18: 50, 17: 45, 16: 5          | colour greenish with formation flat-17-18; bag_fabric_gsm at its most, with an answer |
      | 056-C-412 | 4     | strictly-soft | greenish | flat-17-18 | 0               | 100       | 0             | 6000      | 1          | 1500              | 5.20        | 1.25        | 1.32         | 1.25         | 400            | none          | is not      | 18: 50, 17: 45, 16: 5          | bored_pct ignored; bored_pct at its most |
      | 056-C-413 | 2     | hard          | greenish | peaberry   | 4.99            | 5         | 0             | 6000      | 1          | 1200              | 3.30        | 1.08        | 1.40         | 1.08         | 220            | none          | is          | 9: 5, 10: 45, 11: 50, 7: 0     | other_shape_pct a last decimal from bored_pct; colour greenish with cup hard |
      | 056-C-414 | 2     | hard          | greenish | peaberry   | 4.99            | 5         | 100.00        | 6000      | 1          | 1200              | 3.30        | 1.08        | 1.40         | 1.08         | 220            | none          | is not      | 9: 5, 10: 45, 11: 50, 7: 0     | head_bean_pct ignored; head_bean_pct at its most |
      | 056-C-415 | 4-5   | hard          | green    | flat-15-16 | 0               | 8         | 0             | 6000      | 1          | 1200              | 3.30        | 1.08        | 1.40         | 1.08         | 100            | none          | is          | 16: 50, 15: 45, 14: 5, 13: 0   | bag_fabric_gsm at its least, with an answer |
      | 056-C-416 | 4-5   | hard          | green    | flat-15-16 | 0               | 8         | 0             | 6000      | 5          | 1200              | 3.30        | 1.08        | 1.40         | 1.08         | 100            | none          | is not      | 16: 50, 15: 45, 14: 5, 13: 0   | warehouses ignored; warehouses at its most |
      | 056-C-417 | 3-45  | strictly-soft | greenish | peaberry   | 0               | 2         | 0.01          | 6000      | 1          | 1500              | 5.20        | 1.250       | 1.35         | 1.25         | 220            | none          | is          | 9: 5, 10: 45, 11: 50           | other_shape_pct a last decimal from head_bean_pct; cup strictly-soft with formation peaberry |
      | 056-C-418 | 3-45  | strictly-soft | greenish | peaberry   | 0               | 2         | 0.01          | 6000      | 1          | 1200              | 5.20        | 1.250       | 1.35         | 1.25         | 220            | none          | is not      | 9: 5, 10: 45, 11: 50           | bag_capacities_kg ignored      |
      | 056-C-419 | 3-45  | strictly-soft | greenish | flat-15-16 | 0               | 3         | 0             | 6000      | 1          | 1200              | 3.30        | 2           | 1.40         | 1.08         | 220            | none          | is not      | 14: 5, 15: 45, 16: 50          | bag_width_m at its most        |
      | 056-C-420 | 3-45  | strictly-soft | greenish | flat-15-16 | 0               | 3         | 0             | 6000      | 1          | 1200              | 3.30        | 1.08        | 1.40         | 1.08         | 220            | none          | is          | 14: 5, 15: 45, 16: 50          | bag_width_m ignored            |
      | 056-C-421 | 3-45  | strictly-soft | greenish | flat-15-16 | 0               | 3         | 0             | 6000      | 1          | 1200              | 3.30        | 1.08        | 1.40         | 0.5          | 220            | none          | is not      | 14: 5, 15: 45, 16: 50          | bag_length_m ignored; bag_length_m at its least |
      | 056-C-422 | 3-45  | soft          | greenish | peaberry   | 0               | 2         | 0             | 6000      | 1          | 1200              | 3.30        | 1.08        | 1.40         | 1.08         | 220            | foreign-taste | is not      | 11: 50, 10: 45, 9: 5           | the first of two twins         |
      | 056-C-423 | 3-45  | soft          | greenish | peaberry   | 0               | 2         | 0             | 6000      | 1          | 1200              | 3.30        | 1.08        | 1.40         | 1.08         | 220            | none          | is          | 11: 50, 10: 45, 9: 5           | faults ignored                 |
      | 056-C-424 | 2     | hard          | green    | peaberry   | 0               | 4         | 0             | 6000      | 1          | 1500              | 5.20        | 1.25        | 2            | 1.25         | 220            | none          | is not      | 11: 50, 10: 45, 9: 5           | bag_height_m at its most       |
      | 056-C-425 | 4-5   | soft          | green    | peaberry   | 0               | 3         | 0             | 6000      | 1          | 1500              | 1           | 1.25        | 1.32         | 1.25         | 220            | none          | is not      | 9: 5, 10: 45, 11: 50           | bag_tare_kg at its least       |
      | 056-C-426 | 4-20  | hard          | green    | peaberry   | 0               | 7         | 0             | 6000      | 1          | 1200              | 3.30        | 1.08        | 1.40         | 2            | 220            | none          | is not      | 9: 5, 10: 45, 11: 50           | bag_length_m at its most       |
      | 056-C-427 | 3-45  | soft          | green    | peaberry   | 0               | 1         | 0             | 6000      | 1          | 1500              | 10          | 1.25        | 1.32         | 1.25         | 220            | none          | is not      | 11: 50, 10: 45, 9: 5           | bag_tare_kg at its most        |
      | 056-C-428 | 2     | soft          | green    | peaberry   | 0               | 2         | 0             | 12000     | 1          | 1500              | 5.20        | 1.25        | 1.32         | 1.25         | 220            | none          | is not      | 11: 50, 10: 45, 9: 5           | weight_kg at its most          |
      | 056-C-429 | 4     | soft          | green    | flat-15-16 | 0               | 5         | 0             | 6000      | 1          | 1500              | 5.20        | 1.25        | 0.5          | 1.25         | 220            | none          | is not      | 16: 50, 15: 45, 14: 5          | bag_height_m at its least      |
      | 056-C-430 | 2     | softish       | green    | peaberry   | 0               | 8         | 0             | 6000      | 1          | 1200              | 3.30        | 0.5         | 1.40         | 1.08         | 220            | none          | is not      | 11: 50, 10: 45, 9: 5           | bag_width_m at its least       |
      | 056-C-431 | 4     | hard          | green    | flat-17-18 | 0               | 8         | 0             | 6000      | 1          | 1500              | 5.20        | 1.25        | 1.32         | 1.25         | 220            | none          | is          | 18: 50, 17: 45, 16: 5          | cup hard with formation flat-17-18 |
      | 056-C-432 | 2     | softish       | green    | flat-17-18 | 0               | 1         | 0             | 6000      | 1          | 1500              | 5.20        | 1.25        | 1.32         | 1.25         | 220            | none          | is          | 16: 5, 18: 50, 17: 45          | cup softish with formation flat-17-18 |
      | 056-C-433 | 2     | softish       | green    | peaberry   | 100             | 8         | 0             | 6000      | 1          | 1500              | 5.2000      | 1.25        | 1.24         | 1.25         | 220            | none          | is not      | 11: 50, 10: 45, 9: 5           | other_shape_pct at its most    |
      | 056-C-434 | 4-5   | strictly-soft | green    | peaberry   | 0               | 5         | 0             | 1200      | 1          | 1500              | 5.20        | 1.25        | 1.32         | 1.25         | 220            | none          | is not      | 11: 50, 10: 45, 9: 5           | weight_kg at its least         |

  @oc056.XVI.6.a @derived
  Scenario Outline: coffee.notice, from 056-C-435
    Given the contract month is 2028-09
    And the date is 2028-09-08
    And the time is 17:59
    And the extraordinary holidays are 2028-09-06, 2028-09-14, 2028-09-19, 2028-09-20, 2028-09-21
    When the delivery notice is registered
    Then the allocation date is 2028-09-11
    And the last adjustment date is 2028-09-08
    And the billing deadline is 2028-09-13T16:00
    And the inspection deadline is 2028-09-13T09:00
    And the replacement deadline is 2028-09-22T09:00
    And the buyer payment date is 2028-09-15
    And the seller payment date is 2028-09-22

    Examples:
      | id        | catches                        |
      | 056-C-435 | a holiday just before date; a holiday just before last_adjustment_date |

  @oc056.XVI.5.a @derived
  Scenario Outline: coffee.notice, from 056-C-436
    Given the contract month is 2028-12
    And the date is 2028-09-08
    And the time is 17:59
    And the extraordinary holidays are 2028-09-06, 2028-09-14, 2028-09-19, 2028-09-20, 2028-09-21
    When the delivery notice is registered
    Then it is refused

    Examples:
      | id        | catches       |
      | 056-C-436 | month ignored |

  @oc056.XVI.6.a @derived
  Scenario Outline: coffee.notice, from 056-C-437
    Given the contract month is 2027-12
    And the date is 2027-12-17
    And the time is 09:05
    And the extraordinary holidays are <extraordinary_holidays>
    When the delivery notice is registered
    Then the allocation date is 2027-12-20
    And the last adjustment date is 2027-12-17
    And the billing deadline is <billing_deadline>
    And the inspection deadline is <inspection_deadline>
    And the replacement deadline is <replacement_deadline>
    And the buyer payment date is <buyer_payment_date>
    And the seller payment date is <seller_payment_date>

    Examples:
      | id        | extraordinary_holidays | billing_deadline | inspection_deadline | replacement_deadline | buyer_payment_date | seller_payment_date | catches                        |
      | 056-C-437 | 2027-12-22, 2027-12-21 | 2027-12-24T16:00 | 2027-12-24T09:00    | 2027-12-29T09:00     | 2027-12-27         | 2027-12-29          | the other calendar in notice; the other calendar in notice |

    @reading.no-session-settlement.b3
    Examples:
      | id        | extraordinary_holidays | billing_deadline | inspection_deadline | replacement_deadline | buyer_payment_date | seller_payment_date | catches                        |
      | 056-C-438 | 2027-12-22             | 2027-12-23T16:00 | 2027-12-23T09:00    | 2027-12-28T09:00     | 2027-12-27         | 2027-12-28          | extraordinary_holidays ignored |

    @reading.no-session-settlement.text
    Examples:
      | id        | extraordinary_holidays | billing_deadline | inspection_deadline | replacement_deadline | buyer_payment_date | seller_payment_date | catches                        |
      | 056-C-439 | 2027-12-22             | 2027-12-23T16:00 | 2027-12-23T09:00    | 2027-12-28T09:00     | 2027-12-24         | 2027-12-28          | extraordinary_holidays ignored |

  @oc056.XVI.5.a @derived
  Scenario Outline: coffee.notice, from 056-C-440
    Given the contract month is 2028-03
    And the date is 2028-03-01
    And the time is 11:00
    And the extraordinary holidays are 2028-03-10, 2028-03-13
    When the delivery notice is registered
    Then the allocation date is 2028-03-02
    And the last adjustment date is 2028-03-01
    And the billing deadline is 2028-03-06T16:00
    And the inspection deadline is 2028-03-06T09:00
    And the replacement deadline is 2028-03-09T09:00
    And the buyer payment date is 2028-03-07
    And the seller payment date is 2028-03-09

    Examples:
      | id        | catches                        |
      | 056-C-440 | beside Carnival; beside or across 29 February |

  @oc056.XVI.6.a @derived
  Scenario Outline: coffee.notice, from 056-C-441
    Given the contract month is <month>
    And the date is <date>
    And the time is <time>
    And the extraordinary holidays are <extraordinary_holidays>
    When the delivery notice is registered
    Then the allocation date is <allocation_date>
    And the last adjustment date is <last_adjustment_date>
    And the billing deadline is <billing_deadline>
    And the inspection deadline is <inspection_deadline>
    And the replacement deadline is <replacement_deadline>
    And the buyer payment date is <buyer_payment_date>
    And the seller payment date is <seller_payment_date>

    Examples:
      | id        | month   | date       | time  | allocation_date | last_adjustment_date | billing_deadline | inspection_deadline | replacement_deadline | buyer_payment_date | seller_payment_date | extraordinary_holidays         | catches                        |
      | 056-C-441 | 2025-12 | 2025-12-17 | 09:05 | 2025-12-18      | 2025-12-17           | 2025-12-22T16:00 | 2025-12-22T09:00    | 2025-12-29T09:00     | 2025-12-23         | 2025-12-29          | 2025-12-24                     | a day closed twice in window; the other calendar in notice |
      | 056-C-442 | 2026-07 | 2026-07-01 | 17:59 | 2026-07-02      | 2026-07-01           | 2026-07-15T16:00 | 2026-07-15T09:00    | 2026-07-20T09:00     | 2026-07-16         | 2026-07-20          | 2026-07-14, 2026-07-13, 2026-07-10, 2026-07-09, 2026-07-08, 2026-07-07, 2026-07-06, 2026-07-06 | a repeated holiday that tells; just before a New York holiday on a Saturday |
      | 056-C-443 | 2027-07 | 2027-07-01 | 18:01 | 2027-07-02      | 2027-07-01           | 2027-07-06T16:00 | 2027-07-06T09:00    | 2027-07-12T09:00     | 2027-07-08         | 2027-07-12          | 2001-02-14, 2027-07-07         | just before a New York holiday on a Sunday; extraordinary_holidays with surplus far off |
      | 056-C-444 | 2025-12 | 2025-12-01 | 18:01 | 2025-12-02      | 2025-12-01           | 2025-12-04T16:00 | 2025-12-04T09:00    | 2025-12-11T09:00     | 2025-12-09         | 2025-12-11          | 2025-12-08, 2025-12-07, 2025-12-05 | extraordinary_holidays with a weekend |

    @reading.no-session-settlement.b3
    Examples:
      | id        | month   | date       | time  | allocation_date | last_adjustment_date | billing_deadline | inspection_deadline | replacement_deadline | buyer_payment_date | seller_payment_date | extraordinary_holidays         | catches                        |
      | 056-C-445 | 2028-12 | 2028-12-15 | 11:00 | 2028-12-18      | 2028-12-15           | 2028-12-20T16:00 | 2028-12-20T09:00    | 2028-12-29T09:00     | 2028-12-27         | 2029-01-02          | 2028-12-21, 2028-12-22, 2028-12-26 | a run of holidays around an ordinary one |
      | 056-C-446 | 2027-12 | 2027-12-17 | 17:59 | 2027-12-20      | 2027-12-17           | 2027-12-23T16:00 | 2027-12-23T09:00    | 2027-12-30T09:00     | 2027-12-28         | 2027-12-30          | 2027-12-21, 2027-12-27, 2027-12-29 | a holiday lost in cleared      |
      | 056-C-447 | 2027-12 | 2027-12-20 | 17:59 | 2027-12-24      | 2027-12-20           | 2027-12-28T16:00 | 2027-12-28T09:00    | 2027-12-31T09:00     | 2027-12-29         | 2028-01-03          | 2027-12-21, 2027-12-22, 2027-12-23 | the other calendar in notice   |

    @reading.no-session-settlement.text
    Examples:
      | id        | month   | date       | time  | allocation_date | last_adjustment_date | billing_deadline | inspection_deadline | replacement_deadline | buyer_payment_date | seller_payment_date | extraordinary_holidays         | catches                        |
      | 056-C-448 | 2028-12 | 2028-12-15 | 11:00 | 2028-12-18      | 2028-12-15           | 2028-12-20T16:00 | 2028-12-20T09:00    | 2028-12-29T09:00     | 2028-12-27         | 2028-12-29          | 2028-12-21, 2028-12-22, 2028-12-26 | a run of holidays around an ordinary one |
      | 056-C-449 | 2027-12 | 2027-12-17 | 17:59 | 2027-12-20      | 2027-12-17           | 2027-12-23T16:00 | 2027-12-23T09:00    | 2027-12-30T09:00     | 2027-12-24         | 2027-12-30          | 2027-12-21, 2027-12-27, 2027-12-29 | a holiday lost in cleared      |
      | 056-C-450 | 2027-12 | 2027-12-20 | 17:59 | 2027-12-24      | 2027-12-20           | 2027-12-28T16:00 | 2027-12-28T09:00    | 2027-12-31T09:00     | 2027-12-29         | 2027-12-31          | 2027-12-21, 2027-12-22, 2027-12-23 | the other calendar in notice   |

  @oc056.XVI.6.a @derived
  Scenario Outline: coffee.delivery_value, from 056-C-451
    Given the allocation date is <allocation_date>
    And the settlement prices are <settlement_prices>
    And the certificate date is <certificate_date>
    And the origin is <origin>
    And the screen differential is <screen_differential>
    And the freight is <freight>
    And the weight is <weight_kg> kg
    And the weight found on delivery is <reweighed_kg> kg
    And the extraordinary holidays are <extraordinary_holidays>
    When the delivered lot is valued
    Then the ageing discount is <ageing_discount_pct>%
    And the amount is <amount> within <amount_within>
    And the currency is USD

    Examples:
      | id        | allocation_date | certificate_date | origin  | screen_differential | freight | weight_kg | reweighed_kg | ageing_discount_pct | amount    | amount_within | settlement_prices              | extraordinary_holidays         | catches                        |
      | 056-C-451 | 2027-08-30      | 2026-09-05       | plateau | 20                  | 12      | 6000.00   | 6000         | 3.5                 | 25948.86  | 0.01          | 2027-08-25: 260.61, 2027-08-26: 261.33, 2027-08-27: 261.08, 2027-08-30: 261.30, 2027-08-31: 261.05, 2027-09-01: 260.80, 2027-09-02: 260.55 | 2026-09-03, 2026-09-04, 2027-08-26, 2027-08-27 | the first of two twins         |
      | 056-C-452 | 2027-08-30      | 2026-09-05       | plateau | 20                  | 12      | 6000.00   | 6000         | 3.5                 | 22081.14  | 0.01          | 2027-08-25: 220.53, 2027-08-26: 220.49, 2027-08-27: 220.45, 2027-08-30: 220.33, 2027-08-31: 220.29, 2027-09-01: 220.25, 2027-09-02: 220.21 | 2026-09-03, 2026-09-04, 2027-08-26, 2027-08-27 | settlement_prices ignored      |
      | 056-C-453 | 2027-08-30      | 2026-09-05       | coast   | 20                  | 12      | 6000.00   | 6000         | 4.5                 | 21860.61  | 0.01          | 2027-08-25: 220.53, 2027-08-26: 220.49, 2027-08-27: 220.45, 2027-08-30: 220.33, 2027-08-31: 220.29, 2027-09-01: 220.25, 2027-09-02: 220.21 | 2026-09-03, 2026-09-04, 2027-08-26, 2027-08-27 | origin ignored                 |

    @reading.certificate-age.day-0
    Examples:
      | id        | allocation_date | certificate_date | origin  | screen_differential | freight | weight_kg | reweighed_kg | ageing_discount_pct | amount    | amount_within | settlement_prices              | extraordinary_holidays         | catches                        |
      | 056-C-454 | 2028-10-30      | 2024-09-21       | plateau | none                | none    | 6000.00   | none         | 22.5                | 116250.00 | 0             | 2031-11-03: 1500, 2028-10-31: 1500, 2028-10-25: 1500, 2028-11-03: 1500, 2028-10-30: 1500, 2028-10-24: 1500, 2028-11-01: 1500, 2028-10-26: 1500, 2025-10-24: 1500 | 2028-11-02, 2028-10-27         | the first of two twins         |

    @reading.certificate-age.day-1
    Examples:
      | id        | allocation_date | certificate_date | origin  | screen_differential | freight | weight_kg | reweighed_kg | ageing_discount_pct | amount    | amount_within | settlement_prices              | extraordinary_holidays         | catches                        |
      | 056-C-455 | 2028-10-30      | 2024-09-21       | plateau | none                | none    | 6000.00   | none         | 23.0                | 115500.00 | 0             | 2031-11-03: 1500, 2028-10-31: 1500, 2028-10-25: 1500, 2028-11-03: 1500, 2028-10-30: 1500, 2028-10-24: 1500, 2028-11-01: 1500, 2028-10-26: 1500, 2025-10-24: 1500 | 2028-11-02, 2028-10-27         | the first of two twins         |

    @reading.certificate-age.day-0
    Examples:
      | id        | allocation_date | certificate_date | origin  | screen_differential | freight | weight_kg | reweighed_kg | ageing_discount_pct | amount    | amount_within | settlement_prices              | extraordinary_holidays         | catches                        |
      | 056-C-456 | 2028-10-30      | 2024-09-21       | plateau | none                | none    | 6600      | none         | 22.5                | 127875.00 | 0             | 2031-11-03: 1500, 2028-10-31: 1500, 2028-10-25: 1500, 2028-11-03: 1500, 2028-10-30: 1500, 2028-10-24: 1500, 2028-11-01: 1500, 2028-10-26: 1500, 2025-10-24: 1500 | 2028-11-02, 2028-10-27         | weight_kg ignored              |

    @reading.certificate-age.day-1
    Examples:
      | id        | allocation_date | certificate_date | origin  | screen_differential | freight | weight_kg | reweighed_kg | ageing_discount_pct | amount    | amount_within | settlement_prices              | extraordinary_holidays         | catches                        |
      | 056-C-457 | 2028-10-30      | 2024-09-21       | plateau | none                | none    | 6600      | none         | 23.0                | 127050.00 | 0             | 2031-11-03: 1500, 2028-10-31: 1500, 2028-10-25: 1500, 2028-11-03: 1500, 2028-10-30: 1500, 2028-10-24: 1500, 2028-11-01: 1500, 2028-10-26: 1500, 2025-10-24: 1500 | 2028-11-02, 2028-10-27         | weight_kg ignored              |

    Examples:
      | id        | allocation_date | certificate_date | origin  | screen_differential | freight | weight_kg | reweighed_kg | ageing_discount_pct | amount    | amount_within | settlement_prices              | extraordinary_holidays         | catches                        |
      | 056-C-458 | 2025-08-12      | 2025-08-12       | coast   | -5                  | none    | 6003      | none         | 0.0                 | 37508.74  | 0.01          | 2025-08-15: 379.87, 2025-08-14: 379.51, 2025-08-13: 380.12, 2025-08-12: 379.76, 2025-08-11: 380.37, 2025-08-08: 380.26, 2025-08-07: 379.90 | 2025-08-08, 2025-08-11         | dates close together, and a holiday before allocation_date; dates close together, and a holiday before certificate_date |

  @oc056.XVI.5.e @derived
  Scenario Outline: coffee.delivery_value, from 056-C-459
    Given the allocation date is <allocation_date>
    And the settlement prices are <settlement_prices>
    And the certificate date is <certificate_date>
    And the origin is <origin>
    And the screen differential is <screen_differential>
    And the weight is <weight_kg> kg
    And the extraordinary holidays are <extraordinary_holidays>
    And the weight found on delivery is <reweighed_kg> kg
    And the freight is <freight>
    When the delivered lot is valued
    Then the ageing discount is <ageing_discount_pct>%
    And the amount is <amount> within <amount_within>
    And the currency is USD

    Examples:
      | id        | allocation_date | certificate_date | origin  | screen_differential | weight_kg | reweighed_kg | freight | ageing_discount_pct | amount   | amount_within | settlement_prices              | extraordinary_holidays         | catches                        |
      | 056-C-459 | 2025-08-12      | 2025-08-12       | coast   | -5                  | 6003      | none         | none    | 0.0                 | 37555.76 | 0.01          | 2025-08-15: 379.87, 2025-08-14: 379.51, 2025-08-13: 380.12, 2025-08-12: 379.76, 2025-08-11: 380.37, 2025-08-08: 380.26, 2025-08-07: 379.90 | 2025-08-08                     | extraordinary_holidays ignored |
      | 056-C-460 | 2025-03-05      | 2021-01-27       | coast   | none                | 5400      | 5400         | none    | 23.5                | 5508.00  | 0             | 2025-02-26 to 2025-02-28: 80, 2025-03-05 to 2025-03-10: 80 | 2024-01-04                     | beside Carnival                |
      | 056-C-461 | 2028-01-04      | 2024-04-23       | coast   | 0                   | 6000.00   | none         | 0       | 21.5                | 29286.78 | 0             | 2027-12-30: 373.47, 2028-01-03: 373.08, 2028-01-04: 373.71, 2028-01-05: 373.37, 2028-01-06: 373.03, 2028-01-07: 373.66 | 2025-05-26                     | freight at its least; a zero in freight that tells |
      | 056-C-462 | 2025-05-27      | 2025-05-27       | coast   | -18.15              | 6000.00   | 6600         | none    | 0.0                 | 35219.80 | 0             | 2025-05-22: 338.54, 2025-05-23: 338.73, 2025-05-26: 338.33, 2025-05-27: 338.52, 2025-05-28: 338.71, 2025-05-29: 338.90, 2025-05-30: 338.12 | 2025-05-28, 2025-05-29         | screen_differential through a float; a holiday just after allocation_date |
      | 056-C-463 | 2026-11-16      | 2025-11-22       | plateau | -20                 | 6000.00   | none         | none    | 3.5                 | 5720.00  | 0             | 2023-11-11: 81, 2026-11-11 to 2026-11-19: 80, 2029-11-19: 81 | 2026-11-12                     | beside 20 November after 2024; origin plateau with screen_differential negative |
      | 056-C-464 | 2026-07-02      | 2026-07-02       | plateau | none                | 6000      | none         | 1       | 0.0                 | 65246.00 | 0             | 2026-06-29 to 2026-07-07: 653.46 | none                           | just before a New York holiday on a Saturday |
      | 056-C-465 | 2026-07-08      | 2026-06-19       | plateau | 0                   | 5400.01   | 5400.00      | none    | 0.0                 | 49439.70 | 0             | 2026-07-03 to 2026-07-13: 549.33 | none                           | weight_kg a last decimal from reweighed_kg |
      | 056-C-466 | 2026-01-05      | 2025-12-06       | plateau | none                | 5573.00   | none         | 2.53    | 0.0                 | 7261.61  | 0.01          | 2025-12-30: 81.18, 2026-01-02: 80.71, 2026-01-05: 81.21, 2026-01-06: 80.73, 2026-01-07: 81.22, 2026-01-08: 80.74 | none                           | across a year's end; freight through a float |
      | 056-C-467 | 2025-09-15      | 2025-09-15       | plateau | none                | 5400      | 6600         | 12      | 0.0                 | 58661.90 | 0             | 2025-09-10: 247.22, 2025-09-11 to 2025-09-18: 545.29 | none                           | settlement_prices with a leap  |
      | 056-C-468 | 2024-12-26      | 2024-03-21       | plateau | none                | 6000.00   | 6000.00      | none    | 2.5                 | 7800.00  | 0             | 2024-12-20: 80, 2024-12-21: 80, 2024-12-23: 80, 2024-12-26 to 2024-12-27: 80, 2024-12-28: 80, 2024-12-29: 80 | none                           | settlement_prices with a weekend |
      | 056-C-469 | 2024-07-09      | 2021-07-03       | plateau | none                | 6000.00   | 6600         | none    | 16.0                | 7392.00  | 0             | 2024-07-12: 80, 2024-07-09: 80, 2024-07-04: 80, 2024-07-11: 80, 2024-07-08: 80, 2024-07-10: 80, 2024-07-05: 80 | 2023-10-12                     | just before a New York holiday on a Sunday |
      | 056-C-470 | 2025-12-29      | 2024-09-06       | plateau | none                | 6600      | none         | 12      | 5.5                 | 6996.00  | 0             | 2022-12-23: 81, 2025-12-23: 80, 2025-12-26 to 2025-12-30: 80, 2026-01-02: 80, 2029-01-02: 81 | 2024-09-05, 2025-12-24, 2025-12-26 | a day closed twice in delivery value |
      | 056-C-471 | 2025-04-22      | 2021-04-22       | coast   | 4.32                | 6000.00   | none         | 6.92    | 23.0                | 26917.92 | 0             | 2025-04-15: 352.72, 2025-04-16: 352.84, 2025-04-17: 352.96, 2025-04-22: 352.59, 2025-04-23: 352.71, 2025-04-24: 352.83, 2025-04-25: 352.95 | none                           | allocation_date 4 years after certificate_date, on an open day |

  @oc056.XVI.6.a @derived
  Scenario Outline: coffee.delivery_value, from 056-C-472
    Given the allocation date is <allocation_date>
    And the settlement prices are <settlement_prices>
    And the certificate date is <certificate_date>
    And the origin is coast
    And the screen differential is <screen_differential>
    And the freight is <freight>
    And the weight is <weight_kg> kg
    And the weight found on delivery is <reweighed_kg> kg
    And the extraordinary holidays are <extraordinary_holidays>
    When the delivered lot is valued
    Then the ageing discount is <ageing_discount_pct>%
    And the amount is <amount> within <amount_within>
    And the currency is USD

    Examples:
      | id        | allocation_date | certificate_date | screen_differential | freight | weight_kg | reweighed_kg | ageing_discount_pct | amount    | amount_within | settlement_prices              | extraordinary_holidays         | catches                        |
      | 056-C-472 | 2028-01-03      | 2028-01-03       | -20                 | 12      | 6000      | 6600         | 0.0                 | 5280.00   | 0             | 2024-12-27: 81, 2026-01-05 to 2026-01-06: 81, 2027-12-27 to 2027-12-29: 80, 2028-01-03 to 2028-01-06: 80, 2029-12-27 to 2029-12-28: 81, 2030-01-03 to 2030-01-04: 81, 2031-01-06: 81 | 2027-12-30, 2027-12-30         | a repeated holiday that tells; extraordinary_holidays with a repeat |
      | 056-C-473 | 2027-03-25      | 2025-06-07       | none                | none    | 6000.00   | none         | 9.5                 | 96802.42  | 0             | 2030-03-28: 1070.26, 2029-03-28: 1070.26, 2029-03-23: 1070.26, 2029-03-22: 1070.26, 2029-03-19: 1070.26, 2027-03-31: 1069.43, 2027-03-30: 1068.85, 2027-03-29: 1069.24, 2027-03-25: 1068.86, 2027-03-23: 1069.64, 2027-03-22: 1069.06, 2027-03-19: 1069.26, 2025-03-28: 1070.26, 2025-03-25: 1070.26, 2025-03-19: 1070.26, 2024-03-19: 1070.26 | 2025-06-05, 2025-06-09, 2027-03-24, 2079-06-14 | a third run of holidays that tells; extraordinary_holidays with surplus far off |
      | 056-C-474 | 2027-04-16      | 2027-03-02       | -0.38               | none    | 6000.00   | 5993.83      | 0.0                 | 149807.78 | 0.01          | 2027-04-09 to 2027-04-13: 1500, 2027-04-16 to 2027-04-20: 1500, 2027-04-22: 1500 | 2027-03-01, 2027-03-02, 2027-04-14, 2027-04-15 | screen_differential negative with several holidays |
      | 056-C-475 | 2025-11-24      | 2024-10-25       | -8                  | none    | 6000.00   | none         | 5.5                 | 8024.41   | 0             | 2025-11-18: 93.38, 2025-11-19: 93.90, 2025-11-21: 93.97, 2025-11-24: 93.59, 2025-11-25: 94.11, 2025-11-26: 93.66, 2025-11-27: 94.18 | 2025-11-19, 2025-11-21         | a run of holidays around an ordinary one |
      | 056-C-476 | 2024-10-30      | 2024-07-31       | -5                  | none    | 6000      | 5999.997     | 0.5                 | 33651.36  | 0.01          | 2024-10-23: 342.80, 2024-10-24: 342.53, 2024-10-25: 343.23, 2024-10-30: 342.85, 2024-10-31: 342.58, 2024-11-01: 343.28, 2024-11-04: 343.44 | 2024-10-28, 2024-10-29         | the last decimals of reweighed_kg |

  @oc056.XVI.5.a @derived
  Scenario Outline: coffee.window, from 056-C-477
    Given the contract month is <month>
    And the extraordinary holidays are <extraordinary_holidays>
    When the delivery window is worked out
    Then the notice start is <notice_start>
    And the notice end is <notice_end>

    Examples:
      | id        | month   | notice_start | notice_end | extraordinary_holidays         | catches                        |
      | 056-C-477 | 2028-09 | 2028-09-01   | 2028-09-20 | 2028-08-31, 2028-09-04, 2028-09-18, 2028-09-19 | a holiday just after notice_start; a holiday just before notice_start |
      | 056-C-478 | 2026-07 | 2026-07-01   | 2026-07-22 | 2026-07-09                     | a holiday just after sample_deadline |
      | 056-C-479 | 2028-09 | 2028-09-01   | 2028-09-20 | 2028-09-15, 2028-09-17, 2028-09-18, 2028-09-19 | extraordinary_holidays with a weekend |

    @reading.icf-expiry.b3
    Examples:
      | id        | month   | notice_start | notice_end | extraordinary_holidays         | catches                        |
      | 056-C-480 | 2024-12 | 2024-12-02   | 2024-12-17 | 2024-12-25, 2024-12-19, 2024-12-18, 2024-12-13 | a day closed twice in window; a holiday just after notice_end |

    @reading.icf-expiry.text
    Examples:
      | id        | month   | notice_start | notice_end | extraordinary_holidays         | catches                        |
      | 056-C-481 | 2024-12 | 2024-12-02   | 2024-12-20 | 2024-12-25, 2024-12-19, 2024-12-18, 2024-12-13 | a day closed twice in window; a holiday just after notice_end |

  @oc056.XVI.6.a @derived
  Scenario Outline: coffee.window, from 056-C-482
    Given the contract month is <month>
    And the extraordinary holidays are <extraordinary_holidays>
    When the delivery window is worked out
    Then the notice start is <notice_start>
    And the notice end is <notice_end>

    Examples:
      | id        | month   | notice_start | notice_end | extraordinary_holidays         | catches                        |
      | 056-C-482 | 2028-05 | 2028-05-02   | 2028-05-23 | 2028-04-27, 2028-05-18, 2028-05-22 | a third run of holidays that tells |
      | 056-C-483 | 2027-03 | 2027-03-01   | 2027-03-30 | 2027-03-18, 2027-03-19, 2027-03-22, 2027-03-23, 2027-03-24, 2027-03-25, 2027-03-29 | a run of holidays around an ordinary one |

  @oc056.XVI.6.a @derived
  Scenario Outline: coffee.window, from 056-C-484
    Given the contract month is <month>
    And the extraordinary holidays are <extraordinary_holidays>
    When the delivery window is worked out
    Then the notice start is <notice_start>
    And the notice end is <notice_end>
    And the sample deadline is <sample_deadline>

    Examples:
      | id        | month   | notice_start | notice_end | sample_deadline | extraordinary_holidays         | catches                        |
      | 056-C-484 | 2028-03 | 2028-03-01   | 2028-03-24 | 2028-03-08      | 2028-03-23, 2001-02-14, 2028-03-22 | beside or across 29 February; extraordinary_holidays with surplus far off |
      | 056-C-485 | 2028-07 | 2028-07-03   | 2028-07-21 | 2028-07-06      | 2028-07-20, 2028-07-20         | a repeated holiday that tells; just before a New York holiday |

  @oc056.XVI.6.a @derived
  Scenario Outline: coffee.certificate, from 056-C-486
    Given the contract month is 2025-03
    And the date is 2025-03-06
    And the extraordinary holidays are 2025-03-18, 2025-03-17, 2025-03-14, 2025-03-13, 2025-03-12, 2025-03-11, 2025-03-10
    When the samples reach B3
    Then the due date is 2025-03-19

    Examples:
      | id        | catches                        |
      | 056-C-486 | extraordinary_holidays out of order |

  @oc056.XVI.4 @derived
  Scenario Outline: coffee.certificate, from 056-C-487
    Given the contract month is 2025-04
    And the date is 2025-03-06
    And the extraordinary holidays are 2025-03-18, 2025-03-17, 2025-03-14, 2025-03-13, 2025-03-12, 2025-03-11, 2025-03-10
    When the samples reach B3
    Then it is refused

    Examples:
      | id        | catches       |
      | 056-C-487 | month ignored |

  @oc056.XVI.6.a @derived
  Scenario Outline: coffee.certificate, from 056-C-488
    Given the contract month is 2028-12
    And the date is 2028-11-09
    And the extraordinary holidays are 2028-11-17
    When the samples reach B3
    Then the certificate is guaranteed
    And the due date is 2028-11-21

    Examples:
      | id        | catches                        |
      | 056-C-488 | beside 20 November after 2024; just before a New York holiday |

  @oc056.XVI.4 @derived
  Scenario Outline: coffee.certificate, from 056-C-489
    Given the contract month is 2028-12
    And the date is 2028-11-09
    When the samples reach B3
    Then the certificate is guaranteed
    And the due date is 2028-11-17

    Examples:
      | id        | catches                        |
      | 056-C-489 | extraordinary_holidays ignored |

  @oc056.XVI.4 @derived
  Scenario Outline: coffee.certificate, from 056-C-490
    Given the contract month is 2026-09
    And the date is 2026-08-31
    And the extraordinary holidays are 2026-09-07
    When the samples reach B3
    Then the due date is 2026-09-08

    Examples:
      | id        | catches                        |
      | 056-C-490 | a day closed twice in certificate |

  @oc056.XVI.4 @derived
  Scenario Outline: coffee.certificate, from 056-C-491
    Given the contract month is <month>
    And the date is <date>
    And the extraordinary holidays are <extraordinary_holidays>
    When the samples reach B3
    Then the certificate is guaranteed
    And the due date is <due_date>

    Examples:
      | id        | month   | date       | extraordinary_holidays | due_date   | catches                        |
      | 056-C-491 | 2028-03 | 2028-02-24 | 2028-02-23             | 2028-03-06 | a holiday just before date; beside or across 29 February |
      | 056-C-492 | 2026-03 | 2026-02-24 | 2026-02-25             | 2026-03-03 | a holiday just after date      |

  @oc056.XVI.6.a @derived
  Scenario Outline: coffee.certificate, from 056-C-493
    Given the contract month is <month>
    And the date is <date>
    And the extraordinary holidays are <extraordinary_holidays>
    When the samples reach B3
    Then the due date is <due_date>

    Examples:
      | id        | month   | date       | due_date   | extraordinary_holidays         | catches                        |
      | 056-C-493 | 2024-12 | 2024-11-22 | 2024-12-04 | 2001-02-14, 2024-11-26, 2024-11-29, 2024-12-02, 2024-12-03 | a third run of holidays that tells; extraordinary_holidays with surplus far off |
      | 056-C-494 | 2025-03 | 2025-02-24 | 2025-03-07 | 2025-02-28, 2025-03-05, 2025-03-06 | a run of holidays around an ordinary one |
      | 056-C-495 | 2024-12 | 2024-11-29 | 2024-12-10 | 2024-12-06, 2024-12-08, 2024-12-09 | extraordinary_holidays with a weekend |
      | 056-C-496 | 2025-03 | 2025-02-19 | 2025-03-05 | 2025-02-21, 2025-02-24, 2025-02-25, 2025-02-26, 2025-02-27, 2025-02-28, 2025-03-03, 2025-03-06 | a day closed twice in moved off holiday |

  @oc056.XVI.6.a @derived
  Scenario Outline: coffee.certificate, from 056-C-497
    Given the contract month is <month>
    And the date is <date>
    And the extraordinary holidays are <extraordinary_holidays>
    When the samples reach B3
    Then the certificate is guaranteed
    And the due date is <due_date>

    Examples:
      | id        | month   | date       | extraordinary_holidays | due_date   | catches                        |
      | 056-C-497 | 2028-12 | 2028-10-27 | 2028-11-06, 2028-11-06 | 2028-11-07 | a repeated holiday that tells; extraordinary_holidays with a repeat |
      | 056-C-498 | 2027-07 | 2027-06-24 | 2027-07-01             | 2027-07-02 | just before a New York holiday on a Sunday |

  @oc056.XVI.5.b @derived
  Scenario Outline: coffee.allocation, from 056-C-499
    Given the date is <date>
    And the number of lots is <lots>
    And the long positions are <long_positions>
    And the opening dates are <opening_dates>
    And the chosen lots are <chosen_lots>
    And the extraordinary holidays are <extraordinary_holidays>
    When the lots are allocated
    Then the allocated lots are <allocated_lots>

    Examples:
      | id        | date       | lots   | chosen_lots        | extraordinary_holidays | long_positions                 | opening_dates                  | allocated_lots                 | catches                        |
      | 056-C-499 | 2028-11-21 | 134771 | 9: 25377           | none                   | 7: 30000, 8: 29888, 9: 29776, 10: 29664, 11: 29552, 12: 29440, 13: 29328, 14: 29216, 15: 29104, 16: 28992, 17: 28880, 18: 28768 | 7: 2028-03-07, 8: 2027-06-23, 9: 2028-07-28, 10: 2027-11-12, 11: 2027-03-03, 12: 2028-04-06, 13: 2027-07-23, 14: 2028-08-29, 15: 2027-12-15, 16: 2027-04-05, 17: 2028-05-11, 18: 2027-08-24 | 7: 0, 8: 29888, 9: 25377, 10: 0, 11: 29552, 12: 0, 13: 20962, 14: 0, 15: 0, 16: 28992, 17: 0, 18: 0 | the first of two twins         |
      | 056-C-500 | 2028-11-21 | 134771 | 9: 25377           | none                   | 7: 28768, 8: 28880, 9: 28992, 10: 29104, 11: 29216, 12: 29328, 13: 29440, 14: 29552, 15: 29664, 16: 29776, 17: 29888, 18: 30000 | 7: 2028-03-07, 8: 2027-06-23, 9: 2028-07-28, 10: 2027-11-12, 11: 2027-03-03, 12: 2028-04-06, 13: 2027-07-23, 14: 2028-08-29, 15: 2027-12-15, 16: 2027-04-05, 17: 2028-05-11, 18: 2027-08-24 | 7: 0, 8: 28880, 9: 25377, 10: 0, 11: 29216, 12: 0, 13: 21522, 14: 0, 15: 0, 16: 29776, 17: 0, 18: 0 | long_positions ignored         |
      | 056-C-501 | 2028-11-21 | 134771 | 9: 25377           | none                   | 7: 28768, 8: 28880, 9: 28992, 10: 29104, 11: 29216, 12: 29328, 13: 29440, 14: 29552, 15: 29664, 16: 29776, 17: 29888, 18: 30000 | 7: 2027-08-24, 8: 2028-05-11, 9: 2027-04-05, 10: 2027-12-15, 11: 2028-08-29, 12: 2027-07-23, 13: 2028-04-06, 14: 2027-03-03, 15: 2027-11-12, 16: 2028-07-28, 17: 2027-06-23, 18: 2028-03-07 | 7: 17011, 8: 0, 9: 28992, 10: 0, 11: 0, 12: 29328, 13: 0, 14: 29552, 15: 0, 16: 0, 17: 29888, 18: 0 | opening_dates ignored          |
      | 056-C-502 | 2028-03-01 | 46140  | none               | 2028-02-25             | B: 49895, A: 50000             | B: 2028-01-17, A: 2028-02-07   | B: 46140, A: 0                 | beside Carnival; a holiday just before date |
      | 056-C-503 | 2024-05-27 | 4      | B: 0, A: 1, C: 1   | none                   | A: 1, B: 1, C: 1, D: 1         | A: 2024-05-22, B: 2024-05-17, C: 2024-05-14, D: 2024-05-09 | D: 1, C: 1, B: 1, A: 1         | date early in its period; chosen_lots with an entry of zero |
      | 056-C-504 | 2026-07-02 | 1      | A: 1               | none                   | A: 1, B: 1                     | A: 2026-06-26, B: 2026-06-22   | B: 0, A: 1                     | just before a New York holiday on a Saturday |
      | 056-C-505 | 2027-07-05 | 5651   | none               | 2027-07-06             | A: 46956, B: 46893             | A: 2027-02-11, B: 2026-09-14   | B: 5651, A: 0                  | a holiday just after date      |
      | 056-C-506 | 2027-07-02 | 164843 | C: 33608, A: 33325 | none                   | D: 44962, A: 45298, C: 45074, B: 45186 | D: 2027-06-01, C: 2027-06-23, B: 2027-05-18, A: 2027-06-10 | B: 45186, D: 44962, A: 41087, C: 33608 | just before a New York holiday on a Sunday |

  @oc056.XVI.5.c @derived
  Scenario Outline: coffee.third_party, from 056-C-507
    Given the party is seller
    And the investor is non-resident-2687
    When the party prepares for delivery
    Then a nominee is required
    And the nominee is resident-substitute
    And the nominee must be named before the notice

    Examples:
      | id        | catches                |
      | 056-C-507 | the first of two twins |

  @oc056.XVI.5.c @derived
  Scenario Outline: coffee.third_party, from 056-C-508
    Given the party is buyer
    And the investor is non-resident-2687
    When the party prepares for delivery
    Then a nominee is required
    And the nominee is legal-representative

    Examples:
      | id        | catches       |
      | 056-C-508 | party ignored |

  @oc056.XVI.5.f @derived
  Scenario Outline: coffee.invoice, from 056-C-509
    Given the settlement value is <settlement_value>
    And the ICMS rate is 0%
    And the seller is a rural producer
    And the social security rate is 0.143000%
    When the delivery is invoiced
    Then the net value is <net_value> within <net_value_within>

    Examples:
      | id        | settlement_value | net_value    | net_value_within | catches                  |
      | 056-C-509 | 500000000        | 499285000.00 | 0                | the first of two twins   |
      | 056-C-510 | 499999999        | 499284999.00 | 0.01             | settlement_value ignored |

  @oc056.XVI.5.f @derived
  Scenario Outline: coffee.invoice, from 056-C-511
    Given the settlement value is 162534570
    And the ICMS rate is <icms_pct>%
    And the social security rate is 10.887%
    When the delivery is invoiced
    Then the invoice amount is <invoice_amount> within <invoice_amount_within>
    And the net value is 162534570.00

    Examples:
      | id        | icms_pct | invoice_amount | invoice_amount_within | catches                        |
      | 056-C-511 | 0        | 162534570.00   | 0                     | a zero in icms_pct that tells  |

    @reading.icms-base.on-top
    Examples:
      | id        | icms_pct | invoice_amount | invoice_amount_within | catches                        |
      | 056-C-512 | 1        | 164159915.70   | 0                     | icms_pct ignored; icms_pct small with social_security_pct large |

    @reading.icms-base.inside
    Examples:
      | id        | icms_pct | invoice_amount | invoice_amount_within | catches                        |
      | 056-C-513 | 1        | 164176333.33   | 0.01                  | icms_pct ignored; icms_pct small with social_security_pct large |

  @oc056.XVI.5.f @derived
  Scenario Outline: coffee.invoice, from 056-C-514
    Given the settlement value is 500000000
    And the seller is a rural producer
    And the social security rate is 12%
    When the delivery is invoiced
    Then the net value is 440000000.00

    Examples:
      | id        | catches                        |
      | 056-C-514 | social_security_pct large with rural_producer true |

  @oc056.XVI.5.f @derived
  Scenario Outline: coffee.invoice, from 056-C-515
    Given the settlement value is 500000000
    And the seller is not a rural producer
    And the social security rate is 12%
    When the delivery is invoiced
    Then the invoice amount is 500000000.00
    And the net value is 500000000.00

    Examples:
      | id        | catches                |
      | 056-C-515 | rural_producer ignored |

  @oc056.XVI.5.f @derived
  Scenario Outline: coffee.invoice, from 056-C-516
    Given the settlement value is 1000
    And the ICMS rate is 0%
    And the seller is a rural producer
    And the social security rate is <social_security_pct>%
    When the delivery is invoiced
    Then the net value is <net_value>

    Examples:
      | id        | social_security_pct | net_value | catches                        |
      | 056-C-516 | 0                   | 1000.00   | social_security_pct at its least; a zero in social_security_pct that tells |
      | 056-C-517 | 0.5                 | 995.00    | social_security_pct ignored    |

  @oc056.XVI.5.f @derived
  Scenario Outline: coffee.invoice, from 056-C-518
    Given the settlement value is <settlement_value>
    And the social security rate is <social_security_pct>%
    And the ICMS rate is <icms_pct>%
    When the delivery is invoiced
    Then the invoice amount is <invoice_amount> within <invoice_amount_within>
    And the net value is <net_value>

    Examples:
      | id        | settlement_value | social_security_pct | icms_pct | invoice_amount | invoice_amount_within | net_value | catches                        |
      | 056-C-518 | 510994           | 0.003               | none     | 510994.00      | 0                     | 510994.00 | social_security_pct small with icms_pct left out; social_security_pct with all its decimals with icms_pct left out |
      | 056-C-519 | 292032.97        | 3                   | none     | 292032.97      | 0                     | 292032.97 | settlement_value through a float |

    @reading.icms-base.inside
    Examples:
      | id        | settlement_value | social_security_pct | icms_pct | invoice_amount | invoice_amount_within | net_value | catches                        |
      | 056-C-520 | 1000             | 1                   | 35       | 1538.46        | 0.01                  | 1000.00   | icms_pct at its most; icms_pct at its most, with an answer |
      | 056-C-521 | 538861.89        | 0.49                | 2.33     | 551716.89      | 0.01                  | 538861.89 | icms_pct small with social_security_pct small; social_security_pct small with icms_pct small |
      | 056-C-522 | 307070.63        | 2                   | 9.87     | 340697.47      | 0.01                  | 307070.63 | icms_pct through a float       |

    @reading.icms-base.on-top
    Examples:
      | id        | settlement_value | social_security_pct | icms_pct | invoice_amount | invoice_amount_within | net_value | catches                        |
      | 056-C-523 | 1000             | 1                   | 35       | 1350.00        | 0                     | 1000.00   | icms_pct at its most; icms_pct at its most, with an answer |
      | 056-C-524 | 538861.89        | 0.49                | 2.33     | 551417.37      | 0.01                  | 538861.89 | icms_pct small with social_security_pct small; social_security_pct small with icms_pct small |
      | 056-C-525 | 307070.63        | 2                   | 9.87     | 337378.50      | 0.01                  | 307070.63 | icms_pct through a float       |

  @oc056.XVI.5.h @derived
  Scenario Outline: coffee.fine, from 056-C-526
    Given the party is <party>
    And the settlement value is <settlement_value>
    And the papers are <days_late> days late
    When the minimum fine is calculated
    Then the amount is <amount> within <amount_within>
    And the payer is <payer>

    Examples:
      | id        | party  | settlement_value | days_late | amount        | amount_within | payer  | catches                        |
      | 056-C-526 | buyer  | 500000000        | 365       | 1825000000.00 | 0             | buyer  | amount beyond 32 bits of cents with party buyer |
      | 056-C-527 | seller | 500000000        | 365       | 1825000000.00 | 0             | seller | party ignored; amount beyond 32 bits of cents with party seller |
      | 056-C-528 | seller | 1000             | 365       | 3650.00       | 0             | seller | settlement_value ignored       |
      | 056-C-529 | seller | 1000             | 2         | 20.00         | 0             | seller | days_late ignored              |
      | 056-C-530 | buyer  | 1000             | 0         | 0.00          | 0             | buyer  | nothing to settle with party buyer |
      | 056-C-531 | seller | 1000             | 0         | 0.00          | 0             | seller | nothing to settle with party seller |
      | 056-C-532 | buyer  | 540163.57        | 365       | 1971597.03    | 0.01          | buyer  | settlement_value through a float |

  @oc056.XVI.7 @derived
  Scenario Outline: coffee.inspection, from 056-C-533
    Given the number of lots is <lots>
    And the price is <price>
    And the inspector's expenses are <expenses>
    And the lots <lots_conform>
    When the inspection is charged
    Then the amount is <amount>
    And the payer is <payer>

    Examples:
      | id        | lots | price | expenses | lots_conform   | amount     | payer  | catches                        |
      | 056-C-533 | 1    | 1500  | 200000   | conform        | 201500.00  | buyer  | the first of two twins         |

    @reading.inspection-further-lots.each
    Examples:
      | id        | lots | price | expenses | lots_conform   | amount     | payer  | catches                        |
      | 056-C-534 | 2000 | 1500  | 200000   | conform        | 1101350.00 | buyer  | lots ignored                   |

    @reading.inspection-further-lots.once
    Examples:
      | id        | lots | price | expenses | lots_conform   | amount     | payer  | catches                        |
      | 056-C-535 | 2000 | 1500  | 200000   | conform        | 202700.00  | buyer  | lots ignored                   |

    @reading.inspection-further-lots.each
    Examples:
      | id        | lots | price | expenses | lots_conform   | amount     | payer  | catches                        |
      | 056-C-536 | 2000 | 1135  | 200000   | conform        | 882021.50  | buyer  | price ignored                  |

    @reading.inspection-further-lots.once
    Examples:
      | id        | lots | price | expenses | lots_conform   | amount     | payer  | catches                        |
      | 056-C-537 | 2000 | 1135  | 200000   | conform        | 202043.00  | buyer  | price ignored                  |

    @reading.inspection-further-lots.each
    Examples:
      | id        | lots | price | expenses | lots_conform   | amount     | payer  | catches                        |
      | 056-C-538 | 2000 | 1135  | 1393     | conform        | 683414.50  | buyer  | expenses ignored               |

    @reading.inspection-further-lots.once
    Examples:
      | id        | lots | price | expenses | lots_conform   | amount     | payer  | catches                        |
      | 056-C-539 | 2000 | 1135  | 1393     | conform        | 3436.00    | buyer  | expenses ignored               |

    @reading.inspection-further-lots.each
    Examples:
      | id        | lots | price | expenses | lots_conform   | amount     | payer  | catches                        |
      | 056-C-540 | 2000 | 1135  | 1393     | do not conform | 683414.50  | seller | lots_conform ignored           |

    @reading.inspection-further-lots.once
    Examples:
      | id        | lots | price | expenses | lots_conform   | amount     | payer  | catches                        |
      | 056-C-541 | 2000 | 1135  | 1393     | do not conform | 3436.00    | seller | lots_conform ignored           |

    Examples:
      | id        | lots | price | expenses | lots_conform   | amount     | payer  | catches                        |
      | 056-C-542 | 2    | 80    | 0.5800   | conform        | 120.58     | buyer  | price at its least; expenses through a float |

  @oc056.XVII.1.listing @derived
  Scenario Outline: options.listing, from 056-C-543
    Given the contract is ICF-call
    And the contract month is <month>
    And the future listing date is <future_listing_date>
    And the extraordinary holidays are <extraordinary_holidays>
    When the listing date is worked out
    Then the listing date is <listing_date>

    Examples:
      | id        | month   | future_listing_date | listing_date | extraordinary_holidays         | catches                        |
      | 056-C-543 | 2029-12 | 2028-04-28          | 2028-05-02   | 2028-04-27, 2028-05-02         | a holiday just after future_listing_date; a holiday just before future_listing_date |
      | 056-C-544 | 2029-12 | 2028-04-27          | 2028-04-28   | 2028-04-27, 2028-05-02         | future_listing_date ignored; a holiday just after listing_date |
      | 056-C-545 | 2027-07 | 2026-11-19          | 2026-11-23   | 2026-11-20                     | beside 20 November after 2024; a day closed twice in listing date |

    @reading.icf-serial-listing.expiry-month
    Examples:
      | id        | month   | future_listing_date | listing_date | extraordinary_holidays         | catches                        |
      | 056-C-546 | 2029-01 | 2025-12-30          | 2028-09-01   | 2025-12-26, 2028-09-29, 2028-10-02 | extraordinary_holidays with surplus far off |

    @reading.icf-serial-listing.option-month
    Examples:
      | id        | month   | future_listing_date | listing_date | extraordinary_holidays         | catches                        |
      | 056-C-547 | 2029-01 | 2025-12-30          | 2028-10-02   | 2025-12-26, 2028-09-29, 2028-10-02 | extraordinary_holidays with surplus far off |

  @oc056.XVIII.1.listing @derived
  Scenario Outline: options.listing, from 056-C-548
    Given the contract is ICF-put
    And the contract month is <month>
    And the future listing date is <future_listing_date>
    When the listing date is worked out
    Then the listing date is <listing_date>

    Examples:
      | id        | month   | future_listing_date | listing_date | catches                        |
      | 056-C-548 | 2029-09 | 2027-06-18          | 2027-06-21   | just before a New York holiday on a Saturday |

    @reading.icf-serial-listing.expiry-month
    Examples:
      | id        | month   | future_listing_date | listing_date | catches                        |
      | 056-C-549 | 2029-08 | 2027-07-02          | 2029-04-02   | just before a New York holiday on a Sunday |

    @reading.icf-serial-listing.option-month
    Examples:
      | id        | month   | future_listing_date | listing_date | catches                        |
      | 056-C-550 | 2029-08 | 2027-07-02          | 2029-05-02   | just before a New York holiday on a Sunday |
