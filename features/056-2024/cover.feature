Feature: 056/2024: cover
  Rows chosen by `make cover` to reach the ends of each domain, twins, pairs of conditions, close
  roundings, relations and untidy lists. Their values are derived by the JavaScript implementation.

  @oc056.VII.1.terms @derived
  Scenario Outline: contract.terms, from 056-C-001
    Given the contract is CCM
    And the date is 2028-11-21
    When the contract's terms are looked up
    Then the currency is BRL
    And the point value is 450
    And the tick is 0.01
    And the number of decimals in a quote is 2
    And the listed months are 1, 3, 5, 7, 8, 9, 11

    Examples:
      | id        | catches                        |
      | 056-C-001 | an ordinary holiday near; beside 20 November after 2024 |

  @oc056.XII.1.terms @derived
  Scenario Outline: contract.terms, from 056-C-002
    Given the contract is BGI-put
    And the date is 2028-02-25
    When the contract's terms are looked up
    Then the currency is BRL
    And the point value is 330
    And the tick is 0.01
    And the number of decimals in a quote is 2
    And the listed months are 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12
    And the style is american

    Examples:
      | id        | catches                        |
      | 056-C-002 | an ordinary holiday near; an ordinary holiday near with clause 1.terms |

  @oc056.VII.5 @derived
  Scenario Outline: orders.validate, from 056-C-003
    Given the contract is CCM
    And the contract month is 2029-01
    And the trade is ex-pit
    And the date is 2028-11-21
    And the price is 100.00
    And the decision time is 09:30
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 056-C-003 | beside 20 November after 2024; an ordinary holiday near with decision_time given |

  @oc056.VII.1.terms @derived
  Scenario Outline: orders.validate, from 056-C-004
    Given the contract is CCM
    And the contract month is 2029-04
    And the trade is ex-pit
    And the date is 2028-11-21
    And the price is 100.00
    And the decision time is 09:30
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches       |
      | 056-C-004 | month ignored |

  @oc056.X.5 @derived
  Scenario Outline: orders.validate, from 056-C-005
    Given the contract is BGI
    And the contract month is 2028-11
    And the extraordinary holidays are 2028-12-07, 2028-12-06, 2028-11-29
    And the trade is ex-pit
    And the date is 2028-11-29
    And the price is 1500
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                        |
      | 056-C-005 | a refusal as not-a-trading-day with several holidays; a refusal as not-a-trading-day with a holiday that tells |

  @oc056.X.5 @derived
  Scenario Outline: orders.validate, from 056-C-006
    Given the contract is BGI
    And the contract month is 2028-11
    And the extraordinary holidays are 2028-12-07, 2028-12-06
    And the trade is ex-pit
    And the date is 2028-11-29
    And the price is 1500
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 056-C-006 | extraordinary_holidays ignored |

  @oc056.VIII.1.dates @derived
  Scenario Outline: orders.validate, from 056-C-007
    Given the contract is CCM-call
    And the contract month is 2025-03
    And the date is 2025-03-07
    And the price is 0.01
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                |
      | 056-C-007 | the first of two twins |

  @oc056.VIII.1.terms @derived
  Scenario Outline: orders.validate, from 056-C-008
    Given the contract is CCM-call
    And the contract month is 2025-04
    And the date is 2025-03-07
    And the price is 0.01
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches       |
      | 056-C-008 | month ignored |

  @oc056.XVII.1.dates @derived
  Scenario Outline: orders.validate, from 056-C-009
    Given the contract is ICF-call
    And the contract month is 2027-07
    And the extraordinary holidays are 2027-06-17, 2027-06-16, 2027-06-09
    And the date is 2027-06-09
    And the price is 0.01
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                        |
      | 056-C-009 | a refusal as not-a-trading-day with several holidays; a refusal as not-a-trading-day with a holiday that tells |

  @oc056.XVII.1.dates @derived
  Scenario Outline: orders.validate, from 056-C-010
    Given the contract is ICF-call
    And the contract month is 2027-07
    And the extraordinary holidays are 2027-06-17, 2027-06-16
    And the date is 2027-06-09
    And the price is 0.01
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 056-C-010 | extraordinary_holidays ignored; extraordinary_holidays out of order |

  @oc056.IV.1.dates @derived
  Scenario Outline: orders.validate, from 056-C-011
    Given the contract is SOY
    And the contract month is 2028-05
    And the extraordinary holidays are 2028-04-18, 2028-04-13, 2028-04-17
    And the date is 2028-04-12
    And the price is 411.00
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 056-C-011 | clause 3 with clause 4.a; clause 4.a with ex_pit false |

  @oc056.IX.1.dates @derived
  Scenario Outline: orders.validate, from 056-C-012
    Given the contract is CCM-put
    And the contract month is <month>
    And the date is <date>
    And the price is <price>
    And the extraordinary holidays are <extraordinary_holidays>
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | month   | date       | price | extraordinary_holidays | catches                        |
      | 056-C-012 | 2029-11 | 2028-11-10 | 7.24  | none                   | just before a New York holiday on a Saturday |
      | 056-C-013 | 2028-01 | 2027-01-13 | 18.54 | 2027-01-14, 2027-01-14 | extraordinary_holidays with a repeat |

  @oc056.V.1.dates @derived
  Scenario Outline: orders.validate, from 056-C-014
    Given the contract is SOY-call
    And the contract month is <month>
    And the extraordinary holidays are <extraordinary_holidays>
    And the date is <date>
    And the price is 2000
    And the time in New York is <new_york_time>
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | month   | date       | new_york_time | extraordinary_holidays         | catches                        |
      | 056-C-014 | 2027-09 | 2027-08-13 | none          | 2027-08-12, 2027-08-16, 2079-06-14 | extraordinary_holidays with surplus far off |
      | 056-C-015 | 2029-03 | 2028-04-17 | 09:30         | none                           | new_york_time given; clause 2 with new_york_time given |

  @oc056.VI.1.dates @derived
  Scenario Outline: orders.validate, from 056-C-016
    Given the contract is SOY-put
    And the contract month is 2027-11
    And the extraordinary holidays are 2027-10-18
    And the date is 2027-10-14
    And the price is 6.60
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 056-C-016 | an ordinary holiday near with clause 4.a |

  @oc056.VII.5 @derived
  Scenario Outline: orders.validate, from 056-C-017
    Given the contract is CCM
    And the contract month is <month>
    And the extraordinary holidays are <extraordinary_holidays>
    And the trade is ex-pit
    And the date is <date>
    And the price is <price>
    And the decision time is <decision_time>
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | month   | extraordinary_holidays | date       | price | decision_time | catches                        |
      | 056-C-017 | 2025-11 | 2001-02-14, 2024-11-11 | 2024-11-14 | 400   | none          | the same month of a later year; extraordinary_holidays with surplus far off |
      | 056-C-018 | 2027-08 | 2027-08-16             | 2027-08-09 | 58.22 | 21:30         | clause 4.a with decision_time given |

  @oc056.X.1.terms @derived
  Scenario Outline: orders.validate, from 056-C-019
    Given the contract is BGI
    And the contract month is <month>
    And the date is <date>
    And the price is <price>
    And the decision time is <decision_time>
    And the extraordinary holidays are <extraordinary_holidays>
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | month   | date       | price | decision_time | extraordinary_holidays | catches                        |
      | 056-C-019 | 2024-06 | 2024-06-05 | 50    | 09:30         | none                   | decision_time given with ex_pit false |
      | 056-C-020 | 2025-04 | 2025-04-30 | 1500  | none          | 2025-05-02, 2025-05-02 | extraordinary_holidays with a repeat |

  @oc056.X.5 @derived
  Scenario Outline: orders.validate, from 056-C-021
    Given the contract is BGI
    And the contract month is 2028-12
    And the trade is ex-pit
    And the date is 2028-12-22
    And the price is 50
    And the time in New York is 21:30
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 056-C-021 | clause 3 with new_york_time given; clause 5 with new_york_time given |

  @oc056.XV.1.dates @derived
  Scenario Outline: orders.validate, from 056-C-022
    Given the contract is ETH-put
    And the contract month is 2025-12
    And the date is 2025-03-05
    And the price is 2000
    And the decision time is 09:30
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 056-C-022 | decision_time given; clause 2 with decision_time given |

  @oc056.XVI.1.dates @derived
  Scenario Outline: orders.validate, from 056-C-023
    Given the contract is ICF
    And the contract month is <month>
    And the extraordinary holidays are <extraordinary_holidays>
    And the date is <date>
    And the price is 80
    And the time in New York is <new_york_time>
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | month   | date       | new_york_time | extraordinary_holidays         | catches                        |
      | 056-C-023 | 2028-09 | 2028-09-20 | none          | 2028-09-21, 2028-09-23, 2028-09-26 | clause 6.a; clause 6.a with ex_pit false |
      | 056-C-024 | 2026-12 | 2026-11-10 | 09:30         | none                           | ex_pit false with new_york_time given |

  @oc056.XVIII.1.dates @derived
  Scenario Outline: orders.validate, from 056-C-025
    Given the contract is ICF-put
    And the contract month is 2025-11
    And the extraordinary holidays are 2025-10-08, 2025-10-12, 2025-10-13, 2025-10-14
    And the date is 2025-10-09
    And the price is 1460.00
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 056-C-025 | extraordinary_holidays with a weekend |

  @oc056.IV.4.a @derived
  Scenario Outline: contract.dates, from 056-C-026
    Given the contract is SOY
    And the contract month is 2027-11
    And the extraordinary holidays are 2027-10-25, 2027-10-22, 2027-10-21, 2027-10-20, 2027-10-19, 2027-10-18, 2001-02-14
    And the decision time is 09:30
    When the contract's dates are worked out
    Then the expiry is 2027-10-26
    And the last trading day is <last_trading_day>
    And the final payment is 2027-10-27

    @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-026 | 2027-10-15       | extraordinary_holidays out of order; clause 4.a with decision_time given |

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-027 | 2027-10-26       | extraordinary_holidays out of order; clause 4.a with decision_time given |

  @oc056.IV.1.dates @derived
  Scenario Outline: contract.dates, from 056-C-028
    Given the contract is SOY
    And the contract month is 2027-11
    And the decision time is 09:30
    When the contract's dates are worked out
    Then the expiry is 2027-10-18
    And the last trading day is <last_trading_day>
    And the final payment is 2027-10-19

    @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-028 | 2027-10-15       | extraordinary_holidays ignored |

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-029 | 2027-10-18       | extraordinary_holidays ignored |

  @oc056.IX.4.a @derived
  Scenario Outline: contract.dates, from 056-C-030
    Given the contract is CCM-put
    And the contract month is 2025-11
    And the extraordinary holidays are <extraordinary_holidays>
    And the decision time is 21:30
    When the contract's dates are worked out
    Then the expiry is <expiry>
    And the last trading day is <last_trading_day>
    And the final payment is 2025-11-19
    And the underlying month is 2025-11

    @reading.moved-option-last-day.scheduled
    Examples:
      | id        | expiry     | last_trading_day | extraordinary_holidays         | catches                        |
      | 056-C-030 | 2025-11-14 | 2025-11-14       | 2079-06-14, 2025-11-18, 2025-11-17 | clause 4.a with several holidays; clause 4.a with decision_time given |

    @reading.moved-option-last-day.before-expiry @reading.last-trading-day.text
    Examples:
      | id        | expiry     | last_trading_day | extraordinary_holidays         | catches                        |
      | 056-C-031 | 2025-11-14 | 2025-11-13       | 2079-06-14, 2025-11-18, 2025-11-17 | clause 4.a with several holidays; clause 4.a with decision_time given |

    @reading.last-trading-day.b3
    Examples:
      | id        | expiry     | last_trading_day | extraordinary_holidays         | catches                        |
      | 056-C-032 | 2025-11-14 | 2025-11-14       | 2079-06-14, 2025-11-18, 2025-11-17 | clause 4.a with several holidays; clause 4.a with decision_time given |

    @reading.last-trading-day.text
    Examples:
      | id        | expiry     | last_trading_day | extraordinary_holidays         | catches                        |
      | 056-C-033 | 2025-11-17 | 2025-11-14       | 2079-06-14, 2025-11-18         | extraordinary_holidays ignored |

    @reading.last-trading-day.b3
    Examples:
      | id        | expiry     | last_trading_day | extraordinary_holidays         | catches                        |
      | 056-C-034 | 2025-11-17 | 2025-11-17       | 2079-06-14, 2025-11-18         | extraordinary_holidays ignored |

  @oc056.VI.4.a @derived
  Scenario Outline: contract.dates, from 056-C-035
    Given the contract is SOY-put
    And the contract month is 2027-06
    And the extraordinary holidays are 2027-05-21, 2027-05-19, 2027-05-17, 2027-05-20, 2027-05-18, 2027-05-17
    And the decision time is 09:30
    When the contract's dates are worked out
    Then the expiry is 2027-05-24
    And the last trading day is <last_trading_day>
    And the final payment is 2027-05-25
    And the underlying month is 2027-06

    @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-035 | 2027-05-14       | extraordinary_holidays out of order; clause 4.a with several holidays |

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-036 | 2027-05-24       | extraordinary_holidays out of order; clause 4.a with several holidays |

  @oc056.VI.1.dates @derived
  Scenario Outline: contract.dates, from 056-C-037
    Given the contract is SOY-put
    And the contract month is 2027-06
    And the decision time is 09:30
    When the contract's dates are worked out
    Then the expiry is 2027-05-17
    And the last trading day is <last_trading_day>
    And the final payment is 2027-05-18
    And the underlying month is 2027-06

    @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-037 | 2027-05-14       | extraordinary_holidays ignored |

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-038 | 2027-05-17       | extraordinary_holidays ignored |

  @oc056.VII.4.a @derived
  Scenario Outline: contract.dates, from 056-C-039
    Given the contract is CCM
    And the contract month is 2026-11
    And the extraordinary holidays are 2026-11-26, 2026-11-17, 2026-11-18, 2001-02-14
    And the decision time is 21:30
    When the contract's dates are worked out
    Then the expiry is 2026-11-16
    And the last trading day is 2026-11-16
    And the final payment is 2026-11-19

    Examples:
      | id        | catches                        |
      | 056-C-039 | extraordinary_holidays with surplus far off |

  @oc056.VII.1.dates @derived
  Scenario Outline: contract.dates, from 056-C-040
    Given the contract is CCM
    And the contract month is 2026-11
    And the decision time is 21:30
    When the contract's dates are worked out
    Then the expiry is 2026-11-16
    And the last trading day is 2026-11-16
    And the final payment is 2026-11-17

    Examples:
      | id        | catches                        |
      | 056-C-040 | extraordinary_holidays ignored |

  @oc056.I.4.a @derived
  Scenario Outline: contract.dates, from 056-C-041
    Given the contract is SJC
    And the contract month is <month>
    And the extraordinary holidays are <extraordinary_holidays>
    And the decision time is <decision_time>
    When the contract's dates are worked out
    Then the expiry is <expiry>
    And the last trading day is <last_trading_day>
    And the final payment is <final_payment>

    Examples:
      | id        | month   | decision_time | expiry     | last_trading_day | final_payment | extraordinary_holidays         | catches                        |
      | 056-C-041 | 2028-05 | 21:30         | 2028-04-27 | 2028-04-27       | 2028-05-03    | 2028-04-28, 2028-04-29, 2028-05-02 | clause 3 with several holidays; clause 3 with decision_time given |
      | 056-C-042 | 2028-03 | 09:30         | 2028-02-25 | 2028-02-22       | 2028-02-25    | 2079-06-14, 2028-03-03, 2028-02-23, 2028-03-06, 2028-02-24 | extraordinary_holidays out of order; clause 4.a with decision_time given |
      | 056-C-043 | 2028-08 | none          | 2028-07-28 | 2028-07-28       | 2028-08-01    | 2028-07-31, 2028-07-31         | extraordinary_holidays with a repeat |

  @oc056.II.4.a @derived
  Scenario Outline: contract.dates, from 056-C-044
    Given the contract is SJC-call
    And the contract month is 2028-12
    And the extraordinary holidays are 2028-11-29, 2028-11-27, 2028-11-24, 2028-11-28, 2028-11-24
    And the decision time is 09:30
    When the contract's dates are worked out
    Then the expiry is 2028-11-30
    And the last trading day is <last_trading_day>
    And the final payment is 2028-12-01
    And the underlying month is 2029-01

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-044 | 2028-11-30       | decision_time given; clause 2 with decision_time given |

    @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-045 | 2028-11-23       | decision_time given; clause 2 with decision_time given |

  @oc056.III.4.a @derived
  Scenario Outline: contract.dates, from 056-C-046
    Given the contract is SJC-put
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
      | 056-C-046 | 2025-12 | 2025-11-21 | 2025-11-21       | 2025-11-24    | 2026-01          | 2079-06-14, 2025-11-19         | extraordinary_holidays with surplus far off |
      | 056-C-047 | 2027-03 | 2027-02-23 | 2027-02-23       | 2027-02-24    | 2027-03          | 2027-02-19, 2027-02-21, 2027-02-22 | extraordinary_holidays with a weekend |

    @reading.last-trading-day.text
    Examples:
      | id        | month   | expiry     | last_trading_day | final_payment | underlying_month | extraordinary_holidays         | catches                        |
      | 056-C-048 | 2025-12 | 2025-11-21 | 2025-11-18       | 2025-11-24    | 2026-01          | 2079-06-14, 2025-11-19         | extraordinary_holidays with surplus far off |
      | 056-C-049 | 2027-03 | 2027-02-23 | 2027-02-18       | 2027-02-24    | 2027-03          | 2027-02-19, 2027-02-21, 2027-02-22 | extraordinary_holidays with a weekend |

  @oc056.IV.1.dates @derived
  Scenario Outline: contract.dates, from 056-C-050
    Given the contract is SOY
    And the contract month is 2024-10
    And the extraordinary holidays are 2024-09-12, 2024-09-12
    When the contract's dates are worked out
    Then the expiry is 2024-09-16
    And the last trading day is <last_trading_day>
    And the final payment is 2024-09-17

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-050 | 2024-09-16       | extraordinary_holidays with a repeat |

    @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-051 | 2024-09-13       | extraordinary_holidays with a repeat |

  @oc056.IV.4.a @derived
  Scenario Outline: contract.dates, from 056-C-052
    Given the contract is SOY
    And the contract month is 2025-06
    And the extraordinary holidays are 2025-05-19, 2025-05-25, 2025-05-26
    When the contract's dates are worked out
    Then the expiry is 2025-05-16
    And the last trading day is <last_trading_day>
    And the final payment is 2025-05-20

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-052 | 2025-05-16       | extraordinary_holidays with a weekend |

    @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-053 | 2025-05-15       | extraordinary_holidays with a weekend |

  @oc056.IX.4.a @derived
  Scenario Outline: contract.dates, from 056-C-054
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
      | 056-C-054 | 2026-08 | 2026-08-14 | 2026-08-14       | 2026-08-18    | 2026-08          | 2026-08-17, 2026-08-17         | extraordinary_holidays with a repeat; clause 4.a with decision_time left out |
      | 056-C-055 | 2027-05 | 2027-05-17 | 2027-05-17       | 2027-05-18    | 2027-05          | 2027-05-21, 2027-05-14, 2027-05-16 | extraordinary_holidays with a weekend |

    @reading.last-trading-day.text
    Examples:
      | id        | month   | expiry     | last_trading_day | final_payment | underlying_month | extraordinary_holidays         | catches                        |
      | 056-C-056 | 2027-05 | 2027-05-17 | 2027-05-13       | 2027-05-18    | 2027-05          | 2027-05-21, 2027-05-14, 2027-05-16 | extraordinary_holidays with a weekend |

    @reading.moved-option-last-day.before-expiry @reading.last-trading-day.text
    Examples:
      | id        | month   | expiry     | last_trading_day | final_payment | underlying_month | extraordinary_holidays         | catches                        |
      | 056-C-057 | 2026-08 | 2026-08-14 | 2026-08-13       | 2026-08-18    | 2026-08          | 2026-08-17, 2026-08-17         | extraordinary_holidays with a repeat; clause 4.a with decision_time left out |

    @reading.moved-option-last-day.scheduled
    Examples:
      | id        | month   | expiry     | last_trading_day | final_payment | underlying_month | extraordinary_holidays         | catches                        |
      | 056-C-058 | 2026-08 | 2026-08-14 | 2026-08-14       | 2026-08-18    | 2026-08          | 2026-08-17, 2026-08-17         | extraordinary_holidays with a repeat; clause 4.a with decision_time left out |

  @oc056.VI.1.dates @derived
  Scenario Outline: contract.dates, from 056-C-059
    Given the contract is SOY-put
    And the contract month is 2024-09
    And the extraordinary holidays are 2001-02-14, 2024-08-13
    When the contract's dates are worked out
    Then the expiry is 2024-08-16
    And the last trading day is <last_trading_day>
    And the final payment is 2024-08-19
    And the underlying month is 2024-09

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-059 | 2024-08-16       | extraordinary_holidays with surplus far off |

    @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-060 | 2024-08-15       | extraordinary_holidays with surplus far off |

  @oc056.VI.4.a @derived
  Scenario Outline: contract.dates, from 056-C-061
    Given the contract is SOY-put
    And the contract month is 2028-12
    And the extraordinary holidays are 2028-11-14, 2028-11-19, 2028-11-22
    When the contract's dates are worked out
    Then the expiry is 2028-11-16
    And the last trading day is <last_trading_day>
    And the final payment is 2028-11-17
    And the underlying month is 2028-12

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-061 | 2028-11-16       | extraordinary_holidays with a weekend |

    @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-062 | 2028-11-13       | extraordinary_holidays with a weekend |

  @oc056.VII.4.a @derived
  Scenario Outline: contract.dates, from 056-C-063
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
      | 056-C-063 | 2028-11 | 09:30         | 2028-11-14 | 2028-11-14       | 2028-11-17    | 2028-11-16, 2028-11-13, 2028-11-10, 2028-11-10 | clause 4.a with decision_time given; extraordinary_holidays with a repeat |
      | 056-C-064 | 2026-11 | none          | 2026-11-16 | 2026-11-16       | 2026-11-18    | 2026-11-13, 2026-11-15, 2026-11-17 | extraordinary_holidays with a weekend |

  @oc056.X.4.a @derived
  Scenario Outline: contract.dates, from 056-C-065
    Given the contract is BGI
    And the contract month is 2025-11
    And the extraordinary holidays are 2025-11-28, 2025-11-27, 2025-11-27
    And the decision time is 09:30
    When the contract's dates are worked out
    Then the expiry is 2025-11-26
    And the last trading day is 2025-11-26
    And the final payment is 2025-12-01

    Examples:
      | id        | catches                        |
      | 056-C-065 | clause 4.a with decision_time given; extraordinary_holidays with a repeat |

  @oc056.XIII.1.dates @derived
  Scenario Outline: contract.dates, from 056-C-066
    Given the contract is ETH
    And the contract month is 2025-12
    And the extraordinary holidays are 2026-01-05, 2025-12-29, 2026-01-03
    When the contract's dates are worked out
    Then the expiry is 2025-12-30
    And the last trading day is 2025-12-30
    And the final payment is 2026-01-02

    Examples:
      | id        | catches                        |
      | 056-C-066 | extraordinary_holidays with a weekend |

  @oc056.XIII.4.a @derived
  Scenario Outline: contract.dates, from 056-C-067
    Given the contract is ETH
    And the contract month is 2025-02
    And the extraordinary holidays are 2001-02-14, 2025-03-05, 2025-03-06
    And the decision time is 21:30
    When the contract's dates are worked out
    Then the expiry is 2025-02-28
    And the last trading day is 2025-02-28
    And the final payment is 2025-03-07

    Examples:
      | id        | catches                        |
      | 056-C-067 | clause 3 with several holidays; clause 3 with decision_time given |

  @oc056.XIV.4.a @derived
  Scenario Outline: contract.dates, from 056-C-068
    Given the contract is ETH-call
    And the contract month is 2025-04
    And the extraordinary holidays are 2025-04-30, 2001-02-14
    And the decision time is 21:30
    When the contract's dates are worked out
    Then the expiry is 2025-04-29
    And the last trading day is <last_trading_day>
    And the final payment is 2025-05-02
    And the underlying month is 2025-04

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-068 | 2025-04-29       | clause 4.a with decision_time given; extraordinary_holidays with surplus far off |

    @reading.moved-option-last-day.before-expiry @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-069 | 2025-04-28       | clause 4.a with decision_time given; extraordinary_holidays with surplus far off |

    @reading.moved-option-last-day.scheduled
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-070 | 2025-04-29       | clause 4.a with decision_time given; extraordinary_holidays with surplus far off |

  @oc056.XV.1.dates @derived
  Scenario Outline: contract.dates, from 056-C-071
    Given the contract is ETH-put
    And the contract month is 2025-11
    And the extraordinary holidays are 2025-11-26, 2025-11-26
    When the contract's dates are worked out
    Then the expiry is 2025-11-28
    And the last trading day is <last_trading_day>
    And the final payment is 2025-12-01
    And the underlying month is 2025-11

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-071 | 2025-11-28       | extraordinary_holidays with a repeat |

    @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-072 | 2025-11-27       | extraordinary_holidays with a repeat |

  @oc056.XV.4.a @derived
  Scenario Outline: contract.dates, from 056-C-073
    Given the contract is ETH-put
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
      | 056-C-073 | 2026-10 | 21:30         | 2026-10-30 | 2026-10-30       | 2026-11-05    | 2026-10          | 2026-11-12, 2026-11-03, 2026-11-11, 2026-11-04 | decision_time given with several holidays; an ordinary holiday near with several holidays |
      | 056-C-074 | 2027-01 | none          | 2027-01-29 | 2027-01-29       | 2027-02-02    | 2027-01          | 2027-02-10, 2027-02-06, 2027-02-01 | extraordinary_holidays with a weekend |

    @reading.last-trading-day.text
    Examples:
      | id        | month   | decision_time | expiry     | last_trading_day | final_payment | underlying_month | extraordinary_holidays         | catches                        |
      | 056-C-075 | 2026-10 | 21:30         | 2026-10-30 | 2026-10-29       | 2026-11-05    | 2026-10          | 2026-11-12, 2026-11-03, 2026-11-11, 2026-11-04 | decision_time given with several holidays; an ordinary holiday near with several holidays |
      | 056-C-076 | 2027-01 | none          | 2027-01-29 | 2027-01-28       | 2027-02-02    | 2027-01          | 2027-02-10, 2027-02-06, 2027-02-01 | extraordinary_holidays with a weekend |

  @oc056.XVI.1.dates @derived
  Scenario Outline: contract.dates, from 056-C-077
    Given the contract is ICF
    And the contract month is <month>
    And the extraordinary holidays are <extraordinary_holidays>
    When the contract's dates are worked out
    Then the expiry is <expiry>
    And the last trading day is <last_trading_day>

    Examples:
      | id        | month   | extraordinary_holidays | expiry     | last_trading_day | catches                        |
      | 056-C-077 | 2027-03 | 2027-03-19, 2027-03-19 | 2027-03-22 | 2027-03-22       | extraordinary_holidays with a repeat |
      | 056-C-078 | 2026-03 | 2026-03-24, 2079-06-14 | 2026-03-23 | 2026-03-23       | extraordinary_holidays with surplus far off |

  @oc056.XVI.6.a @derived
  Scenario Outline: contract.dates, from 056-C-079
    Given the contract is ICF
    And the contract month is 2027-03
    And the extraordinary holidays are 2027-03-22, 2027-03-21, 2027-03-19, 2027-03-18
    And the decision time is 09:30
    When the contract's dates are worked out
    Then the expiry is 2027-03-23
    And the last trading day is 2027-03-17

    Examples:
      | id        | catches                        |
      | 056-C-079 | decision_time given; extraordinary_holidays out of order |

  @oc056.XVII.4.a @derived
  Scenario Outline: contract.dates, from 056-C-080
    Given the contract is ICF-call
    And the contract month is 2027-10
    And the extraordinary holidays are 2027-09-14, 2027-09-10, 2027-09-13, 2027-09-10
    And the decision time is 09:30
    When the contract's dates are worked out
    Then the expiry is 2027-09-09
    And the last trading day is <last_trading_day>
    And the underlying month is 2027-12

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-080 | 2027-09-09       | decision_time given; extraordinary_holidays out of order |

    @reading.moved-option-last-day.before-expiry @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-081 | 2027-09-08       | decision_time given; extraordinary_holidays out of order |

    @reading.moved-option-last-day.scheduled
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-082 | 2027-09-09       | decision_time given; extraordinary_holidays out of order |

  @oc056.XVIII.1.dates @derived
  Scenario Outline: contract.dates, from 056-C-083
    Given the contract is ICF-put
    And the contract month is 2027-03
    And the extraordinary holidays are 2027-02-10, 2027-02-14, 2027-02-17
    When the contract's dates are worked out
    Then the expiry is 2027-02-12
    And the last trading day is <last_trading_day>
    And the underlying month is 2027-03

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-083 | 2027-02-12       | extraordinary_holidays with a weekend |

    @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-084 | 2027-02-11       | extraordinary_holidays with a weekend |

  @oc056.XVIII.4.a @derived
  Scenario Outline: contract.dates, from 056-C-085
    Given the contract is ICF-put
    And the contract month is 2024-09
    And the extraordinary holidays are 2024-08-08, 2024-08-09, 2079-06-14
    When the contract's dates are worked out
    Then the expiry is 2024-08-07
    And the last trading day is <last_trading_day>
    And the underlying month is 2024-09

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-085 | 2024-08-07       | clause 4.a with decision_time left out; extraordinary_holidays with surplus far off |

    @reading.moved-option-last-day.before-expiry @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-086 | 2024-08-06       | clause 4.a with decision_time left out; extraordinary_holidays with surplus far off |

    @reading.moved-option-last-day.scheduled
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-087 | 2024-08-07       | clause 4.a with decision_time left out; extraordinary_holidays with surplus far off |

  @oc056.I.6.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-088
    Given the contract is SJC
    And the contract month is 2027-07
    And the date is 2027-01-04
    And the side is buy
    And the quantity is 1551495
    And the settlement price is 111.9
    And the trade price is 120
    And the extraordinary holidays are 2027-01-05, 2027-01-06, 2027-01-07, 2027-01-11
    And the reference rates are 2026-12-30 to 2026-12-31: 20, 2027-01-04 to 2027-01-06: 20
    When the position is adjusted for the day
    Then the amount in reais is -113103985500.00

    Examples:
      | id        | catches                        |
      | 056-C-088 | trade_price at its most, with an answer; an ordinary holiday near with clause 6.b |

  @oc056.I.2.a @derived
  Scenario Outline: futures.daily_settlement, from 056-C-089
    Given the contract is SJC
    And the contract month is 2027-10
    And the date is 2027-01-04
    And the side is buy
    And the quantity is 1551495
    And the settlement price is 111.9
    And the trade price is 120
    And the extraordinary holidays are 2027-01-05, 2027-01-06, 2027-01-07, 2027-01-11
    And the reference rates are 2026-12-30 to 2026-12-31: 20, 2027-01-04 to 2027-01-06: 20
    When the position is adjusted for the day
    Then it is refused

    Examples:
      | id        | catches       |
      | 056-C-089 | month ignored |

  @oc056.I.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-090
    Given the contract is SJC
    And the contract month is 2025-05
    And the date is 2025-05-08
    And the side is buy
    And the quantity is 1
    And the settlement price is 120
    And the previous price is 21.0822
    And the extraordinary holidays are 2025-05-07, 2025-05-05, 2025-04-30, 2025-04-28, 2025-05-06, 2025-05-02, 2025-04-29
    And the reference rates are 2025-05-12: 5.6193, 2025-05-07: 5.6164, 2025-05-09: 5.6195, 2025-05-06: 5.6197, 2025-05-08: 5.6228
    When the position is adjusted for the day
    Then the amount in reais is 250287.75 within 0.01

    Examples:
      | id        | catches                        |
      | 056-C-090 | in the contract's own month; reference_rates out of order |

  @oc056.I.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-091
    Given the contract is SJC
    And the contract month is 2025-05
    And the date is 2025-05-09
    And the side is buy
    And the quantity is 1
    And the settlement price is 120
    And the previous price is 21.0822
    And the extraordinary holidays are 2025-05-07, 2025-05-05, 2025-04-30, 2025-04-28, 2025-05-06, 2025-05-02, 2025-04-29
    And the reference rates are 2025-05-12: 5.6193, 2025-05-07: 5.6164, 2025-05-09: 5.6195, 2025-05-06: 5.6197, 2025-05-08: 5.6228
    When the position is adjusted for the day
    Then it is refused

    Examples:
      | id        | catches      |
      | 056-C-091 | date ignored |

  @oc056.I.6.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-092
    Given the contract is SJC
    And the contract month is 2024-07
    And the date is 2024-06-27
    And the side is <side>
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the previous price is 21.2837
    And the reference rates are 2021-06-25: 20, 2023-06-26 to 2023-06-28: 20, 2024-06-25: 19.0376, 2024-06-26: 19.0348, 2024-06-27: 19.0417, 2024-06-28: 19.0389, 2024-06-29: 20, 2024-06-30: 20, 2024-07-01: 19.0402, 2027-07-01: 20
    When the position is adjusted for the day
    Then the amount in reais is <amount_brl> within <amount_brl_within>

    Examples:
      | id        | side | quantity | settlement_price | amount_brl      | amount_brl_within | catches                  |
      | 056-C-092 | buy  | 5000000  | 21.0299          | -10873762785.00 | 50000.00          | the first of two twins   |
      | 056-C-093 | sell | 5000000  | 21.0299          | 10873762785.00  | 50000.00          | side ignored             |
      | 056-C-094 | sell | 232      | 21.0299          | 504542.59       | 2.32              | quantity ignored         |
      | 056-C-095 | sell | 232      | 21.5299          | -489434.14      | 2.32              | settlement_price ignored |

  @oc056.I.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-096
    Given the contract is SJC
    And the contract month is 2024-05
    And the date is 2024-04-30
    And the side is sell
    And the quantity is 20
    And the settlement price is 25.7
    And the previous price is 25.6013
    And the extraordinary holidays are 2024-04-29, 2024-04-26, 2024-04-25, 2024-04-24
    When the position is adjusted for the day
    Then the amount is -888.30 within 0.20
    And the currency is USD
    And the payment date is 2024-05-02

    Examples:
      | id        | catches                        |
      | 056-C-096 | clause 4.a with side sell; clause 4.a with the amount negative |

  @oc056.I.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-097
    Given the contract is SJC
    And the contract month is 2024-05
    And the date is 2024-04-30
    And the side is sell
    And the quantity is 20
    And the settlement price is 25.7
    And the previous price is 25.6013
    When the position is adjusted for the day
    Then it is refused

    Examples:
      | id        | catches                        |
      | 056-C-097 | extraordinary_holidays ignored |

  @oc056.I.6.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-098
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
      | id        | month   | date       | side | quantity | settlement_price | previous_price | trade_price | amount_brl | amount_brl_within | catches                 | reference_rates                | extraordinary_holidays         |
      | 056-C-098 | 2029-05 | 2028-04-27 | buy  | 1        | 5                | 120            | none        | -51750.00  | 0                 | the first of two twins  | 2028-04-25 to 2028-04-28: 1, 2028-05-02: 1 | none                           |
      | 056-C-099 | 2029-05 | 2028-04-27 | buy  | 1        | 5                | 20.8886        | none        | -7149.87   | 0                 | previous_price ignored  | 2028-04-25 to 2028-04-28: 1, 2028-05-02: 1 | none                           |
      | 056-C-100 | 2027-11 | 2027-06-02 | sell | 73       | 27.9349          | none           | 27.9383     | 637.01     | 0.73              | the first of two twins  | 2024-05-28: 6.7015, 2027-05-31: 5.7015, 2027-06-01: 5.7073, 2027-06-02: 5.7034, 2027-06-03: 5.7092, 2027-06-04: 5.7053, 2030-06-04: 6.7015 | 2027-05-28, 2027-05-30, 2027-05-31, 2027-06-01, 2027-06-03 |
      | 056-C-101 | 2027-11 | 2027-06-02 | sell | 73       | 27.9349          | none           | 26.9383     | -186719.67 | 0.73              | trade_price ignored     | 2024-05-28: 6.7015, 2027-05-31: 5.7015, 2027-06-01: 5.7073, 2027-06-02: 5.7034, 2027-06-03: 5.7092, 2027-06-04: 5.7053, 2030-06-04: 6.7015 | 2027-05-28, 2027-05-30, 2027-05-31, 2027-06-01, 2027-06-03 |
      | 056-C-102 | 2027-11 | 2027-06-02 | sell | 73       | 27.9349          | none           | 26.9383     | -161370.40 | 0.73              | reference_rates ignored | 2024-05-28: 5.2691, 2027-05-31: 4.9791, 2027-06-01: 5.4391, 2027-06-02: 4.9291, 2027-06-03: 5.3891, 2027-06-04: 4.8791, 2030-06-04: 4.6391 | 2027-05-28, 2027-05-30, 2027-05-31, 2027-06-01, 2027-06-03 |

  @oc056.I.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-103
    Given the contract is SJC
    And the contract month is 2026-05
    And the date is 2026-04-14
    And the side is buy
    And the quantity is 5000000
    And the settlement price is 120
    And the trade price is 120
    And the extraordinary holidays are 2079-06-14, 2026-04-23, 2026-04-22, 2026-04-20, 2026-04-17, 2026-04-16, 2026-04-15
    When the position is adjusted for the day
    Then the amount is 0.00
    And the currency is USD
    And the payment date is 2026-04-24

    Examples:
      | id        | catches                        |
      | 056-C-103 | nothing to settle with several holidays; nothing to settle with a holiday that tells |

  @oc056.VII.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-104
    Given the contract is CCM
    And the contract month is 2026-05
    And the date is 2026-04-14
    And the side is buy
    And the quantity is 5000000
    And the settlement price is 120
    And the trade price is 120
    And the extraordinary holidays are 2079-06-14, 2026-04-23, 2026-04-22, 2026-04-20, 2026-04-17, 2026-04-16, 2026-04-15
    When the position is adjusted for the day
    Then the amount is 0.00
    And the currency is BRL
    And the payment date is 2026-04-24

    Examples:
      | id        | catches                        |
      | 056-C-104 | contract ignored; nothing to settle with several holidays |

  @oc056.IV.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-105
    Given the contract is SOY
    And the contract month is 2027-06
    And the date is 2027-05-24
    And the side is sell
    And the quantity is 60
    And the settlement price is 100
    And the previous price is 2000
    And the extraordinary holidays are 2027-05-21, 2027-05-18, 2027-05-13, 2027-05-20, 2027-05-17, 2027-05-19, 2027-05-14
    When the position is adjusted for the day
    Then the amount is 3876000.00
    And the currency is USD
    And the payment date is 2027-05-25

    Examples:
      | id        | catches                        |
      | 056-C-105 | previous_price at its most, with an answer |

  @oc056.IV.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-106
    Given the contract is SOY
    And the contract month is 2027-06
    And the date is 2027-05-31
    And the side is sell
    And the quantity is 60
    And the settlement price is 100
    And the previous price is 2000
    And the extraordinary holidays are 2027-05-21, 2027-05-18, 2027-05-13, 2027-05-20, 2027-05-17, 2027-05-19, 2027-05-14
    When the position is adjusted for the day
    Then it is refused

    Examples:
      | id        | catches      |
      | 056-C-106 | date ignored |

  @oc056.IV.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-107
    Given the contract is SOY
    And the contract month is 2025-06
    And the date is 2025-04-17
    And the side is <side>
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the trade price is 485.44
    And the extraordinary holidays are 2025-04-27, 2025-04-25, 2025-04-22
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is USD
    And the payment date is 2025-04-23

    Examples:
      | id        | side | quantity | settlement_price | amount         | catches                        |
      | 056-C-107 | buy  | 37188    | 414              | -90328164.48   | several holidays with side buy |
      | 056-C-108 | sell | 37188    | 414              | 90328164.48    | side ignored                   |
      | 056-C-109 | sell | 37190    | 414              | 90333022.40    | quantity ignored               |
      | 056-C-110 | sell | 37190    | 2000             | -1915100537.60 | settlement_price ignored       |

  @oc056.IV.2.a @derived
  Scenario Outline: futures.daily_settlement, from 056-C-111
    Given the contract is SOY
    And the contract month is 2025-06
    And the date is 2025-04-17
    And the side is sell
    And the quantity is 37190
    And the settlement price is 2000
    And the trade price is 485.44
    And the extraordinary holidays are 2025-04-27, 2025-04-25
    When the position is adjusted for the day
    Then the amount is -1915100537.60
    And the currency is USD
    And the payment date is 2025-04-22

    Examples:
      | id        | catches                        |
      | 056-C-111 | extraordinary_holidays ignored |

  @oc056.IV.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-112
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
      | 056-C-112 | 2026-12 | 2025-10-14 | buy  | 5000000  | 469.91           | 100            | none        | 62884700000.00 | 2025-10-15   | 2079-06-14, 2025-10-16         | previous_price at its least; previous_price at its least, with an answer |
      | 056-C-113 | 2026-12 | 2025-10-14 | buy  | 5000000  | 469.91           | 101            | none        | 62714700000.00 | 2025-10-15   | 2079-06-14, 2025-10-16         | previous_price ignored         |
      | 056-C-114 | 2027-05 | 2026-04-23 | sell | 420      | 2000             | none           | 2000        | 0.00           | 2026-04-28   | 2001-02-14, 2026-04-24, 2026-04-27 | nothing to settle with several holidays; nothing to settle with a holiday that tells |
      | 056-C-115 | 2027-05 | 2026-04-23 | sell | 420      | 2000             | none           | 453.43      | -22085019.60   | 2026-04-28   | 2001-02-14, 2026-04-24, 2026-04-27 | trade_price ignored            |

  @oc056.IV.6.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-116
    Given the contract is SOY
    And the contract month is 2027-02
    And the date is 2026-04-20
    And the side is buy
    And the quantity is 2696804
    And the settlement price is 394.24
    And the previous price is 470
    And the reference rates are 2029-04-23: 2, 2026-04-23: 1, 2026-04-22: 1, 2026-04-21: 2, 2026-04-20: 1, 2026-04-19: 2, 2026-04-18: 2, 2026-04-17: 1, 2026-04-16: 1, 2023-04-16: 2
    And the PTAX rates are <ptax>
    And the extraordinary holidays are 2026-04-17
    When the position is adjusted for the day
    Then the amount in reais is <amount_brl> within <amount_brl_within>

    @reading.soy-exchange-rate.b3
    Examples:
      | id        | amount_brl      | amount_brl_within | ptax                           | catches                        |
      | 056-C-116 | -44260546326.82 | 26968.04          | 2029-04-23: 7.3716, 2026-04-23: 6.3716, 2026-04-22: 6.3716, 2026-04-21: 7.3716, 2026-04-20: 6.3716, 2026-04-19: 7.3716, 2026-04-18: 7.3716, 2026-04-17: 6.3716, 2026-04-16: 6.3716, 2023-04-16: 7.3716 | ptax that moves on some days only; amount_brl beyond 32 bits of cents with ptax with all its decimals |

    @reading.soy-exchange-rate.text
    Examples:
      | id        | amount_brl      | amount_brl_within | ptax                           | catches                        |
      | 056-C-117 | -6946535615.36  | 0                 | 2029-04-23: 7.3716, 2026-04-23: 6.3716, 2026-04-22: 6.3716, 2026-04-21: 7.3716, 2026-04-20: 6.3716, 2026-04-19: 7.3716, 2026-04-18: 7.3716, 2026-04-17: 6.3716, 2026-04-16: 6.3716, 2023-04-16: 7.3716 | ptax that moves on some days only; amount_brl beyond 32 bits of cents with ptax with all its decimals |

    @reading.soy-exchange-rate.b3
    Examples:
      | id        | amount_brl      | amount_brl_within | ptax                           | catches                        |
      | 056-C-118 | -42512797966.00 | 26968.04          | 2029-04-23: 6.11, 2026-04-23: 6.21, 2026-04-22: 6.18, 2026-04-21: 6.15, 2026-04-20: 6.12, 2026-04-19: 6.09, 2026-04-18: 6.06, 2026-04-17: 6.03, 2026-04-16: 6.00, 2023-04-16: 6.10 | ptax ignored                   |

    @reading.soy-exchange-rate.text
    Examples:
      | id        | amount_brl      | amount_brl_within | ptax                           | catches                        |
      | 056-C-119 | -6946535615.36  | 0                 | 2029-04-23: 6.11, 2026-04-23: 6.21, 2026-04-22: 6.18, 2026-04-21: 6.15, 2026-04-20: 6.12, 2026-04-19: 6.09, 2026-04-18: 6.06, 2026-04-17: 6.03, 2026-04-16: 6.00, 2023-04-16: 6.10 | ptax ignored                   |

  @oc056.VII.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-120
    Given the contract is CCM
    And the contract month is 2024-11
    And the date is 2024-11-18
    And the side is sell
    And the quantity is 979
    And the settlement price is 10
    And the previous price is 400
    And the extraordinary holidays are 2024-11-19, 2024-11-19, 2024-11-21, 2024-11-27, 2024-11-28
    When the position is adjusted for the day
    Then the amount is 171814500.00
    And the currency is BRL
    And the payment date is 2024-11-22

    Examples:
      | id        | catches                        |
      | 056-C-120 | extraordinary_holidays with a repeat; previous_price at its most, with an answer |

  @oc056.VII.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-121
    Given the contract is CCM
    And the contract month is 2024-12
    And the date is 2024-11-18
    And the side is sell
    And the quantity is 979
    And the settlement price is 10
    And the previous price is 400
    And the extraordinary holidays are 2024-11-19, 2024-11-19, 2024-11-21, 2024-11-27, 2024-11-28
    When the position is adjusted for the day
    Then it is refused

    Examples:
      | id        | catches       |
      | 056-C-121 | month ignored |

  @oc056.X.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-122
    Given the contract is BGI
    And the contract month is 2026-04
    And the date is 2026-04-29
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
      | id        | side | quantity | settlement_price | previous_price | amount          | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-122 | buy  | 996215   | 311.77           | 391.20         | -26112687958.50 | 2026-05-05   | 2026-04-30, 2026-05-04, 2079-06-14 | clause 4.a with side buy; clause 4.a with the amount negative |
      | 056-C-123 | sell | 996215   | 311.77           | 391.20         | 26112687958.50  | 2026-05-05   | 2026-04-30, 2026-05-04, 2079-06-14 | side ignored                   |
      | 056-C-124 | sell | 4530532  | 311.77           | 391.20         | 118753851730.80 | 2026-05-05   | 2026-04-30, 2026-05-04, 2079-06-14 | quantity ignored               |
      | 056-C-125 | sell | 4530532  | 312.77           | 391.20         | 117258776170.80 | 2026-05-05   | 2026-04-30, 2026-05-04, 2079-06-14 | settlement_price ignored       |
      | 056-C-126 | sell | 4530532  | 312.77           | 391.20         | 117258776170.80 | 2026-04-30   | none                           | extraordinary_holidays ignored |
      | 056-C-127 | sell | 4530532  | 312.77           | 392.20         | 118753851730.80 | 2026-04-30   | none                           | previous_price ignored         |

  @oc056.VII.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-128
    Given the contract is CCM
    And the contract month is 2029-05
    And the date is 2028-02-10
    And the side is buy
    And the quantity is 5000000
    And the settlement price is 56.14000
    And the trade price is <trade_price>
    And the extraordinary holidays are 2028-02-14, 2028-02-11, 2028-02-12
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is BRL
    And the payment date is 2028-02-15

    Examples:
      | id        | trade_price | amount           | catches                        |
      | 056-C-128 | 400         | -773685000000.00 | trade_price at its most; trade_price at its most, with an answer |
      | 056-C-129 | 56.31       | -382500000.00    | trade_price ignored            |

  @oc056.XVI.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-130
    Given the contract is ICF
    And the contract month is 2024-09
    And the date is 2024-09-17
    And the side is sell
    And the quantity is 1
    And the settlement price is 80
    And the previous price is 1500
    And the extraordinary holidays are 2079-06-14, 2024-09-20, 2024-09-19, 2024-09-18
    And the allocation date is 2024-09-19
    When the position is adjusted for the day
    Then the amount is 142000.00
    And the currency is USD
    And the payment date is 2024-09-23

    Examples:
      | id        | catches                        |
      | 056-C-130 | a holiday just after allocation_date; a holiday just before allocation_date |

  @oc056.XVI.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-131
    Given the contract is ICF
    And the contract month is 2024-11
    And the date is 2024-09-17
    And the side is sell
    And the quantity is 1
    And the settlement price is 80
    And the previous price is 1500
    And the extraordinary holidays are 2079-06-14, 2024-09-20, 2024-09-19, 2024-09-18
    And the allocation date is 2024-09-19
    When the position is adjusted for the day
    Then it is refused

    Examples:
      | id        | catches       |
      | 056-C-131 | month ignored |

  @oc056.XVI.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-132
    Given the contract is ICF
    And the contract month is 2028-09
    And the date is 2027-09-08
    And the side is sell
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the previous price is 80
    And the extraordinary holidays are 2027-09-09, 2027-09-10, 2027-09-13, 2027-09-14, 2027-09-15, 2027-09-16, 2027-09-17
    And the reference rates are 2027-09-03 to 2027-09-06: 20, 2027-09-08 to 2027-09-10: 20
    When the position is adjusted for the day
    Then the amount in reais is <amount_brl>

    Examples:
      | id        | quantity | settlement_price | amount_brl         | catches                        |
      | 056-C-132 | 1        | 1500             | -2840000.00        | the first of two twins         |
      | 056-C-133 | 5000000  | 1500             | -14200000000000.00 | quantity ignored               |
      | 056-C-134 | 5000000  | 80               | 0.00               | settlement_price ignored; nothing to settle with several holidays |

  @oc056.XVI.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-135
    Given the contract is ICF
    And the contract month is 2026-09
    And the date is 2026-09-08
    And the side is sell
    And the quantity is 5000000
    And the settlement price is 80
    And the trade price is 1500
    And the extraordinary holidays are 2026-09-09
    And the allocation date is 2026-09-09
    When the position is adjusted for the day
    Then the amount is 710000000000.00
    And the currency is USD
    And the payment date is 2026-09-10

    Examples:
      | id        | catches                |
      | 056-C-135 | the first of two twins |

  @oc056.XVI.2.a @derived
  Scenario Outline: futures.daily_settlement, from 056-C-136
    Given the contract is ICF
    And the contract month is 2026-09
    And the date is 2026-09-08
    And the side is sell
    And the quantity is 5000000
    And the settlement price is 80
    And the trade price is 1500
    And the allocation date is 2026-09-09
    When the position is adjusted for the day
    Then the amount is 710000000000.00
    And the currency is USD
    And the payment date is 2026-09-09

    Examples:
      | id        | catches                        |
      | 056-C-136 | extraordinary_holidays ignored |

  @oc056.XVI.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-137
    Given the contract is ICF
    And the contract month is 2025-09
    And the date is 2025-09-03
    And the side is buy
    And the quantity is 1
    And the settlement price is 310.07
    And the previous price is <previous_price>
    And the extraordinary holidays are 2025-08-25, 2025-08-26, 2025-08-27, 2025-08-28, 2025-08-29, 2025-08-30, 2025-09-01, 2025-09-02, 2025-09-09
    And the reference rates are 2022-09-01: 6.6734, 2025-09-01: 5.6734, 2025-09-02: 5.6708, 2025-09-03: 5.6682, 2025-09-04: 5.6656, 2025-09-05: 5.6727, 2028-09-05: 6.6734
    And the allocation date is 2025-09-05
    When the position is adjusted for the day
    Then the amount in reais is <amount_brl> within 0.01

    Examples:
      | id        | previous_price | amount_brl | catches                |
      | 056-C-137 | 323.23         | -7459.35   | the first of two twins |
      | 056-C-138 | 324.23         | -8026.17   | previous_price ignored |

  @oc056.XVI.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-139
    Given the contract is ICF
    And the contract month is 2026-09
    And the date is 2026-09-14
    And the side is sell
    And the quantity is 1
    And the settlement price is 1500
    And the trade price is <trade_price>
    And the extraordinary holidays are 2026-09-22, 2026-09-21, 2026-09-18, 2026-09-17, 2026-09-16, 2026-09-15
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is USD
    And the payment date is 2026-09-23

    Examples:
      | id        | trade_price | amount     | catches                        |
      | 056-C-139 | 80          | -142000.00 | trade_price at its least; trade_price at its least, with an answer |
      | 056-C-140 | 300.67      | -119933.00 | trade_price ignored            |

  @oc056.XVI.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-141
    Given the contract is ICF
    And the contract month is <month>
    And the date is <date>
    And the side is buy
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the previous price is <previous_price>
    And the extraordinary holidays are <extraordinary_holidays>
    And the reference rates are <reference_rates>
    And the allocation date is <allocation_date>
    When the position is adjusted for the day
    Then the amount in reais is <amount_brl>

    Examples:
      | id        | month   | date       | quantity | settlement_price | previous_price | extraordinary_holidays | allocation_date | amount_brl        | reference_rates                | catches                        |
      | 056-C-141 | 2025-12 | 2025-12-16 | 1281433  | 98.22            | 80             | 2025-12-17, 2025-12-18 | none            | 2334770926.00     | 2025-12-12 to 2025-12-18: 1    | reference_rates at its least; reference_rates at its least, with an answer |
      | 056-C-142 | 2025-12 | 2025-12-16 | 1281433  | 98.22            | 80             | 2025-12-17, 2025-12-18 | none            | 46695418520.00    | 2025-12-12 to 2025-12-18: 20   | reference_rates ignored        |
      | 056-C-143 | 2024-12 | 2024-12-16 | 2687760  | 80               | 1500           | none                   | 2024-12-17      | -2215738276560.00 | 2021-12-12: 6.8081, 2023-12-12 to 2023-12-13: 6.8081, 2023-12-18: 6.8081, 2024-12-12: 5.8081, 2024-12-13: 5.8026, 2024-12-14: 6.8081, 2024-12-15: 6.8081, 2024-12-16: 5.8055, 2024-12-17: 5.8000, 2024-12-18: 5.8042, 2027-12-18: 6.8081 | reference_rates that moves on some days only; amount_brl beyond 32 bits of cents with allocation_date given |

  @oc056.XVI.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-144
    Given the contract is ICF
    And the contract month is 2024-12
    And the date is 2024-12-16
    And the side is buy
    And the quantity is 2687760
    And the settlement price is 80
    And the previous price is 1500
    And the reference rates are 2021-12-12: 6.8081, 2023-12-12 to 2023-12-13: 6.8081, 2023-12-18: 6.8081, 2024-12-12: 5.8081, 2024-12-13: 5.8026, 2024-12-14: 6.8081, 2024-12-15: 6.8081, 2024-12-16: 5.8055, 2024-12-17: 5.8000, 2024-12-18: 5.8042, 2027-12-18: 6.8081
    And the allocation date is 2024-12-16
    When the position is adjusted for the day
    Then it is refused

    Examples:
      | id        | catches                 |
      | 056-C-144 | allocation_date ignored |

  @oc056.I.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-145
    Given the contract is SJC
    And the contract month is <month>
    And the date is <date>
    And the side is buy
    And the quantity is 1
    And the settlement price is <settlement_price>
    And the trade price is <trade_price>
    And the extraordinary holidays are <extraordinary_holidays>
    And the previous price is <previous_price>
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is USD
    And the payment date is <payment_date>

    Examples:
      | id        | month   | date       | settlement_price | trade_price | extraordinary_holidays | previous_price | amount    | payment_date | catches                        |
      | 056-C-145 | 2028-09 | 2028-04-20 | 27.1             | 5           | 2028-04-24, 2028-04-24 | none           | 9945.00   | 2028-04-25   | trade_price at its least; extraordinary_holidays with a repeat |
      | 056-C-146 | 2024-08 | 2024-07-01 | 5                | none        | 2001-02-14, 2024-06-27 | 120            | -51750.00 | 2024-07-02   | extraordinary_holidays with surplus far off |

  @oc056.I.6.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-147
    Given the contract is SJC
    And the contract month is <month>
    And the date is <date>
    And the side is buy
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the trade price is <trade_price>
    And the reference rates are <reference_rates>
    And the previous price is <previous_price>
    When the position is adjusted for the day
    Then the amount in reais is <amount_brl>

    Examples:
      | id        | month   | date       | quantity | settlement_price | trade_price | previous_price | amount_brl    | reference_rates                | catches                        |
      | 056-C-147 | 2026-07 | 2025-07-01 | 285      | 22.8630          | 104.1442    | none           | -208486278.00 | 2022-07-01: 20, 2025-07-01 to 2025-07-04: 20, 2025-07-05: 20, 2025-07-06: 20, 2025-07-07: 20, 2028-07-07: 20 | the same month of a later year; amount_brl beyond 32 bits of cents with trade_price with all its decimals |
      | 056-C-148 | 2027-07 | 2025-09-03 | 1        | 120              | none        | 5              | 1035000.00    | 2025-09-01 to 2025-09-05: 20   | previous_price at its least; amount_brl exactly on a boundary of daily settlement to 2 decimals |

  @oc056.IV.2.a @derived
  Scenario Outline: futures.daily_settlement, from 056-C-149
    Given the contract is SOY
    And the contract month is <month>
    And the date is <date>
    And the side is <side>
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the trade price is <trade_price>
    And the extraordinary holidays are <extraordinary_holidays>
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is USD
    And the payment date is <payment_date>

    Examples:
      | id        | month   | date       | side | quantity | settlement_price | trade_price | amount          | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-149 | 2028-11 | 2027-11-30 | sell | 5000000  | 100              | 2000        | 323000000000.00 | 2027-12-01   | none                           | the same month of a later year; trade_price at its most, with an answer |
      | 056-C-150 | 2027-11 | 2027-02-10 | buy  | 92       | 419.880000       | 420.97      | -3409.52        | 2027-02-11   | 2027-02-12, 2027-02-05, 2027-02-07 | extraordinary_holidays with a weekend |

  @oc056.IV.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-151
    Given the contract is SOY
    And the contract month is 2028-04
    And the date is 2028-01-17
    And the side is buy
    And the quantity is 1
    And the settlement price is 383.01
    And the trade price is 100
    And the extraordinary holidays are 2028-01-18, 2028-01-18
    When the position is adjusted for the day
    Then the amount is 9622.34
    And the currency is USD
    And the payment date is 2028-01-19

    Examples:
      | id        | catches                        |
      | 056-C-151 | trade_price at its least; extraordinary_holidays with a repeat |

  @oc056.IV.4.a @derived
  Scenario Outline: futures.daily_settlement, from 056-C-152
    Given the contract is SOY
    And the contract month is 2025-08
    And the date is 2025-07-10
    And the side is sell
    And the quantity is 5000000
    And the settlement price is 435.42
    And the trade price is 433.54
    And the extraordinary holidays are 2025-07-17, 2025-07-16, 2025-07-14, 2025-07-11, 2001-02-14
    When the position is adjusted for the day
    Then the amount is -319600000.00
    And the currency is USD
    And the payment date is 2025-07-15

    Examples:
      | id        | catches                        |
      | 056-C-152 | clause 4.a with trade_price given; clause 4.a with previous_price left out |

  @oc056.IV.6.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-153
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
    Then the amount in reais is <amount_brl>

    Examples:
      | id        | month   | date       | side | quantity | settlement_price | previous_price | amount_brl  | extraordinary_holidays         | reference_rates                | ptax                           | catches                        |
      | 056-C-153 | 2027-01 | 2026-11-23 | sell | 1        | 394.16           | 1901.59        | 1025052.40  | 2026-11-24, 2026-11-25, 2026-11-26, 2026-11-27, 2026-11-30, 2026-12-01, 2026-12-02 | 2026-11-18 to 2026-11-19: 20, 2026-11-23 to 2026-11-25: 20 | 2026-11-18 to 2026-11-19: 20, 2026-11-23 to 2026-11-25: 20 | ptax at its most; reference_rates at its most |
      | 056-C-154 | 2027-12 | 2027-11-12 | buy  | 234637   | 1550             | 1550.57        | -4547265.06 | 2027-11-16, 2027-11-17         | 2027-11-10 to 2027-11-12: 1, 2027-11-16 to 2027-11-17: 1 | 2027-11-10 to 2027-11-12: 1, 2027-11-16 to 2027-11-17: 1 | ptax at its least; clause 4.a with side buy |

  @oc056.VII.2.a @derived
  Scenario Outline: futures.daily_settlement, from 056-C-155
    Given the contract is CCM
    And the contract month is 2029-07
    And the date is 2028-12-27
    And the side is sell
    And the quantity is 1
    And the settlement price is 400
    And the trade price is 10
    When the position is adjusted for the day
    Then the amount is -175500.00
    And the currency is BRL
    And the payment date is 2028-12-28

    Examples:
      | id        | catches                        |
      | 056-C-155 | trade_price at its least; trade_price at its least, with an answer |

  @oc056.XIII.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-156
    Given the contract is ETH
    And the contract month is 2027-05
    And the date is 2026-05-25
    And the side is sell
    And the quantity is 18
    And the settlement price is 15000
    And the previous price is 500
    When the position is adjusted for the day
    Then the amount is -7830000.00
    And the currency is BRL
    And the payment date is 2026-05-26

    Examples:
      | id        | catches                        |
      | 056-C-156 | previous_price at its least; the same month of a later year |

  @oc056.XVI.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-157
    Given the contract is ICF
    And the contract month is 2029-09
    And the date is 2027-06-28
    And the side is sell
    And the quantity is 1
    And the settlement price is 1500
    And the previous price is 239.97
    And the extraordinary holidays are 2027-07-01, 2027-06-30, 2027-06-29, 2027-06-29
    When the position is adjusted for the day
    Then the amount is -126003.00
    And the currency is USD
    And the payment date is 2027-07-02

    Examples:
      | id        | catches                        |
      | 056-C-157 | just before a New York holiday on a Sunday; extraordinary_holidays with a repeat |

  @oc056.XVI.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-158
    Given the contract is ICF
    And the contract month is 2025-03
    And the date is 2024-12-30
    And the side is buy
    And the quantity is 264
    And the settlement price is 1261.02
    And the previous price is 1338.57
    And the extraordinary holidays are 2025-01-06, 2025-01-02, 2025-01-03
    And the reference rates are 2025-01-02: 5.7080, 2024-12-31: 5.7070, 2024-12-30: 5.7065, 2024-12-27: 5.7050, 2024-12-26: 5.7045
    When the position is adjusted for the day
    Then the amount in reais is -11683031.58 within 2.64

    Examples:
      | id        | catches                        |
      | 056-C-158 | reference_rates out of order; several holidays with side buy |

  @oc056.I.3 @derived
  Scenario Outline: futures.final_price, from 056-C-159
    Given the contract is SJC
    And the contract month is 2027-03
    And the index values are 2030-03-02: 1424.355, 2027-03-02: 1459.355, 2027-03-01: 1406.355, 2027-02-26: 1441.355, 2027-02-25: 1388.355, 2027-02-24: 1432.355, 2027-02-23: 1379.355, 2027-02-22: 1423.355, 2026-03-02: 1424.355, 2026-02-26: 1424.355, 2026-02-25: 1424.355, 2026-02-24: 1424.355, 2026-02-23: 1424.355, 2024-02-22: 1424.355
    And the extraordinary holidays are 2027-02-25, 2027-02-25
    When the final price is set
    Then the price is 30.6075

    Examples:
      | id        | catches                        |
      | 056-C-159 | index that moves on some days only; index with all its decimals |

  @oc056.I.3 @derived
  Scenario Outline: futures.final_price, from 056-C-160
    Given the contract is SJC
    And the contract month is 2027-04
    And the index values are 2030-03-02: 1424.355, 2027-03-02: 1459.355, 2027-03-01: 1406.355, 2027-02-26: 1441.355, 2027-02-25: 1388.355, 2027-02-24: 1432.355, 2027-02-23: 1379.355, 2027-02-22: 1423.355, 2026-03-02: 1424.355, 2026-02-26: 1424.355, 2026-02-25: 1424.355, 2026-02-24: 1424.355, 2026-02-23: 1424.355, 2024-02-22: 1424.355
    And the extraordinary holidays are 2027-02-25, 2027-02-25
    When the final price is set
    Then it is refused

    Examples:
      | id        | catches       |
      | 056-C-160 | month ignored |

  @oc056.I.3 @derived
  Scenario Outline: futures.final_price, from 056-C-161
    Given the contract is SJC
    And the contract month is 2025-07
    And the index values are <index>
    And the extraordinary holidays are 2025-06-27, 2001-02-14
    When the final price is set
    Then the price is <price>

    Examples:
      | id        | price   | index                          | catches                        |
      | 056-C-161 | 6.6138  | 2028-07-02: 301, 2025-07-02: 300, 2025-07-01: 300, 2025-06-30: 300, 2025-06-27: 300, 2025-06-26: 300, 2025-06-25: 300, 2025-06-24: 300, 2022-06-24: 301 | index at its least; index at its least, with an answer |
      | 056-C-162 | 22.0459 | 2028-07-02: 1000.00, 2025-07-02: 1000.00, 2025-07-01: 1000.00, 2025-06-30: 1000.00, 2025-06-27: 1000.00, 2025-06-26: 1000.00, 2025-06-25: 1000.00, 2025-06-24: 1000.00, 2022-06-24: 1000.00 | index ignored                  |

  @oc056.IV.3 @derived
  Scenario Outline: futures.final_price, from 056-C-163
    Given the contract is SOY
    And the contract month is <month>
    And the index values are <index>
    And the extraordinary holidays are <extraordinary_holidays>
    When the final price is set
    Then the price is <price> within <price_within>

    Examples:
      | id        | month   | price   | price_within | index                          | extraordinary_holidays         | catches                        |
      | 056-C-163 | 2028-11 | 100.00  | 0            | 2025-09-08: 101, 2028-09-08 to 2028-10-11: 100, 2028-10-13 to 2028-10-25: 100, 2031-10-25: 101 | 2028-10-13, 2028-10-15, 2028-10-20 | index at its least; index at its least, with an answer |
      | 056-C-164 | 2028-11 | 430.14  | 0.01         | 2025-09-08: 430.27, 2028-09-08: 430.53, 2028-09-11: 430.49, 2028-09-12: 429.83, 2028-09-13: 430.14, 2028-09-14: 430.45, 2028-09-15: 429.79, 2028-09-18: 429.75, 2028-09-19: 430.06, 2028-09-20: 430.37, 2028-09-21: 429.71, 2028-09-22: 430.02, 2028-09-25: 429.98, 2028-09-26: 430.29, 2028-09-27: 429.63, 2028-09-28: 429.94, 2028-09-29: 430.25, 2028-10-02: 430.21, 2028-10-03: 430.52, 2028-10-04: 429.86, 2028-10-05: 430.17, 2028-10-06: 430.48, 2028-10-09: 430.44, 2028-10-10: 429.78, 2028-10-11: 430.09, 2028-10-13: 429.74, 2028-10-16: 429.70, 2028-10-17: 430.01, 2028-10-18: 430.32, 2028-10-19: 429.66, 2028-10-20: 429.97, 2028-10-23: 429.93, 2028-10-24: 430.24, 2028-10-25: 430.55, 2031-10-25: 430.50 | 2028-10-13, 2028-10-15, 2028-10-20 | index ignored                  |
      | 056-C-165 | 2028-04 | 2000.00 | 0            | 2025-02-10: 2000, 2028-02-10 to 2028-02-25: 2000, 2028-03-01 to 2028-03-27: 2000, 2031-03-27: 2000 | 2028-03-16, 2028-03-16, 2028-03-17, 2028-03-20, 2028-03-21, 2028-03-22 | index at its most; index at its most, with an answer |

  @oc056.I.3 @derived
  Scenario Outline: futures.final_price, from 056-C-166
    Given the contract is SJC
    And the contract month is 2028-04
    And the index values are 2025-02-10: 2000, 2028-02-10 to 2028-02-25: 2000, 2028-03-01 to 2028-03-27: 2000, 2031-03-27: 2000
    And the extraordinary holidays are 2028-03-16, 2028-03-16, 2028-03-17, 2028-03-20, 2028-03-21, 2028-03-22
    When the final price is set
    Then it is refused

    Examples:
      | id        | catches          |
      | 056-C-166 | contract ignored |

  @oc056.VII.4.a @derived
  Scenario Outline: futures.final_price, from 056-C-167
    Given the contract is CCM
    And the contract month is 2025-01
    And the index values are 2028-01-24: 85.68, 2025-01-23: 84.62, 2025-01-21: 85.18, 2025-01-17: 84.36, 2025-01-15: 84.92, 2025-01-13: 84.51, 2025-01-09: 84.66, 2025-01-07: 85.22, 2025-01-03: 84.40, 2022-01-02: 85.68, 2025-01-24: 84.34, 2025-01-22: 84.90, 2025-01-20: 84.49, 2025-01-16: 84.64, 2025-01-14: 85.20, 2025-01-10: 84.38, 2025-01-08: 84.94, 2025-01-06: 84.53, 2025-01-02: 84.68
    And the extraordinary holidays are 2079-06-14, 2025-01-21, 2025-01-17, 2025-01-16, 2025-01-15
    When the final price is set
    Then the price is 84.70

    Examples:
      | id        | catches                        |
      | 056-C-167 | index out of order; extraordinary_holidays out of order |

  @oc056.VII.3 @derived
  Scenario Outline: futures.final_price, from 056-C-168
    Given the contract is CCM
    And the contract month is 2025-04
    And the index values are 2028-01-24: 85.68, 2025-01-23: 84.62, 2025-01-21: 85.18, 2025-01-17: 84.36, 2025-01-15: 84.92, 2025-01-13: 84.51, 2025-01-09: 84.66, 2025-01-07: 85.22, 2025-01-03: 84.40, 2022-01-02: 85.68, 2025-01-24: 84.34, 2025-01-22: 84.90, 2025-01-20: 84.49, 2025-01-16: 84.64, 2025-01-14: 85.20, 2025-01-10: 84.38, 2025-01-08: 84.94, 2025-01-06: 84.53, 2025-01-02: 84.68
    And the extraordinary holidays are 2079-06-14, 2025-01-21, 2025-01-17, 2025-01-16, 2025-01-15
    When the final price is set
    Then it is refused

    Examples:
      | id        | catches       |
      | 056-C-168 | month ignored |

  @oc056.VII.3 @derived
  Scenario Outline: futures.final_price, from 056-C-169
    Given the contract is CCM
    And the contract month is 2026-11
    And the index values are 2023-10-27: 11, 2026-10-27 to 2026-10-30: 10, 2026-11-03 to 2026-11-19: 10, 2029-11-19: 11
    And the extraordinary holidays are 2026-11-10, 2026-11-10, 2026-11-13, 2026-11-16
    When the final price is set
    Then the price is 10.00

    Examples:
      | id        | catches                        |
      | 056-C-169 | index at its least; index at its least, with an answer |

  @oc056.VII.4.a @derived
  Scenario Outline: futures.final_price, from 056-C-170
    Given the contract is CCM
    And the contract month is 2026-11
    And the index values are 2023-10-27: 381.10, 2026-10-27: 381.00, 2026-10-28: 381.03, 2026-10-29: 381.06, 2026-10-30: 381.09, 2026-11-03: 381.21, 2026-11-04: 381.24, 2026-11-05: 381.27, 2026-11-06: 381.30, 2026-11-09: 381.39, 2026-11-10: 381.42, 2026-11-11: 381.45, 2026-11-12: 381.48, 2026-11-13: 381.51, 2026-11-16: 381.60, 2026-11-17: 381.63, 2026-11-18: 381.66, 2026-11-19: 381.69, 2029-11-19: 381.59
    And the extraordinary holidays are 2026-11-10, 2026-11-10, 2026-11-13, 2026-11-16
    When the final price is set
    Then the price is 381.44

    Examples:
      | id        | catches       |
      | 056-C-170 | index ignored |

  @oc056.XIII.4.a @derived
  Scenario Outline: futures.final_price, from 056-C-171
    Given the contract is ETH
    And the contract month is 2025-09
    And the index values are <index>
    And the extraordinary holidays are 2025-09-30, 2001-02-14, 2025-09-29
    When the final price is set
    Then the price is <price> within <price_within>

    Examples:
      | id        | price    | price_within | index                          | catches                        |
      | 056-C-171 | 10025.00 | 0            | 2028-10-03: 10004.00, 2025-10-03: 10004.00, 2025-10-02: 10082.00, 2025-10-01: 10082.00, 2025-09-30: 10067.00, 2025-09-29: 10067.00, 2025-09-26: 10037.00, 2025-09-25: 10037.00, 2025-09-24: 10022.00, 2025-09-23: 10022.00, 2025-09-22: 10007.00, 2025-09-19: 10007.00, 2025-09-18: 10074.00, 2025-09-17: 10074.00, 2025-09-16: 10059.00, 2025-09-15: 10059.00, 2022-09-15: 10004.00 | index that moves on some days only |
      | 056-C-172 | 10000.32 | 0.01         | 2028-10-03: 10000.90, 2025-10-03: 10000.73, 2025-10-02: 10000.49, 2025-10-01: 10000.25, 2025-09-30: 10000.01, 2025-09-29: 10000.74, 2025-09-26: 10000.02, 2025-09-25: 10000.75, 2025-09-24: 10000.51, 2025-09-23: 10000.27, 2025-09-22: 10000.03, 2025-09-19: 10000.28, 2025-09-18: 10000.04, 2025-09-17: 10000.77, 2025-09-16: 10000.53, 2025-09-15: 10000.29, 2022-09-15: 10000.12 | index ignored                  |

  @oc056.I.3 @derived
  Scenario Outline: futures.final_price, from 056-C-173
    Given the contract is SJC
    And the contract month is <month>
    And the index values are <index>
    And the extraordinary holidays are <extraordinary_holidays>
    When the final price is set
    Then the price is <price>

    Examples:
      | id        | month   | extraordinary_holidays | price   | index                          | catches                        |
      | 056-C-173 | 2024-11 | none                   | 88.1834 | 2024-10-25 to 2024-11-04: 4000 | index at its most; index at its most, with an answer |
      | 056-C-174 | 2026-11 | 2026-10-29             | 29.7840 | 2026-10-26 to 2026-10-30: 1351, 2026-11-03 to 2026-11-04: 1351 | price just above a boundary of final price to 4 decimals |

  @oc056.IV.3 @derived
  Scenario Outline: futures.final_price, from 056-C-175
    Given the contract is SOY
    And the contract month is 2025-02
    And the index values are 2028-01-21: 461.65, 2025-01-20: 460.52, 2025-01-16: 460.63, 2025-01-14: 460.20, 2025-01-10: 460.31, 2025-01-08: 460.85, 2025-01-06: 460.42, 2025-01-02: 460.53, 2024-12-30: 460.37, 2024-12-26: 460.48, 2024-12-23: 460.32, 2024-12-19: 460.43, 2024-12-17: 460.00, 2024-12-13: 460.11, 2024-12-11: 460.65, 2025-01-21: 460.25, 2025-01-17: 460.36, 2025-01-15: 460.90, 2025-01-13: 460.47, 2025-01-09: 460.58, 2025-01-07: 460.15, 2025-01-03: 460.26, 2024-12-31: 460.10, 2024-12-27: 460.21, 2024-12-24: 460.05, 2024-12-20: 460.16, 2024-12-18: 460.70, 2024-12-16: 460.27, 2024-12-12: 460.38, 2021-12-11: 461.65
    And the extraordinary holidays are 2079-06-14, 2025-01-15
    When the final price is set
    Then the price is 460.47 within 0.01

    Examples:
      | id        | catches                        |
      | 056-C-175 | index out of order; extraordinary_holidays out of order |

  @oc056.VII.3 @derived
  Scenario Outline: futures.final_price, from 056-C-176
    Given the contract is CCM
    And the contract month is 2026-11
    And the index values are 2023-10-28: 400, 2026-10-28 to 2026-10-30: 400, 2026-11-03 to 2026-11-19: 400, 2026-11-23: 400, 2029-11-23: 400
    And the extraordinary holidays are 2026-11-11, 2026-11-14, 2026-11-17, 2026-11-18
    When the final price is set
    Then the price is 400.00

    Examples:
      | id        | catches                        |
      | 056-C-176 | index at its most; index at its most, with an answer |

  @oc056.VII.4.a @derived
  Scenario Outline: futures.final_price, from 056-C-177
    Given the contract is CCM
    And the contract month is 2025-11
    And the index values are 2025-11-03 to 2025-11-04: 83.14, 2025-11-05 to 2025-11-06: 117.14, 2025-11-07 to 2025-11-10: 151.14, 2025-11-11 to 2025-11-12: 122.14, 2025-11-13 to 2025-11-14: 59.14, 2025-11-17 to 2025-11-18: 127.14, 2025-11-19: 64.14, 2025-11-21: 64.14, 2025-11-24 to 2025-11-25: 149.14, 2025-11-26 to 2025-11-27: 86.14, 2025-11-28: 120.14
    And the extraordinary holidays are 2025-11-17, 2025-11-18, 2025-11-19, 2025-11-21, 2025-11-24
    When the final price is set
    Then the price is 80.14

    Examples:
      | id        | catches                        |
      | 056-C-177 | index that moves on some days only; a run of holidays around an ordinary one |

  @oc056.X.3 @derived
  Scenario Outline: futures.final_price, from 056-C-178
    Given the contract is BGI
    And the contract month is 2026-09
    And the index values are 2023-09-09: 1500, 2026-09-09 to 2026-10-05: 1500, 2029-10-05: 1500
    And the extraordinary holidays are 2026-09-23, 2026-09-23
    When the final price is set
    Then the price is 1500.00

    Examples:
      | id        | catches                        |
      | 056-C-178 | index at its most; index at its most, with an answer |

  @oc056.XIII.3 @derived
  Scenario Outline: futures.final_price, from 056-C-179
    Given the contract is ETH
    And the contract month is 2026-08
    And the index values are 2023-08-10: 501, 2026-08-10 to 2026-09-04: 500, 2029-09-04: 501
    And the extraordinary holidays are 2026-08-24, 2026-08-25, 2026-08-26, 2026-08-27, 2026-08-28, 2026-08-29, 2026-08-31, 2026-09-01
    When the final price is set
    Then the price is 500.00

    Examples:
      | id        | catches                        |
      | 056-C-179 | index at its least; index at its least, with an answer |

  @oc056.IX.3.a @derived
  Scenario Outline: options.premium, from 056-C-180
    Given the contract is CCM-put
    And the contract month is 2028-07
    And the trade date is 2028-05-31
    And the premium is 2000
    And the quantity is 5000000
    And the extraordinary holidays are 2028-06-01, 2028-06-05, 2028-06-06
    When the premium is settled
    Then the amount is 4500000000000.00
    And the currency is BRL
    And the payment date is 2028-06-02

    Examples:
      | id        | catches                        |
      | 056-C-180 | quantity large; amount beyond 32 bits of cents |

  @oc056.IX.3.a @derived
  Scenario Outline: options.premium, from 056-C-181
    Given the contract is CCM-put
    And the contract month is 2028-10
    And the trade date is 2028-05-31
    And the premium is 2000
    And the quantity is 5000000
    And the extraordinary holidays are 2028-06-01, 2028-06-05, 2028-06-06
    When the premium is settled
    Then it is refused

    Examples:
      | id        | catches       |
      | 056-C-181 | month ignored |

  @oc056.XI.3.a @derived
  Scenario Outline: options.premium, from 056-C-182
    Given the contract is BGI-call
    And the contract month is 2028-09
    And the trade date is 2028-09-04
    And the premium is <premium>
    And the quantity is <quantity>
    And the extraordinary holidays are <extraordinary_holidays>
    When the premium is settled
    Then the amount is <amount>
    And the currency is BRL
    And the payment date is <payment_date>

    Examples:
      | id        | premium | quantity | amount   | payment_date | catches                        | extraordinary_holidays         |
      | 056-C-182 | 31      | 7        | 71610.00 | 2028-09-15   | the first of two twins         | 2028-09-14, 2028-09-12, 2028-09-08, 2028-09-05, 2028-09-13, 2028-09-11, 2028-09-06 |
      | 056-C-183 | 31.5    | 7        | 72765.00 | 2028-09-15   | premium ignored                | 2028-09-14, 2028-09-12, 2028-09-08, 2028-09-05, 2028-09-13, 2028-09-11, 2028-09-06 |
      | 056-C-184 | 31.5    | 9        | 93555.00 | 2028-09-15   | quantity ignored               | 2028-09-14, 2028-09-12, 2028-09-08, 2028-09-05, 2028-09-13, 2028-09-11, 2028-09-06 |
      | 056-C-185 | 31.5    | 9        | 93555.00 | 2028-09-05   | extraordinary_holidays ignored | none                           |

  @oc056.II.3.a @derived
  Scenario Outline: options.premium, from 056-C-186
    Given the contract is SJC-call
    And the contract month is 2028-06
    And the trade date is 2028-05-12
    And the premium is 2000
    And the quantity is 1
    And the extraordinary holidays are 2028-05-15, 2028-05-15
    When the premium is settled
    Then the amount is 900000.00
    And the currency is USD
    And the payment date is 2028-05-16

    Examples:
      | id        | catches                        |
      | 056-C-186 | extraordinary_holidays with a repeat |

  @oc056.V.3.a @derived
  Scenario Outline: options.premium, from 056-C-187
    Given the contract is SOY-call
    And the contract month is 2029-09
    And the trade date is 2028-09-06
    And the premium is 8.29
    And the quantity is 418
    And the extraordinary holidays are 2028-09-05
    When the premium is settled
    Then the amount is 117817.48
    And the currency is USD
    And the payment date is 2028-09-08

    Examples:
      | id        | catches                        |
      | 056-C-187 | the same month of a later year; a holiday just before trade_date |

  @oc056.VIII.3.a @derived
  Scenario Outline: options.premium, from 056-C-188
    Given the contract is CCM-call
    And the contract month is 2028-01
    And the trade date is 2027-12-23
    And the premium is 19
    And the quantity is 1
    And the extraordinary holidays are 2027-12-24, 2027-12-25, 2027-12-27
    When the premium is settled
    Then the amount is 8550.00
    And the currency is BRL
    And the payment date is 2027-12-28

    Examples:
      | id        | catches                        |
      | 056-C-188 | extraordinary_holidays with a weekend |

  @oc056.XII.3.a @derived
  Scenario Outline: options.premium, from 056-C-189
    Given the contract is BGI-put
    And the contract month is 2028-12
    And the trade date is 2028-03-01
    And the premium is 18.68000
    And the quantity is 168
    And the extraordinary holidays are 2028-03-09, 2001-02-14, 2028-03-08, 2028-03-02
    When the premium is settled
    Then the amount is 1035619.20
    And the currency is BRL
    And the payment date is 2028-03-03

    Examples:
      | id        | catches                        |
      | 056-C-189 | beside or across 29 February; extraordinary_holidays with surplus far off |

  @oc056.I.1.price @derived
  Scenario Outline: futures.cme_price, from 056-C-190
    Given the contract is SJC
    And CME's price is <cents_per_bushel> cents a bushel
    When CME's price is converted
    Then the price is <price>

    Examples:
      | id        | cents_per_bushel | price   | catches                        |
      | 056-C-190 | 948.625          | 20.9132 | the last decimals of cents_per_bushel; price just below a boundary of cme price to 4 decimals |
      | 056-C-191 | 300              | 6.6138  | cents_per_bushel at its least; cents_per_bushel at its least, with an answer |
      | 056-C-192 | 4000             | 88.1834 | cents_per_bushel at its most; cents_per_bushel at its most, with an answer |
      | 056-C-193 | 965              | 21.2743 | price just above a boundary of cme price to 4 decimals |

  @oc056.I.4.a @derived
  Scenario Outline: futures.settlement_value, from 056-C-194
    Given the contract is SJC
    And the contract month is 2027-11
    And the price is 56.4795
    And the quantity is 5000000
    And the extraordinary holidays are 2027-10-28, 2027-10-29, 2027-11-08, 2079-06-14
    When the position is settled at expiry
    Then the amount is 127078875000.00 within 50000.00
    And the currency is USD
    And the payment date is 2027-11-01

    Examples:
      | id        | catches                |
      | 056-C-194 | the first of two twins |

  @oc056.I.3 @derived
  Scenario Outline: futures.settlement_value, from 056-C-195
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
      | 056-C-195 | 2028-11 | 56.4795 | 5000000  | 127078875000.00 | 50000.00      | 2028-10-31   | 2027-10-28, 2027-10-29, 2027-11-08, 2079-06-14 | month ignored                  |
      | 056-C-196 | 2028-11 | 5       | 5000000  | 11250000000.00  | 0             | 2028-10-31   | 2027-10-28, 2027-10-29, 2027-11-08, 2079-06-14 | price ignored                  |
      | 056-C-197 | 2028-11 | 5       | 6        | 13500.00        | 0             | 2028-10-31   | 2027-10-28, 2027-10-29, 2027-11-08, 2079-06-14 | quantity ignored               |
      | 056-C-198 | 2025-03 | 120     | 5000000  | 270000000000.00 | 0             | 2025-03-05   | 2025-02-28, 2025-03-06, 2025-03-07 | a holiday just after payment_date; clause 3 with several holidays |
      | 056-C-199 | 2025-03 | 120     | 5000000  | 270000000000.00 | 0             | 2025-02-28   | none                           | extraordinary_holidays ignored |
      | 056-C-200 | 2026-07 | 22.9316 | 123      | 1269264.06      | 0             | 2026-07-02   | 2026-06-30, 2026-07-01         | just before a New York holiday on a Saturday |
      | 056-C-201 | 2026-03 | 5       | 5000000  | 11250000000.00  | 0             | 2026-02-27   | 2026-03-05, 2026-02-26, 2026-03-01 | extraordinary_holidays with a weekend |

  @oc056.I.4.a @derived
  Scenario Outline: futures.settlement_value, from 056-C-202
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
      | id        | month   | price   | quantity | amount      | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-202 | 2028-07 | 26.9666 | 85       | 1031472.45  | 2028-07-03   | 2028-06-30, 2028-06-29, 2028-06-29 | just before a New York holiday; extraordinary_holidays with a repeat |
      | 056-C-203 | 2028-03 | 28.0    | 343      | 4321800.00  | 2028-03-02   | 2028-02-24, 2028-02-25, 2028-03-01 | beside or across 29 February; a run of holidays around an ordinary one |
      | 056-C-204 | 2027-07 | 84.0886 | 273      | 10330284.51 | 2027-07-02   | 2027-06-29, 2027-06-30, 2027-07-01 | just before a New York holiday on a Sunday |

  @oc056.III.5.b @derived
  Scenario Outline: fx.convert, from 056-C-205
    Given the contract is SJC-put
    And the investor is resident
    And the kind of amount is final-settlement
    And the date is 2028-03-01
    And the amount is 699680384.31
    And the reference rates are 2028-02-24 to 2028-02-25: 1, 2028-03-01 to 2028-03-03: 1
    And the PTAX rates are 2028-02-24 to 2028-02-25: 1, 2028-03-01 to 2028-03-03: 1
    And the extraordinary holidays are 2028-02-25, 2028-03-03, 2028-03-06
    When the amount is settled with the investor
    Then the amount is 699680384.31
    And the currency is BRL
    And the rate source is reference
    And the rate date is 2028-02-24

    Examples:
      | id        | catches                        |
      | 056-C-205 | an ordinary holiday near with clause 5.b |

  @oc056.III.5.a @derived
  Scenario Outline: fx.convert, from 056-C-206
    Given the contract is SJC-put
    And the investor is non-resident-2687
    And the kind of amount is final-settlement
    And the date is 2028-03-01
    And the amount is 699680384.31
    And the reference rates are 2028-02-24 to 2028-02-25: 1, 2028-03-01 to 2028-03-03: 1
    And the PTAX rates are 2028-02-24 to 2028-02-25: 1, 2028-03-01 to 2028-03-03: 1
    And the extraordinary holidays are 2028-02-25, 2028-03-03, 2028-03-06
    When the amount is settled with the investor
    Then the amount is 699680384.31
    And the currency is USD

    Examples:
      | id        | catches                        |
      | 056-C-206 | investor ignored; an ordinary holiday near with investor non-resident-2687 |

  @oc056.I.6.b @derived
  Scenario Outline: fx.convert, from 056-C-207
    Given the contract is SJC
    And the investor is non-resident
    And the kind of amount is <kind>
    And the date is <date>
    And the amount is <amount>
    And the reference rates are 2022-04-11: 2, 2024-04-11: 2, 2024-04-15 to 2024-04-17: 2, 2025-04-11: 1, 2025-04-12: 2, 2025-04-13: 2, 2025-04-14 to 2025-04-17: 1, 2028-04-17: 2
    And the PTAX rates are 2022-04-11: 2, 2024-04-11: 2, 2024-04-15 to 2024-04-17: 2, 2025-04-11: 1, 2025-04-12: 2, 2025-04-13: 2, 2025-04-14 to 2025-04-17: 1, 2028-04-17: 2
    When the amount is settled with the investor
    Then the amount is <resulting_amount>
    And the currency is BRL
    And the rate source is reference
    And the rate date is <rate_date>

    Examples:
      | id        | kind             | date       | amount      | resulting_amount | rate_date  | catches                        |
      | 056-C-207 | day-trade        | 2025-04-15 | -5000000000 | -5000000000.00   | 2025-04-15 | amount negative with kind day-trade; kind day-trade with the amount negative |
      | 056-C-208 | final-settlement | 2025-04-15 | -5000000000 | -5000000000.00   | 2025-04-14 | kind ignored                   |
      | 056-C-209 | final-settlement | 2025-04-14 | -5000000000 | -5000000000.00   | 2025-04-11 | date ignored                   |
      | 056-C-210 | final-settlement | 2025-04-14 | 0           | 0.00             | 2025-04-11 | amount ignored                 |

  @oc056.II.5.b @derived
  Scenario Outline: fx.convert, from 056-C-211
    Given the contract is SJC-call
    And the investor is non-resident
    And the kind of amount is final-settlement
    And the date is 2026-07-31
    And the amount is 0.01
    And the reference rates are <reference_rates>
    And the PTAX rates are 2029-08-04: 2, 2026-08-02: 2, 2026-07-30: 1, 2025-07-28: 2, 2026-08-04: 1, 2026-08-01: 2, 2026-07-29: 1, 2023-07-28: 2, 2026-08-03: 1, 2026-07-31: 1, 2025-08-04: 2
    And the extraordinary holidays are <extraordinary_holidays>
    When the amount is settled with the investor
    Then the amount is <resulting_amount>
    And the currency is BRL
    And the rate source is reference
    And the rate date is <rate_date>

    Examples:
      | id        | extraordinary_holidays | resulting_amount | rate_date  | catches                        | reference_rates                |
      | 056-C-211 | 2026-07-30             | 0.01             | 2026-07-29 | the first of two twins         | 2029-08-04: 2, 2026-08-03: 1, 2026-08-01: 2, 2026-07-30: 1, 2023-07-28: 2, 2026-08-04: 1, 2026-08-02: 2, 2026-07-31: 1, 2026-07-29: 1 |
      | 056-C-212 | none                   | 0.01             | 2026-07-30 | extraordinary_holidays ignored | 2029-08-04: 2, 2026-08-03: 1, 2026-08-01: 2, 2026-07-30: 1, 2023-07-28: 2, 2026-08-04: 1, 2026-08-02: 2, 2026-07-31: 1, 2026-07-29: 1 |
      | 056-C-213 | none                   | 0.20             | 2026-07-30 | reference_rates ignored        | 2029-08-04: 20, 2026-08-03: 20, 2026-08-01: 20, 2026-07-30: 20, 2023-07-28: 20, 2026-08-04: 20, 2026-08-02: 20, 2026-07-31: 20, 2026-07-29: 20 |

  @oc056.XVII.6.b @derived
  Scenario Outline: fx.convert, from 056-C-214
    Given the contract is ICF-call
    And the investor is resident
    And the kind of amount is costs
    And the date is 2027-07-05
    And the amount is 5000000000
    And the reference rates are 2027-07-01 to 2027-07-07: 20
    And the PTAX rates are <ptax>
    When the amount is settled with the investor
    Then the amount is <resulting_amount>
    And the currency is BRL
    And the rate source is ptax

    Examples:
      | id        | ptax               | resulting_amount | catches                |
      | 056-C-214 | 2027-07-05: 1      | 5000000000.00    | the first of two twins |
      | 056-C-215 | 2027-07-05: 6.9409 | 34704500000.00   | ptax ignored           |

  @oc056.VII.6.b.i @derived
  Scenario Outline: fx.convert, from 056-C-216
    Given the contract is CCM
    And the investor is resident
    And the kind of amount is costs
    And the date is 2027-07-05
    And the amount is 5000000000
    And the reference rates are 2027-07-01 to 2027-07-07: 20
    And the PTAX rates are 2027-07-05: 6.9409
    When the amount is settled with the investor
    Then the amount is 5000000000
    And the currency is BRL

    Examples:
      | id        | catches                        |
      | 056-C-216 | contract ignored; investor resident with kind costs |

  @oc056.VI.5.c @derived
  Scenario Outline: fx.convert, from 056-C-217
    Given the contract is SOY-put
    And the investor is non-resident-2687
    And the kind of amount is day-trade
    And the date is 2024-05-28
    And the amount is -5000000000
    And the reference rates are 2027-05-28: 11.0014, 2024-05-30: 11.0014, 2024-05-28: 10.0047, 2024-05-26: 11.0014, 2024-05-24: 10.0014, 2024-05-31: 10.0096, 2024-05-29: 10.0031, 2024-05-27: 10.0063, 2024-05-25: 11.0014, 2021-05-24: 11.0014
    And the PTAX rates are 2027-05-28: 20, 2024-05-29: 20, 2024-05-26: 20, 2023-05-24: 20, 2024-05-31: 20, 2024-05-28: 20, 2024-05-25: 20, 2021-05-24: 20, 2024-05-30: 20, 2024-05-27: 20, 2024-05-24: 20
    And the extraordinary holidays are 2024-05-29
    When the amount is settled with the investor
    Then the amount is -5000000000
    And the currency is USD

    Examples:
      | id        | catches                |
      | 056-C-217 | the first of two twins |

  @oc056.VI.5.c @derived
  Scenario Outline: fx.convert, from 056-C-218
    Given the contract is SOY-put
    And the investor is non-resident
    And the kind of amount is <kind>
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

    @reading.soy-option-exchange-rate.reference
    Examples:
      | id        | kind             | date       | amount      | extraordinary_holidays | resulting_amount | amount_within | rate_source | rate_date  | reference_rates                | ptax                           | catches                        |
      | 056-C-218 | day-trade        | 2024-05-28 | -5000000000 | 2024-05-29             | -50023500000.00  | 0             | reference   | 2024-05-28 | 2027-05-28: 11.0014, 2024-05-30: 11.0014, 2024-05-28: 10.0047, 2024-05-26: 11.0014, 2024-05-24: 10.0014, 2024-05-31: 10.0096, 2024-05-29: 10.0031, 2024-05-27: 10.0063, 2024-05-25: 11.0014, 2021-05-24: 11.0014 | 2027-05-28: 20, 2024-05-29: 20, 2024-05-26: 20, 2023-05-24: 20, 2024-05-31: 20, 2024-05-28: 20, 2024-05-25: 20, 2021-05-24: 20, 2024-05-30: 20, 2024-05-27: 20, 2024-05-24: 20 | investor ignored; investor non-resident with kind day-trade |

    @reading.soy-option-exchange-rate.ptax
    Examples:
      | id        | kind             | date       | amount      | extraordinary_holidays | resulting_amount | amount_within | rate_source | rate_date  | reference_rates                | ptax                           | catches                        |
      | 056-C-219 | day-trade        | 2024-05-28 | -5000000000 | 2024-05-29             | -100000000000.00 | 0             | ptax        | 2024-05-28 | 2027-05-28: 11.0014, 2024-05-30: 11.0014, 2024-05-28: 10.0047, 2024-05-26: 11.0014, 2024-05-24: 10.0014, 2024-05-31: 10.0096, 2024-05-29: 10.0031, 2024-05-27: 10.0063, 2024-05-25: 11.0014, 2021-05-24: 11.0014 | 2027-05-28: 20, 2024-05-29: 20, 2024-05-26: 20, 2023-05-24: 20, 2024-05-31: 20, 2024-05-28: 20, 2024-05-25: 20, 2021-05-24: 20, 2024-05-30: 20, 2024-05-27: 20, 2024-05-24: 20 | investor ignored; investor non-resident with kind day-trade |

    @reading.soy-option-exchange-rate.reference
    Examples:
      | id        | kind             | date       | amount      | extraordinary_holidays | resulting_amount | amount_within | rate_source | rate_date  | reference_rates                | ptax                           | catches                        |
      | 056-C-220 | final-settlement | 2024-05-28 | -5000000000 | 2024-05-29             | -50031500000.00  | 0             | reference   | 2024-05-27 | 2027-05-28: 11.0014, 2024-05-30: 11.0014, 2024-05-28: 10.0047, 2024-05-26: 11.0014, 2024-05-24: 10.0014, 2024-05-31: 10.0096, 2024-05-29: 10.0031, 2024-05-27: 10.0063, 2024-05-25: 11.0014, 2021-05-24: 11.0014 | 2027-05-28: 20, 2024-05-29: 20, 2024-05-26: 20, 2023-05-24: 20, 2024-05-31: 20, 2024-05-28: 20, 2024-05-25: 20, 2021-05-24: 20, 2024-05-30: 20, 2024-05-27: 20, 2024-05-24: 20 | kind ignored                   |

    @reading.soy-option-exchange-rate.ptax
    Examples:
      | id        | kind             | date       | amount      | extraordinary_holidays | resulting_amount | amount_within | rate_source | rate_date  | reference_rates                | ptax                           | catches                        |
      | 056-C-221 | final-settlement | 2024-05-28 | -5000000000 | 2024-05-29             | -100000000000.00 | 0             | ptax        | 2024-05-27 | 2027-05-28: 11.0014, 2024-05-30: 11.0014, 2024-05-28: 10.0047, 2024-05-26: 11.0014, 2024-05-24: 10.0014, 2024-05-31: 10.0096, 2024-05-29: 10.0031, 2024-05-27: 10.0063, 2024-05-25: 11.0014, 2021-05-24: 11.0014 | 2027-05-28: 20, 2024-05-29: 20, 2024-05-26: 20, 2023-05-24: 20, 2024-05-31: 20, 2024-05-28: 20, 2024-05-25: 20, 2021-05-24: 20, 2024-05-30: 20, 2024-05-27: 20, 2024-05-24: 20 | kind ignored                   |

    @reading.soy-option-exchange-rate.reference
    Examples:
      | id        | kind             | date       | amount      | extraordinary_holidays | resulting_amount | amount_within | rate_source | rate_date  | reference_rates                | ptax                           | catches                        |
      | 056-C-222 | final-settlement | 2024-05-29 | -5000000000 | 2024-05-29             | -50023500000.00  | 0             | reference   | 2024-05-28 | 2027-05-28: 11.0014, 2024-05-30: 11.0014, 2024-05-28: 10.0047, 2024-05-26: 11.0014, 2024-05-24: 10.0014, 2024-05-31: 10.0096, 2024-05-29: 10.0031, 2024-05-27: 10.0063, 2024-05-25: 11.0014, 2021-05-24: 11.0014 | 2027-05-28: 20, 2024-05-29: 20, 2024-05-26: 20, 2023-05-24: 20, 2024-05-31: 20, 2024-05-28: 20, 2024-05-25: 20, 2021-05-24: 20, 2024-05-30: 20, 2024-05-27: 20, 2024-05-24: 20 | date ignored                   |

    @reading.soy-option-exchange-rate.ptax
    Examples:
      | id        | kind             | date       | amount      | extraordinary_holidays | resulting_amount | amount_within | rate_source | rate_date  | reference_rates                | ptax                           | catches                        |
      | 056-C-223 | final-settlement | 2024-05-29 | -5000000000 | 2024-05-29             | -100000000000.00 | 0             | ptax        | 2024-05-28 | 2027-05-28: 11.0014, 2024-05-30: 11.0014, 2024-05-28: 10.0047, 2024-05-26: 11.0014, 2024-05-24: 10.0014, 2024-05-31: 10.0096, 2024-05-29: 10.0031, 2024-05-27: 10.0063, 2024-05-25: 11.0014, 2021-05-24: 11.0014 | 2027-05-28: 20, 2024-05-29: 20, 2024-05-26: 20, 2023-05-24: 20, 2024-05-31: 20, 2024-05-28: 20, 2024-05-25: 20, 2021-05-24: 20, 2024-05-30: 20, 2024-05-27: 20, 2024-05-24: 20 | date ignored                   |

    @reading.soy-option-exchange-rate.reference
    Examples:
      | id        | kind             | date       | amount      | extraordinary_holidays | resulting_amount | amount_within | rate_source | rate_date  | reference_rates                | ptax                           | catches                        |
      | 056-C-224 | final-settlement | 2024-05-29 | 0.01        | 2024-05-29             | 0.10             | 0.01          | reference   | 2024-05-28 | 2027-05-28: 11.0014, 2024-05-30: 11.0014, 2024-05-28: 10.0047, 2024-05-26: 11.0014, 2024-05-24: 10.0014, 2024-05-31: 10.0096, 2024-05-29: 10.0031, 2024-05-27: 10.0063, 2024-05-25: 11.0014, 2021-05-24: 11.0014 | 2027-05-28: 20, 2024-05-29: 20, 2024-05-26: 20, 2023-05-24: 20, 2024-05-31: 20, 2024-05-28: 20, 2024-05-25: 20, 2021-05-24: 20, 2024-05-30: 20, 2024-05-27: 20, 2024-05-24: 20 | amount ignored; amount at 0.01 |

    @reading.soy-option-exchange-rate.ptax
    Examples:
      | id        | kind             | date       | amount      | extraordinary_holidays | resulting_amount | amount_within | rate_source | rate_date  | reference_rates                | ptax                           | catches                        |
      | 056-C-225 | final-settlement | 2024-05-29 | 0.01        | 2024-05-29             | 0.20             | 0             | ptax        | 2024-05-28 | 2027-05-28: 11.0014, 2024-05-30: 11.0014, 2024-05-28: 10.0047, 2024-05-26: 11.0014, 2024-05-24: 10.0014, 2024-05-31: 10.0096, 2024-05-29: 10.0031, 2024-05-27: 10.0063, 2024-05-25: 11.0014, 2021-05-24: 11.0014 | 2027-05-28: 20, 2024-05-29: 20, 2024-05-26: 20, 2023-05-24: 20, 2024-05-31: 20, 2024-05-28: 20, 2024-05-25: 20, 2021-05-24: 20, 2024-05-30: 20, 2024-05-27: 20, 2024-05-24: 20 | amount ignored; amount at 0.01 |

    @reading.soy-option-exchange-rate.reference
    Examples:
      | id        | kind             | date       | amount      | extraordinary_holidays | resulting_amount | amount_within | rate_source | rate_date  | reference_rates                | ptax                           | catches                        |
      | 056-C-226 | final-settlement | 2024-05-02 | -366959     | 2024-04-30             | -1846757.86      | 0.01          | reference   | 2024-04-29 | 2027-05-06: 6.0326, 2024-05-06: 5.0289, 2024-05-05: 6.0326, 2024-05-04: 6.0326, 2024-05-03: 5.0291, 2024-05-02: 5.0324, 2024-05-01: 6.0326, 2024-04-30: 5.0293, 2024-04-29: 5.0326, 2021-04-28: 6.0326 | 2027-05-06: 6.33, 2024-05-05: 6.33, 2024-05-03: 5.33, 2024-05-01: 6.33, 2024-04-29: 5.33, 2024-05-06: 5.33, 2024-05-04: 6.33, 2024-05-02: 5.33, 2024-04-30: 5.33, 2021-04-28: 6.33 | a holiday that tells with clause 5.c; a holiday that changes amount with investor non-resident |

    @reading.soy-option-exchange-rate.ptax
    Examples:
      | id        | kind             | date       | amount      | extraordinary_holidays | resulting_amount | amount_within | rate_source | rate_date  | reference_rates                | ptax                           | catches                        |
      | 056-C-227 | final-settlement | 2024-05-02 | -366959     | 2024-04-30             | -1955891.47      | 0             | ptax        | 2024-04-29 | 2027-05-06: 6.0326, 2024-05-06: 5.0289, 2024-05-05: 6.0326, 2024-05-04: 6.0326, 2024-05-03: 5.0291, 2024-05-02: 5.0324, 2024-05-01: 6.0326, 2024-04-30: 5.0293, 2024-04-29: 5.0326, 2021-04-28: 6.0326 | 2027-05-06: 6.33, 2024-05-05: 6.33, 2024-05-03: 5.33, 2024-05-01: 6.33, 2024-04-29: 5.33, 2024-05-06: 5.33, 2024-05-04: 6.33, 2024-05-02: 5.33, 2024-04-30: 5.33, 2021-04-28: 6.33 | a holiday that tells with clause 5.c; a holiday that changes amount with investor non-resident |

    @reading.soy-option-exchange-rate.reference
    Examples:
      | id        | kind             | date       | amount      | extraordinary_holidays | resulting_amount | amount_within | rate_source | rate_date  | reference_rates                | ptax                           | catches                        |
      | 056-C-228 | final-settlement | 2024-05-02 | -366959     | none                   | -1845546.89      | 0.01          | reference   | 2024-04-30 | 2027-05-06: 6.0326, 2024-05-06: 5.0289, 2024-05-05: 6.0326, 2024-05-04: 6.0326, 2024-05-03: 5.0291, 2024-05-02: 5.0324, 2024-05-01: 6.0326, 2024-04-30: 5.0293, 2024-04-29: 5.0326, 2021-04-28: 6.0326 | 2027-05-06: 6.33, 2024-05-05: 6.33, 2024-05-03: 5.33, 2024-05-01: 6.33, 2024-04-29: 5.33, 2024-05-06: 5.33, 2024-05-04: 6.33, 2024-05-02: 5.33, 2024-04-30: 5.33, 2021-04-28: 6.33 | extraordinary_holidays ignored |

    @reading.soy-option-exchange-rate.ptax
    Examples:
      | id        | kind             | date       | amount      | extraordinary_holidays | resulting_amount | amount_within | rate_source | rate_date  | reference_rates                | ptax                           | catches                        |
      | 056-C-229 | final-settlement | 2024-05-02 | -366959     | none                   | -1955891.47      | 0             | ptax        | 2024-04-30 | 2027-05-06: 6.0326, 2024-05-06: 5.0289, 2024-05-05: 6.0326, 2024-05-04: 6.0326, 2024-05-03: 5.0291, 2024-05-02: 5.0324, 2024-05-01: 6.0326, 2024-04-30: 5.0293, 2024-04-29: 5.0326, 2021-04-28: 6.0326 | 2027-05-06: 6.33, 2024-05-05: 6.33, 2024-05-03: 5.33, 2024-05-01: 6.33, 2024-04-29: 5.33, 2024-05-06: 5.33, 2024-05-04: 6.33, 2024-05-02: 5.33, 2024-04-30: 5.33, 2021-04-28: 6.33 | extraordinary_holidays ignored |

    @reading.soy-option-exchange-rate.reference
    Examples:
      | id        | kind             | date       | amount      | extraordinary_holidays | resulting_amount | amount_within | rate_source | rate_date  | reference_rates                | ptax                           | catches                        |
      | 056-C-230 | final-settlement | 2024-05-02 | -366959     | none                   | -7339180.00      | 0             | reference   | 2024-04-30 | 2027-05-06: 20, 2024-05-06: 20, 2024-05-05: 20, 2024-05-04: 20, 2024-05-03: 20, 2024-05-02: 20, 2024-05-01: 20, 2024-04-30: 20, 2024-04-29: 20, 2021-04-28: 20 | 2027-05-06: 6.33, 2024-05-05: 6.33, 2024-05-03: 5.33, 2024-05-01: 6.33, 2024-04-29: 5.33, 2024-05-06: 5.33, 2024-05-04: 6.33, 2024-05-02: 5.33, 2024-04-30: 5.33, 2021-04-28: 6.33 | reference_rates ignored        |

    @reading.soy-option-exchange-rate.ptax
    Examples:
      | id        | kind             | date       | amount      | extraordinary_holidays | resulting_amount | amount_within | rate_source | rate_date  | reference_rates                | ptax                           | catches                        |
      | 056-C-231 | final-settlement | 2024-05-02 | -366959     | none                   | -1955891.47      | 0             | ptax        | 2024-04-30 | 2027-05-06: 20, 2024-05-06: 20, 2024-05-05: 20, 2024-05-04: 20, 2024-05-03: 20, 2024-05-02: 20, 2024-05-01: 20, 2024-04-30: 20, 2024-04-29: 20, 2021-04-28: 20 | 2027-05-06: 6.33, 2024-05-05: 6.33, 2024-05-03: 5.33, 2024-05-01: 6.33, 2024-04-29: 5.33, 2024-05-06: 5.33, 2024-05-04: 6.33, 2024-05-02: 5.33, 2024-04-30: 5.33, 2021-04-28: 6.33 | reference_rates ignored        |

  @oc056.VIII.5.a @derived
  Scenario Outline: fx.convert, from 056-C-232
    Given the contract is CCM-call
    And the investor is resident
    And the kind of amount is daily-settlement
    And the date is 2026-12-28
    And the amount is -5000000000
    And the reference rates are 2029-12-28: 2, 2026-12-29: 1, 2026-12-27: 2, 2026-12-25: 2, 2026-12-23: 1, 2026-12-30: 1, 2026-12-28: 1, 2026-12-26: 2, 2026-12-24: 1, 2023-12-23: 2
    And the PTAX rates are 2029-12-28: 2, 2026-12-29: 1, 2026-12-27: 2, 2026-12-25: 2, 2026-12-23: 1, 2025-12-23: 2, 2026-12-30: 1, 2026-12-28: 1, 2026-12-26: 2, 2026-12-24: 1, 2025-12-24: 2, 2023-12-23: 2
    When the amount is settled with the investor
    Then the amount is -5000000000
    And the currency is BRL

    Examples:
      | id        | catches                        |
      | 056-C-232 | amount negative with investor resident; investor resident with the amount negative |

  @oc056.VIII.5.b.i @derived
  Scenario Outline: fx.convert, from 056-C-233
    Given the contract is CCM-call
    And the investor is non-resident-2687
    And the kind of amount is <kind>
    And the date is <date>
    And the amount is -5000000000
    And the reference rates are 2029-12-28: 2, 2026-12-29: 1, 2026-12-27: 2, 2026-12-25: 2, 2026-12-23: 1, 2026-12-30: 1, 2026-12-28: 1, 2026-12-26: 2, 2026-12-24: 1, 2023-12-23: 2
    And the PTAX rates are 2029-12-28: 2, 2026-12-29: 1, 2026-12-27: 2, 2026-12-25: 2, 2026-12-23: 1, 2025-12-23: 2, 2026-12-30: 1, 2026-12-28: 1, 2026-12-26: 2, 2026-12-24: 1, 2025-12-24: 2, 2023-12-23: 2
    When the amount is settled with the investor
    Then the amount is -5000000000.00
    And the currency is USD
    And the rate source is reference
    And the rate date is <rate_date>

    Examples:
      | id        | kind             | date       | rate_date  | catches                        |
      | 056-C-233 | daily-settlement | 2026-12-28 | 2026-12-28 | investor ignored               |

    @reading.exchange-rate-day.b3
    Examples:
      | id        | kind             | date       | rate_date  | catches                        |
      | 056-C-234 | final-settlement | 2026-12-28 | 2026-12-23 | kind ignored                   |

    @reading.exchange-rate-day.text
    Examples:
      | id        | kind             | date       | rate_date  | catches                        |
      | 056-C-235 | final-settlement | 2026-12-28 | 2026-12-24 | kind ignored                   |

    @reading.exchange-rate-day.b3
    Examples:
      | id        | kind             | date       | rate_date  | catches                        |
      | 056-C-236 | final-settlement | 2027-01-04 | 2026-12-30 | date ignored; across a year's end |

  @oc056.VIII.5.b.i @derived
  Scenario Outline: fx.convert, from 056-C-237
    Given the contract is CCM-call
    And the investor is non-resident-2687
    And the kind of amount is final-settlement
    And the date is 2027-01-04
    And the amount is -5000000000
    And the reference rates are 2029-12-28: 2, 2026-12-29: 1, 2026-12-27: 2, 2026-12-25: 2, 2026-12-23: 1, 2026-12-30: 1, 2026-12-28: 1, 2026-12-26: 2, 2026-12-24: 1, 2023-12-23: 2
    And the PTAX rates are 2029-12-28: 2, 2026-12-29: 1, 2026-12-27: 2, 2026-12-25: 2, 2026-12-23: 1, 2025-12-23: 2, 2026-12-30: 1, 2026-12-28: 1, 2026-12-26: 2, 2026-12-24: 1, 2025-12-24: 2, 2023-12-23: 2
    When the amount is settled with the investor
    Then it is refused

    @reading.exchange-rate-day.text
    Examples:
      | id        | catches                        |
      | 056-C-237 | date ignored; across a year's end |

  @oc056.VIII.5.b.i @derived
  Scenario Outline: fx.convert, from 056-C-238
    Given the contract is CCM-call
    And the investor is non-resident-2687
    And the kind of amount is final-settlement
    And the date is 2026-02-26
    And the amount is -260641
    And the reference rates are <reference_rates>
    And the PTAX rates are 2023-02-24: 6.5588, 2025-02-24 to 2025-02-27: 6.5588, 2026-02-24: 5.5588, 2026-02-25: 5.5514, 2026-02-26: 5.5537, 2026-02-27: 5.5560, 2026-02-28: 6.5588, 2026-03-01: 6.5588, 2026-03-02: 5.5532, 2029-03-02: 6.5588
    And the extraordinary holidays are <extraordinary_holidays>
    When the amount is settled with the investor
    Then the amount is <resulting_amount> within <amount_within>
    And the currency is USD
    And the rate source is reference
    And the rate date is <rate_date>

    Examples:
      | id        | extraordinary_holidays | resulting_amount | amount_within | rate_date  | reference_rates                | catches                        |
      | 056-C-238 | 2026-02-25             | -13032.05        | 0             | 2026-02-24 | 2023-02-24: 20, 2025-02-24 to 2025-02-27: 20, 2026-02-24 to 2026-02-27: 20, 2026-02-28: 20, 2026-03-01: 20, 2026-03-02: 20, 2029-03-02: 20 | ptax with a row on the holiday; a holiday that tells with clause 5.b.i |
      | 056-C-239 | none                   | -13032.05        | 0             | 2026-02-25 | 2023-02-24: 20, 2025-02-24 to 2025-02-27: 20, 2026-02-24 to 2026-02-27: 20, 2026-02-28: 20, 2026-03-01: 20, 2026-03-02: 20, 2029-03-02: 20 | extraordinary_holidays ignored |
      | 056-C-240 | none                   | -82499.60        | 0.01          | 2026-02-25 | 2023-02-24: 2.9593, 2025-02-24: 2.6593, 2025-02-25: 2.9893, 2025-02-26: 2.3493, 2025-02-27: 2.6793, 2026-02-24: 2.8293, 2026-02-25: 3.1593, 2026-02-26: 2.5193, 2026-02-27: 2.8493, 2026-02-28: 2.2093, 2026-03-01: 2.5393, 2026-03-02: 2.8693, 2029-03-02: 2.7393 | reference_rates ignored        |

  @oc056.XII.5.b.i @derived
  Scenario Outline: fx.convert, from 056-C-241
    Given the contract is BGI-put
    And the investor is non-resident-2687
    And the kind of amount is costs
    And the date is 2028-03-01
    And the amount is -5000000000
    And the reference rates are 2028-02-24 to 2028-02-25: 20, 2028-03-01 to 2028-03-03: 20
    And the PTAX rates are <ptax>
    When the amount is settled with the investor
    Then the amount is <resulting_amount> within <amount_within>
    And the currency is USD
    And the rate source is ptax

    Examples:
      | id        | ptax               | resulting_amount | amount_within | catches                |
      | 056-C-241 | 2028-03-01: 9.2810 | -538735050.10    | 0.01          | the first of two twins |
      | 056-C-242 | 2028-03-01: 1      | -5000000000.00   | 0             | ptax ignored           |

  @oc056.I.6.b @derived
  Scenario Outline: fx.convert, from 056-C-243
    Given the contract is SJC
    And the investor is non-resident
    And the kind of amount is daily-settlement
    And the date is 2028-12-26
    And the amount is -251603113.83
    And the reference rates are 2028-12-20 to 2028-12-21: 6.4, 2028-12-26 to 2028-12-28: 6.4
    And the PTAX rates are 2028-12-20 to 2028-12-21: 5.9, 2028-12-26 to 2028-12-28: 5.9
    And the extraordinary holidays are 2028-12-22
    When the amount is settled with the investor
    Then the amount is -1610259928.51 within 0.01
    And the currency is BRL
    And the rate source is reference
    And the rate date is 2028-12-26

    Examples:
      | id        | catches                        |
      | 056-C-243 | a holiday just before rate_date; an ordinary holiday near with kind daily-settlement |

  @oc056.II.5.b @derived
  Scenario Outline: fx.convert, from 056-C-244
    Given the contract is SJC-call
    And the investor is resident
    And the kind of amount is final-settlement
    And the date is 2026-02-24
    And the amount is 0
    And the reference rates are 2026-02-18: 18.8308, 2026-02-19: 18.8347, 2026-02-24: 18.8348, 2026-02-25: 18.8387, 2026-02-26: 18.8329
    And the PTAX rates are 2026-02-18 to 2026-02-19: 1, 2026-02-24 to 2026-02-26: 1
    And the extraordinary holidays are 2026-02-20, 2026-02-23
    When the amount is settled with the investor
    Then the amount is 0.00
    And the currency is BRL
    And the rate source is reference
    And the rate date is 2026-02-19

    Examples:
      | id        | catches                        |
      | 056-C-244 | nothing to settle with a holiday that tells; nothing to settle with investor resident and a holiday that tells |

  @oc056.III.5.b @derived
  Scenario Outline: fx.convert, from 056-C-245
    Given the contract is SJC-put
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
    And the rate source is reference
    And the rate date is <rate_date>

    Examples:
      | id        | date       | amount  | resulting_amount | amount_within | rate_date  | reference_rates                | ptax                           | extraordinary_holidays         | catches                        |
      | 056-C-245 | 2028-08-24 | -402289 | -402289.00       | 0             | 2028-08-22 | 2031-08-28: 2, 2028-08-27: 2, 2028-08-25: 1, 2028-08-22: 1, 2027-08-25: 2, 2025-08-21: 2, 2028-08-28: 1, 2028-08-26: 2, 2028-08-24: 1, 2028-08-21: 1, 2027-08-24: 2 | 2031-08-28: 6.7613, 2028-08-28: 5.7628, 2028-08-27: 6.7613, 2028-08-26: 6.7613, 2028-08-25: 5.7580, 2028-08-24: 5.7564, 2028-08-22: 5.7629, 2028-08-21: 5.7613, 2025-08-21: 6.7613 | 2028-08-23, 2001-02-14         | ptax out of order; reference_rates out of order |
      | 056-C-246 | 2028-02-22 | 398746  | 1716920.52       | 0.01          | 2028-02-17 | 2025-02-16: 5.3094, 2027-02-16 to 2027-02-17: 5.3094, 2027-02-22 to 2027-02-24: 5.3094, 2028-02-16: 4.3094, 2028-02-17: 4.3058, 2028-02-19: 5.3094, 2028-02-20: 5.3094, 2028-02-22: 4.3072, 2028-02-23: 4.3036, 2028-02-24: 4.3000, 2031-02-24: 5.3094 | 2025-02-16: 9.3058, 2027-02-16 to 2027-02-17: 9.3058, 2027-02-22 to 2027-02-24: 9.3058, 2028-02-16: 8.3058, 2028-02-17: 8.3075, 2028-02-19: 9.3058, 2028-02-20: 9.3058, 2028-02-22: 8.3063, 2028-02-23: 8.3080, 2028-02-24: 8.3000, 2031-02-24: 9.3058 | 2028-02-18, 2028-02-19, 2028-02-21 | extraordinary_holidays with a weekend; investor non-resident with several holidays |

  @oc056.IV.6.b @derived
  Scenario Outline: fx.convert, from 056-C-247
    Given the contract is SOY
    And the investor is non-resident-2687
    And the kind of amount is day-trade
    And the date is <date>
    And the amount is <amount>
    And the reference rates are <reference_rates>
    And the PTAX rates are <ptax>
    When the amount is settled with the investor
    Then the amount is <resulting_amount>
    And the currency is USD

    Examples:
      | id        | date       | amount      | resulting_amount | reference_rates                | ptax                           | catches                        |
      | 056-C-247 | 2027-06-18 | -5000000000 | -5000000000      | 2024-06-16: 2, 2027-06-16 to 2027-06-18: 1, 2027-06-19: 2, 2027-06-20: 2, 2027-06-21 to 2027-06-22: 1, 2030-06-22: 2 | 2024-06-16: 2, 2027-06-16 to 2027-06-18: 1, 2027-06-19: 2, 2027-06-20: 2, 2027-06-21 to 2027-06-22: 1, 2030-06-22: 2 | just before a New York holiday on a Saturday |
      | 056-C-248 | 2028-05-31 | 0           | 0                | 2028-05-29 to 2028-06-02: 1    | 2028-05-29 to 2028-06-02: 20   | nothing to settle with kind day-trade |

  @oc056.IV.6.b @derived
  Scenario Outline: fx.convert, from 056-C-249
    Given the contract is SOY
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

    @reading.soy-exchange-rate.b3
    Examples:
      | id        | investor     | date       | amount      | resulting_amount | amount_within | rate_source | rate_date  | reference_rates                | ptax                           | extraordinary_holidays         | catches                        |
      | 056-C-249 | non-resident | 2024-11-18 | -5000000000 | -100000000000.00 | 0             | ptax        | 2024-11-12 | 2027-11-21: 6.8090, 2024-11-20: 6.8090, 2024-11-18: 5.8024, 2024-11-16: 6.8090, 2024-11-12: 5.8039, 2023-11-21: 6.8090, 2024-11-21: 5.8065, 2024-11-19: 5.8070, 2024-11-17: 6.8090, 2024-11-15: 6.8090, 2024-11-11: 5.8090, 2021-11-11: 6.8090 | 2027-11-21: 20, 2024-11-21: 20, 2024-11-20: 20, 2024-11-19: 20, 2024-11-18: 20, 2024-11-17: 20, 2024-11-16: 20, 2024-11-15: 20, 2024-11-12: 20, 2024-11-11: 20, 2021-11-11: 20 | 2079-06-14, 2024-11-14, 2024-11-13 | extraordinary_holidays with surplus far off; investor non-resident with several holidays |
      | 056-C-250 | resident     | 2025-12-08 | -445211.03  | -2586497.99      | 0.01          | ptax        | 2025-12-03 | 2028-12-10: 12.7095, 2025-12-09: 11.7029, 2025-12-07: 12.7095, 2025-12-03: 11.7044, 2024-12-10: 12.7095, 2024-12-03: 12.7095, 2022-12-02: 12.7095, 2025-12-10: 11.7075, 2025-12-08: 11.7080, 2025-12-06: 12.7095, 2025-12-02: 11.7095, 2024-12-09: 12.7095, 2024-12-02: 12.7095 | 2028-12-10: 6.8075, 2025-12-08: 5.8007, 2025-12-03: 5.8096, 2025-12-10: 5.8049, 2025-12-07: 6.8075, 2025-12-02: 5.8075, 2025-12-09: 5.8028, 2025-12-06: 6.8075, 2022-12-02: 6.8075 | 2025-12-07, 2025-12-04, 2025-12-05 | investor resident with several holidays |

    @reading.soy-exchange-rate.text
    Examples:
      | id        | investor     | date       | amount      | resulting_amount | amount_within | rate_source | rate_date  | reference_rates                | ptax                           | extraordinary_holidays         | catches                        |
      | 056-C-251 | non-resident | 2024-11-18 | -5000000000 | -29019500000.00  | 0             | reference   | 2024-11-12 | 2027-11-21: 6.8090, 2024-11-20: 6.8090, 2024-11-18: 5.8024, 2024-11-16: 6.8090, 2024-11-12: 5.8039, 2023-11-21: 6.8090, 2024-11-21: 5.8065, 2024-11-19: 5.8070, 2024-11-17: 6.8090, 2024-11-15: 6.8090, 2024-11-11: 5.8090, 2021-11-11: 6.8090 | 2027-11-21: 20, 2024-11-21: 20, 2024-11-20: 20, 2024-11-19: 20, 2024-11-18: 20, 2024-11-17: 20, 2024-11-16: 20, 2024-11-15: 20, 2024-11-12: 20, 2024-11-11: 20, 2021-11-11: 20 | 2079-06-14, 2024-11-14, 2024-11-13 | extraordinary_holidays with surplus far off; investor non-resident with several holidays |
      | 056-C-252 | resident     | 2025-12-08 | -445211.03  | -5210927.97      | 0.01          | reference   | 2025-12-03 | 2028-12-10: 12.7095, 2025-12-09: 11.7029, 2025-12-07: 12.7095, 2025-12-03: 11.7044, 2024-12-10: 12.7095, 2024-12-03: 12.7095, 2022-12-02: 12.7095, 2025-12-10: 11.7075, 2025-12-08: 11.7080, 2025-12-06: 12.7095, 2025-12-02: 11.7095, 2024-12-09: 12.7095, 2024-12-02: 12.7095 | 2028-12-10: 6.8075, 2025-12-08: 5.8007, 2025-12-03: 5.8096, 2025-12-10: 5.8049, 2025-12-07: 6.8075, 2025-12-02: 5.8075, 2025-12-09: 5.8028, 2025-12-06: 6.8075, 2022-12-02: 6.8075 | 2025-12-07, 2025-12-04, 2025-12-05 | investor resident with several holidays |

  @oc056.V.5.b @derived
  Scenario Outline: fx.convert, from 056-C-253
    Given the contract is SOY-call
    And the investor is non-resident-2687
    And the kind of amount is daily-settlement
    And the date is 2024-05-28
    And the amount is 5000000000
    And the reference rates are 2024-05-24 to 2024-05-29: 1, 2024-05-31: 1
    And the PTAX rates are 2024-05-24 to 2024-05-29: 20, 2024-05-31: 20
    And the extraordinary holidays are 2024-05-31
    When the amount is settled with the investor
    Then the amount is 5000000000
    And the currency is USD

    Examples:
      | id        | catches                        |
      | 056-C-253 | an ordinary holiday near with kind daily-settlement |

  @oc056.V.5.b @derived
  Scenario Outline: fx.convert, from 056-C-254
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
      | id        | date       | amount | extraordinary_holidays | resulting_amount | amount_within | rate_source | rate_date  | reference_rates                | ptax                           | catches                        |
      | 056-C-254 | 2027-11-12 | 37534  | 2027-11-11             | 189644.28        | 0.01          | ptax        | 2027-11-10 | 2027-11-17: 20, 2027-11-12: 20, 2027-11-09: 20, 2027-11-16: 20, 2027-11-10: 20 | 2027-11-17: 5.0474, 2027-11-12: 5.0525, 2027-11-09: 5.0478, 2027-11-16: 5.0523, 2027-11-10: 5.0526 | a holiday that tells with clause 5.b; an ordinary holiday near with clause 5.b |
      | 056-C-255 | 2026-06-12 | 0      | 2001-02-14, 2026-06-11 | 0.00             | 0             | ptax        | 2026-06-10 | 2023-06-09: 20, 2025-06-09 to 2025-06-10: 20, 2025-06-12: 20, 2025-06-16: 20, 2026-06-09 to 2026-06-10: 20, 2026-06-12: 20, 2026-06-13: 20, 2026-06-14: 20, 2026-06-15 to 2026-06-16: 20, 2029-06-16: 20 | 2023-06-09: 6.7050, 2026-06-09: 5.7050, 2026-06-10: 5.7015, 2026-06-12: 5.7042, 2026-06-13: 6.7050, 2026-06-14: 6.7050, 2026-06-15: 5.7034, 2026-06-16: 5.7096, 2029-06-16: 6.7050 | nothing to settle with a holiday that tells; nothing to settle with investor non-resident and a holiday that tells |

    @reading.soy-option-exchange-rate.reference
    Examples:
      | id        | date       | amount | extraordinary_holidays | resulting_amount | amount_within | rate_source | rate_date  | reference_rates                | ptax                           | catches                        |
      | 056-C-256 | 2027-11-12 | 37534  | 2027-11-11             | 750680.00        | 0             | reference   | 2027-11-10 | 2027-11-17: 20, 2027-11-12: 20, 2027-11-09: 20, 2027-11-16: 20, 2027-11-10: 20 | 2027-11-17: 5.0474, 2027-11-12: 5.0525, 2027-11-09: 5.0478, 2027-11-16: 5.0523, 2027-11-10: 5.0526 | a holiday that tells with clause 5.b; an ordinary holiday near with clause 5.b |
      | 056-C-257 | 2026-06-12 | 0      | 2001-02-14, 2026-06-11 | 0.00             | 0             | reference   | 2026-06-10 | 2023-06-09: 20, 2025-06-09 to 2025-06-10: 20, 2025-06-12: 20, 2025-06-16: 20, 2026-06-09 to 2026-06-10: 20, 2026-06-12: 20, 2026-06-13: 20, 2026-06-14: 20, 2026-06-15 to 2026-06-16: 20, 2029-06-16: 20 | 2023-06-09: 6.7050, 2026-06-09: 5.7050, 2026-06-10: 5.7015, 2026-06-12: 5.7042, 2026-06-13: 6.7050, 2026-06-14: 6.7050, 2026-06-15: 5.7034, 2026-06-16: 5.7096, 2029-06-16: 6.7050 | nothing to settle with a holiday that tells; nothing to settle with investor non-resident and a holiday that tells |

  @oc056.VI.5.c @derived
  Scenario Outline: fx.convert, from 056-C-258
    Given the contract is SOY-put
    And the investor is non-resident-2687
    And the kind of amount is daily-settlement
    And the date is 2028-06-01
    And the amount is 5000000000
    And the reference rates are 2031-06-05: 5.5072, 2028-06-05: 4.5014, 2028-06-04: 5.5072, 2028-06-03: 5.5072, 2028-06-02: 4.5025, 2028-06-01: 4.5061, 2028-05-30: 4.5036, 2028-05-29: 4.5072, 2025-05-28: 5.5072
    And the PTAX rates are 2031-06-05: 2, 2028-06-05: 1, 2028-06-04: 2, 2028-06-03: 2, 2028-06-02: 1, 2028-06-01: 1, 2028-05-30: 1, 2028-05-29: 1, 2025-05-28: 2
    And the extraordinary holidays are 2028-05-31, 2028-05-31
    When the amount is settled with the investor
    Then the amount is 5000000000
    And the currency is USD

    Examples:
      | id        | catches                        |
      | 056-C-258 | extraordinary_holidays with a repeat |

  @oc056.VII.6.b.i @derived
  Scenario Outline: fx.convert, from 056-C-259
    Given the contract is CCM
    And the investor is non-resident
    And the kind of amount is daily-settlement
    And the date is 2027-01-04
    And the amount is 841571862
    And the reference rates are 2026-12-30: 4.5056, 2026-12-24: 4.5075, 2026-12-29: 4.5043, 2026-12-23: 4.5062, 2026-12-28: 4.5030
    And the PTAX rates are 2026-12-30: 4.6035, 2026-12-28: 4.6092, 2026-12-23: 4.6089, 2026-12-29: 4.6112, 2026-12-24: 4.6109
    When the amount is settled with the investor
    Then the amount is 841571862
    And the currency is BRL

    Examples:
      | id        | catches                        |
      | 056-C-259 | ptax ending in the year before; reference_rates ending in the year before |

  @oc056.VIII.5.a @derived
  Scenario Outline: fx.convert, from 056-C-260
    Given the contract is CCM-call
    And the investor is resident
    And the kind of amount is costs
    And the date is 2026-07-16
    And the amount is 0
    And the reference rates are 2026-07-14 to 2026-07-20: 20
    And the PTAX rates are 2026-07-16: 6.1127
    When the amount is settled with the investor
    Then the amount is 0
    And the currency is BRL

    Examples:
      | id        | catches                        |
      | 056-C-260 | nothing to settle with kind costs |

  @oc056.X.6.b.i @derived
  Scenario Outline: fx.convert, from 056-C-261
    Given the contract is BGI
    And the investor is non-resident
    And the kind of amount is costs
    And the date is 2027-01-21
    And the amount is 552086.94
    And the reference rates are 2024-01-15: 2, 2026-01-15: 2, 2026-01-21 to 2026-01-22: 2, 2027-01-15: 1, 2027-01-16: 2, 2027-01-17: 2, 2027-01-18: 1, 2027-01-21 to 2027-01-22: 1, 2027-01-23: 2, 2027-01-24: 2, 2027-01-25: 1, 2030-01-25: 2
    And the PTAX rates are 2024-01-21: 20, 2026-01-21: 20, 2027-01-21: 20, 2030-01-21: 20
    And the extraordinary holidays are 2027-01-19, 2027-01-19, 2027-01-20
    When the amount is settled with the investor
    Then the amount is 552086.94
    And the currency is BRL

    Examples:
      | id        | catches                        |
      | 056-C-261 | extraordinary_holidays with a repeat |

  @oc056.XI.5.b.i @derived
  Scenario Outline: fx.convert, from 056-C-262
    Given the contract is BGI-call
    And the investor is resident
    And the kind of amount is final-settlement
    And the date is 2028-01-25
    And the amount is 5000000000
    And the reference rates are 2028-01-21 to 2028-01-27: 20
    And the PTAX rates are 2028-01-25: 1
    When the amount is settled with the investor
    Then the amount is 5000000000
    And the currency is BRL

    Examples:
      | id        | catches                        |
      | 056-C-262 | investor resident with kind final-settlement |

  @oc056.XI.5.b.i @derived
  Scenario Outline: fx.convert, from 056-C-263
    Given the contract is BGI-call
    And the investor is non-resident-2687
    And the kind of amount is daily-settlement
    And the date is 2028-06-13
    And the amount is -0.01
    And the reference rates are 2028-06-09 to 2028-06-14: 1.21, 2028-06-16: 1.21
    And the PTAX rates are 2028-06-09: 2.7963, 2028-06-12: 2.7984, 2028-06-13: 2.7991, 2028-06-14: 2.7901, 2028-06-16: 2.7915
    When the amount is settled with the investor
    Then the amount is 0.00 within 0.01
    And the currency is USD
    And the rate source is reference
    And the rate date is 2028-06-13

    Examples:
      | id        | catches                        |
      | 056-C-263 | nothing to settle with amount negative; nothing to settle with kind daily-settlement |

  @oc056.XII.5.b.i @derived
  Scenario Outline: fx.convert, from 056-C-264
    Given the contract is BGI-put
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
      | id        | investor     | kind   | date       | amount     | resulting_amount | reference_rates                | ptax                           | extraordinary_holidays         | catches                        |
      | 056-C-264 | resident     | margin | 2027-07-02 | 549102.62  | 549102.62        | 2027-07-06: 6.4935, 2027-07-02: 6.4956, 2027-06-30: 6.4918, 2027-07-05: 6.4916, 2027-07-01: 6.4937 | 2027-07-06: 4.9675, 2027-07-02: 4.9623, 2027-06-30: 4.9694, 2027-07-05: 4.9662, 2027-07-01: 4.9610 | none                           | just before a New York holiday on a Sunday; investor resident with kind margin |
      | 056-C-265 | non-resident | costs  | 2025-05-27 | -700000.00 | -700000.00       | 2028-05-28: 6.1442, 2025-05-27: 5.1456, 2025-05-22: 5.1509, 2024-05-27: 6.1442, 2022-05-21: 6.1442, 2025-05-29: 5.1493, 2025-05-25: 6.1442, 2025-05-21: 5.1442, 2024-05-22: 6.1442, 2025-05-28: 5.1523, 2025-05-24: 6.1442, 2024-05-28: 6.1442, 2024-05-21: 6.1442 | 2028-05-27: 2, 2025-05-27: 1, 2022-05-27: 2 | 2025-05-26, 2025-05-25, 2025-05-23 | extraordinary_holidays with a weekend |

  @oc056.XIII.6.b.i @derived
  Scenario Outline: fx.convert, from 056-C-266
    Given the contract is ETH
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
      | id        | investor     | kind      | date       | amount    | extraordinary_holidays | resulting_amount | reference_rates                | ptax                           | catches                        |
      | 056-C-266 | resident     | day-trade | 2027-04-23 | 142631.66 | 2079-06-14, 2027-04-22 | 142631.66        | 2030-04-27: 5.5726, 2027-04-26: 4.5725, 2027-04-24: 5.5726, 2027-04-21: 5.5726, 2027-04-19: 4.5726, 2026-04-23: 5.5726, 2024-04-19: 5.5726, 2027-04-27: 4.5711, 2027-04-25: 5.5726, 2027-04-23: 4.5670, 2027-04-20: 4.5712, 2026-04-27: 5.5726, 2026-04-20: 5.5726 | 2030-04-27: 5.7026, 2027-04-27: 4.7067, 2027-04-26: 4.7074, 2027-04-25: 5.7026, 2027-04-24: 5.7026, 2027-04-23: 4.6998, 2027-04-21: 5.7026, 2027-04-20: 4.7019, 2027-04-19: 4.7026, 2026-04-27: 5.7026, 2026-04-23: 5.7026, 2026-04-20: 5.7026, 2024-04-19: 5.7026 | investor resident with kind day-trade; extraordinary_holidays with surplus far off |
      | 056-C-267 | non-resident | margin    | 2027-11-08 | 0         | none                   | 0                | 2027-11-04 to 2027-11-10: 1    | 2027-11-04 to 2027-11-10: 5.59 | nothing to settle with kind margin |

  @oc056.XIII.6.b.i @derived
  Scenario Outline: fx.convert, from 056-C-268
    Given the contract is ETH
    And the investor is non-resident-2687
    And the kind of amount is final-settlement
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
      | id        | date       | amount | extraordinary_holidays | resulting_amount | amount_within | rate_date  | reference_rates                | ptax                           | catches                        |
      | 056-C-268 | 2026-07-10 | 0.01   | 2026-07-09             | 0.00             | 0.01          | 2026-07-08 | 2026-07-07 to 2026-07-08: 20, 2026-07-10 to 2026-07-14: 20 | 2026-07-07 to 2026-07-08: 1, 2026-07-10 to 2026-07-14: 1 | nothing to settle with a holiday that tells; nothing to settle with investor non-resident-2687 and a holiday that tells |
      | 056-C-269 | 2026-10-13 | -4590  | 2026-10-09             | -229.50          | 0             | 2026-10-08 | 2026-10-15: 20, 2026-10-08: 20, 2026-10-14: 20, 2026-10-07: 20, 2026-10-13: 20 | 2026-10-15: 20, 2026-10-13: 20, 2026-10-07: 20, 2026-10-14: 20, 2026-10-08: 20 | a holiday that tells with an ordinary holiday near |

  @oc056.XIII.6.b.i @derived
  Scenario Outline: fx.convert, from 056-C-270
    Given the contract is ETH
    And the investor is non-resident-2687
    And the kind of amount is costs
    And the date is 2028-11-21
    And the amount is -5000000000
    And the reference rates are 2028-11-16 to 2028-11-17: 1, 2028-11-21 to 2028-11-23: 1
    And the PTAX rates are 2028-11-21: 1
    And the extraordinary holidays are 2028-11-16
    When the amount is settled with the investor
    Then the amount is -5000000000.00
    And the currency is USD
    And the rate source is ptax

    Examples:
      | id        | catches                       |
      | 056-C-270 | beside 20 November after 2024 |

  @oc056.XIV.5.b.i @derived
  Scenario Outline: fx.convert, from 056-C-271
    Given the contract is ETH-call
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
      | id        | investor     | kind   | date       | amount     | resulting_amount | reference_rates                | ptax                           | catches                        |
      | 056-C-271 | non-resident | margin | 2024-11-22 | 5000000000 | 5000000000       | 2024-11-19: 4.9688, 2024-11-21 to 2024-11-26: 4.9688 | 2024-11-19: 20, 2024-11-21 to 2024-11-26: 20 | investor non-resident with kind margin; an ordinary holiday near with kind margin |
      | 056-C-272 | resident     | costs  | 2028-08-31 | 0.01       | 0.01             | 2028-08-29 to 2028-09-04: 1    | 2028-08-31: 1                  | amount at 0.01, with an answer |

  @oc056.XVII.6.b @derived
  Scenario Outline: fx.convert, from 056-C-273
    Given the contract is ICF-call
    And the investor is non-resident-2687
    And the kind of amount is costs
    And the date is 2024-11-04
    And the amount is -5000000000
    And the reference rates are 2021-10-28: 2.1836, 2024-10-30: 1.1836, 2024-10-31: 1.1843, 2024-11-02: 2.1836, 2024-11-03: 2.1836, 2024-11-04: 1.1871, 2024-11-05: 1.1878, 2024-11-06: 1.1788, 2027-11-06: 2.1836
    And the PTAX rates are 2021-11-04: 20, 2024-11-04: 20, 2027-11-04: 20
    And the extraordinary holidays are 2024-11-01, 2024-11-01
    When the amount is settled with the investor
    Then the amount is -5000000000
    And the currency is USD

    Examples:
      | id        | catches                        |
      | 056-C-273 | extraordinary_holidays with a repeat; investor non-resident-2687 with kind costs |

  @oc056.XVII.6.b @derived
  Scenario Outline: fx.convert, from 056-C-274
    Given the contract is ICF-call
    And the investor is non-resident
    And the kind of amount is costs
    And the date is 2026-12-29
    And the amount is -199456
    And the reference rates are 2026-12-24: 20, 2026-12-28 to 2026-12-31: 20
    And the PTAX rates are 2026-12-29: 20
    And the extraordinary holidays are 2026-12-24
    When the amount is settled with the investor
    Then the amount is -3989120.00
    And the currency is BRL
    And the rate source is ptax

    Examples:
      | id        | catches                        |
      | 056-C-274 | investor non-resident with kind costs; an ordinary holiday near with kind costs |

  @oc056.XVIII.6.b @derived
  Scenario Outline: fx.convert, from 056-C-275
    Given the contract is ICF-put
    And the investor is resident
    And the kind of amount is final-settlement
    And the date is 2025-11-17
    And the amount is 5000000000
    And the reference rates are 2025-11-13 to 2025-11-19: 20
    And the PTAX rates are 2025-11-13 to 2025-11-19: 1
    And the extraordinary holidays are 2025-11-14, 2025-11-19, 2025-11-21
    When the amount is settled with the investor
    Then the amount is 100000000000.00
    And the currency is BRL
    And the rate source is reference
    And the rate date is 2025-11-13

    Examples:
      | id        | catches                        |
      | 056-C-275 | clause 6.b with several holidays |

  @oc056.I.6.a.i @derived
  Scenario Outline: fx.pass_through, from 056-C-276
    Given the amount in dollars is <amount_usd>
    And the reference rate is <reference_rate>
    And the contracted rate is <contracted_rate>
    When the exchange difference is passed through
    Then the amount is <amount>

    Examples:
      | id        | amount_usd  | reference_rate | contracted_rate | amount          | catches                        |
      | 056-C-276 | -5000000000 | 5.1135         | 5.4819          | 336014885.34    | amount beyond 32 bits of cents with reference_rate with all its decimals; reference_rate with all its decimals with amount beyond 32 bits of cents |
      | 056-C-277 | -5000000000 | 20             | 5.4819          | -13241850453.30 | reference_rate ignored         |
      | 056-C-278 | -5000000000 | 20             | 20              | 0.00            | contracted_rate ignored        |
      | 056-C-279 | 5000000000  | 1              | 20              | -4750000000.00  | amount_usd at its most; amount_usd at its most, with an answer |
      | 056-C-280 | 0.01        | 20             | 1               | 0.19            | amount_usd at 0.01; amount_usd at 0.01, with an answer |
      | 056-C-281 | 0           | 1              | 1               | 0.00            | amount_usd at 0                |
      | 056-C-282 | 738067      | 16.5           | 16.4939         | 272.96          | reference_rate all but contracted_rate |
      | 056-C-283 | -95.13      | 4.9417         | 5.1204          | 3.32            | amount a hair above a boundary of pass through to 2 decimals |
      | 056-C-284 | -82.76      | 5.2329         | 5.0107          | -3.67           | amount a hair below a boundary of pass through to 2 decimals |

  @oc056.XIV.6 @derived
  Scenario Outline: margin.due, from 056-C-285
    Given the contract is ETH-call
    And the trade date is 2025-11-26
    And the side is sell
    And the investor is <investor>
    And the extraordinary holidays are 2025-11-25
    When margin is assessed
    Then margin is required
    And the due date is <due_date>

    Examples:
      | id        | investor     | due_date   | catches                |
      | 056-C-285 | resident     | 2025-11-27 | the first of two twins |

    @reading.non-resident-margin-day.open-in-both
    Examples:
      | id        | investor     | due_date   | catches                |
      | 056-C-286 | non-resident | 2025-11-28 | investor ignored       |

    @reading.non-resident-margin-day.literal
    Examples:
      | id        | investor     | due_date   | catches                |
      | 056-C-287 | non-resident | 2025-11-27 | investor ignored       |

  @oc056.XVIII.5 @derived
  Scenario Outline: margin.due, from 056-C-288
    Given the contract is ICF-put
    And the trade date is 2028-11-16
    And the side is sell
    And the investor is resident
    And the extraordinary holidays are <extraordinary_holidays>
    When margin is assessed
    Then margin is required
    And the due date is <due_date>

    Examples:
      | id        | due_date   | catches                        | extraordinary_holidays         |
      | 056-C-288 | 2028-11-29 | the first of two twins         | 2028-11-17, 2028-11-17, 2028-11-21, 2028-11-22, 2028-11-23, 2028-11-24, 2028-11-27, 2028-11-28 |
      | 056-C-289 | 2028-11-28 | extraordinary_holidays ignored | 2028-11-17, 2028-11-17, 2028-11-21, 2028-11-22, 2028-11-23, 2028-11-24, 2028-11-27 |

  @oc056.I.7 @derived
  Scenario Outline: margin.due, from 056-C-290
    Given the contract is SJC
    And the trade date is 2026-06-15
    And the side is sell
    And the investor is non-resident
    And the extraordinary holidays are 2026-06-17, 2026-06-21, 2026-06-24, 2026-06-25
    When margin is assessed
    Then margin is required

    Examples:
      | id        | catches                        |
      | 056-C-290 | investor non-resident with side sell; extraordinary_holidays with a weekend |

  @oc056.V.6 @derived
  Scenario Outline: margin.due, from 056-C-291
    Given the contract is SOY-call
    And the trade date is 2026-08-12
    And the side is sell
    And the investor is non-resident-2687
    And the extraordinary holidays are 2026-08-13, 2026-08-16, 2026-08-20
    When margin is assessed
    Then margin is required
    And the due date is 2026-08-14

    Examples:
      | id        | catches                        |
      | 056-C-291 | extraordinary_holidays with a weekend; investor non-resident-2687 with several holidays |

  @oc056.VI.6 @derived
  Scenario Outline: margin.due, from 056-C-292
    Given the contract is SOY-put
    And the trade date is <trade_date>
    And the side is sell
    And the investor is non-resident
    And the extraordinary holidays are <extraordinary_holidays>
    When margin is assessed
    Then margin is required
    And the due date is <due_date>

    Examples:
      | id        | trade_date | due_date   | extraordinary_holidays         | catches                        |
      | 056-C-292 | 2025-11-21 | 2025-11-26 | 2025-12-03, 2025-12-02, 2025-11-25, 2025-11-24 | beside 20 November after 2024; extraordinary_holidays out of order |
      | 056-C-293 | 2026-11-23 | 2026-11-24 | 2026-11-25, 2079-06-14         | a holiday just after due_date; extraordinary_holidays with surplus far off |

  @oc056.VII.7 @derived
  Scenario Outline: margin.due, from 056-C-294
    Given the contract is CCM
    And the trade date is 2027-12-28
    And the side is sell
    And the investor is resident
    And the extraordinary holidays are 2027-12-30, 2079-06-14
    When margin is assessed
    Then margin is required

    Examples:
      | id        | catches                        |
      | 056-C-294 | investor resident with side sell; an ordinary holiday near with side sell |

  @oc056.X.7 @derived
  Scenario Outline: margin.due, from 056-C-295
    Given the contract is BGI
    And the trade date is 2028-03-01
    And the side is buy
    And the investor is non-resident
    And the extraordinary holidays are 2028-03-10, 2028-03-09, 2028-03-03
    When margin is assessed
    Then margin is required

    Examples:
      | id        | catches                        |
      | 056-C-295 | beside Carnival; beside or across 29 February |

  @oc056.XIII.7 @derived
  Scenario Outline: margin.due, from 056-C-296
    Given the contract is ETH
    And the trade date is 2027-01-04
    And the side is buy
    And the investor is non-resident-2687
    And the extraordinary holidays are 2027-01-05, 2027-01-05
    When margin is assessed
    Then margin is required

    Examples:
      | id        | catches                        |
      | 056-C-296 | extraordinary_holidays with a repeat; investor non-resident-2687 with side buy |

  @oc056.II.4.a @derived
  Scenario Outline: options.exercise, from 056-C-297
    Given the contract is SJC-call
    And the contract month is 2027-01
    And the date is 2026-12-29
    And the strike is 120
    And the quantity is 5000000
    And the underlying price is 5
    And the holder's instruction is exercise
    And the extraordinary holidays are 2026-12-23, 2026-12-24, 2026-12-28, 2027-01-05
    When the options come up for exercise
    Then the options are exercised
    And the underlying month is 2027-01
    And the quantity is 5000000
    And the holder's side is buy
    And the writer's side is sell
    And the price is 120
    And the payment date is 2026-12-30

    Examples:
      | id        | catches                        |
      | 056-C-297 | clause 4.a with instruction exercise |

  @oc056.II.3.b @derived
  Scenario Outline: options.exercise, from 056-C-298
    Given the contract is SJC-call
    And the contract month is 2027-02
    And the date is 2026-12-29
    And the strike is <strike>
    And the quantity is <quantity>
    And the underlying price is 5
    And the holder's instruction is exercise
    And the extraordinary holidays are 2026-12-23, 2026-12-24, 2026-12-28, 2027-01-05
    When the options come up for exercise
    Then the options are exercised
    And the underlying month is 2027-03
    And the quantity is <resulting_quantity>
    And the holder's side is buy
    And the writer's side is sell
    And the price is <price>
    And the payment date is 2026-12-30

    Examples:
      | id        | strike  | quantity | resulting_quantity | price   | catches                        |
      | 056-C-298 | 120     | 5000000  | 5000000            | 120     | month ignored                  |
      | 056-C-299 | 10.2375 | 5000000  | 5000000            | 10.2375 | strike ignored; quantity large with strike with all its decimals |
      | 056-C-300 | 10.2375 | 1        | 1                  | 10.2375 | quantity ignored               |

  @oc056.VIII.4.a @derived
  Scenario Outline: options.exercise, from 056-C-301
    Given the contract is CCM-call
    And the contract month is 2025-05
    And the date is 2025-05-15
    And the strike is 400
    And the quantity is 36403
    And the underlying price is 400.00
    And the extraordinary holidays are 2025-05-20, 2025-05-19, 2025-05-18, 2025-05-16
    And the holder's instruction is exercise
    When the options come up for exercise
    Then the options are exercised
    And the underlying month is 2025-05
    And the quantity is 36403
    And the holder's side is buy
    And the writer's side is sell
    And the price is 400
    And the payment date is 2025-05-21

    Examples:
      | id        | catches                        |
      | 056-C-301 | extraordinary_holidays with a weekend |

  @oc056.VIII.3.b @derived
  Scenario Outline: options.exercise, from 056-C-302
    Given the contract is CCM-call
    And the contract month is 2025-05
    And the date is 2025-05-15
    And the strike is 400
    And the quantity is 36403
    And the underlying price is 400.00
    And the extraordinary holidays are 2025-05-20, 2025-05-19, 2025-05-18
    And the holder's instruction is exercise
    When the options come up for exercise
    Then the options are exercised
    And the underlying month is 2025-05
    And the quantity is 36403
    And the holder's side is buy
    And the writer's side is sell
    And the price is 400
    And the payment date is 2025-05-16

    Examples:
      | id        | catches                        |
      | 056-C-302 | extraordinary_holidays ignored |

  @oc056.VIII.2 @derived
  Scenario Outline: options.exercise, from 056-C-303
    Given the contract is CCM-call
    And the contract month is 2025-05
    And the date is 2025-05-15
    And the strike is 400
    And the quantity is 36403
    And the underlying price is 400.00
    And the extraordinary holidays are 2025-05-20, 2025-05-19, 2025-05-18
    When the options come up for exercise
    Then the options are not exercised

    Examples:
      | id        | catches             |
      | 056-C-303 | instruction ignored |

  @oc056.XVIII.2 @derived
  Scenario Outline: options.exercise, from 056-C-304
    Given the contract is ICF-put
    And the contract month is 2025-05
    And the date is 2025-05-15
    And the strike is 400
    And the quantity is 36403
    And the underlying price is 400.00
    And the extraordinary holidays are 2025-05-20, 2025-05-19, 2025-05-18
    When the options come up for exercise
    Then it is refused

    Examples:
      | id        | catches          |
      | 056-C-304 | contract ignored |

  @oc056.III.4.a @derived
  Scenario Outline: options.exercise, from 056-C-305
    Given the contract is SJC-put
    And the contract month is 2026-04
    And the date is 2026-03-31
    And the strike is 25.03
    And the quantity is 31
    And the underlying price is 5
    And the extraordinary holidays are 2026-03-27, 2026-03-30, 2026-04-01
    When the options come up for exercise
    Then the options are exercised
    And the underlying month is 2026-05
    And the quantity is 31
    And the holder's side is sell
    And the writer's side is buy
    And the price is 25.03
    And the payment date is 2026-04-02

    Examples:
      | id        | catches                        |
      | 056-C-305 | an ordinary holiday near with clause 4.a; an ordinary holiday near with several holidays |

  @oc056.III.2 @derived
  Scenario Outline: options.exercise, from 056-C-306
    Given the contract is SJC-put
    And the contract month is 2026-05
    And the date is 2026-03-31
    And the strike is 25.03
    And the quantity is 31
    And the underlying price is 5
    And the extraordinary holidays are 2026-03-27, 2026-03-30, 2026-04-01
    When the options come up for exercise
    Then the options are not exercised

    Examples:
      | id        | catches       |
      | 056-C-306 | month ignored |

  @oc056.VI.4.a @derived
  Scenario Outline: options.exercise, from 056-C-307
    Given the contract is SOY-put
    And the contract month is 2028-10
    And the date is 2028-09-20
    And the strike is <strike>
    And the quantity is <quantity>
    And the underlying price is 2000
    And the holder's instruction is exercise
    And the extraordinary holidays are 2028-09-22, 2028-09-19, 2028-09-18, 2028-09-18
    When the options come up for exercise
    Then the options are exercised
    And the underlying month is 2028-10
    And the quantity is <resulting_quantity>
    And the holder's side is sell
    And the writer's side is buy
    And the price is <price>
    And the payment date is 2028-09-21

    Examples:
      | id        | strike | quantity | resulting_quantity | price | catches                |
      | 056-C-307 | 100    | 172      | 172                | 100   | the first of two twins |
      | 056-C-308 | 2000   | 172      | 172                | 2000  | strike ignored         |
      | 056-C-309 | 2000   | 6061     | 6061               | 2000  | quantity ignored       |

  @oc056.VI.2 @derived
  Scenario Outline: options.exercise, from 056-C-310
    Given the contract is SOY-put
    And the contract month is 2028-10
    And the date is 2028-09-20
    And the strike is 2000
    And the quantity is 6061
    And the underlying price is 2000
    And the holder's instruction is exercise
    When the options come up for exercise
    Then it is refused

    Examples:
      | id        | catches                        |
      | 056-C-310 | extraordinary_holidays ignored |

  @oc056.III.3.b @derived
  Scenario Outline: options.exercise, from 056-C-311
    Given the contract is SJC-put
    And the contract month is 2026-12
    And the date is 2026-11-19
    And the strike is 120
    And the quantity is 261421
    And the underlying price is 119.9999
    And the holder's instruction is exercise
    When the options come up for exercise
    Then the options are exercised
    And the underlying month is 2027-01
    And the quantity is 261421
    And the holder's side is sell
    And the writer's side is buy
    And the price is 120
    And the payment date is 2026-11-23

    Examples:
      | id        | catches                        |
      | 056-C-311 | an ordinary holiday near with instruction exercise; quantity large with underlying_price with all its decimals |

  @oc056.III.2 @derived
  Scenario Outline: options.exercise, from 056-C-312
    Given the contract is SJC-put
    And the contract month is 2026-12
    And the date is 2026-11-19
    And the strike is 120
    And the quantity is 261421
    And the underlying price is 119.9999
    And the holder's instruction is block
    When the options come up for exercise
    Then the options are not exercised

    Examples:
      | id        | catches             |
      | 056-C-312 | instruction ignored |

  @oc056.II.4.a @derived
  Scenario Outline: options.exercise, from 056-C-313
    Given the contract is SJC-call
    And the contract month is 2025-03
    And the date is 2025-02-25
    And the strike is 21
    And the quantity is 335
    And the underlying price is 20.9999
    And the holder's instruction is block
    And the extraordinary holidays are 2025-02-24, 2025-02-19, 2025-02-21
    When the options come up for exercise
    Then the options are not exercised

    Examples:
      | id        | catches                        |
      | 056-C-313 | nothing to settle with several holidays; nothing to settle with a holiday that tells |

  @oc056.III.3.b @derived
  Scenario Outline: options.exercise, from 056-C-314
    Given the contract is SJC-put
    And the contract month is 2025-12
    And the date is 2025-11-21
    And the strike is 63
    And the quantity is 198
    And the underlying price is 62.99990
    When the options come up for exercise
    Then the options are exercised
    And the underlying month is 2026-01
    And the quantity is 198
    And the holder's side is sell
    And the writer's side is buy
    And the price is 63
    And the payment date is 2025-11-24

    Examples:
      | id        | catches                        |
      | 056-C-314 | the last decimals of underlying_price |

  @oc056.III.4.a @derived
  Scenario Outline: options.exercise, from 056-C-315
    Given the contract is SJC-put
    And the contract month is 2026-03
    And the date is 2026-02-24
    And the strike is 13.100000
    And the quantity is 487
    And the underlying price is 5
    And the holder's instruction is block
    And the extraordinary holidays are 2026-02-19, 2026-02-20, 2026-02-23
    When the options come up for exercise
    Then the options are not exercised

    Examples:
      | id        | catches                        |
      | 056-C-315 | nothing to settle with several holidays; nothing to settle with a holiday that tells |

  @oc056.VI.4.a @derived
  Scenario Outline: options.exercise, from 056-C-316
    Given the contract is SOY-put
    And the contract month is 2028-11
    And the date is 2028-10-18
    And the strike is 2000
    And the quantity is 5000000
    And the underlying price is 100
    And the extraordinary holidays are 2028-10-17, 2028-10-16, 2028-10-14, 2028-10-11
    When the options come up for exercise
    Then the options are exercised
    And the underlying month is 2028-11
    And the quantity is 5000000
    And the holder's side is sell
    And the writer's side is buy
    And the price is 2000
    And the payment date is 2028-10-19

    Examples:
      | id        | catches                        |
      | 056-C-316 | quantity at its most; a run of holidays around an ordinary one |

  @oc056.VIII.4.a @derived
  Scenario Outline: options.exercise, from 056-C-317
    Given the contract is CCM-call
    And the contract month is 2026-09
    And the date is 2026-09-14
    And the strike is 233.40
    And the quantity is 459
    And the underlying price is 234.90
    And the extraordinary holidays are 2026-09-15, 2026-09-15
    When the options come up for exercise
    Then the options are exercised
    And the underlying month is 2026-09
    And the quantity is 459
    And the holder's side is buy
    And the writer's side is sell
    And the price is 233.40
    And the payment date is 2026-09-16

    Examples:
      | id        | catches                        |
      | 056-C-317 | extraordinary_holidays with a repeat |

  @oc056.XI.3.b @derived
  Scenario Outline: options.exercise, from 056-C-318
    Given the contract is BGI-call
    And the contract month is 2028-02
    And the date is 2028-02-25
    And the strike is 50
    And the quantity is 5000000
    And the underlying price is 50.01
    When the options come up for exercise
    Then the options are exercised
    And the underlying month is 2028-02
    And the quantity is 5000000
    And the holder's side is buy
    And the writer's side is sell
    And the price is 50
    And the payment date is 2028-03-01

    Examples:
      | id        | catches                        |
      | 056-C-318 | beside Carnival; beside or across 29 February |

  @oc056.XI.4.a @derived
  Scenario Outline: options.exercise, from 056-C-319
    Given the contract is BGI-call
    And the contract month is 2027-05
    And the date is 2027-05-26
    And the strike is 50
    And the quantity is 4213907
    And the underlying price is 51.50
    And the extraordinary holidays are 2027-05-28, 2027-05-31, 2079-06-14
    When the options come up for exercise
    Then the options are exercised
    And the underlying month is 2027-05
    And the quantity is 4213907
    And the holder's side is buy
    And the writer's side is sell
    And the price is 50
    And the payment date is 2027-06-01

    Examples:
      | id        | catches                        |
      | 056-C-319 | instruction none with several holidays; extraordinary_holidays with surplus far off |

  @oc056.XII.2 @derived
  Scenario Outline: options.exercise, from 056-C-320
    Given the contract is BGI-put
    And the contract month is 2025-12
    And the date is 2025-12-30
    And the strike is 262.31
    And the quantity is 17
    And the underlying price is 50
    When the options come up for exercise
    Then the options are exercised
    And the underlying month is 2025-12
    And the quantity is 17
    And the holder's side is sell
    And the writer's side is buy
    And the price is 262.31
    And the payment date is <payment_date>

    @reading.no-session-settlement.b3
    Examples:
      | id        | payment_date | catches             |
      | 056-C-320 | 2026-01-02   | across a year's end |

    @reading.no-session-settlement.text
    Examples:
      | id        | payment_date | catches             |
      | 056-C-321 | 2025-12-31   | across a year's end |

  @oc056.XII.3.b @derived
  Scenario Outline: options.exercise, from 056-C-322
    Given the contract is BGI-put
    And the contract month is 2024-06
    And the date is 2024-06-28
    And the strike is 265.01
    And the quantity is 19
    And the underlying price is 262.01
    And the extraordinary holidays are 2001-02-14, 2024-06-26
    When the options come up for exercise
    Then the options are exercised
    And the underlying month is 2024-06
    And the quantity is 19
    And the holder's side is sell
    And the writer's side is buy
    And the price is 265.01
    And the payment date is 2024-07-01

    Examples:
      | id        | catches                        |
      | 056-C-322 | extraordinary_holidays with surplus far off |

  @oc056.XII.4.a @derived
  Scenario Outline: options.exercise, from 056-C-323
    Given the contract is BGI-put
    And the contract month is 2027-06
    And the date is 2027-06-30
    And the strike is 662.59
    And the quantity is 434
    And the underlying price is 661.09
    And the holder's instruction is exercise
    And the extraordinary holidays are 2027-07-01
    When the options come up for exercise
    Then the options are exercised
    And the underlying month is 2027-06
    And the quantity is 434
    And the holder's side is sell
    And the writer's side is buy
    And the price is 662.59
    And the payment date is 2027-07-02

    Examples:
      | id        | catches                        |
      | 056-C-323 | just before a New York holiday on a Sunday |

  @oc056.XVIII.3.b @derived
  Scenario Outline: options.exercise, from 056-C-324
    Given the contract is ICF-put
    And the contract month is 2028-12
    And the date is 2028-11-10
    And the strike is 80
    And the quantity is 6104
    And the underlying price is 80
    And the holder's instruction is exercise
    When the options come up for exercise
    Then the options are exercised
    And the underlying month is 2028-12
    And the quantity is 6104
    And the holder's side is sell
    And the writer's side is buy
    And the price is 80

    Examples:
      | id        | catches                        |
      | 056-C-324 | just before a New York holiday on a Saturday |

  @oc056.XVI.5.d @derived
  Scenario Outline: coffee.lot, from 056-C-325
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
      | id        | grade | cup           | colour   | formation  | other_shape_pct | bored_pct | head_bean_pct | weight_kg | warehouses | bag_capacities_kg | bag_tare_kg | bag_width_m | bag_height_m | bag_length_m | bag_fabric_gsm | faults      | deliverable | screens_pct                    | catches                        |
      | 056-C-325 | 3-45  | hard          | greenish | peaberry   | 0               | 0         | 0             | 6000      | 1          | 1500              | 5.20        | 1.25        | 1.32         | 1.25         | 220            | none        | is          | 11: 50, 10: 45, 9: 5           | colour greenish with cup hard; cup hard with formation peaberry |
      | 056-C-326 | 3-45  | hard          | greenish | flat-15-16 | 0               | 0         | 0             | 6000      | 1          | 1500              | 5.20        | 1.25        | 1.32         | 1.25         | 220            | none        | is not      | 11: 50, 10: 45, 9: 5           | formation ignored              |
      | 056-C-327 | 2     | strictly-soft | greenish | flat-17-18 | 0               | 6         | 0             | 6000      | 1          | 1200              | 3.30        | 1.08        | 1.40         | 1.08         | 220            | none        | is          | 18: 60.1, 17: 29.9, 16: 10, 14: 0 | the first of two twins         |
      | 056-C-328 | 2     | strictly-soft | greenish | flat-17-18 | 0               | 100       | 0             | 6000      | 1          | 1200              | 3.30        | 1.08        | 1.40         | 1.08         | 220            | none        | is not      | 18: 60.1, 17: 29.9, 16: 10, 14: 0 | bored_pct ignored; bored_pct at its most |
      | 056-C-329 | 2     | softish       | green    | peaberry   | 0               | 4         | 0             | 6000      | 1          | 1500              | 5.20        | 1.25        | 1.32         | 1.25         | 400            | none        | is          | 11: 50, 10: 45, 9: 5           | bag_fabric_gsm at its most, with an answer |
      | 056-C-330 | 2     | softish       | green    | peaberry   | 0               | 4         | 11.32         | 6000      | 1          | 1500              | 5.20        | 1.25        | 1.32         | 1.25         | 400            | none        | is not      | 11: 50, 10: 45, 9: 5           | head_bean_pct ignored          |
      | 056-C-331 | 4-20  | strictly-soft | green    | peaberry   | 0               | 8         | 0             | 6000      | 1          | 1200              | 3.30        | 1.08        | 1.40         | 1.08         | 220            | none        | is          | 12: 1, 17: 16, 16: 22, 13: 1, 14: 3, 18: 12, 15: 45 | screens_pct with many entries; cup strictly-soft with formation peaberry |
      | 056-C-332 | 4-20  | strictly-soft | green    | peaberry   | 0               | 8         | 0             | 6000      | 5          | 1200              | 3.30        | 1.08        | 1.40         | 1.08         | 220            | none        | is not      | 12: 1, 17: 16, 16: 22, 13: 1, 14: 3, 18: 12, 15: 45 | warehouses ignored; warehouses at its most |
      | 056-C-333 | 4     | softish       | green    | peaberry   | 0               | 4         | 0             | 6000      | 1          | 1200              | 3.30        | 1.08        | 1.40         | 1.08         | 100            | none        | is          | 11: 50, 10: 45, 9: 5           | bag_fabric_gsm at its least, with an answer |
      | 056-C-334 | 4     | softish       | green    | peaberry   | 0               | 4         | 0             | 6000      | 1          | 1500              | 3.30        | 1.08        | 1.40         | 1.08         | 100            | none        | is not      | 11: 50, 10: 45, 9: 5           | bag_capacities_kg ignored      |
      | 056-C-335 | 4-5   | strictly-soft | greenish | flat-17-18 | 0               | 0         | 0             | 6000      | 1          | 1200              | 3.30        | 2           | 1.40         | 1.08         | 220            | none        | is not      | 18: 50, 17: 45, 16: 5          | bag_width_m at its most        |
      | 056-C-336 | 4-5   | strictly-soft | greenish | flat-17-18 | 0               | 0         | 0             | 6000      | 1          | 1200              | 3.30        | 1.08        | 1.40         | 1.08         | 220            | none        | is          | 18: 50, 17: 45, 16: 5          | bag_width_m ignored            |
      | 056-C-337 | 4-5   | strictly-soft | greenish | flat-17-18 | 0               | 0         | 0             | 6000      | 1          | 1200              | 3.30        | 1.08        | 1.40         | 2            | 220            | none        | is not      | 18: 50, 17: 45, 16: 5          | bag_length_m ignored; bag_length_m at its most |
      | 056-C-338 | 2     | softish       | greenish | peaberry   | 0               | 8         | 0             | 6000      | 1          | 1200              | 3.30        | 1.08        | 1.40         | 1.08         | 220            | mixed-crops | is not      | 11: 50, 10: 45, 9: 5, 7: 0     | the first of two twins         |
      | 056-C-339 | 2     | softish       | greenish | peaberry   | 0               | 8         | 0             | 6000      | 1          | 1200              | 3.30        | 1.08        | 1.40         | 1.08         | 220            | none        | is          | 11: 50, 10: 45, 9: 5, 7: 0     | faults ignored; colour greenish with cup softish |
      | 056-C-340 | 2     | hard          | green    | peaberry   | 0               | 4         | 0             | 6000      | 1          | 1500              | 5.20        | 1.25        | 2            | 1.25         | 220            | none        | is not      | 9: 5, 10: 45, 11: 50           | bag_height_m at its most       |
      | 056-C-341 | 4     | soft          | green    | peaberry   | 0               | 2         | 0             | 6000      | 1          | 1200              | 10          | 1.08        | 1.40         | 1.08         | 220            | none        | is not      | 11: 50, 10: 45, 9: 5           | bag_tare_kg at its most        |
      | 056-C-342 | 2     | soft          | greenish | peaberry   | 0               | 3         | 0             | 6000      | 1          | 1200              | 1           | 1.08        | 1.40         | 1.08         | 220            | none        | is not      | 11: 50, 10: 45, 9: 5           | bag_tare_kg at its least       |
      | 056-C-343 | 4     | soft          | greenish | peaberry   | 0               | 7         | 0             | 6000      | 1          | 1500              | 5.20        | 1.25        | 0.5          | 1.25         | 220            | none        | is not      | 11: 50, 10: 45, 9: 5           | bag_height_m at its least      |
      | 056-C-344 | 4     | hard          | green    | flat-17-18 | 0               | 0         | 0             | 6000      | 1          | 1500              | 5.20        | 1.25        | 1.32         | 1.25         | 220            | none        | is          | 18: 50, 17: 45, 16: 5          | cup hard with formation flat-17-18 |
      | 056-C-345 | 2     | hard          | green    | flat-15-16 | 0               | 1         | 0             | 1200      | 1          | 1500              | 5.20        | 1.25        | 1.32         | 1.25         | 220            | none        | is not      | 16: 50, 15: 45, 14: 5          | weight_kg at its least         |
      | 056-C-346 | 4     | hard          | green    | peaberry   | 0               | 6         | 0             | 12000     | 1          | 1200              | 3.30        | 1.08        | 1.40000      | 1.08         | 220            | none        | is not      | 11: 50, 10: 45, 9: 5           | weight_kg at its most          |
      | 056-C-347 | 4-5   | soft          | green    | flat-17-18 | 0               | 1         | 0             | 6000      | 1          | 1500              | 5.20        | 0.5         | 1.32         | 1.25         | 220            | none        | is not      | 18: 50, 17: 45, 16: 5          | bag_width_m at its least       |
      | 056-C-348 | 4     | hard          | green    | flat-17-18 | 0               | 2         | 100           | 6000      | 1          | 1200              | 3.30        | 1.08        | 1.40         | 1.08         | 220            | none        | is not      | 16: 5, 17: 45, 18: 50          | head_bean_pct at its most      |
      | 056-C-349 | 4-20  | soft          | greenish | peaberry   | 0               | 1         | 0             | 6000      | 1          | 1200              | 3.30        | 1.08        | 1.40         | 0.5          | 220            | none        | is not      | 9: 5, 11: 50, 10: 45           | bag_length_m at its least      |
      | 056-C-350 | 2     | hard          | green    | flat-17-18 | 100             | 7         | 0             | 6000      | 1          | 1500              | 5.20        | 1.25        | 1.32         | 1.25         | 220            | none        | is not      | 18: 50, 17: 45, 16: 5          | other_shape_pct at its most    |
      | 056-C-351 | 4     | softish       | green    | flat-17-18 | 0               | 1         | 0             | 6000      | 1          | 1500              | 5.20        | 1.25        | 1.30         | 1.25         | 220            | none        | is          | 18: 50, 17: 45, 16: 5          | cup softish with formation flat-17-18 |

  @oc056.XVI.6.a @derived
  Scenario Outline: coffee.notice, from 056-C-352
    Given the contract month is 2028-03
    And the date is 2028-03-02
    And the time is 21:30
    And the extraordinary holidays are 2028-03-06, 2028-03-07, 2028-03-08, 2028-03-13, 2028-03-14
    When the delivery notice is registered
    Then the allocation date is 2028-03-03
    And the last adjustment date is 2028-03-02
    And the billing deadline is 2028-03-10T16:00
    And the inspection deadline is 2028-03-10T09:00
    And the replacement deadline is 2028-03-17T09:00
    And the buyer payment date is 2028-03-15
    And the seller payment date is 2028-03-17

    Examples:
      | id        | catches                        |
      | 056-C-352 | beside Carnival; an ordinary holiday near |

  @oc056.XVI.5.a @derived
  Scenario Outline: coffee.notice, from 056-C-353
    Given the contract month is 2029-03
    And the date is 2028-03-02
    And the time is 21:30
    And the extraordinary holidays are 2028-03-06, 2028-03-07, 2028-03-08, 2028-03-13, 2028-03-14
    When the delivery notice is registered
    Then it is refused

    Examples:
      | id        | catches       |
      | 056-C-353 | month ignored |

  @oc056.XVI.6.a @derived
  Scenario Outline: coffee.notice, from 056-C-354
    Given the contract month is 2028-12
    And the date is 2028-12-18
    And the time is 09:05
    And the extraordinary holidays are 2028-12-26, 2028-12-27, 2028-12-28, 2029-01-02, 2029-01-03, 2029-01-08
    When the delivery notice is registered
    Then the allocation date is 2028-12-19
    And the last adjustment date is 2028-12-18
    And the billing deadline is 2028-12-21T16:00
    And the inspection deadline is 2028-12-21T09:00
    And the replacement deadline is 2029-01-04T09:00
    And the buyer payment date is 2028-12-22
    And the seller payment date is 2029-01-04

    Examples:
      | id        | catches                        |
      | 056-C-354 | across a year's end; a holiday just after buyer_payment_date |

  @oc056.XVI.5.a @derived
  Scenario Outline: coffee.notice, from 056-C-355
    Given the contract month is <month>
    And the date is <date>
    And the time is 09:05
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
      | id        | month   | date       | extraordinary_holidays | allocation_date | last_adjustment_date | billing_deadline | inspection_deadline | replacement_deadline | buyer_payment_date | seller_payment_date | catches                        |
      | 056-C-355 | 2028-12 | 2028-12-18 | none                   | 2028-12-19      | 2028-12-18           | 2028-12-21T16:00 | 2028-12-21T09:00    | 2028-12-27T09:00     | 2028-12-22         | 2028-12-27          | extraordinary_holidays ignored |
      | 056-C-356 | 2026-03 | 2026-03-03 | 2026-03-02             | 2026-03-04      | 2026-03-03           | 2026-03-06T16:00 | 2026-03-06T09:00    | 2026-03-11T09:00     | 2026-03-09         | 2026-03-11          | a holiday just before date; a holiday just before last_adjustment_date |
      | 056-C-357 | 2027-07 | 2027-07-01 | none                   | 2027-07-02      | 2027-07-01           | 2027-07-06T16:00 | 2027-07-06T09:00    | 2027-07-09T09:00     | 2027-07-07         | 2027-07-09          | just before a New York holiday on a Sunday |

  @oc056.XVI.6.a @derived
  Scenario Outline: coffee.notice, from 056-C-358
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
      | 056-C-358 | 2026-12 | 2026-12-16 | 09:05 | 2026-12-17      | 2026-12-16           | 2026-12-21T16:00 | 2026-12-21T09:00    | 2026-12-28T09:00     | 2026-12-23         | 2026-12-28          | 2026-12-29, 2026-12-22, 2026-12-22 | just before a New York holiday; a holiday just after seller_payment_date |
      | 056-C-359 | 2026-07 | 2026-07-01 | 21:30 | 2026-07-02      | 2026-07-01           | 2026-07-07T16:00 | 2026-07-07T09:00    | 2026-07-10T09:00     | 2026-07-08         | 2026-07-10          | 2026-07-06, 2079-06-14         | just before a New York holiday on a Saturday; extraordinary_holidays with surplus far off |
      | 056-C-360 | 2028-09 | 2028-09-14 | 11:00 | 2028-09-15      | 2028-09-14           | 2028-09-19T16:00 | 2028-09-19T09:00    | 2028-09-26T09:00     | 2028-09-20         | 2028-09-26          | 2028-09-25, 2028-09-22, 2028-09-23 | extraordinary_holidays with a weekend |
      | 056-C-361 | 2026-09 | 2026-09-01 | 21:30 | 2026-09-02      | 2026-09-01           | 2026-09-10T16:00 | 2026-09-10T09:00    | 2026-09-15T09:00     | 2026-09-11         | 2026-09-15          | 2026-09-08, 2026-09-04, 2026-09-03 | a run of holidays around an ordinary one |

  @oc056.XVI.6.a @derived
  Scenario Outline: coffee.delivery_value, from 056-C-362
    Given the allocation date is 2026-06-23
    And the settlement prices are <settlement_prices>
    And the certificate date is 2026-05-23
    And the origin is plateau
    And the screen differential is -20
    And the freight is 1.31
    And the weight is 6239.58 kg
    And the extraordinary holidays are 2026-06-22, 2026-06-20, 2026-06-19
    When the delivered lot is valued
    Then the ageing discount is 0.0%
    And the amount is <amount> within 0.01
    And the currency is USD

    Examples:
      | id        | amount    | catches                   | settlement_prices              |
      | 056-C-362 | 153773.40 | the first of two twins    | 2029-06-26: 1500, 2026-06-26: 1500, 2026-06-25: 1500, 2026-06-24: 1500, 2026-06-23: 1500, 2026-06-18: 1500, 2026-06-17: 1500, 2026-06-16: 1500, 2025-06-26: 1500, 2025-06-25: 1500, 2025-06-24: 1500, 2025-06-23: 1500, 2025-06-18: 1500, 2025-06-17: 1500, 2025-06-16: 1500, 2023-06-16: 1500 |
      | 056-C-363 | 6103.34   | settlement_prices ignored | 2029-06-26: 80, 2026-06-26: 80, 2026-06-25: 80, 2026-06-24: 80, 2026-06-23: 80, 2026-06-18: 80, 2026-06-17: 80, 2026-06-16: 80, 2025-06-26: 80, 2025-06-25: 80, 2025-06-24: 80, 2025-06-23: 80, 2025-06-18: 80, 2025-06-17: 80, 2025-06-16: 80, 2023-06-16: 80 |

  @oc056.XVI.5.e @derived
  Scenario Outline: coffee.delivery_value, from 056-C-364
    Given the allocation date is 2026-12-28
    And the settlement prices are 2023-12-22: 221.00, 2026-12-22 to 2026-12-23: 220.00, 2026-12-28 to 2026-12-30: 220.00, 2029-12-28: 221.00
    And the certificate date is 2022-11-19
    And the origin is <origin>
    And the screen differential is 20
    And the freight is 12
    And the weight is 6600 kg
    And the weight found on delivery is 5400 kg
    When the delivered lot is valued
    Then the ageing discount is <ageing_discount_pct>%
    And the amount is <amount>
    And the currency is USD

    @reading.certificate-age.day-0
    Examples:
      | id        | origin  | ageing_discount_pct | amount   | catches                        |
      | 056-C-364 | plateau | 22.5                | 16065.00 | the first of two twins         |

    @reading.certificate-age.day-1
    Examples:
      | id        | origin  | ageing_discount_pct | amount   | catches                        |
      | 056-C-365 | plateau | 23.0                | 15966.00 | the first of two twins         |

    @reading.certificate-age.day-0
    Examples:
      | id        | origin  | ageing_discount_pct | amount   | catches                        |
      | 056-C-366 | coast   | 23.5                | 15867.00 | origin ignored; certificate_date large with origin coast |

    @reading.certificate-age.day-1
    Examples:
      | id        | origin  | ageing_discount_pct | amount   | catches                        |
      | 056-C-367 | coast   | 24.0                | 15768.00 | origin ignored; certificate_date large with origin coast |

  @oc056.XVI.6.a @derived
  Scenario Outline: coffee.delivery_value, from 056-C-368
    Given the allocation date is <allocation_date>
    And the settlement prices are <settlement_prices>
    And the certificate date is <certificate_date>
    And the origin is <origin>
    And the weight is <weight_kg> kg
    And the extraordinary holidays are <extraordinary_holidays>
    And the screen differential is <screen_differential>
    And the weight found on delivery is <reweighed_kg> kg
    When the delivered lot is valued
    Then the ageing discount is <ageing_discount_pct>%
    And the amount is <amount> within <amount_within>
    And the currency is USD

    Examples:
      | id        | allocation_date | certificate_date | origin  | weight_kg | screen_differential | reweighed_kg | ageing_discount_pct | amount   | amount_within | settlement_prices              | extraordinary_holidays         | catches                        |
      | 056-C-368 | 2028-04-18      | 2027-07-24       | coast   | 6000.00   | none                | none         | 3.0                 | 22068.47 | 0             | 2031-04-24: 227.79, 2028-04-20: 227.48, 2028-04-18: 226.76, 2028-04-11: 227.15, 2025-04-10: 227.79, 2028-04-24: 226.98, 2028-04-19: 227.12, 2028-04-12: 227.51, 2028-04-10: 226.79 | 2028-04-17, 2028-04-15, 2028-04-13 | the first of two twins         |
      | 056-C-369 | 2028-04-18      | 2027-07-24       | coast   | 6000.50   | none                | none         | 3.0                 | 22070.30 | 0.01          | 2031-04-24: 227.79, 2028-04-20: 227.48, 2028-04-18: 226.76, 2028-04-11: 227.15, 2025-04-10: 227.79, 2028-04-24: 226.98, 2028-04-19: 227.12, 2028-04-12: 227.51, 2028-04-10: 226.79 | 2028-04-17, 2028-04-15, 2028-04-13 | weight_kg ignored              |
      | 056-C-370 | 2025-06-26      | 2025-06-26       | plateau | 5400      | 0                   | 6600         | 0.0                 | 39402.00 | 0             | 2022-06-23: 359.20, 2025-06-23: 358.20, 2025-06-24: 358.31, 2025-06-25: 358.42, 2025-06-26: 358.53, 2025-06-27: 358.64, 2025-06-30: 358.00, 2025-07-01: 358.11, 2028-07-01: 359.20 | 2025-06-24, 2025-06-25         | a holiday just before certificate_date; dates close together, and a holiday before allocation_date |

  @oc056.XVI.5.e @derived
  Scenario Outline: coffee.delivery_value, from 056-C-371
    Given the allocation date is <allocation_date>
    And the settlement prices are <settlement_prices>
    And the certificate date is <certificate_date>
    And the origin is <origin>
    And the screen differential is <screen_differential>
    And the weight is <weight_kg> kg
    And the weight found on delivery is <reweighed_kg> kg
    And the extraordinary holidays are <extraordinary_holidays>
    And the freight is <freight>
    When the delivered lot is valued
    Then the ageing discount is <ageing_discount_pct>%
    And the amount is <amount> within <amount_within>
    And the currency is USD

    Examples:
      | id        | allocation_date | certificate_date | origin  | screen_differential | weight_kg | reweighed_kg | freight | ageing_discount_pct | amount    | amount_within | settlement_prices              | extraordinary_holidays         | catches                        |
      | 056-C-371 | 2025-06-26      | 2025-06-26       | plateau | 0                   | 5400      | 6600         | none    | 0.0                 | 39426.20  | 0             | 2022-06-23: 359.20, 2025-06-23: 358.20, 2025-06-24: 358.31, 2025-06-25: 358.42, 2025-06-26: 358.53, 2025-06-27: 358.64, 2025-06-30: 358.00, 2025-07-01: 358.11, 2028-07-01: 359.20 | 2025-06-24                     | extraordinary_holidays ignored |
      | 056-C-372 | 2024-08-26      | 2024-08-26       | coast   | none                | 6000.00   | 6000         | 0       | 0.0                 | 150000.00 | 0             | 2024-08-21 to 2024-08-29: 1500 | none                           | freight at its least; freight at its least, with an answer |
      | 056-C-373 | 2028-03-20      | 2028-03-20       | plateau | 0                   | 6000.00   | 6600         | none    | 0.0                 | 34449.80  | 0             | 2028-03-15 to 2028-03-23: 313.18 | 2028-03-21, 2028-03-24, 2028-03-27 | a holiday just after allocation_date; a holiday just after certificate_date |
      | 056-C-374 | 2027-11-22      | 2025-03-02       | plateau | none                | 6000.00   | 5962         | none    | 14.5                | 127437.75 | 0             | 2027-11-17 to 2027-11-25: 1500 | none                           | beside Carnival                |
      | 056-C-375 | 2027-07-05      | 2027-07-04       | coast   | -20                 | 5953.19   | none         | 12      | 0.0                 | 4762.55   | 0.01          | 2027-06-30 to 2027-07-08: 80   | none                           | just before a New York holiday on a Sunday |
      | 056-C-376 | 2025-01-17      | 2024-12-18       | plateau | none                | 6000.00   | 6573.550000  | 10.00   | 0.0                 | 157678.64 | 0.01          | 2025-01-14 to 2025-01-22: 1449.21 | none                           | across a year's end            |

    @reading.certificate-age.day-0
    Examples:
      | id        | allocation_date | certificate_date | origin  | screen_differential | weight_kg | reweighed_kg | freight | ageing_discount_pct | amount    | amount_within | settlement_prices              | extraordinary_holidays         | catches                        |
      | 056-C-377 | 2027-12-20      | 2023-11-11       | plateau | none                | 6037.39   | 6037.19      | 12      | 22.5                | 76772.93  | 0.01          | 2027-12-15 to 2027-12-23: 1000.00 | none                           | weight_kg all but reweighed_kg; just before a New York holiday on a Saturday |

    @reading.certificate-age.day-1
    Examples:
      | id        | allocation_date | certificate_date | origin  | screen_differential | weight_kg | reweighed_kg | freight | ageing_discount_pct | amount    | amount_within | settlement_prices              | extraordinary_holidays         | catches                        |
      | 056-C-378 | 2027-12-20      | 2023-11-11       | plateau | none                | 6037.39   | 6037.19      | 12      | 23.0                | 76269.83  | 0.01          | 2027-12-15 to 2027-12-23: 1000.00 | none                           | weight_kg all but reweighed_kg; just before a New York holiday on a Saturday |

  @oc056.XVI.6.a @derived
  Scenario Outline: coffee.delivery_value, from 056-C-379
    Given the allocation date is <allocation_date>
    And the settlement prices are <settlement_prices>
    And the certificate date is <certificate_date>
    And the origin is <origin>
    And the screen differential is <screen_differential>
    And the weight is <weight_kg> kg
    And the extraordinary holidays are <extraordinary_holidays>
    And the weight found on delivery is <reweighed_kg> kg
    When the delivered lot is valued
    Then the ageing discount is <ageing_discount_pct>%
    And the amount is <amount> within <amount_within>
    And the currency is USD

    Examples:
      | id        | allocation_date | certificate_date | origin  | screen_differential | weight_kg | reweighed_kg | ageing_discount_pct | amount    | amount_within | settlement_prices              | extraordinary_holidays         | catches                        |
      | 056-C-379 | 2028-11-22      | 2024-11-14       | plateau | -0.09               | 5400      | none         | 22.0                | 25998.19  | 0.01          | 2025-11-13: 371.64, 2027-11-16: 371.64, 2027-11-22 to 2027-11-24: 371.64, 2028-11-13: 370.64, 2028-11-14: 370.58, 2028-11-16: 370.46, 2028-11-22: 370.10, 2028-11-23: 370.04, 2028-11-24: 369.98, 2028-11-27: 370.77, 2031-11-27: 371.64 | 2001-02-14, 2028-11-17, 2028-11-21 | beside 20 November after 2024; allocation_date late in its period |
      | 056-C-380 | 2027-11-17      | 2027-09-17       | plateau | none                | 6000      | 5400         | 0.0                 | 30951.00  | 0             | 2027-11-09: 343.94, 2027-11-10 to 2027-11-11: 343.90, 2027-11-17: 343.90, 2027-11-18 to 2027-11-22: 343.58 | 2027-11-12, 2027-11-16         | a run of holidays around an ordinary one |
      | 056-C-381 | 2025-12-23      | 2025-11-07       | coast   | none                | 6600      | none         | 0.0                 | 165000.00 | 0             | 2022-12-17: 1500, 2025-12-17 to 2025-12-19: 1500, 2025-12-23: 1500, 2025-12-26 to 2025-12-29: 1500, 2028-12-28: 1500 | 2025-12-22, 2025-12-22         | extraordinary_holidays with a repeat |
      | 056-C-382 | 2027-11-08      | 2027-09-08       | coast   | none                | 6000.00   | none         | 0.0                 | 30027.00  | 0             | 2027-11-11: 300.62, 2027-11-10: 300.94, 2027-11-09: 300.29, 2027-11-08: 300.61, 2027-11-05: 300.60, 2027-11-04: 300.92, 2027-11-03: 300.27 | 2027-11-04, 2027-11-05         | a holiday that changes amount with origin coast |
      | 056-C-383 | 2026-06-19      | 2026-03-02       | plateau | 0.05                | 6000.00   | 6000         | 0.0                 | 50057.00  | 0             | 2023-06-12: 501.47, 2025-06-12: 501.47, 2025-06-16: 501.47, 2025-06-23 to 2025-06-24: 501.47, 2026-06-12: 500.47, 2026-06-15: 500.75, 2026-06-16: 500.52, 2026-06-19: 500.80, 2026-06-22: 500.11, 2026-06-23: 500.85, 2026-06-24: 500.62, 2029-06-24: 501.47 | 2026-06-17, 2026-06-18, 2026-06-20 | reweighed_kg given with several holidays |

  @oc056.XVI.4 @derived
  Scenario Outline: coffee.window, from 056-C-384
    Given the contract month is 2028-12
    And the extraordinary holidays are 2028-12-18, 2028-12-19, 2028-12-20, 2028-12-21, 2028-12-22, 2028-12-26
    When the delivery window is worked out
    Then the notice start is 2028-12-01

    Examples:
      | id        | catches                        |
      | 056-C-384 | a run of holidays around an ordinary one |

  @oc056.XVI.4 @derived
  Scenario Outline: coffee.window, from 056-C-385
    Given the contract month is 2028-12
    And the extraordinary holidays are 2028-12-18, 2028-12-19, 2028-12-20, 2028-12-21, 2028-12-22, 2028-12-26
    When the delivery window is worked out
    Then the notice start is 2028-12-01
    And the sample deadline is 2028-12-04

    @reading.icf-expiry.b3
    Examples:
      | id        | catches                        |
      | 056-C-385 | a run of holidays around an ordinary one |

  @oc056.XVI.5.a @derived
  Scenario Outline: coffee.window, from 056-C-386
    Given the contract month is <month>
    And the extraordinary holidays are <extraordinary_holidays>
    When the delivery window is worked out
    Then the notice start is <notice_start>
    And the notice end is <notice_end>

    Examples:
      | id        | month   | notice_start | notice_end | extraordinary_holidays         | catches                        |
      | 056-C-386 | 2024-07 | 2024-07-01   | 2024-07-22 | 2024-07-09                     | a holiday just after sample_deadline |
      | 056-C-387 | 2028-03 | 2028-03-01   | 2028-03-22 | 2028-03-17, 2028-03-19, 2028-03-20 | extraordinary_holidays with a weekend |

  @oc056.XVI.5.a @derived
  Scenario Outline: coffee.window, from 056-C-388
    Given the contract month is 2028-09
    And the extraordinary holidays are 2028-08-31, 2028-09-04
    When the delivery window is worked out
    Then the notice start is 2028-09-01
    And the notice end is 2028-09-20
    And the sample deadline is 2028-09-05

    Examples:
      | id        | catches                        |
      | 056-C-388 | a holiday just after notice_start; a holiday just before notice_start |

  @oc056.XVI.6.a @derived
  Scenario Outline: coffee.window, from 056-C-389
    Given the contract month is 2028-07
    And the extraordinary holidays are 2028-07-25, 2028-07-19, 2028-07-17, 2028-07-24, 2028-07-18, 2028-07-20, 2028-07-17
    When the delivery window is worked out
    Then the notice start is 2028-07-03
    And the notice end is 2028-07-21

    Examples:
      | id        | catches                        |
      | 056-C-389 | just before a New York holiday; a holiday just after notice_end |

  @oc056.XVI.6.a @derived
  Scenario Outline: coffee.window, from 056-C-390
    Given the contract month is 2028-03
    And the extraordinary holidays are 2028-03-23, 2028-03-22, 2001-02-14
    When the delivery window is worked out
    Then the notice start is 2028-03-01
    And the notice end is 2028-03-24
    And the sample deadline is 2028-03-08

    Examples:
      | id        | catches                        |
      | 056-C-390 | extraordinary_holidays with surplus far off |

  @oc056.XVI.6.a @derived
  Scenario Outline: coffee.certificate, from 056-C-391
    Given the contract month is 2028-03
    And the date is 2028-03-02
    And the extraordinary holidays are 2028-03-12, 2028-03-08, 2028-03-10, 2028-03-09
    When the samples reach B3
    Then the due date is 2028-03-13

    Examples:
      | id        | catches                        |
      | 056-C-391 | beside Carnival; beside or across 29 February |

  @oc056.XVI.4 @derived
  Scenario Outline: coffee.certificate, from 056-C-392
    Given the contract month is 2028-06
    And the date is 2028-03-02
    And the extraordinary holidays are 2028-03-12, 2028-03-08, 2028-03-10, 2028-03-09
    When the samples reach B3
    Then it is refused

    Examples:
      | id        | catches       |
      | 056-C-392 | month ignored |

  @oc056.XVI.6.a @derived
  Scenario Outline: coffee.certificate, from 056-C-393
    Given the contract month is 2028-12
    And the date is 2028-11-30
    And the extraordinary holidays are 2028-12-07, 2028-12-09, 2028-12-13, 2028-12-14
    When the samples reach B3
    Then the due date is 2028-12-08

    Examples:
      | id        | catches                        |
      | 056-C-393 | extraordinary_holidays with a weekend |

  @oc056.XVI.4 @derived
  Scenario Outline: coffee.certificate, from 056-C-394
    Given the contract month is 2028-12
    And the date is 2028-11-30
    When the samples reach B3
    Then the certificate is guaranteed
    And the due date is 2028-12-07

    Examples:
      | id        | catches                        |
      | 056-C-394 | extraordinary_holidays ignored |

  @oc056.XVI.4 @derived
  Scenario Outline: coffee.certificate, from 056-C-395
    Given the contract month is 2025-12
    And the date is 2025-12-03
    And the extraordinary holidays are 2025-12-01, 2025-12-02, 2025-12-04
    When the samples reach B3
    Then the due date is 2025-12-10

    Examples:
      | id        | catches                        |
      | 056-C-395 | a holiday just after date; a holiday just before date |

  @oc056.XVI.4 @derived
  Scenario Outline: coffee.certificate, from 056-C-396
    Given the contract month is <month>
    And the date is <date>
    And the extraordinary holidays are <extraordinary_holidays>
    When the samples reach B3
    Then the certificate is guaranteed
    And the due date is <due_date>

    Examples:
      | id        | month   | date       | due_date   | extraordinary_holidays         | catches                        |
      | 056-C-396 | 2025-12 | 2025-11-18 | 2025-11-26 | 2025-12-02, 2025-11-27, 2025-12-01, 2025-11-27, 2025-11-28 | beside 20 November after 2024; just before a New York holiday |
      | 056-C-397 | 2028-12 | 2028-11-01 | 2028-11-09 | none                           | just before a New York holiday on a Saturday |
      | 056-C-398 | 2027-07 | 2027-06-25 | 2027-07-02 | none                           | just before a New York holiday on a Sunday |
      | 056-C-399 | 2025-07 | 2025-06-05 | 2025-06-12 | 2001-02-14, 2025-06-13         | extraordinary_holidays with surplus far off |

  @oc056.XVI.6.a @derived
  Scenario Outline: coffee.certificate, from 056-C-400
    Given the contract month is 2028-05
    And the date is 2028-04-06
    And the extraordinary holidays are 2028-04-18, 2028-04-13, 2028-04-11, 2028-04-17, 2028-04-12, 2028-04-10
    When the samples reach B3
    Then the certificate is guaranteed
    And the due date is 2028-04-19

    Examples:
      | id        | catches                        |
      | 056-C-400 | a run of holidays around an ordinary one |

  @oc056.XVI.5.b @derived
  Scenario Outline: coffee.allocation, from 056-C-401
    Given the date is <date>
    And the number of lots is <lots>
    And the long positions are <long_positions>
    And the opening dates are <opening_dates>
    And the chosen lots are <chosen_lots>
    And the extraordinary holidays are <extraordinary_holidays>
    When the lots are allocated
    Then the allocated lots are <allocated_lots>

    Examples:
      | id        | date       | lots  | chosen_lots        | extraordinary_holidays | long_positions                 | opening_dates                  | allocated_lots                 | catches                        |
      | 056-C-401 | 2028-11-21 | 36    | 7: 12, 9: 8, 11: 3 | none                   | 7: 12, 8: 4, 9: 8, 10: 12, 11: 4, 12: 8, 13: 12, 14: 4, 15: 8, 16: 12, 17: 4 | 7: 2028-10-02, 8: 2028-10-16, 9: 2028-10-27, 10: 2028-11-10, 11: 2028-09-25, 12: 2028-10-06, 13: 2028-10-20, 14: 2028-11-03, 15: 2028-11-17, 16: 2028-09-29, 17: 2028-10-13 | 7: 12, 8: 0, 9: 8, 10: 0, 11: 4, 12: 0, 13: 0, 14: 0, 15: 0, 16: 12, 17: 0 | the first of two twins         |
      | 056-C-402 | 2028-11-21 | 36    | 7: 12, 9: 8, 11: 3 | none                   | 7: 4, 8: 12, 9: 8, 10: 4, 11: 12, 12: 8, 13: 4, 14: 12, 15: 8, 16: 4, 17: 12 | 7: 2028-10-02, 8: 2028-10-16, 9: 2028-10-27, 10: 2028-11-10, 11: 2028-09-25, 12: 2028-10-06, 13: 2028-10-20, 14: 2028-11-03, 15: 2028-11-17, 16: 2028-09-29, 17: 2028-10-13 | 7: 4, 8: 0, 9: 8, 10: 0, 11: 12, 12: 8, 13: 0, 14: 0, 15: 0, 16: 4, 17: 0 | long_positions ignored         |
      | 056-C-403 | 2028-11-21 | 36    | 7: 12, 9: 8, 11: 3 | none                   | 7: 4, 8: 12, 9: 8, 10: 4, 11: 12, 12: 8, 13: 4, 14: 12, 15: 8, 16: 4, 17: 12 | 7: 2028-10-13, 8: 2028-09-29, 9: 2028-11-17, 10: 2028-11-03, 11: 2028-10-20, 12: 2028-10-06, 13: 2028-09-25, 14: 2028-11-10, 15: 2028-10-27, 16: 2028-10-16, 17: 2028-10-02 | 7: 4, 8: 12, 9: 8, 10: 0, 11: 3, 12: 0, 13: 4, 14: 0, 15: 0, 16: 0, 17: 5 | opening_dates ignored          |
      | 056-C-404 | 2028-03-01 | 60717 | none               | none                   | A: 50000, B: 49944             | A: 2028-02-16, B: 2028-02-04   | B: 49944, A: 10773             | beside Carnival; long_positions at its most |
      | 056-C-405 | 2024-09-03 | 3     | none               | 2024-09-04             | A: 1, B: 1, C: 1               | A: 2023-04-25, B: 2023-09-29, C: 2024-03-13 | A: 1, B: 1, C: 1               | date early in its period; a holiday just after date |
      | 056-C-406 | 2026-07-02 | 4     | none               | 2026-07-01             | A: 3, B: 2, C: 1               | A: 2025-02-17, B: 2025-07-29, C: 2026-01-06 | A: 3, B: 1, C: 0               | a holiday just before date; just before a New York holiday on a Saturday |
      | 056-C-407 | 2026-01-26 | 2     | A: 0, B: 1         | none                   | A: 1, B: 1                     | A: 2026-01-08, B: 2025-12-17   | B: 1, A: 1                     | chosen_lots with an entry of zero |
      | 056-C-408 | 2027-07-02 | 2     | B: 4               | none                   | A: 20, B: 4, C: 8              | A: 2027-06-22, B: 2027-06-10, C: 2027-05-31 | C: 0, B: 2, A: 0               | just before a New York holiday on a Sunday |

  @oc056.XVI.5.c @derived
  Scenario Outline: coffee.third_party, from 056-C-409
    Given the party is seller
    And the investor is non-resident
    When the party prepares for delivery
    Then a nominee is required
    And the nominee is resident-substitute
    And the nominee must be named before the notice

    Examples:
      | id        | catches                |
      | 056-C-409 | the first of two twins |

  @oc056.XVI.5.c @derived
  Scenario Outline: coffee.third_party, from 056-C-410
    Given the party is buyer
    And the investor is non-resident
    When the party prepares for delivery
    Then a nominee is required
    And the nominee is legal-representative

    Examples:
      | id        | catches       |
      | 056-C-410 | party ignored |

  @oc056.XVI.5.f @derived
  Scenario Outline: coffee.invoice, from 056-C-411
    Given the settlement value is <settlement_value>
    And the ICMS rate is <icms_pct>%
    And the social security rate is 0.006%
    And the seller is not a rural producer
    When the delivery is invoiced
    Then the invoice amount is <invoice_amount> within <invoice_amount_within>
    And the net value is <net_value>

    Examples:
      | id        | settlement_value | icms_pct | invoice_amount | invoice_amount_within | net_value    | catches                        |
      | 056-C-411 | 500000000        | 0        | 500000000.00   | 0                     | 500000000.00 | the first of two twins         |
      | 056-C-412 | 499999999        | 0        | 499999999.00   | 0                     | 499999999.00 | settlement_value ignored       |

    @reading.icms-base.on-top
    Examples:
      | id        | settlement_value | icms_pct | invoice_amount | invoice_amount_within | net_value    | catches                        |
      | 056-C-413 | 499999999        | 1        | 504999998.99   | 0                     | 499999999.00 | icms_pct ignored; icms_pct small with social_security_pct small |

    @reading.icms-base.inside
    Examples:
      | id        | settlement_value | icms_pct | invoice_amount | invoice_amount_within | net_value    | catches                        |
      | 056-C-414 | 499999999        | 1        | 505050504.04   | 0.01                  | 499999999.00 | icms_pct ignored; icms_pct small with social_security_pct small |

  @oc056.XVI.5.f @derived
  Scenario Outline: coffee.invoice, from 056-C-415
    Given the settlement value is 500000000
    And the seller is a rural producer
    And the social security rate is 8.386%
    When the delivery is invoiced
    Then the net value is 458070000.00

    Examples:
      | id        | catches                        |
      | 056-C-415 | the last decimals of social_security_pct; social_security_pct large with rural_producer true |

  @oc056.XVI.5.f @derived
  Scenario Outline: coffee.invoice, from 056-C-416
    Given the settlement value is 500000000
    And the social security rate is 8.386%
    When the delivery is invoiced
    Then the invoice amount is 500000000.00
    And the net value is 500000000.00

    Examples:
      | id        | catches                |
      | 056-C-416 | rural_producer ignored |

  @oc056.XVI.5.f @derived
  Scenario Outline: coffee.invoice, from 056-C-417
    Given the settlement value is 1000
    And the ICMS rate is 0%
    And the seller is a rural producer
    And the social security rate is <social_security_pct>%
    When the delivery is invoiced
    Then the net value is <net_value>

    Examples:
      | id        | social_security_pct | net_value | catches                     |
      | 056-C-417 | 0                   | 1000.00   | the first of two twins      |
      | 056-C-418 | 0.5                 | 995.00    | social_security_pct ignored |

  @oc056.XVI.5.f @derived
  Scenario Outline: coffee.invoice, from 056-C-419
    Given the settlement value is 1000
    And the ICMS rate is <icms_pct>%
    And the social security rate is <social_security_pct>%
    When the delivery is invoiced
    Then the invoice amount is <invoice_amount> within <invoice_amount_within>
    And the net value is 1000.00

    Examples:
      | id        | icms_pct | social_security_pct | invoice_amount | invoice_amount_within | catches                        |
      | 056-C-419 | 0.20     | 12                  | 1002.00        | 0                     | social_security_pct at its most; icms_pct small with social_security_pct large |

    @reading.icms-base.inside
    Examples:
      | id        | icms_pct | social_security_pct | invoice_amount | invoice_amount_within | catches                        |
      | 056-C-420 | 35       | 0                   | 1538.46        | 0.01                  | icms_pct at its most; icms_pct at its most, with an answer |

    @reading.icms-base.on-top
    Examples:
      | id        | icms_pct | social_security_pct | invoice_amount | invoice_amount_within | catches                        |
      | 056-C-421 | 35       | 0                   | 1350.00        | 0                     | icms_pct at its most; icms_pct at its most, with an answer |

  @oc056.XVI.5.f @derived
  Scenario Outline: coffee.invoice, from 056-C-422
    Given the settlement value is 1000
    And the seller is a rural producer
    And the social security rate is 0.12%
    When the delivery is invoiced
    Then the net value is 998.80

    Examples:
      | id        | catches                        |
      | 056-C-422 | social_security_pct small with icms_pct left out; social_security_pct small with rural_producer true |

  @oc056.XVI.5.h @derived
  Scenario Outline: coffee.fine, from 056-C-423
    Given the party is <party>
    And the settlement value is <settlement_value>
    And the papers are <days_late> days late
    When the minimum fine is calculated
    Then the amount is <amount>
    And the payer is <payer>

    Examples:
      | id        | party  | settlement_value | days_late | amount        | payer  | catches                        |
      | 056-C-423 | buyer  | 500000000        | 365       | 1825000000.00 | buyer  | amount beyond 32 bits of cents with party buyer |
      | 056-C-424 | seller | 500000000        | 365       | 1825000000.00 | seller | party ignored; amount beyond 32 bits of cents with party seller |
      | 056-C-425 | seller | 1000             | 365       | 3650.00       | seller | settlement_value ignored       |
      | 056-C-426 | seller | 1000             | 2         | 20.00         | seller | days_late ignored              |
      | 056-C-427 | buyer  | 1000             | 0         | 0.00          | buyer  | nothing to settle with party buyer |
      | 056-C-428 | seller | 1000             | 0         | 0.00          | seller | nothing to settle with party seller |

  @oc056.XVI.7 @derived
  Scenario Outline: coffee.inspection, from 056-C-429
    Given the number of lots is <lots>
    And the price is <price>
    And the inspector's expenses are <expenses>
    And the lots <lots_conform>
    When the inspection is charged
    Then the amount is <amount>
    And the payer is <payer>

    Examples:
      | id        | lots | price | expenses | lots_conform   | amount    | payer  | catches                        |
      | 056-C-429 | 1    | 1500  | 200000   | do not conform | 201500.00 | seller | the first of two twins         |

    @reading.inspection-further-lots.each
    Examples:
      | id        | lots | price | expenses | lots_conform   | amount    | payer  | catches                        |
      | 056-C-430 | 4    | 1500  | 200000   | do not conform | 203150.00 | seller | lots ignored                   |

    @reading.inspection-further-lots.once
    Examples:
      | id        | lots | price | expenses | lots_conform   | amount    | payer  | catches                        |
      | 056-C-431 | 4    | 1500  | 200000   | do not conform | 202700.00 | seller | lots ignored                   |

    @reading.inspection-further-lots.each
    Examples:
      | id        | lots | price | expenses | lots_conform   | amount    | payer  | catches                        |
      | 056-C-432 | 4    | 1499  | 200000   | do not conform | 203147.90 | seller | price ignored                  |

    @reading.inspection-further-lots.once
    Examples:
      | id        | lots | price | expenses | lots_conform   | amount    | payer  | catches                        |
      | 056-C-433 | 4    | 1499  | 200000   | do not conform | 202698.20 | seller | price ignored                  |

    @reading.inspection-further-lots.each
    Examples:
      | id        | lots | price | expenses | lots_conform   | amount    | payer  | catches                        |
      | 056-C-434 | 4    | 1499  | 446.79   | do not conform | 3594.69   | seller | expenses ignored               |

    @reading.inspection-further-lots.once
    Examples:
      | id        | lots | price | expenses | lots_conform   | amount    | payer  | catches                        |
      | 056-C-435 | 4    | 1499  | 446.79   | do not conform | 3144.99   | seller | expenses ignored               |

    @reading.inspection-further-lots.each
    Examples:
      | id        | lots | price | expenses | lots_conform   | amount    | payer  | catches                        |
      | 056-C-436 | 4    | 1499  | 446.79   | conform        | 3594.69   | buyer  | lots_conform ignored           |

    @reading.inspection-further-lots.once
    Examples:
      | id        | lots | price | expenses | lots_conform   | amount    | payer  | catches                        |
      | 056-C-437 | 4    | 1499  | 446.79   | conform        | 3144.99   | buyer  | lots_conform ignored           |

    @reading.inspection-further-lots.each
    Examples:
      | id        | lots | price | expenses | lots_conform   | amount    | payer  | catches                        |
      | 056-C-438 | 2000 | 80    | 0        | do not conform | 48072.00  | seller | lots at its most; price at its least |

    @reading.inspection-further-lots.once
    Examples:
      | id        | lots | price | expenses | lots_conform   | amount    | payer  | catches                        |
      | 056-C-439 | 2000 | 80    | 0        | do not conform | 144.00    | seller | lots at its most; price at its least |

  @oc056.XVIII.1.listing @derived
  Scenario Outline: options.listing, from 056-C-440
    Given the contract is ICF-put
    And the contract month is 2028-03
    And the future listing date is <future_listing_date>
    And the extraordinary holidays are 2026-07-06, 2026-07-07, 2026-07-13, 2026-07-14
    When the listing date is worked out
    Then the listing date is <listing_date>

    Examples:
      | id        | future_listing_date | listing_date | catches                        |
      | 056-C-440 | 2026-07-03          | 2026-07-06   | a holiday just after listing_date; just before a New York holiday on a Saturday |
      | 056-C-441 | 2026-07-06          | 2026-07-07   | future_listing_date ignored; a holiday just before listing_date |

  @oc056.XVII.1.listing @derived
  Scenario Outline: options.listing, from 056-C-442
    Given the contract is ICF-call
    And the contract month is <month>
    And the future listing date is <future_listing_date>
    And the extraordinary holidays are <extraordinary_holidays>
    When the listing date is worked out
    Then the listing date is <listing_date>

    Examples:
      | id        | month   | future_listing_date | extraordinary_holidays | listing_date | catches                        |
      | 056-C-442 | 2029-09 | 2026-10-09          | 2026-10-08             | 2026-10-13   | month late in its period; a holiday just before future_listing_date |

    @reading.icf-serial-listing.expiry-month
    Examples:
      | id        | month   | future_listing_date | extraordinary_holidays | listing_date | catches                        |
      | 056-C-443 | 2029-01 | 2026-11-19          | none                   | 2028-09-01   | beside or across 29 February; beside 20 November after 2024 |

    @reading.icf-serial-listing.option-month
    Examples:
      | id        | month   | future_listing_date | extraordinary_holidays | listing_date | catches                        |
      | 056-C-444 | 2029-01 | 2026-11-19          | none                   | 2028-10-02   | beside or across 29 February; beside 20 November after 2024 |

  @oc056.XVIII.1.listing @derived
  Scenario Outline: options.listing, from 056-C-445
    Given the contract is ICF-put
    And the contract month is 2028-05
    And the future listing date is 2027-07-02
    When the listing date is worked out
    Then the listing date is 2027-07-05

    Examples:
      | id        | catches                        |
      | 056-C-445 | just before a New York holiday on a Sunday |
