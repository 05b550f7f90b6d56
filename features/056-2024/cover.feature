Feature: 056/2024: cover
  Rows chosen by `make cover` to reach the ends of each domain, twins, pairs of conditions, close
  roundings, relations and untidy lists. Their values are derived by the JavaScript implementation.

  @oc056.V.1.terms @derived
  Scenario Outline: contract.terms, from 056-C-001
    Given the contract is SOY-call
    And the date is 2026-05-04
    And the extraordinary holidays are 2026-05-08, 2026-05-10, 2026-05-11
    When the contract's terms are looked up
    Then the currency is USD
    And the point value is 34
    And the tick is 0.20
    And the number of decimals in a quote is 2
    And the listed months are 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12
    And the style is american

    Examples:
      | id        | catches                        |
      | 056-C-001 | an ordinary holiday near; extraordinary_holidays with a weekend |

  @oc056.VII.1.terms @derived
  Scenario Outline: contract.terms, from 056-C-002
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
      | 056-C-002 | just before a New York holiday on a Sunday |

  @oc056.XVI.1.terms @derived
  Scenario Outline: contract.terms, from 056-C-003
    Given the contract is ICF
    And the date is 2028-03-01
    When the contract's terms are looked up
    Then the currency is USD
    And the point value is 100
    And the tick is 0.05
    And the number of decimals in a quote is 2
    And the listed months are 3, 5, 7, 9, 12

    Examples:
      | id        | catches                        |
      | 056-C-003 | beside Carnival; an ordinary holiday near |

  @oc056.VII.5 @derived
  Scenario Outline: orders.validate, from 056-C-004
    Given the contract is CCM
    And the contract month is 2029-03
    And the trade is ex-pit
    And the date is 2029-01-02
    And the price is 400
    And the time in New York is 21:30
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 056-C-004 | clause *.3 with new_york_time given |

  @oc056.VII.1.terms @derived
  Scenario Outline: orders.validate, from 056-C-005
    Given the contract is CCM
    And the contract month is 2029-06
    And the trade is ex-pit
    And the date is 2029-01-02
    And the price is 400
    And the time in New York is 21:30
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches       |
      | 056-C-005 | month ignored |

  @oc056.VII.1.dates @derived
  Scenario Outline: orders.validate, from 056-C-006
    Given the contract is CCM
    And the contract month is 2026-11
    And the extraordinary holidays are 2001-02-14, 2026-11-09, 2026-11-10, 2026-11-11, 2026-11-12, 2026-11-13, 2026-11-16, 2026-11-18
    And the trade is ex-pit
    And the date is 2026-11-16
    And the price is 10
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                        |
      | 056-C-006 | a refusal as not-a-trading-day with several holidays; a refusal as not-a-trading-day with a holiday that tells |

  @oc056.VII.5 @derived
  Scenario Outline: orders.validate, from 056-C-007
    Given the contract is CCM
    And the contract month is 2026-11
    And the trade is ex-pit
    And the date is 2026-11-16
    And the price is 10
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 056-C-007 | extraordinary_holidays ignored |

  @oc056.VIII.1.dates @derived
  Scenario Outline: orders.validate, from 056-C-008
    Given the contract is CCM-call
    And the contract month is 2029-01
    And the date is 2027-01-04
    And the price is 2000
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                |
      | 056-C-008 | the first of two twins |

  @oc056.VIII.1.terms @derived
  Scenario Outline: orders.validate, from 056-C-009
    Given the contract is CCM-call
    And the contract month is 2029-02
    And the date is 2027-01-04
    And the price is 2000
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches       |
      | 056-C-009 | month ignored |

  @oc056.VI.1.dates @derived
  Scenario Outline: orders.validate, from 056-C-010
    Given the contract is SOY-put
    And the contract month is 2026-09
    And the extraordinary holidays are 2026-08-13
    And the date is 2026-08-13
    And the price is 622.40
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                |
      | 056-C-010 | the first of two twins |

  @oc056.VI.1.dates @derived
  Scenario Outline: orders.validate, from 056-C-011
    Given the contract is SOY-put
    And the contract month is 2026-09
    And the date is 2026-08-13
    And the price is 622.40
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 056-C-011 | extraordinary_holidays ignored |

  @oc056.II.1.dates @derived
  Scenario Outline: orders.validate, from 056-C-012
    Given the contract is SJC-call
    And the contract month is <month>
    And the date is <date>
    And the price is <price>
    And the extraordinary holidays are <extraordinary_holidays>
    And the time in New York is <new_york_time>
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | month   | date       | price | extraordinary_holidays | new_york_time | catches                        |
      | 056-C-012 | 2026-06 | 2026-05-20 | 0.01  | 2026-05-22, 2026-05-25 | 09:30         | clause *.4.a with new_york_time given |
      | 056-C-013 | 2028-02 | 2028-01-20 | 29.32 | 2001-02-14, 2028-01-19 | none          | extraordinary_holidays with surplus far off |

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
    And the contract month is <month>
    And the extraordinary holidays are <extraordinary_holidays>
    And the date is <date>
    And the price is <price>
    And the decision time is <decision_time>
    And the time in New York is <new_york_time>
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | month   | date       | price  | decision_time | new_york_time | extraordinary_holidays         | catches                        |
      | 056-C-015 | 2026-02 | 2026-01-21 | 28.60  | 21:30         | none          | 2026-01-27, 2026-01-23, 2026-01-26 | extraordinary_holidays out of order; clause *.2 with decision_time given |
      | 056-C-016 | 2026-05 | 2026-04-22 | 770.84 | none          | none          | 2026-04-23, 2026-04-24, 2026-04-25, 2026-04-27, 2026-04-28, 2026-04-29 | extraordinary_holidays with a weekend; an ordinary holiday near with clause *.4.a |
      | 056-C-017 | 2026-03 | 2025-03-05 | 4.23   | none          | 09:30         | none                           | an ordinary holiday near with new_york_time given |

  @oc056.IV.1.dates @derived
  Scenario Outline: orders.validate, from 056-C-018
    Given the contract is SOY
    And the contract month is 2025-01
    And the extraordinary holidays are 2024-12-13, 2024-12-15, 2024-12-16, 2024-12-17
    And the trade is ex-pit
    And the date is 2024-12-12
    And the price is 100
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 056-C-018 | clause *.3 with clause *.4.a; extraordinary_holidays with a weekend |

  @oc056.IX.1.dates @derived
  Scenario Outline: orders.validate, from 056-C-019
    Given the contract is CCM-put
    And the contract month is 2026-11
    And the extraordinary holidays are 2026-11-16, 2026-11-16
    And the date is 2026-11-12
    And the price is 2000
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 056-C-019 | extraordinary_holidays with a repeat |

  @oc056.VII.1.terms @derived
  Scenario Outline: orders.validate, from 056-C-020
    Given the contract is CCM
    And the contract month is <month>
    And the extraordinary holidays are <extraordinary_holidays>
    And the date is <date>
    And the price is <price>
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | month   | extraordinary_holidays | date       | price | catches                        |
      | 056-C-020 | 2027-11 | 2079-06-14, 2027-11-12 | 2027-11-16 | 58.46 | extraordinary_holidays out of order; an ordinary holiday near with ex_pit false |
      | 056-C-021 | 2028-11 | none                   | 2028-11-10 | 400   | just before a New York holiday on a Saturday |

  @oc056.VII.5 @derived
  Scenario Outline: orders.validate, from 056-C-022
    Given the contract is CCM
    And the contract month is <month>
    And the extraordinary holidays are <extraordinary_holidays>
    And the trade is ex-pit
    And the date is <date>
    And the price is <price>
    And the decision time is <decision_time>
    And the time in New York is <new_york_time>
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | month   | date       | price | decision_time | new_york_time | extraordinary_holidays         | catches                        |
      | 056-C-022 | 2028-03 | 2028-03-06 | 10    | 09:30         | none          | 2028-03-13, 2028-03-13, 2028-03-14, 2028-03-15, 2028-03-16, 2028-03-17 | extraordinary_holidays with a repeat; clause *.4.a with decision_time given |
      | 056-C-023 | 2028-03 | 2028-03-03 | 400   | none          | none          | none                           | beside or across 29 February   |
      | 056-C-024 | 2027-11 | 2027-11-04 | 400   | none          | 21:30         | 2027-11-16                     | an ordinary holiday near with clause *.4.a |

  @oc056.X.1.terms @derived
  Scenario Outline: orders.validate, from 056-C-025
    Given the contract is BGI
    And the contract month is 2028-08
    And the extraordinary holidays are 2028-08-31
    And the date is 2028-08-30
    And the price is 50
    And the trade is not ex-pit
    And the time in New York is 21:30
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 056-C-025 | clause *.4.a with ex_pit false; ex_pit false with new_york_time given |

  @oc056.XIII.1.terms @derived
  Scenario Outline: orders.validate, from 056-C-026
    Given the contract is ETH
    And the contract month is 2027-03
    And the trade is ex-pit
    And the date is 2026-03-31
    And the price is 2463.00
    And the decision time is 09:30
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 056-C-026 | the same month of a later year; clause *.3 with decision_time given |

  @oc056.XVI.1.dates @derived
  Scenario Outline: orders.validate, from 056-C-027
    Given the contract is ICF
    And the contract month is <month>
    And the extraordinary holidays are <extraordinary_holidays>
    And the date is <date>
    And the price is 80
    And the decision time is <decision_time>
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | month   | extraordinary_holidays | date       | decision_time | catches                        |
      | 056-C-027 | 2025-03 | 2025-03-21             | 2025-03-20 | none          | clause *.6.a; clause *.6.a with ex_pit false |
      | 056-C-028 | 2025-07 | none                   | 2025-06-26 | 09:30         | decision_time given with ex_pit false |

  @oc056.XVI.1.dates @derived
  Scenario Outline: orders.validate, from 056-C-029
    Given the contract is ICF
    And the contract month is 2030-07
    And the trade is ex-pit
    And the date is 2028-06-02
    And the price is 80
    And the time in New York is 21:30
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 056-C-029 | clause *.8 with new_york_time given |

  @oc056.XVIII.1.dates @derived
  Scenario Outline: orders.validate, from 056-C-030
    Given the contract is ICF-put
    And the contract month is 2027-05
    And the date is 2027-03-29
    And the price is 0.01
    And the decision time is 09:30
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 056-C-030 | an ordinary holiday near with decision_time given |

  @oc056.IV.4.a @derived
  Scenario Outline: contract.dates, from 056-C-031
    Given the contract is SOY
    And the contract month is 2026-11
    And the extraordinary holidays are <extraordinary_holidays>
    And the decision time is 21:30
    When the contract's dates are worked out
    Then the expiry is 2026-10-19
    And the last trading day is <last_trading_day>
    And the final payment is 2026-10-20

    @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | extraordinary_holidays         | catches                        |
      | 056-C-031 | 2026-10-13       | 2026-10-16, 2026-10-15, 2026-10-14 | decision_time given with several holidays |

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | extraordinary_holidays         | catches                        |
      | 056-C-032 | 2026-10-19       | 2026-10-16, 2026-10-15, 2026-10-14 | decision_time given with several holidays |

    @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | extraordinary_holidays         | catches                        |
      | 056-C-033 | 2026-10-14       | 2026-10-16, 2026-10-15         | extraordinary_holidays ignored |

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | extraordinary_holidays         | catches                        |
      | 056-C-034 | 2026-10-19       | 2026-10-16, 2026-10-15         | extraordinary_holidays ignored |

  @oc056.IX.4.a @derived
  Scenario Outline: contract.dates, from 056-C-035
    Given the contract is CCM-put
    And the contract month is 2028-11
    And the extraordinary holidays are 2028-11-24, 2028-11-16, 2028-11-23
    And the decision time is 09:30
    When the contract's dates are worked out
    Then the expiry is 2028-11-14
    And the last trading day is <last_trading_day>
    And the final payment is 2028-11-17
    And the underlying month is 2028-11

    @reading.moved-option-last-day.scheduled
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-035 | 2028-11-14       | extraordinary_holidays out of order; clause *.4.a with several holidays |

    @reading.moved-option-last-day.before-expiry @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-036 | 2028-11-13       | extraordinary_holidays out of order; clause *.4.a with several holidays |

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-037 | 2028-11-14       | extraordinary_holidays out of order; clause *.4.a with several holidays |

  @oc056.IX.1.dates @derived
  Scenario Outline: contract.dates, from 056-C-038
    Given the contract is CCM-put
    And the contract month is 2028-11
    And the decision time is 09:30
    When the contract's dates are worked out
    Then the expiry is 2028-11-16
    And the last trading day is <last_trading_day>
    And the final payment is 2028-11-17
    And the underlying month is 2028-11

    @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-038 | 2028-11-14       | extraordinary_holidays ignored |

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-039 | 2028-11-16       | extraordinary_holidays ignored |

  @oc056.VI.4.a @derived
  Scenario Outline: contract.dates, from 056-C-040
    Given the contract is SOY-put
    And the contract month is 2028-07
    And the extraordinary holidays are <extraordinary_holidays>
    And the decision time is 21:30
    When the contract's dates are worked out
    Then the expiry is <expiry>
    And the last trading day is <last_trading_day>
    And the final payment is <final_payment>
    And the underlying month is 2028-07

    @reading.last-trading-day.text
    Examples:
      | id        | expiry     | last_trading_day | final_payment | extraordinary_holidays         | catches                        |
      | 056-C-040 | 2028-06-21 | 2028-06-14       | 2028-06-22    | 2028-06-20, 2028-06-16, 2028-06-19 | decision_time given with several holidays |

    @reading.last-trading-day.b3
    Examples:
      | id        | expiry     | last_trading_day | final_payment | extraordinary_holidays         | catches                        |
      | 056-C-041 | 2028-06-21 | 2028-06-21       | 2028-06-22    | 2028-06-20, 2028-06-16, 2028-06-19 | decision_time given with several holidays |

    @reading.last-trading-day.text
    Examples:
      | id        | expiry     | last_trading_day | final_payment | extraordinary_holidays         | catches                        |
      | 056-C-042 | 2028-06-19 | 2028-06-14       | 2028-06-21    | 2028-06-20, 2028-06-16         | extraordinary_holidays ignored |

    @reading.last-trading-day.b3
    Examples:
      | id        | expiry     | last_trading_day | final_payment | extraordinary_holidays         | catches                        |
      | 056-C-043 | 2028-06-19 | 2028-06-19       | 2028-06-21    | 2028-06-20, 2028-06-16         | extraordinary_holidays ignored |

  @oc056.VII.4.a @derived
  Scenario Outline: contract.dates, from 056-C-044
    Given the contract is CCM
    And the contract month is 2026-11
    And the extraordinary holidays are <extraordinary_holidays>
    And the decision time is 09:30
    When the contract's dates are worked out
    Then the expiry is <expiry>
    And the last trading day is <last_trading_day>
    And the final payment is 2026-11-17

    Examples:
      | id        | expiry     | last_trading_day | catches                        | extraordinary_holidays         |
      | 056-C-044 | 2026-11-11 | 2026-11-11       | the first of two twins         | 2026-11-16, 2026-11-12, 2026-11-14, 2026-11-13 |
      | 056-C-045 | 2026-11-13 | 2026-11-13       | extraordinary_holidays ignored | 2026-11-16, 2026-11-12, 2026-11-14 |

  @oc056.I.1.dates @derived
  Scenario Outline: contract.dates, from 056-C-046
    Given the contract is SJC
    And the contract month is 2025-05
    And the extraordinary holidays are 2025-05-02, 2025-04-24, 2025-04-26
    When the contract's dates are worked out
    Then the expiry is 2025-04-29
    And the last trading day is 2025-04-29
    And the final payment is 2025-04-30

    Examples:
      | id        | catches                        |
      | 056-C-046 | extraordinary_holidays with a weekend |

  @oc056.I.4.a @derived
  Scenario Outline: contract.dates, from 056-C-047
    Given the contract is SJC
    And the contract month is <month>
    And the extraordinary holidays are <extraordinary_holidays>
    And the decision time is 09:30
    When the contract's dates are worked out
    Then the expiry is <expiry>
    And the last trading day is <last_trading_day>
    And the final payment is <final_payment>

    Examples:
      | id        | month   | expiry     | last_trading_day | final_payment | extraordinary_holidays         | catches                        |
      | 056-C-047 | 2025-01 | 2024-12-30 | 2024-12-23       | 2024-12-30    | 2079-06-14, 2024-12-27, 2025-01-02, 2024-12-26 | clause *.4.a with decision_time given; extraordinary_holidays with surplus far off |
      | 056-C-048 | 2028-07 | 2028-06-29 | 2028-06-29       | 2028-07-05    | 2028-07-04, 2028-06-30, 2028-07-03, 2028-06-30 | clause *.3 with several holidays; clause *.3 with decision_time given |

  @oc056.III.1.dates @derived
  Scenario Outline: contract.dates, from 056-C-049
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
      | 056-C-049 | 2028-10-27       | extraordinary_holidays with a repeat |

    @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-050 | 2028-10-26       | extraordinary_holidays with a repeat |

  @oc056.III.4.a @derived
  Scenario Outline: contract.dates, from 056-C-051
    Given the contract is SJC-put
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
      | 056-C-051 | 2028-11 | 21:30         | 2028-10-31 | 2028-10-31       | 2028-11-01    | 2028-11          | 2028-10-30, 2028-10-26, 2028-10-29, 2028-10-27 | decision_time given; extraordinary_holidays out of order |
      | 056-C-052 | 2027-09 | none          | 2027-08-27 | 2027-08-27       | 2027-08-31    | 2027-09          | 2001-02-14, 2027-08-30         | extraordinary_holidays with surplus far off |

    @reading.last-trading-day.text
    Examples:
      | id        | month   | decision_time | expiry     | last_trading_day | final_payment | underlying_month | extraordinary_holidays         | catches                        |
      | 056-C-053 | 2028-11 | 21:30         | 2028-10-31 | 2028-10-25       | 2028-11-01    | 2028-11          | 2028-10-30, 2028-10-26, 2028-10-29, 2028-10-27 | decision_time given; extraordinary_holidays out of order |
      | 056-C-054 | 2027-09 | none          | 2027-08-27 | 2027-08-26       | 2027-08-31    | 2027-09          | 2001-02-14, 2027-08-30         | extraordinary_holidays with surplus far off |

  @oc056.IV.1.dates @derived
  Scenario Outline: contract.dates, from 056-C-055
    Given the contract is SOY
    And the contract month is 2028-11
    And the extraordinary holidays are 2028-10-10, 2028-10-10
    When the contract's dates are worked out
    Then the expiry is 2028-10-16
    And the last trading day is <last_trading_day>
    And the final payment is 2028-10-17

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-055 | 2028-10-16       | extraordinary_holidays with a repeat |

    @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-056 | 2028-10-13       | extraordinary_holidays with a repeat |

  @oc056.IV.4.a @derived
  Scenario Outline: contract.dates, from 056-C-057
    Given the contract is SOY
    And the contract month is <month>
    And the extraordinary holidays are <extraordinary_holidays>
    When the contract's dates are worked out
    Then the expiry is <expiry>
    And the last trading day is <last_trading_day>
    And the final payment is <final_payment>

    @reading.last-trading-day.b3
    Examples:
      | id        | month   | expiry     | last_trading_day | final_payment | extraordinary_holidays         | catches                        |
      | 056-C-057 | 2025-01 | 2024-12-16 | 2024-12-16       | 2024-12-18    | 2001-02-14, 2024-12-17         | extraordinary_holidays with surplus far off |
      | 056-C-058 | 2025-12 | 2025-11-17 | 2025-11-17       | 2025-11-19    | 2025-11-18, 2025-11-22, 2025-11-25 | extraordinary_holidays with a weekend |

    @reading.last-trading-day.text
    Examples:
      | id        | month   | expiry     | last_trading_day | final_payment | extraordinary_holidays         | catches                        |
      | 056-C-059 | 2025-01 | 2024-12-16 | 2024-12-13       | 2024-12-18    | 2001-02-14, 2024-12-17         | extraordinary_holidays with surplus far off |
      | 056-C-060 | 2025-12 | 2025-11-17 | 2025-11-14       | 2025-11-19    | 2025-11-18, 2025-11-22, 2025-11-25 | extraordinary_holidays with a weekend |

  @oc056.IX.1.dates @derived
  Scenario Outline: contract.dates, from 056-C-061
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
      | 056-C-061 | 2027-09 | 2027-09-15 | 2027-09-15       | 2027-09-16    | 2027-09          | 2027-09-10, 2027-09-10         | extraordinary_holidays with a repeat |
      | 056-C-062 | 2028-11 | 2028-11-16 | 2028-11-16       | 2028-11-17    | 2028-11          | 2028-11-10, 2028-11-12, 2028-11-13 | extraordinary_holidays with a weekend |

    @reading.last-trading-day.text
    Examples:
      | id        | month   | expiry     | last_trading_day | final_payment | underlying_month | extraordinary_holidays         | catches                        |
      | 056-C-063 | 2027-09 | 2027-09-15 | 2027-09-14       | 2027-09-16    | 2027-09          | 2027-09-10, 2027-09-10         | extraordinary_holidays with a repeat |
      | 056-C-064 | 2028-11 | 2028-11-16 | 2028-11-14       | 2028-11-17    | 2028-11          | 2028-11-10, 2028-11-12, 2028-11-13 | extraordinary_holidays with a weekend |

  @oc056.IX.4.a @derived
  Scenario Outline: contract.dates, from 056-C-065
    Given the contract is CCM-put
    And the contract month is 2024-11
    And the extraordinary holidays are 2001-02-14, 2024-11-18
    When the contract's dates are worked out
    Then the expiry is 2024-11-14
    And the last trading day is <last_trading_day>
    And the final payment is 2024-11-19
    And the underlying month is 2024-11

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-065 | 2024-11-14       | clause *.4.a with decision_time left out; extraordinary_holidays with surplus far off |

    @reading.moved-option-last-day.before-expiry @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-066 | 2024-11-13       | clause *.4.a with decision_time left out; extraordinary_holidays with surplus far off |

    @reading.moved-option-last-day.scheduled
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-067 | 2024-11-14       | clause *.4.a with decision_time left out; extraordinary_holidays with surplus far off |

  @oc056.VI.1.dates @derived
  Scenario Outline: contract.dates, from 056-C-068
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
      | 056-C-068 | 2027-12-16       | extraordinary_holidays with a repeat |

    @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-069 | 2027-12-15       | extraordinary_holidays with a repeat |

  @oc056.VI.4.a @derived
  Scenario Outline: contract.dates, from 056-C-070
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
      | 056-C-070 | 2025-05 | 2025-04-16 | 2025-04-16       | 2025-04-17    | 2025-05          | 2025-04-15, 2001-02-14         | extraordinary_holidays with surplus far off |
      | 056-C-071 | 2025-06 | 2025-05-20 | 2025-05-20       | 2025-05-21    | 2025-06          | 2025-05-16, 2025-05-18, 2025-05-19 | extraordinary_holidays with a weekend |

    @reading.last-trading-day.text
    Examples:
      | id        | month   | expiry     | last_trading_day | final_payment | underlying_month | extraordinary_holidays         | catches                        |
      | 056-C-072 | 2025-05 | 2025-04-16 | 2025-04-14       | 2025-04-17    | 2025-05          | 2025-04-15, 2001-02-14         | extraordinary_holidays with surplus far off |
      | 056-C-073 | 2025-06 | 2025-05-20 | 2025-05-15       | 2025-05-21    | 2025-06          | 2025-05-16, 2025-05-18, 2025-05-19 | extraordinary_holidays with a weekend |

  @oc056.VII.1.dates @derived
  Scenario Outline: contract.dates, from 056-C-074
    Given the contract is CCM
    And the contract month is 2025-05
    And the extraordinary holidays are 2025-05-14, 2025-05-14
    And the decision time is 09:30
    When the contract's dates are worked out
    Then the expiry is 2025-05-15
    And the last trading day is 2025-05-15
    And the final payment is 2025-05-16

    Examples:
      | id        | catches                        |
      | 056-C-074 | clause *.3 with decision_time given; extraordinary_holidays with a repeat |

  @oc056.VII.4.a @derived
  Scenario Outline: contract.dates, from 056-C-075
    Given the contract is CCM
    And the contract month is 2027-03
    And the extraordinary holidays are 2027-03-16, 2027-03-17, 2079-06-14
    When the contract's dates are worked out
    Then the expiry is 2027-03-15
    And the last trading day is 2027-03-15
    And the final payment is 2027-03-18

    Examples:
      | id        | catches                        |
      | 056-C-075 | clause *.3 with several holidays; a holiday that tells with clause *.3 |

  @oc056.X.4.a @derived
  Scenario Outline: contract.dates, from 056-C-076
    Given the contract is BGI
    And the contract month is <month>
    And the extraordinary holidays are <extraordinary_holidays>
    And the decision time is <decision_time>
    When the contract's dates are worked out
    Then the expiry is <expiry>
    And the last trading day is <last_trading_day>
    And the final payment is <final_payment>

    Examples:
      | id        | month   | decision_time | expiry     | last_trading_day | final_payment | extraordinary_holidays         | catches                        |
      | 056-C-076 | 2028-04 | 09:30         | 2028-04-28 | 2028-04-28       | 2028-05-05    | 2028-05-08, 2028-05-04, 2028-05-03, 2028-05-02 | clause *.3 with several holidays; clause *.3 with decision_time given |
      | 056-C-077 | 2028-06 | 21:30         | 2028-06-29 | 2028-06-29       | 2028-07-03    | 2028-06-30, 2028-06-30         | extraordinary_holidays with a repeat; clause *.4.a with decision_time given |
      | 056-C-078 | 2028-04 | none          | 2028-04-27 | 2028-04-27       | 2028-05-02    | 2028-04-28, 2001-02-14         | extraordinary_holidays with surplus far off |

  @oc056.XII.4.a @derived
  Scenario Outline: contract.dates, from 056-C-079
    Given the contract is BGI-put
    And the contract month is 2026-03
    And the extraordinary holidays are 2026-04-01, 2026-04-02, 2026-04-09
    And the decision time is 21:30
    When the contract's dates are worked out
    Then the expiry is 2026-03-31
    And the last trading day is <last_trading_day>
    And the final payment is 2026-04-06
    And the underlying month is 2026-03

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-079 | 2026-03-31       | decision_time given with several holidays; an ordinary holiday near with several holidays |

    @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-080 | 2026-03-30       | decision_time given with several holidays; an ordinary holiday near with several holidays |

  @oc056.XIII.4.a @derived
  Scenario Outline: contract.dates, from 056-C-081
    Given the contract is ETH
    And the contract month is 2026-11
    And the extraordinary holidays are 2026-11-27, 2026-11-28, 2026-11-30
    When the contract's dates are worked out
    Then the expiry is 2026-11-26
    And the last trading day is 2026-11-26
    And the final payment is 2026-12-01

    Examples:
      | id        | catches                        |
      | 056-C-081 | extraordinary_holidays with a weekend |

  @oc056.XIV.4.a @derived
  Scenario Outline: contract.dates, from 056-C-082
    Given the contract is ETH-call
    And the contract month is 2026-11
    And the extraordinary holidays are 2026-11-30, 2026-11-30
    And the decision time is 09:30
    When the contract's dates are worked out
    Then the expiry is 2026-11-27
    And the last trading day is <last_trading_day>
    And the final payment is 2026-12-01
    And the underlying month is 2026-11

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-082 | 2026-11-27       | extraordinary_holidays with a repeat; clause *.4.a with decision_time given |

    @reading.moved-option-last-day.before-expiry @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-083 | 2026-11-26       | extraordinary_holidays with a repeat; clause *.4.a with decision_time given |

    @reading.moved-option-last-day.scheduled
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-084 | 2026-11-27       | extraordinary_holidays with a repeat; clause *.4.a with decision_time given |

  @oc056.XV.1.dates @derived
  Scenario Outline: contract.dates, from 056-C-085
    Given the contract is ETH-put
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
      | 056-C-085 | 2028-01 | 2028-01-31 | 2028-01-31       | 2028-02-01    | 2028-01          | 2079-06-14, 2028-01-26         | extraordinary_holidays out of order; extraordinary_holidays with surplus far off |
      | 056-C-086 | 2028-07 | 2028-07-31 | 2028-07-31       | 2028-08-01    | 2028-07          | 2028-07-27, 2028-07-30, 2028-08-02 | extraordinary_holidays with a weekend |

    @reading.last-trading-day.text
    Examples:
      | id        | month   | expiry     | last_trading_day | final_payment | underlying_month | extraordinary_holidays         | catches                        |
      | 056-C-087 | 2028-01 | 2028-01-31 | 2028-01-28       | 2028-02-01    | 2028-01          | 2079-06-14, 2028-01-26         | extraordinary_holidays out of order; extraordinary_holidays with surplus far off |
      | 056-C-088 | 2028-07 | 2028-07-31 | 2028-07-28       | 2028-08-01    | 2028-07          | 2028-07-27, 2028-07-30, 2028-08-02 | extraordinary_holidays with a weekend |

  @oc056.XVI.6.a @derived
  Scenario Outline: contract.dates, from 056-C-089
    Given the contract is ICF
    And the contract month is <month>
    And the extraordinary holidays are <extraordinary_holidays>
    And the decision time is <decision_time>
    When the contract's dates are worked out
    Then the expiry is <expiry>
    And the last trading day is <last_trading_day>

    Examples:
      | id        | month   | decision_time | expiry     | last_trading_day | extraordinary_holidays         | catches                        |
      | 056-C-089 | 2027-05 | 21:30         | 2027-05-24 | 2027-05-19       | 2027-05-18, 2027-05-18, 2027-05-20, 2027-05-21 | decision_time given; extraordinary_holidays with a repeat |
      | 056-C-090 | 2027-03 | none          | 2027-03-23 | 2027-03-19       | 2027-03-22, 2001-02-14         | extraordinary_holidays with surplus far off |
      | 056-C-091 | 2028-07 | none          | 2028-07-25 | 2028-07-20       | 2028-07-24, 2028-07-23, 2028-07-21 | extraordinary_holidays with a weekend |

  @oc056.XVIII.1.dates @derived
  Scenario Outline: contract.dates, from 056-C-092
    Given the contract is ICF-put
    And the contract month is <month>
    And the extraordinary holidays are <extraordinary_holidays>
    When the contract's dates are worked out
    Then the expiry is <expiry>
    And the last trading day is <last_trading_day>
    And the underlying month is <underlying_month>

    @reading.last-trading-day.b3
    Examples:
      | id        | month   | extraordinary_holidays | expiry     | last_trading_day | underlying_month | catches                        |
      | 056-C-092 | 2028-01 | 2027-12-08, 2027-12-08 | 2027-12-10 | 2027-12-10       | 2028-03          | extraordinary_holidays with a repeat |
      | 056-C-093 | 2027-03 | 2027-02-15, 2001-02-14 | 2027-02-12 | 2027-02-12       | 2027-03          | extraordinary_holidays with surplus far off |

    @reading.last-trading-day.text
    Examples:
      | id        | month   | extraordinary_holidays | expiry     | last_trading_day | underlying_month | catches                        |
      | 056-C-094 | 2028-01 | 2027-12-08, 2027-12-08 | 2027-12-10 | 2027-12-09       | 2028-03          | extraordinary_holidays with a repeat |
      | 056-C-095 | 2027-03 | 2027-02-15, 2001-02-14 | 2027-02-12 | 2027-02-11       | 2027-03          | extraordinary_holidays with surplus far off |

  @oc056.XVIII.4.a @derived
  Scenario Outline: contract.dates, from 056-C-096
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
      | 056-C-096 | 2027-10 | 21:30         | 2027-09-09 | 2027-09-09       | 2027-12          | 2027-09-14, 2027-09-13, 2027-09-10 | decision_time given; clause *.4.a with decision_time given |
      | 056-C-097 | 2024-06 | none          | 2024-05-09 | 2024-05-09       | 2024-07          | 2024-05-10, 2024-05-12, 2024-05-15 | extraordinary_holidays with a weekend; clause *.4.a with decision_time left out |

    @reading.moved-option-last-day.before-expiry @reading.last-trading-day.text
    Examples:
      | id        | month   | decision_time | expiry     | last_trading_day | underlying_month | extraordinary_holidays         | catches                        |
      | 056-C-098 | 2027-10 | 21:30         | 2027-09-09 | 2027-09-08       | 2027-12          | 2027-09-14, 2027-09-13, 2027-09-10 | decision_time given; clause *.4.a with decision_time given |
      | 056-C-099 | 2024-06 | none          | 2024-05-09 | 2024-05-08       | 2024-07          | 2024-05-10, 2024-05-12, 2024-05-15 | extraordinary_holidays with a weekend; clause *.4.a with decision_time left out |

    @reading.moved-option-last-day.scheduled
    Examples:
      | id        | month   | decision_time | expiry     | last_trading_day | underlying_month | extraordinary_holidays         | catches                        |
      | 056-C-100 | 2027-10 | 21:30         | 2027-09-09 | 2027-09-09       | 2027-12          | 2027-09-14, 2027-09-13, 2027-09-10 | decision_time given; clause *.4.a with decision_time given |
      | 056-C-101 | 2024-06 | none          | 2024-05-09 | 2024-05-09       | 2024-07          | 2024-05-10, 2024-05-12, 2024-05-15 | extraordinary_holidays with a weekend; clause *.4.a with decision_time left out |

  @oc056.I.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-102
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
      | id        | catches                        |
      | 056-C-102 | in the contract's own month; amount_brl exactly on a boundary of daily settlement to 2 decimals |

  @oc056.I.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-103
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
      | 056-C-103 | month ignored |

  @oc056.I.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-104
    Given the contract is SJC
    And the contract month is 2025-05
    And the date is 2024-04-30
    And the side is sell
    And the quantity is 49
    And the settlement price is 120
    And the trade price is 119.9921000
    And the extraordinary holidays are 2024-05-02, 2024-04-29, 2024-04-26
    When the position is adjusted for the day
    Then the amount is -174.19 within 0.49
    And the currency is USD
    And the payment date is 2024-05-03

    Examples:
      | id        | catches                        |
      | 056-C-104 | clause *.3 with several holidays |

  @oc056.I.2.a @derived
  Scenario Outline: futures.daily_settlement, from 056-C-105
    Given the contract is SJC
    And the contract month is 2025-05
    And the date is 2024-05-03
    And the side is <side>
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the trade price is 119.9921000
    And the extraordinary holidays are 2024-05-02, 2024-04-29, 2024-04-26
    When the position is adjusted for the day
    Then the amount is <amount> within <amount_within>
    And the currency is USD
    And the payment date is 2024-05-06

    Examples:
      | id        | side | quantity | settlement_price | amount         | amount_within | catches                  |
      | 056-C-105 | sell | 49       | 120              | -174.19        | 0.49          | date ignored             |
      | 056-C-106 | buy  | 49       | 120              | 174.19         | 0.49          | side ignored             |
      | 056-C-107 | buy  | 5000000  | 120              | 17775000.00    | 50000.00      | quantity ignored         |
      | 056-C-108 | buy  | 5000000  | 119              | -2232225000.00 | 50000.00      | settlement_price ignored |

  @oc056.I.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-109
    Given the contract is SJC
    And the contract month is 2025-11
    And the date is 2025-10-22
    And the side is buy
    And the quantity is 5000000
    And the settlement price is 22.0
    And the trade price is 120
    And the extraordinary holidays are 2025-10-30, 2025-10-25, 2025-10-23
    When the position is adjusted for the day
    Then the amount is -220500000000.00
    And the currency is USD
    And the payment date is 2025-10-24

    Examples:
      | id        | catches                        |
      | 056-C-109 | extraordinary_holidays with a weekend |

  @oc056.I.2.a @derived
  Scenario Outline: futures.daily_settlement, from 056-C-110
    Given the contract is SJC
    And the contract month is 2025-11
    And the date is 2025-10-22
    And the side is buy
    And the quantity is 5000000
    And the settlement price is 22.0
    And the trade price is 120
    And the extraordinary holidays are 2025-10-30, 2025-10-25
    When the position is adjusted for the day
    Then the amount is -220500000000.00
    And the currency is USD
    And the payment date is 2025-10-23

    Examples:
      | id        | catches                        |
      | 056-C-110 | extraordinary_holidays ignored |

  @oc056.I.6.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-111
    Given the contract is SJC
    And the contract month is <month>
    And the date is <date>
    And the side is <side>
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the previous price is <previous_price>
    And the reference rates are <reference_rates>
    And the trade price is <trade_price>
    And the extraordinary holidays are <extraordinary_holidays>
    When the position is adjusted for the day
    Then the amount in reais is <amount_brl> within <amount_brl_within>

    Examples:
      | id        | month   | date       | side | quantity | settlement_price | previous_price | trade_price     | amount_brl      | amount_brl_within | reference_rates                | extraordinary_holidays         | catches                        |
      | 056-C-111 | 2028-01 | 2026-12-21 | sell | 5000000  | 115.8816         | 115.8762       | none            | -63223740.00    | 50000.00          | 2026-12-17: 5.2081, 2026-12-18: 5.2094, 2026-12-21: 5.2036, 2026-12-22: 5.2049, 2026-12-23: 5.2062 | none                           | the first of two twins         |
      | 056-C-112 | 2028-01 | 2026-12-21 | sell | 5000000  | 115.8816         | 116.3762       | none            | 5790826260.00   | 50000.00          | 2026-12-17: 5.2081, 2026-12-18: 5.2094, 2026-12-21: 5.2036, 2026-12-22: 5.2049, 2026-12-23: 5.2062 | none                           | previous_price ignored         |
      | 056-C-113 | 2026-01 | 2025-12-29 | buy  | 4997585  | 26.9606          | none           | 27.637400000000 | -26269310991.48 | 49975.85          | 2022-12-24: 18.2578, 2024-12-24: 18.2578, 2024-12-26: 18.2578, 2025-12-24: 17.2578, 2025-12-25: 18.2578, 2025-12-26: 17.2544, 2025-12-27: 18.2578, 2025-12-28: 18.2578, 2025-12-29: 17.2590, 2025-12-30: 17.2573, 2025-12-31: 17.2556, 2028-12-28: 18.2578 | none                           | the first of two twins         |
      | 056-C-114 | 2026-01 | 2025-12-29 | buy  | 4997585  | 26.9606          | none           | 28.637400000000 | -65083304773.23 | 49975.85          | 2022-12-24: 18.2578, 2024-12-24: 18.2578, 2024-12-26: 18.2578, 2025-12-24: 17.2578, 2025-12-25: 18.2578, 2025-12-26: 17.2544, 2025-12-27: 18.2578, 2025-12-28: 18.2578, 2025-12-29: 17.2590, 2025-12-30: 17.2573, 2025-12-31: 17.2556, 2028-12-28: 18.2578 | none                           | trade_price ignored            |
      | 056-C-115 | 2026-01 | 2025-12-29 | buy  | 4997585  | 26.9606          | none           | 28.637400000000 | -75419554752.00 | 0                 | 2022-12-24: 20, 2024-12-24: 20, 2024-12-26: 20, 2025-12-24 to 2025-12-26: 20, 2025-12-27: 20, 2025-12-28: 20, 2025-12-29 to 2025-12-31: 20, 2028-12-28: 20 | none                           | reference_rates ignored; reference_rates at its most |
      | 056-C-116 | 2026-08 | 2026-07-22 | buy  | 413      | 100.1224         | 100.1224       | none            | 0.00            | 0                 | 2026-07-24: 4.6764, 2026-07-23: 4.6764, 2026-07-22: 4.6764, 2026-07-21: 4.6764, 2026-07-20: 4.6764 | 2026-07-28, 2026-07-24, 2026-07-27, 2026-07-23 | nothing to settle with several holidays; nothing to settle with a holiday that tells |

  @oc056.XVI.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-117
    Given the contract is ICF
    And the contract month is 2026-08
    And the date is 2026-07-22
    And the side is buy
    And the quantity is 413
    And the settlement price is 100.1224
    And the previous price is 100.1224
    And the extraordinary holidays are 2026-07-28, 2026-07-24, 2026-07-27, 2026-07-23
    And the reference rates are 2026-07-24: 4.6764, 2026-07-23: 4.6764, 2026-07-22: 4.6764, 2026-07-21: 4.6764, 2026-07-20: 4.6764
    When the position is adjusted for the day
    Then it is refused

    Examples:
      | id        | catches          |
      | 056-C-117 | contract ignored |

  @oc056.IV.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-118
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
      | id        | month   | date       | side | quantity | settlement_price | previous_price | trade_price | amount         | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-118 | 2027-01 | 2026-12-21 | sell | 189      | 446.54           | 445.92         | none        | -3984.12       | 2026-12-22   | 2026-12-16, 2026-12-17, 2026-12-18, 2026-12-20 | an ordinary holiday near with side sell; an ordinary holiday near with several holidays |
      | 056-C-119 | 2027-01 | 2026-12-14 | sell | 189      | 446.54           | 445.92         | none        | -3984.12       | 2026-12-15   | 2026-12-16, 2026-12-17, 2026-12-18, 2026-12-20 | date ignored                   |
      | 056-C-120 | 2027-01 | 2026-12-14 | buy  | 189      | 446.54           | 445.92         | none        | 3984.12        | 2026-12-15   | 2026-12-16, 2026-12-17, 2026-12-18, 2026-12-20 | side ignored                   |
      | 056-C-121 | 2027-01 | 2026-12-14 | buy  | 753939   | 446.54           | 445.92         | none        | 15893034.12    | 2026-12-15   | 2026-12-16, 2026-12-17, 2026-12-18, 2026-12-20 | quantity ignored               |
      | 056-C-122 | 2027-01 | 2026-12-14 | buy  | 753939   | 100              | 445.92         | none        | -8867287681.92 | 2026-12-15   | 2026-12-16, 2026-12-17, 2026-12-18, 2026-12-20 | settlement_price ignored       |
      | 056-C-123 | 2026-12 | 2025-11-04 | sell | 1        | 2000             | none           | 100         | -64600.00      | 2025-11-07   | 2025-11-06, 2025-11-05, 2025-11-03, 2025-10-31, 2025-10-31 | several holidays with trade_price given; previous_price left out with several holidays |

  @oc056.IV.2.a @derived
  Scenario Outline: futures.daily_settlement, from 056-C-124
    Given the contract is SOY
    And the contract month is 2026-12
    And the date is 2025-11-04
    And the side is sell
    And the quantity is 1
    And the settlement price is 2000
    And the trade price is 100
    When the position is adjusted for the day
    Then the amount is -64600.00
    And the currency is USD
    And the payment date is 2025-11-05

    Examples:
      | id        | catches                        |
      | 056-C-124 | extraordinary_holidays ignored |

  @oc056.IV.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-125
    Given the contract is SOY
    And the contract month is 2027-08
    And the date is 2027-07-20
    And the side is buy
    And the quantity is 5000000
    And the settlement price is 1952
    And the previous price is <previous_price>
    And the extraordinary holidays are 2027-07-19, 2027-07-15, 2027-07-13, 2001-02-14, 2027-07-16, 2027-07-14, 2027-07-12
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is USD
    And the payment date is 2027-07-21

    Examples:
      | id        | previous_price | amount          | catches                |
      | 056-C-125 | 100            | 314840000000.00 | the first of two twins |
      | 056-C-126 | 2000           | -8160000000.00  | previous_price ignored |

  @oc056.IV.2.a @derived
  Scenario Outline: futures.daily_settlement, from 056-C-127
    Given the contract is SOY
    And the contract month is 2028-11
    And the date is 2027-11-03
    And the side is buy
    And the quantity is 5000000
    And the settlement price is 100
    And the trade price is <trade_price>
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is USD
    And the payment date is 2027-11-04

    Examples:
      | id        | trade_price | amount           | catches                        |
      | 056-C-127 | 2000        | -323000000000.00 | trade_price at its most; trade_price at its most, with an answer |
      | 056-C-128 | 380.00      | -47600000000.00  | trade_price ignored            |

  @oc056.IV.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-129
    Given the contract is SOY
    And the contract month is 2027-12
    And the date is 2027-11-18
    And the side is buy
    And the quantity is 5000000
    And the settlement price is 2000
    And the previous price is 100
    And the extraordinary holidays are 2027-11-16, 2027-11-16, 2027-11-17
    And the reference rates are 2024-11-16: 20, 2027-11-16 to 2027-11-19: 20, 2027-11-20: 20, 2027-11-21: 20, 2027-11-22: 20, 2030-11-22: 20
    And the PTAX rates are <ptax>
    When the position is adjusted for the day
    Then the amount in reais is <amount_brl>

    @reading.soy-exchange-rate.b3
    Examples:
      | id        | amount_brl       | catches                | ptax                           |
      | 056-C-129 | 3230226100000.00 | the first of two twins | 2024-11-16: 11.0021, 2027-11-16: 10.0021, 2027-11-17: 10.0014, 2027-11-18: 10.0007, 2027-11-19: 10.0000, 2027-11-20: 11.0021, 2027-11-21: 11.0021, 2027-11-22: 10.0076, 2030-11-22: 11.0021 |

    @reading.soy-exchange-rate.text
    Examples:
      | id        | amount_brl       | catches                | ptax                           |
      | 056-C-130 | 6460000000000.00 | the first of two twins | 2024-11-16: 11.0021, 2027-11-16: 10.0021, 2027-11-17: 10.0014, 2027-11-18: 10.0007, 2027-11-19: 10.0000, 2027-11-20: 11.0021, 2027-11-21: 11.0021, 2027-11-22: 10.0076, 2030-11-22: 11.0021 |

    Examples:
      | id        | amount_brl       | catches                | ptax                           |
      | 056-C-131 | 6460000000000.00 | ptax ignored           | 2024-11-16: 20, 2027-11-16 to 2027-11-19: 20, 2027-11-20: 20, 2027-11-21: 20, 2027-11-22: 20, 2030-11-22: 20 |

  @oc056.VII.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-132
    Given the contract is CCM
    And the contract month is 2027-08
    And the date is 2027-08-11
    And the side is buy
    And the quantity is 302
    And the settlement price is 80.61
    And the previous price is 99.41
    And the extraordinary holidays are 2027-08-18, 2027-08-16, 2027-08-12, 2027-08-17, 2027-08-13
    When the position is adjusted for the day
    Then the amount is -2554920.00
    And the currency is BRL
    And the payment date is 2027-08-19

    Examples:
      | id        | catches                        |
      | 056-C-132 | clause *.2.b with clause *.4.a; clause *.2.b with several holidays |

  @oc056.VII.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-133
    Given the contract is CCM
    And the contract month is 2027-10
    And the date is 2027-08-11
    And the side is buy
    And the quantity is 302
    And the settlement price is 80.61
    And the previous price is 99.41
    And the extraordinary holidays are 2027-08-18, 2027-08-16, 2027-08-12, 2027-08-17, 2027-08-13
    When the position is adjusted for the day
    Then it is refused

    Examples:
      | id        | catches       |
      | 056-C-133 | month ignored |

  @oc056.XIII.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-134
    Given the contract is ETH
    And the contract month is 2029-02
    And the date is 2028-02-25
    And the side is <side>
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the trade price is 500
    And the extraordinary holidays are 2028-03-13, 2028-03-08, 2028-03-06, 2028-03-02, 2028-03-09, 2028-03-07, 2028-03-03, 2028-03-01
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is BRL
    And the payment date is 2028-03-10

    Examples:
      | id        | side | quantity | settlement_price | amount           | catches                        |
      | 056-C-134 | sell | 5000000  | 2773.470000      | -341020500000.00 | several holidays with side sell |
      | 056-C-135 | buy  | 5000000  | 2773.470000      | 341020500000.00  | side ignored                   |
      | 056-C-136 | buy  | 4999999  | 2773.470000      | 341020431795.90  | quantity ignored               |
      | 056-C-137 | buy  | 4999999  | 15000            | 2174999565000.00 | settlement_price ignored       |

  @oc056.XIII.2.a @derived
  Scenario Outline: futures.daily_settlement, from 056-C-138
    Given the contract is ETH
    And the contract month is 2029-02
    And the date is 2028-02-25
    And the side is buy
    And the quantity is 4999999
    And the settlement price is 15000
    And the trade price is 500
    When the position is adjusted for the day
    Then the amount is 2174999565000.00
    And the currency is BRL
    And the payment date is 2028-03-01

    Examples:
      | id        | catches                        |
      | 056-C-138 | extraordinary_holidays ignored |

  @oc056.XIII.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-139
    Given the contract is ETH
    And the contract month is 2029-02
    And the date is 2028-12-26
    And the side is buy
    And the quantity is 1000000
    And the settlement price is 500
    And the previous price is <previous_price>
    And the extraordinary holidays are 2079-06-14, 2028-12-27
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is BRL
    And the payment date is 2028-12-28

    Examples:
      | id        | previous_price | amount           | catches                        |
      | 056-C-139 | 15000          | -435000000000.00 | previous_price at its most; previous_price at its most, with an answer |
      | 056-C-140 | 691.65         | -5749500000.00   | previous_price ignored         |

  @oc056.VII.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-141
    Given the contract is CCM
    And the contract month is 2028-11
    And the date is 2028-11-14
    And the side is sell
    And the quantity is 1
    And the settlement price is 400
    And the trade price is <trade_price>
    And the extraordinary holidays are 2028-11-21, 2028-11-16
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is BRL
    And the payment date is 2028-11-17

    Examples:
      | id        | trade_price | amount     | catches                |
      | 056-C-141 | 10          | -175500.00 | the first of two twins |
      | 056-C-142 | 11          | -175050.00 | trade_price ignored    |

  @oc056.XVI.9.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-143
    Given the contract is ICF
    And the contract month is 2028-03
    And the date is 2028-03-01
    And the side is sell
    And the quantity is 4543581
    And the settlement price is 446.18
    And the trade price is 304.02000
    And the extraordinary holidays are 2028-03-02, 2028-03-03, 2028-03-05, 2028-03-06
    And the reference rates are 2025-02-24: 9.0300, 2027-02-24 to 2027-02-25: 9.0300, 2027-03-01 to 2027-03-03: 9.0300, 2028-02-24: 8.0300, 2028-02-25: 8.0391, 2028-02-26: 9.0300, 2028-02-27: 9.0300, 2028-02-28 to 2028-02-29: 9.0300, 2028-03-01: 8.0361, 2028-03-02: 8.0355, 2028-03-03: 8.0349, 2031-03-03: 9.0300
    And the allocation date is 2028-03-02
    When the position is adjusted for the day
    Then the amount in reais is -519064134832.60 within 45435.81

    Examples:
      | id        | catches                        |
      | 056-C-143 | extraordinary_holidays with a weekend; an ordinary holiday near with side sell |

  @oc056.XVI.2.a @derived
  Scenario Outline: futures.daily_settlement, from 056-C-144
    Given the contract is ICF
    And the contract month is 2028-04
    And the date is 2028-03-01
    And the side is sell
    And the quantity is 4543581
    And the settlement price is 446.18
    And the trade price is 304.02000
    And the extraordinary holidays are 2028-03-02, 2028-03-03, 2028-03-05, 2028-03-06
    And the reference rates are 2025-02-24: 9.0300, 2027-02-24 to 2027-02-25: 9.0300, 2027-03-01 to 2027-03-03: 9.0300, 2028-02-24: 8.0300, 2028-02-25: 8.0391, 2028-02-26: 9.0300, 2028-02-27: 9.0300, 2028-02-28 to 2028-02-29: 9.0300, 2028-03-01: 8.0361, 2028-03-02: 8.0355, 2028-03-03: 8.0349, 2031-03-03: 9.0300
    And the allocation date is 2028-03-02
    When the position is adjusted for the day
    Then it is refused

    Examples:
      | id        | catches       |
      | 056-C-144 | month ignored |

  @oc056.XVI.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-145
    Given the contract is ICF
    And the contract month is 2028-12
    And the date is 2028-12-08
    And the side is sell
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the previous price is <previous_price>
    And the extraordinary holidays are <extraordinary_holidays>
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is USD
    And the payment date is <payment_date>

    Examples:
      | id        | quantity | settlement_price | previous_price | amount           | payment_date | catches                        | extraordinary_holidays         |
      | 056-C-145 | 3758     | 350              | 397.74         | 17940692.00      | 2028-12-20   | the first of two twins         | 2028-12-19, 2028-12-18, 2028-12-15, 2028-12-14, 2028-12-13, 2028-12-12, 2028-12-11 |
      | 056-C-146 | 5000000  | 350              | 397.74         | 23870000000.00   | 2028-12-20   | quantity ignored               | 2028-12-19, 2028-12-18, 2028-12-15, 2028-12-14, 2028-12-13, 2028-12-12, 2028-12-11 |
      | 056-C-147 | 5000000  | 1500             | 397.74         | -551130000000.00 | 2028-12-20   | settlement_price ignored       | 2028-12-19, 2028-12-18, 2028-12-15, 2028-12-14, 2028-12-13, 2028-12-12, 2028-12-11 |
      | 056-C-148 | 5000000  | 1500             | 397.74         | -551130000000.00 | 2028-12-11   | extraordinary_holidays ignored | none                           |
      | 056-C-149 | 5000000  | 1500             | 398.24         | -550880000000.00 | 2028-12-11   | previous_price ignored         | none                           |

  @oc056.XVI.9.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-150
    Given the contract is ICF
    And the contract month is 2028-12
    And the date is 2027-05-24
    And the side is buy
    And the quantity is 1
    And the settlement price is 1500
    And the trade price is <trade_price>
    And the extraordinary holidays are 2027-05-25
    And the reference rates are <reference_rates>
    When the position is adjusted for the day
    Then the amount in reais is <amount_brl>

    Examples:
      | id        | trade_price | reference_rates              | amount_brl | catches                        |
      | 056-C-150 | 80          | 2027-05-20 to 2027-05-26: 20 | 2840000.00 | the first of two twins         |
      | 056-C-151 | 90.00       | 2027-05-20 to 2027-05-26: 20 | 2820000.00 | trade_price ignored            |
      | 056-C-152 | 90.00       | 2027-05-20 to 2027-05-26: 1  | 141000.00  | reference_rates ignored; reference_rates at its least |

  @oc056.XVI.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-153
    Given the contract is ICF
    And the contract month is 2025-03
    And the date is 2025-03-06
    And the side is buy
    And the quantity is 700
    And the settlement price is 1500
    And the previous price is 80
    And the extraordinary holidays are 2025-03-05
    And the allocation date is 2025-03-07
    When the position is adjusted for the day
    Then the amount is 99400000.00
    And the currency is USD
    And the payment date is 2025-03-07

    Examples:
      | id        | catches                        |
      | 056-C-153 | dates close together, and a holiday before date; previous_price at its least, with an answer |

  @oc056.XVI.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-154
    Given the contract is ICF
    And the contract month is 2025-03
    And the date is 2025-03-06
    And the side is buy
    And the quantity is 700
    And the settlement price is 1500
    And the previous price is 80
    And the extraordinary holidays are 2025-03-05
    And the allocation date is 2025-02-28
    When the position is adjusted for the day
    Then it is refused

    Examples:
      | id        | catches                 |
      | 056-C-154 | allocation_date ignored |

  @oc056.I.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-155
    Given the contract is SJC
    And the contract month is 2025-03
    And the date is 2025-02-28
    And the side is sell
    And the quantity is 5000000
    And the settlement price is 120
    And the previous price is 5
    And the extraordinary holidays are 2001-02-14, 2025-02-27, 2025-03-07, 2025-03-10
    When the position is adjusted for the day
    Then the amount is -258750000000.00
    And the currency is USD
    And the payment date is 2025-03-05

    Examples:
      | id        | catches                        |
      | 056-C-155 | clause *.4.a with side sell; an ordinary holiday near with clause *.4.a |

  @oc056.I.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-156
    Given the contract is SJC
    And the contract month is 2025-01
    And the date is 2024-12-27
    And the side is buy
    And the quantity is 1
    And the settlement price is 5
    And the previous price is 120
    And the extraordinary holidays are 2025-01-02, 2024-12-30
    And the reference rates are 2024-12-31: 5.8174, 2024-12-26: 5.9855, 2024-12-30: 5.9855, 2024-12-24: 5.8174, 2024-12-27: 5.9855
    When the position is adjusted for the day
    Then the amount in reais is -309749.62 within 0.01

    Examples:
      | id        | catches                        |
      | 056-C-156 | previous_price at its most; settlement_price at its least |

  @oc056.I.6.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-157
    Given the contract is SJC
    And the contract month is <month>
    And the date is <date>
    And the side is <side>
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the trade price is <trade_price>
    And the reference rates are <reference_rates>
    And the extraordinary holidays are <extraordinary_holidays>
    When the position is adjusted for the day
    Then the amount in reais is <amount_brl> within <amount_brl_within>

    Examples:
      | id        | month   | date       | side | quantity | settlement_price | trade_price | extraordinary_holidays | amount_brl  | amount_brl_within | reference_rates                | catches                        |
      | 056-C-157 | 2026-01 | 2025-12-29 | buy  | 1        | 120              | 5           | none                   | 321072.52   | 0.01              | 2025-12-24: 1, 2025-12-26 to 2025-12-31: 6.2043 | trade_price at its least; reference_rates with a leap |
      | 056-C-158 | 2029-11 | 2028-11-13 | sell | 82       | 100.0000         | 44.1082     | 2028-11-14, 2028-11-14 | -2062407.42 | 0                 | 2031-11-16: 2, 2028-11-16: 1, 2028-11-15: 2, 2028-11-14: 1, 2028-11-13: 1, 2028-11-12: 2, 2028-11-11: 2, 2028-11-10: 1, 2028-11-09: 1, 2025-11-09: 2 | reference_rates at its least; extraordinary_holidays with a repeat |

  @oc056.IV.2.a @derived
  Scenario Outline: futures.daily_settlement, from 056-C-159
    Given the contract is SOY
    And the contract month is 2026-03
    And the date is 2026-01-20
    And the side is sell
    And the quantity is 377
    And the settlement price is 444.48
    And the trade price is 480.67
    And the extraordinary holidays are 2026-01-16, 2026-01-18, 2026-01-19
    When the position is adjusted for the day
    Then the amount is 463883.42
    And the currency is USD
    And the payment date is 2026-01-21

    Examples:
      | id        | catches                        |
      | 056-C-159 | extraordinary_holidays with a weekend |

  @oc056.IV.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-160
    Given the contract is SOY
    And the contract month is 2027-10
    And the date is 2026-09-16
    And the side is sell
    And the quantity is 1
    And the settlement price is 2000
    And the previous price is 2000
    And the extraordinary holidays are 2026-09-17, 2026-09-23, 2026-09-24
    When the position is adjusted for the day
    Then the amount is 0.00
    And the currency is USD
    And the payment date is 2026-09-18

    Examples:
      | id        | catches                        |
      | 056-C-160 | nothing to settle with several holidays; nothing to settle with a holiday that tells |

  @oc056.IV.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-161
    Given the contract is SOY
    And the contract month is 2026-02
    And the date is 2026-01-19
    And the side is sell
    And the quantity is 5000000
    And the settlement price is 387.10
    And the previous price is 430.96
    And the extraordinary holidays are 2026-01-16, 2001-02-14, 2026-01-15
    And the reference rates are 2029-01-21: 2, 2026-01-20: 1, 2026-01-18: 2, 2026-01-16: 1, 2023-01-15: 2, 2026-01-21: 1, 2026-01-19: 1, 2026-01-17: 2, 2026-01-15: 1
    And the PTAX rates are 2029-01-21: 6.5193, 2026-01-21: 5.5236, 2026-01-20: 5.5245, 2026-01-19: 5.5157, 2026-01-18: 6.5193, 2026-01-17: 6.5193, 2026-01-16: 5.5184, 2026-01-15: 5.5193, 2025-01-21: 6.5193, 2025-01-20: 6.5193, 2025-01-16: 6.5193, 2025-01-15: 6.5193, 2023-01-15: 6.5193
    When the position is adjusted for the day
    Then the amount in reais is <amount_brl> within <amount_brl_within>

    @reading.soy-exchange-rate.b3
    Examples:
      | id        | amount_brl     | amount_brl_within | catches                        |
      | 056-C-161 | 41126162340.00 | 50000.00          | ptax that moves on some days only; ptax given with several holidays |

    @reading.soy-exchange-rate.text
    Examples:
      | id        | amount_brl     | amount_brl_within | catches                        |
      | 056-C-162 | 7456200000.00  | 0                 | ptax that moves on some days only; ptax given with several holidays |

  @oc056.IV.4.a @derived
  Scenario Outline: futures.daily_settlement, from 056-C-163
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
      | 056-C-163 | clause *.4.a with trade_price given; clause *.4.a with previous_price left out |

  @oc056.IV.6.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-164
    Given the contract is SOY
    And the contract month is <month>
    And the date is <date>
    And the side is <side>
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the previous price is <previous_price>
    And the extraordinary holidays are <extraordinary_holidays>
    And the reference rates are <reference_rates>
    And the PTAX rates are <ptax>
    When the position is adjusted for the day
    Then the amount in reais is <amount_brl> within <amount_brl_within>

    Examples:
      | id        | month   | date       | side | quantity | settlement_price | previous_price | extraordinary_holidays | amount_brl       | amount_brl_within | reference_rates                | ptax                           | catches                        |
      | 056-C-164 | 2029-01 | 2028-11-22 | buy  | 1        | 2000             | 400.86         | 2028-11-21, 2028-11-27 | 54370.76         | 0                 | 2028-11-17: 1, 2028-11-21 to 2028-11-24: 1 | 2028-11-17: 1, 2028-11-21 to 2028-11-24: 1 | ptax at its least; ptax at its least, with an answer |
      | 056-C-165 | 2026-10 | 2026-08-27 | buy  | 1        | 100              | 2000           | none                   | -1292000.00      | 0                 | 2026-08-21 to 2026-08-24: 20, 2026-08-25: 19.40, 2026-08-26 to 2026-08-27: 20 | 2026-08-21 to 2026-08-27: 20   | reference_rates that moves and comes back |

    @reading.soy-exchange-rate.b3
    Examples:
      | id        | month   | date       | side | quantity | settlement_price | previous_price | extraordinary_holidays | amount_brl       | amount_brl_within | reference_rates                | ptax                           | catches                        |
      | 056-C-166 | 2028-02 | 2028-01-17 | buy  | 1        | 2000             | 406            | none                   | 487764.00        | 0                 | 2028-01-13 to 2028-01-19: 5.1  | 2028-01-13: 20, 2028-01-14 to 2028-01-19: 9.00 | ptax with a leap               |
      | 056-C-167 | 2029-07 | 2028-11-21 | buy  | 5000000  | 1985.19          | 100            | none                   | 1442170350000.00 | 0                 | 2028-11-16: 6.3636, 2028-11-17: 1, 2028-11-21 to 2028-11-23: 1 | 2028-11-16 to 2028-11-17: 4.5000, 2028-11-21 to 2028-11-23: 4.5000 | reference_rates with a leap    |
      | 056-C-168 | 2028-03 | 2028-02-16 | sell | 1        | 1403.93          | 1334.37        | 2028-02-17, 2028-02-17 | -2365.04         | 0                 | 2031-02-18: 11.5982, 2028-02-18: 10.5925, 2028-02-17: 10.5915, 2028-02-16: 10.5905, 2028-02-15: 10.5895, 2028-02-14: 10.5982, 2027-02-18: 11.5982, 2027-02-17: 11.5982, 2027-02-16: 11.5982, 2027-02-15: 11.5982, 2025-02-14: 11.5982 | 2031-02-18: 2, 2028-02-18: 1, 2028-02-17: 1, 2028-02-16: 1, 2028-02-15: 1, 2028-02-14: 1, 2027-02-18: 2, 2027-02-17: 2, 2027-02-16: 2, 2027-02-15: 2, 2025-02-14: 2 | ptax that moves and comes back |

    @reading.soy-exchange-rate.text
    Examples:
      | id        | month   | date       | side | quantity | settlement_price | previous_price | extraordinary_holidays | amount_brl       | amount_brl_within | reference_rates                | ptax                           | catches                        |
      | 056-C-169 | 2028-02 | 2028-01-17 | buy  | 1        | 2000             | 406            | none                   | 276399.60        | 0                 | 2028-01-13 to 2028-01-19: 5.1  | 2028-01-13: 20, 2028-01-14 to 2028-01-19: 9.00 | ptax with a leap               |
      | 056-C-170 | 2029-07 | 2028-11-21 | buy  | 5000000  | 1985.19          | 100            | none                   | 320482300000.00  | 0                 | 2028-11-16: 6.3636, 2028-11-17: 1, 2028-11-21 to 2028-11-23: 1 | 2028-11-16 to 2028-11-17: 4.5000, 2028-11-21 to 2028-11-23: 4.5000 | reference_rates with a leap    |
      | 056-C-171 | 2028-03 | 2028-02-16 | sell | 1        | 1403.93          | 1334.37        | 2028-02-17, 2028-02-17 | -25046.95        | 0.01              | 2031-02-18: 11.5982, 2028-02-18: 10.5925, 2028-02-17: 10.5915, 2028-02-16: 10.5905, 2028-02-15: 10.5895, 2028-02-14: 10.5982, 2027-02-18: 11.5982, 2027-02-17: 11.5982, 2027-02-16: 11.5982, 2027-02-15: 11.5982, 2025-02-14: 11.5982 | 2031-02-18: 2, 2028-02-18: 1, 2028-02-17: 1, 2028-02-16: 1, 2028-02-15: 1, 2028-02-14: 1, 2027-02-18: 2, 2027-02-17: 2, 2027-02-16: 2, 2027-02-15: 2, 2025-02-14: 2 | ptax that moves and comes back |

  @oc056.X.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-172
    Given the contract is BGI
    And the contract month is <month>
    And the date is <date>
    And the side is <side>
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the previous price is <previous_price>
    And the trade price is <trade_price>
    And the extraordinary holidays are <extraordinary_holidays>
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is BRL
    And the payment date is <payment_date>

    Examples:
      | id        | month   | date       | side | quantity | settlement_price | previous_price | trade_price | amount          | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-172 | 2028-11 | 2028-11-10 | buy  | 5000000  | 241              | 50             | none        | 315150000000.00 | 2028-11-13   | none                           | previous_price at its least, with an answer |
      | 056-C-173 | 2028-07 | 2028-07-28 | buy  | 445      | 50               | none           | 1500        | -212932500.00   | 2028-08-01   | 2028-07-31, 2028-07-31         | trade_price at its most; extraordinary_holidays with a repeat |
      | 056-C-174 | 2026-12 | 2026-02-19 | sell | 1        | 50               | 50             | none        | 0.00            | 2026-02-24   | 2026-02-18, 2026-02-20, 2026-02-23 | nothing to settle with several holidays; nothing to settle with a holiday that tells |

  @oc056.XIII.2.a @derived
  Scenario Outline: futures.daily_settlement, from 056-C-175
    Given the contract is ETH
    And the contract month is 2027-07
    And the date is 2026-08-18
    And the side is sell
    And the quantity is 443
    And the settlement price is 2545
    And the trade price is 2545.01
    And the extraordinary holidays are 2026-08-14, 2026-08-15, 2026-08-17
    When the position is adjusted for the day
    Then the amount is 132.90
    And the currency is BRL
    And the payment date is 2026-08-19

    Examples:
      | id        | catches                        |
      | 056-C-175 | extraordinary_holidays with a weekend |

  @oc056.XVI.2.a @derived
  Scenario Outline: futures.daily_settlement, from 056-C-176
    Given the contract is ICF
    And the contract month is <month>
    And the date is <date>
    And the side is buy
    And the quantity is 1
    And the settlement price is <settlement_price>
    And the trade price is <trade_price>
    And the extraordinary holidays are <extraordinary_holidays>
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is USD
    And the payment date is <payment_date>

    Examples:
      | id        | month   | date       | settlement_price | trade_price | extraordinary_holidays | amount     | payment_date | catches                        |
      | 056-C-176 | 2026-07 | 2024-07-02 | 80               | 1500        | none                   | -142000.00 | 2024-07-03   | trade_price at its most; the same month of a later year |
      | 056-C-177 | 2025-12 | 2025-11-13 | 1500             | 80          | 2025-11-12, 2079-06-14 | 142000.00  | 2025-11-14   | extraordinary_holidays with surplus far off |

  @oc056.XVI.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-178
    Given the contract is ICF
    And the contract month is <month>
    And the date is <date>
    And the side is buy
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
      | id        | month   | date       | quantity | settlement_price | previous_price | allocation_date | trade_price | amount       | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-178 | 2024-09 | 2024-09-02 | 339      | 874.01000        | 874            | 2024-09-04      | none        | 339.00       | 2024-09-04   | 2024-09-03, 2024-09-09         | a holiday just before allocation_date; settlement_price a last decimal from previous_price |
      | 056-C-179 | 2027-12 | 2026-11-25 | 675401   | 80               | none           | none            | 80          | 0.00         | 2026-12-01   | 2026-11-26, 2026-11-27, 2026-11-30 | nothing to settle with several holidays; nothing to settle with a holiday that tells |
      | 056-C-180 | 2025-07 | 2025-07-16 | 275      | 250.48           | none           | none            | 958.57      | -19472475.00 | 2025-07-24   | 2025-07-17, 2025-07-18, 2025-07-21, 2025-07-22, 2025-07-23 | clause *.6.a with side buy     |

  @oc056.XVI.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-181
    Given the contract is ICF
    And the contract month is 2028-09
    And the date is 2027-10-13
    And the side is buy
    And the quantity is 1
    And the settlement price is 80
    And the previous price is 1500
    And the extraordinary holidays are 2027-10-20, 2027-10-19, 2027-10-18, 2027-10-15, 2027-10-14, 2027-10-14
    And the reference rates are 2030-10-15: 1, 2027-10-15: 1, 2027-10-14: 1, 2027-10-13: 1, 2027-10-12: 1, 2027-10-11: 16.1808, 2027-10-10: 16.1808, 2027-10-09: 16.1808, 2027-10-08: 16.1808, 2026-10-15: 16.1808, 2026-10-14: 16.1808, 2026-10-13: 16.1808, 2026-10-08: 16.1808, 2024-10-08: 16.1808
    When the position is adjusted for the day
    Then the amount in reais is -142000.00

    Examples:
      | id        | catches                        |
      | 056-C-181 | previous_price at its most; reference_rates out of order |

  @oc056.XVI.9.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-182
    Given the contract is ICF
    And the contract month is <month>
    And the date is <date>
    And the side is sell
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the trade price is <trade_price>
    And the extraordinary holidays are <extraordinary_holidays>
    And the reference rates are <reference_rates>
    And the allocation date is <allocation_date>
    When the position is adjusted for the day
    Then the amount in reais is <amount_brl> within <amount_brl_within>

    Examples:
      | id        | month   | date       | quantity | settlement_price | trade_price | allocation_date | amount_brl     | amount_brl_within | extraordinary_holidays         | reference_rates                | catches                        |
      | 056-C-182 | 2025-07 | 2025-07-07 | 756032   | 1111.23          | 1160.11     | 2025-07-08      | 61382735246.64 | 7560.32           | 2025-07-08, 2025-07-09, 2025-07-10, 2025-07-11, 2025-07-14, 2025-07-15, 2025-07-16, 2025-07-22, 2025-07-23 | 2025-07-03 to 2025-07-08: 16.6102, 2025-07-09: 17.1093 | clause *.6.a with clause *.9.b; allocation_date given with clause *.6.a |
      | 056-C-183 | 2027-07 | 2027-06-17 | 4133239  | 576.710000       | 575.54      | none            | -2832090402.91 | 41332.39          | none                           | 2027-06-15: 5.8564, 2027-06-16: 5.6831, 2027-06-17 to 2027-06-21: 5.8564 | reference_rates that moves and comes back |

  @oc056.I.3 @derived
  Scenario Outline: futures.final_price, from 056-C-184
    Given the contract is SJC
    And the contract month is 2026-07
    And the index values are 2029-07-02: 301, 2026-07-01: 300, 2026-06-29: 300, 2026-06-25: 300, 2025-07-02: 301, 2025-06-26: 301, 2025-06-24: 301, 2026-07-02: 300, 2026-06-30: 300, 2026-06-26: 300, 2026-06-24: 300, 2025-07-01: 301, 2025-06-25: 301, 2023-06-24: 301
    And the extraordinary holidays are 2026-06-29, 2001-02-14
    When the final price is set
    Then the price is 6.6138

    Examples:
      | id        | catches                        |
      | 056-C-184 | index out of order; index that moves and comes back |

  @oc056.I.3 @derived
  Scenario Outline: futures.final_price, from 056-C-185
    Given the contract is SJC
    And the contract month is 2026-10
    And the index values are 2029-07-02: 301, 2026-07-01: 300, 2026-06-29: 300, 2026-06-25: 300, 2025-07-02: 301, 2025-06-26: 301, 2025-06-24: 301, 2026-07-02: 300, 2026-06-30: 300, 2026-06-26: 300, 2026-06-24: 300, 2025-07-01: 301, 2025-06-25: 301, 2023-06-24: 301
    And the extraordinary holidays are 2026-06-29, 2001-02-14
    When the final price is set
    Then it is refused

    Examples:
      | id        | catches       |
      | 056-C-185 | month ignored |

  @oc056.I.3 @derived
  Scenario Outline: futures.final_price, from 056-C-186
    Given the contract is SJC
    And the contract month is 2024-07
    And the index values are <index>
    When the final price is set
    Then the price is <price>

    Examples:
      | id        | price   | index                          | catches                        |
      | 056-C-186 | 88.1834 | 2021-06-24: 1216.283, 2023-06-26 to 2023-06-28: 1216.283, 2024-06-24: 1216.283, 2024-06-25 to 2024-07-02: 4000, 2027-07-02: 4000 | index at its most; index with a leap |
      | 056-C-187 | 7.2854  | 2021-06-24: 330.286, 2023-06-26: 330.766, 2023-06-27: 330.226, 2023-06-28: 330.656, 2024-06-24: 331.116, 2024-06-25: 330.576, 2024-06-26: 331.006, 2024-06-27: 330.466, 2024-06-28: 330.896, 2024-07-01: 330.246, 2024-07-02: 330.676, 2027-07-02: 331.076 | index ignored                  |

  @oc056.IV.3 @derived
  Scenario Outline: futures.final_price, from 056-C-188
    Given the contract is SOY
    And the contract month is <month>
    And the index values are <index>
    And the extraordinary holidays are <extraordinary_holidays>
    When the final price is set
    Then the price is <price> within <price_within>

    Examples:
      | id        | month   | price   | price_within | index                          | extraordinary_holidays         | catches                        |
      | 056-C-188 | 2028-11 | 100.00  | 0            | 2025-09-04: 101, 2028-09-04 to 2028-09-06: 100, 2028-09-08 to 2028-10-11: 100, 2028-10-13 to 2028-10-20: 100, 2031-10-20: 101 | 2001-02-14, 2028-10-09, 2028-10-10, 2028-10-11, 2028-10-13, 2028-10-16, 2028-10-17 | the first of two twins         |
      | 056-C-189 | 2028-11 | 412.67  | 0.01         | 2025-09-04: 412.17, 2028-09-04: 412.50, 2028-09-05: 412.11, 2028-09-06: 412.69, 2028-09-08: 412.88, 2028-09-11: 412.68, 2028-09-12: 412.29, 2028-09-13: 412.87, 2028-09-14: 412.48, 2028-09-15: 413.06, 2028-09-18: 412.86, 2028-09-19: 412.47, 2028-09-20: 413.05, 2028-09-21: 412.66, 2028-09-22: 412.27, 2028-09-25: 413.04, 2028-09-26: 412.65, 2028-09-27: 412.26, 2028-09-28: 412.84, 2028-09-29: 412.45, 2028-10-02: 412.25, 2028-10-03: 412.83, 2028-10-04: 412.44, 2028-10-05: 413.02, 2028-10-06: 412.63, 2028-10-09: 412.43, 2028-10-10: 413.01, 2028-10-11: 412.62, 2028-10-13: 412.81, 2028-10-16: 412.61, 2028-10-17: 412.22, 2028-10-18: 412.80, 2028-10-19: 412.41, 2028-10-20: 412.99, 2031-10-20: 412.74 | 2001-02-14, 2028-10-09, 2028-10-10, 2028-10-11, 2028-10-13, 2028-10-16, 2028-10-17 | index ignored                  |
      | 056-C-190 | 2024-12 | 2000.00 | 0            | 2021-10-09: 2000, 2024-10-09: 2000, 2024-10-10 to 2024-10-14: 1940.00, 2024-10-15 to 2024-11-14: 2000, 2024-11-18 to 2024-11-19: 2000, 2024-11-21 to 2024-11-22: 2000, 2027-11-22: 2000 | 2024-11-13, 2024-11-13, 2024-11-14 | index at its most; index at its most, with an answer |

  @oc056.I.3 @derived
  Scenario Outline: futures.final_price, from 056-C-191
    Given the contract is SJC
    And the contract month is 2024-12
    And the index values are 2021-10-09: 2000, 2024-10-09: 2000, 2024-10-10 to 2024-10-14: 1940.00, 2024-10-15 to 2024-11-14: 2000, 2024-11-18 to 2024-11-19: 2000, 2024-11-21 to 2024-11-22: 2000, 2027-11-22: 2000
    And the extraordinary holidays are 2024-11-13, 2024-11-13, 2024-11-14
    When the final price is set
    Then it is refused

    Examples:
      | id        | catches          |
      | 056-C-191 | contract ignored |

  @oc056.VII.4.a @derived
  Scenario Outline: futures.final_price, from 056-C-192
    Given the contract is CCM
    And the contract month is 2025-11
    And the index values are 2022-10-28: 74.29, 2025-10-31 to 2025-11-07: 74.29, 2025-11-10 to 2025-11-11: 74.82, 2025-11-12 to 2025-11-19: 74.29, 2025-11-21 to 2025-11-28: 74.29, 2028-11-28: 74.29
    And the extraordinary holidays are 2025-11-14, 2025-11-14, 2025-11-17, 2025-11-18, 2025-11-19, 2025-11-21, 2025-11-24
    When the final price is set
    Then the price is 74.47

    Examples:
      | id        | catches                        |
      | 056-C-192 | a run of holidays around an ordinary one; clause *.4.a with several holidays |

  @oc056.VII.3 @derived
  Scenario Outline: futures.final_price, from 056-C-193
    Given the contract is CCM
    And the contract month is 2025-12
    And the index values are 2022-10-28: 74.29, 2025-10-31 to 2025-11-07: 74.29, 2025-11-10 to 2025-11-11: 74.82, 2025-11-12 to 2025-11-19: 74.29, 2025-11-21 to 2025-11-28: 74.29, 2028-11-28: 74.29
    And the extraordinary holidays are 2025-11-14, 2025-11-14, 2025-11-17, 2025-11-18, 2025-11-19, 2025-11-21, 2025-11-24
    When the final price is set
    Then it is refused

    Examples:
      | id        | catches       |
      | 056-C-193 | month ignored |

  @oc056.VII.3 @derived
  Scenario Outline: futures.final_price, from 056-C-194
    Given the contract is CCM
    And the contract month is 2025-11
    And the index values are <index>
    And the extraordinary holidays are 2025-11-14, 2001-02-14
    When the final price is set
    Then the price is <price>

    Examples:
      | id        | price  | index                          | catches                        |
      | 056-C-194 | 10.00  | 2028-11-21: 11, 2025-11-21: 10, 2025-11-19: 10, 2025-11-18: 10, 2025-11-17: 10, 2025-11-14: 10, 2025-11-13: 10, 2025-11-12: 10, 2025-11-11: 10, 2025-11-10: 10, 2025-11-07: 10, 2025-11-06: 10, 2025-11-05: 10, 2025-11-04: 10, 2025-11-03: 10, 2025-10-31: 10, 2022-10-28: 11 | index at its least; index out of order |
      | 056-C-195 | 400.00 | 2028-11-21: 400, 2025-11-21: 400, 2025-11-19: 400, 2025-11-18: 400, 2025-11-17: 400, 2025-11-14: 400, 2025-11-13: 400, 2025-11-12: 400, 2025-11-11: 400, 2025-11-10: 400, 2025-11-07: 400, 2025-11-06: 400, 2025-11-05: 400, 2025-11-04: 400, 2025-11-03: 400, 2025-10-31: 400, 2022-10-28: 400 | index ignored; index at its most |

  @oc056.XIII.4.a @derived
  Scenario Outline: futures.final_price, from 056-C-196
    Given the contract is ETH
    And the contract month is 2028-04
    And the index values are <index>
    And the extraordinary holidays are 2028-05-02, 2028-04-29, 2028-04-28, 2028-04-27, 2028-04-26, 2028-04-25
    When the final price is set
    Then the price is <price> within 0.01

    Examples:
      | id        | price   | catches                | index                          |
      | 056-C-196 | 2956.53 | the first of two twins | 2031-05-05: 2957.71, 2028-05-03: 2956.35, 2028-04-27: 2956.36, 2028-04-24: 2956.85, 2028-04-18: 2956.86, 2028-04-12: 2956.87, 2028-05-05: 2956.67, 2028-05-02: 2956.19, 2028-04-26: 2956.20, 2028-04-20: 2956.21, 2028-04-17: 2956.70, 2028-04-11: 2956.71, 2028-05-04: 2956.51, 2028-04-28: 2956.52, 2028-04-25: 2956.04, 2028-04-19: 2956.05, 2028-04-13: 2956.06, 2025-04-11: 2957.71 |
      | 056-C-197 | 508.03  | index ignored          | 2031-05-05: 508.35, 2028-05-03: 508.44, 2028-04-27: 508.07, 2028-04-24: 508.37, 2028-04-18: 508.00, 2028-04-12: 507.63, 2028-05-05: 508.24, 2028-05-02: 508.54, 2028-04-26: 508.17, 2028-04-20: 507.80, 2028-04-17: 508.10, 2028-04-11: 507.73, 2028-05-04: 508.34, 2028-04-28: 507.97, 2028-04-25: 508.27, 2028-04-19: 507.90, 2028-04-13: 508.50, 2025-04-11: 507.72 |

  @oc056.I.3 @derived
  Scenario Outline: futures.final_price, from 056-C-198
    Given the contract is SJC
    And the contract month is <month>
    And the index values are <index>
    And the extraordinary holidays are <extraordinary_holidays>
    When the final price is set
    Then the price is <price>

    Examples:
      | id        | month   | extraordinary_holidays | price   | index                          | catches                        |
      | 056-C-198 | 2025-07 | 2025-06-27, 2025-06-27 | 28.4392 | 2022-06-24: 1260, 2024-06-24 to 2024-07-02: 1260, 2025-06-24: 1259, 2025-06-25: 1334, 2025-06-26: 1312, 2025-06-27: 1290, 2025-06-30: 1321, 2025-07-01: 1299, 2025-07-02: 1277, 2028-07-02: 1260 | index that moves on some days only; extraordinary_holidays with a repeat |
      | 056-C-199 | 2024-07 | none                   | 14.5243 | 2021-06-24: 658.82, 2023-06-26 to 2023-06-28: 658.82, 2024-06-24 to 2024-07-02: 658.82, 2027-07-02: 658.82 | price just above a boundary of final price to 4 decimals |

  @oc056.IV.3 @derived
  Scenario Outline: futures.final_price, from 056-C-200
    Given the contract is SOY
    And the contract month is <month>
    And the index values are <index>
    And the extraordinary holidays are <extraordinary_holidays>
    When the final price is set
    Then the price is <price> within <price_within>

    Examples:
      | id        | month   | price  | price_within | index                          | extraordinary_holidays         | catches                        |
      | 056-C-200 | 2025-04 | 100.00 | 0            | 2028-03-21: 101, 2025-03-20: 100, 2025-03-18: 100, 2025-03-14: 100, 2025-03-12: 100, 2025-03-10: 100, 2025-03-06: 100, 2025-02-28: 100, 2025-02-26: 100, 2025-02-24: 100, 2025-02-20: 100, 2025-02-18: 100, 2025-02-14: 100, 2025-02-12: 100, 2025-02-10: 100, 2022-02-07: 101, 2025-03-21: 100, 2025-03-19: 100, 2025-03-17: 100, 2025-03-13: 100, 2025-03-11: 100, 2025-03-07: 100, 2025-03-05: 100, 2025-02-27: 100, 2025-02-25: 100, 2025-02-21: 100, 2025-02-19: 100, 2025-02-17: 100, 2025-02-13: 100, 2025-02-11: 100, 2025-02-07: 100 | 2025-03-18, 2025-03-15, 2025-03-17, 2025-03-14 | index out of order; extraordinary_holidays out of order |
      | 056-C-201 | 2026-08 | 555.87 | 0.01         | 2026-06-11 to 2026-07-09: 387, 2026-07-10 to 2026-07-21: 851.40 | none                           | index with a leap              |

  @oc056.VII.4.a @derived
  Scenario Outline: futures.final_price, from 056-C-202
    Given the contract is CCM
    And the contract month is 2026-01
    And the index values are 2022-12-28: 134, 2025-01-02: 134, 2025-01-06 to 2025-01-09: 134, 2025-01-13 to 2025-01-16: 134, 2025-01-20 to 2025-01-23: 134, 2025-12-31: 133, 2026-01-02: 143, 2026-01-05: 158, 2026-01-06: 163, 2026-01-07: 168, 2026-01-08: 173, 2026-01-09: 81, 2026-01-12: 96, 2026-01-13: 101, 2026-01-14: 106, 2026-01-15: 111, 2026-01-16: 116, 2026-01-19: 131, 2026-01-20: 136, 2026-01-21: 141, 2026-01-22: 146, 2026-01-23: 151, 2029-01-23: 134
    And the extraordinary holidays are 2026-01-14, 2026-01-18, 2026-01-19, 2026-01-20
    When the final price is set
    Then the price is 102.67

    Examples:
      | id        | catches                        |
      | 056-C-202 | index that moves on some days only; index with a leap |

  @oc056.X.3 @derived
  Scenario Outline: futures.final_price, from 056-C-203
    Given the contract is BGI
    And the contract month is 2027-02
    And the index values are 2024-02-12: 51, 2027-02-12 to 2027-03-03: 50, 2030-03-03: 51
    And the extraordinary holidays are 2027-02-26, 2027-02-26
    When the final price is set
    Then the price is 50.00

    Examples:
      | id        | catches                        |
      | 056-C-203 | index at its least; index that moves and comes back |

  @oc056.X.4.a @derived
  Scenario Outline: futures.final_price, from 056-C-204
    Given the contract is BGI
    And the contract month is 2025-01
    And the index values are 2022-01-16: 130.09, 2024-01-16 to 2024-01-17: 130.09, 2024-01-22 to 2024-01-24: 130.09, 2024-02-05 to 2024-02-07: 130.09, 2025-01-16: 129.09, 2025-01-17: 70.09, 2025-01-20: 87.09, 2025-01-21: 125.09, 2025-01-22: 66.09, 2025-01-23: 104.09, 2025-01-24: 142.09, 2025-01-27: 62.09, 2025-01-28: 100.09, 2025-01-29: 138.09, 2025-01-30: 79.09, 2025-01-31: 117.09, 2025-02-03: 134.09, 2025-02-04: 75.09, 2025-02-05: 113.09, 2025-02-06: 151.09, 2025-02-07: 92.09, 2028-02-07: 130.09
    And the extraordinary holidays are 2025-01-30, 2025-01-30, 2025-01-31, 2025-02-03
    When the final price is set
    Then the price is 109.29

    Examples:
      | id        | catches                        |
      | 056-C-204 | index that moves on some days only; index with a leap |

  @oc056.XIII.3 @derived
  Scenario Outline: futures.final_price, from 056-C-205
    Given the contract is ETH
    And the contract month is 2024-10
    And the index values are 2021-10-10: 15000, 2024-10-10 to 2024-11-05: 15000, 2027-11-05: 15000
    And the extraordinary holidays are 2001-02-14, 2024-10-24
    When the final price is set
    Then the price is 15000.00

    Examples:
      | id        | catches                        |
      | 056-C-205 | index at its most; index at its most, with an answer |

  @oc056.IX.3.a @derived
  Scenario Outline: options.premium, from 056-C-206
    Given the contract is CCM-put
    And the contract month is 2027-01
    And the trade date is 2027-01-04
    And the premium is 0.57
    And the quantity is 318
    And the extraordinary holidays are 2027-01-05, 2027-01-12, 2027-01-13
    When the premium is settled
    Then the amount is 81567.00
    And the currency is BRL
    And the payment date is 2027-01-06

    Examples:
      | id        | catches                     |
      | 056-C-206 | in the contract's own month |

  @oc056.IX.3.a @derived
  Scenario Outline: options.premium, from 056-C-207
    Given the contract is CCM-put
    And the contract month is 2027-04
    And the trade date is 2027-01-04
    And the premium is 0.57
    And the quantity is 318
    And the extraordinary holidays are 2027-01-05, 2027-01-12, 2027-01-13
    When the premium is settled
    Then it is refused

    Examples:
      | id        | catches       |
      | 056-C-207 | month ignored |

  @oc056.XI.3.a @derived
  Scenario Outline: options.premium, from 056-C-208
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
      | id        | premium | quantity | amount           | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-208 | 2000    | 5000000  | 3300000000000.00 | 2028-11-21   | 2028-11-24, 2028-11-23, 2028-11-17, 2028-11-16, 2028-11-14, 2028-11-13 | premium at its most; premium at its most, with an answer |
      | 056-C-209 | 19.68   | 5000000  | 32472000000.00   | 2028-11-21   | 2028-11-24, 2028-11-23, 2028-11-17, 2028-11-16, 2028-11-14, 2028-11-13 | premium ignored                |
      | 056-C-210 | 19.68   | 4999999  | 32471993505.60   | 2028-11-21   | 2028-11-24, 2028-11-23, 2028-11-17, 2028-11-16, 2028-11-14, 2028-11-13 | quantity ignored               |
      | 056-C-211 | 19.68   | 4999999  | 32471993505.60   | 2028-11-13   | none                           | extraordinary_holidays ignored |

  @oc056.III.3.a @derived
  Scenario Outline: options.premium, from 056-C-212
    Given the contract is SJC-put
    And the contract month is 2030-04
    And the trade date is 2028-03-01
    And the premium is 31.01
    And the quantity is 216792
    And the extraordinary holidays are 2028-03-02, 2028-03-02
    When the premium is settled
    Then the amount is 3025223964.00
    And the currency is USD
    And the payment date is 2028-03-03

    Examples:
      | id        | catches                        |
      | 056-C-212 | beside or across 29 February; extraordinary_holidays with a repeat |

  @oc056.XIV.3.a @derived
  Scenario Outline: options.premium, from 056-C-213
    Given the contract is ETH-call
    And the contract month is 2025-05
    And the trade date is 2024-05-27
    And the premium is 705.38000
    And the quantity is 5000000
    And the extraordinary holidays are 2024-05-28, 2024-05-29, 2024-06-01, 2024-06-03
    When the premium is settled
    Then the amount is 105807000000.00
    And the currency is BRL
    And the payment date is 2024-05-31

    Examples:
      | id        | catches                        |
      | 056-C-213 | the same month of a later year; extraordinary_holidays with a weekend |

  @oc056.XV.3.a @derived
  Scenario Outline: options.premium, from 056-C-214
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
      | 056-C-214 | just before a New York holiday on a Sunday; extraordinary_holidays with surplus far off |

  @oc056.I.1.price @derived
  Scenario Outline: futures.cme_price, from 056-C-215
    Given the contract is SJC
    And CME's price is <cents_per_bushel> cents a bushel
    When CME's price is converted
    Then the price is <price>

    Examples:
      | id        | cents_per_bushel | price   | catches                        |
      | 056-C-215 | 996.625          | 21.9715 | the last decimals of cents_per_bushel; price just above a boundary of cme price to 4 decimals |
      | 056-C-216 | 300              | 6.6138  | cents_per_bushel at its least; cents_per_bushel at its least, with an answer |
      | 056-C-217 | 4000             | 88.1834 | cents_per_bushel at its most; cents_per_bushel at its most, with an answer |
      | 056-C-218 | 941              | 20.7451 | price just below a boundary of cme price to 4 decimals |

  @oc056.I.3 @derived
  Scenario Outline: futures.settlement_value, from 056-C-219
    Given the contract is SJC
    And the contract month is <month>
    And the price is <price>
    And the quantity is <quantity>
    And the extraordinary holidays are 2028-10-31, 2028-11-04, 2028-11-07, 2028-11-08
    When the position is settled at expiry
    Then the amount is <amount> within <amount_within>
    And the currency is USD
    And the payment date is <payment_date>

    Examples:
      | id        | month   | price   | quantity | amount         | amount_within | payment_date | catches                        |
      | 056-C-219 | 2028-11 | 5       | 5000000  | 11250000000.00 | 0             | 2028-11-01   | the first of two twins         |
      | 056-C-220 | 2029-01 | 5       | 5000000  | 11250000000.00 | 0             | 2028-12-28   | month ignored                  |
      | 056-C-221 | 2029-01 | 26.3415 | 5000000  | 59268375000.00 | 50000.00      | 2028-12-28   | price ignored; price with all its decimals with quantity large |
      | 056-C-222 | 2029-01 | 26.3415 | 97       | 1149806.47     | 0.97          | 2028-12-28   | quantity ignored               |

  @oc056.I.4.a @derived
  Scenario Outline: futures.settlement_value, from 056-C-223
    Given the contract is SJC
    And the contract month is 2028-03
    And the price is 120
    And the quantity is 1
    And the extraordinary holidays are 2028-03-02, 2028-02-24, 2028-03-01, 2028-02-23, 2028-02-25, 2028-02-23
    When the position is settled at expiry
    Then the amount is 54000.00
    And the currency is USD
    And the payment date is 2028-03-03

    Examples:
      | id        | catches                        |
      | 056-C-223 | extraordinary_holidays out of order; a run of holidays around an ordinary one |

  @oc056.I.3 @derived
  Scenario Outline: futures.settlement_value, from 056-C-224
    Given the contract is SJC
    And the contract month is <month>
    And the price is <price>
    And the quantity is <quantity>
    And the extraordinary holidays are <extraordinary_holidays>
    When the position is settled at expiry
    Then the amount is <amount>
    And the currency is USD
    And the payment date is <payment_date>

    Examples:
      | id        | month   | price | quantity | amount      | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-224 | 2028-03 | 120   | 1        | 54000.00    | 2028-02-25   | none                           | extraordinary_holidays ignored |
      | 056-C-225 | 2028-03 | 5     | 1        | 2250.00     | 2028-03-01   | 2028-02-25, 2028-02-25         | beside Carnival; a repeated holiday that tells |
      | 056-C-226 | 2025-01 | 120   | 1        | 54000.00    | 2024-12-30   | 2001-02-14, 2024-12-26         | just before a New York holiday; extraordinary_holidays with surplus far off |
      | 056-C-227 | 2026-07 | 23.47 | 290      | 3062835.00  | 2026-07-03   | 2026-06-30, 2026-07-01, 2026-07-02, 2026-07-06, 2026-07-07 | a holiday just after payment_date; just before a New York holiday on a Saturday |
      | 056-C-228 | 2027-07 | 25.7  | 1688     | 19521720.00 | 2027-07-02   | 2027-06-30, 2027-07-01         | just before a New York holiday on a Sunday |

  @oc056.XVIII.6.b @derived
  Scenario Outline: fx.convert, from 056-C-229
    Given the contract is ICF-put
    And the investor is resident
    And the kind of amount is final-settlement
    And the date is 2027-04-22
    And the amount is 5000000000
    And the reference rates are 2024-04-19: 2, 2026-04-20: 2, 2026-04-22 to 2026-04-23: 2, 2027-04-19 to 2027-04-20: 1, 2027-04-21: 2, 2027-04-22 to 2027-04-23: 1, 2027-04-24: 2, 2027-04-25: 2, 2027-04-26: 1, 2030-04-26: 2
    And the PTAX rates are 2024-04-22: 20, 2026-04-22: 20, 2027-04-22: 20, 2030-04-22: 20
    And the extraordinary holidays are 2027-04-20, 2027-04-28, 2027-04-29
    When the amount is settled with the investor
    Then the amount is 5000000000.00
    And the currency is BRL
    And the rate source is reference
    And the rate date is 2027-04-19

    Examples:
      | id        | catches                        |
      | 056-C-229 | several holidays; ptax given with several holidays |

  @oc056.XVIII.6.b @derived
  Scenario Outline: fx.convert, from 056-C-230
    Given the contract is ICF-put
    And the investor is non-resident-2687
    And the kind of amount is final-settlement
    And the date is 2027-04-22
    And the amount is 5000000000
    And the reference rates are 2024-04-19: 2, 2026-04-20: 2, 2026-04-22 to 2026-04-23: 2, 2027-04-19 to 2027-04-20: 1, 2027-04-21: 2, 2027-04-22 to 2027-04-23: 1, 2027-04-24: 2, 2027-04-25: 2, 2027-04-26: 1, 2030-04-26: 2
    And the PTAX rates are 2024-04-22: 20, 2026-04-22: 20, 2027-04-22: 20, 2030-04-22: 20
    And the extraordinary holidays are 2027-04-20, 2027-04-28, 2027-04-29
    When the amount is settled with the investor
    Then the amount is 5000000000
    And the currency is USD

    Examples:
      | id        | catches          |
      | 056-C-230 | investor ignored |

  @oc056.I.6.b @derived
  Scenario Outline: fx.convert, from 056-C-231
    Given the contract is SJC
    And the investor is non-resident
    And the kind of amount is <kind>
    And the date is <date>
    And the amount is <amount>
    And the reference rates are 2027-02-12: 4.9501, 2027-02-11: 4.9545, 2027-02-10: 4.9589, 2027-02-05: 4.9518, 2027-02-04: 4.9562
    And the PTAX rates are 2027-02-12: 5.1707, 2027-02-11: 5.1724, 2027-02-10: 5.1741, 2027-02-05: 5.1729, 2027-02-04: 5.1746
    And the extraordinary holidays are 2027-02-05
    When the amount is settled with the investor
    Then the amount is <resulting_amount>
    And the currency is BRL
    And the rate source is reference
    And the rate date is <rate_date>

    Examples:
      | id        | kind             | date       | amount      | resulting_amount | rate_date  | catches                        |
      | 056-C-231 | final-settlement | 2027-02-10 | -5000000000 | -24781000000.00  | 2027-02-04 | a holiday that tells with amount negative; a holiday that tells with the amount negative |
      | 056-C-232 | day-trade        | 2027-02-10 | -5000000000 | -24794500000.00  | 2027-02-10 | kind ignored                   |
      | 056-C-233 | day-trade        | 2027-02-11 | -5000000000 | -24772500000.00  | 2027-02-11 | date ignored                   |
      | 056-C-234 | day-trade        | 2027-02-11 | 0           | 0.00             | 2027-02-11 | amount ignored; nothing to settle with kind day-trade |

  @oc056.XVI.9.b @derived
  Scenario Outline: fx.convert, from 056-C-235
    Given the contract is ICF
    And the investor is non-resident
    And the kind of amount is final-settlement
    And the date is 2028-12-01
    And the amount is 5000000000
    And the reference rates are <reference_rates>
    And the PTAX rates are 2031-12-05: 3.6077, 2028-12-04: 2.6076, 2028-12-02: 3.6077, 2028-11-30: 2.6038, 2027-12-01: 3.6077, 2028-12-05: 2.6037, 2028-12-03: 3.6077, 2028-12-01: 2.5999, 2028-11-29: 2.6077, 2025-11-28: 3.6077
    And the extraordinary holidays are <extraordinary_holidays>
    When the amount is settled with the investor
    Then the amount is <resulting_amount>
    And the currency is BRL
    And the rate source is reference
    And the rate date is <rate_date>

    Examples:
      | id        | extraordinary_holidays | resulting_amount | rate_date  | catches                        | reference_rates                |
      | 056-C-235 | 2028-11-30             | 5000000000.00    | 2028-11-29 | the first of two twins         | 2031-12-05: 2, 2028-12-03: 2, 2028-11-30: 1, 2028-12-05: 1, 2028-12-02: 2, 2028-11-29: 1, 2028-12-04: 1, 2028-12-01: 1, 2025-11-28: 2 |
      | 056-C-236 | none                   | 5000000000.00    | 2028-11-30 | extraordinary_holidays ignored | 2031-12-05: 2, 2028-12-03: 2, 2028-11-30: 1, 2028-12-05: 1, 2028-12-02: 2, 2028-11-29: 1, 2028-12-04: 1, 2028-12-01: 1, 2025-11-28: 2 |
      | 056-C-237 | none                   | 29300000000.00   | 2028-11-30 | reference_rates ignored        | 2031-12-05: 6.05, 2028-12-03: 6.23, 2028-11-30: 5.86, 2028-12-05: 5.83, 2028-12-02: 6.43, 2028-11-29: 6.06, 2028-12-04: 6.03, 2028-12-01: 5.66, 2025-11-28: 6.24 |

  @oc056.XVIII.6.b @derived
  Scenario Outline: fx.convert, from 056-C-238
    Given the contract is ICF-put
    And the investor is non-resident
    And the kind of amount is costs
    And the date is 2027-01-04
    And the amount is 0.01
    And the reference rates are 2026-12-30 to 2026-12-31: 1, 2027-01-04 to 2027-01-06: 1
    And the PTAX rates are <ptax>
    When the amount is settled with the investor
    Then the amount is <resulting_amount> within <amount_within>
    And the currency is BRL
    And the rate source is ptax

    Examples:
      | id        | ptax             | resulting_amount | amount_within | catches                |
      | 056-C-238 | 2027-01-04: 1    | 0.01             | 0             | the first of two twins |
      | 056-C-239 | 2027-01-04: 7.17 | 0.07             | 0.01          | ptax ignored           |

  @oc056.XIII.6.b.i @derived
  Scenario Outline: fx.convert, from 056-C-240
    Given the contract is ETH
    And the investor is non-resident
    And the kind of amount is costs
    And the date is 2027-01-04
    And the amount is 0.01
    And the reference rates are 2026-12-30 to 2026-12-31: 1, 2027-01-04 to 2027-01-06: 1
    And the PTAX rates are 2027-01-04: 7.17
    When the amount is settled with the investor
    Then the amount is 0.01
    And the currency is BRL

    Examples:
      | id        | catches                        |
      | 056-C-240 | contract ignored; amount at 0.01 |

  @oc056.V.5.b @derived
  Scenario Outline: fx.convert, from 056-C-241
    Given the contract is SOY-call
    And the investor is non-resident-2687
    And the kind of amount is day-trade
    And the date is 2028-03-01
    And the amount is -5000000000
    And the reference rates are 2031-03-03: 2, 2028-03-02: 1, 2028-02-29: 2, 2028-02-27: 2, 2028-02-25: 1, 2025-02-24: 2, 2028-03-03: 1, 2028-03-01: 1, 2028-02-28: 2, 2028-02-26: 2, 2028-02-24: 1
    And the PTAX rates are 2031-03-03: 2, 2028-03-03: 1, 2028-03-02: 1, 2028-03-01: 1, 2028-02-29: 2, 2028-02-28: 2, 2028-02-27: 2, 2028-02-26: 2, 2028-02-25: 1, 2028-02-24: 1, 2025-02-24: 2
    When the amount is settled with the investor
    Then the amount is -5000000000
    And the currency is USD

    Examples:
      | id        | catches                |
      | 056-C-241 | the first of two twins |

  @oc056.V.5.b @derived
  Scenario Outline: fx.convert, from 056-C-242
    Given the contract is SOY-call
    And the investor is non-resident
    And the kind of amount is <kind>
    And the date is <date>
    And the amount is <amount>
    And the reference rates are 2031-03-03: 2, 2028-03-02: 1, 2028-02-29: 2, 2028-02-27: 2, 2028-02-25: 1, 2025-02-24: 2, 2028-03-03: 1, 2028-03-01: 1, 2028-02-28: 2, 2028-02-26: 2, 2028-02-24: 1
    And the PTAX rates are 2031-03-03: 2, 2028-03-03: 1, 2028-03-02: 1, 2028-03-01: 1, 2028-02-29: 2, 2028-02-28: 2, 2028-02-27: 2, 2028-02-26: 2, 2028-02-25: 1, 2028-02-24: 1, 2025-02-24: 2
    When the amount is settled with the investor
    Then the amount is <resulting_amount>
    And the currency is BRL
    And the rate source is <rate_source>
    And the rate date is <rate_date>

    @reading.soy-option-exchange-rate.reference
    Examples:
      | id        | kind             | date       | amount      | resulting_amount | rate_source | rate_date  | catches                        |
      | 056-C-242 | day-trade        | 2028-03-01 | -5000000000 | -5000000000.00   | reference   | 2028-03-01 | investor ignored; investor non-resident with kind day-trade |

    @reading.soy-option-exchange-rate.ptax
    Examples:
      | id        | kind             | date       | amount      | resulting_amount | rate_source | rate_date  | catches                        |
      | 056-C-243 | day-trade        | 2028-03-01 | -5000000000 | -5000000000.00   | ptax        | 2028-03-01 | investor ignored; investor non-resident with kind day-trade |

    @reading.soy-option-exchange-rate.reference
    Examples:
      | id        | kind             | date       | amount      | resulting_amount | rate_source | rate_date  | catches                        |
      | 056-C-244 | final-settlement | 2028-03-01 | -5000000000 | -5000000000.00   | reference   | 2028-02-25 | kind ignored                   |

    @reading.soy-option-exchange-rate.ptax
    Examples:
      | id        | kind             | date       | amount      | resulting_amount | rate_source | rate_date  | catches                        |
      | 056-C-245 | final-settlement | 2028-03-01 | -5000000000 | -5000000000.00   | ptax        | 2028-02-25 | kind ignored                   |

    @reading.soy-option-exchange-rate.reference
    Examples:
      | id        | kind             | date       | amount      | resulting_amount | rate_source | rate_date  | catches                        |
      | 056-C-246 | final-settlement | 2028-03-06 | -5000000000 | -5000000000.00   | reference   | 2028-03-03 | date ignored                   |

    @reading.soy-option-exchange-rate.ptax
    Examples:
      | id        | kind             | date       | amount      | resulting_amount | rate_source | rate_date  | catches                        |
      | 056-C-247 | final-settlement | 2028-03-06 | -5000000000 | -5000000000.00   | ptax        | 2028-03-03 | date ignored                   |

    @reading.soy-option-exchange-rate.reference
    Examples:
      | id        | kind             | date       | amount      | resulting_amount | rate_source | rate_date  | catches                        |
      | 056-C-248 | final-settlement | 2028-03-06 | 0           | 0.00             | reference   | 2028-03-03 | amount ignored                 |

    @reading.soy-option-exchange-rate.ptax
    Examples:
      | id        | kind             | date       | amount      | resulting_amount | rate_source | rate_date  | catches                        |
      | 056-C-249 | final-settlement | 2028-03-06 | 0           | 0.00             | ptax        | 2028-03-03 | amount ignored                 |

  @oc056.VI.5.c @derived
  Scenario Outline: fx.convert, from 056-C-250
    Given the contract is SOY-put
    And the investor is non-resident
    And the kind of amount is daily-settlement
    And the date is 2028-06-16
    And the amount is -5000000000
    And the reference rates are <reference_rates>
    And the PTAX rates are 2028-06-13 to 2028-06-14: 1, 2028-06-16 to 2028-06-20: 1
    When the amount is settled with the investor
    Then the amount is <resulting_amount>
    And the currency is BRL
    And the rate source is <rate_source>
    And the rate date is 2028-06-16

    @reading.soy-option-exchange-rate.reference
    Examples:
      | id        | resulting_amount | rate_source | catches                 | reference_rates                |
      | 056-C-250 | -5000000000.00   | reference   | the first of two twins  | 2028-06-13 to 2028-06-14: 1, 2028-06-16 to 2028-06-20: 1 |

    @reading.soy-option-exchange-rate.ptax
    Examples:
      | id        | resulting_amount | rate_source | catches                 | reference_rates                |
      | 056-C-251 | -5000000000.00   | ptax        | the first of two twins  | 2028-06-13 to 2028-06-14: 1, 2028-06-16 to 2028-06-20: 1 |

    @reading.soy-option-exchange-rate.reference
    Examples:
      | id        | resulting_amount | rate_source | catches                 | reference_rates                |
      | 056-C-252 | -74950000000.00  | reference   | reference_rates ignored | 2028-06-13: 14.94, 2028-06-14: 15.28, 2028-06-16: 14.99, 2028-06-19: 15.04, 2028-06-20: 14.41 |

    @reading.soy-option-exchange-rate.ptax
    Examples:
      | id        | resulting_amount | rate_source | catches                 | reference_rates                |
      | 056-C-253 | -5000000000.00   | ptax        | reference_rates ignored | 2028-06-13: 14.94, 2028-06-14: 15.28, 2028-06-16: 14.99, 2028-06-19: 15.04, 2028-06-20: 14.41 |

  @oc056.IX.5.a @derived
  Scenario Outline: fx.convert, from 056-C-254
    Given the contract is CCM-put
    And the investor is resident
    And the kind of amount is day-trade
    And the date is 2025-01-03
    And the amount is -5000000000
    And the reference rates are 2028-01-07: 2, 2025-01-05: 2, 2025-01-02: 1, 2021-12-28: 2, 2025-01-07: 1, 2025-01-04: 2, 2025-01-01: 2, 2025-01-06: 1, 2025-01-03: 1, 2024-12-31: 1
    And the PTAX rates are 2028-01-07: 2, 2025-01-05: 2, 2025-01-02: 1, 2021-12-28: 2, 2025-01-07: 1, 2025-01-04: 2, 2025-01-01: 2, 2025-01-06: 1, 2025-01-03: 1, 2024-12-31: 1
    When the amount is settled with the investor
    Then the amount is -5000000000
    And the currency is BRL

    Examples:
      | id        | catches                        |
      | 056-C-254 | investor resident with kind day-trade; amount negative with investor resident |

  @oc056.IX.5.b.i @derived
  Scenario Outline: fx.convert, from 056-C-255
    Given the contract is CCM-put
    And the investor is non-resident-2687
    And the kind of amount is <kind>
    And the date is <date>
    And the amount is -5000000000
    And the reference rates are 2028-01-07: 2, 2025-01-05: 2, 2025-01-02: 1, 2021-12-28: 2, 2025-01-07: 1, 2025-01-04: 2, 2025-01-01: 2, 2025-01-06: 1, 2025-01-03: 1, 2024-12-31: 1
    And the PTAX rates are 2028-01-07: 2, 2025-01-05: 2, 2025-01-02: 1, 2021-12-28: 2, 2025-01-07: 1, 2025-01-04: 2, 2025-01-01: 2, 2025-01-06: 1, 2025-01-03: 1, 2024-12-31: 1
    When the amount is settled with the investor
    Then the amount is -5000000000.00
    And the currency is USD
    And the rate source is reference
    And the rate date is <rate_date>

    Examples:
      | id        | kind             | date       | rate_date  | catches          |
      | 056-C-255 | day-trade        | 2025-01-03 | 2025-01-03 | investor ignored |
      | 056-C-256 | final-settlement | 2025-01-03 | 2025-01-02 | kind ignored     |
      | 056-C-257 | final-settlement | 2025-01-06 | 2025-01-03 | date ignored     |

  @oc056.VII.6.b.i @derived
  Scenario Outline: fx.convert, from 056-C-258
    Given the contract is CCM
    And the investor is non-resident-2687
    And the kind of amount is final-settlement
    And the date is 2024-11-21
    And the amount is 0
    And the reference rates are 2021-11-18: 2, 2024-11-18 to 2024-11-19: 1, 2024-11-20: 2, 2024-11-21 to 2024-11-22: 1, 2024-11-23: 2, 2024-11-24: 2, 2024-11-25: 1, 2027-11-25: 2
    And the PTAX rates are 2021-11-18: 20, 2024-11-18 to 2024-11-22: 20, 2024-11-23: 20, 2024-11-24: 20, 2024-11-25: 20, 2027-11-25: 20
    And the extraordinary holidays are <extraordinary_holidays>
    When the amount is settled with the investor
    Then the amount is 0.00
    And the currency is USD
    And the rate source is reference
    And the rate date is <rate_date>

    Examples:
      | id        | extraordinary_holidays | rate_date  | catches                        |
      | 056-C-258 | 2024-11-19             | 2024-11-18 | nothing to settle with a holiday that tells; nothing to settle with investor non-resident-2687 and a holiday that tells |
      | 056-C-259 | none                   | 2024-11-19 | extraordinary_holidays ignored |

  @oc056.XI.5.b.i @derived
  Scenario Outline: fx.convert, from 056-C-260
    Given the contract is BGI-call
    And the investor is non-resident-2687
    And the kind of amount is daily-settlement
    And the date is 2024-07-04
    And the amount is -638086.55
    And the reference rates are <reference_rates>
    And the PTAX rates are 2024-07-02 to 2024-07-03: 1, 2024-07-04 to 2024-07-08: 20
    And the extraordinary holidays are 2024-07-05, 2024-07-08
    When the amount is settled with the investor
    Then the amount is <resulting_amount> within <amount_within>
    And the currency is USD
    And the rate source is reference
    And the rate date is 2024-07-04

    Examples:
      | id        | reference_rates              | resulting_amount | amount_within | catches                 |
      | 056-C-260 | 2024-07-02 to 2024-07-08: 1  | -638086.55       | 0             | the first of two twins  |
      | 056-C-261 | 2024-07-02 to 2024-07-08: 20 | -31904.32        | 0.01          | reference_rates ignored |

  @oc056.X.6.b.i @derived
  Scenario Outline: fx.convert, from 056-C-262
    Given the contract is BGI
    And the investor is non-resident-2687
    And the kind of amount is costs
    And the date is 2028-01-06
    And the amount is 5000000000
    And the reference rates are 2028-01-04 to 2028-01-10: 20
    And the PTAX rates are <ptax>
    When the amount is settled with the investor
    Then the amount is <resulting_amount> within <amount_within>
    And the currency is USD
    And the rate source is ptax

    Examples:
      | id        | ptax             | resulting_amount | amount_within | catches                |
      | 056-C-262 | 2028-01-06: 1    | 5000000000.00    | 0             | the first of two twins |
      | 056-C-263 | 2028-01-06: 6.83 | 732064421.66     | 0.01          | ptax ignored           |

  @oc056.I.6.a @derived
  Scenario Outline: fx.convert, from 056-C-264
    Given the contract is SJC
    And the investor is non-resident-2687
    And the kind of amount is day-trade
    And the date is 2027-07-02
    And the amount is 482323
    And the reference rates are 2027-06-30: 10.0020, 2027-07-01: 10.0095, 2027-07-02: 10.0073, 2027-07-05: 10.0007, 2027-07-06: 10.0082
    And the PTAX rates are 2027-06-30 to 2027-07-06: 1
    When the amount is settled with the investor
    Then the amount is 482323
    And the currency is USD

    Examples:
      | id        | catches                        |
      | 056-C-264 | just before a New York holiday on a Sunday |

  @oc056.I.6.b @derived
  Scenario Outline: fx.convert, from 056-C-265
    Given the contract is SJC
    And the investor is resident
    And the kind of amount is final-settlement
    And the date is 2027-03-01
    And the amount is 0
    And the reference rates are 2027-02-24 to 2027-02-25: 1, 2027-03-01 to 2027-03-03: 1
    And the PTAX rates are 2027-02-24 to 2027-02-25: 20, 2027-03-01 to 2027-03-03: 20
    And the extraordinary holidays are 2027-02-26
    When the amount is settled with the investor
    Then the amount is 0.00
    And the currency is BRL
    And the rate source is reference
    And the rate date is 2027-02-25

    Examples:
      | id        | catches                        |
      | 056-C-265 | nothing to settle with a holiday that tells; nothing to settle with investor resident and a holiday that tells |

  @oc056.II.5.b @derived
  Scenario Outline: fx.convert, from 056-C-266
    Given the contract is SJC-call
    And the investor is resident
    And the kind of amount is <kind>
    And the date is <date>
    And the amount is <amount>
    And the reference rates are <reference_rates>
    And the PTAX rates are <ptax>
    And the extraordinary holidays are <extraordinary_holidays>
    When the amount is settled with the investor
    Then the amount is <resulting_amount>
    And the currency is BRL
    And the rate source is reference
    And the rate date is <rate_date>

    Examples:
      | id        | kind             | date       | amount      | extraordinary_holidays | resulting_amount | rate_date  | reference_rates                | ptax                           | catches                        |
      | 056-C-266 | daily-settlement | 2028-11-21 | 5000000000  | 2028-11-17, 2028-11-17 | 29502500000.00   | 2028-11-21 | 2031-11-23: 4.9082, 2028-11-22: 4.9082, 2028-11-20: 5.9005, 2028-11-18: 5.9005, 2028-11-15: 5.9005, 2025-11-14: 5.9005, 2028-11-23: 4.9082, 2028-11-21: 5.9005, 2028-11-19: 5.9005, 2028-11-16: 5.9005, 2028-11-14: 5.9005 | 2031-11-23: 2, 2028-11-22: 1, 2028-11-20: 2, 2028-11-18: 2, 2028-11-15: 2, 2027-11-23: 2, 2027-11-16: 2, 2028-11-23: 1, 2028-11-21: 1, 2028-11-19: 2, 2028-11-16: 1, 2028-11-14: 1, 2027-11-22: 2, 2025-11-14: 2 | extraordinary_holidays with a repeat; an ordinary holiday near with kind daily-settlement |

    @reading.exchange-rate-day.b3
    Examples:
      | id        | kind             | date       | amount      | extraordinary_holidays | resulting_amount | rate_date  | reference_rates                | ptax                           | catches                        |
      | 056-C-267 | final-settlement | 2028-01-03 | 433100.8300 | 2027-12-30             | 8662016.60       | 2027-12-29 | 2028-01-05: 20, 2027-12-31: 20, 2028-01-04: 20, 2027-12-29: 20, 2028-01-03: 20, 2027-12-28: 20 | 2028-01-05: 20, 2028-01-04: 20, 2028-01-03: 20, 2027-12-31: 20, 2027-12-29: 20, 2027-12-28: 20 | across a year's end; a holiday that tells with clause *.5.b |

    @reading.exchange-rate-day.text
    Examples:
      | id        | kind             | date       | amount      | extraordinary_holidays | resulting_amount | rate_date  | reference_rates                | ptax                           | catches                        |
      | 056-C-268 | final-settlement | 2028-01-03 | 433100.8300 | 2027-12-30             | 8662016.60       | 2027-12-31 | 2028-01-05: 20, 2027-12-31: 20, 2028-01-04: 20, 2027-12-29: 20, 2028-01-03: 20, 2027-12-28: 20 | 2028-01-05: 20, 2028-01-04: 20, 2028-01-03: 20, 2027-12-31: 20, 2027-12-29: 20, 2027-12-28: 20 | across a year's end; a holiday that tells with clause *.5.b |

  @oc056.III.5.a @derived
  Scenario Outline: fx.convert, from 056-C-269
    Given the contract is SJC-put
    And the investor is non-resident-2687
    And the kind of amount is final-settlement
    And the date is 2025-05-02
    And the amount is 5000000000
    And the reference rates are 2025-04-30 to 2025-05-02: 1, 2025-05-03: 1, 2025-05-06: 1
    And the PTAX rates are 2025-04-30 to 2025-05-02: 20, 2025-05-03: 20, 2025-05-06: 20
    When the amount is settled with the investor
    Then the amount is 5000000000
    And the currency is USD

    Examples:
      | id        | catches             |
      | 056-C-269 | ptax with a weekend |

  @oc056.IV.6.b @derived
  Scenario Outline: fx.convert, from 056-C-270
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
      | id        | kind             | date       | amount  | resulting_amount | reference_rates                | ptax                           | catches                        |
      | 056-C-270 | day-trade        | 2027-11-08 | 0.01    | 0.01             | 2027-11-04 to 2027-11-10: 1    | 2027-11-04 to 2027-11-10: 1    | amount at 0.01; amount at 0.01, with an answer |
      | 056-C-271 | final-settlement | 2026-01-02 | -445623 | -445623          | 2025-12-31: 2.7756, 2025-12-30: 2.7773, 2025-12-29: 2.7790, 2025-12-26: 2.7744, 2025-12-24: 2.7778 | 2025-12-31: 6.1243, 2025-12-30: 6.1252, 2025-12-29: 6.1164, 2025-12-26: 6.1191, 2025-12-24: 6.1209 | ptax ending in the year before; reference_rates ending in the year before |

  @oc056.IV.6.b @derived
  Scenario Outline: fx.convert, from 056-C-272
    Given the contract is SOY
    And the investor is non-resident
    And the kind of amount is final-settlement
    And the date is 2025-11-17
    And the amount is 311287
    And the reference rates are 2025-11-13: 3.0004, 2025-11-14: 3.0072, 2025-11-17: 3.0082, 2025-11-18: 3.0053, 2025-11-19: 3.0024
    And the PTAX rates are 2025-11-13 to 2025-11-19: 1
    And the extraordinary holidays are 2025-11-14, 2025-11-21, 2025-11-24
    When the amount is settled with the investor
    Then the amount is <resulting_amount> within <amount_within>
    And the currency is BRL
    And the rate source is <rate_source>
    And the rate date is 2025-11-13

    @reading.soy-exchange-rate.b3
    Examples:
      | id        | resulting_amount | amount_within | rate_source | catches                        |
      | 056-C-272 | 311287.00        | 0             | ptax        | clause *.6.b with several holidays |

    @reading.soy-exchange-rate.text
    Examples:
      | id        | resulting_amount | amount_within | rate_source | catches                        |
      | 056-C-273 | 933985.51        | 0.01          | reference   | clause *.6.b with several holidays |

  @oc056.IX.5.a @derived
  Scenario Outline: fx.convert, from 056-C-274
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
      | id        | investor     | kind             | date       | amount     | resulting_amount | reference_rates                | ptax                           | catches                        |
      | 056-C-274 | non-resident | daily-settlement | 2028-09-04 | 5000000000 | 5000000000       | 2028-08-31 to 2028-09-06: 1    | 2028-08-31 to 2028-09-06: 20   | investor non-resident with kind daily-settlement; an ordinary holiday near with kind daily-settlement |
      | 056-C-275 | resident     | margin           | 2026-04-20 | 678453.89  | 678453.89        | 2026-04-16 to 2026-04-20: 20, 2026-04-22 to 2026-04-23: 20 | 2026-04-16 to 2026-04-20: 20, 2026-04-22 to 2026-04-23: 20 | investor resident with kind margin; an ordinary holiday near with kind margin |

  @oc056.IX.5.b.i @derived
  Scenario Outline: fx.convert, from 056-C-276
    Given the contract is CCM-put
    And the investor is non-resident-2687
    And the kind of amount is final-settlement
    And the date is 2026-12-23
    And the amount is 2367122414.92
    And the reference rates are 2023-12-18: 5.6269, 2026-12-18: 4.6269, 2026-12-19: 5.6269, 2026-12-20: 5.6269, 2026-12-21: 4.6244, 2026-12-23: 4.6195, 2026-12-24: 4.6219, 2026-12-25: 5.6269, 2026-12-26: 5.6269, 2026-12-27: 5.6269, 2026-12-28: 4.6218, 2029-12-28: 5.6269
    And the PTAX rates are 2023-12-18: 7.9941, 2026-12-18: 6.9941, 2026-12-19: 7.9941, 2026-12-20: 7.9941, 2026-12-21: 6.9941, 2026-12-23 to 2026-12-24: 6.9941, 2026-12-25: 7.9941, 2026-12-26: 7.9941, 2026-12-27: 7.9941, 2026-12-28: 6.9941, 2029-12-28: 7.9941
    And the extraordinary holidays are 2026-12-22, 2026-12-22
    When the amount is settled with the investor
    Then the amount is 511876657.49 within 0.01
    And the currency is USD
    And the rate source is reference
    And the rate date is 2026-12-21

    Examples:
      | id        | catches                        |
      | 056-C-276 | a repeated holiday that tells; extraordinary_holidays with a repeat |

  @oc056.V.5.b @derived
  Scenario Outline: fx.convert, from 056-C-277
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
      | id        | kind             | date       | amount      | extraordinary_holidays | resulting_amount | reference_rates                | ptax                           | catches                        |
      | 056-C-277 | day-trade        | 2025-07-25 | 5000000000  | 2025-07-24, 2025-07-24 | 5000000000       | 2022-07-22: 2, 2025-07-22 to 2025-07-23: 1, 2025-07-25: 1, 2025-07-26: 2, 2025-07-27: 2, 2025-07-28 to 2025-07-29: 1, 2028-07-28: 2 | 2022-07-22: 20, 2025-07-22 to 2025-07-23: 20, 2025-07-25: 20, 2025-07-26: 20, 2025-07-27: 20, 2025-07-28 to 2025-07-29: 20, 2028-07-28: 20 | amount at its most; amount at its most, with an answer |
      | 056-C-278 | daily-settlement | 2025-04-16 | 20000       | none                   | 20000            | 2025-04-12: 20, 2025-04-13: 20, 2025-04-16 to 2025-04-18: 20 | 2025-04-12: 6.0063, 2025-04-13: 6.0036, 2025-04-16: 6.0052, 2025-04-17: 6.0025, 2025-04-18: 6.0095 | ptax with a weekend; reference_rates with a weekend |
      | 056-C-279 | daily-settlement | 2026-01-26 | -5000000000 | none                   | -5000000000      | 2026-01-22 to 2026-01-28: 20   | 2026-01-22: 6.4216, 2026-01-23 to 2026-01-28: 2.8893 | ptax with a leap               |
      | 056-C-280 | day-trade        | 2028-08-28 | -5000000000 | 2028-08-25, 2028-08-24 | -5000000000      | 2028-08-30: 15.0865, 2028-08-28: 15.0911, 2028-08-22: 15.0855, 2028-08-29: 15.0888, 2028-08-23: 15.0832 | 2028-08-30: 20, 2028-08-28: 20, 2028-08-22: 20, 2028-08-29: 20, 2028-08-23: 20 | extraordinary_holidays out of order |

  @oc056.V.5.b @derived
  Scenario Outline: fx.convert, from 056-C-281
    Given the contract is SOY-call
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
      | id        | date       | amount       | resulting_amount | amount_within | rate_source | rate_date  | reference_rates                | ptax                           | extraordinary_holidays         | catches                        |
      | 056-C-281 | 2024-11-18 | 539936220.99 | 2515454866.34    | 0.01          | ptax        | 2024-11-12 | 2021-11-11: 6.4881, 2023-11-21: 6.4881, 2024-11-11: 5.4881, 2024-11-12: 5.4937, 2024-11-15: 6.4881, 2024-11-16: 6.4881, 2024-11-17: 6.4881, 2024-11-18: 5.4885, 2024-11-19: 5.4941, 2024-11-20: 6.4881, 2024-11-21: 5.4956, 2027-11-21: 6.4881 | 2021-11-11: 5.6538, 2024-11-11: 4.6538, 2024-11-12: 4.6588, 2024-11-15: 5.6538, 2024-11-16: 5.6538, 2024-11-17: 5.6538, 2024-11-18: 4.6500, 2024-11-19: 4.6550, 2024-11-20: 5.6538, 2024-11-21: 4.6553, 2027-11-21: 5.6538 | 2024-11-13, 2024-11-14, 2079-06-14 | clause *.5.b with several holidays; a holiday that tells with clause *.5.b |
      | 056-C-282 | 2027-01-25 | 0            | 0.00             | 0             | ptax        | 2027-01-20 | 2027-01-19 to 2027-01-20: 1, 2027-01-25 to 2027-01-27: 1 | 2027-01-19 to 2027-01-20: 20, 2027-01-25 to 2027-01-27: 20 | 2027-01-21, 2027-01-22         | nothing to settle with a holiday that tells; nothing to settle with investor non-resident and a holiday that tells |

    @reading.soy-option-exchange-rate.reference
    Examples:
      | id        | date       | amount       | resulting_amount | amount_within | rate_source | rate_date  | reference_rates                | ptax                           | extraordinary_holidays         | catches                        |
      | 056-C-283 | 2024-11-18 | 539936220.99 | 2966247617.25    | 0.01          | reference   | 2024-11-12 | 2021-11-11: 6.4881, 2023-11-21: 6.4881, 2024-11-11: 5.4881, 2024-11-12: 5.4937, 2024-11-15: 6.4881, 2024-11-16: 6.4881, 2024-11-17: 6.4881, 2024-11-18: 5.4885, 2024-11-19: 5.4941, 2024-11-20: 6.4881, 2024-11-21: 5.4956, 2027-11-21: 6.4881 | 2021-11-11: 5.6538, 2024-11-11: 4.6538, 2024-11-12: 4.6588, 2024-11-15: 5.6538, 2024-11-16: 5.6538, 2024-11-17: 5.6538, 2024-11-18: 4.6500, 2024-11-19: 4.6550, 2024-11-20: 5.6538, 2024-11-21: 4.6553, 2027-11-21: 5.6538 | 2024-11-13, 2024-11-14, 2079-06-14 | clause *.5.b with several holidays; a holiday that tells with clause *.5.b |
      | 056-C-284 | 2027-01-25 | 0            | 0.00             | 0             | reference   | 2027-01-20 | 2027-01-19 to 2027-01-20: 1, 2027-01-25 to 2027-01-27: 1 | 2027-01-19 to 2027-01-20: 20, 2027-01-25 to 2027-01-27: 20 | 2027-01-21, 2027-01-22         | nothing to settle with a holiday that tells; nothing to settle with investor non-resident and a holiday that tells |

  @oc056.VI.5.c @derived
  Scenario Outline: fx.convert, from 056-C-285
    Given the contract is SOY-put
    And the investor is non-resident-2687
    And the kind of amount is day-trade
    And the date is 2028-07-26
    And the amount is 61360.13
    And the reference rates are 2025-07-24: 5.7578, 2027-07-26 to 2027-07-27: 5.7578, 2027-07-28: 20, 2028-07-24 to 2028-07-25: 20, 2028-07-26 to 2028-07-28: 5.7578, 2031-07-28: 5.7578
    And the PTAX rates are 2025-07-24: 2.0000, 2028-07-24 to 2028-07-28: 1.0000, 2031-07-28: 2.0000
    When the amount is settled with the investor
    Then the amount is 61360.13
    And the currency is USD

    Examples:
      | id        | catches                        |
      | 056-C-285 | ptax that moves and comes back; reference_rates that moves and comes back |

  @oc056.VI.5.c @derived
  Scenario Outline: fx.convert, from 056-C-286
    Given the contract is SOY-put
    And the investor is non-resident
    And the kind of amount is final-settlement
    And the date is 2025-04-03
    And the amount is -223012.46
    And the reference rates are 2022-03-28: 20, 2024-03-28: 20, 2024-04-03 to 2024-04-04: 20, 2025-03-28: 20, 2025-03-29: 20, 2025-03-30: 20, 2025-03-31: 20, 2025-04-03 to 2025-04-04: 20, 2025-04-05: 20, 2025-04-06: 20, 2025-04-07: 20, 2028-04-07: 20
    And the PTAX rates are 2022-03-28: 5.9044, 2025-03-28: 4.9044, 2025-03-29: 5.9044, 2025-03-30: 5.9044, 2025-03-31: 4.9077, 2025-04-03: 4.9013, 2025-04-04: 4.9024, 2025-04-05: 5.9044, 2025-04-06: 5.9044, 2025-04-07: 4.9057, 2028-04-07: 5.9044
    And the extraordinary holidays are 2025-04-01, 2025-04-02, 2025-04-05
    When the amount is settled with the investor
    Then the amount is <resulting_amount> within <amount_within>
    And the currency is BRL
    And the rate source is <rate_source>
    And the rate date is 2025-03-31

    @reading.soy-option-exchange-rate.ptax
    Examples:
      | id        | resulting_amount | amount_within | rate_source | catches                        |
      | 056-C-286 | -1094478.24      | 0.01          | ptax        | clause *.5.c with several holidays; amount negative with several holidays |

    @reading.soy-option-exchange-rate.reference
    Examples:
      | id        | resulting_amount | amount_within | rate_source | catches                        |
      | 056-C-287 | -4460249.20      | 0             | reference   | clause *.5.c with several holidays; amount negative with several holidays |

  @oc056.VII.6.b.i @derived
  Scenario Outline: fx.convert, from 056-C-288
    Given the contract is CCM
    And the investor is resident
    And the kind of amount is costs
    And the date is 2025-12-22
    And the amount is 359238
    And the reference rates are 2025-12-18 to 2025-12-24: 20
    And the PTAX rates are 2025-12-22: 1
    When the amount is settled with the investor
    Then the amount is 359238
    And the currency is BRL

    Examples:
      | id        | catches                        |
      | 056-C-288 | investor resident with kind costs |

  @oc056.VIII.5.a @derived
  Scenario Outline: fx.convert, from 056-C-289
    Given the contract is CCM-call
    And the investor is non-resident
    And the kind of amount is costs
    And the date is 2024-08-19
    And the amount is 5000000000
    And the reference rates are 2021-08-13: 20, 2023-08-14: 20, 2023-08-21: 20, 2024-08-13 to 2024-08-14: 20, 2024-08-17: 20, 2024-08-18: 20, 2024-08-19 to 2024-08-21: 20, 2027-08-21: 20
    And the PTAX rates are 2021-08-19: 6.0088, 2024-08-19: 5.1591, 2027-08-19: 5.1591
    And the extraordinary holidays are 2001-02-14, 2024-08-15, 2024-08-16
    When the amount is settled with the investor
    Then the amount is 5000000000
    And the currency is BRL

    Examples:
      | id        | catches                        |
      | 056-C-289 | extraordinary_holidays with surplus far off |

  @oc056.X.6.b.i @derived
  Scenario Outline: fx.convert, from 056-C-290
    Given the contract is BGI
    And the investor is resident
    And the kind of amount is final-settlement
    And the date is 2026-11-09
    And the amount is 1606963452.61
    And the reference rates are 2026-11-11: 1, 2026-11-09: 1, 2026-11-05: 18.8830, 2026-11-10: 1, 2026-11-06: 1
    And the PTAX rates are 2026-11-11: 10.5172, 2026-11-06: 10.5172, 2026-11-10: 10.5172, 2026-11-05: 10.2017, 2026-11-09: 10.5172
    When the amount is settled with the investor
    Then the amount is 1606963452.61
    And the currency is BRL

    Examples:
      | id        | catches                        |
      | 056-C-290 | reference_rates with a leap; investor resident with kind final-settlement |

  @oc056.X.6.b.i @derived
  Scenario Outline: fx.convert, from 056-C-291
    Given the contract is BGI
    And the investor is non-resident-2687
    And the kind of amount is <kind>
    And the date is <date>
    And the amount is <amount>
    And the reference rates are <reference_rates>
    And the PTAX rates are <ptax>
    And the extraordinary holidays are <extraordinary_holidays>
    When the amount is settled with the investor
    Then the amount is <resulting_amount> within <amount_within>
    And the currency is USD
    And the rate source is reference
    And the rate date is <rate_date>

    Examples:
      | id        | kind             | date       | amount       | resulting_amount | amount_within | rate_date  | reference_rates                | ptax                           | extraordinary_holidays         | catches                        |
      | 056-C-291 | final-settlement | 2026-06-22 | 200070266.41 | 39946942.41      | 0.01          | 2026-06-17 | 2029-06-24: 6.0067, 2026-06-22: 5.0072, 2026-06-17: 5.0084, 2025-06-23: 6.0067, 2023-06-16: 6.0067, 2026-06-24: 5.0009, 2026-06-21: 6.0067, 2026-06-16: 5.0067, 2025-06-17: 6.0067, 2026-06-23: 5.0089, 2026-06-20: 6.0067, 2025-06-24: 6.0067, 2025-06-16: 6.0067 | 2029-06-24: 13.5258, 2026-06-22: 12.5281, 2026-06-17: 12.5278, 2025-06-23: 13.5258, 2023-06-16: 13.5258, 2026-06-24: 12.5224, 2026-06-21: 13.5258, 2026-06-16: 12.5258, 2025-06-17: 13.5258, 2026-06-23: 12.5204, 2026-06-20: 13.5258, 2025-06-24: 13.5258, 2025-06-16: 13.5258 | 2026-06-20, 2026-06-18, 2026-06-19 | several holidays; extraordinary_holidays out of order |
      | 056-C-292 | daily-settlement | 2028-01-17 | 0            | 0.00             | 0             | 2028-01-17 | 2028-01-13 to 2028-01-19: 20   | 2028-01-17: 18.63              | none                           | nothing to settle with kind daily-settlement |

  @oc056.XI.5.b.i @derived
  Scenario Outline: fx.convert, from 056-C-293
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
      | 056-C-293 | nothing to settle with kind margin |

  @oc056.XI.5.b.i @derived
  Scenario Outline: fx.convert, from 056-C-294
    Given the contract is BGI-call
    And the investor is non-resident-2687
    And the kind of amount is final-settlement
    And the date is 2024-08-12
    And the amount is -366337
    And the reference rates are 2024-08-07 to 2024-08-08: 1, 2024-08-12 to 2024-08-14: 1
    And the PTAX rates are 2024-08-07 to 2024-08-08: 4.5032, 2024-08-12 to 2024-08-14: 4.5032
    And the extraordinary holidays are 2024-08-09
    When the amount is settled with the investor
    Then the amount is -366337.00
    And the currency is USD
    And the rate source is reference
    And the rate date is 2024-08-08

    Examples:
      | id        | catches                        |
      | 056-C-294 | a holiday that tells with amount negative; a holiday that tells with the amount negative |

  @oc056.XI.5.b.i @derived
  Scenario Outline: fx.convert, from 056-C-295
    Given the contract is BGI-call
    And the investor is non-resident-2687
    And the kind of amount is costs
    And the date is 2024-11-19
    And the amount is -0.0100
    And the reference rates are 2024-11-14: 5.0782, 2024-11-18: 5.0775, 2024-11-19: 5.0749, 2024-11-21: 5.0794, 2024-11-22: 5.0768
    And the PTAX rates are 2024-11-19: 20
    When the amount is settled with the investor
    Then the amount is 0.00 within 0.01
    And the currency is USD
    And the rate source is ptax

    Examples:
      | id        | catches                        |
      | 056-C-295 | nothing to settle with kind costs; nothing to settle with amount negative |

  @oc056.XIII.6.b.i @derived
  Scenario Outline: fx.convert, from 056-C-296
    Given the contract is ETH
    And the investor is non-resident
    And the kind of amount is costs
    And the date is 2027-05-28
    And the amount is -9000
    And the reference rates are 2030-06-04: 11.0047, 2027-05-31: 11.0047, 2027-05-26: 11.0047, 2024-05-29: 11.0047, 2027-06-01: 11.0047, 2027-05-28: 20, 2027-05-25: 11.0047
    And the PTAX rates are 2030-05-30: 7.8636, 2027-05-28: 6.8636, 2026-05-28: 7.8636, 2024-05-31: 7.8636
    When the amount is settled with the investor
    Then the amount is -9000
    And the currency is BRL

    Examples:
      | id        | catches                        |
      | 056-C-296 | ptax that moves and comes back; reference_rates that moves and comes back |

  @oc056.XIII.6.b.i @derived
  Scenario Outline: fx.convert, from 056-C-297
    Given the contract is ETH
    And the investor is non-resident-2687
    And the kind of amount is costs
    And the date is 2028-03-01
    And the amount is -3503.62
    And the reference rates are 2028-02-24 to 2028-02-25: 1, 2028-03-01 to 2028-03-03: 1
    And the PTAX rates are 2028-03-01: 4.7848
    When the amount is settled with the investor
    Then the amount is -732.23 within 0.01
    And the currency is USD
    And the rate source is ptax

    Examples:
      | id        | catches                        |
      | 056-C-297 | an ordinary holiday near with clause *.6.b.i |

  @oc056.XIV.5.b.i @derived
  Scenario Outline: fx.convert, from 056-C-298
    Given the contract is ETH-call
    And the investor is non-resident
    And the kind of amount is margin
    And the date is 2026-01-05
    And the amount is 5000000000
    And the reference rates are 2026-01-04: 1, 2026-01-02: 1, 2025-12-28: 1, 2026-01-03: 1, 2025-12-31: 1
    And the PTAX rates are 2026-01-04: 20, 2026-01-03: 20, 2026-01-02: 20, 2025-12-31: 20, 2025-12-28: 20
    And the extraordinary holidays are 2026-01-01
    When the amount is settled with the investor
    Then the amount is 5000000000
    And the currency is BRL

    Examples:
      | id        | catches                        |
      | 056-C-298 | ptax with a weekend; reference_rates with a weekend |

  @oc056.XVI.9.b @derived
  Scenario Outline: fx.convert, from 056-C-299
    Given the contract is ICF
    And the investor is resident
    And the kind of amount is final-settlement
    And the date is 2025-11-24
    And the amount is 718480
    And the reference rates are 2025-11-26: 17.9591, 2025-11-25: 17.9638, 2025-11-24: 17.9588, 2025-11-18: 17.9579, 2025-11-17: 17.9626
    And the PTAX rates are 2025-11-26: 5.1737, 2025-11-25: 5.1737, 2025-11-24: 5.1737, 2025-11-18: 5.1737, 2025-11-17: 5.1737
    And the extraordinary holidays are 2025-11-21, 2025-11-19
    When the amount is settled with the investor
    Then the amount is 12902391.99 within 0.01
    And the currency is BRL
    And the rate source is reference
    And the rate date is 2025-11-18

    Examples:
      | id        | catches                        |
      | 056-C-299 | extraordinary_holidays out of order; a run of holidays around an ordinary one |

  @oc056.XVII.6.b @derived
  Scenario Outline: fx.convert, from 056-C-300
    Given the contract is ICF-call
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
      | 056-C-300 | costs            | 2028-12-26 | -3295361712.99 | -3295361712.99   | 2025-12-19: 20, 2028-12-21 to 2028-12-22: 20, 2028-12-26 to 2028-12-28: 20, 2031-12-23: 20 | 2025-12-22: 2, 2027-12-22: 2, 2028-12-26: 1, 2031-12-22: 2 | ptax that moves and comes back; investor non-resident-2687 with kind costs |
      | 056-C-301 | final-settlement | 2026-09-28 | 809915.47      | 809915.47        | 2026-09-24 to 2026-09-25: 5.2093, 2026-09-28 to 2026-09-30: 11.4444 | 2026-09-24 to 2026-09-30: 20   | reference_rates with a leap    |

  @oc056.XVII.6.b @derived
  Scenario Outline: fx.convert, from 056-C-302
    Given the contract is ICF-call
    And the investor is resident
    And the kind of amount is day-trade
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
      | id        | date       | amount     | resulting_amount | amount_within | rate_date  | reference_rates                | ptax                           | extraordinary_holidays         | catches                        |
      | 056-C-302 | 2026-07-02 | 5000000000 | 100000000000.00  | 0             | 2026-07-02 | 2026-06-30 to 2026-07-03: 20, 2026-07-07: 20 | 2026-06-30 to 2026-07-03: 1, 2026-07-07: 1 | 2026-06-30                     | just before a New York holiday on a Saturday |
      | 056-C-303 | 2025-09-16 | -832169.24 | -3748339.90      | 0.01          | 2025-09-16 | 2022-09-10: 5.5025, 2024-09-10 to 2024-09-11: 5.5025, 2024-09-16 to 2024-09-18: 5.5025, 2025-09-10: 4.5025, 2025-09-11: 4.5028, 2025-09-13: 5.5025, 2025-09-14: 5.5025, 2025-09-16: 4.5043, 2025-09-17: 4.5046, 2025-09-18: 4.5049, 2028-09-18: 5.5025 | 2022-09-10: 7.1849, 2024-09-10 to 2024-09-11: 7.1849, 2024-09-16 to 2024-09-18: 7.1849, 2025-09-10 to 2025-09-11: 6.1849, 2025-09-13: 7.1849, 2025-09-14: 7.1849, 2025-09-16 to 2025-09-18: 6.1849, 2028-09-18: 7.1849 | 2025-09-12, 2025-09-13, 2025-09-15 | extraordinary_holidays with a weekend |

  @oc056.XVII.6.b @derived
  Scenario Outline: fx.convert, from 056-C-304
    Given the contract is ICF-call
    And the investor is non-resident
    And the kind of amount is costs
    And the date is 2028-12-26
    And the amount is -608136.0200
    And the reference rates are 2028-12-22: 1, 2028-12-23: 1, 2028-12-26 to 2028-12-28: 1
    And the PTAX rates are 2028-12-26: 10.0474
    When the amount is settled with the investor
    Then the amount is -6110185.84 within 0.01
    And the currency is BRL
    And the rate source is ptax

    Examples:
      | id        | catches                        |
      | 056-C-304 | investor non-resident with kind costs |

  @oc056.XVIII.6.b @derived
  Scenario Outline: fx.convert, from 056-C-305
    Given the contract is ICF-put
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
    And the rate source is reference
    And the rate date is <rate_date>

    Examples:
      | id        | investor     | kind             | date       | amount      | resulting_amount | rate_date  | reference_rates                | ptax                           | extraordinary_holidays         | catches                        |
      | 056-C-305 | resident     | day-trade        | 2025-04-02 | -5000000000 | -30859500000.00  | 2025-04-02 | 2025-04-04: 5.9992, 2025-04-02: 6.1719, 2025-03-31: 5.9992, 2025-04-03: 6.1719, 2025-04-01: 6.1719 | 2025-04-04: 2.2520, 2025-04-02: 2.2520, 2025-03-31: 5.0035, 2025-04-03: 2.2520, 2025-04-01: 5.0035 | none                           | reference_rates that moves and comes back; ptax with a leap |
      | 056-C-306 | non-resident | daily-settlement | 2028-01-26 | -756919.20  | -15138384.00     | 2028-01-26 | 2025-01-20: 20, 2028-01-20 to 2028-01-21: 20, 2028-01-22: 20, 2028-01-23: 20, 2028-01-26 to 2028-01-28: 20, 2031-01-28: 20 | 2025-01-20: 20, 2028-01-20 to 2028-01-21: 20, 2028-01-22: 20, 2028-01-23: 20, 2028-01-26 to 2028-01-28: 20, 2031-01-28: 20 | 2001-02-14, 2028-01-24, 2028-01-25 | extraordinary_holidays with surplus far off |

  @oc056.I.6.a.i @derived
  Scenario Outline: fx.pass_through, from 056-C-307
    Given the amount in dollars is <amount_usd>
    And the reference rate is <reference_rate>
    And the contracted rate is <contracted_rate>
    When the exchange difference is passed through
    Then the amount is <amount>

    Examples:
      | id        | amount_usd    | reference_rate | contracted_rate | amount         | catches                        |
      | 056-C-307 | 5000000000    | 20             | 1               | 95000000000.00 | the first of two twins         |
      | 056-C-308 | 5000000000    | 5.8259         | 1               | 24129500000.00 | reference_rate ignored         |
      | 056-C-309 | 5000000000    | 5.8259         | 6.3085          | -382499801.85  | contracted_rate ignored; amount beyond 32 bits of cents with contracted_rate with all its decimals |
      | 056-C-310 | -5000000000   | 1              | 20              | 4750000000.00  | amount_usd at its least; amount_usd at its least, with an answer |
      | 056-C-311 | 1667654635.89 | 18.7832        | 18.7833         | -8878.39       | reference_rate all but contracted_rate; reference_rate a last decimal from contracted_rate |
      | 056-C-312 | 0             | 1              | 20              | 0.00           | amount_usd at 0; a zero in amount_usd that tells |
      | 056-C-313 | 0.01          | 20             | 1               | 0.19           | amount_usd at 0.01; amount_usd at 0.01, with an answer |
      | 056-C-314 | -16.73        | 4.2069         | 3.6657          | -2.46          | amount just above a boundary of pass through to 2 decimals; amount a hair above a boundary of pass through to 2 decimals |
      | 056-C-315 | 618250.72     | 5.0095         | 5.2449          | -27748.14      | amount a hair below a boundary of pass through to 2 decimals |

  @oc056.XI.6 @derived
  Scenario Outline: margin.due, from 056-C-316
    Given the contract is BGI-call
    And the trade date is 2028-05-26
    And the side is sell
    And the investor is <investor>
    When margin is assessed
    Then margin is required
    And the due date is <due_date>

    Examples:
      | id        | investor          | due_date   | catches                |
      | 056-C-316 | resident          | 2028-05-29 | the first of two twins |

    @reading.non-resident-margin-day.open-in-both
    Examples:
      | id        | investor          | due_date   | catches                |
      | 056-C-317 | non-resident-2687 | 2028-05-30 | investor ignored       |

    @reading.non-resident-margin-day.literal
    Examples:
      | id        | investor          | due_date   | catches                |
      | 056-C-318 | non-resident-2687 | 2028-05-29 | investor ignored       |

  @oc056.XIV.6 @derived
  Scenario Outline: margin.due, from 056-C-319
    Given the contract is ETH-call
    And the trade date is 2028-09-06
    And the side is sell
    And the investor is non-resident
    And the extraordinary holidays are <extraordinary_holidays>
    When margin is assessed
    Then margin is required
    And the due date is <due_date>

    Examples:
      | id        | due_date   | extraordinary_holidays         | catches                        |
      | 056-C-319 | 2028-09-11 | 2028-09-23, 2028-09-22, 2028-09-15, 2028-09-14, 2028-09-13, 2028-09-12, 2028-09-09, 2028-09-08, 2028-09-07 | a holiday just after due_date; extraordinary_holidays out of order |
      | 056-C-320 | 2028-09-08 | none                           | extraordinary_holidays ignored |

  @oc056.IV.7 @derived
  Scenario Outline: margin.due, from 056-C-321
    Given the contract is SOY
    And the trade date is <trade_date>
    And the side is <side>
    And the investor is <investor>
    And the extraordinary holidays are <extraordinary_holidays>
    When margin is assessed
    Then margin is required

    Examples:
      | id        | trade_date | side | investor          | extraordinary_holidays         | catches                        |
      | 056-C-321 | 2026-12-28 | buy  | non-resident-2687 | 2079-06-14, 2026-12-30         | investor non-resident-2687 with side buy; extraordinary_holidays with surplus far off |
      | 056-C-322 | 2026-04-22 | sell | non-resident      | 2026-04-24, 2026-04-25, 2026-05-04, 2026-05-05 | investor non-resident with side sell; extraordinary_holidays with a weekend |

  @oc056.IX.6 @derived
  Scenario Outline: margin.due, from 056-C-323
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
      | 056-C-323 | extraordinary_holidays with surplus far off; investor non-resident-2687 with several holidays |

  @oc056.X.7 @derived
  Scenario Outline: margin.due, from 056-C-324
    Given the contract is BGI
    And the trade date is 2027-12-27
    And the side is sell
    And the investor is resident
    And the extraordinary holidays are 2027-12-24
    When margin is assessed
    Then margin is required

    Examples:
      | id        | catches                        |
      | 056-C-324 | a holiday just before trade_date; investor resident with side sell |

  @oc056.XII.6 @derived
  Scenario Outline: margin.due, from 056-C-325
    Given the contract is BGI-put
    And the trade date is 2026-12-23
    And the side is sell
    And the investor is resident
    And the extraordinary holidays are 2026-12-24, 2026-12-28, 2026-12-29
    When margin is assessed
    Then margin is required
    And the due date is 2026-12-30

    Examples:
      | id        | catches                        |
      | 056-C-325 | a run of holidays around an ordinary one; investor resident with several holidays |

  @oc056.XIII.7 @derived
  Scenario Outline: margin.due, from 056-C-326
    Given the contract is ETH
    And the trade date is 2025-11-18
    And the side is buy
    And the investor is non-resident
    And the extraordinary holidays are 2025-11-21, 2025-11-20, 2025-11-19, 2025-11-19
    When margin is assessed
    Then margin is required

    Examples:
      | id        | catches                        |
      | 056-C-326 | beside 20 November after 2024; investor non-resident with side buy |

  @oc056.XVII.5 @derived
  Scenario Outline: margin.due, from 056-C-327
    Given the contract is ICF-call
    And the trade date is <trade_date>
    And the side is sell
    And the investor is <investor>
    And the extraordinary holidays are <extraordinary_holidays>
    When margin is assessed
    Then margin is required
    And the due date is <due_date>

    Examples:
      | id        | trade_date | investor     | due_date   | extraordinary_holidays         | catches                        |
      | 056-C-327 | 2028-03-01 | resident     | 2028-03-03 | 2028-03-02                     | beside Carnival; beside or across 29 February |
      | 056-C-328 | 2025-11-04 | non-resident | 2025-11-06 | 2025-11-05, 2025-11-05, 2025-11-12, 2025-11-13 | a repeated holiday that tells; clause *.5 with several holidays |

  @oc056.II.4.a @derived
  Scenario Outline: options.exercise, from 056-C-329
    Given the contract is SJC-call
    And the contract month is 2027-11
    And the date is 2027-10-25
    And the strike is 25.0101
    And the quantity is 5000000
    And the underlying price is 25.0001
    And the holder's instruction is exercise
    And the extraordinary holidays are 2027-10-20, 2027-10-21, 2027-10-22
    When the options come up for exercise
    Then the options are exercised
    And the underlying month is 2027-11
    And the quantity is 5000000
    And the holder's side is buy
    And the writer's side is sell
    And the price is 25.0101
    And the payment date is 2027-10-26

    Examples:
      | id        | catches                |
      | 056-C-329 | the first of two twins |

  @oc056.II.3.b @derived
  Scenario Outline: options.exercise, from 056-C-330
    Given the contract is SJC-call
    And the contract month is 2028-11
    And the date is 2027-10-25
    And the strike is <strike>
    And the quantity is <quantity>
    And the underlying price is 25.0001
    And the holder's instruction is exercise
    And the extraordinary holidays are 2027-10-20, 2027-10-21, 2027-10-22
    When the options come up for exercise
    Then the options are exercised
    And the underlying month is 2028-11
    And the quantity is <resulting_quantity>
    And the holder's side is buy
    And the writer's side is sell
    And the price is <price>
    And the payment date is 2027-10-26

    Examples:
      | id        | strike  | quantity | resulting_quantity | price   | catches          |
      | 056-C-330 | 25.0101 | 5000000  | 5000000            | 25.0101 | month ignored    |
      | 056-C-331 | 120     | 5000000  | 5000000            | 120     | strike ignored   |
      | 056-C-332 | 120     | 252178   | 252178             | 120     | quantity ignored |

  @oc056.II.4.a @derived
  Scenario Outline: options.exercise, from 056-C-333
    Given the contract is SJC-call
    And the contract month is 2025-05
    And the date is 2025-04-24
    And the strike is 5
    And the quantity is 1
    And the underlying price is 5
    And the holder's instruction is exercise
    And the extraordinary holidays are 2025-04-28, 2025-04-25, 2025-04-23
    When the options come up for exercise
    Then the options are exercised
    And the underlying month is 2025-05
    And the quantity is 1
    And the holder's side is buy
    And the writer's side is sell
    And the price is 5
    And the payment date is 2025-04-29

    Examples:
      | id        | catches                        |
      | 056-C-333 | extraordinary_holidays out of order; an ordinary holiday near with clause *.4.a |

  @oc056.II.3.b @derived
  Scenario Outline: options.exercise, from 056-C-334
    Given the contract is SJC-call
    And the contract month is 2025-05
    And the date is 2025-04-24
    And the strike is 5
    And the quantity is 1
    And the underlying price is 5
    And the holder's instruction is exercise
    When the options come up for exercise
    Then the options are exercised
    And the underlying month is 2025-05
    And the quantity is 1
    And the holder's side is buy
    And the writer's side is sell
    And the price is 5
    And the payment date is 2025-04-25

    Examples:
      | id        | catches                        |
      | 056-C-334 | extraordinary_holidays ignored |

  @oc056.II.2 @derived
  Scenario Outline: options.exercise, from 056-C-335
    Given the contract is SJC-call
    And the contract month is 2025-05
    And the date is 2025-04-24
    And the strike is 5
    And the quantity is 1
    And the underlying price is 5
    And the holder's instruction is block
    When the options come up for exercise
    Then the options are not exercised

    Examples:
      | id        | catches             |
      | 056-C-335 | instruction ignored |

  @oc056.II.4.a @derived
  Scenario Outline: options.exercise, from 056-C-336
    Given the contract is SJC-call
    And the contract month is 2025-12
    And the date is 2025-11-21
    And the strike is 26
    And the quantity is 330
    And the underlying price is 26.0001
    And the extraordinary holidays are 2025-11-24, 2025-11-25, 2025-11-26, 2025-11-27, 2025-11-28, 2025-12-01
    When the options come up for exercise
    Then the options are exercised
    And the underlying month is 2026-01
    And the quantity is 330
    And the holder's side is buy
    And the writer's side is sell
    And the price is 26
    And the payment date is 2025-12-02

    Examples:
      | id        | catches                        |
      | 056-C-336 | beside 20 November after 2024; the last decimals of underlying_price |

  @oc056.III.2 @derived
  Scenario Outline: options.exercise, from 056-C-337
    Given the contract is SJC-put
    And the contract month is 2025-12
    And the date is 2025-11-21
    And the strike is 26
    And the quantity is 330
    And the underlying price is 26.0001
    And the extraordinary holidays are 2025-11-24, 2025-11-25, 2025-11-26, 2025-11-27, 2025-11-28, 2025-12-01
    When the options come up for exercise
    Then the options are not exercised

    Examples:
      | id        | catches          |
      | 056-C-337 | contract ignored |

  @oc056.III.4.a @derived
  Scenario Outline: options.exercise, from 056-C-338
    Given the contract is SJC-put
    And the contract month is 2025-02
    And the date is 2025-01-28
    And the strike is 120
    And the quantity is 5000000
    And the underlying price is 5
    And the extraordinary holidays are 2025-01-27, 2025-01-23, 2025-01-24
    When the options come up for exercise
    Then the options are exercised
    And the underlying month is 2025-03
    And the quantity is 5000000
    And the holder's side is sell
    And the writer's side is buy
    And the price is 120
    And the payment date is 2025-01-29

    Examples:
      | id        | catches                        |
      | 056-C-338 | strike at its most, with an answer; quantity large with instruction none |

  @oc056.III.2 @derived
  Scenario Outline: options.exercise, from 056-C-339
    Given the contract is SJC-put
    And the contract month is 2025-04
    And the date is 2025-01-28
    And the strike is 120
    And the quantity is 5000000
    And the underlying price is 5
    And the extraordinary holidays are 2025-01-27, 2025-01-23, 2025-01-24
    When the options come up for exercise
    Then the options are not exercised

    Examples:
      | id        | catches       |
      | 056-C-339 | month ignored |

  @oc056.III.4.a @derived
  Scenario Outline: options.exercise, from 056-C-340
    Given the contract is SJC-put
    And the contract month is 2027-01
    And the date is 2026-12-23
    And the strike is <strike>
    And the quantity is <quantity>
    And the underlying price is 7.0412
    And the holder's instruction is exercise
    And the extraordinary holidays are <extraordinary_holidays>
    When the options come up for exercise
    Then the options are exercised
    And the underlying month is 2027-01
    And the quantity is <resulting_quantity>
    And the holder's side is sell
    And the writer's side is buy
    And the price is <price>
    And the payment date is <payment_date>

    Examples:
      | id        | strike  | quantity | resulting_quantity | price   | payment_date | catches                        | extraordinary_holidays         |
      | 056-C-340 | 25.33   | 209      | 209                | 25.33   | 2026-12-30   | the first of two twins         | 2026-12-24, 2026-12-24, 2026-12-28, 2026-12-29 |
      | 056-C-341 | 96.0317 | 209      | 209                | 96.0317 | 2026-12-30   | strike ignored                 | 2026-12-24, 2026-12-24, 2026-12-28, 2026-12-29 |
      | 056-C-342 | 96.0317 | 3996584  | 3996584            | 96.0317 | 2026-12-30   | quantity ignored               | 2026-12-24, 2026-12-24, 2026-12-28, 2026-12-29 |
      | 056-C-343 | 96.0317 | 3996584  | 3996584            | 96.0317 | 2026-12-29   | extraordinary_holidays ignored | 2026-12-24, 2026-12-24, 2026-12-28 |

  @oc056.III.2 @derived
  Scenario Outline: options.exercise, from 056-C-344
    Given the contract is SJC-put
    And the contract month is 2027-01
    And the date is 2026-12-23
    And the strike is 96.0317
    And the quantity is 3996584
    And the underlying price is 7.0412
    And the holder's instruction is block
    And the extraordinary holidays are 2026-12-24, 2026-12-24, 2026-12-28
    When the options come up for exercise
    Then the options are not exercised

    Examples:
      | id        | catches             |
      | 056-C-344 | instruction ignored |

  @oc056.II.3.b @derived
  Scenario Outline: options.exercise, from 056-C-345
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
      | id        | month   | date       | strike  | quantity | underlying_price | instruction | underlying_month | resulting_quantity | price   | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-345 | 2027-08 | 2027-07-23 | 19.9697 | 1        | 19.9997          | none        | 2027-08          | 1                  | 19.9697 | 2027-07-26   | none                           | strike with all its decimals with instruction none |
      | 056-C-346 | 2027-11 | 2027-09-24 | 5       | 53       | 5                | exercise    | 2027-11          | 53                 | 5       | 2027-09-27   | 2027-10-21, 2027-10-24, 2027-10-28 | extraordinary_holidays with a weekend |

  @oc056.III.4.a @derived
  Scenario Outline: options.exercise, from 056-C-347
    Given the contract is SJC-put
    And the contract month is <month>
    And the date is <date>
    And the strike is <strike>
    And the quantity is <quantity>
    And the underlying price is <underlying_price>
    And the extraordinary holidays are <extraordinary_holidays>
    When the options come up for exercise
    Then the options are exercised
    And the underlying month is <underlying_month>
    And the quantity is <resulting_quantity>
    And the holder's side is sell
    And the writer's side is buy
    And the price is <price>
    And the payment date is <payment_date>

    Examples:
      | id        | month   | date       | strike  | quantity | underlying_price | underlying_month | resulting_quantity | price   | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-347 | 2027-04 | 2027-03-29 | 32.40   | 120      | 20.0             | 2027-05          | 120                | 32.40   | 2027-03-30   | 2027-03-25, 2001-02-14         | an ordinary holiday near with clause *.4.a; extraordinary_holidays with surplus far off |
      | 056-C-348 | 2027-12 | 2027-11-30 | 22.9050 | 463      | 22.9047          | 2028-01          | 463                | 22.9050 | 2027-12-01   | 2027-11-29, 2027-11-26, 2027-11-27 | extraordinary_holidays with a weekend |

  @oc056.V.4.a @derived
  Scenario Outline: options.exercise, from 056-C-349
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
      | 056-C-349 | nothing to settle with several holidays; nothing to settle with a holiday that tells |

  @oc056.VI.3.b @derived
  Scenario Outline: options.exercise, from 056-C-350
    Given the contract is SOY-put
    And the contract month is 2027-07
    And the date is 2027-06-16
    And the strike is 100
    And the quantity is 5000000
    And the underlying price is 100
    And the holder's instruction is exercise
    When the options come up for exercise
    Then the options are exercised
    And the underlying month is 2027-07
    And the quantity is 5000000
    And the holder's side is sell
    And the writer's side is buy
    And the price is 100
    And the payment date is 2027-06-17

    Examples:
      | id        | catches                        |
      | 056-C-350 | just before a New York holiday on a Saturday |

  @oc056.VI.4.a @derived
  Scenario Outline: options.exercise, from 056-C-351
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
      | 056-C-351 | nothing to settle with several holidays; nothing to settle with a holiday that tells |

  @oc056.XI.4.a @derived
  Scenario Outline: options.exercise, from 056-C-352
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

    Examples:
      | id        | month   | date       | strike | underlying_price | instruction | underlying_month | price | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-352 | 2028-06 | 2028-06-29 | 50     | 1500             | none        | 2028-06          | 50    | 2028-07-03   | 2028-06-30                     | a holiday that changes exercised; clause *.4.a with instruction none |
      | 056-C-353 | 2028-11 | 2028-11-28 | 1500   | 1500             | exercise    | 2028-11          | 1500  | 2028-11-30   | 2028-11-29, 2028-11-29         | a repeated holiday that tells; extraordinary_holidays with a repeat |

    @reading.no-session-settlement.b3
    Examples:
      | id        | month   | date       | strike | underlying_price | instruction | underlying_month | price | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-354 | 2026-12 | 2026-12-30 | 332    | 262.63           | exercise    | 2026-12          | 332   | 2027-01-06   | 2027-01-04, 2027-01-05, 2079-06-14 | across a year's end; extraordinary_holidays with surplus far off |

    @reading.no-session-settlement.text
    Examples:
      | id        | month   | date       | strike | underlying_price | instruction | underlying_month | price | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-355 | 2026-12 | 2026-12-30 | 332    | 262.63           | exercise    | 2026-12          | 332   | 2026-12-31   | 2027-01-04, 2027-01-05, 2079-06-14 | across a year's end; extraordinary_holidays with surplus far off |

  @oc056.XIV.3.b @derived
  Scenario Outline: options.exercise, from 056-C-356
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
      | id        | catches                        |
      | 056-C-356 | beside Carnival; beside or across 29 February |

  @oc056.XV.3.b @derived
  Scenario Outline: options.exercise, from 056-C-357
    Given the contract is ETH-put
    And the contract month is 2024-11
    And the date is 2024-11-26
    And the strike is 500
    And the quantity is 4073201
    And the underlying price is 15000
    And the holder's instruction is exercise
    And the extraordinary holidays are 2024-11-28, 2024-11-29
    When the options come up for exercise
    Then the options are exercised
    And the underlying month is 2024-11
    And the quantity is 4073201
    And the holder's side is sell
    And the writer's side is buy
    And the price is 500
    And the payment date is 2024-11-27

    Examples:
      | id        | catches                        |
      | 056-C-357 | underlying_price at its most; a holiday just after payment_date |

  @oc056.XVI.5.d @derived
  Scenario Outline: coffee.lot, from 056-C-358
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
      | 056-C-358 | 4-25  | softish       | greenish | peaberry   | 0               | 0         | 0             | 6000      | 1          | 1200              | 3.30        | 1.08        | 1.40         | 1.08         | 220            | none          | is          | 11: 50, 10: 45, 9: 5           | the first of two twins         |
      | 056-C-359 | 4-25  | softish       | greenish | flat-15-16 | 0               | 0         | 0             | 6000      | 1          | 1200              | 3.30        | 1.08        | 1.40         | 1.08         | 220            | none          | is not      | 11: 50, 10: 45, 9: 5           | formation ignored              |
      | 056-C-360 | 4     | strictly-soft | greenish | flat-17-18 | 0               | 0         | 0             | 6000      | 1          | 1500              | 5.20        | 1.25        | 1.32         | 1.25         | 400            | none          | is          | 18: 50, 17: 45, 16: 5          | colour greenish with cup strictly-soft; bag_fabric_gsm at its most, with an answer |
      | 056-C-361 | 4     | strictly-soft | greenish | flat-17-18 | 0               | 100       | 0             | 6000      | 1          | 1500              | 5.20        | 1.25        | 1.32         | 1.25         | 400            | none          | is not      | 18: 50, 17: 45, 16: 5          | bored_pct ignored; bored_pct at its most |
      | 056-C-362 | 3-45  | hard          | greenish | peaberry   | 0               | 8         | 0             | 6000      | 1          | 1500              | 5.20        | 1.25        | 1.32         | 1.25         | 220            | none          | is          | 12: 1, 18: 7, 14: 3, 16: 13.99, 13: 1, 17: 9, 15: 65.01 | colour greenish with cup hard; screens_pct with many entries |
      | 056-C-363 | 3-45  | hard          | greenish | peaberry   | 0               | 8         | 8.34          | 6000      | 1          | 1500              | 5.20        | 1.25        | 1.32         | 1.25         | 220            | none          | is not      | 12: 1, 18: 7, 14: 3, 16: 13.99, 13: 1, 17: 9, 15: 65.01 | head_bean_pct ignored          |
      | 056-C-364 | 2     | hard          | green    | flat-17-18 | 0               | 0.01      | 0             | 6000      | 1          | 1200              | 3.300000    | 1.08        | 1.40         | 1.08         | 220            | none          | is          | 18: 50, 17: 45, 16: 5          | bored_pct a last decimal from head_bean_pct; other_shape_pct a last decimal from bored_pct |
      | 056-C-365 | 2     | hard          | green    | flat-17-18 | 0               | 0.01      | 0             | 6000      | 5          | 1200              | 3.300000    | 1.08        | 1.40         | 1.08         | 220            | none          | is not      | 18: 50, 17: 45, 16: 5          | warehouses ignored; warehouses at its most |
      | 056-C-366 | 4     | softish       | greenish | peaberry   | 0               | 7         | 0             | 6000      | 1          | 1200              | 3.300000    | 1.08        | 1.40         | 1.08         | 100            | none          | is          | 11: 50, 10: 45, 9: 5           | bag_fabric_gsm at its least, with an answer |
      | 056-C-367 | 4     | softish       | greenish | peaberry   | 0               | 7         | 0             | 6000      | 1          | 1500              | 3.300000    | 1.08        | 1.40         | 1.08         | 100            | none          | is not      | 11: 50, 10: 45, 9: 5           | bag_capacities_kg ignored      |
      | 056-C-368 | 3-45  | softish       | greenish | flat-17-18 | 0               | 5         | 0             | 6000      | 1          | 1200              | 3.30        | 1.08        | 1.40         | 1.08         | 219            | none          | is          | 16: 5, 18: 50, 17: 45          | cup softish with formation flat-17-18 |
      | 056-C-369 | 3-45  | softish       | greenish | flat-17-18 | 0               | 5         | 0             | 6000      | 1          | 1200              | 3.30        | 1.33        | 1.40         | 1.08         | 219            | none          | is not      | 16: 5, 18: 50, 17: 45          | bag_width_m ignored            |
      | 056-C-370 | 4     | hard          | green    | peaberry   | 0               | 5         | 0             | 6000      | 1          | 1200              | 3.70        | 1.08        | 1.40         | 1.08         | 220            | none          | is          | 11: 50, 10: 45, 9: 5, 8: 0     | the first of two twins         |
      | 056-C-371 | 4     | hard          | green    | peaberry   | 0               | 5         | 0             | 6000      | 1          | 1200              | 3.70        | 1.08        | 1.40         | 0.5          | 220            | none          | is not      | 11: 50, 10: 45, 9: 5, 8: 0     | bag_length_m ignored; bag_length_m at its least |
      | 056-C-372 | 3-45  | soft          | greenish | peaberry   | 0               | 2         | 0             | 6000      | 1          | 1200              | 3.30        | 1.08        | 1.40         | 1.08         | 220            | foreign-taste | is not      | 11: 50, 10: 45, 9: 5           | the first of two twins         |
      | 056-C-373 | 3-45  | soft          | greenish | peaberry   | 0               | 2         | 0             | 6000      | 1          | 1200              | 3.30        | 1.08        | 1.40         | 1.08         | 220            | none          | is          | 11: 50, 10: 45, 9: 5           | faults ignored                 |
      | 056-C-374 | 2     | hard          | green    | peaberry   | 0               | 4         | 0             | 6000      | 1          | 1500              | 5.20        | 1.25        | 2            | 1.25         | 220            | none          | is not      | 11: 50, 10: 45, 9: 5           | bag_height_m at its most       |
      | 056-C-375 | 4-20  | hard          | green    | peaberry   | 0               | 6         | 0             | 6000      | 1          | 1200              | 3.30        | 1.08        | 1.40         | 2            | 220            | none          | is not      | 11: 50, 10: 45, 9: 5           | bag_length_m at its most       |
      | 056-C-376 | 3-45  | soft          | green    | peaberry   | 0               | 1         | 0             | 6000      | 1          | 1500              | 10          | 1.25        | 1.32         | 1.25         | 220            | none          | is not      | 11: 50, 10: 45, 9: 5           | bag_tare_kg at its most        |
      | 056-C-377 | 4     | soft          | green    | flat-15-16 | 0               | 2         | 0             | 6000      | 1          | 1500              | 5.200       | 2           | 1.32         | 1.25         | 220            | none          | is not      | 16: 50, 15: 45, 14: 5          | bag_width_m at its most        |
      | 056-C-378 | 4     | soft          | green    | flat-15-16 | 0               | 5         | 0             | 6000      | 1          | 1500              | 5.20        | 1.25        | 0.5          | 1.25         | 220            | none          | is not      | 16: 50, 15: 45, 14: 5          | bag_height_m at its least      |
      | 056-C-379 | 2     | softish       | green    | peaberry   | 0               | 8         | 0             | 6000      | 1          | 1200              | 3.30        | 0.5         | 1.40         | 1.08         | 220            | none          | is not      | 11: 50, 10: 45, 9: 5           | bag_width_m at its least       |
      | 056-C-380 | 2     | softish       | green    | flat-17-18 | 0               | 7         | 0             | 6000      | 1          | 1500              | 1           | 1.25        | 1.32         | 1.25         | 220            | none          | is not      | 18: 50, 17: 45, 16: 5          | bag_tare_kg at its least       |
      | 056-C-381 | 4     | hard          | green    | flat-15-16 | 0               | 0         | 100           | 6000      | 1          | 1500              | 5.20        | 1.25        | 1.32         | 1.25         | 220            | none          | is not      | 14: 5, 15: 45, 16: 50          | head_bean_pct at its most      |
      | 056-C-382 | 3-45  | hard          | greenish | peaberry   | 0               | 1         | 0             | 12000     | 1          | 1200              | 3.30        | 1.08        | 1.40         | 1.08         | 220            | none          | is not      | 11: 50, 10: 45, 9: 5           | weight_kg at its most          |
      | 056-C-383 | 2     | softish       | green    | peaberry   | 100             | 8         | 0             | 6000      | 1          | 1500              | 5.20000     | 1.26        | 1.32         | 1.25         | 220            | none          | is not      | 11: 50, 10: 45, 9: 5           | other_shape_pct at its most    |
      | 056-C-384 | 4     | strictly-soft | green    | peaberry   | 0               | 3         | 0             | 6000      | 1          | 1200              | 3.30        | 1.08        | 1.40         | 1.08         | 220            | none          | is          | 11: 50, 10: 45, 9: 5           | cup strictly-soft with formation peaberry |
      | 056-C-385 | 4-5   | strictly-soft | green    | peaberry   | 0               | 5         | 0             | 1200      | 1          | 1500              | 5.20        | 1.25        | 1.32         | 1.25         | 220            | none          | is not      | 11: 50, 10: 45, 9: 5           | weight_kg at its least         |

  @oc056.XVI.6.a @derived
  Scenario Outline: coffee.notice, from 056-C-386
    Given the contract month is 2028-03
    And the date is 2028-03-01
    And the time is 11:00
    And the extraordinary holidays are 2028-03-07, 2028-03-13, 2028-03-14
    When the delivery notice is registered
    Then the allocation date is 2028-03-02
    And the last adjustment date is 2028-03-01
    And the billing deadline is 2028-03-06T16:00
    And the inspection deadline is 2028-03-06T09:00
    And the replacement deadline is 2028-03-10T09:00
    And the buyer payment date is 2028-03-08
    And the seller payment date is 2028-03-10

    Examples:
      | id        | catches                        |
      | 056-C-386 | beside Carnival; an ordinary holiday near |

  @oc056.XVI.5.a @derived
  Scenario Outline: coffee.notice, from 056-C-387
    Given the contract month is 2029-03
    And the date is 2028-03-01
    And the time is 11:00
    And the extraordinary holidays are 2028-03-07, 2028-03-13, 2028-03-14
    When the delivery notice is registered
    Then it is refused

    Examples:
      | id        | catches       |
      | 056-C-387 | month ignored |

  @oc056.XVI.6.a @derived
  Scenario Outline: coffee.notice, from 056-C-388
    Given the contract month is 2028-07
    And the date is 2028-07-19
    And the time is 09:05
    And the extraordinary holidays are 2028-08-04, 2028-07-27, 2028-07-26, 2028-08-03, 2028-07-26
    When the delivery notice is registered
    Then the allocation date is 2028-07-20
    And the last adjustment date is 2028-07-19
    And the billing deadline is 2028-07-24T16:00
    And the inspection deadline is 2028-07-24T09:00
    And the replacement deadline is 2028-07-31T09:00
    And the buyer payment date is 2028-07-25
    And the seller payment date is 2028-07-31

    Examples:
      | id        | catches                        |
      | 056-C-388 | a repeated holiday that tells; extraordinary_holidays with a repeat |

  @oc056.XVI.5.a @derived
  Scenario Outline: coffee.notice, from 056-C-389
    Given the contract month is 2028-07
    And the date is 2028-07-19
    And the time is 09:05
    When the delivery notice is registered
    Then the allocation date is 2028-07-20
    And the last adjustment date is 2028-07-19
    And the billing deadline is 2028-07-24T16:00
    And the inspection deadline is 2028-07-24T09:00
    And the replacement deadline is 2028-07-27T09:00
    And the buyer payment date is 2028-07-25
    And the seller payment date is 2028-07-27

    Examples:
      | id        | catches                        |
      | 056-C-389 | extraordinary_holidays ignored |

  @oc056.XVI.6.a @derived
  Scenario Outline: coffee.notice, from 056-C-390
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
      | 056-C-390 | 2025-07 | 2025-07-03 | 21:30 | 2025-07-04      | 2025-07-03           | 2025-07-10T16:00 | 2025-07-10T09:00    | 2025-07-15T09:00     | 2025-07-11         | 2025-07-15          | 2025-07-02, 2025-07-07, 2025-07-08 | a holiday just before date; just before a New York holiday |
      | 056-C-391 | 2027-07 | 2027-07-02 | 11:00 | 2027-07-05      | 2027-07-02           | 2027-07-07T16:00 | 2027-07-07T09:00    | 2027-07-13T09:00     | 2027-07-08         | 2027-07-13          | 2027-07-12                     | a holiday just before seller_payment_date; just before a New York holiday on a Sunday |
      | 056-C-392 | 2028-12 | 2028-12-12 | 21:30 | 2028-12-14      | 2028-12-12           | 2028-12-18T16:00 | 2028-12-18T09:00    | 2028-12-21T09:00     | 2028-12-19         | 2028-12-21          | 2028-12-13, 2001-02-14         | extraordinary_holidays with surplus far off |
      | 056-C-393 | 2026-07 | 2026-07-01 | 17:59 | 2026-07-02      | 2026-07-01           | 2026-07-06T16:00 | 2026-07-06T09:00    | 2026-07-17T09:00     | 2026-07-15         | 2026-07-17          | 2026-07-14, 2026-07-13, 2026-07-12, 2026-07-10, 2026-07-09, 2026-07-08, 2026-07-07 | just before a New York holiday on a Saturday; extraordinary_holidays with a weekend |
      | 056-C-394 | 2027-12 | 2027-12-17 | 18:01 | 2027-12-20      | 2027-12-17           | 2027-12-22T16:00 | 2027-12-22T09:00    | 2027-12-28T09:00     | 2027-12-23         | 2027-12-28          | 2027-12-24                     | a holiday on a day with no session |

    @reading.no-session-settlement.b3
    Examples:
      | id        | month   | date       | time  | allocation_date | last_adjustment_date | billing_deadline | inspection_deadline | replacement_deadline | buyer_payment_date | seller_payment_date | extraordinary_holidays         | catches                        |
      | 056-C-395 | 2028-12 | 2028-12-15 | 11:00 | 2028-12-18      | 2028-12-15           | 2028-12-20T16:00 | 2028-12-20T09:00    | 2028-12-29T09:00     | 2028-12-27         | 2029-01-02          | 2028-12-21, 2028-12-22, 2028-12-26 | across a year's end; a run of holidays around an ordinary one |

    @reading.no-session-settlement.text
    Examples:
      | id        | month   | date       | time  | allocation_date | last_adjustment_date | billing_deadline | inspection_deadline | replacement_deadline | buyer_payment_date | seller_payment_date | extraordinary_holidays         | catches                        |
      | 056-C-396 | 2028-12 | 2028-12-15 | 11:00 | 2028-12-18      | 2028-12-15           | 2028-12-20T16:00 | 2028-12-20T09:00    | 2028-12-29T09:00     | 2028-12-27         | 2028-12-29          | 2028-12-21, 2028-12-22, 2028-12-26 | across a year's end; a run of holidays around an ordinary one |

  @oc056.XVI.6.a @derived
  Scenario Outline: coffee.delivery_value, from 056-C-397
    Given the allocation date is <allocation_date>
    And the settlement prices are <settlement_prices>
    And the certificate date is <certificate_date>
    And the origin is <origin>
    And the freight is <freight>
    And the weight is <weight_kg> kg
    And the extraordinary holidays are <extraordinary_holidays>
    And the screen differential is <screen_differential>
    When the delivered lot is valued
    Then the ageing discount is <ageing_discount_pct>%
    And the amount is <amount> within <amount_within>
    And the currency is USD

    @reading.certificate-age.day-0
    Examples:
      | id        | allocation_date | certificate_date | origin  | freight | weight_kg | screen_differential | ageing_discount_pct | amount    | amount_within | settlement_prices              | extraordinary_holidays         | catches                        |
      | 056-C-397 | 2026-03-30      | 2022-02-19       | coast   | 12      | 5400      | none                | 23.5                | 102195.00 | 0             | 2029-04-02: 1500, 2026-04-02: 1500, 2026-04-01: 1500, 2026-03-31: 1500, 2026-03-30: 1500, 2026-03-25: 1500, 2026-03-24: 1500, 2026-03-23: 1500, 2025-04-02: 1500, 2025-04-01: 1500, 2025-03-28: 1500, 2025-03-25: 1500, 2025-03-24: 1500, 2023-03-23: 1500 | 2026-03-28, 2026-03-27, 2026-03-26 | the first of two twins         |

    @reading.certificate-age.day-1
    Examples:
      | id        | allocation_date | certificate_date | origin  | freight | weight_kg | screen_differential | ageing_discount_pct | amount    | amount_within | settlement_prices              | extraordinary_holidays         | catches                        |
      | 056-C-398 | 2026-03-30      | 2022-02-19       | coast   | 12      | 5400      | none                | 24.0                | 101520.00 | 0             | 2029-04-02: 1500, 2026-04-02: 1500, 2026-04-01: 1500, 2026-03-31: 1500, 2026-03-30: 1500, 2026-03-25: 1500, 2026-03-24: 1500, 2026-03-23: 1500, 2025-04-02: 1500, 2025-04-01: 1500, 2025-03-28: 1500, 2025-03-25: 1500, 2025-03-24: 1500, 2023-03-23: 1500 | 2026-03-28, 2026-03-27, 2026-03-26 | the first of two twins         |

    @reading.certificate-age.day-0
    Examples:
      | id        | allocation_date | certificate_date | origin  | freight | weight_kg | screen_differential | ageing_discount_pct | amount    | amount_within | settlement_prices              | extraordinary_holidays         | catches                        |
      | 056-C-399 | 2026-03-30      | 2022-02-19       | coast   | 12      | 5400      | none                | 23.5                | 92603.50  | 0.01          | 2029-04-02: 1360.72, 2026-04-02: 1360.88, 2026-04-01: 1360.25, 2026-03-31: 1360.59, 2026-03-30: 1360.93, 2026-03-25: 1360.69, 2026-03-24: 1360.06, 2026-03-23: 1360.40, 2025-04-02: 1360.82, 2025-04-01: 1360.19, 2025-03-28: 1360.58, 2025-03-25: 1360.63, 2025-03-24: 1360.00, 2023-03-23: 1360.56 | 2026-03-28, 2026-03-27, 2026-03-26 | settlement_prices ignored      |

    @reading.certificate-age.day-1
    Examples:
      | id        | allocation_date | certificate_date | origin  | freight | weight_kg | screen_differential | ageing_discount_pct | amount    | amount_within | settlement_prices              | extraordinary_holidays         | catches                        |
      | 056-C-400 | 2026-03-30      | 2022-02-19       | coast   | 12      | 5400      | none                | 24.0                | 91991.19  | 0.01          | 2029-04-02: 1360.72, 2026-04-02: 1360.88, 2026-04-01: 1360.25, 2026-03-31: 1360.59, 2026-03-30: 1360.93, 2026-03-25: 1360.69, 2026-03-24: 1360.06, 2026-03-23: 1360.40, 2025-04-02: 1360.82, 2025-04-01: 1360.19, 2025-03-28: 1360.58, 2025-03-25: 1360.63, 2025-03-24: 1360.00, 2023-03-23: 1360.56 | 2026-03-28, 2026-03-27, 2026-03-26 | settlement_prices ignored      |

    @reading.certificate-age.day-0
    Examples:
      | id        | allocation_date | certificate_date | origin  | freight | weight_kg | screen_differential | ageing_discount_pct | amount    | amount_within | settlement_prices              | extraordinary_holidays         | catches                        |
      | 056-C-401 | 2026-03-30      | 2022-02-19       | plateau | 12      | 5400      | none                | 22.5                | 93828.12  | 0.01          | 2029-04-02: 1360.72, 2026-04-02: 1360.88, 2026-04-01: 1360.25, 2026-03-31: 1360.59, 2026-03-30: 1360.93, 2026-03-25: 1360.69, 2026-03-24: 1360.06, 2026-03-23: 1360.40, 2025-04-02: 1360.82, 2025-04-01: 1360.19, 2025-03-28: 1360.58, 2025-03-25: 1360.63, 2025-03-24: 1360.00, 2023-03-23: 1360.56 | 2026-03-28, 2026-03-27, 2026-03-26 | origin ignored                 |

    @reading.certificate-age.day-1
    Examples:
      | id        | allocation_date | certificate_date | origin  | freight | weight_kg | screen_differential | ageing_discount_pct | amount    | amount_within | settlement_prices              | extraordinary_holidays         | catches                        |
      | 056-C-402 | 2026-03-30      | 2022-02-19       | plateau | 12      | 5400      | none                | 23.0                | 93215.81  | 0.01          | 2029-04-02: 1360.72, 2026-04-02: 1360.88, 2026-04-01: 1360.25, 2026-03-31: 1360.59, 2026-03-30: 1360.93, 2026-03-25: 1360.69, 2026-03-24: 1360.06, 2026-03-23: 1360.40, 2025-04-02: 1360.82, 2025-04-01: 1360.19, 2025-03-28: 1360.58, 2025-03-25: 1360.63, 2025-03-24: 1360.00, 2023-03-23: 1360.56 | 2026-03-28, 2026-03-27, 2026-03-26 | origin ignored                 |

    @reading.certificate-age.day-0
    Examples:
      | id        | allocation_date | certificate_date | origin  | freight | weight_kg | screen_differential | ageing_discount_pct | amount    | amount_within | settlement_prices              | extraordinary_holidays         | catches                        |
      | 056-C-403 | 2026-03-30      | 2022-02-19       | plateau | 12      | 5959.34   | none                | 22.5                | 103546.98 | 0.01          | 2029-04-02: 1360.72, 2026-04-02: 1360.88, 2026-04-01: 1360.25, 2026-03-31: 1360.59, 2026-03-30: 1360.93, 2026-03-25: 1360.69, 2026-03-24: 1360.06, 2026-03-23: 1360.40, 2025-04-02: 1360.82, 2025-04-01: 1360.19, 2025-03-28: 1360.58, 2025-03-25: 1360.63, 2025-03-24: 1360.00, 2023-03-23: 1360.56 | 2026-03-28, 2026-03-27, 2026-03-26 | weight_kg ignored              |

    @reading.certificate-age.day-1
    Examples:
      | id        | allocation_date | certificate_date | origin  | freight | weight_kg | screen_differential | ageing_discount_pct | amount    | amount_within | settlement_prices              | extraordinary_holidays         | catches                        |
      | 056-C-404 | 2026-03-30      | 2022-02-19       | plateau | 12      | 5959.34   | none                | 23.0                | 102871.24 | 0.01          | 2029-04-02: 1360.72, 2026-04-02: 1360.88, 2026-04-01: 1360.25, 2026-03-31: 1360.59, 2026-03-30: 1360.93, 2026-03-25: 1360.69, 2026-03-24: 1360.06, 2026-03-23: 1360.40, 2025-04-02: 1360.82, 2025-04-01: 1360.19, 2025-03-28: 1360.58, 2025-03-25: 1360.63, 2025-03-24: 1360.00, 2023-03-23: 1360.56 | 2026-03-28, 2026-03-27, 2026-03-26 | weight_kg ignored              |

    Examples:
      | id        | allocation_date | certificate_date | origin  | freight | weight_kg | screen_differential | ageing_discount_pct | amount    | amount_within | settlement_prices              | extraordinary_holidays         | catches                        |
      | 056-C-405 | 2028-02-21      | 2028-02-21       | coast   | 0.97    | 6600      | 6.25                | 0.0                 | 28761.70  | 0             | 2028-02-24: 255.79, 2028-02-21: 255.94, 2028-02-16: 256.19, 2028-02-23: 255.84, 2028-02-18: 256.09, 2028-02-22: 255.89, 2028-02-17: 256.14 | 2028-02-17, 2028-02-18         | a holiday that changes amount with origin coast |

  @oc056.XVI.5.e @derived
  Scenario Outline: coffee.delivery_value, from 056-C-406
    Given the allocation date is <allocation_date>
    And the settlement prices are <settlement_prices>
    And the certificate date is <certificate_date>
    And the origin is <origin>
    And the screen differential is <screen_differential>
    And the freight is <freight>
    And the weight is <weight_kg> kg
    And the extraordinary holidays are <extraordinary_holidays>
    And the weight found on delivery is <reweighed_kg> kg
    When the delivered lot is valued
    Then the ageing discount is <ageing_discount_pct>%
    And the amount is <amount> within <amount_within>
    And the currency is USD

    Examples:
      | id        | allocation_date | certificate_date | origin  | screen_differential | freight | weight_kg | extraordinary_holidays | reweighed_kg | ageing_discount_pct | amount    | amount_within | settlement_prices              | catches                        |
      | 056-C-406 | 2028-02-21      | 2028-02-21       | coast   | 6.25                | 0.97    | 6600      | 2028-02-17             | none         | 0.0                 | 28750.70  | 0             | 2028-02-24: 255.79, 2028-02-21: 255.94, 2028-02-16: 256.19, 2028-02-23: 255.84, 2028-02-18: 256.09, 2028-02-22: 255.89, 2028-02-17: 256.14 | extraordinary_holidays ignored |
      | 056-C-407 | 2025-05-30      | 2025-03-02       | plateau | -4.84               | 2       | 6000.00   | none                   | 6000.00      | 0.0                 | 7316.00   | 0             | 2025-05-27 to 2025-06-04: 80   | beside Carnival; weight_kg equal to reweighed_kg |
      | 056-C-408 | 2028-11-21      | 2027-06-01       | plateau | 0                   | 0       | 6000.00   | none                   | none         | 6.5                 | 31675.93  | 0             | 2028-11-14: 338.26, 2028-11-16: 338.93, 2028-11-17: 338.78, 2028-11-21: 338.18, 2028-11-22: 339.00, 2028-11-23: 338.85, 2028-11-24: 338.70 | freight at its least; screen_differential at 0 |
      | 056-C-409 | 2024-12-23      | 2024-12-23       | plateau | 20                  | none    | 6000.00   | 2024-12-19, 2024-12-24 | none         | 0.0                 | 152000.00 | 0             | 2024-12-18 to 2024-12-23: 1500, 2024-12-26 to 2024-12-27: 1500 | screen_differential at its most; a holiday just after allocation_date |
      | 056-C-410 | 2024-07-09      | 2021-07-03       | plateau | none                | none    | 6000.00   | 2021-12-24             | 6600         | 16.0                | 7392.00   | 0             | 2024-07-12: 80, 2024-07-09: 80, 2024-07-04: 80, 2024-07-11: 80, 2024-07-08: 80, 2024-07-10: 80, 2024-07-05: 80 | just before a New York holiday on a Sunday; certificate_date large with freight left out |
      | 056-C-411 | 2027-06-18      | 2026-09-17       | coast   | -20                 | 12      | 6600      | none                   | 5400         | 3.5                 | 127395.00 | 0             | 2024-06-15: 1500, 2027-06-15 to 2027-06-23: 1500, 2030-06-23: 1500 | reweighed_kg at its least; just before a New York holiday on a Saturday |
      | 056-C-412 | 2027-08-30      | 2027-01-24       | plateau | 5.99                | none    | 6000.01   | none                   | 6000         | 1.5                 | 31961.40  | 0             | 2027-08-25 to 2027-09-02: 318.40 | weight_kg all but reweighed_kg; weight_kg a last decimal from reweighed_kg |
      | 056-C-413 | 2025-04-22      | 2021-04-22       | coast   | 4.32                | 6.92    | 6000.00   | none                   | none         | 23.0                | 26917.92  | 0             | 2025-04-15: 352.72, 2025-04-16: 352.84, 2025-04-17: 352.96, 2025-04-22: 352.59, 2025-04-23: 352.71, 2025-04-24: 352.83, 2025-04-25: 352.95 | allocation_date 4 years after certificate_date, on an open day; certificate_date large with screen_differential given |
      | 056-C-414 | 2027-01-18      | 2026-12-05       | coast   | none                | none    | 5964.49   | none                   | none         | 0.0                 | 149112.25 | 0             | 2027-01-13 to 2027-01-21: 1500 | across a year's end            |
      | 056-C-415 | 2027-02-15      | 2027-02-14       | plateau | none                | 6.36    | 6000.00   | none                   | 5841         | 0.0                 | 18259.93  | 0.01          | 2027-02-10: 87.70, 2027-02-11 to 2027-02-18: 193.93 | settlement_prices with a leap  |
      | 056-C-416 | 2026-12-22      | 2026-11-23       | plateau | none                | 2.69    | 6000.00   | 2026-11-25             | none         | 0.0                 | 7731.00   | 0             | 2026-12-28: 80, 2026-12-22: 80, 2026-12-19: 80, 2026-12-27: 80, 2026-12-21: 80, 2026-12-23: 80, 2026-12-20: 80 | settlement_prices with a weekend |

  @oc056.XVI.6.a @derived
  Scenario Outline: coffee.delivery_value, from 056-C-417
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
      | id        | allocation_date | certificate_date | origin  | screen_differential | freight | weight_kg | reweighed_kg | ageing_discount_pct | amount   | amount_within | settlement_prices              | extraordinary_holidays         | catches                        |
      | 056-C-417 | 2028-01-03      | 2028-01-03       | coast   | -20                 | 12      | 6000      | 6600         | 0.0                 | 5280.00  | 0             | 2024-12-27: 81, 2026-12-28: 81, 2027-01-04 to 2027-01-06: 81, 2027-12-27 to 2027-12-29: 80, 2028-01-03 to 2028-01-06: 80, 2031-01-06: 81 | 2027-12-30, 2027-12-30         | a repeated holiday that tells; settlement_prices that moves and comes back |
      | 056-C-418 | 2026-05-11      | 2025-06-16       | coast   | 19.73               | none    | 6083.65   | none         | 4.0                 | 34990.43 | 0.01          | 2023-05-04: 340.30, 2025-05-05 to 2025-05-06: 340.30, 2025-05-12 to 2025-05-14: 340.30, 2026-05-04: 339.30, 2026-05-05: 339.11, 2026-05-06: 338.92, 2026-05-11: 338.94, 2026-05-12: 339.72, 2026-05-13: 339.53, 2026-05-14: 339.34, 2029-05-14: 340.30 | 2001-02-14, 2026-05-07, 2026-05-08 | settlement_prices that moves on some days only; freight left out with several holidays |
      | 056-C-419 | 2024-10-15      | 2024-09-16       | plateau | 10.98               | 2.25    | 6000.00   | none         | 0.0                 | 93800.00 | 0             | 2024-10-10: 929.36, 2024-10-11: 929.27, 2024-10-14: 929.97, 2024-10-15: 929.88, 2024-10-16: 929.79, 2024-10-17: 929.70, 2024-10-18: 929.61 | 2024-10-14                     | a holiday that changes amount with origin plateau |
      | 056-C-420 | 2028-11-06      | 2028-11-02       | coast   | none                | 1       | 5992.74   | none         | 0.0                 | 24317.54 | 0.01          | 2028-10-27: 244.39, 2028-10-30: 244.45, 2028-10-31: 244.47, 2028-11-06: 244.59, 2028-11-07: 244.61, 2028-11-08: 244.63, 2028-11-09: 244.65 | 2028-11-01, 2028-11-03         | a run of holidays around an ordinary one |

  @oc056.XVI.5.a @derived
  Scenario Outline: coffee.window, from 056-C-421
    Given the contract month is <month>
    And the extraordinary holidays are <extraordinary_holidays>
    When the delivery window is worked out
    Then the notice start is <notice_start>
    And the notice end is <notice_end>

    Examples:
      | id        | month   | notice_start | notice_end | extraordinary_holidays         | catches                        |
      | 056-C-421 | 2028-03 | 2028-03-01   | 2028-03-22 | 2028-03-17, 2028-03-18, 2028-03-23 | a holiday just after notice_end; extraordinary_holidays with a weekend |
      | 056-C-422 | 2026-07 | 2026-07-01   | 2026-07-22 | 2026-07-09                     | a holiday just after sample_deadline |

  @oc056.XVI.5.a @derived
  Scenario Outline: coffee.window, from 056-C-423
    Given the contract month is <month>
    And the extraordinary holidays are <extraordinary_holidays>
    When the delivery window is worked out
    Then the notice start is <notice_start>
    And the notice end is <notice_end>
    And the sample deadline is <sample_deadline>

    Examples:
      | id        | month   | extraordinary_holidays | notice_start | notice_end | sample_deadline | catches                        |
      | 056-C-423 | 2028-09 | 2028-09-04             | 2028-09-01   | 2028-09-20 | 2028-09-05      | month late in its period; a holiday just after notice_start |
      | 056-C-424 | 2025-03 | 2025-02-28             | 2025-03-05   | 2025-03-20 | 2025-03-06      | a holiday just before notice_start |

  @oc056.XVI.6.a @derived
  Scenario Outline: coffee.window, from 056-C-425
    Given the contract month is 2027-03
    And the extraordinary holidays are 2027-03-18, 2027-03-19, 2027-03-22, 2027-03-23, 2027-03-24, 2027-03-25, 2027-03-29
    When the delivery window is worked out
    Then the notice start is 2027-03-01
    And the notice end is 2027-03-30

    Examples:
      | id        | catches                        |
      | 056-C-425 | a run of holidays around an ordinary one |

  @oc056.XVI.6.a @derived
  Scenario Outline: coffee.window, from 056-C-426
    Given the contract month is <month>
    And the extraordinary holidays are <extraordinary_holidays>
    When the delivery window is worked out
    Then the notice start is <notice_start>
    And the notice end is <notice_end>
    And the sample deadline is <sample_deadline>

    Examples:
      | id        | month   | notice_start | notice_end | sample_deadline | extraordinary_holidays         | catches                        |
      | 056-C-426 | 2028-03 | 2028-03-01   | 2028-03-24 | 2028-03-08      | 2028-03-23, 2001-02-14, 2028-03-22 | extraordinary_holidays out of order; extraordinary_holidays with surplus far off |
      | 056-C-427 | 2028-07 | 2028-07-03   | 2028-07-21 | 2028-07-06      | 2028-07-20, 2028-07-20         | a repeated holiday that tells; just before a New York holiday |

  @oc056.XVI.6.a @derived
  Scenario Outline: coffee.certificate, from 056-C-428
    Given the contract month is 2025-03
    And the date is 2025-03-06
    And the extraordinary holidays are 2025-03-18, 2025-03-17, 2025-03-14, 2025-03-13, 2025-03-12, 2025-03-11, 2025-03-10
    When the samples reach B3
    Then the due date is 2025-03-19

    Examples:
      | id        | catches                        |
      | 056-C-428 | beside Carnival; several holidays |

  @oc056.XVI.4 @derived
  Scenario Outline: coffee.certificate, from 056-C-429
    Given the contract month is 2025-04
    And the date is 2025-03-06
    And the extraordinary holidays are 2025-03-18, 2025-03-17, 2025-03-14, 2025-03-13, 2025-03-12, 2025-03-11, 2025-03-10
    When the samples reach B3
    Then it is refused

    Examples:
      | id        | catches       |
      | 056-C-429 | month ignored |

  @oc056.XVI.6.a @derived
  Scenario Outline: coffee.certificate, from 056-C-430
    Given the contract month is 2028-12
    And the date is 2028-11-09
    And the extraordinary holidays are 2028-11-17
    When the samples reach B3
    Then the certificate is guaranteed
    And the due date is 2028-11-21

    Examples:
      | id        | catches                |
      | 056-C-430 | the first of two twins |

  @oc056.XVI.4 @derived
  Scenario Outline: coffee.certificate, from 056-C-431
    Given the contract month is 2028-12
    And the date is 2028-11-09
    When the samples reach B3
    Then the certificate is guaranteed
    And the due date is 2028-11-17

    Examples:
      | id        | catches                        |
      | 056-C-431 | extraordinary_holidays ignored |

  @oc056.XVI.4 @derived
  Scenario Outline: coffee.certificate, from 056-C-432
    Given the contract month is 2027-03
    And the date is 2027-02-25
    And the extraordinary holidays are 2027-03-05, 2027-03-06, 2027-03-08
    When the samples reach B3
    Then the due date is 2027-03-04

    Examples:
      | id        | catches                        |
      | 056-C-432 | extraordinary_holidays with a weekend |

  @oc056.XVI.4 @derived
  Scenario Outline: coffee.certificate, from 056-C-433
    Given the contract month is <month>
    And the date is <date>
    And the extraordinary holidays are <extraordinary_holidays>
    When the samples reach B3
    Then the certificate is guaranteed
    And the due date is <due_date>

    Examples:
      | id        | month   | date       | extraordinary_holidays | due_date   | catches                        |
      | 056-C-433 | 2028-03 | 2028-02-23 | 2028-02-24, 2028-02-25 | 2028-03-03 | a holiday just after date; beside or across 29 February |
      | 056-C-434 | 2025-12 | 2025-11-12 | 2025-11-11             | 2025-11-19 | a holiday just before date     |

  @oc056.XVI.6.a @derived
  Scenario Outline: coffee.certificate, from 056-C-435
    Given the contract month is <month>
    And the date is <date>
    And the extraordinary holidays are <extraordinary_holidays>
    When the samples reach B3
    Then the certificate is guaranteed
    And the due date is <due_date>

    Examples:
      | id        | month   | date       | extraordinary_holidays | due_date   | catches                        |
      | 056-C-435 | 2028-12 | 2028-10-27 | 2028-11-06, 2028-11-06 | 2028-11-07 | a repeated holiday that tells; extraordinary_holidays with a repeat |
      | 056-C-436 | 2027-07 | 2027-06-24 | 2027-07-01             | 2027-07-02 | just before a New York holiday on a Sunday |
      | 056-C-437 | 2025-12 | 2025-11-14 | 2001-02-14, 2025-11-24 | 2025-11-25 | extraordinary_holidays with surplus far off |
      | 056-C-438 | 2028-05 | 2028-04-06 | 2028-04-13, 2028-04-17 | 2028-04-18 | a run of holidays around an ordinary one |

  @oc056.XVI.5.b @derived
  Scenario Outline: coffee.allocation, from 056-C-439
    Given the date is <date>
    And the number of lots is <lots>
    And the long positions are <long_positions>
    And the opening dates are <opening_dates>
    And the chosen lots are <chosen_lots>
    And the extraordinary holidays are <extraordinary_holidays>
    When the lots are allocated
    Then the allocated lots are <allocated_lots>

    Examples:
      | id        | date       | lots   | chosen_lots              | extraordinary_holidays | long_positions                 | opening_dates                  | allocated_lots                 | catches                        |
      | 056-C-439 | 2028-11-01 | 45     | 7: 0, 9: 5, 11: 1, 13: 2 | 2028-11-03, 2028-11-06 | 7: 8, 8: 3, 9: 6, 10: 1, 11: 4, 12: 7, 13: 2, 14: 5, 15: 8, 16: 3 | 7: 2027-04-20, 8: 2027-07-23, 9: 2027-10-27, 10: 2028-02-02, 11: 2028-05-11, 12: 2028-08-14, 13: 2027-01-28, 14: 2027-05-06, 15: 2027-08-09, 16: 2027-11-12 | 7: 8, 8: 3, 9: 6, 10: 1, 11: 4, 12: 5, 13: 2, 14: 5, 15: 8, 16: 3 | the first of two twins         |
      | 056-C-440 | 2028-11-01 | 45     | 7: 0, 9: 5, 11: 1, 13: 2 | 2028-11-03, 2028-11-06 | 7: 3, 8: 8, 9: 5, 10: 2, 11: 7, 12: 4, 13: 1, 14: 6, 15: 3, 16: 8 | 7: 2027-04-20, 8: 2027-07-23, 9: 2027-10-27, 10: 2028-02-02, 11: 2028-05-11, 12: 2028-08-14, 13: 2027-01-28, 14: 2027-05-06, 15: 2027-08-09, 16: 2027-11-12 | 7: 3, 8: 8, 9: 5, 10: 2, 11: 7, 12: 2, 13: 1, 14: 6, 15: 3, 16: 8 | long_positions ignored         |
      | 056-C-441 | 2028-11-01 | 45     | 7: 0, 9: 5, 11: 1, 13: 2 | 2028-11-03, 2028-11-06 | 7: 3, 8: 8, 9: 5, 10: 2, 11: 7, 12: 4, 13: 1, 14: 6, 15: 3, 16: 8 | 7: 2027-11-12, 8: 2027-08-09, 9: 2027-05-06, 10: 2027-01-28, 11: 2028-08-14, 12: 2028-05-11, 13: 2028-02-02, 14: 2027-10-27, 15: 2027-07-23, 16: 2027-04-20 | 7: 3, 8: 8, 9: 5, 10: 2, 11: 5, 12: 4, 13: 1, 14: 6, 15: 3, 16: 8 | opening_dates ignored          |
      | 056-C-442 | 2028-03-01 | 1      | none                     | none                   | B: 1, A: 2                     | B: 2027-08-03, A: 2026-12-17   | A: 1, B: 0                     | beside Carnival; beside or across 29 February |
      | 056-C-443 | 2028-11-22 | 90431  | none                     | none                   | A: 50000, B: 49902             | A: 2028-04-07, B: 2027-08-25   | B: 49902, A: 40529             | long_positions at its most; beside 20 November after 2024 |
      | 056-C-444 | 2024-07-29 | 7      | C: 1, A: 2               | 2024-07-26             | C: 5, B: 7, A: 9               | C: 2024-06-25, B: 2024-07-05, A: 2024-07-17 | C: 5, B: 0, A: 2               | date early in its period; a holiday just before date |
      | 056-C-445 | 2027-06-17 | 1      | none                     | none                   | B: 1, A: 1                     | B: 2025-12-10, A: 2026-09-14   | B: 1, A: 0                     | just before a New York holiday on a Saturday |
      | 056-C-446 | 2027-07-02 | 164843 | C: 33608, A: 33325       | none                   | D: 44962, A: 45298, C: 45074, B: 45186 | D: 2027-06-01, C: 2027-06-23, B: 2027-05-18, A: 2027-06-10 | B: 45186, D: 44962, A: 41087, C: 33608 | just before a New York holiday on a Sunday |

  @oc056.XVI.5.c @derived
  Scenario Outline: coffee.third_party, from 056-C-447
    Given the party is seller
    And the investor is non-resident-2687
    When the party prepares for delivery
    Then a nominee is required
    And the nominee is resident-substitute
    And the nominee must be named before the notice

    Examples:
      | id        | catches                |
      | 056-C-447 | the first of two twins |

  @oc056.XVI.5.c @derived
  Scenario Outline: coffee.third_party, from 056-C-448
    Given the party is buyer
    And the investor is non-resident-2687
    When the party prepares for delivery
    Then a nominee is required
    And the nominee is legal-representative

    Examples:
      | id        | catches       |
      | 056-C-448 | party ignored |

  @oc056.XVI.5.f @derived
  Scenario Outline: coffee.invoice, from 056-C-449
    Given the settlement value is <settlement_value>
    And the ICMS rate is 0%
    And the seller is a rural producer
    And the social security rate is 0.14300%
    When the delivery is invoiced
    Then the net value is <net_value> within <net_value_within>

    Examples:
      | id        | settlement_value | net_value    | net_value_within | catches                  |
      | 056-C-449 | 500000000        | 499285000.00 | 0                | the first of two twins   |
      | 056-C-450 | 499999999        | 499284999.00 | 0.01             | settlement_value ignored |

  @oc056.XVI.5.f @derived
  Scenario Outline: coffee.invoice, from 056-C-451
    Given the settlement value is 162534570
    And the ICMS rate is <icms_pct>%
    And the social security rate is 10.887%
    When the delivery is invoiced
    Then the invoice amount is <invoice_amount> within <invoice_amount_within>
    And the net value is 162534570.00

    Examples:
      | id        | icms_pct | invoice_amount | invoice_amount_within | catches                        |
      | 056-C-451 | 0        | 162534570.00   | 0                     | a zero in icms_pct that tells  |

    @reading.icms-base.on-top
    Examples:
      | id        | icms_pct | invoice_amount | invoice_amount_within | catches                        |
      | 056-C-452 | 1        | 164159915.70   | 0                     | icms_pct ignored; icms_pct small with social_security_pct large |

    @reading.icms-base.inside
    Examples:
      | id        | icms_pct | invoice_amount | invoice_amount_within | catches                        |
      | 056-C-453 | 1        | 164176333.33   | 0.01                  | icms_pct ignored; icms_pct small with social_security_pct large |

  @oc056.XVI.5.f @derived
  Scenario Outline: coffee.invoice, from 056-C-454
    Given the settlement value is 500000000
    And the seller is a rural producer
    And the social security rate is 12%
    When the delivery is invoiced
    Then the net value is 440000000.00

    Examples:
      | id        | catches                        |
      | 056-C-454 | social_security_pct large with rural_producer true |

  @oc056.XVI.5.f @derived
  Scenario Outline: coffee.invoice, from 056-C-455
    Given the settlement value is 500000000
    And the seller is not a rural producer
    And the social security rate is 12%
    When the delivery is invoiced
    Then the invoice amount is 500000000.00
    And the net value is 500000000.00

    Examples:
      | id        | catches                |
      | 056-C-455 | rural_producer ignored |

  @oc056.XVI.5.f @derived
  Scenario Outline: coffee.invoice, from 056-C-456
    Given the settlement value is 1000
    And the social security rate is <social_security_pct>%
    And the seller is a rural producer
    When the delivery is invoiced
    Then the net value is <net_value>

    Examples:
      | id        | social_security_pct | net_value | catches                        |
      | 056-C-456 | 0                   | 1000.00   | social_security_pct at its least; a zero in social_security_pct that tells |
      | 056-C-457 | 1.572               | 984.28    | social_security_pct ignored; social_security_pct with all its decimals with icms_pct left out |

  @oc056.XVI.5.f @derived
  Scenario Outline: coffee.invoice, from 056-C-458
    Given the settlement value is <settlement_value>
    And the social security rate is <social_security_pct>%
    And the ICMS rate is <icms_pct>%
    When the delivery is invoiced
    Then the invoice amount is <invoice_amount> within <invoice_amount_within>
    And the net value is <net_value>

    Examples:
      | id        | settlement_value | social_security_pct | icms_pct | invoice_amount | invoice_amount_within | net_value | catches                        |
      | 056-C-458 | 1000             | 0.100               | none     | 1000.00        | 0                     | 1000.00   | social_security_pct small with icms_pct left out |

    @reading.icms-base.inside
    Examples:
      | id        | settlement_value | social_security_pct | icms_pct | invoice_amount | invoice_amount_within | net_value | catches                        |
      | 056-C-459 | 1000             | 1                   | 35       | 1538.46        | 0.01                  | 1000.00   | icms_pct at its most; icms_pct at its most, with an answer |
      | 056-C-460 | 538861.89        | 0.49                | 2.33     | 551716.89      | 0.01                  | 538861.89 | icms_pct small with social_security_pct small; social_security_pct small with icms_pct small |

    @reading.icms-base.on-top
    Examples:
      | id        | settlement_value | social_security_pct | icms_pct | invoice_amount | invoice_amount_within | net_value | catches                        |
      | 056-C-461 | 1000             | 1                   | 35       | 1350.00        | 0                     | 1000.00   | icms_pct at its most; icms_pct at its most, with an answer |
      | 056-C-462 | 538861.89        | 0.49                | 2.33     | 551417.37      | 0.01                  | 538861.89 | icms_pct small with social_security_pct small; social_security_pct small with icms_pct small |

  @oc056.XVI.5.h @derived
  Scenario Outline: coffee.fine, from 056-C-463
    Given the party is <party>
    And the settlement value is <settlement_value>
    And the papers are <days_late> days late
    When the minimum fine is calculated
    Then the amount is <amount>
    And the payer is <payer>

    Examples:
      | id        | party  | settlement_value | days_late | amount        | payer  | catches                        |
      | 056-C-463 | buyer  | 500000000        | 365       | 1825000000.00 | buyer  | amount beyond 32 bits of cents with party buyer |
      | 056-C-464 | seller | 500000000        | 365       | 1825000000.00 | seller | party ignored; amount beyond 32 bits of cents with party seller |
      | 056-C-465 | seller | 1000             | 365       | 3650.00       | seller | settlement_value ignored       |
      | 056-C-466 | seller | 1000             | 2         | 20.00         | seller | days_late ignored              |
      | 056-C-467 | buyer  | 1000             | 0         | 0.00          | buyer  | nothing to settle with party buyer |
      | 056-C-468 | seller | 1000             | 0         | 0.00          | seller | nothing to settle with party seller |

  @oc056.XVI.7 @derived
  Scenario Outline: coffee.inspection, from 056-C-469
    Given the number of lots is <lots>
    And the price is <price>
    And the inspector's expenses are <expenses>
    And the lots <lots_conform>
    When the inspection is charged
    Then the amount is <amount>
    And the payer is <payer>

    Examples:
      | id        | lots | price | expenses | lots_conform   | amount     | payer  | catches                        |
      | 056-C-469 | 1    | 1500  | 200000   | conform        | 201500.00  | buyer  | the first of two twins         |

    @reading.inspection-further-lots.each
    Examples:
      | id        | lots | price | expenses | lots_conform   | amount     | payer  | catches                        |
      | 056-C-470 | 2000 | 1500  | 200000   | conform        | 1101350.00 | buyer  | lots ignored                   |

    @reading.inspection-further-lots.once
    Examples:
      | id        | lots | price | expenses | lots_conform   | amount     | payer  | catches                        |
      | 056-C-471 | 2000 | 1500  | 200000   | conform        | 202700.00  | buyer  | lots ignored                   |

    @reading.inspection-further-lots.each
    Examples:
      | id        | lots | price | expenses | lots_conform   | amount     | payer  | catches                        |
      | 056-C-472 | 2000 | 1135  | 200000   | conform        | 882021.50  | buyer  | price ignored                  |

    @reading.inspection-further-lots.once
    Examples:
      | id        | lots | price | expenses | lots_conform   | amount     | payer  | catches                        |
      | 056-C-473 | 2000 | 1135  | 200000   | conform        | 202043.00  | buyer  | price ignored                  |

    @reading.inspection-further-lots.each
    Examples:
      | id        | lots | price | expenses | lots_conform   | amount     | payer  | catches                        |
      | 056-C-474 | 2000 | 1135  | 1393     | conform        | 683414.50  | buyer  | expenses ignored               |

    @reading.inspection-further-lots.once
    Examples:
      | id        | lots | price | expenses | lots_conform   | amount     | payer  | catches                        |
      | 056-C-475 | 2000 | 1135  | 1393     | conform        | 3436.00    | buyer  | expenses ignored               |

    @reading.inspection-further-lots.each
    Examples:
      | id        | lots | price | expenses | lots_conform   | amount     | payer  | catches                        |
      | 056-C-476 | 2000 | 1135  | 1393     | do not conform | 683414.50  | seller | lots_conform ignored           |

    @reading.inspection-further-lots.once
    Examples:
      | id        | lots | price | expenses | lots_conform   | amount     | payer  | catches                        |
      | 056-C-477 | 2000 | 1135  | 1393     | do not conform | 3436.00    | seller | lots_conform ignored           |

    Examples:
      | id        | lots | price | expenses | lots_conform   | amount     | payer  | catches                        |
      | 056-C-478 | 1    | 80    | 0        | do not conform | 80.00      | seller | price at its least; price at its least, with an answer |

  @oc056.XVIII.1.listing @derived
  Scenario Outline: options.listing, from 056-C-479
    Given the contract is ICF-put
    And the contract month is <month>
    And the future listing date is <future_listing_date>
    And the extraordinary holidays are <extraordinary_holidays>
    When the listing date is worked out
    Then the listing date is <listing_date>

    Examples:
      | id        | month   | future_listing_date | extraordinary_holidays | listing_date | catches                        |
      | 056-C-479 | 2029-12 | 2027-09-03          | 2027-09-06, 2027-09-08 | 2027-09-06   | a holiday just after listing_date |
      | 056-C-480 | 2029-12 | 2027-09-06          | 2027-09-06, 2027-09-08 | 2027-09-08   | future_listing_date ignored; a holiday just before listing_date |
      | 056-C-481 | 2026-09 | 2025-11-19          | 2025-11-17, 2025-11-18 | 2025-11-21   | beside 20 November after 2024; a holiday just before future_listing_date |
      | 056-C-482 | 2029-09 | 2027-06-18          | none                   | 2027-06-21   | just before a New York holiday on a Saturday |

    @reading.icf-serial-listing.expiry-month
    Examples:
      | id        | month   | future_listing_date | extraordinary_holidays | listing_date | catches                        |
      | 056-C-483 | 2029-08 | 2027-07-02          | none                   | 2029-04-02   | beside or across 29 February; just before a New York holiday on a Sunday |

    @reading.icf-serial-listing.option-month
    Examples:
      | id        | month   | future_listing_date | extraordinary_holidays | listing_date | catches                        |
      | 056-C-484 | 2029-08 | 2027-07-02          | none                   | 2029-05-02   | beside or across 29 February; just before a New York holiday on a Sunday |
