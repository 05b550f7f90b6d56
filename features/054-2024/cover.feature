Feature: 054/2024: cover
  Rows chosen by `make cover` to reach the ends of each domain, twins, pairs of conditions, close
  roundings and untidy lists. Their values are derived by the JavaScript implementation.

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
      | id        | asset      | rate_pct | catches                        |
      | 054-C-003 | bdr        | 100      | rate_pct large with asset bdr  |
      | 054-C-004 | bdr        | 0.00007  | rate_pct at 0.00007; rate_pct small with asset bdr |
      | 054-C-005 | bdr        | 1.1      | rate_pct at 1.1; rate_pct at 1.1, with an answer |
      | 054-C-006 | share      | 0.0522   | rate_pct small with asset share |
      | 054-C-007 | fund-quota | 100      | rate_pct large with asset fund-quota |
      | 054-C-008 | fund-quota | 0.03     | rate_pct small with asset fund-quota |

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
    And the rate is 0.04%
    When the loan is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 054-C-010 | rate_pct small with asset fixed-income-etf |

  @oc054.III.1.object @derived
  Scenario Outline: lending.validate, from 054-C-011
    Given the contract is electronic-d0
    And the asset is unit
    And the rate is 999.99999%
    When the loan is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 054-C-011 | rate_pct at its most; rate_pct large with asset unit |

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

  @oc054.I.10.a @derived
  Scenario Outline: lending.dates, from 054-C-014
    Given the contract is registered
    And the trade date is <trade_date>
    And the agreed maturity is 2025-01-11
    And the extraordinary holidays are 2025-01-09, 2025-01-06, 2025-01-08, 2025-01-03, 2025-01-07
    When the loan's dates are worked out
    Then the trade settlement is <trade_settlement>
    And the grace date is <grace_date>
    And the maturity is 2025-01-15
    And the early settlement deadline is 2025-01-13
    And the amendment deadline is 2025-01-13

    Examples:
      | id        | trade_date | trade_settlement | grace_date | catches                |
      | 054-C-014 | 2025-01-02 | 2025-01-02       | 2025-01-10 | the first of two twins |
      | 054-C-015 | 2024-12-30 | 2024-12-30       | 2024-12-31 | trade_date ignored     |

  @oc054.I.10.a @derived
  Scenario Outline: lending.dates, from 054-C-016
    Given the contract is registered
    And the trade date is 2024-12-30
    And the agreed maturity is 2025-01-06
    And the extraordinary holidays are 2025-01-09, 2025-01-06, 2025-01-08, 2025-01-03, 2025-01-07
    When the loan's dates are worked out
    Then the trade settlement is 2024-12-30
    And the grace date is 2024-12-31
    And the maturity is 2025-01-13

    @reading.postponement-calendar.original
    Examples:
      | id        | catches                 |
      | 054-C-016 | agreed_maturity ignored |

  @oc054.I.10.a @derived
  Scenario Outline: lending.dates, from 054-C-017
    Given the contract is registered
    And the trade date is 2024-12-30
    And the agreed maturity is 2025-01-06
    And the extraordinary holidays are 2025-01-09, 2025-01-06, 2025-01-08, 2025-01-03, 2025-01-07
    When the loan's dates are worked out
    Then the trade settlement is 2024-12-30
    And the grace date is 2024-12-31
    And the maturity is 2025-01-15
    And the early settlement deadline is 2025-01-13
    And the amendment deadline is 2025-01-13

    @reading.postponement-calendar.revised
    Examples:
      | id        | catches                 |
      | 054-C-017 | agreed_maturity ignored |

  @oc054.II.1.grace @derived
  Scenario Outline: lending.dates, from 054-C-018
    Given the contract is registered-etf
    And the trade date is 2027-12-20
    And the agreed maturity is 2028-11-16
    And the agreed grace date is 2028-02-17
    And the loan came from a renewal
    And the extraordinary holidays are 2028-11-08, 2028-11-07
    When the loan's dates are worked out
    Then the trade settlement is 2027-12-20
    And the grace date is 2028-02-17
    And the maturity is 2028-11-16
    And the early settlement deadline is 2028-11-13
    And the amendment deadline is 2028-11-14

    Examples:
      | id        | catches                |
      | 054-C-018 | the first of two twins |

  @oc054.I.1.grace @derived
  Scenario Outline: lending.dates, from 054-C-019
    Given the contract is registered
    And the trade date is 2027-12-20
    And the agreed maturity is 2028-11-16
    And the agreed grace date is 2028-02-17
    And the loan came from a renewal
    And the extraordinary holidays are 2028-11-08, 2028-11-07
    When the loan's dates are worked out
    Then the trade settlement is 2027-12-20
    And the grace date is 2028-02-17
    And the maturity is 2028-11-16
    And the early settlement deadline is 2028-11-13
    And the amendment deadline is 2028-11-13

    Examples:
      | id        | catches          |
      | 054-C-019 | contract ignored |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.dates, from 054-C-020
    Given the contract is electronic-d1
    And the trade date is 2025-03-05
    And the loan came from a renewal
    And the extraordinary holidays are 2025-04-06, 2025-04-02
    When the loan's dates are worked out
    Then the trade settlement is 2025-03-05
    And the grace date is 2025-03-06
    And the maturity is 2025-04-08

    Examples:
      | id        | catches                        |
      | 054-C-020 | an ordinary holiday near with renewed true |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.dates, from 054-C-021
    Given the contract is electronic-d1
    And the trade date is 2025-03-05
    And the extraordinary holidays are 2025-04-06, 2025-04-02
    When the loan's dates are worked out
    Then the trade settlement is 2025-03-06
    And the grace date is 2025-03-06
    And the maturity is 2025-04-08

    Examples:
      | id        | catches         |
      | 054-C-021 | renewed ignored |

  @oc054.I.1.grace @derived
  Scenario Outline: lending.dates, from 054-C-022
    Given the contract is registered
    And the trade date is 2027-01-13
    And the agreed maturity is 2027-03-28
    And the agreed grace date is 2027-01-19
    And the loan came from a renewal
    And the extraordinary holidays are 2001-02-14, 2027-01-15
    When the loan's dates are worked out
    Then the trade settlement is 2027-01-13
    And the grace date is 2027-01-19
    And the maturity is 2027-03-29
    And the early settlement deadline is 2027-03-24
    And the amendment deadline is 2027-03-24

    Examples:
      | id        | catches                        |
      | 054-C-022 | extraordinary_holidays with surplus far off; agreed_maturity on a closed day with renewed true |

  @oc054.I.10.a @derived
  Scenario Outline: lending.dates, from 054-C-023
    Given the contract is registered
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
      | id        | trade_date | agreed_maturity | agreed_grace_date | trade_settlement | grace_date | maturity   | early_settlement_deadline | amendment_deadline | extraordinary_holidays         | catches                        |
      | 054-C-023 | 2027-01-04 | 2027-01-14      | 2027-01-06        | 2027-01-04       | 2027-01-06 | 2027-01-19 | 2027-01-15                | 2027-01-15         | 2027-01-12, 2027-01-12, 2027-01-13, 2027-01-14 | extraordinary_holidays with a repeat; agreed_grace_date given with several holidays |
      | 054-C-024 | 2027-10-13 | 2029-10-11      | none              | 2027-10-13       | 2027-10-14 | 2029-10-15 | 2029-10-10                | 2029-10-10         | 2029-10-02, 2029-10-03, 2029-10-04, 2029-10-06, 2029-10-08 | extraordinary_holidays with a weekend; agreed_maturity at its most, with an answer |

  @oc054.II.1.maturity @derived
  Scenario Outline: lending.dates, from 054-C-025
    Given the contract is registered-etf
    And the trade date is 2026-10-13
    And the agreed maturity is 2026-10-15
    When the loan's dates are worked out
    Then the trade settlement is 2026-10-13
    And the grace date is 2026-10-14
    And the maturity is 2026-10-15
    And the early settlement deadline is 2026-10-13
    And the amendment deadline is 2026-10-14

    Examples:
      | id        | catches                        |
      | 054-C-025 | agreed_maturity at its least, with an answer |

  @oc054.II.9.a @derived
  Scenario Outline: lending.dates, from 054-C-026
    Given the contract is registered-etf
    And the trade date is 2027-06-02
    And the agreed maturity is 2028-12-30
    And the agreed grace date is 2027-06-03
    And the extraordinary holidays are 2027-06-04, 2028-12-28
    When the loan's dates are worked out
    Then the trade settlement is 2027-06-02
    And the grace date is 2027-06-03
    And the maturity is 2029-01-03
    And the early settlement deadline is 2028-12-29
    And the amendment deadline is 2029-01-02

    Examples:
      | id        | catches                        |
      | 054-C-026 | clause 9.a with renewed false; agreed_maturity on a closed day with clause 9.a |

  @oc054.II.9.a @derived
  Scenario Outline: lending.dates, from 054-C-027
    Given the contract is registered-etf
    And the trade date is 2027-05-26
    And the agreed maturity is 2028-07-05
    And the loan came from a renewal
    And the extraordinary holidays are 2027-05-28, 2028-07-04, 2028-07-05
    When the loan's dates are worked out
    Then the trade settlement is 2027-05-26
    And the grace date is 2027-05-31
    And the maturity is 2028-07-07
    And the amendment deadline is 2028-07-06

    Examples:
      | id        | catches                        |
      | 054-C-027 | clause 9.a with several holidays; renewed true with several holidays |

  @oc054.III.1.grace @derived
  Scenario Outline: lending.dates, from 054-C-028
    Given the contract is electronic-d0
    And the trade date is 2027-04-22
    And the loan came from a renewal
    And the extraordinary holidays are 2027-05-18, 2027-05-18
    When the loan's dates are worked out
    Then the trade settlement is 2027-04-22
    And the grace date is 2027-04-23
    And the maturity is 2027-05-25
    And the early settlement deadline is 2027-05-20
    And the amendment deadline is 2027-05-21

    Examples:
      | id        | catches                        |
      | 054-C-028 | extraordinary_holidays with a repeat; an ordinary holiday near with renewed true |

  @oc054.III.8.a @derived
  Scenario Outline: lending.dates, from 054-C-029
    Given the contract is electronic-d0
    And the trade date is <trade_date>
    And the extraordinary holidays are <extraordinary_holidays>
    When the loan's dates are worked out
    Then the trade settlement is <trade_settlement>
    And the grace date is <grace_date>
    And the maturity is <maturity>
    And the early settlement deadline is <early_settlement_deadline>
    And the amendment deadline is <amendment_deadline>

    Examples:
      | id        | trade_date | trade_settlement | grace_date | maturity   | early_settlement_deadline | amendment_deadline | extraordinary_holidays         | catches                        |
      | 054-C-029 | 2028-11-21 | 2028-11-21       | 2028-11-24 | 2028-12-26 | 2028-12-20                | 2028-12-21         | 2028-11-22, 2028-11-23, 2079-06-14 | beside 20 November after 2024; trade_date late in its period |
      | 054-C-030 | 2028-06-30 | 2028-06-30       | 2028-07-03 | 2028-08-04 | 2028-08-01                | 2028-08-02         | 2028-07-28, 2028-07-30, 2028-07-31 | extraordinary_holidays with a weekend |

  @oc054.III.8.a @derived
  Scenario Outline: lending.dates, from 054-C-031
    Given the contract is electronic-d0
    And the trade date is 2024-08-19
    And the loan came from a renewal
    And the extraordinary holidays are 2024-09-24, 2024-08-21, 2024-08-20
    When the loan's dates are worked out
    Then the trade settlement is 2024-08-19
    And the grace date is 2024-08-22
    And the maturity is 2024-09-23
    And the early settlement deadline is 2024-09-18
    And the amendment deadline is 2024-09-19

    Examples:
      | id        | catches                        |
      | 054-C-031 | trade_date early in its period; extraordinary_holidays out of order |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.dates, from 054-C-032
    Given the contract is electronic-d1
    And the trade date is <trade_date>
    And the extraordinary holidays are <extraordinary_holidays>
    When the loan's dates are worked out
    Then the trade settlement is <trade_settlement>
    And the grace date is <grace_date>
    And the maturity is <maturity>
    And the early settlement deadline is <early_settlement_deadline>
    And the amendment deadline is <amendment_deadline>

    Examples:
      | id        | trade_date | trade_settlement | grace_date | maturity   | early_settlement_deadline | amendment_deadline | extraordinary_holidays         | catches                        |
      | 054-C-032 | 2025-12-26 | 2025-12-29       | 2025-12-29 | 2026-01-29 | 2026-01-26                | 2026-01-27         | 2025-12-30, 2026-01-04, 2026-01-23 | renewed false with several holidays; extraordinary_holidays with a weekend |
      | 054-C-033 | 2026-01-05 | 2026-01-07       | 2026-01-07 | 2026-02-09 | 2026-02-04                | 2026-02-05         | 2026-01-06, 2026-01-06         | extraordinary_holidays with a repeat |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.dates, from 054-C-034
    Given the contract is electronic-d1
    And the trade date is 2028-02-14
    And the loan came from a renewal
    And the extraordinary holidays are 2028-02-16, 2028-02-15, 2001-02-14
    When the loan's dates are worked out
    Then the trade settlement is 2028-02-14
    And the grace date is 2028-02-17
    And the maturity is 2028-03-20
    And the early settlement deadline is 2028-03-15
    And the amendment deadline is 2028-03-16

    Examples:
      | id        | catches                        |
      | 054-C-034 | renewed true with several holidays; extraordinary_holidays with surplus far off |

  @oc054.II.1.price @derived
  Scenario Outline: lending.reference_price, from 054-C-035
    Given the contract is registered-etf
    And the trade date is <trade_date>
    And the average prices are 2025-12-20: 20000, 2028-12-20 to 2028-12-22: 20000, 2028-12-26: 20000, 2029-01-02: 20000, 2032-01-02: 20000
    When the reference price is set
    Then the price is 20000
    And the price date is <price_date>

    Examples:
      | id        | trade_date | price_date | catches             |
      | 054-C-035 | 2029-01-02 | 2028-12-26 | across a year's end |
      | 054-C-036 | 2028-12-26 | 2028-12-22 | trade_date ignored  |

  @oc054.III.1.price @derived
  Scenario Outline: lending.reference_price, from 054-C-037
    Given the contract is electronic-d0
    And the trade date is <trade_date>
    And the average prices are <average_prices>
    When the reference price is set
    Then the price is <price>
    And the price date is <price_date>

    Examples:
      | id        | trade_date | price     | price_date | average_prices                 | catches                        |
      | 054-C-037 | 2028-03-01 | 0.01      | 2028-02-22 | 2028-02-22: 0.01               | beside Carnival; average_prices at its least |
      | 054-C-038 | 2027-01-04 | 51.785376 | 2026-11-19 | 2027-01-05: 51.435376, 2027-01-04: 51.525376, 2026-11-19: 51.785376 | average_prices out of order; beside 20 November after 2024 |

  @oc054.II.2.iv @derived
  Scenario Outline: lending.remuneration, from 054-C-039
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
      | id        | trade_date | end_date   | ending  | price       | rate_pct | days | amount   | catches                |
      | 054-C-039 | 2027-10-14 | 2028-03-02 | renewal | 6051.065236 | 0.00001  | 96   | 1266.94  | the first of two twins |
      | 054-C-040 | 2027-10-07 | 2028-03-02 | renewal | 6051.065236 | 0.00001  | 100  | 1319.73  | trade_date ignored     |
      | 054-C-041 | 2027-10-07 | 2028-04-03 | renewal | 6051.065236 | 0.00001  | 122  | 1610.08  | end_date ignored       |

    @reading.lending-days.literal
    Examples:
      | id        | trade_date | end_date   | ending  | price       | rate_pct | days | amount   | catches                |
      | 054-C-042 | 2027-10-07 | 2028-04-03 | early   | 6051.065236 | 0.00001  | 121  | 1596.88  | ending ignored         |

    @reading.lending-days.full-term
    Examples:
      | id        | trade_date | end_date   | ending  | price       | rate_pct | days | amount   | catches                |
      | 054-C-043 | 2027-10-07 | 2028-04-03 | early   | 6051.065236 | 0.00001  | 122  | 1610.08  | ending ignored         |

    @reading.lending-days.literal
    Examples:
      | id        | trade_date | end_date   | ending  | price       | rate_pct | days | amount   | catches                |
      | 054-C-044 | 2027-10-07 | 2028-04-03 | early   | 0.01        | 0.00001  | 121  | 0.00     | price ignored          |

    @reading.lending-days.full-term
    Examples:
      | id        | trade_date | end_date   | ending  | price       | rate_pct | days | amount   | catches                |
      | 054-C-045 | 2027-10-07 | 2028-04-03 | early   | 0.01        | 0.00001  | 122  | 0.00     | price ignored          |

    @reading.lending-days.literal
    Examples:
      | id        | trade_date | end_date   | ending  | price       | rate_pct | days | amount   | catches                |
      | 054-C-046 | 2027-10-07 | 2028-04-03 | early   | 0.01        | 100      | 121  | 21704.05 | rate_pct ignored       |

    @reading.lending-days.full-term
    Examples:
      | id        | trade_date | end_date   | ending  | price       | rate_pct | days | amount   | catches                |
      | 054-C-047 | 2027-10-07 | 2028-04-03 | early   | 0.01        | 100      | 122  | 21915.21 | rate_pct ignored       |

  @oc054.IV.2.iii @derived
  Scenario Outline: lending.remuneration, from 054-C-048
    Given the contract is electronic-d1
    And the trade date is 2027-10-07
    And the end date is 2028-04-03
    And the loan's ending is early
    And the loan came from a renewal
    And the price is 0.01
    And the quantity is 5496128
    And the rate is 100%
    When the lender's remuneration is calculated
    Then the number of days is 122
    And the amount is 21915.21

    Examples:
      | id        | catches                        |
      | 054-C-048 | contract ignored; end_date large |

  @oc054.III.2.iii @derived
  Scenario Outline: lending.remuneration, from 054-C-049
    Given the contract is electronic-d0
    And the trade date is <trade_date>
    And the end date is <end_date>
    And the loan's ending is <ending>
    And the price is <price>
    And the quantity is 219268
    And the rate is <rate_pct>%
    When the lender's remuneration is calculated
    Then the number of days is <days>
    And the amount is <amount>

    Examples:
      | id        | trade_date | end_date   | ending  | price       | rate_pct | days | amount       | catches                |
      | 054-C-049 | 2025-05-23 | 2025-06-18 | renewal | 5523.772687 | 100      | 18   | 61475760.06  | the first of two twins |
      | 054-C-050 | 2025-05-16 | 2025-06-18 | renewal | 5523.772687 | 100      | 23   | 79099494.99  | trade_date ignored     |
      | 054-C-051 | 2025-05-16 | 2025-07-21 | renewal | 5523.772687 | 100      | 45   | 159589151.37 | end_date ignored       |

    @reading.lending-days.literal
    Examples:
      | id        | trade_date | end_date   | ending  | price       | rate_pct | days | amount       | catches                |
      | 054-C-052 | 2025-05-16 | 2025-07-21 | early   | 5523.772687 | 100      | 44   | 155823898.18 | ending ignored         |

    @reading.lending-days.full-term
    Examples:
      | id        | trade_date | end_date   | ending  | price       | rate_pct | days | amount       | catches                |
      | 054-C-053 | 2025-05-16 | 2025-07-21 | early   | 5523.772687 | 100      | 45   | 159589151.37 | ending ignored         |

    @reading.lending-days.literal
    Examples:
      | id        | trade_date | end_date   | ending  | price       | rate_pct | days | amount       | catches                |
      | 054-C-054 | 2025-05-16 | 2025-07-21 | early   | 20000       | 100      | 44   | 564193738.65 | price ignored          |

    @reading.lending-days.full-term
    Examples:
      | id        | trade_date | end_date   | ending  | price       | rate_pct | days | amount       | catches                |
      | 054-C-055 | 2025-05-16 | 2025-07-21 | early   | 20000       | 100      | 45   | 577826642.84 | price ignored          |

    @reading.lending-days.literal
    Examples:
      | id        | trade_date | end_date   | ending  | price       | rate_pct | days | amount       | catches                |
      | 054-C-056 | 2025-05-16 | 2025-07-21 | early   | 20000       | 0        | 44   | 0.00         | rate_pct ignored       |

    @reading.lending-days.full-term
    Examples:
      | id        | trade_date | end_date   | ending  | price       | rate_pct | days | amount       | catches                |
      | 054-C-057 | 2025-05-16 | 2025-07-21 | early   | 20000       | 0        | 45   | 0.00         | rate_pct ignored       |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.remuneration, from 054-C-058
    Given the contract is electronic-d1
    And the trade date is <trade_date>
    And the end date is <end_date>
    And the loan's ending is early
    And the loan came from a renewal
    And the price is <price>
    And the quantity is 427461222
    And the rate is <rate_pct>%
    And the extraordinary holidays are 2025-03-18, 2001-02-14, 2025-03-17
    When the lender's remuneration is calculated
    Then the number of days is <days>
    And the amount is <amount>

    Examples:
      | id        | trade_date | end_date   | price     | rate_pct | days | amount | catches                        |
      | 054-C-058 | 2025-03-05 | 2025-03-20 | 67.748237 | 0.00001  | 9    | 103.42 | an ordinary holiday near with several holidays |
      | 054-C-059 | 2025-02-26 | 2025-03-20 | 67.748237 | 0.00001  | 12   | 137.90 | trade_date ignored             |
      | 054-C-060 | 2025-02-26 | 2025-03-19 | 67.748237 | 0.00001  | 11   | 126.41 | end_date ignored               |
      | 054-C-061 | 2025-02-26 | 2025-03-19 | 66.748237 | 0.00001  | 11   | 124.54 | price ignored                  |
      | 054-C-062 | 2025-02-26 | 2025-03-19 | 66.748237 | 0        | 11   | 0.00   | rate_pct ignored               |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.remuneration, from 054-C-063
    Given the contract is electronic-d1
    And the trade date is 2025-02-26
    And the end date is 2025-03-19
    And the loan's ending is early
    And the price is 66.748237
    And the quantity is 427461222
    And the rate is 0%
    And the extraordinary holidays are 2025-03-18, 2001-02-14, 2025-03-17
    When the lender's remuneration is calculated
    Then the number of days is 10
    And the amount is 0.00

    Examples:
      | id        | catches         |
      | 054-C-063 | renewed ignored |

  @oc054.I.10.a @derived
  Scenario Outline: lending.remuneration, from 054-C-064
    Given the contract is registered
    And the trade date is 2028-11-14
    And the end date is 2028-11-22
    And the loan's ending is renewal
    And the price is 20000
    And the quantity is 1
    And the rate is 999.99999%
    And the extraordinary holidays are 2028-11-21
    When the lender's remuneration is calculated
    Then the number of days is 3
    And the amount is 579.15

    Examples:
      | id        | catches                        |
      | 054-C-064 | price at its most; price at its most, with an answer |

  @oc054.I.10.a @derived
  Scenario Outline: lending.remuneration, from 054-C-065
    Given the contract is registered
    And the trade date is 2024-11-11
    And the end date is 2026-01-23
    And the loan's ending is maturity
    And the loan came from a renewal
    And the price is 0.01
    And the quantity is 5000000000
    And the rate is 100%
    And the extraordinary holidays are 2026-01-25, 2026-01-21
    When the lender's remuneration is calculated
    Then the number of days is <days>
    And the amount is <amount>

    @reading.lending-days.full-term
    Examples:
      | id        | days | amount      | catches                        |
      | 054-C-065 | 300  | 64114030.99 | quantity at its most; extraordinary_holidays out of order |

    @reading.lending-days.literal
    Examples:
      | id        | days | amount      | catches                        |
      | 054-C-066 | 299  | 63800582.04 | quantity at its most; extraordinary_holidays out of order |

  @oc054.I.2.iv @derived
  Scenario Outline: lending.remuneration, from 054-C-067
    Given the contract is registered
    And the trade date is <trade_date>
    And the end date is <end_date>
    And the loan's ending is <ending>
    And the loan came from a renewal
    And the price is <price>
    And the quantity is <quantity>
    And the rate is <rate_pct>%
    When the lender's remuneration is calculated
    Then the number of days is <days>
    And the amount is <amount>

    Examples:
      | id        | trade_date | end_date   | ending   | price       | quantity | rate_pct | days | amount      | catches                        |
      | 054-C-067 | 2028-03-01 | 2028-04-13 | renewal  | 5673.315955 | 434298   | 0.00001  | 31   | 30.30       | amount a hair below a boundary of remuneration to 2 decimals |

    @reading.lending-days.full-term
    Examples:
      | id        | trade_date | end_date   | ending   | price       | quantity | rate_pct | days | amount      | catches                        |
      | 054-C-068 | 2026-11-06 | 2028-09-06 | maturity | 782.774028  | 477580   | 3.59457  | 460  | 24892525.13 | amount a hair above a boundary of remuneration to 2 decimals; price with all its decimals with ending maturity |

    @reading.lending-days.literal
    Examples:
      | id        | trade_date | end_date   | ending   | price       | quantity | rate_pct | days | amount      | catches                        |
      | 054-C-069 | 2026-11-06 | 2028-09-06 | maturity | 782.774028  | 477580   | 3.59457  | 459  | 24836651.93 | amount a hair above a boundary of remuneration to 2 decimals; price with all its decimals with ending maturity |

  @oc054.II.2.iv @derived
  Scenario Outline: lending.remuneration, from 054-C-070
    Given the contract is registered-etf
    And the trade date is 2028-11-23
    And the end date is 2030-06-19
    And the loan's ending is maturity
    And the price is 8.34
    And the quantity is 4471027692
    And the rate is 0.08%
    When the lender's remuneration is calculated
    Then the number of days is <days>
    And the amount is <amount>

    @reading.lending-days.full-term
    Examples:
      | id        | days | amount      | catches                        |
      | 054-C-070 | 391  | 46295141.14 | rate_pct small with ending maturity; amount beyond 32 bits of cents with rate_pct small |

    @reading.lending-days.literal
    Examples:
      | id        | days | amount      | catches                        |
      | 054-C-071 | 390  | 46176665.96 | rate_pct small with ending maturity; amount beyond 32 bits of cents with rate_pct small |

  @oc054.II.9.a @derived
  Scenario Outline: lending.remuneration, from 054-C-072
    Given the contract is registered-etf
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
      | id        | trade_date | end_date   | ending  | price     | quantity | rate_pct | days | amount    | extraordinary_holidays         | catches                        |
      | 054-C-072 | 2027-08-26 | 2027-09-08 | renewal | 100.00    | 1        | 0        | 2    | 0.00      | 2027-08-30, 2027-08-31, 2027-09-01, 2027-09-02, 2027-09-03, 2027-09-06 | rate_pct at its least; nothing to settle with several holidays |

    @reading.lending-days.full-term
    Examples:
      | id        | trade_date | end_date   | ending  | price     | quantity | rate_pct | days | amount    | extraordinary_holidays         | catches                        |
      | 054-C-073 | 2026-11-19 | 2028-11-16 | early   | 69.832495 | 131916   | 1.65474  | 495  | 301814.37 | 2026-11-24, 2026-11-24, 2026-11-25, 2026-11-26 | end_date at its most; ending early with several holidays |

    @reading.lending-days.literal
    Examples:
      | id        | trade_date | end_date   | ending  | price     | quantity | rate_pct | days | amount    | extraordinary_holidays         | catches                        |
      | 054-C-074 | 2026-11-19 | 2028-11-16 | early   | 69.832495 | 131916   | 1.65474  | 494  | 301194.79 | 2026-11-24, 2026-11-24, 2026-11-25, 2026-11-26 | end_date at its most; ending early with several holidays |

  @oc054.II.9.a @derived
  Scenario Outline: lending.remuneration, from 054-C-075
    Given the contract is registered-etf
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
      | id        | trade_date | end_date   | ending   | price   | quantity | rate_pct  | days | amount       | extraordinary_holidays         | catches                        |
      | 054-C-075 | 2027-11-18 | 2027-12-24 | renewal  | 122.71  | 297616   | 0.3       | 23   | 9986.04      | 2001-02-14, 2027-11-22, 2027-11-23, 2027-11-24 | extraordinary_holidays with surplus far off |

    @reading.lending-days.full-term
    Examples:
      | id        | trade_date | end_date   | ending   | price   | quantity | rate_pct  | days | amount       | extraordinary_holidays         | catches                        |
      | 054-C-076 | 2026-08-11 | 2027-06-01 | maturity | 6023.51 | 4493     | 999.99999 | 193  | 142745331.75 | 2026-08-13, 2026-08-14, 2026-08-17, 2026-08-18, 2026-08-19, 2026-08-20 | ending maturity with several holidays |

    @reading.lending-days.literal
    Examples:
      | id        | trade_date | end_date   | ending   | price   | quantity | rate_pct  | days | amount       | extraordinary_holidays         | catches                        |
      | 054-C-077 | 2026-08-11 | 2027-06-01 | maturity | 6023.51 | 4493     | 999.99999 | 192  | 141137185.07 | 2026-08-13, 2026-08-14, 2026-08-17, 2026-08-18, 2026-08-19, 2026-08-20 | ending maturity with several holidays |

  @oc054.III.2.iii @derived
  Scenario Outline: lending.remuneration, from 054-C-078
    Given the contract is electronic-d0
    And the trade date is <trade_date>
    And the end date is <end_date>
    And the loan's ending is renewal
    And the price is <price>
    And the quantity is <quantity>
    And the rate is <rate_pct>%
    When the lender's remuneration is calculated
    Then the number of days is <days>
    And the amount is <amount>

    Examples:
      | id        | trade_date | end_date   | price | quantity  | rate_pct  | days | amount  | catches                        |
      | 054-C-078 | 2025-12-30 | 2026-01-30 | 0.01  | 55        | 999.99999 | 22   | 0.12    | price at its least; price at its least, with an answer |
      | 054-C-079 | 2024-08-02 | 2024-08-30 | 40.84 | 710782328 | 0.00001   | 20   | 230.38  | rate_pct small; rate_pct at 0.00001 |
      | 054-C-080 | 2024-11-27 | 2024-12-06 | 30.00 | 424008    | 0.5       | 7    | 1762.42 | amount a hair above a boundary of remuneration to 2 decimals |
      | 054-C-081 | 2024-11-27 | 2024-12-06 | 30.00 | 350368    | 0.5       | 7    | 1456.32 | amount a hair below a boundary of remuneration to 2 decimals |

  @oc054.III.8.a @derived
  Scenario Outline: lending.remuneration, from 054-C-082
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
      | id        | trade_date | end_date   | ending  | price     | quantity | rate_pct  | days | amount    | extraordinary_holidays         | catches                        |
      | 054-C-082 | 2028-08-21 | 2028-09-01 | renewal | 20000     | 1        | 999.99999 | 8    | 1581.92   | 2028-08-22, 2028-08-22         | extraordinary_holidays with a repeat; quantity at its least, with an answer |
      | 054-C-083 | 2024-07-18 | 2024-07-26 | renewal | 10.00     | 360910   | 0         | 2    | 0.00      | 2024-07-19, 2024-07-22, 2024-07-23, 2024-07-24 | nothing to settle with several holidays; nothing to settle with a holiday that tells |

    @reading.lending-days.full-term
    Examples:
      | id        | trade_date | end_date   | ending  | price     | quantity | rate_pct  | days | amount    | extraordinary_holidays         | catches                        |
      | 054-C-084 | 2025-03-05 | 2025-03-14 | early   | 73.643250 | 465842   | 100       | 4    | 379531.49 | 2025-03-15, 2025-03-13, 2025-03-12, 2025-03-11 | ending early with several holidays; a holiday that tells with ending early |

    @reading.lending-days.literal
    Examples:
      | id        | trade_date | end_date   | ending  | price     | quantity | rate_pct  | days | amount    | extraordinary_holidays         | catches                        |
      | 054-C-085 | 2025-03-05 | 2025-03-14 | early   | 73.643250 | 465842   | 100       | 3    | 284256.78 | 2025-03-15, 2025-03-13, 2025-03-12, 2025-03-11 | ending early with several holidays; a holiday that tells with ending early |

  @oc054.III.8.a @derived
  Scenario Outline: lending.remuneration, from 054-C-086
    Given the contract is electronic-d0
    And the trade date is 2024-10-28
    And the end date is 2024-11-22
    And the loan's ending is renewal
    And the loan came from a renewal
    And the price is 5.000000
    And the quantity is 5000000000
    And the rate is 0.2%
    And the extraordinary holidays are 2079-06-14, 2024-10-29, 2024-11-06, 2024-10-30
    When the lender's remuneration is calculated
    Then the number of days is 14
    And the amount is 2775157.71

    Examples:
      | id        | catches                        |
      | 054-C-086 | quantity at its most; renewed true with several holidays |

  @oc054.IV.2.iii @derived
  Scenario Outline: lending.remuneration, from 054-C-087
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
      | 054-C-087 | 2028-11-27 | 2028-12-29 | renewal | 0.01  | 5000000000 | 999.99999 | 22   | 11643208.91 | quantity at its most; rate_pct at its most |
      | 054-C-088 | 2026-12-21 | 2027-01-22 | early   | 20000 | 1          | 3.6       | 21   | 59.03       | quantity at its least, with an answer |
      | 054-C-089 | 2025-07-07 | 2025-07-09 | renewal | 20000 | 346547     | 100       | 1    | 19090375.82 | amount a hair above a boundary of remuneration to 2 decimals |
      | 054-C-090 | 2025-07-07 | 2025-07-09 | renewal | 20000 | 349386     | 100       | 1    | 19246768.96 | amount a hair below a boundary of remuneration to 2 decimals |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.remuneration, from 054-C-091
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
      | 054-C-091 | extraordinary_holidays with a repeat |

  @oc054.I.10.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-092
    Given the contract is registered
    And the trade date is 2025-09-01
    And the agreed maturity is 2026-02-16
    And the extraordinary holidays are 2025-09-03, 2025-09-04
    And the request date is 2025-09-02
    And the quantity is 5000000000
    And the request comes from the borrower
    And the requested quantity is 1
    And the lender may recall the loan
    When early settlement is requested
    Then the remaining quantity is 4999999999
    And the settlement date is 2025-09-05

    Examples:
      | id        | catches         |
      | 054-C-092 | beside Carnival |

  @oc054.I.2.ii @derived
  Scenario Outline: lending.early_settlement, from 054-C-093
    Given the contract is registered
    And the trade date is 2025-10-02
    And the agreed maturity is 2026-02-16
    And the extraordinary holidays are 2025-09-03, 2025-09-04
    And the request date is 2025-09-02
    And the quantity is 5000000000
    And the request comes from the borrower
    And the requested quantity is 1
    And the lender may recall the loan
    When early settlement is requested
    Then it is refused

    Examples:
      | id        | catches            |
      | 054-C-093 | trade_date ignored |

  @oc054.II.2.iii @derived
  Scenario Outline: lending.early_settlement, from 054-C-094
    Given the contract is registered-etf
    And the trade date is 2025-05-27
    And the agreed maturity is 2025-06-22
    And the loan came from a renewal
    And the extraordinary holidays are 2025-06-17
    And the request date is 2025-06-16
    And the quantity is <quantity>
    And the request comes from the lender
    And the requested quantity is 1
    And the lender may recall the loan
    When early settlement is requested
    Then the remaining quantity is <remaining_quantity>

    Examples:
      | id        | quantity   | remaining_quantity | catches                |
      | 054-C-094 | 300000     | 299999             | the first of two twins |
      | 054-C-095 | 5000000000 | 4999999999         | quantity ignored       |

  @oc054.I.2.ii @derived
  Scenario Outline: lending.early_settlement, from 054-C-096
    Given the contract is registered
    And the trade date is 2025-11-18
    And the agreed maturity is 2026-01-01
    And the agreed grace date is 2025-11-19
    And the loan came from a renewal
    And the request date is 2025-11-21
    And the quantity is 5000000000
    And the request comes from the borrower
    And the requested quantity is 2789658387
    And the lender may not recall the loan
    When early settlement is requested
    Then the remaining quantity is 2210341613
    And the settlement date is 2025-11-24

    Examples:
      | id        | catches                        |
      | 054-C-096 | beside 20 November after 2024; quantity large with agreed_grace_date given |

  @oc054.I.2.iii @derived
  Scenario Outline: lending.early_settlement, from 054-C-097
    Given the contract is registered
    And the trade date is 2025-11-18
    And the agreed maturity is 2026-01-01
    And the agreed grace date is 2025-11-19
    And the loan came from a renewal
    And the request date is 2025-11-21
    And the quantity is 5000000000
    And the request comes from the lender
    And the requested quantity is 2789658387
    And the lender may not recall the loan
    When early settlement is requested
    Then it is refused

    Examples:
      | id        | catches              |
      | 054-C-097 | requested_by ignored |

  @oc054.II.9.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-098
    Given the contract is registered-etf
    And the trade date is 2027-03-24
    And the agreed maturity is 2028-02-08
    And the agreed grace date is 2027-06-14
    And the extraordinary holidays are 2028-02-02, 2028-02-01, 2001-02-14
    And the request date is 2028-01-31
    And the quantity is 7000
    And the request comes from the borrower
    And the requested quantity is 1
    And the lender may recall the loan
    When early settlement is requested
    Then the remaining quantity is 6999
    And the settlement date is 2028-02-03

    Examples:
      | id        | catches                        |
      | 054-C-098 | agreed_grace_date given with several holidays; an ordinary holiday near with several holidays |

  @oc054.II.2.ii @derived
  Scenario Outline: lending.early_settlement, from 054-C-099
    Given the contract is registered-etf
    And the trade date is 2027-03-24
    And the agreed maturity is 2028-02-08
    And the agreed grace date is 2027-06-14
    And the extraordinary holidays are 2028-02-02, 2028-02-01, 2001-02-14
    And the request date is 2028-02-03
    And the quantity is 7000
    And the request comes from the borrower
    And the requested quantity is <requested_quantity>
    And the lender may recall the loan
    When early settlement is requested
    Then the remaining quantity is <remaining_quantity>
    And the settlement date is 2028-02-04

    Examples:
      | id        | requested_quantity | remaining_quantity | catches                    |
      | 054-C-099 | 1                  | 6999               | request_date ignored       |
      | 054-C-100 | 3                  | 6997               | requested_quantity ignored |

  @oc054.I.10.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-101
    Given the contract is registered
    And the trade date is 2028-12-04
    And the agreed maturity is 2030-07-20
    And the extraordinary holidays are 2028-12-06
    And the request date is 2028-12-05
    And the quantity is 182983
    And the request comes from the borrower
    And the requested quantity is 182983
    And the lender may recall the loan
    When early settlement is requested
    Then the remaining quantity is 0
    And the settlement date is 2028-12-07

    Examples:
      | id        | catches                |
      | 054-C-101 | the first of two twins |

  @oc054.I.2.ii @derived
  Scenario Outline: lending.early_settlement, from 054-C-102
    Given the contract is registered
    And the trade date is 2028-12-04
    And the agreed maturity is 2030-07-20
    And the request date is 2028-12-05
    And the quantity is 182983
    And the request comes from the borrower
    And the requested quantity is 182983
    And the lender may recall the loan
    When early settlement is requested
    Then the remaining quantity is 0
    And the settlement date is 2028-12-06

    Examples:
      | id        | catches                        |
      | 054-C-102 | extraordinary_holidays ignored |

  @oc054.I.2.ii @derived
  Scenario Outline: lending.early_settlement, from 054-C-103
    Given the contract is registered
    And the trade date is 2027-12-10
    And the agreed maturity is 2029-06-07
    And the loan came from a renewal
    And the request date is 2029-06-05
    And the quantity is 1
    And the request comes from the borrower
    And the requested quantity is 1
    When early settlement is requested
    Then the remaining quantity is 0
    And the settlement date is 2029-06-06

    Examples:
      | id        | catches                        |
      | 054-C-103 | beside or across 29 February; quantity at its least, with an answer |

  @oc054.I.2.ii @derived
  Scenario Outline: lending.early_settlement, from 054-C-104
    Given the contract is registered
    And the trade date is 2027-12-10
    And the agreed maturity is 2029-06-04
    And the loan came from a renewal
    And the request date is 2029-06-05
    And the quantity is 1
    And the request comes from the borrower
    And the requested quantity is 1
    When early settlement is requested
    Then it is refused

    Examples:
      | id        | catches                 |
      | 054-C-104 | agreed_maturity ignored |

  @oc054.II.2.ii @derived
  Scenario Outline: lending.early_settlement, from 054-C-105
    Given the contract is registered-etf
    And the trade date is 2026-01-19
    And the agreed maturity is 2027-08-22
    And the agreed grace date is 2026-01-21
    And the loan came from a renewal
    And the extraordinary holidays are 2026-01-21, 2026-01-21
    And the request date is 2027-08-17
    And the quantity is 173826
    And the request comes from the borrower
    And the requested quantity is 123094
    And the lender may recall the loan
    When early settlement is requested
    Then the remaining quantity is 50732
    And the settlement date is 2027-08-18

    Examples:
      | id        | catches                |
      | 054-C-105 | the first of two twins |

  @oc054.II.2.ii @derived
  Scenario Outline: lending.early_settlement, from 054-C-106
    Given the contract is registered-etf
    And the trade date is 2026-01-19
    And the agreed maturity is 2027-08-22
    And the agreed grace date is 2026-01-19
    And the loan came from a renewal
    And the extraordinary holidays are 2026-01-21, 2026-01-21
    And the request date is 2027-08-17
    And the quantity is 173826
    And the request comes from the borrower
    And the requested quantity is 123094
    And the lender may recall the loan
    When early settlement is requested
    Then it is refused

    Examples:
      | id        | catches                   |
      | 054-C-106 | agreed_grace_date ignored |

  @oc054.I.2.iii @derived
  Scenario Outline: lending.early_settlement, from 054-C-107
    Given the contract is registered
    And the trade date is 2024-10-14
    And the agreed maturity is 2024-11-19
    And the loan came from a renewal
    And the extraordinary holidays are 2024-10-15, 2024-10-15, 2024-10-16
    And the request date is 2024-11-11
    And the quantity is 269440
    And the request comes from the lender
    And the requested quantity is 206502
    And the lender may recall the loan
    When early settlement is requested
    Then the remaining quantity is 62938

    Examples:
      | id        | catches                        |
      | 054-C-107 | clause 10.a with clause 2.iii; clause 10.a with renewed true |

  @oc054.I.2.iii @derived
  Scenario Outline: lending.early_settlement, from 054-C-108
    Given the contract is registered
    And the trade date is 2024-10-14
    And the agreed maturity is 2024-11-19
    And the loan came from a renewal
    And the extraordinary holidays are 2024-10-15, 2024-10-15, 2024-10-16
    And the request date is 2024-11-11
    And the quantity is 269440
    And the request comes from the lender
    And the requested quantity is 206502
    When early settlement is requested
    Then it is refused

    Examples:
      | id        | catches                   |
      | 054-C-108 | lender_may_recall ignored |

  @oc054.IV.2.i @derived
  Scenario Outline: lending.early_settlement, from 054-C-109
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
      | 054-C-109 | clause 2.ii with clause 9.a; clause 9.a with renewed true |

  @oc054.IV.2.i @derived
  Scenario Outline: lending.early_settlement, from 054-C-110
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
      | 054-C-110 | trade_date ignored |

  @oc054.III.2.i @derived
  Scenario Outline: lending.early_settlement, from 054-C-111
    Given the contract is electronic-d0
    And the trade date is 2027-09-09
    And the extraordinary holidays are 2027-09-13
    And the request date is 2027-09-14
    And the quantity is <quantity>
    And the request comes from the lender
    And the requested quantity is 1
    When early settlement is requested
    Then the remaining quantity is <remaining_quantity>

    Examples:
      | id        | quantity   | remaining_quantity | catches                |
      | 054-C-111 | 1          | 0                  | the first of two twins |
      | 054-C-112 | 5000000000 | 4999999999         | quantity ignored       |

  @oc054.III.2.i @derived
  Scenario Outline: lending.early_settlement, from 054-C-113
    Given the contract is electronic-d0
    And the trade date is 2027-09-09
    And the extraordinary holidays are 2027-09-13
    And the request date is 2027-09-08
    And the quantity is 5000000000
    And the request comes from the lender
    And the requested quantity is 1
    When early settlement is requested
    Then it is refused

    Examples:
      | id        | catches              |
      | 054-C-113 | request_date ignored |

  @oc054.III.8.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-114
    Given the contract is electronic-d0
    And the trade date is 2024-09-16
    And the loan came from a renewal
    And the extraordinary holidays are 2024-09-19, 2024-09-18
    And the request date is 2024-09-17
    And the quantity is 5000000000
    And the request comes from the borrower
    And the requested quantity is <requested_quantity>
    When early settlement is requested
    Then the remaining quantity is <remaining_quantity>
    And the settlement date is 2024-09-20

    Examples:
      | id        | requested_quantity | remaining_quantity | catches                    |
      | 054-C-114 | 3017544194         | 1982455806         | the first of two twins     |
      | 054-C-115 | 3017544193         | 1982455807         | requested_quantity ignored |

  @oc054.III.2.i @derived
  Scenario Outline: lending.early_settlement, from 054-C-116
    Given the contract is electronic-d0
    And the trade date is 2024-09-16
    And the loan came from a renewal
    And the request date is 2024-09-17
    And the quantity is 5000000000
    And the request comes from the borrower
    And the requested quantity is 3017544193
    When early settlement is requested
    Then the remaining quantity is 1982455807
    And the settlement date is 2024-09-18

    Examples:
      | id        | catches                        |
      | 054-C-116 | extraordinary_holidays ignored |

  @oc054.I.10.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-117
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
      | 054-C-117 | a refusal as quantity-exceeds-open with several holidays; a refusal as quantity-exceeds-open with a holiday that tells |

  @oc054.I.10.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-118
    Given the contract is registered
    And the trade date is 2024-10-15
    And the agreed maturity is 2025-03-08
    And the extraordinary holidays are 2025-03-11, 2025-03-06, 2025-02-27, 2025-03-10, 2025-03-05, 2025-03-07, 2025-02-28
    And the request date is 2025-02-26
    And the quantity is 202107
    And the request comes from the borrower
    And the requested quantity is 98635
    And the lender may recall the loan
    When early settlement is requested
    Then the remaining quantity is 103472
    And the settlement date is 2025-03-12

    Examples:
      | id        | catches                        |
      | 054-C-118 | clause 10.a with several holidays; agreed_maturity on a closed day with several holidays |

  @oc054.I.2.ii @derived
  Scenario Outline: lending.early_settlement, from 054-C-119
    Given the contract is registered
    And the trade date is 2028-04-13
    And the agreed maturity is 2028-05-19
    And the extraordinary holidays are 2028-05-24, 2028-05-19, 2028-05-23, 2028-05-20
    And the request date is 2028-04-17
    And the quantity is 453829
    And the request comes from the borrower
    And the requested quantity is 401779
    And the lender may not recall the loan
    When early settlement is requested
    Then the remaining quantity is 52050
    And the settlement date is 2028-04-18

    Examples:
      | id        | catches                        |
      | 054-C-119 | extraordinary_holidays with a weekend |

  @oc054.II.9.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-120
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
      | 054-C-120 | renewed true with several holidays; a holiday that tells with renewed true |

  @oc054.III.2.i @derived
  Scenario Outline: lending.early_settlement, from 054-C-121
    Given the contract is electronic-d0
    And the trade date is 2027-03-23
    And the extraordinary holidays are 2027-03-25, 2027-03-28, 2027-03-29
    And the request date is 2027-03-24
    And the quantity is 1000
    And the request comes from the lender
    And the requested quantity is 929
    When early settlement is requested
    Then the remaining quantity is 71

    Examples:
      | id        | catches                        |
      | 054-C-121 | extraordinary_holidays with a weekend |

  @oc054.III.2.i @derived
  Scenario Outline: lending.early_settlement, from 054-C-122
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
      | 054-C-122 | extraordinary_holidays with a repeat |

  @oc054.III.8.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-123
    Given the contract is electronic-d0
    And the trade date is 2026-02-18
    And the extraordinary holidays are 2026-03-18, 2026-03-17
    And the request date is 2026-03-23
    And the quantity is 294724
    And the request comes from the lender
    And the requested quantity is 294725
    When early settlement is requested
    Then it is refused

    Examples:
      | id        | catches                        |
      | 054-C-123 | a refusal as quantity-exceeds-open with a holiday that tells |

  @oc054.III.8.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-124
    Given the contract is electronic-d0
    And the trade date is 2027-02-17
    And the loan came from a renewal
    And the extraordinary holidays are 2027-03-18, 2027-03-19, 2027-03-22, 2027-03-23, 2027-03-24, 2027-03-25, 2027-03-29, 2079-06-14
    And the request date is 2027-03-17
    And the quantity is 1
    And the request comes from the borrower
    And the requested quantity is 1
    When early settlement is requested
    Then the remaining quantity is 0
    And the settlement date is 2027-03-30

    Examples:
      | id        | catches                        |
      | 054-C-124 | clause 8.a with several holidays; renewed true with several holidays |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-125
    Given the contract is electronic-d1
    And the trade date is 2026-11-23
    And the extraordinary holidays are 2026-12-22, 2026-11-25, 2026-11-24
    And the request date is 2026-12-21
    And the quantity is 2081499762
    And the request comes from the borrower
    And the requested quantity is 2081499762
    When early settlement is requested
    Then the remaining quantity is 0
    And the settlement date is 2026-12-23

    Examples:
      | id        | catches                        |
      | 054-C-125 | clause 9.a with several holidays; renewed false with several holidays |

  @oc054.I.3 @derived
  Scenario Outline: lending.cancellation, from 054-C-126
    Given the contract is registered
    And the trade date is 2028-11-21
    And the request date is 2028-11-21
    And the counterparty agrees
    And B3 authorises it
    When cancellation is requested
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 054-C-126 | beside 20 November after 2024; trade_date late in its period |

  @oc054.I.3 @derived
  Scenario Outline: lending.cancellation, from 054-C-127
    Given the contract is registered
    And the trade date is 2028-11-14
    And the request date is 2028-11-21
    And the counterparty agrees
    And B3 authorises it
    When cancellation is requested
    Then it is refused

    Examples:
      | id        | catches            |
      | 054-C-127 | trade_date ignored |

  @oc054.II.3 @derived
  Scenario Outline: lending.cancellation, from 054-C-128
    Given the contract is registered-etf
    And the trade date is 2028-03-01
    And the request date is 2028-03-01
    And the counterparty agrees
    And B3 authorises it
    When cancellation is requested
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 054-C-128 | beside Carnival; beside or across 29 February |

  @oc054.II.3 @derived
  Scenario Outline: lending.cancellation, from 054-C-129
    Given the contract is registered-etf
    And the trade date is 2028-03-01
    And the request date is 2028-03-01
    And the counterparty does not agree
    And B3 authorises it
    When cancellation is requested
    Then it is refused

    Examples:
      | id        | catches                     |
      | 054-C-129 | counterparty_agrees ignored |

  @oc054.II.3 @derived
  Scenario Outline: lending.cancellation, from 054-C-130
    Given the contract is registered-etf
    And the trade date is 2027-07-26
    And the request date is 2027-07-26
    And the counterparty agrees
    And B3 authorises it
    When cancellation is requested
    Then it is accepted

    Examples:
      | id        | catches                |
      | 054-C-130 | the first of two twins |

  @oc054.II.3 @derived
  Scenario Outline: lending.cancellation, from 054-C-131
    Given the contract is registered-etf
    And the trade date is 2027-07-26
    And the request date is 2027-07-26
    And the counterparty agrees
    And B3 does not authorise it
    When cancellation is requested
    Then it is refused

    Examples:
      | id        | catches               |
      | 054-C-131 | b3_authorises ignored |

  @oc054.I.4 @derived
  Scenario Outline: lending.amendment, from 054-C-132
    Given the contract is registered
    And the trade date is 2026-09-08
    And the agreed maturity is 2026-10-12
    And the loan came from a renewal
    And the extraordinary holidays are 2026-10-01
    And the request date is 2026-09-09
    And the term to change is grace-date
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | catches                |
      | 054-C-132 | the first of two twins |

  @oc054.I.4 @derived
  Scenario Outline: lending.amendment, from 054-C-133
    Given the contract is registered
    And the trade date is 2026-09-15
    And the agreed maturity is 2026-10-12
    And the loan came from a renewal
    And the extraordinary holidays are 2026-10-01
    And the request date is 2026-09-09
    And the term to change is grace-date
    When the amendment is requested
    Then it is refused

    Examples:
      | id        | catches            |
      | 054-C-133 | trade_date ignored |

  @oc054.I.4 @derived
  Scenario Outline: lending.amendment, from 054-C-134
    Given the contract is registered
    And the trade date is 2026-09-15
    And the agreed maturity is 2026-10-12
    And the loan came from a renewal
    And the extraordinary holidays are 2026-10-01
    And the request date is 2026-09-16
    And the term to change is grace-date
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | catches              |
      | 054-C-134 | request_date ignored |

  @oc054.I.4 @derived
  Scenario Outline: lending.amendment, from 054-C-135
    Given the contract is registered
    And the trade date is 2026-09-15
    And the agreed maturity is 2026-10-12
    And the loan came from a renewal
    And the extraordinary holidays are 2026-10-01
    And the request date is 2026-09-16
    And the term to change is maturity
    When the amendment is requested
    Then it is refused

    Examples:
      | id        | catches      |
      | 054-C-135 | term ignored |

  @oc054.II.9.a @derived
  Scenario Outline: lending.amendment, from 054-C-136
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
      | 054-C-136 | the first of two twins |

  @oc054.II.4 @derived
  Scenario Outline: lending.amendment, from 054-C-137
    Given the contract is registered-etf
    And the trade date is 2027-12-16
    And the agreed maturity is 2029-12-09
    And the request date is 2029-12-10
    And the term to change is grace-date
    When the amendment is requested
    Then it is refused

    Examples:
      | id        | catches                        |
      | 054-C-137 | extraordinary_holidays ignored |

  @oc054.II.4 @derived
  Scenario Outline: lending.amendment, from 054-C-138
    Given the contract is registered-etf
    And the trade date is 2027-12-16
    And the agreed maturity is 2029-12-12
    And the request date is 2029-12-10
    And the term to change is grace-date
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | catches                 |
      | 054-C-138 | agreed_maturity ignored |

  @oc054.I.4 @derived
  Scenario Outline: lending.amendment, from 054-C-139
    Given the contract is registered
    And the trade date is 2028-08-10
    And the agreed maturity is 2029-01-01
    And the agreed grace date is 2028-08-15
    And the extraordinary holidays are 2028-08-14
    And the request date is 2028-08-11
    And the term to change is custody-account
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | catches                |
      | 054-C-139 | the first of two twins |

  @oc054.I.4 @derived
  Scenario Outline: lending.amendment, from 054-C-140
    Given the contract is registered
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the agreed grace date is <agreed_grace_date>
    And the extraordinary holidays are <extraordinary_holidays>
    And the request date is <request_date>
    And the term to change is custody-account
    When the amendment is requested
    Then it is refused

    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | extraordinary_holidays | request_date | catches                   |
      | 054-C-140 | 2028-08-10 | 2029-01-01      | 2028-08-08        | 2028-08-14             | 2028-08-11   | agreed_grace_date ignored |
      | 054-C-141 | 2028-02-23 | 2028-09-30      | none              | none                   | 2028-09-29   | the first of two twins    |

  @oc054.II.4 @derived
  Scenario Outline: lending.amendment, from 054-C-142
    Given the contract is registered-etf
    And the trade date is 2028-02-23
    And the agreed maturity is 2028-09-30
    And the request date is 2028-09-29
    And the term to change is custody-account
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | catches          |
      | 054-C-142 | contract ignored |

  @oc054.IV.3 @derived
  Scenario Outline: lending.amendment, from 054-C-143
    Given the contract is electronic-d1
    And the trade date is 2025-05-29
    And the extraordinary holidays are 2025-06-26, 2025-06-23, 2025-06-25, 2025-06-24
    And the request date is 2025-06-30
    And the term to change is custody-account
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 054-C-143 | extraordinary_holidays out of order; renewed false with several holidays |

  @oc054.IV.3 @derived
  Scenario Outline: lending.amendment, from 054-C-144
    Given the contract is electronic-d1
    And the trade date is 2025-06-30
    And the extraordinary holidays are 2025-06-26, 2025-06-23, 2025-06-25, 2025-06-24
    And the request date is 2025-06-30
    And the term to change is custody-account
    When the amendment is requested
    Then it is refused

    Examples:
      | id        | catches            |
      | 054-C-144 | trade_date ignored |

  @oc054.III.3 @derived
  Scenario Outline: lending.amendment, from 054-C-145
    Given the contract is electronic-d0
    And the trade date is 2028-09-06
    And the loan came from a renewal
    And the extraordinary holidays are 2028-09-11, 2028-09-11
    And the request date is 2028-09-08
    And the term to change is custody-account
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | catches                      |
      | 054-C-145 | clause 8.a with renewed true |

  @oc054.III.3 @derived
  Scenario Outline: lending.amendment, from 054-C-146
    Given the contract is electronic-d0
    And the trade date is 2028-09-06
    And the loan came from a renewal
    And the extraordinary holidays are 2028-09-11, 2028-09-11
    And the request date is 2028-09-08
    And the term to change is lender-recall
    When the amendment is requested
    Then it is refused

    Examples:
      | id        | catches      |
      | 054-C-146 | term ignored |

  @oc054.III.3 @derived
  Scenario Outline: lending.amendment, from 054-C-147
    Given the contract is electronic-d0
    And the trade date is 2026-01-02
    And the extraordinary holidays are 2026-02-02, 2026-02-02
    And the request date is 2026-02-03
    And the term to change is custody-account
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 054-C-147 | a holiday that tells with clause 8.a |

  @oc054.III.3 @derived
  Scenario Outline: lending.amendment, from 054-C-148
    Given the contract is electronic-d0
    And the trade date is 2026-01-02
    And the request date is 2026-02-03
    And the term to change is custody-account
    When the amendment is requested
    Then it is refused

    Examples:
      | id        | catches                        |
      | 054-C-148 | extraordinary_holidays ignored |

  @oc054.I.4 @derived
  Scenario Outline: lending.amendment, from 054-C-149
    Given the contract is registered
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the agreed grace date is <agreed_grace_date>
    And the extraordinary holidays are <extraordinary_holidays>
    And the request date is <request_date>
    And the term to change is custody-account
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | request_date | extraordinary_holidays         | catches                        |
      | 054-C-149 | 2028-10-10 | 2028-11-16      | 2028-10-16        | 2028-11-14   | 2028-11-10, 2028-11-10, 2028-11-13, 2028-11-16, 2028-11-17 | clause 10.a with several holidays; a holiday that tells with clause 10.a |
      | 054-C-150 | 2027-02-10 | 2027-03-27      | none              | 2027-02-15   | 2027-03-19, 2027-03-21, 2027-03-22 | extraordinary_holidays with a weekend |

  @oc054.I.4 @derived
  Scenario Outline: lending.amendment, from 054-C-151
    Given the contract is registered
    And the trade date is 2024-12-23
    And the agreed maturity is 2025-09-18
    And the loan came from a renewal
    And the extraordinary holidays are 2024-12-24, 2024-12-24, 2024-12-26
    And the request date is 2025-09-12
    And the term to change is lender-recall
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 054-C-151 | clause 10.a with term lender-recall; renewed true with term lender-recall |

  @oc054.II.4 @derived
  Scenario Outline: lending.amendment, from 054-C-152
    Given the contract is registered-etf
    And the trade date is 2024-09-23
    And the agreed maturity is 2025-03-02
    And the agreed grace date is 2024-09-26
    And the extraordinary holidays are 2025-03-06, 2025-03-05
    And the request date is 2025-02-27
    And the term to change is lender-recall
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 054-C-152 | extraordinary_holidays out of order; clause 9.a with term lender-recall |

  @oc054.II.4 @derived
  Scenario Outline: lending.amendment, from 054-C-153
    Given the contract is registered-etf
    And the trade date is 2026-12-29
    And the agreed maturity is 2027-01-22
    And the agreed grace date is 2026-12-30
    And the loan came from a renewal
    And the extraordinary holidays are 2001-02-14, 2026-12-30, 2027-01-19, 2027-01-20
    And the request date is 2027-01-06
    And the term to change is custody-account
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 054-C-153 | across a year's end; renewed true with term custody-account |

  @oc054.II.9.a @derived
  Scenario Outline: lending.amendment, from 054-C-154
    Given the contract is registered-etf
    And the trade date is 2024-05-20
    And the agreed maturity is 2025-11-02
    And the extraordinary holidays are 2025-10-30, 2025-10-31, 2025-11-03, 2025-11-04
    And the request date is 2025-11-06
    And the term to change is custody-account
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 054-C-154 | agreed_grace_date left out with several holidays; agreed_maturity on a closed day with several holidays |

  @oc054.II.9.a @derived
  Scenario Outline: lending.amendment, from 054-C-155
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
      | 054-C-155 | renewed true with several holidays; several holidays with term grace-date |

  @oc054.III.3 @derived
  Scenario Outline: lending.amendment, from 054-C-156
    Given the contract is electronic-d0
    And the trade date is 2027-03-29
    And the extraordinary holidays are 2027-04-22, 2027-04-24, 2027-04-29, 2027-04-30
    And the request date is 2027-04-09
    And the term to change is custody-account
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 054-C-156 | extraordinary_holidays with a weekend |

  @oc054.IV.3 @derived
  Scenario Outline: lending.amendment, from 054-C-157
    Given the contract is electronic-d1
    And the trade date is <trade_date>
    And the request date is <request_date>
    And the term to change is custody-account
    And the extraordinary holidays are <extraordinary_holidays>
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | trade_date | request_date | extraordinary_holidays | catches                        |
      | 054-C-157 | 2028-11-21 | 2028-12-19   | none                   | beside 20 November after 2024  |
      | 054-C-158 | 2028-09-04 | 2028-10-04   | 2028-09-05, 2079-06-14 | extraordinary_holidays with surplus far off |

  @oc054.IV.3 @derived
  Scenario Outline: lending.amendment, from 054-C-159
    Given the contract is electronic-d1
    And the trade date is 2029-01-02
    And the loan came from a renewal
    And the extraordinary holidays are 2029-01-29, 2029-01-29, 2029-01-30, 2029-01-31, 2029-02-07
    And the request date is 2029-02-02
    And the term to change is custody-account
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 054-C-159 | clause 9.a with renewed true; renewed true with several holidays |

  @oc054.I.5 @derived
  Scenario Outline: lending.renewal, from 054-C-160
    Given the contract is registered
    And the trade date is 2025-03-05
    And the agreed maturity is 2025-04-06
    And the agreed grace date is 2025-03-11
    And the quantity is 5000000000
    And the rate is 999.99999%
    And the renewal is manual
    And the renewal date is 2025-03-14
    And the new maturity is 2025-06-24
    And the renewal denies the lender the right to recall
    And the new grace date is 2025-03-21
    And the new quantity is 5000000000
    When the loan is renewed
    Then the quantity is 5000000000
    And the rate is 999.99999%
    And the grace date is 2025-03-21
    And the maturity is 2025-06-24
    And the lender may not recall the new loan

    Examples:
      | id        | catches                        |
      | 054-C-160 | rate_pct large with new_grace_date given; agreed_grace_date given with new_rate_pct left out |

  @oc054.I.5 @derived
  Scenario Outline: lending.renewal, from 054-C-161
    Given the contract is registered
    And the trade date is 2025-03-12
    And the agreed maturity is 2025-04-06
    And the agreed grace date is 2025-03-11
    And the quantity is 5000000000
    And the rate is 999.99999%
    And the renewal is manual
    And the renewal date is 2025-03-14
    And the new maturity is 2025-06-24
    And the renewal denies the lender the right to recall
    And the new grace date is 2025-03-21
    And the new quantity is 5000000000
    When the loan is renewed
    Then it is refused

    Examples:
      | id        | catches            |
      | 054-C-161 | trade_date ignored |

  @oc054.I.5 @derived
  Scenario Outline: lending.renewal, from 054-C-162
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
      | 054-C-162 | clause 10.a with renewed true; agreed_grace_date given with clause 10.a |

  @oc054.I.5 @derived
  Scenario Outline: lending.renewal, from 054-C-163
    Given the contract is registered
    And the trade date is 2027-10-29
    And the agreed maturity is 2027-11-18
    And the agreed grace date is 2027-11-01
    And the loan came from a renewal
    And the extraordinary holidays are 2027-11-10
    And the quantity is 1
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
      | id        | catches          |
      | 054-C-163 | quantity ignored |

  @oc054.II.5 @derived
  Scenario Outline: lending.renewal, from 054-C-164
    Given the contract is registered-etf
    And the trade date is 2025-11-05
    And the agreed maturity is 2025-12-13
    And the quantity is 3000000
    And the settled quantity is 2681420
    And the rate is <rate_pct>%
    And the renewal is manual
    And the renewal date is <renewal_date>
    And the new maturity is 2026-02-18
    And the renewal gives the lender the right to recall
    When the loan is renewed
    Then the quantity is 318580
    And the rate is <resulting_rate_pct>%
    And the grace date is <grace_date>
    And the maturity is 2026-02-18
    And the lender may recall the new loan

    Examples:
      | id        | rate_pct  | renewal_date | resulting_rate_pct | grace_date | catches                |
      | 054-C-164 | 999.99999 | 2025-12-10   | 999.99999          | 2025-12-11 | the first of two twins |
      | 054-C-165 | 998.99999 | 2025-12-10   | 998.99999          | 2025-12-11 | rate_pct ignored       |
      | 054-C-166 | 998.99999 | 2025-12-03   | 998.99999          | 2025-12-04 | renewal_date ignored   |

  @oc054.I.5 @derived
  Scenario Outline: lending.renewal, from 054-C-167
    Given the contract is registered
    And the trade date is 2028-08-23
    And the agreed maturity is 2029-08-16
    And the extraordinary holidays are 2028-08-25, 2028-08-24
    And the quantity is 5000000000
    And the rate is 0.00001%
    And the renewal is manual
    And the renewal date is 2029-08-13
    And the new maturity is 2029-11-11
    And the new grace date is 2029-08-15
    And the new quantity is 5000000000
    And the new rate is 999.99999%
    When the loan is renewed
    Then the quantity is 5000000000
    And the rate is 999.99999%
    And the grace date is 2029-08-15
    And the maturity is 2029-11-12

    Examples:
      | id        | catches                        |
      | 054-C-167 | new_rate_pct large with rate_pct small; rate_pct small with new_rate_pct large |

  @oc054.I.5 @derived
  Scenario Outline: lending.renewal, from 054-C-168
    Given the contract is registered
    And the trade date is 2028-08-23
    And the agreed maturity is 2029-08-09
    And the extraordinary holidays are 2028-08-25, 2028-08-24
    And the quantity is 5000000000
    And the rate is 0.00001%
    And the renewal is manual
    And the renewal date is 2029-08-13
    And the new maturity is 2029-11-11
    And the new grace date is 2029-08-15
    And the new quantity is 5000000000
    And the new rate is 999.99999%
    When the loan is renewed
    Then it is refused

    Examples:
      | id        | catches                 |
      | 054-C-168 | agreed_maturity ignored |

  @oc054.II.5 @derived
  Scenario Outline: lending.renewal, from 054-C-169
    Given the contract is registered-etf
    And the trade date is 2024-09-09
    And the agreed maturity is 2025-07-31
    And the agreed grace date is 2024-09-11
    And the extraordinary holidays are 2025-07-22, 2025-07-23
    And the quantity is 5000000000
    And the rate is 999.99999%
    And the renewal is manual
    And the renewal date is 2025-07-25
    And the new maturity is 2025-08-02
    And the new rate is 0.00001%
    When the loan is renewed
    Then the quantity is 5000000000
    And the rate is 0.00001%
    And the maturity is 2025-08-04

    Examples:
      | id        | catches                        |
      | 054-C-169 | new_rate_pct small with rate_pct large; rate_pct large with new_rate_pct small |

  @oc054.II.5 @derived
  Scenario Outline: lending.renewal, from 054-C-170
    Given the contract is registered-etf
    And the trade date is 2024-09-09
    And the agreed maturity is 2025-07-31
    And the agreed grace date is 2024-09-04
    And the extraordinary holidays are 2025-07-22, 2025-07-23
    And the quantity is 5000000000
    And the rate is 999.99999%
    And the renewal is manual
    And the renewal date is 2025-07-25
    And the new maturity is 2025-08-02
    And the new rate is 0.00001%
    When the loan is renewed
    Then it is refused

    Examples:
      | id        | catches                   |
      | 054-C-170 | agreed_grace_date ignored |

  @oc054.II.5 @derived
  Scenario Outline: lending.renewal, from 054-C-171
    Given the contract is registered-etf
    And the trade date is 2025-12-29
    And the agreed maturity is 2027-04-02
    And the extraordinary holidays are 2027-03-31, 2027-04-01
    And the quantity is 2842574328
    And the settled quantity is <settled_quantity>
    And the rate is 0.93265%
    And the renewal is manual
    And the renewal date is 2027-03-24
    And the new maturity is 2027-07-02
    And the renewal denies the lender the right to recall
    And the new rate is 999.99999%
    When the loan is renewed
    Then the quantity is <resulting_quantity>
    And the rate is 999.99999%
    And the grace date is 2027-03-25
    And the maturity is 2027-07-02
    And the lender may not recall the new loan

    Examples:
      | id        | settled_quantity | resulting_quantity | catches                  |
      | 054-C-171 | 1860822494       | 981751834          | the first of two twins   |
      | 054-C-172 | 1860822495       | 981751833          | settled_quantity ignored |

  @oc054.II.5 @derived
  Scenario Outline: lending.renewal, from 054-C-173
    Given the contract is registered-etf
    And the trade date is 2027-03-25
    And the agreed maturity is 2027-04-17
    And the loan came from a renewal
    And the quantity is 1
    And the settled quantity is 0
    And the rate is 863.49284%
    And the renewal is manual
    And the renewal date is 2027-04-13
    And the new maturity is 2027-10-12
    And the new quantity is 1
    And the new rate is 999.99999%
    When the loan is renewed
    Then the quantity is 1
    And the rate is 999.99999%
    And the grace date is 2027-04-14
    And the maturity is 2027-10-13

    Examples:
      | id        | catches                |
      | 054-C-173 | the first of two twins |

  @oc054.II.5 @derived
  Scenario Outline: lending.renewal, from 054-C-174
    Given the contract is registered-etf
    And the trade date is 2027-03-25
    And the agreed maturity is 2027-04-17
    And the loan came from a renewal
    And the quantity is 1
    And the settled quantity is 0
    And the rate is 863.49284%
    And the renewal is manual
    And the renewal date is 2027-04-13
    And the new maturity is 2027-10-12
    And the new quantity is 3
    And the new rate is 999.99999%
    When the loan is renewed
    Then it is refused

    Examples:
      | id        | catches              |
      | 054-C-174 | new_quantity ignored |

  @oc054.II.5 @derived
  Scenario Outline: lending.renewal, from 054-C-175
    Given the contract is registered-etf
    And the trade date is 2028-11-21
    And the agreed maturity is 2029-01-05
    And the loan came from a renewal
    And the extraordinary holidays are 2028-11-23
    And the quantity is 360143
    And the rate is 6.8%
    And the renewal is manual
    And the renewal date is 2028-11-24
    And the new maturity is <new_maturity>
    And the renewal gives the lender the right to recall
    And the new grace date is <new_grace_date>
    And the new rate is <new_rate_pct>%
    When the loan is renewed
    Then the quantity is 360143
    And the rate is <resulting_rate_pct>%
    And the grace date is <grace_date>
    And the maturity is <maturity>
    And the lender may recall the new loan

    Examples:
      | id        | new_maturity | new_grace_date | new_rate_pct | resulting_rate_pct | grace_date | maturity   | catches                        |
      | 054-C-175 | 2029-01-07   | 2028-11-27     | 803.47829    | 803.47829          | 2028-11-27 | 2029-01-08 | new_rate_pct large with new_lender_may_recall true |
      | 054-C-176 | 2029-01-07   | 2028-11-27     | none         | 6.8                | 2028-11-27 | 2029-01-08 | new_rate_pct ignored           |
      | 054-C-177 | 2029-01-15   | 2028-11-27     | none         | 6.8                | 2028-11-27 | 2029-01-15 | new_maturity ignored           |
      | 054-C-178 | 2029-01-15   | 2028-11-30     | none         | 6.8                | 2028-11-30 | 2029-01-15 | new_grace_date ignored         |

  @oc054.II.5 @derived
  Scenario Outline: lending.renewal, from 054-C-179
    Given the contract is registered-etf
    And the trade date is 2026-07-07
    And the agreed maturity is 2026-08-06
    And the extraordinary holidays are 2026-08-06, 2026-08-07, 2026-08-14, 2026-08-17
    And the quantity is 410145
    And the settled quantity is 136709
    And the rate is 0.36993%
    And the renewal is manual
    And the renewal date is 2026-07-30
    And the new maturity is 2026-08-12
    And the renewal gives the lender the right to recall
    And the new grace date is 2026-08-05
    And the new quantity is 273436
    When the loan is renewed
    Then the quantity is 273436
    And the rate is 0.36993%
    And the grace date is 2026-08-05
    And the maturity is 2026-08-12
    And the lender may recall the new loan

    Examples:
      | id        | catches                |
      | 054-C-179 | the first of two twins |

  @oc054.I.10.a @derived
  Scenario Outline: lending.renewal, from 054-C-180
    Given the contract is registered
    And the trade date is 2026-07-07
    And the agreed maturity is 2026-08-06
    And the extraordinary holidays are 2026-08-06, 2026-08-07, 2026-08-14, 2026-08-17
    And the quantity is 410145
    And the settled quantity is 136709
    And the rate is 0.36993%
    And the renewal is manual
    And the renewal date is 2026-07-30
    And the new maturity is 2026-08-12
    And the renewal gives the lender the right to recall
    And the new grace date is 2026-08-05
    And the new quantity is 273436
    When the loan is renewed
    Then the quantity is 273436
    And the rate is 0.36993%
    And the grace date is 2026-08-05
    And the maturity is 2026-08-13
    And the lender may recall the new loan

    Examples:
      | id        | catches                        |
      | 054-C-180 | contract ignored; clause 10.a with several holidays |

  @oc054.III.4 @derived
  Scenario Outline: lending.renewal, from 054-C-181
    Given the contract is electronic-d0
    And the trade date is 2028-10-11
    And the extraordinary holidays are 2028-11-06
    And the quantity is 1
    And the settled quantity is 0
    And the rate is 0.00001%
    And the renewal is manual
    And the renewal date is 2028-11-08
    And the new quantity is 1
    And the new rate is 0.00001%
    When the loan is renewed
    Then the quantity is 1
    And the rate is 0.00001%
    And the grace date is 2028-11-09
    And the maturity is 2028-12-11

    Examples:
      | id        | catches                        |
      | 054-C-181 | new_rate_pct small; new_rate_pct at its least, with an answer |

  @oc054.III.4 @derived
  Scenario Outline: lending.renewal, from 054-C-182
    Given the contract is electronic-d0
    And the trade date is 2028-10-04
    And the extraordinary holidays are 2028-11-06
    And the quantity is 1
    And the settled quantity is 0
    And the rate is 0.00001%
    And the renewal is manual
    And the renewal date is 2028-11-08
    And the new quantity is 1
    And the new rate is 0.00001%
    When the loan is renewed
    Then it is refused

    Examples:
      | id        | catches            |
      | 054-C-182 | trade_date ignored |

  @oc054.III.8.a @derived
  Scenario Outline: lending.renewal, from 054-C-183
    Given the contract is electronic-d0
    And the trade date is 2027-05-31
    And the extraordinary holidays are 2027-06-29, 2027-06-30, 2027-07-01
    And the quantity is <quantity>
    And the settled quantity is 0
    And the rate is <rate_pct>%
    And the renewal is automatic
    And the renewal date is 2027-06-28
    When the loan is renewed
    Then the quantity is <resulting_quantity>
    And the rate is <resulting_rate_pct>%
    And the grace date is 2027-07-02
    And the maturity is 2027-08-02

    Examples:
      | id        | quantity   | rate_pct  | resulting_quantity | resulting_rate_pct | catches                |
      | 054-C-183 | 1          | 0.00001   | 1                  | 0.00001            | the first of two twins |
      | 054-C-184 | 5000000000 | 0.00001   | 5000000000         | 0.00001            | quantity ignored       |
      | 054-C-185 | 5000000000 | 999.99999 | 5000000000         | 999.99999          | rate_pct ignored       |

  @oc054.III.4 @derived
  Scenario Outline: lending.renewal, from 054-C-186
    Given the contract is electronic-d0
    And the trade date is 2027-05-31
    And the extraordinary holidays are 2027-06-29, 2027-06-30, 2027-07-01
    And the quantity is 5000000000
    And the settled quantity is 0
    And the rate is 999.99999%
    And the renewal is automatic
    And the renewal date is 2027-06-25
    When the loan is renewed
    Then the quantity is 5000000000
    And the rate is 999.99999%
    And the grace date is 2027-06-28
    And the maturity is 2027-07-28

    Examples:
      | id        | catches              |
      | 054-C-186 | renewal_date ignored |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.renewal, from 054-C-187
    Given the contract is electronic-d1
    And the trade date is 2024-12-12
    And the loan came from a renewal
    And the extraordinary holidays are 2024-12-16
    And the quantity is 2922104715
    And the rate is 1.90%
    And the renewal is manual
    And the renewal date is 2024-12-13
    And the new quantity is <new_quantity>
    And the new rate is <new_rate_pct>%
    When the loan is renewed
    Then the quantity is <resulting_quantity>
    And the rate is <resulting_rate_pct>%
    And the grace date is 2024-12-17
    And the maturity is 2025-01-15

    Examples:
      | id        | new_quantity | new_rate_pct | resulting_quantity | resulting_rate_pct | catches                |
      | 054-C-187 | 2922104715   | 999.99999    | 2922104715         | 999.99999          | the first of two twins |
      | 054-C-188 | 2922104714   | 999.99999    | 2922104714         | 999.99999          | new_quantity ignored   |
      | 054-C-189 | 2922104714   | none         | 2922104714         | 1.90               | new_rate_pct ignored   |

  @oc054.I.10.a @derived
  Scenario Outline: lending.renewal, from 054-C-190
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
      | 054-C-190 | a refusal as maturity-not-later with several holidays; a refusal as maturity-not-later with a holiday that tells |

  @oc054.I.5 @derived
  Scenario Outline: lending.renewal, from 054-C-191
    Given the contract is registered
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the extraordinary holidays are <extraordinary_holidays>
    And the quantity is 1
    And the rate is <rate_pct>%
    And the renewal is manual
    And the renewal date is <renewal_date>
    And the new maturity is <new_maturity>
    And the renewal denies the lender the right to recall
    And the new quantity is 1
    And the new rate is <new_rate_pct>%
    And the settled quantity is <settled_quantity>
    When the loan is renewed
    Then the quantity is 1
    And the rate is <resulting_rate_pct>%
    And the grace date is <grace_date>
    And the maturity is <maturity>
    And the lender may not recall the new loan

    Examples:
      | id        | trade_date | agreed_maturity | rate_pct | renewal_date | new_maturity | new_rate_pct | settled_quantity | resulting_rate_pct | grace_date | maturity   | extraordinary_holidays         | catches                        |
      | 054-C-191 | 2024-07-19 | 2024-08-31      | 2.29772  | 2024-08-23   | 2025-09-24   | 999.99999    | none             | 999.99999          | 2024-08-26 | 2025-09-24 | 2024-07-22, 2024-07-23, 2024-07-27, 2024-09-03, 2024-09-04 | extraordinary_holidays with a weekend; clause 10.a with new_lender_may_recall false |
      | 054-C-192 | 2028-12-18 | 2029-01-19      | 0.00001  | 2029-01-15   | 2030-02-22   | none         | 0                | 0.00001            | 2029-01-16 | 2030-02-22 | none                           | rate_pct small with new_lender_may_recall false |

  @oc054.II.5 @derived
  Scenario Outline: lending.renewal, from 054-C-193
    Given the contract is registered-etf
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the loan came from a renewal
    And the quantity is <quantity>
    And the rate is <rate_pct>%
    And the renewal is manual
    And the renewal date is <renewal_date>
    And the new maturity is <new_maturity>
    And the renewal <new_lender_may_recall> the lender the right to recall
    And the new quantity is <new_quantity>
    And the new rate is <new_rate_pct>%
    And the extraordinary holidays are <extraordinary_holidays>
    And the settled quantity is <settled_quantity>
    When the loan is renewed
    Then the quantity is <resulting_quantity>
    And the rate is <resulting_rate_pct>%
    And the grace date is <grace_date>
    And the maturity is <maturity>
    And the lender <lender_may_recall> recall the new loan

    Examples:
      | id        | trade_date | agreed_maturity | quantity | rate_pct | renewal_date | new_maturity | new_lender_may_recall | new_quantity | new_rate_pct | extraordinary_holidays | settled_quantity | resulting_quantity | resulting_rate_pct | grace_date | maturity   | lender_may_recall | catches                        |
      | 054-C-193 | 2027-01-07 | 2027-09-24      | 173747   | 7.9      | 2027-01-12   | 2028-10-15   | denies                | 173747       | 0.00001      | none                   | none             | 173747             | 0.00001            | 2027-01-13 | 2028-10-16 | may not           | beside or across 29 February; new_rate_pct small with new_lender_may_recall false |
      | 054-C-194 | 2026-10-06 | 2026-11-14      | 114150   | 4.7      | 2026-11-10   | 2026-12-21   | gives                 | none         | none         | 2026-10-07, 2079-06-14 | 2963             | 111187             | 4.7                | 2026-11-11 | 2026-12-21 | may               | extraordinary_holidays with surplus far off |

  @oc054.II.5 @derived
  Scenario Outline: lending.renewal, from 054-C-195
    Given the contract is registered-etf
    And the trade date is 2025-06-20
    And the agreed maturity is 2025-08-02
    And the agreed grace date is 2025-06-23
    And the loan came from a renewal
    And the extraordinary holidays are 2025-08-01, 2025-07-25, 2025-07-31
    And the quantity is 82785
    And the rate is 5.65%
    And the renewal is manual
    And the renewal date is 2025-07-24
    And the new maturity is 2025-08-16
    And the new rate is 999.99999%
    When the loan is renewed
    Then the quantity is 82785
    And the rate is 999.99999%
    And the maturity is 2025-08-18

    Examples:
      | id        | catches                        |
      | 054-C-195 | new_quantity left out with several holidays; agreed_grace_date given with several holidays |

  @oc054.II.9.a @derived
  Scenario Outline: lending.renewal, from 054-C-196
    Given the contract is registered-etf
    And the trade date is 2028-09-11
    And the agreed maturity is 2029-04-14
    And the loan came from a renewal
    And the extraordinary holidays are 2029-04-17, 2029-04-17, 2029-04-18, 2029-04-19, 2029-04-20, 2029-04-23, 2029-04-24, 2029-04-25, 2029-05-03
    And the quantity is 347318
    And the rate is 999.99999%
    And the renewal is manual
    And the renewal date is 2029-04-06
    And the new maturity is 2029-04-24
    And the renewal denies the lender the right to recall
    And the new quantity is 238203
    And the new rate is 702.6%
    When the loan is renewed
    Then the quantity is 238203
    And the rate is 702.6%
    And the grace date is 2029-04-09
    And the maturity is <maturity>
    And the lender may not recall the new loan

    @reading.etf-postponement-limit.fourth
    Examples:
      | id        | maturity   | catches                        |
      | 054-C-196 | 2029-05-02 | extraordinary_holidays with a repeat; new_lender_may_recall false with several holidays |

    @reading.etf-postponement-limit.third
    Examples:
      | id        | maturity   | catches                        |
      | 054-C-197 | 2029-04-30 | extraordinary_holidays with a repeat; new_lender_may_recall false with several holidays |

  @oc054.III.8.a @derived
  Scenario Outline: lending.renewal, from 054-C-198
    Given the contract is electronic-d0
    And the trade date is <trade_date>
    And the loan came from a renewal
    And the extraordinary holidays are <extraordinary_holidays>
    And the quantity is <quantity>
    And the rate is <rate_pct>%
    And the renewal is manual
    And the renewal date is <renewal_date>
    And the new rate is <new_rate_pct>%
    And the new quantity is <new_quantity>
    When the loan is renewed
    Then the quantity is <resulting_quantity>
    And the rate is <resulting_rate_pct>%
    And the grace date is <grace_date>
    And the maturity is <maturity>

    Examples:
      | id        | trade_date | quantity   | rate_pct | renewal_date | new_rate_pct | new_quantity | resulting_quantity | resulting_rate_pct | grace_date | maturity   | extraordinary_holidays         | catches                        |
      | 054-C-198 | 2024-04-30 | 4703754545 | 0.3      | 2024-05-24   | 3.9          | none         | 4703754545         | 3.9                | 2024-06-03 | 2024-06-26 | 2024-05-27, 2024-05-28, 2024-05-29, 2024-05-31, 2024-06-02, 2024-06-04, 2024-06-05 | extraordinary_holidays with a weekend; new_rate_pct given with several holidays |
      | 054-C-199 | 2028-09-20 | 1          | 0.00001  | 2028-10-13   | none         | 1            | 1                  | 0.00001            | 2028-10-17 | 2028-11-16 | 2028-09-21, 2028-09-22, 2028-10-16 | new_quantity given with several holidays |

  @oc054.IV.4 @derived
  Scenario Outline: lending.renewal, from 054-C-200
    Given the contract is electronic-d1
    And the trade date is 2028-12-26
    And the extraordinary holidays are 2001-02-14, 2028-12-28
    And the quantity is 624
    And the settled quantity is 112
    And the rate is 4.01441%
    And the renewal is automatic
    And the renewal date is 2029-01-19
    When the loan is renewed
    Then the quantity is 512
    And the rate is 4.01441%
    And the grace date is 2029-01-22
    And the maturity is 2029-02-21

    Examples:
      | id        | catches                        |
      | 054-C-200 | clause 9.a with settled_quantity given; extraordinary_holidays with surplus far off |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.renewal, from 054-C-201
    Given the contract is electronic-d1
    And the trade date is 2027-03-25
    And the extraordinary holidays are 2027-04-23, 2027-04-16, 2027-04-15, 2027-04-19, 2027-04-15
    And the quantity is 5000000000
    And the rate is 0.00001%
    And the renewal is automatic
    And the renewal date is 2027-04-14
    When the loan is renewed
    Then the quantity is 5000000000
    And the rate is 0.00001%
    And the grace date is 2027-04-20
    And the maturity is 2027-05-17

    Examples:
      | id        | catches                        |
      | 054-C-201 | extraordinary_holidays out of order; clause 9.a with several holidays |

  @oc054.III.5 @derived
  Scenario Outline: lending.coverage, from 054-C-202
    Given the contract is electronic-d0
    And the quantity is 5000000000
    And the covered quantity is 2232556595
    And the borrower's margin is sufficient
    When the loan is covered
    Then the uncovered quantity is 2767443405

    Examples:
      | id        | catches                        |
      | 054-C-202 | quantity at its most; quantity at its most, with an answer |

  @oc054.III.5 @derived
  Scenario Outline: lending.coverage, from 054-C-203
    Given the contract is electronic-d0
    And the quantity is 1
    And the covered quantity is 2232556595
    And the borrower's margin is sufficient
    When the loan is covered
    Then it is refused

    Examples:
      | id        | catches          |
      | 054-C-203 | quantity ignored |

  @oc054.I.6 @derived
  Scenario Outline: lending.coverage, from 054-C-204
    Given the contract is registered
    And the quantity is <quantity>
    And the covered quantity is <covered_quantity>
    And the borrower's margin <margin_sufficient> sufficient
    When the loan is covered
    Then cover <coverage_required> compulsory
    And the uncovered quantity is <uncovered_quantity>

    Examples:
      | id        | quantity  | covered_quantity | margin_sufficient | coverage_required | uncovered_quantity | catches                        |
      | 054-C-204 | 1         | 1                | is                | is not            | 0                  | the first of two twins         |
      | 054-C-205 | 1         | 1                | is not            | is                | 0                  | margin_sufficient ignored      |
      | 054-C-206 | 136894846 | 0                | is not            | is                | 136894846          | quantity large with margin_sufficient false |
