Feature: 054/2024: cover
  Rows chosen by `make cover` to reach the ends of each domain, twins, pairs of conditions, close
  roundings, relations and untidy lists. Their values are derived by the JavaScript implementation.

  @oc054.III.1.object @derived
  Scenario Outline: lending.validate, from 054-C-001
    Given the contract is electronic-d0
    And the asset is fund-quota
    And the rate is 0.00007%
    When the loan is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 054-C-001 | rate_pct through a float; rate_pct at 0.00007, with an answer |

  @oc054.II.1.object @derived
  Scenario Outline: lending.validate, from 054-C-002
    Given the contract is registered-etf
    And the asset is fund-quota
    And the rate is 0.00007%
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
      | id        | asset      | rate_pct   | catches                        |
      | 054-C-003 | unit       | 0.00001000 | rate_pct with trailing zeros; rate_pct small with asset unit |
      | 054-C-004 | bdr        | 100        | rate_pct large with asset bdr  |
      | 054-C-005 | unit       | 999.99999  | rate_pct at its most; rate_pct large with asset unit |
      | 054-C-006 | bdr        | 1.1        | rate_pct at 1.1; rate_pct at 1.1, with an answer |
      | 054-C-007 | bdr        | 0.0035     | rate_pct small with asset bdr  |
      | 054-C-008 | share      | 0.00001    | rate_pct small with asset share |
      | 054-C-009 | fund-quota | 100        | rate_pct large with asset fund-quota |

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
    And the agreed maturity is 2026-02-17
    And the extraordinary holidays are 2026-02-16, 2026-02-13, 2026-02-12
    When the loan's dates are worked out
    Then the trade settlement is <trade_settlement>
    And the grace date is <grace_date>
    And the maturity is 2026-02-20
    And the early settlement deadline is 2026-02-18
    And the amendment deadline is 2026-02-18

    Examples:
      | id        | trade_date | trade_settlement | grace_date | catches                |
      | 054-C-015 | 2025-11-11 | 2025-11-11       | 2025-11-12 | the first of two twins |
      | 054-C-016 | 2025-11-18 | 2025-11-18       | 2025-11-19 | trade_date ignored     |

  @oc054.I.1.maturity @derived
  Scenario Outline: lending.dates, from 054-C-017
    Given the contract is registered
    And the trade date is 2025-11-18
    And the agreed maturity is 2026-02-24
    And the extraordinary holidays are 2026-02-16, 2026-02-13, 2026-02-12
    When the loan's dates are worked out
    Then the trade settlement is 2025-11-18
    And the grace date is 2025-11-19
    And the maturity is 2026-02-24
    And the early settlement deadline is 2026-02-20
    And the amendment deadline is 2026-02-20

    Examples:
      | id        | catches                 |
      | 054-C-017 | agreed_maturity ignored |

  @oc054.II.1.maturity @derived
  Scenario Outline: lending.dates, from 054-C-018
    Given the contract is registered-etf
    And the trade date is 2025-11-18
    And the agreed maturity is 2026-02-24
    And the extraordinary holidays are 2026-02-16, 2026-02-13, 2026-02-12
    When the loan's dates are worked out
    Then the trade settlement is 2025-11-18
    And the grace date is 2025-11-19
    And the maturity is 2026-02-24
    And the early settlement deadline is 2026-02-20
    And the amendment deadline is 2026-02-23

    Examples:
      | id        | catches          |
      | 054-C-018 | contract ignored |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.dates, from 054-C-019
    Given the contract is electronic-d1
    And the trade date is 2028-03-01
    And the extraordinary holidays are 2028-03-02, 2028-03-03, 2028-04-14
    And the loan <renewed> from a renewal
    When the loan's dates are worked out
    Then the trade settlement is <trade_settlement>
    And the grace date is 2028-03-06
    And the maturity is 2028-04-03
    And the early settlement deadline is 2028-03-29
    And the amendment deadline is 2028-03-30

    Examples:
      | id        | renewed      | trade_settlement | catches                       |
      | 054-C-019 | did not come | 2028-03-06       | the first of two twins        |
      | 054-C-020 | came         | 2028-03-01       | renewed ignored; renewed true |

  @oc054.I.1.grace @derived
  Scenario Outline: lending.dates, from 054-C-021
    Given the contract is registered
    And the trade date is 2028-12-28
    And the agreed maturity is 2030-10-15
    And the agreed grace date is 2028-12-29
    And the loan did not come from a renewal
    When the loan's dates are worked out
    Then the trade settlement is 2028-12-28
    And the grace date is 2028-12-29
    And the maturity is 2030-10-15
    And the early settlement deadline is 2030-10-11
    And the amendment deadline is 2030-10-11

    Examples:
      | id        | catches                        |
      | 054-C-021 | the other calendar in grace date |

  @oc054.I.1.maturity @derived
  Scenario Outline: lending.dates, from 054-C-022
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
      | 054-C-022 | 2024-12-16 | 2026-12-16      | none                   | 2024-12-16       | 2024-12-17 | 2026-12-16 | 2026-12-14                | 2026-12-14         | agreed_maturity 2 years after trade_date, on an open day |
      | 054-C-023 | 2028-05-26 | 2029-05-26      | 2028-05-30             | 2028-05-26       | 2028-05-29 | 2029-05-28 | 2029-05-24                | 2029-05-24         | agreed_maturity 1 years after trade_date, on a closed day |

  @oc054.I.10.a @derived
  Scenario Outline: lending.dates, from 054-C-024
    Given the contract is registered
    And the trade date is 2026-11-18
    And the agreed maturity is 2028-11-16
    And the agreed grace date is 2026-11-24
    And the loan came from a renewal
    And the extraordinary holidays are 2001-02-14, 2028-11-10
    When the loan's dates are worked out
    Then the trade settlement is 2026-11-18
    And the grace date is 2026-11-24
    And the maturity is 2028-11-17
    And the early settlement deadline is 2028-11-14
    And the amendment deadline is 2028-11-14

    Examples:
      | id        | catches                        |
      | 054-C-024 | a holiday over a year ahead that tells; agreed_grace_date given with renewed true |

  @oc054.I.10.a @derived
  Scenario Outline: lending.dates, from 054-C-025
    Given the contract is registered
    And the trade date is 2028-07-04
    And the agreed maturity is 2028-07-09
    And the agreed grace date is 2028-07-06
    And the extraordinary holidays are 2028-07-06, 2028-07-06, 2028-07-07, 2028-07-10
    And the loan did not come from a renewal
    When the loan's dates are worked out
    Then the trade settlement is 2028-07-04
    And the maturity is 2028-07-13
    And the early settlement deadline is 2028-07-11
    And the amendment deadline is 2028-07-11

    Examples:
      | id        | catches                        |
      | 054-C-025 | a repeated holiday that tells; a holiday just after agreed_grace_date |

  @oc054.I.10.a @derived
  Scenario Outline: lending.dates, from 054-C-026
    Given the contract is registered
    And the trade date is 2026-12-04
    And the agreed maturity is 2026-12-08
    And the loan came from a renewal
    And the extraordinary holidays are 2026-12-02, 2026-12-03, 2026-12-07, 2026-12-11
    When the loan's dates are worked out
    Then the trade settlement is 2026-12-04
    And the grace date is 2026-12-08
    And the maturity is 2026-12-09

    Examples:
      | id        | catches                        |
      | 054-C-026 | a holiday just before trade_date; dates close together, and a holiday after trade_date |

  @oc054.II.1.grace @derived
  Scenario Outline: lending.dates, from 054-C-027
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
      | 054-C-027 | 2028-03-06 | 2029-11-18      | 2028-03-09        | 2028-03-08             | 2028-03-06       | 2028-03-09 | 2029-11-19 | 2029-11-14                | 2029-11-16         | a holiday just before agreed_grace_date; agreed_grace_date given with clause *.9.a |
      | 054-C-028 | 2028-03-22 | 2029-03-22      | 2028-04-17        | none                   | 2028-03-22       | 2028-04-17 | 2029-03-22 | 2029-03-20                | 2029-03-21         | agreed_maturity 1 years after trade_date, on an open day |

  @oc054.II.1.maturity @derived
  Scenario Outline: lending.dates, from 054-C-029
    Given the contract is registered-etf
    And the trade date is 2027-07-05
    And the agreed maturity is 2027-07-06
    When the loan's dates are worked out
    Then the trade settlement is 2027-07-05
    And the grace date is 2027-07-06
    And the maturity is 2027-07-06
    And the amendment deadline is 2027-07-05

    Examples:
      | id        | catches                        |
      | 054-C-029 | just before a New York holiday on a Sunday; agreed_maturity at its least, with an answer |

  @oc054.II.9.a @derived
  Scenario Outline: lending.dates, from 054-C-030
    Given the contract is registered-etf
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
      | id        | trade_date | agreed_maturity | trade_settlement | grace_date | maturity   | early_settlement_deadline | amendment_deadline | extraordinary_holidays         | catches                        |
      | 054-C-030 | 2026-01-23 | 2028-01-23      | 2026-01-23       | 2026-01-28 | 2028-01-24 | 2028-01-20                | 2028-01-21         | 2026-01-26, 2026-01-27, 2026-02-16 | agreed_maturity 2 years after trade_date, on a closed day |
      | 054-C-031 | 2027-08-19 | 2027-11-20      | 2027-08-19       | 2027-08-23 | 2027-11-22 | 2027-11-18                | 2027-11-19         | 2027-08-20, 2027-08-21, 2027-08-24 | extraordinary_holidays with a weekend |

  @oc054.II.9.a @derived
  Scenario Outline: lending.dates, from 054-C-032
    Given the contract is registered-etf
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the loan <renewed> from a renewal
    And the extraordinary holidays are <extraordinary_holidays>
    When the loan's dates are worked out
    Then the trade settlement is <trade_settlement>
    And the grace date is <grace_date>
    And the maturity is <maturity>

    Examples:
      | id        | trade_date | agreed_maturity | renewed      | extraordinary_holidays | trade_settlement | grace_date | maturity   | catches                        |
      | 054-C-032 | 2024-08-05 | 2025-04-26      | came         | 2025-04-28             | 2024-08-05       | 2024-08-06 | 2025-04-29 | trade_date early in its period; clause *.9.a with renewed true |
      | 054-C-033 | 2025-01-16 | 2025-01-19      | did not come | 2025-01-20             | 2025-01-16       | 2025-01-17 | 2025-01-21 | dates close together, and a holiday after agreed_maturity |

  @oc054.III.1.maturity @derived
  Scenario Outline: lending.dates, from 054-C-034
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
      | 054-C-034 | 2028-10-11 | 2028-10-11       | 2028-10-13 | 2028-11-13 | 2028-11-08                | 2028-11-09         | 2028-10-17, 2028-10-16         | just before a New York holiday on a Saturday |
      | 054-C-035 | 2026-01-19 | 2026-01-19       | 2026-01-20 | 2026-02-23 | 2026-02-18                | 2026-02-19         | 2026-01-23, 2026-01-23, 2026-01-24, 2026-02-17 | extraordinary_holidays with a repeat; extraordinary_holidays with a weekend |

  @oc054.III.8.a @derived
  Scenario Outline: lending.dates, from 054-C-036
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
      | 054-C-036 | 2024-11-26 | 2024-11-26       | 2024-11-27 | 2025-01-03 | 2024-12-30                | 2024-12-31         | 2024-12-23, 2024-12-24, 2024-12-26, 2024-12-27 | the other calendar in after holiday; a run of holidays around an ordinary one |

    @reading.maturity-without-trading.rolls
    Examples:
      | id        | trade_date | trade_settlement | grace_date | maturity   | early_settlement_deadline | amendment_deadline | extraordinary_holidays         | catches                        |
      | 054-C-037 | 2025-11-19 | 2025-11-19       | 2025-11-21 | 2026-01-05 | 2025-12-30                | 2025-12-31         | 2025-12-29, 2025-12-22, 2025-12-17, 2025-12-24, 2025-12-19, 2025-11-25, 2025-12-23, 2025-12-18, 2025-11-24 | the other calendar in landed; the other calendar in holidays after |

    @reading.successive-holidays.together
    Examples:
      | id        | trade_date | trade_settlement | grace_date | maturity   | early_settlement_deadline | amendment_deadline | extraordinary_holidays         | catches                        |
      | 054-C-038 | 2025-11-19 | 2025-11-19       | 2025-11-21 | 2026-01-05 | 2025-12-30                | 2025-12-31         | 2025-12-29, 2025-12-22, 2025-12-17, 2025-12-24, 2025-12-19, 2025-11-25, 2025-12-23, 2025-12-18, 2025-11-24 | the other calendar in landed; the other calendar in holidays after |

  @oc054.III.8.a @derived
  Scenario Outline: lending.dates, from 054-C-039
    Given the contract is electronic-d0
    And the trade date is <trade_date>
    And the extraordinary holidays are <extraordinary_holidays>
    When the loan's dates are worked out
    Then the trade settlement is <trade_settlement>
    And the grace date is <grace_date>
    And the maturity is <maturity>
    And the amendment deadline is <amendment_deadline>

    Examples:
      | id        | trade_date | trade_settlement | grace_date | maturity   | amendment_deadline | extraordinary_holidays         | catches                        |
      | 054-C-039 | 2024-11-18 | 2024-11-18       | 2024-11-19 | 2024-12-26 | 2024-12-23         | 2024-12-12, 2024-12-19, 2024-12-20 | the other calendar in after holiday |

    @reading.successive-holidays.in-turn @reading.maturity-without-trading.stays
    Examples:
      | id        | trade_date | trade_settlement | grace_date | maturity   | amendment_deadline | extraordinary_holidays         | catches                        |
      | 054-C-040 | 2025-11-19 | 2025-11-19       | 2025-11-21 | 2026-01-02 | 2025-12-30         | 2025-12-29, 2025-12-22, 2025-12-17, 2025-12-24, 2025-12-19, 2025-11-25, 2025-12-23, 2025-12-18, 2025-11-24 | the other calendar in landed; the other calendar in holidays after |

  @oc054.III.8.a @derived
  Scenario Outline: lending.dates, from 054-C-041
    Given the contract is electronic-d0
    And the trade date is 2024-12-30
    And the loan came from a renewal
    And the extraordinary holidays are 2025-01-02, 2025-01-08, 2025-01-30, 2025-01-31, 2079-06-14
    When the loan's dates are worked out
    Then the trade settlement is 2024-12-30
    And the grace date is 2024-12-31
    And the maturity is 2025-02-05
    And the amendment deadline is 2025-02-03

    Examples:
      | id        | catches                        |
      | 054-C-041 | renewed true with several holidays; extraordinary_holidays with surplus far off |

  @oc054.III.8.a @derived
  Scenario Outline: lending.dates, from 054-C-042
    Given the contract is electronic-d0
    And the trade date is <trade_date>
    And the extraordinary holidays are <extraordinary_holidays>
    When the loan's dates are worked out
    Then the trade settlement is <trade_settlement>
    And the grace date is <grace_date>
    And the maturity is <maturity>

    @reading.maturity-without-trading.rolls
    Examples:
      | id        | trade_date | trade_settlement | grace_date | maturity   | extraordinary_holidays         | catches                        |
      | 054-C-042 | 2025-11-21 | 2025-11-21       | 2025-11-24 | 2025-12-30 | 2025-12-24, 2025-12-25, 2025-12-26 | a day closed twice in landed; the other calendar in landed |

    @reading.maturity-without-trading.stays @reading.postponement-calendar.original
    Examples:
      | id        | trade_date | trade_settlement | grace_date | maturity   | extraordinary_holidays         | catches                        |
      | 054-C-043 | 2025-11-21 | 2025-11-21       | 2025-11-24 | 2025-12-29 | 2025-12-24, 2025-12-25, 2025-12-26 | a day closed twice in landed; the other calendar in landed |

    @reading.postponement-calendar.original
    Examples:
      | id        | trade_date | trade_settlement | grace_date | maturity   | extraordinary_holidays         | catches                        |
      | 054-C-044 | 2025-03-13 | 2025-03-13       | 2025-03-14 | 2025-04-22 | 2025-04-24, 2025-04-16, 2025-04-14, 2025-04-18, 2025-04-15 | a day closed twice in after holiday |

    @reading.postponement-calendar.revised
    Examples:
      | id        | trade_date | trade_settlement | grace_date | maturity   | extraordinary_holidays         | catches                        |
      | 054-C-045 | 2025-11-21 | 2025-11-21       | 2025-11-24 | 2025-12-30 | 2025-12-24, 2025-12-25, 2025-12-26 | a day closed twice in landed; the other calendar in landed |
      | 054-C-046 | 2025-03-13 | 2025-03-13       | 2025-03-14 | 2025-04-23 | 2025-04-24, 2025-04-16, 2025-04-14, 2025-04-18, 2025-04-15 | a day closed twice in after holiday |

  @oc054.III.8.a @derived
  Scenario Outline: lending.dates, from 054-C-047
    Given the contract is electronic-d0
    And the trade date is 2026-11-23
    And the loan came from a renewal
    And the extraordinary holidays are 2026-12-24
    When the loan's dates are worked out
    Then the trade settlement is 2026-11-23
    And the grace date is 2026-11-24
    And the maturity is 2026-12-29

    Examples:
      | id        | catches                        |
      | 054-C-047 | a holiday on a day with no session |

  @oc054.IV.1.maturity @derived
  Scenario Outline: lending.dates, from 054-C-048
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
      | id        | trade_date | extraordinary_holidays | trade_settlement | grace_date | maturity   | early_settlement_deadline | amendment_deadline | catches                        |
      | 054-C-048 | 2026-10-21 | 2026-11-24, 2001-02-14 | 2026-10-22       | 2026-10-22 | 2026-11-23 | 2026-11-17                | 2026-11-18         | a holiday just after maturity; extraordinary_holidays out of order |
      | 054-C-049 | 2027-03-25 | 2027-03-26             | 2027-03-29       | 2027-03-29 | 2027-04-27 | 2027-04-22                | 2027-04-23         | a day closed twice in grace date; a day closed twice in trade settlement |

  @oc054.IV.1.settlement @derived
  Scenario Outline: lending.dates, from 054-C-050
    Given the contract is electronic-d1
    And the trade date is 2024-12-23
    And the extraordinary holidays are 2025-01-16, 2025-01-16
    When the loan's dates are worked out
    Then the trade settlement is <trade_settlement>
    And the grace date is 2024-12-24
    And the maturity is 2025-01-27
    And the early settlement deadline is 2025-01-22
    And the amendment deadline is 2025-01-23

    @reading.d1-settlement.b3
    Examples:
      | id        | trade_settlement | catches                        |
      | 054-C-050 | 2024-12-26       | extraordinary_holidays with a repeat |

    @reading.d1-settlement.text
    Examples:
      | id        | trade_settlement | catches                        |
      | 054-C-051 | 2024-12-24       | extraordinary_holidays with a repeat |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.dates, from 054-C-052
    Given the contract is electronic-d1
    And the trade date is <trade_date>
    And the extraordinary holidays are <extraordinary_holidays>
    When the loan's dates are worked out
    Then the trade settlement is <trade_settlement>
    And the grace date is <grace_date>
    And the maturity is <maturity>

    Examples:
      | id        | trade_date | trade_settlement | grace_date | maturity   | extraordinary_holidays         | catches                        |
      | 054-C-052 | 2027-08-06 | 2027-08-09       | 2027-08-09 | 2027-09-09 | 2027-09-01, 2027-09-02, 2027-09-07 | a day closed twice in after holiday |
      | 054-C-053 | 2025-06-20 | 2025-06-23       | 2025-06-23 | 2025-07-24 | 2025-07-23, 2025-07-26, 2025-07-30 | extraordinary_holidays with a weekend |

    @reading.d1-settlement.b3
    Examples:
      | id        | trade_date | trade_settlement | grace_date | maturity   | extraordinary_holidays         | catches                        |
      | 054-C-054 | 2025-12-30 | 2026-01-05       | 2025-12-31 | 2026-02-03 | 2026-01-02, 2026-01-30, 2079-06-14 | a holiday lost in cleared      |

    @reading.d1-settlement.text
    Examples:
      | id        | trade_date | trade_settlement | grace_date | maturity   | extraordinary_holidays         | catches                        |
      | 054-C-055 | 2025-12-30 | 2025-12-31       | 2025-12-31 | 2026-02-03 | 2026-01-02, 2026-01-30, 2079-06-14 | a holiday lost in cleared      |

  @oc054.III.1.price @derived
  Scenario Outline: lending.reference_price, from 054-C-056
    Given the contract is electronic-d0
    And the trade date is <trade_date>
    And the average prices are 2026-12-21: 122.896359, 2026-12-22: 122.706359, 2026-12-23: 123.486359, 2026-12-28: 123.506359, 2026-12-29: 123.316359, 2027-01-04: 123.146359
    And the extraordinary holidays are 2026-12-28, 2026-12-29, 2026-12-30
    When the reference price is set
    Then the price is <price>
    And the price date is <price_date>

    Examples:
      | id        | trade_date | price      | price_date | catches                        |
      | 054-C-056 | 2027-01-04 | 123.486359 | 2026-12-23 | the other calendar in reference price; an ordinary holiday near with several holidays |
      | 054-C-057 | 2027-01-07 | 123.146359 | 2027-01-04 | trade_date ignored             |

  @oc054.II.1.price @derived
  Scenario Outline: lending.reference_price, from 054-C-058
    Given the contract is registered-etf
    And the trade date is 2024-12-05
    And the average prices are 2027-12-04: 1.01, 2024-12-04: 0.01, 2026-12-04: 1.01, 2021-12-04: 1.01
    And the extraordinary holidays are <extraordinary_holidays>
    When the reference price is set
    Then the price is <price>
    And the price date is <price_date>

    Examples:
      | id        | price | price_date | extraordinary_holidays         | catches                        |
      | 054-C-058 | 1.01  | 2021-12-04 | 2024-12-03, 2024-12-04, 2024-12-06, 2024-12-09 | a holiday just after trade_date |
      | 054-C-059 | 0.01  | 2024-12-04 | none                           | extraordinary_holidays ignored |

  @oc054.I.1.price @derived
  Scenario Outline: lending.reference_price, from 054-C-060
    Given the contract is registered
    And the trade date is <trade_date>
    And the average prices are <average_prices>
    And the extraordinary holidays are <extraordinary_holidays>
    When the reference price is set
    Then the price is <price>
    And the price date is <price_date>

    Examples:
      | id        | trade_date | price    | price_date | average_prices                 | extraordinary_holidays         | catches                        |
      | 054-C-060 | 2024-06-19 | 20000    | 2024-06-13 | 2024-06-13 to 2024-06-14: 20000 | 2024-06-12, 2024-06-14, 2024-06-17, 2024-06-18 | average_prices at its most; a holiday just before price_date |
      | 054-C-061 | 2027-01-18 | 16000.00 | 2026-12-09 | 2026-12-09: 16000.00           | none                           | average_prices ending in the year before |

  @oc054.II.1.price @derived
  Scenario Outline: lending.reference_price, from 054-C-062
    Given the contract is registered-etf
    And the trade date is <trade_date>
    And the average prices are <average_prices>
    When the reference price is set
    Then the price is <price>
    And the price date is <price_date>

    Examples:
      | id        | trade_date | price   | price_date | average_prices                 | catches                        |
      | 054-C-062 | 2028-11-22 | 0.01    | 2027-11-08 | 2027-11-08: 0.01, 2028-11-22 to 2028-11-23: 0.01 | beside or across 29 February; beside 20 November after 2024 |
      | 054-C-063 | 2027-01-04 | 1834.39 | 2025-12-02 | 2025-11-26: 1834.14, 2025-11-27: 1834.02, 2025-11-28: 1833.90, 2025-12-01: 1834.51, 2025-12-02: 1834.39 | average_prices ending two years before |

  @oc054.III.1.price @derived
  Scenario Outline: lending.reference_price, from 054-C-064
    Given the contract is electronic-d0
    And the trade date is <trade_date>
    And the average prices are <average_prices>
    And the extraordinary holidays are <extraordinary_holidays>
    When the reference price is set
    Then the price is 0.01
    And the price date is <price_date>

    Examples:
      | id        | trade_date | extraordinary_holidays | price_date | average_prices                 | catches                        |
      | 054-C-064 | 2028-11-13 | none                   | 2028-11-10 | 2028-11-08 to 2028-11-14: 0.01 | just before a New York holiday on a Saturday |
      | 054-C-065 | 2027-12-27 | 2027-12-24             | 2027-12-23 | 2027-12-21 to 2027-12-23: 0.01, 2027-12-27: 0.01 | a day closed twice in reference price |

  @oc054.IV.1.price @derived
  Scenario Outline: lending.reference_price, from 054-C-066
    Given the contract is electronic-d1
    And the trade date is <trade_date>
    And the average prices are <average_prices>
    And the extraordinary holidays are <extraordinary_holidays>
    When the reference price is set
    Then the price is <price>
    And the price date is <price_date>

    Examples:
      | id        | trade_date | price    | price_date | average_prices                 | extraordinary_holidays         | catches                        |
      | 054-C-066 | 2026-02-18 | 9.144127 | 2026-02-13 | 2026-02-15: 9.034127, 2026-02-13: 9.144127, 2026-02-14: 9.574127 | none                           | beside Carnival; average_prices with a weekend |
      | 054-C-067 | 2027-07-05 | 17.06    | 2027-07-02 | 2027-06-30: 17.36, 2027-07-01: 17.21, 2027-07-02: 17.06, 2027-07-05: 16.61 | none                           | just before a New York holiday on a Sunday |
      | 054-C-068 | 2028-09-11 | 0.01     | 2028-09-04 | 2028-09-04 to 2028-09-05: 0.01, 2028-09-11: 0.01 | 2028-09-05, 2028-09-06, 2028-09-08 | a run of holidays around an ordinary one |

  @oc054.I.2.iv @derived
  Scenario Outline: lending.remuneration, from 054-C-069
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
      | 054-C-069 | 2025-05-02 | 2027-04-30 | renewal  | 14250.350113 | 741.79844 | 500  | 2709967715317.16 | the first of two twins         |
      | 054-C-070 | 2025-05-05 | 2027-04-30 | renewal  | 14250.350113 | 741.79844 | 499  | 2686816677166.82 | trade_date ignored             |
      | 054-C-071 | 2025-05-05 | 2027-05-03 | renewal  | 14250.350113 | 741.79844 | 500  | 2709967715317.16 | end_date ignored               |

    @reading.lending-days.literal
    Examples:
      | id        | trade_date | end_date   | ending   | price        | rate_pct  | days | amount           | catches                        |
      | 054-C-072 | 2025-05-05 | 2027-05-03 | maturity | 14250.350113 | 741.79844 | 499  | 2686816677166.82 | ending ignored                 |

    @reading.lending-days.full-term
    Examples:
      | id        | trade_date | end_date   | ending   | price        | rate_pct  | days | amount           | catches                        |
      | 054-C-073 | 2025-05-05 | 2027-05-03 | maturity | 14250.350113 | 741.79844 | 500  | 2709967715317.16 | ending ignored                 |

    @reading.lending-days.literal
    Examples:
      | id        | trade_date | end_date   | ending   | price        | rate_pct  | days | amount           | catches                        |
      | 054-C-074 | 2025-05-05 | 2027-05-03 | maturity | 14251.350113 | 741.79844 | 499  | 2687005221073.17 | price ignored                  |

    @reading.lending-days.full-term
    Examples:
      | id        | trade_date | end_date   | ending   | price        | rate_pct  | days | amount           | catches                        |
      | 054-C-075 | 2025-05-05 | 2027-05-03 | maturity | 14251.350113 | 741.79844 | 500  | 2710157883817.85 | price ignored                  |

    @reading.lending-days.literal
    Examples:
      | id        | trade_date | end_date   | ending   | price        | rate_pct  | days | amount           | catches                        |
      | 054-C-076 | 2025-05-05 | 2027-05-03 | maturity | 14251.350113 | 0.00001   | 499  | 7949.69          | rate_pct ignored; rate_pct small |

    @reading.lending-days.full-term
    Examples:
      | id        | trade_date | end_date   | ending   | price        | rate_pct  | days | amount           | catches                        |
      | 054-C-077 | 2025-05-05 | 2027-05-03 | maturity | 14251.350113 | 0.00001   | 500  | 7965.62          | rate_pct ignored; rate_pct small |

  @oc054.II.9.a @derived
  Scenario Outline: lending.remuneration, from 054-C-078
    Given the contract is registered-etf
    And the trade date is 2026-04-23
    And the end date is 2026-04-30
    And the loan's ending is renewal
    And the price is 0.01
    And the quantity is 5000000000
    And the rate is 100%
    And the extraordinary holidays are 2079-06-14, 2026-04-27, 2026-04-24
    And the loan did not come from a renewal
    When the lender's remuneration is calculated
    Then the number of days is 3
    And the amount is 414294.58

    Examples:
      | id        | catches                        |
      | 054-C-078 | rate_pct at 100; quantity at its most |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.remuneration, from 054-C-079
    Given the contract is electronic-d1
    And the trade date is 2026-04-23
    And the end date is 2026-04-30
    And the loan's ending is renewal
    And the price is 0.01
    And the quantity is 5000000000
    And the rate is 100%
    And the extraordinary holidays are 2079-06-14, 2026-04-27, 2026-04-24
    And the loan did not come from a renewal
    When the lender's remuneration is calculated
    Then the number of days is 2
    And the amount is 275816.36

    Examples:
      | id        | catches                        |
      | 054-C-079 | contract ignored; extraordinary_holidays out of order |

  @oc054.III.8.a @derived
  Scenario Outline: lending.remuneration, from 054-C-080
    Given the contract is electronic-d0
    And the trade date is <trade_date>
    And the end date is <end_date>
    And the loan's ending is renewal
    And the loan came from a renewal
    And the price is 0.01
    And the quantity is 48627
    And the rate is 999.99999%
    And the extraordinary holidays are 2028-12-22, 2029-01-24, 2029-01-25
    When the lender's remuneration is calculated
    Then the number of days is <days>
    And the amount is <amount>

    Examples:
      | id        | trade_date | end_date   | days | amount | catches                        |
      | 054-C-080 | 2028-12-26 | 2029-01-26 | 20   | 101.93 | end_date at its most; renewed true with several holidays |
      | 054-C-081 | 2029-01-02 | 2029-01-26 | 16   | 79.96  | trade_date ignored             |
      | 054-C-082 | 2029-01-02 | 2029-01-25 | 15   | 74.60  | end_date ignored               |

  @oc054.III.8.a @derived
  Scenario Outline: lending.remuneration, from 054-C-083
    Given the contract is electronic-d0
    And the trade date is 2026-11-23
    And the end date is 2026-11-27
    And the loan's ending is <ending>
    And the price is <price>
    And the quantity is 2701976
    And the rate is <rate_pct>%
    And the extraordinary holidays are 2026-11-24
    When the lender's remuneration is calculated
    Then the number of days is <days>
    And the amount is <amount>

    Examples:
      | id        | ending  | price        | rate_pct | days | amount       | catches                        |
      | 054-C-083 | renewal | 16515.673096 | 100      | 3    | 369757521.91 | the first of two twins         |

    @reading.lending-days.literal
    Examples:
      | id        | ending  | price        | rate_pct | days | amount       | catches                        |
      | 054-C-084 | early   | 16515.673096 | 100      | 2    | 246165843.23 | ending ignored                 |

    @reading.lending-days.full-term
    Examples:
      | id        | ending  | price        | rate_pct | days | amount       | catches                        |
      | 054-C-085 | early   | 16515.673096 | 100      | 3    | 369757521.91 | ending ignored                 |

    @reading.lending-days.literal
    Examples:
      | id        | ending  | price        | rate_pct | days | amount       | catches                        |
      | 054-C-086 | early   | 16516.673096 | 100      | 2    | 246180748.22 | price ignored                  |

    @reading.lending-days.full-term
    Examples:
      | id        | ending  | price        | rate_pct | days | amount       | catches                        |
      | 054-C-087 | early   | 16516.673096 | 100      | 3    | 369779910.19 | price ignored                  |

    @reading.lending-days.literal
    Examples:
      | id        | ending  | price        | rate_pct | days | amount       | catches                        |
      | 054-C-088 | early   | 16516.673096 | 0        | 2    | 0.00         | rate_pct ignored; rate_pct at its least |

    @reading.lending-days.full-term
    Examples:
      | id        | ending  | price        | rate_pct | days | amount       | catches                        |
      | 054-C-089 | early   | 16516.673096 | 0        | 3    | 0.00         | rate_pct ignored; rate_pct at its least |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.remuneration, from 054-C-090
    Given the contract is electronic-d1
    And the trade date is <trade_date>
    And the end date is <end_date>
    And the loan's ending is early
    And the loan came from a renewal
    And the price is <price>
    And the quantity is 1
    And the rate is <rate_pct>%
    And the extraordinary holidays are 2026-01-05
    When the lender's remuneration is calculated
    Then the number of days is <days>
    And the amount is <amount>

    Examples:
      | id        | trade_date | end_date   | price | rate_pct  | days | amount | catches                |
      | 054-C-090 | 2026-01-02 | 2026-01-06 | 20000 | 999.99999 | 1    | 191.21 | the first of two twins |
      | 054-C-091 | 2025-12-26 | 2026-01-06 | 20000 | 999.99999 | 5    | 974.54 | trade_date ignored     |
      | 054-C-092 | 2025-12-26 | 2026-01-05 | 20000 | 999.99999 | 4    | 775.90 | end_date ignored       |
      | 054-C-093 | 2025-12-26 | 2026-01-05 | 19999 | 999.99999 | 4    | 775.87 | price ignored          |
      | 054-C-094 | 2025-12-26 | 2026-01-05 | 19999 | 100       | 4    | 221.25 | rate_pct ignored       |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.remuneration, from 054-C-095
    Given the contract is electronic-d1
    And the trade date is 2025-12-26
    And the end date is 2026-01-05
    And the loan's ending is early
    And the price is 19999
    And the quantity is 1
    And the rate is 100%
    And the extraordinary holidays are 2026-01-05
    When the lender's remuneration is calculated
    Then the number of days is 3
    And the amount is 165.70

    Examples:
      | id        | catches         |
      | 054-C-095 | renewed ignored |

  @oc054.I.10.a @derived
  Scenario Outline: lending.remuneration, from 054-C-096
    Given the contract is registered
    And the trade date is 2028-06-19
    And the end date is 2028-07-28
    And the loan's ending is maturity
    And the price is 0.01
    And the quantity is 1
    And the rate is 2.03604%
    And the extraordinary holidays are 2028-06-27, 2028-06-20, 2028-06-24
    When the lender's remuneration is calculated
    Then the number of days is <days>
    And the amount is 0.00

    @reading.lending-days.full-term
    Examples:
      | id        | days | catches                        |
      | 054-C-096 | 27   | nothing to settle with several holidays; nothing to settle with ending maturity and a holiday that tells |

    @reading.lending-days.literal
    Examples:
      | id        | days | catches                        |
      | 054-C-097 | 26   | nothing to settle with several holidays; nothing to settle with ending maturity and a holiday that tells |

  @oc054.I.10.a @derived
  Scenario Outline: lending.remuneration, from 054-C-098
    Given the contract is registered
    And the trade date is <trade_date>
    And the end date is <end_date>
    And the loan's ending is <ending>
    And the price is <price>
    And the quantity is <quantity>
    And the rate is <rate_pct>%
    And the extraordinary holidays are <extraordinary_holidays>
    And the loan <renewed> from a renewal
    When the lender's remuneration is calculated
    Then the number of days is <days>
    And the amount is <amount>

    Examples:
      | id        | trade_date | end_date   | ending   | price | quantity   | rate_pct  | renewed      | days | amount        | extraordinary_holidays         | catches                        |
      | 054-C-098 | 2027-10-04 | 2029-10-01 | renewal  | 20000 | 1300643    | 0         | came         | 497  | 0.00          | 2029-09-26                     | rate_pct at its least; a holiday over a year ahead that tells |
      | 054-C-099 | 2028-11-22 | 2028-12-22 | renewal  | 5.75  | 4900802971 | 547.30841 | came         | 21   | 4745527561.95 | 2028-11-24, 2028-11-24         | beside 20 November after 2024; extraordinary_holidays with a repeat |

    @reading.lending-days.full-term
    Examples:
      | id        | trade_date | end_date   | ending   | price | quantity   | rate_pct  | renewed      | days | amount        | extraordinary_holidays         | catches                        |
      | 054-C-100 | 2024-08-16 | 2026-01-07 | maturity | 20000 | 1262615    | 5.0       | did not come | 348  | 1760049060.66 | 2024-08-20, 2024-08-25, 2024-08-26 | amount a hair below a boundary of remuneration to 2 decimals; ending maturity with several holidays |

    @reading.lending-days.literal
    Examples:
      | id        | trade_date | end_date   | ending   | price | quantity   | rate_pct  | renewed      | days | amount        | extraordinary_holidays         | catches                        |
      | 054-C-101 | 2024-08-16 | 2026-01-07 | maturity | 20000 | 1262615    | 5.0       | did not come | 347  | 1754819658.40 | 2024-08-20, 2024-08-25, 2024-08-26 | amount a hair below a boundary of remuneration to 2 decimals; ending maturity with several holidays |

  @oc054.I.2.iv @derived
  Scenario Outline: lending.remuneration, from 054-C-102
    Given the contract is registered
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
      | id        | trade_date | end_date   | price        | quantity | rate_pct  | days | amount        | catches                        |
      | 054-C-102 | 2028-01-12 | 2029-12-31 | 20000        | 1        | 999.99999 | 489  | 2078107.31    | rate_pct at its most; beside or across 29 February |
      | 054-C-103 | 2024-08-02 | 2024-09-03 | 15329.732510 | 2266485  | 892.91417 | 22   | 7709467951.89 | amount a hair above a boundary of remuneration to 2 decimals |

  @oc054.I.2.iv @derived
  Scenario Outline: lending.remuneration, from 054-C-104
    Given the contract is registered
    And the trade date is 2026-12-28
    And the end date is 2026-12-31
    And the loan's ending is maturity
    And the price is 38.689554
    And the quantity is 42345
    And the rate is 3.41390%
    And the loan did not come from a renewal
    When the lender's remuneration is calculated
    Then the number of days is <days>
    And the amount is <amount>

    @reading.lending-days.full-term
    Examples:
      | id        | days | amount | catches                        |
      | 054-C-104 | 3    | 654.85 | the other calendar in remuneration; an ordinary holiday near with ending maturity |

    @reading.lending-days.literal
    Examples:
      | id        | days | amount | catches                        |
      | 054-C-105 | 2    | 436.54 | the other calendar in remuneration; an ordinary holiday near with ending maturity |

  @oc054.II.9.a @derived
  Scenario Outline: lending.remuneration, from 054-C-106
    Given the contract is registered-etf
    And the trade date is <trade_date>
    And the end date is <end_date>
    And the loan's ending is early
    And the loan came from a renewal
    And the price is <price>
    And the quantity is <quantity>
    And the rate is <rate_pct>%
    And the extraordinary holidays are <extraordinary_holidays>
    When the lender's remuneration is calculated
    Then the number of days is <days>
    And the amount is <amount>

    @reading.lending-days.full-term
    Examples:
      | id        | trade_date | end_date   | price        | quantity | rate_pct  | days | amount        | extraordinary_holidays         | catches                        |
      | 054-C-106 | 2026-10-13 | 2027-04-23 | 767.37       | 115442   | 3.67205   | 129  | 1650543.03    | 2026-12-24                     | end_date large with ending early; a holiday on a day with no session |
      | 054-C-107 | 2027-06-01 | 2027-07-02 | 18062.438024 | 2413270  | 430.08730 | 20   | 6169291659.64 | 2027-06-02, 2027-06-04, 2027-06-07 | just before a New York holiday on a Sunday; ending early with several holidays |

    @reading.lending-days.literal
    Examples:
      | id        | trade_date | end_date   | price        | quantity | rate_pct  | days | amount        | extraordinary_holidays         | catches                        |
      | 054-C-108 | 2026-10-13 | 2027-04-23 | 767.37       | 115442   | 3.67205   | 128  | 1637630.58    | 2026-12-24                     | end_date large with ending early; a holiday on a day with no session |
      | 054-C-109 | 2027-06-01 | 2027-07-02 | 18062.438024 | 2413270  | 430.08730 | 19   | 5841048396.44 | 2027-06-02, 2027-06-04, 2027-06-07 | just before a New York holiday on a Sunday; ending early with several holidays |

  @oc054.III.2.iii @derived
  Scenario Outline: lending.remuneration, from 054-C-110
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
      | id        | trade_date | end_date   | price | quantity   | rate_pct | extraordinary_holidays | days | amount     | catches                        |
      | 054-C-110 | 2028-06-16 | 2028-06-19 | 20000 | 2046105    | 0.02652  | 2028-06-14             | 1    | 43059.95   | rate_pct small; rate_pct small with ending renewal |
      | 054-C-111 | 2027-10-22 | 2027-10-27 | 0.01  | 5000000000 | 0.00001  | none                   | 3    | 0.05       | rate_pct at 0.00001; quantity at its most |
      | 054-C-112 | 2026-07-28 | 2026-07-29 | 20000 | 1707036    | 2.07398  | none                   | 1    | 2781180.90 | amount a hair above a boundary of remuneration to 2 decimals |
      | 054-C-113 | 2026-07-28 | 2026-07-29 | 20000 | 1716421    | 2.07398  | none                   | 1    | 2796471.36 | amount a hair below a boundary of remuneration to 2 decimals |

  @oc054.III.8.a @derived
  Scenario Outline: lending.remuneration, from 054-C-114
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
      | id        | trade_date | end_date   | ending  | price   | quantity   | rate_pct  | days | amount        | extraordinary_holidays         | catches                        |
      | 054-C-114 | 2024-05-27 | 2024-06-05 | renewal | 7952.09 | 1          | 734.55768 | 4    | 272.37        | 2024-05-29, 2024-05-31         | a run of holidays around an ordinary one; quantity at its least, with an answer |
      | 054-C-115 | 2028-03-14 | 2028-04-13 | renewal | 5.87    | 4729090723 | 100       | 21   | 1650681379.54 | 2028-03-16, 2028-03-16         | extraordinary_holidays with a repeat |
      | 054-C-116 | 2026-05-27 | 2026-06-24 | renewal | 0.01    | 1          | 999.99999 | 16   | 0.00          | 2026-05-28, 2026-06-05, 2026-06-08 | nothing to settle with several holidays |

    @reading.lending-days.full-term
    Examples:
      | id        | trade_date | end_date   | ending  | price   | quantity   | rate_pct  | days | amount        | extraordinary_holidays         | catches                        |
      | 054-C-117 | 2027-12-29 | 2028-01-26 | early   | 41.39   | 675633991  | 2.35631   | 18   | 46559195.61   | 2079-06-14, 2028-01-24, 2028-01-25 | extraordinary_holidays out of order; ending early with several holidays |

    @reading.lending-days.literal
    Examples:
      | id        | trade_date | end_date   | ending  | price   | quantity   | rate_pct  | days | amount        | extraordinary_holidays         | catches                        |
      | 054-C-118 | 2027-12-29 | 2028-01-26 | early   | 41.39   | 675633991  | 2.35631   | 17   | 43970541.17   | 2079-06-14, 2028-01-24, 2028-01-25 | extraordinary_holidays out of order; ending early with several holidays |

  @oc054.IV.2.iii @derived
  Scenario Outline: lending.remuneration, from 054-C-119
    Given the contract is electronic-d1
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
      | id        | trade_date | end_date   | ending  | price        | quantity  | rate_pct | extraordinary_holidays | days | amount | catches                        |
      | 054-C-119 | 2027-02-05 | 2027-03-10 | early   | 82.59        | 384752781 | 0.00001  | none                   | 20   | 252.19 | rate_pct small; rate_pct at 0.00001 |
      | 054-C-120 | 2027-04-20 | 2027-05-14 | renewal | 10719.381745 | 467715    | 0        | 2027-04-21             | 16   | 0.00   | a day closed twice in trade settlement |

  @oc054.IV.2.iii @derived
  Scenario Outline: lending.remuneration, from 054-C-121
    Given the contract is electronic-d1
    And the trade date is <trade_date>
    And the end date is <end_date>
    And the loan's ending is <ending>
    And the price is <price>
    And the quantity is <quantity>
    And the rate is <rate_pct>%
    And the extraordinary holidays are <extraordinary_holidays>
    And the loan <renewed> from a renewal
    When the lender's remuneration is calculated
    Then the number of days is <days>
    And the amount is <amount>

    Examples:
      | id        | trade_date | end_date   | ending  | price   | quantity   | rate_pct | renewed      | days | amount     | extraordinary_holidays         | catches                        |
      | 054-C-121 | 2026-02-18 | 2026-02-20 | renewal | 0.01    | 5000000000 | 2.89320  | came         | 2    | 11319.28   | 2026-02-23, 2026-02-24, 2026-03-02, 2026-03-03 | beside Carnival; a holiday just after end_date |
      | 054-C-122 | 2027-06-17 | 2027-06-21 | renewal | 8743.48 | 5254571    | 1.1      | did not come | 1    | 1994552.23 | none                           | just before a New York holiday on a Saturday; amount a hair above a boundary of remuneration to 2 decimals |
      | 054-C-123 | 2025-07-14 | 2025-07-30 | early   | 20000   | 382465     | 2.58     | came         | 12   | 9284156.23 | none                           | amount a hair below a boundary of remuneration to 2 decimals |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.remuneration, from 054-C-124
    Given the contract is electronic-d1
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
      | id        | trade_date | end_date   | ending  | price      | quantity  | rate_pct | days | amount      | extraordinary_holidays         | catches                        |
      | 054-C-124 | 2026-03-06 | 2026-04-08 | early   | 20000      | 1918561   | 0        | 19   | 0.00        | 2026-04-21, 2026-04-07, 2026-04-06 | nothing to settle with several holidays; nothing to settle with a holiday that tells |
      | 054-C-125 | 2024-11-01 | 2024-11-06 | early   | 17036.89   | 497934    | 100      | 1    | 23366003.64 | 2024-11-05, 2024-11-05         | extraordinary_holidays with a repeat |

    @reading.d1-settlement.b3
    Examples:
      | id        | trade_date | end_date   | ending  | price      | quantity  | rate_pct | days | amount      | extraordinary_holidays         | catches                        |
      | 054-C-126 | 2026-12-30 | 2027-01-18 | renewal | 105.674464 | 275634172 | 2.79681  | 7    | 22326794.87 | 2027-01-04, 2027-01-08, 2027-01-11 | a holiday lost in cleared      |

    @reading.d1-settlement.text
    Examples:
      | id        | trade_date | end_date   | ending  | price      | quantity  | rate_pct | days | amount      | extraordinary_holidays         | catches                        |
      | 054-C-127 | 2026-12-30 | 2027-01-18 | renewal | 105.674464 | 275634172 | 2.79681  | 8    | 25517733.74 | 2027-01-04, 2027-01-08, 2027-01-11 | a holiday lost in cleared      |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.remuneration, from 054-C-128
    Given the contract is electronic-d1
    And the trade date is <trade_date>
    And the end date is <end_date>
    And the loan's ending is early
    And the loan came from a renewal
    And the price is <price>
    And the quantity is <quantity>
    And the rate is <rate_pct>%
    And the extraordinary holidays are <extraordinary_holidays>
    When the lender's remuneration is calculated
    Then the number of days is <days>
    And the amount is <amount>

    Examples:
      | id        | trade_date | end_date   | price      | quantity | rate_pct | days | amount     | extraordinary_holidays         | catches                        |
      | 054-C-128 | 2026-05-18 | 2026-06-19 | 119.527884 | 20000    | 2.3      | 22   | 4750.43    | 2026-05-21, 2026-06-04         | rate_pct through a float; a day closed twice in remuneration |
      | 054-C-129 | 2028-09-05 | 2028-09-08 | 20000      | 75283    | 100      | 1    | 4147145.30 | 2028-09-01, 2028-09-04, 2028-09-06 | ending early with several holidays; renewed true with several holidays |

  @oc054.I.10.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-130
    Given the contract is registered
    And the trade date is 2026-01-21
    And the agreed maturity is 2026-06-07
    And the extraordinary holidays are 2026-01-23, 2026-01-26, 2026-02-16
    And the request date is 2026-01-22
    And the quantity is 5000000000
    And the request comes from the borrower
    And the requested quantity is 2363543445
    When early settlement is requested
    Then the remaining quantity is 2636456555
    And the settlement date is 2026-01-27

    Examples:
      | id        | catches                        |
      | 054-C-130 | agreed_maturity on a closed day with clause *.10.a; agreed_maturity on a closed day with several holidays |

  @oc054.I.2.ii @derived
  Scenario Outline: lending.early_settlement, from 054-C-131
    Given the contract is registered
    And the trade date is 2026-02-23
    And the agreed maturity is 2026-06-07
    And the extraordinary holidays are 2026-01-23, 2026-01-26, 2026-02-16
    And the request date is 2026-01-22
    And the quantity is 5000000000
    And the request comes from the borrower
    And the requested quantity is 2363543445
    When early settlement is requested
    Then it is refused

    Examples:
      | id        | catches            |
      | 054-C-131 | trade_date ignored |

  @oc054.I.2.iii @derived
  Scenario Outline: lending.early_settlement, from 054-C-132
    Given the contract is registered
    And the trade date is 2027-09-15
    And the agreed maturity is 2028-09-09
    And the agreed grace date is 2027-09-17
    And the loan came from a renewal
    And the request date is 2028-05-31
    And the quantity is <quantity>
    And the request comes from the lender
    And the requested quantity is 3978728343
    And the lender may recall the loan
    When early settlement is requested
    Then the remaining quantity is <remaining_quantity>

    Examples:
      | id        | quantity   | remaining_quantity | catches                |
      | 054-C-132 | 5000000000 | 1021271657         | the first of two twins |
      | 054-C-133 | 4999999999 | 1021271656         | quantity ignored       |

  @oc054.I.2.ii @derived
  Scenario Outline: lending.early_settlement, from 054-C-134
    Given the contract is registered
    And the trade date is 2025-01-07
    And the agreed maturity is 2025-05-14
    And the loan came from a renewal
    And the request date is 2025-01-24
    And the quantity is 1
    And the request comes from the borrower
    And the requested quantity is 1
    When early settlement is requested
    Then the remaining quantity is 0
    And the settlement date is 2025-01-27

    Examples:
      | id        | catches                |
      | 054-C-134 | the first of two twins |

  @oc054.I.2.iii @derived
  Scenario Outline: lending.early_settlement, from 054-C-135
    Given the contract is registered
    And the trade date is 2025-01-07
    And the agreed maturity is 2025-05-14
    And the loan came from a renewal
    And the request date is 2025-01-24
    And the quantity is 1
    And the request comes from the lender
    And the requested quantity is 1
    When early settlement is requested
    Then it is refused

    Examples:
      | id        | catches              |
      | 054-C-135 | requested_by ignored |

  @oc054.II.9.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-136
    Given the contract is registered-etf
    And the trade date is 2026-05-04
    And the agreed maturity is 2026-06-03
    And the extraordinary holidays are 2026-05-28
    And the request date is 2026-05-27
    And the quantity is 103633
    And the request comes from the borrower
    And the requested quantity is 1
    And the lender may recall the loan
    And the loan came from a renewal
    When early settlement is requested
    Then the remaining quantity is 103632
    And the settlement date is 2026-05-29

    Examples:
      | id        | catches                |
      | 054-C-136 | the first of two twins |

  @oc054.II.2.ii @derived
  Scenario Outline: lending.early_settlement, from 054-C-137
    Given the contract is registered-etf
    And the trade date is 2026-05-04
    And the agreed maturity is 2026-06-03
    And the extraordinary holidays are 2026-05-28
    And the request date is 2026-05-26
    And the quantity is 103633
    And the request comes from the borrower
    And the requested quantity is <requested_quantity>
    And the lender may recall the loan
    And the loan came from a renewal
    When early settlement is requested
    Then the remaining quantity is <remaining_quantity>
    And the settlement date is 2026-05-27

    Examples:
      | id        | requested_quantity | remaining_quantity | catches                    |
      | 054-C-137 | 1                  | 103632             | request_date ignored       |
      | 054-C-138 | 2                  | 103631             | requested_quantity ignored |

  @oc054.I.10.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-139
    Given the contract is registered
    And the trade date is 2027-03-22
    And the agreed maturity is 2027-04-20
    And the extraordinary holidays are 2027-03-24, 2027-03-25, 2027-03-26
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
      | 054-C-139 | a day closed twice in settle early |

  @oc054.I.2.ii @derived
  Scenario Outline: lending.early_settlement, from 054-C-140
    Given the contract is registered
    And the trade date is 2027-03-22
    And the agreed maturity is 2027-04-20
    And the request date is 2027-03-23
    And the quantity is 44782
    And the request comes from the borrower
    And the requested quantity is 1
    And the lender may recall the loan
    When early settlement is requested
    Then the remaining quantity is 44781
    And the settlement date is 2027-03-24

    Examples:
      | id        | catches                        |
      | 054-C-140 | extraordinary_holidays ignored |

  @oc054.II.2.ii @derived
  Scenario Outline: lending.early_settlement, from 054-C-141
    Given the contract is registered-etf
    And the trade date is 2027-05-28
    And the agreed maturity is 2028-04-06
    And the extraordinary holidays are 2028-04-02, 2028-04-01, 2028-03-27
    And the request date is 2028-03-31
    And the quantity is 5000000000
    And the request comes from the borrower
    And the requested quantity is 1529485830
    And the lender may not recall the loan
    And the loan did not come from a renewal
    When early settlement is requested
    Then the remaining quantity is 3470514170
    And the settlement date is 2028-04-03

    Examples:
      | id        | catches                        |
      | 054-C-141 | extraordinary_holidays with a weekend; renewed sent as false with requested_by borrower |

  @oc054.II.2.ii @derived
  Scenario Outline: lending.early_settlement, from 054-C-142
    Given the contract is registered-etf
    And the trade date is 2027-05-28
    And the agreed maturity is 2028-03-30
    And the extraordinary holidays are 2028-04-02, 2028-04-01, 2028-03-27
    And the request date is 2028-03-31
    And the quantity is 5000000000
    And the request comes from the borrower
    And the requested quantity is 1529485830
    And the lender may not recall the loan
    And the loan did not come from a renewal
    When early settlement is requested
    Then it is refused

    Examples:
      | id        | catches                 |
      | 054-C-142 | agreed_maturity ignored |

  @oc054.II.2.iii @derived
  Scenario Outline: lending.early_settlement, from 054-C-143
    Given the contract is registered-etf
    And the trade date is 2025-07-07
    And the agreed maturity is 2026-06-06
    And the agreed grace date is 2025-07-08
    And the extraordinary holidays are 2025-07-09, 2025-07-08
    And the request date is 2026-05-29
    And the quantity is 290915
    And the request comes from the lender
    And the requested quantity is 12426
    And the lender may recall the loan
    When early settlement is requested
    Then the remaining quantity is 278489

    Examples:
      | id        | catches                        |
      | 054-C-143 | agreed_maturity on a closed day with clause *.9.a |

  @oc054.II.2.ii @derived
  Scenario Outline: lending.early_settlement, from 054-C-144
    Given the contract is registered-etf
    And the trade date is 2025-07-07
    And the agreed maturity is 2026-06-06
    And the agreed grace date is 2025-07-07
    And the extraordinary holidays are 2025-07-09, 2025-07-08
    And the request date is 2026-05-29
    And the quantity is 290915
    And the request comes from the lender
    And the requested quantity is 12426
    And the lender may recall the loan
    When early settlement is requested
    Then it is refused

    Examples:
      | id        | catches                   |
      | 054-C-144 | agreed_grace_date ignored |

  @oc054.I.2.iii @derived
  Scenario Outline: lending.early_settlement, from 054-C-145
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
      | id        | catches                        |
      | 054-C-145 | agreed_grace_date left out with clause *.2.iii; agreed_grace_date left out with requested_by lender |

  @oc054.I.2.iii @derived
  Scenario Outline: lending.early_settlement, from 054-C-146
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
      | 054-C-146 | lender_may_recall ignored |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-147
    Given the contract is electronic-d1
    And the trade date is 2026-11-09
    And the loan came from a renewal
    And the request date is 2026-12-08
    And the quantity is 5000000000
    And the request comes from the borrower
    And the requested quantity is 4469288943
    And the extraordinary holidays are 2026-12-09, 2026-12-10, 2026-12-11
    When early settlement is requested
    Then the remaining quantity is 530711057
    And the settlement date is 2026-12-14

    Examples:
      | id        | catches                        |
      | 054-C-147 | renewed true with several holidays; a holiday that tells with renewed true |

  @oc054.IV.2.i @derived
  Scenario Outline: lending.early_settlement, from 054-C-148
    Given the contract is electronic-d1
    And the trade date is 2026-11-03
    And the loan came from a renewal
    And the request date is 2026-12-08
    And the quantity is 5000000000
    And the request comes from the borrower
    And the requested quantity is 4469288943
    And the extraordinary holidays are 2026-12-09, 2026-12-10, 2026-12-11
    When early settlement is requested
    Then it is refused

    Examples:
      | id        | catches            |
      | 054-C-148 | trade_date ignored |

  @oc054.III.2.i @derived
  Scenario Outline: lending.early_settlement, from 054-C-149
    Given the contract is electronic-d0
    And the trade date is 2025-11-17
    And the loan came from a renewal
    And the extraordinary holidays are 2025-12-10
    And the request date is <request_date>
    And the quantity is <quantity>
    And the request comes from the borrower
    And the requested quantity is <requested_quantity>
    And the lender may recall the loan
    When early settlement is requested
    Then the remaining quantity is <remaining_quantity>
    And the settlement date is <settlement_date>

    Examples:
      | id        | request_date | quantity | requested_quantity | remaining_quantity | settlement_date | catches                    |
      | 054-C-149 | 2025-11-19   | 151804   | 1                  | 151803             | 2025-11-21      | the first of two twins     |
      | 054-C-150 | 2025-11-19   | 151806   | 1                  | 151805             | 2025-11-21      | quantity ignored           |
      | 054-C-151 | 2025-11-21   | 151806   | 1                  | 151805             | 2025-11-24      | request_date ignored       |
      | 054-C-152 | 2025-11-21   | 151806   | 3                  | 151803             | 2025-11-24      | requested_quantity ignored |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-153
    Given the contract is electronic-d1
    And the trade date is 2027-01-18
    And the request date is 2027-01-19
    And the quantity is 93654
    And the request comes from the borrower
    And the requested quantity is 1
    And the extraordinary holidays are 2027-01-15, 2027-01-20
    When early settlement is requested
    Then the remaining quantity is 93653
    And the settlement date is 2027-01-21

    Examples:
      | id        | catches                |
      | 054-C-153 | the first of two twins |

  @oc054.IV.2.i @derived
  Scenario Outline: lending.early_settlement, from 054-C-154
    Given the contract is electronic-d1
    And the trade date is 2027-01-18
    And the request date is 2027-01-19
    And the quantity is 93654
    And the request comes from the borrower
    And the requested quantity is 1
    And the extraordinary holidays are 2027-01-15
    When early settlement is requested
    Then the remaining quantity is 93653
    And the settlement date is 2027-01-20

    Examples:
      | id        | catches                        |
      | 054-C-154 | extraordinary_holidays ignored |

  @oc054.I.10.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-155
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
      | 054-C-155 | request_date after agreed_maturity; clause *.2.iii with several holidays |

  @oc054.I.10.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-156
    Given the contract is registered
    And the trade date is 2025-10-27
    And the agreed maturity is 2027-05-14
    And the agreed grace date is 2025-10-28
    And the extraordinary holidays are 2025-10-29, 2025-10-29, 2027-05-12, 2027-05-13, 2027-05-14, 2027-05-17, 2027-05-18
    And the request date is 2025-10-28
    And the quantity is 150944
    And the request comes from the borrower
    And the requested quantity is 150944
    And the lender may recall the loan
    When early settlement is requested
    Then the remaining quantity is 0
    And the settlement date is 2025-10-30

    Examples:
      | id        | catches                        |
      | 054-C-156 | a repeated holiday that tells; a holiday just after agreed_maturity |

  @oc054.I.10.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-157
    Given the contract is registered
    And the trade date is 2027-02-15
    And the agreed maturity is 2028-02-08
    And the loan came from a renewal
    And the extraordinary holidays are 2001-02-14, 2028-02-07, 2028-02-10
    And the request date is 2028-02-04
    And the quantity is 185409
    And the request comes from the borrower
    And the requested quantity is 13521
    When early settlement is requested
    Then the remaining quantity is 171888
    And the settlement date is 2028-02-08

    Examples:
      | id        | catches                        |
      | 054-C-157 | clause *.10.a with renewed true; renewed true with several holidays |

  @oc054.I.2.ii @derived
  Scenario Outline: lending.early_settlement, from 054-C-158
    Given the contract is registered
    And the trade date is 2027-07-02
    And the agreed maturity is 2028-05-18
    And the request date is 2027-07-08
    And the quantity is 52238
    And the request comes from the borrower
    And the requested quantity is 52238
    And the lender may recall the loan
    When early settlement is requested
    Then the remaining quantity is 0
    And the settlement date is 2027-07-09

    Examples:
      | id        | catches                        |
      | 054-C-158 | just before a New York holiday on a Sunday |

  @oc054.I.2.ii @derived
  Scenario Outline: lending.early_settlement, from 054-C-159
    Given the contract is registered
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the agreed grace date is <agreed_grace_date>
    And the loan came from a renewal
    And the request date is <request_date>
    And the quantity is <quantity>
    And the request comes from the borrower
    And the requested quantity is <requested_quantity>
    And the lender may recall the loan
    When early settlement is requested
    Then the remaining quantity is 0
    And the settlement date is <settlement_date>

    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | request_date | quantity | requested_quantity | settlement_date | catches                        |
      | 054-C-159 | 2028-03-01 | 2028-08-30      | 2028-05-08        | 2028-05-08   | 1        | 1                  | 2028-05-09      | request_date on agreed_grace_date with renewed true |
      | 054-C-160 | 2026-12-23 | 2027-01-15      | 2026-12-24        | 2027-01-12   | 2753     | 2753               | 2027-01-13      | the other calendar in grace date |

  @oc054.II.2.ii @derived
  Scenario Outline: lending.early_settlement, from 054-C-161
    Given the contract is registered-etf
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the extraordinary holidays are <extraordinary_holidays>
    And the request date is <request_date>
    And the quantity is <quantity>
    And the request comes from the borrower
    And the requested quantity is <requested_quantity>
    And the lender <lender_may_recall> recall the loan
    When early settlement is requested
    Then the remaining quantity is <remaining_quantity>
    And the settlement date is <settlement_date>

    Examples:
      | id        | trade_date | agreed_maturity | extraordinary_holidays | request_date | quantity   | requested_quantity | lender_may_recall | remaining_quantity | settlement_date | catches                        |
      | 054-C-161 | 2024-07-11 | 2026-04-20      | 2026-04-17             | 2025-07-11   | 5000000000 | 5000000000         | may not           | 0                  | 2025-07-14      | request_date 1 years after trade_date, on an open day |
      | 054-C-162 | 2025-06-17 | 2026-06-18      | 2026-04-20, 2026-04-22 | 2025-06-18   | 1575350022 | 1                  | may               | 1575350021         | 2025-06-20      | agreed_maturity 1 years after request_date, on an open day |

  @oc054.II.2.ii @derived
  Scenario Outline: lending.early_settlement, from 054-C-163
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
      | 054-C-163 | agreed_maturity 1 years after trade_date, on an open day |

  @oc054.II.2.iii @derived
  Scenario Outline: lending.early_settlement, from 054-C-164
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
      | 054-C-164 | a holiday just before agreed_grace_date |

  @oc054.II.9.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-165
    Given the contract is registered-etf
    And the trade date is 2026-11-18
    And the agreed maturity is 2028-06-19
    And the extraordinary holidays are 2028-06-14, 2026-11-19, 2001-02-14
    And the request date is 2028-06-13
    And the quantity is 2280917903
    And the request comes from the borrower
    And the requested quantity is 1
    And the lender may recall the loan
    When early settlement is requested
    Then the remaining quantity is 2280917902
    And the settlement date is 2028-06-16

    Examples:
      | id        | catches                        |
      | 054-C-165 | a third run of holidays that tells; a holiday over a year ahead that tells |

  @oc054.III.2.i @derived
  Scenario Outline: lending.early_settlement, from 054-C-166
    Given the contract is electronic-d0
    And the trade date is 2027-02-10
    And the request date is 2027-03-05
    And the quantity is 1
    And the request comes from the lender
    And the requested quantity is 1
    And the extraordinary holidays are 2027-03-03
    When early settlement is requested
    Then the remaining quantity is 0

    Examples:
      | id        | catches                        |
      | 054-C-166 | clause *.2.ii with clause *.8.a; clause *.8.a with requested_by lender |

  @oc054.III.2.i @derived
  Scenario Outline: lending.early_settlement, from 054-C-167
    Given the contract is electronic-d0
    And the trade date is 2025-12-23
    And the request date is 2025-12-24
    And the quantity is 5000000000
    And the request comes from the lender
    And the requested quantity is 5000000000
    And the lender may not recall the loan
    When early settlement is requested
    Then the remaining quantity is 0

    Examples:
      | id        | catches                        |
      | 054-C-167 | the other calendar in grace date; lender_may_recall sent as false with requested_by lender |

  @oc054.III.2.i @derived
  Scenario Outline: lending.early_settlement, from 054-C-168
    Given the contract is electronic-d0
    And the trade date is 2028-05-29
    And the request date is 2028-06-01
    And the quantity is 5000000000
    And the request comes from the lender
    And the requested quantity is 1
    And the lender may recall the loan
    And the loan did not come from a renewal
    When early settlement is requested
    Then the remaining quantity is 4999999999

    Examples:
      | id        | catches                        |
      | 054-C-168 | clause *.2.ii with lender_may_recall true; renewed sent as false with requested_by lender |

  @oc054.III.8.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-169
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
      | 054-C-169 | a refusal as quantity-exceeds-open with a holiday that tells |

  @oc054.III.8.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-170
    Given the contract is electronic-d0
    And the trade date is 2026-10-07
    And the request date is 2026-10-08
    And the quantity is 128600
    And the request comes from the borrower
    And the requested quantity is 10977
    And the extraordinary holidays are 2026-10-09, 2026-10-13, 2026-10-14, 2026-10-15
    When early settlement is requested
    Then the remaining quantity is 117623
    And the settlement date is 2026-10-16

    Examples:
      | id        | catches                        |
      | 054-C-170 | a run of holidays around an ordinary one; clause *.8.a with several holidays |

  @oc054.IV.2.i @derived
  Scenario Outline: lending.early_settlement, from 054-C-171
    Given the contract is electronic-d1
    And the trade date is 2027-04-19
    And the extraordinary holidays are 2027-04-20, 2001-02-14
    And the request date is 2027-04-26
    And the quantity is 900624100
    And the request comes from the lender
    And the requested quantity is 900624100
    And the loan came from a renewal
    When early settlement is requested
    Then the remaining quantity is 0

    Examples:
      | id        | catches                        |
      | 054-C-171 | clause *.2.ii with renewed true; renewed true with requested_by lender |

  @oc054.IV.2.i @derived
  Scenario Outline: lending.early_settlement, from 054-C-172
    Given the contract is electronic-d1
    And the trade date is <trade_date>
    And the request date is <request_date>
    And the quantity is <quantity>
    And the request comes from the borrower
    And the requested quantity is 1
    And the extraordinary holidays are <extraordinary_holidays>
    When early settlement is requested
    Then the remaining quantity is <remaining_quantity>
    And the settlement date is <settlement_date>

    Examples:
      | id        | trade_date | request_date | quantity   | remaining_quantity | settlement_date | extraordinary_holidays         | catches                        |
      | 054-C-172 | 2028-10-13 | 2028-11-09   | 1          | 0                  | 2028-11-10      | none                           | just before a New York holiday on a Saturday |
      | 054-C-173 | 2027-12-03 | 2027-12-31   | 3358446733 | 3358446732         | 2028-01-03      | none                           | the other calendar in dates    |
      | 054-C-174 | 2028-08-09 | 2028-08-30   | 21141      | 21140              | 2028-08-31      | 2028-08-14, 2028-08-11, 2028-08-13 | extraordinary_holidays with a weekend |

  @oc054.IV.2.i @derived
  Scenario Outline: lending.early_settlement, from 054-C-175
    Given the contract is electronic-d1
    And the trade date is 2026-11-03
    And the extraordinary holidays are 2026-11-04, 2026-11-04, 2026-11-05
    And the request date is 2026-12-01
    And the quantity is 187276
    And the request comes from the borrower
    And the requested quantity is 1
    And the lender may recall the loan
    When early settlement is requested
    Then the remaining quantity is 187275
    And the settlement date is 2026-12-02

    Examples:
      | id        | catches                        |
      | 054-C-175 | extraordinary_holidays with a repeat; clause *.9.a with lender_may_recall true |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-176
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
      | 054-C-176 | clause *.2.ii with several holidays; a holiday that tells with clause *.2.ii |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-177
    Given the contract is electronic-d1
    And the trade date is 2026-10-13
    And the extraordinary holidays are 2026-10-14, 2026-10-16, 2026-10-19, 2026-10-20
    And the request date is 2026-10-15
    And the quantity is 1
    And the request comes from the borrower
    And the requested quantity is 1
    When early settlement is requested
    Then the remaining quantity is 0
    And the settlement date is 2026-10-21

    Examples:
      | id        | catches                        |
      | 054-C-177 | dates close together, and a holiday after trade_date; dates close together, and a holiday before request_date |

  @oc054.I.3 @derived
  Scenario Outline: lending.cancellation, from 054-C-178
    Given the contract is registered
    And the trade date is 2028-11-22
    And the request date is 2028-11-22
    And the counterparty agrees
    And B3 authorises it
    And the extraordinary holidays are 2028-11-17, 2028-11-21
    When cancellation is requested
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 054-C-178 | beside 20 November after 2024; trade_date late in its period |

  @oc054.I.3 @derived
  Scenario Outline: lending.cancellation, from 054-C-179
    Given the contract is registered
    And the trade date is 2028-11-21
    And the request date is 2028-11-22
    And the counterparty agrees
    And B3 authorises it
    And the extraordinary holidays are 2028-11-17, 2028-11-21
    When cancellation is requested
    Then it is refused

    Examples:
      | id        | catches            |
      | 054-C-179 | trade_date ignored |

  @oc054.I.3 @derived
  Scenario Outline: lending.cancellation, from 054-C-180
    Given the contract is registered
    And the trade date is 2028-03-01
    And the request date is 2028-03-01
    And the counterparty agrees
    And B3 authorises it
    And the extraordinary holidays are 2028-03-02, 2028-03-08
    When cancellation is requested
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 054-C-180 | beside Carnival; beside or across 29 February |

  @oc054.I.3 @derived
  Scenario Outline: lending.cancellation, from 054-C-181
    Given the contract is registered
    And the trade date is 2028-03-01
    And the request date is 2028-03-01
    And the counterparty does not agree
    And B3 authorises it
    And the extraordinary holidays are 2028-03-02, 2028-03-08
    When cancellation is requested
    Then it is refused

    Examples:
      | id        | catches                     |
      | 054-C-181 | counterparty_agrees ignored |

  @oc054.II.3 @derived
  Scenario Outline: lending.cancellation, from 054-C-182
    Given the contract is registered-etf
    And the trade date is 2027-06-18
    And the request date is 2027-06-18
    And the counterparty agrees
    And B3 authorises it
    And the extraordinary holidays are 2027-06-16, 2027-06-17
    When cancellation is requested
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 054-C-182 | just before a New York holiday on a Saturday |

  @oc054.II.3 @derived
  Scenario Outline: lending.cancellation, from 054-C-183
    Given the contract is registered-etf
    And the trade date is 2027-06-18
    And the request date is 2027-06-18
    And the counterparty agrees
    And B3 does not authorise it
    And the extraordinary holidays are 2027-06-16, 2027-06-17
    When cancellation is requested
    Then it is refused

    Examples:
      | id        | catches               |
      | 054-C-183 | b3_authorises ignored |

  @oc054.I.3 @derived
  Scenario Outline: lending.cancellation, from 054-C-184
    Given the contract is registered
    And the trade date is 2027-07-02
    And the request date is 2027-07-02
    And the counterparty agrees
    And B3 authorises it
    And the extraordinary holidays are 2027-06-30, 2027-07-01
    When cancellation is requested
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 054-C-184 | just before a New York holiday on a Sunday |

  @oc054.II.4 @derived
  Scenario Outline: lending.amendment, from 054-C-185
    Given the contract is registered-etf
    And the trade date is 2027-10-07
    And the agreed maturity is 2027-10-30
    And the agreed grace date is 2027-10-11
    And the loan came from a renewal
    And the request date is 2027-10-13
    And the term to change is lender-recall
    And the extraordinary holidays are 2027-10-08
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | catches                |
      | 054-C-185 | the first of two twins |

  @oc054.II.4 @derived
  Scenario Outline: lending.amendment, from 054-C-186
    Given the contract is registered-etf
    And the trade date is 2027-10-14
    And the agreed maturity is 2027-10-30
    And the agreed grace date is 2027-10-11
    And the loan came from a renewal
    And the request date is 2027-10-13
    And the term to change is lender-recall
    And the extraordinary holidays are 2027-10-08
    When the amendment is requested
    Then it is refused

    Examples:
      | id        | catches            |
      | 054-C-186 | trade_date ignored |

  @oc054.I.4 @derived
  Scenario Outline: lending.amendment, from 054-C-187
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
      | id        | catches                |
      | 054-C-187 | the first of two twins |

  @oc054.I.4 @derived
  Scenario Outline: lending.amendment, from 054-C-188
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
      | 054-C-188 | request_date ignored |

  @oc054.II.4 @derived
  Scenario Outline: lending.amendment, from 054-C-189
    Given the contract is registered-etf
    And the trade date is 2028-11-22
    And the agreed maturity is 2028-12-16
    And the extraordinary holidays are 2028-11-24
    And the request date is 2028-11-23
    And the term to change is grace-date
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 054-C-189 | beside 20 November after 2024; an ordinary holiday near with term grace-date |

  @oc054.II.4 @derived
  Scenario Outline: lending.amendment, from 054-C-190
    Given the contract is registered-etf
    And the trade date is 2028-11-22
    And the agreed maturity is 2028-12-16
    And the extraordinary holidays are 2028-11-24
    And the request date is 2028-11-23
    And the term to change is quantity
    When the amendment is requested
    Then it is refused

    Examples:
      | id        | catches      |
      | 054-C-190 | term ignored |

  @oc054.I.4 @derived
  Scenario Outline: lending.amendment, from 054-C-191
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
      | id        | catches                |
      | 054-C-191 | the first of two twins |

  @oc054.I.4 @derived
  Scenario Outline: lending.amendment, from 054-C-192
    Given the contract is registered
    And the trade date is 2026-04-20
    And the agreed maturity is 2026-08-05
    And the loan came from a renewal
    And the request date is 2026-08-04
    And the term to change is custody-account
    When the amendment is requested
    Then it is refused

    Examples:
      | id        | catches                        |
      | 054-C-192 | extraordinary_holidays ignored |

  @oc054.I.4 @derived
  Scenario Outline: lending.amendment, from 054-C-193
    Given the contract is registered
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the loan <renewed> from a renewal
    And the request date is <request_date>
    And the term to change is custody-account
    And the agreed grace date is <agreed_grace_date>
    And the extraordinary holidays are <extraordinary_holidays>
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | trade_date | agreed_maturity | renewed      | request_date | agreed_grace_date | extraordinary_holidays | catches                 |
      | 054-C-193 | 2026-04-20 | 2026-09-08      | came         | 2026-08-04   | none              | none                   | agreed_maturity ignored |
      | 054-C-194 | 2025-04-02 | 2025-09-29      | did not come | 2025-05-28   | 2025-04-07        | 2025-04-03, 2025-04-04 | the first of two twins  |

  @oc054.I.4 @derived
  Scenario Outline: lending.amendment, from 054-C-195
    Given the contract is registered
    And the trade date is 2025-04-02
    And the agreed maturity is 2025-09-29
    And the agreed grace date is 2025-03-31
    And the extraordinary holidays are 2025-04-03, 2025-04-04
    And the request date is 2025-05-28
    And the term to change is custody-account
    And the loan did not come from a renewal
    When the amendment is requested
    Then it is refused

    Examples:
      | id        | catches                   |
      | 054-C-195 | agreed_grace_date ignored |

  @oc054.II.4 @derived
  Scenario Outline: lending.amendment, from 054-C-196
    Given the contract is registered-etf
    And the trade date is 2028-03-01
    And the agreed maturity is 2028-04-02
    And the agreed grace date is 2028-03-06
    And the loan came from a renewal
    And the request date is 2028-03-31
    And the term to change is custody-account
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | catches                |
      | 054-C-196 | the first of two twins |

  @oc054.I.4 @derived
  Scenario Outline: lending.amendment, from 054-C-197
    Given the contract is registered
    And the trade date is 2028-03-01
    And the agreed maturity is 2028-04-02
    And the agreed grace date is 2028-03-06
    And the loan came from a renewal
    And the request date is 2028-03-31
    And the term to change is custody-account
    When the amendment is requested
    Then it is refused

    Examples:
      | id        | catches          |
      | 054-C-197 | contract ignored |

  @oc054.IV.3 @derived
  Scenario Outline: lending.amendment, from 054-C-198
    Given the contract is electronic-d1
    And the trade date is 2026-03-20
    And the loan came from a renewal
    And the extraordinary holidays are 2026-04-16, 2026-04-21
    And the request date is 2026-04-20
    And the term to change is custody-account
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | catches                |
      | 054-C-198 | the first of two twins |

  @oc054.IV.3 @derived
  Scenario Outline: lending.amendment, from 054-C-199
    Given the contract is electronic-d1
    And the trade date is 2026-03-13
    And the loan came from a renewal
    And the extraordinary holidays are 2026-04-16, 2026-04-21
    And the request date is 2026-04-20
    And the term to change is custody-account
    When the amendment is requested
    Then it is refused

    Examples:
      | id        | catches            |
      | 054-C-199 | trade_date ignored |

  @oc054.III.3 @derived
  Scenario Outline: lending.amendment, from 054-C-200
    Given the contract is electronic-d0
    And the trade date is 2026-11-23
    And the request date is 2026-11-25
    And the term to change is custody-account
    And the loan did not come from a renewal
    And the extraordinary holidays are 2026-11-24
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 054-C-200 | an ordinary holiday near with clause *.8.a |

  @oc054.III.3 @derived
  Scenario Outline: lending.amendment, from 054-C-201
    Given the contract is electronic-d0
    And the trade date is 2026-11-23
    And the request date is 2026-11-25
    And the term to change is rate
    And the loan did not come from a renewal
    And the extraordinary holidays are 2026-11-24
    When the amendment is requested
    Then it is refused

    Examples:
      | id        | catches      |
      | 054-C-201 | term ignored |

  @oc054.IV.3 @derived
  Scenario Outline: lending.amendment, from 054-C-202
    Given the contract is electronic-d1
    And the trade date is 2026-03-20
    And the loan came from a renewal
    And the extraordinary holidays are 2026-04-16, 2026-04-21
    And the request date is 2026-04-20
    And the term to change is custody-account
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | catches                |
      | 054-C-202 | the first of two twins |

  @oc054.IV.3 @derived
  Scenario Outline: lending.amendment, from 054-C-203
    Given the contract is electronic-d1
    And the trade date is 2026-03-20
    And the loan came from a renewal
    And the request date is 2026-04-20
    And the term to change is custody-account
    When the amendment is requested
    Then it is refused

    Examples:
      | id        | catches                        |
      | 054-C-203 | extraordinary_holidays ignored |

  @oc054.I.4 @derived
  Scenario Outline: lending.amendment, from 054-C-204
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
      | 054-C-204 | 2024-08-22 | 2025-07-23      | 2024-10-07        | 2025-07-28   | lender-recall   | 2025-07-25, 2025-07-23, 2025-07-21, 2025-07-24, 2025-07-22, 2025-07-18 | a holiday just after agreed_maturity; several holidays with term lender-recall |
      | 054-C-205 | 2027-12-23 | 2028-07-06      | 2027-12-27        | 2027-12-24   | custody-account | none                           | the other calendar in amend; request_date before agreed_grace_date with term custody-account |
      | 054-C-206 | 2027-04-22 | 2028-04-23      | none              | 2027-04-23   | custody-account | none                           | agreed_maturity 1 years after request_date, on a closed day |
      | 054-C-207 | 2026-11-30 | 2027-12-03      | none              | 2026-12-03   | custody-account | none                           | agreed_maturity 1 years after request_date, on an open day |
      | 054-C-208 | 2028-03-27 | 2030-03-27      | none              | 2028-03-29   | grace-date      | 2030-03-27                     | agreed_maturity 2 years after trade_date, on an open day |
      | 054-C-209 | 2028-03-22 | 2028-04-16      | 2028-03-27        | 2028-03-27   | lender-recall   | none                           | request_date on agreed_grace_date with term lender-recall |
      | 054-C-210 | 2024-04-30 | 2024-07-07      | 2024-05-02        | 2024-05-02   | custody-account | none                           | request_date on agreed_grace_date with term custody-account |
      | 054-C-211 | 2024-06-06 | 2025-09-16      | none              | 2025-09-15   | lender-recall   | 2025-09-11, 2025-09-14         | a holiday over a year ahead that tells |
      | 054-C-212 | 2025-03-05 | 2025-08-01      | none              | 2025-03-06   | custody-account | 2025-03-07, 2025-03-09, 2025-03-10 | extraordinary_holidays with a weekend |

  @oc054.I.4 @derived
  Scenario Outline: lending.amendment, from 054-C-213
    Given the contract is registered
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the agreed grace date is <agreed_grace_date>
    And the request date is <request_date>
    And the term to change is <term>
    And the loan <renewed> from a renewal
    And the extraordinary holidays are <extraordinary_holidays>
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | request_date | term          | renewed      | extraordinary_holidays | catches                        |
      | 054-C-213 | 2028-09-12 | 2029-08-20      | 2028-09-15        | 2028-09-15   | grace-date    | came         | none                   | renewed true with term grace-date; request_date on agreed_grace_date with renewed true |
      | 054-C-214 | 2024-08-15 | 2024-09-21      | none              | 2024-08-19   | grace-date    | did not come | 2024-09-19, 2024-09-19 | extraordinary_holidays with a repeat; renewed sent as false with term grace-date |
      | 054-C-215 | 2027-12-21 | 2028-01-24      | none              | 2027-12-24   | lender-recall | did not come | none                   | across a year's end; renewed sent as false with term lender-recall |
      | 054-C-216 | 2026-04-27 | 2026-06-10      | 2026-05-29        | 2026-05-05   | lender-recall | came         | 2026-06-01, 2026-05-29 | a holiday just after agreed_grace_date; request_date before agreed_grace_date with renewed true |

  @oc054.II.4 @derived
  Scenario Outline: lending.amendment, from 054-C-217
    Given the contract is registered-etf
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the request date is <request_date>
    And the term to change is <term>
    And the extraordinary holidays are <extraordinary_holidays>
    And the agreed grace date is <agreed_grace_date>
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | trade_date | agreed_maturity | request_date | term            | extraordinary_holidays | agreed_grace_date | catches                        |
      | 054-C-217 | 2026-07-03 | 2027-07-03      | 2026-12-07   | custody-account | 2027-07-01             | none              | just before a New York holiday on a Sunday; just before a New York holiday on a Saturday |
      | 054-C-218 | 2028-06-19 | 2029-06-27      | 2029-06-19   | grace-date      | 2029-06-22             | 2028-08-22        | request_date 1 years after trade_date, on an open day; request_date after agreed_grace_date with term grace-date |
      | 054-C-219 | 2025-12-23 | 2026-04-08      | 2025-12-29   | lender-recall   | none                   | 2025-12-24        | the other calendar in grace date |

  @oc054.II.4 @derived
  Scenario Outline: lending.amendment, from 054-C-220
    Given the contract is registered-etf
    And the trade date is 2024-06-20
    And the agreed maturity is 2025-06-20
    And the loan did not come from a renewal
    And the extraordinary holidays are 2024-06-24, 2024-10-22, 2024-10-29
    And the request date is 2024-10-18
    And the term to change is custody-account
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 054-C-220 | agreed_maturity 1 years after trade_date, on an open day |

  @oc054.II.9.a @derived
  Scenario Outline: lending.amendment, from 054-C-221
    Given the contract is registered-etf
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the extraordinary holidays are <extraordinary_holidays>
    And the request date is <request_date>
    And the term to change is custody-account
    And the agreed grace date is <agreed_grace_date>
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | trade_date | agreed_maturity | request_date | agreed_grace_date | extraordinary_holidays         | catches                        |
      | 054-C-221 | 2027-11-01 | 2028-06-14      | 2028-06-14   | none              | 2028-06-13, 2028-06-21         | request_date on agreed_maturity; request_date on agreed_maturity with term custody-account |
      | 054-C-222 | 2025-10-16 | 2025-11-07      | 2025-11-10   | 2025-10-20        | 2025-11-06, 2025-11-03, 2025-11-05, 2025-10-31, 2025-11-04 | clause *.9.a with several holidays; request_date after agreed_maturity with term custody-account |

  @oc054.II.9.a @derived
  Scenario Outline: lending.amendment, from 054-C-223
    Given the contract is registered-etf
    And the trade date is 2025-06-02
    And the agreed maturity is 2025-11-16
    And the extraordinary holidays are 2025-11-12, 2025-11-13
    And the request date is 2025-11-17
    And the term to change is lender-recall
    And the loan came from a renewal
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 054-C-223 | request_date after agreed_maturity with renewed true; a holiday that tells with agreed_maturity on a closed day |

  @oc054.III.3 @derived
  Scenario Outline: lending.amendment, from 054-C-224
    Given the contract is electronic-d0
    And the trade date is <trade_date>
    And the extraordinary holidays are <extraordinary_holidays>
    And the request date is <request_date>
    And the term to change is custody-account
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | trade_date | request_date | extraordinary_holidays         | catches                        |
      | 054-C-224 | 2025-10-16 | 2025-11-24   | 2025-11-21, 2025-11-19, 2025-11-18, 2025-11-17, 2025-11-14, 2025-10-24, 2025-10-20 | several holidays; a third run of holidays that tells |
      | 054-C-225 | 2026-11-30 | 2026-12-30   | none                           | the other calendar in dates    |

  @oc054.III.3 @derived
  Scenario Outline: lending.amendment, from 054-C-226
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
      | 054-C-226 | clause *.8.a with renewed true |

  @oc054.IV.3 @derived
  Scenario Outline: lending.amendment, from 054-C-227
    Given the contract is electronic-d1
    And the trade date is <trade_date>
    And the request date is <request_date>
    And the term to change is custody-account
    And the extraordinary holidays are <extraordinary_holidays>
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | trade_date | request_date | extraordinary_holidays         | catches                        |
      | 054-C-227 | 2028-04-17 | 2028-04-19   | 2028-04-13, 2028-04-18         | a holiday just before trade_date; dates close together, and a holiday before trade_date |
      | 054-C-228 | 2028-03-01 | 2028-03-03   | 2028-03-02, 2028-03-02         | extraordinary_holidays with a repeat |
      | 054-C-229 | 2028-07-05 | 2028-07-10   | 2028-07-06, 2079-06-14         | extraordinary_holidays with surplus far off |
      | 054-C-230 | 2024-05-28 | 2024-05-29   | 2024-05-31, 2024-06-02, 2024-06-03 | extraordinary_holidays with a weekend |

  @oc054.I.5 @derived
  Scenario Outline: lending.renewal, from 054-C-231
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
      | 054-C-231 | new_rate_pct large with new_lender_may_recall true |

  @oc054.I.5 @derived
  Scenario Outline: lending.renewal, from 054-C-232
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
      | 054-C-232 | trade_date ignored |

  @oc054.II.5 @derived
  Scenario Outline: lending.renewal, from 054-C-233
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
      | id        | catches                |
      | 054-C-233 | the first of two twins |

  @oc054.II.5 @derived
  Scenario Outline: lending.renewal, from 054-C-234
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
      | 054-C-234 | quantity ignored |

  @oc054.I.5 @derived
  Scenario Outline: lending.renewal, from 054-C-235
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
      | 054-C-235 | 396.41030 | 396.41030          | the first of two twins |
      | 054-C-236 | 395.41030 | 395.41030          | rate_pct ignored       |

  @oc054.I.5 @derived
  Scenario Outline: lending.renewal, from 054-C-237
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
      | 054-C-237 | renewal_date ignored |

  @oc054.I.5 @derived
  Scenario Outline: lending.renewal, from 054-C-238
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
      | 054-C-238 | a holiday just after agreed_grace_date |

  @oc054.I.5 @derived
  Scenario Outline: lending.renewal, from 054-C-239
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
      | 054-C-239 | agreed_maturity ignored |

  @oc054.I.5 @derived
  Scenario Outline: lending.renewal, from 054-C-240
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
      | 054-C-240 | new_quantity left out with several holidays |

  @oc054.I.5 @derived
  Scenario Outline: lending.renewal, from 054-C-241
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
      | 054-C-241 | agreed_grace_date ignored |

  @oc054.I.5 @derived
  Scenario Outline: lending.renewal, from 054-C-242
    Given the contract is registered
    And the trade date is 2026-04-06
    And the agreed maturity is 2026-06-22
    And the quantity is 2328723530
    And the settled quantity is <settled_quantity>
    And the rate is 546.89069%
    And the renewal is manual
    And the renewal date is 2026-04-07
    And the new maturity is 2027-07-04
    And the new rate is 606.96858%
    And the extraordinary holidays are 2027-02-08
    And the renewal denies the lender the right to recall
    When the loan is renewed
    Then the quantity is <resulting_quantity>
    And the rate is 606.96858%
    And the grace date is 2026-04-08
    And the maturity is 2027-07-05
    And the lender may not recall the new loan

    Examples:
      | id        | settled_quantity | resulting_quantity | catches                  |
      | 054-C-242 | 148011928        | 2180711602         | the first of two twins   |
      | 054-C-243 | 148011929        | 2180711601         | settled_quantity ignored |

  @oc054.II.9.a @derived
  Scenario Outline: lending.renewal, from 054-C-244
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
      | 054-C-244 | 4372         | 4372               | the first of two twins |
      | 054-C-245 | 4373         | 4373               | new_quantity ignored   |

  @oc054.II.5 @derived
  Scenario Outline: lending.renewal, from 054-C-246
    Given the contract is registered-etf
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the extraordinary holidays are <extraordinary_holidays>
    And the quantity is <quantity>
    And the rate is <rate_pct>%
    And the renewal is manual
    And the renewal date is <renewal_date>
    And the new maturity is <new_maturity>
    And the new rate is <new_rate_pct>%
    And the new grace date is <new_grace_date>
    And the new quantity is <new_quantity>
    When the loan is renewed
    Then the quantity is <resulting_quantity>
    And the rate is <resulting_rate_pct>%
    And the grace date is <grace_date>
    And the maturity is <maturity>

    Examples:
      | id        | trade_date | agreed_maturity | extraordinary_holidays | quantity   | rate_pct  | renewal_date | new_maturity | new_rate_pct | new_grace_date | new_quantity | resulting_quantity | resulting_rate_pct | grace_date | maturity   | catches                |
      | 054-C-246 | 2028-05-29 | 2029-04-15      | 2029-04-13, 2029-04-12 | 1          | 0.00001   | 2029-04-10   | 2029-08-26   | 0.00001      | none           | none         | 1                  | 0.00001            | 2029-04-11 | 2029-08-27 | the first of two twins |
      | 054-C-247 | 2028-05-29 | 2029-04-15      | 2029-04-13, 2029-04-12 | 1          | 0.00001   | 2029-04-10   | 2029-08-26   | 10.00        | none           | none         | 1                  | 10.00              | 2029-04-11 | 2029-08-27 | new_rate_pct ignored   |
      | 054-C-248 | 2028-05-29 | 2029-04-15      | 2029-04-13, 2029-04-12 | 1          | 0.00001   | 2029-04-10   | 2029-08-20   | 10.00        | none           | none         | 1                  | 10.00              | 2029-04-11 | 2029-08-20 | new_maturity ignored   |
      | 054-C-249 | 2026-10-13 | 2027-07-07      | none                   | 5000000000 | 999.99999 | 2027-07-02   | 2027-09-22   | 999.99999    | 2027-07-07     | 2977348741   | 2977348741         | 999.99999          | 2027-07-07 | 2027-09-22 | the first of two twins |
      | 054-C-250 | 2026-10-13 | 2027-07-07      | none                   | 5000000000 | 999.99999 | 2027-07-02   | 2027-09-22   | 999.99999    | 2027-07-14     | 2977348741   | 2977348741         | 999.99999          | 2027-07-14 | 2027-09-22 | new_grace_date ignored |

  @oc054.I.10.a @derived
  Scenario Outline: lending.renewal, from 054-C-251
    Given the contract is registered
    And the trade date is 2026-06-30
    And the agreed maturity is 2028-02-13
    And the extraordinary holidays are 2028-02-11
    And the quantity is 7
    And the settled quantity is 1
    And the rate is 2.63023%
    And the renewal is manual
    And the renewal date is 2026-10-09
    And the new maturity is 2028-02-16
    And the new grace date is 2026-10-16
    And the new quantity is 5
    And the new rate is 7.81127%
    When the loan is renewed
    Then the quantity is 5
    And the rate is 7.81127%
    And the grace date is 2026-10-16
    And the maturity is 2028-02-17

    Examples:
      | id        | catches                |
      | 054-C-251 | the first of two twins |

  @oc054.II.5 @derived
  Scenario Outline: lending.renewal, from 054-C-252
    Given the contract is registered-etf
    And the trade date is 2026-06-30
    And the agreed maturity is 2028-02-13
    And the extraordinary holidays are 2028-02-11
    And the quantity is 7
    And the settled quantity is 1
    And the rate is 2.63023%
    And the renewal is manual
    And the renewal date is 2026-10-09
    And the new maturity is 2028-02-16
    And the new grace date is 2026-10-16
    And the new quantity is 5
    And the new rate is 7.81127%
    When the loan is renewed
    Then the quantity is 5
    And the rate is 7.81127%
    And the grace date is 2026-10-16
    And the maturity is 2028-02-16

    Examples:
      | id        | catches          |
      | 054-C-252 | contract ignored |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.renewal, from 054-C-253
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
      | 054-C-253 | clause *.9.a with several holidays; clause *.9.a with renewal automatic |

  @oc054.IV.4 @derived
  Scenario Outline: lending.renewal, from 054-C-254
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
      | 054-C-254 | trade_date ignored |

  @oc054.III.8.a @derived
  Scenario Outline: lending.renewal, from 054-C-255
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
      | 054-C-255 | 5000000000 | 1731532880         | the first of two twins |
      | 054-C-256 | 4999999999 | 1731532879         | quantity ignored       |

  @oc054.III.8.a @derived
  Scenario Outline: lending.renewal, from 054-C-257
    Given the contract is electronic-d0
    And the trade date is 2029-01-02
    And the loan came from a renewal
    And the quantity is 338197
    And the rate is <rate_pct>%
    And the renewal is manual
    And the renewal date is <renewal_date>
    And the new quantity is <new_quantity>
    And the extraordinary holidays are 2029-02-23
    When the loan is renewed
    Then the quantity is <resulting_quantity>
    And the rate is <resulting_rate_pct>%
    And the grace date is <grace_date>
    And the maturity is <maturity>

    Examples:
      | id        | rate_pct   | renewal_date | new_quantity | resulting_quantity | resulting_rate_pct | grace_date | maturity   | catches                |
      | 054-C-257 | 0.00001000 | 2029-01-26   | 338197       | 338197             | 0.00001000         | 2029-01-29 | 2029-03-01 | the first of two twins |
      | 054-C-258 | 0.50001000 | 2029-01-26   | 338197       | 338197             | 0.50001000         | 2029-01-29 | 2029-03-01 | rate_pct ignored       |
      | 054-C-259 | 0.50001000 | 2029-01-23   | 338197       | 338197             | 0.50001000         | 2029-01-24 | 2029-02-27 | renewal_date ignored   |
      | 054-C-260 | 0.50001000 | 2029-01-23   | 338196       | 338196             | 0.50001000         | 2029-01-24 | 2029-02-27 | new_quantity ignored   |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.renewal, from 054-C-261
    Given the contract is electronic-d1
    And the trade date is 2025-09-23
    And the loan came from a renewal
    And the extraordinary holidays are 2025-11-20, 2025-10-17
    And the quantity is 5000000000
    And the rate is 999.99999%
    And the renewal is manual
    And the renewal date is 2025-10-16
    And the new quantity is 3831409463
    And the new rate is <new_rate_pct>%
    When the loan is renewed
    Then the quantity is 3831409463
    And the rate is <resulting_rate_pct>%
    And the grace date is 2025-10-20
    And the maturity is 2025-11-18

    Examples:
      | id        | new_rate_pct | resulting_rate_pct | catches                        |
      | 054-C-261 | 0.00001      | 0.00001            | new_rate_pct at its least; new_rate_pct at its least, with an answer |
      | 054-C-262 | 0.034710     | 0.034710           | new_rate_pct ignored; new_rate_pct with trailing zeros |

  @oc054.I.10.a @derived
  Scenario Outline: lending.renewal, from 054-C-263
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
      | 054-C-263 | a refusal as maturity-not-later with several holidays; a refusal as maturity-not-later with a holiday that tells |

  @oc054.I.10.a @derived
  Scenario Outline: lending.renewal, from 054-C-264
    Given the contract is registered
    And the trade date is 2028-03-06
    And the agreed maturity is 2028-09-30
    And the extraordinary holidays are 2028-10-02
    And the quantity is 48809323
    And the settled quantity is 16334388
    And the rate is 7.8%
    And the renewal is manual
    And the renewal date is 2028-09-22
    And the new maturity is 2028-10-05
    And the renewal gives the lender the right to recall
    And the new grace date is 2028-10-05
    And the new quantity is 31161151
    And the new rate is 8.49874%
    When the loan is renewed
    Then the quantity is 31161151
    And the rate is 8.49874%
    And the grace date is 2028-10-05
    And the maturity is 2028-10-06
    And the lender may recall the new loan

    Examples:
      | id        | catches                        |
      | 054-C-264 | new_maturity on new_grace_date with new_lender_may_recall true; a holiday that changes maturity with new_lender_may_recall true |

  @oc054.I.10.a @derived
  Scenario Outline: lending.renewal, from 054-C-265
    Given the contract is registered
    And the trade date is 2026-05-27
    And the agreed maturity is 2027-03-04
    And the extraordinary holidays are 2027-03-09, 2027-03-05, 2027-03-03, 2027-03-01, 2027-03-08, 2027-03-04, 2027-03-02
    And the quantity is 20000
    And the rate is 999.99999%
    And the renewal is manual
    And the renewal date is 2027-03-10
    And the new maturity is 2027-03-17
    And the new grace date is 2027-03-16
    And the new quantity is 6402
    And the new rate is 84.15091%
    When the loan is renewed
    Then the quantity is 6402
    And the rate is 84.15091%
    And the grace date is 2027-03-16
    And the maturity is 2027-03-17

    Examples:
      | id        | catches                        |
      | 054-C-265 | renewal_date after agreed_maturity; renewal_date after agreed_maturity with renewal manual |

  @oc054.I.10.a @derived
  Scenario Outline: lending.renewal, from 054-C-266
    Given the contract is registered
    And the trade date is 2028-11-16
    And the agreed maturity is 2028-12-30
    And the agreed grace date is 2028-11-17
    And the loan came from a renewal
    And the extraordinary holidays are 2028-12-27, 2029-01-01, 2029-01-03, 2029-11-16
    And the quantity is 5000000000
    And the rate is 999.99999%
    And the renewal is manual
    And the renewal date is 2028-12-21
    And the new maturity is 2029-11-16
    And the new grace date is 2029-01-08
    And the new quantity is 1396144008
    When the loan is renewed
    Then the quantity is 1396144008
    And the rate is 999.99999%
    And the grace date is 2029-01-08
    And the maturity is 2029-11-19

    Examples:
      | id        | catches                        |
      | 054-C-266 | new_maturity 1 years after trade_date, on an open day |

  @oc054.I.10.a @derived
  Scenario Outline: lending.renewal, from 054-C-267
    Given the contract is registered
    And the trade date is 2028-01-17
    And the agreed maturity is 2029-06-28
    And the agreed grace date is 2028-01-19
    And the extraordinary holidays are 2029-06-27, 2028-01-19, 2028-01-18, 2028-01-18
    And the quantity is 533697800
    And the settled quantity is 398597082
    And the rate is 0.03%
    And the renewal is manual
    And the renewal date is 2029-06-20
    And the new maturity is 2029-06-30
    And the new quantity is 135100718
    And the loan did not come from a renewal
    And the renewal denies the lender the right to recall
    When the loan is renewed
    Then the quantity is 135100718
    And the rate is 0.03%
    And the maturity is 2029-07-03
    And the lender may not recall the new loan

    Examples:
      | id        | catches                        |
      | 054-C-267 | a holiday just before agreed_grace_date; clause *.10.a with new_maturity on a closed day |

  @oc054.I.5 @derived
  Scenario Outline: lending.renewal, from 054-C-268
    Given the contract is registered
    And the trade date is 2027-12-22
    And the agreed maturity is 2028-11-15
    And the extraordinary holidays are 2028-11-09, 2028-11-09
    And the quantity is 1
    And the rate is 7.11%
    And the renewal is manual
    And the renewal date is 2028-11-06
    And the new maturity is 2028-12-05
    And the renewal gives the lender the right to recall
    And the new grace date is 2028-11-10
    And the new quantity is 1
    And the new rate is 0.00001%
    When the loan is renewed
    Then the quantity is 1
    And the rate is 0.00001%
    And the grace date is 2028-11-10
    And the maturity is 2028-12-05
    And the lender may recall the new loan

    Examples:
      | id        | catches                        |
      | 054-C-268 | a holiday just before new_grace_date |

  @oc054.I.5 @derived
  Scenario Outline: lending.renewal, from 054-C-269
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
      | 054-C-269 | new_maturity 2 years after trade_date, on an open day |

  @oc054.I.5 @derived
  Scenario Outline: lending.renewal, from 054-C-270
    Given the contract is registered
    And the trade date is 2025-05-26
    And the agreed maturity is 2026-04-16
    And the loan came from a renewal
    And the quantity is 5000000000
    And the settled quantity is 4400584587
    And the rate is 3.0%
    And the renewal is manual
    And the renewal date is 2026-04-10
    And the new maturity is 2026-05-21
    And the new grace date is 2026-04-16
    And the extraordinary holidays are 2026-02-17
    When the loan is renewed
    Then the quantity is 599415413
    And the rate is 3.0%
    And the grace date is 2026-04-16
    And the maturity is 2026-05-21

    Examples:
      | id        | catches                        |
      | 054-C-270 | agreed_maturity on new_grace_date with renewed true |

  @oc054.I.5 @derived
  Scenario Outline: lending.renewal, from 054-C-271
    Given the contract is registered
    And the trade date is 2027-09-06
    And the agreed maturity is 2027-10-19
    And the agreed grace date is 2027-09-10
    And the loan came from a renewal
    And the quantity is 1
    And the rate is 492.94617%
    And the renewal is manual
    And the renewal date is 2027-10-11
    And the new maturity is 2028-10-11
    And the new rate is 73.82475%
    When the loan is renewed
    Then the quantity is 1
    And the rate is 73.82475%
    And the maturity is 2028-10-11

    Examples:
      | id        | catches                        |
      | 054-C-271 | new_maturity 1 years after renewal_date, on an open day |

  @oc054.II.5 @derived
  Scenario Outline: lending.renewal, from 054-C-272
    Given the contract is registered-etf
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the quantity is <quantity>
    And the settled quantity is <settled_quantity>
    And the rate is <rate_pct>%
    And the renewal is manual
    And the renewal date is <renewal_date>
    And the new maturity is <new_maturity>
    And the renewal <new_lender_may_recall> the lender the right to recall
    And the new quantity is <new_quantity>
    And the new rate is <new_rate_pct>%
    And the new grace date is <new_grace_date>
    When the loan is renewed
    Then the quantity is <resulting_quantity>
    And the rate is <resulting_rate_pct>%
    And the grace date is <grace_date>
    And the maturity is <maturity>
    And the lender <lender_may_recall> recall the new loan

    Examples:
      | id        | trade_date | agreed_maturity | quantity | settled_quantity | rate_pct | renewal_date | new_maturity | new_lender_may_recall | new_quantity | new_rate_pct | new_grace_date | resulting_quantity | resulting_rate_pct | grace_date | maturity   | lender_may_recall | catches                        |
      | 054-C-272 | 2027-06-10 | 2027-07-15      | 89       | 15               | 5.95181  | 2027-07-05   | 2028-06-10   | denies                | 74           | none         | none           | 74                 | 5.95181            | 2027-07-06 | 2028-06-12 | may not           | new_maturity 1 years after trade_date, on a closed day |
      | 054-C-273 | 2029-01-02 | 2029-10-31      | 1        | none             | 0.00001  | 2029-10-25   | 2029-12-30   | gives                 | none         | 0.00001      | none           | 1                  | 0.00001            | 2029-10-26 | 2030-01-02 | may               | the other calendar in rolled   |
      | 054-C-274 | 2025-01-27 | 2026-01-30      | 41155726 | 16573235         | 0.00001  | 2026-01-27   | 2026-11-06   | denies                | 24582491     | none         | 2026-01-29     | 24582491           | 0.00001            | 2026-01-29 | 2026-11-06 | may not           | renewal_date 1 years after trade_date, on an open day |

  @oc054.II.5 @derived
  Scenario Outline: lending.renewal, from 054-C-275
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
    And the new rate is <new_rate_pct>%
    When the loan is renewed
    Then the quantity is <resulting_quantity>
    And the rate is <resulting_rate_pct>%
    And the grace date is <grace_date>
    And the maturity is <maturity>
    And the lender <lender_may_recall> recall the new loan

    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | quantity   | settled_quantity | rate_pct | renewal_date | new_maturity | new_lender_may_recall | new_grace_date | new_rate_pct | resulting_quantity | resulting_rate_pct | grace_date | maturity   | lender_may_recall | extraordinary_holidays         | catches                        |
      | 054-C-275 | 2028-08-08 | 2030-04-02      | 2028-08-09        | 1046184896 | 652516971        | 6.18     | 2028-08-09   | 2030-06-17   | gives                 | 2028-08-15     | none         | 393667925          | 6.18               | 2028-08-15 | 2030-06-17 | may               | none                           | renewal_date on agreed_grace_date; renewal_date on agreed_grace_date with renewed true |
      | 054-C-276 | 2024-05-27 | 2025-04-26      | none              | 5000000000 | none             | 5.2      | 2025-04-16   | 2025-06-30   | denies                | none           | none         | 5000000000         | 5.2                | 2025-04-17 | 2025-06-30 | may not           | 2025-07-01, 2025-07-02         | a holiday just after maturity; a holiday just after new_maturity |
      | 054-C-277 | 2025-09-08 | 2026-10-16      | none              | 6046       | 1081             | 0.09     | 2026-10-13   | 2026-10-22   | denies                | none           | 0.00001      | 4965               | 0.00001            | 2026-10-14 | 2026-10-22 | may not           | 2026-10-16, 2026-10-18, 2026-10-19 | extraordinary_holidays with a weekend |

  @oc054.II.5 @derived
  Scenario Outline: lending.renewal, from 054-C-278
    Given the contract is registered-etf
    And the trade date is 2025-12-23
    And the agreed maturity is 2026-06-18
    And the agreed grace date is 2025-12-24
    And the extraordinary holidays are 2026-06-12, 2026-06-15, 2026-06-16, 2026-06-17, 2026-06-18, 2026-06-19
    And the quantity is 60
    And the rate is 1.2%
    And the renewal is manual
    And the renewal date is 2025-12-26
    And the new maturity is 2027-09-14
    And the new grace date is 2026-01-02
    When the loan is renewed
    Then the quantity is 60
    And the rate is 1.2%
    And the grace date is 2026-01-02
    And the maturity is 2027-09-14

    Examples:
      | id        | catches                        |
      | 054-C-278 | the other calendar in grace date |

  @oc054.II.5 @derived
  Scenario Outline: lending.renewal, from 054-C-279
    Given the contract is registered-etf
    And the trade date is 2025-04-29
    And the agreed maturity is 2026-01-01
    And the agreed grace date is 2025-05-21
    And the loan came from a renewal
    And the extraordinary holidays are 2025-12-29, 2079-06-14
    And the quantity is 412151
    And the settled quantity is 215055
    And the rate is 5.129030%
    And the renewal is manual
    And the renewal date is 2025-07-01
    And the new maturity is 2026-01-03
    And the new grace date is 2025-07-04
    And the new quantity is 101521
    When the loan is renewed
    Then the quantity is 101521
    And the rate is 5.129030%
    And the grace date is 2025-07-04
    And the maturity is 2026-01-05

    Examples:
      | id        | catches                        |
      | 054-C-279 | extraordinary_holidays with surplus far off |

  @oc054.II.5 @derived
  Scenario Outline: lending.renewal, from 054-C-280
    Given the contract is registered-etf
    And the trade date is 2027-02-26
    And the agreed maturity is 2027-08-05
    And the agreed grace date is 2027-03-01
    And the extraordinary holidays are 2027-08-02, 2027-08-02, 2027-08-03, 2027-08-04, 2027-08-11
    And the quantity is 5000000000
    And the rate is 2.59%
    And the renewal is manual
    And the renewal date is 2027-07-29
    And the new maturity is 2028-03-01
    And the new rate is 0.00001%
    When the loan is renewed
    Then the quantity is 5000000000
    And the rate is 0.00001%
    And the maturity is 2028-03-01

    Examples:
      | id        | catches                        |
      | 054-C-280 | new_maturity 1 years after agreed_grace_date, on an open day |

  @oc054.II.5 @derived
  Scenario Outline: lending.renewal, from 054-C-281
    Given the contract is registered-etf
    And the trade date is 2027-11-10
    And the agreed maturity is 2028-11-12
    And the agreed grace date is 2027-11-12
    And the loan came from a renewal
    And the extraordinary holidays are 2028-11-22, 2028-11-13, 2028-11-15, 2028-11-14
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
      | 054-C-281 | agreed_maturity 1 years after agreed_grace_date, on a closed day |

  @oc054.II.9.a @derived
  Scenario Outline: lending.renewal, from 054-C-282
    Given the contract is registered-etf
    And the trade date is 2024-09-23
    And the agreed maturity is 2024-10-29
    And the quantity is 665240343
    And the settled quantity is 319121192
    And the rate is 999.99999%
    And the renewal is manual
    And the renewal date is 2024-10-23
    And the new maturity is 2024-10-31
    And the new grace date is 2024-10-29
    And the new quantity is 230621696
    And the new rate is 999.99999%
    And the extraordinary holidays are 2024-09-20, 2024-10-21, 2024-10-30, 2024-10-31
    When the loan is renewed
    Then the quantity is 230621696
    And the rate is 999.99999%
    And the grace date is 2024-10-29
    And the maturity is 2024-11-04

    Examples:
      | id        | catches                        |
      | 054-C-282 | a holiday just before trade_date; a holiday just before new_maturity |

  @oc054.III.4 @derived
  Scenario Outline: lending.renewal, from 054-C-283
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
      | 054-C-283 | a refusal with the last decimals of new_rate_pct with new_rate_pct small |

  @oc054.III.4 @derived
  Scenario Outline: lending.renewal, from 054-C-284
    Given the contract is electronic-d0
    And the trade date is <trade_date>
    And the extraordinary holidays are <extraordinary_holidays>
    And the quantity is 5000000000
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
      | id        | trade_date | settled_quantity | rate_pct  | renewal   | renewal_date | new_rate_pct | resulting_quantity | resulting_rate_pct | grace_date | maturity   | extraordinary_holidays         | catches                        |
      | 054-C-284 | 2024-10-16 | 183790108        | 999.99999 | automatic | 2024-11-14   | none         | 4816209892         | 999.99999          | 2024-11-18 | 2024-12-17 | 2024-11-22, 2024-11-17, 2024-11-13, 2024-11-12, 2024-11-11 | extraordinary_holidays with a weekend; quantity large with renewal automatic |
      | 054-C-285 | 2024-08-23 | none             | 0.7       | manual    | 2024-08-28   | 2.00079      | 5000000000         | 2.00079            | 2024-08-29 | 2024-09-30 | none                           | new_rate_pct through a float   |

  @oc054.III.4 @derived
  Scenario Outline: lending.renewal, from 054-C-286
    Given the contract is electronic-d0
    And the trade date is 2028-12-26
    And the loan came from a renewal
    And the quantity is 2365107642
    And the rate is 572.87422%
    And the renewal is manual
    And the renewal date is 2029-01-22
    And the new rate is 572.87412%
    When the loan is renewed
    Then the quantity is 2365107642
    And the rate is 572.87412%
    And the grace date is 2029-01-23
    And the maturity is 2029-02-26

    Examples:
      | id        | catches                       |
      | 054-C-286 | rate_pct all but new_rate_pct |

  @oc054.III.8.a @derived
  Scenario Outline: lending.renewal, from 054-C-287
    Given the contract is electronic-d0
    And the trade date is 2027-04-02
    And the extraordinary holidays are 2001-02-14, 2027-05-03, 2027-05-10
    And the quantity is 1
    And the settled quantity is 0
    And the rate is 0.5%
    And the renewal is manual
    And the renewal date is 2027-04-30
    And the new quantity is 1
    And the new rate is 999.99999%
    When the loan is renewed
    Then the quantity is 1
    And the rate is 999.99999%
    And the grace date is 2027-05-04
    And the maturity is 2027-06-02

    Examples:
      | id        | catches                        |
      | 054-C-287 | renewal manual with several holidays; new_quantity given with several holidays |

  @oc054.III.8.a @derived
  Scenario Outline: lending.renewal, from 054-C-288
    Given the contract is electronic-d0
    And the trade date is 2024-04-18
    And the loan came from a renewal
    And the quantity is 145138
    And the rate is 0.00001%
    And the renewal is automatic
    And the renewal date is 2024-05-13
    And the extraordinary holidays are 2024-05-10, 2024-05-14, 2024-06-17
    When the loan is renewed
    Then the quantity is 145138
    And the rate is 0.00001%
    And the grace date is 2024-05-15
    And the maturity is 2024-06-18

    Examples:
      | id        | catches                        |
      | 054-C-288 | renewed true with several holidays; rate_pct small with renewal automatic |

  @oc054.IV.4 @derived
  Scenario Outline: lending.renewal, from 054-C-289
    Given the contract is electronic-d1
    And the trade date is 2025-11-18
    And the quantity is 5000000000
    And the settled quantity is 4977431403
    And the rate is 999.99999%
    And the renewal is manual
    And the renewal date is 2025-11-21
    When the loan is renewed
    Then the quantity is 22568597
    And the rate is 999.99999%
    And the grace date is 2025-11-24
    And the maturity is <maturity>

    @reading.maturity-without-trading.rolls
    Examples:
      | id        | maturity   | catches                      |
      | 054-C-289 | 2025-12-26 | the other calendar in landed |

    @reading.maturity-without-trading.stays
    Examples:
      | id        | maturity   | catches                      |
      | 054-C-290 | 2025-12-24 | the other calendar in landed |

  @oc054.IV.4 @derived
  Scenario Outline: lending.renewal, from 054-C-291
    Given the contract is electronic-d1
    And the trade date is 2026-01-22
    And the extraordinary holidays are 2026-01-23
    And the quantity is 198810
    And the rate is 4.37588000%
    And the renewal is manual
    And the renewal date is 2026-01-26
    And the loan did not come from a renewal
    When the loan is renewed
    Then the quantity is 198810
    And the rate is 4.37588000%
    And the grace date is 2026-01-27
    And the maturity is 2026-03-02

    Examples:
      | id        | catches                        |
      | 054-C-291 | dates close together, and a holiday after trade_date; dates close together, and a holiday before renewal_date |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.renewal, from 054-C-292
    Given the contract is electronic-d1
    And the trade date is <trade_date>
    And the quantity is <quantity>
    And the settled quantity is <settled_quantity>
    And the rate is <rate_pct>%
    And the renewal is manual
    And the renewal date is <renewal_date>
    And the new rate is <new_rate_pct>%
    And the extraordinary holidays are <extraordinary_holidays>
    And the loan <renewed> from a renewal
    And the new quantity is <new_quantity>
    When the loan is renewed
    Then the quantity is <resulting_quantity>
    And the rate is <resulting_rate_pct>%
    And the grace date is <grace_date>
    And the maturity is <maturity>

    Examples:
      | id        | trade_date | quantity   | settled_quantity | rate_pct  | renewal_date | new_rate_pct | extraordinary_holidays | renewed      | new_quantity | resulting_quantity | resulting_rate_pct | grace_date | maturity   | catches                        |
      | 054-C-292 | 2025-12-22 | 4974752226 | 3362389335       | 0.00001   | 2025-12-23   | 1.35         | 2025-12-24             | came         | none         | 1612362891         | 1.35               | 2025-12-26 | 2026-01-26 | dates close together, and a holiday after renewal_date; a holiday on a day with no session |
      | 054-C-293 | 2027-09-08 | 289949     | 58117            | 999.99999 | 2027-10-05   | none         | 2027-11-01, 2027-11-03 | did not come | 231832       | 231832             | 999.99999          | 2027-10-06 | 2027-11-09 | a run of holidays around an ordinary one |

  @oc054.I.6 @derived
  Scenario Outline: lending.coverage, from 054-C-294
    Given the contract is registered
    And the quantity is 5000000000
    And the covered quantity is 5000000000
    And the borrower's margin is not sufficient
    When the loan is covered
    Then cover is compulsory
    And the uncovered quantity is 0

    Examples:
      | id        | catches                        |
      | 054-C-294 | quantity at its most; quantity beyond 32 bits |

  @oc054.I.6 @derived
  Scenario Outline: lending.coverage, from 054-C-295
    Given the contract is registered
    And the quantity is 122991
    And the covered quantity is 5000000000
    And the borrower's margin is not sufficient
    When the loan is covered
    Then it is refused

    Examples:
      | id        | catches          |
      | 054-C-295 | quantity ignored |

  @oc054.I.6 @derived
  Scenario Outline: lending.coverage, from 054-C-296
    Given the contract is registered
    And the quantity is <quantity>
    And the covered quantity is 0
    And the borrower's margin <margin_sufficient> sufficient
    When the loan is covered
    Then cover <coverage_required> compulsory
    And the uncovered quantity is <uncovered_quantity>

    Examples:
      | id        | quantity | margin_sufficient | coverage_required | uncovered_quantity | catches                        |
      | 054-C-296 | 1        | is not            | is                | 1                  | the first of two twins         |
      | 054-C-297 | 1        | is                | is not            | 1                  | margin_sufficient ignored      |
      | 054-C-298 | 90000000 | is                | is not            | 90000000           | quantity large with margin_sufficient true |
