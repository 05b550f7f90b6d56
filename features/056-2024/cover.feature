Feature: 056/2024: cover
  Rows chosen by `make cover` to reach the ends of each domain, twins, pairs of conditions, close
  roundings and untidy lists. Their values are derived by the JavaScript implementation.

  @oc056.XII.1.terms @derived
  Scenario Outline: contract.terms, from 056-C-001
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
      | 056-C-001 | an ordinary holiday near; an ordinary holiday near with clause 1.terms |

  @oc056.XVI.1.terms @derived
  Scenario Outline: contract.terms, from 056-C-002
    Given the contract is ICF
    And the date is 2028-11-21
    When the contract's terms are looked up
    Then the currency is USD
    And the point value is 100
    And the tick is 0.05
    And the number of decimals in a quote is 2
    And the listed months are 3, 5, 7, 9, 12

    Examples:
      | id        | catches                        |
      | 056-C-002 | an ordinary holiday near; beside 20 November after 2024 |

  @oc056.VII.1.terms @derived
  Scenario Outline: orders.validate, from 056-C-003
    Given the contract is CCM
    And the contract month is 2028-11
    And the extraordinary holidays are 2028-11-16, 2028-11-16, 2028-11-17, 2028-11-21, 2028-11-22, 2028-11-23
    And the date is 2028-11-14
    And the price is 10
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 056-C-003 | an ordinary holiday near with clause 4.a |

  @oc056.VII.1.terms @derived
  Scenario Outline: orders.validate, from 056-C-004
    Given the contract is CCM
    And the contract month is 2028-12
    And the extraordinary holidays are 2028-11-16, 2028-11-16, 2028-11-17, 2028-11-21, 2028-11-22, 2028-11-23
    And the date is 2028-11-14
    And the price is 10
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches       |
      | 056-C-004 | month ignored |

  @oc056.X.5 @derived
  Scenario Outline: orders.validate, from 056-C-005
    Given the contract is BGI
    And the contract month is 2026-10
    And the extraordinary holidays are 2026-10-27, 2026-10-23, 2026-10-26, 2026-10-25
    And the trade is ex-pit
    And the date is 2026-10-23
    And the price is 1500
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                        |
      | 056-C-005 | a refusal as not-a-trading-day with several holidays; a refusal as not-a-trading-day with a holiday that tells |

  @oc056.X.5 @derived
  Scenario Outline: orders.validate, from 056-C-006
    Given the contract is BGI
    And the contract month is 2026-10
    And the trade is ex-pit
    And the date is 2026-10-23
    And the price is 1500
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 056-C-006 | extraordinary_holidays ignored |

  @oc056.VIII.1.dates @derived
  Scenario Outline: orders.validate, from 056-C-007
    Given the contract is CCM-call
    And the contract month is 2026-03
    And the date is 2026-02-18
    And the price is 2000
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                |
      | 056-C-007 | the first of two twins |

  @oc056.VIII.1.terms @derived
  Scenario Outline: orders.validate, from 056-C-008
    Given the contract is CCM-call
    And the contract month is 2026-04
    And the date is 2026-02-18
    And the price is 2000
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches       |
      | 056-C-008 | month ignored |

  @oc056.XIV.1.dates @derived
  Scenario Outline: orders.validate, from 056-C-009
    Given the contract is ETH-call
    And the contract month is 2025-10
    And the extraordinary holidays are 2025-10-29
    And the date is 2025-10-29
    And the price is 2000
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                |
      | 056-C-009 | the first of two twins |

  @oc056.XIV.1.dates @derived
  Scenario Outline: orders.validate, from 056-C-010
    Given the contract is ETH-call
    And the contract month is 2025-10
    And the date is 2025-10-29
    And the price is 2000
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 056-C-010 | extraordinary_holidays ignored |

  @oc056.I.1.terms @derived
  Scenario Outline: orders.validate, from 056-C-011
    Given the contract is SJC
    And the contract month is 2029-01
    And the date is 2028-03-01
    And the price is 120
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                      |
      | 056-C-011 | beside or across 29 February |

  @oc056.IV.1.dates @derived
  Scenario Outline: orders.validate, from 056-C-012
    Given the contract is SOY
    And the contract month is 2028-02
    And the extraordinary holidays are 2028-01-17
    And the date is 2028-01-13
    And the price is 100
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                  |
      | 056-C-012 | clause 3 with clause 4.a |

  @oc056.IX.1.dates @derived
  Scenario Outline: orders.validate, from 056-C-013
    Given the contract is CCM-put
    And the contract month is 2027-03
    And the extraordinary holidays are 2027-03-18, 2027-03-15
    And the date is 2027-03-11
    And the price is 0.23
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 056-C-013 | extraordinary_holidays out of order |

  @oc056.VII.5 @derived
  Scenario Outline: orders.validate, from 056-C-014
    Given the contract is CCM
    And the contract month is 2026-03
    And the extraordinary holidays are 2026-03-16, 2026-03-13, 2026-03-15
    And the trade is ex-pit
    And the date is 2026-03-12
    And the price is 400
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 056-C-014 | extraordinary_holidays with a weekend |

  @oc056.X.5 @derived
  Scenario Outline: orders.validate, from 056-C-015
    Given the contract is BGI
    And the contract month is 2029-08
    And the trade is ex-pit
    And the date is 2028-11-21
    And the price is 238.00
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 056-C-015 | beside 20 November after 2024; an ordinary holiday near with clause 5 |

  @oc056.XII.1.dates @derived
  Scenario Outline: orders.validate, from 056-C-016
    Given the contract is BGI-put
    And the contract month is 2027-06
    And the extraordinary holidays are 2027-06-28, 2027-06-28, 2027-07-05, 2027-07-06
    And the date is 2027-06-29
    And the price is 2.88
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 056-C-016 | extraordinary_holidays with a repeat |

  @oc056.XIII.1.terms @derived
  Scenario Outline: orders.validate, from 056-C-017
    Given the contract is ETH
    And the contract month is 2026-11
    And the extraordinary holidays are 2079-06-14, 2026-12-01
    And the date is 2026-11-30
    And the price is 15000
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 056-C-017 | extraordinary_holidays with surplus far off |

  @oc056.XV.1.dates @derived
  Scenario Outline: orders.validate, from 056-C-018
    Given the contract is ETH-put
    And the contract month is <month>
    And the extraordinary holidays are <extraordinary_holidays>
    And the date is <date>
    And the price is <price>
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | month   | date       | price | extraordinary_holidays         | catches                        |
      | 056-C-018 | 2024-11 | 2024-11-27 | 0.01  | 2024-11-29, 2024-11-30, 2024-12-02, 2024-12-03, 2024-12-04, 2024-12-05 | price at its least, with an answer; extraordinary_holidays with a weekend |
      | 056-C-019 | 2025-12 | 2025-12-26 | 22.82 | 2001-02-14, 2025-12-30         | an ordinary holiday near with clause 4.a; extraordinary_holidays with surplus far off |

  @oc056.XVI.1.dates @derived
  Scenario Outline: orders.validate, from 056-C-020
    Given the contract is ICF
    And the contract month is 2027-12
    And the extraordinary holidays are 2027-12-21, 2027-12-21, 2027-12-22
    And the date is 2027-12-20
    And the price is 1500
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 056-C-020 | clause 6.a; clause 6.a with ex_pit false |

  @oc056.XVIII.1.dates @derived
  Scenario Outline: orders.validate, from 056-C-021
    Given the contract is ICF-put
    And the contract month is 2026-08
    And the extraordinary holidays are 2026-07-16, 2026-07-08, 2026-07-09
    And the date is 2026-07-08
    And the price is 0.01
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                        |
      | 056-C-021 | a refusal as not-a-trading-day with several holidays |

  @oc056.IV.4.a @derived
  Scenario Outline: contract.dates, from 056-C-022
    Given the contract is SOY
    And the contract month is 2026-02
    And the extraordinary holidays are 2026-01-21, 2026-01-19, 2026-01-20, 2001-02-14
    When the contract's dates are worked out
    Then the expiry is 2026-01-16
    And the last trading day is <last_trading_day>
    And the final payment is 2026-01-22

    @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-022 | 2026-01-15       | extraordinary_holidays out of order; extraordinary_holidays with surplus far off |

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-023 | 2026-01-16       | extraordinary_holidays out of order; extraordinary_holidays with surplus far off |

  @oc056.IV.1.dates @derived
  Scenario Outline: contract.dates, from 056-C-024
    Given the contract is SOY
    And the contract month is 2026-02
    When the contract's dates are worked out
    Then the expiry is 2026-01-16
    And the last trading day is <last_trading_day>
    And the final payment is <final_payment>

    @reading.new-york-holiday.b3 @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | final_payment | catches                        |
      | 056-C-024 | 2026-01-15       | 2026-01-20    | extraordinary_holidays ignored |

    @reading.new-york-holiday.b3 @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | final_payment | catches                        |
      | 056-C-025 | 2026-01-16       | 2026-01-20    | extraordinary_holidays ignored |

    @reading.new-york-holiday.text @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | final_payment | catches                        |
      | 056-C-026 | 2026-01-15       | 2026-01-19    | extraordinary_holidays ignored |

    @reading.new-york-holiday.text @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | final_payment | catches                        |
      | 056-C-027 | 2026-01-16       | 2026-01-19    | extraordinary_holidays ignored |

  @oc056.IX.4.a @derived
  Scenario Outline: contract.dates, from 056-C-028
    Given the contract is CCM-put
    And the contract month is 2025-11
    And the extraordinary holidays are <extraordinary_holidays>
    When the contract's dates are worked out
    Then the expiry is <expiry>
    And the last trading day is <last_trading_day>
    And the final payment is 2025-11-19
    And the underlying month is 2025-11

    @reading.moved-option-last-day.scheduled
    Examples:
      | id        | expiry     | last_trading_day | extraordinary_holidays         | catches                        |
      | 056-C-028 | 2025-11-14 | 2025-11-14       | 2079-06-14, 2025-11-18, 2025-11-17 | clause 4.a; clause 2 with clause 4.a |

    @reading.moved-option-last-day.before-expiry @reading.last-trading-day.text
    Examples:
      | id        | expiry     | last_trading_day | extraordinary_holidays         | catches                        |
      | 056-C-029 | 2025-11-14 | 2025-11-13       | 2079-06-14, 2025-11-18, 2025-11-17 | clause 4.a; clause 2 with clause 4.a |

    @reading.last-trading-day.b3
    Examples:
      | id        | expiry     | last_trading_day | extraordinary_holidays         | catches                        |
      | 056-C-030 | 2025-11-14 | 2025-11-14       | 2079-06-14, 2025-11-18, 2025-11-17 | clause 4.a; clause 2 with clause 4.a |

    @reading.last-trading-day.text
    Examples:
      | id        | expiry     | last_trading_day | extraordinary_holidays         | catches                        |
      | 056-C-031 | 2025-11-17 | 2025-11-14       | 2079-06-14, 2025-11-18         | extraordinary_holidays ignored |

    @reading.last-trading-day.b3
    Examples:
      | id        | expiry     | last_trading_day | extraordinary_holidays         | catches                        |
      | 056-C-032 | 2025-11-17 | 2025-11-17       | 2079-06-14, 2025-11-18         | extraordinary_holidays ignored |

  @oc056.V.4.a @derived
  Scenario Outline: contract.dates, from 056-C-033
    Given the contract is SOY-call
    And the contract month is 2025-01
    And the extraordinary holidays are <extraordinary_holidays>
    When the contract's dates are worked out
    Then the expiry is 2024-12-20
    And the last trading day is <last_trading_day>
    And the final payment is 2024-12-23
    And the underlying month is 2025-01

    @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        | extraordinary_holidays         |
      | 056-C-033 | 2024-12-11       | the first of two twins         | 2079-06-14, 2024-12-19, 2024-12-18, 2024-12-17, 2024-12-16, 2024-12-13, 2024-12-12 |

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        | extraordinary_holidays         |
      | 056-C-034 | 2024-12-20       | the first of two twins         | 2079-06-14, 2024-12-19, 2024-12-18, 2024-12-17, 2024-12-16, 2024-12-13, 2024-12-12 |

    @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        | extraordinary_holidays         |
      | 056-C-035 | 2024-12-12       | extraordinary_holidays ignored | 2079-06-14, 2024-12-19, 2024-12-18, 2024-12-17, 2024-12-16, 2024-12-13 |

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        | extraordinary_holidays         |
      | 056-C-036 | 2024-12-20       | extraordinary_holidays ignored | 2079-06-14, 2024-12-19, 2024-12-18, 2024-12-17, 2024-12-16, 2024-12-13 |

  @oc056.VII.4.a @derived
  Scenario Outline: contract.dates, from 056-C-037
    Given the contract is CCM
    And the contract month is 2025-11
    And the extraordinary holidays are 2025-11-25, 2025-11-18, 2025-11-24, 2025-11-18
    When the contract's dates are worked out
    Then the expiry is 2025-11-17
    And the last trading day is 2025-11-17
    And the final payment is 2025-11-19

    Examples:
      | id        | catches                        |
      | 056-C-037 | extraordinary_holidays with a repeat |

  @oc056.VII.1.dates @derived
  Scenario Outline: contract.dates, from 056-C-038
    Given the contract is CCM
    And the contract month is 2025-11
    When the contract's dates are worked out
    Then the expiry is 2025-11-17
    And the last trading day is 2025-11-17
    And the final payment is 2025-11-18

    Examples:
      | id        | catches                        |
      | 056-C-038 | extraordinary_holidays ignored |

  @oc056.I.4.a @derived
  Scenario Outline: contract.dates, from 056-C-039
    Given the contract is SJC
    And the contract month is <month>
    And the extraordinary holidays are <extraordinary_holidays>
    When the contract's dates are worked out
    Then the expiry is <expiry>
    And the last trading day is <last_trading_day>
    And the final payment is <final_payment>

    Examples:
      | id        | month   | expiry     | last_trading_day | final_payment | extraordinary_holidays         | catches                        |
      | 056-C-039 | 2028-11 | 2028-10-31 | 2028-10-26       | 2028-10-31    | 2028-10-30, 2028-10-28, 2028-10-27 | extraordinary_holidays out of order; extraordinary_holidays with a weekend |
      | 056-C-040 | 2027-03 | 2027-02-25 | 2027-02-25       | 2027-03-02    | 2001-02-14, 2027-02-26, 2027-03-01 | clause 3 with several holidays; extraordinary_holidays with surplus far off |
      | 056-C-041 | 2028-08 | 2028-07-28 | 2028-07-28       | 2028-08-01    | 2028-07-31, 2028-07-31         | extraordinary_holidays with a repeat |

  @oc056.III.1.dates @derived
  Scenario Outline: contract.dates, from 056-C-042
    Given the contract is SJC-put
    And the contract month is 2026-01
    And the extraordinary holidays are 2025-12-22, 2025-12-22
    When the contract's dates are worked out
    Then the expiry is 2025-12-26
    And the last trading day is <last_trading_day>
    And the final payment is 2025-12-29
    And the underlying month is 2026-01

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-042 | 2025-12-26       | extraordinary_holidays with a repeat |

    @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-043 | 2025-12-23       | extraordinary_holidays with a repeat |

  @oc056.III.4.a @derived
  Scenario Outline: contract.dates, from 056-C-044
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
      | 056-C-044 | 2024-12 | 2024-11-25 | 2024-11-25       | 2024-11-27    | 2025-01          | 2024-11-26, 2024-11-22, 2001-02-14 | extraordinary_holidays out of order; extraordinary_holidays with surplus far off |
      | 056-C-045 | 2027-03 | 2027-02-23 | 2027-02-23       | 2027-02-24    | 2027-03          | 2027-02-19, 2027-02-21, 2027-02-22 | extraordinary_holidays with a weekend |

    @reading.last-trading-day.text
    Examples:
      | id        | month   | expiry     | last_trading_day | final_payment | underlying_month | extraordinary_holidays         | catches                        |
      | 056-C-046 | 2024-12 | 2024-11-25 | 2024-11-21       | 2024-11-27    | 2025-01          | 2024-11-26, 2024-11-22, 2001-02-14 | extraordinary_holidays out of order; extraordinary_holidays with surplus far off |
      | 056-C-047 | 2027-03 | 2027-02-23 | 2027-02-18       | 2027-02-24    | 2027-03          | 2027-02-19, 2027-02-21, 2027-02-22 | extraordinary_holidays with a weekend |

  @oc056.IV.1.dates @derived
  Scenario Outline: contract.dates, from 056-C-048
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
      | 056-C-048 | 2024-09-16       | extraordinary_holidays with a repeat |

    @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-049 | 2024-09-13       | extraordinary_holidays with a repeat |

  @oc056.IV.4.a @derived
  Scenario Outline: contract.dates, from 056-C-050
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
      | 056-C-050 | 2025-05-16       | extraordinary_holidays with a weekend |

    @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-051 | 2025-05-15       | extraordinary_holidays with a weekend |

  @oc056.IX.1.dates @derived
  Scenario Outline: contract.dates, from 056-C-052
    Given the contract is CCM-put
    And the contract month is 2028-11
    And the extraordinary holidays are 2028-11-13, 2028-11-13
    When the contract's dates are worked out
    Then the expiry is 2028-11-16
    And the last trading day is <last_trading_day>
    And the final payment is 2028-11-17
    And the underlying month is 2028-11

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-052 | 2028-11-16       | extraordinary_holidays with a repeat |

    @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-053 | 2028-11-14       | extraordinary_holidays with a repeat |

  @oc056.IX.4.a @derived
  Scenario Outline: contract.dates, from 056-C-054
    Given the contract is CCM-put
    And the contract month is 2027-03
    And the extraordinary holidays are 2027-03-19, 2027-03-12, 2027-03-14
    When the contract's dates are worked out
    Then the expiry is 2027-03-15
    And the last trading day is <last_trading_day>
    And the final payment is 2027-03-16
    And the underlying month is 2027-03

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-054 | 2027-03-15       | extraordinary_holidays with a weekend |

    @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-055 | 2027-03-11       | extraordinary_holidays with a weekend |

  @oc056.VI.1.dates @derived
  Scenario Outline: contract.dates, from 056-C-056
    Given the contract is SOY-put
    And the contract month is 2028-08
    And the extraordinary holidays are 2028-07-12, 2028-07-12
    When the contract's dates are worked out
    Then the expiry is 2028-07-17
    And the last trading day is <last_trading_day>
    And the final payment is 2028-07-18
    And the underlying month is 2028-08

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-056 | 2028-07-17       | extraordinary_holidays with a repeat |

    @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-057 | 2028-07-14       | extraordinary_holidays with a repeat |

  @oc056.VI.4.a @derived
  Scenario Outline: contract.dates, from 056-C-058
    Given the contract is SOY-put
    And the contract month is 2028-02
    And the extraordinary holidays are 2028-01-14, 2028-01-16, 2028-01-20
    When the contract's dates are worked out
    Then the expiry is 2028-01-17
    And the last trading day is <last_trading_day>
    And the final payment is 2028-01-18
    And the underlying month is 2028-02

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-058 | 2028-01-17       | extraordinary_holidays with a weekend |

    @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-059 | 2028-01-13       | extraordinary_holidays with a weekend |

  @oc056.VII.1.dates @derived
  Scenario Outline: contract.dates, from 056-C-060
    Given the contract is CCM
    And the contract month is 2025-09
    And the extraordinary holidays are 2025-09-11, 2001-02-14
    When the contract's dates are worked out
    Then the expiry is 2025-09-15
    And the last trading day is 2025-09-15
    And the final payment is 2025-09-16

    Examples:
      | id        | catches                        |
      | 056-C-060 | extraordinary_holidays with surplus far off |

  @oc056.VII.4.a @derived
  Scenario Outline: contract.dates, from 056-C-061
    Given the contract is CCM
    And the contract month is 2026-11
    And the extraordinary holidays are 2026-11-13, 2026-11-15, 2026-11-17
    When the contract's dates are worked out
    Then the expiry is 2026-11-16
    And the last trading day is 2026-11-16
    And the final payment is 2026-11-18

    Examples:
      | id        | catches                        |
      | 056-C-061 | extraordinary_holidays with a weekend |

  @oc056.X.4.a @derived
  Scenario Outline: contract.dates, from 056-C-062
    Given the contract is BGI
    And the contract month is <month>
    And the extraordinary holidays are <extraordinary_holidays>
    When the contract's dates are worked out
    Then the expiry is <expiry>
    And the last trading day is <last_trading_day>
    And the final payment is <final_payment>

    Examples:
      | id        | month   | expiry     | last_trading_day | final_payment | extraordinary_holidays         | catches                        |
      | 056-C-062 | 2025-02 | 2025-02-25 | 2025-02-25       | 2025-03-06    | 2025-03-05, 2025-02-28, 2025-02-26, 2025-03-02, 2025-02-27 | extraordinary_holidays out of order; extraordinary_holidays with a weekend |
      | 056-C-063 | 2026-09 | 2026-09-30 | 2026-09-30       | 2026-10-02    | 2026-10-01, 2026-10-07, 2026-10-08, 2079-06-14 | clause 3 with several holidays; extraordinary_holidays with surplus far off |
      | 056-C-064 | 2025-03 | 2025-03-28 | 2025-03-28       | 2025-04-01    | 2025-03-31, 2025-03-31         | extraordinary_holidays with a repeat |

  @oc056.XI.4.a @derived
  Scenario Outline: contract.dates, from 056-C-065
    Given the contract is BGI-call
    And the contract month is 2028-10
    And the extraordinary holidays are 2079-06-14, 2028-10-30, 2028-10-31
    When the contract's dates are worked out
    Then the expiry is 2028-10-27
    And the last trading day is <last_trading_day>
    And the final payment is 2028-11-01
    And the underlying month is 2028-10

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-065 | 2028-10-27       | extraordinary_holidays with surplus far off; an ordinary holiday near with several holidays |

    @reading.moved-option-last-day.before-expiry @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-066 | 2028-10-26       | extraordinary_holidays with surplus far off; an ordinary holiday near with several holidays |

    @reading.moved-option-last-day.scheduled
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-067 | 2028-10-27       | extraordinary_holidays with surplus far off; an ordinary holiday near with several holidays |

  @oc056.XV.1.dates @derived
  Scenario Outline: contract.dates, from 056-C-068
    Given the contract is ETH-put
    And the contract month is 2026-05
    And the extraordinary holidays are 2026-05-27, 2026-05-27
    When the contract's dates are worked out
    Then the expiry is 2026-05-29
    And the last trading day is <last_trading_day>
    And the final payment is 2026-06-01
    And the underlying month is 2026-05

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-068 | 2026-05-29       | extraordinary_holidays with a repeat |

    @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-069 | 2026-05-28       | extraordinary_holidays with a repeat |

  @oc056.XV.4.a @derived
  Scenario Outline: contract.dates, from 056-C-070
    Given the contract is ETH-put
    And the contract month is 2027-01
    And the extraordinary holidays are 2027-02-10, 2027-02-06, 2027-02-01
    When the contract's dates are worked out
    Then the expiry is 2027-01-29
    And the last trading day is <last_trading_day>
    And the final payment is 2027-02-02
    And the underlying month is 2027-01

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-070 | 2027-01-29       | extraordinary_holidays with a weekend |

    @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-071 | 2027-01-28       | extraordinary_holidays with a weekend |

  @oc056.XVI.1.dates @derived
  Scenario Outline: contract.dates, from 056-C-072
    Given the contract is ICF
    And the contract month is <month>
    And the extraordinary holidays are <extraordinary_holidays>
    When the contract's dates are worked out
    Then the expiry is <expiry>
    And the last trading day is <last_trading_day>

    Examples:
      | id        | month   | extraordinary_holidays | expiry     | last_trading_day | catches                        |
      | 056-C-072 | 2028-09 | 2028-09-19, 2001-02-14 | 2028-09-21 | 2028-09-21       | extraordinary_holidays out of order; extraordinary_holidays with surplus far off |
      | 056-C-073 | 2027-03 | 2027-03-19, 2027-03-19 | 2027-03-22 | 2027-03-22       | extraordinary_holidays with a repeat |

  @oc056.XVI.6.a @derived
  Scenario Outline: contract.dates, from 056-C-074
    Given the contract is ICF
    And the contract month is 2024-09
    And the extraordinary holidays are 2024-09-20, 2024-09-22, 2024-09-23, 2024-09-24
    When the contract's dates are worked out
    Then the expiry is 2024-09-25
    And the last trading day is 2024-09-19

    Examples:
      | id        | catches                        |
      | 056-C-074 | extraordinary_holidays with a weekend |

  @oc056.XVII.4.a @derived
  Scenario Outline: contract.dates, from 056-C-075
    Given the contract is ICF-call
    And the contract month is 2028-10
    And the extraordinary holidays are 2028-09-08, 2028-09-06, 2001-02-14
    When the contract's dates are worked out
    Then the expiry is 2028-09-05
    And the last trading day is <last_trading_day>
    And the underlying month is 2028-12

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                      |
      | 056-C-075 | 2028-09-05       | clause 4.a; several holidays |

    @reading.moved-option-last-day.before-expiry @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                      |
      | 056-C-076 | 2028-09-04       | clause 4.a; several holidays |

    @reading.moved-option-last-day.scheduled
    Examples:
      | id        | last_trading_day | catches                      |
      | 056-C-077 | 2028-09-05       | clause 4.a; several holidays |

  @oc056.XVIII.1.dates @derived
  Scenario Outline: contract.dates, from 056-C-078
    Given the contract is ICF-put
    And the contract month is <month>
    And the extraordinary holidays are <extraordinary_holidays>
    When the contract's dates are worked out
    Then the expiry is <expiry>
    And the last trading day is <last_trading_day>
    And the underlying month is <underlying_month>

    @reading.last-trading-day.b3
    Examples:
      | id        | month   | expiry     | last_trading_day | underlying_month | extraordinary_holidays         | catches                        |
      | 056-C-078 | 2025-07 | 2025-06-13 | 2025-06-13       | 2025-07          | 2025-06-10, 2025-06-10         | extraordinary_holidays with a repeat |
      | 056-C-079 | 2027-03 | 2027-02-12 | 2027-02-12       | 2027-03          | 2027-02-10, 2027-02-14, 2027-02-17 | extraordinary_holidays with a weekend |

    @reading.last-trading-day.text
    Examples:
      | id        | month   | expiry     | last_trading_day | underlying_month | extraordinary_holidays         | catches                        |
      | 056-C-080 | 2025-07 | 2025-06-13 | 2025-06-12       | 2025-07          | 2025-06-10, 2025-06-10         | extraordinary_holidays with a repeat |
      | 056-C-081 | 2027-03 | 2027-02-12 | 2027-02-11       | 2027-03          | 2027-02-10, 2027-02-14, 2027-02-17 | extraordinary_holidays with a weekend |

  @oc056.I.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-082
    Given the contract is SJC
    And the contract month is 2028-11
    And the date is 2028-10-31
    And the side is sell
    And the quantity is 368
    And the settlement price is 5
    And the previous price is 120
    And the extraordinary holidays are 2028-10-26, 2028-10-27, 2028-10-30
    And the reference rates are 2028-10-27: 4.4071, 2028-10-30: 4.4021, 2028-10-31: 4.4069, 2028-11-01: 4.4020, 2028-11-03: 4.4019
    When the position is adjusted for the day
    Then the amount in reais is 83925003.60 within 3.68

    Examples:
      | id        | catches                        |
      | 056-C-082 | clause 4.a with side sell; an ordinary holiday near with side sell |

  @oc056.I.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-083
    Given the contract is SJC
    And the contract month is 2028-12
    And the date is 2028-10-31
    And the side is sell
    And the quantity is 368
    And the settlement price is 5
    And the previous price is 120
    And the extraordinary holidays are 2028-10-26, 2028-10-27, 2028-10-30
    And the reference rates are 2028-10-27: 4.4071, 2028-10-30: 4.4021, 2028-10-31: 4.4069, 2028-11-01: 4.4020, 2028-11-03: 4.4019
    When the position is adjusted for the day
    Then it is refused

    Examples:
      | id        | catches       |
      | 056-C-083 | month ignored |

  @oc056.I.6.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-084
    Given the contract is SJC
    And the contract month is 2024-07
    And the date is <date>
    And the side is <side>
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the previous price is 21.2837
    And the reference rates are 2027-07-01: 20, 2024-07-01: 19.0402, 2024-06-30: 20, 2024-06-29: 20, 2024-06-28: 19.0389, 2024-06-27: 19.0417, 2024-06-26: 19.0348, 2024-06-25: 19.0376, 2021-06-25: 20
    When the position is adjusted for the day
    Then the amount in reais is <amount_brl> within <amount_brl_within>

    Examples:
      | id        | date       | side | quantity | settlement_price | amount_brl      | amount_brl_within | catches                  |
      | 056-C-084 | 2024-06-27 | buy  | 5000000  | 21.0299          | -10873762785.00 | 50000.00          | the first of two twins   |
      | 056-C-085 | 2024-06-26 | buy  | 5000000  | 21.0299          | -10869822540.00 | 50000.00          | date ignored             |
      | 056-C-086 | 2024-06-26 | sell | 5000000  | 21.0299          | 10869822540.00  | 50000.00          | side ignored             |
      | 056-C-087 | 2024-06-26 | sell | 182      | 21.0299          | 395661.54       | 1.82              | quantity ignored         |
      | 056-C-088 | 2024-06-26 | sell | 182      | 23.8543          | -4007437.17     | 1.82              | settlement_price ignored |

  @oc056.I.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-089
    Given the contract is SJC
    And the contract month is 2025-03
    And the date is 2024-06-10
    And the side is buy
    And the quantity is 68
    And the settlement price is 120
    And the trade price is 23.1951
    And the extraordinary holidays are 2024-06-11, 2024-06-12, 2024-06-18
    When the position is adjusted for the day
    Then the amount is 2962229.94 within 0.68
    And the currency is USD
    And the payment date is 2024-06-13

    Examples:
      | id        | catches                |
      | 056-C-089 | the first of two twins |

  @oc056.I.2.a @derived
  Scenario Outline: futures.daily_settlement, from 056-C-090
    Given the contract is SJC
    And the contract month is 2025-03
    And the date is 2024-06-10
    And the side is buy
    And the quantity is 68
    And the settlement price is 120
    And the trade price is 23.1951
    When the position is adjusted for the day
    Then the amount is 2962229.94 within 0.68
    And the currency is USD
    And the payment date is 2024-06-11

    Examples:
      | id        | catches                        |
      | 056-C-090 | extraordinary_holidays ignored |

  @oc056.I.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-091
    Given the contract is SJC
    And the contract month is 2026-05
    And the date is 2026-05-04
    And the side is buy
    And the quantity is 5000000
    And the settlement price is 25.2452
    And the previous price is <previous_price>
    And the extraordinary holidays are 2026-04-22, 2026-04-22, 2026-04-23, 2026-04-24, 2026-04-27, 2026-04-28, 2026-04-29, 2026-04-30
    When the position is adjusted for the day
    Then the amount is <amount> within <amount_within>
    And the currency is USD
    And the payment date is 2026-05-05

    Examples:
      | id        | previous_price | amount         | amount_within | catches                |
      | 056-C-091 | 25.2553        | -22725000.00   | 50000.00      | the first of two twins |
      | 056-C-092 | 26.6           | -3048300000.00 | 0             | previous_price ignored |

  @oc056.I.6.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-093
    Given the contract is SJC
    And the contract month is 2029-01
    And the date is 2028-11-21
    And the side is buy
    And the quantity is 1
    And the settlement price is 120
    And the trade price is <trade_price>
    And the reference rates are <reference_rates>
    When the position is adjusted for the day
    Then the amount in reais is <amount_brl> within <amount_brl_within>

    Examples:
      | id        | trade_price | amount_brl | amount_brl_within | catches                 | reference_rates                |
      | 056-C-093 | 23.0814     | 43613.37   | 0                 | the first of two twins  | 2031-11-23: 2, 2028-11-23: 1, 2028-11-22: 1, 2028-11-21: 1, 2028-11-20: 2, 2028-11-19: 2, 2028-11-18: 2, 2028-11-17: 1, 2028-11-16: 1, 2025-11-16: 2 |
      | 056-C-094 | 5           | 51750.00   | 0                 | trade_price ignored     | 2031-11-23: 2, 2028-11-23: 1, 2028-11-22: 1, 2028-11-21: 1, 2028-11-20: 2, 2028-11-19: 2, 2028-11-18: 2, 2028-11-17: 1, 2028-11-16: 1, 2025-11-16: 2 |
      | 056-C-095 | 5           | 640597.72  | 0.01              | reference_rates ignored | 2031-11-23: 12.3787, 2028-11-23: 12.3787, 2028-11-22: 12.3787, 2028-11-21: 12.3787, 2028-11-20: 12.3787, 2028-11-19: 12.3787, 2028-11-18: 12.3787, 2028-11-17: 12.3787, 2028-11-16: 12.3787, 2025-11-16: 12.3787 |

  @oc056.I.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-096
    Given the contract is SJC
    And the contract month is 2027-07
    And the date is 2027-05-31
    And the side is sell
    And the quantity is 355
    And the settlement price is 20.1592
    And the previous price is 20.1564
    And the extraordinary holidays are 2027-05-28, 2001-02-14, 2027-05-26, 2027-05-25
    When the position is adjusted for the day
    Then the amount is -447.30
    And the currency is USD
    And the payment date is 2027-06-01

    Examples:
      | id        | catches                        |
      | 056-C-096 | extraordinary_holidays out of order; extraordinary_holidays with surplus far off |

  @oc056.VII.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-097
    Given the contract is CCM
    And the contract month is 2027-07
    And the date is 2027-05-31
    And the side is sell
    And the quantity is 355
    And the settlement price is 20.1592
    And the previous price is 20.1564
    And the extraordinary holidays are 2027-05-28, 2001-02-14, 2027-05-26, 2027-05-25
    When the position is adjusted for the day
    Then the amount is -447.30
    And the currency is BRL
    And the payment date is 2027-06-01

    Examples:
      | id        | catches                        |
      | 056-C-097 | contract ignored; extraordinary_holidays with surplus far off |

  @oc056.IV.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-098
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
      | 056-C-098 | clause 4.a with side sell; clause 2.b with clause 4.a |

  @oc056.IV.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-099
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
      | 056-C-099 | date ignored |

  @oc056.IV.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-100
    Given the contract is SOY
    And the contract month is 2025-04
    And the date is 2025-03-05
    And the side is <side>
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the trade price is 485.44
    And the extraordinary holidays are 2025-03-11, 2025-03-09, 2025-03-06
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is USD
    And the payment date is 2025-03-07

    Examples:
      | id        | side | quantity | settlement_price | amount           | catches                  |
      | 056-C-100 | buy  | 37188    | 414              | -90328164.48     | the first of two twins   |
      | 056-C-101 | sell | 37188    | 414              | 90328164.48      | side ignored             |
      | 056-C-102 | sell | 5000000  | 414              | 12144800000.00   | quantity ignored         |
      | 056-C-103 | sell | 5000000  | 1884.67          | -237869100000.00 | settlement_price ignored |

  @oc056.IV.2.a @derived
  Scenario Outline: futures.daily_settlement, from 056-C-104
    Given the contract is SOY
    And the contract month is 2025-04
    And the date is 2025-03-05
    And the side is sell
    And the quantity is 5000000
    And the settlement price is 1884.67
    And the trade price is 485.44
    And the extraordinary holidays are 2025-03-11, 2025-03-09
    When the position is adjusted for the day
    Then the amount is -237869100000.00
    And the currency is USD
    And the payment date is 2025-03-06

    Examples:
      | id        | catches                        |
      | 056-C-104 | extraordinary_holidays ignored |

  @oc056.IV.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-105
    Given the contract is SOY
    And the contract month is <month>
    And the date is <date>
    And the side is buy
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
      | id        | month   | date       | quantity | settlement_price | previous_price | trade_price | amount          | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-105 | 2027-02 | 2026-12-17 | 5000000  | 2000             | 100            | none        | 323000000000.00 | 2026-12-18   | 2026-12-16, 2026-12-16         | previous_price at its least; previous_price at its least, with an answer |
      | 056-C-106 | 2027-02 | 2026-12-17 | 5000000  | 2000             | 101            | none        | 322830000000.00 | 2026-12-18   | 2026-12-16, 2026-12-16         | previous_price ignored         |
      | 056-C-107 | 2026-10 | 2026-08-31 | 3561151  | 100              | none           | 100         | 0.00            | 2026-09-02   | 2026-09-01, 2026-08-28, 2026-08-27 | nothing to settle with several holidays; nothing to settle with a holiday that tells |
      | 056-C-108 | 2026-10 | 2026-08-31 | 3561151  | 100              | none           | 100.5       | -60539567.00    | 2026-09-02   | 2026-09-01, 2026-08-28, 2026-08-27 | trade_price ignored            |

  @oc056.IV.6.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-109
    Given the contract is SOY
    And the contract month is 2024-10
    And the date is 2024-09-06
    And the side is buy
    And the quantity is 714237
    And the settlement price is 100
    And the previous price is 101.21
    And the extraordinary holidays are 2024-09-05, 2024-09-09, 2024-09-10
    And the reference rates are 2024-09-04: 4.9888, 2024-09-05: 4.9861, 2024-09-06: 4.9834, 2024-09-09: 4.9850, 2024-09-10: 4.9823
    And the PTAX rates are <ptax>
    When the position is adjusted for the day
    Then the amount in reais is <amount_brl> within 7142.37

    @reading.soy-exchange-rate.b3
    Examples:
      | id        | amount_brl    | catches                | ptax                           |
      | 056-C-109 | -252138678.68 | the first of two twins | 2024-09-04: 8.5832, 2024-09-05: 8.5869, 2024-09-06: 8.5809, 2024-09-09: 8.5823, 2024-09-10: 8.5860 |

    @reading.soy-exchange-rate.text
    Examples:
      | id        | amount_brl    | catches                | ptax                           |
      | 056-C-110 | -146430781.31 | the first of two twins | 2024-09-04: 8.5832, 2024-09-05: 8.5869, 2024-09-06: 8.5809, 2024-09-09: 8.5823, 2024-09-10: 8.5860 |

    @reading.soy-exchange-rate.b3
    Examples:
      | id        | amount_brl    | catches                | ptax                           |
      | 056-C-111 | -136449134.96 | ptax ignored           | 2024-09-04 to 2024-09-10: 4.6437 |

    @reading.soy-exchange-rate.text
    Examples:
      | id        | amount_brl    | catches                | ptax                           |
      | 056-C-112 | -146430781.31 | ptax ignored           | 2024-09-04 to 2024-09-10: 4.6437 |

  @oc056.VII.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-113
    Given the contract is CCM
    And the contract month is 2025-05
    And the date is 2025-04-22
    And the side is buy
    And the quantity is 1
    And the settlement price is 66
    And the previous price is 89.50
    And the extraordinary holidays are 2025-04-23
    When the position is adjusted for the day
    Then the amount is -10575.00
    And the currency is BRL
    And the payment date is 2025-04-24

    Examples:
      | id        | catches                |
      | 056-C-113 | the first of two twins |

  @oc056.VII.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-114
    Given the contract is CCM
    And the contract month is 2025-06
    And the date is 2025-04-22
    And the side is buy
    And the quantity is 1
    And the settlement price is 66
    And the previous price is 89.50
    And the extraordinary holidays are 2025-04-23
    When the position is adjusted for the day
    Then it is refused

    Examples:
      | id        | catches       |
      | 056-C-114 | month ignored |

  @oc056.XIII.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-115
    Given the contract is ETH
    And the contract month is 2027-05
    And the date is 2027-05-28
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
      | id        | side | quantity | settlement_price | previous_price | amount            | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-115 | sell | 167      | 500              | 15000          | 72645000.00       | 2027-06-04   | 2027-05-31, 2027-06-01, 2027-06-02, 2027-06-03 | clause 4.a with side sell; several holidays with side sell |
      | 056-C-116 | buy  | 167      | 500              | 15000          | -72645000.00      | 2027-06-04   | 2027-05-31, 2027-06-01, 2027-06-02, 2027-06-03 | side ignored                   |
      | 056-C-117 | buy  | 3185793  | 500              | 15000          | -1385819955000.00 | 2027-06-04   | 2027-05-31, 2027-06-01, 2027-06-02, 2027-06-03 | quantity ignored               |
      | 056-C-118 | buy  | 3185793  | 15000            | 15000          | 0.00              | 2027-06-04   | 2027-05-31, 2027-06-01, 2027-06-02, 2027-06-03 | settlement_price ignored; nothing to settle with several holidays |

    @reading.new-york-holiday.b3
    Examples:
      | id        | side | quantity | settlement_price | previous_price | amount            | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-119 | buy  | 3185793  | 15000            | 15000          | 0.00              | 2027-06-01   | none                           | extraordinary_holidays ignored |

    @reading.new-york-holiday.text
    Examples:
      | id        | side | quantity | settlement_price | previous_price | amount            | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-120 | buy  | 3185793  | 15000            | 15000          | 0.00              | 2027-05-31   | none                           | extraordinary_holidays ignored |

    @reading.new-york-holiday.b3
    Examples:
      | id        | side | quantity | settlement_price | previous_price | amount            | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-121 | buy  | 3185793  | 15000            | 2934.77        | 1153119758321.70  | 2027-06-01   | none                           | previous_price ignored         |

    @reading.new-york-holiday.text
    Examples:
      | id        | side | quantity | settlement_price | previous_price | amount            | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-122 | buy  | 3185793  | 15000            | 2934.77        | 1153119758321.70  | 2027-05-31   | none                           | previous_price ignored         |

  @oc056.VII.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-123
    Given the contract is CCM
    And the contract month is 2029-05
    And the date is 2028-02-10
    And the side is buy
    And the quantity is 5000000
    And the settlement price is 56.14
    And the trade price is <trade_price>
    And the extraordinary holidays are 2028-02-14, 2028-02-11, 2028-02-12
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is BRL
    And the payment date is 2028-02-15

    Examples:
      | id        | trade_price | amount           | catches                        |
      | 056-C-123 | 400         | -773685000000.00 | trade_price at its most; trade_price at its most, with an answer |
      | 056-C-124 | 69          | -28935000000.00  | trade_price ignored            |

  @oc056.XVI.9.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-125
    Given the contract is ICF
    And the contract month is 2027-12
    And the date is 2027-11-03
    And the side is buy
    And the quantity is 5000000
    And the settlement price is 300.00
    And the trade price is 361.10
    And the extraordinary holidays are 2001-02-14, 2027-10-29, 2027-11-04
    And the reference rates are 2024-10-28: 6.1278, 2027-10-29: 5.1278, 2027-10-30: 6.1278, 2027-10-31: 6.1278, 2027-11-01: 5.1229, 2027-11-02: 6.1278, 2027-11-03: 5.1261, 2027-11-04: 5.1277, 2027-11-05: 5.1293, 2030-11-05: 6.1278
    When the position is adjusted for the day
    Then the amount in reais is -156602355000.00 within 50000.00

    Examples:
      | id        | catches                        |
      | 056-C-125 | clause 9.b with several holidays; an ordinary holiday near with side buy |

  @oc056.XVI.2.a @derived
  Scenario Outline: futures.daily_settlement, from 056-C-126
    Given the contract is ICF
    And the contract month is 2028-01
    And the date is 2027-11-03
    And the side is buy
    And the quantity is 5000000
    And the settlement price is 300.00
    And the trade price is 361.10
    And the extraordinary holidays are 2001-02-14, 2027-10-29, 2027-11-04
    And the reference rates are 2024-10-28: 6.1278, 2027-10-29: 5.1278, 2027-10-30: 6.1278, 2027-10-31: 6.1278, 2027-11-01: 5.1229, 2027-11-02: 6.1278, 2027-11-03: 5.1261, 2027-11-04: 5.1277, 2027-11-05: 5.1293, 2030-11-05: 6.1278
    When the position is adjusted for the day
    Then it is refused

    Examples:
      | id        | catches       |
      | 056-C-126 | month ignored |

  @oc056.XVI.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-127
    Given the contract is ICF
    And the contract month is 2026-09
    And the date is 2026-09-04
    And the side is sell
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the previous price is 294.73
    And the reference rates are 2029-09-09: 6.2924, 2026-09-08: 5.2931, 2026-09-06: 6.2924, 2026-09-04: 5.2894, 2026-09-02: 5.2924, 2026-09-09: 5.2916, 2026-09-07: 6.2924, 2026-09-05: 6.2924, 2026-09-03: 5.2909, 2023-09-02: 6.2924
    And the allocation date is 2026-09-09
    When the position is adjusted for the day
    Then the amount in reais is <amount_brl> within <amount_brl_within>

    Examples:
      | id        | quantity | settlement_price | amount_brl       | amount_brl_within | catches                        |
      | 056-C-127 | 1005257  | 220.00           | 39735483246.35   | 10052.57          | the first of two twins         |
      | 056-C-128 | 1005259  | 220.00           | 39735562301.72   | 10052.59          | quantity ignored               |
      | 056-C-129 | 1005259  | 1500             | -640868207887.07 | 10052.59          | settlement_price ignored; settlement_price at its most, with an answer |

  @oc056.XVI.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-130
    Given the contract is ICF
    And the contract month is 2025-12
    And the date is 2025-04-22
    And the side is sell
    And the quantity is 5000000
    And the settlement price is 80
    And the previous price is <previous_price>
    And the extraordinary holidays are <extraordinary_holidays>
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is USD
    And the payment date is <payment_date>

    Examples:
      | id        | previous_price | amount       | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-130 | 80.77          | 385000000.00 | 2025-04-25   | 2025-04-23, 2025-04-24, 2025-04-27, 2025-05-02 | several holidays with side sell; clause 2.b with several holidays |
      | 056-C-131 | 80.77          | 385000000.00 | 2025-04-23   | none                           | extraordinary_holidays ignored |
      | 056-C-132 | 80             | 0.00         | 2025-04-23   | none                           | previous_price ignored         |

  @oc056.XVI.9.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-133
    Given the contract is ICF
    And the contract month is 2024-07
    And the date is 2024-07-08
    And the side is buy
    And the quantity is 1
    And the settlement price is 960.97
    And the trade price is <trade_price>
    And the extraordinary holidays are 2024-07-09, 2024-07-09
    And the reference rates are <reference_rates>
    And the allocation date is 2024-07-09
    When the position is adjusted for the day
    Then the amount in reais is <amount_brl>

    Examples:
      | id        | trade_price | amount_brl | catches                 | reference_rates                |
      | 056-C-133 | 909.74      | 5123.00    | the first of two twins  | 2027-07-10: 2, 2024-07-09: 1, 2024-07-07: 2, 2024-07-05: 1, 2021-07-04: 2, 2024-07-10: 1, 2024-07-08: 1, 2024-07-06: 2, 2024-07-04: 1 |
      | 056-C-134 | 908.74      | 5223.00    | trade_price ignored     | 2027-07-10: 2, 2024-07-09: 1, 2024-07-07: 2, 2024-07-05: 1, 2021-07-04: 2, 2024-07-10: 1, 2024-07-08: 1, 2024-07-06: 2, 2024-07-04: 1 |
      | 056-C-135 | 908.74      | 95058.60   | reference_rates ignored | 2027-07-10: 18.2, 2024-07-09: 18.2, 2024-07-07: 18.2, 2024-07-05: 18.2, 2021-07-04: 18.2, 2024-07-10: 18.2, 2024-07-08: 18.2, 2024-07-06: 18.2, 2024-07-04: 18.2 |

  @oc056.XVI.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-136
    Given the contract is ICF
    And the contract month is 2024-07
    And the date is 2024-07-08
    And the side is buy
    And the quantity is 1
    And the settlement price is 960.97
    And the trade price is 908.74
    And the extraordinary holidays are 2024-07-09, 2024-07-09
    And the reference rates are 2027-07-10: 18.2, 2024-07-09: 18.2, 2024-07-07: 18.2, 2024-07-05: 18.2, 2021-07-04: 18.2, 2024-07-10: 18.2, 2024-07-08: 18.2, 2024-07-06: 18.2, 2024-07-04: 18.2
    And the allocation date is 2024-07-02
    When the position is adjusted for the day
    Then it is refused

    Examples:
      | id        | catches                 |
      | 056-C-136 | allocation_date ignored |

  @oc056.I.2.a @derived
  Scenario Outline: futures.daily_settlement, from 056-C-137
    Given the contract is SJC
    And the contract month is 2025-03
    And the date is 2024-05-02
    And the side is buy
    And the quantity is 472
    And the settlement price is 5
    And the trade price is 120
    When the position is adjusted for the day
    Then the amount is -24426000.00
    And the currency is USD
    And the payment date is 2024-05-03

    Examples:
      | id        | catches                        |
      | 056-C-137 | trade_price at its most, with an answer |

  @oc056.I.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-138
    Given the contract is SJC
    And the contract month is 2027-01
    And the date is 2026-11-04
    And the side is sell
    And the quantity is 400
    And the settlement price is 120
    And the trade price is 120
    And the extraordinary holidays are 2026-11-11, 2026-11-10, 2026-11-05
    When the position is adjusted for the day
    Then the amount is 0.00
    And the currency is USD
    And the payment date is 2026-11-06

    Examples:
      | id        | catches                        |
      | 056-C-138 | nothing to settle with several holidays; nothing to settle with a holiday that tells |

  @oc056.I.6.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-139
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
      | id        | month   | date       | side | quantity | settlement_price | previous_price | trade_price | amount_brl | amount_brl_within | reference_rates                | extraordinary_holidays         | catches                        |
      | 056-C-139 | 2026-07 | 2025-09-03 | buy  | 1        | 120              | 5              | none        | 1035000.00 | 0                 | 2025-09-01 to 2025-09-05: 20   | none                           | previous_price at its least; reference_rates at its most |
      | 056-C-140 | 2027-11 | 2027-06-02 | sell | 73       | 27.9349          | none           | 27.9383     | 637.01     | 0.73              | 2024-05-28: 6.7015, 2027-05-31: 5.7015, 2027-06-01: 5.7073, 2027-06-02: 5.7034, 2027-06-03: 5.7092, 2027-06-04: 5.7053, 2030-06-04: 6.7015 | 2027-05-28, 2027-05-30, 2027-05-31, 2027-06-01, 2027-06-03 | extraordinary_holidays with a weekend; reference_rates with all its decimals with trade_price with all its decimals |
      | 056-C-141 | 2026-01 | 2025-12-23 | buy  | 1        | 22.76            | none           | 21.8200     | 7659.17    | 0.01              | 2025-12-19: 18.1049, 2025-12-22: 18.1039, 2025-12-23: 18.1068, 2025-12-24: 18.1000, 2025-12-26: 18.1058 | 2025-12-22, 2025-12-26, 2025-12-29 | clause 4.a with trade_price given; clause 4.a with previous_price left out |

  @oc056.IV.2.a @derived
  Scenario Outline: futures.daily_settlement, from 056-C-142
    Given the contract is SOY
    And the contract month is 2025-05
    And the date is 2025-04-15
    And the side is buy
    And the quantity is 1
    And the settlement price is 2000
    And the trade price is 100
    When the position is adjusted for the day
    Then the amount is 64600.00
    And the currency is USD
    And the payment date is 2025-04-16

    Examples:
      | id        | catches                        |
      | 056-C-142 | trade_price at its least, with an answer |

  @oc056.IV.6.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-143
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
    And the trade price is <trade_price>
    When the position is adjusted for the day
    Then the amount in reais is <amount_brl> within <amount_brl_within>

    Examples:
      | id        | month   | date       | side | quantity | settlement_price | previous_price | trade_price | amount_brl       | amount_brl_within | extraordinary_holidays         | reference_rates                | ptax                           | catches                        |
      | 056-C-143 | 2026-11 | 2025-12-22 | sell | 5000000  | 100              | 469.23         | none        | 1255382000000.00 | 0                 | 2025-12-12, 2025-12-15, 2025-12-16, 2025-12-17, 2025-12-18, 2025-12-19 | 2025-12-18 to 2025-12-24: 20   | 2025-12-18 to 2025-12-24: 20   | ptax at its most; amount_brl exactly on a boundary of daily settlement to 2 decimals |
      | 056-C-144 | 2026-10 | 2026-08-18 | buy  | 240      | 100              | none           | 2000        | -15504000.00     | 0                 | none                           | 2023-08-14: 2, 2026-08-14: 1, 2026-08-15: 2, 2026-08-16: 2, 2026-08-17 to 2026-08-20: 1, 2029-08-20: 2 | 2023-08-14: 2, 2026-08-14: 1, 2026-08-15: 2, 2026-08-16: 2, 2026-08-17 to 2026-08-20: 1, 2029-08-20: 2 | ptax at its least; trade_price at its most |

    @reading.soy-exchange-rate.b3
    Examples:
      | id        | month   | date       | side | quantity | settlement_price | previous_price | trade_price | amount_brl       | amount_brl_within | extraordinary_holidays         | reference_rates                | ptax                           | catches                        |
      | 056-C-145 | 2024-11 | 2024-10-15 | buy  | 1        | 429              | none           | 466.99      | -15505.34        | 0.01              | 2024-10-16, 2024-10-17, 2024-10-18, 2024-10-21, 2024-10-22, 2024-10-23, 2024-10-29 | 2024-10-11 to 2024-10-17: 20   | 2024-10-11: 12.0077, 2024-10-14: 12.0075, 2024-10-15: 12.0042, 2024-10-16: 12.0009, 2024-10-17: 12.0073 | clause 4.a with side buy; clause 4.a with clause 6.b |
      | 056-C-146 | 2029-01 | 2028-11-23 | buy  | 336      | 121.03           | 122.24         | none        | -80726.55        | 3.36              | 2028-11-29, 2028-11-22, 2001-02-14, 2028-11-28, 2028-11-21 | 2031-11-27: 11.0067, 2028-11-25: 11.0067, 2028-11-22: 10.0020, 2028-11-27: 10.0076, 2028-11-24: 10.0023, 2028-11-21: 10.0067, 2028-11-26: 11.0067, 2028-11-23: 10.0070, 2025-11-21: 11.0067 | 2031-11-27: 6.8400, 2028-11-27: 5.8400, 2028-11-26: 6.8400, 2028-11-25: 6.8400, 2028-11-24: 5.8400, 2028-11-23: 5.8400, 2028-11-22: 5.8400, 2028-11-21: 5.8400, 2025-11-21: 6.8400 | ptax out of order; reference_rates out of order |

    @reading.soy-exchange-rate.text
    Examples:
      | id        | month   | date       | side | quantity | settlement_price | previous_price | trade_price | amount_brl       | amount_brl_within | extraordinary_holidays         | reference_rates                | ptax                           | catches                        |
      | 056-C-147 | 2024-11 | 2024-10-15 | buy  | 1        | 429              | none           | 466.99      | -25833.20        | 0                 | 2024-10-16, 2024-10-17, 2024-10-18, 2024-10-21, 2024-10-22, 2024-10-23, 2024-10-29 | 2024-10-11 to 2024-10-17: 20   | 2024-10-11: 12.0077, 2024-10-14: 12.0075, 2024-10-15: 12.0042, 2024-10-16: 12.0009, 2024-10-17: 12.0073 | clause 4.a with side buy; clause 4.a with clause 6.b |
      | 056-C-148 | 2029-01 | 2028-11-23 | buy  | 336      | 121.03           | 122.24         | none        | -138327.16       | 3.36              | 2028-11-29, 2028-11-22, 2001-02-14, 2028-11-28, 2028-11-21 | 2031-11-27: 11.0067, 2028-11-25: 11.0067, 2028-11-22: 10.0020, 2028-11-27: 10.0076, 2028-11-24: 10.0023, 2028-11-21: 10.0067, 2028-11-26: 11.0067, 2028-11-23: 10.0070, 2025-11-21: 11.0067 | 2031-11-27: 6.8400, 2028-11-27: 5.8400, 2028-11-26: 6.8400, 2028-11-25: 6.8400, 2028-11-24: 5.8400, 2028-11-23: 5.8400, 2028-11-22: 5.8400, 2028-11-21: 5.8400, 2025-11-21: 6.8400 | ptax out of order; reference_rates out of order |

  @oc056.VII.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-149
    Given the contract is CCM
    And the contract month is 2028-03
    And the date is 2027-04-05
    And the side is buy
    And the quantity is 292
    And the settlement price is 74
    And the previous price is 10
    When the position is adjusted for the day
    Then the amount is 8409600.00
    And the currency is BRL
    And the payment date is 2027-04-06

    Examples:
      | id        | catches                        |
      | 056-C-149 | previous_price at its least; previous_price at its least, with an answer |

  @oc056.X.2.a @derived
  Scenario Outline: futures.daily_settlement, from 056-C-150
    Given the contract is BGI
    And the contract month is 2027-05
    And the date is 2027-02-05
    And the side is sell
    And the quantity is 1
    And the settlement price is 1500
    And the trade price is 50
    When the position is adjusted for the day
    Then the amount is -478500.00
    And the currency is BRL
    And the payment date is 2027-02-10

    Examples:
      | id        | catches                        |
      | 056-C-150 | trade_price at its least; trade_price at its least, with an answer |

  @oc056.X.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-151
    Given the contract is BGI
    And the contract month is 2029-03
    And the date is 2028-11-27
    And the side is buy
    And the quantity is 186
    And the settlement price is 326.34
    And the previous price is 380.86
    And the extraordinary holidays are 2028-11-24, 2028-11-24
    When the position is adjusted for the day
    Then the amount is -3346437.60
    And the currency is BRL
    And the payment date is 2028-11-28

    Examples:
      | id        | catches                        |
      | 056-C-151 | extraordinary_holidays with a repeat |

  @oc056.XVI.2.a @derived
  Scenario Outline: futures.daily_settlement, from 056-C-152
    Given the contract is ICF
    And the contract month is 2026-12
    And the date is 2025-09-01
    And the side is buy
    And the quantity is 5000000
    And the settlement price is 80
    And the trade price is 1500
    When the position is adjusted for the day
    Then the amount is -710000000000.00
    And the currency is USD
    And the payment date is 2025-09-02

    Examples:
      | id        | catches                        |
      | 056-C-152 | trade_price at its most, with an answer |

  @oc056.XVI.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-153
    Given the contract is ICF
    And the contract month is <month>
    And the date is <date>
    And the side is buy
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the previous price is <previous_price>
    And the allocation date is <allocation_date>
    And the trade price is <trade_price>
    And the extraordinary holidays are <extraordinary_holidays>
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is USD
    And the payment date is <payment_date>

    Examples:
      | id        | month   | date       | quantity | settlement_price | previous_price | allocation_date | trade_price | amount           | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-153 | 2024-07 | 2024-07-23 | 5000000  | 80               | 1500           | 2024-07-24      | none        | -710000000000.00 | 2024-07-24   | none                           | previous_price at its most; previous_price at its most, with an answer |
      | 056-C-154 | 2025-03 | 2025-03-11 | 516      | 348.62           | none           | 2025-03-13      | 348.66      | -2064.00         | 2025-03-13   | 2025-03-12, 2025-03-17, 2025-03-18 | allocation_date given with several holidays |

  @oc056.XVI.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-155
    Given the contract is ICF
    And the contract month is 2028-09
    And the date is 2027-11-24
    And the side is sell
    And the quantity is 1
    And the settlement price is 398.11
    And the previous price is 80
    And the extraordinary holidays are 2027-11-23, 2001-02-14
    And the reference rates are 2030-11-26: 6.1013, 2027-11-26: 5.1095, 2027-11-25: 5.1026, 2027-11-24: 5.1054, 2027-11-23: 5.1082, 2027-11-22: 5.1013, 2024-11-22: 6.1013
    When the position is adjusted for the day
    Then the amount in reais is -162407.87 within 0.01

    Examples:
      | id        | catches                        |
      | 056-C-155 | extraordinary_holidays out of order; previous_price at its least, with an answer |

  @oc056.XVI.9.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-156
    Given the contract is ICF
    And the contract month is <month>
    And the date is <date>
    And the side is sell
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the trade price is <trade_price>
    And the reference rates are <reference_rates>
    And the extraordinary holidays are <extraordinary_holidays>
    When the position is adjusted for the day
    Then the amount in reais is <amount_brl>

    Examples:
      | id        | month   | date       | quantity | settlement_price | trade_price | amount_brl | reference_rates                | extraordinary_holidays         | catches                        |
      | 056-C-156 | 2028-07 | 2028-05-26 | 1        | 394              | 80          | -628000.00 | 2028-05-24 to 2028-05-30: 20   | none                           | trade_price at its least; reference_rates at its most |
      | 056-C-157 | 2029-05 | 2028-02-04 | 481      | 1500             | 1500        | 0.00       | 2031-02-08: 13.1559, 2028-02-08: 12.1587, 2028-02-07: 12.1550, 2028-02-06: 13.1559, 2028-02-05: 13.1559, 2028-02-04: 12.1536, 2028-02-03: 12.1596, 2028-02-02: 12.1559, 2025-02-02: 13.1559 | 2028-02-14, 2028-02-07, 2028-02-13, 2028-02-08 | nothing to settle with several holidays; nothing to settle with a holiday that tells |

  @oc056.I.3 @derived
  Scenario Outline: futures.final_price, from 056-C-158
    Given the contract is SJC
    And the contract month is 2024-07
    And the index values are 2027-07-02: 301, 2024-06-28: 300, 2024-06-25: 300, 2024-07-02: 300, 2024-06-27: 300, 2024-06-24: 300, 2024-07-01: 300, 2024-06-26: 300, 2021-06-24: 301
    And the extraordinary holidays are 2079-06-14, 2024-06-27
    When the final price is set
    Then the price is 6.6138

    Examples:
      | id        | catches                        |
      | 056-C-158 | index out of order; extraordinary_holidays out of order |

  @oc056.I.3 @derived
  Scenario Outline: futures.final_price, from 056-C-159
    Given the contract is SJC
    And the contract month is 2024-10
    And the index values are 2027-07-02: 301, 2024-06-28: 300, 2024-06-25: 300, 2024-07-02: 300, 2024-06-27: 300, 2024-06-24: 300, 2024-07-01: 300, 2024-06-26: 300, 2021-06-24: 301
    And the extraordinary holidays are 2079-06-14, 2024-06-27
    When the final price is set
    Then it is refused

    Examples:
      | id        | catches       |
      | 056-C-159 | month ignored |

  @oc056.I.3 @derived
  Scenario Outline: futures.final_price, from 056-C-160
    Given the contract is SJC
    And the contract month is 2028-09
    And the index values are <index>
    And the extraordinary holidays are 2028-08-30, 2028-08-30
    When the final price is set
    Then the price is <price>

    Examples:
      | id        | price   | index                          | catches                        |
      | 056-C-160 | 88.1834 | 2025-08-25: 4000, 2028-08-25 to 2028-09-04: 4000, 2031-09-04: 4000 | index at its most; index at its most, with an answer |
      | 056-C-161 | 23.9646 | 2025-08-25: 1087.235, 2028-08-25: 1086.665, 2028-08-28: 1087.275, 2028-08-29: 1087.155, 2028-08-30: 1087.035, 2028-08-31: 1086.915, 2028-09-01: 1086.795, 2028-09-04: 1086.435, 2031-09-04: 1086.955 | index ignored; index with all its decimals |

  @oc056.IV.3 @derived
  Scenario Outline: futures.final_price, from 056-C-162
    Given the contract is SOY
    And the contract month is 2028-04
    And the index values are <index>
    And the extraordinary holidays are 2028-03-16, 2028-03-17, 2028-03-20, 2028-03-21, 2028-03-22, 2079-06-14
    When the final price is set
    Then the price is <price>

    Examples:
      | id        | price   | catches                | index                          |
      | 056-C-162 | 2000.00 | the first of two twins | 2025-02-10: 2000, 2028-02-10 to 2028-02-25: 2000, 2028-03-01 to 2028-03-27: 2000, 2031-03-27: 2000 |
      | 056-C-163 | 100.00  | index ignored          | 2025-02-10: 100, 2028-02-10 to 2028-02-25: 100, 2028-03-01 to 2028-03-27: 100, 2031-03-27: 100 |

  @oc056.VII.3 @derived
  Scenario Outline: futures.final_price, from 056-C-164
    Given the contract is CCM
    And the contract month is 2028-04
    And the index values are 2025-02-10: 100, 2028-02-10 to 2028-02-25: 100, 2028-03-01 to 2028-03-27: 100, 2031-03-27: 100
    And the extraordinary holidays are 2028-03-16, 2028-03-17, 2028-03-20, 2028-03-21, 2028-03-22, 2079-06-14
    When the final price is set
    Then it is refused

    Examples:
      | id        | catches          |
      | 056-C-164 | contract ignored |

  @oc056.VII.4.a @derived
  Scenario Outline: futures.final_price, from 056-C-165
    Given the contract is CCM
    And the contract month is 2027-01
    And the index values are 2030-01-27: 71, 2027-01-27: 90, 2027-01-26: 96, 2027-01-25: 102, 2027-01-22: 120, 2027-01-21: 126, 2027-01-20: 132, 2027-01-19: 138, 2027-01-18: 144, 2027-01-15: 65, 2027-01-14: 71, 2027-01-13: 77, 2027-01-12: 83, 2027-01-11: 89, 2027-01-08: 107, 2027-01-07: 113, 2027-01-06: 119, 2027-01-05: 125, 2027-01-04: 131, 2026-12-31: 155, 2026-12-30: 64, 2026-12-29: 70, 2023-12-28: 71
    And the extraordinary holidays are 2027-01-22, 2027-01-15, 2027-01-12, 2027-01-21, 2027-01-14, 2027-01-12, 2027-01-18, 2027-01-13
    When the final price is set
    Then the price is 103.00

    Examples:
      | id        | catches                        |
      | 056-C-165 | several holidays; index out of order |

  @oc056.VII.3 @derived
  Scenario Outline: futures.final_price, from 056-C-166
    Given the contract is CCM
    And the contract month is 2027-02
    And the index values are 2030-01-27: 71, 2027-01-27: 90, 2027-01-26: 96, 2027-01-25: 102, 2027-01-22: 120, 2027-01-21: 126, 2027-01-20: 132, 2027-01-19: 138, 2027-01-18: 144, 2027-01-15: 65, 2027-01-14: 71, 2027-01-13: 77, 2027-01-12: 83, 2027-01-11: 89, 2027-01-08: 107, 2027-01-07: 113, 2027-01-06: 119, 2027-01-05: 125, 2027-01-04: 131, 2026-12-31: 155, 2026-12-30: 64, 2026-12-29: 70, 2023-12-28: 71
    And the extraordinary holidays are 2027-01-22, 2027-01-15, 2027-01-12, 2027-01-21, 2027-01-14, 2027-01-12, 2027-01-18, 2027-01-13
    When the final price is set
    Then it is refused

    Examples:
      | id        | catches       |
      | 056-C-166 | month ignored |

  @oc056.VII.3 @derived
  Scenario Outline: futures.final_price, from 056-C-167
    Given the contract is CCM
    And the contract month is 2026-11
    And the index values are <index>
    And the extraordinary holidays are 2001-02-14, 2026-11-10, 2026-11-13, 2026-11-16
    When the final price is set
    Then the price is <price>

    Examples:
      | id        | price  | index                          | catches                        |
      | 056-C-167 | 10.00  | 2023-10-27: 11, 2026-10-27 to 2026-10-30: 10, 2026-11-03 to 2026-11-19: 10, 2029-11-19: 11 | the first of two twins         |
      | 056-C-168 | 400.00 | 2023-10-27: 400, 2026-10-27 to 2026-10-30: 400, 2026-11-03 to 2026-11-19: 400, 2029-11-19: 400 | index ignored; index at its most |

  @oc056.X.4.a @derived
  Scenario Outline: futures.final_price, from 056-C-169
    Given the contract is BGI
    And the contract month is 2027-06
    And the index values are <index>
    And the extraordinary holidays are 2027-07-07, 2027-06-30, 2001-02-14
    When the final price is set
    Then the price is <price>

    Examples:
      | id        | price  | catches                | index                          |
      | 056-C-169 | 258.79 | the first of two twins | 2030-07-12: 259.58, 2027-07-09: 258.38, 2027-07-07: 259.03, 2027-07-05: 258.71, 2027-07-01: 259.04, 2027-06-29: 258.72, 2027-06-25: 259.05, 2027-06-23: 258.73, 2027-06-21: 258.41, 2027-06-17: 258.74, 2024-06-16: 259.58, 2027-07-12: 258.86, 2027-07-08: 259.19, 2027-07-06: 258.87, 2027-07-02: 259.20, 2027-06-30: 258.88, 2027-06-28: 258.56, 2027-06-24: 258.89, 2027-06-22: 258.57, 2027-06-18: 258.90, 2027-06-16: 258.58 |
      | 056-C-170 | 289.16 | index ignored          | 2030-07-12: 289.48, 2027-07-09: 288.85, 2027-07-07: 288.75, 2027-07-05: 289.62, 2027-07-01: 289.42, 2027-06-29: 289.32, 2027-06-25: 289.12, 2027-06-23: 289.02, 2027-06-21: 288.92, 2027-06-17: 288.72, 2024-06-16: 289.21, 2027-07-12: 289.00, 2027-07-08: 288.80, 2027-07-06: 289.67, 2027-07-02: 289.47, 2027-06-30: 289.37, 2027-06-28: 289.27, 2027-06-24: 289.07, 2027-06-22: 288.97, 2027-06-18: 288.77, 2027-06-16: 289.64 |

  @oc056.I.3 @derived
  Scenario Outline: futures.final_price, from 056-C-171
    Given the contract is SJC
    And the contract month is 2026-11
    And the index values are 2026-10-26 to 2026-10-30: 1351, 2026-11-03 to 2026-11-04: 1351
    And the extraordinary holidays are 2026-10-29
    When the final price is set
    Then the price is 29.7840

    Examples:
      | id        | catches                        |
      | 056-C-171 | price just above a boundary of final price to 4 decimals |

  @oc056.IV.3 @derived
  Scenario Outline: futures.final_price, from 056-C-172
    Given the contract is SOY
    And the contract month is <month>
    And the index values are <index>
    And the extraordinary holidays are <extraordinary_holidays>
    When the final price is set
    Then the price is <price>

    Examples:
      | id        | month   | price   | index                          | extraordinary_holidays         | catches                        |
      | 056-C-172 | 2028-04 | 100.00  | 2031-03-24: 101, 2028-03-24: 100, 2028-03-23: 100, 2028-03-22: 100, 2028-03-21: 100, 2028-03-20: 100, 2028-03-17: 100, 2028-03-16: 100, 2028-03-15: 100, 2028-03-14: 100, 2028-03-13: 100, 2028-03-10: 100, 2028-03-09: 100, 2028-03-08: 100, 2028-03-07: 100, 2028-03-06: 100, 2028-03-03: 100, 2028-03-02: 100, 2028-03-01: 100, 2028-02-25: 100, 2028-02-24: 100, 2028-02-23: 100, 2028-02-22: 100, 2028-02-21: 100, 2028-02-18: 100, 2028-02-17: 100, 2028-02-16: 100, 2028-02-15: 100, 2028-02-14: 100, 2028-02-11: 100, 2028-02-10: 100, 2025-02-10: 101 | 2028-03-20, 2028-03-19, 2028-03-17, 2028-03-16 | index out of order; extraordinary_holidays out of order |
      | 056-C-173 | 2025-10 | 2000.00 | 2022-08-11: 2000, 2025-08-11 to 2025-09-19: 2000, 2028-09-19: 2000 | 2025-09-15, 2025-09-15         | extraordinary_holidays with a repeat |

  @oc056.VII.3 @derived
  Scenario Outline: futures.final_price, from 056-C-174
    Given the contract is CCM
    And the contract month is 2027-01
    And the index values are 2023-12-28: 11, 2026-12-31: 10, 2027-01-04 to 2027-01-27: 10, 2030-01-27: 11
    And the extraordinary holidays are 2027-01-14, 2027-01-15, 2027-01-17, 2027-01-22
    When the final price is set
    Then the price is 10.00

    Examples:
      | id        | catches                        |
      | 056-C-174 | extraordinary_holidays with a weekend |

  @oc056.X.3 @derived
  Scenario Outline: futures.final_price, from 056-C-175
    Given the contract is BGI
    And the contract month is 2025-04
    And the index values are 2022-04-15: 1500, 2025-04-15 to 2025-04-17: 1500, 2025-04-22 to 2025-04-30: 1500, 2025-05-02 to 2025-05-09: 1500, 2028-05-09: 1500
    And the extraordinary holidays are 2025-04-29, 2025-05-04, 2025-05-05
    When the final price is set
    Then the price is 1500.00

    Examples:
      | id        | catches                        |
      | 056-C-175 | index at its most; index at its most, with an answer |

  @oc056.XIII.3 @derived
  Scenario Outline: futures.final_price, from 056-C-176
    Given the contract is ETH
    And the contract month is 2026-06
    And the index values are 2023-06-10: 501, 2026-06-10 to 2026-07-03: 500, 2029-07-03: 501
    And the extraordinary holidays are 2026-06-24, 2026-06-24
    When the final price is set
    Then the price is 500.00

    Examples:
      | id        | catches                        |
      | 056-C-176 | index at its least; index at its least, with an answer |

  @oc056.VIII.3.a @derived
  Scenario Outline: options.premium, from 056-C-177
    Given the contract is CCM-call
    And the contract month is 2026-01
    And the trade date is 2026-01-02
    And the premium is 0.01
    And the quantity is 5000000
    And the extraordinary holidays are 2026-01-08, 2026-01-07, 2026-01-05
    When the premium is settled
    Then the amount is 22500000.00
    And the currency is BRL
    And the payment date is 2026-01-06

    Examples:
      | id        | catches                        |
      | 056-C-177 | quantity at its most, with an answer; an ordinary holiday near with several holidays |

  @oc056.VIII.3.a @derived
  Scenario Outline: options.premium, from 056-C-178
    Given the contract is CCM-call
    And the contract month is 2026-04
    And the trade date is 2026-01-02
    And the premium is 0.01
    And the quantity is 5000000
    And the extraordinary holidays are 2026-01-08, 2026-01-07, 2026-01-05
    When the premium is settled
    Then it is refused

    Examples:
      | id        | catches       |
      | 056-C-178 | month ignored |

  @oc056.XI.3.a @derived
  Scenario Outline: options.premium, from 056-C-179
    Given the contract is BGI-call
    And the contract month is 2025-10
    And the trade date is 2025-10-06
    And the premium is <premium>
    And the quantity is <quantity>
    And the extraordinary holidays are <extraordinary_holidays>
    When the premium is settled
    Then the amount is <amount>
    And the currency is BRL
    And the payment date is <payment_date>

    Examples:
      | id        | premium | quantity | amount       | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-179 | 2000    | 267      | 176220000.00 | 2025-10-08   | 2001-02-14, 2025-10-07, 2025-10-10 | premium at its most; premium at its most, with an answer |
      | 056-C-180 | 1999    | 267      | 176131890.00 | 2025-10-08   | 2001-02-14, 2025-10-07, 2025-10-10 | premium ignored                |
      | 056-C-181 | 1999    | 266      | 175472220.00 | 2025-10-08   | 2001-02-14, 2025-10-07, 2025-10-10 | quantity ignored               |
      | 056-C-182 | 1999    | 266      | 175472220.00 | 2025-10-07   | none                           | extraordinary_holidays ignored |

  @oc056.IX.3.a @derived
  Scenario Outline: options.premium, from 056-C-183
    Given the contract is CCM-put
    And the contract month is 2028-03
    And the trade date is 2028-03-01
    And the premium is 1043
    And the quantity is 328
    When the premium is settled
    Then the amount is 153946800.00
    And the currency is BRL
    And the payment date is 2028-03-02

    Examples:
      | id        | catches                      |
      | 056-C-183 | beside or across 29 February |

  @oc056.VI.3.a @derived
  Scenario Outline: options.premium, from 056-C-184
    Given the contract is SOY-put
    And the contract month is 2025-09
    And the trade date is 2025-07-21
    And the premium is 33
    And the quantity is 760453
    And the extraordinary holidays are 2025-07-22, 2025-07-22
    When the premium is settled
    Then the amount is 853228266.00
    And the currency is USD
    And the payment date is 2025-07-23

    Examples:
      | id        | catches                        |
      | 056-C-184 | extraordinary_holidays with a repeat |

  @oc056.XVIII.3.a @derived
  Scenario Outline: options.premium, from 056-C-185
    Given the contract is ICF-put
    And the contract month is 2025-04
    And the trade date is 2024-08-19
    And the premium is 854.88
    And the quantity is 1
    And the extraordinary holidays are 2024-08-26, 2024-08-24, 2024-08-20
    When the premium is settled
    Then the amount is 85488.00
    And the currency is USD
    And the payment date is 2024-08-21

    Examples:
      | id        | catches                        |
      | 056-C-185 | extraordinary_holidays with a weekend |

  @oc056.I.1.price @derived
  Scenario Outline: futures.cme_price, from 056-C-186
    Given the contract is SJC
    And CME's price is <cents_per_bushel> cents a bushel
    When CME's price is converted
    Then the price is <price>

    Examples:
      | id        | cents_per_bushel | price   | catches                        |
      | 056-C-186 | 300              | 6.6138  | cents_per_bushel at its least; cents_per_bushel at its least, with an answer |
      | 056-C-187 | 4000             | 88.1834 | cents_per_bushel at its most; cents_per_bushel at its most, with an answer |
      | 056-C-188 | 948.625          | 20.9132 | price just below a boundary of cme price to 4 decimals; cents_per_bushel with all its decimals |
      | 056-C-189 | 3800             | 83.7743 | price just above a boundary of cme price to 4 decimals |

  @oc056.I.4.a @derived
  Scenario Outline: futures.settlement_value, from 056-C-190
    Given the contract is SJC
    And the contract month is 2025-03
    And the price is 120
    And the quantity is 5000000
    And the extraordinary holidays are 2025-02-26, 2025-02-27, 2025-02-28
    When the position is settled at expiry
    Then the amount is 270000000000.00
    And the currency is USD
    And the payment date is 2025-03-05

    Examples:
      | id        | catches                        |
      | 056-C-190 | clause 4.a with several holidays; a holiday that tells with clause 4.a |

  @oc056.I.3 @derived
  Scenario Outline: futures.settlement_value, from 056-C-191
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
      | 056-C-191 | 2025-05 | 120     | 5000000  | 270000000000.00 | 0             | 2025-04-30   | 2025-02-26, 2025-02-27, 2025-02-28 | month ignored                  |
      | 056-C-192 | 2025-05 | 27.7523 | 5000000  | 62442675000.00  | 50000.00      | 2025-04-30   | 2025-02-26, 2025-02-27, 2025-02-28 | price ignored; price with all its decimals with quantity large |
      | 056-C-193 | 2025-05 | 27.7523 | 229      | 2859874.51      | 2.29          | 2025-04-30   | 2025-02-26, 2025-02-27, 2025-02-28 | quantity ignored               |
      | 056-C-194 | 2027-11 | 5       | 5656     | 12726000.00     | 0             | 2027-11-03   | 2027-11-10, 2027-10-29, 2027-11-09, 2001-02-14, 2027-11-01 | the first of two twins         |
      | 056-C-195 | 2027-11 | 5       | 5656     | 12726000.00     | 0             | 2027-11-01   | 2027-11-10, 2027-10-29, 2027-11-09, 2001-02-14 | extraordinary_holidays ignored |
      | 056-C-196 | 2028-11 | 20.2478 | 169      | 1539845.19      | 0             | 2028-10-31   | 2028-10-30, 2028-10-30         | month late in its period; extraordinary_holidays with a repeat |
      | 056-C-197 | 2028-03 | 5       | 396      | 891000.00       | 0             | 2028-03-01   | 2028-02-25                     | beside or across 29 February   |
      | 056-C-198 | 2025-11 | 20.3    | 149      | 1361115.00      | 0             | 2025-11-03   | 2025-10-31, 2025-11-01, 2025-11-07 | extraordinary_holidays with a weekend |

  @oc056.I.6.b @derived
  Scenario Outline: fx.convert, from 056-C-199
    Given the contract is SJC
    And the investor is resident
    And the kind of amount is final-settlement
    And the date is 2028-05-02
    And the amount is 5000000000
    And the reference rates are 2031-05-04: 20, 2028-05-04: 20, 2028-05-03: 20, 2028-05-02: 20, 2028-05-01: 20, 2028-04-30: 20, 2028-04-29: 20, 2028-04-26: 20, 2028-04-25: 20, 2025-04-25: 20
    And the PTAX rates are 2031-05-04: 2, 2028-05-03: 1, 2028-05-01: 2, 2028-04-29: 2, 2028-04-25: 1, 2028-05-04: 1, 2028-05-02: 1, 2028-04-30: 2, 2028-04-26: 1, 2025-04-25: 2
    And the extraordinary holidays are 2028-04-28, 2028-04-27, 2001-02-14
    When the amount is settled with the investor
    Then the amount is 100000000000.00
    And the currency is BRL
    And the rate source is reference
    And the rate date is 2028-04-26

    Examples:
      | id        | catches                        |
      | 056-C-199 | clause 6.b with several holidays; investor resident with several holidays |

  @oc056.I.6.a @derived
  Scenario Outline: fx.convert, from 056-C-200
    Given the contract is SJC
    And the investor is non-resident-2687
    And the kind of amount is final-settlement
    And the date is 2028-05-02
    And the amount is 5000000000
    And the reference rates are 2031-05-04: 20, 2028-05-04: 20, 2028-05-03: 20, 2028-05-02: 20, 2028-05-01: 20, 2028-04-30: 20, 2028-04-29: 20, 2028-04-26: 20, 2028-04-25: 20, 2025-04-25: 20
    And the PTAX rates are 2031-05-04: 2, 2028-05-03: 1, 2028-05-01: 2, 2028-04-29: 2, 2028-04-25: 1, 2028-05-04: 1, 2028-05-02: 1, 2028-04-30: 2, 2028-04-26: 1, 2025-04-25: 2
    And the extraordinary holidays are 2028-04-28, 2028-04-27, 2001-02-14
    When the amount is settled with the investor
    Then the amount is 5000000000
    And the currency is USD

    Examples:
      | id        | catches                        |
      | 056-C-200 | investor ignored; an ordinary holiday near with investor non-resident-2687 |

  @oc056.XVII.6.b @derived
  Scenario Outline: fx.convert, from 056-C-201
    Given the contract is ICF-call
    And the investor is non-resident
    And the kind of amount is costs
    And the date is 2026-04-24
    And the amount is -5000000000
    And the reference rates are 2026-04-28: 4.9270, 2026-04-24: 4.9254, 2026-04-22: 4.9246, 2026-04-27: 4.9266, 2026-04-23: 4.9250
    And the PTAX rates are 2026-04-24: 20
    When the amount is settled with the investor
    Then the amount is -100000000000.00
    And the currency is BRL
    And the rate source is ptax

    Examples:
      | id        | catches                        |
      | 056-C-201 | investor non-resident with kind costs |

  @oc056.XVII.6.b @derived
  Scenario Outline: fx.convert, from 056-C-202
    Given the contract is ICF-call
    And the investor is non-resident
    And the kind of amount is day-trade
    And the date is <date>
    And the amount is <amount>
    And the reference rates are <reference_rates>
    And the PTAX rates are 2026-04-24: 20
    When the amount is settled with the investor
    Then the amount is <resulting_amount> within <amount_within>
    And the currency is BRL
    And the rate source is reference
    And the rate date is <rate_date>

    Examples:
      | id        | date       | amount      | resulting_amount | amount_within | rate_date  | catches                 | reference_rates                |
      | 056-C-202 | 2026-04-24 | -5000000000 | -24627000000.00  | 0             | 2026-04-24 | kind ignored            | 2026-04-28: 4.9270, 2026-04-24: 4.9254, 2026-04-22: 4.9246, 2026-04-27: 4.9266, 2026-04-23: 4.9250 |
      | 056-C-203 | 2026-04-23 | -5000000000 | -24625000000.00  | 0             | 2026-04-23 | date ignored            | 2026-04-28: 4.9270, 2026-04-24: 4.9254, 2026-04-22: 4.9246, 2026-04-27: 4.9266, 2026-04-23: 4.9250 |
      | 056-C-204 | 2026-04-23 | 63.34       | 311.94           | 0.01          | 2026-04-23 | amount ignored          | 2026-04-28: 4.9270, 2026-04-24: 4.9254, 2026-04-22: 4.9246, 2026-04-27: 4.9266, 2026-04-23: 4.9250 |
      | 056-C-205 | 2026-04-23 | 63.34       | 63.34            | 0             | 2026-04-23 | reference_rates ignored | 2026-04-28: 1, 2026-04-24: 1, 2026-04-22: 1, 2026-04-27: 1, 2026-04-23: 1 |

  @oc056.XVII.6.b @derived
  Scenario Outline: fx.convert, from 056-C-206
    Given the contract is ICF-call
    And the investor is resident
    And the kind of amount is costs
    And the date is 2027-10-11
    And the amount is -5000000000
    And the reference rates are 2027-10-14: 3.2946, 2027-10-13: 3.2995, 2027-10-11: 3.2996, 2027-10-07: 3.2998, 2027-10-06: 3.2950
    And the PTAX rates are <ptax>
    And the extraordinary holidays are 2027-10-08
    When the amount is settled with the investor
    Then the amount is <resulting_amount>
    And the currency is BRL
    And the rate source is ptax

    Examples:
      | id        | ptax                | resulting_amount | catches                |
      | 056-C-206 | 2027-10-11: 5.4475  | -27237500000.00  | the first of two twins |
      | 056-C-207 | 2027-10-11: 18.1445 | -90722500000.00  | ptax ignored           |

  @oc056.XI.5.b.i @derived
  Scenario Outline: fx.convert, from 056-C-208
    Given the contract is BGI-call
    And the investor is resident
    And the kind of amount is costs
    And the date is 2027-10-11
    And the amount is -5000000000
    And the reference rates are 2027-10-14: 3.2946, 2027-10-13: 3.2995, 2027-10-11: 3.2996, 2027-10-07: 3.2998, 2027-10-06: 3.2950
    And the PTAX rates are 2027-10-11: 18.1445
    And the extraordinary holidays are 2027-10-08
    When the amount is settled with the investor
    Then the amount is -5000000000
    And the currency is BRL

    Examples:
      | id        | catches                        |
      | 056-C-208 | contract ignored; investor resident with kind costs |

  @oc056.V.5.b @derived
  Scenario Outline: fx.convert, from 056-C-209
    Given the contract is SOY-call
    And the investor is non-resident-2687
    And the kind of amount is day-trade
    And the date is 2024-12-27
    And the amount is -5000000000
    And the reference rates are 2024-12-24: 1, 2024-12-26 to 2024-12-31: 1
    And the PTAX rates are 2024-12-24: 1, 2024-12-26 to 2024-12-31: 1
    When the amount is settled with the investor
    Then the amount is -5000000000
    And the currency is USD

    Examples:
      | id        | catches                        |
      | 056-C-209 | investor non-resident-2687 with kind day-trade |

  @oc056.V.5.b @derived
  Scenario Outline: fx.convert, from 056-C-210
    Given the contract is SOY-call
    And the investor is non-resident
    And the kind of amount is <kind>
    And the date is <date>
    And the amount is <amount>
    And the reference rates are <reference_rates>
    And the PTAX rates are 2024-12-24: 1, 2024-12-26 to 2024-12-31: 1
    When the amount is settled with the investor
    Then the amount is <resulting_amount>
    And the currency is BRL
    And the rate source is <rate_source>
    And the rate date is <rate_date>

    @reading.soy-option-exchange-rate.reference
    Examples:
      | id        | kind             | date       | amount      | resulting_amount | rate_source | rate_date  | reference_rates                | catches                        |
      | 056-C-210 | day-trade        | 2024-12-27 | -5000000000 | -5000000000.00   | reference   | 2024-12-27 | 2024-12-24: 1, 2024-12-26 to 2024-12-31: 1 | investor ignored; investor non-resident with kind day-trade |

    @reading.soy-option-exchange-rate.ptax
    Examples:
      | id        | kind             | date       | amount      | resulting_amount | rate_source | rate_date  | reference_rates                | catches                        |
      | 056-C-211 | day-trade        | 2024-12-27 | -5000000000 | -5000000000.00   | ptax        | 2024-12-27 | 2024-12-24: 1, 2024-12-26 to 2024-12-31: 1 | investor ignored; investor non-resident with kind day-trade |

    @reading.soy-option-exchange-rate.reference
    Examples:
      | id        | kind             | date       | amount      | resulting_amount | rate_source | rate_date  | reference_rates                | catches                        |
      | 056-C-212 | final-settlement | 2024-12-27 | -5000000000 | -5000000000.00   | reference   | 2024-12-26 | 2024-12-24: 1, 2024-12-26 to 2024-12-31: 1 | kind ignored                   |

    @reading.soy-option-exchange-rate.ptax
    Examples:
      | id        | kind             | date       | amount      | resulting_amount | rate_source | rate_date  | reference_rates                | catches                        |
      | 056-C-213 | final-settlement | 2024-12-27 | -5000000000 | -5000000000.00   | ptax        | 2024-12-26 | 2024-12-24: 1, 2024-12-26 to 2024-12-31: 1 | kind ignored                   |

    @reading.soy-option-exchange-rate.reference
    Examples:
      | id        | kind             | date       | amount      | resulting_amount | rate_source | rate_date  | reference_rates                | catches                        |
      | 056-C-214 | final-settlement | 2024-12-30 | -5000000000 | -5000000000.00   | reference   | 2024-12-27 | 2024-12-24: 1, 2024-12-26 to 2024-12-31: 1 | date ignored                   |

    @reading.soy-option-exchange-rate.ptax
    Examples:
      | id        | kind             | date       | amount      | resulting_amount | rate_source | rate_date  | reference_rates                | catches                        |
      | 056-C-215 | final-settlement | 2024-12-30 | -5000000000 | -5000000000.00   | ptax        | 2024-12-27 | 2024-12-24: 1, 2024-12-26 to 2024-12-31: 1 | date ignored                   |

    @reading.soy-option-exchange-rate.reference
    Examples:
      | id        | kind             | date       | amount      | resulting_amount | rate_source | rate_date  | reference_rates                | catches                        |
      | 056-C-216 | final-settlement | 2024-12-30 | -4999999999 | -4999999999.00   | reference   | 2024-12-27 | 2024-12-24: 1, 2024-12-26 to 2024-12-31: 1 | amount ignored                 |

    @reading.soy-option-exchange-rate.ptax
    Examples:
      | id        | kind             | date       | amount      | resulting_amount | rate_source | rate_date  | reference_rates                | catches                        |
      | 056-C-217 | final-settlement | 2024-12-30 | -4999999999 | -4999999999.00   | ptax        | 2024-12-27 | 2024-12-24: 1, 2024-12-26 to 2024-12-31: 1 | amount ignored                 |

    @reading.soy-option-exchange-rate.reference
    Examples:
      | id        | kind             | date       | amount      | resulting_amount | rate_source | rate_date  | reference_rates                | catches                        |
      | 056-C-218 | final-settlement | 2024-12-30 | -4999999999 | -27849999994.43  | reference   | 2024-12-27 | 2024-12-24: 5.66, 2024-12-26: 5.60, 2024-12-27: 5.57, 2024-12-30: 5.48, 2024-12-31: 5.45 | reference_rates ignored        |

    @reading.soy-option-exchange-rate.ptax
    Examples:
      | id        | kind             | date       | amount      | resulting_amount | rate_source | rate_date  | reference_rates                | catches                        |
      | 056-C-219 | final-settlement | 2024-12-30 | -4999999999 | -4999999999.00   | ptax        | 2024-12-27 | 2024-12-24: 5.66, 2024-12-26: 5.60, 2024-12-27: 5.57, 2024-12-30: 5.48, 2024-12-31: 5.45 | reference_rates ignored        |

  @oc056.XII.5.b.i @derived
  Scenario Outline: fx.convert, from 056-C-220
    Given the contract is BGI-put
    And the investor is non-resident-2687
    And the kind of amount is margin
    And the date is 2028-03-01
    And the amount is 5000000000
    And the reference rates are 2025-02-24: 20, 2028-02-24 to 2028-02-25: 20, 2028-02-26: 20, 2028-02-27: 20, 2028-02-28 to 2028-03-03: 20, 2031-03-03: 20
    And the PTAX rates are 2025-02-24: 2, 2028-02-24 to 2028-02-25: 1, 2028-02-26: 2, 2028-02-27: 2, 2028-02-28 to 2028-02-29: 2, 2028-03-01 to 2028-03-03: 1, 2031-03-03: 2
    When the amount is settled with the investor
    Then the amount is 250000000.00
    And the currency is USD
    And the rate source is reference
    And the rate date is 2028-03-01

    Examples:
      | id        | catches                        |
      | 056-C-220 | an ordinary holiday near with clause 5.b.i |

  @oc056.XII.5.b.i @derived
  Scenario Outline: fx.convert, from 056-C-221
    Given the contract is BGI-put
    And the investor is non-resident
    And the kind of amount is margin
    And the date is 2028-03-01
    And the amount is 5000000000
    And the reference rates are 2025-02-24: 20, 2028-02-24 to 2028-02-25: 20, 2028-02-26: 20, 2028-02-27: 20, 2028-02-28 to 2028-03-03: 20, 2031-03-03: 20
    And the PTAX rates are 2025-02-24: 2, 2028-02-24 to 2028-02-25: 1, 2028-02-26: 2, 2028-02-27: 2, 2028-02-28 to 2028-02-29: 2, 2028-03-01 to 2028-03-03: 1, 2031-03-03: 2
    When the amount is settled with the investor
    Then the amount is 5000000000
    And the currency is BRL

    Examples:
      | id        | catches                        |
      | 056-C-221 | investor ignored; investor non-resident with kind margin |

  @oc056.X.6.b.i @derived
  Scenario Outline: fx.convert, from 056-C-222
    Given the contract is BGI
    And the investor is non-resident-2687
    And the kind of amount is <kind>
    And the date is <date>
    And the amount is -688838.05
    And the reference rates are <reference_rates>
    And the PTAX rates are 2028-08-09 to 2028-08-10: 20, 2028-08-14 to 2028-08-16: 20
    And the extraordinary holidays are 2028-08-11
    When the amount is settled with the investor
    Then the amount is <resulting_amount> within <amount_within>
    And the currency is USD
    And the rate source is reference
    And the rate date is <rate_date>

    Examples:
      | id        | kind             | date       | resulting_amount | amount_within | rate_date  | reference_rates                | catches                        |
      | 056-C-222 | final-settlement | 2028-08-14 | -688838.05       | 0             | 2028-08-10 | 2028-08-09 to 2028-08-10: 1, 2028-08-14 to 2028-08-16: 1 | a holiday that tells with amount negative; a holiday that tells with the amount negative |
      | 056-C-223 | day-trade        | 2028-08-14 | -688838.05       | 0             | 2028-08-14 | 2028-08-09 to 2028-08-10: 1, 2028-08-14 to 2028-08-16: 1 | kind ignored                   |
      | 056-C-224 | day-trade        | 2028-08-15 | -688838.05       | 0             | 2028-08-15 | 2028-08-09 to 2028-08-10: 1, 2028-08-14 to 2028-08-16: 1 | date ignored                   |
      | 056-C-225 | day-trade        | 2028-08-15 | -132468.85       | 0.01          | 2028-08-15 | 2028-08-09: 5.40, 2028-08-10: 4.72, 2028-08-14: 4.91, 2028-08-15: 5.20, 2028-08-16: 4.52 | reference_rates ignored        |

  @oc056.XII.5.b.i @derived
  Scenario Outline: fx.convert, from 056-C-226
    Given the contract is BGI-put
    And the investor is non-resident-2687
    And the kind of amount is costs
    And the date is 2025-09-10
    And the amount is 7885058
    And the reference rates are 2025-09-08: 6.3989, 2025-09-09: 6.4013, 2025-09-10: 6.3940, 2025-09-11: 6.3964, 2025-09-12: 6.3988
    And the PTAX rates are <ptax>
    When the amount is settled with the investor
    Then the amount is <resulting_amount> within <amount_within>
    And the currency is USD
    And the rate source is ptax

    Examples:
      | id        | ptax               | resulting_amount | amount_within | catches                |
      | 056-C-226 | 2025-09-10: 20     | 394252.90        | 0             | the first of two twins |
      | 056-C-227 | 2025-09-10: 6.3200 | 1247635.75       | 0.01          | ptax ignored           |

  @oc056.I.6.b @derived
  Scenario Outline: fx.convert, from 056-C-228
    Given the contract is SJC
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
      | id        | investor     | kind             | date       | amount        | extraordinary_holidays | resulting_amount | rate_date  | reference_rates                | ptax                           | catches                        |
      | 056-C-228 | resident     | daily-settlement | 2024-07-09 | 0.01          | none                   | 0.01             | 2024-07-09 | 2024-07-05 to 2024-07-11: 1    | 2024-07-05 to 2024-07-11: 1    | amount at 0.01; amount at 0.01, with an answer |
      | 056-C-229 | non-resident | final-settlement | 2025-06-23 | -252669817.76 | 2025-06-20             | -2147693450.96   | 2025-06-18 | 2025-06-25: 8.5, 2025-06-23: 8.5, 2025-06-17: 8.5, 2025-06-24: 8.5, 2025-06-18: 8.5 | 2025-06-25: 1, 2025-06-18: 1, 2025-06-24: 1, 2025-06-17: 1, 2025-06-23: 1 | a holiday that tells with amount negative; a holiday that tells with the amount negative |

  @oc056.II.5.b @derived
  Scenario Outline: fx.convert, from 056-C-230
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
      | 056-C-230 | amount at 0; nothing to settle with a holiday that tells |

  @oc056.III.5.b @derived
  Scenario Outline: fx.convert, from 056-C-231
    Given the contract is SJC-put
    And the investor is non-resident
    And the kind of amount is final-settlement
    And the date is <date>
    And the amount is <amount>
    And the reference rates are <reference_rates>
    And the PTAX rates are <ptax>
    And the extraordinary holidays are <extraordinary_holidays>
    When the amount is settled with the investor
    Then the amount is <resulting_amount> within 0.01
    And the currency is BRL
    And the rate source is reference
    And the rate date is <rate_date>

    Examples:
      | id        | date       | amount        | resulting_amount | rate_date  | reference_rates                | ptax                           | extraordinary_holidays         | catches                        |
      | 056-C-231 | 2028-11-21 | 1649332769.17 | 16501739288.82   | 2028-11-16 | 2028-11-23: 10.0060, 2028-11-16: 10.0051, 2028-11-22: 10.0031, 2028-11-14: 10.0090, 2028-11-21: 10.0002 | 2028-11-23: 10.0000, 2028-11-16: 10.0000, 2028-11-22: 10.0000, 2028-11-14: 10.0000, 2028-11-21: 10.0000 | 2028-11-17                     | an ordinary holiday near with clause 5.b |
      | 056-C-232 | 2028-02-22 | 398746        | 1716920.52       | 2028-02-17 | 2025-02-16: 5.3094, 2028-02-16: 4.3094, 2028-02-17: 4.3058, 2028-02-19: 5.3094, 2028-02-20: 5.3094, 2028-02-22: 4.3072, 2028-02-23: 4.3036, 2028-02-24: 4.3000, 2031-02-24: 5.3094 | 2025-02-16: 9.3058, 2028-02-16: 8.3058, 2028-02-17: 8.3075, 2028-02-19: 9.3058, 2028-02-20: 9.3058, 2028-02-22: 8.3063, 2028-02-23: 8.3080, 2028-02-24: 8.3000, 2031-02-24: 9.3058 | 2028-02-18, 2028-02-21, 2079-06-14 | clause 5.b with several holidays; investor non-resident with several holidays |

  @oc056.IV.6.b @derived
  Scenario Outline: fx.convert, from 056-C-233
    Given the contract is SOY
    And the investor is non-resident-2687
    And the kind of amount is day-trade
    And the date is 2028-03-14
    And the amount is 0.01
    And the reference rates are 2028-03-10 to 2028-03-16: 20
    And the PTAX rates are 2028-03-10 to 2028-03-16: 20
    When the amount is settled with the investor
    Then the amount is 0.01
    And the currency is USD

    Examples:
      | id        | catches                        |
      | 056-C-233 | amount at 0.01; amount at 0.01, with an answer |

  @oc056.IV.6.b @derived
  Scenario Outline: fx.convert, from 056-C-234
    Given the contract is SOY
    And the investor is non-resident
    And the kind of amount is final-settlement
    And the date is 2024-11-18
    And the amount is -5000000000
    And the reference rates are 2027-11-21: 6.8090, 2024-11-19: 5.8070, 2024-11-16: 6.8090, 2024-11-11: 5.8090, 2024-11-21: 5.8065, 2024-11-18: 5.8024, 2024-11-15: 6.8090, 2021-11-11: 6.8090, 2024-11-20: 6.8090, 2024-11-17: 6.8090, 2024-11-12: 5.8039
    And the PTAX rates are 2027-11-21: 20, 2024-11-19: 20, 2024-11-16: 20, 2024-11-11: 20, 2024-11-21: 20, 2024-11-18: 20, 2024-11-15: 20, 2021-11-11: 20, 2024-11-20: 20, 2024-11-17: 20, 2024-11-12: 20
    And the extraordinary holidays are 2024-11-16, 2024-11-13, 2024-11-14
    When the amount is settled with the investor
    Then the amount is <resulting_amount>
    And the currency is BRL
    And the rate source is <rate_source>
    And the rate date is 2024-11-12

    @reading.soy-exchange-rate.b3
    Examples:
      | id        | resulting_amount | rate_source | catches                        |
      | 056-C-234 | -100000000000.00 | ptax        | several holidays; reference_rates out of order |

    @reading.soy-exchange-rate.text
    Examples:
      | id        | resulting_amount | rate_source | catches                        |
      | 056-C-235 | -29019500000.00  | reference   | several holidays; reference_rates out of order |

  @oc056.IX.5.a @derived
  Scenario Outline: fx.convert, from 056-C-236
    Given the contract is CCM-put
    And the investor is resident
    And the kind of amount is day-trade
    And the date is 2026-12-28
    And the amount is 5000000000
    And the reference rates are 2026-12-22 to 2026-12-23: 20, 2026-12-28 to 2026-12-30: 20
    And the PTAX rates are 2026-12-22 to 2026-12-23: 1, 2026-12-28 to 2026-12-30: 1
    And the extraordinary holidays are 2026-12-24
    When the amount is settled with the investor
    Then the amount is 5000000000
    And the currency is BRL

    Examples:
      | id        | catches                        |
      | 056-C-236 | investor resident with kind day-trade; an ordinary holiday near with kind day-trade |

  @oc056.V.5.b @derived
  Scenario Outline: fx.convert, from 056-C-237
    Given the contract is SOY-call
    And the investor is non-resident-2687
    And the kind of amount is final-settlement
    And the date is 2025-06-23
    And the amount is 35715
    And the reference rates are 2028-06-25: 20, 2025-06-24: 20, 2025-06-22: 20, 2025-06-20: 20, 2025-06-17: 20, 2022-06-16: 20, 2025-06-25: 20, 2025-06-23: 20, 2025-06-21: 20, 2025-06-19: 20, 2025-06-16: 20
    And the PTAX rates are 2028-06-25: 7.09, 2025-06-23: 6.09, 2025-06-20: 6.09, 2025-06-16: 6.09, 2025-06-25: 6.09, 2025-06-22: 7.09, 2025-06-19: 7.09, 2022-06-16: 7.09, 2025-06-24: 6.09, 2025-06-21: 7.09, 2025-06-17: 6.09
    And the extraordinary holidays are 2025-06-18, 2025-06-18
    When the amount is settled with the investor
    Then the amount is 35715
    And the currency is USD

    Examples:
      | id        | catches                        |
      | 056-C-237 | extraordinary_holidays with a repeat |

  @oc056.V.5.b @derived
  Scenario Outline: fx.convert, from 056-C-238
    Given the contract is SOY-call
    And the investor is non-resident
    And the kind of amount is final-settlement
    And the date is 2027-11-01
    And the amount is 37534
    And the reference rates are 2027-11-04: 20, 2027-11-01: 20, 2027-10-27: 20, 2027-11-03: 20, 2027-10-28: 20
    And the PTAX rates are 2027-11-04: 5.0529, 2027-11-01: 5.0482, 2027-10-27: 5.0533, 2027-11-03: 5.0481, 2027-10-28: 5.0484
    And the extraordinary holidays are 2027-10-29
    When the amount is settled with the investor
    Then the amount is <resulting_amount> within <amount_within>
    And the currency is BRL
    And the rate source is <rate_source>
    And the rate date is 2027-10-28

    @reading.soy-option-exchange-rate.ptax
    Examples:
      | id        | resulting_amount | amount_within | rate_source | catches                        |
      | 056-C-238 | 189486.64        | 0.01          | ptax        | a holiday that tells with clause 5.b |

    @reading.soy-option-exchange-rate.reference
    Examples:
      | id        | resulting_amount | amount_within | rate_source | catches                        |
      | 056-C-239 | 750680.00        | 0             | reference   | a holiday that tells with clause 5.b |

  @oc056.VI.5.c @derived
  Scenario Outline: fx.convert, from 056-C-240
    Given the contract is SOY-put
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
      | 056-C-240 | daily-settlement | 2027-03-29 | 5000000000  | none                   | 5000000000       | 2024-03-24: 20, 2027-03-24 to 2027-03-26: 20, 2027-03-27: 20, 2027-03-28: 20, 2027-03-29 to 2027-03-31: 20, 2030-03-28: 20 | 2024-03-24: 2, 2027-03-24 to 2027-03-25: 1, 2027-03-26: 2, 2027-03-27: 2, 2027-03-28: 2, 2027-03-29 to 2027-03-31: 1, 2030-03-28: 2 | an ordinary holiday near with kind daily-settlement |
      | 056-C-241 | final-settlement | 2025-08-12 | -5000000000 | 2025-08-08, 2079-06-14 | -5000000000      | 2022-08-06: 2, 2025-08-06 to 2025-08-07: 1, 2025-08-09: 2, 2025-08-10: 2, 2025-08-11 to 2025-08-14: 1, 2028-08-14: 2 | 2022-08-06: 6.5509, 2025-08-06: 5.5509, 2025-08-07: 5.5522, 2025-08-09: 6.5509, 2025-08-10: 6.5509, 2025-08-11: 5.5574, 2025-08-12: 5.5587, 2025-08-13: 5.5503, 2025-08-14: 5.5516, 2028-08-14: 6.5509 | extraordinary_holidays with surplus far off |

  @oc056.VI.5.c @derived
  Scenario Outline: fx.convert, from 056-C-242
    Given the contract is SOY-put
    And the investor is non-resident
    And the kind of amount is final-settlement
    And the date is <date>
    And the amount is <amount>
    And the reference rates are <reference_rates>
    And the PTAX rates are <ptax>
    And the extraordinary holidays are <extraordinary_holidays>
    When the amount is settled with the investor
    Then the amount is <resulting_amount>
    And the currency is BRL
    And the rate source is <rate_source>
    And the rate date is <rate_date>

    @reading.soy-option-exchange-rate.ptax
    Examples:
      | id        | date       | amount     | extraordinary_holidays | resulting_amount | rate_source | rate_date  | reference_rates                | ptax                           | catches                        |
      | 056-C-242 | 2026-11-23 | 5000000000 | 2026-11-19             | 5000000000.00    | ptax        | 2026-11-18 | 2026-11-17 to 2026-11-18: 20, 2026-11-23 to 2026-11-25: 20 | 2026-11-17 to 2026-11-18: 1, 2026-11-23 to 2026-11-25: 1 | a holiday that tells with clause 5.c; an ordinary holiday near with clause 5.c |
      | 056-C-243 | 2026-11-27 | 0          | 2026-11-26, 2026-11-25 | 0.00             | ptax        | 2026-11-24 | 2026-12-01: 1, 2026-11-24: 1, 2026-11-30: 1, 2026-11-23: 1, 2026-11-27: 1 | 2026-12-01: 20, 2026-11-24: 20, 2026-11-30: 20, 2026-11-23: 20, 2026-11-27: 20 | amount at 0; nothing to settle with a holiday that tells |

    @reading.soy-option-exchange-rate.reference
    Examples:
      | id        | date       | amount     | extraordinary_holidays | resulting_amount | rate_source | rate_date  | reference_rates                | ptax                           | catches                        |
      | 056-C-244 | 2026-11-23 | 5000000000 | 2026-11-19             | 100000000000.00  | reference   | 2026-11-18 | 2026-11-17 to 2026-11-18: 20, 2026-11-23 to 2026-11-25: 20 | 2026-11-17 to 2026-11-18: 1, 2026-11-23 to 2026-11-25: 1 | a holiday that tells with clause 5.c; an ordinary holiday near with clause 5.c |
      | 056-C-245 | 2026-11-27 | 0          | 2026-11-26, 2026-11-25 | 0.00             | reference   | 2026-11-24 | 2026-12-01: 1, 2026-11-24: 1, 2026-11-30: 1, 2026-11-23: 1, 2026-11-27: 1 | 2026-12-01: 20, 2026-11-24: 20, 2026-11-30: 20, 2026-11-23: 20, 2026-11-27: 20 | amount at 0; nothing to settle with a holiday that tells |

  @oc056.VII.6.b.i @derived
  Scenario Outline: fx.convert, from 056-C-246
    Given the contract is CCM
    And the investor is resident
    And the kind of amount is margin
    And the date is 2025-03-13
    And the amount is 504150.59
    And the reference rates are 2025-03-11 to 2025-03-17: 1
    And the PTAX rates are 2025-03-11 to 2025-03-17: 20
    When the amount is settled with the investor
    Then the amount is 504150.59
    And the currency is BRL

    Examples:
      | id        | catches                        |
      | 056-C-246 | investor resident with kind margin |

  @oc056.VII.6.b.i @derived
  Scenario Outline: fx.convert, from 056-C-247
    Given the contract is CCM
    And the investor is non-resident-2687
    And the kind of amount is daily-settlement
    And the date is 2028-09-04
    And the amount is -611285
    And the reference rates are 2028-08-31 to 2028-09-06: 20
    And the PTAX rates are 2028-08-31 to 2028-09-06: 1
    When the amount is settled with the investor
    Then the amount is -30564.25
    And the currency is USD
    And the rate source is reference
    And the rate date is 2028-09-04

    Examples:
      | id        | catches                        |
      | 056-C-247 | an ordinary holiday near with clause 6.b.i; an ordinary holiday near with kind daily-settlement |

  @oc056.X.6.b.i @derived
  Scenario Outline: fx.convert, from 056-C-248
    Given the contract is BGI
    And the investor is non-resident-2687
    And the kind of amount is final-settlement
    And the date is 2026-09-08
    And the amount is -0.01
    And the reference rates are 2026-09-03: 2.6579, 2026-09-04: 2.6547, 2026-09-08: 2.6516, 2026-09-09: 2.6581, 2026-09-10: 2.6549
    And the PTAX rates are 2026-09-03 to 2026-09-04: 20, 2026-09-08 to 2026-09-10: 20
    When the amount is settled with the investor
    Then the amount is 0.00 within 0.01
    And the currency is USD
    And the rate source is reference
    And the rate date is 2026-09-04

    Examples:
      | id        | catches                        |
      | 056-C-248 | nothing to settle with amount negative |

  @oc056.XI.5.b.i @derived
  Scenario Outline: fx.convert, from 056-C-249
    Given the contract is BGI-call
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

    Examples:
      | id        | kind             | date       | amount      | extraordinary_holidays | resulting_amount | reference_rates                | ptax                           | catches                        |
      | 056-C-249 | margin           | 2026-01-09 | 0.01        | none                   | 0.01             | 2026-01-07 to 2026-01-13: 4.89 | 2026-01-07 to 2026-01-13: 1    | amount at 0.01; amount at 0.01, with an answer |
      | 056-C-250 | final-settlement | 2027-02-10 | -5000000000 | 2027-02-07, 2027-02-05 | -5000000000      | 2030-02-12: 2, 2027-02-12: 1, 2027-02-11: 1, 2027-02-10: 1, 2027-02-09: 2, 2027-02-08: 2, 2027-02-07: 2, 2027-02-06: 2, 2027-02-04: 1, 2027-02-03: 1, 2024-02-03: 2 | 2030-02-12: 2, 2027-02-10: 1, 2027-02-07: 2, 2027-02-03: 1, 2027-02-12: 1, 2027-02-09: 2, 2027-02-06: 2, 2024-02-03: 2, 2027-02-11: 1, 2027-02-08: 2, 2027-02-04: 1 | ptax out of order; extraordinary_holidays out of order |

  @oc056.XII.5.b.i @derived
  Scenario Outline: fx.convert, from 056-C-251
    Given the contract is BGI-put
    And the investor is non-resident-2687
    And the kind of amount is final-settlement
    And the date is 2026-09-14
    And the amount is 5000000000
    And the reference rates are 2023-09-08: 6.8962, 2026-09-08 to 2026-09-09: 5.8962, 2026-09-12: 6.8962, 2026-09-13: 6.8962, 2026-09-14 to 2026-09-16: 5.8962, 2029-09-16: 6.8962
    And the PTAX rates are 2023-09-08: 5.7997, 2026-09-08: 4.7997, 2026-09-09: 4.8056, 2026-09-12: 5.7997, 2026-09-13: 5.7997, 2026-09-14: 4.8060, 2026-09-15: 4.8022, 2026-09-16: 4.7984, 2029-09-16: 5.7997
    And the extraordinary holidays are 2026-09-10, 2026-09-10, 2026-09-11
    When the amount is settled with the investor
    Then the amount is 848003799.05 within 0.01
    And the currency is USD
    And the rate source is reference
    And the rate date is 2026-09-09

    Examples:
      | id        | catches                        |
      | 056-C-251 | extraordinary_holidays with a repeat; a holiday that tells with clause 5.b.i |

  @oc056.XIII.6.b.i @derived
  Scenario Outline: fx.convert, from 056-C-252
    Given the contract is ETH
    And the investor is non-resident
    And the kind of amount is costs
    And the date is 2028-01-10
    And the amount is -2609200244.22
    And the reference rates are 2028-01-06 to 2028-01-12: 6.4
    And the PTAX rates are 2028-01-10: 5.9141
    When the amount is settled with the investor
    Then the amount is -2609200244.22
    And the currency is BRL

    Examples:
      | id        | catches                        |
      | 056-C-252 | investor non-resident with kind costs |

  @oc056.XV.5.b.i @derived
  Scenario Outline: fx.convert, from 056-C-253
    Given the contract is ETH-put
    And the investor is non-resident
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
      | id        | kind             | date       | amount     | extraordinary_holidays | resulting_amount | reference_rates                | ptax                           | catches                        |
      | 056-C-253 | daily-settlement | 2027-03-08 | 5000000000 | 2027-03-05, 2079-06-14 | 5000000000       | 2024-03-03: 7.0163, 2027-03-03: 6.0163, 2027-03-04: 6.0107, 2027-03-06: 7.0163, 2027-03-07: 7.0163, 2027-03-08: 6.0174, 2027-03-09: 6.0118, 2027-03-10: 6.0159, 2030-03-10: 7.0163 | 2024-03-03: 6.4140, 2027-03-03: 5.4140, 2027-03-04: 5.4109, 2027-03-06: 6.4140, 2027-03-07: 6.4140, 2027-03-08: 5.4179, 2027-03-09: 5.4148, 2027-03-10: 5.4117, 2030-03-10: 6.4140 | extraordinary_holidays with surplus far off; investor non-resident with kind daily-settlement |
      | 056-C-254 | costs            | 2025-06-13 | 0          | none                   | 0                | 2025-06-11 to 2025-06-17: 20   | 2025-06-13: 20                 | amount at 0                    |

  @oc056.XVI.9.b @derived
  Scenario Outline: fx.convert, from 056-C-255
    Given the contract is ICF
    And the investor is non-resident
    And the kind of amount is daily-settlement
    And the date is 2026-11-17
    And the amount is 240998
    And the reference rates are 2023-11-11: 6.3999, 2026-11-11: 5.3999, 2026-11-12: 5.3989, 2026-11-14: 6.3999, 2026-11-15: 6.3999, 2026-11-16: 5.4046, 2026-11-17: 5.4036, 2026-11-18: 5.4026, 2026-11-19: 5.4016, 2029-11-19: 6.3999
    And the PTAX rates are 2023-11-11: 5.9807, 2026-11-11: 4.9807, 2026-11-12: 4.9787, 2026-11-14: 5.9807, 2026-11-15: 5.9807, 2026-11-16: 4.9804, 2026-11-17: 4.9784, 2026-11-18: 4.9764, 2026-11-19: 4.9744, 2029-11-19: 5.9807
    And the extraordinary holidays are 2026-11-13, 2026-11-13
    When the amount is settled with the investor
    Then the amount is 1302256.79 within 0.01
    And the currency is BRL
    And the rate source is reference
    And the rate date is 2026-11-17

    Examples:
      | id        | catches                        |
      | 056-C-255 | extraordinary_holidays with a repeat; an ordinary holiday near with kind daily-settlement |

  @oc056.XVIII.6.b @derived
  Scenario Outline: fx.convert, from 056-C-256
    Given the contract is ICF-put
    And the investor is non-resident-2687
    And the kind of amount is costs
    And the date is 2024-07-04
    And the amount is -696066
    And the reference rates are 2024-07-02 to 2024-07-08: 1
    And the PTAX rates are 2024-07-04: 5.8026
    When the amount is settled with the investor
    Then the amount is -696066
    And the currency is USD

    Examples:
      | id        | catches                        |
      | 056-C-256 | investor non-resident-2687 with kind costs |

  @oc056.XVIII.6.b @derived
  Scenario Outline: fx.convert, from 056-C-257
    Given the contract is ICF-put
    And the investor is resident
    And the kind of amount is final-settlement
    And the date is 2029-01-02
    And the amount is 400
    And the reference rates are 2028-12-28 to 2028-12-29: 1, 2029-01-02 to 2029-01-04: 1
    And the PTAX rates are 2028-12-28 to 2028-12-29: 20, 2029-01-02 to 2029-01-04: 20
    When the amount is settled with the investor
    Then the amount is 400.00
    And the currency is BRL
    And the rate source is reference
    And the rate date is <rate_date>

    @reading.exchange-rate-day.b3
    Examples:
      | id        | rate_date  | catches             |
      | 056-C-257 | 2028-12-28 | across a year's end |

    @reading.exchange-rate-day.text
    Examples:
      | id        | rate_date  | catches             |
      | 056-C-258 | 2028-12-29 | across a year's end |

  @oc056.I.6.a.i @derived
  Scenario Outline: fx.pass_through, from 056-C-259
    Given the amount in dollars is <amount_usd>
    And the reference rate is <reference_rate>
    And the contracted rate is <contracted_rate>
    When the exchange difference is passed through
    Then the amount is <amount>

    Examples:
      | id        | amount_usd  | reference_rate | contracted_rate | amount          | catches                        |
      | 056-C-259 | -5000000000 | 5.1135         | 5.4819          | 336014885.34    | amount beyond 32 bits of cents with reference_rate with all its decimals; reference_rate with all its decimals with amount beyond 32 bits of cents |
      | 056-C-260 | -5000000000 | 20             | 5.4819          | -13241850453.30 | reference_rate ignored         |
      | 056-C-261 | -5000000000 | 20             | 20              | 0.00            | contracted_rate ignored        |
      | 056-C-262 | 5000000000  | 1              | 20              | -4750000000.00  | amount_usd at its most; amount_usd at its most, with an answer |
      | 056-C-263 | 0.01        | 20             | 1               | 0.19            | amount_usd at 0.01; amount_usd at 0.01, with an answer |
      | 056-C-264 | 0           | 1              | 1               | 0.00            | amount_usd at 0                |
      | 056-C-265 | -95.13      | 4.9417         | 5.1204          | 3.32            | amount a hair above a boundary of pass through to 2 decimals |
      | 056-C-266 | -82.76      | 5.2329         | 5.0107          | -3.67           | amount a hair below a boundary of pass through to 2 decimals |

  @oc056.XII.6 @derived
  Scenario Outline: margin.due, from 056-C-267
    Given the contract is BGI-put
    And the trade date is 2028-11-22
    And the side is sell
    And the investor is <investor>
    When margin is assessed
    Then margin is required
    And the due date is <due_date>

    Examples:
      | id        | investor     | due_date   | catches                |
      | 056-C-267 | resident     | 2028-11-23 | the first of two twins |

    @reading.non-resident-margin-day.open-in-both
    Examples:
      | id        | investor     | due_date   | catches                |
      | 056-C-268 | non-resident | 2028-11-24 | investor ignored       |

    @reading.non-resident-margin-day.literal
    Examples:
      | id        | investor     | due_date   | catches                |
      | 056-C-269 | non-resident | 2028-11-23 | investor ignored       |

  @oc056.IX.6 @derived
  Scenario Outline: margin.due, from 056-C-270
    Given the contract is CCM-put
    And the trade date is 2026-04-22
    And the side is sell
    And the investor is non-resident
    And the extraordinary holidays are <extraordinary_holidays>
    When margin is assessed
    Then margin is required
    And the due date is <due_date>

    Examples:
      | id        | due_date   | extraordinary_holidays         | catches                        |
      | 056-C-270 | 2026-04-28 | 2026-04-23, 2026-04-23, 2026-04-24, 2026-04-27, 2026-05-05, 2026-05-06 | extraordinary_holidays with a repeat; investor non-resident with several holidays |
      | 056-C-271 | 2026-04-23 | none                           | extraordinary_holidays ignored |

  @oc056.IV.7 @derived
  Scenario Outline: margin.due, from 056-C-272
    Given the contract is SOY
    And the trade date is <trade_date>
    And the side is sell
    And the investor is <investor>
    And the extraordinary holidays are <extraordinary_holidays>
    When margin is assessed
    Then margin is required

    Examples:
      | id        | trade_date | investor     | extraordinary_holidays         | catches                        |
      | 056-C-272 | 2027-01-28 | non-resident | none                           | investor non-resident with side sell |
      | 056-C-273 | 2025-03-05 | resident     | 2025-03-07, 2025-03-09, 2025-03-10 | extraordinary_holidays with a weekend |

  @oc056.V.6 @derived
  Scenario Outline: margin.due, from 056-C-274
    Given the contract is SOY-call
    And the trade date is 2026-07-07
    And the side is sell
    And the investor is non-resident-2687
    And the extraordinary holidays are 2079-06-14, 2026-07-09
    When margin is assessed
    Then margin is required
    And the due date is 2026-07-08

    Examples:
      | id        | catches                        |
      | 056-C-274 | extraordinary_holidays out of order; extraordinary_holidays with surplus far off |

  @oc056.VI.6 @derived
  Scenario Outline: margin.due, from 056-C-275
    Given the contract is SOY-put
    And the trade date is 2029-01-02
    And the side is sell
    And the investor is non-resident-2687
    And the extraordinary holidays are 2029-01-03, 2029-01-04, 2029-01-11
    When margin is assessed
    Then margin is required
    And the due date is 2029-01-05

    Examples:
      | id        | catches                        |
      | 056-C-275 | investor non-resident-2687 with several holidays |

  @oc056.VII.7 @derived
  Scenario Outline: margin.due, from 056-C-276
    Given the contract is CCM
    And the trade date is <trade_date>
    And the side is <side>
    And the investor is <investor>
    And the extraordinary holidays are <extraordinary_holidays>
    When margin is assessed
    Then margin is required

    Examples:
      | id        | trade_date | side | investor          | extraordinary_holidays         | catches                        |
      | 056-C-276 | 2027-12-28 | sell | resident          | 2027-12-30, 2079-06-14         | extraordinary_holidays with surplus far off |
      | 056-C-277 | 2026-09-08 | buy  | non-resident-2687 | 2026-09-09, 2026-09-09, 2026-09-10 | extraordinary_holidays with a repeat; investor non-resident-2687 with side buy |

  @oc056.X.7 @derived
  Scenario Outline: margin.due, from 056-C-278
    Given the contract is BGI
    And the trade date is 2028-03-01
    And the side is buy
    And the investor is non-resident
    And the extraordinary holidays are 2028-03-10, 2028-03-07, 2028-03-09, 2028-03-06, 2028-03-08, 2028-03-03
    When margin is assessed
    Then margin is required

    Examples:
      | id        | catches                        |
      | 056-C-278 | beside or across 29 February; extraordinary_holidays out of order |

  @oc056.XVIII.5 @derived
  Scenario Outline: margin.due, from 056-C-279
    Given the contract is ICF-put
    And the trade date is <trade_date>
    And the side is sell
    And the investor is resident
    And the extraordinary holidays are <extraordinary_holidays>
    When margin is assessed
    Then margin is required
    And the due date is <due_date>

    Examples:
      | id        | trade_date | due_date   | extraordinary_holidays         | catches                        |
      | 056-C-279 | 2025-08-21 | 2025-08-28 | 2025-08-22, 2025-08-25, 2025-08-26, 2025-08-27 | clause 5 with several holidays; a holiday that tells with clause 5 |
      | 056-C-280 | 2027-11-24 | 2027-11-25 | 2027-11-26, 2027-11-28, 2027-11-29 | extraordinary_holidays with a weekend |

  @oc056.II.4.a @derived
  Scenario Outline: options.exercise, from 056-C-281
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
      | 056-C-281 | clause 4.a with instruction exercise; an ordinary holiday near with clause 4.a |

  @oc056.II.3.b @derived
  Scenario Outline: options.exercise, from 056-C-282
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
      | 056-C-282 | 120     | 5000000  | 5000000            | 120     | month ignored                  |
      | 056-C-283 | 10.2375 | 5000000  | 5000000            | 10.2375 | strike ignored; quantity large with strike with all its decimals |
      | 056-C-284 | 10.2375 | 1        | 1                  | 10.2375 | quantity ignored               |

  @oc056.V.4.a @derived
  Scenario Outline: options.exercise, from 056-C-285
    Given the contract is SOY-call
    And the contract month is 2027-07
    And the date is 2027-06-18
    And the strike is 100
    And the quantity is 229
    And the underlying price is 449.65
    And the extraordinary holidays are 2027-06-16, 2027-06-16, 2027-06-17, 2027-06-22, 2027-06-23
    When the options come up for exercise
    Then the options are exercised
    And the underlying month is 2027-07
    And the quantity is 229
    And the holder's side is buy
    And the writer's side is sell
    And the price is 100
    And the payment date is 2027-06-21

    Examples:
      | id        | catches                        |
      | 056-C-285 | extraordinary_holidays with a repeat |

  @oc056.V.2 @derived
  Scenario Outline: options.exercise, from 056-C-286
    Given the contract is SOY-call
    And the contract month is 2027-07
    And the date is 2027-06-18
    And the strike is 100
    And the quantity is 229
    And the underlying price is 449.65
    When the options come up for exercise
    Then it is refused

    Examples:
      | id        | catches                        |
      | 056-C-286 | extraordinary_holidays ignored |

  @oc056.V.4.a @derived
  Scenario Outline: options.exercise, from 056-C-287
    Given the contract is SOY-call
    And the contract month is 2024-07
    And the date is 2024-06-25
    And the strike is 1358.41
    And the quantity is 447456
    And the underlying price is 2000
    And the holder's instruction is block
    And the extraordinary holidays are 2024-06-17, 2024-06-18, 2024-06-19, 2024-06-20, 2024-06-21, 2024-06-24
    When the options come up for exercise
    Then the options are not exercised

    Examples:
      | id        | catches                        |
      | 056-C-287 | nothing to settle with several holidays; nothing to settle with a holiday that tells |

  @oc056.V.4.a @derived
  Scenario Outline: options.exercise, from 056-C-288
    Given the contract is SOY-call
    And the contract month is 2024-07
    And the date is 2024-06-25
    And the strike is 1358.41
    And the quantity is 447456
    And the underlying price is 2000
    And the extraordinary holidays are 2024-06-17, 2024-06-18, 2024-06-19, 2024-06-20, 2024-06-21, 2024-06-24
    When the options come up for exercise
    Then the options are exercised
    And the underlying month is 2024-07
    And the quantity is 447456
    And the holder's side is buy
    And the writer's side is sell
    And the price is 1358.41
    And the payment date is 2024-06-26

    Examples:
      | id        | catches                        |
      | 056-C-288 | instruction ignored; underlying_price at its most, with an answer |

  @oc056.VI.4.a @derived
  Scenario Outline: options.exercise, from 056-C-289
    Given the contract is SOY-put
    And the contract month is 2024-07
    And the date is 2024-06-25
    And the strike is 1358.41
    And the quantity is 447456
    And the underlying price is 2000
    And the extraordinary holidays are 2024-06-17, 2024-06-18, 2024-06-19, 2024-06-20, 2024-06-21, 2024-06-24
    When the options come up for exercise
    Then the options are not exercised

    Examples:
      | id        | catches                        |
      | 056-C-289 | contract ignored; nothing to settle with several holidays |

  @oc056.VI.4.a @derived
  Scenario Outline: options.exercise, from 056-C-290
    Given the contract is SOY-put
    And the contract month is 2027-08
    And the date is 2027-07-20
    And the strike is 100
    And the quantity is 5000000
    And the underlying price is 100
    And the holder's instruction is exercise
    And the extraordinary holidays are 2027-07-16, 2027-07-19, 2027-07-22
    When the options come up for exercise
    Then the options are exercised
    And the underlying month is 2027-08
    And the quantity is 5000000
    And the holder's side is sell
    And the writer's side is buy
    And the price is 100
    And the payment date is 2027-07-21

    Examples:
      | id        | catches                        |
      | 056-C-290 | clause 4.a with instruction exercise |

  @oc056.VI.3.b @derived
  Scenario Outline: options.exercise, from 056-C-291
    Given the contract is SOY-put
    And the contract month is 2028-08
    And the date is 2027-07-20
    And the strike is <strike>
    And the quantity is <quantity>
    And the underlying price is 100
    And the holder's instruction is exercise
    And the extraordinary holidays are 2027-07-16, 2027-07-19, 2027-07-22
    When the options come up for exercise
    Then the options are exercised
    And the underlying month is 2028-08
    And the quantity is <resulting_quantity>
    And the holder's side is sell
    And the writer's side is buy
    And the price is <price>
    And the payment date is 2027-07-21

    Examples:
      | id        | strike | quantity | resulting_quantity | price | catches          |
      | 056-C-291 | 100    | 5000000  | 5000000            | 100   | month ignored    |
      | 056-C-292 | 2000   | 5000000  | 5000000            | 2000  | strike ignored   |
      | 056-C-293 | 2000   | 4999999  | 4999999            | 2000  | quantity ignored |

  @oc056.VI.4.a @derived
  Scenario Outline: options.exercise, from 056-C-294
    Given the contract is SOY-put
    And the contract month is 2027-05
    And the date is 2027-04-20
    And the strike is 465
    And the quantity is 5000000
    And the underlying price is 464.99
    And the extraordinary holidays are 2027-04-16, 2027-04-19
    When the options come up for exercise
    Then the options are exercised
    And the underlying month is 2027-05
    And the quantity is 5000000
    And the holder's side is sell
    And the writer's side is buy
    And the price is 465
    And the payment date is 2027-04-22

    Examples:
      | id        | catches                |
      | 056-C-294 | the first of two twins |

  @oc056.VI.2 @derived
  Scenario Outline: options.exercise, from 056-C-295
    Given the contract is SOY-put
    And the contract month is 2027-05
    And the date is 2027-04-20
    And the strike is 465
    And the quantity is 5000000
    And the underlying price is 464.99
    When the options come up for exercise
    Then it is refused

    Examples:
      | id        | catches                        |
      | 056-C-295 | extraordinary_holidays ignored |

  @oc056.XVIII.3.b @derived
  Scenario Outline: options.exercise, from 056-C-296
    Given the contract is ICF-put
    And the contract month is 2028-05
    And the date is 2028-04-13
    And the strike is 1500
    And the quantity is 1
    And the underlying price is 1500
    And the holder's instruction is exercise
    And the extraordinary holidays are 2079-06-14, 2028-04-11, 2028-04-19, 2028-04-18
    When the options come up for exercise
    Then the options are exercised
    And the underlying month is 2028-05
    And the quantity is 1
    And the holder's side is sell
    And the writer's side is buy
    And the price is 1500

    Examples:
      | id        | catches                        |
      | 056-C-296 | extraordinary_holidays out of order; extraordinary_holidays with surplus far off |

  @oc056.XVIII.2 @derived
  Scenario Outline: options.exercise, from 056-C-297
    Given the contract is ICF-put
    And the contract month is 2028-05
    And the date is 2028-04-13
    And the strike is 1500
    And the quantity is 1
    And the underlying price is 1500
    And the holder's instruction is block
    And the extraordinary holidays are 2079-06-14, 2028-04-11, 2028-04-19, 2028-04-18
    When the options come up for exercise
    Then the options are not exercised

    Examples:
      | id        | catches             |
      | 056-C-297 | instruction ignored |

  @oc056.III.3.b @derived
  Scenario Outline: options.exercise, from 056-C-298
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
      | 056-C-298 | beside 20 November after 2024; quantity large with underlying_price with all its decimals |

  @oc056.IX.4.a @derived
  Scenario Outline: options.exercise, from 056-C-299
    Given the contract is CCM-put
    And the contract month is <month>
    And the date is <date>
    And the strike is <strike>
    And the quantity is <quantity>
    And the underlying price is <underlying_price>
    And the extraordinary holidays are <extraordinary_holidays>
    And the holder's instruction is <instruction>
    When the options come up for exercise
    Then the options are exercised
    And the underlying month is <underlying_month>
    And the quantity is <resulting_quantity>
    And the holder's side is sell
    And the writer's side is buy
    And the price is <price>
    And the payment date is <payment_date>

    Examples:
      | id        | month   | date       | strike | quantity | underlying_price | instruction | underlying_month | resulting_quantity | price | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-299 | 2026-05 | 2026-05-14 | 400    | 77632    | 399.99           | none        | 2026-05          | 77632              | 400   | 2026-05-18   | 2026-05-15, 2026-05-15         | extraordinary_holidays with a repeat |
      | 056-C-300 | 2025-07 | 2025-07-15 | 56.95  | 445      | 56.96            | exercise    | 2025-07          | 445                | 56.95 | 2025-07-18   | 2025-07-16, 2025-07-17, 2025-07-20, 2025-07-24 | extraordinary_holidays with a weekend |

  @oc056.XI.3.b @derived
  Scenario Outline: options.exercise, from 056-C-301
    Given the contract is BGI-call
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
      | 056-C-301 | 2028-02 | 2028-02-25 | 50     | 5000000  | 50.01            | none        | 2028-02          | 5000000            | 50    | 2028-03-01   | none                           | beside Carnival; beside or across 29 February |
      | 056-C-302 | 2024-08 | 2024-08-26 | 317    | 308      | 50               | exercise    | 2024-08          | 308                | 317   | 2024-08-27   | 2024-09-02, 2024-08-29, 2024-09-01 | extraordinary_holidays with a weekend |

  @oc056.XII.2 @derived
  Scenario Outline: options.exercise, from 056-C-303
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
      | 056-C-303 | 2026-01-02   | across a year's end |

    @reading.no-session-settlement.text
    Examples:
      | id        | payment_date | catches             |
      | 056-C-304 | 2025-12-31   | across a year's end |

  @oc056.XII.4.a @derived
  Scenario Outline: options.exercise, from 056-C-305
    Given the contract is BGI-put
    And the contract month is 2027-03
    And the date is 2027-03-29
    And the strike is 321.78
    And the quantity is 439
    And the underlying price is 90.00
    And the extraordinary holidays are 2027-03-30, 2027-03-31, 2027-04-01
    When the options come up for exercise
    Then the options are exercised
    And the underlying month is 2027-03
    And the quantity is 439
    And the holder's side is sell
    And the writer's side is buy
    And the price is 321.78
    And the payment date is 2027-04-02

    Examples:
      | id        | catches                        |
      | 056-C-305 | instruction none with several holidays; an ordinary holiday near with several holidays |

  @oc056.XVII.3.b @derived
  Scenario Outline: options.exercise, from 056-C-306
    Given the contract is ICF-call
    And the contract month is 2028-02
    And the date is 2028-01-14
    And the strike is 1029.63
    And the quantity is 259
    And the underlying price is 1031.13
    And the holder's instruction is exercise
    And the extraordinary holidays are 2028-01-13, 2001-02-14
    When the options come up for exercise
    Then the options are exercised
    And the underlying month is 2028-03
    And the quantity is 259
    And the holder's side is buy
    And the writer's side is sell
    And the price is 1029.63

    Examples:
      | id        | catches                        |
      | 056-C-306 | extraordinary_holidays with surplus far off |

  @oc056.XVI.5.d @derived
  Scenario Outline: coffee.lot, from 056-C-307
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
      | id        | grade | cup           | colour   | formation  | screens_pct                  | other_shape_pct | bored_pct | head_bean_pct | weight_kg | warehouses | bag_capacities_kg | bag_tare_kg | bag_width_m | bag_height_m | bag_length_m | bag_fabric_gsm | faults      | deliverable | catches                        |
      | 056-C-307 | 4     | hard          | greenish | peaberry   | 11: 50, 10: 45, 9: 5         | 0               | 0         | 0             | 6000      | 1          | 1200              | 3.30        | 1.08        | 1.40         | 1.08         | 100            | none        | is          | bored_pct at its least, with an answer; bag_fabric_gsm at its least, with an answer |
      | 056-C-308 | 4     | hard          | greenish | flat-15-16 | 11: 50, 10: 45, 9: 5         | 0               | 0         | 0             | 6000      | 1          | 1200              | 3.30        | 1.08        | 1.40         | 1.08         | 100            | none        | is not      | formation ignored              |
      | 056-C-309 | 4     | strictly-soft | greenish | flat-17-18 | 18: 50, 17: 40, 16: 10       | 0               | 8         | 0             | 6000      | 1          | 1500              | 5.20        | 1.25        | 1.32         | 1.25         | 220            | none        | is          | cup strictly-soft with formation flat-17-18 |
      | 056-C-310 | 4     | strictly-soft | greenish | flat-17-18 | 18: 50, 17: 40, 16: 10       | 0               | 9         | 0             | 6000      | 1          | 1500              | 5.20        | 1.25        | 1.32         | 1.25         | 220            | none        | is not      | bored_pct ignored              |
      | 056-C-311 | 4-20  | softish       | greenish | peaberry   | 11: 50, 10: 40, 9: 10        | 0               | 7         | 0             | 6000      | 1          | 1500              | 5.20        | 1.25        | 1.32         | 1.25         | 220            | none        | is          | colour greenish with cup softish; cup softish with formation peaberry |
      | 056-C-312 | 4-20  | softish       | greenish | peaberry   | 11: 50, 10: 40, 9: 10        | 0               | 7         | 100           | 6000      | 1          | 1500              | 5.20        | 1.25        | 1.32         | 1.25         | 220            | none        | is not      | head_bean_pct ignored; head_bean_pct at its most |
      | 056-C-313 | 2     | strictly-soft | greenish | peaberry   | 11: 50, 10: 45, 9: 5         | 0               | 2         | 0             | 6000      | 1          | 1200              | 3.30        | 1.08        | 1.40         | 1.08         | 400            | none        | is          | cup strictly-soft with formation peaberry; bag_fabric_gsm at its most, with an answer |
      | 056-C-314 | 2     | strictly-soft | greenish | peaberry   | 11: 50, 10: 45, 9: 5         | 0               | 2         | 0             | 6000      | 5          | 1200              | 3.30        | 1.08        | 1.40         | 1.08         | 400            | none        | is not      | warehouses ignored; warehouses at its most |
      | 056-C-315 | 2     | softish       | green    | flat-17-18 | 16: 10, 17: 55, 18: 35       | 0               | 3         | 0             | 6000      | 1          | 1500              | 5.20        | 1.25        | 1.32         | 1.25         | 220            | none        | is          | cup softish with formation flat-17-18 |
      | 056-C-316 | 2     | softish       | green    | flat-17-18 | 16: 10, 17: 55, 18: 35       | 0               | 3         | 0             | 6000      | 1          | 1200              | 5.20        | 1.25        | 1.32         | 1.25         | 220            | none        | is not      | bag_capacities_kg ignored      |
      | 056-C-317 | 4     | hard          | greenish | flat-17-18 | 18: 50, 17: 45, 16: 5        | 0               | 5         | 0             | 6000      | 1          | 1500              | 5.20        | 1.25        | 1.30         | 1.25         | 220            | none        | is          | cup hard with formation flat-17-18 |
      | 056-C-318 | 4     | hard          | greenish | flat-17-18 | 18: 50, 17: 45, 16: 5        | 0               | 5         | 0             | 6000      | 1          | 1500              | 5.20        | 0.5         | 1.30         | 1.25         | 220            | none        | is not      | bag_width_m ignored; bag_width_m at its least |
      | 056-C-319 | 3-45  | strictly-soft | greenish | flat-15-16 | 16: 50, 15: 29.99, 14: 20.01 | 0               | 7         | 0             | 6000      | 1          | 1200              | 3.30        | 1.08        | 1.40         | 1.08         | 220            | none        | is          | the first of two twins         |
      | 056-C-320 | 3-45  | strictly-soft | greenish | flat-15-16 | 16: 50, 15: 29.99, 14: 20.01 | 0               | 7         | 0             | 6000      | 1          | 1200              | 3.30        | 1.08        | 1.40         | 2            | 220            | none        | is not      | bag_length_m ignored; bag_length_m at its most |
      | 056-C-321 | 2     | hard          | greenish | peaberry   | 11: 50, 10: 45, 9: 5         | 0               | 6         | 0             | 6000      | 1          | 1200              | 3.30        | 1.08        | 1.40         | 1.08         | 220            | mixed-crops | is not      | the first of two twins         |
      | 056-C-322 | 2     | hard          | greenish | peaberry   | 11: 50, 10: 45, 9: 5         | 0               | 6         | 0             | 6000      | 1          | 1200              | 3.30        | 1.08        | 1.40         | 1.08         | 220            | none        | is          | faults ignored                 |
      | 056-C-323 | 4     | hard          | green    | peaberry   | 9: 5, 10: 45, 11: 50         | 0               | 1         | 0             | 6000      | 1          | 1200              | 3.30        | 2           | 1.40         | 1.08         | 220            | none        | is not      | bag_width_m at its most        |
      | 056-C-324 | 4     | hard          | green    | flat-15-16 | 16: 50, 15: 45, 14: 5        | 0               | 8         | 0             | 6000      | 1          | 1200              | 3.30        | 1.08        | 2            | 1.08         | 220            | none        | is not      | bag_height_m at its most       |
      | 056-C-325 | 2     | soft          | greenish | peaberry   | 11: 50, 10: 45, 9: 5         | 0               | 5         | 0             | 6000      | 1          | 1500              | 1           | 1.25        | 1.32         | 1.25         | 220            | none        | is not      | bag_tare_kg at its least       |
      | 056-C-326 | 2     | hard          | greenish | peaberry   | 11: 50, 10: 45, 9: 5         | 0               | 4         | 0             | 6000      | 1          | 1500              | 10          | 1.25        | 1.32         | 1.25         | 220            | none        | is not      | bag_tare_kg at its most        |
      | 056-C-327 | 2     | hard          | green    | peaberry   | 11: 50, 10: 45, 9: 5         | 0               | 3         | 0             | 12000     | 1          | 1200              | 3.30        | 1.08        | 1.40         | 1.08         | 220            | none        | is not      | weight_kg at its most          |
      | 056-C-328 | 4     | soft          | green    | flat-17-18 | 16: 5, 18: 50, 17: 45        | 0               | 6         | 0             | 6000      | 1          | 1200              | 3.30        | 1.08        | 0.5          | 1.08         | 220            | none        | is not      | bag_height_m at its least      |
      | 056-C-329 | 2     | hard          | green    | flat-17-18 | 18: 50, 17: 45, 16: 5        | 0               | 6         | 0             | 6000      | 1          | 1200              | 3.30        | 1.08        | 1.40         | 0.5          | 220            | none        | is not      | bag_length_m at its least      |
      | 056-C-330 | 4     | soft          | green    | flat-17-18 | 16: 5, 17: 45, 18: 50        | 0               | 6         | 0             | 1200      | 1          | 1500              | 5.20        | 1.25        | 1.32         | 1.25         | 220            | none        | is not      | weight_kg at its least         |
      | 056-C-331 | 2     | hard          | green    | flat-15-16 | 16: 50, 15: 45, 14: 5        | 100             | 6         | 0             | 6000      | 1          | 1500              | 5.20        | 1.25        | 1.32         | 1.25         | 220            | none        | is not      | other_shape_pct at its most    |
      | 056-C-332 | 2     | softish       | greenish | peaberry   | 9: 5, 10: 45, 11: 50         | 0               | 100       | 0             | 6000      | 1          | 1200              | 3.30        | 1.08        | 1.40         | 1.08         | 220            | none        | is not      | bored_pct at its most          |

  @oc056.XVI.6.a @derived
  Scenario Outline: coffee.notice, from 056-C-333
    Given the contract month is 2028-03
    And the date is 2028-03-02
    And the time is 11:00
    And the extraordinary holidays are 2028-03-10, 2028-03-13, 2028-03-14, 2028-03-20
    When the delivery notice is registered
    Then the allocation date is 2028-03-03
    And the last adjustment date is 2028-03-02
    And the billing deadline is 2028-03-07T16:00
    And the inspection deadline is 2028-03-07T09:00
    And the replacement deadline is 2028-03-15T09:00
    And the buyer payment date is 2028-03-08
    And the seller payment date is 2028-03-15

    Examples:
      | id        | catches                        |
      | 056-C-333 | beside Carnival; an ordinary holiday near |

  @oc056.XVI.5.a @derived
  Scenario Outline: coffee.notice, from 056-C-334
    Given the contract month is 2029-03
    And the date is 2028-03-02
    And the time is 11:00
    And the extraordinary holidays are 2028-03-10, 2028-03-13, 2028-03-14, 2028-03-20
    When the delivery notice is registered
    Then it is refused

    Examples:
      | id        | catches       |
      | 056-C-334 | month ignored |

  @oc056.XVI.6.a @derived
  Scenario Outline: coffee.notice, from 056-C-335
    Given the contract month is 2028-09
    And the date is 2028-09-14
    And the time is 11:00
    And the extraordinary holidays are 2028-09-25, 2028-09-22, 2028-09-23
    When the delivery notice is registered
    Then the allocation date is 2028-09-15
    And the last adjustment date is 2028-09-14
    And the billing deadline is 2028-09-19T16:00
    And the inspection deadline is 2028-09-19T09:00
    And the replacement deadline is 2028-09-26T09:00
    And the buyer payment date is 2028-09-20
    And the seller payment date is 2028-09-26

    Examples:
      | id        | catches                        |
      | 056-C-335 | extraordinary_holidays out of order; extraordinary_holidays with a weekend |

  @oc056.XVI.5.a @derived
  Scenario Outline: coffee.notice, from 056-C-336
    Given the contract month is 2028-09
    And the date is 2028-09-14
    And the time is 11:00
    When the delivery notice is registered
    Then the allocation date is 2028-09-15
    And the last adjustment date is 2028-09-14
    And the billing deadline is 2028-09-19T16:00
    And the inspection deadline is 2028-09-19T09:00
    And the replacement deadline is 2028-09-22T09:00
    And the buyer payment date is 2028-09-20
    And the seller payment date is 2028-09-22

    Examples:
      | id        | catches                        |
      | 056-C-336 | extraordinary_holidays ignored |

  @oc056.XVI.6.a @derived
  Scenario Outline: coffee.notice, from 056-C-337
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
      | 056-C-337 | 2024-09 | 2024-09-18 | 11:00 | 2024-09-19      | 2024-09-18           | 2024-09-23T16:00 | 2024-09-23T09:00    | 2024-09-27T09:00     | 2024-09-24         | 2024-09-27          | 2001-02-14, 2024-09-25         | extraordinary_holidays with surplus far off |
      | 056-C-338 | 2027-12 | 2027-12-17 | 21:30 | 2027-12-20      | 2027-12-17           | 2027-12-22T16:00 | 2027-12-22T09:00    | 2027-12-28T09:00     | 2027-12-23         | 2027-12-28          | 2027-12-27, 2027-12-27         | extraordinary_holidays with a repeat |
      | 056-C-339 | 2025-12 | 2025-12-17 | 17:59 | 2025-12-18      | 2025-12-17           | 2025-12-22T16:00 | 2025-12-22T09:00    | 2026-01-02T09:00     | 2025-12-23         | 2026-01-02          | 2025-12-24, 2025-12-26, 2025-12-29, 2025-12-30 | across a year's end            |

  @oc056.XVI.6.a @derived
  Scenario Outline: coffee.delivery_value, from 056-C-340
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
    And the amount is <amount>
    And the currency is USD

    @reading.certificate-age.day-0
    Examples:
      | id        | allocation_date | certificate_date | origin  | screen_differential | weight_kg | reweighed_kg | extraordinary_holidays | freight | ageing_discount_pct | amount    | settlement_prices              | catches                        |
      | 056-C-340 | 2025-04-30      | 2022-08-14       | plateau | -20                 | 6600      | 6000         | 2025-04-29             | none    | 14.0                | 4880.00   | 2025-04-24 to 2025-04-28: 80, 2025-04-30: 80, 2025-05-02 to 2025-05-06: 80 | the first of two twins         |

    @reading.certificate-age.day-1
    Examples:
      | id        | allocation_date | certificate_date | origin  | screen_differential | weight_kg | reweighed_kg | extraordinary_holidays | freight | ageing_discount_pct | amount    | settlement_prices              | catches                        |
      | 056-C-341 | 2025-04-30      | 2022-08-14       | plateau | -20                 | 6600      | 6000         | 2025-04-29             | none    | 14.5                | 4840.00   | 2025-04-24 to 2025-04-28: 80, 2025-04-30: 80, 2025-05-02 to 2025-05-06: 80 | the first of two twins         |

    @reading.certificate-age.day-0
    Examples:
      | id        | allocation_date | certificate_date | origin  | screen_differential | weight_kg | reweighed_kg | extraordinary_holidays | freight | ageing_discount_pct | amount    | settlement_prices              | catches                        |
      | 056-C-342 | 2025-04-30      | 2022-08-14       | plateau | -20                 | 6600      | 6000         | 2025-04-29             | none    | 14.0                | 127000.00 | 2025-04-24 to 2025-04-28: 1500, 2025-04-30: 1500, 2025-05-02 to 2025-05-06: 1500 | settlement_prices ignored      |

    @reading.certificate-age.day-1
    Examples:
      | id        | allocation_date | certificate_date | origin  | screen_differential | weight_kg | reweighed_kg | extraordinary_holidays | freight | ageing_discount_pct | amount    | settlement_prices              | catches                        |
      | 056-C-343 | 2025-04-30      | 2022-08-14       | plateau | -20                 | 6600      | 6000         | 2025-04-29             | none    | 14.5                | 126250.00 | 2025-04-24 to 2025-04-28: 1500, 2025-04-30: 1500, 2025-05-02 to 2025-05-06: 1500 | settlement_prices ignored      |

    @reading.certificate-age.day-0
    Examples:
      | id        | allocation_date | certificate_date | origin  | screen_differential | weight_kg | reweighed_kg | extraordinary_holidays | freight | ageing_discount_pct | amount    | settlement_prices              | catches                        |
      | 056-C-344 | 2025-04-30      | 2022-08-14       | coast   | -20                 | 6600      | 6000         | 2025-04-29             | none    | 15.0                | 125500.00 | 2025-04-24 to 2025-04-28: 1500, 2025-04-30: 1500, 2025-05-02 to 2025-05-06: 1500 | origin ignored; a holiday that tells with origin coast |

    @reading.certificate-age.day-1
    Examples:
      | id        | allocation_date | certificate_date | origin  | screen_differential | weight_kg | reweighed_kg | extraordinary_holidays | freight | ageing_discount_pct | amount    | settlement_prices              | catches                        |
      | 056-C-345 | 2025-04-30      | 2022-08-14       | coast   | -20                 | 6600      | 6000         | 2025-04-29             | none    | 15.5                | 124750.00 | 2025-04-24 to 2025-04-28: 1500, 2025-04-30: 1500, 2025-05-02 to 2025-05-06: 1500 | origin ignored; a holiday that tells with origin coast |

    @reading.certificate-age.day-0
    Examples:
      | id        | allocation_date | certificate_date | origin  | screen_differential | weight_kg | reweighed_kg | extraordinary_holidays | freight | ageing_discount_pct | amount    | settlement_prices              | catches                        |
      | 056-C-346 | 2028-04-17      | 2024-03-09       | plateau | none                | 6000.00   | none         | 2079-06-14, 2028-04-13 | 0       | 22.5                | 116250.00 | 2031-04-20: 1500, 2028-04-18: 1500, 2028-04-11: 1500, 2028-04-20: 1500, 2028-04-17: 1500, 2028-04-10: 1500, 2028-04-19: 1500, 2028-04-12: 1500, 2025-04-10: 1500 | the first of two twins         |

    @reading.certificate-age.day-1
    Examples:
      | id        | allocation_date | certificate_date | origin  | screen_differential | weight_kg | reweighed_kg | extraordinary_holidays | freight | ageing_discount_pct | amount    | settlement_prices              | catches                        |
      | 056-C-347 | 2028-04-17      | 2024-03-09       | plateau | none                | 6000.00   | none         | 2079-06-14, 2028-04-13 | 0       | 23.0                | 115500.00 | 2031-04-20: 1500, 2028-04-18: 1500, 2028-04-11: 1500, 2028-04-20: 1500, 2028-04-17: 1500, 2028-04-10: 1500, 2028-04-19: 1500, 2028-04-12: 1500, 2025-04-10: 1500 | the first of two twins         |

    @reading.certificate-age.day-0
    Examples:
      | id        | allocation_date | certificate_date | origin  | screen_differential | weight_kg | reweighed_kg | extraordinary_holidays | freight | ageing_discount_pct | amount    | settlement_prices              | catches                        |
      | 056-C-348 | 2028-04-17      | 2024-03-09       | plateau | none                | 5400.00   | none         | 2079-06-14, 2028-04-13 | 0       | 22.5                | 104625.00 | 2031-04-20: 1500, 2028-04-18: 1500, 2028-04-11: 1500, 2028-04-20: 1500, 2028-04-17: 1500, 2028-04-10: 1500, 2028-04-19: 1500, 2028-04-12: 1500, 2025-04-10: 1500 | weight_kg ignored              |

    @reading.certificate-age.day-1
    Examples:
      | id        | allocation_date | certificate_date | origin  | screen_differential | weight_kg | reweighed_kg | extraordinary_holidays | freight | ageing_discount_pct | amount    | settlement_prices              | catches                        |
      | 056-C-349 | 2028-04-17      | 2024-03-09       | plateau | none                | 5400.00   | none         | 2079-06-14, 2028-04-13 | 0       | 23.0                | 103950.00 | 2031-04-20: 1500, 2028-04-18: 1500, 2028-04-11: 1500, 2028-04-20: 1500, 2028-04-17: 1500, 2028-04-10: 1500, 2028-04-19: 1500, 2028-04-12: 1500, 2025-04-10: 1500 | weight_kg ignored              |

  @oc056.XVI.5.e @derived
  Scenario Outline: coffee.delivery_value, from 056-C-350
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
      | id        | allocation_date | certificate_date | origin  | screen_differential | freight | weight_kg | reweighed_kg | extraordinary_holidays | ageing_discount_pct | amount    | amount_within | settlement_prices              | catches                        |
      | 056-C-350 | 2028-03-01      | 2028-03-01       | plateau | 0                   | 12      | 5400      | 6600         | none                   | 0.0                 | 42669.00  | 0             | 2028-02-23: 400.01, 2028-02-24: 399.47, 2028-02-25: 399.90, 2028-03-01: 400.11, 2028-03-02: 399.57, 2028-03-03: 400.00, 2028-03-06: 400.32 | beside Carnival; freight at its most |
      | 056-C-351 | 2028-08-16      | 2028-08-06       | plateau | 20                  | none    | 6000.00   | 5400.00      | none                   | 0.0                 | 43074.00  | 0             | 2028-08-11 to 2028-08-21: 458.60 | reweighed_kg at its least; screen_differential at its most |
      | 056-C-352 | 2028-11-21      | 2028-11-21       | coast   | none                | 0       | 6600      | 6000         | 2028-11-16, 2028-11-16 | 0.0                 | 8000.00   | 0             | 2025-11-10: 81, 2028-11-10 to 2028-11-14: 80, 2028-11-17: 80, 2028-11-21 to 2028-11-24: 80, 2031-11-24: 81 | beside 20 November after 2024; extraordinary_holidays with a repeat |
      | 056-C-353 | 2025-01-17      | 2024-12-18       | plateau | none                | 10.00   | 6000.00   | 6573.55      | none                   | 0.0                 | 157678.64 | 0.01          | 2025-01-14 to 2025-01-22: 1449.21 | across a year's end            |
      | 056-C-354 | 2026-12-28      | 2023-03-01       | coast   | none                | none    | 6000.00   | 5950.00      | none                   | 22.0                | 7015.64   | 0.01          | 2026-12-30: 90.82, 2026-12-29: 90.11, 2026-12-28: 90.37, 2026-12-23: 90.70, 2026-12-22: 90.96 | settlement_prices out of order |

  @oc056.XVI.6.a @derived
  Scenario Outline: coffee.delivery_value, from 056-C-355
    Given the allocation date is 2026-09-16
    And the settlement prices are 2023-09-09: 81, 2026-09-09 to 2026-09-11: 80, 2026-09-16 to 2026-09-21: 80, 2029-09-21: 81
    And the certificate date is 2026-03-24
    And the origin is plateau
    And the screen differential is -20
    And the weight is 5963 kg
    And the extraordinary holidays are 2026-09-14, 2026-09-15, 2079-06-14
    When the delivered lot is valued
    Then the ageing discount is 0.5%
    And the amount is 5923.24 within 0.01
    And the currency is USD

    Examples:
      | id        | catches                        |
      | 056-C-355 | several holidays; clause 5.e with several holidays |

  @oc056.XVI.5.a @derived
  Scenario Outline: coffee.window, from 056-C-356
    Given the contract month is <month>
    And the extraordinary holidays are <extraordinary_holidays>
    When the delivery window is worked out
    Then the notice start is <notice_start>
    And the notice end is <notice_end>

    Examples:
      | id        | month   | notice_start | notice_end | extraordinary_holidays         | catches                        |
      | 056-C-356 | 2028-09 | 2028-09-01   | 2028-09-20 | 2028-09-18, 2028-09-18         | month late in its period; extraordinary_holidays with a repeat |
      | 056-C-357 | 2026-03 | 2026-03-02   | 2026-03-20 | 2026-03-18, 2001-02-14         | extraordinary_holidays with surplus far off |
      | 056-C-358 | 2027-09 | 2027-09-01   | 2027-09-21 | 2027-09-17, 2027-09-18, 2027-09-23 | extraordinary_holidays with a weekend |

  @oc056.XVI.6.a @derived
  Scenario Outline: coffee.window, from 056-C-359
    Given the contract month is 2028-03
    And the extraordinary holidays are 2028-03-23, 2028-03-21, 2028-03-22
    When the delivery window is worked out
    Then the notice start is 2028-03-01
    And the notice end is 2028-03-24

    Examples:
      | id        | catches                        |
      | 056-C-359 | beside or across 29 February; an ordinary holiday near with several holidays |

  @oc056.XVI.6.a @derived
  Scenario Outline: coffee.certificate, from 056-C-360
    Given the contract month is 2028-03
    And the date is 2028-03-02
    And the extraordinary holidays are 2028-03-12, 2028-03-08, 2028-03-10, 2028-03-09
    When the samples reach B3
    Then the due date is 2028-03-13

    Examples:
      | id        | catches                        |
      | 056-C-360 | beside Carnival; beside or across 29 February |

  @oc056.XVI.4 @derived
  Scenario Outline: coffee.certificate, from 056-C-361
    Given the contract month is 2028-06
    And the date is 2028-03-02
    And the extraordinary holidays are 2028-03-12, 2028-03-08, 2028-03-10, 2028-03-09
    When the samples reach B3
    Then it is refused

    Examples:
      | id        | catches       |
      | 056-C-361 | month ignored |

  @oc056.XVI.6.a @derived
  Scenario Outline: coffee.certificate, from 056-C-362
    Given the contract month is 2028-12
    And the date is 2028-11-30
    And the extraordinary holidays are 2028-12-07, 2028-12-09, 2028-12-13, 2028-12-14
    When the samples reach B3
    Then the due date is 2028-12-08

    Examples:
      | id        | catches                        |
      | 056-C-362 | extraordinary_holidays with a weekend |

  @oc056.XVI.4 @derived
  Scenario Outline: coffee.certificate, from 056-C-363
    Given the contract month is <month>
    And the date is <date>
    And the extraordinary holidays are <extraordinary_holidays>
    When the samples reach B3
    Then the certificate is guaranteed
    And the due date is <due_date>

    Examples:
      | id        | month   | date       | extraordinary_holidays | due_date   | catches                        |
      | 056-C-363 | 2028-12 | 2028-11-30 | none                   | 2028-12-07 | extraordinary_holidays ignored |
      | 056-C-364 | 2025-12 | 2025-11-18 | none                   | 2025-11-26 | beside 20 November after 2024  |
      | 056-C-365 | 2025-07 | 2025-06-05 | 2001-02-14, 2025-06-13 | 2025-06-12 | extraordinary_holidays with surplus far off |

  @oc056.XVI.4 @derived
  Scenario Outline: coffee.certificate, from 056-C-366
    Given the contract month is 2024-09
    And the date is 2024-09-09
    And the extraordinary holidays are 2024-09-19, 2024-09-19
    When the samples reach B3
    Then the certificate is not guaranteed

    Examples:
      | id        | catches                        |
      | 056-C-366 | extraordinary_holidays with a repeat |

  @oc056.XVI.5.b @derived
  Scenario Outline: coffee.allocation, from 056-C-367
    Given the date is <date>
    And the number of lots is <lots>
    And the long positions are <long_positions>
    And the opening dates are <opening_dates>
    And the chosen lots are <chosen_lots>
    When the lots are allocated
    Then the allocated lots are <allocated_lots>

    Examples:
      | id        | date       | lots  | chosen_lots | long_positions                 | opening_dates                  | allocated_lots                 | catches                        |
      | 056-C-367 | 2028-12-26 | 71818 | A: 3047     | B: 49727, A: 50000             | B: 2027-05-10, A: 2027-04-07   | A: 50000, B: 21818             | the first of two twins         |
      | 056-C-368 | 2028-12-26 | 71818 | A: 3047     | B: 50000, A: 49727             | B: 2027-05-10, A: 2027-04-07   | A: 49727, B: 22091             | long_positions ignored         |
      | 056-C-369 | 2028-12-26 | 71818 | A: 3047     | B: 50000, A: 49727             | B: 2027-04-07, A: 2027-05-10   | B: 50000, A: 21818             | opening_dates ignored          |
      | 056-C-370 | 2028-03-01 | 4     | none        | 13: 1, 12: 1, 11: 1, 10: 1, 9: 1, 8: 1, 7: 1 | 13: 2027-04-14, 12: 2027-02-25, 11: 2027-01-07, 10: 2026-11-16, 9: 2026-09-28, 8: 2026-08-11, 7: 2026-06-25 | 7: 1, 8: 1, 9: 1, 10: 1, 11: 0, 12: 0, 13: 0 | beside Carnival; long_positions at its least |
      | 056-C-371 | 2024-07-03 | 12    | C: 3, A: 1  | D: 2, A: 4, C: 4, B: 2         | D: 2023-02-16, A: 2023-09-14, C: 2023-12-05, B: 2022-11-30 | B: 2, D: 2, A: 4, C: 4         | chosen_lots out of order; date early in its period |
      | 056-C-372 | 2025-11-21 | 5     | none        | A: 4, B: 3                     | A: 2025-10-30, B: 2025-10-09   | B: 3, A: 2                     | beside 20 November after 2024  |

  @oc056.XVI.5.c @derived
  Scenario Outline: coffee.third_party, from 056-C-373
    Given the party is seller
    And the investor is non-resident
    When the party prepares for delivery
    Then a nominee is required
    And the nominee is resident-substitute
    And the nominee must be named before the notice

    Examples:
      | id        | catches                |
      | 056-C-373 | the first of two twins |

  @oc056.XVI.5.c @derived
  Scenario Outline: coffee.third_party, from 056-C-374
    Given the party is buyer
    And the investor is non-resident
    When the party prepares for delivery
    Then a nominee is required
    And the nominee is legal-representative

    Examples:
      | id        | catches       |
      | 056-C-374 | party ignored |

  @oc056.XVI.5.f @derived
  Scenario Outline: coffee.invoice, from 056-C-375
    Given the settlement value is <settlement_value>
    And the seller is a rural producer
    And the social security rate is 8.386%
    When the delivery is invoiced
    Then the net value is <net_value> within <net_value_within>

    Examples:
      | id        | settlement_value | net_value    | net_value_within | catches                  |
      | 056-C-375 | 500000000        | 458070000.00 | 0                | the first of two twins   |
      | 056-C-376 | 499999999        | 458069999.08 | 0.01             | settlement_value ignored |

  @oc056.XVI.5.f @derived
  Scenario Outline: coffee.invoice, from 056-C-377
    Given the settlement value is 500000000
    And the ICMS rate is <icms_pct>%
    And the social security rate is 12%
    When the delivery is invoiced
    Then the invoice amount is <invoice_amount> within <invoice_amount_within>
    And the net value is 500000000.00

    Examples:
      | id        | icms_pct | invoice_amount | invoice_amount_within | catches                |
      | 056-C-377 | 0        | 500000000.00   | 0                     | the first of two twins |

    @reading.icms-base.on-top
    Examples:
      | id        | icms_pct | invoice_amount | invoice_amount_within | catches                |
      | 056-C-378 | 9        | 545000000.00   | 0                     | icms_pct ignored       |

    @reading.icms-base.inside
    Examples:
      | id        | icms_pct | invoice_amount | invoice_amount_within | catches                |
      | 056-C-379 | 9        | 549450549.45   | 0.01                  | icms_pct ignored       |

  @oc056.XVI.5.f @derived
  Scenario Outline: coffee.invoice, from 056-C-380
    Given the settlement value is 145418831
    And the seller is a rural producer
    And the social security rate is 0.007%
    When the delivery is invoiced
    Then the net value is 145408651.68 within 0.01

    Examples:
      | id        | catches                        |
      | 056-C-380 | social_security_pct small with rural_producer true |

  @oc056.XVI.5.f @derived
  Scenario Outline: coffee.invoice, from 056-C-381
    Given the settlement value is 145418831
    And the social security rate is 0.007%
    When the delivery is invoiced
    Then the invoice amount is 145418831.00
    And the net value is 145418831.00

    Examples:
      | id        | catches                |
      | 056-C-381 | rural_producer ignored |

  @oc056.XVI.5.f @derived
  Scenario Outline: coffee.invoice, from 056-C-382
    Given the settlement value is 1000
    And the ICMS rate is 0%
    And the seller is a rural producer
    And the social security rate is <social_security_pct>%
    When the delivery is invoiced
    Then the net value is <net_value>

    Examples:
      | id        | social_security_pct | net_value | catches                     |
      | 056-C-382 | 0                   | 1000.00   | the first of two twins      |
      | 056-C-383 | 0.5                 | 995.00    | social_security_pct ignored |

  @oc056.XVI.5.f @derived
  Scenario Outline: coffee.invoice, from 056-C-384
    Given the settlement value is <settlement_value>
    And the ICMS rate is <icms_pct>%
    And the social security rate is <social_security_pct>%
    When the delivery is invoiced
    Then the invoice amount is <invoice_amount> within <invoice_amount_within>
    And the net value is <net_value>

    Examples:
      | id        | settlement_value | icms_pct | social_security_pct | invoice_amount | invoice_amount_within | net_value    | catches                        |
      | 056-C-384 | 1000             | 0.20     | 12                  | 1002.00        | 0                     | 1000.00      | icms_pct small with social_security_pct large; social_security_pct large with icms_pct small |
      | 056-C-385 | 148483           | 0        | 0.46                | 148483.00      | 0                     | 148483.00    | social_security_pct small with icms_pct given |

    @reading.icms-base.inside
    Examples:
      | id        | settlement_value | icms_pct | social_security_pct | invoice_amount | invoice_amount_within | net_value    | catches                        |
      | 056-C-386 | 500000000        | 2        | 1.429               | 510204081.63   | 0.01                  | 500000000.00 | icms_pct small with net_value beyond 32 bits of cents; net_value beyond 32 bits of cents with icms_pct small |
      | 056-C-387 | 1000             | 35       | 0                   | 1538.46        | 0.01                  | 1000.00      | icms_pct at its most; icms_pct at its most, with an answer |

    @reading.icms-base.on-top
    Examples:
      | id        | settlement_value | icms_pct | social_security_pct | invoice_amount | invoice_amount_within | net_value    | catches                        |
      | 056-C-388 | 500000000        | 2        | 1.429               | 510000000.00   | 0                     | 500000000.00 | icms_pct small with net_value beyond 32 bits of cents; net_value beyond 32 bits of cents with icms_pct small |
      | 056-C-389 | 1000             | 35       | 0                   | 1350.00        | 0                     | 1000.00      | icms_pct at its most; icms_pct at its most, with an answer |

  @oc056.XVI.5.h @derived
  Scenario Outline: coffee.fine, from 056-C-390
    Given the party is <party>
    And the settlement value is <settlement_value>
    And the papers are <days_late> days late
    When the minimum fine is calculated
    Then the amount is <amount>
    And the payer is <payer>

    Examples:
      | id        | party  | settlement_value | days_late | amount        | payer  | catches                        |
      | 056-C-390 | buyer  | 500000000        | 365       | 1825000000.00 | buyer  | amount beyond 32 bits of cents with party buyer |
      | 056-C-391 | seller | 500000000        | 365       | 1825000000.00 | seller | party ignored; amount beyond 32 bits of cents with party seller |
      | 056-C-392 | seller | 1000             | 365       | 3650.00       | seller | settlement_value ignored       |
      | 056-C-393 | seller | 1000             | 2         | 20.00         | seller | days_late ignored              |
      | 056-C-394 | buyer  | 1000             | 0         | 0.00          | buyer  | days_late at its least         |

  @oc056.XVI.7 @derived
  Scenario Outline: coffee.inspection, from 056-C-395
    Given the number of lots is <lots>
    And the price is <price>
    And the inspector's expenses are <expenses>
    And the lots <lots_conform>
    When the inspection is charged
    Then the amount is <amount>
    And the payer is <payer>

    Examples:
      | id        | lots | price | expenses | lots_conform   | amount    | payer  | catches                        |
      | 056-C-395 | 1    | 1500  | 200000   | do not conform | 201500.00 | seller | the first of two twins         |

    @reading.inspection-further-lots.each
    Examples:
      | id        | lots | price | expenses | lots_conform   | amount    | payer  | catches                        |
      | 056-C-396 | 4    | 1500  | 200000   | do not conform | 203150.00 | seller | lots ignored                   |

    @reading.inspection-further-lots.once
    Examples:
      | id        | lots | price | expenses | lots_conform   | amount    | payer  | catches                        |
      | 056-C-397 | 4    | 1500  | 200000   | do not conform | 202700.00 | seller | lots ignored                   |

    @reading.inspection-further-lots.each
    Examples:
      | id        | lots | price | expenses | lots_conform   | amount    | payer  | catches                        |
      | 056-C-398 | 4    | 1499  | 200000   | do not conform | 203147.90 | seller | price ignored                  |

    @reading.inspection-further-lots.once
    Examples:
      | id        | lots | price | expenses | lots_conform   | amount    | payer  | catches                        |
      | 056-C-399 | 4    | 1499  | 200000   | do not conform | 202698.20 | seller | price ignored                  |

    @reading.inspection-further-lots.each
    Examples:
      | id        | lots | price | expenses | lots_conform   | amount    | payer  | catches                        |
      | 056-C-400 | 4    | 1499  | 446.79   | do not conform | 3594.69   | seller | expenses ignored               |

    @reading.inspection-further-lots.once
    Examples:
      | id        | lots | price | expenses | lots_conform   | amount    | payer  | catches                        |
      | 056-C-401 | 4    | 1499  | 446.79   | do not conform | 3144.99   | seller | expenses ignored               |

    @reading.inspection-further-lots.each
    Examples:
      | id        | lots | price | expenses | lots_conform   | amount    | payer  | catches                        |
      | 056-C-402 | 4    | 1499  | 446.79   | conform        | 3594.69   | buyer  | lots_conform ignored           |

    @reading.inspection-further-lots.once
    Examples:
      | id        | lots | price | expenses | lots_conform   | amount    | payer  | catches                        |
      | 056-C-403 | 4    | 1499  | 446.79   | conform        | 3144.99   | buyer  | lots_conform ignored           |

    @reading.inspection-further-lots.each
    Examples:
      | id        | lots | price | expenses | lots_conform   | amount    | payer  | catches                        |
      | 056-C-404 | 2000 | 80    | 0        | do not conform | 48072.00  | seller | lots at its most; price at its least |

    @reading.inspection-further-lots.once
    Examples:
      | id        | lots | price | expenses | lots_conform   | amount    | payer  | catches                        |
      | 056-C-405 | 2000 | 80    | 0        | do not conform | 144.00    | seller | lots at its most; price at its least |

  @oc056.XVII.1.listing @derived
  Scenario Outline: options.listing, from 056-C-406
    Given the contract is ICF-call
    And the contract month is 2029-12
    And the future listing date is <future_listing_date>
    When the listing date is worked out
    Then the listing date is <listing_date>

    Examples:
      | id        | future_listing_date | listing_date | catches                     |
      | 056-C-406 | 2028-02-25          | 2028-03-01   | the first of two twins      |
      | 056-C-407 | 2028-03-03          | 2028-03-06   | future_listing_date ignored |

  @oc056.XVIII.1.listing @derived
  Scenario Outline: options.listing, from 056-C-408
    Given the contract is ICF-put
    And the contract month is 2027-07
    And the future listing date is 2025-11-17
    When the listing date is worked out
    Then the listing date is 2025-11-18

    Examples:
      | id        | catches                       |
      | 056-C-408 | beside 20 November after 2024 |
