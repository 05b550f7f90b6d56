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

  @oc056.XI.1.dates @derived
  Scenario Outline: orders.validate, from 056-C-003
    Given the contract is BGI-call
    And the contract month is 2028-01
    And the date is 2028-02-03
    And the price is 0.01
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                |
      | 056-C-003 | the first of two twins |

  @oc056.XI.1.dates @derived
  Scenario Outline: orders.validate, from 056-C-004
    Given the contract is BGI-call
    And the contract month is 2028-02
    And the date is 2028-02-03
    And the price is 0.01
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 056-C-004 | month ignored; price at its least, with an answer |

  @oc056.XV.1.dates @derived
  Scenario Outline: orders.validate, from 056-C-005
    Given the contract is ETH-put
    And the contract month is 2027-03
    And the extraordinary holidays are 2024-10-07, 2024-10-28, 2024-11-19, 2024-12-11, 2025-01-03, 2025-01-24, 2025-03-28, 2024-10-14, 2024-11-04, 2024-11-27, 2024-12-18, 2025-01-10, 2025-01-31, 2025-03-31, 2024-10-21, 2024-11-11, 2024-12-04, 2024-12-26, 2025-01-17, 2025-03-27
    And the date is 2025-03-27
    And the price is 0.09
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                        |
      | 056-C-005 | the last of many holidays tells; a refusal as not-a-trading-day with several holidays |

  @oc056.XV.1.dates @derived
  Scenario Outline: orders.validate, from 056-C-006
    Given the contract is ETH-put
    And the contract month is 2027-03
    And the extraordinary holidays are 2024-10-07, 2024-10-28, 2024-11-19, 2024-12-11, 2025-01-03, 2025-01-24, 2025-03-28, 2024-10-14, 2024-11-04, 2024-11-27, 2024-12-18, 2025-01-10, 2025-01-31, 2025-03-31, 2024-10-21, 2024-11-11, 2024-12-04, 2024-12-26, 2025-01-17
    And the date is 2025-03-27
    And the price is 0.09
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 056-C-006 | extraordinary_holidays ignored; the same month of a later year |

  @oc056.VII.1.dates @derived
  Scenario Outline: orders.validate, from 056-C-007
    Given the contract is CCM
    And the contract month is 2028-11
    And the date is 2028-11-17
    And the price is 10
    And the extraordinary holidays are 2028-06-06, 2028-06-13, 2028-06-21, 2028-06-28, 2028-07-05, 2028-07-12, 2028-07-19, 2028-07-26, 2028-08-02, 2028-08-09, 2028-08-16, 2028-08-23, 2028-08-30, 2028-09-06, 2028-09-14, 2028-09-21, 2028-09-28, 2028-10-05, 2028-10-13, 2028-11-16
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                |
      | 056-C-007 | the first of two twins |

  @oc056.VII.1.terms @derived
  Scenario Outline: orders.validate, from 056-C-008
    Given the contract is CCM
    And the contract month is 2029-11
    And the date is 2028-11-17
    And the price is 10
    And the extraordinary holidays are 2028-06-06, 2028-06-13, 2028-06-21, 2028-06-28, 2028-07-05, 2028-07-12, 2028-07-19, 2028-07-26, 2028-08-02, 2028-08-09, 2028-08-16, 2028-08-23, 2028-08-30, 2028-09-06, 2028-09-14, 2028-09-21, 2028-09-28, 2028-10-05, 2028-10-13, 2028-11-16
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches       |
      | 056-C-008 | month ignored |

  @oc056.IV.1.dates @derived
  Scenario Outline: orders.validate, from 056-C-009
    Given the contract is SOY
    And the contract month is 2028-06
    And the extraordinary holidays are 2028-05-21, 2028-05-16, 2028-05-16, 2028-05-15, 2028-05-11, 2001-02-14, 2028-05-16, 2028-05-16, 2028-05-15, 2028-05-11, 2001-02-14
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
    And the contract month is 2028-06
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
    And the contract month is 2025-06
    And the date is 2024-07-08
    And the price is 1999.62
    And the extraordinary holidays are 2024-06-17, 2024-06-18, 2024-06-19, 2024-06-20, 2024-11-23, 2025-02-18, 2025-02-20
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 056-C-011 | price at its widest; extraordinary_holidays with a weekend |

  @oc056.IV.1.dates @derived
  Scenario Outline: orders.validate, from 056-C-012
    Given the contract is SOY
    And the contract month is 2027-10
    And the extraordinary holidays are 2027-09-16, 2027-09-11
    And the date is 2027-09-10
    And the price is 2000
    And the trade is not ex-pit
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 056-C-012 | clause *.3 with clause *.4.a; clause *.4.a with ex_pit false |

  @oc056.VI.1.dates @derived
  Scenario Outline: orders.validate, from 056-C-013
    Given the contract is SOY-put
    And the contract month is 2026-07
    And the extraordinary holidays are 2026-06-16, 2026-06-17, 2077-03-16, 2026-06-16, 2026-06-17, 2077-03-16
    And the date is 2026-06-03
    And the price is 2000
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 056-C-013 | clause *.4.a; price at its most |

  @oc056.VII.5 @derived
  Scenario Outline: orders.validate, from 056-C-014
    Given the contract is CCM
    And the contract month is 2028-01
    And the date is 2026-11-24
    And the price is 365.08
    And the trade is ex-pit
    And the extraordinary holidays are 2026-11-23, 2026-11-19
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches             |
      | 056-C-014 | price at its widest |

  @oc056.XIII.1.terms @derived
  Scenario Outline: orders.validate, from 056-C-015
    Given the contract is ETH
    And the contract month is 2030-01
    And the date is 2029-01-02
    And the price is 11812.000001
    And the trade is ex-pit
    And the extraordinary holidays are 2030-01-30
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                        |
      | 056-C-015 | a refusal as off-tick with ex_pit true; a refusal with the last decimals of price |

  @oc056.XIII.1.terms @derived
  Scenario Outline: orders.validate, from 056-C-016
    Given the contract is ETH
    And the contract month is <month>
    And the date is <date>
    And the price is 15000
    And the trade is ex-pit
    And the extraordinary holidays are <extraordinary_holidays>
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | month   | date       | extraordinary_holidays | catches                        |
      | 056-C-016 | 2030-01 | 2029-01-02 | 2030-01-30, 2030-01-31 | an ordinary holiday near with clause *.5; the same month of a later year with ex_pit true |
      | 056-C-017 | 2029-08 | 2028-11-10 | 2028-11-07             | just before a New York holiday on a Saturday |

  @oc056.XVI.1.dates @derived
  Scenario Outline: orders.validate, from 056-C-018
    Given the contract is ICF
    And the contract month is 2026-12
    And the extraordinary holidays are 2026-12-17, 2026-12-17, 2026-12-17, 2026-12-17, 2026-12-20, 2026-12-21, 2026-12-25, 2079-06-14, 2026-12-17
    And the date is 2026-12-18
    And the price is 601.05
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 056-C-018 | a closed day taken off twice; extraordinary_holidays with a weekend |

  @oc056.XVI.1.dates @derived
  Scenario Outline: orders.validate, from 056-C-019
    Given the contract is ICF
    And the contract month is <month>
    And the date is <date>
    And the price is <price>
    And the extraordinary holidays are <extraordinary_holidays>
    And the trade <ex_pit> ex-pit
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | month   | date       | price  | ex_pit | extraordinary_holidays         | catches                        |
      | 056-C-019 | 2026-07 | 2026-06-02 | 601.05 | is     | 2026-06-01, 2026-07-21, 2026-07-22, 2026-07-23, 2026-06-01, 2026-07-21, 2026-07-22, 2026-07-23 | clause *.6.a with clause *.8; clause *.6.a with ex_pit true |
      | 056-C-020 | 2027-09 | 2027-08-03 | 80     | is not | 2027-09-22, 2027-08-02, 2027-09-21, 2027-08-01, 2027-09-20 | clause *.6.a with ex_pit false |

  @oc056.IX.4.a @derived
  Scenario Outline: contract.dates, from 056-C-021
    Given the contract is CCM-put
    And the contract month is 2028-11
    And the extraordinary holidays are <extraordinary_holidays>
    When the contract's dates are worked out
    Then the expiry is <expiry>
    And the last trading day is <last_trading_day>
    And the final payment is 2028-11-21
    And the underlying month is 2028-11

    @reading.moved-option-last-day.scheduled
    Examples:
      | id        | expiry     | last_trading_day | extraordinary_holidays         | catches                        |
      | 056-C-021 | 2028-11-09 | 2028-11-09       | 2028-11-24, 2028-11-20, 2028-11-15, 2028-11-10, 2028-11-23, 2028-11-17, 2028-11-14, 2001-02-14, 2028-11-22, 2028-11-16, 2028-11-13 | just before a New York holiday on a Saturday |

    @reading.moved-option-last-day.before-expiry @reading.last-trading-day.text
    Examples:
      | id        | expiry     | last_trading_day | extraordinary_holidays         | catches                        |
      | 056-C-022 | 2028-11-09 | 2028-11-08       | 2028-11-24, 2028-11-20, 2028-11-15, 2028-11-10, 2028-11-23, 2028-11-17, 2028-11-14, 2001-02-14, 2028-11-22, 2028-11-16, 2028-11-13 | just before a New York holiday on a Saturday |

    @reading.last-trading-day.b3
    Examples:
      | id        | expiry     | last_trading_day | extraordinary_holidays         | catches                        |
      | 056-C-023 | 2028-11-09 | 2028-11-09       | 2028-11-24, 2028-11-20, 2028-11-15, 2028-11-10, 2028-11-23, 2028-11-17, 2028-11-14, 2001-02-14, 2028-11-22, 2028-11-16, 2028-11-13 | just before a New York holiday on a Saturday |

    @reading.moved-option-last-day.scheduled
    Examples:
      | id        | expiry     | last_trading_day | extraordinary_holidays         | catches                        |
      | 056-C-024 | 2028-11-13 | 2028-11-13       | 2028-11-24, 2028-11-20, 2028-11-15, 2028-11-10, 2028-11-23, 2028-11-17, 2028-11-14, 2001-02-14, 2028-11-22, 2028-11-16 | extraordinary_holidays ignored |

    @reading.moved-option-last-day.before-expiry @reading.last-trading-day.text
    Examples:
      | id        | expiry     | last_trading_day | extraordinary_holidays         | catches                        |
      | 056-C-025 | 2028-11-13 | 2028-11-09       | 2028-11-24, 2028-11-20, 2028-11-15, 2028-11-10, 2028-11-23, 2028-11-17, 2028-11-14, 2001-02-14, 2028-11-22, 2028-11-16 | extraordinary_holidays ignored |

    @reading.last-trading-day.b3
    Examples:
      | id        | expiry     | last_trading_day | extraordinary_holidays         | catches                        |
      | 056-C-026 | 2028-11-13 | 2028-11-13       | 2028-11-24, 2028-11-20, 2028-11-15, 2028-11-10, 2028-11-23, 2028-11-17, 2028-11-14, 2001-02-14, 2028-11-22, 2028-11-16 | extraordinary_holidays ignored |

  @oc056.VII.4.a @derived
  Scenario Outline: contract.dates, from 056-C-027
    Given the contract is CCM
    And the contract month is 2027-05
    And the extraordinary holidays are 2027-05-25, 2027-06-04, 2027-06-01, 2027-05-25, 2027-05-20, 2027-05-12, 2027-06-08, 2027-06-03, 2027-05-31, 2027-05-24, 2027-05-19, 2001-02-14, 2027-06-07, 2027-06-02, 2027-05-26, 2027-05-21, 2027-05-18
    When the contract's dates are worked out
    Then the expiry is 2027-05-17
    And the last trading day is 2027-05-17
    And the final payment is 2027-05-28

    Examples:
      | id        | catches                |
      | 056-C-027 | the first of two twins |

  @oc056.VII.1.dates @derived
  Scenario Outline: contract.dates, from 056-C-028
    Given the contract is CCM
    And the contract month is 2027-05
    And the extraordinary holidays are 2027-05-25, 2027-06-04, 2027-06-01, 2027-05-25, 2027-05-20, 2027-05-12, 2027-06-08, 2027-06-03, 2027-05-31, 2027-05-24, 2027-05-19, 2001-02-14, 2027-06-07, 2027-06-02, 2027-05-26, 2027-05-21
    When the contract's dates are worked out
    Then the expiry is 2027-05-17
    And the last trading day is 2027-05-17
    And the final payment is 2027-05-18

    Examples:
      | id        | catches                        |
      | 056-C-028 | extraordinary_holidays ignored |

  @oc056.VI.4.a @derived
  Scenario Outline: contract.dates, from 056-C-029
    Given the contract is SOY-put
    And the contract month is 2028-03
    And the extraordinary holidays are <extraordinary_holidays>
    When the contract's dates are worked out
    Then the expiry is <expiry>
    And the last trading day is <last_trading_day>
    And the final payment is <final_payment>
    And the underlying month is 2028-03

    @reading.last-trading-day.text
    Examples:
      | id        | expiry     | last_trading_day | final_payment | catches                        | extraordinary_holidays         |
      | 056-C-029 | 2028-02-24 | 2028-02-15       | 2028-02-25    | the first of two twins         | 2028-02-16, 2028-02-17, 2028-02-19, 2028-02-22, 2082-07-14, 2028-02-17, 2028-02-18, 2028-02-21, 2028-02-23 |

    @reading.last-trading-day.b3
    Examples:
      | id        | expiry     | last_trading_day | final_payment | catches                        | extraordinary_holidays         |
      | 056-C-030 | 2028-02-24 | 2028-02-24       | 2028-02-25    | the first of two twins         | 2028-02-16, 2028-02-17, 2028-02-19, 2028-02-22, 2082-07-14, 2028-02-17, 2028-02-18, 2028-02-21, 2028-02-23 |

    @reading.last-trading-day.text
    Examples:
      | id        | expiry     | last_trading_day | final_payment | catches                        | extraordinary_holidays         |
      | 056-C-031 | 2028-02-23 | 2028-02-15       | 2028-02-24    | extraordinary_holidays ignored | 2028-02-16, 2028-02-17, 2028-02-19, 2028-02-22, 2082-07-14, 2028-02-17, 2028-02-18, 2028-02-21 |

    @reading.last-trading-day.b3
    Examples:
      | id        | expiry     | last_trading_day | final_payment | catches                        | extraordinary_holidays         |
      | 056-C-032 | 2028-02-23 | 2028-02-23       | 2028-02-24    | extraordinary_holidays ignored | 2028-02-16, 2028-02-17, 2028-02-19, 2028-02-22, 2082-07-14, 2028-02-17, 2028-02-18, 2028-02-21 |

  @oc056.IV.4.a @derived
  Scenario Outline: contract.dates, from 056-C-033
    Given the contract is SOY
    And the contract month is 2027-10
    And the extraordinary holidays are 2027-09-09, 2027-09-10, 2027-09-13, 2027-09-14, 2027-09-15, 2027-09-17, 2027-09-20, 2027-09-21, 2027-09-22, 2027-09-23, 2027-09-24, 2027-09-27, 2079-06-14, 2027-09-23
    When the contract's dates are worked out
    Then the expiry is 2027-09-16
    And the last trading day is <last_trading_day>
    And the final payment is 2027-09-28

    @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-033 | 2027-09-08       | a date past a New York holiday and then an ordinary holiday |

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-034 | 2027-09-16       | a date past a New York holiday and then an ordinary holiday |

  @oc056.IV.1.dates @derived
  Scenario Outline: contract.dates, from 056-C-035
    Given the contract is SOY
    And the contract month is 2027-10
    When the contract's dates are worked out
    Then the expiry is 2027-09-16
    And the last trading day is <last_trading_day>
    And the final payment is 2027-09-17

    @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-035 | 2027-09-15       | extraordinary_holidays ignored |

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-036 | 2027-09-16       | extraordinary_holidays ignored |

  @oc056.I.3 @derived
  Scenario Outline: contract.dates, from 056-C-037
    Given the contract is SJC
    And the contract month is 2025-01
    And the extraordinary holidays are 2025-01-02, 2025-01-01, 2024-12-30
    When the contract's dates are worked out
    Then the expiry is 2024-12-27
    And the last trading day is 2024-12-27
    And the final payment is <final_payment>

    @reading.no-session-settlement.b3
    Examples:
      | id        | final_payment | catches                        |
      | 056-C-037 | 2025-01-03    | clause *.3 with several holidays; closures on either side of a day with no session |

    @reading.no-session-settlement.text
    Examples:
      | id        | final_payment | catches                        |
      | 056-C-038 | 2024-12-31    | clause *.3 with several holidays; closures on either side of a day with no session |

  @oc056.I.4.a @derived
  Scenario Outline: contract.dates, from 056-C-039
    Given the contract is SJC
    And the contract month is 2028-03
    And the extraordinary holidays are 2079-06-14, 2028-03-02, 2028-02-28, 2028-02-25, 2028-03-05, 2028-02-28, 2028-02-28, 2028-02-24
    When the contract's dates are worked out
    Then the expiry is 2028-03-01
    And the last trading day is 2028-02-23
    And the final payment is 2028-03-01

    Examples:
      | id        | catches                        |
      | 056-C-039 | a closed day taken off twice; extraordinary_holidays with a repeat |

  @oc056.II.4.a @derived
  Scenario Outline: contract.dates, from 056-C-040
    Given the contract is SJC-call
    And the contract month is 2028-02
    And the extraordinary holidays are 2028-01-13, 2028-01-14, 2028-01-17, 2028-01-19, 2028-01-21, 2028-02-22, 2028-03-09, 2028-03-23, 2028-04-06, 2028-04-24, 2028-01-13, 2028-01-14, 2028-01-18, 2028-01-20, 2028-02-15, 2028-03-02, 2028-03-16, 2028-03-30, 2028-04-13, 2028-05-02
    When the contract's dates are worked out
    Then the expiry is 2028-01-24
    And the last trading day is <last_trading_day>
    And the final payment is 2028-01-25
    And the underlying month is 2028-03

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                    |
      | 056-C-040 | 2028-01-24       | a closure up to the Friday |

    @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                    |
      | 056-C-041 | 2028-01-12       | a closure up to the Friday |

  @oc056.III.4.a @derived
  Scenario Outline: contract.dates, from 056-C-042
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
      | 056-C-042 | 2026-06 | 2026-05-27 | 2026-05-27       | 2026-06-03    | 2026-07          | 2026-05-20, 2026-05-22, 2026-05-24, 2026-05-25, 2026-05-26, 2026-05-28, 2026-05-29, 2026-06-01, 2026-06-02, 2079-06-14, 2026-06-01 | a closure from the Friday; extraordinary_holidays with a weekend |

    @reading.last-trading-day.text
    Examples:
      | id        | month   | expiry     | last_trading_day | final_payment | underlying_month | extraordinary_holidays         | catches                        |
      | 056-C-043 | 2026-06 | 2026-05-27 | 2026-05-21       | 2026-06-03    | 2026-07          | 2026-05-20, 2026-05-22, 2026-05-24, 2026-05-25, 2026-05-26, 2026-05-28, 2026-05-29, 2026-06-01, 2026-06-02, 2079-06-14, 2026-06-01 | a closure from the Friday; extraordinary_holidays with a weekend |

    @reading.maturity-without-trading.rolls @reading.last-trading-day.b3
    Examples:
      | id        | month   | expiry     | last_trading_day | final_payment | underlying_month | extraordinary_holidays         | catches                        |
      | 056-C-044 | 2028-01 | 2028-01-03 | 2028-01-03       | 2028-01-04    | 2028-01          | 2079-06-14, 2027-12-29, 2027-12-27, 2027-12-30, 2027-12-28, 2027-12-23 | closures on either side of a day with no session |

    @reading.maturity-without-trading.rolls @reading.last-trading-day.text
    Examples:
      | id        | month   | expiry     | last_trading_day | final_payment | underlying_month | extraordinary_holidays         | catches                        |
      | 056-C-045 | 2028-01 | 2028-01-03 | 2027-12-22       | 2028-01-04    | 2028-01          | 2079-06-14, 2027-12-29, 2027-12-27, 2027-12-30, 2027-12-28, 2027-12-23 | closures on either side of a day with no session |

  @oc056.III.4.a @derived
  Scenario Outline: contract.dates, from 056-C-046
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
      | 056-C-046 | closures on either side of a day with no session |

  @oc056.IV.4.a @derived
  Scenario Outline: contract.dates, from 056-C-047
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
      | 056-C-047 | 2027-02 | 2027-01-18 | 2027-01-18       | 2027-01-27    | 2027-01-16, 2027-01-19, 2027-01-20, 2027-01-21, 2027-01-22, 2027-01-24, 2027-01-25, 2027-01-26, 2077-08-15 | extraordinary_holidays with a weekend |

    @reading.last-trading-day.text
    Examples:
      | id        | month   | expiry     | last_trading_day | final_payment | extraordinary_holidays         | catches                        |
      | 056-C-048 | 2027-02 | 2027-01-18 | 2027-01-15       | 2027-01-27    | 2027-01-16, 2027-01-19, 2027-01-20, 2027-01-21, 2027-01-22, 2027-01-24, 2027-01-25, 2027-01-26, 2077-08-15 | extraordinary_holidays with a weekend |

    @reading.no-session-settlement.b3 @reading.last-trading-day.b3
    Examples:
      | id        | month   | expiry     | last_trading_day | final_payment | extraordinary_holidays         | catches                        |
      | 056-C-049 | 2025-01 | 2024-12-26 | 2024-12-26       | 2025-01-06    | 2025-01-03, 2025-01-01, 2024-12-24, 2024-12-19, 2024-12-16, 2025-01-03, 2024-12-30, 2024-12-23, 2024-12-18, 2025-01-02, 2024-12-27, 2024-12-20, 2024-12-17 | closures on either side of a day with no session |

    @reading.no-session-settlement.b3 @reading.last-trading-day.text
    Examples:
      | id        | month   | expiry     | last_trading_day | final_payment | extraordinary_holidays         | catches                        |
      | 056-C-050 | 2025-01 | 2024-12-26 | 2024-12-13       | 2025-01-06    | 2025-01-03, 2025-01-01, 2024-12-24, 2024-12-19, 2024-12-16, 2025-01-03, 2024-12-30, 2024-12-23, 2024-12-18, 2025-01-02, 2024-12-27, 2024-12-20, 2024-12-17 | closures on either side of a day with no session |

    @reading.no-session-settlement.text @reading.last-trading-day.b3
    Examples:
      | id        | month   | expiry     | last_trading_day | final_payment | extraordinary_holidays         | catches                        |
      | 056-C-051 | 2025-01 | 2024-12-26 | 2024-12-26       | 2024-12-31    | 2025-01-03, 2025-01-01, 2024-12-24, 2024-12-19, 2024-12-16, 2025-01-03, 2024-12-30, 2024-12-23, 2024-12-18, 2025-01-02, 2024-12-27, 2024-12-20, 2024-12-17 | closures on either side of a day with no session |

    @reading.no-session-settlement.text @reading.last-trading-day.text
    Examples:
      | id        | month   | expiry     | last_trading_day | final_payment | extraordinary_holidays         | catches                        |
      | 056-C-052 | 2025-01 | 2024-12-26 | 2024-12-13       | 2024-12-31    | 2025-01-03, 2025-01-01, 2024-12-24, 2024-12-19, 2024-12-16, 2025-01-03, 2024-12-30, 2024-12-23, 2024-12-18, 2025-01-02, 2024-12-27, 2024-12-20, 2024-12-17 | closures on either side of a day with no session |

  @oc056.IX.4.a @derived
  Scenario Outline: contract.dates, from 056-C-053
    Given the contract is CCM-put
    And the contract month is 2025-01
    And the extraordinary holidays are 2024-11-28, 2024-12-01, 2024-12-02, 2024-12-04, 2024-12-06, 2024-12-10, 2024-12-12, 2024-12-16, 2024-12-18, 2024-12-20, 2025-01-14, 2025-01-15, 2025-01-16, 2025-01-17, 2025-01-20, 2025-01-21, 2025-01-23, 2025-01-27, 2025-01-23
    When the contract's dates are worked out
    Then the expiry is 2025-01-13
    And the last trading day is <last_trading_day>
    And the final payment is 2025-01-22
    And the underlying month is 2025-01

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-053 | 2025-01-13       | extraordinary_holidays with a repeat; extraordinary_holidays with a weekend |

    @reading.moved-option-last-day.before-expiry @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-054 | 2025-01-10       | extraordinary_holidays with a repeat; extraordinary_holidays with a weekend |

    @reading.moved-option-last-day.scheduled
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-055 | 2025-01-13       | extraordinary_holidays with a repeat; extraordinary_holidays with a weekend |

  @oc056.VI.4.a @derived
  Scenario Outline: contract.dates, from 056-C-056
    Given the contract is SOY-put
    And the contract month is 2025-01
    And the extraordinary holidays are 2024-12-16, 2024-12-17, 2024-12-17, 2024-12-17, 2024-12-18, 2024-12-19, 2024-12-20, 2024-12-23, 2024-12-25, 2024-12-26
    When the contract's dates are worked out
    Then the expiry is 2024-12-27
    And the last trading day is <last_trading_day>
    And the final payment is 2024-12-30
    And the underlying month is 2025-01

    @reading.maturity-without-trading.rolls @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-056 | 2024-12-27       | closures on either side of a day with no session |

    @reading.maturity-without-trading.rolls @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-057 | 2024-12-13       | closures on either side of a day with no session |

  @oc056.VI.4.a @derived
  Scenario Outline: contract.dates, from 056-C-058
    Given the contract is SOY-put
    And the contract month is 2025-01
    And the extraordinary holidays are 2024-12-16, 2024-12-17, 2024-12-17, 2024-12-17, 2024-12-18, 2024-12-19, 2024-12-20, 2024-12-23, 2024-12-25, 2024-12-26
    When the contract's dates are worked out
    Then the expiry is 2024-12-24
    And the last trading day is 2024-12-13
    And the underlying month is 2025-01

    @reading.maturity-without-trading.stays
    Examples:
      | id        | catches                        |
      | 056-C-058 | closures on either side of a day with no session |

  @oc056.VII.4.a @derived
  Scenario Outline: contract.dates, from 056-C-059
    Given the contract is CCM
    And the contract month is 2024-11
    And the extraordinary holidays are 2024-11-14, 2024-11-19, 2024-11-22, 2024-11-24, 2024-11-26, 2078-06-16
    When the contract's dates are worked out
    Then the expiry is 2024-11-18
    And the last trading day is 2024-11-18
    And the final payment is 2024-11-21

    Examples:
      | id        | catches                        |
      | 056-C-059 | extraordinary_holidays with a weekend |

  @oc056.X.4.a @derived
  Scenario Outline: contract.dates, from 056-C-060
    Given the contract is BGI
    And the contract month is 2024-12
    And the extraordinary holidays are 2024-12-20, 2025-01-06, 2025-01-01, 2024-12-27, 2024-12-23, 2024-12-18, 2079-06-14, 2025-01-03, 2024-12-30, 2024-12-26, 2024-12-20
    When the contract's dates are worked out
    Then the expiry is 2024-12-24

    @reading.maturity-without-trading.stays
    Examples:
      | id        | catches                        |
      | 056-C-060 | closures on either side of a day with no session |

  @oc056.X.4.a @derived
  Scenario Outline: contract.dates, from 056-C-061
    Given the contract is BGI
    And the contract month is 2024-12
    And the extraordinary holidays are 2024-12-20, 2025-01-06, 2025-01-01, 2024-12-27, 2024-12-23, 2024-12-18, 2079-06-14, 2025-01-03, 2024-12-30, 2024-12-26, 2024-12-20
    When the contract's dates are worked out
    Then the expiry is 2024-12-19
    And the last trading day is 2024-12-19
    And the final payment is 2025-01-02

    @reading.maturity-without-trading.rolls
    Examples:
      | id        | catches                        |
      | 056-C-061 | closures on either side of a day with no session |

  @oc056.XI.4.a @derived
  Scenario Outline: contract.dates, from 056-C-062
    Given the contract is BGI-call
    And the contract month is 2024-12
    And the extraordinary holidays are 2025-01-01, 2024-12-25, 2024-12-19, 2024-11-18, 2024-10-25, 2024-10-04, 2024-09-13, 2024-12-27, 2024-12-23, 2024-12-03, 2024-11-08, 2024-10-18, 2024-09-27, 2024-09-06, 2024-12-26, 2024-12-20, 2024-11-26, 2024-11-01, 2024-10-11, 2024-09-20
    When the contract's dates are worked out
    Then the expiry is 2024-12-30
    And the last trading day is <last_trading_day>
    And the final payment is <final_payment>
    And the underlying month is 2024-12

    @reading.no-session-settlement.b3 @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | final_payment | catches                        |
      | 056-C-062 | 2024-12-30       | 2025-01-02    | extraordinary_holidays out of order; an ordinary holiday near with several holidays |

    @reading.no-session-settlement.b3 @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | final_payment | catches                        |
      | 056-C-063 | 2024-12-18       | 2025-01-02    | extraordinary_holidays out of order; an ordinary holiday near with several holidays |

    @reading.no-session-settlement.text @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | final_payment | catches                        |
      | 056-C-064 | 2024-12-30       | 2024-12-31    | extraordinary_holidays out of order; an ordinary holiday near with several holidays |

    @reading.no-session-settlement.text @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | final_payment | catches                        |
      | 056-C-065 | 2024-12-18       | 2024-12-31    | extraordinary_holidays out of order; an ordinary holiday near with several holidays |

  @oc056.XIII.4.a @derived
  Scenario Outline: contract.dates, from 056-C-066
    Given the contract is ETH
    And the contract month is <month>
    And the extraordinary holidays are <extraordinary_holidays>
    When the contract's dates are worked out
    Then the expiry is <expiry>
    And the last trading day is <last_trading_day>
    And the final payment is <final_payment>

    Examples:
      | id        | month   | expiry     | last_trading_day | final_payment | extraordinary_holidays         | catches                        |
      | 056-C-066 | 2028-12 | 2028-12-28 | 2028-12-28       | 2029-01-03    | 2028-12-26, 2028-12-27, 2029-01-02, 2079-06-14, 2029-01-02 | clause *.3 with several holidays |
      | 056-C-067 | 2028-02 | 2028-02-23 | 2028-02-23       | 2028-03-08    | 2027-03-22, 2027-05-21, 2027-07-21, 2027-09-20, 2027-11-22, 2028-01-19, 2028-02-24, 2028-02-27, 2028-03-02, 2028-03-06, 2027-04-22, 2027-06-22, 2027-08-19, 2027-10-20, 2027-12-21, 2028-02-22, 2028-02-25, 2028-03-01, 2028-03-03, 2028-03-07 | extraordinary_holidays with a weekend |

  @oc056.XV.4.a @derived
  Scenario Outline: contract.dates, from 056-C-068
    Given the contract is ETH-put
    And the contract month is 2027-01
    And the extraordinary holidays are 2027-01-26, 2027-01-27, 2027-01-27, 2027-01-28, 2027-01-29, 2027-01-31, 2027-01-31, 2027-02-01, 2027-02-01, 2027-02-02, 2027-02-02, 2027-02-03, 2027-02-08, 2027-02-08, 2079-06-14, 2079-06-18
    When the contract's dates are worked out
    Then the expiry is 2027-01-25
    And the last trading day is <last_trading_day>
    And the final payment is 2027-02-04
    And the underlying month is 2027-01

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-068 | 2027-01-25       | extraordinary_holidays with a repeat; extraordinary_holidays with a weekend |

    @reading.moved-option-last-day.before-expiry @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-069 | 2027-01-22       | extraordinary_holidays with a repeat; extraordinary_holidays with a weekend |

    @reading.moved-option-last-day.scheduled
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-070 | 2027-01-25       | extraordinary_holidays with a repeat; extraordinary_holidays with a weekend |

  @oc056.XVI.6.a @derived
  Scenario Outline: contract.dates, from 056-C-071
    Given the contract is ICF
    And the contract month is 2026-12
    And the extraordinary holidays are 2027-01-05, 2026-12-30, 2026-12-28, 2026-12-22, 2026-12-18, 2026-12-16, 2026-12-11, 2027-01-04, 2026-12-29, 2026-12-23, 2026-12-21, 2026-12-17, 2026-12-15, 2026-12-09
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
      | 056-C-072 | 2027-05 | 2027-05-21 | 2027-05-17       | 2027-05-18, 2027-05-23, 2027-05-18, 2078-02-09, 2027-05-20, 2027-05-23, 2027-05-19 | extraordinary_holidays with a repeat; extraordinary_holidays with a weekend |

    @reading.maturity-without-trading.rolls
    Examples:
      | id        | month   | expiry     | last_trading_day | extraordinary_holidays         | catches                        |
      | 056-C-073 | 2026-12 | 2027-01-06 | 2026-12-14       | 2027-01-05, 2026-12-30, 2026-12-28, 2026-12-22, 2026-12-18, 2026-12-16, 2026-12-11, 2027-01-04, 2026-12-29, 2026-12-23, 2026-12-21, 2026-12-17, 2026-12-15, 2026-12-09 | closures on either side of a day with no session |

  @oc056.XVII.4.a @derived
  Scenario Outline: contract.dates, from 056-C-074
    Given the contract is ICF-call
    And the contract month is 2028-10
    And the extraordinary holidays are 2079-06-14, 2028-09-12, 2028-09-08, 2001-06-24, 2079-06-14, 2028-09-11, 2028-09-06, 2001-06-18, 2079-06-14, 2028-09-10, 2001-06-24
    When the contract's dates are worked out
    Then the expiry is 2028-09-05
    And the last trading day is <last_trading_day>
    And the underlying month is 2028-12

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-074 | 2028-09-05       | extraordinary_holidays with a repeat; extraordinary_holidays with a weekend |

    @reading.moved-option-last-day.before-expiry @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-075 | 2028-09-04       | extraordinary_holidays with a repeat; extraordinary_holidays with a weekend |

    @reading.moved-option-last-day.scheduled
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-076 | 2028-09-05       | extraordinary_holidays with a repeat; extraordinary_holidays with a weekend |

  @oc056.XVIII.4.a @derived
  Scenario Outline: contract.dates, from 056-C-077
    Given the contract is ICF-put
    And the contract month is 2027-02
    And the extraordinary holidays are 2080-02-13, 2080-01-15, 2079-12-13, 2079-11-10, 2079-10-10, 2079-09-11, 2079-08-10, 2079-07-12, 2079-06-14, 2027-01-08, 2027-01-07, 2027-01-06, 2027-01-05, 2027-01-04, 2026-12-30, 2026-12-29, 2026-12-28, 2026-12-24, 2026-12-22, 2001-02-14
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
    And the extraordinary holidays are 2080-02-13, 2080-01-15, 2079-12-13, 2079-11-10, 2079-10-10, 2079-09-11, 2079-08-10, 2079-07-12, 2079-06-14, 2027-01-08, 2027-01-07, 2027-01-06, 2027-01-05, 2027-01-04, 2026-12-30, 2026-12-29, 2026-12-28, 2026-12-24, 2026-12-22, 2001-02-14
    When the contract's dates are worked out
    Then the expiry is 2026-12-31
    And the underlying month is 2027-03

    @reading.maturity-without-trading.stays
    Examples:
      | id        | catches                        |
      | 056-C-080 | closures on either side of a day with no session |

  @oc056.I.2.a @derived
  Scenario Outline: futures.daily_settlement, from 056-C-081
    Given the contract is SJC
    And the contract month is 2029-01
    And the date is 2028-12-28
    And the side is sell
    And the quantity is 1
    And the settlement price is 120
    And the trade price is 5
    When the position is adjusted for the day
    Then it is refused

    Examples:
      | id        | catches                        |
      | 056-C-081 | the other calendar at one step |

  @oc056.I.2.a @derived
  Scenario Outline: futures.daily_settlement, from 056-C-082
    Given the contract is SJC
    And the contract month is 2029-03
    And the date is <date>
    And the side is <side>
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the trade price is 5
    When the position is adjusted for the day
    Then the amount is <amount> within <amount_within>
    And the currency is USD
    And the payment date is <payment_date>

    @reading.no-session-settlement.b3
    Examples:
      | id        | date       | side | quantity | settlement_price | amount          | amount_within | payment_date | catches                  |
      | 056-C-082 | 2028-12-28 | sell | 1        | 120              | -51750.00       | 0             | 2029-01-02   | month ignored            |

    @reading.no-session-settlement.text
    Examples:
      | id        | date       | side | quantity | settlement_price | amount          | amount_within | payment_date | catches                  |
      | 056-C-083 | 2028-12-28 | sell | 1        | 120              | -51750.00       | 0             | 2028-12-29   | month ignored            |

    Examples:
      | id        | date       | side | quantity | settlement_price | amount          | amount_within | payment_date | catches                  |
      | 056-C-084 | 2028-12-27 | sell | 1        | 120              | -51750.00       | 0             | 2028-12-28   | date ignored             |
      | 056-C-085 | 2028-12-27 | buy  | 1        | 120              | 51750.00        | 0             | 2028-12-28   | side ignored             |
      | 056-C-086 | 2028-12-27 | buy  | 5000000  | 120              | 258750000000.00 | 0             | 2028-12-28   | quantity ignored         |
      | 056-C-087 | 2028-12-27 | buy  | 5000000  | 34.6799          | 66779775000.00  | 50000.00      | 2028-12-28   | settlement_price ignored |

  @oc056.I.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-088
    Given the contract is SJC
    And the contract month is 2028-03
    And the date is 2028-03-01
    And the side is sell
    And the quantity is 5000000
    And the settlement price is 118.1528
    And the reference rates are 2028-02-23: 17.3079, 2028-02-24 to 2028-02-25: 1, 2028-03-01: 17.3079, 2028-02-22: 17.3079
    And the extraordinary holidays are 2028-02-23, 2028-02-24, 2028-02-22, 2028-02-25
    And the trade price is 118.1328
    When the position is adjusted for the day
    Then the amount in reais is -778855500.00 within 50000.00

    Examples:
      | id        | catches                        |
      | 056-C-088 | trade_price at its widest; settlement_price at its widest |

  @oc056.I.2.a @derived
  Scenario Outline: futures.daily_settlement, from 056-C-089
    Given the contract is SJC
    And the contract month is 2028-03
    And the date is 2028-03-01
    And the side is sell
    And the quantity is 5000000
    And the settlement price is 118.1528
    And the reference rates are 2028-02-23: 17.3079, 2028-02-24 to 2028-02-25: 1, 2028-03-01: 17.3079, 2028-02-22: 17.3079
    And the extraordinary holidays are 2028-02-23, 2028-02-24, 2028-02-22
    And the trade price is 118.1328
    When the position is adjusted for the day
    Then it is refused

    Examples:
      | id        | catches                        |
      | 056-C-089 | extraordinary_holidays ignored |

  @oc056.I.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-090
    Given the contract is SJC
    And the contract month is 2026-07
    And the date is 2026-07-02
    And the side is buy
    And the quantity is 4680406
    And the settlement price is 120
    And the reference rates are 2026-06-19 to 2026-07-02: 1
    And the extraordinary holidays are 2026-06-29, 2026-06-30, 2026-07-01, 2026-06-29, 2026-06-30, 2026-07-01
    And the previous price is <previous_price>
    When the position is adjusted for the day
    Then the amount in reais is <amount_brl>

    Examples:
      | id        | previous_price | amount_brl    | catches                |
      | 056-C-090 | 119.3326       | 1405666333.98 | the first of two twins |
      | 056-C-091 | 118.3326       | 3511849033.98 | previous_price ignored |

  @oc056.I.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-092
    Given the contract is SJC
    And the contract month is 2028-07
    And the date is 2027-10-11
    And the side is buy
    And the quantity is 93
    And the settlement price is 5
    And the trade price is <trade_price>
    And the extraordinary holidays are 2027-10-19, 2027-10-13, 2027-10-18, 2027-10-14
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is USD
    And the payment date is 2027-10-15

    Examples:
      | id        | trade_price | amount      | catches                |
      | 056-C-092 | 120         | -4812750.00 | the first of two twins |
      | 056-C-093 | 44.9612     | -1672376.22 | trade_price ignored    |

  @oc056.I.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-094
    Given the contract is SJC
    And the contract month is <month>
    And the date is <date>
    And the side is sell
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the previous price is <previous_price>
    And the reference rates are <reference_rates>
    And the extraordinary holidays are <extraordinary_holidays>
    When the position is adjusted for the day
    Then the amount in reais is <amount_brl> within <amount_brl_within>

    Examples:
      | id        | month   | date       | quantity | settlement_price | previous_price | amount_brl       | amount_brl_within | reference_rates                | extraordinary_holidays         | catches                        |
      | 056-C-094 | 2025-03 | 2025-02-28 | 972941   | 5                | 120            | 1006993935000.00 | 0                 | 2014-08-07 to 2022-02-25: 20, 2023-02-27 to 2023-02-28: 20, 2025-02-25 to 2025-02-28: 20, 2025-03-01: 20, 2025-03-02: 20, 2025-03-03 to 2025-03-05: 20, 2027-02-25 to 2027-02-26: 20, 2027-03-05: 20, 2028-03-05: 20 | 2025-02-27, 2025-03-05         | the first of two twins         |
      | 056-C-095 | 2025-03 | 2025-02-28 | 972941   | 5                | 120            | 582153263762.85  | 0                 | 2014-08-07 to 2022-02-25: 11.5622, 2023-02-27 to 2023-02-28: 11.5622, 2025-02-25 to 2025-02-28: 11.5622, 2025-03-01: 11.5622, 2025-03-02: 11.5622, 2025-03-03 to 2025-03-05: 11.5622, 2027-02-25 to 2027-02-26: 11.5622, 2027-03-05: 11.5622, 2028-03-05: 11.5622 | 2025-02-27, 2025-03-05         | reference_rates ignored        |
      | 056-C-096 | 2028-05 | 2028-05-05 | 4680406  | 120              | 119.3326       | -4020205715.18   | 46804.06          | 2025-04-25: 2, 2026-05-04: 2, 2028-04-13: 2.40, 2028-04-17: 2.37, 2028-04-18: 2.34, 2028-04-19: 2.31, 2028-04-20: 2.28, 2028-04-24: 2.19, 2028-04-25 to 2028-04-28: 2, 2028-05-02: 2, 2028-05-05: 2.86, 2030-04-25 to 2030-04-26: 2, 2030-05-02: 2, 2031-05-02: 2 | 2028-04-25, 2028-04-26, 2028-04-27, 2028-04-28, 2028-05-02, 2028-05-03, 2028-05-04 | reference_rates: a spike that tells |

  @oc056.XVI.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-097
    Given the contract is ICF
    And the contract month is 2028-05
    And the date is 2028-05-05
    And the side is sell
    And the quantity is 4680406
    And the settlement price is 120
    And the reference rates are 2025-04-25: 2, 2026-05-04: 2, 2028-04-13: 2.40, 2028-04-17: 2.37, 2028-04-18: 2.34, 2028-04-19: 2.31, 2028-04-20: 2.28, 2028-04-24: 2.19, 2028-04-25 to 2028-04-28: 2, 2028-05-02: 2, 2028-05-05: 2.86, 2030-04-25 to 2030-04-26: 2, 2030-05-02: 2, 2031-05-02: 2
    And the extraordinary holidays are 2028-04-25, 2028-04-26, 2028-04-27, 2028-04-28, 2028-05-02, 2028-05-03, 2028-05-04
    And the previous price is 119.3326
    When the position is adjusted for the day
    Then the amount in reais is -893379047.81 within 46804.06

    Examples:
      | id        | catches          |
      | 056-C-097 | contract ignored |

  @oc056.XVI.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-098
    Given the contract month is 2028-05
    And the contract is ICF
    And the side is buy
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the date is 2028-04-03
    And the allocation date is 2028-04-13
    And the extraordinary holidays are <extraordinary_holidays>
    And the previous price is <previous_price>
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is USD
    And the payment date is <payment_date>

    Examples:
      | id        | quantity | settlement_price | previous_price | amount           | payment_date | catches                        | extraordinary_holidays         |
      | 056-C-098 | 100000   | 1499.99          | 1500           | -100000.00       | 2028-04-13   | the first of two twins         | 2028-05-24, 2028-05-23, 2028-05-22, 2028-05-19, 2028-04-26, 2028-04-25, 2028-04-24, 2028-04-20, 2028-04-19, 2028-04-18, 2028-04-17, 2028-04-12, 2028-04-11, 2028-04-10, 2028-04-07, 2028-04-06, 2028-04-05, 2028-04-04 |
      | 056-C-099 | 5000000  | 1499.99          | 1500           | -5000000.00      | 2028-04-13   | quantity ignored               | 2028-05-24, 2028-05-23, 2028-05-22, 2028-05-19, 2028-04-26, 2028-04-25, 2028-04-24, 2028-04-20, 2028-04-19, 2028-04-18, 2028-04-17, 2028-04-12, 2028-04-11, 2028-04-10, 2028-04-07, 2028-04-06, 2028-04-05, 2028-04-04 |
      | 056-C-100 | 5000000  | 80               | 1500           | -710000000000.00 | 2028-04-13   | settlement_price ignored       | 2028-05-24, 2028-05-23, 2028-05-22, 2028-05-19, 2028-04-26, 2028-04-25, 2028-04-24, 2028-04-20, 2028-04-19, 2028-04-18, 2028-04-17, 2028-04-12, 2028-04-11, 2028-04-10, 2028-04-07, 2028-04-06, 2028-04-05, 2028-04-04 |
      | 056-C-101 | 5000000  | 80               | 1500           | -710000000000.00 | 2028-04-04   | extraordinary_holidays ignored | 2028-05-24, 2028-05-23, 2028-05-22, 2028-05-19, 2028-04-26, 2028-04-25, 2028-04-24, 2028-04-20, 2028-04-19, 2028-04-18, 2028-04-17, 2028-04-12, 2028-04-11, 2028-04-10, 2028-04-07, 2028-04-06, 2028-04-05 |
      | 056-C-102 | 5000000  | 80               | 80             | 0.00             | 2028-04-04   | previous_price ignored         | 2028-05-24, 2028-05-23, 2028-05-22, 2028-05-19, 2028-04-26, 2028-04-25, 2028-04-24, 2028-04-20, 2028-04-19, 2028-04-18, 2028-04-17, 2028-04-12, 2028-04-11, 2028-04-10, 2028-04-07, 2028-04-06, 2028-04-05 |

  @oc056.XVI.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-103
    Given the contract is ICF
    And the contract month is 2024-12
    And the date is 2024-12-23
    And the side is sell
    And the quantity is 1
    And the settlement price is 1500
    And the reference rates are <reference_rates>
    And the extraordinary holidays are 2024-12-14, 2024-12-15, 2024-12-18, 2024-12-19, 2024-12-20, 2024-12-21, 2024-12-24, 2024-12-25, 2024-12-27
    And the trade price is <trade_price>
    When the position is adjusted for the day
    Then the amount in reais is <amount_brl>

    Examples:
      | id        | trade_price | amount_brl  | catches                 | reference_rates                |
      | 056-C-103 | 80          | -142000.00  | the first of two twins  | 2024-12-06: 1, 2024-12-07: 1, 2024-12-08: 1, 2024-12-10 to 2024-12-13: 1, 2024-12-15: 1, 2024-12-16 to 2024-12-23: 1 |
      | 056-C-104 | 309.65      | -119035.00  | trade_price ignored     | 2024-12-06: 1, 2024-12-07: 1, 2024-12-08: 1, 2024-12-10 to 2024-12-13: 1, 2024-12-15: 1, 2024-12-16 to 2024-12-23: 1 |
      | 056-C-105 | 309.65      | -2289043.05 | reference_rates ignored | 2024-12-06: 18.79, 2024-12-07: 18.93, 2024-12-08: 19.07, 2024-12-10: 19.35, 2024-12-11: 18.52, 2024-12-12: 18.66, 2024-12-13: 18.80, 2024-12-15: 19.08, 2024-12-16: 19.22, 2024-12-17: 18.39, 2024-12-18: 18.53, 2024-12-19: 18.67, 2024-12-20: 18.81, 2024-12-23: 19.23 |

  @oc056.XVI.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-106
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
      | 056-C-106 | the first of two twins |

  @oc056.XVI.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-107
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
      | 056-C-107 | allocation_date ignored |

  @oc056.XIII.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-108
    Given the contract is ETH
    And the contract month is 2026-04
    And the date is 2026-05-07
    And the side is buy
    And the quantity is 5000000
    And the settlement price is 500
    And the previous price is 15000
    And the extraordinary holidays are 2026-04-27, 2026-04-28, 2026-04-29, 2026-04-30, 2026-04-27, 2026-04-28, 2026-04-29, 2026-04-30
    When the position is adjusted for the day
    Then it is refused

    Examples:
      | id        | catches                |
      | 056-C-108 | the first of two twins |

  @oc056.XIII.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-109
    Given the contract is ETH
    And the contract month is 2026-06
    And the date is 2026-05-07
    And the side is <side>
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the previous price is 15000
    And the extraordinary holidays are 2026-04-27, 2026-04-28, 2026-04-29, 2026-04-30, 2026-04-27, 2026-04-28, 2026-04-29, 2026-04-30
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is BRL
    And the payment date is 2026-05-08

    Examples:
      | id        | side | quantity | settlement_price | amount            | catches                  |
      | 056-C-109 | buy  | 5000000  | 500              | -2175000000000.00 | month ignored            |
      | 056-C-110 | sell | 5000000  | 500              | 2175000000000.00  | side ignored             |
      | 056-C-111 | sell | 1264191  | 500              | 549923085000.00   | quantity ignored         |
      | 056-C-112 | sell | 1264191  | 14816.84         | 6946476706.80     | settlement_price ignored |

  @oc056.VII.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-113
    Given the contract is CCM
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
      | id        | month   | date       | side | quantity | settlement_price | previous_price | trade_price | amount          | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-113 | 2025-03 | 2024-05-29 | buy  | 4400208  | 286.01           | 286.02         | none        | -19800936.00    | 2024-06-10   | 2025-05-19, 2025-05-15, 2025-05-13, 2025-05-09, 2025-05-07, 2025-05-05, 2025-04-30, 2025-04-28, 2025-04-24, 2025-04-22, 2025-03-17, 2025-03-14, 2024-06-11, 2024-06-07, 2024-06-06, 2024-06-05, 2024-06-04, 2024-06-03, 2024-06-01, 2024-05-31 | clause *.2.b with several holidays; a holiday that tells with clause *.2.b |
      | 056-C-114 | 2025-03 | 2024-05-29 | buy  | 4400208  | 286.01           | 286.02         | none        | -19800936.00    | 2024-05-31   | 2025-05-19, 2025-05-15, 2025-05-13, 2025-05-09, 2025-05-07, 2025-05-05, 2025-04-30, 2025-04-28, 2025-04-24, 2025-04-22, 2025-03-17, 2025-03-14, 2024-06-11, 2024-06-07, 2024-06-06, 2024-06-05, 2024-06-04, 2024-06-03, 2024-06-01 | extraordinary_holidays ignored |
      | 056-C-115 | 2025-03 | 2024-05-29 | buy  | 4400208  | 286.01           | 10             | none        | 546525634536.00 | 2024-05-31   | 2025-05-19, 2025-05-15, 2025-05-13, 2025-05-09, 2025-05-07, 2025-05-05, 2025-04-30, 2025-04-28, 2025-04-24, 2025-04-22, 2025-03-17, 2025-03-14, 2024-06-11, 2024-06-07, 2024-06-06, 2024-06-05, 2024-06-04, 2024-06-03, 2024-06-01 | previous_price ignored         |
      | 056-C-116 | 2028-05 | 2027-03-29 | sell | 5000000  | 10               | none           | 400         | 877500000000.00 | 2027-03-31   | 2028-05-12, 2027-02-24, 2027-02-18, 2027-02-12, 2027-02-04, 2027-01-29, 2027-01-25, 2027-01-19, 2027-01-13, 2027-01-07, 2027-03-30, 2027-02-22, 2027-02-16, 2027-02-10, 2027-02-02, 2027-01-27, 2027-01-21, 2027-01-15, 2027-01-11, 2027-01-05 | the first of two twins         |
      | 056-C-117 | 2028-05 | 2027-03-29 | sell | 5000000  | 10               | none           | 89          | 177750000000.00 | 2027-03-31   | 2028-05-12, 2027-02-24, 2027-02-18, 2027-02-12, 2027-02-04, 2027-01-29, 2027-01-25, 2027-01-19, 2027-01-13, 2027-01-07, 2027-03-30, 2027-02-22, 2027-02-16, 2027-02-10, 2027-02-02, 2027-01-27, 2027-01-21, 2027-01-15, 2027-01-11, 2027-01-05 | trade_price ignored            |

  @oc056.IV.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-118
    Given the contract is SOY
    And the contract month is 2027-06
    And the date is 2027-06-21
    And the side is sell
    And the quantity is 1
    And the settlement price is 100
    And the previous price is 2000
    And the extraordinary holidays are 2027-06-16, 2027-06-17, 2027-06-18
    And the reference rates are 2027-06-17 to 2027-06-23: 20
    And the PTAX rates are 2027-06-17 to 2027-06-23: 1
    When the position is adjusted for the day
    Then it is refused

    Examples:
      | id        | catches                |
      | 056-C-118 | the first of two twins |

  @oc056.IV.6.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-119
    Given the contract is SOY
    And the contract month is 2028-06
    And the date is 2027-06-21
    And the side is sell
    And the quantity is 1
    And the settlement price is 100
    And the previous price is 2000
    And the extraordinary holidays are 2027-06-16, 2027-06-17, 2027-06-18
    And the reference rates are 2027-06-17 to 2027-06-23: 20
    And the PTAX rates are 2027-06-17 to 2027-06-23: 1
    When the position is adjusted for the day
    Then the amount in reais is <amount_brl>

    @reading.soy-exchange-rate.b3
    Examples:
      | id        | amount_brl | catches                        |
      | 056-C-119 | 64600.00   | month ignored; the same month of a later year |

    @reading.soy-exchange-rate.text
    Examples:
      | id        | amount_brl | catches                        |
      | 056-C-120 | 1292000.00 | month ignored; the same month of a later year |

  @oc056.IV.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-121
    Given the contract is SOY
    And the contract month is 2027-05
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
      | id        | date       | side | quantity | settlement_price | previous_price | amount        | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-121 | 2027-04-22 | sell | 1        | 2000             | 425.64         | -53528.24     | 2027-04-23   | 2026-03-31, 2026-04-01, 2026-04-01, 2027-04-16, 2027-04-19, 2027-04-20, 2026-03-31, 2026-04-01, 2026-04-01, 2027-04-16, 2027-04-19, 2027-04-20 | an ordinary holiday near with ptax left out; an ordinary holiday near with reference_rates left out |
      | 056-C-122 | 2027-04-15 | sell | 1        | 2000             | 425.64         | -53528.24     | 2027-04-22   | 2026-03-31, 2026-04-01, 2026-04-01, 2027-04-16, 2027-04-19, 2027-04-20, 2026-03-31, 2026-04-01, 2026-04-01, 2027-04-16, 2027-04-19, 2027-04-20 | date ignored                   |
      | 056-C-123 | 2027-04-15 | buy  | 1        | 2000             | 425.64         | 53528.24      | 2027-04-22   | 2026-03-31, 2026-04-01, 2026-04-01, 2027-04-16, 2027-04-19, 2027-04-20, 2026-03-31, 2026-04-01, 2026-04-01, 2027-04-16, 2027-04-19, 2027-04-20 | side ignored                   |
      | 056-C-124 | 2027-04-15 | buy  | 161520   | 2000             | 425.64         | 8645881324.80 | 2027-04-22   | 2026-03-31, 2026-04-01, 2026-04-01, 2027-04-16, 2027-04-19, 2027-04-20, 2026-03-31, 2026-04-01, 2026-04-01, 2027-04-16, 2027-04-19, 2027-04-20 | quantity ignored               |
      | 056-C-125 | 2027-04-15 | buy  | 161520   | 396.25           | 425.64         | -161400475.20 | 2027-04-22   | 2026-03-31, 2026-04-01, 2026-04-01, 2027-04-16, 2027-04-19, 2027-04-20, 2026-03-31, 2026-04-01, 2026-04-01, 2027-04-16, 2027-04-19, 2027-04-20 | settlement_price ignored       |
      | 056-C-126 | 2027-04-15 | buy  | 161520   | 396.25           | 425.64         | -161400475.20 | 2027-04-16   | none                           | extraordinary_holidays ignored |
      | 056-C-127 | 2027-04-15 | buy  | 161520   | 396.25           | 426.64         | -166892155.20 | 2027-04-16   | none                           | previous_price ignored         |

  @oc056.IV.4.a @derived
  Scenario Outline: futures.daily_settlement, from 056-C-128
    Given the contract is SOY
    And the contract month is 2024-11
    And the date is 2024-10-17
    And the side is sell
    And the quantity is 5000000
    And the trade price is <trade_price>
    And the settlement price is 100
    And the extraordinary holidays are 2024-10-10, 2024-10-14, 2024-10-16, 2024-10-18, 2079-06-14, 2024-10-16
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is USD
    And the payment date is 2024-10-21

    Examples:
      | id        | trade_price | amount          | catches                        |
      | 056-C-128 | 2000        | 323000000000.00 | trade_price at its most; trade_price at its most, with an answer |
      | 056-C-129 | 1437.59     | 227390300000.00 | trade_price ignored            |

  @oc056.IV.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-130
    Given the contract is SOY
    And the contract month is 2025-12
    And the date is 2025-11-19
    And the side is buy
    And the quantity is 1449573
    And the settlement price is 1558.36
    And the extraordinary holidays are 2025-11-13, 2025-11-17, 2025-11-18, 2025-11-24
    And the reference rates are 2022-11-28: 20, 2025-11-17 to 2025-11-19: 20, 2025-11-21 to 2025-11-24: 20, 2028-11-28: 20
    And the PTAX rates are <ptax>
    And the trade price is 1203.33
    When the position is adjusted for the day
    Then the amount in reais is <amount_brl> within <amount_brl_within>

    @reading.soy-exchange-rate.b3
    Examples:
      | id        | amount_brl      | amount_brl_within | catches                | ptax                           |
      | 056-C-130 | 192512816850.87 | 14495.73          | the first of two twins | 2022-11-28: 11.0021, 2025-11-17: 11.0021, 2025-11-18: 16.5032, 2025-11-19: 11.0021, 2025-11-21 to 2025-11-24: 11.0021, 2028-11-28: 11.0021 |

    @reading.soy-exchange-rate.text
    Examples:
      | id        | amount_brl      | amount_brl_within | catches                | ptax                           |
      | 056-C-131 | 349956493489.20 | 0                 | the first of two twins | 2022-11-28: 11.0021, 2025-11-17: 11.0021, 2025-11-18: 16.5032, 2025-11-19: 11.0021, 2025-11-21 to 2025-11-24: 11.0021, 2028-11-28: 11.0021 |

    @reading.soy-exchange-rate.b3
    Examples:
      | id        | amount_brl      | amount_brl_within | catches                | ptax                           |
      | 056-C-132 | 192525065328.14 | 14495.73          | ptax ignored           | 2022-11-28: 11.0028, 2025-11-17: 11.0028, 2025-11-18: 16.5039, 2025-11-19: 11.0028, 2025-11-21 to 2025-11-24: 11.0028, 2028-11-28: 11.0028 |

    @reading.soy-exchange-rate.text
    Examples:
      | id        | amount_brl      | amount_brl_within | catches                | ptax                           |
      | 056-C-133 | 349956493489.20 | 0                 | ptax ignored           | 2022-11-28: 11.0028, 2025-11-17: 11.0028, 2025-11-18: 16.5039, 2025-11-19: 11.0028, 2025-11-21 to 2025-11-24: 11.0028, 2028-11-28: 11.0028 |

  @oc056.I.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-134
    Given the contract is SJC
    And the contract month is <month>
    And the date is <date>
    And the side is sell
    And the quantity is 5000000
    And the settlement price is <settlement_price>
    And the previous price is <previous_price>
    And the extraordinary holidays are <extraordinary_holidays>
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is USD
    And the payment date is <payment_date>

    Examples:
      | id        | month   | date       | settlement_price | previous_price | amount           | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-134 | 2026-03 | 2025-03-05 | 120              | 5              | -258750000000.00 | 2025-03-07   | 2079-06-14, 2026-02-26, 2025-03-06, 2025-03-02, 2025-02-28, 2025-02-27, 2025-02-26 | previous_price at its least; extraordinary_holidays with a weekend |

    @reading.no-session-settlement.b3
    Examples:
      | id        | month   | date       | settlement_price | previous_price | amount           | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-135 | 2028-01 | 2027-12-29 | 5                | 5.0176         | 39600000.00      | 2028-01-11   | 2027-12-30, 2028-01-03, 2028-01-04, 2028-01-05, 2028-01-06, 2028-01-07, 2028-01-10 | closures on either side of a day with no session; a date past a day with no session and then an extraordinary holiday |

    @reading.no-session-settlement.text
    Examples:
      | id        | month   | date       | settlement_price | previous_price | amount           | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-136 | 2028-01 | 2027-12-29 | 5                | 5.0176         | 39600000.00      | 2027-12-31   | 2027-12-30, 2028-01-03, 2028-01-04, 2028-01-05, 2028-01-06, 2028-01-07, 2028-01-10 | closures on either side of a day with no session; a date past a day with no session and then an extraordinary holiday |

  @oc056.I.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-137
    Given the contract is SJC
    And the contract month is 2028-09
    And the date is 2027-09-03
    And the side is sell
    And the quantity is 4680406
    And the settlement price is 120
    And the previous price is 119.3326
    And the reference rates are 2027-09-05: 20, 2027-09-02: 16.3379, 2027-09-04: 20, 2027-08-30: 16.3379, 2027-09-03: 20
    And the extraordinary holidays are 2027-12-30
    When the position is adjusted for the day
    Then the amount in reais is -28113326679.60

    Examples:
      | id        | catches                        |
      | 056-C-137 | a date past New York's holiday of month 9; a date past a New York holiday and then an ordinary holiday |

  @oc056.I.6.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-138
    Given the contract is SJC
    And the contract month is <month>
    And the date is <date>
    And the side is buy
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the reference rates are <reference_rates>
    And the extraordinary holidays are <extraordinary_holidays>
    And the trade price is <trade_price>
    When the position is adjusted for the day
    Then the amount in reais is <amount_brl>

    Examples:
      | id        | month   | date       | quantity | settlement_price | trade_price | amount_brl        | reference_rates                | extraordinary_holidays         | catches                        |
      | 056-C-138 | 2029-03 | 2028-10-06 | 5000000  | 5                | 120         | -1283400000000.00 | 2025-09-28: 6.2, 2028-09-27 to 2028-09-29: 6.2, 2028-09-30: 6.2, 2028-10-01: 6.2, 2028-10-02 to 2028-10-05: 6.2, 2028-10-06: 4.96, 2031-10-04: 6.2 | 2028-10-03, 2028-10-05, 2029-02-28, 2029-03-01, 2029-03-02 | a date past New York's holiday of month 10; reference_rates with surplus far off |
      | 056-C-139 | 2026-11 | 2025-11-10 | 1        | 120              | 5           | 1035000.00        | 2022-11-06: 20, 2023-11-06 to 2023-11-07: 20, 2023-11-10: 20, 2025-11-06 to 2025-11-07: 20, 2025-11-08: 20, 2025-11-09: 20, 2025-11-10 to 2025-11-12: 20, 2027-11-10 to 2027-11-12: 20, 2028-11-12: 20 | 2025-11-12, 2025-11-12         | a date past New York's holiday of month 11 |

  @oc056.IV.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-140
    Given the contract is SOY
    And the contract month is 2028-07
    And the date is 2028-02-18
    And the side is sell
    And the quantity is 5000
    And the settlement price is 100
    And the previous price is 2000
    And the extraordinary holidays are 2028-02-23, 2028-02-22, 2079-06-14, 2028-02-17, 2028-02-23
    When the position is adjusted for the day
    Then the amount is 323000000.00
    And the currency is USD
    And the payment date is <payment_date>

    @reading.new-york-holiday.b3
    Examples:
      | id        | payment_date | catches                        |
      | 056-C-140 | 2028-02-24   | a date past New York's holiday of month 2 |

    @reading.new-york-holiday.text
    Examples:
      | id        | payment_date | catches                        |
      | 056-C-141 | 2028-02-21   | a date past New York's holiday of month 2 |

  @oc056.IV.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-142
    Given the contract is SOY
    And the contract month is 2027-02
    And the date is 2027-01-25
    And the side is buy
    And the quantity is 61
    And the settlement price is 433.00
    And the extraordinary holidays are 2027-01-15, 2027-01-17, 2027-01-18, 2027-01-19, 2027-01-20, 2027-01-21, 2027-01-22, 2027-01-15, 2027-01-17, 2027-01-18, 2027-01-19, 2027-01-20, 2027-01-21, 2027-01-22
    And the reference rates are 2027-01-07 to 2027-01-14: 17.2997, 2027-01-17: 17.2997, 2027-01-18 to 2027-01-19: 13.8398, 2027-01-22: 17.2997, 2027-01-25: 17.3040
    And the PTAX rates are 2027-01-07 to 2027-01-14: 20, 2027-01-17: 20, 2027-01-18 to 2027-01-19: 20, 2027-01-22 to 2027-01-25: 20
    And the previous price is 1833.03
    When the position is adjusted for the day
    Then the amount in reais is <amount_brl> within <amount_brl_within>

    @reading.soy-exchange-rate.b3
    Examples:
      | id        | amount_brl   | amount_brl_within | catches                        |
      | 056-C-142 | -58073244.40 | 0                 | ptax at its most; reference_rates at its widest |

    @reading.soy-exchange-rate.text
    Examples:
      | id        | amount_brl   | amount_brl_within | catches                        |
      | 056-C-143 | -50244971.05 | 0.61              | ptax at its most; reference_rates at its widest |

  @oc056.IV.6.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-144
    Given the contract is SOY
    And the contract month is <month>
    And the date is <date>
    And the side is <side>
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the reference rates are <reference_rates>
    And the PTAX rates are <ptax>
    And the extraordinary holidays are <extraordinary_holidays>
    And the previous price is <previous_price>
    And the trade price is <trade_price>
    When the position is adjusted for the day
    Then the amount in reais is <amount_brl> within <amount_brl_within>

    @reading.soy-exchange-rate.b3
    Examples:
      | id        | month   | date       | side | quantity | settlement_price | previous_price | trade_price | amount_brl       | amount_brl_within | reference_rates                | ptax                           | extraordinary_holidays         | catches                        |
      | 056-C-144 | 2028-06 | 2028-04-20 | buy  | 5000000  | 2000             | 100            | none        | 3489110600000.00 | 0                 | 2028-04-20: 1, 2028-04-18: 1, 2028-04-13: 1, 2028-04-19: 1, 2028-04-17: 2.20 | 2028-04-20: 10.8022, 2028-04-18: 4.9101, 2028-04-13: 4.9101, 2028-04-19: 10.8022, 2028-04-17: 4.9101 | 2028-04-13, 2028-04-18, 2028-04-21 | previous_price at its least; reference_rates at its least |
      | 056-C-145 | 2028-02 | 2028-01-13 | sell | 61       | 433.00           | 1833.03        | none        | 16110969.82      | 0.61              | 2028-01-17: 17.22, 2028-01-14: 17.22, 2028-01-13: 17.22, 2028-01-12: 7.75, 2028-01-11: 17.22 | 2028-01-17: 5.3869, 2028-01-13: 5.5485, 2028-01-11: 5.3869, 2028-01-14: 5.5485, 2028-01-12: 5.3869 | 2028-01-14, 2028-01-18, 2028-01-21, 2028-01-25 | a date past New York's holiday of month 1 |
      | 056-C-146 | 2029-03 | 2027-12-27 | sell | 5000     | 100              | 2000           | none        | 2673471000.00    | 0                 | 2027-12-25: 5.4021, 2027-12-27: 5.4021, 2027-12-30: 5.3754 | 2027-12-25: 5.5180, 2027-12-27: 8.2770, 2027-12-30: 5.5180 | 2029-02-12                     | ptax: a spike that tells       |
      | 056-C-147 | 2029-01 | 2028-06-16 | sell | 1        | 455.03           | none           | 100         | -12071.02        | 0                 | 2028-05-05: 6.4700, 2028-05-06: 6.4700, 2028-05-07: 6.4700, 2028-05-08: 6.4700, 2028-05-11: 6.4700, 2028-06-08 to 2028-06-09: 6.4700, 2028-06-10: 6.4700, 2028-06-11: 6.4700, 2028-06-12: 6.4700, 2028-06-15: 6.4700, 2028-06-16: 2.9115 | 2028-05-05: 1, 2028-05-06: 1, 2028-05-07: 1, 2028-05-08: 1, 2028-05-11: 1, 2028-06-08 to 2028-06-09: 1, 2028-06-10: 1, 2028-06-11: 1.50, 2028-06-12: 1.50, 2028-06-15: 1.50, 2028-06-16: 1 | 2028-12-01, 2028-12-04         | trade_price at its least; a date past New York's holiday of month 6 |

    @reading.soy-exchange-rate.text
    Examples:
      | id        | month   | date       | side | quantity | settlement_price | previous_price | trade_price | amount_brl       | amount_brl_within | reference_rates                | ptax                           | extraordinary_holidays         | catches                        |
      | 056-C-148 | 2028-06 | 2028-04-20 | buy  | 5000000  | 2000             | 100            | none        | 323000000000.00  | 0                 | 2028-04-20: 1, 2028-04-18: 1, 2028-04-13: 1, 2028-04-19: 1, 2028-04-17: 2.20 | 2028-04-20: 10.8022, 2028-04-18: 4.9101, 2028-04-13: 4.9101, 2028-04-19: 10.8022, 2028-04-17: 4.9101 | 2028-04-13, 2028-04-18, 2028-04-21 | previous_price at its least; reference_rates at its least |
      | 056-C-149 | 2028-02 | 2028-01-13 | sell | 61       | 433.00           | 1833.03        | none        | 50001063.42      | 0.61              | 2028-01-17: 17.22, 2028-01-14: 17.22, 2028-01-13: 17.22, 2028-01-12: 7.75, 2028-01-11: 17.22 | 2028-01-17: 5.3869, 2028-01-13: 5.5485, 2028-01-11: 5.3869, 2028-01-14: 5.5485, 2028-01-12: 5.3869 | 2028-01-14, 2028-01-18, 2028-01-21, 2028-01-25 | a date past New York's holiday of month 1 |
      | 056-C-150 | 2029-03 | 2027-12-27 | sell | 5000     | 100              | 2000           | none        | 1744878300.00    | 0                 | 2027-12-25: 5.4021, 2027-12-27: 5.4021, 2027-12-30: 5.3754 | 2027-12-25: 5.5180, 2027-12-27: 8.2770, 2027-12-30: 5.5180 | 2029-02-12                     | ptax: a spike that tells       |
      | 056-C-151 | 2029-01 | 2028-06-16 | sell | 1        | 455.03           | none           | 100         | -35144.77        | 0.01              | 2028-05-05: 6.4700, 2028-05-06: 6.4700, 2028-05-07: 6.4700, 2028-05-08: 6.4700, 2028-05-11: 6.4700, 2028-06-08 to 2028-06-09: 6.4700, 2028-06-10: 6.4700, 2028-06-11: 6.4700, 2028-06-12: 6.4700, 2028-06-15: 6.4700, 2028-06-16: 2.9115 | 2028-05-05: 1, 2028-05-06: 1, 2028-05-07: 1, 2028-05-08: 1, 2028-05-11: 1, 2028-06-08 to 2028-06-09: 1, 2028-06-10: 1, 2028-06-11: 1.50, 2028-06-12: 1.50, 2028-06-15: 1.50, 2028-06-16: 1 | 2028-12-01, 2028-12-04         | trade_price at its least; a date past New York's holiday of month 6 |

  @oc056.VII.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-152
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
      | 056-C-152 | 2025-05 | 2024-05-29 | sell | 653813   | 200.08           | 200.09      | none           | 2942158.50      | 2024-06-10   | 2025-05-19, 2025-05-15, 2025-05-13, 2025-05-09, 2025-05-07, 2025-05-05, 2025-04-30, 2025-04-28, 2025-04-24, 2025-04-22, 2025-03-17, 2025-03-14, 2024-06-11, 2024-06-07, 2024-06-06, 2024-06-05, 2024-06-04, 2024-06-03, 2024-06-01, 2024-05-31 | trade_price at its widest; clause *.4.a with side sell |
      | 056-C-153 | 2028-11 | 2028-11-16 | buy  | 2446359  | 400              | none        | 10             | 429336004500.00 | 2028-11-17   | 2028-11-06, 2028-11-07, 2028-11-10, 2028-11-12, 2028-11-13, 2028-11-14, 2079-06-14 | settlement_price at its most; settlement_price at its most, with an answer |
      | 056-C-154 | 2028-11 | 2028-11-16 | sell | 5000000  | 10               | 400         | none           | 877500000000.00 | 2028-11-21   | 2028-11-06, 2028-11-07, 2028-11-10, 2028-11-12, 2028-11-13, 2028-11-14, 2028-11-17, 2079-06-14 | a trade on the expiry of its month |

  @oc056.X.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-155
    Given the contract is BGI
    And the contract month is 2026-05
    And the date is 2025-05-23
    And the side is buy
    And the quantity is 1397626
    And the settlement price is 330.00
    And the extraordinary holidays are 2025-05-21, 2025-05-22, 2025-05-27, 2079-06-14
    And the trade price is 50
    When the position is adjusted for the day
    Then the amount is 129140642400.00
    And the currency is BRL
    And the payment date is <payment_date>

    @reading.new-york-holiday.b3
    Examples:
      | id        | payment_date | catches                        |
      | 056-C-155 | 2025-05-28   | trade_price at its least; a date past New York's holiday of month 5 |

    @reading.new-york-holiday.text
    Examples:
      | id        | payment_date | catches                        |
      | 056-C-156 | 2025-05-26   | trade_price at its least; a date past New York's holiday of month 5 |

  @oc056.XIII.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-157
    Given the contract is ETH
    And the contract month is <month>
    And the date is <date>
    And the side is <side>
    And the quantity is <quantity>
    And the trade price is 9585.17
    And the settlement price is 9585.16
    And the extraordinary holidays are <extraordinary_holidays>
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is BRL
    And the payment date is <payment_date>

    Examples:
      | id        | month   | date       | side | quantity | extraordinary_holidays | amount    | payment_date | catches                        |
      | 056-C-157 | 2025-08 | 2025-07-04 | sell | 1958848  | 2025-07-07, 2025-07-02 | 587654.40 | 2025-07-08   | trade_price a last decimal from settlement_price |

    @reading.new-york-holiday.b3
    Examples:
      | id        | month   | date       | side | quantity | extraordinary_holidays | amount    | payment_date | catches                        |
      | 056-C-158 | 2030-10 | 2028-11-22 | buy  | 489      | 2028-11-17, 2028-11-24 | -146.70   | 2028-11-27   | a date past New York's holiday of month 11 with five such weekdays |

    @reading.new-york-holiday.text
    Examples:
      | id        | month   | date       | side | quantity | extraordinary_holidays | amount    | payment_date | catches                        |
      | 056-C-159 | 2030-10 | 2028-11-22 | buy  | 489      | 2028-11-17, 2028-11-24 | -146.70   | 2028-11-23   | a date past New York's holiday of month 11 with five such weekdays |

  @oc056.XVI.2.a @derived
  Scenario Outline: futures.daily_settlement, from 056-C-160
    Given the contract is ICF
    And the contract month is <month>
    And the date is <date>
    And the side is <side>
    And the quantity is 414
    And the settlement price is 1199.15
    And the allocation date is <allocation_date>
    And the extraordinary holidays are <extraordinary_holidays>
    And the trade price is 1199.18
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is USD
    And the payment date is <payment_date>

    Examples:
      | id        | month   | date       | side | allocation_date | amount   | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-160 | 2025-07 | 2025-07-03 | buy  | 2025-07-07      | -1242.00 | 2025-07-07   | 2025-07-02, 2025-07-04, 2025-07-21 | allocation_date just after a New York holiday |
      | 056-C-161 | 2025-03 | 2025-02-25 | sell | 2025-02-28      | 1242.00  | 2025-02-26   | 2025-03-20, 2025-02-27, 2025-03-05, 2025-03-05 | allocation_date just before Carnival |

  @oc056.XVI.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-162
    Given the contract month is <month>
    And the contract is ICF
    And the side is <side>
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the date is <date>
    And the allocation date is <allocation_date>
    And the extraordinary holidays are <extraordinary_holidays>
    And the trade price is <trade_price>
    And the previous price is <previous_price>
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is USD
    And the payment date is <payment_date>

    Examples:
      | id        | month   | side | quantity | settlement_price | date       | allocation_date | trade_price | previous_price | amount          | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-162 | 2026-07 | sell | 414      | 812.95           | 2025-06-17 | 2025-06-20      | 1500        | none           | 28443870.00     | 2025-06-20   | 2025-06-16, 2025-06-18, 2025-06-26, 2025-06-27, 2026-07-23 | allocation_date just after Corpus Christi |
      | 056-C-163 | 2030-05 | buy  | 2630253  | 1313.2600        | 2028-02-25 | 2028-03-01      | none        | 1313.2700      | -2630253.00     | 2028-03-01   | 2028-02-18, 2028-02-22         | allocation_date just after Carnival |
      | 056-C-164 | 2025-07 | buy  | 1        | 490              | 2025-06-17 | 2025-06-18      | none        | 80             | 41000.00        | 2025-06-18   | 2025-06-16, 2025-06-20, 2025-06-26, 2025-06-27 | payment_date just before Corpus Christi; allocation_date just before Corpus Christi |
      | 056-C-165 | 2029-03 | buy  | 1        | 1500             | 2026-12-22 | 2026-12-28      | 80          | none           | 142000.00       | 2026-12-28   | 2026-12-23, 2026-12-24         | allocation_date just after an ordinary holiday; allocation_date just after a day with no session |
      | 056-C-166 | 2027-09 | buy  | 100000   | 80               | 2027-06-22 | 2027-07-02      | none        | 1500           | -14200000000.00 | 2027-07-02   | 2027-06-23, 2027-06-24, 2027-06-25, 2027-06-28, 2027-06-29, 2027-06-30, 2027-07-01, 2027-07-05, 2027-07-06, 2027-07-07, 2027-07-07, 2027-07-08, 2027-07-09, 2027-07-12, 2027-07-13, 2027-08-04, 2027-08-05, 2027-08-06, 2027-08-09, 2027-07-07 | just before a New York holiday on a Sunday; allocation_date just before a New York holiday |
      | 056-C-167 | 2026-07 | buy  | 100000   | 80               | 2024-04-24 | 2024-04-30      | none        | 1500           | -14200000000.00 | 2024-04-29   | 2024-04-25, 2024-04-26         | allocation_date just before an ordinary holiday |
      | 056-C-168 | 2025-07 | sell | 2630253  | 395.2600         | 2025-07-08 | 2025-07-09      | none        | 395.2700       | 2630253.00      | 2025-07-18   | 2025-07-09, 2025-07-17, 2025-07-15, 2025-07-11, 2025-07-09, 2025-07-20, 2025-07-16, 2025-07-14, 2025-07-10 | allocation_date on a holiday of São Paulo |
      | 056-C-169 | 2025-12 | sell | 2630253  | 1313.2600        | 2025-11-17 | 2025-11-19      | none        | 1313.2700      | 2630253.00      | 2025-11-19   | 2025-11-14, 2025-11-18, 2025-12-04 | allocation_date just before 20 November |
      | 056-C-170 | 2028-05 | buy  | 5000000  | 824.86           | 2028-04-13 | 2028-04-17      | none        | 824.85         | 5000000.00      | 2028-04-17   | 2028-04-12, 2028-04-18, 2028-04-25, 2028-04-26 | allocation_date just after Good Friday |
      | 056-C-171 | 2026-12 | sell | 414      | 812.95           | 2026-11-10 | 2026-11-23      | 1500        | none           | 28443870.00     | 2026-11-23   | 2026-11-11, 2026-11-12, 2026-11-13, 2026-11-16, 2026-11-17, 2026-11-18, 2026-11-19, 2026-11-24, 2026-11-25, 2026-11-26, 2026-11-27, 2026-11-30, 2026-12-01, 2026-12-02, 2026-12-18, 2026-12-24, 2026-12-28, 2026-12-29, 2026-12-30 | allocation_date just after 20 November |
      | 056-C-172 | 2024-07 | sell | 1        | 490              | 2024-07-01 | 2024-07-04      | none        | 80             | -41000.00       | 2024-07-02   | 2024-07-22, 2024-07-03, 2024-07-07, 2024-07-05 | allocation_date on a New York holiday |
      | 056-C-173 | 2029-03 | sell | 5000000  | 438              | 2026-12-22 | 2026-12-23      | none        | 824.85         | 193425000000.00 | 2026-12-23   | 2026-12-24                     | allocation_date just before a day with no session |

    @reading.no-session-settlement.b3
    Examples:
      | id        | month   | side | quantity | settlement_price | date       | allocation_date | trade_price | previous_price | amount          | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-174 | 2025-12 | sell | 100000   | 80               | 2025-12-22 | none            | none        | 1500           | 14200000000.00  | 2026-01-02   | 2026-01-01, 2025-12-29, 2025-12-19, 2025-12-16, 2025-12-30, 2025-12-26, 2025-12-18, 2025-12-15, 2025-12-30, 2025-12-23, 2025-12-17 | a closed day taken off twice; the other calendar at one step |

    @reading.no-session-settlement.text
    Examples:
      | id        | month   | side | quantity | settlement_price | date       | allocation_date | trade_price | previous_price | amount          | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-175 | 2025-12 | sell | 100000   | 80               | 2025-12-22 | none            | none        | 1500           | 14200000000.00  | 2025-12-24   | 2026-01-01, 2025-12-29, 2025-12-19, 2025-12-16, 2025-12-30, 2025-12-26, 2025-12-18, 2025-12-15, 2025-12-30, 2025-12-23, 2025-12-17 | a closed day taken off twice; the other calendar at one step |

  @oc056.XVI.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-176
    Given the contract is ICF
    And the contract month is <month>
    And the date is <date>
    And the side is <side>
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the reference rates are <reference_rates>
    And the extraordinary holidays are <extraordinary_holidays>
    And the previous price is <previous_price>
    When the position is adjusted for the day
    Then the amount in reais is <amount_brl>

    Examples:
      | id        | month   | date       | side | quantity | settlement_price | previous_price | amount_brl   | reference_rates                | extraordinary_holidays         | catches                        |
      | 056-C-176 | 2025-07 | 2025-07-02 | sell | 100000   | 1499.99          | 1500           | 100000.00    | 2022-06-16: 2, 2025-06-16: 1, 2025-06-18: 1, 2025-06-19: 2, 2025-06-20: 1, 2025-06-21: 2, 2025-06-22: 2, 2025-06-23 to 2025-06-27: 1, 2025-06-28: 2, 2025-06-29: 2, 2025-06-30 to 2025-07-02: 1, 2028-07-02: 2, 2028-07-03 to 2035-12-14: 2 | 2001-02-14, 2025-06-24, 2025-06-24, 2025-06-27, 2025-06-30, 2025-07-01, 2025-07-01, 2025-07-03, 2025-07-03, 2025-07-07 | a date past New York's holiday of month 7; reference_rates: the first of many rows tell |
      | 056-C-177 | 2026-03 | 2025-11-28 | buy  | 5000000  | 824.86           | 824.85         | 100000000.00 | 2022-11-22: 20, 2025-11-18 to 2025-11-19: 20, 2025-11-21 to 2025-11-25: 1, 2025-11-26 to 2025-11-28: 20, 2028-11-28: 20 | 2025-11-27                     | reference_rates at its most; reference_rates at its most, with an answer |

  @oc056.XVI.9.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-178
    Given the contract is ICF
    And the contract month is 2028-05
    And the date is 2027-05-28
    And the side is sell
    And the quantity is 414
    And the settlement price is 1199.15
    And the extraordinary holidays are 2027-05-21, 2027-05-25
    And the reference rates are 2027-06-01: 15.1808, 2027-05-31: 15.1808, 2027-05-28: 1, 2027-05-26: 15.1808, 2027-05-25: 15.1808
    And the trade price is 1199.18
    When the position is adjusted for the day
    Then the amount in reais is 1242.00

    Examples:
      | id        | catches                        |
      | 056-C-178 | reference_rates out of order; reference_rates at its widest |

  @oc056.VII.4.a @derived
  Scenario Outline: futures.final_price, from 056-C-179
    Given the contract is CCM
    And the contract month is 2028-11
    And the index values are <index>
    And the extraordinary holidays are 2028-11-16, 2028-11-17, 2028-11-19, 2028-11-16, 2028-11-17, 2028-11-19
    When the final price is set
    Then the price is <price>

    Examples:
      | id        | price  | catches             | index                          |
      | 056-C-179 | 300.41 | index at its widest | 2025-11-03: 300.41, 2028-11-03 to 2028-11-14: 300.41, 2028-11-16: 400, 2028-11-17: 300.41, 2028-11-21 to 2028-11-22: 300.41, 2031-11-22: 300.41 |
      | 056-C-180 | 34.17  | index ignored       | 2025-11-03: 34.57, 2028-11-03: 34.83, 2028-11-06: 34.79, 2028-11-07: 34.13, 2028-11-08: 34.44, 2028-11-09: 34.75, 2028-11-10: 34.09, 2028-11-13: 34.05, 2028-11-14: 34.36, 2028-11-16: 34.01, 2028-11-17: 34.32, 2028-11-21: 34.59, 2028-11-22: 34.90, 2031-11-22: 34.85 |

  @oc056.VII.3 @derived
  Scenario Outline: futures.final_price, from 056-C-181
    Given the contract is CCM
    And the contract month is 2024-09
    And the index values are 2030-09-20: 400, 2024-09-20: 400, 2024-09-18: 400, 2024-09-16: 400, 2024-09-12: 400, 2024-09-10: 400, 2024-09-06: 400, 2024-09-04: 400, 2024-09-02: 400, 2024-08-29: 400, 2018-08-28: 400, 2027-09-20: 400, 2024-09-19: 400, 2024-09-17: 400, 2024-09-13: 400, 2024-09-11: 400, 2024-09-09: 400, 2024-09-05: 400, 2024-09-03: 400, 2024-08-30: 400, 2021-08-28: 400
    And the extraordinary holidays are 2024-09-18, 2024-09-17, 2024-09-16, 2024-09-12, 2024-09-12, 2001-02-14
    When the final price is set
    Then the price is 400.00

    Examples:
      | id        | catches                        |
      | 056-C-181 | index at its most; index at its most, with an answer |

  @oc056.I.3 @derived
  Scenario Outline: futures.final_price, from 056-C-182
    Given the contract is SJC
    And the contract month is 2024-09
    And the index values are 2030-09-20: 400, 2024-09-20: 400, 2024-09-18: 400, 2024-09-16: 400, 2024-09-12: 400, 2024-09-10: 400, 2024-09-06: 400, 2024-09-04: 400, 2024-09-02: 400, 2024-08-29: 400, 2018-08-28: 400, 2027-09-20: 400, 2024-09-19: 400, 2024-09-17: 400, 2024-09-13: 400, 2024-09-11: 400, 2024-09-09: 400, 2024-09-05: 400, 2024-09-03: 400, 2024-08-30: 400, 2021-08-28: 400
    And the extraordinary holidays are 2024-09-18, 2024-09-17, 2024-09-16, 2024-09-12, 2024-09-12, 2001-02-14
    When the final price is set
    Then the price is 8.8183

    Examples:
      | id        | catches                        |
      | 056-C-182 | contract ignored; extraordinary_holidays with a repeat |

  @oc056.XIII.4.a @derived
  Scenario Outline: futures.final_price, from 056-C-183
    Given the contract is ETH
    And the contract month is 2026-04
    And the index values are <index>
    And the extraordinary holidays are 2026-04-27, 2026-04-28, 2026-04-29, 2026-04-30, 2026-05-03, 2026-05-04, 2079-06-14, 2026-04-27, 2026-04-28, 2026-04-29, 2026-04-30, 2026-05-03, 2026-05-04, 2079-06-14
    When the final price is set
    Then the price is <price> within 0.01

    Examples:
      | id        | price    | catches                | index                          |
      | 056-C-183 | 10737.10 | the first of two twins | 2017-04-18: 13299.37, 2020-04-18: 13298.37, 2023-04-18: 13297.37, 2026-04-16 to 2026-04-20: 13296.37, 2026-04-22 to 2026-04-23: 13296.37, 2026-04-24 to 2026-04-30: 500, 2026-05-04 to 2026-05-06: 500, 2029-05-04: 13297.37, 2032-05-04: 13298.37, 2035-05-04: 13299.37 |
      | 056-C-184 | 10737.17 | index ignored          | 2017-04-18: 13299.44, 2020-04-18: 13298.44, 2023-04-18: 13297.44, 2026-04-16 to 2026-04-20: 13296.44, 2026-04-22 to 2026-04-23: 13296.44, 2026-04-24 to 2026-04-30: 500.07, 2026-05-04 to 2026-05-06: 500.07, 2029-05-04: 13297.44, 2032-05-04: 13298.44, 2035-05-04: 13299.44 |

  @oc056.I.3 @derived
  Scenario Outline: futures.final_price, from 056-C-185
    Given the contract is SJC
    And the contract month is 2027-01
    And the index values are <index>
    And the extraordinary holidays are 2026-12-30, 2026-12-29, 2026-12-28
    When the final price is set
    Then the price is <price>

    Examples:
      | id        | price   | catches                | index                          |
      | 056-C-185 | 62.6903 | the first of two twins | 2027-01-04: 1292.560, 2026-12-31: 1292.560, 2026-12-30: 1292.560, 2026-12-29: 2843.632, 2026-12-28: 1292.560, 2026-12-24: 1292.560, 2026-12-23: 1292.560 |
      | 056-C-186 | 62.6904 | index ignored          | 2027-01-04: 1292.564, 2026-12-31: 1292.564, 2026-12-30: 1292.564, 2026-12-29: 2843.636, 2026-12-28: 1292.564, 2026-12-24: 1292.564, 2026-12-23: 1292.564 |

  @oc056.IV.3 @derived
  Scenario Outline: futures.final_price, from 056-C-187
    Given the contract is SOY
    And the contract month is <month>
    And the index values are <index>
    When the final price is set
    Then the price is <price> within <price_within>

    Examples:
      | id        | month   | price   | price_within | catches                | index                          |
      | 056-C-187 | 2025-01 | 395.25  | 0            | the first of two twins | 2028-01-15: 396.25, 2025-01-14: 2000, 2025-01-10: 2000, 2025-01-08: 2000, 2025-01-06: 395.25, 2025-01-02: 395.25, 2024-12-13: 395.25, 2024-12-11: 395.25, 2024-12-09: 395.25, 2024-12-05: 395.25, 2024-12-03: 395.25, 2021-12-02: 396.25, 2025-01-15: 2000, 2025-01-13: 2000, 2025-01-09: 2000, 2025-01-07: 2000, 2025-01-03: 395.25, 2024-12-16: 395.25, 2024-12-12: 395.25, 2024-12-10: 395.25, 2024-12-06: 395.25, 2024-12-04: 395.25, 2024-12-02: 395.25 |
      | 056-C-188 | 2025-02 | 1518.58 | 0.01         | month ignored          | 2028-01-15: 396.25, 2025-01-14: 2000, 2025-01-10: 2000, 2025-01-08: 2000, 2025-01-06: 395.25, 2025-01-02: 395.25, 2024-12-13: 395.25, 2024-12-11: 395.25, 2024-12-09: 395.25, 2024-12-05: 395.25, 2024-12-03: 395.25, 2021-12-02: 396.25, 2025-01-15: 2000, 2025-01-13: 2000, 2025-01-09: 2000, 2025-01-07: 2000, 2025-01-03: 395.25, 2024-12-16: 395.25, 2024-12-12: 395.25, 2024-12-10: 395.25, 2024-12-06: 395.25, 2024-12-04: 395.25, 2024-12-02: 395.25 |
      | 056-C-189 | 2025-02 | 409.00  | 0            | index ignored          | 2028-01-15: 409, 2025-01-14: 409, 2025-01-10: 409, 2025-01-08: 409, 2025-01-06: 409, 2025-01-02: 409, 2024-12-13: 409, 2024-12-11: 409, 2024-12-09: 409, 2024-12-05: 409, 2024-12-03: 409, 2021-12-02: 409, 2025-01-15: 409, 2025-01-13: 409, 2025-01-09: 409, 2025-01-07: 409, 2025-01-03: 409, 2024-12-16: 409, 2024-12-12: 409, 2024-12-10: 409, 2024-12-06: 409, 2024-12-04: 409, 2024-12-02: 409 |

  @oc056.I.3 @derived
  Scenario Outline: futures.final_price, from 056-C-190
    Given the contract is SJC
    And the contract month is <month>
    And the index values are <index>
    And the extraordinary holidays are <extraordinary_holidays>
    When the final price is set
    Then the price is <price>

    Examples:
      | id        | month   | price   | index                          | extraordinary_holidays         | catches                        |
      | 056-C-190 | 2028-09 | 6.6138  | 2028-08-26: 300, 2028-08-31: 300, 2028-08-29: 300, 2028-09-02: 300, 2028-08-25: 309.00, 2028-08-30: 300, 2028-09-05: 300 | 2028-08-31                     | index at its least; index with a weekend |
      | 056-C-191 | 2026-03 | 6.6138  | 2026-02-23: 4000, 2026-02-24 to 2026-02-26: 300, 2026-02-27 to 2026-03-03: 4000 | 2026-02-25, 2026-02-26         | index at its most; index at its most, with an answer |
      | 056-C-192 | 2026-08 | 25.6715 | 2023-07-27: 1165.457, 2024-07-25 to 2024-07-29: 1165.457, 2026-07-27 to 2026-08-04: 1164.457, 2028-07-28 to 2028-08-01: 1165.457, 2028-08-03 to 2028-08-04: 1165.457, 2029-08-02: 1165.457 | 2026-07-31, 2026-08-03, 2026-08-04, 2026-08-05, 2026-08-06, 2026-08-07, 2026-08-11, 2026-08-12, 2026-08-13, 2026-08-14, 2026-08-17 | price just above a boundary of final price to 4 decimals |
      | 056-C-193 | 2026-05 | 6.6578  | 2023-04-24: 302, 2026-04-29: 302, 2029-05-05: 302, 2026-04-24: 302, 2026-04-30: 302, 2032-05-05: 302, 2026-04-27: 302, 2026-05-04: 302, 2020-04-24: 302, 2026-04-28: 4000, 2026-05-05: 302 | 2079-06-14, 2026-05-03, 2026-05-04, 2026-04-29 | extraordinary_holidays with a weekend |

  @oc056.IV.3 @derived
  Scenario Outline: futures.final_price, from 056-C-194
    Given the contract is SOY
    And the contract month is <month>
    And the index values are <index>
    And the extraordinary holidays are <extraordinary_holidays>
    When the final price is set
    Then the price is <price>

    Examples:
      | id        | month   | price   | index                          | extraordinary_holidays         | catches                        |
      | 056-C-194 | 2028-10 | 2000.00 | 2022-08-15: 2000, 2025-08-15: 2000, 2028-08-09 to 2028-09-06: 2000, 2028-09-08 to 2028-09-21: 2000, 2031-09-24: 2000, 2034-09-24: 2000 | 2001-11-20, 2001-11-25, 2028-09-13, 2001-11-20 | index at its most; index at its most, with an answer |
      | 056-C-195 | 2024-06 | 290.00  | 2021-04-05: 101, 2024-04-05 to 2024-04-17: 100, 2024-04-19 to 2024-04-30: 100, 2024-05-02: 2000, 2024-05-03 to 2024-05-21: 100, 2027-05-18: 101 | 2024-05-13, 2024-05-13, 2024-05-14, 2024-05-14, 2024-05-14, 2024-05-13, 2024-05-13, 2024-05-14, 2024-05-14, 2024-05-14 | index: a spike that tells      |
      | 056-C-196 | 2027-07 | 1915.12 | 2027-06-09: 1915.12, 2027-05-26: 1915.12, 2027-06-16: 2000, 2027-05-19: 1915.12 | 2078-07-16, 2027-06-16, 2027-06-21 | index at its widest            |
      | 056-C-197 | 2025-08 | 100.00  | 2025-06-11: 100, 2025-06-14: 100, 2025-06-15: 100, 2025-06-16 to 2025-06-18: 100, 2025-06-21: 100, 2025-06-22: 100, 2025-06-23 to 2025-06-25: 100, 2025-06-28: 100, 2025-06-29: 100, 2025-06-30 to 2025-07-02: 100, 2025-07-05: 100, 2025-07-06: 100, 2025-07-07 to 2025-07-09: 100, 2025-07-13: 100, 2025-07-14 to 2025-07-16: 100, 2025-07-19: 100, 2025-07-20: 100, 2025-07-21: 100 | none                           | index with a weekend           |

  @oc056.VII.3 @derived
  Scenario Outline: futures.final_price, from 056-C-198
    Given the contract is CCM
    And the contract month is 2026-05
    And the index values are 2023-04-26: 11, 2026-04-30: 11, 2026-05-04 to 2026-05-14: 11, 2026-05-15: 24.20, 2026-05-18 to 2026-05-20: 11, 2029-05-18: 11
    And the extraordinary holidays are 2026-05-14, 2026-05-19, 2079-10-09
    When the final price is set
    Then the price is 15.40

    Examples:
      | id        | catches                        |
      | 056-C-198 | index: a spike that tells; index with a leap |

  @oc056.VII.4.a @derived
  Scenario Outline: futures.final_price, from 056-C-199
    Given the contract is CCM
    And the contract month is <month>
    And the index values are <index>
    And the extraordinary holidays are <extraordinary_holidays>
    When the final price is set
    Then the price is <price>

    Examples:
      | id        | month   | price | index                          | extraordinary_holidays         | catches                        |
      | 056-C-199 | 2027-01 | 10.87 | 2036-01-21: 13, 2033-01-21: 12, 2030-01-21: 10, 2027-01-20: 10, 2027-01-19: 10, 2027-01-18: 10, 2027-01-15: 10, 2027-01-14: 10, 2027-01-13: 10, 2027-01-12: 10, 2027-01-11: 10, 2027-01-08: 10, 2027-01-07: 10, 2027-01-06: 10, 2027-01-05: 10, 2027-01-04: 10, 2026-12-31: 10, 2026-12-30: 12.62, 2026-12-29: 12.58, 2026-12-28: 12.54, 2026-12-24: 12.38, 2023-12-27: 12, 2020-12-27: 12, 2017-12-27: 13 | 2027-01-08, 2027-01-18, 2027-01-14, 2027-01-11, 2027-01-07, 2027-01-05, 2001-02-14, 2027-01-19, 2027-01-15, 2027-01-12, 2027-01-08, 2027-01-06, 2027-01-04 | index at its least; a closure by a year's end |
      | 056-C-200 | 2027-11 | 64.71 | 2033-11-17: 66.85, 2029-11-16: 65.85, 2027-11-17: 62.70, 2027-11-12: 65.85, 2027-11-10: 63.42, 2027-11-08: 65.85, 2025-11-17: 65.85, 2024-11-09: 65.85, 2030-11-17: 65.85, 2029-11-09: 65.85, 2027-11-16: 60.54, 2027-11-11: 65.85, 2027-11-09: 64.85, 2027-11-05: 65.85, 2025-11-10: 65.85, 2021-11-09: 66.85 | 2079-06-14, 2027-11-12, 2027-08-13, 2027-05-17, 2027-02-15, 2026-11-11, 2026-08-11, 2027-11-16, 2027-11-11, 2027-07-15, 2027-04-15, 2027-01-13, 2026-10-09, 2026-07-13, 2027-11-15, 2027-09-14, 2027-06-16, 2027-03-16, 2026-12-11, 2026-09-10 | a closed day taken off twice; the last of many holidays tells |
      | 056-C-201 | 2027-11 | 63.75 | 2024-11-09: 65.85, 2025-11-10: 65.85, 2025-11-17: 65.85, 2027-11-05 to 2027-11-09: 65.85, 2027-11-10 to 2027-11-12: 64.85, 2027-11-16 to 2027-11-17: 60.54, 2029-11-09: 60.54, 2029-11-16: 65.85, 2030-11-17: 65.85 | 2027-11-10, 2027-11-12, 2027-11-15, 2027-11-17, 2027-11-19, 2079-06-14 | a closed day taken off twice   |

  @oc056.X.3 @derived
  Scenario Outline: futures.final_price, from 056-C-202
    Given the contract is BGI
    And the contract month is 2028-02
    And the index values are 2028-03-02: 1500, 2028-03-01: 1500, 2028-02-25: 1500, 2028-02-24: 1500, 2028-02-23: 1500, 2028-02-22: 1500, 2028-02-21: 50, 2028-02-18: 1500, 2028-02-17: 1500, 2028-02-16: 1500, 2028-02-15: 1500, 2028-02-14: 1500, 2028-02-11: 1500, 2025-02-10: 1500
    And the extraordinary holidays are 2028-03-01, 2028-02-25, 2028-02-23
    When the final price is set
    Then the price is 1210.00

    Examples:
      | id        | catches                        |
      | 056-C-202 | index out of order; index: a spike that tells |

  @oc056.X.4.a @derived
  Scenario Outline: futures.final_price, from 056-C-203
    Given the contract is BGI
    And the contract month is <month>
    And the index values are <index>
    And the extraordinary holidays are <extraordinary_holidays>
    When the final price is set
    Then the price is <price>

    Examples:
      | id        | month   | price  | index                          | extraordinary_holidays         | catches                        |
      | 056-C-203 | 2028-08 | 320.74 | 2022-08-17: 320.74, 2025-08-18: 320.74, 2026-08-14 to 2026-08-17: 320.74, 2026-08-20 to 2026-08-24: 320.74, 2028-08-18 to 2028-08-30: 320.74, 2028-08-31 to 2028-09-04: 330.36, 2030-08-23: 330.36, 2030-08-28 to 2030-08-29: 320.74, 2030-09-03 to 2030-09-04: 320.74, 2030-09-09 to 2030-09-10: 320.74, 2031-09-05: 320.74, 2034-09-01: 320.74 | 2003-06-20, 2028-08-28, 2028-08-31, 2028-09-01, 2028-09-04, 2081-10-15, 2081-11-05, 2081-11-07, 2081-11-11, 2081-11-13, 2081-11-17, 2081-11-19, 2081-11-24, 2081-11-26, 2081-11-28, 2081-12-02, 2081-12-04, 2081-12-08, 2081-12-10, 2081-12-12 | the first of many holidays tells; a closure from the scheduled expiry |
      | 056-C-204 | 2026-09 | 50.00  | 2026-09-16 to 2026-09-25: 50, 2026-09-30: 50 | 2078-08-16, 2026-09-30, 2026-09-29, 2026-09-28, 2026-09-25, 2026-09-24 | index at its least; index at its least, with an answer |

  @oc056.XIII.4.a @derived
  Scenario Outline: futures.final_price, from 056-C-205
    Given the contract is ETH
    And the contract month is 2026-04
    And the index values are 2017-04-18: 13299.37, 2020-04-18: 13299.37, 2023-04-18: 13299.37, 2026-04-14 to 2026-04-16: 13299.37, 2026-04-17 to 2026-04-20: 15000, 2026-04-22 to 2026-04-30: 15000, 2026-05-04 to 2026-05-06: 15000, 2029-05-04: 15000, 2032-05-04: 15000, 2035-05-04: 15000
    And the extraordinary holidays are 2026-04-22, 2026-04-23, 2026-04-24, 2026-04-24, 2026-04-27, 2026-04-28, 2026-04-29, 2026-04-30
    When the final price is set
    Then the price is 13979.62 within 0.01

    Examples:
      | id        | catches                        |
      | 056-C-205 | a closure of nearly a fortnight |

  @oc056.VI.3.a @derived
  Scenario Outline: options.premium, from 056-C-206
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
      | 056-C-206 | 2000    | 5000000  | 340000000000.00 | 2024-11-27   | the first of two twins         | 2079-06-14, 2024-11-26, 2024-11-21, 2024-11-14, 2024-08-09, 2024-05-13, 2024-02-08, 2024-12-02, 2024-11-25, 2024-11-19, 2024-10-08, 2024-07-11, 2024-04-11, 2024-01-10, 2024-11-29, 2024-11-22, 2024-11-18, 2024-09-09, 2024-06-12, 2024-03-12 |
      | 056-C-207 | 10.26   | 5000000  | 1744200000.00   | 2024-11-27   | premium ignored                | 2079-06-14, 2024-11-26, 2024-11-21, 2024-11-14, 2024-08-09, 2024-05-13, 2024-02-08, 2024-12-02, 2024-11-25, 2024-11-19, 2024-10-08, 2024-07-11, 2024-04-11, 2024-01-10, 2024-11-29, 2024-11-22, 2024-11-18, 2024-09-09, 2024-06-12, 2024-03-12 |
      | 056-C-208 | 10.26   | 3972642  | 1385816435.28   | 2024-11-27   | quantity ignored               | 2079-06-14, 2024-11-26, 2024-11-21, 2024-11-14, 2024-08-09, 2024-05-13, 2024-02-08, 2024-12-02, 2024-11-25, 2024-11-19, 2024-10-08, 2024-07-11, 2024-04-11, 2024-01-10, 2024-11-29, 2024-11-22, 2024-11-18, 2024-09-09, 2024-06-12, 2024-03-12 |
      | 056-C-209 | 10.26   | 3972642  | 1385816435.28   | 2024-11-14   | extraordinary_holidays ignored | none                           |

  @oc056.II.3.a @derived
  Scenario Outline: options.premium, from 056-C-210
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
      | 056-C-210 | 2024-09-04   | a date past New York's holiday of month 9 |

    @reading.new-york-holiday.text
    Examples:
      | id        | payment_date | catches                        |
      | 056-C-211 | 2024-09-02   | a date past New York's holiday of month 9 |

  @oc056.IX.3.a @derived
  Scenario Outline: options.premium, from 056-C-212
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
      | 056-C-212 | 2027-06-01   | a date past New York's holiday of month 5 with five such weekdays |

    @reading.new-york-holiday.text
    Examples:
      | id        | payment_date | catches                        |
      | 056-C-213 | 2027-05-31   | a date past New York's holiday of month 5 with five such weekdays |

  @oc056.V.3.a @derived
  Scenario Outline: options.premium, from 056-C-214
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
      | 056-C-214 | 2028-06-27   | a date past New York's holiday of month 6 |

    @reading.new-york-holiday.text
    Examples:
      | id        | payment_date | catches                        |
      | 056-C-215 | 2028-06-19   | a date past New York's holiday of month 6 |

  @oc056.VI.3.a @derived
  Scenario Outline: options.premium, from 056-C-216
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
      | 056-C-216 | 2028-11-27   | a date past New York's holiday of month 11 with five such weekdays |

    @reading.new-york-holiday.text
    Examples:
      | id        | payment_date | catches                        |
      | 056-C-217 | 2028-11-23   | a date past New York's holiday of month 11 with five such weekdays |

  @oc056.VIII.3.a @derived
  Scenario Outline: options.premium, from 056-C-218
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
      | 056-C-218 | 2028-08 | 2027-10-07 | 0.01    | 200000   | 900000.00      | 2027-10-14   | 2027-10-08, 2027-10-10, 2027-10-12, 2027-10-13, 2027-10-15, 2027-10-19 | a closed day taken off twice; a date past New York's holiday of month 10 |
      | 056-C-219 | 2026-07 | 2026-05-21 | 16.08   | 2440131  | 17656787916.00 | 2026-05-26   | 2026-05-22, 2026-05-22         | a date past New York's holiday of month 5 |
      | 056-C-220 | 2030-01 | 2027-01-14 | 16.08   | 1        | 7236.00        | 2027-01-27   | 2027-01-13, 2027-01-15, 2027-01-19, 2027-01-20, 2027-01-21, 2027-01-22, 2027-01-25, 2027-01-26 | a date past New York's holiday of month 1 |
      | 056-C-221 | 2024-07 | 2024-07-03 | 0.01    | 2512827  | 11307721.50    | 2024-07-11   | 2024-07-05, 2024-07-08, 2024-07-09, 2024-07-10, 2079-06-14, 2024-07-09 | a date past New York's holiday of month 7 |

    @reading.new-york-holiday.text
    Examples:
      | id        | month   | trade_date | premium | quantity | amount         | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-222 | 2028-08 | 2027-10-07 | 0.01    | 200000   | 900000.00      | 2027-10-11   | 2027-10-08, 2027-10-10, 2027-10-12, 2027-10-13, 2027-10-15, 2027-10-19 | a closed day taken off twice; a date past New York's holiday of month 10 |
      | 056-C-223 | 2026-07 | 2026-05-21 | 16.08   | 2440131  | 17656787916.00 | 2026-05-25   | 2026-05-22, 2026-05-22         | a date past New York's holiday of month 5 |
      | 056-C-224 | 2030-01 | 2027-01-14 | 16.08   | 1        | 7236.00        | 2027-01-18   | 2027-01-13, 2027-01-15, 2027-01-19, 2027-01-20, 2027-01-21, 2027-01-22, 2027-01-25, 2027-01-26 | a date past New York's holiday of month 1 |
      | 056-C-225 | 2024-07 | 2024-07-03 | 0.01    | 2512827  | 11307721.50    | 2024-07-04   | 2024-07-05, 2024-07-08, 2024-07-09, 2024-07-10, 2079-06-14, 2024-07-09 | a date past New York's holiday of month 7 |

  @oc056.XI.3.a @derived
  Scenario Outline: options.premium, from 056-C-226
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
      | 056-C-226 | a closed day taken off twice; just before a New York holiday on a Saturday |

  @oc056.XIV.3.a @derived
  Scenario Outline: options.premium, from 056-C-227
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
      | 056-C-227 | the first of many holidays tells; just before a New York holiday on a Sunday |

  @oc056.XVIII.3.a @derived
  Scenario Outline: options.premium, from 056-C-228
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
      | 056-C-228 | 2028-02 | 2028-02-17 | 0.01    | 4222938.00    | 2028-02-24   | 2028-02-18, 2028-02-22, 2028-02-23, 2079-06-14, 2028-02-18, 2028-02-22, 2028-02-23, 2079-06-14 | a date past New York's holiday of month 2 |
      | 056-C-229 | 2025-03 | 2024-11-26 | 9.83    | 4151148054.00 | 2024-12-03   | 2024-11-27, 2024-11-29, 2024-12-02, 2076-03-23, 2024-11-27, 2024-11-29, 2024-12-02, 2076-03-23 | a date past New York's holiday of month 11 |

    @reading.new-york-holiday.text
    Examples:
      | id        | month   | trade_date | premium | amount        | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-230 | 2028-02 | 2028-02-17 | 0.01    | 4222938.00    | 2028-02-21   | 2028-02-18, 2028-02-22, 2028-02-23, 2079-06-14, 2028-02-18, 2028-02-22, 2028-02-23, 2079-06-14 | a date past New York's holiday of month 2 |
      | 056-C-231 | 2025-03 | 2024-11-26 | 9.83    | 4151148054.00 | 2024-11-28   | 2024-11-27, 2024-11-29, 2024-12-02, 2076-03-23, 2024-11-27, 2024-11-29, 2024-12-02, 2076-03-23 | a date past New York's holiday of month 11 |

    @reading.no-session-settlement.b3
    Examples:
      | id        | month   | trade_date | premium | amount        | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-232 | 2025-12 | 2024-12-23 | 9.83    | 4151148054.00 | 2025-01-03   | 2024-12-26, 2024-12-27, 2024-12-30, 2025-01-01, 2025-01-02 | a holiday lost at one step; a closed day taken off twice |

    @reading.no-session-settlement.text
    Examples:
      | id        | month   | trade_date | premium | amount        | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-233 | 2025-12 | 2024-12-23 | 9.83    | 4151148054.00 | 2024-12-24   | 2024-12-26, 2024-12-27, 2024-12-30, 2025-01-01, 2025-01-02 | a holiday lost at one step; a closed day taken off twice |

  @oc056.I.1.price @derived
  Scenario Outline: futures.cme_price, from 056-C-234
    Given the contract is SJC
    And CME's price is <cents_per_bushel> cents a bushel
    When CME's price is converted
    Then the price is <price>

    Examples:
      | id        | cents_per_bushel | price   | catches                        |
      | 056-C-234 | 1272.695         | 28.0576 | price just below a boundary of cme price to 4 decimals; price below a boundary of cme price to 4 decimals, by under 1e-3 of the last place |
      | 056-C-235 | 300              | 6.6138  | cents_per_bushel at its least; cents_per_bushel at its least, with an answer |
      | 056-C-236 | 1227.775         | 27.0674 | price just above a boundary of cme price to 4 decimals; price above a boundary of cme price to 4 decimals, by under 1e-3 of the last place |
      | 056-C-237 | 4000             | 88.1834 | cents_per_bushel at its most; cents_per_bushel at its most, with an answer |
      | 056-C-238 | 1040.312         | 22.9346 | cents_per_bushel through a float |

  @oc056.I.3 @derived
  Scenario Outline: futures.settlement_value, from 056-C-239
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
      | 056-C-239 | 2028-03 | 103.3427 | 5000000  | 232521075000.00 | 50000.00      | 2028-03-01   | just after Carnival; a closed day taken off twice |
      | 056-C-240 | 2028-05 | 103.3427 | 5000000  | 232521075000.00 | 50000.00      | 2028-04-28   | month ignored                  |
      | 056-C-241 | 2028-05 | 20.00    | 5000000  | 45000000000.00  | 0             | 2028-04-28   | price ignored                  |
      | 056-C-242 | 2028-05 | 20.00    | 4636903  | 41732127000.00  | 0             | 2028-04-28   | quantity ignored               |

  @oc056.I.4.a @derived
  Scenario Outline: futures.settlement_value, from 056-C-243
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
      | 056-C-243 | a closure of the longest; a closure of nearly a fortnight |

  @oc056.I.3 @derived
  Scenario Outline: futures.settlement_value, from 056-C-244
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
      | 056-C-244 | 2026-05 | 120      | 69       | 3726000.00     | 2026-04-30   | 2025-12-18, 2025-12-26, 2026-01-05, 2026-01-12, 2026-01-19, 2026-01-26, 2026-02-02, 2026-02-09, 2026-02-18, 2026-02-25, 2026-03-04, 2026-03-11, 2026-04-22, 2026-04-23, 2026-04-24, 2026-04-26, 2026-04-27, 2026-04-28, 2026-04-29 | extraordinary_holidays ignored |
      | 056-C-245 | 2028-03 | 103.6998 | 391      | 18245979.81    | 2028-02-25   | 2028-02-18, 2028-02-22, 2028-02-23, 2028-02-24, 2028-02-28 | just before Carnival; a date past a New York holiday and then an extraordinary holiday |
      | 056-C-246 | 2026-01 | 20.0000  | 100000   | 900000000.00   | 2025-12-30   | 2025-12-29, 2025-12-22         | just before a New York holiday |
      | 056-C-247 | 2028-01 | 120      | 1177038  | 63560052000.00 | 2027-12-30   | 2027-12-29, 2027-12-28, 2027-12-27 | a date past a day with no session and then an extraordinary holiday |

    @reading.new-york-holiday.b3
    Examples:
      | id        | month   | price    | quantity | amount         | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-248 | 2027-09 | 5        | 1942279  | 4370127750.00  | 2027-09-09   | 2027-06-22, 2027-06-24, 2027-06-28, 2027-06-30, 2027-07-02, 2027-07-06, 2027-07-08, 2027-07-12, 2027-07-14, 2027-07-16, 2027-07-20, 2027-07-22, 2027-07-26, 2027-07-28, 2027-07-30, 2027-08-31, 2027-09-01, 2027-09-02, 2027-09-03, 2027-09-08 | a date past a New York holiday and then an ordinary holiday |

    @reading.new-york-holiday.text
    Examples:
      | id        | month   | price    | quantity | amount         | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-249 | 2027-09 | 5        | 1942279  | 4370127750.00  | 2027-09-06   | 2027-06-22, 2027-06-24, 2027-06-28, 2027-06-30, 2027-07-02, 2027-07-06, 2027-07-08, 2027-07-12, 2027-07-14, 2027-07-16, 2027-07-20, 2027-07-22, 2027-07-26, 2027-07-28, 2027-07-30, 2027-08-31, 2027-09-01, 2027-09-02, 2027-09-03, 2027-09-08 | a date past a New York holiday and then an ordinary holiday |

    @reading.no-session-settlement.b3
    Examples:
      | id        | month   | price    | quantity | amount         | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-250 | 2027-01 | 94.299   | 74396    | 3156960781.80  | 2027-01-05   | 2026-12-30, 2027-01-01, 2027-01-04, 2026-12-30, 2027-01-01, 2027-01-04 | a closure by a year's end; a holiday lost at one step |

    @reading.no-session-settlement.text
    Examples:
      | id        | month   | price    | quantity | amount         | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-251 | 2027-01 | 94.299   | 74396    | 3156960781.80  | 2026-12-31   | 2026-12-30, 2027-01-01, 2027-01-04, 2026-12-30, 2027-01-01, 2027-01-04 | a closure by a year's end; a holiday lost at one step |

  @oc056.I.4.a @derived
  Scenario Outline: futures.settlement_value, from 056-C-252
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
      | 056-C-252 | 2028-11 | 5        | 1        | 2250.00         | 0             | 2028-11-08   | 2028-11-16, 2028-11-14, 2028-11-13, 2028-11-10, 2028-11-09, 2028-11-07, 2028-11-06, 2028-11-03, 2028-11-02, 2028-11-01, 2028-10-31, 2028-10-30, 2028-10-29, 2028-10-26, 2028-10-24 | month late in its period; a closed day taken off twice |
      | 056-C-253 | 2027-07 | 103.3427 | 4165986  | 193735908630.99 | 41659.86      | 2027-07-02   | 2001-02-14, 2027-06-29, 2027-06-30, 2027-07-01, 2027-07-05, 2027-08-06, 2027-08-13, 2027-08-20, 2027-08-27, 2027-09-03, 2027-09-13, 2027-09-20, 2027-09-27, 2027-10-04, 2027-10-11, 2027-10-19, 2027-10-26, 2027-11-03, 2027-11-10, 2027-11-18 | the first of many holidays tells; just before a New York holiday on a Sunday |

  @oc056.XI.5.b.i @derived
  Scenario Outline: fx.convert, from 056-C-254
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
      | 056-C-254 | ptax left out with several holidays |

  @oc056.XI.5.a @derived
  Scenario Outline: fx.convert, from 056-C-255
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
      | 056-C-255 | investor ignored |

  @oc056.X.6.b.i @derived
  Scenario Outline: fx.convert, from 056-C-256
    Given the contract is BGI
    And the investor is non-resident-2687
    And the date is <date>
    And the reference rates are 2027-11-12: 6.4196, 2024-11-12: 6.4196, 2024-11-14: 6.4196, 2021-11-05: 6.4196, 2024-11-13: 2.8888
    And the PTAX rates are 2027-11-12: 6.6986, 2021-11-05: 6.6986, 2026-11-17: 6.6986, 2024-11-13: 1
    And the kind of amount is <kind>
    And the amount is 5000000000
    When the amount is settled with the investor
    Then the amount is <resulting_amount> within 0.01
    And the currency is USD
    And the rate source is reference
    And the rate date is <rate_date>

    Examples:
      | id        | date       | kind             | resulting_amount | rate_date  | catches                        |
      | 056-C-256 | 2024-11-13 | day-trade        | 1730822486.84    | 2024-11-13 | reference_rates: a spike that tells |
      | 056-C-257 | 2024-11-13 | final-settlement | 778864726.77     | 2024-11-12 | kind ignored                   |
      | 056-C-258 | 2024-11-18 | final-settlement | 778864726.77     | 2024-11-14 | date ignored                   |

  @oc056.XII.5.b.i @derived
  Scenario Outline: fx.convert, from 056-C-259
    Given the contract is BGI-put
    And the investor is non-resident-2687
    And the kind of amount is final-settlement
    And the date is 2024-09-05
    And the amount is 4223180247.99
    And the reference rates are <reference_rates>
    And the PTAX rates are 2024-08-30: 4.7178, 2024-09-02: 4.7224, 2024-09-03: 4.7207, 2024-09-04: 4.7190, 2024-09-05: 4.7173
    And the extraordinary holidays are <extraordinary_holidays>
    When the amount is settled with the investor
    Then the amount is <resulting_amount> within 0.01
    And the currency is USD
    And the rate source is reference
    And the rate date is <rate_date>

    Examples:
      | id        | resulting_amount | rate_date  | catches                        | reference_rates                | extraordinary_holidays         |
      | 056-C-259 | 255459526.12     | 2024-09-02 | the first of two twins         | 2024-09-03: 16.5337, 2024-08-30: 16.5317, 2024-09-04: 16.5337, 2024-09-02: 16.5317, 2024-09-05: 16.5347 | 2024-09-04, 2024-08-30, 2024-08-28, 2024-08-26, 2024-08-22, 2024-08-19, 2024-08-15, 2024-08-13, 2024-09-03, 2024-08-29, 2024-08-27, 2024-08-23, 2024-08-20, 2024-08-16, 2024-08-14, 2024-08-12 |
      | 056-C-260 | 255428624.44     | 2024-09-04 | extraordinary_holidays ignored | 2024-09-03: 16.5337, 2024-08-30: 16.5317, 2024-09-04: 16.5337, 2024-09-02: 16.5317, 2024-09-05: 16.5347 | none                           |
      | 056-C-261 | 733191015.27     | 2024-09-04 | reference_rates ignored        | 2024-09-03: 5.33, 2024-08-30: 5.55, 2024-09-04: 5.76, 2024-09-02: 4.90, 2024-09-05: 5.22 | none                           |

  @oc056.XV.5.b.i @derived
  Scenario Outline: fx.convert, from 056-C-262
    Given the contract is ETH-put
    And the investor is non-resident-2687
    And the kind of amount is costs
    And the date is 2024-12-23
    And the amount is -5000000000
    And the reference rates are 2024-12-26: 1, 2024-12-24: 1, 2024-12-23: 1, 2024-12-20: 1, 2024-12-19: 1
    And the PTAX rates are <ptax>
    When the amount is settled with the investor
    Then the amount is <resulting_amount> within <amount_within>
    And the currency is USD
    And the rate source is ptax

    Examples:
      | id        | ptax               | resulting_amount | amount_within | catches                |
      | 056-C-262 | 2024-12-23: 1      | -5000000000.00   | 0             | the first of two twins |
      | 056-C-263 | 2024-12-23: 6.3500 | -787401574.80    | 0.01          | ptax ignored           |

  @oc056.XVII.6.b @derived
  Scenario Outline: fx.convert, from 056-C-264
    Given the contract is ICF-call
    And the investor is non-resident-2687
    And the kind of amount is costs
    And the date is 2024-12-23
    And the amount is -5000000000
    And the reference rates are 2024-12-26: 1, 2024-12-24: 1, 2024-12-23: 1, 2024-12-20: 1, 2024-12-19: 1
    And the PTAX rates are 2024-12-23: 6.3500
    When the amount is settled with the investor
    Then the amount is -5000000000
    And the currency is USD

    Examples:
      | id        | catches          |
      | 056-C-264 | contract ignored |

  @oc056.XVII.6.b @derived
  Scenario Outline: fx.convert, from 056-C-265
    Given the contract is ICF-call
    And the investor is non-resident
    And the kind of amount is final-settlement
    And the date is 2027-09-13
    And the amount is 197717564.3
    And the reference rates are 2027-09-06: 1, 2027-09-08: 1, 2027-09-09 to 2027-09-10: 1.03, 2027-09-13: 1
    And the PTAX rates are 2027-09-06: 20, 2027-09-08 to 2027-09-13: 20
    And the extraordinary holidays are 2027-09-03, 2027-09-09, 2027-09-10, 2027-09-03, 2027-09-09, 2027-09-10
    When the amount is settled with the investor
    Then the amount is 197717564.30
    And the currency is BRL
    And the rate source is reference
    And the rate date is 2027-09-08

    Examples:
      | id        | catches                        |
      | 056-C-265 | a date past a New York holiday and then an ordinary holiday |

  @oc056.XVII.6.b @derived
  Scenario Outline: fx.convert, from 056-C-266
    Given the contract is ICF-call
    And the investor is non-resident-2687
    And the kind of amount is final-settlement
    And the date is 2027-09-13
    And the amount is 197717564.3
    And the reference rates are 2027-09-06: 1, 2027-09-08: 1, 2027-09-09 to 2027-09-10: 1.03, 2027-09-13: 1
    And the PTAX rates are 2027-09-06: 20, 2027-09-08 to 2027-09-13: 20
    And the extraordinary holidays are 2027-09-03, 2027-09-09, 2027-09-10, 2027-09-03, 2027-09-09, 2027-09-10
    When the amount is settled with the investor
    Then the amount is 197717564.3
    And the currency is USD

    Examples:
      | id        | catches          |
      | 056-C-266 | investor ignored |

  @oc056.III.5.b @derived
  Scenario Outline: fx.convert, from 056-C-267
    Given the contract is SJC-put
    And the investor is resident
    And the kind of amount is <kind>
    And the date is <date>
    And the amount is <amount>
    And the reference rates are 2025-01-24: 20, 2026-01-21: 20, 2026-01-27 to 2026-01-28: 20, 2028-01-19 to 2028-02-02: 20, 2030-02-05 to 2030-02-06: 20, 2031-01-31: 20
    And the PTAX rates are 2025-01-24: 20, 2028-01-19 to 2028-02-02: 20, 2031-01-31: 20
    And the extraordinary holidays are 2028-01-27, 2028-01-28, 2028-01-31, 2028-01-27, 2028-01-28, 2028-01-31
    When the amount is settled with the investor
    Then the amount is <resulting_amount>
    And the currency is BRL
    And the rate source is reference
    And the rate date is <rate_date>

    Examples:
      | id        | kind             | date       | amount        | resulting_amount | rate_date  | catches                |
      | 056-C-267 | final-settlement | 2028-02-01 | -395461.95    | -7909239.00      | 2028-01-26 | the first of two twins |
      | 056-C-268 | day-trade        | 2028-02-01 | -395461.95    | -7909239.00      | 2028-02-01 | kind ignored           |
      | 056-C-269 | day-trade        | 2028-01-25 | -395461.95    | -7909239.00      | 2028-01-25 | date ignored           |
      | 056-C-270 | day-trade        | 2028-01-25 | 4509066047.79 | 90181320955.80   | 2028-01-25 | amount ignored         |

  @oc056.XVI.9.b @derived
  Scenario Outline: fx.convert, from 056-C-271
    Given the contract is ICF
    And the investor is non-resident
    And the kind of amount is final-settlement
    And the date is 2025-12-26
    And the amount is -5000000000
    And the reference rates are <reference_rates>
    And the extraordinary holidays are <extraordinary_holidays>
    When the amount is settled with the investor
    Then the amount is <resulting_amount>
    And the currency is BRL
    And the rate source is reference
    And the rate date is <rate_date>

    Examples:
      | id        | resulting_amount | rate_date  | reference_rates                | extraordinary_holidays         | catches                        |
      | 056-C-271 | -36770000000.00  | 2025-12-15 | 2022-12-23: 7.3540, 2025-12-09 to 2025-12-16: 7.3540, 2025-12-23 to 2025-12-24: 7.3540, 2025-12-25 to 2025-12-26: 20, 2025-12-27: 20, 2025-12-28: 20, 2025-12-29 to 2025-12-30: 20, 2028-12-28: 20 | 2001-02-14, 2025-12-16, 2025-12-17, 2025-12-18, 2025-12-19, 2025-12-22, 2025-12-23, 2025-12-24 | clause *.9.b with several holidays; ptax left out with several holidays |

    @reading.exchange-rate-day.b3
    Examples:
      | id        | resulting_amount | rate_date  | reference_rates                | extraordinary_holidays         | catches                        |
      | 056-C-272 | -36770000000.00  | 2025-12-23 | 2022-12-23: 7.3540, 2025-12-09 to 2025-12-16: 7.3540, 2025-12-23 to 2025-12-24: 7.3540, 2025-12-25 to 2025-12-26: 20, 2025-12-27: 20, 2025-12-28: 20, 2025-12-29 to 2025-12-30: 20, 2028-12-28: 20 | none                           | extraordinary_holidays ignored |

    @reading.exchange-rate-day.text
    Examples:
      | id        | resulting_amount | rate_date  | reference_rates                | extraordinary_holidays         | catches                        |
      | 056-C-273 | -36770000000.00  | 2025-12-24 | 2022-12-23: 7.3540, 2025-12-09 to 2025-12-16: 7.3540, 2025-12-23 to 2025-12-24: 7.3540, 2025-12-25 to 2025-12-26: 20, 2025-12-27: 20, 2025-12-28: 20, 2025-12-29 to 2025-12-30: 20, 2028-12-28: 20 | none                           | extraordinary_holidays ignored |

    @reading.exchange-rate-day.b3
    Examples:
      | id        | resulting_amount | rate_date  | reference_rates                | extraordinary_holidays         | catches                        |
      | 056-C-274 | -5000000000.00   | 2025-12-23 | 2022-12-23: 1, 2025-12-09 to 2025-12-16: 1, 2025-12-23 to 2025-12-26: 1, 2025-12-27: 1, 2025-12-28: 1, 2025-12-29 to 2025-12-30: 1, 2028-12-28: 1 | none                           | reference_rates ignored        |

    @reading.exchange-rate-day.text
    Examples:
      | id        | resulting_amount | rate_date  | reference_rates                | extraordinary_holidays         | catches                        |
      | 056-C-275 | -5000000000.00   | 2025-12-24 | 2022-12-23: 1, 2025-12-09 to 2025-12-16: 1, 2025-12-23 to 2025-12-26: 1, 2025-12-27: 1, 2025-12-28: 1, 2025-12-29 to 2025-12-30: 1, 2028-12-28: 1 | none                           | reference_rates ignored        |

  @oc056.XVIII.6.b @derived
  Scenario Outline: fx.convert, from 056-C-276
    Given the contract is ICF-put
    And the investor is non-resident
    And the kind of amount is costs
    And the date is 2025-02-28
    And the amount is -504335.59
    And the PTAX rates are <ptax>
    When the amount is settled with the investor
    Then the amount is <resulting_amount> within <amount_within>
    And the currency is BRL
    And the rate source is ptax

    Examples:
      | id        | ptax                | resulting_amount | amount_within | catches                |
      | 056-C-276 | 2025-02-28: 1       | -504335.59       | 0             | the first of two twins |
      | 056-C-277 | 2025-02-28: 17.7255 | -8939600.50      | 0.01          | ptax ignored           |

  @oc056.IV.6.b @derived
  Scenario Outline: fx.convert, from 056-C-278
    Given the contract is SOY
    And the investor is non-resident-2687
    And the kind of amount is day-trade
    And the date is 2026-12-29
    And the amount is -5000000000
    And the PTAX rates are 2024-01-05: 20, 2024-12-30: 20, 2025-01-06: 1, 2026-12-17 to 2026-12-24: 20, 2026-12-28: 1, 2026-12-29: 20, 2026-12-31: 1, 2027-01-04: 1, 2028-12-19: 1, 2028-12-22: 1, 2028-12-27: 1, 2030-01-04: 1
    And the extraordinary holidays are 2026-12-23, 2026-12-28
    When the amount is settled with the investor
    Then the amount is -5000000000
    And the currency is USD

    Examples:
      | id        | catches                |
      | 056-C-278 | the first of two twins |

  @oc056.IV.6.b @derived
  Scenario Outline: fx.convert, from 056-C-279
    Given the contract is SOY
    And the investor is non-resident
    And the kind of amount is day-trade
    And the date is 2026-12-29
    And the amount is -5000000000
    And the PTAX rates are 2024-01-05: 20, 2024-12-30: 20, 2025-01-06: 1, 2026-12-17 to 2026-12-24: 20, 2026-12-28: 1, 2026-12-29: 20, 2026-12-31: 1, 2027-01-04: 1, 2028-12-19: 1, 2028-12-22: 1, 2028-12-27: 1, 2030-01-04: 1
    And the extraordinary holidays are 2026-12-23, 2026-12-28
    When the amount is settled with the investor
    Then the amount is -100000000000.00
    And the currency is BRL
    And the rate source is ptax
    And the rate date is 2026-12-29

    @reading.soy-exchange-rate.b3
    Examples:
      | id        | catches                        |
      | 056-C-279 | investor ignored; ptax: a spike that tells |

  @oc056.IV.6.b @derived
  Scenario Outline: fx.convert, from 056-C-280
    Given the contract is SOY
    And the investor is non-resident
    And the kind of amount is day-trade
    And the date is 2026-12-29
    And the amount is -5000000000
    And the PTAX rates are 2024-01-05: 20, 2024-12-30: 20, 2025-01-06: 1, 2026-12-17 to 2026-12-24: 20, 2026-12-28: 1, 2026-12-29: 20, 2026-12-31: 1, 2027-01-04: 1, 2028-12-19: 1, 2028-12-22: 1, 2028-12-27: 1, 2030-01-04: 1
    And the extraordinary holidays are 2026-12-23, 2026-12-28
    When the amount is settled with the investor
    Then it is refused

    @reading.soy-exchange-rate.text
    Examples:
      | id        | catches                        |
      | 056-C-280 | investor ignored; ptax: a spike that tells |

  @oc056.IV.6.b @derived
  Scenario Outline: fx.convert, from 056-C-281
    Given the contract is SOY
    And the investor is non-resident
    And the kind of amount is final-settlement
    And the date is 2026-12-29
    And the amount is -5000000000
    And the PTAX rates are 2024-01-05: 20, 2024-12-30: 20, 2025-01-06: 1, 2026-12-17 to 2026-12-24: 20, 2026-12-28: 1, 2026-12-29: 20, 2026-12-31: 1, 2027-01-04: 1, 2028-12-19: 1, 2028-12-22: 1, 2028-12-27: 1, 2030-01-04: 1
    And the extraordinary holidays are 2026-12-23, 2026-12-28
    When the amount is settled with the investor
    Then the amount is -100000000000.00
    And the currency is BRL
    And the rate source is ptax
    And the rate date is <rate_date>

    @reading.soy-exchange-rate.b3 @reading.exchange-rate-day.b3
    Examples:
      | id        | rate_date  | catches      |
      | 056-C-281 | 2026-12-22 | kind ignored |

    @reading.soy-exchange-rate.b3 @reading.exchange-rate-day.text
    Examples:
      | id        | rate_date  | catches      |
      | 056-C-282 | 2026-12-24 | kind ignored |

  @oc056.IV.6.b @derived
  Scenario Outline: fx.convert, from 056-C-283
    Given the contract is SOY
    And the investor is non-resident
    And the kind of amount is final-settlement
    And the date is 2026-12-29
    And the amount is -5000000000
    And the PTAX rates are 2024-01-05: 20, 2024-12-30: 20, 2025-01-06: 1, 2026-12-17 to 2026-12-24: 20, 2026-12-28: 1, 2026-12-29: 20, 2026-12-31: 1, 2027-01-04: 1, 2028-12-19: 1, 2028-12-22: 1, 2028-12-27: 1, 2030-01-04: 1
    And the extraordinary holidays are 2026-12-23, 2026-12-28
    When the amount is settled with the investor
    Then it is refused

    @reading.soy-exchange-rate.text
    Examples:
      | id        | catches      |
      | 056-C-283 | kind ignored |

  @oc056.IV.6.b @derived
  Scenario Outline: fx.convert, from 056-C-284
    Given the contract is SOY
    And the investor is non-resident
    And the kind of amount is final-settlement
    And the date is 2027-01-05
    And the amount is -5000000000
    And the PTAX rates are 2024-01-05: 20, 2024-12-30: 20, 2025-01-06: 1, 2026-12-17 to 2026-12-24: 20, 2026-12-28: 1, 2026-12-29: 20, 2026-12-31: 1, 2027-01-04: 1, 2028-12-19: 1, 2028-12-22: 1, 2028-12-27: 1, 2030-01-04: 1
    And the extraordinary holidays are 2026-12-23, 2026-12-28
    When the amount is settled with the investor
    Then the amount is -5000000000.00
    And the currency is BRL
    And the rate source is ptax
    And the rate date is 2027-01-04

    @reading.soy-exchange-rate.b3
    Examples:
      | id        | catches      |
      | 056-C-284 | date ignored |

  @oc056.IV.6.b @derived
  Scenario Outline: fx.convert, from 056-C-285
    Given the contract is SOY
    And the investor is non-resident
    And the kind of amount is final-settlement
    And the date is 2027-01-05
    And the amount is -5000000000
    And the PTAX rates are 2024-01-05: 20, 2024-12-30: 20, 2025-01-06: 1, 2026-12-17 to 2026-12-24: 20, 2026-12-28: 1, 2026-12-29: 20, 2026-12-31: 1, 2027-01-04: 1, 2028-12-19: 1, 2028-12-22: 1, 2028-12-27: 1, 2030-01-04: 1
    And the extraordinary holidays are 2026-12-23, 2026-12-28
    When the amount is settled with the investor
    Then it is refused

    @reading.soy-exchange-rate.text
    Examples:
      | id        | catches      |
      | 056-C-285 | date ignored |

  @oc056.IV.6.b @derived
  Scenario Outline: fx.convert, from 056-C-286
    Given the contract is SOY
    And the investor is non-resident
    And the kind of amount is final-settlement
    And the date is 2027-01-05
    And the amount is -4999999999.99
    And the PTAX rates are 2024-01-05: 20, 2024-12-30: 20, 2025-01-06: 1, 2026-12-17 to 2026-12-24: 20, 2026-12-28: 1, 2026-12-29: 20, 2026-12-31: 1, 2027-01-04: 1, 2028-12-19: 1, 2028-12-22: 1, 2028-12-27: 1, 2030-01-04: 1
    And the extraordinary holidays are 2026-12-23, 2026-12-28
    When the amount is settled with the investor
    Then the amount is -4999999999.99
    And the currency is BRL
    And the rate source is ptax
    And the rate date is 2027-01-04

    @reading.soy-exchange-rate.b3
    Examples:
      | id        | catches        |
      | 056-C-286 | amount ignored |

  @oc056.IV.6.b @derived
  Scenario Outline: fx.convert, from 056-C-287
    Given the contract is SOY
    And the investor is non-resident
    And the kind of amount is final-settlement
    And the date is 2027-01-05
    And the amount is -4999999999.99
    And the PTAX rates are 2024-01-05: 20, 2024-12-30: 20, 2025-01-06: 1, 2026-12-17 to 2026-12-24: 20, 2026-12-28: 1, 2026-12-29: 20, 2026-12-31: 1, 2027-01-04: 1, 2028-12-19: 1, 2028-12-22: 1, 2028-12-27: 1, 2030-01-04: 1
    And the extraordinary holidays are 2026-12-23, 2026-12-28
    When the amount is settled with the investor
    Then it is refused

    @reading.soy-exchange-rate.text
    Examples:
      | id        | catches        |
      | 056-C-287 | amount ignored |

  @oc056.VI.5.c @derived
  Scenario Outline: fx.convert, from 056-C-288
    Given the contract is SOY-put
    And the investor is non-resident
    And the kind of amount is final-settlement
    And the date is 2028-01-06
    And the amount is -4999999999.92
    And the reference rates are <reference_rates>
    And the PTAX rates are 2031-01-07: 6.7692, 2028-01-05: 6.7692, 2025-01-03: 6.7692, 2028-01-07: 6.7692, 2028-01-04: 6.7692, 2028-01-06: 14.8922, 2028-01-03: 6.7692
    And the extraordinary holidays are <extraordinary_holidays>
    When the amount is settled with the investor
    Then the amount is <resulting_amount> within <amount_within>
    And the currency is BRL
    And the rate source is <rate_source>
    And the rate date is <rate_date>

    @reading.soy-option-exchange-rate.reference
    Examples:
      | id        | resulting_amount | amount_within | rate_source | rate_date  | reference_rates                | extraordinary_holidays         | catches                        |
      | 056-C-288 | -57619499999.07  | 0.01          | reference   | 2028-01-04 | 2031-01-07: 12.5237, 2028-01-07: 11.5245, 2028-01-06: 11.5243, 2028-01-05: 11.5241, 2028-01-04: 11.5239, 2028-01-03: 11.5237, 2025-01-03: 12.5237 | 2028-01-05, 2028-01-05, 2028-01-03, 2028-01-02, 2027-12-30, 2028-01-05, 2028-01-05, 2028-01-03, 2028-01-02, 2027-12-30 | clause *.5.c with several holidays; extraordinary_holidays with a weekend |

    @reading.soy-option-exchange-rate.ptax
    Examples:
      | id        | resulting_amount | amount_within | rate_source | rate_date  | reference_rates                | extraordinary_holidays         | catches                        |
      | 056-C-289 | -33845999999.45  | 0.01          | ptax        | 2028-01-04 | 2031-01-07: 12.5237, 2028-01-07: 11.5245, 2028-01-06: 11.5243, 2028-01-05: 11.5241, 2028-01-04: 11.5239, 2028-01-03: 11.5237, 2025-01-03: 12.5237 | 2028-01-05, 2028-01-05, 2028-01-03, 2028-01-02, 2027-12-30, 2028-01-05, 2028-01-05, 2028-01-03, 2028-01-02, 2027-12-30 | clause *.5.c with several holidays; extraordinary_holidays with a weekend |

    @reading.soy-option-exchange-rate.reference
    Examples:
      | id        | resulting_amount | amount_within | rate_source | rate_date  | reference_rates                | extraordinary_holidays         | catches                        |
      | 056-C-290 | -57620499999.07  | 0.01          | reference   | 2028-01-05 | 2031-01-07: 12.5237, 2028-01-07: 11.5245, 2028-01-06: 11.5243, 2028-01-05: 11.5241, 2028-01-04: 11.5239, 2028-01-03: 11.5237, 2025-01-03: 12.5237 | none                           | extraordinary_holidays ignored |

    @reading.soy-option-exchange-rate.ptax
    Examples:
      | id        | resulting_amount | amount_within | rate_source | rate_date  | reference_rates                | extraordinary_holidays         | catches                        |
      | 056-C-291 | -33845999999.45  | 0.01          | ptax        | 2028-01-05 | 2031-01-07: 12.5237, 2028-01-07: 11.5245, 2028-01-06: 11.5243, 2028-01-05: 11.5241, 2028-01-04: 11.5239, 2028-01-03: 11.5237, 2025-01-03: 12.5237 | none                           | extraordinary_holidays ignored |

    @reading.soy-option-exchange-rate.reference
    Examples:
      | id        | resulting_amount | amount_within | rate_source | rate_date  | reference_rates                | extraordinary_holidays         | catches                        |
      | 056-C-292 | -99999999998.40  | 0             | reference   | 2028-01-05 | 2031-01-07: 20, 2028-01-07: 20, 2028-01-06: 20, 2028-01-05: 20, 2028-01-04: 20, 2028-01-03: 20, 2025-01-03: 20 | none                           | reference_rates ignored        |

    @reading.soy-option-exchange-rate.ptax
    Examples:
      | id        | resulting_amount | amount_within | rate_source | rate_date  | reference_rates                | extraordinary_holidays         | catches                        |
      | 056-C-293 | -33845999999.45  | 0.01          | ptax        | 2028-01-05 | 2031-01-07: 20, 2028-01-07: 20, 2028-01-06: 20, 2028-01-05: 20, 2028-01-04: 20, 2028-01-03: 20, 2025-01-03: 20 | none                           | reference_rates ignored        |

  @oc056.II.5.b @derived
  Scenario Outline: fx.convert, from 056-C-294
    Given the contract is SJC-call
    And the date is 2027-07-02
    And the investor is resident
    And the kind of amount is final-settlement
    And the amount is 4667326468.450
    And the reference rates are 2027-06-09 to 2027-06-16: 5.4115, 2027-06-17: 5.4150, 2027-06-18: 5.4115, 2027-06-29: 5.4116, 2027-07-08: 5.4115, 2027-07-09: 5.4490, 2027-07-12: 5.4591, 2027-07-13: 5.4305
    And the PTAX rates are 2027-06-09 to 2027-06-16: 12.3284, 2027-06-17: 12.3295, 2027-06-18: 12.3284, 2027-06-29: 12.3373, 2027-07-08 to 2027-07-12: 12.3284, 2027-07-13: 5.6038
    And the extraordinary holidays are 2027-06-18, 2027-06-21, 2027-06-22, 2027-06-23, 2027-06-24, 2027-06-25, 2027-06-28, 2027-06-30, 2027-07-01
    When the amount is settled with the investor
    Then the amount is 25257703916.66 within 0.01
    And the currency is BRL
    And the rate source is reference
    And the rate date is 2027-06-29

    Examples:
      | id        | catches                        |
      | 056-C-294 | just before a New York holiday on a Sunday; ptax with a leap |

  @oc056.III.5.a @derived
  Scenario Outline: fx.convert, from 056-C-295
    Given the contract is SJC-put
    And the investor is non-resident-2687
    And the kind of amount is day-trade
    And the date is <date>
    And the amount is <amount>
    And the reference rates are 2026-12-30: 20, 2026-12-23: 20, 2026-12-31: 20
    And the PTAX rates are 2026-12-23: 1, 2026-12-30: 1, 2026-12-31: 1.50
    And the extraordinary holidays are 2026-12-30, 2027-01-04
    When the amount is settled with the investor
    Then the amount is <resulting_amount>
    And the currency is USD

    Examples:
      | id        | date       | amount  | resulting_amount | catches                        |
      | 056-C-295 | 2027-01-05 | 839627  | 839627           | ptax ending in the year before; reference_rates ending in the year before |
      | 056-C-296 | 2028-01-03 | -537383 | -537383          | ptax ending two years before; reference_rates ending two years before |

  @oc056.III.5.b @derived
  Scenario Outline: fx.convert, from 056-C-297
    Given the contract is SJC-put
    And the investor is <investor>
    And the kind of amount is final-settlement
    And the date is <date>
    And the amount is -537383
    And the reference rates are <reference_rates>
    And the PTAX rates are <ptax>
    And the extraordinary holidays are <extraordinary_holidays>
    When the amount is settled with the investor
    Then the amount is <resulting_amount> within 0.01
    And the currency is BRL
    And the rate source is reference
    And the rate date is <rate_date>

    Examples:
      | id        | investor     | date       | resulting_amount | rate_date  | reference_rates                | ptax                           | extraordinary_holidays         | catches                        |
      | 056-C-297 | non-resident | 2028-03-02 | -10700424.03     | 2028-02-25 | 2031-03-07: 20, 2030-03-07: 20, 2028-03-02: 19.9114, 2028-03-01: 20, 2026-02-25: 20, 2030-03-11: 20, 2028-03-06: 19.9062, 2028-02-25: 19.9121, 2026-02-24: 20, 2030-03-08: 20, 2028-03-03: 19.9088, 2026-03-02: 20, 2025-02-21: 20 | 2031-03-07: 6.0057, 2028-03-06: 6.0057, 2028-03-03: 6.0057, 2028-03-02: 6.0057, 2028-03-01: 6.1859, 2028-02-25: 6.0057, 2025-02-21: 6.0057 | 2029-10-02, 2029-08-31, 2029-08-02, 2029-07-04, 2029-06-05, 2029-05-04, 2029-04-04, 2029-03-05, 2029-01-31, 2029-01-02, 2028-11-30, 2028-10-27, 2028-09-27, 2028-08-28, 2028-07-28, 2028-06-29, 2028-05-30, 2028-04-28, 2028-03-28, 2028-03-01 | reference_rates at its widest; the first of many holidays tells |
      | 056-C-298 | resident     | 2024-09-03 | -3585419.37      | 2024-08-30 | 2024-08-20 to 2024-08-28: 6.4777, 2024-08-30 to 2024-09-04: 6.6720 | none                           | 2024-09-02                     | clause *.5.b with ptax left out |

  @oc056.IV.6.b @derived
  Scenario Outline: fx.convert, from 056-C-299
    Given the contract is SOY
    And the date is <date>
    And the investor is resident
    And the kind of amount is final-settlement
    And the amount is <amount>
    And the reference rates are <reference_rates>
    And the PTAX rates are <ptax>
    And the extraordinary holidays are <extraordinary_holidays>
    When the amount is settled with the investor
    Then it is refused

    @reading.exchange-rate-day.text
    Examples:
      | id        | date       | amount     | reference_rates                | ptax                           | extraordinary_holidays         | catches                        |
      | 056-C-299 | 2025-01-03 | 60000.00   | 2024-12-13: 6.0461, 2024-12-16: 6.0497, 2024-12-17: 6.0412, 2024-12-18: 6.0424, 2024-12-19: 6.0436, 2024-12-23: 6.0412, 2024-12-24: 6.0787, 2024-12-26: 6.0565, 2024-12-27: 6.0435 | 2024-12-13: 6.3094, 2024-12-16: 6.3076, 2024-12-17: 6.3070, 2024-12-18: 6.3161, 2024-12-19: 6.3155, 2024-12-23 to 2024-12-24: 6.3070, 2024-12-26: 1, 2024-12-27: 6.3107 | 2024-12-20, 2024-12-23, 2024-12-26, 2024-12-27, 2024-12-30, 2025-01-02 | ptax ending in the year before; reference_rates ending in the year before |

    @reading.soy-exchange-rate.text
    Examples:
      | id        | date       | amount     | reference_rates                | ptax                           | extraordinary_holidays         | catches                        |
      | 056-C-300 | 2028-12-27 | 5000000000 | none                           | 2025-12-28: 20, 2026-12-27: 20, 2026-12-28: 20, 2027-01-02: 20, 2028-12-15 to 2028-12-27: 20, 2028-12-29: 20, 2028-12-30: 20, 2029-01-01: 20, 2030-12-17: 20, 2030-12-20: 20, 2030-12-24: 20, 2031-12-28: 20 | 2028-12-26, 2028-12-28, 2029-01-02, 2029-01-04, 2028-12-26, 2028-12-28, 2029-01-02, 2029-01-04 | reference_rates left out with several holidays; investor resident with reference_rates left out |

  @oc056.IV.6.b @derived
  Scenario Outline: fx.convert, from 056-C-301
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
      | 056-C-301 | day-trade        | 2027-09-06 | 5000000000  | 5000000000       | 2027-04-22 to 2027-04-23: 1.0000, 2027-04-24: 1.0000, 2027-04-25: 1.0300, 2027-04-21: 1.0000 | 2027-04-23: 9.00, 2027-04-22: 20, 2027-04-21: 20, 2027-04-25: 20, 2027-04-24: 9.00 | 2027-09-08, 2027-09-09, 2027-09-10 | reference_rates at its least; reference_rates with a weekend |
      | 056-C-302 | day-trade        | 2028-12-28 | 5000000000  | 5000000000       | none                           | 2025-12-28: 20, 2028-12-29: 1, 2026-12-27: 20, 2028-12-30: 1, 2026-12-28: 20, 2029-01-01: 1, 2031-12-28: 1, 2027-01-02: 1, 2030-12-20: 1, 2028-12-25: 1, 2030-12-24: 1, 2028-12-26: 1, 2030-12-17: 1 | 2028-12-26, 2028-12-26         | ptax at its least; ptax at its least, with an answer |
      | 056-C-303 | daily-settlement | 2026-12-30 | -5000000000 | -5000000000      | none                           | 2024-01-05: 20, 2024-12-30: 20, 2025-01-06: 1, 2026-12-17 to 2026-12-24: 20, 2026-12-28: 1, 2026-12-29: 20, 2026-12-31: 1, 2027-01-04: 1, 2028-12-19: 1, 2028-12-22: 1, 2028-12-27: 1, 2030-01-04: 1 | 2026-12-23, 2026-12-24, 2026-12-28, 2026-12-29 | kind daily-settlement with reference_rates left out |

  @oc056.IV.6.b @derived
  Scenario Outline: fx.convert, from 056-C-304
    Given the contract is SOY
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
    And the rate source is <rate_source>
    And the rate date is <rate_date>

    @reading.soy-exchange-rate.b3
    Examples:
      | id        | investor     | date       | amount     | resulting_amount | rate_source | rate_date  | reference_rates                | ptax                           | extraordinary_holidays         | catches                        |
      | 056-C-304 | non-resident | 2028-04-27 | 5000000000 | 63291000000.00   | ptax        | 2028-04-13 | 2028-04-19: 16.8111, 2028-04-17: 16.8133, 2028-04-12: 16.8091, 2028-04-18: 16.8122, 2028-04-13: 16.8080 | 2028-04-19: 12.6582, 2028-04-17: 12.6582, 2028-04-12: 12.6582, 2028-04-18: 1, 2028-04-13: 12.6582 | 2028-04-12, 2028-04-14, 2028-04-17, 2028-04-18, 2028-04-19, 2028-04-20, 2028-04-24, 2028-04-25, 2028-04-26 | a closure of nearly a fortnight |
      | 056-C-305 | resident     | 2028-12-27 | 5000000000 | 100000000000.00  | ptax        | 2028-12-22 | none                           | 2025-12-28: 20, 2026-12-27: 20, 2026-12-28: 20, 2027-01-02: 20, 2028-12-15 to 2028-12-27: 20, 2028-12-29: 20, 2028-12-30: 20, 2029-01-01: 20, 2030-12-17: 20, 2030-12-20: 20, 2030-12-24: 20, 2031-12-28: 20 | 2028-12-26, 2028-12-28, 2029-01-02, 2029-01-04, 2028-12-26, 2028-12-28, 2029-01-02, 2029-01-04 | reference_rates left out with several holidays; investor resident with reference_rates left out |

    @reading.soy-exchange-rate.b3 @reading.exchange-rate-day.b3
    Examples:
      | id        | investor     | date       | amount     | resulting_amount | rate_source | rate_date  | reference_rates                | ptax                           | extraordinary_holidays         | catches                        |
      | 056-C-306 | resident     | 2025-01-03 | 60000.00   | 378930.00        | ptax        | 2024-12-19 | 2024-12-13: 6.0461, 2024-12-16: 6.0497, 2024-12-17: 6.0412, 2024-12-18: 6.0424, 2024-12-19: 6.0436, 2024-12-23: 6.0412, 2024-12-24: 6.0787, 2024-12-26: 6.0565, 2024-12-27: 6.0435 | 2024-12-13: 6.3094, 2024-12-16: 6.3076, 2024-12-17: 6.3070, 2024-12-18: 6.3161, 2024-12-19: 6.3155, 2024-12-23 to 2024-12-24: 6.3070, 2024-12-26: 1, 2024-12-27: 6.3107 | 2024-12-20, 2024-12-23, 2024-12-26, 2024-12-27, 2024-12-30, 2025-01-02 | ptax ending in the year before; reference_rates ending in the year before |

    @reading.soy-exchange-rate.text
    Examples:
      | id        | investor     | date       | amount     | resulting_amount | rate_source | rate_date  | reference_rates                | ptax                           | extraordinary_holidays         | catches                        |
      | 056-C-307 | non-resident | 2028-04-27 | 5000000000 | 84040000000.00   | reference   | 2028-04-13 | 2028-04-19: 16.8111, 2028-04-17: 16.8133, 2028-04-12: 16.8091, 2028-04-18: 16.8122, 2028-04-13: 16.8080 | 2028-04-19: 12.6582, 2028-04-17: 12.6582, 2028-04-12: 12.6582, 2028-04-18: 1, 2028-04-13: 12.6582 | 2028-04-12, 2028-04-14, 2028-04-17, 2028-04-18, 2028-04-19, 2028-04-20, 2028-04-24, 2028-04-25, 2028-04-26 | a closure of nearly a fortnight |

    @reading.soy-exchange-rate.text @reading.exchange-rate-day.b3
    Examples:
      | id        | investor     | date       | amount     | resulting_amount | rate_source | rate_date  | reference_rates                | ptax                           | extraordinary_holidays         | catches                        |
      | 056-C-308 | resident     | 2025-01-03 | 60000.00   | 362616.00        | reference   | 2024-12-19 | 2024-12-13: 6.0461, 2024-12-16: 6.0497, 2024-12-17: 6.0412, 2024-12-18: 6.0424, 2024-12-19: 6.0436, 2024-12-23: 6.0412, 2024-12-24: 6.0787, 2024-12-26: 6.0565, 2024-12-27: 6.0435 | 2024-12-13: 6.3094, 2024-12-16: 6.3076, 2024-12-17: 6.3070, 2024-12-18: 6.3161, 2024-12-19: 6.3155, 2024-12-23 to 2024-12-24: 6.3070, 2024-12-26: 1, 2024-12-27: 6.3107 | 2024-12-20, 2024-12-23, 2024-12-26, 2024-12-27, 2024-12-30, 2025-01-02 | ptax ending in the year before; reference_rates ending in the year before |

  @oc056.IX.5.a @derived
  Scenario Outline: fx.convert, from 056-C-309
    Given the contract is CCM-put
    And the investor is resident
    And the kind of amount is <kind>
    And the date is <date>
    And the amount is <amount>
    And the PTAX rates are <ptax>
    And the extraordinary holidays are <extraordinary_holidays>
    When the amount is settled with the investor
    Then the amount is <resulting_amount>
    And the currency is BRL

    Examples:
      | id        | kind             | date       | amount        | extraordinary_holidays | resulting_amount | ptax                           | catches                        |
      | 056-C-309 | day-trade        | 2028-11-22 | -107.56       | 2028-11-17             | -107.56          | 2028-11-16 to 2028-11-17: 20, 2028-11-21 to 2028-11-23: 20 | investor resident with kind day-trade; kind day-trade with reference_rates left out |
      | 056-C-310 | final-settlement | 2026-04-02 | 1130850313.35 | 2026-04-01             | 1130850313.35    | 2026-03-24 to 2026-03-26: 20, 2026-03-29: 20, 2026-03-30: 20 | kind final-settlement with reference_rates left out |

  @oc056.IX.5.b.i @derived
  Scenario Outline: fx.convert, from 056-C-311
    Given the contract is CCM-put
    And the investor is non-resident-2687
    And the kind of amount is final-settlement
    And the date is 2027-12-27
    And the amount is -107.56
    And the PTAX rates are 2027-12-15 to 2027-12-21: 20
    And the extraordinary holidays are 2027-12-21, 2027-12-22, 2027-12-23, 2027-12-24
    When the amount is settled with the investor
    Then it is refused

    Examples:
      | id        | catches                        |
      | 056-C-311 | a refusal as missing-market-data with amount negative; a refusal as missing-market-data with kind final-settlement |

  @oc056.V.5.b @derived
  Scenario Outline: fx.convert, from 056-C-312
    Given the contract is SOY-call
    And the investor is resident
    And the kind of amount is final-settlement
    And the date is <date>
    And the amount is <amount>
    And the reference rates are <reference_rates>
    And the extraordinary holidays are <extraordinary_holidays>
    When the amount is settled with the investor
    Then it is refused

    @reading.soy-option-exchange-rate.ptax
    Examples:
      | id        | date       | amount      | reference_rates                | extraordinary_holidays         | catches                        |
      | 056-C-312 | 2027-11-01 | -5000000000 | 2024-10-18: 2, 2027-10-01: 2.94, 2027-10-04: 2.02, 2027-10-05: 2.07, 2027-10-06: 2.12, 2027-10-07: 2.17, 2027-10-08: 2.32, 2027-10-14 to 2027-10-21: 2, 2027-10-22 to 2027-10-28: 1, 2030-10-30: 2 | 2027-10-11, 2027-10-13, 2027-10-14, 2027-10-15, 2027-10-18, 2027-10-19, 2027-10-20, 2027-10-22, 2027-10-25, 2027-10-26, 2027-10-28, 2027-10-29, 2081-10-08 | an ordinary holiday near with clause *.5.b |
      | 056-C-313 | 2026-11-24 | 482268.40   | 2023-11-24: 2, 2026-11-04: 2.94, 2026-11-05: 2.02, 2026-11-06: 2.07, 2026-11-09: 2.12, 2026-11-10: 2.17, 2026-11-11: 2.32, 2026-11-16 to 2026-11-19: 2, 2026-11-23 to 2026-11-24: 2, 2026-11-25 to 2026-12-01: 1, 2029-12-05: 2 | 2026-11-12, 2026-11-13, 2026-11-16, 2026-11-17, 2026-11-18, 2026-11-19, 2026-11-23, 2026-11-25, 2026-11-26, 2026-11-27, 2026-12-01, 2026-12-02, 2080-11-08 | reference_rates: a row over ten days old tells |

  @oc056.V.5.b @derived
  Scenario Outline: fx.convert, from 056-C-314
    Given the contract is SOY-call
    And the investor is non-resident-2687
    And the kind of amount is <kind>
    And the date is <date>
    And the amount is <amount>
    And the reference rates are <reference_rates>
    And the extraordinary holidays are <extraordinary_holidays>
    When the amount is settled with the investor
    Then the amount is <resulting_amount>
    And the currency is USD

    Examples:
      | id        | kind             | date       | amount      | resulting_amount | reference_rates                | extraordinary_holidays         | catches                        |
      | 056-C-314 | daily-settlement | 2028-11-21 | -5000000000 | -5000000000      | 2025-11-24: 2, 2028-11-21 to 2028-11-28: 2, 2028-11-29 to 2028-12-05: 1, 2031-12-04: 2 | 2028-11-29, 2028-11-30, 2028-12-01, 2028-12-05, 2028-12-06, 2082-11-13 | reference_rates that moves and comes back; kind daily-settlement with ptax left out |
      | 056-C-315 | day-trade        | 2024-07-11 | 0.01        | 0.01             | 2024-08-01 to 2024-08-07: 20   | none                           | amount at 0.01; amount at 0.01, with an answer |
      | 056-C-316 | day-trade        | 2024-08-05 | 0           | 0                | 2024-08-01 to 2024-08-07: 20   | none                           | amount at 0                    |

  @oc056.V.5.b @derived
  Scenario Outline: fx.convert, from 056-C-317
    Given the contract is SOY-call
    And the investor is resident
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
      | id        | date       | amount      | resulting_amount | amount_within | rate_date  | reference_rates                | extraordinary_holidays         | catches                        |
      | 056-C-317 | 2027-11-01 | -5000000000 | -5000000000.00   | 0             | 2027-10-27 | 2024-10-18: 2, 2027-10-01: 2.94, 2027-10-04: 2.02, 2027-10-05: 2.07, 2027-10-06: 2.12, 2027-10-07: 2.17, 2027-10-08: 2.32, 2027-10-14 to 2027-10-21: 2, 2027-10-22 to 2027-10-28: 1, 2030-10-30: 2 | 2027-10-11, 2027-10-13, 2027-10-14, 2027-10-15, 2027-10-18, 2027-10-19, 2027-10-20, 2027-10-22, 2027-10-25, 2027-10-26, 2027-10-28, 2027-10-29, 2081-10-08 | an ordinary holiday near with clause *.5.b |
      | 056-C-318 | 2026-11-24 | 482268.40   | 1118862.68       | 0.01          | 2026-11-11 | 2023-11-24: 2, 2026-11-04: 2.94, 2026-11-05: 2.02, 2026-11-06: 2.07, 2026-11-09: 2.12, 2026-11-10: 2.17, 2026-11-11: 2.32, 2026-11-16 to 2026-11-19: 2, 2026-11-23 to 2026-11-24: 2, 2026-11-25 to 2026-12-01: 1, 2029-12-05: 2 | 2026-11-12, 2026-11-13, 2026-11-16, 2026-11-17, 2026-11-18, 2026-11-19, 2026-11-23, 2026-11-25, 2026-11-26, 2026-11-27, 2026-12-01, 2026-12-02, 2080-11-08 | reference_rates: a row over ten days old tells |

  @oc056.VI.5.c @derived
  Scenario Outline: fx.convert, from 056-C-319
    Given the contract is SOY-put
    And the investor is non-resident
    And the kind of amount is day-trade
    And the date is 2027-02-05
    And the amount is -699.99
    And the reference rates are 2030-02-08: 1, 2027-02-03: 1, 2027-01-29: 2, 2027-01-24: 2.20, 2027-02-05: 2.82, 2027-01-31: 1, 2027-01-28: 2.54, 2027-01-23: 2.60, 2027-02-04: 1, 2027-01-30: 1, 2027-01-27: 2.94, 2024-02-01: 2
    And the extraordinary holidays are 2027-02-04, 2027-02-03, 2027-02-03, 2027-01-31
    When the amount is settled with the investor
    Then it is refused

    @reading.soy-option-exchange-rate.ptax
    Examples:
      | id        | catches                        |
      | 056-C-319 | reference_rates: a spike that tells; reference_rates with a leap |

  @oc056.VI.5.c @derived
  Scenario Outline: fx.convert, from 056-C-320
    Given the contract is SOY-put
    And the investor is non-resident-2687
    And the kind of amount is day-trade
    And the date is 2027-01-04
    And the amount is 191355092.79
    And the PTAX rates are 2025-12-19 to 2025-12-24: 6.7600, 2025-12-26: 5.4080
    And the extraordinary holidays are 2025-12-22, 2025-12-23, 2025-12-24, 2027-01-05
    When the amount is settled with the investor
    Then the amount is 191355092.79
    And the currency is USD

    Examples:
      | id        | catches                      |
      | 056-C-320 | ptax ending two years before |

  @oc056.VI.5.c @derived
  Scenario Outline: fx.convert, from 056-C-321
    Given the contract is SOY-put
    And the investor is non-resident
    And the kind of amount is day-trade
    And the date is 2027-02-05
    And the amount is -699.99
    And the reference rates are 2030-02-08: 1, 2027-02-03: 1, 2027-01-29: 2, 2027-01-24: 2.20, 2027-02-05: 2.82, 2027-01-31: 1, 2027-01-28: 2.54, 2027-01-23: 2.60, 2027-02-04: 1, 2027-01-30: 1, 2027-01-27: 2.94, 2024-02-01: 2
    And the extraordinary holidays are 2027-02-04, 2027-02-03, 2027-02-03, 2027-01-31
    When the amount is settled with the investor
    Then the amount is -1973.97 within 0.01
    And the currency is BRL
    And the rate source is reference
    And the rate date is 2027-02-05

    @reading.soy-option-exchange-rate.reference
    Examples:
      | id        | catches                        |
      | 056-C-321 | reference_rates: a spike that tells; reference_rates with a leap |

  @oc056.VII.6.b.i @derived
  Scenario Outline: fx.convert, from 056-C-322
    Given the contract is CCM
    And the extraordinary holidays are 2028-05-26, 2028-05-30, 2028-06-01, 2028-06-02, 2028-06-05, 2028-06-06, 2028-06-07, 2028-06-08
    And the date is 2028-06-09
    And the investor is non-resident-2687
    And the kind of amount is final-settlement
    And the amount is -43804.72
    And the reference rates are 2031-06-02: 6.4394, 2028-06-02: 5.3660, 2028-05-31: 6.4394, 2028-05-29: 6.4425, 2028-05-24: 6.4454, 2028-05-22: 6.4485, 2026-06-01: 6.4394, 2025-05-28: 6.4394, 2030-05-28: 6.4394, 2028-06-01: 5.4032, 2028-05-30: 5.4394, 2028-05-25: 6.4487, 2028-05-23: 6.4421, 2026-06-02: 6.4394, 2026-05-28: 6.4394
    And the PTAX rates are 2031-06-02: 5.2, 2028-06-01: 5.2, 2028-05-29: 5.2, 2028-05-23: 5.2, 2026-06-01: 5.2, 2030-05-28: 5.2, 2028-05-31: 2.34, 2028-05-25: 5.2, 2028-05-22: 5.2, 2026-05-28: 5.2, 2028-06-02: 5.2, 2028-05-30: 5.2, 2028-05-24: 5.2, 2026-06-02: 5.2, 2025-05-28: 5.2
    When the amount is settled with the investor
    Then the amount is -6802.60 within 0.01
    And the currency is USD
    And the rate source is reference
    And the rate date is 2028-05-31

    Examples:
      | id        | catches                        |
      | 056-C-322 | a date past a New York holiday and then an extraordinary holiday; clause *.6.b.i with several holidays |

  @oc056.X.6.b.i @derived
  Scenario Outline: fx.convert, from 056-C-323
    Given the contract is BGI
    And the investor is non-resident-2687
    And the kind of amount is margin
    And the date is 2028-01-03
    And the amount is 5000000000
    And the reference rates are 2024-12-28: 20, 2026-01-05: 20, 2027-12-30 to 2027-12-31: 20, 2028-01-01: 20, 2028-01-02: 20, 2028-01-03 to 2028-01-05: 20, 2029-12-28: 20, 2030-01-03 to 2030-01-04: 20, 2031-01-05: 20, 2031-01-06 to 2038-07-29: 20
    And the PTAX rates are 2024-12-28: 2, 2027-12-30 to 2027-12-31: 1, 2028-01-01: 2, 2028-01-02: 2, 2028-01-03 to 2028-01-05: 1, 2031-01-05: 2
    When the amount is settled with the investor
    Then the amount is 250000000.00
    And the currency is USD
    And the rate source is reference
    And the rate date is 2028-01-03

    Examples:
      | id        | catches                        |
      | 056-C-323 | reference_rates: the first of many rows tell |

  @oc056.XI.5.b.i @derived
  Scenario Outline: fx.convert, from 056-C-324
    Given the contract is BGI-call
    And the investor is resident
    And the kind of amount is daily-settlement
    And the date is <date>
    And the amount is <amount>
    And the PTAX rates are <ptax>
    And the extraordinary holidays are <extraordinary_holidays>
    And the reference rates are <reference_rates>
    When the amount is settled with the investor
    Then the amount is <resulting_amount>
    And the currency is BRL

    Examples:
      | id        | date       | amount        | resulting_amount | catches                        | ptax                           | extraordinary_holidays         | reference_rates                |
      | 056-C-324 | 2024-12-26 | 3529807721.35 | 3529807721.35    | ptax at its widest             | 2023-12-22: 1, 2023-12-23: 16.0708, 2023-12-29: 16.0708 | 2024-12-24                     | none                           |
      | 056-C-325 | 2027-01-26 | -5000000000   | -5000000000      | ptax ending in the year before | 2026-12-28: 20                 | 2027-01-25, 2026-12-30, 2026-12-29, 2026-12-28, 2026-12-24 | 2026-12-28: 10.0013, 2026-12-22: 10.0018, 2026-12-21: 10.0035, 2026-12-30: 10.0076, 2026-12-29: 10.0093 |

  @oc056.XII.5.b.i @derived
  Scenario Outline: fx.convert, from 056-C-326
    Given the contract is BGI-put
    And the investor is resident
    And the kind of amount is costs
    And the date is 2026-01-14
    And the amount is 0.01
    And the reference rates are 2026-01-12 to 2026-01-16: 20
    And the PTAX rates are 2026-01-14: 20
    When the amount is settled with the investor
    Then the amount is 0.01
    And the currency is BRL

    Examples:
      | id        | catches                        |
      | 056-C-326 | amount at 0.01; amount at 0.01, with an answer |

  @oc056.XIII.6.b.i @derived
  Scenario Outline: fx.convert, from 056-C-327
    Given the contract is ETH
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

    Examples:
      | id        | investor     | kind             | date       | amount      | resulting_amount | ptax                           | extraordinary_holidays         | reference_rates                | catches                        |
      | 056-C-327 | non-resident | margin           | 2025-12-26 | 66442938.42 | 66442938.42      | 2028-12-26: 1, 2025-12-26: 1, 2022-12-26: 2 | 2025-12-29, 2025-12-27, 2025-12-28 | none                           | investor non-resident with kind margin; kind margin with reference_rates left out |
      | 056-C-328 | resident     | margin           | 2026-01-05 | 4103195.8   | 4103195.8        | 2024-11-28: 5.0683, 2024-11-29 to 2024-12-04: 2.2807 | 2026-01-02                     | 2024-11-28 to 2024-12-04: 13.8249 | ptax ending two years before; reference_rates ending two years before |
      | 056-C-329 | resident     | costs            | 2028-09-06 | -5000000000 | -5000000000      | 2028-09-06: 1                  | none                           | none                           | investor resident with kind costs; kind costs with reference_rates left out |
      | 056-C-330 | non-resident | daily-settlement | 2026-06-02 | 66442938.42 | 66442938.42      | 2023-06-01: 2, 2026-06-01: 1, 2028-06-01: 2, 2029-06-01: 2 | 2026-05-29, 2026-06-05         | none                           | investor non-resident with kind daily-settlement |

  @oc056.XIV.5.b.i @derived
  Scenario Outline: fx.convert, from 056-C-331
    Given the contract is ETH-call
    And the investor is non-resident-2687
    And the kind of amount is margin
    And the date is 2027-12-28
    And the amount is 0
    And the PTAX rates are 2027-11-13: 1, 2027-11-14: 1, 2027-11-15 to 2027-11-16: 1, 2027-11-17: 1.50
    And the extraordinary holidays are 2027-11-18, 2027-11-20
    When the amount is settled with the investor
    Then it is refused

    Examples:
      | id        | catches                        |
      | 056-C-331 | amount at 0; a refusal as missing-market-data with kind margin |

  @oc056.XV.5.a @derived
  Scenario Outline: fx.convert, from 056-C-332
    Given the contract is ETH-put
    And the investor is non-resident
    And the kind of amount is costs
    And the date is 2028-01-03
    And the reference rates are 2027-12-23: 1, 2027-12-25: 1, 2027-12-28: 1
    And the amount is 5000000000
    And the extraordinary holidays are 2027-12-28, 2028-01-02, 2028-01-04
    When the amount is settled with the investor
    Then the amount is 5000000000
    And the currency is BRL

    Examples:
      | id        | catches                        |
      | 056-C-332 | kind costs with ptax left out; reference_rates with a weekend |

  @oc056.XV.5.b.i @derived
  Scenario Outline: fx.convert, from 056-C-333
    Given the contract is ETH-put
    And the investor is non-resident-2687
    And the kind of amount is final-settlement
    And the date is 2025-01-02
    And the amount is -4999999999.95
    And the reference rates are 2021-12-19: 2, 2024-12-22: 2, 2024-12-26: 1, 2024-12-21: 2, 2024-12-25: 2, 2024-12-20: 1, 2024-12-24: 1, 2024-12-19: 1, 2024-12-23: 1, 2027-12-26: 2
    And the PTAX rates are 2022-12-23: 2, 2021-12-23: 2, 2027-12-23: 2, 2026-12-23: 2, 2024-12-23: 1
    And the extraordinary holidays are 2001-02-14, 2024-12-19, 2024-12-23, 2024-12-26, 2024-12-27, 2024-12-30
    When the amount is settled with the investor
    Then it is refused

    @reading.exchange-rate-day.text
    Examples:
      | id        | catches                        |
      | 056-C-333 | reference_rates: a row over ten days old tells; extraordinary_holidays with surplus far off |

  @oc056.XV.5.b.i @derived
  Scenario Outline: fx.convert, from 056-C-334
    Given the contract is ETH-put
    And the investor is non-resident-2687
    And the kind of amount is <kind>
    And the date is <date>
    And the reference rates are <reference_rates>
    And the amount is <amount>
    And the extraordinary holidays are <extraordinary_holidays>
    And the PTAX rates are <ptax>
    When the amount is settled with the investor
    Then the amount is <resulting_amount> within <amount_within>
    And the currency is USD
    And the rate source is reference
    And the rate date is <rate_date>

    Examples:
      | id        | kind             | date       | amount         | resulting_amount | amount_within | rate_date  | reference_rates                | extraordinary_holidays         | ptax                           | catches                        |
      | 056-C-334 | margin           | 2024-05-31 | 3325580857.56  | 595619310.37     | 0.01          | 2024-05-31 | 2024-06-03: 5.6632, 2024-05-31: 5.5834, 2024-05-29: 5.4091 | 2024-06-05, 2024-06-04         | none                           | kind margin with ptax left out |

    @reading.exchange-rate-day.b3
    Examples:
      | id        | kind             | date       | amount         | resulting_amount | amount_within | rate_date  | reference_rates                | extraordinary_holidays         | ptax                           | catches                        |
      | 056-C-335 | final-settlement | 2025-01-02 | -4999999999.95 | -4999999999.95   | 0             | 2024-12-20 | 2021-12-19: 2, 2024-12-22: 2, 2024-12-26: 1, 2024-12-21: 2, 2024-12-25: 2, 2024-12-20: 1, 2024-12-24: 1, 2024-12-19: 1, 2024-12-23: 1, 2027-12-26: 2 | 2001-02-14, 2024-12-19, 2024-12-23, 2024-12-26, 2024-12-27, 2024-12-30 | 2022-12-23: 2, 2021-12-23: 2, 2027-12-23: 2, 2026-12-23: 2, 2024-12-23: 1 | reference_rates: a row over ten days old tells; extraordinary_holidays with surplus far off |

  @oc056.XVI.9.b @derived
  Scenario Outline: fx.convert, from 056-C-336
    Given the contract is ICF
    And the investor is non-resident
    And the kind of amount is day-trade
    And the date is 2028-12-28
    And the amount is -5000000000
    And the PTAX rates are 2026-12-21 to 2026-12-24: 20, 2026-12-28: 20
    And the extraordinary holidays are 2026-12-23
    When the amount is settled with the investor
    Then it is refused

    Examples:
      | id        | catches                        |
      | 056-C-336 | a refusal as missing-market-data with kind day-trade; a refusal as missing-market-data with amount negative |

  @oc056.XVI.9.b @derived
  Scenario Outline: fx.convert, from 056-C-337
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
      | id        | kind             | date       | amount         | extraordinary_holidays | resulting_amount | ptax                           | catches                        |
      | 056-C-337 | day-trade        | 2028-03-01 | 5000000000     | 2028-02-24, 2028-02-24 | 5000000000       | 2028-02-22 to 2028-02-25: 20, 2028-03-01: 20 | just after Carnival; kind day-trade with reference_rates left out |
      | 056-C-338 | daily-settlement | 2024-12-23 | -4999999999.97 | 2024-12-26             | -4999999999.97   | 2024-12-23: 1, 2024-12-20: 1, 2024-12-19: 1, 2024-12-18: 1.50, 2024-12-17: 1 | an ordinary holiday near with kind daily-settlement; kind daily-settlement with reference_rates left out |
      | 056-C-339 | final-settlement | 2024-11-29 | 5000000000     | 2024-11-26             | 5000000000       | 2024-11-27 to 2024-12-03: 1    | kind final-settlement with reference_rates left out |

  @oc056.XVI.9.b @derived
  Scenario Outline: fx.convert, from 056-C-340
    Given the contract is ICF
    And the investor is non-resident
    And the kind of amount is day-trade
    And the date is 2028-12-28
    And the amount is -5000000000
    And the reference rates are 2025-12-18: 7.3540, 2028-12-14 to 2028-12-15: 7.3540, 2028-12-16: 7.3540, 2028-12-17: 7.3540, 2028-12-20 to 2028-12-22: 7.3540, 2028-12-24: 3.3093, 2028-12-27: 3.3093, 2028-12-28: 7.3540, 2031-12-19: 3.3093
    And the extraordinary holidays are 2028-12-22, 2028-12-24, 2028-12-27
    When the amount is settled with the investor
    Then the amount is -36770000000.00
    And the currency is BRL
    And the rate source is reference
    And the rate date is 2028-12-28

    Examples:
      | id        | catches                        |
      | 056-C-340 | reference_rates: a spike that tells; investor non-resident with kind day-trade |

  @oc056.XVII.6.b @derived
  Scenario Outline: fx.convert, from 056-C-341
    Given the contract is ICF-call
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
      | id        | investor     | date       | amount   | resulting_amount | rate_date  | reference_rates                | ptax                           | extraordinary_holidays         | catches                        |
      | 056-C-341 | resident     | 2024-07-11 | 770776   | 770776.00        | 2024-07-04 | 2024-06-25 to 2024-06-28: 1, 2024-06-29: 1.03, 2024-06-30: 1.03, 2024-07-01 to 2024-07-05: 1 | 2024-06-25 to 2024-06-28: 20, 2024-06-29: 20, 2024-06-30: 20, 2024-07-01 to 2024-07-05: 20 | 2024-03-11, 2024-03-18, 2024-03-25, 2024-04-02, 2024-04-09, 2024-04-16, 2024-04-23, 2024-04-30, 2024-05-08, 2024-05-15, 2024-05-22, 2024-05-29, 2024-06-06, 2024-06-23, 2024-06-29, 2024-06-30, 2024-07-05, 2024-07-08, 2024-07-09, 2024-07-10 | the last of many holidays tells; ptax with a weekend |

    @reading.exchange-rate-day.b3
    Examples:
      | id        | investor     | date       | amount   | resulting_amount | rate_date  | reference_rates                | ptax                           | extraordinary_holidays         | catches                        |
      | 056-C-342 | non-resident | 2026-01-06 | 57869.17 | 115738.34        | 2025-12-23 | 2022-12-22: 2, 2025-12-22: 1.94, 2025-12-23 to 2025-12-26: 2, 2025-12-27: 2, 2025-12-28: 2, 2025-12-29 to 2026-01-02: 2, 2026-01-03: 2, 2026-01-04: 2, 2026-01-05 to 2026-01-06: 2, 2029-01-06: 2 | 2022-12-22: 6.9258, 2025-12-22 to 2025-12-26: 6.9258, 2025-12-27: 6.9258, 2025-12-28: 6.9258, 2025-12-29 to 2026-01-02: 6.9258, 2026-01-03: 6.9258, 2026-01-04: 6.9258, 2026-01-05: 6.9258, 2026-01-06: 10.3887, 2029-01-06: 10.3887 | 2025-12-26, 2025-12-29, 2025-12-30, 2026-01-01, 2026-01-02, 2026-01-05, 2079-06-14 | closures on either side of a day with no session |

    @reading.exchange-rate-day.text
    Examples:
      | id        | investor     | date       | amount   | resulting_amount | rate_date  | reference_rates                | ptax                           | extraordinary_holidays         | catches                        |
      | 056-C-343 | non-resident | 2026-01-06 | 57869.17 | 115738.34        | 2025-12-31 | 2022-12-22: 2, 2025-12-22: 1.94, 2025-12-23 to 2025-12-26: 2, 2025-12-27: 2, 2025-12-28: 2, 2025-12-29 to 2026-01-02: 2, 2026-01-03: 2, 2026-01-04: 2, 2026-01-05 to 2026-01-06: 2, 2029-01-06: 2 | 2022-12-22: 6.9258, 2025-12-22 to 2025-12-26: 6.9258, 2025-12-27: 6.9258, 2025-12-28: 6.9258, 2025-12-29 to 2026-01-02: 6.9258, 2026-01-03: 6.9258, 2026-01-04: 6.9258, 2026-01-05: 6.9258, 2026-01-06: 10.3887, 2029-01-06: 10.3887 | 2025-12-26, 2025-12-29, 2025-12-30, 2026-01-01, 2026-01-02, 2026-01-05, 2079-06-14 | closures on either side of a day with no session |

  @oc056.XVII.6.b @derived
  Scenario Outline: fx.convert, from 056-C-344
    Given the contract is ICF-call
    And the investor is resident
    And the kind of amount is costs
    And the date is 2025-04-24
    And the amount is 0.01
    And the reference rates are 2025-04-22 to 2025-04-28: 1
    And the PTAX rates are 2025-04-24: 1
    When the amount is settled with the investor
    Then the amount is 0.01
    And the currency is BRL
    And the rate source is ptax

    Examples:
      | id        | catches                        |
      | 056-C-344 | amount at 0.01; amount at 0.01, with an answer |

  @oc056.XVIII.6.a @derived
  Scenario Outline: fx.convert, from 056-C-345
    Given the contract is ICF-put
    And the date is 2026-07-03
    And the reference rates are 2026-07-03: 20, 2023-07-04: 2.03, 2029-07-03: 20
    And the investor is non-resident-2687
    And the kind of amount is costs
    And the amount is -40705.35
    And the extraordinary holidays are 2026-07-06, 2026-07-02
    When the amount is settled with the investor
    Then the amount is -40705.35
    And the currency is USD

    Examples:
      | id        | catches                        |
      | 056-C-345 | just before a New York holiday on a Saturday; kind costs with ptax left out |

  @oc056.XVIII.6.b @derived
  Scenario Outline: fx.convert, from 056-C-346
    Given the contract is ICF-put
    And the investor is resident
    And the kind of amount is costs
    And the date is 2028-04-03
    And the amount is <amount>
    And the PTAX rates are 2028-04-03: 6.30
    When the amount is settled with the investor
    Then the amount is <resulting_amount>
    And the currency is BRL
    And the rate source is ptax

    Examples:
      | id        | amount     | resulting_amount | catches                        |
      | 056-C-346 | 0          | 0.00             | amount at 0                    |
      | 056-C-347 | 4514583526 | 28441876213.80   | investor resident with reference_rates left out |

  @oc056.I.6.a.i @derived
  Scenario Outline: fx.pass_through, from 056-C-348
    Given the amount in dollars is <amount_usd>
    And the reference rate is <reference_rate>
    And the contracted rate is <contracted_rate>
    When the exchange difference is passed through
    Then the amount is <amount>

    Examples:
      | id        | amount_usd    | reference_rate | contracted_rate | amount         | catches                        |
      | 056-C-348 | 4999998999.87 | 20             | 19.9999         | 25000.11       | reference_rate all but contracted_rate; reference_rate a last decimal from contracted_rate |
      | 056-C-349 | 4999998999.87 | 17.9626        | 19.9999         | -509327444.75  | reference_rate ignored; amount beyond 32 bits of cents with contracted_rate with all its decimals |
      | 056-C-350 | 4999998999.87 | 17.9626        | 1               | 84812983035.19 | contracted_rate ignored        |
      | 056-C-351 | -5000000000   | 1              | 20              | 4750000000.00  | amount_usd at its least; contracted_rate at its most |
      | 056-C-352 | 1126175053.37 | 14.2073        | 14.1900         | 1372997.07     | amount_usd through a float; amount just above a boundary of pass through to 2 decimals |
      | 056-C-353 | 5000000000    | 5.77           | 1               | 23850000000.00 | amount_usd at its most; amount_usd at its most, with an answer |
      | 056-C-354 | 0.01          | 20             | 1               | 0.19           | amount_usd at 0.01; amount_usd at 0.01, with an answer |
      | 056-C-355 | 0             | 1              | 1               | 0.00           | amount_usd at 0                |

  @oc056.V.6 @derived
  Scenario Outline: margin.due, from 056-C-356
    Given the contract is SOY-call
    And the trade date is 2024-06-18
    And the side is sell
    And the investor is <investor>
    And the extraordinary holidays are 2024-07-03, 2024-07-05, 2024-07-09
    When margin is assessed
    Then margin is required
    And the due date is <due_date>

    Examples:
      | id        | investor          | due_date   | catches                |
      | 056-C-356 | resident          | 2024-06-19 | the first of two twins |

    @reading.non-resident-margin-day.open-in-both
    Examples:
      | id        | investor          | due_date   | catches                |
      | 056-C-357 | non-resident-2687 | 2024-06-20 | investor ignored       |

    @reading.non-resident-margin-day.literal
    Examples:
      | id        | investor          | due_date   | catches                |
      | 056-C-358 | non-resident-2687 | 2024-06-19 | investor ignored       |

  @oc056.IX.6 @derived
  Scenario Outline: margin.due, from 056-C-359
    Given the contract is CCM-put
    And the trade date is 2028-11-14
    And the side is sell
    And the investor is resident
    And the extraordinary holidays are <extraordinary_holidays>
    When margin is assessed
    Then margin is required
    And the due date is <due_date>

    Examples:
      | id        | due_date   | catches                        | extraordinary_holidays         |
      | 056-C-359 | 2028-11-17 | the first of two twins         | 2028-11-07, 2028-11-08, 2028-11-09, 2028-11-10, 2028-11-16, 2028-11-21, 2028-11-23, 2028-11-27, 2028-11-07, 2028-11-08, 2028-11-09, 2028-11-10, 2028-11-16, 2028-11-21, 2028-11-23, 2028-11-27 |
      | 056-C-360 | 2028-11-16 | extraordinary_holidays ignored | none                           |

  @oc056.I.7 @derived
  Scenario Outline: margin.due, from 056-C-361
    Given the contract is SJC
    And the trade date is 2025-02-28
    And the side is sell
    And the investor is resident
    And the extraordinary holidays are 2025-02-24, 2025-02-27
    When margin is assessed
    Then margin is required

    Examples:
      | id        | catches                        |
      | 056-C-361 | just before Carnival; investor resident with side sell |

  @oc056.III.6 @derived
  Scenario Outline: margin.due, from 056-C-362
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
      | 056-C-362 | 2024-12-30 | a closed day taken off twice |

    @reading.no-session-settlement.text
    Examples:
      | id        | due_date   | catches                      |
      | 056-C-363 | 2024-12-24 | a closed day taken off twice |

  @oc056.VI.6 @derived
  Scenario Outline: margin.due, from 056-C-364
    Given the contract is SOY-put
    And the trade date is 2026-11-25
    And the side is sell
    And the investor is resident
    And the extraordinary holidays are 2026-12-08, 2026-12-04, 2026-12-01, 2026-11-27, 2026-12-07, 2026-12-03, 2026-11-30, 2026-11-26
    When margin is assessed
    Then margin is required
    And the due date is 2026-12-02

    Examples:
      | id        | catches                        |
      | 056-C-364 | a closure across a month's end |

  @oc056.VIII.6 @derived
  Scenario Outline: margin.due, from 056-C-365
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
      | 056-C-365 | 2026-04-01 | 2026-04-07 | 2026-04-06, 2026-04-02, 2026-04-03, 2026-04-02 | a closed day taken off twice   |

    @reading.no-session-settlement.b3
    Examples:
      | id        | trade_date | due_date   | extraordinary_holidays         | catches                        |
      | 056-C-366 | 2024-12-23 | 2025-01-03 | 2025-01-02, 2025-01-24, 2025-01-21, 2025-01-15, 2025-01-10, 2025-01-07, 2024-12-27, 2025-03-03, 2025-01-23, 2025-01-20, 2025-01-14, 2025-01-09, 2025-01-02, 2024-12-26, 2025-01-27, 2025-01-22, 2025-01-17, 2025-01-13, 2025-01-08, 2024-12-30 | the other calendar at one step; the first of many holidays tells |

    @reading.no-session-settlement.text
    Examples:
      | id        | trade_date | due_date   | extraordinary_holidays         | catches                        |
      | 056-C-367 | 2024-12-23 | 2024-12-24 | 2025-01-02, 2025-01-24, 2025-01-21, 2025-01-15, 2025-01-10, 2025-01-07, 2024-12-27, 2025-03-03, 2025-01-23, 2025-01-20, 2025-01-14, 2025-01-09, 2025-01-02, 2024-12-26, 2025-01-27, 2025-01-22, 2025-01-17, 2025-01-13, 2025-01-08, 2024-12-30 | the other calendar at one step; the first of many holidays tells |

  @oc056.XIII.7 @derived
  Scenario Outline: margin.due, from 056-C-368
    Given the contract is ETH
    And the trade date is <trade_date>
    And the side is <side>
    And the investor is <investor>
    And the extraordinary holidays are <extraordinary_holidays>
    When margin is assessed
    Then margin is required

    Examples:
      | id        | trade_date | side | investor          | extraordinary_holidays         | catches                        |
      | 056-C-368 | 2026-02-18 | buy  | non-resident      | 2079-06-14, 2026-02-17, 2026-02-15, 2026-02-14, 2026-02-14, 2026-02-13 | investor non-resident with side buy; extraordinary_holidays with a repeat |
      | 056-C-369 | 2026-01-02 | buy  | non-resident-2687 | 2025-12-26, 2025-12-24         | investor non-resident-2687 with side buy; trade_date just after a day with no session |
      | 056-C-370 | 2028-03-01 | sell | non-resident      | 2028-01-26, 2028-03-02         | beside or across 29 February; investor non-resident with side sell |

  @oc056.XIV.6 @derived
  Scenario Outline: margin.due, from 056-C-371
    Given the contract is ETH-call
    And the trade date is 2026-11-10
    And the side is sell
    And the investor is non-resident
    And the extraordinary holidays are 2081-02-21, 2026-11-18, 2026-11-16, 2026-11-12, 2026-11-09, 2026-09-21, 2026-07-22, 2026-05-22, 2026-03-20, 2026-01-19, 2026-11-19, 2026-11-17, 2026-11-13, 2026-11-11, 2026-10-21, 2026-08-20, 2026-06-23, 2026-04-22, 2026-02-19, 2025-12-17
    When margin is assessed
    Then margin is required
    And the due date is 2026-11-23

    Examples:
      | id        | catches                        |
      | 056-C-371 | a closure of the longest; the last of many holidays tells |

  @oc056.XVII.5 @derived
  Scenario Outline: margin.due, from 056-C-372
    Given the contract is ICF-call
    And the trade date is 2028-05-26
    And the side is sell
    And the investor is non-resident
    And the extraordinary holidays are 2028-05-30, 2028-06-04, 2028-05-30, 2028-06-04
    When margin is assessed
    Then margin is required
    And the due date is <due_date>

    @reading.non-resident-margin-day.literal
    Examples:
      | id        | due_date   | catches                        |
      | 056-C-372 | 2028-05-29 | a date past New York's holiday of month 5 with five such weekdays |

    @reading.non-resident-margin-day.open-in-both
    Examples:
      | id        | due_date   | catches                        |
      | 056-C-373 | 2028-05-31 | a date past New York's holiday of month 5 with five such weekdays |

  @oc056.XVIII.5 @derived
  Scenario Outline: margin.due, from 056-C-374
    Given the contract is ICF-put
    And the side is sell
    And the investor is non-resident-2687
    And the trade date is 2028-11-14
    And the extraordinary holidays are 2028-11-16, 2028-11-17, 2028-11-19, 2028-11-21, 2028-11-22, 2028-11-24, 2028-11-27
    When margin is assessed
    Then margin is required
    And the due date is <due_date>

    @reading.non-resident-margin-day.literal
    Examples:
      | id        | due_date   | catches                        |
      | 056-C-374 | 2028-11-23 | a date past an extraordinary holiday and then a New York holiday; clause *.5 with several holidays |

    @reading.non-resident-margin-day.open-in-both
    Examples:
      | id        | due_date   | catches                        |
      | 056-C-375 | 2028-11-28 | a date past an extraordinary holiday and then a New York holiday; clause *.5 with several holidays |

  @oc056.II.4.a @derived
  Scenario Outline: options.exercise, from 056-C-376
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
      | 056-C-376 | 2025-07 | 111.0173 | 4921805  | 2025-07          | 4921805            | 111.0173 | a closure up to the Friday; clause *.4.a with underlying_price left out |
      | 056-C-377 | 2025-08 | 111.0173 | 4921805  | 2025-08          | 4921805            | 111.0173 | month ignored                  |
      | 056-C-378 | 2025-08 | 5        | 4921805  | 2025-08          | 4921805            | 5        | strike ignored                 |
      | 056-C-379 | 2025-08 | 5        | 31176    | 2025-08          | 31176              | 5        | quantity ignored               |

  @oc056.II.3.b @derived
  Scenario Outline: options.exercise, from 056-C-380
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
      | 056-C-380 | extraordinary_holidays ignored |

  @oc056.II.2 @derived
  Scenario Outline: options.exercise, from 056-C-381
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
      | 056-C-381 | instruction ignored |

  @oc056.II.4.a @derived
  Scenario Outline: options.exercise, from 056-C-382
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
      | 056-C-382 | a closure over the Friday; the other calendar at one step |

  @oc056.III.2 @derived
  Scenario Outline: options.exercise, from 056-C-383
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
      | 056-C-383 | contract ignored |

  @oc056.III.4.a @derived
  Scenario Outline: options.exercise, from 056-C-384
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
      | 056-C-384 | a closed day taken off twice; strike with all its decimals |

  @oc056.III.2 @derived
  Scenario Outline: options.exercise, from 056-C-385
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
      | 056-C-385 | month ignored |

  @oc056.XV.4.a @derived
  Scenario Outline: options.exercise, from 056-C-386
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
      | 056-C-386 | 15000    | 5000000  | 5000000            | 15000    | the first of two twins |
      | 056-C-387 | 10000.00 | 5000000  | 5000000            | 10000.00 | strike ignored         |
      | 056-C-388 | 10000.00 | 1570923  | 1570923            | 10000.00 | quantity ignored       |

  @oc056.XV.3.b @derived
  Scenario Outline: options.exercise, from 056-C-389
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
      | 056-C-389 | extraordinary_holidays ignored; just after Carnival |

  @oc056.XV.2 @derived
  Scenario Outline: options.exercise, from 056-C-390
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
      | 056-C-390 | instruction ignored |

  @oc056.II.4.a @derived
  Scenario Outline: options.exercise, from 056-C-391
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
      | 056-C-391 | 2027-01 | 2026-12-30 | 5      | 5000000  | 5                | none        | 2001-02-14, 2026-12-23, 2026-12-24, 2026-12-28, 2026-12-29 | strike just after a turn with nothing to settle with a holiday that tells; underlying_price just before a turn with nothing to settle with a holiday that tells |
      | 056-C-392 | 2027-02 | 2027-02-02 | 120    | 1        | 119.9999         | block       | 2027-01-22, 2027-01-25, 2027-01-26, 2027-01-27, 2027-01-28, 2027-01-29, 2027-02-01 | nothing to settle with instruction block with a holiday that tells |

  @oc056.II.4.a @derived
  Scenario Outline: options.exercise, from 056-C-393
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
      | 056-C-393 | 2027-07 | 2027-07-02 | 120    | 1        | 119.9999         | 2027-07          | 1                  | 120   | 2027-07-07   | 2027-07-06, 2027-06-29, 2027-05-28, 2027-05-19, 2027-05-11, 2027-05-03, 2027-04-23, 2027-07-01, 2027-06-28, 2027-05-25, 2027-05-17, 2027-05-07, 2027-04-29, 2027-04-20, 2027-06-30, 2027-06-25, 2027-05-21, 2027-05-13, 2027-05-05, 2027-04-27 | a date past New York's holiday of month 7; just before a New York holiday on a Sunday |
      | 056-C-394 | 2024-06 | 2024-05-24 | 5      | 5000000  | 5                | 2024-07          | 5000000            | 5     | 2024-05-31   | 2024-05-29, 2024-05-30, 2024-05-28, 2079-06-14, 2024-05-29, 2024-05-29, 2024-05-30, 2024-05-28, 2079-06-14, 2024-05-29 | a closed day taken off twice; a date past New York's holiday of month 5 |

    @reading.new-york-holiday.text
    Examples:
      | id        | month   | date       | strike | quantity | underlying_price | underlying_month | resulting_quantity | price | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-395 | 2027-07 | 2027-07-02 | 120    | 1        | 119.9999         | 2027-07          | 1                  | 120   | 2027-07-05   | 2027-07-06, 2027-06-29, 2027-05-28, 2027-05-19, 2027-05-11, 2027-05-03, 2027-04-23, 2027-07-01, 2027-06-28, 2027-05-25, 2027-05-17, 2027-05-07, 2027-04-29, 2027-04-20, 2027-06-30, 2027-06-25, 2027-05-21, 2027-05-13, 2027-05-05, 2027-04-27 | a date past New York's holiday of month 7; just before a New York holiday on a Sunday |
      | 056-C-396 | 2024-06 | 2024-05-24 | 5      | 5000000  | 5                | 2024-07          | 5000000            | 5     | 2024-05-27   | 2024-05-29, 2024-05-30, 2024-05-28, 2079-06-14, 2024-05-29, 2024-05-29, 2024-05-30, 2024-05-28, 2079-06-14, 2024-05-29 | a closed day taken off twice; a date past New York's holiday of month 5 |

    @reading.no-session-settlement.b3
    Examples:
      | id        | month   | date       | strike | quantity | underlying_price | underlying_month | resulting_quantity | price | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-397 | 2027-01 | 2026-12-23 | 120    | 1        | 119.9999         | 2027-01          | 1                  | 120   | 2027-01-05   | 2026-12-28, 2026-12-29, 2026-12-30, 2027-01-04 | the other calendar at one step |

    @reading.no-session-settlement.text
    Examples:
      | id        | month   | date       | strike | quantity | underlying_price | underlying_month | resulting_quantity | price | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-398 | 2027-01 | 2026-12-23 | 120    | 1        | 119.9999         | 2027-01          | 1                  | 120   | 2026-12-24   | 2026-12-28, 2026-12-29, 2026-12-30, 2027-01-04 | the other calendar at one step |

  @oc056.III.4.a @derived
  Scenario Outline: options.exercise, from 056-C-399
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
      | 056-C-399 | 2026-04 | 2026-04-06 | 110.5384 | 2159500  | 110.5384         | 2026-08-24, 2026-08-17, 2026-08-10, 2026-08-03, 2026-07-27, 2026-07-20, 2026-07-13, 2026-07-06, 2026-06-29, 2026-06-22, 2026-06-15, 2026-06-08, 2026-04-08, 2026-04-07, 2026-04-03, 2026-04-02, 2026-04-01, 2026-03-31, 2026-03-30, 2026-03-27 | strike just before a turn with nothing to settle with strike at its widest; underlying_price just after a turn with nothing to settle with underlying_price at its widest |
      | 056-C-400 | 2025-12 | 2025-12-01 | 90.9797  | 1556633  | 90.9797          | 2025-11-21, 2025-11-24, 2025-11-25, 2025-11-26, 2025-11-27, 2025-11-28, 2025-12-02, 2025-12-02, 2025-12-02, 2025-11-21, 2025-11-24, 2025-11-25, 2025-11-26, 2025-11-27, 2025-11-28, 2025-12-02, 2025-12-02, 2025-12-02 | underlying_price through a float |

  @oc056.IX.4.a @derived
  Scenario Outline: options.exercise, from 056-C-401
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
      | 056-C-401 | 2027-01-22   | a date past New York's holiday of month 1 |

    @reading.new-york-holiday.text
    Examples:
      | id        | payment_date | catches                        |
      | 056-C-402 | 2027-01-18   | a date past New York's holiday of month 1 |

  @oc056.V.4.a @derived
  Scenario Outline: options.exercise, from 056-C-403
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
      | 056-C-403 | 2024-07 | 2024-06-18 | 2384643  | 1328.95          | 2024-07          | 2384643            | 2024-06-21   | 2001-02-14, 2024-06-11, 2024-06-12, 2024-06-13, 2024-06-14, 2024-06-17, 2024-06-20, 2024-06-24 | a date past New York's holiday of month 6 |

    @reading.new-york-holiday.text
    Examples:
      | id        | month   | date       | quantity | underlying_price | underlying_month | resulting_quantity | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-404 | 2024-07 | 2024-06-18 | 2384643  | 1328.95          | 2024-07          | 2384643            | 2024-06-19   | 2001-02-14, 2024-06-11, 2024-06-12, 2024-06-13, 2024-06-14, 2024-06-17, 2024-06-20, 2024-06-24 | a date past New York's holiday of month 6 |

    @reading.no-session-settlement.b3
    Examples:
      | id        | month   | date       | quantity | underlying_price | underlying_month | resulting_quantity | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-405 | 2028-01 | 2027-12-21 | 330      | 100              | 2028-01          | 330                | 2027-12-28   | 2027-12-13, 2027-12-15, 2027-12-16, 2027-12-17, 2027-12-20, 2027-12-22, 2027-12-23, 2027-12-27, 2027-12-29 | payment_date moved by three closures to the day after the last; a date past a day with no session and then an extraordinary holiday |

    @reading.no-session-settlement.text
    Examples:
      | id        | month   | date       | quantity | underlying_price | underlying_month | resulting_quantity | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-406 | 2028-01 | 2027-12-21 | 330      | 100              | 2028-01          | 330                | 2027-12-24   | 2027-12-13, 2027-12-15, 2027-12-16, 2027-12-17, 2027-12-20, 2027-12-22, 2027-12-23, 2027-12-27, 2027-12-29 | payment_date moved by three closures to the day after the last; a date past a day with no session and then an extraordinary holiday |

  @oc056.VI.4.a @derived
  Scenario Outline: options.exercise, from 056-C-407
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
      | 056-C-407 | 2026-06 | 2026-05-20 | none        | 2026-06          | 2026-05-21   | 2026-05-19, 2026-05-18, 2026-05-15, 2026-03-25, 2026-02-24, 2026-01-22, 2025-12-22, 2025-11-21, 2025-10-22, 2025-09-23, 2025-08-25, 2025-07-25, 2025-06-26, 2025-05-27, 2025-04-25, 2025-03-25, 2025-02-20, 2025-01-22, 2024-12-20, 2024-11-21 | strike just after a turn with an answer with strike at its widest; underlying_price just before a turn with an answer with underlying_price at its widest |

    @reading.new-york-holiday.b3
    Examples:
      | id        | month   | date       | instruction | underlying_month | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-408 | 2025-03 | 2025-02-14 | exercise    | 2025-03          | 2025-02-27   | 2025-02-18, 2025-02-19, 2025-02-20, 2025-02-21, 2025-02-24, 2025-02-25, 2025-02-26, 2079-06-14 | a date past New York's holiday of month 2; extraordinary_holidays with surplus far off |

    @reading.new-york-holiday.text
    Examples:
      | id        | month   | date       | instruction | underlying_month | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-409 | 2025-03 | 2025-02-14 | exercise    | 2025-03          | 2025-02-17   | 2025-02-18, 2025-02-19, 2025-02-20, 2025-02-21, 2025-02-24, 2025-02-25, 2025-02-26, 2079-06-14 | a date past New York's holiday of month 2; extraordinary_holidays with surplus far off |

  @oc056.VIII.2 @derived
  Scenario Outline: options.exercise, from 056-C-410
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
      | 056-C-410 | strike just after a turn with nothing to settle with strike at its widest; underlying_price just before a turn with nothing to settle with underlying_price at its widest |

  @oc056.VIII.4.a @derived
  Scenario Outline: options.exercise, from 056-C-411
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
      | 056-C-411 | a closed day taken off twice; a closure of nearly a fortnight |

  @oc056.XII.2 @derived
  Scenario Outline: options.exercise, from 056-C-412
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
      | 056-C-412 | 2025-12-26 | 50               | 50     | 6        | 6                  | 50     | 2025-12-29   | underlying_price equal to strike; date just after a day with no session |

    @reading.new-york-holiday.b3
    Examples:
      | id        | date       | underlying_price | strike | quantity | resulting_quantity | price  | payment_date | catches                        |
      | 056-C-413 | 2025-11-26 | 295.54           | 295.53 | 132671   | 132671             | 295.53 | 2025-11-28   | strike through a float; underlying_price all but strike |

    @reading.new-york-holiday.text
    Examples:
      | id        | date       | underlying_price | strike | quantity | resulting_quantity | price  | payment_date | catches                        |
      | 056-C-414 | 2025-11-26 | 295.54           | 295.53 | 132671   | 132671             | 295.53 | 2025-11-27   | strike through a float; underlying_price all but strike |

  @oc056.XIV.4.a @derived
  Scenario Outline: options.exercise, from 056-C-415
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
      | 056-C-415 | underlying_price at its most; underlying_price at its most, with an answer |

  @oc056.XV.4.a @derived
  Scenario Outline: options.exercise, from 056-C-416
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
      | 056-C-416 | 2024-08 | 2024-08-29 | 500      | 1        | none             | 2024-08          | 1                  | 500      | 2024-09-04   | 2024-09-09, 2024-09-05, 2024-09-03, 2024-09-02, 2024-08-30 | clause *.4.a with underlying_price left out |

    @reading.new-york-holiday.b3
    Examples:
      | id        | month   | date       | strike   | quantity | underlying_price | underlying_month | resulting_quantity | price    | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-417 | 2027-10 | 2027-10-07 | 15000    | 5000000  | 15000.00         | 2027-10          | 5000000            | 15000    | 2027-10-13   | 2027-10-16, 2027-10-10, 2027-10-16, 2027-10-08, 2027-10-14 | a date past New York's holiday of month 10; a date past a New York holiday and then an ordinary holiday |
      | 056-C-418 | 2028-11 | 2028-11-21 | 10289.58 | 3969664  | 15000.00         | 2028-11          | 3969664            | 10289.58 | 2028-11-27   | 2028-11-22, 2028-11-24, 2028-11-28, 2028-11-30, 2028-11-30, 2028-12-28, 2029-01-05, 2029-01-12, 2029-01-19, 2029-01-26, 2029-02-02, 2029-02-09, 2029-02-20, 2029-02-27, 2029-03-06, 2029-03-13, 2029-03-20, 2029-03-27, 2029-04-04, 2029-04-11 | a date past New York's holiday of month 11 with five such weekdays |
      | 056-C-419 | 2024-08 | 2024-08-29 | 15000    | 3969664  | 15000.00         | 2024-08          | 3969664            | 15000    | 2024-09-04   | 2024-09-09, 2024-09-03, 2024-09-09, 2024-08-30, 2024-09-05 | a date past New York's holiday of month 9 |

    @reading.new-york-holiday.text
    Examples:
      | id        | month   | date       | strike   | quantity | underlying_price | underlying_month | resulting_quantity | price    | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-420 | 2027-10 | 2027-10-07 | 15000    | 5000000  | 15000.00         | 2027-10          | 5000000            | 15000    | 2027-10-11   | 2027-10-16, 2027-10-10, 2027-10-16, 2027-10-08, 2027-10-14 | a date past New York's holiday of month 10; a date past a New York holiday and then an ordinary holiday |
      | 056-C-421 | 2028-11 | 2028-11-21 | 10289.58 | 3969664  | 15000.00         | 2028-11          | 3969664            | 10289.58 | 2028-11-23   | 2028-11-22, 2028-11-24, 2028-11-28, 2028-11-30, 2028-11-30, 2028-12-28, 2029-01-05, 2029-01-12, 2029-01-19, 2029-01-26, 2029-02-02, 2029-02-09, 2029-02-20, 2029-02-27, 2029-03-06, 2029-03-13, 2029-03-20, 2029-03-27, 2029-04-04, 2029-04-11 | a date past New York's holiday of month 11 with five such weekdays |
      | 056-C-422 | 2024-08 | 2024-08-29 | 15000    | 3969664  | 15000.00         | 2024-08          | 3969664            | 15000    | 2024-09-02   | 2024-09-09, 2024-09-03, 2024-09-09, 2024-08-30, 2024-09-05 | a date past New York's holiday of month 9 |

    @reading.no-session-settlement.b3
    Examples:
      | id        | month   | date       | strike   | quantity | underlying_price | underlying_month | resulting_quantity | price    | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-423 | 2028-12 | 2028-12-27 | 15000    | 3969664  | 15000.00         | 2028-12          | 3969664            | 15000    | 2029-01-05   | 2029-01-08, 2029-01-02, 2029-01-04, 2029-01-01, 2029-01-03, 2028-12-28 | a closed day taken off twice; closures on either side of a day with no session |

    @reading.no-session-settlement.text
    Examples:
      | id        | month   | date       | strike   | quantity | underlying_price | underlying_month | resulting_quantity | price    | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-424 | 2028-12 | 2028-12-27 | 15000    | 3969664  | 15000.00         | 2028-12          | 3969664            | 15000    | 2028-12-29   | 2029-01-08, 2029-01-02, 2029-01-04, 2029-01-01, 2029-01-03, 2028-12-28 | a closed day taken off twice; closures on either side of a day with no session |

  @oc056.XVI.5.d @derived
  Scenario Outline: coffee.lot, from 056-C-425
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
      | 056-C-425 | 4     | hard          | greenish  | peaberry   | 0               | 2         | 0             | 6000      | 1          | 1500              | 5.01        | 1.25        | 1.32         | 1.25         | 400            | none          | is          | 11: 32.3, 10: 30.00, 9: 20.00, 12: 8.8, 13: 6.38, 14: 2.52, 8: 0 | screens_pct: added as floats from the smallest, to 80; screens_pct: taken off 100 as floats from the largest, to 80 |
      | 056-C-426 | 4     | hard          | greenish  | flat-17-18 | 0               | 2         | 0             | 6000      | 1          | 1500              | 5.01        | 1.25        | 1.32         | 1.25         | 400            | none          | is not      | 11: 32.3, 10: 30.00, 9: 20.00, 12: 8.8, 13: 6.38, 14: 2.52, 8: 0 | formation ignored              |
      | 056-C-427 | 4-20  | strictly-soft | greenish  | flat-17-18 | 0               | 0         | 0.01          | 6000      | 1          | 1500              | 5.01        | 1.25        | 1.32         | 1.25         | 220            | none          | is          | 20: 2.6, 16: 10.00, 18: 45.3, 19: 2.1, 17: 40.00, 14: 0 | other_shape_pct a last decimal from head_bean_pct; screens_pct: added as floats from the smallest, to 90 |
      | 056-C-428 | 4-20  | strictly-soft | greenish  | flat-17-18 | 0               | 54.49     | 0.01          | 6000      | 1          | 1500              | 5.01        | 1.25        | 1.32         | 1.25         | 220            | none          | is not      | 20: 2.6, 16: 10.00, 18: 45.3, 19: 2.1, 17: 40.00, 14: 0 | bored_pct ignored              |
      | 056-C-429 | 4     | softish       | greenish  | flat-17-18 | 0               | 0         | 0             | 6000      | 1          | 1200              | 3.30        | 1.08        | 1.40         | 1.08         | 385            | none          | is          | 20: 18.16, 16: 5, 18: 11.60, 19: 5.24, 17: 60.00, 15: 0 | bag_fabric_gsm at its widest; screens_pct: taken off 100 as floats from the largest, to 35 |
      | 056-C-430 | 4     | softish       | greenish  | flat-17-18 | 0               | 0         | 10.81         | 6000      | 1          | 1200              | 3.30        | 1.08        | 1.40         | 1.08         | 385            | none          | is not      | 20: 18.16, 16: 5, 18: 11.60, 19: 5.24, 17: 60.00, 15: 0 | head_bean_pct ignored          |
      | 056-C-431 | 4     | hard          | green     | flat-15-16 | 0               | 0.01      | 0             | 6000      | 1          | 1200              | 3.30        | 1.08        | 1.40         | 1.08         | 220            | none          | is          | 12: 0, 16: 24.90, 17: 2.3, 15: 65.00, 18: 0.9, 14: 5, 19: 1.9 | screens_pct: added as floats from the smallest, to 30; screens_pct: key 18 that tells with formation flat-15-16 |
      | 056-C-432 | 4     | hard          | green     | flat-15-16 | 0               | 0.01      | 0             | 6000      | 5          | 1200              | 3.30        | 1.08        | 1.40         | 1.08         | 220            | none          | is not      | 12: 0, 16: 24.90, 17: 2.3, 15: 65.00, 18: 0.9, 14: 5, 19: 1.9 | warehouses ignored             |
      | 056-C-433 | 2     | softish       | green     | flat-15-16 | 6.75            | 0.01      | 0             | 6000      | 1          | 1500              | 5.20        | 1.25        | 1.32         | 1.25         | 400            | none          | is          | 16: 7.70, 15: 65.00, 14: 2.6, 17: 5.4, 18: 11.1, 19: 0.9, 20: 4.9, 13: 2.4, 11: 0 | screens_pct: added as floats from the largest, to 30; screens_pct: key 20 that tells with formation flat-15-16 |
      | 056-C-434 | 2     | softish       | green     | flat-15-16 | 6.75            | 0.01      | 0             | 6000      | 1          | 1200              | 5.20        | 1.25        | 1.32         | 1.25         | 400            | none          | is not      | 16: 7.70, 15: 65.00, 14: 2.6, 17: 5.4, 18: 11.1, 19: 0.9, 20: 4.9, 13: 2.4, 11: 0 | bag_capacities_kg ignored      |
      | 056-C-435 | 4-20  | softish       | greenish  | peaberry   | 0               | 2.48      | 0             | 6000      | 1          | 1500              | 5.20        | 1.25        | 1.32         | 1.25         | 220            | none          | is          | 16: 13.75, 13: 7.99, 10: 45, 15: 8.42, 12: 3.07, 11: 15.35, 14: 1.42, 9: 5 | cup softish with formation peaberry |
      | 056-C-436 | 4-20  | softish       | greenish  | peaberry   | 0               | 2.48      | 0             | 6000      | 1          | 1500              | 5.20        | 0.5         | 1.32         | 1.25         | 220            | none          | is not      | 16: 13.75, 13: 7.99, 10: 45, 15: 8.42, 12: 3.07, 11: 15.35, 14: 1.42, 9: 5 | bag_width_m ignored; bag_width_m at its least |
      | 056-C-437 | 3-45  | strictly-soft | green     | peaberry   | 0               | 0.01      | 1.00          | 6000      | 1          | 1200              | 3.30        | 1.08        | 1.40         | 1.08         | 220            | none          | is          | 8: 0.00, 16: 0.10, 15: 3.16, 14: 2.22, 13: 7.83, 12: 21.42, 9: 0.01, 10: 49.99, 11: 15.27, 6: 0, 5: 0, 4: 0 | cup strictly-soft with formation peaberry |
      | 056-C-438 | 3-45  | strictly-soft | green     | peaberry   | 0               | 0.01      | 1.00          | 6000      | 1          | 1200              | 3.30        | 1.08        | 1.40         | 2            | 220            | none          | is not      | 8: 0.00, 16: 0.10, 15: 3.16, 14: 2.22, 13: 7.83, 12: 21.42, 9: 0.01, 10: 49.99, 11: 15.27, 6: 0, 5: 0, 4: 0 | bag_length_m ignored           |
      | 056-C-439 | 4-5   | hard          | greenish  | peaberry   | 0               | 0         | 0             | 6000      | 1          | 1200              | 3.30        | 1.08        | 1.40         | 1.08         | 220            | badly-dried   | is not      | 11: 32.76, 10: 45, 9: 5, 12: 10.51, 13: 3.28, 14: 3.45 | the first of two twins         |
      | 056-C-440 | 4-5   | hard          | greenish  | peaberry   | 0               | 0         | 0             | 6000      | 1          | 1200              | 3.30        | 1.08        | 1.40         | 1.08         | 220            | none          | is          | 11: 32.76, 10: 45, 9: 5, 12: 10.51, 13: 3.28, 14: 3.45 | faults ignored                 |
      | 056-C-441 | 2     | hard          | green     | flat-15-16 | 0               | 0.01      | 0             | 6000      | 1          | 1200              | 3.30        | 1.08        | 1.40         | 1.08         | 220            | none          | is not      | 16: 27.21, 15: 65.01, 14: 5, 17: 2.78 | screens_pct: added as floats from the largest, to 29.99; screens_pct: added as floats from the smallest, to 29.99 |
      | 056-C-442 | 3-45  | hard          | green     | flat-15-16 | 0               | 2         | 0             | 6000      | 1          | 1200              | 10.00       | 1.00        | 0.5          | 1.00         | none           | none          | is not      | 8: 0.00, 16: 0.10, 15: 3.16, 14: 2.22, 13: 7.83, 12: 21.42, 9: 0.01, 10: 49.99, 11: 15.27, 6: 0, 5: 0, 4: 0, 2: 0 | bag_height_m at its least      |
      | 056-C-443 | 3-45  | rio           | whitish   | peaberry   | 22.10           | 100       | 22.10         | 6000      | 1          | 1200              | 9.53        | 1.08        | 1.40         | 0.5          | 261            | none          | is not      | 8: 0.00, 16: 0.10, 15: 3.16, 14: 1.77, 13: 8.28, 12: 21.42, 9: 0.01, 10: 49.99, 11: 15.27, 6: 0, 5: 0.00, 7: 0.00, 3: 0 | bored_pct at its most; bag_length_m at its least |
      | 056-C-444 | 4     | rioy          | yellowish | peaberry   | 100             | 99.99     | 0             | 12000     | 1          | 1200              | 3.30        | 1.08        | 1.40         | 1.08         | 220            | foreign-taste | is not      | 12: 1.99, 9: 5, 10: 13.0, 11: 80.01 | weight_kg at its most; other_shape_pct at its most |
      | 056-C-445 | 2     | hard          | greenish  | flat-17-18 | 0               | 7.88      | 0             | 6000      | 1          | 1500              | 5.20        | 1.25        | 1.32         | 1.25         | 400            | none          | is not      | 18: 27.19, 17: 60.01, 16: 5, 19: 7.2, 20: 0.6 | screens_pct: added as floats from the largest, to 65.01; screens_pct: added as floats from the smallest, to 65.01 |
      | 056-C-446 | 4-45  | rioy          | yellowish | peaberry   | 0.08            | 5.08      | 0.08          | 1200      | 5          | 1200              | 4           | 1.29        | 1.36         | 1.29         | 300            | none          | is not      | 20: 0.77, 19: 12.59, 16: 5, 17: 45, 18: 36.64 | weight_kg at its least         |
      | 056-C-447 | 4-5   | strictly-soft | yellowish | flat-15-16 | 0               | 10.02     | 100           | 6000      | 1          | 1500              | 10          | 1.08        | 1.40         | 1.08         | 220            | none          | is not      | 11: 50, 10: 40.00, 9: 10.00    | head_bean_pct at its most      |
      | 056-C-448 | 4-5   | hard          | greenish  | peaberry   | 80.28           | 80.38     | 76.38         | 6000.1    | 1          | 1500              | 1           | 1.18        | 1.500        | 1.18         | 220            | none          | is not      | 11: 50, 10: 40.00, 9: 10.00, 7: 0 | bag_tare_kg at its least       |
      | 056-C-449 | 4     | rioy          | yellowish | peaberry   | 0               | 0         | 0             | 6000      | 1          | 1200              | 3.30        | 2           | 1.00         | 2            | 220            | foreign-taste | is not      | 12: 1.99, 9: 5, 10: 13.0, 11: 80.01 | bag_width_m at its most        |
      | 056-C-450 | 4     | strictly-soft | green     | peaberry   | 7.42            | 7.05      | 0.05          | 6005      | 1          | 1500              | 5.21        | 1.31        | 1.38         | 2            | 100            | none          | is not      | 16: 5, 18: 11.94, 17: 26.38, 19: 56.68 | bag_fabric_gsm at its least    |
      | 056-C-451 | 3-45  | strictly-soft | greenish  | flat-17-18 | 4               | 0.03      | 0.5           | 6000.03   | 1          | 1200              | 5.20        | 1.25        | 2            | 1.25         | 219            | none          | is not      | 11: 68.13, 10: 1.87, 9: 30.00  | bag_height_m at its most       |
      | 056-C-452 | 4     | hard          | greenish  | flat-17-18 | 0               | 2         | 1.00          | 6000      | 1          | 1500              | 5.20        | 1.25        | 1.32         | 1.25         | 400            | none          | is          | 16: 5, 18: 11.94, 17: 26.38, 19: 56.68 | cup hard with formation flat-17-18 |
      | 056-C-453 | 3-45  | hard          | green     | peaberry   | 7.40            | 1         | 1             | 6000      | 1          | 1200              | 3.30        | 1.08        | 1.40         | 1.08         | none           | none          | is not      | 11: 68.13, 10: 1.87, 9: 30.00  | screens_pct: key 9 that tells with formation peaberry |

  @oc056.XVI.6.a @derived
  Scenario Outline: coffee.notice, from 056-C-454
    Given the time is 09:52
    And the contract month is 2027-12
    And the date is 2027-12-21
    And the extraordinary holidays are 2027-12-28, 2028-01-03, 2027-12-30, 2027-12-29, 2027-12-28, 2027-12-27, 2027-12-24, 2027-12-23, 2027-12-22, 2027-12-20, 2027-12-18, 2027-12-17
    When the delivery notice is registered
    Then the allocation date is 2027-12-31
    And the last adjustment date is 2027-12-21
    And the billing deadline is 2028-01-05T16:00
    And the inspection deadline is 2028-01-05T09:00
    And the replacement deadline is 2028-01-10T09:00
    And the buyer payment date is 2028-01-06
    And the seller payment date is 2028-01-10

    Examples:
      | id        | catches                        |
      | 056-C-454 | the other calendar at one step; buyer_payment_date moved by three closures |

  @oc056.XVI.5.a @derived
  Scenario Outline: coffee.notice, from 056-C-455
    Given the time is 09:52
    And the contract month is 2028-03
    And the date is 2027-12-21
    And the extraordinary holidays are 2027-12-28, 2028-01-03, 2027-12-30, 2027-12-29, 2027-12-28, 2027-12-27, 2027-12-24, 2027-12-23, 2027-12-22, 2027-12-20, 2027-12-18, 2027-12-17
    When the delivery notice is registered
    Then it is refused

    Examples:
      | id        | catches       |
      | 056-C-455 | month ignored |

  @oc056.XVI.6.a @derived
  Scenario Outline: coffee.notice, from 056-C-456
    Given the contract month is 2025-12
    And the date is 2025-12-19
    And the time is 15:00
    And the extraordinary holidays are <extraordinary_holidays>
    When the delivery notice is registered
    Then the allocation date is 2025-12-23
    And the last adjustment date is 2025-12-19
    And the billing deadline is 2025-12-31T16:00
    And the inspection deadline is 2025-12-31T09:00
    And the replacement deadline is <replacement_deadline>
    And the buyer payment date is 2026-01-07
    And the seller payment date is <seller_payment_date>

    Examples:
      | id        | replacement_deadline | seller_payment_date | catches                        | extraordinary_holidays         |
      | 056-C-456 | 2026-01-12T09:00     | 2026-01-12          | the first of two twins         | 2001-02-14, 2025-12-15, 2025-12-16, 2025-12-17, 2025-12-18, 2025-12-22, 2025-12-24, 2025-12-25, 2025-12-26, 2025-12-29, 2026-01-01, 2026-01-02, 2026-01-04, 2026-01-05, 2026-01-06, 2026-01-08 |
      | 056-C-457 | 2026-01-09T09:00     | 2026-01-09          | extraordinary_holidays ignored | 2001-02-14, 2025-12-15, 2025-12-16, 2025-12-17, 2025-12-18, 2025-12-22, 2025-12-24, 2025-12-25, 2025-12-26, 2025-12-29, 2026-01-01, 2026-01-02, 2026-01-04, 2026-01-05, 2026-01-06 |

  @oc056.XVI.5.a @derived
  Scenario Outline: coffee.notice, from 056-C-458
    Given the time is 23:49
    And the contract month is 2026-03
    And the date is 2026-03-20
    And the extraordinary holidays are 2026-03-12, 2026-03-23, 2026-03-24
    When the delivery notice is registered
    Then it is refused

    Examples:
      | id        | catches                     |
      | 056-C-458 | time in the hour from 23:00 |

  @oc056.XVI.6.a @derived
  Scenario Outline: coffee.notice, from 056-C-459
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
      | 056-C-459 | 2028-09 | 2028-09-05 | 15:00 | 2028-09-08      | 2028-09-05           | 2028-09-13T16:00 | 2028-09-13T09:00    | 2028-09-19T09:00     | 2028-09-14         | 2028-09-19          | 2028-09-04, 2028-09-06, 2028-09-07, 2028-09-10, 2028-09-11, 2028-09-18, 2028-09-04, 2028-09-06, 2028-09-07, 2028-09-10, 2028-09-11, 2028-09-18 | a closed day taken off twice; every holiday named twice with a holiday that changes allocation_date |
      | 056-C-460 | 2028-03 | 2028-03-01 | 09:52 | 2028-03-03      | 2028-03-01           | 2028-03-10T16:00 | 2028-03-10T09:00    | 2028-04-04T09:00     | 2028-03-20         | 2028-04-04          | 2079-06-14, 2028-03-30, 2028-03-27, 2028-03-21, 2028-03-15, 2028-03-08, 2028-03-02, 2028-04-03, 2028-03-29, 2028-03-24, 2028-03-17, 2028-03-14, 2028-03-07, 2028-03-31, 2028-03-28, 2028-03-22, 2028-03-16, 2028-03-13, 2028-03-06 | just after Carnival; beside or across 29 February |
      | 056-C-461 | 2028-05 | 2028-05-24 | 09:49 | 2028-05-25      | 2028-05-24           | 2028-05-29T16:00 | 2028-05-29T09:00    | 2028-06-05T09:00     | 2028-06-01         | 2028-06-05          | 2001-02-14, 2028-05-22, 2028-05-23, 2028-05-30, 2028-05-31, 2028-06-06 | a closure from the scheduled end of notices; a date past New York's holiday of month 5 with five such weekdays |
      | 056-C-462 | 2026-12 | 2026-12-17 | 09:00 | 2026-12-18      | 2026-12-17           | 2026-12-23T16:00 | 2026-12-23T09:00    | 2026-12-30T09:00     | 2026-12-28         | 2026-12-30          | 2026-12-21, 2026-12-24         | time in an hour of one digit   |
      | 056-C-463 | 2025-05 | 2025-05-16 | 11:00 | 2025-05-20      | 2025-05-16           | 2025-05-26T16:00 | 2025-05-26T09:00    | 2025-06-04T09:00     | 2025-05-30         | 2025-06-04          | 2025-06-02, 2025-05-28, 2025-05-23, 2025-05-19, 2025-05-29, 2025-05-27, 2025-05-22 | a date past New York's holiday of month 5 |
      | 056-C-464 | 2027-07 | 2027-07-02 | 12:56 | 2027-07-06      | 2027-07-02           | 2027-07-09T16:00 | 2027-07-09T09:00    | 2027-07-20T09:00     | 2027-07-16         | 2027-07-20          | 2027-06-28, 2027-06-29, 2027-06-30, 2027-07-01, 2027-07-05, 2027-07-08, 2027-07-12, 2027-07-13, 2027-07-14, 2027-07-15 | just before a New York holiday on a Sunday |
      | 056-C-465 | 2027-09 | 2027-09-01 | 09:53 | 2027-09-02      | 2027-09-01           | 2027-09-06T16:00 | 2027-09-06T09:00    | 2027-09-17T09:00     | 2027-09-08         | 2027-09-17          | 2027-09-09, 2027-09-10, 2027-09-13, 2027-09-14, 2027-09-15 | a date past New York's holiday of month 9; a date past a New York holiday and then an ordinary holiday |
      | 056-C-466 | 2027-03 | 2027-03-23 | 12:55 | 2027-03-29      | 2027-03-23           | 2027-04-09T16:00 | 2027-04-09T09:00    | 2027-04-20T09:00     | 2027-04-12         | 2027-04-20          | 2027-03-12, 2027-03-15, 2027-03-16, 2027-03-17, 2027-03-18, 2027-03-19, 2027-03-22, 2027-03-24, 2027-03-25, 2027-03-30, 2027-03-31, 2027-04-01, 2027-04-02, 2027-04-05, 2027-04-06, 2027-04-07, 2027-04-13, 2027-04-15, 2027-04-16, 2027-04-19 | time in the hour from 12:00    |
      | 056-C-467 | 2028-09 | 2028-09-15 | 09:00 | 2028-09-18      | 2028-09-15           | 2028-10-05T16:00 | 2028-10-05T09:00    | 2028-10-11T09:00     | 2028-10-06         | 2028-10-11          | 2028-09-19, 2028-09-20, 2028-09-20, 2028-09-21, 2028-09-22, 2028-09-25, 2028-09-26, 2028-09-28, 2028-09-29, 2028-10-02, 2028-10-03, 2028-10-04, 2028-10-10, 2028-10-12, 2028-10-13, 2028-10-17, 2028-10-19, 2079-06-14 | a date past New York's holiday of month 10 |
      | 056-C-468 | 2026-07 | 2026-07-02 | 18:01 | 2026-07-07      | 2026-07-02           | 2026-07-10T16:00 | 2026-07-10T09:00    | 2026-07-17T09:00     | 2026-07-13         | 2026-07-17          | 2026-07-06, 2026-07-16, 2026-07-08, 2026-07-03, 2026-06-29, 2079-06-14, 2026-07-15, 2026-07-06, 2026-07-01 | just before a New York holiday on a Saturday |
      | 056-C-469 | 2024-12 | 2024-12-18 | 00:09 | 2024-12-19      | 2024-12-18           | 2024-12-31T16:00 | 2024-12-31T09:00    | 2025-01-07T09:00     | 2025-01-03         | 2025-01-07          | 2024-11-28, 2024-12-02, 2024-12-04, 2024-12-09, 2024-12-11, 2024-12-13, 2024-12-17, 2024-12-23, 2024-12-27, 2025-01-02, 2024-11-29, 2024-12-03, 2024-12-05, 2024-12-10, 2024-12-12, 2024-12-16, 2024-12-20, 2024-12-24, 2024-12-30 | time in the hour from 0:00     |
      | 056-C-470 | 2025-07 | 2025-07-01 | 12:00 | 2025-07-02      | 2025-07-01           | 2025-07-04T16:00 | 2025-07-04T09:00    | 2025-07-16T09:00     | 2025-07-07         | 2025-07-16          | 2025-07-08, 2025-07-09, 2025-07-11, 2025-07-14, 2025-07-14, 2025-07-15, 2025-07-14 | a date past New York's holiday of month 7 |

    @reading.new-york-holiday.b3
    Examples:
      | id        | month   | date       | time  | allocation_date | last_adjustment_date | billing_deadline | inspection_deadline | replacement_deadline | buyer_payment_date | seller_payment_date | extraordinary_holidays         | catches                        |
      | 056-C-471 | 2025-12 | 2025-12-16 | 18:01 | 2025-12-18      | 2025-12-16           | 2025-12-31T16:00 | 2025-12-31T09:00    | 2026-01-19T09:00     | 2026-01-05         | 2026-01-20          | 2026-01-16, 2026-01-14, 2026-01-12, 2026-01-07, 2026-01-02, 2025-12-29, 2025-12-25, 2025-12-22, 2025-12-17, 2026-01-15, 2026-01-13, 2026-01-08, 2026-01-06, 2025-12-30, 2025-12-26, 2025-12-24, 2025-12-19, 2025-12-15 | a date past New York's holiday of month 1 |

    @reading.new-york-holiday.text
    Examples:
      | id        | month   | date       | time  | allocation_date | last_adjustment_date | billing_deadline | inspection_deadline | replacement_deadline | buyer_payment_date | seller_payment_date | extraordinary_holidays         | catches                        |
      | 056-C-472 | 2025-12 | 2025-12-16 | 18:01 | 2025-12-18      | 2025-12-16           | 2025-12-31T16:00 | 2025-12-31T09:00    | 2026-01-19T09:00     | 2026-01-05         | 2026-01-19          | 2026-01-16, 2026-01-14, 2026-01-12, 2026-01-07, 2026-01-02, 2025-12-29, 2025-12-25, 2025-12-22, 2025-12-17, 2026-01-15, 2026-01-13, 2026-01-08, 2026-01-06, 2025-12-30, 2025-12-26, 2025-12-24, 2025-12-19, 2025-12-15 | a date past New York's holiday of month 1 |

    @reading.no-session-settlement.b3
    Examples:
      | id        | month   | date       | time  | allocation_date | last_adjustment_date | billing_deadline | inspection_deadline | replacement_deadline | buyer_payment_date | seller_payment_date | extraordinary_holidays         | catches                        |
      | 056-C-473 | 2025-12 | 2025-12-19 | 15:00 | 2025-12-22      | 2025-12-19           | 2025-12-30T16:00 | 2025-12-30T09:00    | 2026-01-09T09:00     | 2026-01-07         | 2026-01-09          | 2026-01-08, 2026-01-04, 2025-12-29, 2025-12-24, 2025-12-16, 2026-01-06, 2026-01-02, 2025-12-26, 2025-12-18, 2025-12-15, 2026-01-05, 2026-01-01, 2025-12-25, 2025-12-17, 2001-02-14 | a holiday lost at one step; a closed day taken off twice |

    @reading.no-session-settlement.text
    Examples:
      | id        | month   | date       | time  | allocation_date | last_adjustment_date | billing_deadline | inspection_deadline | replacement_deadline | buyer_payment_date | seller_payment_date | extraordinary_holidays         | catches                        |
      | 056-C-474 | 2025-12 | 2025-12-19 | 15:00 | 2025-12-22      | 2025-12-19           | 2025-12-30T16:00 | 2025-12-30T09:00    | 2026-01-09T09:00     | 2025-12-31         | 2026-01-09          | 2026-01-08, 2026-01-04, 2025-12-29, 2025-12-24, 2025-12-16, 2026-01-06, 2026-01-02, 2025-12-26, 2025-12-18, 2025-12-15, 2026-01-05, 2026-01-01, 2025-12-25, 2025-12-17, 2001-02-14 | a holiday lost at one step; a closed day taken off twice |

  @oc056.XVI.6.a @derived
  Scenario Outline: coffee.delivery_value, from 056-C-475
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
      | id        | allocation_date | certificate_date | origin  | screen_differential | freight | weight_kg | reweighed_kg | ageing_discount_pct | amount    | amount_within | settlement_prices              | extraordinary_holidays         | catches                        |
      | 056-C-475 | 2025-06-18      | 2021-12-05       | plateau | 20                  | 0       | 5400      | 6466.64      | 19.5                | 132296.67 | 0.01          | 2025-06-12 to 2025-06-13: 1500, 2025-06-16 to 2025-06-18: 1000.92, 2025-06-20 to 2025-06-23: 1000.92 | 2021-12-02, 2021-12-03, 2021-12-06, 2025-06-13, 2025-06-16, 2025-06-17, 2021-12-02, 2021-12-03, 2021-12-06, 2025-06-13, 2025-06-16, 2025-06-17 | the first of two twins         |
      | 056-C-476 | 2025-06-18      | 2021-12-05       | plateau | 20                  | 0       | 5400      | 6466.64      | 19.5                | 9660.35   | 0.01          | 2025-06-12: 86.50, 2025-06-13: 86.87, 2025-06-16: 86.04, 2025-06-17: 86.41, 2025-06-18: 86.78, 2025-06-20: 86.55, 2025-06-23: 86.69 | 2021-12-02, 2021-12-03, 2021-12-06, 2025-06-13, 2025-06-16, 2025-06-17, 2021-12-02, 2021-12-03, 2021-12-06, 2025-06-13, 2025-06-16, 2025-06-17 | settlement_prices ignored      |
      | 056-C-477 | 2025-06-18      | 2021-12-05       | coast   | 20                  | 0       | 5400      | 6466.64      | 20.5                | 9567.12   | 0.01          | 2025-06-12: 86.50, 2025-06-13: 86.87, 2025-06-16: 86.04, 2025-06-17: 86.41, 2025-06-18: 86.78, 2025-06-20: 86.55, 2025-06-23: 86.69 | 2021-12-02, 2021-12-03, 2021-12-06, 2025-06-13, 2025-06-16, 2025-06-17, 2021-12-02, 2021-12-03, 2021-12-06, 2025-06-13, 2025-06-16, 2025-06-17 | origin ignored; a holiday that changes amount with origin coast |
      | 056-C-478 | 2027-12-28      | 2027-12-28       | plateau | 0                   | 2.03    | 6000      | none         | 0.0                 | 34951.00  | 0             | 2021-12-23: 351.54, 2024-12-23: 350.54, 2025-12-23: 350.54, 2027-12-14 to 2027-12-20: 351.54, 2027-12-23: 349.54, 2027-12-27: 349.54, 2027-12-28 to 2027-12-29: 349.51, 2027-12-30: 349.11, 2029-12-27 to 2029-12-28: 350.54, 2030-12-28: 350.54, 2033-12-28: 351.54 | 2001-02-14, 2027-12-20, 2027-12-21, 2027-12-22, 2027-12-23, 2027-12-27, 2027-12-29, 2079-06-14 | the first of two twins         |
      | 056-C-479 | 2027-12-28      | 2027-12-28       | plateau | 0                   | 2.03    | 6027.21   | none         | 0.0                 | 35109.50  | 0.01          | 2021-12-23: 351.54, 2024-12-23: 350.54, 2025-12-23: 350.54, 2027-12-14 to 2027-12-20: 351.54, 2027-12-23: 349.54, 2027-12-27: 349.54, 2027-12-28 to 2027-12-29: 349.51, 2027-12-30: 349.11, 2029-12-27 to 2029-12-28: 350.54, 2030-12-28: 350.54, 2033-12-28: 351.54 | 2001-02-14, 2027-12-20, 2027-12-21, 2027-12-22, 2027-12-23, 2027-12-27, 2027-12-29, 2079-06-14 | weight_kg ignored              |

  @oc056.XVI.5.e @derived
  Scenario Outline: coffee.delivery_value, from 056-C-480
    Given the allocation date is <allocation_date>
    And the settlement prices are <settlement_prices>
    And the certificate date is <certificate_date>
    And the origin is <origin>
    And the weight is <weight_kg> kg
    And the freight is <freight>
    And the screen differential is <screen_differential>
    And the extraordinary holidays are <extraordinary_holidays>
    And the weight found on delivery is <reweighed_kg> kg
    When the delivered lot is valued
    Then the ageing discount is <ageing_discount_pct>%
    And the amount is <amount> within <amount_within>
    And the currency is USD

    Examples:
      | id        | allocation_date | certificate_date | origin  | weight_kg | freight | screen_differential | reweighed_kg | ageing_discount_pct | amount    | amount_within | settlement_prices              | extraordinary_holidays         | catches                        |
      | 056-C-480 | 2027-12-28      | 2027-12-28       | plateau | 6027.21   | 2.03    | 0                   | none         | 0.0                 | 34908.59  | 0.01          | 2021-12-23: 351.54, 2024-12-23: 350.54, 2025-12-23: 350.54, 2027-12-14 to 2027-12-20: 351.54, 2027-12-23: 349.54, 2027-12-27: 349.54, 2027-12-28 to 2027-12-29: 349.51, 2027-12-30: 349.11, 2029-12-27 to 2029-12-28: 350.54, 2030-12-28: 350.54, 2033-12-28: 351.54 | none                           | extraordinary_holidays ignored |
      | 056-C-481 | 2028-09-13      | 2024-12-31       | coast   | 6012.07   | none    | 12.25               | 6600         | 21.5                | 8255.50   | 0             | 2028-09-05 to 2028-09-06: 80, 2028-09-08 to 2028-09-14: 80 | 2024-12-24, 2028-09-08, 2028-09-11, 2028-09-12 | reweighed_kg at its most; reweighed_kg at its most, with an answer |
      | 056-C-482 | 2028-12-28      | 2028-11-11       | plateau | 6600      | none    | none                | 6000         | 0.0                 | 150000.00 | 0             | 2029-01-03: 1500, 2028-12-31: 1500, 2028-12-28: 1500, 2028-12-27: 1500, 2028-12-24: 1500 | 2029-01-03                     | just before a New York holiday on a Saturday; settlement_prices with a weekend |
      | 056-C-483 | 2025-01-02      | 2024-12-31       | coast   | 5400      | 0       | 20                  | none         | 0.0                 | 9000.00   | 0             | 2024-12-19 to 2024-12-23: 80, 2024-12-26 to 2024-12-30: 80, 2028-09-05 to 2028-09-06: 80, 2028-09-08 to 2028-09-14: 80 | 2024-12-24                     | across a year's end            |

    @reading.certificate-age.day-0
    Examples:
      | id        | allocation_date | certificate_date | origin  | weight_kg | freight | screen_differential | reweighed_kg | ageing_discount_pct | amount    | amount_within | settlement_prices              | extraordinary_holidays         | catches                        |
      | 056-C-484 | 2028-09-11      | 2024-12-31       | coast   | 5400      | 12      | none                | 6000         | 21.0                | 5120.00   | 0             | 2028-09-05 to 2028-09-06: 80, 2028-09-08 to 2028-09-14: 80 | 2024-12-24                     | certificate_date large with screen_differential left out; certificate_date on a day with no session, taken for the session before |

    @reading.certificate-age.day-1
    Examples:
      | id        | allocation_date | certificate_date | origin  | weight_kg | freight | screen_differential | reweighed_kg | ageing_discount_pct | amount    | amount_within | settlement_prices              | extraordinary_holidays         | catches                        |
      | 056-C-485 | 2028-09-11      | 2024-12-31       | coast   | 5400      | 12      | none                | 6000         | 21.5                | 5080.00   | 0             | 2028-09-05 to 2028-09-06: 80, 2028-09-08 to 2028-09-14: 80 | 2024-12-24                     | certificate_date large with screen_differential left out; certificate_date on a day with no session, taken for the session before |

  @oc056.XVI.6.a @derived
  Scenario Outline: coffee.delivery_value, from 056-C-486
    Given the certificate date is 2025-07-05
    And the origin is plateau
    And the weight is 6600 kg
    And the allocation date is 2025-07-07
    And the settlement prices are 2022-06-30: 80, 2025-07-02: 80, 2025-07-04: 80, 2028-06-30: 80
    And the extraordinary holidays are 2025-06-13, 2025-06-16, 2025-06-17, 2025-06-18, 2025-06-20, 2025-06-23, 2025-06-24, 2025-06-26, 2025-06-27, 2025-06-30, 2025-07-01, 2025-07-02, 2025-07-03, 2025-07-04
    And the screen differential is -20
    And the freight is 12
    When the delivered lot is valued
    Then it is refused

    Examples:
      | id        | catches                        |
      | 056-C-486 | a refusal as missing-market-data with origin plateau; a refusal as missing-market-data with several holidays |

  @oc056.XVI.6.a @derived
  Scenario Outline: coffee.delivery_value, from 056-C-487
    Given the settlement prices are <settlement_prices>
    And the certificate date is <certificate_date>
    And the origin is <origin>
    And the weight is <weight_kg> kg
    And the extraordinary holidays are <extraordinary_holidays>
    And the allocation date is <allocation_date>
    And the weight found on delivery is <reweighed_kg> kg
    And the screen differential is <screen_differential>
    And the freight is <freight>
    When the delivered lot is valued
    Then the ageing discount is <ageing_discount_pct>%
    And the amount is <amount> within <amount_within>
    And the currency is USD

    Examples:
      | id        | certificate_date | origin  | weight_kg | allocation_date | reweighed_kg | screen_differential | freight | ageing_discount_pct | amount    | amount_within | settlement_prices              | extraordinary_holidays         | catches                        |
      | 056-C-487 | 2028-11-21       | plateau | 5400      | 2028-11-22      | 5400         | 0                   | none    | 0.0                 | 63742.50  | 0             | 2028-11-22: 321.93, 2028-11-21: 321.93, 2028-11-17: 321.93, 2028-11-13: 708.25, 2028-11-10: 321.93, 2028-11-09: 321.93, 2028-11-08: 321.93, 2028-11-07: 321.93 | 2028-11-21, 2028-11-19, 2028-11-17, 2028-11-16, 2028-11-15, 2028-11-14 | reweighed_kg at its least; a closed day taken off twice |
      | 056-C-488 | 2022-03-01       | plateau | 6501.44   | 2026-03-30      | none         | -20                 | 12      | 22.5                | 122497.96 | 0.01          | 2023-03-23: 1500, 2024-03-25: 1500, 2024-03-28: 1500, 2024-04-01 to 2024-04-02: 1500, 2026-03-23 to 2026-03-25: 1500, 2026-03-30 to 2026-04-02: 1500, 2028-03-23 to 2028-03-24: 1500, 2028-03-28: 1500, 2029-04-02: 1500 | 2025-12-26, 2025-12-30, 2026-01-02, 2026-01-06, 2026-01-08, 2026-01-12, 2026-01-14, 2026-01-16, 2026-01-20, 2026-01-22, 2026-01-26, 2026-01-28, 2026-01-30, 2026-02-03, 2026-02-05, 2026-02-09, 2026-02-11, 2026-03-26, 2026-03-27, 2079-06-14 | on Carnival; just after Carnival |
      | 056-C-489 | 2027-02-07       | coast   | 6000.07   | 2027-02-19      | 6000.06      | none                | 11.51   | 0.0                 | 148850.48 | 0.01          | 2027-02-03: 1500, 2027-02-04: 1455.00, 2027-02-05: 1500, 2027-02-10 to 2027-02-15: 1500 | 2027-02-10, 2027-02-11, 2027-02-12, 2027-02-15, 2027-02-16, 2027-02-17, 2027-02-18 | just before Carnival; a closure of nearly a fortnight |
      | 056-C-490 | 2021-09-08       | plateau | 5982.00   | 2025-06-18      | none         | -20                 | 0       | 20.5                | 116898.25 | 0             | 2025-06-12 to 2025-06-13: 1500, 2025-06-16 to 2025-06-18: 1000.92, 2025-06-20 to 2025-06-23: 1000.92 | 2021-12-02, 2021-12-03, 2021-12-06, 2025-06-13, 2025-06-16, 2025-06-17, 2021-12-02, 2021-12-03, 2021-12-06, 2025-06-13, 2025-06-16, 2025-06-17 | a holiday that spares a step; allocation_date just before a turn with the end of a leap year within |
      | 056-C-491 | 2025-12-01       | coast   | 6028.47   | 2025-12-01      | none         | 19.99               | 1       | 0.0                 | 152619.76 | 0.01          | 2028-12-05: 290.61, 2025-12-03: 290.61, 2025-12-01: 290.61, 2025-11-26: 290.61, 2022-11-29: 290.61, 2025-12-04: 290.61, 2025-12-02: 290.61, 2025-11-27: 1500, 2025-11-25: 290.61 | 2025-11-28, 2025-12-02         | screen_differential through a float; allocation_date on certificate_date with origin coast |
      | 056-C-492 | 2025-05-31       | plateau | 6000.00   | 2025-06-04      | none         | -20                 | 0       | 0.0                 | 21189.00  | 0             | 2025-05-21: 231.60, 2025-05-26: 231.84, 2025-05-29: 231.79, 2025-05-22: 231.26, 2025-05-27: 231.50, 2025-05-23: 231.89, 2025-05-28: 231.16 | 2025-08-18, 2025-08-11, 2025-08-04, 2025-07-28, 2025-07-21, 2025-07-14, 2025-06-13, 2025-06-12, 2025-06-11, 2025-06-10, 2025-06-09, 2025-06-06, 2025-06-05, 2025-06-03, 2025-06-02, 2025-05-30, 2025-05-29, 2025-05-28, 2025-05-27, 2025-05-26 | the first of many holidays tells |
      | 056-C-493 | 2027-07-04       | plateau | 5400      | 2028-03-02      | 6000         | none                | 12      | 2.0                 | 34619.00  | 0             | 2028-02-24: 364.72, 2028-03-03: 365.14, 2028-02-25: 365.50, 2028-03-06: 365.54, 2028-03-01: 365.52, 2028-02-23: 364.91, 2028-03-02: 365.33 | 2028-03-01, 2027-12-24, 2027-12-21 | just before a New York holiday on a Sunday |

    @reading.certificate-age.day-0
    Examples:
      | id        | certificate_date | origin  | weight_kg | allocation_date | reweighed_kg | screen_differential | freight | ageing_discount_pct | amount    | amount_within | settlement_prices              | extraordinary_holidays         | catches                        |
      | 056-C-494 | 2027-01-02       | plateau | 6000.00   | 2027-12-28      | 5999.99      | none                | 11.51   | 3.5                 | 143598.76 | 0.01          | 2027-12-30: 80, 2027-12-28: 80, 2027-12-23: 80, 2027-12-29: 80, 2027-12-27: 80, 2027-12-22: 1500 | 2027-08-17, 2027-12-23, 2027-12-27, 2027-12-29 | certificate_date on a closed day, taken for the session before |

    @reading.certificate-age.day-1
    Examples:
      | id        | certificate_date | origin  | weight_kg | allocation_date | reweighed_kg | screen_differential | freight | ageing_discount_pct | amount    | amount_within | settlement_prices              | extraordinary_holidays         | catches                        |
      | 056-C-495 | 2027-01-02       | plateau | 6000.00   | 2027-12-28      | 5999.99      | none                | 11.51   | 4.0                 | 142848.76 | 0.01          | 2027-12-30: 80, 2027-12-28: 80, 2027-12-23: 80, 2027-12-29: 80, 2027-12-27: 80, 2027-12-22: 1500 | 2027-08-17, 2027-12-23, 2027-12-27, 2027-12-29 | certificate_date on a closed day, taken for the session before |

  @oc056.XVI.5.a @derived
  Scenario Outline: coffee.window, from 056-C-496
    Given the contract month is 2024-12
    And the extraordinary holidays are 2024-12-23, 2024-12-19, 2024-12-17, 2024-12-13, 2024-12-20, 2024-12-18, 2024-12-16
    When the delivery window is worked out
    Then the notice start is 2024-12-02

    Examples:
      | id        | catches                        |
      | 056-C-496 | a date past an extraordinary holiday and then a day with no session |

  @oc056.XVI.6.a @derived
  Scenario Outline: coffee.window, from 056-C-497
    Given the contract month is <month>
    And the extraordinary holidays are <extraordinary_holidays>
    When the delivery window is worked out
    Then the notice start is <notice_start>
    And the notice end is <notice_end>

    Examples:
      | id        | month   | notice_start | notice_end | extraordinary_holidays         | catches                        |
      | 056-C-497 | 2027-07 | 2027-07-01   | 2027-07-28 | 2027-08-02, 2027-07-27, 2027-07-23, 2027-07-21, 2027-07-19, 2027-07-06, 2027-07-02, 2027-06-30, 2027-05-31, 2027-03-30, 2027-07-30, 2027-07-26, 2027-07-22, 2027-07-20, 2027-07-12, 2027-07-03, 2027-07-01, 2027-06-29, 2027-04-29, 2027-02-26 | a closure of the longest; a holiday just before notice_start |
      | 056-C-498 | 2025-12 | 2025-12-01   | 2025-12-23 | 2025-12-24, 2025-12-19, 2025-12-05, 2025-12-02, 2025-10-24, 2025-10-16, 2025-10-08, 2025-12-22, 2025-12-18, 2025-12-04, 2025-12-01, 2025-10-22, 2025-10-14, 2025-10-06, 2025-12-19, 2025-12-17, 2025-12-03, 2025-10-28, 2025-10-20, 2025-10-10 | a closed day taken off twice; just before a New York holiday |

  @oc056.XVI.6.a @derived
  Scenario Outline: coffee.window, from 056-C-499
    Given the contract month is <month>
    And the extraordinary holidays are <extraordinary_holidays>
    When the delivery window is worked out
    Then the notice start is <notice_start>
    And the notice end is <notice_end>
    And the sample deadline is <sample_deadline>

    Examples:
      | id        | month   | notice_start | notice_end | sample_deadline | extraordinary_holidays         | catches                        |
      | 056-C-499 | 2028-09 | 2028-09-01   | 2028-09-21 | 2028-09-05      | 2001-02-14, 2028-09-04, 2028-09-20, 2028-09-22, 2001-02-14, 2028-09-04, 2028-09-20, 2028-09-22 | month late in its period; a holiday just before sample_deadline |
      | 056-C-500 | 2026-09 | 2026-09-01   | 2026-09-28 | 2026-09-04      | 2026-10-20, 2026-10-15, 2026-10-09, 2026-10-05, 2026-09-30, 2026-09-24, 2026-09-21, 2026-10-19, 2026-10-14, 2026-10-07, 2026-10-02, 2026-09-29, 2026-09-23, 2026-10-16, 2026-10-13, 2026-10-06, 2026-10-01, 2026-09-25, 2026-09-22 | the first of many holidays tells |
      | 056-C-501 | 2028-03 | 2028-03-01   | 2028-03-23 | 2028-03-08      | 2028-03-22, 2028-03-01, 2028-02-26, 2028-02-04, 2028-01-28, 2028-01-22, 2028-01-16, 2028-01-12, 2028-01-06, 2027-12-30, 2028-03-02, 2028-02-27, 2028-02-06, 2028-02-02, 2028-01-26, 2028-01-20, 2028-01-14, 2028-01-08, 2028-01-02, 2027-12-26 | beside or across 29 February   |

  @oc056.XVI.4 @derived
  Scenario Outline: coffee.certificate, from 056-C-502
    Given the contract month is 2027-09
    And the date is 2027-09-08
    And the extraordinary holidays are 2027-07-12, 2027-07-19, 2079-06-14
    When the samples reach B3
    Then the certificate is not guaranteed

    Examples:
      | id        | catches                |
      | 056-C-502 | the first of two twins |

  @oc056.XVI.4 @derived
  Scenario Outline: coffee.certificate, from 056-C-503
    Given the contract month is 2027-12
    And the date is 2027-09-08
    And the extraordinary holidays are 2027-07-12, 2027-07-19, 2079-06-14
    When the samples reach B3
    Then the certificate is guaranteed
    And the due date is 2027-09-15

    Examples:
      | id        | catches       |
      | 056-C-503 | month ignored |

  @oc056.XVI.6.a @derived
  Scenario Outline: coffee.certificate, from 056-C-504
    Given the contract month is 2028-03
    And the date is 2027-12-27
    And the extraordinary holidays are 2027-12-30, 2028-01-03, 2028-01-05, 2027-12-30, 2028-01-03, 2028-01-05
    When the samples reach B3
    Then the certificate is guaranteed
    And the due date is 2028-01-04

    Examples:
      | id        | catches                        |
      | 056-C-504 | a closure by a year's end; a closure just after a closed weekday |

  @oc056.XVI.4 @derived
  Scenario Outline: coffee.certificate, from 056-C-505
    Given the contract month is <month>
    And the date is <date>
    And the extraordinary holidays are <extraordinary_holidays>
    When the samples reach B3
    Then the certificate is guaranteed
    And the due date is <due_date>

    Examples:
      | id        | month   | date       | due_date   | extraordinary_holidays         | catches                        |
      | 056-C-505 | 2028-03 | 2027-12-27 | 2028-01-03 | none                           | extraordinary_holidays ignored |
      | 056-C-506 | 2027-12 | 2027-10-06 | 2027-10-14 | 2027-10-25, 2027-10-15, 2027-10-13, 2027-10-12, 2027-10-08, 2027-10-07, 2027-10-05 | a closed day taken off twice; a date past New York's holiday of month 10 |
      | 056-C-507 | 2028-03 | 2028-01-11 | 2028-01-18 | 2028-01-26, 2028-01-24         | a date past New York's holiday of month 1 |
      | 056-C-508 | 2028-12 | 2028-11-16 | 2028-11-24 | 2028-11-28, 2028-11-27, 2028-11-14 | a date past New York's holiday of month 11 with five such weekdays |

  @oc056.XVI.6.a @derived
  Scenario Outline: coffee.certificate, from 056-C-509
    Given the contract month is <month>
    And the date is <date>
    And the extraordinary holidays are <extraordinary_holidays>
    When the samples reach B3
    Then the due date is <due_date>

    Examples:
      | id        | month   | date       | due_date   | extraordinary_holidays         | catches                        |
      | 056-C-509 | 2027-07 | 2027-07-02 | 2027-07-12 | 2027-07-10, 2027-07-09, 2027-07-08, 2027-07-07, 2027-07-06, 2027-07-04, 2027-07-01, 2027-06-30, 2027-06-29, 2027-06-28 | a date past New York's holiday of month 7; just before a New York holiday on a Sunday |
      | 056-C-510 | 2028-03 | 2028-03-01 | 2028-03-09 | 2028-03-08, 2028-03-03, 2028-03-07, 2028-03-02, 2028-03-06, 2028-02-22 | just after Carnival; beside or across 29 February |
      | 056-C-511 | 2025-03 | 2025-03-06 | 2025-03-24 | 2025-03-13, 2025-03-14, 2025-03-17, 2025-03-18, 2025-03-19, 2025-03-20, 2025-03-21, 2025-03-28, 2025-03-31, 2025-04-06, 2025-03-19 | a closure over the scheduled end of notices |
      | 056-C-512 | 2024-09 | 2024-08-29 | 2024-09-06 | 2024-08-21, 2024-08-30, 2024-08-31, 2024-09-03, 2024-09-04, 2024-09-05, 2079-06-14, 2024-09-05 | a date past New York's holiday of month 9 |
      | 056-C-513 | 2026-09 | 2026-09-04 | 2026-09-22 | 2026-09-15, 2026-09-21, 2026-09-17, 2026-09-15, 2026-09-11, 2077-03-24, 2026-09-18, 2026-09-16, 2026-09-14 | a closure up to the scheduled end of notices |
      | 056-C-514 | 2024-12 | 2024-12-02 | 2024-12-10 | 2025-06-06, 2025-05-23, 2025-05-09, 2025-04-24, 2025-04-08, 2025-03-25, 2025-03-11, 2025-02-21, 2025-02-07, 2025-01-24, 2025-05-30, 2025-05-16, 2025-05-02, 2025-04-15, 2025-04-01, 2025-03-18, 2025-02-28, 2025-02-14, 2025-01-31, 2024-12-09 | the first of many holidays tells |

  @oc056.XVI.6.a @derived
  Scenario Outline: coffee.certificate, from 056-C-515
    Given the contract month is <month>
    And the date is <date>
    And the extraordinary holidays are <extraordinary_holidays>
    When the samples reach B3
    Then the certificate is guaranteed
    And the due date is <due_date>

    Examples:
      | id        | month   | date       | due_date   | extraordinary_holidays         | catches                        |
      | 056-C-515 | 2026-12 | 2026-11-06 | 2026-11-24 | 2026-11-12, 2026-11-13, 2026-11-16, 2026-11-17, 2026-11-18, 2026-11-19, 2026-11-20, 2026-11-23, 2077-05-25 | a closed day taken off twice; just before a New York holiday |
      | 056-C-516 | 2028-12 | 2028-11-10 | 2028-11-24 | 2028-11-23, 2028-11-22, 2028-11-21, 2028-11-17, 2028-11-16, 2028-11-14, 2028-11-13, 2028-10-18, 2028-09-18, 2028-08-17, 2028-07-19, 2028-06-20, 2028-05-19, 2028-04-18, 2028-03-17, 2028-02-15, 2028-01-17, 2027-12-17, 2027-11-18, 2027-10-18 | a closure of nearly a fortnight; just before a New York holiday on a Saturday |
      | 056-C-517 | 2027-03 | 2027-02-05 | 2027-02-17 | 2027-03-22, 2027-02-11, 2027-02-16, 2027-02-10, 2027-02-12, 2001-02-14 | just before Carnival; a date past New York's holiday of month 2 |
      | 056-C-518 | 2026-07 | 2026-05-26 | 2026-06-05 | 2026-06-11, 2026-06-03, 2026-06-01, 2026-03-31, 2026-03-25, 2026-03-19, 2026-03-13, 2026-03-09, 2026-03-03, 2026-02-25, 2026-06-10, 2026-06-02, 2026-05-29, 2026-03-27, 2026-03-23, 2026-03-17, 2026-03-11, 2026-03-05, 2026-02-27, 2026-02-23 | a closure across a month's end; a closure just before a closed weekday |
      | 056-C-519 | 2028-07 | 2028-06-14 | 2028-06-23 | 2028-06-09, 2028-06-12, 2028-06-13, 2028-06-16, 2028-06-20, 2028-06-21, 2028-06-22 | a date past New York's holiday of month 6 |

  @oc056.XVI.5.b @derived
  Scenario Outline: coffee.allocation, from 056-C-520
    Given the date is <date>
    And the number of lots is <lots>
    And the long positions are <long_positions>
    And the opening dates are <opening_dates>
    And the chosen lots are <chosen_lots>
    And the extraordinary holidays are <extraordinary_holidays>
    When the lots are allocated
    Then the allocated lots are <allocated_lots>

    Examples:
      | id        | date       | lots | long_positions                 | opening_dates                  | chosen_lots                    | extraordinary_holidays         | allocated_lots                 | catches                        |
      | 056-C-520 | 2028-03-01 | 33   | 7: 65, 07: 22, 0007: 11        | 7: 2026-03-19, 07: 2026-03-22, 0007: 2026-03-18 | 7: 10, 07: 1                   | 2028-02-23, 2028-02-25, 2028-03-02, 2028-03-05, 2028-02-23, 2028-02-25, 2028-03-02, 2028-03-05 | 7: 21, 0007: 11, 07: 1         | the first of two twins         |
      | 056-C-521 | 2028-03-01 | 33   | 7: 11, 07: 22, 0007: 65        | 7: 2026-03-19, 07: 2026-03-22, 0007: 2026-03-18 | 7: 10, 07: 1                   | 2028-02-23, 2028-02-25, 2028-03-02, 2028-03-05, 2028-02-23, 2028-02-25, 2028-03-02, 2028-03-05 | 7: 10, 0007: 22, 07: 1         | long_positions ignored         |
      | 056-C-522 | 2028-03-01 | 33   | 7: 11, 07: 22, 0007: 65        | 7: 2026-03-18, 07: 2026-03-22, 0007: 2026-03-19 | 7: 10, 07: 1                   | 2028-02-23, 2028-02-25, 2028-03-02, 2028-03-05, 2028-02-23, 2028-02-25, 2028-03-02, 2028-03-05 | 7: 11, 0007: 21, 07: 1         | opening_dates ignored          |
      | 056-C-523 | 2028-11-21 | 6685 | C8: 49797, C7: 50000           | C8: 2027-01-06, C7: 2027-01-05 | none                           | 2028-11-17, 2028-11-22, 2028-11-24, 2079-06-14 | C7: 6685, C8: 0                | date late in its period; beside 20 November after 2024 |
      | 056-C-524 | 2024-12-26 | 4    | C7: 1, c7: 1, 7-X: 1, 7: 1, C8: 1, c8: 1, 8-X: 1 | C7: 2023-02-09, c7: 2023-02-07, 7-X: 2023-02-13, 7: 2023-02-09, C8: 2023-02-06, c8: 2023-02-10, 8-X: 2023-02-08 | c7: 0, 7-X: 1, C8: 1, 8-X: 1   | 2024-12-24                     | 7: 0, C8: 1, c7: 1, 8-X: 1, C7: 0, c8: 0, 7-X: 1 | opening_dates: names that differ in case in order; opening_dates: names that differ in case out of order |
      | 056-C-525 | 2026-01-02 | 33   | CUSTODY-00000000009: 13, CUSTODY-00000000007: 13, CUSTODY-00000000008: 13 | CUSTODY-00000000009: 2025-12-29, CUSTODY-00000000008: 2025-12-31, CUSTODY-00000000007: 2025-12-30 | CUSTODY-00000000009: 1         | 2025-12-28, 2025-12-26, 2025-12-24 | CUSTODY-00000000009: 13, CUSTODY-00000000007: 13, CUSTODY-00000000008: 7 | opening_dates: names that differ late in order; opening_dates: names that differ late out of order |
      | 056-C-526 | 2024-05-27 | 6685 | 13: 48320, 11: 48880, 9: 49440, 7: 50000, 12: 48600, 10: 49160, 8: 49720 | 13: 2022-09-26, 11: 2022-08-24, 9: 2022-07-25, 7: 2022-06-23, 12: 2022-09-09, 10: 2022-08-09, 8: 2022-07-08 | 13: 6682, 11: 0, 9: 0, 12: 1, 10: 0, 8: 1 | 2024-05-24                     | 7: 1, 8: 1, 9: 0, 10: 0, 11: 0, 12: 1, 13: 6682 | date early in its period; chosen_lots with many entries |
      | 056-C-527 | 2025-02-28 | 4    | 08: 1, 0008: 1, 9: 1, 7: 1, 07: 1, 0007: 1, 8: 1 | 08: 2025-02-16, 0007: 2025-02-22, 7: 2025-02-24, 07: 2025-02-21, 9: 2025-02-27, 0008: 2025-02-17, 8: 2025-02-20 | 07: 0, 7: 0                    | 2025-03-07, 2025-03-10, 2025-03-05, 2025-03-07, 2025-03-11 | 7: 0, 8: 1, 9: 0, 08: 1, 0008: 1, 07: 1, 0007: 0 | just before Carnival           |
      | 056-C-528 | 2027-06-18 | 6685 | C8: 49797, C7: 50000           | C8: 2025-08-04, C7: 2025-08-01 | none                           | 2027-06-17, 2027-06-21, 2027-06-23, 2078-01-12 | C7: 6685, C8: 0                | just before a New York holiday on a Saturday |

  @oc056.XVI.5.c @derived
  Scenario Outline: coffee.third_party, from 056-C-529
    Given the party is buyer
    And the investor is non-resident
    When the party prepares for delivery
    Then a nominee is required
    And the nominee is legal-representative

    Examples:
      | id        | catches                |
      | 056-C-529 | the first of two twins |

  @oc056.XVI.5.c @derived
  Scenario Outline: coffee.third_party, from 056-C-530
    Given the party is seller
    And the investor is non-resident
    When the party prepares for delivery
    Then a nominee is required
    And the nominee is resident-substitute
    And the nominee must be named before the notice

    Examples:
      | id        | catches       |
      | 056-C-530 | party ignored |

  @oc056.XVI.5.f @derived
  Scenario Outline: coffee.invoice, from 056-C-531
    Given the settlement value is <settlement_value>
    And the ICMS rate is 0%
    And the social security rate is 10.887%
    And the seller is a rural producer
    When the delivery is invoiced
    Then the net value is <net_value> within <net_value_within>

    Examples:
      | id        | settlement_value | net_value    | net_value_within | catches                  |
      | 056-C-531 | 500000000        | 445565000.00 | 0                | the first of two twins   |
      | 056-C-532 | 277919898.95     | 247662759.55 | 0.01             | settlement_value ignored |

  @oc056.XVI.5.f @derived
  Scenario Outline: coffee.invoice, from 056-C-533
    Given the settlement value is <settlement_value>
    And the seller is not a rural producer
    And the social security rate is <social_security_pct>%
    And the ICMS rate is <icms_pct>%
    When the delivery is invoiced
    Then the invoice amount is <invoice_amount> within <invoice_amount_within>
    And the net value is <net_value>

    Examples:
      | id        | settlement_value | social_security_pct | icms_pct | invoice_amount | invoice_amount_within | net_value    | catches                        |
      | 056-C-533 | 538839           | 0.079               | 0        | 538839.00      | 0                     | 538839.00    | the first of two twins         |

    @reading.icms-base.on-top
    Examples:
      | id        | settlement_value | social_security_pct | icms_pct | invoice_amount | invoice_amount_within | net_value    | catches                        |
      | 056-C-534 | 538839           | 0.079               | 0.5      | 541533.19      | 0.01                  | 538839.00    | icms_pct ignored; icms_pct small with social_security_pct small |

    @reading.icms-base.inside
    Examples:
      | id        | settlement_value | social_security_pct | icms_pct | invoice_amount | invoice_amount_within | net_value    | catches                        |
      | 056-C-535 | 538839           | 0.079               | 0.5      | 541546.73      | 0.01                  | 538839.00    | icms_pct ignored; icms_pct small with social_security_pct small |

    Examples:
      | id        | settlement_value | social_security_pct | icms_pct | invoice_amount | invoice_amount_within | net_value    | catches                        |
      | 056-C-536 | 407283369.39     | 0.178               | none     | 407283369.39   | 0                     | 407283369.39 | the first of two twins         |

  @oc056.XVI.5.f @derived
  Scenario Outline: coffee.invoice, from 056-C-537
    Given the settlement value is 407283369.39
    And the seller is a rural producer
    And the social security rate is <social_security_pct>%
    When the delivery is invoiced
    Then the net value is <net_value> within 0.01

    Examples:
      | id        | social_security_pct | net_value    | catches                        |
      | 056-C-537 | 0.178               | 406558404.99 | rural_producer ignored; social_security_pct small with rural_producer true |
      | 056-C-538 | 2                   | 399137702.00 | social_security_pct ignored    |

  @oc056.XVI.5.f @derived
  Scenario Outline: coffee.invoice, from 056-C-539
    Given the settlement value is <settlement_value>
    And the seller is not a rural producer
    And the social security rate is <social_security_pct>%
    And the ICMS rate is <icms_pct>%
    When the delivery is invoiced
    Then the invoice amount is <invoice_amount> within <invoice_amount_within>
    And the net value is <net_value>

    Examples:
      | id        | settlement_value | social_security_pct | icms_pct | invoice_amount | invoice_amount_within | net_value    | catches                        |
      | 056-C-539 | 1000             | 11.999              | 0.06     | 1000.60        | 0                     | 1000.00      | icms_pct small with social_security_pct large; social_security_pct large with icms_pct small |
      | 056-C-540 | 629374.08        | 12                  | 0        | 629374.08      | 0                     | 629374.08    | social_security_pct at its most; settlement_value through a float |
      | 056-C-541 | 51940917.63      | 10.816              | none     | 51940917.63    | 0                     | 51940917.63  | social_security_pct large with icms_pct left out |

    @reading.icms-base.inside
    Examples:
      | id        | settlement_value | social_security_pct | icms_pct | invoice_amount | invoice_amount_within | net_value    | catches                        |
      | 056-C-542 | 500000000        | none                | 1.88     | 509580105.99   | 0.01                  | 500000000.00 | icms_pct small with social_security_pct left out; icms_pct small with net_value beyond 32 bits of cents |
      | 056-C-543 | 170778840        | 0.002               | 20.15    | 213874564.80   | 0.01                  | 170778840.00 | icms_pct at its widest; icms_pct through a float |
      | 056-C-544 | 1000             | 0.002               | 35       | 1538.46        | 0.01                  | 1000.00      | icms_pct at its most; icms_pct at its most, with an answer |

    @reading.icms-base.on-top
    Examples:
      | id        | settlement_value | social_security_pct | icms_pct | invoice_amount | invoice_amount_within | net_value    | catches                        |
      | 056-C-545 | 500000000        | none                | 1.88     | 509400000.00   | 0                     | 500000000.00 | icms_pct small with social_security_pct left out; icms_pct small with net_value beyond 32 bits of cents |
      | 056-C-546 | 170778840        | 0.002               | 20.15    | 205190776.26   | 0                     | 170778840.00 | icms_pct at its widest; icms_pct through a float |
      | 056-C-547 | 1000             | 0.002               | 35       | 1350.00        | 0                     | 1000.00      | icms_pct at its most; icms_pct at its most, with an answer |

  @oc056.XVI.5.f @derived
  Scenario Outline: coffee.invoice, from 056-C-548
    Given the settlement value is <settlement_value>
    And the seller is a rural producer
    And the social security rate is <social_security_pct>%
    And the ICMS rate is <icms_pct>%
    When the delivery is invoiced
    Then the net value is <net_value>

    Examples:
      | id        | settlement_value | social_security_pct | icms_pct | net_value  | catches                        |
      | 056-C-548 | 8064734.89       | 0                   | none     | 8064734.89 | social_security_pct at its least; a zero in social_security_pct that tells |
      | 056-C-549 | 1000             | 2.026               | 0        | 979.74     | social_security_pct through a float |

  @oc056.XVI.5.h @derived
  Scenario Outline: coffee.fine, from 056-C-550
    Given the party is <party>
    And the settlement value is <settlement_value>
    And the papers are <days_late> days late
    When the minimum fine is calculated
    Then the amount is <amount> within <amount_within>
    And the payer is <payer>

    Examples:
      | id        | party  | settlement_value | days_late | amount        | amount_within | payer  | catches                        |
      | 056-C-550 | buyer  | 295259686.84     | 365       | 1077697856.96 | 0.01          | buyer  | amount beyond 32 bits of cents with party buyer |
      | 056-C-551 | seller | 295259686.84     | 365       | 1077697856.96 | 0.01          | seller | party ignored                  |
      | 056-C-552 | seller | 389865.89        | 365       | 1423010.49    | 0.01          | seller | settlement_value ignored       |
      | 056-C-553 | seller | 389865.89        | 0         | 0.00          | 0             | seller | days_late ignored; an amount of zero |
      | 056-C-554 | buyer  | 1000             | 365       | 3650.00       | 0             | buyer  | settlement_value at its least; settlement_value at its least, with an answer |
      | 056-C-555 | seller | 500000000        | 167       | 835000000.00  | 0             | seller | settlement_value at its most; settlement_value at its most, with an answer |

  @oc056.XVI.7 @derived
  Scenario Outline: coffee.inspection, from 056-C-556
    Given the number of lots is <lots>
    And the price is <price>
    And the inspector's expenses are <expenses>
    And the lots <lots_conform>
    When the inspection is charged
    Then the amount is <amount>
    And the payer is <payer>

    Examples:
      | id        | lots | price   | expenses  | lots_conform   | amount     | payer  | catches                        |
      | 056-C-556 | 2    | 80      | 200000    | do not conform | 200120.00  | seller | the first of two twins         |

    @reading.inspection-further-lots.each
    Examples:
      | id        | lots | price   | expenses  | lots_conform   | amount     | payer  | catches                        |
      | 056-C-557 | 2000 | 80      | 200000    | do not conform | 248072.00  | seller | lots ignored                   |

    @reading.inspection-further-lots.once
    Examples:
      | id        | lots | price   | expenses  | lots_conform   | amount     | payer  | catches                        |
      | 056-C-558 | 2000 | 80      | 200000    | do not conform | 200144.00  | seller | lots ignored                   |

    @reading.inspection-further-lots.each
    Examples:
      | id        | lots | price   | expenses  | lots_conform   | amount     | payer  | catches                        |
      | 056-C-559 | 2000 | 1500    | 200000    | do not conform | 1101350.00 | seller | price ignored                  |

    @reading.inspection-further-lots.once
    Examples:
      | id        | lots | price   | expenses  | lots_conform   | amount     | payer  | catches                        |
      | 056-C-560 | 2000 | 1500    | 200000    | do not conform | 202700.00  | seller | price ignored                  |

    @reading.inspection-further-lots.each
    Examples:
      | id        | lots | price   | expenses  | lots_conform   | amount     | payer  | catches                        |
      | 056-C-561 | 2000 | 1500    | 1499.73   | do not conform | 902849.73  | seller | expenses ignored               |

    @reading.inspection-further-lots.once
    Examples:
      | id        | lots | price   | expenses  | lots_conform   | amount     | payer  | catches                        |
      | 056-C-562 | 2000 | 1500    | 1499.73   | do not conform | 4199.73    | seller | expenses ignored               |

    @reading.inspection-further-lots.each
    Examples:
      | id        | lots | price   | expenses  | lots_conform   | amount     | payer  | catches                        |
      | 056-C-563 | 2000 | 1500    | 1499.73   | conform        | 902849.73  | buyer  | lots_conform ignored           |

    @reading.inspection-further-lots.once
    Examples:
      | id        | lots | price   | expenses  | lots_conform   | amount     | payer  | catches                        |
      | 056-C-564 | 2000 | 1500    | 1499.73   | conform        | 4199.73    | buyer  | lots_conform ignored           |

    Examples:
      | id        | lots | price   | expenses  | lots_conform   | amount     | payer  | catches                        |
      | 056-C-565 | 1    | 1483.14 | 196226.17 | do not conform | 197709.31  | seller | price at its widest; expenses at its widest |
      | 056-C-566 | 1    | 735.07  | 67589.04  | conform        | 68324.11   | buyer  | expenses through a float       |

    @reading.inspection-further-lots.each
    Examples:
      | id        | lots | price   | expenses  | lots_conform   | amount     | payer  | catches                        |
      | 056-C-567 | 1839 | 394     | 6.6       | do not conform | 217731.00  | seller | lots at its widest             |

    @reading.inspection-further-lots.once
    Examples:
      | id        | lots | price   | expenses  | lots_conform   | amount     | payer  | catches                        |
      | 056-C-568 | 1839 | 394     | 6.6       | do not conform | 715.80     | seller | lots at its widest             |

  @oc056.XVIII.1.listing @derived
  Scenario Outline: options.listing, from 056-C-569
    Given the contract is ICF-put
    And the contract month is 2029-12
    And the future listing date is <future_listing_date>
    And the extraordinary holidays are 2028-03-23, 2028-03-26, 2028-03-27, 2028-03-27, 2028-03-30, 2028-04-03, 2028-04-04, 2028-04-05, 2028-04-06, 2028-04-07, 2028-04-10, 2028-04-11, 2082-09-09, 2028-04-11
    When the listing date is worked out
    Then the listing date is <listing_date>

    Examples:
      | id        | future_listing_date | listing_date | catches                     |
      | 056-C-569 | 2028-03-31          | 2028-04-03   | the first of two twins      |
      | 056-C-570 | 2028-03-28          | 2028-03-29   | future_listing_date ignored |

  @oc056.XVII.1.listing @derived
  Scenario Outline: options.listing, from 056-C-571
    Given the contract is ICF-call
    And the contract month is <month>
    And the future listing date is <future_listing_date>
    And the extraordinary holidays are <extraordinary_holidays>
    When the listing date is worked out
    Then the listing date is <listing_date>

    Examples:
      | id        | month   | future_listing_date | listing_date | extraordinary_holidays         | catches                        |
      | 056-C-571 | 2028-12 | 2025-12-23          | 2025-12-26   | 2025-12-29, 2025-12-24, 2025-12-25, 2025-12-22 | a closed day taken off twice; a holiday just before listing_date |
      | 056-C-572 | 2028-07 | 2027-07-01          | 2027-07-02   | 2079-06-14, 2026-07-06         | just before a New York holiday on a Sunday |
      | 056-C-573 | 2028-07 | 2026-07-02          | 2026-07-03   | 2079-06-14, 2026-07-06         | just before a New York holiday on a Saturday |

    @reading.icf-serial-listing.expiry-month
    Examples:
      | id        | month   | future_listing_date | listing_date | extraordinary_holidays         | catches                        |
      | 056-C-574 | 2029-04 | 2026-12-29          | 2028-12-01   | 2029-01-02, 2026-12-28, 2001-02-14, 2028-12-28, 2026-12-23, 2027-01-04, 2001-02-26 | beside or across 29 February; beside 20 November after 2024 |

    @reading.icf-serial-listing.option-month
    Examples:
      | id        | month   | future_listing_date | listing_date | extraordinary_holidays         | catches                        |
      | 056-C-575 | 2029-04 | 2026-12-29          | 2029-01-02   | 2029-01-02, 2026-12-28, 2001-02-14, 2028-12-28, 2026-12-23, 2027-01-04, 2001-02-26 | beside or across 29 February; beside 20 November after 2024 |
