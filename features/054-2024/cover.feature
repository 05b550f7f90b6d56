Feature: 054/2024: cover
  Rows chosen by `make cover` to reach the ends of each domain, twins, pairs of conditions, close
  roundings, relations and untidy lists. Their values are derived by the JavaScript implementation.

  @oc054.I.1.object @derived
  Scenario Outline: lending.validate, from 054-C-001
    Given the contract is registered
    And the asset is share
    And the rate is 0.000070000%
    When the loan is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 054-C-001 | rate_pct through a float; rate_pct with trailing zeros |

  @oc054.II.1.object @derived
  Scenario Outline: lending.validate, from 054-C-002
    Given the contract is registered-etf
    And the asset is share
    And the rate is 0.000070000%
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
      | 054-C-004 | bdr        | 0.00001   | rate_pct small with asset bdr  |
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
    And the loan came from a renewal
    And the extraordinary holidays are 2026-01-04, 2026-04-28, 2026-05-01, 2026-05-02, 2026-05-03
    When the loan's dates are worked out
    Then the trade settlement is <trade_settlement>
    And the grace date is <grace_date>
    And the maturity is <maturity>

    Examples:
      | id        | trade_date | agreed_maturity | trade_settlement | grace_date | maturity   | catches                 |
      | 054-C-015 | 2026-01-02 | 2026-05-01      | 2026-01-02       | 2026-01-05 | 2026-05-05 | the first of two twins  |
      | 054-C-016 | 2025-12-30 | 2026-05-01      | 2025-12-30       | 2025-12-31 | 2026-05-05 | trade_date ignored      |
      | 054-C-017 | 2025-12-30 | 2026-04-28      | 2025-12-30       | 2025-12-31 | 2026-04-29 | agreed_maturity ignored |

  @oc054.II.9.a @derived
  Scenario Outline: lending.dates, from 054-C-018
    Given the contract is registered-etf
    And the trade date is 2027-10-11
    And the agreed maturity is 2029-10-08
    And the agreed grace date is 2027-10-13
    And the extraordinary holidays are 2029-10-04, 2029-10-05
    When the loan's dates are worked out
    Then the trade settlement is 2027-10-11
    And the grace date is 2027-10-13
    And the maturity is 2029-10-10
    And the early settlement deadline is 2029-10-08
    And the amendment deadline is 2029-10-09

    Examples:
      | id        | catches                |
      | 054-C-018 | the first of two twins |

  @oc054.I.10.a @derived
  Scenario Outline: lending.dates, from 054-C-019
    Given the contract is registered
    And the trade date is 2027-10-11
    And the agreed maturity is 2029-10-08
    And the agreed grace date is 2027-10-13
    And the extraordinary holidays are 2029-10-04, 2029-10-05
    When the loan's dates are worked out
    Then the trade settlement is 2027-10-11
    And the grace date is 2027-10-13
    And the maturity is 2029-10-10
    And the early settlement deadline is 2029-10-08
    And the amendment deadline is 2029-10-08

    Examples:
      | id        | catches          |
      | 054-C-019 | contract ignored |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.dates, from 054-C-020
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
      | id        | renewed      | trade_settlement | catches                        |
      | 054-C-020 | came         | 2028-03-01       | an ordinary holiday near with renewed true |
      | 054-C-021 | did not come | 2028-03-06       | renewed ignored                |

  @oc054.I.1.maturity @derived
  Scenario Outline: lending.dates, from 054-C-022
    Given the contract is registered
    And the trade date is 2026-06-24
    And the agreed maturity is 2028-06-26
    When the loan's dates are worked out
    Then it is refused

    Examples:
      | id        | catches                        |
      | 054-C-022 | a refusal as term-too-long with agreed_maturity just past a closed anniversary of trade_date |

  @oc054.I.1.maturity @derived
  Scenario Outline: lending.dates, from 054-C-023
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
      | 054-C-023 | 2028-06-12 | 2029-06-12      | 2028-06-14             | 2028-06-12       | 2028-06-13 | 2029-06-12 | 2029-06-08                | 2029-06-08         | agreed_maturity 1 years after trade_date, on an open day |
      | 054-C-024 | 2026-06-23 | 2026-09-17      | 2026-09-11, 2079-06-14 | 2026-06-23       | 2026-06-24 | 2026-09-17 | 2026-09-15                | 2026-09-15         | extraordinary_holidays with surplus far off |

  @oc054.I.1.maturity @derived
  Scenario Outline: lending.dates, from 054-C-025
    Given the contract is registered
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the loan did not come from a renewal
    When the loan's dates are worked out
    Then the trade settlement is <trade_settlement>
    And the grace date is <grace_date>
    And the maturity is <maturity>
    And the early settlement deadline is <early_settlement_deadline>
    And the amendment deadline is <amendment_deadline>

    Examples:
      | id        | trade_date | agreed_maturity | trade_settlement | grace_date | maturity   | early_settlement_deadline | amendment_deadline | catches                        |
      | 054-C-025 | 2027-12-30 | 2029-12-30      | 2027-12-30       | 2027-12-31 | 2030-01-02 | 2029-12-28                | 2029-12-28         | the other calendar at one step; agreed_maturity 2 years after trade_date, on a closed day |

    @reading.maturity-without-trading.rolls
    Examples:
      | id        | trade_date | agreed_maturity | trade_settlement | grace_date | maturity   | early_settlement_deadline | amendment_deadline | catches                        |
      | 054-C-026 | 2024-12-26 | 2024-12-31      | 2024-12-26       | 2024-12-27 | 2025-01-02 | 2024-12-30                | 2024-12-30         | agreed_maturity on a day with no session |

    @reading.maturity-without-trading.stays
    Examples:
      | id        | trade_date | agreed_maturity | trade_settlement | grace_date | maturity   | early_settlement_deadline | amendment_deadline | catches                        |
      | 054-C-027 | 2024-12-26 | 2024-12-31      | 2024-12-26       | 2024-12-27 | 2024-12-31 | 2024-12-27                | 2024-12-27         | agreed_maturity on a day with no session |

  @oc054.I.10.a @derived
  Scenario Outline: lending.dates, from 054-C-028
    Given the contract is registered
    And the trade date is 2024-12-23
    And the agreed maturity is 2026-12-23
    And the agreed grace date is 2024-12-26
    And the extraordinary holidays are 2026-12-22, 2026-12-21, 2026-12-18, 2024-12-24
    And the loan came from a renewal
    When the loan's dates are worked out
    Then the trade settlement is 2024-12-23
    And the grace date is 2024-12-26
    And the maturity is 2026-12-29
    And the early settlement deadline is 2026-12-24
    And the amendment deadline is 2026-12-24

    Examples:
      | id        | catches                        |
      | 054-C-028 | a holiday just before agreed_grace_date; agreed_maturity 2 years after trade_date, on an open day |

  @oc054.I.10.a @derived
  Scenario Outline: lending.dates, from 054-C-029
    Given the contract is registered
    And the trade date is 2026-07-06
    And the agreed maturity is 2028-01-03
    And the agreed grace date is 2026-09-23
    And the extraordinary holidays are 2026-07-03, 2028-01-03
    When the loan's dates are worked out
    Then the trade settlement is 2026-07-06
    And the grace date is 2026-09-23
    And the maturity is 2028-01-04

    Examples:
      | id        | catches                        |
      | 054-C-029 | agreed_maturity just after a day with no session |

  @oc054.I.10.a @derived
  Scenario Outline: lending.dates, from 054-C-030
    Given the contract is registered
    And the trade date is 2028-10-09
    And the agreed maturity is 2028-10-11
    And the loan came from a renewal
    And the extraordinary holidays are 2028-10-10
    When the loan's dates are worked out
    Then the trade settlement is 2028-10-09
    And the grace date is 2028-10-11
    And the maturity is 2028-10-13

    Examples:
      | id        | catches                        |
      | 054-C-030 | dates close together, and a holiday after trade_date; agreed_maturity at its least, with an answer |

  @oc054.II.1.grace @derived
  Scenario Outline: lending.dates, from 054-C-031
    Given the contract is registered-etf
    And the trade date is 2025-12-30
    And the agreed maturity is 2027-08-22
    And the agreed grace date is 2025-12-31
    When the loan's dates are worked out
    Then the trade settlement is 2025-12-30
    And the grace date is 2025-12-31
    And the maturity is 2027-08-23
    And the early settlement deadline is 2027-08-19
    And the amendment deadline is 2027-08-20

    Examples:
      | id        | catches                        |
      | 054-C-031 | the other calendar at one step; agreed_grace_date on a day with no session |

  @oc054.II.1.grace @derived
  Scenario Outline: lending.dates, from 054-C-032
    Given the contract is registered-etf
    And the trade date is 2027-11-10
    And the agreed maturity is 2027-12-18
    And the agreed grace date is 2027-11-11
    And the loan came from a renewal
    And the extraordinary holidays are 2027-11-12
    When the loan's dates are worked out
    Then the trade settlement is 2027-11-10
    And the grace date is 2027-11-11
    And the maturity is 2027-12-20
    And the early settlement deadline is 2027-12-16
    And the amendment deadline is 2027-12-17

    Examples:
      | id        | catches                        |
      | 054-C-032 | a holiday just after agreed_grace_date; clause *.9.a with renewed true |

  @oc054.II.9.a @derived
  Scenario Outline: lending.dates, from 054-C-033
    Given the contract is registered-etf
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the extraordinary holidays are <extraordinary_holidays>
    When the loan's dates are worked out
    Then the trade settlement is <trade_settlement>
    And the grace date is <grace_date>
    And the maturity is <maturity>
    And the amendment deadline is <amendment_deadline>

    Examples:
      | id        | trade_date | agreed_maturity | trade_settlement | grace_date | maturity   | amendment_deadline | extraordinary_holidays         | catches                        |
      | 054-C-033 | 2025-04-16 | 2027-03-27      | 2025-04-16       | 2025-04-17 | 2027-03-31 | 2027-03-30         | 2027-03-29, 2025-04-24, 2025-04-23, 2027-03-25, 2025-04-23 | clause *.9.a with several holidays; renewed false with several holidays |
      | 054-C-034 | 2028-11-13 | 2028-11-17      | 2028-11-13       | 2028-11-14 | 2028-11-21 | 2028-11-17         | 2028-11-10, 2028-11-16         | dates close together, and a holiday before trade_date |

  @oc054.II.9.a @derived
  Scenario Outline: lending.dates, from 054-C-035
    Given the contract is registered-etf
    And the trade date is 2027-09-08
    And the agreed maturity is 2027-09-12
    And the agreed grace date is 2027-09-09
    And the extraordinary holidays are 2027-09-13
    When the loan's dates are worked out
    Then the trade settlement is 2027-09-08
    And the grace date is 2027-09-09
    And the maturity is 2027-09-14

    Examples:
      | id        | catches                        |
      | 054-C-035 | dates close together, and a holiday after agreed_maturity |

  @oc054.III.1.maturity @derived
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
      | 054-C-036 | 2028-10-13 | 2028-10-13       | 2028-10-16 | 2028-11-16 | 2028-11-10                | 2028-11-13         | 2028-11-07, 2028-11-06         | just before a New York holiday on a Saturday |
      | 054-C-037 | 2027-07-02 | 2027-07-02       | 2027-07-05 | 2027-08-04 | 2027-07-30                | 2027-08-02         | none                           | just before a New York holiday on a Sunday |
      | 054-C-038 | 2025-02-11 | 2025-02-11       | 2025-02-12 | 2025-03-17 | 2025-03-12                | 2025-03-13         | 2025-03-07, 2025-03-09, 2025-03-10 | extraordinary_holidays with a weekend |

  @oc054.III.8.a @derived
  Scenario Outline: lending.dates, from 054-C-039
    Given the contract is electronic-d0
    And the trade date is 2027-11-25
    And the extraordinary holidays are 2027-12-22, 2027-12-23, 2027-12-27, 2027-12-29, 2027-12-30
    When the loan's dates are worked out
    Then the trade settlement is 2027-11-25
    And the grace date is 2027-11-26
    And the maturity is 2028-01-05
    And the early settlement deadline is 2027-12-31
    And the amendment deadline is 2028-01-03

    @reading.successive-holidays.together
    Examples:
      | id        | catches                        |
      | 054-C-039 | the other calendar at one step |

  @oc054.III.8.a @derived
  Scenario Outline: lending.dates, from 054-C-040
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
      | 054-C-040 | 2025-11-25 | 2025-11-25       | 2025-11-26 | 2026-01-05 | 2025-12-30                | 2025-12-31         | 2025-12-23, 2025-12-24, 2025-12-26, 2025-12-29 | a run of holidays around an ordinary one |
      | 054-C-041 | 2024-05-02 | 2024-05-02       | 2024-05-06 | 2024-06-04 | 2024-05-29                | 2024-05-31         | 2024-05-03, 2024-05-03         | a repeated holiday that tells; extraordinary_holidays with a repeat |
      | 054-C-042 | 2024-04-29 | 2024-04-29       | 2024-05-03 | 2024-06-03 | 2024-05-28                | 2024-05-29         | 2024-05-23, 2024-05-02, 2024-05-01, 2024-04-30 | a closed day taken off twice   |

  @oc054.III.8.a @derived
  Scenario Outline: lending.dates, from 054-C-043
    Given the contract is electronic-d0
    And the trade date is 2027-12-23
    And the extraordinary holidays are 2002-01-02, 2027-12-27, 2028-01-21
    When the loan's dates are worked out
    Then the trade settlement is 2027-12-23
    And the grace date is 2027-12-24
    And the maturity is 2028-01-26
    And the amendment deadline is 2028-01-24

    Examples:
      | id        | catches                        |
      | 054-C-043 | extraordinary_holidays with surplus far off |

  @oc054.III.8.a @derived
  Scenario Outline: lending.dates, from 054-C-044
    Given the contract is electronic-d0
    And the trade date is <trade_date>
    And the extraordinary holidays are <extraordinary_holidays>
    When the loan's dates are worked out
    Then the trade settlement is <trade_settlement>
    And the grace date is <grace_date>
    And the maturity is <maturity>

    Examples:
      | id        | trade_date | trade_settlement | grace_date | maturity   | extraordinary_holidays         | catches                        |
      | 054-C-044 | 2027-11-24 | 2027-11-24       | 2027-11-25 | 2027-12-28 | 2027-12-24                     | a holiday on a day with no session |

    @reading.maturity-without-trading.rolls
    Examples:
      | id        | trade_date | trade_settlement | grace_date | maturity   | extraordinary_holidays         | catches                        |
      | 054-C-045 | 2025-11-21 | 2025-11-21       | 2025-11-24 | 2025-12-30 | 2025-12-24, 2025-12-25, 2025-12-26 | a closed day taken off twice   |

    @reading.maturity-without-trading.stays @reading.postponement-calendar.original
    Examples:
      | id        | trade_date | trade_settlement | grace_date | maturity   | extraordinary_holidays         | catches                        |
      | 054-C-046 | 2025-11-21 | 2025-11-21       | 2025-11-24 | 2025-12-29 | 2025-12-24, 2025-12-25, 2025-12-26 | a closed day taken off twice   |

    @reading.postponement-calendar.revised
    Examples:
      | id        | trade_date | trade_settlement | grace_date | maturity   | extraordinary_holidays         | catches                        |
      | 054-C-047 | 2025-11-21 | 2025-11-21       | 2025-11-24 | 2025-12-30 | 2025-12-24, 2025-12-25, 2025-12-26 | a closed day taken off twice   |

    @reading.successive-holidays.in-turn
    Examples:
      | id        | trade_date | trade_settlement | grace_date | maturity   | extraordinary_holidays         | catches                        |
      | 054-C-048 | 2027-11-25 | 2027-11-25       | 2027-11-26 | 2028-01-03 | 2027-12-22, 2027-12-23, 2027-12-27, 2027-12-29, 2027-12-30 | the other calendar at one step |

  @oc054.IV.1.maturity @derived
  Scenario Outline: lending.dates, from 054-C-049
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
      | 054-C-049 | 2026-10-21 | 2026-10-22       | 2026-10-22 | 2026-11-23 | 2026-11-17                | 2026-11-18         | 2026-11-24, 2001-02-14         | a holiday just after maturity; extraordinary_holidays out of order |
      | 054-C-050 | 2024-09-03 | 2024-09-04       | 2024-09-04 | 2024-10-07 | 2024-10-02                | 2024-10-03         | 2024-08-31, 2024-09-01, 2024-09-28 | extraordinary_holidays with a weekend |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.dates, from 054-C-051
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
      | 054-C-051 | 2026-11-25 | 2026-11-26       | 2026-11-26 | 2026-12-29 | 2026-12-23                | 2026-12-24         | 2026-11-27, 2026-11-27, 2026-12-18, 2026-12-21, 2026-12-22 | extraordinary_holidays with a repeat |

    @reading.d1-settlement.b3
    Examples:
      | id        | trade_date | trade_settlement | grace_date | maturity   | early_settlement_deadline | amendment_deadline | extraordinary_holidays         | catches                        |
      | 054-C-052 | 2027-12-30 | 2028-01-04       | 2027-12-31 | 2028-02-01 | 2028-01-27                | 2028-01-28         | 2028-01-03                     | a holiday lost at one step; the other calendar at one step |

    @reading.d1-settlement.text
    Examples:
      | id        | trade_date | trade_settlement | grace_date | maturity   | early_settlement_deadline | amendment_deadline | extraordinary_holidays         | catches                        |
      | 054-C-053 | 2027-12-30 | 2027-12-31       | 2027-12-31 | 2028-02-01 | 2028-01-27                | 2028-01-28         | 2028-01-03                     | a holiday lost at one step; the other calendar at one step |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.dates, from 054-C-054
    Given the contract is electronic-d1
    And the trade date is 2024-11-25
    And the loan came from a renewal
    And the extraordinary holidays are 2024-12-26
    When the loan's dates are worked out
    Then the trade settlement is 2024-11-25
    And the grace date is 2024-11-26
    And the maturity is 2025-01-02
    And the early settlement deadline is 2024-12-27
    And the amendment deadline is 2024-12-30

    @reading.maturity-without-trading.rolls
    Examples:
      | id        | catches                        |
      | 054-C-054 | the other calendar at one step |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.dates, from 054-C-055
    Given the contract is electronic-d1
    And the trade date is 2024-11-25
    And the loan came from a renewal
    And the extraordinary holidays are 2024-12-26
    When the loan's dates are worked out
    Then the trade settlement is 2024-11-25
    And the grace date is 2024-11-26
    And the maturity is 2024-12-31
    And the amendment deadline is 2024-12-27

    @reading.maturity-without-trading.stays
    Examples:
      | id        | catches                        |
      | 054-C-055 | the other calendar at one step |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.dates, from 054-C-056
    Given the contract is electronic-d1
    And the trade date is 2027-08-06
    And the extraordinary holidays are 2027-09-01, 2027-09-02, 2027-09-07
    When the loan's dates are worked out
    Then the trade settlement is 2027-08-09
    And the grace date is 2027-08-09
    And the maturity is 2027-09-09

    Examples:
      | id        | catches                      |
      | 054-C-056 | a closed day taken off twice |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.dates, from 054-C-057
    Given the contract is electronic-d1
    And the trade date is 2028-08-04
    And the loan came from a renewal
    And the extraordinary holidays are 2028-09-06, 2028-09-07, 2028-09-08
    When the loan's dates are worked out
    Then the trade settlement is 2028-08-04
    And the grace date is 2028-08-07
    And the maturity is <maturity>

    @reading.postponement-calendar.original
    Examples:
      | id        | maturity   | catches                      |
      | 054-C-057 | 2028-09-11 | a closed day taken off twice |

    @reading.postponement-calendar.revised
    Examples:
      | id        | maturity   | catches                      |
      | 054-C-058 | 2028-09-12 | a closed day taken off twice |

  @oc054.III.1.price @derived
  Scenario Outline: lending.reference_price, from 054-C-059
    Given the contract is electronic-d0
    And the trade date is <trade_date>
    And the average prices are 2030-12-27: 116.723585, 2027-12-28: 115.743585, 2027-12-24: 115.413585, 2027-12-22: 115.723585, 2027-12-29: 115.423585, 2027-12-27: 115.093585, 2027-12-23: 115.733585, 2024-12-19: 116.723585
    And the extraordinary holidays are 2027-12-23, 2027-12-24, 2027-12-27
    When the reference price is set
    Then the price is <price>
    And the price date is <price_date>

    Examples:
      | id        | trade_date | price      | price_date | catches                        |
      | 054-C-059 | 2027-12-28 | 115.723585 | 2027-12-22 | a closed day taken off twice; an ordinary holiday near with several holidays |
      | 054-C-060 | 2027-12-29 | 115.743585 | 2027-12-28 | trade_date ignored; a date past a day with no session and then an extraordinary holiday |

  @oc054.II.1.price @derived
  Scenario Outline: lending.reference_price, from 054-C-061
    Given the contract is registered-etf
    And the trade date is 2024-12-05
    And the average prices are 2027-12-04: 1.01, 2024-12-04: 0.01, 2026-12-04: 1.01, 2021-12-04: 1.01
    And the extraordinary holidays are <extraordinary_holidays>
    When the reference price is set
    Then the price is <price>
    And the price date is <price_date>

    Examples:
      | id        | price | price_date | extraordinary_holidays         | catches                        |
      | 054-C-061 | 1.01  | 2021-12-04 | 2024-12-03, 2024-12-04, 2024-12-06, 2024-12-09 | a holiday just after trade_date |
      | 054-C-062 | 0.01  | 2024-12-04 | none                           | extraordinary_holidays ignored |

  @oc054.I.1.price @derived
  Scenario Outline: lending.reference_price, from 054-C-063
    Given the contract is registered
    And the trade date is <trade_date>
    And the average prices are <average_prices>
    And the extraordinary holidays are <extraordinary_holidays>
    When the reference price is set
    Then the price is <price>
    And the price date is <price_date>

    Examples:
      | id        | trade_date | price | price_date | average_prices                 | extraordinary_holidays         | catches                        |
      | 054-C-063 | 2028-11-21 | 0.01  | 2027-11-08 | 2027-11-03 to 2027-11-08: 0.01 | none                           | beside or across 29 February; beside 20 November after 2024 |
      | 054-C-064 | 2026-02-18 | 20000 | 2025-01-23 | 2025-01-18: 20000, 2025-01-19: 20000, 2025-01-22 to 2025-01-23: 20000 | 2025-01-22, 2026-02-12, 2026-02-13 | beside Carnival; average_prices with a weekend |
      | 054-C-065 | 2026-01-05 | 20000 | 2025-12-30 | 2026-01-02: 20000, 2025-12-31: 20000, 2025-12-30: 20000, 2025-12-29: 20000 | 2026-01-02                     | the other calendar at one step |

  @oc054.III.1.price @derived
  Scenario Outline: lending.reference_price, from 054-C-066
    Given the contract is electronic-d0
    And the trade date is <trade_date>
    And the average prices are <average_prices>
    And the extraordinary holidays are <extraordinary_holidays>
    When the reference price is set
    Then the price is <price>
    And the price date is <price_date>

    Examples:
      | id        | trade_date | extraordinary_holidays | price    | price_date | average_prices                 | catches                        |
      | 054-C-066 | 2027-01-19 | none                   | 20000    | 2026-12-18 | 2026-12-16 to 2026-12-18: 20000 | average_prices ending in the year before |
      | 054-C-067 | 2028-11-13 | none                   | 0.01     | 2028-11-10 | 2028-11-08 to 2028-11-14: 0.01 | just before a New York holiday on a Saturday |
      | 054-C-068 | 2027-07-05 | none                   | 0.01     | 2027-07-02 | 2027-06-29 to 2027-07-05: 0.01 | just before a New York holiday on a Sunday |
      | 054-C-069 | 2028-04-25 | 2028-04-20, 2028-04-24 | 7.000000 | 2028-04-19 | 2028-04-19 to 2028-04-20: 7.000000, 2028-04-24 to 2028-04-25: 7.000000 | a run of holidays around an ordinary one |

  @oc054.IV.1.price @derived
  Scenario Outline: lending.reference_price, from 054-C-070
    Given the contract is electronic-d1
    And the trade date is 2028-01-11
    And the average prices are 2026-12-17: 12413.203745, 2026-12-14: 12412.413745, 2026-12-16: 12413.263745, 2026-12-11: 12412.593745, 2026-12-15: 12413.323745
    When the reference price is set
    Then the price is 12413.203745
    And the price date is 2026-12-17

    Examples:
      | id        | catches                        |
      | 054-C-070 | average_prices ending two years before |

  @oc054.I.2.iv @derived
  Scenario Outline: lending.remuneration, from 054-C-071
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
      | 054-C-071 | 2025-05-02 | 2027-04-30 | renewal  | 14250.350113 | 741.79844 | 500  | 2709967715317.16 | the first of two twins         |
      | 054-C-072 | 2025-05-05 | 2027-04-30 | renewal  | 14250.350113 | 741.79844 | 499  | 2686816677166.82 | trade_date ignored             |
      | 054-C-073 | 2025-05-05 | 2027-05-03 | renewal  | 14250.350113 | 741.79844 | 500  | 2709967715317.16 | end_date ignored               |

    @reading.lending-days.literal
    Examples:
      | id        | trade_date | end_date   | ending   | price        | rate_pct  | days | amount           | catches                        |
      | 054-C-074 | 2025-05-05 | 2027-05-03 | maturity | 14250.350113 | 741.79844 | 499  | 2686816677166.82 | ending ignored                 |

    @reading.lending-days.full-term
    Examples:
      | id        | trade_date | end_date   | ending   | price        | rate_pct  | days | amount           | catches                        |
      | 054-C-075 | 2025-05-05 | 2027-05-03 | maturity | 14250.350113 | 741.79844 | 500  | 2709967715317.16 | ending ignored                 |

    @reading.lending-days.literal
    Examples:
      | id        | trade_date | end_date   | ending   | price        | rate_pct  | days | amount           | catches                        |
      | 054-C-076 | 2025-05-05 | 2027-05-03 | maturity | 14249.350113 | 741.79844 | 499  | 2686628133260.47 | price ignored                  |

    @reading.lending-days.full-term
    Examples:
      | id        | trade_date | end_date   | ending   | price        | rate_pct  | days | amount           | catches                        |
      | 054-C-077 | 2025-05-05 | 2027-05-03 | maturity | 14249.350113 | 741.79844 | 500  | 2709777546816.47 | price ignored                  |

    @reading.lending-days.literal
    Examples:
      | id        | trade_date | end_date   | ending   | price        | rate_pct  | days | amount           | catches                        |
      | 054-C-078 | 2025-05-05 | 2027-05-03 | maturity | 14249.350113 | 0.00001   | 499  | 7948.57          | rate_pct ignored; rate_pct at 0.00001 |

    @reading.lending-days.full-term
    Examples:
      | id        | trade_date | end_date   | ending   | price        | rate_pct  | days | amount           | catches                        |
      | 054-C-079 | 2025-05-05 | 2027-05-03 | maturity | 14249.350113 | 0.00001   | 500  | 7964.50          | rate_pct ignored; rate_pct at 0.00001 |

  @oc054.I.10.a @derived
  Scenario Outline: lending.remuneration, from 054-C-080
    Given the contract is registered
    And the trade date is 2028-11-01
    And the end date is 2029-09-06
    And the loan's ending is renewal
    And the price is 0.01
    And the quantity is 5000000000
    And the rate is 0.400%
    And the extraordinary holidays are 2079-06-14, 2028-11-06, 2028-11-03
    When the lender's remuneration is calculated
    Then the number of days is 209
    And the amount is 165816.49

    Examples:
      | id        | catches                        |
      | 054-C-080 | quantity at its most; price at its least, with an answer |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.remuneration, from 054-C-081
    Given the contract is electronic-d1
    And the trade date is 2028-11-01
    And the end date is 2029-09-06
    And the loan's ending is renewal
    And the price is 0.01
    And the quantity is 5000000000
    And the rate is 0.400%
    And the extraordinary holidays are 2079-06-14, 2028-11-06, 2028-11-03
    When the lender's remuneration is calculated
    Then the number of days is 208
    And the amount is 165021.80

    Examples:
      | id        | catches                        |
      | 054-C-081 | contract ignored; end_date large |

  @oc054.III.8.a @derived
  Scenario Outline: lending.remuneration, from 054-C-082
    Given the contract is electronic-d0
    And the trade date is <trade_date>
    And the end date is 2028-03-31
    And the loan's ending is renewal
    And the loan came from a renewal
    And the price is 0.01
    And the quantity is 48627
    And the rate is 999.99999%
    And the extraordinary holidays are 2028-02-24, 2028-03-29, 2028-03-30
    When the lender's remuneration is calculated
    Then the number of days is <days>
    And the amount is <amount>

    Examples:
      | id        | trade_date | days | amount | catches                        |
      | 054-C-082 | 2028-03-01 | 20   | 101.93 | renewed true with several holidays; a holiday that tells with renewed true |
      | 054-C-083 | 2028-03-08 | 15   | 74.60  | trade_date ignored             |

  @oc054.III.2.iii @derived
  Scenario Outline: lending.remuneration, from 054-C-084
    Given the contract is electronic-d0
    And the trade date is 2028-03-08
    And the end date is 2028-03-28
    And the loan's ending is <ending>
    And the loan came from a renewal
    And the price is <price>
    And the quantity is 48627
    And the rate is <rate_pct>%
    And the extraordinary holidays are 2028-02-24, 2028-03-29, 2028-03-30
    When the lender's remuneration is calculated
    Then the number of days is <days>
    And the amount is <amount>

    Examples:
      | id        | ending  | price | rate_pct  | days | amount       | catches                        |
      | 054-C-084 | renewal | 0.01  | 999.99999 | 14   | 69.29        | end_date ignored               |

    @reading.lending-days.literal
    Examples:
      | id        | ending  | price | rate_pct  | days | amount       | catches                        |
      | 054-C-085 | early   | 0.01  | 999.99999 | 13   | 64.03        | ending ignored                 |

    @reading.lending-days.full-term
    Examples:
      | id        | ending  | price | rate_pct  | days | amount       | catches                        |
      | 054-C-086 | early   | 0.01  | 999.99999 | 14   | 69.29        | ending ignored                 |

    @reading.lending-days.literal
    Examples:
      | id        | ending  | price | rate_pct  | days | amount       | catches                        |
      | 054-C-087 | early   | 20000 | 999.99999 | 13   | 128061526.83 | price ignored                  |

    @reading.lending-days.full-term
    Examples:
      | id        | ending  | price | rate_pct  | days | amount       | catches                        |
      | 054-C-088 | early   | 20000 | 999.99999 | 14   | 138584238.57 | price ignored                  |

    @reading.lending-days.literal
    Examples:
      | id        | ending  | price | rate_pct  | days | amount       | catches                        |
      | 054-C-089 | early   | 20000 | 0.00001   | 13   | 5.01         | rate_pct ignored; rate_pct at 0.00001 |

    @reading.lending-days.full-term
    Examples:
      | id        | ending  | price | rate_pct  | days | amount       | catches                        |
      | 054-C-090 | early   | 20000 | 0.00001   | 14   | 5.40         | rate_pct ignored; rate_pct at 0.00001 |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.remuneration, from 054-C-091
    Given the contract is electronic-d1
    And the trade date is <trade_date>
    And the end date is <end_date>
    And the loan's ending is early
    And the price is <price>
    And the quantity is 1
    And the rate is <rate_pct>%
    And the extraordinary holidays are 2026-06-24, 2026-06-26, 2026-06-27
    And the loan came from a renewal
    When the lender's remuneration is calculated
    Then the number of days is <days>
    And the amount is <amount>

    Examples:
      | id        | trade_date | end_date   | price        | rate_pct | days | amount  | catches                        |
      | 054-C-091 | 2026-06-19 | 2026-07-22 | 19309.116158 | 100      | 21   | 1148.17 | the first of two twins         |
      | 054-C-092 | 2026-06-22 | 2026-07-22 | 19309.116158 | 100      | 20   | 1091.98 | trade_date ignored             |
      | 054-C-093 | 2026-06-22 | 2026-07-15 | 19309.116158 | 100      | 15   | 813.33  | end_date ignored               |
      | 054-C-094 | 2026-06-22 | 2026-07-15 | 26.64        | 100      | 15   | 1.12    | price ignored                  |
      | 054-C-095 | 2026-06-22 | 2026-07-15 | 26.64        | 0        | 15   | 0.00    | rate_pct ignored; nothing to settle with renewed true |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.remuneration, from 054-C-096
    Given the contract is electronic-d1
    And the trade date is 2026-06-22
    And the end date is 2026-07-15
    And the loan's ending is early
    And the price is 26.64
    And the quantity is 1
    And the rate is 0%
    And the extraordinary holidays are 2026-06-24, 2026-06-26, 2026-06-27
    When the lender's remuneration is calculated
    Then the number of days is 14
    And the amount is 0.00

    Examples:
      | id        | catches         |
      | 054-C-096 | renewed ignored |

  @oc054.I.10.a @derived
  Scenario Outline: lending.remuneration, from 054-C-097
    Given the contract is registered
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
      | id        | trade_date | end_date   | ending   | price       | quantity | rate_pct | days | amount        | extraordinary_holidays         | catches                        |
      | 054-C-097 | 2025-08-13 | 2027-02-15 | renewal  | 18910.04    | 674350   | 0        | 375  | 0.00          | 2027-02-12                     | rate_pct at its least; a holiday over a year ahead that tells |

    @reading.lending-days.full-term
    Examples:
      | id        | trade_date | end_date   | ending   | price       | quantity | rate_pct | days | amount        | extraordinary_holidays         | catches                        |
      | 054-C-098 | 2027-11-11 | 2029-11-08 | early    | 5000.000000 | 124756   | 0.04     | 494  | 489216.67     | 2027-11-17, 2027-11-17, 2027-11-18, 2027-11-22, 2027-11-23 | end_date large with ending early; ending early with several holidays |
      | 054-C-099 | 2028-07-03 | 2028-08-11 | maturity | 0.01        | 1        | 2.03604  | 27   | 0.00          | 2028-07-11, 2028-07-04, 2028-07-08 | nothing to settle with several holidays; nothing to settle with ending maturity and a holiday that tells |
      | 054-C-100 | 2024-08-16 | 2026-01-07 | maturity | 20000       | 1262615  | 5.00     | 348  | 1760049060.66 | 2024-08-20, 2024-08-25, 2024-08-26 | amount a hair below a boundary of remuneration to 2 decimals; ending maturity with several holidays |

    @reading.lending-days.literal
    Examples:
      | id        | trade_date | end_date   | ending   | price       | quantity | rate_pct | days | amount        | extraordinary_holidays         | catches                        |
      | 054-C-101 | 2027-11-11 | 2029-11-08 | early    | 5000.000000 | 124756   | 0.04     | 493  | 488225.96     | 2027-11-17, 2027-11-17, 2027-11-18, 2027-11-22, 2027-11-23 | end_date large with ending early; ending early with several holidays |
      | 054-C-102 | 2028-07-03 | 2028-08-11 | maturity | 0.01        | 1        | 2.03604  | 26   | 0.00          | 2028-07-11, 2028-07-04, 2028-07-08 | nothing to settle with several holidays; nothing to settle with ending maturity and a holiday that tells |
      | 054-C-103 | 2024-08-16 | 2026-01-07 | maturity | 20000       | 1262615  | 5.00     | 347  | 1754819658.40 | 2024-08-20, 2024-08-25, 2024-08-26 | amount a hair below a boundary of remuneration to 2 decimals; ending maturity with several holidays |

  @oc054.I.10.a @derived
  Scenario Outline: lending.remuneration, from 054-C-104
    Given the contract is registered
    And the trade date is 2025-06-23
    And the end date is 2026-01-15
    And the loan's ending is renewal
    And the price is 20000
    And the quantity is 1
    And the rate is 999.99999%
    And the extraordinary holidays are 2025-06-30, 2025-06-25, 2025-06-27, 2025-06-26
    And the loan came from a renewal
    When the lender's remuneration is calculated
    Then the number of days is 141
    And the amount is 56509.25

    Examples:
      | id        | catches                        |
      | 054-C-104 | rate_pct at its most; renewed true with several holidays |

  @oc054.I.2.iv @derived
  Scenario Outline: lending.remuneration, from 054-C-105
    Given the contract is registered
    And the trade date is <trade_date>
    And the end date is <end_date>
    And the loan's ending is <ending>
    And the loan <renewed> from a renewal
    And the price is <price>
    And the quantity is <quantity>
    And the rate is <rate_pct>%
    When the lender's remuneration is calculated
    Then the number of days is <days>
    And the amount is <amount>

    Examples:
      | id        | trade_date | end_date   | ending   | renewed      | price     | quantity | rate_pct | days | amount  | catches                        |
      | 054-C-105 | 2027-07-02 | 2027-07-13 | renewal  | came         | 91.47     | 12143    | 2.7      | 7    | 822.29  | just before a New York holiday on a Sunday |

    @reading.lending-days.full-term
    Examples:
      | id        | trade_date | end_date   | ending   | renewed      | price     | quantity | rate_pct | days | amount  | catches                        |
      | 054-C-106 | 2026-12-23 | 2026-12-31 | maturity | did not come | 38.689554 | 42345    | 3.41390  | 5    | 1091.56 | the other calendar at one step; renewed sent as false with ending maturity |

    @reading.lending-days.literal
    Examples:
      | id        | trade_date | end_date   | ending   | renewed      | price     | quantity | rate_pct | days | amount  | catches                        |
      | 054-C-107 | 2026-12-23 | 2026-12-31 | maturity | did not come | 38.689554 | 42345    | 3.41390  | 4    | 873.19  | the other calendar at one step; renewed sent as false with ending maturity |

  @oc054.II.2.iv @derived
  Scenario Outline: lending.remuneration, from 054-C-108
    Given the contract is registered-etf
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
      | id        | trade_date | end_date   | ending  | price  | quantity | rate_pct | days | amount     | catches                        |
      | 054-C-108 | 2027-01-04 | 2028-12-29 | renewal | 20000  | 1        | 100      | 498  | 58690.55   | rate_pct at 100; rate_pct at 100, with an answer |

    @reading.lending-days.full-term
    Examples:
      | id        | trade_date | end_date   | ending  | price  | quantity | rate_pct | days | amount     | catches                        |
      | 054-C-109 | 2027-12-27 | 2028-01-26 | early   | 131.43 | 416217   | 405.37   | 22   | 8311106.99 | amount a hair above a boundary of remuneration to 2 decimals; an ordinary holiday near with ending early |

    @reading.lending-days.literal
    Examples:
      | id        | trade_date | end_date   | ending  | price  | quantity | rate_pct | days | amount     | catches                        |
      | 054-C-110 | 2027-12-27 | 2028-01-26 | early   | 131.43 | 416217   | 405.37   | 21   | 7907283.06 | amount a hair above a boundary of remuneration to 2 decimals; an ordinary holiday near with ending early |

  @oc054.III.2.iii @derived
  Scenario Outline: lending.remuneration, from 054-C-111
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
      | id        | trade_date | end_date   | price        | quantity | rate_pct | extraordinary_holidays | days | amount      | catches                        |
      | 054-C-111 | 2025-03-05 | 2025-04-07 | 19799.315776 | 1        | 100      | none                   | 23   | 1293.04     | end_date at its most; price with all its decimals |
      | 054-C-112 | 2028-10-11 | 2028-10-13 | 20000        | 2046105  | 0.02652  | 2028-10-10             | 1    | 43059.95    | rate_pct small; dates close together, and a holiday before trade_date |
      | 054-C-113 | 2026-07-28 | 2026-07-29 | 20000        | 1707036  | 2.07398  | none                   | 1    | 2781180.90  | amount a hair above a boundary of remuneration to 2 decimals |
      | 054-C-114 | 2026-07-28 | 2026-07-29 | 20000        | 1716421  | 2.07398  | none                   | 1    | 2796471.36  | amount a hair below a boundary of remuneration to 2 decimals |
      | 054-C-115 | 2024-11-14 | 2024-11-18 | 20000        | 2422604  | 12.37127 | 2024-11-19             | 1    | 22431219.39 | dates close together, and a holiday after end_date |

  @oc054.III.8.a @derived
  Scenario Outline: lending.remuneration, from 054-C-116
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
      | id        | trade_date | end_date   | ending  | price    | quantity   | rate_pct | days | amount        | extraordinary_holidays         | catches                        |
      | 054-C-116 | 2024-12-06 | 2024-12-10 | renewal | 8.01     | 5000000000 | 665.04   | 1    | 324690252.98  | 2024-12-25, 2024-12-09         | quantity at its most; dates close together, and a holiday before end_date |
      | 054-C-117 | 2026-05-27 | 2026-06-19 | renewal | 2.760738 | 9          | 0        | 12   | 0.00          | 2026-05-29, 2026-06-01, 2026-06-08, 2026-06-09 | rate_pct at its least; nothing to settle with several holidays |
      | 054-C-118 | 2028-03-14 | 2028-04-13 | renewal | 5.87     | 4729090723 | 100      | 21   | 1650681379.54 | 2028-03-16, 2028-03-16         | extraordinary_holidays with a repeat |

    @reading.lending-days.full-term
    Examples:
      | id        | trade_date | end_date   | ending  | price    | quantity   | rate_pct | days | amount        | extraordinary_holidays         | catches                        |
      | 054-C-119 | 2027-12-29 | 2028-01-26 | early   | 41.39    | 675633991  | 2.35631  | 18   | 46559195.61   | 2079-06-14, 2028-01-24, 2028-01-25 | ending early with several holidays; a holiday that tells with ending early |

    @reading.lending-days.literal
    Examples:
      | id        | trade_date | end_date   | ending  | price    | quantity   | rate_pct | days | amount        | extraordinary_holidays         | catches                        |
      | 054-C-120 | 2027-12-29 | 2028-01-26 | early   | 41.39    | 675633991  | 2.35631  | 17   | 43970541.17   | 2079-06-14, 2028-01-24, 2028-01-25 | ending early with several holidays; a holiday that tells with ending early |

  @oc054.IV.2.iii @derived
  Scenario Outline: lending.remuneration, from 054-C-121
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
      | 054-C-121 | 2026-11-19 | 2026-12-22 | renewal | 20000   | 1         | 999.99999 | 21   | 4423.77     | price at its most; rate_pct at its most |
      | 054-C-122 | 2027-02-05 | 2027-03-10 | early   | 82.59   | 384752781 | 0.00001   | 20   | 252.19      | rate_pct small; rate_pct at 0.00001 |
      | 054-C-123 | 2024-10-29 | 2024-11-29 | renewal | 8339.17 | 844962    | 2.8       | 20   | 15460129.90 | amount a hair below a boundary of remuneration to 2 decimals |

  @oc054.IV.2.iii @derived
  Scenario Outline: lending.remuneration, from 054-C-124
    Given the contract is electronic-d1
    And the trade date is <trade_date>
    And the end date is <end_date>
    And the loan's ending is <ending>
    And the price is <price>
    And the quantity is <quantity>
    And the rate is <rate_pct>%
    And the loan did not come from a renewal
    And the extraordinary holidays are <extraordinary_holidays>
    When the lender's remuneration is calculated
    Then the number of days is <days>
    And the amount is <amount>

    Examples:
      | id        | trade_date | end_date   | ending  | price      | quantity  | rate_pct  | extraordinary_holidays | days | amount        | catches                        |
      | 054-C-124 | 2027-06-17 | 2027-06-21 | renewal | 8743.48    | 5254571   | 1.1       | none                   | 1    | 1994552.23    | just before a New York holiday on a Saturday; amount a hair above a boundary of remuneration to 2 decimals |
      | 054-C-125 | 2026-12-28 | 2027-01-29 | early   | 128.753009 | 284200520 | 120.79743 | 2027-01-01             | 22   | 2619829962.61 | price through a float; a closed day taken off twice |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.remuneration, from 054-C-126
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
      | id        | trade_date | end_date   | ending  | price        | quantity | rate_pct  | extraordinary_holidays | days | amount        | catches                        |
      | 054-C-126 | 2026-12-04 | 2026-12-29 | renewal | 17069.272787 | 1899961  | 657.59863 | 2026-12-24, 2026-12-28 | 13   | 3571127987.41 | rate_pct through a float; a run of holidays around an ordinary one |
      | 054-C-127 | 2025-12-22 | 2025-12-29 | early   | 10000.00     | 3623994  | 0.4       | 2025-12-24             | 2    | 1148197.64    | a holiday on a day with no session |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.remuneration, from 054-C-128
    Given the contract is electronic-d1
    And the trade date is 2024-11-01
    And the end date is 2024-11-06
    And the loan's ending is early
    And the price is 17036.89
    And the quantity is 497934
    And the rate is 100%
    And the extraordinary holidays are 2024-11-05, 2024-11-05
    And the loan came from a renewal
    When the lender's remuneration is calculated
    Then the number of days is 2
    And the amount is 46796365.91

    Examples:
      | id        | catches                        |
      | 054-C-128 | extraordinary_holidays with a repeat |

  @oc054.I.10.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-129
    Given the contract is registered
    And the trade date is 2026-02-18
    And the agreed maturity is 2026-07-05
    And the extraordinary holidays are 2026-02-20, 2026-02-23, 2026-04-03
    And the request date is 2026-02-19
    And the quantity is 5000000000
    And the request comes from the borrower
    And the requested quantity is 2363543445
    When early settlement is requested
    Then the remaining quantity is 2636456555
    And the settlement date is 2026-02-24

    Examples:
      | id        | catches                |
      | 054-C-129 | the first of two twins |

  @oc054.I.2.ii @derived
  Scenario Outline: lending.early_settlement, from 054-C-130
    Given the contract is registered
    And the trade date is 2026-03-23
    And the agreed maturity is 2026-07-05
    And the extraordinary holidays are 2026-02-20, 2026-02-23, 2026-04-03
    And the request date is 2026-02-19
    And the quantity is 5000000000
    And the request comes from the borrower
    And the requested quantity is 2363543445
    When early settlement is requested
    Then it is refused

    Examples:
      | id        | catches            |
      | 054-C-130 | trade_date ignored |

  @oc054.II.2.ii @derived
  Scenario Outline: lending.early_settlement, from 054-C-131
    Given the contract is registered-etf
    And the trade date is 2025-01-02
    And the agreed maturity is 2026-05-17
    And the agreed grace date is 2025-01-20
    And the loan came from a renewal
    And the extraordinary holidays are 2026-05-15
    And the request date is 2025-07-25
    And the quantity is <quantity>
    And the request comes from the borrower
    And the requested quantity is 9677798
    And the lender may recall the loan
    When early settlement is requested
    Then the remaining quantity is <remaining_quantity>
    And the settlement date is 2025-07-28

    Examples:
      | id        | quantity | remaining_quantity | catches                |
      | 054-C-131 | 25306877 | 15629079           | the first of two twins |
      | 054-C-132 | 25306878 | 15629080           | quantity ignored       |

  @oc054.I.2.ii @derived
  Scenario Outline: lending.early_settlement, from 054-C-133
    Given the contract is registered
    And the trade date is 2024-12-23
    And the agreed maturity is 2025-01-29
    And the loan came from a renewal
    And the request date is 2024-12-31
    And the quantity is 416252
    And the request comes from the borrower
    And the requested quantity is 137078
    And the lender may not recall the loan
    When early settlement is requested
    Then the remaining quantity is 279174
    And the settlement date is 2025-01-02

    Examples:
      | id        | catches                |
      | 054-C-133 | the first of two twins |

  @oc054.I.2.iii @derived
  Scenario Outline: lending.early_settlement, from 054-C-134
    Given the contract is registered
    And the trade date is 2024-12-23
    And the agreed maturity is 2025-01-29
    And the loan came from a renewal
    And the request date is 2024-12-31
    And the quantity is 416252
    And the request comes from the lender
    And the requested quantity is 137078
    And the lender may not recall the loan
    When early settlement is requested
    Then it is refused

    Examples:
      | id        | catches              |
      | 054-C-134 | requested_by ignored |

  @oc054.II.2.iii @derived
  Scenario Outline: lending.early_settlement, from 054-C-135
    Given the contract is registered-etf
    And the trade date is 2027-01-18
    And the agreed maturity is 2027-02-21
    And the extraordinary holidays are 2027-01-20, 2027-01-20
    And the request date is 2027-02-15
    And the quantity is 1
    And the request comes from the lender
    And the requested quantity is 1
    And the lender may recall the loan
    And the loan came from a renewal
    When early settlement is requested
    Then the remaining quantity is 0

    Examples:
      | id        | catches                        |
      | 054-C-135 | clause *.2.iii with clause *.9.a; clause *.2.iii with renewed true |

  @oc054.II.2.iii @derived
  Scenario Outline: lending.early_settlement, from 054-C-136
    Given the contract is registered-etf
    And the trade date is 2027-01-18
    And the agreed maturity is 2027-02-21
    And the extraordinary holidays are 2027-01-20, 2027-01-20
    And the request date is 2027-03-18
    And the quantity is 1
    And the request comes from the lender
    And the requested quantity is 1
    And the lender may recall the loan
    And the loan came from a renewal
    When early settlement is requested
    Then it is refused

    Examples:
      | id        | catches              |
      | 054-C-136 | request_date ignored |

  @oc054.I.2.iii @derived
  Scenario Outline: lending.early_settlement, from 054-C-137
    Given the contract is registered
    And the trade date is 2026-11-06
    And the agreed maturity is 2027-04-05
    And the request date is 2027-01-04
    And the quantity is 5000000000
    And the request comes from the lender
    And the requested quantity is <requested_quantity>
    And the lender may recall the loan
    And the extraordinary holidays are 2027-04-01
    When early settlement is requested
    Then the remaining quantity is <remaining_quantity>

    Examples:
      | id        | requested_quantity | remaining_quantity | catches                    |
      | 054-C-137 | 1194559930         | 3805440070         | the first of two twins     |
      | 054-C-138 | 1194559931         | 3805440069         | requested_quantity ignored |

  @oc054.I.10.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-139
    Given the contract is registered
    And the trade date is 2028-05-29
    And the agreed maturity is 2029-12-29
    And the extraordinary holidays are 2029-12-27, 2029-12-24, 2029-12-26
    And the request date is 2029-12-31
    And the quantity is 1201000872
    And the request comes from the borrower
    And the requested quantity is 629344224
    And the lender may not recall the loan
    When early settlement is requested
    Then the remaining quantity is 571656648
    And the settlement date is 2030-01-02

    Examples:
      | id        | catches                        |
      | 054-C-139 | the other calendar at one step; extraordinary_holidays out of order |

  @oc054.I.2.ii @derived
  Scenario Outline: lending.early_settlement, from 054-C-140
    Given the contract is registered
    And the trade date is 2028-05-29
    And the agreed maturity is 2029-12-29
    And the request date is 2029-12-31
    And the quantity is 1201000872
    And the request comes from the borrower
    And the requested quantity is 629344224
    And the lender may not recall the loan
    When early settlement is requested
    Then it is refused

    Examples:
      | id        | catches                        |
      | 054-C-140 | extraordinary_holidays ignored |

  @oc054.II.9.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-141
    Given the contract is registered-etf
    And the trade date is 2027-05-06
    And the agreed maturity is 2027-06-07
    And the extraordinary holidays are 2027-06-02
    And the request date is 2027-06-01
    And the quantity is 103633
    And the request comes from the borrower
    And the requested quantity is 1
    And the lender may recall the loan
    And the loan came from a renewal
    When early settlement is requested
    Then the remaining quantity is 103632
    And the settlement date is 2027-06-03

    Examples:
      | id        | catches                |
      | 054-C-141 | the first of two twins |

  @oc054.II.2.ii @derived
  Scenario Outline: lending.early_settlement, from 054-C-142
    Given the contract is registered-etf
    And the trade date is 2027-05-06
    And the agreed maturity is 2027-05-31
    And the extraordinary holidays are 2027-06-02
    And the request date is 2027-06-01
    And the quantity is 103633
    And the request comes from the borrower
    And the requested quantity is 1
    And the lender may recall the loan
    And the loan came from a renewal
    When early settlement is requested
    Then it is refused

    Examples:
      | id        | catches                 |
      | 054-C-142 | agreed_maturity ignored |

  @oc054.I.2.ii @derived
  Scenario Outline: lending.early_settlement, from 054-C-143
    Given the contract is registered
    And the trade date is 2026-11-19
    And the agreed maturity is 2026-12-12
    And the agreed grace date is 2026-11-23
    And the request date is 2026-12-09
    And the quantity is 2753
    And the request comes from the borrower
    And the requested quantity is 2753
    And the lender may recall the loan
    And the loan did not come from a renewal
    When early settlement is requested
    Then the remaining quantity is 0
    And the settlement date is 2026-12-10

    Examples:
      | id        | catches                        |
      | 054-C-143 | renewed sent as false with requested_by borrower |

  @oc054.I.2.ii @derived
  Scenario Outline: lending.early_settlement, from 054-C-144
    Given the contract is registered
    And the trade date is 2026-11-19
    And the agreed maturity is 2026-12-12
    And the agreed grace date is 2026-11-16
    And the request date is 2026-12-09
    And the quantity is 2753
    And the request comes from the borrower
    And the requested quantity is 2753
    And the lender may recall the loan
    And the loan did not come from a renewal
    When early settlement is requested
    Then it is refused

    Examples:
      | id        | catches                   |
      | 054-C-144 | agreed_grace_date ignored |

  @oc054.I.2.iii @derived
  Scenario Outline: lending.early_settlement, from 054-C-145
    Given the contract is registered
    And the trade date is 2028-12-26
    And the agreed maturity is 2029-10-26
    And the agreed grace date is 2028-12-29
    And the request date is 2029-08-09
    And the quantity is 227437852
    And the request comes from the lender
    And the requested quantity is 21848401
    And the lender may recall the loan
    When early settlement is requested
    Then the remaining quantity is 205589451

    Examples:
      | id        | catches                |
      | 054-C-145 | the first of two twins |

  @oc054.I.2.ii @derived
  Scenario Outline: lending.early_settlement, from 054-C-146
    Given the contract is registered
    And the trade date is 2028-12-26
    And the agreed maturity is 2029-10-26
    And the agreed grace date is 2028-12-29
    And the request date is 2029-08-09
    And the quantity is 227437852
    And the request comes from the lender
    And the requested quantity is 21848401
    When early settlement is requested
    Then it is refused

    Examples:
      | id        | catches                   |
      | 054-C-146 | lender_may_recall ignored |

  @oc054.IV.2.i @derived
  Scenario Outline: lending.early_settlement, from 054-C-147
    Given the contract is electronic-d1
    And the trade date is 2026-02-09
    And the loan came from a renewal
    And the extraordinary holidays are 2026-03-06, 2026-03-06
    And the request date is 2026-02-19
    And the quantity is 5000000000
    And the request comes from the lender
    And the requested quantity is 2081473432
    When early settlement is requested
    Then the remaining quantity is 2918526568

    Examples:
      | id        | catches                        |
      | 054-C-147 | clause *.2.ii with renewed true; extraordinary_holidays with a repeat |

  @oc054.IV.2.i @derived
  Scenario Outline: lending.early_settlement, from 054-C-148
    Given the contract is electronic-d1
    And the trade date is 2026-03-12
    And the loan came from a renewal
    And the extraordinary holidays are 2026-03-06, 2026-03-06
    And the request date is 2026-02-19
    And the quantity is 5000000000
    And the request comes from the lender
    And the requested quantity is 2081473432
    When early settlement is requested
    Then it is refused

    Examples:
      | id        | catches            |
      | 054-C-148 | trade_date ignored |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-149
    Given the contract is electronic-d1
    And the trade date is 2024-04-30
    And the extraordinary holidays are 2024-04-29, 2024-05-03, 2024-05-06, 2024-05-07
    And the request date is 2024-05-02
    And the quantity is <quantity>
    And the request comes from the borrower
    And the requested quantity is 210560748
    When early settlement is requested
    Then the remaining quantity is <remaining_quantity>
    And the settlement date is 2024-05-08

    Examples:
      | id        | quantity   | remaining_quantity | catches                |
      | 054-C-149 | 3724834278 | 3514273530         | the first of two twins |
      | 054-C-150 | 3724834279 | 3514273531         | quantity ignored       |

  @oc054.IV.2.i @derived
  Scenario Outline: lending.early_settlement, from 054-C-151
    Given the contract is electronic-d1
    And the trade date is 2024-04-30
    And the extraordinary holidays are 2024-04-29, 2024-05-03, 2024-05-06, 2024-05-07
    And the request date is 2024-05-09
    And the quantity is 3724834279
    And the request comes from the borrower
    And the requested quantity is <requested_quantity>
    When early settlement is requested
    Then the remaining quantity is <remaining_quantity>
    And the settlement date is 2024-05-10

    Examples:
      | id        | requested_quantity | remaining_quantity | catches                    |
      | 054-C-151 | 210560748          | 3514273531         | request_date ignored       |
      | 054-C-152 | 210560750          | 3514273529         | requested_quantity ignored |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-153
    Given the contract is electronic-d1
    And the trade date is 2025-02-27
    And the loan came from a renewal
    And the extraordinary holidays are 2025-03-06, 2025-03-05
    And the request date is 2025-02-28
    And the quantity is 1
    And the request comes from the borrower
    And the requested quantity is 1
    When early settlement is requested
    Then the remaining quantity is 0
    And the settlement date is 2025-03-07

    Examples:
      | id        | catches                        |
      | 054-C-153 | extraordinary_holidays out of order |

  @oc054.IV.2.i @derived
  Scenario Outline: lending.early_settlement, from 054-C-154
    Given the contract is electronic-d1
    And the trade date is 2025-02-27
    And the loan came from a renewal
    And the extraordinary holidays are 2025-03-06
    And the request date is 2025-02-28
    And the quantity is 1
    And the request comes from the borrower
    And the requested quantity is 1
    When early settlement is requested
    Then the remaining quantity is 0
    And the settlement date is 2025-03-05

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
      | 054-C-155 | clause *.2.iii with several holidays; a holiday that tells with clause *.2.iii |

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
      | 054-C-156 | a repeated holiday that tells; a holiday just after agreed_grace_date |

  @oc054.I.10.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-157
    Given the contract is registered
    And the trade date is 2028-01-03
    And the agreed maturity is 2028-03-24
    And the loan came from a renewal
    And the request date is 2028-03-22
    And the quantity is 2375880661
    And the request comes from the borrower
    And the requested quantity is 1142746247
    And the extraordinary holidays are 2028-03-23, 2028-03-24, 2028-03-27, 2028-03-28
    When early settlement is requested
    Then the remaining quantity is 1233134414
    And the settlement date is 2028-03-29

    Examples:
      | id        | catches                        |
      | 054-C-157 | beside or across 29 February; clause *.10.a with renewed true |

  @oc054.I.2.ii @derived
  Scenario Outline: lending.early_settlement, from 054-C-158
    Given the contract is registered
    And the trade date is 2025-12-30
    And the agreed maturity is 2027-05-17
    And the agreed grace date is 2026-01-02
    And the request date is 2026-04-20
    And the quantity is 1
    And the request comes from the borrower
    And the requested quantity is 1
    And the lender may recall the loan
    When early settlement is requested
    Then the remaining quantity is 0
    And the settlement date is 2026-04-22

    Examples:
      | id        | catches                        |
      | 054-C-158 | agreed_grace_date just after a day with no session |

  @oc054.I.2.ii @derived
  Scenario Outline: lending.early_settlement, from 054-C-159
    Given the contract is registered
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the loan came from a renewal
    And the request date is <request_date>
    And the quantity is <quantity>
    And the request comes from the borrower
    And the requested quantity is <requested_quantity>
    And the lender <lender_may_recall> recall the loan
    And the agreed grace date is <agreed_grace_date>
    When early settlement is requested
    Then the remaining quantity is 0
    And the settlement date is <settlement_date>

    Examples:
      | id        | trade_date | agreed_maturity | request_date | quantity | requested_quantity | lender_may_recall | agreed_grace_date | settlement_date | catches                        |
      | 054-C-159 | 2024-05-14 | 2024-12-31      | 2024-11-08   | 44269    | 44269              | may not           | none              | 2024-11-11      | agreed_maturity on a day with no session |
      | 054-C-160 | 2028-04-13 | 2028-10-12      | 2028-06-21   | 1        | 1                  | may               | 2028-06-21        | 2028-06-22      | request_date on agreed_grace_date with renewed true |

  @oc054.II.2.ii @derived
  Scenario Outline: lending.early_settlement, from 054-C-161
    Given the contract is registered-etf
    And the trade date is 2025-12-22
    And the agreed maturity is 2027-06-19
    And the agreed grace date is 2025-12-24
    And the extraordinary holidays are 2025-12-23, 2025-12-28, 2025-12-30, 2027-06-17, 2027-06-18, 2027-06-21
    And the request date is 2026-07-24
    And the quantity is 900000000
    And the request comes from the borrower
    And the requested quantity is 1
    When early settlement is requested
    Then the remaining quantity is 899999999
    And the settlement date is 2026-07-27

    Examples:
      | id        | catches                        |
      | 054-C-161 | just before a New York holiday on a Saturday; extraordinary_holidays with a weekend |

  @oc054.II.2.ii @derived
  Scenario Outline: lending.early_settlement, from 054-C-162
    Given the contract is registered-etf
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the request date is <request_date>
    And the quantity is <quantity>
    And the request comes from the borrower
    And the requested quantity is <requested_quantity>
    And the lender <lender_may_recall> recall the loan
    And the extraordinary holidays are <extraordinary_holidays>
    When early settlement is requested
    Then the remaining quantity is <remaining_quantity>
    And the settlement date is <settlement_date>

    Examples:
      | id        | trade_date | agreed_maturity | request_date | quantity   | requested_quantity | lender_may_recall | remaining_quantity | settlement_date | extraordinary_holidays         | catches                        |
      | 054-C-162 | 2025-06-17 | 2026-06-18      | 2025-06-18   | 1575350022 | 1                  | may               | 1575350021         | 2025-06-20      | 2026-04-20, 2026-04-22         | agreed_maturity 1 years after request_date, on an open day |
      | 054-C-163 | 2024-11-25 | 2024-11-28      | 2024-11-26   | 3122651264 | 2995536157         | may not           | 127115107          | 2024-11-27      | 2024-11-29, 2024-12-04, 2024-12-05 | dates close together, and a holiday after agreed_maturity |

  @oc054.II.2.ii @derived
  Scenario Outline: lending.early_settlement, from 054-C-164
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
      | 054-C-164 | agreed_maturity 1 years after trade_date, on an open day |

  @oc054.II.9.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-165
    Given the contract is registered-etf
    And the trade date is 2026-11-13
    And the agreed maturity is 2026-12-28
    And the agreed grace date is 2026-11-18
    And the extraordinary holidays are 2026-11-16, 2026-11-17, 2026-12-23, 2026-12-28, 2026-12-29
    And the request date is 2026-12-22
    And the quantity is 41105
    And the request comes from the borrower
    And the requested quantity is 34638
    And the lender may recall the loan
    When early settlement is requested
    Then the remaining quantity is 6467
    And the settlement date is <settlement_date>

    @reading.no-session-settlement.b3
    Examples:
      | id        | settlement_date | catches                        |
      | 054-C-165 | 2026-12-30      | a holiday lost at one step; a third run of holidays that tells |

    @reading.no-session-settlement.text
    Examples:
      | id        | settlement_date | catches                        |
      | 054-C-166 | 2026-12-24      | a holiday lost at one step; a third run of holidays that tells |

  @oc054.III.2.i @derived
  Scenario Outline: lending.early_settlement, from 054-C-167
    Given the contract is electronic-d0
    And the trade date is 2027-12-27
    And the extraordinary holidays are 2028-01-24
    And the request date is 2027-12-28
    And the quantity is 3383981893
    And the request comes from the lender
    And the requested quantity is 2958082348
    And the lender may recall the loan
    When early settlement is requested
    Then the remaining quantity is 425899545

    Examples:
      | id        | catches                        |
      | 054-C-167 | clause *.2.ii with clause *.8.a; clause *.8.a with requested_by lender |

  @oc054.III.2.i @derived
  Scenario Outline: lending.early_settlement, from 054-C-168
    Given the contract is electronic-d0
    And the trade date is 2028-05-29
    And the request date is 2028-06-01
    And the quantity is 5000000000
    And the request comes from the lender
    And the requested quantity is 1
    And the lender may not recall the loan
    And the loan did not come from a renewal
    When early settlement is requested
    Then the remaining quantity is 4999999999

    Examples:
      | id        | catches                        |
      | 054-C-168 | renewed sent as false with requested_by lender; lender_may_recall sent as false with requested_by lender |

  @oc054.III.2.i @derived
  Scenario Outline: lending.early_settlement, from 054-C-169
    Given the contract is electronic-d0
    And the trade date is <trade_date>
    And the extraordinary holidays are <extraordinary_holidays>
    And the request date is <request_date>
    And the quantity is <quantity>
    And the request comes from the borrower
    And the requested quantity is 1
    When early settlement is requested
    Then the remaining quantity is <remaining_quantity>
    And the settlement date is <settlement_date>

    Examples:
      | id        | trade_date | extraordinary_holidays | request_date | quantity | remaining_quantity | settlement_date | catches                        |
      | 054-C-169 | 2027-12-29 | 2027-12-30, 2028-01-05 | 2027-12-31   | 44       | 43                 | 2028-01-03      | the other calendar at one step; dates close together, and a holiday after trade_date |
      | 054-C-170 | 2027-06-30 | 2027-08-02             | 2027-07-02   | 1        | 0                  | 2027-07-05      | just before a New York holiday on a Sunday |

  @oc054.III.2.i @derived
  Scenario Outline: lending.early_settlement, from 054-C-171
    Given the contract is electronic-d0
    And the trade date is 2026-07-08
    And the loan came from a renewal
    And the extraordinary holidays are 2026-08-06, 2026-08-07, 2026-08-08, 2026-08-14, 2078-12-29
    And the request date is 2026-07-09
    And the quantity is 211264
    And the request comes from the borrower
    And the requested quantity is 211264
    When early settlement is requested
    Then the remaining quantity is 0
    And the settlement date is 2026-07-10

    Examples:
      | id        | catches                        |
      | 054-C-171 | extraordinary_holidays with a weekend; extraordinary_holidays with surplus far off |

  @oc054.III.8.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-172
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
      | 054-C-172 | a refusal as quantity-exceeds-open with a holiday that tells |

  @oc054.III.8.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-173
    Given the contract is electronic-d0
    And the trade date is 2024-12-20
    And the loan came from a renewal
    And the request date is 2024-12-26
    And the quantity is 259038
    And the request comes from the borrower
    And the requested quantity is 142931
    And the extraordinary holidays are 2024-12-18, 2024-12-27, 2024-12-30
    When early settlement is requested
    Then the remaining quantity is 116107
    And the settlement date is <settlement_date>

    @reading.no-session-settlement.b3
    Examples:
      | id        | settlement_date | catches                        |
      | 054-C-173 | 2025-01-02      | clause *.8.a with several holidays; renewed true with several holidays |

    @reading.no-session-settlement.text
    Examples:
      | id        | settlement_date | catches                        |
      | 054-C-174 | 2024-12-31      | clause *.8.a with several holidays; renewed true with several holidays |

  @oc054.IV.2.i @derived
  Scenario Outline: lending.early_settlement, from 054-C-175
    Given the contract is electronic-d1
    And the trade date is 2024-12-16
    And the extraordinary holidays are 2024-12-17
    And the request date is 2025-01-08
    And the quantity is 1
    And the request comes from the lender
    And the requested quantity is 1
    And the lender may recall the loan
    When early settlement is requested
    Then the remaining quantity is 0

    Examples:
      | id        | catches                        |
      | 054-C-175 | clause *.9.a with lender_may_recall true |

  @oc054.IV.2.i @derived
  Scenario Outline: lending.early_settlement, from 054-C-176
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
      | id        | trade_date | request_date | quantity   | extraordinary_holidays | remaining_quantity | settlement_date | catches                        |
      | 054-C-176 | 2027-09-23 | 2027-10-11   | 4430621049 | 2027-10-12             | 4430621048         | 2027-10-13      | a closed day taken off twice   |
      | 054-C-177 | 2027-11-22 | 2027-12-22   | 4053223031 | 2027-12-17, 2027-12-24 | 4053223030         | 2027-12-23      | the other calendar at one step |

  @oc054.IV.2.i @derived
  Scenario Outline: lending.early_settlement, from 054-C-178
    Given the contract is electronic-d1
    And the trade date is 2028-10-13
    And the request date is 2028-10-16
    And the quantity is 1
    And the request comes from the borrower
    And the requested quantity is 1
    And the lender may recall the loan
    When early settlement is requested
    Then the remaining quantity is 0
    And the settlement date is 2028-10-17

    Examples:
      | id        | catches                        |
      | 054-C-178 | lender_may_recall true with requested_by borrower |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-179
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
      | 054-C-179 | clause *.2.ii with several holidays; a holiday that tells with clause *.2.ii |

  @oc054.I.3 @derived
  Scenario Outline: lending.cancellation, from 054-C-180
    Given the contract is registered
    And the trade date is 2026-12-30
    And the request date is 2026-12-30
    And the counterparty agrees
    And B3 authorises it
    And the extraordinary holidays are 2026-12-28, 2026-12-29
    When cancellation is requested
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 054-C-180 | trade_date just after a day with no session; request_date just after a day with no session |

  @oc054.I.3 @derived
  Scenario Outline: lending.cancellation, from 054-C-181
    Given the contract is registered
    And the trade date is 2026-12-29
    And the request date is 2026-12-30
    And the counterparty agrees
    And B3 authorises it
    And the extraordinary holidays are 2026-12-28, 2026-12-29
    When cancellation is requested
    Then it is refused

    Examples:
      | id        | catches            |
      | 054-C-181 | trade_date ignored |

  @oc054.I.3 @derived
  Scenario Outline: lending.cancellation, from 054-C-182
    Given the contract is registered
    And the trade date is 2028-10-20
    And the request date is 2028-10-20
    And the counterparty agrees
    And B3 authorises it
    And the extraordinary holidays are 2028-10-23
    When cancellation is requested
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 054-C-182 | a holiday just after trade_date; a holiday just after request_date |

  @oc054.I.3 @derived
  Scenario Outline: lending.cancellation, from 054-C-183
    Given the contract is registered
    And the trade date is 2028-10-20
    And the request date is 2028-10-20
    And the counterparty does not agree
    And B3 authorises it
    And the extraordinary holidays are 2028-10-23
    When cancellation is requested
    Then it is refused

    Examples:
      | id        | catches                     |
      | 054-C-183 | counterparty_agrees ignored |

  @oc054.I.3 @derived
  Scenario Outline: lending.cancellation, from 054-C-184
    Given the contract is registered
    And the trade date is 2028-03-01
    And the request date is 2028-03-01
    And the counterparty agrees
    And B3 authorises it
    And the extraordinary holidays are 2028-02-24, 2028-02-25
    When cancellation is requested
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 054-C-184 | beside Carnival; beside or across 29 February |

  @oc054.I.3 @derived
  Scenario Outline: lending.cancellation, from 054-C-185
    Given the contract is registered
    And the trade date is 2028-03-01
    And the request date is 2028-03-01
    And the counterparty agrees
    And B3 does not authorise it
    And the extraordinary holidays are 2028-02-24, 2028-02-25
    When cancellation is requested
    Then it is refused

    Examples:
      | id        | catches               |
      | 054-C-185 | b3_authorises ignored |

  @oc054.I.3 @derived
  Scenario Outline: lending.cancellation, from 054-C-186
    Given the contract is registered
    And the trade date is <trade_date>
    And the request date is <request_date>
    And the counterparty agrees
    And B3 authorises it
    When cancellation is requested
    Then it is accepted

    Examples:
      | id        | trade_date | request_date | catches                        |
      | 054-C-186 | 2026-07-03 | 2026-07-03   | just before a New York holiday on a Saturday |
      | 054-C-187 | 2028-11-21 | 2028-11-21   | beside 20 November after 2024  |
      | 054-C-188 | 2027-07-02 | 2027-07-02   | just before a New York holiday on a Sunday |

  @oc054.I.4 @derived
  Scenario Outline: lending.amendment, from 054-C-189
    Given the contract is registered
    And the trade date is 2027-05-28
    And the agreed maturity is 2028-03-19
    And the agreed grace date is 2027-06-02
    And the loan came from a renewal
    And the extraordinary holidays are 2027-06-02, 2027-06-01
    And the request date is 2027-10-22
    And the term to change is custody-account
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | catches                |
      | 054-C-189 | the first of two twins |

  @oc054.I.4 @derived
  Scenario Outline: lending.amendment, from 054-C-190
    Given the contract is registered
    And the trade date is 2027-06-04
    And the agreed maturity is 2028-03-19
    And the agreed grace date is 2027-06-02
    And the loan came from a renewal
    And the extraordinary holidays are 2027-06-02, 2027-06-01
    And the request date is 2027-10-22
    And the term to change is custody-account
    When the amendment is requested
    Then it is refused

    Examples:
      | id        | catches            |
      | 054-C-190 | trade_date ignored |

  @oc054.I.4 @derived
  Scenario Outline: lending.amendment, from 054-C-191
    Given the contract is registered
    And the trade date is 2026-04-30
    And the agreed maturity is 2026-08-15
    And the loan came from a renewal
    And the extraordinary holidays are 2026-08-13, 2026-08-12, 2001-02-14
    And the request date is 2026-08-14
    And the term to change is custody-account
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 054-C-191 | extraordinary_holidays with surplus far off; agreed_grace_date left out with renewed true |

  @oc054.I.4 @derived
  Scenario Outline: lending.amendment, from 054-C-192
    Given the contract is registered
    And the trade date is 2026-04-30
    And the agreed maturity is 2026-08-15
    And the loan came from a renewal
    And the extraordinary holidays are 2026-08-13, 2026-08-12, 2001-02-14
    And the request date is 2026-09-14
    And the term to change is custody-account
    When the amendment is requested
    Then it is refused

    Examples:
      | id        | catches              |
      | 054-C-192 | request_date ignored |

  @oc054.II.4 @derived
  Scenario Outline: lending.amendment, from 054-C-193
    Given the contract is registered-etf
    And the trade date is 2028-12-28
    And the agreed maturity is 2029-01-21
    And the extraordinary holidays are 2029-01-02
    And the request date is 2028-12-29
    And the term to change is grace-date
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 054-C-193 | the other calendar at one step |

  @oc054.II.4 @derived
  Scenario Outline: lending.amendment, from 054-C-194
    Given the contract is registered-etf
    And the trade date is 2028-12-28
    And the agreed maturity is 2029-01-21
    And the extraordinary holidays are 2029-01-02
    And the request date is 2028-12-29
    And the term to change is rate
    When the amendment is requested
    Then it is refused

    Examples:
      | id        | catches      |
      | 054-C-194 | term ignored |

  @oc054.II.9.a @derived
  Scenario Outline: lending.amendment, from 054-C-195
    Given the contract is registered-etf
    And the trade date is 2027-11-01
    And the agreed maturity is 2028-06-14
    And the extraordinary holidays are 2028-06-13, 2028-06-21
    And the request date is 2028-06-14
    And the term to change is custody-account
    And the loan did not come from a renewal
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 054-C-195 | request_date on agreed_maturity with term custody-account |

  @oc054.II.4 @derived
  Scenario Outline: lending.amendment, from 054-C-196
    Given the contract is registered-etf
    And the trade date is 2027-11-01
    And the agreed maturity is 2028-06-14
    And the request date is 2028-06-14
    And the term to change is custody-account
    And the loan did not come from a renewal
    When the amendment is requested
    Then it is refused

    Examples:
      | id        | catches                        |
      | 054-C-196 | extraordinary_holidays ignored |

  @oc054.II.4 @derived
  Scenario Outline: lending.amendment, from 054-C-197
    Given the contract is registered-etf
    And the trade date is 2027-11-01
    And the agreed maturity is 2028-06-19
    And the request date is 2028-06-14
    And the term to change is custody-account
    And the loan did not come from a renewal
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | catches                 |
      | 054-C-197 | agreed_maturity ignored |

  @oc054.I.4 @derived
  Scenario Outline: lending.amendment, from 054-C-198
    Given the contract is registered
    And the trade date is 2025-12-23
    And the agreed maturity is 2026-03-06
    And the agreed grace date is 2025-12-26
    And the request date is 2025-12-26
    And the term to change is lender-recall
    And the extraordinary holidays are 2025-12-24
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 054-C-198 | request_date on agreed_grace_date with term lender-recall |

  @oc054.I.4 @derived
  Scenario Outline: lending.amendment, from 054-C-199
    Given the contract is registered
    And the trade date is 2025-12-23
    And the agreed maturity is 2026-03-06
    And the agreed grace date is 2025-12-19
    And the request date is 2025-12-26
    And the term to change is lender-recall
    And the extraordinary holidays are 2025-12-24
    When the amendment is requested
    Then it is refused

    Examples:
      | id        | catches                   |
      | 054-C-199 | agreed_grace_date ignored |

  @oc054.II.4 @derived
  Scenario Outline: lending.amendment, from 054-C-200
    Given the contract is registered-etf
    And the trade date is 2026-05-19
    And the agreed maturity is 2026-09-15
    And the request date is 2026-09-14
    And the term to change is custody-account
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | catches                |
      | 054-C-200 | the first of two twins |

  @oc054.I.4 @derived
  Scenario Outline: lending.amendment, from 054-C-201
    Given the contract is registered
    And the trade date is 2026-05-19
    And the agreed maturity is 2026-09-15
    And the request date is 2026-09-14
    And the term to change is custody-account
    When the amendment is requested
    Then it is refused

    Examples:
      | id        | catches          |
      | 054-C-201 | contract ignored |

  @oc054.IV.3 @derived
  Scenario Outline: lending.amendment, from 054-C-202
    Given the contract is electronic-d1
    And the trade date is 2025-01-03
    And the loan came from a renewal
    And the extraordinary holidays are 2025-01-31
    And the request date is 2025-02-04
    And the term to change is custody-account
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 054-C-202 | clause *.9.a with renewed true; a holiday that tells with clause *.9.a |

  @oc054.IV.3 @derived
  Scenario Outline: lending.amendment, from 054-C-203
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
      | 054-C-203 | trade_date ignored |

  @oc054.III.3 @derived
  Scenario Outline: lending.amendment, from 054-C-204
    Given the contract is electronic-d0
    And the trade date is 2026-01-02
    And the request date is 2026-01-06
    And the term to change is custody-account
    And the extraordinary holidays are 2026-01-05
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | catches                |
      | 054-C-204 | the first of two twins |

  @oc054.III.3 @derived
  Scenario Outline: lending.amendment, from 054-C-205
    Given the contract is electronic-d0
    And the trade date is 2026-01-02
    And the request date is 2026-01-06
    And the term to change is maturity
    And the extraordinary holidays are 2026-01-05
    When the amendment is requested
    Then it is refused

    Examples:
      | id        | catches      |
      | 054-C-205 | term ignored |

  @oc054.I.4 @derived
  Scenario Outline: lending.amendment, from 054-C-206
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
      | 054-C-206 | 2025-11-26 | 2025-12-22      | 2025-12-01        | 2025-12-22   | grace-date      | 2025-12-16, 2025-12-18, 2025-12-19 | clause *.10.a with term grace-date; several holidays with term grace-date |
      | 054-C-207 | 2026-03-06 | 2027-01-03      | 2026-05-25        | 2026-03-09   | custody-account | none                           | agreed_maturity just after a day with no session; request_date before agreed_grace_date with term custody-account |
      | 054-C-208 | 2024-07-15 | 2024-12-24      | none              | 2024-07-16   | lender-recall   | none                           | agreed_maturity on a day with no session |
      | 054-C-209 | 2028-01-03 | 2028-11-11      | none              | 2028-11-08   | lender-recall   | none                           | just before a New York holiday on a Saturday |
      | 054-C-210 | 2024-09-25 | 2026-09-25      | none              | 2025-07-14   | custody-account | none                           | agreed_maturity 2 years after trade_date, on an open day |
      | 054-C-211 | 2027-01-04 | 2028-01-07      | none              | 2027-01-07   | custody-account | none                           | agreed_maturity 1 years after request_date, on an open day |
      | 054-C-212 | 2026-04-20 | 2026-05-23      | none              | 2026-04-22   | custody-account | 2026-04-21                     | a closed day taken off twice   |
      | 054-C-213 | 2024-08-15 | 2024-08-22      | none              | 2024-08-19   | grace-date      | 2024-09-19, 2024-09-19         | extraordinary_holidays with a repeat |
      | 054-C-214 | 2024-06-06 | 2025-09-16      | none              | 2025-09-15   | lender-recall   | 2025-09-11, 2025-09-14         | a holiday over a year ahead that tells |

  @oc054.I.4 @derived
  Scenario Outline: lending.amendment, from 054-C-215
    Given the contract is registered
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the agreed grace date is <agreed_grace_date>
    And the loan came from a renewal
    And the extraordinary holidays are <extraordinary_holidays>
    And the request date is <request_date>
    And the term to change is <term>
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | request_date | term            | extraordinary_holidays         | catches                        |
      | 054-C-215 | 2028-05-05 | 2028-05-31      | 2028-05-09        | 2028-06-01   | lender-recall   | 2028-05-29, 2028-05-30, 2028-05-31, 2028-06-04, 2028-06-05 | extraordinary_holidays with a weekend; several holidays with term lender-recall |
      | 054-C-216 | 2028-12-28 | 2030-06-18      | 2029-01-02        | 2029-01-02   | custody-account | none                           | request_date on agreed_grace_date with renewed true; request_date on agreed_grace_date with term custody-account |
      | 054-C-217 | 2026-04-27 | 2026-06-10      | 2026-05-29        | 2026-05-05   | lender-recall   | 2026-06-01, 2026-05-29         | a holiday just after agreed_grace_date; request_date before agreed_grace_date with term lender-recall |

  @oc054.II.4 @derived
  Scenario Outline: lending.amendment, from 054-C-218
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
      | 054-C-218 | 2026-06-15 | 2027-06-15      | 2026-11-19   | custody-account | 2027-06-15             | none              | agreed_maturity 1 years after trade_date, on an open day |
      | 054-C-219 | 2029-01-02 | 2030-01-10      | 2030-01-02   | grace-date      | 2030-01-07             | 2029-03-09        | request_date 1 years after trade_date, on an open day |

  @oc054.II.4 @derived
  Scenario Outline: lending.amendment, from 054-C-220
    Given the contract is registered-etf
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the agreed grace date is <agreed_grace_date>
    And the loan <renewed> from a renewal
    And the request date is <request_date>
    And the term to change is <term>
    And the extraordinary holidays are <extraordinary_holidays>
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | renewed      | request_date | term          | extraordinary_holidays         | catches                        |
      | 054-C-220 | 2028-11-22 | 2030-03-07      | 2028-11-27        | came         | 2028-11-24   | grace-date    | 2030-01-29                     | clause *.9.a with renewed true |
      | 054-C-221 | 2026-03-26 | 2026-04-21      | none              | did not come | 2026-04-15   | lender-recall | 2026-03-30                     | clause *.9.a with term lender-recall; renewed sent as false with term lender-recall |
      | 054-C-222 | 2028-12-27 | 2029-02-06      | 2029-01-12        | did not come | 2029-01-12   | grace-date    | 2028-12-28, 2029-02-07, 2029-02-08 | a holiday just after agreed_maturity; renewed sent as false with term grace-date |
      | 054-C-223 | 2025-12-30 | 2027-09-21      | 2025-12-31        | came         | 2026-01-02   | grace-date    | none                           | the other calendar at one step; agreed_grace_date on a day with no session |

  @oc054.II.9.a @derived
  Scenario Outline: lending.amendment, from 054-C-224
    Given the contract is registered-etf
    And the trade date is 2025-02-27
    And the agreed maturity is 2025-03-25
    And the agreed grace date is 2025-03-05
    And the extraordinary holidays are 2025-03-24, 2025-03-19, 2025-03-21, 2025-03-18, 2025-03-20
    And the request date is 2025-03-26
    And the term to change is custody-account
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 054-C-224 | clause *.9.a with several holidays; request_date after agreed_maturity with term custody-account |

  @oc054.III.3 @derived
  Scenario Outline: lending.amendment, from 054-C-225
    Given the contract is electronic-d0
    And the trade date is <trade_date>
    And the extraordinary holidays are <extraordinary_holidays>
    And the request date is <request_date>
    And the term to change is custody-account
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | trade_date | request_date | extraordinary_holidays         | catches                        |
      | 054-C-225 | 2025-10-16 | 2025-11-24   | 2025-11-21, 2025-11-19, 2025-11-18, 2025-11-17, 2025-11-14, 2025-10-24, 2025-10-20 | several holidays; a third run of holidays that tells |
      | 054-C-226 | 2027-07-01 | 2027-07-02   | 2027-08-02, 2027-07-23, 2027-07-26, 2027-07-25 | just before a New York holiday on a Sunday; extraordinary_holidays with a weekend |
      | 054-C-227 | 2026-11-30 | 2026-12-30   | 2026-12-24                     | the other calendar at one step |

  @oc054.III.3 @derived
  Scenario Outline: lending.amendment, from 054-C-228
    Given the contract is electronic-d0
    And the trade date is 2025-06-16
    And the loan came from a renewal
    And the extraordinary holidays are 2025-06-18, 2025-06-20, 2079-06-14
    And the request date is 2025-06-23
    And the term to change is custody-account
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 054-C-228 | clause *.8.a with renewed true; extraordinary_holidays with surplus far off |

  @oc054.IV.3 @derived
  Scenario Outline: lending.amendment, from 054-C-229
    Given the contract is electronic-d1
    And the trade date is <trade_date>
    And the extraordinary holidays are <extraordinary_holidays>
    And the request date is <request_date>
    And the term to change is custody-account
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | trade_date | extraordinary_holidays | request_date | catches                        |
      | 054-C-229 | 2027-11-09 | 2027-11-08, 2027-11-11 | 2027-11-10   | a holiday just before trade_date; dates close together, and a holiday before trade_date |
      | 054-C-230 | 2028-03-01 | 2028-03-02, 2028-03-02 | 2028-03-03   | extraordinary_holidays with a repeat |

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
      | id        | catches                |
      | 054-C-231 | the first of two twins |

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
    And the trade date is 2027-11-08
    And the agreed maturity is 2028-11-22
    And the extraordinary holidays are 2028-11-23
    And the quantity is 5000000000
    And the settled quantity is 1863595870
    And the rate is 999.99999%
    And the renewal is manual
    And the renewal date is 2028-11-10
    And the new maturity is 2029-08-12
    And the renewal denies the lender the right to recall
    And the new grace date is 2028-11-17
    And the new quantity is 1313553293
    And the new rate is 0.00001%
    When the loan is renewed
    Then the quantity is 1313553293
    And the rate is 0.00001%
    And the grace date is 2028-11-17
    And the maturity is 2029-08-13
    And the lender may not recall the new loan

    Examples:
      | id        | catches                        |
      | 054-C-233 | new_rate_pct small with quantity large; quantity large with new_rate_pct small |

  @oc054.II.5 @derived
  Scenario Outline: lending.renewal, from 054-C-234
    Given the contract is registered-etf
    And the trade date is 2027-11-08
    And the agreed maturity is 2028-11-22
    And the extraordinary holidays are 2028-11-23
    And the quantity is 8000
    And the settled quantity is 1863595870
    And the rate is 999.99999%
    And the renewal is manual
    And the renewal date is 2028-11-10
    And the new maturity is 2029-08-12
    And the renewal denies the lender the right to recall
    And the new grace date is 2028-11-17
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
    And the trade date is 2027-11-24
    And the agreed maturity is 2028-06-26
    And the agreed grace date is 2028-02-07
    And the loan came from a renewal
    And the quantity is 972003126
    And the rate is <rate_pct>%
    And the renewal is manual
    And the renewal date is 2028-06-20
    And the new maturity is 2028-08-26
    And the renewal gives the lender the right to recall
    And the new grace date is 2028-06-27
    When the loan is renewed
    Then the quantity is 972003126
    And the rate is <resulting_rate_pct>%
    And the grace date is 2028-06-27
    And the maturity is 2028-08-28
    And the lender may recall the new loan

    Examples:
      | id        | rate_pct  | resulting_rate_pct | catches                |
      | 054-C-235 | 396.41030 | 396.41030          | the first of two twins |
      | 054-C-236 | 396.91030 | 396.91030          | rate_pct ignored       |

  @oc054.I.5 @derived
  Scenario Outline: lending.renewal, from 054-C-237
    Given the contract is registered
    And the trade date is 2027-11-24
    And the agreed maturity is 2028-06-26
    And the agreed grace date is 2028-02-07
    And the loan came from a renewal
    And the quantity is 972003126
    And the rate is 396.91030%
    And the renewal is manual
    And the renewal date is 2028-07-21
    And the new maturity is 2028-08-26
    And the renewal gives the lender the right to recall
    And the new grace date is 2028-06-27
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
    And the trade date is 2024-12-23
    And the agreed maturity is 2025-01-26
    And the agreed grace date is 2024-12-26
    And the quantity is 4954744093
    And the rate is 0.00001%
    And the renewal is manual
    And the renewal date is 2024-12-26
    And the new maturity is 2026-08-22
    And the renewal denies the lender the right to recall
    When the loan is renewed
    Then the quantity is 4954744093
    And the rate is 0.00001%
    And the maturity is 2026-08-24
    And the lender may not recall the new loan

    Examples:
      | id        | catches                        |
      | 054-C-240 | renewal_date just after a day with no session; agreed_grace_date just after a day with no session |

  @oc054.I.5 @derived
  Scenario Outline: lending.renewal, from 054-C-241
    Given the contract is registered
    And the trade date is 2024-12-23
    And the agreed maturity is 2025-01-26
    And the agreed grace date is 2024-12-19
    And the quantity is 4954744093
    And the rate is 0.00001%
    And the renewal is manual
    And the renewal date is 2024-12-26
    And the new maturity is 2026-08-22
    And the renewal denies the lender the right to recall
    When the loan is renewed
    Then it is refused

    Examples:
      | id        | catches                   |
      | 054-C-241 | agreed_grace_date ignored |

  @oc054.I.5 @derived
  Scenario Outline: lending.renewal, from 054-C-242
    Given the contract is registered
    And the trade date is 2028-03-20
    And the agreed maturity is 2028-04-29
    And the quantity is 4302304018
    And the settled quantity is <settled_quantity>
    And the rate is 20.00000%
    And the renewal is manual
    And the renewal date is 2028-04-25
    And the new maturity is 2028-05-04
    And the new grace date is 2028-05-03
    And the new rate is 0.45%
    When the loan is renewed
    Then the quantity is <resulting_quantity>
    And the rate is 0.45%
    And the grace date is 2028-05-03
    And the maturity is 2028-05-04

    Examples:
      | id        | settled_quantity | resulting_quantity | catches                  |
      | 054-C-242 | 2446461869       | 1855842149         | the first of two twins   |
      | 054-C-243 | 2446461870       | 1855842148         | settled_quantity ignored |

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
    And the trade date is 2027-01-04
    And the agreed maturity is 2027-07-04
    And the loan came from a renewal
    And the extraordinary holidays are 2027-01-05, 2027-02-08
    And the quantity is 4373024117
    And the rate is 999.99999%
    And the renewal is manual
    And the renewal date is 2027-01-12
    And the new maturity is <new_maturity>
    And the renewal gives the lender the right to recall
    And the new quantity is 4373024117
    And the new rate is <new_rate_pct>%
    When the loan is renewed
    Then the quantity is 4373024117
    And the rate is <resulting_rate_pct>%
    And the grace date is 2027-01-13
    And the maturity is <maturity>
    And the lender may recall the new loan

    Examples:
      | id        | new_maturity | new_rate_pct | resulting_rate_pct | maturity   | catches                |
      | 054-C-246 | 2027-07-07   | 999.99999    | 999.99999          | 2027-07-07 | the first of two twins |
      | 054-C-247 | 2027-07-07   | 372.53       | 372.53             | 2027-07-07 | new_rate_pct ignored   |
      | 054-C-248 | 2027-07-06   | 372.53       | 372.53             | 2027-07-06 | new_maturity ignored   |

  @oc054.II.5 @derived
  Scenario Outline: lending.renewal, from 054-C-249
    Given the contract is registered-etf
    And the trade date is 2028-06-14
    And the agreed maturity is 2028-07-25
    And the agreed grace date is 2028-06-16
    And the loan came from a renewal
    And the quantity is 5000000000
    And the rate is 0.00001%
    And the renewal is manual
    And the renewal date is 2028-07-17
    And the new maturity is 2028-08-29
    And the new grace date is <new_grace_date>
    And the new rate is 999.99999%
    When the loan is renewed
    Then the quantity is 5000000000
    And the rate is 999.99999%
    And the grace date is <grace_date>
    And the maturity is 2028-08-29

    Examples:
      | id        | new_grace_date | grace_date | catches                        |
      | 054-C-249 | 2028-07-25     | 2028-07-25 | agreed_maturity on new_grace_date; agreed_maturity on new_grace_date with renewed true |
      | 054-C-250 | 2028-08-25     | 2028-08-25 | new_grace_date ignored         |

  @oc054.I.10.a @derived
  Scenario Outline: lending.renewal, from 054-C-251
    Given the contract is registered
    And the trade date is 2024-06-28
    And the agreed maturity is 2024-07-24
    And the extraordinary holidays are 2024-07-24
    And the quantity is 492758
    And the rate is 0.00001%
    And the renewal is manual
    And the renewal date is 2024-07-19
    And the new maturity is 2024-07-27
    And the new quantity is 341642
    And the new rate is 732.30740%
    When the loan is renewed
    Then the quantity is 341642
    And the rate is 732.30740%
    And the grace date is 2024-07-22
    And the maturity is 2024-07-30

    Examples:
      | id        | catches                        |
      | 054-C-251 | clause *.10.a with new_maturity on a closed day |

  @oc054.II.5 @derived
  Scenario Outline: lending.renewal, from 054-C-252
    Given the contract is registered-etf
    And the trade date is 2024-06-28
    And the agreed maturity is 2024-07-24
    And the extraordinary holidays are 2024-07-24
    And the quantity is 492758
    And the rate is 0.00001%
    And the renewal is manual
    And the renewal date is 2024-07-19
    And the new maturity is 2024-07-27
    And the new quantity is 341642
    And the new rate is 732.30740%
    When the loan is renewed
    Then the quantity is 341642
    And the rate is 732.30740%
    And the grace date is 2024-07-22
    And the maturity is 2024-07-29

    Examples:
      | id        | catches          |
      | 054-C-252 | contract ignored |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.renewal, from 054-C-253
    Given the contract is electronic-d1
    And the trade date is 2028-08-31
    And the loan came from a renewal
    And the extraordinary holidays are 2028-08-30, 2028-09-30, 2028-10-01, 2028-10-02, 2028-10-08
    And the quantity is 346640
    And the rate is 2.47%
    And the renewal is manual
    And the renewal date is 2028-09-01
    And the new quantity is 346640
    And the new rate is 0.00001%
    When the loan is renewed
    Then the quantity is 346640
    And the rate is 0.00001%
    And the grace date is 2028-09-04
    And the maturity is 2028-10-05

    Examples:
      | id        | catches                        |
      | 054-C-253 | a holiday just before trade_date; dates close together, and a holiday before trade_date |

  @oc054.IV.4 @derived
  Scenario Outline: lending.renewal, from 054-C-254
    Given the contract is electronic-d1
    And the trade date is 2028-09-01
    And the loan came from a renewal
    And the extraordinary holidays are 2028-08-30, 2028-09-30, 2028-10-01, 2028-10-02, 2028-10-08
    And the quantity is 346640
    And the rate is 2.47%
    And the renewal is manual
    And the renewal date is 2028-09-01
    And the new quantity is 346640
    And the new rate is 0.00001%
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

  @oc054.IV.9.a @derived
  Scenario Outline: lending.renewal, from 054-C-257
    Given the contract is electronic-d1
    And the trade date is 2026-03-30
    And the extraordinary holidays are 2026-04-24, 2026-04-27, 2026-04-28
    And the quantity is 1
    And the settled quantity is 0
    And the rate is <rate_pct>%
    And the renewal is automatic
    And the renewal date is 2026-04-23
    When the loan is renewed
    Then the quantity is 1
    And the rate is <resulting_rate_pct>%
    And the grace date is 2026-04-29
    And the maturity is 2026-05-26

    Examples:
      | id        | rate_pct  | resulting_rate_pct | catches                |
      | 054-C-257 | 999.99999 | 999.99999          | the first of two twins |
      | 054-C-258 | 998.99999 | 998.99999          | rate_pct ignored       |

  @oc054.IV.4 @derived
  Scenario Outline: lending.renewal, from 054-C-259
    Given the contract is electronic-d1
    And the trade date is 2026-03-30
    And the extraordinary holidays are 2026-04-24, 2026-04-27, 2026-04-28
    And the quantity is 1
    And the settled quantity is 0
    And the rate is 998.99999%
    And the renewal is automatic
    And the renewal date is 2026-04-20
    When the loan is renewed
    Then the quantity is 1
    And the rate is 998.99999%
    And the grace date is 2026-04-22
    And the maturity is 2026-05-25

    Examples:
      | id        | catches              |
      | 054-C-259 | renewal_date ignored |

  @oc054.III.4 @derived
  Scenario Outline: lending.renewal, from 054-C-260
    Given the contract is electronic-d0
    And the trade date is 2028-11-28
    And the extraordinary holidays are 2028-12-22, 2028-12-21
    And the quantity is 1
    And the rate is 631.29071%
    And the renewal is manual
    And the renewal date is 2028-12-26
    And the new quantity is 1
    And the new rate is 0.00001%
    When the loan is renewed
    Then the quantity is 1
    And the rate is 0.00001%
    And the grace date is 2028-12-27
    And the maturity is 2029-01-29

    Examples:
      | id        | catches                |
      | 054-C-260 | the first of two twins |

  @oc054.III.4 @derived
  Scenario Outline: lending.renewal, from 054-C-261
    Given the contract is electronic-d0
    And the trade date is 2028-11-28
    And the extraordinary holidays are 2028-12-22, 2028-12-21
    And the quantity is 1
    And the rate is 631.29071%
    And the renewal is manual
    And the renewal date is 2028-12-26
    And the new quantity is 3
    And the new rate is 0.00001%
    When the loan is renewed
    Then it is refused

    Examples:
      | id        | catches              |
      | 054-C-261 | new_quantity ignored |

  @oc054.III.4 @derived
  Scenario Outline: lending.renewal, from 054-C-262
    Given the contract is electronic-d0
    And the trade date is 2024-07-04
    And the extraordinary holidays are 2024-08-07, 2024-08-07
    And the quantity is 328573
    And the settled quantity is 132206
    And the rate is 877.48%
    And the renewal is manual
    And the renewal date is 2024-08-01
    And the new quantity is 196367
    And the new rate is <new_rate_pct>%
    When the loan is renewed
    Then the quantity is 196367
    And the rate is <resulting_rate_pct>%
    And the grace date is 2024-08-02
    And the maturity is 2024-09-03

    Examples:
      | id        | new_rate_pct | resulting_rate_pct | catches                |
      | 054-C-262 | 877.4801     | 877.4801           | the first of two twins |
      | 054-C-263 | 877.4802     | 877.4802           | new_rate_pct ignored   |

  @oc054.I.10.a @derived
  Scenario Outline: lending.renewal, from 054-C-264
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
      | 054-C-264 | a refusal as maturity-not-later with several holidays; a refusal as maturity-not-later with a holiday that tells |

  @oc054.I.10.a @derived
  Scenario Outline: lending.renewal, from 054-C-265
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
      | 054-C-265 | new_maturity on new_grace_date with new_lender_may_recall true; a holiday that changes maturity with new_lender_may_recall true |

  @oc054.I.10.a @derived
  Scenario Outline: lending.renewal, from 054-C-266
    Given the contract is registered
    And the trade date is 2025-12-23
    And the agreed maturity is 2026-05-01
    And the loan came from a renewal
    And the extraordinary holidays are 2026-04-28, 2025-12-26, 2026-04-27, 2025-12-24
    And the quantity is 438349
    And the rate is 0.9%
    And the renewal is manual
    And the renewal date is 2026-04-24
    And the new maturity is 2026-07-08
    And the renewal denies the lender the right to recall
    When the loan is renewed
    Then the quantity is 438349
    And the rate is 0.9%
    And the grace date is 2026-04-29
    And the maturity is 2026-07-08
    And the lender may not recall the new loan

    Examples:
      | id        | catches                        |
      | 054-C-266 | new_lender_may_recall false with several holidays; a holiday that tells with new_lender_may_recall false |

  @oc054.I.10.a @derived
  Scenario Outline: lending.renewal, from 054-C-267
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
      | 054-C-267 | renewal_date after agreed_maturity; new_grace_date given with several holidays |

  @oc054.I.10.a @derived
  Scenario Outline: lending.renewal, from 054-C-268
    Given the contract is registered
    And the trade date is 2026-10-05
    And the agreed maturity is 2027-09-15
    And the agreed grace date is 2026-10-08
    And the extraordinary holidays are 2027-09-13, 2027-09-16, 2027-09-17, 2028-09-15, 2028-09-18
    And the quantity is 4918879578
    And the settled quantity is 1209566564
    And the rate is 611.32261%
    And the renewal is manual
    And the renewal date is 2027-09-08
    And the new maturity is 2028-09-18
    And the new rate is 512.047610%
    When the loan is renewed
    Then the quantity is 3709313014
    And the rate is 512.047610%
    And the maturity is 2028-09-20

    Examples:
      | id        | catches                        |
      | 054-C-268 | new_rate_pct through a float; a holiday over a year ahead that tells |

  @oc054.I.5 @derived
  Scenario Outline: lending.renewal, from 054-C-269
    Given the contract is registered
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the agreed grace date is <agreed_grace_date>
    And the extraordinary holidays are <extraordinary_holidays>
    And the quantity is <quantity>
    And the settled quantity is <settled_quantity>
    And the rate is <rate_pct>%
    And the renewal is manual
    And the renewal date is <renewal_date>
    And the new maturity is <new_maturity>
    And the renewal <new_lender_may_recall> the lender the right to recall
    And the new grace date is <new_grace_date>
    And the new rate is <new_rate_pct>%
    And the new quantity is <new_quantity>
    When the loan is renewed
    Then the quantity is <resulting_quantity>
    And the rate is <resulting_rate_pct>%
    And the grace date is <grace_date>
    And the maturity is <maturity>
    And the lender <lender_may_recall> recall the new loan

    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | quantity | settled_quantity | rate_pct | renewal_date | new_maturity | new_lender_may_recall | new_grace_date | new_rate_pct | new_quantity | resulting_quantity | resulting_rate_pct | grace_date | maturity   | lender_may_recall | extraordinary_holidays         | catches                        |
      | 054-C-269 | 2026-07-29 | 2027-07-24      | 2026-08-03        | 7000     | 3887             | 6.86352  | 2026-08-04   | 2027-08-04   | gives                 | 2026-08-13     | 0.00001      | none         | 3113               | 0.00001            | 2026-08-13 | 2027-08-04 | may               | 2026-07-30, 2026-07-31, 2079-06-14 | a holiday just before agreed_grace_date; new_maturity 1 years after renewal_date, on an open day |
      | 054-C-270 | 2027-12-22 | 2028-11-15      | none              | 1        | none             | 7.11     | 2028-11-06   | 2028-12-05   | gives                 | 2028-11-10     | 0.00001      | 1            | 1                  | 0.00001            | 2028-11-10 | 2028-12-05 | may               | 2028-11-09, 2028-11-09         | a holiday just before new_grace_date |
      | 054-C-271 | 2027-11-24 | 2028-01-02      | none              | 209348   | 132406           | 3.7      | 2027-12-22   | 2028-02-21   | denies                | 2027-12-27     | none         | none         | 76942              | 3.7                | 2027-12-27 | 2028-02-21 | may not           | 2028-01-03, 2028-01-03, 2028-01-07 | new_grace_date just after a day with no session |

  @oc054.I.5 @derived
  Scenario Outline: lending.renewal, from 054-C-272
    Given the contract is registered
    And the trade date is 2025-11-17
    And the agreed maturity is 2027-09-04
    And the quantity is 20
    And the rate is 36.08%
    And the renewal is manual
    And the renewal date is 2027-08-31
    And the new maturity is 2027-11-17
    And the new quantity is 20
    And the new rate is 465.90904%
    When the loan is renewed
    Then the quantity is 20
    And the rate is 465.90904%
    And the grace date is 2027-09-01
    And the maturity is 2027-11-17

    Examples:
      | id        | catches                        |
      | 054-C-272 | new_maturity 2 years after trade_date, on an open day |

  @oc054.I.5 @derived
  Scenario Outline: lending.renewal, from 054-C-273
    Given the contract is registered
    And the trade date is 2026-12-23
    And the agreed maturity is 2028-11-17
    And the agreed grace date is 2026-12-24
    And the quantity is 1269316066
    And the rate is 229.47370%
    And the renewal is manual
    And the renewal date is 2028-09-22
    And the new maturity is 2028-11-18
    And the renewal denies the lender the right to recall
    And the new rate is 438.39197%
    When the loan is renewed
    Then the quantity is 1269316066
    And the rate is 438.39197%
    And the maturity is 2028-11-21
    And the lender may not recall the new loan

    Examples:
      | id        | catches                        |
      | 054-C-273 | the other calendar at one step; agreed_grace_date on a day with no session |

  @oc054.I.5 @derived
  Scenario Outline: lending.renewal, from 054-C-274
    Given the contract is registered
    And the trade date is 2025-05-05
    And the agreed maturity is 2025-12-31
    And the agreed grace date is 2025-05-08
    And the loan came from a renewal
    And the quantity is 33310
    And the settled quantity is 9725
    And the rate is 0.0006000%
    And the renewal is manual
    And the renewal date is 2025-05-20
    And the new maturity is 2026-01-15
    And the new quantity is 23585
    And the new rate is 0.00001%
    When the loan is renewed
    Then the quantity is 23585
    And the rate is 0.00001%
    And the maturity is 2026-01-15

    Examples:
      | id        | catches                        |
      | 054-C-274 | rate_pct with trailing zeros; agreed_maturity on a day with no session |

  @oc054.II.5 @derived
  Scenario Outline: lending.renewal, from 054-C-275
    Given the contract is registered-etf
    And the trade date is 2028-01-03
    And the agreed maturity is 2028-11-06
    And the agreed grace date is 2028-03-17
    And the quantity is 5608
    And the rate is 999.99999%
    And the renewal is manual
    And the renewal date is 2028-01-03
    And the new maturity is 2029-03-19
    And the renewal gives the lender the right to recall
    And the new grace date is 2028-01-06
    And the new rate is 805.13%
    When the loan is renewed
    Then it is refused

    Examples:
      | id        | catches                        |
      | 054-C-275 | a refusal as before-window with new_maturity just past a closed anniversary of agreed_grace_date |

  @oc054.II.5 @derived
  Scenario Outline: lending.renewal, from 054-C-276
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
      | 054-C-276 | 2027-06-10 | 2027-07-15      | 89       | 15               | 5.95181  | 2027-07-05   | 2028-06-10   | denies                | 74           | none         | none           | 74                 | 5.95181            | 2027-07-06 | 2028-06-12 | may not           | new_maturity 1 years after trade_date, on a closed day |
      | 054-C-277 | 2029-01-02 | 2029-10-31      | 1        | none             | 0.00001  | 2029-10-25   | 2029-12-30   | gives                 | none         | 0.00001      | none           | 1                  | 0.00001            | 2029-10-26 | 2030-01-02 | may               | the other calendar at one step |
      | 054-C-278 | 2025-01-27 | 2026-01-30      | 41155726 | 16573235         | 0.00001  | 2026-01-27   | 2026-11-06   | denies                | 24582491     | none         | 2026-01-29     | 24582491           | 0.00001            | 2026-01-29 | 2026-11-06 | may not           | renewal_date 1 years after trade_date, on an open day |

  @oc054.II.5 @derived
  Scenario Outline: lending.renewal, from 054-C-279
    Given the contract is registered-etf
    And the trade date is 2025-01-02
    And the agreed maturity is 2025-12-25
    And the agreed grace date is 2025-01-28
    And the loan came from a renewal
    And the quantity is 425870
    And the rate is 0.00001%
    And the renewal is manual
    And the renewal date is 2025-01-28
    And the new maturity is 2025-12-27
    And the renewal gives the lender the right to recall
    And the new grace date is 2025-02-04
    And the new rate is 4.88%
    When the loan is renewed
    Then the quantity is 425870
    And the rate is 4.88%
    And the grace date is 2025-02-04
    And the maturity is 2025-12-29
    And the lender may recall the new loan

    Examples:
      | id        | catches                        |
      | 054-C-279 | renewal_date on agreed_grace_date with renewed true; renewal_date on agreed_grace_date with new_lender_may_recall true |

  @oc054.II.9.a @derived
  Scenario Outline: lending.renewal, from 054-C-280
    Given the contract is registered-etf
    And the trade date is 2028-11-07
    And the agreed maturity is 2028-12-28
    And the extraordinary holidays are 2028-12-23, 2028-12-24, 2028-12-25, 2029-11-29
    And the quantity is 1
    And the settled quantity is 0
    And the rate is 0.00001%
    And the renewal is manual
    And the renewal date is 2028-12-22
    And the new maturity is 2029-12-02
    And the new quantity is 1
    When the loan is renewed
    Then the quantity is 1
    And the rate is 0.00001%
    And the grace date is 2028-12-26
    And the maturity is 2029-12-04

    Examples:
      | id        | catches                        |
      | 054-C-280 | a closed day taken off twice; extraordinary_holidays with a weekend |

  @oc054.II.9.a @derived
  Scenario Outline: lending.renewal, from 054-C-281
    Given the contract is registered-etf
    And the trade date is 2025-01-22
    And the agreed maturity is 2025-02-26
    And the agreed grace date is 2025-01-24
    And the quantity is 256623
    And the rate is 6.11%
    And the renewal is manual
    And the renewal date is 2025-02-18
    And the new maturity is 2025-03-04
    And the new grace date is 2025-02-27
    And the new quantity is 256623
    And the new rate is 0.78605%
    And the extraordinary holidays are 2025-02-28, 2025-03-05
    And the loan did not come from a renewal
    When the loan is renewed
    Then the quantity is 256623
    And the rate is 0.78605%
    And the grace date is 2025-02-27
    And the maturity is 2025-03-07

    Examples:
      | id        | catches                        |
      | 054-C-281 | a holiday just after new_maturity; a holiday just after new_grace_date |

  @oc054.III.4 @derived
  Scenario Outline: lending.renewal, from 054-C-282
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
      | 054-C-282 | a refusal with the last decimals of new_rate_pct with new_rate_pct small |

  @oc054.III.8.a @derived
  Scenario Outline: lending.renewal, from 054-C-283
    Given the contract is electronic-d0
    And the trade date is <trade_date>
    And the quantity is <quantity>
    And the rate is <rate_pct>%
    And the renewal is <renewal>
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
      | id        | trade_date | quantity | rate_pct | renewal   | renewal_date | new_quantity | new_rate_pct | settled_quantity | resulting_quantity | resulting_rate_pct | grace_date | maturity   | extraordinary_holidays         | catches                        |
      | 054-C-283 | 2026-10-30 | 1        | 6.3      | manual    | 2026-11-25   | 1            | 999.99999    | none             | 1                  | 999.99999          | 2026-11-26 | 2026-12-29 | 2026-12-24                     | a holiday on a day with no session |
      | 054-C-284 | 2025-11-27 | 268130   | 0.00001  | automatic | 2025-12-19   | none         | none         | 855              | 267275             | 0.00001            | 2025-12-26 | 2026-01-21 | 2025-12-24, 2025-12-22, 2025-12-23, 2001-02-14 | a date past an extraordinary holiday and then a day with no session |

  @oc054.III.8.a @derived
  Scenario Outline: lending.renewal, from 054-C-285
    Given the contract is electronic-d0
    And the trade date is <trade_date>
    And the loan came from a renewal
    And the quantity is <quantity>
    And the rate is <rate_pct>%
    And the renewal is <renewal>
    And the renewal date is <renewal_date>
    And the extraordinary holidays are <extraordinary_holidays>
    And the settled quantity is <settled_quantity>
    And the new rate is <new_rate_pct>%
    When the loan is renewed
    Then the quantity is <resulting_quantity>
    And the rate is <resulting_rate_pct>%
    And the grace date is <grace_date>
    And the maturity is <maturity>

    Examples:
      | id        | trade_date | quantity   | rate_pct  | renewal   | renewal_date | settled_quantity | new_rate_pct | resulting_quantity | resulting_rate_pct | grace_date | maturity   | extraordinary_holidays         | catches                        |
      | 054-C-285 | 2024-08-23 | 5000000000 | 0.00001   | automatic | 2024-09-18   | none             | none         | 5000000000         | 0.00001            | 2024-09-19 | 2024-10-22 | 2024-10-21                     | quantity large with renewal automatic; a holiday that changes maturity with renewal automatic |
      | 054-C-286 | 2026-12-18 | 373730     | 4.42537   | manual    | 2026-12-22   | 47139            | 0.55356      | 326591             | 0.55356            | 2026-12-23 | 2027-01-26 | 2026-12-21, 2026-12-24, 2027-01-25 | dates close together, and a holiday after trade_date; dates close together, and a holiday before renewal_date |

    @reading.maturity-without-trading.rolls
    Examples:
      | id        | trade_date | quantity   | rate_pct  | renewal   | renewal_date | settled_quantity | new_rate_pct | resulting_quantity | resulting_rate_pct | grace_date | maturity   | extraordinary_holidays         | catches                        |
      | 054-C-287 | 2025-11-24 | 346660     | 999.99999 | manual    | 2025-11-26   | none             | none         | 346660             | 999.99999          | 2025-11-27 | 2026-01-02 | 2025-12-24, 2025-12-26         | the other calendar at one step |

    @reading.maturity-without-trading.stays
    Examples:
      | id        | trade_date | quantity   | rate_pct  | renewal   | renewal_date | settled_quantity | new_rate_pct | resulting_quantity | resulting_rate_pct | grace_date | maturity   | extraordinary_holidays         | catches                        |
      | 054-C-288 | 2025-11-24 | 346660     | 999.99999 | manual    | 2025-11-26   | none             | none         | 346660             | 999.99999          | 2025-11-27 | 2025-12-31 | 2025-12-24, 2025-12-26         | the other calendar at one step |

  @oc054.IV.4 @derived
  Scenario Outline: lending.renewal, from 054-C-289
    Given the contract is electronic-d1
    And the trade date is <trade_date>
    And the quantity is <quantity>
    And the settled quantity is <settled_quantity>
    And the rate is <rate_pct>%
    And the renewal is manual
    And the renewal date is <renewal_date>
    And the new quantity is <new_quantity>
    And the extraordinary holidays are <extraordinary_holidays>
    When the loan is renewed
    Then the quantity is <resulting_quantity>
    And the rate is <resulting_rate_pct>%
    And the grace date is <grace_date>
    And the maturity is <maturity>

    Examples:
      | id        | trade_date | quantity   | settled_quantity | rate_pct  | renewal_date | new_quantity | extraordinary_holidays | resulting_quantity | resulting_rate_pct | grace_date | maturity   | catches                        |
      | 054-C-289 | 2026-08-06 | 1          | 0                | 4.1       | 2026-08-31   | 1            | none                   | 1                  | 4.1                | 2026-09-01 | 2026-10-05 | rate_pct through a float       |
      | 054-C-290 | 2026-03-30 | 5531219    | 5439429          | 2.67051   | 2026-04-24   | none         | 2026-05-28             | 91790              | 2.67051            | 2026-04-27 | 2026-05-27 | a holiday just after maturity  |

    @reading.maturity-without-trading.rolls
    Examples:
      | id        | trade_date | quantity   | settled_quantity | rate_pct  | renewal_date | new_quantity | extraordinary_holidays | resulting_quantity | resulting_rate_pct | grace_date | maturity   | catches                        |
      | 054-C-291 | 2025-11-18 | 5000000000 | 4977431403       | 999.99999 | 2025-11-21   | none         | none                   | 22568597           | 999.99999          | 2025-11-24 | 2025-12-26 | the other calendar at one step |

    @reading.maturity-without-trading.stays
    Examples:
      | id        | trade_date | quantity   | settled_quantity | rate_pct  | renewal_date | new_quantity | extraordinary_holidays | resulting_quantity | resulting_rate_pct | grace_date | maturity   | catches                        |
      | 054-C-292 | 2025-11-18 | 5000000000 | 4977431403       | 999.99999 | 2025-11-21   | none         | none                   | 22568597           | 999.99999          | 2025-11-24 | 2025-12-24 | the other calendar at one step |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.renewal, from 054-C-293
    Given the contract is electronic-d1
    And the trade date is <trade_date>
    And the extraordinary holidays are <extraordinary_holidays>
    And the quantity is <quantity>
    And the rate is <rate_pct>%
    And the renewal is <renewal>
    And the renewal date is <renewal_date>
    And the new quantity is <new_quantity>
    And the settled quantity is <settled_quantity>
    When the loan is renewed
    Then the quantity is <resulting_quantity>
    And the rate is <resulting_rate_pct>%
    And the grace date is <grace_date>
    And the maturity is <maturity>

    Examples:
      | id        | trade_date | quantity   | rate_pct  | renewal   | renewal_date | new_quantity | settled_quantity | resulting_quantity | resulting_rate_pct | grace_date | maturity   | extraordinary_holidays         | catches                        |
      | 054-C-293 | 2026-10-26 | 1705720633 | 1.70      | manual    | 2026-10-27   | 947355085    | none             | 947355085          | 1.70               | 2026-10-30 | 2026-11-30 | 2001-02-14, 2026-10-28, 2026-10-29 | dates close together, and a holiday after renewal_date |
      | 054-C-294 | 2027-11-25 | 1          | 999.99999 | automatic | 2027-12-23   | none         | 0                | 1                  | 999.99999          | 2027-12-29 | 2028-01-25 | 2027-12-24, 2027-12-27, 2027-12-28 | a date past a day with no session and then an extraordinary holiday |

  @oc054.I.6 @derived
  Scenario Outline: lending.coverage, from 054-C-295
    Given the contract is registered
    And the quantity is 5000000000
    And the covered quantity is 5000000000
    And the borrower's margin is not sufficient
    When the loan is covered
    Then cover is compulsory
    And the uncovered quantity is 0

    Examples:
      | id        | catches                        |
      | 054-C-295 | quantity at its most; quantity beyond 32 bits |

  @oc054.I.6 @derived
  Scenario Outline: lending.coverage, from 054-C-296
    Given the contract is registered
    And the quantity is 122991
    And the covered quantity is 5000000000
    And the borrower's margin is not sufficient
    When the loan is covered
    Then it is refused

    Examples:
      | id        | catches          |
      | 054-C-296 | quantity ignored |

  @oc054.I.6 @derived
  Scenario Outline: lending.coverage, from 054-C-297
    Given the contract is registered
    And the quantity is <quantity>
    And the covered quantity is 0
    And the borrower's margin <margin_sufficient> sufficient
    When the loan is covered
    Then cover <coverage_required> compulsory
    And the uncovered quantity is <uncovered_quantity>

    Examples:
      | id        | quantity | margin_sufficient | coverage_required | uncovered_quantity | catches                        |
      | 054-C-297 | 1        | is not            | is                | 1                  | the first of two twins         |
      | 054-C-298 | 1        | is                | is not            | 1                  | margin_sufficient ignored      |
      | 054-C-299 | 90000000 | is                | is not            | 90000000           | quantity large with margin_sufficient true |
