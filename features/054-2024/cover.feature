Feature: 054/2024: cover
  Rows chosen by `make cover` to reach the ends of each domain, twins, pairs of conditions, close
  roundings, relations and untidy lists. Their values are derived by the JavaScript implementation.

  @oc054.I.1.object @derived
  Scenario Outline: lending.validate, from 054-C-001
    Given the contract is registered
    And the asset is share
    And the rate is 0.000010%
    When the loan is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 054-C-001 | rate_pct with trailing zeros; rate_pct small with asset share |

  @oc054.II.1.object @derived
  Scenario Outline: lending.validate, from 054-C-002
    Given the contract is registered-etf
    And the asset is share
    And the rate is 0.000010%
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
      | 054-C-007 | unit       | 0.00001   | rate_pct small with asset unit |
      | 054-C-008 | fund-quota | 100       | rate_pct large with asset fund-quota |
      | 054-C-009 | fund-quota | 0.0002    | rate_pct small with asset fund-quota |

  @oc054.I.1.rate @derived
  Scenario Outline: lending.validate, from 054-C-010
    Given the contract is registered
    And the asset is bdr
    And the rate is <rate_pct>%
    When the loan is submitted
    Then it is refused

    Examples:
      | id        | rate_pct      | catches                        |
      | 054-C-010 | 0.000067      | a refusal with the last decimals of rate_pct with rate_pct small |
      | 054-C-011 | 2.50000000001 | rate_pct at 2.50000000001      |

  @oc054.II.1.object @derived
  Scenario Outline: lending.validate, from 054-C-012
    Given the contract is registered-etf
    And the asset is fixed-income-etf
    And the rate is 0.01%
    When the loan is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 054-C-012 | rate_pct small with asset fixed-income-etf |

  @oc054.III.1.settlement @derived
  Scenario Outline: lending.terms, from 054-C-013
    Given the contract is electronic-d0
    When the loan's terms are looked up
    Then the opening settlement is net
    And the closing settlement is net
    And the borrower posts margin
    And the lender posts margin

    Examples:
      | id        | catches                |
      | 054-C-013 | the first of two twins |

  @oc054.I.1.settlement @derived
  Scenario Outline: lending.terms, from 054-C-014
    Given the contract is registered
    When the loan's terms are looked up
    Then the opening settlement is gross
    And the closing settlement is net
    And the borrower posts margin

    Examples:
      | id        | catches          |
      | 054-C-014 | contract ignored |

  @oc054.I.10.a @derived
  Scenario Outline: lending.dates, from 054-C-015
    Given the contract is registered
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the extraordinary holidays are 2027-09-02, 2027-08-31, 2027-08-27, 2027-09-01, 2027-08-30, 2027-08-26
    And the loan came from a renewal
    When the loan's dates are worked out
    Then the trade settlement is <trade_settlement>
    And the grace date is <grace_date>
    And the maturity is <maturity>
    And the early settlement deadline is <early_settlement_deadline>
    And the amendment deadline is <amendment_deadline>

    Examples:
      | id        | trade_date | agreed_maturity | trade_settlement | grace_date | maturity   | early_settlement_deadline | amendment_deadline | catches                 |
      | 054-C-015 | 2027-07-15 | 2027-09-04      | 2027-07-15       | 2027-07-16 | 2027-09-09 | 2027-09-06                | 2027-09-06         | the first of two twins  |
      | 054-C-016 | 2027-07-12 | 2027-09-04      | 2027-07-12       | 2027-07-13 | 2027-09-09 | 2027-09-06                | 2027-09-06         | trade_date ignored      |

    @reading.postponement-calendar.original
    Examples:
      | id        | trade_date | agreed_maturity | trade_settlement | grace_date | maturity   | early_settlement_deadline | amendment_deadline | catches                 |
      | 054-C-017 | 2027-07-12 | 2027-08-30      | 2027-07-12       | 2027-07-13 | 2027-09-08 | 2027-09-03                | 2027-09-03         | agreed_maturity ignored |

    @reading.postponement-calendar.revised
    Examples:
      | id        | trade_date | agreed_maturity | trade_settlement | grace_date | maturity   | early_settlement_deadline | amendment_deadline | catches                 |
      | 054-C-018 | 2027-07-12 | 2027-08-30      | 2027-07-12       | 2027-07-13 | 2027-09-09 | 2027-09-06                | 2027-09-06         | agreed_maturity ignored |

  @oc054.II.9.a @derived
  Scenario Outline: lending.dates, from 054-C-019
    Given the contract is registered-etf
    And the trade date is 2027-10-13
    And the agreed maturity is 2027-10-17
    And the agreed grace date is 2027-10-14
    And the extraordinary holidays are 2027-10-14
    And the loan did not come from a renewal
    When the loan's dates are worked out
    Then the trade settlement is 2027-10-13
    And the maturity is 2027-10-19
    And the early settlement deadline is 2027-10-15
    And the amendment deadline is 2027-10-18

    Examples:
      | id        | catches                |
      | 054-C-019 | the first of two twins |

  @oc054.I.10.a @derived
  Scenario Outline: lending.dates, from 054-C-020
    Given the contract is registered
    And the trade date is 2027-10-13
    And the agreed maturity is 2027-10-17
    And the agreed grace date is 2027-10-14
    And the extraordinary holidays are 2027-10-14
    And the loan did not come from a renewal
    When the loan's dates are worked out
    Then the trade settlement is 2027-10-13
    And the maturity is 2027-10-19
    And the early settlement deadline is 2027-10-15
    And the amendment deadline is 2027-10-15

    Examples:
      | id        | catches          |
      | 054-C-020 | contract ignored |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.dates, from 054-C-021
    Given the contract is electronic-d1
    And the trade date is 2028-03-01
    And the extraordinary holidays are 2028-03-02, 2028-03-03, 2028-03-04
    And the loan <renewed> from a renewal
    When the loan's dates are worked out
    Then the trade settlement is <trade_settlement>
    And the grace date is 2028-03-06
    And the maturity is 2028-04-03
    And the early settlement deadline is 2028-03-29
    And the amendment deadline is 2028-03-30

    Examples:
      | id        | renewed      | trade_settlement | catches                        |
      | 054-C-021 | did not come | 2028-03-06       | a holiday just before trade_settlement; a holiday that changes trade_settlement |
      | 054-C-022 | came         | 2028-03-01       | renewed ignored; renewed true  |

  @oc054.I.1.grace @derived
  Scenario Outline: lending.dates, from 054-C-023
    Given the contract is registered
    And the trade date is 2025-07-08
    And the agreed maturity is 2026-08-15
    And the agreed grace date is 2025-07-09
    And the extraordinary holidays are 2025-07-10, 2025-07-11, 2025-07-13, 2026-08-07, 2026-08-10
    And the loan did not come from a renewal
    When the loan's dates are worked out
    Then the trade settlement is 2025-07-08
    And the grace date is 2025-07-09
    And the maturity is 2026-08-17
    And the early settlement deadline is 2026-08-13
    And the amendment deadline is 2026-08-13

    Examples:
      | id        | catches                        |
      | 054-C-023 | a holiday just after agreed_grace_date; extraordinary_holidays with a weekend |

  @oc054.I.1.maturity @derived
  Scenario Outline: lending.dates, from 054-C-024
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
      | 054-C-024 | 2027-04-29 | 2029-04-29      | none                   | 2027-04-29       | 2027-04-30 | 2029-04-30 | 2029-04-26                | 2029-04-26         | agreed_maturity 2 years after trade_date, on a closed day |
      | 054-C-025 | 2028-05-26 | 2029-05-26      | 2028-05-30             | 2028-05-26       | 2028-05-29 | 2029-05-28 | 2029-05-24                | 2029-05-24         | agreed_maturity 1 years after trade_date, on a closed day |

  @oc054.I.10.a @derived
  Scenario Outline: lending.dates, from 054-C-026
    Given the contract is registered
    And the trade date is 2028-11-13
    And the agreed maturity is 2028-11-21
    And the agreed grace date is 2028-11-16
    And the extraordinary holidays are 2028-11-14, 2028-11-16
    When the loan's dates are worked out
    Then the trade settlement is 2028-11-13
    And the maturity is 2028-11-23
    And the early settlement deadline is 2028-11-21
    And the amendment deadline is 2028-11-21

    Examples:
      | id        | catches                        |
      | 054-C-026 | a holiday just before agreed_grace_date; a run of holidays around an ordinary one |

  @oc054.I.10.a @derived
  Scenario Outline: lending.dates, from 054-C-027
    Given the contract is registered
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the loan came from a renewal
    And the extraordinary holidays are <extraordinary_holidays>
    When the loan's dates are worked out
    Then the trade settlement is <trade_settlement>
    And the grace date is <grace_date>
    And the maturity is <maturity>

    Examples:
      | id        | trade_date | agreed_maturity | extraordinary_holidays | trade_settlement | grace_date | maturity   | catches                        |
      | 054-C-027 | 2026-07-01 | 2026-07-03      | 2026-07-03, 2026-07-03 | 2026-07-01       | 2026-07-02 | 2026-07-06 | just before a New York holiday on a Saturday; extraordinary_holidays with a repeat |
      | 054-C-028 | 2028-09-04 | 2028-09-06      | 2028-09-05             | 2028-09-04       | 2028-09-06 | 2028-09-08 | dates close together, and a holiday before agreed_maturity |

  @oc054.II.1.grace @derived
  Scenario Outline: lending.dates, from 054-C-029
    Given the contract is registered-etf
    And the trade date is 2028-03-22
    And the agreed maturity is 2029-03-22
    And the agreed grace date is 2028-04-17
    When the loan's dates are worked out
    Then the trade settlement is 2028-03-22
    And the grace date is 2028-04-17
    And the maturity is 2029-03-22
    And the early settlement deadline is 2029-03-20
    And the amendment deadline is 2029-03-21

    Examples:
      | id        | catches                        |
      | 054-C-029 | agreed_maturity 1 years after trade_date, on an open day |

  @oc054.II.1.grace @derived
  Scenario Outline: lending.dates, from 054-C-030
    Given the contract is registered-etf
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the agreed grace date is <agreed_grace_date>
    And the loan came from a renewal
    And the extraordinary holidays are <extraordinary_holidays>
    When the loan's dates are worked out
    Then the trade settlement is <trade_settlement>
    And the grace date is <grace_date>
    And the maturity is <maturity>
    And the early settlement deadline is <early_settlement_deadline>
    And the amendment deadline is <amendment_deadline>

    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | trade_settlement | grace_date | maturity   | early_settlement_deadline | amendment_deadline | extraordinary_holidays         | catches                        |
      | 054-C-030 | 2024-11-12 | 2025-11-11      | 2024-12-24        | 2024-11-12       | 2024-12-24 | 2025-11-11 | 2025-11-07                | 2025-11-10         | 2079-06-14, 2024-11-21, 2024-11-13 | clause *.9.a with renewed true; extraordinary_holidays with surplus far off |
      | 054-C-031 | 2027-02-05 | 2028-03-19      | 2027-03-19        | 2027-02-05       | 2027-03-19 | 2028-03-20 | 2028-03-16                | 2028-03-17         | none                           | agreed_maturity 1 years after agreed_grace_date, on a closed day |

  @oc054.II.1.maturity @derived
  Scenario Outline: lending.dates, from 054-C-032
    Given the contract is registered-etf
    And the trade date is 2028-11-21
    And the agreed maturity is 2030-11-21
    And the extraordinary holidays are 2028-11-23, 2028-11-24
    When the loan's dates are worked out
    Then the trade settlement is 2028-11-21
    And the grace date is 2028-11-22
    And the maturity is 2030-11-21
    And the early settlement deadline is 2030-11-18
    And the amendment deadline is 2030-11-19

    Examples:
      | id        | catches                        |
      | 054-C-032 | agreed_maturity 2 years after trade_date, on an open day |

  @oc054.II.9.a @derived
  Scenario Outline: lending.dates, from 054-C-033
    Given the contract is registered-etf
    And the trade date is 2026-04-06
    And the agreed maturity is 2026-06-14
    And the agreed grace date is 2026-04-09
    And the extraordinary holidays are 2026-06-15, 2026-06-17, 2026-06-18
    When the loan's dates are worked out
    Then the trade settlement is 2026-04-06
    And the grace date is 2026-04-09
    And the maturity is 2026-06-16

    Examples:
      | id        | catches                        |
      | 054-C-033 | a holiday just after maturity; clause *.9.a with several holidays |

  @oc054.II.9.a @derived
  Scenario Outline: lending.dates, from 054-C-034
    Given the contract is registered-etf
    And the trade date is 2025-01-16
    And the agreed maturity is 2025-01-19
    And the extraordinary holidays are 2025-01-20
    And the loan did not come from a renewal
    When the loan's dates are worked out
    Then the trade settlement is 2025-01-16
    And the grace date is 2025-01-17
    And the maturity is 2025-01-21

    Examples:
      | id        | catches                        |
      | 054-C-034 | dates close together, and a holiday after agreed_maturity |

  @oc054.III.1.grace @derived
  Scenario Outline: lending.dates, from 054-C-035
    Given the contract is electronic-d0
    And the trade date is 2026-12-30
    And the loan came from a renewal
    And the extraordinary holidays are 2001-02-14, 2027-01-07
    When the loan's dates are worked out
    Then the trade settlement is 2026-12-30
    And the grace date is 2026-12-31
    And the maturity is 2027-02-01
    And the early settlement deadline is 2027-01-27
    And the amendment deadline is 2027-01-28

    Examples:
      | id        | catches                        |
      | 054-C-035 | an ordinary holiday near with renewed true; extraordinary_holidays with surplus far off |

  @oc054.III.1.maturity @derived
  Scenario Outline: lending.dates, from 054-C-036
    Given the contract is electronic-d0
    And the trade date is 2027-07-02
    When the loan's dates are worked out
    Then the trade settlement is 2027-07-02
    And the grace date is 2027-07-05
    And the maturity is 2027-08-04
    And the early settlement deadline is 2027-07-30
    And the amendment deadline is 2027-08-02

    Examples:
      | id        | catches                        |
      | 054-C-036 | just before a New York holiday on a Sunday |

  @oc054.III.8.a @derived
  Scenario Outline: lending.dates, from 054-C-037
    Given the contract is electronic-d0
    And the trade date is <trade_date>
    And the loan came from a renewal
    And the extraordinary holidays are <extraordinary_holidays>
    When the loan's dates are worked out
    Then the trade settlement is <trade_settlement>
    And the grace date is <grace_date>
    And the maturity is <maturity>
    And the early settlement deadline is <early_settlement_deadline>
    And the amendment deadline is <amendment_deadline>

    Examples:
      | id        | trade_date | trade_settlement | grace_date | maturity   | early_settlement_deadline | amendment_deadline | extraordinary_holidays         | catches                        |
      | 054-C-037 | 2024-07-08 | 2024-07-08       | 2024-07-10 | 2024-08-12 | 2024-08-07                | 2024-08-08         | 2024-08-06, 2024-07-09, 2024-08-05, 2024-07-09 | trade_date early in its period; extraordinary_holidays out of order |

    @reading.maturity-without-trading.rolls
    Examples:
      | id        | trade_date | trade_settlement | grace_date | maturity   | early_settlement_deadline | amendment_deadline | extraordinary_holidays         | catches                        |
      | 054-C-038 | 2025-11-27 | 2025-11-27       | 2025-11-28 | 2026-01-02 | 2025-12-29                | 2025-12-30         | 2025-12-24, 2025-12-24         | a holiday on a day with no session |

    @reading.maturity-without-trading.stays
    Examples:
      | id        | trade_date | trade_settlement | grace_date | maturity   | early_settlement_deadline | amendment_deadline | extraordinary_holidays         | catches                        |
      | 054-C-039 | 2025-11-27 | 2025-11-27       | 2025-11-28 | 2025-12-31 | 2025-12-26                | 2025-12-29         | 2025-12-24, 2025-12-24         | a holiday on a day with no session |

  @oc054.III.8.a @derived
  Scenario Outline: lending.dates, from 054-C-040
    Given the contract is electronic-d0
    And the trade date is 2025-12-29
    And the extraordinary holidays are 2026-01-29, 2026-01-31, 2026-02-02
    When the loan's dates are worked out
    Then the trade settlement is 2025-12-29
    And the grace date is 2025-12-30
    And the maturity is 2026-02-04

    Examples:
      | id        | catches                        |
      | 054-C-040 | clause *.8.a with renewed false; renewed false with several holidays |

  @oc054.IV.1.maturity @derived
  Scenario Outline: lending.dates, from 054-C-041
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
      | 054-C-041 | 2028-06-22 | 2028-06-23       | 2028-06-23 | 2028-07-25 | 2028-07-20                | 2028-07-21         | 2028-07-18, 2028-06-24, 2028-06-21 | a holiday just before trade_date; extraordinary_holidays out of order |
      | 054-C-042 | 2027-07-08 | 2027-07-09       | 2027-07-09 | 2027-08-10 | 2027-08-05                | 2027-08-06         | 2027-08-04, 2079-06-14         | extraordinary_holidays with surplus far off |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.dates, from 054-C-043
    Given the contract is electronic-d1
    And the trade date is 2025-02-28
    And the extraordinary holidays are 2025-04-02, 2025-04-02
    When the loan's dates are worked out
    Then the trade settlement is 2025-03-05
    And the grace date is 2025-03-05
    And the maturity is 2025-04-03

    Examples:
      | id        | catches                        |
      | 054-C-043 | extraordinary_holidays with a repeat |

  @oc054.III.1.price @derived
  Scenario Outline: lending.reference_price, from 054-C-044
    Given the contract is electronic-d0
    And the trade date is <trade_date>
    And the average prices are 2028-11-16: 8725.351094, 2028-11-14: 8725.351094, 2028-11-13: 8725.351094, 2028-11-10: 3966.068679
    And the extraordinary holidays are 2028-11-13, 2028-11-14, 2028-11-23
    When the reference price is set
    Then the price is <price>
    And the price date is <price_date>

    Examples:
      | id        | trade_date | price       | price_date | catches                        |
      | 054-C-044 | 2028-11-16 | 3966.068679 | 2028-11-10 | several holidays; just before a New York holiday on a Saturday |
      | 054-C-045 | 2028-11-21 | 8725.351094 | 2028-11-16 | trade_date ignored; beside 20 November after 2024 |

  @oc054.IV.1.price @derived
  Scenario Outline: lending.reference_price, from 054-C-046
    Given the contract is electronic-d1
    And the trade date is 2025-11-10
    And the average prices are 2022-11-03: 1.01, 2024-11-04 to 2024-11-07: 1.01, 2025-11-03 to 2025-11-10: 0.01, 2028-11-10: 1.01
    And the extraordinary holidays are <extraordinary_holidays>
    When the reference price is set
    Then the price is 0.01
    And the price date is <price_date>

    Examples:
      | id        | extraordinary_holidays | price_date | catches                        |
      | 054-C-046 | 2025-11-07, 2025-11-12 | 2025-11-06 | the first of two twins         |
      | 054-C-047 | none                   | 2025-11-07 | extraordinary_holidays ignored |

  @oc054.I.1.price @derived
  Scenario Outline: lending.reference_price, from 054-C-048
    Given the contract is registered
    And the trade date is 2026-01-02
    And the average prices are 2025-12-30: 5127.21
    When the reference price is set
    Then the price is 5127.21
    And the price date is 2025-12-30

    Examples:
      | id        | catches                        |
      | 054-C-048 | across a year's end; average_prices ending in the year before |

  @oc054.II.1.price @derived
  Scenario Outline: lending.reference_price, from 054-C-049
    Given the contract is registered-etf
    And the trade date is <trade_date>
    And the average prices are <average_prices>
    And the extraordinary holidays are <extraordinary_holidays>
    When the reference price is set
    Then the price is <price>
    And the price date is <price_date>

    Examples:
      | id        | trade_date | extraordinary_holidays | price      | price_date | average_prices                 | catches                        |
      | 054-C-049 | 2027-07-02 | 2027-07-05, 2027-07-06 | 145.673249 | 2026-06-18 | 2027-07-05: 145.673249, 2027-07-02: 145.673249, 2026-06-18: 145.673249 | a holiday just after trade_date; just before a New York holiday on a Sunday |
      | 054-C-050 | 2026-06-08 | 2026-06-03, 2026-06-05 | 1.01       | 2025-06-05 | 2029-06-05: 1.01, 2023-06-05: 1.01, 2026-06-05: 0.01, 2025-06-05: 1.01 | a run of holidays around an ordinary one |

  @oc054.III.1.price @derived
  Scenario Outline: lending.reference_price, from 054-C-051
    Given the contract is electronic-d0
    And the trade date is 2028-03-01
    And the average prices are 2028-02-20: 20000, 2028-02-25: 20000, 2028-02-26: 20000, 2028-02-27: 20000
    When the reference price is set
    Then the price is 20000
    And the price date is 2028-02-25

    Examples:
      | id        | catches                        |
      | 054-C-051 | beside Carnival; average_prices at its most |

  @oc054.I.2.iv @derived
  Scenario Outline: lending.remuneration, from 054-C-052
    Given the contract is registered
    And the trade date is <trade_date>
    And the end date is <end_date>
    And the loan's ending is <ending>
    And the loan came from a renewal
    And the price is <price>
    And the quantity is 2817049
    And the rate is <rate_pct>%
    When the lender's remuneration is calculated
    Then the number of days is <days>
    And the amount is <amount>

    Examples:
      | id        | trade_date | end_date   | ending   | price        | rate_pct  | days | amount           | catches                        |
      | 054-C-052 | 2025-05-02 | 2027-04-30 | renewal  | 14250.350113 | 741.79844 | 500  | 2709967715317.16 | the first of two twins         |
      | 054-C-053 | 2025-05-05 | 2027-04-30 | renewal  | 14250.350113 | 741.79844 | 499  | 2686816677166.82 | trade_date ignored             |
      | 054-C-054 | 2025-05-05 | 2027-05-03 | renewal  | 14250.350113 | 741.79844 | 500  | 2709967715317.16 | end_date ignored               |

    @reading.lending-days.literal
    Examples:
      | id        | trade_date | end_date   | ending   | price        | rate_pct  | days | amount           | catches                        |
      | 054-C-055 | 2025-05-05 | 2027-05-03 | maturity | 14250.350113 | 741.79844 | 499  | 2686816677166.82 | ending ignored                 |

    @reading.lending-days.full-term
    Examples:
      | id        | trade_date | end_date   | ending   | price        | rate_pct  | days | amount           | catches                        |
      | 054-C-056 | 2025-05-05 | 2027-05-03 | maturity | 14250.350113 | 741.79844 | 500  | 2709967715317.16 | ending ignored                 |

    @reading.lending-days.literal
    Examples:
      | id        | trade_date | end_date   | ending   | price        | rate_pct  | days | amount           | catches                        |
      | 054-C-057 | 2025-05-05 | 2027-05-03 | maturity | 14251.350113 | 741.79844 | 499  | 2687005221073.17 | price ignored                  |

    @reading.lending-days.full-term
    Examples:
      | id        | trade_date | end_date   | ending   | price        | rate_pct  | days | amount           | catches                        |
      | 054-C-058 | 2025-05-05 | 2027-05-03 | maturity | 14251.350113 | 741.79844 | 500  | 2710157883817.85 | price ignored                  |

    @reading.lending-days.literal
    Examples:
      | id        | trade_date | end_date   | ending   | price        | rate_pct  | days | amount           | catches                        |
      | 054-C-059 | 2025-05-05 | 2027-05-03 | maturity | 14251.350113 | 0.00001   | 499  | 7949.69          | rate_pct ignored; rate_pct small |

    @reading.lending-days.full-term
    Examples:
      | id        | trade_date | end_date   | ending   | price        | rate_pct  | days | amount           | catches                        |
      | 054-C-060 | 2025-05-05 | 2027-05-03 | maturity | 14251.350113 | 0.00001   | 500  | 7965.62          | rate_pct ignored; rate_pct small |

  @oc054.I.10.a @derived
  Scenario Outline: lending.remuneration, from 054-C-061
    Given the contract is registered
    And the trade date is 2026-02-27
    And the end date is 2026-06-03
    And the loan's ending is renewal
    And the price is 0.01
    And the quantity is 5000000000
    And the rate is 100%
    And the extraordinary holidays are 2026-05-25
    When the lender's remuneration is calculated
    Then the number of days is 64
    And the amount is 9624131.59

    Examples:
      | id        | catches                        |
      | 054-C-061 | price at its least; quantity at its most |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.remuneration, from 054-C-062
    Given the contract is electronic-d1
    And the trade date is 2026-02-27
    And the end date is 2026-06-03
    And the loan's ending is renewal
    And the price is 0.01
    And the quantity is 5000000000
    And the rate is 100%
    And the extraordinary holidays are 2026-05-25
    When the lender's remuneration is calculated
    Then the number of days is 63
    And the amount is 9460355.75

    Examples:
      | id        | catches                        |
      | 054-C-062 | contract ignored; end_date large |

  @oc054.III.8.a @derived
  Scenario Outline: lending.remuneration, from 054-C-063
    Given the contract is electronic-d0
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
      | id        | trade_date | end_date   | ending  | price | quantity   | rate_pct | days | amount   | catches                | extraordinary_holidays         |
      | 054-C-063 | 2028-08-17 | 2028-09-19 | renewal | 0.01  | 5000000000 | 1.08425  | 20   | 42812.53 | the first of two twins | 2028-09-18, 2028-09-16, 2028-09-15 |
      | 054-C-064 | 2028-08-18 | 2028-09-19 | renewal | 0.01  | 5000000000 | 1.08425  | 19   | 40671.03 | trade_date ignored     | 2028-09-18, 2028-09-16, 2028-09-15 |
      | 054-C-065 | 2028-08-18 | 2028-09-18 | renewal | 0.01  | 5000000000 | 1.08425  | 18   | 38529.62 | end_date ignored       | 2028-09-18, 2028-09-16, 2028-09-15 |
      | 054-C-066 | 2028-04-03 | 2028-05-05 | renewal | 20000 | 2291902    | 0        | 18   | 0.00     | the first of two twins | 2028-04-04, 2028-04-05, 2028-04-11 |

    @reading.lending-days.literal
    Examples:
      | id        | trade_date | end_date   | ending  | price | quantity   | rate_pct | days | amount   | catches                | extraordinary_holidays         |
      | 054-C-067 | 2028-04-03 | 2028-05-05 | early   | 20000 | 2291902    | 0        | 17   | 0.00     | ending ignored         | 2028-04-04, 2028-04-05, 2028-04-11 |

    @reading.lending-days.full-term
    Examples:
      | id        | trade_date | end_date   | ending  | price | quantity   | rate_pct | days | amount   | catches                | extraordinary_holidays         |
      | 054-C-068 | 2028-04-03 | 2028-05-05 | early   | 20000 | 2291902    | 0        | 18   | 0.00     | ending ignored         | 2028-04-04, 2028-04-05, 2028-04-11 |

  @oc054.III.2.iii @derived
  Scenario Outline: lending.remuneration, from 054-C-069
    Given the contract is electronic-d0
    And the trade date is 2025-03-05
    And the end date is 2025-04-07
    And the loan's ending is renewal
    And the price is <price>
    And the quantity is 1
    And the rate is <rate_pct>%
    When the lender's remuneration is calculated
    Then the number of days is 23
    And the amount is <amount>

    Examples:
      | id        | price        | rate_pct | amount  | catches                |
      | 054-C-069 | 19799.315776 | 100      | 1293.04 | the first of two twins |
      | 054-C-070 | 19798.315776 | 100      | 1292.97 | price ignored          |
      | 054-C-071 | 19798.315776 | 0.00001  | 0.00    | rate_pct ignored       |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.remuneration, from 054-C-072
    Given the contract is electronic-d1
    And the trade date is <trade_date>
    And the end date is <end_date>
    And the loan's ending is early
    And the loan came from a renewal
    And the price is <price>
    And the quantity is 306651
    And the rate is <rate_pct>%
    And the extraordinary holidays are 2024-06-27, 2024-06-28, 2024-07-01
    When the lender's remuneration is calculated
    Then the number of days is <days>
    And the amount is <amount>

    Examples:
      | id        | trade_date | end_date   | price     | rate_pct  | days | amount        | catches                        |
      | 054-C-072 | 2024-05-31 | 2024-07-02 | 20000     | 999.99999 | 19   | 1215368064.37 | an ordinary holiday near with several holidays |
      | 054-C-073 | 2024-06-03 | 2024-07-02 | 20000     | 999.99999 | 18   | 1145776414.10 | trade_date ignored             |
      | 054-C-074 | 2024-06-03 | 2024-07-05 | 20000     | 999.99999 | 21   | 1356553797.16 | end_date ignored               |
      | 054-C-075 | 2024-06-03 | 2024-07-05 | 90.577945 | 999.99999 | 21   | 6143692.76    | price ignored; price with all its decimals |
      | 054-C-076 | 2024-06-03 | 2024-07-05 | 90.577945 | 0         | 21   | 0.00          | rate_pct ignored               |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.remuneration, from 054-C-077
    Given the contract is electronic-d1
    And the trade date is 2024-06-03
    And the end date is 2024-07-05
    And the loan's ending is early
    And the price is 90.577945
    And the quantity is 306651
    And the rate is 0%
    And the extraordinary holidays are 2024-06-27, 2024-06-28, 2024-07-01
    When the lender's remuneration is calculated
    Then the number of days is 20
    And the amount is 0.00

    Examples:
      | id        | catches         |
      | 054-C-077 | renewed ignored |

  @oc054.I.10.a @derived
  Scenario Outline: lending.remuneration, from 054-C-078
    Given the contract is registered
    And the trade date is 2028-06-13
    And the end date is 2029-12-07
    And the loan's ending is renewal
    And the price is 0.600000
    And the quantity is 257851
    And the rate is 0.40109%
    And the extraordinary holidays are 2028-06-19, 2028-06-14, 2028-06-16, 2028-06-14
    When the lender's remuneration is calculated
    Then the number of days is 367
    And the amount is 904.53

    Examples:
      | id        | catches                        |
      | 054-C-078 | extraordinary_holidays out of order; a run of holidays around an ordinary one |

  @oc054.I.10.a @derived
  Scenario Outline: lending.remuneration, from 054-C-079
    Given the contract is registered
    And the trade date is <trade_date>
    And the end date is <end_date>
    And the loan's ending is <ending>
    And the loan <renewed> from a renewal
    And the price is <price>
    And the quantity is <quantity>
    And the rate is <rate_pct>%
    And the extraordinary holidays are <extraordinary_holidays>
    When the lender's remuneration is calculated
    Then the number of days is <days>
    And the amount is <amount>

    Examples:
      | id        | trade_date | end_date   | ending   | renewed      | price    | quantity   | rate_pct  | days | amount     | extraordinary_holidays         | catches                        |
      | 054-C-079 | 2025-09-10 | 2025-10-03 | renewal  | came         | 0.041922 | 2166360601 | 0         | 16   | 0.00       | 2025-09-08, 2025-09-09, 2025-09-15 | rate_pct at its least; nothing to settle with several holidays |

    @reading.lending-days.full-term
    Examples:
      | id        | trade_date | end_date   | ending   | renewed      | price    | quantity   | rate_pct  | days | amount     | extraordinary_holidays         | catches                        |
      | 054-C-080 | 2027-02-10 | 2028-11-21 | early    | came         | 20000    | 1          | 999.99999 | 443  | 1334354.04 | 2027-02-11, 2027-02-17, 2027-02-18 | rate_pct at its most; beside or across 29 February |
      | 054-C-081 | 2027-01-28 | 2027-02-11 | maturity | did not come | 52.49    | 1          | 0.43385   | 7    | 0.00       | 2027-02-10                     | renewed sent as false with ending maturity; nothing to settle with ending maturity and a holiday that tells |

    @reading.lending-days.literal
    Examples:
      | id        | trade_date | end_date   | ending   | renewed      | price    | quantity   | rate_pct  | days | amount     | extraordinary_holidays         | catches                        |
      | 054-C-082 | 2027-02-10 | 2028-11-21 | early    | came         | 20000    | 1          | 999.99999 | 442  | 1321527.86 | 2027-02-11, 2027-02-17, 2027-02-18 | rate_pct at its most; beside or across 29 February |
      | 054-C-083 | 2027-01-28 | 2027-02-11 | maturity | did not come | 52.49    | 1          | 0.43385   | 6    | 0.00       | 2027-02-10                     | renewed sent as false with ending maturity; nothing to settle with ending maturity and a holiday that tells |

  @oc054.I.2.iv @derived
  Scenario Outline: lending.remuneration, from 054-C-084
    Given the contract is registered
    And the trade date is 2024-08-02
    And the end date is 2024-09-03
    And the loan's ending is renewal
    And the price is 15329.732510
    And the quantity is <quantity>
    And the rate is 892.91417%
    When the lender's remuneration is calculated
    Then the number of days is 22
    And the amount is <amount>

    Examples:
      | id        | quantity | amount        | catches                        |
      | 054-C-084 | 2266485  | 7709467951.89 | amount a hair above a boundary of remuneration to 2 decimals |
      | 054-C-085 | 2232960  | 7595432380.02 | amount a hair below a boundary of remuneration to 2 decimals |

  @oc054.I.2.iv @derived
  Scenario Outline: lending.remuneration, from 054-C-086
    Given the contract is registered
    And the trade date is 2027-07-02
    And the end date is 2027-07-13
    And the loan's ending is renewal
    And the loan came from a renewal
    And the price is 91.47
    And the quantity is 12143
    And the rate is 2.7%
    When the lender's remuneration is calculated
    Then the number of days is 7
    And the amount is 822.29

    Examples:
      | id        | catches                        |
      | 054-C-086 | just before a New York holiday on a Sunday |

  @oc054.II.9.a @derived
  Scenario Outline: lending.remuneration, from 054-C-087
    Given the contract is registered-etf
    And the trade date is 2026-12-21
    And the end date is 2027-11-26
    And the loan's ending is renewal
    And the price is 20000
    And the quantity is 1650349
    And the rate is 100%
    And the extraordinary holidays are 2026-12-24
    When the lender's remuneration is calculated
    Then the number of days is 232
    And the amount is 29473522858.77

    Examples:
      | id        | catches                        |
      | 054-C-087 | a holiday on a day with no session |

  @oc054.II.9.a @derived
  Scenario Outline: lending.remuneration, from 054-C-088
    Given the contract is registered-etf
    And the trade date is 2028-06-16
    And the end date is 2030-06-14
    And the loan's ending is maturity
    And the loan came from a renewal
    And the price is 122.71
    And the quantity is 297616
    And the rate is 0.3%
    And the extraordinary holidays are 2001-02-14, 2028-06-20, 2028-06-21, 2028-06-22
    When the lender's remuneration is calculated
    Then the number of days is <days>
    And the amount is <amount>

    @reading.lending-days.full-term
    Examples:
      | id        | days | amount    | catches                        |
      | 054-C-088 | 494  | 215084.44 | ending maturity with several holidays; extraordinary_holidays with surplus far off |

    @reading.lending-days.literal
    Examples:
      | id        | days | amount    | catches                        |
      | 054-C-089 | 493  | 214647.77 | ending maturity with several holidays; extraordinary_holidays with surplus far off |

  @oc054.III.2.iii @derived
  Scenario Outline: lending.remuneration, from 054-C-090
    Given the contract is electronic-d0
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
      | id        | trade_date | end_date   | price | quantity   | rate_pct  | days | amount      | extraordinary_holidays         | catches                        |
      | 054-C-090 | 2026-03-30 | 2026-03-31 | 0.59  | 5000000000 | 999.99999 | 1    | 28204576.22 | 2026-03-27, 2026-04-01, 2026-04-02 | rate_pct at its most; a holiday just after end_date |
      | 054-C-091 | 2024-09-05 | 2024-09-12 | 20000 | 60681      | 0.09031   | 5    | 21736.81    | none                           | rate_pct small; rate_pct small with ending renewal |
      | 054-C-092 | 2027-11-24 | 2027-11-25 | 20000 | 87359      | 0.00001   | 1    | 0.69        | none                           | rate_pct at 0.00001, with an answer |
      | 054-C-093 | 2026-07-28 | 2026-07-29 | 20000 | 1707036    | 2.07398   | 1    | 2781180.90  | none                           | amount a hair above a boundary of remuneration to 2 decimals |
      | 054-C-094 | 2026-07-28 | 2026-07-29 | 20000 | 1716421    | 2.07398   | 1    | 2796471.36  | none                           | amount a hair below a boundary of remuneration to 2 decimals |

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
      | id        | trade_date | end_date   | ending  | price | quantity   | rate_pct | days | amount        | extraordinary_holidays         | catches                        |
      | 054-C-095 | 2028-03-14 | 2028-04-13 | renewal | 5.87  | 4729090723 | 100      | 21   | 1650681379.54 | 2028-03-16, 2028-03-16         | extraordinary_holidays with a repeat |

    @reading.lending-days.full-term
    Examples:
      | id        | trade_date | end_date   | ending  | price | quantity   | rate_pct | days | amount        | extraordinary_holidays         | catches                        |
      | 054-C-096 | 2027-12-29 | 2028-01-26 | early   | 41.39 | 675633991  | 2.35631  | 18   | 46559195.61   | 2079-06-14, 2028-01-24, 2028-01-25 | ending early with several holidays; a holiday that tells with ending early |

    @reading.lending-days.literal
    Examples:
      | id        | trade_date | end_date   | ending  | price | quantity   | rate_pct | days | amount        | extraordinary_holidays         | catches                        |
      | 054-C-097 | 2027-12-29 | 2028-01-26 | early   | 41.39 | 675633991  | 2.35631  | 17   | 43970541.17   | 2079-06-14, 2028-01-24, 2028-01-25 | ending early with several holidays; a holiday that tells with ending early |

  @oc054.IV.2.iii @derived
  Scenario Outline: lending.remuneration, from 054-C-098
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
      | id        | trade_date | end_date   | ending  | price   | quantity  | rate_pct  | days | amount      | catches                        |
      | 054-C-098 | 2027-02-05 | 2027-03-10 | early   | 82.59   | 384752781 | 0.00001   | 20   | 252.19      | rate_pct small; rate_pct at 0.00001 |
      | 054-C-099 | 2028-11-10 | 2028-11-17 | early   | 20000   | 1         | 999.99999 | 3    | 579.15      | just before a New York holiday on a Saturday; quantity at its least, with an answer |
      | 054-C-100 | 2024-10-29 | 2024-11-29 | renewal | 8339.17 | 783290    | 2.8       | 20   | 14331727.53 | amount a hair above a boundary of remuneration to 2 decimals |
      | 054-C-101 | 2024-10-29 | 2024-11-29 | renewal | 8339.17 | 844962    | 2.8       | 20   | 15460129.90 | amount a hair below a boundary of remuneration to 2 decimals |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.remuneration, from 054-C-102
    Given the contract is electronic-d1
    And the trade date is <trade_date>
    And the end date is <end_date>
    And the loan's ending is <ending>
    And the price is <price>
    And the quantity is <quantity>
    And the rate is <rate_pct>%
    And the extraordinary holidays are <extraordinary_holidays>
    When the lender's remuneration is calculated
    Then the number of days is 1
    And the amount is <amount>

    Examples:
      | id        | trade_date | end_date   | ending  | price | quantity   | rate_pct | extraordinary_holidays | amount      | catches                        |
      | 054-C-102 | 2026-06-01 | 2026-06-05 | renewal | 0.01  | 5000000000 | 1.88     | 2026-06-02, 2001-07-17 | 3695.66     | extraordinary_holidays out of order; dates close together, and a holiday after trade_date |
      | 054-C-103 | 2026-04-20 | 2026-04-24 | early   | 20000 | 2431093    | 20.00    | 2026-04-23             | 35190558.81 | dates close together, and a holiday before end_date |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.remuneration, from 054-C-104
    Given the contract is electronic-d1
    And the trade date is 2024-07-03
    And the end date is 2024-07-08
    And the loan's ending is early
    And the price is 17036.89
    And the quantity is 497934
    And the rate is 100%
    And the extraordinary holidays are 2024-07-05, 2024-07-05
    And the loan came from a renewal
    When the lender's remuneration is calculated
    Then the number of days is 2
    And the amount is 46796365.91

    Examples:
      | id        | catches                        |
      | 054-C-104 | extraordinary_holidays with a repeat |

  @oc054.I.10.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-105
    Given the contract is registered
    And the trade date is 2026-01-21
    And the agreed maturity is 2026-06-07
    And the extraordinary holidays are 2026-01-23, 2026-01-24, 2026-01-26
    And the request date is 2026-01-22
    And the quantity is 5000000000
    And the request comes from the borrower
    And the requested quantity is 2363543445
    When early settlement is requested
    Then the remaining quantity is 2636456555
    And the settlement date is 2026-01-27

    Examples:
      | id        | catches                        |
      | 054-C-105 | extraordinary_holidays with a weekend |

  @oc054.I.2.ii @derived
  Scenario Outline: lending.early_settlement, from 054-C-106
    Given the contract is registered
    And the trade date is 2026-01-28
    And the agreed maturity is 2026-06-07
    And the extraordinary holidays are 2026-01-23, 2026-01-24, 2026-01-26
    And the request date is 2026-01-22
    And the quantity is 5000000000
    And the request comes from the borrower
    And the requested quantity is 2363543445
    When early settlement is requested
    Then it is refused

    Examples:
      | id        | catches            |
      | 054-C-106 | trade_date ignored |

  @oc054.II.2.iii @derived
  Scenario Outline: lending.early_settlement, from 054-C-107
    Given the contract is registered-etf
    And the trade date is 2025-01-02
    And the agreed maturity is 2026-01-03
    And the extraordinary holidays are 2025-07-28
    And the request date is 2025-03-31
    And the quantity is <quantity>
    And the request comes from the lender
    And the requested quantity is 1
    And the lender may recall the loan
    And the loan came from a renewal
    When early settlement is requested
    Then the remaining quantity is <remaining_quantity>

    Examples:
      | id        | quantity | remaining_quantity | catches                |
      | 054-C-107 | 1        | 0                  | the first of two twins |
      | 054-C-108 | 8584153  | 8584152            | quantity ignored       |

  @oc054.I.2.ii @derived
  Scenario Outline: lending.early_settlement, from 054-C-109
    Given the contract is registered
    And the trade date is 2026-11-05
    And the agreed maturity is 2027-03-28
    And the agreed grace date is 2026-12-02
    And the loan came from a renewal
    And the request date is 2026-12-09
    And the quantity is 5000000000
    And the request comes from the borrower
    And the requested quantity is 297375522
    And the lender may not recall the loan
    When early settlement is requested
    Then the remaining quantity is 4702624478
    And the settlement date is 2026-12-10

    Examples:
      | id        | catches                        |
      | 054-C-109 | agreed_grace_date given with agreed_maturity on a closed day |

  @oc054.I.2.iii @derived
  Scenario Outline: lending.early_settlement, from 054-C-110
    Given the contract is registered
    And the trade date is 2026-11-05
    And the agreed maturity is 2027-03-28
    And the agreed grace date is 2026-12-02
    And the loan came from a renewal
    And the request date is 2026-12-09
    And the quantity is 5000000000
    And the request comes from the lender
    And the requested quantity is 297375522
    And the lender may not recall the loan
    When early settlement is requested
    Then it is refused

    Examples:
      | id        | catches              |
      | 054-C-110 | requested_by ignored |

  @oc054.I.10.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-111
    Given the contract is registered
    And the trade date is 2025-06-16
    And the agreed maturity is 2025-07-09
    And the loan came from a renewal
    And the extraordinary holidays are 2025-07-04
    And the request date is 2025-07-03
    And the quantity is 5000000000
    And the request comes from the borrower
    And the requested quantity is 2641818139
    And the lender may recall the loan
    When early settlement is requested
    Then the remaining quantity is 2358181861
    And the settlement date is 2025-07-07

    Examples:
      | id        | catches                |
      | 054-C-111 | the first of two twins |

  @oc054.I.2.ii @derived
  Scenario Outline: lending.early_settlement, from 054-C-112
    Given the contract is registered
    And the trade date is 2025-06-16
    And the agreed maturity is 2025-07-09
    And the loan came from a renewal
    And the extraordinary holidays are 2025-07-04
    And the request date is 2025-07-02
    And the quantity is 5000000000
    And the request comes from the borrower
    And the requested quantity is <requested_quantity>
    And the lender may recall the loan
    When early settlement is requested
    Then the remaining quantity is <remaining_quantity>
    And the settlement date is 2025-07-03

    Examples:
      | id        | requested_quantity | remaining_quantity | catches                    |
      | 054-C-112 | 2641818139         | 2358181861         | request_date ignored       |
      | 054-C-113 | 2641818141         | 2358181859         | requested_quantity ignored |

  @oc054.I.10.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-114
    Given the contract is registered
    And the trade date is 2028-09-04
    And the agreed maturity is 2028-09-10
    And the extraordinary holidays are 2028-09-05, 2028-09-05
    And the request date is 2028-09-08
    And the quantity is 493529
    And the request comes from the borrower
    And the requested quantity is 493529
    And the lender may not recall the loan
    And the loan did not come from a renewal
    When early settlement is requested
    Then the remaining quantity is 0
    And the settlement date is 2028-09-11

    Examples:
      | id        | catches                       |
      | 054-C-114 | a repeated holiday that tells |

  @oc054.I.2.ii @derived
  Scenario Outline: lending.early_settlement, from 054-C-115
    Given the contract is registered
    And the trade date is 2028-09-04
    And the agreed maturity is 2028-09-10
    And the request date is 2028-09-08
    And the quantity is 493529
    And the request comes from the borrower
    And the requested quantity is 493529
    And the lender may not recall the loan
    And the loan did not come from a renewal
    When early settlement is requested
    Then it is refused

    Examples:
      | id        | catches                        |
      | 054-C-115 | extraordinary_holidays ignored |

  @oc054.I.2.ii @derived
  Scenario Outline: lending.early_settlement, from 054-C-116
    Given the contract is registered
    And the trade date is 2028-09-04
    And the agreed maturity is 2028-09-18
    And the request date is 2028-09-08
    And the quantity is 493529
    And the request comes from the borrower
    And the requested quantity is 493529
    And the lender may not recall the loan
    And the loan did not come from a renewal
    When early settlement is requested
    Then the remaining quantity is 0
    And the settlement date is 2028-09-11

    Examples:
      | id        | catches                 |
      | 054-C-116 | agreed_maturity ignored |

  @oc054.I.2.iii @derived
  Scenario Outline: lending.early_settlement, from 054-C-117
    Given the contract is registered
    And the trade date is 2028-01-03
    And the agreed maturity is 2028-10-02
    And the agreed grace date is 2028-01-04
    And the loan came from a renewal
    And the extraordinary holidays are 2028-01-05, 2028-01-06
    And the request date is 2028-01-07
    And the quantity is 700
    And the request comes from the lender
    And the requested quantity is 1
    And the lender may recall the loan
    When early settlement is requested
    Then the remaining quantity is 699

    Examples:
      | id        | catches                        |
      | 054-C-117 | a holiday just after agreed_grace_date |

  @oc054.I.2.ii @derived
  Scenario Outline: lending.early_settlement, from 054-C-118
    Given the contract is registered
    And the trade date is 2028-01-03
    And the agreed maturity is 2028-10-02
    And the agreed grace date is 2027-12-28
    And the loan came from a renewal
    And the extraordinary holidays are 2028-01-05, 2028-01-06
    And the request date is 2028-01-07
    And the quantity is 700
    And the request comes from the lender
    And the requested quantity is 1
    And the lender may recall the loan
    When early settlement is requested
    Then it is refused

    Examples:
      | id        | catches                   |
      | 054-C-118 | agreed_grace_date ignored |

  @oc054.I.2.iii @derived
  Scenario Outline: lending.early_settlement, from 054-C-119
    Given the contract is registered
    And the trade date is 2026-11-19
    And the agreed maturity is 2026-12-10
    And the extraordinary holidays are 2026-11-25, 2026-11-24, 2026-11-24
    And the request date is 2026-11-26
    And the quantity is 242453
    And the request comes from the lender
    And the requested quantity is 127788
    And the lender may recall the loan
    When early settlement is requested
    Then the remaining quantity is 114665

    Examples:
      | id        | catches                |
      | 054-C-119 | the first of two twins |

  @oc054.I.2.iii @derived
  Scenario Outline: lending.early_settlement, from 054-C-120
    Given the contract is registered
    And the trade date is 2026-11-19
    And the agreed maturity is 2026-12-10
    And the extraordinary holidays are 2026-11-25, 2026-11-24, 2026-11-24
    And the request date is 2026-11-26
    And the quantity is 242453
    And the request comes from the lender
    And the requested quantity is 127788
    And the lender may not recall the loan
    When early settlement is requested
    Then it is refused

    Examples:
      | id        | catches                   |
      | 054-C-120 | lender_may_recall ignored |

  @oc054.I.10.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-121
    Given the contract is registered
    And the trade date is 2029-01-02
    And the agreed maturity is 2029-09-05
    And the agreed grace date is 2029-01-12
    And the extraordinary holidays are 2029-08-29, 2029-08-30, 2029-08-31
    And the request date is 2029-09-04
    And the quantity is 281221
    And the request comes from the borrower
    And the requested quantity is 43168
    And the lender may not recall the loan
    When early settlement is requested
    Then the remaining quantity is 238053
    And the settlement date is 2029-09-05

    Examples:
      | id        | catches                |
      | 054-C-121 | the first of two twins |

  @oc054.II.2.ii @derived
  Scenario Outline: lending.early_settlement, from 054-C-122
    Given the contract is registered-etf
    And the trade date is 2029-01-02
    And the agreed maturity is 2029-09-05
    And the agreed grace date is 2029-01-12
    And the extraordinary holidays are 2029-08-29, 2029-08-30, 2029-08-31
    And the request date is 2029-09-04
    And the quantity is 281221
    And the request comes from the borrower
    And the requested quantity is 43168
    And the lender may not recall the loan
    When early settlement is requested
    Then it is refused

    Examples:
      | id        | catches          |
      | 054-C-122 | contract ignored |

  @oc054.III.8.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-123
    Given the contract is electronic-d0
    And the trade date is 2024-10-08
    And the loan came from a renewal
    And the request date is 2024-10-11
    And the quantity is 259038
    And the request comes from the borrower
    And the requested quantity is 142931
    And the lender may recall the loan
    And the extraordinary holidays are 2024-10-14
    When early settlement is requested
    Then the remaining quantity is 116107
    And the settlement date is 2024-10-15

    Examples:
      | id        | catches                        |
      | 054-C-123 | clause *.8.a with renewed true |

  @oc054.III.2.i @derived
  Scenario Outline: lending.early_settlement, from 054-C-124
    Given the contract is electronic-d0
    And the trade date is 2024-10-11
    And the loan came from a renewal
    And the request date is 2024-10-11
    And the quantity is 259038
    And the request comes from the borrower
    And the requested quantity is 142931
    And the lender may recall the loan
    And the extraordinary holidays are 2024-10-14
    When early settlement is requested
    Then it is refused

    Examples:
      | id        | catches            |
      | 054-C-124 | trade_date ignored |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-125
    Given the contract is electronic-d1
    And the trade date is 2024-10-29
    And the extraordinary holidays are 2024-11-22, 2024-11-24, 2024-11-25, 2024-11-26, 2024-11-27, 2024-11-28
    And the request date is 2024-11-21
    And the quantity is <quantity>
    And the request comes from the borrower
    And the requested quantity is 1137567821
    And the lender may not recall the loan
    When early settlement is requested
    Then the remaining quantity is <remaining_quantity>
    And the settlement date is 2024-11-29

    Examples:
      | id        | quantity   | remaining_quantity | catches                |
      | 054-C-125 | 1384995192 | 247427371          | the first of two twins |
      | 054-C-126 | 5000000000 | 3862432179         | quantity ignored       |

  @oc054.IV.2.i @derived
  Scenario Outline: lending.early_settlement, from 054-C-127
    Given the contract is electronic-d1
    And the trade date is 2024-10-29
    And the extraordinary holidays are 2024-11-22, 2024-11-24, 2024-11-25, 2024-11-26, 2024-11-27, 2024-11-28
    And the request date is 2024-11-18
    And the quantity is 5000000000
    And the request comes from the borrower
    And the requested quantity is <requested_quantity>
    And the lender may not recall the loan
    When early settlement is requested
    Then the remaining quantity is <remaining_quantity>
    And the settlement date is 2024-11-19

    Examples:
      | id        | requested_quantity | remaining_quantity | catches                    |
      | 054-C-127 | 1137567821         | 3862432179         | request_date ignored       |
      | 054-C-128 | 1137567820         | 3862432180         | requested_quantity ignored |

  @oc054.III.8.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-129
    Given the contract is electronic-d0
    And the trade date is 2026-01-21
    And the request date is 2026-01-23
    And the quantity is 1
    And the request comes from the borrower
    And the requested quantity is 1
    And the extraordinary holidays are 2026-01-26
    When early settlement is requested
    Then the remaining quantity is 0
    And the settlement date is 2026-01-27

    Examples:
      | id        | catches                |
      | 054-C-129 | the first of two twins |

  @oc054.III.2.i @derived
  Scenario Outline: lending.early_settlement, from 054-C-130
    Given the contract is electronic-d0
    And the trade date is 2026-01-21
    And the request date is 2026-01-23
    And the quantity is 1
    And the request comes from the borrower
    And the requested quantity is 1
    When early settlement is requested
    Then the remaining quantity is 0
    And the settlement date is 2026-01-26

    Examples:
      | id        | catches                        |
      | 054-C-130 | extraordinary_holidays ignored |

  @oc054.I.10.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-131
    Given the contract is registered
    And the trade date is 2028-07-03
    And the agreed maturity is 2028-09-11
    And the agreed grace date is 2028-07-05
    And the extraordinary holidays are 2001-02-14, 2028-09-06, 2028-09-08, 2028-09-11
    And the request date is 2028-09-12
    And the quantity is 5000000000
    And the request comes from the lender
    And the requested quantity is 1
    And the lender may recall the loan
    When early settlement is requested
    Then the remaining quantity is 4999999999

    Examples:
      | id        | catches                        |
      | 054-C-131 | request_date after agreed_maturity; clause *.2.iii with several holidays |

  @oc054.I.10.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-132
    Given the contract is registered
    And the trade date is 2027-03-22
    And the agreed maturity is 2027-04-20
    And the extraordinary holidays are 2027-03-24, 2027-03-25, 2027-03-27
    And the request date is 2027-03-23
    And the quantity is 44782
    And the request comes from the borrower
    And the requested quantity is 1
    And the lender may recall the loan
    When early settlement is requested
    Then the remaining quantity is 44781
    And the settlement date is 2027-03-29

    Examples:
      | id        | catches                        |
      | 054-C-132 | a run of holidays around an ordinary one |

  @oc054.I.2.ii @derived
  Scenario Outline: lending.early_settlement, from 054-C-133
    Given the contract is registered
    And the trade date is 2026-09-08
    And the agreed maturity is 2027-09-09
    And the request date is 2026-09-09
    And the quantity is 5000000000
    And the request comes from the borrower
    And the requested quantity is 1
    And the lender may recall the loan
    When early settlement is requested
    Then the remaining quantity is 4999999999
    And the settlement date is 2026-09-10

    Examples:
      | id        | catches                        |
      | 054-C-133 | agreed_maturity 1 years after request_date, on an open day |

  @oc054.I.2.ii @derived
  Scenario Outline: lending.early_settlement, from 054-C-134
    Given the contract is registered
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the request date is <request_date>
    And the quantity is <quantity>
    And the request comes from the borrower
    And the requested quantity is <requested_quantity>
    And the lender may recall the loan
    And the loan <renewed> from a renewal
    And the agreed grace date is <agreed_grace_date>
    When early settlement is requested
    Then the remaining quantity is 0
    And the settlement date is <settlement_date>

    Examples:
      | id        | trade_date | agreed_maturity | request_date | quantity | requested_quantity | renewed      | agreed_grace_date | settlement_date | catches                        |
      | 054-C-134 | 2027-07-02 | 2028-05-18      | 2027-07-05   | 52238    | 52238              | did not come | none              | 2027-07-06      | just before a New York holiday on a Sunday |
      | 054-C-135 | 2028-03-01 | 2028-08-30      | 2028-05-08   | 1        | 1                  | came         | 2028-05-08        | 2028-05-09      | request_date on agreed_grace_date with renewed true |

  @oc054.II.2.ii @derived
  Scenario Outline: lending.early_settlement, from 054-C-136
    Given the contract is registered-etf
    And the trade date is 2026-06-17
    And the agreed maturity is 2026-07-08
    And the request date is 2026-07-03
    And the quantity is 4038586862
    And the request comes from the borrower
    And the requested quantity is 3929120098
    And the extraordinary holidays are 2026-07-08, 2026-07-09
    When early settlement is requested
    Then the remaining quantity is 109466764
    And the settlement date is 2026-07-06

    Examples:
      | id        | catches                        |
      | 054-C-136 | a holiday just after agreed_maturity; just before a New York holiday on a Saturday |

  @oc054.II.2.ii @derived
  Scenario Outline: lending.early_settlement, from 054-C-137
    Given the contract is registered-etf
    And the trade date is 2024-07-11
    And the agreed maturity is 2026-04-20
    And the extraordinary holidays are 2026-04-17
    And the request date is 2025-07-11
    And the quantity is 5000000000
    And the request comes from the borrower
    And the requested quantity is 5000000000
    And the lender may not recall the loan
    When early settlement is requested
    Then the remaining quantity is 0
    And the settlement date is 2025-07-14

    Examples:
      | id        | catches                        |
      | 054-C-137 | request_date 1 years after trade_date, on an open day |

  @oc054.II.2.ii @derived
  Scenario Outline: lending.early_settlement, from 054-C-138
    Given the contract is registered-etf
    And the trade date is 2028-08-21
    And the agreed maturity is 2029-08-21
    And the loan came from a renewal
    And the request date is 2028-08-22
    And the quantity is 4844
    And the request comes from the borrower
    And the requested quantity is 4844
    When early settlement is requested
    Then the remaining quantity is 0
    And the settlement date is 2028-08-23

    Examples:
      | id        | catches                        |
      | 054-C-138 | agreed_maturity 1 years after trade_date, on an open day |

  @oc054.II.2.iii @derived
  Scenario Outline: lending.early_settlement, from 054-C-139
    Given the contract is registered-etf
    And the trade date is 2028-12-11
    And the agreed maturity is 2030-08-30
    And the agreed grace date is 2028-12-13
    And the extraordinary holidays are 2028-12-12
    And the request date is 2028-12-13
    And the quantity is 1
    And the request comes from the lender
    And the requested quantity is 1
    And the lender may recall the loan
    When early settlement is requested
    Then the remaining quantity is 0

    Examples:
      | id        | catches                        |
      | 054-C-139 | a holiday just before agreed_grace_date |

  @oc054.II.9.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-140
    Given the contract is registered-etf
    And the trade date is 2028-04-24
    And the agreed maturity is 2028-10-07
    And the loan came from a renewal
    And the extraordinary holidays are 2079-06-14, 2028-10-13, 2028-10-11, 2028-10-05
    And the request date is 2028-10-06
    And the quantity is 50000
    And the request comes from the borrower
    And the requested quantity is 30799
    And the lender may recall the loan
    When early settlement is requested
    Then the remaining quantity is 19201
    And the settlement date is 2028-10-09

    Examples:
      | id        | catches                        |
      | 054-C-140 | clause *.9.a with several holidays; renewed true with several holidays |

  @oc054.III.2.i @derived
  Scenario Outline: lending.early_settlement, from 054-C-141
    Given the contract is electronic-d0
    And the trade date is 2025-12-26
    And the extraordinary holidays are 2026-01-26, 2026-01-26
    And the request date is 2025-12-29
    And the quantity is 371726
    And the request comes from the lender
    And the requested quantity is 186364
    And the loan did not come from a renewal
    When early settlement is requested
    Then the remaining quantity is 185362

    Examples:
      | id        | catches                        |
      | 054-C-141 | clause *.2.ii with clause *.8.a; extraordinary_holidays with a repeat |

  @oc054.III.8.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-142
    Given the contract is electronic-d0
    And the trade date is 2028-02-18
    And the extraordinary holidays are 2028-03-17
    And the request date is 2028-03-20
    And the quantity is 8044
    And the request comes from the borrower
    And the requested quantity is 8045
    When early settlement is requested
    Then it is refused

    Examples:
      | id        | catches                        |
      | 054-C-142 | a refusal as quantity-exceeds-open with a holiday that tells |

  @oc054.III.8.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-143
    Given the contract is electronic-d0
    And the trade date is 2025-04-04
    And the extraordinary holidays are 2025-04-08, 2025-04-09, 2025-04-28
    And the request date is 2025-04-07
    And the quantity is 5000000000
    And the request comes from the borrower
    And the requested quantity is 1
    And the lender may recall the loan
    When early settlement is requested
    Then the remaining quantity is 4999999999
    And the settlement date is 2025-04-10

    Examples:
      | id        | catches                        |
      | 054-C-143 | clause *.8.a with several holidays; lender_may_recall true with renewed false |

  @oc054.IV.2.i @derived
  Scenario Outline: lending.early_settlement, from 054-C-144
    Given the contract is electronic-d1
    And the trade date is 2025-06-26
    And the extraordinary holidays are 2025-06-25
    And the request date is 2025-06-27
    And the quantity is 78290
    And the request comes from the lender
    And the requested quantity is 1
    And the lender may not recall the loan
    When early settlement is requested
    Then the remaining quantity is 78289

    Examples:
      | id        | catches                        |
      | 054-C-144 | a holiday just before trade_date; dates close together, and a holiday before trade_date |

  @oc054.IV.2.i @derived
  Scenario Outline: lending.early_settlement, from 054-C-145
    Given the contract is electronic-d1
    And the trade date is 2025-03-05
    And the extraordinary holidays are 2025-04-03, 2025-04-04, 2025-04-07, 2025-04-08, 2025-04-09
    And the request date is 2025-03-06
    And the quantity is 5000000000
    And the request comes from the lender
    And the requested quantity is 1906265461
    And the lender may recall the loan
    And the loan came from a renewal
    When early settlement is requested
    Then the remaining quantity is 3093734539

    Examples:
      | id        | catches                        |
      | 054-C-145 | clause *.2.ii with renewed true; renewed true with requested_by lender |

  @oc054.IV.2.i @derived
  Scenario Outline: lending.early_settlement, from 054-C-146
    Given the contract is electronic-d1
    And the trade date is 2028-11-22
    And the extraordinary holidays are 2028-11-23, 2028-12-18, 2028-12-19, 2028-12-27, 2028-12-28, 2079-06-14
    And the request date is 2028-11-24
    And the quantity is 2604475847
    And the request comes from the borrower
    And the requested quantity is 2604475847
    And the loan did not come from a renewal
    When early settlement is requested
    Then the remaining quantity is 0
    And the settlement date is 2028-11-27

    Examples:
      | id        | catches                        |
      | 054-C-146 | dates close together, and a holiday after trade_date; dates close together, and a holiday before request_date |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-147
    Given the contract is electronic-d1
    And the trade date is 2025-10-27
    And the extraordinary holidays are 2025-11-26, 2025-11-27, 2025-11-28
    And the request date is 2025-12-01
    And the quantity is 256944
    And the request comes from the lender
    And the requested quantity is 256944
    When early settlement is requested
    Then the remaining quantity is 0

    Examples:
      | id        | catches                        |
      | 054-C-147 | clause *.2.ii with several holidays; a holiday that tells with clause *.2.ii |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-148
    Given the contract is electronic-d1
    And the trade date is 2028-06-16
    And the loan came from a renewal
    And the extraordinary holidays are 2028-07-21, 2028-07-18, 2028-07-20, 2028-06-20, 2028-07-19
    And the request date is 2028-06-19
    And the quantity is 3861300984
    And the request comes from the borrower
    And the requested quantity is 292480688
    And the lender may not recall the loan
    When early settlement is requested
    Then the remaining quantity is 3568820296
    And the settlement date is 2028-06-21

    Examples:
      | id        | catches                        |
      | 054-C-148 | extraordinary_holidays out of order; renewed true with several holidays |

  @oc054.I.3 @derived
  Scenario Outline: lending.cancellation, from 054-C-149
    Given the contract is registered
    And the trade date is 2028-11-22
    And the request date is 2028-11-22
    And the counterparty agrees
    And B3 authorises it
    And the extraordinary holidays are 2028-11-23
    When cancellation is requested
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 054-C-149 | beside 20 November after 2024; trade_date late in its period |

  @oc054.I.3 @derived
  Scenario Outline: lending.cancellation, from 054-C-150
    Given the contract is registered
    And the trade date is 2028-11-21
    And the request date is 2028-11-22
    And the counterparty agrees
    And B3 authorises it
    And the extraordinary holidays are 2028-11-23
    When cancellation is requested
    Then it is refused

    Examples:
      | id        | catches            |
      | 054-C-150 | trade_date ignored |

  @oc054.II.3 @derived
  Scenario Outline: lending.cancellation, from 054-C-151
    Given the contract is registered-etf
    And the trade date is 2028-03-03
    And the request date is 2028-03-03
    And the counterparty agrees
    And B3 authorises it
    And the extraordinary holidays are 2028-03-01, 2028-03-02
    When cancellation is requested
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 054-C-151 | a holiday just before trade_date; a holiday just before request_date |

  @oc054.II.3 @derived
  Scenario Outline: lending.cancellation, from 054-C-152
    Given the contract is registered-etf
    And the trade date is 2028-03-03
    And the request date is 2028-03-03
    And the counterparty does not agree
    And B3 authorises it
    And the extraordinary holidays are 2028-03-01, 2028-03-02
    When cancellation is requested
    Then it is refused

    Examples:
      | id        | catches                     |
      | 054-C-152 | counterparty_agrees ignored |

  @oc054.II.3 @derived
  Scenario Outline: lending.cancellation, from 054-C-153
    Given the contract is registered-etf
    And the trade date is 2028-03-01
    And the request date is 2028-03-01
    And the counterparty agrees
    And B3 authorises it
    When cancellation is requested
    Then it is accepted

    Examples:
      | id        | catches         |
      | 054-C-153 | beside Carnival |

  @oc054.II.3 @derived
  Scenario Outline: lending.cancellation, from 054-C-154
    Given the contract is registered-etf
    And the trade date is 2028-03-01
    And the request date is 2028-03-01
    And the counterparty agrees
    And B3 does not authorise it
    When cancellation is requested
    Then it is refused

    Examples:
      | id        | catches               |
      | 054-C-154 | b3_authorises ignored |

  @oc054.I.3 @derived
  Scenario Outline: lending.cancellation, from 054-C-155
    Given the contract is registered
    And the trade date is <trade_date>
    And the request date is <request_date>
    And the counterparty agrees
    And B3 authorises it
    And the extraordinary holidays are <extraordinary_holidays>
    When cancellation is requested
    Then it is accepted

    Examples:
      | id        | trade_date | request_date | extraordinary_holidays | catches                        |
      | 054-C-155 | 2026-07-03 | 2026-07-03   | none                   | just before a New York holiday on a Saturday |
      | 054-C-156 | 2027-07-02 | 2027-07-02   | 2027-07-05             | just before a New York holiday on a Sunday |

  @oc054.I.4 @derived
  Scenario Outline: lending.amendment, from 054-C-157
    Given the contract is registered
    And the trade date is 2026-01-02
    And the agreed maturity is 2026-02-14
    And the agreed grace date is 2026-01-06
    And the loan came from a renewal
    And the request date is 2026-01-06
    And the term to change is lender-recall
    And the extraordinary holidays are 2026-01-07
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 054-C-157 | a holiday just after agreed_grace_date; request_date on agreed_grace_date with renewed true |

  @oc054.I.4 @derived
  Scenario Outline: lending.amendment, from 054-C-158
    Given the contract is registered
    And the trade date is 2026-01-09
    And the agreed maturity is 2026-02-14
    And the agreed grace date is 2026-01-06
    And the loan came from a renewal
    And the request date is 2026-01-06
    And the term to change is lender-recall
    And the extraordinary holidays are 2026-01-07
    When the amendment is requested
    Then it is refused

    Examples:
      | id        | catches            |
      | 054-C-158 | trade_date ignored |

  @oc054.I.4 @derived
  Scenario Outline: lending.amendment, from 054-C-159
    Given the contract is registered
    And the trade date is 2026-04-20
    And the agreed maturity is 2026-08-05
    And the loan came from a renewal
    And the extraordinary holidays are 2026-08-03, 2026-07-31, 2001-02-14
    And the request date is 2026-08-04
    And the term to change is custody-account
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 054-C-159 | extraordinary_holidays with surplus far off; an ordinary holiday near with several holidays |

  @oc054.I.4 @derived
  Scenario Outline: lending.amendment, from 054-C-160
    Given the contract is registered
    And the trade date is 2026-04-20
    And the agreed maturity is 2026-08-05
    And the loan came from a renewal
    And the extraordinary holidays are 2026-08-03, 2026-07-31, 2001-02-14
    And the request date is 2026-08-07
    And the term to change is custody-account
    When the amendment is requested
    Then it is refused

    Examples:
      | id        | catches              |
      | 054-C-160 | request_date ignored |

  @oc054.II.4 @derived
  Scenario Outline: lending.amendment, from 054-C-161
    Given the contract is registered-etf
    And the trade date is 2026-04-22
    And the agreed maturity is 2027-01-03
    And the agreed grace date is 2026-06-18
    And the request date is 2026-06-19
    And the term to change is custody-account
    And the extraordinary holidays are 2026-06-16, 2026-06-17
    And the loan did not come from a renewal
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | catches                |
      | 054-C-161 | the first of two twins |

  @oc054.II.4 @derived
  Scenario Outline: lending.amendment, from 054-C-162
    Given the contract is registered-etf
    And the trade date is 2026-04-22
    And the agreed maturity is 2027-01-03
    And the agreed grace date is 2026-06-18
    And the request date is 2026-06-19
    And the term to change is quantity
    And the extraordinary holidays are 2026-06-16, 2026-06-17
    And the loan did not come from a renewal
    When the amendment is requested
    Then it is refused

    Examples:
      | id        | catches      |
      | 054-C-162 | term ignored |

  @oc054.II.9.a @derived
  Scenario Outline: lending.amendment, from 054-C-163
    Given the contract is registered-etf
    And the trade date is 2025-10-16
    And the agreed maturity is 2025-11-07
    And the agreed grace date is 2025-10-20
    And the extraordinary holidays are 2025-11-06, 2025-11-03, 2025-11-05, 2025-10-31, 2025-11-04
    And the request date is 2025-11-10
    And the term to change is custody-account
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 054-C-163 | clause *.9.a with several holidays; renewed false with several holidays |

  @oc054.II.4 @derived
  Scenario Outline: lending.amendment, from 054-C-164
    Given the contract is registered-etf
    And the trade date is 2025-10-16
    And the agreed maturity is 2025-11-07
    And the agreed grace date is 2025-10-20
    And the request date is 2025-11-10
    And the term to change is custody-account
    When the amendment is requested
    Then it is refused

    Examples:
      | id        | catches                        |
      | 054-C-164 | extraordinary_holidays ignored |

  @oc054.II.4 @derived
  Scenario Outline: lending.amendment, from 054-C-165
    Given the contract is registered-etf
    And the trade date is 2027-11-16
    And the agreed maturity is 2028-02-26
    And the loan came from a renewal
    And the request date is 2028-02-24
    And the term to change is grace-date
    And the extraordinary holidays are 2027-12-24
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 054-C-165 | clause *.9.a with term grace-date; renewed true with term grace-date |

  @oc054.II.4 @derived
  Scenario Outline: lending.amendment, from 054-C-166
    Given the contract is registered-etf
    And the trade date is 2027-11-16
    And the agreed maturity is 2028-02-23
    And the loan came from a renewal
    And the request date is 2028-02-24
    And the term to change is grace-date
    And the extraordinary holidays are 2027-12-24
    When the amendment is requested
    Then it is refused

    Examples:
      | id        | catches                 |
      | 054-C-166 | agreed_maturity ignored |

  @oc054.I.4 @derived
  Scenario Outline: lending.amendment, from 054-C-167
    Given the contract is registered
    And the trade date is 2028-10-09
    And the agreed maturity is 2028-11-02
    And the agreed grace date is 2028-10-11
    And the extraordinary holidays are 2028-10-10, 2028-10-11
    And the request date is 2028-10-13
    And the term to change is lender-recall
    And the loan did not come from a renewal
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | catches                       |
      | 054-C-167 | trade_date late in its period |

  @oc054.I.4 @derived
  Scenario Outline: lending.amendment, from 054-C-168
    Given the contract is registered
    And the trade date is 2028-10-09
    And the agreed maturity is 2028-11-02
    And the agreed grace date is 2028-10-04
    And the extraordinary holidays are 2028-10-10, 2028-10-11
    And the request date is 2028-10-13
    And the term to change is lender-recall
    And the loan did not come from a renewal
    When the amendment is requested
    Then it is refused

    Examples:
      | id        | catches                   |
      | 054-C-168 | agreed_grace_date ignored |

  @oc054.II.4 @derived
  Scenario Outline: lending.amendment, from 054-C-169
    Given the contract is registered-etf
    And the trade date is 2026-07-03
    And the agreed maturity is 2027-07-03
    And the request date is 2027-07-02
    And the term to change is custody-account
    And the loan did not come from a renewal
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 054-C-169 | just before a New York holiday on a Sunday; just before a New York holiday on a Saturday |

  @oc054.I.4 @derived
  Scenario Outline: lending.amendment, from 054-C-170
    Given the contract is registered
    And the trade date is 2026-07-03
    And the agreed maturity is 2027-07-03
    And the request date is 2027-07-02
    And the term to change is custody-account
    And the loan did not come from a renewal
    When the amendment is requested
    Then it is refused

    Examples:
      | id        | catches          |
      | 054-C-170 | contract ignored |

  @oc054.IV.3 @derived
  Scenario Outline: lending.amendment, from 054-C-171
    Given the contract is electronic-d1
    And the trade date is 2025-01-03
    And the loan came from a renewal
    And the extraordinary holidays are 2025-01-31
    And the request date is 2025-02-04
    And the term to change is custody-account
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | catches                |
      | 054-C-171 | the first of two twins |

  @oc054.IV.3 @derived
  Scenario Outline: lending.amendment, from 054-C-172
    Given the contract is electronic-d1
    And the trade date is 2025-01-02
    And the loan came from a renewal
    And the extraordinary holidays are 2025-01-31
    And the request date is 2025-02-04
    And the term to change is custody-account
    When the amendment is requested
    Then it is refused

    Examples:
      | id        | catches            |
      | 054-C-172 | trade_date ignored |

  @oc054.III.3 @derived
  Scenario Outline: lending.amendment, from 054-C-173
    Given the contract is electronic-d0
    And the trade date is 2026-04-23
    And the extraordinary holidays are 2026-05-21, 2026-05-20, 2026-05-19, 2026-05-18, 2001-02-14
    And the request date is 2026-04-28
    And the term to change is custody-account
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 054-C-173 | an ordinary holiday near with clause *.8.a; extraordinary_holidays with surplus far off |

  @oc054.III.3 @derived
  Scenario Outline: lending.amendment, from 054-C-174
    Given the contract is electronic-d0
    And the trade date is 2026-04-23
    And the extraordinary holidays are 2026-05-21, 2026-05-20, 2026-05-19, 2026-05-18, 2001-02-14
    And the request date is 2026-04-28
    And the term to change is lender-recall
    When the amendment is requested
    Then it is refused

    Examples:
      | id        | catches      |
      | 054-C-174 | term ignored |

  @oc054.IV.3 @derived
  Scenario Outline: lending.amendment, from 054-C-175
    Given the contract is electronic-d1
    And the trade date is 2025-01-03
    And the loan came from a renewal
    And the extraordinary holidays are 2025-01-31
    And the request date is 2025-02-04
    And the term to change is custody-account
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | catches                |
      | 054-C-175 | the first of two twins |

  @oc054.IV.3 @derived
  Scenario Outline: lending.amendment, from 054-C-176
    Given the contract is electronic-d1
    And the trade date is 2025-01-03
    And the loan came from a renewal
    And the request date is 2025-02-04
    And the term to change is custody-account
    When the amendment is requested
    Then it is refused

    Examples:
      | id        | catches                        |
      | 054-C-176 | extraordinary_holidays ignored |

  @oc054.I.4 @derived
  Scenario Outline: lending.amendment, from 054-C-177
    Given the contract is registered
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the agreed grace date is <agreed_grace_date>
    And the request date is <request_date>
    And the term to change is <term>
    And the extraordinary holidays are <extraordinary_holidays>
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | request_date | term            | extraordinary_holidays         | catches                        |
      | 054-C-177 | 2025-12-08 | 2026-01-20      | 2025-12-09        | 2025-12-15   | grace-date      | none                           | across a year's end; request_date after agreed_grace_date with term grace-date |
      | 054-C-178 | 2024-05-09 | 2024-06-02      | 2024-05-27        | 2024-05-14   | custody-account | 2024-05-13, 2024-05-13, 2024-05-17 | extraordinary_holidays with a repeat; request_date before agreed_grace_date with term custody-account |
      | 054-C-179 | 2027-04-22 | 2028-04-23      | none              | 2027-04-23   | custody-account | none                           | agreed_maturity 1 years after request_date, on a closed day |
      | 054-C-180 | 2026-11-30 | 2027-12-03      | none              | 2026-12-03   | custody-account | none                           | agreed_maturity 1 years after request_date, on an open day |
      | 054-C-181 | 2028-07-10 | 2029-08-15      | 2028-07-26        | 2028-07-26   | grace-date      | none                           | request_date on agreed_grace_date with term grace-date |
      | 054-C-182 | 2024-04-30 | 2024-07-07      | 2024-05-02        | 2024-05-02   | custody-account | none                           | request_date on agreed_grace_date with term custody-account |

  @oc054.I.4 @derived
  Scenario Outline: lending.amendment, from 054-C-183
    Given the contract is registered
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the agreed grace date is <agreed_grace_date>
    And the loan <renewed> from a renewal
    And the extraordinary holidays are <extraordinary_holidays>
    And the request date is <request_date>
    And the term to change is <term>
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | renewed      | request_date | term          | extraordinary_holidays         | catches                        |
      | 054-C-183 | 2028-05-05 | 2028-05-31      | 2028-05-09        | came         | 2028-06-01   | lender-recall | 2028-05-29, 2028-05-30, 2028-05-31, 2028-06-04, 2028-06-05 | extraordinary_holidays with a weekend; several holidays with term lender-recall |
      | 054-C-184 | 2025-11-19 | 2026-09-05      | 2025-12-24        | came         | 2025-12-23   | lender-recall | none                           | beside 20 November after 2024; request_date before agreed_grace_date with renewed true |
      | 054-C-185 | 2026-11-23 | 2026-12-25      | none              | did not come | 2026-11-25   | grace-date    | 2026-12-28, 2026-12-29         | a holiday just after agreed_maturity; clause *.10.a with term grace-date |

  @oc054.II.4 @derived
  Scenario Outline: lending.amendment, from 054-C-186
    Given the contract is registered-etf
    And the trade date is 2028-07-03
    And the agreed maturity is 2029-07-10
    And the request date is 2029-07-03
    And the term to change is custody-account
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 054-C-186 | request_date 1 years after trade_date, on an open day |

  @oc054.II.9.a @derived
  Scenario Outline: lending.amendment, from 054-C-187
    Given the contract is registered-etf
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the extraordinary holidays are <extraordinary_holidays>
    And the request date is <request_date>
    And the term to change is <term>
    And the loan <renewed> from a renewal
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | trade_date | agreed_maturity | extraordinary_holidays | request_date | term            | renewed      | catches                        |
      | 054-C-187 | 2028-06-12 | 2028-06-14      | 2028-06-13, 2028-06-21 | 2028-06-14   | lender-recall   | did not come | request_date on agreed_maturity; dates close together, and a holiday before agreed_maturity |
      | 054-C-188 | 2025-06-02 | 2025-11-16      | 2025-11-12, 2025-11-13 | 2025-11-17   | custody-account | came         | a holiday that tells with agreed_maturity on a closed day |

  @oc054.III.3 @derived
  Scenario Outline: lending.amendment, from 054-C-189
    Given the contract is electronic-d0
    And the trade date is <trade_date>
    And the extraordinary holidays are <extraordinary_holidays>
    And the request date is <request_date>
    And the term to change is custody-account
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | trade_date | request_date | extraordinary_holidays         | catches                        |
      | 054-C-189 | 2025-10-16 | 2025-11-24   | 2025-11-21, 2025-11-19, 2025-11-18, 2025-11-17, 2025-11-14, 2025-10-24, 2025-10-20 | several holidays; clause *.3 with several holidays |
      | 054-C-190 | 2024-07-10 | 2024-07-11   | 2024-07-09                     | a holiday just before trade_date; dates close together, and a holiday before trade_date |

  @oc054.III.3 @derived
  Scenario Outline: lending.amendment, from 054-C-191
    Given the contract is electronic-d0
    And the trade date is 2027-11-30
    And the loan came from a renewal
    And the extraordinary holidays are 2027-12-02
    And the request date is 2027-12-01
    And the term to change is custody-account
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 054-C-191 | clause *.8.a with renewed true |

  @oc054.IV.3 @derived
  Scenario Outline: lending.amendment, from 054-C-192
    Given the contract is electronic-d1
    And the trade date is <trade_date>
    And the extraordinary holidays are <extraordinary_holidays>
    And the request date is <request_date>
    And the term to change is custody-account
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | trade_date | request_date | extraordinary_holidays         | catches                        |
      | 054-C-192 | 2028-03-01 | 2028-03-03   | 2028-03-02, 2028-03-02         | beside Carnival; extraordinary_holidays with a repeat |
      | 054-C-193 | 2024-05-28 | 2024-05-29   | 2024-05-31, 2024-06-02, 2024-06-03 | extraordinary_holidays with a weekend |

  @oc054.I.5 @derived
  Scenario Outline: lending.renewal, from 054-C-194
    Given the contract is registered
    And the trade date is 2028-12-22
    And the agreed maturity is 2029-01-21
    And the agreed grace date is 2028-12-26
    And the extraordinary holidays are 2029-01-19
    And the quantity is 5000000000
    And the rate is 0.00001%
    And the renewal is manual
    And the renewal date is 2029-01-17
    And the new maturity is 2029-01-25
    And the renewal gives the lender the right to recall
    And the new rate is 999.99999%
    When the loan is renewed
    Then the quantity is 5000000000
    And the rate is 999.99999%
    And the maturity is 2029-01-25
    And the lender may recall the new loan

    Examples:
      | id        | catches                        |
      | 054-C-194 | across a year's end; new_rate_pct large with agreed_grace_date given |

  @oc054.I.5 @derived
  Scenario Outline: lending.renewal, from 054-C-195
    Given the contract is registered
    And the trade date is 2029-01-02
    And the agreed maturity is 2029-01-21
    And the agreed grace date is 2028-12-26
    And the extraordinary holidays are 2029-01-19
    And the quantity is 5000000000
    And the rate is 0.00001%
    And the renewal is manual
    And the renewal date is 2029-01-17
    And the new maturity is 2029-01-25
    And the renewal gives the lender the right to recall
    And the new rate is 999.99999%
    When the loan is renewed
    Then it is refused

    Examples:
      | id        | catches            |
      | 054-C-195 | trade_date ignored |

  @oc054.II.5 @derived
  Scenario Outline: lending.renewal, from 054-C-196
    Given the contract is registered-etf
    And the trade date is 2027-10-08
    And the agreed maturity is 2028-10-22
    And the extraordinary holidays are 2028-10-24
    And the quantity is 5000000000
    And the settled quantity is 1863595870
    And the rate is 999.99999%
    And the renewal is manual
    And the renewal date is 2028-10-13
    And the new maturity is 2029-07-13
    And the renewal denies the lender the right to recall
    And the new grace date is 2028-10-19
    And the new quantity is 1313553293
    And the new rate is 0.00001%
    When the loan is renewed
    Then the quantity is 1313553293
    And the rate is 0.00001%
    And the grace date is 2028-10-19
    And the maturity is 2029-07-13
    And the lender may not recall the new loan

    Examples:
      | id        | catches                        |
      | 054-C-196 | new_rate_pct small with rate_pct large; rate_pct large with new_rate_pct small |

  @oc054.II.5 @derived
  Scenario Outline: lending.renewal, from 054-C-197
    Given the contract is registered-etf
    And the trade date is 2027-10-08
    And the agreed maturity is 2028-10-22
    And the extraordinary holidays are 2028-10-24
    And the quantity is 1
    And the settled quantity is 1863595870
    And the rate is 999.99999%
    And the renewal is manual
    And the renewal date is 2028-10-13
    And the new maturity is 2029-07-13
    And the renewal denies the lender the right to recall
    And the new grace date is 2028-10-19
    And the new quantity is 1313553293
    And the new rate is 0.00001%
    When the loan is renewed
    Then it is refused

    Examples:
      | id        | catches          |
      | 054-C-197 | quantity ignored |

  @oc054.I.5 @derived
  Scenario Outline: lending.renewal, from 054-C-198
    Given the contract is registered
    And the trade date is 2027-11-01
    And the agreed maturity is 2028-06-03
    And the agreed grace date is 2028-01-17
    And the loan came from a renewal
    And the quantity is 972003126
    And the rate is <rate_pct>%
    And the renewal is manual
    And the renewal date is 2028-05-30
    And the new maturity is 2028-08-05
    And the renewal gives the lender the right to recall
    And the new grace date is 2028-06-06
    When the loan is renewed
    Then the quantity is 972003126
    And the rate is <resulting_rate_pct>%
    And the grace date is 2028-06-06
    And the maturity is 2028-08-07
    And the lender may recall the new loan

    Examples:
      | id        | rate_pct  | resulting_rate_pct | catches                |
      | 054-C-198 | 396.41030 | 396.41030          | the first of two twins |
      | 054-C-199 | 395.41030 | 395.41030          | rate_pct ignored       |

  @oc054.I.5 @derived
  Scenario Outline: lending.renewal, from 054-C-200
    Given the contract is registered
    And the trade date is 2027-11-01
    And the agreed maturity is 2028-06-03
    And the agreed grace date is 2028-01-17
    And the loan came from a renewal
    And the quantity is 972003126
    And the rate is 395.41030%
    And the renewal is manual
    And the renewal date is 2028-06-30
    And the new maturity is 2028-08-05
    And the renewal gives the lender the right to recall
    And the new grace date is 2028-06-06
    When the loan is renewed
    Then it is refused

    Examples:
      | id        | catches              |
      | 054-C-200 | renewal_date ignored |

  @oc054.I.5 @derived
  Scenario Outline: lending.renewal, from 054-C-201
    Given the contract is registered
    And the trade date is 2027-03-22
    And the agreed maturity is 2028-01-31
    And the agreed grace date is 2027-03-23
    And the loan came from a renewal
    And the extraordinary holidays are 2027-03-24, 2027-03-25
    And the quantity is 1
    And the settled quantity is 0
    And the rate is 0.00001%
    And the renewal is manual
    And the renewal date is 2028-01-24
    And the new maturity is 2028-02-01
    And the renewal denies the lender the right to recall
    And the new grace date is 2028-01-25
    And the new quantity is 1
    And the new rate is 0.00001%
    When the loan is renewed
    Then the quantity is 1
    And the rate is 0.00001%
    And the grace date is 2028-01-25
    And the maturity is 2028-02-01
    And the lender may not recall the new loan

    Examples:
      | id        | catches                        |
      | 054-C-201 | a holiday just after agreed_grace_date; agreed_grace_date given with new_lender_may_recall false |

  @oc054.I.5 @derived
  Scenario Outline: lending.renewal, from 054-C-202
    Given the contract is registered
    And the trade date is 2027-03-22
    And the agreed maturity is 2028-02-03
    And the agreed grace date is 2027-03-23
    And the loan came from a renewal
    And the extraordinary holidays are 2027-03-24, 2027-03-25
    And the quantity is 1
    And the settled quantity is 0
    And the rate is 0.00001%
    And the renewal is manual
    And the renewal date is 2028-01-24
    And the new maturity is 2028-02-01
    And the renewal denies the lender the right to recall
    And the new grace date is 2028-01-25
    And the new quantity is 1
    And the new rate is 0.00001%
    When the loan is renewed
    Then it is refused

    Examples:
      | id        | catches                 |
      | 054-C-202 | agreed_maturity ignored |

  @oc054.I.5 @derived
  Scenario Outline: lending.renewal, from 054-C-203
    Given the contract is registered
    And the trade date is 2027-01-18
    And the agreed maturity is 2027-12-25
    And the agreed grace date is 2027-01-20
    And the extraordinary holidays are 2027-12-21, 2027-12-22, 2027-12-23
    And the quantity is 5000000000
    And the rate is 999.99999%
    And the renewal is manual
    And the renewal date is 2027-12-20
    And the new maturity is 2028-11-03
    When the loan is renewed
    Then the quantity is 5000000000
    And the rate is 999.99999%
    And the maturity is 2028-11-03

    Examples:
      | id        | catches                        |
      | 054-C-203 | agreed_grace_date given with several holidays; a holiday that tells with agreed_grace_date given |

  @oc054.I.5 @derived
  Scenario Outline: lending.renewal, from 054-C-204
    Given the contract is registered
    And the trade date is 2027-01-18
    And the agreed maturity is 2027-12-25
    And the agreed grace date is 2027-01-18
    And the extraordinary holidays are 2027-12-21, 2027-12-22, 2027-12-23
    And the quantity is 5000000000
    And the rate is 999.99999%
    And the renewal is manual
    And the renewal date is 2027-12-20
    And the new maturity is 2028-11-03
    When the loan is renewed
    Then it is refused

    Examples:
      | id        | catches                   |
      | 054-C-204 | agreed_grace_date ignored |

  @oc054.II.5 @derived
  Scenario Outline: lending.renewal, from 054-C-205
    Given the contract is registered-etf
    And the trade date is 2028-11-23
    And the agreed maturity is 2029-01-22
    And the quantity is 3998861281
    And the settled quantity is <settled_quantity>
    And the rate is 0.00001%
    And the renewal is manual
    And the renewal date is 2028-11-24
    And the new maturity is 2029-01-23
    And the new rate is 0.00001%
    When the loan is renewed
    Then the quantity is <resulting_quantity>
    And the rate is 0.00001%
    And the grace date is 2028-11-27
    And the maturity is 2029-01-23

    Examples:
      | id        | settled_quantity | resulting_quantity | catches                  |
      | 054-C-205 | 1669847949       | 2329013332         | the first of two twins   |
      | 054-C-206 | none             | 3998861281         | settled_quantity ignored |

  @oc054.II.9.a @derived
  Scenario Outline: lending.renewal, from 054-C-207
    Given the contract is registered-etf
    And the trade date is 2025-07-14
    And the agreed maturity is 2026-06-17
    And the loan came from a renewal
    And the extraordinary holidays are 2026-06-09, 2026-06-10, 2026-06-11
    And the quantity is 21817
    And the rate is 929.6%
    And the renewal is manual
    And the renewal date is 2026-06-08
    And the new maturity is 2026-08-17
    And the renewal gives the lender the right to recall
    And the new quantity is <new_quantity>
    When the loan is renewed
    Then the quantity is <resulting_quantity>
    And the rate is 929.6%
    And the grace date is 2026-06-12
    And the maturity is 2026-08-17
    And the lender may recall the new loan

    Examples:
      | id        | new_quantity | resulting_quantity | catches                |
      | 054-C-207 | 4372         | 4372               | the first of two twins |
      | 054-C-208 | 4373         | 4373               | new_quantity ignored   |

  @oc054.II.5 @derived
  Scenario Outline: lending.renewal, from 054-C-209
    Given the contract is registered-etf
    And the trade date is 2026-01-02
    And the agreed maturity is 2026-07-31
    And the loan came from a renewal
    And the quantity is 3238696402
    And the rate is 622.2542800%
    And the renewal is manual
    And the renewal date is 2026-01-06
    And the new maturity is <new_maturity>
    And the renewal denies the lender the right to recall
    And the new rate is <new_rate_pct>%
    When the loan is renewed
    Then the quantity is 3238696402
    And the rate is <resulting_rate_pct>%
    And the grace date is 2026-01-07
    And the maturity is <maturity>
    And the lender may not recall the new loan

    Examples:
      | id        | new_maturity | new_rate_pct | resulting_rate_pct | maturity   | catches                       |
      | 054-C-209 | 2026-08-02   | 622.25418    | 622.25418          | 2026-08-03 | rate_pct all but new_rate_pct |
      | 054-C-210 | 2026-08-02   | 621.25418    | 621.25418          | 2026-08-03 | new_rate_pct ignored          |
      | 054-C-211 | 2026-08-05   | 621.25418    | 621.25418          | 2026-08-05 | new_maturity ignored          |

  @oc054.I.10.a @derived
  Scenario Outline: lending.renewal, from 054-C-212
    Given the contract is registered
    And the trade date is 2026-11-19
    And the agreed maturity is 2026-12-12
    And the quantity is 278161
    And the rate is 3.53%
    And the renewal is manual
    And the renewal date is 2026-12-07
    And the new maturity is 2027-03-04
    And the new grace date is <new_grace_date>
    And the new quantity is 266965
    And the new rate is 999.99999%
    And the renewal gives the lender the right to recall
    And the extraordinary holidays are 2027-03-02, 2027-03-03
    When the loan is renewed
    Then the quantity is 266965
    And the rate is 999.99999%
    And the grace date is <grace_date>
    And the maturity is 2027-03-08
    And the lender may recall the new loan

    Examples:
      | id        | new_grace_date | grace_date | catches                |
      | 054-C-212 | 2026-12-11     | 2026-12-11 | the first of two twins |
      | 054-C-213 | 2026-12-10     | 2026-12-10 | new_grace_date ignored |

  @oc054.II.5 @derived
  Scenario Outline: lending.renewal, from 054-C-214
    Given the contract is registered-etf
    And the trade date is 2025-02-19
    And the agreed maturity is 2025-07-01
    And the extraordinary holidays are 2025-07-02
    And the quantity is 284043
    And the rate is 592.31%
    And the renewal is manual
    And the renewal date is 2025-06-24
    And the new maturity is 2025-07-06
    And the new quantity is 284043
    And the new rate is 2.20627%
    And the renewal denies the lender the right to recall
    When the loan is renewed
    Then the quantity is 284043
    And the rate is 2.20627%
    And the grace date is 2025-06-25
    And the maturity is 2025-07-07
    And the lender may not recall the new loan

    Examples:
      | id        | catches                |
      | 054-C-214 | the first of two twins |

  @oc054.I.10.a @derived
  Scenario Outline: lending.renewal, from 054-C-215
    Given the contract is registered
    And the trade date is 2025-02-19
    And the agreed maturity is 2025-07-01
    And the extraordinary holidays are 2025-07-02
    And the quantity is 284043
    And the rate is 592.31%
    And the renewal is manual
    And the renewal date is 2025-06-24
    And the new maturity is 2025-07-06
    And the new quantity is 284043
    And the new rate is 2.20627%
    And the renewal denies the lender the right to recall
    When the loan is renewed
    Then the quantity is 284043
    And the rate is 2.20627%
    And the grace date is 2025-06-25
    And the maturity is 2025-07-08
    And the lender may not recall the new loan

    Examples:
      | id        | catches          |
      | 054-C-215 | contract ignored |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.renewal, from 054-C-216
    Given the contract is electronic-d1
    And the trade date is 2026-03-30
    And the extraordinary holidays are 2026-04-24, 2026-04-27, 2026-04-28
    And the quantity is 1
    And the settled quantity is 0
    And the rate is 999.99999%
    And the renewal is automatic
    And the renewal date is 2026-04-23
    When the loan is renewed
    Then the quantity is 1
    And the rate is 999.99999%
    And the grace date is 2026-04-29
    And the maturity is 2026-05-26

    Examples:
      | id        | catches                        |
      | 054-C-216 | clause *.9.a with renewal automatic; rate_pct at its most, with an answer |

  @oc054.IV.4 @derived
  Scenario Outline: lending.renewal, from 054-C-217
    Given the contract is electronic-d1
    And the trade date is 2026-04-30
    And the extraordinary holidays are 2026-04-24, 2026-04-27, 2026-04-28
    And the quantity is 1
    And the settled quantity is 0
    And the rate is 999.99999%
    And the renewal is automatic
    And the renewal date is 2026-04-23
    When the loan is renewed
    Then it is refused

    Examples:
      | id        | catches            |
      | 054-C-217 | trade_date ignored |

  @oc054.III.8.a @derived
  Scenario Outline: lending.renewal, from 054-C-218
    Given the contract is electronic-d0
    And the trade date is 2026-02-19
    And the extraordinary holidays are 2026-03-13, 2026-03-13, 2026-03-16
    And the quantity is <quantity>
    And the settled quantity is 3268467120
    And the rate is 0.00001%
    And the renewal is manual
    And the renewal date is 2026-03-12
    And the new rate is 999.99999%
    When the loan is renewed
    Then the quantity is <resulting_quantity>
    And the rate is 999.99999%
    And the grace date is 2026-03-17
    And the maturity is 2026-04-14

    Examples:
      | id        | quantity   | resulting_quantity | catches                |
      | 054-C-218 | 5000000000 | 1731532880         | the first of two twins |
      | 054-C-219 | 4999999999 | 1731532879         | quantity ignored       |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.renewal, from 054-C-220
    Given the contract is electronic-d1
    And the trade date is 2024-07-01
    And the loan came from a renewal
    And the extraordinary holidays are 2024-07-03, 2024-07-04, 2024-07-06
    And the quantity is 478646
    And the rate is <rate_pct>%
    And the renewal is manual
    And the renewal date is 2024-07-02
    When the loan is renewed
    Then the quantity is 478646
    And the rate is <resulting_rate_pct>%
    And the grace date is 2024-07-05
    And the maturity is 2024-08-05

    Examples:
      | id        | rate_pct | resulting_rate_pct | catches                |
      | 054-C-220 | 6.1      | 6.1                | the first of two twins |
      | 054-C-221 | 0.00001  | 0.00001            | rate_pct ignored       |

  @oc054.IV.4 @derived
  Scenario Outline: lending.renewal, from 054-C-222
    Given the contract is electronic-d1
    And the trade date is <trade_date>
    And the loan came from a renewal
    And the extraordinary holidays are <extraordinary_holidays>
    And the quantity is <quantity>
    And the rate is <rate_pct>%
    And the renewal is manual
    And the renewal date is <renewal_date>
    And the new quantity is <new_quantity>
    And the new rate is <new_rate_pct>%
    When the loan is renewed
    Then the quantity is <resulting_quantity>
    And the rate is 0.00001%
    And the grace date is <grace_date>
    And the maturity is <maturity>

    Examples:
      | id        | trade_date | quantity | rate_pct | renewal_date | new_quantity | new_rate_pct | resulting_quantity | grace_date | maturity   | extraordinary_holidays         | catches                        |
      | 054-C-222 | 2024-07-01 | 478646   | 0.00001  | 2024-07-05   | none         | none         | 478646             | 2024-07-08 | 2024-08-07 | 2024-07-03, 2024-07-04, 2024-07-06 | renewal_date ignored           |
      | 054-C-223 | 2025-11-26 | 1        | 3.51     | 2025-12-22   | 1            | 0.00001      | 1                  | 2025-12-23 | 2026-01-26 | 2025-11-27, 2025-11-27, 2025-11-28 | clause *.9.a with new_quantity given; new_quantity given with renewed true |

  @oc054.IV.4 @derived
  Scenario Outline: lending.renewal, from 054-C-224
    Given the contract is electronic-d1
    And the trade date is 2025-11-26
    And the loan came from a renewal
    And the extraordinary holidays are 2025-11-27, 2025-11-27, 2025-11-28
    And the quantity is 1
    And the rate is 3.51%
    And the renewal is manual
    And the renewal date is 2025-12-22
    And the new quantity is 3
    And the new rate is 0.00001%
    When the loan is renewed
    Then it is refused

    Examples:
      | id        | catches              |
      | 054-C-224 | new_quantity ignored |

  @oc054.III.8.a @derived
  Scenario Outline: lending.renewal, from 054-C-225
    Given the contract is electronic-d0
    And the trade date is 2026-01-14
    And the extraordinary holidays are 2026-02-09, 2026-02-10, 2026-02-14
    And the quantity is 72
    And the settled quantity is 7
    And the rate is 2.35%
    And the renewal is manual
    And the renewal date is 2026-02-06
    And the new quantity is 8
    And the new rate is <new_rate_pct>%
    When the loan is renewed
    Then the quantity is 8
    And the rate is <resulting_rate_pct>%
    And the grace date is 2026-02-11
    And the maturity is 2026-03-11

    Examples:
      | id        | new_rate_pct | resulting_rate_pct | catches                |
      | 054-C-225 | 0.00007      | 0.00007            | the first of two twins |
      | 054-C-226 | 0.21         | 0.21               | new_rate_pct ignored   |

  @oc054.I.10.a @derived
  Scenario Outline: lending.renewal, from 054-C-227
    Given the contract is registered
    And the trade date is 2028-07-27
    And the agreed maturity is 2029-01-30
    And the loan came from a renewal
    And the extraordinary holidays are 2029-02-04, 2029-01-30, 2029-01-31
    And the quantity is 1
    And the rate is 0.00001%
    And the renewal is manual
    And the renewal date is 2029-01-22
    And the new maturity is 2029-02-01
    And the new quantity is 1
    And the new rate is 1.8%
    When the loan is renewed
    Then it is refused

    Examples:
      | id        | catches                        |
      | 054-C-227 | a refusal as maturity-not-later with several holidays; a refusal as maturity-not-later with a holiday that tells |

  @oc054.I.10.a @derived
  Scenario Outline: lending.renewal, from 054-C-228
    Given the contract is registered
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the quantity is <quantity>
    And the settled quantity is <settled_quantity>
    And the rate is <rate_pct>%
    And the renewal is manual
    And the renewal date is <renewal_date>
    And the new maturity is <new_maturity>
    And the new rate is <new_rate_pct>%
    And the extraordinary holidays are <extraordinary_holidays>
    And the renewal <new_lender_may_recall> the lender the right to recall
    And the new grace date is <new_grace_date>
    And the new quantity is <new_quantity>
    When the loan is renewed
    Then the quantity is <resulting_quantity>
    And the rate is <resulting_rate_pct>%
    And the grace date is <grace_date>
    And the maturity is <maturity>
    And the lender <lender_may_recall> recall the new loan

    Examples:
      | id        | trade_date | agreed_maturity | quantity   | settled_quantity | rate_pct  | renewal_date | new_maturity | new_rate_pct | new_lender_may_recall | new_grace_date | new_quantity | resulting_quantity | resulting_rate_pct | grace_date | maturity   | lender_may_recall | extraordinary_holidays         | catches                        |
      | 054-C-228 | 2026-04-06 | 2026-06-22      | 2328723530 | 148011928        | 546.89069 | 2026-04-07   | 2027-07-04   | 606.96858    | denies                | none           | none         | 2180711602         | 606.96858          | 2026-04-08 | 2027-07-07 | may not           | 2027-07-02, 2027-07-05, 2027-07-08 | a holiday just after maturity; a holiday just after new_maturity |
      | 054-C-229 | 2028-03-06 | 2028-09-30      | 48809323   | 16334388         | 7.8       | 2028-09-22   | 2028-10-05   | 8.49874      | gives                 | 2028-10-05     | 31161151     | 31161151           | 8.49874            | 2028-10-05 | 2028-10-06 | may               | 2028-10-02                     | new_maturity on new_grace_date with new_lender_may_recall true |

  @oc054.I.10.a @derived
  Scenario Outline: lending.renewal, from 054-C-230
    Given the contract is registered
    And the trade date is 2026-05-27
    And the agreed maturity is 2027-03-09
    And the extraordinary holidays are 2027-03-09, 2027-03-05, 2027-03-03, 2027-03-01, 2027-03-08, 2027-03-04, 2027-03-02
    And the quantity is 20000
    And the rate is 999.99999%
    And the renewal is manual
    And the renewal date is 2027-03-10
    And the new maturity is 2027-03-17
    And the new grace date is 2027-03-16
    And the new quantity is 6402
    And the new rate is 84.15091%
    And the loan came from a renewal
    When the loan is renewed
    Then the quantity is 6402
    And the rate is 84.15091%
    And the grace date is 2027-03-16
    And the maturity is 2027-03-17

    Examples:
      | id        | catches                        |
      | 054-C-230 | renewal_date after agreed_maturity; new_grace_date given with several holidays |

  @oc054.I.5 @derived
  Scenario Outline: lending.renewal, from 054-C-231
    Given the contract is registered
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the extraordinary holidays are <extraordinary_holidays>
    And the quantity is <quantity>
    And the rate is <rate_pct>%
    And the renewal is manual
    And the renewal date is <renewal_date>
    And the new maturity is <new_maturity>
    And the renewal <new_lender_may_recall> the lender the right to recall
    And the new grace date is <new_grace_date>
    And the agreed grace date is <agreed_grace_date>
    And the settled quantity is <settled_quantity>
    And the new rate is <new_rate_pct>%
    And the new quantity is <new_quantity>
    When the loan is renewed
    Then the quantity is <resulting_quantity>
    And the rate is <resulting_rate_pct>%
    And the grace date is <grace_date>
    And the maturity is <maturity>
    And the lender <lender_may_recall> recall the new loan

    Examples:
      | id        | trade_date | agreed_maturity | quantity   | rate_pct  | renewal_date | new_maturity | new_lender_may_recall | new_grace_date | agreed_grace_date | settled_quantity | new_rate_pct | new_quantity | resulting_quantity | resulting_rate_pct | grace_date | maturity   | lender_may_recall | extraordinary_holidays         | catches                        |
      | 054-C-231 | 2024-04-17 | 2025-09-17      | 1          | 999.99999 | 2025-09-05   | 2025-09-20   | denies                | 2025-09-17     | none              | none             | none         | none         | 1                  | 999.99999          | 2025-09-17 | 2025-09-22 | may not           | 2025-09-16, 2025-09-15, 2025-09-09, 2025-09-08 | a holiday just before new_grace_date |
      | 054-C-232 | 2026-07-29 | 2027-07-24      | 7000       | 6.86352   | 2026-08-04   | 2027-08-04   | gives                 | 2026-08-13     | 2026-08-03        | 3887             | 0.00001      | none         | 3113               | 0.00001            | 2026-08-13 | 2027-08-04 | may               | 2026-07-30, 2026-07-31, 2079-06-14 | a holiday just before agreed_grace_date; new_maturity 1 years after renewal_date, on an open day |
      | 054-C-233 | 2027-05-24 | 2027-06-13      | 1          | 6.23      | 2027-06-07   | 2027-08-13   | denies                | none           | none              | none             | none         | none         | 1                  | 6.23               | 2027-06-08 | 2027-08-13 | may not           | 2027-06-04, 2027-06-04, 2027-06-09 | extraordinary_holidays with a repeat |
      | 054-C-234 | 2027-04-19 | 2027-07-01      | 174734     | 354.55    | 2027-06-23   | 2028-09-04   | denies                | 2027-06-29     | none              | 107041           | none         | none         | 67693              | 354.55             | 2027-06-29 | 2028-09-04 | may not           | 2027-06-30, 2027-07-01, 2027-07-05 | a holiday just after new_grace_date |
      | 054-C-235 | 2026-04-28 | 2026-07-01      | 5000000000 | 0.00001   | 2026-06-23   | 2026-07-31   | gives                 | 2026-07-01     | 2026-05-11        | 1937596213       | none         | 1903119784   | 1903119784         | 0.00001            | 2026-07-01 | 2026-07-31 | may               | 2026-06-19, 2026-06-22         | agreed_maturity on new_grace_date with new_lender_may_recall true |

  @oc054.I.5 @derived
  Scenario Outline: lending.renewal, from 054-C-236
    Given the contract is registered
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the loan came from a renewal
    And the quantity is <quantity>
    And the settled quantity is <settled_quantity>
    And the rate is <rate_pct>%
    And the renewal is manual
    And the renewal date is <renewal_date>
    And the new maturity is <new_maturity>
    And the renewal <new_lender_may_recall> the lender the right to recall
    And the new grace date is <new_grace_date>
    And the new quantity is <new_quantity>
    And the new rate is <new_rate_pct>%
    And the agreed grace date is <agreed_grace_date>
    And the extraordinary holidays are <extraordinary_holidays>
    When the loan is renewed
    Then the quantity is <resulting_quantity>
    And the rate is <resulting_rate_pct>%
    And the grace date is <grace_date>
    And the maturity is <maturity>
    And the lender <lender_may_recall> recall the new loan

    Examples:
      | id        | trade_date | agreed_maturity | quantity   | settled_quantity | rate_pct      | renewal_date | new_maturity | new_lender_may_recall | new_grace_date | new_quantity | new_rate_pct | agreed_grace_date | resulting_quantity | resulting_rate_pct | grace_date | maturity   | lender_may_recall | extraordinary_holidays         | catches                        |
      | 054-C-236 | 2026-12-28 | 2027-01-18      | 300000     | 13742            | 0.000010      | 2027-01-13   | 2027-03-11   | denies                | 2027-01-18     | 25964        | 40.0         | none              | 25964              | 40.0               | 2027-01-18 | 2027-03-11 | may not           | none                           | agreed_maturity on new_grace_date with renewed true |
      | 054-C-237 | 2028-11-16 | 2028-12-30      | 5000000000 | none             | 999.999990000 | 2028-12-21   | 2029-11-16   | gives                 | 2029-01-08     | 1396144008   | none         | 2028-11-17        | 1396144008         | 999.999990000      | 2029-01-08 | 2029-11-16 | may               | 2028-12-27, 2028-12-30, 2029-01-03 | new_maturity 1 years after trade_date, on an open day |

  @oc054.I.5 @derived
  Scenario Outline: lending.renewal, from 054-C-238
    Given the contract is registered
    And the trade date is 2025-12-22
    And the agreed maturity is 2027-10-09
    And the quantity is 20
    And the rate is 36.08%
    And the renewal is manual
    And the renewal date is 2027-10-05
    And the new maturity is 2027-12-22
    And the new quantity is 20
    And the new rate is 465.90904%
    When the loan is renewed
    Then the quantity is 20
    And the rate is 465.90904%
    And the grace date is 2027-10-06
    And the maturity is 2027-12-22

    Examples:
      | id        | catches                        |
      | 054-C-238 | new_maturity 2 years after trade_date, on an open day |

  @oc054.II.5 @derived
  Scenario Outline: lending.renewal, from 054-C-239
    Given the contract is registered-etf
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the quantity is <quantity>
    And the settled quantity is <settled_quantity>
    And the rate is <rate_pct>%
    And the renewal is manual
    And the renewal date is <renewal_date>
    And the new maturity is <new_maturity>
    And the renewal denies the lender the right to recall
    And the new quantity is <new_quantity>
    And the new grace date is <new_grace_date>
    And the extraordinary holidays are <extraordinary_holidays>
    When the loan is renewed
    Then the quantity is <resulting_quantity>
    And the rate is <resulting_rate_pct>%
    And the grace date is <grace_date>
    And the maturity is <maturity>
    And the lender may not recall the new loan

    Examples:
      | id        | trade_date | agreed_maturity | quantity | settled_quantity | rate_pct | renewal_date | new_maturity | new_quantity | new_grace_date | extraordinary_holidays | resulting_quantity | resulting_rate_pct | grace_date | maturity   | catches                        |
      | 054-C-239 | 2027-06-10 | 2027-07-15      | 89       | 15               | 5.95181  | 2027-07-05   | 2028-06-10   | 74           | none           | none                   | 74                 | 5.95181            | 2027-07-06 | 2028-06-12 | new_maturity 1 years after trade_date, on a closed day |
      | 054-C-240 | 2025-09-01 | 2026-09-01      | 1        | none             | 0.00001  | 2025-09-03   | 2026-10-27   | 1            | 2025-09-09     | 2025-12-24             | 1                  | 0.00001            | 2025-09-09 | 2026-10-27 | agreed_maturity 1 years after trade_date, on an open day |
      | 054-C-241 | 2025-01-27 | 2026-01-30      | 41155726 | 16573235         | 0.00001  | 2026-01-27   | 2026-11-06   | 24582491     | 2026-01-29     | none                   | 24582491           | 0.00001            | 2026-01-29 | 2026-11-06 | renewal_date 1 years after trade_date, on an open day |

  @oc054.II.5 @derived
  Scenario Outline: lending.renewal, from 054-C-242
    Given the contract is registered-etf
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the agreed grace date is <agreed_grace_date>
    And the loan came from a renewal
    And the quantity is <quantity>
    And the settled quantity is <settled_quantity>
    And the rate is <rate_pct>%
    And the renewal is manual
    And the renewal date is <renewal_date>
    And the new maturity is <new_maturity>
    And the renewal <new_lender_may_recall> the lender the right to recall
    And the new grace date is <new_grace_date>
    And the extraordinary holidays are <extraordinary_holidays>
    When the loan is renewed
    Then the quantity is <resulting_quantity>
    And the rate is <resulting_rate_pct>%
    And the grace date is <grace_date>
    And the maturity is <maturity>
    And the lender <lender_may_recall> recall the new loan

    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | quantity   | settled_quantity | rate_pct | renewal_date | new_maturity | new_lender_may_recall | new_grace_date | resulting_quantity | resulting_rate_pct | grace_date | maturity   | lender_may_recall | extraordinary_holidays         | catches                        |
      | 054-C-242 | 2028-08-08 | 2030-04-02      | 2028-08-09        | 1046184896 | 652516971        | 6.18     | 2028-08-09   | 2030-06-17   | gives                 | 2028-08-15     | 393667925          | 6.18               | 2028-08-15 | 2030-06-17 | may               | none                           | renewal_date on agreed_grace_date; renewal_date on agreed_grace_date with renewed true |
      | 054-C-243 | 2024-06-18 | 2024-07-30      | none              | 28856      | none             | 5.72227  | 2024-07-25   | 2025-07-30   | denies                | 2024-08-01     | 28856              | 5.72227            | 2024-08-01 | 2025-07-30 | may not           | 2024-07-24, 2024-07-22, 2024-07-23 | new_maturity 1 years after agreed_maturity, on an open day |

  @oc054.II.5 @derived
  Scenario Outline: lending.renewal, from 054-C-244
    Given the contract is registered-etf
    And the trade date is 2027-11-10
    And the agreed maturity is 2028-11-12
    And the agreed grace date is 2027-11-12
    And the loan came from a renewal
    And the extraordinary holidays are 2028-11-22, 2028-11-13, 2028-11-18, 2028-11-14
    And the quantity is 61
    And the rate is 1.25895%
    And the renewal is manual
    And the renewal date is 2028-11-08
    And the new maturity is 2029-01-28
    And the new rate is 0.09238%
    When the loan is renewed
    Then the quantity is 61
    And the rate is 0.09238%
    And the maturity is 2029-01-29

    Examples:
      | id        | catches                        |
      | 054-C-244 | just before a New York holiday on a Saturday; agreed_maturity 1 years after agreed_grace_date, on a closed day |

  @oc054.III.4 @derived
  Scenario Outline: lending.renewal, from 054-C-245
    Given the contract is electronic-d0
    And the trade date is 2025-06-30
    And the quantity is 328475
    And the rate is 430.20191%
    And the renewal is manual
    And the renewal date is 2025-07-01
    And the new quantity is 114761
    And the new rate is 0.000082%
    When the loan is renewed
    Then it is refused

    Examples:
      | id        | catches                        |
      | 054-C-245 | a refusal with the last decimals of new_rate_pct with new_rate_pct small |

  @oc054.III.8.a @derived
  Scenario Outline: lending.renewal, from 054-C-246
    Given the contract is electronic-d0
    And the trade date is 2024-08-23
    And the loan came from a renewal
    And the quantity is 5000000000
    And the rate is 0.00001%
    And the renewal is automatic
    And the renewal date is 2024-09-18
    And the extraordinary holidays are 2024-10-21
    When the loan is renewed
    Then the quantity is 5000000000
    And the rate is 0.00001%
    And the grace date is 2024-09-19
    And the maturity is 2024-10-22

    Examples:
      | id        | catches                        |
      | 054-C-246 | clause *.8.a with renewed true; clause *.8.a with renewal automatic |

  @oc054.IV.4 @derived
  Scenario Outline: lending.renewal, from 054-C-247
    Given the contract is electronic-d1
    And the trade date is <trade_date>
    And the quantity is <quantity>
    And the rate is <rate_pct>%
    And the renewal is manual
    And the renewal date is <renewal_date>
    And the new quantity is <new_quantity>
    And the new rate is <new_rate_pct>%
    And the extraordinary holidays are <extraordinary_holidays>
    And the settled quantity is <settled_quantity>
    When the loan is renewed
    Then the quantity is <resulting_quantity>
    And the rate is <resulting_rate_pct>%
    And the grace date is <grace_date>
    And the maturity is <maturity>

    Examples:
      | id        | trade_date | quantity   | rate_pct  | renewal_date | new_quantity | new_rate_pct | settled_quantity | resulting_quantity | resulting_rate_pct | grace_date | maturity   | extraordinary_holidays         | catches                        |
      | 054-C-247 | 2028-06-16 | 5000000000 | 4.82      | 2028-06-19   | 3119334106   | 0.7          | none             | 3119334106         | 0.7                | 2028-06-20 | 2028-07-24 | 2028-06-14                     | new_quantity beyond 32 bits; a holiday just before trade_date |
      | 054-C-248 | 2028-06-08 | 3194812427 | 203.10898 | 2028-07-04   | none         | 527.99697    | 2137860119       | 1056952308         | 527.99697          | 2028-07-05 | 2028-08-07 | 2079-10-03, 2028-07-13, 2028-07-17, 2028-07-12, 2028-07-16 | extraordinary_holidays out of order; extraordinary_holidays with a weekend |

  @oc054.IV.4 @derived
  Scenario Outline: lending.renewal, from 054-C-249
    Given the contract is electronic-d1
    And the trade date is 2026-01-22
    And the extraordinary holidays are 2026-01-23
    And the quantity is 198810
    And the rate is 4.37588%
    And the renewal is manual
    And the renewal date is 2026-01-26
    And the loan did not come from a renewal
    When the loan is renewed
    Then the quantity is 198810
    And the rate is 4.37588%
    And the grace date is 2026-01-27
    And the maturity is 2026-03-02

    Examples:
      | id        | catches                        |
      | 054-C-249 | dates close together, and a holiday after trade_date |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.renewal, from 054-C-250
    Given the contract is electronic-d1
    And the trade date is 2026-03-26
    And the quantity is 54260772
    And the settled quantity is 47001079
    And the rate is 0.00001%
    And the renewal is manual
    And the renewal date is 2026-04-17
    And the extraordinary holidays are 2026-04-20, 2026-04-22
    When the loan is renewed
    Then the quantity is 7259693
    And the rate is 0.00001%
    And the grace date is 2026-04-23
    And the maturity is 2026-05-20

    Examples:
      | id        | catches                        |
      | 054-C-250 | a run of holidays around an ordinary one |

  @oc054.I.6 @derived
  Scenario Outline: lending.coverage, from 054-C-251
    Given the contract is registered
    And the quantity is 5000000000
    And the covered quantity is 5000000000
    And the borrower's margin is not sufficient
    When the loan is covered
    Then cover is compulsory
    And the uncovered quantity is 0

    Examples:
      | id        | catches                        |
      | 054-C-251 | quantity at its most; quantity beyond 32 bits |

  @oc054.I.6 @derived
  Scenario Outline: lending.coverage, from 054-C-252
    Given the contract is registered
    And the quantity is 122991
    And the covered quantity is 5000000000
    And the borrower's margin is not sufficient
    When the loan is covered
    Then it is refused

    Examples:
      | id        | catches          |
      | 054-C-252 | quantity ignored |

  @oc054.I.6 @derived
  Scenario Outline: lending.coverage, from 054-C-253
    Given the contract is registered
    And the quantity is <quantity>
    And the covered quantity is 0
    And the borrower's margin <margin_sufficient> sufficient
    When the loan is covered
    Then cover <coverage_required> compulsory
    And the uncovered quantity is <uncovered_quantity>

    Examples:
      | id        | quantity | margin_sufficient | coverage_required | uncovered_quantity | catches                        |
      | 054-C-253 | 1        | is not            | is                | 1                  | the first of two twins         |
      | 054-C-254 | 1        | is                | is not            | 1                  | margin_sufficient ignored      |
      | 054-C-255 | 90000000 | is                | is not            | 90000000           | quantity large with margin_sufficient true |
