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
    And the contract month is 2025-11
    And the extraordinary holidays are 2001-02-14, 2024-11-11
    And the trade is ex-pit
    And the date is 2024-11-14
    And the price is 400
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 056-C-003 | the same month of a later year; an ordinary holiday near with clause 5 |

  @oc056.VII.1.terms @derived
  Scenario Outline: orders.validate, from 056-C-004
    Given the contract is CCM
    And the contract month is 2025-12
    And the extraordinary holidays are 2001-02-14, 2024-11-11
    And the trade is ex-pit
    And the date is 2024-11-14
    And the price is 400
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches       |
      | 056-C-004 | month ignored |

  @oc056.X.5 @derived
  Scenario Outline: orders.validate, from 056-C-005
    Given the contract is BGI
    And the contract month is 2024-11
    And the extraordinary holidays are 2024-11-27, 2024-11-28, 2024-11-29
    And the trade is ex-pit
    And the date is 2024-11-27
    And the price is 50
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                        |
      | 056-C-005 | a refusal as not-a-trading-day with several holidays; a refusal as not-a-trading-day with a holiday that tells |

  @oc056.X.5 @derived
  Scenario Outline: orders.validate, from 056-C-006
    Given the contract is BGI
    And the contract month is 2024-11
    And the trade is ex-pit
    And the date is 2024-11-27
    And the price is 50
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 056-C-006 | extraordinary_holidays ignored |

  @oc056.IX.1.dates @derived
  Scenario Outline: orders.validate, from 056-C-007
    Given the contract is CCM-put
    And the contract month is 2026-03
    And the date is 2026-02-18
    And the price is 0.01
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches         |
      | 056-C-007 | beside Carnival |

  @oc056.IX.1.terms @derived
  Scenario Outline: orders.validate, from 056-C-008
    Given the contract is CCM-put
    And the contract month is 2026-04
    And the date is 2026-02-18
    And the price is 0.01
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
      | 056-C-010 | extraordinary_holidays ignored; price at its most, with an answer |

  @oc056.III.1.dates @derived
  Scenario Outline: orders.validate, from 056-C-011
    Given the contract is SJC-put
    And the contract month is 2025-08
    And the extraordinary holidays are 2025-07-24, 2001-02-14
    And the date is 2025-07-23
    And the price is 0.01
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 056-C-011 | extraordinary_holidays out of order; extraordinary_holidays with surplus far off |

  @oc056.IV.1.dates @derived
  Scenario Outline: orders.validate, from 056-C-012
    Given the contract is SOY
    And the contract month is 2028-05
    And the extraordinary holidays are 2028-04-18, 2028-04-13, 2028-04-17
    And the date is 2028-04-12
    And the price is 411.00
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 056-C-012 | extraordinary_holidays out of order; clause 3 with clause 4.a |

  @oc056.IX.1.dates @derived
  Scenario Outline: orders.validate, from 056-C-013
    Given the contract is CCM-put
    And the contract month is <month>
    And the date is <date>
    And the price is <price>
    And the extraordinary holidays are <extraordinary_holidays>
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | month   | date       | price | extraordinary_holidays | catches                        |
      | 056-C-013 | 2029-11 | 2028-11-10 | 7.24  | none                   | just before a New York holiday on a Saturday |
      | 056-C-014 | 2028-01 | 2027-01-13 | 18.54 | 2027-01-14, 2027-01-14 | extraordinary_holidays with a repeat |

  @oc056.VI.1.dates @derived
  Scenario Outline: orders.validate, from 056-C-015
    Given the contract is SOY-put
    And the contract month is 2027-11
    And the extraordinary holidays are 2027-10-18
    And the date is 2027-10-14
    And the price is 6.60
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 056-C-015 | clause 4.a; clause 2 with clause 4.a |

  @oc056.X.1.terms @derived
  Scenario Outline: orders.validate, from 056-C-016
    Given the contract is BGI
    And the contract month is 2025-04
    And the extraordinary holidays are 2025-05-02, 2025-05-02
    And the date is 2025-04-30
    And the price is 1500
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 056-C-016 | extraordinary_holidays with a repeat |

  @oc056.XVI.1.dates @derived
  Scenario Outline: orders.validate, from 056-C-017
    Given the contract is ICF
    And the contract month is 2028-09
    And the extraordinary holidays are 2028-09-21, 2028-09-23, 2028-09-26
    And the date is 2028-09-20
    And the price is 80
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 056-C-017 | clause 6.a; clause 6.a with ex_pit false |

  @oc056.XVIII.1.dates @derived
  Scenario Outline: orders.validate, from 056-C-018
    Given the contract is ICF-put
    And the contract month is 2026-08
    And the extraordinary holidays are 2026-07-16, 2026-07-08, 2026-07-09
    And the date is 2026-07-08
    And the price is 0.01
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                        |
      | 056-C-018 | a refusal as not-a-trading-day with several holidays |

  @oc056.XVIII.1.dates @derived
  Scenario Outline: orders.validate, from 056-C-019
    Given the contract is ICF-put
    And the contract month is 2025-11
    And the extraordinary holidays are 2025-10-08, 2025-10-12, 2025-10-13, 2025-10-14
    And the date is 2025-10-09
    And the price is 1460.00
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 056-C-019 | extraordinary_holidays with a weekend |

  @oc056.IV.4.a @derived
  Scenario Outline: contract.dates, from 056-C-020
    Given the contract is SOY
    And the contract month is 2026-12
    And the extraordinary holidays are 2026-11-19, 2026-11-17, 2026-11-18, 2001-02-14
    When the contract's dates are worked out
    Then the expiry is 2026-11-16
    And the last trading day is <last_trading_day>
    And the final payment is 2026-11-23

    @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-020 | 2026-11-13       | extraordinary_holidays out of order; extraordinary_holidays with surplus far off |

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-021 | 2026-11-16       | extraordinary_holidays out of order; extraordinary_holidays with surplus far off |

  @oc056.IV.1.dates @derived
  Scenario Outline: contract.dates, from 056-C-022
    Given the contract is SOY
    And the contract month is 2026-12
    When the contract's dates are worked out
    Then the expiry is 2026-11-16
    And the last trading day is <last_trading_day>
    And the final payment is 2026-11-17

    @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-022 | 2026-11-13       | extraordinary_holidays ignored |

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-023 | 2026-11-16       | extraordinary_holidays ignored |

  @oc056.IX.4.a @derived
  Scenario Outline: contract.dates, from 056-C-024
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
      | 056-C-024 | 2025-11-14 | 2025-11-14       | 2079-06-14, 2025-11-18, 2025-11-17 | clause 4.a; clause 2 with clause 4.a |

    @reading.moved-option-last-day.before-expiry @reading.last-trading-day.text
    Examples:
      | id        | expiry     | last_trading_day | extraordinary_holidays         | catches                        |
      | 056-C-025 | 2025-11-14 | 2025-11-13       | 2079-06-14, 2025-11-18, 2025-11-17 | clause 4.a; clause 2 with clause 4.a |

    @reading.last-trading-day.b3
    Examples:
      | id        | expiry     | last_trading_day | extraordinary_holidays         | catches                        |
      | 056-C-026 | 2025-11-14 | 2025-11-14       | 2079-06-14, 2025-11-18, 2025-11-17 | clause 4.a; clause 2 with clause 4.a |

    @reading.last-trading-day.text
    Examples:
      | id        | expiry     | last_trading_day | extraordinary_holidays         | catches                        |
      | 056-C-027 | 2025-11-17 | 2025-11-14       | 2079-06-14, 2025-11-18         | extraordinary_holidays ignored |

    @reading.last-trading-day.b3
    Examples:
      | id        | expiry     | last_trading_day | extraordinary_holidays         | catches                        |
      | 056-C-028 | 2025-11-17 | 2025-11-17       | 2079-06-14, 2025-11-18         | extraordinary_holidays ignored |

  @oc056.V.4.a @derived
  Scenario Outline: contract.dates, from 056-C-029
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
      | 056-C-029 | 2024-12-11       | the first of two twins         | 2079-06-14, 2024-12-19, 2024-12-18, 2024-12-17, 2024-12-16, 2024-12-13, 2024-12-12 |

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        | extraordinary_holidays         |
      | 056-C-030 | 2024-12-20       | the first of two twins         | 2079-06-14, 2024-12-19, 2024-12-18, 2024-12-17, 2024-12-16, 2024-12-13, 2024-12-12 |

    @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        | extraordinary_holidays         |
      | 056-C-031 | 2024-12-12       | extraordinary_holidays ignored | 2079-06-14, 2024-12-19, 2024-12-18, 2024-12-17, 2024-12-16, 2024-12-13 |

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        | extraordinary_holidays         |
      | 056-C-032 | 2024-12-20       | extraordinary_holidays ignored | 2079-06-14, 2024-12-19, 2024-12-18, 2024-12-17, 2024-12-16, 2024-12-13 |

  @oc056.VII.4.a @derived
  Scenario Outline: contract.dates, from 056-C-033
    Given the contract is CCM
    And the contract month is 2026-11
    And the extraordinary holidays are 2026-11-26, 2026-11-17, 2026-11-18, 2001-02-14
    When the contract's dates are worked out
    Then the expiry is 2026-11-16
    And the last trading day is 2026-11-16
    And the final payment is 2026-11-19

    Examples:
      | id        | catches                        |
      | 056-C-033 | extraordinary_holidays out of order; extraordinary_holidays with surplus far off |

  @oc056.VII.1.dates @derived
  Scenario Outline: contract.dates, from 056-C-034
    Given the contract is CCM
    And the contract month is 2026-11
    When the contract's dates are worked out
    Then the expiry is 2026-11-16
    And the last trading day is 2026-11-16
    And the final payment is 2026-11-17

    Examples:
      | id        | catches                        |
      | 056-C-034 | extraordinary_holidays ignored |

  @oc056.I.4.a @derived
  Scenario Outline: contract.dates, from 056-C-035
    Given the contract is SJC
    And the contract month is <month>
    And the extraordinary holidays are <extraordinary_holidays>
    When the contract's dates are worked out
    Then the expiry is <expiry>
    And the last trading day is <last_trading_day>
    And the final payment is <final_payment>

    Examples:
      | id        | month   | expiry     | last_trading_day | final_payment | extraordinary_holidays         | catches                        |
      | 056-C-035 | 2028-03 | 2028-02-24 | 2028-02-24       | 2028-03-02    | 2079-06-14, 2028-03-01, 2028-02-25 | clause 3 with several holidays; extraordinary_holidays with surplus far off |
      | 056-C-036 | 2028-08 | 2028-07-28 | 2028-07-28       | 2028-08-01    | 2028-07-31, 2028-07-31         | extraordinary_holidays with a repeat |
      | 056-C-037 | 2028-11 | 2028-10-31 | 2028-10-26       | 2028-10-31    | 2028-10-30, 2028-10-28, 2028-10-27 | extraordinary_holidays with a weekend |

  @oc056.III.1.dates @derived
  Scenario Outline: contract.dates, from 056-C-038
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
      | 056-C-038 | 2025-12-26       | extraordinary_holidays with a repeat |

    @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-039 | 2025-12-23       | extraordinary_holidays with a repeat |

  @oc056.III.4.a @derived
  Scenario Outline: contract.dates, from 056-C-040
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
      | 056-C-040 | 2026-03 | 2026-02-24 | 2026-02-24       | 2026-02-25    | 2026-03          | 2079-06-14, 2026-02-23, 2026-02-20 | extraordinary_holidays out of order; extraordinary_holidays with surplus far off |
      | 056-C-041 | 2027-03 | 2027-02-23 | 2027-02-23       | 2027-02-24    | 2027-03          | 2027-02-19, 2027-02-21, 2027-02-22 | extraordinary_holidays with a weekend |

    @reading.last-trading-day.text
    Examples:
      | id        | month   | expiry     | last_trading_day | final_payment | underlying_month | extraordinary_holidays         | catches                        |
      | 056-C-042 | 2026-03 | 2026-02-24 | 2026-02-19       | 2026-02-25    | 2026-03          | 2079-06-14, 2026-02-23, 2026-02-20 | extraordinary_holidays out of order; extraordinary_holidays with surplus far off |
      | 056-C-043 | 2027-03 | 2027-02-23 | 2027-02-18       | 2027-02-24    | 2027-03          | 2027-02-19, 2027-02-21, 2027-02-22 | extraordinary_holidays with a weekend |

  @oc056.IV.1.dates @derived
  Scenario Outline: contract.dates, from 056-C-044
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
      | 056-C-044 | 2024-09-16       | extraordinary_holidays with a repeat |

    @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-045 | 2024-09-13       | extraordinary_holidays with a repeat |

  @oc056.IV.4.a @derived
  Scenario Outline: contract.dates, from 056-C-046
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
      | 056-C-046 | 2025-05-16       | extraordinary_holidays with a weekend |

    @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-047 | 2025-05-15       | extraordinary_holidays with a weekend |

  @oc056.IX.1.dates @derived
  Scenario Outline: contract.dates, from 056-C-048
    Given the contract is CCM-put
    And the contract month is 2029-01
    And the extraordinary holidays are 2029-01-11, 2029-01-11
    When the contract's dates are worked out
    Then the expiry is 2029-01-15
    And the last trading day is <last_trading_day>
    And the final payment is 2029-01-16
    And the underlying month is 2029-01

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-048 | 2029-01-15       | extraordinary_holidays with a repeat |

    @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-049 | 2029-01-12       | extraordinary_holidays with a repeat |

  @oc056.IX.4.a @derived
  Scenario Outline: contract.dates, from 056-C-050
    Given the contract is CCM-put
    And the contract month is 2027-05
    And the extraordinary holidays are 2027-05-21, 2027-05-14, 2027-05-16
    When the contract's dates are worked out
    Then the expiry is 2027-05-17
    And the last trading day is <last_trading_day>
    And the final payment is 2027-05-18
    And the underlying month is 2027-05

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-050 | 2027-05-17       | extraordinary_holidays with a weekend |

    @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-051 | 2027-05-13       | extraordinary_holidays with a weekend |

  @oc056.VI.1.dates @derived
  Scenario Outline: contract.dates, from 056-C-052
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
      | 056-C-052 | 2028-07-17       | extraordinary_holidays with a repeat |

    @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-053 | 2028-07-14       | extraordinary_holidays with a repeat |

  @oc056.VI.4.a @derived
  Scenario Outline: contract.dates, from 056-C-054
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
      | 056-C-054 | 2028-11-16       | extraordinary_holidays with a weekend |

    @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-055 | 2028-11-13       | extraordinary_holidays with a weekend |

  @oc056.VII.4.a @derived
  Scenario Outline: contract.dates, from 056-C-056
    Given the contract is CCM
    And the contract month is <month>
    And the extraordinary holidays are <extraordinary_holidays>
    When the contract's dates are worked out
    Then the expiry is <expiry>
    And the last trading day is <last_trading_day>
    And the final payment is <final_payment>

    Examples:
      | id        | month   | expiry     | last_trading_day | final_payment | extraordinary_holidays         | catches                        |
      | 056-C-056 | 2028-07 | 2028-07-14 | 2028-07-14       | 2028-07-18    | 2028-07-17, 2028-07-17         | extraordinary_holidays with a repeat |
      | 056-C-057 | 2026-11 | 2026-11-16 | 2026-11-16       | 2026-11-18    | 2026-11-13, 2026-11-15, 2026-11-17 | extraordinary_holidays with a weekend |

  @oc056.X.1.dates @derived
  Scenario Outline: contract.dates, from 056-C-058
    Given the contract is BGI
    And the contract month is 2025-06
    And the extraordinary holidays are 2025-07-03, 2025-06-28, 2025-06-27
    When the contract's dates are worked out
    Then the expiry is 2025-06-30
    And the last trading day is 2025-06-30
    And the final payment is 2025-07-01

    Examples:
      | id        | catches                        |
      | 056-C-058 | extraordinary_holidays with a weekend |

  @oc056.X.4.a @derived
  Scenario Outline: contract.dates, from 056-C-059
    Given the contract is BGI
    And the contract month is <month>
    And the extraordinary holidays are <extraordinary_holidays>
    When the contract's dates are worked out
    Then the expiry is <expiry>
    And the last trading day is <last_trading_day>
    And the final payment is <final_payment>

    Examples:
      | id        | month   | expiry     | last_trading_day | final_payment | extraordinary_holidays         | catches                        |
      | 056-C-059 | 2025-02 | 2025-02-28 | 2025-02-28       | 2025-03-12    | 2079-06-14, 2025-03-11, 2025-03-10, 2025-03-07, 2025-03-06, 2025-03-05 | clause 3 with several holidays; extraordinary_holidays with surplus far off |
      | 056-C-060 | 2025-04 | 2025-04-29 | 2025-04-29       | 2025-05-02    | 2025-04-30, 2025-04-30         | extraordinary_holidays with a repeat |

  @oc056.XV.1.dates @derived
  Scenario Outline: contract.dates, from 056-C-061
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
      | 056-C-061 | 2026-05-29       | extraordinary_holidays with a repeat |

    @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-062 | 2026-05-28       | extraordinary_holidays with a repeat |

  @oc056.XV.4.a @derived
  Scenario Outline: contract.dates, from 056-C-063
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
      | 056-C-063 | 2028-02 | 2028-02-25 | 2028-02-25       | 2028-03-01    | 2028-02          | 2028-03-06, 2028-02-26, 2028-02-24, 2028-02-23 | extraordinary_holidays out of order; extraordinary_holidays with a weekend |
      | 056-C-064 | 2028-07 | 2028-07-31 | 2028-07-31       | 2028-08-02    | 2028-07          | 2001-02-14, 2028-08-01         | extraordinary_holidays with surplus far off |

    @reading.last-trading-day.text
    Examples:
      | id        | month   | expiry     | last_trading_day | final_payment | underlying_month | extraordinary_holidays         | catches                        |
      | 056-C-065 | 2028-02 | 2028-02-25 | 2028-02-22       | 2028-03-01    | 2028-02          | 2028-03-06, 2028-02-26, 2028-02-24, 2028-02-23 | extraordinary_holidays out of order; extraordinary_holidays with a weekend |
      | 056-C-066 | 2028-07 | 2028-07-31 | 2028-07-28       | 2028-08-02    | 2028-07          | 2001-02-14, 2028-08-01         | extraordinary_holidays with surplus far off |

  @oc056.XVI.1.dates @derived
  Scenario Outline: contract.dates, from 056-C-067
    Given the contract is ICF
    And the contract month is <month>
    And the extraordinary holidays are <extraordinary_holidays>
    When the contract's dates are worked out
    Then the expiry is <expiry>
    And the last trading day is <last_trading_day>

    Examples:
      | id        | month   | extraordinary_holidays | expiry     | last_trading_day | catches                        |
      | 056-C-067 | 2028-09 | 2028-09-19, 2001-02-14 | 2028-09-21 | 2028-09-21       | extraordinary_holidays out of order; extraordinary_holidays with surplus far off |
      | 056-C-068 | 2027-03 | 2027-03-19, 2027-03-19 | 2027-03-22 | 2027-03-22       | extraordinary_holidays with a repeat |

  @oc056.XVI.6.a @derived
  Scenario Outline: contract.dates, from 056-C-069
    Given the contract is ICF
    And the contract month is 2028-07
    And the extraordinary holidays are 2028-07-21, 2028-07-22, 2028-07-24
    When the contract's dates are worked out
    Then the expiry is 2028-07-25
    And the last trading day is 2028-07-20

    Examples:
      | id        | catches                        |
      | 056-C-069 | extraordinary_holidays with a weekend |

  @oc056.XVII.4.a @derived
  Scenario Outline: contract.dates, from 056-C-070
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
      | 056-C-070 | 2028-09-05       | clause 4.a; several holidays |

    @reading.moved-option-last-day.before-expiry @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                      |
      | 056-C-071 | 2028-09-04       | clause 4.a; several holidays |

    @reading.moved-option-last-day.scheduled
    Examples:
      | id        | last_trading_day | catches                      |
      | 056-C-072 | 2028-09-05       | clause 4.a; several holidays |

  @oc056.XVIII.1.dates @derived
  Scenario Outline: contract.dates, from 056-C-073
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
      | 056-C-073 | 2025-07 | 2025-06-13 | 2025-06-13       | 2025-07          | 2025-06-10, 2025-06-10         | extraordinary_holidays with a repeat |
      | 056-C-074 | 2027-03 | 2027-02-12 | 2027-02-12       | 2027-03          | 2027-02-10, 2027-02-14, 2027-02-17 | extraordinary_holidays with a weekend |

    @reading.last-trading-day.text
    Examples:
      | id        | month   | expiry     | last_trading_day | underlying_month | extraordinary_holidays         | catches                        |
      | 056-C-075 | 2025-07 | 2025-06-13 | 2025-06-12       | 2025-07          | 2025-06-10, 2025-06-10         | extraordinary_holidays with a repeat |
      | 056-C-076 | 2027-03 | 2027-02-12 | 2027-02-11       | 2027-03          | 2027-02-10, 2027-02-14, 2027-02-17 | extraordinary_holidays with a weekend |

  @oc056.I.6.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-077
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
      | 056-C-077 | clause 3 with several holidays; a holiday that tells with clause 3 |

  @oc056.I.2.a @derived
  Scenario Outline: futures.daily_settlement, from 056-C-078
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
      | 056-C-078 | month ignored |

  @oc056.I.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-079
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
      | 056-C-079 | extraordinary_holidays out of order; clause 4.a with clause 6.b |

  @oc056.I.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-080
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
      | 056-C-080 | date ignored |

  @oc056.I.6.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-081
    Given the contract is SJC
    And the contract month is 2024-07
    And the date is 2024-06-27
    And the side is <side>
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the previous price is 21.2837
    And the reference rates are 2027-07-01: 20, 2024-07-01: 19.0402, 2024-06-30: 20, 2024-06-29: 20, 2024-06-28: 19.0389, 2024-06-27: 19.0417, 2024-06-26: 19.0348, 2024-06-25: 19.0376, 2021-06-25: 20
    When the position is adjusted for the day
    Then the amount in reais is <amount_brl> within <amount_brl_within>

    Examples:
      | id        | side | quantity | settlement_price | amount_brl      | amount_brl_within | catches                  |
      | 056-C-081 | buy  | 5000000  | 21.0299          | -10873762785.00 | 50000.00          | the first of two twins   |
      | 056-C-082 | sell | 5000000  | 21.0299          | 10873762785.00  | 50000.00          | side ignored             |
      | 056-C-083 | sell | 392      | 21.0299          | 852503.00       | 3.92              | quantity ignored         |
      | 056-C-084 | sell | 392      | 20.0299          | 4211458.88      | 3.92              | settlement_price ignored |

  @oc056.I.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-085
    Given the contract is SJC
    And the contract month is 2028-05
    And the date is 2028-04-28
    And the side is sell
    And the quantity is 1
    And the settlement price is 20.0000
    And the previous price is 120
    And the extraordinary holidays are 2028-04-26, 2028-04-27, 2028-04-30, 2028-05-05, 2028-05-08
    When the position is adjusted for the day
    Then the amount is 45000.00
    And the currency is USD
    And the payment date is 2028-05-02

    Examples:
      | id        | catches                        |
      | 056-C-085 | clause 4.a with side sell; several holidays with side sell |

  @oc056.I.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-086
    Given the contract is SJC
    And the contract month is 2028-05
    And the date is 2028-04-28
    And the side is sell
    And the quantity is 1
    And the settlement price is 20.0000
    And the previous price is 120
    When the position is adjusted for the day
    Then it is refused

    Examples:
      | id        | catches                        |
      | 056-C-086 | extraordinary_holidays ignored |

  @oc056.I.6.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-087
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
      | id        | month   | date       | side | quantity | settlement_price | previous_price | trade_price | amount_brl     | amount_brl_within | reference_rates                | extraordinary_holidays         | catches                        |
      | 056-C-087 | 2026-07 | 2025-02-24 | buy  | 5000000  | 21.1902          | 5              | none        | 36427950000.00 | 0                 | 2025-02-26: 1, 2025-02-24: 1, 2025-02-20: 1, 2025-02-25: 1, 2025-02-21: 1 | none                           | previous_price at its least; previous_price at its least, with an answer |
      | 056-C-088 | 2026-07 | 2025-02-24 | buy  | 5000000  | 21.1902          | 5.5            | none        | 35302950000.00 | 0                 | 2025-02-26: 1, 2025-02-24: 1, 2025-02-20: 1, 2025-02-25: 1, 2025-02-21: 1 | none                           | previous_price ignored         |
      | 056-C-089 | 2028-03 | 2027-11-23 | sell | 1        | 120              | none           | 21.9632     | -206500.79     | 0.01              | 2024-11-19: 5.6774, 2027-11-19: 4.6774, 2027-11-20: 4.6774, 2027-11-21: 4.6774, 2027-11-22 to 2027-11-24: 4.6808, 2027-11-25: 4.6842, 2030-11-25: 4.6842 | 2027-11-19, 2027-11-19, 2027-11-22 | the first of two twins         |
      | 056-C-090 | 2028-03 | 2027-11-23 | sell | 1        | 120              | none           | 22.9632     | -204394.43     | 0.01              | 2024-11-19: 5.6774, 2027-11-19: 4.6774, 2027-11-20: 4.6774, 2027-11-21: 4.6774, 2027-11-22 to 2027-11-24: 4.6808, 2027-11-25: 4.6842, 2030-11-25: 4.6842 | 2027-11-19, 2027-11-19, 2027-11-22 | trade_price ignored            |
      | 056-C-091 | 2028-03 | 2027-11-23 | sell | 1        | 120              | none           | 22.9632     | -530295.43     | 0.01              | 2024-11-19: 11.7242, 2027-11-19: 11.3642, 2027-11-20: 12.0442, 2027-11-21: 11.7542, 2027-11-22: 11.4642, 2027-11-23: 12.1442, 2027-11-24: 11.8542, 2027-11-25: 11.5642, 2030-11-25: 11.8842 | 2027-11-19, 2027-11-19, 2027-11-22 | reference_rates ignored        |

  @oc056.I.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-092
    Given the contract is SJC
    And the contract month is 2025-11
    And the date is 2024-09-18
    And the side is sell
    And the quantity is 145
    And the settlement price is 27.0
    And the trade price is 27.0
    And the extraordinary holidays are 2024-09-19, 2024-09-20, 2024-09-21
    When the position is adjusted for the day
    Then the amount is 0.00
    And the currency is USD
    And the payment date is 2024-09-23

    Examples:
      | id        | catches                        |
      | 056-C-092 | nothing to settle with several holidays; nothing to settle with a holiday that tells |

  @oc056.VII.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-093
    Given the contract is CCM
    And the contract month is 2025-11
    And the date is 2024-09-18
    And the side is sell
    And the quantity is 145
    And the settlement price is 27.0
    And the trade price is 27.0
    And the extraordinary holidays are 2024-09-19, 2024-09-20, 2024-09-21
    When the position is adjusted for the day
    Then the amount is 0.00
    And the currency is BRL
    And the payment date is 2024-09-23

    Examples:
      | id        | catches                        |
      | 056-C-093 | contract ignored; nothing to settle with several holidays |

  @oc056.IV.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-094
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
      | id        | catches                |
      | 056-C-094 | the first of two twins |

  @oc056.IV.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-095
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
      | 056-C-095 | date ignored |

  @oc056.IV.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-096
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
      | id        | side | quantity | settlement_price | amount         | catches                  |
      | 056-C-096 | buy  | 37188    | 414              | -90328164.48   | the first of two twins   |
      | 056-C-097 | sell | 37188    | 414              | 90328164.48    | side ignored             |
      | 056-C-098 | sell | 37190    | 414              | 90333022.40    | quantity ignored         |
      | 056-C-099 | sell | 37190    | 2000             | -1915100537.60 | settlement_price ignored |

  @oc056.IV.2.a @derived
  Scenario Outline: futures.daily_settlement, from 056-C-100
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
      | 056-C-100 | extraordinary_holidays ignored |

  @oc056.IV.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-101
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
      | id        | month   | date       | quantity | settlement_price | previous_price | trade_price | amount           | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-101 | 2026-12 | 2025-10-14 | 5000000  | 469.91           | 100            | none        | 62884700000.00   | 2025-10-15   | 2079-06-14, 2025-10-16         | previous_price at its least; previous_price at its least, with an answer |
      | 056-C-102 | 2026-12 | 2025-10-14 | 5000000  | 469.91           | 101            | none        | 62714700000.00   | 2025-10-15   | 2079-06-14, 2025-10-16         | previous_price ignored         |
      | 056-C-103 | 2027-10 | 2026-08-31 | 3561151  | 100              | none           | 100         | 0.00             | 2026-09-02   | 2026-09-01, 2026-08-28, 2026-08-27 | nothing to settle with several holidays; nothing to settle with a holiday that tells |
      | 056-C-104 | 2027-10 | 2026-08-31 | 3561151  | 100              | none           | 2000        | -230050354600.00 | 2026-09-02   | 2026-09-01, 2026-08-28, 2026-08-27 | trade_price ignored; trade_price at its most |

  @oc056.IV.6.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-105
    Given the contract is SOY
    And the contract month is 2027-12
    And the date is 2027-11-12
    And the side is buy
    And the quantity is 234637
    And the settlement price is 1550
    And the previous price is 1550.57
    And the extraordinary holidays are 2027-11-16, 2027-11-17
    And the reference rates are 2027-11-10 to 2027-11-12: 1, 2027-11-16 to 2027-11-17: 1
    And the PTAX rates are <ptax>
    When the position is adjusted for the day
    Then the amount in reais is <amount_brl> within <amount_brl_within>

    Examples:
      | id        | amount_brl   | amount_brl_within | catches                | ptax                           |
      | 056-C-105 | -4547265.06  | 0                 | the first of two twins | 2027-11-10 to 2027-11-12: 1, 2027-11-16 to 2027-11-17: 1 |

    @reading.soy-exchange-rate.b3
    Examples:
      | id        | amount_brl   | amount_brl_within | catches                | ptax                           |
      | 056-C-106 | -78122013.73 | 2346.37           | ptax ignored           | 2027-11-10: 17.48, 2027-11-11: 17.33, 2027-11-12: 17.18, 2027-11-16: 17.55, 2027-11-17: 17.40 |

    @reading.soy-exchange-rate.text
    Examples:
      | id        | amount_brl   | amount_brl_within | catches                | ptax                           |
      | 056-C-107 | -4547265.06  | 0                 | ptax ignored           | 2027-11-10: 17.48, 2027-11-11: 17.33, 2027-11-12: 17.18, 2027-11-16: 17.55, 2027-11-17: 17.40 |

  @oc056.VII.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-108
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
      | 056-C-108 | extraordinary_holidays with a repeat; previous_price at its most, with an answer |

  @oc056.VII.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-109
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
      | 056-C-109 | month ignored |

  @oc056.X.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-110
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
      | 056-C-110 | buy  | 996215   | 311.77           | 391.20         | -26112687958.50 | 2026-05-05   | 2026-04-30, 2026-05-04, 2079-06-14 | clause 4.a with side buy; clause 4.a with the amount negative |
      | 056-C-111 | sell | 996215   | 311.77           | 391.20         | 26112687958.50  | 2026-05-05   | 2026-04-30, 2026-05-04, 2079-06-14 | side ignored                   |
      | 056-C-112 | sell | 4530532  | 311.77           | 391.20         | 118753851730.80 | 2026-05-05   | 2026-04-30, 2026-05-04, 2079-06-14 | quantity ignored               |
      | 056-C-113 | sell | 4530532  | 312.77           | 391.20         | 117258776170.80 | 2026-05-05   | 2026-04-30, 2026-05-04, 2079-06-14 | settlement_price ignored       |
      | 056-C-114 | sell | 4530532  | 312.77           | 391.20         | 117258776170.80 | 2026-04-30   | none                           | extraordinary_holidays ignored |
      | 056-C-115 | sell | 4530532  | 312.77           | 392.20         | 118753851730.80 | 2026-04-30   | none                           | previous_price ignored         |

  @oc056.VII.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-116
    Given the contract is CCM
    And the contract month is 2030-05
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
      | 056-C-116 | 400         | -773685000000.00 | trade_price at its most; trade_price at its most, with an answer |
      | 056-C-117 | 10          | 103815000000.00  | trade_price ignored            |

  @oc056.XVI.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-118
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
      | 056-C-118 | a holiday just after allocation_date; a holiday just before allocation_date |

  @oc056.XVI.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-119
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
      | 056-C-119 | month ignored |

  @oc056.XVI.9.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-120
    Given the contract is ICF
    And the contract month is 2027-12
    And the date is 2027-11-16
    And the side is buy
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the trade price is 361.10
    And the extraordinary holidays are 2001-02-14, 2027-11-11, 2027-11-17
    And the reference rates are 2024-11-11: 6.1292, 2027-11-11: 5.1292, 2027-11-12: 5.1308, 2027-11-13: 6.1292, 2027-11-14: 6.1292, 2027-11-15: 6.1292, 2027-11-16: 5.1275, 2027-11-17: 5.1291, 2027-11-18: 5.1307, 2030-11-18: 6.1292
    When the position is adjusted for the day
    Then the amount in reais is <amount_brl> within <amount_brl_within>

    Examples:
      | id        | quantity | settlement_price | amount_brl       | amount_brl_within | catches                  |
      | 056-C-120 | 5000000  | 300.00           | -156645125000.00 | 50000.00          | the first of two twins   |
      | 056-C-121 | 108      | 300.00           | -3383534.70      | 1.08              | quantity ignored         |
      | 056-C-122 | 108      | 1500             | 63068865.30      | 1.08              | settlement_price ignored |

  @oc056.XVI.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-123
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
      | 056-C-123 | the first of two twins |

  @oc056.XVI.2.a @derived
  Scenario Outline: futures.daily_settlement, from 056-C-124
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
      | 056-C-124 | extraordinary_holidays ignored |

  @oc056.XVI.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-125
    Given the contract is ICF
    And the contract month is 2029-12
    And the date is 2028-12-26
    And the side is buy
    And the quantity is 1
    And the settlement price is 428.27
    And the previous price is <previous_price>
    And the reference rates are 2025-12-21: 20, 2028-12-21 to 2028-12-22: 20, 2028-12-23: 20, 2028-12-24: 20, 2028-12-25 to 2028-12-28: 20, 2031-12-28: 20
    When the position is adjusted for the day
    Then the amount in reais is <amount_brl>

    Examples:
      | id        | previous_price | amount_brl | catches                |
      | 056-C-125 | 80             | 696540.00  | the first of two twins |
      | 056-C-126 | 81             | 694540.00  | previous_price ignored |

  @oc056.XVI.9.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-127
    Given the contract is ICF
    And the contract month is 2024-09
    And the date is 2024-09-04
    And the side is buy
    And the quantity is 1
    And the settlement price is 960.97
    And the trade price is <trade_price>
    And the extraordinary holidays are 2024-09-05, 2024-09-05
    And the reference rates are <reference_rates>
    And the allocation date is 2024-09-05
    When the position is adjusted for the day
    Then the amount in reais is <amount_brl>

    Examples:
      | id        | trade_price | amount_brl | catches                 | reference_rates                |
      | 056-C-127 | 909.74      | 5123.00    | the first of two twins  | 2027-09-06: 2, 2024-09-05: 2, 2024-09-03: 1, 2021-09-02: 1, 2024-09-06: 1, 2024-09-04: 1, 2024-09-02: 1 |
      | 056-C-128 | 308.01      | 65296.00   | trade_price ignored     | 2027-09-06: 2, 2024-09-05: 2, 2024-09-03: 1, 2021-09-02: 1, 2024-09-06: 1, 2024-09-04: 1, 2024-09-02: 1 |
      | 056-C-129 | 308.01      | 817669.16  | reference_rates ignored | 2027-09-06: 12.5125, 2024-09-05: 11.9725, 2024-09-03: 12.1025, 2021-09-02: 12.1125, 2024-09-06: 12.3925, 2024-09-04: 12.5225, 2024-09-02: 11.6825 |

  @oc056.XVI.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-130
    Given the contract is ICF
    And the contract month is 2024-09
    And the date is 2024-09-04
    And the side is buy
    And the quantity is 1
    And the settlement price is 960.97
    And the trade price is 308.01
    And the extraordinary holidays are 2024-09-05, 2024-09-05
    And the reference rates are 2027-09-06: 12.5125, 2024-09-05: 11.9725, 2024-09-03: 12.1025, 2021-09-02: 12.1125, 2024-09-06: 12.3925, 2024-09-04: 12.5225, 2024-09-02: 11.6825
    And the allocation date is 2024-09-04
    When the position is adjusted for the day
    Then it is refused

    Examples:
      | id        | catches                 |
      | 056-C-130 | allocation_date ignored |

  @oc056.I.2.a @derived
  Scenario Outline: futures.daily_settlement, from 056-C-131
    Given the contract is SJC
    And the contract month is <month>
    And the date is <date>
    And the side is <side>
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the trade price is <trade_price>
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is USD
    And the payment date is <payment_date>

    Examples:
      | id        | month   | date       | side | quantity | settlement_price | trade_price | amount          | payment_date | catches                        |
      | 056-C-131 | 2026-07 | 2025-07-07 | sell | 5000000  | 5                | 120         | 258750000000.00 | 2025-07-08   | settlement_price at its least; settlement_price at its least, with an answer |
      | 056-C-132 | 2027-11 | 2025-09-01 | buy  | 1        | 120              | 5           | 51750.00        | 2025-09-02   | trade_price at its least; trade_price at its least, with an answer |

  @oc056.I.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-133
    Given the contract is SJC
    And the contract month is 2024-07
    And the date is 2024-07-02
    And the side is buy
    And the quantity is 691684
    And the settlement price is 23.0
    And the previous price is 23.0001
    And the extraordinary holidays are 2001-02-14, 2024-06-27, 2024-06-28, 2024-07-01
    When the position is adjusted for the day
    Then the amount is -31125.78 within 6916.84
    And the currency is USD
    And the payment date is 2024-07-03

    Examples:
      | id        | catches                        |
      | 056-C-133 | clause 4.a with the amount negative; extraordinary_holidays with surplus far off |

  @oc056.I.6.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-134
    Given the contract is SJC
    And the contract month is 2026-07
    And the date is 2025-07-03
    And the side is buy
    And the quantity is 285
    And the settlement price is 22.8630
    And the trade price is 104.1442
    And the reference rates are 2022-07-01: 20, 2025-07-01 to 2025-07-04: 20, 2025-07-05: 20, 2025-07-06: 20, 2025-07-07: 20, 2028-07-07: 20
    When the position is adjusted for the day
    Then the amount in reais is -208486278.00

    Examples:
      | id        | catches                        |
      | 056-C-134 | amount_brl beyond 32 bits of cents with trade_price with all its decimals; trade_price with all its decimals with amount_brl beyond 32 bits of cents |

  @oc056.IV.2.a @derived
  Scenario Outline: futures.daily_settlement, from 056-C-135
    Given the contract is SOY
    And the contract month is 2025-05
    And the date is 2025-04-01
    And the side is buy
    And the quantity is 1
    And the settlement price is 1073
    And the trade price is 100
    And the extraordinary holidays are 2025-04-07, 2025-03-28, 2025-03-31, 2025-03-29
    When the position is adjusted for the day
    Then the amount is 33082.00
    And the currency is USD
    And the payment date is 2025-04-02

    Examples:
      | id        | catches                        |
      | 056-C-135 | extraordinary_holidays with a weekend; trade_price at its least, with an answer |

  @oc056.IV.4.a @derived
  Scenario Outline: futures.daily_settlement, from 056-C-136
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
      | 056-C-136 | clause 4.a with trade_price given; clause 4.a with previous_price left out |

  @oc056.IV.6.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-137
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
    Then the amount in reais is <amount_brl>

    Examples:
      | id        | month   | date       | side | quantity | settlement_price | previous_price | trade_price | amount_brl   | extraordinary_holidays         | reference_rates                | ptax                           | catches                        |
      | 056-C-137 | 2027-01 | 2026-11-23 | sell | 1        | 394.16           | 1901.59        | none        | 1025052.40   | 2026-11-24, 2026-11-25, 2026-11-26, 2026-11-27, 2026-11-30, 2026-12-01, 2026-12-02 | 2026-11-18 to 2026-11-19: 20, 2026-11-23 to 2026-11-25: 20 | 2026-11-18 to 2026-11-19: 20, 2026-11-23 to 2026-11-25: 20 | ptax at its most; reference_rates at its most |
      | 056-C-138 | 2025-06 | 2024-06-28 | buy  | 1        | 900              | none           | 465.15      | 14784.90     | none                           | 2021-06-26: 2, 2024-06-26 to 2024-06-28: 1, 2024-06-29: 2, 2024-06-30: 2, 2024-07-01 to 2024-07-02: 1, 2027-07-02: 2 | 2021-06-26: 2, 2024-06-26 to 2024-06-28: 1, 2024-06-29: 2, 2024-06-30: 2, 2024-07-01 to 2024-07-02: 1, 2027-07-02: 2 | the same month of a later year; ptax that moves on some days only |

    @reading.soy-exchange-rate.b3
    Examples:
      | id        | month   | date       | side | quantity | settlement_price | previous_price | trade_price | amount_brl   | extraordinary_holidays         | reference_rates                | ptax                           | catches                        |
      | 056-C-139 | 2027-06 | 2026-04-13 | sell | 335      | 100              | 2000           | none        | 107252796.00 | 2026-04-09, 2026-04-09         | 2029-04-15: 7.4002, 2026-04-14: 6.4008, 2026-04-12: 7.4002, 2026-04-10: 6.4042, 2023-04-09: 7.4002, 2026-04-15: 6.4048, 2026-04-13: 6.4065, 2026-04-11: 7.4002, 2026-04-09: 6.4002 | 2029-04-15: 5.9493, 2026-04-15: 4.9545, 2026-04-14: 4.9504, 2026-04-13: 4.9560, 2026-04-12: 5.9493, 2026-04-11: 5.9493, 2026-04-10: 4.9534, 2026-04-09: 4.9493, 2023-04-09: 5.9493 | ptax out of order; reference_rates out of order |

    @reading.soy-exchange-rate.text
    Examples:
      | id        | month   | date       | side | quantity | settlement_price | previous_price | trade_price | amount_brl   | extraordinary_holidays         | reference_rates                | ptax                           | catches                        |
      | 056-C-140 | 2027-06 | 2026-04-13 | sell | 335      | 100              | 2000           | none        | 138643066.50 | 2026-04-09, 2026-04-09         | 2029-04-15: 7.4002, 2026-04-14: 6.4008, 2026-04-12: 7.4002, 2026-04-10: 6.4042, 2023-04-09: 7.4002, 2026-04-15: 6.4048, 2026-04-13: 6.4065, 2026-04-11: 7.4002, 2026-04-09: 6.4002 | 2029-04-15: 5.9493, 2026-04-15: 4.9545, 2026-04-14: 4.9504, 2026-04-13: 4.9560, 2026-04-12: 5.9493, 2026-04-11: 5.9493, 2026-04-10: 4.9534, 2026-04-09: 4.9493, 2023-04-09: 5.9493 | ptax out of order; reference_rates out of order |

  @oc056.VII.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-141
    Given the contract is CCM
    And the contract month is 2028-07
    And the date is 2027-07-02
    And the side is sell
    And the quantity is 5000000
    And the settlement price is 79.22
    And the previous price is 10
    And the extraordinary holidays are 2027-07-05
    When the position is adjusted for the day
    Then the amount is -155745000000.00
    And the currency is BRL
    And the payment date is 2027-07-06

    Examples:
      | id        | catches                        |
      | 056-C-141 | previous_price at its least; just before a New York holiday on a Sunday |

  @oc056.X.2.a @derived
  Scenario Outline: futures.daily_settlement, from 056-C-142
    Given the contract is BGI
    And the contract month is 2029-03
    And the date is 2028-03-01
    And the side is sell
    And the quantity is 1
    And the settlement price is 1500
    And the trade price is 50
    And the extraordinary holidays are 2028-02-25
    When the position is adjusted for the day
    Then the amount is -478500.00
    And the currency is BRL
    And the payment date is 2028-03-02

    Examples:
      | id        | catches                        |
      | 056-C-142 | beside or across 29 February; settlement_price at its most |

  @oc056.XVI.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-143
    Given the contract is ICF
    And the contract month is <month>
    And the date is <date>
    And the side is sell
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
      | id        | month   | date       | settlement_price | trade_price | previous_price | amount     | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-143 | 2026-09 | 2026-09-14 | 1500             | 80          | none           | -142000.00 | 2026-09-23   | 2026-09-22, 2026-09-21, 2026-09-18, 2026-09-17, 2026-09-16, 2026-09-15 | trade_price at its least; clause 6.a with trade_price given |
      | 056-C-144 | 2024-07 | 2024-05-21 | 80               | none        | 80             | 0.00       | 2024-05-24   | 2024-05-20, 2024-05-22, 2024-05-23 | nothing to settle with several holidays; nothing to settle with a holiday that tells |

  @oc056.XVI.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-145
    Given the contract is ICF
    And the contract month is <month>
    And the date is <date>
    And the side is <side>
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the previous price is <previous_price>
    And the extraordinary holidays are <extraordinary_holidays>
    And the reference rates are <reference_rates>
    And the allocation date is <allocation_date>
    When the position is adjusted for the day
    Then the amount in reais is <amount_brl> within <amount_brl_within>

    Examples:
      | id        | month   | date       | side | quantity | settlement_price | previous_price | allocation_date | amount_brl    | amount_brl_within | extraordinary_holidays         | reference_rates                | catches                        |
      | 056-C-145 | 2025-12 | 2025-12-16 | buy  | 1281433  | 98.22            | 80             | none            | 2334770926.00 | 0                 | 2025-12-17, 2025-12-18         | 2025-12-12 to 2025-12-18: 1    | clause 6.a with side buy; clause 6.a with clause 9.b |
      | 056-C-146 | 2025-09 | 2025-09-03 | buy  | 1        | 310.07           | 323.23         | 2025-09-05      | -7459.35      | 0.01              | 2025-08-25, 2025-08-26, 2025-08-27, 2025-08-28, 2025-08-29, 2025-08-31, 2025-09-01, 2025-09-02, 2025-09-09 | 2022-09-01: 6.6734, 2025-09-01: 5.6734, 2025-09-02: 5.6708, 2025-09-03: 5.6682, 2025-09-04: 5.6656, 2025-09-05: 5.6727, 2028-09-05: 6.6734 | extraordinary_holidays with a weekend; allocation_date given with the amount negative |
      | 056-C-147 | 2025-09 | 2025-09-22 | sell | 5000     | 783.70           | 866.89         | 2025-09-24      | 831900000.00  | 0                 | 2025-09-26, 2025-09-19         | 2025-09-24: 20, 2025-09-23: 20, 2025-09-22: 20, 2025-09-19: 20, 2025-09-18: 20 | amount_brl beyond 32 bits of cents with allocation_date given |

  @oc056.I.3 @derived
  Scenario Outline: futures.final_price, from 056-C-148
    Given the contract is SJC
    And the contract month is 2029-01
    And the index values are 2032-01-02: 301, 2028-12-29: 300, 2028-12-27: 300, 2028-12-22: 300, 2025-12-21: 301, 2029-01-02: 300, 2028-12-28: 300, 2028-12-26: 300, 2028-12-21: 300
    And the extraordinary holidays are 2028-12-27, 2001-02-14
    When the final price is set
    Then the price is 6.6138

    Examples:
      | id        | catches                        |
      | 056-C-148 | index out of order; month late in its period |

  @oc056.I.3 @derived
  Scenario Outline: futures.final_price, from 056-C-149
    Given the contract is SJC
    And the contract month is 2029-04
    And the index values are 2032-01-02: 301, 2028-12-29: 300, 2028-12-27: 300, 2028-12-22: 300, 2025-12-21: 301, 2029-01-02: 300, 2028-12-28: 300, 2028-12-26: 300, 2028-12-21: 300
    And the extraordinary holidays are 2028-12-27, 2001-02-14
    When the final price is set
    Then it is refused

    Examples:
      | id        | catches       |
      | 056-C-149 | month ignored |

  @oc056.I.3 @derived
  Scenario Outline: futures.final_price, from 056-C-150
    Given the contract is SJC
    And the contract month is 2026-11
    And the index values are <index>
    And the extraordinary holidays are 2026-10-29, 2026-10-29
    When the final price is set
    Then the price is <price>

    Examples:
      | id        | price   | index                          | catches                        |
      | 056-C-150 | 23.5874 | 2023-10-26: 1110.923, 2026-10-26 to 2026-10-28: 1109.923, 2026-10-29 to 2026-10-30: 1069.923, 2026-11-03: 1069.923, 2026-11-04: 1086.923, 2029-11-04: 1086.923 | index that moves on some days only |
      | 056-C-151 | 24.3354 | 2023-10-26: 1104.076, 2026-10-26: 1103.816, 2026-10-27: 1103.506, 2026-10-28: 1104.166, 2026-10-29: 1103.856, 2026-10-30: 1103.546, 2026-11-03: 1104.246, 2026-11-04: 1103.936, 2029-11-04: 1103.676 | index ignored                  |

  @oc056.IV.3 @derived
  Scenario Outline: futures.final_price, from 056-C-152
    Given the contract is SOY
    And the contract month is 2028-04
    And the index values are <index>
    And the extraordinary holidays are 2028-03-16, 2028-03-17, 2028-03-20, 2028-03-21, 2028-03-22, 2079-06-14
    When the final price is set
    Then the price is <price>

    Examples:
      | id        | price   | index                          | catches                        |
      | 056-C-152 | 2000.00 | 2025-02-10: 2000, 2028-02-10 to 2028-02-25: 2000, 2028-03-01 to 2028-03-27: 2000, 2031-03-27: 2000 | index at its most; index at its most, with an answer |
      | 056-C-153 | 100.00  | 2025-02-10: 100, 2028-02-10 to 2028-02-25: 100, 2028-03-01 to 2028-03-27: 100, 2031-03-27: 100 | index ignored; index at its least |

  @oc056.VII.3 @derived
  Scenario Outline: futures.final_price, from 056-C-154
    Given the contract is CCM
    And the contract month is 2028-04
    And the index values are 2025-02-10: 100, 2028-02-10 to 2028-02-25: 100, 2028-03-01 to 2028-03-27: 100, 2031-03-27: 100
    And the extraordinary holidays are 2028-03-16, 2028-03-17, 2028-03-20, 2028-03-21, 2028-03-22, 2079-06-14
    When the final price is set
    Then it is refused

    Examples:
      | id        | catches          |
      | 056-C-154 | contract ignored |

  @oc056.VII.4.a @derived
  Scenario Outline: futures.final_price, from 056-C-155
    Given the contract is CCM
    And the contract month is 2024-09
    And the index values are 2027-09-20: 11, 2024-09-18: 11, 2024-09-13: 10, 2024-09-10: 10, 2024-09-05: 10, 2024-09-02: 10, 2024-09-20: 10, 2024-09-17: 10, 2024-09-12: 10, 2024-09-09: 10, 2024-09-04: 10, 2021-09-02: 11, 2024-09-19: 11, 2024-09-16: 11, 2024-09-11: 10, 2024-09-06: 10, 2024-09-03: 10
    And the extraordinary holidays are 2024-09-21, 2024-09-16, 2024-09-17
    When the final price is set
    Then the price is 10.00

    Examples:
      | id        | catches                        |
      | 056-C-155 | index out of order; index that moves on some days only |

  @oc056.VII.3 @derived
  Scenario Outline: futures.final_price, from 056-C-156
    Given the contract is CCM
    And the contract month is 2024-12
    And the index values are 2027-09-20: 11, 2024-09-18: 11, 2024-09-13: 10, 2024-09-10: 10, 2024-09-05: 10, 2024-09-02: 10, 2024-09-20: 10, 2024-09-17: 10, 2024-09-12: 10, 2024-09-09: 10, 2024-09-04: 10, 2021-09-02: 11, 2024-09-19: 11, 2024-09-16: 11, 2024-09-11: 10, 2024-09-06: 10, 2024-09-03: 10
    And the extraordinary holidays are 2024-09-21, 2024-09-16, 2024-09-17
    When the final price is set
    Then it is refused

    Examples:
      | id        | catches       |
      | 056-C-156 | month ignored |

  @oc056.VII.3 @derived
  Scenario Outline: futures.final_price, from 056-C-157
    Given the contract is CCM
    And the contract month is 2026-03
    And the index values are 2023-02-26: 400, 2026-02-26 to 2026-03-20: 400, 2029-03-20: 400
    And the extraordinary holidays are 2026-03-12, 2026-03-13, 2079-06-14
    When the final price is set
    Then the price is 400.00

    Examples:
      | id        | catches                        |
      | 056-C-157 | index at its most; index at its most, with an answer |

  @oc056.VII.4.a @derived
  Scenario Outline: futures.final_price, from 056-C-158
    Given the contract is CCM
    And the contract month is 2026-03
    And the index values are 2023-02-26: 81.48, 2026-02-26: 81.45, 2026-02-27: 80.78, 2026-03-02: 80.71, 2026-03-03: 81.01, 2026-03-04: 81.31, 2026-03-05: 80.64, 2026-03-06: 80.94, 2026-03-09: 80.87, 2026-03-10: 81.17, 2026-03-11: 81.47, 2026-03-12: 80.80, 2026-03-13: 81.10, 2026-03-16: 81.03, 2026-03-17: 81.33, 2026-03-18: 80.66, 2026-03-19: 80.96, 2026-03-20: 81.26, 2029-03-20: 81.23
    And the extraordinary holidays are 2026-03-12, 2026-03-13, 2079-06-14
    When the final price is set
    Then the price is 81.22

    Examples:
      | id        | catches       |
      | 056-C-158 | index ignored |

  @oc056.X.4.a @derived
  Scenario Outline: futures.final_price, from 056-C-159
    Given the contract is BGI
    And the contract month is 2024-08
    And the index values are <index>
    And the extraordinary holidays are 2079-06-14, 2024-08-30, 2024-09-02, 2024-08-29
    When the final price is set
    Then the price is <price> within <price_within>

    Examples:
      | id        | price   | price_within | index                          | catches                        |
      | 056-C-159 | 1013.63 | 0            | 2027-09-06: 941.03, 2024-09-06: 941.03, 2024-09-05: 950.03, 2024-09-04: 950.03, 2024-09-03: 986.03, 2024-09-02: 986.03, 2024-08-30: 961.03, 2024-08-29: 961.03, 2024-08-28: 997.03, 2024-08-27: 997.03, 2024-08-26: 1033.03, 2024-08-23: 1033.03, 2024-08-22: 1008.03, 2024-08-21: 1008.03, 2024-08-20: 947.03, 2024-08-19: 947.03, 2024-08-16: 1019.03, 2024-08-15: 1019.03, 2021-08-15: 941.03 | index that moves on some days only |
      | 056-C-160 | 424.14  | 0.01         | 2027-09-06: 424.71, 2024-09-06: 424.02, 2024-09-05: 424.03, 2024-09-04: 424.04, 2024-09-03: 424.05, 2024-09-02: 424.06, 2024-08-30: 424.09, 2024-08-29: 424.10, 2024-08-28: 424.11, 2024-08-27: 424.12, 2024-08-26: 424.13, 2024-08-23: 424.16, 2024-08-22: 424.17, 2024-08-21: 424.18, 2024-08-20: 424.19, 2024-08-19: 424.20, 2024-08-16: 424.23, 2024-08-15: 424.24, 2021-08-15: 424.53 | index ignored                  |

  @oc056.I.3 @derived
  Scenario Outline: futures.final_price, from 056-C-161
    Given the contract is SJC
    And the contract month is <month>
    And the index values are <index>
    And the extraordinary holidays are <extraordinary_holidays>
    When the final price is set
    Then the price is <price>

    Examples:
      | id        | month   | extraordinary_holidays | price   | index                          | catches                        |
      | 056-C-161 | 2024-11 | none                   | 88.1834 | 2024-10-25 to 2024-11-04: 4000 | index at its most; index at its most, with an answer |
      | 056-C-162 | 2026-11 | 2026-10-29             | 29.7840 | 2026-10-26 to 2026-10-30: 1351, 2026-11-03 to 2026-11-04: 1351 | price just above a boundary of final price to 4 decimals |

  @oc056.IV.3 @derived
  Scenario Outline: futures.final_price, from 056-C-163
    Given the contract is SOY
    And the contract month is <month>
    And the index values are <index>
    And the extraordinary holidays are <extraordinary_holidays>
    When the final price is set
    Then the price is <price>

    Examples:
      | id        | month   | price  | index                          | extraordinary_holidays         | catches                        |
      | 056-C-163 | 2025-12 | 514.50 | 2028-11-21: 509, 2025-11-18: 487, 2025-11-13: 527, 2025-11-10: 551, 2025-11-05: 494, 2025-10-31: 534, 2025-10-28: 461, 2025-10-23: 501, 2025-10-20: 525, 2025-10-15: 468, 2025-10-10: 508, 2025-11-21: 463, 2025-11-17: 495, 2025-11-12: 535, 2025-11-07: 478, 2025-11-04: 502, 2025-10-30: 542, 2025-10-27: 469, 2025-10-22: 509, 2025-10-17: 549, 2025-10-14: 476, 2022-10-10: 509, 2025-11-19: 479, 2025-11-14: 519, 2025-11-11: 543, 2025-11-06: 486, 2025-11-03: 510, 2025-10-29: 550, 2025-10-24: 493, 2025-10-21: 517, 2025-10-16: 460, 2025-10-13: 484 | 2025-11-17, 2025-11-14, 2025-11-14 | index out of order; extraordinary_holidays out of order |
      | 056-C-164 | 2028-02 | 380.00 | 2024-12-10: 381, 2027-12-10 to 2028-01-21: 380, 2031-01-21: 380 | 2028-01-14, 2028-01-16, 2028-01-17 | extraordinary_holidays with a weekend |

  @oc056.VII.3 @derived
  Scenario Outline: futures.final_price, from 056-C-165
    Given the contract is CCM
    And the contract month is <month>
    And the index values are <index>
    And the extraordinary holidays are <extraordinary_holidays>
    When the final price is set
    Then the price is 10.00

    Examples:
      | id        | month   | index                          | extraordinary_holidays         | catches                        |
      | 056-C-165 | 2027-03 | 2024-02-26: 11, 2027-02-26 to 2027-03-19: 10, 2030-03-19: 10 | 2027-03-12, 2027-03-12         | extraordinary_holidays with a repeat |
      | 056-C-166 | 2025-05 | 2022-05-02: 11, 2025-05-02 to 2025-05-23: 10, 2028-05-23: 11 | 2025-05-15, 2025-05-18, 2025-05-19 | extraordinary_holidays with a weekend |

  @oc056.X.3 @derived
  Scenario Outline: futures.final_price, from 056-C-167
    Given the contract is BGI
    And the contract month is 2027-10
    And the index values are 2024-10-15: 1500, 2027-10-15 to 2027-11-01: 1500, 2027-11-03 to 2027-11-08: 1500, 2030-11-08: 1500
    And the extraordinary holidays are 2027-10-29, 2027-10-31, 2027-11-01, 2027-11-03
    When the final price is set
    Then the price is 1500.00

    Examples:
      | id        | catches                        |
      | 056-C-167 | index at its most; index at its most, with an answer |

  @oc056.XIII.3 @derived
  Scenario Outline: futures.final_price, from 056-C-168
    Given the contract is ETH
    And the contract month is 2026-06
    And the index values are 2023-06-10: 501, 2026-06-10 to 2026-07-03: 500, 2029-07-03: 501
    And the extraordinary holidays are 2026-06-24, 2026-06-24
    When the final price is set
    Then the price is 500.00

    Examples:
      | id        | catches                        |
      | 056-C-168 | index at its least; index at its least, with an answer |

  @oc056.IX.3.a @derived
  Scenario Outline: options.premium, from 056-C-169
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
      | id        | catches                |
      | 056-C-169 | the first of two twins |

  @oc056.IX.3.a @derived
  Scenario Outline: options.premium, from 056-C-170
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
      | 056-C-170 | month ignored |

  @oc056.XIV.3.a @derived
  Scenario Outline: options.premium, from 056-C-171
    Given the contract is ETH-call
    And the contract month is 2025-03
    And the trade date is 2025-03-05
    And the premium is <premium>
    And the quantity is <quantity>
    And the extraordinary holidays are <extraordinary_holidays>
    When the premium is settled
    Then the amount is <amount>
    And the currency is BRL
    And the payment date is <payment_date>

    Examples:
      | id        | premium | quantity | amount    | payment_date | catches                        | extraordinary_holidays         |
      | 056-C-171 | 20      | 271      | 162600.00 | 2025-03-12   | the first of two twins         | 2025-03-11, 2025-03-10, 2025-03-07, 2025-03-06, 2025-03-06 |
      | 056-C-172 | 21      | 271      | 170730.00 | 2025-03-12   | premium ignored                | 2025-03-11, 2025-03-10, 2025-03-07, 2025-03-06, 2025-03-06 |
      | 056-C-173 | 21      | 273      | 171990.00 | 2025-03-12   | quantity ignored               | 2025-03-11, 2025-03-10, 2025-03-07, 2025-03-06, 2025-03-06 |
      | 056-C-174 | 21      | 273      | 171990.00 | 2025-03-06   | extraordinary_holidays ignored | none                           |

  @oc056.V.3.a @derived
  Scenario Outline: options.premium, from 056-C-175
    Given the contract is SOY-call
    And the contract month is 2026-08
    And the trade date is 2025-10-16
    And the premium is 8
    And the quantity is 64
    And the extraordinary holidays are 2001-02-14, 2025-10-14
    When the premium is settled
    Then the amount is 17408.00
    And the currency is USD
    And the payment date is 2025-10-17

    Examples:
      | id        | catches                        |
      | 056-C-175 | extraordinary_holidays with surplus far off |

  @oc056.VIII.3.a @derived
  Scenario Outline: options.premium, from 056-C-176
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
      | 056-C-176 | extraordinary_holidays with a weekend |

  @oc056.XI.3.a @derived
  Scenario Outline: options.premium, from 056-C-177
    Given the contract is BGI-call
    And the contract month is 2029-03
    And the trade date is 2028-03-01
    And the premium is 2000
    And the quantity is 5000000
    And the extraordinary holidays are 2028-03-02
    When the premium is settled
    Then the amount is 3300000000000.00
    And the currency is BRL
    And the payment date is 2028-03-03

    Examples:
      | id        | catches                        |
      | 056-C-177 | beside or across 29 February; the same month of a later year |

  @oc056.I.1.price @derived
  Scenario Outline: futures.cme_price, from 056-C-178
    Given the contract is SJC
    And CME's price is <cents_per_bushel> cents a bushel
    When CME's price is converted
    Then the price is <price>

    Examples:
      | id        | cents_per_bushel | price   | catches                        |
      | 056-C-178 | 300              | 6.6138  | cents_per_bushel at its least; cents_per_bushel at its least, with an answer |
      | 056-C-179 | 4000             | 88.1834 | cents_per_bushel at its most; cents_per_bushel at its most, with an answer |
      | 056-C-180 | 948.625          | 20.9132 | price just below a boundary of cme price to 4 decimals; cents_per_bushel with all its decimals |
      | 056-C-181 | 965              | 21.2743 | price just above a boundary of cme price to 4 decimals |

  @oc056.I.4.a @derived
  Scenario Outline: futures.settlement_value, from 056-C-182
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
      | id        | catches                        |
      | 056-C-182 | an ordinary holiday near with clause 4.a |

  @oc056.I.3 @derived
  Scenario Outline: futures.settlement_value, from 056-C-183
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
      | 056-C-183 | 2028-11 | 56.4795 | 5000000  | 127078875000.00 | 50000.00      | 2028-10-31   | 2027-10-28, 2027-10-29, 2027-11-08, 2079-06-14 | month ignored                  |
      | 056-C-184 | 2028-11 | 5       | 5000000  | 11250000000.00  | 0             | 2028-10-31   | 2027-10-28, 2027-10-29, 2027-11-08, 2079-06-14 | price ignored                  |
      | 056-C-185 | 2028-11 | 5       | 6        | 13500.00        | 0             | 2028-10-31   | 2027-10-28, 2027-10-29, 2027-11-08, 2079-06-14 | quantity ignored               |
      | 056-C-186 | 2025-03 | 120     | 5000000  | 270000000000.00 | 0             | 2025-03-05   | 2025-02-28, 2025-03-06, 2025-03-07 | a holiday just after payment_date; clause 3 with several holidays |
      | 056-C-187 | 2025-03 | 120     | 5000000  | 270000000000.00 | 0             | 2025-02-28   | none                           | extraordinary_holidays ignored |
      | 056-C-188 | 2028-03 | 5       | 396      | 891000.00       | 0             | 2028-03-01   | 2028-02-25                     | beside or across 29 February   |
      | 056-C-189 | 2026-07 | 22.9316 | 123      | 1269264.06      | 0             | 2026-07-02   | 2026-06-30, 2026-07-01         | just before a New York holiday on a Saturday |
      | 056-C-190 | 2026-03 | 5       | 5000000  | 11250000000.00  | 0             | 2026-02-27   | 2026-03-05, 2026-02-26, 2026-03-01 | extraordinary_holidays with a weekend |

  @oc056.I.4.a @derived
  Scenario Outline: futures.settlement_value, from 056-C-191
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
      | 056-C-191 | 2028-07 | 26.9666 | 85       | 1031472.45  | 2028-07-03   | 2028-06-30, 2028-06-29, 2028-06-29 | just before a New York holiday; extraordinary_holidays with a repeat |
      | 056-C-192 | 2027-07 | 84.0886 | 273      | 10330284.51 | 2027-07-02   | 2027-06-29, 2027-06-30, 2027-07-01 | just before a New York holiday on a Sunday |

  @oc056.I.6.b @derived
  Scenario Outline: fx.convert, from 056-C-193
    Given the contract is SJC
    And the investor is non-resident
    And the kind of amount is day-trade
    And the date is 2025-04-17
    And the amount is -5000000000
    And the reference rates are 2028-04-17: 2, 2025-04-15: 1, 2025-04-12: 2, 2025-04-17: 1, 2025-04-14: 1, 2025-04-11: 1, 2025-04-16: 1, 2025-04-13: 2, 2022-04-11: 2
    And the PTAX rates are 2028-04-17: 2, 2025-04-17: 1, 2025-04-16: 1, 2025-04-15: 1, 2025-04-14: 1, 2025-04-13: 2, 2025-04-12: 2, 2025-04-11: 1, 2022-04-11: 2
    When the amount is settled with the investor
    Then the amount is -5000000000.00
    And the currency is BRL
    And the rate source is reference
    And the rate date is 2025-04-17

    Examples:
      | id        | catches                |
      | 056-C-193 | the first of two twins |

  @oc056.I.6.a @derived
  Scenario Outline: fx.convert, from 056-C-194
    Given the contract is SJC
    And the investor is non-resident-2687
    And the kind of amount is day-trade
    And the date is 2025-04-17
    And the amount is -5000000000
    And the reference rates are 2028-04-17: 2, 2025-04-15: 1, 2025-04-12: 2, 2025-04-17: 1, 2025-04-14: 1, 2025-04-11: 1, 2025-04-16: 1, 2025-04-13: 2, 2022-04-11: 2
    And the PTAX rates are 2028-04-17: 2, 2025-04-17: 1, 2025-04-16: 1, 2025-04-15: 1, 2025-04-14: 1, 2025-04-13: 2, 2025-04-12: 2, 2025-04-11: 1, 2022-04-11: 2
    When the amount is settled with the investor
    Then the amount is -5000000000
    And the currency is USD

    Examples:
      | id        | catches                        |
      | 056-C-194 | investor ignored; an ordinary holiday near with investor non-resident-2687 |

  @oc056.XVIII.6.b @derived
  Scenario Outline: fx.convert, from 056-C-195
    Given the contract is ICF-put
    And the investor is resident
    And the kind of amount is <kind>
    And the date is <date>
    And the amount is <amount>
    And the reference rates are 2025-11-13 to 2025-11-19: 20
    And the PTAX rates are 2025-11-13 to 2025-11-19: 1
    And the extraordinary holidays are 2025-11-14, 2025-11-19, 2025-11-21
    When the amount is settled with the investor
    Then the amount is <resulting_amount>
    And the currency is BRL
    And the rate source is reference
    And the rate date is <rate_date>

    Examples:
      | id        | kind             | date       | amount     | resulting_amount | rate_date  | catches                        |
      | 056-C-195 | final-settlement | 2025-11-17 | 5000000000 | 100000000000.00  | 2025-11-13 | clause 6.b with several holidays; investor resident with several holidays |
      | 056-C-196 | daily-settlement | 2025-11-17 | 5000000000 | 100000000000.00  | 2025-11-17 | kind ignored                   |
      | 056-C-197 | daily-settlement | 2025-11-18 | 5000000000 | 100000000000.00  | 2025-11-18 | date ignored                   |
      | 056-C-198 | daily-settlement | 2025-11-18 | 0          | 0.00             | 2025-11-18 | amount ignored                 |

  @oc056.III.5.b @derived
  Scenario Outline: fx.convert, from 056-C-199
    Given the contract is SJC-put
    And the investor is non-resident
    And the kind of amount is final-settlement
    And the date is 2025-07-28
    And the amount is 0.01
    And the reference rates are <reference_rates>
    And the PTAX rates are 2025-07-24 to 2025-07-30: 1
    And the extraordinary holidays are <extraordinary_holidays>
    When the amount is settled with the investor
    Then the amount is <resulting_amount> within <amount_within>
    And the currency is BRL
    And the rate source is reference
    And the rate date is <rate_date>

    Examples:
      | id        | extraordinary_holidays | resulting_amount | amount_within | rate_date  | catches                        | reference_rates                |
      | 056-C-199 | 2025-07-25             | 0.06             | 0.01          | 2025-07-24 | the first of two twins         | 2025-07-24: 6.4596, 2025-07-25: 6.4588, 2025-07-28: 6.4564, 2025-07-29: 6.4556, 2025-07-30: 6.4548 |
      | 056-C-200 | none                   | 0.06             | 0.01          | 2025-07-25 | extraordinary_holidays ignored | 2025-07-24: 6.4596, 2025-07-25: 6.4588, 2025-07-28: 6.4564, 2025-07-29: 6.4556, 2025-07-30: 6.4548 |
      | 056-C-201 | none                   | 0.01             | 0             | 2025-07-25 | reference_rates ignored        | 2025-07-24 to 2025-07-30: 1    |

  @oc056.XVII.6.b @derived
  Scenario Outline: fx.convert, from 056-C-202
    Given the contract is ICF-call
    And the investor is non-resident
    And the kind of amount is costs
    And the date is 2026-04-24
    And the amount is -5000000000
    And the reference rates are 2026-04-28: 4.9270, 2026-04-24: 4.9254, 2026-04-22: 4.9246, 2026-04-27: 4.9266, 2026-04-23: 4.9250
    And the PTAX rates are <ptax>
    When the amount is settled with the investor
    Then the amount is <resulting_amount>
    And the currency is BRL
    And the rate source is ptax

    Examples:
      | id        | ptax             | resulting_amount | catches                |
      | 056-C-202 | 2026-04-24: 20   | -100000000000.00 | the first of two twins |
      | 056-C-203 | 2026-04-24: 6.93 | -34650000000.00  | ptax ignored           |

  @oc056.VII.6.b.i @derived
  Scenario Outline: fx.convert, from 056-C-204
    Given the contract is CCM
    And the investor is non-resident
    And the kind of amount is costs
    And the date is 2026-04-24
    And the amount is -5000000000
    And the reference rates are 2026-04-28: 4.9270, 2026-04-24: 4.9254, 2026-04-22: 4.9246, 2026-04-27: 4.9266, 2026-04-23: 4.9250
    And the PTAX rates are 2026-04-24: 6.93
    When the amount is settled with the investor
    Then the amount is -5000000000
    And the currency is BRL

    Examples:
      | id        | catches                        |
      | 056-C-204 | contract ignored; reference_rates out of order |

  @oc056.V.5.b @derived
  Scenario Outline: fx.convert, from 056-C-205
    Given the contract is SOY-call
    And the investor is non-resident-2687
    And the kind of amount is day-trade
    And the date is 2025-10-29
    And the amount is -5000000000
    And the reference rates are 2028-10-28: 2, 2025-10-29: 1, 2025-10-25: 2, 2022-10-23: 2, 2025-10-31: 1, 2025-10-28: 1, 2025-10-24: 1, 2025-10-30: 1, 2025-10-26: 2, 2025-10-23: 1
    And the PTAX rates are 2028-10-28: 2, 2025-10-30: 1, 2025-10-28: 1, 2025-10-25: 2, 2025-10-23: 1, 2025-10-31: 1, 2025-10-29: 1, 2025-10-26: 2, 2025-10-24: 1, 2022-10-23: 2
    And the extraordinary holidays are 2025-11-01, 2025-10-27
    When the amount is settled with the investor
    Then the amount is -5000000000
    And the currency is USD

    Examples:
      | id        | catches                |
      | 056-C-205 | the first of two twins |

  @oc056.V.5.b @derived
  Scenario Outline: fx.convert, from 056-C-206
    Given the contract is SOY-call
    And the investor is non-resident
    And the kind of amount is <kind>
    And the date is <date>
    And the amount is <amount>
    And the reference rates are 2028-10-28: 2, 2025-10-29: 1, 2025-10-25: 2, 2022-10-23: 2, 2025-10-31: 1, 2025-10-28: 1, 2025-10-24: 1, 2025-10-30: 1, 2025-10-26: 2, 2025-10-23: 1
    And the PTAX rates are 2028-10-28: 2, 2025-10-30: 1, 2025-10-28: 1, 2025-10-25: 2, 2025-10-23: 1, 2025-10-31: 1, 2025-10-29: 1, 2025-10-26: 2, 2025-10-24: 1, 2022-10-23: 2
    And the extraordinary holidays are 2025-11-01, 2025-10-27
    When the amount is settled with the investor
    Then the amount is <resulting_amount>
    And the currency is BRL
    And the rate source is <rate_source>
    And the rate date is <rate_date>

    @reading.soy-option-exchange-rate.reference
    Examples:
      | id        | kind             | date       | amount      | resulting_amount | rate_source | rate_date  | catches                        |
      | 056-C-206 | day-trade        | 2025-10-29 | -5000000000 | -5000000000.00   | reference   | 2025-10-29 | investor ignored; investor non-resident with kind day-trade |

    @reading.soy-option-exchange-rate.ptax
    Examples:
      | id        | kind             | date       | amount      | resulting_amount | rate_source | rate_date  | catches                        |
      | 056-C-207 | day-trade        | 2025-10-29 | -5000000000 | -5000000000.00   | ptax        | 2025-10-29 | investor ignored; investor non-resident with kind day-trade |

    @reading.soy-option-exchange-rate.reference
    Examples:
      | id        | kind             | date       | amount      | resulting_amount | rate_source | rate_date  | catches                        |
      | 056-C-208 | final-settlement | 2025-10-29 | -5000000000 | -5000000000.00   | reference   | 2025-10-28 | kind ignored                   |

    @reading.soy-option-exchange-rate.ptax
    Examples:
      | id        | kind             | date       | amount      | resulting_amount | rate_source | rate_date  | catches                        |
      | 056-C-209 | final-settlement | 2025-10-29 | -5000000000 | -5000000000.00   | ptax        | 2025-10-28 | kind ignored                   |

    @reading.soy-option-exchange-rate.reference
    Examples:
      | id        | kind             | date       | amount      | resulting_amount | rate_source | rate_date  | catches                        |
      | 056-C-210 | final-settlement | 2025-10-28 | -5000000000 | -5000000000.00   | reference   | 2025-10-24 | date ignored; a holiday that tells with clause 5.b |

    @reading.soy-option-exchange-rate.ptax
    Examples:
      | id        | kind             | date       | amount      | resulting_amount | rate_source | rate_date  | catches                        |
      | 056-C-211 | final-settlement | 2025-10-28 | -5000000000 | -5000000000.00   | ptax        | 2025-10-24 | date ignored; a holiday that tells with clause 5.b |

    @reading.soy-option-exchange-rate.reference
    Examples:
      | id        | kind             | date       | amount      | resulting_amount | rate_source | rate_date  | catches                        |
      | 056-C-212 | final-settlement | 2025-10-28 | 0           | 0.00             | reference   | 2025-10-24 | amount ignored; amount at 0    |

    @reading.soy-option-exchange-rate.ptax
    Examples:
      | id        | kind             | date       | amount      | resulting_amount | rate_source | rate_date  | catches                        |
      | 056-C-213 | final-settlement | 2025-10-28 | 0           | 0.00             | ptax        | 2025-10-24 | amount ignored; amount at 0    |

  @oc056.VI.5.c @derived
  Scenario Outline: fx.convert, from 056-C-214
    Given the contract is SOY-put
    And the investor is non-resident
    And the kind of amount is daily-settlement
    And the date is 2028-11-21
    And the amount is -302988488
    And the reference rates are <reference_rates>
    And the PTAX rates are 2028-11-16 to 2028-11-17: 20, 2028-11-21 to 2028-11-23: 20
    And the extraordinary holidays are 2028-11-22, 2028-11-23
    When the amount is settled with the investor
    Then the amount is <resulting_amount> within <amount_within>
    And the currency is BRL
    And the rate source is <rate_source>
    And the rate date is 2028-11-21

    @reading.soy-option-exchange-rate.reference
    Examples:
      | id        | resulting_amount | amount_within | rate_source | catches                 | reference_rates                |
      | 056-C-214 | -1827687157.31   | 0.01          | reference   | the first of two twins  | 2028-11-16: 6.0246, 2028-11-17: 6.0300, 2028-11-21: 6.0322, 2028-11-22: 6.0279, 2028-11-23: 6.0333 |

    @reading.soy-option-exchange-rate.ptax
    Examples:
      | id        | resulting_amount | amount_within | rate_source | catches                 | reference_rates                |
      | 056-C-215 | -6059769760.00   | 0             | ptax        | the first of two twins  | 2028-11-16: 6.0246, 2028-11-17: 6.0300, 2028-11-21: 6.0322, 2028-11-22: 6.0279, 2028-11-23: 6.0333 |

    @reading.soy-option-exchange-rate.reference
    Examples:
      | id        | resulting_amount | amount_within | rate_source | catches                 | reference_rates                |
      | 056-C-216 | -4587245708.32   | 0             | reference   | reference_rates ignored | 2028-11-16: 15.25, 2028-11-17: 14.84, 2028-11-21: 15.14, 2028-11-22: 14.73, 2028-11-23: 15.29 |

    @reading.soy-option-exchange-rate.ptax
    Examples:
      | id        | resulting_amount | amount_within | rate_source | catches                 | reference_rates                |
      | 056-C-217 | -6059769760.00   | 0             | ptax        | reference_rates ignored | 2028-11-16: 15.25, 2028-11-17: 14.84, 2028-11-21: 15.14, 2028-11-22: 14.73, 2028-11-23: 15.29 |

  @oc056.XII.5.b.i @derived
  Scenario Outline: fx.convert, from 056-C-218
    Given the contract is BGI-put
    And the investor is non-resident-2687
    And the kind of amount is margin
    And the date is 2028-03-01
    And the amount is 5000000000
    And the reference rates are 2025-02-24: 20, 2028-02-24 to 2028-02-25: 20, 2028-02-26: 20, 2028-02-27: 20, 2028-02-28 to 2028-03-03: 20, 2031-03-03: 20
    And the PTAX rates are 2025-02-24: 2, 2028-02-24 to 2028-02-25: 1, 2028-02-26: 2, 2028-02-27: 2, 2028-02-28 to 2028-02-29: 2, 2028-03-01 to 2028-03-03: 1, 2031-03-03: 2
    And the extraordinary holidays are 2028-02-25
    When the amount is settled with the investor
    Then the amount is 250000000.00
    And the currency is USD
    And the rate source is reference
    And the rate date is 2028-03-01

    Examples:
      | id        | catches                |
      | 056-C-218 | the first of two twins |

  @oc056.XII.5.b.i @derived
  Scenario Outline: fx.convert, from 056-C-219
    Given the contract is BGI-put
    And the investor is resident
    And the kind of amount is margin
    And the date is 2028-03-01
    And the amount is 5000000000
    And the reference rates are 2025-02-24: 20, 2028-02-24 to 2028-02-25: 20, 2028-02-26: 20, 2028-02-27: 20, 2028-02-28 to 2028-03-03: 20, 2031-03-03: 20
    And the PTAX rates are 2025-02-24: 2, 2028-02-24 to 2028-02-25: 1, 2028-02-26: 2, 2028-02-27: 2, 2028-02-28 to 2028-02-29: 2, 2028-03-01 to 2028-03-03: 1, 2031-03-03: 2
    And the extraordinary holidays are 2028-02-25
    When the amount is settled with the investor
    Then the amount is 5000000000
    And the currency is BRL

    Examples:
      | id        | catches                        |
      | 056-C-219 | investor ignored; investor resident with kind margin |

  @oc056.XII.5.b.i @derived
  Scenario Outline: fx.convert, from 056-C-220
    Given the contract is BGI-put
    And the investor is non-resident-2687
    And the kind of amount is <kind>
    And the date is <date>
    And the amount is 5000000000
    And the reference rates are <reference_rates>
    And the PTAX rates are 2023-09-08: 5.7997, 2026-09-08: 4.7997, 2026-09-09: 4.8056, 2026-09-12: 5.7997, 2026-09-13: 5.7997, 2026-09-14: 4.8060, 2026-09-15: 4.8022, 2026-09-16: 4.7984, 2029-09-16: 5.7997
    And the extraordinary holidays are 2026-09-10, 2026-09-10, 2026-09-11
    When the amount is settled with the investor
    Then the amount is <resulting_amount> within <amount_within>
    And the currency is USD
    And the rate source is reference
    And the rate date is <rate_date>

    Examples:
      | id        | kind             | date       | resulting_amount | amount_within | rate_date  | reference_rates                | catches                        |
      | 056-C-220 | final-settlement | 2026-09-14 | 848003799.05     | 0.01          | 2026-09-09 | 2023-09-08: 6.8962, 2026-09-08 to 2026-09-09: 5.8962, 2026-09-12: 6.8962, 2026-09-13: 6.8962, 2026-09-14 to 2026-09-16: 5.8962, 2029-09-16: 6.8962 | a holiday that tells with clause 5.b.i |
      | 056-C-221 | margin           | 2026-09-14 | 848003799.05     | 0.01          | 2026-09-14 | 2023-09-08: 6.8962, 2026-09-08 to 2026-09-09: 5.8962, 2026-09-12: 6.8962, 2026-09-13: 6.8962, 2026-09-14 to 2026-09-16: 5.8962, 2029-09-16: 6.8962 | kind ignored                   |
      | 056-C-222 | margin           | 2026-09-08 | 848003799.05     | 0.01          | 2026-09-08 | 2023-09-08: 6.8962, 2026-09-08 to 2026-09-09: 5.8962, 2026-09-12: 6.8962, 2026-09-13: 6.8962, 2026-09-14 to 2026-09-16: 5.8962, 2029-09-16: 6.8962 | date ignored                   |
      | 056-C-223 | margin           | 2026-09-08 | 5000000000.00    | 0             | 2026-09-08 | 2023-09-08: 1, 2026-09-08 to 2026-09-09: 1, 2026-09-12: 1, 2026-09-13: 1, 2026-09-14 to 2026-09-16: 1, 2029-09-16: 1 | reference_rates ignored        |

  @oc056.X.6.b.i @derived
  Scenario Outline: fx.convert, from 056-C-224
    Given the contract is BGI
    And the investor is non-resident-2687
    And the kind of amount is costs
    And the date is 2028-04-05
    And the amount is -5000000000
    And the reference rates are 2028-04-07: 1.0000, 2028-04-05: 1.0000, 2028-04-03: 1.0000, 2028-04-06: 1.0000, 2028-04-04: 1.0000
    And the PTAX rates are <ptax>
    And the extraordinary holidays are 2028-04-07, 2028-04-10
    When the amount is settled with the investor
    Then the amount is <resulting_amount>
    And the currency is USD
    And the rate source is ptax

    Examples:
      | id        | ptax           | resulting_amount | catches                |
      | 056-C-224 | 2028-04-05: 20 | -250000000.00    | the first of two twins |
      | 056-C-225 | 2028-04-05: 1  | -5000000000.00   | ptax ignored           |

  @oc056.II.5.b @derived
  Scenario Outline: fx.convert, from 056-C-226
    Given the contract is SJC-call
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
    And the rate source is reference
    And the rate date is <rate_date>

    Examples:
      | id        | kind             | date       | amount     | extraordinary_holidays | resulting_amount | rate_date  | reference_rates                | ptax                           | catches                        |
      | 056-C-226 | day-trade        | 2024-05-27 | 5000000000 | 2024-05-24, 2024-05-23 | 5000000000.00    | 2024-05-27 | 2024-05-29: 1.0000, 2024-05-22: 1.0000, 2024-05-28: 1.0000, 2024-05-21: 1.0000, 2024-05-27: 1.0000 | 2024-05-29: 20, 2024-05-27: 20, 2024-05-21: 20, 2024-05-28: 20, 2024-05-22: 20 | extraordinary_holidays out of order; an ordinary holiday near with clause 5.b |
      | 056-C-227 | final-settlement | 2026-02-24 | 0          | 2026-02-20, 2026-02-23 | 0.00             | 2026-02-19 | 2026-02-18: 18.8308, 2026-02-19: 18.8347, 2026-02-24: 18.8348, 2026-02-25: 18.8387, 2026-02-26: 18.8329 | 2026-02-18 to 2026-02-19: 1, 2026-02-24 to 2026-02-26: 1 | nothing to settle with a holiday that tells |

  @oc056.III.5.b @derived
  Scenario Outline: fx.convert, from 056-C-228
    Given the contract is SJC-put
    And the investor is non-resident
    And the kind of amount is final-settlement
    And the date is 2028-02-22
    And the amount is 398746
    And the reference rates are 2025-02-16: 5.3094, 2028-02-16: 4.3094, 2028-02-17: 4.3058, 2028-02-19: 5.3094, 2028-02-20: 5.3094, 2028-02-22: 4.3072, 2028-02-23: 4.3036, 2028-02-24: 4.3000, 2031-02-24: 5.3094
    And the PTAX rates are 2025-02-16: 9.3058, 2028-02-16: 8.3058, 2028-02-17: 8.3075, 2028-02-19: 9.3058, 2028-02-20: 9.3058, 2028-02-22: 8.3063, 2028-02-23: 8.3080, 2028-02-24: 8.3000, 2031-02-24: 9.3058
    And the extraordinary holidays are 2028-02-18, 2028-02-21, 2079-06-14
    When the amount is settled with the investor
    Then the amount is 1716920.52 within 0.01
    And the currency is BRL
    And the rate source is reference
    And the rate date is 2028-02-17

    Examples:
      | id        | catches                        |
      | 056-C-228 | clause 5.b with several holidays; a holiday that tells with clause 5.b |

  @oc056.IV.6.b @derived
  Scenario Outline: fx.convert, from 056-C-229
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
      | id        | date       | amount     | resulting_amount | reference_rates                | ptax                           | catches                        |
      | 056-C-229 | 2026-04-20 | 5000000000 | 5000000000       | 2026-04-16 to 2026-04-20: 1, 2026-04-22 to 2026-04-23: 1 | 2026-04-16 to 2026-04-20: 20, 2026-04-22 to 2026-04-23: 20 | amount at its most; amount at its most, with an answer |
      | 056-C-230 | 2028-03-14 | 0.01       | 0.01             | 2028-03-10 to 2028-03-16: 20   | 2028-03-10 to 2028-03-16: 20   | amount at 0.01; amount at 0.01, with an answer |

  @oc056.IV.6.b @derived
  Scenario Outline: fx.convert, from 056-C-231
    Given the contract is SOY
    And the investor is non-resident
    And the kind of amount is final-settlement
    And the date is <date>
    And the amount is -5000000000
    And the reference rates are <reference_rates>
    And the PTAX rates are <ptax>
    And the extraordinary holidays are <extraordinary_holidays>
    When the amount is settled with the investor
    Then the amount is <resulting_amount>
    And the currency is BRL
    And the rate source is <rate_source>
    And the rate date is <rate_date>

    @reading.soy-exchange-rate.b3
    Examples:
      | id        | date       | resulting_amount | rate_source | rate_date  | reference_rates                | ptax                           | extraordinary_holidays         | catches                        |
      | 056-C-231 | 2028-06-26 | -87538000000.00  | ptax        | 2028-06-21 | 2031-06-28: 20, 2028-06-28: 20, 2028-06-27: 20, 2028-06-26: 20, 2028-06-25: 20, 2028-06-24: 20, 2028-06-21: 20, 2028-06-20: 20, 2025-06-20: 20 | 2031-06-28: 18.5077, 2028-06-27: 17.5070, 2028-06-25: 18.5077, 2028-06-21: 17.5076, 2025-06-20: 18.5077, 2028-06-28: 17.5069, 2028-06-26: 17.5071, 2028-06-24: 18.5077, 2028-06-20: 17.5077 | 2079-06-14, 2028-06-23, 2028-06-22 | extraordinary_holidays with surplus far off |
      | 056-C-232 | 2024-11-18 | -100000000000.00 | ptax        | 2024-11-12 | 2027-11-21: 6.8090, 2024-11-19: 5.8070, 2024-11-16: 6.8090, 2024-11-11: 5.8090, 2024-11-21: 5.8065, 2024-11-18: 5.8024, 2024-11-15: 6.8090, 2021-11-11: 6.8090, 2024-11-20: 6.8090, 2024-11-17: 6.8090, 2024-11-12: 5.8039 | 2027-11-21: 20, 2024-11-19: 20, 2024-11-16: 20, 2024-11-11: 20, 2024-11-21: 20, 2024-11-18: 20, 2024-11-15: 20, 2021-11-11: 20, 2024-11-20: 20, 2024-11-17: 20, 2024-11-12: 20 | 2024-11-16, 2024-11-13, 2024-11-14 | an ordinary holiday near with several holidays |

    @reading.soy-exchange-rate.text
    Examples:
      | id        | date       | resulting_amount | rate_source | rate_date  | reference_rates                | ptax                           | extraordinary_holidays         | catches                        |
      | 056-C-233 | 2028-06-26 | -100000000000.00 | reference   | 2028-06-21 | 2031-06-28: 20, 2028-06-28: 20, 2028-06-27: 20, 2028-06-26: 20, 2028-06-25: 20, 2028-06-24: 20, 2028-06-21: 20, 2028-06-20: 20, 2025-06-20: 20 | 2031-06-28: 18.5077, 2028-06-27: 17.5070, 2028-06-25: 18.5077, 2028-06-21: 17.5076, 2025-06-20: 18.5077, 2028-06-28: 17.5069, 2028-06-26: 17.5071, 2028-06-24: 18.5077, 2028-06-20: 17.5077 | 2079-06-14, 2028-06-23, 2028-06-22 | extraordinary_holidays with surplus far off |
      | 056-C-234 | 2024-11-18 | -29019500000.00  | reference   | 2024-11-12 | 2027-11-21: 6.8090, 2024-11-19: 5.8070, 2024-11-16: 6.8090, 2024-11-11: 5.8090, 2024-11-21: 5.8065, 2024-11-18: 5.8024, 2024-11-15: 6.8090, 2021-11-11: 6.8090, 2024-11-20: 6.8090, 2024-11-17: 6.8090, 2024-11-12: 5.8039 | 2027-11-21: 20, 2024-11-19: 20, 2024-11-16: 20, 2024-11-11: 20, 2024-11-21: 20, 2024-11-18: 20, 2024-11-15: 20, 2021-11-11: 20, 2024-11-20: 20, 2024-11-17: 20, 2024-11-12: 20 | 2024-11-16, 2024-11-13, 2024-11-14 | an ordinary holiday near with several holidays |

  @oc056.IX.5.a @derived
  Scenario Outline: fx.convert, from 056-C-235
    Given the contract is CCM-put
    And the investor is non-resident
    And the kind of amount is daily-settlement
    And the date is 2028-10-09
    And the amount is 5000000000
    And the reference rates are 2028-10-05 to 2028-10-11: 1
    And the PTAX rates are 2028-10-05 to 2028-10-11: 20
    When the amount is settled with the investor
    Then the amount is 5000000000
    And the currency is BRL

    Examples:
      | id        | catches                        |
      | 056-C-235 | an ordinary holiday near with kind daily-settlement |

  @oc056.V.5.b @derived
  Scenario Outline: fx.convert, from 056-C-236
    Given the contract is SOY-call
    And the investor is non-resident
    And the kind of amount is daily-settlement
    And the date is 2027-10-11
    And the amount is 60569.39
    And the reference rates are 2030-10-14: 7.1041, 2027-10-12: 7.1041, 2027-10-09: 7.1041, 2024-10-06: 7.1041, 2027-10-14: 6.1060, 2027-10-11: 6.1065, 2027-10-07: 6.1007, 2027-10-13: 6.1094, 2027-10-10: 7.1041, 2027-10-06: 6.1041
    And the PTAX rates are 2030-10-14: 7.4018, 2027-10-12: 7.4018, 2027-10-09: 7.4018, 2024-10-06: 7.4018, 2027-10-14: 6.4050, 2027-10-11: 6.4038, 2027-10-07: 6.4022, 2027-10-13: 6.4046, 2027-10-10: 7.4018, 2027-10-06: 6.4018
    And the extraordinary holidays are 2027-10-08, 2027-10-08
    When the amount is settled with the investor
    Then the amount is <resulting_amount> within 0.01
    And the currency is BRL
    And the rate source is <rate_source>
    And the rate date is 2027-10-11

    @reading.soy-option-exchange-rate.ptax
    Examples:
      | id        | resulting_amount | rate_source | catches                        |
      | 056-C-236 | 387874.25        | ptax        | extraordinary_holidays with a repeat; an ordinary holiday near with clause 5.b |

    @reading.soy-option-exchange-rate.reference
    Examples:
      | id        | resulting_amount | rate_source | catches                        |
      | 056-C-237 | 369866.98        | reference   | extraordinary_holidays with a repeat; an ordinary holiday near with clause 5.b |

  @oc056.VI.5.c @derived
  Scenario Outline: fx.convert, from 056-C-238
    Given the contract is SOY-put
    And the investor is resident
    And the kind of amount is final-settlement
    And the date is 2028-04-11
    And the amount is -5000000000
    And the reference rates are 2028-04-13: 20, 2028-04-11: 20, 2028-04-06: 20, 2028-04-12: 20, 2028-04-07: 20
    And the PTAX rates are 2028-04-13: 1, 2028-04-07: 1, 2028-04-12: 1, 2028-04-06: 1, 2028-04-11: 1
    And the extraordinary holidays are 2028-04-10
    When the amount is settled with the investor
    Then the amount is <resulting_amount>
    And the currency is BRL
    And the rate source is <rate_source>
    And the rate date is 2028-04-07

    @reading.soy-option-exchange-rate.ptax
    Examples:
      | id        | resulting_amount | rate_source | catches                        |
      | 056-C-238 | -5000000000.00   | ptax        | a holiday that tells with clause 5.c |

    @reading.soy-option-exchange-rate.reference
    Examples:
      | id        | resulting_amount | rate_source | catches                        |
      | 056-C-239 | -100000000000.00 | reference   | a holiday that tells with clause 5.c |

  @oc056.VII.6.b.i @derived
  Scenario Outline: fx.convert, from 056-C-240
    Given the contract is CCM
    And the investor is <investor>
    And the kind of amount is <kind>
    And the date is <date>
    And the amount is 5000000000
    And the reference rates are <reference_rates>
    And the PTAX rates are <ptax>
    When the amount is settled with the investor
    Then the amount is 5000000000
    And the currency is BRL

    Examples:
      | id        | investor     | kind   | date       | reference_rates              | ptax                        | catches                        |
      | 056-C-240 | resident     | costs  | 2024-07-19 | 2024-07-17 to 2024-07-23: 20 | 2024-07-19: 1               | investor resident with kind costs |
      | 056-C-241 | non-resident | margin | 2027-11-08 | 2027-11-04 to 2027-11-10: 20 | 2027-11-04 to 2027-11-10: 1 | investor non-resident with kind margin |

  @oc056.VIII.5.a @derived
  Scenario Outline: fx.convert, from 056-C-242
    Given the contract is CCM-call
    And the investor is resident
    And the kind of amount is final-settlement
    And the date is 2028-08-25
    And the amount is -4416924606.25
    And the reference rates are 2031-08-28: 20, 2028-08-28: 20, 2028-08-26: 20, 2028-08-23: 20, 2025-08-22: 20, 2028-08-29: 20, 2028-08-27: 20, 2028-08-25: 20, 2028-08-22: 20
    And the PTAX rates are 2031-08-28: 6.5081, 2028-08-27: 6.5081, 2028-08-23: 5.5096, 2028-08-29: 5.5089, 2028-08-26: 6.5081, 2028-08-22: 5.5081, 2028-08-28: 5.5074, 2028-08-25: 5.5029, 2025-08-22: 6.5081
    And the extraordinary holidays are 2079-06-14, 2028-08-24
    When the amount is settled with the investor
    Then the amount is -4416924606.25
    And the currency is BRL

    Examples:
      | id        | catches                        |
      | 056-C-242 | ptax out of order; extraordinary_holidays out of order |

  @oc056.X.6.b.i @derived
  Scenario Outline: fx.convert, from 056-C-243
    Given the contract is BGI
    And the investor is non-resident
    And the kind of amount is costs
    And the date is 2025-01-10
    And the amount is 0
    And the reference rates are 2025-01-09 to 2025-01-15: 1
    And the PTAX rates are 2025-01-13: 20
    When the amount is settled with the investor
    Then the amount is 0
    And the currency is BRL

    Examples:
      | id        | catches     |
      | 056-C-243 | amount at 0 |

  @oc056.XII.5.b.i @derived
  Scenario Outline: fx.convert, from 056-C-244
    Given the contract is BGI-put
    And the investor is resident
    And the kind of amount is day-trade
    And the date is 2026-11-17
    And the amount is -5000000000
    And the reference rates are 2026-11-13 to 2026-11-19: 1
    And the PTAX rates are 2026-11-13 to 2026-11-19: 1
    When the amount is settled with the investor
    Then the amount is -5000000000
    And the currency is BRL

    Examples:
      | id        | catches                        |
      | 056-C-244 | investor resident with kind day-trade; an ordinary holiday near with kind day-trade |

  @oc056.XII.5.b.i @derived
  Scenario Outline: fx.convert, from 056-C-245
    Given the contract is BGI-put
    And the investor is non-resident-2687
    And the kind of amount is costs
    And the date is 2024-10-07
    And the amount is -0.02
    And the reference rates are 2024-10-09: 20, 2024-10-08: 20, 2024-10-07: 20, 2024-10-04: 20, 2024-10-03: 20
    And the PTAX rates are 2024-10-07: 5.9912
    When the amount is settled with the investor
    Then the amount is 0.00 within 0.01
    And the currency is USD
    And the rate source is ptax

    Examples:
      | id        | catches                        |
      | 056-C-245 | nothing to settle with amount negative |

  @oc056.XIII.6.b.i @derived
  Scenario Outline: fx.convert, from 056-C-246
    Given the contract is ETH
    And the investor is non-resident
    And the kind of amount is daily-settlement
    And the date is 2026-03-03
    And the amount is -7445290.21
    And the reference rates are 2023-02-25: 20, 2026-02-25 to 2026-02-26: 20, 2026-02-28: 20, 2026-03-01: 20, 2026-03-03 to 2026-03-05: 20, 2029-03-05: 20
    And the PTAX rates are 2023-02-25: 16.1856, 2026-02-25: 15.1856, 2026-02-26: 15.1851, 2026-02-28: 16.1856, 2026-03-01: 16.1856, 2026-03-03: 15.1826, 2026-03-04: 15.1821, 2026-03-05: 15.1816, 2029-03-05: 16.1856
    And the extraordinary holidays are 2026-02-27, 2026-03-01, 2026-03-02
    When the amount is settled with the investor
    Then the amount is -7445290.21
    And the currency is BRL

    Examples:
      | id        | catches                        |
      | 056-C-246 | extraordinary_holidays with a weekend |

  @oc056.XIII.6.b.i @derived
  Scenario Outline: fx.convert, from 056-C-247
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
      | 056-C-247 | 2026-10-13 | -4590  | 2026-10-09             | -229.50          | 0             | 2026-10-08 | 2026-10-15: 20, 2026-10-08: 20, 2026-10-14: 20, 2026-10-07: 20, 2026-10-13: 20 | 2026-10-15: 20, 2026-10-13: 20, 2026-10-07: 20, 2026-10-14: 20, 2026-10-08: 20 | a holiday that tells with amount negative; an ordinary holiday near with clause 6.b.i |
      | 056-C-248 | 2026-07-10 | 0.01   | 2026-07-09             | 0.00             | 0.01          | 2026-07-08 | 2026-07-07 to 2026-07-08: 20, 2026-07-10 to 2026-07-14: 20 | 2026-07-07 to 2026-07-08: 1, 2026-07-10 to 2026-07-14: 1 | nothing to settle with a holiday that tells |

  @oc056.XIV.5.b.i @derived
  Scenario Outline: fx.convert, from 056-C-249
    Given the contract is ETH-call
    And the investor is resident
    And the kind of amount is costs
    And the date is 2028-08-31
    And the amount is 0.01
    And the reference rates are 2028-08-29 to 2028-09-04: 1
    And the PTAX rates are 2028-08-31: 1
    When the amount is settled with the investor
    Then the amount is 0.01
    And the currency is BRL

    Examples:
      | id        | catches                        |
      | 056-C-249 | amount at 0.01, with an answer |

  @oc056.XVII.6.b @derived
  Scenario Outline: fx.convert, from 056-C-250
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
      | 056-C-250 | extraordinary_holidays with a repeat; investor non-resident-2687 with kind costs |

  @oc056.XVIII.6.b @derived
  Scenario Outline: fx.convert, from 056-C-251
    Given the contract is ICF-put
    And the investor is <investor>
    And the kind of amount is final-settlement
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
      | id        | investor     | date       | amount | extraordinary_holidays | resulting_amount | rate_date  | reference_rates                | ptax                           | catches                        |
      | 056-C-251 | non-resident | 2027-07-02 | -87035 | 2027-07-01             | -1740700.00      | 2027-06-30 | 2027-06-30 to 2027-07-06: 20   | 2027-06-30 to 2027-07-06: 20   | just before a New York holiday on a Sunday; a holiday that tells with amount negative |

    @reading.exchange-rate-day.b3
    Examples:
      | id        | investor     | date       | amount | extraordinary_holidays | resulting_amount | rate_date  | reference_rates                | ptax                           | catches                        |
      | 056-C-252 | resident     | 2029-01-02 | 400    | none                   | 400.00           | 2028-12-28 | 2028-12-28 to 2028-12-29: 1, 2029-01-02 to 2029-01-04: 1 | 2028-12-28 to 2028-12-29: 20, 2029-01-02 to 2029-01-04: 20 | across a year's end            |

    @reading.exchange-rate-day.text
    Examples:
      | id        | investor     | date       | amount | extraordinary_holidays | resulting_amount | rate_date  | reference_rates                | ptax                           | catches                        |
      | 056-C-253 | resident     | 2029-01-02 | 400    | none                   | 400.00           | 2028-12-29 | 2028-12-28 to 2028-12-29: 1, 2029-01-02 to 2029-01-04: 1 | 2028-12-28 to 2028-12-29: 20, 2029-01-02 to 2029-01-04: 20 | across a year's end            |

  @oc056.XVIII.6.b @derived
  Scenario Outline: fx.convert, from 056-C-254
    Given the contract is ICF-put
    And the investor is non-resident
    And the kind of amount is costs
    And the date is 2028-11-09
    And the amount is 62878.82
    And the reference rates are 2028-11-07: 16.6832, 2028-11-08: 16.6871, 2028-11-09: 16.6813, 2028-11-10: 16.6852, 2028-11-13: 16.6872
    And the PTAX rates are 2028-11-09: 5.2061
    When the amount is settled with the investor
    Then the amount is 327353.42 within 0.01
    And the currency is BRL
    And the rate source is ptax

    Examples:
      | id        | catches                        |
      | 056-C-254 | just before a New York holiday on a Saturday |

  @oc056.I.6.a.i @derived
  Scenario Outline: fx.pass_through, from 056-C-255
    Given the amount in dollars is <amount_usd>
    And the reference rate is <reference_rate>
    And the contracted rate is <contracted_rate>
    When the exchange difference is passed through
    Then the amount is <amount>

    Examples:
      | id        | amount_usd  | reference_rate | contracted_rate | amount          | catches                        |
      | 056-C-255 | -5000000000 | 5.1135         | 5.4819          | 336014885.34    | amount beyond 32 bits of cents with reference_rate with all its decimals; reference_rate with all its decimals with amount beyond 32 bits of cents |
      | 056-C-256 | -5000000000 | 20             | 5.4819          | -13241850453.30 | reference_rate ignored         |
      | 056-C-257 | -5000000000 | 20             | 20              | 0.00            | contracted_rate ignored        |
      | 056-C-258 | 5000000000  | 1              | 20              | -4750000000.00  | amount_usd at its most; amount_usd at its most, with an answer |
      | 056-C-259 | 0.01        | 20             | 1               | 0.19            | amount_usd at 0.01; amount_usd at 0.01, with an answer |
      | 056-C-260 | 0           | 1              | 1               | 0.00            | amount_usd at 0                |
      | 056-C-261 | 373547      | 1              | 1.0003          | -112.03         | reference_rate all but contracted_rate |
      | 056-C-262 | -95.13      | 4.9417         | 5.1204          | 3.32            | amount a hair above a boundary of pass through to 2 decimals |
      | 056-C-263 | -82.76      | 5.2329         | 5.0107          | -3.67           | amount a hair below a boundary of pass through to 2 decimals |

  @oc056.VIII.6 @derived
  Scenario Outline: margin.due, from 056-C-264
    Given the contract is CCM-call
    And the trade date is 2025-11-10
    And the side is sell
    And the investor is <investor>
    When margin is assessed
    Then margin is required
    And the due date is <due_date>

    Examples:
      | id        | investor          | due_date   | catches                |
      | 056-C-264 | resident          | 2025-11-11 | the first of two twins |

    @reading.non-resident-margin-day.open-in-both
    Examples:
      | id        | investor          | due_date   | catches                |
      | 056-C-265 | non-resident-2687 | 2025-11-12 | investor ignored       |

    @reading.non-resident-margin-day.literal
    Examples:
      | id        | investor          | due_date   | catches                |
      | 056-C-266 | non-resident-2687 | 2025-11-11 | investor ignored       |

  @oc056.IX.6 @derived
  Scenario Outline: margin.due, from 056-C-267
    Given the contract is CCM-put
    And the trade date is 2028-03-01
    And the side is sell
    And the investor is non-resident
    And the extraordinary holidays are <extraordinary_holidays>
    When margin is assessed
    Then margin is required
    And the due date is <due_date>

    Examples:
      | id        | due_date   | extraordinary_holidays         | catches                        |
      | 056-C-267 | 2028-03-06 | 2028-03-02, 2028-03-03, 2028-03-07, 2028-03-08 | investor non-resident with several holidays; a holiday that tells with investor non-resident |
      | 056-C-268 | 2028-03-02 | none                           | extraordinary_holidays ignored |

  @oc056.IV.7 @derived
  Scenario Outline: margin.due, from 056-C-269
    Given the contract is SOY
    And the trade date is <trade_date>
    And the side is sell
    And the investor is <investor>
    And the extraordinary holidays are <extraordinary_holidays>
    When margin is assessed
    Then margin is required

    Examples:
      | id        | trade_date | investor     | extraordinary_holidays         | catches                        |
      | 056-C-269 | 2028-11-21 | non-resident | 2028-11-17                     | beside 20 November after 2024; a holiday just before trade_date |
      | 056-C-270 | 2025-03-05 | resident     | 2025-03-07, 2025-03-09, 2025-03-10 | investor resident with side sell; extraordinary_holidays with a weekend |

  @oc056.V.6 @derived
  Scenario Outline: margin.due, from 056-C-271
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
      | 056-C-271 | extraordinary_holidays with a weekend; investor non-resident-2687 with several holidays |

  @oc056.XIII.7 @derived
  Scenario Outline: margin.due, from 056-C-272
    Given the contract is ETH
    And the trade date is <trade_date>
    And the side is buy
    And the investor is <investor>
    And the extraordinary holidays are <extraordinary_holidays>
    When margin is assessed
    Then margin is required

    Examples:
      | id        | trade_date | investor          | extraordinary_holidays | catches                        |
      | 056-C-272 | 2025-12-23 | resident          | 2079-06-14, 2025-12-26 | extraordinary_holidays out of order; extraordinary_holidays with surplus far off |
      | 056-C-273 | 2027-01-04 | non-resident-2687 | 2027-01-05, 2027-01-05 | extraordinary_holidays with a repeat; investor non-resident-2687 with side buy |
      | 056-C-274 | 2027-06-21 | non-resident      | none                   | investor non-resident with side buy |

  @oc056.XVIII.5 @derived
  Scenario Outline: margin.due, from 056-C-275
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
      | 056-C-275 | 2028-11-16 | 2028-11-29 | 2028-11-17, 2028-11-17, 2028-11-21, 2028-11-22, 2028-11-23, 2028-11-24, 2028-11-27, 2028-11-28 | clause 5 with several holidays; a holiday that tells with clause 5 |
      | 056-C-276 | 2025-10-27 | 2025-10-28 | 2079-06-14, 2025-10-29, 2025-10-30 | extraordinary_holidays out of order; extraordinary_holidays with surplus far off |

  @oc056.II.4.a @derived
  Scenario Outline: options.exercise, from 056-C-277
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
      | 056-C-277 | clause 4.a with instruction exercise |

  @oc056.II.3.b @derived
  Scenario Outline: options.exercise, from 056-C-278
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
      | 056-C-278 | 120     | 5000000  | 5000000            | 120     | month ignored                  |
      | 056-C-279 | 10.2375 | 5000000  | 5000000            | 10.2375 | strike ignored; quantity large with strike with all its decimals |
      | 056-C-280 | 10.2375 | 1        | 1                  | 10.2375 | quantity ignored               |

  @oc056.XI.4.a @derived
  Scenario Outline: options.exercise, from 056-C-281
    Given the contract is BGI-call
    And the contract month is 2027-08
    And the date is 2027-08-31
    And the strike is 50
    And the quantity is 5000000
    And the underlying price is 51.50
    And the extraordinary holidays are 2027-09-01, 2027-09-03, 2027-09-04, 2027-09-06
    When the options come up for exercise
    Then the options are exercised
    And the underlying month is 2027-08
    And the quantity is 5000000
    And the holder's side is buy
    And the writer's side is sell
    And the price is 50
    And the payment date is 2027-09-02

    Examples:
      | id        | catches                        |
      | 056-C-281 | extraordinary_holidays with a weekend |

  @oc056.XI.3.b @derived
  Scenario Outline: options.exercise, from 056-C-282
    Given the contract is BGI-call
    And the contract month is 2027-08
    And the date is 2027-08-31
    And the strike is 50
    And the quantity is 5000000
    And the underlying price is 51.50
    When the options come up for exercise
    Then the options are exercised
    And the underlying month is 2027-08
    And the quantity is 5000000
    And the holder's side is buy
    And the writer's side is sell
    And the price is 50
    And the payment date is 2027-09-01

    Examples:
      | id        | catches                        |
      | 056-C-282 | extraordinary_holidays ignored |

  @oc056.VIII.4.a @derived
  Scenario Outline: options.exercise, from 056-C-283
    Given the contract is CCM-call
    And the contract month is 2027-01
    And the date is 2027-01-15
    And the strike is 400
    And the quantity is 300000
    And the underlying price is 400
    And the holder's instruction is exercise
    And the extraordinary holidays are 2027-01-18, 2027-01-19, 2027-01-20, 2027-01-26
    When the options come up for exercise
    Then the options are exercised
    And the underlying month is 2027-01
    And the quantity is 300000
    And the holder's side is buy
    And the writer's side is sell
    And the price is 400
    And the payment date is 2027-01-21

    Examples:
      | id        | catches                        |
      | 056-C-283 | underlying_price at its most, with an answer |

  @oc056.VIII.2 @derived
  Scenario Outline: options.exercise, from 056-C-284
    Given the contract is CCM-call
    And the contract month is 2027-01
    And the date is 2027-01-15
    And the strike is 400
    And the quantity is 300000
    And the underlying price is 400
    And the extraordinary holidays are 2027-01-18, 2027-01-19, 2027-01-20, 2027-01-26
    When the options come up for exercise
    Then the options are not exercised

    Examples:
      | id        | catches             |
      | 056-C-284 | instruction ignored |

  @oc056.XVII.2 @derived
  Scenario Outline: options.exercise, from 056-C-285
    Given the contract is ICF-call
    And the contract month is 2027-01
    And the date is 2027-01-15
    And the strike is 400
    And the quantity is 300000
    And the underlying price is 400
    And the extraordinary holidays are 2027-01-18, 2027-01-19, 2027-01-20, 2027-01-26
    When the options come up for exercise
    Then it is refused

    Examples:
      | id        | catches          |
      | 056-C-285 | contract ignored |

  @oc056.III.4.a @derived
  Scenario Outline: options.exercise, from 056-C-286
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
      | 056-C-286 | clause 4.a with instruction none; instruction none with several holidays |

  @oc056.III.2 @derived
  Scenario Outline: options.exercise, from 056-C-287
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
      | 056-C-287 | month ignored |

  @oc056.VI.4.a @derived
  Scenario Outline: options.exercise, from 056-C-288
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
      | 056-C-288 | 100    | 172      | 172                | 100   | the first of two twins |
      | 056-C-289 | 2000   | 172      | 172                | 2000  | strike ignored         |
      | 056-C-290 | 2000   | 6061     | 6061               | 2000  | quantity ignored       |

  @oc056.VI.2 @derived
  Scenario Outline: options.exercise, from 056-C-291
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
      | 056-C-291 | extraordinary_holidays ignored |

  @oc056.III.3.b @derived
  Scenario Outline: options.exercise, from 056-C-292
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
      | 056-C-292 | beside 20 November after 2024; an ordinary holiday near with instruction exercise |

  @oc056.III.2 @derived
  Scenario Outline: options.exercise, from 056-C-293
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
      | 056-C-293 | instruction ignored |

  @oc056.II.3.b @derived
  Scenario Outline: options.exercise, from 056-C-294
    Given the contract is SJC-call
    And the contract month is 2026-09
    And the date is 2026-07-21
    And the strike is 27.0599
    And the quantity is 114
    And the underlying price is 27.0299
    And the holder's instruction is exercise
    When the options come up for exercise
    Then the options are exercised
    And the underlying month is 2026-09
    And the quantity is 114
    And the holder's side is buy
    And the writer's side is sell
    And the price is 27.0599
    And the payment date is 2026-07-22

    Examples:
      | id        | catches                        |
      | 056-C-294 | strike with all its decimals with underlying_price with all its decimals; underlying_price with all its decimals with strike with all its decimals |

  @oc056.II.4.a @derived
  Scenario Outline: options.exercise, from 056-C-295
    Given the contract is SJC-call
    And the contract month is 2024-07
    And the date is 2024-06-25
    And the strike is 120
    And the quantity is 310
    And the underlying price is 120.0000
    And the extraordinary holidays are 2024-06-20, 2024-06-21, 2024-06-24
    When the options come up for exercise
    Then the options are not exercised

    Examples:
      | id        | catches                        |
      | 056-C-295 | nothing to settle with several holidays; nothing to settle with a holiday that tells |

  @oc056.III.4.a @derived
  Scenario Outline: options.exercise, from 056-C-296
    Given the contract is SJC-put
    And the contract month is 2026-03
    And the date is 2026-02-24
    And the strike is 13.10
    And the quantity is 487
    And the underlying price is 5
    And the holder's instruction is block
    And the extraordinary holidays are 2026-02-19, 2026-02-20, 2026-02-23
    When the options come up for exercise
    Then the options are not exercised

    Examples:
      | id        | catches                        |
      | 056-C-296 | nothing to settle with several holidays; nothing to settle with a holiday that tells |

  @oc056.III.4.a @derived
  Scenario Outline: options.exercise, from 056-C-297
    Given the contract is SJC-put
    And the contract month is 2028-11
    And the date is 2028-10-25
    And the strike is 23.77
    And the quantity is 300
    And the underlying price is 23.77
    And the holder's instruction is exercise
    And the extraordinary holidays are 2028-10-26, 2028-10-29, 2028-11-03
    When the options come up for exercise
    Then the options are exercised
    And the underlying month is 2028-11
    And the quantity is 300
    And the holder's side is sell
    And the writer's side is buy
    And the price is 23.77
    And the payment date is 2028-10-27

    Examples:
      | id        | catches                        |
      | 056-C-297 | extraordinary_holidays with a weekend |

  @oc056.VIII.4.a @derived
  Scenario Outline: options.exercise, from 056-C-298
    Given the contract is CCM-call
    And the contract month is 2028-11
    And the date is 2028-11-13
    And the strike is 10
    And the quantity is 44
    And the underlying price is 10.01
    And the extraordinary holidays are 2079-06-14, 2028-11-14, 2028-11-16
    When the options come up for exercise
    Then the options are exercised
    And the underlying month is 2028-11
    And the quantity is 44
    And the holder's side is buy
    And the writer's side is sell
    And the price is 10
    And the payment date is 2028-11-17

    Examples:
      | id        | catches                        |
      | 056-C-298 | a holiday that changes exercised; extraordinary_holidays out of order |

  @oc056.XI.3.b @derived
  Scenario Outline: options.exercise, from 056-C-299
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
      | 056-C-299 | beside Carnival; beside or across 29 February |

  @oc056.XII.4.a @derived
  Scenario Outline: options.exercise, from 056-C-300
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
      | 056-C-300 | just before a New York holiday on a Sunday |

  @oc056.XIV.2 @derived
  Scenario Outline: options.exercise, from 056-C-301
    Given the contract is ETH-call
    And the contract month is 2027-12
    And the date is 2027-12-30
    And the strike is 900.00
    And the quantity is 400
    And the underlying price is 8301.57
    And the extraordinary holidays are 2027-12-29, 2027-12-29
    When the options come up for exercise
    Then the options are exercised
    And the underlying month is 2027-12
    And the quantity is 400
    And the holder's side is buy
    And the writer's side is sell
    And the price is 900.00
    And the payment date is <payment_date>

    @reading.no-session-settlement.b3
    Examples:
      | id        | payment_date | catches                        |
      | 056-C-301 | 2028-01-03   | across a year's end; extraordinary_holidays with a repeat |

    @reading.no-session-settlement.text
    Examples:
      | id        | payment_date | catches                        |
      | 056-C-302 | 2027-12-31   | across a year's end; extraordinary_holidays with a repeat |

  @oc056.XVIII.3.b @derived
  Scenario Outline: options.exercise, from 056-C-303
    Given the contract is ICF-put
    And the contract month is <month>
    And the date is <date>
    And the strike is 80
    And the quantity is <quantity>
    And the underlying price is 80
    And the holder's instruction is exercise
    And the extraordinary holidays are <extraordinary_holidays>
    When the options come up for exercise
    Then the options are exercised
    And the underlying month is <underlying_month>
    And the quantity is <resulting_quantity>
    And the holder's side is sell
    And the writer's side is buy
    And the price is 80

    Examples:
      | id        | month   | date       | quantity | extraordinary_holidays | underlying_month | resulting_quantity | catches                        |
      | 056-C-303 | 2028-12 | 2028-11-10 | 6104     | none                   | 2028-12          | 6104               | just before a New York holiday on a Saturday |
      | 056-C-304 | 2026-03 | 2026-02-12 | 5000000  | 2026-02-13, 2079-06-14 | 2026-03          | 5000000            | quantity at its most; quantity at its most, with an answer |

  @oc056.XVI.5.d @derived
  Scenario Outline: coffee.lot, from 056-C-305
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
      | id        | grade | cup           | colour    | formation  | other_shape_pct | bored_pct | head_bean_pct | weight_kg | warehouses | bag_capacities_kg | bag_tare_kg | bag_width_m | bag_height_m | bag_length_m | bag_fabric_gsm | faults      | deliverable | screens_pct                    | catches                        |
      | 056-C-305 | 3-45  | hard          | greenish  | peaberry   | 0               | 0         | 0             | 6000      | 1          | 1500              | 5.20        | 1.25        | 1.32         | 1.25         | 220            | none        | is          | 11: 50, 10: 45, 9: 5           | colour greenish with cup hard; cup hard with formation peaberry |
      | 056-C-306 | 3-45  | hard          | greenish  | flat-15-16 | 0               | 0         | 0             | 6000      | 1          | 1500              | 5.20        | 1.25        | 1.32         | 1.25         | 220            | none        | is not      | 11: 50, 10: 45, 9: 5           | formation ignored              |
      | 056-C-307 | 4-20  | strictly-soft | greenish  | flat-17-18 | 0               | 6         | 0             | 6000      | 1          | 1500              | 5.20        | 1.25        | 1.32         | 1.25         | 220            | none        | is          | 16: 10, 17: 40, 18: 50         | the first of two twins         |
      | 056-C-308 | 4-20  | strictly-soft | greenish  | flat-17-18 | 0               | 100.00    | 0             | 6000      | 1          | 1500              | 5.20        | 1.25        | 1.32         | 1.25         | 220            | none        | is not      | 16: 10, 17: 40, 18: 50         | bored_pct ignored; bored_pct at its most |
      | 056-C-309 | 3-45  | softish       | greenish  | peaberry   | 0               | 2         | 0             | 6000      | 1          | 1200              | 3.30        | 1.08        | 1.40         | 1.08         | 220            | none        | is          | 18: 22, 17: 45, 16: 3, 19: 16, 20: 12, 15: 1, 14: 1 | screens_pct with many entries; colour greenish with cup softish |
      | 056-C-310 | 3-45  | softish       | greenish  | peaberry   | 0               | 2         | 3.78          | 6000      | 1          | 1200              | 3.30        | 1.08        | 1.40         | 1.08         | 220            | none        | is not      | 18: 22, 17: 45, 16: 3, 19: 16, 20: 12, 15: 1, 14: 1 | head_bean_pct ignored          |
      | 056-C-311 | 2     | softish       | green     | peaberry   | 0               | 4         | 0             | 6000      | 1          | 1500              | 5.20        | 1.25        | 1.32         | 1.25         | 400            | none        | is          | 11: 50, 10: 45, 9: 5           | bag_fabric_gsm at its most, with an answer |
      | 056-C-312 | 2     | softish       | green     | peaberry   | 0               | 4         | 0             | 6000      | 3          | 1500              | 5.20        | 1.25        | 1.32         | 1.25         | 400            | none        | is not      | 11: 50, 10: 45, 9: 5           | warehouses ignored             |
      | 056-C-313 | 4     | softish       | green     | peaberry   | 0               | 4         | 0             | 6000      | 1          | 1200              | 3.30        | 1.08        | 1.40         | 1.08         | 100            | none        | is          | 11: 50, 10: 45, 9: 5           | bag_fabric_gsm at its least, with an answer |
      | 056-C-314 | 4     | softish       | green     | peaberry   | 0               | 4         | 0             | 6000      | 1          | 1500              | 3.30        | 1.08        | 1.40         | 1.08         | 100            | none        | is not      | 11: 50, 10: 45, 9: 5           | bag_capacities_kg ignored      |
      | 056-C-315 | 4-5   | strictly-soft | greenish  | flat-17-18 | 0               | 0         | 0             | 6000      | 1          | 1200              | 3.30        | 2           | 1.40         | 1.08         | 220            | none        | is not      | 18: 50, 17: 45, 16: 5          | bag_width_m at its most        |
      | 056-C-316 | 4-5   | strictly-soft | greenish  | flat-17-18 | 0               | 0         | 0             | 6000      | 1          | 1200              | 3.30        | 1.08        | 1.40         | 1.08         | 220            | none        | is          | 18: 50, 17: 45, 16: 5          | bag_width_m ignored            |
      | 056-C-317 | 4-5   | strictly-soft | greenish  | flat-17-18 | 0               | 0         | 0             | 6000      | 1          | 1200              | 3.30        | 1.08        | 1.40         | 2            | 220            | none        | is not      | 18: 50, 17: 45, 16: 5          | bag_length_m ignored; bag_length_m at its most |
      | 056-C-318 | 2     | strictly-soft | greenish  | peaberry   | 0               | 8         | 0             | 6000      | 1          | 1200              | 3.30        | 1.08        | 1.40         | 1.08         | 220            | mixed-crops | is not      | 11: 50, 10: 45, 9: 5           | the first of two twins         |
      | 056-C-319 | 2     | strictly-soft | greenish  | peaberry   | 0               | 8         | 0             | 6000      | 1          | 1200              | 3.30        | 1.08        | 1.40         | 1.08         | 220            | none        | is          | 11: 50, 10: 45, 9: 5           | faults ignored; cup strictly-soft with formation peaberry |
      | 056-C-320 | 2     | hard          | green     | peaberry   | 0               | 4         | 0             | 6000      | 1          | 1500              | 5.20        | 1.25        | 2            | 1.25         | 220            | none        | is not      | 9: 5, 10: 45, 11: 50           | bag_height_m at its most       |
      | 056-C-321 | 4     | soft          | green     | peaberry   | 0               | 2         | 0             | 6000      | 1          | 1200              | 10          | 1.08        | 1.40         | 1.08         | 220            | none        | is not      | 11: 50, 10: 45, 9: 5           | bag_tare_kg at its most        |
      | 056-C-322 | 2     | soft          | greenish  | peaberry   | 0               | 3         | 0             | 6000      | 1          | 1200              | 1           | 1.08        | 1.40         | 1.08         | 220            | none        | is not      | 11: 50, 10: 45, 9: 5           | bag_tare_kg at its least       |
      | 056-C-323 | 2     | hard          | green     | peaberry   | 0               | 5         | 100           | 6000      | 1          | 1200              | 3.30        | 1.08        | 1.40         | 1.08         | 220            | none        | is not      | 11: 50, 10: 45, 9: 5           | head_bean_pct at its most      |
      | 056-C-324 | 4     | soft          | greenish  | peaberry   | 0               | 7         | 0             | 6000      | 1          | 1500              | 5.20        | 1.25        | 0.5          | 1.25         | 220            | none        | is not      | 11: 50, 10: 45, 9: 5           | bag_height_m at its least      |
      | 056-C-325 | 4     | hard          | green     | flat-17-18 | 0               | 0         | 0             | 6000      | 1          | 1500              | 5.20        | 1.25        | 1.32         | 1.25         | 220            | none        | is          | 18: 50, 17: 45, 16: 5          | cup hard with formation flat-17-18 |
      | 056-C-326 | 2     | hard          | green     | flat-15-16 | 0               | 1         | 0             | 1200      | 1          | 1500              | 5.20        | 1.25        | 1.32         | 1.25         | 220            | none        | is not      | 16: 50, 15: 45, 14: 5          | weight_kg at its least         |
      | 056-C-327 | 4-5   | soft          | green     | flat-17-18 | 0               | 1         | 0             | 6000      | 1          | 1500              | 5.20        | 0.5         | 1.32         | 1.25         | 220            | none        | is not      | 18: 50, 17: 45, 16: 5          | bag_width_m at its least       |
      | 056-C-328 | 4     | hard          | yellowish | peaberry   | 0               | 6         | 0             | 12000     | 1          | 1200              | 3.30        | 1.08        | 1.40         | 1.08         | 220            | none        | is not      | 11: 50, 10: 45, 9: 5           | weight_kg at its most          |
      | 056-C-329 | 4-20  | soft          | greenish  | peaberry   | 0               | 1         | 0             | 6000      | 1          | 1200              | 3.30        | 1.08        | 1.40         | 0.5          | 220            | none        | is not      | 9: 5, 11: 50, 10: 45           | bag_length_m at its least      |
      | 056-C-330 | 2     | hard          | green     | flat-17-18 | 100             | 7         | 0             | 6000      | 1          | 1500              | 5.20        | 1.25        | 1.32         | 1.25         | 220            | none        | is not      | 18: 50, 17: 45, 16: 5          | other_shape_pct at its most    |
      | 056-C-331 | 4     | softish       | green     | flat-17-18 | 0               | 1         | 0             | 6000      | 1          | 1500              | 5.20        | 1.25        | 1.30         | 1.25         | 220            | none        | is          | 18: 50, 17: 45, 16: 5          | cup softish with formation flat-17-18 |
      | 056-C-332 | 4-5   | softish       | green     | flat-15-16 | 0               | 2         | 0             | 6000      | 5          | 1200              | 3.30        | 1.08        | 1.40         | 1.08         | 220            | none        | is not      | 16: 50, 15: 45, 14: 5          | warehouses at its most         |

  @oc056.XVI.6.a @derived
  Scenario Outline: coffee.notice, from 056-C-333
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
      | 056-C-333 | beside Carnival; an ordinary holiday near |

  @oc056.XVI.5.a @derived
  Scenario Outline: coffee.notice, from 056-C-334
    Given the contract month is 2029-03
    And the date is 2028-03-02
    And the time is 21:30
    And the extraordinary holidays are 2028-03-06, 2028-03-07, 2028-03-08, 2028-03-13, 2028-03-14
    When the delivery notice is registered
    Then it is refused

    Examples:
      | id        | catches       |
      | 056-C-334 | month ignored |

  @oc056.XVI.6.a @derived
  Scenario Outline: coffee.notice, from 056-C-335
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
      | id        | catches             |
      | 056-C-335 | across a year's end |

  @oc056.XVI.5.a @derived
  Scenario Outline: coffee.notice, from 056-C-336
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
      | id        | month   | date       | time  | extraordinary_holidays | allocation_date | last_adjustment_date | billing_deadline | inspection_deadline | replacement_deadline | buyer_payment_date | seller_payment_date | catches                        |
      | 056-C-336 | 2028-12 | 2028-12-18 | 09:05 | none                   | 2028-12-19      | 2028-12-18           | 2028-12-21T16:00 | 2028-12-21T09:00    | 2028-12-27T09:00     | 2028-12-22         | 2028-12-27          | extraordinary_holidays ignored |
      | 056-C-337 | 2026-07 | 2026-07-01 | 21:30 | 2026-06-29, 2026-06-30 | 2026-07-02      | 2026-07-01           | 2026-07-06T16:00 | 2026-07-06T09:00    | 2026-07-09T09:00     | 2026-07-07         | 2026-07-09          | a holiday just before date; a holiday just before last_adjustment_date |
      | 056-C-338 | 2027-07 | 2027-07-01 | 09:05 | none                   | 2027-07-02      | 2027-07-01           | 2027-07-06T16:00 | 2027-07-06T09:00    | 2027-07-09T09:00     | 2027-07-07         | 2027-07-09          | just before a New York holiday on a Sunday |

  @oc056.XVI.6.a @derived
  Scenario Outline: coffee.notice, from 056-C-339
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
      | 056-C-339 | 2026-12 | 2026-12-16 | 09:05 | 2026-12-17      | 2026-12-16           | 2026-12-21T16:00 | 2026-12-21T09:00    | 2026-12-28T09:00     | 2026-12-23         | 2026-12-28          | 2026-12-29, 2026-12-22, 2026-12-22 | just before a New York holiday; a holiday just after seller_payment_date |
      | 056-C-340 | 2024-09 | 2024-09-18 | 11:00 | 2024-09-19      | 2024-09-18           | 2024-09-23T16:00 | 2024-09-23T09:00    | 2024-09-27T09:00     | 2024-09-24         | 2024-09-27          | 2001-02-14, 2024-09-25         | extraordinary_holidays with surplus far off |
      | 056-C-341 | 2028-09 | 2028-09-14 | 11:00 | 2028-09-15      | 2028-09-14           | 2028-09-19T16:00 | 2028-09-19T09:00    | 2028-09-26T09:00     | 2028-09-20         | 2028-09-26          | 2028-09-25, 2028-09-22, 2028-09-23 | extraordinary_holidays with a weekend |

  @oc056.XVI.6.a @derived
  Scenario Outline: coffee.delivery_value, from 056-C-342
    Given the allocation date is <allocation_date>
    And the settlement prices are <settlement_prices>
    And the certificate date is <certificate_date>
    And the origin is <origin>
    And the screen differential is -20
    And the weight is <weight_kg> kg
    And the weight found on delivery is <reweighed_kg> kg
    And the extraordinary holidays are <extraordinary_holidays>
    When the delivered lot is valued
    Then the ageing discount is <ageing_discount_pct>%
    And the amount is <amount> within <amount_within>
    And the currency is USD

    @reading.certificate-age.day-0
    Examples:
      | id        | allocation_date | certificate_date | origin  | weight_kg | reweighed_kg | ageing_discount_pct | amount    | amount_within | catches                   | settlement_prices              | extraordinary_holidays         |
      | 056-C-342 | 2025-04-30      | 2022-08-14       | plateau | 6600      | 6000         | 14.0                | 4880.00   | 0             | the first of two twins    | 2025-04-24 to 2025-04-28: 80, 2025-04-30: 80, 2025-05-02 to 2025-05-06: 80 | 2025-04-29                     |

    @reading.certificate-age.day-1
    Examples:
      | id        | allocation_date | certificate_date | origin  | weight_kg | reweighed_kg | ageing_discount_pct | amount    | amount_within | catches                   | settlement_prices              | extraordinary_holidays         |
      | 056-C-343 | 2025-04-30      | 2022-08-14       | plateau | 6600      | 6000         | 14.5                | 4840.00   | 0             | the first of two twins    | 2025-04-24 to 2025-04-28: 80, 2025-04-30: 80, 2025-05-02 to 2025-05-06: 80 | 2025-04-29                     |

    @reading.certificate-age.day-0
    Examples:
      | id        | allocation_date | certificate_date | origin  | weight_kg | reweighed_kg | ageing_discount_pct | amount    | amount_within | catches                   | settlement_prices              | extraordinary_holidays         |
      | 056-C-344 | 2025-04-30      | 2022-08-14       | plateau | 6600      | 6000         | 14.0                | 127000.00 | 0             | settlement_prices ignored | 2025-04-24 to 2025-04-28: 1500, 2025-04-30: 1500, 2025-05-02 to 2025-05-06: 1500 | 2025-04-29                     |

    @reading.certificate-age.day-1
    Examples:
      | id        | allocation_date | certificate_date | origin  | weight_kg | reweighed_kg | ageing_discount_pct | amount    | amount_within | catches                   | settlement_prices              | extraordinary_holidays         |
      | 056-C-345 | 2025-04-30      | 2022-08-14       | plateau | 6600      | 6000         | 14.5                | 126250.00 | 0             | settlement_prices ignored | 2025-04-24 to 2025-04-28: 1500, 2025-04-30: 1500, 2025-05-02 to 2025-05-06: 1500 | 2025-04-29                     |

    @reading.certificate-age.day-0
    Examples:
      | id        | allocation_date | certificate_date | origin  | weight_kg | reweighed_kg | ageing_discount_pct | amount    | amount_within | catches                   | settlement_prices              | extraordinary_holidays         |
      | 056-C-346 | 2025-04-30      | 2022-08-14       | coast   | 6600      | 6000         | 15.0                | 125500.00 | 0             | origin ignored            | 2025-04-24 to 2025-04-28: 1500, 2025-04-30: 1500, 2025-05-02 to 2025-05-06: 1500 | 2025-04-29                     |

    @reading.certificate-age.day-1
    Examples:
      | id        | allocation_date | certificate_date | origin  | weight_kg | reweighed_kg | ageing_discount_pct | amount    | amount_within | catches                   | settlement_prices              | extraordinary_holidays         |
      | 056-C-347 | 2025-04-30      | 2022-08-14       | coast   | 6600      | 6000         | 15.5                | 124750.00 | 0             | origin ignored            | 2025-04-24 to 2025-04-28: 1500, 2025-04-30: 1500, 2025-05-02 to 2025-05-06: 1500 | 2025-04-29                     |

    Examples:
      | id        | allocation_date | certificate_date | origin  | weight_kg | reweighed_kg | ageing_discount_pct | amount    | amount_within | catches                   | settlement_prices              | extraordinary_holidays         |
      | 056-C-348 | 2024-12-26      | 2024-12-26       | plateau | 5984.13   | none         | 0.0                 | 7836.21   | 0.01          | the first of two twins    | 2021-12-20: 99.57, 2024-12-20: 98.57, 2024-12-23: 98.82, 2024-12-26: 99.07, 2024-12-27: 98.83, 2024-12-30: 99.08, 2027-12-28: 99.57 | 2024-12-23, 2024-12-24, 2025-01-02 |
      | 056-C-349 | 2024-12-26      | 2024-12-26       | plateau | 5400.00   | none         | 0.0                 | 7071.30   | 0             | weight_kg ignored         | 2021-12-20: 99.57, 2024-12-20: 98.57, 2024-12-23: 98.82, 2024-12-26: 99.07, 2024-12-27: 98.83, 2024-12-30: 99.08, 2027-12-28: 99.57 | 2024-12-23, 2024-12-24, 2025-01-02 |

  @oc056.XVI.5.e @derived
  Scenario Outline: coffee.delivery_value, from 056-C-350
    Given the allocation date is <allocation_date>
    And the settlement prices are <settlement_prices>
    And the certificate date is <certificate_date>
    And the origin is <origin>
    And the screen differential is <screen_differential>
    And the weight is <weight_kg> kg
    And the freight is <freight>
    And the weight found on delivery is <reweighed_kg> kg
    And the extraordinary holidays are <extraordinary_holidays>
    When the delivered lot is valued
    Then the ageing discount is <ageing_discount_pct>%
    And the amount is <amount> within <amount_within>
    And the currency is USD

    Examples:
      | id        | allocation_date | certificate_date | origin  | screen_differential | weight_kg | freight | reweighed_kg | extraordinary_holidays | ageing_discount_pct | amount    | amount_within | settlement_prices              | catches                        |
      | 056-C-350 | 2024-12-26      | 2024-12-26       | plateau | -20                 | 5400.00   | none    | none         | none                   | 0.0                 | 7093.80   | 0             | 2021-12-20: 99.57, 2024-12-20: 98.57, 2024-12-23: 98.82, 2024-12-26: 99.07, 2024-12-27: 98.83, 2024-12-30: 99.08, 2027-12-28: 99.57 | extraordinary_holidays ignored |
      | 056-C-351 | 2026-11-30      | 2022-10-23       | coast   | 0                   | 5400      | 0       | none         | none                   | 23.5                | 103275.00 | 0             | 2026-11-26 to 2026-12-04: 1500 | freight at its least; screen_differential at 0 |
      | 056-C-352 | 2024-10-16      | 2024-10-16       | coast   | -0.05               | 6000.00   | 3.14    | 6600         | 2024-10-17, 2024-10-18 | 0.0                 | 29553.70  | 0             | 2021-10-11: 272.86, 2024-10-11 to 2024-10-21: 271.86, 2027-10-21: 272.86 | reweighed_kg at its most; a holiday just after allocation_date |
      | 056-C-353 | 2028-03-01      | 2028-03-01       | coast   | 20                  | 6000.00   | 12      | 5400         | none                   | 0.0                 | 135720.00 | 0             | 2028-02-23 to 2028-02-25: 1500, 2028-03-01 to 2028-03-06: 1500 | beside Carnival; reweighed_kg at its least |
      | 056-C-354 | 2025-01-17      | 2024-12-18       | plateau | none                | 6000.00   | 10.00   | 5999.99      | none                   | 0.0                 | 143920.76 | 0.01          | 2025-01-14 to 2025-01-22: 1449.21 | across a year's end; weight_kg all but reweighed_kg |
      | 056-C-355 | 2027-06-21      | 2027-06-18       | coast   | -20                 | 6600      | 12      | none         | none                   | 0.0                 | 5280.00   | 0             | 2027-06-16 to 2027-06-24: 80   | just before a New York holiday on a Saturday |
      | 056-C-356 | 2025-03-11      | 2024-12-09       | plateau | none                | 5972.73   | 12      | none         | none                   | 0.0                 | 34139.12  | 0.01          | 2025-03-06 to 2025-03-10: 354.95, 2025-03-11 to 2025-03-13: 354.74, 2025-03-14: 354.42 | settlement_prices that moves on some days only |
      | 056-C-357 | 2027-11-18      | 2027-07-03       | coast   | 2.60                | 5400      | none    | none         | 2027-11-16             | 1.0                 | 25030.53  | 0             | 2027-11-23: 278.30, 2027-11-19: 278.30, 2027-11-17: 278.30, 2027-11-11: 278.30, 2027-11-22: 278.30, 2027-11-18: 278.30, 2027-11-12: 278.30, 2027-11-10: 278.30 | just before a New York holiday on a Sunday |

  @oc056.XVI.6.a @derived
  Scenario Outline: coffee.delivery_value, from 056-C-358
    Given the allocation date is <allocation_date>
    And the settlement prices are <settlement_prices>
    And the certificate date is <certificate_date>
    And the origin is <origin>
    And the freight is <freight>
    And the weight is <weight_kg> kg
    And the weight found on delivery is <reweighed_kg> kg
    And the extraordinary holidays are <extraordinary_holidays>
    And the screen differential is <screen_differential>
    When the delivered lot is valued
    Then the ageing discount is <ageing_discount_pct>%
    And the amount is <amount> within <amount_within>
    And the currency is USD

    Examples:
      | id        | allocation_date | certificate_date | origin  | freight | weight_kg | reweighed_kg | screen_differential | ageing_discount_pct | amount    | amount_within | settlement_prices              | extraordinary_holidays         | catches                        |
      | 056-C-358 | 2028-09-04      | 2025-06-18       | plateau | 12      | 6000.00   | 6000         | none                | 17.5                | 122550.00 | 0             | 2028-08-29 to 2028-08-31: 1500, 2028-09-04 to 2028-09-06: 1500, 2028-09-08: 1500 | 2028-09-01                     | weight_kg equal to reweighed_kg; certificate_date large with screen_differential left out |
      | 056-C-359 | 2028-04-18      | 2027-07-31       | plateau | none    | 6000.00   | none         | none                | 2.0                 | 147000.00 | 0             | 2031-04-24: 1500, 2028-04-24: 1500, 2028-04-20: 1500, 2028-04-19: 1500, 2028-04-18: 1500, 2028-04-12: 1500, 2028-04-11: 1500, 2028-04-10: 1500, 2025-04-10: 1500 | 2028-04-17, 2028-04-13, 2028-04-16 | extraordinary_holidays with a weekend; screen_differential left out with several holidays |
      | 056-C-360 | 2026-12-11      | 2026-01-02       | coast   | 0.64    | 6000.00   | none         | -8                  | 4.5                 | 88943.24  | 0.01          | 2026-12-08: 940.39, 2026-12-09: 940.22, 2026-12-10: 940.05, 2026-12-11: 939.88, 2026-12-14: 940.34, 2026-12-15: 940.17, 2026-12-16: 940.00 | 2026-12-09, 2026-12-10, 2026-12-15, 2026-12-16 | freight given with several holidays; a holiday that changes amount with origin coast |
      | 056-C-361 | 2028-11-22      | 2024-11-14       | plateau | none    | 5400      | none         | -0.09               | 22.0                | 25998.19  | 0.01          | 2031-11-27: 371.64, 2028-11-27: 370.77, 2028-11-24: 369.98, 2028-11-23: 370.04, 2028-11-22: 370.10, 2028-11-16: 370.46, 2028-11-14: 370.58, 2028-11-13: 370.64, 2025-11-13: 371.64 | 2028-11-21, 2028-11-17, 2028-11-17 | beside 20 November after 2024; settlement_prices out of order |
      | 056-C-362 | 2026-09-16      | 2026-03-24       | coast   | none    | 5963      | none         | -20                 | 1.5                 | 5843.74   | 0             | 2023-09-09: 81, 2026-09-09 to 2026-09-11: 80, 2026-09-16 to 2026-09-21: 80, 2029-09-21: 81 | 2026-09-14, 2026-09-15, 2079-06-14 | extraordinary_holidays with surplus far off |

  @oc056.XVI.5.a @derived
  Scenario Outline: coffee.window, from 056-C-363
    Given the contract month is <month>
    And the extraordinary holidays are <extraordinary_holidays>
    When the delivery window is worked out
    Then the notice start is <notice_start>
    And the notice end is <notice_end>

    Examples:
      | id        | month   | notice_start | notice_end | extraordinary_holidays         | catches                        |
      | 056-C-363 | 2025-03 | 2025-03-05   | 2025-03-20 | 2025-03-07                     | a holiday just after sample_deadline |
      | 056-C-364 | 2028-03 | 2028-03-01   | 2028-03-22 | 2028-03-17, 2028-03-19, 2028-03-20 | extraordinary_holidays with a weekend |

  @oc056.XVI.5.a @derived
  Scenario Outline: coffee.window, from 056-C-365
    Given the contract month is 2028-09
    And the extraordinary holidays are 2028-08-31, 2028-09-04
    When the delivery window is worked out
    Then the notice start is 2028-09-01
    And the notice end is 2028-09-20
    And the sample deadline is 2028-09-05

    Examples:
      | id        | catches                        |
      | 056-C-365 | month late in its period; a holiday just after notice_start |

  @oc056.XVI.6.a @derived
  Scenario Outline: coffee.window, from 056-C-366
    Given the contract month is 2028-07
    And the extraordinary holidays are 2028-07-25, 2028-07-19, 2028-07-17, 2028-07-24, 2028-07-18, 2028-07-20, 2028-07-17
    When the delivery window is worked out
    Then the notice start is 2028-07-03
    And the notice end is 2028-07-21

    Examples:
      | id        | catches                        |
      | 056-C-366 | just before a New York holiday; a holiday just after notice_end |

  @oc056.XVI.6.a @derived
  Scenario Outline: coffee.window, from 056-C-367
    Given the contract month is 2028-03
    And the extraordinary holidays are 2028-03-23, 2028-03-22, 2001-02-14
    When the delivery window is worked out
    Then the notice start is 2028-03-01
    And the notice end is 2028-03-24
    And the sample deadline is 2028-03-08

    Examples:
      | id        | catches                        |
      | 056-C-367 | extraordinary_holidays with surplus far off; an ordinary holiday near with several holidays |

  @oc056.XVI.6.a @derived
  Scenario Outline: coffee.certificate, from 056-C-368
    Given the contract month is 2028-03
    And the date is 2028-03-02
    And the extraordinary holidays are 2028-03-12, 2028-03-08, 2028-03-10, 2028-03-09
    When the samples reach B3
    Then the due date is 2028-03-13

    Examples:
      | id        | catches                        |
      | 056-C-368 | beside Carnival; beside or across 29 February |

  @oc056.XVI.4 @derived
  Scenario Outline: coffee.certificate, from 056-C-369
    Given the contract month is 2028-06
    And the date is 2028-03-02
    And the extraordinary holidays are 2028-03-12, 2028-03-08, 2028-03-10, 2028-03-09
    When the samples reach B3
    Then it is refused

    Examples:
      | id        | catches       |
      | 056-C-369 | month ignored |

  @oc056.XVI.6.a @derived
  Scenario Outline: coffee.certificate, from 056-C-370
    Given the contract month is 2026-09
    And the date is 2026-09-04
    And the extraordinary holidays are <extraordinary_holidays>
    When the samples reach B3
    Then the due date is <due_date>

    Examples:
      | id        | due_date   | catches                        | extraordinary_holidays         |
      | 056-C-370 | 2026-09-16 | the first of two twins         | 2026-09-11, 2026-09-12, 2026-09-14, 2026-09-15 |
      | 056-C-371 | 2026-09-15 | extraordinary_holidays ignored | 2026-09-11, 2026-09-12, 2026-09-14 |

  @oc056.XVI.4 @derived
  Scenario Outline: coffee.certificate, from 056-C-372
    Given the contract month is 2025-12
    And the date is 2025-12-03
    And the extraordinary holidays are 2025-12-01, 2025-12-02, 2025-12-04
    When the samples reach B3
    Then the due date is 2025-12-10

    Examples:
      | id        | catches                        |
      | 056-C-372 | a holiday just after date; a holiday just before date |

  @oc056.XVI.4 @derived
  Scenario Outline: coffee.certificate, from 056-C-373
    Given the contract month is <month>
    And the date is <date>
    And the extraordinary holidays are <extraordinary_holidays>
    When the samples reach B3
    Then the certificate is guaranteed
    And the due date is <due_date>

    Examples:
      | id        | month   | date       | extraordinary_holidays | due_date   | catches                        |
      | 056-C-373 | 2028-12 | 2028-11-21 | none                   | 2028-11-28 | beside 20 November after 2024; just before a New York holiday |
      | 056-C-374 | 2028-12 | 2028-11-01 | none                   | 2028-11-09 | just before a New York holiday on a Saturday |
      | 056-C-375 | 2027-07 | 2027-06-25 | none                   | 2027-07-02 | just before a New York holiday on a Sunday |
      | 056-C-376 | 2025-07 | 2025-06-05 | 2001-02-14, 2025-06-13 | 2025-06-12 | extraordinary_holidays with surplus far off |

  @oc056.XVI.4 @derived
  Scenario Outline: coffee.certificate, from 056-C-377
    Given the contract month is 2024-09
    And the date is 2024-09-06
    And the extraordinary holidays are 2024-09-19, 2024-09-19
    When the samples reach B3
    Then the certificate is not guaranteed

    Examples:
      | id        | catches                        |
      | 056-C-377 | extraordinary_holidays with a repeat |

  @oc056.XVI.5.b @derived
  Scenario Outline: coffee.allocation, from 056-C-378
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
      | 056-C-378 | 2028-11-21 | 36    | 7: 12, 9: 8, 11: 3 | none                   | 7: 12, 8: 4, 9: 8, 10: 12, 11: 4, 12: 8, 13: 12, 14: 4, 15: 8, 16: 12, 17: 4 | 7: 2028-10-02, 8: 2028-10-16, 9: 2028-10-27, 10: 2028-11-10, 11: 2028-09-25, 12: 2028-10-06, 13: 2028-10-20, 14: 2028-11-03, 15: 2028-11-17, 16: 2028-09-29, 17: 2028-10-13 | 7: 12, 8: 0, 9: 8, 10: 0, 11: 4, 12: 0, 13: 0, 14: 0, 15: 0, 16: 12, 17: 0 | the first of two twins         |
      | 056-C-379 | 2028-11-21 | 36    | 7: 12, 9: 8, 11: 3 | none                   | 7: 4, 8: 12, 9: 8, 10: 4, 11: 12, 12: 8, 13: 4, 14: 12, 15: 8, 16: 4, 17: 12 | 7: 2028-10-02, 8: 2028-10-16, 9: 2028-10-27, 10: 2028-11-10, 11: 2028-09-25, 12: 2028-10-06, 13: 2028-10-20, 14: 2028-11-03, 15: 2028-11-17, 16: 2028-09-29, 17: 2028-10-13 | 7: 4, 8: 0, 9: 8, 10: 0, 11: 12, 12: 8, 13: 0, 14: 0, 15: 0, 16: 4, 17: 0 | long_positions ignored         |
      | 056-C-380 | 2028-11-21 | 36    | 7: 12, 9: 8, 11: 3 | none                   | 7: 4, 8: 12, 9: 8, 10: 4, 11: 12, 12: 8, 13: 4, 14: 12, 15: 8, 16: 4, 17: 12 | 7: 2028-10-13, 8: 2028-09-29, 9: 2028-11-17, 10: 2028-11-03, 11: 2028-10-20, 12: 2028-10-06, 13: 2028-09-25, 14: 2028-11-10, 15: 2028-10-27, 16: 2028-10-16, 17: 2028-10-02 | 7: 4, 8: 12, 9: 8, 10: 0, 11: 3, 12: 0, 13: 4, 14: 0, 15: 0, 16: 0, 17: 5 | opening_dates ignored          |
      | 056-C-381 | 2028-03-01 | 2     | none               | none                   | A: 1, B: 1                     | A: 2028-01-04, B: 2028-01-07   | A: 1, B: 1                     | beside Carnival; beside or across 29 February |
      | 056-C-382 | 2024-07-08 | 94055 | none               | 2024-07-04, 2024-07-05 | A: 50000, B: 49944             | A: 2024-03-01, B: 2023-10-20   | B: 49944, A: 44111             | date early in its period; a holiday just before date |
      | 056-C-383 | 2027-06-17 | 2     | none               | none                   | A: 1, B: 1                     | A: 2027-03-30, B: 2027-01-07   | B: 1, A: 1                     | just before a New York holiday on a Saturday |
      | 056-C-384 | 2025-11-10 | 7     | B: 1               | 2025-11-11             | A: 8, B: 6                     | A: 2025-09-17, B: 2025-09-22   | A: 6, B: 1                     | a holiday just after date      |
      | 056-C-385 | 2027-07-02 | 2     | B: 4               | none                   | A: 20, B: 4, C: 8              | A: 2027-06-22, B: 2027-06-10, C: 2027-05-31 | C: 0, B: 2, A: 0               | just before a New York holiday on a Sunday |

  @oc056.XVI.5.c @derived
  Scenario Outline: coffee.third_party, from 056-C-386
    Given the party is seller
    And the investor is non-resident
    When the party prepares for delivery
    Then a nominee is required
    And the nominee is resident-substitute
    And the nominee must be named before the notice

    Examples:
      | id        | catches                |
      | 056-C-386 | the first of two twins |

  @oc056.XVI.5.c @derived
  Scenario Outline: coffee.third_party, from 056-C-387
    Given the party is buyer
    And the investor is non-resident
    When the party prepares for delivery
    Then a nominee is required
    And the nominee is legal-representative

    Examples:
      | id        | catches       |
      | 056-C-387 | party ignored |

  @oc056.XVI.5.f @derived
  Scenario Outline: coffee.invoice, from 056-C-388
    Given the settlement value is <settlement_value>
    And the ICMS rate is <icms_pct>%
    And the social security rate is 0.006%
    When the delivery is invoiced
    Then the invoice amount is <invoice_amount> within <invoice_amount_within>
    And the net value is <net_value>

    Examples:
      | id        | settlement_value | icms_pct | invoice_amount | invoice_amount_within | net_value    | catches                        |
      | 056-C-388 | 500000000        | 0        | 500000000.00   | 0                     | 500000000.00 | the first of two twins         |
      | 056-C-389 | 499999999        | 0        | 499999999.00   | 0                     | 499999999.00 | settlement_value ignored       |

    @reading.icms-base.on-top
    Examples:
      | id        | settlement_value | icms_pct | invoice_amount | invoice_amount_within | net_value    | catches                        |
      | 056-C-390 | 499999999        | 0.5      | 502499998.99   | 0.01                  | 499999999.00 | icms_pct ignored; icms_pct small with social_security_pct small |

    @reading.icms-base.inside
    Examples:
      | id        | settlement_value | icms_pct | invoice_amount | invoice_amount_within | net_value    | catches                        |
      | 056-C-391 | 499999999        | 0.5      | 502512561.80   | 0.01                  | 499999999.00 | icms_pct ignored; icms_pct small with social_security_pct small |

  @oc056.XVI.5.f @derived
  Scenario Outline: coffee.invoice, from 056-C-392
    Given the settlement value is 500000000
    And the seller is a rural producer
    And the social security rate is 8.386%
    When the delivery is invoiced
    Then the net value is 458070000.00

    Examples:
      | id        | catches                        |
      | 056-C-392 | social_security_pct large with rural_producer true; net_value beyond 32 bits of cents with rural_producer true |

  @oc056.XVI.5.f @derived
  Scenario Outline: coffee.invoice, from 056-C-393
    Given the settlement value is 500000000
    And the social security rate is 8.386%
    When the delivery is invoiced
    Then the invoice amount is 500000000.00
    And the net value is 500000000.00

    Examples:
      | id        | catches                |
      | 056-C-393 | rural_producer ignored |

  @oc056.XVI.5.f @derived
  Scenario Outline: coffee.invoice, from 056-C-394
    Given the settlement value is 1000
    And the ICMS rate is 0%
    And the seller is a rural producer
    And the social security rate is <social_security_pct>%
    When the delivery is invoiced
    Then the net value is <net_value>

    Examples:
      | id        | social_security_pct | net_value | catches                     |
      | 056-C-394 | 0                   | 1000.00   | the first of two twins      |
      | 056-C-395 | 0.5                 | 995.00    | social_security_pct ignored |

  @oc056.XVI.5.f @derived
  Scenario Outline: coffee.invoice, from 056-C-396
    Given the settlement value is 1000
    And the ICMS rate is <icms_pct>%
    And the social security rate is <social_security_pct>%
    When the delivery is invoiced
    Then the invoice amount is <invoice_amount> within <invoice_amount_within>
    And the net value is 1000.00

    Examples:
      | id        | icms_pct | social_security_pct | invoice_amount | invoice_amount_within | catches                        |
      | 056-C-396 | 0.20     | 12                  | 1002.00        | 0                     | social_security_pct at its most; icms_pct small with social_security_pct large |

    @reading.icms-base.inside
    Examples:
      | id        | icms_pct | social_security_pct | invoice_amount | invoice_amount_within | catches                        |
      | 056-C-397 | 35       | 0                   | 1538.46        | 0.01                  | icms_pct at its most; icms_pct at its most, with an answer |

    @reading.icms-base.on-top
    Examples:
      | id        | icms_pct | social_security_pct | invoice_amount | invoice_amount_within | catches                        |
      | 056-C-398 | 35       | 0                   | 1350.00        | 0                     | icms_pct at its most; icms_pct at its most, with an answer |

  @oc056.XVI.5.f @derived
  Scenario Outline: coffee.invoice, from 056-C-399
    Given the settlement value is 1000
    And the seller is a rural producer
    And the social security rate is 0.12%
    When the delivery is invoiced
    Then the net value is 998.80

    Examples:
      | id        | catches                        |
      | 056-C-399 | social_security_pct small with icms_pct left out; social_security_pct small with rural_producer true |

  @oc056.XVI.5.h @derived
  Scenario Outline: coffee.fine, from 056-C-400
    Given the party is <party>
    And the settlement value is <settlement_value>
    And the papers are <days_late> days late
    When the minimum fine is calculated
    Then the amount is <amount>
    And the payer is <payer>

    Examples:
      | id        | party  | settlement_value | days_late | amount        | payer  | catches                        |
      | 056-C-400 | buyer  | 500000000        | 365       | 1825000000.00 | buyer  | amount beyond 32 bits of cents with party buyer |
      | 056-C-401 | seller | 500000000        | 365       | 1825000000.00 | seller | party ignored; amount beyond 32 bits of cents with party seller |
      | 056-C-402 | seller | 1000             | 365       | 3650.00       | seller | settlement_value ignored       |
      | 056-C-403 | seller | 1000             | 2         | 20.00         | seller | days_late ignored              |
      | 056-C-404 | buyer  | 1000             | 0         | 0.00          | buyer  | days_late at its least         |

  @oc056.XVI.7 @derived
  Scenario Outline: coffee.inspection, from 056-C-405
    Given the number of lots is <lots>
    And the price is <price>
    And the inspector's expenses are <expenses>
    And the lots <lots_conform>
    When the inspection is charged
    Then the amount is <amount>
    And the payer is <payer>

    Examples:
      | id        | lots | price | expenses | lots_conform   | amount    | payer  | catches                        |
      | 056-C-405 | 1    | 1500  | 200000   | do not conform | 201500.00 | seller | the first of two twins         |

    @reading.inspection-further-lots.each
    Examples:
      | id        | lots | price | expenses | lots_conform   | amount    | payer  | catches                        |
      | 056-C-406 | 4    | 1500  | 200000   | do not conform | 203150.00 | seller | lots ignored                   |

    @reading.inspection-further-lots.once
    Examples:
      | id        | lots | price | expenses | lots_conform   | amount    | payer  | catches                        |
      | 056-C-407 | 4    | 1500  | 200000   | do not conform | 202700.00 | seller | lots ignored                   |

    @reading.inspection-further-lots.each
    Examples:
      | id        | lots | price | expenses | lots_conform   | amount    | payer  | catches                        |
      | 056-C-408 | 4    | 1499  | 200000   | do not conform | 203147.90 | seller | price ignored                  |

    @reading.inspection-further-lots.once
    Examples:
      | id        | lots | price | expenses | lots_conform   | amount    | payer  | catches                        |
      | 056-C-409 | 4    | 1499  | 200000   | do not conform | 202698.20 | seller | price ignored                  |

    @reading.inspection-further-lots.each
    Examples:
      | id        | lots | price | expenses | lots_conform   | amount    | payer  | catches                        |
      | 056-C-410 | 4    | 1499  | 446.79   | do not conform | 3594.69   | seller | expenses ignored               |

    @reading.inspection-further-lots.once
    Examples:
      | id        | lots | price | expenses | lots_conform   | amount    | payer  | catches                        |
      | 056-C-411 | 4    | 1499  | 446.79   | do not conform | 3144.99   | seller | expenses ignored               |

    @reading.inspection-further-lots.each
    Examples:
      | id        | lots | price | expenses | lots_conform   | amount    | payer  | catches                        |
      | 056-C-412 | 4    | 1499  | 446.79   | conform        | 3594.69   | buyer  | lots_conform ignored           |

    @reading.inspection-further-lots.once
    Examples:
      | id        | lots | price | expenses | lots_conform   | amount    | payer  | catches                        |
      | 056-C-413 | 4    | 1499  | 446.79   | conform        | 3144.99   | buyer  | lots_conform ignored           |

    @reading.inspection-further-lots.each
    Examples:
      | id        | lots | price | expenses | lots_conform   | amount    | payer  | catches                        |
      | 056-C-414 | 2000 | 80    | 0        | do not conform | 48072.00  | seller | lots at its most; price at its least |

    @reading.inspection-further-lots.once
    Examples:
      | id        | lots | price | expenses | lots_conform   | amount    | payer  | catches                        |
      | 056-C-415 | 2000 | 80    | 0        | do not conform | 144.00    | seller | lots at its most; price at its least |

  @oc056.XVIII.1.listing @derived
  Scenario Outline: options.listing, from 056-C-416
    Given the contract is ICF-put
    And the contract month is 2028-03
    And the future listing date is <future_listing_date>
    And the extraordinary holidays are 2026-07-06, 2026-07-07, 2026-07-13, 2026-07-14
    When the listing date is worked out
    Then the listing date is <listing_date>

    Examples:
      | id        | future_listing_date | listing_date | catches                        |
      | 056-C-416 | 2026-07-03          | 2026-07-06   | a holiday just after listing_date; just before a New York holiday on a Saturday |
      | 056-C-417 | 2026-07-06          | 2026-07-07   | future_listing_date ignored; a holiday just before listing_date |

  @oc056.XVII.1.listing @derived
  Scenario Outline: options.listing, from 056-C-418
    Given the contract is ICF-call
    And the contract month is 2029-11
    And the future listing date is 2026-11-19
    When the listing date is worked out
    Then the listing date is <listing_date>

    @reading.icf-serial-listing.expiry-month
    Examples:
      | id        | listing_date | catches                        |
      | 056-C-418 | 2029-07-02   | month late in its period; beside or across 29 February |

    @reading.icf-serial-listing.option-month
    Examples:
      | id        | listing_date | catches                        |
      | 056-C-419 | 2029-08-01   | month late in its period; beside or across 29 February |

  @oc056.XVIII.1.listing @derived
  Scenario Outline: options.listing, from 056-C-420
    Given the contract is ICF-put
    And the contract month is <month>
    And the future listing date is <future_listing_date>
    And the extraordinary holidays are <extraordinary_holidays>
    When the listing date is worked out
    Then the listing date is <listing_date>

    Examples:
      | id        | month   | future_listing_date | extraordinary_holidays | listing_date | catches                        |
      | 056-C-420 | 2028-05 | 2027-07-02          | none                   | 2027-07-05   | just before a New York holiday on a Sunday |
      | 056-C-421 | 2028-03 | 2025-06-17          | 2025-06-16             | 2025-06-18   | a holiday just before future_listing_date |
