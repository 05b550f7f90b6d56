Feature: 056/2024: cover
  Rows chosen by `make cover` to reach the ends of each domain, twins, pairs of conditions, close
  roundings, relations and untidy lists. Their values are derived by the JavaScript implementation.

  @oc056.VIII.1.terms @derived
  Scenario Outline: contract.terms, from 056-C-001
    Given the contract is CCM-call
    And the date is 2025-12-30
    And the extraordinary holidays are 2026-01-05, 2026-01-05, 2026-01-05, 2025-12-29, 2025-12-26, 2025-12-24, 2025-12-23, 2025-12-22, 2025-12-19, 2001-02-18, 2001-02-14
    When the contract's terms are looked up
    Then the currency is BRL
    And the point value is 450
    And the tick is 0.01
    And the number of decimals in a quote is 2
    And the listed months are 1, 3, 5, 7, 8, 9, 11
    And the style is american

    Examples:
      | id        | catches                        |
      | 056-C-001 | an ordinary holiday near; extraordinary_holidays out of order |

  @oc056.XIII.1.terms @derived
  Scenario Outline: contract.terms, from 056-C-002
    Given the contract is ETH
    And the date is <date>
    And the extraordinary holidays are <extraordinary_holidays>
    When the contract's terms are looked up
    Then the currency is BRL
    And the point value is 30
    And the tick is 0.50
    And the number of decimals in a quote is 2
    And the listed months are 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12

    Examples:
      | id        | date       | extraordinary_holidays         | catches                        |
      | 056-C-002 | 2028-11-22 | 2080-05-08, 2028-11-21, 2028-11-19, 2028-11-17, 2028-11-16 | extraordinary_holidays with a weekend |
      | 056-C-003 | 2028-11-21 | 2028-11-16, 2080-05-08, 2028-11-16, 2080-05-08 | extraordinary_holidays with a repeat |

  @oc056.XIII.1.dates @derived
  Scenario Outline: orders.validate, from 056-C-004
    Given the contract is ETH
    And the trade is ex-pit
    And the price is 500
    And the contract month is 2027-03
    And the date is 2027-04-02
    And the extraordinary holidays are 2027-03-31
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                |
      | 056-C-004 | the first of two twins |

  @oc056.XIII.1.terms @derived
  Scenario Outline: orders.validate, from 056-C-005
    Given the contract is ETH
    And the trade is ex-pit
    And the price is 500
    And the contract month is 2027-05
    And the date is 2027-04-02
    And the extraordinary holidays are 2027-03-31
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches       |
      | 056-C-005 | month ignored |

  @oc056.VII.1.dates @derived
  Scenario Outline: orders.validate, from 056-C-006
    Given the contract is CCM
    And the contract month is 2028-01
    And the extraordinary holidays are 2029-08-23, 2029-07-25, 2029-06-26, 2029-05-25, 2029-04-25, 2029-03-26, 2029-02-23, 2029-01-23, 2028-12-21, 2028-11-22, 2028-10-19, 2028-09-19, 2028-08-18, 2028-07-20, 2028-06-21, 2028-05-22, 2028-04-19, 2028-03-20, 2028-02-16, 2028-01-14
    And the date is 2028-01-14
    And the price is 10
    And the trade is ex-pit
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                        |
      | 056-C-006 | a refusal as not-a-trading-day with ex_pit true; a refusal as not-a-trading-day with several holidays |

  @oc056.VII.5 @derived
  Scenario Outline: orders.validate, from 056-C-007
    Given the contract is CCM
    And the contract month is 2028-01
    And the extraordinary holidays are 2029-08-23, 2029-07-25, 2029-06-26, 2029-05-25, 2029-04-25, 2029-03-26, 2029-02-23, 2029-01-23, 2028-12-21, 2028-11-22, 2028-10-19, 2028-09-19, 2028-08-18, 2028-07-20, 2028-06-21, 2028-05-22, 2028-04-19, 2028-03-20, 2028-02-16
    And the date is 2028-01-14
    And the price is 10
    And the trade is ex-pit
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 056-C-007 | extraordinary_holidays ignored |

  @oc056.XVI.1.dates @derived
  Scenario Outline: orders.validate, from 056-C-008
    Given the contract is ICF
    And the contract month is 2027-03
    And the extraordinary holidays are 2027-03-23, 2027-03-29, 2027-03-26, 2027-03-25, 2027-03-23
    And the date is 2027-03-24
    And the price is 1500
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                |
      | 056-C-008 | the first of two twins |

  @oc056.XVI.1.dates @derived
  Scenario Outline: orders.validate, from 056-C-009
    Given the contract is ICF
    And the contract month is 2028-03
    And the extraordinary holidays are 2027-03-23, 2027-03-29, 2027-03-26, 2027-03-25, 2027-03-23
    And the date is 2027-03-24
    And the price is 1500
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches       |
      | 056-C-009 | month ignored |

  @oc056.XVI.1.dates @derived
  Scenario Outline: orders.validate, from 056-C-010
    Given the contract is ICF
    And the contract month is 2028-03
    And the extraordinary holidays are 2027-03-23, 2027-03-29, 2027-03-26, 2027-03-25, 2027-03-23
    And the date is 2028-03-24
    And the price is 1500
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches      |
      | 056-C-010 | date ignored |

  @oc056.XVI.6.a @derived
  Scenario Outline: orders.validate, from 056-C-011
    Given the contract is ICF
    And the contract month is 2028-05
    And the extraordinary holidays are 2028-05-26, 2028-05-22, 2028-05-25, 2028-05-23
    And the date is 2028-05-22
    And the price is 1078.65
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                |
      | 056-C-011 | the first of two twins |

  @oc056.XVI.1.dates @derived
  Scenario Outline: orders.validate, from 056-C-012
    Given the contract is ICF
    And the contract month is 2028-05
    And the date is 2028-05-22
    And the price is 1078.65
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 056-C-012 | extraordinary_holidays ignored; price at its widest |

  @oc056.XVIII.1.dates @derived
  Scenario Outline: orders.validate, from 056-C-013
    Given the contract is ICF-put
    And the contract month is 2025-02
    And the extraordinary holidays are 2025-02-06
    And the date is 2025-02-05
    And the price is 0.01
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                |
      | 056-C-013 | the first of two twins |

  @oc056.XVIII.1.dates @derived
  Scenario Outline: orders.validate, from 056-C-014
    Given the contract is ICF-put
    And the contract month is 2026-02
    And the extraordinary holidays are 2025-02-06
    And the date is 2025-02-05
    And the price is 0.01
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 056-C-014 | month ignored; the same month of a later year |

  @oc056.XV.1.dates @derived
  Scenario Outline: orders.validate, from 056-C-015
    Given the contract is ETH-put
    And the contract month is 2025-06
    And the extraordinary holidays are 2024-10-31, 2024-10-31, 2024-11-01, 2024-11-04, 2024-11-05, 2024-11-06, 2024-11-07, 2024-11-08, 2024-11-14, 2024-11-18
    And the date is 2024-10-31
    And the price is 0.01
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                        |
      | 056-C-015 | a closure of the longest; a closure across a month's end |

  @oc056.XV.1.dates @derived
  Scenario Outline: orders.validate, from 056-C-016
    Given the contract is ETH-put
    And the contract month is 2025-06
    And the date is 2024-10-31
    And the price is 0.01
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 056-C-016 | extraordinary_holidays ignored |

  @oc056.II.1.dates @derived
  Scenario Outline: orders.validate, from 056-C-017
    Given the contract is SJC-call
    And the contract month is 2025-12
    And the extraordinary holidays are 2025-11-25, 2025-11-21, 2025-11-18, 2001-02-14, 2025-11-25, 2025-11-21, 2025-11-18
    And the date is 2025-11-19
    And the price is 1615.29
    And the trade is not ex-pit
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 056-C-017 | clause *.4.a; price at its widest |

  @oc056.IV.1.dates @derived
  Scenario Outline: orders.validate, from 056-C-018
    Given the contract is SOY
    And the contract month is 2026-03
    And the extraordinary holidays are 2026-02-09, 2026-02-10, 2026-02-11, 2026-02-12, 2026-02-18, 2026-02-19, 2026-02-24, 2026-02-25, 2026-02-26, 2026-02-27, 2026-03-02
    And the trade is not ex-pit
    And the date is 2026-02-13
    And the price is 100
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 056-C-018 | clause *.3 with clause *.4.a; clause *.4.a with ex_pit false |

  @oc056.IV.1.terms @derived
  Scenario Outline: orders.validate, from 056-C-019
    Given the contract is SOY
    And the contract month is 2026-03
    And the extraordinary holidays are 2026-02-09, 2026-02-10, 2026-02-11, 2026-02-12, 2026-02-18, 2026-02-19, 2026-02-24, 2026-02-25, 2026-02-26, 2026-02-27, 2026-03-02
    And the trade is ex-pit
    And the date is 2026-02-13
    And the price is 1401.10
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                        |
      | 056-C-019 | a refusal as off-tick with ex_pit true |

  @oc056.V.1.dates @derived
  Scenario Outline: orders.validate, from 056-C-020
    Given the contract is SOY-call
    And the contract month is 2028-12
    And the extraordinary holidays are 2001-12-14, 2001-12-16, 2001-12-26, 2028-11-09, 2028-11-13, 2028-11-14, 2028-11-17, 2028-11-22, 2028-11-24
    And the date is 2028-11-10
    And the price is 2000
    And the trade is not ex-pit
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 056-C-020 | just before a New York holiday on a Saturday; extraordinary_holidays with a weekend |

  @oc056.VII.5 @derived
  Scenario Outline: orders.validate, from 056-C-021
    Given the contract is CCM
    And the contract month is <month>
    And the date is <date>
    And the price is <price>
    And the extraordinary holidays are <extraordinary_holidays>
    And the trade is ex-pit
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | month   | date       | price        | extraordinary_holidays         | catches                        |
      | 056-C-021 | 2027-11 | 2027-11-12 | 400          | 2027-11-08, 2027-11-09, 2027-11-10, 2027-11-11, 2027-11-11, 2027-11-14, 2027-11-15, 2027-11-16, 2027-11-17, 2027-11-18, 2027-11-22, 2079-06-14, 2027-11-18 | price at its most; a closed day taken off twice |
      | 056-C-022 | 2028-01 | 2027-01-25 | 365.08000000 | 2028-01-14, 2003-04-25         | price at its widest; 25 January taken as closed |

  @oc056.XII.1.terms @derived
  Scenario Outline: orders.validate, from 056-C-023
    Given the contract is BGI-put
    And the contract month is 2028-05
    And the extraordinary holidays are 2028-05-24, 2028-05-26, 2028-05-30, 2028-05-31, 2028-06-01, 2028-06-02, 2028-06-05, 2028-06-06, 2028-06-07
    And the date is 2028-05-29
    And the price is 1497.120001
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                |
      | 056-C-023 | price kept to 9 digits |

  @oc056.XVI.1.dates @derived
  Scenario Outline: orders.validate, from 056-C-024
    Given the contract is ICF
    And the contract month is 2026-07
    And the date is 2025-07-09
    And the price is 1454.79
    And the extraordinary holidays are 2025-07-04, 2025-07-08, 2025-07-10, 2025-07-14, 2026-07-22, 2026-07-23, 2026-07-24, 2026-07-27, 2026-07-28
    And the trade is ex-pit
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                        |
      | 056-C-024 | a refusal as off-tick with ex_pit true |

  @oc056.XVI.1.dates @derived
  Scenario Outline: orders.validate, from 056-C-025
    Given the contract is ICF
    And the contract month is 2026-12
    And the date is 2026-12-18
    And the price is 80.1
    And the extraordinary holidays are 2026-12-17, 2026-12-20, 2026-12-21, 2026-12-25
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                      |
      | 056-C-025 | a closed day taken off twice |

  @oc056.XVI.1.dates @derived
  Scenario Outline: orders.validate, from 056-C-026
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
      | 056-C-026 | 2026-07 | 2025-07-09 | 80    | is     | 2001-02-14, 2025-07-04, 2025-07-08, 2025-07-10, 2025-07-14, 2026-07-23, 2026-07-24, 2026-07-27, 2026-07-28, 2025-07-04 | price at its least; clause *.6.a with clause *.8 |
      | 056-C-027 | 2026-03 | 2026-01-02 | 80.1  | is not | 2001-02-14, 2001-02-18, 2025-12-26, 2025-12-28, 2025-12-30, 2026-01-06, 2026-03-18, 2026-03-19, 2026-03-20, 2026-03-23, 2026-03-24, 2026-03-26, 2079-06-14 | clause *.6.a with ex_pit false; an ordinary holiday near with clause *.6.a |

  @oc056.VII.4.a @derived
  Scenario Outline: contract.dates, from 056-C-028
    Given the contract is CCM
    And the contract month is 2028-01
    And the extraordinary holidays are <extraordinary_holidays>
    When the contract's dates are worked out
    Then the expiry is 2028-01-14
    And the last trading day is 2028-01-14
    And the final payment is <final_payment>

    Examples:
      | id        | final_payment | catches                        | extraordinary_holidays         |
      | 056-C-028 | 2028-01-18    | the first of two twins         | 2028-01-23, 2028-01-23, 2028-01-17, 2028-01-13, 2079-06-14, 2028-01-20, 2028-01-16, 2028-01-11, 2028-01-24, 2028-01-19, 2028-01-16 |
      | 056-C-029 | 2028-01-21    | extraordinary_holidays ignored | 2028-01-23, 2028-01-23, 2028-01-17, 2028-01-13, 2079-06-14, 2028-01-20, 2028-01-18, 2028-01-11, 2028-01-24, 2028-01-19, 2028-01-18 |

  @oc056.VI.4.a @derived
  Scenario Outline: contract.dates, from 056-C-030
    Given the contract is SOY-put
    And the contract month is 2028-12
    And the extraordinary holidays are <extraordinary_holidays>
    When the contract's dates are worked out
    Then the expiry is <expiry>
    And the last trading day is <last_trading_day>
    And the final payment is 2028-11-22
    And the underlying month is 2028-12

    @reading.last-trading-day.text
    Examples:
      | id        | expiry     | last_trading_day | catches                        | extraordinary_holidays         |
      | 056-C-030 | 2028-11-21 | 2028-11-14       | a closed day taken off twice   | 2028-11-11, 2028-11-12, 2028-11-13, 2028-11-15, 2028-11-16, 2028-11-17, 2028-11-18, 2028-11-18, 2028-11-18, 2028-11-19, 2028-11-20, 2028-11-23, 2028-11-27, 2079-06-14, 2079-06-22, 2028-11-18 |

    @reading.last-trading-day.b3
    Examples:
      | id        | expiry     | last_trading_day | catches                        | extraordinary_holidays         |
      | 056-C-031 | 2028-11-21 | 2028-11-21       | a closed day taken off twice   | 2028-11-11, 2028-11-12, 2028-11-13, 2028-11-15, 2028-11-16, 2028-11-17, 2028-11-18, 2028-11-18, 2028-11-18, 2028-11-19, 2028-11-20, 2028-11-23, 2028-11-27, 2079-06-14, 2079-06-22, 2028-11-18 |

    @reading.last-trading-day.text
    Examples:
      | id        | expiry     | last_trading_day | catches                        | extraordinary_holidays         |
      | 056-C-032 | 2028-11-17 | 2028-11-14       | extraordinary_holidays ignored | 2028-11-11, 2028-11-12, 2028-11-13, 2028-11-15, 2028-11-16, 2028-11-21, 2028-11-18, 2028-11-18, 2028-11-18, 2028-11-19, 2028-11-20, 2028-11-23, 2028-11-27, 2079-06-14, 2079-06-22, 2028-11-18 |

    @reading.last-trading-day.b3
    Examples:
      | id        | expiry     | last_trading_day | catches                        | extraordinary_holidays         |
      | 056-C-033 | 2028-11-17 | 2028-11-17       | extraordinary_holidays ignored | 2028-11-11, 2028-11-12, 2028-11-13, 2028-11-15, 2028-11-16, 2028-11-21, 2028-11-18, 2028-11-18, 2028-11-18, 2028-11-19, 2028-11-20, 2028-11-23, 2028-11-27, 2079-06-14, 2079-06-22, 2028-11-18 |

  @oc056.IV.4.a @derived
  Scenario Outline: contract.dates, from 056-C-034
    Given the contract is SOY
    And the contract month is 2027-07
    And the extraordinary holidays are <extraordinary_holidays>
    When the contract's dates are worked out
    Then the expiry is 2027-06-17
    And the last trading day is <last_trading_day>
    And the final payment is <final_payment>

    @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | final_payment | extraordinary_holidays         | catches                        |
      | 056-C-034 | 2027-06-14       | 2027-06-18    | 2082-04-10, 2027-07-06, 2027-07-05, 2027-07-05, 2027-06-30, 2027-06-30, 2027-06-30, 2027-06-29, 2027-06-23, 2027-06-23, 2027-06-23, 2027-06-22, 2027-06-21, 2027-06-16, 2027-06-16, 2027-06-15, 2027-06-11, 2027-06-09 | New York wrong on the Friday before a Saturday's holiday, in month 6 |

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | final_payment | extraordinary_holidays         | catches                        |
      | 056-C-035 | 2027-06-17       | 2027-06-18    | 2082-04-10, 2027-07-06, 2027-07-05, 2027-07-05, 2027-06-30, 2027-06-30, 2027-06-30, 2027-06-29, 2027-06-23, 2027-06-23, 2027-06-23, 2027-06-22, 2027-06-21, 2027-06-16, 2027-06-16, 2027-06-15, 2027-06-11, 2027-06-09 | New York wrong on the Friday before a Saturday's holiday, in month 6 |

    @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | final_payment | extraordinary_holidays         | catches                        |
      | 056-C-036 | 2027-06-14       | 2027-06-23    | 2082-04-10, 2027-07-06, 2027-07-05, 2027-07-05, 2027-06-30, 2027-06-30, 2027-06-30, 2027-06-29, 2027-06-18, 2027-06-18, 2027-06-18, 2027-06-22, 2027-06-21, 2027-06-16, 2027-06-16, 2027-06-15, 2027-06-11, 2027-06-09 | extraordinary_holidays ignored |

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | final_payment | extraordinary_holidays         | catches                        |
      | 056-C-037 | 2027-06-17       | 2027-06-23    | 2082-04-10, 2027-07-06, 2027-07-05, 2027-07-05, 2027-06-30, 2027-06-30, 2027-06-30, 2027-06-29, 2027-06-18, 2027-06-18, 2027-06-18, 2027-06-22, 2027-06-21, 2027-06-16, 2027-06-16, 2027-06-15, 2027-06-11, 2027-06-09 | extraordinary_holidays ignored |

  @oc056.IX.4.a @derived
  Scenario Outline: contract.dates, from 056-C-038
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
      | 056-C-038 | 2027-11-11       | extraordinary_holidays out of order |

    @reading.moved-option-last-day.before-expiry @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-039 | 2027-10-29       | extraordinary_holidays out of order |

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-040 | 2027-11-11       | extraordinary_holidays out of order |

  @oc056.IX.1.dates @derived
  Scenario Outline: contract.dates, from 056-C-041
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
      | 056-C-041 | 2027-11-12       | extraordinary_holidays ignored |

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-042 | 2027-11-16       | extraordinary_holidays ignored |

  @oc056.I.3 @derived
  Scenario Outline: contract.dates, from 056-C-043
    Given the contract is SJC
    And the contract month is 2025-01
    And the extraordinary holidays are 2025-01-08, 2025-01-07, 2025-01-03, 2025-01-01, 2024-12-29, 2024-12-23, 2025-01-08, 2025-01-06, 2025-01-02, 2024-12-30, 2024-12-26
    When the contract's dates are worked out
    Then the expiry is 2024-12-27
    And the last trading day is 2024-12-27
    And the final payment is <final_payment>

    @reading.no-session-settlement.b3
    Examples:
      | id        | final_payment | catches                        |
      | 056-C-043 | 2025-01-09    | a closed day taken off twice; New York wrong on a day of mourning, in month 1 |

    @reading.no-session-settlement.text
    Examples:
      | id        | final_payment | catches                        |
      | 056-C-044 | 2024-12-31    | a closed day taken off twice; New York wrong on a day of mourning, in month 1 |

  @oc056.I.4.a @derived
  Scenario Outline: contract.dates, from 056-C-045
    Given the contract is SJC
    And the contract month is 2027-01
    And the extraordinary holidays are 2027-01-04, 2026-12-23, 2026-12-18, 2002-02-15, 2026-12-29, 2026-12-23, 2026-12-17, 2026-12-28, 2026-12-21, 2026-12-16
    When the contract's dates are worked out
    Then the expiry is 2026-12-30
    And the last trading day is 2026-12-22
    And the final payment is 2026-12-30

    Examples:
      | id        | catches                        |
      | 056-C-045 | extraordinary_holidays with surplus far off; closures on either side of a day with no session, of which the second tells |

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
      | 056-C-046 | 2026-01 | 2025-12-29 | 2025-12-29       | 2025-12-30    | 2026-01          | 2079-06-14, 2025-12-26, 2025-12-23, 2025-12-19, 2026-01-02, 2025-12-26, 2025-12-23, 2025-12-17, 2026-01-02, 2025-12-25, 2025-12-19, 2025-12-17 | closures on either side of a day with no session, of which the second tells |
      | 056-C-047 | 2027-02 | 2027-01-25 | 2027-01-25       | 2027-01-27    | 2027-03          | 2027-01-26, 2027-01-21, 2027-01-18, 2027-01-22, 2027-01-19 | a closure up to the Friday     |
      | 056-C-048 | 2026-06 | 2026-05-26 | 2026-05-26       | 2026-05-28    | 2026-07          | 2026-05-19, 2026-05-20, 2026-05-22, 2026-05-25, 2026-05-27, 2078-10-12, 2079-06-14, 2026-05-22 | a closure from the Friday      |

    @reading.last-trading-day.text
    Examples:
      | id        | month   | expiry     | last_trading_day | final_payment | underlying_month | extraordinary_holidays         | catches                        |
      | 056-C-049 | 2026-01 | 2025-12-29 | 2025-12-22       | 2025-12-30    | 2026-01          | 2079-06-14, 2025-12-26, 2025-12-23, 2025-12-19, 2026-01-02, 2025-12-26, 2025-12-23, 2025-12-17, 2026-01-02, 2025-12-25, 2025-12-19, 2025-12-17 | closures on either side of a day with no session, of which the second tells |
      | 056-C-050 | 2027-02 | 2027-01-25 | 2027-01-20       | 2027-01-27    | 2027-03          | 2027-01-26, 2027-01-21, 2027-01-18, 2027-01-22, 2027-01-19 | a closure up to the Friday     |
      | 056-C-051 | 2026-06 | 2026-05-26 | 2026-05-21       | 2026-05-28    | 2026-07          | 2026-05-19, 2026-05-20, 2026-05-22, 2026-05-25, 2026-05-27, 2078-10-12, 2079-06-14, 2026-05-22 | a closure from the Friday      |

    @reading.maturity-without-trading.rolls @reading.last-trading-day.b3
    Examples:
      | id        | month   | expiry     | last_trading_day | final_payment | underlying_month | extraordinary_holidays         | catches                        |
      | 056-C-052 | 2028-01 | 2027-12-28 | 2027-12-28       | 2027-12-30    | 2028-01          | 2028-01-02, 2027-12-29, 2027-12-23, 2028-01-02, 2027-12-27, 2027-12-23, 2027-12-29, 2027-12-27, 2027-12-23 | extraordinary_holidays with a weekend; closures on either side of a day with no session |

    @reading.maturity-without-trading.rolls @reading.last-trading-day.text
    Examples:
      | id        | month   | expiry     | last_trading_day | final_payment | underlying_month | extraordinary_holidays         | catches                        |
      | 056-C-053 | 2028-01 | 2027-12-28 | 2027-12-22       | 2027-12-30    | 2028-01          | 2028-01-02, 2027-12-29, 2027-12-23, 2028-01-02, 2027-12-27, 2027-12-23, 2027-12-29, 2027-12-27, 2027-12-23 | extraordinary_holidays with a weekend; closures on either side of a day with no session |

  @oc056.III.4.a @derived
  Scenario Outline: contract.dates, from 056-C-054
    Given the contract is SJC-put
    And the contract month is 2028-01
    And the extraordinary holidays are 2028-01-02, 2027-12-29, 2027-12-23, 2028-01-02, 2027-12-27, 2027-12-23, 2027-12-29, 2027-12-27, 2027-12-23
    When the contract's dates are worked out
    Then the expiry is 2027-12-24
    And the last trading day is 2027-12-22
    And the underlying month is 2028-01

    @reading.maturity-without-trading.stays
    Examples:
      | id        | catches                        |
      | 056-C-054 | extraordinary_holidays with a weekend; closures on either side of a day with no session |

  @oc056.IV.3 @derived
  Scenario Outline: contract.dates, from 056-C-055
    Given the contract is SOY
    And the contract month is 2025-01
    And the extraordinary holidays are 2025-01-14, 2025-01-10, 2025-01-08, 2025-01-06, 2024-12-30, 2024-12-26, 2024-12-20, 2024-12-18, 2024-12-11, 2024-11-08, 2025-01-13, 2025-01-09, 2025-01-07, 2025-01-02, 2024-12-27, 2024-12-23, 2024-12-19, 2024-12-17, 2024-11-18, 2024-11-01
    When the contract's dates are worked out
    Then the expiry is 2024-12-16
    And the last trading day is <last_trading_day>
    And the final payment is <final_payment>

    @reading.no-session-settlement.b3 @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | final_payment | catches                        |
      | 056-C-055 | 2024-12-16       | 2025-01-03    | the other calendar at one step; closures on either side of a day with no session |

    @reading.no-session-settlement.b3 @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | final_payment | catches                        |
      | 056-C-056 | 2024-12-13       | 2025-01-03    | the other calendar at one step; closures on either side of a day with no session |

    @reading.no-session-settlement.text @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | final_payment | catches                        |
      | 056-C-057 | 2024-12-16       | 2024-12-24    | the other calendar at one step; closures on either side of a day with no session |

    @reading.no-session-settlement.text @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | final_payment | catches                        |
      | 056-C-058 | 2024-12-13       | 2024-12-24    | the other calendar at one step; closures on either side of a day with no session |

  @oc056.IV.4.a @derived
  Scenario Outline: contract.dates, from 056-C-059
    Given the contract is SOY
    And the contract month is 2028-07
    And the extraordinary holidays are 2028-06-14, 2028-06-16, 2028-06-19, 2028-06-12, 2028-06-16, 2028-06-18, 2028-06-21
    When the contract's dates are worked out
    Then the expiry is 2028-06-20
    And the last trading day is <last_trading_day>
    And the final payment is 2028-06-22

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-059 | 2028-06-20       | extraordinary_holidays with a weekend |

    @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-060 | 2028-06-13       | extraordinary_holidays with a weekend |

  @oc056.IX.4.a @derived
  Scenario Outline: contract.dates, from 056-C-061
    Given the contract is CCM-put
    And the contract month is 2028-11
    And the extraordinary holidays are 2028-11-06, 2028-11-09, 2028-11-09, 2028-11-09, 2028-11-12, 2028-11-13, 2028-11-15, 2028-11-15, 2028-11-15, 2028-11-15, 2028-11-16, 2028-11-16, 2081-06-11, 2081-06-11, 2081-06-15, 2083-06-15
    When the contract's dates are worked out
    Then the expiry is 2028-11-14
    And the last trading day is <last_trading_day>
    And the final payment is 2028-11-17
    And the underlying month is 2028-11

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-061 | 2028-11-14       | extraordinary_holidays with a repeat; an ordinary holiday near with clause *.4.a |

    @reading.moved-option-last-day.before-expiry @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-062 | 2028-11-10       | extraordinary_holidays with a repeat; an ordinary holiday near with clause *.4.a |

    @reading.moved-option-last-day.scheduled
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-063 | 2028-11-14       | extraordinary_holidays with a repeat; an ordinary holiday near with clause *.4.a |

  @oc056.VI.4.a @derived
  Scenario Outline: contract.dates, from 056-C-064
    Given the contract is SOY-put
    And the contract month is 2025-01
    And the extraordinary holidays are 2024-12-11, 2024-12-13, 2024-12-16, 2024-12-17, 2024-12-18, 2024-12-19, 2024-12-20, 2024-12-23, 2024-12-26, 2024-12-27, 2024-12-30, 2025-01-02
    When the contract's dates are worked out
    Then the expiry is 2025-01-03
    And the last trading day is <last_trading_day>
    And the final payment is 2025-01-06
    And the underlying month is 2025-01

    @reading.maturity-without-trading.rolls @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-064 | 2025-01-03       | closures on either side of a day with no session |

    @reading.maturity-without-trading.rolls @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-065 | 2024-12-12       | closures on either side of a day with no session |

  @oc056.VI.4.a @derived
  Scenario Outline: contract.dates, from 056-C-066
    Given the contract is SOY-put
    And the contract month is 2025-01
    And the extraordinary holidays are 2024-12-11, 2024-12-13, 2024-12-16, 2024-12-17, 2024-12-18, 2024-12-19, 2024-12-20, 2024-12-23, 2024-12-26, 2024-12-27, 2024-12-30, 2025-01-02
    When the contract's dates are worked out
    Then the expiry is 2024-12-24
    And the last trading day is 2024-12-12
    And the underlying month is 2025-01

    @reading.maturity-without-trading.stays
    Examples:
      | id        | catches                        |
      | 056-C-066 | closures on either side of a day with no session |

  @oc056.VII.4.a @derived
  Scenario Outline: contract.dates, from 056-C-067
    Given the contract is CCM
    And the contract month is <month>
    And the extraordinary holidays are <extraordinary_holidays>
    When the contract's dates are worked out
    Then the expiry is <expiry>
    And the last trading day is <last_trading_day>
    And the final payment is <final_payment>

    Examples:
      | id        | month   | expiry     | last_trading_day | final_payment | extraordinary_holidays         | catches                        |
      | 056-C-067 | 2028-11 | 2028-11-16 | 2028-11-16       | 2028-11-21    | 2028-11-28, 2028-11-22, 2028-11-15, 2028-11-12, 2001-02-14, 2028-11-24, 2028-11-17, 2028-11-14, 2028-11-10 | clause *.3 with several holidays; a holiday that tells with clause *.3 |
      | 056-C-068 | 2027-05 | 2027-05-13 | 2027-05-13       | 2027-05-24    | 2027-05-28, 2027-05-26, 2027-05-21, 2027-05-20, 2027-05-19, 2027-05-18, 2027-05-17, 2027-05-14, 2027-05-12, 2027-05-07, 2001-02-14 | New York wrong on May's fourth Monday of five, in month 5 |

  @oc056.X.4.a @derived
  Scenario Outline: contract.dates, from 056-C-069
    Given the contract is BGI
    And the contract month is 2026-12
    And the extraordinary holidays are 2081-06-17, 2081-06-17, 2026-12-30, 2026-12-29, 2081-06-17, 2027-01-04, 2026-12-30
    When the contract's dates are worked out
    Then the expiry is 2026-12-28
    And the last trading day is 2026-12-28
    And the final payment is 2027-01-05

    Examples:
      | id        | catches                        |
      | 056-C-069 | closures on either side of a day with no session, of which the second tells |

  @oc056.XI.4.a @derived
  Scenario Outline: contract.dates, from 056-C-070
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
      | 056-C-070 | 2025-04 | 2025-04-17 | 2025-04-17       | 2025-05-02    | 2025-04          | 2001-02-14, 2001-02-18, 2025-04-22, 2025-04-23, 2025-04-24, 2025-04-25, 2025-04-26, 2025-04-27, 2025-04-28, 2025-04-29, 2025-04-30, 2025-05-01, 2025-05-06, 2025-05-07, 2025-05-08 | extraordinary_holidays with a weekend |
      | 056-C-071 | 2027-01 | 2027-01-20 | 2027-01-20       | 2027-02-01    | 2027-01          | 2002-11-15, 2002-11-15, 2002-11-15, 2002-11-19, 2027-01-21, 2027-01-22, 2027-01-23, 2027-01-23, 2027-01-24, 2027-01-25, 2027-01-26, 2027-01-27, 2027-01-28, 2027-01-29, 2027-01-30, 2027-02-04, 2027-02-05, 2027-02-06 | extraordinary_holidays with a repeat |

    @reading.moved-option-last-day.before-expiry @reading.last-trading-day.text
    Examples:
      | id        | month   | expiry     | last_trading_day | final_payment | underlying_month | extraordinary_holidays         | catches                        |
      | 056-C-072 | 2025-04 | 2025-04-17 | 2025-04-16       | 2025-05-02    | 2025-04          | 2001-02-14, 2001-02-18, 2025-04-22, 2025-04-23, 2025-04-24, 2025-04-25, 2025-04-26, 2025-04-27, 2025-04-28, 2025-04-29, 2025-04-30, 2025-05-01, 2025-05-06, 2025-05-07, 2025-05-08 | extraordinary_holidays with a weekend |
      | 056-C-073 | 2027-01 | 2027-01-20 | 2027-01-19       | 2027-02-01    | 2027-01          | 2002-11-15, 2002-11-15, 2002-11-15, 2002-11-19, 2027-01-21, 2027-01-22, 2027-01-23, 2027-01-23, 2027-01-24, 2027-01-25, 2027-01-26, 2027-01-27, 2027-01-28, 2027-01-29, 2027-01-30, 2027-02-04, 2027-02-05, 2027-02-06 | extraordinary_holidays with a repeat |

    @reading.moved-option-last-day.scheduled
    Examples:
      | id        | month   | expiry     | last_trading_day | final_payment | underlying_month | extraordinary_holidays         | catches                        |
      | 056-C-074 | 2025-04 | 2025-04-17 | 2025-04-17       | 2025-05-02    | 2025-04          | 2001-02-14, 2001-02-18, 2025-04-22, 2025-04-23, 2025-04-24, 2025-04-25, 2025-04-26, 2025-04-27, 2025-04-28, 2025-04-29, 2025-04-30, 2025-05-01, 2025-05-06, 2025-05-07, 2025-05-08 | extraordinary_holidays with a weekend |
      | 056-C-075 | 2027-01 | 2027-01-20 | 2027-01-20       | 2027-02-01    | 2027-01          | 2002-11-15, 2002-11-15, 2002-11-15, 2002-11-19, 2027-01-21, 2027-01-22, 2027-01-23, 2027-01-23, 2027-01-24, 2027-01-25, 2027-01-26, 2027-01-27, 2027-01-28, 2027-01-29, 2027-01-30, 2027-02-04, 2027-02-05, 2027-02-06 | extraordinary_holidays with a repeat |

  @oc056.XIII.4.a @derived
  Scenario Outline: contract.dates, from 056-C-076
    Given the contract is ETH
    And the contract month is <month>
    And the extraordinary holidays are <extraordinary_holidays>
    When the contract's dates are worked out
    Then the expiry is <expiry>
    And the last trading day is <last_trading_day>
    And the final payment is <final_payment>

    @reading.new-york-holiday.b3
    Examples:
      | id        | month   | expiry     | last_trading_day | final_payment | extraordinary_holidays         | catches                        |
      | 056-C-076 | 2027-09 | 2027-09-30 | 2027-09-30       | 2027-10-14    | 2027-10-07, 2027-10-12, 2027-10-07, 2027-10-05, 2027-10-03, 2027-10-01, 2027-09-27, 2027-10-13, 2027-10-08, 2027-10-06, 2027-10-04, 2027-10-03, 2027-09-29 | a closed day taken off twice; clause *.3 with several holidays |
      | 056-C-077 | 2027-06 | 2027-06-28 | 2027-06-28       | 2027-07-08    | 2027-07-12, 2027-07-07, 2027-07-06, 2027-07-03, 2027-07-02, 2027-07-01, 2027-06-30, 2027-06-29, 2027-05-20, 2027-05-13, 2027-05-06, 2027-04-29, 2027-04-22, 2027-04-14, 2027-04-07, 2027-03-31, 2027-03-23, 2027-03-16, 2027-03-09, 2027-03-02 | New York wrong on the Monday after a Sunday's holiday, in month 7 |
      | 056-C-078 | 2027-09 | 2027-09-29 | 2027-09-29       | 2027-10-20    | 2027-09-24, 2027-09-28, 2027-09-30, 2027-10-01, 2027-10-04, 2027-10-05, 2027-10-06, 2027-10-07, 2027-10-08, 2027-10-12, 2027-10-13, 2027-10-14, 2027-10-15, 2027-10-18, 2027-10-19, 2079-06-14, 2079-07-04, 2079-07-06, 2079-07-10, 2079-07-12 | a closed day taken off twice   |

    @reading.new-york-holiday.text
    Examples:
      | id        | month   | expiry     | last_trading_day | final_payment | extraordinary_holidays         | catches                        |
      | 056-C-079 | 2027-09 | 2027-09-30 | 2027-09-30       | 2027-10-11    | 2027-10-07, 2027-10-12, 2027-10-07, 2027-10-05, 2027-10-03, 2027-10-01, 2027-09-27, 2027-10-13, 2027-10-08, 2027-10-06, 2027-10-04, 2027-10-03, 2027-09-29 | a closed day taken off twice; clause *.3 with several holidays |
      | 056-C-080 | 2027-06 | 2027-06-28 | 2027-06-28       | 2027-07-05    | 2027-07-12, 2027-07-07, 2027-07-06, 2027-07-03, 2027-07-02, 2027-07-01, 2027-06-30, 2027-06-29, 2027-05-20, 2027-05-13, 2027-05-06, 2027-04-29, 2027-04-22, 2027-04-14, 2027-04-07, 2027-03-31, 2027-03-23, 2027-03-16, 2027-03-09, 2027-03-02 | New York wrong on the Monday after a Sunday's holiday, in month 7 |
      | 056-C-081 | 2027-09 | 2027-09-29 | 2027-09-29       | 2027-10-11    | 2027-09-24, 2027-09-28, 2027-09-30, 2027-10-01, 2027-10-04, 2027-10-05, 2027-10-06, 2027-10-07, 2027-10-08, 2027-10-12, 2027-10-13, 2027-10-14, 2027-10-15, 2027-10-18, 2027-10-19, 2079-06-14, 2079-07-04, 2079-07-06, 2079-07-10, 2079-07-12 | a closed day taken off twice   |

  @oc056.XV.4.a @derived
  Scenario Outline: contract.dates, from 056-C-082
    Given the contract is ETH-put
    And the contract month is 2028-12
    And the extraordinary holidays are 2029-01-05, 2029-01-03, 2028-12-28, 2028-12-25, 2028-12-20, 2001-02-14, 2029-01-04, 2029-01-02, 2028-12-26, 2028-12-21, 2001-02-26
    When the contract's dates are worked out
    Then the expiry is 2028-12-27
    And the last trading day is <last_trading_day>
    And the final payment is <final_payment>
    And the underlying month is 2028-12

    @reading.moved-option-last-day.before-expiry @reading.no-session-settlement.b3 @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | final_payment | catches                        |
      | 056-C-082 | 2028-12-22       | 2029-01-08    | extraordinary_holidays out of order; closures on either side of a day with no session, of which the second tells |

    @reading.moved-option-last-day.before-expiry @reading.no-session-settlement.text @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | final_payment | catches                        |
      | 056-C-083 | 2028-12-22       | 2028-12-29    | extraordinary_holidays out of order; closures on either side of a day with no session, of which the second tells |

    @reading.moved-option-last-day.scheduled @reading.no-session-settlement.b3
    Examples:
      | id        | last_trading_day | final_payment | catches                        |
      | 056-C-084 | 2028-12-27       | 2029-01-08    | extraordinary_holidays out of order; closures on either side of a day with no session, of which the second tells |

    @reading.moved-option-last-day.scheduled @reading.no-session-settlement.text
    Examples:
      | id        | last_trading_day | final_payment | catches                        |
      | 056-C-085 | 2028-12-27       | 2028-12-29    | extraordinary_holidays out of order; closures on either side of a day with no session, of which the second tells |

    @reading.no-session-settlement.b3 @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | final_payment | catches                        |
      | 056-C-086 | 2028-12-27       | 2029-01-08    | extraordinary_holidays out of order; closures on either side of a day with no session, of which the second tells |

    @reading.no-session-settlement.text @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | final_payment | catches                        |
      | 056-C-087 | 2028-12-27       | 2028-12-29    | extraordinary_holidays out of order; closures on either side of a day with no session, of which the second tells |

  @oc056.XVI.6.a @derived
  Scenario Outline: contract.dates, from 056-C-088
    Given the contract is ICF
    And the contract month is 2026-12
    And the extraordinary holidays are 2026-12-30, 2079-06-14, 2027-01-05, 2026-12-30, 2026-12-28, 2026-12-23, 2026-12-21, 2026-12-16, 2026-12-14, 2079-06-22, 2027-01-11, 2027-01-04, 2026-12-29, 2026-12-25, 2026-12-22, 2026-12-18, 2026-12-15
    When the contract's dates are worked out
    Then the expiry is 2026-12-24

    @reading.maturity-without-trading.stays
    Examples:
      | id        | catches                        |
      | 056-C-088 | a closed day taken off twice; closures on either side of a day with no session |

  @oc056.XVI.6.a @derived
  Scenario Outline: contract.dates, from 056-C-089
    Given the contract is ICF
    And the contract month is <month>
    And the extraordinary holidays are <extraordinary_holidays>
    When the contract's dates are worked out
    Then the expiry is <expiry>
    And the last trading day is <last_trading_day>

    Examples:
      | id        | month   | expiry     | last_trading_day | extraordinary_holidays         | catches                        |
      | 056-C-089 | 2027-05 | 2027-05-21 | 2027-05-19       | 2027-05-16, 2027-05-25, 2027-06-07, 2027-05-23, 2027-06-01, 2027-05-17, 2027-05-30, 2027-06-01, 2027-05-20, 2027-05-31, 2027-05-18, 2027-05-27, 2079-11-14, 2027-05-24, 2027-06-06 | extraordinary_holidays with a weekend |

    @reading.maturity-without-trading.rolls
    Examples:
      | id        | month   | expiry     | last_trading_day | extraordinary_holidays         | catches                        |
      | 056-C-090 | 2026-12 | 2027-01-06 | 2026-12-17       | 2026-12-30, 2079-06-14, 2027-01-05, 2026-12-30, 2026-12-28, 2026-12-23, 2026-12-21, 2026-12-16, 2026-12-14, 2079-06-22, 2027-01-11, 2027-01-04, 2026-12-29, 2026-12-25, 2026-12-22, 2026-12-18, 2026-12-15 | a closed day taken off twice; closures on either side of a day with no session |

  @oc056.XVII.4.a @derived
  Scenario Outline: contract.dates, from 056-C-091
    Given the contract is ICF-call
    And the contract month is 2028-10
    And the extraordinary holidays are 2028-10-12, 2028-09-11, 2028-09-07, 2028-09-05, 2001-06-24, 2001-06-18, 2001-05-21, 2001-05-07, 2001-04-20, 2001-04-05, 2028-09-12, 2028-09-08, 2028-09-06, 2028-09-01, 2001-06-23, 2001-05-28, 2001-05-14, 2001-04-27, 2001-04-12, 2001-03-29
    When the contract's dates are worked out
    Then the expiry is 2028-09-04
    And the last trading day is <last_trading_day>
    And the underlying month is 2028-12

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-091 | 2028-09-04       | extraordinary_holidays with a weekend |

    @reading.moved-option-last-day.before-expiry @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-092 | 2028-08-31       | extraordinary_holidays with a weekend |

    @reading.moved-option-last-day.scheduled
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-093 | 2028-09-04       | extraordinary_holidays with a weekend |

  @oc056.XVIII.4.a @derived
  Scenario Outline: contract.dates, from 056-C-094
    Given the contract is ICF-put
    And the contract month is 2027-02
    And the extraordinary holidays are 2026-12-21, 2027-01-07, 2027-01-04, 2026-12-28, 2026-12-21, 2027-01-11, 2027-01-06, 2026-12-30, 2026-12-22, 2026-12-17, 2027-01-08, 2027-01-05, 2026-12-29, 2026-12-21, 2001-02-14
    When the contract's dates are worked out
    Then the expiry is 2026-12-23
    And the last trading day is <last_trading_day>
    And the underlying month is 2027-03

    @reading.maturity-without-trading.rolls @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-094 | 2026-12-23       | extraordinary_holidays with a repeat; closures on either side of a day with no session |

    @reading.maturity-without-trading.rolls @reading.moved-option-last-day.before-expiry @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-095 | 2026-12-18       | extraordinary_holidays with a repeat; closures on either side of a day with no session |

    @reading.maturity-without-trading.rolls @reading.moved-option-last-day.scheduled
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-096 | 2026-12-23       | extraordinary_holidays with a repeat; closures on either side of a day with no session |

  @oc056.XVIII.4.a @derived
  Scenario Outline: contract.dates, from 056-C-097
    Given the contract is ICF-put
    And the contract month is 2027-02
    And the extraordinary holidays are 2026-12-21, 2027-01-07, 2027-01-04, 2026-12-28, 2026-12-21, 2027-01-11, 2027-01-06, 2026-12-30, 2026-12-22, 2026-12-17, 2027-01-08, 2027-01-05, 2026-12-29, 2026-12-21, 2001-02-14
    When the contract's dates are worked out
    Then the expiry is 2026-12-31
    And the underlying month is 2027-03

    @reading.maturity-without-trading.stays
    Examples:
      | id        | catches                        |
      | 056-C-097 | extraordinary_holidays with a repeat; closures on either side of a day with no session |

  @oc056.IV.2.a @derived
  Scenario Outline: futures.daily_settlement, from 056-C-098
    Given the contract is SOY
    And the contract month is 2024-11
    And the date is 2024-11-12
    And the side is sell
    And the quantity is 1
    And the settlement price is 1210
    And the trade price is 100
    And the extraordinary holidays are 2024-11-07, 2024-11-08, 2024-11-11, 2024-11-18, 2024-11-19
    And the reference rates are 2024-11-14: 15.4003, 2024-11-12: 15.4005, 2024-11-08: 15.4009, 2024-11-13: 15.4004, 2024-11-11: 15.4006
    And the PTAX rates are 2024-11-14: 20, 2024-11-12: 20, 2024-11-08: 20, 2024-11-13: 20, 2024-11-11: 20
    When the position is adjusted for the day
    Then it is refused

    Examples:
      | id        | catches                |
      | 056-C-098 | the first of two twins |

  @oc056.IV.6.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-099
    Given the contract is SOY
    And the contract month is 2024-12
    And the date is 2024-11-12
    And the side is sell
    And the quantity is 1
    And the settlement price is 1210
    And the trade price is 100
    And the extraordinary holidays are 2024-11-07, 2024-11-08, 2024-11-11, 2024-11-18, 2024-11-19
    And the reference rates are 2024-11-14: 15.4003, 2024-11-12: 15.4005, 2024-11-08: 15.4009, 2024-11-13: 15.4004, 2024-11-11: 15.4006
    And the PTAX rates are 2024-11-14: 20, 2024-11-12: 20, 2024-11-08: 20, 2024-11-13: 20, 2024-11-11: 20
    When the position is adjusted for the day
    Then the amount in reais is <amount_brl>

    @reading.soy-exchange-rate.b3
    Examples:
      | id        | amount_brl | catches       |
      | 056-C-099 | -754800.00 | month ignored |

    @reading.soy-exchange-rate.text
    Examples:
      | id        | amount_brl | catches       |
      | 056-C-100 | -581214.87 | month ignored |

  @oc056.IV.2.a @derived
  Scenario Outline: futures.daily_settlement, from 056-C-101
    Given the contract is SOY
    And the contract month is 2024-12
    And the date is 2024-12-12
    And the side is sell
    And the quantity is 1
    And the settlement price is 1210
    And the trade price is 100
    And the extraordinary holidays are 2024-11-07, 2024-11-08, 2024-11-11, 2024-11-18, 2024-11-19
    And the reference rates are 2024-11-14: 15.4003, 2024-11-12: 15.4005, 2024-11-08: 15.4009, 2024-11-13: 15.4004, 2024-11-11: 15.4006
    And the PTAX rates are 2024-11-14: 20, 2024-11-12: 20, 2024-11-08: 20, 2024-11-13: 20, 2024-11-11: 20
    When the position is adjusted for the day
    Then it is refused

    Examples:
      | id        | catches      |
      | 056-C-101 | date ignored |

  @oc056.IV.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-102
    Given the contract is SOY
    And the contract month is 2028-05
    And the date is 2028-04-13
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
      | id        | side | quantity | settlement_price | previous_price | amount           | payment_date | catches                        | extraordinary_holidays         |
      | 056-C-102 | buy  | 2182671  | 2000             | 100            | 141000546600.00  | 2028-04-24   | the first of two twins         | 2003-04-29, 2003-05-02, 2003-05-06, 2003-05-08, 2003-05-12, 2003-05-14, 2003-05-16, 2003-05-20, 2003-07-10, 2003-07-14, 2028-03-28, 2028-03-29, 2028-03-31, 2028-04-03, 2028-04-04, 2028-04-12, 2028-04-17, 2028-04-18, 2028-04-19, 2028-04-20 |
      | 056-C-103 | sell | 2182671  | 2000             | 100            | -141000546600.00 | 2028-04-24   | side ignored                   | 2003-04-29, 2003-05-02, 2003-05-06, 2003-05-08, 2003-05-12, 2003-05-14, 2003-05-16, 2003-05-20, 2003-07-10, 2003-07-14, 2028-03-28, 2028-03-29, 2028-03-31, 2028-04-03, 2028-04-04, 2028-04-12, 2028-04-17, 2028-04-18, 2028-04-19, 2028-04-20 |
      | 056-C-104 | sell | 5000000  | 2000             | 100            | -323000000000.00 | 2028-04-24   | quantity ignored               | 2003-04-29, 2003-05-02, 2003-05-06, 2003-05-08, 2003-05-12, 2003-05-14, 2003-05-16, 2003-05-20, 2003-07-10, 2003-07-14, 2028-03-28, 2028-03-29, 2028-03-31, 2028-04-03, 2028-04-04, 2028-04-12, 2028-04-17, 2028-04-18, 2028-04-19, 2028-04-20 |
      | 056-C-105 | sell | 5000000  | 100              | 100            | 0.00             | 2028-04-24   | settlement_price ignored       | 2003-04-29, 2003-05-02, 2003-05-06, 2003-05-08, 2003-05-12, 2003-05-14, 2003-05-16, 2003-05-20, 2003-07-10, 2003-07-14, 2028-03-28, 2028-03-29, 2028-03-31, 2028-04-03, 2028-04-04, 2028-04-12, 2028-04-17, 2028-04-18, 2028-04-19, 2028-04-20 |
      | 056-C-106 | sell | 5000000  | 100              | 100            | 0.00             | 2028-04-18   | extraordinary_holidays ignored | 2003-04-29, 2003-05-02, 2003-05-06, 2003-05-08, 2003-05-12, 2003-05-14, 2003-05-16, 2003-05-20, 2003-07-10, 2003-07-14, 2028-03-28, 2028-03-29, 2028-03-31, 2028-04-03, 2028-04-04, 2028-04-12, 2028-04-17, 2028-04-14, 2028-04-19, 2028-04-20 |
      | 056-C-107 | sell | 5000000  | 100              | 100.01         | 1700000.00       | 2028-04-18   | previous_price ignored         | 2003-04-29, 2003-05-02, 2003-05-06, 2003-05-08, 2003-05-12, 2003-05-14, 2003-05-16, 2003-05-20, 2003-07-10, 2003-07-14, 2028-03-28, 2028-03-29, 2028-03-31, 2028-04-03, 2028-04-04, 2028-04-12, 2028-04-17, 2028-04-14, 2028-04-19, 2028-04-20 |

  @oc056.IV.4.a @derived
  Scenario Outline: futures.daily_settlement, from 056-C-108
    Given the contract is SOY
    And the contract month is 2026-12
    And the date is 2026-11-17
    And the side is sell
    And the quantity is 1
    And the settlement price is 1290.92
    And the trade price is <trade_price>
    And the extraordinary holidays are 2002-02-25, 2002-02-27, 2026-10-29, 2026-11-04, 2026-11-05, 2026-11-12, 2026-11-13, 2026-11-16, 2026-11-18
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is USD
    And the payment date is 2026-11-19

    Examples:
      | id        | trade_price | amount    | catches                |
      | 056-C-108 | 100         | -40491.28 | the first of two twins |
      | 056-C-109 | 1070.28     | -7501.76  | trade_price ignored    |

  @oc056.IV.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-110
    Given the contract is SOY
    And the contract month is 2024-11
    And the date is 2024-10-18
    And the side is buy
    And the quantity is 5000000
    And the settlement price is 2000
    And the previous price is 100
    And the reference rates are 2027-10-18: 5.7024, 2024-10-17: 4.7076, 2024-10-15: 4.7015, 2021-10-14: 5.7024, 2024-10-18: 4.7067, 2024-10-16: 4.7085, 2024-10-14: 4.7024
    And the PTAX rates are <ptax>
    And the extraordinary holidays are 2079-06-14, 2024-10-15, 2024-10-17, 2024-10-16
    When the position is adjusted for the day
    Then the amount in reais is <amount_brl>

    @reading.soy-exchange-rate.b3
    Examples:
      | id        | amount_brl       | catches                | ptax                           |
      | 056-C-110 | 6266458400000.00 | the first of two twins | 2027-10-18: 20, 2024-10-16: 19.4042, 2021-10-14: 20, 2024-10-18: 19.4008, 2024-10-15: 19.4093, 2024-10-17: 19.4025, 2024-10-14: 19.4013 |

    @reading.soy-exchange-rate.text
    Examples:
      | id        | amount_brl       | catches                | ptax                           |
      | 056-C-111 | 1520264100000.00 | the first of two twins | 2027-10-18: 20, 2024-10-16: 19.4042, 2021-10-14: 20, 2024-10-18: 19.4008, 2024-10-15: 19.4093, 2024-10-17: 19.4025, 2024-10-14: 19.4013 |

    @reading.soy-exchange-rate.b3
    Examples:
      | id        | amount_brl       | catches                | ptax                           |
      | 056-C-112 | 6266619900000.00 | ptax ignored           | 2027-10-18: 20, 2024-10-16: 19.4042, 2021-10-14: 20, 2024-10-18: 19.4013, 2024-10-15: 19.4093, 2024-10-17: 19.4025, 2024-10-14: 19.4013 |

    @reading.soy-exchange-rate.text
    Examples:
      | id        | amount_brl       | catches                | ptax                           |
      | 056-C-113 | 1520264100000.00 | ptax ignored           | 2027-10-18: 20, 2024-10-16: 19.4042, 2021-10-14: 20, 2024-10-18: 19.4013, 2024-10-15: 19.4093, 2024-10-17: 19.4025, 2024-10-14: 19.4013 |

  @oc056.IV.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-114
    Given the contract is SOY
    And the contract month is 2028-07
    And the date is 2028-06-13
    And the side is buy
    And the quantity is 3369502
    And the settlement price is 1579.77
    And the extraordinary holidays are 2028-06-20, 2028-06-17, 2028-06-12, 2028-06-03, 2028-05-29, 2003-09-14, 2028-06-18, 2028-06-16, 2028-06-04, 2028-06-02, 2028-05-28, 2003-09-12
    And the previous price is 1672.36
    When the position is adjusted for the day
    Then the amount is -10607394466.12
    And the currency is USD
    And the payment date is 2028-06-14

    Examples:
      | id        | catches                |
      | 056-C-114 | the first of two twins |

  @oc056.XIII.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-115
    Given the contract is ETH
    And the contract month is 2028-07
    And the date is 2028-06-13
    And the side is buy
    And the quantity is 3369502
    And the settlement price is 1579.77
    And the extraordinary holidays are 2028-06-20, 2028-06-17, 2028-06-12, 2028-06-03, 2028-05-29, 2003-09-14, 2028-06-18, 2028-06-16, 2028-06-04, 2028-06-02, 2028-05-28, 2003-09-12
    And the previous price is 1672.36
    When the position is adjusted for the day
    Then the amount is -9359465705.40
    And the currency is BRL
    And the payment date is 2028-06-14

    Examples:
      | id        | catches          |
      | 056-C-115 | contract ignored |

  @oc056.I.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-116
    Given the contract is SJC
    And the contract month is 2028-05
    And the date is 2028-05-05
    And the side is buy
    And the quantity is 479
    And the settlement price is 5
    And the extraordinary holidays are 2028-04-25, 2028-04-27, 2028-04-28, 2028-05-01, 2028-05-02, 2028-05-04, 2028-05-08, 2028-05-10, 2079-06-14, 2079-06-22
    And the previous price is 5
    When the position is adjusted for the day
    Then it is refused

    Examples:
      | id        | catches                      |
      | 056-C-116 | a closed day taken off twice |

  @oc056.I.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-117
    Given the contract is SJC
    And the contract month is 2029-05
    And the date is <date>
    And the side is buy
    And the quantity is 479
    And the settlement price is 5
    And the extraordinary holidays are 2028-04-25, 2028-04-27, 2028-04-28, 2028-05-01, 2028-05-02, 2028-05-04, 2028-05-08, 2028-05-10, 2079-06-14, 2079-06-22
    And the previous price is 5
    When the position is adjusted for the day
    Then the amount is 0.00
    And the currency is USD
    And the payment date is <payment_date>

    Examples:
      | id        | date       | payment_date | catches       |
      | 056-C-117 | 2028-05-05 | 2028-05-09   | month ignored |
      | 056-C-118 | 2028-06-05 | 2028-06-06   | date ignored  |

  @oc056.I.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-119
    Given the contract is SJC
    And the contract month is 2025-05
    And the date is 2025-04-30
    And the side is <side>
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the reference rates are 2025-04-14: 4.6686, 2025-04-15 to 2025-04-16: 4.6668, 2025-04-17: 4.5268, 2025-04-23: 4.5268, 2025-04-25: 4.6737, 2025-04-30: 4.6737
    And the extraordinary holidays are 2025-04-22, 2025-04-24, 2025-04-28, 2025-04-29, 2025-05-02
    And the previous price is 120
    When the position is adjusted for the day
    Then the amount in reais is <amount_brl> within <amount_brl_within>

    Examples:
      | id        | side | quantity | settlement_price | amount_brl        | amount_brl_within | catches                  |
      | 056-C-119 | buy  | 4964615  | 5                | -1200761518244.62 | 49646.15          | the first of two twins   |
      | 056-C-120 | sell | 4964615  | 5                | 1200761518244.62  | 49646.15          | side ignored             |
      | 056-C-121 | sell | 5000000  | 5                | 1209319875000.00  | 50000.00          | quantity ignored         |
      | 056-C-122 | sell | 5000000  | 93.2             | 281824110000.00   | 50000.00          | settlement_price ignored |

  @oc056.I.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-123
    Given the contract is SJC
    And the contract month is 2025-05
    And the date is 2025-04-30
    And the side is sell
    And the quantity is 5000000
    And the settlement price is 93.2
    And the reference rates are 2025-04-14: 4.6686, 2025-04-15 to 2025-04-16: 4.6668, 2025-04-17: 4.5268, 2025-04-23: 4.5268, 2025-04-25: 4.6737, 2025-04-30: 4.6737
    And the extraordinary holidays are 2025-04-22, 2025-04-24, 2025-04-28, 2025-04-23, 2025-05-02
    And the previous price is 120
    When the position is adjusted for the day
    Then it is refused

    Examples:
      | id        | catches                        |
      | 056-C-123 | extraordinary_holidays ignored |

  @oc056.I.6.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-124
    Given the contract is SJC
    And the contract month is 2028-07
    And the date is 2028-03-01
    And the side is sell
    And the quantity is 2445212
    And the settlement price is 112.4469
    And the previous price is <previous_price>
    And the extraordinary holidays are 2028-07-04, 2028-07-03, 2028-06-30, 2028-06-29, 2028-04-14, 2028-03-14, 2028-03-13, 2028-03-09, 2028-03-08, 2028-03-07, 2028-03-06, 2028-03-03, 2028-03-02
    And the reference rates are 2031-03-03: 7.3000, 2028-03-02: 6.3088, 2028-02-29: 7.3000, 2028-02-27: 7.3000, 2028-02-25: 6.3068, 2025-02-24: 7.3000, 2028-03-03: 6.3059, 2028-03-01: 6.3020, 2028-02-28: 7.3000, 2028-02-26: 7.3000, 2028-02-24: 6.3000
    When the position is adjusted for the day
    Then the amount in reais is <amount_brl> within 24452.12

    Examples:
      | id        | previous_price | amount_brl       | catches                      |
      | 056-C-124 | 113.9645       | 10523610096.31   | previous_price at its widest |
      | 056-C-125 | 24.0381        | -613059923749.77 | previous_price ignored       |

  @oc056.I.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-126
    Given the contract is SJC
    And the contract month is 2026-05
    And the date is 2026-04-30
    And the side is sell
    And the quantity is 5000000
    And the settlement price is 25.2452
    And the reference rates are 2023-04-27: 2, 2024-05-07: 2, 2026-04-27 to 2026-04-30: 1, 2026-05-04: 1, 2028-04-20: 1, 2028-04-24: 2, 2028-04-27: 2, 2029-05-02: 2
    And the extraordinary holidays are 2026-04-27, 2026-04-29, 2026-05-04, 2026-05-05
    And the trade price is <trade_price>
    When the position is adjusted for the day
    Then the amount in reais is <amount_brl>

    Examples:
      | id        | trade_price | amount_brl     | catches                |
      | 056-C-126 | 25.2252     | -45000000.00   | the first of two twins |
      | 056-C-127 | 24.2252     | -2295000000.00 | trade_price ignored    |

  @oc056.I.6.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-128
    Given the contract is SJC
    And the contract month is 2027-11
    And the date is 2027-10-14
    And the side is buy
    And the quantity is 1
    And the settlement price is 5
    And the trade price is 120
    And the extraordinary holidays are 2001-02-14, 2027-10-08, 2027-10-11, 2027-10-13
    And the reference rates are <reference_rates>
    When the position is adjusted for the day
    Then the amount in reais is <amount_brl>

    Examples:
      | id        | amount_brl  | catches                 | reference_rates                |
      | 056-C-128 | -1035000.00 | the first of two twins  | 2024-10-11: 20, 2027-10-11 to 2027-10-15: 20, 2027-10-16: 20, 2027-10-17: 20, 2027-10-18: 20, 2030-10-18: 20 |
      | 056-C-129 | -283072.50  | reference_rates ignored | 2024-10-11: 20, 2027-10-11 to 2027-10-13: 20, 2027-10-14: 5.4700, 2027-10-15: 20, 2027-10-16: 20, 2027-10-17: 20, 2027-10-18: 20, 2030-10-18: 20 |

  @oc056.XVI.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-130
    Given the contract is ICF
    And the contract month is 2025-05
    And the date is 2025-04-15
    And the side is sell
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the extraordinary holidays are <extraordinary_holidays>
    And the allocation date is 2025-04-17
    And the previous price is <previous_price>
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is USD
    And the payment date is <payment_date>

    Examples:
      | id        | quantity | settlement_price | previous_price | amount           | payment_date | catches                        | extraordinary_holidays         |
      | 056-C-130 | 5000000  | 1500             | 80             | -710000000000.00 | 2025-04-17   | the first of two twins         | 2025-04-08, 2025-04-10, 2025-04-14, 2025-04-16, 2025-04-22, 2025-05-22, 2025-05-26, 2025-05-28, 2025-04-08, 2025-04-10, 2025-04-14, 2025-04-16, 2025-04-22, 2025-05-22, 2025-05-26, 2025-05-28 |
      | 056-C-131 | 4999999  | 1500             | 80             | -709999858000.00 | 2025-04-17   | quantity ignored               | 2025-04-08, 2025-04-10, 2025-04-14, 2025-04-16, 2025-04-22, 2025-05-22, 2025-05-26, 2025-05-28, 2025-04-08, 2025-04-10, 2025-04-14, 2025-04-16, 2025-04-22, 2025-05-22, 2025-05-26, 2025-05-28 |
      | 056-C-132 | 4999999  | 80               | 80             | 0.00             | 2025-04-17   | settlement_price ignored       | 2025-04-08, 2025-04-10, 2025-04-14, 2025-04-16, 2025-04-22, 2025-05-22, 2025-05-26, 2025-05-28, 2025-04-08, 2025-04-10, 2025-04-14, 2025-04-16, 2025-04-22, 2025-05-22, 2025-05-26, 2025-05-28 |
      | 056-C-133 | 4999999  | 80               | 80             | 0.00             | 2025-04-16   | extraordinary_holidays ignored | none                           |
      | 056-C-134 | 4999999  | 80               | 536.05         | 228024954395.00  | 2025-04-16   | previous_price ignored         | none                           |

  @oc056.XVI.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-135
    Given the contract is ICF
    And the contract month is 2025-12
    And the date is 2025-12-26
    And the side is buy
    And the quantity is 4427327
    And the settlement price is 1203.58
    And the reference rates are <reference_rates>
    And the extraordinary holidays are 2025-12-16, 2025-12-17, 2025-12-18, 2025-12-19, 2025-12-20, 2025-12-21, 2025-12-22, 2025-12-23, 2025-12-24
    And the trade price is <trade_price>
    When the position is adjusted for the day
    Then the amount in reais is <amount_brl> within <amount_brl_within>

    Examples:
      | id        | trade_price | amount_brl       | amount_brl_within | reference_rates                | catches                        |
      | 056-C-135 | 1203.59     | -88546540.00     | 0                 | 2022-10-12: 20, 2025-10-12: 20, 2025-10-13 to 2025-10-17: 20, 2025-10-18: 20, 2025-12-08 to 2025-12-16: 20, 2025-12-17: 1, 2025-12-22: 20, 2025-12-26: 20, 2028-10-18: 20 | trade_price at its widest; trade_price through a float |
      | 056-C-136 | 80          | 9948912141320.00 | 0                 | 2022-10-12: 20, 2025-10-12: 20, 2025-10-13 to 2025-10-17: 20, 2025-10-18: 20, 2025-12-08 to 2025-12-16: 20, 2025-12-17: 1, 2025-12-22: 20, 2025-12-26: 20, 2028-10-18: 20 | trade_price ignored            |
      | 056-C-137 | 80          | 3016112204762.57 | 44273.27          | 2022-10-12: 20, 2025-10-12: 20, 2025-10-13 to 2025-10-17: 20, 2025-10-18: 20, 2025-12-08 to 2025-12-16: 20, 2025-12-17: 1, 2025-12-22: 20, 2025-12-26: 6.0632, 2028-10-18: 20 | reference_rates ignored        |

  @oc056.XVI.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-138
    Given the contract is ICF
    And the contract month is 2024-05
    And the date is 2024-05-23
    And the side is sell
    And the quantity is 5000000
    And the settlement price is 100.00
    And the reference rates are 2021-05-20: 8.1050, 2024-05-20 to 2024-05-24: 7.1050, 2027-05-24: 8.1050
    And the allocation date is 2024-05-23
    And the extraordinary holidays are 2001-02-14, 2024-05-17, 2024-05-22, 2024-05-24, 2024-05-28
    And the trade price is 1500
    When the position is adjusted for the day
    Then it is refused

    Examples:
      | id        | catches                        |
      | 056-C-138 | a refusal as delivery-allocated with trade_price given; a refusal as delivery-allocated with reference_rates given |

  @oc056.XVI.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-139
    Given the contract is ICF
    And the contract month is 2024-05
    And the date is 2024-05-23
    And the side is sell
    And the quantity is 5000000
    And the settlement price is 100.00
    And the reference rates are 2021-05-20: 8.1050, 2024-05-20 to 2024-05-24: 7.1050, 2027-05-24: 8.1050
    And the extraordinary holidays are 2001-02-14, 2024-05-17, 2024-05-22, 2024-05-24, 2024-05-28
    And the trade price is 1500
    When the position is adjusted for the day
    Then the amount in reais is 4973500000000.00

    Examples:
      | id        | catches                        |
      | 056-C-139 | allocation_date ignored; a date past New York's holiday of month 5 |

  @oc056.X.2.a @derived
  Scenario Outline: futures.daily_settlement, from 056-C-140
    Given the contract is BGI
    And the contract month is 2026-12
    And the date is 2027-01-04
    And the side is buy
    And the quantity is 412862
    And the settlement price is 1498.80
    And the trade price is 1500
    And the extraordinary holidays are 2026-12-29, 2026-12-30, 2027-01-05, 2027-01-06, 2026-12-29, 2026-12-30, 2027-01-05, 2027-01-06
    When the position is adjusted for the day
    Then it is refused

    Examples:
      | id        | catches                |
      | 056-C-140 | the first of two twins |

  @oc056.X.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-141
    Given the contract is BGI
    And the contract month is 2027-12
    And the date is 2027-01-04
    And the side is <side>
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the trade price is 1500
    And the extraordinary holidays are 2026-12-29, 2026-12-30, 2027-01-05, 2027-01-06, 2026-12-29, 2026-12-30, 2027-01-05, 2027-01-06
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is BRL
    And the payment date is 2027-01-07

    Examples:
      | id        | side | quantity | settlement_price | amount        | catches                  |
      | 056-C-141 | buy  | 412862   | 1498.80          | -163493352.00 | month ignored            |
      | 056-C-142 | sell | 412862   | 1498.80          | 163493352.00  | side ignored             |
      | 056-C-143 | sell | 4409817  | 1498.80          | 1746287532.00 | quantity ignored         |
      | 056-C-144 | sell | 4409817  | 1500             | 0.00          | settlement_price ignored |

  @oc056.X.2.a @derived
  Scenario Outline: futures.daily_settlement, from 056-C-145
    Given the contract is BGI
    And the contract month is 2027-12
    And the date is 2027-01-04
    And the side is sell
    And the quantity is 4409817
    And the settlement price is 1500
    And the trade price is 1500
    And the extraordinary holidays are 2026-12-29, 2026-12-30, 2027-01-01, 2027-01-06, 2026-12-29, 2026-12-30, 2027-01-01, 2027-01-06
    When the position is adjusted for the day
    Then the amount is 0.00
    And the currency is BRL
    And the payment date is 2027-01-05

    Examples:
      | id        | catches                        |
      | 056-C-145 | extraordinary_holidays ignored |

  @oc056.VII.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-146
    Given the contract is CCM
    And the contract month is 2028-11
    And the date is 2028-11-08
    And the side is buy
    And the quantity is 4942014
    And the settlement price is 319.93
    And the extraordinary holidays are 2001-02-06, 2028-11-02, 2028-11-04, 2028-11-06, 2028-11-09, 2028-11-14, 2028-11-16, 2028-11-20, 2028-11-06
    And the previous price is <previous_price>
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is BRL
    And the payment date is 2028-11-10

    Examples:
      | id        | previous_price | amount          | catches                        |
      | 056-C-146 | 10             | 689255279559.00 | previous_price at its least; previous_price at its least, where it tells |
      | 056-C-147 | 11             | 687031373259.00 | previous_price ignored         |

  @oc056.XIII.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-148
    Given the contract is ETH
    And the contract month is 2028-04
    And the date is 2028-04-18
    And the side is sell
    And the quantity is 5000000
    And the settlement price is 15000
    And the trade price is <trade_price>
    And the extraordinary holidays are 2028-07-04, 2028-06-28, 2028-05-10, 2028-05-08, 2028-05-04, 2028-04-28, 2028-04-26, 2028-04-24, 2028-04-21, 2028-04-19, 2028-06-30, 2028-05-11, 2028-05-09, 2028-05-05, 2028-05-03, 2028-04-27, 2028-04-25, 2028-04-23, 2028-04-20, 2028-04-17
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is BRL
    And the payment date is 2028-05-02

    Examples:
      | id        | trade_price | amount            | catches                        |
      | 056-C-148 | 500         | -2175000000000.00 | trade_price at its least; trade_price at its least, where it tells |
      | 056-C-149 | 500.01      | -2174998500000.00 | trade_price ignored            |

  @oc056.I.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-150
    Given the contract is SJC
    And the contract month is 2027-01
    And the date is 2027-01-05
    And the side is buy
    And the quantity is 972900
    And the settlement price is 5.00
    And the previous price is 120
    And the extraordinary holidays are 2026-12-29, 2026-12-30, 2027-01-01
    When the position is adjusted for the day
    Then it is refused

    Examples:
      | id        | catches                      |
      | 056-C-150 | a closed day taken off twice |

  @oc056.I.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-151
    Given the contract is SJC
    And the contract month is <month>
    And the date is <date>
    And the side is buy
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the extraordinary holidays are <extraordinary_holidays>
    And the trade price is <trade_price>
    And the previous price is <previous_price>
    When the position is adjusted for the day
    Then the amount is <amount> within <amount_within>
    And the currency is USD
    And the payment date is <payment_date>

    Examples:
      | id        | month   | date       | quantity | settlement_price | trade_price | previous_price | amount          | amount_within | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-151 | 2028-07 | 2028-06-29 | 1        | 120              | 119.4125    | none           | 264.37          | 0.01          | 2028-07-03   | 2028-07-11, 2028-07-07, 2028-07-04, 2028-06-30, 2028-07-10, 2028-07-05, 2028-07-04, 2028-06-28 | trade_price at its widest      |
      | 056-C-152 | 2025-03 | 2025-01-08 | 972941   | 120              | none        | 5              | 50349696750.00  | 0             | 2025-01-09   | 2025-01-07, 2025-02-21, 2025-02-25, 2025-02-27, 2025-03-05 | New York wrong on a day of mourning, in month 1; clause *.4.a with reference_rates left out |

    @reading.no-session-settlement.b3
    Examples:
      | id        | month   | date       | quantity | settlement_price | trade_price | previous_price | amount          | amount_within | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-153 | 2029-01 | 2028-12-27 | 972941   | 5                | none        | 120            | -50349696750.00 | 0             | 2029-01-04   | 2028-12-26, 2028-12-28, 2029-01-01, 2029-01-02, 2029-01-03, 2029-01-05, 2029-01-08, 2029-01-09 | a closed day taken off twice; closures on either side of a day with no session |

    @reading.no-session-settlement.text
    Examples:
      | id        | month   | date       | quantity | settlement_price | trade_price | previous_price | amount          | amount_within | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-154 | 2029-01 | 2028-12-27 | 972941   | 5                | none        | 120            | -50349696750.00 | 0             | 2028-12-29   | 2028-12-26, 2028-12-28, 2029-01-01, 2029-01-02, 2029-01-03, 2029-01-05, 2029-01-08, 2029-01-09 | a closed day taken off twice; closures on either side of a day with no session |

  @oc056.I.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-155
    Given the contract is SJC
    And the contract month is <month>
    And the date is <date>
    And the side is sell
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the reference rates are <reference_rates>
    And the extraordinary holidays are <extraordinary_holidays>
    And the trade price is <trade_price>
    And the previous price is <previous_price>
    When the position is adjusted for the day
    Then the amount in reais is <amount_brl> within <amount_brl_within>

    Examples:
      | id        | month   | date       | quantity | settlement_price | trade_price | previous_price | amount_brl      | amount_brl_within | reference_rates                | extraordinary_holidays         | catches                        |
      | 056-C-155 | 2028-07 | 2028-07-03 | 5000000  | 25.2452          | 25.2252     | none           | -823855500.00   | 50000.00          | 2025-06-27: 18.3079, 2028-06-29: 18.3079, 2028-07-02: 17.7587, 2028-06-27: 18.3079, 2028-07-03: 18.3079, 2028-06-28: 18.3079, 2031-07-03: 18.3079 | 2028-06-27, 2028-06-28, 2028-06-29, 2028-06-30, 2028-07-02, 2028-07-05, 2028-11-01 | in the contract's own month; a date past New York's holiday of month 7 |
      | 056-C-156 | 2029-11 | 2028-11-22 | 972941   | 120              | none        | 5              | -50349696750.00 | 0                 | 2025-11-10: 2, 2026-11-19: 2, 2028-11-08: 2, 2028-11-09 to 2028-11-13: 2.93, 2028-11-14: 1, 2028-11-17: 1, 2028-11-21 to 2028-11-22: 1, 2030-11-08 to 2030-11-11: 1, 2030-11-14: 1, 2031-11-14: 1 | 2028-11-17, 2029-10-29, 2029-10-31, 2029-11-01, 2029-11-05 | the same month of a later year; a date past New York's holiday of month 11 with five such weekdays |

  @oc056.I.6.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-157
    Given the contract is SJC
    And the contract month is <month>
    And the date is <date>
    And the side is <side>
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the reference rates are <reference_rates>
    And the extraordinary holidays are <extraordinary_holidays>
    And the trade price is <trade_price>
    And the previous price is <previous_price>
    When the position is adjusted for the day
    Then the amount in reais is <amount_brl>

    Examples:
      | id        | month   | date       | side | quantity | settlement_price | trade_price | previous_price | amount_brl        | reference_rates                | extraordinary_holidays         | catches                        |
      | 056-C-157 | 2028-05 | 2027-09-03 | buy  | 3231161  | 119.6236         | 5           | none           | 3333305753996.40  | 2027-09-05: 16.3379, 2027-09-02: 16.3379, 2027-09-04: 16.3379, 2027-08-30: 16.3379, 2027-09-03: 20 | 2027-09-08, 2027-09-08         | reference_rates with a weekend |
      | 056-C-158 | 2024-07 | 2024-06-18 | buy  | 5000000  | 25.2452          | 25.2252     | none           | 900000000.00      | 2021-06-14: 20, 2024-06-14: 20, 2024-06-15: 20, 2024-06-16: 20, 2024-06-17 to 2024-06-20: 20, 2027-06-20: 20, 2027-06-21 to 2035-01-11: 20 | 2024-06-17, 2024-06-20, 2024-06-21, 2024-06-24, 2024-06-24, 2024-06-25, 2024-06-26, 2024-06-27, 2024-07-01 | a date past New York's holiday of month 6; reference_rates: the first of many rows tell |
      | 056-C-159 | 2025-03 | 2025-02-27 | buy  | 4964615  | 5                | none        | 120            | -5138376525000.00 | 2014-08-07 to 2022-02-25: 20, 2023-02-27 to 2023-02-28: 20, 2025-02-25 to 2025-02-28: 20, 2025-03-01: 20, 2025-03-02: 20, 2025-03-03 to 2025-03-05: 20, 2027-02-25 to 2027-02-26: 20, 2027-03-05: 20, 2028-03-05: 20 | 2025-02-28                     | reference_rates: the last of many rows tell |
      | 056-C-160 | 2029-03 | 2028-10-06 | sell | 3231161  | 119.6236         | 5           | none           | -3333305753996.40 | 2025-09-28: 6.2, 2028-09-27 to 2028-09-29: 6.2, 2028-09-30: 6.2, 2028-10-01: 6.2, 2028-10-02: 6.2, 2028-10-04 to 2028-10-05: 6.2, 2028-10-06: 20, 2031-10-04: 6.2 | 2028-10-02, 2028-10-03, 2028-10-04, 2028-10-05, 2028-10-10, 2028-10-11, 2028-10-13, 2029-02-21, 2029-02-23, 2029-02-28, 2029-03-01 | a date past New York's holiday of month 10 |

  @oc056.IV.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-161
    Given the contract is SOY
    And the contract month is 2026-02
    And the date is 2025-12-22
    And the side is sell
    And the quantity is 3177304
    And the settlement price is 2000
    And the extraordinary holidays are 2025-12-17, 2025-12-19, 2025-12-23, 2025-12-26, 2026-05-18
    And the trade price is 1999.99
    When the position is adjusted for the day
    Then the amount is -1080283.36
    And the currency is USD
    And the payment date is 2025-12-29

    Examples:
      | id        | catches                        |
      | 056-C-161 | closures on either side of a day with no session |

  @oc056.IV.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-162
    Given the contract is SOY
    And the contract month is <month>
    And the date is <date>
    And the side is sell
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the extraordinary holidays are <extraordinary_holidays>
    And the reference rates are <reference_rates>
    And the PTAX rates are <ptax>
    And the trade price is <trade_price>
    And the previous price is <previous_price>
    When the position is adjusted for the day
    Then the amount in reais is <amount_brl> within <amount_brl_within>

    Examples:
      | id        | month   | date       | quantity | settlement_price | trade_price | previous_price | amount_brl        | amount_brl_within | extraordinary_holidays         | reference_rates                | ptax                           | catches                        |
      | 056-C-162 | 2025-05 | 2025-04-22 | 3177304  | 2000             | 100         | none           | -4105076768000.00 | 0                 | 2025-04-16, 2025-04-17, 2025-04-24, 2025-04-24, 2025-04-16, 2025-04-17, 2025-04-24, 2025-04-24 | 2022-04-26: 9.00, 2025-04-16: 20, 2025-04-22 to 2025-04-24: 20, 2028-04-24: 20 | 2022-04-26: 11.0021, 2025-04-16 to 2025-04-17: 20, 2025-04-22 to 2025-04-24: 20, 2028-04-24: 20 | reference_rates with a leap; extraordinary_holidays with a repeat |

    @reading.soy-exchange-rate.b3
    Examples:
      | id        | month   | date       | quantity | settlement_price | trade_price | previous_price | amount_brl        | amount_brl_within | extraordinary_holidays         | reference_rates                | ptax                           | catches                        |
      | 056-C-163 | 2027-02 | 2027-01-25 | 3369502  | 1579.77          | none        | 1672.36        | 212147889322.40   | 0                 | 2027-01-12, 2027-01-14, 2027-01-17, 2027-01-18, 2027-01-19, 2027-01-20, 2027-01-21, 2027-01-22, 2027-01-26 | 2027-01-06 to 2027-01-11: 17.3033, 2027-01-13 to 2027-01-15: 17.3033, 2027-01-17: 17.3033, 2027-01-18 to 2027-01-19: 13.8426, 2027-01-25: 13.8426 | 2027-01-06 to 2027-01-11: 20, 2027-01-13: 20, 2027-01-14: 9.00, 2027-01-15: 20, 2027-01-17: 9.00, 2027-01-18 to 2027-01-19: 20, 2027-01-25: 20 | date on a holiday of São Paulo; ptax with a weekend |

    @reading.soy-exchange-rate.text
    Examples:
      | id        | month   | date       | quantity | settlement_price | trade_price | previous_price | amount_brl        | amount_brl_within | extraordinary_holidays         | reference_rates                | ptax                           | catches                        |
      | 056-C-164 | 2027-02 | 2027-01-25 | 3369502  | 1579.77          | none        | 1672.36        | 146833918636.71   | 33695.02          | 2027-01-12, 2027-01-14, 2027-01-17, 2027-01-18, 2027-01-19, 2027-01-20, 2027-01-21, 2027-01-22, 2027-01-26 | 2027-01-06 to 2027-01-11: 17.3033, 2027-01-13 to 2027-01-15: 17.3033, 2027-01-17: 17.3033, 2027-01-18 to 2027-01-19: 13.8426, 2027-01-25: 13.8426 | 2027-01-06 to 2027-01-11: 20, 2027-01-13: 20, 2027-01-14: 9.00, 2027-01-15: 20, 2027-01-17: 9.00, 2027-01-18 to 2027-01-19: 20, 2027-01-25: 20 | date on a holiday of São Paulo; ptax with a weekend |

  @oc056.IV.6.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-165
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
    Then the amount in reais is <amount_brl>

    Examples:
      | id        | month   | date       | side | quantity | settlement_price | previous_price | trade_price | amount_brl        | reference_rates                | ptax                           | extraordinary_holidays         | catches                        |
      | 056-C-165 | 2027-11 | 2026-11-10 | buy  | 5000000  | 100              | 2000           | none        | -323000000000.00  | 2029-11-09: 2, 2026-11-10: 1, 2023-11-09: 2, 2026-11-12: 1, 2026-11-09: 1, 2026-11-11: 1, 2026-11-06: 1 | 2029-11-09: 2, 2026-11-12: 1, 2026-11-11: 1, 2026-11-10: 1, 2026-11-09: 1, 2026-11-06: 1, 2023-11-09: 2 | 2026-11-12, 2026-12-29         | ptax at its least; previous_price at its most |
      | 056-C-166 | 2028-02 | 2028-01-14 | sell | 3177304  | 100              | none           | 2000        | 4105076768000.00  | 2031-01-22: 20, 2028-01-17: 20, 2028-01-12: 20, 2028-01-18: 20, 2025-01-16: 20, 2028-01-14: 20 | 2031-01-22: 20, 2028-01-17: 20, 2028-01-13: 20, 2025-01-16: 11.0021, 2028-01-18: 20, 2028-01-14: 20, 2028-01-12: 20 | 2028-01-18                     | trade_price at its most; trade_price at its most, where it tells |

    @reading.soy-exchange-rate.b3
    Examples:
      | id        | month   | date       | side | quantity | settlement_price | previous_price | trade_price | amount_brl        | reference_rates                | ptax                           | extraordinary_holidays         | catches                        |
      | 056-C-167 | 2027-03 | 2027-02-11 | sell | 3177304  | 2000             | none           | 100         | -2854896163689.44 | 2027-02-04 to 2027-02-05: 6.2763, 2027-02-10: 6.2763, 2027-02-11: 6.4646, 2027-02-12: 6.2763 | 2027-02-04: 13.9044, 2027-02-05: 13.9091, 2027-02-10 to 2027-02-11: 13.9091 | 2027-02-10, 2027-02-12, 2027-02-16, 2027-02-17, 2027-02-19, 2027-02-23 | a date past New York's holiday of month 2 |
      | 056-C-168 | 2027-10 | 2027-09-06 | buy  | 5000     | 2000             | 100            | none        | 6460000000.00     | 2030-09-09: 2, 2029-09-03: 2, 2027-09-08: 1, 2027-09-06: 1, 2027-09-04: 2, 2027-09-02: 1, 2025-09-08: 2, 2025-09-02: 2, 2029-09-06: 2, 2027-09-09: 1, 2027-09-07: 2, 2027-09-05: 2, 2027-09-03: 1, 2025-09-09: 2, 2025-09-03: 2, 2024-09-02: 2 | 2030-09-09: 5.9101, 2029-09-03: 5.9101, 2027-09-08: 20, 2027-09-06: 20, 2027-09-04: 5.9101, 2027-09-02: 4.9101, 2025-09-08: 5.9101, 2025-09-02: 5.9101, 2029-09-06: 5.9101, 2027-09-09: 4.9101, 2027-09-07: 5.9101, 2027-09-05: 5.9101, 2027-09-03: 4.9101, 2025-09-09: 5.9101, 2025-09-03: 5.9101, 2024-09-02: 5.9101 | 2027-08-31, 2027-09-03, 2027-09-08, 2027-09-09, 2027-09-13, 2027-09-15, 2027-09-17, 2027-09-20, 2027-09-30, 2027-10-01 | ptax: a spike that tells       |

    @reading.soy-exchange-rate.text
    Examples:
      | id        | month   | date       | side | quantity | settlement_price | previous_price | trade_price | amount_brl        | reference_rates                | ptax                           | extraordinary_holidays         | catches                        |
      | 056-C-169 | 2027-03 | 2027-02-11 | sell | 3177304  | 2000             | none           | 100         | -1326883963720.64 | 2027-02-04 to 2027-02-05: 6.2763, 2027-02-10: 6.2763, 2027-02-11: 6.4646, 2027-02-12: 6.2763 | 2027-02-04: 13.9044, 2027-02-05: 13.9091, 2027-02-10 to 2027-02-11: 13.9091 | 2027-02-10, 2027-02-12, 2027-02-16, 2027-02-17, 2027-02-19, 2027-02-23 | a date past New York's holiday of month 2 |
      | 056-C-170 | 2027-10 | 2027-09-06 | buy  | 5000     | 2000             | 100            | none        | 323000000.00      | 2030-09-09: 2, 2029-09-03: 2, 2027-09-08: 1, 2027-09-06: 1, 2027-09-04: 2, 2027-09-02: 1, 2025-09-08: 2, 2025-09-02: 2, 2029-09-06: 2, 2027-09-09: 1, 2027-09-07: 2, 2027-09-05: 2, 2027-09-03: 1, 2025-09-09: 2, 2025-09-03: 2, 2024-09-02: 2 | 2030-09-09: 5.9101, 2029-09-03: 5.9101, 2027-09-08: 20, 2027-09-06: 20, 2027-09-04: 5.9101, 2027-09-02: 4.9101, 2025-09-08: 5.9101, 2025-09-02: 5.9101, 2029-09-06: 5.9101, 2027-09-09: 4.9101, 2027-09-07: 5.9101, 2027-09-05: 5.9101, 2027-09-03: 4.9101, 2025-09-09: 5.9101, 2025-09-03: 5.9101, 2024-09-02: 5.9101 | 2027-08-31, 2027-09-03, 2027-09-08, 2027-09-09, 2027-09-13, 2027-09-15, 2027-09-17, 2027-09-20, 2027-09-30, 2027-10-01 | ptax: a spike that tells       |

  @oc056.VII.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-171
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
      | id        | month   | date       | side | quantity | settlement_price | trade_price | previous_price | amount           | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-171 | 2028-01 | 2028-01-13 | sell | 4579793  | 400              | 323.49      | none           | -157679983093.50 | 2028-01-25   | 2028-01-03, 2028-01-04, 2028-01-05, 2028-01-06, 2028-01-07, 2028-01-10, 2028-01-12, 2028-01-14, 2028-01-17, 2028-01-18, 2028-01-19, 2028-01-20, 2028-01-21, 2028-01-24, 2083-02-22 | trade_price at its widest; payment_date on a holiday of São Paulo |
      | 056-C-172 | 2028-11 | 2028-11-16 | buy  | 1        | 85               | none        | 400            | -141750.00       | 2028-11-21   | 2001-02-14, 2028-11-10, 2028-11-12, 2028-11-14, 2028-11-17, 2028-11-22, 2028-11-24, 2028-11-28, 2028-11-14 | previous_price at its most; previous_price at its most, where it tells |

  @oc056.X.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-173
    Given the contract is BGI
    And the contract month is <month>
    And the date is <date>
    And the side is <side>
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the extraordinary holidays are <extraordinary_holidays>
    And the previous price is <previous_price>
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is BRL
    And the payment date is <payment_date>

    Examples:
      | id        | month   | date       | side | quantity | settlement_price | previous_price | amount       | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-173 | 2027-11 | 2027-11-24 | buy  | 4919426  | 1434.05          | 1434.06        | -16234105.80 | 2027-11-26   | 2027-11-17, 2027-11-21, 2027-11-23, 2027-11-25, 2027-11-28, 2027-11-29, 2027-11-30, 2027-12-01, 2027-12-05, 2027-12-06 | previous_price at its widest; New York wrong on the day after Thanksgiving, in month 11 |
      | 056-C-174 | 2029-11 | 2028-11-21 | sell | 2000000  | 1078.59          | 1078.60        | 6600000.00   | 2028-11-22   | 2028-11-08, 2028-11-09, 2028-11-12, 2028-11-14, 2029-11-27, 2029-11-29, 2029-11-30 | the same month of a later year |

  @oc056.XIII.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-175
    Given the contract is ETH
    And the contract month is <month>
    And the date is <date>
    And the side is <side>
    And the quantity is <quantity>
    And the settlement price is 500
    And the extraordinary holidays are <extraordinary_holidays>
    And the trade price is 15000
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is BRL
    And the payment date is <payment_date>

    @reading.new-york-holiday.b3
    Examples:
      | id        | month   | date       | side | quantity | amount            | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-175 | 2027-09 | 2027-09-03 | buy  | 3116988  | -1355889780000.00 | 2027-09-13   | 2027-09-02, 2027-09-09, 2027-09-15, 2027-09-21, 2027-09-25, 2027-09-04, 2027-09-10, 2027-09-16, 2027-09-22, 2027-09-28, 2027-09-07, 2027-09-11, 2027-09-18, 2027-09-23, 2079-06-14, 2027-09-08, 2027-09-14, 2027-09-20, 2027-09-24, 2081-02-27 | a closed day taken off twice   |

    @reading.new-york-holiday.text
    Examples:
      | id        | month   | date       | side | quantity | amount            | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-176 | 2027-09 | 2027-09-03 | buy  | 3116988  | -1355889780000.00 | 2027-09-06   | 2027-09-02, 2027-09-09, 2027-09-15, 2027-09-21, 2027-09-25, 2027-09-04, 2027-09-10, 2027-09-16, 2027-09-22, 2027-09-28, 2027-09-07, 2027-09-11, 2027-09-18, 2027-09-23, 2079-06-14, 2027-09-08, 2027-09-14, 2027-09-20, 2027-09-24, 2081-02-27 | a closed day taken off twice   |

    @reading.no-session-settlement.b3
    Examples:
      | id        | month   | date       | side | quantity | amount            | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-177 | 2027-12 | 2027-12-28 | sell | 5000000  | 2175000000000.00  | 2028-01-04   | 2027-12-24, 2027-12-29, 2027-12-30, 2028-01-01, 2028-01-03, 2028-01-07, 2028-01-10 | closures on either side of a day with no session |

    @reading.no-session-settlement.text
    Examples:
      | id        | month   | date       | side | quantity | amount            | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-178 | 2027-12 | 2027-12-28 | sell | 5000000  | 2175000000000.00  | 2027-12-31   | 2027-12-24, 2027-12-29, 2027-12-30, 2028-01-01, 2028-01-03, 2028-01-07, 2028-01-10 | closures on either side of a day with no session |

  @oc056.XVI.2.a @derived
  Scenario Outline: futures.daily_settlement, from 056-C-179
    Given the contract is ICF
    And the contract month is 2028-03
    And the date is 2028-02-25
    And the side is buy
    And the quantity is 5000000
    And the settlement price is 1500
    And the extraordinary holidays are 2028-03-30, 2028-03-28, 2028-03-24, 2028-03-02, 2028-02-18, 2028-03-29, 2028-03-27, 2028-03-23, 2028-02-22, 2001-02-14
    And the allocation date is 2028-03-01
    And the trade price is 80
    When the position is adjusted for the day
    Then the amount is 710000000000.00
    And the currency is USD
    And the payment date is 2028-03-01

    Examples:
      | id        | catches                        |
      | 056-C-179 | allocation_date just after Carnival |

  @oc056.XVI.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-180
    Given the contract is ICF
    And the contract month is <month>
    And the date is <date>
    And the side is <side>
    And the quantity is <quantity>
    And the previous price is <previous_price>
    And the settlement price is <settlement_price>
    And the extraordinary holidays are <extraordinary_holidays>
    And the allocation date is <allocation_date>
    And the trade price is <trade_price>
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is USD
    And the payment date is <payment_date>

    Examples:
      | id        | month   | date       | side | quantity | previous_price | settlement_price | allocation_date | trade_price | amount           | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-180 | 2028-12 | 2028-12-20 | sell | 4409398  | 1500           | 1499.99          | 2029-01-02      | none        | 4409398.00       | 2028-12-28   | 2028-12-19, 2028-12-21, 2028-12-22, 2028-12-24, 2028-12-25, 2028-12-26, 2028-12-27, 2029-01-03 | allocation_date just after New Year's Day; previous_price a last decimal from settlement_price |
      | 056-C-181 | 2025-05 | 2025-05-21 | buy  | 5000000  | none           | 80               | 2025-05-27      | 1500        | -710000000000.00 | 2025-05-23   | 2025-05-29, 2025-05-26, 2025-05-22, 2025-05-20, 2025-05-19, 2025-05-16, 2025-05-15, 2025-05-14 | allocation_date just after a New York holiday |
      | 056-C-182 | 2026-03 | 2025-02-25 | buy  | 5000000  | none           | 1500             | 2025-02-28      | 80          | 710000000000.00  | 2025-02-28   | 2025-02-19, 2025-02-20, 2025-02-21, 2025-02-24, 2025-02-26, 2025-02-27, 2025-03-05, 2025-03-20, 2026-03-17, 2026-03-19, 2026-03-24, 2026-03-25, 2026-03-26 | payment_date just before Carnival; allocation_date just before Carnival |
      | 056-C-183 | 2027-05 | 2027-05-20 | sell | 2278360  | 261.65         | 466.95           | 2027-05-28      | none        | -46774730800.00  | 2027-05-24   | 2027-05-13, 2027-05-14, 2027-05-17, 2027-05-18, 2027-05-19, 2027-05-21, 2027-05-25, 2027-05-26, 2027-05-31 | allocation_date just after Corpus Christi; New York wrong on May's fourth Monday of five, in month 5 |
      | 056-C-184 | 2027-05 | 2027-05-24 | sell | 3364598  | 1500           | 80               | 2027-05-26      | none        | 477772916000.00  | 2027-05-26   | 2027-05-13, 2027-05-14, 2027-05-17, 2027-05-18, 2027-05-19, 2027-05-20, 2027-05-21, 2027-05-25, 2027-05-31 | allocation_date just before Corpus Christi |
      | 056-C-185 | 2026-12 | 2026-12-21 | buy  | 1        | 1498.83        | 1500             | 2026-12-23      | none        | 117.00           | 2026-12-23   | 2026-12-10, 2026-12-14, 2026-12-15, 2026-12-16, 2026-12-17, 2026-12-18, 2026-12-22, 2026-12-24, 2026-12-28, 2077-06-11 | previous_price at its widest; allocation_date just before a day with no session |
      | 056-C-186 | 2026-05 | 2026-03-31 | buy  | 3111919  | 1500           | 80               | 2026-04-06      | none        | -441892498000.00 | 2026-04-06   | 2001-02-14, 2026-03-30, 2026-04-01, 2026-04-02, 2026-04-05, 2026-04-07, 2026-04-13, 2026-04-30, 2026-05-20, 2026-05-21, 2026-05-22, 2026-05-25, 2079-06-14, 2026-04-02 | payment_date just after Good Friday; allocation_date just after Good Friday |
      | 056-C-187 | 2028-12 | 2028-11-09 | sell | 1        | none           | 80               | 2028-11-21      | 1500        | 142000.00        | 2028-11-21   | 2028-11-03, 2028-11-07, 2028-11-10, 2028-11-13, 2028-11-14, 2028-11-16, 2028-11-17, 2028-12-13, 2028-12-14, 2028-12-19, 2028-12-20, 2028-12-22 | allocation_date just after 20 November |
      | 056-C-188 | 2028-12 | 2028-11-14 | buy  | 2278360  | 466.95         | 261.65           | 2028-11-17      | none        | -46774730800.00  | 2028-11-17   | 2028-11-07, 2028-11-09, 2028-11-13, 2028-11-15, 2028-11-16, 2028-11-21, 2028-11-23, 2028-12-18, 2028-12-19, 2028-12-20 | allocation_date just before 20 November |

    @reading.new-york-holiday.b3
    Examples:
      | id        | month   | date       | side | quantity | previous_price | settlement_price | allocation_date | trade_price | amount           | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-189 | 2027-09 | 2027-07-02 | buy  | 5000000  | none           | 1500             | 2027-07-05      | 80          | 710000000000.00  | 2027-07-07   | 2027-10-15, 2027-10-08, 2027-10-04, 2027-09-28, 2027-09-22, 2027-09-16, 2027-09-10, 2027-09-03, 2027-08-30, 2027-07-06, 2027-10-13, 2027-10-06, 2027-09-30, 2027-09-24, 2027-09-20, 2027-09-14, 2027-09-08, 2027-09-01, 2027-08-26, 2027-07-01 | New York wrong on the Monday after a Sunday's holiday, in month 7 |
      | 056-C-190 | 2029-12 | 2028-10-05 | sell | 5000000  | none           | 1500             | 2028-10-09      | 80          | -710000000000.00 | 2028-10-11   | 2028-09-28, 2028-10-02, 2028-10-06, 2028-10-10, 2028-10-13, 2028-11-13, 2028-11-14, 2029-12-18, 2029-12-19 | New York wrong on a holiday of banks alone, in month 10 |

    @reading.new-york-holiday.text
    Examples:
      | id        | month   | date       | side | quantity | previous_price | settlement_price | allocation_date | trade_price | amount           | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-191 | 2027-09 | 2027-07-02 | buy  | 5000000  | none           | 1500             | 2027-07-05      | 80          | 710000000000.00  | 2027-07-05   | 2027-10-15, 2027-10-08, 2027-10-04, 2027-09-28, 2027-09-22, 2027-09-16, 2027-09-10, 2027-09-03, 2027-08-30, 2027-07-06, 2027-10-13, 2027-10-06, 2027-09-30, 2027-09-24, 2027-09-20, 2027-09-14, 2027-09-08, 2027-09-01, 2027-08-26, 2027-07-01 | New York wrong on the Monday after a Sunday's holiday, in month 7 |
      | 056-C-192 | 2029-12 | 2028-10-05 | sell | 5000000  | none           | 1500             | 2028-10-09      | 80          | -710000000000.00 | 2028-10-09   | 2028-09-28, 2028-10-02, 2028-10-06, 2028-10-10, 2028-10-13, 2028-11-13, 2028-11-14, 2029-12-18, 2029-12-19 | New York wrong on a holiday of banks alone, in month 10 |

    @reading.no-session-settlement.b3
    Examples:
      | id        | month   | date       | side | quantity | previous_price | settlement_price | allocation_date | trade_price | amount           | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-193 | 2028-12 | 2028-12-20 | sell | 5000000  | 80             | 1500             | 2029-01-03      | none        | -710000000000.00 | 2029-01-03   | 2028-12-13, 2028-12-15, 2028-12-19, 2028-12-21, 2028-12-22, 2028-12-24, 2028-12-25, 2028-12-26, 2028-12-27, 2028-12-28, 2029-01-02, 2029-01-05, 2079-06-14 | closures on either side of a day with no session |

    @reading.no-session-settlement.text
    Examples:
      | id        | month   | date       | side | quantity | previous_price | settlement_price | allocation_date | trade_price | amount           | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-194 | 2028-12 | 2028-12-20 | sell | 5000000  | 80             | 1500             | 2029-01-03      | none        | -710000000000.00 | 2028-12-29   | 2028-12-13, 2028-12-15, 2028-12-19, 2028-12-21, 2028-12-22, 2028-12-24, 2028-12-25, 2028-12-26, 2028-12-27, 2028-12-28, 2029-01-02, 2029-01-05, 2079-06-14 | closures on either side of a day with no session |

  @oc056.XVI.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-195
    Given the contract is ICF
    And the contract month is <month>
    And the date is <date>
    And the side is <side>
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the extraordinary holidays are <extraordinary_holidays>
    And the reference rates are <reference_rates>
    And the previous price is <previous_price>
    And the allocation date is <allocation_date>
    When the position is adjusted for the day
    Then the amount in reais is <amount_brl>

    Examples:
      | id        | month   | date       | side | quantity | settlement_price | previous_price | allocation_date | amount_brl        | extraordinary_holidays         | reference_rates                | catches                        |
      | 056-C-195 | 2029-05 | 2027-05-28 | buy  | 5000000  | 1500             | 80             | none            | 14200000000000.00 | 2027-05-24, 2027-05-26, 2027-06-01, 2027-06-02, 2027-06-03 | 2027-05-31: 15.1808, 2027-05-28: 20, 2027-05-26: 20, 2027-05-25: 15.1808 | reference_rates out of order; the same month of a later year |
      | 056-C-196 | 2028-03 | 2028-03-22 | sell | 4409398  | 1499.99          | 1500           | none            | 9700675.60        | 2028-03-17, 2028-03-20, 2028-03-21, 2028-03-23, 2028-03-24, 2028-03-28, 2028-03-30, 2028-04-03, 2029-03-20 | 2028-03-13 to 2028-03-17: 1, 2028-03-18: 1, 2028-03-19: 1, 2028-03-20 to 2028-03-21: 1, 2028-03-22: 2.20, 2028-03-23 to 2028-03-24: 1 | reference_rates at its least; reference_rates at its least, where it tells |
      | 056-C-197 | 2028-07 | 2028-04-24 | sell | 2278360  | 261.65           | 466.95         | 2028-05-02      | 935494616000.00   | 2028-04-25, 2028-04-28, 2028-05-03, 2028-05-05, 2028-07-20, 2028-07-21 | 2028-04-12 to 2028-04-13: 20, 2028-04-17 to 2028-04-20: 20, 2028-04-24 to 2028-04-28: 20 | allocation_date just after an ordinary holiday |

  @oc056.XVI.9.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-198
    Given the contract is ICF
    And the contract month is 2028-07
    And the date is 2028-04-27
    And the side is buy
    And the quantity is 5000000
    And the settlement price is 80
    And the extraordinary holidays are 2028-04-26, 2028-05-04, 2028-05-25, 2028-07-21, 2028-07-24
    And the reference rates are 2028-04-25 to 2028-04-27: 20, 2028-04-28: 9.00
    And the allocation date is 2028-04-28
    And the trade price is 1500
    When the position is adjusted for the day
    Then the amount in reais is -14200000000000.00

    Examples:
      | id        | catches                        |
      | 056-C-198 | amount_brl under -10,000,000,000,000; allocation_date just before an ordinary holiday |

  @oc056.XIII.4.a @derived
  Scenario Outline: futures.final_price, from 056-C-199
    Given the contract is ETH
    And the contract month is 2027-05
    And the index values are <index>
    And the extraordinary holidays are 2027-05-25, 2027-05-26, 2027-05-28, 2027-05-31, 2027-06-01, 2027-06-03, 2027-06-04, 2027-06-07, 2027-06-08, 2027-06-09, 2027-05-25, 2027-05-26, 2027-05-28, 2027-05-31, 2027-06-01, 2027-06-03, 2027-06-04, 2027-06-07, 2027-06-08, 2027-06-09
    When the final price is set
    Then the price is <price> within <price_within>

    Examples:
      | id        | price    | price_within | catches                | index                          |
      | 056-C-199 | 15000.00 | 0            | the first of two twins | 2021-05-12: 15000, 2024-05-12: 15000, 2027-05-12 to 2027-05-26: 15000, 2027-05-28 to 2027-06-04: 14550.00, 2030-06-04: 14550.00, 2033-06-04: 14550.00 |
      | 056-C-200 | 12543.73 | 0.01         | index ignored          | 2021-05-12: 15000, 2024-05-12: 15000, 2027-05-12 to 2027-05-17: 15000, 2027-05-18: 2718.63, 2027-05-19 to 2027-05-26: 15000, 2027-05-28 to 2027-06-04: 14550.00, 2030-06-04: 14550.00, 2033-06-04: 14550.00 |

  @oc056.X.4.a @derived
  Scenario Outline: futures.final_price, from 056-C-201
    Given the contract is BGI
    And the contract month is 2026-11
    And the index values are 2026-11-11: 257.12, 2026-11-12: 257.25, 2026-11-13: 257.38, 2026-11-16: 257.77, 2026-11-17: 257.90, 2026-11-18: 258.03, 2026-11-19: 257.19, 2026-11-23: 257.71, 2026-11-24: 257.84, 2026-11-25: 257.97, 2026-11-26: 257.13, 2026-11-27: 257.26, 2026-11-30: 257.65, 2026-12-01: 257.78, 2026-12-02: 257.91, 2026-12-03: 258.04, 2026-12-04: 257.20
    And the extraordinary holidays are 2026-11-25, 2026-11-27, 2026-11-25, 2026-11-27
    When the final price is set
    Then the price is 257.50 within 0.01

    Examples:
      | id        | catches                        |
      | 056-C-201 | 20 November taken as open after 2024 |

  @oc056.VII.3 @derived
  Scenario Outline: futures.final_price, from 056-C-202
    Given the contract is CCM
    And the contract month is 2026-11
    And the index values are 2026-11-11: 257.12, 2026-11-12: 257.25, 2026-11-13: 257.38, 2026-11-16: 257.77, 2026-11-17: 257.90, 2026-11-18: 258.03, 2026-11-19: 257.19, 2026-11-23: 257.71, 2026-11-24: 257.84, 2026-11-25: 257.97, 2026-11-26: 257.13, 2026-11-27: 257.26, 2026-11-30: 257.65, 2026-12-01: 257.78, 2026-12-02: 257.91, 2026-12-03: 258.04, 2026-12-04: 257.20
    And the extraordinary holidays are 2026-11-25, 2026-11-27, 2026-11-25, 2026-11-27
    When the final price is set
    Then the price is 257.47

    Examples:
      | id        | catches          |
      | 056-C-202 | contract ignored |

  @oc056.VII.4.a @derived
  Scenario Outline: futures.final_price, from 056-C-203
    Given the contract is CCM
    And the contract month is 2027-11
    And the extraordinary holidays are 2027-09-21, 2027-09-23, 2027-09-27, 2027-09-29, 2027-10-01, 2027-10-05, 2027-10-07, 2027-10-11, 2027-10-14, 2027-10-18, 2027-10-20, 2027-10-22, 2027-10-26, 2027-11-13, 2027-11-14, 2027-11-15, 2027-11-16, 2027-11-17, 2027-11-21, 2079-06-14
    And the index values are <index>
    When the final price is set
    Then the price is <price>

    Examples:
      | id        | price  | catches                | index                          |
      | 056-C-203 | 400.00 | the first of two twins | 2033-11-17: 246.02, 2030-11-17: 246.02, 2027-11-17: 246.02, 2027-11-16: 246.02, 2027-11-12: 400, 2027-11-11: 400, 2027-11-10: 400, 2027-11-09: 246.02, 2027-11-08: 246.02, 2027-11-05: 246.02, 2024-11-09: 246.02, 2021-11-09: 246.02 |
      | 056-C-204 | 354.43 | index ignored          | 2033-11-17: 354.20, 2030-11-17: 354.72, 2027-11-17: 354.27, 2027-11-16: 354.89, 2027-11-12: 354.46, 2027-11-11: 354.11, 2027-11-10: 354.73, 2027-11-09: 354.38, 2027-11-08: 354.03, 2027-11-05: 354.92, 2024-11-09: 354.28, 2021-11-09: 354.80 |

  @oc056.I.3 @derived
  Scenario Outline: futures.final_price, from 056-C-205
    Given the contract is SJC
    And the contract month is 2028-08
    And the index values are <index>
    And the extraordinary holidays are 2028-07-27, 2028-07-28, 2028-07-30, 2028-08-01, 2028-08-02, 2028-08-03, 2028-07-27, 2028-07-28, 2028-07-30, 2028-08-01, 2028-08-02, 2028-08-03
    When the final price is set
    Then the price is <price>

    Examples:
      | id        | price   | catches                | index                          |
      | 056-C-205 | 14.5503 | the first of two twins | 2031-07-29: 300, 2028-07-27: 300, 2026-07-28: 300, 2028-07-28: 660.00, 2026-07-29: 300 |
      | 056-C-206 | 14.5504 | index ignored          | 2031-07-29: 300, 2028-07-27: 300, 2026-07-28: 300, 2028-07-28: 660.007, 2026-07-29: 300 |

  @oc056.IV.3 @derived
  Scenario Outline: futures.final_price, from 056-C-207
    Given the contract is SOY
    And the contract month is <month>
    And the index values are <index>
    And the extraordinary holidays are 2001-02-14, 2024-12-13, 2024-12-16, 2024-12-17, 2024-12-18, 2024-12-19, 2024-12-20, 2024-12-23, 2001-02-14, 2024-12-13, 2024-12-16, 2024-12-17, 2024-12-18, 2024-12-19, 2024-12-20, 2024-12-23
    When the final price is set
    Then the price is <price>

    Examples:
      | id        | month   | price   | catches                | index                          |
      | 056-C-207 | 2025-01 | 393.27  | the first of two twins | 2021-12-02: 396.25, 2024-12-02 to 2024-12-10: 395.25, 2024-12-11 to 2024-12-16: 388.65, 2025-01-02 to 2025-01-15: 370.00, 2028-01-15: 396.25 |
      | 056-C-208 | 2025-02 | 370.00  | month ignored          | 2021-12-02: 396.25, 2024-12-02 to 2024-12-10: 395.25, 2024-12-11 to 2024-12-16: 388.65, 2025-01-02 to 2025-01-15: 370.00, 2028-01-15: 396.25 |
      | 056-C-209 | 2025-02 | 2000.00 | index ignored          | 2021-12-02: 2000, 2024-12-02 to 2024-12-16: 2000, 2025-01-02 to 2025-01-15: 2000, 2028-01-15: 2000 |

  @oc056.I.3 @derived
  Scenario Outline: futures.final_price, from 056-C-210
    Given the contract is SJC
    And the contract month is 2026-03
    And the index values are 2029-02-27: 300, 2026-02-25: 4000, 2024-02-29 to 2024-03-01: 4000
    And the extraordinary holidays are 2026-02-19, 2026-02-23, 2026-02-25, 2026-02-27, 2026-03-03, 2026-04-29, 2026-05-29, 2026-06-30, 2026-07-29, 2026-08-27, 2026-09-29, 2026-10-30, 2026-12-03, 2027-01-05, 2027-02-04, 2027-03-05, 2027-04-07, 2027-05-06, 2027-06-07, 2027-07-06
    When the final price is set
    Then it is refused

    Examples:
      | id        | catches                        |
      | 056-C-210 | a refusal as missing-market-data |

  @oc056.I.3 @derived
  Scenario Outline: futures.final_price, from 056-C-211
    Given the contract is SJC
    And the contract month is <month>
    And the index values are <index>
    And the extraordinary holidays are <extraordinary_holidays>
    When the final price is set
    Then the price is <price>

    Examples:
      | id        | month   | price   | index                          | extraordinary_holidays         | catches                        |
      | 056-C-211 | 2028-03 | 6.6138  | 2025-02-21: 4000, 2028-02-21 to 2028-02-23: 4000, 2028-02-24: 300, 2028-02-25: 4000, 2028-03-01 to 2028-03-02: 4000, 2031-03-02: 4000 | 2028-02-29, 2028-02-24, 2028-02-22, 2001-02-14, 2028-02-25, 2028-02-23, 2028-02-18 | a closed day taken off twice; index at its most, where it tells |
      | 056-C-212 | 2028-11 | 49.6174 | 2028-10-25: 2250.643, 2028-10-30 to 2028-10-31: 2250.643 | 2028-10-25, 2028-10-30, 2028-10-31, 2028-11-01, 2028-11-04, 2028-11-05, 2028-11-06 | price just above a boundary of final price to 4 decimals; price above a boundary of final price to 4 decimals, by under 1e-3 of the last place |
      | 056-C-213 | 2028-09 | 66.1451 | 2028-09-05: 3000.344, 2028-08-25: 3000.344, 2028-08-29: 2400.275, 2028-08-30: 3000.344, 2028-09-02: 3000.344, 2028-08-31: 3000.344 | 2028-08-25, 2028-08-30, 2028-08-31, 2028-09-01, 2028-09-04, 2028-09-05, 2028-09-06, 2028-09-11 | price below a boundary of final price to 4 decimals, by under 1e-3 of the last place; index with a weekend |

  @oc056.IV.3 @derived
  Scenario Outline: futures.final_price, from 056-C-214
    Given the contract is SOY
    And the contract month is <month>
    And the index values are <index>
    And the extraordinary holidays are <extraordinary_holidays>
    When the final price is set
    Then the price is <price> within <price_within>

    Examples:
      | id        | month   | price   | price_within | index                          | extraordinary_holidays         | catches                        |
      | 056-C-214 | 2025-07 | 117.14  | 0.01         | 2025-05-13 to 2025-05-30: 100, 2025-06-03 to 2025-06-09: 100, 2025-06-11: 100, 2025-06-13: 220.00, 2025-06-16 to 2025-06-18: 100 | 2025-06-09, 2025-06-12, 2025-06-13, 2025-06-14, 2025-06-16, 2025-06-17, 2025-06-22, 2025-06-23, 2025-06-24 | index: a spike that tells; index with a leap |
      | 056-C-215 | 2028-12 | 2000.00 | 0            | 2040-11-19: 2000, 2028-11-17: 2000, 2028-11-10: 2000, 2028-11-03: 2000, 2028-10-26: 2000, 2028-10-19: 2000, 2025-10-13: 2000, 2037-11-19: 1916.12, 2028-11-16: 2000, 2028-11-09: 2000, 2028-10-27: 2000, 2028-10-20: 2000, 2028-10-13: 2000 | 2028-11-10, 2028-11-11, 2028-11-16, 2028-11-18, 2028-11-21, 2028-11-22, 2079-12-15, 2079-12-17 | index out of order; index at its widest |
      | 056-C-216 | 2028-12 | 100.00  | 0            | 2028-10-13: 100, 2028-10-14: 100, 2028-10-15: 100, 2028-10-16: 100, 2028-10-19 to 2028-10-20: 100, 2028-10-21: 100, 2028-10-22: 100, 2028-10-23: 100, 2028-10-26 to 2028-10-27: 100, 2028-10-28: 100, 2028-10-29: 100, 2028-10-30: 100, 2028-11-03: 100, 2028-11-04: 100, 2028-11-05: 100, 2028-11-06: 100, 2028-11-11: 100, 2028-11-13: 100, 2028-11-16 to 2028-11-17: 100, 2028-11-18: 100, 2028-11-19: 100 | 2028-11-09, 2028-11-13, 2028-11-14, 2028-11-16, 2028-11-17, 2028-11-22, 2028-11-23, 2028-11-24 | index with a weekend           |

  @oc056.VII.3 @derived
  Scenario Outline: futures.final_price, from 056-C-217
    Given the contract is CCM
    And the contract month is <month>
    And the extraordinary holidays are <extraordinary_holidays>
    And the index values are <index>
    When the final price is set
    Then it is refused

    Examples:
      | id        | month   | extraordinary_holidays         | index                          | catches                        |
      | 056-C-217 | 2028-01 | 2028-01-21, 2028-01-19, 2028-01-17, 2028-01-14, 2028-01-13, 2028-01-11, 2028-01-10, 2028-01-09, 2028-01-07, 2028-01-06, 2028-01-05 | 2028-01-11: 400, 2025-01-10: 400, 2028-01-18: 400, 2028-01-13 to 2028-01-14: 400, 2028-01-12: 400, 2028-01-10: 400, 2031-01-18: 400 | a closure by a year's end; a refusal as missing-market-data with several holidays |
      | 056-C-218 | 2026-01 | 2026-01-08, 2026-01-09, 2026-01-11, 2026-01-12, 2026-01-14, 2026-01-15, 2026-01-16, 2026-01-20 | 2029-01-19: 400, 2028-01-19: 400, 2028-01-13: 400, 2028-01-11: 400, 2028-01-05: 400, 2027-12-28: 400, 2026-01-19: 400, 2026-01-15: 400, 2026-01-12: 400, 2026-01-08: 400, 2026-01-05: 400, 2026-01-01: 400, 2025-12-30: 400, 2025-12-28: 400, 2024-01-18: 400, 2024-01-14: 400, 2024-01-08: 400, 2024-01-01: 400, 2023-12-25: 400, 2028-01-20: 400, 2028-01-18: 400, 2028-01-12: 400, 2028-01-06: 400, 2028-01-04: 400, 2026-01-20: 400, 2026-01-18: 400, 2026-01-14: 400, 2026-01-11: 400, 2026-01-06: 400, 2026-01-04: 400, 2025-12-31: 400, 2025-12-29: 400, 2025-12-25: 400, 2024-01-15: 400, 2024-01-11: 400, 2024-01-04: 400, 2023-12-28: 400, 2022-12-25: 400 | a refusal as missing-market-data with index with a weekend |

  @oc056.VII.3 @derived
  Scenario Outline: futures.final_price, from 056-C-219
    Given the contract is CCM
    And the contract month is <month>
    And the index values are <index>
    And the extraordinary holidays are <extraordinary_holidays>
    When the final price is set
    Then the price is <price>

    Examples:
      | id        | month   | price  | index                          | extraordinary_holidays         | catches                        |
      | 056-C-219 | 2026-01 | 10.00  | 2022-12-25: 10, 2023-12-25: 10, 2023-12-28: 10, 2024-01-01: 10, 2024-01-04: 10, 2024-01-08: 10, 2024-01-11: 10, 2024-01-14: 10, 2024-01-15: 10, 2024-01-18: 10, 2025-12-25: 10, 2025-12-28: 10, 2025-12-29 to 2026-01-02: 10, 2026-01-04: 10, 2026-01-05 to 2026-01-08: 10, 2026-01-11: 10, 2026-01-12 to 2026-01-15: 10, 2026-01-18: 10, 2026-01-19 to 2026-01-20: 10, 2027-12-28: 10, 2028-01-04 to 2028-01-06: 10, 2028-01-11 to 2028-01-13: 10, 2028-01-18 to 2028-01-20: 10, 2029-01-19: 10 | 2025-12-30, 2026-01-07, 2026-01-08, 2026-01-09, 2026-01-12, 2026-01-13, 2026-01-14, 2026-01-15, 2026-01-19 | index at its least; index at its least, where it tells |
      | 056-C-220 | 2027-01 | 118.67 | 2026-12-23 to 2026-12-24: 173, 2026-12-28 to 2026-12-31: 173, 2027-01-04 to 2027-01-14: 173, 2027-01-15: 10, 2027-01-18 to 2027-01-21: 173 | 2027-01-07, 2027-01-11, 2027-01-13, 2027-01-14, 2027-01-18, 2027-01-19, 2027-01-20, 2027-01-21, 2027-01-22 | index: a spike that tells      |

  @oc056.VII.4.a @derived
  Scenario Outline: futures.final_price, from 056-C-221
    Given the contract is CCM
    And the contract month is <month>
    And the index values are <index>
    And the extraordinary holidays are <extraordinary_holidays>
    When the final price is set
    Then the price is <price>

    Examples:
      | id        | month   | price  | index                          | extraordinary_holidays         | catches                        |
      | 056-C-221 | 2028-11 | 143.00 | 2028-10-25 to 2028-11-01: 143, 2028-11-03 to 2028-11-08: 143, 2028-11-09 to 2028-11-14: 400, 2028-11-16 to 2028-11-17: 400, 2028-11-21 to 2028-11-27: 400 | 2028-11-06, 2028-11-08, 2028-11-09, 2028-11-10, 2028-11-13, 2028-11-14, 2028-11-16, 2028-11-17 | a closure of the longest; a closure of nearly a fortnight |
      | 056-C-222 | 2025-07 | 266.87 | 2022-07-01: 245.54, 2023-07-03 to 2023-07-04: 245.54, 2023-07-07 to 2023-07-11: 245.54, 2023-07-14 to 2023-07-18: 245.54, 2025-07-01: 244.54, 2025-07-02: 301.54, 2025-07-03: 261.54, 2025-07-04: 318.54, 2025-07-07: 295.54, 2025-07-08: 255.54, 2025-07-09: 312.54, 2025-07-10: 272.54, 2025-07-11: 232.54, 2025-07-14: 306.54, 2025-07-15: 266.54, 2025-07-16: 323.54, 2025-07-17: 283.54, 2025-07-18: 243.54, 2027-07-01 to 2027-07-02: 245.54, 2027-07-07 to 2027-07-09: 245.54, 2027-07-14 to 2027-07-16: 245.54, 2028-07-18: 245.54 | 2025-07-10, 2025-07-12, 2025-07-14, 2025-07-15, 2025-07-15, 2025-07-10, 2025-07-12, 2025-07-14, 2025-07-15, 2025-07-15 | 9 July taken as closed; index that moves on some days only |

  @oc056.X.4.a @derived
  Scenario Outline: futures.final_price, from 056-C-223
    Given the contract is BGI
    And the contract month is <month>
    And the index values are <index>
    And the extraordinary holidays are <extraordinary_holidays>
    When the final price is set
    Then the price is <price> within 0.01

    Examples:
      | id        | month   | price  | index                          | extraordinary_holidays         | catches                        |
      | 056-C-223 | 2027-05 | 155.21 | 2027-05-19 to 2027-05-24: 50, 2027-05-25: 313.02, 2027-05-26: 50, 2027-05-28 to 2027-06-01: 313.02 | 2027-05-24, 2027-05-26, 2027-05-31, 2027-06-01, 2027-06-04, 2027-05-24, 2027-05-26, 2027-05-31, 2027-06-01, 2027-06-04 | a closure from the scheduled expiry; a closure from the scheduled expiry with a row for each day |
      | 056-C-224 | 2025-04 | 53.45  | 2025-04-09: 53, 2025-04-24: 53, 2028-05-04: 53, 2025-04-15: 53.60, 2019-04-11: 53, 2025-04-23: 53, 2025-05-08: 53, 2025-04-14: 53, 2025-04-29: 53.52, 2016-04-11: 53, 2025-04-22: 53, 2025-05-07: 53, 2025-04-11: 53, 2034-05-09: 53, 2025-04-17: 53.60, 2025-05-06: 53, 2025-04-10: 53, 2025-04-25: 53.52, 2031-05-07: 53, 2025-04-16: 53.60, 2025-05-05: 53 | 2025-04-22, 2025-04-27, 2025-05-01, 2025-05-07, 2078-03-06, 2078-06-06, 2025-04-17, 2025-04-23, 2025-04-28, 2025-05-04, 2078-01-10, 2078-04-04, 2078-07-05, 2025-04-21, 2025-04-24, 2025-04-30, 2025-05-06, 2078-02-03, 2078-05-04, 2078-08-07 | index out of order; a closed day taken off twice |
      | 056-C-225 | 2027-01 | 52.50  | 2018-01-10: 53, 2024-01-09: 51, 2027-01-08: 52.81, 2027-01-12: 52.36, 2027-01-13: 50, 2027-01-14: 53.18, 2027-01-15: 50, 2027-01-18: 53.14, 2027-01-19: 53.13, 2027-01-20 to 2027-01-22: 50, 2027-01-25: 53.07, 2027-01-26 to 2027-01-29: 50, 2027-02-02 to 2027-02-05: 50, 2033-02-04: 52, 2036-02-07: 53 | 2027-01-15, 2027-01-16, 2027-01-20, 2027-01-21, 2027-01-22, 2027-01-23, 2027-01-26, 2027-01-28, 2027-01-29, 2027-01-30, 2027-02-01, 2027-02-03, 2027-02-04, 2027-02-05 | 25 January taken as closed     |

  @oc056.XIII.3 @derived
  Scenario Outline: futures.final_price, from 056-C-226
    Given the contract is ETH
    And the contract month is <month>
    And the index values are <index>
    And the extraordinary holidays are <extraordinary_holidays>
    When the final price is set
    Then it is refused

    Examples:
      | id        | month   | index                          | extraordinary_holidays         | catches                        |
      | 056-C-226 | 2025-02 | 2022-02-19: 501, 2025-02-19 to 2025-02-25: 500, 2025-02-27 to 2025-02-28: 500, 2025-03-05: 500, 2028-03-05: 501 | 2025-02-20, 2025-02-21, 2025-02-26, 2025-02-28, 2025-03-06, 2025-03-10, 2079-06-14, 2025-02-20 | a refusal as missing-market-data with several holidays; a refusal as missing-market-data with a holiday that tells |

    @reading.index-window.business-days
    Examples:
      | id        | month   | index                          | extraordinary_holidays         | catches                        |
      | 056-C-227 | 2025-12 | 2025-12-16: 500, 2025-12-19: 500, 2025-12-20: 500, 2025-12-21: 500, 2025-12-22 to 2025-12-23: 500, 2025-12-26: 500, 2025-12-27: 500, 2025-12-28: 500, 2025-12-29: 500, 2025-12-30: 15000, 2026-01-02: 15000, 2026-01-03: 15000, 2026-01-04: 500 | none                           | index with a weekend           |

    @reading.index-window.by-annex
    Examples:
      | id        | month   | index                          | extraordinary_holidays         | catches                        |
      | 056-C-228 | 2025-12 | 2025-12-16: 500, 2025-12-19: 500, 2025-12-20: 500, 2025-12-21: 500, 2025-12-22 to 2025-12-23: 500, 2025-12-26: 500, 2025-12-27: 500, 2025-12-28: 500, 2025-12-29: 500, 2025-12-30: 15000, 2026-01-02: 15000, 2026-01-03: 15000, 2026-01-04: 500 | none                           | index with a weekend           |

  @oc056.XIII.3 @derived
  Scenario Outline: futures.final_price, from 056-C-229
    Given the contract is ETH
    And the contract month is <month>
    And the index values are <index>
    And the extraordinary holidays are <extraordinary_holidays>
    When the final price is set
    Then the price is <price> within <price_within>

    Examples:
      | id        | month   | price    | price_within | index                          | extraordinary_holidays         | catches                        |
      | 056-C-229 | 2024-06 | 10767.28 | 0.01         | 2024-05-31 to 2024-06-05: 11215.92, 2024-06-14 to 2024-06-27: 11215.92, 2024-06-28: 8972.74, 2024-07-01 to 2024-07-04: 11215.92 | 2024-06-05, 2024-06-06, 2024-06-07, 2024-06-10, 2024-06-11, 2024-06-12, 2024-06-13, 2024-06-17, 2024-06-18, 2024-06-19, 2024-06-20, 2024-06-21, 2024-06-24, 2024-06-25, 2024-07-01, 2024-07-02, 2024-07-03, 2024-07-04, 2024-07-05, 2024-07-08 | index at its widest; a closure of the longest |

    @reading.index-window.trading-days
    Examples:
      | id        | month   | price    | price_within | index                          | extraordinary_holidays         | catches                        |
      | 056-C-230 | 2025-12 | 3400.00  | 0            | 2025-12-16: 500, 2025-12-19: 500, 2025-12-20: 500, 2025-12-21: 500, 2025-12-22 to 2025-12-23: 500, 2025-12-26: 500, 2025-12-27: 500, 2025-12-28: 500, 2025-12-29: 500, 2025-12-30: 15000, 2026-01-02: 15000, 2026-01-03: 15000, 2026-01-04: 500 | none                           | index with a weekend           |

  @oc056.XIV.3.a @derived
  Scenario Outline: options.premium, from 056-C-231
    Given the contract is ETH-call
    And the contract month is 2026-12
    And the trade date is 2026-12-22
    And the premium is <premium>
    And the quantity is <quantity>
    And the extraordinary holidays are <extraordinary_holidays>
    When the premium is settled
    Then the amount is <amount>
    And the currency is BRL
    And the payment date is <payment_date>

    Examples:
      | id        | premium | quantity | amount          | payment_date | catches                        | extraordinary_holidays         |
      | 056-C-231 | 1956.29 | 5000000  | 293443500000.00 | 2027-01-06   | the first of two twins         | 2001-02-14, 2001-02-26, 2026-12-04, 2026-12-07, 2026-12-08, 2026-12-09, 2026-12-10, 2026-12-14, 2026-12-15, 2026-12-16, 2026-12-17, 2026-12-18, 2026-12-23, 2026-12-28, 2026-12-29, 2026-12-30, 2027-01-04, 2027-01-05, 2001-02-14 |
      | 056-C-232 | 2000    | 5000000  | 300000000000.00 | 2027-01-06   | premium ignored                | 2001-02-14, 2001-02-26, 2026-12-04, 2026-12-07, 2026-12-08, 2026-12-09, 2026-12-10, 2026-12-14, 2026-12-15, 2026-12-16, 2026-12-17, 2026-12-18, 2026-12-23, 2026-12-28, 2026-12-29, 2026-12-30, 2027-01-04, 2027-01-05, 2001-02-14 |
      | 056-C-233 | 2000    | 4999999  | 299999940000.00 | 2027-01-06   | quantity ignored               | 2001-02-14, 2001-02-26, 2026-12-04, 2026-12-07, 2026-12-08, 2026-12-09, 2026-12-10, 2026-12-14, 2026-12-15, 2026-12-16, 2026-12-17, 2026-12-18, 2026-12-23, 2026-12-28, 2026-12-29, 2026-12-30, 2027-01-04, 2027-01-05, 2001-02-14 |
      | 056-C-234 | 2000    | 4999999  | 299999940000.00 | 2026-12-29   | extraordinary_holidays ignored | 2001-02-14, 2001-02-26, 2026-12-04, 2026-12-07, 2026-12-08, 2026-12-09, 2026-12-10, 2026-12-14, 2026-12-15, 2026-12-16, 2026-12-17, 2026-12-18, 2026-12-23, 2026-12-28, 2026-12-24, 2026-12-30, 2027-01-04, 2027-01-05, 2001-02-14 |

  @oc056.II.3.a @derived
  Scenario Outline: options.premium, from 056-C-235
    Given the contract is SJC-call
    And the contract month is <month>
    And the trade date is <trade_date>
    And the premium is <premium>
    And the quantity is 1682165
    And the extraordinary holidays are <extraordinary_holidays>
    When the premium is settled
    Then the amount is <amount>
    And the currency is USD
    And the payment date is <payment_date>

    Examples:
      | id        | month   | trade_date | premium | amount           | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-235 | 2027-06 | 2027-05-20 | 1390.39 | 1052489427457.50 | 2027-05-24   | 2027-05-07, 2027-05-10, 2027-05-17, 2027-05-19, 2027-05-21, 2027-05-25, 2027-05-26, 2027-05-26, 2027-05-31, 2027-06-02, 2027-06-04 | New York wrong on May's fourth Monday of five, in month 5 |

    @reading.new-york-holiday.b3
    Examples:
      | id        | month   | trade_date | premium | amount           | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-236 | 2024-06 | 2024-05-23 | 1239.39 | 938186315707.50  | 2024-05-31   | 2024-05-10, 2024-05-13, 2024-05-20, 2024-05-22, 2024-05-24, 2024-05-28, 2024-05-29, 2024-05-30, 2024-06-03, 2024-06-05, 2024-06-07 | a date past New York's holiday of month 5 |

    @reading.new-york-holiday.text
    Examples:
      | id        | month   | trade_date | premium | amount           | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-237 | 2024-06 | 2024-05-23 | 1239.39 | 938186315707.50  | 2024-05-27   | 2024-05-10, 2024-05-13, 2024-05-20, 2024-05-22, 2024-05-24, 2024-05-28, 2024-05-29, 2024-05-30, 2024-06-03, 2024-06-05, 2024-06-07 | a date past New York's holiday of month 5 |

  @oc056.V.3.a @derived
  Scenario Outline: options.premium, from 056-C-238
    Given the contract is SOY-call
    And the contract month is 2028-12
    And the trade date is <trade_date>
    And the premium is 2000
    And the quantity is <quantity>
    And the extraordinary holidays are <extraordinary_holidays>
    When the premium is settled
    Then the amount is <amount>
    And the currency is USD
    And the payment date is <payment_date>

    Examples:
      | id        | trade_date | quantity | amount          | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-238 | 2028-11-10 | 3038725  | 206633300000.00 | 2028-11-21   | 2028-11-03, 2028-11-07, 2028-11-09, 2028-11-13, 2028-11-14, 2028-11-16, 2028-11-17, 2028-11-22, 2028-11-24, 2028-11-28 | 20 November taken as open after 2024 |
      | 056-C-239 | 2028-11-09 | 1        | 68000.00        | 2028-11-10   | 2028-11-28, 2028-11-22, 2028-11-16, 2028-11-07, 2028-11-24, 2028-11-17, 2028-11-14, 2028-11-03 | New York wrong on the Friday before a Saturday's holiday, in month 11 |

    @reading.new-york-holiday.b3
    Examples:
      | id        | trade_date | quantity | amount          | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-240 | 2028-11-21 | 1        | 68000.00        | 2028-11-29   | 2028-11-03, 2028-11-07, 2028-11-13, 2028-11-14, 2028-11-16, 2028-11-17, 2028-11-22, 2028-11-24, 2028-11-27, 2028-11-28 | a date past New York's holiday of month 11 with five such weekdays |

    @reading.new-york-holiday.text
    Examples:
      | id        | trade_date | quantity | amount          | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-241 | 2028-11-21 | 1        | 68000.00        | 2028-11-23   | 2028-11-03, 2028-11-07, 2028-11-13, 2028-11-14, 2028-11-16, 2028-11-17, 2028-11-22, 2028-11-24, 2028-11-27, 2028-11-28 | a date past New York's holiday of month 11 with five such weekdays |

  @oc056.VI.3.a @derived
  Scenario Outline: options.premium, from 056-C-242
    Given the contract is SOY-put
    And the contract month is 2028-09
    And the trade date is 2028-09-01
    And the premium is 2000
    And the quantity is 3161322
    And the extraordinary holidays are 2028-09-05, 2028-08-31, 2028-08-17, 2028-08-15, 2028-08-11, 2028-08-09
    When the premium is settled
    Then the amount is 214969896000.00
    And the currency is USD
    And the payment date is <payment_date>

    @reading.new-york-holiday.b3
    Examples:
      | id        | payment_date | catches                        |
      | 056-C-242 | 2028-09-06   | a date past New York's holiday of month 9 |

    @reading.new-york-holiday.text
    Examples:
      | id        | payment_date | catches                        |
      | 056-C-243 | 2028-09-04   | a date past New York's holiday of month 9 |

  @oc056.VIII.3.a @derived
  Scenario Outline: options.premium, from 056-C-244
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
      | id        | month   | trade_date | premium | quantity | amount           | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-244 | 2028-08 | 2027-10-07 | 1480    | 4200000  | 2797200000000.00 | 2027-10-14   | 2027-10-19, 2027-10-13, 2027-10-10, 2027-10-04, 2027-10-15, 2027-10-12, 2027-10-08 | New York wrong on a holiday of banks alone, in month 10; a date past New York's holiday of month 10 |
      | 056-C-245 | 2027-01 | 2027-01-14 | 16.08   | 3276226  | 23706771336.00   | 2027-01-28   | 2027-01-08, 2027-01-11, 2027-01-13, 2027-01-15, 2027-01-19, 2027-01-20, 2027-01-21, 2027-01-22, 2027-01-25, 2027-01-26, 2027-01-27, 2027-01-29, 2027-02-01, 2027-02-02 | a date past New York's holiday of month 1 |

    @reading.new-york-holiday.text
    Examples:
      | id        | month   | trade_date | premium | quantity | amount           | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-246 | 2028-08 | 2027-10-07 | 1480    | 4200000  | 2797200000000.00 | 2027-10-11   | 2027-10-19, 2027-10-13, 2027-10-10, 2027-10-04, 2027-10-15, 2027-10-12, 2027-10-08 | New York wrong on a holiday of banks alone, in month 10; a date past New York's holiday of month 10 |
      | 056-C-247 | 2027-01 | 2027-01-14 | 16.08   | 3276226  | 23706771336.00   | 2027-01-18   | 2027-01-08, 2027-01-11, 2027-01-13, 2027-01-15, 2027-01-19, 2027-01-20, 2027-01-21, 2027-01-22, 2027-01-25, 2027-01-26, 2027-01-27, 2027-01-29, 2027-02-01, 2027-02-02 | a date past New York's holiday of month 1 |

  @oc056.XI.3.a @derived
  Scenario Outline: options.premium, from 056-C-248
    Given the contract is BGI-call
    And the contract month is <month>
    And the trade date is <trade_date>
    And the premium is <premium>
    And the quantity is <quantity>
    And the extraordinary holidays are <extraordinary_holidays>
    When the premium is settled
    Then the amount is <amount>
    And the currency is BRL
    And the payment date is <payment_date>

    Examples:
      | id        | month   | trade_date | premium | quantity | amount           | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-248 | 2026-11 | 2026-11-26 | 1067.58 | 3032697  | 1068423398875.80 | 2026-11-27   | 2026-12-07, 2026-12-04, 2026-12-03, 2026-12-02, 2026-12-01, 2026-11-30, 2026-11-25, 2026-11-23, 2026-11-19 | New York wrong on the day after Thanksgiving, in month 11 |

    @reading.new-york-holiday.b3
    Examples:
      | id        | month   | trade_date | premium | quantity | amount           | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-249 | 2027-05 | 2027-05-26 | 2000    | 1        | 660000.00        | 2027-06-01   | 2027-06-09, 2027-06-08, 2027-06-07, 2027-06-04, 2027-06-03, 2027-06-02, 2027-06-02, 2027-05-28, 2027-05-25, 2027-05-24 | a date past New York's holiday of month 5 with five such weekdays |
      | 056-C-250 | 2026-11 | 2026-11-24 | 1070.09 | 3532000  | 1247254100400.00 | 2026-12-08   | 2026-12-07, 2026-12-02, 2026-11-27, 2026-11-23, 2026-12-04, 2026-12-01, 2026-11-27, 2026-11-22, 2026-12-03, 2026-11-30, 2026-11-25, 2026-11-19 | a date past New York's holiday of month 11 |
      | 056-C-251 | 2029-06 | 2028-06-08 | 1067.58 | 3032697  | 1068423398875.80 | 2028-06-23   | 2079-01-10, 2028-06-30, 2028-06-28, 2028-06-26, 2028-06-22, 2028-06-21, 2028-06-20, 2028-06-16, 2028-06-14, 2028-06-13, 2028-06-12, 2028-06-09, 2028-06-06, 2028-06-05, 2028-06-02, 2028-06-01, 2028-05-31, 2028-05-30, 2028-05-29 | a date past New York's holiday of month 6 |

    @reading.new-york-holiday.text
    Examples:
      | id        | month   | trade_date | premium | quantity | amount           | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-252 | 2027-05 | 2027-05-26 | 2000    | 1        | 660000.00        | 2027-05-31   | 2027-06-09, 2027-06-08, 2027-06-07, 2027-06-04, 2027-06-03, 2027-06-02, 2027-06-02, 2027-05-28, 2027-05-25, 2027-05-24 | a date past New York's holiday of month 5 with five such weekdays |
      | 056-C-253 | 2026-11 | 2026-11-24 | 1070.09 | 3532000  | 1247254100400.00 | 2026-11-26   | 2026-12-07, 2026-12-02, 2026-11-27, 2026-11-23, 2026-12-04, 2026-12-01, 2026-11-27, 2026-11-22, 2026-12-03, 2026-11-30, 2026-11-25, 2026-11-19 | a date past New York's holiday of month 11 |
      | 056-C-254 | 2029-06 | 2028-06-08 | 1067.58 | 3032697  | 1068423398875.80 | 2028-06-19   | 2079-01-10, 2028-06-30, 2028-06-28, 2028-06-26, 2028-06-22, 2028-06-21, 2028-06-20, 2028-06-16, 2028-06-14, 2028-06-13, 2028-06-12, 2028-06-09, 2028-06-06, 2028-06-05, 2028-06-02, 2028-06-01, 2028-05-31, 2028-05-30, 2028-05-29 | a date past New York's holiday of month 6 |

  @oc056.XIV.3.a @derived
  Scenario Outline: options.premium, from 056-C-255
    Given the contract is ETH-call
    And the contract month is <month>
    And the trade date is <trade_date>
    And the premium is <premium>
    And the quantity is 5000000
    And the extraordinary holidays are <extraordinary_holidays>
    When the premium is settled
    Then the amount is <amount>
    And the currency is BRL
    And the payment date is <payment_date>

    Examples:
      | id        | month   | trade_date | premium | amount          | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-255 | 2027-06 | 2027-06-29 | 0.01    | 1500000.00      | 2027-07-02   | 2027-07-27, 2027-07-22, 2027-07-19, 2027-07-13, 2027-07-08, 2027-07-01, 2027-06-28, 2027-07-26, 2027-07-21, 2027-07-15, 2027-07-12, 2027-07-07, 2027-06-30, 2027-06-25, 2027-07-23, 2027-07-20, 2027-07-14, 2027-07-09, 2027-07-05, 2027-06-30 | just before a New York holiday on a Sunday |

    @reading.new-york-holiday.b3
    Examples:
      | id        | month   | trade_date | premium | amount          | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-256 | 2027-06 | 2027-07-01 | 1956.29 | 293443500000.00 | 2027-07-15   | 2027-07-26, 2027-07-21, 2027-07-16, 2027-07-12, 2027-07-07, 2027-06-30, 2027-06-24, 2027-07-23, 2027-07-20, 2027-07-14, 2027-07-09, 2027-07-06, 2027-06-29, 2027-06-23, 2027-07-22, 2027-07-19, 2027-07-13, 2027-07-08, 2027-07-02, 2027-06-25 | a date past New York's holiday of month 7; New York wrong on the Monday after a Sunday's holiday, in month 7 |
      | 056-C-257 | 2028-02 | 2028-02-17 | 1956.29 | 293443500000.00 | 2028-02-22   | 2028-03-02, 2028-03-01, 2028-02-25, 2028-02-24, 2028-02-23, 2028-02-18, 2028-02-16, 2002-04-12 | a date past New York's holiday of month 2 |

    @reading.new-york-holiday.text
    Examples:
      | id        | month   | trade_date | premium | amount          | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-258 | 2027-06 | 2027-07-01 | 1956.29 | 293443500000.00 | 2027-07-05   | 2027-07-26, 2027-07-21, 2027-07-16, 2027-07-12, 2027-07-07, 2027-06-30, 2027-06-24, 2027-07-23, 2027-07-20, 2027-07-14, 2027-07-09, 2027-07-06, 2027-06-29, 2027-06-23, 2027-07-22, 2027-07-19, 2027-07-13, 2027-07-08, 2027-07-02, 2027-06-25 | a date past New York's holiday of month 7; New York wrong on the Monday after a Sunday's holiday, in month 7 |
      | 056-C-259 | 2028-02 | 2028-02-17 | 1956.29 | 293443500000.00 | 2028-02-21   | 2028-03-02, 2028-03-01, 2028-02-25, 2028-02-24, 2028-02-23, 2028-02-18, 2028-02-16, 2002-04-12 | a date past New York's holiday of month 2 |

  @oc056.XVIII.3.a @derived
  Scenario Outline: options.premium, from 056-C-260
    Given the contract is ICF-put
    And the contract month is 2025-12
    And the trade date is 2024-12-23
    And the premium is 9.9
    And the quantity is 4223000
    And the extraordinary holidays are 2001-02-14, 2024-12-18, 2024-12-22, 2024-12-25, 2024-12-26, 2024-12-27, 2024-12-30, 2025-01-01, 2025-01-02, 2025-01-03, 2025-01-06, 2025-01-07, 2025-01-08, 2025-01-10, 2025-01-02
    When the premium is settled
    Then the amount is 4180770000.00
    And the currency is USD
    And the payment date is <payment_date>

    @reading.no-session-settlement.b3
    Examples:
      | id        | payment_date | catches                        |
      | 056-C-260 | 2025-01-09   | a holiday lost at one step; a closed day taken off twice |

    @reading.no-session-settlement.text
    Examples:
      | id        | payment_date | catches                        |
      | 056-C-261 | 2024-12-24   | a holiday lost at one step; a closed day taken off twice |

  @oc056.I.1.price @derived
  Scenario Outline: futures.cme_price, from 056-C-262
    Given the contract is SJC
    And CME's price is <cents_per_bushel> cents a bushel
    When CME's price is converted
    Then the price is <price>

    Examples:
      | id        | cents_per_bushel | price   | catches                        |
      | 056-C-262 | 2924.366         | 64.4701 | price just below a boundary of cme price to 4 decimals; price below a boundary of cme price to 4 decimals, by under 1e-3 of the last place |
      | 056-C-263 | 300              | 6.6138  | cents_per_bushel at its least; cents_per_bushel at its least, where it tells |
      | 056-C-264 | 4000             | 88.1834 | cents_per_bushel at its most; cents_per_bushel at its most, where it tells |
      | 056-C-265 | 995.872          | 21.9549 | price just above a boundary of cme price to 4 decimals; price above a boundary of cme price to 4 decimals, by under 1e-3 of the last place |
      | 056-C-266 | 1040.312         | 22.9346 | cents_per_bushel through a float |

  @oc056.I.4.a @derived
  Scenario Outline: futures.settlement_value, from 056-C-267
    Given the contract is SJC
    And the contract month is 2028-03
    And the price is 103.3427
    And the quantity is 4500207
    And the extraordinary holidays are 2028-02-18, 2028-02-22, 2028-02-23, 2028-02-24, 2028-02-24, 2028-02-25, 2028-02-28, 2028-03-02, 2028-03-06, 2028-03-08, 2028-02-24
    When the position is settled at expiry
    Then the amount is 209278593872.50 within 45002.07
    And the currency is USD
    And the payment date is 2028-03-01

    Examples:
      | id        | catches                        |
      | 056-C-267 | just after Carnival; a closed day taken off twice |

  @oc056.I.3 @derived
  Scenario Outline: futures.settlement_value, from 056-C-268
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
      | 056-C-268 | 2028-05 | 103.3427 | 4500207  | 209278593872.50 | 45002.07      | 2028-04-28   | 2028-02-18, 2028-02-22, 2028-02-23, 2028-02-24, 2028-02-24, 2028-02-25, 2028-02-28, 2028-03-02, 2028-03-06, 2028-03-08, 2028-02-24 | month ignored                  |
      | 056-C-269 | 2028-05 | 26.7     | 4500207  | 54069987105.00  | 0             | 2028-04-28   | 2028-02-18, 2028-02-22, 2028-02-23, 2028-02-24, 2028-02-24, 2028-02-25, 2028-02-28, 2028-03-02, 2028-03-06, 2028-03-08, 2028-02-24 | price ignored                  |
      | 056-C-270 | 2028-05 | 26.7     | 40000    | 480600000.00    | 0             | 2028-04-28   | 2028-02-18, 2028-02-22, 2028-02-23, 2028-02-24, 2028-02-24, 2028-02-25, 2028-02-28, 2028-03-02, 2028-03-06, 2028-03-08, 2028-02-24 | quantity ignored               |
      | 056-C-271 | 2028-03 | 120      | 5000000  | 270000000000.00 | 0             | 2028-03-02   | 2028-02-21, 2028-02-25, 2028-02-27, 2028-02-28, 2028-03-01, 2028-03-03, 2028-03-07, 2079-06-14, 2028-03-01, 2028-02-21, 2028-02-25, 2028-02-27, 2028-02-28, 2028-03-01, 2028-03-03, 2028-03-07, 2079-06-14, 2028-03-01 | the first of two twins         |
      | 056-C-272 | 2028-03 | 120      | 5000000  | 270000000000.00 | 0             | 2028-03-06   | 2028-02-21, 2028-02-25, 2028-02-27, 2028-02-28, 2028-03-01, 2028-03-03, 2028-03-02, 2079-06-14, 2028-03-01, 2028-02-21, 2028-02-25, 2028-02-27, 2028-02-28, 2028-03-01, 2028-03-03, 2028-03-02, 2079-06-14, 2028-03-01 | extraordinary_holidays ignored |
      | 056-C-273 | 2026-01 | 5        | 4546349  | 10229285250.00  | 0             | 2025-12-30   | 2001-02-14, 2025-12-23, 2025-12-26, 2025-12-29, 2026-01-02 | just before a New York holiday |
      | 056-C-274 | 2028-11 | 103.3003 | 4500207  | 209192729922.94 | 45002.07      | 2028-11-10   | 2028-11-17, 2028-11-13, 2028-11-07, 2028-11-02, 2028-10-26, 2028-11-16, 2028-11-09, 2028-11-06, 2028-11-01, 2028-10-25, 2028-11-14, 2028-11-08, 2028-11-03, 2028-10-31, 2028-10-24 | month late in its period; just before a New York holiday on a Saturday |
      | 056-C-275 | 2028-03 | 120      | 5000000  | 270000000000.00 | 0             | 2028-02-25   | 2028-03-03, 2028-03-01, 2028-02-24, 2028-02-23, 2028-02-21 | just before Carnival           |
      | 056-C-276 | 2025-07 | 20       | 100000   | 900000000.00    | 0             | 2025-07-09   | 2025-06-23, 2025-06-25, 2025-06-26, 2025-06-30, 2025-07-01, 2025-07-02, 2025-07-03, 2025-07-04, 2025-07-07, 2025-07-08, 2025-07-10, 2025-07-11, 2025-07-14, 2025-07-15, 2025-07-16, 2025-07-17, 2025-07-21, 2025-07-23 | 9 July taken as closed         |
      | 056-C-277 | 2028-01 | 5.0001   | 3980392  | 8956061117.64   | 39803.92      | 2027-12-30   | 2027-12-27, 2027-12-28, 2027-12-29, 2028-01-03 | a date past a day with no session and then an extraordinary holiday |

    @reading.new-york-holiday.b3
    Examples:
      | id        | month   | price    | quantity | amount          | amount_within | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-278 | 2027-09 | 120      | 69       | 3726000.00      | 0             | 2027-09-10   | 2027-08-26, 2027-08-30, 2027-08-31, 2027-09-01, 2027-09-02, 2027-09-03, 2027-09-07, 2027-09-08, 2027-09-09 | a closed day taken off twice; a date past a New York holiday and then an ordinary holiday |
      | 056-C-279 | 2025-11 | 5        | 3980392  | 8955882000.00   | 0             | 2025-11-21   | 2025-11-20, 2025-11-19, 2025-11-17, 2025-11-13, 2025-11-10, 2025-11-07, 2025-11-05, 2025-11-03, 2025-10-29, 2025-10-24, 2025-11-20, 2025-11-18, 2025-11-14, 2025-11-12, 2025-11-07, 2025-11-06, 2025-11-04, 2025-10-31, 2025-10-28, 2025-09-09 | a closed day taken off twice   |
      | 056-C-280 | 2027-07 | 103.3003 | 4500207  | 209192729922.94 | 45002.07      | 2027-07-07   | 2027-07-13, 2027-07-08, 2027-07-02, 2027-06-29, 2027-07-12, 2027-07-06, 2027-07-01, 2027-06-28, 2027-07-09, 2027-07-02, 2027-06-30, 2027-06-24 | New York wrong on the Monday after a Sunday's holiday, in month 7 |
      | 056-C-281 | 2025-11 | 5        | 1        | 2250.00         | 0             | 2025-11-21   | 2025-11-26, 2025-11-18, 2025-11-13, 2025-11-07, 2025-11-04, 2025-10-29, 2025-11-24, 2025-11-17, 2025-11-12, 2025-11-06, 2025-11-03, 2025-10-28, 2025-11-19, 2025-11-14, 2025-11-10, 2025-11-05, 2025-10-31, 2025-10-24 | 20 November taken as open after 2024 |

    @reading.new-york-holiday.text
    Examples:
      | id        | month   | price    | quantity | amount          | amount_within | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-282 | 2027-09 | 120      | 69       | 3726000.00      | 0             | 2027-09-06   | 2027-08-26, 2027-08-30, 2027-08-31, 2027-09-01, 2027-09-02, 2027-09-03, 2027-09-07, 2027-09-08, 2027-09-09 | a closed day taken off twice; a date past a New York holiday and then an ordinary holiday |
      | 056-C-283 | 2025-11 | 5        | 3980392  | 8955882000.00   | 0             | 2025-11-11   | 2025-11-20, 2025-11-19, 2025-11-17, 2025-11-13, 2025-11-10, 2025-11-07, 2025-11-05, 2025-11-03, 2025-10-29, 2025-10-24, 2025-11-20, 2025-11-18, 2025-11-14, 2025-11-12, 2025-11-07, 2025-11-06, 2025-11-04, 2025-10-31, 2025-10-28, 2025-09-09 | a closed day taken off twice   |
      | 056-C-284 | 2027-07 | 103.3003 | 4500207  | 209192729922.94 | 45002.07      | 2027-07-05   | 2027-07-13, 2027-07-08, 2027-07-02, 2027-06-29, 2027-07-12, 2027-07-06, 2027-07-01, 2027-06-28, 2027-07-09, 2027-07-02, 2027-06-30, 2027-06-24 | New York wrong on the Monday after a Sunday's holiday, in month 7 |
      | 056-C-285 | 2025-11 | 5        | 1        | 2250.00         | 0             | 2025-11-11   | 2025-11-26, 2025-11-18, 2025-11-13, 2025-11-07, 2025-11-04, 2025-10-29, 2025-11-24, 2025-11-17, 2025-11-12, 2025-11-06, 2025-11-03, 2025-10-28, 2025-11-19, 2025-11-14, 2025-11-10, 2025-11-05, 2025-10-31, 2025-10-24 | 20 November taken as open after 2024 |

    @reading.no-session-settlement.b3
    Examples:
      | id        | month   | price    | quantity | amount          | amount_within | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-286 | 2025-01 | 120      | 5000000  | 270000000000.00 | 0             | 2025-01-03   | 2025-01-07, 2024-12-30, 2025-01-02, 2024-12-26, 2025-01-01, 2024-12-23 | a closed day taken off twice   |
      | 056-C-287 | 2025-01 | 103.3427 | 4500207  | 209278593872.50 | 45002.07      | 2025-01-09   | 2025-01-14, 2025-01-07, 2025-01-02, 2024-12-20, 2024-11-12, 2024-10-22, 2024-10-01, 2025-01-13, 2025-01-06, 2024-12-30, 2024-11-28, 2024-11-05, 2024-10-15, 2024-09-24, 2025-01-08, 2025-01-03, 2024-12-24, 2024-11-21, 2024-10-29, 2024-10-08 | New York wrong on a day of mourning, in month 1 |

    @reading.no-session-settlement.text
    Examples:
      | id        | month   | price    | quantity | amount          | amount_within | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-288 | 2025-01 | 120      | 5000000  | 270000000000.00 | 0             | 2024-12-31   | 2025-01-07, 2024-12-30, 2025-01-02, 2024-12-26, 2025-01-01, 2024-12-23 | a closed day taken off twice   |
      | 056-C-289 | 2025-01 | 103.3427 | 4500207  | 209278593872.50 | 45002.07      | 2024-12-31   | 2025-01-14, 2025-01-07, 2025-01-02, 2024-12-20, 2024-11-12, 2024-10-22, 2024-10-01, 2025-01-13, 2025-01-06, 2024-12-30, 2024-11-28, 2024-11-05, 2024-10-15, 2024-09-24, 2025-01-08, 2025-01-03, 2024-12-24, 2024-11-21, 2024-10-29, 2024-10-08 | New York wrong on a day of mourning, in month 1 |

  @oc056.I.4.a @derived
  Scenario Outline: futures.settlement_value, from 056-C-290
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
      | id        | month   | price  | quantity | amount       | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-290 | 2027-07 | 9.1632 | 74396    | 306767442.24 | 2027-07-02   | 2027-11-18, 2027-11-10, 2027-11-03, 2027-10-26, 2027-10-19, 2027-10-11, 2027-10-04, 2027-09-27, 2027-09-20, 2027-09-13, 2027-09-03, 2027-08-27, 2027-08-20, 2027-08-13, 2027-08-06, 2027-07-05, 2027-07-01, 2027-06-30, 2027-06-29, 2001-02-14 | the first of many holidays tells; just before a New York holiday on a Sunday |
      | 056-C-291 | 2026-05 | 5      | 1        | 2250.00      | 2026-05-04   | 2026-04-30, 2026-04-27, 2026-04-23, 2026-03-04, 2026-02-09, 2026-01-19, 2025-12-26, 2026-04-29, 2026-04-26, 2026-04-22, 2026-02-25, 2026-02-02, 2026-01-12, 2025-12-18, 2026-04-28, 2026-04-24, 2026-03-11, 2026-02-18, 2026-01-26, 2026-01-05 | a closure of nearly a fortnight |

  @oc056.XIII.6.b.i @derived
  Scenario Outline: fx.convert, from 056-C-292
    Given the contract is ETH
    And the investor is non-resident-2687
    And the kind of amount is final-settlement
    And the date is 2028-03-02
    And the amount is -5000000000
    And the reference rates are 2028-02-08 to 2028-02-25: 20, 2028-03-01: 20
    And the PTAX rates are 2028-02-08 to 2028-02-25: 20, 2028-03-01: 20
    And the extraordinary holidays are 2028-02-18, 2028-02-22, 2028-02-24, 2028-02-25, 2028-03-01, 2028-03-03, 2028-02-18, 2028-02-22, 2028-02-24, 2028-02-25, 2028-03-01, 2028-03-03
    When the amount is settled with the investor
    Then the amount is -250000000.00
    And the currency is USD
    And the rate source is reference
    And the rate date is 2028-02-23

    Examples:
      | id        | catches                        |
      | 056-C-292 | reference_rates at its most, where it tells; a date past a New York holiday and then an extraordinary holiday |

  @oc056.XIII.6.b.i @derived
  Scenario Outline: fx.convert, from 056-C-293
    Given the contract is ETH
    And the investor is resident
    And the kind of amount is final-settlement
    And the date is 2028-03-02
    And the amount is -5000000000
    And the reference rates are 2028-02-08 to 2028-02-25: 20, 2028-03-01: 20
    And the PTAX rates are 2028-02-08 to 2028-02-25: 20, 2028-03-01: 20
    And the extraordinary holidays are 2028-02-18, 2028-02-22, 2028-02-24, 2028-02-25, 2028-03-01, 2028-03-03, 2028-02-18, 2028-02-22, 2028-02-24, 2028-02-25, 2028-03-01, 2028-03-03
    When the amount is settled with the investor
    Then the amount is -5000000000
    And the currency is BRL

    Examples:
      | id        | catches          |
      | 056-C-293 | investor ignored |

  @oc056.XV.5.b.i @derived
  Scenario Outline: fx.convert, from 056-C-294
    Given the contract is ETH-put
    And the investor is non-resident-2687
    And the kind of amount is <kind>
    And the date is <date>
    And the reference rates are <reference_rates>
    And the amount is 3662170363.33
    And the extraordinary holidays are <extraordinary_holidays>
    When the amount is settled with the investor
    Then the amount is <resulting_amount> within 0.01
    And the currency is USD
    And the rate source is reference
    And the rate date is <rate_date>

    Examples:
      | id        | kind             | date       | resulting_amount | rate_date  | catches                        | reference_rates                | extraordinary_holidays         |
      | 056-C-294 | margin           | 2024-05-28 | 380845304.47     | 2024-05-28 | kind margin with ptax left out | 2021-05-20: 6.4106, 2024-05-20 to 2024-05-24: 6.4106, 2024-05-25: 6.4106, 2024-05-27: 6.4106, 2024-05-28: 9.6159, 2024-05-29 to 2024-05-31: 6.4106, 2024-06-01: 6.4106, 2024-06-02: 6.4106, 2024-06-03: 6.4106, 2027-06-03: 6.4106 | 2024-05-22, 2024-05-24, 2024-05-27, 2024-05-29, 2024-06-03, 2024-06-04, 2024-06-05 |
      | 056-C-295 | final-settlement | 2024-05-28 | 571267956.71     | 2024-05-23 | kind ignored                   | 2021-05-20: 6.4106, 2024-05-20 to 2024-05-24: 6.4106, 2024-05-25: 6.4106, 2024-05-27: 6.4106, 2024-05-28: 9.6159, 2024-05-29 to 2024-05-31: 6.4106, 2024-06-01: 6.4106, 2024-06-02: 6.4106, 2024-06-03: 6.4106, 2027-06-03: 6.4106 | 2024-05-22, 2024-05-24, 2024-05-27, 2024-05-29, 2024-06-03, 2024-06-04, 2024-06-05 |
      | 056-C-296 | final-settlement | 2024-05-31 | 380845304.47     | 2024-05-28 | date ignored                   | 2021-05-20: 6.4106, 2024-05-20 to 2024-05-24: 6.4106, 2024-05-25: 6.4106, 2024-05-27: 6.4106, 2024-05-28: 9.6159, 2024-05-29 to 2024-05-31: 6.4106, 2024-06-01: 6.4106, 2024-06-02: 6.4106, 2024-06-03: 6.4106, 2027-06-03: 6.4106 | 2024-05-22, 2024-05-24, 2024-05-27, 2024-05-29, 2024-06-03, 2024-06-04, 2024-06-05 |
      | 056-C-297 | final-settlement | 2024-05-31 | 571267956.71     | 2024-05-29 | extraordinary_holidays ignored | 2021-05-20: 6.4106, 2024-05-20 to 2024-05-24: 6.4106, 2024-05-25: 6.4106, 2024-05-27: 6.4106, 2024-05-28: 9.6159, 2024-05-29 to 2024-05-31: 6.4106, 2024-06-01: 6.4106, 2024-06-02: 6.4106, 2024-06-03: 6.4106, 2027-06-03: 6.4106 | 2024-05-22, 2024-05-24, 2024-05-27, 2024-05-25, 2024-06-03, 2024-06-04, 2024-06-05 |
      | 056-C-298 | final-settlement | 2024-05-31 | 222489086.47     | 2024-05-29 | reference_rates ignored        | 2021-05-20: 6.4106, 2024-05-20 to 2024-05-24: 6.4106, 2024-05-25: 6.4106, 2024-05-27: 6.4106, 2024-05-28: 9.6159, 2024-05-29: 16.46, 2024-05-30 to 2024-05-31: 6.4106, 2024-06-01: 6.4106, 2024-06-02: 6.4106, 2024-06-03: 6.4106, 2027-06-03: 6.4106 | 2024-05-22, 2024-05-24, 2024-05-27, 2024-05-25, 2024-06-03, 2024-06-04, 2024-06-05 |

  @oc056.XIII.6.b.i @derived
  Scenario Outline: fx.convert, from 056-C-299
    Given the contract is ETH
    And the investor is non-resident-2687
    And the kind of amount is costs
    And the date is 2025-04-17
    And the amount is 5000000000
    And the reference rates are 2025-04-14 to 2025-04-15: 20, 2025-04-17: 20, 2025-04-22 to 2025-04-23: 20
    And the PTAX rates are <ptax>
    And the extraordinary holidays are 2025-04-16, 2025-04-23, 2025-04-24, 2025-04-25, 2025-04-28, 2025-04-30, 2025-05-02, 2025-05-05, 2025-05-06
    When the amount is settled with the investor
    Then the amount is <resulting_amount> within <amount_within>
    And the currency is USD
    And the rate source is ptax

    Examples:
      | id        | ptax               | resulting_amount | amount_within | catches                        |
      | 056-C-299 | 2025-04-17: 1      | 5000000000.00    | 0             | ptax at its least, where it tells |
      | 056-C-300 | 2025-04-17: 1.0007 | 4996502448.28    | 0.01          | ptax ignored                   |

  @oc056.XVIII.6.b @derived
  Scenario Outline: fx.convert, from 056-C-301
    Given the contract is ICF-put
    And the investor is non-resident-2687
    And the kind of amount is costs
    And the date is 2025-04-17
    And the amount is 5000000000
    And the reference rates are 2025-04-14 to 2025-04-15: 20, 2025-04-17: 20, 2025-04-22 to 2025-04-23: 20
    And the PTAX rates are 2025-04-17: 1.0007
    And the extraordinary holidays are 2025-04-16, 2025-04-23, 2025-04-24, 2025-04-25, 2025-04-28, 2025-04-30, 2025-05-02, 2025-05-05, 2025-05-06
    When the amount is settled with the investor
    Then the amount is 5000000000
    And the currency is USD

    Examples:
      | id        | catches          |
      | 056-C-301 | contract ignored |

  @oc056.XVI.9.b @derived
  Scenario Outline: fx.convert, from 056-C-302
    Given the contract is ICF
    And the investor is non-resident
    And the kind of amount is final-settlement
    And the date is 2028-11-22
    And the amount is -5000000000
    And the reference rates are 2025-11-07: 7.3540, 2028-11-14: 7.3540, 2028-11-16 to 2028-11-17: 7.3540, 2028-11-21: 7.3540, 2028-11-22: 1, 2031-11-14: 7.3540
    And the extraordinary holidays are 2003-12-30, 2028-11-16, 2028-11-21
    When the amount is settled with the investor
    Then the amount is -36770000000.00
    And the currency is BRL
    And the rate source is reference
    And the rate date is 2028-11-17

    Examples:
      | id        | catches                |
      | 056-C-302 | the first of two twins |

  @oc056.XVI.9.a @derived
  Scenario Outline: fx.convert, from 056-C-303
    Given the contract is ICF
    And the investor is non-resident-2687
    And the kind of amount is final-settlement
    And the date is 2028-11-22
    And the amount is -5000000000
    And the reference rates are 2025-11-07: 7.3540, 2028-11-14: 7.3540, 2028-11-16 to 2028-11-17: 7.3540, 2028-11-21: 7.3540, 2028-11-22: 1, 2031-11-14: 7.3540
    And the extraordinary holidays are 2003-12-30, 2028-11-16, 2028-11-21
    When the amount is settled with the investor
    Then the amount is -5000000000
    And the currency is USD

    Examples:
      | id        | catches          |
      | 056-C-303 | investor ignored |

  @oc056.I.6.b @derived
  Scenario Outline: fx.convert, from 056-C-304
    Given the contract is SJC
    And the investor is non-resident
    And the kind of amount is <kind>
    And the date is 2025-07-16
    And the amount is -4999999999.7
    And the reference rates are 2025-07-02 to 2025-07-09: 6.3878, 2025-07-10 to 2025-07-16: 14.0532
    And the PTAX rates are 2025-07-02 to 2025-07-09: 20, 2025-07-10: 1, 2025-07-11 to 2025-07-16: 20
    And the extraordinary holidays are 2025-07-03, 2025-07-07, 2025-07-08, 2025-07-09, 2025-07-10, 2025-07-11, 2025-07-14, 2025-07-15
    When the amount is settled with the investor
    Then the amount is <resulting_amount> within 0.01
    And the currency is BRL
    And the rate source is reference
    And the rate date is <rate_date>

    Examples:
      | id        | kind             | resulting_amount | rate_date  | catches                |
      | 056-C-304 | final-settlement | -31938999998.08  | 2025-07-04 | the first of two twins |
      | 056-C-305 | daily-settlement | -70265999995.78  | 2025-07-16 | kind ignored           |

  @oc056.II.5.b @derived
  Scenario Outline: fx.convert, from 056-C-306
    Given the contract is SJC-call
    And the investor is resident
    And the kind of amount is final-settlement
    And the date is <date>
    And the amount is <amount>
    And the reference rates are 2026-02-23: 9.5704, 2026-02-20: 9.5739, 2026-02-19: 9.5747, 2026-02-18: 9.5720, 2026-02-13: 9.5755
    And the PTAX rates are 2026-02-23: 10.0457, 2026-02-20: 10.0457, 2026-02-19: 20, 2026-02-18: 10.0457, 2026-02-13: 10.0457
    When the amount is settled with the investor
    Then the amount is <resulting_amount> within <amount_within>
    And the currency is BRL
    And the rate source is reference
    And the rate date is <rate_date>

    Examples:
      | id        | date       | amount     | resulting_amount | amount_within | rate_date  | catches                        |
      | 056-C-306 | 2026-02-19 | 5000000000 | 47860000000.00   | 0             | 2026-02-18 | the first of two twins         |
      | 056-C-307 | 2026-02-18 | 5000000000 | 47877500000.00   | 0             | 2026-02-13 | date ignored                   |
      | 056-C-308 | 2026-02-18 | 0.01       | 0.09             | 0.01          | 2026-02-13 | amount ignored; amount at 0.01 |

  @oc056.XVI.9.b @derived
  Scenario Outline: fx.convert, from 056-C-309
    Given the contract is ICF
    And the investor is resident
    And the kind of amount is final-settlement
    And the amount is 5000000000
    And the reference rates are <reference_rates>
    And the date is 2028-01-28
    And the extraordinary holidays are <extraordinary_holidays>
    When the amount is settled with the investor
    Then the amount is <resulting_amount>
    And the currency is BRL
    And the rate source is reference
    And the rate date is <rate_date>

    Examples:
      | id        | resulting_amount | rate_date  | reference_rates                | extraordinary_holidays         | catches                        |
      | 056-C-309 | 30830500000.00   | 2028-01-25 | 2026-12-23: 6.1624, 2026-12-28 to 2026-12-30: 13.5573, 2028-01-17: 6.1645, 2028-01-18: 6.1647, 2028-01-19: 6.1649, 2028-01-20: 6.1651, 2028-01-24: 6.1659, 2028-01-25: 6.1661, 2028-01-27: 6.1665 | 2028-01-21, 2028-01-26, 2028-01-27, 2028-01-31, 2028-02-02, 2028-01-21, 2028-01-26, 2028-01-27, 2028-01-31, 2028-02-02 | 25 January taken as closed     |
      | 056-C-310 | 30832500000.00   | 2028-01-27 | 2026-12-23: 6.1624, 2026-12-28 to 2026-12-30: 13.5573, 2028-01-17: 6.1645, 2028-01-18: 6.1647, 2028-01-19: 6.1649, 2028-01-20: 6.1651, 2028-01-24: 6.1659, 2028-01-25: 6.1661, 2028-01-27: 6.1665 | 2028-01-21, 2028-01-26, 2028-01-23, 2028-01-31, 2028-02-02, 2028-01-21, 2028-01-26, 2028-01-23, 2028-01-31, 2028-02-02 | extraordinary_holidays ignored |
      | 056-C-311 | 100000000000.00  | 2028-01-27 | 2026-12-23: 20, 2026-12-28 to 2026-12-30: 20, 2028-01-17 to 2028-01-20: 20, 2028-01-24 to 2028-01-25: 20, 2028-01-27: 20 | 2028-01-21, 2028-01-26, 2028-01-23, 2028-01-31, 2028-02-02, 2028-01-21, 2028-01-26, 2028-01-23, 2028-01-31, 2028-02-02 | reference_rates ignored; reference_rates at its most, where it tells |

  @oc056.XVIII.6.b @derived
  Scenario Outline: fx.convert, from 056-C-312
    Given the contract is ICF-put
    And the investor is non-resident
    And the kind of amount is costs
    And the date is 2025-02-28
    And the amount is 4999999999.650000
    And the PTAX rates are <ptax>
    And the extraordinary holidays are 2024-12-09, 2024-12-11, 2024-12-13, 2024-12-17, 2024-12-19, 2024-12-23, 2024-12-26, 2024-12-30, 2025-01-02, 2025-01-06, 2025-01-08, 2025-01-10, 2025-01-14, 2025-01-16, 2025-01-20, 2025-01-22, 2025-01-24, 2025-01-28, 2025-01-30, 2025-02-27
    When the amount is settled with the investor
    Then the amount is <resulting_amount> within 0.01
    And the currency is BRL
    And the rate source is ptax

    Examples:
      | id        | ptax               | resulting_amount | catches                |
      | 056-C-312 | 2025-02-28: 6.5045 | 32522499997.72   | the first of two twins |
      | 056-C-313 | 2025-02-28: 6.5053 | 32526499997.72   | ptax ignored           |

  @oc056.IV.6.b @derived
  Scenario Outline: fx.convert, from 056-C-314
    Given the contract is SOY
    And the investor is non-resident-2687
    And the kind of amount is day-trade
    And the date is 2027-12-20
    And the amount is -485739.13000
    And the reference rates are 2027-12-16: 5.6747, 2027-12-17: 5.6781, 2027-12-20: 5.6786, 2027-12-21: 5.6723, 2027-12-22: 5.6757
    And the PTAX rates are 2027-12-16 to 2027-12-17: 16.1946, 2027-12-20 to 2027-12-21: 7.2876, 2027-12-22: 16.1946
    And the extraordinary holidays are 2027-12-17
    When the amount is settled with the investor
    Then the amount is -485739.13000
    And the currency is USD

    Examples:
      | id        | catches                |
      | 056-C-314 | the first of two twins |

  @oc056.IV.6.b @derived
  Scenario Outline: fx.convert, from 056-C-315
    Given the contract is SOY
    And the investor is non-resident
    And the kind of amount is day-trade
    And the date is 2027-12-20
    And the amount is -485739.13000
    And the reference rates are 2027-12-16: 5.6747, 2027-12-17: 5.6781, 2027-12-20: 5.6786, 2027-12-21: 5.6723, 2027-12-22: 5.6757
    And the PTAX rates are 2027-12-16 to 2027-12-17: 16.1946, 2027-12-20 to 2027-12-21: 7.2876, 2027-12-22: 16.1946
    And the extraordinary holidays are 2027-12-17
    When the amount is settled with the investor
    Then the amount is <resulting_amount> within 0.01
    And the currency is BRL
    And the rate source is <rate_source>
    And the rate date is 2027-12-20

    @reading.soy-exchange-rate.b3
    Examples:
      | id        | resulting_amount | rate_source | catches          |
      | 056-C-315 | -3539872.48      | ptax        | investor ignored |

    @reading.soy-exchange-rate.text
    Examples:
      | id        | resulting_amount | rate_source | catches          |
      | 056-C-316 | -2758318.22      | reference   | investor ignored |

  @oc056.VI.5.c @derived
  Scenario Outline: fx.convert, from 056-C-317
    Given the contract is SOY-put
    And the investor is non-resident
    And the kind of amount is final-settlement
    And the date is 2024-06-04
    And the amount is 57280608
    And the reference rates are 2024-05-17 to 2024-05-23: 1, 2024-05-27 to 2024-05-29: 1, 2024-05-31: 20, 2024-06-03 to 2024-06-04: 1
    And the extraordinary holidays are 2024-05-24, 2024-05-28, 2024-05-29, 2024-05-31, 2024-06-03, 2024-06-05, 2024-06-07, 2024-06-11
    When the amount is settled with the investor
    Then the amount is 57280608.00
    And the currency is BRL
    And the rate source is reference
    And the rate date is 2024-05-27

    @reading.soy-option-exchange-rate.reference
    Examples:
      | id        | catches                |
      | 056-C-317 | the first of two twins |

  @oc056.VI.5.c @derived
  Scenario Outline: fx.convert, from 056-C-318
    Given the contract is SOY-put
    And the investor is non-resident
    And the kind of amount is final-settlement
    And the date is 2024-06-04
    And the amount is 57280608
    And the reference rates are 2024-05-17 to 2024-05-23: 1, 2024-05-27 to 2024-05-29: 1, 2024-05-31: 20, 2024-06-03 to 2024-06-04: 1
    And the extraordinary holidays are 2024-05-24, 2024-05-28, 2024-05-29, 2024-05-31, 2024-06-03, 2024-06-05, 2024-06-07, 2024-06-11
    When the amount is settled with the investor
    Then it is refused

    @reading.soy-option-exchange-rate.ptax
    Examples:
      | id        | catches                |
      | 056-C-318 | the first of two twins |

  @oc056.VI.5.c @derived
  Scenario Outline: fx.convert, from 056-C-319
    Given the contract is SOY-put
    And the investor is non-resident
    And the kind of amount is day-trade
    And the date is 2024-06-04
    And the amount is 57280608
    And the reference rates are 2024-05-17 to 2024-05-23: 1, 2024-05-27 to 2024-05-29: 1, 2024-05-31: 20, 2024-06-03 to 2024-06-04: 1
    And the extraordinary holidays are 2024-05-24, 2024-05-28, 2024-05-29, 2024-05-31, 2024-06-03, 2024-06-05, 2024-06-07, 2024-06-11
    When the amount is settled with the investor
    Then the amount is 57280608.00
    And the currency is BRL
    And the rate source is reference
    And the rate date is 2024-06-04

    @reading.soy-option-exchange-rate.reference
    Examples:
      | id        | catches      |
      | 056-C-319 | kind ignored |

  @oc056.VI.5.c @derived
  Scenario Outline: fx.convert, from 056-C-320
    Given the contract is SOY-put
    And the investor is non-resident
    And the kind of amount is day-trade
    And the date is 2024-06-04
    And the amount is 57280608
    And the reference rates are 2024-05-17 to 2024-05-23: 1, 2024-05-27 to 2024-05-29: 1, 2024-05-31: 20, 2024-06-03 to 2024-06-04: 1
    And the extraordinary holidays are 2024-05-24, 2024-05-28, 2024-05-29, 2024-05-31, 2024-06-03, 2024-06-05, 2024-06-07, 2024-06-11
    When the amount is settled with the investor
    Then it is refused

    @reading.soy-option-exchange-rate.ptax
    Examples:
      | id        | catches      |
      | 056-C-320 | kind ignored |

  @oc056.V.5.b @derived
  Scenario Outline: fx.convert, from 056-C-321
    Given the contract is SOY-call
    And the investor is non-resident
    And the kind of amount is final-settlement
    And the date is 2027-10-15
    And the amount is -1683599846.64
    And the reference rates are 2027-10-04 to 2027-10-11: 20, 2027-10-13: 20, 2027-10-15: 20, 2027-11-29 to 2027-12-03: 20
    And the extraordinary holidays are 2027-07-20, 2027-07-22, 2027-07-26, 2027-07-28, 2027-07-30, 2027-08-03, 2027-08-05, 2027-08-09, 2027-08-11, 2027-08-13, 2027-08-17, 2027-08-19, 2027-08-23, 2027-08-25, 2027-08-27, 2027-08-31, 2027-09-02, 2027-10-14, 2027-10-18, 2027-10-20
    When the amount is settled with the investor
    Then the amount is -33671996932.80
    And the currency is BRL
    And the rate source is reference
    And the rate date is 2027-10-13

    @reading.soy-option-exchange-rate.reference
    Examples:
      | id        | catches                        |
      | 056-C-321 | a date past a New York holiday and then an ordinary holiday |

  @oc056.V.5.b @derived
  Scenario Outline: fx.convert, from 056-C-322
    Given the contract is SOY-call
    And the investor is non-resident
    And the kind of amount is final-settlement
    And the date is 2027-10-15
    And the amount is -1683599846.64
    And the reference rates are 2027-10-04 to 2027-10-11: 20, 2027-10-13: 20, 2027-10-15: 20, 2027-11-29 to 2027-12-03: 20
    And the extraordinary holidays are 2027-07-20, 2027-07-22, 2027-07-26, 2027-07-28, 2027-07-30, 2027-08-03, 2027-08-05, 2027-08-09, 2027-08-11, 2027-08-13, 2027-08-17, 2027-08-19, 2027-08-23, 2027-08-25, 2027-08-27, 2027-08-31, 2027-09-02, 2027-10-14, 2027-10-18, 2027-10-20
    When the amount is settled with the investor
    Then it is refused

    @reading.soy-option-exchange-rate.ptax
    Examples:
      | id        | catches                        |
      | 056-C-322 | a date past a New York holiday and then an ordinary holiday |

  @oc056.V.5.b @derived
  Scenario Outline: fx.convert, from 056-C-323
    Given the contract is SOY-call
    And the investor is non-resident
    And the kind of amount is final-settlement
    And the date is 2027-10-13
    And the amount is -1683599846.64
    And the reference rates are 2027-10-04 to 2027-10-11: 20, 2027-10-13: 20, 2027-10-15: 20, 2027-11-29 to 2027-12-03: 20
    And the extraordinary holidays are 2027-07-20, 2027-07-22, 2027-07-26, 2027-07-28, 2027-07-30, 2027-08-03, 2027-08-05, 2027-08-09, 2027-08-11, 2027-08-13, 2027-08-17, 2027-08-19, 2027-08-23, 2027-08-25, 2027-08-27, 2027-08-31, 2027-09-02, 2027-10-14, 2027-10-18, 2027-10-20
    When the amount is settled with the investor
    Then the amount is -33671996932.80
    And the currency is BRL
    And the rate source is reference
    And the rate date is 2027-10-11

    @reading.soy-option-exchange-rate.reference
    Examples:
      | id        | catches      |
      | 056-C-323 | date ignored |

  @oc056.V.5.b @derived
  Scenario Outline: fx.convert, from 056-C-324
    Given the contract is SOY-call
    And the investor is non-resident
    And the kind of amount is final-settlement
    And the date is 2027-10-13
    And the amount is -1683599846.64
    And the reference rates are 2027-10-04 to 2027-10-11: 20, 2027-10-13: 20, 2027-10-15: 20, 2027-11-29 to 2027-12-03: 20
    And the extraordinary holidays are 2027-07-20, 2027-07-22, 2027-07-26, 2027-07-28, 2027-07-30, 2027-08-03, 2027-08-05, 2027-08-09, 2027-08-11, 2027-08-13, 2027-08-17, 2027-08-19, 2027-08-23, 2027-08-25, 2027-08-27, 2027-08-31, 2027-09-02, 2027-10-14, 2027-10-18, 2027-10-20
    When the amount is settled with the investor
    Then it is refused

    @reading.soy-option-exchange-rate.ptax
    Examples:
      | id        | catches      |
      | 056-C-324 | date ignored |

  @oc056.V.5.b @derived
  Scenario Outline: fx.convert, from 056-C-325
    Given the contract is SOY-call
    And the investor is non-resident
    And the kind of amount is final-settlement
    And the date is 2027-10-13
    And the amount is 0
    And the reference rates are 2027-10-04 to 2027-10-11: 20, 2027-10-13: 20, 2027-10-15: 20, 2027-11-29 to 2027-12-03: 20
    And the extraordinary holidays are 2027-07-20, 2027-07-22, 2027-07-26, 2027-07-28, 2027-07-30, 2027-08-03, 2027-08-05, 2027-08-09, 2027-08-11, 2027-08-13, 2027-08-17, 2027-08-19, 2027-08-23, 2027-08-25, 2027-08-27, 2027-08-31, 2027-09-02, 2027-10-14, 2027-10-18, 2027-10-20
    When the amount is settled with the investor
    Then the amount is 0.00
    And the currency is BRL
    And the rate source is reference
    And the rate date is 2027-10-11

    @reading.soy-option-exchange-rate.reference
    Examples:
      | id        | catches                     |
      | 056-C-325 | amount ignored; amount at 0 |

  @oc056.V.5.b @derived
  Scenario Outline: fx.convert, from 056-C-326
    Given the contract is SOY-call
    And the investor is non-resident
    And the kind of amount is final-settlement
    And the date is 2027-10-13
    And the amount is 0
    And the reference rates are 2027-10-04 to 2027-10-11: 20, 2027-10-13: 20, 2027-10-15: 20, 2027-11-29 to 2027-12-03: 20
    And the extraordinary holidays are 2027-07-20, 2027-07-22, 2027-07-26, 2027-07-28, 2027-07-30, 2027-08-03, 2027-08-05, 2027-08-09, 2027-08-11, 2027-08-13, 2027-08-17, 2027-08-19, 2027-08-23, 2027-08-25, 2027-08-27, 2027-08-31, 2027-09-02, 2027-10-14, 2027-10-18, 2027-10-20
    When the amount is settled with the investor
    Then it is refused

    @reading.soy-option-exchange-rate.ptax
    Examples:
      | id        | catches                     |
      | 056-C-326 | amount ignored; amount at 0 |

  @oc056.IV.6.b @derived
  Scenario Outline: fx.convert, from 056-C-327
    Given the contract is SOY
    And the investor is resident
    And the kind of amount is final-settlement
    And the date is 2028-05-03
    And the amount is -5000000000
    And the PTAX rates are 2031-05-05: 10.0037, 2030-04-22: 10.0028, 2028-04-25: 10.0013, 2028-04-19: 10.0096, 2028-04-13: 10.0082, 2025-05-05: 10.0001, 2030-04-29: 10.0012, 2028-05-02: 10.0094, 2028-04-24: 10.0043, 2028-04-18: 10.0029, 2026-05-05: 10.0012, 2030-04-25: 10.0035, 2028-04-28: 10.0020, 2028-04-20: 10.0066, 2028-04-17: 10.0059, 2026-04-28: 10.0028
    And the extraordinary holidays are 2028-04-20, 2028-04-22, 2028-04-25, 2028-04-26, 2028-04-27, 2028-04-28, 2028-05-02
    When the amount is settled with the investor
    Then the amount is -50021500000.00
    And the currency is BRL
    And the rate source is ptax
    And the rate date is 2028-04-24

    @reading.soy-exchange-rate.b3
    Examples:
      | id        | catches                |
      | 056-C-327 | the first of two twins |

  @oc056.IV.6.b @derived
  Scenario Outline: fx.convert, from 056-C-328
    Given the contract is SOY
    And the investor is resident
    And the kind of amount is final-settlement
    And the date is 2028-05-03
    And the amount is -5000000000
    And the PTAX rates are 2031-05-05: 10.0037, 2030-04-22: 10.0028, 2028-04-25: 10.0013, 2028-04-19: 10.0096, 2028-04-13: 10.0082, 2025-05-05: 10.0001, 2030-04-29: 10.0012, 2028-05-02: 10.0094, 2028-04-24: 10.0043, 2028-04-18: 10.0029, 2026-05-05: 10.0012, 2030-04-25: 10.0035, 2028-04-28: 10.0020, 2028-04-20: 10.0066, 2028-04-17: 10.0059, 2026-04-28: 10.0028
    And the extraordinary holidays are 2028-04-20, 2028-04-22, 2028-04-25, 2028-04-26, 2028-04-27, 2028-04-28, 2028-05-02
    When the amount is settled with the investor
    Then it is refused

    @reading.soy-exchange-rate.text
    Examples:
      | id        | catches                |
      | 056-C-328 | the first of two twins |

  @oc056.IV.6.b @derived
  Scenario Outline: fx.convert, from 056-C-329
    Given the contract is SOY
    And the investor is resident
    And the kind of amount is final-settlement
    And the date is 2028-05-03
    And the amount is -5000000000
    And the PTAX rates are 2031-05-05: 10.0037, 2030-04-22: 10.0028, 2028-04-25: 10.0013, 2028-04-19: 10.0096, 2028-04-13: 10.0082, 2025-05-05: 10.0001, 2030-04-29: 10.0012, 2028-05-02: 10.0094, 2028-04-24: 10.0043, 2028-04-18: 10.0029, 2026-05-05: 10.0012, 2030-04-25: 10.0035, 2028-04-28: 10.0020, 2028-04-20: 10.0066, 2028-04-17: 10.0059, 2026-04-28: 10.0028
    And the extraordinary holidays are 2028-04-20, 2028-04-22, 2028-04-25, 2028-04-26, 2028-04-27, 2028-04-23, 2028-05-02
    When the amount is settled with the investor
    Then the amount is -50010000000.00
    And the currency is BRL
    And the rate source is ptax
    And the rate date is 2028-04-28

    @reading.soy-exchange-rate.b3
    Examples:
      | id        | catches                        |
      | 056-C-329 | extraordinary_holidays ignored |

  @oc056.IV.6.b @derived
  Scenario Outline: fx.convert, from 056-C-330
    Given the contract is SOY
    And the investor is resident
    And the kind of amount is final-settlement
    And the date is 2028-05-03
    And the amount is -5000000000
    And the PTAX rates are 2031-05-05: 10.0037, 2030-04-22: 10.0028, 2028-04-25: 10.0013, 2028-04-19: 10.0096, 2028-04-13: 10.0082, 2025-05-05: 10.0001, 2030-04-29: 10.0012, 2028-05-02: 10.0094, 2028-04-24: 10.0043, 2028-04-18: 10.0029, 2026-05-05: 10.0012, 2030-04-25: 10.0035, 2028-04-28: 10.0020, 2028-04-20: 10.0066, 2028-04-17: 10.0059, 2026-04-28: 10.0028
    And the extraordinary holidays are 2028-04-20, 2028-04-22, 2028-04-25, 2028-04-26, 2028-04-27, 2028-04-23, 2028-05-02
    When the amount is settled with the investor
    Then it is refused

    @reading.soy-exchange-rate.text
    Examples:
      | id        | catches                        |
      | 056-C-330 | extraordinary_holidays ignored |

  @oc056.V.5.b @derived
  Scenario Outline: fx.convert, from 056-C-331
    Given the contract is SOY-call
    And the investor is resident
    And the kind of amount is final-settlement
    And the date is 2027-12-30
    And the amount is 5000000000
    And the reference rates are 2030-12-30: 20, 2027-12-28: 19.40, 2027-12-22: 20, 2027-12-16: 20, 2027-12-14: 20, 2027-12-10: 20, 2024-12-06: 20, 2027-12-29: 20, 2027-12-27: 19.40, 2027-12-21: 20, 2027-12-17: 20, 2027-12-15: 20, 2027-12-13: 20, 2027-12-09: 20
    And the extraordinary holidays are 2027-12-24, 2027-12-28, 2027-12-29, 2028-01-03, 2027-12-24, 2027-12-28, 2027-12-29, 2028-01-03
    When the amount is settled with the investor
    Then the amount is 97000000000.00
    And the currency is BRL
    And the rate source is reference
    And the rate date is 2027-12-27

    @reading.soy-option-exchange-rate.reference
    Examples:
      | id        | catches                |
      | 056-C-331 | the first of two twins |

  @oc056.V.5.b @derived
  Scenario Outline: fx.convert, from 056-C-332
    Given the contract is SOY-call
    And the investor is resident
    And the kind of amount is final-settlement
    And the date is 2027-12-30
    And the amount is 5000000000
    And the reference rates are 2030-12-30: 20, 2027-12-28: 19.40, 2027-12-22: 20, 2027-12-16: 20, 2027-12-14: 20, 2027-12-10: 20, 2024-12-06: 20, 2027-12-29: 20, 2027-12-27: 19.40, 2027-12-21: 20, 2027-12-17: 20, 2027-12-15: 20, 2027-12-13: 20, 2027-12-09: 20
    And the extraordinary holidays are 2027-12-24, 2027-12-28, 2027-12-29, 2028-01-03, 2027-12-24, 2027-12-28, 2027-12-29, 2028-01-03
    When the amount is settled with the investor
    Then it is refused

    @reading.soy-option-exchange-rate.ptax
    Examples:
      | id        | catches                |
      | 056-C-332 | the first of two twins |

  @oc056.V.5.b @derived
  Scenario Outline: fx.convert, from 056-C-333
    Given the contract is SOY-call
    And the investor is resident
    And the kind of amount is final-settlement
    And the date is 2027-12-30
    And the amount is 5000000000
    And the reference rates are 2030-12-30: 7.2053, 2027-12-28: 6.9253, 2027-12-22: 7.2153, 2027-12-16: 6.5353, 2027-12-14: 6.9553, 2027-12-10: 6.8253, 2024-12-06: 6.7553, 2027-12-29: 6.7153, 2027-12-27: 7.1353, 2027-12-21: 6.4553, 2027-12-17: 7.2953, 2027-12-15: 6.7453, 2027-12-13: 7.1653, 2027-12-09: 7.0353
    And the extraordinary holidays are 2027-12-24, 2027-12-28, 2027-12-29, 2028-01-03, 2027-12-24, 2027-12-28, 2027-12-29, 2028-01-03
    When the amount is settled with the investor
    Then the amount is 35676500000.00
    And the currency is BRL
    And the rate source is reference
    And the rate date is 2027-12-27

    @reading.soy-option-exchange-rate.reference
    Examples:
      | id        | catches                 |
      | 056-C-333 | reference_rates ignored |

  @oc056.V.5.b @derived
  Scenario Outline: fx.convert, from 056-C-334
    Given the contract is SOY-call
    And the investor is resident
    And the kind of amount is final-settlement
    And the date is 2027-12-30
    And the amount is 5000000000
    And the reference rates are 2030-12-30: 7.2053, 2027-12-28: 6.9253, 2027-12-22: 7.2153, 2027-12-16: 6.5353, 2027-12-14: 6.9553, 2027-12-10: 6.8253, 2024-12-06: 6.7553, 2027-12-29: 6.7153, 2027-12-27: 7.1353, 2027-12-21: 6.4553, 2027-12-17: 7.2953, 2027-12-15: 6.7453, 2027-12-13: 7.1653, 2027-12-09: 7.0353
    And the extraordinary holidays are 2027-12-24, 2027-12-28, 2027-12-29, 2028-01-03, 2027-12-24, 2027-12-28, 2027-12-29, 2028-01-03
    When the amount is settled with the investor
    Then it is refused

    @reading.soy-option-exchange-rate.ptax
    Examples:
      | id        | catches                 |
      | 056-C-334 | reference_rates ignored |

  @oc056.IV.6.b @derived
  Scenario Outline: fx.convert, from 056-C-335
    Given the contract is SOY
    And the investor is non-resident
    And the kind of amount is final-settlement
    And the date is 2028-07-03
    And the amount is 0.10
    And the reference rates are 2028-06-29: 6.2938, 2028-06-30: 6.2960, 2028-07-03: 6.2929, 2028-07-04: 6.2951, 2028-07-05: 6.2973
    And the PTAX rates are <ptax>
    When the amount is settled with the investor
    Then the amount is <resulting_amount> within <amount_within>
    And the currency is BRL
    And the rate source is <rate_source>
    And the rate date is 2028-06-30

    @reading.soy-exchange-rate.b3
    Examples:
      | id        | resulting_amount | amount_within | rate_source | catches                | ptax                           |
      | 056-C-335 | 0.10             | 0             | ptax        | the first of two twins | 2028-06-29 to 2028-07-05: 1    |

    @reading.soy-exchange-rate.text
    Examples:
      | id        | resulting_amount | amount_within | rate_source | catches                | ptax                           |
      | 056-C-336 | 0.62             | 0.01          | reference   | the first of two twins | 2028-06-29 to 2028-07-05: 1    |

    @reading.soy-exchange-rate.b3
    Examples:
      | id        | resulting_amount | amount_within | rate_source | catches                | ptax                           |
      | 056-C-337 | 2.00             | 0             | ptax        | ptax ignored           | 2028-06-29: 1, 2028-06-30: 20, 2028-07-03 to 2028-07-05: 1 |

    @reading.soy-exchange-rate.text
    Examples:
      | id        | resulting_amount | amount_within | rate_source | catches                | ptax                           |
      | 056-C-338 | 0.62             | 0.01          | reference   | ptax ignored           | 2028-06-29: 1, 2028-06-30: 20, 2028-07-03 to 2028-07-05: 1 |

  @oc056.I.6.b @derived
  Scenario Outline: fx.convert, from 056-C-339
    Given the contract is SJC
    And the investor is non-resident
    And the kind of amount is final-settlement
    And the date is 2025-07-16
    And the amount is -4999999999.71
    And the reference rates are 2025-07-02 to 2025-07-09: 6.3878, 2025-07-10 to 2025-07-16: 14.0532
    And the PTAX rates are 2025-07-02 to 2025-07-09: 20, 2025-07-10: 1, 2025-07-11 to 2025-07-16: 20
    And the extraordinary holidays are 2025-07-03, 2025-07-07, 2025-07-10, 2025-07-11, 2025-07-14, 2025-07-15
    When the amount is settled with the investor
    Then the amount is -31938999998.14 within 0.01
    And the currency is BRL
    And the rate source is reference
    And the rate date is 2025-07-09

    Examples:
      | id        | catches                |
      | 056-C-339 | 9 July taken as closed |

  @oc056.II.5.a @derived
  Scenario Outline: fx.convert, from 056-C-340
    Given the contract is SJC-call
    And the investor is non-resident-2687
    And the kind of amount is daily-settlement
    And the date is 2028-10-13
    And the amount is -5000000000
    And the PTAX rates are 2028-10-03 to 2028-10-06: 20
    And the extraordinary holidays are 2028-10-11
    When the amount is settled with the investor
    Then the amount is -5000000000
    And the currency is USD

    Examples:
      | id        | catches                        |
      | 056-C-340 | an ordinary holiday near with kind daily-settlement; kind daily-settlement with reference_rates left out |

  @oc056.II.5.b @derived
  Scenario Outline: fx.convert, from 056-C-341
    Given the contract is SJC-call
    And the investor is resident
    And the kind of amount is final-settlement
    And the date is 2026-02-20
    And the amount is -5000000000
    And the reference rates are 2026-02-23: 1, 2026-02-19: 1, 2026-02-18: 1, 2026-02-13: 1
    And the PTAX rates are 2026-02-23: 10.0457, 2026-02-20: 4.5206, 2026-02-19: 10.0457, 2026-02-18: 10.0457, 2026-02-13: 10.0457
    And the extraordinary holidays are 2026-02-11, 2026-02-13, 2026-02-19, 2026-02-23, 2026-02-25, 2026-02-27
    When the amount is settled with the investor
    Then the amount is -5000000000.00
    And the currency is BRL
    And the rate source is reference
    And the rate date is 2026-02-18

    Examples:
      | id        | catches                        |
      | 056-C-341 | clause *.5.b with several holidays; a holiday that tells with clause *.5.b |

  @oc056.III.5.b @derived
  Scenario Outline: fx.convert, from 056-C-342
    Given the contract is SJC-put
    And the investor is non-resident
    And the kind of amount is day-trade
    And the date is 2028-01-13
    And the amount is -4999999999.93000
    And the reference rates are 2027-12-24 to 2027-12-30: 6.4777, 2028-01-02: 6.4777, 2028-01-03: 6.4777, 2028-01-06 to 2028-01-13: 6.4777
    And the extraordinary holidays are 2028-01-04, 2028-01-05, 2028-01-06, 2028-01-07, 2028-01-11, 2028-01-12, 2028-01-17
    When the amount is settled with the investor
    Then the amount is -32388499999.54 within 0.01
    And the currency is BRL
    And the rate source is reference
    And the rate date is 2028-01-13

    Examples:
      | id        | catches                        |
      | 056-C-342 | clause *.5.b with ptax left out; investor non-resident with kind day-trade |

  @oc056.IV.6.b @derived
  Scenario Outline: fx.convert, from 056-C-343
    Given the contract is SOY
    And the investor is <investor>
    And the kind of amount is <kind>
    And the date is <date>
    And the amount is <amount>
    And the PTAX rates are <ptax>
    And the extraordinary holidays are <extraordinary_holidays>
    When the amount is settled with the investor
    Then it is refused

    Examples:
      | id        | investor     | kind             | date       | amount        | ptax                           | extraordinary_holidays         | catches                        |
      | 056-C-343 | resident     | final-settlement | 2028-05-03 | -5000000000   | 2031-05-05: 20, 2030-04-22: 20, 2028-04-25: 20, 2028-04-13: 20, 2025-05-05: 20, 2030-04-29: 20, 2028-05-02: 20, 2028-04-24: 20, 2028-04-18: 20, 2026-05-05: 20, 2030-04-25: 20, 2028-04-28: 20, 2028-04-17: 20, 2026-04-28: 20 | 2028-04-13, 2028-04-17, 2028-04-20, 2028-04-24, 2028-04-25, 2028-04-26, 2028-04-27, 2028-04-28, 2028-05-02, 2028-05-05, 2028-05-08, 2028-05-09, 2028-05-10, 2028-05-11 | a refusal as missing-market-data with amount negative; a refusal as missing-market-data with several holidays |

    @reading.soy-exchange-rate.text
    Examples:
      | id        | investor     | kind             | date       | amount        | ptax                           | extraordinary_holidays         | catches                        |
      | 056-C-344 | non-resident | final-settlement | 2025-12-02 | 3102200381.07 | 2028-12-01: 20, 2027-11-19: 20, 2025-11-25: 20, 2025-11-19: 9.00, 2025-11-14: 20, 2022-12-06: 20, 2027-11-26: 20, 2025-12-01: 20, 2025-11-18: 20, 2023-12-07: 20, 2027-11-24: 20, 2025-11-28: 20, 2025-11-21: 20, 2025-11-17: 20, 2023-12-01: 20 | 2025-10-01, 2025-10-03, 2025-10-07, 2025-10-09, 2025-10-13, 2025-10-15, 2025-11-10, 2025-11-11, 2025-11-12, 2025-11-13, 2025-11-14, 2025-11-17, 2025-11-18, 2025-11-21, 2025-11-24, 2025-11-25, 2025-11-26, 2025-11-27, 2025-11-28, 2025-12-01 | ptax: a spike that tells; the last of many holidays tells |
      | 056-C-345 | resident     | daily-settlement | 2025-12-30 | 940171124.73  | 2022-12-28: 1, 2023-12-20: 1, 2023-12-26: 1, 2025-12-09: 1, 2025-12-16 to 2025-12-19: 1, 2025-12-20: 1, 2025-12-23 to 2025-12-24: 1, 2025-12-27: 1, 2025-12-30: 1, 2027-12-18: 1, 2027-12-21: 1, 2027-12-25: 1, 2028-12-27: 1 | 2025-12-24, 2025-12-25, 2025-12-26, 2025-12-27, 2026-01-02, 2026-01-03, 2026-01-06 | kind daily-settlement with reference_rates left out |

  @oc056.IV.6.b @derived
  Scenario Outline: fx.convert, from 056-C-346
    Given the contract is SOY
    And the investor is non-resident-2687
    And the kind of amount is day-trade
    And the date is 2025-01-02
    And the amount is -5000000000
    And the reference rates are 2023-12-27: 4.7155, 2023-12-20: 4.7155
    And the PTAX rates are 2023-12-28: 4.8032, 2023-12-20: 1, 2023-12-27: 1
    And the extraordinary holidays are 2024-01-02, 2024-01-05, 2024-01-09, 2024-12-26, 2024-12-30, 2025-01-03, 2025-01-06
    When the amount is settled with the investor
    Then the amount is -5000000000
    And the currency is USD

    Examples:
      | id        | catches                        |
      | 056-C-346 | ptax ending two years before; reference_rates ending two years before |

  @oc056.IV.6.b @derived
  Scenario Outline: fx.convert, from 056-C-347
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
      | id        | investor     | kind             | date       | amount        | resulting_amount | rate_source | rate_date  | ptax                           | extraordinary_holidays         | reference_rates                | catches                        |
      | 056-C-347 | non-resident | final-settlement | 2025-12-02 | 3102200381.07 | 27919803429.63   | ptax        | 2025-11-19 | 2028-12-01: 20, 2027-11-19: 20, 2025-11-25: 20, 2025-11-19: 9.00, 2025-11-14: 20, 2022-12-06: 20, 2027-11-26: 20, 2025-12-01: 20, 2025-11-18: 20, 2023-12-07: 20, 2027-11-24: 20, 2025-11-28: 20, 2025-11-21: 20, 2025-11-17: 20, 2023-12-01: 20 | 2025-10-01, 2025-10-03, 2025-10-07, 2025-10-09, 2025-10-13, 2025-10-15, 2025-11-10, 2025-11-11, 2025-11-12, 2025-11-13, 2025-11-14, 2025-11-17, 2025-11-18, 2025-11-21, 2025-11-24, 2025-11-25, 2025-11-26, 2025-11-27, 2025-11-28, 2025-12-01 | none                           | ptax: a spike that tells; the last of many holidays tells |
      | 056-C-348 | resident     | daily-settlement | 2027-01-05 | -5000000000   | -78603500000.00  | ptax        | 2027-01-05 | 2023-12-31: 16.7224, 2026-12-31: 15.7224, 2027-01-01: 15.7240, 2027-01-02: 16.7224, 2027-01-03: 16.7224, 2027-01-04: 15.7288, 2027-01-05: 15.7207, 2027-01-06: 15.7223, 2030-01-06: 16.7224, 2030-01-07 to 2037-07-30: 16.7224 | 2026-12-30, 2027-01-04, 2027-01-06, 2027-01-07 | 2023-12-31: 19.3106, 2026-12-31: 18.3106, 2027-01-01: 18.3185, 2027-01-02: 19.3106, 2027-01-03: 19.3106, 2027-01-04: 18.3131, 2027-01-05: 18.3113, 2027-01-06: 18.3095, 2030-01-06: 19.3106 | ptax: the first of many rows tell |
      | 056-C-349 | resident     | daily-settlement | 2025-12-30 | 940171124.73  | 940171124.73     | ptax        | 2025-12-30 | 2022-12-28: 1, 2023-12-20: 1, 2023-12-26: 1, 2025-12-09: 1, 2025-12-16 to 2025-12-19: 1, 2025-12-20: 1, 2025-12-23 to 2025-12-24: 1, 2025-12-27: 1, 2025-12-30: 1, 2027-12-18: 1, 2027-12-21: 1, 2027-12-25: 1, 2028-12-27: 1 | 2025-12-24, 2025-12-25, 2025-12-26, 2025-12-27, 2026-01-02, 2026-01-03, 2026-01-06 | none                           | kind daily-settlement with reference_rates left out |

    @reading.soy-exchange-rate.text
    Examples:
      | id        | investor     | kind             | date       | amount        | resulting_amount | rate_source | rate_date  | ptax                           | extraordinary_holidays         | reference_rates                | catches                        |
      | 056-C-350 | resident     | daily-settlement | 2027-01-05 | -5000000000   | -91556500000.00  | reference   | 2027-01-05 | 2023-12-31: 16.7224, 2026-12-31: 15.7224, 2027-01-01: 15.7240, 2027-01-02: 16.7224, 2027-01-03: 16.7224, 2027-01-04: 15.7288, 2027-01-05: 15.7207, 2027-01-06: 15.7223, 2030-01-06: 16.7224, 2030-01-07 to 2037-07-30: 16.7224 | 2026-12-30, 2027-01-04, 2027-01-06, 2027-01-07 | 2023-12-31: 19.3106, 2026-12-31: 18.3106, 2027-01-01: 18.3185, 2027-01-02: 19.3106, 2027-01-03: 19.3106, 2027-01-04: 18.3131, 2027-01-05: 18.3113, 2027-01-06: 18.3095, 2030-01-06: 19.3106 | ptax: the first of many rows tell |

  @oc056.IX.5.a @derived
  Scenario Outline: fx.convert, from 056-C-351
    Given the contract is CCM-put
    And the investor is non-resident
    And the kind of amount is daily-settlement
    And the date is 2026-11-19
    And the amount is 5000000000
    And the PTAX rates are 2026-11-18: 20, 2026-11-16: 20, 2029-11-22: 20, 2026-11-23: 20, 2026-11-19: 9.00, 2023-11-16: 20
    And the extraordinary holidays are 2079-10-19, 2026-11-27, 2026-11-23, 2026-11-23, 2026-12-01, 2026-11-25, 2026-11-23, 2026-11-17
    When the amount is settled with the investor
    Then the amount is 5000000000
    And the currency is BRL

    Examples:
      | id        | catches                        |
      | 056-C-351 | extraordinary_holidays with surplus far off; investor non-resident with kind daily-settlement |

  @oc056.IX.5.b.i @derived
  Scenario Outline: fx.convert, from 056-C-352
    Given the contract is CCM-put
    And the investor is non-resident-2687
    And the kind of amount is costs
    And the date is 2026-07-02
    And the amount is -3292834049.86
    And the PTAX rates are 2026-07-02: 4.8024
    And the extraordinary holidays are 2026-06-27, 2026-07-01, 2026-07-03, 2026-07-04, 2026-07-06
    When the amount is settled with the investor
    Then the amount is -685664261.59 within 0.01
    And the currency is USD
    And the rate source is ptax

    Examples:
      | id        | catches                        |
      | 056-C-352 | just before a New York holiday on a Saturday; clause *.5.b.i with reference_rates left out |

  @oc056.V.5.b @derived
  Scenario Outline: fx.convert, from 056-C-353
    Given the contract is SOY-call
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
      | 056-C-353 | 2027-01-19 | 0.01           | 0.01             | 2027-01-14 to 2027-01-18: 15.4547, 2027-01-19 to 2027-01-20: 15.4588 | 2027-01-14 to 2027-01-20: 20   | 2027-01-14, 2027-01-18, 2027-01-20, 2027-01-21, 2027-01-22, 2027-01-25, 2027-01-26, 2027-01-27, 2027-01-28 | amount at 0.01; amount at 0.01, with an answer |
      | 056-C-354 | 2026-12-30 | -4999999999.95 | -4999999999.95   | 2030-01-02: 20, 2026-12-29: 20, 2026-12-21: 20, 2026-12-17: 20, 2026-12-15: 20, 2026-12-14: 20, 2026-12-11: 20, 2026-12-09: 20, 2023-12-11: 20, 2026-12-24: 20, 2026-12-16: 20, 2026-12-10: 20, 2026-12-08: 20 | none                           | 2026-12-23, 2026-12-28, 2027-01-04 | kind daily-settlement with ptax left out |
      | 056-C-355 | 2026-01-06 | -4999999999.95 | -4999999999.95   | 2025-12-19 to 2025-12-24: 20, 2025-12-26: 20 | 2025-12-19 to 2025-12-24: 20, 2025-12-26: 1 | 2025-12-23, 2025-12-24, 2025-12-26, 2025-12-29, 2025-12-30, 2026-01-05, 2025-12-23, 2025-12-24, 2025-12-26, 2025-12-29, 2025-12-30, 2026-01-05 | ptax ending in the year before; reference_rates ending in the year before |

  @oc056.V.5.b @derived
  Scenario Outline: fx.convert, from 056-C-356
    Given the contract is SOY-call
    And the investor is non-resident
    And the kind of amount is daily-settlement
    And the date is 2027-10-08
    And the amount is 5000000000
    And the reference rates are 2017-03-14 to 2024-10-04: 20, 2024-10-05: 20, 2025-10-06 to 2025-10-08: 20, 2027-10-05 to 2027-10-08: 20, 2027-10-09: 20, 2027-10-10: 20, 2027-10-11: 20, 2029-10-05 to 2029-10-08: 20, 2029-10-11: 20, 2030-10-11: 20
    And the PTAX rates are 2024-10-05: 20, 2027-10-05 to 2027-10-08: 20, 2027-10-09: 20, 2027-10-10: 20, 2027-10-11: 20, 2030-10-11: 20
    And the extraordinary holidays are 2001-02-14, 2027-10-01, 2027-10-05, 2027-10-07, 2027-10-11
    When the amount is settled with the investor
    Then the amount is 100000000000.00
    And the currency is BRL
    And the rate source is <rate_source>
    And the rate date is 2027-10-08

    @reading.soy-option-exchange-rate.ptax
    Examples:
      | id        | rate_source | catches                        |
      | 056-C-356 | ptax        | reference_rates: the last of many rows tell |

    @reading.soy-option-exchange-rate.reference
    Examples:
      | id        | rate_source | catches                        |
      | 056-C-357 | reference   | reference_rates: the last of many rows tell |

  @oc056.VI.5.c @derived
  Scenario Outline: fx.convert, from 056-C-358
    Given the contract is SOY-put
    And the investor is non-resident
    And the kind of amount is <kind>
    And the date is <date>
    And the amount is <amount>
    And the reference rates are <reference_rates>
    And the extraordinary holidays are <extraordinary_holidays>
    And the PTAX rates are <ptax>
    When the amount is settled with the investor
    Then it is refused

    @reading.soy-option-exchange-rate.ptax
    Examples:
      | id        | kind             | date       | amount      | reference_rates                | extraordinary_holidays         | ptax                           | catches                        |
      | 056-C-358 | day-trade        | 2024-05-31 | -5000000000 | 2024-05-28 to 2024-05-29: 1, 2024-05-31: 20, 2024-06-03 to 2024-06-04: 1 | 2024-05-24, 2024-05-28, 2024-06-03, 2024-06-05, 2024-06-07, 2024-06-11 | none                           | reference_rates: a spike that tells; an ordinary holiday near with clause *.5.c |
      | 056-C-359 | final-settlement | 2025-03-13 | 57280608    | 2025-02-25: 11.5237, 2025-03-10: 12.5260, 2025-02-28: 11.5243, 2028-02-25: 12.5237, 2025-02-27: 11.5241, 2022-02-23: 12.5237, 2025-03-05: 12.5254, 2025-03-04: 11.5245, 2025-02-26: 11.5239, 2025-03-07: 12.5237 | 2025-03-14, 2025-03-12, 2025-03-11, 2025-03-10, 2025-03-07, 2025-03-06, 2025-03-05, 2025-03-04, 2025-02-27, 2025-02-25, 2025-02-21 | 2022-02-23: 6.7692, 2025-02-27: 5.7727, 2025-03-07: 6.7692, 2025-02-25: 5.7692, 2025-03-05: 6.7701, 2025-03-10: 6.7727, 2025-02-26: 5.7692, 2025-03-06: 6.7745, 2028-02-25: 5.7665 | reference_rates: a row over ten days old tells |

  @oc056.VI.5.c @derived
  Scenario Outline: fx.convert, from 056-C-360
    Given the contract is SOY-put
    And the investor is non-resident-2687
    And the kind of amount is day-trade
    And the date is <date>
    And the amount is -5000000000
    And the extraordinary holidays are <extraordinary_holidays>
    And the reference rates are <reference_rates>
    And the PTAX rates are <ptax>
    When the amount is settled with the investor
    Then the amount is -5000000000
    And the currency is USD

    Examples:
      | id        | date       | extraordinary_holidays         | reference_rates                | ptax                           | catches                        |
      | 056-C-360 | 2028-03-01 | 2026-02-20, 2028-03-02, 2026-02-20, 2028-03-02 | 2026-02-25: 1, 2026-02-24: 20, 2026-02-21: 1, 2026-02-20: 1 | none                           | reference_rates with a weekend |
      | 056-C-361 | 2024-04-30 | 2024-04-19, 2024-04-20, 2024-04-21, 2024-04-23, 2024-04-29, 2078-10-13 | none                           | 2027-04-23: 2.84, 2026-04-21: 2.84, 2024-04-23: 2.84, 2024-04-21: 1, 2024-04-19: 2.84, 2022-04-23: 2.84, 2022-04-20: 2.84, 2022-04-16: 2.84, 2026-04-23: 2.84, 2026-04-16: 2.84, 2024-04-22: 2.84, 2024-04-20: 2.84, 2024-04-16: 2.84, 2022-04-21: 2.84, 2022-04-19: 2.84, 2021-04-16: 2.84 | ptax with a weekend; kind day-trade with reference_rates left out |

  @oc056.VI.5.c @derived
  Scenario Outline: fx.convert, from 056-C-362
    Given the contract is SOY-put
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

    @reading.soy-option-exchange-rate.reference
    Examples:
      | id        | kind             | date       | amount      | resulting_amount | amount_within | rate_date  | reference_rates                | extraordinary_holidays         | ptax                           | catches                        |
      | 056-C-362 | day-trade        | 2024-05-31 | -5000000000 | -100000000000.00 | 0             | 2024-05-31 | 2024-05-28 to 2024-05-29: 1, 2024-05-31: 20, 2024-06-03 to 2024-06-04: 1 | 2024-05-24, 2024-05-28, 2024-06-03, 2024-06-05, 2024-06-07, 2024-06-11 | none                           | reference_rates: a spike that tells; an ordinary holiday near with clause *.5.c |
      | 056-C-363 | final-settlement | 2025-03-13 | 57280608    | 660118910.77     | 0.01          | 2025-02-28 | 2025-02-25: 11.5237, 2025-03-10: 12.5260, 2025-02-28: 11.5243, 2028-02-25: 12.5237, 2025-02-27: 11.5241, 2022-02-23: 12.5237, 2025-03-05: 12.5254, 2025-03-04: 11.5245, 2025-02-26: 11.5239, 2025-03-07: 12.5237 | 2025-03-14, 2025-03-12, 2025-03-11, 2025-03-10, 2025-03-07, 2025-03-06, 2025-03-05, 2025-03-04, 2025-02-27, 2025-02-25, 2025-02-21 | 2022-02-23: 6.7692, 2025-02-27: 5.7727, 2025-03-07: 6.7692, 2025-02-25: 5.7692, 2025-03-05: 6.7701, 2025-03-10: 6.7727, 2025-02-26: 5.7692, 2025-03-06: 6.7745, 2028-02-25: 5.7665 | reference_rates: a row over ten days old tells |

  @oc056.VII.6.b.i @derived
  Scenario Outline: fx.convert, from 056-C-364
    Given the contract is CCM
    And the date is 2024-09-02
    And the investor is non-resident-2687
    And the kind of amount is margin
    And the amount is 80211.26
    And the reference rates are 2021-08-28: 6.4394, 2024-08-29: 5.4394, 2024-08-30: 5.4540, 2024-08-31: 6.4394, 2024-09-01: 6.4394, 2024-09-02: 5.4032, 2024-09-03: 5.3660, 2027-09-03 to 2035-04-02: 6.4394
    And the PTAX rates are 2021-08-28: 6.5947, 2022-09-02: 6.5947, 2024-08-29 to 2024-08-30: 5.5947, 2024-08-31: 6.5947, 2024-09-01: 6.5947, 2024-09-02 to 2024-09-03: 5.5596, 2026-08-28: 6.5947, 2026-09-02 to 2026-09-03: 6.5947, 2027-09-03: 6.5947
    And the extraordinary holidays are 2024-08-30, 2024-08-31, 2024-08-30
    When the amount is settled with the investor
    Then the amount is 14845.13 within 0.01
    And the currency is USD
    And the rate source is reference
    And the rate date is 2024-09-02

    Examples:
      | id        | catches                        |
      | 056-C-364 | reference_rates: the first of many rows tell |

  @oc056.X.6.b.i @derived
  Scenario Outline: fx.convert, from 056-C-365
    Given the contract is BGI
    And the investor is non-resident-2687
    And the kind of amount is final-settlement
    And the date is 2025-12-26
    And the extraordinary holidays are 2025-12-15, 2025-12-17, 2025-12-19, 2025-12-22, 2025-12-23, 2025-12-24, 2026-01-02
    And the reference rates are 2025-12-09: 5.85, 2025-12-10 to 2025-12-11: 5.43, 2025-12-12: 6.12, 2025-12-16: 6.12, 2025-12-19 to 2025-12-24: 5.21
    And the amount is -4456710507.86
    When the amount is settled with the investor
    Then it is refused

    Examples:
      | id        | catches                        |
      | 056-C-365 | a refusal as missing-market-data with amount negative; a refusal as missing-market-data with several holidays |

  @oc056.X.6.b.i @derived
  Scenario Outline: fx.convert, from 056-C-366
    Given the contract is BGI
    And the date is 2028-01-05
    And the reference rates are 2027-12-25: 10.51, 2024-12-25: 9.71, 2021-12-25: 9.99
    And the investor is non-resident
    And the kind of amount is costs
    And the amount is -4456710507.86
    And the extraordinary holidays are 2026-12-23, 2026-12-28, 2026-12-29, 2026-12-30, 2027-01-04, 2027-01-08, 2027-01-11
    When the amount is settled with the investor
    Then the amount is -4456710507.86
    And the currency is BRL

    Examples:
      | id        | catches                        |
      | 056-C-366 | reference_rates ending in the year before; kind costs with ptax left out |

  @oc056.X.6.b.i @derived
  Scenario Outline: fx.convert, from 056-C-367
    Given the contract is BGI
    And the investor is non-resident-2687
    And the kind of amount is costs
    And the date is 2025-12-29
    And the amount is 1267539221.20
    And the PTAX rates are 2025-12-29: 20
    And the extraordinary holidays are 2025-12-23, 2025-12-26, 2026-01-02
    When the amount is settled with the investor
    Then the amount is 63376961.06
    And the currency is USD
    And the rate source is ptax

    Examples:
      | id        | catches                        |
      | 056-C-367 | ptax at its most, where it tells; clause *.6.b.i with reference_rates left out |

  @oc056.XI.5.b.i @derived
  Scenario Outline: fx.convert, from 056-C-368
    Given the contract is BGI-call
    And the investor is non-resident
    And the kind of amount is margin
    And the date is 2027-07-02
    And the amount is 246140.32
    And the PTAX rates are 2027-06-29 to 2027-07-01: 10.0012, 2027-07-05: 10.0007
    And the extraordinary holidays are 2027-06-29, 2027-07-01
    When the amount is settled with the investor
    Then the amount is 246140.32
    And the currency is BRL

    Examples:
      | id        | catches                        |
      | 056-C-368 | just before a New York holiday on a Sunday; investor non-resident with kind margin |

  @oc056.XI.5.b.i @derived
  Scenario Outline: fx.convert, from 056-C-369
    Given the contract is BGI-call
    And the investor is non-resident-2687
    And the kind of amount is final-settlement
    And the date is 2028-03-07
    And the reference rates are 2028-02-24: 1, 2030-02-22: 1, 2031-02-24: 1, 2025-02-22: 6.4252, 2026-02-23: 6.4252, 2028-02-22: 6.4252, 2028-02-23: 1
    And the amount is -2948541064.38000
    And the extraordinary holidays are 2028-02-23, 2028-02-24, 2028-02-25, 2028-02-29, 2028-03-01, 2028-03-02, 2028-03-03, 2028-03-06, 2028-03-31, 2028-05-04, 2028-06-02, 2028-07-04, 2028-08-02, 2028-08-31, 2028-10-02, 2028-11-01, 2028-12-05, 2029-01-05, 2029-02-05, 2029-03-08
    When the amount is settled with the investor
    Then the amount is -458902612.27 within 0.01
    And the currency is USD
    And the rate source is reference
    And the rate date is 2028-02-22

    Examples:
      | id        | catches                        |
      | 056-C-369 | the first of many holidays tells; reference_rates at its least, where it tells |

  @oc056.XII.5.b.i @derived
  Scenario Outline: fx.convert, from 056-C-370
    Given the contract is BGI-put
    And the investor is non-resident-2687
    And the kind of amount is margin
    And the date is 2027-02-15
    And the amount is 935123641
    And the reference rates are 2027-01-29 to 2027-02-05: 20, 2027-04-09 to 2027-04-15: 20
    And the PTAX rates are 2027-01-29 to 2027-02-05: 1, 2027-02-10: 1.03, 2027-04-13: 1.03
    And the extraordinary holidays are 2027-02-05, 2027-02-10, 2027-02-11
    When the amount is settled with the investor
    Then it is refused

    Examples:
      | id        | catches                        |
      | 056-C-370 | a refusal as missing-market-data with kind margin |

  @oc056.XII.5.b.i @derived
  Scenario Outline: fx.convert, from 056-C-371
    Given the contract is BGI-put
    And the investor is resident
    And the kind of amount is day-trade
    And the date is 2025-01-02
    And the amount is 5000000000
    And the PTAX rates are 2024-11-22: 13.0226, 2024-11-23: 13.0226, 2024-11-24: 13.0226, 2024-11-27 to 2024-11-28: 13.0226
    And the extraordinary holidays are 2024-12-30
    When the amount is settled with the investor
    Then the amount is 5000000000
    And the currency is BRL

    Examples:
      | id        | catches                        |
      | 056-C-371 | ptax ending in the year before; investor resident with kind day-trade |

  @oc056.XIII.6.b.i @derived
  Scenario Outline: fx.convert, from 056-C-372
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
      | id        | kind             | date       | amount        | resulting_amount | ptax                           | extraordinary_holidays         | reference_rates                | catches                        |
      | 056-C-372 | costs            | 2027-01-04 | -4999999999.9 | -4999999999.9    | 2030-01-04: 20, 2027-01-04: 20, 2024-01-04: 2 | 2026-12-29, 2026-12-30, 2027-01-05, 2027-01-08, 2027-01-11 | none                           | investor resident with kind costs |
      | 056-C-373 | margin           | 2028-01-03 | 4999999999.99 | 4999999999.99    | 2026-12-21: 10.0076, 2026-12-22: 9.7074, 2026-12-23: 10.0076, 2026-12-26: 10.0076, 2026-12-27: 10.0076 | 2026-12-23, 2026-12-24, 2026-12-28, 2026-12-29, 2026-12-30, 2027-12-28 | 2026-12-21 to 2026-12-22: 12.1921, 2026-12-23: 20, 2026-12-26: 12.1921, 2026-12-27: 12.1921 | ptax ending two years before; reference_rates at its widest |
      | 056-C-374 | costs            | 2028-01-03 | 0.01          | 0.01             | 2028-01-03: 1                  | 2027-12-30                     | 2027-12-31: 20, 2028-01-01: 20, 2028-01-03: 20, 2028-01-08: 20, 2028-01-09: 20 | amount at 0.01; amount at 0.01, with an answer |
      | 056-C-375 | final-settlement | 2025-04-22 | 5000000000    | 5000000000       | 2021-12-24: 2, 2024-12-20: 1, 2027-12-21: 1 | 2024-12-23, 2024-12-18, 2024-12-17 | none                           | kind final-settlement with reference_rates left out |

  @oc056.XIV.5.b.i @derived
  Scenario Outline: fx.convert, from 056-C-376
    Given the contract is ETH-call
    And the investor is non-resident-2687
    And the kind of amount is margin
    And the date is 2025-04-17
    And the amount is 0
    And the reference rates are 2025-04-15 to 2025-04-16: 1, 2025-04-17: 1.50, 2025-04-22 to 2025-04-23: 1
    And the PTAX rates are 2025-04-15 to 2025-04-17: 20, 2025-04-22 to 2025-04-23: 20
    And the extraordinary holidays are 2025-04-16, 2025-04-23
    When the amount is settled with the investor
    Then the amount is 0.00
    And the currency is USD
    And the rate source is reference
    And the rate date is 2025-04-17

    Examples:
      | id        | catches                        |
      | 056-C-376 | amount at 0; amount at 0, with an answer |

  @oc056.XVI.9.a @derived
  Scenario Outline: fx.convert, from 056-C-377
    Given the contract is ICF
    And the investor is non-resident-2687
    And the kind of amount is day-trade
    And the amount is -59999999.92
    And the reference rates are 2026-12-23: 6.1624, 2026-12-28 to 2026-12-30: 13.5573
    And the date is 2028-01-26
    And the extraordinary holidays are 2028-01-24, 2028-01-25, 2028-01-27
    When the amount is settled with the investor
    Then the amount is -59999999.92
    And the currency is USD

    Examples:
      | id        | catches                        |
      | 056-C-377 | reference_rates ending two years before |

  @oc056.XVI.9.b @derived
  Scenario Outline: fx.convert, from 056-C-378
    Given the contract is ICF
    And the investor is non-resident
    And the kind of amount is final-settlement
    And the date is 2026-01-07
    And the amount is -59999999.92
    And the reference rates are 2026-01-06: 4.9999, 2026-01-05: 5.0009, 2026-01-04: 5.0009, 2026-01-01: 5.0009
    And the PTAX rates are 2026-01-06: 20, 2026-01-01: 20, 2026-01-05: 20, 2025-12-30: 20, 2026-01-04: 20
    And the extraordinary holidays are 2026-01-01, 2026-01-02, 2026-01-04, 2026-01-05, 2026-01-06, 2026-01-08, 2026-01-09
    When the amount is settled with the investor
    Then it is refused

    Examples:
      | id        | catches                        |
      | 056-C-378 | a refusal as missing-market-data with several holidays; a refusal as missing-market-data with ptax with a weekend |

  @oc056.XVI.9.b @derived
  Scenario Outline: fx.convert, from 056-C-379
    Given the contract is ICF
    And the investor is non-resident-2687
    And the kind of amount is <kind>
    And the date is <date>
    And the amount is -59999999.92
    And the PTAX rates are <ptax>
    And the extraordinary holidays are <extraordinary_holidays>
    When the amount is settled with the investor
    Then the amount is -59999999.92
    And the currency is USD

    Examples:
      | id        | kind             | date       | ptax                           | extraordinary_holidays         | catches                        |
      | 056-C-379 | day-trade        | 2026-12-29 | 2026-12-17 to 2026-12-18: 20, 2026-12-19: 20, 2026-12-23: 16.00, 2029-12-21: 20 | 2026-12-28, 2026-12-28         | ptax with a weekend; ptax with surplus far off |
      | 056-C-380 | final-settlement | 2026-01-09 | 2024-12-30: 1, 2024-12-25: 1.03, 2024-12-23: 1, 2024-12-26: 1.03, 2024-12-24: 1 | 2024-12-30, 2025-01-02, 2026-01-06, 2026-01-08, 2026-01-12 | ptax ending two years before; kind final-settlement with reference_rates left out |

  @oc056.XVI.9.b @derived
  Scenario Outline: fx.convert, from 056-C-381
    Given the contract is ICF
    And the investor is <investor>
    And the kind of amount is final-settlement
    And the date is <date>
    And the amount is <amount>
    And the reference rates are <reference_rates>
    And the extraordinary holidays are <extraordinary_holidays>
    And the PTAX rates are <ptax>
    When the amount is settled with the investor
    Then the amount is <resulting_amount>
    And the currency is BRL
    And the rate source is reference
    And the rate date is <rate_date>

    Examples:
      | id        | investor     | date       | amount       | resulting_amount | rate_date  | reference_rates                | extraordinary_holidays         | ptax                           | catches                        |
      | 056-C-381 | non-resident | 2028-11-27 | -59999999.92 | -59999999.92     | 2028-11-22 | 2031-11-14: 7.3540, 2028-11-21: 7.3540, 2028-11-16: 7.3540, 2025-11-07: 7.3540, 2028-11-22: 1, 2028-11-17: 7.3540, 2028-11-14: 7.3540 | 2028-11-24, 2028-11-16, 2028-11-23, 2028-11-15, 2028-11-21, 2003-12-30, 2028-11-24, 2028-11-16, 2028-11-23, 2028-11-15, 2028-11-21, 2003-12-30 | none                           | reference_rates: a spike that tells |

    @reading.exchange-rate-day.b3
    Examples:
      | id        | investor     | date       | amount       | resulting_amount | rate_date  | reference_rates                | extraordinary_holidays         | ptax                           | catches                        |
      | 056-C-382 | resident     | 2028-01-10 | 5000000000   | 98351500000.00   | 2027-12-28 | 2027-12-31: 1, 2027-12-28: 19.6703, 2027-12-27: 19.6703, 2027-12-29: 1 | 2027-12-23, 2027-12-27, 2027-12-29, 2027-12-30, 2028-01-02, 2028-01-03, 2028-01-04, 2028-01-05, 2028-01-06, 2028-01-07 | 2027-12-31: 1.50, 2027-12-28: 1, 2027-12-30: 1, 2027-12-27: 1, 2027-12-29: 1 | across a year's end; a holiday lost at one step |

    @reading.exchange-rate-day.text
    Examples:
      | id        | investor     | date       | amount       | resulting_amount | rate_date  | reference_rates                | extraordinary_holidays         | ptax                           | catches                        |
      | 056-C-383 | resident     | 2028-01-10 | 5000000000   | 5000000000.00    | 2027-12-31 | 2027-12-31: 1, 2027-12-28: 19.6703, 2027-12-27: 19.6703, 2027-12-29: 1 | 2027-12-23, 2027-12-27, 2027-12-29, 2027-12-30, 2028-01-02, 2028-01-03, 2028-01-04, 2028-01-05, 2028-01-06, 2028-01-07 | 2027-12-31: 1.50, 2027-12-28: 1, 2027-12-30: 1, 2027-12-27: 1, 2027-12-29: 1 | across a year's end; a holiday lost at one step |

  @oc056.XVII.6.b @derived
  Scenario Outline: fx.convert, from 056-C-384
    Given the contract is ICF-call
    And the investor is resident
    And the kind of amount is day-trade
    And the date is 2028-11-14
    And the amount is 0
    And the reference rates are 2028-11-09 to 2028-11-14: 1, 2028-11-08: 1
    And the PTAX rates are 2028-11-10: 1
    And the extraordinary holidays are 2028-11-09, 2028-11-13, 2028-11-16, 2028-11-21, 2028-11-23
    When the amount is settled with the investor
    Then the amount is 0.00
    And the currency is BRL
    And the rate source is reference
    And the rate date is 2028-11-14

    Examples:
      | id        | catches                        |
      | 056-C-384 | amount at 0; amount at 0, with an answer |

  @oc056.XVII.6.b @derived
  Scenario Outline: fx.convert, from 056-C-385
    Given the contract is ICF-call
    And the investor is resident
    And the kind of amount is costs
    And the date is 2028-11-17
    And the amount is 514197126.08
    And the PTAX rates are 2028-11-17: 1
    And the extraordinary holidays are 2028-11-22, 2028-11-14, 2028-11-10, 2028-11-08, 2028-11-16, 2028-11-13, 2028-11-09
    When the amount is settled with the investor
    Then the amount is 514197126.08
    And the currency is BRL
    And the rate source is ptax

    Examples:
      | id        | catches                        |
      | 056-C-385 | ptax at its least, where it tells; investor resident with reference_rates left out |

  @oc056.XVIII.6.a @derived
  Scenario Outline: fx.convert, from 056-C-386
    Given the contract is ICF-put
    And the date is 2024-12-30
    And the reference rates are 2025-11-23: 14.0315, 2022-11-23: 14.0315, 2019-11-23: 13.6106
    And the investor is non-resident-2687
    And the kind of amount is costs
    And the amount is 5000000000
    And the extraordinary holidays are 2024-12-22, 2024-12-23, 2024-12-25, 2024-12-26, 2024-12-27, 2025-01-01, 2025-01-02, 2025-01-05, 2025-01-06, 2025-01-07, 2025-01-08, 2025-01-09
    When the amount is settled with the investor
    Then the amount is 5000000000
    And the currency is USD

    Examples:
      | id        | catches                       |
      | 056-C-386 | kind costs with ptax left out |

  @oc056.XVIII.6.b @derived
  Scenario Outline: fx.convert, from 056-C-387
    Given the contract is ICF-put
    And the investor is non-resident
    And the kind of amount is costs
    And the date is 2026-12-30
    And the amount is -714100
    And the reference rates are 2026-12-24: 6.50, 2026-12-21: 6.69, 2026-12-18: 6.56
    And the extraordinary holidays are 2026-12-23, 2026-12-29
    When the amount is settled with the investor
    Then it is refused

    Examples:
      | id        | catches                        |
      | 056-C-387 | a refusal as missing-market-data with kind costs |

  @oc056.XVIII.6.b @derived
  Scenario Outline: fx.convert, from 056-C-388
    Given the contract is ICF-put
    And the investor is resident
    And the kind of amount is costs
    And the date is 2028-06-14
    And the amount is 4999999999.650000
    And the reference rates are 2028-06-12: 19.6209, 2028-06-14: 19.6209, 2028-06-17: 19.0494, 2028-06-18: 19.0494
    And the PTAX rates are 2028-06-14: 20
    And the extraordinary holidays are 2028-06-09, 2028-06-16, 2028-06-19, 2028-06-20
    When the amount is settled with the investor
    Then the amount is 99999999993.00
    And the currency is BRL
    And the rate source is ptax

    Examples:
      | id        | catches                        |
      | 056-C-388 | ptax at its most, where it tells |

  @oc056.I.6.a.i @derived
  Scenario Outline: fx.pass_through, from 056-C-389
    Given the amount in dollars is <amount_usd>
    And the reference rate is <reference_rate>
    And the contracted rate is <contracted_rate>
    When the exchange difference is passed through
    Then the amount is <amount>

    Examples:
      | id        | amount_usd    | reference_rate | contracted_rate | amount          | catches                        |
      | 056-C-389 | 4471508701.45 | 20             | 4.7274          | 14445903412.82  | the first of two twins         |
      | 056-C-390 | 4471508701.45 | 1              | 4.7274          | -3525638095.73  | reference_rate ignored         |
      | 056-C-391 | 4471508701.45 | 1              | 20              | -4247933266.37  | contracted_rate ignored; contracted_rate at its most, where it tells |
      | 056-C-392 | -227680131.39 | 18.8850        | 18.8849         | -1205.62        | contracted_rate at its widest; reference_rate all but contracted_rate |
      | 056-C-393 | -5000000000   | 5.5609         | 1               | -22804500000.00 | amount_usd at its least; amount under -10,000,000,000 |
      | 056-C-394 | 1126175053.37 | 14.2073        | 14.1900         | 1372997.07      | amount_usd through a float; reference_rate at its widest |
      | 056-C-395 | 0.01          | 20             | 1               | 0.19            | amount_usd at 0.01; amount_usd at 0.01, with an answer |
      | 056-C-396 | 0             | 20             | 20.00           | 0.00            | amount_usd at 0; amount_usd at 0, with an answer |
      | 056-C-397 | 5000000000    | 20             | 1               | 95000000000.00  | amount_usd at its most; amount_usd at its most, where it tells |

  @oc056.IX.6 @derived
  Scenario Outline: margin.due, from 056-C-398
    Given the contract is CCM-put
    And the trade date is 2025-10-10
    And the side is sell
    And the investor is <investor>
    And the extraordinary holidays are <extraordinary_holidays>
    When margin is assessed
    Then margin is required
    And the due date is <due_date>

    Examples:
      | id        | investor     | due_date   | catches                        | extraordinary_holidays         |
      | 056-C-398 | resident     | 2025-10-13 | the first of two twins         | 2025-10-21, 2025-10-20, 2025-10-16, 2025-10-14, 2025-10-21, 2025-10-17, 2025-10-15 |

    @reading.non-resident-margin-day.open-in-both
    Examples:
      | id        | investor     | due_date   | catches                        | extraordinary_holidays         |
      | 056-C-399 | non-resident | 2025-10-22 | investor ignored               | 2025-10-21, 2025-10-20, 2025-10-16, 2025-10-14, 2025-10-21, 2025-10-17, 2025-10-15 |

    @reading.non-resident-margin-day.literal
    Examples:
      | id        | investor     | due_date   | catches                        | extraordinary_holidays         |
      | 056-C-400 | non-resident | 2025-10-13 | investor ignored               | 2025-10-21, 2025-10-20, 2025-10-16, 2025-10-14, 2025-10-21, 2025-10-17, 2025-10-15 |

    @reading.non-resident-margin-day.open-in-both
    Examples:
      | id        | investor     | due_date   | catches                        | extraordinary_holidays         |
      | 056-C-401 | non-resident | 2025-10-17 | extraordinary_holidays ignored | 2025-10-21, 2025-10-20, 2025-10-16, 2025-10-14, 2025-10-21, 2025-10-18, 2025-10-15 |

    @reading.non-resident-margin-day.literal
    Examples:
      | id        | investor     | due_date   | catches                        | extraordinary_holidays         |
      | 056-C-402 | non-resident | 2025-10-13 | extraordinary_holidays ignored | 2025-10-21, 2025-10-20, 2025-10-16, 2025-10-14, 2025-10-21, 2025-10-18, 2025-10-15 |

  @oc056.I.7 @derived
  Scenario Outline: margin.due, from 056-C-403
    Given the contract is SJC
    And the trade date is 2027-01-05
    And the side is sell
    And the investor is non-resident
    And the extraordinary holidays are 2027-01-07, 2027-01-04
    When margin is assessed
    Then margin is required

    Examples:
      | id        | catches                        |
      | 056-C-403 | investor non-resident with side sell |

  @oc056.III.6 @derived
  Scenario Outline: margin.due, from 056-C-404
    Given the contract is SJC-put
    And the trade date is 2028-01-24
    And the side is sell
    And the investor is non-resident-2687
    And the extraordinary holidays are 2028-01-26, 2028-01-26
    When margin is assessed
    Then margin is required
    And the due date is 2028-01-25

    Examples:
      | id        | catches                    |
      | 056-C-404 | 25 January taken as closed |

  @oc056.IV.7 @derived
  Scenario Outline: margin.due, from 056-C-405
    Given the contract is SOY
    And the trade date is 2025-03-05
    And the side is sell
    And the investor is resident
    And the extraordinary holidays are 2025-03-07, 2025-03-04, 2025-03-01, 2025-02-27, 2025-02-25
    When margin is assessed
    Then margin is required

    Examples:
      | id        | catches                        |
      | 056-C-405 | investor resident with side sell; extraordinary_holidays with a weekend |

  @oc056.IX.6 @derived
  Scenario Outline: margin.due, from 056-C-406
    Given the contract is CCM-put
    And the trade date is <trade_date>
    And the side is sell
    And the investor is resident
    And the extraordinary holidays are <extraordinary_holidays>
    When margin is assessed
    Then margin is required
    And the due date is <due_date>

    Examples:
      | id        | trade_date | due_date   | extraordinary_holidays         | catches                        |
      | 056-C-406 | 2027-07-08 | 2027-07-09 | 2027-07-15, 2027-07-13, 2027-07-12, 2027-07-11, 2027-07-07, 2027-07-05 | 9 July taken as closed         |

    @reading.no-session-settlement.b3
    Examples:
      | id        | trade_date | due_date   | extraordinary_holidays         | catches                        |
      | 056-C-407 | 2027-12-27 | 2028-01-04 | 2028-01-03, 2027-12-30, 2027-12-29, 2027-12-28, 2027-12-24, 2027-12-22 | a date past a day with no session and then an extraordinary holiday |

    @reading.no-session-settlement.text
    Examples:
      | id        | trade_date | due_date   | extraordinary_holidays         | catches                        |
      | 056-C-408 | 2027-12-27 | 2027-12-31 | 2028-01-03, 2027-12-30, 2027-12-29, 2027-12-28, 2027-12-24, 2027-12-22 | a date past a day with no session and then an extraordinary holiday |

  @oc056.V.6 @derived
  Scenario Outline: margin.due, from 056-C-409
    Given the contract is SOY-call
    And the trade date is 2027-05-28
    And the side is sell
    And the investor is non-resident-2687
    And the extraordinary holidays are 2027-05-25, 2027-05-26, 2027-05-27, 2027-05-30, 2027-05-31, 2027-06-01, 2027-06-01, 2027-06-03, 2027-06-04, 2027-06-06, 2027-06-07, 2027-06-08, 2027-06-09, 2027-06-01
    When margin is assessed
    Then margin is required
    And the due date is 2027-06-02

    Examples:
      | id        | catches                        |
      | 056-C-409 | a closure across a month's end |

  @oc056.VI.6 @derived
  Scenario Outline: margin.due, from 056-C-410
    Given the contract is SOY-put
    And the trade date is <trade_date>
    And the side is sell
    And the investor is non-resident
    And the extraordinary holidays are <extraordinary_holidays>
    When margin is assessed
    Then margin is required
    And the due date is <due_date>

    @reading.no-session-settlement.b3
    Examples:
      | id        | trade_date | due_date   | extraordinary_holidays         | catches                        |
      | 056-C-410 | 2025-12-22 | 2026-01-12 | 2025-12-19, 2026-01-02, 2025-12-23, 2026-01-05, 2025-12-17, 2025-12-30, 2026-01-09, 2025-12-26, 2026-01-07, 2025-12-29, 2026-01-08, 2025-12-26, 2026-01-06 | the other calendar at one step; due_date moved by three closures to the day after the last |

    @reading.no-session-settlement.text
    Examples:
      | id        | trade_date | due_date   | extraordinary_holidays         | catches                        |
      | 056-C-411 | 2025-12-22 | 2025-12-24 | 2025-12-19, 2026-01-02, 2025-12-23, 2026-01-05, 2025-12-17, 2025-12-30, 2026-01-09, 2025-12-26, 2026-01-07, 2025-12-29, 2026-01-08, 2025-12-26, 2026-01-06 | the other calendar at one step; due_date moved by three closures to the day after the last |

    @reading.non-resident-margin-day.literal
    Examples:
      | id        | trade_date | due_date   | extraordinary_holidays         | catches                        |
      | 056-C-412 | 2028-05-25 | 2028-05-29 | 2028-06-14, 2028-06-12, 2028-06-08, 2028-06-05, 2028-06-01, 2028-05-26, 2028-05-22, 2028-06-13, 2028-06-09, 2028-06-07, 2028-06-02, 2028-05-30, 2028-05-24 | a date past New York's holiday of month 5 with five such weekdays |

    @reading.non-resident-margin-day.open-in-both
    Examples:
      | id        | trade_date | due_date   | extraordinary_holidays         | catches                        |
      | 056-C-413 | 2028-05-25 | 2028-05-31 | 2028-06-14, 2028-06-12, 2028-06-08, 2028-06-05, 2028-06-01, 2028-05-26, 2028-05-22, 2028-06-13, 2028-06-09, 2028-06-07, 2028-06-02, 2028-05-30, 2028-05-24 | a date past New York's holiday of month 5 with five such weekdays |

  @oc056.VIII.6 @derived
  Scenario Outline: margin.due, from 056-C-414
    Given the contract is CCM-call
    And the trade date is 2028-06-13
    And the side is sell
    And the investor is resident
    And the extraordinary holidays are 2028-06-14, 2079-06-14, 2028-06-21, 2028-06-19, 2028-06-14, 2028-06-12, 2028-06-14, 2079-06-14, 2028-06-21, 2028-06-19, 2028-06-14, 2028-06-12
    When margin is assessed
    Then margin is required
    And the due date is 2028-06-16

    Examples:
      | id        | catches                        |
      | 056-C-414 | Corpus Christi taken as open; every holiday named twice with a holiday that changes due_date |

  @oc056.XIII.7 @derived
  Scenario Outline: margin.due, from 056-C-415
    Given the contract is ETH
    And the trade date is <trade_date>
    And the side is buy
    And the investor is <investor>
    And the extraordinary holidays are <extraordinary_holidays>
    When margin is assessed
    Then margin is required

    Examples:
      | id        | trade_date | investor          | extraordinary_holidays         | catches                        |
      | 056-C-415 | 2028-11-22 | non-resident      | 2028-11-21, 2028-11-23, 2028-11-24, 2028-11-28, 2028-11-29, 2028-12-19, 2079-06-14, 2028-11-28 | investor non-resident with side buy; extraordinary_holidays with a repeat |
      | 056-C-416 | 2027-01-04 | non-resident-2687 | 2001-02-14, 2026-12-28, 2026-12-29, 2026-12-30, 2027-01-05, 2027-01-06 | investor non-resident-2687 with side buy; an ordinary holiday near with investor non-resident-2687 |

  @oc056.XIV.6 @derived
  Scenario Outline: margin.due, from 056-C-417
    Given the contract is ETH-call
    And the trade date is <trade_date>
    And the side is sell
    And the investor is non-resident
    And the extraordinary holidays are <extraordinary_holidays>
    When margin is assessed
    Then margin is required
    And the due date is <due_date>

    Examples:
      | id        | trade_date | due_date   | extraordinary_holidays         | catches                        |
      | 056-C-417 | 2025-01-08 | 2025-01-09 | 2025-01-03, 2025-01-06, 2025-01-02, 2025-01-10 | New York wrong on a day of mourning, in month 1 |
      | 056-C-418 | 2028-05-19 | 2028-05-22 | 2028-05-11, 2028-05-16, 2028-05-12, 2028-05-17, 2028-05-15, 2028-05-18 | New York wrong on May's fourth Monday of five, in month 5 |

  @oc056.XVII.5 @derived
  Scenario Outline: margin.due, from 056-C-419
    Given the contract is ICF-call
    And the trade date is 2028-02-25
    And the side is sell
    And the investor is non-resident
    And the extraordinary holidays are 2028-04-25, 2028-04-17, 2028-04-07, 2028-03-21, 2028-03-20, 2028-03-17, 2028-03-16, 2028-03-15, 2028-03-14, 2028-03-13, 2028-03-09, 2028-03-08, 2028-03-07, 2028-03-06, 2028-03-03, 2028-03-02, 2028-03-01, 2028-02-28, 2028-02-22, 2001-02-14
    When margin is assessed
    Then margin is required
    And the due date is 2028-03-10

    Examples:
      | id        | catches                        |
      | 056-C-419 | just before Carnival; a closure of the longest |

  @oc056.XVIII.5 @derived
  Scenario Outline: margin.due, from 056-C-420
    Given the contract is ICF-put
    And the trade date is <trade_date>
    And the side is sell
    And the investor is <investor>
    And the extraordinary holidays are <extraordinary_holidays>
    When margin is assessed
    Then margin is required
    And the due date is <due_date>

    Examples:
      | id        | trade_date | investor          | due_date   | extraordinary_holidays         | catches                        |
      | 056-C-420 | 2028-02-18 | resident          | 2028-03-01 | 2028-02-10, 2028-02-11, 2028-02-14, 2028-02-15, 2028-02-16, 2028-02-17, 2028-02-21, 2028-02-22, 2028-02-23, 2028-02-24, 2028-02-25, 2028-03-02, 2028-03-03, 2028-03-06 | Ash Wednesday taken as closed  |

    @reading.no-session-settlement.b3
    Examples:
      | id        | trade_date | investor          | due_date   | extraordinary_holidays         | catches                        |
      | 056-C-421 | 2026-12-29 | non-resident-2687 | 2027-01-08 | 2027-01-07, 2027-01-04, 2026-12-30, 2026-12-23, 2026-12-18, 2026-12-14, 2026-12-09, 2027-01-06, 2027-01-03, 2026-12-28, 2026-12-22, 2026-12-16, 2026-12-11, 2027-01-05, 2027-01-01, 2026-12-24, 2026-12-21, 2026-12-15, 2026-12-10 | a closed day taken off twice; the last of many holidays tells |

    @reading.no-session-settlement.text
    Examples:
      | id        | trade_date | investor          | due_date   | extraordinary_holidays         | catches                        |
      | 056-C-422 | 2026-12-29 | non-resident-2687 | 2026-12-31 | 2027-01-07, 2027-01-04, 2026-12-30, 2026-12-23, 2026-12-18, 2026-12-14, 2026-12-09, 2027-01-06, 2027-01-03, 2026-12-28, 2026-12-22, 2026-12-16, 2026-12-11, 2027-01-05, 2027-01-01, 2026-12-24, 2026-12-21, 2026-12-15, 2026-12-10 | a closed day taken off twice; the last of many holidays tells |

    @reading.non-resident-margin-day.literal
    Examples:
      | id        | trade_date | investor          | due_date   | extraordinary_holidays         | catches                        |
      | 056-C-423 | 2028-11-16 | non-resident-2687 | 2028-11-23 | 2030-01-24, 2029-11-23, 2029-09-20, 2029-07-23, 2029-05-23, 2029-03-22, 2029-01-19, 2028-11-27, 2028-11-22, 2028-11-19, 2029-12-24, 2029-10-22, 2029-08-21, 2029-06-22, 2029-04-23, 2029-02-21, 2028-12-19, 2028-11-24, 2028-11-21, 2028-11-17 | 20 November taken as open after 2024; a closure around an ordinary holiday |
      | 056-C-424 | 2027-10-08 | non-resident-2687 | 2027-10-11 | 2027-07-28, 2027-07-30, 2027-08-03, 2027-08-05, 2027-08-09, 2027-08-11, 2027-08-13, 2027-08-17, 2027-09-30, 2027-10-01, 2027-10-04, 2027-10-05, 2027-10-06, 2027-10-12, 2027-10-13, 2027-10-13, 2027-10-15, 2027-10-16, 2027-10-19, 2027-10-21 | a closed day taken off twice   |

    @reading.non-resident-margin-day.open-in-both
    Examples:
      | id        | trade_date | investor          | due_date   | extraordinary_holidays         | catches                        |
      | 056-C-425 | 2028-11-16 | non-resident-2687 | 2028-11-28 | 2030-01-24, 2029-11-23, 2029-09-20, 2029-07-23, 2029-05-23, 2029-03-22, 2029-01-19, 2028-11-27, 2028-11-22, 2028-11-19, 2029-12-24, 2029-10-22, 2029-08-21, 2029-06-22, 2029-04-23, 2029-02-21, 2028-12-19, 2028-11-24, 2028-11-21, 2028-11-17 | 20 November taken as open after 2024; a closure around an ordinary holiday |
      | 056-C-426 | 2027-10-08 | non-resident-2687 | 2027-10-14 | 2027-07-28, 2027-07-30, 2027-08-03, 2027-08-05, 2027-08-09, 2027-08-11, 2027-08-13, 2027-08-17, 2027-09-30, 2027-10-01, 2027-10-04, 2027-10-05, 2027-10-06, 2027-10-12, 2027-10-13, 2027-10-13, 2027-10-15, 2027-10-16, 2027-10-19, 2027-10-21 | a closed day taken off twice   |

  @oc056.II.4.a @derived
  Scenario Outline: options.exercise, from 056-C-427
    Given the contract is SJC-call
    And the contract month is <month>
    And the date is 2025-06-18
    And the strike is <strike>
    And the quantity is <quantity>
    And the extraordinary holidays are 2025-06-25, 2025-06-23, 2025-06-20, 2025-06-19, 2025-06-17, 2025-06-13, 2025-06-12, 2025-06-10, 2025-06-09, 2025-06-06, 2001-02-14
    And the holder's instruction is exercise
    When the options come up for exercise
    Then the options are exercised
    And the underlying month is <underlying_month>
    And the quantity is <resulting_quantity>
    And the holder's side is buy
    And the writer's side is sell
    And the price is <price>
    And the payment date is 2025-06-24

    Examples:
      | id        | month   | strike   | quantity | underlying_month | resulting_quantity | price    | catches                        |
      | 056-C-427 | 2025-07 | 111.0173 | 4921805  | 2025-07          | 4921805            | 111.0173 | clause *.4.a with underlying_price left out |
      | 056-C-428 | 2025-10 | 111.0173 | 4921805  | 2025-11          | 4921805            | 111.0173 | month ignored                  |
      | 056-C-429 | 2025-10 | 5        | 4921805  | 2025-11          | 4921805            | 5        | strike ignored                 |
      | 056-C-430 | 2025-10 | 5        | 5000000  | 2025-11          | 5000000            | 5        | quantity ignored               |

  @oc056.II.3.b @derived
  Scenario Outline: options.exercise, from 056-C-431
    Given the contract is SJC-call
    And the contract month is 2025-10
    And the date is 2025-06-18
    And the strike is 5
    And the quantity is 5000000
    And the holder's instruction is exercise
    When the options come up for exercise
    Then the options are exercised
    And the underlying month is 2025-11
    And the quantity is 5000000
    And the holder's side is buy
    And the writer's side is sell
    And the price is 5
    And the payment date is 2025-06-20

    Examples:
      | id        | catches                        |
      | 056-C-431 | extraordinary_holidays ignored |

  @oc056.II.2 @derived
  Scenario Outline: options.exercise, from 056-C-432
    Given the contract is SJC-call
    And the contract month is 2025-10
    And the date is 2025-06-18
    And the strike is 5
    And the quantity is 5000000
    And the holder's instruction is block
    When the options come up for exercise
    Then the options are not exercised

    Examples:
      | id        | catches             |
      | 056-C-432 | instruction ignored |

  @oc056.II.4.a @derived
  Scenario Outline: options.exercise, from 056-C-433
    Given the contract is SJC-call
    And the contract month is 2028-05
    And the date is 2028-04-25
    And the strike is 95.2301
    And the quantity is 3834228
    And the underlying price is 95.2302
    And the extraordinary holidays are 2028-04-12, 2028-04-17, 2028-04-18, 2028-04-19, 2028-04-20, 2028-04-24, 2028-04-26, 2028-04-27, 2028-04-28, 2028-05-02, 2028-05-03
    When the options come up for exercise
    Then the options are exercised
    And the underlying month is 2028-05
    And the quantity is 3834228
    And the holder's side is buy
    And the writer's side is sell
    And the price is 95.2301
    And the payment date is 2028-05-04

    Examples:
      | id        | catches                   |
      | 056-C-433 | a closure over the Friday |

  @oc056.XII.2 @derived
  Scenario Outline: options.exercise, from 056-C-434
    Given the contract is BGI-put
    And the contract month is 2028-05
    And the date is 2028-04-25
    And the strike is 95.2301
    And the quantity is 3834228
    And the underlying price is 95.2302
    And the extraordinary holidays are 2028-04-12, 2028-04-17, 2028-04-18, 2028-04-19, 2028-04-20, 2028-04-24, 2028-04-26, 2028-04-27, 2028-04-28, 2028-05-02, 2028-05-03
    When the options come up for exercise
    Then the options are not exercised

    Examples:
      | id        | catches          |
      | 056-C-434 | contract ignored |

  @oc056.III.4.a @derived
  Scenario Outline: options.exercise, from 056-C-435
    Given the contract is SJC-put
    And the contract month is 2028-05
    And the date is 2028-04-24
    And the strike is 5.0001
    And the quantity is 5000000
    And the underlying price is 5
    And the extraordinary holidays are 2028-04-13, 2028-04-17, 2028-04-19, 2028-04-20, 2028-04-25, 2028-04-26, 2028-04-28, 2028-05-02, 2028-05-03, 2028-05-04
    When the options come up for exercise
    Then the options are exercised
    And the underlying month is 2028-05
    And the quantity is 5000000
    And the holder's side is sell
    And the writer's side is buy
    And the price is 5.0001
    And the payment date is 2028-04-27

    Examples:
      | id        | catches                        |
      | 056-C-435 | underlying_price at its least, where it tells |

  @oc056.III.2 @derived
  Scenario Outline: options.exercise, from 056-C-436
    Given the contract is SJC-put
    And the contract month is 2028-06
    And the date is 2028-04-24
    And the strike is 5.0001
    And the quantity is 5000000
    And the underlying price is 5
    And the extraordinary holidays are 2028-04-13, 2028-04-17, 2028-04-19, 2028-04-20, 2028-04-25, 2028-04-26, 2028-04-28, 2028-05-02, 2028-05-03, 2028-05-04
    When the options come up for exercise
    Then the options are not exercised

    Examples:
      | id        | catches       |
      | 056-C-436 | month ignored |

  @oc056.III.4.a @derived
  Scenario Outline: options.exercise, from 056-C-437
    Given the contract is SJC-put
    And the contract month is 2027-02
    And the date is 2027-01-25
    And the strike is <strike>
    And the quantity is <quantity>
    And the underlying price is 119.9999
    And the extraordinary holidays are 2027-01-12, 2079-06-14, 2027-02-01, 2027-01-28, 2027-01-26, 2027-01-22, 2027-01-20, 2027-01-19, 2027-01-18, 2027-01-15, 2027-01-14, 2027-01-13, 2027-01-12, 2027-01-12, 2027-01-04, 2027-01-03, 2026-12-30
    And the holder's instruction is exercise
    When the options come up for exercise
    Then the options are exercised
    And the underlying month is 2027-03
    And the quantity is <resulting_quantity>
    And the holder's side is sell
    And the writer's side is buy
    And the price is <price>
    And the payment date is 2027-01-27

    Examples:
      | id        | strike   | quantity | resulting_quantity | price    | catches                |
      | 056-C-437 | 119.9999 | 5245     | 5245               | 119.9999 | the first of two twins |
      | 056-C-438 | 118.9999 | 5245     | 5245               | 118.9999 | strike ignored         |
      | 056-C-439 | 118.9999 | 5000000  | 5000000            | 118.9999 | quantity ignored       |

  @oc056.III.2 @derived
  Scenario Outline: options.exercise, from 056-C-440
    Given the contract is SJC-put
    And the contract month is 2027-02
    And the date is 2027-01-25
    And the strike is 118.9999
    And the quantity is 5000000
    And the underlying price is 119.9999
    And the holder's instruction is exercise
    When the options come up for exercise
    Then it is refused

    Examples:
      | id        | catches                        |
      | 056-C-440 | extraordinary_holidays ignored |

  @oc056.XV.3.b @derived
  Scenario Outline: options.exercise, from 056-C-441
    Given the contract is ETH-put
    And the contract month is 2028-02
    And the date is 2028-02-25
    And the strike is 15000
    And the quantity is 5000000
    And the holder's instruction is exercise
    And the extraordinary holidays are 2028-03-08, 2028-03-07, 2028-03-06, 2028-03-03, 2028-03-02
    When the options come up for exercise
    Then the options are exercised
    And the underlying month is 2028-02
    And the quantity is 5000000
    And the holder's side is sell
    And the writer's side is buy
    And the price is 15000
    And the payment date is 2028-03-01

    Examples:
      | id        | catches                        |
      | 056-C-441 | just after Carnival; just before Carnival |

  @oc056.XV.2 @derived
  Scenario Outline: options.exercise, from 056-C-442
    Given the contract is ETH-put
    And the contract month is 2028-02
    And the date is 2028-02-25
    And the strike is 15000
    And the quantity is 5000000
    And the holder's instruction is block
    And the extraordinary holidays are 2028-03-08, 2028-03-07, 2028-03-06, 2028-03-03, 2028-03-02
    When the options come up for exercise
    Then the options are not exercised

    Examples:
      | id        | catches             |
      | 056-C-442 | instruction ignored |

  @oc056.II.4.a @derived
  Scenario Outline: options.exercise, from 056-C-443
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
      | id        | month   | date       | strike   | quantity | underlying_price | instruction | extraordinary_holidays         | catches                        |
      | 056-C-443 | 2026-01 | 2025-12-29 | 5        | 5000000  | 5.0000           | none        | 2025-12-19, 2025-12-23, 2025-12-26, 2025-12-19, 2025-12-23, 2025-12-26 | underlying_price at its least, where it tells |
      | 056-C-444 | 2025-12 | 2025-11-25 | 5        | 5000000  | 5.0000           | block       | 2025-11-10, 2025-11-11, 2025-11-12, 2025-11-13, 2025-11-14, 2025-11-17, 2025-11-19, 2025-11-21, 2025-11-24, 2025-11-26, 2025-11-28, 2025-12-01, 2025-12-02, 2025-12-03, 2025-12-17 | nothing to settle with instruction block with a holiday that tells |
      | 056-C-445 | 2025-12 | 2025-11-24 | 102.9999 | 1        | 102.9999         | none        | 2025-11-18, 2025-11-21, 2025-11-25, 2025-11-28 | strike just after a turn with nothing to settle with strike at its widest; underlying_price just before a turn with nothing to settle with underlying_price at its widest |

  @oc056.II.4.a @derived
  Scenario Outline: options.exercise, from 056-C-446
    Given the contract is SJC-call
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
    And the holder's side is buy
    And the writer's side is sell
    And the price is <price>
    And the payment date is <payment_date>

    Examples:
      | id        | month   | date       | strike   | quantity | underlying_price | instruction | underlying_month | resulting_quantity | price    | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-446 | 2026-01 | 2025-12-29 | 119.9999 | 1        | 120              | none        | 2026-01          | 1                  | 119.9999 | 2025-12-30   | 2025-12-19, 2025-12-23, 2025-12-26, 2025-12-19, 2025-12-23, 2025-12-26 | underlying_price at its most, where it tells; closures on either side of a day with no session, of which the second tells |

    @reading.new-york-holiday.b3
    Examples:
      | id        | month   | date       | strike   | quantity | underlying_price | instruction | underlying_month | resulting_quantity | price    | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-447 | 2027-07 | 2027-07-02 | 5        | 5000000  | 5.0001           | none        | 2027-07          | 5000000            | 5        | 2027-07-07   | 2027-07-06, 2027-06-29, 2027-05-28, 2027-05-19, 2027-05-11, 2027-05-03, 2027-04-23, 2027-07-01, 2027-06-28, 2027-05-25, 2027-05-17, 2027-05-07, 2027-04-29, 2027-04-20, 2027-06-30, 2027-06-25, 2027-05-21, 2027-05-13, 2027-05-05, 2027-04-27 | a date past New York's holiday of month 7; just before a New York holiday on a Sunday |
      | 056-C-448 | 2027-06 | 2027-05-26 | 120      | 5000000  | 120.0000         | exercise    | 2027-07          | 5000000            | 120      | 2027-06-04   | 2001-02-14, 2027-05-21, 2027-05-21, 2027-05-24, 2027-05-25, 2027-05-28, 2027-06-01, 2027-06-02, 2027-06-03, 2027-06-07, 2027-06-09, 2027-05-21 | a date past New York's holiday of month 5 with five such weekdays |
      | 056-C-449 | 2025-06 | 2025-05-21 | 120      | 5000000  | 120.0000         | exercise    | 2025-07          | 5000000            | 120      | 2025-05-30   | 2024-08-13, 2024-09-11, 2024-10-10, 2024-11-08, 2024-12-11, 2025-01-13, 2025-02-11, 2025-03-14, 2025-05-13, 2025-05-14, 2025-05-15, 2025-05-16, 2025-05-19, 2025-05-20, 2025-05-22, 2025-05-23, 2025-05-27, 2025-05-28, 2025-05-29, 2025-06-19 | a date past New York's holiday of month 5 |

    @reading.new-york-holiday.text
    Examples:
      | id        | month   | date       | strike   | quantity | underlying_price | instruction | underlying_month | resulting_quantity | price    | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-450 | 2027-07 | 2027-07-02 | 5        | 5000000  | 5.0001           | none        | 2027-07          | 5000000            | 5        | 2027-07-05   | 2027-07-06, 2027-06-29, 2027-05-28, 2027-05-19, 2027-05-11, 2027-05-03, 2027-04-23, 2027-07-01, 2027-06-28, 2027-05-25, 2027-05-17, 2027-05-07, 2027-04-29, 2027-04-20, 2027-06-30, 2027-06-25, 2027-05-21, 2027-05-13, 2027-05-05, 2027-04-27 | a date past New York's holiday of month 7; just before a New York holiday on a Sunday |
      | 056-C-451 | 2027-06 | 2027-05-26 | 120      | 5000000  | 120.0000         | exercise    | 2027-07          | 5000000            | 120      | 2027-05-31   | 2001-02-14, 2027-05-21, 2027-05-21, 2027-05-24, 2027-05-25, 2027-05-28, 2027-06-01, 2027-06-02, 2027-06-03, 2027-06-07, 2027-06-09, 2027-05-21 | a date past New York's holiday of month 5 with five such weekdays |
      | 056-C-452 | 2025-06 | 2025-05-21 | 120      | 5000000  | 120.0000         | exercise    | 2025-07          | 5000000            | 120      | 2025-05-26   | 2024-08-13, 2024-09-11, 2024-10-10, 2024-11-08, 2024-12-11, 2025-01-13, 2025-02-11, 2025-03-14, 2025-05-13, 2025-05-14, 2025-05-15, 2025-05-16, 2025-05-19, 2025-05-20, 2025-05-22, 2025-05-23, 2025-05-27, 2025-05-28, 2025-05-29, 2025-06-19 | a date past New York's holiday of month 5 |

  @oc056.III.2 @derived
  Scenario Outline: options.exercise, from 056-C-453
    Given the contract is SJC-put
    And the contract month is 2027-01
    And the date is 2027-01-05
    And the strike is 120
    And the quantity is 110446
    And the underlying price is 5
    And the extraordinary holidays are 2026-12-17, 2026-12-21, 2026-12-23, 2026-12-25, 2026-12-28, 2026-12-30, 2027-01-04
    And the holder's instruction is exercise
    When the options come up for exercise
    Then it is refused

    Examples:
      | id        | catches                      |
      | 056-C-453 | a closed day taken off twice |

  @oc056.III.4.a @derived
  Scenario Outline: options.exercise, from 056-C-454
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
      | 056-C-454 | 2027-01 | 2026-12-28 | 5.0      | 50000    | 5.000            | 2026-12-17, 2026-12-21, 2026-12-23, 2026-12-24, 2026-12-29, 2026-12-30 | strike at its least; a closed day taken off twice |
      | 056-C-455 | 2028-05 | 2028-04-24 | 119.9999 | 5245     | 119.9999         | 2027-02-10, 2027-03-11, 2027-04-12, 2027-05-12, 2027-06-11, 2027-07-12, 2027-08-10, 2027-09-09, 2027-10-08, 2027-11-10, 2027-12-10, 2028-01-10, 2028-02-08, 2028-03-10, 2028-04-13, 2028-04-17, 2028-04-19, 2028-04-20, 2028-04-25, 2028-04-26 | strike just before a turn with nothing to settle with strike at its widest; underlying_price just after a turn with nothing to settle with underlying_price at its widest |

  @oc056.III.4.a @derived
  Scenario Outline: options.exercise, from 056-C-456
    Given the contract is SJC-put
    And the contract month is 2028-02
    And the date is 2028-01-14
    And the strike is 5.0001
    And the quantity is 110446
    And the underlying price is 5
    And the holder's instruction is exercise
    And the extraordinary holidays are 2028-01-13, 2028-01-18, 2028-01-19, 2028-01-20, 2028-01-21, 2028-01-25, 2028-01-26, 2028-01-27
    When the options come up for exercise
    Then the options are exercised
    And the underlying month is 2028-03
    And the quantity is 110446
    And the holder's side is sell
    And the writer's side is buy
    And the price is 5.0001
    And the payment date is <payment_date>

    @reading.new-york-holiday.b3
    Examples:
      | id        | payment_date | catches                        |
      | 056-C-456 | 2028-01-24   | a date past New York's holiday of month 1 |

    @reading.new-york-holiday.text
    Examples:
      | id        | payment_date | catches                        |
      | 056-C-457 | 2028-01-17   | a date past New York's holiday of month 1 |

  @oc056.IX.4.a @derived
  Scenario Outline: options.exercise, from 056-C-458
    Given the contract is CCM-put
    And the contract month is 2027-07
    And the date is 2027-07-09
    And the strike is 400
    And the quantity is 322
    And the holder's instruction is exercise
    And the extraordinary holidays are 2027-07-15, 2027-07-12, 2027-07-05, 2027-07-02, 2027-07-14, 2027-07-07, 2027-07-03, 2027-07-15, 2027-07-12, 2027-07-05, 2027-07-02, 2027-07-14, 2027-07-07, 2027-07-03
    When the options come up for exercise
    Then the options are exercised
    And the underlying month is 2027-07
    And the quantity is 322
    And the holder's side is sell
    And the writer's side is buy
    And the price is 400
    And the payment date is 2027-07-13

    Examples:
      | id        | catches                        |
      | 056-C-458 | 9 July taken as closed; every holiday named twice with a holiday that changes payment_date |

  @oc056.V.2 @derived
  Scenario Outline: options.exercise, from 056-C-459
    Given the contract is SOY-call
    And the contract month is 2028-12
    And the date is 2028-11-23
    And the strike is 2000
    And the quantity is 1
    And the underlying price is 1999.99
    And the holder's instruction is exercise
    And the extraordinary holidays are 2028-11-10, 2028-11-14, 2028-11-16, 2028-11-17, 2028-11-20, 2028-11-22, 2028-11-24, 2028-11-27, 2028-11-28, 2028-11-29, 2028-11-30
    When the options come up for exercise
    Then it is refused

    Examples:
      | id        | catches                      |
      | 056-C-459 | a closed day taken off twice |

  @oc056.V.4.a @derived
  Scenario Outline: options.exercise, from 056-C-460
    Given the contract is SOY-call
    And the contract month is <month>
    And the date is <date>
    And the strike is <strike>
    And the quantity is <quantity>
    And the underlying price is <underlying_price>
    And the holder's instruction is exercise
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
      | id        | month   | date       | strike   | quantity | underlying_price | underlying_month | resulting_quantity | price    | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-460 | 2027-06 | 2027-05-19 | 2000     | 1        | 2000.00          | 2027-06          | 1                  | 2000     | 2027-05-24   | 2027-05-13, 2027-05-17, 2027-05-18, 2027-05-20, 2027-05-21, 2027-05-25, 2027-05-26, 2027-05-28, 2027-05-31, 2027-06-01, 2027-06-02 | New York wrong on May's fourth Monday of five, in month 5 |

    @reading.new-york-holiday.b3
    Examples:
      | id        | month   | date       | strike   | quantity | underlying_price | underlying_month | resulting_quantity | price    | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-461 | 2027-11 | 2027-10-06 | 1328.950 | 2384643  | 1328.95          | 2027-11          | 2384643            | 1328.950 | 2027-10-18   | 2079-06-14, 2027-10-26, 2027-10-22, 2027-10-20, 2027-10-15, 2027-10-13, 2027-10-07, 2027-10-04, 2027-10-27, 2027-10-25, 2027-10-21, 2027-10-19, 2027-10-14, 2027-10-08, 2027-10-05 | New York wrong on a holiday of banks alone, in month 10; a date past New York's holiday of month 10 |
      | 056-C-462 | 2025-03 | 2025-02-13 | 1328.950 | 2384643  | 1328.95          | 2025-03          | 2384643            | 1328.950 | 2025-02-19   | 2025-02-10, 2025-02-12, 2025-02-14, 2025-02-18, 2025-02-20, 2025-02-24, 2025-03-03 | a date past New York's holiday of month 2 |
      | 056-C-463 | 2024-07 | 2024-06-18 | 2000     | 1        | 1999.99          | 2024-07          | 1                  | 2000     | 2024-06-21   | 2001-02-14, 2024-06-10, 2024-06-11, 2024-06-12, 2024-06-13, 2024-06-14, 2024-06-17, 2024-06-20, 2024-06-24 | a date past New York's holiday of month 6 |

    @reading.new-york-holiday.text
    Examples:
      | id        | month   | date       | strike   | quantity | underlying_price | underlying_month | resulting_quantity | price    | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-464 | 2027-11 | 2027-10-06 | 1328.950 | 2384643  | 1328.95          | 2027-11          | 2384643            | 1328.950 | 2027-10-11   | 2079-06-14, 2027-10-26, 2027-10-22, 2027-10-20, 2027-10-15, 2027-10-13, 2027-10-07, 2027-10-04, 2027-10-27, 2027-10-25, 2027-10-21, 2027-10-19, 2027-10-14, 2027-10-08, 2027-10-05 | New York wrong on a holiday of banks alone, in month 10; a date past New York's holiday of month 10 |
      | 056-C-465 | 2025-03 | 2025-02-13 | 1328.950 | 2384643  | 1328.95          | 2025-03          | 2384643            | 1328.950 | 2025-02-17   | 2025-02-10, 2025-02-12, 2025-02-14, 2025-02-18, 2025-02-20, 2025-02-24, 2025-03-03 | a date past New York's holiday of month 2 |
      | 056-C-466 | 2024-07 | 2024-06-18 | 2000     | 1        | 1999.99          | 2024-07          | 1                  | 2000     | 2024-06-19   | 2001-02-14, 2024-06-10, 2024-06-11, 2024-06-12, 2024-06-13, 2024-06-14, 2024-06-17, 2024-06-20, 2024-06-24 | a date past New York's holiday of month 6 |

    @reading.no-session-settlement.b3
    Examples:
      | id        | month   | date       | strike   | quantity | underlying_price | underlying_month | resulting_quantity | price    | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-467 | 2028-01 | 2027-12-21 | 1328.950 | 2384643  | 1328.95          | 2028-01          | 2384643            | 1328.950 | 2028-01-04   | 2028-01-03, 2027-12-30, 2027-12-29, 2027-12-28, 2027-12-27, 2027-12-23, 2027-12-22, 2027-12-22, 2027-12-20, 2027-12-17, 2027-12-16, 2027-12-15, 2027-12-13, 2027-12-10 | the other calendar at one step |

    @reading.no-session-settlement.text
    Examples:
      | id        | month   | date       | strike   | quantity | underlying_price | underlying_month | resulting_quantity | price    | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-468 | 2028-01 | 2027-12-21 | 1328.950 | 2384643  | 1328.95          | 2028-01          | 2384643            | 1328.950 | 2027-12-24   | 2028-01-03, 2027-12-30, 2027-12-29, 2027-12-28, 2027-12-27, 2027-12-23, 2027-12-22, 2027-12-22, 2027-12-20, 2027-12-17, 2027-12-16, 2027-12-15, 2027-12-13, 2027-12-10 | the other calendar at one step |

  @oc056.VI.4.a @derived
  Scenario Outline: options.exercise, from 056-C-469
    Given the contract is SOY-put
    And the contract month is 2027-12
    And the date is 2027-11-18
    And the quantity is 10
    And the strike is 444.06
    And the extraordinary holidays are 2027-11-09, 2027-11-11, 2027-11-12, 2027-11-13, 2027-11-14, 2027-11-15, 2027-11-16, 2027-11-17, 2027-11-19, 2027-11-20, 2027-11-21, 2027-11-22, 2027-11-25, 2027-11-26, 2027-11-27, 2027-11-28, 2027-11-29
    When the options come up for exercise
    Then it is refused

    Examples:
      | id        | catches                        |
      | 056-C-469 | a refusal as missing-market-data with extraordinary_holidays with a weekend |

  @oc056.VI.4.a @derived
  Scenario Outline: options.exercise, from 056-C-470
    Given the contract is SOY-put
    And the contract month is 2024-12
    And the date is 2024-11-19
    And the quantity is 121
    And the strike is 2000
    And the extraordinary holidays are 2024-11-11, 2024-11-13, 2024-11-14, 2024-11-18, 2024-11-18, 2024-11-18, 2024-11-18, 2024-11-22, 2024-11-25, 2024-11-25, 2024-11-25, 2024-11-28, 2024-11-29, 2024-12-02, 2024-12-02, 2024-12-02
    And the underlying price is 2000
    When the options come up for exercise
    Then the options are not exercised

    Examples:
      | id        | catches                        |
      | 056-C-470 | underlying_price at its most, where it tells |

  @oc056.VI.4.a @derived
  Scenario Outline: options.exercise, from 056-C-471
    Given the contract is SOY-put
    And the contract month is 2028-12
    And the date is 2028-11-21
    And the strike is 1437.35
    And the quantity is 19
    And the underlying price is 1437.34
    And the extraordinary holidays are 2079-06-14, 2028-11-24, 2028-11-22, 2028-11-17, 2028-11-17, 2028-11-16, 2028-11-14, 2028-11-09
    When the options come up for exercise
    Then the options are exercised
    And the underlying month is 2028-12
    And the quantity is 19
    And the holder's side is sell
    And the writer's side is buy
    And the price is 1437.35
    And the payment date is <payment_date>

    @reading.new-york-holiday.b3
    Examples:
      | id        | payment_date | catches                        |
      | 056-C-471 | 2028-11-27   | a date past New York's holiday of month 11 with five such weekdays |

    @reading.new-york-holiday.text
    Examples:
      | id        | payment_date | catches                        |
      | 056-C-472 | 2028-11-23   | a date past New York's holiday of month 11 with five such weekdays |

  @oc056.VIII.4.a @derived
  Scenario Outline: options.exercise, from 056-C-473
    Given the contract is CCM-call
    And the contract month is 2028-11
    And the date is 2028-11-10
    And the strike is 400
    And the quantity is 4543249
    And the underlying price is 399.99
    And the extraordinary holidays are 2028-11-29, 2028-11-27, 2028-11-23, 2028-11-22, 2028-11-21, 2028-11-17, 2028-11-16, 2028-11-15, 2028-11-14, 2028-11-13, 2028-11-11, 2028-11-09
    And the holder's instruction is exercise
    When the options come up for exercise
    Then the options are exercised
    And the underlying month is 2028-11
    And the quantity is 4543249
    And the holder's side is buy
    And the writer's side is sell
    And the price is 400
    And the payment date is 2028-11-24

    Examples:
      | id        | catches                        |
      | 056-C-473 | a closed day taken off twice; a closure of nearly a fortnight |

  @oc056.XI.4.a @derived
  Scenario Outline: options.exercise, from 056-C-474
    Given the contract is BGI-call
    And the contract month is <month>
    And the underlying price is <underlying_price>
    And the date is <date>
    And the strike is <strike>
    And the quantity is <quantity>
    And the extraordinary holidays are <extraordinary_holidays>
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
      | id        | month   | underlying_price | date       | strike  | quantity | underlying_month | resulting_quantity | price   | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-474 | 2024-08 | 429.19           | 2024-08-28 | 429.18  | 1407564  | 2024-08          | 1407564            | 429.18  | 2024-09-09   | 2024-08-27, 2024-08-29, 2024-08-30, 2024-09-03, 2024-09-04, 2024-09-05, 2024-09-06 | a date past New York's holiday of month 9 |

    @reading.new-york-holiday.text
    Examples:
      | id        | month   | underlying_price | date       | strike  | quantity | underlying_month | resulting_quantity | price   | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-475 | 2024-08 | 429.19           | 2024-08-28 | 429.18  | 1407564  | 2024-08          | 1407564            | 429.18  | 2024-09-02   | 2024-08-27, 2024-08-29, 2024-08-30, 2024-09-03, 2024-09-04, 2024-09-05, 2024-09-06 | a date past New York's holiday of month 9 |

    @reading.no-session-settlement.b3
    Examples:
      | id        | month   | underlying_price | date       | strike  | quantity | underlying_month | resulting_quantity | price   | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-476 | 2027-12 | 1275.12          | 2027-12-28 | 1275.11 | 10       | 2027-12          | 10                 | 1275.11 | 2028-01-07   | 2027-12-27, 2027-12-29, 2027-12-30, 2028-01-03, 2028-01-04, 2028-01-05, 2028-01-06 | underlying_price through a float; underlying_price just after a turn with an answer with underlying_price at its widest |
      | 056-C-477 | 2025-12 | 271.12           | 2025-12-26 | 271.11  | 10       | 2025-12          | 10                 | 271.11  | 2026-01-08   | 2026-01-07, 2026-01-06, 2026-01-05, 2026-01-02, 2025-12-30, 2025-12-29, 2026-01-07, 2026-01-06, 2026-01-05, 2026-01-02, 2025-12-30, 2025-12-29 | every holiday named twice with a holiday that changes exercised |

    @reading.no-session-settlement.text
    Examples:
      | id        | month   | underlying_price | date       | strike  | quantity | underlying_month | resulting_quantity | price   | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-478 | 2027-12 | 1275.12          | 2027-12-28 | 1275.11 | 10       | 2027-12          | 10                 | 1275.11 | 2027-12-31   | 2027-12-27, 2027-12-29, 2027-12-30, 2028-01-03, 2028-01-04, 2028-01-05, 2028-01-06 | underlying_price through a float; underlying_price just after a turn with an answer with underlying_price at its widest |
      | 056-C-479 | 2025-12 | 271.12           | 2025-12-26 | 271.11  | 10       | 2025-12          | 10                 | 271.11  | 2025-12-31   | 2026-01-07, 2026-01-06, 2026-01-05, 2026-01-02, 2025-12-30, 2025-12-29, 2026-01-07, 2026-01-06, 2026-01-05, 2026-01-02, 2025-12-30, 2025-12-29 | every holiday named twice with a holiday that changes exercised |

  @oc056.XII.2 @derived
  Scenario Outline: options.exercise, from 056-C-480
    Given the contract is BGI-put
    And the contract month is 2027-05
    And the date is 2027-05-26
    And the underlying price is 225.00
    And the holder's instruction is block
    And the strike is 225
    And the quantity is 10
    And the extraordinary holidays are 2079-06-14, 2027-07-01, 2027-05-31, 2027-05-24, 2027-07-05, 2027-06-01, 2027-05-28, 2027-05-20
    When the options come up for exercise
    Then the options are not exercised

    Examples:
      | id        | catches                        |
      | 056-C-480 | nothing to settle with underlying_price equal to strike, in other decimals |

  @oc056.XIV.3.b @derived
  Scenario Outline: options.exercise, from 056-C-481
    Given the contract is ETH-call
    And the contract month is 2026-11
    And the date is 2026-07-02
    And the strike is 10000.05
    And the quantity is 2967408
    And the underlying price is 10000.08
    And the holder's instruction is exercise
    And the extraordinary holidays are 2026-11-30, 2026-11-27, 2026-11-26, 2026-11-25, 2026-11-24, 2026-11-23
    When the options come up for exercise
    Then the options are exercised
    And the underlying month is 2026-11
    And the quantity is 2967408
    And the holder's side is buy
    And the writer's side is sell
    And the price is 10000.05
    And the payment date is 2026-07-03

    Examples:
      | id        | catches                        |
      | 056-C-481 | date at its least, where it tells; New York wrong on the Friday before a Saturday's holiday, in month 7 |

  @oc056.XV.3.b @derived
  Scenario Outline: options.exercise, from 056-C-482
    Given the contract is ETH-put
    And the contract month is 2024-10
    And the date is 2024-05-29
    And the strike is 15000
    And the quantity is 3969664
    And the underlying price is 15000.00
    And the holder's instruction is exercise
    And the extraordinary holidays are 2024-05-22, 2024-05-23, 2024-05-24, 2024-05-27, 2024-05-28, 2024-06-03, 2024-06-04, 2024-06-05, 2024-06-06, 2024-10-25, 2024-10-29, 2024-10-30, 2024-11-01, 2024-11-04, 2024-11-05
    When the options come up for exercise
    Then the options are exercised
    And the underlying month is 2024-10
    And the quantity is 3969664
    And the holder's side is sell
    And the writer's side is buy
    And the price is 15000
    And the payment date is 2024-05-31

    Examples:
      | id        | catches                        |
      | 056-C-482 | date at its least, where it tells |

  @oc056.XV.4.a @derived
  Scenario Outline: options.exercise, from 056-C-483
    Given the contract is ETH-put
    And the contract month is <month>
    And the date is <date>
    And the strike is <strike>
    And the quantity is <quantity>
    And the extraordinary holidays are <extraordinary_holidays>
    And the holder's instruction is <instruction>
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
      | id        | month   | date       | strike   | quantity | instruction | underlying_price | underlying_month | resulting_quantity | price    | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-483 | 2026-11 | 2026-11-23 | 15000    | 5000000  | exercise    | none             | 2026-11          | 5000000            | 15000    | 2026-11-25   | 2027-04-09, 2027-03-25, 2027-03-11, 2027-02-25, 2027-02-11, 2027-01-26, 2027-01-12, 2026-12-28, 2026-11-27, 2026-11-24, 2027-04-02, 2027-03-18, 2027-03-04, 2027-02-18, 2027-02-02, 2027-01-19, 2027-01-05, 2026-11-30, 2026-11-26, 2026-11-19 | the first of many holidays tells |

    @reading.new-york-holiday.b3
    Examples:
      | id        | month   | date       | strike   | quantity | instruction | underlying_price | underlying_month | resulting_quantity | price    | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-484 | 2024-10 | 2024-10-31 | 10844.53 | 3969664  | none        | 10844.52         | 2024-10          | 3969664            | 10844.53 | 2024-11-19   | 2024-10-28, 2024-10-29, 2024-10-30, 2024-11-01, 2024-11-04, 2024-11-05, 2024-11-06, 2024-11-07, 2024-11-08, 2024-11-12, 2024-11-13, 2024-11-14, 2024-11-15, 2024-11-18, 2024-11-21, 2024-11-25, 2024-11-27, 2079-06-14 | a closed day taken off twice; a date past New York's holiday of month 11 |

    @reading.new-york-holiday.text
    Examples:
      | id        | month   | date       | strike   | quantity | instruction | underlying_price | underlying_month | resulting_quantity | price    | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-485 | 2024-10 | 2024-10-31 | 10844.53 | 3969664  | none        | 10844.52         | 2024-10          | 3969664            | 10844.53 | 2024-11-11   | 2024-10-28, 2024-10-29, 2024-10-30, 2024-11-01, 2024-11-04, 2024-11-05, 2024-11-06, 2024-11-07, 2024-11-08, 2024-11-12, 2024-11-13, 2024-11-14, 2024-11-15, 2024-11-18, 2024-11-21, 2024-11-25, 2024-11-27, 2079-06-14 | a closed day taken off twice; a date past New York's holiday of month 11 |

    @reading.no-session-settlement.b3
    Examples:
      | id        | month   | date       | strike   | quantity | instruction | underlying_price | underlying_month | resulting_quantity | price    | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-486 | 2028-12 | 2028-12-27 | 15000    | 3969664  | exercise    | 15000.00         | 2028-12          | 3969664            | 15000    | 2029-01-11   | 2028-12-26, 2028-12-28, 2029-01-01, 2029-01-02, 2029-01-03, 2029-01-04, 2029-01-05, 2029-01-08, 2029-01-09, 2029-01-10, 2029-01-15, 2029-01-16, 2029-01-17 | closures on either side of a day with no session |
      | 056-C-487 | 2024-12 | 2024-12-30 | 15000    | 3969664  | exercise    | 15000.00         | 2024-12          | 3969664            | 15000    | 2025-01-09   | 2024-12-23, 2024-12-26, 2024-12-27, 2024-12-29, 2025-01-01, 2025-01-02, 2025-01-03, 2025-01-06, 2025-01-07, 2025-01-08 | underlying_price equal to strike; New York wrong on a day of mourning, in month 1 |

    @reading.no-session-settlement.text
    Examples:
      | id        | month   | date       | strike   | quantity | instruction | underlying_price | underlying_month | resulting_quantity | price    | payment_date | extraordinary_holidays         | catches                        |
      | 056-C-488 | 2028-12 | 2028-12-27 | 15000    | 3969664  | exercise    | 15000.00         | 2028-12          | 3969664            | 15000    | 2028-12-29   | 2028-12-26, 2028-12-28, 2029-01-01, 2029-01-02, 2029-01-03, 2029-01-04, 2029-01-05, 2029-01-08, 2029-01-09, 2029-01-10, 2029-01-15, 2029-01-16, 2029-01-17 | closures on either side of a day with no session |
      | 056-C-489 | 2024-12 | 2024-12-30 | 15000    | 3969664  | exercise    | 15000.00         | 2024-12          | 3969664            | 15000    | 2024-12-31   | 2024-12-23, 2024-12-26, 2024-12-27, 2024-12-29, 2025-01-01, 2025-01-02, 2025-01-03, 2025-01-06, 2025-01-07, 2025-01-08 | underlying_price equal to strike; New York wrong on a day of mourning, in month 1 |

  @oc056.XVI.5.d @derived
  Scenario Outline: coffee.lot, from 056-C-490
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
      | 056-C-490 | 4     | hard          | greenish  | peaberry   | 0               | 0.00      | 0             | 6000      | 1          | 1500              | 5.00        | 1.25        | 1.32         | 1.25000      | 234            | none        | is          | 8: 0, 12: 8.8, 11: 32.3, 14: 2.52, 9: 20.00, 13: 6.38, 10: 30.00, 7: 0 | the first of two twins         |
      | 056-C-491 | 4     | hard          | greenish  | flat-17-18 | 0               | 0.00      | 0             | 6000      | 1          | 1500              | 5.00        | 1.25        | 1.32         | 1.25000      | 234            | none        | is not      | 8: 0, 12: 8.8, 11: 32.3, 14: 2.52, 9: 20.00, 13: 6.38, 10: 30.00, 7: 0 | formation ignored              |
      | 056-C-492 | 4-20  | strictly-soft | greenish  | flat-17-18 | 0               | 0         | 0.01          | 6000      | 1          | 1500              | 5.01        | 1.25        | 1.32         | 1.25         | 220            | none        | is          | 20: 2.6, 16: 10.00, 18: 45.3, 19: 2.1, 17: 40.00, 14: 0 | screens_pct: added as floats from the smallest, to 90; screens_pct: taken off 100 as floats from the largest, to 90 |
      | 056-C-493 | 4-20  | strictly-soft | greenish  | flat-17-18 | 0               | 54.49     | 0.01          | 6000      | 1          | 1500              | 5.01        | 1.25        | 1.32         | 1.25         | 220            | none        | is not      | 20: 2.6, 16: 10.00, 18: 45.3, 19: 2.1, 17: 40.00, 14: 0 | bored_pct ignored              |
      | 056-C-494 | 2     | hard          | green     | flat-15-16 | 0.0             | 0.01      | 0.00          | 6000      | 1          | 1200              | 3.01        | 1.08        | 1.40         | 1.08         | 220            | none        | is          | 19: 1.24, 14: 30.00, 18: 6.93, 15: 20.00, 17: 22.00, 16: 19.83 | screens_pct: added as floats from the smallest, to 70; screens_pct: taken off 100 as floats from the largest, to 70 |
      | 056-C-495 | 2     | hard          | green     | flat-15-16 | 0.0             | 0.01      | 13.47         | 6000      | 1          | 1200              | 3.01        | 1.08        | 1.40         | 1.08         | 220            | none        | is not      | 19: 1.24, 14: 30.00, 18: 6.93, 15: 20.00, 17: 22.00, 16: 19.83 | head_bean_pct ignored          |
      | 056-C-496 | 4-20  | strictly-soft | greenish  | flat-15-16 | 0               | 0         | 0             | 6000      | 1          | 1200              | 3.30        | 1.08        | 1.40         | 1.080000     | 233            | none        | is          | 12: 0, 18: 4.63, 15: 65.00, 20: 2.57, 17: 14.36, 16: 4.73, 19: 3.71, 14: 5 | screens_pct: taken off 100 as floats from the largest, to 30; screens_pct: taken off 100 as floats from the smallest, to 30 |
      | 056-C-497 | 4-20  | strictly-soft | greenish  | flat-15-16 | 0               | 0         | 0             | 6000      | 5          | 1200              | 3.30        | 1.08        | 1.40         | 1.080000     | 233            | none        | is not      | 12: 0, 18: 4.63, 15: 65.00, 20: 2.57, 17: 14.36, 16: 4.73, 19: 3.71, 14: 5 | warehouses ignored             |
      | 056-C-498 | 3-45  | softish       | green     | flat-17-18 | 0.0             | 5.00      | 0.00          | 6000      | 1          | 1200              | 3.30        | 1.08        | 1.40         | 1.08         | 220            | none        | is          | 18: 10.80, 17: 60.00, 16: 5, 19: 16.3, 20: 7.9 | the first of two twins         |
      | 056-C-499 | 3-45  | softish       | green     | flat-17-18 | 0.0             | 5.00      | 0.00          | 6000      | 1          | 1500              | 3.30        | 1.08        | 1.40         | 1.08         | 220            | none        | is not      | 18: 10.80, 17: 60.00, 16: 5, 19: 16.3, 20: 7.9 | bag_capacities_kg ignored      |
      | 056-C-500 | 4     | softish       | greenish  | flat-17-18 | 0.0             | 0.00      | 0.0           | 6000      | 1          | 1200              | 3.30        | 1.08        | 1.40         | 1.08         | 220            | none        | is          | 15: 0, 17: 61.28, 19: 5.24, 18: 11.60, 16: 3.72, 20: 18.16 | screens_pct: taken off 100 as floats from the largest, to 35; screens_pct: taken off 100 as floats from the smallest, to 35 |
      | 056-C-501 | 4     | softish       | greenish  | flat-17-18 | 0.0             | 0.00      | 0.0           | 6000      | 1          | 1200              | 3.30        | 1.40        | 1.40         | 1.08         | 220            | none        | is not      | 15: 0, 17: 61.28, 19: 5.24, 18: 11.60, 16: 3.72, 20: 18.16 | bag_width_m ignored            |
      | 056-C-502 | 3-45  | hard          | greenish  | flat-17-18 | 0.0             | 0.01      | 0.00          | 6000      | 1          | 1200, 1200        | 3.01        | 1.08        | 1.40         | 1.08         | 220            | none        | is          | 18: 33.86, 17: 45, 16: 5, 19: 0.00, 20: 16.14 | cup hard with formation flat-17-18 |
      | 056-C-503 | 3-45  | hard          | greenish  | flat-17-18 | 0.0             | 0.01      | 0.00          | 6000      | 1          | 1200, 1200        | 3.01        | 1.08        | 1.40         | 0.5          | 220            | none        | is not      | 18: 33.86, 17: 45, 16: 5, 19: 0.00, 20: 16.14 | bag_length_m ignored; bag_length_m at its least |
      | 056-C-504 | 4-5   | hard          | greenish  | peaberry   | 0               | 0         | 0             | 6000      | 1          | 1200              | 3.30        | 1.08        | 1.40         | 1.08         | 220            | badly-dried | is not      | 11: 32.76, 10: 45, 9: 5, 12: 10.51, 13: 3.28, 14: 3.45 | the first of two twins         |
      | 056-C-505 | 4-5   | hard          | greenish  | peaberry   | 0               | 0         | 0             | 6000      | 1          | 1200              | 3.30        | 1.08        | 1.40         | 1.08         | 220            | none        | is          | 11: 32.76, 10: 45, 9: 5, 12: 10.51, 13: 3.28, 14: 3.45 | faults ignored                 |
      | 056-C-506 | 4-5   | strictly-soft | greenish  | flat-15-16 | 0               | 0.01      | 0             | 6000      | 1          | 1200              | 3.30        | 1.08        | 1.40         | 1.08         | 100            | none        | is not      | 16: 4.69, 15: 69.30, 14: 0.71, 17: 12.8, 18: 1.31, 19: 7.79, 20: 3.4 | screens_pct: added as floats from the largest, to 70.01; screens_pct: added as floats from the smallest, to 70.01 |
      | 056-C-507 | 3-45  | hard          | whitish   | flat-15-16 | 100             | 100.0     | 100.0         | 12000     | 1          | 1200              | 3.30        | 1.08        | 1.4          | 2            | 220            | none        | is not      | 8: 0.00, 16: 0.00, 15: 0.00, 14: 5.38, 13: 7.83, 12: 21.42, 9: 0.01, 10: 49.99, 11: 15.27, 6: 0, 5: 0, 4: 0, 2: 0.0, 0: 0, 7: 0.0, 17: 0.10 | bored_pct at its most; weight_kg at its most |
      | 056-C-508 | 3-45  | hard          | greenish  | flat-17-18 | 0               | 0         | 0             | 6000      | 1          | 1200              | 3.30        | 1.08        | 1.40         | 1.080000     | 233            | none        | is not      | 18: 26.29, 17: 60.01, 16: 5, 19: 0.5, 20: 8.2 | screens_pct: added as floats from the largest, to 65.01; screens_pct: added as floats from the smallest, to 65.01 |
      | 056-C-509 | 2     | softish       | greenish  | peaberry   | 6.75            | 0.01      | 0             | 6000      | 1          | 1500              | 5.20        | 1.25        | 1.32         | 1.25         | 400            | none        | is          | 11: 45.6, 10: 39.99, 9: 10.01, 12: 4.4, 8: 0, 6: 0 | screens_pct: added as fractions from the largest, to 100; cup softish with formation peaberry |
      | 056-C-510 | 3-45  | rio           | whitish   | flat-17-18 | 23              | 25        | 23            | 5955      | 1          | 1200              | 10.00       | 1.00        | 0.5          | 2            | none           | none        | is not      | 8: 0.00, 16: 0.10, 15: 5.16, 14: 0.22, 13: 7.83, 12: 21.42, 9: 0.01, 10: 49.99, 11: 15.27, 6: 0, 5: 0, 4: 0, 2: 0.0, 0: 0, 7: 0.0 | bag_tare_kg at its most; bag_height_m at its least |
      | 056-C-511 | 4     | softish       | greenish  | flat-15-16 | 0.49            | 3         | 0.5           | 6000      | 1          | 1200              | 3.40        | 1.08        | 1.40         | 1.08         | none           | none        | is not      | 16: 45, 15: 40, 14: 6.81, 13: 8.18, 12: 0.01 | screens_pct: added as floats from the largest, to 99.99; screens_pct: added as fractions from the largest, to 99.99 |
      | 056-C-512 | 2     | softish       | greenish  | peaberry   | 0.00            | 3         | 0             | 6000      | 1          | 1500              | 5.20        | 1.32        | 1.250        | 1.25         | 220            | none        | is not      | 11: 45.6, 10: 39.99, 9: 10.01, 12: 4.4, 8: 0 | nothing to settle with bag_height_m equal to bag_length_m; nothing to settle with bag_width_m and bag_height_m the wrong way round |
      | 056-C-513 | 4     | softish       | greenish  | peaberry   | 4               | 0.03      | 100.00        | 6000.03   | 1          | 1200              | 5.20        | 2.00        | 2            | 1.25         | 219            | none        | is not      | 18: 3.76, 17: 96.24            | bag_width_m at its most; bag_height_m at its most |
      | 056-C-514 | 4-5   | hard          | green     | flat-15-16 | 0               | 0.01      | 0             | 6000      | 1          | 1200              | 3.30        | 1.08        | 1.40         | 1.08         | 100            | none        | is          | 16: 29.91, 15: 20.00, 14: 28.36, 17: 0.31, 18: 19.78, 13: 1.64 | screens_pct: added as fractions from the largest, to 30; screens_pct: added as fractions from the smallest, to 30 |
      | 056-C-515 | 2     | strictly-soft | greenish  | flat-15-16 | 10.00           | 0         | 0.01          | 6000      | 1          | 1500              | 5.20        | 1.25        | 1.32         | 1.25         | 400            | none        | is not      | 13: 2.46, 19: 0.36, 17: 24.10, 15: 19.99, 20: 6.18, 18: 6.65, 14: 27.55, 16: 12.71 | screens_pct: taken off 100 as floats from the largest, to 30.01; screens_pct: taken off 100 as floats from the smallest, to 30.01 |
      | 056-C-516 | 4-45  | rioy          | yellowish | peaberry   | 0.08            | 0.60      | 0.08          | 1200      | 5          | 1200              | 4           | 1.2900      | 0.99         | 0.98         | 300            | none        | is not      | 20: 6.37, 19: 6.99, 16: 5, 17: 62.93, 18: 18.71 | weight_kg at its least         |
      | 056-C-517 | 3-45  | rioy          | greenish  | peaberry   | 80.28           | 80.38     | 80.31         | 6000.1    | 1          | 1200              | 1           | 0.95        | 0.89         | 1.18         | 220            | none        | is not      | 8: 0.00, 16: 0.06, 15: 3.16, 14: 1.77, 13: 8.28, 12: 21.42, 9: 0.01, 10: 49.99, 11: 15.27, 6: 0, 5: 0.00, 7: 0.00, 3: 0, 17: 0.04 | bag_tare_kg at its least       |
      | 056-C-518 | 4     | hard          | greenish  | flat-15-16 | 0.49            | 3         | 0.5           | 6000      | 1          | 1200              | 3.40        | 1.08        | 1.40         | 1.080        | none           | none        | is          | 12: 0, 16: 24.90, 17: 2.3, 15: 65.00, 18: 0.9, 14: 5, 19: 1.9, 10: 0 | screens_pct: added as floats from the smallest, to 30 |
      | 056-C-519 | 3-45  | strictly-soft | whitish   | flat-15-16 | 0               | 0         | 5             | 5999.99   | 1          | 1200              | 5.20        | 0.5         | 1.32         | 1.25         | 220            | none        | is not      | 8: 0.00, 16: 0.00, 15: 0.00, 14: 5.38, 13: 7.83, 12: 21.42, 9: 0.01, 10: 49.99, 11: 15.27, 6: 0, 5: 0, 4: 0, 2: 0.0, 0: 0, 7: 0.0, 17: 0.10 | bag_width_m at its least       |
      | 056-C-520 | 2     | softish       | green     | flat-15-16 | 10.00           | 0.01      | 0             | 6000      | 1          | 1500              | 5.20        | 1.25        | 1.32         | 1.25         | 400            | none        | is          | 16: 7.70, 15: 65.00, 14: 2.6, 17: 5.4, 18: 11.1, 19: 0.0, 20: 5.8, 13: 2.4, 11: 0, 9: 0 | screens_pct: added as floats from the largest, to 30 |
      | 056-C-521 | 4     | hard          | green     | flat-15-16 | 0               | 0.01      | 0             | 6000      | 1          | 1200              | 3.30        | 1.08        | 1.40         | 1.08         | 100            | none        | is not      | 16: 11.7, 15: 40, 14: 4.99, 13: 10.01, 17: 33.3 | screens_pct: added as fractions from the smallest, to 89.99 |
      | 056-C-522 | 4-5   | strictly-soft | green     | peaberry   | 0.49            | 3         | 0.5           | 6000      | 1          | 1200              | 3.40        | 1.08        | 1.40         | 1.08         | none           | none        | is not      | 11: 23.9, 10: 45, 9: 2.7, 12: 5.4, 13: 8.6, 14: 12.1, 8: 0.0, 7: 2.3 | screens_pct: key 7 that tells with formation peaberry |
      | 056-C-523 | 4     | strictly-soft | greenish  | peaberry   | 7.13            | 2         | 0             | 6000      | 1          | 1500              | 5.01        | 1.2500      | 1.32         | 1.25         | 400            | none        | is          | 11: 32.3, 10: 30.00, 9: 20.00, 12: 8.8, 13: 6.38, 14: 2.52, 8: 0 | cup strictly-soft with formation peaberry |
      | 056-C-524 | 3-45  | hard          | green     | peaberry   | 0.01            | 0         | 0             | 6000      | 1          | 1200              | 3.30        | 1.080000    | 1.08         | 1.40         | none           | none        | is not      | 8: 0.00, 16: 0.10, 15: 3.16, 14: 2.62, 13: 7.43, 12: 21.42, 9: 0.01, 10: 49.99, 11: 15.27, 6: 0, 5: 0, 4: 0, 2: 0, 0: 0, 7: 0.00 | nothing to settle with bag_height_m and bag_length_m the wrong way round |
      | 056-C-525 | 3-45  | hard          | green     | peaberry   | 0               | 0.01      | 0             | 6000      | 1          | 1200              | 3.30        | 1.08        | 1.40         | 1.08         | 100            | none        | is not      | 9: 30.00, 10: 20.00, 11: 50    | screens_pct: key 9 that tells with formation peaberry |
      | 056-C-526 | 2     | hard          | green     | peaberry   | 0               | 0         | 0             | 6000      | 1          | 1200, 1500, 1200  | 3.00        | 1.080       | 1.40         | 1.08         | none           | none        | is not      | 11: 25.3, 10: 45, 9: 5, 12: 19.7, 13: 5.0 | bag_capacities_kg of 2 kinds, with a repeat |

  @oc056.XVI.6.a @derived
  Scenario Outline: coffee.notice, from 056-C-527
    Given the contract month is 2025-12
    And the date is 2025-12-23
    And the time is 04:57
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
      | 056-C-527 | time late in an hour of one digit; buyer_payment_date moved by three closures |

  @oc056.XVI.5.a @derived
  Scenario Outline: coffee.notice, from 056-C-528
    Given the contract month is 2026-03
    And the date is 2025-12-23
    And the time is 04:57
    And the extraordinary holidays are 2025-12-18, 2026-01-12, 2026-01-02, 2025-12-29, 2025-12-25, 2025-12-22, 2025-12-18, 2025-12-16, 2079-06-14, 2026-01-05, 2026-01-01, 2025-12-26, 2025-12-24, 2025-12-19, 2025-12-17, 2025-12-15
    When the delivery notice is registered
    Then it is refused

    Examples:
      | id        | catches       |
      | 056-C-528 | month ignored |

  @oc056.XVI.6.a @derived
  Scenario Outline: coffee.notice, from 056-C-529
    Given the contract month is 2028-03
    And the date is 2028-03-01
    And the time is 03:49
    And the extraordinary holidays are <extraordinary_holidays>
    When the delivery notice is registered
    Then the allocation date is 2028-03-03
    And the last adjustment date is 2028-03-01
    And the billing deadline is <billing_deadline>
    And the inspection deadline is <inspection_deadline>
    And the replacement deadline is 2028-03-20T09:00
    And the buyer payment date is <buyer_payment_date>
    And the seller payment date is 2028-03-20

    Examples:
      | id        | billing_deadline | inspection_deadline | buyer_payment_date | catches                        | extraordinary_holidays         |
      | 056-C-529 | 2028-03-08T16:00 | 2028-03-08T09:00    | 2028-03-10         | the first of two twins         | 2028-03-17, 2028-03-13, 2028-03-02, 2028-03-16, 2028-03-09, 2028-02-25, 2028-03-14, 2028-03-06, 2028-02-24, 2028-03-17, 2028-03-13, 2028-03-02, 2028-03-16, 2028-03-09, 2028-02-25, 2028-03-14, 2028-03-06, 2028-02-24 |
      | 056-C-530 | 2028-03-10T16:00 | 2028-03-10T09:00    | 2028-03-13         | extraordinary_holidays ignored | 2028-03-17, 2028-03-08, 2028-03-02, 2028-03-16, 2028-03-09, 2028-02-25, 2028-03-14, 2028-03-06, 2028-02-24, 2028-03-17, 2028-03-08, 2028-03-02, 2028-03-16, 2028-03-09, 2028-02-25, 2028-03-14, 2028-03-06, 2028-02-24 |

  @oc056.XVI.5.a @derived
  Scenario Outline: coffee.notice, from 056-C-531
    Given the contract month is <month>
    And the date is <date>
    And the time is <time>
    And the extraordinary holidays are <extraordinary_holidays>
    When the delivery notice is registered
    Then it is refused

    Examples:
      | id        | month   | date       | time  | catches                      | extraordinary_holidays         |
      | 056-C-531 | 2028-12 | 2029-01-02 | 07:00 | a closed day taken off twice | 2029-01-10, 2029-01-08, 2028-12-28, 2028-12-25, 2028-12-21, 2028-12-19, 2028-12-15, 2029-01-09, 2029-01-04, 2028-12-27, 2028-12-22, 2028-12-20, 2028-12-18, 2028-12-14 |
      | 056-C-532 | 2026-09 | 2026-09-23 | 23:51 | time in the hour from 23:00  | 2026-09-17, 2026-09-18, 2026-09-21, 2026-09-22, 2026-09-25, 2026-10-12 |
      | 056-C-533 | 2025-12 | 2026-01-05 | 18:01 | a closed day taken off twice | 2079-06-14, 2026-01-02, 2025-12-26, 2025-12-22, 2025-12-18, 2025-12-12, 2026-01-08, 2025-12-30, 2025-12-25, 2025-12-21, 2025-12-17, 2026-01-06, 2025-12-29, 2025-12-23, 2025-12-19, 2025-12-16 |

  @oc056.XVI.6.a @derived
  Scenario Outline: coffee.notice, from 056-C-534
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
      | 056-C-534 | 2028-05 | 2028-05-25 | 16:34 | 2028-05-29      | 2028-05-25           | 2028-06-09T16:00 | 2028-06-09T09:00    | 2028-06-20T09:00     | 2028-06-13         | 2028-06-20          | 2028-06-21, 2028-06-14, 2028-06-08, 2028-06-06, 2028-06-02, 2028-05-31, 2028-05-24, 2028-05-22, 2028-05-18, 2028-05-16, 2028-06-16, 2028-06-12, 2028-06-07, 2028-06-05, 2028-06-01, 2028-05-26, 2028-05-23, 2028-05-19, 2028-05-17, 2028-04-25 | a date past New York's holiday of month 6 |
      | 056-C-535 | 2025-05 | 2025-05-02 | 17:59 | 2025-05-08      | 2025-05-02           | 2025-05-13T16:00 | 2025-05-13T09:00    | 2025-06-03T09:00     | 2025-05-22         | 2025-06-03          | 2079-06-14, 2025-06-02, 2025-05-30, 2025-05-29, 2025-05-28, 2025-05-27, 2025-05-23, 2025-05-21, 2025-05-20, 2025-05-19, 2025-05-16, 2025-05-15, 2025-05-14, 2025-05-09, 2025-05-07, 2025-05-06, 2025-05-05 | a closure across a month's end; a date past New York's holiday of month 5 |
      | 056-C-536 | 2027-12 | 2027-12-21 | 12:50 | 2027-12-29      | 2027-12-21           | 2028-01-04T16:00 | 2028-01-04T09:00    | 2028-01-12T09:00     | 2028-01-06         | 2028-01-12          | 2001-02-14, 2027-12-16, 2027-12-20, 2027-12-22, 2027-12-23, 2027-12-24, 2027-12-27, 2027-12-28, 2027-12-30, 2028-01-03, 2028-01-05, 2028-01-07, 2028-01-11, 2028-01-13 | a date past a day with no session and then an extraordinary holiday |
      | 056-C-537 | 2027-07 | 2027-07-01 | 09:22 | 2027-07-02      | 2027-07-01           | 2027-07-07T16:00 | 2027-07-07T09:00    | 2027-07-16T09:00     | 2027-07-09         | 2027-07-16          | 2027-09-16, 2027-07-30, 2027-07-27, 2027-07-22, 2027-07-15, 2027-07-08, 2027-06-29, 2027-09-14, 2027-07-29, 2027-07-26, 2027-07-20, 2027-07-14, 2027-07-05, 2027-06-28, 2027-09-10, 2027-07-28, 2027-07-23, 2027-07-18, 2027-07-12, 2027-06-30 | just before a New York holiday on a Sunday |
      | 056-C-538 | 2025-12 | 2025-12-19 | 12:29 | 2025-12-24      | 2025-12-19           | 2025-12-31T16:00 | 2025-12-31T09:00    | 2026-01-08T09:00     | 2026-01-05         | 2026-01-08          | 2001-02-14, 2025-12-15, 2025-12-16, 2025-12-17, 2025-12-18, 2025-12-22, 2025-12-23, 2025-12-26, 2025-12-29, 2026-01-02, 2026-01-07 | the other calendar at one step; closures on either side of a day with no session |
      | 056-C-539 | 2028-09 | 2028-09-01 | 12:50 | 2028-09-06      | 2028-09-01           | 2028-09-11T16:00 | 2028-09-11T09:00    | 2028-09-19T09:00     | 2028-09-13         | 2028-09-19          | 2028-08-29, 2028-08-31, 2028-09-04, 2028-09-05, 2028-09-07, 2028-09-12, 2028-09-14, 2028-09-18, 2028-09-20, 2028-09-22, 2028-09-26 | month late in its period       |
      | 056-C-540 | 2026-12 | 2026-12-29 | 00:00 | 2026-12-30      | 2026-12-29           | 2027-01-04T16:00 | 2027-01-04T09:00    | 2027-01-12T09:00     | 2027-01-06         | 2027-01-12          | 2027-01-15, 2027-01-14, 2027-01-13, 2027-01-11, 2027-01-07, 2027-01-05, 2026-12-28, 2026-12-24, 2026-12-23, 2026-12-22, 2026-12-21, 2026-12-18, 2026-12-17, 2026-12-14, 2026-12-11, 2026-12-10, 2026-12-09, 2026-12-08, 2026-12-08, 2026-12-07 | time in the hour from 0:00; date just after a day with no session |
      | 056-C-541 | 2024-12 | 2024-12-16 | 03:49 | 2024-12-19      | 2024-12-16           | 2024-12-26T16:00 | 2024-12-26T09:00    | 2025-01-09T09:00     | 2024-12-27         | 2025-01-09          | 2025-01-15, 2025-01-13, 2025-01-08, 2025-01-06, 2025-01-02, 2024-12-30, 2024-12-20, 2024-12-17, 2024-10-07, 2024-08-08, 2025-01-14, 2025-01-10, 2025-01-07, 2025-01-03, 2025-01-01, 2024-12-24, 2024-12-18, 2024-11-05, 2024-09-06, 2024-07-10 | New York wrong on a day of mourning, in month 1; closures on either side of a day with no session, of which the second tells |
      | 056-C-542 | 2027-05 | 2027-05-14 | 11:00 | 2027-05-18      | 2027-05-14           | 2027-05-24T16:00 | 2027-05-24T09:00    | 2027-06-01T09:00     | 2027-05-28         | 2027-06-01          | 2027-05-17, 2027-05-26, 2027-05-25, 2027-05-17, 2027-05-26, 2027-05-25, 2027-05-21, 2027-05-20, 2027-05-27, 2027-05-21, 2027-05-20, 2027-05-27 | buyer_payment_date moved by three closures to the day after the last; a date past New York's holiday of month 5 with five such weekdays |
      | 056-C-543 | 2025-07 | 2025-07-01 | 09:48 | 2025-07-02      | 2025-07-01           | 2025-07-04T16:00 | 2025-07-04T09:00    | 2025-07-11T09:00     | 2025-07-08         | 2025-07-11          | 2025-06-25, 2025-06-26, 2025-06-30, 2025-07-07, 2025-07-10, 2025-07-14, 2025-07-22 | a date past New York's holiday of month 7 |
      | 056-C-544 | 2026-07 | 2026-07-03 | 12:50 | 2026-07-08      | 2026-07-03           | 2026-07-13T16:00 | 2026-07-13T09:00    | 2026-07-27T09:00     | 2026-07-15         | 2026-07-27          | 2026-06-30, 2026-07-02, 2026-07-06, 2026-07-07, 2026-07-09, 2026-07-14, 2026-07-16, 2026-07-17, 2026-07-20, 2026-07-21, 2026-07-22, 2026-07-24, 2026-07-28 | just before a New York holiday on a Saturday |
      | 056-C-545 | 2027-05 | 2027-05-10 | 11:00 | 2027-05-11      | 2027-05-10           | 2027-05-18T16:00 | 2027-05-18T09:00    | 2027-05-28T09:00     | 2027-05-24         | 2027-05-28          | 2027-05-31, 2027-05-21, 2027-05-20, 2027-05-14, 2027-05-12, 2027-05-26, 2027-05-20, 2027-05-19, 2027-05-13 | New York wrong on May's fourth Monday of five, in month 5 |
      | 056-C-546 | 2027-09 | 2027-09-01 | 12:57 | 2027-09-02      | 2027-09-01           | 2027-09-06T16:00 | 2027-09-06T09:00    | 2027-09-16T09:00     | 2027-09-09         | 2027-09-16          | 2027-09-22, 2027-09-15, 2027-09-14, 2027-09-10, 2027-09-08, 2027-09-07, 2027-08-31, 2027-08-30, 2027-08-27, 2027-08-26, 2027-08-25, 2027-08-24, 2027-08-23, 2027-08-19, 2027-08-18, 2027-08-17, 2027-08-16, 2027-08-13, 2027-08-12, 2027-08-11 | a date past New York's holiday of month 9 |

    @reading.new-york-holiday.b3
    Examples:
      | id        | month   | date       | time  | allocation_date | last_adjustment_date | billing_deadline | inspection_deadline | replacement_deadline | buyer_payment_date | seller_payment_date | extraordinary_holidays         | catches                        |
      | 056-C-547 | 2027-09 | 2027-09-23 | 02:00 | 2027-09-27      | 2027-09-23           | 2027-10-07T16:00 | 2027-10-07T09:00    | 2027-10-15T09:00     | 2027-10-14         | 2027-10-15          | 2027-10-13, 2027-10-05, 2027-09-30, 2027-09-22, 2027-09-15, 2027-09-08, 2027-09-02, 2027-10-08, 2027-10-04, 2027-09-28, 2027-09-21, 2027-09-14, 2027-09-05, 2027-10-06, 2027-10-01, 2027-09-24, 2027-09-20, 2027-09-10, 2027-09-03 | time in an hour of one digit; New York wrong on a holiday of banks alone, in month 10 |
      | 056-C-548 | 2025-12 | 2025-12-23 | 18:00 | 2025-12-30      | 2025-12-23           | 2026-01-13T16:00 | 2026-01-13T09:00    | 2026-01-19T09:00     | 2026-01-14         | 2026-01-20          | 2079-06-14, 2026-01-06, 2025-12-25, 2025-12-16, 2026-01-07, 2025-12-26, 2025-12-17, 2026-01-12, 2026-01-02, 2025-12-22, 2026-01-16, 2026-01-05, 2025-12-24, 2025-12-15, 2026-01-08, 2025-12-29, 2025-12-18, 2026-01-09, 2026-01-01, 2025-12-19 | a date past New York's holiday of month 1 |

    @reading.new-york-holiday.text
    Examples:
      | id        | month   | date       | time  | allocation_date | last_adjustment_date | billing_deadline | inspection_deadline | replacement_deadline | buyer_payment_date | seller_payment_date | extraordinary_holidays         | catches                        |
      | 056-C-549 | 2027-09 | 2027-09-23 | 02:00 | 2027-09-27      | 2027-09-23           | 2027-10-07T16:00 | 2027-10-07T09:00    | 2027-10-15T09:00     | 2027-10-11         | 2027-10-15          | 2027-10-13, 2027-10-05, 2027-09-30, 2027-09-22, 2027-09-15, 2027-09-08, 2027-09-02, 2027-10-08, 2027-10-04, 2027-09-28, 2027-09-21, 2027-09-14, 2027-09-05, 2027-10-06, 2027-10-01, 2027-09-24, 2027-09-20, 2027-09-10, 2027-09-03 | time in an hour of one digit; New York wrong on a holiday of banks alone, in month 10 |
      | 056-C-550 | 2025-12 | 2025-12-23 | 18:00 | 2025-12-30      | 2025-12-23           | 2026-01-13T16:00 | 2026-01-13T09:00    | 2026-01-19T09:00     | 2026-01-14         | 2026-01-19          | 2079-06-14, 2026-01-06, 2025-12-25, 2025-12-16, 2026-01-07, 2025-12-26, 2025-12-17, 2026-01-12, 2026-01-02, 2025-12-22, 2026-01-16, 2026-01-05, 2025-12-24, 2025-12-15, 2026-01-08, 2025-12-29, 2025-12-18, 2026-01-09, 2026-01-01, 2025-12-19 | a date past New York's holiday of month 1 |

    @reading.no-session-settlement.b3
    Examples:
      | id        | month   | date       | time  | allocation_date | last_adjustment_date | billing_deadline | inspection_deadline | replacement_deadline | buyer_payment_date | seller_payment_date | extraordinary_holidays         | catches                        |
      | 056-C-551 | 2026-12 | 2026-12-14 | 18:01 | 2026-12-15      | 2026-12-14           | 2026-12-22T16:00 | 2026-12-22T09:00    | 2027-01-06T09:00     | 2027-01-06         | 2027-01-06          | 2026-12-08, 2026-12-09, 2026-12-10, 2026-12-11, 2026-12-16, 2026-12-18, 2026-12-21, 2026-12-23, 2026-12-25, 2026-12-28, 2026-12-29, 2026-12-30, 2027-01-04, 2027-01-05, 2027-01-07, 2027-01-11, 2027-01-13, 2027-01-15 | a holiday lost at one step; a closed day taken off twice |

    @reading.no-session-settlement.text
    Examples:
      | id        | month   | date       | time  | allocation_date | last_adjustment_date | billing_deadline | inspection_deadline | replacement_deadline | buyer_payment_date | seller_payment_date | extraordinary_holidays         | catches                        |
      | 056-C-552 | 2026-12 | 2026-12-14 | 18:01 | 2026-12-15      | 2026-12-14           | 2026-12-22T16:00 | 2026-12-22T09:00    | 2027-01-06T09:00     | 2026-12-24         | 2027-01-06          | 2026-12-08, 2026-12-09, 2026-12-10, 2026-12-11, 2026-12-16, 2026-12-18, 2026-12-21, 2026-12-23, 2026-12-25, 2026-12-28, 2026-12-29, 2026-12-30, 2027-01-04, 2027-01-05, 2027-01-07, 2027-01-11, 2027-01-13, 2027-01-15 | a holiday lost at one step; a closed day taken off twice |

  @oc056.XVI.6.a @derived
  Scenario Outline: coffee.delivery_value, from 056-C-553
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
      | id        | allocation_date | certificate_date | origin  | weight_kg | reweighed_kg | screen_differential | freight | ageing_discount_pct | amount    | amount_within | catches                      | settlement_prices              | extraordinary_holidays         |
      | 056-C-553 | 2025-06-18      | 2021-12-05       | plateau | 5400.00   | 5400         | 16.49               | 10.96   | 19.5                | 109172.70 | 0             | a holiday that spares a step | 2028-06-23: 1500, 2027-06-18: 1500, 2027-06-16: 1500, 2025-06-20: 1000.92, 2025-06-17: 1000.92, 2025-06-13: 1500, 2023-06-23: 1500, 2023-06-16: 1500, 2023-06-12: 1500, 2027-06-23: 1500, 2027-06-17: 1500, 2025-06-23: 1000.92, 2025-06-18: 1000.92, 2025-06-16: 1500, 2025-06-12: 1500, 2023-06-20: 1500, 2023-06-13: 1500, 2022-06-12: 1500 | 2021-12-03, 2021-12-06, 2025-06-11, 2025-06-13, 2025-06-16, 2025-06-17, 2025-06-23 |
      | 056-C-554 | 2025-06-18      | 2021-12-05       | plateau | 5400.00   | 5400         | 16.49               | 10.96   | 19.5                | 18917.38  | 0.01          | settlement_prices ignored    | 2028-06-23: 1500, 2027-06-18: 1500, 2027-06-16: 1500, 2025-06-20: 1000.92, 2025-06-17: 1000.92, 2025-06-13: 1500, 2023-06-23: 1500, 2023-06-16: 1500, 2023-06-12: 1500, 2027-06-23: 1500, 2027-06-17: 1500, 2025-06-23: 1000.92, 2025-06-18: 1000.92, 2025-06-16: 1500, 2025-06-12: 254.24, 2023-06-20: 1500, 2023-06-13: 1500, 2022-06-12: 1500 | 2021-12-03, 2021-12-06, 2025-06-11, 2025-06-13, 2025-06-16, 2025-06-17, 2025-06-23 |
      | 056-C-555 | 2025-06-18      | 2021-12-05       | coast   | 5400.00   | 5400         | 16.49               | 10.96   | 20.5                | 18688.57  | 0.01          | origin ignored               | 2028-06-23: 1500, 2027-06-18: 1500, 2027-06-16: 1500, 2025-06-20: 1000.92, 2025-06-17: 1000.92, 2025-06-13: 1500, 2023-06-23: 1500, 2023-06-16: 1500, 2023-06-12: 1500, 2027-06-23: 1500, 2027-06-17: 1500, 2025-06-23: 1000.92, 2025-06-18: 1000.92, 2025-06-16: 1500, 2025-06-12: 254.24, 2023-06-20: 1500, 2023-06-13: 1500, 2022-06-12: 1500 | 2021-12-03, 2021-12-06, 2025-06-11, 2025-06-13, 2025-06-16, 2025-06-17, 2025-06-23 |
      | 056-C-556 | 2024-11-25      | 2021-02-16       | coast   | 6600      | none         | -20                 | 0       | 21.5                | 127325.00 | 0             | the first of two twins       | 2024-11-14: 1500, 2024-11-18 to 2024-11-19: 1500, 2024-11-21: 1500, 2024-11-25 to 2024-11-26: 1500 | 2021-02-12, 2021-02-17, 2021-02-19, 2021-02-23, 2021-02-25, 2022-09-29, 2024-11-04, 2024-11-05, 2024-11-06, 2024-11-07, 2024-11-08, 2024-11-11, 2024-11-12, 2024-11-18, 2024-11-19, 2024-11-21, 2024-11-22, 2024-11-26 |
      | 056-C-557 | 2024-11-25      | 2021-02-16       | coast   | 6002.03   | none         | -20                 | 0       | 21.5                | 115789.16 | 0.01          | weight_kg ignored            | 2024-11-14: 1500, 2024-11-18 to 2024-11-19: 1500, 2024-11-21: 1500, 2024-11-25 to 2024-11-26: 1500 | 2021-02-12, 2021-02-17, 2021-02-19, 2021-02-23, 2021-02-25, 2022-09-29, 2024-11-04, 2024-11-05, 2024-11-06, 2024-11-07, 2024-11-08, 2024-11-11, 2024-11-12, 2024-11-18, 2024-11-19, 2024-11-21, 2024-11-22, 2024-11-26 |
      | 056-C-558 | 2027-12-29      | 2027-12-29       | plateau | 6000.01   | 6000         | 0                   | 12      | 0.0                 | 148800.00 | 0             | the first of two twins       | 2027-12-17 to 2027-12-22: 1500, 2027-12-27 to 2027-12-30: 1200.00, 2028-01-03: 1200.00 | 2027-12-23, 2027-12-27, 2027-12-28, 2027-12-30, 2028-01-03, 2027-12-23, 2027-12-27, 2027-12-28, 2027-12-30, 2028-01-03 |

  @oc056.XVI.5.e @derived
  Scenario Outline: coffee.delivery_value, from 056-C-559
    Given the allocation date is 2027-12-29
    And the settlement prices are 2027-12-17 to 2027-12-22: 1500, 2027-12-27 to 2027-12-30: 1200.00, 2028-01-03: 1200.00
    And the certificate date is 2027-12-29
    And the origin is plateau
    And the weight is 6000.01 kg
    And the weight found on delivery is 6000 kg
    And the extraordinary holidays are 2027-12-23, 2027-12-25, 2027-12-28, 2027-12-30, 2028-01-03, 2027-12-23, 2027-12-25, 2027-12-28, 2027-12-30, 2028-01-03
    And the screen differential is 0
    And the freight is 12
    When the delivered lot is valued
    Then the ageing discount is 0.0%
    And the amount is 118800.00
    And the currency is USD

    Examples:
      | id        | catches                        |
      | 056-C-559 | extraordinary_holidays ignored |

  @oc056.XVI.5.e @derived
  Scenario Outline: coffee.delivery_value, from 056-C-560
    Given the allocation date is <allocation_date>
    And the settlement prices are <settlement_prices>
    And the certificate date is <certificate_date>
    And the origin is coast
    And the weight is <weight_kg> kg
    And the extraordinary holidays are <extraordinary_holidays>
    And the screen differential is <screen_differential>
    And the freight is <freight>
    And the weight found on delivery is <reweighed_kg> kg
    When the delivered lot is valued
    Then it is refused

    Examples:
      | id        | allocation_date | certificate_date | weight_kg | screen_differential | freight | reweighed_kg | settlement_prices              | extraordinary_holidays         | catches                        |
      | 056-C-560 | 2028-12-27      | 2026-12-31       | 6600      | -20                 | 0       | none         | 2028-12-15 to 2028-12-21: 1500, 2028-12-24: 1500, 2028-12-27 to 2028-12-28: 1500, 2028-12-31: 1500, 2029-01-03: 1500 | 2027-01-04, 2028-11-03, 2028-11-07, 2028-11-09, 2028-12-18, 2028-12-20, 2028-12-21, 2028-12-26, 2028-12-28, 2029-01-02 | a refusal as missing-market-data with screen_differential negative; a refusal as missing-market-data with settlement_prices with a weekend |
      | 056-C-561 | 2027-06-07      | 2026-06-05       | 6555.00   | 0                   | 10.96   | 5955.00      | 2027-01-07: 1000.75, 2027-01-06: 1000.78, 2027-01-05: 1000.81, 2027-01-04: 1000.84, 2026-12-30: 1000.02 | 2026-06-01, 2026-06-03, 2026-06-08, 2026-06-10, 2026-12-30, 2027-01-04, 2027-06-01, 2027-06-02, 2027-06-04, 2027-06-09, 2027-06-10, 2027-06-11, 2027-06-14, 2027-06-15, 2027-06-16, 2027-06-17 | a refusal as missing-market-data with allocation_date just past a closed anniversary of certificate_date |

  @oc056.XVI.5.e @derived
  Scenario Outline: coffee.delivery_value, from 056-C-562
    Given the allocation date is <allocation_date>
    And the settlement prices are <settlement_prices>
    And the certificate date is <certificate_date>
    And the origin is <origin>
    And the weight is <weight_kg> kg
    And the extraordinary holidays are <extraordinary_holidays>
    And the screen differential is <screen_differential>
    And the freight is <freight>
    And the weight found on delivery is <reweighed_kg> kg
    When the delivered lot is valued
    Then the ageing discount is <ageing_discount_pct>%
    And the amount is <amount> within <amount_within>
    And the currency is USD

    Examples:
      | id        | allocation_date | certificate_date | origin  | weight_kg | screen_differential | freight | reweighed_kg | ageing_discount_pct | amount    | amount_within | settlement_prices              | extraordinary_holidays         | catches                        |
      | 056-C-562 | 2028-03-01      | 2024-01-23       | coast   | 5970.71   | 5.02                | 2.03    | none         | 23.5                | 6387.66   | 0.01          | 2022-02-22: 82, 2025-02-24: 81, 2028-02-23 to 2028-02-25: 80, 2028-03-01 to 2028-03-06: 80, 2031-03-06: 81, 2034-03-02: 82 | 2002-06-05, 2024-01-16, 2024-01-18, 2024-01-22, 2028-02-22, 2028-02-24 | Carnival taken as open; certificate_date at its least |
      | 056-C-563 | 2028-06-06      | 2026-06-06       | coast   | 6017.01   | 0                   | 12      | 6017         | 11.0                | 132674.85 | 0             | 2028-06-01 to 2028-06-02: 1500, 2028-05-31: 1500, 2028-06-08: 1500, 2028-06-06 to 2028-06-07: 1500, 2028-06-05: 1500 | 2026-06-01, 2026-06-05, 2026-06-08, 2026-06-09, 2026-06-11, 2026-06-15, 2026-06-17, 2028-05-30, 2028-06-01, 2028-06-05, 2028-06-07 | amount exact through a quotient of reweighed_kg; allocation_date 2 years after certificate_date, on an open day |
      | 056-C-564 | 2026-01-12      | 2022-01-12       | coast   | 6600      | none                | none    | 6600         | 23.0                | 37120.62  | 0.01          | 2026-01-07 to 2026-01-09: 438.26, 2026-01-12 to 2026-01-15: 80 | 2022-01-06, 2022-01-13, 2022-01-17, 2022-01-19, 2026-01-05, 2026-01-13, 2026-01-14, 2026-01-15, 2026-01-16, 2026-01-19 | allocation_date 4 years after certificate_date, on an open day; certificate_date large with freight left out |
      | 056-C-565 | 2026-01-12      | 2023-01-12       | coast   | 6487.00   | -1.04               | 12      | 6487.01      | 17.0                | 95320.33  | 0.01          | 2026-01-08: 1078.31, 2026-01-09: 1077.93, 2026-01-12: 1078.73, 2026-01-13: 1078.35, 2026-01-14: 1077.97, 2026-01-15: 1078.56 | 2024-06-05, 2024-07-04, 2024-08-02, 2024-09-02, 2024-10-01, 2024-10-30, 2024-12-02, 2025-01-02, 2025-01-31, 2025-03-05, 2025-04-03, 2025-05-07, 2025-06-05, 2025-07-07, 2025-08-05, 2025-09-03, 2025-10-02, 2025-10-31, 2025-12-02, 2026-01-07 | allocation_date 3 years after certificate_date, on an open day |

    @reading.certificate-age.day-0
    Examples:
      | id        | allocation_date | certificate_date | origin  | weight_kg | screen_differential | freight | reweighed_kg | ageing_discount_pct | amount    | amount_within | settlement_prices              | extraordinary_holidays         | catches                        |
      | 056-C-566 | 2025-05-22      | 2023-12-29       | plateau | 6000.01   | 0.06                | 12      | 6000         | 6.0                 | 139806.00 | 0             | 2028-05-27: 1500, 2025-05-23: 1500, 2025-05-20: 1500, 2025-05-27: 1500, 2025-05-22: 1500, 2025-05-19: 1500, 2025-05-26: 1500, 2025-05-21: 1500, 2022-05-19: 1500 | 2023-12-28, 2024-01-02, 2025-05-19 | certificate_date on a day with no session, taken for the session before |

    @reading.certificate-age.day-1
    Examples:
      | id        | allocation_date | certificate_date | origin  | weight_kg | screen_differential | freight | reweighed_kg | ageing_discount_pct | amount    | amount_within | settlement_prices              | extraordinary_holidays         | catches                        |
      | 056-C-567 | 2025-05-22      | 2023-12-29       | plateau | 6000.01   | 0.06                | 12      | 6000         | 6.5                 | 139056.00 | 0             | 2028-05-27: 1500, 2025-05-23: 1500, 2025-05-20: 1500, 2025-05-27: 1500, 2025-05-22: 1500, 2025-05-19: 1500, 2025-05-26: 1500, 2025-05-21: 1500, 2022-05-19: 1500 | 2023-12-28, 2024-01-02, 2025-05-19 | certificate_date on a day with no session, taken for the session before |

  @oc056.XVI.6.a @derived
  Scenario Outline: coffee.delivery_value, from 056-C-568
    Given the allocation date is <allocation_date>
    And the settlement prices are <settlement_prices>
    And the certificate date is <certificate_date>
    And the origin is <origin>
    And the weight is <weight_kg> kg
    And the freight is <freight>
    And the extraordinary holidays are <extraordinary_holidays>
    And the weight found on delivery is <reweighed_kg> kg
    And the screen differential is <screen_differential>
    When the delivered lot is valued
    Then it is refused

    Examples:
      | id        | allocation_date | certificate_date | origin  | weight_kg | freight | reweighed_kg | screen_differential | settlement_prices              | extraordinary_holidays         | catches                        |
      | 056-C-568 | 2027-01-05      | 2026-06-05       | plateau | 5400.00   | 10.96   | 5400         | 16.49               | 2027-01-07: 1500, 2027-01-06: 1500, 2027-01-05: 1500, 2027-01-04: 1500, 2026-12-30: 1500 | 2026-06-01, 2026-06-03, 2026-06-05, 2026-06-08, 2026-06-09, 2026-06-11, 2026-06-15, 2026-12-15, 2026-12-17, 2026-12-21, 2026-12-22, 2026-12-23, 2026-12-28, 2026-12-29, 2026-12-30, 2027-01-04 | a refusal as missing-market-data with origin plateau; a refusal as missing-market-data with certificate_date whole months from allocation_date |
      | 056-C-569 | 2026-02-18      | 2024-02-18       | coast   | 6000.01   | 12      | 6000         | 0                   | 2029-02-20: 1500, 2026-02-20: 1500, 2026-02-18: 1500, 2024-02-20: 1500, 2023-02-13: 1500, 2028-02-18: 1500, 2026-02-19: 1500, 2026-02-13: 1500, 2024-02-19: 1500 | 2026-02-19, 2026-02-15, 2026-02-19, 2026-02-13, 2026-02-17, 2026-02-11 | a refusal as missing-market-data with extraordinary_holidays with a weekend; a refusal as missing-market-data with certificate_date whole years from allocation_date |

  @oc056.XVI.6.a @derived
  Scenario Outline: coffee.delivery_value, from 056-C-570
    Given the allocation date is <allocation_date>
    And the settlement prices are <settlement_prices>
    And the certificate date is <certificate_date>
    And the origin is <origin>
    And the weight is <weight_kg> kg
    And the extraordinary holidays are <extraordinary_holidays>
    And the screen differential is <screen_differential>
    And the weight found on delivery is <reweighed_kg> kg
    And the freight is <freight>
    When the delivered lot is valued
    Then the ageing discount is <ageing_discount_pct>%
    And the amount is <amount> within <amount_within>
    And the currency is USD

    Examples:
      | id        | allocation_date | certificate_date | origin  | weight_kg | screen_differential | reweighed_kg | freight | ageing_discount_pct | amount    | amount_within | settlement_prices              | extraordinary_holidays         | catches                        |
      | 056-C-570 | 2028-11-27      | 2028-11-11       | coast   | 5400      | 20                  | none         | none    | 0.0                 | 31643.10  | 0             | 2028-11-07 to 2028-11-10: 321.93, 2028-11-13: 331.59, 2028-11-21 to 2028-11-22: 321.93 | 2028-11-08, 2028-11-10, 2028-11-14, 2028-11-15, 2028-11-16, 2028-11-17, 2028-11-19, 2028-11-21, 2028-11-22, 2028-11-23, 2028-11-24 | a closure of nearly a fortnight; screen_differential at its most |
      | 056-C-571 | 2025-03-07      | 2025-03-03       | plateau | 6600      | none                | 6600         | none    | 0.0                 | 8800.00   | 0             | 2025-02-18 to 2025-02-24: 321.93, 2025-02-28: 321.93, 2025-03-05: 80 | 2025-02-25, 2025-02-28, 2025-03-06, 2025-03-10 | just before Carnival; Ash Wednesday taken as closed |
      | 056-C-572 | 2025-01-03      | 2024-12-31       | plateau | 6487.00   | -1.04               | 6487.01      | 12      | 0.0                 | 33396.20  | 0.01          | 2024-12-18 to 2024-12-23: 321.93, 2024-12-26: 321.93, 2024-12-27: 322.64 | 2024-12-23, 2024-12-24, 2024-12-27, 2024-12-30, 2025-01-02 | across a year's end            |
      | 056-C-573 | 2024-05-31      | 2024-05-31       | coast   | 5400.00   | 16.49               | 5400         | 10.96   | 0.0                 | 87835.50  | 0             | 2024-05-27 to 2024-05-28: 970.42, 2024-05-29: 941.31, 2024-05-31 to 2024-06-05: 970.42 | 2024-05-23, 2024-05-27, 2024-05-29, 2024-06-03, 2024-05-23, 2024-05-27, 2024-05-29, 2024-06-03 | Corpus Christi taken as open; allocation_date on certificate_date with origin coast |
      | 056-C-574 | 2024-07-11      | 2024-07-08       | coast   | 6000.00   | 0                   | 6000         | 12      | 0.0                 | 148800.00 | 0             | 2024-07-09: 1500               | 2024-07-05, 2024-07-08, 2024-07-10, 2024-07-12, 2024-07-15, 2024-07-16 | 9 July taken as closed         |
      | 056-C-575 | 2028-01-03      | 2027-01-03       | plateau | 6000.01   | 0                   | 6000         | 12      | 4.0                 | 25522.56  | 0             | 2027-12-23: 278.36, 2027-12-27 to 2027-12-28: 278.46, 2027-12-29 to 2027-12-30: 278.50, 2030-12-28: 278.09, 2024-12-22: 277.80, 2027-12-22: 278.36 | 2028-01-10, 2028-01-07, 2028-01-06, 2028-01-05, 2027-12-30, 2027-12-29, 2027-12-28, 2027-12-27, 2027-12-24, 2027-12-23, 2027-12-21, 2027-01-04, 2026-12-30 | allocation_date 1 years after certificate_date, on an open day |
      | 056-C-576 | 2026-05-15      | 2024-05-26       | plateau | 5970.71   | 5.02                | none         | 2.03    | 9.5                 | 135384.85 | 0.01          | 2026-05-11 to 2026-05-13: 1500, 2026-05-15: 1500, 2026-05-19 to 2026-05-21: 1500 | 2026-05-08, 2026-05-12, 2026-05-14, 2026-05-18, 2026-05-20 | allocation_date just before a turn with an answer with a holiday that tells |
      | 056-C-577 | 2028-01-07      | 2028-01-02       | coast   | 6000      | -20                 | none         | 0       | 0.0                 | 6000.00   | 0             | 2027-12-23: 80                 | 2028-01-06, 2028-01-04, 2027-12-30, 2027-12-28, 2027-12-24, 2028-01-05, 2028-01-03, 2027-12-29, 2027-12-27 | settlement_prices ending in the year before |
      | 056-C-578 | 2027-02-04      | 2023-03-16       | coast   | 6600      | none                | 6600         | 0.88    | 22.5                | 34081.63  | 0             | 2027-01-28: 400.72, 2027-01-27: 400.14, 2027-01-26: 400.53, 2027-01-25: 400.92, 2027-01-22: 400.15, 2027-01-21: 400.54, 2027-01-20: 400.93 | 2027-02-11, 2027-02-03, 2027-01-29, 2027-01-26, 2023-03-14, 2027-02-10, 2027-02-02, 2027-01-28, 2023-03-20, 2023-03-10, 2027-02-05, 2027-02-01, 2027-01-27, 2023-03-16 | 25 January taken as closed; a closure across a month's end |
      | 056-C-579 | 2028-12-28      | 2028-12-27       | coast   | 5997.66   | 0.70                | 6000         | none    | 0.0                 | 150070.00 | 0             | 2029-01-03: 382.50, 2028-12-28: 382.50, 2028-12-26: 1500, 2029-01-02: 382.50, 2028-12-27: 382.50, 2028-12-22: 382.50 | 2029-03-14, 2029-03-08, 2029-03-02, 2029-02-26, 2029-02-20, 2029-02-14, 2029-02-06, 2029-01-31, 2029-01-25, 2029-01-19, 2029-03-12, 2029-03-06, 2029-02-28, 2029-02-22, 2029-02-16, 2029-02-08, 2029-02-02, 2029-01-29, 2029-01-23, 2028-12-27 | the first of many holidays tells; certificate_date at its most with allocation_date late in its period |
      | 056-C-580 | 2028-12-22      | 2026-12-31       | coast   | 6600      | -20                 | none         | 0       | 11.0                | 41328.29  | 0.01          | 2028-12-15 to 2028-12-20: 444.62, 2028-12-21: 457.96, 2028-12-24: 444.62, 2028-12-27 to 2028-12-28: 444.62, 2028-12-31: 444.62, 2029-01-03: 444.62 | 2027-01-04, 2028-11-03, 2028-11-07, 2028-11-09, 2028-12-18, 2028-12-20, 2028-12-21, 2028-12-26, 2028-12-28, 2029-01-02 | settlement_prices with a weekend; certificate_date on a day with no session, taken for the session after |

  @oc056.XVI.5.a @derived
  Scenario Outline: coffee.window, from 056-C-581
    Given the contract month is 2027-07
    And the extraordinary holidays are 2079-06-14, 2027-07-28, 2027-07-23, 2027-07-02, 2027-06-29, 2027-07-30, 2027-07-27, 2027-07-22, 2027-07-01, 2027-06-25, 2027-07-29, 2027-07-26, 2027-07-06, 2027-06-30
    When the delivery window is worked out
    Then the notice start is 2027-07-01
    And the notice end is 2027-07-21
    And the sample deadline is 2027-07-07

    Examples:
      | id        | catches                        |
      | 056-C-581 | 9 July taken as closed; a date past a New York holiday and then an extraordinary holiday |

  @oc056.XVI.5.a @derived
  Scenario Outline: coffee.window, from 056-C-582
    Given the contract month is 2027-12
    And the extraordinary holidays are 2027-11-30, 2027-12-01, 2027-12-06, 2027-12-08, 2027-12-10, 2027-12-13, 2027-12-14, 2027-12-16, 2027-12-20, 2027-12-21, 2027-12-22, 2027-12-23, 2027-12-27
    When the delivery window is worked out
    Then the notice start is 2027-12-01

    Examples:
      | id        | catches                        |
      | 056-C-582 | a date past a day with no session and then an extraordinary holiday; a date past an extraordinary holiday and then a day with no session |

  @oc056.XVI.6.a @derived
  Scenario Outline: coffee.window, from 056-C-583
    Given the contract month is <month>
    And the extraordinary holidays are <extraordinary_holidays>
    When the delivery window is worked out
    Then the notice start is <notice_start>
    And the notice end is <notice_end>

    Examples:
      | id        | month   | notice_start | notice_end | extraordinary_holidays         | catches                        |
      | 056-C-583 | 2028-12 | 2028-12-01   | 2028-12-21 | 2028-12-22, 2028-12-19, 2028-12-15, 2028-12-11, 2028-12-05, 2028-11-28, 2028-12-20, 2028-12-18, 2028-12-13, 2028-12-07, 2028-12-01 | month late in its period; a closure over the scheduled end of notices |
      | 056-C-584 | 2027-05 | 2027-05-03   | 2027-05-31 | 2079-09-12, 2079-08-21, 2079-07-31, 2027-05-28, 2027-05-25, 2027-05-20, 2027-05-04, 2079-09-04, 2079-08-14, 2079-07-24, 2027-05-27, 2027-05-24, 2027-05-19, 2027-04-30, 2079-08-28, 2079-08-07, 2079-06-14, 2027-05-26, 2027-05-21, 2027-05-05 | the first of many holidays tells; a closure around an ordinary holiday |

  @oc056.XVI.6.a @derived
  Scenario Outline: coffee.window, from 056-C-585
    Given the contract month is <month>
    And the extraordinary holidays are <extraordinary_holidays>
    When the delivery window is worked out
    Then the notice start is <notice_start>
    And the notice end is <notice_end>
    And the sample deadline is <sample_deadline>

    Examples:
      | id        | month   | notice_start | notice_end | sample_deadline | extraordinary_holidays         | catches                        |
      | 056-C-585 | 2027-05 | 2027-05-03   | 2027-05-28 | 2027-05-05      | 2027-04-30, 2027-05-19, 2027-05-20, 2027-05-21, 2027-05-23, 2027-05-24, 2027-05-25, 2027-05-26, 2027-05-27, 2027-04-30, 2027-05-19, 2027-05-20, 2027-05-21, 2027-05-23, 2027-05-24, 2027-05-25, 2027-05-26, 2027-05-27 | Corpus Christi taken as open; a repeated holiday that tells |
      | 056-C-586 | 2028-07 | 2028-07-03   | 2028-07-31 | 2028-07-06      | 2028-08-01, 2028-07-26, 2028-07-21, 2028-07-04, 2028-06-27, 2028-06-22, 2028-06-19, 2028-07-28, 2028-07-25, 2028-07-20, 2028-06-30, 2028-06-26, 2028-06-21, 2028-07-27, 2028-07-24, 2028-07-05, 2028-06-28, 2028-06-25, 2028-06-20 | just before a New York holiday |
      | 056-C-587 | 2028-03 | 2028-03-01   | 2028-03-31 | 2028-03-08      | 2028-02-16, 2028-02-17, 2028-02-18, 2028-02-21, 2028-02-23, 2028-02-24, 2028-02-25, 2028-03-01, 2028-03-02, 2028-03-06, 2028-03-07, 2028-03-22, 2028-03-23, 2028-03-24, 2028-03-27, 2028-03-28, 2028-03-29, 2028-03-30, 2028-04-03 | beside or across 29 February   |

  @oc056.XVI.4 @derived
  Scenario Outline: coffee.certificate, from 056-C-588
    Given the contract month is 2024-12
    And the date is 2024-12-26
    And the extraordinary holidays are 2024-12-24
    When the samples reach B3
    Then the certificate is not guaranteed

    Examples:
      | id        | catches                |
      | 056-C-588 | the first of two twins |

  @oc056.XVI.4 @derived
  Scenario Outline: coffee.certificate, from 056-C-589
    Given the contract month is 2025-03
    And the date is 2024-12-26
    And the extraordinary holidays are 2024-12-24
    When the samples reach B3
    Then the certificate is guaranteed
    And the due date is 2025-01-03

    Examples:
      | id        | catches       |
      | 056-C-589 | month ignored |

  @oc056.XVI.6.a @derived
  Scenario Outline: coffee.certificate, from 056-C-590
    Given the contract month is 2028-12
    And the date is 2028-11-10
    And the extraordinary holidays are <extraordinary_holidays>
    When the samples reach B3
    Then the certificate is guaranteed
    And the due date is <due_date>

    Examples:
      | id        | due_date   | catches                        | extraordinary_holidays         |
      | 056-C-590 | 2028-11-24 | the first of two twins         | 2028-11-09, 2028-11-12, 2028-11-13, 2028-11-14, 2028-11-16, 2028-11-17, 2028-11-21, 2028-11-22, 2028-11-23, 2028-11-21 |
      | 056-C-591 | 2028-11-22 | extraordinary_holidays ignored | 2028-11-09, 2028-11-12, 2028-11-13, 2028-11-14, 2028-11-16, 2028-11-17, 2028-11-21, 2028-11-18, 2028-11-23, 2028-11-21 |

  @oc056.XVI.4 @derived
  Scenario Outline: coffee.certificate, from 056-C-592
    Given the contract month is <month>
    And the date is <date>
    And the extraordinary holidays are <extraordinary_holidays>
    When the samples reach B3
    Then the due date is <due_date>

    Examples:
      | id        | month   | date       | due_date   | extraordinary_holidays         | catches                        |
      | 056-C-592 | 2025-07 | 2025-05-23 | 2025-05-30 | 2025-07-24, 2025-07-16, 2025-05-29, 2025-05-22, 2025-05-16, 2025-05-13, 2025-05-09, 2025-07-22, 2025-06-04, 2025-05-28, 2025-05-21, 2025-05-15, 2025-05-12, 2025-07-18, 2025-06-02, 2025-05-27, 2025-05-19, 2025-05-14, 2025-05-11 | a date past New York's holiday of month 5 |
      | 056-C-593 | 2027-12 | 2027-10-06 | 2027-10-14 | 2027-12-17, 2027-11-09, 2027-10-25, 2027-10-15, 2027-10-13, 2027-10-12, 2027-10-08, 2027-10-07, 2027-10-05 | a date past New York's holiday of month 10; a date past a New York holiday and then an ordinary holiday |
      | 056-C-594 | 2026-07 | 2026-07-02 | 2026-07-09 | 2026-06-30, 2026-07-03, 2026-07-08, 2026-07-10, 2026-07-21, 2026-07-23 | 9 July taken as closed         |

  @oc056.XVI.4 @derived
  Scenario Outline: coffee.certificate, from 056-C-595
    Given the contract month is <month>
    And the date is <date>
    And the extraordinary holidays are <extraordinary_holidays>
    When the samples reach B3
    Then the certificate is guaranteed
    And the due date is <due_date>

    Examples:
      | id        | month   | date       | due_date   | extraordinary_holidays         | catches                        |
      | 056-C-595 | 2028-07 | 2028-06-12 | 2028-06-20 | 2028-06-15, 2028-06-13, 2028-06-08 | Corpus Christi taken as open; a date past New York's holiday of month 6 |
      | 056-C-596 | 2028-03 | 2028-02-23 | 2028-03-03 | 2028-02-17, 2028-02-18, 2028-02-22, 2028-02-24, 2028-02-25, 2028-03-01, 2028-03-22, 2028-03-27, 2028-03-28, 2028-03-29 | beside or across 29 February   |
      | 056-C-597 | 2026-12 | 2026-12-03 | 2026-12-10 | 2026-11-27, 2026-11-30, 2026-12-02, 2026-12-17, 2026-12-24, 2026-12-28 | a closed day taken off twice   |

  @oc056.XVI.6.a @derived
  Scenario Outline: coffee.certificate, from 056-C-598
    Given the contract month is <month>
    And the date is <date>
    And the extraordinary holidays are <extraordinary_holidays>
    When the samples reach B3
    Then the due date is <due_date>

    Examples:
      | id        | month   | date       | due_date   | extraordinary_holidays         | catches                        |
      | 056-C-598 | 2027-03 | 2027-02-05 | 2027-02-17 | 2001-02-14, 2001-02-18, 2027-02-03, 2027-02-04, 2027-02-10, 2027-02-11, 2027-02-12, 2027-02-16, 2027-02-18, 2027-02-23, 2027-03-11, 2027-03-12, 2027-03-15, 2027-03-16, 2027-03-17, 2027-03-18, 2027-03-22 | just before Carnival; a date past New York's holiday of month 2 |
      | 056-C-599 | 2025-03 | 2025-03-06 | 2025-03-21 | 2075-11-28, 2075-11-22, 2075-11-14, 2075-11-08, 2075-11-04, 2075-09-17, 2025-03-24, 2025-03-19, 2025-03-17, 2025-03-13, 2075-11-26, 2075-11-19, 2075-11-12, 2075-11-06, 2075-10-31, 2025-03-26, 2025-03-20, 2025-03-18, 2025-03-14, 2025-03-12 | the first of many holidays tells; a closure up to the scheduled end of notices |
      | 056-C-600 | 2027-07 | 2027-07-02 | 2027-07-15 | 2027-07-21, 2027-07-13, 2027-07-09, 2027-07-06, 2027-06-30, 2027-07-19, 2027-07-12, 2027-07-08, 2027-07-03, 2027-06-29, 2027-07-14, 2027-07-10, 2027-07-07, 2027-07-01, 2027-06-28 | a date past New York's holiday of month 7; just before a New York holiday on a Sunday |
      | 056-C-601 | 2028-03 | 2028-01-13 | 2028-01-25 | 2028-01-11, 2028-01-21, 2028-01-12, 2028-01-24, 2028-01-14, 2028-01-24, 2028-01-18, 2028-01-26, 2028-01-19, 2028-03-21, 2028-01-20, 2079-06-14 | 25 January taken as closed; a date past New York's holiday of month 1 |
      | 056-C-602 | 2026-09 | 2026-09-04 | 2026-09-23 | 2080-12-16, 2026-09-30, 2026-09-28, 2026-09-22, 2026-09-18, 2026-09-16, 2026-09-14, 2026-09-08, 2026-10-02, 2026-09-29, 2026-09-24, 2026-09-21, 2026-09-17, 2026-09-15, 2026-09-14 | a closure over the scheduled end of notices |
      | 056-C-603 | 2025-05 | 2025-04-04 | 2025-04-22 | 2025-04-15, 2025-04-28, 2025-04-17, 2025-04-15, 2025-04-10, 2079-06-14, 2025-04-25, 2025-04-16, 2025-04-14, 2025-04-08, 2025-05-20, 2025-04-18, 2025-04-15, 2025-04-11, 2001-02-14 | a closed day taken off twice   |
      | 056-C-604 | 2028-09 | 2028-09-01 | 2028-09-15 | 2028-08-28, 2028-08-29, 2028-08-30, 2028-08-31, 2028-09-05, 2028-09-06, 2028-09-08, 2028-09-08, 2028-09-11, 2028-09-12, 2028-09-13, 2028-09-14, 2028-09-18, 2028-09-20, 2028-09-21, 2028-09-08 | a date past New York's holiday of month 9 |
      | 056-C-605 | 2025-12 | 2025-11-24 | 2025-12-02 | 2025-12-12, 2025-12-11, 2025-12-10, 2025-12-09, 2025-12-08, 2025-12-05, 2025-12-04, 2025-12-01, 2025-11-28, 2025-11-26, 2025-11-21, 2025-11-19, 2025-11-18, 2025-11-17, 2025-11-14, 2025-11-13, 2025-11-12 | a date past New York's holiday of month 11 |
      | 056-C-606 | 2027-03 | 2026-11-11 | 2026-11-25 | 2026-11-10, 2026-11-15, 2026-11-17, 2026-11-18, 2026-11-19, 2026-11-23, 2026-11-24, 2026-11-26, 2026-11-30, 2027-03-15, 2027-03-16, 2079-06-14 | date at its least, where it tells |
      | 056-C-607 | 2028-12 | 2028-11-21 | 2028-11-29 | 2028-11-16, 2028-11-17, 2028-11-22, 2028-11-24, 2028-11-27, 2028-11-28, 2028-11-30, 2028-12-04, 2028-12-12, 2028-12-15, 2028-12-18, 2028-12-19 | a date past New York's holiday of month 11 with five such weekdays |

  @oc056.XVI.6.a @derived
  Scenario Outline: coffee.certificate, from 056-C-608
    Given the contract month is <month>
    And the date is <date>
    And the extraordinary holidays are <extraordinary_holidays>
    When the samples reach B3
    Then the certificate is guaranteed
    And the due date is <due_date>

    Examples:
      | id        | month   | date       | due_date   | extraordinary_holidays         | catches                        |
      | 056-C-608 | 2028-03 | 2027-12-27 | 2028-01-04 | 2028-03-22, 2028-01-03, 2027-12-30, 2028-03-22, 2028-01-03, 2027-12-30 | a closure by a year's end; a closure just after a closed weekday |
      | 056-C-609 | 2027-03 | 2027-01-27 | 2027-02-10 | 2027-02-16, 2027-02-05, 2027-02-02, 2027-01-29, 2027-01-25, 2027-01-20, 2027-01-14, 2027-02-12, 2027-02-04, 2027-02-01, 2027-01-28, 2027-01-22, 2027-01-18, 2027-01-13, 2027-02-07, 2027-02-03, 2027-01-31, 2027-01-26, 2027-01-21, 2027-01-15 | just after Carnival; the last of many holidays tells |
      | 056-C-610 | 2028-07 | 2028-05-26 | 2028-06-05 | 2028-05-22, 2028-05-24, 2028-05-25, 2028-05-30, 2028-05-31, 2028-06-01, 2028-06-02, 2028-06-15, 2028-07-20, 2028-07-24, 2028-07-26, 2028-07-28, 2079-06-14 | a date past New York's holiday of month 5 with five such weekdays |

  @oc056.XVI.5.b @derived
  Scenario Outline: coffee.allocation, from 056-C-611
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
      | 056-C-611 | 2024-06-21 | 370958 | c9: 45424, 8: 45326, c8: 45228, 7: 45130, c7: 45032, C9: 45375, 8-X: 45277, C8: 45179, 7-X: 45081, C7: 44983 | C9: 2022-05-27, c8: 2022-05-19, 7-X: 2022-05-26, 8: 2022-05-25, C8: 2022-06-01, c7: 2022-05-24, c9: 2022-05-31, 8-X: 2022-05-23, 7: 2022-05-30, C7: 2022-05-20 | C9: 42484, C8: 0, 8-X: 0, 7-X: 18025 | 2024-06-20, 2024-06-18, 2079-06-14 | 7: 45130, 8: 45326, c8: 45228, C7: 44983, 8-X: 45277, c7: 45032, 7-X: 45081, C9: 45375, c9: 9526, C8: 0 | the first of two twins         |
      | 056-C-612 | 2024-06-21 | 370958 | c9: 44983, 8: 45081, c8: 45179, 7: 45277, c7: 45375, C9: 45032, 8-X: 45130, C8: 45228, 7-X: 45326, C7: 45424 | C9: 2022-05-27, c8: 2022-05-19, 7-X: 2022-05-26, 8: 2022-05-25, C8: 2022-06-01, c7: 2022-05-24, c9: 2022-05-31, 8-X: 2022-05-23, 7: 2022-05-30, C7: 2022-05-20 | C9: 42484, C8: 0, 8-X: 0, 7-X: 18025 | 2024-06-20, 2024-06-18, 2079-06-14 | 7: 45277, 8: 45081, c8: 45179, C7: 45424, 8-X: 45130, c7: 45375, 7-X: 45326, C9: 45032, c9: 9134, C8: 0 | long_positions ignored         |
      | 056-C-613 | 2024-06-21 | 370958 | c9: 44983, 8: 45081, c8: 45179, 7: 45277, c7: 45375, C9: 45032, 8-X: 45130, C8: 45228, 7-X: 45326, C7: 45424 | C9: 2022-05-20, c8: 2022-05-30, 7-X: 2022-05-23, 8: 2022-05-31, C8: 2022-05-24, c7: 2022-06-01, c9: 2022-05-25, 8-X: 2022-05-26, 7: 2022-05-19, C7: 2022-05-27 | C9: 42484, C8: 0, 8-X: 0, 7-X: 18025 | 2024-06-20, 2024-06-18, 2079-06-14 | 7: 45277, 8: 9379, C9: 45032, 7-X: 45326, C8: 45228, c9: 44983, 8-X: 45130, C7: 45424, c8: 45179, c7: 0 | opening_dates ignored          |
      | 056-C-614 | 2028-11-21 | 8      | 7: 6, 0007: 5, 07: 4           | 7: 2027-01-25, 07: 2027-02-11, 0007: 2027-01-08 | 07: 0                          | 2028-11-14, 2028-11-16, 2028-11-17, 2028-11-19, 2028-11-22, 2028-11-17 | 7: 3, 0007: 5, 07: 0           | beside 20 November after 2024; just before a New York holiday |
      | 056-C-615 | 2028-03-01 | 8      | C14: 1, C13: 1, C12: 1, C11: 1, C10: 1, C9: 1, C8: 1, C7: 1 | C14: 2028-02-16, C9: 2028-02-23, C11: 2028-02-21, C10: 2028-02-22, C12: 2028-02-18, C7: 2028-02-25, C13: 2028-02-17, C8: 2028-02-24 | C13: 1, C14: 0, C10: 0, C11: 1, C8: 1, C12: 0, C9: 1 | 2028-02-23, 2028-02-25, 2028-02-28, 2028-03-02, 2028-03-06, 2028-03-08, 2028-03-10, 2079-06-14 | C14: 1, C13: 1, C12: 1, C11: 1, C10: 1, C9: 1, C8: 1, C7: 1 | just after Carnival; long_positions at its least |
      | 056-C-616 | 2025-02-28 | 87829  | CUSTODY-00000000010: 49307, CUSTODY-00000000007: 50000, CUSTODY-00000000008: 49769, CUSTODY-00000000009: 49538 | CUSTODY-00000000010: 2025-01-10, CUSTODY-00000000007: 2025-01-07, CUSTODY-00000000008: 2025-01-08, CUSTODY-00000000009: 2025-01-09 | CUSTODY-00000000007: 25869, CUSTODY-00000000009: 0 | 2025-01-22, 2025-01-24, 2025-01-30, 2025-02-26, 2025-02-27, 2025-03-06, 2025-03-08, 2025-03-10, 2025-03-12, 2076-05-14 | CUSTODY-00000000007: 50000, CUSTODY-00000000008: 37829, CUSTODY-00000000009: 0, CUSTODY-00000000010: 0 | just before Carnival; chosen_lots: names that differ late |
      | 056-C-617 | 2027-01-04 | 85768  | 7: 49769, 0007: 50000          | 7: 2025-01-30, 0007: 2025-01-31 | none                           | 2026-12-28                     | 7: 49769, 0007: 35999          | long_positions at its most; long_positions at its most, where it tells |
      | 056-C-618 | 2028-11-10 | 11     | 0007: 11, 7: 65, 07: 22        | 7: 2026-11-27, 0007: 2026-11-26, 07: 2026-11-30 | 7: 10, 07: 1                   | 2028-10-31, 2028-11-01, 2028-11-03, 2028-11-06, 2028-11-07, 2028-11-08, 2028-11-09, 2028-11-13, 2028-11-16 | 7: 10, 0007: 0, 07: 1          | chosen_lots: names that differ in zeros; just before a New York holiday on a Saturday |
      | 056-C-619 | 2027-07-02 | 98     | 0007: 11, 7: 65, 07: 22        | 07: 2025-07-21, 0007: 2025-07-17, 7: 2025-07-18 | 0007: 0, 7: 10, 07: 1          | 2027-06-28, 2027-06-29, 2027-06-30, 2027-07-01, 2027-07-05 | 7: 65, 0007: 11, 07: 22        | just before a New York holiday on a Sunday |

  @oc056.XVI.5.c @derived
  Scenario Outline: coffee.third_party, from 056-C-620
    Given the party is buyer
    And the investor is non-resident
    When the party prepares for delivery
    Then a nominee is required
    And the nominee is legal-representative

    Examples:
      | id        | catches                |
      | 056-C-620 | the first of two twins |

  @oc056.XVI.5.c @derived
  Scenario Outline: coffee.third_party, from 056-C-621
    Given the party is seller
    And the investor is non-resident
    When the party prepares for delivery
    Then a nominee is required
    And the nominee is resident-substitute
    And the nominee must be named before the notice

    Examples:
      | id        | catches       |
      | 056-C-621 | party ignored |

  @oc056.XVI.5.f @derived
  Scenario Outline: coffee.invoice, from 056-C-622
    Given the settlement value is <settlement_value>
    And the ICMS rate is <icms_pct>%
    And the seller is not a rural producer
    And the social security rate is 11.185%
    When the delivery is invoiced
    Then the invoice amount is <invoice_amount> within <invoice_amount_within>
    And the net value is <net_value>

    Examples:
      | id        | settlement_value | icms_pct | invoice_amount | invoice_amount_within | net_value    | catches                        |
      | 056-C-622 | 485877759.13     | 0        | 485877759.13   | 0                     | 485877759.13 | the first of two twins         |
      | 056-C-623 | 485877759.63     | 0        | 485877759.63   | 0                     | 485877759.63 | settlement_value ignored       |

    @reading.icms-base.on-top
    Examples:
      | id        | settlement_value | icms_pct | invoice_amount | invoice_amount_within | net_value    | catches                        |
      | 056-C-624 | 485877759.63     | 0.07     | 486217874.06   | 0.01                  | 485877759.63 | icms_pct ignored; icms_pct small with social_security_pct large |

    @reading.icms-base.inside
    Examples:
      | id        | settlement_value | icms_pct | invoice_amount | invoice_amount_within | net_value    | catches                        |
      | 056-C-625 | 485877759.63     | 0.07     | 486218112.30   | 0.01                  | 485877759.63 | icms_pct ignored; icms_pct small with social_security_pct large |

  @oc056.XVI.5.f @derived
  Scenario Outline: coffee.invoice, from 056-C-626
    Given the settlement value is 500000000
    And the seller is a rural producer
    And the social security rate is 0.002%
    When the delivery is invoiced
    Then the net value is 499990000.00

    Examples:
      | id        | catches                |
      | 056-C-626 | the first of two twins |

  @oc056.XVI.5.f @derived
  Scenario Outline: coffee.invoice, from 056-C-627
    Given the settlement value is 500000000
    And the seller is not a rural producer
    And the social security rate is 0.002%
    When the delivery is invoiced
    Then the invoice amount is 500000000.00
    And the net value is 500000000.00

    Examples:
      | id        | catches                |
      | 056-C-627 | rural_producer ignored |

  @oc056.XVI.5.f @derived
  Scenario Outline: coffee.invoice, from 056-C-628
    Given the settlement value is 1000
    And the ICMS rate is 0%
    And the seller is a rural producer
    And the social security rate is <social_security_pct>%
    When the delivery is invoiced
    Then the net value is <net_value>

    Examples:
      | id        | social_security_pct | net_value | catches                        |
      | 056-C-628 | 0                   | 1000.00   | social_security_pct at its least; a zero in social_security_pct that tells |
      | 056-C-629 | 0.001               | 999.99    | social_security_pct ignored    |

  @oc056.XVI.5.f @derived
  Scenario Outline: coffee.invoice, from 056-C-630
    Given the settlement value is <settlement_value>
    And the ICMS rate is <icms_pct>%
    And the seller is not a rural producer
    And the social security rate is <social_security_pct>%
    When the delivery is invoiced
    Then the invoice amount is <invoice_amount> within <invoice_amount_within>
    And the net value is <net_value>

    Examples:
      | id        | settlement_value | icms_pct | social_security_pct | invoice_amount | invoice_amount_within | net_value    | catches                        |
      | 056-C-630 | 1000             | 0.16     | 0.103               | 1001.60        | 0                     | 1000.00      | icms_pct small with social_security_pct small; social_security_pct small with icms_pct small |
      | 056-C-631 | 615878.45        | 0.01     | 3.097               | 615940.03      | 0.01                  | 615878.45    | settlement_value through a float |

    @reading.icms-base.inside
    Examples:
      | id        | settlement_value | icms_pct | social_security_pct | invoice_amount | invoice_amount_within | net_value    | catches                        |
      | 056-C-632 | 391962547.93     | 10.04    | none                | 435707589.96   | 0.01                  | 391962547.93 | icms_pct through a float       |
      | 056-C-633 | 1080001.10       | 35       | 0.06                | 1661540.15     | 0.01                  | 1080001.10   | icms_pct at its most; icms_pct at its most, where it tells |
      | 056-C-634 | 500000000        | 19.95    | 12                  | 624609618.98   | 0.01                  | 500000000.00 | a tie in icms_pct through a float |
      | 056-C-635 | 500000000        | 0.2      | none                | 501002004.00   | 0.01                  | 500000000.00 | icms_pct small with social_security_pct left out |

    @reading.icms-base.on-top
    Examples:
      | id        | settlement_value | icms_pct | social_security_pct | invoice_amount | invoice_amount_within | net_value    | catches                        |
      | 056-C-636 | 391962547.93     | 10.04    | none                | 431315587.74   | 0.01                  | 391962547.93 | icms_pct through a float       |
      | 056-C-637 | 1080001.10       | 35       | 0.06                | 1458001.48     | 0.01                  | 1080001.10   | icms_pct at its most; icms_pct at its most, where it tells |
      | 056-C-638 | 500000000        | 19.95    | 12                  | 599750000.00   | 0                     | 500000000.00 | a tie in icms_pct through a float |
      | 056-C-639 | 500000000        | 0.2      | none                | 501000000.00   | 0                     | 500000000.00 | icms_pct small with social_security_pct left out |

  @oc056.XVI.5.f @derived
  Scenario Outline: coffee.invoice, from 056-C-640
    Given the settlement value is <settlement_value>
    And the seller is a rural producer
    And the social security rate is <social_security_pct>%
    And the ICMS rate is <icms_pct>%
    When the delivery is invoiced
    Then the net value is <net_value> within 0.01

    Examples:
      | id        | settlement_value | social_security_pct | icms_pct | net_value    | catches                        |
      | 056-C-640 | 230872.84        | 12                  | none     | 203168.09    | social_security_pct at its most, where it tells; social_security_pct large with icms_pct left out |
      | 056-C-641 | 265803462.00     | 2.026               | 0.00     | 260418283.85 | social_security_pct through a float |

  @oc056.XVI.5.h @derived
  Scenario Outline: coffee.fine, from 056-C-642
    Given the party is <party>
    And the settlement value is <settlement_value>
    And the papers are <days_late> days late
    When the minimum fine is calculated
    Then the amount is <amount> within <amount_within>
    And the payer is <payer>

    Examples:
      | id        | party  | settlement_value | days_late | amount        | amount_within | payer  | catches                        |
      | 056-C-642 | buyer  | 295259686.84     | 365       | 1077697856.96 | 0.01          | buyer  | the first of two twins         |
      | 056-C-643 | seller | 295259686.84     | 365       | 1077697856.96 | 0.01          | seller | party ignored; amount beyond 32 bits of cents with party seller |
      | 056-C-644 | seller | 389865.89        | 365       | 1423010.49    | 0.01          | seller | settlement_value ignored       |
      | 056-C-645 | seller | 389865.89        | 0         | 0.00          | 0             | seller | days_late ignored; an amount of zero |
      | 056-C-646 | buyer  | 1000             | 9         | 90.00         | 0             | buyer  | settlement_value at its least; settlement_value at its least, where it tells |
      | 056-C-647 | buyer  | 500000000        | 38        | 190000000.00  | 0             | buyer  | settlement_value at its most; settlement_value at its most, where it tells |

  @oc056.XVI.7 @derived
  Scenario Outline: coffee.inspection, from 056-C-648
    Given the number of lots is <lots>
    And the price is <price>
    And the inspector's expenses are <expenses>
    And the lots <lots_conform>
    When the inspection is charged
    Then the amount is <amount> within <amount_within>
    And the payer is <payer>

    Examples:
      | id        | lots | price   | expenses  | lots_conform   | amount     | amount_within | payer  | catches                        |
      | 056-C-648 | 2    | 80      | 111993.33 | do not conform | 112113.33  | 0             | seller | the first of two twins         |

    @reading.inspection-further-lots.each
    Examples:
      | id        | lots | price   | expenses  | lots_conform   | amount     | amount_within | payer  | catches                        |
      | 056-C-649 | 2000 | 80      | 111993.33 | do not conform | 160065.33  | 0             | seller | lots ignored                   |

    @reading.inspection-further-lots.once
    Examples:
      | id        | lots | price   | expenses  | lots_conform   | amount     | amount_within | payer  | catches                        |
      | 056-C-650 | 2000 | 80      | 111993.33 | do not conform | 112137.33  | 0             | seller | lots ignored                   |

    @reading.inspection-further-lots.each
    Examples:
      | id        | lots | price   | expenses  | lots_conform   | amount     | amount_within | payer  | catches                        |
      | 056-C-651 | 2000 | 376.42  | 111993.33 | do not conform | 338184.10  | 0.01          | seller | price ignored                  |

    @reading.inspection-further-lots.once
    Examples:
      | id        | lots | price   | expenses  | lots_conform   | amount     | amount_within | payer  | catches                        |
      | 056-C-652 | 2000 | 376.42  | 111993.33 | do not conform | 112670.88  | 0.01          | seller | price ignored                  |

    @reading.inspection-further-lots.each
    Examples:
      | id        | lots | price   | expenses  | lots_conform   | amount     | amount_within | payer  | catches                        |
      | 056-C-653 | 2000 | 376.42  | 200000    | do not conform | 426190.77  | 0.01          | seller | expenses ignored               |

    @reading.inspection-further-lots.once
    Examples:
      | id        | lots | price   | expenses  | lots_conform   | amount     | amount_within | payer  | catches                        |
      | 056-C-654 | 2000 | 376.42  | 200000    | do not conform | 200677.55  | 0.01          | seller | expenses ignored               |

    @reading.inspection-further-lots.each
    Examples:
      | id        | lots | price   | expenses  | lots_conform   | amount     | amount_within | payer  | catches                        |
      | 056-C-655 | 2000 | 376.42  | 200000    | conform        | 426190.77  | 0.01          | buyer  | lots_conform ignored           |

    @reading.inspection-further-lots.once
    Examples:
      | id        | lots | price   | expenses  | lots_conform   | amount     | amount_within | payer  | catches                        |
      | 056-C-656 | 2000 | 376.42  | 200000    | conform        | 200677.55  | 0.01          | buyer  | lots_conform ignored           |

    Examples:
      | id        | lots | price   | expenses  | lots_conform   | amount     | amount_within | payer  | catches                        |
      | 056-C-657 | 2    | 1396.79 | 35970.9   | conform        | 38066.08   | 0.01          | buyer  | price at its widest            |

    @reading.inspection-further-lots.each
    Examples:
      | id        | lots | price   | expenses  | lots_conform   | amount     | amount_within | payer  | catches                        |
      | 056-C-658 | 2000 | 1500    | 200000    | do not conform | 1101350.00 | 0             | seller | price at its most; amount over 1,000,000 |
      | 056-C-659 | 1647 | 287.59  | 166331.61 | conform        | 308688.66  | 0             | buyer  | lots at its widest; expenses through a float |

    @reading.inspection-further-lots.once
    Examples:
      | id        | lots | price   | expenses  | lots_conform   | amount     | amount_within | payer  | catches                        |
      | 056-C-660 | 2000 | 1500    | 200000    | do not conform | 202700.00  | 0             | seller | price at its most; amount over 1,000,000 |
      | 056-C-661 | 1647 | 287.59  | 166331.61 | conform        | 166849.27  | 0.01          | buyer  | lots at its widest; expenses through a float |

  @oc056.XVIII.1.listing @derived
  Scenario Outline: options.listing, from 056-C-662
    Given the contract is ICF-put
    And the contract month is 2029-12
    And the future listing date is <future_listing_date>
    And the extraordinary holidays are 2029-11-14, 2029-11-14, 2029-11-12, 2029-11-08, 2029-11-06, 2029-11-05, 2029-11-04, 2029-11-01
    When the listing date is worked out
    Then the listing date is <listing_date>

    Examples:
      | id        | future_listing_date | listing_date | catches                        |
      | 056-C-662 | 2029-11-09          | 2029-11-12   | just before a New York holiday on a Sunday |
      | 056-C-663 | 2029-11-16          | 2029-11-19   | future_listing_date ignored    |

  @oc056.XVII.1.listing @derived
  Scenario Outline: options.listing, from 056-C-664
    Given the contract is ICF-call
    And the contract month is 2029-12
    And the extraordinary holidays are 2029-11-01, 2029-11-04, 2029-11-06, 2029-11-08, 2029-11-09, 2029-11-13, 2029-11-14, 2029-11-15, 2029-11-16, 2029-11-19, 2029-11-20, 2029-11-21, 2029-11-22
    When the listing date is worked out
    Then it is refused

    Examples:
      | id        | catches                        |
      | 056-C-664 | a refusal as missing-market-data with extraordinary_holidays with a weekend |

  @oc056.XVII.1.listing @derived
  Scenario Outline: options.listing, from 056-C-665
    Given the contract is ICF-call
    And the contract month is <month>
    And the future listing date is <future_listing_date>
    And the extraordinary holidays are <extraordinary_holidays>
    When the listing date is worked out
    Then the listing date is <listing_date>

    Examples:
      | id        | month   | future_listing_date | listing_date | extraordinary_holidays         | catches                        |
      | 056-C-665 | 2028-12 | 2025-12-23          | 2025-12-26   | 2026-01-02, 2025-12-29, 2025-12-25, 2025-12-22, 2001-02-14, 2025-12-30, 2025-12-26, 2025-12-24, 2025-12-19 | a closed day taken off twice; a holiday just before listing_date |
      | 056-C-666 | 2027-12 | 2026-07-08          | 2026-07-09   | 2026-07-14, 2026-07-09, 2026-07-10, 2026-07-03 | 9 July taken as closed         |

    @reading.icf-serial-listing.expiry-month
    Examples:
      | id        | month   | future_listing_date | listing_date | extraordinary_holidays         | catches                        |
      | 056-C-667 | 2029-04 | 2026-12-29          | 2028-12-01   | 2029-01-08, 2028-12-28, 2026-12-30, 2026-12-22, 2001-02-14, 2029-01-04, 2027-06-07, 2026-12-28, 2001-02-26, 2029-01-02, 2027-01-04, 2026-12-23, 2001-02-26 | beside or across 29 February; future_listing_date just after a day with no session |

    @reading.icf-serial-listing.option-month
    Examples:
      | id        | month   | future_listing_date | listing_date | extraordinary_holidays         | catches                        |
      | 056-C-668 | 2029-04 | 2026-12-29          | 2029-01-02   | 2029-01-08, 2028-12-28, 2026-12-30, 2026-12-22, 2001-02-14, 2029-01-04, 2027-06-07, 2026-12-28, 2001-02-26, 2029-01-02, 2027-01-04, 2026-12-23, 2001-02-26 | beside or across 29 February; future_listing_date just after a day with no session |

  @oc056.XVIII.1.listing @derived
  Scenario Outline: options.listing, from 056-C-669
    Given the contract is ICF-put
    And the contract month is <month>
    And the future listing date is <future_listing_date>
    And the extraordinary holidays are <extraordinary_holidays>
    When the listing date is worked out
    Then the listing date is <listing_date>

    Examples:
      | id        | month   | future_listing_date | listing_date | extraordinary_holidays         | catches                        |
      | 056-C-669 | 2029-07 | 2029-05-30          | 2029-06-01   | 2001-02-14, 2029-05-25, 2029-06-04, 2029-06-06, 2029-06-07, 2029-06-08, 2029-06-12, 2029-06-14 | Corpus Christi taken as open   |
      | 056-C-670 | 2028-12 | 2028-11-09          | 2028-11-10   | 2028-10-30, 2028-10-31, 2028-11-01, 2028-11-02, 2028-11-03, 2028-11-06, 2028-11-07, 2028-11-08, 2028-11-10, 2028-11-11, 2028-11-13, 2028-11-16, 2079-06-14 | just before a New York holiday on a Saturday |
      | 056-C-671 | 2028-05 | 2027-01-22          | 2027-01-25   | 2027-02-08, 2027-01-29, 2027-01-25, 2027-01-18, 2027-02-08, 2027-01-27, 2027-01-20 | 25 January taken as closed     |
      | 056-C-672 | 2029-12 | 2029-11-19          | 2029-11-21   | 2029-11-01, 2029-11-05, 2029-11-06, 2029-11-08, 2029-11-09, 2029-11-12, 2029-11-13, 2029-11-14, 2029-11-16 | 20 November taken as open after 2024 |

  @oc056.V.2 @derived
  Scenario Outline: options.exercise, from 056-C-673
    Given the contract is SOY-call
    And the contract month is 2028-12
    And the date is 2028-11-16
    And the strike is 2000
    And the quantity is 630864
    And the underlying price is 402
    And the extraordinary holidays are 2028-11-01, 2028-11-03, 2028-11-06, 2028-11-07, 2028-11-08, 2028-11-09, 2028-11-10, 2028-11-14, 2028-11-17, 2028-11-20, 2028-11-22
    When the options come up for exercise
    Then the options are not exercised

    Examples:
      | id        | catches                        |
      | 056-C-673 | nothing to settle with strike and underlying_price in another order as text |

  @oc056.XII.2 @derived
  Scenario Outline: options.exercise, from 056-C-674
    Given the contract is BGI-put
    And the contract month is 2028-02
    And the date is 2028-02-24
    And the underlying price is 1200
    And the strike is 300
    And the quantity is 130000
    And the extraordinary holidays are 2028-02-21, 2028-02-23, 2028-02-25, 2028-02-28, 2028-02-29, 2028-03-01, 2028-03-02, 2028-03-03, 2028-03-06, 2028-03-31, 2028-04-04
    When the options come up for exercise
    Then the options are not exercised

    Examples:
      | id        | catches                        |
      | 056-C-674 | nothing to settle with underlying_price and strike in another order as text |

  @oc056.XII.2 @derived
  Scenario Outline: options.exercise, from 056-C-675
    Given the contract is BGI-put
    And the contract month is 2026-05
    And the date is 2026-05-26
    And the underlying price is 1219.97
    And the holder's instruction is exercise
    And the strike is 295.53
    And the quantity is 132671
    And the extraordinary holidays are 2026-07-03, 2026-06-06, 2026-06-02, 2026-05-31, 2026-05-29, 2026-05-24, 2026-06-29, 2026-06-05, 2026-06-01, 2026-05-30, 2026-05-27, 2026-05-22
    When the options come up for exercise
    Then the options are exercised
    And the underlying month is 2026-05
    And the quantity is 132671
    And the holder's side is sell
    And the writer's side is buy
    And the price is 295.53
    And the payment date is 2026-05-28

    Examples:
      | id        | catches                        |
      | 056-C-675 | underlying_price and strike in another order as text |

  @oc056.XII.3.b @derived
  Scenario Outline: options.exercise, from 056-C-676
    Given the contract is BGI-put
    And the contract month is 2027-05
    And the date is 2027-05-26
    And the underlying price is 1500
    And the holder's instruction is exercise
    And the strike is 1500.00
    And the quantity is 10
    And the extraordinary holidays are 2027-07-05, 2027-06-03, 2027-05-31, 2027-07-01, 2027-06-01, 2027-05-24
    When the options come up for exercise
    Then the options are exercised
    And the underlying month is 2027-05
    And the quantity is 10
    And the holder's side is sell
    And the writer's side is buy
    And the price is 1500.00
    And the payment date is 2027-05-28

    Examples:
      | id        | catches                        |
      | 056-C-676 | underlying_price equal to strike; underlying_price equal to strike, in other decimals |

  @oc056.XIV.4.a @derived
  Scenario Outline: options.exercise, from 056-C-677
    Given the contract is ETH-call
    And the contract month is 2025-11
    And the date is 2025-11-27
    And the strike is 2650
    And the quantity is 250000
    And the extraordinary holidays are 2025-11-18, 2025-11-20, 2025-11-21, 2025-11-24, 2025-11-25, 2025-11-28, 2025-12-01, 2025-12-02
    When the options come up for exercise
    Then it is refused

    Examples:
      | id        | catches                        |
      | 056-C-677 | a refusal as missing-market-data with several holidays; a refusal as missing-market-data with a holiday that tells |

  @oc056.I.3 @derived
  Scenario Outline: futures.final_price, from 056-C-678
    Given the contract is SJC
    And the contract month is 2028-08
    And the index values are 2028-07-28: 300, 2031-07-28: 301, 2034-08-04: 302, 2028-07-24 to 2028-07-25: 300, 2028-08-01: 300
    And the extraordinary holidays are 2028-07-24, 2028-07-25, 2028-07-27, 2028-07-28, 2028-07-29, 2028-07-31, 2028-08-02, 2028-08-04
    When the final price is set
    Then the price is 6.6138

    Examples:
      | id        | catches                        |
      | 056-C-678 | index: the last year's row is kept |

  @oc056.XIII.4.a @derived
  Scenario Outline: futures.final_price, from 056-C-679
    Given the contract is ETH
    And the contract month is <month>
    And the index values are <index>
    And the extraordinary holidays are <extraordinary_holidays>
    When the final price is set
    Then the price is <price> within 0.01

    Examples:
      | id        | month   | price   | index                          | extraordinary_holidays         | catches                        |
      | 056-C-679 | 2024-06 | 3072.20 | 2021-06-17: 3072.81, 2024-06-26: 3072.14, 2024-06-19: 3072.34, 2024-06-27: 3072.25, 2018-06-17: 3072.53, 2024-06-25: 3072.03, 2030-06-25: 3072.48, 2024-06-21: 3072.56, 2024-07-01: 3072.69, 2024-06-24: 3071.92, 2027-06-25: 3072.20, 2024-06-20: 3072.45 | 2024-06-26, 2024-06-21, 2024-06-28, 2024-06-26, 2024-07-02 | index: the last year's row is kept |
      | 056-C-680 | 2024-10 | 2742.51 | 2021-10-22: 2799.92, 2024-10-18: 2799.92, 2024-10-21 to 2024-10-22: 2800.04, 2024-10-23 to 2024-10-24: 2739.77, 2024-10-25 to 2024-10-28: 2710.74, 2024-10-29 to 2024-10-30: 2722.22, 2024-10-31 to 2024-11-01: 2703.60, 2027-11-01: 2799.92 | 2024-10-25, 2024-10-30, 2024-10-31, 2024-11-01, 2024-11-05 | index: the first year's row is kept |

  @oc056.XVI.5.d @derived
  Scenario Outline: coffee.lot, from 056-C-681
    Given the grade is <grade>
    And the cup is <cup>
    And the colour is <colour>
    And the formation is <formation>
    And the shares by screen are <screens_pct>
    And the share of beans of the other shape is <other_shape_pct>%
    And the share of bored beans is <bored_pct>%
    And the share of head beans is <head_bean_pct>%
    And the weight is <weight_kg> kg
    And the number of warehouses is 1
    And the big bags hold <bag_capacities_kg> kg
    And the bag tare is <bag_tare_kg> kg
    And the bag width is <bag_width_m> m
    And the bag height is <bag_height_m> m
    And the bag length is <bag_length_m> m
    And the bag's fabric weighs <bag_fabric_gsm> g a square metre
    When the lot is classified
    Then the lot <deliverable> deliverable

    Examples:
      | id        | grade | cup           | colour   | formation  | other_shape_pct | bored_pct | head_bean_pct | weight_kg | bag_capacities_kg | bag_tare_kg | bag_width_m | bag_height_m | bag_length_m | bag_fabric_gsm | deliverable | screens_pct                    | catches                        |
      | 056-C-681 | 4-5   | soft          | green    | flat-15-16 | 0.00            | 4.01      | 0             | 6000      | 1200              | 3.30        | 1.08        | 1.40         | 1.08         | 220            | is not      | 16: 23.86, 15: 9.03, 14: 21.81, 17: 9.5, 18: 10.20, 19: 14.40, 20: 3.0, 13: 8.2 | screens_pct: added as floats from the largest, to 30.01; screens_pct: added as floats from the smallest, to 30.01 |
      | 056-C-682 | 4-20  | hard          | green    | flat-17-18 | 0               | 0.99      | 1.00          | 6000.00   | 1500              | 5.20        | 1.25        | 1.32         | 1.25         | 220            | is          | 18: 26.93, 17: 60.10, 16: 4.9, 19: 7.39, 20: 0.68 | screens_pct: added as fractions from the smallest, to 35; screens_pct: taken off 100 as floats from the smallest, to 65 |
      | 056-C-683 | 4-25  | soft          | green    | flat-15-16 | 0               | 5         | 0             | 6000      | 1200              | 5.20        | 1.25000     | 1.24         | 1.25         | 220            | is not      | 16: 45, 15: 40, 14: 10, 13: 5  | nothing to settle with bag_length_m a last decimal from bag_height_m |
      | 056-C-684 | 2     | softish       | green    | flat-17-18 | 0               | 3         | 0             | 6000      | 1500              | 5.20        | 1.250       | 1.32         | 1.25         | 220            | is          | 18: 22.74, 17: 40.00, 16: 10.00, 19: 12.38, 20: 14.88 | screens_pct: added as fractions from the largest, to 90 |
      | 056-C-685 | 4     | soft          | green    | peaberry   | 0               | 0.03      | 0             | 6000      | 1200              | 3.30        | 1.080       | 1.40         | 1.08         | 220            | is not      | 11: 40, 10: 54.19, 9: 5.80, 8: 0.01, 6: 0 | screens_pct: added as fractions from the smallest, to 99.99 |
      | 056-C-686 | 4-5   | hard          | greenish | flat-15-16 | 0.12            | 5         | 0             | 6000      | 1500              | 5.00        | 1.25        | 1.32         | 1.25         | 400            | is not      | 16: 9.30, 15: 65.01, 14: 5, 17: 7.20, 18: 5.71, 19: 2.50, 20: 5.28, 12: 0.00, 11: 0.00 | screens_pct: added as fractions from the largest, to 29.99 |
      | 056-C-687 | 3-45  | soft          | greenish | flat-17-18 | 0.00            | 4.01      | 0             | 6000      | 1200              | 3.30        | 1.08        | 1.40         | 1.08         | 220            | is          | 18: 25.34, 17: 61.04, 16: 3.96, 19: 5.14, 20: 4.52, 15: 0 | screens_pct: added as floats from the largest, to 100 |
      | 056-C-688 | 4     | soft          | green    | flat-15-16 | 3               | 10        | 0.5           | 6000      | 1200              | 3.40        | 1.08        | 1.40         | 1.08         | none           | is not      | 18: 35, 17: 65                 | nothing to settle with other_shape_pct and bored_pct in another order as text |
      | 056-C-689 | 3-45  | soft          | greenish | flat-17-18 | 0.00            | 4.01      | 0             | 6000      | 1200              | 3.30        | 1.08        | 1.40         | 1.08         | none           | is          | 18: 23.99, 17: 60.00, 16: 5, 19: 8.75, 20: 2.26, 15: 0 | screens_pct: added as floats from the smallest, to 35 |
      | 056-C-690 | 4     | hard          | green    | flat-17-18 | 0               | 0.62      | 1.00          | 6000.00   | 1500              | 5.20        | 1.25        | 1.32         | 1.25         | 220            | is not      | 14: 2.37, 19: 20.97, 18: 70.37, 15: 0.00, 16: 2.63, 20: 3.66, 17: 0.00 | screens_pct: key 14 that tells with formation flat-17-18 |
      | 056-C-691 | 4     | strictly-soft | greenish | flat-15-16 | 10.00           | 4.01      | 1.00          | 6000      | 1200              | 3.30        | 1.08        | 1.40         | 1.08         | 345            | is          | 14: 30.00, 15: 25.78, 16: 28.62, 17: 15.6 | screens_pct: key 16 that tells with formation flat-15-16 |

  @oc056.IV.6.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-692
    Given the contract is SOY
    And the contract month is 2025-05
    And the date is 2025-02-13
    And the side is buy
    And the quantity is 1
    And the previous price is 393.40
    And the settlement price is 446.72
    And the reference rates are 2028-02-13: 6.7900, 2025-02-13: 5.7900, 2022-02-13: 6.7900
    And the PTAX rates are 2028-02-13: 9.6682, 2022-02-13: 9.6682, 2025-02-13: 8.6682
    When the position is adjusted for the day
    Then the amount in reais is <amount_brl> within 0.01

    @reading.soy-exchange-rate.b3
    Examples:
      | id        | amount_brl | catches                        |
      | 056-C-692 | 15714.40   | ptax: the first year's row is kept |

    @reading.soy-exchange-rate.text
    Examples:
      | id        | amount_brl | catches                        |
      | 056-C-693 | 10496.57   | ptax: the first year's row is kept |

  @oc056.XIII.2.a @derived
  Scenario Outline: futures.daily_settlement, from 056-C-694
    Given the contract is ETH
    And the contract month is 2025-01
    And the date is 2024-06-18
    And the side is sell
    And the quantity is 5000000
    And the trade price is 11184.84
    And the settlement price is 11184.83
    When the position is adjusted for the day
    Then the amount is 1500000.00
    And the currency is BRL
    And the payment date is <payment_date>

    @reading.new-york-holiday.b3
    Examples:
      | id        | payment_date | catches                        |
      | 056-C-694 | 2024-06-20   | trade_price a last decimal from settlement_price |

    @reading.new-york-holiday.text
    Examples:
      | id        | payment_date | catches                        |
      | 056-C-695 | 2024-06-19   | trade_price a last decimal from settlement_price |

  @oc056.XVI.2.a @derived
  Scenario Outline: futures.daily_settlement, from 056-C-696
    Given the contract is ICF
    And the contract month is 2025-07
    And the date is 2025-07-08
    And the side is buy
    And the quantity is 4835
    And the settlement price is 1203.58
    And the extraordinary holidays are 2025-07-17, 2025-07-14, 2025-07-10, 2025-07-16, 2025-07-11, 2025-07-09, 2025-07-15, 2025-07-11
    And the allocation date is 2025-07-09
    And the trade price is 1203.59
    When the position is adjusted for the day
    Then the amount is -4835.00
    And the currency is USD
    And the payment date is 2025-07-18

    Examples:
      | id        | catches                        |
      | 056-C-696 | allocation_date on an extraordinary holiday with several holidays; a holiday that tells with allocation_date on an extraordinary holiday |

  @oc056.XVI.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-697
    Given the contract is ICF
    And the contract month is 2026-05
    And the date is 2026-05-18
    And the side is sell
    And the quantity is 593887
    And the settlement price is 1500
    And the previous price is 340.09
    And the extraordinary holidays are 2026-05-20, 2026-05-21
    And the reference rates are 2026-05-15: 6.4189, 2026-05-18: 6.4198, 2026-05-19: 6.4104, 2026-05-20: 6.4107, 2026-05-21: 6.4110
    And the allocation date is 2026-05-21
    When the position is adjusted for the day
    Then the amount in reais is -442231434739.73 within 5938.87

    Examples:
      | id        | catches                        |
      | 056-C-697 | allocation_date on an extraordinary holiday with side sell; allocation_date on an extraordinary holiday with clause *.2.b |

  @oc056.XVI.9.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-698
    Given the contract is ICF
    And the contract month is 2024-12
    And the reference rates are 2021-09-12: 6.6412, 2022-09-12 to 2022-09-13: 6.6412, 2022-09-16: 6.6412, 2024-09-12: 5.6412, 2024-09-13: 5.5763, 2024-09-14: 6.6412, 2024-09-15: 6.6412, 2024-09-16: 5.5138, 2024-09-17: 5.4927, 2026-09-16 to 2026-09-17: 6.6412, 2027-09-17: 6.6412
    And the date is 2024-09-17
    And the side is buy
    And the quantity is 3
    And the trade price is 233.80
    And the settlement price is 231.80
    And the extraordinary holidays are 2024-09-19, 2024-09-20, 2024-09-22, 2024-09-23, 2024-09-24, 2024-09-25, 2024-09-26, 2024-09-27
    When the position is adjusted for the day
    Then the amount in reais is -3295.62

    Examples:
      | id        | catches                        |
      | 056-C-698 | reference_rates: the last year's row is kept |

  @oc056.I.6.b @derived
  Scenario Outline: fx.convert, from 056-C-699
    Given the contract is SJC
    And the investor is resident
    And the kind of amount is final-settlement
    And the date is 2024-11-21
    And the amount is 2304247937.30
    And the reference rates are 2021-11-13: 20, 2022-11-14: 20, 2022-11-18 to 2022-11-21: 20, 2024-11-13: 19.2431, 2024-11-14: 19.2369, 2024-11-15: 20, 2024-11-16: 20, 2024-11-17: 20, 2024-11-18: 19.2412, 2024-11-19: 19.2447, 2024-11-20: 20, 2024-11-21: 19.2420, 2026-11-13: 20, 2026-11-18 to 2026-11-19: 20, 2027-11-21: 20
    And the PTAX rates are 2021-11-13: 15.9447, 2024-11-13: 14.9447, 2024-11-14: 14.9422, 2024-11-15: 15.9447, 2024-11-16: 15.9447, 2024-11-17: 15.9447, 2024-11-18: 14.9419, 2024-11-19: 14.9394, 2024-11-20: 15.9447, 2024-11-21: 14.9441, 2027-11-21: 15.9447
    And the extraordinary holidays are 2024-11-18, 2024-11-18, 2024-11-19
    When the amount is settled with the investor
    Then the amount is 44326587145.04 within 0.01
    And the currency is BRL
    And the rate source is reference
    And the rate date is 2024-11-14

    Examples:
      | id        | catches                        |
      | 056-C-699 | reference_rates: the first year's row is kept |

  @oc056.V.5.b @derived
  Scenario Outline: fx.convert, from 056-C-700
    Given the contract is SOY-call
    And the investor is resident
    And the kind of amount is daily-settlement
    And the date is 2026-11-27
    And the amount is 3209880489
    And the reference rates are 2023-11-27: 2, 2026-11-24 to 2026-11-30: 1, 2029-12-03: 2
    And the PTAX rates are 2023-11-27: 15.0777, 2026-11-24 to 2026-11-26: 15.0777, 2026-11-27: 20, 2026-11-30: 15.0777, 2029-12-03: 15.0777
    And the extraordinary holidays are 2026-11-23, 2026-11-24, 2026-11-25, 2026-11-26
    When the amount is settled with the investor
    Then the amount is <resulting_amount>
    And the currency is BRL
    And the rate source is <rate_source>
    And the rate date is 2026-11-27

    @reading.soy-option-exchange-rate.ptax
    Examples:
      | id        | resulting_amount | rate_source | catches                        |
      | 056-C-700 | 64197609780.00   | ptax        | reference_rates: the first year's row is kept |

    @reading.soy-option-exchange-rate.reference
    Examples:
      | id        | resulting_amount | rate_source | catches                        |
      | 056-C-701 | 3209880489.00    | reference   | reference_rates: the first year's row is kept |

  @oc056.XVII.6.b @derived
  Scenario Outline: fx.convert, from 056-C-702
    Given the contract is ICF-call
    And the investor is non-resident
    And the kind of amount is daily-settlement
    And the date is 2028-11-10
    And the amount is -892744.34
    And the reference rates are 2025-11-06: 2, 2028-11-06 to 2028-11-10: 1, 2031-11-10: 2
    And the PTAX rates are 2025-11-06: 6.5986, 2026-11-06 to 2026-11-10: 6.5986, 2028-11-06: 5.5986, 2028-11-07: 5.5995, 2028-11-08: 5.6004, 2028-11-09: 5.5916, 2028-11-10: 5.5925, 2030-11-06 to 2030-11-08: 6.5986, 2031-11-10: 6.5986
    And the extraordinary holidays are 2027-05-13, 2027-06-14, 2027-07-13, 2027-08-11, 2027-09-10, 2027-10-11, 2027-11-11, 2027-12-13, 2028-01-11, 2028-02-09, 2028-03-13, 2028-04-11, 2028-05-15, 2028-06-13, 2028-07-13, 2028-08-11, 2028-09-12, 2028-11-07, 2028-11-08, 2028-11-09
    When the amount is settled with the investor
    Then the amount is -892744.34
    And the currency is BRL
    And the rate source is reference
    And the rate date is 2028-11-10

    Examples:
      | id        | catches                        |
      | 056-C-702 | reference_rates: the last year's row is kept |

  @oc056.XVI.5.e @derived
  Scenario Outline: coffee.delivery_value, from 056-C-703
    Given the allocation date is <allocation_date>
    And the settlement prices are <settlement_prices>
    And the certificate date is <certificate_date>
    And the origin is <origin>
    And the weight is <weight_kg> kg
    And the extraordinary holidays are <extraordinary_holidays>
    And the screen differential is <screen_differential>
    And the freight is <freight>
    And the weight found on delivery is <reweighed_kg> kg
    When the delivered lot is valued
    Then the ageing discount is <ageing_discount_pct>%
    And the amount is <amount>
    And the currency is USD

    Examples:
      | id        | allocation_date | certificate_date | origin  | weight_kg | screen_differential | freight | reweighed_kg | ageing_discount_pct | amount    | settlement_prices              | extraordinary_holidays         | catches                        |
      | 056-C-703 | 2027-07-08      | 2027-07-04       | coast   | 6000      | none                | none    | none         | 0.0                 | 23140.00  | 2024-07-06: 229.15, 2027-07-06: 228.15, 2027-07-07: 231.40, 2027-07-08: 235.70, 2030-07-08: 229.15 | 2027-07-02, 2027-07-04, 2027-07-06, 2027-07-09, 2027-07-09 | certificate_date on a closed day with certificate_date on an extraordinary holiday |
      | 056-C-704 | 2025-01-02      | 2021-02-12       | plateau | 6000      | 20                  | 12      | 6000         | 21.5                | 118550.00 | 2024-12-18 to 2024-12-23: 1500, 2024-12-26 to 2024-12-27: 1500 | 2021-02-12, 2024-12-20, 2024-12-23, 2024-12-24, 2024-12-26, 2024-12-27, 2024-12-30 | certificate_date on an extraordinary holiday with origin plateau |
      | 056-C-705 | 2027-09-06      | 2025-09-02       | coast   | 5400.00   | 4                   | 2.82    | none         | 11.0                | 23383.26  | 2030-09-10: 292.04, 2029-09-10: 292.04, 2029-09-06: 292.04, 2029-09-03: 292.04, 2027-09-10: 291.00, 2027-09-09: 290.25, 2027-09-08: 290.47, 2027-09-06: 290.91, 2027-09-03: 290.60, 2027-09-02: 290.82, 2027-09-01: 291.04, 2025-09-10: 292.04, 2025-09-09: 292.04, 2025-09-08: 292.04, 2025-09-03: 292.04, 2025-09-01: 292.04, 2024-09-01: 292.04 | 2027-09-01, 2027-08-30, 2025-09-02, 2027-09-01, 2027-08-27, 2027-08-31, 2025-09-06 | settlement_prices: the last year's row is kept |

    @reading.certificate-age.day-0
    Examples:
      | id        | allocation_date | certificate_date | origin  | weight_kg | screen_differential | freight | reweighed_kg | ageing_discount_pct | amount    | settlement_prices              | extraordinary_holidays         | catches                        |
      | 056-C-706 | 2026-05-21      | 2022-04-12       | coast   | 6000.00   | -20                 | 0       | none         | 23.5                | 4120.00   | 2026-05-18 to 2026-05-26: 80   | 2022-04-12, 2022-04-13, 2022-04-14, 2022-04-18, 2022-04-19, 2022-04-12, 2022-04-13, 2022-04-14, 2022-04-18, 2022-04-19 | certificate_date on an extraordinary holiday with screen_differential negative |

    @reading.certificate-age.day-1
    Examples:
      | id        | allocation_date | certificate_date | origin  | weight_kg | screen_differential | freight | reweighed_kg | ageing_discount_pct | amount    | settlement_prices              | extraordinary_holidays         | catches                        |
      | 056-C-707 | 2026-05-21      | 2022-04-12       | coast   | 6000.00   | -20                 | 0       | none         | 24.0                | 4080.00   | 2026-05-18 to 2026-05-26: 80   | 2022-04-12, 2022-04-13, 2022-04-14, 2022-04-18, 2022-04-19, 2022-04-12, 2022-04-13, 2022-04-14, 2022-04-18, 2022-04-19 | certificate_date on an extraordinary holiday with screen_differential negative |

  @oc056.I.2.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-708
    Given the contract is SJC
    And the contract month is 2025-05
    And the date is 2025-05-02
    And the side is sell
    And the quantity is 2445212
    And the settlement price is 112.4469
    And the previous price is 113.9645
    And the reference rates are 2022-04-25: 11.0000, 2023-04-25: 11.0000, 2023-04-28: 11.0000, 2023-05-02: 11.0000, 2025-04-25: 10.0000, 2025-04-26: 11.0000, 2025-04-27: 11.0000, 2025-04-28 to 2025-04-30: 10.0000, 2025-05-02: 10.0000, 2027-04-28: 11.0000, 2028-05-02: 11.0000
    And the extraordinary holidays are 2025-04-29, 2025-04-30, 2025-05-05, 2025-05-06
    When the position is adjusted for the day
    Then the amount in reais is 16698841790.40

    Examples:
      | id        | catches                        |
      | 056-C-708 | reference_rates: the first year's row is kept |

  @oc056.VII.2.a @derived
  Scenario Outline: futures.daily_settlement, from 056-C-709
    Given the contract is CCM
    And the contract month is 2027-11
    And the date is 2027-02-10
    And the side is buy
    And the quantity is 1472963
    And the trade price is 340.88000
    And the settlement price is 90
    And the extraordinary holidays are 2027-02-03, 2027-02-04, 2027-02-05, 2027-11-12, 2027-11-16
    When the position is adjusted for the day
    Then the amount is -166291630848.00
    And the currency is BRL
    And the payment date is 2027-02-11

    Examples:
      | id        | catches                        |
      | 056-C-709 | trade_price and settlement_price in another order as text |

  @oc056.XVI.9.b @derived
  Scenario Outline: futures.daily_settlement, from 056-C-710
    Given the contract is ICF
    And the contract month is 2025-07
    And the date is 2025-07-17
    And the side is sell
    And the quantity is 2066549
    And the settlement price is 537.07
    And the extraordinary holidays are 2001-02-14, 2025-07-22, 2025-07-23, 2025-07-25, 2025-07-26, 2026-02-10, 2026-02-11, 2026-02-12, 2026-02-14, 2026-02-18
    And the reference rates are 2028-07-23: 12.1348, 2025-07-22: 11.1404, 2025-07-19: 11.1351, 2025-07-17: 11.1348, 2025-07-20: 12.1348, 2025-07-18: 11.1398, 2022-07-17: 12.1348
    And the trade price is 527.20
    When the position is adjusted for the day
    Then the amount in reais is -22711471877.73 within 20665.49

    Examples:
      | id        | catches                        |
      | 056-C-710 | reference_rates: the first year's row is kept |

  @oc056.X.1.dates @derived
  Scenario Outline: orders.validate, from 056-C-711
    Given the contract is BGI
    And the contract month is 2029-04
    And the date is 2028-12-29
    And the price is 244.00
    And the extraordinary holidays are 2029-01-02
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                        |
      | 056-C-711 | a refusal as not-a-trading-day with date on a day with no session, 12-29 |

  @oc056.XVI.1.dates @derived
  Scenario Outline: orders.validate, from 056-C-712
    Given the contract is ICF
    And the contract month is 2028-07
    And the date is 2028-02-29
    And the price is 500
    And the trade is ex-pit
    And the extraordinary holidays are 2028-07-18
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                        |
      | 056-C-712 | Carnival taken as open |

  @oc056.XI.4.a @derived
  Scenario Outline: contract.dates, from 056-C-713
    Given the contract is BGI-call
    And the contract month is 2026-06
    And the extraordinary holidays are 2001-02-14, 2026-06-18, 2026-06-22, 2026-06-23, 2026-06-24, 2026-06-25, 2026-06-26, 2026-06-29, 2026-07-01, 2026-07-02, 2026-07-06
    When the contract's dates are worked out
    Then the expiry is 2026-06-30
    And the last trading day is <last_trading_day>
    And the final payment is 2026-07-03
    And the underlying month is 2026-06

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-713 | 2026-06-30       | New York wrong on the Friday before a Saturday's holiday, in month 7 |

    @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 056-C-714 | 2026-06-19       | New York wrong on the Friday before a Saturday's holiday, in month 7 |

  @oc056.XIII.4.a @derived
  Scenario Outline: contract.dates, from 056-C-715
    Given the contract is ETH
    And the contract month is 2028-10
    And the extraordinary holidays are 2028-10-27, 2028-10-31, 2028-11-01, 2028-11-03, 2028-11-06, 2028-11-07, 2028-11-08, 2028-11-09
    When the contract's dates are worked out
    Then the expiry is 2028-10-30
    And the last trading day is 2028-10-30
    And the final payment is 2028-11-10

    Examples:
      | id        | catches                        |
      | 056-C-715 | New York wrong on the Friday before a Saturday's holiday, in month 11 |

  @oc056.III.6 @derived
  Scenario Outline: margin.due, from 056-C-716
    Given the contract is SJC-put
    And the trade date is 2028-11-03
    And the side is sell
    And the investor is non-resident
    And the extraordinary holidays are 2028-11-17, 2028-11-09, 2028-11-07, 2028-11-16, 2028-11-08, 2028-11-06
    When margin is assessed
    Then margin is required
    And the due date is 2028-11-10

    Examples:
      | id        | catches                        |
      | 056-C-716 | New York wrong on the Friday before a Saturday's holiday, in month 11 |

  @oc056.XVII.5 @derived
  Scenario Outline: margin.due, from 056-C-717
    Given the contract is ICF-call
    And the trade date is 2026-11-26
    And the side is sell
    And the investor is non-resident-2687
    And the extraordinary holidays are 2026-11-30, 2026-11-25, 2026-11-24, 2026-11-23
    When margin is assessed
    Then margin is required
    And the due date is 2026-11-27

    Examples:
      | id        | catches                        |
      | 056-C-717 | trade_date on a New York holiday |

  @oc056.I.6.a.i @derived
  Scenario Outline: fx.pass_through, from 056-C-718
    Given the amount in dollars is -5000747.99
    And the reference rate is 18.8849
    And the contracted rate is 18.8850
    When the exchange difference is passed through
    Then the amount is 26.47

    Examples:
      | id        | catches                        |
      | 056-C-718 | amount just below a boundary of pass through to 2 decimals; amount below a boundary of pass through to 2 decimals, by under 1e-3 of the last place |

  @oc056.XII.3.a @derived
  Scenario Outline: options.premium, from 056-C-719
    Given the contract is BGI-put
    And the contract month is 2026-06
    And the trade date is 2026-06-30
    And the premium is 1225.11
    And the quantity is 3962924
    And the extraordinary holidays are 2026-07-02, 2026-07-01, 2026-06-29, 2026-06-26, 2026-06-24, 2026-06-23, 2026-06-22
    When the premium is settled
    Then the amount is 1602155881141.20
    And the currency is BRL
    And the payment date is 2026-07-03

    Examples:
      | id        | catches                        |
      | 056-C-719 | New York wrong on the Friday before a Saturday's holiday, in month 7 |

  @oc056.XVII.3.a @derived
  Scenario Outline: options.premium, from 056-C-720
    Given the contract is ICF-call
    And the contract month is 2028-02
    And the trade date is 2027-06-17
    And the premium is 2000
    And the quantity is 1
    When the premium is settled
    Then the amount is 200000.00
    And the currency is USD
    And the payment date is 2027-06-18

    Examples:
      | id        | catches                        |
      | 056-C-720 | New York wrong on the Friday before a Saturday's holiday, in month 6 |

  @oc056.I.4.a @derived
  Scenario Outline: futures.settlement_value, from 056-C-721
    Given the contract is SJC
    And the contract month is 2026-07
    And the price is 103.3427
    And the quantity is 4165986
    And the extraordinary holidays are 2026-06-29, 2026-06-30, 2026-07-01, 2026-07-02, 2026-07-06
    When the position is settled at expiry
    Then the amount is 193735908630.99 within 41659.86
    And the currency is USD
    And the payment date is 2026-07-03

    Examples:
      | id        | catches                        |
      | 056-C-721 | New York wrong on the Friday before a Saturday's holiday, in month 7 |

  @oc056.XII.5.b.i @derived
  Scenario Outline: fx.convert, from 056-C-722
    Given the contract is BGI-put
    And the investor is non-resident-2687
    And the date is 2026-11-25
    And the reference rates are 2026-10-28: 5.4343, 2026-10-29: 5.6653, 2026-10-30: 5.6926, 2026-11-16 to 2026-11-19: 5.4343, 2026-11-23 to 2026-11-24: 5.4343
    And the PTAX rates are 2026-10-29: 1, 2026-11-16 to 2026-11-19: 1, 2026-11-23 to 2026-11-25: 1
    And the kind of amount is day-trade
    And the amount is 109906.87
    When the amount is settled with the investor
    Then it is refused

    Examples:
      | id        | catches                        |
      | 056-C-722 | a refusal as missing-market-data with reference_rates that stops short |

  @oc056.V.4.a @derived
  Scenario Outline: options.exercise, from 056-C-723
    Given the contract is SOY-call
    And the contract month is 2027-07
    And the date is 2027-06-17
    And the strike is 385.54
    And the quantity is 21178
    And the underlying price is 2000
    And the extraordinary holidays are 2027-06-15, 2027-06-16, 2079-06-14, 2027-06-16
    And the holder's instruction is exercise
    When the options come up for exercise
    Then the options are exercised
    And the underlying month is 2027-07
    And the quantity is 21178
    And the holder's side is buy
    And the writer's side is sell
    And the price is 385.54
    And the payment date is 2027-06-18

    Examples:
      | id        | catches                        |
      | 056-C-723 | New York wrong on the Friday before a Saturday's holiday, in month 6 |

  @oc056.VIII.4.a @derived
  Scenario Outline: options.exercise, from 056-C-724
    Given the contract is CCM-call
    And the contract month is 2028-11
    And the date is 2028-11-08
    And the strike is 400
    And the quantity is 3509469
    And the underlying price is 333.72000
    And the holder's instruction is exercise
    And the extraordinary holidays are 2001-12-27, 2028-11-09, 2028-11-13, 2028-11-16, 2028-11-17, 2028-11-30
    When the options come up for exercise
    Then the options are exercised
    And the underlying month is 2028-11
    And the quantity is 3509469
    And the holder's side is buy
    And the writer's side is sell
    And the price is 400
    And the payment date is 2028-11-10

    Examples:
      | id        | catches                        |
      | 056-C-724 | New York wrong on the Friday before a Saturday's holiday, in month 11 |

  @oc056.XVIII.4.a @derived
  Scenario Outline: options.exercise, from 056-C-725
    Given the contract is ICF-put
    And the contract month is 2024-12
    And the strike is 252.5000
    And the quantity is 10
    And the date is 2024-11-07
    And the extraordinary holidays are 2024-11-06, 2024-11-08, 2024-11-12, 2024-11-14
    When the options come up for exercise
    Then it is refused

    Examples:
      | id        | catches                        |
      | 056-C-725 | a refusal as missing-market-data with several holidays; a refusal as missing-market-data with a holiday that tells |

  @oc056.XVII.5 @derived
  Scenario Outline: margin.due, from 056-C-726
    Given the contract is ICF-call
    And the trade date is 2028-12-28
    And the side is sell
    And the investor is non-resident
    And the extraordinary holidays are 2028-12-27, 2029-01-02, 2079-06-14
    When margin is assessed
    Then margin is required
    And the due date is <due_date>

    @reading.no-session-settlement.b3
    Examples:
      | id        | due_date   | catches                        |
      | 056-C-726 | 2029-01-03 | a year's last day taken as open, before a weekend |

    @reading.no-session-settlement.text
    Examples:
      | id        | due_date   | catches                        |
      | 056-C-727 | 2028-12-29 | a year's last day taken as open, before a weekend |

  @oc056.I.3 @derived
  Scenario Outline: futures.final_price, from 056-C-728
    Given the contract is SJC
    And the contract month is 2029-01
    And the index values are 2028-12-21: 738.258, 2028-12-22: 738.319, 2028-12-26: 738.272, 2028-12-27: 738.236, 2028-12-28: 738.297, 2028-12-29: 738.261, 2029-01-02: 738.311
    And the extraordinary holidays are 2028-12-19, 2028-12-20, 2028-12-21, 2028-12-22, 2028-12-26, 2028-12-27, 2028-12-28, 2029-01-02, 2029-01-04
    When the final price is set
    Then the price is 16.2750

    Examples:
      | id        | catches                        |
      | 056-C-728 | a year's last day taken as open, before a weekend |

  @oc056.I.3 @derived
  Scenario Outline: futures.settlement_value, from 056-C-729
    Given the contract is SJC
    And the contract month is 2029-01
    And the price is 120
    And the quantity is 1
    When the position is settled at expiry
    Then the amount is 54000.00
    And the currency is USD
    And the payment date is 2028-12-28

    Examples:
      | id        | catches                        |
      | 056-C-729 | a year's last day taken as open, before a weekend |
