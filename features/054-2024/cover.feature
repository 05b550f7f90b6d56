Feature: 054/2024: cover
  Rows chosen by `make cover` to reach the ends of each domain, twins, pairs of conditions, close
  roundings, relations and untidy lists. Their values are derived by the JavaScript implementation.

  @oc054.IV.1.object @derived
  Scenario Outline: lending.validate, from 054-C-001
    Given the contract is electronic-d1
    And the asset is share
    And the rate is 0.000070%
    When the loan is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 054-C-001 | rate_pct with trailing zeros; rate_pct small with asset share |

  @oc054.II.1.object @derived
  Scenario Outline: lending.validate, from 054-C-002
    Given the contract is registered-etf
    And the asset is share
    And the rate is 0.000070%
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
      | 054-C-004 | bdr        | 0.00001   | rate_pct at its least; rate_pct small with asset bdr |
      | 054-C-005 | unit       | 999.99999 | rate_pct at its most; rate_pct large with asset unit |
      | 054-C-006 | bdr        | 1.1       | rate_pct at 1.1; rate_pct at 1.1, with an answer |
      | 054-C-007 | fund-quota | 100       | rate_pct large with asset fund-quota |
      | 054-C-008 | fund-quota | 0.03      | rate_pct small with asset fund-quota |

  @oc054.I.1.rate @derived
  Scenario Outline: lending.validate, from 054-C-009
    Given the contract is registered
    And the asset is bdr
    And the rate is 2.50000000001%
    When the loan is submitted
    Then it is refused

    Examples:
      | id        | catches                   |
      | 054-C-009 | rate_pct at 2.50000000001 |

  @oc054.II.1.object @derived
  Scenario Outline: lending.validate, from 054-C-010
    Given the contract is registered-etf
    And the asset is fixed-income-etf
    And the rate is 0.08%
    When the loan is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 054-C-010 | rate_pct small with asset fixed-income-etf |

  @oc054.III.1.object @derived
  Scenario Outline: lending.validate, from 054-C-011
    Given the contract is electronic-d0
    And the asset is unit
    And the rate is 0.04%
    When the loan is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 054-C-011 | rate_pct small with asset unit |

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
    And the trade date is 2026-06-01
    And the extraordinary holidays are 2026-06-02, 2026-06-03, 2026-06-06
    And the loan <renewed> from a renewal
    When the loan's dates are worked out
    Then the trade settlement is <trade_settlement>
    And the grace date is 2026-06-05
    And the maturity is 2026-07-06
    And the early settlement deadline is 2026-07-01
    And the amendment deadline is 2026-07-02

    Examples:
      | id        | renewed      | trade_settlement | catches                        |
      | 054-C-018 | did not come | 2026-06-05       | renewed false with several holidays |
      | 054-C-019 | came         | 2026-06-01       | renewed ignored; renewed true  |

  @oc054.I.1.maturity @derived
  Scenario Outline: lending.dates, from 054-C-020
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
      | 054-C-020 | 2028-07-26 | 2030-07-26      | 2028-07-24, 2028-07-25 | 2028-07-26       | 2028-07-27 | 2030-07-26 | 2030-07-24                | 2030-07-24         | agreed_maturity 2 years after trade_date, on an open day |
      | 054-C-021 | 2027-06-03 | 2029-06-03      | none                   | 2027-06-03       | 2027-06-04 | 2029-06-04 | 2029-05-30                | 2029-05-30         | agreed_maturity 2 years after trade_date, on a closed day |
      | 054-C-022 | 2027-12-06 | 2027-12-08      | 2027-12-09             | 2027-12-06       | 2027-12-07 | 2027-12-08 | 2027-12-06                | 2027-12-06         | dates close together, and a holiday after agreed_maturity |

  @oc054.I.1.maturity @derived
  Scenario Outline: lending.dates, from 054-C-023
    Given the contract is registered
    And the trade date is 2028-11-22
    And the agreed maturity is 2029-01-01
    And the agreed grace date is 2028-11-27
    And the extraordinary holidays are 2028-11-24, 2028-11-27, 2028-12-21, 2028-12-22, 2028-12-26, 2079-06-14
    And the loan came from a renewal
    When the loan's dates are worked out
    Then the trade settlement is 2028-11-22
    And the maturity is 2029-01-02
    And the early settlement deadline is 2028-12-28
    And the amendment deadline is 2028-12-28

    Examples:
      | id        | catches                        |
      | 054-C-023 | a holiday just before agreed_grace_date; extraordinary_holidays with surplus far off |

  @oc054.I.10.a @derived
  Scenario Outline: lending.dates, from 054-C-024
    Given the contract is registered
    And the trade date is 2026-11-13
    And the agreed maturity is 2026-11-23
    And the agreed grace date is 2026-11-17
    And the extraordinary holidays are 2026-11-18, 2026-11-18, 2026-11-19, 2026-11-23
    And the loan did not come from a renewal
    When the loan's dates are worked out
    Then the trade settlement is 2026-11-13
    And the grace date is 2026-11-17
    And the maturity is 2026-11-26
    And the early settlement deadline is 2026-11-24
    And the amendment deadline is 2026-11-24

    Examples:
      | id        | catches                        |
      | 054-C-024 | a run of holidays around an ordinary one |

  @oc054.I.10.a @derived
  Scenario Outline: lending.dates, from 054-C-025
    Given the contract is registered
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the extraordinary holidays are <extraordinary_holidays>
    When the loan's dates are worked out
    Then the trade settlement is <trade_settlement>
    And the grace date is <grace_date>
    And the maturity is <maturity>

    Examples:
      | id        | trade_date | agreed_maturity | trade_settlement | grace_date | maturity   | extraordinary_holidays         | catches                        |
      | 054-C-025 | 2025-09-09 | 2025-09-11      | 2025-09-09       | 2025-09-11 | 2025-09-12 | 2025-09-10                     | dates close together, and a holiday after trade_date |
      | 054-C-026 | 2028-11-17 | 2028-12-22      | 2028-11-17       | 2028-11-21 | 2028-12-26 | 2028-12-22, 2028-11-25, 2028-11-22 | extraordinary_holidays with a weekend |

  @oc054.I.10.a @derived
  Scenario Outline: lending.dates, from 054-C-027
    Given the contract is registered
    And the trade date is 2025-03-05
    And the agreed maturity is 2025-05-25
    And the loan came from a renewal
    And the extraordinary holidays are 2025-05-26, 2025-03-06, 2025-03-07
    When the loan's dates are worked out
    Then the trade settlement is 2025-03-05
    And the grace date is 2025-03-10
    And the maturity is 2025-05-27

    Examples:
      | id        | catches                        |
      | 054-C-027 | beside Carnival; agreed_maturity on a closed day with several holidays |

  @oc054.II.1.grace @derived
  Scenario Outline: lending.dates, from 054-C-028
    Given the contract is registered-etf
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the agreed grace date is <agreed_grace_date>
    And the extraordinary holidays are <extraordinary_holidays>
    When the loan's dates are worked out
    Then the trade settlement is <trade_settlement>
    And the grace date is <grace_date>
    And the maturity is <maturity>
    And the early settlement deadline is <early_settlement_deadline>
    And the amendment deadline is <amendment_deadline>

    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | extraordinary_holidays | trade_settlement | grace_date | maturity   | early_settlement_deadline | amendment_deadline | catches                        |
      | 054-C-028 | 2028-04-07 | 2029-06-01      | 2028-06-01        | 2029-05-23             | 2028-04-07       | 2028-06-01 | 2029-06-01 | 2029-05-29                | 2029-05-30         | agreed_maturity 1 years after agreed_grace_date, on an open day |
      | 054-C-029 | 2027-07-12 | 2027-07-16      | 2027-07-15        | 2027-07-08, 2027-07-09 | 2027-07-12       | 2027-07-15 | 2027-07-16 | 2027-07-14                | 2027-07-15         | dates close together, and a holiday before trade_date |

  @oc054.II.9.a @derived
  Scenario Outline: lending.dates, from 054-C-030
    Given the contract is registered-etf
    And the trade date is 2024-10-07
    And the agreed maturity is 2025-10-07
    And the loan came from a renewal
    And the extraordinary holidays are 2024-10-09, 2024-10-08
    When the loan's dates are worked out
    Then the trade settlement is 2024-10-07
    And the grace date is 2024-10-10
    And the maturity is 2025-10-07
    And the early settlement deadline is 2025-10-03
    And the amendment deadline is 2025-10-06

    Examples:
      | id        | catches                        |
      | 054-C-030 | agreed_maturity 1 years after trade_date, on an open day |

  @oc054.II.9.a @derived
  Scenario Outline: lending.dates, from 054-C-031
    Given the contract is registered-etf
    And the trade date is 2025-09-01
    And the agreed maturity is 2025-09-04
    And the agreed grace date is 2025-09-02
    And the extraordinary holidays are 2025-09-03, 2025-09-04
    When the loan's dates are worked out
    Then the trade settlement is 2025-09-01
    And the grace date is 2025-09-02
    And the maturity is 2025-09-08
    And the amendment deadline is 2025-09-05

    Examples:
      | id        | catches                        |
      | 054-C-031 | dates close together, and a holiday after agreed_grace_date |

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
      | 054-C-032 | trade_date early in its period; clause 9.a with several holidays |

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
    And the trade date is 2028-12-26
    And the extraordinary holidays are 2028-12-28, 2028-12-30, 2029-01-05
    When the loan's dates are worked out
    Then the trade settlement is 2028-12-27
    And the grace date is 2028-12-27
    And the maturity is 2029-01-29
    And the early settlement deadline is 2029-01-24
    And the amendment deadline is 2029-01-25

    Examples:
      | id        | catches                        |
      | 054-C-037 | extraordinary_holidays with a weekend |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.dates, from 054-C-038
    Given the contract is electronic-d1
    And the trade date is 2026-07-10
    And the extraordinary holidays are 2026-07-13, 2026-07-13
    When the loan's dates are worked out
    Then the trade settlement is 2026-07-14
    And the grace date is 2026-07-14
    And the maturity is 2026-08-12
    And the early settlement deadline is 2026-08-07
    And the amendment deadline is 2026-08-10

    Examples:
      | id        | catches                        |
      | 054-C-038 | extraordinary_holidays with a repeat |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.dates, from 054-C-039
    Given the contract is electronic-d1
    And the trade date is 2029-01-02
    And the extraordinary holidays are 2029-02-02, 2001-02-14
    When the loan's dates are worked out
    Then the trade settlement is 2029-01-03
    And the grace date is 2029-01-03
    And the maturity is 2029-02-06

    Examples:
      | id        | catches                        |
      | 054-C-039 | extraordinary_holidays out of order; extraordinary_holidays with surplus far off |

  @oc054.III.1.price @derived
  Scenario Outline: lending.reference_price, from 054-C-040
    Given the contract is electronic-d0
    And the trade date is <trade_date>
    And the average prices are 2023-02-10: 13180.379289, 2025-02-10 to 2025-02-13: 13180.379289, 2026-02-10: 13179.379289, 2026-02-11: 13178.859289, 2026-02-12: 13179.309289, 2026-02-13: 13178.789289, 2029-02-13: 13180.379289
    And the extraordinary holidays are 2026-02-12, 2026-02-13, 2026-02-19, 2026-02-20
    When the reference price is set
    Then the price is <price>
    And the price date is <price_date>

    Examples:
      | id        | trade_date | price        | price_date | catches                        |
      | 054-C-040 | 2026-02-18 | 13178.859289 | 2026-02-11 | several holidays; a holiday that changes price |
      | 054-C-041 | 2026-02-11 | 13179.379289 | 2026-02-10 | trade_date ignored             |

  @oc054.IV.1.price @derived
  Scenario Outline: lending.reference_price, from 054-C-042
    Given the contract is electronic-d1
    And the trade date is 2026-07-23
    And the average prices are 2023-07-17: 1.01, 2026-07-17 to 2026-07-24: 0.01, 2029-07-24: 1.01
    And the extraordinary holidays are <extraordinary_holidays>
    When the reference price is set
    Then the price is 0.01
    And the price date is <price_date>

    Examples:
      | id        | extraordinary_holidays | price_date | catches                        |
      | 054-C-042 | 2026-07-21, 2026-07-22 | 2026-07-20 | the first of two twins         |
      | 054-C-043 | 2026-07-21             | 2026-07-22 | extraordinary_holidays ignored; a holiday just before price_date |

  @oc054.I.1.price @derived
  Scenario Outline: lending.reference_price, from 054-C-044
    Given the contract is registered
    And the trade date is <trade_date>
    And the average prices are <average_prices>
    When the reference price is set
    Then the price is <price>
    And the price date is <price_date>

    Examples:
      | id        | trade_date | average_prices      | price   | price_date | catches                       |
      | 054-C-044 | 2028-03-01 | 2028-02-25: 0.70    | 0.70    | 2028-02-25 | beside or across 29 February  |
      | 054-C-045 | 2025-11-18 | 2025-11-12: 2000.66 | 2000.66 | 2025-11-12 | beside 20 November after 2024 |

  @oc054.III.1.price @derived
  Scenario Outline: lending.reference_price, from 054-C-046
    Given the contract is electronic-d0
    And the trade date is 2028-06-19
    And the average prices are 2025-06-13: 20000, 2028-06-13 to 2028-06-14: 20000, 2028-06-16 to 2028-06-20: 20000, 2031-06-20: 20000
    And the extraordinary holidays are 2028-06-14, 2028-06-16
    When the reference price is set
    Then the price is 20000
    And the price date is 2028-06-13

    Examples:
      | id        | catches                        |
      | 054-C-046 | a run of holidays around an ordinary one |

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
      | 054-C-047 | 2029-01-02 | 20000 | 2028-12-28 | 2028-12-26 to 2028-12-28: 20000 | across a year's end; trade_date late in its period |
      | 054-C-048 | 2027-06-21 | 86.25 | 2027-06-18 | 2027-06-21: 86.43, 2027-06-18: 86.25 | average_prices out of order; just before a New York holiday on a Saturday |
      | 054-C-049 | 2027-08-16 | 0.01  | 2027-07-02 | 2027-07-01 to 2027-07-02: 0.01, 2027-08-16: 0.01 | just before a New York holiday on a Sunday |

  @oc054.II.2.iv @derived
  Scenario Outline: lending.remuneration, from 054-C-050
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
      | 054-C-050 | 2027-11-04 | 2028-04-13 | renewal  | 6051.065236 | 0.00001  | 112  | 1478.10  | the first of two twins         |
      | 054-C-051 | 2027-12-06 | 2028-04-13 | renewal  | 6051.065236 | 0.00001  | 91   | 1200.96  | trade_date ignored             |
      | 054-C-052 | 2027-12-06 | 2028-04-06 | renewal  | 6051.065236 | 0.00001  | 86   | 1134.97  | end_date ignored               |

    @reading.lending-days.literal
    Examples:
      | id        | trade_date | end_date   | ending   | price       | rate_pct | days | amount   | catches                        |
      | 054-C-053 | 2027-12-06 | 2028-04-06 | maturity | 6051.065236 | 0.00001  | 85   | 1121.77  | ending ignored; price with all its decimals with ending maturity |

    @reading.lending-days.full-term
    Examples:
      | id        | trade_date | end_date   | ending   | price       | rate_pct | days | amount   | catches                        |
      | 054-C-054 | 2027-12-06 | 2028-04-06 | maturity | 6051.065236 | 0.00001  | 86   | 1134.97  | ending ignored; price with all its decimals with ending maturity |

    @reading.lending-days.literal
    Examples:
      | id        | trade_date | end_date   | ending   | price       | rate_pct | days | amount   | catches                        |
      | 054-C-055 | 2027-12-06 | 2028-04-06 | maturity | 0.01        | 0.00001  | 85   | 0.00     | price ignored                  |

    @reading.lending-days.full-term
    Examples:
      | id        | trade_date | end_date   | ending   | price       | rate_pct | days | amount   | catches                        |
      | 054-C-056 | 2027-12-06 | 2028-04-06 | maturity | 0.01        | 0.00001  | 86   | 0.00     | price ignored                  |

    @reading.lending-days.literal
    Examples:
      | id        | trade_date | end_date   | ending   | price       | rate_pct | days | amount   | catches                        |
      | 054-C-057 | 2027-12-06 | 2028-04-06 | maturity | 0.01        | 235.8    | 85   | 27738.56 | rate_pct ignored; rate_pct large with ending maturity |

    @reading.lending-days.full-term
    Examples:
      | id        | trade_date | end_date   | ending   | price       | rate_pct | days | amount   | catches                        |
      | 054-C-058 | 2027-12-06 | 2028-04-06 | maturity | 0.01        | 235.8    | 86   | 28137.05 | rate_pct ignored; rate_pct large with ending maturity |

  @oc054.II.2.iv @derived
  Scenario Outline: lending.remuneration, from 054-C-059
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
      | 054-C-059 | rate_pct at 100; rate_pct at 100, with an answer |

  @oc054.IV.2.iii @derived
  Scenario Outline: lending.remuneration, from 054-C-060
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
      | 054-C-060 | contract ignored; end_date large |

  @oc054.III.8.a @derived
  Scenario Outline: lending.remuneration, from 054-C-061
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
      | 054-C-061 | 2026-04-07 | 14   | 2849.94 | the first of two twins |
      | 054-C-062 | 2026-04-14 | 9    | 1788.26 | trade_date ignored     |

  @oc054.III.2.iii @derived
  Scenario Outline: lending.remuneration, from 054-C-063
    Given the contract is electronic-d0
    And the trade date is 2026-04-14
    And the end date is 2026-04-27
    And the loan's ending is <ending>
    And the loan came from a renewal
    And the price is <price>
    And the quantity is 1
    And the rate is 999.99999%
    And the extraordinary holidays are 2026-04-28, 2026-04-28, 2026-04-29, 2026-04-30
    When the lender's remuneration is calculated
    Then the number of days is <days>
    And the amount is <amount>

    Examples:
      | id        | ending  | price | days | amount  | catches          |
      | 054-C-063 | renewal | 20000 | 8    | 1581.92 | end_date ignored |

    @reading.lending-days.literal
    Examples:
      | id        | ending  | price | days | amount  | catches          |
      | 054-C-064 | early   | 20000 | 7    | 1377.53 | ending ignored   |

    @reading.lending-days.full-term
    Examples:
      | id        | ending  | price | days | amount  | catches          |
      | 054-C-065 | early   | 20000 | 8    | 1581.92 | ending ignored   |

    @reading.lending-days.literal
    Examples:
      | id        | ending  | price | days | amount  | catches          |
      | 054-C-066 | early   | 0.01  | 7    | 0.00    | price ignored    |

    @reading.lending-days.full-term
    Examples:
      | id        | ending  | price | days | amount  | catches          |
      | 054-C-067 | early   | 0.01  | 8    | 0.00    | price ignored    |

  @oc054.III.8.a @derived
  Scenario Outline: lending.remuneration, from 054-C-068
    Given the contract is electronic-d0
    And the trade date is 2025-01-28
    And the end date is 2025-02-28
    And the loan's ending is renewal
    And the price is 0.01
    And the quantity is 5000000000
    And the rate is <rate_pct>%
    And the extraordinary holidays are 2025-01-31, 2025-01-31, 2025-02-03
    When the lender's remuneration is calculated
    Then the number of days is 21
    And the amount is <amount>

    Examples:
      | id        | rate_pct | amount     | catches                        |
      | 054-C-068 | 100      | 2973154.71 | rate_pct at 100; rate_pct at 100, with an answer |
      | 054-C-069 | 99       | 2951031.82 | rate_pct ignored               |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.remuneration, from 054-C-070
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
      | 054-C-070 | 2025-03-05 | 2025-03-20 | came         | 67.748237 | 0.00001  | 9    | 103.42  | an ordinary holiday near with several holidays |
      | 054-C-071 | 2025-02-26 | 2025-03-20 | came         | 67.748237 | 0.00001  | 12   | 137.90  | trade_date ignored             |
      | 054-C-072 | 2025-02-26 | 2025-03-19 | came         | 67.748237 | 0.00001  | 11   | 126.41  | end_date ignored               |
      | 054-C-073 | 2025-02-26 | 2025-03-19 | came         | 0.01      | 0.00001  | 11   | 0.01    | price ignored                  |
      | 054-C-074 | 2025-02-26 | 2025-03-19 | came         | 0.01      | 1.00001  | 11   | 1857.05 | rate_pct ignored               |
      | 054-C-075 | 2025-02-26 | 2025-03-19 | did not come | 0.01      | 1.00001  | 10   | 1688.19 | renewed ignored                |

  @oc054.I.10.a @derived
  Scenario Outline: lending.remuneration, from 054-C-076
    Given the contract is registered
    And the trade date is 2025-03-17
    And the end date is 2027-03-15
    And the loan's ending is renewal
    And the price is 0.01
    And the quantity is 862916266
    And the rate is 999.99999%
    And the extraordinary holidays are 2025-03-19, 2025-03-19, 2025-03-20
    When the lender's remuneration is calculated
    Then the number of days is 497
    And the amount is 968217604.30

    Examples:
      | id        | catches                        |
      | 054-C-076 | extraordinary_holidays with a repeat |

  @oc054.I.10.a @derived
  Scenario Outline: lending.remuneration, from 054-C-077
    Given the contract is registered
    And the trade date is <trade_date>
    And the end date is <end_date>
    And the loan's ending is <ending>
    And the loan came from a renewal
    And the price is <price>
    And the quantity is <quantity>
    And the rate is <rate_pct>%
    And the extraordinary holidays are <extraordinary_holidays>
    When the lender's remuneration is calculated
    Then the number of days is <days>
    And the amount is <amount>

    Examples:
      | id        | trade_date | end_date   | ending   | price | quantity   | rate_pct  | days | amount        | extraordinary_holidays         | catches                        |
      | 054-C-077 | 2027-01-07 | 2028-12-29 | renewal  | 0.01  | 5000000000 | 999.99999 | 494  | 5450855798.73 | 2028-12-27                     | quantity at its most; quantity at its most, with an answer |
      | 054-C-078 | 2027-07-05 | 2029-07-02 | renewal  | 20000 | 2392984    | 0         | 490  | 0.00          | 2027-07-06, 2027-07-07, 2027-07-08, 2027-07-09, 2027-07-12, 2027-07-13, 2027-07-14, 2027-07-16 | nothing to settle with several holidays |

    @reading.lending-days.full-term
    Examples:
      | id        | trade_date | end_date   | ending   | price | quantity   | rate_pct  | days | amount        | extraordinary_holidays         | catches                        |
      | 054-C-079 | 2026-11-03 | 2026-12-16 | maturity | 32.72 | 7          | 0         | 29   | 0.00          | 2026-12-11                     | nothing to settle with ending maturity and a holiday that tells |

    @reading.lending-days.literal
    Examples:
      | id        | trade_date | end_date   | ending   | price | quantity   | rate_pct  | days | amount        | extraordinary_holidays         | catches                        |
      | 054-C-080 | 2026-11-03 | 2026-12-16 | maturity | 32.72 | 7          | 0         | 28   | 0.00          | 2026-12-11                     | nothing to settle with ending maturity and a holiday that tells |

  @oc054.I.2.iv @derived
  Scenario Outline: lending.remuneration, from 054-C-081
    Given the contract is registered
    And the trade date is 2025-09-11
    And the end date is 2025-09-12
    And the loan's ending is renewal
    And the price is 20000
    And the quantity is 1
    And the rate is 999.99999%
    And the extraordinary holidays are 2025-09-15
    When the lender's remuneration is calculated
    Then the number of days is 1
    And the amount is 191.21

    Examples:
      | id        | catches                        |
      | 054-C-081 | dates close together, and a holiday after end_date; price at its most, with an answer |

  @oc054.I.2.iv @derived
  Scenario Outline: lending.remuneration, from 054-C-082
    Given the contract is registered
    And the trade date is 2028-03-01
    And the end date is 2028-04-13
    And the loan's ending is renewal
    And the loan came from a renewal
    And the price is 5673.315955
    And the quantity is <quantity>
    And the rate is 0.000010%
    When the lender's remuneration is calculated
    Then the number of days is 31
    And the amount is <amount>

    Examples:
      | id        | quantity | amount | catches                        |
      | 054-C-082 | 436304   | 30.45  | amount a hair above a boundary of remuneration to 2 decimals |
      | 054-C-083 | 434298   | 30.30  | amount a hair below a boundary of remuneration to 2 decimals |

  @oc054.II.2.iv @derived
  Scenario Outline: lending.remuneration, from 054-C-084
    Given the contract is registered-etf
    And the trade date is 2029-01-02
    And the end date is 2030-07-09
    And the loan's ending is maturity
    And the price is 8.34
    And the quantity is 4471027692
    And the rate is 0.08%
    And the loan did not come from a renewal
    When the lender's remuneration is calculated
    Then the number of days is <days>
    And the amount is <amount>

    @reading.lending-days.full-term
    Examples:
      | id        | days | amount      | catches                        |
      | 054-C-084 | 378  | 44754993.15 | renewed sent as false with ending maturity; amount beyond 32 bits of cents with rate_pct small |

    @reading.lending-days.literal
    Examples:
      | id        | days | amount      | catches                        |
      | 054-C-085 | 377  | 44636522.86 | renewed sent as false with ending maturity; amount beyond 32 bits of cents with rate_pct small |

  @oc054.II.9.a @derived
  Scenario Outline: lending.remuneration, from 054-C-086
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
      | 054-C-086 | 495  | 5028260.13 | ending maturity with several holidays; extraordinary_holidays with surplus far off |

    @reading.lending-days.literal
    Examples:
      | id        | days | amount     | catches                        |
      | 054-C-087 | 494  | 5017854.20 | ending maturity with several holidays; extraordinary_holidays with surplus far off |

  @oc054.II.9.a @derived
  Scenario Outline: lending.remuneration, from 054-C-088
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
      | 054-C-088 | 429  | 157.53 | end_date large with ending early; ending early with several holidays |

    @reading.lending-days.literal
    Examples:
      | id        | days | amount | catches                        |
      | 054-C-089 | 428  | 156.80 | end_date large with ending early; ending early with several holidays |

  @oc054.III.2.iii @derived
  Scenario Outline: lending.remuneration, from 054-C-090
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
      | id        | trade_date | end_date   | ending  | price     | quantity  | rate_pct  | days | amount     | extraordinary_holidays         | catches                        |
      | 054-C-090 | 2024-08-02 | 2024-08-30 | renewal | 40.84     | 710782328 | 0.00001   | 20   | 230.38     | none                           | rate_pct small; rate_pct at 0.00001 |
      | 054-C-091 | 2027-06-18 | 2027-06-21 | renewal | 20000     | 8949      | 999.99999 | 1    | 1711205.10 | 2027-06-17, 2027-06-23, 2027-06-24 | just before a New York holiday on a Saturday; dates close together, and a holiday before trade_date |
      | 054-C-092 | 2024-12-26 | 2025-01-03 | renewal | 30.00     | 401533    | 0.5       | 5    | 1192.11    | none                           | amount a hair below a boundary of remuneration to 2 decimals |

    @reading.lending-days.full-term
    Examples:
      | id        | trade_date | end_date   | ending  | price     | quantity  | rate_pct  | days | amount     | extraordinary_holidays         | catches                        |
      | 054-C-093 | 2025-04-30 | 2025-05-16 | early   | 54.597768 | 186330    | 0.6       | 11   | 2656.79    | none                           | amount a hair above a boundary of remuneration to 2 decimals; an ordinary holiday near with ending early |

    @reading.lending-days.literal
    Examples:
      | id        | trade_date | end_date   | ending  | price     | quantity  | rate_pct  | days | amount     | extraordinary_holidays         | catches                        |
      | 054-C-094 | 2025-04-30 | 2025-05-16 | early   | 54.597768 | 186330    | 0.6       | 10   | 2415.24    | none                           | amount a hair above a boundary of remuneration to 2 decimals; an ordinary holiday near with ending early |

  @oc054.III.8.a @derived
  Scenario Outline: lending.remuneration, from 054-C-095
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
      | id        | trade_date | end_date   | ending  | price        | quantity  | rate_pct | days | amount      | extraordinary_holidays         | catches                        |
      | 054-C-095 | 2027-06-23 | 2027-06-25 | renewal | 11122.295949 | 33126     | 0.70     | 1    | 10198.85    | 2027-06-24                     | dates close together, and a holiday before end_date; dates close together, and a holiday after trade_date |
      | 054-C-096 | 2025-08-20 | 2025-08-28 | renewal | 0.01         | 128460    | 0        | 3    | 0.00        | 2025-08-27, 2025-08-25, 2025-08-26 | rate_pct at its least; nothing to settle with several holidays |

    @reading.lending-days.full-term
    Examples:
      | id        | trade_date | end_date   | ending  | price        | quantity  | rate_pct | days | amount      | extraordinary_holidays         | catches                        |
      | 054-C-097 | 2027-06-21 | 2027-07-02 | early   | 41.39        | 675633991 | 2.35631  | 7    | 18097150.80 | 2079-06-14, 2027-06-30, 2027-07-01 | extraordinary_holidays out of order; just before a New York holiday on a Sunday |

    @reading.lending-days.literal
    Examples:
      | id        | trade_date | end_date   | ending  | price        | quantity  | rate_pct | days | amount      | extraordinary_holidays         | catches                        |
      | 054-C-098 | 2027-06-21 | 2027-07-02 | early   | 41.39        | 675633991 | 2.35631  | 6    | 15511126.69 | 2079-06-14, 2027-06-30, 2027-07-01 | extraordinary_holidays out of order; just before a New York holiday on a Sunday |

  @oc054.IV.2.iii @derived
  Scenario Outline: lending.remuneration, from 054-C-099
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
      | id        | trade_date | end_date   | ending  | price        | quantity   | rate_pct | days | amount      | catches                        |
      | 054-C-099 | 2025-09-01 | 2025-10-02 | early   | 0.01         | 5000000000 | 0.03     | 22   | 1309.34     | end_date at its most; quantity at its most |
      | 054-C-100 | 2025-06-23 | 2025-07-11 | early   | 10000.000000 | 2842399    | 3.93     | 13   | 56578956.47 | amount a hair above a boundary of remuneration to 2 decimals; amount beyond 32 bits of cents with ending early |
      | 054-C-101 | 2025-09-02 | 2025-09-04 | renewal | 20000        | 349386     | 100      | 1    | 19246768.96 | amount a hair below a boundary of remuneration to 2 decimals |

  @oc054.IV.2.iii @derived
  Scenario Outline: lending.remuneration, from 054-C-102
    Given the contract is electronic-d1
    And the trade date is 2028-11-22
    And the end date is 2028-12-04
    And the loan's ending is early
    And the price is 20000
    And the quantity is 1
    And the rate is 999.99999%
    And the loan came from a renewal
    When the lender's remuneration is calculated
    Then the number of days is 8
    And the amount is 1581.92

    Examples:
      | id        | catches                        |
      | 054-C-102 | rate_pct at its most; beside 20 November after 2024 |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.remuneration, from 054-C-103
    Given the contract is electronic-d1
    And the trade date is <trade_date>
    And the end date is <end_date>
    And the loan's ending is early
    And the price is <price>
    And the quantity is <quantity>
    And the rate is <rate_pct>%
    And the extraordinary holidays are <extraordinary_holidays>
    When the lender's remuneration is calculated
    Then the number of days is <days>
    And the amount is <amount>

    Examples:
      | id        | trade_date | end_date   | price | quantity  | rate_pct | extraordinary_holidays | days | amount     | catches                        |
      | 054-C-103 | 2025-05-02 | 2025-05-13 | 0.01  | 40942548  | 20.00    | 2025-05-12, 2025-05-12 | 5    | 1483.77    | extraordinary_holidays with a repeat |
      | 054-C-104 | 2027-04-19 | 2027-05-07 | 0.20  | 103309704 | 686.96   | 2027-04-20, 2027-04-22 | 10   | 1762663.57 | a run of holidays around an ordinary one |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.remuneration, from 054-C-105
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
      | 054-C-105 | rate_pct at its least; nothing to settle with several holidays |

  @oc054.I.2.ii @derived
  Scenario Outline: lending.early_settlement, from 054-C-106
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
      | id        | catches                       |
      | 054-C-106 | clause 10.a with renewed true |

  @oc054.I.2.ii @derived
  Scenario Outline: lending.early_settlement, from 054-C-107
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
      | 054-C-107 | trade_date ignored |

  @oc054.II.9.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-108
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
      | 054-C-108 | 7000       | 6999               | the first of two twins |
      | 054-C-109 | 5000000000 | 4999999999         | quantity ignored       |

  @oc054.I.2.ii @derived
  Scenario Outline: lending.early_settlement, from 054-C-110
    Given the contract is registered
    And the trade date is 2026-02-18
    And the agreed maturity is 2026-03-30
    And the agreed grace date is 2026-02-20
    And the loan came from a renewal
    And the request date is 2026-03-24
    And the quantity is 90000
    And the request comes from the borrower
    And the requested quantity is 30050
    And the lender may not recall the loan
    When early settlement is requested
    Then the remaining quantity is 59950
    And the settlement date is 2026-03-25

    Examples:
      | id        | catches                        |
      | 054-C-110 | request_date after agreed_grace_date with renewed true |

  @oc054.I.2.iii @derived
  Scenario Outline: lending.early_settlement, from 054-C-111
    Given the contract is registered
    And the trade date is 2026-02-18
    And the agreed maturity is 2026-03-30
    And the agreed grace date is 2026-02-20
    And the loan came from a renewal
    And the request date is 2026-03-24
    And the quantity is 90000
    And the request comes from the lender
    And the requested quantity is 30050
    And the lender may not recall the loan
    When early settlement is requested
    Then it is refused

    Examples:
      | id        | catches              |
      | 054-C-111 | requested_by ignored |

  @oc054.II.2.iii @derived
  Scenario Outline: lending.early_settlement, from 054-C-112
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
      | 054-C-112 | just before a New York holiday on a Saturday; clause 2.iii with renewed true |

  @oc054.II.2.iii @derived
  Scenario Outline: lending.early_settlement, from 054-C-113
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
      | 054-C-113 | request_date ignored |

  @oc054.I.2.iii @derived
  Scenario Outline: lending.early_settlement, from 054-C-114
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
      | id        | catches                |
      | 054-C-114 | the first of two twins |

  @oc054.I.2.ii @derived
  Scenario Outline: lending.early_settlement, from 054-C-115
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
      | 054-C-115 | requested_quantity ignored |

  @oc054.I.10.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-116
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
      | 054-C-116 | the first of two twins |

  @oc054.I.2.ii @derived
  Scenario Outline: lending.early_settlement, from 054-C-117
    Given the contract is registered
    And the trade date is 2025-11-11
    And the agreed maturity is 2025-12-03
    And the extraordinary holidays are 2025-11-14
    And the request date is 2025-11-12
    And the quantity is 5000000000
    And the request comes from the borrower
    And the requested quantity is 5000000000
    And the lender may not recall the loan
    When early settlement is requested
    Then the remaining quantity is 0
    And the settlement date is 2025-11-13

    Examples:
      | id        | catches                        |
      | 054-C-117 | extraordinary_holidays ignored |

  @oc054.II.2.iii @derived
  Scenario Outline: lending.early_settlement, from 054-C-118
    Given the contract is registered-etf
    And the trade date is 2027-05-28
    And the agreed maturity is 2029-05-28
    And the extraordinary holidays are 2027-11-24
    And the request date is 2027-05-31
    And the quantity is 444735
    And the request comes from the lender
    And the requested quantity is 276465
    And the lender may recall the loan
    When early settlement is requested
    Then the remaining quantity is 168270

    Examples:
      | id        | catches                        |
      | 054-C-118 | agreed_maturity 2 years after trade_date, on an open day |

  @oc054.II.2.ii @derived
  Scenario Outline: lending.early_settlement, from 054-C-119
    Given the contract is registered-etf
    And the trade date is 2027-05-28
    And the agreed maturity is 2029-06-28
    And the extraordinary holidays are 2027-11-24
    And the request date is 2027-05-31
    And the quantity is 444735
    And the request comes from the lender
    And the requested quantity is 276465
    And the lender may recall the loan
    When early settlement is requested
    Then it is refused

    Examples:
      | id        | catches                 |
      | 054-C-119 | agreed_maturity ignored |

  @oc054.II.2.ii @derived
  Scenario Outline: lending.early_settlement, from 054-C-120
    Given the contract is registered-etf
    And the trade date is 2026-08-03
    And the agreed maturity is 2027-02-27
    And the agreed grace date is 2026-08-06
    And the extraordinary holidays are 2026-08-04, 2026-08-05
    And the request date is 2026-11-03
    And the quantity is 72201
    And the request comes from the borrower
    And the requested quantity is 26927
    And the loan did not come from a renewal
    When early settlement is requested
    Then the remaining quantity is 45274
    And the settlement date is 2026-11-04

    Examples:
      | id        | catches                        |
      | 054-C-120 | a holiday just before agreed_grace_date; renewed sent as false with requested_by borrower |

  @oc054.II.2.ii @derived
  Scenario Outline: lending.early_settlement, from 054-C-121
    Given the contract is registered-etf
    And the trade date is 2026-08-03
    And the agreed maturity is 2027-02-27
    And the agreed grace date is 2026-08-03
    And the extraordinary holidays are 2026-08-04, 2026-08-05
    And the request date is 2026-11-03
    And the quantity is 72201
    And the request comes from the borrower
    And the requested quantity is 26927
    And the loan did not come from a renewal
    When early settlement is requested
    Then it is refused

    Examples:
      | id        | catches                   |
      | 054-C-121 | agreed_grace_date ignored |

  @oc054.I.2.iii @derived
  Scenario Outline: lending.early_settlement, from 054-C-122
    Given the contract is registered
    And the trade date is 2024-08-22
    And the agreed maturity is 2024-09-11
    And the agreed grace date is 2024-08-29
    And the request date is 2024-08-29
    And the quantity is 7000000
    And the request comes from the lender
    And the requested quantity is 6915522
    And the lender may recall the loan
    And the extraordinary holidays are 2024-08-30, 2024-09-02
    When early settlement is requested
    Then the remaining quantity is 84478

    Examples:
      | id        | catches                        |
      | 054-C-122 | a holiday just after agreed_grace_date |

  @oc054.I.2.ii @derived
  Scenario Outline: lending.early_settlement, from 054-C-123
    Given the contract is registered
    And the trade date is 2024-08-22
    And the agreed maturity is 2024-09-11
    And the agreed grace date is 2024-08-29
    And the request date is 2024-08-29
    And the quantity is 7000000
    And the request comes from the lender
    And the requested quantity is 6915522
    And the extraordinary holidays are 2024-08-30, 2024-09-02
    When early settlement is requested
    Then it is refused

    Examples:
      | id        | catches                   |
      | 054-C-123 | lender_may_recall ignored |

  @oc054.III.2.i @derived
  Scenario Outline: lending.early_settlement, from 054-C-124
    Given the contract is electronic-d0
    And the trade date is 2025-09-01
    And the loan came from a renewal
    And the extraordinary holidays are 2025-10-14, 2025-10-09, 2025-10-13, 2025-10-08, 2025-10-10, 2025-10-07
    And the request date is 2025-09-04
    And the quantity is 402592
    And the request comes from the lender
    And the requested quantity is 1
    And the lender may recall the loan
    When early settlement is requested
    Then the remaining quantity is 402591

    Examples:
      | id        | catches                        |
      | 054-C-124 | clause 2.ii with lender_may_recall true; lender_may_recall true with renewed true |

  @oc054.III.2.i @derived
  Scenario Outline: lending.early_settlement, from 054-C-125
    Given the contract is electronic-d0
    And the trade date is 2025-10-02
    And the loan came from a renewal
    And the extraordinary holidays are 2025-10-14, 2025-10-09, 2025-10-13, 2025-10-08, 2025-10-10, 2025-10-07
    And the request date is 2025-09-04
    And the quantity is 402592
    And the request comes from the lender
    And the requested quantity is 1
    And the lender may recall the loan
    When early settlement is requested
    Then it is refused

    Examples:
      | id        | catches            |
      | 054-C-125 | trade_date ignored |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-126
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
      | 054-C-126 | 5000000000 | 4999999999         | the first of two twins |
      | 054-C-127 | 4999999999 | 4999999998         | quantity ignored       |

  @oc054.IV.2.i @derived
  Scenario Outline: lending.early_settlement, from 054-C-128
    Given the contract is electronic-d1
    And the trade date is 2028-09-20
    And the extraordinary holidays are 2028-10-17, 2028-10-16, 2028-10-13
    And the request date is 2028-10-09
    And the quantity is 4999999999
    And the request comes from the borrower
    And the requested quantity is <requested_quantity>
    When early settlement is requested
    Then the remaining quantity is <remaining_quantity>
    And the settlement date is 2028-10-10

    Examples:
      | id        | requested_quantity | remaining_quantity | catches                    |
      | 054-C-128 | 1                  | 4999999998         | request_date ignored       |
      | 054-C-129 | 3                  | 4999999996         | requested_quantity ignored |

  @oc054.III.8.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-130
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
      | 054-C-130 | 2026-09-08, 2026-09-09 | 2026-09-10      | the first of two twins         |
      | 054-C-131 | 2026-09-08             | 2026-09-09      | extraordinary_holidays ignored |

  @oc054.I.10.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-132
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
      | 054-C-132 | a refusal as quantity-exceeds-open with several holidays; a refusal as quantity-exceeds-open with a holiday that tells |

  @oc054.I.10.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-133
    Given the contract is registered
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the extraordinary holidays are <extraordinary_holidays>
    And the request date is <request_date>
    And the quantity is <quantity>
    And the request comes from the borrower
    And the requested quantity is <requested_quantity>
    And the lender may recall the loan
    And the agreed grace date is <agreed_grace_date>
    When early settlement is requested
    Then the remaining quantity is <remaining_quantity>
    And the settlement date is <settlement_date>

    Examples:
      | id        | trade_date | agreed_maturity | request_date | quantity | requested_quantity | agreed_grace_date | remaining_quantity | settlement_date | extraordinary_holidays         | catches                        |
      | 054-C-133 | 2027-02-17 | 2027-08-01      | 2027-02-18   | 379298   | 1                  | none              | 379297             | 2027-02-23      | 2027-08-09, 2027-08-06, 2027-07-30, 2027-02-22, 2027-02-19 | agreed_maturity on a closed day with several holidays; a holiday that tells with agreed_maturity on a closed day |
      | 054-C-134 | 2027-02-10 | 2027-08-06      | 2027-08-09   | 200000   | 85955              | 2027-03-01        | 114045             | 2027-08-10      | 2027-02-12, 2027-02-13, 2027-02-18, 2027-07-29, 2027-07-30, 2027-08-02, 2027-08-03, 2027-08-04, 2027-08-05, 2027-08-06 | extraordinary_holidays with a weekend; request_date after agreed_maturity with lender_may_recall true |

  @oc054.I.2.ii @derived
  Scenario Outline: lending.early_settlement, from 054-C-135
    Given the contract is registered
    And the trade date is 2025-06-20
    And the agreed maturity is 2027-06-20
    And the extraordinary holidays are 2025-06-23, 2025-06-28
    And the request date is 2026-04-01
    And the quantity is 363329
    And the request comes from the borrower
    And the requested quantity is 17080
    And the lender may not recall the loan
    When early settlement is requested
    Then the remaining quantity is 346249
    And the settlement date is 2026-04-02

    Examples:
      | id        | catches                        |
      | 054-C-135 | agreed_maturity 2 years after trade_date, on a closed day |

  @oc054.I.2.ii @derived
  Scenario Outline: lending.early_settlement, from 054-C-136
    Given the contract is registered
    And the trade date is 2025-12-26
    And the agreed maturity is 2026-12-26
    And the loan came from a renewal
    And the request date is 2026-01-02
    And the quantity is 5000000000
    And the request comes from the borrower
    And the requested quantity is 1
    And the lender may recall the loan
    When early settlement is requested
    Then the remaining quantity is 4999999999
    And the settlement date is 2026-01-05

    Examples:
      | id        | catches                        |
      | 054-C-136 | agreed_maturity 1 years after trade_date, on a closed day |

  @oc054.II.2.ii @derived
  Scenario Outline: lending.early_settlement, from 054-C-137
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
      | 054-C-137 | agreed_maturity 1 years after trade_date, on an open day |

  @oc054.II.2.ii @derived
  Scenario Outline: lending.early_settlement, from 054-C-138
    Given the contract is registered-etf
    And the trade date is 2024-10-21
    And the agreed maturity is 2024-11-17
    And the agreed grace date is 2024-10-24
    And the loan came from a renewal
    And the request date is 2024-10-24
    And the quantity is 5000000000
    And the request comes from the borrower
    And the requested quantity is 2920698737
    And the lender may recall the loan
    When early settlement is requested
    Then the remaining quantity is 2079301263
    And the settlement date is 2024-10-25

    Examples:
      | id        | catches                        |
      | 054-C-138 | request_date on agreed_grace_date with renewed true |

  @oc054.II.9.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-139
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
      | 054-C-139 | request_date on agreed_maturity; request_date on agreed_maturity with requested_by borrower |

  @oc054.II.9.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-140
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
      | 054-C-140 | a holiday just after agreed_maturity; renewed true with several holidays |

  @oc054.III.2.i @derived
  Scenario Outline: lending.early_settlement, from 054-C-141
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
      | 054-C-141 | 2028-11-22 | 2001-02-14, 2028-11-23 | 2028-11-24   | 5000000000 | 2131724393         | 2868275607         | extraordinary_holidays with surplus far off |
      | 054-C-142 | 2027-06-30 | none                   | 2027-07-02   | 46880      | 46880              | 0                  | just before a New York holiday on a Sunday |

  @oc054.III.2.i @derived
  Scenario Outline: lending.early_settlement, from 054-C-143
    Given the contract is electronic-d0
    And the trade date is 2027-03-23
    And the extraordinary holidays are 2027-03-25, 2027-03-28, 2027-03-29
    And the request date is 2027-03-24
    And the quantity is 1000
    And the request comes from the lender
    And the requested quantity is 929
    And the lender may not recall the loan
    When early settlement is requested
    Then the remaining quantity is 71

    Examples:
      | id        | catches                        |
      | 054-C-143 | extraordinary_holidays with a weekend; lender_may_recall sent as false with requested_by lender |

  @oc054.III.2.i @derived
  Scenario Outline: lending.early_settlement, from 054-C-144
    Given the contract is electronic-d0
    And the trade date is 2025-09-16
    And the extraordinary holidays are 2025-09-17, 2025-09-18, 2025-10-13
    And the request date is 2025-09-19
    And the quantity is 38871
    And the request comes from the borrower
    And the requested quantity is 38373
    And the lender may recall the loan
    When early settlement is requested
    Then the remaining quantity is 498
    And the settlement date is 2025-09-22

    Examples:
      | id        | catches                        |
      | 054-C-144 | clause 8.a with lender_may_recall true |

  @oc054.III.8.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-145
    Given the contract is electronic-d0
    And the trade date is 2024-09-02
    And the loan came from a renewal
    And the extraordinary holidays are 2024-10-07, 2024-10-02, 2024-09-04, 2024-10-03, 2024-09-05
    And the request date is 2024-10-04
    And the quantity is 4327
    And the request comes from the borrower
    And the requested quantity is 3150
    When early settlement is requested
    Then the remaining quantity is 1177
    And the settlement date is 2024-10-08

    Examples:
      | id        | catches                        |
      | 054-C-145 | clause 8.a with several holidays; renewed true with several holidays |

  @oc054.IV.2.i @derived
  Scenario Outline: lending.early_settlement, from 054-C-146
    Given the contract is electronic-d1
    And the trade date is <trade_date>
    And the loan <renewed> from a renewal
    And the extraordinary holidays are <extraordinary_holidays>
    And the request date is <request_date>
    And the quantity is <quantity>
    And the request comes from the lender
    And the requested quantity is 1
    When early settlement is requested
    Then the remaining quantity is <remaining_quantity>

    Examples:
      | id        | trade_date | renewed      | extraordinary_holidays | request_date | quantity | remaining_quantity | catches                        |
      | 054-C-146 | 2025-11-26 | came         | 2025-12-18             | 2025-12-23   | 1        | 0                  | clause 9.a with renewed true   |
      | 054-C-147 | 2026-12-28 | did not come | 2027-01-21, 2027-01-21 | 2026-12-30   | 165652   | 165651             | extraordinary_holidays with a repeat; renewed sent as false with requested_by lender |

  @oc054.IV.2.i @derived
  Scenario Outline: lending.early_settlement, from 054-C-148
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
      | 054-C-148 | a holiday just before trade_date; dates close together, and a holiday before trade_date |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-149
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
      | 054-C-149 | a refusal as quantity-exceeds-open with several holidays; a refusal as quantity-exceeds-open with a holiday that tells |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-150
    Given the contract is electronic-d1
    And the trade date is 2028-12-28
    And the extraordinary holidays are 2029-01-06, 2029-01-02
    And the request date is 2028-12-29
    And the quantity is 812142
    And the request comes from the borrower
    And the requested quantity is 1
    And the lender may recall the loan
    When early settlement is requested
    Then the remaining quantity is 812141
    And the settlement date is 2029-01-03

    Examples:
      | id        | catches                        |
      | 054-C-150 | clause 9.a with lender_may_recall true; a holiday that tells with lender_may_recall true |

  @oc054.I.3 @derived
  Scenario Outline: lending.cancellation, from 054-C-151
    Given the contract is registered
    And the trade date is 2028-03-01
    And the request date is 2028-03-01
    And the counterparty agrees
    And B3 authorises it
    And the extraordinary holidays are 2028-03-02
    When cancellation is requested
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 054-C-151 | beside Carnival; beside or across 29 February |

  @oc054.I.3 @derived
  Scenario Outline: lending.cancellation, from 054-C-152
    Given the contract is registered
    And the trade date is 2028-02-23
    And the request date is 2028-03-01
    And the counterparty agrees
    And B3 authorises it
    And the extraordinary holidays are 2028-03-02
    When cancellation is requested
    Then it is refused

    Examples:
      | id        | catches            |
      | 054-C-152 | trade_date ignored |

  @oc054.I.3 @derived
  Scenario Outline: lending.cancellation, from 054-C-153
    Given the contract is registered
    And the trade date is 2028-11-07
    And the request date is 2028-11-07
    And the counterparty agrees
    And B3 authorises it
    And the extraordinary holidays are 2028-11-06
    When cancellation is requested
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 054-C-153 | a holiday just before trade_date; a holiday just before request_date |

  @oc054.I.3 @derived
  Scenario Outline: lending.cancellation, from 054-C-154
    Given the contract is registered
    And the trade date is 2028-11-07
    And the request date is 2028-11-07
    And the counterparty does not agree
    And B3 authorises it
    And the extraordinary holidays are 2028-11-06
    When cancellation is requested
    Then it is refused

    Examples:
      | id        | catches                     |
      | 054-C-154 | counterparty_agrees ignored |

  @oc054.II.3 @derived
  Scenario Outline: lending.cancellation, from 054-C-155
    Given the contract is registered-etf
    And the trade date is 2028-11-21
    And the request date is 2028-11-21
    And the counterparty agrees
    And B3 authorises it
    When cancellation is requested
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 054-C-155 | beside 20 November after 2024; just before a New York holiday |

  @oc054.II.3 @derived
  Scenario Outline: lending.cancellation, from 054-C-156
    Given the contract is registered-etf
    And the trade date is 2028-11-21
    And the request date is 2028-11-21
    And the counterparty agrees
    And B3 does not authorise it
    When cancellation is requested
    Then it is refused

    Examples:
      | id        | catches               |
      | 054-C-156 | b3_authorises ignored |

  @oc054.I.3 @derived
  Scenario Outline: lending.cancellation, from 054-C-157
    Given the contract is registered
    And the trade date is 2027-06-18
    And the request date is 2027-06-18
    And the counterparty agrees
    And B3 authorises it
    When cancellation is requested
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 054-C-157 | just before a New York holiday on a Saturday |

  @oc054.II.3 @derived
  Scenario Outline: lending.cancellation, from 054-C-158
    Given the contract is registered-etf
    And the trade date is 2027-07-02
    And the request date is 2027-07-02
    And the counterparty agrees
    And B3 authorises it
    When cancellation is requested
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 054-C-158 | just before a New York holiday on a Sunday |

  @oc054.I.4 @derived
  Scenario Outline: lending.amendment, from 054-C-159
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
      | 054-C-159 | request_date after agreed_grace_date with term custody-account |

  @oc054.I.4 @derived
  Scenario Outline: lending.amendment, from 054-C-160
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
      | 054-C-160 | trade_date ignored |

  @oc054.II.4 @derived
  Scenario Outline: lending.amendment, from 054-C-161
    Given the contract is registered-etf
    And the trade date is 2024-11-18
    And the agreed maturity is 2026-02-01
    And the agreed grace date is 2024-11-22
    And the loan came from a renewal
    And the extraordinary holidays are 2024-11-19
    And the request date is 2024-11-25
    And the term to change is lender-recall
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 054-C-161 | clause 9.a with term lender-recall; request_date after agreed_grace_date with term lender-recall |

  @oc054.II.4 @derived
  Scenario Outline: lending.amendment, from 054-C-162
    Given the contract is registered-etf
    And the trade date is 2024-11-18
    And the agreed maturity is 2026-02-01
    And the agreed grace date is 2024-11-22
    And the loan came from a renewal
    And the extraordinary holidays are 2024-11-19
    And the request date is 2024-11-18
    And the term to change is lender-recall
    When the amendment is requested
    Then it is refused

    Examples:
      | id        | catches              |
      | 054-C-162 | request_date ignored |

  @oc054.II.9.a @derived
  Scenario Outline: lending.amendment, from 054-C-163
    Given the contract is registered-etf
    And the trade date is 2027-12-16
    And the agreed maturity is 2029-12-09
    And the extraordinary holidays are 2029-12-06, 2029-12-07
    And the request date is 2029-12-10
    And the term to change is grace-date
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 054-C-163 | request_date after agreed_maturity with term grace-date |

  @oc054.II.4 @derived
  Scenario Outline: lending.amendment, from 054-C-164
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
      | 054-C-164 | term ignored |

  @oc054.I.4 @derived
  Scenario Outline: lending.amendment, from 054-C-165
    Given the contract is registered
    And the trade date is 2028-05-15
    And the agreed maturity is 2029-03-13
    And the extraordinary holidays are 2029-03-05, 2029-03-06, 2029-03-07, 2029-03-08
    And the request date is 2029-03-12
    And the term to change is custody-account
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | catches                |
      | 054-C-165 | the first of two twins |

  @oc054.I.4 @derived
  Scenario Outline: lending.amendment, from 054-C-166
    Given the contract is registered
    And the trade date is 2028-05-15
    And the agreed maturity is 2029-03-13
    And the request date is 2029-03-12
    And the term to change is custody-account
    When the amendment is requested
    Then it is refused

    Examples:
      | id        | catches                        |
      | 054-C-166 | extraordinary_holidays ignored |

  @oc054.I.4 @derived
  Scenario Outline: lending.amendment, from 054-C-167
    Given the contract is registered
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the request date is <request_date>
    And the term to change is custody-account
    And the agreed grace date is <agreed_grace_date>
    And the extraordinary holidays are <extraordinary_holidays>
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | trade_date | agreed_maturity | request_date | agreed_grace_date | extraordinary_holidays | catches                 |
      | 054-C-167 | 2028-05-15 | 2029-03-14      | 2029-03-12   | none              | none                   | agreed_maturity ignored |
      | 054-C-168 | 2028-08-10 | 2029-01-01      | 2028-08-11   | 2028-08-15        | 2028-08-14             | the first of two twins  |

  @oc054.I.4 @derived
  Scenario Outline: lending.amendment, from 054-C-169
    Given the contract is registered
    And the trade date is 2028-08-10
    And the agreed maturity is 2029-01-01
    And the agreed grace date is 2028-08-08
    And the extraordinary holidays are 2028-08-14
    And the request date is 2028-08-11
    And the term to change is custody-account
    When the amendment is requested
    Then it is refused

    Examples:
      | id        | catches                   |
      | 054-C-169 | agreed_grace_date ignored |

  @oc054.II.4 @derived
  Scenario Outline: lending.amendment, from 054-C-170
    Given the contract is registered-etf
    And the trade date is 2028-11-13
    And the agreed maturity is 2028-12-06
    And the extraordinary holidays are 2028-11-28, 2028-11-29, 2028-11-30
    And the request date is 2028-12-05
    And the term to change is custody-account
    And the loan did not come from a renewal
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 054-C-170 | renewed sent as false with term custody-account |

  @oc054.I.4 @derived
  Scenario Outline: lending.amendment, from 054-C-171
    Given the contract is registered
    And the trade date is 2028-11-13
    And the agreed maturity is 2028-12-06
    And the extraordinary holidays are 2028-11-28, 2028-11-29, 2028-11-30
    And the request date is 2028-12-05
    And the term to change is custody-account
    And the loan did not come from a renewal
    When the amendment is requested
    Then it is refused

    Examples:
      | id        | catches          |
      | 054-C-171 | contract ignored |

  @oc054.IV.3 @derived
  Scenario Outline: lending.amendment, from 054-C-172
    Given the contract is electronic-d1
    And the trade date is 2025-05-29
    And the extraordinary holidays are 2025-06-26, 2025-06-23, 2025-06-25, 2025-06-24
    And the request date is 2025-06-30
    And the term to change is custody-account
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 054-C-172 | extraordinary_holidays out of order |

  @oc054.IV.3 @derived
  Scenario Outline: lending.amendment, from 054-C-173
    Given the contract is electronic-d1
    And the trade date is 2025-06-30
    And the extraordinary holidays are 2025-06-26, 2025-06-23, 2025-06-25, 2025-06-24
    And the request date is 2025-06-30
    And the term to change is custody-account
    When the amendment is requested
    Then it is refused

    Examples:
      | id        | catches            |
      | 054-C-173 | trade_date ignored |

  @oc054.III.3 @derived
  Scenario Outline: lending.amendment, from 054-C-174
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
      | 054-C-174 | dates close together, and a holiday after request_date; clause 8.a with renewed true |

  @oc054.III.3 @derived
  Scenario Outline: lending.amendment, from 054-C-175
    Given the contract is electronic-d0
    And the trade date is 2028-10-11
    And the loan came from a renewal
    And the extraordinary holidays are 2028-10-16, 2028-10-16
    And the request date is 2028-10-13
    And the term to change is lender-recall
    When the amendment is requested
    Then it is refused

    Examples:
      | id        | catches      |
      | 054-C-175 | term ignored |

  @oc054.IV.3 @derived
  Scenario Outline: lending.amendment, from 054-C-176
    Given the contract is electronic-d1
    And the trade date is 2028-11-13
    And the extraordinary holidays are 2001-02-14, 2028-12-14, 2028-12-20
    And the request date is 2028-12-15
    And the term to change is custody-account
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 054-C-176 | extraordinary_holidays with surplus far off |

  @oc054.IV.3 @derived
  Scenario Outline: lending.amendment, from 054-C-177
    Given the contract is electronic-d1
    And the trade date is 2028-11-13
    And the request date is 2028-12-15
    And the term to change is custody-account
    When the amendment is requested
    Then it is refused

    Examples:
      | id        | catches                        |
      | 054-C-177 | extraordinary_holidays ignored |

  @oc054.I.4 @derived
  Scenario Outline: lending.amendment, from 054-C-178
    Given the contract is registered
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
      | 054-C-178 | 2025-07-24 | 2027-07-04      | 2025-07-25        | 2025-07-25   | custody-account | 2025-07-28, 2025-07-29         | a holiday just after agreed_grace_date; just before a New York holiday on a Sunday |
      | 054-C-179 | 2025-03-05 | 2026-02-28      | none              | 2026-03-04   | custody-account | 2026-03-02, 2026-02-27, 2026-02-26, 2026-02-25 | beside Carnival; a holiday just after agreed_maturity |
      | 054-C-180 | 2027-01-04 | 2028-01-04      | none              | 2027-12-30   | custody-account | none                           | agreed_maturity 1 years after trade_date, on an open day |
      | 054-C-181 | 2028-09-06 | 2030-09-06      | none              | 2028-09-11   | custody-account | none                           | agreed_maturity 2 years after trade_date, on an open day |
      | 054-C-182 | 2024-11-08 | 2025-11-02      | 2024-11-12        | 2024-11-12   | lender-recall   | none                           | request_date on agreed_grace_date with term lender-recall |
      | 054-C-183 | 2027-10-27 | 2027-12-05      | none              | 2027-12-01   | grace-date      | 2027-11-30, 2027-11-30         | extraordinary_holidays with a repeat |
      | 054-C-184 | 2026-04-06 | 2026-05-15      | none              | 2026-04-09   | grace-date      | 2026-05-15, 2026-05-17, 2026-05-21 | extraordinary_holidays with a weekend |
      | 054-C-185 | 2028-12-08 | 2029-12-08      | 2028-12-13        | 2028-12-11   | custody-account | 2028-12-13, 2028-12-12         | agreed_maturity 1 years after trade_date, on a closed day |
      | 054-C-186 | 2028-04-03 | 2029-04-04      | none              | 2028-04-04   | custody-account | 2028-12-12, 2028-12-01, 2028-12-11, 2028-12-04 | agreed_maturity 1 years after request_date, on an open day |

  @oc054.I.4 @derived
  Scenario Outline: lending.amendment, from 054-C-187
    Given the contract is registered
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the loan <renewed> from a renewal
    And the extraordinary holidays are <extraordinary_holidays>
    And the request date is <request_date>
    And the term to change is <term>
    And the agreed grace date is <agreed_grace_date>
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | trade_date | agreed_maturity | renewed      | request_date | term            | agreed_grace_date | extraordinary_holidays         | catches                        |
      | 054-C-187 | 2027-01-04 | 2028-11-11      | came         | 2027-01-06   | grace-date      | none              | 2027-01-05, 2028-11-06, 2079-06-14 | just before a New York holiday on a Saturday; extraordinary_holidays with surplus far off |
      | 054-C-188 | 2024-12-26 | 2026-08-29      | came         | 2024-12-27   | lender-recall   | 2024-12-30        | 2026-08-21                     | clause 10.a with term lender-recall; request_date before agreed_grace_date with renewed true |
      | 054-C-189 | 2025-11-18 | 2025-12-26      | did not come | 2025-11-19   | grace-date      | none              | none                           | beside 20 November after 2024; renewed sent as false with term grace-date |
      | 054-C-190 | 2027-04-08 | 2027-05-30      | came         | 2027-04-13   | grace-date      | 2027-04-13        | none                           | request_date on agreed_grace_date with renewed true; request_date on agreed_grace_date with term grace-date |
      | 054-C-191 | 2028-12-20 | 2029-01-12      | did not come | 2028-12-26   | lender-recall   | none              | none                           | renewed sent as false with term lender-recall |
      | 054-C-192 | 2025-03-24 | 2025-08-17      | came         | 2025-08-19   | custody-account | none              | 2025-08-11, 2025-08-12, 2025-08-13, 2025-08-14, 2025-08-15, 2025-08-17 | request_date after agreed_maturity with renewed true |

  @oc054.II.4 @derived
  Scenario Outline: lending.amendment, from 054-C-193
    Given the contract is registered-etf
    And the trade date is 2026-04-13
    And the agreed maturity is 2027-09-13
    And the request date is 2027-04-13
    And the term to change is custody-account
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 054-C-193 | request_date 1 years after trade_date, on an open day |

  @oc054.II.9.a @derived
  Scenario Outline: lending.amendment, from 054-C-194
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
      | 054-C-194 | request_date on agreed_maturity with term custody-account |

  @oc054.II.9.a @derived
  Scenario Outline: lending.amendment, from 054-C-195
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
      | 054-C-195 | several holidays with term grace-date; request_date on agreed_maturity with renewed true |

  @oc054.III.3 @derived
  Scenario Outline: lending.amendment, from 054-C-196
    Given the contract is electronic-d0
    And the trade date is <trade_date>
    And the extraordinary holidays are <extraordinary_holidays>
    And the request date is <request_date>
    And the term to change is custody-account
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | trade_date | request_date | extraordinary_holidays         | catches                        |
      | 054-C-196 | 2028-12-26 | 2028-12-28   | 2028-12-27                     | dates close together, and a holiday after trade_date; dates close together, and a holiday before request_date |
      | 054-C-197 | 2028-11-13 | 2028-11-14   | 2028-11-10                     | a holiday just before trade_date; dates close together, and a holiday before trade_date |
      | 054-C-198 | 2026-02-27 | 2026-03-31   | 2026-03-30, 2026-03-30         | a holiday that tells with clause 8.a |
      | 054-C-199 | 2027-03-29 | 2027-04-09   | 2027-04-22, 2027-04-24, 2027-04-29, 2027-04-30 | extraordinary_holidays with a weekend |

  @oc054.IV.3 @derived
  Scenario Outline: lending.amendment, from 054-C-200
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
      | 054-C-200 | clause 9.a with renewed true; renewed true with several holidays |

  @oc054.II.5 @derived
  Scenario Outline: lending.renewal, from 054-C-201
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
      | 054-C-201 | extraordinary_holidays with surplus far off |

  @oc054.II.5 @derived
  Scenario Outline: lending.renewal, from 054-C-202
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
      | 054-C-202 | trade_date ignored |

  @oc054.I.5 @derived
  Scenario Outline: lending.renewal, from 054-C-203
    Given the contract is registered
    And the trade date is 2027-12-28
    And the agreed maturity is 2028-09-19
    And the loan came from a renewal
    And the quantity is <quantity>
    And the rate is 0.00001%
    And the renewal is manual
    And the renewal date is 2028-09-11
    And the new maturity is 2028-10-04
    And the new grace date is 2028-09-20
    And the new rate is 31.77%
    And the renewal denies the lender the right to recall
    When the loan is renewed
    Then the quantity is <resulting_quantity>
    And the rate is 31.77%
    And the grace date is 2028-09-20
    And the maturity is 2028-10-04
    And the lender may not recall the new loan

    Examples:
      | id        | quantity | resulting_quantity | catches                |
      | 054-C-203 | 1615837  | 1615837            | the first of two twins |
      | 054-C-204 | 1615839  | 1615839            | quantity ignored       |

  @oc054.II.5 @derived
  Scenario Outline: lending.renewal, from 054-C-205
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
      | 054-C-205 | 800.0    | 800.0              | the first of two twins |
      | 054-C-206 | 800.5    | 800.5              | rate_pct ignored       |

  @oc054.II.5 @derived
  Scenario Outline: lending.renewal, from 054-C-207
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
      | 054-C-207 | renewal_date ignored |

  @oc054.II.5 @derived
  Scenario Outline: lending.renewal, from 054-C-208
    Given the contract is registered-etf
    And the trade date is 2028-09-01
    And the agreed maturity is 2029-02-11
    And the agreed grace date is 2028-10-03
    And the extraordinary holidays are 2029-02-01
    And the quantity is 4
    And the rate is 556.21733%
    And the renewal is manual
    And the renewal date is 2029-02-07
    And the new maturity is 2029-12-16
    And the new quantity is 4
    And the new rate is 999.99999%
    And the renewal denies the lender the right to recall
    When the loan is renewed
    Then the quantity is 4
    And the rate is 999.99999%
    And the maturity is 2029-12-17
    And the lender may not recall the new loan

    Examples:
      | id        | catches                |
      | 054-C-208 | the first of two twins |

  @oc054.II.5 @derived
  Scenario Outline: lending.renewal, from 054-C-209
    Given the contract is registered-etf
    And the trade date is 2028-09-01
    And the agreed maturity is 2029-02-05
    And the agreed grace date is 2028-10-03
    And the extraordinary holidays are 2029-02-01
    And the quantity is 4
    And the rate is 556.21733%
    And the renewal is manual
    And the renewal date is 2029-02-07
    And the new maturity is 2029-12-16
    And the new quantity is 4
    And the new rate is 999.99999%
    And the renewal denies the lender the right to recall
    When the loan is renewed
    Then it is refused

    Examples:
      | id        | catches                 |
      | 054-C-209 | agreed_maturity ignored |

  @oc054.I.5 @derived
  Scenario Outline: lending.renewal, from 054-C-210
    Given the contract is registered
    And the trade date is 2027-10-29
    And the agreed maturity is 2027-11-18
    And the agreed grace date is 2027-11-01
    And the loan came from a renewal
    And the extraordinary holidays are 2027-11-10
    And the quantity is 5000000000
    And the settled quantity is 2361359201
    And the rate is 0.06%
    And the renewal is manual
    And the renewal date is 2027-11-05
    And the new maturity is 2027-12-02
    And the renewal gives the lender the right to recall
    And the new grace date is 2027-11-08
    And the new quantity is 2638640799
    And the new rate is 0.00072%
    When the loan is renewed
    Then the quantity is 2638640799
    And the rate is 0.00072%
    And the grace date is 2027-11-08
    And the maturity is 2027-12-02
    And the lender may recall the new loan

    Examples:
      | id        | catches                        |
      | 054-C-210 | clause 10.a with new_quantity given; new_rate_pct small with new_grace_date given |

  @oc054.I.5 @derived
  Scenario Outline: lending.renewal, from 054-C-211
    Given the contract is registered
    And the trade date is 2027-10-29
    And the agreed maturity is 2027-11-18
    And the agreed grace date is 2027-10-29
    And the loan came from a renewal
    And the extraordinary holidays are 2027-11-10
    And the quantity is 5000000000
    And the settled quantity is 2361359201
    And the rate is 0.06%
    And the renewal is manual
    And the renewal date is 2027-11-05
    And the new maturity is 2027-12-02
    And the renewal gives the lender the right to recall
    And the new grace date is 2027-11-08
    And the new quantity is 2638640799
    And the new rate is 0.00072%
    When the loan is renewed
    Then it is refused

    Examples:
      | id        | catches                   |
      | 054-C-211 | agreed_grace_date ignored |

  @oc054.I.10.a @derived
  Scenario Outline: lending.renewal, from 054-C-212
    Given the contract is registered
    And the trade date is 2025-05-05
    And the agreed maturity is 2025-06-10
    And the agreed grace date is 2025-05-07
    And the quantity is 459395860
    And the settled quantity is <settled_quantity>
    And the rate is 6.80%
    And the renewal is manual
    And the renewal date is 2025-05-20
    And the new maturity is 2026-03-22
    And the renewal gives the lender the right to recall
    And the new rate is 896.49258%
    And the extraordinary holidays are 2026-03-20
    When the loan is renewed
    Then the quantity is <resulting_quantity>
    And the rate is 896.49258%
    And the maturity is 2026-03-24
    And the lender may recall the new loan

    Examples:
      | id        | settled_quantity | resulting_quantity | catches                  |
      | 054-C-212 | 33879635         | 425516225          | the first of two twins   |
      | 054-C-213 | 33879634         | 425516226          | settled_quantity ignored |

  @oc054.II.9.a @derived
  Scenario Outline: lending.renewal, from 054-C-214
    Given the contract is registered-etf
    And the trade date is 2027-11-25
    And the agreed maturity is 2028-08-07
    And the loan came from a renewal
    And the quantity is 5000000000
    And the rate is 0.00001%
    And the renewal is manual
    And the renewal date is 2028-07-28
    And the new maturity is 2028-08-09
    And the new grace date is 2028-08-03
    And the new quantity is <new_quantity>
    And the extraordinary holidays are 2028-08-08
    When the loan is renewed
    Then the quantity is <resulting_quantity>
    And the rate is 0.00001%
    And the grace date is 2028-08-03
    And the maturity is 2028-08-10

    Examples:
      | id        | new_quantity | resulting_quantity | catches                |
      | 054-C-214 | 5000000000   | 5000000000         | the first of two twins |
      | 054-C-215 | 4999999999   | 4999999999         | new_quantity ignored   |

  @oc054.I.5 @derived
  Scenario Outline: lending.renewal, from 054-C-216
    Given the contract is registered
    And the trade date is 2025-11-27
    And the agreed maturity is 2026-01-03
    And the loan came from a renewal
    And the quantity is 5000000000
    And the rate is 256.30%
    And the renewal is manual
    And the renewal date is 2025-12-29
    And the new maturity is <new_maturity>
    And the new rate is <new_rate_pct>%
    When the loan is renewed
    Then the quantity is 5000000000
    And the rate is <resulting_rate_pct>%
    And the grace date is 2025-12-30
    And the maturity is <maturity>

    Examples:
      | id        | new_maturity | new_rate_pct | resulting_rate_pct | maturity   | catches                |
      | 054-C-216 | 2026-01-06   | 0.00001      | 0.00001            | 2026-01-06 | the first of two twins |
      | 054-C-217 | 2026-01-06   | 30.000000    | 30.000000          | 2026-01-06 | new_rate_pct ignored   |
      | 054-C-218 | 2026-01-09   | 30.000000    | 30.000000          | 2026-01-09 | new_maturity ignored   |

  @oc054.II.5 @derived
  Scenario Outline: lending.renewal, from 054-C-219
    Given the contract is registered-etf
    And the trade date is 2025-05-22
    And the agreed maturity is 2025-08-25
    And the agreed grace date is 2025-05-27
    And the quantity is 1
    And the settled quantity is 0
    And the rate is 0.00001%
    And the renewal is manual
    And the renewal date is 2025-08-15
    And the new maturity is 2026-02-15
    And the new grace date is <new_grace_date>
    And the new quantity is 1
    And the extraordinary holidays are 2025-05-21
    When the loan is renewed
    Then the quantity is 1
    And the rate is 0.00001%
    And the grace date is <grace_date>
    And the maturity is 2026-02-18

    Examples:
      | id        | new_grace_date | grace_date | catches                |
      | 054-C-219 | 2025-08-25     | 2025-08-25 | the first of two twins |
      | 054-C-220 | 2025-09-25     | 2025-09-25 | new_grace_date ignored |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.renewal, from 054-C-221
    Given the contract is electronic-d1
    And the trade date is 2027-11-26
    And the extraordinary holidays are 2027-12-24, 2027-12-27, 2027-12-28
    And the quantity is 338463
    And the settled quantity is 19524
    And the rate is 7.52%
    And the renewal is manual
    And the renewal date is 2027-12-23
    And the new quantity is 318939
    And the new rate is 0.87480%
    When the loan is renewed
    Then the quantity is 318939
    And the rate is 0.87480%
    And the grace date is 2027-12-29
    And the maturity is 2028-01-25

    Examples:
      | id        | catches                        |
      | 054-C-221 | clause 9.a with several holidays; clause 9.a with settled_quantity given |

  @oc054.IV.4 @derived
  Scenario Outline: lending.renewal, from 054-C-222
    Given the contract is electronic-d1
    And the trade date is 2027-11-19
    And the extraordinary holidays are 2027-12-24, 2027-12-27, 2027-12-28
    And the quantity is 338463
    And the settled quantity is 19524
    And the rate is 7.52%
    And the renewal is manual
    And the renewal date is 2027-12-23
    And the new quantity is 318939
    And the new rate is 0.87480%
    When the loan is renewed
    Then it is refused

    Examples:
      | id        | catches            |
      | 054-C-222 | trade_date ignored |

  @oc054.IV.4 @derived
  Scenario Outline: lending.renewal, from 054-C-223
    Given the contract is electronic-d1
    And the trade date is 2025-04-22
    And the quantity is 5000000000
    And the rate is 0.00001%
    And the renewal is manual
    And the renewal date is 2025-05-16
    And the new quantity is 5000000000
    And the new rate is 999.99999%
    And the loan came from a renewal
    When the loan is renewed
    Then the quantity is 5000000000
    And the rate is 999.99999%
    And the grace date is 2025-05-19
    And the maturity is 2025-06-18

    Examples:
      | id        | catches                        |
      | 054-C-223 | new_rate_pct large; quantity at its most |

  @oc054.IV.4 @derived
  Scenario Outline: lending.renewal, from 054-C-224
    Given the contract is electronic-d1
    And the trade date is 2025-04-22
    And the quantity is 1
    And the rate is 0.00001%
    And the renewal is manual
    And the renewal date is 2025-05-16
    And the new quantity is 5000000000
    And the new rate is 999.99999%
    And the loan came from a renewal
    When the loan is renewed
    Then it is refused

    Examples:
      | id        | catches          |
      | 054-C-224 | quantity ignored |

  @oc054.III.8.a @derived
  Scenario Outline: lending.renewal, from 054-C-225
    Given the contract is electronic-d0
    And the trade date is 2027-06-10
    And the loan came from a renewal
    And the extraordinary holidays are 2027-07-08, 2027-07-07, 2027-07-07
    And the quantity is 5
    And the rate is <rate_pct>%
    And the renewal is automatic
    And the renewal date is 2027-07-06
    When the loan is renewed
    Then the quantity is 5
    And the rate is <resulting_rate_pct>%
    And the grace date is 2027-07-09
    And the maturity is 2027-08-09

    Examples:
      | id        | rate_pct  | resulting_rate_pct | catches                        |
      | 054-C-225 | 999.99999 | 999.99999          | rate_pct at its most; rate_pct at its most, with an answer |
      | 054-C-226 | 998.99999 | 998.99999          | rate_pct ignored               |

  @oc054.III.4 @derived
  Scenario Outline: lending.renewal, from 054-C-227
    Given the contract is electronic-d0
    And the trade date is 2027-06-10
    And the loan came from a renewal
    And the extraordinary holidays are 2027-07-08, 2027-07-07, 2027-07-07
    And the quantity is 5
    And the rate is 998.99999%
    And the renewal is automatic
    And the renewal date is 2027-07-09
    When the loan is renewed
    Then the quantity is 5
    And the rate is 998.99999%
    And the grace date is 2027-07-12
    And the maturity is 2027-08-11

    Examples:
      | id        | catches              |
      | 054-C-227 | renewal_date ignored |

  @oc054.III.4 @derived
  Scenario Outline: lending.renewal, from 054-C-228
    Given the contract is electronic-d0
    And the trade date is 2028-11-01
    And the extraordinary holidays are 2028-11-27
    And the quantity is 1
    And the settled quantity is 0
    And the rate is 0.00001%
    And the renewal is manual
    And the renewal date is 2028-11-29
    And the new quantity is 1
    And the new rate is 0.00001%
    When the loan is renewed
    Then the quantity is 1
    And the rate is 0.00001%
    And the grace date is 2028-11-30
    And the maturity is 2029-01-02

    Examples:
      | id        | catches                        |
      | 054-C-228 | new_rate_pct small; new_rate_pct at its least, with an answer |

  @oc054.III.4 @derived
  Scenario Outline: lending.renewal, from 054-C-229
    Given the contract is electronic-d0
    And the trade date is 2028-11-01
    And the extraordinary holidays are 2028-11-27
    And the quantity is 1
    And the settled quantity is 0
    And the rate is 0.00001%
    And the renewal is manual
    And the renewal date is 2028-11-29
    And the new quantity is 2
    And the new rate is 0.00001%
    When the loan is renewed
    Then it is refused

    Examples:
      | id        | catches              |
      | 054-C-229 | new_quantity ignored |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.renewal, from 054-C-230
    Given the contract is electronic-d1
    And the trade date is 2024-12-12
    And the loan came from a renewal
    And the extraordinary holidays are 2024-12-16
    And the quantity is 2922104715
    And the rate is 1.90%
    And the renewal is manual
    And the renewal date is 2024-12-13
    And the new quantity is 2922104715
    And the new rate is <new_rate_pct>%
    When the loan is renewed
    Then the quantity is 2922104715
    And the rate is <resulting_rate_pct>%
    And the grace date is 2024-12-17
    And the maturity is 2025-01-15

    Examples:
      | id        | new_rate_pct | resulting_rate_pct | catches                       |
      | 054-C-230 | 1.90001      | 1.90001            | rate_pct all but new_rate_pct |
      | 054-C-231 | 0.90001      | 0.90001            | new_rate_pct ignored          |

  @oc054.I.10.a @derived
  Scenario Outline: lending.renewal, from 054-C-232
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
      | 054-C-232 | a refusal as maturity-not-later with several holidays; a refusal as maturity-not-later with a holiday that tells |

  @oc054.I.10.a @derived
  Scenario Outline: lending.renewal, from 054-C-233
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
      | 054-C-233 | renewed true with several holidays; new_lender_may_recall false with several holidays |

  @oc054.I.10.a @derived
  Scenario Outline: lending.renewal, from 054-C-234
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
      | 054-C-234 | new_grace_date given with several holidays; agreed_grace_date given with several holidays |

  @oc054.I.5 @derived
  Scenario Outline: lending.renewal, from 054-C-235
    Given the contract is registered
    And the trade date is 2026-04-17
    And the agreed maturity is 2027-07-04
    And the quantity is 6092
    And the rate is 3.42016%
    And the renewal is manual
    And the renewal date is 2027-06-28
    And the new maturity is 2027-07-10
    And the renewal denies the lender the right to recall
    And the new rate is 0.00001%
    When the loan is renewed
    Then the quantity is 6092
    And the rate is 0.00001%
    And the grace date is 2027-06-29
    And the maturity is 2027-07-12
    And the lender may not recall the new loan

    Examples:
      | id        | catches                        |
      | 054-C-235 | just before a New York holiday on a Sunday; new_rate_pct small with new_lender_may_recall false |

  @oc054.I.5 @derived
  Scenario Outline: lending.renewal, from 054-C-236
    Given the contract is registered
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the loan came from a renewal
    And the extraordinary holidays are <extraordinary_holidays>
    And the quantity is <quantity>
    And the settled quantity is <settled_quantity>
    And the rate is 999.99999%
    And the renewal is manual
    And the renewal date is <renewal_date>
    And the new maturity is <new_maturity>
    And the new grace date is <new_grace_date>
    And the renewal <new_lender_may_recall> the lender the right to recall
    And the new quantity is <new_quantity>
    When the loan is renewed
    Then the quantity is <resulting_quantity>
    And the rate is 999.99999%
    And the grace date is <grace_date>
    And the maturity is <maturity>
    And the lender <lender_may_recall> recall the new loan

    Examples:
      | id        | trade_date | agreed_maturity | quantity   | settled_quantity | renewal_date | new_maturity | new_grace_date | new_lender_may_recall | new_quantity | resulting_quantity | grace_date | maturity   | lender_may_recall | extraordinary_holidays         | catches                        |
      | 054-C-236 | 2025-07-07 | 2025-08-07      | 300000     | 232930           | 2025-07-30   | 2025-09-01   | 2025-08-04     | denies                | none         | 67070              | 2025-08-04 | 2025-09-01 | may not           | 2025-07-08, 2025-07-13, 2025-08-05, 2025-08-06, 2025-08-07, 2025-08-08 | extraordinary_holidays with a weekend |
      | 054-C-237 | 2024-11-11 | 2025-10-28      | 4146037201 | 2473042575       | 2025-10-20   | 2025-12-05   | 2025-10-28     | gives                 | 1672994626   | 1672994626         | 2025-10-28 | 2025-12-05 | may               | none                           | agreed_maturity on new_grace_date with renewed true; agreed_maturity on new_grace_date with new_lender_may_recall true |

  @oc054.I.5 @derived
  Scenario Outline: lending.renewal, from 054-C-238
    Given the contract is registered
    And the trade date is 2024-10-15
    And the agreed maturity is 2025-08-08
    And the quantity is 1
    And the settled quantity is 0
    And the rate is 5.60%
    And the renewal is manual
    And the renewal date is 2024-10-17
    And the new maturity is 2025-08-16
    And the new grace date is 2024-10-28
    And the extraordinary holidays are 2024-10-24, 2024-10-25
    When the loan is renewed
    Then the quantity is 1
    And the rate is 5.60%
    And the grace date is 2024-10-28
    And the maturity is 2025-08-18

    Examples:
      | id        | catches                        |
      | 054-C-238 | a holiday just before new_grace_date |

  @oc054.I.5 @derived
  Scenario Outline: lending.renewal, from 054-C-239
    Given the contract is registered
    And the trade date is 2024-06-20
    And the agreed maturity is 2024-07-17
    And the agreed grace date is 2024-06-21
    And the extraordinary holidays are 2024-06-24
    And the quantity is 394598
    And the rate is 0.00001%
    And the renewal is manual
    And the renewal date is 2024-06-21
    And the new maturity is 2024-07-18
    And the new rate is 509.55719%
    And the renewal denies the lender the right to recall
    When the loan is renewed
    Then the quantity is 394598
    And the rate is 509.55719%
    And the maturity is 2024-07-18
    And the lender may not recall the new loan

    Examples:
      | id        | catches                        |
      | 054-C-239 | a holiday just after agreed_grace_date |

  @oc054.II.5 @derived
  Scenario Outline: lending.renewal, from 054-C-240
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
      | 054-C-240 | new_maturity on new_grace_date with renewed true; new_maturity on new_grace_date with new_lender_may_recall true |

  @oc054.II.5 @derived
  Scenario Outline: lending.renewal, from 054-C-241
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
      | 054-C-241 | 2026-09-08 | 2027-08-09      | 4487325797       | 999.99999 | 2027-08-02   | 2027-09-08   | none           | none         | none         | none                   | 512674203          | 999.99999          | 2027-08-03 | 2027-09-08 | new_maturity 1 years after trade_date, on an open day |
      | 054-C-242 | 2026-02-13 | 2026-07-12      | 2252549249       | 232.20822 | 2026-07-06   | 2028-02-13   | 2026-07-13     | 2418874623   | 0.70000      | none                   | 2418874623         | 0.70000            | 2026-07-13 | 2028-02-14 | new_maturity 2 years after trade_date, on a closed day |
      | 054-C-243 | 2024-12-17 | 2025-12-23      | none             | 999.99999 | 2025-12-15   | 2026-09-26   | 2025-12-17     | none         | 999.99999    | 2025-12-18, 2025-12-19 | 5000000000         | 999.99999          | 2025-12-17 | 2026-09-28 | new_grace_date 1 years after trade_date, on an open day |

  @oc054.II.5 @derived
  Scenario Outline: lending.renewal, from 054-C-244
    Given the contract is registered-etf
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the agreed grace date is <agreed_grace_date>
    And the loan came from a renewal
    And the quantity is <quantity>
    And the rate is <rate_pct>%
    And the renewal is manual
    And the renewal date is <renewal_date>
    And the new maturity is <new_maturity>
    And the renewal <new_lender_may_recall> the lender the right to recall
    And the extraordinary holidays are <extraordinary_holidays>
    And the settled quantity is <settled_quantity>
    And the new quantity is <new_quantity>
    When the loan is renewed
    Then the quantity is <resulting_quantity>
    And the rate is <resulting_rate_pct>%
    And the maturity is <maturity>
    And the lender <lender_may_recall> recall the new loan

    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | quantity   | rate_pct | renewal_date | new_maturity | new_lender_may_recall | extraordinary_holidays | settled_quantity | new_quantity | resulting_quantity | resulting_rate_pct | maturity   | lender_may_recall | catches                        |
      | 054-C-244 | 2026-05-26 | 2026-11-15      | 2026-05-27        | 254057     | 50.00    | 2026-05-27   | 2026-11-27   | gives                 | none                   | none             | none         | 254057             | 50.00              | 2026-11-27 | may               | renewal_date on agreed_grace_date with renewed true; renewal_date on agreed_grace_date with new_lender_may_recall true |
      | 054-C-245 | 2025-06-23 | 2026-06-30      | 2025-06-25        | 5000000000 | 0.00001  | 2026-06-23   | 2027-06-23   | denies                | 2026-07-01             | 3752040851       | 1247959149   | 1247959149         | 0.00001            | 2027-06-23 | may not           | new_maturity 2 years after trade_date, on an open day; renewal_date 1 years after trade_date, on an open day |

  @oc054.II.5 @derived
  Scenario Outline: lending.renewal, from 054-C-246
    Given the contract is registered-etf
    And the trade date is 2027-04-02
    And the agreed maturity is 2028-12-11
    And the agreed grace date is 2027-04-07
    And the quantity is 1
    And the rate is 5.1%
    And the renewal is manual
    And the renewal date is 2027-04-07
    And the new maturity is 2029-01-30
    And the extraordinary holidays are 2027-04-06
    When the loan is renewed
    Then the quantity is 1
    And the rate is 5.1%
    And the maturity is 2029-01-30

    Examples:
      | id        | catches                        |
      | 054-C-246 | a holiday just before agreed_grace_date |

  @oc054.II.9.a @derived
  Scenario Outline: lending.renewal, from 054-C-247
    Given the contract is registered-etf
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the quantity is <quantity>
    And the rate is <rate_pct>%
    And the renewal is manual
    And the renewal date is <renewal_date>
    And the new maturity is <new_maturity>
    And the renewal gives the lender the right to recall
    And the new rate is <new_rate_pct>%
    And the extraordinary holidays are <extraordinary_holidays>
    And the settled quantity is <settled_quantity>
    And the new quantity is <new_quantity>
    When the loan is renewed
    Then the quantity is <resulting_quantity>
    And the rate is <resulting_rate_pct>%
    And the grace date is <grace_date>
    And the maturity is <maturity>
    And the lender may recall the new loan

    Examples:
      | id        | trade_date | agreed_maturity | quantity | rate_pct | renewal_date | new_maturity | new_rate_pct | settled_quantity | new_quantity | resulting_quantity | resulting_rate_pct | grace_date | maturity   | extraordinary_holidays         | catches                        |
      | 054-C-247 | 2026-05-27 | 2026-07-07      | 6000     | 20.88627 | 2026-06-30   | 2027-07-08   | 4.3          | none             | none         | 6000               | 4.3                | 2026-07-03 | 2027-07-08 | 2026-07-01, 2026-07-02, 2026-07-06, 2026-07-07 | a holiday that changes grace_date with new_lender_may_recall true |
      | 054-C-248 | 2026-07-30 | 2026-08-25      | 800      | 6.06754  | 2026-08-19   | 2026-08-27   | none         | 113              | 687          | 687                | 6.06754            | 2026-08-20 | 2026-08-31 | 2026-09-02, 2026-08-27, 2026-08-26, 2026-09-01, 2026-08-26 | a holiday just after maturity; extraordinary_holidays with a repeat |

  @oc054.II.9.a @derived
  Scenario Outline: lending.renewal, from 054-C-249
    Given the contract is registered-etf
    And the trade date is 2025-04-11
    And the agreed maturity is 2025-07-29
    And the quantity is 5000000000
    And the rate is 999.99999%
    And the renewal is manual
    And the renewal date is 2025-07-23
    And the new maturity is 2026-06-04
    And the new quantity is 5000000000
    And the extraordinary holidays are 2026-06-05
    When the loan is renewed
    Then the quantity is 5000000000
    And the rate is 999.99999%
    And the grace date is 2025-07-24
    And the maturity is 2026-06-08

    Examples:
      | id        | catches                        |
      | 054-C-249 | a holiday just after new_maturity |

  @oc054.III.4 @derived
  Scenario Outline: lending.renewal, from 054-C-250
    Given the contract is electronic-d0
    And the trade date is 2024-08-23
    And the extraordinary holidays are 2079-06-14, 2024-08-27
    And the quantity is 1
    And the settled quantity is 0
    And the rate is 74.83975%
    And the renewal is manual
    And the renewal date is 2024-09-19
    And the new quantity is 1
    When the loan is renewed
    Then the quantity is 1
    And the rate is 74.83975%
    And the grace date is 2024-09-20
    And the maturity is 2024-10-22

    Examples:
      | id        | catches                        |
      | 054-C-250 | extraordinary_holidays with surplus far off |

  @oc054.III.8.a @derived
  Scenario Outline: lending.renewal, from 054-C-251
    Given the contract is electronic-d0
    And the trade date is 2026-07-03
    And the extraordinary holidays are 2026-07-07, 2026-07-09, 2026-08-03
    And the quantity is 754600570
    And the rate is 0.00032%
    And the renewal is automatic
    And the renewal date is 2026-07-31
    When the loan is renewed
    Then the quantity is 754600570
    And the rate is 0.00032%
    And the grace date is 2026-08-04
    And the maturity is 2026-09-02

    Examples:
      | id        | catches                        |
      | 054-C-251 | quantity large with renewal automatic; renewal automatic with several holidays |

  @oc054.III.8.a @derived
  Scenario Outline: lending.renewal, from 054-C-252
    Given the contract is electronic-d0
    And the trade date is 2024-05-27
    And the loan came from a renewal
    And the extraordinary holidays are 2024-06-25, 2024-06-26, 2024-06-27, 2024-06-28, 2024-06-30, 2024-07-02, 2024-07-03
    And the quantity is 4703754545
    And the rate is 0.3%
    And the renewal is manual
    And the renewal date is 2024-06-24
    And the new rate is 3.9%
    When the loan is renewed
    Then the quantity is 4703754545
    And the rate is 3.9%
    And the grace date is 2024-07-01
    And the maturity is 2024-07-29

    Examples:
      | id        | catches                        |
      | 054-C-252 | renewed true with several holidays; extraordinary_holidays with a weekend |

  @oc054.IV.4 @derived
  Scenario Outline: lending.renewal, from 054-C-253
    Given the contract is electronic-d1
    And the trade date is 2028-06-21
    And the extraordinary holidays are 2028-06-22
    And the quantity is 35910
    And the rate is 1.26481%
    And the renewal is manual
    And the renewal date is 2028-06-23
    When the loan is renewed
    Then the quantity is 35910
    And the rate is 1.26481%
    And the grace date is 2028-06-26
    And the maturity is 2028-07-26

    Examples:
      | id        | catches                        |
      | 054-C-253 | dates close together, and a holiday after trade_date; dates close together, and a holiday before renewal_date |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.renewal, from 054-C-254
    Given the contract is electronic-d1
    And the trade date is 2028-02-17
    And the quantity is 91281
    And the rate is 0.00001%
    And the renewal is automatic
    And the renewal date is 2028-03-15
    And the extraordinary holidays are 2028-04-13, 2028-04-17
    When the loan is renewed
    Then the quantity is 91281
    And the rate is 0.00001%
    And the grace date is 2028-03-16
    And the maturity is 2028-04-19

    Examples:
      | id        | catches                        |
      | 054-C-254 | a run of holidays around an ordinary one; clause 9.a with renewal automatic |

  @oc054.III.5 @derived
  Scenario Outline: lending.coverage, from 054-C-255
    Given the contract is electronic-d0
    And the quantity is 5000000000
    And the covered quantity is 2232556595
    And the borrower's margin is sufficient
    When the loan is covered
    Then the uncovered quantity is 2767443405

    Examples:
      | id        | catches                        |
      | 054-C-255 | quantity at its most; quantity beyond 32 bits |

  @oc054.III.5 @derived
  Scenario Outline: lending.coverage, from 054-C-256
    Given the contract is electronic-d0
    And the quantity is 1
    And the covered quantity is 2232556595
    And the borrower's margin is sufficient
    When the loan is covered
    Then it is refused

    Examples:
      | id        | catches          |
      | 054-C-256 | quantity ignored |

  @oc054.I.6 @derived
  Scenario Outline: lending.coverage, from 054-C-257
    Given the contract is registered
    And the quantity is <quantity>
    And the covered quantity is <covered_quantity>
    And the borrower's margin <margin_sufficient> sufficient
    When the loan is covered
    Then cover <coverage_required> compulsory
    And the uncovered quantity is <uncovered_quantity>

    Examples:
      | id        | quantity  | covered_quantity | margin_sufficient | coverage_required | uncovered_quantity | catches                        |
      | 054-C-257 | 1         | 1                | is                | is not            | 0                  | the first of two twins         |
      | 054-C-258 | 1         | 1                | is not            | is                | 0                  | margin_sufficient ignored      |
      | 054-C-259 | 136894846 | 0                | is not            | is                | 136894846          | quantity large with margin_sufficient false |
