Feature: 056/2024: cover
  Rows chosen by `make cover` to reach the ends of each domain, twins, pairs of conditions, close
  roundings, relations and untidy lists. Their values are derived by the JavaScript implementation.

  @oc056.II.1.terms @derived
  Scenario Outline: contract.terms, from 056-C-001
    Given the contract is SJC-call
    And the date is 2028-02-25
    And the extraordinary holidays are 2001-02-14, 2028-02-24, 2001-02-18, 2001-02-14
    When the contract's terms are looked up
    Then the currency is USD
    And the point value is 450
    And the tick is 0.01
    And the number of decimals in a quote is 2
    And the listed months are 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12
    And the style is american

    Examples:
      | id        | catches                        |
      | 056-C-001 | just before Carnival; extraordinary_holidays with a repeat |

  @oc056.X.1.terms @derived
  Scenario Outline: contract.terms, from 056-C-002
    Given the contract is BGI
    And the date is 2026-07-03
    And the extraordinary holidays are 2026-07-02
    When the contract's terms are looked up
    Then the currency is BRL
    And the point value is 330
    And the tick is 0.05
    And the number of decimals in a quote is 2
    And the listed months are 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12

    Examples:
      | id        | catches                        |
      | 056-C-002 | just before a New York holiday on a Saturday |

  @oc056.XIII.1.terms @derived
  Scenario Outline: contract.terms, from 056-C-003
    Given the contract is ETH
    And the date is 2025-12-30
    And the extraordinary holidays are 2025-12-27, 2079-06-14, 2025-12-27, 2079-06-14, 2079-06-14
    When the contract's terms are looked up
    Then the currency is BRL
    And the point value is 30
    And the tick is 0.50
    And the number of decimals in a quote is 2
    And the listed months are 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12

    Examples:
      | id        | catches                        |
      | 056-C-003 | an ordinary holiday near; just before a New York holiday |

  @oc056.XV.1.terms @derived
  Scenario Outline: contract.terms, from 056-C-004
    Given the contract is ETH-put
    And the date is 2027-07-02
    And the extraordinary holidays are 2079-06-14, 2027-07-01
    When the contract's terms are looked up
    Then the currency is BRL
    And the point value is 30
    And the tick is 0.01
    And the number of decimals in a quote is 2
    And the listed months are 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12
    And the style is american

    Examples:
      | id        | catches                        |
      | 056-C-004 | just before a New York holiday on a Sunday |

  @oc056.XVII.1.terms @derived
  Scenario Outline: contract.terms, from 056-C-005
    Given the contract is ICF-call
    And the date is 2025-11-21
    And the extraordinary holidays are 2025-11-14, 2025-11-17, 2025-11-24
    When the contract's terms are looked up
    Then the currency is USD
    And the point value is 100
    And the tick is 0.01
    And the number of decimals in a quote is 2
    And the listed months are 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12
    And the style is american

    Examples:
      | id        | catches                       |
      | 056-C-005 | beside 20 November after 2024 |

  @oc056.III.1.dates @derived
  Scenario Outline: orders.validate, from 056-C-006
    Given the contract is SJC-put
    And the contract month is 2027-02
    And the date is 2027-01-25
    And the price is 2000
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                |
      | 056-C-006 | the first of two twins |

  @oc056.III.1.dates @derived
  Scenario Outline: orders.validate, from 056-C-007
    Given the contract is SJC-put
    And the contract month is 2027-04
    And the date is 2027-01-25
    And the price is 2000
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches       |
      | 056-C-007 | month ignored |

  @oc056.VIII.1.dates @derived
  Scenario Outline: orders.validate, from 056-C-008
    Given the contract is CCM-call
    And the contract month is 2028-03
    And the extraordinary holidays are 2027-03-11, 2027-03-12, 2027-03-16, 2027-04-13, 2027-05-13, 2027-06-14, 2027-07-13, 2027-08-11, 2027-09-10, 2027-10-11, 2027-11-11, 2027-12-13, 2028-01-11, 2028-02-09, 2028-03-13, 2028-04-11, 2028-05-15, 2028-06-13, 2028-07-13, 2028-08-11
    And the date is 2027-03-12
    And the price is 2000
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                        |
      | 056-C-008 | a refusal as not-a-trading-day with several holidays; a refusal as not-a-trading-day with a holiday that tells |

  @oc056.VIII.1.dates @derived
  Scenario Outline: orders.validate, from 056-C-009
    Given the contract is CCM-call
    And the contract month is 2028-03
    And the date is 2027-03-12
    And the price is 2000
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 056-C-009 | extraordinary_holidays ignored |

  @oc056.XIII.1.dates @derived
  Scenario Outline: orders.validate, from 056-C-010
    Given the contract is ETH
    And the contract month is 2024-05
    And the date is 2024-06-03
    And the price is 500
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                |
      | 056-C-010 | the first of two twins |

  @oc056.XIII.1.terms @derived
  Scenario Outline: orders.validate, from 056-C-011
    Given the contract is ETH
    And the contract month is 2025-05
    And the date is 2024-06-03
    And the price is 500
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches       |
      | 056-C-011 | month ignored |

  @oc056.IV.1.dates @derived
  Scenario Outline: orders.validate, from 056-C-012
    Given the contract is SOY
    And the contract month is 2028-09
    And the extraordinary holidays are 2029-11-23, 2029-08-21, 2029-05-23, 2029-02-21, 2028-11-17, 2028-08-17, 2028-08-14, 2029-10-22, 2029-07-23, 2029-04-23, 2029-01-19, 2028-10-17, 2028-08-16, 2028-08-11, 2029-09-20, 2029-06-22, 2029-03-22, 2028-12-19, 2028-08-18, 2028-08-15
    And the trade is ex-pit
    And the date is 2028-08-14
    And the price is 100
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                        |
      | 056-C-012 | a refusal as not-a-trading-day with several holidays; a refusal as not-a-trading-day with a holiday that tells |

  @oc056.IV.1.dates @derived
  Scenario Outline: orders.validate, from 056-C-013
    Given the contract is SOY
    And the contract month is 2028-09
    And the trade is ex-pit
    And the date is 2028-08-14
    And the price is 100
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 056-C-013 | extraordinary_holidays ignored |

  @oc056.IV.1.dates @derived
  Scenario Outline: orders.validate, from 056-C-014
    Given the contract is SOY
    And the contract month is 2025-03
    And the date is 2024-12-24
    And the price is 100
    And the trade is ex-pit
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                        |
      | 056-C-014 | date just after a turn with a refusal as not-a-trading-day with ex_pit true; date just before a turn with a refusal as not-a-trading-day with ex_pit true |

  @oc056.IV.1.dates @derived
  Scenario Outline: orders.validate, from 056-C-015
    Given the contract is SOY
    And the contract month is 2027-03
    And the extraordinary holidays are 2027-03-26, 2027-02-11, 2027-02-16, 2027-02-11, 2027-02-15, 2001-02-14
    And the trade is not ex-pit
    And the date is 2027-02-10
    And the price is 100
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 056-C-015 | clause *.3 with clause *.4.a; clause *.4.a with ex_pit false |

  @oc056.IX.1.dates @derived
  Scenario Outline: orders.validate, from 056-C-016
    Given the contract is CCM-put
    And the contract month is 2028-01
    And the date is 2027-01-21
    And the price is 1138.09
    And the trade is not ex-pit
    And the extraordinary holidays are 2027-01-15, 2027-01-18, 2027-01-19, 2027-01-20
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches             |
      | 056-C-016 | price at its widest |

  @oc056.VI.1.dates @derived
  Scenario Outline: orders.validate, from 056-C-017
    Given the contract is SOY-put
    And the contract month is 2025-04
    And the extraordinary holidays are 2025-03-17, 2025-03-18, 2025-03-23, 2075-12-11
    And the date is 2025-02-28
    And the price is 319.40
    And the trade is not ex-pit
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 056-C-017 | price through a float; extraordinary_holidays with a weekend |

  @oc056.VII.5 @derived
  Scenario Outline: orders.validate, from 056-C-018
    Given the contract is CCM
    And the contract month is 2029-01
    And the date is 2027-12-27
    And the price is 289.52
    And the trade is ex-pit
    And the extraordinary holidays are 2028-01-03, 2027-12-28, 2027-12-23, 2027-12-30, 2027-12-24
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches             |
      | 056-C-018 | price at its widest |

  @oc056.XII.1.dates @derived
  Scenario Outline: orders.validate, from 056-C-019
    Given the contract is BGI-put
    And the contract month is 2028-02
    And the date is 2027-06-17
    And the price is 0.01
    And the trade is not ex-pit
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 056-C-019 | price at its least; just before a New York holiday on a Saturday |

  @oc056.XIII.1.terms @derived
  Scenario Outline: orders.validate, from 056-C-020
    Given the contract is ETH
    And the contract month is 2030-01
    And the date is 2029-01-02
    And the price is 11812.000001
    And the trade is ex-pit
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                        |
      | 056-C-020 | a refusal as off-tick with ex_pit true; a refusal with the last decimals of price |

  @oc056.XIII.1.terms @derived
  Scenario Outline: orders.validate, from 056-C-021
    Given the contract is ETH
    And the contract month is 2030-01
    And the date is 2029-01-02
    And the price is 11458.50
    And the trade is ex-pit
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 056-C-021 | the same month of a later year; the same month of a later year with ex_pit true |

  @oc056.XIV.1.dates @derived
  Scenario Outline: orders.validate, from 056-C-022
    Given the contract is ETH-call
    And the contract month is 2029-12
    And the date is 2028-11-21
    And the price is 2000
    And the extraordinary holidays are 2001-02-14, 2029-12-28, 2030-01-02, 2029-12-28
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 056-C-022 | beside 20 November after 2024; extraordinary_holidays out of order |

  @oc056.XVI.1.dates @derived
  Scenario Outline: orders.validate, from 056-C-023
    Given the contract is ICF
    And the contract month is <month>
    And the trade <ex_pit> ex-pit
    And the date is <date>
    And the price is <price>
    And the extraordinary holidays are <extraordinary_holidays>
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | month   | ex_pit | date       | price | extraordinary_holidays         | catches                        |
      | 056-C-023 | 2024-12 | is     | 2024-11-13 | 80    | 2024-11-08, 2024-11-12, 2024-12-18, 2024-12-22, 2024-12-22 | clause *.6.a with clause *.8; clause *.6.a with ex_pit true |
      | 056-C-024 | 2024-12 | is not | 2024-12-18 | 1500  | 2024-12-17, 2024-12-21, 2024-12-23, 2024-12-25, 2024-12-28, 2077-06-14 | a closed day taken off twice   |
      | 056-C-025 | 2026-12 | is not | 2026-11-30 | 1500  | 2026-12-23, 2026-12-21, 2026-12-22, 2026-12-18, 2026-12-22 | clause *.6.a with ex_pit false |

  @oc056.IX.4.a @derived
  Scenario Outline: contract.dates, from 056-C-026
    Given the contract is CCM-put
    And the contract month is 2028-11
    And the extraordinary holidays are 2079-06-14, 2028-11-17, 2028-11-14, 2001-02-18, 2028-11-23, 2028-11-16, 2028-11-13, 2001-02-14, 2028-11-21, 2028-11-15, 2028-11-09
    When the contract's dates are worked out
    Then the expiry is 2028-11-10
    And the last trading day is <last_trading_day>
    And the final payment is 2028-11-22
    And the underlying month is 2028-11

    @reading.moved-option-last-day.scheduled
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-026 | 2028-11-10       | a closed day taken off twice; extraordinary_holidays out of order |

    @reading.moved-option-last-day.before-expiry @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-027 | 2028-11-08       | a closed day taken off twice; extraordinary_holidays out of order |

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-028 | 2028-11-10       | a closed day taken off twice; extraordinary_holidays out of order |

  @oc056.IX.1.dates @derived
  Scenario Outline: contract.dates, from 056-C-029
    Given the contract is CCM-put
    And the contract month is 2028-11
    When the contract's dates are worked out
    Then the expiry is 2028-11-16
    And the last trading day is <last_trading_day>
    And the final payment is 2028-11-17
    And the underlying month is 2028-11

    @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-029 | 2028-11-14       | extraordinary_holidays ignored |

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-030 | 2028-11-16       | extraordinary_holidays ignored |

  @oc056.VII.4.a @derived
  Scenario Outline: contract.dates, from 056-C-031
    Given the contract is CCM
    And the contract month is 2027-09
    And the extraordinary holidays are 2027-09-08, 2027-09-10, 2027-09-13, 2027-09-14, 2027-09-15, 2027-09-16, 2027-09-17, 2027-09-20, 2079-06-14, 2079-06-14, 2027-09-16
    When the contract's dates are worked out
    Then the expiry is 2027-09-09
    And the last trading day is 2027-09-09
    And the final payment is 2027-09-21

    Examples:
      | id        | catches                        |
      | 056-C-031 | a date past a New York holiday and then an ordinary holiday; extraordinary_holidays with a repeat |

  @oc056.VII.1.dates @derived
  Scenario Outline: contract.dates, from 056-C-032
    Given the contract is CCM
    And the contract month is 2027-09
    When the contract's dates are worked out
    Then the expiry is 2027-09-15
    And the last trading day is 2027-09-15
    And the final payment is 2027-09-16

    Examples:
      | id        | catches                        |
      | 056-C-032 | extraordinary_holidays ignored |

  @oc056.VI.4.a @derived
  Scenario Outline: contract.dates, from 056-C-033
    Given the contract is SOY-put
    And the contract month is 2025-03
    And the extraordinary holidays are 2079-09-12, 2025-02-26, 2025-02-25, 2025-02-21, 2025-02-19, 2025-02-27, 2025-02-26, 2025-02-24, 2025-02-20, 2025-02-17
    When the contract's dates are worked out
    Then the expiry is 2025-02-18
    And the last trading day is <last_trading_day>
    And the final payment is 2025-02-28
    And the underlying month is 2025-03

    @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                |
      | 056-C-033 | 2025-02-14       | the first of two twins |

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                |
      | 056-C-034 | 2025-02-18       | the first of two twins |

  @oc056.VI.1.dates @derived
  Scenario Outline: contract.dates, from 056-C-035
    Given the contract is SOY-put
    And the contract month is 2025-03
    And the extraordinary holidays are 2079-09-12, 2025-02-26, 2025-02-25, 2025-02-21, 2025-02-19, 2025-02-27, 2025-02-26, 2025-02-24, 2025-02-20
    When the contract's dates are worked out
    Then the expiry is 2025-02-17
    And the last trading day is <last_trading_day>
    And the final payment is 2025-02-18
    And the underlying month is 2025-03

    @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-035 | 2025-02-14       | extraordinary_holidays ignored |

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-036 | 2025-02-17       | extraordinary_holidays ignored |

  @oc056.IV.4.a @derived
  Scenario Outline: contract.dates, from 056-C-037
    Given the contract is SOY
    And the contract month is 2024-12
    And the extraordinary holidays are 2024-11-25, 2024-11-19, 2024-11-14, 2024-11-13, 2001-06-25, 2024-11-21, 2024-11-18, 2024-11-14, 2001-07-01
    When the contract's dates are worked out
    Then the expiry is 2024-11-22
    And the last trading day is <last_trading_day>
    And the final payment is 2024-11-26

    @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-037 | 2024-11-12       | extraordinary_holidays with surplus far off |

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-038 | 2024-11-22       | extraordinary_holidays with surplus far off |

  @oc056.IV.1.dates @derived
  Scenario Outline: contract.dates, from 056-C-039
    Given the contract is SOY
    And the contract month is 2024-12
    When the contract's dates are worked out
    Then the expiry is 2024-11-18
    And the last trading day is <last_trading_day>
    And the final payment is 2024-11-19

    @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-039 | 2024-11-14       | extraordinary_holidays ignored |

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-040 | 2024-11-18       | extraordinary_holidays ignored |

  @oc056.I.4.a @derived
  Scenario Outline: contract.dates, from 056-C-041
    Given the contract is SJC
    And the contract month is <month>
    And the extraordinary holidays are <extraordinary_holidays>
    When the contract's dates are worked out
    Then the expiry is <expiry>
    And the last trading day is <last_trading_day>
    And the final payment is <final_payment>

    Examples:
      | id        | month   | expiry     | last_trading_day | final_payment | extraordinary_holidays         | catches                        |
      | 056-C-041 | 2028-03 | 2028-02-24 | 2028-02-24       | 2028-03-01    | 2028-02-21, 2028-02-27, 2028-02-25, 2028-02-29, 2028-02-27, 2079-06-14 | extraordinary_holidays out of order; clause *.3 with several holidays |

    @reading.maturity-without-trading.rolls
    Examples:
      | id        | month   | expiry     | last_trading_day | final_payment | extraordinary_holidays         | catches                        |
      | 056-C-042 | 2026-01 | 2026-01-06 | 2025-12-22       | 2026-01-06    | 2025-12-23, 2025-12-26, 2025-12-29, 2025-12-30, 2026-01-01, 2026-01-02, 2026-01-05, 2026-01-07, 2079-06-14 | a closed day taken off twice   |

  @oc056.I.4.a @derived
  Scenario Outline: contract.dates, from 056-C-043
    Given the contract is SJC
    And the contract month is 2026-01
    And the extraordinary holidays are 2025-12-23, 2025-12-26, 2025-12-29, 2025-12-30, 2026-01-01, 2026-01-02, 2026-01-05, 2026-01-07, 2079-06-14
    When the contract's dates are worked out
    Then the expiry is 2025-12-31
    And the last trading day is 2025-12-22

    @reading.maturity-without-trading.stays
    Examples:
      | id        | catches                      |
      | 056-C-043 | a closed day taken off twice |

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
      | 056-C-044 | 2026-12 | 2026-11-23 | 2026-11-23       | 2026-11-25    | 2027-01          | 2026-11-17, 2026-11-19, 2026-11-20, 2026-11-22, 2026-11-24, 2026-11-26, 2026-11-30, 2026-11-26 | a closed day taken off twice; extraordinary_holidays with a weekend |
      | 056-C-045 | 2028-12 | 2028-11-29 | 2028-11-29       | 2028-12-04    | 2029-01          | 2028-12-01, 2079-06-14, 2028-12-01, 2028-11-30, 2028-11-28, 2028-11-27, 2028-11-24, 2028-11-23, 2028-11-22, 2028-11-17, 2028-11-16, 2028-11-14, 2028-11-13, 2001-02-14 | extraordinary_holidays with surplus far off |

    @reading.last-trading-day.text
    Examples:
      | id        | month   | expiry     | last_trading_day | final_payment | underlying_month | extraordinary_holidays         | catches                        |
      | 056-C-046 | 2026-12 | 2026-11-23 | 2026-11-18       | 2026-11-25    | 2027-01          | 2026-11-17, 2026-11-19, 2026-11-20, 2026-11-22, 2026-11-24, 2026-11-26, 2026-11-30, 2026-11-26 | a closed day taken off twice; extraordinary_holidays with a weekend |
      | 056-C-047 | 2028-12 | 2028-11-29 | 2028-11-21       | 2028-12-04    | 2029-01          | 2028-12-01, 2079-06-14, 2028-12-01, 2028-11-30, 2028-11-28, 2028-11-27, 2028-11-24, 2028-11-23, 2028-11-22, 2028-11-17, 2028-11-16, 2028-11-14, 2028-11-13, 2001-02-14 | extraordinary_holidays with surplus far off |

    @reading.maturity-without-trading.rolls @reading.last-trading-day.b3
    Examples:
      | id        | month   | expiry     | last_trading_day | final_payment | underlying_month | extraordinary_holidays         | catches                        |
      | 056-C-048 | 2027-01 | 2027-01-08 | 2027-01-08       | 2027-01-11    | 2027-01          | 2026-12-23, 2026-12-28, 2026-12-29, 2026-12-30, 2027-01-04, 2027-01-05, 2027-01-06, 2027-01-07 | the other calendar at one step; final_payment moved by three closures |

    @reading.maturity-without-trading.rolls @reading.last-trading-day.text
    Examples:
      | id        | month   | expiry     | last_trading_day | final_payment | underlying_month | extraordinary_holidays         | catches                        |
      | 056-C-049 | 2027-01 | 2027-01-08 | 2026-12-22       | 2027-01-11    | 2027-01          | 2026-12-23, 2026-12-28, 2026-12-29, 2026-12-30, 2027-01-04, 2027-01-05, 2027-01-06, 2027-01-07 | the other calendar at one step; final_payment moved by three closures |

  @oc056.III.4.a @derived
  Scenario Outline: contract.dates, from 056-C-050
    Given the contract is SJC-put
    And the contract month is 2027-01
    And the extraordinary holidays are 2026-12-23, 2026-12-28, 2026-12-29, 2026-12-30, 2027-01-04, 2027-01-05, 2027-01-06, 2027-01-07
    When the contract's dates are worked out
    Then the expiry is 2026-12-24
    And the last trading day is 2026-12-22
    And the underlying month is 2027-01

    @reading.maturity-without-trading.stays
    Examples:
      | id        | catches                        |
      | 056-C-050 | the other calendar at one step; final_payment moved by three closures |

  @oc056.IV.4.a @derived
  Scenario Outline: contract.dates, from 056-C-051
    Given the contract is SOY
    And the contract month is 2025-01
    And the extraordinary holidays are 2024-12-19, 2024-12-29, 2024-12-26, 2024-12-20, 2024-12-18, 2024-12-16, 2024-12-30, 2024-12-27, 2024-12-25, 2024-12-19, 2024-12-17, 2024-12-13
    When the contract's dates are worked out
    Then the expiry is 2024-12-23
    And the last trading day is <last_trading_day>
    And the final payment is <final_payment>

    @reading.no-session-settlement.b3 @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | final_payment | catches                        |
      | 056-C-051 | 2024-12-23       | 2025-01-02    | a holiday lost at one step; a closed day taken off twice |

    @reading.no-session-settlement.b3 @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | final_payment | catches                        |
      | 056-C-052 | 2024-12-12       | 2025-01-02    | a holiday lost at one step; a closed day taken off twice |

    @reading.no-session-settlement.text @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | final_payment | catches                        |
      | 056-C-053 | 2024-12-23       | 2024-12-24    | a holiday lost at one step; a closed day taken off twice |

    @reading.no-session-settlement.text @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | final_payment | catches                        |
      | 056-C-054 | 2024-12-12       | 2024-12-24    | a holiday lost at one step; a closed day taken off twice |

  @oc056.IX.4.a @derived
  Scenario Outline: contract.dates, from 056-C-055
    Given the contract is CCM-put
    And the contract month is 2027-03
    And the extraordinary holidays are 2003-06-11, 2003-06-11, 2027-03-12, 2027-03-15, 2027-03-16, 2027-03-18, 2027-03-19, 2027-03-23, 2027-03-23, 2081-10-08
    When the contract's dates are worked out
    Then the expiry is 2027-03-11
    And the last trading day is <last_trading_day>
    And the final payment is 2027-03-17
    And the underlying month is 2027-03

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-055 | 2027-03-11       | extraordinary_holidays with a repeat |

    @reading.moved-option-last-day.before-expiry @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-056 | 2027-03-10       | extraordinary_holidays with a repeat |

    @reading.moved-option-last-day.scheduled
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-057 | 2027-03-11       | extraordinary_holidays with a repeat |

  @oc056.VI.4.a @derived
  Scenario Outline: contract.dates, from 056-C-058
    Given the contract is SOY-put
    And the contract month is 2028-07
    And the extraordinary holidays are 2083-01-09, 2028-06-26, 2028-06-25, 2028-06-24, 2028-06-23, 2028-06-21, 2028-06-20, 2028-06-19, 2028-06-18, 2028-06-16
    When the contract's dates are worked out
    Then the expiry is 2028-06-22
    And the last trading day is <last_trading_day>
    And the final payment is 2028-06-27
    And the underlying month is 2028-07

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-058 | 2028-06-22       | extraordinary_holidays with a weekend |

    @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-059 | 2028-06-14       | extraordinary_holidays with a weekend |

  @oc056.VII.4.a @derived
  Scenario Outline: contract.dates, from 056-C-060
    Given the contract is CCM
    And the contract month is 2028-11
    And the extraordinary holidays are 2028-11-20, 2028-11-18, 2028-11-17, 2028-11-14, 2028-11-11, 2028-11-10, 2028-09-23, 2028-09-21, 2028-09-17, 2028-09-15, 2028-09-13, 2028-09-09, 2028-09-06, 2028-09-02, 2028-08-31, 2028-08-27, 2028-08-25, 2028-08-23, 2028-08-19, 2028-08-17
    When the contract's dates are worked out
    Then the expiry is 2028-11-16
    And the last trading day is 2028-11-16
    And the final payment is 2028-11-21

    Examples:
      | id        | catches                        |
      | 056-C-060 | clause *.3 with several holidays; a holiday that tells with clause *.3 |

  @oc056.X.4.a @derived
  Scenario Outline: contract.dates, from 056-C-061
    Given the contract is BGI
    And the contract month is 2026-12
    And the extraordinary holidays are 2026-12-27, 2026-12-29, 2027-01-02, 2027-01-04, 2079-06-14, 2026-12-27
    When the contract's dates are worked out
    Then the expiry is 2026-12-30
    And the last trading day is 2026-12-30
    And the final payment is 2027-01-05

    Examples:
      | id        | catches                        |
      | 056-C-061 | clause *.3 with several holidays; extraordinary_holidays with a weekend |

  @oc056.XI.4.a @derived
  Scenario Outline: contract.dates, from 056-C-062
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
      | 056-C-062 | 2025-04 | 2025-04-25 | 2025-04-25       | 2025-05-02    | 2025-04          | 2025-02-05, 2025-02-09, 2025-02-11, 2025-02-16, 2025-02-18, 2025-02-20, 2025-02-24, 2025-02-26, 2025-03-02, 2025-03-04, 2025-04-24, 2025-04-27, 2025-04-28, 2025-04-29, 2025-04-30, 2025-05-01, 2025-05-05, 2025-05-06, 2025-05-07, 2076-02-11 | extraordinary_holidays with a weekend |

    @reading.moved-option-last-day.before-expiry @reading.last-trading-day.text
    Examples:
      | id        | month   | expiry     | last_trading_day | final_payment | underlying_month | extraordinary_holidays         | catches                        |
      | 056-C-063 | 2025-04 | 2025-04-25 | 2025-04-23       | 2025-05-02    | 2025-04          | 2025-02-05, 2025-02-09, 2025-02-11, 2025-02-16, 2025-02-18, 2025-02-20, 2025-02-24, 2025-02-26, 2025-03-02, 2025-03-04, 2025-04-24, 2025-04-27, 2025-04-28, 2025-04-29, 2025-04-30, 2025-05-01, 2025-05-05, 2025-05-06, 2025-05-07, 2076-02-11 | extraordinary_holidays with a weekend |

    @reading.moved-option-last-day.before-expiry @reading.new-york-holiday.b3 @reading.last-trading-day.text
    Examples:
      | id        | month   | expiry     | last_trading_day | final_payment | underlying_month | extraordinary_holidays         | catches                        |
      | 056-C-064 | 2028-08 | 2028-08-24 | 2028-08-23       | 2028-09-08    | 2028-08          | 2028-06-08, 2028-06-12, 2028-06-14, 2028-06-19, 2028-06-21, 2028-06-23, 2028-06-27, 2028-06-29, 2028-07-03, 2028-07-05, 2028-08-25, 2028-08-28, 2028-08-29, 2028-08-30, 2028-08-31, 2028-09-01, 2028-09-05, 2028-09-06, 2028-09-07, 2079-06-14 | a closed day taken off twice   |

    @reading.moved-option-last-day.before-expiry @reading.new-york-holiday.text @reading.last-trading-day.text
    Examples:
      | id        | month   | expiry     | last_trading_day | final_payment | underlying_month | extraordinary_holidays         | catches                        |
      | 056-C-065 | 2028-08 | 2028-08-24 | 2028-08-23       | 2028-09-04    | 2028-08          | 2028-06-08, 2028-06-12, 2028-06-14, 2028-06-19, 2028-06-21, 2028-06-23, 2028-06-27, 2028-06-29, 2028-07-03, 2028-07-05, 2028-08-25, 2028-08-28, 2028-08-29, 2028-08-30, 2028-08-31, 2028-09-01, 2028-09-05, 2028-09-06, 2028-09-07, 2079-06-14 | a closed day taken off twice   |

    @reading.moved-option-last-day.scheduled
    Examples:
      | id        | month   | expiry     | last_trading_day | final_payment | underlying_month | extraordinary_holidays         | catches                        |
      | 056-C-066 | 2025-04 | 2025-04-25 | 2025-04-25       | 2025-05-02    | 2025-04          | 2025-02-05, 2025-02-09, 2025-02-11, 2025-02-16, 2025-02-18, 2025-02-20, 2025-02-24, 2025-02-26, 2025-03-02, 2025-03-04, 2025-04-24, 2025-04-27, 2025-04-28, 2025-04-29, 2025-04-30, 2025-05-01, 2025-05-05, 2025-05-06, 2025-05-07, 2076-02-11 | extraordinary_holidays with a weekend |

    @reading.moved-option-last-day.scheduled @reading.new-york-holiday.b3
    Examples:
      | id        | month   | expiry     | last_trading_day | final_payment | underlying_month | extraordinary_holidays         | catches                        |
      | 056-C-067 | 2028-08 | 2028-08-24 | 2028-08-24       | 2028-09-08    | 2028-08          | 2028-06-08, 2028-06-12, 2028-06-14, 2028-06-19, 2028-06-21, 2028-06-23, 2028-06-27, 2028-06-29, 2028-07-03, 2028-07-05, 2028-08-25, 2028-08-28, 2028-08-29, 2028-08-30, 2028-08-31, 2028-09-01, 2028-09-05, 2028-09-06, 2028-09-07, 2079-06-14 | a closed day taken off twice   |

    @reading.moved-option-last-day.scheduled @reading.new-york-holiday.text
    Examples:
      | id        | month   | expiry     | last_trading_day | final_payment | underlying_month | extraordinary_holidays         | catches                        |
      | 056-C-068 | 2028-08 | 2028-08-24 | 2028-08-24       | 2028-09-04    | 2028-08          | 2028-06-08, 2028-06-12, 2028-06-14, 2028-06-19, 2028-06-21, 2028-06-23, 2028-06-27, 2028-06-29, 2028-07-03, 2028-07-05, 2028-08-25, 2028-08-28, 2028-08-29, 2028-08-30, 2028-08-31, 2028-09-01, 2028-09-05, 2028-09-06, 2028-09-07, 2079-06-14 | a closed day taken off twice   |

    @reading.new-york-holiday.b3 @reading.last-trading-day.b3
    Examples:
      | id        | month   | expiry     | last_trading_day | final_payment | underlying_month | extraordinary_holidays         | catches                        |
      | 056-C-069 | 2028-08 | 2028-08-24 | 2028-08-24       | 2028-09-08    | 2028-08          | 2028-06-08, 2028-06-12, 2028-06-14, 2028-06-19, 2028-06-21, 2028-06-23, 2028-06-27, 2028-06-29, 2028-07-03, 2028-07-05, 2028-08-25, 2028-08-28, 2028-08-29, 2028-08-30, 2028-08-31, 2028-09-01, 2028-09-05, 2028-09-06, 2028-09-07, 2079-06-14 | a closed day taken off twice   |

    @reading.new-york-holiday.text @reading.last-trading-day.b3
    Examples:
      | id        | month   | expiry     | last_trading_day | final_payment | underlying_month | extraordinary_holidays         | catches                        |
      | 056-C-070 | 2028-08 | 2028-08-24 | 2028-08-24       | 2028-09-04    | 2028-08          | 2028-06-08, 2028-06-12, 2028-06-14, 2028-06-19, 2028-06-21, 2028-06-23, 2028-06-27, 2028-06-29, 2028-07-03, 2028-07-05, 2028-08-25, 2028-08-28, 2028-08-29, 2028-08-30, 2028-08-31, 2028-09-01, 2028-09-05, 2028-09-06, 2028-09-07, 2079-06-14 | a closed day taken off twice   |

  @oc056.XIII.4.a @derived
  Scenario Outline: contract.dates, from 056-C-071
    Given the contract is ETH
    And the contract month is 2028-09
    And the extraordinary holidays are 2028-10-12, 2028-10-06, 2028-10-03, 2028-09-29, 2028-10-11, 2028-10-05, 2028-10-02, 2028-09-28, 2028-10-10, 2028-10-04, 2028-10-02, 2028-09-26
    When the contract's dates are worked out
    Then the expiry is 2028-09-27
    And the last trading day is 2028-09-27
    And the final payment is <final_payment>

    @reading.new-york-holiday.b3
    Examples:
      | id        | final_payment | catches                      |
      | 056-C-071 | 2028-10-13    | a closed day taken off twice |

    @reading.new-york-holiday.text
    Examples:
      | id        | final_payment | catches                      |
      | 056-C-072 | 2028-10-09    | a closed day taken off twice |

  @oc056.XV.4.a @derived
  Scenario Outline: contract.dates, from 056-C-073
    Given the contract is ETH-put
    And the contract month is 2026-03
    And the extraordinary holidays are 2026-04-01, 2026-04-03, 2001-02-14, 2026-04-06, 2026-04-02, 2026-04-05, 2026-04-01
    When the contract's dates are worked out
    Then the expiry is 2026-03-31
    And the last trading day is <last_trading_day>
    And the final payment is 2026-04-07
    And the underlying month is 2026-03

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-073 | 2026-03-31       | extraordinary_holidays out of order; extraordinary_holidays with a repeat |

    @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-074 | 2026-03-30       | extraordinary_holidays out of order; extraordinary_holidays with a repeat |

  @oc056.XVI.6.a @derived
  Scenario Outline: contract.dates, from 056-C-075
    Given the contract is ICF
    And the contract month is 2026-12
    And the extraordinary holidays are 2026-12-18, 2026-12-30, 2026-12-23, 2026-12-21, 2001-02-18, 2027-01-04, 2026-12-24, 2026-12-22, 2026-12-18, 2001-02-14
    When the contract's dates are worked out
    Then the expiry is 2026-12-28
    And the last trading day is 2026-12-17

    Examples:
      | id        | catches                        |
      | 056-C-075 | extraordinary_holidays out of order; extraordinary_holidays with a repeat |

  @oc056.XVII.4.a @derived
  Scenario Outline: contract.dates, from 056-C-076
    Given the contract is ICF-call
    And the contract month is 2028-05
    And the extraordinary holidays are <extraordinary_holidays>
    When the contract's dates are worked out
    Then the expiry is 2028-04-12
    And the last trading day is <last_trading_day>
    And the underlying month is 2028-05

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | extraordinary_holidays         | catches                        |
      | 056-C-076 | 2028-04-12       | 2028-04-17, 2001-02-18, 2028-04-13, 2001-02-14, 2001-02-26 | extraordinary_holidays out of order |
      | 056-C-077 | 2028-04-12       | 2001-02-14, 2001-02-14, 2001-02-18, 2001-02-18, 2028-04-13, 2028-04-17, 2028-06-12, 2028-07-12, 2028-08-10, 2028-09-11, 2028-10-10, 2028-11-10, 2028-12-13, 2029-01-15, 2029-02-15, 2029-03-16, 2029-04-17, 2029-05-17, 2029-06-18, 2029-07-17 | extraordinary_holidays with a repeat |

    @reading.moved-option-last-day.before-expiry @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | extraordinary_holidays         | catches                        |
      | 056-C-078 | 2028-04-11       | 2028-04-17, 2001-02-18, 2028-04-13, 2001-02-14, 2001-02-26 | extraordinary_holidays out of order |
      | 056-C-079 | 2028-04-11       | 2001-02-14, 2001-02-14, 2001-02-18, 2001-02-18, 2028-04-13, 2028-04-17, 2028-06-12, 2028-07-12, 2028-08-10, 2028-09-11, 2028-10-10, 2028-11-10, 2028-12-13, 2029-01-15, 2029-02-15, 2029-03-16, 2029-04-17, 2029-05-17, 2029-06-18, 2029-07-17 | extraordinary_holidays with a repeat |

    @reading.moved-option-last-day.scheduled
    Examples:
      | id        | last_trading_day | extraordinary_holidays         | catches                        |
      | 056-C-080 | 2028-04-12       | 2028-04-17, 2001-02-18, 2028-04-13, 2001-02-14, 2001-02-26 | extraordinary_holidays out of order |
      | 056-C-081 | 2028-04-12       | 2001-02-14, 2001-02-14, 2001-02-18, 2001-02-18, 2028-04-13, 2028-04-17, 2028-06-12, 2028-07-12, 2028-08-10, 2028-09-11, 2028-10-10, 2028-11-10, 2028-12-13, 2029-01-15, 2029-02-15, 2029-03-16, 2029-04-17, 2029-05-17, 2029-06-18, 2029-07-17 | extraordinary_holidays with a repeat |

  @oc056.XVI.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-082
    Given the contract month is 2028-03
    And the contract is ICF
    And the side is buy
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the date is 2028-02-22
    And the allocation date is 2028-02-25
    And the extraordinary holidays are <extraordinary_holidays>
    And the previous price is <previous_price>
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is USD
    And the payment date is <payment_date>

    Examples:
      | id        | quantity | settlement_price | previous_price | amount           | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-082 | 329      | 80               | 1500           | -46718000.00     | 2028-02-25   | 2028-03-01, 2079-06-14, 2028-03-24, 2028-03-23, 2028-03-07, 2028-03-01, 2028-03-01, 2028-02-24, 2028-02-23 | the first of two twins         |
      | 056-C-083 | 5000000  | 80               | 1500           | -710000000000.00 | 2028-02-25   | 2028-03-01, 2079-06-14, 2028-03-24, 2028-03-23, 2028-03-07, 2028-03-01, 2028-03-01, 2028-02-24, 2028-02-23 | quantity ignored               |
      | 056-C-084 | 5000000  | 1500             | 1500           | 0.00             | 2028-02-25   | 2028-03-01, 2079-06-14, 2028-03-24, 2028-03-23, 2028-03-07, 2028-03-01, 2028-03-01, 2028-02-24, 2028-02-23 | settlement_price ignored       |
      | 056-C-085 | 5000000  | 1500             | 1500           | 0.00             | 2028-02-23   | 2028-03-01, 2079-06-14, 2028-03-24, 2028-03-23, 2028-03-07, 2028-03-01, 2028-03-01, 2028-02-24 | extraordinary_holidays ignored |
      | 056-C-086 | 5000000  | 1500             | 80             | 710000000000.00  | 2028-02-23   | 2028-03-01, 2079-06-14, 2028-03-24, 2028-03-23, 2028-03-07, 2028-03-01, 2028-03-01, 2028-02-24 | previous_price ignored; previous_price at its least |

  @oc056.XVI.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-087
    Given the contract is ICF
    And the contract month is 2028-05
    And the date is 2028-05-25
    And the side is sell
    And the quantity is 2603875
    And the settlement price is 80
    And the reference rates are <reference_rates>
    And the extraordinary holidays are 2028-05-19, 2028-05-22, 2028-05-23, 2028-05-24
    And the trade price is <trade_price>
    When the position is adjusted for the day
    Then the amount in reais is <amount_brl>

    Examples:
      | id        | trade_price | amount_brl       | reference_rates                | catches                        |
      | 056-C-087 | 1500        | 2203008964525.00 | 2028-04-18 to 2028-04-20: 5.9581, 2028-04-24 to 2028-04-25: 5.9581, 2028-05-11 to 2028-05-15: 5.9581, 2028-05-16 to 2028-05-18: 4.7665, 2028-05-24: 4.7665, 2028-05-25: 5.9581 | the first of two twins         |
      | 056-C-088 | 1499        | 2201457549761.25 | 2028-04-18 to 2028-04-20: 5.9581, 2028-04-24 to 2028-04-25: 5.9581, 2028-05-11 to 2028-05-15: 5.9581, 2028-05-16 to 2028-05-18: 4.7665, 2028-05-24: 4.7665, 2028-05-25: 5.9581 | trade_price ignored            |
      | 056-C-089 | 1499        | 7389797250000.00 | 2028-04-18 to 2028-04-20: 20, 2028-04-24 to 2028-04-25: 20, 2028-05-11 to 2028-05-18: 20, 2028-05-24 to 2028-05-25: 20 | reference_rates ignored; reference_rates at its most |

  @oc056.XVI.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-090
    Given the contract is ICF
    And the contract month is 2028-05
    And the date is 2028-05-02
    And the side is sell
    And the quantity is 1
    And the settlement price is 1500
    And the previous price is 1500
    And the extraordinary holidays are 2028-04-27, 2028-04-28
    And the reference rates are 2028-04-27: 5.8062, 2028-04-28: 5.8083, 2028-05-02: 5.8070, 2028-05-03: 5.8091, 2028-05-04: 5.8015
    And the allocation date is 2028-04-28
    When the position is adjusted for the day
    Then it is refused

    Examples:
      | id        | catches                |
      | 056-C-090 | the first of two twins |

  @oc056.XVI.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-091
    Given the contract is ICF
    And the contract month is 2028-05
    And the date is 2028-05-02
    And the side is sell
    And the quantity is 1
    And the settlement price is 1500
    And the previous price is 1500
    And the extraordinary holidays are 2028-04-27, 2028-04-28
    And the reference rates are 2028-04-27: 5.8062, 2028-04-28: 5.8083, 2028-05-02: 5.8070, 2028-05-03: 5.8091, 2028-05-04: 5.8015
    When the position is adjusted for the day
    Then the amount in reais is 0.00

    Examples:
      | id        | catches                 |
      | 056-C-091 | allocation_date ignored |

  @oc056.IV.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-092
    Given the contract is SOY
    And the contract month is 2028-05
    And the date is 2028-05-02
    And the side is sell
    And the quantity is 1
    And the settlement price is 1500
    And the previous price is 1500
    And the extraordinary holidays are 2028-04-27, 2028-04-28
    And the reference rates are 2028-04-27: 5.8062, 2028-04-28: 5.8083, 2028-05-02: 5.8070, 2028-05-03: 5.8091, 2028-05-04: 5.8015
    When the position is adjusted for the day
    Then it is refused

    Examples:
      | id        | catches          |
      | 056-C-092 | contract ignored |

  @oc056.I.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-093
    Given the contract is SJC
    And the contract month is 2029-01
    And the date is 2028-12-28
    And the side is buy
    And the quantity is 972941
    And the settlement price is 5
    And the extraordinary holidays are 2029-01-02, 2029-01-02, 2029-01-02
    And the previous price is 120
    When the position is adjusted for the day
    Then it is refused

    Examples:
      | id        | catches                        |
      | 056-C-093 | the other calendar at one step |

  @oc056.I.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-094
    Given the contract is SJC
    And the contract month is 2030-01
    And the date is <date>
    And the side is <side>
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the extraordinary holidays are 2029-01-02, 2029-01-02, 2029-01-02
    And the previous price is 120
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is USD
    And the payment date is <payment_date>

    @reading.no-session-settlement.b3
    Examples:
      | id        | date       | side | quantity | settlement_price | amount          | payment_date | catches                  |
      | 056-C-094 | 2028-12-28 | buy  | 972941   | 5                | -50349696750.00 | 2029-01-03   | month ignored            |

    @reading.no-session-settlement.text
    Examples:
      | id        | date       | side | quantity | settlement_price | amount          | payment_date | catches                  |
      | 056-C-095 | 2028-12-28 | buy  | 972941   | 5                | -50349696750.00 | 2028-12-29   | month ignored            |

    Examples:
      | id        | date       | side | quantity | settlement_price | amount          | payment_date | catches                  |
      | 056-C-096 | 2028-12-27 | buy  | 972941   | 5                | -50349696750.00 | 2028-12-28   | date ignored             |
      | 056-C-097 | 2028-12-27 | sell | 972941   | 5                | 50349696750.00  | 2028-12-28   | side ignored             |
      | 056-C-098 | 2028-12-27 | sell | 5000000  | 5                | 258750000000.00 | 2028-12-28   | quantity ignored         |
      | 056-C-099 | 2028-12-27 | sell | 5000000  | 27.5234          | 208072350000.00 | 2028-12-28   | settlement_price ignored |

  @oc056.I.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-100
    Given the contract is SJC
    And the contract month is 2026-07
    And the date is 2026-07-03
    And the side is buy
    And the quantity is 5000000
    And the settlement price is 5
    And the reference rates are 2026-07-03: 1, 2026-06-30: 1, 2026-06-26: 1, 2026-06-24: 1, 2026-06-22: 1, 2026-07-01: 20, 2026-06-29: 1, 2026-06-25: 1, 2026-06-23: 1, 2026-06-19: 1
    And the extraordinary holidays are 2026-07-02, 2026-06-30, 2026-07-01, 2026-06-29
    And the previous price is 20.7278
    When the position is adjusted for the day
    Then the amount in reais is -35387550000.00

    Examples:
      | id        | catches                        |
      | 056-C-100 | reference_rates that moves and comes back; reference_rates with a leap |

  @oc056.I.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-101
    Given the contract is SJC
    And the contract month is 2026-07
    And the date is 2026-07-03
    And the side is buy
    And the quantity is 5000000
    And the settlement price is 5
    And the reference rates are 2026-07-03: 1, 2026-06-30: 1, 2026-06-26: 1, 2026-06-24: 1, 2026-06-22: 1, 2026-07-01: 20, 2026-06-29: 1, 2026-06-25: 1, 2026-06-23: 1, 2026-06-19: 1
    And the extraordinary holidays are 2026-07-02, 2026-06-30, 2026-07-01
    And the previous price is 20.7278
    When the position is adjusted for the day
    Then it is refused

    Examples:
      | id        | catches                        |
      | 056-C-101 | extraordinary_holidays ignored |

  @oc056.I.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-102
    Given the contract is SJC
    And the contract month is 2028-03
    And the date is 2028-03-01
    And the side is sell
    And the quantity is 87
    And the settlement price is 120
    And the extraordinary holidays are 2028-02-24, 2028-02-25, 2028-02-28, 2028-02-29, 2028-03-02, 2028-03-03, 2028-03-06
    And the previous price is <previous_price>
    When the position is adjusted for the day
    Then the amount is <amount> within <amount_within>
    And the currency is USD
    And the payment date is 2028-03-07

    Examples:
      | id        | previous_price | amount      | amount_within | catches                |
      | 056-C-102 | 5              | -4502250.00 | 0             | the first of two twins |
      | 056-C-103 | 5.0001         | -4502246.08 | 0.87          | previous_price ignored |

  @oc056.I.6.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-104
    Given the contract is SJC
    And the contract month is 2028-01
    And the date is 2027-11-03
    And the side is sell
    And the quantity is 4596124
    And the settlement price is 118.7748
    And the reference rates are <reference_rates>
    And the trade price is <trade_price>
    And the extraordinary holidays are 2027-12-24
    When the position is adjusted for the day
    Then the amount in reais is <amount_brl> within <amount_brl_within>

    Examples:
      | id        | trade_price | amount_brl     | amount_brl_within | catches                 | reference_rates                |
      | 056-C-104 | 118.7678    | -236536695.04  | 45961.24          | the first of two twins  | 2027-11-06: 16.3424, 2027-11-03: 16.3379, 2027-11-05: 16.3409, 2027-10-31: 16.3379, 2027-11-04: 16.3409 |
      | 056-C-105 | 119.2678    | 16658941522.36 | 45961.24          | trade_price ignored     | 2027-11-06: 16.3424, 2027-11-03: 16.3379, 2027-11-05: 16.3409, 2027-10-31: 16.3379, 2027-11-04: 16.3409 |
      | 056-C-106 | 119.2678    | 1019650109.40  | 0                 | reference_rates ignored | 2027-11-06: 1, 2027-11-03: 1, 2027-11-05: 1, 2027-10-31: 1, 2027-11-04: 1 |

  @oc056.IV.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-107
    Given the contract is SOY
    And the contract month is 2028-01
    And the date is 2028-01-19
    And the side is buy
    And the quantity is 1
    And the settlement price is 100
    And the previous price is 100
    And the reference rates are 2025-01-17: 2, 2028-01-17 to 2028-01-21: 1, 2031-01-21: 2
    And the PTAX rates are 2025-01-17: 2, 2028-01-17 to 2028-01-21: 1, 2031-01-21: 2
    And the extraordinary holidays are 2028-01-20
    When the position is adjusted for the day
    Then it is refused

    Examples:
      | id        | catches                |
      | 056-C-107 | the first of two twins |

  @oc056.IV.6.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-108
    Given the contract is SOY
    And the contract month is 2029-01
    And the date is 2028-01-19
    And the side is buy
    And the quantity is 1
    And the settlement price is 100
    And the previous price is 100
    And the reference rates are 2025-01-17: 2, 2028-01-17 to 2028-01-21: 1, 2031-01-21: 2
    And the PTAX rates are 2025-01-17: 2, 2028-01-17 to 2028-01-21: 1, 2031-01-21: 2
    And the extraordinary holidays are 2028-01-20
    When the position is adjusted for the day
    Then the amount in reais is 0.00

    Examples:
      | id        | catches       |
      | 056-C-108 | month ignored |

  @oc056.IV.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-109
    Given the contract is SOY
    And the contract month is 2028-12
    And the date is <date>
    And the side is <side>
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the extraordinary holidays are <extraordinary_holidays>
    And the previous price is <previous_price>
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is USD
    And the payment date is <payment_date>

    Examples:
      | id        | date       | side | quantity | settlement_price | previous_price | amount          | payment_date | catches                        | extraordinary_holidays         |
      | 056-C-109 | 2028-11-17 | sell | 5000000  | 2000             | 1999.99        | -1700000.00     | 2028-11-22   | the first of two twins         | 2028-11-21, 2028-11-23, 2028-11-21, 2028-11-16, 2028-11-14, 2028-11-13, 2001-02-14 |
      | 056-C-110 | 2028-11-10 | sell | 5000000  | 2000             | 1999.99        | -1700000.00     | 2028-11-17   | date ignored                   | 2028-11-21, 2028-11-23, 2028-11-21, 2028-11-16, 2028-11-14, 2028-11-13, 2001-02-14 |
      | 056-C-111 | 2028-11-10 | buy  | 5000000  | 2000             | 1999.99        | 1700000.00      | 2028-11-17   | side ignored                   | 2028-11-21, 2028-11-23, 2028-11-21, 2028-11-16, 2028-11-14, 2028-11-13, 2001-02-14 |
      | 056-C-112 | 2028-11-10 | buy  | 2154644  | 2000             | 1999.99        | 732578.96       | 2028-11-17   | quantity ignored               | 2028-11-21, 2028-11-23, 2028-11-21, 2028-11-16, 2028-11-14, 2028-11-13, 2001-02-14 |
      | 056-C-113 | 2028-11-10 | buy  | 2154644  | 1550.89          | 1999.99        | -32900121093.60 | 2028-11-17   | settlement_price ignored       | 2028-11-21, 2028-11-23, 2028-11-21, 2028-11-16, 2028-11-14, 2028-11-13, 2001-02-14 |
      | 056-C-114 | 2028-11-10 | buy  | 2154644  | 1550.89          | 1999.99        | -32900121093.60 | 2028-11-13   | extraordinary_holidays ignored | none                           |
      | 056-C-115 | 2028-11-10 | buy  | 2154644  | 1550.89          | 100            | 106289148727.44 | 2028-11-13   | previous_price ignored         | none                           |

  @oc056.IV.4.a @derived
  Scenario Outline: futures.daily_settlement, from 056-C-116
    Given the contract is SOY
    And the contract month is 2028-12
    And the date is 2028-11-17
    And the side is sell
    And the quantity is 5000000
    And the settlement price is 100
    And the extraordinary holidays are 2028-11-21, 2028-11-23, 2028-11-21, 2028-11-16, 2028-11-14, 2028-11-13, 2001-02-14
    And the trade price is <trade_price>
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is USD
    And the payment date is 2028-11-22

    Examples:
      | id        | trade_price | amount          | catches                |
      | 056-C-116 | 2000        | 323000000000.00 | the first of two twins |
      | 056-C-117 | 1999        | 322830000000.00 | trade_price ignored    |

  @oc056.IV.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-118
    Given the contract is SOY
    And the contract month is 2024-12
    And the date is 2024-11-19
    And the side is buy
    And the quantity is 5000000
    And the settlement price is 2000
    And the extraordinary holidays are 2024-11-14, 2024-11-18, 2024-11-21
    And the reference rates are 2021-11-19: 20, 2024-11-13 to 2024-11-14: 20, 2024-11-18 to 2024-11-19: 20, 2024-11-21: 20, 2027-11-25: 20
    And the PTAX rates are <ptax>
    And the previous price is 100
    When the position is adjusted for the day
    Then the amount in reais is <amount_brl>

    Examples:
      | id        | amount_brl       | ptax                           | catches                        |
      | 056-C-118 | 6460000000000.00 | 2021-11-19: 20, 2022-11-21 to 2022-11-22: 20, 2022-11-25: 20, 2024-11-13 to 2024-11-14: 20, 2024-11-18: 19.40, 2024-11-19: 20, 2024-11-21: 20, 2026-11-16 to 2026-11-17: 20, 2026-11-23: 20, 2027-11-25: 20 | ptax at its most; ptax at its most, with an answer |

    @reading.soy-exchange-rate.b3
    Examples:
      | id        | amount_brl       | ptax                           | catches                        |
      | 056-C-119 | 2076308600000.00 | 2021-11-19: 6.4282, 2022-11-21 to 2022-11-22: 6.4282, 2022-11-25: 6.4282, 2024-11-13 to 2024-11-14: 6.4282, 2024-11-18 to 2024-11-19: 6.4282, 2024-11-21: 6.4282, 2026-11-16 to 2026-11-17: 6.4282, 2026-11-23: 6.4282, 2027-11-25: 6.4282 | ptax ignored                   |

    @reading.soy-exchange-rate.text
    Examples:
      | id        | amount_brl       | ptax                           | catches                        |
      | 056-C-120 | 6460000000000.00 | 2021-11-19: 6.4282, 2022-11-21 to 2022-11-22: 6.4282, 2022-11-25: 6.4282, 2024-11-13 to 2024-11-14: 6.4282, 2024-11-18 to 2024-11-19: 6.4282, 2024-11-21: 6.4282, 2026-11-16 to 2026-11-17: 6.4282, 2026-11-23: 6.4282, 2027-11-25: 6.4282 | ptax ignored                   |

  @oc056.VII.2.a @derived
  Scenario Outline: futures.daily_settlement, from 056-C-121
    Given the contract is CCM
    And the contract month is 2028-05
    And the date is 2028-05-18
    And the side is sell
    And the quantity is 5000000
    And the settlement price is 10
    And the trade price is 400
    And the extraordinary holidays are 2026-04-22, 2026-05-22, 2026-06-23, 2026-07-22, 2026-08-20, 2026-09-21, 2026-10-21, 2026-11-23, 2026-12-22, 2027-01-22, 2027-02-24, 2027-03-25, 2027-04-27, 2027-05-26, 2027-06-25, 2027-07-26, 2027-08-24, 2027-09-14, 2027-10-12, 2028-04-17
    When the position is adjusted for the day
    Then it is refused

    Examples:
      | id        | catches                |
      | 056-C-121 | the first of two twins |

  @oc056.VII.2.a @derived
  Scenario Outline: futures.daily_settlement, from 056-C-122
    Given the contract is CCM
    And the contract month is 2029-05
    And the date is 2028-05-18
    And the side is <side>
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the trade price is 400
    And the extraordinary holidays are 2026-04-22, 2026-05-22, 2026-06-23, 2026-07-22, 2026-08-20, 2026-09-21, 2026-10-21, 2026-11-23, 2026-12-22, 2027-01-22, 2027-02-24, 2027-03-25, 2027-04-27, 2027-05-26, 2027-06-25, 2027-07-26, 2027-08-24, 2027-09-14, 2027-10-12, 2028-04-17
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is BRL
    And the payment date is 2028-05-19

    Examples:
      | id        | side | quantity | settlement_price | amount           | catches                  |
      | 056-C-122 | sell | 5000000  | 10               | 877500000000.00  | month ignored            |
      | 056-C-123 | buy  | 5000000  | 10               | -877500000000.00 | side ignored             |
      | 056-C-124 | buy  | 4999999  | 10               | -877499824500.00 | quantity ignored         |
      | 056-C-125 | buy  | 4999999  | 400              | 0.00             | settlement_price ignored |

  @oc056.XIII.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-126
    Given the contract is ETH
    And the contract month is <month>
    And the date is <date>
    And the side is <side>
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the extraordinary holidays are <extraordinary_holidays>
    And the previous price is <previous_price>
    And the trade price is <trade_price>
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is BRL
    And the payment date is <payment_date>

    Examples:
      | id        | month   | date       | side | quantity | settlement_price | previous_price | trade_price | amount            | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-126 | 2025-04 | 2025-04-17 | buy  | 4908702  | 500              | 15000          | none        | -2135285370000.00 | 2025-05-02   | 2025-04-30, 2025-04-28, 2025-04-27, 2025-04-24, 2025-04-22, 2025-04-29, 2025-04-28, 2025-04-25, 2025-04-23 | a closure of nearly a fortnight |
      | 056-C-127 | 2025-04 | 2025-04-17 | buy  | 4908702  | 500              | 15000          | none        | -2135285370000.00 | 2025-04-23   | 2025-04-30, 2025-04-28, 2025-04-27, 2025-04-24, 2025-04-22, 2025-04-29, 2025-04-28, 2025-04-25 | extraordinary_holidays ignored |
      | 056-C-128 | 2025-04 | 2025-04-17 | buy  | 4908702  | 500              | 13908.44       | none        | -1974541087346.40 | 2025-04-23   | 2025-04-30, 2025-04-28, 2025-04-27, 2025-04-24, 2025-04-22, 2025-04-29, 2025-04-28, 2025-04-25 | previous_price ignored; previous_price at its widest |
      | 056-C-129 | 2026-10 | 2026-10-30 | sell | 1066150  | 11424.42000      | none           | 11424.43    | 319845.00         | 2026-11-04   | 2002-06-19, 2002-06-23, 2026-10-08, 2026-10-09, 2026-10-12, 2026-10-14, 2026-10-16, 2026-10-21, 2026-10-22, 2026-10-23, 2026-10-26, 2026-10-27, 2026-10-28, 2026-10-29, 2026-11-02, 2026-11-03 | the first of two twins         |
      | 056-C-130 | 2026-10 | 2026-10-30 | sell | 1066150  | 11424.42000      | none           | 11425.43    | 32304345.00       | 2026-11-04   | 2002-06-19, 2002-06-23, 2026-10-08, 2026-10-09, 2026-10-12, 2026-10-14, 2026-10-16, 2026-10-21, 2026-10-22, 2026-10-23, 2026-10-26, 2026-10-27, 2026-10-28, 2026-10-29, 2026-11-02, 2026-11-03 | trade_price ignored            |

  @oc056.I.2.a @derived
  Scenario Outline: futures.daily_settlement, from 056-C-131
    Given the contract is SJC
    And the contract month is 2028-03
    And the date is 2028-03-07
    And the side is sell
    And the quantity is 1
    And the settlement price is 120
    And the trade price is 5
    And the extraordinary holidays are 2028-02-24, 2028-02-25, 2028-02-28, 2028-02-29, 2028-03-02, 2028-03-03, 2028-03-06
    When the position is adjusted for the day
    Then it is refused

    Examples:
      | id        | catches                      |
      | 056-C-131 | a closed day taken off twice |

  @oc056.I.2.a @derived
  Scenario Outline: futures.daily_settlement, from 056-C-132
    Given the contract is SJC
    And the contract month is 2029-05
    And the date is 2027-07-02
    And the side is buy
    And the quantity is 472
    And the settlement price is 5
    And the extraordinary holidays are 2027-02-01, 2027-02-10, 2027-02-17, 2027-02-24, 2027-03-03, 2027-03-10, 2027-03-17, 2027-03-24, 2027-04-01, 2027-04-08, 2027-04-15, 2027-04-23, 2027-04-30, 2027-05-07, 2027-05-14, 2027-05-21, 2027-05-31, 2027-06-07, 2027-06-14, 2027-07-05
    And the trade price is 120
    When the position is adjusted for the day
    Then the amount is -24426000.00
    And the currency is USD
    And the payment date is 2027-07-06

    Examples:
      | id        | catches                        |
      | 056-C-132 | trade_price at its most; just before a New York holiday on a Sunday |

  @oc056.I.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-133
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
      | 056-C-133 | 2028-03 | 2028-03-01 | sell | 4000000  | 5.0001           | 5           | none           | -180000.00      | 40000.00      | 2028-03-07   | 2028-03-06, 2028-03-03, 2028-03-02, 2028-02-29, 2028-02-28, 2028-02-27, 2028-02-25, 2028-02-24 | a trade on the expiry of its month; extraordinary_holidays with a weekend |
      | 056-C-134 | 2028-03 | 2027-03-29 | buy  | 972941   | 5                | none        | 120            | -50349696750.00 | 0             | 2027-03-30   | 2028-02-24, 2027-09-05, 2001-02-14, 2027-09-05, 2027-09-03 | the same month of a later year |

    @reading.no-session-settlement.b3
    Examples:
      | id        | month   | date       | side | quantity | settlement_price | trade_price | previous_price | amount          | amount_within | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-135 | 2028-05 | 2027-12-29 | buy  | 87       | 120              | none        | 5              | 4502250.00      | 0             | 2028-01-04   | 2001-02-14, 2027-12-30, 2028-01-03, 2028-01-06, 2028-01-07, 2027-12-30 | clause *.3 with several holidays; a date past a day with no session and then an extraordinary holiday |

    @reading.no-session-settlement.text
    Examples:
      | id        | month   | date       | side | quantity | settlement_price | trade_price | previous_price | amount          | amount_within | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-136 | 2028-05 | 2027-12-29 | buy  | 87       | 120              | none        | 5              | 4502250.00      | 0             | 2027-12-31   | 2001-02-14, 2027-12-30, 2028-01-03, 2028-01-06, 2028-01-07, 2027-12-30 | clause *.3 with several holidays; a date past a day with no session and then an extraordinary holiday |

  @oc056.I.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-137
    Given the contract is SJC
    And the contract month is 2027-11
    And the date is 2027-09-03
    And the side is buy
    And the quantity is 5000000
    And the settlement price is 5
    And the reference rates are 2027-09-05: 16.3424, 2027-09-02: 16.3379, 2027-09-04: 16.3409, 2027-08-30: 16.3379, 2027-09-03: 16.3409
    And the previous price is 20.7278
    When the position is adjusted for the day
    Then the amount in reais is -578264415795.00 within 50000.00

    Examples:
      | id        | catches                        |
      | 056-C-137 | a date past a New York holiday and then an ordinary holiday; reference_rates with a weekend |

  @oc056.I.6.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-138
    Given the contract is SJC
    And the contract month is <month>
    And the date is <date>
    And the side is buy
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the reference rates are <reference_rates>
    And the previous price is <previous_price>
    And the extraordinary holidays are <extraordinary_holidays>
    And the trade price is <trade_price>
    When the position is adjusted for the day
    Then the amount in reais is <amount_brl> within <amount_brl_within>

    Examples:
      | id        | month   | date       | quantity | settlement_price | previous_price | trade_price | amount_brl       | amount_brl_within | reference_rates                | extraordinary_holidays         | catches                        |
      | 056-C-138 | 2025-03 | 2025-02-27 | 280      | 101.0000         | 101.0076       | none        | -19152.00        | 0                 | 2014-08-07 to 2022-02-25: 20, 2023-02-27 to 2023-02-28: 20, 2025-02-25 to 2025-02-28: 20, 2025-03-01: 20, 2025-03-02: 20, 2025-03-03 to 2025-03-05: 20, 2027-02-25 to 2027-02-26: 20, 2027-03-05: 20, 2028-03-05: 20 | none                           | reference_rates at its most; previous_price at its widest |
      | 056-C-139 | 2028-08 | 2028-04-20 | 166      | 120              | none           | 5           | 46130985.00      | 0                 | 2025-04-16: 5.37, 2028-04-06 to 2028-04-13: 5.37, 2028-04-17 to 2028-04-20: 5.37, 2028-04-24 to 2028-04-25: 5.37, 2031-04-23: 5.37 | 2028-04-10, 2028-04-24, 2028-04-25, 2028-04-26, 2028-04-27, 2028-04-28, 2028-05-02, 2028-05-04, 2028-05-05, 2028-06-06, 2028-07-24, 2028-07-26, 2028-07-28 | reference_rates with surplus far off |
      | 056-C-140 | 2026-03 | 2025-11-18 | 972941   | 5                | 120            | none        | -323330647619.47 | 9729.41           | 2022-11-07: 6.4185, 2023-11-07: 6.4185, 2023-11-10: 6.4185, 2025-11-04: 6.4248, 2025-11-05: 6.4225, 2025-11-06: 6.4202, 2025-11-07: 5.4185, 2025-11-08: 6.4185, 2025-11-09: 6.4185, 2025-11-10: 5.4122, 2025-11-11: 5.3892, 2025-11-18: 6.4217, 2027-11-10 to 2027-11-11: 6.4185, 2028-11-11: 6.4185, 2028-11-13 to 2036-06-13: 6.4185 | 2025-11-12, 2025-11-13, 2025-11-14, 2025-11-17, 2025-11-17, 2025-11-17 | reference_rates: the first of many rows tell |

  @oc056.IV.2.a @derived
  Scenario Outline: futures.daily_settlement, from 056-C-141
    Given the contract is SOY
    And the contract month is 2025-05
    And the date is 2024-05-28
    And the side is sell
    And the quantity is 3297987
    And the settlement price is 2000
    And the extraordinary holidays are 2079-06-14, 2025-03-05, 2025-03-05, 2025-02-28, 2024-05-27
    And the trade price is 1998.61
    When the position is adjusted for the day
    Then the amount is -155862865.62
    And the currency is USD
    And the payment date is 2024-05-29

    Examples:
      | id        | catches                        |
      | 056-C-141 | trade_price at its widest; the same month of a later year |

  @oc056.IV.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-142
    Given the contract is SOY
    And the contract month is 2028-10
    And the date is 2028-09-19
    And the side is sell
    And the quantity is 351
    And the settlement price is 1446.58
    And the reference rates are 2028-09-15: 6.59, 2028-09-19: 1, 2028-09-14: 6.59, 2028-09-18: 6.59, 2028-09-20: 6.59
    And the PTAX rates are 2028-09-15: 1, 2028-09-19: 1, 2028-09-14: 1, 2028-09-18: 1, 2028-09-20: 1
    And the extraordinary holidays are 2028-09-15, 2028-09-18, 2028-09-20, 2028-09-21
    And the trade price is 100
    When the position is adjusted for the day
    Then the amount in reais is -16070085.72

    Examples:
      | id        | catches                        |
      | 056-C-142 | trade_price at its least; ptax at its least, with an answer |

  @oc056.IV.6.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-143
    Given the contract is SOY
    And the contract month is <month>
    And the date is <date>
    And the side is sell
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the extraordinary holidays are <extraordinary_holidays>
    And the reference rates are <reference_rates>
    And the PTAX rates are <ptax>
    And the previous price is <previous_price>
    And the trade price is <trade_price>
    When the position is adjusted for the day
    Then the amount in reais is <amount_brl> within <amount_brl_within>

    @reading.soy-exchange-rate.b3
    Examples:
      | id        | month   | date       | quantity | settlement_price | previous_price | trade_price | amount_brl      | amount_brl_within | extraordinary_holidays         | reference_rates                | ptax                           | catches                        |
      | 056-C-143 | 2027-12 | 2027-11-08 | 1        | 707.89           | 2000           | none        | 43931.74        | 0                 | 2027-11-06, 2027-11-03         | 2027-11-09: 10.2480, 2027-11-06: 4.6582, 2027-11-02: 4.6582, 2027-11-08: 4.6582, 2027-11-03: 4.6582 | 2027-11-09: 12.3073, 2027-11-06: 12.3073, 2027-11-02: 12.3073, 2027-11-08: 1, 2027-11-03: 12.3073 | ptax at its widest; ptax: a spike that tells |
      | 056-C-144 | 2028-05 | 2027-11-01 | 2239973  | 1095.30          | 1095.29        | none        | -4418216.82     | 22399.73          | 2001-02-14, 2028-02-16, 2028-02-16 | 2024-10-28: 2, 2027-10-29: 1, 2027-10-30: 2, 2027-10-31: 2, 2027-11-01: 1, 2027-11-02: 2, 2027-11-03 to 2027-11-05: 1, 2030-11-05: 2 | 2024-10-28: 6.8007, 2027-10-29: 5.8007, 2027-10-30: 6.8007, 2027-10-31: 6.8007, 2027-11-01: 5.8013, 2027-11-02: 6.8007, 2027-11-03: 5.8017, 2027-11-04: 5.8019, 2027-11-05: 5.8021, 2030-11-05 to 2038-05-28: 6.8007 | ptax: the first of many rows tell; ptax with surplus far off |
      | 056-C-145 | 2029-02 | 2028-07-04 | 2002687  | 100              | none           | 2000        | 732629647314.58 | 0                 | 2028-06-28, 2028-06-29, 2028-07-02, 2028-07-03, 2028-07-05, 2028-07-06, 2028-07-07, 2028-07-09, 2028-07-10 | 2028-07-02: 4.7363, 2028-06-29: 4.7348, 2028-07-05: 4.7378, 2028-07-04: 4.7373, 2028-07-03: 4.7368 | 2028-07-02: 5.6648, 2028-06-29: 5.6648, 2028-07-05: 5.6629, 2028-07-04: 5.6629, 2028-07-03: 5.6648 | a date past an extraordinary holiday and then a New York holiday; extraordinary_holidays with a weekend |
      | 056-C-146 | 2028-04 | 2028-01-21 | 5000000  | 411.45           | none           | 408.08      | -3147627180.00  | 50000.00          | 2028-02-08                     | 2028-01-21 to 2028-01-25: 17.7064, 2028-01-26: 18.2376, 2028-01-27: 17.7064 | 2028-01-21 to 2028-01-27: 5.4942 | reference_rates at its widest  |

    @reading.soy-exchange-rate.text
    Examples:
      | id        | month   | date       | quantity | settlement_price | previous_price | trade_price | amount_brl      | amount_brl_within | extraordinary_holidays         | reference_rates                | ptax                           | catches                        |
      | 056-C-147 | 2027-12 | 2027-11-08 | 1        | 707.89           | 2000           | none        | 204642.83       | 0.01              | 2027-11-06, 2027-11-03         | 2027-11-09: 10.2480, 2027-11-06: 4.6582, 2027-11-02: 4.6582, 2027-11-08: 4.6582, 2027-11-03: 4.6582 | 2027-11-09: 12.3073, 2027-11-06: 12.3073, 2027-11-02: 12.3073, 2027-11-08: 1, 2027-11-03: 12.3073 | ptax at its widest; ptax: a spike that tells |
      | 056-C-148 | 2028-05 | 2027-11-01 | 2239973  | 1095.30          | 1095.29        | none        | -761590.82      | 0                 | 2001-02-14, 2028-02-16, 2028-02-16 | 2024-10-28: 2, 2027-10-29: 1, 2027-10-30: 2, 2027-10-31: 2, 2027-11-01: 1, 2027-11-02: 2, 2027-11-03 to 2027-11-05: 1, 2030-11-05: 2 | 2024-10-28: 6.8007, 2027-10-29: 5.8007, 2027-10-30: 6.8007, 2027-10-31: 6.8007, 2027-11-01: 5.8013, 2027-11-02: 6.8007, 2027-11-03: 5.8017, 2027-11-04: 5.8019, 2027-11-05: 5.8021, 2030-11-05 to 2038-05-28: 6.8007 | ptax: the first of many rows tell; ptax with surplus far off |
      | 056-C-149 | 2029-02 | 2028-07-04 | 2002687  | 100              | none           | 2000        | 612881461481.46 | 0                 | 2028-06-28, 2028-06-29, 2028-07-02, 2028-07-03, 2028-07-05, 2028-07-06, 2028-07-07, 2028-07-09, 2028-07-10 | 2028-07-02: 4.7363, 2028-06-29: 4.7348, 2028-07-05: 4.7378, 2028-07-04: 4.7373, 2028-07-03: 4.7368 | 2028-07-02: 5.6648, 2028-06-29: 5.6648, 2028-07-05: 5.6629, 2028-07-04: 5.6629, 2028-07-03: 5.6648 | a date past an extraordinary holiday and then a New York holiday; extraordinary_holidays with a weekend |
      | 056-C-150 | 2028-04 | 2028-01-21 | 5000000  | 411.45           | none           | 408.08      | -10143996560.00 | 50000.00          | 2028-02-08                     | 2028-01-21 to 2028-01-25: 17.7064, 2028-01-26: 18.2376, 2028-01-27: 17.7064 | 2028-01-21 to 2028-01-27: 5.4942 | reference_rates at its widest  |

  @oc056.VII.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-151
    Given the contract is CCM
    And the contract month is <month>
    And the date is <date>
    And the side is sell
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the trade price is <trade_price>
    And the extraordinary holidays are <extraordinary_holidays>
    And the previous price is <previous_price>
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is BRL
    And the payment date is <payment_date>

    Examples:
      | id        | month   | date       | quantity | settlement_price | trade_price | previous_price | amount           | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-151 | 2028-07 | 2028-06-19 | 1        | 400              | 10          | none           | -175500.00       | 2028-06-27   | 2028-06-20, 2028-06-21, 2028-06-22, 2028-06-23, 2028-06-26, 2028-07-14, 2028-07-17, 2028-07-18 | trade_price at its least; clause *.4.a with trade_price given |
      | 056-C-152 | 2028-11 | 2028-11-14 | 5000000  | 77.39            | none        | 10             | -151627500000.00 | 2028-11-24   | 2028-11-23, 2028-11-17, 2028-11-22, 2028-11-16, 2028-11-21 | previous_price at its least; previous_price at its least, with an answer |

  @oc056.XVI.2.a @derived
  Scenario Outline: futures.daily_settlement, from 056-C-153
    Given the contract month is <month>
    And the contract is ICF
    And the side is sell
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the date is <date>
    And the allocation date is <allocation_date>
    And the extraordinary holidays are <extraordinary_holidays>
    And the trade price is <trade_price>
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is USD
    And the payment date is <payment_date>

    Examples:
      | id        | month   | quantity | settlement_price | date       | allocation_date | trade_price | amount          | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-153 | 2026-05 | 1        | 1500             | 2026-04-01 | 2026-04-02      | 80          | -142000.00      | 2026-04-02   | 2026-04-15, 2026-03-31, 2026-03-31 | payment_date just before Good Friday; allocation_date just before Good Friday |
      | 056-C-154 | 2029-03 | 1        | 1500             | 2028-02-25 | 2028-03-01      | 80          | -142000.00      | 2028-03-01   | 2029-03-19, 2028-03-23, 2028-03-09, 2029-03-15, 2028-03-12 | date just before Carnival; allocation_date just after Carnival |
      | 056-C-155 | 2026-03 | 29407    | 85.55            | 2025-12-29 | 2026-01-02      | 416.27      | 972548304.00    | 2025-12-30   | 2025-12-24, 2025-12-23, 2025-12-22, 2025-12-21, 2025-12-18 | allocation_date just after New Year's Day; allocation_date just after a day with no session |
      | 056-C-156 | 2025-05 | 1        | 1160.51          | 2025-02-17 | 2025-02-18      | 1241.35     | 8084.00         | 2025-02-18   | 2025-02-28, 2025-02-14, 2025-02-14 | allocation_date just after a New York holiday |
      | 056-C-157 | 2026-03 | 2603875  | 80               | 2025-12-29 | 2025-12-30      | 1500        | 369750250000.00 | 2025-12-30   | 2025-12-17, 2025-12-19, 2025-12-22, 2025-12-23 | allocation_date just before a day with no session |
      | 056-C-158 | 2025-05 | 1        | 1500             | 2024-05-06 | 2024-05-07      | 80          | -142000.00      | 2024-05-07   | 2024-05-29, 2024-05-15         | the same month of a later year |

  @oc056.XVI.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-159
    Given the contract month is <month>
    And the contract is ICF
    And the side is <side>
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the date is <date>
    And the allocation date is <allocation_date>
    And the extraordinary holidays are <extraordinary_holidays>
    And the previous price is <previous_price>
    And the trade price is <trade_price>
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is USD
    And the payment date is <payment_date>

    Examples:
      | id        | month   | side | quantity | settlement_price | date       | allocation_date | previous_price | trade_price | amount          | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-159 | 2027-12 | buy  | 200      | 318              | 2027-10-07 | 2027-10-11      | 317.99         | none        | 200.00          | 2027-10-08   | 2027-10-06, 2027-10-19, 2027-12-14 | allocation_date on a New York holiday; allocation_date just before an ordinary holiday |
      | 056-C-160 | 2028-03 | sell | 200      | 318              | 2027-11-23 | 2027-11-24      | 317.99         | none        | -200.00         | 2027-11-24   | 2027-11-22                     | allocation_date just before a New York holiday; previous_price a last decimal from settlement_price |
      | 056-C-161 | 2026-12 | sell | 2223823  | 231.80           | 2026-11-18 | 2026-11-19      | 1384.32        | none        | 256300048396.00 | 2026-11-19   | 2026-12-04, 2026-12-06         | previous_price at its widest; allocation_date just before 20 November |
      | 056-C-162 | 2029-12 | buy  | 1        | 1160.51          | 2028-11-16 | 2028-11-21      | none           | 1241.35     | -8084.00        | 2028-11-21   | 2028-11-05, 2028-11-08, 2028-11-09, 2028-11-10, 2028-11-11, 2028-11-17 | allocation_date just after 20 November |
      | 056-C-163 | 2026-05 | sell | 2000000  | 374.06           | 2026-04-01 | 2026-04-06      | 317.99         | none        | -11214000000.00 | 2026-04-06   | 2026-03-31, 2026-04-02, 2026-04-07, 2026-04-15 | allocation_date just after Good Friday |
      | 056-C-164 | 2027-12 | sell | 29407    | 85.55            | 2027-10-29 | 2027-11-03      | none           | 416.27      | 972548304.00    | 2027-11-03   | 2027-11-01, 2027-11-17, 2079-06-14, 2027-11-01 | allocation_date just after an ordinary holiday |

  @oc056.XVI.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-165
    Given the contract is ICF
    And the contract month is 2024-12
    And the date is 2024-11-14
    And the side is buy
    And the quantity is 200
    And the settlement price is 318
    And the extraordinary holidays are 2024-12-19, 2024-12-18, 2024-11-09, 2079-06-14, 2024-11-12, 2024-12-19, 2024-11-11
    And the reference rates are 2027-11-14: 2, 2026-11-13: 2, 2026-11-12: 2, 2026-11-09: 2, 2024-11-14: 1, 2024-11-13: 1, 2024-11-12: 2.20, 2024-11-10: 2, 2024-11-09: 1, 2024-11-08: 1, 2022-11-14: 2, 2022-11-09: 2, 2022-11-08: 2, 2021-11-08: 2
    And the previous price is 317.99
    When the position is adjusted for the day
    Then the amount in reais is 200.00

    Examples:
      | id        | catches                        |
      | 056-C-165 | reference_rates with the same days of another year |

  @oc056.XVI.9.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-166
    Given the contract is ICF
    And the contract month is <month>
    And the date is <date>
    And the side is <side>
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the extraordinary holidays are <extraordinary_holidays>
    And the reference rates are <reference_rates>
    And the trade price is <trade_price>
    When the position is adjusted for the day
    Then the amount in reais is <amount_brl> within <amount_brl_within>

    Examples:
      | id        | month   | date       | side | quantity | settlement_price | trade_price | amount_brl     | amount_brl_within | extraordinary_holidays         | reference_rates                | catches                        |
      | 056-C-166 | 2024-12 | 2024-11-13 | sell | 1        | 1160.51          | 1241.35     | 8084.00        | 0                 | 2024-11-09, 2024-11-11, 2024-11-12, 2024-12-18, 2024-12-19 | 2024-11-14: 1, 2024-11-09: 1, 2024-11-13: 1, 2024-11-08: 1, 2024-11-12: 2.20 | reference_rates at its least; reference_rates with a weekend |
      | 056-C-167 | 2026-12 | 2026-11-23 | sell | 29407    | 85.55            | 416.27      | 10688014096.46 | 294.07            | 2078-06-16, 2026-11-24, 2026-11-19 | 2029-11-26: 11.9497, 2026-11-19: 11.3697, 2026-11-18: 11.9497, 2026-11-24: 11.5797, 2026-11-17: 10.9497, 2026-11-23: 10.9897, 2023-11-22: 11.9497 | date just after 20 November; reference_rates at its widest |
      | 056-C-168 | 2027-05 | 2026-04-24 | buy  | 1        | 1500             | 80          | 421825.20      | 0                 | 2026-04-23, 2026-04-27, 2026-04-27, 2026-04-28, 2026-05-04 | 2029-04-26: 6.6013, 2026-04-28: 6.6013, 2026-04-27: 6.6013, 2026-04-24: 2.9706, 2026-04-23: 6.6013, 2026-04-22: 6.6013, 2023-04-24: 6.6013 | reference_rates: a spike that tells |

  @oc056.XIII.4.a @derived
  Scenario Outline: futures.final_price, from 056-C-169
    Given the contract is ETH
    And the contract month is 2025-02
    And the index values are <index>
    And the extraordinary holidays are 2025-02-20, 2025-02-21, 2025-02-24, 2025-02-25, 2025-02-26, 2025-02-27, 2025-02-28, 2025-02-28, 2025-03-06, 2025-03-07, 2079-06-14, 2025-02-28
    When the final price is set
    Then the price is <price>

    Examples:
      | id        | price    | index                          | catches                        |
      | 056-C-169 | 12249.45 | 2019-02-17: 12250.45, 2022-02-17: 12249.45, 2025-02-12 to 2025-02-19: 12249.45, 2025-02-20 to 2025-02-28: 500, 2025-03-05 to 2025-03-12: 500, 2028-03-12: 500, 2031-03-12: 12250.45 | index at its least; index at its least, with an answer |
      | 056-C-170 | 12249.46 | 2019-02-17: 12250.46, 2022-02-17: 12249.46, 2025-02-12 to 2025-02-19: 12249.46, 2025-02-20 to 2025-02-28: 500.01, 2025-03-05 to 2025-03-12: 500.01, 2028-03-12: 500.01, 2031-03-12: 12250.46 | index ignored                  |

  @oc056.X.4.a @derived
  Scenario Outline: futures.final_price, from 056-C-171
    Given the contract is BGI
    And the contract month is 2026-03
    And the index values are 2026-03-12: 314.19, 2026-03-13: 314.99, 2026-03-16: 314.48, 2026-03-17: 314.31, 2026-03-18: 314.14, 2026-03-19: 314.94, 2026-03-23 to 2026-03-25: 314.06, 2026-03-30 to 2026-04-01: 322.31
    And the extraordinary holidays are 2026-03-20, 2026-03-23, 2026-03-24, 2026-03-25, 2026-03-26, 2026-03-27, 2026-03-30
    When the final price is set
    Then the price is 316.04 within 0.01

    Examples:
      | id        | catches                |
      | 056-C-171 | the first of two twins |

  @oc056.VII.3 @derived
  Scenario Outline: futures.final_price, from 056-C-172
    Given the contract is CCM
    And the contract month is 2026-03
    And the index values are 2026-03-12: 314.19, 2026-03-13: 314.99, 2026-03-16: 314.48, 2026-03-17: 314.31, 2026-03-18: 314.14, 2026-03-19: 314.94, 2026-03-23 to 2026-03-25: 314.06, 2026-03-30 to 2026-04-01: 322.31
    And the extraordinary holidays are 2026-03-20, 2026-03-23, 2026-03-24, 2026-03-25, 2026-03-26, 2026-03-27, 2026-03-30
    When the final price is set
    Then the price is 314.55

    Examples:
      | id        | catches          |
      | 056-C-172 | contract ignored |

  @oc056.VII.4.a @derived
  Scenario Outline: futures.final_price, from 056-C-173
    Given the contract is CCM
    And the contract month is 2026-01
    And the index values are <index>
    And the extraordinary holidays are 2026-01-15, 2026-01-14, 2026-01-18, 2026-01-15
    When the final price is set
    Then the price is <price>

    Examples:
      | id        | price  | catches                   | index                          |
      | 056-C-173 | 270.00 | index: a spike that tells | 2029-01-20: 400, 2026-01-20: 400, 2026-01-19: 400, 2026-01-16: 400, 2026-01-15: 400, 2026-01-14: 400, 2026-01-13: 400, 2026-01-12: 400, 2026-01-09: 10, 2026-01-08: 400, 2026-01-07: 400, 2026-01-06: 400, 2026-01-05: 400, 2026-01-02: 400, 2025-12-31: 400, 2022-12-28: 400 |
      | 056-C-174 | 28.90  | index ignored             | 2029-01-20: 29.67, 2026-01-20: 29.26, 2026-01-19: 29.48, 2026-01-16: 29.17, 2026-01-15: 29.39, 2026-01-14: 29.61, 2026-01-13: 28.86, 2026-01-12: 29.08, 2026-01-09: 28.77, 2026-01-08: 28.99, 2026-01-07: 29.21, 2026-01-06: 29.43, 2026-01-05: 29.65, 2026-01-02: 29.34, 2025-12-31: 28.81, 2022-12-28: 29.06 |

  @oc056.I.3 @derived
  Scenario Outline: futures.final_price, from 056-C-175
    Given the contract is SJC
    And the contract month is 2027-01
    And the index values are <index>
    And the extraordinary holidays are 2026-12-29, 2003-07-16
    When the final price is set
    Then the price is <price>

    Examples:
      | id        | price   | index                          | catches                        |
      | 056-C-175 | 24.5576 | 2029-12-31: 1081.490, 2026-12-31: 1081.490, 2026-12-30: 1113.935, 2026-12-29: 1113.935, 2026-12-28: 1081.490, 2026-12-24: 1081.490 | price below a boundary of final price to 4 decimals, by under 1e-3 of the last place |
      | 056-C-176 | 24.5577 | 2029-12-31: 1081.491, 2026-12-31: 1081.491, 2026-12-30: 1113.936, 2026-12-29: 1113.936, 2026-12-28: 1081.491, 2026-12-24: 1081.491 | index ignored                  |

  @oc056.IV.3 @derived
  Scenario Outline: futures.final_price, from 056-C-177
    Given the contract is SOY
    And the contract month is <month>
    And the index values are <index>
    When the final price is set
    Then the price is <price> within <price_within>

    Examples:
      | id        | month   | price   | price_within | catches                | index                          |
      | 056-C-177 | 2025-01 | 396.25  | 0            | the first of two twins | 2021-12-02: 396.25, 2022-12-02 to 2022-12-06: 396.25, 2022-12-09 to 2022-12-13: 396.25, 2022-12-16: 396.25, 2023-01-02 to 2023-01-03: 396.25, 2023-01-06 to 2023-01-10: 396.25, 2023-01-13: 396.25, 2024-12-02 to 2024-12-16: 396.25, 2025-01-02 to 2025-01-09: 396.25, 2025-01-10: 100, 2025-01-13 to 2025-01-15: 396.25, 2026-12-02 to 2026-12-04: 396.25, 2026-12-09 to 2026-12-11: 396.25, 2026-12-16: 396.25, 2027-01-06 to 2027-01-08: 396.25, 2027-01-13 to 2027-01-15: 396.25, 2028-01-15: 396.25 |
      | 056-C-178 | 2025-02 | 366.63  | 0.01         | month ignored          | 2021-12-02: 396.25, 2022-12-02 to 2022-12-06: 396.25, 2022-12-09 to 2022-12-13: 396.25, 2022-12-16: 396.25, 2023-01-02 to 2023-01-03: 396.25, 2023-01-06 to 2023-01-10: 396.25, 2023-01-13: 396.25, 2024-12-02 to 2024-12-16: 396.25, 2025-01-02 to 2025-01-09: 396.25, 2025-01-10: 100, 2025-01-13 to 2025-01-15: 396.25, 2026-12-02 to 2026-12-04: 396.25, 2026-12-09 to 2026-12-11: 396.25, 2026-12-16: 396.25, 2027-01-06 to 2027-01-08: 396.25, 2027-01-13 to 2027-01-15: 396.25, 2028-01-15: 396.25 |
      | 056-C-179 | 2025-02 | 2000.00 | 0            | index ignored          | 2021-12-02: 2000, 2022-12-02 to 2022-12-06: 2000, 2022-12-09 to 2022-12-13: 2000, 2022-12-16: 2000, 2023-01-02 to 2023-01-03: 2000, 2023-01-06 to 2023-01-10: 2000, 2023-01-13: 2000, 2024-12-02 to 2024-12-16: 2000, 2025-01-02 to 2025-01-15: 2000, 2026-12-02 to 2026-12-04: 2000, 2026-12-09 to 2026-12-11: 2000, 2026-12-16: 2000, 2027-01-06 to 2027-01-08: 2000, 2027-01-13 to 2027-01-15: 2000, 2028-01-15: 2000 |

  @oc056.I.3 @derived
  Scenario Outline: futures.final_price, from 056-C-180
    Given the contract is SJC
    And the contract month is <month>
    And the index values are <index>
    And the extraordinary holidays are <extraordinary_holidays>
    When the final price is set
    Then the price is <price>

    Examples:
      | id        | month   | price   | index                          | extraordinary_holidays         | catches                        |
      | 056-C-180 | 2026-11 | 14.5503 | 2026-10-26: 300, 2026-10-27 to 2026-10-29: 660.00, 2026-11-01: 300, 2026-11-02 to 2026-11-03: 300 | none                           | index at its least; index with a weekend |
      | 056-C-181 | 2028-09 | 88.1834 | 2025-08-28: 4000, 2028-08-29 to 2028-08-30: 4000, 2031-08-28: 4000 | 2028-08-18, 2028-08-20, 2028-08-21, 2028-08-22, 2028-08-23, 2028-08-24, 2028-08-25, 2028-08-28, 2028-08-30, 2028-08-25 | index at its most; index at its most, with an answer |
      | 056-C-182 | 2027-08 | 25.6715 | 2025-07-28: 1165.457, 2027-07-27 to 2027-07-28: 1165.457, 2027-07-29: 1164.457, 2027-08-02: 1164.457, 2033-07-28: 1164.457 | 2027-07-28                     | price just above a boundary of final price to 4 decimals |
      | 056-C-183 | 2026-01 | 51.9887 | 2025-12-29: 2358.209, 2025-12-26: 1071.913, 2025-12-30: 1071.913, 2026-01-02: 1071.913 | 2025-12-26                     | index: a spike that tells      |

  @oc056.IV.3 @derived
  Scenario Outline: futures.final_price, from 056-C-184
    Given the contract is SOY
    And the contract month is <month>
    And the index values are <index>
    And the extraordinary holidays are <extraordinary_holidays>
    When the final price is set
    Then the price is <price> within <price_within>

    Examples:
      | id        | month   | price   | price_within | index                          | extraordinary_holidays         | catches                        |
      | 056-C-184 | 2028-02 | 2000.00 | 0            | 2027-12-14: 1864.21, 2027-12-19: 1864.21, 2027-12-22: 2000, 2027-12-27: 2000, 2027-12-30: 2000, 2028-01-05: 2000, 2028-01-10: 2000, 2028-01-13: 2000, 2028-01-19: 2000, 2027-12-15: 1864.21, 2027-12-20: 1864.21, 2027-12-23: 2000, 2027-12-28: 2000, 2028-01-02: 2000, 2028-01-06: 2000, 2028-01-11: 2000, 2028-01-17: 2000, 2028-01-20: 2000, 2027-12-16: 1864.21, 2027-12-21: 1864.21, 2027-12-26: 2000, 2027-12-29: 2000, 2028-01-04: 2000, 2028-01-09: 2000, 2028-01-12: 2000, 2028-01-18: 2000 | none                           | index out of order; index at its widest |
      | 056-C-185 | 2025-08 | 272.73  | 0.01         | 2016-06-06: 103, 2019-06-06: 102, 2022-06-06: 101, 2025-06-06 to 2025-06-18: 100, 2025-06-20 to 2025-07-01: 100, 2025-07-02: 2000, 2025-07-03 to 2025-07-21: 100, 2028-07-21: 101, 2031-07-21: 102, 2034-07-21: 103 | 2001-02-14, 2001-02-18, 2025-07-11, 2025-07-11, 2025-07-14, 2025-07-11 | index at its least; extraordinary_holidays out of order |

  @oc056.VII.3 @derived
  Scenario Outline: futures.final_price, from 056-C-186
    Given the contract is CCM
    And the contract month is 2028-07
    And the index values are 2022-07-04: 12, 2025-07-04: 11, 2028-07-04 to 2028-07-20: 10, 2031-07-20: 11, 2034-07-20: 12
    And the extraordinary holidays are 2001-02-14, 2028-07-14, 2028-07-17, 2028-07-18, 2079-06-14, 2028-07-17
    When the final price is set
    Then the price is 10.00

    Examples:
      | id        | catches                        |
      | 056-C-186 | index at its least; index at its least, with an answer |

  @oc056.VII.4.a @derived
  Scenario Outline: futures.final_price, from 056-C-187
    Given the contract is CCM
    And the contract month is <month>
    And the extraordinary holidays are <extraordinary_holidays>
    And the index values are <index>
    When the final price is set
    Then the price is <price>

    Examples:
      | id        | month   | price  | extraordinary_holidays         | index                          | catches                        |
      | 056-C-187 | 2027-11 | 66.64  | 2027-11-09, 2027-11-10, 2027-11-11, 2027-11-14, 2027-11-15, 2027-11-16, 2027-11-17, 2027-11-18, 2027-11-20, 2027-11-21, 2027-11-22, 2027-11-24, 2027-11-27, 2027-11-28, 2027-11-29, 2027-12-21, 2079-06-14 | 2021-11-08: 66.85, 2024-11-08: 65.85, 2025-11-12: 65.85, 2027-11-05 to 2027-11-08: 66.56, 2027-11-09 to 2027-11-10: 65.85, 2027-11-11 to 2027-11-12: 66.81, 2027-11-16 to 2027-11-17: 67.83, 2029-11-12 to 2029-11-14: 65.85, 2032-11-14: 66.85 | a closed day taken off twice   |
      | 056-C-188 | 2027-01 | 133.10 | 2026-08-10, 2026-09-09, 2026-10-08, 2026-11-10, 2026-12-21, 2026-12-22, 2026-12-23, 2026-12-24, 2026-12-28, 2026-12-29, 2026-12-30, 2027-01-04, 2027-01-05, 2027-01-06, 2027-01-07, 2027-01-08, 2027-01-11, 2027-01-12, 2027-01-14 | 2024-01-08: 133.65, 2026-12-15: 134.28, 2026-12-16: 133.78, 2026-12-17: 133.76, 2026-12-18: 133.74, 2026-12-21: 133.72, 2026-12-31: 133.99, 2027-01-04: 134.45, 2027-01-05 to 2027-01-11: 132.65, 2027-01-12: 10, 2027-01-13 to 2027-01-19: 132.65, 2030-01-24: 133.65 | a closure by a year's end; index: a row with no session tells |
      | 056-C-189 | 2027-11 | 66.95  | 2027-11-05, 2027-11-08, 2027-11-09, 2027-11-10, 2027-11-11, 2027-11-12, 2027-11-14, 2027-11-15, 2027-11-17, 2027-11-20, 2027-11-21, 2027-11-22, 2027-11-24, 2027-11-27, 2027-11-28, 2027-11-29, 2027-12-21 | 2024-11-08: 65.85, 2025-11-12: 65.85, 2027-10-27: 66.43, 2027-10-28: 66.70, 2027-10-29: 66.00, 2027-11-01: 66.81, 2027-11-03: 66.38, 2027-11-04: 66.65, 2027-11-05: 66.56, 2027-11-08: 66.20, 2027-11-09 to 2027-11-10: 65.85, 2027-11-11: 66.81, 2027-11-12: 66.69, 2027-11-16: 67.83, 2027-11-17: 65.85, 2029-11-12 to 2029-11-14: 65.85 | a closed day taken off twice   |
      | 056-C-190 | 2027-01 | 400.00 | 2027-01-13, 2027-01-14, 2027-01-15, 2027-01-19 | 2027-01-01: 400, 2027-01-02: 400, 2027-01-05 to 2027-01-08: 400, 2027-01-09: 400, 2027-01-11 to 2027-01-14: 400, 2027-01-15: 10, 2027-01-16: 10, 2027-01-19 to 2027-01-20: 10 | index with a weekend           |
      | 056-C-191 | 2028-11 | 133.65 | 2028-06-12, 2028-07-12, 2028-08-10, 2028-09-11, 2028-10-20, 2028-10-23, 2028-10-24, 2028-10-25, 2028-10-26, 2028-10-27, 2028-10-30, 2028-11-01, 2028-11-03, 2028-11-06, 2028-11-07, 2028-11-08, 2028-11-09, 2028-11-10, 2028-11-14, 2028-11-16 | 2025-11-03: 133.65, 2028-10-16 to 2028-10-20: 133.65, 2028-10-31 to 2028-11-01: 133.65, 2028-11-03 to 2028-11-13: 133.65, 2028-11-14: 10, 2028-11-16 to 2028-11-17: 133.65, 2028-11-21: 133.65, 2031-11-21: 133.65 | a closure around an ordinary holiday |

  @oc056.X.4.a @derived
  Scenario Outline: futures.final_price, from 056-C-192
    Given the contract is BGI
    And the contract month is <month>
    And the index values are <index>
    And the extraordinary holidays are <extraordinary_holidays>
    When the final price is set
    Then the price is <price>

    Examples:
      | id        | month   | price   | index                          | extraordinary_holidays         | catches                        |
      | 056-C-192 | 2024-11 | 1500.00 | 2033-12-05: 1500, 2030-12-05: 1500, 2024-12-04: 1500, 2024-12-03: 1500, 2024-12-02: 1500, 2024-11-29: 1500, 2024-11-28: 1500, 2024-11-27: 1500, 2024-11-26: 50, 2024-11-25: 1500, 2024-11-22: 1500, 2024-11-21: 1500, 2024-11-19: 1500, 2024-11-18: 1500, 2024-11-14: 1500 | 2076-10-14, 2024-12-02, 2024-11-29, 2024-11-27, 2025-01-07, 2024-12-01, 2024-11-28, 2024-11-26 | index at its most; index out of order |
      | 056-C-193 | 2028-11 | 51.09   | 2028-11-08: 51, 2028-11-13 to 2028-11-14: 51, 2028-11-16 to 2028-11-17: 51, 2028-11-21: 51.10, 2028-11-22 to 2028-11-24: 51, 2028-11-27: 112.20, 2028-11-28: 51.35, 2028-11-29 to 2028-12-01: 112.20, 2031-11-27: 112.20 | 2028-11-24, 2028-11-27, 2028-11-29, 2028-11-30, 2028-12-01, 2028-12-04, 2028-12-06, 2028-12-07, 2028-12-08, 2028-12-11 | index: a spike that tells      |

  @oc056.XI.3.a @derived
  Scenario Outline: options.premium, from 056-C-194
    Given the contract is BGI-call
    And the contract month is 2029-09
    And the trade date is 2028-11-21
    And the premium is <premium>
    And the quantity is <quantity>
    And the extraordinary holidays are <extraordinary_holidays>
    When the premium is settled
    Then the amount is <amount>
    And the currency is BRL
    And the payment date is <payment_date>

    Examples:
      | id        | premium | quantity | amount           | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-194 | 2000    | 5000000  | 3300000000000.00 | 2028-11-29   | 2079-06-14, 2028-12-01, 2028-11-30, 2028-11-28, 2028-11-27, 2028-11-24, 2028-11-23, 2028-11-22, 2028-11-17, 2028-11-16, 2028-11-14, 2028-11-13, 2028-11-10 | premium at its most; premium at its most, with an answer |
      | 056-C-195 | 1999    | 5000000  | 3298350000000.00 | 2028-11-29   | 2079-06-14, 2028-12-01, 2028-11-30, 2028-11-28, 2028-11-27, 2028-11-24, 2028-11-23, 2028-11-22, 2028-11-17, 2028-11-16, 2028-11-14, 2028-11-13, 2028-11-10 | premium ignored                |
      | 056-C-196 | 1999    | 500000   | 329835000000.00  | 2028-11-29   | 2079-06-14, 2028-12-01, 2028-11-30, 2028-11-28, 2028-11-27, 2028-11-24, 2028-11-23, 2028-11-22, 2028-11-17, 2028-11-16, 2028-11-14, 2028-11-13, 2028-11-10 | quantity ignored               |
      | 056-C-197 | 1999    | 500000   | 329835000000.00  | 2028-11-22   | none                           | extraordinary_holidays ignored |

  @oc056.VI.3.a @derived
  Scenario Outline: options.premium, from 056-C-198
    Given the contract is SOY-put
    And the contract month is <month>
    And the trade date is <trade_date>
    And the premium is <premium>
    And the quantity is 3699114
    And the extraordinary holidays are <extraordinary_holidays>
    When the premium is settled
    Then the amount is <amount>
    And the currency is USD
    And the payment date is <payment_date>

    Examples:
      | id        | month   | trade_date | premium | amount          | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-198 | 2027-06 | 2026-06-29 | 7.71    | 969685743.96    | 2026-07-03   | 2079-06-14, 2026-07-02, 2026-07-01, 2026-06-26, 2026-07-04, 2026-07-01, 2026-06-30, 2026-06-25 | just before a New York holiday on a Saturday; extraordinary_holidays with a weekend |
      | 056-C-199 | 2025-11 | 2024-11-13 | 1701.88 | 214045236566.88 | 2024-11-27   | 2024-11-18, 2024-11-21, 2024-11-25, 2024-11-26, 2024-12-02, 2024-11-14, 2024-11-19, 2024-11-22, 2024-11-26, 2024-11-29, 2079-06-14 | a closure of nearly a fortnight |

  @oc056.XI.3.a @derived
  Scenario Outline: options.premium, from 056-C-200
    Given the contract is BGI-call
    And the contract month is 2027-12
    And the trade date is 2027-12-23
    And the premium is 4.44
    And the quantity is 3510754
    And the extraordinary holidays are 2027-12-28, 2027-12-22, 2027-12-27
    When the premium is settled
    Then the amount is 5143956760.80
    And the currency is BRL
    And the payment date is <payment_date>

    @reading.no-session-settlement.b3
    Examples:
      | id        | payment_date | catches                        |
      | 056-C-200 | 2027-12-29   | a holiday lost at one step; a date past a day with no session and then an extraordinary holiday |

    @reading.no-session-settlement.text
    Examples:
      | id        | payment_date | catches                        |
      | 056-C-201 | 2027-12-24   | a holiday lost at one step; a date past a day with no session and then an extraordinary holiday |

  @oc056.XII.3.a @derived
  Scenario Outline: options.premium, from 056-C-202
    Given the contract is BGI-put
    And the contract month is <month>
    And the trade date is <trade_date>
    And the premium is 1484.21
    And the quantity is 1728883
    And the extraordinary holidays are <extraordinary_holidays>
    When the premium is settled
    Then the amount is 846788394351.90
    And the currency is BRL
    And the payment date is <payment_date>

    Examples:
      | id        | month   | trade_date | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-202 | 2027-10 | 2027-10-11 | 2027-10-13   | 2027-10-18, 2027-10-08, 2027-10-15, 2027-10-07, 2027-10-14, 2027-10-07 | a date past a New York holiday and then an ordinary holiday; a date past an extraordinary holiday and then a New York holiday |

    @reading.new-york-holiday.b3
    Examples:
      | id        | month   | trade_date | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-203 | 2027-07 | 2027-07-02 | 2027-07-12   | 2027-07-01, 2027-07-06, 2027-07-07, 2027-07-08, 2027-07-09 | just before a New York holiday on a Sunday; a date past a New York holiday and then an extraordinary holiday |

    @reading.new-york-holiday.text
    Examples:
      | id        | month   | trade_date | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-204 | 2027-07 | 2027-07-02 | 2027-07-05   | 2027-07-01, 2027-07-06, 2027-07-07, 2027-07-08, 2027-07-09 | just before a New York holiday on a Sunday; a date past a New York holiday and then an extraordinary holiday |

  @oc056.I.1.price @derived
  Scenario Outline: futures.cme_price, from 056-C-205
    Given the contract is SJC
    And CME's price is <cents_per_bushel> cents a bushel
    When CME's price is converted
    Then the price is <price>

    Examples:
      | id        | cents_per_bushel | price   | catches                        |
      | 056-C-205 | 3428.996         | 75.5951 | price just below a boundary of cme price to 4 decimals; price below a boundary of cme price to 4 decimals, by under 1e-3 of the last place |
      | 056-C-206 | 300              | 6.6138  | cents_per_bushel at its least; cents_per_bushel at its least, with an answer |
      | 056-C-207 | 4000             | 88.1834 | cents_per_bushel at its most; cents_per_bushel at its most, with an answer |
      | 056-C-208 | 398              | 8.7743  | price just above a boundary of cme price to 4 decimals |
      | 056-C-209 | 1035.97500       | 22.8390 | cents_per_bushel through a float |

  @oc056.I.3 @derived
  Scenario Outline: futures.settlement_value, from 056-C-210
    Given the contract is SJC
    And the contract month is <month>
    And the price is <price>
    And the quantity is <quantity>
    And the extraordinary holidays are 2028-02-25, 2028-02-28, 2028-02-29, 2028-03-01, 2028-03-02, 2028-03-06, 2028-03-08, 2028-02-25
    When the position is settled at expiry
    Then the amount is <amount> within <amount_within>
    And the currency is USD
    And the payment date is <payment_date>

    Examples:
      | id        | month   | price   | quantity | amount          | amount_within | payment_date | catches                        |
      | 056-C-210 | 2028-03 | 91.3885 | 4024973  | 165526310254.72 | 40249.73      | 2028-03-03   | a closed day taken off twice; beside or across 29 February |
      | 056-C-211 | 2028-05 | 91.3885 | 4024973  | 165526310254.72 | 40249.73      | 2028-04-28   | month ignored                  |
      | 056-C-212 | 2028-05 | 120     | 4024973  | 217348542000.00 | 0             | 2028-04-28   | price ignored                  |
      | 056-C-213 | 2028-05 | 120     | 5000000  | 270000000000.00 | 0             | 2028-04-28   | quantity ignored               |

  @oc056.I.4.a @derived
  Scenario Outline: futures.settlement_value, from 056-C-214
    Given the contract is SJC
    And the contract month is 2025-03
    And the price is 5
    And the quantity is 4064749
    And the extraordinary holidays are 2025-02-27, 2025-02-28, 2025-03-01, 2025-03-03, 2078-04-14
    When the position is settled at expiry
    Then the amount is 9145685250.00
    And the currency is USD
    And the payment date is 2025-03-05

    Examples:
      | id        | catches                        |
      | 056-C-214 | just after Carnival; a closed day taken off twice |

  @oc056.I.3 @derived
  Scenario Outline: futures.settlement_value, from 056-C-215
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
      | id        | month   | price    | quantity | amount          | amount_within | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-215 | 2025-03 | 5        | 4064749  | 9145685250.00   | 0             | 2025-02-28   | none                           | extraordinary_holidays ignored |
      | 056-C-216 | 2027-01 | 5        | 74396    | 167391000.00    | 0             | 2026-12-30   | 2026-12-23, 2026-12-28, 2026-12-29 | just before a New York holiday; the other calendar at one step |
      | 056-C-217 | 2028-03 | 9        | 5000000  | 20250000000.00  | 0             | 2028-02-25   | 2028-02-22, 2028-02-23, 2028-02-24, 2028-03-01 | a date past a New York holiday and then an extraordinary holiday |

    @reading.new-york-holiday.b3
    Examples:
      | id        | month   | price    | quantity | amount          | amount_within | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-218 | 2027-09 | 5.6255   | 1        | 2531.47         | 0.01          | 2027-09-08   | 2027-08-27, 2027-08-30, 2027-08-31, 2027-09-01, 2027-09-02, 2027-09-03, 2027-09-07, 2079-06-14, 2027-08-27 | a closed day taken off twice   |
      | 056-C-219 | 2027-09 | 120      | 5000000  | 270000000000.00 | 0             | 2027-09-09   | 2027-09-08, 2079-06-14, 2027-09-08, 2027-09-07, 2027-09-03, 2027-09-02, 2027-09-01, 2027-08-31, 2027-08-27 | a closed day taken off twice   |

    @reading.new-york-holiday.text
    Examples:
      | id        | month   | price    | quantity | amount          | amount_within | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-220 | 2027-09 | 5.6255   | 1        | 2531.47         | 0.01          | 2027-09-06   | 2027-08-27, 2027-08-30, 2027-08-31, 2027-09-01, 2027-09-02, 2027-09-03, 2027-09-07, 2079-06-14, 2027-08-27 | a closed day taken off twice   |
      | 056-C-221 | 2027-09 | 120      | 5000000  | 270000000000.00 | 0             | 2027-09-06   | 2027-09-08, 2079-06-14, 2027-09-08, 2027-09-07, 2027-09-03, 2027-09-02, 2027-09-01, 2027-08-31, 2027-08-27 | a closed day taken off twice   |

    @reading.no-session-settlement.b3
    Examples:
      | id        | month   | price    | quantity | amount          | amount_within | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-222 | 2028-01 | 111.5334 | 224      | 11242566.72     | 0             | 2028-01-04   | 2029-06-14, 2029-04-13, 2029-02-09, 2028-12-11, 2028-10-06, 2028-08-08, 2028-06-08, 2028-04-06, 2028-02-04, 2028-01-03, 2029-05-15, 2029-03-14, 2029-01-11, 2028-11-08, 2028-09-06, 2028-07-10, 2028-05-10, 2028-03-08, 2028-01-05, 2027-12-30 | a closure by a year's end; a holiday lost at one step |

    @reading.no-session-settlement.text
    Examples:
      | id        | month   | price    | quantity | amount          | amount_within | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-223 | 2028-01 | 111.5334 | 224      | 11242566.72     | 0             | 2027-12-31   | 2029-06-14, 2029-04-13, 2029-02-09, 2028-12-11, 2028-10-06, 2028-08-08, 2028-06-08, 2028-04-06, 2028-02-04, 2028-01-03, 2029-05-15, 2029-03-14, 2029-01-11, 2028-11-08, 2028-09-06, 2028-07-10, 2028-05-10, 2028-03-08, 2028-01-05, 2027-12-30 | a closure by a year's end; a holiday lost at one step |

  @oc056.I.4.a @derived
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
      | id        | month   | price    | quantity | amount        | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-224 | 2028-11 | 101.0866 | 74396    | 3384197412.12 | 2028-11-09   | 2027-09-17, 2027-10-19, 2027-11-19, 2027-12-20, 2028-01-18, 2028-02-16, 2028-03-20, 2028-04-19, 2028-05-22, 2028-06-21, 2028-07-20, 2028-08-18, 2028-09-19, 2028-10-30, 2028-10-31, 2028-11-01, 2028-11-03, 2028-11-06, 2028-11-07, 2028-11-08 | month late in its period; just before a New York holiday on a Saturday |
      | 056-C-225 | 2025-03 | 22.0852  | 433      | 4303301.22    | 2025-03-12   | 2024-01-19, 2024-02-21, 2024-03-21, 2024-04-22, 2024-05-22, 2024-06-21, 2024-07-22, 2024-08-20, 2024-09-18, 2024-10-17, 2024-11-18, 2024-12-18, 2025-01-20, 2025-02-27, 2025-02-28, 2025-03-05, 2025-03-06, 2025-03-07, 2025-03-10, 2025-03-11 | a closure of nearly a fortnight |

  @oc056.III.5.b @derived
  Scenario Outline: fx.convert, from 056-C-226
    Given the contract is SJC-put
    And the date is 2025-11-19
    And the investor is non-resident
    And the kind of amount is final-settlement
    And the amount is -2231638074.97
    And the reference rates are 2025-11-12: 5.4157, 2025-11-13: 11.9145, 2025-11-14 to 2025-11-17: 5.4157
    And the PTAX rates are 2025-11-12: 5.5510, 2025-11-13: 5.4923, 2025-11-14: 5.5693, 2025-11-17: 5.6039
    And the extraordinary holidays are 2025-11-10, 2025-11-12, 2025-11-14, 2025-11-17, 2025-11-18
    When the amount is settled with the investor
    Then the amount is -26588851844.23 within 0.01
    And the currency is BRL
    And the rate source is reference
    And the rate date is 2025-11-13

    Examples:
      | id        | catches                        |
      | 056-C-226 | reference_rates: a spike that tells |

  @oc056.III.5.a @derived
  Scenario Outline: fx.convert, from 056-C-227
    Given the contract is SJC-put
    And the date is 2025-11-19
    And the investor is non-resident-2687
    And the kind of amount is final-settlement
    And the amount is -2231638074.97
    And the reference rates are 2025-11-12: 5.4157, 2025-11-13: 11.9145, 2025-11-14 to 2025-11-17: 5.4157
    And the PTAX rates are 2025-11-12: 5.5510, 2025-11-13: 5.4923, 2025-11-14: 5.5693, 2025-11-17: 5.6039
    And the extraordinary holidays are 2025-11-10, 2025-11-12, 2025-11-14, 2025-11-17, 2025-11-18
    When the amount is settled with the investor
    Then the amount is -2231638074.97
    And the currency is USD

    Examples:
      | id        | catches          |
      | 056-C-227 | investor ignored |

  @oc056.III.5.b @derived
  Scenario Outline: fx.convert, from 056-C-228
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
      | id        | investor     | kind             | date       | amount         | resulting_amount | amount_within | rate_date  | reference_rates                | ptax                           | extraordinary_holidays         | catches                        |
      | 056-C-228 | non-resident | day-trade        | 2028-12-27 | -5000000000    | -5000000000.00   | 0             | 2028-12-27 | 2028-12-22: 1, 2028-12-26 to 2028-12-29: 1 | none                           | none                           | investor non-resident with kind day-trade |
      | 056-C-229 | non-resident | final-settlement | 2028-12-27 | -5000000000    | -5000000000.00   | 0             | 2028-12-26 | 2028-12-22: 1, 2028-12-26 to 2028-12-29: 1 | none                           | none                           | kind ignored                   |
      | 056-C-230 | non-resident | final-settlement | 2028-12-26 | -5000000000    | -5000000000.00   | 0             | 2028-12-22 | 2028-12-22: 1, 2028-12-26 to 2028-12-29: 1 | none                           | none                           | date ignored                   |
      | 056-C-231 | non-resident | final-settlement | 2028-12-26 | 0              | 0.00             | 0             | 2028-12-22 | 2028-12-22: 1, 2028-12-26 to 2028-12-29: 1 | none                           | none                           | amount ignored; amount at 0    |
      | 056-C-232 | resident     | final-settlement | 2025-11-13 | -2231638074.97 | -12085882322.61  | 0.01          | 2025-11-11 | 2025-11-03 to 2025-11-07: 5.4157, 2025-11-11 to 2025-11-12: 5.4157, 2025-11-13: 11.9145, 2025-11-14 to 2025-11-17: 5.4157 | 2025-11-03 to 2025-11-07: 5.5510, 2025-11-11 to 2025-11-12: 5.5510, 2025-11-13: 5.4923, 2025-11-14: 5.5693, 2025-11-17: 5.6039 | 2025-11-10, 2025-11-12, 2025-11-14, 2025-11-17, 2025-11-18, 2025-11-20 | the first of two twins         |
      | 056-C-233 | resident     | final-settlement | 2025-11-13 | -2231638074.97 | -12085882322.61  | 0.01          | 2025-11-12 | 2025-11-03 to 2025-11-07: 5.4157, 2025-11-11 to 2025-11-12: 5.4157, 2025-11-13: 11.9145, 2025-11-14 to 2025-11-17: 5.4157 | 2025-11-03 to 2025-11-07: 5.5510, 2025-11-11 to 2025-11-12: 5.5510, 2025-11-13: 5.4923, 2025-11-14: 5.5693, 2025-11-17: 5.6039 | none                           | extraordinary_holidays ignored |
      | 056-C-234 | resident     | final-settlement | 2025-11-13 | -2231638074.97 | -44632761499.40  | 0             | 2025-11-12 | 2025-11-03 to 2025-11-07: 20, 2025-11-11 to 2025-11-17: 20 | 2025-11-03 to 2025-11-07: 5.5510, 2025-11-11 to 2025-11-12: 5.5510, 2025-11-13: 5.4923, 2025-11-14: 5.5693, 2025-11-17: 5.6039 | none                           | reference_rates ignored        |

  @oc056.XVIII.6.b @derived
  Scenario Outline: fx.convert, from 056-C-235
    Given the contract is ICF-put
    And the investor is non-resident
    And the kind of amount is costs
    And the date is 2028-03-01
    And the amount is -5000000000
    And the PTAX rates are <ptax>
    And the extraordinary holidays are 2028-03-02
    When the amount is settled with the investor
    Then the amount is <resulting_amount>
    And the currency is BRL
    And the rate source is ptax

    Examples:
      | id        | ptax                | resulting_amount | catches            |
      | 056-C-235 | 2028-03-01: 10.5046 | -52523000000.00  | ptax at its widest |
      | 056-C-236 | 2028-03-01: 20      | -100000000000.00 | ptax ignored       |

  @oc056.VIII.5.a @derived
  Scenario Outline: fx.convert, from 056-C-237
    Given the contract is CCM-call
    And the investor is non-resident
    And the kind of amount is costs
    And the date is 2028-03-01
    And the amount is -5000000000
    And the PTAX rates are 2028-03-01: 20
    And the extraordinary holidays are 2028-03-02
    When the amount is settled with the investor
    Then the amount is -5000000000
    And the currency is BRL

    Examples:
      | id        | catches                        |
      | 056-C-237 | contract ignored; amount at its least |

  @oc056.VII.6.b.i @derived
  Scenario Outline: fx.convert, from 056-C-238
    Given the contract is CCM
    And the investor is non-resident-2687
    And the kind of amount is final-settlement
    And the date is 2024-11-22
    And the amount is -1515877782.97
    And the reference rates are 2021-11-11: 5.0048, 2022-11-11: 5.0048, 2022-11-16: 5.0048, 2022-11-18: 5.0048, 2024-11-08 to 2024-11-13: 5.0048, 2024-11-14: 11.0106, 2026-11-06: 5.0048, 2027-11-12: 5.0048
    And the PTAX rates are 2021-11-11: 15.3085, 2022-11-11: 15.7678, 2022-11-16: 15.3085, 2022-11-18: 15.3085, 2024-11-08 to 2024-11-14: 15.3085, 2026-11-06: 15.3085, 2027-11-12: 15.3085
    And the extraordinary holidays are 2024-11-11, 2024-11-12, 2024-11-13, 2024-11-14, 2024-11-18, 2024-11-19, 2024-11-21, 2024-11-25, 2024-12-02
    When the amount is settled with the investor
    Then the amount is -302884787.19 within 0.01
    And the currency is USD
    And the rate source is reference
    And the rate date is 2024-11-08

    Examples:
      | id        | catches                        |
      | 056-C-238 | clause *.6.b.i with several holidays |

  @oc056.VII.6.b.i @derived
  Scenario Outline: fx.convert, from 056-C-239
    Given the contract is CCM
    And the investor is resident
    And the kind of amount is final-settlement
    And the date is 2024-11-22
    And the amount is -1515877782.97
    And the reference rates are 2021-11-11: 5.0048, 2022-11-11: 5.0048, 2022-11-16: 5.0048, 2022-11-18: 5.0048, 2024-11-08 to 2024-11-13: 5.0048, 2024-11-14: 11.0106, 2026-11-06: 5.0048, 2027-11-12: 5.0048
    And the PTAX rates are 2021-11-11: 15.3085, 2022-11-11: 15.7678, 2022-11-16: 15.3085, 2022-11-18: 15.3085, 2024-11-08 to 2024-11-14: 15.3085, 2026-11-06: 15.3085, 2027-11-12: 15.3085
    And the extraordinary holidays are 2024-11-11, 2024-11-12, 2024-11-13, 2024-11-14, 2024-11-18, 2024-11-19, 2024-11-21, 2024-11-25, 2024-12-02
    When the amount is settled with the investor
    Then the amount is -1515877782.97
    And the currency is BRL

    Examples:
      | id        | catches          |
      | 056-C-239 | investor ignored |

  @oc056.X.6.b.i @derived
  Scenario Outline: fx.convert, from 056-C-240
    Given the contract is BGI
    And the investor is non-resident-2687
    And the kind of amount is <kind>
    And the date is <date>
    And the amount is 5000000000
    And the reference rates are 2024-12-28: 20, 2026-01-05: 20, 2027-12-30 to 2027-12-31: 20, 2028-01-01: 20, 2028-01-02: 20, 2028-01-03 to 2028-01-05: 20, 2029-12-28: 20, 2030-01-03 to 2030-01-04: 20, 2031-01-05: 20, 2031-01-06 to 2038-07-29: 20
    And the PTAX rates are 2024-12-28: 2, 2027-12-30 to 2027-12-31: 1, 2028-01-01: 2, 2028-01-02: 2, 2028-01-03 to 2028-01-05: 1, 2031-01-05: 2
    When the amount is settled with the investor
    Then the amount is 250000000.00
    And the currency is USD
    And the rate source is reference
    And the rate date is <rate_date>

    Examples:
      | id        | kind             | date       | rate_date  | catches                |
      | 056-C-240 | day-trade        | 2028-01-03 | 2028-01-03 | the first of two twins |

    @reading.exchange-rate-day.b3
    Examples:
      | id        | kind             | date       | rate_date  | catches                |
      | 056-C-241 | final-settlement | 2028-01-03 | 2027-12-30 | kind ignored           |

    @reading.exchange-rate-day.text
    Examples:
      | id        | kind             | date       | rate_date  | catches                |
      | 056-C-242 | final-settlement | 2028-01-03 | 2027-12-31 | kind ignored           |

    Examples:
      | id        | kind             | date       | rate_date  | catches                |
      | 056-C-243 | final-settlement | 2028-01-04 | 2028-01-03 | date ignored           |

  @oc056.XV.5.b.i @derived
  Scenario Outline: fx.convert, from 056-C-244
    Given the contract is ETH-put
    And the investor is non-resident-2687
    And the date is 2024-06-21
    And the reference rates are <reference_rates>
    And the PTAX rates are 2024-06-10 to 2024-06-12: 5.6654, 2024-06-13 to 2024-06-17: 2.5494, 2024-06-20 to 2024-06-21: 2.5494
    And the kind of amount is final-settlement
    And the amount is -54131.52
    And the extraordinary holidays are <extraordinary_holidays>
    When the amount is settled with the investor
    Then the amount is <resulting_amount> within <amount_within>
    And the currency is USD
    And the rate source is reference
    And the rate date is <rate_date>

    Examples:
      | id        | resulting_amount | amount_within | rate_date  | catches                        | reference_rates                | extraordinary_holidays         |
      | 056-C-244 | -9773.85         | 0.01          | 2024-06-17 | the first of two twins         | 2024-06-10: 5.5352, 2024-06-11: 5.5412, 2024-06-12 to 2024-06-13: 5.5344, 2024-06-14: 5.5421, 2024-06-17: 5.5384, 2024-06-20: 5.6387, 2024-06-21: 5.5631 | 2024-06-20, 2024-06-20, 2024-06-20, 2024-06-19, 2024-06-18 |
      | 056-C-245 | -9600.00         | 0             | 2024-06-20 | extraordinary_holidays ignored | 2024-06-10: 5.5352, 2024-06-11: 5.5412, 2024-06-12 to 2024-06-13: 5.5344, 2024-06-14: 5.5421, 2024-06-17: 5.5384, 2024-06-20: 5.6387, 2024-06-21: 5.5631 | none                           |
      | 056-C-246 | -2706.57         | 0.01          | 2024-06-20 | reference_rates ignored        | 2024-06-10 to 2024-06-17: 20, 2024-06-20 to 2024-06-21: 20 | none                           |

  @oc056.XIV.5.b.i @derived
  Scenario Outline: fx.convert, from 056-C-247
    Given the contract is ETH-call
    And the investor is non-resident-2687
    And the kind of amount is costs
    And the date is 2027-12-27
    And the amount is 2828820002.08
    And the reference rates are 2027-12-23: 19.6312, 2027-12-24: 19.6303, 2027-12-27: 19.6276, 2027-12-28: 19.6267, 2027-12-29: 19.6258
    And the PTAX rates are <ptax>
    And the extraordinary holidays are 2027-12-23, 2027-12-22, 2027-12-21
    When the amount is settled with the investor
    Then the amount is <resulting_amount> within 0.01
    And the currency is USD
    And the rate source is ptax

    Examples:
      | id        | ptax                | resulting_amount | catches                |
      | 056-C-247 | 2027-12-27: 16.8072 | 168310010.11     | the first of two twins |
      | 056-C-248 | 2027-12-27: 4.92    | 574963415.05     | ptax ignored           |

  @oc056.IV.6.b @derived
  Scenario Outline: fx.convert, from 056-C-249
    Given the contract is SOY
    And the investor is non-resident-2687
    And the kind of amount is daily-settlement
    And the date is 2025-05-28
    And the amount is -4999999999.95
    And the PTAX rates are 2022-05-21: 20, 2023-05-23 to 2023-05-24: 20, 2023-05-27: 20, 2025-05-15 to 2025-05-16: 20, 2025-05-17: 20, 2025-05-20 to 2025-05-23: 20, 2025-05-24: 20, 2025-05-25: 20, 2025-05-26 to 2025-05-28: 20, 2027-05-21: 20, 2027-05-22: 20, 2027-05-27: 20, 2028-05-26: 20
    And the extraordinary holidays are 2025-05-23, 2025-05-24, 2025-05-27
    When the amount is settled with the investor
    Then the amount is -4999999999.95
    And the currency is USD

    Examples:
      | id        | catches                        |
      | 056-C-249 | investor non-resident-2687 with reference_rates left out |

  @oc056.IV.6.b @derived
  Scenario Outline: fx.convert, from 056-C-250
    Given the contract is SOY
    And the investor is resident
    And the kind of amount is daily-settlement
    And the date is 2025-05-28
    And the amount is -4999999999.95
    And the PTAX rates are 2022-05-21: 20, 2023-05-23 to 2023-05-24: 20, 2023-05-27: 20, 2025-05-15 to 2025-05-16: 20, 2025-05-17: 20, 2025-05-20 to 2025-05-23: 20, 2025-05-24: 20, 2025-05-25: 20, 2025-05-26 to 2025-05-28: 20, 2027-05-21: 20, 2027-05-22: 20, 2027-05-27: 20, 2028-05-26: 20
    And the extraordinary holidays are 2025-05-23, 2025-05-24, 2025-05-27
    When the amount is settled with the investor
    Then the amount is -99999999999.00
    And the currency is BRL
    And the rate source is ptax
    And the rate date is 2025-05-28

    @reading.soy-exchange-rate.b3
    Examples:
      | id        | catches          |
      | 056-C-250 | investor ignored |

  @oc056.IV.6.b @derived
  Scenario Outline: fx.convert, from 056-C-251
    Given the contract is SOY
    And the investor is resident
    And the kind of amount is daily-settlement
    And the date is 2025-05-28
    And the amount is -4999999999.95
    And the PTAX rates are 2022-05-21: 20, 2023-05-23 to 2023-05-24: 20, 2023-05-27: 20, 2025-05-15 to 2025-05-16: 20, 2025-05-17: 20, 2025-05-20 to 2025-05-23: 20, 2025-05-24: 20, 2025-05-25: 20, 2025-05-26 to 2025-05-28: 20, 2027-05-21: 20, 2027-05-22: 20, 2027-05-27: 20, 2028-05-26: 20
    And the extraordinary holidays are 2025-05-23, 2025-05-24, 2025-05-27
    When the amount is settled with the investor
    Then it is refused

    @reading.soy-exchange-rate.text
    Examples:
      | id        | catches          |
      | 056-C-251 | investor ignored |

  @oc056.IV.6.b @derived
  Scenario Outline: fx.convert, from 056-C-252
    Given the contract is SOY
    And the investor is resident
    And the kind of amount is final-settlement
    And the date is 2025-05-28
    And the amount is -4999999999.95
    And the PTAX rates are 2022-05-21: 20, 2023-05-23 to 2023-05-24: 20, 2023-05-27: 20, 2025-05-15 to 2025-05-16: 20, 2025-05-17: 20, 2025-05-20 to 2025-05-23: 20, 2025-05-24: 20, 2025-05-25: 20, 2025-05-26 to 2025-05-28: 20, 2027-05-21: 20, 2027-05-22: 20, 2027-05-27: 20, 2028-05-26: 20
    And the extraordinary holidays are 2025-05-23, 2025-05-24, 2025-05-27
    When the amount is settled with the investor
    Then the amount is -99999999999.00
    And the currency is BRL
    And the rate source is ptax
    And the rate date is 2025-05-26

    @reading.soy-exchange-rate.b3
    Examples:
      | id        | catches      |
      | 056-C-252 | kind ignored |

  @oc056.IV.6.b @derived
  Scenario Outline: fx.convert, from 056-C-253
    Given the contract is SOY
    And the investor is resident
    And the kind of amount is final-settlement
    And the date is 2025-05-28
    And the amount is -4999999999.95
    And the PTAX rates are 2022-05-21: 20, 2023-05-23 to 2023-05-24: 20, 2023-05-27: 20, 2025-05-15 to 2025-05-16: 20, 2025-05-17: 20, 2025-05-20 to 2025-05-23: 20, 2025-05-24: 20, 2025-05-25: 20, 2025-05-26 to 2025-05-28: 20, 2027-05-21: 20, 2027-05-22: 20, 2027-05-27: 20, 2028-05-26: 20
    And the extraordinary holidays are 2025-05-23, 2025-05-24, 2025-05-27
    When the amount is settled with the investor
    Then it is refused

    @reading.soy-exchange-rate.text
    Examples:
      | id        | catches      |
      | 056-C-253 | kind ignored |

  @oc056.IV.6.b @derived
  Scenario Outline: fx.convert, from 056-C-254
    Given the contract is SOY
    And the investor is resident
    And the kind of amount is final-settlement
    And the date is 2025-05-29
    And the amount is -4999999999.95
    And the PTAX rates are 2022-05-21: 20, 2023-05-23 to 2023-05-24: 20, 2023-05-27: 20, 2025-05-15 to 2025-05-16: 20, 2025-05-17: 20, 2025-05-20 to 2025-05-23: 20, 2025-05-24: 20, 2025-05-25: 20, 2025-05-26 to 2025-05-28: 20, 2027-05-21: 20, 2027-05-22: 20, 2027-05-27: 20, 2028-05-26: 20
    And the extraordinary holidays are 2025-05-23, 2025-05-24, 2025-05-27
    When the amount is settled with the investor
    Then the amount is -99999999999.00
    And the currency is BRL
    And the rate source is ptax
    And the rate date is 2025-05-28

    @reading.soy-exchange-rate.b3
    Examples:
      | id        | catches      |
      | 056-C-254 | date ignored |

  @oc056.IV.6.b @derived
  Scenario Outline: fx.convert, from 056-C-255
    Given the contract is SOY
    And the investor is resident
    And the kind of amount is final-settlement
    And the date is 2025-05-29
    And the amount is -4999999999.95
    And the PTAX rates are 2022-05-21: 20, 2023-05-23 to 2023-05-24: 20, 2023-05-27: 20, 2025-05-15 to 2025-05-16: 20, 2025-05-17: 20, 2025-05-20 to 2025-05-23: 20, 2025-05-24: 20, 2025-05-25: 20, 2025-05-26 to 2025-05-28: 20, 2027-05-21: 20, 2027-05-22: 20, 2027-05-27: 20, 2028-05-26: 20
    And the extraordinary holidays are 2025-05-23, 2025-05-24, 2025-05-27
    When the amount is settled with the investor
    Then it is refused

    @reading.soy-exchange-rate.text
    Examples:
      | id        | catches      |
      | 056-C-255 | date ignored |

  @oc056.IV.6.b @derived
  Scenario Outline: fx.convert, from 056-C-256
    Given the contract is SOY
    And the investor is resident
    And the kind of amount is final-settlement
    And the date is 2025-05-29
    And the amount is 5000000000
    And the PTAX rates are 2022-05-21: 20, 2023-05-23 to 2023-05-24: 20, 2023-05-27: 20, 2025-05-15 to 2025-05-16: 20, 2025-05-17: 20, 2025-05-20 to 2025-05-23: 20, 2025-05-24: 20, 2025-05-25: 20, 2025-05-26 to 2025-05-28: 20, 2027-05-21: 20, 2027-05-22: 20, 2027-05-27: 20, 2028-05-26: 20
    And the extraordinary holidays are 2025-05-23, 2025-05-24, 2025-05-27
    When the amount is settled with the investor
    Then the amount is 100000000000.00
    And the currency is BRL
    And the rate source is ptax
    And the rate date is 2025-05-28

    @reading.soy-exchange-rate.b3
    Examples:
      | id        | catches        |
      | 056-C-256 | amount ignored |

  @oc056.IV.6.b @derived
  Scenario Outline: fx.convert, from 056-C-257
    Given the contract is SOY
    And the investor is resident
    And the kind of amount is final-settlement
    And the date is 2025-05-29
    And the amount is 5000000000
    And the PTAX rates are 2022-05-21: 20, 2023-05-23 to 2023-05-24: 20, 2023-05-27: 20, 2025-05-15 to 2025-05-16: 20, 2025-05-17: 20, 2025-05-20 to 2025-05-23: 20, 2025-05-24: 20, 2025-05-25: 20, 2025-05-26 to 2025-05-28: 20, 2027-05-21: 20, 2027-05-22: 20, 2027-05-27: 20, 2028-05-26: 20
    And the extraordinary holidays are 2025-05-23, 2025-05-24, 2025-05-27
    When the amount is settled with the investor
    Then it is refused

    @reading.soy-exchange-rate.text
    Examples:
      | id        | catches        |
      | 056-C-257 | amount ignored |

  @oc056.V.5.b @derived
  Scenario Outline: fx.convert, from 056-C-258
    Given the contract is SOY-call
    And the investor is non-resident
    And the kind of amount is final-settlement
    And the date is 2026-04-30
    And the amount is 3111719974.13
    And the reference rates are <reference_rates>
    And the PTAX rates are 2026-05-01: 19.0552, 2026-04-30: 19.0581, 2026-04-29: 19.0610, 2026-04-28: 19.0639, 2026-04-25: 19.0629
    And the extraordinary holidays are <extraordinary_holidays>
    When the amount is settled with the investor
    Then the amount is <resulting_amount> within <amount_within>
    And the currency is BRL
    And the rate source is <rate_source>
    And the rate date is <rate_date>

    @reading.soy-option-exchange-rate.reference
    Examples:
      | id        | extraordinary_holidays | resulting_amount | amount_within | rate_source | rate_date  | catches                        | reference_rates                |
      | 056-C-258 | 2026-04-29             | 14148990722.36   | 0.01          | reference   | 2026-04-28 | the first of two twins         | 2026-05-01: 4.5501, 2026-04-29: 4.5545, 2026-04-25: 4.5536, 2026-04-30: 4.5523, 2026-04-28: 4.5470 |

    @reading.soy-option-exchange-rate.ptax
    Examples:
      | id        | extraordinary_holidays | resulting_amount | amount_within | rate_source | rate_date  | catches                        | reference_rates                |
      | 056-C-259 | 2026-04-29             | 59321518414.81   | 0.01          | ptax        | 2026-04-28 | the first of two twins         | 2026-05-01: 4.5501, 2026-04-29: 4.5545, 2026-04-25: 4.5536, 2026-04-30: 4.5523, 2026-04-28: 4.5470 |

    @reading.soy-option-exchange-rate.reference
    Examples:
      | id        | extraordinary_holidays | resulting_amount | amount_within | rate_source | rate_date  | catches                        | reference_rates                |
      | 056-C-260 | none                   | 14172328622.17   | 0.01          | reference   | 2026-04-29 | extraordinary_holidays ignored | 2026-05-01: 4.5501, 2026-04-29: 4.5545, 2026-04-25: 4.5536, 2026-04-30: 4.5523, 2026-04-28: 4.5470 |

    @reading.soy-option-exchange-rate.ptax
    Examples:
      | id        | extraordinary_holidays | resulting_amount | amount_within | rate_source | rate_date  | catches                        | reference_rates                |
      | 056-C-261 | none                   | 59312494426.89   | 0.01          | ptax        | 2026-04-29 | extraordinary_holidays ignored | 2026-05-01: 4.5501, 2026-04-29: 4.5545, 2026-04-25: 4.5536, 2026-04-30: 4.5523, 2026-04-28: 4.5470 |

    @reading.soy-option-exchange-rate.reference
    Examples:
      | id        | extraordinary_holidays | resulting_amount | amount_within | rate_source | rate_date  | catches                        | reference_rates                |
      | 056-C-262 | none                   | 3111719974.13    | 0             | reference   | 2026-04-29 | reference_rates ignored        | 2026-05-01: 1, 2026-04-29: 1, 2026-04-25: 1, 2026-04-30: 1, 2026-04-28: 1 |

    @reading.soy-option-exchange-rate.ptax
    Examples:
      | id        | extraordinary_holidays | resulting_amount | amount_within | rate_source | rate_date  | catches                        | reference_rates                |
      | 056-C-263 | none                   | 59312494426.89   | 0.01          | ptax        | 2026-04-29 | reference_rates ignored        | 2026-05-01: 1, 2026-04-29: 1, 2026-04-25: 1, 2026-04-30: 1, 2026-04-28: 1 |

  @oc056.I.6.a @derived
  Scenario Outline: fx.convert, from 056-C-264
    Given the contract is SJC
    And the investor is non-resident-2687
    And the kind of amount is <kind>
    And the date is <date>
    And the amount is <amount>
    And the PTAX rates are <ptax>
    And the extraordinary holidays are <extraordinary_holidays>
    When the amount is settled with the investor
    Then the amount is <resulting_amount>
    And the currency is USD

    Examples:
      | id        | kind             | date       | amount     | resulting_amount | ptax                           | extraordinary_holidays         | catches                        |
      | 056-C-264 | day-trade        | 2027-01-04 | 5000000000 | 5000000000       | 2029-12-24: 20, 2026-12-23: 9.00, 2026-12-21: 20, 2026-12-19: 20, 2023-12-18: 20, 2026-12-24: 9.00, 2026-12-22: 9.00, 2026-12-20: 20, 2026-12-18: 20 | 2026-12-30, 2026-12-28, 2026-12-23, 2026-12-21, 2026-12-20, 2026-12-18 | ptax that moves and comes back; ptax with surplus far off |
      | 056-C-265 | daily-settlement | 2027-01-25 | -5818.12   | -5818.12         | 2026-12-17 to 2026-12-23: 1    | 2026-12-17, 2026-12-18, 2026-12-22, 2026-12-24, 2026-12-29 | ptax ending in the year before; kind daily-settlement with reference_rates left out |

  @oc056.I.6.b @derived
  Scenario Outline: fx.convert, from 056-C-266
    Given the contract is SJC
    And the date is <date>
    And the investor is <investor>
    And the kind of amount is final-settlement
    And the amount is 5000000000
    And the reference rates are <reference_rates>
    And the PTAX rates are <ptax>
    And the extraordinary holidays are <extraordinary_holidays>
    When the amount is settled with the investor
    Then the amount is <resulting_amount>
    And the currency is BRL
    And the rate source is reference
    And the rate date is <rate_date>

    Examples:
      | id        | date       | investor     | resulting_amount | rate_date  | reference_rates                | ptax                           | extraordinary_holidays         | catches                        |
      | 056-C-266 | 2027-02-19 | resident     | 5000000000.00    | 2027-02-05 | 2027-01-29 to 2027-02-05: 1, 2027-02-10: 1, 2027-03-25: 1, 2027-03-28: 1, 2027-03-29: 1 | 2027-01-29 to 2027-02-05: 6.2820, 2027-02-10: 6.2820, 2027-03-25: 6.2820, 2027-03-28: 6.2360, 2027-03-29: 6.3088 | 2027-02-02, 2027-02-04, 2027-02-10, 2027-02-11, 2027-02-12, 2027-02-15, 2027-02-16, 2027-02-17, 2027-02-18, 2027-02-22, 2027-02-23, 2027-02-24, 2027-02-25, 2027-02-26, 2027-03-01, 2027-03-02, 2027-03-29 | reference_rates: a row over ten days old tells; ptax with a weekend |
      | 056-C-267 | 2027-07-12 | non-resident | 31001500000.00   | 2027-07-06 | 2024-07-03: 6.2003, 2025-07-07 to 2025-07-08: 6.2003, 2025-07-11: 6.2003, 2027-07-06 to 2027-07-09: 6.2003, 2027-07-12: 1, 2029-07-05: 1, 2029-07-10 to 2029-07-11: 1, 2030-07-10: 1 | none                           | 2001-07-30, 2027-07-07, 2027-07-08, 2027-07-09, 2027-07-13, 2027-07-15, 2027-08-03, 2027-08-05, 2027-08-09, 2027-08-11, 2027-08-13, 2027-08-17, 2027-08-19, 2027-08-23, 2027-08-25, 2027-08-27, 2027-08-31, 2027-09-02, 2027-09-06, 2027-09-09 | the first of many holidays tells; extraordinary_holidays with surplus far off |

  @oc056.II.5.b @derived
  Scenario Outline: fx.convert, from 056-C-268
    Given the contract is SJC-call
    And the investor is non-resident
    And the kind of amount is daily-settlement
    And the date is 2028-05-02
    And the amount is 4784123701.04
    And the reference rates are 2031-05-05: 2, 2028-05-02: 1, 2028-04-27: 1, 2025-04-25: 2, 2028-05-03: 1, 2028-04-28: 1, 2028-04-26: 1
    And the PTAX rates are 2031-05-05: 6.1082, 2030-05-07: 6.1082, 2030-05-06: 6.1082, 2028-05-03: 5.1064, 2028-05-02: 5.1025, 2028-04-28: 5.1083, 2028-04-27: 5.1024, 2028-04-26: 5.1082, 2026-05-04: 6.1082, 2026-04-28: 6.1082, 2026-04-27: 6.1082, 2025-04-25: 6.1082
    And the extraordinary holidays are 2028-04-28, 2028-05-08, 2028-04-28
    When the amount is settled with the investor
    Then the amount is 4784123701.04
    And the currency is BRL
    And the rate source is reference
    And the rate date is 2028-05-02

    Examples:
      | id        | catches                        |
      | 056-C-268 | reference_rates out of order; extraordinary_holidays with a repeat |

  @oc056.IV.6.b @derived
  Scenario Outline: fx.convert, from 056-C-269
    Given the contract is SOY
    And the date is <date>
    And the investor is <investor>
    And the kind of amount is <kind>
    And the amount is <amount>
    And the reference rates are <reference_rates>
    And the PTAX rates are <ptax>
    And the extraordinary holidays are <extraordinary_holidays>
    When the amount is settled with the investor
    Then it is refused

    Examples:
      | id        | date       | investor     | kind             | amount     | reference_rates                | ptax                           | extraordinary_holidays         | catches                        |
      | 056-C-269 | 2027-05-31 | resident     | daily-settlement | -0.01      | 2027-06-24 to 2027-06-25: 20, 2027-06-29: 20 | 2027-06-24: 5.5830, 2027-06-25: 5.5180, 2027-06-29: 5.5471 | 2027-06-23, 2027-06-25, 2027-06-28, 2027-06-29 | a refusal as missing-market-data with amount negative |
      | 056-C-270 | 2028-11-01 | non-resident | daily-settlement | 0          | 2028-10-26: 5.4469, 2028-10-27: 5.4021, 2028-10-31: 5.3754 | 2028-10-26: 5.5830, 2028-10-27: 5.5180, 2028-10-31: 5.5471 | 2028-10-25, 2028-10-27, 2028-10-30, 2028-10-31, 2028-11-02, 2028-11-03, 2028-11-06, 2028-11-07, 2028-11-08, 2028-11-09, 2028-11-10, 2028-11-14, 2028-11-15, 2028-11-16, 2028-11-17, 2028-11-20, 2028-11-21, 2028-11-22 | amount at 0                    |

    @reading.soy-exchange-rate.text
    Examples:
      | id        | date       | investor     | kind             | amount     | reference_rates                | ptax                           | extraordinary_holidays         | catches                        |
      | 056-C-271 | 2027-11-12 | non-resident | day-trade        | 5000000000 | none                           | 2024-11-01: 20, 2025-11-04 to 2025-11-05: 20, 2025-11-07: 20, 2027-10-29 to 2027-11-01: 20, 2027-11-04 to 2027-11-12: 20, 2029-11-08: 20, 2029-11-13: 20, 2030-11-13: 20 | 2027-11-09, 2027-11-09, 2027-11-11 | kind day-trade with reference_rates left out; investor non-resident with reference_rates left out |
      | 056-C-272 | 2024-07-08 | resident     | final-settlement | -666612.52 | none                           | 2021-07-05: 20, 2022-07-04 to 2022-07-05: 20, 2022-07-08: 20, 2024-06-19 to 2024-06-26: 20, 2024-07-03 to 2024-07-09: 20, 2026-06-26 to 2026-06-29: 20, 2026-07-02: 20, 2027-07-05: 20 | 2024-06-27, 2024-06-28, 2024-07-01, 2024-07-02, 2024-07-03, 2024-07-04, 2024-07-05, 2024-07-10 | ptax: a row over ten days old tells |

  @oc056.IV.6.b @derived
  Scenario Outline: fx.convert, from 056-C-273
    Given the contract is SOY
    And the investor is non-resident-2687
    And the kind of amount is daily-settlement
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
      | 056-C-273 | 2028-01-05 | 5000000000     | 5000000000       | 2026-12-25: 17.2619, 2026-12-24: 17.2540, 2026-12-23: 17.2558, 2026-12-20: 17.2612, 2026-12-19: 17.2533 | 2026-12-25: 11.5064, 2026-12-24: 11.5064, 2026-12-23: 11.5064, 2026-12-20: 5.1779, 2026-12-19: 11.5064 | 2026-12-30, 2026-12-29, 2026-12-28, 2026-12-23 | ptax ending two years before; reference_rates ending two years before |
      | 056-C-274 | 2026-12-08 | 0.01           | 0.01             | 2026-12-04 to 2026-12-10: 20   | 2026-12-04 to 2026-12-10: 1    | none                           | amount at 0.01; ptax at its least |
      | 056-C-275 | 2027-01-04 | -4999999999.95 | -4999999999.95   | 2026-12-25: 17.2619, 2026-12-24: 17.2540, 2026-12-23: 17.2558, 2026-12-20: 17.2612, 2026-12-19: 17.2533 | 2026-12-25: 5.0990, 2026-12-24: 5.1069, 2026-12-23: 5.1051, 2026-12-20: 5.0997, 2026-12-19: 5.1076 | 2026-12-30, 2026-12-29, 2026-12-28, 2026-12-23 | ptax ending in the year before; reference_rates ending in the year before |
      | 056-C-276 | 2025-04-17 | -4999999999.95 | -4999999999.95   | 2022-04-05: 20, 2025-04-07 to 2025-04-10: 20, 2028-04-11: 20 | 2022-04-05: 6.8780, 2025-04-07: 5.8780, 2025-04-08: 6.8780, 2025-04-09: 5.2980, 2025-04-10: 5.6380, 2028-04-11: 6.8780 | 2025-04-08, 2025-04-09, 2025-04-10, 2025-04-11, 2025-04-14, 2025-04-15, 2025-04-16, 2025-04-22 | ptax with surplus far off      |

  @oc056.IV.6.b @derived
  Scenario Outline: fx.convert, from 056-C-277
    Given the contract is SOY
    And the investor is <investor>
    And the kind of amount is <kind>
    And the date is <date>
    And the amount is <amount>
    And the PTAX rates are <ptax>
    And the extraordinary holidays are <extraordinary_holidays>
    And the reference rates are <reference_rates>
    When the amount is settled with the investor
    Then the amount is <resulting_amount>
    And the currency is BRL
    And the rate source is <rate_source>
    And the rate date is <rate_date>

    @reading.soy-exchange-rate.b3
    Examples:
      | id        | investor     | kind             | date       | amount     | resulting_amount | rate_source | rate_date  | ptax                           | extraordinary_holidays         | reference_rates                | catches                        |
      | 056-C-277 | non-resident | day-trade        | 2027-11-12 | 5000000000 | 100000000000.00  | ptax        | 2027-11-12 | 2024-11-01: 20, 2025-11-04 to 2025-11-05: 20, 2025-11-07: 20, 2027-10-29 to 2027-11-01: 20, 2027-11-04 to 2027-11-12: 20, 2029-11-08: 20, 2029-11-13: 20, 2030-11-13: 20 | 2027-11-09, 2027-11-09, 2027-11-11 | none                           | kind day-trade with reference_rates left out; investor non-resident with reference_rates left out |
      | 056-C-278 | non-resident | day-trade        | 2026-02-18 | 5000000000 | 60130500000.00   | ptax        | 2026-02-18 | 2026-02-20: 5.4664, 2026-02-18: 12.0261, 2026-02-12: 5.4664, 2026-02-19: 5.4664, 2026-02-13: 5.4664 | 2026-02-13, 2026-02-11         | 2026-02-20: 5.3587, 2026-02-13: 5.3622, 2026-02-19: 5.3556, 2026-02-12: 5.3644, 2026-02-18: 5.3600 | ptax: a spike that tells       |
      | 056-C-279 | resident     | final-settlement | 2024-07-08 | -666612.52 | -13332250.40     | ptax        | 2024-06-26 | 2021-07-05: 20, 2022-07-04 to 2022-07-05: 20, 2022-07-08: 20, 2024-06-19 to 2024-06-26: 20, 2024-07-03 to 2024-07-09: 20, 2026-06-26 to 2026-06-29: 20, 2026-07-02: 20, 2027-07-05: 20 | 2024-06-27, 2024-06-28, 2024-07-01, 2024-07-02, 2024-07-03, 2024-07-04, 2024-07-05, 2024-07-10 | none                           | ptax: a row over ten days old tells |

    @reading.soy-exchange-rate.text
    Examples:
      | id        | investor     | kind             | date       | amount     | resulting_amount | rate_source | rate_date  | ptax                           | extraordinary_holidays         | reference_rates                | catches                        |
      | 056-C-280 | non-resident | day-trade        | 2026-02-18 | 5000000000 | 26800000000.00   | reference   | 2026-02-18 | 2026-02-20: 5.4664, 2026-02-18: 12.0261, 2026-02-12: 5.4664, 2026-02-19: 5.4664, 2026-02-13: 5.4664 | 2026-02-13, 2026-02-11         | 2026-02-20: 5.3587, 2026-02-13: 5.3622, 2026-02-19: 5.3556, 2026-02-12: 5.3644, 2026-02-18: 5.3600 | ptax: a spike that tells       |

  @oc056.IX.5.a @derived
  Scenario Outline: fx.convert, from 056-C-281
    Given the contract is CCM-put
    And the investor is <investor>
    And the kind of amount is <kind>
    And the date is <date>
    And the amount is <amount>
    And the PTAX rates are <ptax>
    And the extraordinary holidays are <extraordinary_holidays>
    When the amount is settled with the investor
    Then the amount is <resulting_amount>
    And the currency is BRL

    Examples:
      | id        | investor     | kind             | date       | amount  | extraordinary_holidays | resulting_amount | ptax                           | catches                        |
      | 056-C-281 | resident     | final-settlement | 2028-11-21 | -757530 | 2028-11-17, 2028-11-24 | -757530          | 2028-11-16 to 2028-11-17: 20, 2028-11-21 to 2028-11-23: 20 | kind final-settlement with reference_rates left out |
      | 056-C-282 | non-resident | costs            | 2024-12-02 | 0.01    | none                   | 0.01             | 2021-12-09: 2, 2024-12-09: 1, 2027-12-09: 2 | amount at 0.01, with an answer |

  @oc056.IX.5.b.i @derived
  Scenario Outline: fx.convert, from 056-C-283
    Given the contract is CCM-put
    And the investor is non-resident-2687
    And the kind of amount is final-settlement
    And the date is 2028-11-22
    And the amount is -757530
    And the PTAX rates are 2028-11-16 to 2028-11-17: 1, 2028-11-21 to 2028-11-23: 1
    And the extraordinary holidays are 2028-11-09, 2028-11-10, 2028-11-13, 2028-11-14, 2028-11-16, 2028-11-17, 2028-11-21, 2028-11-24
    When the amount is settled with the investor
    Then it is refused

    Examples:
      | id        | catches                        |
      | 056-C-283 | a refusal as missing-market-data with amount negative; a refusal as missing-market-data with kind final-settlement |

  @oc056.V.5.b @derived
  Scenario Outline: fx.convert, from 056-C-284
    Given the contract is SOY-call
    And the investor is <investor>
    And the kind of amount is final-settlement
    And the date is <date>
    And the amount is <amount>
    And the reference rates are <reference_rates>
    And the extraordinary holidays are <extraordinary_holidays>
    When the amount is settled with the investor
    Then it is refused

    @reading.soy-option-exchange-rate.ptax
    Examples:
      | id        | investor     | date       | amount       | reference_rates                | extraordinary_holidays         | catches                        |
      | 056-C-284 | non-resident | 2025-12-30 | -97399.99    | 2025-12-19: 1, 2025-12-26: 1, 2029-01-02: 2, 2025-12-24: 1, 2022-12-22: 2, 2025-12-22 to 2025-12-23: 1 | 2025-12-26, 2025-12-24, 2025-12-23, 2025-12-29, 2025-12-26 | a holiday that tells, named again further on; an ordinary holiday near with several holidays |
      | 056-C-285 | resident     | 2026-01-06 | 179498758.00 | 2022-12-26: 15.7028, 2023-12-26: 15.7028, 2023-12-28: 15.7028, 2024-01-02: 15.7028, 2025-12-26: 15.7028, 2025-12-27: 15.7028, 2025-12-28: 15.7028, 2025-12-29 to 2025-12-30: 15.7028, 2025-12-31 to 2026-01-02: 14.6971, 2027-12-28: 15.7028, 2029-01-02: 15.7028 | 2025-12-26, 2025-12-30, 2026-01-05 | investor resident with ptax left out; a date past an extraordinary holiday and then a day with no session |

  @oc056.V.5.b @derived
  Scenario Outline: fx.convert, from 056-C-286
    Given the contract is SOY-call
    And the investor is non-resident-2687
    And the kind of amount is day-trade
    And the date is 2025-12-30
    And the amount is -5000000000
    And the reference rates are 2025-12-19: 1, 2025-12-26: 1, 2029-01-02: 2, 2025-12-24: 1, 2022-12-22: 2, 2025-12-22 to 2025-12-23: 1
    And the extraordinary holidays are 2025-12-26, 2025-12-24, 2025-12-23, 2025-12-29, 2025-12-26
    When the amount is settled with the investor
    Then the amount is -5000000000
    And the currency is USD

    Examples:
      | id        | catches                        |
      | 056-C-286 | amount at its least; kind day-trade with ptax left out |

  @oc056.V.5.b @derived
  Scenario Outline: fx.convert, from 056-C-287
    Given the contract is SOY-call
    And the investor is <investor>
    And the kind of amount is final-settlement
    And the date is <date>
    And the amount is <amount>
    And the reference rates are <reference_rates>
    And the extraordinary holidays are <extraordinary_holidays>
    When the amount is settled with the investor
    Then the amount is <resulting_amount> within <amount_within>
    And the currency is BRL
    And the rate source is reference
    And the rate date is <rate_date>

    @reading.soy-option-exchange-rate.reference
    Examples:
      | id        | investor     | date       | amount       | resulting_amount | amount_within | rate_date  | reference_rates                | extraordinary_holidays         | catches                        |
      | 056-C-287 | non-resident | 2025-12-30 | -97399.99    | -97399.99        | 0             | 2025-12-22 | 2025-12-19: 1, 2025-12-26: 1, 2029-01-02: 2, 2025-12-24: 1, 2022-12-22: 2, 2025-12-22 to 2025-12-23: 1 | 2025-12-26, 2025-12-24, 2025-12-23, 2025-12-29, 2025-12-26 | a holiday that tells, named again further on; an ordinary holiday near with several holidays |
      | 056-C-288 | resident     | 2026-01-06 | 179498758.00 | 2638111196.20    | 0.01          | 2026-01-02 | 2022-12-26: 15.7028, 2023-12-26: 15.7028, 2023-12-28: 15.7028, 2024-01-02: 15.7028, 2025-12-26: 15.7028, 2025-12-27: 15.7028, 2025-12-28: 15.7028, 2025-12-29 to 2025-12-30: 15.7028, 2025-12-31 to 2026-01-02: 14.6971, 2027-12-28: 15.7028, 2029-01-02: 15.7028 | 2025-12-26, 2025-12-30, 2026-01-05 | investor resident with ptax left out; a date past an extraordinary holiday and then a day with no session |

  @oc056.VI.5.c @derived
  Scenario Outline: fx.convert, from 056-C-289
    Given the contract is SOY-put
    And the investor is non-resident
    And the kind of amount is daily-settlement
    And the date is 2028-11-17
    And the amount is -4999999999.98
    And the reference rates are 2031-11-17: 2, 2030-11-19: 2, 2028-11-17: 1, 2028-11-16: 2, 2028-11-14: 1, 2028-11-10: 1, 2026-11-10: 2, 2025-11-07: 2, 2030-11-21: 2, 2030-11-13: 2, 2028-11-13: 1, 2026-11-11: 2, 2026-11-09: 2
    And the extraordinary holidays are 2028-11-16
    When the amount is settled with the investor
    Then it is refused

    @reading.soy-option-exchange-rate.ptax
    Examples:
      | id        | catches                        |
      | 056-C-289 | reference_rates: a spike that tells; clause *.5.c with ptax left out |

  @oc056.VI.5.c @derived
  Scenario Outline: fx.convert, from 056-C-290
    Given the contract is SOY-put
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
    And the rate source is <rate_source>
    And the rate date is <rate_date>

    @reading.soy-option-exchange-rate.ptax
    Examples:
      | id        | kind             | date       | amount         | resulting_amount | rate_source | rate_date  | reference_rates                | ptax                           | extraordinary_holidays         | catches                        |
      | 056-C-290 | final-settlement | 2025-05-06 | 800000         | 800000.00        | ptax        | 2025-04-25 | 2028-05-02: 20, 2025-05-02: 20, 2025-04-30: 9.00, 2025-04-28: 9.00, 2025-04-26: 20, 2023-05-02: 20, 2023-04-25: 20, 2027-04-28: 20, 2025-05-01: 20, 2025-04-29: 9.00, 2025-04-27: 20, 2025-04-25: 20, 2023-04-28: 20, 2022-04-25: 20 | 2028-05-02: 2, 2027-04-28: 2, 2025-05-02: 1, 2025-05-01: 2, 2025-04-30: 1, 2025-04-29: 1, 2025-04-28: 1, 2025-04-27: 2, 2025-04-26: 2, 2025-04-25: 1, 2023-05-02: 2, 2023-04-28: 2, 2023-04-25: 2, 2022-04-25: 2 | 2001-02-14, 2025-04-24, 2025-04-28, 2025-04-29, 2025-04-30, 2025-05-02, 2025-05-05 | reference_rates: a row over ten days old tells; reference_rates with a leap |
      | 056-C-291 | final-settlement | 2027-06-18 | 800000         | 16000000.00      | ptax        | 2027-06-15 | 2024-06-15: 6.4159, 2025-06-16 to 2025-06-18: 6.4159, 2027-06-15: 5.4159, 2027-06-16: 5.4191, 2027-06-17: 5.4223, 2027-06-18: 5.4158, 2027-06-19: 6.4159, 2027-06-20: 6.4159, 2027-06-21: 5.4157, 2029-06-15 to 2029-06-18: 6.4159, 2029-06-21: 6.4159, 2030-06-21: 6.4159 | 2024-06-15: 20, 2025-06-16 to 2025-06-18: 20, 2027-06-15 to 2027-06-18: 20, 2027-06-19: 20, 2027-06-20: 20, 2027-06-21: 20, 2029-06-15 to 2029-06-18: 20, 2029-06-21: 20, 2030-06-21: 20 | 2027-05-31, 2027-06-01, 2027-06-02, 2027-06-03, 2027-06-04, 2027-06-06, 2027-06-08, 2027-06-09, 2027-06-10, 2027-06-11, 2027-06-14, 2027-06-16, 2027-06-17 | just before a New York holiday on a Saturday |

    @reading.soy-option-exchange-rate.reference
    Examples:
      | id        | kind             | date       | amount         | resulting_amount | rate_source | rate_date  | reference_rates                | ptax                           | extraordinary_holidays         | catches                        |
      | 056-C-292 | final-settlement | 2025-05-06 | 800000         | 16000000.00      | reference   | 2025-04-25 | 2028-05-02: 20, 2025-05-02: 20, 2025-04-30: 9.00, 2025-04-28: 9.00, 2025-04-26: 20, 2023-05-02: 20, 2023-04-25: 20, 2027-04-28: 20, 2025-05-01: 20, 2025-04-29: 9.00, 2025-04-27: 20, 2025-04-25: 20, 2023-04-28: 20, 2022-04-25: 20 | 2028-05-02: 2, 2027-04-28: 2, 2025-05-02: 1, 2025-05-01: 2, 2025-04-30: 1, 2025-04-29: 1, 2025-04-28: 1, 2025-04-27: 2, 2025-04-26: 2, 2025-04-25: 1, 2023-05-02: 2, 2023-04-28: 2, 2023-04-25: 2, 2022-04-25: 2 | 2001-02-14, 2025-04-24, 2025-04-28, 2025-04-29, 2025-04-30, 2025-05-02, 2025-05-05 | reference_rates: a row over ten days old tells; reference_rates with a leap |
      | 056-C-293 | daily-settlement | 2028-11-17 | -4999999999.98 | -4999999999.98   | reference   | 2028-11-17 | 2031-11-17: 2, 2030-11-19: 2, 2028-11-17: 1, 2028-11-16: 2, 2028-11-14: 1, 2028-11-10: 1, 2026-11-10: 2, 2025-11-07: 2, 2030-11-21: 2, 2030-11-13: 2, 2028-11-13: 1, 2026-11-11: 2, 2026-11-09: 2 | none                           | 2028-11-16                     | reference_rates: a spike that tells; clause *.5.c with ptax left out |
      | 056-C-294 | final-settlement | 2027-06-18 | 800000         | 4332720.00       | reference   | 2027-06-15 | 2024-06-15: 6.4159, 2025-06-16 to 2025-06-18: 6.4159, 2027-06-15: 5.4159, 2027-06-16: 5.4191, 2027-06-17: 5.4223, 2027-06-18: 5.4158, 2027-06-19: 6.4159, 2027-06-20: 6.4159, 2027-06-21: 5.4157, 2029-06-15 to 2029-06-18: 6.4159, 2029-06-21: 6.4159, 2030-06-21: 6.4159 | 2024-06-15: 20, 2025-06-16 to 2025-06-18: 20, 2027-06-15 to 2027-06-18: 20, 2027-06-19: 20, 2027-06-20: 20, 2027-06-21: 20, 2029-06-15 to 2029-06-18: 20, 2029-06-21: 20, 2030-06-21: 20 | 2027-05-31, 2027-06-01, 2027-06-02, 2027-06-03, 2027-06-04, 2027-06-06, 2027-06-08, 2027-06-09, 2027-06-10, 2027-06-11, 2027-06-14, 2027-06-16, 2027-06-17 | just before a New York holiday on a Saturday |

  @oc056.VII.6.b.i @derived
  Scenario Outline: fx.convert, from 056-C-295
    Given the contract is CCM
    And the investor is non-resident
    And the kind of amount is margin
    And the date is 2028-02-25
    And the amount is 681963.27
    And the reference rates are 2028-02-26: 1, 2028-02-25: 20, 2028-02-24: 1, 2028-02-19: 1, 2028-02-18: 1
    And the PTAX rates are 2028-02-26: 1, 2028-02-19: 5.7896, 2028-02-25: 1, 2028-02-18: 5.7896, 2028-02-24: 1
    And the extraordinary holidays are 2028-03-01, 2028-02-19, 2028-02-24
    When the amount is settled with the investor
    Then the amount is 681963.27
    And the currency is BRL

    Examples:
      | id        | catches                        |
      | 056-C-295 | reference_rates at its least; investor non-resident with kind margin |

  @oc056.X.6.b.i @derived
  Scenario Outline: fx.convert, from 056-C-296
    Given the contract is BGI
    And the investor is non-resident-2687
    And the kind of amount is day-trade
    And the date is 2026-12-28
    And the amount is -291073914.80
    And the reference rates are 2026-12-31: 12.7189, 2026-12-28: 20, 2026-12-30: 12.7189, 2026-12-24: 12.7189, 2026-12-29: 12.7189
    And the PTAX rates are 2026-12-29: 20
    And the extraordinary holidays are 2026-12-23, 2026-12-29
    When the amount is settled with the investor
    Then the amount is -14553695.74
    And the currency is USD
    And the rate source is reference
    And the rate date is 2026-12-28

    Examples:
      | id        | catches                        |
      | 056-C-296 | reference_rates: a spike that tells |

  @oc056.XI.5.b.i @derived
  Scenario Outline: fx.convert, from 056-C-297
    Given the contract is BGI-call
    And the investor is <investor>
    And the kind of amount is <kind>
    And the date is <date>
    And the amount is <amount>
    And the PTAX rates are <ptax>
    And the extraordinary holidays are <extraordinary_holidays>
    When the amount is settled with the investor
    Then the amount is <resulting_amount>
    And the currency is BRL

    Examples:
      | id        | investor     | kind             | date       | amount         | resulting_amount | ptax                           | extraordinary_holidays         | catches                        |
      | 056-C-297 | non-resident | daily-settlement | 2026-01-02 | -157150.74     | -157150.74       | 2025-12-22: 16.0766, 2025-12-21: 16.0737, 2025-12-19: 16.0792, 2025-12-18: 16.0750, 2025-12-15: 16.0708 | 2025-12-19, 2025-12-21, 2025-12-22, 2025-12-25, 2025-12-28 | extraordinary_holidays with a weekend; investor non-resident with kind daily-settlement |
      | 056-C-298 | resident     | day-trade        | 2027-07-02 | -2948541064.38 | -2948541064.38   | 2025-07-02: 17.0708, 2027-07-04: 17.0708, 2024-06-28: 17.0708, 2027-07-02: 1, 2029-07-05: 17.0708, 2027-06-30: 17.0708, 2029-06-28: 17.0708, 2027-07-01: 17.0708, 2029-07-02: 17.0708, 2027-06-29: 17.0708, 2027-07-05: 17.0708, 2025-07-01: 17.0708, 2027-07-03: 17.0708, 2030-07-05: 17.0708 | 2027-07-06, 2027-07-01, 2027-07-05, 2001-02-14 | just before a New York holiday on a Sunday; investor resident with kind day-trade |

  @oc056.XI.5.b.i @derived
  Scenario Outline: fx.convert, from 056-C-299
    Given the contract is BGI-call
    And the investor is non-resident-2687
    And the kind of amount is final-settlement
    And the date is 2028-01-12
    And the reference rates are 2024-12-22: 2, 2027-12-22 to 2027-12-24: 2, 2027-12-25: 2, 2027-12-26: 2, 2027-12-27 to 2027-12-29: 2, 2027-12-31: 2, 2028-01-01: 2, 2028-01-02: 1.94, 2028-01-04 to 2028-01-05: 1.94, 2031-01-05: 1.94
    And the amount is -2948541064.38
    And the extraordinary holidays are 2027-12-24, 2027-12-28, 2027-12-29, 2027-12-30, 2028-01-03, 2028-01-04, 2028-01-05, 2028-01-06, 2028-01-07, 2028-01-10, 2028-01-11
    When the amount is settled with the investor
    Then the amount is -1474270532.19
    And the currency is USD
    And the rate source is reference
    And the rate date is <rate_date>

    @reading.exchange-rate-day.b3
    Examples:
      | id        | rate_date  | catches                        |
      | 056-C-299 | 2027-12-27 | a holiday lost at one step; a closure just before a closed weekday |

    @reading.exchange-rate-day.text
    Examples:
      | id        | rate_date  | catches                        |
      | 056-C-300 | 2027-12-31 | a holiday lost at one step; a closure just before a closed weekday |

  @oc056.XII.5.a @derived
  Scenario Outline: fx.convert, from 056-C-301
    Given the contract is BGI-put
    And the date is 2026-06-02
    And the reference rates are 2029-06-01: 6.4840, 2023-06-02: 6.4840, 2026-05-29: 5.4840
    And the investor is resident
    And the kind of amount is costs
    And the amount is 131664
    And the extraordinary holidays are 2026-05-29, 2026-06-01
    When the amount is settled with the investor
    Then the amount is 131664
    And the currency is BRL

    Examples:
      | id        | catches                       |
      | 056-C-301 | kind costs with ptax left out |

  @oc056.XII.5.b.i @derived
  Scenario Outline: fx.convert, from 056-C-302
    Given the contract is BGI-put
    And the investor is resident
    And the kind of amount is costs
    And the date is <date>
    And the amount is <amount>
    And the reference rates are 2025-12-23 to 2025-12-24: 20, 2025-12-26 to 2025-12-30: 20
    And the PTAX rates are 2025-12-23 to 2025-12-24: 1, 2025-12-26 to 2025-12-30: 1
    And the extraordinary holidays are <extraordinary_holidays>
    When the amount is settled with the investor
    Then the amount is <resulting_amount>
    And the currency is BRL

    Examples:
      | id        | date       | amount      | extraordinary_holidays | resulting_amount | catches                        |
      | 056-C-302 | 2027-01-29 | 85121451.64 | 2027-02-01             | 85121451.64      | ptax ending two years before; reference_rates ending two years before |
      | 056-C-303 | 2026-01-28 | 98937.88    | 2026-01-22             | 98937.88         | reference_rates ending in the year before |

  @oc056.XIV.5.b.i @derived
  Scenario Outline: fx.convert, from 056-C-304
    Given the contract is ETH-call
    And the investor is non-resident-2687
    And the kind of amount is <kind>
    And the date is <date>
    And the amount is <amount>
    And the PTAX rates are <ptax>
    And the extraordinary holidays are <extraordinary_holidays>
    When the amount is settled with the investor
    Then it is refused

    Examples:
      | id        | kind   | date       | amount | extraordinary_holidays | ptax                           | catches                        |
      | 056-C-304 | costs  | 2027-10-08 | 0      | 2027-10-11, 2027-10-13 | 2026-09-08 to 2026-09-09: 1, 2026-09-10: 1.50, 2026-09-03 to 2026-09-04: 1 | amount at 0; a refusal as missing-market-data with kind costs |
      | 056-C-305 | margin | 2025-04-22 | 0.01   | 2025-04-16, 2025-04-17 | 2025-03-17 to 2025-03-18: 1, 2025-03-19: 1.50, 2025-03-13 to 2025-03-14: 1 | a refusal as missing-market-data with kind margin |

  @oc056.XV.5.a @derived
  Scenario Outline: fx.convert, from 056-C-306
    Given the contract is ETH-put
    And the investor is resident
    And the kind of amount is margin
    And the date is 2027-12-30
    And the reference rates are 2030-12-28: 20, 2027-12-30: 9.00, 2029-12-28: 20, 2027-12-29: 20, 2027-12-31: 20, 2024-12-28: 20
    And the amount is 4452824911.50
    And the extraordinary holidays are 2028-01-04, 2079-06-14, 2028-01-04, 2028-01-03
    When the amount is settled with the investor
    Then the amount is 4452824911.50
    And the currency is BRL

    Examples:
      | id        | catches                        |
      | 056-C-306 | kind margin with ptax left out; investor resident with kind margin |

  @oc056.XV.5.b.i @derived
  Scenario Outline: fx.convert, from 056-C-307
    Given the contract is ETH-put
    And the investor is non-resident-2687
    And the date is 2026-02-19
    And the reference rates are 2026-02-04: 5.5352, 2026-02-05: 5.5412, 2026-02-06: 5.5344, 2026-02-07: 5.5344, 2026-02-08: 5.5344, 2026-02-09: 5.5344, 2026-02-10: 5.5421, 2026-02-11: 5.5384, 2026-02-14: 5.5344, 2026-02-15: 5.5344, 2026-02-17: 5.5344, 2026-02-18: 5.6387, 2026-02-19: 5.5631
    And the PTAX rates are 2026-02-04 to 2026-02-06: 5.6654, 2026-02-07: 5.6654, 2026-02-08: 2.5494, 2026-02-09 to 2026-02-11: 2.5494, 2026-02-14: 2.5494, 2026-02-15: 2.5494, 2026-02-18 to 2026-02-19: 2.5494
    And the kind of amount is final-settlement
    And the amount is -54131.52
    And the extraordinary holidays are 2026-02-18, 2026-02-17, 2026-02-16, 2026-02-13, 2026-02-12
    When the amount is settled with the investor
    Then the amount is -9773.85 within 0.01
    And the currency is USD
    And the rate source is reference
    And the rate date is 2026-02-11

    Examples:
      | id        | catches                      |
      | 056-C-307 | a closed day taken off twice |

  @oc056.XVI.9.b @derived
  Scenario Outline: fx.convert, from 056-C-308
    Given the contract is ICF
    And the investor is non-resident
    And the kind of amount is day-trade
    And the date is 2026-12-29
    And the amount is -5000000000
    And the PTAX rates are 2026-12-21 to 2026-12-24: 1, 2026-12-28: 20
    And the extraordinary holidays are 2026-12-28
    When the amount is settled with the investor
    Then it is refused

    Examples:
      | id        | catches                        |
      | 056-C-308 | a refusal as missing-market-data with kind day-trade; a refusal as missing-market-data with amount negative |

  @oc056.XVI.9.b @derived
  Scenario Outline: fx.convert, from 056-C-309
    Given the contract is ICF
    And the investor is non-resident-2687
    And the kind of amount is final-settlement
    And the date is 2026-12-29
    And the amount is -5000.01
    And the PTAX rates are 2026-12-21 to 2026-12-24: 1, 2026-12-28: 20
    And the extraordinary holidays are 2026-12-28
    When the amount is settled with the investor
    Then the amount is -5000.01
    And the currency is USD

    Examples:
      | id        | catches                        |
      | 056-C-309 | kind final-settlement with reference_rates left out |

  @oc056.XVI.9.b @derived
  Scenario Outline: fx.convert, from 056-C-310
    Given the contract is ICF
    And the investor is resident
    And the kind of amount is <kind>
    And the amount is -5000000000
    And the reference rates are <reference_rates>
    And the date is <date>
    And the extraordinary holidays are <extraordinary_holidays>
    And the PTAX rates are <ptax>
    When the amount is settled with the investor
    Then the amount is <resulting_amount>
    And the currency is BRL
    And the rate source is reference
    And the rate date is <rate_date>

    Examples:
      | id        | kind             | date       | resulting_amount | rate_date  | reference_rates                | extraordinary_holidays         | ptax                           | catches                        |
      | 056-C-310 | final-settlement | 2027-12-30 | -5000000000.00   | 2027-12-28 | 2024-12-10: 1, 2027-12-17 to 2027-12-23: 1, 2027-12-28: 1, 2027-12-30: 1, 2030-12-23: 1 | 2027-09-28, 2027-09-30, 2027-10-04, 2027-10-06, 2027-10-08, 2027-10-13, 2027-10-15, 2027-10-19, 2027-10-21, 2027-10-25, 2027-10-27, 2027-10-29, 2027-11-03, 2027-11-05, 2027-11-09, 2027-11-11, 2027-11-16, 2027-12-24, 2027-12-27, 2027-12-29 | none                           | the last of many holidays tells; clause *.9.b with several holidays |
      | 056-C-311 | day-trade        | 2026-06-19 | -30541500000.00  | 2026-06-19 | 2015-12-08 to 2023-06-30: 6.1083, 2023-07-01: 6.1083, 2024-07-01 to 2024-07-03: 6.1083, 2026-06-11 to 2026-06-19: 6.1083, 2026-07-01: 5.1083, 2026-07-02: 5.1019, 2026-07-03: 5.1052, 2026-07-04: 6.1083, 2026-07-05: 6.1083, 2026-07-06: 5.1054, 2026-07-07: 5.1087, 2028-07-03: 6.1083, 2028-07-06 to 2028-07-07: 6.1083, 2029-07-07: 6.1083 | 2026-06-18, 2026-07-07, 2026-07-12 | 2023-07-01: 20, 2024-07-01 to 2024-07-03: 20, 2026-06-11 to 2026-06-19: 20, 2026-07-01 to 2026-07-03: 20, 2026-07-04: 20, 2026-07-05: 20, 2026-07-06 to 2026-07-07: 20, 2028-07-03: 20, 2028-07-06 to 2028-07-07: 20, 2029-07-07: 20 | reference_rates: the last of many rows tell |

  @oc056.XVII.6.b @derived
  Scenario Outline: fx.convert, from 056-C-312
    Given the contract is ICF-call
    And the investor is resident
    And the kind of amount is costs
    And the date is 2025-04-24
    And the amount is 0.01
    And the reference rates are 2025-04-22: 1, 2025-04-23 to 2025-04-25: 20, 2025-04-28: 1
    And the PTAX rates are 2025-04-24: 1
    When the amount is settled with the investor
    Then the amount is 0.01
    And the currency is BRL
    And the rate source is ptax

    Examples:
      | id        | catches                        |
      | 056-C-312 | amount at 0.01; amount at 0.01, with an answer |

  @oc056.XVIII.6.b @derived
  Scenario Outline: fx.convert, from 056-C-313
    Given the contract is ICF-put
    And the investor is non-resident-2687
    And the kind of amount is costs
    And the date is 2027-05-31
    And the amount is -4688050232.61
    And the reference rates are 2024-05-26: 20, 2025-05-26: 20, 2025-05-28: 20, 2025-06-02: 20, 2027-05-26 to 2027-05-28: 20, 2027-05-29: 20, 2027-05-30: 20, 2027-05-31 to 2027-06-02: 20, 2029-05-28: 20, 2029-06-01: 20, 2030-06-02: 20
    And the PTAX rates are 2016-10-10 to 2024-05-28: 20, 2025-05-28: 20, 2027-05-31: 20, 2029-05-28: 20, 2030-05-28: 20
    And the extraordinary holidays are 2027-06-01, 2027-06-03
    When the amount is settled with the investor
    Then the amount is -4688050232.61
    And the currency is USD

    Examples:
      | id        | catches                        |
      | 056-C-313 | investor non-resident-2687 with kind costs |

  @oc056.XVIII.6.b @derived
  Scenario Outline: fx.convert, from 056-C-314
    Given the contract is ICF-put
    And the investor is resident
    And the kind of amount is costs
    And the date is 2026-12-30
    And the amount is -99.61
    And the PTAX rates are 2026-12-30: 7.0031
    When the amount is settled with the investor
    Then the amount is -697.57 within 0.01
    And the currency is BRL
    And the rate source is ptax

    Examples:
      | id        | catches                        |
      | 056-C-314 | investor resident with reference_rates left out |

  @oc056.I.6.a.i @derived
  Scenario Outline: fx.pass_through, from 056-C-315
    Given the amount in dollars is <amount_usd>
    And the reference rate is <reference_rate>
    And the contracted rate is <contracted_rate>
    When the exchange difference is passed through
    Then the amount is <amount>

    Examples:
      | id        | amount_usd     | reference_rate | contracted_rate | amount          | catches                        |
      | 056-C-315 | -1130957551.25 | 5.03480        | 11.1258         | 619161089.06    | the first of two twins         |
      | 056-C-316 | -1130957551.25 | 20             | 11.1258         | -902078367.51   | reference_rate ignored         |
      | 056-C-317 | -1130957551.25 | 20             | 1               | -21488193473.75 | contracted_rate ignored        |
      | 056-C-318 | -5000000000    | 1              | 20              | 4750000000.00   | amount_usd at its least; contracted_rate at its most |
      | 056-C-319 | 555312.19      | 13.89090       | 19.98190        | -169273.52      | amount_usd through a float     |
      | 056-C-320 | -4999999567.19 | 5.6185         | 5.6184          | -88993.29       | reference_rate all but contracted_rate; reference_rate a last decimal from contracted_rate |
      | 056-C-321 | 5000000000     | 5.03480        | 11.1258         | -2737331248.09  | amount_usd at its most; amount_usd at its most, with an answer |
      | 056-C-322 | 0.01           | 20             | 1               | 0.19            | amount_usd at 0.01; amount_usd at 0.01, with an answer |
      | 056-C-323 | 88549417.91    | 10.1421        | 10.1297         | 108395.39       | amount above a boundary of pass through to 2 decimals, by under 1e-5 of the last place |
      | 056-C-324 | 459243.02      | 10.1421        | 10.1297         | 562.16          | amount below a boundary of pass through to 2 decimals, by under 1e-5 of the last place |
      | 056-C-325 | 0              | 1              | 1               | 0.00            | amount_usd at 0                |

  @oc056.XV.6 @derived
  Scenario Outline: margin.due, from 056-C-326
    Given the contract is ETH-put
    And the side is sell
    And the investor is <investor>
    And the trade date is 2025-02-14
    When margin is assessed
    Then margin is required
    And the due date is <due_date>

    Examples:
      | id        | investor          | due_date   | catches                |
      | 056-C-326 | resident          | 2025-02-17 | the first of two twins |

    @reading.non-resident-margin-day.open-in-both
    Examples:
      | id        | investor          | due_date   | catches                |
      | 056-C-327 | non-resident-2687 | 2025-02-18 | investor ignored       |

    @reading.non-resident-margin-day.literal
    Examples:
      | id        | investor          | due_date   | catches                |
      | 056-C-328 | non-resident-2687 | 2025-02-17 | investor ignored       |

  @oc056.XVII.5 @derived
  Scenario Outline: margin.due, from 056-C-329
    Given the contract is ICF-call
    And the trade date is 2028-11-16
    And the side is sell
    And the investor is resident
    And the extraordinary holidays are <extraordinary_holidays>
    When margin is assessed
    Then margin is required
    And the due date is <due_date>

    Examples:
      | id        | due_date   | catches                        | extraordinary_holidays         |
      | 056-C-329 | 2028-11-21 | the first of two twins         | 2080-03-04, 2029-01-03, 2028-11-14, 2029-01-03, 2028-11-17 |
      | 056-C-330 | 2028-11-17 | extraordinary_holidays ignored | 2080-03-04, 2029-01-03, 2028-11-14, 2029-01-03 |

  @oc056.I.7 @derived
  Scenario Outline: margin.due, from 056-C-331
    Given the contract is SJC
    And the trade date is 2025-02-28
    And the side is sell
    And the investor is resident
    And the extraordinary holidays are 2025-03-05, 2025-02-27
    When margin is assessed
    Then margin is required

    Examples:
      | id        | catches                        |
      | 056-C-331 | just before Carnival; investor resident with side sell |

  @oc056.IV.7 @derived
  Scenario Outline: margin.due, from 056-C-332
    Given the contract is SOY
    And the trade date is <trade_date>
    And the side is <side>
    And the investor is <investor>
    And the extraordinary holidays are <extraordinary_holidays>
    When margin is assessed
    Then margin is required

    Examples:
      | id        | trade_date | side | investor          | extraordinary_holidays         | catches                        |
      | 056-C-332 | 2027-12-28 | buy  | non-resident      | 2027-12-27, 2027-12-27, 2079-06-14, 2027-12-27, 2028-01-01 | investor non-resident with side buy |
      | 056-C-333 | 2028-11-21 | buy  | non-resident-2687 | 2028-11-13, 2028-11-08, 2028-11-03, 2028-11-10, 2028-11-07, 2028-11-09, 2028-11-06 | investor non-resident-2687 with side buy; an ordinary holiday near with investor non-resident-2687 |
      | 056-C-334 | 2028-01-03 | sell | non-resident      | 2027-12-27, 2027-12-27, 2079-06-14, 2027-12-27, 2028-01-01 | investor non-resident with side sell |

  @oc056.IX.6 @derived
  Scenario Outline: margin.due, from 056-C-335
    Given the contract is CCM-put
    And the trade date is 2027-10-28
    And the side is sell
    And the investor is resident
    And the extraordinary holidays are 2027-11-01, 2027-11-09, 2027-11-05, 2027-10-29, 2027-11-08, 2027-11-04, 2027-11-02, 2027-11-09, 2027-11-03, 2027-11-09
    When margin is assessed
    Then margin is required
    And the due date is 2027-11-10

    Examples:
      | id        | catches                        |
      | 056-C-335 | a closure of the longest; a closed day taken off twice |

  @oc056.XI.6 @derived
  Scenario Outline: margin.due, from 056-C-336
    Given the contract is BGI-call
    And the trade date is 2028-12-20
    And the side is sell
    And the investor is non-resident-2687
    And the extraordinary holidays are 2028-12-21, 2028-12-26, 2029-02-19, 2029-04-19, 2029-06-20, 2029-08-17, 2029-10-18, 2029-12-20, 2030-02-20, 2030-04-24, 2028-12-22, 2028-12-27, 2029-03-20, 2029-05-21, 2029-07-19, 2029-09-18, 2029-11-21, 2030-01-22, 2030-03-25, 2030-05-24
    When margin is assessed
    Then margin is required
    And the due date is 2028-12-28

    Examples:
      | id        | catches                        |
      | 056-C-336 | the first of many holidays tells; investor non-resident-2687 with several holidays |

  @oc056.XII.6 @derived
  Scenario Outline: margin.due, from 056-C-337
    Given the contract is BGI-put
    And the side is sell
    And the investor is non-resident
    And the trade date is 2027-12-29
    And the extraordinary holidays are 2028-01-03, 2027-12-30, 2027-12-28, 2027-11-16, 2027-11-08, 2027-10-29, 2027-10-22, 2027-10-15, 2027-10-07, 2027-09-30, 2027-09-23, 2027-09-16, 2027-09-09, 2027-09-01, 2027-08-25, 2027-08-18, 2027-08-11, 2027-08-04, 2027-07-28, 2027-07-21
    When margin is assessed
    Then margin is required
    And the due date is <due_date>

    @reading.no-session-settlement.b3
    Examples:
      | id        | due_date   | catches                        |
      | 056-C-337 | 2028-01-04 | investor non-resident with several holidays; a holiday that tells with investor non-resident |

    @reading.no-session-settlement.text
    Examples:
      | id        | due_date   | catches                        |
      | 056-C-338 | 2027-12-31 | investor non-resident with several holidays; a holiday that tells with investor non-resident |

  @oc056.XV.6 @derived
  Scenario Outline: margin.due, from 056-C-339
    Given the contract is ETH-put
    And the side is sell
    And the investor is resident
    And the trade date is <trade_date>
    And the extraordinary holidays are <extraordinary_holidays>
    When margin is assessed
    Then margin is required
    And the due date is <due_date>

    Examples:
      | id        | trade_date | due_date   | extraordinary_holidays         | catches                        |
      | 056-C-339 | 2024-05-27 | 2024-05-29 | 2024-05-24, 2024-05-26, 2024-05-28, 2024-05-31, 2024-06-03, 2024-06-04, 2024-06-05, 2024-06-06 | a holiday just after due_date; a date past a New York holiday and then an extraordinary holiday |

    @reading.no-session-settlement.b3
    Examples:
      | id        | trade_date | due_date   | extraordinary_holidays         | catches                        |
      | 056-C-340 | 2024-12-23 | 2025-01-06 | 2025-01-03, 2025-01-02, 2025-01-01, 2024-12-30, 2024-12-27, 2024-12-26, 2024-11-18, 2024-10-17, 2024-09-18, 2024-08-20, 2024-07-22, 2024-06-21, 2024-05-22, 2024-04-22, 2024-03-21, 2024-02-21, 2024-01-19, 2023-12-19, 2023-11-20, 2023-10-18 | a closed day taken off twice; the other calendar at one step |

    @reading.no-session-settlement.text
    Examples:
      | id        | trade_date | due_date   | extraordinary_holidays         | catches                        |
      | 056-C-341 | 2024-12-23 | 2024-12-24 | 2025-01-03, 2025-01-02, 2025-01-01, 2024-12-30, 2024-12-27, 2024-12-26, 2024-11-18, 2024-10-17, 2024-09-18, 2024-08-20, 2024-07-22, 2024-06-21, 2024-05-22, 2024-04-22, 2024-03-21, 2024-02-21, 2024-01-19, 2023-12-19, 2023-11-20, 2023-10-18 | a closed day taken off twice; the other calendar at one step |

  @oc056.XVII.5 @derived
  Scenario Outline: margin.due, from 056-C-342
    Given the contract is ICF-call
    And the trade date is 2028-03-01
    And the side is sell
    And the investor is resident
    And the extraordinary holidays are 2028-02-25, 2028-03-02, 2028-03-03, 2028-03-06, 2028-03-07, 2028-03-08, 2028-03-09, 2028-04-14, 2079-06-14
    When margin is assessed
    Then margin is required
    And the due date is 2028-03-10

    Examples:
      | id        | catches                        |
      | 056-C-342 | just after Carnival; beside or across 29 February |

  @oc056.II.4.a @derived
  Scenario Outline: options.exercise, from 056-C-343
    Given the contract is SJC-call
    And the contract month is <month>
    And the date is 2026-04-02
    And the strike is <strike>
    And the quantity is <quantity>
    And the holder's instruction is exercise
    And the extraordinary holidays are 2079-06-14, 2026-04-01, 2026-03-27, 2026-04-06, 2026-03-31, 2026-03-26, 2026-04-03, 2026-03-30
    When the options come up for exercise
    Then the options are exercised
    And the underlying month is <underlying_month>
    And the quantity is <resulting_quantity>
    And the holder's side is buy
    And the writer's side is sell
    And the price is <price>
    And the payment date is 2026-04-07

    Examples:
      | id        | month   | strike  | quantity | underlying_month | resulting_quantity | price   | catches                        |
      | 056-C-343 | 2026-04 | 65.8999 | 2228986  | 2026-05          | 2228986            | 65.8999 | clause *.4.a with underlying_price left out |
      | 056-C-344 | 2026-06 | 65.8999 | 2228986  | 2026-07          | 2228986            | 65.8999 | month ignored                  |
      | 056-C-345 | 2026-06 | 120     | 2228986  | 2026-07          | 2228986            | 120     | strike ignored                 |
      | 056-C-346 | 2026-06 | 120     | 371      | 2026-07          | 371                | 120     | quantity ignored               |

  @oc056.II.2 @derived
  Scenario Outline: options.exercise, from 056-C-347
    Given the contract is SJC-call
    And the contract month is 2026-06
    And the date is 2026-04-02
    And the strike is 120
    And the quantity is 371
    And the holder's instruction is exercise
    When the options come up for exercise
    Then the options are exercised
    And the underlying month is 2026-07
    And the quantity is 371
    And the holder's side is buy
    And the writer's side is sell
    And the price is 120
    And the payment date is 2026-04-06

    Examples:
      | id        | catches                        |
      | 056-C-347 | extraordinary_holidays ignored |

  @oc056.II.2 @derived
  Scenario Outline: options.exercise, from 056-C-348
    Given the contract is SJC-call
    And the contract month is 2026-06
    And the date is 2026-04-02
    And the strike is 120
    And the quantity is 371
    And the holder's instruction is block
    When the options come up for exercise
    Then the options are not exercised

    Examples:
      | id        | catches             |
      | 056-C-348 | instruction ignored |

  @oc056.V.4.a @derived
  Scenario Outline: options.exercise, from 056-C-349
    Given the contract is SOY-call
    And the contract month is 2028-12
    And the date is 2028-11-21
    And the strike is 1067.15
    And the quantity is 4873832
    And the underlying price is 1067.16
    And the extraordinary holidays are 2028-12-15, 2028-11-30, 2028-11-29, 2028-11-27, 2028-11-23, 2028-11-17, 2028-11-16, 2028-12-03, 2028-11-29, 2028-11-28, 2028-11-24, 2028-11-22, 2028-11-17
    When the options come up for exercise
    Then the options are exercised
    And the underlying month is 2028-12
    And the quantity is 4873832
    And the holder's side is buy
    And the writer's side is sell
    And the price is 1067.15
    And the payment date is 2028-12-01

    Examples:
      | id        | catches                        |
      | 056-C-349 | strike at its widest; strike just before a turn with an answer |

  @oc056.VI.4.a @derived
  Scenario Outline: options.exercise, from 056-C-350
    Given the contract is SOY-put
    And the contract month is 2028-12
    And the date is 2028-11-21
    And the strike is 1067.15
    And the quantity is 4873832
    And the underlying price is 1067.16
    And the extraordinary holidays are 2028-12-15, 2028-11-30, 2028-11-29, 2028-11-27, 2028-11-23, 2028-11-17, 2028-11-16, 2028-12-03, 2028-11-29, 2028-11-28, 2028-11-24, 2028-11-22, 2028-11-17
    When the options come up for exercise
    Then the options are not exercised

    Examples:
      | id        | catches          |
      | 056-C-350 | contract ignored |

  @oc056.III.4.a @derived
  Scenario Outline: options.exercise, from 056-C-351
    Given the contract is SJC-put
    And the contract month is 2024-06
    And the date is 2024-05-27
    And the quantity is 10
    And the strike is 106.0465
    And the underlying price is 106.0464
    And the extraordinary holidays are 2024-06-03, 2024-05-28, 2024-05-22, 2024-05-17, 2024-05-14, 2024-05-09, 2024-05-06, 2024-05-31, 2024-05-24, 2024-05-21, 2024-05-17, 2024-05-13, 2024-05-08, 2024-05-29, 2024-05-23, 2024-05-20, 2024-05-16, 2024-05-10, 2024-05-07
    When the options come up for exercise
    Then the options are exercised
    And the underlying month is 2024-07
    And the quantity is 10
    And the holder's side is sell
    And the writer's side is buy
    And the price is 106.0465
    And the payment date is 2024-06-04

    Examples:
      | id        | catches                        |
      | 056-C-351 | the last of many holidays tells; a date past an extraordinary holiday and then a New York holiday |

  @oc056.III.2 @derived
  Scenario Outline: options.exercise, from 056-C-352
    Given the contract is SJC-put
    And the contract month is 2024-08
    And the date is 2024-05-27
    And the quantity is 10
    And the strike is 106.0465
    And the underlying price is 106.0464
    And the extraordinary holidays are 2024-06-03, 2024-05-28, 2024-05-22, 2024-05-17, 2024-05-14, 2024-05-09, 2024-05-06, 2024-05-31, 2024-05-24, 2024-05-21, 2024-05-17, 2024-05-13, 2024-05-08, 2024-05-29, 2024-05-23, 2024-05-20, 2024-05-16, 2024-05-10, 2024-05-07
    When the options come up for exercise
    Then the options are not exercised

    Examples:
      | id        | catches       |
      | 056-C-352 | month ignored |

  @oc056.XV.4.a @derived
  Scenario Outline: options.exercise, from 056-C-353
    Given the contract is ETH-put
    And the contract month is 2025-02
    And the date is 2025-02-28
    And the strike is <strike>
    And the quantity is <quantity>
    And the extraordinary holidays are 2025-02-24, 2025-03-03, 2025-03-05, 2025-03-06, 2025-03-18
    And the holder's instruction is exercise
    When the options come up for exercise
    Then the options are exercised
    And the underlying month is 2025-02
    And the quantity is <resulting_quantity>
    And the holder's side is sell
    And the writer's side is buy
    And the price is <price>
    And the payment date is 2025-03-07

    Examples:
      | id        | strike  | quantity | resulting_quantity | price   | catches                |
      | 056-C-353 | 2399.24 | 83358    | 83358              | 2399.24 | strike through a float |
      | 056-C-354 | 500     | 83358    | 83358              | 500     | strike ignored         |
      | 056-C-355 | 500     | 2508283  | 2508283            | 500     | quantity ignored       |

  @oc056.XV.3.b @derived
  Scenario Outline: options.exercise, from 056-C-356
    Given the contract is ETH-put
    And the contract month is 2025-02
    And the date is 2025-02-28
    And the strike is 500
    And the quantity is 2508283
    And the holder's instruction is exercise
    When the options come up for exercise
    Then the options are exercised
    And the underlying month is 2025-02
    And the quantity is 2508283
    And the holder's side is sell
    And the writer's side is buy
    And the price is 500
    And the payment date is 2025-03-05

    Examples:
      | id        | catches                        |
      | 056-C-356 | extraordinary_holidays ignored |

  @oc056.XV.2 @derived
  Scenario Outline: options.exercise, from 056-C-357
    Given the contract is ETH-put
    And the contract month is 2025-02
    And the date is 2025-02-28
    And the strike is 500
    And the quantity is 2508283
    And the holder's instruction is block
    When the options come up for exercise
    Then the options are not exercised

    Examples:
      | id        | catches             |
      | 056-C-357 | instruction ignored |

  @oc056.III.4.a @derived
  Scenario Outline: options.exercise, from 056-C-358
    Given the contract is SJC-put
    And the contract month is <month>
    And the date is <date>
    And the strike is <strike>
    And the quantity is <quantity>
    And the underlying price is <underlying_price>
    And the extraordinary holidays are <extraordinary_holidays>
    And the holder's instruction is <instruction>
    When the options come up for exercise
    Then the options are not exercised

    Examples:
      | id        | month   | date       | strike  | quantity | underlying_price | instruction | extraordinary_holidays         | catches                        |
      | 056-C-358 | 2027-01 | 2026-12-28 | 25.0464 | 151      | 25.0464          | none        | 2026-12-23, 2026-12-24, 2026-12-27, 2026-12-29, 2026-12-30, 2027-01-04, 2027-01-05 | underlying_price through a float; strike just before a turn with nothing to settle with a holiday that tells |
      | 056-C-359 | 2026-01 | 2025-12-29 | 80.7102 | 2944433  | 80.7102          | block       | 2025-12-17, 2025-12-18, 2025-12-19, 2025-12-22, 2025-12-23, 2025-12-24, 2025-12-26 | nothing to settle with instruction block with a holiday that tells |

  @oc056.III.4.a @derived
  Scenario Outline: options.exercise, from 056-C-360
    Given the contract is SJC-put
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

    Examples:
      | id        | month   | date       | strike   | quantity | underlying_price | instruction | underlying_month | resulting_quantity | price    | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-360 | 2026-01 | 2025-12-29 | 80.7102  | 2944433  | 80.7102          | exercise    | 2026-01          | 2944433            | 80.7102  | 2025-12-30   | 2025-12-26, 2025-12-24, 2025-12-23 | quantity large with underlying_price with all its decimals; underlying_price with all its decimals with quantity large |
      | 056-C-361 | 2027-01 | 2026-12-23 | 106.0465 | 10       | 106.0464         | none        | 2027-01          | 10                 | 106.0465 | 2026-12-29   | 2026-12-24, 2026-12-27, 2026-12-28, 2026-12-30, 2027-01-04 | the other calendar at one step |

    @reading.no-session-settlement.b3
    Examples:
      | id        | month   | date       | strike   | quantity | underlying_price | instruction | underlying_month | resulting_quantity | price    | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-362 | 2027-01 | 2026-12-28 | 23.22    | 1        | 5                | exercise    | 2027-01          | 1                  | 23.22    | 2027-01-06   | 2079-06-14, 2027-01-04, 2026-12-30, 2026-12-27, 2026-12-23, 2027-01-05, 2027-01-01, 2026-12-29, 2026-12-24 | across a year's end; a holiday lost at one step |

    @reading.no-session-settlement.text
    Examples:
      | id        | month   | date       | strike   | quantity | underlying_price | instruction | underlying_month | resulting_quantity | price    | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-363 | 2027-01 | 2026-12-28 | 23.22    | 1        | 5                | exercise    | 2027-01          | 1                  | 23.22    | 2026-12-31   | 2079-06-14, 2027-01-04, 2026-12-30, 2026-12-27, 2026-12-23, 2027-01-05, 2027-01-01, 2026-12-29, 2026-12-24 | across a year's end; a holiday lost at one step |

  @oc056.V.4.a @derived
  Scenario Outline: options.exercise, from 056-C-364
    Given the contract is SOY-call
    And the contract month is 2028-04
    And the date is 2028-03-21
    And the strike is 100
    And the quantity is 1
    And the underlying price is 100
    And the extraordinary holidays are 2028-03-16, 2028-03-17, 2028-03-19, 2028-03-20
    When the options come up for exercise
    Then the options are not exercised

    Examples:
      | id        | catches                        |
      | 056-C-364 | nothing to settle with several holidays; nothing to settle with a holiday that tells |

  @oc056.V.4.a @derived
  Scenario Outline: options.exercise, from 056-C-365
    Given the contract is SOY-call
    And the contract month is 2027-02
    And the date is 2027-01-20
    And the strike is 100
    And the quantity is 3455456
    And the underlying price is 100
    And the extraordinary holidays are 2028-07-03, 2028-06-01, 2028-05-03, 2028-03-30, 2028-03-01, 2028-01-28, 2027-12-30, 2027-12-01, 2027-10-29, 2027-09-29, 2027-08-30, 2027-07-30, 2027-07-01, 2027-06-02, 2027-05-03, 2027-04-01, 2027-03-02, 2027-01-19, 2027-01-18, 2027-01-15
    And the holder's instruction is exercise
    When the options come up for exercise
    Then the options are exercised
    And the underlying month is 2027-02
    And the quantity is 3455456
    And the holder's side is buy
    And the writer's side is sell
    And the price is 100
    And the payment date is 2027-01-21

    Examples:
      | id        | catches                        |
      | 056-C-365 | strike at its least, with an answer; underlying_price at its least, with an answer |

  @oc056.VIII.4.a @derived
  Scenario Outline: options.exercise, from 056-C-366
    Given the contract is CCM-call
    And the contract month is 2028-11
    And the date is 2028-11-10
    And the strike is 60.00
    And the quantity is 4316707
    And the underlying price is 170.04
    And the extraordinary holidays are 2028-11-09, 2028-11-12, 2028-11-13, 2028-11-14, 2028-11-16, 2028-11-17, 2028-11-21, 2028-11-22, 2028-11-23
    When the options come up for exercise
    Then the options are exercised
    And the underlying month is 2028-11
    And the quantity is 4316707
    And the holder's side is buy
    And the writer's side is sell
    And the price is 60.00
    And the payment date is 2028-11-24

    Examples:
      | id        | catches                        |
      | 056-C-366 | a closure of nearly a fortnight; a holiday that changes exercised |

  @oc056.XI.4.a @derived
  Scenario Outline: options.exercise, from 056-C-367
    Given the contract is BGI-call
    And the contract month is 2025-11
    And the date is 2025-11-27
    And the strike is 1500
    And the quantity is 5000000
    And the underlying price is 1500
    And the extraordinary holidays are 2078-01-19, 2025-12-03, 2025-11-28, 2025-12-05, 2025-12-02, 2025-12-03, 2025-12-01
    And the holder's instruction is exercise
    When the options come up for exercise
    Then the options are exercised
    And the underlying month is 2025-11
    And the quantity is 5000000
    And the holder's side is buy
    And the writer's side is sell
    And the price is 1500
    And the payment date is 2025-12-04

    Examples:
      | id        | catches                        |
      | 056-C-367 | quantity at its most; underlying_price at its most |

  @oc056.XIV.2 @derived
  Scenario Outline: options.exercise, from 056-C-368
    Given the contract is ETH-call
    And the contract month is 2026-12
    And the date is 2026-12-30
    And the strike is 14999.16
    And the quantity is 90
    And the underlying price is 14999.16
    And the extraordinary holidays are 2027-01-05, 2027-01-06, 2027-01-07
    When the options come up for exercise
    Then the options are not exercised

    Examples:
      | id        | catches                        |
      | 056-C-368 | strike just after a turn with nothing to settle with strike at its widest; underlying_price just before a turn with nothing to settle with underlying_price at its widest |

  @oc056.XV.2 @derived
  Scenario Outline: options.exercise, from 056-C-369
    Given the contract is ETH-put
    And the contract month is 2025-02
    And the date is 2025-02-28
    And the strike is 10217.31
    And the quantity is 2474724
    And the underlying price is 10217.31
    And the extraordinary holidays are 2025-03-07
    When the options come up for exercise
    Then the options are not exercised

    Examples:
      | id        | catches                        |
      | 056-C-369 | strike just before a turn with nothing to settle with strike at its widest; underlying_price just after a turn with nothing to settle with underlying_price at its widest |

  @oc056.XV.3.b @derived
  Scenario Outline: options.exercise, from 056-C-370
    Given the contract is ETH-put
    And the contract month is 2027-07
    And the date is 2027-07-02
    And the underlying price is 15000
    And the strike is 14999.99
    And the quantity is 1
    And the extraordinary holidays are 2027-04-26, 2027-04-28, 2027-04-30, 2027-05-04, 2027-05-06, 2027-05-10, 2027-05-12, 2027-05-14, 2027-05-18, 2027-05-20, 2027-05-24, 2027-05-26, 2027-05-31, 2027-06-02, 2027-06-04, 2027-06-08, 2027-06-10, 2027-06-14, 2027-06-16, 2027-07-05
    And the holder's instruction is exercise
    When the options come up for exercise
    Then the options are exercised
    And the underlying month is 2027-07
    And the quantity is 1
    And the holder's side is sell
    And the writer's side is buy
    And the price is 14999.99
    And the payment date is 2027-07-06

    Examples:
      | id        | catches                        |
      | 056-C-370 | just before a New York holiday on a Sunday |

  @oc056.XV.4.a @derived
  Scenario Outline: options.exercise, from 056-C-371
    Given the contract is ETH-put
    And the contract month is <month>
    And the date is <date>
    And the underlying price is <underlying_price>
    And the strike is <strike>
    And the quantity is <quantity>
    And the extraordinary holidays are <extraordinary_holidays>
    And the holder's instruction is exercise
    When the options come up for exercise
    Then the options are exercised
    And the underlying month is <underlying_month>
    And the quantity is <resulting_quantity>
    And the holder's side is sell
    And the writer's side is buy
    And the price is <price>
    And the payment date is <payment_date>

    Examples:
      | id        | month   | date       | underlying_price | strike   | quantity | underlying_month | resulting_quantity | price    | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-371 | 2026-08 | 2026-08-31 | 15000            | 15000    | 300      | 2026-08          | 300                | 15000    | 2026-09-03   | 2027-10-13, 2027-08-12, 2027-06-15, 2027-04-14, 2027-02-12, 2026-12-10, 2026-10-08, 2026-09-07, 2026-09-02, 2026-08-25, 2027-09-13, 2027-07-14, 2027-05-14, 2027-03-15, 2027-01-12, 2026-11-10, 2026-09-15, 2026-09-07, 2026-09-01, 2001-02-14 | strike at its most; underlying_price equal to strike |
      | 056-C-372 | 2025-02 | 2025-02-28 | 500.01           | 500      | 5000000  | 2025-02          | 5000000            | 500      | 2025-03-07   | 2025-02-24, 2025-03-03, 2025-03-05, 2025-03-06, 2025-03-18 | quantity at its most; quantity at its most, with an answer |
      | 056-C-373 | 2028-02 | 2028-02-24 | none             | 10539.92 | 4443307  | 2028-02          | 4443307            | 10539.92 | 2028-03-01   | 2001-12-17, 2001-12-19, 2028-02-23, 2028-02-25 | beside or across 29 February; clause *.4.a with underlying_price left out |

  @oc056.XVI.5.d @derived
  Scenario Outline: coffee.lot, from 056-C-374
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
      | id        | grade | cup           | colour    | formation  | other_shape_pct | bored_pct | head_bean_pct | weight_kg | warehouses | bag_capacities_kg | bag_tare_kg | bag_width_m | bag_height_m | bag_length_m | bag_fabric_gsm | faults     | deliverable | screens_pct                    | catches                        |
      | 056-C-374 | 4-20  | softish       | greenish  | flat-15-16 | 0               | 0         | 0             | 6000      | 1          | 1500              | 5.20        | 1.25        | 1.32         | 1.25         | 400            | none       | is          | 18: 19.92, 17: 6.95, 14: 3.54, 15: 4.23, 16: 65.36 | the first of two twins         |
      | 056-C-375 | 4-20  | softish       | greenish  | flat-17-18 | 0               | 0         | 0             | 6000      | 1          | 1500              | 5.20        | 1.25        | 1.32         | 1.25         | 400            | none       | is not      | 18: 19.92, 17: 6.95, 14: 3.54, 15: 4.23, 16: 65.36 | formation ignored              |
      | 056-C-376 | 4-20  | strictly-soft | greenish  | flat-17-18 | 0               | 0.01      | 0             | 6000      | 1          | 1500              | 5.20        | 1.25        | 1.32         | 1.25         | 220            | none       | is          | 18: 45.3, 17: 40.00, 16: 10.00, 19: 2.1, 20: 2.6, 14: 0 | bored_pct a last decimal from head_bean_pct; other_shape_pct a last decimal from bored_pct |
      | 056-C-377 | 4-20  | strictly-soft | greenish  | flat-17-18 | 0               | 26        | 0             | 6000      | 1          | 1500              | 5.20        | 1.25        | 1.32         | 1.25         | 220            | none       | is not      | 18: 45.3, 17: 40.00, 16: 10.00, 19: 2.1, 20: 2.6, 14: 0 | bored_pct ignored              |
      | 056-C-378 | 3-45  | hard          | green     | peaberry   | 0               | 8         | 0.01          | 6000      | 1          | 1200              | 3.70        | 1.08        | 1.40         | 1.08         | 220            | none       | is          | 7: 0, 9: 0.01, 14: 2.22, 11: 15.37, 12: 21.42, 15: 3.16, 10: 49.99, 13: 7.83, 8: 0.00 | cup hard with formation peaberry |
      | 056-C-379 | 3-45  | hard          | green     | peaberry   | 0               | 8         | 69.27         | 6000      | 1          | 1200              | 3.70        | 1.08        | 1.40         | 1.08         | 220            | none       | is not      | 7: 0, 9: 0.01, 14: 2.22, 11: 15.37, 12: 21.42, 15: 3.16, 10: 49.99, 13: 7.83, 8: 0.00 | head_bean_pct ignored          |
      | 056-C-380 | 4     | hard          | green     | flat-15-16 | 0.49            | 3         | 0.5           | 6000      | 1          | 1200              | 3.41        | 1.08        | 1.40         | 1.08         | none           | none       | is          | 19: 1.9, 14: 5, 18: 0.9, 15: 65.00, 17: 2.3, 16: 24.90 | screens_pct added as floats from the smallest, to 30 |
      | 056-C-381 | 4     | hard          | green     | flat-15-16 | 0.49            | 3         | 0.5           | 6000      | 5          | 1200              | 3.41        | 1.08        | 1.40         | 1.08         | none           | none       | is not      | 19: 1.9, 14: 5, 18: 0.9, 15: 65.00, 17: 2.3, 16: 24.90 | warehouses ignored             |
      | 056-C-382 | 4-20  | softish       | greenish  | peaberry   | 0               | 2.48      | 0             | 6000      | 1          | 1500              | 5.20        | 1.25        | 1.32         | 1.25         | 220            | none       | is          | 15: 8.42, 12: 3.07, 11: 29.10, 14: 1.42, 9: 5, 13: 7.99, 10: 45 | cup softish with formation peaberry; colour greenish with formation peaberry |
      | 056-C-383 | 4-20  | softish       | greenish  | peaberry   | 0               | 2.48      | 0             | 6000      | 1          | 1200              | 5.20        | 1.25        | 1.32         | 1.25         | 220            | none       | is not      | 15: 8.42, 12: 3.07, 11: 29.10, 14: 1.42, 9: 5, 13: 7.99, 10: 45 | bag_capacities_kg ignored      |
      | 056-C-384 | 2     | softish       | greenish  | flat-17-18 | 0               | 0         | 0             | 6000      | 1          | 1200              | 3.30        | 1.08        | 1.40         | 1.08         | 209            | none       | is          | 20: 4.31, 17: 49.99, 19: 30.37, 18: 15.32, 16: 0.01, 14: 0 | bag_fabric_gsm at its widest; cup softish with formation flat-17-18 |
      | 056-C-385 | 2     | softish       | greenish  | flat-17-18 | 0               | 0         | 0             | 6000      | 1          | 1200              | 3.30        | 0.5         | 1.40         | 1.08         | 209            | none       | is not      | 20: 4.31, 17: 49.99, 19: 30.37, 18: 15.32, 16: 0.01, 14: 0 | bag_width_m ignored            |
      | 056-C-386 | 4     | hard          | greenish  | flat-17-18 | 0               | 8.00      | 0             | 6000      | 1          | 1500              | 5.20        | 1.25        | 1.32         | 1.25         | 400            | none       | is          | 16: 5, 17: 45, 18: 50          | colour greenish with cup hard; cup hard with formation flat-17-18 |
      | 056-C-387 | 4     | hard          | greenish  | flat-17-18 | 0               | 8.00      | 0             | 6000      | 1          | 1500              | 5.20        | 1.25        | 1.32         | 2            | 400            | none       | is not      | 16: 5, 17: 45, 18: 50          | bag_length_m ignored           |
      | 056-C-388 | 4-5   | strictly-soft | greenish  | flat-17-18 | 0               | 2         | 0             | 6000      | 1          | 1200              | 3.30        | 1.08        | 1.40         | 1.08         | 220            | bad-aspect | is not      | 19: 4.61, 16: 5, 17: 45, 18: 45.39 | the first of two twins         |
      | 056-C-389 | 4-5   | strictly-soft | greenish  | flat-17-18 | 0               | 2         | 0             | 6000      | 1          | 1200              | 3.30        | 1.08        | 1.40         | 1.08         | 220            | none       | is          | 19: 4.61, 16: 5, 17: 45, 18: 45.39 | faults ignored                 |
      | 056-C-390 | 2     | softish       | green     | peaberry   | 9.52            | 14.52     | 9.52          | 12000     | 5          | 1200              | 1           | 1.55        | 2            | 1.55         | 220            | none       | is not      | 9: 1.2, 10: 45, 11: 50, 8: 3.8 | weight_kg at its most; bag_height_m at its most |
      | 056-C-391 | 3-45  | hard          | greenish  | flat-17-18 | 100             | 100       | 5.10          | 6000      | 1          | 1500              | 10          | 1.25        | 1.32         | 2            | 220            | none       | is not      | 18: 11.60, 17: 60.00, 16: 3.9, 19: 14.8, 20: 8.6, 15: 0.9, 14: 0.2, 12: 0 | bored_pct at its most; bag_tare_kg at its most |
      | 056-C-392 | 2     | strictly-soft | green     | peaberry   | 4               | 3         | 0.5           | 1200      | 1          | 1200              | 3.40        | 1.08        | 0.5          | 1.08         | none           | none       | is not      | 16: 50, 15: 45, 14: 5          | weight_kg at its least; bag_height_m at its least |
      | 056-C-393 | 3-45  | hard          | whitish   | flat-17-18 | 0.01            | 3.01      | 100.00        | 6000.02   | 1          | 1500              | 5.27        | 1.32        | 1.39         | 1.32         | 100            | none       | is not      | 11: 4.55, 10: 49.82, 9: 5, 12: 21.00, 13: 7.09, 14: 9.45, 15: 2.99, 16: 0.10, 7: 0 | head_bean_pct at its most; bag_fabric_gsm at its least |
      | 056-C-394 | 4     | softish       | green     | flat-15-16 | 0               | 8         | 0.01          | 6000      | 1          | 1200              | 3.70        | 1.08        | 1.40         | 1.08         | 220            | none       | is not      | 16: 22.39, 15: 65.01, 14: 4.57, 17: 7.60, 13: 0.43 | screens_pct added as floats from the largest, to 29.99; screens_pct added as floats from the smallest, to 29.99 |
      | 056-C-395 | 4-5   | strictly-soft | greenish  | flat-17-18 | 0               | 2         | 0             | 6000      | 1          | 1500              | 5.20        | 1.25        | 1.32         | 1.25         | 400            | none       | is not      | 18: 28.85, 17: 60.01, 16: 5, 19: 6.14 | screens_pct added as floats from the largest, to 65.01; screens_pct added as floats from the smallest, to 65.01 |
      | 056-C-396 | 3-45  | rio           | whitish   | flat-17-18 | 0               | 0         | 0             | 6000      | 1          | 1500              | 3.30        | 0.50        | 1.40         | 0.5          | 209            | none       | is not      | 11: 4.55, 10: 49.82, 9: 5, 12: 21.00, 13: 7.09, 14: 9.45, 15: 2.99, 16: 0.10 | bag_length_m at its least      |
      | 056-C-397 | 2     | hard          | yellowish | flat-17-18 | 49.30           | 56.30     | 49.30         | 6000      | 1          | 1200              | 3.30        | 2           | 1.40         | 1.08         | 346            | none       | is not      | 9: 1.2, 10: 45, 11: 50, 8: 3.8 | bag_width_m at its most        |
      | 056-C-398 | 2     | strictly-soft | green     | peaberry   | 0               | 3         | 0.5           | 6000      | 1          | 1200              | 3.41        | 1.08        | 1.40         | 1.08         | none           | none       | is          | 16: 50, 15: 45, 14: 5          | cup strictly-soft with formation peaberry |

  @oc056.XVI.6.a @derived
  Scenario Outline: coffee.notice, from 056-C-399
    Given the contract month is 2027-12
    And the date is 2027-12-21
    And the time is 17:00
    And the extraordinary holidays are 2001-02-14, 2027-12-15, 2027-12-16, 2027-12-17, 2027-12-20, 2027-12-22, 2027-12-23, 2027-12-24, 2027-12-27, 2027-12-28, 2027-12-29, 2027-12-30, 2028-01-03, 2028-01-05, 2027-12-22
    When the delivery notice is registered
    Then the allocation date is 2027-12-31
    And the last adjustment date is 2027-12-21
    And the billing deadline is 2028-01-06T16:00
    And the inspection deadline is 2028-01-06T09:00
    And the replacement deadline is 2028-01-11T09:00
    And the buyer payment date is 2028-01-07
    And the seller payment date is 2028-01-11

    Examples:
      | id        | catches                        |
      | 056-C-399 | the other calendar at one step; a holiday that tells on a day with no session |

  @oc056.XVI.5.a @derived
  Scenario Outline: coffee.notice, from 056-C-400
    Given the contract month is 2028-03
    And the date is 2027-12-21
    And the time is 17:00
    And the extraordinary holidays are 2001-02-14, 2027-12-15, 2027-12-16, 2027-12-17, 2027-12-20, 2027-12-22, 2027-12-23, 2027-12-24, 2027-12-27, 2027-12-28, 2027-12-29, 2027-12-30, 2028-01-03, 2028-01-05, 2027-12-22
    When the delivery notice is registered
    Then it is refused

    Examples:
      | id        | catches       |
      | 056-C-400 | month ignored |

  @oc056.XVI.6.a @derived
  Scenario Outline: coffee.notice, from 056-C-401
    Given the time is 11:00
    And the contract month is 2024-12
    And the date is 2024-12-26
    And the extraordinary holidays are 2079-06-14, 2025-01-07, 2024-12-24, 2024-12-19, 2001-02-14, 2025-01-13, 2025-01-03, 2024-12-23, 2024-12-18, 2025-01-09, 2024-12-27, 2024-12-20, 2024-12-17
    When the delivery notice is registered
    Then the allocation date is 2024-12-30
    And the last adjustment date is 2024-12-26
    And the billing deadline is 2025-01-02T16:00
    And the inspection deadline is 2025-01-02T09:00
    And the replacement deadline is 2025-01-10T09:00
    And the buyer payment date is 2025-01-06
    And the seller payment date is 2025-01-10

    Examples:
      | id        | catches                        |
      | 056-C-401 | a closed day taken off twice; date just after a day with no session |

  @oc056.XVI.5.a @derived
  Scenario Outline: coffee.notice, from 056-C-402
    Given the time is 11:00
    And the contract month is 2024-12
    And the date is 2024-12-26
    And the extraordinary holidays are 2079-06-14, 2025-01-07, 2024-12-24, 2024-12-19, 2001-02-14, 2025-01-13, 2025-01-03, 2024-12-23, 2024-12-18, 2025-01-09, 2024-12-27, 2024-12-20
    When the delivery notice is registered
    Then it is refused

    @reading.icf-expiry.b3
    Examples:
      | id        | catches                        |
      | 056-C-402 | extraordinary_holidays ignored |

  @oc056.XVI.5.a @derived
  Scenario Outline: coffee.notice, from 056-C-403
    Given the time is 11:00
    And the contract month is 2024-12
    And the date is 2024-12-26
    And the extraordinary holidays are 2079-06-14, 2025-01-07, 2024-12-24, 2024-12-19, 2001-02-14, 2025-01-13, 2025-01-03, 2024-12-23, 2024-12-18, 2025-01-09, 2024-12-27, 2024-12-20
    When the delivery notice is registered
    Then the allocation date is 2024-12-30
    And the last adjustment date is 2024-12-26
    And the billing deadline is 2025-01-02T16:00
    And the inspection deadline is 2025-01-02T09:00
    And the replacement deadline is 2025-01-10T09:00
    And the buyer payment date is 2025-01-06
    And the seller payment date is 2025-01-10

    @reading.icf-expiry.text
    Examples:
      | id        | catches                        |
      | 056-C-403 | extraordinary_holidays ignored |

  @oc056.XVI.5.a @derived
  Scenario Outline: coffee.notice, from 056-C-404
    Given the time is 23:51
    And the contract month is 2026-09
    And the date is 2026-09-25
    And the extraordinary holidays are 2026-08-27, 2026-08-28, 2026-08-31, 2026-09-04, 2026-09-21, 2026-09-22, 2026-09-23, 2026-09-24, 2079-06-14
    When the delivery notice is registered
    Then it is refused

    Examples:
      | id        | catches                     |
      | 056-C-404 | time in the hour from 23:00 |

  @oc056.XVI.6.a @derived
  Scenario Outline: coffee.notice, from 056-C-405
    Given the time is <time>
    And the contract month is <month>
    And the date is <date>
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
      | id        | time  | month   | date       | allocation_date | last_adjustment_date | billing_deadline | inspection_deadline | replacement_deadline | buyer_payment_date | seller_payment_date | extraordinary_holidays         | catches                        |
      | 056-C-405 | 11:00 | 2026-09 | 2026-09-02 | 2026-09-04      | 2026-09-02           | 2026-09-10T16:00 | 2026-09-10T09:00    | 2026-09-24T09:00     | 2026-09-21         | 2026-09-24          | 2079-08-16, 2079-08-14, 2079-08-10, 2079-08-08, 2079-08-04, 2079-08-02, 2079-07-31, 2079-07-27, 2079-06-14, 2026-09-23, 2026-09-18, 2026-09-17, 2026-09-16, 2026-09-15, 2026-09-14, 2026-09-11, 2026-09-08, 2026-09-07, 2026-09-03, 2026-09-01 | a closed day taken off twice   |
      | 056-C-406 | 12:16 | 2028-05 | 2028-05-22 | 2028-05-23      | 2028-05-22           | 2028-05-29T16:00 | 2028-05-29T09:00    | 2028-06-08T09:00     | 2028-06-01         | 2028-06-08          | 2028-06-06, 2028-05-31, 2028-05-26, 2028-05-24, 2028-06-05, 2028-05-30, 2028-05-24, 2028-06-02, 2028-05-28, 2028-05-24 | time in the hour from 12:00; a date past a New York holiday and then an extraordinary holiday |
      | 056-C-407 | 09:30 | 2025-03 | 2025-03-21 | 2025-03-25      | 2025-03-21           | 2025-03-31T16:00 | 2025-03-31T09:00    | 2025-04-07T09:00     | 2025-04-03         | 2025-04-07          | 2001-02-14, 2025-03-20, 2025-03-24, 2025-03-26, 2025-03-28, 2025-04-01, 2025-04-02 | time in an hour of one digit   |
      | 056-C-408 | 17:59 | 2028-09 | 2028-09-05 | 2028-09-18      | 2028-09-05           | 2028-09-22T16:00 | 2028-09-22T09:00    | 2028-09-29T09:00     | 2028-09-26         | 2028-09-29          | 2079-06-14, 2028-09-21, 2028-09-14, 2028-09-11, 2028-09-06, 2028-08-31, 2028-08-28, 2028-09-27, 2028-09-19, 2028-09-13, 2028-09-08, 2028-09-04, 2028-08-30, 2028-08-25, 2028-09-25, 2028-09-15, 2028-09-12, 2028-09-07, 2028-09-01, 2028-08-29 | month late in its period; a closed day taken off twice |
      | 056-C-409 | 10:57 | 2028-03 | 2028-03-01 | 2028-03-02      | 2028-03-01           | 2028-03-08T16:00 | 2028-03-08T09:00    | 2028-03-14T09:00     | 2028-03-09         | 2028-03-14          | 2079-06-14, 2028-03-22, 2028-03-12, 2028-03-10, 2028-03-07, 2028-03-06, 2028-02-25 | just after Carnival; beside or across 29 February |
      | 056-C-410 | 09:59 | 2027-09 | 2027-09-06 | 2027-09-09      | 2027-09-06           | 2027-09-14T16:00 | 2027-09-14T09:00    | 2027-09-20T09:00     | 2027-09-16         | 2027-09-20          | 2027-09-03, 2027-09-08, 2027-09-13, 2027-09-15, 2027-09-24, 2027-09-27 | a date past a New York holiday and then an ordinary holiday |
      | 056-C-411 | 09:59 | 2026-12 | 2026-12-17 | 2026-12-21      | 2026-12-17           | 2026-12-24T16:00 | 2026-12-24T09:00    | 2026-12-30T09:00     | 2026-12-28         | 2026-12-30          | 2001-02-14, 2026-12-14, 2026-12-16, 2026-12-18, 2026-12-18, 2026-12-22, 2027-01-06, 2027-01-07, 2026-12-18 | time late in an hour of one digit |
      | 056-C-412 | 12:58 | 2027-07 | 2027-07-01 | 2027-07-02      | 2027-07-01           | 2027-07-06T16:00 | 2027-07-06T09:00    | 2027-07-14T09:00     | 2027-07-07         | 2027-07-14          | 2028-08-15, 2028-07-17, 2028-06-16, 2028-05-17, 2028-04-13, 2028-03-15, 2028-02-11, 2028-01-13, 2027-12-15, 2027-11-16, 2027-10-14, 2027-09-14, 2027-08-13, 2027-07-15, 2027-07-13, 2027-07-09, 2027-07-08 | just before a New York holiday on a Sunday |
      | 056-C-413 | 17:00 | 2026-09 | 2026-09-22 | 2026-10-02      | 2026-09-22           | 2026-10-08T16:00 | 2026-10-08T09:00    | 2026-10-14T09:00     | 2026-10-09         | 2026-10-14          | 2026-09-16, 2026-09-17, 2026-09-18, 2026-09-21, 2026-09-23, 2026-09-24, 2026-09-25, 2026-09-28, 2026-09-29, 2026-09-30, 2026-10-01, 2026-10-05, 2026-10-07 | a closure across a month's end |
      | 056-C-414 | 18:01 | 2026-07 | 2026-07-01 | 2026-07-02      | 2026-07-01           | 2026-07-07T16:00 | 2026-07-07T09:00    | 2026-07-10T09:00     | 2026-07-08         | 2026-07-10          | 2026-07-03, 2026-07-21, 2077-10-11 | just before a New York holiday on a Saturday |
      | 056-C-415 | 00:00 | 2028-05 | 2028-05-22 | 2028-05-26      | 2028-05-22           | 2028-05-30T16:00 | 2028-05-30T09:00    | 2028-06-02T09:00     | 2028-05-31         | 2028-06-02          | 2028-11-06, 2028-10-27, 2028-10-20, 2028-10-13, 2028-10-05, 2028-09-27, 2028-09-21, 2028-09-14, 2028-09-06, 2028-08-30, 2028-08-23, 2028-08-16, 2028-08-09, 2028-07-31, 2028-07-26, 2028-07-19, 2028-07-12, 2028-05-25, 2028-05-24, 2028-05-23 | time in the hour from 0:00     |

    @reading.no-session-settlement.b3
    Examples:
      | id        | time  | month   | date       | allocation_date | last_adjustment_date | billing_deadline | inspection_deadline | replacement_deadline | buyer_payment_date | seller_payment_date | extraordinary_holidays         | catches                        |
      | 056-C-416 | 18:01 | 2025-12 | 2025-12-12 | 2025-12-15      | 2025-12-12           | 2025-12-23T16:00 | 2025-12-23T09:00    | 2025-12-31T09:00     | 2025-12-29         | 2026-01-05          | 2025-12-16, 2025-12-17, 2025-12-18, 2025-12-19, 2025-12-25, 2025-12-26, 2025-12-26, 2025-12-30, 2026-01-02, 2079-06-14, 2025-12-26 | a holiday lost at one step; a closed day taken off twice |

    @reading.no-session-settlement.text
    Examples:
      | id        | time  | month   | date       | allocation_date | last_adjustment_date | billing_deadline | inspection_deadline | replacement_deadline | buyer_payment_date | seller_payment_date | extraordinary_holidays         | catches                        |
      | 056-C-417 | 18:01 | 2025-12 | 2025-12-12 | 2025-12-15      | 2025-12-12           | 2025-12-23T16:00 | 2025-12-23T09:00    | 2025-12-31T09:00     | 2025-12-24         | 2025-12-31          | 2025-12-16, 2025-12-17, 2025-12-18, 2025-12-19, 2025-12-25, 2025-12-26, 2025-12-26, 2025-12-30, 2026-01-02, 2079-06-14, 2025-12-26 | a holiday lost at one step; a closed day taken off twice |

  @oc056.XVI.6.a @derived
  Scenario Outline: coffee.delivery_value, from 056-C-418
    Given the settlement prices are <settlement_prices>
    And the certificate date is <certificate_date>
    And the origin is <origin>
    And the weight is <weight_kg> kg
    And the extraordinary holidays are <extraordinary_holidays>
    And the allocation date is <allocation_date>
    And the screen differential is <screen_differential>
    And the freight is <freight>
    And the weight found on delivery is <reweighed_kg> kg
    When the delivered lot is valued
    Then the ageing discount is <ageing_discount_pct>%
    And the amount is <amount> within <amount_within>
    And the currency is USD

    Examples:
      | id        | certificate_date | origin  | weight_kg | allocation_date | screen_differential | freight | reweighed_kg | ageing_discount_pct | amount   | amount_within | catches                   | settlement_prices              | extraordinary_holidays         |
      | 056-C-418 | 2021-02-28       | plateau | 5909.89   | 2024-12-30      | -0.94               | 12      | 5984         | 21.0                | 23776.27 | 0.01          | the first of two twins    | 2021-12-16: 319.15, 2022-12-16: 319.15, 2022-12-26: 319.15, 2024-12-16 to 2024-12-17: 318.15, 2024-12-26: 1500, 2026-12-16 to 2026-12-17: 319.15, 2027-12-26: 319.15 | 2021-02-25, 2021-02-26, 2021-03-01, 2024-12-16, 2024-12-18, 2024-12-18, 2024-12-19, 2024-12-20, 2024-12-23, 2024-12-26, 2024-12-27, 2025-01-02 |
      | 056-C-419 | 2021-02-28       | plateau | 5909.89   | 2024-12-30      | -0.94               | 12      | 5984         | 21.0                | 5012.59  | 0.01          | settlement_prices ignored | 2021-12-16: 80, 2022-12-16: 80, 2022-12-26: 80, 2024-12-16 to 2024-12-17: 80, 2024-12-26: 80, 2026-12-16 to 2026-12-17: 80, 2027-12-26: 80 | 2021-02-25, 2021-02-26, 2021-03-01, 2024-12-16, 2024-12-18, 2024-12-18, 2024-12-19, 2024-12-20, 2024-12-23, 2024-12-26, 2024-12-27, 2025-01-02 |
      | 056-C-420 | 2021-02-28       | coast   | 5909.89   | 2024-12-30      | -0.94               | 12      | 5984         | 22.0                | 4932.81  | 0.01          | origin ignored            | 2021-12-16: 80, 2022-12-16: 80, 2022-12-26: 80, 2024-12-16 to 2024-12-17: 80, 2024-12-26: 80, 2026-12-16 to 2026-12-17: 80, 2027-12-26: 80 | 2021-02-25, 2021-02-26, 2021-03-01, 2024-12-16, 2024-12-18, 2024-12-18, 2024-12-19, 2024-12-20, 2024-12-23, 2024-12-26, 2024-12-27, 2025-01-02 |
      | 056-C-421 | 2028-11-21       | coast   | 5400      | 2028-11-21      | 20                  | 0       | none         | 0.0                 | 9000.00  | 0             | the first of two twins    | 2028-11-23: 80, 2028-11-17: 82.40, 2028-11-22: 82.40, 2028-11-16: 80, 2028-11-21: 82.40 | 2030-01-23, 2029-11-22, 2029-09-19, 2029-07-20, 2029-05-22, 2029-03-21, 2029-01-18, 2028-11-28, 2028-11-22, 2028-11-17, 2029-12-21, 2029-10-19, 2029-08-20, 2029-06-21, 2029-04-20, 2029-02-20, 2028-12-18, 2028-11-24, 2028-11-18, 2028-11-15 |
      | 056-C-422 | 2028-11-21       | coast   | 6600      | 2028-11-21      | 20                  | 0       | none         | 0.0                 | 11000.00 | 0             | weight_kg ignored         | 2028-11-23: 80, 2028-11-17: 82.40, 2028-11-22: 82.40, 2028-11-16: 80, 2028-11-21: 82.40 | 2030-01-23, 2029-11-22, 2029-09-19, 2029-07-20, 2029-05-22, 2029-03-21, 2029-01-18, 2028-11-28, 2028-11-22, 2028-11-17, 2029-12-21, 2029-10-19, 2029-08-20, 2029-06-21, 2029-04-20, 2029-02-20, 2028-12-18, 2028-11-24, 2028-11-18, 2028-11-15 |

  @oc056.XVI.5.e @derived
  Scenario Outline: coffee.delivery_value, from 056-C-423
    Given the allocation date is 2028-11-21
    And the settlement prices are 2028-11-23: 80, 2028-11-17: 82.40, 2028-11-22: 82.40, 2028-11-16: 80, 2028-11-21: 82.40
    And the certificate date is 2028-11-21
    And the origin is coast
    And the screen differential is 20
    And the weight is 6600 kg
    And the freight is 0
    When the delivered lot is valued
    Then the ageing discount is 0.0%
    And the amount is 11264.00
    And the currency is USD

    Examples:
      | id        | catches                        |
      | 056-C-423 | extraordinary_holidays ignored |

  @oc056.XVI.5.e @derived
  Scenario Outline: coffee.delivery_value, from 056-C-424
    Given the certificate date is 2026-06-01
    And the origin is plateau
    And the weight is 6600 kg
    And the allocation date is 2026-06-03
    And the settlement prices are 2026-05-28: 318.15, 2026-06-01: 318.15
    And the extraordinary holidays are 2026-06-01, 2026-06-02
    And the screen differential is -3.63
    And the freight is 0
    And the weight found on delivery is 6000 kg
    When the delivered lot is valued
    Then it is refused

    Examples:
      | id        | catches                        |
      | 056-C-424 | a refusal as missing-market-data with origin plateau; a refusal as missing-market-data with screen_differential negative |

  @oc056.XVI.5.e @derived
  Scenario Outline: coffee.delivery_value, from 056-C-425
    Given the allocation date is <allocation_date>
    And the settlement prices are <settlement_prices>
    And the certificate date is <certificate_date>
    And the origin is <origin>
    And the freight is <freight>
    And the weight is <weight_kg> kg
    And the extraordinary holidays are <extraordinary_holidays>
    And the weight found on delivery is <reweighed_kg> kg
    And the screen differential is <screen_differential>
    When the delivered lot is valued
    Then the ageing discount is <ageing_discount_pct>%
    And the amount is <amount> within <amount_within>
    And the currency is USD

    Examples:
      | id        | allocation_date | certificate_date | origin  | freight | weight_kg | reweighed_kg | screen_differential | ageing_discount_pct | amount    | amount_within | settlement_prices              | extraordinary_holidays         | catches                        |
      | 056-C-425 | 2024-08-01      | 2020-06-24       | coast   | 0.90    | 6000.00   | 5400         | none                | 23.5                | 5427.00   | 0             | 2030-08-07: 82, 2024-08-07: 80, 2024-08-05: 80, 2024-08-01: 80, 2024-07-30: 80, 2018-07-28: 82, 2027-08-07: 81, 2024-08-06: 80, 2024-08-02: 80, 2024-07-31: 80, 2021-07-28: 81 | 2020-12-24, 2020-06-28, 2020-06-26, 2020-06-25 | certificate_date at its least; certificate_date at its least, with an answer |
      | 056-C-426 | 2026-09-09      | 2022-09-09       | coast   | 0.02    | 5955.00   | none         | -20                 | 23.0                | 19905.00  | 0.01          | 2026-09-02 to 2026-09-04: 286.46, 2026-09-08: 286.46, 2026-09-09 to 2026-09-11: 429.69 | 2026-09-08                     | allocation_date 4 years after certificate_date, on an open day |
      | 056-C-427 | 2027-12-27      | 2026-12-31       | plateau | 0       | 6600      | 5400         | -3.63               | 4.0                 | 129273.30 | 0             | 2027-12-22 to 2027-12-23: 1500, 2027-12-27 to 2027-12-30: 1500 | 2027-01-04                     | certificate_date on a day with no session, taken for the session after |

    @reading.certificate-age.day-0
    Examples:
      | id        | allocation_date | certificate_date | origin  | freight | weight_kg | reweighed_kg | screen_differential | ageing_discount_pct | amount    | amount_within | settlement_prices              | extraordinary_holidays         | catches                        |
      | 056-C-428 | 2028-09-11      | 2024-12-31       | coast   | 0       | 5400      | none         | 19.99               | 21.0                | 7487.10   | 0             | 2028-09-05 to 2028-09-06: 80, 2028-09-08 to 2028-09-14: 80 | 2025-12-24, 2028-07-09, 2028-09-04, 2028-09-06, 2028-09-08, 2028-09-12, 2028-09-13, 2028-09-14, 2028-09-15, 2028-09-18, 2028-09-19, 2028-09-20 | certificate_date on a day with no session, taken for the session before |

    @reading.certificate-age.day-1
    Examples:
      | id        | allocation_date | certificate_date | origin  | freight | weight_kg | reweighed_kg | screen_differential | ageing_discount_pct | amount    | amount_within | settlement_prices              | extraordinary_holidays         | catches                        |
      | 056-C-429 | 2028-09-11      | 2024-12-31       | coast   | 0       | 5400      | none         | 19.99               | 21.5                | 7451.10   | 0             | 2028-09-05 to 2028-09-06: 80, 2028-09-08 to 2028-09-14: 80 | 2025-12-24, 2028-07-09, 2028-09-04, 2028-09-06, 2028-09-08, 2028-09-12, 2028-09-13, 2028-09-14, 2028-09-15, 2028-09-18, 2028-09-19, 2028-09-20 | certificate_date on a day with no session, taken for the session before |

  @oc056.XVI.6.a @derived
  Scenario Outline: coffee.delivery_value, from 056-C-430
    Given the allocation date is <allocation_date>
    And the settlement prices are <settlement_prices>
    And the certificate date is <certificate_date>
    And the origin is <origin>
    And the weight is <weight_kg> kg
    And the extraordinary holidays are <extraordinary_holidays>
    And the weight found on delivery is <reweighed_kg> kg
    And the freight is <freight>
    And the screen differential is <screen_differential>
    When the delivered lot is valued
    Then the ageing discount is <ageing_discount_pct>%
    And the amount is <amount> within <amount_within>
    And the currency is USD

    Examples:
      | id        | allocation_date | certificate_date | origin  | weight_kg | reweighed_kg | freight | screen_differential | ageing_discount_pct | amount    | amount_within | settlement_prices              | extraordinary_holidays         | catches                        |
      | 056-C-430 | 2028-09-13      | 2025-02-28       | coast   | 6000.00   | 6600         | none    | none                | 20.5                | 104940.00 | 0             | 2028-09-06 to 2028-09-07: 1500, 2028-09-08: 1200.00, 2028-09-11 to 2028-09-14: 1500 | 2025-02-24, 2028-09-11, 2028-09-12 | just before Carnival; certificate_date large with freight left out |
      | 056-C-431 | 2026-12-28      | 2026-12-24       | coast   | 6000.00   | 6000         | 12      | 0                   | 0.0                 | 6800.00   | 0             | 2032-12-21: 82, 2026-12-21: 80, 2026-12-17: 80, 2026-12-15: 80, 2023-12-14: 81, 2029-12-21: 81, 2026-12-18: 80, 2026-12-16: 80, 2026-12-14: 80, 2020-12-14: 82 | 2026-12-25, 2026-12-23, 2026-12-21, 2026-12-16, 2026-12-25, 2026-12-23, 2026-12-18, 2026-12-14, 2026-12-24, 2026-12-22, 2026-12-17 | a closure of the longest; a closed day taken off twice |
      | 056-C-432 | 2024-09-09      | 2024-02-13       | plateau | 6026.96   | 6026.97      | 10      | -20                 | 1.0                 | 97303.65  | 0.01          | 2024-09-04: 1008.25, 2024-09-05: 1008.77, 2024-09-06: 1008.32, 2024-09-09: 1008.91, 2024-09-10: 1008.46, 2024-09-11: 1008.01, 2024-09-12: 1008.53 | 2024-09-06                     | on Carnival; just after Carnival |
      | 056-C-433 | 2028-01-03      | 2027-01-03       | coast   | 5400      | none         | 0       | 19.99               | 5.0                 | 25748.50  | 0.01          | 2027-12-29: 280.11, 2027-12-22: 280.11, 2027-12-30: 271.71, 2027-12-28: 280.11, 2027-12-23: 280.11 | 2027-01-06, 2027-12-27, 2027-12-29, 2027-12-30 | allocation_date 1 years after certificate_date, on an open day |
      | 056-C-434 | 2026-09-10      | 2025-09-14       | coast   | 6000.00   | 6600         | none    | none                | 5.0                 | 29271.49  | 0.01          | 2026-09-11: 280.11, 2026-09-09: 80, 2026-09-04: 280.11, 2026-09-02: 280.11, 2026-09-10: 280.11, 2026-09-08: 280.11, 2026-09-03: 280.11 | 2026-09-09, 2026-09-08, 2026-09-04 | certificate_date on a closed day, taken for the session after; certificate_date on a closed day with freight left out |
      | 056-C-435 | 2027-01-05      | 2026-12-28       | coast   | 6000.00   | 5999.99      | 11.51   | none                | 0.0                 | 30912.94  | 0.01          | 2026-12-23: 213.76, 2026-12-28 to 2026-12-29: 213.76, 2026-12-30: 320.64, 2028-06-30 to 2028-07-10: 213.76 | 2027-01-04, 2027-02-18, 2027-03-19, 2027-04-20, 2027-05-20, 2027-06-21, 2027-07-20, 2027-08-18, 2027-09-17, 2027-10-19, 2027-11-19, 2027-12-20, 2028-01-18, 2028-02-16, 2028-03-20, 2028-04-19, 2028-05-22, 2028-06-21, 2028-07-20, 2028-08-18 | across a year's end; freight at its widest |
      | 056-C-436 | 2027-07-02      | 2027-07-02       | plateau | 6519.86   | 6519.86      | 12      | 0                   | 0.0                 | 107426.64 | 0.01          | 2021-06-29: 1000.47, 2024-06-27: 1000.32, 2027-06-29: 1000.61, 2027-06-30: 1000.17, 2027-07-01: 1000.70, 2027-07-02: 1000.35, 2027-07-05: 1000.88, 2027-07-06: 1000.44, 2027-07-07: 1000.00, 2030-07-04: 1000.82, 2033-07-05: 1000.67 | 2027-06-30, 2027-07-01, 2027-07-05, 2027-07-08 | just before a New York holiday on a Sunday; allocation_date on certificate_date with origin plateau |
      | 056-C-437 | 2028-11-09      | 2028-11-05       | coast   | 6000.00   | none         | 1.14    | 0                   | 0.0                 | 149886.00 | 0             | 2028-10-26 to 2028-11-01: 1500, 2028-11-03: 1500, 2028-12-24: 1500, 2028-12-27: 1500, 2028-12-28: 80, 2028-12-31: 80, 2029-01-03: 1500 | 2028-11-06, 2028-11-07, 2028-11-08, 2028-11-30 | freight through a float; just before a New York holiday on a Saturday |
      | 056-C-438 | 2025-03-07      | 2024-07-12       | plateau | 6000.00   | none         | 0.02    | -20                 | 1.5                 | 41413.84  | 0.01          | 2016-02-26: 443.64, 2019-02-26: 442.64, 2022-02-26: 441.64, 2023-02-27 to 2023-02-28: 441.64, 2023-03-06 to 2023-03-07: 441.64, 2023-03-10: 441.64, 2025-02-26: 440.64, 2025-02-27: 440.77, 2025-02-28: 440.90, 2025-03-05: 440.58, 2025-03-06: 440.71, 2025-03-07: 440.84, 2025-03-10: 440.26, 2027-02-26: 441.64, 2027-03-05: 441.64, 2027-03-10: 441.64, 2028-03-10: 441.64, 2031-03-10: 442.64, 2034-03-10: 443.64 | 2024-09-26, 2024-10-03, 2024-10-10, 2024-10-17, 2024-10-24, 2024-10-31, 2024-11-07, 2024-11-14, 2024-11-25, 2024-12-02, 2024-12-09, 2024-12-16, 2024-12-23, 2025-01-08, 2025-02-28, 2025-03-05, 2025-03-06, 2025-03-06, 2079-06-14 | the last of many holidays tells; allocation_date just before a turn with an answer with a holiday that tells |

  @oc056.XVI.5.a @derived
  Scenario Outline: coffee.window, from 056-C-439
    Given the contract month is 2027-12
    And the extraordinary holidays are 2079-06-18, 2027-12-27, 2027-12-21, 2079-06-14, 2027-12-23, 2027-12-20, 2027-12-28, 2027-12-22, 2027-12-16
    When the delivery window is worked out
    Then the notice start is 2027-12-01

    Examples:
      | id        | catches                        |
      | 056-C-439 | a date past a day with no session and then an extraordinary holiday; a date past an extraordinary holiday and then a day with no session |

  @oc056.XVI.6.a @derived
  Scenario Outline: coffee.window, from 056-C-440
    Given the contract month is 2028-12
    And the extraordinary holidays are 2028-12-18, 2028-12-14, 2028-12-11, 2028-12-06, 2028-12-18, 2028-12-13, 2028-12-10, 2028-12-04, 2028-12-15, 2028-12-12, 2028-12-08
    When the delivery window is worked out
    Then the notice start is 2028-12-01
    And the notice end is 2028-12-19

    Examples:
      | id        | catches                        |
      | 056-C-440 | month late in its period; a holiday just after notice_start |

  @oc056.XVI.6.a @derived
  Scenario Outline: coffee.window, from 056-C-441
    Given the contract month is <month>
    And the extraordinary holidays are <extraordinary_holidays>
    When the delivery window is worked out
    Then the notice start is <notice_start>
    And the notice end is <notice_end>
    And the sample deadline is <sample_deadline>

    Examples:
      | id        | month   | notice_start | notice_end | sample_deadline | extraordinary_holidays         | catches                        |
      | 056-C-441 | 2025-03 | 2025-03-05   | 2025-03-31 | 2025-03-06      | 2025-04-08, 2025-04-03, 2025-03-28, 2025-03-26, 2025-03-21, 2001-02-14, 2025-04-07, 2025-04-02, 2025-03-27, 2025-03-25, 2025-03-20, 2025-04-04, 2025-04-01, 2025-03-27, 2025-03-24, 2025-02-28 | a holiday just after notice_end; a holiday just before notice_start |
      | 056-C-442 | 2028-07 | 2028-07-03   | 2028-07-26 | 2028-07-06      | 2028-07-25, 2028-07-21, 2028-07-05, 2028-07-24, 2028-07-20, 2028-07-03 | just before a New York holiday; a holiday just before sample_deadline |
      | 056-C-443 | 2027-03 | 2027-03-01   | 2027-03-22 | 2027-03-05      | 2027-03-26, 2027-03-19, 2027-02-12, 2027-01-27, 2027-01-13, 2026-12-29, 2026-12-14, 2026-11-30, 2026-11-13, 2026-10-29, 2027-03-19, 2027-02-19, 2027-02-03, 2027-01-20, 2027-01-06, 2026-12-21, 2026-12-07, 2026-11-23, 2026-11-06, 2026-10-22 | a closed day taken off twice; the last of many holidays tells |
      | 056-C-444 | 2028-03 | 2028-03-01   | 2028-03-23 | 2028-03-08      | 2082-08-10, 2082-07-27, 2082-07-13, 2082-06-29, 2082-06-12, 2082-05-29, 2082-05-15, 2082-04-30, 2082-04-14, 2082-02-12, 2082-08-03, 2082-07-20, 2082-07-06, 2082-06-22, 2082-06-05, 2082-05-22, 2082-05-08, 2082-04-23, 2082-04-07, 2028-03-22 | beside or across 29 February; the first of many holidays tells |

  @oc056.XVI.4 @derived
  Scenario Outline: coffee.certificate, from 056-C-445
    Given the contract month is <month>
    And the date is 2025-12-23
    And the extraordinary holidays are 2079-06-14, 2025-12-29
    When the samples reach B3
    Then the certificate <guaranteed> guaranteed

    Examples:
      | id        | month   | guaranteed | catches                |
      | 056-C-445 | 2025-12 | is not     | the first of two twins |
      | 056-C-446 | 2026-03 | is         | month ignored          |

  @oc056.XVI.6.a @derived
  Scenario Outline: coffee.certificate, from 056-C-447
    Given the contract month is 2028-03
    And the date is 2028-03-01
    And the extraordinary holidays are 2028-03-10, 2028-03-08, 2028-03-03, 2028-03-09, 2028-03-07, 2028-03-02, 2028-03-09, 2028-03-06, 2001-02-14
    When the samples reach B3
    Then the due date is 2028-03-13

    Examples:
      | id        | catches                |
      | 056-C-447 | the first of two twins |

  @oc056.XVI.4 @derived
  Scenario Outline: coffee.certificate, from 056-C-448
    Given the contract month is <month>
    And the date is <date>
    And the extraordinary holidays are <extraordinary_holidays>
    When the samples reach B3
    Then the certificate is guaranteed
    And the due date is <due_date>

    Examples:
      | id        | month   | date       | due_date   | catches                        | extraordinary_holidays         |
      | 056-C-448 | 2028-03 | 2028-03-01 | 2028-03-08 | extraordinary_holidays ignored | none                           |
      | 056-C-449 | 2028-12 | 2028-11-10 | 2028-11-21 | a closed day taken off twice   | 2028-11-23, 2028-11-15, 2028-11-22, 2028-11-19 |
      | 056-C-450 | 2028-12 | 2028-12-04 | 2028-12-11 | a closed day taken off twice   | 2028-11-15, 2028-11-21, 2028-12-25, 2028-11-21 |

  @oc056.XVI.6.a @derived
  Scenario Outline: coffee.certificate, from 056-C-451
    Given the contract month is 2025-07
    And the date is 2025-07-08
    And the extraordinary holidays are 2025-05-23, 2025-05-27, 2025-05-29, 2025-06-02, 2025-06-04, 2025-06-06, 2025-06-10, 2025-06-12, 2025-06-16, 2025-06-18, 2025-06-20, 2025-07-14, 2025-07-15, 2025-07-16, 2025-07-17, 2025-07-18, 2025-07-21, 2025-07-22, 2025-07-29, 2025-07-30
    When the samples reach B3
    Then the due date is 2025-07-23

    Examples:
      | id        | catches                        |
      | 056-C-451 | date just before a turn with an answer with a holiday that tells |

  @oc056.XVI.6.a @derived
  Scenario Outline: coffee.certificate, from 056-C-452
    Given the contract month is <month>
    And the date is <date>
    And the extraordinary holidays are <extraordinary_holidays>
    When the samples reach B3
    Then the certificate is guaranteed
    And the due date is <due_date>

    Examples:
      | id        | month   | date       | due_date   | extraordinary_holidays         | catches                        |
      | 056-C-452 | 2028-03 | 2027-12-28 | 2028-01-05 | 2027-09-22, 2027-09-24, 2027-09-28, 2027-09-30, 2027-10-04, 2027-10-06, 2027-10-08, 2027-10-13, 2027-10-15, 2027-10-19, 2027-10-21, 2027-10-25, 2027-10-27, 2027-10-29, 2027-11-03, 2027-11-05, 2027-11-09, 2027-11-11, 2027-12-27, 2028-01-04 | across a year's end; a closure by a year's end |
      | 056-C-453 | 2026-05 | 2026-04-22 | 2026-05-05 | 2027-08-23, 2027-05-25, 2027-02-23, 2026-11-19, 2026-08-19, 2026-05-04, 2026-04-30, 2027-07-23, 2027-04-26, 2027-01-21, 2026-10-20, 2026-07-21, 2026-05-03, 2026-04-29, 2027-06-24, 2027-03-24, 2026-12-21, 2026-09-18, 2026-06-22, 2026-05-01 | a closure across a month's end; the first of many holidays tells |
      | 056-C-454 | 2027-03 | 2027-02-05 | 2027-02-22 | 2026-12-22, 2026-12-24, 2026-12-26, 2026-12-30, 2027-01-01, 2027-01-05, 2027-01-07, 2027-01-09, 2027-01-13, 2027-01-15, 2027-01-19, 2027-02-11, 2027-02-12, 2027-02-13, 2027-02-16, 2027-02-17, 2027-02-18, 2027-02-19, 2027-02-26, 2027-02-27 | just before Carnival; a date past a New York holiday and then an extraordinary holiday |
      | 056-C-455 | 2028-12 | 2028-11-10 | 2028-11-22 | 2028-11-21, 2028-11-15, 2028-12-25, 2028-11-21 | a closure just after a closed weekday |
      | 056-C-456 | 2026-05 | 2026-04-23 | 2026-05-04 | 2026-04-22, 2026-04-29, 2026-04-30, 2026-05-01, 2026-05-03 | a closure just before a closed weekday |
      | 056-C-457 | 2028-12 | 2028-11-13 | 2028-11-27 | 2028-11-24, 2028-11-22, 2028-11-17, 2028-11-14, 2028-11-23, 2028-11-21, 2028-11-16 | a closure of nearly a fortnight |

  @oc056.XVI.5.b @derived
  Scenario Outline: coffee.allocation, from 056-C-458
    Given the date is <date>
    And the number of lots is <lots>
    And the long positions are <long_positions>
    And the opening dates are <opening_dates>
    And the extraordinary holidays are <extraordinary_holidays>
    And the chosen lots are <chosen_lots>
    When the lots are allocated
    Then the allocated lots are <allocated_lots>

    Examples:
      | id        | date       | lots   | long_positions                 | opening_dates                  | extraordinary_holidays         | chosen_lots                    | allocated_lots                 | catches                        |
      | 056-C-458 | 2028-11-21 | 99797  | 0008: 49797, 0007: 50000       | 0008: 2028-10-31, 0007: 2028-10-30 | 2028-11-17, 2001-02-14, 2028-11-16, 2028-11-14 | none                           | 0007: 50000, 0008: 49797       | the first of two twins         |
      | 056-C-459 | 2028-11-21 | 99797  | 0008: 50000, 0007: 49797       | 0008: 2028-10-31, 0007: 2028-10-30 | 2028-11-17, 2001-02-14, 2028-11-16, 2028-11-14 | none                           | 0007: 49797, 0008: 50000       | long_positions ignored         |
      | 056-C-460 | 2028-09-04 | 2      | C14: 1, C11: 1, C8: 1, C13: 1, C10: 1, C7: 1, C12: 1, C9: 1 | C14: 2028-07-18, C12: 2028-05-31, C10: 2028-08-17, C8: 2028-06-16, C13: 2028-09-01, C11: 2028-07-03, C9: 2028-05-16, C7: 2028-08-02 | 2030-05-09, 2030-02-05, 2029-11-01, 2029-08-02, 2029-05-04, 2029-01-31, 2028-10-27, 2030-04-08, 2030-01-07, 2029-10-02, 2029-07-04, 2029-04-04, 2029-01-02, 2028-09-05, 2030-03-08, 2029-12-05, 2029-08-31, 2029-06-05, 2029-03-05, 2028-11-30 | C8: 1, C7: 0                   | C9: 1, C12: 0, C8: 1, C11: 0, C14: 0, C7: 0, C10: 0, C13: 0 | the first of two twins         |
      | 056-C-461 | 2028-09-04 | 2      | C14: 1, C11: 1, C8: 1, C13: 1, C10: 1, C7: 1, C12: 1, C9: 1 | C14: 2028-08-02, C12: 2028-05-16, C10: 2028-07-03, C8: 2028-09-01, C13: 2028-06-16, C11: 2028-08-17, C9: 2028-05-31, C7: 2028-07-18 | 2030-05-09, 2030-02-05, 2029-11-01, 2029-08-02, 2029-05-04, 2029-01-31, 2028-10-27, 2030-04-08, 2030-01-07, 2029-10-02, 2029-07-04, 2029-04-04, 2029-01-02, 2028-09-05, 2030-03-08, 2029-12-05, 2029-08-31, 2029-06-05, 2029-03-05, 2028-11-30 | C8: 1, C7: 0                   | C12: 1, C9: 0, C13: 0, C10: 0, C7: 0, C14: 0, C11: 0, C8: 1 | opening_dates ignored          |
      | 056-C-462 | 2028-03-01 | 163058 | 7: 50000, 10: 49160, 8: 49720, 9: 49440 | 8: 2027-12-03, 7: 2027-12-02, 9: 2027-12-06, 10: 2027-12-07 | 2028-02-23, 2028-02-25, 2028-02-25, 2028-03-02, 2028-03-06, 2028-04-14 | 9: 0, 10: 45454                | 7: 50000, 8: 49720, 9: 17884, 10: 45454 | just after Carnival; beside or across 29 February |
      | 056-C-463 | 2028-02-25 | 30     | 0007: 12, 0009: 8, 0008: 10    | 0007: 2028-02-23, 0009: 2028-02-22, 0008: 2028-02-24 | 2028-05-17, 2028-03-21, 2028-03-17 | 0007: 0                        | 0009: 8, 0007: 12, 0008: 10    | just before Carnival; date just after a turn with an answer |
      | 056-C-464 | 2027-12-27 | 2      | 0008: 1, 0007: 2               | 0008: 2027-11-29, 0007: 2027-11-30 | 2001-02-14, 2001-02-18, 2027-12-24 | 0008: 0                        | 0008: 1, 0007: 1               | date just after a day with no session; extraordinary_holidays with a weekend |
      | 056-C-465 | 2024-05-27 | 99797  | C28: 45296, C19: 47312, C10: 49328, C24: 46192, C15: 48208, C26: 45744, C17: 47760, C8: 49776, C25: 45968, C16: 47984, C7: 50000, C21: 46864, C12: 48880, C23: 46416, C14: 48432, C22: 46640, C13: 48656, C27: 45520, C18: 47536, C9: 49552, C20: 47088, C11: 49104 | C28: 2024-01-05, C19: 2024-01-22, C10: 2024-02-06, C24: 2024-02-23, C15: 2024-03-11, C26: 2023-07-26, C17: 2023-08-10, C8: 2023-08-25, C25: 2023-05-09, C16: 2023-05-24, C7: 2023-06-09, C21: 2023-06-26, C12: 2023-07-11, C23: 2023-12-01, C14: 2023-12-18, C22: 2023-09-12, C13: 2023-09-27, C27: 2023-10-13, C18: 2023-10-30, C9: 2023-11-16, C20: 2023-04-04, C11: 2023-04-20 | 2024-05-24, 2024-05-22, 2024-05-23, 2024-05-21 | C28: 13126, C20: 30401, C12: 0, C26: 1, C18: 40679, C10: 46178, C24: 27819, C16: 1, C8: 4850, C22: 1, C14: 1 | C20: 30401, C11: 0, C25: 0, C16: 1, C7: 0, C21: 0, C12: 0, C26: 1, C17: 0, C8: 4850, C22: 1, C13: 0, C27: 0, C18: 40679, C9: 0, C23: 0, C14: 1, C28: 13126, C19: 0, C10: 10737, C24: 0, C15: 0 | date early in its period; chosen_lots with many entries |
      | 056-C-466 | 2027-06-17 | 2      | C: 8, B: 3, A: 5               | C: 2027-02-19, B: 2026-12-02, A: 2027-04-16 | 2027-06-19                     | B: 3                           | B: 2, C: 0, A: 0               | just before a New York holiday on a Saturday |

  @oc056.XVI.5.c @derived
  Scenario Outline: coffee.third_party, from 056-C-467
    Given the party is buyer
    And the investor is non-resident
    When the party prepares for delivery
    Then a nominee is required
    And the nominee is legal-representative

    Examples:
      | id        | catches                |
      | 056-C-467 | the first of two twins |

  @oc056.XVI.5.c @derived
  Scenario Outline: coffee.third_party, from 056-C-468
    Given the party is seller
    And the investor is non-resident
    When the party prepares for delivery
    Then a nominee is required
    And the nominee is resident-substitute
    And the nominee must be named before the notice

    Examples:
      | id        | catches       |
      | 056-C-468 | party ignored |

  @oc056.XVI.5.f @derived
  Scenario Outline: coffee.invoice, from 056-C-469
    Given the settlement value is <settlement_value>
    And the ICMS rate is 0%
    And the social security rate is 11.185%
    And the seller is a rural producer
    When the delivery is invoiced
    Then the net value is <net_value> within <net_value_within>

    Examples:
      | id        | settlement_value | net_value    | net_value_within | catches                  |
      | 056-C-469 | 500000000        | 444075000.00 | 0                | the first of two twins   |
      | 056-C-470 | 388446359        | 344998633.74 | 0.01             | settlement_value ignored |

  @oc056.XVI.5.f @derived
  Scenario Outline: coffee.invoice, from 056-C-471
    Given the settlement value is <settlement_value>
    And the ICMS rate is <icms_pct>%
    And the seller is not a rural producer
    And the social security rate is <social_security_pct>%
    When the delivery is invoiced
    Then the invoice amount is <invoice_amount> within <invoice_amount_within>
    And the net value is <net_value>

    Examples:
      | id        | settlement_value | icms_pct | social_security_pct | invoice_amount | invoice_amount_within | net_value    | catches                        |
      | 056-C-471 | 499999999.99     | 0        | 0.185               | 499999999.99   | 0                     | 499999999.99 | a zero in icms_pct that tells  |

    @reading.icms-base.on-top
    Examples:
      | id        | settlement_value | icms_pct | social_security_pct | invoice_amount | invoice_amount_within | net_value    | catches                        |
      | 056-C-472 | 499999999.99     | 0.01     | 0.185               | 500049999.98   | 0.01                  | 499999999.99 | icms_pct ignored; icms_pct small with social_security_pct small |

    @reading.icms-base.inside
    Examples:
      | id        | settlement_value | icms_pct | social_security_pct | invoice_amount | invoice_amount_within | net_value    | catches                        |
      | 056-C-473 | 499999999.99     | 0.01     | 0.185               | 500050004.99   | 0.01                  | 499999999.99 | icms_pct ignored; icms_pct small with social_security_pct small |

    Examples:
      | id        | settlement_value | icms_pct | social_security_pct | invoice_amount | invoice_amount_within | net_value    | catches                        |
      | 056-C-474 | 1000             | none     | 12                  | 1000.00        | 0                     | 1000.00      | the first of two twins         |

  @oc056.XVI.5.f @derived
  Scenario Outline: coffee.invoice, from 056-C-475
    Given the settlement value is 1000
    And the seller is a rural producer
    And the social security rate is <social_security_pct>%
    When the delivery is invoiced
    Then the net value is <net_value>

    Examples:
      | id        | social_security_pct | net_value | catches                     |
      | 056-C-475 | 12                  | 880.00    | rural_producer ignored      |
      | 056-C-476 | 1.135               | 988.65    | social_security_pct ignored |

  @oc056.XVI.5.f @derived
  Scenario Outline: coffee.invoice, from 056-C-477
    Given the settlement value is <settlement_value>
    And the seller is not a rural producer
    And the ICMS rate is <icms_pct>%
    And the social security rate is <social_security_pct>%
    When the delivery is invoiced
    Then the invoice amount is <invoice_amount> within <invoice_amount_within>
    And the net value is <net_value>

    Examples:
      | id        | settlement_value | icms_pct | social_security_pct | invoice_amount | invoice_amount_within | net_value    | catches                        |
      | 056-C-477 | 295204625.15     | none     | none                | 295204625.15   | 0                     | 295204625.15 | settlement_value through a float; net_value beyond 32 bits of cents with social_security_pct left out |

    @reading.icms-base.inside
    Examples:
      | id        | settlement_value | icms_pct | social_security_pct | invoice_amount | invoice_amount_within | net_value    | catches                        |
      | 056-C-478 | 27478948         | 17.33    | 0                   | 33239322.60    | 0.01                  | 27478948.00  | icms_pct at its widest; icms_pct through a float |
      | 056-C-479 | 500000.00        | 35       | 0.088               | 769230.76      | 0.01                  | 500000.00    | icms_pct at its most; icms_pct at its most, with an answer |
      | 056-C-480 | 334609309.37     | 0.36     | 9.139               | 335818255.08   | 0.01                  | 334609309.37 | icms_pct small with social_security_pct large; social_security_pct large with icms_pct small |
      | 056-C-481 | 538839           | 1.88     | none                | 549163.26      | 0.01                  | 538839.00    | icms_pct small with social_security_pct left out |

    @reading.icms-base.on-top
    Examples:
      | id        | settlement_value | icms_pct | social_security_pct | invoice_amount | invoice_amount_within | net_value    | catches                        |
      | 056-C-482 | 27478948         | 17.33    | 0                   | 32241049.68    | 0.01                  | 27478948.00  | icms_pct at its widest; icms_pct through a float |
      | 056-C-483 | 500000.00        | 35       | 0.088               | 675000.00      | 0                     | 500000.00    | icms_pct at its most; icms_pct at its most, with an answer |
      | 056-C-484 | 334609309.37     | 0.36     | 9.139               | 335813902.88   | 0.01                  | 334609309.37 | icms_pct small with social_security_pct large; social_security_pct large with icms_pct small |
      | 056-C-485 | 538839           | 1.88     | none                | 548969.17      | 0.01                  | 538839.00    | icms_pct small with social_security_pct left out |

  @oc056.XVI.5.f @derived
  Scenario Outline: coffee.invoice, from 056-C-486
    Given the settlement value is <settlement_value>
    And the seller is a rural producer
    And the social security rate is <social_security_pct>%
    When the delivery is invoiced
    Then the net value is <net_value>

    Examples:
      | id        | settlement_value | social_security_pct | net_value    | catches                        |
      | 056-C-486 | 262650780        | 0                   | 262650780.00 | a zero in social_security_pct that tells |
      | 056-C-487 | 500000000        | 0.001               | 499995000.00 | social_security_pct small with icms_pct left out; social_security_pct small with rural_producer true |

  @oc056.XVI.5.h @derived
  Scenario Outline: coffee.fine, from 056-C-488
    Given the party is <party>
    And the settlement value is <settlement_value>
    And the papers are <days_late> days late
    When the minimum fine is calculated
    Then the amount is <amount> within <amount_within>
    And the payer is <payer>

    Examples:
      | id        | party  | settlement_value | days_late | amount        | amount_within | payer  | catches                        |
      | 056-C-488 | buyer  | 500000000        | 365       | 1825000000.00 | 0             | buyer  | the first of two twins         |
      | 056-C-489 | seller | 500000000        | 365       | 1825000000.00 | 0             | seller | party ignored; amount beyond 32 bits of cents with party seller |
      | 056-C-490 | seller | 1000             | 365       | 3650.00       | 0             | seller | settlement_value ignored       |
      | 056-C-491 | seller | 1000             | 74        | 740.00        | 0             | seller | days_late ignored              |
      | 056-C-492 | buyer  | 1000             | 0         | 0.00          | 0             | buyer  | an amount of zero; days_late at its least |
      | 056-C-493 | buyer  | 665489.19        | 365       | 2429035.54    | 0.01          | buyer  | settlement_value through a float |
      | 056-C-494 | buyer  | 117315082.24     | 365       | 428200050.17  | 0.01          | buyer  | settlement_value at its widest |

  @oc056.XVI.7 @derived
  Scenario Outline: coffee.inspection, from 056-C-495
    Given the number of lots is <lots>
    And the price is <price>
    And the inspector's expenses are <expenses>
    And the lots <lots_conform>
    When the inspection is charged
    Then the amount is <amount>
    And the payer is <payer>

    Examples:
      | id        | lots | price   | expenses  | lots_conform   | amount     | payer  | catches                        |
      | 056-C-495 | 2    | 80      | 200000    | do not conform | 200120.00  | seller | the first of two twins         |

    @reading.inspection-further-lots.each
    Examples:
      | id        | lots | price   | expenses  | lots_conform   | amount     | payer  | catches                        |
      | 056-C-496 | 2000 | 80      | 200000    | do not conform | 248072.00  | seller | lots ignored                   |

    @reading.inspection-further-lots.once
    Examples:
      | id        | lots | price   | expenses  | lots_conform   | amount     | payer  | catches                        |
      | 056-C-497 | 2000 | 80      | 200000    | do not conform | 200144.00  | seller | lots ignored                   |

    @reading.inspection-further-lots.each
    Examples:
      | id        | lots | price   | expenses  | lots_conform   | amount     | payer  | catches                        |
      | 056-C-498 | 2000 | 1500    | 200000    | do not conform | 1101350.00 | seller | price ignored                  |

    @reading.inspection-further-lots.once
    Examples:
      | id        | lots | price   | expenses  | lots_conform   | amount     | payer  | catches                        |
      | 056-C-499 | 2000 | 1500    | 200000    | do not conform | 202700.00  | seller | price ignored                  |

    @reading.inspection-further-lots.each
    Examples:
      | id        | lots | price   | expenses  | lots_conform   | amount     | payer  | catches                        |
      | 056-C-500 | 2000 | 1500    | 1499.73   | do not conform | 902849.73  | seller | expenses ignored               |

    @reading.inspection-further-lots.once
    Examples:
      | id        | lots | price   | expenses  | lots_conform   | amount     | payer  | catches                        |
      | 056-C-501 | 2000 | 1500    | 1499.73   | do not conform | 4199.73    | seller | expenses ignored               |

    @reading.inspection-further-lots.each
    Examples:
      | id        | lots | price   | expenses  | lots_conform   | amount     | payer  | catches                        |
      | 056-C-502 | 2000 | 1500    | 1499.73   | conform        | 902849.73  | buyer  | lots_conform ignored           |

    @reading.inspection-further-lots.once
    Examples:
      | id        | lots | price   | expenses  | lots_conform   | amount     | payer  | catches                        |
      | 056-C-503 | 2000 | 1500    | 1499.73   | conform        | 4199.73    | buyer  | lots_conform ignored           |

    Examples:
      | id        | lots | price   | expenses  | lots_conform   | amount     | payer  | catches                        |
      | 056-C-504 | 1    | 1353.34 | 108778.77 | do not conform | 110132.11  | seller | price at its widest; expenses at its widest |
      | 056-C-505 | 1    | 80      | 79108.26  | conform        | 79188.26   | buyer  | expenses through a float       |

    @reading.inspection-further-lots.each
    Examples:
      | id        | lots | price   | expenses  | lots_conform   | amount     | payer  | catches                        |
      | 056-C-506 | 1945 | 80      | 99.07     | do not conform | 46851.07   | seller | lots at its widest             |

    @reading.inspection-further-lots.once
    Examples:
      | id        | lots | price   | expenses  | lots_conform   | amount     | payer  | catches                        |
      | 056-C-507 | 1945 | 80      | 99.07     | do not conform | 243.07     | seller | lots at its widest             |

  @oc056.XVII.1.listing @derived
  Scenario Outline: options.listing, from 056-C-508
    Given the contract is ICF-call
    And the contract month is <month>
    And the future listing date is <future_listing_date>
    And the extraordinary holidays are <extraordinary_holidays>
    When the listing date is worked out
    Then the listing date is <listing_date>

    Examples:
      | id        | month   | future_listing_date | listing_date | extraordinary_holidays         | catches                        |
      | 056-C-508 | 2029-09 | 2028-02-21          | 2028-02-22   | 2028-02-22, 2028-02-22, 2028-02-20, 2028-02-18 | the first of two twins         |
      | 056-C-509 | 2029-09 | 2028-03-01          | 2028-03-02   | 2028-02-22, 2028-02-22, 2028-02-20, 2028-02-18 | future_listing_date ignored    |
      | 056-C-510 | 2028-09 | 2027-09-06          | 2027-09-08   | 2027-09-09, 2027-09-03         | a date past a New York holiday and then an ordinary holiday |

    @reading.icf-serial-listing.expiry-month
    Examples:
      | id        | month   | future_listing_date | listing_date | extraordinary_holidays         | catches                        |
      | 056-C-511 | 2029-01 | 2026-01-02          | 2028-09-01   | 2028-09-29, 2028-10-02, 2028-10-03 | beside 20 November after 2024; future_listing_date just after a day with no session |

    @reading.icf-serial-listing.option-month
    Examples:
      | id        | month   | future_listing_date | listing_date | extraordinary_holidays         | catches                        |
      | 056-C-512 | 2029-01 | 2026-01-02          | 2028-10-02   | 2028-09-29, 2028-10-02, 2028-10-03 | beside 20 November after 2024; future_listing_date just after a day with no session |

  @oc056.XVIII.1.listing @derived
  Scenario Outline: options.listing, from 056-C-513
    Given the contract is ICF-put
    And the contract month is <month>
    And the future listing date is <future_listing_date>
    And the extraordinary holidays are <extraordinary_holidays>
    When the listing date is worked out
    Then the listing date is <listing_date>

    Examples:
      | id        | month   | future_listing_date | listing_date | extraordinary_holidays         | catches                        |
      | 056-C-513 | 2026-12 | 2025-12-23          | 2025-12-26   | 2025-12-24, 2025-12-26, 2025-12-29, 2079-06-14 | a closed day taken off twice; extraordinary_holidays with surplus far off |
      | 056-C-514 | 2027-07 | 2026-07-03          | 2026-07-06   | 2026-07-10                     | just before a New York holiday on a Saturday |
      | 056-C-515 | 2029-03 | 2027-07-01          | 2027-07-02   | 2027-07-09, 2027-07-02, 2027-06-29, 2027-06-25, 2027-06-23, 2027-07-05, 2027-06-30, 2027-06-28, 2027-06-24 | just before a New York holiday on a Sunday |

    @reading.icf-serial-listing.expiry-month
    Examples:
      | id        | month   | future_listing_date | listing_date | extraordinary_holidays         | catches                        |
      | 056-C-516 | 2026-04 | none                | 2025-12-01   | 2025-12-30, 2025-12-04, 2025-11-19, 2025-11-05, 2025-10-22, 2025-10-08, 2025-09-24, 2025-09-10, 2025-08-27, 2025-08-13, 2025-12-11, 2025-11-27, 2025-11-12, 2025-10-29, 2025-10-15, 2025-10-01, 2025-09-17, 2025-09-03, 2025-08-20, 2025-08-06 | a date past an extraordinary holiday and then a day with no session |

    @reading.icf-serial-listing.option-month
    Examples:
      | id        | month   | future_listing_date | listing_date | extraordinary_holidays         | catches                        |
      | 056-C-517 | 2026-04 | none                | 2026-01-02   | 2025-12-30, 2025-12-04, 2025-11-19, 2025-11-05, 2025-10-22, 2025-10-08, 2025-09-24, 2025-09-10, 2025-08-27, 2025-08-13, 2025-12-11, 2025-11-27, 2025-11-12, 2025-10-29, 2025-10-15, 2025-10-01, 2025-09-17, 2025-09-03, 2025-08-20, 2025-08-06 | a date past an extraordinary holiday and then a day with no session |
