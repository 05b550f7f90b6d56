Feature: 056/2024: cover
  Rows chosen by `make cover` to reach the ends of each domain, twins, pairs of conditions, close
  roundings, relations and untidy lists. Their values are derived by the JavaScript implementation.

  @oc056.IX.1.terms @derived
  Scenario Outline: contract.terms, from 056-C-001
    Given the contract is CCM-put
    And the date is 2024-12-26
    And the extraordinary holidays are 2024-12-28, 2024-12-29, 2025-01-05
    When the contract's terms are looked up
    Then the currency is BRL
    And the point value is 450
    And the tick is 0.01
    And the number of decimals in a quote is 2
    And the listed months are 1, 3, 5, 7, 8, 9, 11
    And the style is american

    Examples:
      | id        | catches                        |
      | 056-C-001 | an ordinary holiday near; extraordinary_holidays with a weekend |

  @oc056.XVI.1.terms @derived
  Scenario Outline: contract.terms, from 056-C-002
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
      | 056-C-002 | beside Carnival; an ordinary holiday near |

  @oc056.I.1.terms @derived
  Scenario Outline: orders.validate, from 056-C-003
    Given the contract is SJC
    And the contract month is 2027-07
    And the date is 2027-05-31
    And the price is 120
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                |
      | 056-C-003 | the first of two twins |

  @oc056.I.1.terms @derived
  Scenario Outline: orders.validate, from 056-C-004
    Given the contract is SJC
    And the contract month is 2027-10
    And the date is 2027-05-31
    And the price is 120
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches       |
      | 056-C-004 | month ignored |

  @oc056.X.5 @derived
  Scenario Outline: orders.validate, from 056-C-005
    Given the contract is BGI
    And the contract month is 2025-01
    And the extraordinary holidays are 2025-02-03, 2025-01-30, 2025-01-31, 2001-02-14
    And the date is 2025-01-31
    And the price is 50
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                        |
      | 056-C-005 | a refusal as not-a-trading-day with several holidays; a refusal as not-a-trading-day with a holiday that tells |

  @oc056.X.1.terms @derived
  Scenario Outline: orders.validate, from 056-C-006
    Given the contract is BGI
    And the contract month is 2025-01
    And the date is 2025-01-31
    And the price is 50
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 056-C-006 | extraordinary_holidays ignored |

  @oc056.VIII.1.dates @derived
  Scenario Outline: orders.validate, from 056-C-007
    Given the contract is CCM-call
    And the contract month is 2028-09
    And the date is 2027-10-11
    And the price is 2000
    And the extraordinary holidays are 2027-10-08
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                |
      | 056-C-007 | the first of two twins |

  @oc056.VIII.1.terms @derived
  Scenario Outline: orders.validate, from 056-C-008
    Given the contract is CCM-call
    And the contract month is 2028-12
    And the date is 2027-10-11
    And the price is 2000
    And the extraordinary holidays are 2027-10-08
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches       |
      | 056-C-008 | month ignored |

  @oc056.XVIII.1.dates @derived
  Scenario Outline: orders.validate, from 056-C-009
    Given the contract is ICF-put
    And the contract month is 2028-11
    And the extraordinary holidays are 2028-10-10
    And the date is 2028-10-10
    And the price is 6.90
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                |
      | 056-C-009 | the first of two twins |

  @oc056.XVIII.1.dates @derived
  Scenario Outline: orders.validate, from 056-C-010
    Given the contract is ICF-put
    And the contract month is 2028-11
    And the date is 2028-10-10
    And the price is 6.90
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 056-C-010 | extraordinary_holidays ignored |

  @oc056.I.1.dates @derived
  Scenario Outline: orders.validate, from 056-C-011
    Given the contract is SJC
    And the contract month is 2029-01
    And the date is 2028-12-28
    And the price is 120
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                        |
      | 056-C-011 | the other calendar at one step |

  @oc056.I.5 @derived
  Scenario Outline: orders.validate, from 056-C-013
    Given the contract is SJC
    And the contract month is 2027-01
    And the trade is ex-pit
    And the date is 2026-12-21
    And the price is 5
    And the extraordinary holidays are 2026-12-29
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 056-C-013 | an ordinary holiday near with clause *.4.a |

  @oc056.II.1.dates @derived
  Scenario Outline: orders.validate, from 056-C-014
    Given the contract is SJC-call
    And the contract month is 2028-03
    And the extraordinary holidays are 2001-02-14, 2028-02-16
    And the date is 2028-02-17
    And the price is 29.32
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 056-C-014 | extraordinary_holidays with surplus far off |

  @oc056.III.1.dates @derived
  Scenario Outline: orders.validate, from 056-C-015
    Given the contract is SJC-put
    And the contract month is 2028-09
    And the extraordinary holidays are 2028-08-24, 2028-08-24, 2028-08-25, 2028-08-28
    And the date is 2028-08-24
    And the price is 0.01
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                        |
      | 056-C-015 | a repeated holiday that tells; a refusal as not-a-trading-day with several holidays |

  @oc056.IV.1.dates @derived
  Scenario Outline: orders.validate, from 056-C-016
    Given the contract is SOY
    And the contract month is 2027-05
    And the extraordinary holidays are 2027-04-19, 2027-04-15, 2027-04-18, 2027-04-16
    And the date is 2027-04-14
    And the price is 458.00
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
    And the contract month is 2027-03
    And the extraordinary holidays are 2027-03-01, 2027-02-18, 2027-02-26, 2027-02-17, 2027-02-19, 2027-02-16
    And the date is 2027-02-12
    And the price is 1378.400000
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 056-C-018 | extraordinary_holidays out of order; price with trailing zeros |

  @oc056.VII.1.terms @derived
  Scenario Outline: orders.validate, from 056-C-019
    Given the contract is CCM
    And the contract month is 2027-11
    And the extraordinary holidays are 2079-06-14, 2027-11-12
    And the date is 2027-11-16
    And the price is 58.46
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 056-C-019 | extraordinary_holidays with surplus far off |

  @oc056.X.5 @derived
  Scenario Outline: orders.validate, from 056-C-021
    Given the contract is BGI
    And the contract month is <month>
    And the trade is ex-pit
    And the date is <date>
    And the price is <price>
    And the extraordinary holidays are <extraordinary_holidays>
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | month   | date       | price  | extraordinary_holidays | catches                        |
      | 056-C-021 | 2029-03 | 2028-03-01 | 339.85 | none                   | beside Carnival; beside or across 29 February |
      | 056-C-022 | 2024-05 | 2024-05-23 | 1500   | 2024-06-03, 2024-06-03 | extraordinary_holidays with a repeat |

  @oc056.XI.1.dates @derived
  Scenario Outline: orders.validate, from 056-C-023
    Given the contract is BGI-call
    And the contract month is 2026-04
    And the date is 2026-04-22
    And the price is 0.01
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 056-C-023 | price at its least, with an answer |

  @oc056.XV.1.dates @derived
  Scenario Outline: orders.validate, from 056-C-024
    Given the contract is ETH-put
    And the contract month is 2029-02
    And the date is 2028-02-15
    And the price is 2000
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 056-C-024 | the same month of a later year |

  @oc056.XVI.1.dates @derived
  Scenario Outline: orders.validate, from 056-C-025
    Given the contract is ICF
    And the contract month is 2025-03
    And the extraordinary holidays are 2025-03-21
    And the date is 2025-03-20
    And the price is 80
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 056-C-025 | clause *.6.a; clause *.6.a with ex_pit false |

  @oc056.IV.4.a @derived
  Scenario Outline: contract.dates, from 056-C-027
    Given the contract is SOY
    And the contract month is 2027-12
    And the extraordinary holidays are 2027-11-22, 2027-11-11, 2027-11-19, 2027-11-10, 2027-11-12, 2027-11-10
    When the contract's dates are worked out
    Then the expiry is 2027-11-16
    And the last trading day is <last_trading_day>
    And the final payment is 2027-11-17

    @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-027 | 2027-11-09       | extraordinary_holidays with a repeat |

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-028 | 2027-11-16       | extraordinary_holidays with a repeat |

  @oc056.IV.1.dates @derived
  Scenario Outline: contract.dates, from 056-C-029
    Given the contract is SOY
    And the contract month is 2027-12
    When the contract's dates are worked out
    Then the expiry is 2027-11-16
    And the last trading day is <last_trading_day>
    And the final payment is 2027-11-17

    @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-029 | 2027-11-12       | extraordinary_holidays ignored |

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-030 | 2027-11-16       | extraordinary_holidays ignored |

  @oc056.VIII.4.a @derived
  Scenario Outline: contract.dates, from 056-C-031
    Given the contract is CCM-call
    And the contract month is 2024-11
    And the extraordinary holidays are <extraordinary_holidays>
    When the contract's dates are worked out
    Then the expiry is 2024-11-14
    And the last trading day is <last_trading_day>
    And the final payment is <final_payment>
    And the underlying month is 2024-11

    @reading.moved-option-last-day.scheduled
    Examples:
      | id        | last_trading_day | final_payment | extraordinary_holidays         | catches                        |
      | 056-C-031 | 2024-11-14       | 2024-11-22    | 2024-11-21, 2024-11-18, 2024-11-19 | clause *.4.a with several holidays |

    @reading.moved-option-last-day.before-expiry @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | final_payment | extraordinary_holidays         | catches                        |
      | 056-C-032 | 2024-11-13       | 2024-11-22    | 2024-11-21, 2024-11-18, 2024-11-19 | clause *.4.a with several holidays |

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | final_payment | extraordinary_holidays         | catches                        |
      | 056-C-033 | 2024-11-14       | 2024-11-22    | 2024-11-21, 2024-11-18, 2024-11-19 | clause *.4.a with several holidays |

    @reading.moved-option-last-day.scheduled
    Examples:
      | id        | last_trading_day | final_payment | extraordinary_holidays         | catches                        |
      | 056-C-034 | 2024-11-14       | 2024-11-19    | 2024-11-21, 2024-11-18         | extraordinary_holidays ignored |

    @reading.moved-option-last-day.before-expiry @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | final_payment | extraordinary_holidays         | catches                        |
      | 056-C-035 | 2024-11-13       | 2024-11-19    | 2024-11-21, 2024-11-18         | extraordinary_holidays ignored |

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | final_payment | extraordinary_holidays         | catches                        |
      | 056-C-036 | 2024-11-14       | 2024-11-19    | 2024-11-21, 2024-11-18         | extraordinary_holidays ignored |

  @oc056.V.4.a @derived
  Scenario Outline: contract.dates, from 056-C-037
    Given the contract is SOY-call
    And the contract month is 2028-12
    And the extraordinary holidays are <extraordinary_holidays>
    When the contract's dates are worked out
    Then the expiry is <expiry>
    And the last trading day is <last_trading_day>
    And the final payment is <final_payment>
    And the underlying month is 2028-12

    @reading.last-trading-day.text
    Examples:
      | id        | expiry     | last_trading_day | final_payment | catches                        | extraordinary_holidays         |
      | 056-C-037 | 2028-11-21 | 2028-11-14       | 2028-11-22    | the first of two twins         | 2028-11-23, 2028-11-16, 2028-11-17 |

    @reading.last-trading-day.b3
    Examples:
      | id        | expiry     | last_trading_day | final_payment | catches                        | extraordinary_holidays         |
      | 056-C-038 | 2028-11-21 | 2028-11-21       | 2028-11-22    | the first of two twins         | 2028-11-23, 2028-11-16, 2028-11-17 |

    @reading.last-trading-day.text
    Examples:
      | id        | expiry     | last_trading_day | final_payment | catches                        | extraordinary_holidays         |
      | 056-C-039 | 2028-11-17 | 2028-11-14       | 2028-11-21    | extraordinary_holidays ignored | 2028-11-23, 2028-11-16         |

    @reading.last-trading-day.b3
    Examples:
      | id        | expiry     | last_trading_day | final_payment | catches                        | extraordinary_holidays         |
      | 056-C-040 | 2028-11-17 | 2028-11-17       | 2028-11-21    | extraordinary_holidays ignored | 2028-11-23, 2028-11-16         |

  @oc056.VII.4.a @derived
  Scenario Outline: contract.dates, from 056-C-041
    Given the contract is CCM
    And the contract month is 2026-03
    And the extraordinary holidays are <extraordinary_holidays>
    When the contract's dates are worked out
    Then the expiry is 2026-03-16
    And the last trading day is 2026-03-16
    And the final payment is <final_payment>

    Examples:
      | id        | final_payment | catches                        | extraordinary_holidays         |
      | 056-C-041 | 2026-03-25    | the first of two twins         | 2001-02-14, 2026-03-17, 2026-03-18, 2026-03-19, 2026-03-20, 2026-03-23, 2026-03-24 |
      | 056-C-042 | 2026-03-24    | extraordinary_holidays ignored | 2001-02-14, 2026-03-17, 2026-03-18, 2026-03-19, 2026-03-20, 2026-03-23 |

  @oc056.I.1.dates @derived
  Scenario Outline: contract.dates, from 056-C-043
    Given the contract is SJC
    And the contract month is <month>
    And the extraordinary holidays are <extraordinary_holidays>
    When the contract's dates are worked out
    Then the expiry is <expiry>
    And the last trading day is <last_trading_day>
    And the final payment is <final_payment>

    Examples:
      | id        | month   | expiry     | last_trading_day | final_payment | extraordinary_holidays         | catches                        |
      | 056-C-043 | 2028-03 | 2028-02-24 | 2028-02-24       | 2028-02-25    | 2028-02-29                     | a closed day taken off twice   |
      | 056-C-044 | 2027-05 | 2027-04-29 | 2027-04-29       | 2027-04-30    | 2027-04-28, 2027-04-28         | extraordinary_holidays with a repeat |
      | 056-C-045 | 2025-07 | 2025-06-27 | 2025-06-27       | 2025-06-30    | 2025-07-01, 2025-06-24, 2025-06-28 | extraordinary_holidays with a weekend |

  @oc056.I.3 @derived
  Scenario Outline: contract.dates, from 056-C-046
    Given the contract is SJC
    And the contract month is 2027-01
    And the extraordinary holidays are 2026-12-30, 2027-01-01
    When the contract's dates are worked out
    Then the expiry is 2026-12-29
    And the last trading day is 2026-12-29
    And the final payment is <final_payment>

    @reading.no-session-settlement.b3
    Examples:
      | id        | final_payment | catches                      |
      | 056-C-046 | 2027-01-04    | a closed day taken off twice |

    @reading.no-session-settlement.text
    Examples:
      | id        | final_payment | catches                      |
      | 056-C-047 | 2026-12-31    | a closed day taken off twice |

  @oc056.I.4.a @derived
  Scenario Outline: contract.dates, from 056-C-048
    Given the contract is SJC
    And the contract month is <month>
    And the extraordinary holidays are <extraordinary_holidays>
    When the contract's dates are worked out
    Then the expiry is <expiry>
    And the last trading day is <last_trading_day>
    And the final payment is <final_payment>

    Examples:
      | id        | month   | expiry     | last_trading_day | final_payment | extraordinary_holidays         | catches                        |
      | 056-C-048 | 2026-05 | 2026-04-29 | 2026-04-29       | 2026-05-05    | 2001-02-14, 2026-04-27, 2026-04-30, 2026-05-04 | a third run of holidays that tells; clause *.3 with several holidays |
      | 056-C-050 | 2028-05 | 2028-05-03 | 2028-04-26       | 2028-05-03    | 2028-04-27, 2028-04-28, 2028-05-01, 2028-05-02 | a closed day taken off twice   |

    @reading.maturity-without-trading.rolls
    Examples:
      | id        | month   | expiry     | last_trading_day | final_payment | extraordinary_holidays         | catches                        |
      | 056-C-051 | 2026-01 | 2026-01-02 | 2025-12-26       | 2026-01-02    | 2025-12-29, 2025-12-30, 2026-01-01 | a closed day taken off twice   |
      | 056-C-052 | 2025-01 | 2025-01-03 | 2024-12-26       | 2025-01-03    | 2024-12-27, 2024-12-30, 2025-01-02 | a holiday lost at one step     |

  @oc056.I.4.a @derived
  Scenario Outline: contract.dates, from 056-C-053
    Given the contract is SJC
    And the contract month is <month>
    And the extraordinary holidays are <extraordinary_holidays>
    When the contract's dates are worked out
    Then the expiry is <expiry>
    And the last trading day is <last_trading_day>

    @reading.maturity-without-trading.stays
    Examples:
      | id        | month   | expiry     | last_trading_day | catches                      | extraordinary_holidays         |
      | 056-C-053 | 2026-01 | 2025-12-31 | 2025-12-26       | a day closed twice in landed | 2025-12-29, 2025-12-30, 2026-01-01 |
      | 056-C-054 | 2025-01 | 2024-12-31 | 2024-12-26       | a holiday lost in landed     | 2024-12-27, 2024-12-30, 2025-01-02 |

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
      | 056-C-059 | 2025-05 | 2025-04-25 | 2025-04-25       | 2025-04-29    | 2025-05          | 2079-06-14, 2025-04-28         | extraordinary_holidays with surplus far off |
      | 056-C-060 | 2026-05 | 2026-04-28 | 2026-04-28       | 2026-04-29    | 2026-05          | 2026-04-24, 2026-04-26, 2026-04-27 | extraordinary_holidays with a weekend |

    @reading.last-trading-day.text
    Examples:
      | id        | month   | expiry     | last_trading_day | final_payment | underlying_month | extraordinary_holidays         | catches                        |
      | 056-C-061 | 2025-05 | 2025-04-25 | 2025-04-24       | 2025-04-29    | 2025-05          | 2079-06-14, 2025-04-28         | extraordinary_holidays with surplus far off |
      | 056-C-062 | 2026-05 | 2026-04-28 | 2026-04-23       | 2026-04-29    | 2026-05          | 2026-04-24, 2026-04-26, 2026-04-27 | extraordinary_holidays with a weekend |

  @oc056.IV.4.a @derived
  Scenario Outline: contract.dates, from 056-C-063
    Given the contract is SOY
    And the contract month is 2024-12
    And the extraordinary holidays are <extraordinary_holidays>
    When the contract's dates are worked out
    Then the expiry is 2024-11-19
    And the last trading day is <last_trading_day>
    And the final payment is 2024-11-21

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | extraordinary_holidays         | catches                        |
      | 056-C-063 | 2024-11-19       | 2079-06-14, 2024-11-18         | extraordinary_holidays with surplus far off |
      | 056-C-064 | 2024-11-19       | 2024-11-14, 2024-11-17, 2024-11-18 | extraordinary_holidays with a weekend |

    @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | extraordinary_holidays         | catches                        |
      | 056-C-065 | 2024-11-14       | 2079-06-14, 2024-11-18         | extraordinary_holidays with surplus far off |
      | 056-C-066 | 2024-11-13       | 2024-11-14, 2024-11-17, 2024-11-18 | extraordinary_holidays with a weekend |

  @oc056.IX.1.dates @derived
  Scenario Outline: contract.dates, from 056-C-067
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
      | 056-C-067 | 2027-09 | 2027-09-15 | 2027-09-15       | 2027-09-16    | 2027-09          | 2027-09-10, 2027-09-10         | extraordinary_holidays with a repeat |
      | 056-C-068 | 2028-11 | 2028-11-16 | 2028-11-16       | 2028-11-17    | 2028-11          | 2028-11-10, 2028-11-12, 2028-11-13 | extraordinary_holidays with a weekend |

    @reading.last-trading-day.text
    Examples:
      | id        | month   | expiry     | last_trading_day | final_payment | underlying_month | extraordinary_holidays         | catches                        |
      | 056-C-069 | 2027-09 | 2027-09-15 | 2027-09-14       | 2027-09-16    | 2027-09          | 2027-09-10, 2027-09-10         | extraordinary_holidays with a repeat |
      | 056-C-070 | 2028-11 | 2028-11-16 | 2028-11-14       | 2028-11-17    | 2028-11          | 2028-11-10, 2028-11-12, 2028-11-13 | extraordinary_holidays with a weekend |

  @oc056.IX.4.a @derived
  Scenario Outline: contract.dates, from 056-C-071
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
      | 056-C-071 | 2024-11-14       | clause *.4.a with decision_time left out; extraordinary_holidays with surplus far off |

    @reading.moved-option-last-day.before-expiry @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-072 | 2024-11-13       | clause *.4.a with decision_time left out; extraordinary_holidays with surplus far off |

    @reading.moved-option-last-day.scheduled
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-073 | 2024-11-14       | clause *.4.a with decision_time left out; extraordinary_holidays with surplus far off |

  @oc056.VI.1.dates @derived
  Scenario Outline: contract.dates, from 056-C-074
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
      | 056-C-074 | 2027-12-16       | extraordinary_holidays with a repeat |

    @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-075 | 2027-12-15       | extraordinary_holidays with a repeat |

  @oc056.VI.4.a @derived
  Scenario Outline: contract.dates, from 056-C-076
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
      | 056-C-076 | 2025-05 | 2025-04-16 | 2025-04-16       | 2025-04-17    | 2025-05          | 2025-04-15, 2001-02-14         | extraordinary_holidays with surplus far off |
      | 056-C-077 | 2025-06 | 2025-05-20 | 2025-05-20       | 2025-05-21    | 2025-06          | 2025-05-16, 2025-05-18, 2025-05-19 | extraordinary_holidays with a weekend |

    @reading.last-trading-day.text
    Examples:
      | id        | month   | expiry     | last_trading_day | final_payment | underlying_month | extraordinary_holidays         | catches                        |
      | 056-C-078 | 2025-05 | 2025-04-16 | 2025-04-14       | 2025-04-17    | 2025-05          | 2025-04-15, 2001-02-14         | extraordinary_holidays with surplus far off |
      | 056-C-079 | 2025-06 | 2025-05-20 | 2025-05-15       | 2025-05-21    | 2025-06          | 2025-05-16, 2025-05-18, 2025-05-19 | extraordinary_holidays with a weekend |

  @oc056.VII.4.a @derived
  Scenario Outline: contract.dates, from 056-C-081
    Given the contract is CCM
    And the contract month is <month>
    And the extraordinary holidays are <extraordinary_holidays>
    When the contract's dates are worked out
    Then the expiry is <expiry>
    And the last trading day is <last_trading_day>
    And the final payment is <final_payment>

    Examples:
      | id        | month   | expiry     | last_trading_day | final_payment | extraordinary_holidays         | catches                        |
      | 056-C-081 | 2024-11 | 2024-11-13 | 2024-11-13       | 2024-11-19    | 2024-11-14, 2024-11-15, 2024-11-18 | a closed day taken off twice; an ordinary holiday near with several holidays |
      | 056-C-082 | 2028-01 | 2028-01-14 | 2028-01-14       | 2028-01-18    | 2028-01-17, 2028-01-17         | extraordinary_holidays with a repeat |
      | 056-C-083 | 2028-01 | 2028-01-13 | 2028-01-13       | 2028-01-18    | 2028-01-17, 2028-01-16, 2028-01-14 | extraordinary_holidays with a weekend |

  @oc056.X.1.dates @derived
  Scenario Outline: contract.dates, from 056-C-084
    Given the contract is BGI
    And the contract month is 2028-12
    And the extraordinary holidays are 2028-12-22, 2028-12-24, 2028-12-27
    When the contract's dates are worked out
    Then the expiry is 2028-12-28
    And the last trading day is 2028-12-28
    And the final payment is 2029-01-02

    Examples:
      | id        | catches                        |
      | 056-C-084 | extraordinary_holidays with a weekend |

  @oc056.X.4.a @derived
  Scenario Outline: contract.dates, from 056-C-085
    Given the contract is BGI
    And the contract month is 2028-04
    And the extraordinary holidays are 2028-04-28, 2001-02-14
    When the contract's dates are worked out
    Then the expiry is 2028-04-27
    And the last trading day is 2028-04-27
    And the final payment is 2028-05-02

    Examples:
      | id        | catches                        |
      | 056-C-085 | extraordinary_holidays with surplus far off |

  @oc056.XI.4.a @derived
  Scenario Outline: contract.dates, from 056-C-086
    Given the contract is BGI-call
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
      | 056-C-086 | 2027-07 | 2027-07-30 | 2027-07-30       | 2027-08-03    | 2027-07          | 2027-08-06, 2027-08-02, 2027-08-05, 2027-08-02 | extraordinary_holidays with a repeat |

    @reading.last-trading-day.text
    Examples:
      | id        | month   | expiry     | last_trading_day | final_payment | underlying_month | extraordinary_holidays         | catches                        |
      | 056-C-087 | 2027-07 | 2027-07-30 | 2027-07-29       | 2027-08-03    | 2027-07          | 2027-08-06, 2027-08-02, 2027-08-05, 2027-08-02 | extraordinary_holidays with a repeat |

    @reading.no-session-settlement.b3 @reading.last-trading-day.b3
    Examples:
      | id        | month   | expiry     | last_trading_day | final_payment | underlying_month | extraordinary_holidays         | catches                        |
      | 056-C-088 | 2025-12 | 2025-12-30 | 2025-12-30       | 2026-01-05    | 2025-12          | 2026-01-02, 2079-06-14         | a holiday lost at one step; extraordinary_holidays with surplus far off |

    @reading.no-session-settlement.b3 @reading.last-trading-day.text
    Examples:
      | id        | month   | expiry     | last_trading_day | final_payment | underlying_month | extraordinary_holidays         | catches                        |
      | 056-C-089 | 2025-12 | 2025-12-30 | 2025-12-29       | 2026-01-05    | 2025-12          | 2026-01-02, 2079-06-14         | a holiday lost at one step; extraordinary_holidays with surplus far off |

    @reading.no-session-settlement.text @reading.last-trading-day.b3
    Examples:
      | id        | month   | expiry     | last_trading_day | final_payment | underlying_month | extraordinary_holidays         | catches                        |
      | 056-C-090 | 2025-12 | 2025-12-30 | 2025-12-30       | 2025-12-31    | 2025-12          | 2026-01-02, 2079-06-14         | a holiday lost at one step; extraordinary_holidays with surplus far off |

    @reading.no-session-settlement.text @reading.last-trading-day.text
    Examples:
      | id        | month   | expiry     | last_trading_day | final_payment | underlying_month | extraordinary_holidays         | catches                        |
      | 056-C-091 | 2025-12 | 2025-12-30 | 2025-12-29       | 2025-12-31    | 2025-12          | 2026-01-02, 2079-06-14         | a holiday lost at one step; extraordinary_holidays with surplus far off |

  @oc056.XIII.4.a @derived
  Scenario Outline: contract.dates, from 056-C-092
    Given the contract is ETH
    And the contract month is <month>
    And the extraordinary holidays are <extraordinary_holidays>
    When the contract's dates are worked out
    Then the expiry is <expiry>
    And the last trading day is <last_trading_day>
    And the final payment is <final_payment>

    Examples:
      | id        | month   | expiry     | last_trading_day | final_payment | extraordinary_holidays         | catches                        |
      | 056-C-092 | 2026-05 | 2026-05-28 | 2026-05-28       | 2026-06-03    | 2026-06-02, 2026-06-01, 2026-05-29 | an ordinary holiday near with several holidays |
      | 056-C-093 | 2027-01 | 2027-01-29 | 2027-01-29       | 2027-02-02    | 2027-02-05, 2027-02-04, 2027-02-01, 2027-02-01 | clause *.3 with several holidays; extraordinary_holidays with a repeat |

  @oc056.XV.1.dates @derived
  Scenario Outline: contract.dates, from 056-C-094
    Given the contract is ETH-put
    And the contract month is 2028-07
    And the extraordinary holidays are 2028-07-27, 2028-07-30, 2028-08-02
    When the contract's dates are worked out
    Then the expiry is 2028-07-31
    And the last trading day is <last_trading_day>
    And the final payment is 2028-08-01
    And the underlying month is 2028-07

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-094 | 2028-07-31       | extraordinary_holidays with a weekend |

    @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-095 | 2028-07-28       | extraordinary_holidays with a weekend |

  @oc056.XV.4.a @derived
  Scenario Outline: contract.dates, from 056-C-096
    Given the contract is ETH-put
    And the contract month is 2028-08
    And the extraordinary holidays are 2028-09-04, 2028-09-01, 2028-08-31
    When the contract's dates are worked out
    Then the expiry is 2028-08-30
    And the last trading day is <last_trading_day>
    And the final payment is 2028-09-05
    And the underlying month is 2028-08

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-096 | 2028-08-30       | an ordinary holiday near with several holidays |

    @reading.moved-option-last-day.before-expiry @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-097 | 2028-08-29       | an ordinary holiday near with several holidays |

    @reading.moved-option-last-day.scheduled
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-098 | 2028-08-30       | an ordinary holiday near with several holidays |

  @oc056.XVI.1.dates @derived
  Scenario Outline: contract.dates, from 056-C-099
    Given the contract is ICF
    And the contract month is <month>
    And the extraordinary holidays are <extraordinary_holidays>
    When the contract's dates are worked out
    Then the expiry is <expiry>
    And the last trading day is <last_trading_day>

    Examples:
      | id        | month   | extraordinary_holidays | expiry     | last_trading_day | catches                        |
      | 056-C-099 | 2027-03 | 2027-03-18, 2079-06-14 | 2027-03-22 | 2027-03-22       | extraordinary_holidays with surplus far off |
      | 056-C-100 | 2026-03 | 2026-03-24, 2026-03-24 | 2026-03-23 | 2026-03-23       | extraordinary_holidays with a repeat |

  @oc056.XVI.6.a @derived
  Scenario Outline: contract.dates, from 056-C-102
    Given the contract is ICF
    And the contract month is 2028-07
    And the extraordinary holidays are 2028-07-24, 2028-07-23, 2028-07-21
    When the contract's dates are worked out
    Then the expiry is 2028-07-25
    And the last trading day is 2028-07-20

    Examples:
      | id        | catches                        |
      | 056-C-102 | extraordinary_holidays with a weekend |

  @oc056.XVII.4.a @derived
  Scenario Outline: contract.dates, from 056-C-103
    Given the contract is ICF-call
    And the contract month is 2027-10
    And the extraordinary holidays are 2027-09-10
    When the contract's dates are worked out
    Then the expiry is 2027-09-09
    And the last trading day is <last_trading_day>
    And the underlying month is 2027-12

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-103 | 2027-09-09       | an ordinary holiday near with clause *.4.a |

    @reading.moved-option-last-day.before-expiry @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-104 | 2027-09-08       | an ordinary holiday near with clause *.4.a |

    @reading.moved-option-last-day.scheduled
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-105 | 2027-09-09       | an ordinary holiday near with clause *.4.a |

  @oc056.XVIII.1.dates @derived
  Scenario Outline: contract.dates, from 056-C-106
    Given the contract is ICF-put
    And the contract month is 2027-10
    And the extraordinary holidays are 2027-09-08, 2027-09-08
    When the contract's dates are worked out
    Then the expiry is 2027-09-10
    And the last trading day is <last_trading_day>
    And the underlying month is 2027-12

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-106 | 2027-09-10       | a date past a New York holiday and then an ordinary holiday; extraordinary_holidays with a repeat |

    @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-107 | 2027-09-09       | a date past a New York holiday and then an ordinary holiday; extraordinary_holidays with a repeat |

  @oc056.XVIII.4.a @derived
  Scenario Outline: contract.dates, from 056-C-108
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
      | 056-C-108 | 2028-11 | 2028-10-13 | 2028-10-13       | 2028-12          | 2079-06-14, 2028-10-11, 2028-10-19, 2028-10-10, 2028-10-18, 2028-10-09 | extraordinary_holidays out of order; extraordinary_holidays with surplus far off |
      | 056-C-109 | 2024-06 | 2024-05-09 | 2024-05-09       | 2024-07          | 2024-05-10, 2024-05-12, 2024-05-15 | clause *.4.a with several holidays; extraordinary_holidays with a weekend |

    @reading.last-trading-day.text
    Examples:
      | id        | month   | expiry     | last_trading_day | underlying_month | extraordinary_holidays         | catches                        |
      | 056-C-110 | 2028-11 | 2028-10-13 | 2028-10-06       | 2028-12          | 2079-06-14, 2028-10-11, 2028-10-19, 2028-10-10, 2028-10-18, 2028-10-09 | extraordinary_holidays out of order; extraordinary_holidays with surplus far off |

    @reading.moved-option-last-day.before-expiry @reading.last-trading-day.text
    Examples:
      | id        | month   | expiry     | last_trading_day | underlying_month | extraordinary_holidays         | catches                        |
      | 056-C-111 | 2024-06 | 2024-05-09 | 2024-05-08       | 2024-07          | 2024-05-10, 2024-05-12, 2024-05-15 | clause *.4.a with several holidays; extraordinary_holidays with a weekend |

    @reading.moved-option-last-day.scheduled
    Examples:
      | id        | month   | expiry     | last_trading_day | underlying_month | extraordinary_holidays         | catches                        |
      | 056-C-112 | 2024-06 | 2024-05-09 | 2024-05-09       | 2024-07          | 2024-05-10, 2024-05-12, 2024-05-15 | clause *.4.a with several holidays; extraordinary_holidays with a weekend |

  @oc056.I.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-113
    Given the contract is SJC
    And the contract month is 2026-09
    And the date is 2026-09-03
    And the side is buy
    And the quantity is 5000000
    And the settlement price is 20.0
    And the previous price is 5
    And the extraordinary holidays are 2026-08-27, 2026-08-28, 2026-08-31, 2026-09-01, 2026-09-02
    And the reference rates are 2026-09-01: 4.9010, 2026-09-02: 4.9041, 2026-09-03: 4.9072, 2026-09-04: 4.9006, 2026-09-08: 4.9033
    When the position is adjusted for the day
    Then the amount in reais is 165618000000.00

    Examples:
      | id        | catches                        |
      | 056-C-113 | in the contract's own month; clause *.2.b with clause *.4.a |

  @oc056.I.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-114
    Given the contract is SJC
    And the contract month is 2026-10
    And the date is 2026-09-03
    And the side is buy
    And the quantity is 5000000
    And the settlement price is 20.0
    And the previous price is 5
    And the extraordinary holidays are 2026-08-27, 2026-08-28, 2026-08-31, 2026-09-01, 2026-09-02
    And the reference rates are 2026-09-01: 4.9010, 2026-09-02: 4.9041, 2026-09-03: 4.9072, 2026-09-04: 4.9006, 2026-09-08: 4.9033
    When the position is adjusted for the day
    Then it is refused

    Examples:
      | id        | catches       |
      | 056-C-114 | month ignored |

  @oc056.I.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-115
    Given the contract is SJC
    And the contract month is 2027-05
    And the date is 2027-04-23
    And the side is sell
    And the quantity is 1
    And the settlement price is 120
    And the trade price is 5
    And the extraordinary holidays are 2027-04-30, 2027-04-28, 2027-04-26, 2027-04-29, 2027-04-27
    When the position is adjusted for the day
    Then the amount is -51750.00
    And the currency is USD
    And the payment date is 2027-05-03

    Examples:
      | id        | catches                |
      | 056-C-115 | the first of two twins |

  @oc056.I.2.a @derived
  Scenario Outline: futures.daily_settlement, from 056-C-116
    Given the contract is SJC
    And the contract month is 2027-05
    And the date is 2027-04-22
    And the side is <side>
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the trade price is 5
    And the extraordinary holidays are 2027-04-30, 2027-04-28, 2027-04-26, 2027-04-29, 2027-04-27
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is USD
    And the payment date is 2027-04-23

    Examples:
      | id        | side | quantity | settlement_price | amount    | catches                  |
      | 056-C-116 | sell | 1        | 120              | -51750.00 | date ignored             |
      | 056-C-117 | buy  | 1        | 120              | 51750.00  | side ignored             |
      | 056-C-118 | buy  | 2        | 120              | 103500.00 | quantity ignored         |
      | 056-C-119 | buy  | 2        | 5                | 0.00      | settlement_price ignored |

  @oc056.I.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-120
    Given the contract is SJC
    And the contract month is 2029-03
    And the date is 2028-03-03
    And the side is sell
    And the quantity is 1
    And the settlement price is 15.6142
    And the previous price is <previous_price>
    And the extraordinary holidays are <extraordinary_holidays>
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is USD
    And the payment date is <payment_date>

    Examples:
      | id        | previous_price | amount   | payment_date | catches                        | extraordinary_holidays         |
      | 056-C-120 | 120            | 46973.61 | 2028-03-07   | the first of two twins         | 2028-03-01, 2028-03-02, 2028-03-06 |
      | 056-C-121 | 120            | 46973.61 | 2028-03-06   | extraordinary_holidays ignored | none                           |
      | 056-C-122 | 14.2           | -636.39  | 2028-03-06   | previous_price ignored         | none                           |

  @oc056.I.6.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-123
    Given the contract is SJC
    And the contract month is <month>
    And the date is <date>
    And the side is <side>
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the trade price is <trade_price>
    And the reference rates are <reference_rates>
    And the previous price is <previous_price>
    When the position is adjusted for the day
    Then the amount in reais is <amount_brl> within <amount_brl_within>

    Examples:
      | id        | month   | date       | side | quantity | settlement_price | trade_price | previous_price | amount_brl      | amount_brl_within | reference_rates                | catches                        |
      | 056-C-123 | 2025-05 | 2025-04-29 | buy  | 4997585  | 26.9606          | 27.6374     | none           | -26265810243.16 | 49975.85          | 2028-05-02: 18.2538, 2027-04-28: 18.2538, 2025-05-02: 17.2516, 2025-05-01: 18.2538, 2025-04-30: 17.2550, 2025-04-29: 17.2567, 2025-04-28: 17.2584, 2025-04-27: 18.2538, 2025-04-26: 18.2538, 2025-04-25: 17.2538, 2023-05-02: 18.2538, 2023-04-28: 18.2538, 2023-04-25: 18.2538, 2022-04-25: 18.2538 | the first of two twins         |
      | 056-C-124 | 2025-05 | 2025-04-29 | buy  | 4997585  | 26.9606          | 28.6374     | none           | -65074631524.44 | 49975.85          | 2028-05-02: 18.2538, 2027-04-28: 18.2538, 2025-05-02: 17.2516, 2025-05-01: 18.2538, 2025-04-30: 17.2550, 2025-04-29: 17.2567, 2025-04-28: 17.2584, 2025-04-27: 18.2538, 2025-04-26: 18.2538, 2025-04-25: 17.2538, 2023-05-02: 18.2538, 2023-04-28: 18.2538, 2023-04-25: 18.2538, 2022-04-25: 18.2538 | trade_price ignored            |
      | 056-C-125 | 2025-05 | 2025-04-29 | buy  | 4997585  | 26.9606          | 28.6374     | none           | -75419554752.00 | 0                 | 2028-05-02: 20, 2027-04-28: 20, 2025-05-02: 20, 2025-05-01: 20, 2025-04-30: 20, 2025-04-29: 20, 2025-04-28: 20, 2025-04-27: 20, 2025-04-26: 20, 2025-04-25: 20, 2023-05-02: 20, 2023-04-28: 20, 2023-04-25: 20, 2022-04-25: 20 | reference_rates ignored        |
      | 056-C-126 | 2027-11 | 2026-11-17 | sell | 5000000  | 115.8816         | none        | 115.8762       | -63275985.00    | 50000.00          | 2026-11-13: 5.2027, 2026-11-16: 5.2066, 2026-11-17: 5.2079, 2026-11-18: 5.2092, 2026-11-19: 5.2008 | amount_brl beyond 32 bits of cents with previous_price with all its decimals; previous_price with all its decimals with amount_brl beyond 32 bits of cents |

  @oc056.XVI.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-127
    Given the contract is ICF
    And the contract month is 2027-11
    And the date is 2026-11-17
    And the side is sell
    And the quantity is 5000000
    And the settlement price is 115.8816
    And the previous price is 115.8762
    And the reference rates are 2026-11-13: 5.2027, 2026-11-16: 5.2066, 2026-11-17: 5.2079, 2026-11-18: 5.2092, 2026-11-19: 5.2008
    When the position is adjusted for the day
    Then it is refused

    Examples:
      | id        | catches          |
      | 056-C-127 | contract ignored |

  @oc056.IV.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-128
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
      | id        | month   | date       | side | quantity | settlement_price | previous_price | trade_price | amount          | payment_date | catches                        | extraordinary_holidays         |
      | 056-C-128 | 2027-03 | 2027-02-05 | buy  | 5000000  | 100              | 430.5600       | none        | -56195200000.00 | 2027-02-11   | the first of two twins         | 2027-02-10, 2027-02-16, 2027-02-17 |

    @reading.new-york-holiday.b3
    Examples:
      | id        | month   | date       | side | quantity | settlement_price | previous_price | trade_price | amount          | payment_date | catches                        | extraordinary_holidays         |
      | 056-C-129 | 2027-03 | 2027-02-12 | buy  | 5000000  | 100              | 430.5600       | none        | -56195200000.00 | 2027-02-18   | date ignored                   | 2027-02-10, 2027-02-16, 2027-02-17 |

    @reading.new-york-holiday.text
    Examples:
      | id        | month   | date       | side | quantity | settlement_price | previous_price | trade_price | amount          | payment_date | catches                        | extraordinary_holidays         |
      | 056-C-130 | 2027-03 | 2027-02-12 | buy  | 5000000  | 100              | 430.5600       | none        | -56195200000.00 | 2027-02-15   | date ignored                   | 2027-02-10, 2027-02-16, 2027-02-17 |

    @reading.new-york-holiday.b3
    Examples:
      | id        | month   | date       | side | quantity | settlement_price | previous_price | trade_price | amount          | payment_date | catches                        | extraordinary_holidays         |
      | 056-C-131 | 2027-03 | 2027-02-12 | sell | 5000000  | 100              | 430.5600       | none        | 56195200000.00  | 2027-02-18   | side ignored                   | 2027-02-10, 2027-02-16, 2027-02-17 |

    @reading.new-york-holiday.text
    Examples:
      | id        | month   | date       | side | quantity | settlement_price | previous_price | trade_price | amount          | payment_date | catches                        | extraordinary_holidays         |
      | 056-C-132 | 2027-03 | 2027-02-12 | sell | 5000000  | 100              | 430.5600       | none        | 56195200000.00  | 2027-02-15   | side ignored                   | 2027-02-10, 2027-02-16, 2027-02-17 |

    @reading.new-york-holiday.b3
    Examples:
      | id        | month   | date       | side | quantity | settlement_price | previous_price | trade_price | amount          | payment_date | catches                        | extraordinary_holidays         |
      | 056-C-133 | 2027-03 | 2027-02-12 | sell | 428      | 100              | 430.5600       | none        | 4810309.12      | 2027-02-18   | quantity ignored               | 2027-02-10, 2027-02-16, 2027-02-17 |

    @reading.new-york-holiday.text
    Examples:
      | id        | month   | date       | side | quantity | settlement_price | previous_price | trade_price | amount          | payment_date | catches                        | extraordinary_holidays         |
      | 056-C-134 | 2027-03 | 2027-02-12 | sell | 428      | 100              | 430.5600       | none        | 4810309.12      | 2027-02-15   | quantity ignored               | 2027-02-10, 2027-02-16, 2027-02-17 |

    @reading.new-york-holiday.b3
    Examples:
      | id        | month   | date       | side | quantity | settlement_price | previous_price | trade_price | amount          | payment_date | catches                        | extraordinary_holidays         |
      | 056-C-135 | 2027-03 | 2027-02-12 | sell | 428      | 100.5            | 430.5600       | none        | 4803033.12      | 2027-02-18   | settlement_price ignored       | 2027-02-10, 2027-02-16, 2027-02-17 |

    @reading.new-york-holiday.text
    Examples:
      | id        | month   | date       | side | quantity | settlement_price | previous_price | trade_price | amount          | payment_date | catches                        | extraordinary_holidays         |
      | 056-C-136 | 2027-03 | 2027-02-12 | sell | 428      | 100.5            | 430.5600       | none        | 4803033.12      | 2027-02-15   | settlement_price ignored       | 2027-02-10, 2027-02-16, 2027-02-17 |

    @reading.new-york-holiday.b3
    Examples:
      | id        | month   | date       | side | quantity | settlement_price | previous_price | trade_price | amount          | payment_date | catches                        | extraordinary_holidays         |
      | 056-C-137 | 2027-03 | 2027-02-12 | sell | 428      | 100.5            | 430.5600       | none        | 4803033.12      | 2027-02-17   | extraordinary_holidays ignored | 2027-02-10, 2027-02-16         |

    @reading.new-york-holiday.text
    Examples:
      | id        | month   | date       | side | quantity | settlement_price | previous_price | trade_price | amount          | payment_date | catches                        | extraordinary_holidays         |
      | 056-C-138 | 2027-03 | 2027-02-12 | sell | 428      | 100.5            | 430.5600       | none        | 4803033.12      | 2027-02-15   | extraordinary_holidays ignored | 2027-02-10, 2027-02-16         |

    @reading.new-york-holiday.b3
    Examples:
      | id        | month   | date       | side | quantity | settlement_price | previous_price | trade_price | amount          | payment_date | catches                        | extraordinary_holidays         |
      | 056-C-139 | 2027-03 | 2027-02-12 | sell | 428      | 100.5            | 431.0600       | none        | 4810309.12      | 2027-02-17   | previous_price ignored         | 2027-02-10, 2027-02-16         |

    @reading.new-york-holiday.text
    Examples:
      | id        | month   | date       | side | quantity | settlement_price | previous_price | trade_price | amount          | payment_date | catches                        | extraordinary_holidays         |
      | 056-C-140 | 2027-03 | 2027-02-12 | sell | 428      | 100.5            | 431.0600       | none        | 4810309.12      | 2027-02-15   | previous_price ignored         | 2027-02-10, 2027-02-16         |

    Examples:
      | id        | month   | date       | side | quantity | settlement_price | previous_price | trade_price | amount          | payment_date | catches                        | extraordinary_holidays         |
      | 056-C-141 | 2025-12 | 2025-11-04 | sell | 1        | 2000             | none           | 100         | -64600.00       | 2025-11-07   | the first of two twins         | 2025-11-06, 2025-11-05, 2025-11-03, 2025-10-31, 2025-10-31 |
      | 056-C-142 | 2025-12 | 2025-11-04 | sell | 1        | 2000             | none           | 101         | -64566.00       | 2025-11-07   | trade_price ignored            | 2025-11-06, 2025-11-05, 2025-11-03, 2025-10-31, 2025-10-31 |

  @oc056.IV.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-143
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
      | 056-C-143 | -3230226100000.00 | 2024-11-16: 11.0021, 2027-11-16: 10.0021, 2027-11-17: 10.0014, 2027-11-18: 10.0007, 2027-11-19: 10.0000, 2027-11-20: 11.0021, 2027-11-21: 11.0021, 2027-11-22: 10.0076, 2030-11-22: 11.0021 | amount_brl beyond 32 bits of cents with ptax with all its decimals; ptax with all its decimals with amount_brl beyond 32 bits of cents |

    @reading.soy-exchange-rate.text
    Examples:
      | id        | amount_brl        | ptax                           | catches                        |
      | 056-C-144 | -6460000000000.00 | 2024-11-16: 11.0021, 2027-11-16: 10.0021, 2027-11-17: 10.0014, 2027-11-18: 10.0007, 2027-11-19: 10.0000, 2027-11-20: 11.0021, 2027-11-21: 11.0021, 2027-11-22: 10.0076, 2030-11-22: 11.0021 | amount_brl beyond 32 bits of cents with ptax with all its decimals; ptax with all its decimals with amount_brl beyond 32 bits of cents |

    @reading.soy-exchange-rate.b3
    Examples:
      | id        | amount_brl        | ptax                           | catches                        |
      | 056-C-145 | -323000000000.00  | 2024-11-16: 1, 2027-11-16 to 2027-11-19: 1, 2027-11-20: 1, 2027-11-21: 1, 2027-11-22: 1, 2030-11-22: 1 | ptax ignored                   |

    @reading.soy-exchange-rate.text
    Examples:
      | id        | amount_brl        | ptax                           | catches                        |
      | 056-C-146 | -6460000000000.00 | 2024-11-16: 1, 2027-11-16 to 2027-11-19: 1, 2027-11-20: 1, 2027-11-21: 1, 2027-11-22: 1, 2030-11-22: 1 | ptax ignored                   |

  @oc056.VII.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-147
    Given the contract is CCM
    And the contract month is 2028-05
    And the date is 2028-05-11
    And the side is buy
    And the quantity is 1
    And the settlement price is 10
    And the trade price is 11.20
    And the extraordinary holidays are 2028-05-19, 2028-05-15, 2028-05-18, 2028-05-12, 2028-05-16
    When the position is adjusted for the day
    Then the amount is -540.00
    And the currency is BRL
    And the payment date is 2028-05-17

    Examples:
      | id        | catches                |
      | 056-C-147 | the first of two twins |

  @oc056.VII.2.a @derived
  Scenario Outline: futures.daily_settlement, from 056-C-148
    Given the contract is CCM
    And the contract month is 2028-06
    And the date is 2028-05-11
    And the side is buy
    And the quantity is 1
    And the settlement price is 10
    And the trade price is 11.20
    And the extraordinary holidays are 2028-05-19, 2028-05-15, 2028-05-18, 2028-05-12, 2028-05-16
    When the position is adjusted for the day
    Then it is refused

    Examples:
      | id        | catches       |
      | 056-C-148 | month ignored |

  @oc056.XIII.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-149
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
      | 056-C-149 | sell | 5000000  | 2300             | 500            | -270000000000.00 | 2027-04-07   | the first of two twins         | 2027-03-29, 2027-03-30, 2027-03-31, 2027-04-01, 2027-04-02, 2027-04-05, 2027-04-06 |
      | 056-C-150 | buy  | 5000000  | 2300             | 500            | 270000000000.00  | 2027-04-07   | side ignored                   | 2027-03-29, 2027-03-30, 2027-03-31, 2027-04-01, 2027-04-02, 2027-04-05, 2027-04-06 |
      | 056-C-151 | buy  | 554278   | 2300             | 500            | 29931012000.00   | 2027-04-07   | quantity ignored               | 2027-03-29, 2027-03-30, 2027-03-31, 2027-04-01, 2027-04-02, 2027-04-05, 2027-04-06 |
      | 056-C-152 | buy  | 554278   | 500              | 500            | 0.00             | 2027-04-07   | settlement_price ignored       | 2027-03-29, 2027-03-30, 2027-03-31, 2027-04-01, 2027-04-02, 2027-04-05, 2027-04-06 |
      | 056-C-153 | buy  | 554278   | 500              | 500            | 0.00             | 2027-04-06   | extraordinary_holidays ignored | 2027-03-29, 2027-03-30, 2027-03-31, 2027-04-01, 2027-04-02, 2027-04-05 |
      | 056-C-154 | buy  | 554278   | 500              | 3397           | -48172300980.00  | 2027-04-06   | previous_price ignored         | 2027-03-29, 2027-03-30, 2027-03-31, 2027-04-01, 2027-04-02, 2027-04-05 |

  @oc056.VII.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-155
    Given the contract is CCM
    And the contract month is 2027-03
    And the date is 2026-01-02
    And the side is sell
    And the quantity is 1
    And the settlement price is 400
    And the trade price is <trade_price>
    And the extraordinary holidays are 2026-01-05, 2026-01-06, 2026-01-07
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is BRL
    And the payment date is 2026-01-08

    Examples:
      | id        | trade_price | amount     | catches                        |
      | 056-C-155 | 10          | -175500.00 | trade_price at its least; trade_price at its least, with an answer |
      | 056-C-156 | 10.5        | -175275.00 | trade_price ignored            |

  @oc056.XVI.9.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-157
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
      | 056-C-157 | reference_rates out of order; a holiday just after allocation_date |

  @oc056.XVI.2.a @derived
  Scenario Outline: futures.daily_settlement, from 056-C-158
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
      | 056-C-158 | month ignored |

  @oc056.XVI.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-159
    Given the contract is ICF
    And the contract month is 2025-05
    And the date is 2025-05-20
    And the side is buy
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the previous price is 401.83
    And the reference rates are 2025-05-16: 10.7555, 2025-05-19: 10.7561, 2025-05-20: 10.7563, 2025-05-21: 10.7565, 2025-05-22: 10.7567
    And the extraordinary holidays are 2025-05-16, 2025-05-19, 2025-05-21, 2025-05-22
    When the position is adjusted for the day
    Then the amount in reais is <amount_brl> within <amount_brl_within>

    Examples:
      | id        | quantity | settlement_price | amount_brl       | amount_brl_within | catches                  |
      | 056-C-159 | 1        | 1500             | 1181224.59       | 0.01              | the first of two twins   |
      | 056-C-160 | 5000000  | 1500             | 5906122985500.00 | 50000.00          | quantity ignored         |
      | 056-C-161 | 5000000  | 276              | -676732614500.00 | 50000.00          | settlement_price ignored |

  @oc056.XVI.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-162
    Given the contract is ICF
    And the contract month is 2028-09
    And the date is 2028-09-04
    And the side is sell
    And the quantity is 1745827
    And the settlement price is 407.42
    And the previous price is <previous_price>
    And the extraordinary holidays are <extraordinary_holidays>
    And the allocation date is 2028-09-05
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is USD
    And the payment date is <payment_date>

    Examples:
      | id        | previous_price | extraordinary_holidays | amount          | payment_date | catches                        |
      | 056-C-162 | 408.32         | 2028-09-05, 2028-09-01 | 157124430.00    | 2028-09-06   | a date past an extraordinary holiday and then a New York holiday |
      | 056-C-163 | 408.32         | none                   | 157124430.00    | 2028-09-05   | extraordinary_holidays ignored |
      | 056-C-164 | 1500           | none                   | 190745566366.00 | 2028-09-05   | previous_price ignored; previous_price at its most |

  @oc056.XVI.9.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-165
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
      | 056-C-165 | 80          | 2027-05-20 to 2027-05-26: 20 | 2840000.00 | trade_price at its least; trade_price at its least, with an answer |
      | 056-C-166 | 90.00       | 2027-05-20 to 2027-05-26: 20 | 2820000.00 | trade_price ignored            |
      | 056-C-167 | 90.00       | 2027-05-20 to 2027-05-26: 1  | 141000.00  | reference_rates ignored; reference_rates at its least |

  @oc056.XVI.2.a @derived
  Scenario Outline: futures.daily_settlement, from 056-C-168
    Given the contract is ICF
    And the contract month is 2026-12
    And the date is 2025-12-08
    And the side is buy
    And the quantity is 7
    And the settlement price is 437.79
    And the trade price is 1500
    And the allocation date is 2025-12-10
    When the position is adjusted for the day
    Then the amount is -743547.00
    And the currency is USD
    And the payment date is 2025-12-09

    Examples:
      | id        | catches                        |
      | 056-C-168 | the same month of a later year; allocation_date given with side buy |

  @oc056.XVI.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-169
    Given the contract is ICF
    And the contract month is 2026-12
    And the date is 2025-12-08
    And the side is buy
    And the quantity is 7
    And the settlement price is 437.79
    And the trade price is 1500
    And the allocation date is 2025-12-08
    When the position is adjusted for the day
    Then it is refused

    Examples:
      | id        | catches                 |
      | 056-C-169 | allocation_date ignored |

  @oc056.I.2.a @derived
  Scenario Outline: futures.daily_settlement, from 056-C-170
    Given the contract is SJC
    And the contract month is 2028-11
    And the date is 2028-10-02
    And the side is buy
    And the quantity is 1
    And the settlement price is 120
    And the trade price is 119.6193
    And the extraordinary holidays are 2028-09-29, 2001-02-14
    When the position is adjusted for the day
    Then the amount is 171.31 within 0.01
    And the currency is USD
    And the payment date is 2028-10-03

    Examples:
      | id        | catches                        |
      | 056-C-170 | extraordinary_holidays with surplus far off |

  @oc056.I.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-171
    Given the contract is SJC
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
      | id        | month   | date       | quantity | settlement_price | previous_price | trade_price | amount       | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-171 | 2025-01 | 2024-12-27 | 235      | 5                | 120            | none        | -12161250.00 | 2024-12-30   | 2024-12-24, 2024-12-24         | extraordinary_holidays with a repeat |

    @reading.no-session-settlement.b3
    Examples:
      | id        | month   | date       | quantity | settlement_price | previous_price | trade_price | amount       | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-172 | 2026-07 | 2025-12-26 | 167      | 60.7             | none           | 60.7        | 0.00         | 2026-01-05   | 2025-12-29, 2025-12-30, 2026-01-02 | nothing to settle with several holidays; nothing to settle with a holiday that tells |

    @reading.no-session-settlement.text
    Examples:
      | id        | month   | date       | quantity | settlement_price | previous_price | trade_price | amount       | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-173 | 2026-07 | 2025-12-26 | 167      | 60.7             | none           | 60.7        | 0.00         | 2025-12-31   | 2025-12-29, 2025-12-30, 2026-01-02 | nothing to settle with several holidays; nothing to settle with a holiday that tells |

  @oc056.I.6.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-174
    Given the contract is SJC
    And the contract month is <month>
    And the date is <date>
    And the side is <side>
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the trade price is <trade_price>
    And the extraordinary holidays are <extraordinary_holidays>
    And the reference rates are <reference_rates>
    And the previous price is <previous_price>
    When the position is adjusted for the day
    Then the amount in reais is <amount_brl> within <amount_brl_within>

    Examples:
      | id        | month   | date       | side | quantity | settlement_price | trade_price | previous_price | amount_brl  | amount_brl_within | extraordinary_holidays         | reference_rates                | catches                        |
      | 056-C-174 | 2027-11 | 2027-09-09 | buy  | 1        | 5                | 120         | none           | -1035000.00 | 0                 | 2027-09-03, 2027-09-05, 2027-09-06, 2027-09-08, 2027-09-10 | 2030-09-13: 20, 2027-09-13: 20, 2027-09-12: 20, 2027-09-11: 20, 2027-09-10: 20, 2027-09-09: 20, 2027-09-08: 20, 2027-09-07: 20, 2027-09-06: 20, 2024-09-06: 20 | trade_price at its most; extraordinary_holidays with a weekend |
      | 056-C-175 | 2026-05 | 2025-07-07 | buy  | 500      | 21.2             | none        | 21.2106        | -2385.00    | 0                 | none                           | 2025-07-09: 1, 2025-07-07: 1, 2025-07-03: 1, 2025-07-08: 1, 2025-07-04: 1 | reference_rates at its least; reference_rates at its least, with an answer |
      | 056-C-176 | 2028-09 | 2028-08-30 | sell | 1        | 26.4003          | none        | 27.1899        | 4932.12     | 0.01              | none                           | 2025-08-28: 14.8808, 2028-08-28 to 2028-09-01: 13.8808, 2031-09-01: 14.8808 | reference_rates that moves and comes back |
      | 056-C-177 | 2025-03 | 2025-02-27 | buy  | 1        | 120              | none        | 5              | 1035000.00  | 0                 | none                           | 2018-01-18 to 2022-02-25: 20, 2023-02-27 to 2023-02-28: 20, 2025-02-25 to 2025-02-28: 20, 2025-03-01: 20, 2025-03-02: 20, 2025-03-03 to 2025-03-05: 20, 2027-02-25 to 2027-02-26: 20, 2027-03-05: 20, 2028-03-05: 20 | reference_rates with over a thousand rows |

  @oc056.IV.2.a @derived
  Scenario Outline: futures.daily_settlement, from 056-C-178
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
      | id        | month   | date       | side | quantity | settlement_price | trade_price | amount      | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-178 | 2027-10 | 2027-09-06 | buy  | 136      | 100              | 2000        | -8785600.00 | 2027-09-08   | none                           | trade_price at its most; a date past a New York holiday and then an ordinary holiday |
      | 056-C-179 | 2026-04 | 2026-02-19 | sell | 377      | 444.48           | 480.67      | 463883.42   | 2026-02-20   | 2026-02-13, 2026-02-15, 2026-02-18 | extraordinary_holidays with a weekend |

  @oc056.IV.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-180
    Given the contract is SOY
    And the contract month is <month>
    And the date is <date>
    And the side is <side>
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the previous price is <previous_price>
    And the extraordinary holidays are <extraordinary_holidays>
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is USD
    And the payment date is <payment_date>

    Examples:
      | id        | month   | date       | side | quantity | settlement_price | previous_price | amount       | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-180 | 2024-08 | 2024-07-16 | buy  | 1        | 100              | 100            | 0.00         | 2024-07-19   | 2024-07-12, 2024-07-17, 2024-07-18 | nothing to settle with several holidays; nothing to settle with a holiday that tells |
      | 056-C-181 | 2026-05 | 2025-05-13 | sell | 433      | 1623.28          | 420            | -17714688.16 | 2025-05-14   | none                           | the same month of a later year |

  @oc056.IV.4.a @derived
  Scenario Outline: futures.daily_settlement, from 056-C-182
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
      | 056-C-182 | clause *.4.a with trade_price given; clause *.4.a with previous_price left out |

  @oc056.IV.6.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-183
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
      | 056-C-183 | 2028-11 | 2028-10-04 | sell | 1        | 387              | 388.64         | 2028-10-03             | 55.76            | 0                 | 2028-10-02 to 2028-10-06: 1.0  | 2028-10-02 to 2028-10-06: 1    | reference_rates at its least; reference_rates at its least, with an answer |
      | 056-C-184 | 2028-02 | 2027-12-28 | sell | 1        | 774.38           | 857.57         | none                   | 2828.46          | 0                 | 2024-12-24: 2, 2025-12-24: 2, 2027-12-24: 1, 2027-12-25: 2, 2027-12-26: 2, 2027-12-27 to 2027-12-30: 1, 2029-12-24: 2, 2029-12-27 to 2029-12-28: 2, 2030-12-28: 2 | 2024-12-24: 2, 2027-12-24: 1, 2027-12-25: 2, 2027-12-26: 2, 2027-12-27 to 2027-12-30: 1, 2030-12-28: 2 | reference_rates that moves on some days only |

    @reading.soy-exchange-rate.b3
    Examples:
      | id        | month   | date       | side | quantity | settlement_price | previous_price | extraordinary_holidays | amount_brl       | amount_brl_within | reference_rates                | ptax                           | catches                        |
      | 056-C-185 | 2025-08 | 2025-07-16 | buy  | 1        | 100              | 157.81         | 2025-07-17             | -11400.13        | 0.01              | 2028-07-18: 7.3096, 2025-07-17: 6.3057, 2025-07-15: 6.3083, 2022-07-14: 7.3096, 2025-07-18: 6.3044, 2025-07-16: 6.3070, 2025-07-14: 6.3096 | 2028-07-18: 6.8, 2025-07-17: 5.8, 2025-07-15: 5.8, 2022-07-14: 6.8, 2025-07-18: 5.8, 2025-07-16: 5.8, 2025-07-14: 5.8 | ptax out of order; ptax that moves and comes back |
      | 056-C-186 | 2024-08 | 2024-06-26 | sell | 1        | 100              | 2000           | 2024-06-25, 2024-06-27 | 64600.00         | 0                 | 2024-06-24: 6.2896, 2024-06-25 to 2024-06-28: 13.8389 | 2024-06-24 to 2024-06-28: 1    | reference_rates with a leap    |
      | 056-C-187 | 2027-03 | 2027-02-16 | sell | 5000000  | 100              | 2000           | none                   | 6460000000000.00 | 0                 | 2030-02-18: 20, 2027-02-16: 19.40, 2027-02-13: 20, 2027-02-18: 20, 2027-02-15: 19.40, 2027-02-12: 20, 2027-02-17: 19.40, 2027-02-14: 20, 2024-02-12: 20 | 2030-02-18: 20, 2027-02-18: 20, 2027-02-17: 20, 2027-02-16: 20, 2027-02-15: 20, 2027-02-14: 20, 2027-02-13: 20, 2027-02-12: 20, 2024-02-12: 20 | ptax at its most; reference_rates that moves and comes back |
      | 056-C-188 | 2028-12 | 2028-09-14 | sell | 3        | 388              | 342.88         | none                   | -4602.24         | 0                 | 2025-09-12: 6.0003, 2026-09-14 to 2026-09-15: 6.0003, 2026-09-18: 6.0003, 2028-09-12: 5.0003, 2028-09-13: 5.0045, 2028-09-14: 5.0087, 2028-09-15: 5.0032, 2028-09-16: 6.0003, 2028-09-17: 6.0003, 2028-09-18: 5.0061, 2030-09-12 to 2030-09-13: 6.0003, 2030-09-18: 6.0003, 2031-09-18 to 2035-10-26: 6.0003 | 2025-09-12: 2, 2028-09-12 to 2028-09-15: 1, 2028-09-16: 2, 2028-09-17: 2, 2028-09-18: 1, 2031-09-18: 2 | reference_rates with over a thousand rows |

    @reading.soy-exchange-rate.text
    Examples:
      | id        | month   | date       | side | quantity | settlement_price | previous_price | extraordinary_holidays | amount_brl       | amount_brl_within | reference_rates                | ptax                           | catches                        |
      | 056-C-189 | 2025-08 | 2025-07-16 | buy  | 1        | 100              | 157.81         | 2025-07-17             | -12396.66        | 0.01              | 2028-07-18: 7.3096, 2025-07-17: 6.3057, 2025-07-15: 6.3083, 2022-07-14: 7.3096, 2025-07-18: 6.3044, 2025-07-16: 6.3070, 2025-07-14: 6.3096 | 2028-07-18: 6.8, 2025-07-17: 5.8, 2025-07-15: 5.8, 2022-07-14: 6.8, 2025-07-18: 5.8, 2025-07-16: 5.8, 2025-07-14: 5.8 | ptax out of order; ptax that moves and comes back |
      | 056-C-190 | 2024-08 | 2024-06-26 | sell | 1        | 100              | 2000           | 2024-06-25, 2024-06-27 | 893992.94        | 0                 | 2024-06-24: 6.2896, 2024-06-25 to 2024-06-28: 13.8389 | 2024-06-24 to 2024-06-28: 1    | reference_rates with a leap    |
      | 056-C-191 | 2027-03 | 2027-02-16 | sell | 5000000  | 100              | 2000           | none                   | 6266200000000.00 | 0                 | 2030-02-18: 20, 2027-02-16: 19.40, 2027-02-13: 20, 2027-02-18: 20, 2027-02-15: 19.40, 2027-02-12: 20, 2027-02-17: 19.40, 2027-02-14: 20, 2024-02-12: 20 | 2030-02-18: 20, 2027-02-18: 20, 2027-02-17: 20, 2027-02-16: 20, 2027-02-15: 20, 2027-02-14: 20, 2027-02-13: 20, 2027-02-12: 20, 2024-02-12: 20 | ptax at its most; reference_rates that moves and comes back |
      | 056-C-192 | 2028-12 | 2028-09-14 | sell | 3        | 388              | 342.88         | none                   | -23051.23        | 0.03              | 2025-09-12: 6.0003, 2026-09-14 to 2026-09-15: 6.0003, 2026-09-18: 6.0003, 2028-09-12: 5.0003, 2028-09-13: 5.0045, 2028-09-14: 5.0087, 2028-09-15: 5.0032, 2028-09-16: 6.0003, 2028-09-17: 6.0003, 2028-09-18: 5.0061, 2030-09-12 to 2030-09-13: 6.0003, 2030-09-18: 6.0003, 2031-09-18 to 2035-10-26: 6.0003 | 2025-09-12: 2, 2028-09-12 to 2028-09-15: 1, 2028-09-16: 2, 2028-09-17: 2, 2028-09-18: 1, 2031-09-18: 2 | reference_rates with over a thousand rows |

  @oc056.VII.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-193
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
      | 056-C-193 | previous_price at its most; previous_price at its most, with an answer |

  @oc056.X.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-194
    Given the contract is BGI
    And the contract month is <month>
    And the date is <date>
    And the side is buy
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the trade price is <trade_price>
    And the extraordinary holidays are <extraordinary_holidays>
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is BRL
    And the payment date is <payment_date>

    Examples:
      | id        | month   | date       | quantity | settlement_price | trade_price | extraordinary_holidays | amount        | payment_date | catches                        |
      | 056-C-194 | 2028-07 | 2028-07-28 | 445      | 50               | 1500        | 2028-07-31, 2028-07-31 | -212932500.00 | 2028-08-01   | extraordinary_holidays with a repeat |
      | 056-C-195 | 2027-05 | 2026-05-28 | 867      | 63               | 64.34       | 2026-05-29, 2079-06-14 | -383387.40    | 2026-06-01   | extraordinary_holidays with surplus far off |

  @oc056.XIII.2.a @derived
  Scenario Outline: futures.daily_settlement, from 056-C-196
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
      | 056-C-196 | extraordinary_holidays with a weekend |

  @oc056.XIII.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-197
    Given the contract is ETH
    And the contract month is 2024-12
    And the date is 2024-12-23
    And the side is sell
    And the quantity is 4344981
    And the settlement price is 12908.57
    And the trade price is 12906.96
    And the extraordinary holidays are 2024-12-19, 2024-12-26, 2024-12-27, 2024-12-30
    When the position is adjusted for the day
    Then the amount is -209862582.30
    And the currency is BRL
    And the payment date is <payment_date>

    @reading.no-session-settlement.b3
    Examples:
      | id        | payment_date | catches                        |
      | 056-C-197 | 2025-01-02   | the other calendar at one step; a trade on the expiry of its month with side sell |

    @reading.no-session-settlement.text
    Examples:
      | id        | payment_date | catches                        |
      | 056-C-198 | 2024-12-24   | the other calendar at one step; a trade on the expiry of its month with side sell |

  @oc056.XVI.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-199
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
      | id        | month   | date       | side | quantity | settlement_price | previous_price | allocation_date | trade_price | amount         | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-199 | 2025-12 | 2025-02-28 | sell | 261      | 80               | 80             | none            | none        | 0.00           | 2025-03-10   | 2025-03-05, 2025-03-06, 2025-03-07 | nothing to settle with several holidays; nothing to settle with a holiday that tells |
      | 056-C-200 | 2025-05 | 2025-05-13 | sell | 258092   | 80               | 81.52          | 2025-05-15      | none        | 39229984.00    | 2025-05-15   | 2025-05-12, 2025-05-14, 2025-05-19, 2025-05-20 | a holiday just before allocation_date; dates close together, and a holiday before allocation_date |
      | 056-C-201 | 2028-07 | 2028-07-14 | sell | 148168   | 400.59           | 462.69         | 2028-07-17      | none        | 920123280.00   | 2028-07-17   | 2028-07-21, 2028-07-20, 2028-07-13 | clause *.6.a with side sell; allocation_date given with clause *.6.a |
      | 056-C-202 | 2029-07 | 2028-06-02 | buy  | 5000000  | 278.05           | 80             | none            | none        | 99025000000.00 | 2028-06-06   | 2028-06-01, 2028-06-04, 2028-06-05 | extraordinary_holidays with a weekend; previous_price at its least, with an answer |
      | 056-C-203 | 2025-07 | 2025-07-16 | buy  | 275      | 250.48           | none           | none            | 958.57      | -19472475.00   | 2025-07-24   | 2025-07-17, 2025-07-18, 2025-07-21, 2025-07-22, 2025-07-23 | clause *.6.a with trade_price given; clause *.6.a with previous_price left out |

    @reading.no-session-settlement.b3
    Examples:
      | id        | month   | date       | side | quantity | settlement_price | previous_price | allocation_date | trade_price | amount         | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-204 | 2026-03 | 2025-12-30 | buy  | 213      | 371.74           | none           | none            | 384.90      | -280308.00     | 2026-01-06   | 2025-12-26, 2025-12-29, 2026-01-01, 2026-01-02, 2026-01-05 | a closed day taken off twice   |

    @reading.no-session-settlement.text
    Examples:
      | id        | month   | date       | side | quantity | settlement_price | previous_price | allocation_date | trade_price | amount         | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-205 | 2026-03 | 2025-12-30 | buy  | 213      | 371.74           | none           | none            | 384.90      | -280308.00     | 2025-12-31   | 2025-12-26, 2025-12-29, 2026-01-01, 2026-01-02, 2026-01-05 | a closed day taken off twice   |

  @oc056.XVI.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-206
    Given the contract is ICF
    And the contract month is 2025-09
    And the date is 2024-10-28
    And the side is buy
    And the quantity is 4727129
    And the settlement price is 1018.07
    And the previous price is 1071.18
    And the reference rates are 2021-10-24: 8.6019, 2024-10-24: 7.6019, 2024-10-25: 7.5997, 2024-10-26: 8.6019, 2024-10-27: 8.6019, 2024-10-28: 7.6028, 2024-10-29: 7.6006, 2024-10-30: 7.6081, 2027-10-28 to 2031-12-05: 8.6019
    When the position is adjusted for the day
    Then the amount in reais is -190874240294.33 within 47271.29

    Examples:
      | id        | catches                        |
      | 056-C-206 | reference_rates with over a thousand rows |

  @oc056.XVI.9.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-207
    Given the contract is ICF
    And the contract month is <month>
    And the date is <date>
    And the side is sell
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the trade price is <trade_price>
    And the extraordinary holidays are <extraordinary_holidays>
    And the reference rates are <reference_rates>
    When the position is adjusted for the day
    Then the amount in reais is <amount_brl>

    Examples:
      | id        | month   | date       | quantity | settlement_price | trade_price | extraordinary_holidays | amount_brl      | reference_rates                | catches                        |
      | 056-C-207 | 2027-07 | 2027-07-07 | 4002     | 1038.44          | 1014.00     | 2001-02-14, 2027-07-06 | -55751061.60    | 2024-07-05: 6.7, 2027-07-05 to 2027-07-09: 5.7, 2030-07-09: 6.7 | reference_rates that moves and comes back; extraordinary_holidays with surplus far off |
      | 056-C-208 | 2028-03 | 2028-01-03 | 2982256  | 80               | 396         | none                   | 408084395754.88 | 2027-12-30: 9.6226, 2027-12-31 to 2028-01-05: 4.3303 | reference_rates with a leap    |

  @oc056.I.3 @derived
  Scenario Outline: futures.final_price, from 056-C-209
    Given the contract is SJC
    And the contract month is 2027-09
    And the index values are 2030-09-02: 301, 2027-09-01: 300, 2027-08-30: 300, 2027-08-26: 300, 2024-08-25: 301, 2027-09-02: 300, 2027-08-31: 300, 2027-08-27: 300, 2027-08-25: 300
    And the extraordinary holidays are 2079-06-14, 2027-08-30
    When the final price is set
    Then the price is 6.6138

    Examples:
      | id        | catches                        |
      | 056-C-209 | index out of order; index that moves and comes back |

  @oc056.I.3 @derived
  Scenario Outline: futures.final_price, from 056-C-210
    Given the contract is SJC
    And the contract month is 2027-12
    And the index values are 2030-09-02: 301, 2027-09-01: 300, 2027-08-30: 300, 2027-08-26: 300, 2024-08-25: 301, 2027-09-02: 300, 2027-08-31: 300, 2027-08-27: 300, 2027-08-25: 300
    And the extraordinary holidays are 2079-06-14, 2027-08-30
    When the final price is set
    Then it is refused

    Examples:
      | id        | catches       |
      | 056-C-210 | month ignored |

  @oc056.I.3 @derived
  Scenario Outline: futures.final_price, from 056-C-211
    Given the contract is SJC
    And the contract month is 2026-01
    And the index values are <index>
    And the extraordinary holidays are 2025-12-29, 2025-12-29
    When the final price is set
    Then the price is <price>

    Examples:
      | id        | price   | index                          | catches                        |
      | 056-C-211 | 26.8305 | 2022-12-23: 1218.521, 2023-12-26: 1218.521, 2023-12-28: 1218.521, 2024-01-02: 1218.521, 2025-12-23: 1217.521, 2025-12-24: 1217.601, 2025-12-26: 1217.761, 2025-12-29: 1217.031, 2025-12-30: 1217.111, 2025-12-31: 1217.191, 2026-01-02: 1217.351, 2027-12-23 to 2027-12-24: 1218.521, 2027-12-28: 1218.521, 2029-01-02: 1218.521 | index that moves on some days only |
      | 056-C-212 | 85.3067 | 2022-12-23: 3868.951, 2023-12-26: 3869.601, 2023-12-28: 3869.051, 2024-01-02: 3869.131, 2025-12-23: 3869.221, 2025-12-24: 3869.431, 2025-12-26: 3869.851, 2025-12-29: 3869.511, 2025-12-30: 3869.721, 2025-12-31: 3868.961, 2026-01-02: 3869.381, 2027-12-23: 3869.261, 2027-12-24: 3869.471, 2027-12-28: 3869.341, 2029-01-02: 3869.651 | index ignored                  |

  @oc056.IV.3 @derived
  Scenario Outline: futures.final_price, from 056-C-213
    Given the contract is SOY
    And the contract month is <month>
    And the index values are <index>
    And the extraordinary holidays are <extraordinary_holidays>
    When the final price is set
    Then the price is <price> within <price_within>

    Examples:
      | id        | month   | price   | price_within | index                          | extraordinary_holidays         | catches                        |
      | 056-C-213 | 2028-11 | 100.00  | 0            | 2025-09-04: 101, 2028-09-04 to 2028-09-06: 100, 2028-09-08 to 2028-10-11: 100, 2028-10-13 to 2028-10-20: 100, 2031-10-20: 101 | 2001-02-14, 2028-10-09, 2028-10-10, 2028-10-11, 2028-10-13, 2028-10-16, 2028-10-17 | index at its least; index at its least, with an answer |
      | 056-C-214 | 2028-11 | 412.67  | 0.01         | 2025-09-04: 412.17, 2028-09-04: 412.50, 2028-09-05: 412.11, 2028-09-06: 412.69, 2028-09-08: 412.88, 2028-09-11: 412.68, 2028-09-12: 412.29, 2028-09-13: 412.87, 2028-09-14: 412.48, 2028-09-15: 413.06, 2028-09-18: 412.86, 2028-09-19: 412.47, 2028-09-20: 413.05, 2028-09-21: 412.66, 2028-09-22: 412.27, 2028-09-25: 413.04, 2028-09-26: 412.65, 2028-09-27: 412.26, 2028-09-28: 412.84, 2028-09-29: 412.45, 2028-10-02: 412.25, 2028-10-03: 412.83, 2028-10-04: 412.44, 2028-10-05: 413.02, 2028-10-06: 412.63, 2028-10-09: 412.43, 2028-10-10: 413.01, 2028-10-11: 412.62, 2028-10-13: 412.81, 2028-10-16: 412.61, 2028-10-17: 412.22, 2028-10-18: 412.80, 2028-10-19: 412.41, 2028-10-20: 412.99, 2031-10-20: 412.74 | 2001-02-14, 2028-10-09, 2028-10-10, 2028-10-11, 2028-10-13, 2028-10-16, 2028-10-17 | index ignored                  |
      | 056-C-215 | 2024-12 | 2000.00 | 0            | 2021-10-09: 2000, 2024-10-09 to 2024-11-14: 2000, 2024-11-18 to 2024-11-19: 2000, 2024-11-21 to 2024-11-22: 2000, 2027-11-22: 2000 | 2024-11-13, 2024-11-13, 2024-11-14 | index at its most; index at its most, with an answer |

  @oc056.I.3 @derived
  Scenario Outline: futures.final_price, from 056-C-216
    Given the contract is SJC
    And the contract month is 2024-12
    And the index values are 2021-10-09: 2000, 2024-10-09 to 2024-11-14: 2000, 2024-11-18 to 2024-11-19: 2000, 2024-11-21 to 2024-11-22: 2000, 2027-11-22: 2000
    And the extraordinary holidays are 2024-11-13, 2024-11-13, 2024-11-14
    When the final price is set
    Then it is refused

    Examples:
      | id        | catches          |
      | 056-C-216 | contract ignored |

  @oc056.VII.4.a @derived
  Scenario Outline: futures.final_price, from 056-C-217
    Given the contract is CCM
    And the contract month is 2026-07
    And the index values are 2029-07-24: 131.02, 2026-07-23: 129.53, 2026-07-21: 130.46, 2026-07-17: 130.38, 2026-07-15: 130.34, 2026-07-13: 130.30, 2026-07-09: 130.22, 2026-07-07: 130.18, 2026-07-03: 130.10, 2026-07-01: 130.06, 2026-06-29: 130.02, 2026-07-24: 129.55, 2026-07-22: 129.51, 2026-07-20: 130.44, 2026-07-16: 130.36, 2026-07-14: 130.32, 2026-07-10: 130.24, 2026-07-08: 130.20, 2026-07-06: 130.16, 2026-07-02: 130.08, 2026-06-30: 130.04, 2023-06-28: 131.02
    And the extraordinary holidays are 2026-07-21, 2026-07-13, 2026-07-14, 2026-07-13
    When the final price is set
    Then the price is 130.27

    Examples:
      | id        | catches                        |
      | 056-C-217 | index out of order; a repeated holiday that tells |

  @oc056.VII.3 @derived
  Scenario Outline: futures.final_price, from 056-C-218
    Given the contract is CCM
    And the contract month is 2026-10
    And the index values are 2029-07-24: 131.02, 2026-07-23: 129.53, 2026-07-21: 130.46, 2026-07-17: 130.38, 2026-07-15: 130.34, 2026-07-13: 130.30, 2026-07-09: 130.22, 2026-07-07: 130.18, 2026-07-03: 130.10, 2026-07-01: 130.06, 2026-06-29: 130.02, 2026-07-24: 129.55, 2026-07-22: 129.51, 2026-07-20: 130.44, 2026-07-16: 130.36, 2026-07-14: 130.32, 2026-07-10: 130.24, 2026-07-08: 130.20, 2026-07-06: 130.16, 2026-07-02: 130.08, 2026-06-30: 130.04, 2023-06-28: 131.02
    And the extraordinary holidays are 2026-07-21, 2026-07-13, 2026-07-14, 2026-07-13
    When the final price is set
    Then it is refused

    Examples:
      | id        | catches       |
      | 056-C-218 | month ignored |

  @oc056.VII.3 @derived
  Scenario Outline: futures.final_price, from 056-C-219
    Given the contract is CCM
    And the contract month is 2027-05
    And the index values are <index>
    And the extraordinary holidays are 2027-05-12, 2027-05-19, 2079-06-14
    When the final price is set
    Then the price is <price>

    Examples:
      | id        | price  | index                          | catches                        |
      | 056-C-219 | 10.00  | 2024-04-28: 11, 2027-04-28 to 2027-05-24: 10, 2030-05-24: 11 | index at its least; index that moves and comes back |
      | 056-C-220 | 400.00 | 2024-04-28: 400, 2027-04-28 to 2027-05-24: 400, 2030-05-24: 400 | index ignored                  |

  @oc056.XIII.4.a @derived
  Scenario Outline: futures.final_price, from 056-C-221
    Given the contract is ETH
    And the contract month is 2024-10
    And the index values are <index>
    And the extraordinary holidays are 2024-11-04, 2024-11-01, 2024-10-31, 2024-10-30, 2024-10-29, 2024-10-28
    When the final price is set
    Then the price is <price> within 0.01

    Examples:
      | id        | price    | catches                | index                          |
      | 056-C-221 | 13608.63 | the first of two twins | 2024-11-08: 15000, 2024-11-07: 15000, 2024-11-06: 15000, 2024-11-05: 15000, 2024-11-04: 15000, 2024-11-01: 15000, 2024-10-31: 15000, 2024-10-30: 15000, 2024-10-29: 15000, 2024-10-28: 15000, 2024-10-25: 15000, 2024-10-24: 13260.79, 2024-10-23: 13260.79, 2024-10-22: 13260.79, 2024-10-21: 13260.79, 2024-10-18: 13260.79, 2024-10-17: 13260.79, 2024-10-16: 13260.79, 2024-10-15: 13260.79, 2024-10-14: 13260.79 |
      | 056-C-222 | 2946.45  | index ignored          | 2024-11-08: 2946.76, 2024-11-07: 2946.85, 2024-11-06: 2946.94, 2024-11-05: 2947.03, 2024-11-04: 2947.12, 2024-11-01: 2946.42, 2024-10-31: 2946.51, 2024-10-30: 2946.60, 2024-10-29: 2946.69, 2024-10-28: 2946.78, 2024-10-25: 2947.05, 2024-10-24: 2946.17, 2024-10-23: 2946.26, 2024-10-22: 2946.35, 2024-10-21: 2946.44, 2024-10-18: 2946.71, 2024-10-17: 2946.80, 2024-10-16: 2946.89, 2024-10-15: 2946.98, 2024-10-14: 2947.07 |

  @oc056.I.3 @derived
  Scenario Outline: futures.final_price, from 056-C-223
    Given the contract is SJC
    And the contract month is <month>
    And the index values are <index>
    When the final price is set
    Then the price is <price>

    Examples:
      | id        | month   | price   | index                          | catches                        |
      | 056-C-223 | 2028-03 | 88.1834 | 2028-02-21 to 2028-02-25: 4000, 2028-03-01 to 2028-03-02: 1800.00 | index at its most; index with a leap |
      | 056-C-224 | 2024-09 | 22.7743 | 2024-08-26: 1032.750, 2024-08-27: 1033.170, 2024-08-28: 1033.590, 2024-08-29: 1033.040, 2024-08-30: 1033.460, 2024-09-02: 1032.780, 2024-09-03: 1033.200 | price just above a boundary of final price to 4 decimals |

  @oc056.IV.3 @derived
  Scenario Outline: futures.final_price, from 056-C-225
    Given the contract is SOY
    And the contract month is <month>
    And the index values are <index>
    And the extraordinary holidays are <extraordinary_holidays>
    When the final price is set
    Then the price is <price>

    Examples:
      | id        | month   | price  | index                          | extraordinary_holidays         | catches                        |
      | 056-C-225 | 2028-08 | 766.40 | 2028-07-25: 458, 2028-07-20: 458, 2028-07-17: 458, 2028-07-12: 458, 2028-07-07: 458, 2028-07-04: 458, 2028-06-29: 458, 2028-06-26: 458, 2028-06-21: 458, 2028-06-16: 458, 2028-06-12: 458, 2028-07-24: 458, 2028-07-19: 458, 2028-07-14: 458, 2028-07-11: 458, 2028-07-06: 2000, 2028-07-03: 458, 2028-06-28: 458, 2028-06-23: 458, 2028-06-20: 458, 2028-06-14: 458, 2028-06-09: 458, 2028-07-21: 458, 2028-07-18: 458, 2028-07-13: 458, 2028-07-10: 458, 2028-07-05: 2000, 2028-06-30: 458, 2028-06-27: 458, 2028-06-22: 458, 2028-06-19: 458, 2028-06-13: 458, 2028-06-08: 458 | 2028-07-20, 2028-07-13         | index out of order; extraordinary_holidays out of order |
      | 056-C-226 | 2025-11 | 450.48 | 2022-09-10: 451.48, 2025-09-10 to 2025-10-24: 450.48, 2028-10-24: 451.48 | 2025-10-15, 2025-10-19, 2025-10-20 | extraordinary_holidays with a weekend |

  @oc056.VII.3 @derived
  Scenario Outline: futures.final_price, from 056-C-227
    Given the contract is CCM
    And the contract month is 2028-01
    And the index values are 2025-01-03: 400, 2028-01-03 to 2028-01-28: 400, 2031-01-28: 400
    And the extraordinary holidays are 2028-01-17, 2028-01-23, 2028-01-24
    When the final price is set
    Then the price is 400.00

    Examples:
      | id        | catches                        |
      | 056-C-227 | extraordinary_holidays with a weekend |

  @oc056.VII.4.a @derived
  Scenario Outline: futures.final_price, from 056-C-228
    Given the contract is CCM
    And the contract month is <month>
    And the index values are <index>
    And the extraordinary holidays are <extraordinary_holidays>
    When the final price is set
    Then the price is <price>

    Examples:
      | id        | month   | price  | index                          | extraordinary_holidays         | catches                        |
      | 056-C-228 | 2025-11 | 69.72  | 2025-11-03: 104.05, 2025-11-04: 65.05, 2025-11-05: 26.05, 2025-11-06: 84.05, 2025-11-07: 45.05, 2025-11-10: 25.05, 2025-11-11: 83.05, 2025-11-12: 44.05, 2025-11-13: 102.05, 2025-11-14: 63.05, 2025-11-17: 43.05, 2025-11-18: 101.05, 2025-11-19: 62.05, 2025-11-21: 81.05, 2025-11-24: 61.05, 2025-11-25: 22.05, 2025-11-26: 80.05 | 2025-11-17, 2025-11-18, 2025-11-19, 2025-11-21 | a run of holidays around an ordinary one; clause *.4.a with several holidays |
      | 056-C-229 | 2027-11 | 110.43 | 2024-10-28: 143.10, 2025-10-28: 143.10, 2025-11-03 to 2025-11-05: 143.10, 2025-11-10 to 2025-11-12: 143.10, 2025-11-17 to 2025-11-19: 143.10, 2027-10-29: 142.10, 2027-11-01: 88.10, 2027-11-03: 149.10, 2027-11-04: 131.10, 2027-11-05: 113.10, 2027-11-08: 59.10, 2027-11-09: 138.10, 2027-11-10: 120.10, 2027-11-11: 102.10, 2027-11-12: 84.10, 2027-11-16: 109.10, 2027-11-17: 91.10, 2027-11-18: 73.10, 2027-11-19: 55.10, 2029-11-01: 143.10, 2029-11-05: 143.10, 2029-11-08 to 2029-11-12: 143.10, 2029-11-16 to 2029-11-19: 143.10, 2030-11-19: 143.10 | 2027-11-12, 2027-11-15         | a closed day taken off twice; index that moves on some days only |

  @oc056.X.4.a @derived
  Scenario Outline: futures.final_price, from 056-C-230
    Given the contract is BGI
    And the contract month is 2025-05
    And the index values are 2022-05-12: 1400, 2025-05-12: 1399, 2025-05-13: 1405, 2025-05-14: 1411, 2025-05-15: 1417, 2025-05-16: 1423, 2025-05-19: 1441, 2025-05-20: 1447, 2025-05-21: 1453, 2025-05-22: 1459, 2025-05-23: 1465, 2025-05-26: 1483, 2025-05-27: 1489, 2025-05-28: 1398, 2025-05-29: 1404, 2025-05-30: 1410, 2025-06-02: 1428, 2025-06-03: 1434, 2025-06-04: 1440, 2028-06-04: 1400
    And the extraordinary holidays are 2001-02-14, 2025-05-26, 2025-05-27, 2025-05-28, 2025-05-30
    When the final price is set
    Then the price is 1445.60

    Examples:
      | id        | catches                        |
      | 056-C-230 | a third run of holidays that tells |

  @oc056.XIII.3 @derived
  Scenario Outline: futures.final_price, from 056-C-231
    Given the contract is ETH
    And the contract month is <month>
    And the index values are <index>
    And the extraordinary holidays are <extraordinary_holidays>
    When the final price is set
    Then the price is <price>

    Examples:
      | id        | month   | extraordinary_holidays | price    | index                          | catches                        |
      | 056-C-231 | 2025-05 | 2025-05-23, 2025-05-23 | 500.00   | 2022-05-09: 501, 2025-05-09 to 2025-06-04: 500, 2028-06-04: 501 | index at its least; index that moves and comes back |
      | 056-C-232 | 2025-01 | 2001-02-14, 2025-01-29 | 15000.00 | 2022-01-15: 3045.69, 2025-01-15 to 2025-01-16: 3045.69, 2025-01-17 to 2025-02-05: 15000, 2028-02-05: 15000 | index with a leap              |

  @oc056.XIII.4.a @derived
  Scenario Outline: futures.final_price, from 056-C-233
    Given the contract is ETH
    And the contract month is 2028-09
    And the index values are 2025-09-15: 11411.59, 2026-09-15: 11411.59, 2026-09-18 to 2026-09-22: 11411.59, 2026-09-25 to 2026-09-28: 11411.59, 2026-10-02 to 2026-10-06: 11411.59, 2028-09-15: 11410.59, 2028-09-18: 11410.64, 2028-09-19: 11410.98, 2028-09-20: 11410.35, 2028-09-21: 11410.69, 2028-09-22: 11411.03, 2028-09-25: 11410.11, 2028-09-26: 11410.45, 2028-09-27: 11410.79, 2028-09-28: 11410.16, 2028-09-29: 11410.50, 2028-10-02: 11410.55, 2028-10-03: 11410.89, 2028-10-04: 11410.26, 2028-10-05: 11410.60, 2028-10-06: 11410.94, 2030-09-18 to 2030-09-20: 11411.59, 2030-09-25 to 2030-09-27: 11411.59, 2030-10-02 to 2030-10-04: 11411.59, 2031-10-06: 11411.59
    And the extraordinary holidays are 2028-09-29, 2028-10-01, 2028-10-02
    When the final price is set
    Then the price is 11410.51 within 0.01

    Examples:
      | id        | catches                        |
      | 056-C-233 | index that moves on some days only; extraordinary_holidays with a weekend |

  @oc056.VIII.3.a @derived
  Scenario Outline: options.premium, from 056-C-234
    Given the contract is CCM-call
    And the contract month is 2029-03
    And the trade date is 2028-10-10
    And the premium is 2000
    And the quantity is 288
    And the extraordinary holidays are 2028-10-11, 2028-10-13, 2028-10-16, 2079-06-14
    When the premium is settled
    Then the amount is 259200000.00
    And the currency is BRL
    And the payment date is 2028-10-17

    Examples:
      | id        | catches                        |
      | 056-C-234 | extraordinary_holidays with surplus far off |

  @oc056.VIII.3.a @derived
  Scenario Outline: options.premium, from 056-C-235
    Given the contract is CCM-call
    And the contract month is 2029-06
    And the trade date is 2028-10-10
    And the premium is 2000
    And the quantity is 288
    And the extraordinary holidays are 2028-10-11, 2028-10-13, 2028-10-16, 2079-06-14
    When the premium is settled
    Then it is refused

    Examples:
      | id        | catches       |
      | 056-C-235 | month ignored |

  @oc056.XI.3.a @derived
  Scenario Outline: options.premium, from 056-C-236
    Given the contract is BGI-call
    And the contract month is 2027-03
    And the trade date is 2027-03-10
    And the premium is <premium>
    And the quantity is <quantity>
    And the extraordinary holidays are <extraordinary_holidays>
    When the premium is settled
    Then the amount is <amount>
    And the currency is BRL
    And the payment date is <payment_date>

    Examples:
      | id        | premium | quantity | amount           | payment_date | catches                        | extraordinary_holidays         |
      | 056-C-236 | 1163.41 | 5000000  | 1919626500000.00 | 2027-03-12   | the first of two twins         | 2027-03-11, 2027-03-11, 2027-03-15, 2027-03-16 |
      | 056-C-237 | 9       | 5000000  | 14850000000.00   | 2027-03-12   | premium ignored                | 2027-03-11, 2027-03-11, 2027-03-15, 2027-03-16 |
      | 056-C-238 | 9       | 39       | 115830.00        | 2027-03-12   | quantity ignored               | 2027-03-11, 2027-03-11, 2027-03-15, 2027-03-16 |
      | 056-C-239 | 9       | 39       | 115830.00        | 2027-03-11   | extraordinary_holidays ignored | none                           |

  @oc056.IX.3.a @derived
  Scenario Outline: options.premium, from 056-C-240
    Given the contract is CCM-put
    And the contract month is 2028-07
    And the trade date is 2028-02-25
    And the premium is 2000
    And the quantity is 12
    When the premium is settled
    Then the amount is 10800000.00
    And the currency is BRL
    And the payment date is 2028-03-01

    Examples:
      | id        | catches                      |
      | 056-C-240 | beside or across 29 February |

  @oc056.VI.3.a @derived
  Scenario Outline: options.premium, from 056-C-241
    Given the contract is SOY-put
    And the contract month is 2027-11
    And the trade date is 2027-10-11
    And the premium is 252
    And the quantity is 1
    And the extraordinary holidays are 2027-10-08, 2027-10-13
    When the premium is settled
    Then the amount is 8568.00
    And the currency is USD
    And the payment date is 2027-10-14

    Examples:
      | id        | catches                        |
      | 056-C-241 | a date past a New York holiday and then an ordinary holiday; a date past an extraordinary holiday and then a New York holiday |

  @oc056.XI.3.a @derived
  Scenario Outline: options.premium, from 056-C-242
    Given the contract is BGI-call
    And the contract month is 2028-01
    And the trade date is 2027-12-30
    And the premium is 0.01
    And the quantity is 5000000
    And the extraordinary holidays are 2028-01-03
    When the premium is settled
    Then the amount is 16500000.00
    And the currency is BRL
    And the payment date is <payment_date>

    @reading.no-session-settlement.b3
    Examples:
      | id        | payment_date | catches                    |
      | 056-C-242 | 2028-01-04   | a holiday lost at one step |

    @reading.no-session-settlement.text
    Examples:
      | id        | payment_date | catches                    |
      | 056-C-243 | 2027-12-31   | a holiday lost at one step |

  @oc056.XII.3.a @derived
  Scenario Outline: options.premium, from 056-C-244
    Given the contract is BGI-put
    And the contract month is <month>
    And the trade date is <trade_date>
    And the premium is 2000
    And the quantity is <quantity>
    And the extraordinary holidays are <extraordinary_holidays>
    When the premium is settled
    Then the amount is <amount>
    And the currency is BRL
    And the payment date is <payment_date>

    Examples:
      | id        | month   | trade_date | quantity | amount           | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-244 | 2028-06 | 2027-06-18 | 2611361  | 1723498260000.00 | 2027-06-24   | 2027-06-28, 2027-06-23, 2027-06-21, 2027-06-25, 2027-06-22 | the same month of a later year; extraordinary_holidays out of order |

    @reading.no-session-settlement.b3
    Examples:
      | id        | month   | trade_date | quantity | amount           | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-245 | 2026-01 | 2025-12-29 | 1        | 660000.00        | 2026-01-02   | 2025-12-30, 2026-01-01         | a closed day taken off twice   |

    @reading.no-session-settlement.text
    Examples:
      | id        | month   | trade_date | quantity | amount           | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-246 | 2026-01 | 2025-12-29 | 1        | 660000.00        | 2025-12-31   | 2025-12-30, 2026-01-01         | a closed day taken off twice   |

  @oc056.XVIII.3.a @derived
  Scenario Outline: options.premium, from 056-C-247
    Given the contract is ICF-put
    And the contract month is 2024-07
    And the trade date is 2024-05-27
    And the premium is 0.02
    And the quantity is 261
    And the extraordinary holidays are 2024-05-28, 2024-05-29, 2024-05-31, 2024-06-02, 2024-06-03, 2024-06-04, 2024-06-05, 2024-06-06
    When the premium is settled
    Then the amount is 522.00
    And the currency is USD
    And the payment date is 2024-06-07

    Examples:
      | id        | catches                        |
      | 056-C-247 | a date past a New York holiday and then an extraordinary holiday; extraordinary_holidays with a weekend |

  @oc056.I.1.price @derived
  Scenario Outline: futures.cme_price, from 056-C-248
    Given the contract is SJC
    And CME's price is <cents_per_bushel> cents a bushel
    When CME's price is converted
    Then the price is <price>

    Examples:
      | id        | cents_per_bushel | price   | catches                        |
      | 056-C-248 | 996.625          | 21.9715 | the last decimals of cents_per_bushel; price just above a boundary of cme price to 4 decimals |
      | 056-C-249 | 300              | 6.6138  | cents_per_bushel at its least; cents_per_bushel at its least, with an answer |
      | 056-C-250 | 4000             | 88.1834 | cents_per_bushel at its most; cents_per_bushel at its most, with an answer |
      | 056-C-251 | 941              | 20.7451 | price just below a boundary of cme price to 4 decimals |

  @oc056.I.4.a @derived
  Scenario Outline: futures.settlement_value, from 056-C-252
    Given the contract is SJC
    And the contract month is 2025-05
    And the price is 25.81210
    And the quantity is 1737139
    And the extraordinary holidays are 2025-04-30, 2025-04-29, 2001-02-14
    When the position is settled at expiry
    Then the amount is 20177642511.85 within 17371.39
    And the currency is USD
    And the payment date is 2025-05-02

    Examples:
      | id        | catches                |
      | 056-C-252 | the first of two twins |

  @oc056.I.3 @derived
  Scenario Outline: futures.settlement_value, from 056-C-253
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
      | id        | month   | price    | quantity | amount         | amount_within | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-253 | 2026-05 | 25.81210 | 1737139  | 20177642511.85 | 17371.39      | 2026-04-30   | 2025-04-30, 2025-04-29, 2001-02-14 | month ignored                  |
      | 056-C-254 | 2026-05 | 120      | 1737139  | 93805506000.00 | 0             | 2026-04-30   | 2025-04-30, 2025-04-29, 2001-02-14 | price ignored                  |
      | 056-C-255 | 2026-05 | 120      | 1737140  | 93805560000.00 | 0             | 2026-04-30   | 2025-04-30, 2025-04-29, 2001-02-14 | quantity ignored               |
      | 056-C-256 | 2028-03 | 5        | 1        | 2250.00        | 0             | 2028-03-01   | 2028-02-25, 2028-02-25         | beside or across 29 February; a repeated holiday that tells |
      | 056-C-257 | 2028-03 | 5        | 1        | 2250.00        | 0             | 2028-02-25   | none                           | extraordinary_holidays ignored |
      | 056-C-258 | 2028-11 | 20.6706  | 1        | 9301.77        | 0             | 2028-11-06   | 2028-11-07, 2028-11-03, 2028-11-02, 2028-11-01, 2028-10-31 | month late in its period; a closed day taken off twice |
      | 056-C-259 | 2025-01 | 5        | 5000000  | 11250000000.00 | 0             | 2024-12-30   | none                           | quantity at its most; the other calendar at one step |
      | 056-C-260 | 2027-07 | 24.3909  | 1000000  | 10975905000.00 | 10000.00      | 2027-07-02   | 2027-06-30, 2027-07-01         | price through a float; just before a New York holiday on a Sunday |
      | 056-C-261 | 2024-07 | 20.0     | 1        | 9000.00        | 0             | 2024-07-02   | 2024-07-01, 2024-06-29, 2024-06-28 | extraordinary_holidays with a weekend |
      | 056-C-262 | 2026-07 | 20.3676  | 1        | 9165.42        | 0             | 2026-07-03   | 2026-06-30, 2026-07-01, 2026-07-02 | just before a New York holiday on a Saturday |

    @reading.new-york-holiday.b3
    Examples:
      | id        | month   | price    | quantity | amount         | amount_within | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-263 | 2025-09 | 120      | 117      | 6318000.00     | 0             | 2025-09-03   | 2025-08-27, 2025-08-29, 2025-09-02 | a date past a New York holiday and then an extraordinary holiday |
      | 056-C-264 | 2027-09 | 24.4591  | 1        | 11006.59       | 0.01          | 2027-09-08   | 2027-08-31, 2027-09-01, 2027-09-02, 2027-09-03 | a date past a New York holiday and then an ordinary holiday |

    @reading.new-york-holiday.text
    Examples:
      | id        | month   | price    | quantity | amount         | amount_within | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-265 | 2025-09 | 120      | 117      | 6318000.00     | 0             | 2025-09-01   | 2025-08-27, 2025-08-29, 2025-09-02 | a date past a New York holiday and then an extraordinary holiday |
      | 056-C-266 | 2027-09 | 24.4591  | 1        | 11006.59       | 0.01          | 2027-09-06   | 2027-08-31, 2027-09-01, 2027-09-02, 2027-09-03 | a date past a New York holiday and then an ordinary holiday |

    @reading.no-session-settlement.b3
    Examples:
      | id        | month   | price    | quantity | amount         | amount_within | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-267 | 2028-01 | 5        | 291      | 654750.00      | 0             | 2028-01-05   | 2027-12-28, 2027-12-30, 2028-01-03, 2028-01-04 | a holiday lost at one step; a date past a day with no session and then an extraordinary holiday |
      | 056-C-268 | 2027-01 | 5        | 1        | 2250.00        | 0             | 2027-01-04   | 2026-12-30, 2027-01-01         | a closed day taken off twice   |

    @reading.no-session-settlement.text
    Examples:
      | id        | month   | price    | quantity | amount         | amount_within | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-269 | 2028-01 | 5        | 291      | 654750.00      | 0             | 2027-12-31   | 2027-12-28, 2027-12-30, 2028-01-03, 2028-01-04 | a holiday lost at one step; a date past a day with no session and then an extraordinary holiday |
      | 056-C-270 | 2027-01 | 5        | 1        | 2250.00        | 0             | 2026-12-31   | 2026-12-30, 2027-01-01         | a closed day taken off twice   |

  @oc056.I.4.a @derived
  Scenario Outline: futures.settlement_value, from 056-C-271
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
      | id        | catches                      |
      | 056-C-271 | a closed day taken off twice |

  @oc056.II.5.b @derived
  Scenario Outline: fx.convert, from 056-C-272
    Given the contract is SJC-call
    And the investor is resident
    And the kind of amount is day-trade
    And the date is 2026-12-28
    And the amount is -5000000000
    And the reference rates are 2026-12-30: 5.8702, 2026-12-29: 5.8719, 2026-12-28: 5.8639, 2026-12-22: 5.8644, 2026-12-21: 5.8661
    And the PTAX rates are 2026-12-30: 10.0088, 2026-12-28: 10.0061, 2026-12-21: 10.0015, 2026-12-29: 10.0026, 2026-12-22: 10.0077
    And the extraordinary holidays are 2026-12-24, 2026-12-23
    When the amount is settled with the investor
    Then the amount is -29319500000.00
    And the currency is BRL
    And the rate source is reference
    And the rate date is 2026-12-28

    Examples:
      | id        | catches                |
      | 056-C-272 | the first of two twins |

  @oc056.II.5.a @derived
  Scenario Outline: fx.convert, from 056-C-273
    Given the contract is SJC-call
    And the investor is non-resident-2687
    And the kind of amount is day-trade
    And the date is 2026-12-28
    And the amount is -5000000000
    And the reference rates are 2026-12-30: 5.8702, 2026-12-29: 5.8719, 2026-12-28: 5.8639, 2026-12-22: 5.8644, 2026-12-21: 5.8661
    And the PTAX rates are 2026-12-30: 10.0088, 2026-12-28: 10.0061, 2026-12-21: 10.0015, 2026-12-29: 10.0026, 2026-12-22: 10.0077
    And the extraordinary holidays are 2026-12-24, 2026-12-23
    When the amount is settled with the investor
    Then the amount is -5000000000
    And the currency is USD

    Examples:
      | id        | catches          |
      | 056-C-273 | investor ignored |

  @oc056.XVII.6.b @derived
  Scenario Outline: fx.convert, from 056-C-274
    Given the contract is ICF-call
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
    And the rate source is reference
    And the rate date is <rate_date>

    Examples:
      | id        | kind             | date       | amount     | resulting_amount | amount_within | rate_date  | reference_rates                | ptax                           | extraordinary_holidays         | catches                        |
      | 056-C-274 | final-settlement | 2027-01-27 | -206325.34 | -1103840.56      | 0.01          | 2027-01-25 | 2027-01-29: 5.35, 2027-01-28: 5.35, 2027-01-27: 5.35, 2027-01-26: 5.35, 2027-01-25: 5.35 | 2027-01-29: 6.1040, 2027-01-28: 6.1021, 2027-01-27: 6.1002, 2027-01-26: 6.1080, 2027-01-25: 6.1061 | 2027-01-26, 2027-01-28, 2027-01-29 | investor non-resident with several holidays |
      | 056-C-275 | day-trade        | 2027-01-27 | -206325.34 | -1103840.56      | 0.01          | 2027-01-27 | 2027-01-29: 5.35, 2027-01-28: 5.35, 2027-01-27: 5.35, 2027-01-26: 5.35, 2027-01-25: 5.35 | 2027-01-29: 6.1040, 2027-01-28: 6.1021, 2027-01-27: 6.1002, 2027-01-26: 6.1080, 2027-01-25: 6.1061 | 2027-01-26, 2027-01-28, 2027-01-29 | kind ignored                   |
      | 056-C-276 | day-trade        | 2027-01-28 | -206325.34 | -1103840.56      | 0.01          | 2027-01-28 | 2027-01-29: 5.35, 2027-01-28: 5.35, 2027-01-27: 5.35, 2027-01-26: 5.35, 2027-01-25: 5.35 | 2027-01-29: 6.1040, 2027-01-28: 6.1021, 2027-01-27: 6.1002, 2027-01-26: 6.1080, 2027-01-25: 6.1061 | 2027-01-26, 2027-01-28, 2027-01-29 | date ignored                   |
      | 056-C-277 | day-trade        | 2027-01-28 | 0.01       | 0.05             | 0.01          | 2027-01-28 | 2027-01-29: 5.35, 2027-01-28: 5.35, 2027-01-27: 5.35, 2027-01-26: 5.35, 2027-01-25: 5.35 | 2027-01-29: 6.1040, 2027-01-28: 6.1021, 2027-01-27: 6.1002, 2027-01-26: 6.1080, 2027-01-25: 6.1061 | 2027-01-26, 2027-01-28, 2027-01-29 | amount ignored; amount at 0.01 |
      | 056-C-278 | final-settlement | 2028-11-22 | 5000000000 | 26790000000.00   | 0             | 2028-11-17 | 2025-11-13: 6.3580, 2028-11-17: 5.3580, 2028-11-21 to 2028-11-22: 6.3580, 2028-11-23: 5.3635, 2028-11-24: 5.3628, 2031-11-21: 6.3580 | 2025-11-13: 2, 2026-11-18: 2, 2026-11-24: 2, 2028-11-17: 1, 2028-11-21 to 2028-11-22: 2, 2028-11-23 to 2028-11-24: 1, 2030-11-13 to 2030-11-14: 2, 2030-11-21 to 2030-11-22: 2, 2031-11-21: 2 | 2028-11-16, 2028-11-21         | the first of two twins         |
      | 056-C-279 | final-settlement | 2028-11-22 | 5000000000 | 31790000000.00   | 0             | 2028-11-21 | 2025-11-13: 6.3580, 2028-11-17: 5.3580, 2028-11-21 to 2028-11-22: 6.3580, 2028-11-23: 5.3635, 2028-11-24: 5.3628, 2031-11-21: 6.3580 | 2025-11-13: 2, 2026-11-18: 2, 2026-11-24: 2, 2028-11-17: 1, 2028-11-21 to 2028-11-22: 2, 2028-11-23 to 2028-11-24: 1, 2030-11-13 to 2030-11-14: 2, 2030-11-21 to 2030-11-22: 2, 2031-11-21: 2 | 2028-11-16                     | extraordinary_holidays ignored |
      | 056-C-280 | final-settlement | 2028-11-22 | 5000000000 | 100000000000.00  | 0             | 2028-11-21 | 2025-11-13: 20, 2028-11-17: 20, 2028-11-21 to 2028-11-24: 20, 2031-11-21: 20 | 2025-11-13: 2, 2026-11-18: 2, 2026-11-24: 2, 2028-11-17: 1, 2028-11-21 to 2028-11-22: 2, 2028-11-23 to 2028-11-24: 1, 2030-11-13 to 2030-11-14: 2, 2030-11-21 to 2030-11-22: 2, 2031-11-21: 2 | 2028-11-16                     | reference_rates ignored        |

  @oc056.XVIII.6.b @derived
  Scenario Outline: fx.convert, from 056-C-281
    Given the contract is ICF-put
    And the investor is resident
    And the kind of amount is costs
    And the date is 2025-06-16
    And the amount is -146211.10
    And the reference rates are 2025-06-12: 5.8069, 2025-06-13: 5.8025, 2025-06-16: 5.8087, 2025-06-17: 5.8043, 2025-06-18: 5.8096
    And the PTAX rates are <ptax>
    When the amount is settled with the investor
    Then the amount is <resulting_amount> within <amount_within>
    And the currency is BRL
    And the rate source is ptax

    Examples:
      | id        | ptax               | resulting_amount | amount_within | catches                |
      | 056-C-281 | 2025-06-16: 20     | -2924222.00      | 0             | the first of two twins |
      | 056-C-282 | 2025-06-16: 5.9266 | -866534.70       | 0.01          | ptax ignored           |

  @oc056.XIV.5.b.i @derived
  Scenario Outline: fx.convert, from 056-C-283
    Given the contract is ETH-call
    And the investor is resident
    And the kind of amount is costs
    And the date is 2025-06-16
    And the amount is -146211.10
    And the reference rates are 2025-06-12: 5.8069, 2025-06-13: 5.8025, 2025-06-16: 5.8087, 2025-06-17: 5.8043, 2025-06-18: 5.8096
    And the PTAX rates are 2025-06-16: 5.9266
    When the amount is settled with the investor
    Then the amount is -146211.10
    And the currency is BRL

    Examples:
      | id        | catches          |
      | 056-C-283 | contract ignored |

  @oc056.V.5.b @derived
  Scenario Outline: fx.convert, from 056-C-284
    Given the contract is SOY-call
    And the investor is non-resident-2687
    And the kind of amount is day-trade
    And the date is 2027-02-10
    And the amount is -5000000000
    And the reference rates are 2024-02-05: 2, 2027-02-04 to 2027-02-05: 1, 2027-02-07: 2, 2027-02-08 to 2027-02-09: 2, 2027-02-10 to 2027-02-12: 1, 2030-02-12: 2
    And the PTAX rates are 2024-02-05: 2, 2027-02-04 to 2027-02-05: 1, 2027-02-07: 2, 2027-02-08 to 2027-02-09: 2, 2027-02-10 to 2027-02-12: 1, 2030-02-12: 2
    And the extraordinary holidays are 2027-02-04, 2027-02-05, 2027-02-06
    When the amount is settled with the investor
    Then the amount is -5000000000
    And the currency is USD

    Examples:
      | id        | catches                |
      | 056-C-284 | the first of two twins |

  @oc056.V.5.b @derived
  Scenario Outline: fx.convert, from 056-C-285
    Given the contract is SOY-call
    And the investor is non-resident
    And the kind of amount is day-trade
    And the date is 2027-02-10
    And the amount is -5000000000
    And the reference rates are 2024-02-05: 2, 2027-02-04 to 2027-02-05: 1, 2027-02-07: 2, 2027-02-08 to 2027-02-09: 2, 2027-02-10 to 2027-02-12: 1, 2030-02-12: 2
    And the PTAX rates are 2024-02-05: 2, 2027-02-04 to 2027-02-05: 1, 2027-02-07: 2, 2027-02-08 to 2027-02-09: 2, 2027-02-10 to 2027-02-12: 1, 2030-02-12: 2
    And the extraordinary holidays are 2027-02-04, 2027-02-05, 2027-02-06
    When the amount is settled with the investor
    Then the amount is -5000000000.00
    And the currency is BRL
    And the rate source is <rate_source>
    And the rate date is 2027-02-10

    @reading.soy-option-exchange-rate.reference
    Examples:
      | id        | rate_source | catches          |
      | 056-C-285 | reference   | investor ignored |

    @reading.soy-option-exchange-rate.ptax
    Examples:
      | id        | rate_source | catches          |
      | 056-C-286 | ptax        | investor ignored |

  @oc056.VI.5.c @derived
  Scenario Outline: fx.convert, from 056-C-287
    Given the contract is SOY-put
    And the investor is resident
    And the kind of amount is final-settlement
    And the date is 2028-10-02
    And the amount is -5000000000
    And the reference rates are 2028-09-27 to 2028-09-28: 1, 2028-10-02 to 2028-10-04: 1
    And the extraordinary holidays are 2028-09-29
    When the amount is settled with the investor
    Then the amount is -5000000000.00
    And the currency is BRL
    And the rate source is reference
    And the rate date is 2028-09-28

    @reading.soy-option-exchange-rate.reference
    Examples:
      | id        | catches                        |
      | 056-C-287 | a holiday that tells with ptax left out |

  @oc056.VI.5.c @derived
  Scenario Outline: fx.convert, from 056-C-288
    Given the contract is SOY-put
    And the investor is resident
    And the kind of amount is final-settlement
    And the date is 2028-10-02
    And the amount is -5000000000
    And the reference rates are 2028-09-27 to 2028-09-28: 1, 2028-10-02 to 2028-10-04: 1
    And the extraordinary holidays are 2028-09-29
    When the amount is settled with the investor
    Then it is refused

    @reading.soy-option-exchange-rate.ptax
    Examples:
      | id        | catches                        |
      | 056-C-288 | a holiday that tells with ptax left out |

  @oc056.VI.5.c @derived
  Scenario Outline: fx.convert, from 056-C-289
    Given the contract is SOY-put
    And the investor is resident
    And the kind of amount is daily-settlement
    And the date is 2028-10-02
    And the amount is -5000000000
    And the reference rates are 2028-09-27 to 2028-09-28: 1, 2028-10-02 to 2028-10-04: 1
    And the extraordinary holidays are 2028-09-29
    When the amount is settled with the investor
    Then the amount is -5000000000.00
    And the currency is BRL
    And the rate source is reference
    And the rate date is 2028-10-02

    @reading.soy-option-exchange-rate.reference
    Examples:
      | id        | catches      |
      | 056-C-289 | kind ignored |

  @oc056.VI.5.c @derived
  Scenario Outline: fx.convert, from 056-C-290
    Given the contract is SOY-put
    And the investor is resident
    And the kind of amount is daily-settlement
    And the date is 2028-10-02
    And the amount is -5000000000
    And the reference rates are 2028-09-27 to 2028-09-28: 1, 2028-10-02 to 2028-10-04: 1
    And the extraordinary holidays are 2028-09-29
    When the amount is settled with the investor
    Then it is refused

    @reading.soy-option-exchange-rate.ptax
    Examples:
      | id        | catches      |
      | 056-C-290 | kind ignored |

  @oc056.VI.5.c @derived
  Scenario Outline: fx.convert, from 056-C-291
    Given the contract is SOY-put
    And the investor is resident
    And the kind of amount is daily-settlement
    And the date is 2028-10-03
    And the amount is -5000000000
    And the reference rates are 2028-09-27 to 2028-09-28: 1, 2028-10-02 to 2028-10-04: 1
    And the extraordinary holidays are 2028-09-29
    When the amount is settled with the investor
    Then the amount is -5000000000.00
    And the currency is BRL
    And the rate source is reference
    And the rate date is 2028-10-03

    @reading.soy-option-exchange-rate.reference
    Examples:
      | id        | catches      |
      | 056-C-291 | date ignored |

  @oc056.VI.5.c @derived
  Scenario Outline: fx.convert, from 056-C-292
    Given the contract is SOY-put
    And the investor is resident
    And the kind of amount is daily-settlement
    And the date is 2028-10-03
    And the amount is -5000000000
    And the reference rates are 2028-09-27 to 2028-09-28: 1, 2028-10-02 to 2028-10-04: 1
    And the extraordinary holidays are 2028-09-29
    When the amount is settled with the investor
    Then it is refused

    @reading.soy-option-exchange-rate.ptax
    Examples:
      | id        | catches      |
      | 056-C-292 | date ignored |

  @oc056.VI.5.c @derived
  Scenario Outline: fx.convert, from 056-C-293
    Given the contract is SOY-put
    And the investor is resident
    And the kind of amount is daily-settlement
    And the date is 2028-10-03
    And the amount is 0
    And the reference rates are 2028-09-27 to 2028-09-28: 1, 2028-10-02 to 2028-10-04: 1
    And the extraordinary holidays are 2028-09-29
    When the amount is settled with the investor
    Then the amount is 0.00
    And the currency is BRL
    And the rate source is reference
    And the rate date is 2028-10-03

    @reading.soy-option-exchange-rate.reference
    Examples:
      | id        | catches                        |
      | 056-C-293 | amount ignored; nothing to settle with kind daily-settlement |

  @oc056.VI.5.c @derived
  Scenario Outline: fx.convert, from 056-C-294
    Given the contract is SOY-put
    And the investor is resident
    And the kind of amount is daily-settlement
    And the date is 2028-10-03
    And the amount is 0
    And the reference rates are 2028-09-27 to 2028-09-28: 1, 2028-10-02 to 2028-10-04: 1
    And the extraordinary holidays are 2028-09-29
    When the amount is settled with the investor
    Then it is refused

    @reading.soy-option-exchange-rate.ptax
    Examples:
      | id        | catches                        |
      | 056-C-294 | amount ignored; nothing to settle with kind daily-settlement |

  @oc056.V.5.b @derived
  Scenario Outline: fx.convert, from 056-C-295
    Given the contract is SOY-call
    And the investor is resident
    And the kind of amount is final-settlement
    And the date is 2027-11-19
    And the amount is 69.27
    And the reference rates are <reference_rates>
    And the PTAX rates are 2027-11-23: 4.5, 2027-11-22: 4.5, 2027-11-19: 4.5, 2027-11-18: 4.5, 2027-11-17: 4.5
    And the extraordinary holidays are <extraordinary_holidays>
    When the amount is settled with the investor
    Then the amount is <resulting_amount> within 0.01
    And the currency is BRL
    And the rate source is <rate_source>
    And the rate date is <rate_date>

    @reading.soy-option-exchange-rate.reference
    Examples:
      | id        | resulting_amount | rate_source | rate_date  | catches                        | reference_rates                | extraordinary_holidays         |
      | 056-C-295 | 395.73           | reference   | 2027-11-17 | the first of two twins         | 2027-11-23: 5.7129, 2027-11-18: 5.7129, 2027-11-22: 5.7129, 2027-11-17: 5.7129, 2027-11-19: 5.7129 | 2027-11-18, 2027-11-24, 2027-11-25 |

    @reading.soy-option-exchange-rate.ptax
    Examples:
      | id        | resulting_amount | rate_source | rate_date  | catches                        | reference_rates                | extraordinary_holidays         |
      | 056-C-296 | 311.71           | ptax        | 2027-11-17 | the first of two twins         | 2027-11-23: 5.7129, 2027-11-18: 5.7129, 2027-11-22: 5.7129, 2027-11-17: 5.7129, 2027-11-19: 5.7129 | 2027-11-18, 2027-11-24, 2027-11-25 |

    @reading.soy-option-exchange-rate.reference
    Examples:
      | id        | resulting_amount | rate_source | rate_date  | catches                        | reference_rates                | extraordinary_holidays         |
      | 056-C-297 | 395.73           | reference   | 2027-11-18 | extraordinary_holidays ignored | 2027-11-23: 5.7129, 2027-11-18: 5.7129, 2027-11-22: 5.7129, 2027-11-17: 5.7129, 2027-11-19: 5.7129 | none                           |

    @reading.soy-option-exchange-rate.ptax
    Examples:
      | id        | resulting_amount | rate_source | rate_date  | catches                        | reference_rates                | extraordinary_holidays         |
      | 056-C-298 | 311.71           | ptax        | 2027-11-18 | extraordinary_holidays ignored | 2027-11-23: 5.7129, 2027-11-18: 5.7129, 2027-11-22: 5.7129, 2027-11-17: 5.7129, 2027-11-19: 5.7129 | none                           |

    @reading.soy-option-exchange-rate.reference
    Examples:
      | id        | resulting_amount | rate_source | rate_date  | catches                        | reference_rates                | extraordinary_holidays         |
      | 056-C-299 | 446.86           | reference   | 2027-11-18 | reference_rates ignored        | 2027-11-23: 6.7711, 2027-11-18: 6.4511, 2027-11-22: 6.9011, 2027-11-17: 6.5811, 2027-11-19: 6.3211 | none                           |

    @reading.soy-option-exchange-rate.ptax
    Examples:
      | id        | resulting_amount | rate_source | rate_date  | catches                        | reference_rates                | extraordinary_holidays         |
      | 056-C-300 | 311.71           | ptax        | 2027-11-18 | reference_rates ignored        | 2027-11-23: 6.7711, 2027-11-18: 6.4511, 2027-11-22: 6.9011, 2027-11-17: 6.5811, 2027-11-19: 6.3211 | none                           |

  @oc056.XIII.6.b.i @derived
  Scenario Outline: fx.convert, from 056-C-301
    Given the contract is ETH
    And the investor is resident
    And the kind of amount is costs
    And the date is 2027-01-04
    And the amount is -5000000000
    And the PTAX rates are 2027-01-04: 1
    When the amount is settled with the investor
    Then the amount is -5000000000
    And the currency is BRL

    Examples:
      | id        | catches                |
      | 056-C-301 | the first of two twins |

  @oc056.XIII.6.b.i @derived
  Scenario Outline: fx.convert, from 056-C-302
    Given the contract is ETH
    And the investor is non-resident-2687
    And the kind of amount is costs
    And the date is 2027-01-04
    And the amount is -5000000000
    And the PTAX rates are 2027-01-04: 1
    When the amount is settled with the investor
    Then the amount is -5000000000.00
    And the currency is USD
    And the rate source is ptax

    Examples:
      | id        | catches                        |
      | 056-C-302 | investor ignored; clause *.6.b.i with reference_rates left out |

  @oc056.IX.5.b.i @derived
  Scenario Outline: fx.convert, from 056-C-303
    Given the contract is CCM-put
    And the investor is non-resident-2687
    And the kind of amount is <kind>
    And the date is <date>
    And the amount is 5000000000
    And the reference rates are 2029-03-27: 2, 2026-03-27: 1, 2026-03-26: 1, 2026-03-25: 1, 2026-03-24: 1, 2026-03-23: 1, 2023-03-23: 2
    And the PTAX rates are 2029-03-27: 20, 2028-03-23: 20, 2026-03-25: 20, 2024-03-27: 20, 2023-03-23: 20, 2028-03-27: 20, 2026-03-27: 20, 2026-03-24: 20, 2024-03-26: 20, 2028-03-24: 20, 2026-03-26: 20, 2026-03-23: 20, 2024-03-25: 20
    When the amount is settled with the investor
    Then the amount is 5000000000.00
    And the currency is USD
    And the rate source is reference
    And the rate date is <rate_date>

    Examples:
      | id        | kind             | date       | rate_date  | catches                |
      | 056-C-303 | margin           | 2026-03-25 | 2026-03-25 | the first of two twins |
      | 056-C-304 | final-settlement | 2026-03-25 | 2026-03-24 | kind ignored           |
      | 056-C-305 | final-settlement | 2026-03-26 | 2026-03-25 | date ignored           |

  @oc056.VIII.5.b.i @derived
  Scenario Outline: fx.convert, from 056-C-306
    Given the contract is CCM-call
    And the investor is non-resident-2687
    And the kind of amount is final-settlement
    And the date is 2028-11-21
    And the amount is -5000000000
    And the reference rates are <reference_rates>
    And the PTAX rates are 2028-11-23: 1, 2028-11-17: 1, 2028-11-22: 1, 2028-11-16: 1, 2028-11-21: 1
    And the extraordinary holidays are <extraordinary_holidays>
    When the amount is settled with the investor
    Then the amount is <resulting_amount> within <amount_within>
    And the currency is USD
    And the rate source is reference
    And the rate date is <rate_date>

    Examples:
      | id        | extraordinary_holidays | resulting_amount | amount_within | rate_date  | reference_rates                | catches                        |
      | 056-C-306 | 2028-11-17             | -250000000.00    | 0             | 2028-11-16 | 2028-11-23: 20, 2028-11-17: 20, 2028-11-22: 20, 2028-11-16: 20, 2028-11-21: 20 | a holiday that tells with clause *.5.b.i; a holiday that tells with amount negative |
      | 056-C-307 | none                   | -250000000.00    | 0             | 2028-11-17 | 2028-11-23: 20, 2028-11-17: 20, 2028-11-22: 20, 2028-11-16: 20, 2028-11-21: 20 | extraordinary_holidays ignored |
      | 056-C-308 | none                   | -602409638.55    | 0.01          | 2028-11-17 | 2028-11-23: 7.59, 2028-11-17: 8.30, 2028-11-22: 7.87, 2028-11-16: 7.61, 2028-11-21: 8.15 | reference_rates ignored        |

  @oc056.XIV.5.b.i @derived
  Scenario Outline: fx.convert, from 056-C-309
    Given the contract is ETH-call
    And the investor is non-resident-2687
    And the kind of amount is costs
    And the date is 2027-03-22
    And the amount is 168529
    And the reference rates are 2027-03-18 to 2027-03-24: 4.8988
    And the PTAX rates are <ptax>
    When the amount is settled with the investor
    Then the amount is <resulting_amount> within <amount_within>
    And the currency is USD
    And the rate source is ptax

    Examples:
      | id        | ptax                | resulting_amount | amount_within | catches                |
      | 056-C-309 | 2027-03-22: 10.0096 | 16836.73         | 0.01          | the first of two twins |
      | 056-C-310 | 2027-03-22: 20      | 8426.45          | 0             | ptax ignored           |

  @oc056.I.6.a @derived
  Scenario Outline: fx.convert, from 056-C-311
    Given the contract is SJC
    And the investor is non-resident-2687
    And the kind of amount is <kind>
    And the date is <date>
    And the amount is <amount>
    And the PTAX rates are <ptax>
    And the reference rates are <reference_rates>
    When the amount is settled with the investor
    Then the amount is <resulting_amount>
    And the currency is USD

    Examples:
      | id        | kind             | date       | amount    | resulting_amount | ptax                           | reference_rates                | catches                        |
      | 056-C-311 | daily-settlement | 2028-04-13 | -17814.39 | -17814.39        | 2028-04-11: 17.3711, 2028-04-12: 17.3757, 2028-04-13: 17.3706, 2028-04-17: 17.3696, 2028-04-18: 17.3742 | none                           | kind daily-settlement with reference_rates left out |
      | 056-C-312 | day-trade        | 2025-11-26 | -4657.30  | -4657.30         | 2022-11-24: 7.0813, 2025-11-24 to 2025-11-28: 6.0813, 2028-11-28: 7.0813 | 2022-11-24: 6.0028, 2025-11-24: 5.0028, 2025-11-25: 5.0078, 2025-11-26: 5.0031, 2025-11-27: 5.0081, 2025-11-28: 5.0034, 2028-11-28 to 2033-01-05: 6.0028 | reference_rates with over a thousand rows |

  @oc056.I.6.b @derived
  Scenario Outline: fx.convert, from 056-C-313
    Given the contract is SJC
    And the investor is non-resident
    And the kind of amount is final-settlement
    And the date is 2027-10-13
    And the amount is 80.00
    And the reference rates are 2027-10-08 to 2027-10-11: 20, 2027-10-13 to 2027-10-15: 20
    And the PTAX rates are 2027-10-08 to 2027-10-11: 20, 2027-10-13 to 2027-10-15: 20
    And the extraordinary holidays are 2027-10-12
    When the amount is settled with the investor
    Then the amount is 1600.00
    And the currency is BRL
    And the rate source is reference
    And the rate date is 2027-10-11

    Examples:
      | id        | catches                      |
      | 056-C-313 | a closed day taken off twice |

  @oc056.II.5.b @derived
  Scenario Outline: fx.convert, from 056-C-314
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
      | id        | investor     | kind             | date       | amount         | resulting_amount | amount_within | rate_date  | reference_rates                | ptax                           | extraordinary_holidays         | catches                        |
      | 056-C-314 | non-resident | daily-settlement | 2025-10-14 | -717386.33     | -4103593.28      | 0.01          | 2025-10-14 | 2025-10-10: 5.7240, 2025-10-13: 5.7260, 2025-10-14: 5.7202, 2025-10-15: 5.7241, 2025-10-16: 5.7280 | none                           | none                           | clause *.5.b with ptax left out; investor non-resident with ptax left out |
      | 056-C-315 | resident     | daily-settlement | 2027-05-26 | -876826.510000 | -876826.51       | 0             | 2027-05-26 | 2024-05-20: 2, 2027-05-20 to 2027-05-21: 1, 2027-05-22: 2, 2027-05-23: 2, 2027-05-26: 1, 2027-05-27: 2, 2027-05-28: 1, 2027-05-29: 2, 2027-05-30: 2, 2027-05-31: 1, 2030-05-28: 2 | 2024-05-20: 3.0033, 2025-05-20 to 2025-05-21: 3.0033, 2025-05-26: 3.0033, 2025-05-28: 3.0033, 2027-05-20 to 2027-05-21: 3.0033, 2027-05-22: 3.0033, 2027-05-23: 6.6073, 2027-05-26 to 2027-05-28: 6.6073, 2027-05-29: 6.6073, 2027-05-30: 6.6073, 2027-05-31: 6.6073, 2029-05-21: 6.6073, 2029-05-28: 6.6073, 2030-05-28: 6.6073 | 2027-05-24, 2027-05-25, 2079-06-14 | ptax with a leap; extraordinary_holidays with surplus far off |
      | 056-C-316 | non-resident | final-settlement | 2028-01-20 | 165845.65      | 165845.65        | 0             | 2028-01-19 | 2028-01-24: 1, 2028-01-20: 1, 2028-01-18: 1, 2028-01-21: 1, 2028-01-19: 1 | 2028-01-24: 20, 2028-01-21: 20, 2028-01-20: 20, 2028-01-19: 20, 2028-01-18: 20 | 2028-01-18                     | a date past a New York holiday and then an extraordinary holiday |

  @oc056.III.5.a @derived
  Scenario Outline: fx.convert, from 056-C-317
    Given the contract is SJC-put
    And the investor is non-resident-2687
    And the kind of amount is day-trade
    And the date is 2026-01-27
    And the amount is -4216.76
    And the PTAX rates are 2026-01-21 to 2026-01-22: 5.83, 2026-01-27 to 2026-01-29: 5.83
    And the extraordinary holidays are 2026-01-23, 2026-01-26
    When the amount is settled with the investor
    Then the amount is -4216.76
    And the currency is USD

    Examples:
      | id        | catches                        |
      | 056-C-317 | kind day-trade with reference_rates left out |

  @oc056.III.5.b @derived
  Scenario Outline: fx.convert, from 056-C-318
    Given the contract is SJC-put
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
      | id        | investor     | kind             | date       | amount        | extraordinary_holidays | resulting_amount | amount_within | rate_date  | reference_rates                | ptax                           | catches                        |
      | 056-C-318 | resident     | final-settlement | 2026-07-30 | 2355020685.36 | 2026-07-29             | 27046706065.15   | 0.01          | 2026-07-28 | 2026-07-28 to 2026-08-03: 11.4847 | 2026-07-28 to 2026-08-03: 16.9278 | a holiday that tells with clause *.5.b |
      | 056-C-319 | resident     | final-settlement | 2027-01-05 | 90183.28      | 2026-12-30             | 90183.28         | 0             | 2027-01-04 | 2026-12-31: 1, 2027-01-04 to 2027-01-07: 1 | 2026-12-31: 5.7386, 2027-01-04: 5.7409, 2027-01-05: 5.7381, 2027-01-06: 5.7404, 2027-01-07: 5.7427 | a date past an extraordinary holiday and then a day with no session |
      | 056-C-320 | non-resident | daily-settlement | 2027-07-02 | -505936343.53 | none                   | -2533172678.42   | 0.01          | 2027-07-02 | 2027-06-30: 5.0088, 2027-07-01: 5.0030, 2027-07-02: 5.0069, 2027-07-05: 5.0089, 2027-07-06: 5.0031 | 2027-06-30: 18.0651, 2027-07-01: 18.0639, 2027-07-02: 18.0627, 2027-07-05: 18.0688, 2027-07-06: 18.0676 | just before a New York holiday on a Sunday |

  @oc056.IV.6.b @derived
  Scenario Outline: fx.convert, from 056-C-321
    Given the contract is SOY
    And the investor is <investor>
    And the kind of amount is <kind>
    And the date is <date>
    And the amount is <amount>
    And the PTAX rates are <ptax>
    When the amount is settled with the investor
    Then it is refused

    @reading.soy-exchange-rate.text
    Examples:
      | id        | investor     | kind             | date       | amount          | ptax                           | catches                        |
      | 056-C-321 | non-resident | final-settlement | 2027-12-13 | -753            | 2027-12-09: 5.2087, 2027-12-10: 5.2038, 2027-12-13: 5.2085, 2027-12-14: 5.2036, 2027-12-15: 5.2084 | investor non-resident with reference_rates left out; kind final-settlement with reference_rates left out |
      | 056-C-322 | resident     | day-trade        | 2025-04-17 | -1954729822.730 | 2025-04-23: 5.0079, 2025-04-22: 5.0002, 2025-04-17: 5.0005, 2025-04-16: 5.0025, 2025-04-15: 5.0045 | kind day-trade with reference_rates left out; investor resident with reference_rates left out |

  @oc056.IV.6.b @derived
  Scenario Outline: fx.convert, from 056-C-323
    Given the contract is SOY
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
      | id        | kind             | date       | amount      | resulting_amount | reference_rates                | ptax                           | extraordinary_holidays         | catches                        |
      | 056-C-323 | daily-settlement | 2026-12-08 | 0.01        | 0.01             | 2026-12-04 to 2026-12-10: 20   | 2026-12-04 to 2026-12-10: 1    | none                           | amount at 0.01; amount at 0.01, with an answer |
      | 056-C-324 | daily-settlement | 2028-06-12 | -5000000000 | -5000000000      | none                           | 2031-06-12: 20, 2030-06-06: 20, 2028-06-10: 20, 2028-06-07: 20, 2026-06-09: 20, 2030-06-12: 20, 2028-06-12: 20, 2028-06-09: 20, 2028-06-06: 20, 2026-06-08: 20, 2030-06-07: 20, 2028-06-11: 20, 2028-06-08: 20, 2026-06-12: 20, 2025-06-06: 20 | none                           | ptax at its most, with an answer; an ordinary holiday near with kind daily-settlement |
      | 056-C-325 | day-trade        | 2026-09-08 | -545098.01  | -545098.01       | 2026-09-13: 5.7820, 2026-09-08: 5.7879, 2026-09-01: 5.7884, 2026-09-09: 5.7809, 2026-09-02: 5.7814 | 2026-09-13: 5.8624, 2026-09-08: 5.8656, 2026-09-01: 5.8662, 2026-09-09: 5.8669, 2026-09-02: 5.8675 | 2026-09-04, 2026-09-06, 2026-09-07 | extraordinary_holidays with a weekend |

  @oc056.IV.6.b @derived
  Scenario Outline: fx.convert, from 056-C-326
    Given the contract is SOY
    And the investor is <investor>
    And the kind of amount is <kind>
    And the date is <date>
    And the amount is <amount>
    And the PTAX rates are <ptax>
    And the reference rates are <reference_rates>
    And the extraordinary holidays are <extraordinary_holidays>
    When the amount is settled with the investor
    Then the amount is <resulting_amount> within <amount_within>
    And the currency is BRL
    And the rate source is <rate_source>
    And the rate date is <rate_date>

    @reading.soy-exchange-rate.b3
    Examples:
      | id        | investor     | kind             | date       | amount          | resulting_amount | amount_within | rate_source | rate_date  | ptax                           | reference_rates                | extraordinary_holidays         | catches                        |
      | 056-C-326 | non-resident | final-settlement | 2027-12-13 | -753            | -3918.46         | 0.01          | ptax        | 2027-12-10 | 2027-12-09: 5.2087, 2027-12-10: 5.2038, 2027-12-13: 5.2085, 2027-12-14: 5.2036, 2027-12-15: 5.2084 | none                           | none                           | investor non-resident with reference_rates left out; kind final-settlement with reference_rates left out |
      | 056-C-327 | resident     | final-settlement | 2025-04-22 | -201613         | -1042379.53      | 0.01          | ptax        | 2025-04-15 | 2028-04-24: 6.1680, 2027-04-15: 6.1680, 2025-04-23: 5.1684, 2025-04-20: 6.1680, 2025-04-15: 5.1702, 2023-04-14: 6.1680, 2027-04-23: 6.1680, 2027-04-14: 6.1680, 2025-04-22: 5.1662, 2025-04-19: 6.1680, 2025-04-14: 5.1680, 2022-04-14: 6.1680, 2027-04-22: 6.1680, 2025-04-24: 5.1609, 2025-04-21: 6.1680, 2025-04-18: 6.1680, 2023-04-24: 6.1680 | 2028-04-24: 2, 2027-04-22: 2, 2027-04-14: 2, 2025-04-23: 1, 2025-04-21: 2, 2025-04-19: 2, 2025-04-15: 1, 2023-04-24: 2, 2022-04-14: 2, 2027-04-23: 2, 2027-04-15: 2, 2025-04-24: 1, 2025-04-22: 1, 2025-04-20: 2, 2025-04-18: 2, 2025-04-14: 1, 2023-04-14: 2 | 2025-04-17, 2025-04-16, 2025-04-16 | a repeated holiday that tells; extraordinary_holidays with a repeat |
      | 056-C-328 | resident     | day-trade        | 2025-04-17 | -1954729822.730 | -9774626478.56   | 0.01          | ptax        | 2025-04-17 | 2025-04-23: 5.0079, 2025-04-22: 5.0002, 2025-04-17: 5.0005, 2025-04-16: 5.0025, 2025-04-15: 5.0045 | none                           | none                           | kind day-trade with reference_rates left out; investor resident with reference_rates left out |

    @reading.soy-exchange-rate.b3 @reading.exchange-rate-day.b3
    Examples:
      | id        | investor     | kind             | date       | amount          | resulting_amount | amount_within | rate_source | rate_date  | ptax                           | reference_rates                | extraordinary_holidays         | catches                        |
      | 056-C-329 | resident     | final-settlement | 2027-01-04 | 84894           | 84894.00         | 0             | ptax        | 2026-12-29 | 2026-12-28 to 2026-12-29: 1, 2026-12-31: 1, 2027-01-04 to 2027-01-06: 1 | 2026-12-28 to 2026-12-29: 10.9, 2026-12-31: 10.9, 2027-01-04 to 2027-01-06: 10.9 | 2026-12-30                     | across a year's end; a holiday lost at one step |

    @reading.soy-exchange-rate.b3 @reading.exchange-rate-day.text
    Examples:
      | id        | investor     | kind             | date       | amount          | resulting_amount | amount_within | rate_source | rate_date  | ptax                           | reference_rates                | extraordinary_holidays         | catches                        |
      | 056-C-330 | resident     | final-settlement | 2027-01-04 | 84894           | 84894.00         | 0             | ptax        | 2026-12-31 | 2026-12-28 to 2026-12-29: 1, 2026-12-31: 1, 2027-01-04 to 2027-01-06: 1 | 2026-12-28 to 2026-12-29: 10.9, 2026-12-31: 10.9, 2027-01-04 to 2027-01-06: 10.9 | 2026-12-30                     | across a year's end; a holiday lost at one step |

    @reading.soy-exchange-rate.text
    Examples:
      | id        | investor     | kind             | date       | amount          | resulting_amount | amount_within | rate_source | rate_date  | ptax                           | reference_rates                | extraordinary_holidays         | catches                        |
      | 056-C-331 | resident     | final-settlement | 2025-04-22 | -201613         | -201613.00       | 0             | reference   | 2025-04-15 | 2028-04-24: 6.1680, 2027-04-15: 6.1680, 2025-04-23: 5.1684, 2025-04-20: 6.1680, 2025-04-15: 5.1702, 2023-04-14: 6.1680, 2027-04-23: 6.1680, 2027-04-14: 6.1680, 2025-04-22: 5.1662, 2025-04-19: 6.1680, 2025-04-14: 5.1680, 2022-04-14: 6.1680, 2027-04-22: 6.1680, 2025-04-24: 5.1609, 2025-04-21: 6.1680, 2025-04-18: 6.1680, 2023-04-24: 6.1680 | 2028-04-24: 2, 2027-04-22: 2, 2027-04-14: 2, 2025-04-23: 1, 2025-04-21: 2, 2025-04-19: 2, 2025-04-15: 1, 2023-04-24: 2, 2022-04-14: 2, 2027-04-23: 2, 2027-04-15: 2, 2025-04-24: 1, 2025-04-22: 1, 2025-04-20: 2, 2025-04-18: 2, 2025-04-14: 1, 2023-04-14: 2 | 2025-04-17, 2025-04-16, 2025-04-16 | a repeated holiday that tells; extraordinary_holidays with a repeat |

    @reading.soy-exchange-rate.text @reading.exchange-rate-day.b3
    Examples:
      | id        | investor     | kind             | date       | amount          | resulting_amount | amount_within | rate_source | rate_date  | ptax                           | reference_rates                | extraordinary_holidays         | catches                        |
      | 056-C-332 | resident     | final-settlement | 2027-01-04 | 84894           | 925344.60        | 0             | reference   | 2026-12-29 | 2026-12-28 to 2026-12-29: 1, 2026-12-31: 1, 2027-01-04 to 2027-01-06: 1 | 2026-12-28 to 2026-12-29: 10.9, 2026-12-31: 10.9, 2027-01-04 to 2027-01-06: 10.9 | 2026-12-30                     | across a year's end; a holiday lost at one step |

    @reading.soy-exchange-rate.text @reading.exchange-rate-day.text
    Examples:
      | id        | investor     | kind             | date       | amount          | resulting_amount | amount_within | rate_source | rate_date  | ptax                           | reference_rates                | extraordinary_holidays         | catches                        |
      | 056-C-333 | resident     | final-settlement | 2027-01-04 | 84894           | 925344.60        | 0             | reference   | 2026-12-31 | 2026-12-28 to 2026-12-29: 1, 2026-12-31: 1, 2027-01-04 to 2027-01-06: 1 | 2026-12-28 to 2026-12-29: 10.9, 2026-12-31: 10.9, 2027-01-04 to 2027-01-06: 10.9 | 2026-12-30                     | across a year's end; a holiday lost at one step |

  @oc056.IX.5.a @derived
  Scenario Outline: fx.convert, from 056-C-334
    Given the contract is CCM-put
    And the investor is non-resident
    And the kind of amount is daily-settlement
    And the date is 2028-11-22
    And the amount is 896037.83
    And the PTAX rates are 2028-11-24: 17.6281, 2028-11-23: 17.6309, 2028-11-22: 17.6337, 2028-11-21: 17.6268, 2028-11-17: 17.6296
    When the amount is settled with the investor
    Then the amount is 896037.83
    And the currency is BRL

    Examples:
      | id        | catches                        |
      | 056-C-334 | investor non-resident with kind daily-settlement; an ordinary holiday near with kind daily-settlement |

  @oc056.IX.5.b.i @derived
  Scenario Outline: fx.convert, from 056-C-335
    Given the contract is CCM-put
    And the investor is non-resident-2687
    And the kind of amount is final-settlement
    And the date is 2028-11-21
    And the amount is 0.01
    And the PTAX rates are 2028-11-16 to 2028-11-17: 20, 2028-11-21 to 2028-11-23: 20
    When the amount is settled with the investor
    Then it is refused

    Examples:
      | id        | catches                        |
      | 056-C-335 | a refusal as missing-market-data with kind final-settlement |

  @oc056.V.5.b @derived
  Scenario Outline: fx.convert, from 056-C-336
    Given the contract is SOY-call
    And the investor is resident
    And the kind of amount is final-settlement
    And the date is 2025-01-29
    And the amount is -82567.270
    And the reference rates are 2025-01-31: 1, 2025-01-28: 1, 2025-01-30: 1, 2025-01-27: 1, 2025-01-29: 1
    When the amount is settled with the investor
    Then it is refused

    @reading.soy-option-exchange-rate.ptax
    Examples:
      | id        | catches                        |
      | 056-C-336 | clause *.5.b with ptax left out |

  @oc056.V.5.b @derived
  Scenario Outline: fx.convert, from 056-C-337
    Given the contract is SOY-call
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
      | 056-C-337 | final-settlement | 2024-05-08 | 5000000000 | 5000000000       | 2021-05-06: 11.0000, 2022-05-06 to 2022-05-10: 11.0000, 2024-05-06 to 2024-05-10: 10.0000, 2026-05-06 to 2026-05-08: 11.0000, 2027-05-10: 11.0000 | 2021-05-06: 7.5, 2024-05-06 to 2024-05-10: 6.5, 2027-05-10: 7.5 | amount at its most; ptax that moves and comes back |
      | 056-C-338 | day-trade        | 2024-08-05 | 0          | 0                | 2024-08-01 to 2024-08-07: 20   | none                           | nothing to settle with kind day-trade |

  @oc056.V.5.b @derived
  Scenario Outline: fx.convert, from 056-C-339
    Given the contract is SOY-call
    And the investor is resident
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
      | 056-C-339 | 2027-01-25 | 0          | 0.00             | 0             | ptax        | 2027-01-20 | 2027-01-19 to 2027-01-20: 1, 2027-01-25 to 2027-01-27: 1 | 2027-01-19 to 2027-01-20: 20, 2027-01-25 to 2027-01-27: 20 | 2027-01-21, 2027-01-22         | nothing to settle with a holiday that tells; nothing to settle with investor resident and a holiday that tells |
      | 056-C-340 | 2024-12-26 | -121262    | -1065019.89      | 0.01          | ptax        | 2024-12-20 | 2024-12-20 to 2024-12-23: 5.67, 2024-12-26 to 2024-12-30: 5.67 | 2024-12-20 to 2024-12-23: 8.7828, 2024-12-26 to 2024-12-30: 8.7828 | 2024-12-18, 2024-12-19, 2024-12-23, 2024-12-24 | an ordinary holiday near with several holidays |

    @reading.soy-option-exchange-rate.reference
    Examples:
      | id        | date       | amount     | resulting_amount | amount_within | rate_source | rate_date  | reference_rates                | ptax                           | extraordinary_holidays         | catches                        |
      | 056-C-341 | 2027-01-25 | 0          | 0.00             | 0             | reference   | 2027-01-20 | 2027-01-19 to 2027-01-20: 1, 2027-01-25 to 2027-01-27: 1 | 2027-01-19 to 2027-01-20: 20, 2027-01-25 to 2027-01-27: 20 | 2027-01-21, 2027-01-22         | nothing to settle with a holiday that tells; nothing to settle with investor resident and a holiday that tells |
      | 056-C-342 | 2025-01-29 | -82567.270 | -82567.27        | 0             | reference   | 2025-01-28 | 2025-01-31: 1, 2025-01-28: 1, 2025-01-30: 1, 2025-01-27: 1, 2025-01-29: 1 | none                           | none                           | clause *.5.b with ptax left out |
      | 056-C-343 | 2024-12-26 | -121262    | -687555.54       | 0             | reference   | 2024-12-20 | 2024-12-20 to 2024-12-23: 5.67, 2024-12-26 to 2024-12-30: 5.67 | 2024-12-20 to 2024-12-23: 8.7828, 2024-12-26 to 2024-12-30: 8.7828 | 2024-12-18, 2024-12-19, 2024-12-23, 2024-12-24 | an ordinary holiday near with several holidays |

  @oc056.VI.5.c @derived
  Scenario Outline: fx.convert, from 056-C-344
    Given the contract is SOY-put
    And the investor is non-resident
    And the kind of amount is day-trade
    And the date is 2025-12-26
    And the amount is -5000000000
    And the reference rates are 2025-12-23: 20, 2025-12-24: 1, 2025-12-26 to 2025-12-30: 1
    And the extraordinary holidays are 2025-12-24
    When the amount is settled with the investor
    Then it is refused

    @reading.soy-option-exchange-rate.ptax
    Examples:
      | id        | catches                        |
      | 056-C-344 | reference_rates with a leap; investor non-resident with ptax left out |

  @oc056.VI.5.c @derived
  Scenario Outline: fx.convert, from 056-C-345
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
      | 056-C-345 | day-trade        | 2026-06-01 | -723320     | none                   | -723320          | 2026-05-28: 5.0592, 2026-05-29: 5.0548, 2026-06-01: 5.0513, 2026-06-02: 5.0566, 2026-06-03: 5.0522 | none                           | investor non-resident-2687 with ptax left out |
      | 056-C-346 | final-settlement | 2027-01-25 | -5000000000 | 2027-01-21             | -5000000000      | 2027-01-30: 1, 2027-01-26: 1, 2027-01-25: 1, 2027-01-24: 1, 2027-01-23: 1 | 2027-01-30: 1, 2027-01-24: 1, 2027-01-26: 1, 2027-01-23: 1, 2027-01-25: 1 | ptax with a weekend; reference_rates with a weekend |
      | 056-C-347 | day-trade        | 2028-03-01 | -839043.90  | 2028-02-24, 2028-02-28 | -839043.90       | 2025-02-22: 5.9255, 2028-02-22: 4.9255, 2028-02-23: 4.9222, 2028-02-25: 4.9253, 2028-02-26: 5.9255, 2028-02-27: 5.9255, 2028-02-28 to 2028-02-29: 5.9255, 2028-03-01: 4.9282, 2028-03-02: 4.9249, 2028-03-03: 4.9216, 2031-03-03 to 2035-04-10: 5.9255 | 2025-02-22: 5.7328, 2028-02-22: 4.7328, 2028-02-23: 4.7314, 2028-02-25: 4.7383, 2028-02-26: 5.7328, 2028-02-27: 5.7328, 2028-02-28 to 2028-02-29: 5.7328, 2028-03-01: 4.7313, 2028-03-02: 4.7396, 2028-03-03: 4.7382, 2031-03-03: 5.7328 | beside or across 29 February; reference_rates with over a thousand rows |
      | 056-C-348 | final-settlement | 2027-12-30 | -433718     | none                   | -433718          | 2024-12-28: 20, 2027-12-28 to 2027-12-31: 20, 2028-01-01: 20, 2028-01-02: 20, 2028-01-03: 20, 2031-01-03: 20 | 2024-12-28: 20, 2027-12-28: 20, 2027-12-29 to 2027-12-31: 1, 2028-01-01: 1, 2028-01-02: 1, 2028-01-03: 1, 2031-01-03: 1 | ptax with a leap               |
      | 056-C-349 | final-settlement | 2024-11-11 | 630485.47   | none                   | 630485.47        | 2021-11-07: 2, 2022-11-07 to 2022-11-08: 2, 2022-11-11: 2, 2024-11-07 to 2024-11-08: 1, 2024-11-09: 2, 2024-11-10: 2, 2024-11-11 to 2024-11-13: 1, 2026-11-11 to 2026-11-13: 2, 2027-11-13: 2 | 2021-11-07: 6.7022, 2024-11-07: 5.7022, 2024-11-08: 5.7036, 2024-11-09: 6.7022, 2024-11-10: 6.7022, 2024-11-11: 5.7078, 2024-11-12: 5.7092, 2024-11-13: 5.7009, 2027-11-13: 6.7022, 2027-11-15 to 2031-12-19: 6.7022 | ptax with over a thousand rows |

  @oc056.VI.5.c @derived
  Scenario Outline: fx.convert, from 056-C-350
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

    @reading.soy-option-exchange-rate.ptax
    Examples:
      | id        | kind             | date       | amount         | resulting_amount | amount_within | rate_source | rate_date  | reference_rates                | ptax                           | extraordinary_holidays         | catches                        |
      | 056-C-350 | final-settlement | 2025-04-14 | -3147920467.50 | -3147920467.50   | 0             | ptax        | 2025-04-09 | 2028-04-16: 7.1551, 2027-04-16: 7.1551, 2027-04-15: 7.1551, 2027-04-14: 7.1551, 2027-04-09: 7.1551, 2027-04-08: 7.1551, 2025-04-16: 6.1581, 2025-04-15: 6.1553, 2025-04-14: 6.1525, 2025-04-13: 7.1551, 2025-04-12: 7.1551, 2025-04-09: 6.1579, 2025-04-08: 6.1551, 2023-04-14: 7.1551, 2022-04-08: 7.1551 | 2028-04-16: 2, 2025-04-16: 1, 2025-04-15: 1, 2025-04-14: 1, 2025-04-13: 2, 2025-04-12: 2, 2025-04-09: 1, 2025-04-08: 1, 2022-04-08: 2 | 2025-04-11, 2025-04-10, 2001-02-14 | clause *.5.c with several holidays; extraordinary_holidays with surplus far off |

    @reading.soy-option-exchange-rate.reference
    Examples:
      | id        | kind             | date       | amount         | resulting_amount | amount_within | rate_source | rate_date  | reference_rates                | ptax                           | extraordinary_holidays         | catches                        |
      | 056-C-351 | final-settlement | 2025-04-14 | -3147920467.50 | -19384579446.81  | 0.01          | reference   | 2025-04-09 | 2028-04-16: 7.1551, 2027-04-16: 7.1551, 2027-04-15: 7.1551, 2027-04-14: 7.1551, 2027-04-09: 7.1551, 2027-04-08: 7.1551, 2025-04-16: 6.1581, 2025-04-15: 6.1553, 2025-04-14: 6.1525, 2025-04-13: 7.1551, 2025-04-12: 7.1551, 2025-04-09: 6.1579, 2025-04-08: 6.1551, 2023-04-14: 7.1551, 2022-04-08: 7.1551 | 2028-04-16: 2, 2025-04-16: 1, 2025-04-15: 1, 2025-04-14: 1, 2025-04-13: 2, 2025-04-12: 2, 2025-04-09: 1, 2025-04-08: 1, 2022-04-08: 2 | 2025-04-11, 2025-04-10, 2001-02-14 | clause *.5.c with several holidays; extraordinary_holidays with surplus far off |
      | 056-C-352 | day-trade        | 2025-12-26 | -5000000000    | -5000000000.00   | 0             | reference   | 2025-12-26 | 2025-12-23: 20, 2025-12-24: 1, 2025-12-26 to 2025-12-30: 1 | none                           | 2025-12-24                     | reference_rates with a leap; investor non-resident with ptax left out |

  @oc056.VII.6.b.i @derived
  Scenario Outline: fx.convert, from 056-C-353
    Given the contract is CCM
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
      | id        | investor     | kind             | date       | amount      | resulting_amount | reference_rates                | ptax                           | extraordinary_holidays         | catches                        |
      | 056-C-353 | resident     | costs            | 2028-01-17 | 0.01        | 0.01             | 2028-01-13 to 2028-01-19: 1    | none                           | none                           | amount at 0.01, with an answer |
      | 056-C-354 | resident     | final-settlement | 2026-07-03 | -5000000000 | -5000000000      | 2026-07-01 to 2026-07-07: 1    | 2026-07-01 to 2026-07-07: 1    | 2026-07-02                     | just before a New York holiday on a Saturday |
      | 056-C-355 | non-resident | margin           | 2027-09-24 | 2000.00     | 2000.00          | 2024-09-20: 6.0091, 2025-09-24: 1, 2027-09-20 to 2027-09-21: 1, 2027-09-24: 1, 2027-09-25: 1, 2027-09-26: 1, 2027-09-27 to 2027-09-28: 1, 2029-09-20 to 2029-09-24: 1, 2029-09-27 to 2029-09-28: 1, 2030-09-28: 1 | 2024-09-20: 2.0000, 2027-09-20 to 2027-09-21: 1.0000, 2027-09-24: 1.0000, 2027-09-25: 2.0000, 2027-09-26: 2.0000, 2027-09-27 to 2027-09-28: 1.0000, 2030-09-28: 2.0000 | 2001-02-14, 2027-09-22, 2027-09-23 | reference_rates with a leap; extraordinary_holidays with surplus far off |

  @oc056.VII.6.b.i @derived
  Scenario Outline: fx.convert, from 056-C-356
    Given the contract is CCM
    And the investor is non-resident-2687
    And the kind of amount is day-trade
    And the date is 2024-11-25
    And the amount is -5000000000
    And the reference rates are 2017-10-16 to 2021-11-19: 2, 2021-11-21: 2, 2022-11-21 to 2022-11-22: 2, 2022-11-25: 2, 2024-11-21 to 2024-11-22: 1, 2024-11-23: 2, 2024-11-24: 2, 2024-11-25 to 2024-11-27: 1, 2026-11-25 to 2026-11-27: 2, 2027-11-27: 2
    When the amount is settled with the investor
    Then the amount is -5000000000.00
    And the currency is USD
    And the rate source is reference
    And the rate date is 2024-11-25

    Examples:
      | id        | catches                        |
      | 056-C-356 | reference_rates with over a thousand rows |

  @oc056.VIII.5.a @derived
  Scenario Outline: fx.convert, from 056-C-357
    Given the contract is CCM-call
    And the investor is resident
    And the kind of amount is margin
    And the date is 2024-11-21
    And the amount is 2824100518.13
    And the reference rates are 2024-11-25: 17.2343, 2024-11-22: 17.2371, 2024-11-21: 17.2399, 2024-11-14: 17.2373, 2024-11-13: 17.2401
    And the extraordinary holidays are 2024-11-19, 2024-11-18
    When the amount is settled with the investor
    Then the amount is 2824100518.13
    And the currency is BRL

    Examples:
      | id        | catches                        |
      | 056-C-357 | extraordinary_holidays out of order; kind margin with ptax left out |

  @oc056.X.6.b.i @derived
  Scenario Outline: fx.convert, from 056-C-358
    Given the contract is BGI
    And the investor is non-resident
    And the kind of amount is <kind>
    And the date is <date>
    And the amount is 5000000000
    And the reference rates are <reference_rates>
    And the PTAX rates are <ptax>
    And the extraordinary holidays are <extraordinary_holidays>
    When the amount is settled with the investor
    Then the amount is 5000000000
    And the currency is BRL

    Examples:
      | id        | kind             | date       | extraordinary_holidays | reference_rates                | ptax                           | catches                        |
      | 056-C-358 | margin           | 2026-07-10 | 2026-07-09             | 2026-07-12: 5.9787, 2026-07-06: 5.9794, 2026-07-11: 5.9772, 2026-07-05: 5.9779, 2026-07-10: 5.9757 | 2026-07-12: 20, 2026-07-10: 20, 2026-07-05: 20, 2026-07-11: 20, 2026-07-06: 20 | ptax with a weekend; reference_rates with a weekend |
      | 056-C-359 | costs            | 2027-01-11 | none                   | 2027-01-07 to 2027-01-13: 20   | none                           | kind costs with ptax left out  |
      | 056-C-360 | final-settlement | 2024-04-24 | none                   | none                           | 2024-04-26: 2.2522, 2024-04-23: 2.2522, 2024-04-25: 2.2522, 2024-04-22: 2.2522, 2024-04-24: 2.2522 | kind final-settlement with reference_rates left out |

  @oc056.XI.5.b.i @derived
  Scenario Outline: fx.convert, from 056-C-361
    Given the contract is BGI-call
    And the investor is <investor>
    And the kind of amount is <kind>
    And the date is <date>
    And the amount is <amount>
    And the PTAX rates are <ptax>
    And the reference rates are <reference_rates>
    And the extraordinary holidays are <extraordinary_holidays>
    When the amount is settled with the investor
    Then the amount is <resulting_amount>
    And the currency is BRL

    Examples:
      | id        | investor     | kind      | date       | amount        | extraordinary_holidays | resulting_amount | ptax                           | reference_rates                | catches                        |
      | 056-C-361 | resident     | day-trade | 2027-12-27 | 3165797148.40 | none                   | 3165797148.40    | 2024-12-23: 17.3666, 2027-12-23: 16.3666, 2027-12-24: 16.3684, 2027-12-25: 17.3666, 2027-12-26: 17.3666, 2027-12-27: 16.3641, 2027-12-28: 16.3659, 2027-12-29: 16.3677, 2030-12-28: 17.3666, 2030-12-30 to 2035-02-02: 17.3666 | none                           | ptax with over a thousand rows; kind day-trade with reference_rates left out |
      | 056-C-362 | non-resident | margin    | 2026-10-22 | 5000000000    | none                   | 5000000000       | 2026-10-20 to 2026-10-26: 20   | none                           | kind margin with reference_rates left out |
      | 056-C-363 | non-resident | costs     | 2025-01-02 | 465484945     | 2024-12-27             | 465484945        | 2024-12-30: 5.63               | 2025-01-02: 5.8008, 2024-12-31: 5.7989, 2024-12-30: 5.8028, 2024-12-26: 5.7990, 2024-12-24: 5.7971 | ptax ending in the year before |

  @oc056.XI.5.b.i @derived
  Scenario Outline: fx.convert, from 056-C-364
    Given the contract is BGI-call
    And the investor is non-resident-2687
    And the kind of amount is costs
    And the date is 2024-07-08
    And the amount is -0.01
    And the reference rates are 2024-07-10: 20, 2024-07-08: 20, 2024-07-04: 20, 2024-07-09: 20, 2024-07-05: 20
    And the PTAX rates are 2024-07-08: 5.7406
    When the amount is settled with the investor
    Then the amount is 0.00 within 0.01
    And the currency is USD
    And the rate source is ptax

    Examples:
      | id        | catches                        |
      | 056-C-364 | nothing to settle with kind costs; nothing to settle with amount negative |

  @oc056.XII.5.b.i @derived
  Scenario Outline: fx.convert, from 056-C-365
    Given the contract is BGI-put
    And the investor is non-resident-2687
    And the kind of amount is costs
    And the date is 2024-05-20
    And the amount is -154183.83
    And the reference rates are 2024-05-22: 5.8056, 2024-05-17: 5.8010, 2024-05-21: 5.8008, 2024-05-16: 5.8059, 2024-05-20: 5.8057
    When the amount is settled with the investor
    Then it is refused

    Examples:
      | id        | catches                        |
      | 056-C-365 | a refusal as missing-market-data with kind costs |

  @oc056.XIII.6.b.i @derived
  Scenario Outline: fx.convert, from 056-C-366
    Given the contract is ETH
    And the investor is resident
    And the kind of amount is margin
    And the date is 2024-12-18
    And the amount is 0
    And the reference rates are 2024-12-16 to 2024-12-20: 3.1475
    And the PTAX rates are 2024-12-16 to 2024-12-20: 1
    When the amount is settled with the investor
    Then the amount is 0
    And the currency is BRL

    Examples:
      | id        | catches                        |
      | 056-C-366 | nothing to settle with kind margin |

  @oc056.XIII.6.b.i @derived
  Scenario Outline: fx.convert, from 056-C-367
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
      | id        | date       | amount | resulting_amount | amount_within | rate_date  | reference_rates                | ptax                           | extraordinary_holidays         | catches                        |
      | 056-C-367 | 2024-11-14 | 166372 | 30249.45         | 0.01          | 2024-11-11 | 2027-11-16: 5.5, 2024-11-14: 4.5, 2024-11-09: 4.5, 2024-11-16: 4.5, 2024-11-12: 5.5, 2024-11-08: 4.5, 2024-11-15: 4.5, 2024-11-11: 5.5, 2021-11-08: 5.5 | 2027-11-16: 8.7926, 2026-11-15: 8.7926, 2026-11-14: 8.7926, 2026-11-08: 8.7926, 2024-11-16: 7.7922, 2024-11-15: 7.7971, 2024-11-14: 7.7923, 2024-11-12: 8.7926, 2024-11-11: 8.7926, 2024-11-09: 7.7974, 2024-11-08: 7.7926, 2022-11-16: 8.7926, 2022-11-09: 8.7926, 2021-11-08: 8.7926 | 2024-11-10, 2024-11-12, 2024-11-13 | several holidays; ptax given with several holidays |
      | 056-C-368 | 2024-10-09 | 0      | 0.00             | 0             | 2024-10-07 | 2024-10-11: 1, 2024-10-09: 1, 2024-10-04: 1, 2024-10-10: 1, 2024-10-07: 1 | 2024-10-11: 20, 2024-10-09: 20, 2024-10-04: 20, 2024-10-10: 20, 2024-10-07: 20 | 2024-10-08                     | nothing to settle with a holiday that tells; nothing to settle with investor non-resident-2687 and a holiday that tells |

  @oc056.XIV.5.b.i @derived
  Scenario Outline: fx.convert, from 056-C-369
    Given the contract is ETH-call
    And the investor is non-resident-2687
    And the kind of amount is margin
    And the date is 2028-06-28
    And the amount is 0
    And the PTAX rates are 2028-06-26 to 2028-06-30: 1
    When the amount is settled with the investor
    Then it is refused

    Examples:
      | id        | catches                        |
      | 056-C-369 | a refusal as missing-market-data with kind margin |

  @oc056.XIV.5.b.i @derived
  Scenario Outline: fx.convert, from 056-C-370
    Given the contract is ETH-call
    And the investor is resident
    And the kind of amount is day-trade
    And the date is 2028-01-03
    And the amount is -1154.00
    And the reference rates are 2027-12-28: 5.2828, 2027-12-31 to 2028-01-04: 5.2828, 2028-01-07: 5.2828
    And the PTAX rates are 2027-12-28: 18.3967, 2027-12-31: 18.3900, 2028-01-03: 18.3930, 2028-01-04: 18.3940, 2028-01-07: 18.3970
    And the extraordinary holidays are 2027-12-30, 2028-01-01, 2028-01-02
    When the amount is settled with the investor
    Then the amount is -1154.00
    And the currency is BRL

    Examples:
      | id        | catches                        |
      | 056-C-370 | extraordinary_holidays with a weekend |

  @oc056.XV.5.b.i @derived
  Scenario Outline: fx.convert, from 056-C-371
    Given the contract is ETH-put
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
      | id        | investor     | kind             | date       | amount    | extraordinary_holidays | resulting_amount | reference_rates                | ptax                           | catches                        |
      | 056-C-371 | non-resident | costs            | 2027-09-27 | 139067.18 | 2027-09-24, 2027-09-24 | 139067.18        | 2030-09-28: 7.3942, 2027-09-29: 6.3886, 2027-09-28: 6.3894, 2027-09-27: 6.3902, 2027-09-26: 7.3942, 2027-09-25: 7.3942, 2027-09-23: 6.3934, 2027-09-22: 6.3942, 2024-09-22: 7.3942 | 2030-09-27: 2, 2024-09-27: 2, 2029-09-27: 2, 2027-09-27: 1 | ptax that moves and comes back; extraordinary_holidays with a repeat |
      | 056-C-372 | resident     | final-settlement | 2027-10-18 | -644303   | none                   | -644303          | 2027-10-14 to 2027-10-20: 20   | 2027-10-14: 6.2259, 2027-10-15 to 2027-10-20: 1 | ptax with a leap               |

  @oc056.XVI.9.b @derived
  Scenario Outline: fx.convert, from 056-C-373
    Given the contract is ICF
    And the investor is non-resident
    And the kind of amount is day-trade
    And the date is 2026-12-23
    And the amount is -5000000000
    And the PTAX rates are 2026-12-21 to 2026-12-24: 1, 2026-12-28: 1
    When the amount is settled with the investor
    Then it is refused

    Examples:
      | id        | catches                        |
      | 056-C-373 | a refusal as missing-market-data with kind day-trade; a refusal as missing-market-data with investor non-resident |

  @oc056.XVI.9.b @derived
  Scenario Outline: fx.convert, from 056-C-374
    Given the contract is ICF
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

    Examples:
      | id        | date       | amount         | resulting_amount | reference_rates                | ptax                           | extraordinary_holidays         | catches                        |
      | 056-C-374 | 2025-03-05 | -3088363575.84 | -3088363575.84   | 2022-02-27: 11.0052, 2023-03-05: 11.0052, 2025-02-27: 10.0052, 2025-02-28: 10.0046, 2025-03-03 to 2025-03-04: 11.0052, 2025-03-05: 10.0016, 2025-03-06: 10.0010, 2025-03-07: 10.0004, 2027-02-27: 11.0052, 2027-02-28: 11.0052, 2027-03-05: 11.0052, 2027-03-06: 11.0052, 2027-03-07: 11.0052, 2028-03-06: 11.0052 | 2022-02-27: 6.4084, 2023-03-05: 6.4084, 2025-02-27: 5.4084, 2025-02-28: 5.4037, 2025-03-03 to 2025-03-04: 6.4084, 2025-03-05: 5.4093, 2025-03-06: 5.4046, 2025-03-07: 5.4096, 2027-02-27: 6.4084, 2027-02-28: 6.4084, 2027-03-05: 6.4084, 2027-03-06: 6.4084, 2027-03-07: 6.4084, 2028-03-06: 6.4084 | 2025-02-27, 2025-02-28, 2025-03-01, 2025-03-02, 2025-03-04 | ptax with a weekend; extraordinary_holidays with a weekend |
      | 056-C-375 | 2028-01-03 | 5000000000     | 5000000000       | none                           | 2027-12-30 to 2028-01-05: 20   | none                           | kind final-settlement with reference_rates left out |

  @oc056.XVI.9.b @derived
  Scenario Outline: fx.convert, from 056-C-376
    Given the contract is ICF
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
      | id        | investor     | date       | amount     | resulting_amount | rate_date  | reference_rates                | ptax                           | extraordinary_holidays         | catches                        |
      | 056-C-376 | non-resident | 2028-05-24 | 0          | 0.00             | 2028-05-19 | 2025-05-18: 7.0570, 2026-05-18 to 2026-05-19: 7.0570, 2026-05-25 to 2026-05-26: 7.0570, 2028-05-18: 6.0570, 2028-05-19: 6.0587, 2028-05-20: 7.0570, 2028-05-21: 7.0570, 2028-05-24: 6.0575, 2028-05-25: 6.0592, 2028-05-26: 6.0512, 2030-05-24: 7.0570, 2031-05-26: 7.0570 | 2025-05-18: 2, 2026-05-18 to 2026-05-19: 2, 2026-05-25 to 2026-05-26: 2, 2028-05-18 to 2028-05-19: 1, 2028-05-20: 2, 2028-05-21: 2, 2028-05-24 to 2028-05-26: 1, 2030-05-24: 2, 2031-05-26: 2 | 2028-05-22, 2028-05-23, 2028-06-15 | amount at 0; nothing to settle with several holidays |
      | 056-C-377 | resident     | 2027-08-05 | -90000     | -1208574.00      | 2027-08-02 | 2024-07-28: 6.1039, 2025-07-28: 6.1039, 2025-08-05 to 2025-08-06: 6.1039, 2027-07-30: 6.1039, 2027-07-31: 6.1039, 2027-08-01: 13.4286, 2027-08-02: 13.4286, 2027-08-05 to 2027-08-06: 13.4286, 2027-08-07: 13.4286, 2027-08-08: 13.4286, 2027-08-09: 13.4286, 2029-08-02: 13.4286, 2029-08-06: 13.4286, 2029-08-09: 13.4286, 2030-08-09: 13.4286 | 2024-07-28: 7.0063, 2027-07-30: 6.0063, 2027-07-31: 7.0063, 2027-08-01: 7.0063, 2027-08-02: 6.0031, 2027-08-05: 6.0096, 2027-08-06: 6.0053, 2027-08-07: 7.0063, 2027-08-08: 7.0063, 2027-08-09: 6.0021, 2030-08-09: 7.0063 | 2027-08-03, 2027-08-04, 2027-09-07 | reference_rates with a leap; clause *.9.b with several holidays |
      | 056-C-378 | non-resident | 2027-12-30 | 5000000000 | 60000000000.00   | 2027-12-28 | 2027-12-28: 12.0000, 2027-12-29: 12.0082, 2027-12-30: 12.0067, 2027-12-31: 12.0052, 2028-01-01: 12.0037 | 2027-12-28: 6.0000, 2027-12-29: 6.0032, 2027-12-30: 6.0064, 2027-12-31: 6.0096, 2028-01-01: 6.0031 | 2027-12-27, 2027-12-29         | a date past a day with no session and then an extraordinary holiday |

  @oc056.XVII.6.b @derived
  Scenario Outline: fx.convert, from 056-C-379
    Given the contract is ICF-call
    And the investor is non-resident-2687
    And the kind of amount is daily-settlement
    And the date is 2024-11-27
    And the amount is -5000000000
    And the reference rates are 2021-11-25: 2, 2024-11-25 to 2024-11-29: 1, 2027-11-28: 2
    And the PTAX rates are 2021-11-25: 2, 2024-11-25 to 2024-11-29: 1, 2027-11-28: 2
    When the amount is settled with the investor
    Then the amount is -5000000000
    And the currency is USD

    Examples:
      | id        | catches                        |
      | 056-C-379 | reference_rates that moves and comes back; ptax at its least, with an answer |

  @oc056.XVII.6.b @derived
  Scenario Outline: fx.convert, from 056-C-380
    Given the contract is ICF-call
    And the investor is resident
    And the kind of amount is final-settlement
    And the date is 2027-09-09
    And the amount is -5000000000
    And the reference rates are 2027-09-06: 1, 2027-09-08 to 2027-09-13: 1
    And the PTAX rates are 2027-09-06: 20, 2027-09-08 to 2027-09-13: 20
    When the amount is settled with the investor
    Then the amount is -5000000000.00
    And the currency is BRL
    And the rate source is reference
    And the rate date is 2027-09-08

    Examples:
      | id        | catches                        |
      | 056-C-380 | a date past a New York holiday and then an ordinary holiday |

  @oc056.XVII.6.b @derived
  Scenario Outline: fx.convert, from 056-C-381
    Given the contract is ICF-call
    And the investor is non-resident
    And the kind of amount is costs
    And the date is 2025-11-12
    And the amount is -5000000000
    And the reference rates are 2025-11-08: 13.0516, 2025-11-09: 13.0516, 2025-11-12 to 2025-11-14: 13.0516
    And the PTAX rates are 2025-11-12: 6.0095
    When the amount is settled with the investor
    Then the amount is -30047500000.00
    And the currency is BRL
    And the rate source is ptax

    Examples:
      | id        | catches                        |
      | 056-C-381 | investor non-resident with kind costs |

  @oc056.XVIII.6.a @derived
  Scenario Outline: fx.convert, from 056-C-382
    Given the contract is ICF-put
    And the investor is non-resident-2687
    And the kind of amount is costs
    And the date is 2025-06-10
    And the amount is -417242.64
    And the reference rates are 2028-06-12: 9.3288, 2027-06-10: 9.3288, 2027-06-04: 9.3288, 2025-06-11: 8.3259, 2025-06-09: 8.3295, 2025-06-07: 9.3288, 2025-06-04: 8.3288, 2023-06-09: 9.3288, 2022-06-04: 9.3288, 2027-06-11: 9.3288, 2027-06-09: 9.3288, 2025-06-12: 8.3241, 2025-06-10: 8.3277, 2025-06-08: 9.3288, 2025-06-05: 8.3270, 2023-06-12: 9.3288, 2023-06-05: 9.3288
    And the extraordinary holidays are 2025-06-06, 2025-06-06
    When the amount is settled with the investor
    Then the amount is -417242.64
    And the currency is USD

    Examples:
      | id        | catches                       |
      | 056-C-382 | kind costs with ptax left out |

  @oc056.XVIII.6.b @derived
  Scenario Outline: fx.convert, from 056-C-383
    Given the contract is ICF-put
    And the investor is non-resident-2687
    And the kind of amount is costs
    And the date is <date>
    And the amount is <amount>
    And the PTAX rates are <ptax>
    And the reference rates are <reference_rates>
    When the amount is settled with the investor
    Then the amount is <resulting_amount>
    And the currency is USD

    Examples:
      | id        | date       | amount     | resulting_amount | ptax                           | reference_rates                | catches                        |
      | 056-C-383 | 2026-06-17 | -504335.59 | -504335.59       | 2026-06-17: 13.1759            | none                           | kind costs with reference_rates left out |
      | 056-C-384 | 2027-05-31 | 5000000000 | 5000000000       | 2020-04-20 to 2024-05-28: 20, 2025-05-28: 20, 2027-05-31: 20, 2029-05-28: 20, 2030-05-28: 20 | 2024-05-26: 2, 2025-05-26: 2, 2025-05-28: 2, 2025-06-02: 2, 2027-05-26: 1, 2027-05-27: 2, 2027-05-28: 1, 2027-05-29: 2, 2027-05-30: 2, 2027-05-31 to 2027-06-02: 1, 2029-05-28: 2, 2029-06-01: 2, 2030-06-02: 2 | ptax with over a thousand rows |

  @oc056.XVIII.6.b @derived
  Scenario Outline: fx.convert, from 056-C-385
    Given the contract is ICF-put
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
    And the rate source is reference
    And the rate date is <rate_date>

    Examples:
      | id        | investor     | date       | amount      | resulting_amount | amount_within | rate_date  | reference_rates                | ptax                           | extraordinary_holidays         | catches                        |
      | 056-C-385 | resident     | 2028-12-22 | 60.00       | 360.00           | 0             | 2028-12-19 | 2028-12-18 to 2028-12-19: 6.0000, 2028-12-21 to 2028-12-26: 6.0000 | 2028-12-18: 19.4012, 2028-12-19: 19.4030, 2028-12-21: 19.4066, 2028-12-22: 19.4084, 2028-12-25: 19.4041, 2028-12-26: 19.4059 | 2028-12-18, 2028-12-20, 2028-12-21 | an ordinary holiday near with several holidays |
      | 056-C-386 | non-resident | 2025-12-29 | -2251217571 | -13067192390.86  | 0.01          | 2025-12-23 | 2028-12-28: 6.8002, 2025-12-29: 5.8012, 2025-12-25: 6.8002, 2022-12-22: 6.8002, 2025-12-31: 5.8001, 2025-12-28: 6.8002, 2025-12-23: 5.8045, 2025-12-30: 5.8055, 2025-12-27: 6.8002, 2025-12-22: 5.8002 | 2028-12-28: 2, 2027-12-23: 2, 2025-12-31: 1, 2025-12-29: 1, 2025-12-27: 2, 2025-12-23: 1, 2023-12-28: 2, 2022-12-22: 2, 2027-12-28: 2, 2027-12-22: 2, 2025-12-30: 1, 2025-12-28: 2, 2025-12-25: 2, 2025-12-22: 1, 2023-12-22: 2 | 2025-12-26, 2025-12-24, 2025-12-24 | a run of holidays around an ordinary one |

  @oc056.I.6.a.i @derived
  Scenario Outline: fx.pass_through, from 056-C-387
    Given the amount in dollars is <amount_usd>
    And the reference rate is <reference_rate>
    And the contracted rate is <contracted_rate>
    When the exchange difference is passed through
    Then the amount is <amount>

    Examples:
      | id        | amount_usd  | reference_rate | contracted_rate | amount         | catches                        |
      | 056-C-387 | 5000000000  | 20             | 1               | 95000000000.00 | the first of two twins         |
      | 056-C-388 | 5000000000  | 5.8259         | 1               | 24129500000.00 | reference_rate ignored         |
      | 056-C-389 | 5000000000  | 5.8259         | 6.3085          | -382499801.85  | contracted_rate ignored; amount beyond 32 bits of cents with contracted_rate with all its decimals |
      | 056-C-390 | -5000000000 | 1              | 20              | 4750000000.00  | amount_usd at its least; amount_usd at its least, with an answer |
      | 056-C-391 | 0           | 1              | 20              | 0.00           | amount_usd at 0; a zero in amount_usd that tells |
      | 056-C-392 | 0.01        | 20             | 1               | 0.19           | amount_usd at 0.01; amount_usd at 0.01, with an answer |
      | 056-C-393 | -54.33      | 3.6387         | 3.8687          | 3.22           | amount just below a boundary of pass through to 2 decimals; amount a hair below a boundary of pass through to 2 decimals |
      | 056-C-394 | 5000000000  | 3.0            | 3.0001          | -166661.11     | reference_rate all but contracted_rate; reference_rate a last decimal from contracted_rate |
      | 056-C-395 | -33245.95   | 1              | 4.62            | 26049.85       | amount_usd through a float     |
      | 056-C-396 | -283365.00  | 1              | 17.8500         | 267490.21      | amount just above a boundary of pass through to 2 decimals |

  @oc056.XVII.5 @derived
  Scenario Outline: margin.due, from 056-C-397
    Given the contract is ICF-call
    And the trade date is 2026-05-21
    And the side is sell
    And the investor is <investor>
    And the extraordinary holidays are <extraordinary_holidays>
    When margin is assessed
    Then margin is required
    And the due date is <due_date>

    @reading.non-resident-margin-day.open-in-both
    Examples:
      | id        | investor          | due_date   | extraordinary_holidays         | catches                        |
      | 056-C-397 | non-resident-2687 | 2026-05-28 | 2026-05-20, 2026-05-22, 2026-05-26, 2026-05-27 | a third run of holidays that tells; a date past a New York holiday and then an extraordinary holiday |

    @reading.non-resident-margin-day.literal
    Examples:
      | id        | investor          | due_date   | extraordinary_holidays         | catches                        |
      | 056-C-398 | non-resident-2687 | 2026-05-25 | 2026-05-20, 2026-05-22, 2026-05-26, 2026-05-27 | a third run of holidays that tells; a date past a New York holiday and then an extraordinary holiday |

    Examples:
      | id        | investor          | due_date   | extraordinary_holidays         | catches                        |
      | 056-C-399 | resident          | 2026-05-25 | 2026-05-20, 2026-05-22, 2026-05-26, 2026-05-27 | investor ignored               |
      | 056-C-400 | resident          | 2026-05-22 | none                           | extraordinary_holidays ignored |

  @oc056.III.6 @derived
  Scenario Outline: margin.due, from 056-C-401
    Given the contract is SJC-put
    And the trade date is 2029-01-02
    And the side is sell
    And the investor is non-resident
    And the extraordinary holidays are 2029-01-05, 2001-02-14, 2029-01-03
    When margin is assessed
    Then margin is required
    And the due date is 2029-01-04

    Examples:
      | id        | catches                        |
      | 056-C-401 | extraordinary_holidays out of order; extraordinary_holidays with surplus far off |

  @oc056.IV.7 @derived
  Scenario Outline: margin.due, from 056-C-402
    Given the contract is SOY
    And the trade date is 2028-11-21
    And the side is sell
    And the investor is non-resident
    And the extraordinary holidays are 2001-02-14, 2028-11-22
    When margin is assessed
    Then margin is required

    Examples:
      | id        | catches                        |
      | 056-C-402 | beside 20 November after 2024; investor non-resident with side sell |

  @oc056.V.6 @derived
  Scenario Outline: margin.due, from 056-C-403
    Given the contract is SOY-call
    And the trade date is 2026-12-23
    And the side is sell
    And the investor is non-resident
    And the extraordinary holidays are 2026-12-28, 2026-12-29, 2026-12-30, 2027-01-04
    When margin is assessed
    Then margin is required
    And the due date is <due_date>

    @reading.no-session-settlement.b3
    Examples:
      | id        | due_date   | catches                        |
      | 056-C-403 | 2027-01-05 | the other calendar at one step |

    @reading.no-session-settlement.text
    Examples:
      | id        | due_date   | catches                        |
      | 056-C-404 | 2026-12-24 | the other calendar at one step |

  @oc056.VI.6 @derived
  Scenario Outline: margin.due, from 056-C-405
    Given the contract is SOY-put
    And the trade date is 2028-09-18
    And the side is sell
    And the investor is non-resident
    And the extraordinary holidays are 2028-09-19, 2028-09-19
    When margin is assessed
    Then margin is required
    And the due date is 2028-09-20

    Examples:
      | id        | catches                        |
      | 056-C-405 | a repeated holiday that tells; extraordinary_holidays with a repeat |

  @oc056.VII.7 @derived
  Scenario Outline: margin.due, from 056-C-406
    Given the contract is CCM
    And the trade date is 2024-05-27
    And the side is sell
    And the investor is resident
    And the extraordinary holidays are 2024-05-29, 2024-05-29
    When margin is assessed
    Then margin is required

    Examples:
      | id        | catches                        |
      | 056-C-406 | investor resident with side sell; extraordinary_holidays with a repeat |

  @oc056.VIII.6 @derived
  Scenario Outline: margin.due, from 056-C-407
    Given the contract is CCM-call
    And the trade date is 2026-12-22
    And the side is sell
    And the investor is resident
    And the extraordinary holidays are 2026-12-23, 2026-12-24, 2026-12-25, 2026-12-26, 2026-12-29
    When margin is assessed
    Then margin is required
    And the due date is 2026-12-28

    Examples:
      | id        | catches                        |
      | 056-C-407 | a closed day taken off twice; extraordinary_holidays with a weekend |

  @oc056.X.7 @derived
  Scenario Outline: margin.due, from 056-C-408
    Given the contract is BGI
    And the trade date is <trade_date>
    And the side is buy
    And the investor is <investor>
    And the extraordinary holidays are <extraordinary_holidays>
    When margin is assessed
    Then margin is required

    Examples:
      | id        | trade_date | investor          | extraordinary_holidays         | catches                        |
      | 056-C-408 | 2028-03-01 | non-resident-2687 | none                           | beside Carnival; beside or across 29 February |
      | 056-C-409 | 2028-10-09 | non-resident      | 2028-10-16, 2028-10-14, 2028-10-10, 2028-10-15, 2028-10-11 | extraordinary_holidays out of order; investor non-resident with side buy |

  @oc056.XII.6 @derived
  Scenario Outline: margin.due, from 056-C-410
    Given the contract is BGI-put
    And the trade date is 2024-04-29
    And the side is sell
    And the investor is non-resident-2687
    And the extraordinary holidays are 2024-04-30, 2024-05-02
    When margin is assessed
    Then margin is required
    And the due date is 2024-05-03

    Examples:
      | id        | catches                        |
      | 056-C-410 | a run of holidays around an ordinary one |

  @oc056.XVII.5 @derived
  Scenario Outline: margin.due, from 056-C-411
    Given the contract is ICF-call
    And the trade date is 2027-12-30
    And the side is sell
    And the investor is non-resident
    And the extraordinary holidays are 2028-01-03
    When margin is assessed
    Then margin is required
    And the due date is <due_date>

    @reading.no-session-settlement.b3
    Examples:
      | id        | due_date   | catches                        |
      | 056-C-411 | 2028-01-04 | a date past a day with no session and then an extraordinary holiday |

    @reading.no-session-settlement.text
    Examples:
      | id        | due_date   | catches                        |
      | 056-C-412 | 2027-12-31 | a date past a day with no session and then an extraordinary holiday |

  @oc056.II.4.a @derived
  Scenario Outline: options.exercise, from 056-C-413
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
      | 056-C-413 | 2025-05 | 5       | 1        | 2025-05          | 1                  | 5       | the first of two twins |
      | 056-C-414 | 2025-08 | 5       | 1        | 2025-08          | 1                  | 5       | month ignored          |
      | 056-C-415 | 2025-08 | 26.6061 | 1        | 2025-08          | 1                  | 26.6061 | strike ignored         |
      | 056-C-416 | 2025-08 | 26.6061 | 5000000  | 2025-08          | 5000000            | 26.6061 | quantity ignored       |

  @oc056.II.3.b @derived
  Scenario Outline: options.exercise, from 056-C-417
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
      | 056-C-417 | extraordinary_holidays ignored |

  @oc056.II.2 @derived
  Scenario Outline: options.exercise, from 056-C-418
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
      | 056-C-418 | instruction ignored |

  @oc056.II.4.a @derived
  Scenario Outline: options.exercise, from 056-C-419
    Given the contract is SJC-call
    And the contract month is 2026-07
    And the date is 2026-06-26
    And the strike is 23.61
    And the quantity is 2328347
    And the underlying price is 23.6101
    And the extraordinary holidays are 2026-06-29
    When the options come up for exercise
    Then the options are exercised
    And the underlying month is 2026-07
    And the quantity is 2328347
    And the holder's side is buy
    And the writer's side is sell
    And the price is 23.61
    And the payment date is 2026-06-30

    Examples:
      | id        | catches                        |
      | 056-C-419 | the last decimals of underlying_price |

  @oc056.III.2 @derived
  Scenario Outline: options.exercise, from 056-C-420
    Given the contract is SJC-put
    And the contract month is 2026-07
    And the date is 2026-06-26
    And the strike is 23.61
    And the quantity is 2328347
    And the underlying price is 23.6101
    And the extraordinary holidays are 2026-06-29
    When the options come up for exercise
    Then the options are not exercised

    Examples:
      | id        | catches          |
      | 056-C-420 | contract ignored |

  @oc056.VI.4.a @derived
  Scenario Outline: options.exercise, from 056-C-421
    Given the contract is SOY-put
    And the contract month is <month>
    And the date is 2024-11-14
    And the strike is <strike>
    And the quantity is <quantity>
    And the underlying price is 100
    And the holder's instruction is exercise
    And the extraordinary holidays are 2024-11-18, 2024-11-19, 2024-11-21, 2024-11-22, 2024-11-25
    When the options come up for exercise
    Then the options are exercised
    And the underlying month is <underlying_month>
    And the quantity is <resulting_quantity>
    And the holder's side is sell
    And the writer's side is buy
    And the price is <price>
    And the payment date is 2024-11-26

    Examples:
      | id        | month   | strike | quantity | underlying_month | resulting_quantity | price | catches                |
      | 056-C-421 | 2024-12 | 457    | 9        | 2024-12          | 9                  | 457   | the first of two twins |
      | 056-C-422 | 2025-12 | 457    | 9        | 2025-12          | 9                  | 457   | month ignored          |
      | 056-C-423 | 2025-12 | 2000   | 9        | 2025-12          | 9                  | 2000  | strike ignored         |
      | 056-C-424 | 2025-12 | 2000   | 5000000  | 2025-12          | 5000000            | 2000  | quantity ignored       |

  @oc056.VI.3.b @derived
  Scenario Outline: options.exercise, from 056-C-425
    Given the contract is SOY-put
    And the contract month is 2025-12
    And the date is 2024-11-14
    And the strike is 2000
    And the quantity is 5000000
    And the underlying price is 100
    And the holder's instruction is exercise
    When the options come up for exercise
    Then the options are exercised
    And the underlying month is 2025-12
    And the quantity is 5000000
    And the holder's side is sell
    And the writer's side is buy
    And the price is 2000
    And the payment date is 2024-11-18

    Examples:
      | id        | catches                        |
      | 056-C-425 | extraordinary_holidays ignored |

  @oc056.VI.2 @derived
  Scenario Outline: options.exercise, from 056-C-426
    Given the contract is SOY-put
    And the contract month is 2025-12
    And the date is 2024-11-14
    And the strike is 2000
    And the quantity is 5000000
    And the underlying price is 100
    And the holder's instruction is block
    When the options come up for exercise
    Then the options are not exercised

    Examples:
      | id        | catches             |
      | 056-C-426 | instruction ignored |

  @oc056.II.2 @derived
  Scenario Outline: options.exercise, from 056-C-427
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
      | id        | catches                      |
      | 056-C-427 | a closed day taken off twice |

  @oc056.III.3.b @derived
  Scenario Outline: options.exercise, from 056-C-428
    Given the contract is SJC-put
    And the contract month is 2027-11
    And the date is 2027-10-22
    And the strike is 25.0697
    And the quantity is 2118840
    And the underlying price is 25.0397
    And the extraordinary holidays are 2027-10-29
    When the options come up for exercise
    Then the options are exercised
    And the underlying month is 2027-11
    And the quantity is 2118840
    And the holder's side is sell
    And the writer's side is buy
    And the price is 25.0697
    And the payment date is 2027-10-25

    Examples:
      | id        | catches                        |
      | 056-C-428 | strike with all its decimals; strike with all its decimals with instruction none |

  @oc056.IX.3.b @derived
  Scenario Outline: options.exercise, from 056-C-429
    Given the contract is CCM-put
    And the contract month is 2028-11
    And the date is 2028-11-16
    And the strike is 10
    And the quantity is 396
    And the underlying price is 400
    And the holder's instruction is exercise
    When the options come up for exercise
    Then the options are exercised
    And the underlying month is 2028-11
    And the quantity is 396
    And the holder's side is sell
    And the writer's side is buy
    And the price is 10
    And the payment date is 2028-11-17

    Examples:
      | id        | catches                        |
      | 056-C-429 | strike at its least; underlying_price at its most |

  @oc056.V.3.b @derived
  Scenario Outline: options.exercise, from 056-C-430
    Given the contract is SOY-call
    And the contract month is 2025-12
    And the date is 2025-11-17
    And the strike is 2000
    And the quantity is 1
    And the underlying price is 2000
    And the holder's instruction is exercise
    And the extraordinary holidays are 2025-11-14, 2025-11-14
    When the options come up for exercise
    Then the options are exercised
    And the underlying month is 2025-12
    And the quantity is 1
    And the holder's side is buy
    And the writer's side is sell
    And the price is 2000
    And the payment date is 2025-11-18

    Examples:
      | id        | catches                        |
      | 056-C-430 | underlying_price at its most; extraordinary_holidays with a repeat |

  @oc056.V.4.a @derived
  Scenario Outline: options.exercise, from 056-C-431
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
      | 056-C-431 | nothing to settle with several holidays; nothing to settle with a holiday that tells |

  @oc056.VI.4.a @derived
  Scenario Outline: options.exercise, from 056-C-432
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
      | 056-C-432 | nothing to settle with several holidays; nothing to settle with a holiday that tells |

  @oc056.VIII.4.a @derived
  Scenario Outline: options.exercise, from 056-C-433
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
      | id        | catches                      |
      | 056-C-433 | a closed day taken off twice |

  @oc056.XI.3.b @derived
  Scenario Outline: options.exercise, from 056-C-434
    Given the contract is BGI-call
    And the contract month is 2027-09
    And the date is 2027-09-30
    And the strike is 274.21
    And the quantity is 1
    And the underlying price is 274.22
    When the options come up for exercise
    Then the options are exercised
    And the underlying month is 2027-09
    And the quantity is 1
    And the holder's side is buy
    And the writer's side is sell
    And the price is 274.21
    And the payment date is 2027-10-01

    Examples:
      | id        | catches                |
      | 056-C-434 | strike through a float |

  @oc056.XI.4.a @derived
  Scenario Outline: options.exercise, from 056-C-435
    Given the contract is BGI-call
    And the contract month is 2024-12
    And the date is <date>
    And the strike is <strike>
    And the quantity is <quantity>
    And the underlying price is <underlying_price>
    And the extraordinary holidays are <extraordinary_holidays>
    And the holder's instruction is <instruction>
    When the options come up for exercise
    Then the options are exercised
    And the underlying month is 2024-12
    And the quantity is <resulting_quantity>
    And the holder's side is buy
    And the writer's side is sell
    And the price is <price>
    And the payment date is <payment_date>

    @reading.no-session-settlement.b3
    Examples:
      | id        | date       | strike | quantity | underlying_price | instruction | resulting_quantity | price | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-435 | 2024-12-30 | 50     | 70       | 616.88           | none        | 70                 | 50    | 2025-01-03   | 2024-12-26, 2024-12-27, 2025-01-02, 2079-06-14 | date just after a day with no session; extraordinary_holidays with surplus far off |
      | 056-C-436 | 2024-12-23 | 1500   | 1        | 1498.50          | exercise    | 1                  | 1500  | 2025-01-02   | 2024-12-30, 2024-12-27, 2024-12-26 | the other calendar at one step |

    @reading.no-session-settlement.text
    Examples:
      | id        | date       | strike | quantity | underlying_price | instruction | resulting_quantity | price | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-437 | 2024-12-30 | 50     | 70       | 616.88           | none        | 70                 | 50    | 2024-12-31   | 2024-12-26, 2024-12-27, 2025-01-02, 2079-06-14 | date just after a day with no session; extraordinary_holidays with surplus far off |
      | 056-C-438 | 2024-12-23 | 1500   | 1        | 1498.50          | exercise    | 1                  | 1500  | 2024-12-24   | 2024-12-30, 2024-12-27, 2024-12-26 | the other calendar at one step |

  @oc056.XII.3.b @derived
  Scenario Outline: options.exercise, from 056-C-439
    Given the contract is BGI-put
    And the contract month is 2024-11
    And the date is 2024-11-28
    And the strike is 1277.89
    And the quantity is 420
    And the underlying price is 50
    And the holder's instruction is exercise
    And the extraordinary holidays are 2024-11-27, 2024-12-02
    When the options come up for exercise
    Then the options are exercised
    And the underlying month is 2024-11
    And the quantity is 420
    And the holder's side is sell
    And the writer's side is buy
    And the price is 1277.89
    And the payment date is 2024-11-29

    Examples:
      | id        | catches                        |
      | 056-C-439 | a holiday just after payment_date |

  @oc056.XIV.3.b @derived
  Scenario Outline: options.exercise, from 056-C-440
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
      | 056-C-440 | beside Carnival; beside or across 29 February |

  @oc056.XIV.4.a @derived
  Scenario Outline: options.exercise, from 056-C-441
    Given the contract is ETH-call
    And the contract month is 2027-05
    And the date is 2027-05-26
    And the strike is 2343
    And the quantity is 2
    And the underlying price is 2343.01
    And the extraordinary holidays are 2027-05-28, 2027-05-29, 2027-05-31, 2027-06-01
    When the options come up for exercise
    Then the options are exercised
    And the underlying month is 2027-05
    And the quantity is 2
    And the holder's side is buy
    And the writer's side is sell
    And the price is 2343
    And the payment date is 2027-06-02

    Examples:
      | id        | catches                        |
      | 056-C-441 | clause *.4.a with instruction none; extraordinary_holidays with a weekend |

  @oc056.XV.2 @derived
  Scenario Outline: options.exercise, from 056-C-442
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
      | 056-C-442 | underlying_price through a float |

  @oc056.XV.3.b @derived
  Scenario Outline: options.exercise, from 056-C-443
    Given the contract is ETH-put
    And the contract month is 2027-11
    And the date is 2027-11-18
    And the strike is 8043.47
    And the quantity is 1798841
    And the underlying price is 8043.47
    And the holder's instruction is exercise
    And the extraordinary holidays are 2027-11-16, 2027-11-26, 2027-11-28, 2027-11-29
    When the options come up for exercise
    Then the options are exercised
    And the underlying month is 2027-11
    And the quantity is 1798841
    And the holder's side is sell
    And the writer's side is buy
    And the price is 8043.47
    And the payment date is 2027-11-19

    Examples:
      | id        | catches                        |
      | 056-C-443 | extraordinary_holidays with a weekend |

  @oc056.XV.4.a @derived
  Scenario Outline: options.exercise, from 056-C-444
    Given the contract is ETH-put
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
    And the holder's side is sell
    And the writer's side is buy
    And the price is <price>
    And the payment date is <payment_date>

    @reading.new-york-holiday.b3
    Examples:
      | id        | month   | date       | strike  | quantity | underlying_price | instruction | underlying_month | resulting_quantity | price   | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-444 | 2027-06 | 2027-06-30 | 2874.60 | 9        | 2874.61          | exercise    | 2027-06          | 9                  | 2874.60 | 2027-07-07   | 2027-06-29, 2027-07-01, 2027-07-02, 2027-07-06 | a third run of holidays that tells; a date past a New York holiday and then an extraordinary holiday |

    @reading.new-york-holiday.text
    Examples:
      | id        | month   | date       | strike  | quantity | underlying_price | instruction | underlying_month | resulting_quantity | price   | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-445 | 2027-06 | 2027-06-30 | 2874.60 | 9        | 2874.61          | exercise    | 2027-06          | 9                  | 2874.60 | 2027-07-05   | 2027-06-29, 2027-07-01, 2027-07-02, 2027-07-06 | a third run of holidays that tells; a date past a New York holiday and then an extraordinary holiday |

    @reading.no-session-settlement.b3
    Examples:
      | id        | month   | date       | strike  | quantity | underlying_price | instruction | underlying_month | resulting_quantity | price   | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-446 | 2024-12 | 2024-12-27 | 2919.96 | 4228709  | 2919.99          | exercise    | 2024-12          | 4228709            | 2919.96 | 2025-01-02   | 2079-06-14, 2024-12-30         | extraordinary_holidays with surplus far off |
      | 056-C-447 | 2027-12 | 2027-12-30 | 15000   | 369      | 2992.03          | none        | 2027-12          | 369                | 15000   | 2028-01-04   | 2028-01-03, 2027-12-28         | an ordinary holiday near with instruction none; a date past a day with no session and then an extraordinary holiday |

    @reading.no-session-settlement.text
    Examples:
      | id        | month   | date       | strike  | quantity | underlying_price | instruction | underlying_month | resulting_quantity | price   | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-448 | 2024-12 | 2024-12-27 | 2919.96 | 4228709  | 2919.99          | exercise    | 2024-12          | 4228709            | 2919.96 | 2024-12-31   | 2079-06-14, 2024-12-30         | extraordinary_holidays with surplus far off |
      | 056-C-449 | 2027-12 | 2027-12-30 | 15000   | 369      | 2992.03          | none        | 2027-12          | 369                | 15000   | 2027-12-31   | 2028-01-03, 2027-12-28         | an ordinary holiday near with instruction none; a date past a day with no session and then an extraordinary holiday |

  @oc056.XVIII.4.a @derived
  Scenario Outline: options.exercise, from 056-C-450
    Given the contract is ICF-put
    And the contract month is 2024-06
    And the date is 2024-05-08
    And the strike is 625.09
    And the quantity is 481525
    And the underlying price is 623.59
    And the extraordinary holidays are 2024-05-13, 2024-05-09, 2024-05-10, 2024-05-09
    When the options come up for exercise
    Then the options are exercised
    And the underlying month is 2024-07
    And the quantity is 481525
    And the holder's side is sell
    And the writer's side is buy
    And the price is 625.09

    Examples:
      | id        | catches                        |
      | 056-C-450 | a repeated holiday that tells; clause *.4.a with instruction none |

  @oc056.XVI.5.d @derived
  Scenario Outline: coffee.lot, from 056-C-451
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
      | 056-C-451 | 4-25  | softish       | greenish | peaberry   | 0               | 0         | 0             | 6000      | 1          | 1200              | 3.30        | 1.08        | 1.40         | 1.08         | 220            | none          | is          | 11: 50, 10: 45, 9: 5           | colour greenish with cup softish |
      | 056-C-452 | 4-25  | softish       | greenish | flat-15-16 | 0               | 0         | 0             | 6000      | 1          | 1200              | 3.30        | 1.08        | 1.40         | 1.08         | 220            | none          | is not      | 11: 50, 10: 45, 9: 5           | formation ignored              |
      | 056-C-453 | 3-45  | hard          | greenish | flat-17-18 | 0               | 7         | 0             | 6000      | 1          | 1500              | 5.20        | 1.25        | 1.320000     | 1.25         | 400            | none          | is          | 18: 50, 17: 45, 16: 5, 14: 0   | colour greenish with cup hard; cup hard with formation flat-17-18 |
      | 056-C-454 | 3-45  | hard          | greenish | flat-17-18 | 0               | 100.00    | 0             | 6000      | 1          | 1500              | 5.20        | 1.25        | 1.320000     | 1.25         | 400            | none          | is not      | 18: 50, 17: 45, 16: 5, 14: 0   | bored_pct ignored; bored_pct at its most |
      | 056-C-455 | 2     | strictly-soft | greenish | peaberry   | 0               | 5         | 0             | 6000      | 1          | 1200              | 3.30        | 1.08        | 1.40         | 1.08         | 220            | none          | is          | 11: 29.99, 10: 65.01, 9: 5     | cup strictly-soft with formation peaberry |
      | 056-C-456 | 2     | strictly-soft | greenish | peaberry   | 0               | 5         | 100           | 6000      | 1          | 1200              | 3.30        | 1.08        | 1.40         | 1.08         | 220            | none          | is not      | 11: 29.99, 10: 65.01, 9: 5     | head_bean_pct ignored; head_bean_pct at its most |
      | 056-C-457 | 4-5   | hard          | green    | flat-15-16 | 0               | 8         | 0             | 6000      | 1          | 1200              | 3.30        | 1.08        | 1.40         | 1.08         | 100            | none          | is          | 16: 50, 15: 45, 14: 5, 13: 0   | bag_fabric_gsm at its least, with an answer |
      | 056-C-458 | 4-5   | hard          | green    | flat-15-16 | 0               | 8         | 0             | 6000      | 5          | 1200              | 3.30        | 1.08        | 1.40         | 1.08         | 100            | none          | is not      | 16: 50, 15: 45, 14: 5, 13: 0   | warehouses ignored; warehouses at its most |
      | 056-C-459 | 3-45  | softish       | green    | peaberry   | 0               | 0         | 0             | 6000      | 1          | 1500              | 5.20        | 1.25        | 1.32         | 1.25         | 220            | none          | is          | 18: 19.71, 17: 45, 16: 3.58, 19: 18.91, 20: 11.38, 15: 0.10, 14: 1.32 | screens_pct with many entries  |
      | 056-C-460 | 3-45  | softish       | green    | peaberry   | 0               | 0         | 0             | 6000      | 1          | 1200              | 5.20        | 1.25        | 1.32         | 1.25         | 220            | none          | is not      | 18: 19.71, 17: 45, 16: 3.58, 19: 18.91, 20: 11.38, 15: 0.10, 14: 1.32 | bag_capacities_kg ignored      |
      | 056-C-461 | 3-45  | strictly-soft | greenish | flat-15-16 | 0               | 3         | 0             | 6000      | 1          | 1200              | 3.30        | 2           | 1.40         | 1.08         | 220            | none          | is not      | 14: 5, 15: 45, 16: 50          | bag_width_m at its most        |
      | 056-C-462 | 3-45  | strictly-soft | greenish | flat-15-16 | 0               | 3         | 0             | 6000      | 1          | 1200              | 3.30        | 1.08        | 1.40         | 1.08         | 220            | none          | is          | 14: 5, 15: 45, 16: 50          | bag_width_m ignored            |
      | 056-C-463 | 3-45  | strictly-soft | greenish | flat-15-16 | 0               | 3         | 0             | 6000      | 1          | 1200              | 3.30        | 1.08        | 1.40         | 0.5          | 220            | none          | is not      | 14: 5, 15: 45, 16: 50          | bag_length_m ignored; bag_length_m at its least |
      | 056-C-464 | 3-45  | soft          | greenish | peaberry   | 0               | 2         | 0             | 6000      | 1          | 1200              | 3.30        | 1.08        | 1.40         | 1.08         | 220            | foreign-taste | is not      | 11: 50, 10: 45, 9: 5           | the first of two twins         |
      | 056-C-465 | 3-45  | soft          | greenish | peaberry   | 0               | 2         | 0             | 6000      | 1          | 1200              | 3.30        | 1.08        | 1.40         | 1.08         | 220            | none          | is          | 11: 50, 10: 45, 9: 5           | faults ignored                 |
      | 056-C-466 | 2     | hard          | green    | peaberry   | 0               | 4         | 0             | 6000      | 1          | 1500              | 5.20        | 1.25        | 2            | 1.25         | 220            | none          | is not      | 11: 50, 10: 45, 9: 5           | bag_height_m at its most       |
      | 056-C-467 | 4-20  | hard          | green    | peaberry   | 0               | 7         | 0             | 6000      | 1          | 1200              | 3.30        | 1.08        | 1.40         | 2            | 220            | none          | is not      | 9: 5, 10: 45, 11: 50           | bag_length_m at its most       |
      | 056-C-468 | 3-45  | hard          | green    | peaberry   | 0               | 7         | 0             | 6000      | 1          | 1200              | 3           | 1.08        | 1.40         | 1.08         | 220            | none          | is          | 9: 5, 10: 45, 11: 50           | cup hard with formation peaberry |
      | 056-C-469 | 3-45  | soft          | green    | peaberry   | 0               | 1         | 0             | 6000      | 1          | 1500              | 10          | 1.25        | 1.32         | 1.25         | 220            | none          | is not      | 11: 50, 10: 45, 9: 5           | bag_tare_kg at its most        |
      | 056-C-470 | 2     | soft          | green    | peaberry   | 0               | 2         | 0             | 12000     | 1          | 1500              | 5.20        | 1.25        | 1.32         | 1.25         | 220            | none          | is not      | 11: 50, 10: 45, 9: 5           | weight_kg at its most          |
      | 056-C-471 | 4     | soft          | green    | flat-15-16 | 0               | 5         | 0             | 6000      | 1          | 1500              | 5.20        | 1.25        | 0.5          | 1.25         | 220            | none          | is not      | 16: 50, 15: 45, 14: 5          | bag_height_m at its least      |
      | 056-C-472 | 2     | softish       | green    | peaberry   | 0               | 8         | 0             | 6000      | 1          | 1200              | 3.30        | 0.5         | 1.40         | 1.08         | 220            | none          | is not      | 11: 50, 10: 45, 9: 5           | bag_width_m at its least       |
      | 056-C-473 | 2     | softish       | green    | flat-17-18 | 0               | 7         | 0             | 6000      | 1          | 1500              | 1           | 1.25        | 1.32         | 1.25         | 220            | none          | is not      | 18: 50, 17: 45, 16: 5          | bag_tare_kg at its least       |
      | 056-C-474 | 2     | softish       | green    | flat-17-18 | 0               | 1         | 0             | 6000      | 1          | 1500              | 5.20        | 1.25        | 1.32         | 1.25         | 220            | none          | is          | 16: 5, 18: 50, 17: 45          | cup softish with formation flat-17-18 |
      | 056-C-475 | 2     | softish       | green    | peaberry   | 100             | 8         | 0             | 6000      | 1          | 1500              | 5.2000      | 1.25        | 1.24         | 1.25         | 220            | none          | is not      | 11: 50, 10: 45, 9: 5           | other_shape_pct at its most    |
      | 056-C-476 | 4-5   | strictly-soft | green    | peaberry   | 0               | 5         | 0             | 1200      | 1          | 1500              | 5.20        | 1.25        | 1.32         | 1.25         | 220            | none          | is not      | 11: 50, 10: 45, 9: 5           | weight_kg at its least         |
      | 056-C-477 | 4     | strictly-soft | green    | flat-17-18 | 0               | 0         | 0             | 6000      | 1          | 1200              | 3.30        | 1.08        | 1.40         | 1.08         | 220            | none          | is          | 16: 5, 18: 50, 17: 45          | cup strictly-soft with formation flat-17-18 |

  @oc056.XVI.6.a @derived
  Scenario Outline: coffee.notice, from 056-C-478
    Given the contract month is 2028-09
    And the date is 2028-09-08
    And the time is 17:59
    And the extraordinary holidays are 2028-09-11, 2028-09-14, 2028-09-19, 2028-09-20, 2028-09-22
    When the delivery notice is registered
    Then the allocation date is 2028-09-12
    And the last adjustment date is 2028-09-08
    And the billing deadline is 2028-09-15T16:00
    And the inspection deadline is 2028-09-15T09:00
    And the replacement deadline is 2028-09-25T09:00
    And the buyer payment date is 2028-09-18
    And the seller payment date is 2028-09-25

    Examples:
      | id        | catches                        |
      | 056-C-478 | an ordinary holiday near with several holidays |

  @oc056.XVI.5.a @derived
  Scenario Outline: coffee.notice, from 056-C-479
    Given the contract month is 2029-09
    And the date is 2028-09-08
    And the time is 17:59
    And the extraordinary holidays are 2028-09-11, 2028-09-14, 2028-09-19, 2028-09-20, 2028-09-22
    When the delivery notice is registered
    Then it is refused

    Examples:
      | id        | catches       |
      | 056-C-479 | month ignored |

  @oc056.XVI.6.a @derived
  Scenario Outline: coffee.notice, from 056-C-480
    Given the contract month is 2025-12
    And the date is 2025-12-16
    And the time is 21:30
    And the extraordinary holidays are 2025-12-19, 2025-12-17, 2025-12-18, 2001-02-14
    When the delivery notice is registered
    Then the allocation date is 2025-12-22
    And the last adjustment date is 2025-12-16
    And the billing deadline is 2025-12-24T16:00
    And the inspection deadline is 2025-12-24T09:00
    And the replacement deadline is 2025-12-30T09:00
    And the buyer payment date is 2025-12-26
    And the seller payment date is 2025-12-30

    Examples:
      | id        | catches                        |
      | 056-C-480 | the other calendar at one step |

  @oc056.XVI.5.e @derived
  Scenario Outline: coffee.notice, from 056-C-481
    Given the contract month is 2025-12
    And the date is 2025-12-16
    And the time is 21:30
    When the delivery notice is registered
    Then the allocation date is 2025-12-17
    And the last adjustment date is 2025-12-16
    And the billing deadline is 2025-12-19T16:00
    And the inspection deadline is 2025-12-19T09:00
    And the replacement deadline is 2025-12-24T09:00
    And the buyer payment date is 2025-12-22
    And the seller payment date is <seller_payment_date>

    @reading.no-session-settlement.b3
    Examples:
      | id        | seller_payment_date | catches                        |
      | 056-C-481 | 2025-12-26          | extraordinary_holidays ignored |

    @reading.no-session-settlement.text
    Examples:
      | id        | seller_payment_date | catches                        |
      | 056-C-482 | 2025-12-24          | extraordinary_holidays ignored |

  @oc056.XVI.5.a @derived
  Scenario Outline: coffee.notice, from 056-C-483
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
      | 056-C-483 | 2028-05 | 2028-05-16 | 21:30 | 2028-05-15             | 2028-05-17      | 2028-05-16           | 2028-05-19T16:00 | 2028-05-19T09:00    | 2028-05-24T09:00     | 2028-05-22         | 2028-05-24          | a holiday just before date; a holiday just before last_adjustment_date |
      | 056-C-484 | 2028-12 | 2028-12-15 | 11:00 | 2028-12-25             | 2028-12-18      | 2028-12-15           | 2028-12-20T16:00 | 2028-12-20T09:00    | 2028-12-26T09:00     | 2028-12-21         | 2028-12-26          | a closed day taken off twice   |
      | 056-C-485 | 2027-09 | 2027-09-06 | 09:05 | none                   | 2027-09-08      | 2027-09-06           | 2027-09-10T16:00 | 2027-09-10T09:00    | 2027-09-15T09:00     | 2027-09-13         | 2027-09-15          | a date past a New York holiday and then an ordinary holiday |

  @oc056.XVI.6.a @derived
  Scenario Outline: coffee.notice, from 056-C-486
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
      | 056-C-486 | 2028-03 | 2028-03-02 | 17:59 | 2028-03-03      | 2028-03-02           | 2028-03-08T16:00 | 2028-03-08T09:00    | 2028-03-13T09:00     | 2028-03-09         | 2028-03-13          | 2028-03-06                     | beside Carnival; beside or across 29 February |
      | 056-C-487 | 2026-12 | 2026-12-16 | 18:01 | 2026-12-24      | 2026-12-16           | 2026-12-29T16:00 | 2026-12-29T09:00    | 2027-01-04T09:00     | 2026-12-30         | 2027-01-04          | 2026-12-17, 2026-12-17, 2026-12-18, 2026-12-21, 2026-12-22, 2026-12-23 | the other calendar at one step; a repeated holiday that tells |
      | 056-C-488 | 2027-05 | 2027-05-19 | 11:00 | 2027-05-20      | 2027-05-19           | 2027-05-24T16:00 | 2027-05-24T09:00    | 2027-06-01T09:00     | 2027-05-25         | 2027-06-01          | 2027-05-26, 2027-05-28         | a run of holidays around an ordinary one; a date past an extraordinary holiday and then a New York holiday |
      | 056-C-489 | 2026-07 | 2026-07-01 | 11:00 | 2026-07-02      | 2026-07-01           | 2026-07-08T16:00 | 2026-07-08T09:00    | 2026-07-13T09:00     | 2026-07-09         | 2026-07-13          | 2026-07-06, 2026-07-07, 2026-07-14, 2026-07-15 | a holiday just after seller_payment_date; just before a New York holiday on a Saturday |
      | 056-C-490 | 2027-07 | 2027-07-01 | 18:01 | 2027-07-02      | 2027-07-01           | 2027-07-09T16:00 | 2027-07-09T09:00    | 2027-07-15T09:00     | 2027-07-12         | 2027-07-15          | 2027-07-06, 2027-07-07, 2027-07-08, 2027-07-11, 2027-07-14 | just before a New York holiday on a Sunday; extraordinary_holidays with a weekend |
      | 056-C-491 | 2027-12 | 2027-12-17 | 18:01 | 2027-12-20      | 2027-12-17           | 2027-12-22T16:00 | 2027-12-22T09:00    | 2027-12-28T09:00     | 2027-12-23         | 2027-12-28          | 2027-12-24                     | a closed day taken off twice; the other calendar at one step |
      | 056-C-492 | 2026-05 | 2026-05-20 | 09:05 | 2026-05-21      | 2026-05-20           | 2026-05-25T16:00 | 2026-05-25T09:00    | 2026-05-29T09:00     | 2026-05-27         | 2026-05-29          | 2026-05-26                     | a date past a New York holiday and then an extraordinary holiday |

    @reading.no-session-settlement.b3
    Examples:
      | id        | month   | date       | time  | allocation_date | last_adjustment_date | billing_deadline | inspection_deadline | replacement_deadline | buyer_payment_date | seller_payment_date | extraordinary_holidays         | catches                        |
      | 056-C-493 | 2027-12 | 2027-12-20 | 17:59 | 2027-12-21      | 2027-12-20           | 2027-12-23T16:00 | 2027-12-23T09:00    | 2027-12-30T09:00     | 2027-12-29         | 2027-12-30          | 2027-12-16, 2027-12-27, 2027-12-28 | a date past a day with no session and then an extraordinary holiday |
      | 056-C-494 | 2026-12 | 2026-12-16 | 09:05 | 2026-12-17      | 2026-12-16           | 2026-12-21T16:00 | 2026-12-21T09:00    | 2026-12-24T09:00     | 2026-12-22         | 2027-01-04          | 2026-12-28, 2026-12-29, 2026-12-30 | the other calendar at one step; a date past an extraordinary holiday and then a day with no session |

    @reading.no-session-settlement.text
    Examples:
      | id        | month   | date       | time  | allocation_date | last_adjustment_date | billing_deadline | inspection_deadline | replacement_deadline | buyer_payment_date | seller_payment_date | extraordinary_holidays         | catches                        |
      | 056-C-495 | 2027-12 | 2027-12-20 | 17:59 | 2027-12-21      | 2027-12-20           | 2027-12-23T16:00 | 2027-12-23T09:00    | 2027-12-30T09:00     | 2027-12-24         | 2027-12-30          | 2027-12-16, 2027-12-27, 2027-12-28 | a date past a day with no session and then an extraordinary holiday |
      | 056-C-496 | 2026-12 | 2026-12-16 | 09:05 | 2026-12-17      | 2026-12-16           | 2026-12-21T16:00 | 2026-12-21T09:00    | 2026-12-24T09:00     | 2026-12-22         | 2026-12-24          | 2026-12-28, 2026-12-29, 2026-12-30 | the other calendar at one step; a date past an extraordinary holiday and then a day with no session |

  @oc056.XVI.6.a @derived
  Scenario Outline: coffee.delivery_value, from 056-C-497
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
      | 056-C-497 | 2026-03-30      | 2022-02-19       | plateau | 12      | 5400      | none                | 22.5                | 103545.00 | 0             | 2029-04-02: 1500, 2028-03-28: 1500, 2028-03-24: 1500, 2028-03-23: 1500, 2026-04-02: 1500, 2026-04-01: 1500, 2026-03-31: 1500, 2026-03-30: 1500, 2026-03-25: 1500, 2026-03-24: 1500, 2026-03-23: 1500, 2024-04-02: 1500, 2024-04-01: 1500, 2024-03-28: 1500, 2024-03-25: 1500, 2023-03-23: 1500 | 2026-04-03, 2026-03-27, 2026-03-26 | the first of two twins         |

    @reading.certificate-age.day-1
    Examples:
      | id        | allocation_date | certificate_date | origin  | freight | weight_kg | screen_differential | ageing_discount_pct | amount    | amount_within | settlement_prices              | extraordinary_holidays         | catches                        |
      | 056-C-498 | 2026-03-30      | 2022-02-19       | plateau | 12      | 5400      | none                | 23.0                | 102870.00 | 0             | 2029-04-02: 1500, 2028-03-28: 1500, 2028-03-24: 1500, 2028-03-23: 1500, 2026-04-02: 1500, 2026-04-01: 1500, 2026-03-31: 1500, 2026-03-30: 1500, 2026-03-25: 1500, 2026-03-24: 1500, 2026-03-23: 1500, 2024-04-02: 1500, 2024-04-01: 1500, 2024-03-28: 1500, 2024-03-25: 1500, 2023-03-23: 1500 | 2026-04-03, 2026-03-27, 2026-03-26 | the first of two twins         |

    @reading.certificate-age.day-0
    Examples:
      | id        | allocation_date | certificate_date | origin  | freight | weight_kg | screen_differential | ageing_discount_pct | amount    | amount_within | settlement_prices              | extraordinary_holidays         | catches                        |
      | 056-C-499 | 2026-03-30      | 2022-02-19       | plateau | 12      | 5400      | none                | 22.5                | 4500.00   | 0             | 2029-04-02: 80, 2028-03-28: 80, 2028-03-24: 80, 2028-03-23: 80, 2026-04-02: 80, 2026-04-01: 80, 2026-03-31: 80, 2026-03-30: 80, 2026-03-25: 80, 2026-03-24: 80, 2026-03-23: 80, 2024-04-02: 80, 2024-04-01: 80, 2024-03-28: 80, 2024-03-25: 80, 2023-03-23: 80 | 2026-04-03, 2026-03-27, 2026-03-26 | settlement_prices ignored      |

    @reading.certificate-age.day-1
    Examples:
      | id        | allocation_date | certificate_date | origin  | freight | weight_kg | screen_differential | ageing_discount_pct | amount    | amount_within | settlement_prices              | extraordinary_holidays         | catches                        |
      | 056-C-500 | 2026-03-30      | 2022-02-19       | plateau | 12      | 5400      | none                | 23.0                | 4464.00   | 0             | 2029-04-02: 80, 2028-03-28: 80, 2028-03-24: 80, 2028-03-23: 80, 2026-04-02: 80, 2026-04-01: 80, 2026-03-31: 80, 2026-03-30: 80, 2026-03-25: 80, 2026-03-24: 80, 2026-03-23: 80, 2024-04-02: 80, 2024-04-01: 80, 2024-03-28: 80, 2024-03-25: 80, 2023-03-23: 80 | 2026-04-03, 2026-03-27, 2026-03-26 | settlement_prices ignored      |

    @reading.certificate-age.day-0
    Examples:
      | id        | allocation_date | certificate_date | origin  | freight | weight_kg | screen_differential | ageing_discount_pct | amount    | amount_within | settlement_prices              | extraordinary_holidays         | catches                        |
      | 056-C-501 | 2026-03-30      | 2022-02-19       | coast   | 12      | 5400      | none                | 23.5                | 4428.00   | 0             | 2029-04-02: 80, 2028-03-28: 80, 2028-03-24: 80, 2028-03-23: 80, 2026-04-02: 80, 2026-04-01: 80, 2026-03-31: 80, 2026-03-30: 80, 2026-03-25: 80, 2026-03-24: 80, 2026-03-23: 80, 2024-04-02: 80, 2024-04-01: 80, 2024-03-28: 80, 2024-03-25: 80, 2023-03-23: 80 | 2026-04-03, 2026-03-27, 2026-03-26 | origin ignored                 |

    @reading.certificate-age.day-1
    Examples:
      | id        | allocation_date | certificate_date | origin  | freight | weight_kg | screen_differential | ageing_discount_pct | amount    | amount_within | settlement_prices              | extraordinary_holidays         | catches                        |
      | 056-C-502 | 2026-03-30      | 2022-02-19       | coast   | 12      | 5400      | none                | 24.0                | 4392.00   | 0             | 2029-04-02: 80, 2028-03-28: 80, 2028-03-24: 80, 2028-03-23: 80, 2026-04-02: 80, 2026-04-01: 80, 2026-03-31: 80, 2026-03-30: 80, 2026-03-25: 80, 2026-03-24: 80, 2026-03-23: 80, 2024-04-02: 80, 2024-04-01: 80, 2024-03-28: 80, 2024-03-25: 80, 2023-03-23: 80 | 2026-04-03, 2026-03-27, 2026-03-26 | origin ignored                 |

    @reading.certificate-age.day-0
    Examples:
      | id        | allocation_date | certificate_date | origin  | freight | weight_kg | screen_differential | ageing_discount_pct | amount    | amount_within | settlement_prices              | extraordinary_holidays         | catches                        |
      | 056-C-503 | 2026-03-30      | 2022-02-19       | coast   | 12      | 5412.23   | none                | 23.5                | 4438.02   | 0.01          | 2029-04-02: 80, 2028-03-28: 80, 2028-03-24: 80, 2028-03-23: 80, 2026-04-02: 80, 2026-04-01: 80, 2026-03-31: 80, 2026-03-30: 80, 2026-03-25: 80, 2026-03-24: 80, 2026-03-23: 80, 2024-04-02: 80, 2024-04-01: 80, 2024-03-28: 80, 2024-03-25: 80, 2023-03-23: 80 | 2026-04-03, 2026-03-27, 2026-03-26 | weight_kg ignored              |

    @reading.certificate-age.day-1
    Examples:
      | id        | allocation_date | certificate_date | origin  | freight | weight_kg | screen_differential | ageing_discount_pct | amount    | amount_within | settlement_prices              | extraordinary_holidays         | catches                        |
      | 056-C-504 | 2026-03-30      | 2022-02-19       | coast   | 12      | 5412.23   | none                | 24.0                | 4401.94   | 0.01          | 2029-04-02: 80, 2028-03-28: 80, 2028-03-24: 80, 2028-03-23: 80, 2026-04-02: 80, 2026-04-01: 80, 2026-03-31: 80, 2026-03-30: 80, 2026-03-25: 80, 2026-03-24: 80, 2026-03-23: 80, 2024-04-02: 80, 2024-04-01: 80, 2024-03-28: 80, 2024-03-25: 80, 2023-03-23: 80 | 2026-04-03, 2026-03-27, 2026-03-26 | weight_kg ignored              |

    Examples:
      | id        | allocation_date | certificate_date | origin  | freight | weight_kg | screen_differential | ageing_discount_pct | amount    | amount_within | settlement_prices              | extraordinary_holidays         | catches                        |
      | 056-C-505 | 2028-03-01      | 2028-02-01       | coast   | 0.84    | 6269.26   | -5.21               | 0.0                 | 48213.74  | 0.01          | 2028-03-04: 466.82, 2028-03-01: 467.04, 2028-02-24: 467.48, 2028-03-03: 466.57, 2028-02-26: 467.01, 2028-03-02: 467.29, 2028-02-25: 466.76 | 2028-02-01, 2028-02-25, 2028-02-27 | screen_differential negative with several holidays |

  @oc056.XVI.5.e @derived
  Scenario Outline: coffee.delivery_value, from 056-C-506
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
      | id        | allocation_date | certificate_date | origin  | screen_differential | freight | weight_kg   | reweighed_kg | ageing_discount_pct | amount    | amount_within | settlement_prices              | extraordinary_holidays         | catches                        |
      | 056-C-506 | 2028-03-01      | 2028-02-01       | coast   | -5.21               | 0.84    | 6269.26     | none         | 0.0                 | 48138.51  | 0.01          | 2028-03-04: 466.82, 2028-03-01: 467.04, 2028-02-24: 467.48, 2028-03-03: 466.57, 2028-02-26: 467.01, 2028-03-02: 467.29, 2028-02-25: 466.76 | none                           | extraordinary_holidays ignored |
      | 056-C-507 | 2026-01-02      | 2026-01-02       | plateau | 20                  | 0       | 6000.000000 | none         | 0.0                 | 10000.00  | 0             | 2025-12-29 to 2025-12-30: 80, 2026-01-02 to 2026-01-07: 80 | none                           | freight at its least; a zero in freight that tells |
      | 056-C-508 | 2027-07-19      | 2027-07-19       | coast   | 20                  | none    | 6600        | none         | 0.0                 | 167200.00 | 0             | 2027-07-14 to 2027-07-22: 1500 | 2027-07-20, 2027-07-21         | weight_kg at its most; a holiday just after allocation_date |
      | 056-C-509 | 2026-11-16      | 2025-11-22       | plateau | -20                 | none    | 6000.00     | none         | 3.5                 | 5720.00   | 0             | 2023-11-11: 81, 2026-11-11 to 2026-11-19: 80, 2029-11-19: 81 | none                           | beside 20 November after 2024; origin plateau with screen_differential negative |
      | 056-C-510 | 2026-06-03      | 2026-05-14       | plateau | 0                   | none    | 5400.01     | 5400.00      | 0.0                 | 49439.70  | 0             | 2026-05-29 to 2026-06-03: 549.33, 2026-06-05 to 2026-06-09: 549.33 | 2026-06-01, 2026-06-02         | reweighed_kg at its least; weight_kg all but reweighed_kg |
      | 056-C-511 | 2025-01-24      | 2024-12-24       | coast   | 4.62                | 12      | 6000.00     | 6000         | 0.0                 | 40062.00  | 0             | 2025-01-21 to 2025-01-29: 408  | none                           | across a year's end; certificate_date on a day with no session |
      | 056-C-512 | 2028-01-27      | 2027-07-02       | coast   | -2.51               | 12      | 5979.92     | none         | 2.0                 | 31818.99  | 0.01          | 2028-02-01: 340.65, 2028-01-27: 340.84, 2028-01-31: 341.36, 2028-01-26: 340.58, 2028-01-28: 341.10, 2028-01-24: 341.48 | 2027-06-30, 2027-07-01, 2027-07-02, 2028-01-25 | screen_differential through a float; just before a New York holiday on a Sunday |
      | 056-C-513 | 2026-07-02      | 2026-07-02       | plateau | none                | 1       | 6000        | none         | 0.0                 | 65246.00  | 0             | 2026-06-29 to 2026-07-07: 653.46 | none                           | just before a New York holiday on a Saturday |
      | 056-C-514 | 2025-09-01      | 2025-08-12       | plateau | 5.66                | 2.05    | 6000.00     | none         | 0.0                 | 8361.00   | 0             | 2025-08-27 to 2025-09-04: 80   | none                           | freight through a float        |
      | 056-C-515 | 2028-10-18      | 2028-10-12       | coast   | none                | none    | 5400        | none         | 0.0                 | 20350.80  | 0             | 2028-10-13 to 2028-10-17: 226.12, 2028-10-18 to 2028-10-23: 80 | none                           | settlement_prices with a leap  |
      | 056-C-516 | 2025-04-22      | 2021-04-22       | coast   | 4.32                | 6.92    | 6000.00     | none         | 23.0                | 26917.92  | 0             | 2025-04-15: 352.72, 2025-04-16: 352.84, 2025-04-17: 352.96, 2025-04-22: 352.59, 2025-04-23: 352.71, 2025-04-24: 352.83, 2025-04-25: 352.95 | none                           | allocation_date 4 years after certificate_date, on an open day |

  @oc056.XVI.6.a @derived
  Scenario Outline: coffee.delivery_value, from 056-C-517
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
      | 056-C-517 | 2028-12-28      | 2028-12-28       | coast   | -20                 | 12      | 6000      | 6600         | 0.0                 | 5280.00   | 0             | 2025-12-20: 81, 2026-12-21 to 2026-12-22: 81, 2026-12-28: 81, 2028-12-20 to 2028-12-22: 80, 2028-12-28: 80, 2029-01-02 to 2029-01-03: 80, 2030-12-20: 81, 2031-01-02 to 2031-01-03: 81, 2032-01-03: 81 | 2028-12-26, 2028-12-26, 2028-12-27 | reweighed_kg at its most; a repeated holiday that tells |
      | 056-C-518 | 2027-06-30      | 2023-11-26       | plateau | 0                   | 12      | 6000.00   | 6000         | 19.5                | 119550.00 | 0             | 2027-06-23 to 2027-06-25: 1500, 2027-06-30 to 2027-07-05: 1500 | 2027-06-28, 2027-06-29         | certificate_date large with reweighed_kg given; certificate_date on a closed day with reweighed_kg given |
      | 056-C-519 | 2028-04-17      | 2024-08-07       | plateau | none                | none    | 6000.00   | none         | 20.0                | 50064.80  | 0             | 2025-04-16: 626.81, 2028-04-11: 625.81, 2028-04-12: 625.08, 2028-04-13: 625.32, 2028-04-17: 625.07, 2028-04-18: 625.31, 2028-04-19: 625.79, 2028-04-20: 625.06, 2031-04-25: 626.81 | 2024-08-05, 2024-08-07, 2028-04-12, 2028-04-13 | a third run of holidays that tells; freight left out with several holidays |
      | 056-C-520 | 2025-12-29      | 2025-08-13       | plateau | 9.55                | 0.54    | 6514.64   | 6284.68      | 0.0                 | 50047.00  | 0.01          | 2029-01-03: 469.79, 2027-12-28: 469.79, 2025-12-31: 468.66, 2025-12-26: 468.06, 2024-01-02: 469.79, 2023-12-22: 469.79, 2027-12-30: 469.79, 2027-12-23: 469.79, 2025-12-30: 468.54, 2025-12-24: 467.94, 2023-12-29: 469.79, 2022-12-22: 469.79, 2027-12-29: 469.79, 2026-01-02: 468.78, 2025-12-29: 468.42, 2025-12-23: 468.79, 2023-12-26: 469.79 | 2025-08-13, 2025-12-24, 2025-12-26 | a closed day taken off twice; settlement_prices that moves on some days only |
      | 056-C-521 | 2025-11-24      | 2024-10-25       | coast   | -8                  | none    | 6000.00   | none         | 5.5                 | 8024.41   | 0             | 2025-11-18: 93.38, 2025-11-19: 93.90, 2025-11-21: 93.97, 2025-11-24: 93.59, 2025-11-25: 94.11, 2025-11-26: 93.66, 2025-11-27: 94.18 | 2025-11-19, 2025-11-21         | a run of holidays around an ordinary one |

  @oc056.XVI.5.a @derived
  Scenario Outline: coffee.window, from 056-C-522
    Given the contract month is <month>
    And the extraordinary holidays are <extraordinary_holidays>
    When the delivery window is worked out
    Then the notice start is <notice_start>
    And the notice end is <notice_end>

    Examples:
      | id        | month   | notice_start | notice_end | extraordinary_holidays         | catches                        |
      | 056-C-522 | 2025-07 | 2025-07-01   | 2025-07-22 | 2025-07-07, 2025-07-09         | a holiday just after sample_deadline; a holiday just before sample_deadline |
      | 056-C-523 | 2028-09 | 2028-09-01   | 2028-09-20 | 2028-09-15, 2028-09-21         | a holiday just after notice_end |
      | 056-C-524 | 2028-09 | 2028-09-01   | 2028-09-20 | 2028-09-15, 2028-09-17, 2028-09-18, 2028-09-19 | extraordinary_holidays with a weekend |

  @oc056.XVI.5.a @derived
  Scenario Outline: coffee.window, from 056-C-525
    Given the contract month is 2027-12
    And the extraordinary holidays are 2027-12-24
    When the delivery window is worked out
    Then the notice start is 2027-12-01
    And the notice end is <notice_end>
    And the sample deadline is <sample_deadline>

    @reading.icf-expiry.b3
    Examples:
      | id        | notice_end | sample_deadline | catches                      |
      | 056-C-525 | 2027-12-20 | 2027-12-06      | a closed day taken off twice |

    @reading.icf-expiry.text
    Examples:
      | id        | notice_end | sample_deadline | catches                      |
      | 056-C-526 | 2027-12-22 | 2027-12-08      | a closed day taken off twice |

  @oc056.XVI.5.a @derived
  Scenario Outline: coffee.window, from 056-C-527
    Given the contract month is 2026-12
    And the extraordinary holidays are 2026-12-16, 2026-12-17, 2026-12-18, 2026-12-21, 2026-12-22, 2026-12-23
    When the delivery window is worked out
    Then the notice start is 2026-12-01

    Examples:
      | id        | catches                        |
      | 056-C-527 | a date past an extraordinary holiday and then a day with no session |

  @oc056.XVI.6.a @derived
  Scenario Outline: coffee.window, from 056-C-528
    Given the contract month is <month>
    And the extraordinary holidays are <extraordinary_holidays>
    When the delivery window is worked out
    Then the notice start is <notice_start>
    And the notice end is <notice_end>

    Examples:
      | id        | month   | notice_start | notice_end | extraordinary_holidays         | catches                        |
      | 056-C-528 | 2025-03 | 2025-03-05   | 2025-03-21 | 2025-02-28, 2025-03-06, 2025-03-19, 2025-03-20 | a holiday just after notice_start; a holiday just before notice_start |
      | 056-C-529 | 2027-03 | 2027-03-01   | 2027-03-30 | 2027-03-18, 2027-03-19, 2027-03-22, 2027-03-23, 2027-03-24, 2027-03-25, 2027-03-29 | a run of holidays around an ordinary one |

  @oc056.XVI.6.a @derived
  Scenario Outline: coffee.window, from 056-C-530
    Given the contract month is <month>
    And the extraordinary holidays are <extraordinary_holidays>
    When the delivery window is worked out
    Then the notice start is <notice_start>
    And the notice end is <notice_end>
    And the sample deadline is <sample_deadline>

    Examples:
      | id        | month   | notice_start | notice_end | sample_deadline | extraordinary_holidays         | catches                        |
      | 056-C-530 | 2028-03 | 2028-03-01   | 2028-03-24 | 2028-03-08      | 2028-03-23, 2001-02-14, 2028-03-22 | beside or across 29 February; extraordinary_holidays out of order |
      | 056-C-531 | 2028-07 | 2028-07-03   | 2028-07-21 | 2028-07-06      | 2028-07-20, 2028-07-20         | a repeated holiday that tells; just before a New York holiday |

  @oc056.XVI.6.a @derived
  Scenario Outline: coffee.certificate, from 056-C-532
    Given the contract month is 2027-12
    And the date is 2027-11-12
    And the extraordinary holidays are 2027-11-17, 2027-11-21, 2027-11-22
    When the samples reach B3
    Then the certificate is guaranteed
    And the due date is 2027-11-23

    Examples:
      | id        | catches                        |
      | 056-C-532 | extraordinary_holidays with a weekend; an ordinary holiday near with several holidays |

  @oc056.XVI.4 @derived
  Scenario Outline: coffee.certificate, from 056-C-533
    Given the contract month is 2028-01
    And the date is 2027-11-12
    And the extraordinary holidays are 2027-11-17, 2027-11-21, 2027-11-22
    When the samples reach B3
    Then it is refused

    Examples:
      | id        | catches       |
      | 056-C-533 | month ignored |

  @oc056.XVI.6.a @derived
  Scenario Outline: coffee.certificate, from 056-C-534
    Given the contract month is 2025-03
    And the date is 2025-02-21
    And the extraordinary holidays are 2001-02-14, 2025-02-20, 2025-02-25, 2025-02-26, 2025-02-28
    When the samples reach B3
    Then the certificate is guaranteed
    And the due date is 2025-03-05

    Examples:
      | id        | catches                        |
      | 056-C-534 | a third run of holidays that tells |

  @oc056.XVI.4 @derived
  Scenario Outline: coffee.certificate, from 056-C-535
    Given the contract month is <month>
    And the date is <date>
    And the extraordinary holidays are <extraordinary_holidays>
    When the samples reach B3
    Then the certificate is guaranteed
    And the due date is <due_date>

    Examples:
      | id        | month   | date       | due_date   | extraordinary_holidays         | catches                        |
      | 056-C-535 | 2025-03 | 2025-02-21 | 2025-02-28 | 2001-02-14, 2025-02-20, 2025-02-25, 2025-02-26 | extraordinary_holidays ignored |
      | 056-C-536 | 2028-12 | 2028-11-10 | 2028-11-21 | none                           | month late in its period; beside 20 November after 2024 |
      | 056-C-537 | 2028-03 | 2028-02-23 | 2028-03-03 | 2028-02-24, 2028-02-25         | a holiday just after date; beside or across 29 February |
      | 056-C-538 | 2027-05 | 2027-04-19 | 2027-04-27 | 2027-04-21                     | a closed day taken off twice   |
      | 056-C-539 | 2027-12 | 2027-11-19 | 2027-11-26 | 2027-11-24                     | a date past an extraordinary holiday and then a New York holiday |
      | 056-C-540 | 2027-07 | 2027-06-25 | 2027-07-02 | 2027-06-23                     | just before a New York holiday on a Sunday |

  @oc056.XVI.6.a @derived
  Scenario Outline: coffee.certificate, from 056-C-541
    Given the contract month is <month>
    And the date is <date>
    And the extraordinary holidays are <extraordinary_holidays>
    When the samples reach B3
    Then the due date is <due_date>

    Examples:
      | id        | month   | date       | due_date   | extraordinary_holidays         | catches                        |
      | 056-C-541 | 2027-12 | 2027-12-02 | 2027-12-13 | 2027-12-10, 2027-12-09, 2027-12-09 | a repeated holiday that tells; extraordinary_holidays out of order |
      | 056-C-542 | 2025-03 | 2025-02-19 | 2025-03-05 | 2025-02-21, 2025-02-24, 2025-02-25, 2025-02-26, 2025-02-27, 2025-02-28, 2025-03-03, 2025-03-06 | a closed day taken off twice   |

  @oc056.XVI.6.a @derived
  Scenario Outline: coffee.certificate, from 056-C-543
    Given the contract month is 2024-12
    And the date is 2024-11-06
    And the extraordinary holidays are 2024-11-12, 2024-11-12, 2024-11-13, 2024-11-14, 2024-11-18, 2024-11-19
    When the samples reach B3
    Then the certificate is guaranteed
    And the due date is 2024-11-21

    Examples:
      | id        | catches                        |
      | 056-C-543 | a run of holidays around an ordinary one; a date past a New York holiday and then an extraordinary holiday |

  @oc056.XVI.5.b @derived
  Scenario Outline: coffee.allocation, from 056-C-544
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
      | 056-C-544 | 2029-01-02 | 26     | 7: 6, 9: 4, 11: 2  | 2029-01-03, 2029-01-04 | 7: 6, 8: 2, 9: 4, 10: 6, 11: 2, 12: 4, 13: 6, 14: 2, 15: 4, 16: 6, 17: 2 | 7: 2027-10-01, 8: 2028-05-03, 9: 2028-11-28, 10: 2027-08-31, 11: 2028-03-29, 12: 2028-10-24, 13: 2027-07-30, 14: 2028-02-24, 15: 2028-09-21, 16: 2027-06-30, 17: 2028-01-25 | 7: 6, 8: 0, 9: 4, 10: 2, 11: 2, 12: 0, 13: 6, 14: 0, 15: 0, 16: 6, 17: 0 | the first of two twins         |
      | 056-C-545 | 2029-01-02 | 26     | 7: 6, 9: 4, 11: 2  | 2029-01-03, 2029-01-04 | 7: 2, 8: 6, 9: 4, 10: 2, 11: 6, 12: 4, 13: 2, 14: 6, 15: 4, 16: 2, 17: 6 | 7: 2027-10-01, 8: 2028-05-03, 9: 2028-11-28, 10: 2027-08-31, 11: 2028-03-29, 12: 2028-10-24, 13: 2027-07-30, 14: 2028-02-24, 15: 2028-09-21, 16: 2027-06-30, 17: 2028-01-25 | 7: 2, 8: 0, 9: 4, 10: 2, 11: 2, 12: 0, 13: 2, 14: 6, 15: 0, 16: 2, 17: 6 | long_positions ignored         |
      | 056-C-546 | 2029-01-02 | 26     | 7: 6, 9: 4, 11: 2  | 2029-01-03, 2029-01-04 | 7: 2, 8: 6, 9: 4, 10: 2, 11: 6, 12: 4, 13: 2, 14: 6, 15: 4, 16: 2, 17: 6 | 7: 2028-01-25, 8: 2027-06-30, 9: 2028-09-21, 10: 2028-02-24, 11: 2027-07-30, 12: 2028-10-24, 13: 2028-03-29, 14: 2027-08-31, 15: 2028-11-28, 16: 2028-05-03, 17: 2027-10-01 | 7: 2, 8: 6, 9: 4, 10: 0, 11: 6, 12: 0, 13: 0, 14: 6, 15: 0, 16: 0, 17: 2 | opening_dates ignored          |
      | 056-C-547 | 2028-11-22 | 90431  | none               | none                   | A: 50000, B: 49902             | A: 2028-04-07, B: 2027-08-25   | B: 49902, A: 40529             | long_positions at its most; beside 20 November after 2024 |
      | 056-C-548 | 2028-03-01 | 1      | D: 1, B: 1         | 2028-02-25             | D: 1, B: 1, C: 1, A: 1         | D: 2026-05-25, C: 2026-10-29, B: 2027-04-14, A: 2027-09-20 | D: 1, C: 0, B: 0, A: 0         | beside Carnival; beside or across 29 February |
      | 056-C-549 | 2028-11-10 | 1256   | A: 0, B: 2894      | 2028-11-09             | A: 5962, B: 5710               | A: 2027-04-13, B: 2027-07-01   | A: 0, B: 1256                  | just before a New York holiday on a Saturday; chosen_lots with an entry of zero |
      | 056-C-550 | 2024-04-18 | 1      | none               | none                   | B: 1, A: 1                     | B: 2024-04-15, A: 2024-03-18   | A: 1, B: 0                     | date early in its period       |
      | 056-C-551 | 2027-07-02 | 164843 | C: 33608, A: 33325 | none                   | D: 44962, A: 45298, C: 45074, B: 45186 | D: 2027-06-01, C: 2027-06-23, B: 2027-05-18, A: 2027-06-10 | B: 45186, D: 44962, A: 41087, C: 33608 | just before a New York holiday on a Sunday |

  @oc056.XVI.5.c @derived
  Scenario Outline: coffee.third_party, from 056-C-552
    Given the party is seller
    And the investor is non-resident-2687
    When the party prepares for delivery
    Then a nominee is required
    And the nominee is resident-substitute
    And the nominee must be named before the notice

    Examples:
      | id        | catches                |
      | 056-C-552 | the first of two twins |

  @oc056.XVI.5.c @derived
  Scenario Outline: coffee.third_party, from 056-C-553
    Given the party is buyer
    And the investor is non-resident-2687
    When the party prepares for delivery
    Then a nominee is required
    And the nominee is legal-representative

    Examples:
      | id        | catches       |
      | 056-C-553 | party ignored |

  @oc056.XVI.5.f @derived
  Scenario Outline: coffee.invoice, from 056-C-554
    Given the settlement value is <settlement_value>
    And the ICMS rate is 0%
    And the seller is a rural producer
    And the social security rate is 0.143000%
    When the delivery is invoiced
    Then the net value is <net_value>

    Examples:
      | id        | settlement_value | net_value    | catches                  |
      | 056-C-554 | 500000000        | 499285000.00 | the first of two twins   |
      | 056-C-555 | 200000000.00     | 199714000.00 | settlement_value ignored |

  @oc056.XVI.5.f @derived
  Scenario Outline: coffee.invoice, from 056-C-556
    Given the settlement value is 162534570
    And the ICMS rate is <icms_pct>%
    And the social security rate is 10.887%
    When the delivery is invoiced
    Then the invoice amount is <invoice_amount> within <invoice_amount_within>
    And the net value is 162534570.00

    Examples:
      | id        | icms_pct | invoice_amount | invoice_amount_within | catches                        |
      | 056-C-556 | 0        | 162534570.00   | 0                     | a zero in icms_pct that tells  |

    @reading.icms-base.on-top
    Examples:
      | id        | icms_pct | invoice_amount | invoice_amount_within | catches                        |
      | 056-C-557 | 1        | 164159915.70   | 0                     | icms_pct ignored; icms_pct small with social_security_pct large |

    @reading.icms-base.inside
    Examples:
      | id        | icms_pct | invoice_amount | invoice_amount_within | catches                        |
      | 056-C-558 | 1        | 164176333.33   | 0.01                  | icms_pct ignored; icms_pct small with social_security_pct large |

  @oc056.XVI.5.f @derived
  Scenario Outline: coffee.invoice, from 056-C-559
    Given the settlement value is 500000000
    And the seller is a rural producer
    And the social security rate is 12%
    When the delivery is invoiced
    Then the net value is 440000000.00

    Examples:
      | id        | catches                        |
      | 056-C-559 | social_security_pct large with rural_producer true |

  @oc056.XVI.5.f @derived
  Scenario Outline: coffee.invoice, from 056-C-560
    Given the settlement value is 500000000
    And the seller is not a rural producer
    And the social security rate is 12%
    When the delivery is invoiced
    Then the invoice amount is 500000000.00
    And the net value is 500000000.00

    Examples:
      | id        | catches                |
      | 056-C-560 | rural_producer ignored |

  @oc056.XVI.5.f @derived
  Scenario Outline: coffee.invoice, from 056-C-561
    Given the settlement value is 1000
    And the ICMS rate is 0%
    And the seller is a rural producer
    And the social security rate is <social_security_pct>%
    When the delivery is invoiced
    Then the net value is <net_value>

    Examples:
      | id        | social_security_pct | net_value | catches                        |
      | 056-C-561 | 0                   | 1000.00   | social_security_pct at its least; a zero in social_security_pct that tells |
      | 056-C-562 | 0.5                 | 995.00    | social_security_pct ignored    |

  @oc056.XVI.5.f @derived
  Scenario Outline: coffee.invoice, from 056-C-563
    Given the settlement value is <settlement_value>
    And the social security rate is <social_security_pct>%
    And the ICMS rate is <icms_pct>%
    When the delivery is invoiced
    Then the invoice amount is <invoice_amount> within <invoice_amount_within>
    And the net value is <net_value>

    Examples:
      | id        | settlement_value | social_security_pct | icms_pct | invoice_amount | invoice_amount_within | net_value | catches                        |
      | 056-C-563 | 510994           | 0.003               | none     | 510994.00      | 0                     | 510994.00 | social_security_pct small with icms_pct left out; social_security_pct with all its decimals with icms_pct left out |
      | 056-C-564 | 292032.97        | 3                   | none     | 292032.97      | 0                     | 292032.97 | settlement_value through a float |

    @reading.icms-base.inside
    Examples:
      | id        | settlement_value | social_security_pct | icms_pct | invoice_amount | invoice_amount_within | net_value | catches                        |
      | 056-C-565 | 1000             | 1                   | 35       | 1538.46        | 0.01                  | 1000.00   | icms_pct at its most; icms_pct at its most, with an answer |
      | 056-C-566 | 538861.89        | 0.49                | 2.33     | 551716.89      | 0.01                  | 538861.89 | icms_pct small with social_security_pct small; social_security_pct small with icms_pct small |
      | 056-C-567 | 307070.63        | 2                   | 9.87     | 340697.47      | 0.01                  | 307070.63 | icms_pct through a float       |

    @reading.icms-base.on-top
    Examples:
      | id        | settlement_value | social_security_pct | icms_pct | invoice_amount | invoice_amount_within | net_value | catches                        |
      | 056-C-568 | 1000             | 1                   | 35       | 1350.00        | 0                     | 1000.00   | icms_pct at its most; icms_pct at its most, with an answer |
      | 056-C-569 | 538861.89        | 0.49                | 2.33     | 551417.37      | 0.01                  | 538861.89 | icms_pct small with social_security_pct small; social_security_pct small with icms_pct small |
      | 056-C-570 | 307070.63        | 2                   | 9.87     | 337378.50      | 0.01                  | 307070.63 | icms_pct through a float       |

  @oc056.XVI.5.h @derived
  Scenario Outline: coffee.fine, from 056-C-571
    Given the party is <party>
    And the settlement value is <settlement_value>
    And the papers are <days_late> days late
    When the minimum fine is calculated
    Then the amount is <amount> within <amount_within>
    And the payer is <payer>

    Examples:
      | id        | party  | settlement_value | days_late | amount        | amount_within | payer  | catches                        |
      | 056-C-571 | buyer  | 500000000        | 365       | 1825000000.00 | 0             | buyer  | amount beyond 32 bits of cents with party buyer |
      | 056-C-572 | seller | 500000000        | 365       | 1825000000.00 | 0             | seller | party ignored; amount beyond 32 bits of cents with party seller |
      | 056-C-573 | seller | 1000             | 365       | 3650.00       | 0             | seller | settlement_value ignored       |
      | 056-C-574 | seller | 1000             | 2         | 20.00         | 0             | seller | days_late ignored              |
      | 056-C-575 | buyer  | 1000             | 0         | 0.00          | 0             | buyer  | nothing to settle with party buyer |
      | 056-C-576 | seller | 1000             | 0         | 0.00          | 0             | seller | nothing to settle with party seller |
      | 056-C-577 | buyer  | 540163.57        | 365       | 1971597.03    | 0.01          | buyer  | settlement_value through a float |

  @oc056.XVI.7 @derived
  Scenario Outline: coffee.inspection, from 056-C-578
    Given the number of lots is <lots>
    And the price is <price>
    And the inspector's expenses are <expenses>
    And the lots <lots_conform>
    When the inspection is charged
    Then the amount is <amount>
    And the payer is <payer>

    Examples:
      | id        | lots | price | expenses | lots_conform   | amount     | payer  | catches                        |
      | 056-C-578 | 1    | 1500  | 200000   | conform        | 201500.00  | buyer  | the first of two twins         |

    @reading.inspection-further-lots.each
    Examples:
      | id        | lots | price | expenses | lots_conform   | amount     | payer  | catches                        |
      | 056-C-579 | 2000 | 1500  | 200000   | conform        | 1101350.00 | buyer  | lots ignored                   |

    @reading.inspection-further-lots.once
    Examples:
      | id        | lots | price | expenses | lots_conform   | amount     | payer  | catches                        |
      | 056-C-580 | 2000 | 1500  | 200000   | conform        | 202700.00  | buyer  | lots ignored                   |

    @reading.inspection-further-lots.each
    Examples:
      | id        | lots | price | expenses | lots_conform   | amount     | payer  | catches                        |
      | 056-C-581 | 2000 | 1499  | 200000   | conform        | 1100749.10 | buyer  | price ignored                  |

    @reading.inspection-further-lots.once
    Examples:
      | id        | lots | price | expenses | lots_conform   | amount     | payer  | catches                        |
      | 056-C-582 | 2000 | 1499  | 200000   | conform        | 202698.20  | buyer  | price ignored                  |

    @reading.inspection-further-lots.each
    Examples:
      | id        | lots | price | expenses | lots_conform   | amount     | payer  | catches                        |
      | 056-C-583 | 2000 | 1499  | 1647.21  | conform        | 902396.31  | buyer  | expenses ignored               |

    @reading.inspection-further-lots.once
    Examples:
      | id        | lots | price | expenses | lots_conform   | amount     | payer  | catches                        |
      | 056-C-584 | 2000 | 1499  | 1647.21  | conform        | 4345.41    | buyer  | expenses ignored               |

    @reading.inspection-further-lots.each
    Examples:
      | id        | lots | price | expenses | lots_conform   | amount     | payer  | catches                        |
      | 056-C-585 | 2000 | 1499  | 1647.21  | do not conform | 902396.31  | seller | lots_conform ignored           |

    @reading.inspection-further-lots.once
    Examples:
      | id        | lots | price | expenses | lots_conform   | amount     | payer  | catches                        |
      | 056-C-586 | 2000 | 1499  | 1647.21  | do not conform | 4345.41    | seller | lots_conform ignored           |

    Examples:
      | id        | lots | price | expenses | lots_conform   | amount     | payer  | catches                        |
      | 056-C-587 | 2    | 80    | 0.5800   | conform        | 120.58     | buyer  | price at its least; expenses through a float |

  @oc056.XVIII.1.listing @derived
  Scenario Outline: options.listing, from 056-C-588
    Given the contract is ICF-put
    And the contract month is 2029-07
    And the future listing date is <future_listing_date>
    And the extraordinary holidays are 2027-09-03, 2027-09-08
    When the listing date is worked out
    Then the listing date is <listing_date>

    Examples:
      | id        | future_listing_date | listing_date | catches                        |
      | 056-C-588 | 2027-09-06          | 2027-09-08   | a holiday just after future_listing_date; a holiday just before future_listing_date |
      | 056-C-589 | 2027-09-03          | 2027-09-06   | future_listing_date ignored; a holiday just after listing_date |

  @oc056.XVII.1.listing @derived
  Scenario Outline: options.listing, from 056-C-590
    Given the contract is ICF-call
    And the contract month is <month>
    And the future listing date is <future_listing_date>
    And the extraordinary holidays are <extraordinary_holidays>
    When the listing date is worked out
    Then the listing date is <listing_date>

    @reading.icf-serial-listing.expiry-month
    Examples:
      | id        | month   | future_listing_date | listing_date | extraordinary_holidays         | catches                        |
      | 056-C-590 | 2026-04 | 2024-11-14          | 2025-12-01   | 2025-12-30                     | a date past an extraordinary holiday and then a day with no session |
      | 056-C-591 | 2029-02 | 2026-01-23          | 2028-10-02   | 2026-01-21, 2028-10-30, 2028-10-31, 2028-11-01 | extraordinary_holidays with surplus far off |

    @reading.icf-serial-listing.option-month
    Examples:
      | id        | month   | future_listing_date | listing_date | extraordinary_holidays         | catches                        |
      | 056-C-592 | 2026-04 | 2024-11-14          | 2026-01-02   | 2025-12-30                     | a date past an extraordinary holiday and then a day with no session |
      | 056-C-593 | 2029-02 | 2026-01-23          | 2028-11-01   | 2026-01-21, 2028-10-30, 2028-10-31, 2028-11-01 | extraordinary_holidays with surplus far off |

  @oc056.XVIII.1.listing @derived
  Scenario Outline: options.listing, from 056-C-594
    Given the contract is ICF-put
    And the contract month is <month>
    And the future listing date is <future_listing_date>
    And the extraordinary holidays are <extraordinary_holidays>
    When the listing date is worked out
    Then the listing date is <listing_date>

    Examples:
      | id        | month   | future_listing_date | extraordinary_holidays | listing_date | catches                        |
      | 056-C-594 | 2029-09 | 2027-06-18          | none                   | 2027-06-21   | just before a New York holiday on a Saturday |
      | 056-C-595 | 2029-12 | 2028-11-22          | none                   | 2028-11-23   | beside 20 November after 2024  |
      | 056-C-596 | 2028-09 | 2025-12-26          | none                   | 2025-12-29   | future_listing_date just after a day with no session |
      | 056-C-597 | 2026-12 | 2026-02-13          | 2026-02-16             | 2026-02-18   | a closed day taken off twice   |

    @reading.icf-serial-listing.expiry-month
    Examples:
      | id        | month   | future_listing_date | extraordinary_holidays | listing_date | catches                        |
      | 056-C-598 | 2029-08 | 2027-07-02          | none                   | 2029-04-02   | just before a New York holiday on a Sunday |

    @reading.icf-serial-listing.option-month
    Examples:
      | id        | month   | future_listing_date | extraordinary_holidays | listing_date | catches                        |
      | 056-C-599 | 2029-08 | 2027-07-02          | none                   | 2029-05-02   | just before a New York holiday on a Sunday |
