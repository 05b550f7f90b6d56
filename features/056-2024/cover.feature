Feature: 056/2024: cover
  Rows chosen by `make cover` to reach the ends of each domain, twins, pairs of conditions, close
  roundings, relations and untidy lists. Their values are derived by the JavaScript implementation.

  @oc056.II.1.terms @derived
  Scenario Outline: contract.terms, from 056-C-001
    Given the contract is SJC-call
    And the date is 2024-12-26
    And the extraordinary holidays are 2079-06-14, 2024-12-24, 2024-12-20, 2024-12-29, 2024-12-23, 2024-12-20, 2024-12-25, 2024-12-22
    When the contract's terms are looked up
    Then the currency is USD
    And the point value is 450
    And the tick is 0.01
    And the number of decimals in a quote is 2
    And the listed months are 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12
    And the style is american

    Examples:
      | id        | catches                        |
      | 056-C-001 | an ordinary holiday near; extraordinary_holidays out of order |

  @oc056.VII.1.terms @derived
  Scenario Outline: contract.terms, from 056-C-002
    Given the contract is CCM
    And the date is 2025-12-30
    And the extraordinary holidays are 2025-12-26, 2025-12-26, 2025-12-28, 2080-04-09, 2025-12-26
    When the contract's terms are looked up
    Then the currency is BRL
    And the point value is 450
    And the tick is 0.01
    And the number of decimals in a quote is 2
    And the listed months are 1, 3, 5, 7, 8, 9, 11

    Examples:
      | id        | catches                        |
      | 056-C-002 | an ordinary holiday near; just before a New York holiday |

  @oc056.V.1.dates @derived
  Scenario Outline: orders.validate, from 056-C-003
    Given the contract is SOY-call
    And the contract month is 2025-12
    And the extraordinary holidays are 2025-11-18, 2025-11-17
    And the date is 2025-11-27
    And the price is 2000
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                |
      | 056-C-003 | the first of two twins |

  @oc056.V.1.dates @derived
  Scenario Outline: orders.validate, from 056-C-004
    Given the contract is SOY-call
    And the contract month is 2026-03
    And the extraordinary holidays are 2025-11-18, 2025-11-17
    And the date is 2025-11-27
    And the price is 2000
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 056-C-004 | month ignored; price at its most, with an answer |

  @oc056.XV.1.dates @derived
  Scenario Outline: orders.validate, from 056-C-005
    Given the contract is ETH-put
    And the contract month is 2026-03
    And the extraordinary holidays are 2025-03-31, 2025-03-27, 2025-03-28, 2025-03-28, 2025-03-31, 2025-03-27
    And the date is 2025-03-27
    And the price is 0.09
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                        |
      | 056-C-005 | a refusal as not-a-trading-day with several holidays; a refusal as not-a-trading-day with a holiday that tells |

  @oc056.XV.1.dates @derived
  Scenario Outline: orders.validate, from 056-C-006
    Given the contract is ETH-put
    And the contract month is 2026-03
    And the date is 2025-03-27
    And the price is 0.09
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 056-C-006 | extraordinary_holidays ignored |

  @oc056.VII.1.dates @derived
  Scenario Outline: orders.validate, from 056-C-007
    Given the contract is CCM
    And the contract month is 2028-11
    And the trade is ex-pit
    And the date is 2028-11-17
    And the price is 400
    And the extraordinary holidays are 2028-11-14, 2028-11-16
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                |
      | 056-C-007 | the first of two twins |

  @oc056.VII.5 @derived
  Scenario Outline: orders.validate, from 056-C-008
    Given the contract is CCM
    And the contract month is 2029-11
    And the trade is ex-pit
    And the date is 2028-11-17
    And the price is 400
    And the extraordinary holidays are 2028-11-14, 2028-11-16
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 056-C-008 | month ignored; an ordinary holiday near with clause *.5 |

  @oc056.IV.1.dates @derived
  Scenario Outline: orders.validate, from 056-C-009
    Given the contract is SOY
    And the contract month is 2029-05
    And the extraordinary holidays are 2028-05-16, 2028-05-11, 2028-05-16, 2001-02-14, 2028-05-15, 2028-05-16, 2028-05-11, 2028-05-16, 2001-02-14, 2028-05-15
    And the trade is ex-pit
    And the date is 2028-05-11
    And the price is 2000
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                        |
      | 056-C-009 | a refusal as not-a-trading-day with ex_pit true; a refusal as not-a-trading-day with several holidays |

  @oc056.IV.1.dates @derived
  Scenario Outline: orders.validate, from 056-C-010
    Given the contract is SOY
    And the contract month is 2029-05
    And the trade is ex-pit
    And the date is 2028-05-11
    And the price is 2000
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 056-C-010 | extraordinary_holidays ignored |

  @oc056.III.1.dates @derived
  Scenario Outline: orders.validate, from 056-C-011
    Given the contract is SJC-put
    And the contract month is 2025-07
    And the date is 2025-05-28
    And the price is 1999.62
    And the extraordinary holidays are 2025-12-25, 2025-09-27, 2025-04-23, 2025-04-21, 2025-12-23, 2025-04-24, 2025-04-22
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 056-C-011 | price at its widest; extraordinary_holidays with a weekend |

  @oc056.IV.1.dates @derived
  Scenario Outline: orders.validate, from 056-C-012
    Given the contract is SOY
    And the contract month is 2028-11
    And the extraordinary holidays are 2028-10-11, 2028-10-16, 2028-10-11, 2028-10-10, 2028-10-08, 2028-10-06
    And the trade is not ex-pit
    And the date is 2028-10-13
    And the price is 435
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 056-C-012 | clause *.3 with clause *.4.a; clause *.4.a with ex_pit false |

  @oc056.VI.1.dates @derived
  Scenario Outline: orders.validate, from 056-C-013
    Given the contract is SOY-put
    And the contract month is 2026-07
    And the extraordinary holidays are 2026-06-16, 2026-06-17, 2026-06-16, 2077-03-16, 2026-06-17, 2077-03-16
    And the date is 2026-06-03
    And the price is 19
    And the trade is not ex-pit
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 056-C-013 | clause *.4.a; clause *.2 with clause *.4.a |

  @oc056.VII.5 @derived
  Scenario Outline: orders.validate, from 056-C-014
    Given the contract is CCM
    And the contract month is 2028-11
    And the date is 2027-11-24
    And the price is 365.08000000
    And the trade is ex-pit
    And the extraordinary holidays are 2028-11-16, 2004-02-18
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 056-C-014 | price at its widest; extraordinary_holidays with surplus far off |

  @oc056.XIII.1.terms @derived
  Scenario Outline: orders.validate, from 056-C-015
    Given the contract is ETH
    And the contract month is 2027-02
    And the trade is ex-pit
    And the date is 2025-07-08
    And the price is 14999.99
    And the extraordinary holidays are 2025-07-04, 2025-07-07, 2026-02-27
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                        |
      | 056-C-015 | a refusal as off-tick with ex_pit true |

  @oc056.XIII.1.terms @derived
  Scenario Outline: orders.validate, from 056-C-016
    Given the contract is ETH
    And the contract month is 2029-02
    And the date is 2028-11-10
    And the price is 15000
    And the trade is ex-pit
    And the extraordinary holidays are 2029-03-02
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 056-C-016 | just before a New York holiday on a Saturday |

  @oc056.XVI.1.dates @derived
  Scenario Outline: orders.validate, from 056-C-017
    Given the contract is ICF
    And the contract month is <month>
    And the date is <date>
    And the price is <price>
    And the extraordinary holidays are <extraordinary_holidays>
    And the trade <ex_pit> ex-pit
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | month   | date       | price | ex_pit | extraordinary_holidays         | catches                        |
      | 056-C-017 | 2026-07 | 2026-06-02 | 80    | is     | 2026-06-01, 2026-07-21, 2026-07-22, 2026-07-23, 2026-06-01, 2026-07-21, 2026-07-22, 2026-07-23 | price at its least; clause *.6.a with clause *.8 |
      | 056-C-018 | 2026-12 | 2026-12-18 | 80.1  | is not | 2026-12-17, 2026-12-20, 2026-12-21, 2026-12-25 | a closed day taken off twice   |
      | 056-C-019 | 2026-07 | 2026-06-02 | 80.1  | is not | 2026-06-01, 2026-07-21, 2026-07-22, 2026-07-23, 2026-06-01, 2026-07-21, 2026-07-22, 2026-07-23 | clause *.6.a with ex_pit false |

  @oc056.XVII.1.dates @derived
  Scenario Outline: orders.validate, from 056-C-020
    Given the contract is ICF-call
    And the contract month is 2030-01
    And the date is 2028-01-03
    And the price is 0.01
    And the extraordinary holidays are 2027-12-30, 2027-12-29
    And the trade is not ex-pit
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 056-C-020 | price at its least; price at its least, with an answer |

  @oc056.IX.4.a @derived
  Scenario Outline: contract.dates, from 056-C-021
    Given the contract is CCM-put
    And the contract month is 2027-11
    And the extraordinary holidays are 2079-06-14, 2027-11-23, 2027-11-20, 2027-11-17, 2027-11-12, 2027-11-08, 2027-11-03, 2027-11-27, 2027-11-22, 2027-11-19, 2027-11-16, 2027-11-10, 2027-11-05, 2027-11-01, 2027-11-25, 2027-11-21, 2027-11-18, 2027-11-15, 2027-11-09, 2027-11-04
    When the contract's dates are worked out
    Then the expiry is 2027-11-11
    And the last trading day is <last_trading_day>
    And the final payment is 2027-11-24
    And the underlying month is 2027-11

    @reading.moved-option-last-day.scheduled
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-021 | 2027-11-11       | extraordinary_holidays with a weekend |

    @reading.moved-option-last-day.before-expiry @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-022 | 2027-10-29       | extraordinary_holidays with a weekend |

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-023 | 2027-11-11       | extraordinary_holidays with a weekend |

  @oc056.IX.1.dates @derived
  Scenario Outline: contract.dates, from 056-C-024
    Given the contract is CCM-put
    And the contract month is 2027-11
    When the contract's dates are worked out
    Then the expiry is 2027-11-16
    And the last trading day is <last_trading_day>
    And the final payment is 2027-11-17
    And the underlying month is 2027-11

    @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-024 | 2027-11-12       | extraordinary_holidays ignored |

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-025 | 2027-11-16       | extraordinary_holidays ignored |

  @oc056.VII.4.a @derived
  Scenario Outline: contract.dates, from 056-C-026
    Given the contract is CCM
    And the contract month is 2024-11
    And the extraordinary holidays are 2078-06-15, 2024-11-26, 2024-12-01, 2024-11-22, 2024-11-26, 2024-11-19
    When the contract's dates are worked out
    Then the expiry is 2024-11-18
    And the last trading day is 2024-11-18
    And the final payment is 2024-11-21

    Examples:
      | id        | catches                        |
      | 056-C-026 | clause *.3 with several holidays; a holiday that tells with clause *.3 |

  @oc056.VII.1.dates @derived
  Scenario Outline: contract.dates, from 056-C-027
    Given the contract is CCM
    And the contract month is 2024-11
    And the extraordinary holidays are 2078-06-15, 2024-11-26, 2024-12-01, 2024-11-22, 2024-11-26
    When the contract's dates are worked out
    Then the expiry is 2024-11-18
    And the last trading day is 2024-11-18
    And the final payment is 2024-11-19

    Examples:
      | id        | catches                        |
      | 056-C-027 | extraordinary_holidays ignored |

  @oc056.IV.4.a @derived
  Scenario Outline: contract.dates, from 056-C-028
    Given the contract is SOY
    And the contract month is 2028-05
    And the extraordinary holidays are 2028-04-17, 2028-04-24, 2028-04-21, 2028-04-19, 2028-04-15, 2078-11-13, 2028-04-23, 2028-04-20, 2028-04-18, 2028-04-25, 2028-04-22, 2028-04-20, 2028-04-17
    When the contract's dates are worked out
    Then the expiry is 2028-04-26
    And the last trading day is <last_trading_day>
    And the final payment is 2028-04-27

    @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-028 | 2028-04-13       | extraordinary_holidays out of order; extraordinary_holidays with a repeat |

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-029 | 2028-04-26       | extraordinary_holidays out of order; extraordinary_holidays with a repeat |

  @oc056.IV.1.dates @derived
  Scenario Outline: contract.dates, from 056-C-030
    Given the contract is SOY
    And the contract month is 2028-05
    When the contract's dates are worked out
    Then the expiry is 2028-04-17
    And the last trading day is <last_trading_day>
    And the final payment is 2028-04-18

    @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-030 | 2028-04-13       | extraordinary_holidays ignored |

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-031 | 2028-04-17       | extraordinary_holidays ignored |

  @oc056.VI.4.a @derived
  Scenario Outline: contract.dates, from 056-C-032
    Given the contract is SOY-put
    And the contract month is 2028-12
    And the extraordinary holidays are 2001-02-14, 2028-11-13, 2028-11-14, 2028-11-16, 2001-02-14, 2028-11-13, 2028-11-14, 2028-11-16
    When the contract's dates are worked out
    Then the expiry is 2028-11-17
    And the last trading day is <last_trading_day>
    And the final payment is 2028-11-21
    And the underlying month is 2028-12

    @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-032 | 2028-11-10       | just before a New York holiday on a Saturday; extraordinary_holidays with a repeat |

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-033 | 2028-11-17       | just before a New York holiday on a Saturday; extraordinary_holidays with a repeat |

  @oc056.VI.1.dates @derived
  Scenario Outline: contract.dates, from 056-C-034
    Given the contract is SOY-put
    And the contract month is 2028-12
    When the contract's dates are worked out
    Then the expiry is 2028-11-16
    And the last trading day is <last_trading_day>
    And the final payment is 2028-11-17
    And the underlying month is 2028-12

    @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-034 | 2028-11-14       | extraordinary_holidays ignored |

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-035 | 2028-11-16       | extraordinary_holidays ignored |

  @oc056.I.4.a @derived
  Scenario Outline: contract.dates, from 056-C-036
    Given the contract is SJC
    And the contract month is <month>
    And the extraordinary holidays are <extraordinary_holidays>
    When the contract's dates are worked out
    Then the expiry is <expiry>
    And the last trading day is <last_trading_day>
    And the final payment is <final_payment>

    Examples:
      | id        | month   | expiry     | last_trading_day | final_payment | extraordinary_holidays         | catches                        |
      | 056-C-036 | 2028-03 | 2028-02-24 | 2028-02-24       | 2028-03-03    | 2028-03-02, 2028-03-01, 2028-02-28, 2028-02-25, 2001-02-14, 2001-02-14 | a closed day taken off twice; beside or across 29 February |

    @reading.maturity-without-trading.rolls
    Examples:
      | id        | month   | expiry     | last_trading_day | final_payment | extraordinary_holidays         | catches                        |
      | 056-C-037 | 2026-01 | 2026-01-07 | 2025-12-22       | 2026-01-07    | 2079-06-14, 2026-01-06, 2026-01-05, 2026-01-02, 2026-01-01, 2025-12-30, 2025-12-29, 2025-12-26, 2025-12-23, 2001-02-18, 2001-02-14 | extraordinary_holidays with a weekend; closures on either side of a day with no session |

  @oc056.I.4.a @derived
  Scenario Outline: contract.dates, from 056-C-038
    Given the contract is SJC
    And the contract month is 2026-01
    And the extraordinary holidays are 2079-06-14, 2026-01-06, 2026-01-05, 2026-01-02, 2026-01-01, 2025-12-30, 2025-12-29, 2025-12-26, 2025-12-23, 2001-02-18, 2001-02-14
    When the contract's dates are worked out
    Then the expiry is 2025-12-31
    And the last trading day is 2025-12-22

    @reading.maturity-without-trading.stays
    Examples:
      | id        | catches                        |
      | 056-C-038 | extraordinary_holidays with a weekend; closures on either side of a day with no session |

  @oc056.II.4.a @derived
  Scenario Outline: contract.dates, from 056-C-039
    Given the contract is SJC-call
    And the contract month is 2027-11
    And the extraordinary holidays are 2027-10-15, 2027-10-27, 2027-10-26, 2027-10-22, 2027-10-21, 2027-10-20, 2027-10-19, 2027-10-18, 2027-10-17, 2027-10-15, 2027-10-14, 2001-02-14
    When the contract's dates are worked out
    Then the expiry is 2027-10-25
    And the last trading day is <last_trading_day>
    And the final payment is 2027-10-28
    And the underlying month is 2027-11

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-039 | 2027-10-25       | a closure up to the Friday; a date past a New York holiday and then an ordinary holiday |

    @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-040 | 2027-10-13       | a closure up to the Friday; a date past a New York holiday and then an ordinary holiday |

  @oc056.III.4.a @derived
  Scenario Outline: contract.dates, from 056-C-041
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
      | 056-C-041 | 2026-06 | 2026-05-27 | 2026-05-27       | 2026-06-03    | 2026-07          | 2079-06-14, 2026-06-01, 2026-05-26, 2026-05-22, 2079-06-14, 2026-05-29, 2026-05-25, 2026-05-20, 2026-06-02, 2026-05-28, 2026-05-24 | a closure from the Friday; extraordinary_holidays with a weekend |
      | 056-C-042 | 2026-01 | 2025-12-29 | 2025-12-29       | 2025-12-30    | 2026-01          | 2025-12-26, 2025-12-19, 2025-12-23, 2025-12-17 | closures on either side of a day with no session, of which the second tells |

    @reading.last-trading-day.text
    Examples:
      | id        | month   | expiry     | last_trading_day | final_payment | underlying_month | extraordinary_holidays         | catches                        |
      | 056-C-043 | 2026-06 | 2026-05-27 | 2026-05-21       | 2026-06-03    | 2026-07          | 2079-06-14, 2026-06-01, 2026-05-26, 2026-05-22, 2079-06-14, 2026-05-29, 2026-05-25, 2026-05-20, 2026-06-02, 2026-05-28, 2026-05-24 | a closure from the Friday; extraordinary_holidays with a weekend |
      | 056-C-044 | 2026-01 | 2025-12-29 | 2025-12-22       | 2025-12-30    | 2026-01          | 2025-12-26, 2025-12-19, 2025-12-23, 2025-12-17 | closures on either side of a day with no session, of which the second tells |

    @reading.maturity-without-trading.rolls @reading.last-trading-day.b3
    Examples:
      | id        | month   | expiry     | last_trading_day | final_payment | underlying_month | extraordinary_holidays         | catches                        |
      | 056-C-045 | 2028-01 | 2028-01-03 | 2028-01-03       | 2028-01-04    | 2028-01          | 2079-06-14, 2027-12-29, 2027-12-27, 2027-12-30, 2027-12-28, 2027-12-23 | closures on either side of a day with no session |

    @reading.maturity-without-trading.rolls @reading.last-trading-day.text
    Examples:
      | id        | month   | expiry     | last_trading_day | final_payment | underlying_month | extraordinary_holidays         | catches                        |
      | 056-C-046 | 2028-01 | 2028-01-03 | 2027-12-22       | 2028-01-04    | 2028-01          | 2079-06-14, 2027-12-29, 2027-12-27, 2027-12-30, 2027-12-28, 2027-12-23 | closures on either side of a day with no session |

  @oc056.III.4.a @derived
  Scenario Outline: contract.dates, from 056-C-047
    Given the contract is SJC-put
    And the contract month is 2028-01
    And the extraordinary holidays are 2079-06-14, 2027-12-29, 2027-12-27, 2027-12-30, 2027-12-28, 2027-12-23
    When the contract's dates are worked out
    Then the expiry is 2027-12-24
    And the last trading day is 2027-12-22
    And the underlying month is 2028-01

    @reading.maturity-without-trading.stays
    Examples:
      | id        | catches                        |
      | 056-C-047 | closures on either side of a day with no session |

  @oc056.IV.4.a @derived
  Scenario Outline: contract.dates, from 056-C-048
    Given the contract is SOY
    And the contract month is 2025-01
    And the extraordinary holidays are 2024-12-16, 2024-12-17, 2024-12-18, 2024-12-19, 2024-12-20, 2024-12-22, 2024-12-23, 2024-12-24, 2024-12-25, 2024-12-27, 2024-12-30, 2025-01-01, 2025-01-02, 2025-01-03, 2025-01-06, 2025-01-07, 2025-01-08, 2025-01-09
    When the contract's dates are worked out
    Then the expiry is 2024-12-26
    And the last trading day is <last_trading_day>
    And the final payment is <final_payment>

    @reading.no-session-settlement.b3 @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | final_payment | catches                        |
      | 056-C-048 | 2024-12-26       | 2025-01-10    | closures on either side of a day with no session |

    @reading.no-session-settlement.b3 @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | final_payment | catches                        |
      | 056-C-049 | 2024-12-13       | 2025-01-10    | closures on either side of a day with no session |

    @reading.no-session-settlement.text @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | final_payment | catches                        |
      | 056-C-050 | 2024-12-26       | 2024-12-31    | closures on either side of a day with no session |

    @reading.no-session-settlement.text @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | final_payment | catches                        |
      | 056-C-051 | 2024-12-13       | 2024-12-31    | closures on either side of a day with no session |

  @oc056.IX.4.a @derived
  Scenario Outline: contract.dates, from 056-C-052
    Given the contract is CCM-put
    And the contract month is 2027-03
    And the extraordinary holidays are 2078-10-11, 2027-03-29, 2027-03-24, 2027-03-22, 2027-03-19, 2027-03-19, 2027-03-19, 2027-03-18, 2027-03-17, 2027-03-16, 2027-03-15, 2027-03-15, 2027-03-12, 2027-03-10
    When the contract's dates are worked out
    Then the expiry is 2027-03-11
    And the last trading day is <last_trading_day>
    And the final payment is 2027-03-23
    And the underlying month is 2027-03

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-052 | 2027-03-11       | extraordinary_holidays with a repeat; an ordinary holiday near with clause *.4.a |

    @reading.moved-option-last-day.before-expiry @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-053 | 2027-03-09       | extraordinary_holidays with a repeat; an ordinary holiday near with clause *.4.a |

    @reading.moved-option-last-day.scheduled
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-054 | 2027-03-11       | extraordinary_holidays with a repeat; an ordinary holiday near with clause *.4.a |

  @oc056.VI.4.a @derived
  Scenario Outline: contract.dates, from 056-C-055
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
      | 056-C-055 | 2027-02 | 2027-01-21 | 2027-01-21       | 2027-01-25    | 2027-02          | 2081-06-15, 2027-01-23, 2027-01-20, 2027-01-18, 2027-01-24, 2027-01-22, 2027-01-19 | extraordinary_holidays with a weekend |

    @reading.last-trading-day.text
    Examples:
      | id        | month   | expiry     | last_trading_day | final_payment | underlying_month | extraordinary_holidays         | catches                        |
      | 056-C-056 | 2027-02 | 2027-01-21 | 2027-01-15       | 2027-01-25    | 2027-02          | 2081-06-15, 2027-01-23, 2027-01-20, 2027-01-18, 2027-01-24, 2027-01-22, 2027-01-19 | extraordinary_holidays with a weekend |

    @reading.maturity-without-trading.rolls @reading.last-trading-day.b3
    Examples:
      | id        | month   | expiry     | last_trading_day | final_payment | underlying_month | extraordinary_holidays         | catches                        |
      | 056-C-057 | 2025-01 | 2025-01-02 | 2025-01-02       | 2025-01-03    | 2025-01          | 2024-12-16, 2024-12-17, 2024-12-18, 2024-12-19, 2024-12-20, 2024-12-23, 2024-12-26, 2024-12-27, 2024-12-30, 2025-01-16, 2025-01-23, 2025-01-30, 2025-02-06, 2025-02-13, 2025-02-20, 2025-02-27, 2025-03-10, 2025-03-17, 2025-03-24, 2025-03-31 | closures on either side of a day with no session |

    @reading.maturity-without-trading.rolls @reading.last-trading-day.text
    Examples:
      | id        | month   | expiry     | last_trading_day | final_payment | underlying_month | extraordinary_holidays         | catches                        |
      | 056-C-058 | 2025-01 | 2025-01-02 | 2024-12-13       | 2025-01-03    | 2025-01          | 2024-12-16, 2024-12-17, 2024-12-18, 2024-12-19, 2024-12-20, 2024-12-23, 2024-12-26, 2024-12-27, 2024-12-30, 2025-01-16, 2025-01-23, 2025-01-30, 2025-02-06, 2025-02-13, 2025-02-20, 2025-02-27, 2025-03-10, 2025-03-17, 2025-03-24, 2025-03-31 | closures on either side of a day with no session |

  @oc056.VI.4.a @derived
  Scenario Outline: contract.dates, from 056-C-059
    Given the contract is SOY-put
    And the contract month is 2025-01
    And the extraordinary holidays are 2024-12-16, 2024-12-17, 2024-12-18, 2024-12-19, 2024-12-20, 2024-12-23, 2024-12-26, 2024-12-27, 2024-12-30, 2025-01-16, 2025-01-23, 2025-01-30, 2025-02-06, 2025-02-13, 2025-02-20, 2025-02-27, 2025-03-10, 2025-03-17, 2025-03-24, 2025-03-31
    When the contract's dates are worked out
    Then the expiry is 2024-12-24
    And the last trading day is 2024-12-13
    And the underlying month is 2025-01

    @reading.maturity-without-trading.stays
    Examples:
      | id        | catches                        |
      | 056-C-059 | closures on either side of a day with no session |

  @oc056.X.4.a @derived
  Scenario Outline: contract.dates, from 056-C-060
    Given the contract is BGI
    And the contract month is 2026-12
    And the extraordinary holidays are 2026-12-30, 2027-01-03, 2027-01-04, 2027-01-05, 2027-01-04
    When the contract's dates are worked out
    Then the expiry is 2026-12-29
    And the last trading day is 2026-12-29
    And the final payment is 2027-01-06

    Examples:
      | id        | catches                        |
      | 056-C-060 | extraordinary_holidays with a weekend; closures on either side of a day with no session, of which the second tells |

  @oc056.XII.4.a @derived
  Scenario Outline: contract.dates, from 056-C-061
    Given the contract is BGI-put
    And the contract month is 2026-04
    And the extraordinary holidays are 2026-03-03, 2026-03-05, 2026-03-09, 2026-03-11, 2026-03-13, 2026-03-17, 2026-03-19, 2026-03-23, 2026-03-25, 2026-03-27, 2026-03-31, 2026-04-30, 2026-05-03, 2026-05-04, 2026-05-04, 2026-05-04, 2026-05-04, 2026-05-05, 2079-06-14, 2079-06-14
    When the contract's dates are worked out
    Then the expiry is 2026-04-29
    And the last trading day is <last_trading_day>
    And the final payment is 2026-05-06
    And the underlying month is 2026-04

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-061 | 2026-04-29       | extraordinary_holidays with a repeat; extraordinary_holidays with a weekend |

    @reading.moved-option-last-day.before-expiry @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-062 | 2026-04-28       | extraordinary_holidays with a repeat; extraordinary_holidays with a weekend |

    @reading.moved-option-last-day.scheduled
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-063 | 2026-04-29       | extraordinary_holidays with a repeat; extraordinary_holidays with a weekend |

  @oc056.XIII.4.a @derived
  Scenario Outline: contract.dates, from 056-C-064
    Given the contract is ETH
    And the contract month is 2028-12
    And the extraordinary holidays are 2079-06-14, 2029-01-02, 2028-12-27, 2029-01-02, 2029-01-01, 2028-12-26
    When the contract's dates are worked out
    Then the expiry is 2028-12-28
    And the last trading day is 2028-12-28
    And the final payment is 2029-01-03

    Examples:
      | id        | catches                        |
      | 056-C-064 | clause *.3 with several holidays; extraordinary_holidays with surplus far off |

  @oc056.XV.4.a @derived
  Scenario Outline: contract.dates, from 056-C-065
    Given the contract is ETH-put
    And the contract month is 2026-12
    And the extraordinary holidays are 2027-02-08, 2027-01-11, 2027-01-07, 2027-01-05, 2027-01-04, 2027-01-01, 2026-12-30, 2026-12-29
    When the contract's dates are worked out
    Then the expiry is 2026-12-28
    And the last trading day is <last_trading_day>
    And the final payment is <final_payment>
    And the underlying month is 2026-12

    @reading.moved-option-last-day.before-expiry @reading.no-session-settlement.b3 @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | final_payment | catches                        |
      | 056-C-065 | 2026-12-23       | 2027-01-06    | extraordinary_holidays out of order; closures on either side of a day with no session, of which the second tells |

    @reading.moved-option-last-day.before-expiry @reading.no-session-settlement.text @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | final_payment | catches                        |
      | 056-C-066 | 2026-12-23       | 2026-12-31    | extraordinary_holidays out of order; closures on either side of a day with no session, of which the second tells |

    @reading.moved-option-last-day.scheduled @reading.no-session-settlement.b3
    Examples:
      | id        | last_trading_day | final_payment | catches                        |
      | 056-C-067 | 2026-12-28       | 2027-01-06    | extraordinary_holidays out of order; closures on either side of a day with no session, of which the second tells |

    @reading.moved-option-last-day.scheduled @reading.no-session-settlement.text
    Examples:
      | id        | last_trading_day | final_payment | catches                        |
      | 056-C-068 | 2026-12-28       | 2026-12-31    | extraordinary_holidays out of order; closures on either side of a day with no session, of which the second tells |

    @reading.no-session-settlement.b3 @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | final_payment | catches                        |
      | 056-C-069 | 2026-12-28       | 2027-01-06    | extraordinary_holidays out of order; closures on either side of a day with no session, of which the second tells |

    @reading.no-session-settlement.text @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | final_payment | catches                        |
      | 056-C-070 | 2026-12-28       | 2026-12-31    | extraordinary_holidays out of order; closures on either side of a day with no session, of which the second tells |

  @oc056.XVI.6.a @derived
  Scenario Outline: contract.dates, from 056-C-071
    Given the contract is ICF
    And the contract month is 2026-12
    And the extraordinary holidays are 2026-12-14, 2026-12-16, 2026-12-17, 2026-12-18, 2026-12-21, 2026-12-22, 2026-12-23, 2026-12-25, 2026-12-28, 2026-12-29, 2026-12-30, 2027-01-04
    When the contract's dates are worked out
    Then the expiry is 2026-12-24

    @reading.maturity-without-trading.stays
    Examples:
      | id        | catches                        |
      | 056-C-071 | closures on either side of a day with no session |

  @oc056.XVI.6.a @derived
  Scenario Outline: contract.dates, from 056-C-072
    Given the contract is ICF
    And the contract month is <month>
    And the extraordinary holidays are <extraordinary_holidays>
    When the contract's dates are worked out
    Then the expiry is <expiry>
    And the last trading day is <last_trading_day>

    Examples:
      | id        | month   | expiry     | last_trading_day | extraordinary_holidays         | catches                        |
      | 056-C-072 | 2027-09 | 2027-09-23 | 2027-09-17       | 2027-09-20, 2027-09-25, 2027-09-20, 2078-06-14, 2027-09-22, 2027-09-25, 2027-09-21 | extraordinary_holidays out of order; extraordinary_holidays with a repeat |

    @reading.maturity-without-trading.rolls
    Examples:
      | id        | month   | expiry     | last_trading_day | extraordinary_holidays         | catches                        |
      | 056-C-073 | 2026-12 | 2027-01-05 | 2026-12-15       | 2026-12-14, 2026-12-16, 2026-12-17, 2026-12-18, 2026-12-21, 2026-12-22, 2026-12-23, 2026-12-25, 2026-12-28, 2026-12-29, 2026-12-30, 2027-01-04 | closures on either side of a day with no session |

  @oc056.XVII.4.a @derived
  Scenario Outline: contract.dates, from 056-C-074
    Given the contract is ICF-call
    And the contract month is 2028-10
    And the extraordinary holidays are 2001-06-18, 2001-06-23, 2001-06-24, 2028-09-01, 2028-09-05, 2028-09-06, 2028-09-07, 2028-09-08, 2028-09-11, 2028-09-12, 2028-10-12, 2028-09-12
    When the contract's dates are worked out
    Then the expiry is 2028-09-04
    And the last trading day is <last_trading_day>
    And the underlying month is 2028-12

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-074 | 2028-09-04       | extraordinary_holidays with a weekend |

    @reading.moved-option-last-day.before-expiry @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-075 | 2028-08-31       | extraordinary_holidays with a weekend |

    @reading.moved-option-last-day.scheduled
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-076 | 2028-09-04       | extraordinary_holidays with a weekend |

  @oc056.XVIII.4.a @derived
  Scenario Outline: contract.dates, from 056-C-077
    Given the contract is ICF-put
    And the contract month is 2027-02
    And the extraordinary holidays are 2001-02-14, 2026-12-22, 2026-12-28, 2026-12-29, 2026-12-30, 2027-01-04, 2027-01-05, 2027-01-06, 2027-01-07, 2027-01-08, 2001-02-14, 2026-12-22, 2026-12-28, 2026-12-29, 2026-12-30, 2027-01-04, 2027-01-05, 2027-01-06, 2027-01-07, 2027-01-08
    When the contract's dates are worked out
    Then the expiry is 2026-12-23
    And the last trading day is <last_trading_day>
    And the underlying month is 2027-03

    @reading.maturity-without-trading.rolls @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-077 | 2026-12-23       | closures on either side of a day with no session |

    @reading.maturity-without-trading.rolls @reading.moved-option-last-day.before-expiry @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-078 | 2026-12-21       | closures on either side of a day with no session |

    @reading.maturity-without-trading.rolls @reading.moved-option-last-day.scheduled
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-079 | 2026-12-23       | closures on either side of a day with no session |

  @oc056.XVIII.4.a @derived
  Scenario Outline: contract.dates, from 056-C-080
    Given the contract is ICF-put
    And the contract month is 2027-02
    And the extraordinary holidays are 2001-02-14, 2026-12-22, 2026-12-28, 2026-12-29, 2026-12-30, 2027-01-04, 2027-01-05, 2027-01-06, 2027-01-07, 2027-01-08, 2001-02-14, 2026-12-22, 2026-12-28, 2026-12-29, 2026-12-30, 2027-01-04, 2027-01-05, 2027-01-06, 2027-01-07, 2027-01-08
    When the contract's dates are worked out
    Then the expiry is 2026-12-31
    And the underlying month is 2027-03

    @reading.maturity-without-trading.stays
    Examples:
      | id        | catches                        |
      | 056-C-080 | closures on either side of a day with no session |

  @oc056.IV.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-081
    Given the contract is SOY
    And the contract month is 2025-04
    And the date is 2025-03-21
    And the side is buy
    And the quantity is 5000000
    And the settlement price is 2000
    And the previous price is 100
    And the extraordinary holidays are 2025-03-18, 2025-03-20
    And the reference rates are 2022-03-24: 20, 2025-03-18 to 2025-03-24: 20, 2028-03-22: 20
    And the PTAX rates are 2022-03-24: 11.0021, 2025-03-18 to 2025-03-24: 20, 2028-03-22: 20
    When the position is adjusted for the day
    Then it is refused

    Examples:
      | id        | catches                |
      | 056-C-081 | the first of two twins |

  @oc056.IV.6.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-082
    Given the contract is SOY
    And the contract month is 2025-06
    And the date is 2025-03-21
    And the side is buy
    And the quantity is 5000000
    And the settlement price is 2000
    And the previous price is 100
    And the extraordinary holidays are 2025-03-18, 2025-03-20
    And the reference rates are 2022-03-24: 20, 2025-03-18 to 2025-03-24: 20, 2028-03-22: 20
    And the PTAX rates are 2022-03-24: 11.0021, 2025-03-18 to 2025-03-24: 20, 2028-03-22: 20
    When the position is adjusted for the day
    Then the amount in reais is 6460000000000.00

    Examples:
      | id        | catches                        |
      | 056-C-082 | month ignored; previous_price at its least, with an answer |

  @oc056.IV.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-083
    Given the contract is SOY
    And the contract month is 2028-01
    And the date is 2027-12-22
    And the side is sell
    And the quantity is 2182671
    And the settlement price is 100
    And the previous price is 2000
    And the extraordinary holidays are 2027-12-16, 2027-12-17, 2027-12-20, 2027-12-21, 2027-12-24, 2027-12-27
    When the position is adjusted for the day
    Then the amount is 141000546600.00
    And the currency is USD
    And the payment date is 2027-12-23

    Examples:
      | id        | catches                |
      | 056-C-083 | the first of two twins |

  @oc056.IV.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-084
    Given the contract is SOY
    And the contract month is 2028-01
    And the date is 2028-01-24
    And the side is sell
    And the quantity is 2182671
    And the settlement price is 100
    And the previous price is 2000
    And the extraordinary holidays are 2027-12-16, 2027-12-17, 2027-12-20, 2027-12-21, 2027-12-24, 2027-12-27
    When the position is adjusted for the day
    Then it is refused

    Examples:
      | id        | catches      |
      | 056-C-084 | date ignored |

  @oc056.IV.4.a @derived
  Scenario Outline: futures.daily_settlement, from 056-C-085
    Given the contract is SOY
    And the contract month is 2025-12
    And the date is 2025-11-18
    And the side is <side>
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the trade price is 100
    And the extraordinary holidays are <extraordinary_holidays>
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is USD
    And the payment date is <payment_date>

    Examples:
      | id        | side | quantity | settlement_price | amount      | payment_date | catches                        | extraordinary_holidays         |
      | 056-C-085 | sell | 1        | 1290.92          | -40491.28   | 2025-11-24   | the first of two twins         | 2001-02-14, 2001-02-18, 2025-10-31, 2025-11-03, 2025-11-05, 2025-11-06, 2025-11-07, 2025-11-17, 2025-11-19, 2025-11-21 |
      | 056-C-086 | buy  | 1        | 1290.92          | 40491.28    | 2025-11-24   | side ignored                   | 2001-02-14, 2001-02-18, 2025-10-31, 2025-11-03, 2025-11-05, 2025-11-06, 2025-11-07, 2025-11-17, 2025-11-19, 2025-11-21 |
      | 056-C-087 | buy  | 281      | 1290.92          | 11378049.68 | 2025-11-24   | quantity ignored               | 2001-02-14, 2001-02-18, 2025-10-31, 2025-11-03, 2025-11-05, 2025-11-06, 2025-11-07, 2025-11-17, 2025-11-19, 2025-11-21 |
      | 056-C-088 | buy  | 281      | 466.05           | 3497241.70  | 2025-11-24   | settlement_price ignored       | 2001-02-14, 2001-02-18, 2025-10-31, 2025-11-03, 2025-11-05, 2025-11-06, 2025-11-07, 2025-11-17, 2025-11-19, 2025-11-21 |
      | 056-C-089 | buy  | 281      | 466.05           | 3497241.70  | 2025-11-21   | extraordinary_holidays ignored | 2001-02-14, 2001-02-18, 2025-10-31, 2025-11-03, 2025-11-05, 2025-11-06, 2025-11-07, 2025-11-17, 2025-11-19 |

  @oc056.IV.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-090
    Given the contract is SOY
    And the contract month is <month>
    And the date is <date>
    And the side is sell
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
      | id        | month   | date       | quantity | previous_price | trade_price | amount           | payment_date | catches                | extraordinary_holidays         |
      | 056-C-090 | 2024-12 | 2024-07-04 | 1        | 1978.38        | none        | -735.08          | 2024-07-08   | the first of two twins | 2024-07-05, 2024-11-18, 2024-11-19, 2024-07-05, 2024-11-18, 2024-11-19 |
      | 056-C-091 | 2024-12 | 2024-07-04 | 1        | 1977.38        | none        | -769.08          | 2024-07-08   | previous_price ignored | 2024-07-05, 2024-11-18, 2024-11-19, 2024-07-05, 2024-11-18, 2024-11-19 |
      | 056-C-092 | 2026-01 | 2024-11-14 | 5000000  | none           | 456         | -262480000000.00 | 2024-11-19   | the first of two twins | 2024-11-18, 2024-11-21, 2024-11-22 |
      | 056-C-093 | 2026-01 | 2024-11-14 | 5000000  | none           | 100         | -323000000000.00 | 2024-11-19   | trade_price ignored    | 2024-11-18, 2024-11-21, 2024-11-22 |

  @oc056.IV.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-094
    Given the contract is SOY
    And the contract month is 2027-02
    And the date is 2027-01-19
    And the side is sell
    And the quantity is 3177304
    And the settlement price is 100
    And the extraordinary holidays are 2027-01-12, 2027-01-14, 2027-01-17, 2027-01-18, 2027-01-20
    And the reference rates are 2027-01-19: 17.8187, 2027-01-17: 17.2997, 2027-01-13: 17.2997, 2027-01-18: 17.2997, 2027-01-14: 17.2997
    And the PTAX rates are <ptax>
    And the trade price is 2000
    When the position is adjusted for the day
    Then the amount in reais is <amount_brl>

    @reading.soy-exchange-rate.b3
    Examples:
      | id        | amount_brl       | catches                | ptax                           |
      | 056-C-094 | 4105076768000.00 | the first of two twins | 2027-01-19: 20, 2027-01-18: 20, 2027-01-17: 20, 2027-01-14: 20, 2027-01-13: 20 |

    @reading.soy-exchange-rate.text
    Examples:
      | id        | amount_brl       | catches                | ptax                           |
      | 056-C-095 | 3657356570298.08 | the first of two twins | 2027-01-19: 20, 2027-01-18: 20, 2027-01-17: 20, 2027-01-14: 20, 2027-01-13: 20 |

    @reading.soy-exchange-rate.b3
    Examples:
      | id        | amount_brl       | catches                | ptax                           |
      | 056-C-096 | 986798878875.68  | ptax ignored           | 2027-01-19: 4.8077, 2027-01-18: 5.3477, 2027-01-17: 4.9177, 2027-01-14: 4.5977, 2027-01-13: 5.1377 |

    @reading.soy-exchange-rate.text
    Examples:
      | id        | amount_brl       | catches                | ptax                           |
      | 056-C-097 | 3657356570298.08 | ptax ignored           | 2027-01-19: 4.8077, 2027-01-18: 5.3477, 2027-01-17: 4.9177, 2027-01-14: 4.5977, 2027-01-13: 5.1377 |

  @oc056.IV.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-098
    Given the contract is SOY
    And the contract month is 2028-05
    And the date is 2028-02-25
    And the side is buy
    And the quantity is 100
    And the previous price is 433.570
    And the settlement price is 435.90
    And the extraordinary holidays are 2028-02-29
    When the position is adjusted for the day
    Then the amount is 7922.00
    And the currency is USD
    And the payment date is 2028-03-01

    Examples:
      | id        | catches                |
      | 056-C-098 | the first of two twins |

  @oc056.XVI.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-099
    Given the contract is ICF
    And the contract month is <month>
    And the date is <date>
    And the side is <side>
    And the quantity is <quantity>
    And the previous price is <previous_price>
    And the settlement price is <settlement_price>
    And the extraordinary holidays are <extraordinary_holidays>
    And the allocation date is <allocation_date>
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is USD
    And the payment date is <payment_date>

    Examples:
      | id        | month   | date       | side | quantity | previous_price | settlement_price | allocation_date | amount           | payment_date | catches                        | extraordinary_holidays         |
      | 056-C-099 | 2028-05 | 2028-02-25 | buy  | 100      | 433.570        | 435.90           | none            | 23300.00         | 2028-03-01   | contract ignored               | 2028-02-29                     |
      | 056-C-100 | 2028-12 | 2028-12-20 | sell | 3111919  | 80             | 1500             | 2028-12-28      | -441892498000.00 | 2028-12-28   | the first of two twins         | 2028-12-19, 2028-12-25, 2028-12-21, 2028-12-27, 2028-12-24, 2028-12-19, 2028-12-26, 2028-12-22 |
      | 056-C-101 | 2028-12 | 2028-12-20 | sell | 5000000  | 80             | 1500             | 2028-12-28      | -710000000000.00 | 2028-12-28   | quantity ignored               | 2028-12-19, 2028-12-25, 2028-12-21, 2028-12-27, 2028-12-24, 2028-12-19, 2028-12-26, 2028-12-22 |
      | 056-C-102 | 2028-12 | 2028-12-20 | sell | 5000000  | 80             | 230.12           | 2028-12-28      | -75060000000.00  | 2028-12-28   | settlement_price ignored       | 2028-12-19, 2028-12-25, 2028-12-21, 2028-12-27, 2028-12-24, 2028-12-19, 2028-12-26, 2028-12-22 |
      | 056-C-103 | 2028-12 | 2028-12-20 | sell | 5000000  | 80             | 230.12           | 2028-12-28      | -75060000000.00  | 2028-12-22   | extraordinary_holidays ignored | 2028-12-19, 2028-12-25, 2028-12-21, 2028-12-27, 2028-12-24, 2028-12-19, 2028-12-26 |
      | 056-C-104 | 2028-12 | 2028-12-20 | sell | 5000000  | 1500           | 230.12           | 2028-12-28      | 634940000000.00  | 2028-12-22   | previous_price ignored         | 2028-12-19, 2028-12-25, 2028-12-21, 2028-12-27, 2028-12-24, 2028-12-19, 2028-12-26 |

  @oc056.XVI.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-105
    Given the contract is ICF
    And the contract month is 2025-12
    And the date is 2025-12-22
    And the side is buy
    And the quantity is 4835
    And the settlement price is 1203.58
    And the reference rates are <reference_rates>
    And the extraordinary holidays are 2025-12-16, 2025-12-17, 2025-12-18, 2025-12-19, 2025-12-20, 2025-12-21
    And the trade price is <trade_price>
    When the position is adjusted for the day
    Then the amount in reais is <amount_brl> within <amount_brl_within>

    Examples:
      | id        | trade_price | amount_brl     | amount_brl_within | reference_rates                | catches                        |
      | 056-C-105 | 1203.59     | -96700.00      | 0                 | 2022-10-12: 20, 2025-10-12: 20, 2025-10-13 to 2025-10-17: 20, 2025-10-18: 20, 2025-12-10 to 2025-12-16: 20, 2025-12-17: 1, 2025-12-22: 20, 2028-10-18: 20 | the first of two twins         |
      | 056-C-106 | 80          | 10865018600.00 | 0                 | 2022-10-12: 20, 2025-10-12: 20, 2025-10-13 to 2025-10-17: 20, 2025-10-18: 20, 2025-12-10 to 2025-12-16: 20, 2025-12-17: 1, 2025-12-22: 20, 2028-10-18: 20 | trade_price ignored; amount_brl exactly on a boundary of daily settlement to 2 decimals |
      | 056-C-107 | 80          | 3250270314.19  | 48.35             | 2022-10-12: 6.0930, 2025-10-12: 5.3530, 2025-10-13: 5.9630, 2025-10-14: 5.6030, 2025-10-15: 6.2130, 2025-10-16: 5.8530, 2025-10-17: 5.4930, 2025-10-18: 6.1030, 2025-12-10: 5.4530, 2025-12-11: 6.0630, 2025-12-12: 5.7030, 2025-12-15: 5.5930, 2025-12-16: 6.2030, 2025-12-17: 5.8430, 2025-12-22: 5.9830, 2028-10-18: 5.3630 | reference_rates ignored        |

  @oc056.XVI.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-108
    Given the contract is ICF
    And the contract month is 2025-03
    And the date is 2025-03-06
    And the side is sell
    And the quantity is 1
    And the settlement price is 249.21
    And the trade price is 240.98
    And the reference rates are 2025-02-28: 6.4699, 2025-03-05: 6.4743, 2025-03-06: 6.4713, 2025-03-07: 6.4683, 2025-03-10: 6.4690
    And the allocation date is 2025-03-06
    And the extraordinary holidays are 2025-03-19, 2025-03-21
    When the position is adjusted for the day
    Then it is refused

    Examples:
      | id        | catches                        |
      | 056-C-108 | a refusal as delivery-allocated with trade_price given; a refusal as delivery-allocated with reference_rates given |

  @oc056.XVI.9.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-109
    Given the contract is ICF
    And the contract month is 2025-03
    And the date is 2025-03-06
    And the side is sell
    And the quantity is 1
    And the settlement price is 249.21
    And the trade price is 240.98
    And the reference rates are 2025-02-28: 6.4699, 2025-03-05: 6.4743, 2025-03-06: 6.4713, 2025-03-07: 6.4683, 2025-03-10: 6.4690
    And the extraordinary holidays are 2025-03-19, 2025-03-21
    When the position is adjusted for the day
    Then the amount in reais is -5325.87 within 0.01

    Examples:
      | id        | catches                 |
      | 056-C-109 | allocation_date ignored |

  @oc056.I.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-110
    Given the contract is SJC
    And the contract month is 2028-05
    And the date is 2028-05-05
    And the side is sell
    And the quantity is 311678
    And the settlement price is 120
    And the extraordinary holidays are 2028-04-27, 2028-04-28, 2028-05-01, 2028-05-02, 2028-05-04, 2028-05-08, 2028-05-10, 2079-06-14, 2079-06-22
    And the previous price is 5
    When the position is adjusted for the day
    Then it is refused

    Examples:
      | id        | catches                      |
      | 056-C-110 | a closed day taken off twice |

  @oc056.I.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-111
    Given the contract is SJC
    And the contract month is 2029-05
    And the date is <date>
    And the side is <side>
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the extraordinary holidays are 2028-04-27, 2028-04-28, 2028-05-01, 2028-05-02, 2028-05-04, 2028-05-08, 2028-05-10, 2079-06-14, 2079-06-22
    And the previous price is 5
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is USD
    And the payment date is <payment_date>

    Examples:
      | id        | date       | side | quantity | settlement_price | amount          | payment_date | catches                  |
      | 056-C-111 | 2028-05-05 | sell | 311678   | 120              | -16129336500.00 | 2028-05-09   | month ignored            |
      | 056-C-112 | 2028-06-05 | sell | 311678   | 120              | -16129336500.00 | 2028-06-06   | date ignored             |
      | 056-C-113 | 2028-06-05 | buy  | 311678   | 120              | 16129336500.00  | 2028-06-06   | side ignored             |
      | 056-C-114 | 2028-06-05 | buy  | 5000000  | 120              | 258750000000.00 | 2028-06-06   | quantity ignored         |
      | 056-C-115 | 2028-06-05 | buy  | 5000000  | 22.1396          | 38564100000.00  | 2028-06-06   | settlement_price ignored |

  @oc056.I.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-116
    Given the contract is SJC
    And the contract month is 2026-05
    And the date is 2026-04-30
    And the side is buy
    And the quantity is 5000000
    And the settlement price is 25.2452
    And the reference rates are 2023-04-27: 2, 2024-05-07: 2, 2026-04-27 to 2026-04-30: 1, 2026-05-04: 1, 2028-04-20: 1, 2028-04-24: 2, 2028-04-27: 2, 2029-05-02: 2
    And the extraordinary holidays are 2026-04-27, 2026-04-29, 2026-05-04, 2026-05-05
    And the trade price is 25.2252
    When the position is adjusted for the day
    Then the amount in reais is 45000000.00

    Examples:
      | id        | catches                        |
      | 056-C-116 | several holidays with side buy; a holiday that tells with side buy |

  @oc056.I.2.a @derived
  Scenario Outline: futures.daily_settlement, from 056-C-117
    Given the contract is SJC
    And the contract month is 2026-05
    And the date is 2026-04-30
    And the side is buy
    And the quantity is 5000000
    And the settlement price is 25.2452
    And the reference rates are 2023-04-27: 2, 2024-05-07: 2, 2026-04-27 to 2026-04-30: 1, 2026-05-04: 1, 2028-04-20: 1, 2028-04-24: 2, 2028-04-27: 2, 2029-05-02: 2
    And the trade price is 25.2252
    When the position is adjusted for the day
    Then it is refused

    Examples:
      | id        | catches                        |
      | 056-C-117 | extraordinary_holidays ignored |

  @oc056.I.6.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-118
    Given the contract is SJC
    And the contract month is 2028-07
    And the date is 2028-03-01
    And the side is sell
    And the quantity is 5000000
    And the settlement price is 5
    And the previous price is <previous_price>
    And the extraordinary holidays are 2028-03-02, 2028-03-03, 2028-03-06, 2028-03-07, 2028-03-08, 2028-03-09, 2028-03-13, 2028-03-14, 2028-04-14, 2028-06-29, 2028-06-30, 2028-07-04
    And the reference rates are 2025-02-24: 7.3000, 2028-02-24: 6.3000, 2028-02-25: 6.3068, 2028-02-26: 7.3000, 2028-02-27: 7.3000, 2028-02-28 to 2028-02-29: 7.3000, 2028-03-01: 6.3020, 2028-03-02: 6.3088, 2028-03-03: 6.3059, 2031-03-03: 7.3000
    When the position is adjusted for the day
    Then the amount in reais is <amount_brl> within 50000.00

    Examples:
      | id        | previous_price | amount_brl     | catches                |
      | 056-C-118 | 5.0176         | 249559200.00   | the first of two twins |
      | 056-C-119 | 6.0176         | 14429059200.00 | previous_price ignored |

  @oc056.I.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-120
    Given the contract is SJC
    And the contract month is 2028-03
    And the date is 2028-03-02
    And the side is sell
    And the quantity is 1
    And the settlement price is 120
    And the extraordinary holidays are 2028-03-01, 2028-03-01, 2079-04-14, 2028-02-25, 2028-03-01, 2028-02-24
    And the trade price is <trade_price>
    When the position is adjusted for the day
    Then the amount is <amount> within <amount_within>
    And the currency is USD
    And the payment date is 2028-03-03

    Examples:
      | id        | trade_price | amount    | amount_within | catches                |
      | 056-C-120 | 5           | -51750.00 | 0             | the first of two twins |
      | 056-C-121 | 5.0001      | -51749.95 | 0.01          | trade_price ignored    |

  @oc056.I.6.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-122
    Given the contract is SJC
    And the contract month is 2029-11
    And the date is 2028-11-22
    And the side is buy
    And the quantity is 972941
    And the settlement price is 5
    And the reference rates are <reference_rates>
    And the extraordinary holidays are 2028-11-20, 2028-11-23, 2028-11-27, 2028-11-29, 2028-12-01
    And the previous price is 120
    When the position is adjusted for the day
    Then the amount in reais is <amount_brl> within <amount_brl_within>

    Examples:
      | id        | amount_brl       | amount_brl_within | catches                 | reference_rates                |
      | 056-C-122 | -102209884402.50 | 0                 | the first of two twins  | 2025-11-10: 2, 2026-11-19: 2, 2028-11-08: 2.52, 2028-11-09: 2.93, 2028-11-10: 2.37, 2028-11-13: 2, 2028-11-14: 1, 2028-11-16 to 2028-11-17: 1, 2028-11-21: 1, 2028-11-22: 2.03, 2030-11-08 to 2030-11-11: 1, 2030-11-14: 2, 2031-11-14: 2 |
      | 056-C-123 | -102235059250.87 | 9729.41           | reference_rates ignored | 2025-11-10: 2.0005, 2026-11-19: 2.0005, 2028-11-08: 2.5205, 2028-11-09: 2.9305, 2028-11-10: 2.3705, 2028-11-13: 2.0005, 2028-11-14: 1.0005, 2028-11-16 to 2028-11-17: 1.0005, 2028-11-21: 1.0005, 2028-11-22: 2.0305, 2030-11-08 to 2030-11-11: 1.0005, 2030-11-14: 2.0005, 2031-11-14: 2.0005 |

  @oc056.X.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-124
    Given the contract is BGI
    And the contract month is 2024-10
    And the date is 2024-11-13
    And the side is buy
    And the quantity is 5000000
    And the settlement price is 1500
    And the previous price is 1500
    And the extraordinary holidays are 2024-11-01, 2024-11-04
    When the position is adjusted for the day
    Then it is refused

    Examples:
      | id        | catches                |
      | 056-C-124 | the first of two twins |

  @oc056.X.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-125
    Given the contract is BGI
    And the contract month is 2024-12
    And the date is 2024-11-13
    And the side is buy
    And the quantity is 5000000
    And the settlement price is 1500
    And the previous price is 1500
    And the extraordinary holidays are 2024-11-01, 2024-11-04
    When the position is adjusted for the day
    Then the amount is 0.00
    And the currency is BRL
    And the payment date is 2024-11-14

    Examples:
      | id        | catches       |
      | 056-C-125 | month ignored |

  @oc056.VII.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-126
    Given the contract is CCM
    And the contract month is 2025-03
    And the date is 2024-05-29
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
      | 056-C-126 | buy  | 4400208  | 286.01           | 286.02         | -19800936.00    | 2024-06-05   | 2079-06-14, 2024-06-06, 2024-06-03, 2024-05-31, 2025-03-17, 2024-06-04, 2024-06-02, 2025-03-14, 2024-06-04, 2024-06-01, 2079-06-14, 2024-06-06, 2024-06-03, 2024-05-31, 2025-03-17, 2024-06-04, 2024-06-02, 2025-03-14, 2024-06-04, 2024-06-01 | clause *.4.a with side buy; clause *.4.a with the amount negative |
      | 056-C-127 | sell | 4400208  | 286.01           | 286.02         | 19800936.00     | 2024-06-05   | 2079-06-14, 2024-06-06, 2024-06-03, 2024-05-31, 2025-03-17, 2024-06-04, 2024-06-02, 2025-03-14, 2024-06-04, 2024-06-01, 2079-06-14, 2024-06-06, 2024-06-03, 2024-05-31, 2025-03-17, 2024-06-04, 2024-06-02, 2025-03-14, 2024-06-04, 2024-06-01 | side ignored                   |
      | 056-C-128 | sell | 5000000  | 286.01           | 286.02         | 22500000.00     | 2024-06-05   | 2079-06-14, 2024-06-06, 2024-06-03, 2024-05-31, 2025-03-17, 2024-06-04, 2024-06-02, 2025-03-14, 2024-06-04, 2024-06-01, 2079-06-14, 2024-06-06, 2024-06-03, 2024-05-31, 2025-03-17, 2024-06-04, 2024-06-02, 2025-03-14, 2024-06-04, 2024-06-01 | quantity ignored               |
      | 056-C-129 | sell | 5000000  | 10               | 286.02         | 621045000000.00 | 2024-06-05   | 2079-06-14, 2024-06-06, 2024-06-03, 2024-05-31, 2025-03-17, 2024-06-04, 2024-06-02, 2025-03-14, 2024-06-04, 2024-06-01, 2079-06-14, 2024-06-06, 2024-06-03, 2024-05-31, 2025-03-17, 2024-06-04, 2024-06-02, 2025-03-14, 2024-06-04, 2024-06-01 | settlement_price ignored       |
      | 056-C-130 | sell | 5000000  | 10               | 286.02         | 621045000000.00 | 2024-05-31   | none                           | extraordinary_holidays ignored |
      | 056-C-131 | sell | 5000000  | 10               | 286.03         | 621067500000.00 | 2024-05-31   | none                           | previous_price ignored         |

  @oc056.XIII.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-132
    Given the contract is ETH
    And the contract month is 2028-04
    And the date is 2028-04-18
    And the side is sell
    And the quantity is 5000000
    And the settlement price is 500
    And the trade price is <trade_price>
    And the extraordinary holidays are 2028-04-17, 2028-04-19, 2028-04-20, 2028-04-21, 2028-04-23, 2028-04-24, 2028-04-25, 2028-04-26, 2028-04-27, 2028-04-28, 2028-05-03, 2028-05-04, 2028-05-05, 2028-05-08, 2028-05-09, 2028-05-10, 2028-05-11, 2028-06-28, 2028-06-30, 2028-07-04
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is BRL
    And the payment date is 2028-05-02

    Examples:
      | id        | trade_price | amount           | catches                        |
      | 056-C-132 | 15000       | 2175000000000.00 | trade_price at its most; trade_price at its most, with an answer |
      | 056-C-133 | 13056.21    | 1883431500000.00 | trade_price ignored            |

  @oc056.I.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-134
    Given the contract is SJC
    And the contract month is <month>
    And the date is <date>
    And the side is <side>
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the extraordinary holidays are <extraordinary_holidays>
    And the previous price is <previous_price>
    When the position is adjusted for the day
    Then the amount is <amount> within <amount_within>
    And the currency is USD
    And the payment date is <payment_date>

    Examples:
      | id        | month   | date       | side | quantity | settlement_price | previous_price | amount         | amount_within | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-134 | 2028-07 | 2027-07-01 | buy  | 5000000  | 33.9             | 5.0176         | 64985400000.00 | 0             | 2027-07-02   | 2027-06-04, 2028-06-29, 2028-06-30, 2079-06-14 | just before a New York holiday on a Sunday; previous_price with all its decimals with side buy |
      | 056-C-135 | 2028-03 | 2028-03-02 | sell | 2662544  | 120              | 119.9999       | -119814.48     | 26625.44      | 2028-03-03   | 2028-02-24, 2028-02-25, 2028-03-01, 2079-04-14 | previous_price at its widest   |

    @reading.no-session-settlement.b3
    Examples:
      | id        | month   | date       | side | quantity | settlement_price | previous_price | amount         | amount_within | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-136 | 2029-01 | 2027-12-29 | sell | 280      | 5.0280           | 5.0356         | 957.60         | 0             | 2028-01-10   | 2028-01-07, 2028-01-04, 2028-01-06, 2028-01-03, 2028-01-05, 2027-12-30 | closures on either side of a day with no session |

    @reading.no-session-settlement.text
    Examples:
      | id        | month   | date       | side | quantity | settlement_price | previous_price | amount         | amount_within | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-137 | 2029-01 | 2027-12-29 | sell | 280      | 5.0280           | 5.0356         | 957.60         | 0             | 2027-12-31   | 2028-01-07, 2028-01-04, 2028-01-06, 2028-01-03, 2028-01-05, 2027-12-30 | closures on either side of a day with no session |

  @oc056.I.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-138
    Given the contract is SJC
    And the contract month is 2026-05
    And the date is 2025-05-23
    And the side is buy
    And the quantity is 972941
    And the settlement price is 5
    And the reference rates are 2022-05-17: 2, 2023-05-24: 2, 2025-05-13: 2.52, 2025-05-14: 2.93, 2025-05-15: 2.37, 2025-05-16: 2, 2025-05-19 to 2025-05-22: 1, 2025-05-23: 2.03, 2027-05-12 to 2027-05-13: 1, 2027-05-18: 2, 2028-05-17: 2
    And the extraordinary holidays are 2025-05-22
    And the previous price is 120
    When the position is adjusted for the day
    Then the amount in reais is -102209884402.50

    Examples:
      | id        | catches                        |
      | 056-C-138 | a date past New York's holiday of month 5 |

  @oc056.I.6.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-139
    Given the contract is SJC
    And the contract month is <month>
    And the date is <date>
    And the side is <side>
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the reference rates are <reference_rates>
    And the extraordinary holidays are <extraordinary_holidays>
    And the trade price is <trade_price>
    When the position is adjusted for the day
    Then the amount in reais is <amount_brl> within <amount_brl_within>

    Examples:
      | id        | month   | date       | side | quantity | settlement_price | trade_price | amount_brl       | amount_brl_within | reference_rates                | extraordinary_holidays         | catches                        |
      | 056-C-139 | 2027-11 | 2027-09-03 | buy  | 3231161  | 119.6236         | 82.6980     | 1073813027594.40 | 0                 | 2027-09-05: 16.3379, 2027-09-02: 16.3379, 2027-09-04: 16.3379, 2027-08-30: 16.3379, 2027-09-03: 20 | 2027-09-08                     | reference_rates with a weekend |
      | 056-C-140 | 2025-03 | 2025-02-27 | sell | 4353127  | 5                | 120         | 4505486445000.00 | 0                 | 2014-08-07 to 2022-02-25: 20, 2023-02-27 to 2023-02-28: 20, 2025-02-25 to 2025-02-28: 20, 2025-03-01: 20, 2025-03-02: 20, 2025-03-03 to 2025-03-05: 20, 2027-02-25 to 2027-02-26: 20, 2027-03-05: 20, 2028-03-05: 20 | none                           | trade_price at its most; reference_rates at its most |
      | 056-C-141 | 2028-11 | 2028-07-03 | sell | 5000000  | 25.2452          | 25.2252     | -900000000.00    | 0                 | 2025-06-27: 18.3079, 2028-06-29: 17.3079, 2028-07-02: 18.3079, 2028-06-27: 17.3079, 2028-06-30: 17.3079, 2028-07-03: 20, 2028-06-28: 17.3079, 2028-07-01: 18.3079, 2031-07-03: 18.3079 | 2028-11-01, 2028-06-29, 2028-07-02, 2028-06-28, 2028-06-30, 2028-06-27 | a date past New York's holiday of month 7; extraordinary_holidays with a weekend |
      | 056-C-142 | 2027-03 | 2027-01-15 | buy  | 1        | 120              | 119.4125    | 264.37           | 0.01              | 2027-01-13 to 2027-01-19: 1    | none                           | trade_price at its widest; a date past New York's holiday of month 1 |
      | 056-C-143 | 2029-03 | 2028-10-06 | sell | 3231161  | 119.6236         | 82.6980     | -53690651379.72  | 0                 | 2025-09-28: 6.2, 2028-09-27 to 2028-09-29: 6.2, 2028-09-30: 6.2, 2028-10-01: 6.2, 2028-10-02 to 2028-10-05: 6.2, 2028-10-06: 1, 2031-10-04: 6.2 | 2028-10-05                     | a date past New York's holiday of month 10 |
      | 056-C-144 | 2029-11 | 2028-11-22 | buy  | 1        | 120              | 5           | 105052.50        | 0                 | 2025-11-10: 2, 2026-11-19: 2, 2028-11-08: 2.52, 2028-11-09: 2.93, 2028-11-10: 2.37, 2028-11-13: 2, 2028-11-14: 1, 2028-11-16 to 2028-11-17: 1, 2028-11-21: 1, 2028-11-22: 2.03, 2030-11-08 to 2030-11-11: 1, 2030-11-14: 2, 2031-11-14: 2 | 2028-11-20                     | a date past New York's holiday of month 11 with five such weekdays |

    @reading.dollar-conversion.cut-first
    Examples:
      | id        | month   | date       | side | quantity | settlement_price | trade_price | amount_brl       | amount_brl_within | reference_rates                | extraordinary_holidays         | catches                        |
      | 056-C-145 | 2027-03 | 2027-01-15 | buy  | 1        | 120              | 119.4125    | 264.37           | 0                 | 2027-01-13 to 2027-01-19: 1    | none                           | trade_price at its widest; a date past New York's holiday of month 1 |

    @reading.dollar-conversion.rounded-first
    Examples:
      | id        | month   | date       | side | quantity | settlement_price | trade_price | amount_brl       | amount_brl_within | reference_rates                | extraordinary_holidays         | catches                        |
      | 056-C-146 | 2027-03 | 2027-01-15 | buy  | 1        | 120              | 119.4125    | 264.38           | 0                 | 2027-01-13 to 2027-01-19: 1    | none                           | trade_price at its widest; a date past New York's holiday of month 1 |

  @oc056.IV.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-147
    Given the contract is SOY
    And the contract month is <month>
    And the date is <date>
    And the side is buy
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the previous price is <previous_price>
    And the extraordinary holidays are <extraordinary_holidays>
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is USD
    And the payment date is <payment_date>

    Examples:
      | id        | month   | date       | quantity | settlement_price | previous_price | amount         | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-147 | 2028-02 | 2027-12-23 | 575911   | 2000             | 1403.04        | 11689058239.04 | 2027-12-27   | 2027-12-24                     | payment_date just after a day with no session |

    @reading.new-york-holiday.b3
    Examples:
      | id        | month   | date       | quantity | settlement_price | previous_price | amount         | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-148 | 2029-03 | 2028-02-18 | 5000     | 100              | 2000           | -323000000.00  | 2028-02-25   | 2028-02-22, 2028-02-23, 2028-02-24 | payment_date just before Carnival; a date past New York's holiday of month 2 |

    @reading.new-york-holiday.text
    Examples:
      | id        | month   | date       | quantity | settlement_price | previous_price | amount         | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-149 | 2029-03 | 2028-02-18 | 5000     | 100              | 2000           | -323000000.00  | 2028-02-21   | 2028-02-22, 2028-02-23, 2028-02-24 | payment_date just before Carnival; a date past New York's holiday of month 2 |

  @oc056.IV.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-150
    Given the contract is SOY
    And the contract month is <month>
    And the date is <date>
    And the side is buy
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the extraordinary holidays are <extraordinary_holidays>
    And the reference rates are <reference_rates>
    And the PTAX rates are <ptax>
    And the trade price is <trade_price>
    When the position is adjusted for the day
    Then the amount in reais is <amount_brl>

    Examples:
      | id        | month   | date       | quantity | settlement_price | trade_price | amount_brl        | extraordinary_holidays         | reference_rates                | ptax                           | catches                        |
      | 056-C-150 | 2027-12 | 2027-11-18 | 1        | 1935.16          | 1880.64     | 37073.60          | 2027-11-16, 2027-11-17, 2027-11-21, 2027-11-22, 2027-11-16, 2027-11-17, 2027-11-21, 2027-11-22 | 2024-11-16: 20, 2027-11-16 to 2027-11-19: 20, 2027-11-20: 20, 2027-11-21: 20, 2027-11-22: 20, 2030-11-22: 20 | 2024-11-16: 11.0021, 2027-11-16 to 2027-11-19: 20, 2027-11-20: 20, 2027-11-21: 20, 2027-11-22: 20, 2030-11-22: 20 | trade_price at its widest; every holiday named twice with reference_rates with a row on the holiday |
      | 056-C-151 | 2024-12 | 2024-11-21 | 3177304  | 100              | 2000        | -4105076768000.00 | 2024-11-14, 2024-11-18, 2024-11-19, 2024-12-01, 2024-12-02 | 2024-06-19 to 2024-06-21: 20, 2024-06-23: 20, 2024-06-24 to 2024-06-27: 20, 2024-06-28: 1, 2024-06-29: 1, 2024-06-30: 1, 2024-11-06 to 2024-11-14: 20, 2024-11-18: 20, 2024-11-21: 20 | 2024-06-19 to 2024-06-21: 20, 2024-06-23: 20, 2024-06-24 to 2024-06-28: 20, 2024-06-29: 20, 2024-06-30: 20, 2024-11-06 to 2024-11-14: 20, 2024-11-18: 20, 2024-11-21: 20 | reference_rates with a leap    |

  @oc056.IV.6.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-152
    Given the contract is SOY
    And the contract month is <month>
    And the date is <date>
    And the side is <side>
    And the quantity is 5000
    And the settlement price is 100
    And the reference rates are <reference_rates>
    And the PTAX rates are <ptax>
    And the extraordinary holidays are <extraordinary_holidays>
    And the previous price is 2000
    When the position is adjusted for the day
    Then the amount in reais is <amount_brl>

    Examples:
      | id        | month   | date       | side | amount_brl     | reference_rates                | ptax                           | extraordinary_holidays         | catches                        |
      | 056-C-152 | 2027-11 | 2026-11-10 | sell | 323000000.00   | 2029-11-09: 2, 2026-11-10: 1, 2023-11-09: 2, 2026-11-12: 1, 2026-11-09: 1, 2026-11-11: 1, 2026-11-06: 1 | 2029-11-09: 2, 2026-11-12: 1, 2026-11-11: 1, 2026-11-10: 1, 2026-11-09: 1, 2026-11-06: 1, 2023-11-09: 2 | 2026-12-29                     | ptax at its least; reference_rates at its least |

    @reading.soy-exchange-rate.b3
    Examples:
      | id        | month   | date       | side | amount_brl     | reference_rates                | ptax                           | extraordinary_holidays         | catches                        |
      | 056-C-153 | 2027-10 | 2027-09-06 | buy  | -6460000000.00 | 2024-09-02: 2, 2025-09-02 to 2025-09-03: 2, 2025-09-08 to 2025-09-09: 2, 2027-09-02 to 2027-09-03: 1, 2027-09-04: 2, 2027-09-05: 2, 2027-09-06: 1, 2027-09-07: 2, 2027-09-08 to 2027-09-09: 1, 2029-09-03: 2, 2029-09-06: 2, 2030-09-09: 2 | 2024-09-02: 5.9101, 2025-09-02 to 2025-09-03: 5.9101, 2025-09-08 to 2025-09-09: 5.9101, 2027-09-02 to 2027-09-03: 4.9101, 2027-09-04: 5.9101, 2027-09-05: 5.9101, 2027-09-06: 20, 2027-09-07: 5.9101, 2027-09-08: 20, 2027-09-09: 4.9101, 2029-09-03: 5.9101, 2029-09-06: 5.9101, 2030-09-09: 5.9101 | 2027-09-29, 2027-09-29, 2027-09-30, 2027-09-29 | ptax: a spike that tells; ptax with a leap |

    @reading.soy-exchange-rate.text
    Examples:
      | id        | month   | date       | side | amount_brl     | reference_rates                | ptax                           | extraordinary_holidays         | catches                        |
      | 056-C-154 | 2027-10 | 2027-09-06 | buy  | -323000000.00  | 2024-09-02: 2, 2025-09-02 to 2025-09-03: 2, 2025-09-08 to 2025-09-09: 2, 2027-09-02 to 2027-09-03: 1, 2027-09-04: 2, 2027-09-05: 2, 2027-09-06: 1, 2027-09-07: 2, 2027-09-08 to 2027-09-09: 1, 2029-09-03: 2, 2029-09-06: 2, 2030-09-09: 2 | 2024-09-02: 5.9101, 2025-09-02 to 2025-09-03: 5.9101, 2025-09-08 to 2025-09-09: 5.9101, 2027-09-02 to 2027-09-03: 4.9101, 2027-09-04: 5.9101, 2027-09-05: 5.9101, 2027-09-06: 20, 2027-09-07: 5.9101, 2027-09-08: 20, 2027-09-09: 4.9101, 2029-09-03: 5.9101, 2029-09-06: 5.9101, 2030-09-09: 5.9101 | 2027-09-29, 2027-09-29, 2027-09-30, 2027-09-29 | ptax: a spike that tells; ptax with a leap |

  @oc056.VII.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-155
    Given the contract is CCM
    And the contract month is <month>
    And the date is <date>
    And the side is <side>
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the extraordinary holidays are <extraordinary_holidays>
    And the trade price is <trade_price>
    And the previous price is <previous_price>
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is BRL
    And the payment date is <payment_date>

    Examples:
      | id        | month   | date       | side | quantity | settlement_price | trade_price | previous_price | amount          | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-155 | 2028-07 | 2028-04-13 | sell | 477      | 400              | 10          | none           | -83713500.00    | 2028-04-18   | 2028-04-11, 2028-04-12, 2028-04-17, 2078-11-22 | trade_price at its least; date just before Good Friday |
      | 056-C-156 | 2028-11 | 2028-11-10 | sell | 2446359  | 63               | none        | 10             | -58345662150.00 | 2028-11-14   | 2028-11-03, 2028-11-06, 2028-11-07, 2028-11-09, 2028-11-13 | previous_price at its least; just before a New York holiday on a Saturday |
      | 056-C-157 | 2027-09 | 2026-12-18 | buy  | 492      | 286.01           | none        | 286.02         | -2214.00        | 2026-12-29   | 2026-12-21, 2026-12-21, 2026-12-21, 2026-12-22, 2026-12-23, 2026-12-28, 2027-10-06, 2027-10-07, 2026-12-23 | closures on either side of a day with no session |

    @reading.new-york-holiday.b3
    Examples:
      | id        | month   | date       | side | quantity | settlement_price | trade_price | previous_price | amount          | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-158 | 2029-07 | 2028-06-14 | buy  | 492      | 286.01           | none        | 286.02         | -2214.00        | 2028-06-20   | 2028-06-18, 2028-06-16, 2028-06-18, 2028-06-16 | a date past New York's holiday of month 6; a date past an extraordinary holiday and then a New York holiday |

    @reading.new-york-holiday.text
    Examples:
      | id        | month   | date       | side | quantity | settlement_price | trade_price | previous_price | amount          | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-159 | 2029-07 | 2028-06-14 | buy  | 492      | 286.01           | none        | 286.02         | -2214.00        | 2028-06-19   | 2028-06-18, 2028-06-16, 2028-06-18, 2028-06-16 | a date past New York's holiday of month 6; a date past an extraordinary holiday and then a New York holiday |

  @oc056.XIII.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-160
    Given the contract is ETH
    And the contract month is <month>
    And the date is <date>
    And the side is sell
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
      | id        | month   | date       | quantity | settlement_price | previous_price | trade_price | amount      | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-160 | 2027-06 | 2026-06-05 | 86       | 500              | 15000          | none        | 37410000.00 | 2026-06-08   | 2027-02-05                     | the same month of a later year; previous_price at its most, with an answer |

    @reading.new-york-holiday.b3
    Examples:
      | id        | month   | date       | quantity | settlement_price | previous_price | trade_price | amount      | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-162 | 2027-09 | 2027-09-03 | 5000000  | 11184.83         | none           | 11184.84    | 1500000.00  | 2027-09-13   | 2027-09-02, 2027-09-04, 2027-09-07, 2027-09-08, 2027-09-09, 2027-09-10, 2027-09-11, 2027-09-14, 2027-09-15, 2027-09-16, 2027-09-18, 2027-09-20, 2027-09-21, 2027-09-22, 2027-09-23, 2027-09-24, 2027-09-25, 2027-09-28, 2079-06-14, 2081-02-27 | a closed day taken off twice   |

    @reading.new-york-holiday.text
    Examples:
      | id        | month   | date       | quantity | settlement_price | previous_price | trade_price | amount      | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-163 | 2027-09 | 2027-09-03 | 5000000  | 11184.83         | none           | 11184.84    | 1500000.00  | 2027-09-06   | 2027-09-02, 2027-09-04, 2027-09-07, 2027-09-08, 2027-09-09, 2027-09-10, 2027-09-11, 2027-09-14, 2027-09-15, 2027-09-16, 2027-09-18, 2027-09-20, 2027-09-21, 2027-09-22, 2027-09-23, 2027-09-24, 2027-09-25, 2027-09-28, 2079-06-14, 2081-02-27 | a closed day taken off twice   |

  @oc056.XVI.2.a @derived
  Scenario Outline: futures.daily_settlement, from 056-C-164
    Given the contract is ICF
    And the contract month is 2028-07
    And the date is 2028-06-14
    And the side is buy
    And the quantity is 1
    And the settlement price is 1500
    And the extraordinary holidays are 2028-06-07, 2028-06-09
    And the allocation date is 2028-06-16
    And the trade price is 80
    When the position is adjusted for the day
    Then the amount is 142000.00
    And the currency is USD
    And the payment date is 2028-06-16

    Examples:
      | id        | catches                        |
      | 056-C-164 | allocation_date just after Corpus Christi; allocation_date just before a New York holiday |

  @oc056.XVI.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-165
    Given the contract is ICF
    And the contract month is <month>
    And the date is <date>
    And the side is <side>
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the extraordinary holidays are <extraordinary_holidays>
    And the allocation date is <allocation_date>
    And the trade price is <trade_price>
    And the previous price is <previous_price>
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is USD
    And the payment date is <payment_date>

    Examples:
      | id        | month   | date       | side | quantity | settlement_price | allocation_date | trade_price | previous_price | amount           | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-165 | 2025-07 | 2025-06-16 | buy  | 1        | 80               | 2025-06-18      | 1500        | none           | -142000.00       | 2025-06-18   | 2025-06-09, 2025-06-11, 2025-06-17 | allocation_date just before Corpus Christi |
      | 056-C-166 | 2025-05 | 2025-04-15 | buy  | 414      | 1199.15          | 2025-04-17      | 1199.18     | none           | -1242.00         | 2025-04-17   | 2025-04-08, 2025-04-10, 2025-04-14, 2025-04-16, 2025-04-22 | allocation_date just before Good Friday; dates close together, and a holiday before date |
      | 056-C-167 | 2028-12 | 2027-11-01 | buy  | 4835     | 400.00           | 2027-11-12      | 399.99      | none           | 4835.00          | 2027-11-12   | 2080-06-10, 2027-12-17, 2027-11-22, 2027-11-17, 2027-11-10, 2027-11-05, 2027-12-21, 2027-11-24, 2027-11-19, 2027-11-16, 2027-11-09, 2027-11-04, 2027-12-20, 2027-11-23, 2027-11-18, 2027-11-11, 2027-11-08, 2027-11-03 | allocation_date just after a New York holiday; allocation_date just before an ordinary holiday |
      | 056-C-168 | 2025-05 | 2024-12-27 | sell | 100000   | 1499.99          | 2025-01-02      | none        | 1500           | 100000.00        | 2024-12-30   | 2024-12-23, 2024-12-26         | allocation_date just after New Year's Day |
      | 056-C-169 | 2026-05 | 2026-03-31 | sell | 3111919  | 1500             | 2026-04-06      | none        | 80             | -441892498000.00 | 2026-04-06   | 2026-03-30, 2026-04-01, 2026-04-02, 2026-04-05, 2026-04-07 | payment_date just after Good Friday; allocation_date just after Good Friday |
      | 056-C-170 | 2028-03 | 2028-02-25 | sell | 100000   | 1499.99          | 2028-03-01      | none        | 1500           | 100000.00        | 2028-03-01   | 2028-02-18, 2028-02-22, 2028-03-02, 2028-03-23, 2028-03-24, 2028-03-27 | allocation_date just after Carnival |
      | 056-C-171 | 2025-07 | 2025-07-08 | buy  | 4835     | 1203.58          | 2025-07-09      | 1203.59     | none           | -4835.00         | 2025-07-18   | 2025-07-17, 2025-07-14, 2025-07-10, 2025-07-16, 2025-07-11, 2025-07-09, 2025-07-15, 2025-07-11 | allocation_date on a holiday of São Paulo |
      | 056-C-172 | 2028-12 | 2028-12-20 | buy  | 1        | 80               | 2028-12-26      | 1500        | none           | -142000.00       | 2028-12-26   | 2028-12-19, 2028-12-21, 2028-12-22, 2028-12-25, 2028-12-27 | allocation_date just after an ordinary holiday |
      | 056-C-173 | 2024-12 | 2024-11-07 | buy  | 100000   | 1499.99          | 2024-11-21      | none        | 1500           | -100000.00       | 2024-11-21   | 2024-11-08, 2024-11-11, 2024-11-12, 2024-11-13, 2024-11-14, 2024-11-18, 2024-11-19, 2024-11-22, 2024-11-25, 2024-11-26, 2024-11-27, 2024-11-28, 2024-11-29, 2024-12-02, 2024-12-26, 2024-12-27, 2024-12-30 | allocation_date just after 20 November |
      | 056-C-174 | 2026-07 | 2025-07-01 | sell | 3111919  | 1500             | 2025-07-04      | none        | 80             | -441892498000.00 | 2025-07-02   | 2025-07-22, 2025-07-03, 2025-07-07, 2025-07-05 | allocation_date on a New York holiday |
      | 056-C-175 | 2027-12 | 2026-11-09 | sell | 5000000  | 80               | 2026-11-19      | none        | 224.15         | 72075000000.00   | 2026-11-19   | 2079-06-14, 2026-12-24, 2026-11-27, 2026-11-24, 2026-11-17, 2026-11-12, 2026-12-29, 2026-12-01, 2026-11-26, 2026-11-23, 2026-11-16, 2026-11-11, 2026-12-28, 2026-11-30, 2026-11-25, 2026-11-18, 2026-11-13, 2026-11-10 | allocation_date just before 20 November |

    @reading.no-session-settlement.b3
    Examples:
      | id        | month   | date       | side | quantity | settlement_price | allocation_date | trade_price | previous_price | amount           | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-176 | 2026-03 | 2025-12-19 | sell | 100000   | 1499.99          | 2025-12-29      | none        | 1500           | 100000.00        | 2025-12-29   | 2025-12-22, 2026-03-23, 2026-02-07, 2026-02-06, 2026-02-02, 2026-01-10, 2026-01-09, 2026-01-06, 2026-01-05, 2026-01-04, 2026-01-03, 2026-01-02, 2025-12-28, 2025-12-27, 2025-12-26, 2025-12-23, 2025-12-22, 2025-12-21, 2025-12-20, 2001-02-14 | closures on either side of a day with no session |

    @reading.no-session-settlement.text
    Examples:
      | id        | month   | date       | side | quantity | settlement_price | allocation_date | trade_price | previous_price | amount           | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-177 | 2026-03 | 2025-12-19 | sell | 100000   | 1499.99          | 2025-12-29      | none        | 1500           | 100000.00        | 2025-12-24   | 2025-12-22, 2026-03-23, 2026-02-07, 2026-02-06, 2026-02-02, 2026-01-10, 2026-01-09, 2026-01-06, 2026-01-05, 2026-01-04, 2026-01-03, 2026-01-02, 2025-12-28, 2025-12-27, 2025-12-26, 2025-12-23, 2025-12-22, 2025-12-21, 2025-12-20, 2001-02-14 | closures on either side of a day with no session |

  @oc056.XVI.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-178
    Given the contract is ICF
    And the contract month is <month>
    And the date is <date>
    And the side is sell
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the extraordinary holidays are <extraordinary_holidays>
    And the reference rates are <reference_rates>
    And the previous price is <previous_price>
    When the position is adjusted for the day
    Then the amount in reais is <amount_brl> within <amount_brl_within>

    Examples:
      | id        | month   | date       | quantity | settlement_price | previous_price | amount_brl     | amount_brl_within | extraordinary_holidays         | reference_rates                | catches                        |
      | 056-C-178 | 2028-05 | 2027-05-28 | 1        | 1500             | 1498.83        | -1420.91       | 0.01              | 2027-05-21, 2027-05-25, 2027-06-01 | 2027-06-01: 15.1808, 2027-05-31: 15.1808, 2027-05-28: 12.1446, 2027-05-26: 12.1446, 2027-05-25: 15.1808 | reference_rates at its widest; a date past New York's holiday of month 5 with five such weekdays |
      | 056-C-179 | 2029-03 | 2028-03-22 | 5000000  | 231.8000         | 224.15         | -8415000000.00 | 0                 | 2029-03-20, 2028-03-30, 2028-03-24, 2028-04-03, 2028-03-28 | 2028-03-24: 1, 2028-03-22: 2.20, 2028-03-18: 1, 2028-03-23: 1, 2028-03-19: 1 | reference_rates at its least; reference_rates: a spike that tells |
      | 056-C-180 | 2028-03 | 2028-03-22 | 1        | 1500             | 1498.83        | -117.00        | 0                 | 2028-03-24, 2028-03-28, 2028-03-30, 2028-04-03, 2079-06-14, 2028-03-28 | 2025-03-18: 2, 2026-03-18 to 2026-03-19: 2, 2026-03-23 to 2026-03-24: 2, 2028-03-18: 1, 2028-03-19: 1, 2028-03-22 to 2028-03-24: 1, 2030-03-18 to 2030-03-19: 2, 2030-03-22: 2, 2031-03-24 to 2038-10-15: 2 | reference_rates: the first of many rows tell |

  @oc056.VII.4.a @derived
  Scenario Outline: futures.final_price, from 056-C-181
    Given the contract is CCM
    And the contract month is 2028-11
    And the index values are <index>
    And the extraordinary holidays are 2028-11-08, 2028-11-09, 2028-11-10, 2028-11-13, 2028-11-14, 2028-11-16, 2028-11-17, 2028-11-08, 2028-11-09, 2028-11-10, 2028-11-13, 2028-11-14, 2028-11-16, 2028-11-17
    When the final price is set
    Then the price is <price>

    Examples:
      | id        | price  | index                          | catches                        |
      | 056-C-181 | 143.00 | 2028-10-25 to 2028-11-01: 143, 2028-11-03 to 2028-11-07: 143, 2028-11-08 to 2028-11-14: 10, 2028-11-16 to 2028-11-17: 10, 2028-11-21 to 2028-11-27: 10 | index at its least; index at its least, with an answer |
      | 056-C-182 | 143.08 | 2028-10-25 to 2028-11-01: 143.08, 2028-11-03 to 2028-11-07: 143.08, 2028-11-08 to 2028-11-14: 10.08, 2028-11-16 to 2028-11-17: 10.08, 2028-11-21 to 2028-11-27: 10.08 | index ignored                  |

  @oc056.VII.3 @derived
  Scenario Outline: futures.final_price, from 056-C-183
    Given the contract is CCM
    And the contract month is 2028-11
    And the index values are 2025-10-28: 400, 2028-10-30 to 2028-11-01: 400, 2028-11-03 to 2028-11-14: 400, 2028-11-16 to 2028-11-17: 400, 2028-11-21: 400, 2031-11-21: 400
    And the extraordinary holidays are 2028-11-13, 2028-11-13
    When the final price is set
    Then the price is 400.00

    Examples:
      | id        | catches                        |
      | 056-C-183 | index at its most; index at its most, with an answer |

  @oc056.I.3 @derived
  Scenario Outline: futures.final_price, from 056-C-184
    Given the contract is SJC
    And the contract month is 2028-11
    And the index values are 2025-10-28: 400, 2028-10-30 to 2028-11-01: 400, 2028-11-03 to 2028-11-14: 400, 2028-11-16 to 2028-11-17: 400, 2028-11-21: 400, 2031-11-21: 400
    And the extraordinary holidays are 2028-11-13, 2028-11-13
    When the final price is set
    Then the price is 8.8183

    Examples:
      | id        | catches          |
      | 056-C-184 | contract ignored |

  @oc056.X.4.a @derived
  Scenario Outline: futures.final_price, from 056-C-185
    Given the contract is BGI
    And the contract month is 2026-09
    And the index values are 2017-09-16: 53, 2020-09-16: 52, 2023-09-16: 51, 2026-09-11: 52.81, 2026-09-14: 52.23, 2026-09-15: 52.36, 2026-09-16 to 2026-10-09: 50, 2029-10-09: 51, 2032-10-09: 52, 2035-10-09: 53
    And the extraordinary holidays are 2026-09-18, 2026-09-21, 2026-09-22, 2026-09-23, 2026-09-24, 2026-09-25, 2026-09-28, 2026-09-30, 2026-10-01, 2026-10-04, 2026-10-06, 2026-10-07, 2079-06-14, 2079-07-11, 2079-08-09, 2079-09-08, 2079-10-09, 2079-11-09, 2079-12-12, 2080-01-12
    When the final price is set
    Then the price is 50.92 within 0.01

    Examples:
      | id        | catches                        |
      | 056-C-185 | index at its least; a closure of the longest |

  @oc056.X.3 @derived
  Scenario Outline: futures.final_price, from 056-C-186
    Given the contract is BGI
    And the contract month is 2026-09
    And the index values are 2017-09-16: 900.64, 2020-09-16: 900.28, 2023-09-16: 900.20, 2026-09-11: 900.27, 2026-09-14: 900.40, 2026-09-15: 900.12, 2026-09-16: 900.81, 2026-09-17: 900.53, 2026-09-18: 900.25, 2026-09-21: 900.38, 2026-09-22: 900.10, 2026-09-23: 900.79, 2026-09-24: 900.51, 2026-09-25: 900.23, 2026-09-28: 900.36, 2026-09-29: 900.08, 2026-09-30: 900.77, 2026-10-01: 900.49, 2026-10-02: 900.21, 2026-10-05: 900.34, 2026-10-06: 900.06, 2026-10-07: 900.75, 2026-10-08: 900.47, 2026-10-09: 900.19, 2029-10-09: 900.80, 2032-10-09: 900.44, 2035-10-09: 900.36
    And the extraordinary holidays are 2026-09-18, 2026-09-21, 2026-09-22, 2026-09-23, 2026-09-24, 2026-09-25, 2026-09-28, 2026-09-30, 2026-10-01, 2026-10-04, 2026-10-06, 2026-10-07, 2079-06-14, 2079-07-11, 2079-08-09, 2079-09-08, 2079-10-09, 2079-11-09, 2079-12-12, 2080-01-12
    When the final price is set
    Then the price is 900.39 within 0.01

    Examples:
      | id        | catches       |
      | 056-C-186 | index ignored |

  @oc056.I.3 @derived
  Scenario Outline: futures.final_price, from 056-C-187
    Given the contract is SJC
    And the contract month is 2028-03
    And the index values are <index>
    And the extraordinary holidays are 2028-02-29, 2001-02-14, 2028-02-29, 2001-02-14
    When the final price is set
    Then the price is <price>

    Examples:
      | id        | price   | index                          | catches                        |
      | 056-C-187 | 6.6138  | 2031-03-02: 4000, 2028-03-02: 4000, 2028-03-01: 4000, 2028-02-25: 4000, 2028-02-24: 300, 2028-02-23: 4000, 2028-02-22: 4000, 2028-02-21: 4000, 2025-02-21: 4000 | index at its most; index at its most, with an answer |
      | 056-C-188 | 30.8609 | 2031-03-02: 1400.810, 2028-03-02: 1400.430, 2028-03-01: 1400.070, 2028-02-25: 1400.210, 2028-02-24: 1399.850, 2028-02-23: 1400.460, 2028-02-22: 1400.100, 2028-02-21: 1400.710, 2025-02-21: 1400.330 | index ignored                  |

  @oc056.IV.3 @derived
  Scenario Outline: futures.final_price, from 056-C-189
    Given the contract is SOY
    And the contract month is <month>
    And the index values are <index>
    When the final price is set
    Then the price is <price> within <price_within>

    Examples:
      | id        | month   | price  | price_within | index                          | catches                        |
      | 056-C-189 | 2025-01 | 395.25 | 0            | 2028-01-15: 396.25, 2025-01-15: 395.25, 2025-01-14: 395.25, 2025-01-13: 395.25, 2025-01-10: 395.25, 2025-01-09: 395.25, 2025-01-08: 395.25, 2025-01-07: 395.25, 2025-01-06: 395.25, 2025-01-03: 2000, 2025-01-02: 395.25, 2024-12-16: 395.25, 2024-12-13: 395.25, 2024-12-12: 395.25, 2024-12-11: 395.25, 2024-12-10: 395.25, 2024-12-09: 395.25, 2024-12-06: 395.25, 2024-12-05: 395.25, 2024-12-04: 395.25, 2024-12-03: 395.25, 2024-12-02: 395.25, 2021-12-02: 396.25 | the first of two twins         |
      | 056-C-190 | 2025-02 | 555.73 | 0.01         | 2028-01-15: 396.25, 2025-01-15: 395.25, 2025-01-14: 395.25, 2025-01-13: 395.25, 2025-01-10: 395.25, 2025-01-09: 395.25, 2025-01-08: 395.25, 2025-01-07: 395.25, 2025-01-06: 395.25, 2025-01-03: 2000, 2025-01-02: 395.25, 2024-12-16: 395.25, 2024-12-13: 395.25, 2024-12-12: 395.25, 2024-12-11: 395.25, 2024-12-10: 395.25, 2024-12-09: 395.25, 2024-12-06: 395.25, 2024-12-05: 395.25, 2024-12-04: 395.25, 2024-12-03: 395.25, 2024-12-02: 395.25, 2021-12-02: 396.25 | month ignored; index: a spike that tells |
      | 056-C-191 | 2025-02 | 100.00 | 0            | 2028-01-15: 100, 2025-01-15: 100, 2025-01-14: 100, 2025-01-13: 100, 2025-01-10: 100, 2025-01-09: 100, 2025-01-08: 100, 2025-01-07: 100, 2025-01-06: 100, 2025-01-03: 100, 2025-01-02: 100, 2024-12-16: 100, 2024-12-13: 100, 2024-12-12: 100, 2024-12-11: 100, 2024-12-10: 100, 2024-12-09: 100, 2024-12-06: 100, 2024-12-05: 100, 2024-12-04: 100, 2024-12-03: 100, 2024-12-02: 100, 2021-12-02: 100 | index ignored                  |

  @oc056.I.3 @derived
  Scenario Outline: futures.final_price, from 056-C-192
    Given the contract is SJC
    And the contract month is <month>
    And the index values are <index>
    And the extraordinary holidays are <extraordinary_holidays>
    When the final price is set
    Then the price is <price>

    Examples:
      | id        | month   | price   | index                          | extraordinary_holidays         | catches                        |
      | 056-C-192 | 2027-08 | 25.6715 | 2027-07-26 to 2027-08-03: 1164.457 | 2027-07-29                     | index at its widest; price just above a boundary of final price to 4 decimals |
      | 056-C-193 | 2028-09 | 6.6138  | 2028-09-05: 300, 2028-08-25: 300, 2028-08-29: 300, 2028-08-26: 4000, 2028-08-30: 300, 2028-09-02: 300, 2028-08-31: 300 | 2028-08-30                     | index with a weekend           |
      | 056-C-194 | 2028-08 | 14.5503 | 2031-07-29: 300, 2028-07-27: 300, 2026-07-28: 300, 2028-07-28: 660.00, 2026-07-29: 300 | 2028-07-28, 2028-07-30, 2028-08-01, 2028-08-02, 2028-08-03 | extraordinary_holidays with a weekend |

  @oc056.IV.3 @derived
  Scenario Outline: futures.final_price, from 056-C-195
    Given the contract is SOY
    And the contract month is <month>
    And the index values are <index>
    And the extraordinary holidays are <extraordinary_holidays>
    When the final price is set
    Then the price is <price>

    Examples:
      | id        | month   | price   | index                          | extraordinary_holidays         | catches                        |
      | 056-C-195 | 2027-12 | 2000.00 | 2021-10-11: 1916.12, 2024-10-11: 1915.12, 2027-10-13 to 2027-10-14: 2000, 2027-10-19 to 2027-10-21: 2000, 2027-10-26 to 2027-10-29: 2000, 2027-11-03 to 2027-11-05: 2000, 2027-11-09 to 2027-11-12: 2000, 2027-11-16 to 2027-11-19: 2000, 2033-11-18: 2000, 2036-11-18: 1916.12 | 2027-11-16, 2027-11-21, 2027-11-21, 2078-12-14, 2027-11-21 | index at its most; index at its widest |
      | 056-C-196 | 2025-08 | 100.00  | 2025-07-21: 2000, 2025-07-13: 100, 2025-07-02: 100, 2025-06-24: 100, 2025-06-16: 100, 2025-07-16: 100, 2025-07-07: 100, 2025-06-29: 100, 2025-06-21: 100, 2025-06-11: 100, 2025-07-19: 100, 2025-07-08: 100, 2025-06-30: 100, 2025-06-22: 100, 2025-06-14: 100, 2025-07-14: 100, 2025-07-05: 100, 2025-06-25: 100, 2025-06-17: 100, 2025-07-15: 100, 2025-07-06: 100, 2025-06-28: 100, 2025-06-18: 100, 2025-07-20: 2000, 2025-07-09: 100, 2025-07-01: 100, 2025-06-23: 100, 2025-06-15: 100 | none                           | index with a weekend           |

  @oc056.VII.4.a @derived
  Scenario Outline: futures.final_price, from 056-C-197
    Given the contract is CCM
    And the contract month is <month>
    And the extraordinary holidays are <extraordinary_holidays>
    And the index values are <index>
    When the final price is set
    Then the price is <price>

    Examples:
      | id        | month   | price | extraordinary_holidays         | index                          | catches                        |
      | 056-C-197 | 2027-11 | 67.52 | 2027-09-21, 2027-09-23, 2027-09-27, 2027-09-29, 2027-10-01, 2027-10-05, 2027-10-07, 2027-10-11, 2027-10-14, 2027-10-18, 2027-10-20, 2027-10-22, 2027-10-26, 2027-11-13, 2027-11-14, 2027-11-15, 2027-11-16, 2027-11-17, 2027-11-21, 2079-06-14 | 2033-11-17: 66.85, 2030-11-17: 66.85, 2027-11-17: 68.86, 2027-11-16: 68.86, 2027-11-12: 68.86, 2027-11-11: 66.85, 2027-11-10: 66.85, 2027-11-09: 66.85, 2027-11-08: 66.85, 2027-11-05: 66.85, 2024-11-09: 66.85, 2021-11-09: 66.85 | index out of order; a closed day taken off twice |
      | 056-C-198 | 2028-01 | 91.77 | 2028-01-13, 2028-01-14, 2028-01-17, 2028-01-13, 2028-01-14, 2028-01-17 | 2028-01-05 to 2028-01-11: 65.55, 2028-01-12: 144.21, 2028-01-13 to 2028-01-18: 65.55 | index: a spike that tells; a closure up to the scheduled expiry |
      | 056-C-199 | 2025-01 | 32.71 | 2024-12-23, 2024-12-24, 2024-12-25, 2024-12-26, 2024-12-27, 2024-12-30, 2025-01-01, 2025-01-02, 2025-01-06, 2025-01-07, 2025-01-08, 2025-01-09, 2025-01-10, 2025-01-13, 2025-01-14, 2025-01-16, 2025-01-17, 2025-01-20, 2025-01-26, 2024-12-27 | 2024-12-16 to 2024-12-20: 32.40, 2024-12-31: 33.34, 2025-01-02 to 2025-01-09: 32.40, 2025-01-10 to 2025-01-14: 14.58, 2025-01-15 to 2025-01-20: 32.40, 2028-01-20: 32.40, 2031-01-20: 32.40, 2034-01-20: 32.40 | a closure by a year's end; a closed day taken off twice |
      | 056-C-200 | 2028-11 | 74.59 | 2028-11-16, 2028-11-17, 2028-11-16, 2028-11-17 | 2028-11-03 to 2028-11-14: 74.59, 2028-11-16 to 2028-11-17: 10, 2028-11-21: 10, 2028-11-22: 74.59 | every holiday named twice with a closure from the scheduled expiry with a row for each day |
      | 056-C-201 | 2028-03 | 31.90 | 2028-02-18, 2028-02-21, 2028-02-22, 2028-02-23, 2028-02-24, 2028-02-25, 2028-03-01, 2028-03-03, 2028-03-06, 2028-03-07, 2028-03-08, 2028-03-09, 2028-03-10, 2028-03-13, 2028-03-15, 2028-03-16, 2028-03-17, 2028-03-24 | 2019-03-01: 33.87, 2022-03-01: 32.87, 2025-03-01: 31.87, 2028-02-14: 32.40, 2028-02-15: 32.25, 2028-02-16: 32.10, 2028-02-17: 31.95, 2028-02-18: 32.77, 2028-03-01 to 2028-03-20: 31.87, 2031-03-20: 31.87, 2034-03-20: 32.87, 2037-03-20: 33.87 | index that moves on some days only |

  @oc056.X.3 @derived
  Scenario Outline: futures.final_price, from 056-C-202
    Given the contract is BGI
    And the contract month is 2027-02
    And the index values are 2021-02-12: 1500, 2027-02-11 to 2027-02-22: 1500, 2027-02-23: 50, 2027-02-24 to 2027-03-03: 1500, 2030-03-01: 1500, 2033-03-08: 1500
    And the extraordinary holidays are 2027-02-25, 2027-02-26, 2027-03-01, 2027-02-25, 2027-02-26, 2027-03-01
    When the final price is set
    Then the price is 1210.00

    Examples:
      | id        | catches                        |
      | 056-C-202 | index at its most; index: a spike that tells |

  @oc056.XIII.4.a @derived
  Scenario Outline: futures.final_price, from 056-C-203
    Given the contract is ETH
    And the contract month is 2026-04
    And the index values are 2026-05-06: 13296.37, 2026-04-30: 13296.37, 2026-04-27: 13296.37, 2026-04-22: 13296.37, 2026-04-16: 13296.37, 2026-05-05: 13296.37, 2026-04-29: 10637.10, 2026-04-24: 13296.37, 2026-04-20: 13296.37, 2026-05-04: 13296.37, 2026-04-28: 13296.37, 2026-04-23: 13296.37, 2026-04-17: 13296.37
    And the extraordinary holidays are 2026-04-28, 2026-04-29, 2026-04-30, 2026-05-04
    When the final price is set
    Then the price is 13296.37

    Examples:
      | id        | catches                        |
      | 056-C-203 | index out of order; index at its widest |

  @oc056.VI.3.a @derived
  Scenario Outline: options.premium, from 056-C-204
    Given the contract is SOY-put
    And the contract month is 2025-11
    And the trade date is 2024-11-13
    And the premium is <premium>
    And the quantity is <quantity>
    And the extraordinary holidays are <extraordinary_holidays>
    When the premium is settled
    Then the amount is <amount>
    And the currency is USD
    And the payment date is <payment_date>

    Examples:
      | id        | premium | quantity | amount          | payment_date | catches                        | extraordinary_holidays         |
      | 056-C-204 | 2000    | 5000000  | 340000000000.00 | 2024-11-27   | the first of two twins         | 2079-06-14, 2024-11-26, 2024-11-21, 2024-11-14, 2024-08-09, 2024-05-13, 2024-02-08, 2024-12-02, 2024-11-25, 2024-11-19, 2024-10-08, 2024-07-11, 2024-04-11, 2024-01-10, 2024-11-29, 2024-11-22, 2024-11-18, 2024-09-09, 2024-06-12, 2024-03-12 |
      | 056-C-205 | 10.26   | 5000000  | 1744200000.00   | 2024-11-27   | premium ignored                | 2079-06-14, 2024-11-26, 2024-11-21, 2024-11-14, 2024-08-09, 2024-05-13, 2024-02-08, 2024-12-02, 2024-11-25, 2024-11-19, 2024-10-08, 2024-07-11, 2024-04-11, 2024-01-10, 2024-11-29, 2024-11-22, 2024-11-18, 2024-09-09, 2024-06-12, 2024-03-12 |
      | 056-C-206 | 10.26   | 3972642  | 1385816435.28   | 2024-11-27   | quantity ignored               | 2079-06-14, 2024-11-26, 2024-11-21, 2024-11-14, 2024-08-09, 2024-05-13, 2024-02-08, 2024-12-02, 2024-11-25, 2024-11-19, 2024-10-08, 2024-07-11, 2024-04-11, 2024-01-10, 2024-11-29, 2024-11-22, 2024-11-18, 2024-09-09, 2024-06-12, 2024-03-12 |
      | 056-C-207 | 10.26   | 3972642  | 1385816435.28   | 2024-11-14   | extraordinary_holidays ignored | none                           |

  @oc056.II.3.a @derived
  Scenario Outline: options.premium, from 056-C-208
    Given the contract is SJC-call
    And the contract month is 2024-10
    And the trade date is 2024-08-30
    And the quantity is 591084
    And the premium is 1150.23
    And the extraordinary holidays are 2024-08-29, 2024-09-03, 2024-09-05
    When the premium is settled
    Then the amount is 305947147194.00
    And the currency is USD
    And the payment date is <payment_date>

    @reading.new-york-holiday.b3
    Examples:
      | id        | payment_date | catches                        |
      | 056-C-208 | 2024-09-04   | a date past New York's holiday of month 9 |

    @reading.new-york-holiday.text
    Examples:
      | id        | payment_date | catches                        |
      | 056-C-209 | 2024-09-02   | a date past New York's holiday of month 9 |

  @oc056.IX.3.a @derived
  Scenario Outline: options.premium, from 056-C-210
    Given the contract is CCM-put
    And the contract month is 2027-05
    And the trade date is 2027-05-28
    And the premium is 0.06
    And the quantity is 5000000
    And the extraordinary holidays are 2027-05-26
    When the premium is settled
    Then the amount is 135000000.00
    And the currency is BRL
    And the payment date is <payment_date>

    @reading.new-york-holiday.b3
    Examples:
      | id        | payment_date | catches                        |
      | 056-C-210 | 2027-06-01   | a date past New York's holiday of month 5 with five such weekdays |

    @reading.new-york-holiday.text
    Examples:
      | id        | payment_date | catches                        |
      | 056-C-211 | 2027-05-31   | a date past New York's holiday of month 5 with five such weekdays |

  @oc056.V.3.a @derived
  Scenario Outline: options.premium, from 056-C-212
    Given the contract is SOY-call
    And the contract month is 2029-04
    And the trade date is 2028-06-16
    And the quantity is 3471188
    And the premium is 17.4000000
    And the extraordinary holidays are 2028-06-14, 2028-06-15, 2028-06-20, 2028-06-21, 2028-06-22, 2028-06-23, 2028-06-26
    When the premium is settled
    Then the amount is 2053554820.80
    And the currency is USD
    And the payment date is <payment_date>

    @reading.new-york-holiday.b3
    Examples:
      | id        | payment_date | catches                        |
      | 056-C-212 | 2028-06-27   | a date past New York's holiday of month 6 |

    @reading.new-york-holiday.text
    Examples:
      | id        | payment_date | catches                        |
      | 056-C-213 | 2028-06-19   | a date past New York's holiday of month 6 |

  @oc056.VI.3.a @derived
  Scenario Outline: options.premium, from 056-C-214
    Given the contract is SOY-put
    And the contract month is 2031-07
    And the trade date is 2028-11-21
    And the premium is 2000
    And the quantity is 1
    And the extraordinary holidays are 2028-11-24, 2028-11-22, 2001-02-14
    When the premium is settled
    Then the amount is 68000.00
    And the currency is USD
    And the payment date is <payment_date>

    @reading.new-york-holiday.b3
    Examples:
      | id        | payment_date | catches                        |
      | 056-C-214 | 2028-11-27   | a date past New York's holiday of month 11 with five such weekdays |

    @reading.new-york-holiday.text
    Examples:
      | id        | payment_date | catches                        |
      | 056-C-215 | 2028-11-23   | a date past New York's holiday of month 11 with five such weekdays |

  @oc056.VIII.3.a @derived
  Scenario Outline: options.premium, from 056-C-216
    Given the contract is CCM-call
    And the contract month is <month>
    And the trade date is <trade_date>
    And the premium is <premium>
    And the quantity is <quantity>
    And the extraordinary holidays are <extraordinary_holidays>
    When the premium is settled
    Then the amount is <amount>
    And the currency is BRL
    And the payment date is <payment_date>

    @reading.new-york-holiday.b3
    Examples:
      | id        | month   | trade_date | premium | quantity | amount         | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-216 | 2028-08 | 2027-10-07 | 0.01    | 200000   | 900000.00      | 2027-10-14   | 2027-10-08, 2027-10-10, 2027-10-12, 2027-10-13, 2027-10-15, 2027-10-19 | a closed day taken off twice; a date past New York's holiday of month 10 |
      | 056-C-217 | 2026-07 | 2026-05-21 | 16.08   | 2440131  | 17656787916.00 | 2026-05-26   | 2026-05-22, 2026-05-22         | a date past New York's holiday of month 5 |
      | 056-C-218 | 2030-01 | 2027-01-14 | 16.08   | 1        | 7236.00        | 2027-01-27   | 2027-01-13, 2027-01-15, 2027-01-19, 2027-01-20, 2027-01-21, 2027-01-22, 2027-01-25, 2027-01-26 | a date past New York's holiday of month 1 |
      | 056-C-219 | 2024-07 | 2024-07-03 | 0.01    | 2512827  | 11307721.50    | 2024-07-11   | 2024-07-05, 2024-07-08, 2024-07-09, 2024-07-10, 2079-06-14, 2024-07-09 | a date past New York's holiday of month 7 |

    @reading.new-york-holiday.text
    Examples:
      | id        | month   | trade_date | premium | quantity | amount         | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-220 | 2028-08 | 2027-10-07 | 0.01    | 200000   | 900000.00      | 2027-10-11   | 2027-10-08, 2027-10-10, 2027-10-12, 2027-10-13, 2027-10-15, 2027-10-19 | a closed day taken off twice; a date past New York's holiday of month 10 |
      | 056-C-221 | 2026-07 | 2026-05-21 | 16.08   | 2440131  | 17656787916.00 | 2026-05-25   | 2026-05-22, 2026-05-22         | a date past New York's holiday of month 5 |
      | 056-C-222 | 2030-01 | 2027-01-14 | 16.08   | 1        | 7236.00        | 2027-01-18   | 2027-01-13, 2027-01-15, 2027-01-19, 2027-01-20, 2027-01-21, 2027-01-22, 2027-01-25, 2027-01-26 | a date past New York's holiday of month 1 |
      | 056-C-223 | 2024-07 | 2024-07-03 | 0.01    | 2512827  | 11307721.50    | 2024-07-04   | 2024-07-05, 2024-07-08, 2024-07-09, 2024-07-10, 2079-06-14, 2024-07-09 | a date past New York's holiday of month 7 |

  @oc056.XI.3.a @derived
  Scenario Outline: options.premium, from 056-C-224
    Given the contract is BGI-call
    And the contract month is 2030-09
    And the trade date is 2028-11-10
    And the premium is 1067.58
    And the quantity is 3032697
    And the extraordinary holidays are 2028-11-13, 2028-11-13, 2028-11-14, 2028-11-14, 2028-11-15, 2028-11-16, 2028-11-16, 2028-11-17, 2028-11-17, 2028-11-21, 2028-11-21, 2028-11-23, 2028-11-23, 2028-11-24, 2028-11-24, 2079-06-14, 2079-06-14
    When the premium is settled
    Then the amount is 1068423398875.80
    And the currency is BRL
    And the payment date is 2028-11-22

    Examples:
      | id        | catches                        |
      | 056-C-224 | a closed day taken off twice; just before a New York holiday on a Saturday |

  @oc056.XIV.3.a @derived
  Scenario Outline: options.premium, from 056-C-225
    Given the contract is ETH-call
    And the contract month is 2027-06
    And the trade date is 2027-06-29
    And the premium is 23.4100
    And the quantity is 1
    And the extraordinary holidays are 2027-07-27, 2027-07-22, 2027-07-19, 2027-07-13, 2027-07-08, 2027-07-01, 2027-06-28, 2027-07-26, 2027-07-21, 2027-07-15, 2027-07-12, 2027-07-07, 2027-06-30, 2027-06-25, 2027-07-23, 2027-07-20, 2027-07-14, 2027-07-09, 2027-07-05, 2027-06-30
    When the premium is settled
    Then the amount is 702.30
    And the currency is BRL
    And the payment date is 2027-07-02

    Examples:
      | id        | catches                        |
      | 056-C-225 | the first of many holidays tells; just before a New York holiday on a Sunday |

  @oc056.XVIII.3.a @derived
  Scenario Outline: options.premium, from 056-C-226
    Given the contract is ICF-put
    And the contract month is <month>
    And the trade date is <trade_date>
    And the premium is <premium>
    And the quantity is 4222938
    And the extraordinary holidays are <extraordinary_holidays>
    When the premium is settled
    Then the amount is <amount>
    And the currency is USD
    And the payment date is <payment_date>

    @reading.new-york-holiday.b3
    Examples:
      | id        | month   | trade_date | premium | amount        | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-226 | 2028-02 | 2028-02-17 | 0.01    | 4222938.00    | 2028-02-24   | 2028-02-18, 2028-02-22, 2028-02-23, 2079-06-14, 2028-02-18, 2028-02-22, 2028-02-23, 2079-06-14 | a date past New York's holiday of month 2 |
      | 056-C-227 | 2025-03 | 2024-11-26 | 9.83    | 4151148054.00 | 2024-12-03   | 2024-11-27, 2024-11-29, 2024-12-02, 2076-03-23, 2024-11-27, 2024-11-29, 2024-12-02, 2076-03-23 | a date past New York's holiday of month 11 |

    @reading.new-york-holiday.text
    Examples:
      | id        | month   | trade_date | premium | amount        | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-228 | 2028-02 | 2028-02-17 | 0.01    | 4222938.00    | 2028-02-21   | 2028-02-18, 2028-02-22, 2028-02-23, 2079-06-14, 2028-02-18, 2028-02-22, 2028-02-23, 2079-06-14 | a date past New York's holiday of month 2 |
      | 056-C-229 | 2025-03 | 2024-11-26 | 9.83    | 4151148054.00 | 2024-11-28   | 2024-11-27, 2024-11-29, 2024-12-02, 2076-03-23, 2024-11-27, 2024-11-29, 2024-12-02, 2076-03-23 | a date past New York's holiday of month 11 |

    @reading.no-session-settlement.b3
    Examples:
      | id        | month   | trade_date | premium | amount        | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-230 | 2025-12 | 2024-12-23 | 9.83    | 4151148054.00 | 2025-01-03   | 2024-12-26, 2024-12-27, 2024-12-30, 2025-01-01, 2025-01-02 | a holiday lost at one step; a closed day taken off twice |

    @reading.no-session-settlement.text
    Examples:
      | id        | month   | trade_date | premium | amount        | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-231 | 2025-12 | 2024-12-23 | 9.83    | 4151148054.00 | 2024-12-24   | 2024-12-26, 2024-12-27, 2024-12-30, 2025-01-01, 2025-01-02 | a holiday lost at one step; a closed day taken off twice |

  @oc056.I.1.price @derived
  Scenario Outline: futures.cme_price, from 056-C-232
    Given the contract is SJC
    And CME's price is <cents_per_bushel> cents a bushel
    When CME's price is converted
    Then the price is <price>

    Examples:
      | id        | cents_per_bushel | price   | catches                        |
      | 056-C-232 | 1272.695         | 28.0576 | price just below a boundary of cme price to 4 decimals; price below a boundary of cme price to 4 decimals, by under 1e-3 of the last place |
      | 056-C-233 | 300              | 6.6138  | cents_per_bushel at its least; cents_per_bushel at its least, with an answer |
      | 056-C-234 | 1227.775         | 27.0674 | price just above a boundary of cme price to 4 decimals; price above a boundary of cme price to 4 decimals, by under 1e-3 of the last place |
      | 056-C-235 | 4000             | 88.1834 | cents_per_bushel at its most; cents_per_bushel at its most, with an answer |
      | 056-C-236 | 1040.312         | 22.9346 | cents_per_bushel through a float |

  @oc056.I.3 @derived
  Scenario Outline: futures.settlement_value, from 056-C-237
    Given the contract is SJC
    And the contract month is <month>
    And the price is <price>
    And the quantity is <quantity>
    And the extraordinary holidays are 2079-06-14, 2028-02-28, 2028-02-25, 2028-02-28, 2028-02-25
    When the position is settled at expiry
    Then the amount is <amount> within <amount_within>
    And the currency is USD
    And the payment date is <payment_date>

    Examples:
      | id        | month   | price    | quantity | amount          | amount_within | payment_date | catches                        |
      | 056-C-237 | 2028-03 | 103.3427 | 5000000  | 232521075000.00 | 50000.00      | 2028-03-01   | just after Carnival; a closed day taken off twice |
      | 056-C-238 | 2028-05 | 103.3427 | 5000000  | 232521075000.00 | 50000.00      | 2028-04-28   | month ignored                  |
      | 056-C-239 | 2028-05 | 20.00    | 5000000  | 45000000000.00  | 0             | 2028-04-28   | price ignored                  |
      | 056-C-240 | 2028-05 | 20.00    | 4636903  | 41732127000.00  | 0             | 2028-04-28   | quantity ignored               |

  @oc056.I.4.a @derived
  Scenario Outline: futures.settlement_value, from 056-C-241
    Given the contract is SJC
    And the contract month is 2026-05
    And the price is 120
    And the quantity is 69
    And the extraordinary holidays are 2025-12-18, 2025-12-26, 2026-01-05, 2026-01-12, 2026-01-19, 2026-01-26, 2026-02-02, 2026-02-09, 2026-02-18, 2026-02-25, 2026-03-04, 2026-03-11, 2026-04-22, 2026-04-23, 2026-04-24, 2026-04-26, 2026-04-27, 2026-04-28, 2026-04-29, 2026-04-30
    When the position is settled at expiry
    Then the amount is 3726000.00
    And the currency is USD
    And the payment date is 2026-05-04

    Examples:
      | id        | catches                        |
      | 056-C-241 | a closure of the longest; a closure of nearly a fortnight |

  @oc056.I.3 @derived
  Scenario Outline: futures.settlement_value, from 056-C-242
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
      | id        | month   | price    | quantity | amount         | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-242 | 2026-05 | 120      | 69       | 3726000.00     | 2026-04-30   | 2025-12-18, 2025-12-26, 2026-01-05, 2026-01-12, 2026-01-19, 2026-01-26, 2026-02-02, 2026-02-09, 2026-02-18, 2026-02-25, 2026-03-04, 2026-03-11, 2026-04-22, 2026-04-23, 2026-04-24, 2026-04-26, 2026-04-27, 2026-04-28, 2026-04-29 | extraordinary_holidays ignored |
      | 056-C-243 | 2028-03 | 103.6998 | 391      | 18245979.81    | 2028-02-25   | 2028-02-18, 2028-02-22, 2028-02-23, 2028-02-24, 2028-02-28 | just before Carnival; a date past a New York holiday and then an extraordinary holiday |
      | 056-C-244 | 2026-01 | 20.0000  | 100000   | 900000000.00   | 2025-12-30   | 2025-12-29, 2025-12-22         | just before a New York holiday |
      | 056-C-245 | 2028-01 | 120      | 1177038  | 63560052000.00 | 2027-12-30   | 2027-12-29, 2027-12-28, 2027-12-27 | a date past a day with no session and then an extraordinary holiday |

    @reading.new-york-holiday.b3
    Examples:
      | id        | month   | price    | quantity | amount         | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-246 | 2027-09 | 5        | 1942279  | 4370127750.00  | 2027-09-09   | 2027-06-22, 2027-06-24, 2027-06-28, 2027-06-30, 2027-07-02, 2027-07-06, 2027-07-08, 2027-07-12, 2027-07-14, 2027-07-16, 2027-07-20, 2027-07-22, 2027-07-26, 2027-07-28, 2027-07-30, 2027-08-31, 2027-09-01, 2027-09-02, 2027-09-03, 2027-09-08 | a date past a New York holiday and then an ordinary holiday |

    @reading.new-york-holiday.text
    Examples:
      | id        | month   | price    | quantity | amount         | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-247 | 2027-09 | 5        | 1942279  | 4370127750.00  | 2027-09-06   | 2027-06-22, 2027-06-24, 2027-06-28, 2027-06-30, 2027-07-02, 2027-07-06, 2027-07-08, 2027-07-12, 2027-07-14, 2027-07-16, 2027-07-20, 2027-07-22, 2027-07-26, 2027-07-28, 2027-07-30, 2027-08-31, 2027-09-01, 2027-09-02, 2027-09-03, 2027-09-08 | a date past a New York holiday and then an ordinary holiday |

    @reading.no-session-settlement.b3
    Examples:
      | id        | month   | price    | quantity | amount         | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-248 | 2027-01 | 94.299   | 74396    | 3156960781.80  | 2027-01-05   | 2026-12-30, 2027-01-01, 2027-01-04, 2026-12-30, 2027-01-01, 2027-01-04 | a closure by a year's end; a holiday lost at one step |

    @reading.no-session-settlement.text
    Examples:
      | id        | month   | price    | quantity | amount         | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-249 | 2027-01 | 94.299   | 74396    | 3156960781.80  | 2026-12-31   | 2026-12-30, 2027-01-01, 2027-01-04, 2026-12-30, 2027-01-01, 2027-01-04 | a closure by a year's end; a holiday lost at one step |

  @oc056.I.4.a @derived
  Scenario Outline: futures.settlement_value, from 056-C-250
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
      | 056-C-250 | 2028-11 | 5        | 1        | 2250.00         | 0             | 2028-11-08   | 2028-11-16, 2028-11-14, 2028-11-13, 2028-11-10, 2028-11-09, 2028-11-07, 2028-11-06, 2028-11-03, 2028-11-02, 2028-11-01, 2028-10-31, 2028-10-30, 2028-10-29, 2028-10-26, 2028-10-24 | month late in its period; a closed day taken off twice |
      | 056-C-251 | 2027-07 | 103.3427 | 4165986  | 193735908630.99 | 41659.86      | 2027-07-02   | 2001-02-14, 2027-06-29, 2027-06-30, 2027-07-01, 2027-07-05, 2027-08-06, 2027-08-13, 2027-08-20, 2027-08-27, 2027-09-03, 2027-09-13, 2027-09-20, 2027-09-27, 2027-10-04, 2027-10-11, 2027-10-19, 2027-10-26, 2027-11-03, 2027-11-10, 2027-11-18 | the first of many holidays tells; just before a New York holiday on a Sunday |

  @oc056.XI.5.b.i @derived
  Scenario Outline: fx.convert, from 056-C-252
    Given the contract is BGI-call
    And the investor is non-resident-2687
    And the kind of amount is final-settlement
    And the date is 2028-03-02
    And the reference rates are 2031-02-24: 1, 2028-02-23: 1, 2026-02-23: 6.4252, 2030-02-22: 1, 2028-02-22: 6.4252, 2025-02-22: 6.4252, 2028-02-24: 1, 2026-02-24: 6.4252
    And the amount is -2948541064.38
    And the extraordinary holidays are 2028-03-03, 2028-02-25, 2028-03-03, 2028-02-25, 2028-03-01, 2028-02-24, 2028-03-01, 2028-02-24, 2028-02-29, 2028-02-23, 2028-02-29, 2028-02-23
    When the amount is settled with the investor
    Then the amount is -458902612.27 within 0.01
    And the currency is USD
    And the rate source is reference
    And the rate date is 2028-02-22

    Examples:
      | id        | catches                        |
      | 056-C-252 | a closure across a month's end; ptax left out with several holidays |

  @oc056.XI.5.a @derived
  Scenario Outline: fx.convert, from 056-C-253
    Given the contract is BGI-call
    And the investor is resident
    And the kind of amount is final-settlement
    And the date is 2028-03-02
    And the reference rates are 2031-02-24: 1, 2028-02-23: 1, 2026-02-23: 6.4252, 2030-02-22: 1, 2028-02-22: 6.4252, 2025-02-22: 6.4252, 2028-02-24: 1, 2026-02-24: 6.4252
    And the amount is -2948541064.38
    And the extraordinary holidays are 2028-03-03, 2028-02-25, 2028-03-03, 2028-02-25, 2028-03-01, 2028-02-24, 2028-03-01, 2028-02-24, 2028-02-29, 2028-02-23, 2028-02-29, 2028-02-23
    When the amount is settled with the investor
    Then the amount is -2948541064.38
    And the currency is BRL

    Examples:
      | id        | catches          |
      | 056-C-253 | investor ignored |

  @oc056.XI.5.b.i @derived
  Scenario Outline: fx.convert, from 056-C-254
    Given the contract is BGI-call
    And the investor is non-resident-2687
    And the kind of amount is <kind>
    And the date is <date>
    And the amount is -5000000000
    And the reference rates are 2024-02-11: 20, 2027-01-29 to 2027-02-05: 20, 2027-02-10 to 2027-02-11: 20, 2027-02-12: 19.0238, 2027-02-13: 20, 2027-02-14: 20, 2027-02-15 to 2027-02-17: 19.0238, 2030-02-17: 20
    And the PTAX rates are 2024-02-11: 20, 2025-02-11 to 2025-02-12: 20, 2025-02-17: 20, 2027-02-11 to 2027-02-12: 20, 2027-02-13: 20, 2027-02-14: 20, 2027-02-15 to 2027-02-17: 20, 2029-02-15 to 2029-02-16: 20, 2030-02-17: 20
    When the amount is settled with the investor
    Then the amount is <resulting_amount> within <amount_within>
    And the currency is USD
    And the rate source is reference
    And the rate date is <rate_date>

    Examples:
      | id        | kind             | date       | resulting_amount | amount_within | rate_date  | catches                |
      | 056-C-254 | daily-settlement | 2027-02-10 | -250000000.00    | 0             | 2027-02-10 | the first of two twins |
      | 056-C-255 | final-settlement | 2027-02-10 | -250000000.00    | 0             | 2027-02-05 | kind ignored           |
      | 056-C-256 | final-settlement | 2027-02-17 | -262828667.24    | 0.01          | 2027-02-16 | date ignored           |

  @oc056.XIII.6.b.i @derived
  Scenario Outline: fx.convert, from 056-C-257
    Given the contract is ETH
    And the investor is non-resident-2687
    And the kind of amount is final-settlement
    And the date is 2027-06-22
    And the amount is 5000000000
    And the reference rates are <reference_rates>
    And the PTAX rates are 2027-06-16 to 2027-06-22: 20
    And the extraordinary holidays are <extraordinary_holidays>
    When the amount is settled with the investor
    Then the amount is <resulting_amount> within <amount_within>
    And the currency is USD
    And the rate source is reference
    And the rate date is <rate_date>

    Examples:
      | id        | resulting_amount | amount_within | rate_date  | catches                        | reference_rates                | extraordinary_holidays         |
      | 056-C-257 | 250000000.00     | 0             | 2027-06-16 | the first of two twins         | 2027-06-16 to 2027-06-22: 20   | 2027-06-17, 2027-06-18, 2027-06-21 |
      | 056-C-258 | 250000000.00     | 0             | 2027-06-21 | extraordinary_holidays ignored | 2027-06-16 to 2027-06-22: 20   | 2027-06-17, 2027-06-18         |
      | 056-C-259 | 652741514.36     | 0.01          | 2027-06-21 | reference_rates ignored        | 2027-06-16: 8.07, 2027-06-17: 7.60, 2027-06-18: 8.10, 2027-06-21: 7.66, 2027-06-22: 8.16 | 2027-06-17, 2027-06-18         |

  @oc056.XIV.5.b.i @derived
  Scenario Outline: fx.convert, from 056-C-260
    Given the contract is ETH-call
    And the investor is non-resident-2687
    And the kind of amount is costs
    And the date is 2027-12-27
    And the amount is 2828820002.02
    And the reference rates are 2027-12-29: 19.6258, 2027-12-28: 19.6267, 2027-12-27: 19.6276, 2027-12-24: 19.6303, 2027-12-23: 19.6312
    And the PTAX rates are <ptax>
    When the amount is settled with the investor
    Then the amount is <resulting_amount> within 0.01
    And the currency is USD
    And the rate source is ptax

    Examples:
      | id        | ptax                | resulting_amount | catches                |
      | 056-C-260 | 2027-12-27: 16.8072 | 168310010.11     | the first of two twins |
      | 056-C-261 | 2027-12-27: 16.8077 | 168305003.18     | ptax ignored           |

  @oc056.XVIII.6.b @derived
  Scenario Outline: fx.convert, from 056-C-262
    Given the contract is ICF-put
    And the investor is non-resident-2687
    And the kind of amount is costs
    And the date is 2027-12-27
    And the amount is 2828820002.02
    And the reference rates are 2027-12-29: 19.6258, 2027-12-28: 19.6267, 2027-12-27: 19.6276, 2027-12-24: 19.6303, 2027-12-23: 19.6312
    And the PTAX rates are 2027-12-27: 16.8077
    When the amount is settled with the investor
    Then the amount is 2828820002.02
    And the currency is USD

    Examples:
      | id        | catches          |
      | 056-C-262 | contract ignored |

  @oc056.VI.5.c @derived
  Scenario Outline: fx.convert, from 056-C-263
    Given the contract is SOY-put
    And the investor is non-resident-2687
    And the kind of amount is day-trade
    And the date is 2025-12-30
    And the amount is -5000000000
    And the reference rates are 2025-12-24: 1, 2025-12-26 to 2025-12-31: 1
    And the PTAX rates are 2025-12-24: 1, 2025-12-26 to 2025-12-29: 1, 2025-12-30 to 2025-12-31: 20
    And the extraordinary holidays are 2024-07-01, 2024-07-30, 2024-08-28, 2024-09-26, 2024-10-25, 2024-11-27, 2024-12-27, 2025-01-28, 2025-02-26, 2025-03-31, 2025-05-02, 2025-06-02, 2025-07-02, 2025-07-31, 2025-08-29, 2025-09-29, 2025-10-28, 2025-12-23, 2025-12-26, 2025-12-29
    When the amount is settled with the investor
    Then the amount is -5000000000
    And the currency is USD

    Examples:
      | id        | catches                |
      | 056-C-263 | the first of two twins |

  @oc056.VI.5.c @derived
  Scenario Outline: fx.convert, from 056-C-264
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
      | id        | kind             | date       | amount         | resulting_amount | amount_within | rate_source | rate_date  | reference_rates                | ptax                           | extraordinary_holidays         | catches                        |
      | 056-C-264 | day-trade        | 2025-12-30 | -5000000000    | -5000000000.00   | 0             | reference   | 2025-12-30 | 2025-12-24: 1, 2025-12-26 to 2025-12-31: 1 | 2025-12-24: 1, 2025-12-26 to 2025-12-29: 1, 2025-12-30 to 2025-12-31: 20 | 2024-07-01, 2024-07-30, 2024-08-28, 2024-09-26, 2024-10-25, 2024-11-27, 2024-12-27, 2025-01-28, 2025-02-26, 2025-03-31, 2025-05-02, 2025-06-02, 2025-07-02, 2025-07-31, 2025-08-29, 2025-09-29, 2025-10-28, 2025-12-23, 2025-12-26, 2025-12-29 | investor ignored               |

    @reading.soy-option-exchange-rate.ptax
    Examples:
      | id        | kind             | date       | amount         | resulting_amount | amount_within | rate_source | rate_date  | reference_rates                | ptax                           | extraordinary_holidays         | catches                        |
      | 056-C-265 | day-trade        | 2025-12-30 | -5000000000    | -100000000000.00 | 0             | ptax        | 2025-12-30 | 2025-12-24: 1, 2025-12-26 to 2025-12-31: 1 | 2025-12-24: 1, 2025-12-26 to 2025-12-29: 1, 2025-12-30 to 2025-12-31: 20 | 2024-07-01, 2024-07-30, 2024-08-28, 2024-09-26, 2024-10-25, 2024-11-27, 2024-12-27, 2025-01-28, 2025-02-26, 2025-03-31, 2025-05-02, 2025-06-02, 2025-07-02, 2025-07-31, 2025-08-29, 2025-09-29, 2025-10-28, 2025-12-23, 2025-12-26, 2025-12-29 | investor ignored               |

    @reading.soy-option-exchange-rate.reference
    Examples:
      | id        | kind             | date       | amount         | resulting_amount | amount_within | rate_source | rate_date  | reference_rates                | ptax                           | extraordinary_holidays         | catches                        |
      | 056-C-266 | final-settlement | 2027-11-12 | -5000000000    | -57619500000.00  | 0             | reference   | 2027-11-10 | 2024-11-06: 12.5237, 2027-11-09: 11.5237, 2027-11-10: 11.5239, 2027-11-11: 11.5241, 2027-11-12: 11.5243, 2027-11-16: 11.5245, 2030-11-08: 12.5237 | 2027-11-09 to 2027-11-10: 5.7692, 2024-11-06: 6.7692, 2030-11-08: 5.7665, 2027-11-12: 5.7727, 2027-11-16: 5.7665, 2027-11-11: 5.7727 | 2027-11-05, 2027-11-11, 2027-11-09, 2027-11-11, 2027-11-09, 2027-11-11, 2027-11-09, 2027-11-09, 2027-11-05, 2027-11-11 | every holiday named twice with a holiday that changes amount; every holiday named twice with a holiday that changes rate_date |

    @reading.soy-option-exchange-rate.ptax
    Examples:
      | id        | kind             | date       | amount         | resulting_amount | amount_within | rate_source | rate_date  | reference_rates                | ptax                           | extraordinary_holidays         | catches                        |
      | 056-C-267 | final-settlement | 2027-11-12 | -5000000000    | -28846000000.00  | 0             | ptax        | 2027-11-10 | 2024-11-06: 12.5237, 2027-11-09: 11.5237, 2027-11-10: 11.5239, 2027-11-11: 11.5241, 2027-11-12: 11.5243, 2027-11-16: 11.5245, 2030-11-08: 12.5237 | 2027-11-09 to 2027-11-10: 5.7692, 2024-11-06: 6.7692, 2030-11-08: 5.7665, 2027-11-12: 5.7727, 2027-11-16: 5.7665, 2027-11-11: 5.7727 | 2027-11-05, 2027-11-11, 2027-11-09, 2027-11-11, 2027-11-09, 2027-11-11, 2027-11-09, 2027-11-09, 2027-11-05, 2027-11-11 | every holiday named twice with a holiday that changes amount; every holiday named twice with a holiday that changes rate_date |

    @reading.soy-option-exchange-rate.reference
    Examples:
      | id        | kind             | date       | amount         | resulting_amount | amount_within | rate_source | rate_date  | reference_rates                | ptax                           | extraordinary_holidays         | catches                        |
      | 056-C-268 | daily-settlement | 2027-11-12 | -5000000000    | -57621500000.00  | 0             | reference   | 2027-11-12 | 2024-11-06: 12.5237, 2027-11-09: 11.5237, 2027-11-10: 11.5239, 2027-11-11: 11.5241, 2027-11-12: 11.5243, 2027-11-16: 11.5245, 2030-11-08: 12.5237 | 2027-11-09 to 2027-11-10: 5.7692, 2024-11-06: 6.7692, 2030-11-08: 5.7665, 2027-11-12: 5.7727, 2027-11-16: 5.7665, 2027-11-11: 5.7727 | 2027-11-05, 2027-11-11, 2027-11-09, 2027-11-11, 2027-11-09, 2027-11-11, 2027-11-09, 2027-11-09, 2027-11-05, 2027-11-11 | kind ignored                   |

    @reading.soy-option-exchange-rate.ptax
    Examples:
      | id        | kind             | date       | amount         | resulting_amount | amount_within | rate_source | rate_date  | reference_rates                | ptax                           | extraordinary_holidays         | catches                        |
      | 056-C-269 | daily-settlement | 2027-11-12 | -5000000000    | -28863500000.00  | 0             | ptax        | 2027-11-12 | 2024-11-06: 12.5237, 2027-11-09: 11.5237, 2027-11-10: 11.5239, 2027-11-11: 11.5241, 2027-11-12: 11.5243, 2027-11-16: 11.5245, 2030-11-08: 12.5237 | 2027-11-09 to 2027-11-10: 5.7692, 2024-11-06: 6.7692, 2030-11-08: 5.7665, 2027-11-12: 5.7727, 2027-11-16: 5.7665, 2027-11-11: 5.7727 | 2027-11-05, 2027-11-11, 2027-11-09, 2027-11-11, 2027-11-09, 2027-11-11, 2027-11-09, 2027-11-09, 2027-11-05, 2027-11-11 | kind ignored                   |

    @reading.soy-option-exchange-rate.reference
    Examples:
      | id        | kind             | date       | amount         | resulting_amount | amount_within | rate_source | rate_date  | reference_rates                | ptax                           | extraordinary_holidays         | catches                        |
      | 056-C-270 | daily-settlement | 2027-11-16 | -5000000000    | -57622500000.00  | 0             | reference   | 2027-11-16 | 2024-11-06: 12.5237, 2027-11-09: 11.5237, 2027-11-10: 11.5239, 2027-11-11: 11.5241, 2027-11-12: 11.5243, 2027-11-16: 11.5245, 2030-11-08: 12.5237 | 2027-11-09 to 2027-11-10: 5.7692, 2024-11-06: 6.7692, 2030-11-08: 5.7665, 2027-11-12: 5.7727, 2027-11-16: 5.7665, 2027-11-11: 5.7727 | 2027-11-05, 2027-11-11, 2027-11-09, 2027-11-11, 2027-11-09, 2027-11-11, 2027-11-09, 2027-11-09, 2027-11-05, 2027-11-11 | date ignored                   |

    @reading.soy-option-exchange-rate.ptax
    Examples:
      | id        | kind             | date       | amount         | resulting_amount | amount_within | rate_source | rate_date  | reference_rates                | ptax                           | extraordinary_holidays         | catches                        |
      | 056-C-271 | daily-settlement | 2027-11-16 | -5000000000    | -28832500000.00  | 0             | ptax        | 2027-11-16 | 2024-11-06: 12.5237, 2027-11-09: 11.5237, 2027-11-10: 11.5239, 2027-11-11: 11.5241, 2027-11-12: 11.5243, 2027-11-16: 11.5245, 2030-11-08: 12.5237 | 2027-11-09 to 2027-11-10: 5.7692, 2024-11-06: 6.7692, 2030-11-08: 5.7665, 2027-11-12: 5.7727, 2027-11-16: 5.7665, 2027-11-11: 5.7727 | 2027-11-05, 2027-11-11, 2027-11-09, 2027-11-11, 2027-11-09, 2027-11-11, 2027-11-09, 2027-11-09, 2027-11-05, 2027-11-11 | date ignored                   |

    @reading.soy-option-exchange-rate.reference
    Examples:
      | id        | kind             | date       | amount         | resulting_amount | amount_within | rate_source | rate_date  | reference_rates                | ptax                           | extraordinary_holidays         | catches                        |
      | 056-C-272 | daily-settlement | 2027-11-16 | -4999999999.99 | -57622499999.88  | 0.01          | reference   | 2027-11-16 | 2024-11-06: 12.5237, 2027-11-09: 11.5237, 2027-11-10: 11.5239, 2027-11-11: 11.5241, 2027-11-12: 11.5243, 2027-11-16: 11.5245, 2030-11-08: 12.5237 | 2027-11-09 to 2027-11-10: 5.7692, 2024-11-06: 6.7692, 2030-11-08: 5.7665, 2027-11-12: 5.7727, 2027-11-16: 5.7665, 2027-11-11: 5.7727 | 2027-11-05, 2027-11-11, 2027-11-09, 2027-11-11, 2027-11-09, 2027-11-11, 2027-11-09, 2027-11-09, 2027-11-05, 2027-11-11 | amount ignored                 |

    @reading.soy-option-exchange-rate.ptax
    Examples:
      | id        | kind             | date       | amount         | resulting_amount | amount_within | rate_source | rate_date  | reference_rates                | ptax                           | extraordinary_holidays         | catches                        |
      | 056-C-273 | daily-settlement | 2027-11-16 | -4999999999.99 | -28832499999.94  | 0.01          | ptax        | 2027-11-16 | 2024-11-06: 12.5237, 2027-11-09: 11.5237, 2027-11-10: 11.5239, 2027-11-11: 11.5241, 2027-11-12: 11.5243, 2027-11-16: 11.5245, 2030-11-08: 12.5237 | 2027-11-09 to 2027-11-10: 5.7692, 2024-11-06: 6.7692, 2030-11-08: 5.7665, 2027-11-12: 5.7727, 2027-11-16: 5.7665, 2027-11-11: 5.7727 | 2027-11-05, 2027-11-11, 2027-11-09, 2027-11-11, 2027-11-09, 2027-11-11, 2027-11-09, 2027-11-09, 2027-11-05, 2027-11-11 | amount ignored                 |

  @oc056.V.5.b @derived
  Scenario Outline: fx.convert, from 056-C-274
    Given the contract is SOY-call
    And the investor is resident
    And the kind of amount is final-settlement
    And the date is 2028-03-13
    And the amount is -624476.04
    And the reference rates are 2025-02-21: 20, 2028-02-21 to 2028-02-25: 20, 2028-02-26: 20, 2028-02-27: 20, 2028-02-28 to 2028-03-01: 20, 2028-03-04: 20, 2028-03-05: 20, 2028-03-08 to 2028-03-10: 19.40, 2028-03-11: 20, 2028-03-12: 20, 2028-03-13 to 2028-03-14: 20, 2031-03-14: 20
    And the extraordinary holidays are 2001-02-14, 2028-03-02, 2028-03-03, 2028-03-06, 2028-03-07, 2028-03-08, 2028-03-09, 2028-03-10, 2028-03-14
    When the amount is settled with the investor
    Then the amount is -12489520.80
    And the currency is BRL
    And the rate source is reference
    And the rate date is 2028-03-01

    @reading.soy-option-exchange-rate.reference
    Examples:
      | id        | catches                        |
      | 056-C-274 | reference_rates: a row over ten days old tells; clause *.5.b with several holidays |

  @oc056.V.5.b @derived
  Scenario Outline: fx.convert, from 056-C-275
    Given the contract is SOY-call
    And the investor is resident
    And the kind of amount is final-settlement
    And the date is 2028-03-13
    And the amount is -624476.04
    And the reference rates are 2025-02-21: 20, 2028-02-21 to 2028-02-25: 20, 2028-02-26: 20, 2028-02-27: 20, 2028-02-28 to 2028-03-01: 20, 2028-03-04: 20, 2028-03-05: 20, 2028-03-08 to 2028-03-10: 19.40, 2028-03-11: 20, 2028-03-12: 20, 2028-03-13 to 2028-03-14: 20, 2031-03-14: 20
    And the extraordinary holidays are 2001-02-14, 2028-03-02, 2028-03-03, 2028-03-06, 2028-03-07, 2028-03-08, 2028-03-09, 2028-03-10, 2028-03-14
    When the amount is settled with the investor
    Then it is refused

    @reading.soy-option-exchange-rate.ptax
    Examples:
      | id        | catches                        |
      | 056-C-275 | reference_rates: a row over ten days old tells; clause *.5.b with several holidays |

  @oc056.V.5.b @derived
  Scenario Outline: fx.convert, from 056-C-276
    Given the contract is SOY-call
    And the investor is resident
    And the kind of amount is final-settlement
    And the date is 2028-03-13
    And the amount is -624476.04
    And the reference rates are 2025-02-21: 20, 2028-02-21 to 2028-02-25: 20, 2028-02-26: 20, 2028-02-27: 20, 2028-02-28 to 2028-03-01: 20, 2028-03-04: 20, 2028-03-05: 20, 2028-03-08 to 2028-03-10: 19.40, 2028-03-11: 20, 2028-03-12: 20, 2028-03-13 to 2028-03-14: 20, 2031-03-14: 20
    When the amount is settled with the investor
    Then the amount is -12114835.17 within 0.01
    And the currency is BRL
    And the rate source is reference
    And the rate date is 2028-03-10

    @reading.soy-option-exchange-rate.reference
    Examples:
      | id        | catches                        |
      | 056-C-276 | extraordinary_holidays ignored |

  @oc056.V.5.b @derived
  Scenario Outline: fx.convert, from 056-C-277
    Given the contract is SOY-call
    And the investor is resident
    And the kind of amount is final-settlement
    And the date is 2028-03-13
    And the amount is -624476.04
    And the reference rates are 2025-02-21: 20, 2028-02-21 to 2028-02-25: 20, 2028-02-26: 20, 2028-02-27: 20, 2028-02-28 to 2028-03-01: 20, 2028-03-04: 20, 2028-03-05: 20, 2028-03-08 to 2028-03-10: 19.40, 2028-03-11: 20, 2028-03-12: 20, 2028-03-13 to 2028-03-14: 20, 2031-03-14: 20
    When the amount is settled with the investor
    Then it is refused

    @reading.soy-option-exchange-rate.ptax
    Examples:
      | id        | catches                        |
      | 056-C-277 | extraordinary_holidays ignored |

  @oc056.V.5.b @derived
  Scenario Outline: fx.convert, from 056-C-278
    Given the contract is SOY-call
    And the investor is resident
    And the kind of amount is final-settlement
    And the date is 2028-03-13
    And the amount is -624476.04
    And the reference rates are 2025-02-21: 5.09, 2028-02-21: 5.25, 2028-02-22: 5.81, 2028-02-23: 5.40, 2028-02-24: 4.99, 2028-02-25: 5.55, 2028-02-26: 5.14, 2028-02-27: 5.70, 2028-02-28: 5.29, 2028-02-29: 5.85, 2028-03-01: 5.44, 2028-03-04: 5.18, 2028-03-05: 5.74, 2028-03-08: 5.48, 2028-03-09: 5.07, 2028-03-10: 5.63, 2028-03-11: 5.22, 2028-03-12: 5.78, 2028-03-13: 5.37, 2028-03-14: 5.93, 2031-03-14: 5.12
    When the amount is settled with the investor
    Then the amount is -3515800.10 within 0.01
    And the currency is BRL
    And the rate source is reference
    And the rate date is 2028-03-10

    @reading.soy-option-exchange-rate.reference
    Examples:
      | id        | catches                 |
      | 056-C-278 | reference_rates ignored |

  @oc056.V.5.b @derived
  Scenario Outline: fx.convert, from 056-C-279
    Given the contract is SOY-call
    And the investor is resident
    And the kind of amount is final-settlement
    And the date is 2028-03-13
    And the amount is -624476.04
    And the reference rates are 2025-02-21: 5.09, 2028-02-21: 5.25, 2028-02-22: 5.81, 2028-02-23: 5.40, 2028-02-24: 4.99, 2028-02-25: 5.55, 2028-02-26: 5.14, 2028-02-27: 5.70, 2028-02-28: 5.29, 2028-02-29: 5.85, 2028-03-01: 5.44, 2028-03-04: 5.18, 2028-03-05: 5.74, 2028-03-08: 5.48, 2028-03-09: 5.07, 2028-03-10: 5.63, 2028-03-11: 5.22, 2028-03-12: 5.78, 2028-03-13: 5.37, 2028-03-14: 5.93, 2031-03-14: 5.12
    When the amount is settled with the investor
    Then it is refused

    @reading.soy-option-exchange-rate.ptax
    Examples:
      | id        | catches                 |
      | 056-C-279 | reference_rates ignored |

  @oc056.XVII.6.b @derived
  Scenario Outline: fx.convert, from 056-C-280
    Given the contract is ICF-call
    And the investor is resident
    And the kind of amount is final-settlement
    And the date is 2027-12-29
    And the amount is -214153.97
    And the reference rates are 2027-12-20: 20, 2027-12-22 to 2027-12-27: 20
    And the PTAX rates are 2027-12-20: 20, 2027-12-22 to 2027-12-27: 20
    And the extraordinary holidays are 2026-08-31, 2026-09-30, 2026-10-29, 2026-11-27, 2026-12-29, 2027-01-28, 2027-03-01, 2027-03-31, 2027-05-03, 2027-06-03, 2027-07-02, 2027-08-03, 2027-09-02, 2027-10-04, 2027-11-02, 2027-12-17, 2027-12-23, 2027-12-24, 2027-12-27, 2027-12-28
    When the amount is settled with the investor
    Then the amount is -4283079.40
    And the currency is BRL
    And the rate source is reference
    And the rate date is 2027-12-22

    Examples:
      | id        | catches                |
      | 056-C-280 | the first of two twins |

  @oc056.XVII.6.b @derived
  Scenario Outline: fx.convert, from 056-C-281
    Given the contract is ICF-call
    And the investor is non-resident-2687
    And the kind of amount is final-settlement
    And the date is 2027-12-29
    And the amount is -214153.97
    And the reference rates are 2027-12-20: 20, 2027-12-22 to 2027-12-27: 20
    And the PTAX rates are 2027-12-20: 20, 2027-12-22 to 2027-12-27: 20
    And the extraordinary holidays are 2026-08-31, 2026-09-30, 2026-10-29, 2026-11-27, 2026-12-29, 2027-01-28, 2027-03-01, 2027-03-31, 2027-05-03, 2027-06-03, 2027-07-02, 2027-08-03, 2027-09-02, 2027-10-04, 2027-11-02, 2027-12-17, 2027-12-23, 2027-12-24, 2027-12-27, 2027-12-28
    When the amount is settled with the investor
    Then the amount is -214153.97
    And the currency is USD

    Examples:
      | id        | catches          |
      | 056-C-281 | investor ignored |

  @oc056.XVI.9.b @derived
  Scenario Outline: fx.convert, from 056-C-282
    Given the contract is ICF
    And the investor is non-resident
    And the kind of amount is <kind>
    And the date is <date>
    And the amount is <amount>
    And the reference rates are <reference_rates>
    And the extraordinary holidays are <extraordinary_holidays>
    And the PTAX rates are <ptax>
    When the amount is settled with the investor
    Then the amount is <resulting_amount> within <amount_within>
    And the currency is BRL
    And the rate source is reference
    And the rate date is <rate_date>

    Examples:
      | id        | kind             | date       | amount        | resulting_amount | amount_within | rate_date  | reference_rates                | extraordinary_holidays         | ptax                           | catches                        |
      | 056-C-282 | day-trade        | 2028-11-22 | -5000000000   | -5000000000.00   | 0             | 2028-11-22 | 2025-11-07: 7.3540, 2028-11-14: 7.3540, 2028-11-16 to 2028-11-17: 7.3540, 2028-11-21: 7.3540, 2028-11-22: 1, 2031-11-14: 7.3540 | 2003-12-30, 2028-11-16, 2003-12-30, 2028-11-16 | none                           | investor non-resident with kind day-trade |
      | 056-C-283 | final-settlement | 2028-11-22 | -5000000000   | -36770000000.00  | 0             | 2028-11-21 | 2025-11-07: 7.3540, 2028-11-14: 7.3540, 2028-11-16 to 2028-11-17: 7.3540, 2028-11-21: 7.3540, 2028-11-22: 1, 2031-11-14: 7.3540 | 2003-12-30, 2028-11-16, 2003-12-30, 2028-11-16 | none                           | kind ignored                   |
      | 056-C-284 | final-settlement | 2028-11-21 | -5000000000   | -36770000000.00  | 0             | 2028-11-17 | 2025-11-07: 7.3540, 2028-11-14: 7.3540, 2028-11-16 to 2028-11-17: 7.3540, 2028-11-21: 7.3540, 2028-11-22: 1, 2031-11-14: 7.3540 | 2003-12-30, 2028-11-16, 2003-12-30, 2028-11-16 | none                           | date ignored                   |
      | 056-C-285 | final-settlement | 2028-11-21 | 5000000000    | 36770000000.00   | 0             | 2028-11-17 | 2025-11-07: 7.3540, 2028-11-14: 7.3540, 2028-11-16 to 2028-11-17: 7.3540, 2028-11-21: 7.3540, 2028-11-22: 1, 2031-11-14: 7.3540 | 2003-12-30, 2028-11-16, 2003-12-30, 2028-11-16 | none                           | amount ignored                 |
      | 056-C-286 | final-settlement | 2028-05-02 | -533677194.01 | -533677194.01    | 0             | 2028-04-26 | 2028-04-18 to 2028-04-20: 1, 2028-04-24 to 2028-04-28: 1, 2028-05-02 to 2028-05-04: 1 | 2028-04-27, 2028-04-28         | 2028-04-18 to 2028-04-20: 1, 2028-04-24 to 2028-04-28: 1, 2028-05-02 to 2028-05-04: 1 | the first of two twins         |
      | 056-C-287 | final-settlement | 2028-05-02 | -533677194.01 | -533677194.01    | 0             | 2028-04-28 | 2028-04-18 to 2028-04-20: 1, 2028-04-24 to 2028-04-28: 1, 2028-05-02 to 2028-05-04: 1 | 2028-04-27                     | 2028-04-18 to 2028-04-20: 1, 2028-04-24 to 2028-04-28: 1, 2028-05-02 to 2028-05-04: 1 | extraordinary_holidays ignored |
      | 056-C-288 | final-settlement | 2028-05-02 | -533677194.01 | -3410410740.60   | 0.01          | 2028-04-28 | 2028-04-18: 7.0804, 2028-04-19: 6.7204, 2028-04-20: 6.3604, 2028-04-24: 6.8604, 2028-04-25: 6.5004, 2028-04-26: 7.1104, 2028-04-27: 6.7504, 2028-04-28: 6.3904, 2028-05-02: 6.8904, 2028-05-03: 6.5304, 2028-05-04: 6.1704 | 2028-04-27                     | 2028-04-18 to 2028-04-20: 1, 2028-04-24 to 2028-04-28: 1, 2028-05-02 to 2028-05-04: 1 | reference_rates ignored        |

  @oc056.XVIII.6.b @derived
  Scenario Outline: fx.convert, from 056-C-289
    Given the contract is ICF-put
    And the investor is non-resident
    And the kind of amount is costs
    And the date is 2025-02-28
    And the amount is 5000000000
    And the PTAX rates are <ptax>
    When the amount is settled with the investor
    Then the amount is <resulting_amount>
    And the currency is BRL
    And the rate source is ptax

    Examples:
      | id        | ptax               | resulting_amount | catches                |
      | 056-C-289 | 2025-02-28: 6.3892 | 31946000000.00   | the first of two twins |
      | 056-C-290 | 2025-02-28: 6.3899 | 31949500000.00   | ptax ignored           |

  @oc056.II.5.b @derived
  Scenario Outline: fx.convert, from 056-C-291
    Given the contract is SJC-call
    And the date is 2025-12-23
    And the investor is resident
    And the kind of amount is daily-settlement
    And the amount is 4251698133.00
    And the reference rates are 2025-12-11 to 2025-12-12: 5.4197, 2025-12-13: 5.4197, 2025-12-14: 5.4197, 2025-12-15 to 2025-12-19: 5.4197, 2025-12-20: 5.4197, 2025-12-22: 5.4197, 2025-12-23: 20, 2026-01-11: 20, 2026-01-12: 20, 2026-01-15 to 2026-01-16: 20
    And the PTAX rates are 2025-12-11: 12.3353, 2025-12-12: 12.3364, 2025-12-13: 12.3284, 2025-12-14: 12.3284, 2025-12-15: 12.3284, 2025-12-16: 12.3311, 2025-12-17: 12.3322, 2025-12-18 to 2025-12-19: 12.3284, 2025-12-20: 12.3284, 2025-12-22: 1, 2025-12-23: 12.3291, 2026-01-11: 12.3284, 2026-01-12: 12.3284, 2026-01-15 to 2026-01-16: 12.3284
    And the extraordinary holidays are 2025-12-19, 2025-12-20, 2025-12-22
    When the amount is settled with the investor
    Then the amount is 85033962660.00
    And the currency is BRL
    And the rate source is reference
    And the rate date is 2025-12-23

    Examples:
      | id        | catches          |
      | 056-C-291 | ptax with a leap |

  @oc056.III.5.a @derived
  Scenario Outline: fx.convert, from 056-C-292
    Given the contract is SJC-put
    And the investor is non-resident-2687
    And the kind of amount is daily-settlement
    And the date is 2028-11-16
    And the amount is -537382.94
    And the PTAX rates are 2028-11-09: 20, 2028-11-13 to 2028-11-14: 20, 2028-11-16: 20
    When the amount is settled with the investor
    Then the amount is -537382.94
    And the currency is USD

    Examples:
      | id        | catches                        |
      | 056-C-292 | kind daily-settlement with reference_rates left out |

  @oc056.III.5.b @derived
  Scenario Outline: fx.convert, from 056-C-293
    Given the contract is SJC-put
    And the investor is <investor>
    And the kind of amount is <kind>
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
      | id        | investor     | kind             | date       | amount  | resulting_amount | rate_date  | reference_rates                | ptax                           | extraordinary_holidays         | catches                        |
      | 056-C-293 | non-resident | final-settlement | 2025-03-05 | -848243 | -16890299.44     | 2025-02-27 | 2028-03-06: 20, 2027-03-04: 20, 2025-03-05: 20, 2025-02-28: 19.9095, 2023-02-28: 20, 2027-03-08: 20, 2025-03-07: 19.9062, 2025-02-27: 19.9121, 2023-02-27: 20, 2027-03-05: 20, 2025-03-06: 19.9088, 2023-03-03: 20, 2022-02-25: 20 | 2028-03-06: 1, 2025-03-07: 1, 2025-03-06: 1, 2025-03-05: 1, 2025-02-28: 1, 2025-02-27: 1, 2022-02-25: 1 | 2026-09-30, 2026-08-31, 2026-07-31, 2026-07-02, 2026-06-02, 2026-05-04, 2026-03-31, 2026-03-02, 2026-01-28, 2025-12-29, 2025-11-27, 2025-10-28, 2025-09-29, 2025-08-29, 2025-07-31, 2025-07-02, 2025-06-02, 2025-05-02, 2025-03-31, 2025-02-28 | the first of many holidays tells; clause *.5.b with several holidays |
      | 056-C-294 | resident     | day-trade        | 2028-11-17 | -537383 | -1566471.44      | 2028-11-17 | 2028-11-21: 6.4777, 2028-11-16: 6.4777, 2028-11-17: 2.9150, 2028-11-13: 6.4777 | none                           | 2028-11-16, 2028-11-21, 2028-11-23, 2028-11-27 | clause *.5.b with ptax left out |

  @oc056.IV.6.b @derived
  Scenario Outline: fx.convert, from 056-C-295
    Given the contract is SOY
    And the investor is <investor>
    And the kind of amount is final-settlement
    And the date is <date>
    And the amount is <amount>
    And the PTAX rates are <ptax>
    And the extraordinary holidays are <extraordinary_holidays>
    When the amount is settled with the investor
    Then it is refused

    @reading.soy-exchange-rate.text
    Examples:
      | id        | investor     | date       | amount     | ptax                           | extraordinary_holidays         | catches                        |
      | 056-C-295 | resident     | 2026-11-10 | 5000000000 | 2023-11-10: 20, 2024-11-04: 20, 2024-11-08: 20, 2026-10-23 to 2026-10-30: 20, 2026-11-03: 20, 2026-11-06 to 2026-11-09: 20, 2028-10-24: 20, 2028-10-27: 20, 2028-10-31: 20, 2029-11-08: 20 | 2026-11-03, 2026-11-04, 2026-11-05, 2026-11-06, 2026-11-09 | ptax: a row over ten days old tells; investor resident with reference_rates left out |
      | 056-C-296 | non-resident | 2028-04-28 | 70000000   | 2025-05-05: 20, 2026-04-28: 20, 2026-05-05: 20, 2028-04-13: 20, 2028-04-17 to 2028-04-20: 20, 2028-04-24 to 2028-04-25: 20, 2028-04-28: 20, 2028-05-02: 20, 2030-04-22: 20, 2030-04-25: 20, 2030-04-29: 20, 2031-05-05: 20 | 2028-04-20, 2028-04-24, 2028-04-25, 2028-04-26, 2028-04-27 | investor non-resident with reference_rates left out |

  @oc056.IV.6.b @derived
  Scenario Outline: fx.convert, from 056-C-297
    Given the contract is SOY
    And the investor is non-resident-2687
    And the kind of amount is day-trade
    And the date is <date>
    And the amount is <amount>
    And the reference rates are <reference_rates>
    And the PTAX rates are <ptax>
    And the extraordinary holidays are <extraordinary_holidays>
    When the amount is settled with the investor
    Then the amount is <resulting_amount>
    And the currency is USD

    Examples:
      | id        | date       | amount      | resulting_amount | reference_rates                | ptax                           | extraordinary_holidays         | catches                        |
      | 056-C-297 | 2026-01-05 | 5000000000  | 5000000000       | 2024-12-27: 1, 2024-12-26: 1, 2024-12-25: 4.7155, 2024-12-21: 4.7155, 2024-12-20: 4.7155 | 2024-12-27: 4.8032, 2024-12-21: 4.8032, 2024-12-26: 7.2048, 2024-12-20: 4.8032, 2024-12-25: 7.2048 | 2024-12-30, 2025-01-02, 2025-01-06, 2026-01-02 | ptax ending two years before; reference_rates ending two years before |
      | 056-C-298 | 2027-01-05 | 70000000.07 | 70000000.07      | 2026-12-21: 4.7155, 2026-12-24: 1, 2026-12-28: 1, 2026-12-23: 4.7155 | 2026-12-23: 4.8028, 2026-12-21: 4.8032, 2026-12-28: 4.8007, 2026-12-24: 4.8028 | 2027-01-04                     | reference_rates ending in the year before |
      | 056-C-299 | 2028-04-27 | 70000000    | 70000000         | 2028-04-12: 16.8091, 2028-04-13: 20, 2028-04-17 to 2028-04-19: 20 | 2028-04-12: 12.6582, 2028-04-17: 12.6582, 2028-04-19: 12.6582, 2028-04-13: 12.6582, 2028-04-18: 1 | 2028-04-26, 2028-04-20, 2028-04-17, 2028-04-25, 2028-04-19, 2028-04-14, 2028-04-24, 2028-04-18 | ptax at its widest             |

  @oc056.IV.6.b @derived
  Scenario Outline: fx.convert, from 056-C-300
    Given the contract is SOY
    And the investor is <investor>
    And the kind of amount is final-settlement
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
      | id        | investor     | date       | amount     | resulting_amount | rate_source | rate_date  | ptax                           | extraordinary_holidays         | reference_rates                | catches                        |
      | 056-C-300 | resident     | 2026-11-10 | 5000000000 | 100000000000.00  | ptax        | 2026-10-30 | 2023-11-10: 20, 2024-11-04: 20, 2024-11-08: 20, 2026-10-23 to 2026-10-30: 20, 2026-11-03: 20, 2026-11-06 to 2026-11-09: 20, 2028-10-24: 20, 2028-10-27: 20, 2028-10-31: 20, 2029-11-08: 20 | 2026-11-03, 2026-11-04, 2026-11-05, 2026-11-06, 2026-11-09 | none                           | ptax: a row over ten days old tells; investor resident with reference_rates left out |
      | 056-C-301 | resident     | 2028-12-28 | 70000000   | 140000000.00     | ptax        | 2028-12-27 | 2031-12-31: 2, 2028-12-28: 1, 2025-12-17: 2, 2029-01-02: 1, 2028-12-27: 2, 2028-12-29: 1, 2028-12-26: 1 | 2028-12-26                     | 2031-12-31: 20, 2028-12-29: 20, 2028-12-27: 20, 2025-12-17: 20, 2029-01-02: 20, 2028-12-28: 20, 2028-12-26: 20 | ptax: a spike that tells       |
      | 056-C-302 | non-resident | 2028-04-28 | 70000000   | 1400000000.00    | ptax        | 2028-04-19 | 2025-05-05: 20, 2026-04-28: 20, 2026-05-05: 20, 2028-04-13: 20, 2028-04-17 to 2028-04-20: 20, 2028-04-24 to 2028-04-25: 20, 2028-04-28: 20, 2028-05-02: 20, 2030-04-22: 20, 2030-04-25: 20, 2030-04-29: 20, 2031-05-05: 20 | 2028-04-20, 2028-04-24, 2028-04-25, 2028-04-26, 2028-04-27 | none                           | investor non-resident with reference_rates left out |

    @reading.soy-exchange-rate.text
    Examples:
      | id        | investor     | date       | amount     | resulting_amount | rate_source | rate_date  | ptax                           | extraordinary_holidays         | reference_rates                | catches                        |
      | 056-C-303 | resident     | 2028-12-28 | 70000000   | 1400000000.00    | reference   | 2028-12-27 | 2031-12-31: 2, 2028-12-28: 1, 2025-12-17: 2, 2029-01-02: 1, 2028-12-27: 2, 2028-12-29: 1, 2028-12-26: 1 | 2028-12-26                     | 2031-12-31: 20, 2028-12-29: 20, 2028-12-27: 20, 2025-12-17: 20, 2029-01-02: 20, 2028-12-28: 20, 2028-12-26: 20 | ptax: a spike that tells       |

  @oc056.IX.5.a @derived
  Scenario Outline: fx.convert, from 056-C-304
    Given the contract is CCM-put
    And the investor is non-resident
    And the kind of amount is daily-settlement
    And the date is <date>
    And the amount is <amount>
    And the reference rates are <reference_rates>
    And the PTAX rates are <ptax>
    And the extraordinary holidays are <extraordinary_holidays>
    When the amount is settled with the investor
    Then the amount is <resulting_amount>
    And the currency is BRL

    Examples:
      | id        | date       | amount     | resulting_amount | reference_rates                | ptax                           | extraordinary_holidays         | catches                        |
      | 056-C-304 | 2027-09-09 | 472458     | 472458           | 2027-09-02: 4.6893, 2027-09-05: 4.6893, 2027-09-06: 4.6893, 2027-09-08: 4.6893, 2027-09-09: 4.8300 | 2027-09-02: 13.8247, 2027-09-05: 13.8247, 2027-09-06: 13.8247, 2027-09-08: 1, 2027-09-09: 13.8247 | 2027-09-02, 2027-09-05, 2027-09-06, 2027-09-08 | ptax with a weekend; reference_rates with a weekend |
      | 056-C-305 | 2026-07-13 | 5000000000 | 5000000000       | none                           | 2029-07-15: 20, 2026-07-14: 20, 2026-07-12: 20, 2026-07-09: 20, 2023-07-08: 20, 2026-07-15: 20, 2026-07-13: 20, 2026-07-11: 20, 2026-07-08: 20 | 2079-06-14, 2026-07-10, 2026-07-15, 2026-07-14 | kind daily-settlement with reference_rates left out |

  @oc056.IX.5.b.i @derived
  Scenario Outline: fx.convert, from 056-C-306
    Given the contract is CCM-put
    And the investor is non-resident-2687
    And the kind of amount is final-settlement
    And the date is 2028-11-21
    And the amount is -63206.99
    And the PTAX rates are 2028-11-16 to 2028-11-17: 20, 2028-11-21 to 2028-11-23: 20
    And the extraordinary holidays are 2028-11-23
    When the amount is settled with the investor
    Then it is refused

    Examples:
      | id        | catches                        |
      | 056-C-306 | a refusal as missing-market-data with amount negative; a refusal as missing-market-data with kind final-settlement |

  @oc056.V.5.b @derived
  Scenario Outline: fx.convert, from 056-C-307
    Given the contract is SOY-call
    And the investor is non-resident
    And the kind of amount is daily-settlement
    And the date is 2027-01-04
    And the amount is -4999999999.95
    And the reference rates are 2026-12-23 to 2026-12-24: 20, 2026-12-28 to 2026-12-31: 20, 2027-01-04: 20, 2027-02-18 to 2027-02-24: 20
    And the extraordinary holidays are 2027-01-05, 2027-01-07, 2027-01-11
    When the amount is settled with the investor
    Then it is refused

    @reading.soy-option-exchange-rate.ptax
    Examples:
      | id        | catches                        |
      | 056-C-307 | kind daily-settlement with ptax left out; an ordinary holiday near with clause *.5.b |

  @oc056.V.5.b @derived
  Scenario Outline: fx.convert, from 056-C-308
    Given the contract is SOY-call
    And the investor is non-resident-2687
    And the kind of amount is day-trade
    And the date is 2024-08-05
    And the amount is <amount>
    And the reference rates are 2024-08-01 to 2024-08-07: 20
    When the amount is settled with the investor
    Then the amount is <resulting_amount>
    And the currency is USD

    Examples:
      | id        | amount | resulting_amount | catches                        |
      | 056-C-308 | 0.01   | 0.01             | amount at 0.01; amount at 0.01, with an answer |
      | 056-C-309 | 0      | 0                | amount at 0                    |

  @oc056.V.5.b @derived
  Scenario Outline: fx.convert, from 056-C-310
    Given the contract is SOY-call
    And the investor is non-resident
    And the kind of amount is daily-settlement
    And the date is 2027-01-04
    And the amount is -4999999999.95
    And the reference rates are 2026-12-23 to 2026-12-24: 20, 2026-12-28 to 2026-12-31: 20, 2027-01-04: 20, 2027-02-18 to 2027-02-24: 20
    And the extraordinary holidays are 2027-01-05, 2027-01-07, 2027-01-11
    When the amount is settled with the investor
    Then the amount is -99999999999.00
    And the currency is BRL
    And the rate source is reference
    And the rate date is 2027-01-04

    @reading.soy-option-exchange-rate.reference
    Examples:
      | id        | catches                        |
      | 056-C-310 | kind daily-settlement with ptax left out; an ordinary holiday near with clause *.5.b |

  @oc056.VI.5.c @derived
  Scenario Outline: fx.convert, from 056-C-311
    Given the contract is SOY-put
    And the investor is non-resident
    And the kind of amount is day-trade
    And the date is 2027-01-04
    And the amount is -5000000000
    And the reference rates are 2026-12-30 to 2026-12-31: 1, 2027-01-04: 20, 2027-01-05 to 2027-01-06: 1
    And the extraordinary holidays are 2026-12-24
    When the amount is settled with the investor
    Then it is refused

    @reading.soy-option-exchange-rate.ptax
    Examples:
      | id        | catches                        |
      | 056-C-311 | reference_rates: a spike that tells; clause *.5.c with ptax left out |

  @oc056.VI.5.c @derived
  Scenario Outline: fx.convert, from 056-C-312
    Given the contract is SOY-put
    And the investor is non-resident-2687
    And the kind of amount is <kind>
    And the date is <date>
    And the amount is <amount>
    And the PTAX rates are <ptax>
    And the extraordinary holidays are <extraordinary_holidays>
    And the reference rates are <reference_rates>
    When the amount is settled with the investor
    Then the amount is <resulting_amount>
    And the currency is USD

    Examples:
      | id        | kind             | date       | amount         | resulting_amount | ptax                           | extraordinary_holidays         | reference_rates                | catches                        |
      | 056-C-312 | daily-settlement | 2026-01-02 | -5000000000    | -5000000000      | 2025-12-19 to 2025-12-24: 1, 2025-12-26: 2.20 | 2025-12-22, 2025-12-23, 2025-12-24, 2025-12-26 | none                           | kind daily-settlement with reference_rates left out |
      | 056-C-313 | day-trade        | 2026-11-19 | -4999999999.95 | -4999999999.95   | none                           | 2024-11-14                     | 2024-11-20: 1, 2024-11-19: 1, 2024-11-18: 20, 2024-11-15: 1, 2024-11-14: 1 | investor non-resident-2687 with ptax left out |
      | 056-C-314 | day-trade        | 2024-04-30 | -5000000000    | -5000000000      | 2027-04-23: 2, 2026-04-21: 2, 2024-04-23: 2.20, 2024-04-21: 1, 2024-04-19: 1, 2022-04-23: 2, 2022-04-20: 2, 2022-04-16: 2, 2026-04-23: 2, 2026-04-16: 2, 2024-04-22: 2, 2024-04-20: 1, 2024-04-16: 1, 2022-04-21: 2, 2022-04-19: 2, 2021-04-16: 2 | 2024-04-21, 2078-10-13, 2024-04-23, 2024-04-21, 2024-04-20, 2024-04-19 | none                           | kind day-trade with reference_rates left out |

  @oc056.VI.5.c @derived
  Scenario Outline: fx.convert, from 056-C-315
    Given the contract is SOY-put
    And the investor is non-resident
    And the kind of amount is <kind>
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

    @reading.soy-option-exchange-rate.ptax
    Examples:
      | id        | kind             | date       | resulting_amount | rate_source | rate_date  | reference_rates                | ptax                           | extraordinary_holidays         | catches                        |
      | 056-C-315 | final-settlement | 2028-01-07 | -28700000000.00  | ptax        | 2028-01-04 | 2025-01-03: 12.5237, 2028-01-03: 11.5237, 2028-01-04: 11.5239, 2028-01-05: 11.5241, 2028-01-06: 11.5243, 2028-01-07: 11.5245, 2031-01-07: 12.5237 | 2028-01-03: 5.11, 2028-01-04: 5.74, 2025-01-03: 4.93, 2031-01-07: 5.53, 2028-01-06: 5.06, 2028-01-07: 5.69, 2028-01-05: 5.40 | 2027-12-30, 2028-01-02, 2028-01-03, 2028-01-05, 2028-01-06 | a date past a day with no session and then an extraordinary holiday; a date past an extraordinary holiday and then a day with no session |

    @reading.soy-option-exchange-rate.reference
    Examples:
      | id        | kind             | date       | resulting_amount | rate_source | rate_date  | reference_rates                | ptax                           | extraordinary_holidays         | catches                        |
      | 056-C-316 | day-trade        | 2027-01-04 | -100000000000.00 | reference   | 2027-01-04 | 2026-12-30 to 2026-12-31: 1, 2027-01-04: 20, 2027-01-05 to 2027-01-06: 1 | none                           | 2026-12-24                     | reference_rates: a spike that tells; clause *.5.c with ptax left out |
      | 056-C-317 | final-settlement | 2028-01-07 | -57619500000.00  | reference   | 2028-01-04 | 2025-01-03: 12.5237, 2028-01-03: 11.5237, 2028-01-04: 11.5239, 2028-01-05: 11.5241, 2028-01-06: 11.5243, 2028-01-07: 11.5245, 2031-01-07: 12.5237 | 2028-01-03: 5.11, 2028-01-04: 5.74, 2025-01-03: 4.93, 2031-01-07: 5.53, 2028-01-06: 5.06, 2028-01-07: 5.69, 2028-01-05: 5.40 | 2027-12-30, 2028-01-02, 2028-01-03, 2028-01-05, 2028-01-06 | a date past a day with no session and then an extraordinary holiday; a date past an extraordinary holiday and then a day with no session |

  @oc056.VII.6.b.i @derived
  Scenario Outline: fx.convert, from 056-C-318
    Given the contract is CCM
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
      | id        | date       | amount        | resulting_amount | amount_within | rate_date  | reference_rates                | ptax                           | extraordinary_holidays         | catches                        |
      | 056-C-318 | 2026-02-26 | 1805154017.95 | 361030803.59     | 0             | 2026-02-12 | 2026-02-11 to 2026-02-12: 5.0, 2026-02-18 to 2026-02-20: 5.0 | 2026-02-11 to 2026-02-12: 5.8450, 2026-02-18: 5.8450, 2026-02-19: 8.7675, 2026-02-20: 5.8450 | 2026-02-13, 2026-02-17, 2026-02-18, 2026-02-19, 2026-02-20, 2026-02-23, 2026-02-24, 2026-02-25, 2026-02-13, 2026-02-17, 2026-02-18, 2026-02-19, 2026-02-20, 2026-02-23, 2026-02-24, 2026-02-25 | a closure of nearly a fortnight; reference_rates: a row over ten days old tells |
      | 056-C-319 | 2028-06-09 | 5000000000    | 776469857.44     | 0.01          | 2028-05-31 | 2025-05-28: 6.4394, 2026-05-28: 6.4394, 2026-06-01 to 2026-06-02: 6.4394, 2028-05-22 to 2028-05-25: 6.4394, 2028-05-29 to 2028-06-01: 6.4394, 2028-06-02: 1, 2030-05-28: 6.4394, 2031-06-02: 6.4394 | 2025-05-28: 6.5947, 2026-05-28: 6.5947, 2026-06-01 to 2026-06-02: 6.5947, 2028-05-22: 6.5980, 2028-05-23: 6.6041, 2028-05-24: 6.6005, 2028-05-25: 6.5969, 2028-05-29: 6.6019, 2028-05-30 to 2028-05-31: 6.5947, 2028-06-01 to 2028-06-02: 2.9676, 2030-05-28: 2.9676, 2031-06-02: 6.5947 | 2028-05-26, 2028-05-30, 2028-06-01, 2028-06-02, 2028-06-05, 2028-06-06, 2028-06-07, 2028-06-08 | a date past a New York holiday and then an extraordinary holiday |

  @oc056.X.6.b.i @derived
  Scenario Outline: fx.convert, from 056-C-320
    Given the contract is BGI
    And the investor is non-resident-2687
    And the kind of amount is day-trade
    And the date is 2028-01-03
    And the amount is -3428103996.03
    And the reference rates are 2024-12-28: 20, 2026-01-05: 20, 2027-12-30 to 2027-12-31: 20, 2028-01-01: 20, 2028-01-02: 20, 2028-01-03 to 2028-01-05: 20, 2029-12-28: 20, 2030-01-03 to 2030-01-04: 20, 2031-01-05: 20, 2031-01-06 to 2038-07-29: 20
    And the PTAX rates are 2024-12-28: 2, 2027-12-30 to 2027-12-31: 1, 2028-01-01: 2, 2028-01-02: 2, 2028-01-03 to 2028-01-05: 1, 2031-01-05: 2
    When the amount is settled with the investor
    Then the amount is -171405199.80 within 0.01
    And the currency is USD
    And the rate source is reference
    And the rate date is 2028-01-03

    Examples:
      | id        | catches                        |
      | 056-C-320 | reference_rates: the first of many rows tell; an ordinary holiday near with clause *.6.b.i |

  @oc056.XI.5.b.i @derived
  Scenario Outline: fx.convert, from 056-C-321
    Given the contract is BGI-call
    And the investor is non-resident
    And the kind of amount is <kind>
    And the date is <date>
    And the amount is 246140.32
    And the PTAX rates are <ptax>
    And the extraordinary holidays are <extraordinary_holidays>
    And the reference rates are <reference_rates>
    When the amount is settled with the investor
    Then the amount is 246140.32
    And the currency is BRL

    Examples:
      | id        | kind   | date       | ptax                        | extraordinary_holidays         | reference_rates                | catches                        |
      | 056-C-321 | margin | 2027-07-02 | 2027-06-29 to 2027-07-05: 1 | 2027-07-01                     | none                           | just before a New York holiday on a Sunday; investor non-resident with kind margin |
      | 056-C-322 | costs  | 2027-01-25 | 2026-12-28: 20              | 2026-12-30, 2026-12-24, 2026-12-29, 2026-12-28 | 2026-12-30: 5.2754, 2026-12-29: 5.2754, 2026-12-28: 5.2754, 2026-12-22: 7.9131, 2026-12-21: 5.2754 | reference_rates ending in the year before; reference_rates that moves on some days only |

  @oc056.XII.5.b.i @derived
  Scenario Outline: fx.convert, from 056-C-323
    Given the contract is BGI-put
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
      | id        | kind             | date       | amount  | reference_rates              | extraordinary_holidays | resulting_amount | ptax                           | catches                        |
      | 056-C-323 | costs            | 2026-01-14 | 0.01    | 2026-01-12 to 2026-01-16: 20 | none                   | 0.01             | 2026-01-14: 1                  | amount at 0.01; amount at 0.01, with an answer |
      | 056-C-324 | final-settlement | 2027-01-05 | -154529 | none                         | 2026-12-30, 2027-01-04 | -154529          | 2026-11-25 to 2026-12-01: 13.0226 | kind final-settlement with reference_rates left out |

  @oc056.XIII.6.b.i @derived
  Scenario Outline: fx.convert, from 056-C-325
    Given the contract is ETH
    And the investor is resident
    And the kind of amount is <kind>
    And the date is <date>
    And the amount is <amount>
    And the PTAX rates are <ptax>
    And the extraordinary holidays are <extraordinary_holidays>
    And the reference rates are <reference_rates>
    When the amount is settled with the investor
    Then the amount is <resulting_amount>
    And the currency is BRL

    Examples:
      | id        | kind      | date       | amount      | extraordinary_holidays | resulting_amount | ptax                           | reference_rates                | catches                        |
      | 056-C-325 | costs     | 2027-01-04 | -5000000000 | 2027-01-05, 2027-01-05 | -5000000000      | 2030-01-04: 1, 2027-01-04: 1, 2024-01-04: 2 | none                           | ptax out of order; investor resident with kind costs |
      | 056-C-326 | day-trade | 2025-12-29 | 66442938.42 | 2025-12-24             | 66442938.42      | 2026-02-12: 5.03               | none                           | investor resident with kind day-trade; kind day-trade with reference_rates left out |
      | 056-C-327 | margin    | 2026-01-05 | 66442938.7  | 2026-01-02             | 66442938.7       | 2024-11-28 to 2024-12-03: 5.0683, 2024-12-04: 4.9163 | 2024-11-28 to 2024-12-03: 18.6754, 2024-12-04: 14.9403 | ptax ending two years before; reference_rates ending two years before |

  @oc056.XIV.5.b.i @derived
  Scenario Outline: fx.convert, from 056-C-328
    Given the contract is ETH-call
    And the investor is non-resident-2687
    And the kind of amount is margin
    And the date is 2025-02-28
    And the amount is 0
    And the PTAX rates are 2025-02-21 to 2025-02-26: 1, 2025-02-27: 1.03
    And the extraordinary holidays are 2025-02-21, 2025-02-24, 2025-02-25, 2025-02-26
    When the amount is settled with the investor
    Then it is refused

    Examples:
      | id        | catches                        |
      | 056-C-328 | amount at 0; a refusal as missing-market-data with kind margin |

  @oc056.XV.5.a @derived
  Scenario Outline: fx.convert, from 056-C-329
    Given the contract is ETH-put
    And the investor is non-resident
    And the kind of amount is costs
    And the date is 2026-02-13
    And the reference rates are 2023-02-09: 20, 2026-01-27 to 2026-02-03: 20, 2026-02-10 to 2026-02-13: 20, 2029-02-21: 20
    And the amount is -314983.95
    And the extraordinary holidays are 2002-10-31, 2026-02-04, 2026-02-05, 2026-02-06, 2026-02-09, 2026-02-10, 2026-02-11, 2026-02-12
    When the amount is settled with the investor
    Then the amount is -314983.95
    And the currency is BRL

    Examples:
      | id        | catches                       |
      | 056-C-329 | kind costs with ptax left out |

  @oc056.XV.5.b.i @derived
  Scenario Outline: fx.convert, from 056-C-330
    Given the contract is ETH-put
    And the investor is non-resident-2687
    And the kind of amount is margin
    And the date is 2024-05-28
    And the reference rates are 2024-05-20 to 2024-05-27: 5.4106, 2024-05-28: 2.4348, 2024-05-29: 5.4106, 2024-05-31 to 2024-06-03: 5.4106
    And the amount is 3662170363.33
    And the extraordinary holidays are 2024-05-27, 2024-06-04, 2024-06-05
    When the amount is settled with the investor
    Then the amount is 1504094941.40 within 0.01
    And the currency is USD
    And the rate source is reference
    And the rate date is 2024-05-28

    Examples:
      | id        | catches                        |
      | 056-C-330 | reference_rates: a spike that tells; kind margin with ptax left out |

  @oc056.XVI.9.a @derived
  Scenario Outline: fx.convert, from 056-C-331
    Given the contract is ICF
    And the investor is non-resident-2687
    And the kind of amount is day-trade
    And the amount is <amount>
    And the reference rates are <reference_rates>
    And the date is <date>
    And the extraordinary holidays are <extraordinary_holidays>
    When the amount is settled with the investor
    Then the amount is <resulting_amount>
    And the currency is USD

    Examples:
      | id        | amount     | date       | extraordinary_holidays | resulting_amount | reference_rates                | catches                        |
      | 056-C-331 | -41476     | 2028-01-26 | 2028-01-27             | -41476           | 2026-12-23: 6.1624, 2026-12-28 to 2026-12-29: 6.1624, 2026-12-30: 2.7731 | reference_rates ending two years before |
      | 056-C-332 | -756530.73 | 2027-02-05 | 2027-02-10             | -756530.73       | 2026-12-23: 6.1624, 2026-12-28 to 2026-12-29: 6.1624, 2026-12-30: 20 | reference_rates ending in the year before |

  @oc056.XVI.9.b @derived
  Scenario Outline: fx.convert, from 056-C-333
    Given the contract is ICF
    And the investor is non-resident
    And the kind of amount is day-trade
    And the date is 2026-12-29
    And the amount is -5000000000
    And the PTAX rates are 2026-12-21 to 2026-12-24: 1, 2026-12-28: 1
    And the extraordinary holidays are 2026-12-22, 2026-12-23, 2026-12-24, 2026-12-28
    When the amount is settled with the investor
    Then it is refused

    Examples:
      | id        | catches                        |
      | 056-C-333 | a refusal as missing-market-data with kind day-trade; a refusal as missing-market-data with amount negative |

  @oc056.XVI.9.b @derived
  Scenario Outline: fx.convert, from 056-C-334
    Given the contract is ICF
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
      | id        | kind             | date       | amount     | extraordinary_holidays | resulting_amount | ptax                           | catches                        |
      | 056-C-334 | day-trade        | 2027-03-29 | -41476     | 2027-03-23             | -41476           | 2030-03-29: 20, 2027-03-30: 16.00, 2027-03-29: 20, 2027-03-25: 20, 2024-03-25: 20, 2027-03-31: 20, 2027-03-24: 20 | ptax out of order; ptax that moves and comes back |
      | 056-C-335 | final-settlement | 2025-01-07 | -9499.29   | 2024-12-30, 2025-01-02 | -9499.29         | 2024-12-23 to 2024-12-26: 1, 2024-12-30: 1 | ptax ending in the year before |
      | 056-C-336 | final-settlement | 2026-01-08 | 5000000000 | 2024-12-30, 2025-01-02 | 5000000000       | 2024-12-23 to 2024-12-26: 1, 2024-12-30: 1 | ptax ending two years before   |

  @oc056.XVI.9.b @derived
  Scenario Outline: fx.convert, from 056-C-337
    Given the contract is ICF
    And the reference rates are 2024-03-25: 6.6412, 2025-03-25 to 2025-03-26: 6.6412, 2025-03-29: 6.6412, 2027-03-26: 5.6412, 2027-03-27: 5.5763, 2027-03-28: 6.6412, 2027-03-29: 6.6412, 2027-03-30: 5.5138, 2027-03-31: 5.4927, 2029-03-29 to 2029-03-30: 6.6412, 2030-03-30: 6.6412
    And the PTAX rates are 2024-03-25: 6.6550, 2025-03-25 to 2025-03-26: 6.6550, 2025-03-29: 6.6550, 2027-03-26: 5.6550, 2027-03-27: 5.5720, 2027-03-28: 6.6550, 2027-03-29: 6.6550, 2027-03-30: 5.5210, 2027-03-31: 5.5010, 2029-03-29 to 2029-03-30: 6.6550, 2030-03-30: 6.6550
    And the investor is resident
    And the kind of amount is final-settlement
    And the date is 2027-03-31
    And the amount is 5000000000
    And the extraordinary holidays are 2027-01-07, 2027-01-09, 2027-01-13, 2027-01-15, 2027-01-19, 2027-01-21, 2027-01-23, 2027-01-27, 2027-01-29, 2027-02-02, 2027-02-04, 2027-02-06, 2027-02-10, 2027-02-12, 2027-02-16, 2027-02-18, 2027-02-20, 2027-03-26, 2027-03-28, 2027-03-30
    When the amount is settled with the investor
    Then the amount is 33206000000.00
    And the currency is BRL
    And the rate source is reference
    And the rate date is 2027-03-29

    Examples:
      | id        | catches                        |
      | 056-C-337 | clause *.9.b with several holidays |

  @oc056.XVII.6.b @derived
  Scenario Outline: fx.convert, from 056-C-338
    Given the contract is ICF-call
    And the investor is resident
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
      | id        | date       | amount         | resulting_amount | rate_date  | reference_rates                | ptax                           | extraordinary_holidays         | catches                        |
      | 056-C-338 | 2027-09-15 | 194907.03      | 3898140.60       | 2027-09-08 | 2027-09-06: 20, 2027-09-08 to 2027-09-13: 20 | 2027-09-06: 20, 2027-09-08 to 2027-09-13: 20 | 2026-05-18, 2026-06-17, 2026-07-16, 2026-08-14, 2026-09-15, 2026-10-15, 2026-11-16, 2026-12-16, 2027-01-18, 2027-02-18, 2027-03-19, 2027-04-20, 2027-05-20, 2027-06-21, 2027-07-20, 2027-09-03, 2027-09-09, 2027-09-10, 2027-09-13, 2027-09-14 | a date past a New York holiday and then an ordinary holiday |

    @reading.exchange-rate-day.b3
    Examples:
      | id        | date       | amount         | resulting_amount | rate_date  | reference_rates                | ptax                           | extraordinary_holidays         | catches                        |
      | 056-C-339 | 2025-01-06 | -3300438139.97 | -3300438139.97   | 2024-12-18 | 2021-12-12: 1, 2024-12-14: 1, 2024-12-17: 1, 2024-12-22: 1, 2024-12-29: 1, 2025-01-01: 1, 2024-12-12: 1, 2024-12-15: 1, 2024-12-18: 1, 2024-12-25: 1, 2024-12-30: 1, 2025-01-02: 1, 2024-12-13 to 2024-12-16: 1, 2024-12-21: 1, 2024-12-28: 1, 2024-12-31: 1, 2028-01-02: 1 | none                           | 2024-12-19, 2024-12-20, 2024-12-23, 2024-12-24, 2024-12-26, 2024-12-27, 2024-12-30, 2025-01-02, 2025-01-03, 2025-01-07, 2079-06-14 | across a year's end; a holiday lost at one step |

    @reading.exchange-rate-day.text
    Examples:
      | id        | date       | amount         | resulting_amount | rate_date  | reference_rates                | ptax                           | extraordinary_holidays         | catches                        |
      | 056-C-340 | 2025-01-06 | -3300438139.97 | -3300438139.97   | 2024-12-31 | 2021-12-12: 1, 2024-12-14: 1, 2024-12-17: 1, 2024-12-22: 1, 2024-12-29: 1, 2025-01-01: 1, 2024-12-12: 1, 2024-12-15: 1, 2024-12-18: 1, 2024-12-25: 1, 2024-12-30: 1, 2025-01-02: 1, 2024-12-13 to 2024-12-16: 1, 2024-12-21: 1, 2024-12-28: 1, 2024-12-31: 1, 2028-01-02: 1 | none                           | 2024-12-19, 2024-12-20, 2024-12-23, 2024-12-24, 2024-12-26, 2024-12-27, 2024-12-30, 2025-01-02, 2025-01-03, 2025-01-07, 2079-06-14 | across a year's end; a holiday lost at one step |

  @oc056.XVIII.6.a @derived
  Scenario Outline: fx.convert, from 056-C-341
    Given the contract is ICF-put
    And the date is 2028-11-21
    And the reference rates are 2026-10-15: 13.0315
    And the investor is non-resident-2687
    And the kind of amount is costs
    And the amount is 4999999999.650000
    And the extraordinary holidays are 2028-11-17, 2028-11-16, 2028-11-14, 2028-11-13
    When the amount is settled with the investor
    Then the amount is 4999999999.650000
    And the currency is USD

    Examples:
      | id        | catches                       |
      | 056-C-341 | kind costs with ptax left out |

  @oc056.XVIII.6.b @derived
  Scenario Outline: fx.convert, from 056-C-342
    Given the contract is ICF-put
    And the investor is non-resident
    And the kind of amount is costs
    And the date is <date>
    And the amount is <amount>
    And the PTAX rates are <ptax>
    When the amount is settled with the investor
    Then the amount is <resulting_amount> within <amount_within>
    And the currency is BRL
    And the rate source is ptax

    Examples:
      | id        | date       | amount        | ptax               | resulting_amount | amount_within | catches                        |
      | 056-C-342 | 2025-02-28 | 0             | 2025-02-28: 6.3892 | 0.00             | 0             | amount at 0                    |
      | 056-C-343 | 2025-02-28 | 0.01          | 2025-02-28: 6.9999 | 0.06             | 0.01          | amount at 0.01; amount at 0.01, with an answer |
      | 056-C-344 | 2027-06-18 | 4999999999.59 | 2027-06-18: 6.3892 | 31945999997.38   | 0.01          | just before a New York holiday on a Saturday |

  @oc056.I.6.a.i @derived
  Scenario Outline: fx.pass_through, from 056-C-345
    Given the amount in dollars is <amount_usd>
    And the reference rate is <reference_rate>
    And the contracted rate is <contracted_rate>
    When the exchange difference is passed through
    Then the amount is <amount>

    Examples:
      | id        | amount_usd    | reference_rate | contracted_rate | amount         | catches                        |
      | 056-C-345 | 4999998999.87 | 20             | 19.9999         | 25000.11       | reference_rate all but contracted_rate; reference_rate a last decimal from contracted_rate |
      | 056-C-346 | 4999998999.87 | 17.9626        | 19.9999         | -509327444.75  | reference_rate ignored; amount beyond 32 bits of cents with contracted_rate with all its decimals |
      | 056-C-347 | 4999998999.87 | 17.9626        | 1               | 84812983035.19 | contracted_rate ignored        |
      | 056-C-348 | -5000000000   | 1              | 20              | 4750000000.00  | amount_usd at its least; contracted_rate at its most |
      | 056-C-349 | 1126175053.37 | 14.2073        | 14.1900         | 1372997.07     | amount_usd through a float; amount just above a boundary of pass through to 2 decimals |
      | 056-C-350 | 5000000000    | 5.77           | 1               | 23850000000.00 | amount_usd at its most; amount_usd at its most, with an answer |
      | 056-C-351 | 0.01          | 20             | 1               | 0.19           | amount_usd at 0.01; amount_usd at 0.01, with an answer |
      | 056-C-352 | 0             | 1              | 1               | 0.00           | amount_usd at 0                |

  @oc056.XVIII.5 @derived
  Scenario Outline: margin.due, from 056-C-353
    Given the contract is ICF-put
    And the side is sell
    And the investor is <investor>
    And the trade date is 2028-11-16
    And the extraordinary holidays are <extraordinary_holidays>
    When margin is assessed
    Then margin is required
    And the due date is <due_date>

    @reading.non-resident-margin-day.open-in-both
    Examples:
      | id        | investor     | due_date   | extraordinary_holidays         | catches                        |
      | 056-C-353 | non-resident | 2028-11-28 | 2028-11-17, 2028-11-19, 2028-11-21, 2028-11-22, 2028-11-24, 2028-11-27 | a date past an extraordinary holiday and then a New York holiday; a date past New York's holiday of month 11 with five such weekdays |

    @reading.non-resident-margin-day.literal
    Examples:
      | id        | investor     | due_date   | extraordinary_holidays         | catches                        |
      | 056-C-354 | non-resident | 2028-11-23 | 2028-11-17, 2028-11-19, 2028-11-21, 2028-11-22, 2028-11-24, 2028-11-27 | a date past an extraordinary holiday and then a New York holiday; a date past New York's holiday of month 11 with five such weekdays |

    Examples:
      | id        | investor     | due_date   | extraordinary_holidays         | catches                        |
      | 056-C-355 | resident     | 2028-11-23 | 2028-11-17, 2028-11-19, 2028-11-21, 2028-11-22, 2028-11-24, 2028-11-27 | investor ignored; a holiday just after due_date |
      | 056-C-356 | resident     | 2028-11-17 | none                           | extraordinary_holidays ignored |

  @oc056.I.7 @derived
  Scenario Outline: margin.due, from 056-C-357
    Given the contract is SJC
    And the trade date is 2025-02-28
    And the side is sell
    And the investor is resident
    And the extraordinary holidays are 2025-02-24, 2025-02-27
    When margin is assessed
    Then margin is required

    Examples:
      | id        | catches                        |
      | 056-C-357 | just before Carnival; investor resident with side sell |

  @oc056.III.6 @derived
  Scenario Outline: margin.due, from 056-C-358
    Given the contract is SJC-put
    And the trade date is 2024-12-23
    And the side is sell
    And the investor is non-resident-2687
    And the extraordinary holidays are 2024-12-27, 2024-12-27, 2025-01-15, 2024-12-26, 2024-12-27, 2024-12-25
    When margin is assessed
    Then margin is required
    And the due date is <due_date>

    @reading.no-session-settlement.b3
    Examples:
      | id        | due_date   | catches                      |
      | 056-C-358 | 2024-12-30 | a closed day taken off twice |

    @reading.no-session-settlement.text
    Examples:
      | id        | due_date   | catches                      |
      | 056-C-359 | 2024-12-24 | a closed day taken off twice |

  @oc056.VIII.6 @derived
  Scenario Outline: margin.due, from 056-C-360
    Given the contract is CCM-call
    And the trade date is <trade_date>
    And the side is sell
    And the investor is resident
    And the extraordinary holidays are <extraordinary_holidays>
    When margin is assessed
    Then margin is required
    And the due date is <due_date>

    Examples:
      | id        | trade_date | due_date   | extraordinary_holidays         | catches                        |
      | 056-C-360 | 2026-04-01 | 2026-04-07 | 2026-04-06, 2026-04-02, 2026-04-03, 2026-04-03, 2026-04-06, 2026-04-02 | a closed day taken off twice; every holiday named twice with a holiday that changes due_date |

    @reading.no-session-settlement.b3
    Examples:
      | id        | trade_date | due_date   | extraordinary_holidays         | catches                        |
      | 056-C-361 | 2024-12-23 | 2025-01-03 | 2025-01-02, 2025-01-24, 2025-01-21, 2025-01-15, 2025-01-10, 2025-01-07, 2024-12-27, 2025-03-03, 2025-01-23, 2025-01-20, 2025-01-14, 2025-01-09, 2025-01-02, 2024-12-26, 2025-01-27, 2025-01-22, 2025-01-17, 2025-01-13, 2025-01-08, 2024-12-30 | the other calendar at one step; the first of many holidays tells |

    @reading.no-session-settlement.text
    Examples:
      | id        | trade_date | due_date   | extraordinary_holidays         | catches                        |
      | 056-C-362 | 2024-12-23 | 2024-12-24 | 2025-01-02, 2025-01-24, 2025-01-21, 2025-01-15, 2025-01-10, 2025-01-07, 2024-12-27, 2025-03-03, 2025-01-23, 2025-01-20, 2025-01-14, 2025-01-09, 2025-01-02, 2024-12-26, 2025-01-27, 2025-01-22, 2025-01-17, 2025-01-13, 2025-01-08, 2024-12-30 | the other calendar at one step; the first of many holidays tells |

  @oc056.XIII.7 @derived
  Scenario Outline: margin.due, from 056-C-363
    Given the contract is ETH
    And the trade date is <trade_date>
    And the side is <side>
    And the investor is <investor>
    And the extraordinary holidays are <extraordinary_holidays>
    When margin is assessed
    Then margin is required

    Examples:
      | id        | trade_date | side | investor          | extraordinary_holidays         | catches                        |
      | 056-C-363 | 2026-02-18 | buy  | non-resident      | 2079-06-14, 2026-02-17, 2026-02-15, 2026-02-14, 2026-02-14, 2026-02-13 | investor non-resident with side buy; extraordinary_holidays with a repeat |
      | 056-C-364 | 2026-01-02 | buy  | non-resident-2687 | 2025-12-26, 2025-12-24         | investor non-resident-2687 with side buy; trade_date just after a day with no session |
      | 056-C-365 | 2028-03-01 | sell | non-resident      | 2028-01-26, 2028-03-02         | beside or across 29 February; investor non-resident with side sell |

  @oc056.XIV.6 @derived
  Scenario Outline: margin.due, from 056-C-366
    Given the contract is ETH-call
    And the trade date is 2028-11-01
    And the side is sell
    And the investor is non-resident
    And the extraordinary holidays are 2083-02-12, 2028-11-10, 2028-11-08, 2028-11-06, 2028-10-31, 2028-09-13, 2028-07-14, 2028-05-16, 2028-03-14, 2028-01-12, 2028-11-13, 2028-11-09, 2028-11-07, 2028-11-03, 2028-10-13, 2028-08-14, 2028-06-14, 2028-04-12, 2028-02-10, 2027-12-14
    When margin is assessed
    Then margin is required
    And the due date is 2028-11-14

    Examples:
      | id        | catches                        |
      | 056-C-366 | a closure of the longest; the last of many holidays tells |

  @oc056.XVII.5 @derived
  Scenario Outline: margin.due, from 056-C-367
    Given the contract is ICF-call
    And the trade date is 2028-05-26
    And the side is sell
    And the investor is non-resident-2687
    And the extraordinary holidays are 2028-05-30, 2028-05-31, 2028-06-01, 2028-06-02, 2028-06-04
    When margin is assessed
    Then margin is required
    And the due date is <due_date>

    @reading.non-resident-margin-day.literal
    Examples:
      | id        | due_date   | catches                        |
      | 056-C-367 | 2028-05-29 | a closure across a month's end; a date past New York's holiday of month 5 with five such weekdays |

    @reading.non-resident-margin-day.open-in-both
    Examples:
      | id        | due_date   | catches                        |
      | 056-C-368 | 2028-06-05 | a closure across a month's end; a date past New York's holiday of month 5 with five such weekdays |

  @oc056.II.4.a @derived
  Scenario Outline: options.exercise, from 056-C-369
    Given the contract is SJC-call
    And the contract month is <month>
    And the date is 2025-06-17
    And the strike is <strike>
    And the quantity is <quantity>
    And the holder's instruction is exercise
    And the extraordinary holidays are 2025-06-22, 2025-06-22, 2025-06-20, 2025-06-18, 2025-06-22, 2025-06-20, 2025-06-20, 2001-02-14
    When the options come up for exercise
    Then the options are exercised
    And the underlying month is <underlying_month>
    And the quantity is <resulting_quantity>
    And the holder's side is buy
    And the writer's side is sell
    And the price is <price>
    And the payment date is 2025-06-23

    Examples:
      | id        | month   | strike   | quantity | underlying_month | resulting_quantity | price    | catches                        |
      | 056-C-369 | 2025-07 | 111.0173 | 4921805  | 2025-07          | 4921805            | 111.0173 | a closure up to the Friday; clause *.4.a with underlying_price left out |
      | 056-C-370 | 2025-08 | 111.0173 | 4921805  | 2025-08          | 4921805            | 111.0173 | month ignored                  |
      | 056-C-371 | 2025-08 | 5        | 4921805  | 2025-08          | 4921805            | 5        | strike ignored                 |
      | 056-C-372 | 2025-08 | 5        | 31176    | 2025-08          | 31176              | 5        | quantity ignored               |

  @oc056.II.3.b @derived
  Scenario Outline: options.exercise, from 056-C-373
    Given the contract is SJC-call
    And the contract month is 2025-08
    And the date is 2025-06-17
    And the strike is 5
    And the quantity is 31176
    And the holder's instruction is exercise
    When the options come up for exercise
    Then the options are exercised
    And the underlying month is 2025-08
    And the quantity is 31176
    And the holder's side is buy
    And the writer's side is sell
    And the price is 5
    And the payment date is 2025-06-18

    Examples:
      | id        | catches                        |
      | 056-C-373 | extraordinary_holidays ignored |

  @oc056.II.2 @derived
  Scenario Outline: options.exercise, from 056-C-374
    Given the contract is SJC-call
    And the contract month is 2025-08
    And the date is 2025-06-17
    And the strike is 5
    And the quantity is 31176
    And the holder's instruction is block
    When the options come up for exercise
    Then the options are not exercised

    Examples:
      | id        | catches             |
      | 056-C-374 | instruction ignored |

  @oc056.II.4.a @derived
  Scenario Outline: options.exercise, from 056-C-375
    Given the contract is SJC-call
    And the contract month is 2027-01
    And the date is 2026-12-23
    And the strike is 88.2805
    And the quantity is 3774708
    And the underlying price is 88.2806000
    And the extraordinary holidays are 2026-12-29, 2026-12-28, 2001-02-14, 2026-12-28, 2026-12-24
    When the options come up for exercise
    Then the options are exercised
    And the underlying month is 2027-01
    And the quantity is 3774708
    And the holder's side is buy
    And the writer's side is sell
    And the price is 88.2805
    And the payment date is 2026-12-30

    Examples:
      | id        | catches                        |
      | 056-C-375 | a closure over the Friday; the other calendar at one step |

  @oc056.III.2 @derived
  Scenario Outline: options.exercise, from 056-C-376
    Given the contract is SJC-put
    And the contract month is 2027-01
    And the date is 2026-12-23
    And the strike is 88.2805
    And the quantity is 3774708
    And the underlying price is 88.2806000
    And the extraordinary holidays are 2026-12-29, 2026-12-28, 2001-02-14, 2026-12-28, 2026-12-24
    When the options come up for exercise
    Then the options are not exercised

    Examples:
      | id        | catches          |
      | 056-C-376 | contract ignored |

  @oc056.III.4.a @derived
  Scenario Outline: options.exercise, from 056-C-377
    Given the contract is SJC-put
    And the contract month is 2026-04
    And the date is 2026-04-06
    And the strike is 5.0001
    And the quantity is 1
    And the underlying price is 5
    And the extraordinary holidays are 2026-04-09, 2026-04-07, 2026-04-02, 2026-03-31, 2026-03-27, 2026-04-08, 2026-04-03, 2026-04-01, 2026-03-30
    When the options come up for exercise
    Then the options are exercised
    And the underlying month is 2026-05
    And the quantity is 1
    And the holder's side is sell
    And the writer's side is buy
    And the price is 5.0001
    And the payment date is 2026-04-10

    Examples:
      | id        | catches                        |
      | 056-C-377 | a closed day taken off twice; strike with all its decimals |

  @oc056.III.2 @derived
  Scenario Outline: options.exercise, from 056-C-378
    Given the contract is SJC-put
    And the contract month is 2026-06
    And the date is 2026-04-06
    And the strike is 5.0001
    And the quantity is 1
    And the underlying price is 5
    And the extraordinary holidays are 2026-04-09, 2026-04-07, 2026-04-02, 2026-03-31, 2026-03-27, 2026-04-08, 2026-04-03, 2026-04-01, 2026-03-30
    When the options come up for exercise
    Then the options are not exercised

    Examples:
      | id        | catches       |
      | 056-C-378 | month ignored |

  @oc056.XV.4.a @derived
  Scenario Outline: options.exercise, from 056-C-379
    Given the contract is ETH-put
    And the contract month is 2028-02
    And the date is 2028-02-25
    And the strike is <strike>
    And the quantity is <quantity>
    And the holder's instruction is exercise
    And the extraordinary holidays are 2028-03-01, 2028-03-02, 2028-03-03, 2028-03-06
    When the options come up for exercise
    Then the options are exercised
    And the underlying month is 2028-02
    And the quantity is <resulting_quantity>
    And the holder's side is sell
    And the writer's side is buy
    And the price is <price>
    And the payment date is 2028-03-07

    Examples:
      | id        | strike   | quantity | resulting_quantity | price    | catches                |
      | 056-C-379 | 15000    | 5000000  | 5000000            | 15000    | the first of two twins |
      | 056-C-380 | 10000.00 | 5000000  | 5000000            | 10000.00 | strike ignored         |
      | 056-C-381 | 10000.00 | 1570923  | 1570923            | 10000.00 | quantity ignored       |

  @oc056.XV.3.b @derived
  Scenario Outline: options.exercise, from 056-C-382
    Given the contract is ETH-put
    And the contract month is 2028-02
    And the date is 2028-02-25
    And the strike is 10000.00
    And the quantity is 1570923
    And the holder's instruction is exercise
    When the options come up for exercise
    Then the options are exercised
    And the underlying month is 2028-02
    And the quantity is 1570923
    And the holder's side is sell
    And the writer's side is buy
    And the price is 10000.00
    And the payment date is 2028-03-01

    Examples:
      | id        | catches                        |
      | 056-C-382 | extraordinary_holidays ignored; just after Carnival |

  @oc056.XV.2 @derived
  Scenario Outline: options.exercise, from 056-C-383
    Given the contract is ETH-put
    And the contract month is 2028-02
    And the date is 2028-02-25
    And the strike is 10000.00
    And the quantity is 1570923
    And the holder's instruction is block
    When the options come up for exercise
    Then the options are not exercised

    Examples:
      | id        | catches             |
      | 056-C-383 | instruction ignored |

  @oc056.II.4.a @derived
  Scenario Outline: options.exercise, from 056-C-384
    Given the contract is SJC-call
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
      | id        | month   | date       | strike | quantity | underlying_price | instruction | extraordinary_holidays         | catches                        |
      | 056-C-384 | 2027-01 | 2026-12-30 | 5      | 5000000  | 5                | none        | 2001-02-14, 2026-12-23, 2026-12-24, 2026-12-28, 2026-12-29 | strike just after a turn with nothing to settle with a holiday that tells; underlying_price just before a turn with nothing to settle with a holiday that tells |
      | 056-C-385 | 2027-02 | 2027-02-02 | 120    | 1        | 119.9999         | block       | 2027-01-22, 2027-01-25, 2027-01-26, 2027-01-27, 2027-01-28, 2027-01-29, 2027-02-01 | nothing to settle with instruction block with a holiday that tells |

  @oc056.II.4.a @derived
  Scenario Outline: options.exercise, from 056-C-386
    Given the contract is SJC-call
    And the contract month is <month>
    And the date is <date>
    And the strike is <strike>
    And the quantity is <quantity>
    And the underlying price is <underlying_price>
    And the extraordinary holidays are <extraordinary_holidays>
    And the holder's instruction is exercise
    When the options come up for exercise
    Then the options are exercised
    And the underlying month is <underlying_month>
    And the quantity is <resulting_quantity>
    And the holder's side is buy
    And the writer's side is sell
    And the price is <price>
    And the payment date is <payment_date>

    @reading.new-york-holiday.b3
    Examples:
      | id        | month   | date       | strike | quantity | underlying_price | underlying_month | resulting_quantity | price | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-386 | 2027-07 | 2027-07-02 | 120    | 1        | 119.9999         | 2027-07          | 1                  | 120   | 2027-07-07   | 2027-07-06, 2027-06-29, 2027-05-28, 2027-05-19, 2027-05-11, 2027-05-03, 2027-04-23, 2027-07-01, 2027-06-28, 2027-05-25, 2027-05-17, 2027-05-07, 2027-04-29, 2027-04-20, 2027-06-30, 2027-06-25, 2027-05-21, 2027-05-13, 2027-05-05, 2027-04-27 | a date past New York's holiday of month 7; just before a New York holiday on a Sunday |
      | 056-C-387 | 2024-06 | 2024-05-24 | 5      | 5000000  | 5                | 2024-07          | 5000000            | 5     | 2024-05-31   | 2024-05-29, 2024-05-30, 2024-05-28, 2079-06-14, 2024-05-29, 2024-05-29, 2024-05-30, 2024-05-28, 2079-06-14, 2024-05-29 | a closed day taken off twice; a date past New York's holiday of month 5 |

    @reading.new-york-holiday.text
    Examples:
      | id        | month   | date       | strike | quantity | underlying_price | underlying_month | resulting_quantity | price | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-388 | 2027-07 | 2027-07-02 | 120    | 1        | 119.9999         | 2027-07          | 1                  | 120   | 2027-07-05   | 2027-07-06, 2027-06-29, 2027-05-28, 2027-05-19, 2027-05-11, 2027-05-03, 2027-04-23, 2027-07-01, 2027-06-28, 2027-05-25, 2027-05-17, 2027-05-07, 2027-04-29, 2027-04-20, 2027-06-30, 2027-06-25, 2027-05-21, 2027-05-13, 2027-05-05, 2027-04-27 | a date past New York's holiday of month 7; just before a New York holiday on a Sunday |
      | 056-C-389 | 2024-06 | 2024-05-24 | 5      | 5000000  | 5                | 2024-07          | 5000000            | 5     | 2024-05-27   | 2024-05-29, 2024-05-30, 2024-05-28, 2079-06-14, 2024-05-29, 2024-05-29, 2024-05-30, 2024-05-28, 2079-06-14, 2024-05-29 | a closed day taken off twice; a date past New York's holiday of month 5 |

    @reading.no-session-settlement.b3
    Examples:
      | id        | month   | date       | strike | quantity | underlying_price | underlying_month | resulting_quantity | price | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-390 | 2027-01 | 2026-12-23 | 120    | 1        | 119.9999         | 2027-01          | 1                  | 120   | 2027-01-05   | 2026-12-28, 2026-12-29, 2026-12-30, 2027-01-04 | the other calendar at one step |

    @reading.no-session-settlement.text
    Examples:
      | id        | month   | date       | strike | quantity | underlying_price | underlying_month | resulting_quantity | price | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-391 | 2027-01 | 2026-12-23 | 120    | 1        | 119.9999         | 2027-01          | 1                  | 120   | 2026-12-24   | 2026-12-28, 2026-12-29, 2026-12-30, 2027-01-04 | the other calendar at one step |

  @oc056.III.4.a @derived
  Scenario Outline: options.exercise, from 056-C-392
    Given the contract is SJC-put
    And the contract month is <month>
    And the date is <date>
    And the strike is <strike>
    And the quantity is <quantity>
    And the underlying price is <underlying_price>
    And the extraordinary holidays are <extraordinary_holidays>
    When the options come up for exercise
    Then the options are not exercised

    Examples:
      | id        | month   | date       | strike   | quantity | underlying_price | extraordinary_holidays         | catches                        |
      | 056-C-392 | 2026-04 | 2026-04-06 | 110.5384 | 2159500  | 110.5384         | 2026-08-24, 2026-08-17, 2026-08-10, 2026-08-03, 2026-07-27, 2026-07-20, 2026-07-13, 2026-07-06, 2026-06-29, 2026-06-22, 2026-06-15, 2026-06-08, 2026-04-08, 2026-04-07, 2026-04-03, 2026-04-02, 2026-04-01, 2026-03-31, 2026-03-30, 2026-03-27 | strike just before a turn with nothing to settle with strike at its widest; underlying_price just after a turn with nothing to settle with underlying_price at its widest |
      | 056-C-393 | 2025-12 | 2025-12-01 | 90.9797  | 1556633  | 90.9797          | 2025-11-21, 2025-11-24, 2025-11-25, 2025-11-26, 2025-11-27, 2025-11-28, 2025-12-02, 2025-12-02, 2025-12-02, 2025-11-21, 2025-11-24, 2025-11-25, 2025-11-26, 2025-11-27, 2025-11-28, 2025-12-02, 2025-12-02, 2025-12-02 | underlying_price through a float |

  @oc056.IX.4.a @derived
  Scenario Outline: options.exercise, from 056-C-394
    Given the contract is CCM-put
    And the contract month is 2027-01
    And the date is 2027-01-14
    And the strike is 200.00
    And the quantity is 168
    And the underlying price is 200.010
    And the holder's instruction is exercise
    And the extraordinary holidays are 2027-01-15, 2027-01-19, 2027-01-20, 2027-01-21
    When the options come up for exercise
    Then the options are exercised
    And the underlying month is 2027-01
    And the quantity is 168
    And the holder's side is sell
    And the writer's side is buy
    And the price is 200.00
    And the payment date is <payment_date>

    @reading.new-york-holiday.b3
    Examples:
      | id        | payment_date | catches                        |
      | 056-C-394 | 2027-01-22   | a date past New York's holiday of month 1 |

    @reading.new-york-holiday.text
    Examples:
      | id        | payment_date | catches                        |
      | 056-C-395 | 2027-01-18   | a date past New York's holiday of month 1 |

  @oc056.V.4.a @derived
  Scenario Outline: options.exercise, from 056-C-396
    Given the contract is SOY-call
    And the contract month is <month>
    And the date is <date>
    And the quantity is <quantity>
    And the strike is 1328.950
    And the underlying price is <underlying_price>
    And the holder's instruction is exercise
    And the extraordinary holidays are <extraordinary_holidays>
    When the options come up for exercise
    Then the options are exercised
    And the underlying month is <underlying_month>
    And the quantity is <resulting_quantity>
    And the holder's side is buy
    And the writer's side is sell
    And the price is 1328.950
    And the payment date is <payment_date>

    @reading.new-york-holiday.b3
    Examples:
      | id        | month   | date       | quantity | underlying_price | underlying_month | resulting_quantity | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-396 | 2024-07 | 2024-06-18 | 2384643  | 1328.95          | 2024-07          | 2384643            | 2024-06-21   | 2001-02-14, 2024-06-11, 2024-06-12, 2024-06-13, 2024-06-14, 2024-06-17, 2024-06-20, 2024-06-24 | a date past New York's holiday of month 6 |

    @reading.new-york-holiday.text
    Examples:
      | id        | month   | date       | quantity | underlying_price | underlying_month | resulting_quantity | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-397 | 2024-07 | 2024-06-18 | 2384643  | 1328.95          | 2024-07          | 2384643            | 2024-06-19   | 2001-02-14, 2024-06-11, 2024-06-12, 2024-06-13, 2024-06-14, 2024-06-17, 2024-06-20, 2024-06-24 | a date past New York's holiday of month 6 |

    @reading.no-session-settlement.b3
    Examples:
      | id        | month   | date       | quantity | underlying_price | underlying_month | resulting_quantity | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-398 | 2028-01 | 2027-12-21 | 330      | 100              | 2028-01          | 330                | 2027-12-28   | 2027-12-13, 2027-12-15, 2027-12-16, 2027-12-17, 2027-12-20, 2027-12-22, 2027-12-23, 2027-12-27, 2027-12-29 | payment_date moved by three closures to the day after the last; a date past a day with no session and then an extraordinary holiday |

    @reading.no-session-settlement.text
    Examples:
      | id        | month   | date       | quantity | underlying_price | underlying_month | resulting_quantity | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-399 | 2028-01 | 2027-12-21 | 330      | 100              | 2028-01          | 330                | 2027-12-24   | 2027-12-13, 2027-12-15, 2027-12-16, 2027-12-17, 2027-12-20, 2027-12-22, 2027-12-23, 2027-12-27, 2027-12-29 | payment_date moved by three closures to the day after the last; a date past a day with no session and then an extraordinary holiday |

  @oc056.VI.4.a @derived
  Scenario Outline: options.exercise, from 056-C-400
    Given the contract is SOY-put
    And the contract month is <month>
    And the date is <date>
    And the quantity is 1606897
    And the strike is 1312.190000
    And the extraordinary holidays are <extraordinary_holidays>
    And the underlying price is 1312.18
    And the holder's instruction is <instruction>
    When the options come up for exercise
    Then the options are exercised
    And the underlying month is <underlying_month>
    And the quantity is 1606897
    And the holder's side is sell
    And the writer's side is buy
    And the price is 1312.190000
    And the payment date is <payment_date>

    Examples:
      | id        | month   | date       | instruction | underlying_month | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-400 | 2026-06 | 2026-05-20 | none        | 2026-06          | 2026-05-21   | 2026-05-19, 2026-05-18, 2026-05-15, 2026-03-25, 2026-02-24, 2026-01-22, 2025-12-22, 2025-11-21, 2025-10-22, 2025-09-23, 2025-08-25, 2025-07-25, 2025-06-26, 2025-05-27, 2025-04-25, 2025-03-25, 2025-02-20, 2025-01-22, 2024-12-20, 2024-11-21 | strike just after a turn with an answer with strike at its widest; underlying_price just before a turn with an answer with underlying_price at its widest |

    @reading.new-york-holiday.b3
    Examples:
      | id        | month   | date       | instruction | underlying_month | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-401 | 2025-03 | 2025-02-14 | exercise    | 2025-03          | 2025-02-27   | 2025-02-18, 2025-02-19, 2025-02-20, 2025-02-21, 2025-02-24, 2025-02-25, 2025-02-26, 2079-06-14 | a date past New York's holiday of month 2; extraordinary_holidays with surplus far off |

    @reading.new-york-holiday.text
    Examples:
      | id        | month   | date       | instruction | underlying_month | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-402 | 2025-03 | 2025-02-14 | exercise    | 2025-03          | 2025-02-17   | 2025-02-18, 2025-02-19, 2025-02-20, 2025-02-21, 2025-02-24, 2025-02-25, 2025-02-26, 2079-06-14 | a date past New York's holiday of month 2; extraordinary_holidays with surplus far off |

  @oc056.VIII.2 @derived
  Scenario Outline: options.exercise, from 056-C-403
    Given the contract is CCM-call
    And the contract month is 2028-11
    And the date is 2028-11-10
    And the strike is 103.43
    And the quantity is 470
    And the underlying price is 103.43
    And the extraordinary holidays are 2028-11-09, 2028-11-11, 2028-11-13, 2028-11-14, 2028-11-15, 2028-11-16, 2028-11-17, 2028-11-21, 2028-11-22, 2028-11-23, 2028-11-27
    When the options come up for exercise
    Then the options are not exercised

    Examples:
      | id        | catches                        |
      | 056-C-403 | strike just after a turn with nothing to settle with strike at its widest; underlying_price just before a turn with nothing to settle with underlying_price at its widest |

  @oc056.VIII.4.a @derived
  Scenario Outline: options.exercise, from 056-C-404
    Given the contract is CCM-call
    And the contract month is 2028-11
    And the date is 2028-11-10
    And the strike is 103.43
    And the quantity is 470
    And the underlying price is 103.44
    And the extraordinary holidays are 2028-11-27, 2028-11-23, 2028-11-22, 2028-11-21, 2028-11-17, 2028-11-16, 2028-11-15, 2028-11-14, 2028-11-13, 2028-11-11, 2028-11-09
    When the options come up for exercise
    Then the options are exercised
    And the underlying month is 2028-11
    And the quantity is 470
    And the holder's side is buy
    And the writer's side is sell
    And the price is 103.43
    And the payment date is 2028-11-24

    Examples:
      | id        | catches                        |
      | 056-C-404 | a closed day taken off twice; a closure of nearly a fortnight |

  @oc056.XII.2 @derived
  Scenario Outline: options.exercise, from 056-C-405
    Given the contract is BGI-put
    And the contract month is 2025-12
    And the date is <date>
    And the underlying price is <underlying_price>
    And the holder's instruction is exercise
    And the strike is <strike>
    And the quantity is <quantity>
    And the extraordinary holidays are 2026-01-02
    When the options come up for exercise
    Then the options are exercised
    And the underlying month is 2025-12
    And the quantity is <resulting_quantity>
    And the holder's side is sell
    And the writer's side is buy
    And the price is <price>
    And the payment date is <payment_date>

    Examples:
      | id        | date       | underlying_price | strike | quantity | resulting_quantity | price  | payment_date | catches                        |
      | 056-C-405 | 2025-12-26 | 50               | 50     | 6        | 6                  | 50     | 2025-12-29   | underlying_price equal to strike; date just after a day with no session |

    @reading.new-york-holiday.b3
    Examples:
      | id        | date       | underlying_price | strike | quantity | resulting_quantity | price  | payment_date | catches                        |
      | 056-C-406 | 2025-11-26 | 295.54           | 295.53 | 132671   | 132671             | 295.53 | 2025-11-28   | strike through a float; underlying_price all but strike |

    @reading.new-york-holiday.text
    Examples:
      | id        | date       | underlying_price | strike | quantity | resulting_quantity | price  | payment_date | catches                        |
      | 056-C-407 | 2025-11-26 | 295.54           | 295.53 | 132671   | 132671             | 295.53 | 2025-11-27   | strike through a float; underlying_price all but strike |

  @oc056.XIV.4.a @derived
  Scenario Outline: options.exercise, from 056-C-408
    Given the contract is ETH-call
    And the contract month is 2027-05
    And the date is 2027-05-28
    And the strike is 2564
    And the quantity is 4874508
    And the underlying price is 15000
    And the extraordinary holidays are 2027-05-31, 2027-05-31
    When the options come up for exercise
    Then the options are exercised
    And the underlying month is 2027-05
    And the quantity is 4874508
    And the holder's side is buy
    And the writer's side is sell
    And the price is 2564
    And the payment date is 2027-06-01

    Examples:
      | id        | catches                        |
      | 056-C-408 | underlying_price at its most; underlying_price at its most, with an answer |

  @oc056.XV.4.a @derived
  Scenario Outline: options.exercise, from 056-C-409
    Given the contract is ETH-put
    And the contract month is <month>
    And the date is <date>
    And the strike is <strike>
    And the quantity is <quantity>
    And the extraordinary holidays are <extraordinary_holidays>
    And the holder's instruction is exercise
    And the underlying price is <underlying_price>
    When the options come up for exercise
    Then the options are exercised
    And the underlying month is <underlying_month>
    And the quantity is <resulting_quantity>
    And the holder's side is sell
    And the writer's side is buy
    And the price is <price>
    And the payment date is <payment_date>

    Examples:
      | id        | month   | date       | strike   | quantity | underlying_price | underlying_month | resulting_quantity | price    | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-409 | 2024-08 | 2024-08-29 | 500      | 1        | none             | 2024-08          | 1                  | 500      | 2024-09-04   | 2024-09-09, 2024-09-05, 2024-09-03, 2024-09-02, 2024-08-30 | clause *.4.a with underlying_price left out |

    @reading.new-york-holiday.b3
    Examples:
      | id        | month   | date       | strike   | quantity | underlying_price | underlying_month | resulting_quantity | price    | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-410 | 2027-10 | 2027-10-07 | 15000    | 5000000  | 15000.00         | 2027-10          | 5000000            | 15000    | 2027-10-13   | 2027-10-16, 2027-10-10, 2027-10-16, 2027-10-08, 2027-10-14 | a date past New York's holiday of month 10; a date past a New York holiday and then an ordinary holiday |
      | 056-C-411 | 2028-11 | 2028-11-21 | 10289.58 | 3969664  | 15000.00         | 2028-11          | 3969664            | 10289.58 | 2028-11-27   | 2028-11-22, 2028-11-24, 2028-11-28, 2028-11-30, 2028-11-30, 2028-12-28, 2029-01-05, 2029-01-12, 2029-01-19, 2029-01-26, 2029-02-02, 2029-02-09, 2029-02-20, 2029-02-27, 2029-03-06, 2029-03-13, 2029-03-20, 2029-03-27, 2029-04-04, 2029-04-11 | a date past New York's holiday of month 11 with five such weekdays |
      | 056-C-412 | 2024-08 | 2024-08-29 | 15000    | 3969664  | 15000.00         | 2024-08          | 3969664            | 15000    | 2024-09-04   | 2024-09-09, 2024-09-03, 2024-09-09, 2024-08-30, 2024-09-05 | a date past New York's holiday of month 9 |

    @reading.new-york-holiday.text
    Examples:
      | id        | month   | date       | strike   | quantity | underlying_price | underlying_month | resulting_quantity | price    | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-413 | 2027-10 | 2027-10-07 | 15000    | 5000000  | 15000.00         | 2027-10          | 5000000            | 15000    | 2027-10-11   | 2027-10-16, 2027-10-10, 2027-10-16, 2027-10-08, 2027-10-14 | a date past New York's holiday of month 10; a date past a New York holiday and then an ordinary holiday |
      | 056-C-414 | 2028-11 | 2028-11-21 | 10289.58 | 3969664  | 15000.00         | 2028-11          | 3969664            | 10289.58 | 2028-11-23   | 2028-11-22, 2028-11-24, 2028-11-28, 2028-11-30, 2028-11-30, 2028-12-28, 2029-01-05, 2029-01-12, 2029-01-19, 2029-01-26, 2029-02-02, 2029-02-09, 2029-02-20, 2029-02-27, 2029-03-06, 2029-03-13, 2029-03-20, 2029-03-27, 2029-04-04, 2029-04-11 | a date past New York's holiday of month 11 with five such weekdays |
      | 056-C-415 | 2024-08 | 2024-08-29 | 15000    | 3969664  | 15000.00         | 2024-08          | 3969664            | 15000    | 2024-09-02   | 2024-09-09, 2024-09-03, 2024-09-09, 2024-08-30, 2024-09-05 | a date past New York's holiday of month 9 |

    @reading.no-session-settlement.b3
    Examples:
      | id        | month   | date       | strike   | quantity | underlying_price | underlying_month | resulting_quantity | price    | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-416 | 2028-12 | 2028-12-27 | 15000    | 3969664  | 15000.00         | 2028-12          | 3969664            | 15000    | 2029-01-05   | 2029-01-08, 2029-01-02, 2029-01-04, 2029-01-01, 2029-01-03, 2028-12-28 | a closed day taken off twice; closures on either side of a day with no session |

    @reading.no-session-settlement.text
    Examples:
      | id        | month   | date       | strike   | quantity | underlying_price | underlying_month | resulting_quantity | price    | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-417 | 2028-12 | 2028-12-27 | 15000    | 3969664  | 15000.00         | 2028-12          | 3969664            | 15000    | 2028-12-29   | 2029-01-08, 2029-01-02, 2029-01-04, 2029-01-01, 2029-01-03, 2028-12-28 | a closed day taken off twice; closures on either side of a day with no session |

  @oc056.XVI.5.d @derived
  Scenario Outline: coffee.lot, from 056-C-418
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
      | id        | grade | cup           | colour    | formation  | other_shape_pct | bored_pct | head_bean_pct | weight_kg | warehouses | bag_capacities_kg | bag_tare_kg | bag_width_m | bag_height_m | bag_length_m | bag_fabric_gsm | faults        | deliverable | screens_pct                    | catches                        |
      | 056-C-418 | 4     | hard          | greenish  | peaberry   | 0               | 2         | 0             | 6000      | 1          | 1500              | 5.01        | 1.25        | 1.32         | 1.25         | 400            | none          | is          | 11: 32.3, 10: 30.00, 9: 20.00, 12: 8.8, 13: 6.38, 14: 2.52, 8: 0 | screens_pct: added as floats from the smallest, to 80; screens_pct: taken off 100 as floats from the largest, to 80 |
      | 056-C-419 | 4     | hard          | greenish  | flat-17-18 | 0               | 2         | 0             | 6000      | 1          | 1500              | 5.01        | 1.25        | 1.32         | 1.25         | 400            | none          | is not      | 11: 32.3, 10: 30.00, 9: 20.00, 12: 8.8, 13: 6.38, 14: 2.52, 8: 0 | formation ignored              |
      | 056-C-420 | 4-20  | strictly-soft | greenish  | flat-17-18 | 0               | 0         | 0.01          | 6000      | 1          | 1500              | 5.01        | 1.25        | 1.32         | 1.25         | 220            | none          | is          | 20: 2.6, 16: 10.00, 18: 45.3, 19: 2.1, 17: 40.00, 14: 0 | other_shape_pct a last decimal from head_bean_pct; screens_pct: added as floats from the smallest, to 90 |
      | 056-C-421 | 4-20  | strictly-soft | greenish  | flat-17-18 | 0               | 54.49     | 0.01          | 6000      | 1          | 1500              | 5.01        | 1.25        | 1.32         | 1.25         | 220            | none          | is not      | 20: 2.6, 16: 10.00, 18: 45.3, 19: 2.1, 17: 40.00, 14: 0 | bored_pct ignored              |
      | 056-C-422 | 4     | softish       | greenish  | flat-17-18 | 0               | 0         | 0             | 6000      | 1          | 1200              | 3.30        | 1.08        | 1.40         | 1.08         | 385            | none          | is          | 20: 18.16, 16: 5, 18: 11.60, 19: 5.24, 17: 60.00, 15: 0 | bag_fabric_gsm at its widest; screens_pct: taken off 100 as floats from the largest, to 35 |
      | 056-C-423 | 4     | softish       | greenish  | flat-17-18 | 0               | 0         | 10.81         | 6000      | 1          | 1200              | 3.30        | 1.08        | 1.40         | 1.08         | 385            | none          | is not      | 20: 18.16, 16: 5, 18: 11.60, 19: 5.24, 17: 60.00, 15: 0 | head_bean_pct ignored          |
      | 056-C-424 | 4     | hard          | green     | flat-15-16 | 0               | 0.01      | 0             | 6000      | 1          | 1200              | 3.30        | 1.08        | 1.40         | 1.08         | 220            | none          | is          | 12: 0, 16: 24.90, 17: 2.3, 15: 65.00, 18: 0.9, 14: 5, 19: 1.9 | screens_pct: added as floats from the smallest, to 30; screens_pct: key 18 that tells with formation flat-15-16 |
      | 056-C-425 | 4     | hard          | green     | flat-15-16 | 0               | 0.01      | 0             | 6000      | 5          | 1200              | 3.30        | 1.08        | 1.40         | 1.08         | 220            | none          | is not      | 12: 0, 16: 24.90, 17: 2.3, 15: 65.00, 18: 0.9, 14: 5, 19: 1.9 | warehouses ignored             |
      | 056-C-426 | 2     | softish       | green     | flat-15-16 | 6.75            | 0.01      | 0             | 6000      | 1          | 1500              | 5.20        | 1.25        | 1.32         | 1.25         | 400            | none          | is          | 16: 7.70, 15: 65.00, 14: 2.6, 17: 5.4, 18: 11.1, 19: 0.9, 20: 4.9, 13: 2.4, 11: 0 | screens_pct: added as floats from the largest, to 30; screens_pct: key 20 that tells with formation flat-15-16 |
      | 056-C-427 | 2     | softish       | green     | flat-15-16 | 6.75            | 0.01      | 0             | 6000      | 1          | 1200              | 5.20        | 1.25        | 1.32         | 1.25         | 400            | none          | is not      | 16: 7.70, 15: 65.00, 14: 2.6, 17: 5.4, 18: 11.1, 19: 0.9, 20: 4.9, 13: 2.4, 11: 0 | bag_capacities_kg ignored      |
      | 056-C-428 | 4-20  | softish       | greenish  | peaberry   | 0               | 2.48      | 0             | 6000      | 1          | 1500              | 5.20        | 1.25        | 1.32         | 1.25         | 220            | none          | is          | 16: 13.75, 13: 7.99, 10: 45, 15: 8.42, 12: 3.07, 11: 15.35, 14: 1.42, 9: 5 | cup softish with formation peaberry |
      | 056-C-429 | 4-20  | softish       | greenish  | peaberry   | 0               | 2.48      | 0             | 6000      | 1          | 1500              | 5.20        | 0.5         | 1.32         | 1.25         | 220            | none          | is not      | 16: 13.75, 13: 7.99, 10: 45, 15: 8.42, 12: 3.07, 11: 15.35, 14: 1.42, 9: 5 | bag_width_m ignored; bag_width_m at its least |
      | 056-C-430 | 3-45  | strictly-soft | green     | peaberry   | 0               | 0.01      | 1.00          | 6000      | 1          | 1200              | 3.30        | 1.08        | 1.40         | 1.08         | 220            | none          | is          | 8: 0.00, 16: 0.10, 15: 3.16, 14: 2.22, 13: 7.83, 12: 21.42, 9: 0.01, 10: 49.99, 11: 15.27, 6: 0, 5: 0, 4: 0 | cup strictly-soft with formation peaberry |
      | 056-C-431 | 3-45  | strictly-soft | green     | peaberry   | 0               | 0.01      | 1.00          | 6000      | 1          | 1200              | 3.30        | 1.08        | 1.40         | 2            | 220            | none          | is not      | 8: 0.00, 16: 0.10, 15: 3.16, 14: 2.22, 13: 7.83, 12: 21.42, 9: 0.01, 10: 49.99, 11: 15.27, 6: 0, 5: 0, 4: 0 | bag_length_m ignored           |
      | 056-C-432 | 4-5   | hard          | greenish  | peaberry   | 0               | 0         | 0             | 6000      | 1          | 1200              | 3.30        | 1.08        | 1.40         | 1.08         | 220            | badly-dried   | is not      | 11: 32.76, 10: 45, 9: 5, 12: 10.51, 13: 3.28, 14: 3.45 | the first of two twins         |
      | 056-C-433 | 4-5   | hard          | greenish  | peaberry   | 0               | 0         | 0             | 6000      | 1          | 1200              | 3.30        | 1.08        | 1.40         | 1.08         | 220            | none          | is          | 11: 32.76, 10: 45, 9: 5, 12: 10.51, 13: 3.28, 14: 3.45 | faults ignored                 |
      | 056-C-434 | 2     | hard          | green     | flat-15-16 | 0               | 0.01      | 0             | 6000      | 1          | 1200              | 3.30        | 1.08        | 1.40         | 1.08         | 220            | none          | is not      | 16: 27.21, 15: 65.01, 14: 5, 17: 2.78 | screens_pct: added as floats from the largest, to 29.99; screens_pct: added as floats from the smallest, to 29.99 |
      | 056-C-435 | 3-45  | hard          | green     | flat-15-16 | 0               | 2         | 0             | 6000      | 1          | 1200              | 10.00       | 1.00        | 0.5          | 1.00         | none           | none          | is not      | 8: 0.00, 16: 0.10, 15: 3.16, 14: 2.22, 13: 7.83, 12: 21.42, 9: 0.01, 10: 49.99, 11: 15.27, 6: 0, 5: 0, 4: 0, 2: 0 | bag_height_m at its least      |
      | 056-C-436 | 3-45  | rio           | whitish   | peaberry   | 22.10           | 100       | 22.10         | 6000      | 1          | 1200              | 9.53        | 1.08        | 1.40         | 0.5          | 261            | none          | is not      | 8: 0.00, 16: 0.10, 15: 3.16, 14: 1.77, 13: 8.28, 12: 21.42, 9: 0.01, 10: 49.99, 11: 15.27, 6: 0, 5: 0.00, 7: 0.00, 3: 0 | bored_pct at its most; bag_length_m at its least |
      | 056-C-437 | 4     | rioy          | yellowish | peaberry   | 100             | 99.99     | 0             | 12000     | 1          | 1200              | 3.30        | 1.08        | 1.40         | 1.08         | 220            | foreign-taste | is not      | 12: 1.99, 9: 5, 10: 13.0, 11: 80.01 | weight_kg at its most; other_shape_pct at its most |
      | 056-C-438 | 2     | hard          | greenish  | flat-17-18 | 0               | 7.88      | 0             | 6000      | 1          | 1500              | 5.20        | 1.25        | 1.32         | 1.25         | 400            | none          | is not      | 18: 27.19, 17: 60.01, 16: 5, 19: 7.2, 20: 0.6 | screens_pct: added as floats from the largest, to 65.01; screens_pct: added as floats from the smallest, to 65.01 |
      | 056-C-439 | 4-45  | rioy          | yellowish | peaberry   | 0.08            | 5.08      | 0.08          | 1200      | 5          | 1200              | 4           | 1.29        | 1.36         | 1.29         | 300            | none          | is not      | 20: 0.77, 19: 12.59, 16: 5, 17: 45, 18: 36.64 | weight_kg at its least         |
      | 056-C-440 | 4-5   | strictly-soft | yellowish | flat-15-16 | 0               | 10.02     | 100           | 6000      | 1          | 1500              | 10          | 1.08        | 1.40         | 1.08         | 220            | none          | is not      | 11: 50, 10: 40.00, 9: 10.00    | head_bean_pct at its most      |
      | 056-C-441 | 4-5   | hard          | greenish  | peaberry   | 80.28           | 80.38     | 76.38         | 6000.1    | 1          | 1500              | 1           | 1.18        | 1.500        | 1.18         | 220            | none          | is not      | 11: 50, 10: 40.00, 9: 10.00, 7: 0 | bag_tare_kg at its least       |
      | 056-C-442 | 4     | rioy          | yellowish | peaberry   | 0               | 0         | 0             | 6000      | 1          | 1200              | 3.30        | 2           | 1.00         | 2            | 220            | foreign-taste | is not      | 12: 1.99, 9: 5, 10: 13.0, 11: 80.01 | bag_width_m at its most        |
      | 056-C-443 | 4     | strictly-soft | green     | peaberry   | 7.42            | 7.05      | 0.05          | 6005      | 1          | 1500              | 5.21        | 1.31        | 1.38         | 2            | 100            | none          | is not      | 16: 5, 18: 11.94, 17: 26.38, 19: 56.68 | bag_fabric_gsm at its least    |
      | 056-C-444 | 3-45  | strictly-soft | greenish  | flat-17-18 | 4               | 0.03      | 0.5           | 6000.03   | 1          | 1200              | 5.20        | 1.25        | 2            | 1.25         | 219            | none          | is not      | 11: 68.13, 10: 1.87, 9: 30.00  | bag_height_m at its most       |
      | 056-C-445 | 4     | hard          | greenish  | flat-17-18 | 0               | 2         | 1.00          | 6000      | 1          | 1500              | 5.20        | 1.25        | 1.32         | 1.25         | 400            | none          | is          | 16: 5, 18: 11.94, 17: 26.38, 19: 56.68 | cup hard with formation flat-17-18 |
      | 056-C-446 | 3-45  | hard          | green     | peaberry   | 7.40            | 1         | 1             | 6000      | 1          | 1200              | 3.30        | 1.08        | 1.40         | 1.08         | none           | none          | is not      | 11: 68.13, 10: 1.87, 9: 30.00  | screens_pct: key 9 that tells with formation peaberry |

  @oc056.XVI.6.a @derived
  Scenario Outline: coffee.notice, from 056-C-447
    Given the contract month is 2025-12
    And the date is 2025-12-23
    And the time is 18:00
    And the extraordinary holidays are 2025-12-18, 2026-01-12, 2026-01-02, 2025-12-29, 2025-12-25, 2025-12-22, 2025-12-18, 2025-12-16, 2079-06-14, 2026-01-05, 2026-01-01, 2025-12-26, 2025-12-24, 2025-12-19, 2025-12-17, 2025-12-15
    When the delivery notice is registered
    Then the allocation date is 2025-12-30
    And the last adjustment date is 2025-12-23
    And the billing deadline is 2026-01-06T16:00
    And the inspection deadline is 2026-01-06T09:00
    And the replacement deadline is 2026-01-09T09:00
    And the buyer payment date is 2026-01-07
    And the seller payment date is 2026-01-09

    Examples:
      | id        | catches                        |
      | 056-C-447 | a closed day taken off twice; the other calendar at one step |

  @oc056.XVI.5.a @derived
  Scenario Outline: coffee.notice, from 056-C-448
    Given the contract month is 2026-03
    And the date is 2025-12-23
    And the time is 18:00
    And the extraordinary holidays are 2025-12-18, 2026-01-12, 2026-01-02, 2025-12-29, 2025-12-25, 2025-12-22, 2025-12-18, 2025-12-16, 2079-06-14, 2026-01-05, 2026-01-01, 2025-12-26, 2025-12-24, 2025-12-19, 2025-12-17, 2025-12-15
    When the delivery notice is registered
    Then it is refused

    Examples:
      | id        | catches       |
      | 056-C-448 | month ignored |

  @oc056.XVI.6.a @derived
  Scenario Outline: coffee.notice, from 056-C-449
    Given the contract month is 2027-07
    And the date is 2027-07-01
    And the time is 18:01
    And the extraordinary holidays are 2027-07-08, 2027-07-14, 2027-07-05, 2027-06-28, 2027-07-18, 2027-07-12, 2027-06-30, 2027-07-15, 2027-07-08, 2027-06-29, 2027-07-08, 2027-07-14, 2027-07-05, 2027-06-28, 2027-07-18, 2027-07-12, 2027-06-30, 2027-07-15, 2027-07-08, 2027-06-29
    When the delivery notice is registered
    Then the allocation date is 2027-07-02
    And the last adjustment date is 2027-07-01
    And the billing deadline is 2027-07-07T16:00
    And the inspection deadline is 2027-07-07T09:00
    And the replacement deadline is 2027-07-16T09:00
    And the buyer payment date is 2027-07-09
    And the seller payment date is 2027-07-16

    Examples:
      | id        | catches                |
      | 056-C-449 | the first of two twins |

  @oc056.XVI.5.a @derived
  Scenario Outline: coffee.notice, from 056-C-450
    Given the contract month is 2027-07
    And the date is 2027-07-01
    And the time is 18:01
    When the delivery notice is registered
    Then the allocation date is 2027-07-02
    And the last adjustment date is 2027-07-01
    And the billing deadline is 2027-07-06T16:00
    And the inspection deadline is 2027-07-06T09:00
    And the replacement deadline is 2027-07-09T09:00
    And the buyer payment date is 2027-07-07
    And the seller payment date is 2027-07-09

    Examples:
      | id        | catches                        |
      | 056-C-450 | extraordinary_holidays ignored |

  @oc056.XVI.5.a @derived
  Scenario Outline: coffee.notice, from 056-C-451
    Given the time is 23:49
    And the contract month is 2026-05
    And the date is 2026-05-25
    And the extraordinary holidays are 2026-05-22, 2026-05-21, 2026-05-20, 2026-05-12
    When the delivery notice is registered
    Then it is refused

    Examples:
      | id        | catches                     |
      | 056-C-451 | time in the hour from 23:00 |

  @oc056.XVI.6.a @derived
  Scenario Outline: coffee.notice, from 056-C-452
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
      | 056-C-452 | 2028-09 | 2028-09-27 | 09:00 | 2028-10-05      | 2028-09-27           | 2028-10-09T16:00 | 2028-10-09T09:00    | 2028-10-19T09:00     | 2028-10-11         | 2028-10-19          | 2028-09-18, 2028-09-19, 2028-09-20, 2028-09-21, 2028-09-22, 2028-09-25, 2028-09-26, 2028-09-28, 2028-09-29, 2028-10-02, 2028-10-03, 2028-10-04, 2028-10-10, 2028-10-12, 2028-10-13, 2028-10-17, 2028-10-18 | month late in its period; time in an hour of one digit |
      | 056-C-453 | 2025-12 | 2025-12-22 | 09:46 | 2025-12-24      | 2025-12-22           | 2025-12-31T16:00 | 2025-12-31T09:00    | 2026-01-06T09:00     | 2026-01-02         | 2026-01-06          | 2025-12-16, 2025-12-17, 2025-12-18, 2025-12-19, 2025-12-21, 2025-12-23, 2025-12-25, 2025-12-26, 2025-12-30 | the other calendar at one step; time late in an hour of one digit |
      | 056-C-454 | 2028-03 | 2028-03-01 | 09:00 | 2028-03-02      | 2028-03-01           | 2028-03-10T16:00 | 2028-03-10T09:00    | 2028-03-27T09:00     | 2028-03-13         | 2028-03-27          | 2028-03-03, 2028-03-06, 2028-03-07, 2028-03-08, 2028-03-14, 2028-03-15, 2028-03-16, 2028-03-17, 2028-03-20, 2028-03-21, 2028-03-22, 2028-03-24, 2028-03-28 | just after Carnival; beside or across 29 February |
      | 056-C-455 | 2025-05 | 2025-05-16 | 11:00 | 2025-05-20      | 2025-05-16           | 2025-05-26T16:00 | 2025-05-26T09:00    | 2025-06-03T09:00     | 2025-05-30         | 2025-06-03          | 2025-05-29, 2025-05-27, 2025-05-22, 2025-05-28, 2025-05-23, 2025-05-19, 2025-05-29, 2025-05-27, 2025-05-22, 2025-05-28, 2025-05-23, 2025-05-19 | a date past New York's holiday of month 5; every holiday named twice with a holiday that changes allocation_date |
      | 056-C-456 | 2027-03 | 2027-03-25 | 12:00 | 2027-03-29      | 2027-03-25           | 2027-03-31T16:00 | 2027-03-31T09:00    | 2027-04-27T09:00     | 2027-04-02         | 2027-04-27          | 2027-04-26, 2027-04-23, 2027-04-22, 2027-04-20, 2027-04-19, 2027-04-16, 2027-04-15, 2027-04-13, 2027-04-12, 2027-04-09, 2027-04-08, 2027-04-07, 2027-04-06, 2027-04-05, 2027-04-01, 2027-03-24, 2027-03-23, 2027-03-22, 2027-03-19, 2001-02-14 | time in the hour from 12:00; the first of many holidays tells |
      | 056-C-457 | 2027-12 | 2027-12-20 | 00:00 | 2027-12-21      | 2027-12-20           | 2027-12-24T16:00 | 2027-12-24T09:00    | 2028-01-03T09:00     | 2027-12-28         | 2028-01-03          | 2027-12-23, 2027-12-30, 2027-12-29, 2027-12-27 | time in the hour from 0:00; a date past a day with no session and then an extraordinary holiday |
      | 056-C-458 | 2027-05 | 2027-05-18 | 18:01 | 2027-05-19      | 2027-05-18           | 2027-05-24T16:00 | 2027-05-24T09:00    | 2027-06-02T09:00     | 2027-05-25         | 2027-06-02          | 2027-06-10, 2027-06-01, 2027-05-28, 2027-05-26, 2027-05-22, 2027-06-04, 2027-05-29, 2027-05-27, 2027-05-26, 2027-05-21 | a closed day taken off twice; a date past New York's holiday of month 5 with five such weekdays |
      | 056-C-459 | 2027-09 | 2027-09-01 | 09:53 | 2027-09-02      | 2027-09-01           | 2027-09-06T16:00 | 2027-09-06T09:00    | 2027-09-16T09:00     | 2027-09-09         | 2027-09-16          | 2027-09-15, 2027-09-08, 2027-09-14, 2027-09-08, 2027-09-10, 2027-09-08 | a date past New York's holiday of month 9; a date past a New York holiday and then an ordinary holiday |
      | 056-C-460 | 2026-07 | 2026-07-02 | 18:01 | 2026-07-07      | 2026-07-02           | 2026-07-10T16:00 | 2026-07-10T09:00    | 2026-07-20T09:00     | 2026-07-14         | 2026-07-20          | 2026-07-17, 2026-07-13, 2026-07-06, 2026-07-01, 2026-07-15, 2026-07-08, 2026-07-03, 2026-06-29 | just before a New York holiday on a Saturday |
      | 056-C-461 | 2028-05 | 2028-05-25 | 18:00 | 2028-05-29      | 2028-05-25           | 2028-06-09T16:00 | 2028-06-09T09:00    | 2028-06-20T09:00     | 2028-06-13         | 2028-06-20          | 2028-05-16, 2028-05-17, 2028-05-18, 2028-05-19, 2028-05-22, 2028-05-23, 2028-05-24, 2028-05-26, 2028-05-31, 2028-06-01, 2028-06-02, 2028-06-05, 2028-06-06, 2028-06-07, 2028-06-08, 2028-06-12, 2028-06-14, 2028-06-16, 2028-06-21 | a date past New York's holiday of month 6 |
      | 056-C-462 | 2025-07 | 2025-07-01 | 10:35 | 2025-07-02      | 2025-07-01           | 2025-07-04T16:00 | 2025-07-04T09:00    | 2025-07-14T09:00     | 2025-07-08         | 2025-07-14          | 2025-07-15, 2025-07-10, 2025-07-07, 2025-07-12, 2025-07-09, 2025-07-07 | a date past New York's holiday of month 7 |

    @reading.no-session-settlement.b3
    Examples:
      | id        | month   | date       | time  | allocation_date | last_adjustment_date | billing_deadline | inspection_deadline | replacement_deadline | buyer_payment_date | seller_payment_date | extraordinary_holidays         | catches                        |
      | 056-C-463 | 2025-12 | 2025-12-19 | 16:56 | 2025-12-22      | 2025-12-19           | 2025-12-30T16:00 | 2025-12-30T09:00    | 2026-01-06T09:00     | 2026-01-05         | 2026-01-06          | 2026-01-02, 2026-01-01, 2025-12-29, 2025-12-26, 2025-12-24, 2025-12-18, 2025-12-17, 2025-12-16, 2025-12-15, 2001-02-14 | a holiday lost at one step; a closed day taken off twice |

    @reading.no-session-settlement.text
    Examples:
      | id        | month   | date       | time  | allocation_date | last_adjustment_date | billing_deadline | inspection_deadline | replacement_deadline | buyer_payment_date | seller_payment_date | extraordinary_holidays         | catches                        |
      | 056-C-464 | 2025-12 | 2025-12-19 | 16:56 | 2025-12-22      | 2025-12-19           | 2025-12-30T16:00 | 2025-12-30T09:00    | 2026-01-06T09:00     | 2025-12-31         | 2026-01-06          | 2026-01-02, 2026-01-01, 2025-12-29, 2025-12-26, 2025-12-24, 2025-12-18, 2025-12-17, 2025-12-16, 2025-12-15, 2001-02-14 | a holiday lost at one step; a closed day taken off twice |

  @oc056.XVI.6.a @derived
  Scenario Outline: coffee.delivery_value, from 056-C-465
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
      | id        | allocation_date | certificate_date | origin  | screen_differential | freight | weight_kg | reweighed_kg | ageing_discount_pct | amount    | amount_within | catches                        | settlement_prices              | extraordinary_holidays         |
      | 056-C-465 | 2025-06-18      | 2021-12-05       | plateau | 16.49               | 10.96   | 6000.00   | 5400         | 19.5                | 109172.70 | 0             | a holiday that spares a step   | 2028-06-23: 1500, 2027-06-18: 1500, 2027-06-16: 1500, 2025-06-20: 1000.92, 2025-06-17: 1000.92, 2025-06-13: 1500, 2023-06-23: 1500, 2023-06-16: 1500, 2023-06-12: 1500, 2027-06-23: 1500, 2027-06-17: 1500, 2025-06-23: 1000.92, 2025-06-18: 1000.92, 2025-06-16: 1000.92, 2025-06-12: 1500, 2023-06-20: 1500, 2023-06-13: 1500, 2022-06-12: 1500 | 2025-06-17, 2025-06-13, 2025-06-16, 2021-12-06, 2025-06-16 |
      | 056-C-466 | 2025-06-18      | 2021-12-05       | plateau | 16.49               | 10.96   | 6000.00   | 5400         | 19.5                | 24484.44  | 0.01          | settlement_prices ignored      | 2028-06-23: 331.12, 2027-06-18: 331.04, 2027-06-16: 331.62, 2025-06-20: 331.67, 2025-06-17: 331.57, 2025-06-13: 331.76, 2023-06-23: 331.33, 2023-06-16: 331.42, 2023-06-12: 331.61, 2027-06-23: 331.53, 2027-06-17: 331.33, 2025-06-23: 331.77, 2025-06-18: 331.28, 2025-06-16: 331.86, 2025-06-12: 331.08, 2023-06-20: 331.23, 2023-06-13: 331.32, 2022-06-12: 331.73 | 2025-06-17, 2025-06-13, 2025-06-16, 2021-12-06, 2025-06-16 |
      | 056-C-467 | 2025-06-18      | 2021-12-05       | coast   | 16.49               | 10.96   | 6000.00   | 5400         | 20.5                | 24186.47  | 0.01          | origin ignored                 | 2028-06-23: 331.12, 2027-06-18: 331.04, 2027-06-16: 331.62, 2025-06-20: 331.67, 2025-06-17: 331.57, 2025-06-13: 331.76, 2023-06-23: 331.33, 2023-06-16: 331.42, 2023-06-12: 331.61, 2027-06-23: 331.53, 2027-06-17: 331.33, 2025-06-23: 331.77, 2025-06-18: 331.28, 2025-06-16: 331.86, 2025-06-12: 331.08, 2023-06-20: 331.23, 2023-06-13: 331.32, 2022-06-12: 331.73 | 2025-06-17, 2025-06-13, 2025-06-16, 2021-12-06, 2025-06-16 |
      | 056-C-468 | 2025-06-04      | 2025-05-31       | coast   | -20                 | 0       | 5600.02   | none         | 0.0                 | 19776.47  | 0.01          | the first of two twins         | 2025-05-21: 231.60, 2025-05-26: 231.84, 2025-05-29: 231.79, 2025-05-22: 231.26, 2025-05-27: 231.50, 2025-05-23: 231.89, 2025-05-28: 231.16 | 2025-08-18, 2025-08-11, 2025-08-04, 2025-07-28, 2025-07-21, 2025-07-14, 2025-06-13, 2025-06-12, 2025-06-11, 2025-06-10, 2025-06-09, 2025-06-06, 2025-06-05, 2025-06-03, 2025-06-02, 2025-05-30, 2025-05-29, 2025-05-28, 2025-05-27, 2025-05-26 |
      | 056-C-469 | 2025-06-04      | 2025-05-31       | coast   | -20                 | 0       | 5400.00   | none         | 0.0                 | 19070.10  | 0             | weight_kg ignored              | 2025-05-21: 231.60, 2025-05-26: 231.84, 2025-05-29: 231.79, 2025-05-22: 231.26, 2025-05-27: 231.50, 2025-05-23: 231.89, 2025-05-28: 231.16 | 2025-08-18, 2025-08-11, 2025-08-04, 2025-07-28, 2025-07-21, 2025-07-14, 2025-06-13, 2025-06-12, 2025-06-11, 2025-06-10, 2025-06-09, 2025-06-06, 2025-06-05, 2025-06-03, 2025-06-02, 2025-05-30, 2025-05-29, 2025-05-28, 2025-05-27, 2025-05-26 |
      | 056-C-470 | 2025-06-04      | 2025-05-31       | coast   | -20                 | 0       | 5400.00   | none         | 0.0                 | 19065.60  | 0             | extraordinary_holidays ignored | 2025-05-21: 231.60, 2025-05-26: 231.84, 2025-05-29: 231.79, 2025-05-22: 231.26, 2025-05-27: 231.50, 2025-05-23: 231.89, 2025-05-28: 231.16 | 2025-08-18, 2025-08-11, 2025-08-04, 2025-07-28, 2025-07-21, 2025-07-14, 2025-06-13, 2025-06-12, 2025-06-11, 2025-06-10, 2025-06-09, 2025-06-06, 2025-06-05, 2025-06-03, 2025-06-02, 2025-05-30, 2025-05-29, 2025-05-28, 2025-05-27 |

  @oc056.XVI.5.e @derived
  Scenario Outline: coffee.delivery_value, from 056-C-471
    Given the allocation date is <allocation_date>
    And the settlement prices are <settlement_prices>
    And the certificate date is <certificate_date>
    And the origin is <origin>
    And the weight is <weight_kg> kg
    And the screen differential is <screen_differential>
    And the extraordinary holidays are <extraordinary_holidays>
    And the weight found on delivery is <reweighed_kg> kg
    And the freight is <freight>
    When the delivered lot is valued
    Then the ageing discount is <ageing_discount_pct>%
    And the amount is <amount> within <amount_within>
    And the currency is USD

    Examples:
      | id        | allocation_date | certificate_date | origin  | weight_kg | screen_differential | reweighed_kg | freight | ageing_discount_pct | amount    | amount_within | settlement_prices              | extraordinary_holidays         | catches                        |
      | 056-C-471 | 2027-12-27      | 2026-12-31       | plateau | 5400      | 0                   | 5400         | none    | 4.0                 | 6912.00   | 0             | 2027-12-30: 80, 2027-12-28: 80, 2027-12-23: 80, 2027-12-29: 80, 2027-12-27: 80, 2027-12-22: 80 | 2026-12-30, 2027-01-04, 2027-12-28, 2027-12-29, 2027-12-30 | certificate_date on a day with no session, taken for the session after |
      | 056-C-472 | 2027-02-10      | 2026-12-28       | coast   | 6000.00   | -1.04               | 6000.01      | 0.87    | 0.0                 | 149809.24 | 0.01          | 2027-02-03 to 2027-02-05: 1500, 2027-02-10 to 2027-02-15: 1500 | 2027-01-18                     | across a year's end            |
      | 056-C-473 | 2028-01-03      | 2027-01-03       | coast   | 5600.02   | -20                 | none         | 0       | 5.0                 | 5226.68   | 0.01          | 2030-12-28: 81, 2027-12-28: 80, 2027-12-22: 80, 2027-12-30: 80, 2027-12-27: 80, 2024-12-22: 81, 2027-12-29: 80, 2027-12-23: 80 | 2027-12-30, 2027-12-27, 2026-12-30, 2027-12-29, 2027-12-24, 2026-12-30, 2027-12-28, 2027-01-04 | allocation_date 1 years after certificate_date, on an open day |
      | 056-C-474 | 2028-02-25      | 2027-07-04       | plateau | 6000      | 0                   | none         | 2.03    | 1.5                 | 35721.92  | 0             | 2028-03-06: 365.54, 2028-03-02: 365.33, 2028-02-25: 365.50, 2028-02-23: 364.91, 2028-03-03: 365.14, 2028-03-01: 365.52, 2028-02-24: 364.72 | 2028-03-01, 2027-12-21         | just before a New York holiday on a Sunday |
      | 056-C-475 | 2027-12-27      | 2027-01-03       | coast   | 6000.00   | 16.49               | 5400         | 10.96   | 4.5                 | 7373.70   | 0             | 2027-12-30: 80, 2027-12-28: 80, 2027-12-23: 80, 2027-12-29: 80, 2027-12-27: 80, 2027-12-22: 80 | 2026-12-30, 2027-01-04, 2027-12-22, 2027-12-24, 2027-12-28, 2027-12-29, 2027-12-30 | certificate_date on a closed day, taken for the session before |

  @oc056.XVI.6.a @derived
  Scenario Outline: coffee.delivery_value, from 056-C-476
    Given the certificate date is 2026-02-25
    And the origin is plateau
    And the weight is 6000.01 kg
    And the allocation date is 2027-04-12
    And the settlement prices are 2030-04-10: 319.15, 2024-04-04: 319.15, 2027-04-09: 318.15, 2027-04-07: 318.15
    And the extraordinary holidays are 2027-04-09, 2027-04-06, 2027-04-08, 2027-03-29, 2027-04-07
    And the screen differential is -1.04
    And the freight is 12
    And the weight found on delivery is 6000.01 kg
    When the delivered lot is valued
    Then it is refused

    Examples:
      | id        | catches                        |
      | 056-C-476 | a refusal as missing-market-data with freight given; a refusal as missing-market-data with origin plateau |

  @oc056.XVI.6.a @derived
  Scenario Outline: coffee.delivery_value, from 056-C-477
    Given the allocation date is <allocation_date>
    And the settlement prices are <settlement_prices>
    And the certificate date is <certificate_date>
    And the origin is <origin>
    And the weight is <weight_kg> kg
    And the extraordinary holidays are <extraordinary_holidays>
    And the weight found on delivery is <reweighed_kg> kg
    And the screen differential is <screen_differential>
    And the freight is <freight>
    When the delivered lot is valued
    Then the ageing discount is <ageing_discount_pct>%
    And the amount is <amount> within <amount_within>
    And the currency is USD

    Examples:
      | id        | allocation_date | certificate_date | origin  | weight_kg | reweighed_kg | screen_differential | freight | ageing_discount_pct | amount    | amount_within | settlement_prices              | extraordinary_holidays         | catches                        |
      | 056-C-477 | 2027-12-28      | 2027-12-28       | plateau | 6600      | 6000         | none                | none    | 0.0                 | 35154.00  | 0             | 2021-12-23: 351.54, 2024-12-23: 350.54, 2025-12-23: 350.54, 2027-12-14 to 2027-12-20: 351.54, 2027-12-23: 349.54, 2027-12-27: 349.54, 2027-12-28 to 2027-12-29: 349.51, 2027-12-30: 349.11, 2029-12-27 to 2029-12-28: 350.54, 2030-12-28: 350.54, 2033-12-28: 351.54 | 2001-02-14, 2027-12-15, 2027-12-16, 2027-12-17, 2027-12-20, 2027-12-21, 2027-12-22, 2027-12-23, 2027-12-27, 2027-12-29, 2079-06-14 | weight_kg at its most; a closure just before a closed weekday |
      | 056-C-478 | 2028-11-23      | 2028-11-21       | plateau | 6000.00   | 6000.01      | -1.04               | 12      | 0.0                 | 30889.05  | 0.01          | 2028-11-07 to 2028-11-13: 321.93, 2028-11-17: 321.93, 2028-11-21: 321.93, 2028-11-22: 80 | 2028-11-14, 2028-11-15, 2028-11-16, 2028-11-17, 2028-11-19, 2028-11-21, 2028-11-22, 2028-11-14, 2028-11-15, 2028-11-16, 2028-11-17, 2028-11-19, 2028-11-21, 2028-11-22 | every holiday named twice with a holiday that changes amount; certificate_date at its most with allocation_date late in its period |
      | 056-C-479 | 2028-07-07      | 2024-05-31       | coast   | 5956.50   | 6600         | none                | none    | 23.5                | 126225.00 | 0             | 2025-07-02: 1500, 2026-06-30: 1500, 2026-07-03 to 2026-07-07: 1500, 2028-06-30 to 2028-07-04: 1500, 2028-07-07 to 2028-07-12: 1500, 2030-07-08 to 2030-07-09: 1500, 2030-07-11: 1500, 2031-07-10: 1500 | 2028-04-05, 2028-04-07, 2028-04-11, 2028-04-13, 2028-04-18, 2028-04-20, 2028-04-25, 2028-04-27, 2028-05-02, 2028-05-04, 2028-05-08, 2028-05-10, 2028-05-12, 2028-05-16, 2028-05-18, 2028-05-22, 2028-05-24, 2028-07-05, 2028-07-06, 2081-09-19 | reweighed_kg at its most; reweighed_kg at its most, with an answer |
      | 056-C-480 | 2028-11-23      | 2025-03-05       | coast   | 6000      | none         | -4                  | 2.03    | 21.5                | 26128.60  | 0.01          | 2028-11-07 to 2028-11-08: 341.15, 2028-11-09 to 2028-11-10: 340.53, 2028-11-13: 341.23, 2028-11-17: 341.23, 2028-11-21 to 2028-11-22: 340.69 | 2027-12-30, 2028-01-03, 2028-11-10, 2028-11-13, 2028-11-14, 2028-11-15, 2028-11-16, 2028-11-17, 2028-11-19, 2028-11-21, 2028-11-22 | a closure of nearly a fortnight; certificate_date large with reweighed_kg left out |
      | 056-C-481 | 2028-12-28      | 2028-11-11       | plateau | 5400      | none         | 20                  | none    | 0.0                 | 136800.00 | 0             | 2028-12-22: 382.50, 2028-12-26: 1500, 2028-12-27 to 2028-12-28: 382.50, 2029-01-02 to 2029-01-03: 382.50 | 2028-12-27                     | settlement_prices: a spike that tells; just before a New York holiday on a Saturday |
      | 056-C-482 | 2025-06-18      | 2025-03-03       | plateau | 5997.66   | 6000         | none                | none    | 0.0                 | 150000.00 | 0             | 2025-06-23: 1500, 2025-06-18: 1500, 2025-06-16: 1455.00, 2025-06-12: 1500, 2025-06-20: 1500, 2025-06-17: 1455.00, 2025-06-13: 1500 | 2025-06-17, 2025-06-13, 2025-06-16 | on Carnival; certificate_date on a closed day with screen_differential left out |
      | 056-C-483 | 2027-05-31      | 2027-05-31       | coast   | 6000.00   | 6000.01      | -1.04               | 0.87    | 0.0                 | 28767.04  | 0.01          | 2027-05-24: 289.61, 2027-06-03: 288.99, 2027-05-31: 289.52, 2027-05-26: 289.58, 2024-05-23: 290.61, 2027-06-02: 289.49, 2027-06-01: 289.02, 2027-05-25: 289.11, 2030-06-03: 290.61 | 2027-05-28, 2027-06-01, 2027-05-28 | allocation_date on certificate_date with origin coast |
      | 056-C-484 | 2026-03-30      | 2022-02-21       | plateau | 6000.01   | 6000.01      | -1.04               | 12      | 22.5                | 114946.19 | 0.01          | 2023-03-23: 1500, 2024-03-25: 1500, 2024-03-28: 1500, 2024-04-01 to 2024-04-02: 1500, 2026-03-23 to 2026-03-25: 1500, 2026-03-30 to 2026-04-02: 1500, 2028-03-23 to 2028-03-24: 1500, 2028-03-28: 1500, 2029-04-02: 1500 | 2025-12-26, 2025-12-30, 2026-01-02, 2026-01-06, 2026-01-08, 2026-01-12, 2026-01-14, 2026-01-16, 2026-01-20, 2026-01-22, 2026-01-26, 2026-01-28, 2026-01-30, 2026-02-03, 2026-02-05, 2026-02-09, 2026-02-11, 2026-03-26, 2026-03-27, 2079-06-14 | certificate_date just after a turn with the end of a leap year within |
      | 056-C-485 | 2028-12-27      | 2028-12-24       | plateau | 6000.01   | 6000.01      | -1.04               | 12      | 0.0                 | 148696.24 | 0.01          | 2028-12-15 to 2028-12-22: 1500, 2028-12-24: 1500, 2028-12-27 to 2028-12-28: 1500, 2028-12-31: 1500, 2029-01-03: 1500 | 2028-11-03, 2028-11-07, 2028-11-09, 2028-12-26 | settlement_prices with a weekend |

    @reading.certificate-age.day-0
    Examples:
      | id        | allocation_date | certificate_date | origin  | weight_kg | reweighed_kg | screen_differential | freight | ageing_discount_pct | amount    | amount_within | settlement_prices              | extraordinary_holidays         | catches                        |
      | 056-C-486 | 2028-09-11      | 2024-12-31       | plateau | 5400      | 6000         | 20                  | 0       | 20.0                | 100478.40 | 0             | 2031-09-14: 1230.79, 2028-09-13: 1230.97, 2028-09-11: 1230.28, 2028-09-06: 1230.98, 2025-09-05: 1230.33, 2028-09-14: 1230.83, 2028-09-12: 1231.11, 2028-09-08: 1230.70, 2028-09-05: 1230.15 | 2079-06-14, 2028-09-12, 2028-09-08, 2028-09-05 | certificate_date on a day with no session, taken for the session before |

    @reading.certificate-age.day-1
    Examples:
      | id        | allocation_date | certificate_date | origin  | weight_kg | reweighed_kg | screen_differential | freight | ageing_discount_pct | amount    | amount_within | settlement_prices              | extraordinary_holidays         | catches                        |
      | 056-C-487 | 2028-09-11      | 2024-12-31       | plateau | 5400      | 6000         | 20                  | 0       | 20.5                | 99862.91  | 0             | 2031-09-14: 1230.79, 2028-09-13: 1230.97, 2028-09-11: 1230.28, 2028-09-06: 1230.98, 2025-09-05: 1230.33, 2028-09-14: 1230.83, 2028-09-12: 1231.11, 2028-09-08: 1230.70, 2028-09-05: 1230.15 | 2079-06-14, 2028-09-12, 2028-09-08, 2028-09-05 | certificate_date on a day with no session, taken for the session before |

  @oc056.XVI.5.a @derived
  Scenario Outline: coffee.window, from 056-C-488
    Given the contract month is 2024-12
    And the extraordinary holidays are 2024-12-23, 2024-12-19, 2024-12-17, 2024-12-13, 2024-12-20, 2024-12-18, 2024-12-16
    When the delivery window is worked out
    Then the notice start is 2024-12-02

    Examples:
      | id        | catches                        |
      | 056-C-488 | a date past an extraordinary holiday and then a day with no session |

  @oc056.XVI.6.a @derived
  Scenario Outline: coffee.window, from 056-C-489
    Given the contract month is <month>
    And the extraordinary holidays are <extraordinary_holidays>
    When the delivery window is worked out
    Then the notice start is <notice_start>
    And the notice end is <notice_end>

    Examples:
      | id        | month   | notice_start | notice_end | extraordinary_holidays         | catches                        |
      | 056-C-489 | 2027-07 | 2027-07-01   | 2027-07-28 | 2027-08-02, 2027-07-27, 2027-07-23, 2027-07-21, 2027-07-19, 2027-07-06, 2027-07-02, 2027-06-30, 2027-05-31, 2027-03-30, 2027-07-30, 2027-07-26, 2027-07-22, 2027-07-20, 2027-07-12, 2027-07-03, 2027-07-01, 2027-06-29, 2027-04-29, 2027-02-26 | a closure of the longest; a holiday just before notice_start |
      | 056-C-490 | 2025-12 | 2025-12-01   | 2025-12-23 | 2025-12-24, 2025-12-19, 2025-12-05, 2025-12-02, 2025-10-24, 2025-10-16, 2025-10-08, 2025-12-22, 2025-12-18, 2025-12-04, 2025-12-01, 2025-10-22, 2025-10-14, 2025-10-06, 2025-12-19, 2025-12-17, 2025-12-03, 2025-10-28, 2025-10-20, 2025-10-10 | a closed day taken off twice; just before a New York holiday |

  @oc056.XVI.6.a @derived
  Scenario Outline: coffee.window, from 056-C-491
    Given the contract month is <month>
    And the extraordinary holidays are <extraordinary_holidays>
    When the delivery window is worked out
    Then the notice start is <notice_start>
    And the notice end is <notice_end>
    And the sample deadline is <sample_deadline>

    Examples:
      | id        | month   | notice_start | notice_end | sample_deadline | extraordinary_holidays         | catches                        |
      | 056-C-491 | 2028-09 | 2028-09-01   | 2028-09-21 | 2028-09-05      | 2001-02-14, 2028-09-04, 2028-09-20, 2028-09-22, 2001-02-14, 2028-09-04, 2028-09-20, 2028-09-22 | month late in its period; a holiday just before sample_deadline |
      | 056-C-492 | 2026-09 | 2026-09-01   | 2026-09-28 | 2026-09-04      | 2026-10-20, 2026-10-15, 2026-10-09, 2026-10-05, 2026-09-30, 2026-09-24, 2026-09-21, 2026-10-19, 2026-10-14, 2026-10-07, 2026-10-02, 2026-09-29, 2026-09-23, 2026-10-16, 2026-10-13, 2026-10-06, 2026-10-01, 2026-09-25, 2026-09-22 | the first of many holidays tells |
      | 056-C-493 | 2028-03 | 2028-03-01   | 2028-03-23 | 2028-03-08      | 2028-03-22, 2028-03-01, 2028-02-26, 2028-02-04, 2028-01-28, 2028-01-22, 2028-01-16, 2028-01-12, 2028-01-06, 2027-12-30, 2028-03-02, 2028-02-27, 2028-02-06, 2028-02-02, 2028-01-26, 2028-01-20, 2028-01-14, 2028-01-08, 2028-01-02, 2027-12-26 | beside or across 29 February   |

  @oc056.XVI.4 @derived
  Scenario Outline: coffee.certificate, from 056-C-494
    Given the contract month is 2028-09
    And the date is 2028-09-06
    When the samples reach B3
    Then the certificate is not guaranteed

    Examples:
      | id        | catches                |
      | 056-C-494 | the first of two twins |

  @oc056.XVI.4 @derived
  Scenario Outline: coffee.certificate, from 056-C-495
    Given the contract month is 2028-12
    And the date is 2028-09-06
    When the samples reach B3
    Then the certificate is guaranteed
    And the due date is 2028-09-14

    Examples:
      | id        | catches       |
      | 056-C-495 | month ignored |

  @oc056.XVI.6.a @derived
  Scenario Outline: coffee.certificate, from 056-C-496
    Given the contract month is 2028-03
    And the date is 2027-12-27
    And the extraordinary holidays are 2028-03-22, 2028-01-03, 2027-12-30, 2028-03-22, 2028-01-03, 2027-12-30
    When the samples reach B3
    Then the certificate is guaranteed
    And the due date is 2028-01-04

    Examples:
      | id        | catches                        |
      | 056-C-496 | a closure by a year's end; a closure just after a closed weekday |

  @oc056.XVI.4 @derived
  Scenario Outline: coffee.certificate, from 056-C-497
    Given the contract month is <month>
    And the date is <date>
    And the extraordinary holidays are <extraordinary_holidays>
    When the samples reach B3
    Then the certificate is guaranteed
    And the due date is <due_date>

    Examples:
      | id        | month   | date       | due_date   | extraordinary_holidays         | catches                        |
      | 056-C-497 | 2028-03 | 2027-12-27 | 2028-01-03 | none                           | extraordinary_holidays ignored |
      | 056-C-498 | 2027-12 | 2027-10-06 | 2027-10-14 | 2027-11-09, 2027-10-13, 2027-10-05, 2027-10-25, 2027-10-12, 2027-10-15, 2027-10-07 | a closed day taken off twice; a date past New York's holiday of month 10 |
      | 056-C-499 | 2026-12 | 2026-11-24 | 2026-12-01 | 2026-12-28, 2026-11-30, 2026-12-24, 2026-11-27, 2026-12-17 | just before a New York holiday; a date past New York's holiday of month 11 |
      | 056-C-500 | 2026-12 | 2026-12-03 | 2026-12-10 | 2026-12-28, 2026-12-17, 2026-11-27, 2026-12-24, 2026-11-30 | a closed day taken off twice   |

  @oc056.XVI.6.a @derived
  Scenario Outline: coffee.certificate, from 056-C-501
    Given the contract month is <month>
    And the date is <date>
    And the extraordinary holidays are <extraordinary_holidays>
    When the samples reach B3
    Then the due date is <due_date>

    Examples:
      | id        | month   | date       | due_date   | extraordinary_holidays         | catches                        |
      | 056-C-501 | 2025-03 | 2025-03-06 | 2025-03-21 | 2075-11-28, 2075-11-22, 2075-11-14, 2075-11-08, 2075-11-04, 2075-09-17, 2025-03-20, 2025-03-18, 2025-03-14, 2025-03-12, 2075-11-26, 2075-11-19, 2075-11-12, 2075-11-06, 2075-10-31, 2025-03-24, 2025-03-19, 2025-03-17, 2025-03-13 | the first of many holidays tells; a closure up to the scheduled end of notices |
      | 056-C-502 | 2027-07 | 2027-07-02 | 2027-07-15 | 2027-06-28, 2027-06-29, 2027-06-30, 2027-07-01, 2027-07-06, 2027-07-07, 2027-07-08, 2027-07-09, 2027-07-10, 2027-07-12, 2027-07-13, 2027-07-14 | a date past New York's holiday of month 7; just before a New York holiday on a Sunday |
      | 056-C-503 | 2028-03 | 2028-03-01 | 2028-03-10 | 2028-03-09, 2028-03-07, 2028-03-05, 2028-03-02, 2028-02-03, 2028-01-20, 2028-01-06, 2027-12-23, 2027-12-09, 2027-11-25, 2028-03-08, 2028-03-06, 2028-03-03, 2028-02-10, 2028-01-27, 2028-01-13, 2027-12-30, 2027-12-16, 2027-12-02, 2027-11-18 | just after Carnival; beside or across 29 February |
      | 056-C-504 | 2026-05 | 2026-05-06 | 2026-05-22 | 2026-05-18, 2080-08-14, 2026-05-29, 2026-05-28, 2026-05-21, 2026-05-20, 2026-05-19, 2026-05-18, 2026-05-15, 2026-05-14, 2026-05-13 | a closure over the scheduled end of notices |

  @oc056.XVI.6.a @derived
  Scenario Outline: coffee.certificate, from 056-C-505
    Given the contract month is <month>
    And the date is <date>
    And the extraordinary holidays are <extraordinary_holidays>
    When the samples reach B3
    Then the certificate is guaranteed
    And the due date is <due_date>

    Examples:
      | id        | month   | date       | due_date   | extraordinary_holidays         | catches                        |
      | 056-C-505 | 2028-12 | 2028-11-10 | 2028-11-24 | 2028-11-09, 2028-11-12, 2028-11-13, 2028-11-14, 2028-11-16, 2028-11-17, 2028-11-21, 2028-11-22, 2028-11-23, 2028-11-21 | beside 20 November after 2024; a closure of nearly a fortnight |
      | 056-C-506 | 2027-03 | 2027-02-05 | 2027-02-17 | 2027-03-22, 2027-02-11, 2027-02-16, 2027-02-10, 2027-02-12, 2001-02-14 | just before Carnival; a date past New York's holiday of month 2 |
      | 056-C-507 | 2026-07 | 2026-05-26 | 2026-06-05 | 2026-06-11, 2026-06-03, 2026-06-01, 2026-03-31, 2026-03-25, 2026-03-19, 2026-03-13, 2026-03-09, 2026-03-03, 2026-02-25, 2026-06-10, 2026-06-02, 2026-05-29, 2026-03-27, 2026-03-23, 2026-03-17, 2026-03-11, 2026-03-05, 2026-02-27, 2026-02-23 | a closure across a month's end |
      | 056-C-508 | 2025-05 | 2025-04-04 | 2025-04-22 | 2001-02-14, 2025-04-10, 2025-04-11, 2025-04-14, 2025-04-15, 2025-04-16, 2025-04-17, 2025-04-18, 2025-04-25, 2025-04-28, 2025-04-15 | a closed day taken off twice   |
      | 056-C-509 | 2028-07 | 2028-06-14 | 2028-06-23 | 2028-06-22, 2028-06-21, 2028-06-20, 2028-06-13, 2028-06-12, 2028-06-09 | a date past New York's holiday of month 6 |
      | 056-C-510 | 2028-03 | 2028-01-11 | 2028-01-21 | 2028-01-26, 2028-01-24, 2028-01-20, 2028-01-19, 2028-01-18 | a date past New York's holiday of month 1 |
      | 056-C-511 | 2025-09 | 2025-08-26 | 2025-09-03 | 2025-09-19, 2025-08-29, 2025-09-02, 2025-08-25, 2025-08-30 | a date past New York's holiday of month 9 |

  @oc056.XVI.5.b @derived
  Scenario Outline: coffee.allocation, from 056-C-512
    Given the date is <date>
    And the number of lots is <lots>
    And the long positions are <long_positions>
    And the opening dates are <opening_dates>
    And the chosen lots are <chosen_lots>
    And the extraordinary holidays are <extraordinary_holidays>
    When the lots are allocated
    Then the allocated lots are <allocated_lots>

    Examples:
      | id        | date       | lots   | long_positions                 | opening_dates                  | chosen_lots                    | extraordinary_holidays         | allocated_lots                 | catches                        |
      | 056-C-512 | 2025-12-23 | 370958 | c9: 44983, C9: 45032, 8: 45081, 8-X: 45130, c8: 45179, C8: 45228, 7: 45277, 7-X: 45326, c7: 45375, C7: 45424 | c9: 2023-12-01, C9: 2023-12-05, 8: 2023-12-07, 8-X: 2023-12-11, c8: 2023-12-13, C8: 2023-11-30, 7: 2023-12-04, 7-X: 2023-12-06, c7: 2023-12-08, C7: 2023-12-12 | C9: 42484, 8-X: 0, C8: 0, 7-X: 18025 | 2025-12-26, 2025-12-24, 2025-12-22 | 7: 45277, 8: 45081, C8: 45228, c9: 44983, C9: 45032, 7-X: 45326, c7: 45375, 8-X: 45130, C7: 9526, c8: 0 | the first of two twins         |
      | 056-C-513 | 2025-12-23 | 370958 | c9: 45424, C9: 45375, 8: 45326, 8-X: 45277, c8: 45228, C8: 45179, 7: 45130, 7-X: 45081, c7: 45032, C7: 44983 | c9: 2023-12-01, C9: 2023-12-05, 8: 2023-12-07, 8-X: 2023-12-11, c8: 2023-12-13, C8: 2023-11-30, 7: 2023-12-04, 7-X: 2023-12-06, c7: 2023-12-08, C7: 2023-12-12 | C9: 42484, 8-X: 0, C8: 0, 7-X: 18025 | 2025-12-26, 2025-12-24, 2025-12-22 | 7: 45130, 8: 45326, C8: 45179, c9: 45424, C9: 45375, 7-X: 45081, c7: 45032, 8-X: 45277, C7: 9134, c8: 0 | long_positions ignored         |
      | 056-C-514 | 2025-12-23 | 370958 | c9: 45424, C9: 45375, 8: 45326, 8-X: 45277, c8: 45228, C8: 45179, 7: 45130, 7-X: 45081, c7: 45032, C7: 44983 | c9: 2023-12-12, C9: 2023-12-08, 8: 2023-12-06, 8-X: 2023-12-04, c8: 2023-11-30, C8: 2023-12-13, 7: 2023-12-11, 7-X: 2023-12-07, c7: 2023-12-05, C7: 2023-12-01 | C9: 42484, 8-X: 0, C8: 0, 7-X: 18025 | 2025-12-26, 2025-12-24, 2025-12-22 | 7: 45130, 8: 45326, c8: 45228, C7: 44983, 8-X: 45277, c7: 45032, 7-X: 45081, C9: 45375, c9: 9526, C8: 0 | opening_dates ignored          |
      | 056-C-515 | 2028-03-01 | 8      | C14: 1, C13: 1, C12: 1, C11: 1, C10: 1, C9: 1, C8: 1, C7: 1 | C14: 2028-02-16, C9: 2028-02-23, C11: 2028-02-21, C10: 2028-02-22, C12: 2028-02-18, C7: 2028-02-25, C13: 2028-02-17, C8: 2028-02-24 | C14: 0, C10: 0, C11: 1, C8: 1, C12: 0, C13: 1, C9: 1 | 2079-06-14, 2028-02-28, 2028-03-02, 2028-02-25, 2028-02-28 | C14: 1, C13: 1, C12: 1, C11: 1, C10: 1, C9: 1, C8: 1, C7: 1 | just after Carnival; long_positions at its least |
      | 056-C-516 | 2028-11-22 | 98     | C8: 49797, C7: 50000           | C8: 2027-01-06, C7: 2027-01-05 | none                           | 2028-12-01, 2028-11-27, 2028-11-29, 2028-11-23 | C7: 98, C8: 0                  | date late in its period; beside 20 November after 2024 |
      | 056-C-517 | 2026-01-02 | 8      | 07: 4, 0007: 5, 7: 6           | 07: 2024-03-28, 0007: 2024-02-27, 7: 2024-03-13 | 07: 0                          | 2025-12-29, 2025-12-30         | 7: 3, 0007: 5, 07: 0           | opening_dates: names that differ in zeros; opening_dates: names that differ in zeros, as the newer |
      | 056-C-518 | 2025-02-28 | 87829  | CUSTODY-00000000007: 50000, CUSTODY-00000000009: 49538, CUSTODY-00000000008: 49769, CUSTODY-00000000010: 49307 | CUSTODY-00000000007: 2025-01-07, CUSTODY-00000000009: 2025-01-09, CUSTODY-00000000008: 2025-01-08, CUSTODY-00000000010: 2025-01-10 | CUSTODY-00000000009: 0, CUSTODY-00000000007: 25869 | 2025-01-22, 2025-01-24, 2025-01-30, 2025-03-06, 2025-03-08, 2025-03-10, 2025-03-12, 2076-05-14 | CUSTODY-00000000007: 50000, CUSTODY-00000000008: 37829, CUSTODY-00000000009: 0, CUSTODY-00000000010: 0 | just before Carnival; opening_dates: names that differ late |
      | 056-C-519 | 2027-07-02 | 98     | 0007: 11, 7: 65, 07: 22        | 07: 2025-07-21, 0007: 2025-07-17, 7: 2025-07-18 | 0007: 0, 7: 10, 07: 1          | 2027-07-05, 2027-07-01, 2027-06-29 | 7: 65, 0007: 11, 07: 22        | just before a New York holiday on a Sunday |
      | 056-C-520 | 2024-07-08 | 99797  | C7: 45424, c7: 45375, 7-X: 45326, 7: 45277, C8: 45228, c8: 45179, 8-X: 45130, 8: 45081, C9: 45032, c9: 44983 | C7: 2022-06-22, c7: 2022-06-20, 7-X: 2022-06-15, 7: 2022-06-13, C8: 2022-06-09, c8: 2022-06-23, 8-X: 2022-06-21, 8: 2022-06-17, C9: 2022-06-14, c9: 2022-06-10 | 7-X: 18025, C8: 0, 8-X: 0, C9: 42484 | 2024-07-05, 2024-07-09, 2024-07-10 | 7: 0, 8: 0, C8: 39288, c9: 0, C9: 42484, 7-X: 18025, c7: 0, 8-X: 0, C7: 0, c8: 0 | date early in its period       |
      | 056-C-521 | 2027-06-18 | 99797  | C8: 49797, C7: 50000           | C8: 2025-08-01, C7: 2025-07-31 | none                           | 2027-06-29, 2027-06-23, 2027-06-25, 2027-06-21 | C7: 50000, C8: 49797           | just before a New York holiday on a Saturday |

  @oc056.XVI.5.c @derived
  Scenario Outline: coffee.third_party, from 056-C-522
    Given the party is buyer
    And the investor is non-resident
    When the party prepares for delivery
    Then a nominee is required
    And the nominee is legal-representative

    Examples:
      | id        | catches                |
      | 056-C-522 | the first of two twins |

  @oc056.XVI.5.c @derived
  Scenario Outline: coffee.third_party, from 056-C-523
    Given the party is seller
    And the investor is non-resident
    When the party prepares for delivery
    Then a nominee is required
    And the nominee is resident-substitute
    And the nominee must be named before the notice

    Examples:
      | id        | catches       |
      | 056-C-523 | party ignored |

  @oc056.XVI.5.f @derived
  Scenario Outline: coffee.invoice, from 056-C-524
    Given the settlement value is <settlement_value>
    And the ICMS rate is 0%
    And the social security rate is 10.887%
    And the seller is a rural producer
    When the delivery is invoiced
    Then the net value is <net_value> within <net_value_within>

    Examples:
      | id        | settlement_value | net_value    | net_value_within | catches                  |
      | 056-C-524 | 500000000        | 445565000.00 | 0                | the first of two twins   |
      | 056-C-525 | 277919898.95     | 247662759.55 | 0.01             | settlement_value ignored |

  @oc056.XVI.5.f @derived
  Scenario Outline: coffee.invoice, from 056-C-526
    Given the settlement value is 1000
    And the ICMS rate is <icms_pct>%
    And the social security rate is 12%
    When the delivery is invoiced
    Then the invoice amount is <invoice_amount> within <invoice_amount_within>
    And the net value is 1000.00

    Examples:
      | id        | icms_pct | invoice_amount | invoice_amount_within | catches                        |
      | 056-C-526 | 0.00000  | 1000.00        | 0                     | a zero in icms_pct that tells  |

    @reading.icms-base.on-top
    Examples:
      | id        | icms_pct | invoice_amount | invoice_amount_within | catches                        |
      | 056-C-527 | 35       | 1350.00        | 0                     | icms_pct ignored; icms_pct at its most |

    @reading.icms-base.inside
    Examples:
      | id        | icms_pct | invoice_amount | invoice_amount_within | catches                        |
      | 056-C-528 | 35       | 1538.46        | 0.01                  | icms_pct ignored; icms_pct at its most |

  @oc056.XVI.5.f @derived
  Scenario Outline: coffee.invoice, from 056-C-529
    Given the settlement value is 407283369.38
    And the seller is not a rural producer
    And the social security rate is 0.084%
    When the delivery is invoiced
    Then the invoice amount is 407283369.38
    And the net value is 407283369.38

    Examples:
      | id        | catches                |
      | 056-C-529 | the first of two twins |

  @oc056.XVI.5.f @derived
  Scenario Outline: coffee.invoice, from 056-C-530
    Given the settlement value is 407283369.38
    And the seller is a rural producer
    And the social security rate is <social_security_pct>%
    When the delivery is invoiced
    Then the net value is <net_value> within 0.01

    Examples:
      | id        | social_security_pct | net_value    | catches                        |
      | 056-C-530 | 0.084               | 406941251.34 | rural_producer ignored; social_security_pct small with rural_producer true |
      | 056-C-531 | 2.000               | 399137701.99 | social_security_pct ignored    |

  @oc056.XVI.5.f @derived
  Scenario Outline: coffee.invoice, from 056-C-532
    Given the settlement value is <settlement_value>
    And the ICMS rate is <icms_pct>%
    And the seller is not a rural producer
    And the social security rate is <social_security_pct>%
    When the delivery is invoiced
    Then the invoice amount is <invoice_amount> within <invoice_amount_within>
    And the net value is <net_value>

    Examples:
      | id        | settlement_value | icms_pct | social_security_pct | invoice_amount | invoice_amount_within | net_value    | catches                        |
      | 056-C-532 | 1000.08          | 0.16     | 0.103000            | 1001.68        | 0.01                  | 1000.08      | icms_pct small with social_security_pct small; social_security_pct small with icms_pct small |
      | 056-C-533 | 1000.06          | 0.09     | 12                  | 1000.96        | 0.01                  | 1000.06      | icms_pct small with social_security_pct large; social_security_pct large with icms_pct small |
      | 056-C-534 | 30490337.60      | none     | 10.816              | 30490337.60    | 0                     | 30490337.60  | social_security_pct large with icms_pct left out |

    @reading.icms-base.inside
    Examples:
      | id        | settlement_value | icms_pct | social_security_pct | invoice_amount | invoice_amount_within | net_value    | catches                        |
      | 056-C-535 | 500000000        | 0.12     | none                | 500600720.86   | 0.01                  | 500000000.00 | icms_pct small with social_security_pct left out; icms_pct small with net_value beyond 32 bits of cents |
      | 056-C-536 | 1201.50          | 20.15    | 0.002               | 1504.69        | 0.01                  | 1201.50      | icms_pct at its widest; icms_pct through a float |

    @reading.icms-base.on-top
    Examples:
      | id        | settlement_value | icms_pct | social_security_pct | invoice_amount | invoice_amount_within | net_value    | catches                        |
      | 056-C-537 | 500000000        | 0.12     | none                | 500600000.00   | 0                     | 500000000.00 | icms_pct small with social_security_pct left out; icms_pct small with net_value beyond 32 bits of cents |
      | 056-C-538 | 1201.50          | 20.15    | 0.002               | 1443.60        | 0.01                  | 1201.50      | icms_pct at its widest; icms_pct through a float |

  @oc056.XVI.5.f @derived
  Scenario Outline: coffee.invoice, from 056-C-539
    Given the settlement value is <settlement_value>
    And the seller is a rural producer
    And the social security rate is <social_security_pct>%
    And the ICMS rate is <icms_pct>%
    When the delivery is invoiced
    Then the net value is <net_value> within <net_value_within>

    Examples:
      | id        | settlement_value | social_security_pct | icms_pct | net_value    | net_value_within | catches                        |
      | 056-C-539 | 301332569.03     | 0                   | none     | 301332569.03 | 0                | settlement_value through a float; social_security_pct at its least |
      | 056-C-540 | 271292671.06     | 2.026               | 0        | 265796281.54 | 0.01             | social_security_pct through a float |

  @oc056.XVI.5.h @derived
  Scenario Outline: coffee.fine, from 056-C-541
    Given the party is <party>
    And the settlement value is <settlement_value>
    And the papers are <days_late> days late
    When the minimum fine is calculated
    Then the amount is <amount> within <amount_within>
    And the payer is <payer>

    Examples:
      | id        | party  | settlement_value | days_late | amount        | amount_within | payer  | catches                        |
      | 056-C-541 | buyer  | 295259686.84     | 365       | 1077697856.96 | 0.01          | buyer  | amount beyond 32 bits of cents with party buyer |
      | 056-C-542 | seller | 295259686.84     | 365       | 1077697856.96 | 0.01          | seller | party ignored                  |
      | 056-C-543 | seller | 389865.89        | 365       | 1423010.49    | 0.01          | seller | settlement_value ignored       |
      | 056-C-544 | seller | 389865.89        | 0         | 0.00          | 0             | seller | days_late ignored; an amount of zero |
      | 056-C-545 | buyer  | 1000             | 365       | 3650.00       | 0             | buyer  | settlement_value at its least; settlement_value at its least, with an answer |
      | 056-C-546 | seller | 500000000        | 167       | 835000000.00  | 0             | seller | settlement_value at its most; settlement_value at its most, with an answer |

  @oc056.XVI.7 @derived
  Scenario Outline: coffee.inspection, from 056-C-547
    Given the number of lots is <lots>
    And the price is <price>
    And the inspector's expenses are <expenses>
    And the lots <lots_conform>
    When the inspection is charged
    Then the amount is <amount>
    And the payer is <payer>

    Examples:
      | id        | lots | price   | expenses  | lots_conform   | amount     | payer  | catches                        |
      | 056-C-547 | 2    | 80      | 200000    | do not conform | 200120.00  | seller | the first of two twins         |

    @reading.inspection-further-lots.each
    Examples:
      | id        | lots | price   | expenses  | lots_conform   | amount     | payer  | catches                        |
      | 056-C-548 | 2000 | 80      | 200000    | do not conform | 248072.00  | seller | lots ignored                   |

    @reading.inspection-further-lots.once
    Examples:
      | id        | lots | price   | expenses  | lots_conform   | amount     | payer  | catches                        |
      | 056-C-549 | 2000 | 80      | 200000    | do not conform | 200144.00  | seller | lots ignored                   |

    @reading.inspection-further-lots.each
    Examples:
      | id        | lots | price   | expenses  | lots_conform   | amount     | payer  | catches                        |
      | 056-C-550 | 2000 | 1500    | 200000    | do not conform | 1101350.00 | seller | price ignored                  |

    @reading.inspection-further-lots.once
    Examples:
      | id        | lots | price   | expenses  | lots_conform   | amount     | payer  | catches                        |
      | 056-C-551 | 2000 | 1500    | 200000    | do not conform | 202700.00  | seller | price ignored                  |

    @reading.inspection-further-lots.each
    Examples:
      | id        | lots | price   | expenses  | lots_conform   | amount     | payer  | catches                        |
      | 056-C-552 | 2000 | 1500    | 1499.73   | do not conform | 902849.73  | seller | expenses ignored               |

    @reading.inspection-further-lots.once
    Examples:
      | id        | lots | price   | expenses  | lots_conform   | amount     | payer  | catches                        |
      | 056-C-553 | 2000 | 1500    | 1499.73   | do not conform | 4199.73    | seller | expenses ignored               |

    @reading.inspection-further-lots.each
    Examples:
      | id        | lots | price   | expenses  | lots_conform   | amount     | payer  | catches                        |
      | 056-C-554 | 2000 | 1500    | 1499.73   | conform        | 902849.73  | buyer  | lots_conform ignored           |

    @reading.inspection-further-lots.once
    Examples:
      | id        | lots | price   | expenses  | lots_conform   | amount     | payer  | catches                        |
      | 056-C-555 | 2000 | 1500    | 1499.73   | conform        | 4199.73    | buyer  | lots_conform ignored           |

    Examples:
      | id        | lots | price   | expenses  | lots_conform   | amount     | payer  | catches                        |
      | 056-C-556 | 1    | 1483.14 | 196226.17 | do not conform | 197709.31  | seller | price at its widest; expenses at its widest |
      | 056-C-557 | 1    | 735.07  | 67589.04  | conform        | 68324.11   | buyer  | expenses through a float       |

    @reading.inspection-further-lots.each
    Examples:
      | id        | lots | price   | expenses  | lots_conform   | amount     | payer  | catches                        |
      | 056-C-558 | 1839 | 394     | 6.6       | do not conform | 217731.00  | seller | lots at its widest             |

    @reading.inspection-further-lots.once
    Examples:
      | id        | lots | price   | expenses  | lots_conform   | amount     | payer  | catches                        |
      | 056-C-559 | 1839 | 394     | 6.6       | do not conform | 715.80     | seller | lots at its widest             |

  @oc056.XVIII.1.listing @derived
  Scenario Outline: options.listing, from 056-C-560
    Given the contract is ICF-put
    And the contract month is 2029-12
    And the future listing date is <future_listing_date>
    And the extraordinary holidays are 2028-03-23, 2028-03-26, 2028-03-27, 2028-03-27, 2028-03-30, 2028-04-03, 2028-04-04, 2028-04-05, 2028-04-06, 2028-04-07, 2028-04-10, 2028-04-11, 2082-09-09, 2028-04-11
    When the listing date is worked out
    Then the listing date is <listing_date>

    Examples:
      | id        | future_listing_date | listing_date | catches                     |
      | 056-C-560 | 2028-03-31          | 2028-04-03   | the first of two twins      |
      | 056-C-561 | 2028-03-28          | 2028-03-29   | future_listing_date ignored |

  @oc056.XVII.1.listing @derived
  Scenario Outline: options.listing, from 056-C-562
    Given the contract is ICF-call
    And the contract month is <month>
    And the future listing date is <future_listing_date>
    And the extraordinary holidays are <extraordinary_holidays>
    When the listing date is worked out
    Then the listing date is <listing_date>

    Examples:
      | id        | month   | future_listing_date | listing_date | extraordinary_holidays         | catches                        |
      | 056-C-562 | 2028-12 | 2025-12-23          | 2025-12-26   | 2025-12-29, 2025-12-24, 2025-12-25, 2025-12-22 | a closed day taken off twice; a holiday just before listing_date |
      | 056-C-563 | 2028-07 | 2027-07-01          | 2027-07-02   | 2079-06-14, 2026-07-06         | just before a New York holiday on a Sunday |
      | 056-C-564 | 2028-07 | 2026-07-02          | 2026-07-03   | 2079-06-14, 2026-07-06         | just before a New York holiday on a Saturday |

    @reading.icf-serial-listing.expiry-month
    Examples:
      | id        | month   | future_listing_date | listing_date | extraordinary_holidays         | catches                        |
      | 056-C-565 | 2029-04 | 2026-12-29          | 2028-12-01   | 2029-01-02, 2026-12-28, 2001-02-14, 2028-12-28, 2026-12-23, 2027-01-04, 2001-02-26 | beside or across 29 February; beside 20 November after 2024 |

    @reading.icf-serial-listing.option-month
    Examples:
      | id        | month   | future_listing_date | listing_date | extraordinary_holidays         | catches                        |
      | 056-C-566 | 2029-04 | 2026-12-29          | 2029-01-02   | 2029-01-02, 2026-12-28, 2001-02-14, 2028-12-28, 2026-12-23, 2027-01-04, 2001-02-26 | beside or across 29 February; beside 20 November after 2024 |

  @oc056.XVI.5.b @derived
  Scenario Outline: coffee.allocation, from 056-C-567
    Given the date is 2027-10-11
    And the number of lots is 1
    And the long positions are C8: 1, C7: 1
    And the opening dates are C8: 2025-10-30, C7: 2025-10-31
    And the extraordinary holidays are 2027-10-13
    When the lots are allocated
    Then the allocated lots are C8: 1, C7: 0

    Examples:
      | id        | catches                        |
      | 056-C-567 | opening_dates: the 30th and the 31st |
