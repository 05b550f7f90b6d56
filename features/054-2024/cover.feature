Feature: 054/2024: cover
  Rows chosen by `make cover` to reach the ends of each domain, twins, pairs of conditions, close
  roundings, relations and untidy lists. Their values are derived by the JavaScript implementation.

  @oc054.III.1.object @derived
  Scenario Outline: lending.validate, from 054-C-001
    Given the contract is electronic-d0
    And the asset is unit
    And the rate is 0.00001%
    When the loan is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 054-C-001 | rate_pct small with asset unit; rate_pct at its least, with an answer |

  @oc054.II.1.object @derived
  Scenario Outline: lending.validate, from 054-C-002
    Given the contract is registered-etf
    And the asset is unit
    And the rate is 0.00001%
    When the loan is submitted
    Then it is refused

    Examples:
      | id        | catches          |
      | 054-C-002 | contract ignored |

  @oc054.I.1.object @derived
  Scenario Outline: lending.validate, from 054-C-003
    Given the contract is registered
    And the asset is <asset>
    And the rate is <rate_pct>%
    When the loan is submitted
    Then it is accepted

    Examples:
      | id        | asset      | rate_pct  | catches                        |
      | 054-C-003 | bdr        | 100       | rate_pct large with asset bdr  |
      | 054-C-004 | bdr        | 0.00007   | rate_pct at 0.00007; rate_pct small with asset bdr |
      | 054-C-005 | unit       | 999.99999 | rate_pct at its most; rate_pct large with asset unit |
      | 054-C-006 | bdr        | 1.1       | rate_pct at 1.1; rate_pct at 1.1, with an answer |
      | 054-C-007 | share      | 0.0522    | rate_pct small with asset share |
      | 054-C-008 | fund-quota | 100       | rate_pct large with asset fund-quota |
      | 054-C-009 | fund-quota | 0.03      | rate_pct small with asset fund-quota |

  @oc054.I.1.rate @derived
  Scenario Outline: lending.validate, from 054-C-010
    Given the contract is registered
    And the asset is bdr
    And the rate is 2.50000000001%
    When the loan is submitted
    Then it is refused

    Examples:
      | id        | catches                   |
      | 054-C-010 | rate_pct at 2.50000000001 |

  @oc054.II.1.object @derived
  Scenario Outline: lending.validate, from 054-C-011
    Given the contract is registered-etf
    And the asset is fixed-income-etf
    And the rate is 0.04%
    When the loan is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 054-C-011 | rate_pct small with asset fixed-income-etf |

  @oc054.III.1.settlement @derived
  Scenario Outline: lending.terms, from 054-C-012
    Given the contract is electronic-d0
    When the loan's terms are looked up
    Then the opening settlement is net
    And the closing settlement is net
    And the borrower posts margin
    And the lender posts margin

    Examples:
      | id        | catches                |
      | 054-C-012 | the first of two twins |

  @oc054.I.1.settlement @derived
  Scenario Outline: lending.terms, from 054-C-013
    Given the contract is registered
    When the loan's terms are looked up
    Then the opening settlement is gross
    And the closing settlement is net
    And the borrower posts margin

    Examples:
      | id        | catches          |
      | 054-C-013 | contract ignored |

  @oc054.II.9.a @derived
  Scenario Outline: lending.dates, from 054-C-014
    Given the contract is registered-etf
    And the trade date is <trade_date>
    And the agreed maturity is 2028-04-30
    And the extraordinary holidays are 2028-04-28, 2028-04-28
    When the loan's dates are worked out
    Then the trade settlement is <trade_settlement>
    And the grace date is <grace_date>
    And the maturity is 2028-05-03
    And the amendment deadline is 2028-05-02

    Examples:
      | id        | trade_date | trade_settlement | grace_date | catches                |
      | 054-C-014 | 2026-11-17 | 2026-11-17       | 2026-11-18 | the first of two twins |
      | 054-C-015 | 2026-11-18 | 2026-11-18       | 2026-11-19 | trade_date ignored     |

  @oc054.II.9.a @derived
  Scenario Outline: lending.dates, from 054-C-016
    Given the contract is registered-etf
    And the trade date is 2026-11-18
    And the agreed maturity is 2028-05-03
    And the extraordinary holidays are 2028-04-28, 2028-04-28
    When the loan's dates are worked out
    Then the trade settlement is 2026-11-18
    And the grace date is 2026-11-19
    And the maturity is 2028-05-04
    And the early settlement deadline is 2028-05-02
    And the amendment deadline is 2028-05-03

    Examples:
      | id        | catches                 |
      | 054-C-016 | agreed_maturity ignored |

  @oc054.I.10.a @derived
  Scenario Outline: lending.dates, from 054-C-017
    Given the contract is registered
    And the trade date is 2026-11-18
    And the agreed maturity is 2028-05-03
    And the extraordinary holidays are 2028-04-28, 2028-04-28
    When the loan's dates are worked out
    Then the trade settlement is 2026-11-18
    And the grace date is 2026-11-19
    And the maturity is 2028-05-04
    And the early settlement deadline is 2028-05-02
    And the amendment deadline is 2028-05-02

    Examples:
      | id        | catches          |
      | 054-C-017 | contract ignored |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.dates, from 054-C-018
    Given the contract is electronic-d1
    And the trade date is 2024-07-01
    And the loan came from a renewal
    And the extraordinary holidays are 2024-06-26, 2024-06-27, 2024-06-28, 2024-06-29, 2024-07-02
    When the loan's dates are worked out
    Then the trade settlement is 2024-07-01
    And the grace date is 2024-07-03
    And the maturity is 2024-08-05
    And the early settlement deadline is 2024-07-31
    And the amendment deadline is 2024-08-01

    Examples:
      | id        | catches                |
      | 054-C-018 | the first of two twins |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.dates, from 054-C-019
    Given the contract is electronic-d1
    And the trade date is 2024-07-01
    And the extraordinary holidays are 2024-06-26, 2024-06-27, 2024-06-28, 2024-06-29, 2024-07-02
    When the loan's dates are worked out
    Then the trade settlement is 2024-07-03
    And the grace date is 2024-07-03
    And the maturity is 2024-08-05
    And the early settlement deadline is 2024-07-31
    And the amendment deadline is 2024-08-01

    Examples:
      | id        | catches                        |
      | 054-C-019 | renewed ignored; a holiday that changes trade_settlement |

  @oc054.I.1.grace @derived
  Scenario Outline: lending.dates, from 054-C-020
    Given the contract is registered
    And the trade date is 2026-07-06
    And the agreed maturity is 2027-07-09
    And the agreed grace date is 2026-07-09
    When the loan's dates are worked out
    Then the trade settlement is 2026-07-06
    And the grace date is 2026-07-09
    And the maturity is 2027-07-09
    And the early settlement deadline is 2027-07-07
    And the amendment deadline is 2027-07-07

    Examples:
      | id        | catches                        |
      | 054-C-020 | agreed_maturity 1 years after agreed_grace_date, on an open day |

  @oc054.I.1.maturity @derived
  Scenario Outline: lending.dates, from 054-C-021
    Given the contract is registered
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the extraordinary holidays are <extraordinary_holidays>
    When the loan's dates are worked out
    Then the trade settlement is <trade_settlement>
    And the grace date is <grace_date>
    And the maturity is <maturity>
    And the early settlement deadline is <early_settlement_deadline>
    And the amendment deadline is <amendment_deadline>

    Examples:
      | id        | trade_date | agreed_maturity | extraordinary_holidays | trade_settlement | grace_date | maturity   | early_settlement_deadline | amendment_deadline | catches                        |
      | 054-C-021 | 2027-06-03 | 2029-06-03      | none                   | 2027-06-03       | 2027-06-04 | 2029-06-04 | 2029-05-30                | 2029-05-30         | agreed_maturity 2 years after trade_date, on a closed day |
      | 054-C-022 | 2026-11-09 | 2028-11-09      | none                   | 2026-11-09       | 2026-11-10 | 2028-11-09 | 2028-11-07                | 2028-11-07         | agreed_maturity 2 years after trade_date, on an open day |
      | 054-C-023 | 2027-12-06 | 2027-12-08      | 2027-12-09             | 2027-12-06       | 2027-12-07 | 2027-12-08 | 2027-12-06                | 2027-12-06         | dates close together, and a holiday after agreed_maturity |
      | 054-C-024 | 2024-10-11 | 2024-10-15      | 2024-10-10             | 2024-10-11       | 2024-10-14 | 2024-10-15 | 2024-10-11                | 2024-10-11         | dates close together, and a holiday before trade_date |

  @oc054.I.10.a @derived
  Scenario Outline: lending.dates, from 054-C-025
    Given the contract is registered
    And the trade date is 2028-09-04
    And the agreed maturity is 2028-12-13
    And the extraordinary holidays are 2028-12-12, 2028-12-11, 2001-02-14
    When the loan's dates are worked out
    Then the trade settlement is 2028-09-04
    And the grace date is 2028-09-05
    And the maturity is 2028-12-15
    And the early settlement deadline is 2028-12-13
    And the amendment deadline is 2028-12-13

    Examples:
      | id        | catches                        |
      | 054-C-025 | renewed false with several holidays; extraordinary_holidays with surplus far off |

  @oc054.I.10.a @derived
  Scenario Outline: lending.dates, from 054-C-026
    Given the contract is registered
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the loan came from a renewal
    And the extraordinary holidays are <extraordinary_holidays>
    And the agreed grace date is <agreed_grace_date>
    When the loan's dates are worked out
    Then the trade settlement is <trade_settlement>
    And the grace date is <grace_date>
    And the maturity is <maturity>
    And the early settlement deadline is <early_settlement_deadline>
    And the amendment deadline is <amendment_deadline>

    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | trade_settlement | grace_date | maturity   | early_settlement_deadline | amendment_deadline | extraordinary_holidays         | catches                        |
      | 054-C-026 | 2025-03-05 | 2026-03-08      | none              | 2025-03-05       | 2025-03-10 | 2026-03-09 | 2026-03-05                | 2026-03-05         | 2025-05-26, 2025-03-06, 2025-03-07 | beside Carnival; an ordinary holiday near with renewed true |
      | 054-C-027 | 2027-07-06 | 2027-08-15      | 2027-07-09        | 2027-07-06       | 2027-07-09 | 2027-08-18 | 2027-08-16                | 2027-08-16         | 2027-07-07, 2027-07-08, 2027-07-11, 2027-08-06, 2027-08-09, 2027-08-10, 2027-08-11, 2027-08-12 | a holiday just before agreed_grace_date; extraordinary_holidays with a weekend |

  @oc054.I.10.a @derived
  Scenario Outline: lending.dates, from 054-C-028
    Given the contract is registered
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the agreed grace date is <agreed_grace_date>
    And the extraordinary holidays are <extraordinary_holidays>
    When the loan's dates are worked out
    Then the trade settlement is <trade_settlement>
    And the grace date is <grace_date>
    And the maturity is <maturity>

    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | extraordinary_holidays | trade_settlement | grace_date | maturity   | catches                        |
      | 054-C-028 | 2027-01-04 | 2029-01-01      | 2027-03-17        | 2029-01-02             | 2027-01-04       | 2027-03-17 | 2029-01-03 | agreed_grace_date given with an ordinary holiday near |
      | 054-C-029 | 2025-09-09 | 2025-09-11      | none              | 2025-09-10             | 2025-09-09       | 2025-09-11 | 2025-09-12 | dates close together, and a holiday after trade_date; dates close together, and a holiday before agreed_maturity |
      | 054-C-030 | 2026-01-22 | 2026-01-26      | 2026-01-23        | 2026-01-26             | 2026-01-22       | 2026-01-23 | 2026-01-27 | a holiday just after agreed_grace_date; dates close together, and a holiday after agreed_grace_date |

  @oc054.II.1.maturity @derived
  Scenario Outline: lending.dates, from 054-C-031
    Given the contract is registered-etf
    And the trade date is 2026-01-02
    And the agreed maturity is 2027-01-02
    When the loan's dates are worked out
    Then the trade settlement is 2026-01-02
    And the grace date is 2026-01-05
    And the maturity is 2027-01-04
    And the early settlement deadline is 2026-12-30
    And the amendment deadline is 2026-12-31

    Examples:
      | id        | catches                        |
      | 054-C-031 | agreed_maturity 1 years after trade_date, on a closed day |

  @oc054.II.9.a @derived
  Scenario Outline: lending.dates, from 054-C-032
    Given the contract is registered-etf
    And the trade date is 2024-08-30
    And the agreed maturity is 2025-11-28
    And the agreed grace date is 2024-09-03
    And the loan came from a renewal
    And the extraordinary holidays are 2025-11-28, 2025-12-04, 2025-12-05
    When the loan's dates are worked out
    Then the trade settlement is 2024-08-30
    And the grace date is 2024-09-03
    And the maturity is 2025-12-01

    Examples:
      | id        | catches                        |
      | 054-C-032 | clause 9.a with renewed true; clause 9.a with several holidays |

  @oc054.III.1.maturity @derived
  Scenario Outline: lending.dates, from 054-C-033
    Given the contract is electronic-d0
    And the trade date is 2027-07-01
    When the loan's dates are worked out
    Then the trade settlement is 2027-07-01
    And the grace date is 2027-07-02
    And the maturity is 2027-08-03
    And the early settlement deadline is 2027-07-29
    And the amendment deadline is 2027-07-30

    Examples:
      | id        | catches                        |
      | 054-C-033 | just before a New York holiday on a Sunday |

  @oc054.III.8.a @derived
  Scenario Outline: lending.dates, from 054-C-034
    Given the contract is electronic-d0
    And the trade date is 2024-12-23
    And the loan came from a renewal
    And the extraordinary holidays are 2024-12-26, 2024-12-27, 2024-12-28, 2025-01-22
    When the loan's dates are worked out
    Then the trade settlement is 2024-12-23
    And the grace date is 2024-12-24
    And the maturity is 2025-01-28
    And the early settlement deadline is 2025-01-23
    And the amendment deadline is 2025-01-24

    Examples:
      | id        | catches                        |
      | 054-C-034 | renewed true; clause 3 with renewed true |

  @oc054.III.8.a @derived
  Scenario Outline: lending.dates, from 054-C-035
    Given the contract is electronic-d0
    And the trade date is <trade_date>
    And the extraordinary holidays are <extraordinary_holidays>
    When the loan's dates are worked out
    Then the trade settlement is <trade_settlement>
    And the grace date is <grace_date>
    And the maturity is <maturity>

    Examples:
      | id        | trade_date | trade_settlement | grace_date | maturity   | extraordinary_holidays         | catches                        |
      | 054-C-035 | 2028-09-08 | 2028-09-08       | 2028-09-11 | 2028-10-13 | 2028-10-17, 2028-10-16, 2028-10-10, 2001-02-14 | extraordinary_holidays out of order; renewed false with several holidays |
      | 054-C-036 | 2026-12-29 | 2026-12-29       | 2026-12-30 | 2027-02-02 | 2027-02-01, 2027-02-01         | extraordinary_holidays with a repeat |

  @oc054.IV.1.maturity @derived
  Scenario Outline: lending.dates, from 054-C-037
    Given the contract is electronic-d1
    And the trade date is 2027-11-04
    And the extraordinary holidays are 2027-12-01, 2027-12-01
    When the loan's dates are worked out
    Then the trade settlement is 2027-11-05
    And the grace date is 2027-11-05
    And the maturity is 2027-12-07
    And the early settlement deadline is 2027-12-02
    And the amendment deadline is 2027-12-03

    Examples:
      | id        | catches                        |
      | 054-C-037 | extraordinary_holidays with a repeat; an ordinary holiday near with renewed false |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.dates, from 054-C-038
    Given the contract is electronic-d1
    And the trade date is 2026-06-05
    And the loan came from a renewal
    And the extraordinary holidays are 2026-06-12, 2001-02-14, 2026-06-08
    When the loan's dates are worked out
    Then the trade settlement is 2026-06-05
    And the grace date is 2026-06-09
    And the maturity is 2026-07-08
    And the early settlement deadline is 2026-07-03
    And the amendment deadline is 2026-07-06

    Examples:
      | id        | catches                        |
      | 054-C-038 | extraordinary_holidays out of order; an ordinary holiday near with renewed true |

  @oc054.IV.1.price @derived
  Scenario Outline: lending.reference_price, from 054-C-039
    Given the contract is electronic-d1
    And the trade date is <trade_date>
    And the average prices are 2024-06-24: 1.01, 2027-06-24 to 2027-06-30: 0.01, 2030-06-28: 1.01
    And the extraordinary holidays are 2027-06-30
    When the reference price is set
    Then the price is <price>
    And the price date is <price_date>

    Examples:
      | id        | trade_date | price | price_date | catches                |
      | 054-C-039 | 2027-07-01 | 0.01  | 2027-06-29 | the first of two twins |
      | 054-C-040 | 2027-06-24 | 1.01  | 2024-06-24 | trade_date ignored     |

  @oc054.III.1.price @derived
  Scenario Outline: lending.reference_price, from 054-C-041
    Given the contract is electronic-d0
    And the trade date is 2028-06-26
    And the average prices are 2028-06-21 to 2028-06-22: 0.01
    And the extraordinary holidays are <extraordinary_holidays>
    When the reference price is set
    Then the price is 0.01
    And the price date is <price_date>

    Examples:
      | id        | price_date | extraordinary_holidays         | catches                        |
      | 054-C-041 | 2028-06-21 | 2028-06-22, 2028-06-23, 2028-06-30, 2028-07-03 | several holidays; clause 1.price with several holidays |
      | 054-C-042 | 2028-06-22 | none                           | extraordinary_holidays ignored |

  @oc054.I.1.price @derived
  Scenario Outline: lending.reference_price, from 054-C-043
    Given the contract is registered
    And the trade date is <trade_date>
    And the average prices are <average_prices>
    And the extraordinary holidays are <extraordinary_holidays>
    When the reference price is set
    Then the price is <price>
    And the price date is <price_date>

    Examples:
      | id        | trade_date | extraordinary_holidays | price    | price_date | average_prices                 | catches                        |
      | 054-C-043 | 2028-11-22 | 2028-11-23, 2028-11-24 | 5.629338 | 2028-11-17 | 2028-11-17: 5.629338, 2028-11-14: 5.929338, 2028-11-10: 5.359338, 2028-11-16: 5.729338, 2028-11-13: 6.029338 | average_prices out of order; beside 20 November after 2024 |
      | 054-C-044 | 2028-03-01 | 2027-05-19, 2027-05-20 | 0.01     | 2027-05-21 | 2024-05-21: 1.01, 2027-05-21: 0.01, 2028-03-01 to 2028-03-02: 0.01, 2031-03-02: 1.01 | beside Carnival; beside or across 29 February |
      | 054-C-045 | 2027-07-05 | none                   | 123.72   | 2027-07-02 | 2027-07-01: 123.74, 2027-07-02: 123.72, 2027-07-05: 123.66 | just before a New York holiday on a Sunday |

  @oc054.III.1.price @derived
  Scenario Outline: lending.reference_price, from 054-C-046
    Given the contract is electronic-d0
    And the trade date is 2026-04-01
    And the average prices are 2026-03-27: 76.26, 2026-03-30: 76.30, 2026-03-31: 75.99, 2026-04-01: 76.65
    And the extraordinary holidays are 2026-03-31
    When the reference price is set
    Then the price is 76.30
    And the price date is 2026-03-30

    Examples:
      | id        | catches                        |
      | 054-C-046 | a holiday that changes price; a holiday that tells with an ordinary holiday near |

  @oc054.IV.1.price @derived
  Scenario Outline: lending.reference_price, from 054-C-047
    Given the contract is electronic-d1
    And the trade date is <trade_date>
    And the average prices are <average_prices>
    When the reference price is set
    Then the price is <price>
    And the price date is <price_date>

    Examples:
      | id        | trade_date | price | price_date | average_prices                 | catches                        |
      | 054-C-047 | 2029-01-02 | 20000 | 2028-12-28 | 2028-12-26 to 2028-12-28: 20000 | across a year's end; average_prices at its most |
      | 054-C-048 | 2027-06-18 | 0.01  | 2027-06-14 | 2027-06-14: 0.01               | just before a New York holiday on a Saturday |

  @oc054.II.2.iv @derived
  Scenario Outline: lending.remuneration, from 054-C-049
    Given the contract is registered-etf
    And the trade date is <trade_date>
    And the end date is <end_date>
    And the loan's ending is <ending>
    And the loan came from a renewal
    And the price is <price>
    And the quantity is 5496128
    And the rate is <rate_pct>%
    When the lender's remuneration is calculated
    Then the number of days is <days>
    And the amount is <amount>

    Examples:
      | id        | trade_date | end_date   | ending   | price       | rate_pct | days | amount   | catches                        |
      | 054-C-049 | 2027-11-04 | 2028-04-13 | renewal  | 6051.065236 | 0.00001  | 112  | 1478.10  | the first of two twins         |
      | 054-C-050 | 2027-12-06 | 2028-04-13 | renewal  | 6051.065236 | 0.00001  | 91   | 1200.96  | trade_date ignored             |
      | 054-C-051 | 2027-12-06 | 2028-04-06 | renewal  | 6051.065236 | 0.00001  | 86   | 1134.97  | end_date ignored               |

    @reading.lending-days.literal
    Examples:
      | id        | trade_date | end_date   | ending   | price       | rate_pct | days | amount   | catches                        |
      | 054-C-052 | 2027-12-06 | 2028-04-06 | maturity | 6051.065236 | 0.00001  | 85   | 1121.77  | ending ignored; price with all its decimals with ending maturity |

    @reading.lending-days.full-term
    Examples:
      | id        | trade_date | end_date   | ending   | price       | rate_pct | days | amount   | catches                        |
      | 054-C-053 | 2027-12-06 | 2028-04-06 | maturity | 6051.065236 | 0.00001  | 86   | 1134.97  | ending ignored; price with all its decimals with ending maturity |

    @reading.lending-days.literal
    Examples:
      | id        | trade_date | end_date   | ending   | price       | rate_pct | days | amount   | catches                        |
      | 054-C-054 | 2027-12-06 | 2028-04-06 | maturity | 0.01        | 0.00001  | 85   | 0.00     | price ignored                  |

    @reading.lending-days.full-term
    Examples:
      | id        | trade_date | end_date   | ending   | price       | rate_pct | days | amount   | catches                        |
      | 054-C-055 | 2027-12-06 | 2028-04-06 | maturity | 0.01        | 0.00001  | 86   | 0.00     | price ignored                  |

    @reading.lending-days.literal
    Examples:
      | id        | trade_date | end_date   | ending   | price       | rate_pct | days | amount   | catches                        |
      | 054-C-056 | 2027-12-06 | 2028-04-06 | maturity | 0.01        | 235.8    | 85   | 27738.56 | rate_pct ignored; rate_pct large with ending maturity |

    @reading.lending-days.full-term
    Examples:
      | id        | trade_date | end_date   | ending   | price       | rate_pct | days | amount   | catches                        |
      | 054-C-057 | 2027-12-06 | 2028-04-06 | maturity | 0.01        | 235.8    | 86   | 28137.05 | rate_pct ignored; rate_pct large with ending maturity |

  @oc054.II.2.iv @derived
  Scenario Outline: lending.remuneration, from 054-C-058
    Given the contract is registered-etf
    And the trade date is 2028-03-01
    And the end date is 2028-11-03
    And the loan's ending is renewal
    And the price is 19546.758646
    And the quantity is 283637
    And the rate is 100%
    When the lender's remuneration is calculated
    Then the number of days is 170
    And the amount is 3305207836.64

    Examples:
      | id        | catches                        |
      | 054-C-058 | rate_pct at 100; rate_pct at 100, with an answer |

  @oc054.IV.2.iii @derived
  Scenario Outline: lending.remuneration, from 054-C-059
    Given the contract is electronic-d1
    And the trade date is 2028-03-01
    And the end date is 2028-11-03
    And the loan's ending is renewal
    And the price is 19546.758646
    And the quantity is 283637
    And the rate is 100%
    When the lender's remuneration is calculated
    Then the number of days is 169
    And the amount is 3280900285.96

    Examples:
      | id        | catches                        |
      | 054-C-059 | contract ignored; end_date large |

  @oc054.III.8.a @derived
  Scenario Outline: lending.remuneration, from 054-C-060
    Given the contract is electronic-d0
    And the trade date is <trade_date>
    And the end date is 2026-05-04
    And the loan's ending is renewal
    And the loan came from a renewal
    And the price is 20000
    And the quantity is 1
    And the rate is 999.99999%
    And the extraordinary holidays are 2026-04-28, 2026-04-28, 2026-04-29, 2026-04-30
    When the lender's remuneration is calculated
    Then the number of days is <days>
    And the amount is <amount>

    Examples:
      | id        | trade_date | days | amount  | catches                |
      | 054-C-060 | 2026-04-07 | 14   | 2849.94 | the first of two twins |
      | 054-C-061 | 2026-04-14 | 9    | 1788.26 | trade_date ignored     |

  @oc054.III.2.iii @derived
  Scenario Outline: lending.remuneration, from 054-C-062
    Given the contract is electronic-d0
    And the trade date is 2026-04-14
    And the end date is 2026-04-27
    And the loan's ending is <ending>
    And the loan came from a renewal
    And the price is <price>
    And the quantity is 1
    And the rate is <rate_pct>%
    And the extraordinary holidays are 2026-04-28, 2026-04-28, 2026-04-29, 2026-04-30
    When the lender's remuneration is calculated
    Then the number of days is <days>
    And the amount is <amount>

    Examples:
      | id        | ending  | price       | rate_pct  | days | amount  | catches                        |
      | 054-C-062 | renewal | 20000       | 999.99999 | 8    | 1581.92 | end_date ignored               |

    @reading.lending-days.literal
    Examples:
      | id        | ending  | price       | rate_pct  | days | amount  | catches                        |
      | 054-C-063 | early   | 20000       | 999.99999 | 7    | 1377.53 | ending ignored                 |

    @reading.lending-days.full-term
    Examples:
      | id        | ending  | price       | rate_pct  | days | amount  | catches                        |
      | 054-C-064 | early   | 20000       | 999.99999 | 8    | 1581.92 | ending ignored                 |

    @reading.lending-days.literal
    Examples:
      | id        | ending  | price       | rate_pct  | days | amount  | catches                        |
      | 054-C-065 | early   | 9872.889732 | 999.99999 | 7    | 680.01  | price ignored                  |

    @reading.lending-days.full-term
    Examples:
      | id        | ending  | price       | rate_pct  | days | amount  | catches                        |
      | 054-C-066 | early   | 9872.889732 | 999.99999 | 8    | 780.90  | price ignored                  |

    @reading.lending-days.literal
    Examples:
      | id        | ending  | price       | rate_pct  | days | amount  | catches                        |
      | 054-C-067 | early   | 9872.889732 | 100       | 7    | 191.93  | rate_pct ignored; rate_pct at 100 |

    @reading.lending-days.full-term
    Examples:
      | id        | ending  | price       | rate_pct  | days | amount  | catches                        |
      | 054-C-068 | early   | 9872.889732 | 100       | 8    | 219.65  | rate_pct ignored; rate_pct at 100 |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.remuneration, from 054-C-069
    Given the contract is electronic-d1
    And the trade date is <trade_date>
    And the end date is <end_date>
    And the loan's ending is early
    And the loan <renewed> from a renewal
    And the price is <price>
    And the quantity is 427461222
    And the rate is <rate_pct>%
    And the extraordinary holidays are 2025-03-18, 2001-02-14, 2025-03-17
    When the lender's remuneration is calculated
    Then the number of days is <days>
    And the amount is <amount>

    Examples:
      | id        | trade_date | end_date   | renewed      | price     | rate_pct | days | amount  | catches                        |
      | 054-C-069 | 2025-03-05 | 2025-03-20 | came         | 67.748237 | 0.00001  | 9    | 103.42  | an ordinary holiday near with several holidays |
      | 054-C-070 | 2025-02-26 | 2025-03-20 | came         | 67.748237 | 0.00001  | 12   | 137.90  | trade_date ignored             |
      | 054-C-071 | 2025-02-26 | 2025-03-19 | came         | 67.748237 | 0.00001  | 11   | 126.41  | end_date ignored               |
      | 054-C-072 | 2025-02-26 | 2025-03-19 | came         | 0.01      | 0.00001  | 11   | 0.01    | price ignored                  |
      | 054-C-073 | 2025-02-26 | 2025-03-19 | came         | 0.01      | 1.00001  | 11   | 1857.05 | rate_pct ignored               |
      | 054-C-074 | 2025-02-26 | 2025-03-19 | did not come | 0.01      | 1.00001  | 10   | 1688.19 | renewed ignored                |

  @oc054.I.10.a @derived
  Scenario Outline: lending.remuneration, from 054-C-075
    Given the contract is registered
    And the trade date is <trade_date>
    And the end date is <end_date>
    And the loan's ending is renewal
    And the price is <price>
    And the quantity is <quantity>
    And the rate is <rate_pct>%
    And the extraordinary holidays are <extraordinary_holidays>
    When the lender's remuneration is calculated
    Then the number of days is <days>
    And the amount is <amount>

    Examples:
      | id        | trade_date | end_date   | price | quantity  | rate_pct  | days | amount       | extraordinary_holidays         | catches                        |
      | 054-C-075 | 2026-07-09 | 2028-07-06 | 42.29 | 84921     | 0         | 498  | 0.00         | 2028-07-04, 2028-07-07, 2028-07-10 | rate_pct at its least; nothing to settle with several holidays |
      | 054-C-076 | 2025-03-17 | 2027-03-15 | 0.01  | 862916266 | 999.99999 | 497  | 968217604.30 | 2025-03-19, 2025-03-19, 2025-03-20 | extraordinary_holidays with a repeat |

  @oc054.I.10.a @derived
  Scenario Outline: lending.remuneration, from 054-C-077
    Given the contract is registered
    And the trade date is <trade_date>
    And the end date is <end_date>
    And the loan's ending is renewal
    And the loan came from a renewal
    And the price is <price>
    And the quantity is <quantity>
    And the rate is 999.99999%
    And the extraordinary holidays are <extraordinary_holidays>
    When the lender's remuneration is calculated
    Then the number of days is <days>
    And the amount is <amount>

    Examples:
      | id        | trade_date | end_date   | price | quantity   | days | amount        | extraordinary_holidays         | catches                        |
      | 054-C-077 | 2027-01-07 | 2028-12-29 | 0.01  | 5000000000 | 494  | 5450855798.73 | 2028-12-27                     | quantity at its most; quantity at its most, with an answer |
      | 054-C-078 | 2026-05-04 | 2026-05-22 | 20000 | 1          | 11   | 2206.88       | 2026-05-05, 2026-05-07, 2026-05-08 | price at its most; price at its most, with an answer |

  @oc054.I.2.iv @derived
  Scenario Outline: lending.remuneration, from 054-C-079
    Given the contract is registered
    And the trade date is 2028-03-01
    And the end date is 2028-04-17
    And the loan's ending is renewal
    And the loan came from a renewal
    And the price is 5673.315955
    And the quantity is <quantity>
    And the rate is 0.00001%
    When the lender's remuneration is calculated
    Then the number of days is 32
    And the amount is <amount>

    Examples:
      | id        | quantity | amount | catches                        |
      | 054-C-079 | 435301   | 31.36  | amount a hair above a boundary of remuneration to 2 decimals |
      | 054-C-080 | 446128   | 32.13  | amount a hair below a boundary of remuneration to 2 decimals |

  @oc054.II.2.iv @derived
  Scenario Outline: lending.remuneration, from 054-C-081
    Given the contract is registered-etf
    And the trade date is 2029-01-02
    And the end date is 2030-07-09
    And the loan's ending is maturity
    And the price is 8.34
    And the quantity is 4471027692
    And the rate is 0.08%
    And the extraordinary holidays are 2030-07-10
    When the lender's remuneration is calculated
    Then the number of days is <days>
    And the amount is <amount>

    @reading.lending-days.full-term
    Examples:
      | id        | days | amount      | catches                        |
      | 054-C-081 | 378  | 44754993.15 | amount beyond 32 bits of cents with rate_pct small; rate_pct small with amount beyond 32 bits of cents |

    @reading.lending-days.literal
    Examples:
      | id        | days | amount      | catches                        |
      | 054-C-082 | 377  | 44636522.86 | amount beyond 32 bits of cents with rate_pct small; rate_pct small with amount beyond 32 bits of cents |

  @oc054.II.9.a @derived
  Scenario Outline: lending.remuneration, from 054-C-083
    Given the contract is registered-etf
    And the trade date is 2028-06-19
    And the end date is 2030-06-17
    And the loan's ending is maturity
    And the price is 2630.710820
    And the quantity is 38459
    And the rate is 2.5%
    And the extraordinary holidays are 2079-06-14, 2030-06-13, 2030-06-14
    When the lender's remuneration is calculated
    Then the number of days is <days>
    And the amount is <amount>

    @reading.lending-days.full-term
    Examples:
      | id        | days | amount     | catches                        |
      | 054-C-083 | 495  | 5028260.13 | ending maturity with several holidays; extraordinary_holidays with surplus far off |

    @reading.lending-days.literal
    Examples:
      | id        | days | amount     | catches                        |
      | 054-C-084 | 494  | 5017854.20 | ending maturity with several holidays; extraordinary_holidays with surplus far off |

  @oc054.II.9.a @derived
  Scenario Outline: lending.remuneration, from 054-C-085
    Given the contract is registered-etf
    And the trade date is 2024-12-16
    And the end date is 2026-09-04
    And the loan's ending is early
    And the loan came from a renewal
    And the price is 40.55
    And the quantity is 1
    And the rate is 153.88732%
    And the extraordinary holidays are 2024-12-20, 2024-12-19, 2024-12-18
    When the lender's remuneration is calculated
    Then the number of days is <days>
    And the amount is <amount>

    @reading.lending-days.full-term
    Examples:
      | id        | days | amount | catches                        |
      | 054-C-085 | 429  | 157.53 | end_date large with ending early; ending early with several holidays |

    @reading.lending-days.literal
    Examples:
      | id        | days | amount | catches                        |
      | 054-C-086 | 428  | 156.80 | end_date large with ending early; ending early with several holidays |

  @oc054.III.2.iii @derived
  Scenario Outline: lending.remuneration, from 054-C-087
    Given the contract is electronic-d0
    And the trade date is <trade_date>
    And the end date is <end_date>
    And the loan's ending is <ending>
    And the price is <price>
    And the quantity is <quantity>
    And the rate is <rate_pct>%
    When the lender's remuneration is calculated
    Then the number of days is <days>
    And the amount is <amount>

    Examples:
      | id        | trade_date | end_date   | ending  | price     | quantity | rate_pct | days | amount    | catches                        |
      | 054-C-087 | 2028-11-10 | 2028-11-17 | renewal | 20000     | 147630   | 0.3      | 4    | 140392.85 | just before a New York holiday on a Saturday |
      | 054-C-088 | 2024-12-26 | 2025-01-03 | renewal | 30.00     | 401533   | 0.5      | 5    | 1192.11   | amount a hair below a boundary of remuneration to 2 decimals |

    @reading.lending-days.full-term
    Examples:
      | id        | trade_date | end_date   | ending  | price     | quantity | rate_pct | days | amount    | catches                        |
      | 054-C-089 | 2025-04-30 | 2025-05-16 | early   | 54.597768 | 186330   | 0.6      | 11   | 2656.79   | amount a hair above a boundary of remuneration to 2 decimals; an ordinary holiday near with ending early |

    @reading.lending-days.literal
    Examples:
      | id        | trade_date | end_date   | ending  | price     | quantity | rate_pct | days | amount    | catches                        |
      | 054-C-090 | 2025-04-30 | 2025-05-16 | early   | 54.597768 | 186330   | 0.6      | 10   | 2415.24   | amount a hair above a boundary of remuneration to 2 decimals; an ordinary holiday near with ending early |

  @oc054.III.2.iii @derived
  Scenario Outline: lending.remuneration, from 054-C-091
    Given the contract is electronic-d0
    And the trade date is 2026-07-06
    And the end date is 2026-08-06
    And the loan's ending is renewal
    And the loan came from a renewal
    And the price is 0.01
    And the quantity is 5000000000
    And the rate is 0.00001%
    When the lender's remuneration is calculated
    Then the number of days is 23
    And the amount is 0.45

    Examples:
      | id        | catches                        |
      | 054-C-091 | rate_pct at 0.00001; end_date at its most |

  @oc054.III.8.a @derived
  Scenario Outline: lending.remuneration, from 054-C-092
    Given the contract is electronic-d0
    And the trade date is <trade_date>
    And the end date is <end_date>
    And the loan's ending is <ending>
    And the price is <price>
    And the quantity is <quantity>
    And the rate is <rate_pct>%
    And the extraordinary holidays are <extraordinary_holidays>
    When the lender's remuneration is calculated
    Then the number of days is <days>
    And the amount is <amount>

    Examples:
      | id        | trade_date | end_date   | ending  | price | quantity  | rate_pct | days | amount      | extraordinary_holidays         | catches                        |
      | 054-C-092 | 2025-08-20 | 2025-08-28 | renewal | 0.01  | 128460    | 0        | 3    | 0.00        | 2025-08-27, 2025-08-25, 2025-08-26 | rate_pct at its least; nothing to settle with several holidays |

    @reading.lending-days.full-term
    Examples:
      | id        | trade_date | end_date   | ending  | price | quantity  | rate_pct | days | amount      | extraordinary_holidays         | catches                        |
      | 054-C-093 | 2027-06-21 | 2027-07-02 | early   | 41.39 | 675633991 | 2.35631  | 7    | 18097150.80 | 2079-06-14, 2027-06-30, 2027-07-01 | extraordinary_holidays out of order; just before a New York holiday on a Sunday |

    @reading.lending-days.literal
    Examples:
      | id        | trade_date | end_date   | ending  | price | quantity  | rate_pct | days | amount      | extraordinary_holidays         | catches                        |
      | 054-C-094 | 2027-06-21 | 2027-07-02 | early   | 41.39 | 675633991 | 2.35631  | 6    | 15511126.69 | 2079-06-14, 2027-06-30, 2027-07-01 | extraordinary_holidays out of order; just before a New York holiday on a Sunday |

  @oc054.III.8.a @derived
  Scenario Outline: lending.remuneration, from 054-C-095
    Given the contract is electronic-d0
    And the trade date is 2028-08-02
    And the end date is 2028-08-04
    And the loan's ending is renewal
    And the loan came from a renewal
    And the price is 20000
    And the quantity is 14222
    And the rate is 0.06000%
    And the extraordinary holidays are 2028-08-03, 2028-08-03
    When the lender's remuneration is calculated
    Then the number of days is 1
    And the amount is 677.03

    Examples:
      | id        | catches                        |
      | 054-C-095 | rate_pct small; dates close together, and a holiday before end_date |

  @oc054.IV.2.iii @derived
  Scenario Outline: lending.remuneration, from 054-C-096
    Given the contract is electronic-d1
    And the trade date is <trade_date>
    And the end date is <end_date>
    And the loan's ending is <ending>
    And the price is <price>
    And the quantity is <quantity>
    And the rate is <rate_pct>%
    When the lender's remuneration is calculated
    Then the number of days is <days>
    And the amount is <amount>

    Examples:
      | id        | trade_date | end_date   | ending  | price | quantity   | rate_pct  | days | amount      | catches                        |
      | 054-C-096 | 2028-11-22 | 2028-12-04 | early   | 20000 | 1          | 999.99999 | 7    | 1377.53     | beside 20 November after 2024; quantity at its least, with an answer |
      | 054-C-097 | 2025-09-01 | 2025-10-02 | early   | 0.01  | 5000000000 | 0.03      | 22   | 1309.34     | end_date at its most; end_date at its most, with an answer |
      | 054-C-098 | 2025-09-02 | 2025-09-04 | renewal | 20000 | 346547     | 100       | 1    | 19090375.82 | amount a hair above a boundary of remuneration to 2 decimals |
      | 054-C-099 | 2025-09-02 | 2025-09-04 | renewal | 20000 | 349386     | 100       | 1    | 19246768.96 | amount a hair below a boundary of remuneration to 2 decimals |

  @oc054.IV.2.iii @derived
  Scenario Outline: lending.remuneration, from 054-C-100
    Given the contract is electronic-d1
    And the trade date is 2027-09-13
    And the end date is 2027-09-15
    And the loan's ending is early
    And the loan came from a renewal
    And the price is 8.53
    And the quantity is 5000000000
    And the rate is 999.99999%
    And the extraordinary holidays are 2027-09-10, 2027-09-16, 2027-09-17
    When the lender's remuneration is calculated
    Then the number of days is 2
    And the amount is 819441141.46

    Examples:
      | id        | catches                        |
      | 054-C-100 | dates close together, and a holiday after end_date; dates close together, and a holiday before trade_date |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.remuneration, from 054-C-101
    Given the contract is electronic-d1
    And the trade date is 2025-05-02
    And the end date is 2025-05-13
    And the loan's ending is early
    And the price is 0.01
    And the quantity is 40942548
    And the rate is 20.00%
    And the extraordinary holidays are 2025-05-12, 2025-05-12
    When the lender's remuneration is calculated
    Then the number of days is 5
    And the amount is 1483.77

    Examples:
      | id        | catches                        |
      | 054-C-101 | extraordinary_holidays with a repeat |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.remuneration, from 054-C-102
    Given the contract is electronic-d1
    And the trade date is 2026-06-19
    And the end date is 2026-07-03
    And the loan's ending is early
    And the loan came from a renewal
    And the price is 0.01
    And the quantity is 151541
    And the rate is 0%
    And the extraordinary holidays are 2026-06-30, 2026-07-01, 2026-07-02
    When the lender's remuneration is calculated
    Then the number of days is 7
    And the amount is 0.00

    Examples:
      | id        | catches                        |
      | 054-C-102 | rate_pct at its least; nothing to settle with several holidays |

  @oc054.I.2.ii @derived
  Scenario Outline: lending.early_settlement, from 054-C-103
    Given the contract is registered
    And the trade date is 2028-10-09
    And the agreed maturity is 2028-11-20
    And the loan came from a renewal
    And the request date is 2028-11-01
    And the quantity is 1092897
    And the request comes from the borrower
    And the requested quantity is 1092897
    And the lender may recall the loan
    And the extraordinary holidays are 2028-11-06, 2028-11-07
    When early settlement is requested
    Then the remaining quantity is 0
    And the settlement date is 2028-11-03

    Examples:
      | id        | catches                |
      | 054-C-103 | the first of two twins |

  @oc054.I.2.ii @derived
  Scenario Outline: lending.early_settlement, from 054-C-104
    Given the contract is registered
    And the trade date is 2028-11-09
    And the agreed maturity is 2028-11-20
    And the loan came from a renewal
    And the request date is 2028-11-01
    And the quantity is 1092897
    And the request comes from the borrower
    And the requested quantity is 1092897
    And the lender may recall the loan
    And the extraordinary holidays are 2028-11-06, 2028-11-07
    When early settlement is requested
    Then it is refused

    Examples:
      | id        | catches            |
      | 054-C-104 | trade_date ignored |

  @oc054.II.9.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-105
    Given the contract is registered-etf
    And the trade date is 2027-03-24
    And the agreed maturity is 2028-02-08
    And the agreed grace date is 2027-06-14
    And the extraordinary holidays are 2028-02-02, 2028-02-01, 2001-02-14
    And the request date is 2028-01-31
    And the quantity is <quantity>
    And the request comes from the borrower
    And the requested quantity is 1
    And the lender may recall the loan
    When early settlement is requested
    Then the remaining quantity is <remaining_quantity>
    And the settlement date is 2028-02-03

    Examples:
      | id        | quantity   | remaining_quantity | catches                |
      | 054-C-105 | 7000       | 6999               | the first of two twins |
      | 054-C-106 | 5000000000 | 4999999999         | quantity ignored       |

  @oc054.II.2.ii @derived
  Scenario Outline: lending.early_settlement, from 054-C-107
    Given the contract is registered-etf
    And the trade date is 2026-06-17
    And the agreed maturity is 2027-02-20
    And the agreed grace date is 2026-07-03
    And the request date is 2026-10-09
    And the quantity is 214958
    And the request comes from the borrower
    And the requested quantity is 28545
    And the loan came from a renewal
    When early settlement is requested
    Then the remaining quantity is 186413
    And the settlement date is 2026-10-13

    Examples:
      | id        | catches                        |
      | 054-C-107 | agreed_maturity on a closed day with lender_may_recall false |

  @oc054.II.2.ii @derived
  Scenario Outline: lending.early_settlement, from 054-C-108
    Given the contract is registered-etf
    And the trade date is 2026-06-17
    And the agreed maturity is 2027-02-20
    And the agreed grace date is 2026-07-03
    And the request date is 2026-10-09
    And the quantity is 214958
    And the request comes from the lender
    And the requested quantity is 28545
    And the loan came from a renewal
    When early settlement is requested
    Then it is refused

    Examples:
      | id        | catches              |
      | 054-C-108 | requested_by ignored |

  @oc054.II.2.iii @derived
  Scenario Outline: lending.early_settlement, from 054-C-109
    Given the contract is registered-etf
    And the trade date is 2028-11-10
    And the agreed maturity is 2028-12-25
    And the loan came from a renewal
    And the extraordinary holidays are 2028-12-15, 2028-12-14
    And the request date is 2028-12-21
    And the quantity is 1
    And the request comes from the lender
    And the requested quantity is 1
    And the lender may recall the loan
    When early settlement is requested
    Then the remaining quantity is 0

    Examples:
      | id        | catches                        |
      | 054-C-109 | clause 2.iii with clause 9.a; clause 2.iii with renewed true |

  @oc054.II.2.iii @derived
  Scenario Outline: lending.early_settlement, from 054-C-110
    Given the contract is registered-etf
    And the trade date is 2028-11-10
    And the agreed maturity is 2028-12-25
    And the loan came from a renewal
    And the extraordinary holidays are 2028-12-15, 2028-12-14
    And the request date is 2029-01-22
    And the quantity is 1
    And the request comes from the lender
    And the requested quantity is 1
    And the lender may recall the loan
    When early settlement is requested
    Then it is refused

    Examples:
      | id        | catches              |
      | 054-C-110 | request_date ignored |

  @oc054.I.2.iii @derived
  Scenario Outline: lending.early_settlement, from 054-C-111
    Given the contract is registered
    And the trade date is 2028-11-13
    And the agreed maturity is 2030-02-17
    And the agreed grace date is 2028-12-22
    And the extraordinary holidays are 2030-02-15, 2030-02-15
    And the request date is 2029-02-26
    And the quantity is 1
    And the request comes from the lender
    And the requested quantity is 1
    And the lender may recall the loan
    When early settlement is requested
    Then the remaining quantity is 0

    Examples:
      | id        | catches                        |
      | 054-C-111 | clause 10.a with clause 2.iii; clause 10.a with requested_by lender |

  @oc054.I.2.ii @derived
  Scenario Outline: lending.early_settlement, from 054-C-112
    Given the contract is registered
    And the trade date is 2028-11-13
    And the agreed maturity is 2030-02-17
    And the agreed grace date is 2028-12-22
    And the extraordinary holidays are 2030-02-15, 2030-02-15
    And the request date is 2029-02-26
    And the quantity is 1
    And the request comes from the lender
    And the requested quantity is 3
    And the lender may recall the loan
    When early settlement is requested
    Then it is refused

    Examples:
      | id        | catches                    |
      | 054-C-112 | requested_quantity ignored |

  @oc054.I.10.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-113
    Given the contract is registered
    And the trade date is 2025-11-11
    And the agreed maturity is 2025-12-03
    And the extraordinary holidays are 2025-11-14, 2025-11-13
    And the request date is 2025-11-12
    And the quantity is 5000000000
    And the request comes from the borrower
    And the requested quantity is 5000000000
    And the lender may not recall the loan
    When early settlement is requested
    Then the remaining quantity is 0
    And the settlement date is 2025-11-17

    Examples:
      | id        | catches                |
      | 054-C-113 | the first of two twins |

  @oc054.I.2.ii @derived
  Scenario Outline: lending.early_settlement, from 054-C-114
    Given the contract is registered
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the extraordinary holidays are <extraordinary_holidays>
    And the request date is <request_date>
    And the quantity is <quantity>
    And the request comes from the borrower
    And the requested quantity is <requested_quantity>
    And the lender <lender_may_recall> recall the loan
    When early settlement is requested
    Then the remaining quantity is 0
    And the settlement date is <settlement_date>

    Examples:
      | id        | trade_date | agreed_maturity | extraordinary_holidays | request_date | quantity   | requested_quantity | lender_may_recall | settlement_date | catches                        |
      | 054-C-114 | 2025-11-11 | 2025-12-03      | 2025-11-14             | 2025-11-12   | 5000000000 | 5000000000         | may not           | 2025-11-13      | extraordinary_holidays ignored |
      | 054-C-115 | 2028-03-02 | 2028-03-30      | 2028-02-25, 2028-03-01 | 2028-03-28   | 1          | 1                  | may               | 2028-03-29      | the first of two twins         |

  @oc054.I.2.ii @derived
  Scenario Outline: lending.early_settlement, from 054-C-116
    Given the contract is registered
    And the trade date is 2028-03-02
    And the agreed maturity is 2028-03-29
    And the request date is 2028-03-28
    And the quantity is 1
    And the request comes from the borrower
    And the requested quantity is 1
    And the lender may recall the loan
    And the extraordinary holidays are 2028-02-25, 2028-03-01
    When early settlement is requested
    Then it is refused

    Examples:
      | id        | catches                 |
      | 054-C-116 | agreed_maturity ignored |

  @oc054.II.9.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-117
    Given the contract is registered-etf
    And the trade date is 2025-03-31
    And the agreed maturity is 2026-03-25
    And the agreed grace date is 2025-04-02
    And the loan came from a renewal
    And the request date is 2025-04-02
    And the quantity is 1
    And the request comes from the borrower
    And the requested quantity is 1
    And the extraordinary holidays are 2025-04-03, 2025-04-04
    When early settlement is requested
    Then the remaining quantity is 0
    And the settlement date is 2025-04-07

    Examples:
      | id        | catches                        |
      | 054-C-117 | a holiday just after agreed_grace_date; request_date on agreed_grace_date with renewed true |

  @oc054.II.2.ii @derived
  Scenario Outline: lending.early_settlement, from 054-C-118
    Given the contract is registered-etf
    And the trade date is 2025-03-31
    And the agreed maturity is 2026-03-25
    And the agreed grace date is 2025-05-05
    And the loan came from a renewal
    And the request date is 2025-04-02
    And the quantity is 1
    And the request comes from the borrower
    And the requested quantity is 1
    And the extraordinary holidays are 2025-04-03, 2025-04-04
    When early settlement is requested
    Then it is refused

    Examples:
      | id        | catches                   |
      | 054-C-118 | agreed_grace_date ignored |

  @oc054.II.2.iii @derived
  Scenario Outline: lending.early_settlement, from 054-C-119
    Given the contract is registered-etf
    And the trade date is 2025-03-05
    And the agreed maturity is 2025-11-12
    And the agreed grace date is 2025-03-07
    And the request date is 2025-11-05
    And the quantity is 2507465776
    And the request comes from the lender
    And the requested quantity is 2111769332
    And the lender may recall the loan
    And the extraordinary holidays are 2025-11-13, 2025-11-14
    When early settlement is requested
    Then the remaining quantity is 395696444

    Examples:
      | id        | catches                |
      | 054-C-119 | the first of two twins |

  @oc054.II.2.iii @derived
  Scenario Outline: lending.early_settlement, from 054-C-120
    Given the contract is registered-etf
    And the trade date is 2025-03-05
    And the agreed maturity is 2025-11-12
    And the agreed grace date is 2025-03-07
    And the request date is 2025-11-05
    And the quantity is 2507465776
    And the request comes from the lender
    And the requested quantity is 2111769332
    And the lender may not recall the loan
    And the extraordinary holidays are 2025-11-13, 2025-11-14
    When early settlement is requested
    Then it is refused

    Examples:
      | id        | catches                   |
      | 054-C-120 | lender_may_recall ignored |

  @oc054.IV.2.i @derived
  Scenario Outline: lending.early_settlement, from 054-C-121
    Given the contract is electronic-d1
    And the trade date is 2026-09-09
    And the loan came from a renewal
    And the extraordinary holidays are 2026-10-09
    And the request date is 2026-09-11
    And the quantity is 5000000000
    And the request comes from the lender
    And the requested quantity is 4098287878
    When early settlement is requested
    Then the remaining quantity is 901712122

    Examples:
      | id        | catches                        |
      | 054-C-121 | clause 2.ii with clause 9.a; clause 2.ii with renewed true |

  @oc054.IV.2.i @derived
  Scenario Outline: lending.early_settlement, from 054-C-122
    Given the contract is electronic-d1
    And the trade date is 2026-09-14
    And the loan came from a renewal
    And the extraordinary holidays are 2026-10-09
    And the request date is 2026-09-11
    And the quantity is 5000000000
    And the request comes from the lender
    And the requested quantity is 4098287878
    When early settlement is requested
    Then it is refused

    Examples:
      | id        | catches            |
      | 054-C-122 | trade_date ignored |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-123
    Given the contract is electronic-d1
    And the trade date is 2028-09-20
    And the extraordinary holidays are 2028-10-17, 2028-10-16, 2028-10-13
    And the request date is 2028-10-11
    And the quantity is <quantity>
    And the request comes from the borrower
    And the requested quantity is 1
    When early settlement is requested
    Then the remaining quantity is <remaining_quantity>
    And the settlement date is 2028-10-18

    Examples:
      | id        | quantity   | remaining_quantity | catches                |
      | 054-C-123 | 5000000000 | 4999999999         | the first of two twins |
      | 054-C-124 | 1          | 0                  | quantity ignored       |

  @oc054.IV.2.i @derived
  Scenario Outline: lending.early_settlement, from 054-C-125
    Given the contract is electronic-d1
    And the trade date is 2028-09-20
    And the extraordinary holidays are 2028-10-17, 2028-10-16, 2028-10-13
    And the request date is 2028-10-04
    And the quantity is 1
    And the request comes from the borrower
    And the requested quantity is 1
    When early settlement is requested
    Then the remaining quantity is 0
    And the settlement date is 2028-10-05

    Examples:
      | id        | catches              |
      | 054-C-125 | request_date ignored |

  @oc054.IV.2.i @derived
  Scenario Outline: lending.early_settlement, from 054-C-126
    Given the contract is electronic-d1
    And the trade date is 2028-09-20
    And the extraordinary holidays are 2028-10-17, 2028-10-16, 2028-10-13
    And the request date is 2028-10-04
    And the quantity is 1
    And the request comes from the borrower
    And the requested quantity is 3
    When early settlement is requested
    Then it is refused

    Examples:
      | id        | catches                    |
      | 054-C-126 | requested_quantity ignored |

  @oc054.III.8.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-127
    Given the contract is electronic-d0
    And the trade date is 2026-09-03
    And the loan came from a renewal
    And the extraordinary holidays are <extraordinary_holidays>
    And the request date is 2026-09-04
    And the quantity is 5000000000
    And the request comes from the borrower
    And the requested quantity is 1
    When early settlement is requested
    Then the remaining quantity is 4999999999
    And the settlement date is <settlement_date>

    Examples:
      | id        | extraordinary_holidays | settlement_date | catches                        |
      | 054-C-127 | 2026-09-08, 2026-09-09 | 2026-09-10      | the first of two twins         |
      | 054-C-128 | 2026-09-08             | 2026-09-09      | extraordinary_holidays ignored |

  @oc054.I.10.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-129
    Given the contract is registered
    And the trade date is 2025-04-28
    And the agreed maturity is 2025-07-14
    And the extraordinary holidays are 2025-07-09, 2025-07-09, 2025-07-10, 2025-07-11, 2025-07-14, 2025-07-15, 2025-07-16
    And the request date is 2025-07-18
    And the quantity is 1
    And the request comes from the borrower
    And the requested quantity is 2
    And the lender may recall the loan
    When early settlement is requested
    Then it is refused

    Examples:
      | id        | catches                        |
      | 054-C-129 | a refusal as quantity-exceeds-open with several holidays; a refusal as quantity-exceeds-open with a holiday that tells |

  @oc054.I.10.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-130
    Given the contract is registered
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the request date is <request_date>
    And the quantity is <quantity>
    And the request comes from the borrower
    And the requested quantity is <requested_quantity>
    And the lender may recall the loan
    And the extraordinary holidays are <extraordinary_holidays>
    And the agreed grace date is <agreed_grace_date>
    When early settlement is requested
    Then the remaining quantity is <remaining_quantity>
    And the settlement date is <settlement_date>

    Examples:
      | id        | trade_date | agreed_maturity | request_date | quantity | requested_quantity | agreed_grace_date | remaining_quantity | settlement_date | extraordinary_holidays         | catches                        |
      | 054-C-130 | 2024-07-01 | 2024-12-14      | 2024-07-05   | 70       | 70                 | none              | 0                  | 2024-07-10      | 2024-07-02, 2024-07-03, 2024-07-08, 2024-07-09 | agreed_maturity on a closed day with several holidays; a holiday that tells with agreed_maturity on a closed day |
      | 054-C-131 | 2027-02-10 | 2027-08-06      | 2027-08-09   | 200000   | 85955              | 2027-03-01        | 114045             | 2027-08-10      | 2027-02-12, 2027-02-13, 2027-02-18, 2027-07-29, 2027-07-30, 2027-08-02, 2027-08-03, 2027-08-04, 2027-08-05, 2027-08-06 | extraordinary_holidays with a weekend; request_date after agreed_maturity with lender_may_recall true |

  @oc054.I.2.ii @derived
  Scenario Outline: lending.early_settlement, from 054-C-132
    Given the contract is registered
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the loan came from a renewal
    And the request date is <request_date>
    And the quantity is <quantity>
    And the request comes from the borrower
    And the requested quantity is 1
    And the lender may recall the loan
    And the agreed grace date is <agreed_grace_date>
    And the extraordinary holidays are <extraordinary_holidays>
    When early settlement is requested
    Then the remaining quantity is <remaining_quantity>
    And the settlement date is <settlement_date>

    Examples:
      | id        | trade_date | agreed_maturity | request_date | quantity   | agreed_grace_date | extraordinary_holidays | remaining_quantity | settlement_date | catches                        |
      | 054-C-132 | 2025-12-26 | 2026-12-26      | 2026-01-02   | 5000000000 | none              | none                   | 4999999999         | 2026-01-05      | agreed_maturity 1 years after trade_date, on a closed day |
      | 054-C-133 | 2025-04-07 | 2027-04-07      | 2025-05-05   | 190441     | 2025-04-09        | none                   | 190440             | 2025-05-06      | agreed_maturity 2 years after trade_date, on an open day |
      | 054-C-134 | 2027-02-10 | 2027-07-01      | 2027-02-23   | 700000     | 2027-02-15        | 2027-02-12             | 699999             | 2027-02-24      | a holiday just before agreed_grace_date |

  @oc054.II.2.ii @derived
  Scenario Outline: lending.early_settlement, from 054-C-135
    Given the contract is registered-etf
    And the trade date is 2027-06-28
    And the agreed maturity is 2028-06-28
    And the request date is 2027-06-30
    And the quantity is 1
    And the request comes from the borrower
    And the requested quantity is 1
    When early settlement is requested
    Then the remaining quantity is 0
    And the settlement date is 2027-07-01

    Examples:
      | id        | catches                        |
      | 054-C-135 | agreed_maturity 1 years after trade_date, on an open day |

  @oc054.II.9.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-136
    Given the contract is registered-etf
    And the trade date is 2025-04-28
    And the agreed maturity is 2026-01-22
    And the agreed grace date is 2025-05-08
    And the extraordinary holidays are 2026-01-16, 2026-01-16, 2026-01-19, 2026-01-20, 2026-01-21
    And the request date is 2026-01-22
    And the quantity is 1
    And the request comes from the borrower
    And the requested quantity is 1
    And the lender may recall the loan
    When early settlement is requested
    Then the remaining quantity is 0
    And the settlement date is 2026-01-23

    Examples:
      | id        | catches                        |
      | 054-C-136 | request_date on agreed_maturity; request_date on agreed_maturity with requested_by borrower |

  @oc054.II.9.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-137
    Given the contract is registered-etf
    And the trade date is 2025-05-15
    And the agreed maturity is 2025-06-25
    And the loan came from a renewal
    And the extraordinary holidays are 2025-06-20, 2025-06-23, 2025-06-24, 2025-06-25, 2025-06-26, 2025-06-27
    And the request date is 2025-06-30
    And the quantity is 226615
    And the request comes from the borrower
    And the requested quantity is 141292
    When early settlement is requested
    Then the remaining quantity is 85323
    And the settlement date is 2025-07-01

    Examples:
      | id        | catches                        |
      | 054-C-137 | renewed true with several holidays; lender_may_recall false with several holidays |

  @oc054.III.2.i @derived
  Scenario Outline: lending.early_settlement, from 054-C-138
    Given the contract is electronic-d0
    And the trade date is <trade_date>
    And the extraordinary holidays are <extraordinary_holidays>
    And the request date is <request_date>
    And the quantity is <quantity>
    And the request comes from the lender
    And the requested quantity is <requested_quantity>
    When early settlement is requested
    Then the remaining quantity is <remaining_quantity>

    Examples:
      | id        | trade_date | extraordinary_holidays | request_date | quantity   | requested_quantity | remaining_quantity | catches                        |
      | 054-C-138 | 2028-11-22 | 2001-02-14, 2028-11-23 | 2028-11-24   | 5000000000 | 2131724393         | 2868275607         | dates close together, and a holiday after trade_date; dates close together, and a holiday before request_date |
      | 054-C-139 | 2027-06-30 | none                   | 2027-07-02   | 46880      | 46880              | 0                  | just before a New York holiday on a Sunday |

  @oc054.III.2.i @derived
  Scenario Outline: lending.early_settlement, from 054-C-140
    Given the contract is electronic-d0
    And the trade date is 2024-12-16
    And the extraordinary holidays are 2024-12-18, 2024-12-18
    And the request date is 2025-01-15
    And the quantity is 1
    And the request comes from the borrower
    And the requested quantity is 1
    When early settlement is requested
    Then the remaining quantity is 0
    And the settlement date is 2025-01-16

    Examples:
      | id        | catches                        |
      | 054-C-140 | extraordinary_holidays with a repeat |

  @oc054.III.8.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-141
    Given the contract is electronic-d0
    And the trade date is 2025-09-15
    And the extraordinary holidays are 2025-10-16, 2025-09-17, 2025-10-15, 2025-10-09
    And the request date is 2025-10-14
    And the quantity is 70
    And the request comes from the borrower
    And the requested quantity is 1
    When early settlement is requested
    Then the remaining quantity is 69
    And the settlement date is 2025-10-17

    Examples:
      | id        | catches                        |
      | 054-C-141 | clause 8.a with several holidays |

  @oc054.IV.2.i @derived
  Scenario Outline: lending.early_settlement, from 054-C-142
    Given the contract is electronic-d1
    And the trade date is 2026-01-21
    And the request date is 2026-01-22
    And the quantity is 1
    And the request comes from the borrower
    And the requested quantity is 1
    And the extraordinary holidays are 2026-01-20
    When early settlement is requested
    Then the remaining quantity is 0
    And the settlement date is 2026-01-23

    Examples:
      | id        | catches                        |
      | 054-C-142 | dates close together, and a holiday before trade_date |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-143
    Given the contract is electronic-d1
    And the trade date is 2024-11-27
    And the extraordinary holidays are 2024-11-28, 2024-12-24, 2024-12-26
    And the request date is 2024-12-27
    And the quantity is 1
    And the request comes from the borrower
    And the requested quantity is 2
    When early settlement is requested
    Then it is refused

    Examples:
      | id        | catches                        |
      | 054-C-143 | a refusal as quantity-exceeds-open with several holidays; a refusal as quantity-exceeds-open with a holiday that tells |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-144
    Given the contract is electronic-d1
    And the trade date is 2026-02-10
    And the loan came from a renewal
    And the extraordinary holidays are 2026-02-12, 2026-02-15, 2026-03-12, 2026-03-13
    And the request date is 2026-02-11
    And the quantity is 287505
    And the request comes from the borrower
    And the requested quantity is 238089
    When early settlement is requested
    Then the remaining quantity is 49416
    And the settlement date is 2026-02-13

    Examples:
      | id        | catches                        |
      | 054-C-144 | renewed true with several holidays; extraordinary_holidays with a weekend |

  @oc054.II.3 @derived
  Scenario Outline: lending.cancellation, from 054-C-145
    Given the contract is registered-etf
    And the trade date is 2025-11-17
    And the request date is 2025-11-17
    And the counterparty agrees
    And B3 authorises it
    And the extraordinary holidays are 2025-11-13, 2025-11-14, 2025-11-18
    When cancellation is requested
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 054-C-145 | a holiday just after trade_date; a holiday just before trade_date |

  @oc054.II.3 @derived
  Scenario Outline: lending.cancellation, from 054-C-146
    Given the contract is registered-etf
    And the trade date is 2025-11-14
    And the request date is 2025-11-17
    And the counterparty agrees
    And B3 authorises it
    And the extraordinary holidays are 2025-11-13, 2025-11-14, 2025-11-18
    When cancellation is requested
    Then it is refused

    Examples:
      | id        | catches            |
      | 054-C-146 | trade_date ignored |

  @oc054.II.3 @derived
  Scenario Outline: lending.cancellation, from 054-C-147
    Given the contract is registered-etf
    And the trade date is 2028-11-21
    And the request date is 2028-11-21
    And the counterparty agrees
    And B3 authorises it
    When cancellation is requested
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 054-C-147 | beside 20 November after 2024; trade_date late in its period |

  @oc054.II.3 @derived
  Scenario Outline: lending.cancellation, from 054-C-148
    Given the contract is registered-etf
    And the trade date is 2028-11-21
    And the request date is 2028-11-21
    And the counterparty does not agree
    And B3 authorises it
    When cancellation is requested
    Then it is refused

    Examples:
      | id        | catches                     |
      | 054-C-148 | counterparty_agrees ignored |

  @oc054.II.3 @derived
  Scenario Outline: lending.cancellation, from 054-C-149
    Given the contract is registered-etf
    And the trade date is 2028-03-01
    And the request date is 2028-03-01
    And the counterparty agrees
    And B3 authorises it
    When cancellation is requested
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 054-C-149 | beside Carnival; beside or across 29 February |

  @oc054.II.3 @derived
  Scenario Outline: lending.cancellation, from 054-C-150
    Given the contract is registered-etf
    And the trade date is 2028-03-01
    And the request date is 2028-03-01
    And the counterparty agrees
    And B3 does not authorise it
    When cancellation is requested
    Then it is refused

    Examples:
      | id        | catches               |
      | 054-C-150 | b3_authorises ignored |

  @oc054.I.3 @derived
  Scenario Outline: lending.cancellation, from 054-C-151
    Given the contract is registered
    And the trade date is 2027-06-18
    And the request date is 2027-06-18
    And the counterparty agrees
    And B3 authorises it
    When cancellation is requested
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 054-C-151 | just before a New York holiday on a Saturday |

  @oc054.II.3 @derived
  Scenario Outline: lending.cancellation, from 054-C-152
    Given the contract is registered-etf
    And the trade date is 2027-07-02
    And the request date is 2027-07-02
    And the counterparty agrees
    And B3 authorises it
    When cancellation is requested
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 054-C-152 | just before a New York holiday on a Sunday |

  @oc054.I.4 @derived
  Scenario Outline: lending.amendment, from 054-C-153
    Given the contract is registered
    And the trade date is 2025-12-15
    And the agreed maturity is 2026-01-21
    And the agreed grace date is 2025-12-17
    And the loan came from a renewal
    And the extraordinary holidays are 2026-01-17, 2026-01-15, 2026-01-16, 2026-01-14
    And the request date is 2026-01-20
    And the term to change is custody-account
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 054-C-153 | request_date after agreed_grace_date with term custody-account |

  @oc054.I.4 @derived
  Scenario Outline: lending.amendment, from 054-C-154
    Given the contract is registered
    And the trade date is 2025-12-22
    And the agreed maturity is 2026-01-21
    And the agreed grace date is 2025-12-17
    And the loan came from a renewal
    And the extraordinary holidays are 2026-01-17, 2026-01-15, 2026-01-16, 2026-01-14
    And the request date is 2026-01-20
    And the term to change is custody-account
    When the amendment is requested
    Then it is refused

    Examples:
      | id        | catches            |
      | 054-C-154 | trade_date ignored |

  @oc054.II.4 @derived
  Scenario Outline: lending.amendment, from 054-C-155
    Given the contract is registered-etf
    And the trade date is 2025-01-02
    And the agreed maturity is 2025-08-31
    And the agreed grace date is 2025-02-12
    And the loan came from a renewal
    And the extraordinary holidays are 2025-01-03
    And the request date is 2025-01-06
    And the term to change is custody-account
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 054-C-155 | request_date before agreed_grace_date with renewed true; request_date before agreed_grace_date with term custody-account |

  @oc054.II.4 @derived
  Scenario Outline: lending.amendment, from 054-C-156
    Given the contract is registered-etf
    And the trade date is 2025-01-02
    And the agreed maturity is 2025-08-31
    And the agreed grace date is 2025-02-12
    And the loan came from a renewal
    And the extraordinary holidays are 2025-01-03
    And the request date is 2024-12-30
    And the term to change is custody-account
    When the amendment is requested
    Then it is refused

    Examples:
      | id        | catches              |
      | 054-C-156 | request_date ignored |

  @oc054.II.9.a @derived
  Scenario Outline: lending.amendment, from 054-C-157
    Given the contract is registered-etf
    And the trade date is 2027-12-16
    And the agreed maturity is 2029-12-09
    And the extraordinary holidays are 2029-12-06, 2029-12-07
    And the request date is 2029-12-10
    And the term to change is grace-date
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | catches                |
      | 054-C-157 | the first of two twins |

  @oc054.II.4 @derived
  Scenario Outline: lending.amendment, from 054-C-158
    Given the contract is registered-etf
    And the trade date is 2027-12-16
    And the agreed maturity is 2029-12-09
    And the extraordinary holidays are 2029-12-06, 2029-12-07
    And the request date is 2029-12-10
    And the term to change is rate
    When the amendment is requested
    Then it is refused

    Examples:
      | id        | catches      |
      | 054-C-158 | term ignored |

  @oc054.II.9.a @derived
  Scenario Outline: lending.amendment, from 054-C-159
    Given the contract is registered-etf
    And the trade date is 2027-12-16
    And the agreed maturity is 2029-12-09
    And the extraordinary holidays are 2029-12-06, 2029-12-07
    And the request date is 2029-12-10
    And the term to change is grace-date
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | catches                |
      | 054-C-159 | the first of two twins |

  @oc054.II.4 @derived
  Scenario Outline: lending.amendment, from 054-C-160
    Given the contract is registered-etf
    And the trade date is 2027-12-16
    And the agreed maturity is 2029-12-09
    And the request date is 2029-12-10
    And the term to change is grace-date
    When the amendment is requested
    Then it is refused

    Examples:
      | id        | catches                        |
      | 054-C-160 | extraordinary_holidays ignored |

  @oc054.II.4 @derived
  Scenario Outline: lending.amendment, from 054-C-161
    Given the contract is registered-etf
    And the trade date is 2027-12-16
    And the agreed maturity is 2029-12-12
    And the request date is 2029-12-10
    And the term to change is grace-date
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | catches                 |
      | 054-C-161 | agreed_maturity ignored |

  @oc054.I.4 @derived
  Scenario Outline: lending.amendment, from 054-C-162
    Given the contract is registered
    And the trade date is 2024-08-05
    And the agreed maturity is 2026-03-21
    And the agreed grace date is 2024-08-06
    And the extraordinary holidays are 2024-08-07, 2024-08-06
    And the request date is 2026-03-17
    And the term to change is lender-recall
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 054-C-162 | clause 10.a with term lender-recall; request_date after agreed_grace_date with term lender-recall |

  @oc054.I.4 @derived
  Scenario Outline: lending.amendment, from 054-C-163
    Given the contract is registered
    And the trade date is 2024-08-05
    And the agreed maturity is 2026-03-21
    And the agreed grace date is 2024-08-05
    And the extraordinary holidays are 2024-08-07, 2024-08-06
    And the request date is 2026-03-17
    And the term to change is lender-recall
    When the amendment is requested
    Then it is refused

    Examples:
      | id        | catches                   |
      | 054-C-163 | agreed_grace_date ignored |

  @oc054.II.4 @derived
  Scenario Outline: lending.amendment, from 054-C-164
    Given the contract is registered-etf
    And the trade date is 2024-12-26
    And the agreed maturity is 2025-02-03
    And the request date is 2025-01-31
    And the term to change is lender-recall
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 054-C-164 | an ordinary holiday near with term lender-recall |

  @oc054.I.4 @derived
  Scenario Outline: lending.amendment, from 054-C-165
    Given the contract is registered
    And the trade date is 2024-12-26
    And the agreed maturity is 2025-02-03
    And the request date is 2025-01-31
    And the term to change is lender-recall
    When the amendment is requested
    Then it is refused

    Examples:
      | id        | catches          |
      | 054-C-165 | contract ignored |

  @oc054.III.3 @derived
  Scenario Outline: lending.amendment, from 054-C-166
    Given the contract is electronic-d0
    And the trade date is 2028-10-11
    And the loan came from a renewal
    And the extraordinary holidays are 2028-10-16, 2028-10-16
    And the request date is 2028-10-13
    And the term to change is custody-account
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 054-C-166 | dates close together, and a holiday after request_date |

  @oc054.III.3 @derived
  Scenario Outline: lending.amendment, from 054-C-167
    Given the contract is electronic-d0
    And the trade date is 2028-10-18
    And the loan came from a renewal
    And the extraordinary holidays are 2028-10-16, 2028-10-16
    And the request date is 2028-10-13
    And the term to change is custody-account
    When the amendment is requested
    Then it is refused

    Examples:
      | id        | catches            |
      | 054-C-167 | trade_date ignored |

  @oc054.IV.3 @derived
  Scenario Outline: lending.amendment, from 054-C-168
    Given the contract is electronic-d1
    And the trade date is 2025-05-29
    And the extraordinary holidays are 2025-06-26, 2025-06-23, 2025-06-25, 2025-06-24
    And the request date is 2025-06-30
    And the term to change is custody-account
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 054-C-168 | clause 9.a with renewed false; renewed false with several holidays |

  @oc054.IV.3 @derived
  Scenario Outline: lending.amendment, from 054-C-169
    Given the contract is electronic-d1
    And the trade date is 2025-05-29
    And the extraordinary holidays are 2025-06-26, 2025-06-23, 2025-06-25, 2025-06-24
    And the request date is 2025-06-30
    And the term to change is rate
    When the amendment is requested
    Then it is refused

    Examples:
      | id        | catches      |
      | 054-C-169 | term ignored |

  @oc054.III.3 @derived
  Scenario Outline: lending.amendment, from 054-C-170
    Given the contract is electronic-d0
    And the trade date is 2026-02-27
    And the extraordinary holidays are 2026-03-30, 2026-03-30
    And the request date is 2026-03-31
    And the term to change is custody-account
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 054-C-170 | a holiday that tells with clause 8.a |

  @oc054.III.3 @derived
  Scenario Outline: lending.amendment, from 054-C-171
    Given the contract is electronic-d0
    And the trade date is 2026-02-27
    And the request date is 2026-03-31
    And the term to change is custody-account
    When the amendment is requested
    Then it is refused

    Examples:
      | id        | catches                        |
      | 054-C-171 | extraordinary_holidays ignored |

  @oc054.I.4 @derived
  Scenario Outline: lending.amendment, from 054-C-172
    Given the contract is registered
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the extraordinary holidays are <extraordinary_holidays>
    And the request date is <request_date>
    And the term to change is <term>
    And the agreed grace date is <agreed_grace_date>
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | trade_date | agreed_maturity | request_date | term            | agreed_grace_date | extraordinary_holidays         | catches                        |
      | 054-C-172 | 2025-03-05 | 2026-02-28      | 2026-03-04   | custody-account | none              | 2026-03-02, 2026-02-27, 2026-02-26, 2026-02-25 | a holiday just after agreed_maturity; agreed_maturity on a closed day with several holidays |
      | 054-C-173 | 2025-11-18 | 2027-11-18      | 2025-11-19   | grace-date      | none              | none                           | beside 20 November after 2024; agreed_maturity 2 years after trade_date, on an open day |
      | 054-C-174 | 2024-11-19 | 2025-05-09      | 2024-12-27   | custody-account | 2024-12-27        | 2025-05-09, 2025-05-09         | extraordinary_holidays with a repeat; request_date on agreed_grace_date with term custody-account |
      | 054-C-175 | 2027-02-10 | 2028-02-11      | 2027-02-11   | custody-account | none              | none                           | agreed_maturity 1 years after request_date, on an open day |
      | 054-C-176 | 2027-01-04 | 2028-01-04      | 2027-12-30   | custody-account | none              | none                           | agreed_maturity 1 years after trade_date, on an open day |
      | 054-C-177 | 2026-02-09 | 2026-05-17      | 2026-02-10   | lender-recall   | 2026-03-19        | none                           | request_date before agreed_grace_date with term lender-recall |
      | 054-C-178 | 2026-12-22 | 2028-07-11      | 2026-12-28   | grace-date      | 2026-12-24        | 2026-12-23                     | a holiday just before agreed_grace_date |

  @oc054.I.4 @derived
  Scenario Outline: lending.amendment, from 054-C-179
    Given the contract is registered
    And the trade date is 2027-01-04
    And the agreed maturity is 2028-11-11
    And the loan came from a renewal
    And the extraordinary holidays are 2027-01-05, 2028-11-06, 2079-06-14
    And the request date is 2027-01-06
    And the term to change is grace-date
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 054-C-179 | just before a New York holiday on a Saturday; extraordinary_holidays with surplus far off |

  @oc054.II.4 @derived
  Scenario Outline: lending.amendment, from 054-C-180
    Given the contract is registered-etf
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the agreed grace date is <agreed_grace_date>
    And the extraordinary holidays are <extraordinary_holidays>
    And the request date is <request_date>
    And the term to change is <term>
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | request_date | term            | extraordinary_holidays         | catches                        |
      | 054-C-180 | 2025-11-13 | 2026-08-02      | 2025-11-14        | 2025-11-14   | grace-date      | 2025-11-17, 2025-11-18, 2025-11-23, 2026-07-30 | extraordinary_holidays with a weekend; request_date on agreed_grace_date with term grace-date |
      | 054-C-181 | 2026-04-13 | 2027-09-13      | none              | 2027-04-13   | custody-account | none                           | request_date 1 years after trade_date, on an open day |
      | 054-C-182 | 2026-04-22 | 2028-03-12      | none              | 2027-03-12   | grace-date      | 2026-04-23                     | agreed_maturity 1 years after request_date, on a closed day |

  @oc054.II.4 @derived
  Scenario Outline: lending.amendment, from 054-C-183
    Given the contract is registered-etf
    And the trade date is 2027-11-08
    And the agreed maturity is 2027-12-15
    And the agreed grace date is 2027-11-09
    And the loan came from a renewal
    And the request date is 2027-11-09
    And the term to change is lender-recall
    And the extraordinary holidays are 2027-11-11, 2027-11-12
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 054-C-183 | clause 9.a with term lender-recall; renewed true with term lender-recall |

  @oc054.II.9.a @derived
  Scenario Outline: lending.amendment, from 054-C-184
    Given the contract is registered-etf
    And the trade date is 2027-03-23
    And the agreed maturity is 2028-07-11
    And the extraordinary holidays are 2027-03-24, 2028-07-06, 2028-07-07
    And the request date is 2028-07-11
    And the term to change is custody-account
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 054-C-184 | request_date on agreed_maturity with term custody-account |

  @oc054.II.9.a @derived
  Scenario Outline: lending.amendment, from 054-C-185
    Given the contract is registered-etf
    And the trade date is 2025-04-11
    And the agreed maturity is 2025-05-07
    And the agreed grace date is 2025-04-15
    And the loan came from a renewal
    And the extraordinary holidays are 2025-05-02, 2025-05-05, 2025-05-06
    And the request date is 2025-05-07
    And the term to change is grace-date
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 054-C-185 | several holidays with term grace-date; request_date on agreed_maturity with renewed true |

  @oc054.III.3 @derived
  Scenario Outline: lending.amendment, from 054-C-186
    Given the contract is electronic-d0
    And the trade date is <trade_date>
    And the extraordinary holidays are <extraordinary_holidays>
    And the request date is <request_date>
    And the term to change is custody-account
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | trade_date | request_date | extraordinary_holidays         | catches                        |
      | 054-C-186 | 2028-12-26 | 2028-12-28   | 2028-12-27                     | dates close together, and a holiday after trade_date; dates close together, and a holiday before request_date |
      | 054-C-187 | 2027-03-29 | 2027-04-09   | 2027-04-22, 2027-04-24, 2027-04-29, 2027-04-30 | extraordinary_holidays with a weekend |

  @oc054.III.3 @derived
  Scenario Outline: lending.amendment, from 054-C-188
    Given the contract is electronic-d0
    And the trade date is 2027-07-02
    And the loan came from a renewal
    And the extraordinary holidays are 2079-06-14, 2027-07-05
    And the request date is 2027-07-16
    And the term to change is custody-account
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 054-C-188 | just before a New York holiday on a Sunday; extraordinary_holidays with surplus far off |

  @oc054.IV.3 @derived
  Scenario Outline: lending.amendment, from 054-C-189
    Given the contract is electronic-d1
    And the trade date is 2028-03-28
    And the request date is 2028-03-30
    And the term to change is custody-account
    And the extraordinary holidays are 2028-03-27
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 054-C-189 | a holiday just before trade_date; dates close together, and a holiday before trade_date |

  @oc054.IV.3 @derived
  Scenario Outline: lending.amendment, from 054-C-190
    Given the contract is electronic-d1
    And the trade date is 2028-03-03
    And the loan came from a renewal
    And the extraordinary holidays are 2028-03-29, 2028-03-29, 2028-03-30, 2028-03-31, 2028-04-07
    And the request date is 2028-04-04
    And the term to change is custody-account
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 054-C-190 | clause 9.a with renewed true; renewed true with several holidays |

  @oc054.II.5 @derived
  Scenario Outline: lending.renewal, from 054-C-191
    Given the contract is registered-etf
    And the trade date is 2025-04-17
    And the agreed maturity is 2025-05-31
    And the agreed grace date is 2025-04-22
    And the extraordinary holidays are 2025-05-28, 2025-05-27, 2001-02-14
    And the quantity is 5000000000
    And the settled quantity is 4603006494
    And the rate is 999.99999%
    And the renewal is manual
    And the renewal date is 2025-05-23
    And the new maturity is 2026-01-25
    And the renewal gives the lender the right to recall
    And the new quantity is 396993506
    And the new rate is 0.00001%
    When the loan is renewed
    Then the quantity is 396993506
    And the rate is 0.00001%
    And the maturity is 2026-01-26
    And the lender may recall the new loan

    Examples:
      | id        | catches                        |
      | 054-C-191 | extraordinary_holidays with surplus far off; new_rate_pct small with agreed_grace_date given |

  @oc054.II.5 @derived
  Scenario Outline: lending.renewal, from 054-C-192
    Given the contract is registered-etf
    And the trade date is 2025-04-22
    And the agreed maturity is 2025-05-31
    And the agreed grace date is 2025-04-22
    And the extraordinary holidays are 2025-05-28, 2025-05-27, 2001-02-14
    And the quantity is 5000000000
    And the settled quantity is 4603006494
    And the rate is 999.99999%
    And the renewal is manual
    And the renewal date is 2025-05-23
    And the new maturity is 2026-01-25
    And the renewal gives the lender the right to recall
    And the new quantity is 396993506
    And the new rate is 0.00001%
    When the loan is renewed
    Then it is refused

    Examples:
      | id        | catches            |
      | 054-C-192 | trade_date ignored |

  @oc054.I.10.a @derived
  Scenario Outline: lending.renewal, from 054-C-193
    Given the contract is registered
    And the trade date is 2028-11-21
    And the agreed maturity is 2029-01-30
    And the agreed grace date is 2028-11-22
    And the quantity is 5000000000
    And the settled quantity is 2025898625
    And the rate is 0.00001%
    And the renewal is manual
    And the renewal date is 2028-11-24
    And the new maturity is 2029-04-08
    And the renewal denies the lender the right to recall
    And the new quantity is 1883048824
    And the new rate is 999.99999%
    And the extraordinary holidays are 2029-04-06
    When the loan is renewed
    Then the quantity is 1883048824
    And the rate is 999.99999%
    And the maturity is 2029-04-10
    And the lender may not recall the new loan

    Examples:
      | id        | catches                        |
      | 054-C-193 | clause 10.a with new_maturity on a closed day; new_lender_may_recall false with renewed false |

  @oc054.I.5 @derived
  Scenario Outline: lending.renewal, from 054-C-194
    Given the contract is registered
    And the trade date is 2028-11-21
    And the agreed maturity is 2029-01-30
    And the agreed grace date is 2028-11-22
    And the quantity is 1
    And the settled quantity is 2025898625
    And the rate is 0.00001%
    And the renewal is manual
    And the renewal date is 2028-11-24
    And the new maturity is 2029-04-08
    And the renewal denies the lender the right to recall
    And the new quantity is 1883048824
    And the new rate is 999.99999%
    And the extraordinary holidays are 2029-04-06
    When the loan is renewed
    Then it is refused

    Examples:
      | id        | catches          |
      | 054-C-194 | quantity ignored |

  @oc054.II.5 @derived
  Scenario Outline: lending.renewal, from 054-C-195
    Given the contract is registered-etf
    And the trade date is 2027-12-27
    And the agreed maturity is 2028-11-25
    And the agreed grace date is 2028-02-11
    And the loan came from a renewal
    And the quantity is 1
    And the settled quantity is 0
    And the rate is <rate_pct>%
    And the renewal is manual
    And the renewal date is 2028-11-21
    And the new maturity is 2028-11-30
    And the renewal gives the lender the right to recall
    And the new grace date is 2028-11-23
    When the loan is renewed
    Then the quantity is 1
    And the rate is <resulting_rate_pct>%
    And the grace date is 2028-11-23
    And the maturity is 2028-11-30
    And the lender may recall the new loan

    Examples:
      | id        | rate_pct | resulting_rate_pct | catches                |
      | 054-C-195 | 800.0    | 800.0              | the first of two twins |
      | 054-C-196 | 800.5    | 800.5              | rate_pct ignored       |

  @oc054.II.5 @derived
  Scenario Outline: lending.renewal, from 054-C-197
    Given the contract is registered-etf
    And the trade date is 2027-12-27
    And the agreed maturity is 2028-11-25
    And the agreed grace date is 2028-02-11
    And the loan came from a renewal
    And the quantity is 1
    And the settled quantity is 0
    And the rate is 800.5%
    And the renewal is manual
    And the renewal date is 2028-12-22
    And the new maturity is 2028-11-30
    And the renewal gives the lender the right to recall
    And the new grace date is 2028-11-23
    When the loan is renewed
    Then it is refused

    Examples:
      | id        | catches              |
      | 054-C-197 | renewal_date ignored |

  @oc054.I.5 @derived
  Scenario Outline: lending.renewal, from 054-C-198
    Given the contract is registered
    And the trade date is 2027-12-28
    And the agreed maturity is 2028-09-19
    And the loan came from a renewal
    And the quantity is 1615837
    And the rate is 0.00001%
    And the renewal is manual
    And the renewal date is 2028-09-11
    And the new maturity is 2028-10-04
    And the new grace date is 2028-09-20
    And the new rate is 31.77%
    And the extraordinary holidays are 2028-09-21, 2028-09-22
    When the loan is renewed
    Then the quantity is 1615837
    And the rate is 31.77%
    And the grace date is 2028-09-20
    And the maturity is 2028-10-04

    Examples:
      | id        | catches                |
      | 054-C-198 | the first of two twins |

  @oc054.I.5 @derived
  Scenario Outline: lending.renewal, from 054-C-199
    Given the contract is registered
    And the trade date is 2027-12-28
    And the agreed maturity is 2028-10-20
    And the loan came from a renewal
    And the quantity is 1615837
    And the rate is 0.00001%
    And the renewal is manual
    And the renewal date is 2028-09-11
    And the new maturity is 2028-10-04
    And the new grace date is 2028-09-20
    And the new rate is 31.77%
    And the extraordinary holidays are 2028-09-21, 2028-09-22
    When the loan is renewed
    Then it is refused

    Examples:
      | id        | catches                 |
      | 054-C-199 | agreed_maturity ignored |

  @oc054.II.5 @derived
  Scenario Outline: lending.renewal, from 054-C-200
    Given the contract is registered-etf
    And the trade date is 2026-05-26
    And the agreed maturity is 2026-11-15
    And the agreed grace date is 2026-05-27
    And the loan came from a renewal
    And the quantity is 254057
    And the rate is 50.0%
    And the renewal is manual
    And the renewal date is 2026-05-27
    And the new maturity is 2026-11-27
    And the renewal gives the lender the right to recall
    And the extraordinary holidays are 2026-05-28, 2026-05-29
    When the loan is renewed
    Then the quantity is 254057
    And the rate is 50.0%
    And the maturity is 2026-11-27
    And the lender may recall the new loan

    Examples:
      | id        | catches                        |
      | 054-C-200 | renewal_date on agreed_grace_date; a holiday just after agreed_grace_date |

  @oc054.II.5 @derived
  Scenario Outline: lending.renewal, from 054-C-201
    Given the contract is registered-etf
    And the trade date is 2026-05-26
    And the agreed maturity is 2026-11-15
    And the agreed grace date is 2026-05-25
    And the loan came from a renewal
    And the quantity is 254057
    And the rate is 50.0%
    And the renewal is manual
    And the renewal date is 2026-05-27
    And the new maturity is 2026-11-27
    And the renewal gives the lender the right to recall
    And the extraordinary holidays are 2026-05-28, 2026-05-29
    When the loan is renewed
    Then it is refused

    Examples:
      | id        | catches                   |
      | 054-C-201 | agreed_grace_date ignored |

  @oc054.II.5 @derived
  Scenario Outline: lending.renewal, from 054-C-202
    Given the contract is registered-etf
    And the trade date is 2028-05-02
    And the agreed maturity is 2029-02-27
    And the loan came from a renewal
    And the quantity is 323053
    And the settled quantity is <settled_quantity>
    And the rate is 0.00001%
    And the renewal is manual
    And the renewal date is 2029-02-20
    And the new maturity is 2030-03-12
    And the renewal denies the lender the right to recall
    And the new grace date is 2029-03-01
    And the new rate is 0.00009%
    When the loan is renewed
    Then the quantity is <resulting_quantity>
    And the rate is 0.00009%
    And the grace date is 2029-03-01
    And the maturity is 2030-03-12
    And the lender may not recall the new loan

    Examples:
      | id        | settled_quantity | resulting_quantity | catches                  |
      | 054-C-202 | 229188           | 93865              | the first of two twins   |
      | 054-C-203 | none             | 323053             | settled_quantity ignored |

  @oc054.II.5 @derived
  Scenario Outline: lending.renewal, from 054-C-204
    Given the contract is registered-etf
    And the trade date is 2026-10-07
    And the agreed maturity is 2027-02-11
    And the extraordinary holidays are 2026-10-08, 2026-10-09
    And the quantity is 298946
    And the rate is 999.99999%
    And the renewal is manual
    And the renewal date is 2027-02-04
    And the new maturity is <new_maturity>
    And the new grace date is <new_grace_date>
    And the new quantity is <new_quantity>
    And the new rate is <new_rate_pct>%
    When the loan is renewed
    Then the quantity is <resulting_quantity>
    And the rate is <resulting_rate_pct>%
    And the grace date is <grace_date>
    And the maturity is <maturity>

    Examples:
      | id        | new_maturity | new_grace_date | new_quantity | new_rate_pct | resulting_quantity | resulting_rate_pct | grace_date | maturity   | catches                |
      | 054-C-204 | 2028-02-27   | 2027-02-11     | 219103       | 257.04273    | 219103             | 257.04273          | 2027-02-11 | 2028-03-01 | the first of two twins |
      | 054-C-205 | 2028-02-27   | 2027-02-11     | none         | 257.04273    | 298946             | 257.04273          | 2027-02-11 | 2028-03-01 | new_quantity ignored   |
      | 054-C-206 | 2028-02-27   | 2027-02-11     | none         | 0.00001      | 298946             | 0.00001            | 2027-02-11 | 2028-03-01 | new_rate_pct ignored   |
      | 054-C-207 | 2028-02-21   | 2027-02-11     | none         | 0.00001      | 298946             | 0.00001            | 2027-02-11 | 2028-02-21 | new_maturity ignored   |
      | 054-C-208 | 2028-02-21   | none           | none         | 0.00001      | 298946             | 0.00001            | 2027-02-05 | 2028-02-21 | new_grace_date ignored |

  @oc054.II.5 @derived
  Scenario Outline: lending.renewal, from 054-C-209
    Given the contract is registered-etf
    And the trade date is 2028-06-13
    And the agreed maturity is 2028-08-10
    And the extraordinary holidays are 2028-08-07, 2028-08-12
    And the quantity is 322845
    And the settled quantity is 263747
    And the rate is 70.0%
    And the renewal is manual
    And the renewal date is 2028-08-03
    And the new maturity is 2028-08-11
    And the new grace date is 2028-08-04
    And the new quantity is 6343
    And the new rate is 999.99999%
    And the loan came from a renewal
    When the loan is renewed
    Then the quantity is 6343
    And the rate is 999.99999%
    And the grace date is 2028-08-04
    And the maturity is 2028-08-11

    Examples:
      | id        | catches                |
      | 054-C-209 | the first of two twins |

  @oc054.I.10.a @derived
  Scenario Outline: lending.renewal, from 054-C-210
    Given the contract is registered
    And the trade date is 2028-06-13
    And the agreed maturity is 2028-08-10
    And the extraordinary holidays are 2028-08-07, 2028-08-12
    And the quantity is 322845
    And the settled quantity is 263747
    And the rate is 70.0%
    And the renewal is manual
    And the renewal date is 2028-08-03
    And the new maturity is 2028-08-11
    And the new grace date is 2028-08-04
    And the new quantity is 6343
    And the new rate is 999.99999%
    And the loan came from a renewal
    When the loan is renewed
    Then it is refused

    Examples:
      | id        | catches          |
      | 054-C-210 | contract ignored |

  @oc054.III.8.a @derived
  Scenario Outline: lending.renewal, from 054-C-211
    Given the contract is electronic-d0
    And the trade date is 2028-09-25
    And the loan came from a renewal
    And the extraordinary holidays are 2028-09-21, 2028-09-22, 2028-10-16
    And the quantity is 1
    And the rate is 0.00001%
    And the renewal is manual
    And the renewal date is 2028-10-13
    And the new quantity is 1
    When the loan is renewed
    Then the quantity is 1
    And the rate is 0.00001%
    And the grace date is 2028-10-17
    And the maturity is 2028-11-16

    Examples:
      | id        | catches                        |
      | 054-C-211 | renewed true with several holidays; a holiday that tells with renewed true |

  @oc054.III.4 @derived
  Scenario Outline: lending.renewal, from 054-C-212
    Given the contract is electronic-d0
    And the trade date is 2028-10-26
    And the loan came from a renewal
    And the extraordinary holidays are 2028-09-21, 2028-09-22, 2028-10-16
    And the quantity is 1
    And the rate is 0.00001%
    And the renewal is manual
    And the renewal date is 2028-10-13
    And the new quantity is 1
    When the loan is renewed
    Then it is refused

    Examples:
      | id        | catches            |
      | 054-C-212 | trade_date ignored |

  @oc054.III.8.a @derived
  Scenario Outline: lending.renewal, from 054-C-213
    Given the contract is electronic-d0
    And the trade date is 2026-05-04
    And the quantity is <quantity>
    And the settled quantity is 427447111
    And the rate is 999.99999%
    And the renewal is manual
    And the renewal date is 2026-06-02
    And the new rate is 0.00001%
    And the extraordinary holidays are 2026-06-03, 2026-06-05
    When the loan is renewed
    Then the quantity is <resulting_quantity>
    And the rate is 0.00001%
    And the grace date is 2026-06-08
    And the maturity is 2026-07-06

    Examples:
      | id        | quantity   | resulting_quantity | catches                |
      | 054-C-213 | 5000000000 | 4572552889         | the first of two twins |
      | 054-C-214 | 4999999999 | 4572552888         | quantity ignored       |

  @oc054.IV.4 @derived
  Scenario Outline: lending.renewal, from 054-C-215
    Given the contract is electronic-d1
    And the trade date is 2027-12-13
    And the extraordinary holidays are 2027-12-17, 2027-12-20
    And the quantity is 5000000000
    And the settled quantity is 3507174756
    And the rate is <rate_pct>%
    And the renewal is automatic
    And the renewal date is 2027-12-15
    When the loan is renewed
    Then the quantity is 1492825244
    And the rate is <resulting_rate_pct>%
    And the grace date is 2027-12-16
    And the maturity is 2028-01-17

    Examples:
      | id        | rate_pct  | resulting_rate_pct | catches                        |
      | 054-C-215 | 0.00001   | 0.00001            | rate_pct small with renewal automatic |
      | 054-C-216 | 999.99999 | 999.99999          | rate_pct ignored               |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.renewal, from 054-C-217
    Given the contract is electronic-d1
    And the trade date is 2027-12-13
    And the extraordinary holidays are 2027-12-17, 2027-12-20
    And the quantity is 5000000000
    And the settled quantity is 3507174756
    And the rate is 999.99999%
    And the renewal is automatic
    And the renewal date is 2027-12-16
    When the loan is renewed
    Then the quantity is 1492825244
    And the rate is 999.99999%
    And the grace date is 2027-12-21
    And the maturity is 2028-01-18

    Examples:
      | id        | catches                        |
      | 054-C-217 | renewal_date ignored; a holiday that changes grace_date with renewal automatic |

  @oc054.IV.4 @derived
  Scenario Outline: lending.renewal, from 054-C-218
    Given the contract is electronic-d1
    And the trade date is 2026-06-05
    And the loan came from a renewal
    And the quantity is 5000000000
    And the settled quantity is 1183362323
    And the rate is 0.00001%
    And the renewal is manual
    And the renewal date is 2026-06-30
    And the new quantity is <new_quantity>
    And the new rate is <new_rate_pct>%
    And the extraordinary holidays are 2026-07-03, 2026-07-06
    When the loan is renewed
    Then the quantity is <resulting_quantity>
    And the rate is <resulting_rate_pct>%
    And the grace date is 2026-07-01
    And the maturity is 2026-08-03

    Examples:
      | id        | new_quantity | new_rate_pct | resulting_quantity | resulting_rate_pct | catches                |
      | 054-C-218 | 3816637677   | 999.99999    | 3816637677         | 999.99999          | the first of two twins |
      | 054-C-219 | 3816637676   | 999.99999    | 3816637676         | 999.99999          | new_quantity ignored   |
      | 054-C-220 | 3816637676   | none         | 3816637676         | 0.00001            | new_rate_pct ignored   |

  @oc054.I.10.a @derived
  Scenario Outline: lending.renewal, from 054-C-221
    Given the contract is registered
    And the trade date is 2026-02-24
    And the agreed maturity is 2026-04-03
    And the extraordinary holidays are 2026-03-27, 2026-04-06, 2026-04-07
    And the quantity is 1
    And the rate is 5.44%
    And the renewal is manual
    And the renewal date is 2026-02-27
    And the new maturity is 2026-04-08
    And the new quantity is 1
    When the loan is renewed
    Then it is refused

    Examples:
      | id        | catches                        |
      | 054-C-221 | a refusal as maturity-not-later with several holidays |

  @oc054.I.10.a @derived
  Scenario Outline: lending.renewal, from 054-C-222
    Given the contract is registered
    And the trade date is 2024-06-17
    And the agreed maturity is 2024-09-12
    And the loan came from a renewal
    And the extraordinary holidays are 2024-09-09, 2024-09-10, 2024-09-11, 2024-09-12, 2024-09-13, 2024-09-16, 2024-09-17
    And the quantity is 147928
    And the rate is 15.34%
    And the renewal is manual
    And the renewal date is 2024-09-18
    And the new maturity is 2026-03-24
    And the renewal denies the lender the right to recall
    And the new rate is 0.17099%
    When the loan is renewed
    Then the quantity is 147928
    And the rate is 0.17099%
    And the grace date is 2024-09-19
    And the maturity is 2026-03-24
    And the lender may not recall the new loan

    Examples:
      | id        | catches                        |
      | 054-C-222 | renewal_date after agreed_maturity with renewed true |

  @oc054.I.10.a @derived
  Scenario Outline: lending.renewal, from 054-C-223
    Given the contract is registered
    And the trade date is 2025-09-01
    And the agreed maturity is 2026-03-28
    And the agreed grace date is 2025-09-04
    And the extraordinary holidays are 2026-03-30, 2026-03-26, 2026-03-24, 2026-03-27, 2026-03-25, 2026-03-23
    And the quantity is 5000000000
    And the settled quantity is 1951367801
    And the rate is 0.00001%
    And the renewal is manual
    And the renewal date is 2026-03-31
    And the new maturity is 2026-04-07
    And the new grace date is 2026-04-06
    And the new rate is 999.99999%
    When the loan is renewed
    Then the quantity is 3048632199
    And the rate is 999.99999%
    And the grace date is 2026-04-06
    And the maturity is 2026-04-07

    Examples:
      | id        | catches                        |
      | 054-C-223 | new_grace_date given with several holidays; agreed_grace_date given with several holidays |

  @oc054.I.10.a @derived
  Scenario Outline: lending.renewal, from 054-C-224
    Given the contract is registered
    And the trade date is 2027-12-07
    And the agreed maturity is 2029-11-19
    And the loan came from a renewal
    And the extraordinary holidays are 2029-11-21
    And the quantity is 1
    And the rate is 2.8%
    And the renewal is manual
    And the renewal date is 2029-11-08
    And the new maturity is 2029-11-21
    And the new grace date is 2029-11-19
    And the new quantity is 1
    When the loan is renewed
    Then the quantity is 1
    And the rate is 2.8%
    And the grace date is 2029-11-19
    And the maturity is 2029-11-22

    Examples:
      | id        | catches                        |
      | 054-C-224 | agreed_maturity on new_grace_date with renewed true |

  @oc054.I.5 @derived
  Scenario Outline: lending.renewal, from 054-C-225
    Given the contract is registered
    And the trade date is 2028-11-08
    And the agreed maturity is 2029-10-10
    And the loan came from a renewal
    And the extraordinary holidays are 2028-11-10, 2029-10-02
    And the quantity is 4864
    And the rate is 126.95175%
    And the renewal is manual
    And the renewal date is 2029-10-01
    And the new maturity is 2030-06-12
    And the renewal gives the lender the right to recall
    And the new grace date is 2029-10-03
    And the new quantity is 4864
    And the new rate is 2.7%
    When the loan is renewed
    Then the quantity is 4864
    And the rate is 2.7%
    And the grace date is 2029-10-03
    And the maturity is 2030-06-12
    And the lender may recall the new loan

    Examples:
      | id        | catches                        |
      | 054-C-225 | a holiday just before new_grace_date |

  @oc054.I.5 @derived
  Scenario Outline: lending.renewal, from 054-C-226
    Given the contract is registered
    And the trade date is 2026-11-11
    And the agreed maturity is 2026-12-08
    And the agreed grace date is 2026-11-13
    And the loan came from a renewal
    And the extraordinary holidays are 2026-11-12, 2026-11-13
    And the quantity is 118205
    And the rate is 999.99999%
    And the renewal is manual
    And the renewal date is 2026-11-16
    And the new maturity is 2026-12-10
    And the renewal gives the lender the right to recall
    And the new quantity is 118205
    And the new rate is 999.99999%
    When the loan is renewed
    Then the quantity is 118205
    And the rate is 999.99999%
    And the maturity is 2026-12-10
    And the lender may recall the new loan

    Examples:
      | id        | catches                        |
      | 054-C-226 | a holiday just before agreed_grace_date; new_rate_pct large with new_lender_may_recall true |

  @oc054.II.5 @derived
  Scenario Outline: lending.renewal, from 054-C-227
    Given the contract is registered-etf
    And the trade date is 2027-10-13
    And the agreed maturity is 2029-08-21
    And the quantity is 5000000000
    And the settled quantity is 635600516
    And the rate is 0.6%
    And the renewal is manual
    And the renewal date is 2029-08-14
    And the new maturity is 2029-08-22
    And the renewal gives the lender the right to recall
    And the new grace date is 2029-08-21
    And the new quantity is 2167894161
    And the new rate is 0.00001%
    When the loan is renewed
    Then the quantity is 2167894161
    And the rate is 0.00001%
    And the grace date is 2029-08-21
    And the maturity is 2029-08-22
    And the lender may recall the new loan

    Examples:
      | id        | catches                        |
      | 054-C-227 | agreed_maturity on new_grace_date with new_lender_may_recall true |

  @oc054.II.5 @derived
  Scenario Outline: lending.renewal, from 054-C-228
    Given the contract is registered-etf
    And the trade date is 2027-09-06
    And the agreed maturity is 2028-08-09
    And the agreed grace date is 2027-09-10
    And the loan came from a renewal
    And the quantity is 86139
    And the rate is 0.00001%
    And the renewal is manual
    And the renewal date is 2028-08-03
    And the new maturity is 2028-08-10
    And the renewal gives the lender the right to recall
    And the new grace date is 2028-08-10
    When the loan is renewed
    Then the quantity is 86139
    And the rate is 0.00001%
    And the grace date is 2028-08-10
    And the maturity is 2028-08-10
    And the lender may recall the new loan

    Examples:
      | id        | catches                        |
      | 054-C-228 | rate_pct small with new_lender_may_recall true; new_maturity on new_grace_date with renewed true |

  @oc054.II.5 @derived
  Scenario Outline: lending.renewal, from 054-C-229
    Given the contract is registered-etf
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the quantity is 5000000000
    And the settled quantity is <settled_quantity>
    And the rate is <rate_pct>%
    And the renewal is manual
    And the renewal date is <renewal_date>
    And the new maturity is <new_maturity>
    And the new grace date is <new_grace_date>
    And the new quantity is <new_quantity>
    And the new rate is <new_rate_pct>%
    And the extraordinary holidays are <extraordinary_holidays>
    When the loan is renewed
    Then the quantity is <resulting_quantity>
    And the rate is <resulting_rate_pct>%
    And the grace date is <grace_date>
    And the maturity is <maturity>

    Examples:
      | id        | trade_date | agreed_maturity | settled_quantity | rate_pct  | renewal_date | new_maturity | new_grace_date | new_quantity | new_rate_pct | extraordinary_holidays | resulting_quantity | resulting_rate_pct | grace_date | maturity   | catches                        |
      | 054-C-229 | 2026-09-08 | 2027-08-09      | 4487325797       | 999.99999 | 2027-08-02   | 2027-09-08   | none           | none         | none         | none                   | 512674203          | 999.99999          | 2027-08-03 | 2027-09-08 | new_maturity 1 years after trade_date, on an open day |
      | 054-C-230 | 2026-02-13 | 2026-07-12      | 2252549249       | 232.20822 | 2026-07-06   | 2028-02-13   | 2026-07-13     | 2418874623   | 0.70000      | none                   | 2418874623         | 0.70000            | 2026-07-13 | 2028-02-14 | new_maturity 2 years after trade_date, on a closed day |
      | 054-C-231 | 2024-12-17 | 2025-12-23      | none             | 999.99999 | 2025-12-15   | 2026-09-26   | 2025-12-17     | none         | 999.99999    | 2025-12-18, 2025-12-19 | 5000000000         | 999.99999          | 2025-12-17 | 2026-09-28 | new_grace_date 1 years after trade_date, on an open day |

  @oc054.II.5 @derived
  Scenario Outline: lending.renewal, from 054-C-232
    Given the contract is registered-etf
    And the trade date is 2024-07-12
    And the agreed maturity is 2026-04-25
    And the extraordinary holidays are 2026-04-23, 2026-04-24, 2026-04-26, 2026-04-27, 2026-04-28, 2026-04-29, 2026-04-30, 2026-05-04
    And the quantity is 129151
    And the rate is 2.36294%
    And the renewal is manual
    And the renewal date is 2026-04-16
    And the new maturity is 2026-07-02
    And the new quantity is 81907
    And the loan came from a renewal
    When the loan is renewed
    Then the quantity is 81907
    And the rate is 2.36294%
    And the grace date is 2026-04-17
    And the maturity is 2026-07-02

    Examples:
      | id        | catches                        |
      | 054-C-232 | just before a New York holiday on a Saturday; extraordinary_holidays with a weekend |

  @oc054.II.5 @derived
  Scenario Outline: lending.renewal, from 054-C-233
    Given the contract is registered-etf
    And the trade date is 2025-06-23
    And the agreed maturity is 2026-06-30
    And the agreed grace date is 2025-06-25
    And the loan came from a renewal
    And the extraordinary holidays are 2026-07-01
    And the quantity is 5000000000
    And the settled quantity is 3752040851
    And the rate is 0.00001%
    And the renewal is manual
    And the renewal date is 2026-06-23
    And the new maturity is 2027-06-23
    And the renewal denies the lender the right to recall
    And the new quantity is 1247959149
    When the loan is renewed
    Then the quantity is 1247959149
    And the rate is 0.00001%
    And the maturity is 2027-06-23
    And the lender may not recall the new loan

    Examples:
      | id        | catches                        |
      | 054-C-233 | new_maturity 2 years after trade_date, on an open day; renewal_date 1 years after trade_date, on an open day |

  @oc054.II.9.a @derived
  Scenario Outline: lending.renewal, from 054-C-234
    Given the contract is registered-etf
    And the trade date is 2026-07-30
    And the agreed maturity is 2026-08-25
    And the extraordinary holidays are 2026-09-02, 2026-08-27, 2026-08-26, 2026-09-01, 2026-08-26
    And the quantity is 800
    And the settled quantity is 113
    And the rate is 6.06754%
    And the renewal is manual
    And the renewal date is 2026-08-19
    And the new maturity is 2026-08-27
    And the renewal gives the lender the right to recall
    And the new quantity is 687
    When the loan is renewed
    Then the quantity is 687
    And the rate is 6.06754%
    And the grace date is 2026-08-20
    And the maturity is 2026-08-31
    And the lender may recall the new loan

    Examples:
      | id        | catches                        |
      | 054-C-234 | new_rate_pct left out with several holidays; new_lender_may_recall true with several holidays |

  @oc054.II.9.a @derived
  Scenario Outline: lending.renewal, from 054-C-235
    Given the contract is registered-etf
    And the trade date is 2028-10-16
    And the agreed maturity is 2029-05-19
    And the loan came from a renewal
    And the extraordinary holidays are 2029-05-22, 2029-05-22, 2029-05-23, 2029-05-24, 2029-05-25, 2029-05-28, 2029-05-29, 2029-05-30, 2029-06-07
    And the quantity is 347318
    And the rate is 999.99999%
    And the renewal is manual
    And the renewal date is 2029-05-11
    And the new maturity is 2029-05-29
    And the renewal denies the lender the right to recall
    And the new quantity is 238203
    And the new rate is 702.6%
    When the loan is renewed
    Then the quantity is 238203
    And the rate is 702.6%
    And the grace date is 2029-05-14
    And the maturity is <maturity>
    And the lender may not recall the new loan

    @reading.etf-postponement-limit.fourth
    Examples:
      | id        | maturity   | catches                        |
      | 054-C-235 | 2029-06-06 | a holiday just after new_maturity; rate_pct large with new_lender_may_recall false |

    @reading.etf-postponement-limit.third
    Examples:
      | id        | maturity   | catches                        |
      | 054-C-236 | 2029-06-05 | a holiday just after new_maturity; rate_pct large with new_lender_may_recall false |

  @oc054.III.4 @derived
  Scenario Outline: lending.renewal, from 054-C-237
    Given the contract is electronic-d0
    And the trade date is <trade_date>
    And the extraordinary holidays are <extraordinary_holidays>
    And the quantity is <quantity>
    And the rate is <rate_pct>%
    And the renewal is <renewal>
    And the renewal date is <renewal_date>
    And the settled quantity is <settled_quantity>
    And the new quantity is <new_quantity>
    When the loan is renewed
    Then the quantity is <resulting_quantity>
    And the rate is <resulting_rate_pct>%
    And the grace date is <grace_date>
    And the maturity is <maturity>

    Examples:
      | id        | trade_date | extraordinary_holidays | quantity   | rate_pct  | renewal   | renewal_date | settled_quantity | new_quantity | resulting_quantity | resulting_rate_pct | grace_date | maturity   | catches                        |
      | 054-C-237 | 2027-07-02 | 2027-07-27             | 5000000000 | 999.99999 | automatic | 2027-07-29   | none             | none         | 5000000000         | 999.99999          | 2027-07-30 | 2027-08-31 | just before a New York holiday on a Sunday |
      | 054-C-238 | 2024-08-23 | 2079-06-14, 2024-08-27 | 1          | 74.83975  | manual    | 2024-09-19   | 0                | 1            | 1                  | 74.83975           | 2024-09-20 | 2024-10-22 | extraordinary_holidays with surplus far off |

  @oc054.III.4 @derived
  Scenario Outline: lending.renewal, from 054-C-239
    Given the contract is electronic-d0
    And the trade date is 2026-12-28
    And the loan came from a renewal
    And the extraordinary holidays are 2027-01-07, 2027-01-03, 2026-12-30
    And the quantity is 195
    And the rate is 5.13%
    And the renewal is manual
    And the renewal date is 2027-01-27
    When the loan is renewed
    Then the quantity is 195
    And the rate is 5.13%
    And the grace date is 2027-01-28
    And the maturity is 2027-03-01

    Examples:
      | id        | catches                        |
      | 054-C-239 | extraordinary_holidays with a weekend |

  @oc054.III.8.a @derived
  Scenario Outline: lending.renewal, from 054-C-240
    Given the contract is electronic-d0
    And the trade date is <trade_date>
    And the extraordinary holidays are <extraordinary_holidays>
    And the quantity is <quantity>
    And the settled quantity is <settled_quantity>
    And the rate is <rate_pct>%
    And the renewal is <renewal>
    And the renewal date is <renewal_date>
    And the new rate is <new_rate_pct>%
    When the loan is renewed
    Then the quantity is <resulting_quantity>
    And the rate is <resulting_rate_pct>%
    And the grace date is <grace_date>
    And the maturity is <maturity>

    Examples:
      | id        | trade_date | quantity | settled_quantity | rate_pct  | renewal   | renewal_date | new_rate_pct | resulting_quantity | resulting_rate_pct | grace_date | maturity   | extraordinary_holidays         | catches                        |
      | 054-C-240 | 2028-09-13 | 484627   | 152369           | 999.99999 | manual    | 2028-10-04   | 999.99996    | 332258             | 999.99996          | 2028-10-17 | 2028-11-06 | 2028-10-16, 2028-10-13, 2028-10-11, 2028-10-10, 2028-10-09, 2028-10-06, 2028-10-05, 2028-10-05 | rate_pct all but new_rate_pct; extraordinary_holidays with a repeat |
      | 054-C-241 | 2027-02-22 | 1000     | 677              | 4.7       | automatic | 2027-03-18   | none         | 323                | 4.7                | 2027-03-19 | 2027-04-22 | 2027-04-19, 2027-04-23, 2027-04-26 | renewal automatic with several holidays; a holiday that changes maturity with renewal automatic |

  @oc054.IV.4 @derived
  Scenario Outline: lending.renewal, from 054-C-242
    Given the contract is electronic-d1
    And the trade date is 2024-11-18
    And the quantity is 78605
    And the rate is 0.00001%
    And the renewal is manual
    And the renewal date is 2024-11-19
    And the new quantity is 64165
    And the extraordinary holidays are 2024-11-14
    When the loan is renewed
    Then the quantity is 64165
    And the rate is 0.00001%
    And the grace date is 2024-11-21
    And the maturity is 2024-12-23

    Examples:
      | id        | catches                        |
      | 054-C-242 | dates close together, and a holiday before trade_date |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.renewal, from 054-C-243
    Given the contract is electronic-d1
    And the trade date is 2026-01-02
    And the quantity is 82547
    And the settled quantity is 75772
    And the rate is 0.8%
    And the renewal is manual
    And the renewal date is 2026-01-06
    And the new quantity is 6541
    And the new rate is 971.81%
    And the extraordinary holidays are 2026-01-05, 2026-01-07, 2026-01-08
    When the loan is renewed
    Then the quantity is 6541
    And the rate is 971.81%
    And the grace date is 2026-01-09
    And the maturity is 2026-02-09

    Examples:
      | id        | catches                        |
      | 054-C-243 | dates close together, and a holiday after trade_date; dates close together, and a holiday before renewal_date |

  @oc054.III.5 @derived
  Scenario Outline: lending.coverage, from 054-C-244
    Given the contract is electronic-d0
    And the quantity is <quantity>
    And the covered quantity is 2232556595
    And the borrower's margin is not sufficient
    When the loan is covered
    Then the uncovered quantity is <uncovered_quantity>

    Examples:
      | id        | quantity   | uncovered_quantity | catches                        |
      | 054-C-244 | 5000000000 | 2767443405         | quantity at its most; quantity at its most, with an answer |
      | 054-C-245 | 4999999999 | 2767443404         | quantity ignored               |

  @oc054.I.6 @derived
  Scenario Outline: lending.coverage, from 054-C-246
    Given the contract is registered
    And the quantity is <quantity>
    And the covered quantity is <covered_quantity>
    And the borrower's margin <margin_sufficient> sufficient
    When the loan is covered
    Then cover <coverage_required> compulsory
    And the uncovered quantity is <uncovered_quantity>

    Examples:
      | id        | quantity | covered_quantity | margin_sufficient | coverage_required | uncovered_quantity | catches                        |
      | 054-C-246 | 1        | 1                | is                | is not            | 0                  | the first of two twins         |
      | 054-C-247 | 1        | 1                | is not            | is                | 0                  | margin_sufficient ignored      |
      | 054-C-248 | 6370265  | 0                | is                | is not            | 6370265            | quantity large with margin_sufficient true |
