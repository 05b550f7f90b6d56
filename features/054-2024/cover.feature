Feature: 054/2024: cover
  Rows chosen by `make cover` to reach the ends of each domain, twins, pairs of conditions, close
  roundings, relations and untidy lists. Their values are derived by the JavaScript implementation.

  @oc054.IV.1.object @derived
  Scenario Outline: lending.validate, from 054-C-001
    Given the contract is electronic-d1
    And the asset is bdr
    And the rate is 0.00007000000%
    When the loan is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 054-C-001 | rate_pct small with asset bdr; rate_pct at 0.00007, with an answer |

  @oc054.II.1.object @derived
  Scenario Outline: lending.validate, from 054-C-002
    Given the contract is registered-etf
    And the asset is bdr
    And the rate is 0.00007000000%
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
      | 054-C-003 | unit       | 100       | rate_pct at 100; rate_pct large with asset unit |
      | 054-C-004 | share      | 0.00001   | rate_pct at its least; rate_pct small with asset share |
      | 054-C-005 | bdr        | 999.99999 | rate_pct at its most; rate_pct large with asset bdr |
      | 054-C-006 | bdr        | 1.1       | rate_pct at 1.1; rate_pct at 1.1, with an answer |
      | 054-C-007 | fund-quota | 70.76     | rate_pct large with asset fund-quota |
      | 054-C-008 | unit       | 0.00052   | rate_pct small with asset unit |

  @oc054.I.1.rate @derived
  Scenario Outline: lending.validate, from 054-C-009
    Given the contract is registered
    And the asset is <asset>
    And the rate is <rate_pct>%
    When the loan is submitted
    Then it is refused

    Examples:
      | id        | asset      | rate_pct        | catches                        |
      | 054-C-009 | unit       | 999.99998999999 | rate_pct just before a turn with a refusal as too-many-decimals; rate_pct just before a turn with a refusal as too-many-decimals with rate_pct at its widest |
      | 054-C-010 | bdr        | 2.50000000001   | rate_pct at 2.50000000001      |
      | 054-C-011 | fund-quota | 0.00001000001   | a refusal with the last decimals of rate_pct with rate_pct small |

  @oc054.II.1.object @derived
  Scenario Outline: lending.validate, from 054-C-012
    Given the contract is registered-etf
    And the asset is fixed-income-etf
    And the rate is 0.09%
    When the loan is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 054-C-012 | rate_pct small with asset fixed-income-etf |

  @oc054.III.1.object @derived
  Scenario Outline: lending.validate, from 054-C-013
    Given the contract is electronic-d0
    And the rate is 0.00600000000%
    And the asset is fund-quota
    When the loan is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 054-C-013 | rate_pct small with asset fund-quota |

  @oc054.IV.1.rate @derived
  Scenario Outline: lending.validate, from 054-C-014
    Given the contract is electronic-d1
    And the asset is bdr
    And the rate is 258.65230000001%
    When the loan is submitted
    Then it is refused

    Examples:
      | id        | catches                        |
      | 054-C-014 | rate_pct just after a turn with a refusal as too-many-decimals with rate_pct at its widest |

  @oc054.I.1.settlement @derived
  Scenario Outline: lending.terms, from 054-C-015
    Given the contract is registered
    When the loan's terms are looked up
    Then the opening settlement is gross
    And the closing settlement is net
    And the borrower posts margin

    Examples:
      | id        | catches                |
      | 054-C-015 | the first of two twins |

  @oc054.IV.1.settlement @derived
  Scenario Outline: lending.terms, from 054-C-016
    Given the contract is electronic-d1
    When the loan's terms are looked up
    Then the opening settlement is net
    And the closing settlement is net
    And the borrower posts margin
    And the lender posts margin

    Examples:
      | id        | catches          |
      | 054-C-016 | contract ignored |

  @oc054.I.10.a @derived
  Scenario Outline: lending.dates, from 054-C-017
    Given the contract is registered
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the extraordinary holidays are 2024-11-18, 2024-11-15, 2024-11-14, 2024-11-08
    And the loan came from a renewal
    When the loan's dates are worked out
    Then the trade settlement is <trade_settlement>
    And the grace date is <grace_date>
    And the maturity is <maturity>
    And the early settlement deadline is <early_settlement_deadline>
    And the amendment deadline is <amendment_deadline>

    Examples:
      | id        | trade_date | agreed_maturity | trade_settlement | grace_date | maturity   | early_settlement_deadline | amendment_deadline | catches                        |
      | 054-C-017 | 2024-11-13 | 2024-11-19      | 2024-11-13       | 2024-11-19 | 2024-11-22 | 2024-11-19                | 2024-11-19         | the first of two twins         |
      | 054-C-018 | 2024-11-11 | 2024-11-19      | 2024-11-11       | 2024-11-12 | 2024-11-22 | 2024-11-19                | 2024-11-19         | trade_date ignored             |
      | 054-C-019 | 2024-11-11 | 2024-11-21      | 2024-11-11       | 2024-11-12 | 2024-11-25 | 2024-11-21                | 2024-11-21         | agreed_maturity ignored; early_settlement_deadline just after 20 November |

  @oc054.II.9.a @derived
  Scenario Outline: lending.dates, from 054-C-020
    Given the contract is registered-etf
    And the trade date is 2024-11-11
    And the agreed maturity is 2024-11-21
    And the extraordinary holidays are 2024-11-18, 2024-11-15, 2024-11-14, 2024-11-08
    And the loan came from a renewal
    When the loan's dates are worked out
    Then the trade settlement is 2024-11-11
    And the grace date is 2024-11-12
    And the maturity is <maturity>
    And the early settlement deadline is <early_settlement_deadline>
    And the amendment deadline is <amendment_deadline>

    @reading.etf-postponement-limit.third
    Examples:
      | id        | maturity   | early_settlement_deadline | amendment_deadline | catches          |
      | 054-C-020 | 2024-11-22 | 2024-11-19                | 2024-11-21         | contract ignored |

    @reading.etf-postponement-limit.fourth
    Examples:
      | id        | maturity   | early_settlement_deadline | amendment_deadline | catches          |
      | 054-C-021 | 2024-11-25 | 2024-11-21                | 2024-11-22         | contract ignored |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.dates, from 054-C-022
    Given the contract is electronic-d1
    And the trade date is 2028-11-17
    And the extraordinary holidays are 2028-12-24, 2028-12-15, 2028-12-14, 2028-12-18, 2028-12-15
    And the loan <renewed> from a renewal
    When the loan's dates are worked out
    Then the trade settlement is <trade_settlement>
    And the grace date is 2028-11-21
    And the maturity is 2028-12-22
    And the early settlement deadline is 2028-12-19
    And the amendment deadline is 2028-12-20

    Examples:
      | id        | renewed      | trade_settlement | catches                |
      | 054-C-022 | did not come | 2028-11-21       | the first of two twins |
      | 054-C-023 | came         | 2028-11-17       | renewed ignored        |

  @oc054.I.1.grace @derived
  Scenario Outline: lending.dates, from 054-C-024
    Given the contract is registered
    And the trade date is 2027-05-03
    And the agreed maturity is 2027-05-31
    And the agreed grace date is 2027-06-01
    And the loan came from a renewal
    And the extraordinary holidays are 2027-04-27, 2027-04-28, 2027-04-29
    When the loan's dates are worked out
    Then it is refused

    Examples:
      | id        | catches                        |
      | 054-C-024 | agreed_maturity just before a turn with a refusal as grace-date-out-of-range with renewed true; agreed_grace_date just after a turn with a refusal as grace-date-out-of-range with renewed true |

  @oc054.I.1.grace @derived
  Scenario Outline: lending.dates, from 054-C-025
    Given the contract is registered
    And the trade date is 2028-08-16
    And the agreed maturity is 2030-06-19
    And the agreed grace date is 2028-08-18
    And the extraordinary holidays are 2030-06-21, 2030-05-17, 2028-08-21, 2030-06-13, 2028-08-25, 2028-08-17, 2030-06-11, 2028-08-23
    And the loan came from a renewal
    When the loan's dates are worked out
    Then the trade settlement is 2028-08-16
    And the grace date is 2028-08-18
    And the maturity is 2030-06-19
    And the early settlement deadline is 2030-06-17
    And the amendment deadline is 2030-06-17

    Examples:
      | id        | catches                        |
      | 054-C-025 | maturity just before Corpus Christi |

  @oc054.I.1.maturity @derived
  Scenario Outline: lending.dates, from 054-C-026
    Given the contract is registered
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the extraordinary holidays are <extraordinary_holidays>
    And the loan did not come from a renewal
    When the loan's dates are worked out
    Then the trade settlement is <trade_settlement>
    And the grace date is <grace_date>
    And the maturity is <maturity>
    And the early settlement deadline is <early_settlement_deadline>
    And the amendment deadline is <amendment_deadline>

    Examples:
      | id        | trade_date | agreed_maturity | trade_settlement | grace_date | maturity   | early_settlement_deadline | amendment_deadline | extraordinary_holidays         | catches                        |
      | 054-C-026 | 2026-12-30 | 2028-12-29      | 2026-12-30       | 2026-12-31 | 2029-01-02 | 2028-12-28                | 2028-12-28         | 2027-01-01, 2027-01-04, 2028-12-20, 2028-12-21, 2028-12-22, 2028-12-26 | agreed_maturity on a day with no session, taken for the session after |
      | 054-C-027 | 2028-04-17 | 2028-04-19      | 2028-04-17       | 2028-04-18 | 2028-04-19 | 2028-04-17                | 2028-04-17         | 2028-06-02, 2028-04-20, 2028-04-13 | trade_date just after Good Friday; early_settlement_deadline just after Good Friday |
      | 054-C-028 | 2025-12-30 | 2026-01-02      | 2025-12-30       | 2025-12-31 | 2026-01-02 | 2025-12-30                | 2025-12-30         | 2026-02-16, 2026-01-05, 2025-12-29 | agreed_maturity just after New Year's Day |

  @oc054.I.1.maturity @derived
  Scenario Outline: lending.dates, from 054-C-029
    Given the contract is registered
    And the trade date is 2024-05-29
    And the agreed maturity is 2024-05-31
    And the extraordinary holidays are 2024-06-11, 2024-06-07, 2024-06-05, 2024-06-03, 2024-05-28, 2024-06-10, 2024-06-06, 2024-06-04, 2024-05-30
    And the loan did not come from a renewal
    When the loan's dates are worked out
    Then the trade settlement is 2024-05-29
    And the grace date is 2024-05-31
    And the maturity is 2024-05-31

    Examples:
      | id        | catches                        |
      | 054-C-029 | trade_date just before Corpus Christi; trade_settlement just before Corpus Christi |

  @oc054.I.10.a @derived
  Scenario Outline: lending.dates, from 054-C-030
    Given the contract is registered
    And the trade date is 2028-04-13
    And the agreed maturity is 2028-06-17
    And the extraordinary holidays are 2028-06-14, 2028-04-23, 2028-04-17
    When the loan's dates are worked out
    Then the trade settlement is 2028-04-13
    And the grace date is 2028-04-18
    And the maturity is 2028-06-20
    And the early settlement deadline is 2028-06-16
    And the amendment deadline is 2028-06-16

    Examples:
      | id        | catches                        |
      | 054-C-030 | early_settlement_deadline just after Corpus Christi |

  @oc054.I.10.a @derived
  Scenario Outline: lending.dates, from 054-C-031
    Given the contract is registered
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the agreed grace date is <agreed_grace_date>
    And the extraordinary holidays are <extraordinary_holidays>
    And the loan <renewed> from a renewal
    When the loan's dates are worked out
    Then the trade settlement is <trade_settlement>
    And the grace date is <grace_date>
    And the maturity is <maturity>
    And the early settlement deadline is <early_settlement_deadline>
    And the amendment deadline is <amendment_deadline>

    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | renewed      | trade_settlement | grace_date | maturity   | early_settlement_deadline | amendment_deadline | extraordinary_holidays         | catches                        |
      | 054-C-031 | 2024-12-23 | 2026-12-23      | 2024-12-24        | came         | 2024-12-23       | 2024-12-24 | 2026-12-28 | 2026-12-23                | 2026-12-23         | 2001-02-14, 2025-01-15, 2025-01-16, 2025-01-17, 2025-01-20, 2025-01-21, 2025-01-22, 2025-02-28, 2026-12-17, 2026-12-18, 2026-12-21 | the other calendar at one step; grace_date just before an ordinary holiday |
      | 054-C-032 | 2028-11-16 | 2030-11-16      | none              | did not come | 2028-11-16       | 2028-11-21 | 2030-11-19 | 2030-11-14                | 2030-11-14         | 2028-11-10, 2028-11-12, 2028-11-14, 2028-11-17, 2029-01-01, 2029-01-02, 2030-11-11, 2030-11-12, 2028-11-14 | maturity just before 20 November; agreed_maturity just after an ordinary holiday |
      | 054-C-033 | 2028-02-25 | 2028-04-20      | 2028-03-01        | came         | 2028-02-25       | 2028-03-01 | 2028-04-24 | 2028-04-19                | 2028-04-19         | 2028-02-29, 2028-03-02, 2028-03-10, 2028-03-13, 2028-03-14, 2028-04-17, 2079-06-14 | a closed day taken off twice; grace_date just after Carnival |
      | 054-C-034 | 2026-09-30 | 2026-11-23      | 2026-10-13        | did not come | 2026-09-30       | 2026-10-13 | 2026-11-26 | 2026-11-24                | 2026-11-24         | 2026-11-23, 2026-11-17, 2026-09-28, 2026-11-23, 2026-10-09, 2001-02-14, 2026-11-18, 2026-09-29 | grace_date just after an ordinary holiday; agreed_grace_date just after an ordinary holiday |
      | 054-C-035 | 2025-02-28 | 2026-07-09      | none              | did not come | 2025-02-28       | 2025-03-06 | 2026-07-13 | 2026-07-09                | 2026-07-09         | 2025-02-27, 2025-02-27, 2025-03-05, 2025-06-20, 2026-07-07, 2026-07-08 | agreed_maturity on a holiday of São Paulo; amendment_deadline on a holiday of São Paulo |
      | 054-C-036 | 2028-03-01 | 2030-03-01      | none              | did not come | 2028-03-01       | 2028-03-06 | 2030-03-01 | 2030-02-27                | 2030-02-27         | 2028-03-02, 2028-03-03         | maturity just before Carnival; trade_date just after Carnival |
      | 054-C-037 | 2027-03-25 | 2027-04-27      | 2027-03-29        | came         | 2027-03-25       | 2027-03-29 | 2027-05-04 | 2027-04-30                | 2027-04-30         | 2027-04-19, 2027-04-19, 2027-04-20, 2027-04-22, 2027-04-23, 2027-04-26, 2027-04-27, 2027-04-28, 2027-05-05, 2027-05-06, 2027-04-19 | agreed_grace_date just after Good Friday |

    @reading.maturity-without-trading.rolls
    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | renewed      | trade_settlement | grace_date | maturity   | early_settlement_deadline | amendment_deadline | extraordinary_holidays         | catches                        |
      | 054-C-038 | 2025-12-15 | 2025-12-19      | none              | did not come | 2025-12-15       | 2025-12-19 | 2026-01-02 | 2025-12-30                | 2025-12-30         | 2025-12-16, 2025-12-17, 2025-12-18, 2025-12-22, 2025-12-24, 2025-12-26 | amendment_deadline moved by three closures; early_settlement_deadline moved by three closures |

    @reading.successive-holidays.in-turn @reading.maturity-without-trading.rolls
    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | renewed      | trade_settlement | grace_date | maturity   | early_settlement_deadline | amendment_deadline | extraordinary_holidays         | catches                        |
      | 054-C-039 | 2025-12-15 | 2025-12-22      | none              | did not come | 2025-12-15       | 2025-12-19 | 2025-12-30 | 2025-12-26                | 2025-12-26         | 2025-12-24, 2025-12-18, 2025-12-17, 2025-12-22, 2025-12-17, 2025-12-16 | amendment_deadline moved by three closures to the day after the last; early_settlement_deadline moved by three closures to the day after the last |

    @reading.successive-holidays.together
    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | renewed      | trade_settlement | grace_date | maturity   | early_settlement_deadline | amendment_deadline | extraordinary_holidays         | catches                        |
      | 054-C-040 | 2025-12-15 | 2025-12-19      | none              | did not come | 2025-12-15       | 2025-12-19 | 2026-01-02 | 2025-12-30                | 2025-12-30         | 2025-12-16, 2025-12-17, 2025-12-18, 2025-12-22, 2025-12-24, 2025-12-26 | amendment_deadline moved by three closures; early_settlement_deadline moved by three closures |
      | 054-C-041 | 2025-02-26 | 2025-03-06      | none              | did not come | 2025-02-26       | 2025-02-28 | 2025-03-14 | 2025-03-12                | 2025-03-12         | 2025-03-05, 2079-06-14, 2025-03-11, 2025-03-07, 2025-03-05, 2025-03-04, 2025-03-03, 2025-02-27 | maturity moved by three closures to the day after the last |

    @reading.successive-holidays.together @reading.maturity-without-trading.rolls
    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | renewed      | trade_settlement | grace_date | maturity   | early_settlement_deadline | amendment_deadline | extraordinary_holidays         | catches                        |
      | 054-C-042 | 2025-12-15 | 2025-12-22      | none              | did not come | 2025-12-15       | 2025-12-19 | 2026-01-02 | 2025-12-30                | 2025-12-30         | 2025-12-24, 2025-12-18, 2025-12-17, 2025-12-22, 2025-12-17, 2025-12-16 | amendment_deadline moved by three closures to the day after the last; early_settlement_deadline moved by three closures to the day after the last |

    @reading.successive-holidays.together @reading.maturity-without-trading.stays
    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | renewed      | trade_settlement | grace_date | maturity   | early_settlement_deadline | amendment_deadline | extraordinary_holidays         | catches                        |
      | 054-C-043 | 2025-12-15 | 2025-12-22      | none              | did not come | 2025-12-15       | 2025-12-19 | 2025-12-31 | 2025-12-29                | 2025-12-29         | 2025-12-24, 2025-12-18, 2025-12-17, 2025-12-22, 2025-12-17, 2025-12-16 | amendment_deadline moved by three closures to the day after the last; early_settlement_deadline moved by three closures to the day after the last |

  @oc054.I.10.a @derived
  Scenario Outline: lending.dates, from 054-C-044
    Given the contract is registered
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the extraordinary holidays are <extraordinary_holidays>
    And the loan <renewed> from a renewal
    When the loan's dates are worked out
    Then the trade settlement is <trade_settlement>
    And the grace date is <grace_date>
    And the maturity is <maturity>

    @reading.maturity-without-trading.rolls
    Examples:
      | id        | trade_date | agreed_maturity | renewed      | trade_settlement | grace_date | maturity   | extraordinary_holidays         | catches                        |
      | 054-C-044 | 2024-11-22 | 2024-12-20      | came         | 2024-11-22       | 2024-11-25 | 2024-12-26 | 2024-11-07, 2024-11-08, 2024-11-10, 2024-11-10, 2024-11-11, 2024-11-12, 2024-11-13, 2024-11-14, 2024-11-18, 2024-11-21, 2024-12-19, 2024-12-20, 2024-12-25, 2024-12-29, 2024-11-21 | a closed day taken off twice   |

    @reading.maturity-without-trading.stays
    Examples:
      | id        | trade_date | agreed_maturity | renewed      | trade_settlement | grace_date | maturity   | extraordinary_holidays         | catches                        |
      | 054-C-045 | 2024-11-22 | 2024-12-20      | came         | 2024-11-22       | 2024-11-25 | 2024-12-24 | 2024-11-07, 2024-11-08, 2024-11-10, 2024-11-10, 2024-11-11, 2024-11-12, 2024-11-13, 2024-11-14, 2024-11-18, 2024-11-21, 2024-12-19, 2024-12-20, 2024-12-25, 2024-12-29, 2024-11-21 | a closed day taken off twice   |

    @reading.successive-holidays.in-turn
    Examples:
      | id        | trade_date | agreed_maturity | renewed      | trade_settlement | grace_date | maturity   | extraordinary_holidays         | catches                        |
      | 054-C-046 | 2025-02-26 | 2025-03-06      | did not come | 2025-02-26       | 2025-02-28 | 2025-03-12 | 2025-03-05, 2079-06-14, 2025-03-11, 2025-03-07, 2025-03-05, 2025-03-04, 2025-03-03, 2025-02-27 | maturity moved by three closures to the day after the last |

    @reading.successive-holidays.in-turn @reading.maturity-without-trading.stays
    Examples:
      | id        | trade_date | agreed_maturity | renewed      | trade_settlement | grace_date | maturity   | extraordinary_holidays         | catches                        |
      | 054-C-047 | 2025-12-15 | 2025-12-19      | did not come | 2025-12-15       | 2025-12-19 | 2025-12-30 | 2025-12-16, 2025-12-17, 2025-12-18, 2025-12-22, 2025-12-24, 2025-12-26 | amendment_deadline moved by three closures; early_settlement_deadline moved by three closures |
      | 054-C-048 | 2025-12-15 | 2025-12-22      | did not come | 2025-12-15       | 2025-12-19 | 2025-12-29 | 2025-12-24, 2025-12-18, 2025-12-17, 2025-12-22, 2025-12-17, 2025-12-16 | amendment_deadline moved by three closures to the day after the last; early_settlement_deadline moved by three closures to the day after the last |

  @oc054.II.1.grace @derived
  Scenario Outline: lending.dates, from 054-C-049
    Given the contract is registered-etf
    And the trade date is 2026-01-30
    And the agreed maturity is 2027-01-29
    And the agreed grace date is 2026-01-30
    And the extraordinary holidays are 2026-03-06, 2026-03-03
    And the loan came from a renewal
    When the loan's dates are worked out
    Then it is refused

    Examples:
      | id        | catches                        |
      | 054-C-049 | agreed_grace_date just before a turn with a refusal as grace-date-out-of-range with renewed true |

  @oc054.II.1.grace @derived
  Scenario Outline: lending.dates, from 054-C-050
    Given the contract is registered-etf
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the agreed grace date is <agreed_grace_date>
    And the extraordinary holidays are <extraordinary_holidays>
    And the loan <renewed> from a renewal
    When the loan's dates are worked out
    Then the trade settlement is <trade_settlement>
    And the grace date is <grace_date>
    And the maturity is <maturity>
    And the early settlement deadline is <early_settlement_deadline>
    And the amendment deadline is <amendment_deadline>

    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | renewed      | trade_settlement | grace_date | maturity   | early_settlement_deadline | amendment_deadline | extraordinary_holidays         | catches                        |
      | 054-C-050 | 2026-12-30 | 2028-09-07      | 2027-01-04        | did not come | 2026-12-30       | 2027-01-04 | 2028-09-08 | 2028-09-05                | 2028-09-06         | 2028-08-31                     | grace_date just after New Year's Day; agreed_maturity on an ordinary holiday |
      | 054-C-051 | 2025-12-26 | 2025-12-30      | 2025-12-30        | came         | 2025-12-26       | 2025-12-30 | 2025-12-30 | 2025-12-26                | 2025-12-29         | 2025-12-24                     | agreed_grace_date just before a turn with an answer with renewed true |
      | 054-C-052 | 2028-06-16 | 2029-04-02      | 2028-08-07        | did not come | 2028-06-16       | 2028-08-07 | 2029-04-02 | 2029-03-28                | 2029-03-29         | 2079-06-14, 2029-04-03, 2028-09-13, 2028-08-06, 2028-08-04 | maturity just after Good Friday; trade_date just after Corpus Christi |
      | 054-C-053 | 2025-02-27 | 2025-03-02      | 2025-02-28        | came         | 2025-02-27       | 2025-02-28 | 2025-03-05 | 2025-02-27                | 2025-02-28         | 2025-02-26, 2025-03-06, 2026-11-09, 2026-11-10, 2026-11-20, 2079-06-14 | agreed_grace_date just before Carnival |
      | 054-C-054 | 2028-01-21 | 2028-04-13      | 2028-01-25        | did not come | 2028-01-21       | 2028-01-25 | 2028-04-13 | 2028-04-11                | 2028-04-12         | 2028-01-24, 2028-03-03, 2028-04-17 | maturity just before Good Friday; grace_date on a holiday of São Paulo |
      | 054-C-055 | 2026-07-08 | 2026-11-20      | 2026-09-10        | came         | 2026-07-08       | 2026-09-10 | 2026-11-23 | 2026-11-18                | 2026-11-19         | 2026-09-03, 2026-09-04, 2026-09-09 | agreed_maturity on 20 November; maturity just after 20 November |
      | 054-C-056 | 2028-12-22 | 2028-12-27      | 2028-12-27        | did not come | 2028-12-22       | 2028-12-27 | 2028-12-27 | 2028-12-22                | 2028-12-26         | 2028-12-21                     | trade_date just before an ordinary holiday; trade_settlement just before an ordinary holiday |
      | 054-C-057 | 2027-01-04 | 2028-01-04      | 2027-03-30        | did not come | 2027-01-04       | 2027-03-30 | 2028-01-04 | 2027-12-31                | 2028-01-03         | 2027-04-20, 2027-01-27, 2027-01-22, 2027-01-19, 2027-01-13, 2027-01-08, 2027-04-19, 2027-01-26, 2027-01-21, 2027-01-15, 2027-01-12, 2027-01-07, 2027-03-11, 2027-01-25, 2027-01-20, 2027-01-14, 2027-01-11, 2027-01-05 | agreed_maturity 1 years after trade_date, on an open day; amendment_deadline just after a day with no session |
      | 054-C-058 | 2028-06-01 | 2028-10-09      | 2028-06-16        | did not come | 2028-06-01       | 2028-06-16 | 2028-10-09 | 2028-10-05                | 2028-10-06         | 2028-09-14, 2028-09-13, 2028-08-07, 2028-06-27, 2028-06-26, 2028-06-23, 2028-06-22, 2028-06-21, 2028-06-20, 2028-06-19, 2028-06-14, 2028-06-13, 2028-06-12, 2028-06-09, 2028-06-09, 2028-06-08, 2028-06-07, 2028-06-06, 2028-06-02 | agreed_grace_date just after Corpus Christi |
      | 054-C-059 | 2027-01-04 | 2029-01-04      | 2027-03-30        | did not come | 2027-01-04       | 2027-03-30 | 2029-01-04 | 2029-01-02                | 2029-01-03         | 2027-01-05, 2027-01-07, 2027-01-08, 2027-01-11, 2027-01-12, 2027-01-13, 2027-01-14, 2027-01-15, 2027-01-19, 2027-01-20, 2027-01-21, 2027-01-22, 2027-01-25, 2027-01-26, 2027-01-27, 2027-03-11, 2027-04-19, 2027-04-20, 2028-01-04, 2028-01-05 | early_settlement_deadline just after New Year's Day |

  @oc054.II.1.maturity @derived
  Scenario Outline: lending.dates, from 054-C-060
    Given the contract is registered-etf
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the agreed grace date is <agreed_grace_date>
    And the loan came from a renewal
    And the extraordinary holidays are <extraordinary_holidays>
    When the loan's dates are worked out
    Then it is refused

    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | extraordinary_holidays         | catches                        |
      | 054-C-060 | 2028-12-28 | 2030-12-29      | 2029-01-17        | 2029-01-09, 2029-01-15, 2029-01-11, 2029-01-14 | a refusal as term-too-long with renewed true; agreed_maturity just after a turn with a refusal as term-too-long with renewed true |
      | 054-C-061 | 2025-03-05 | 2025-03-05      | none              | 2025-03-02, 2025-04-09         | a refusal as term-too-short with renewed true; agreed_maturity just before a turn with a refusal as term-too-short with renewed true |

  @oc054.II.1.maturity @derived
  Scenario Outline: lending.dates, from 054-C-062
    Given the contract is registered-etf
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the extraordinary holidays are <extraordinary_holidays>
    And the loan <renewed> from a renewal
    When the loan's dates are worked out
    Then the trade settlement is <trade_settlement>
    And the grace date is <grace_date>
    And the maturity is <maturity>
    And the early settlement deadline is <early_settlement_deadline>
    And the amendment deadline is <amendment_deadline>

    Examples:
      | id        | trade_date | agreed_maturity | renewed      | trade_settlement | grace_date | maturity   | early_settlement_deadline | amendment_deadline | extraordinary_holidays         | catches                        |
      | 054-C-062 | 2024-05-28 | 2024-05-30      | came         | 2024-05-28       | 2024-05-29 | 2024-05-31 | 2024-05-28                | 2024-05-29         | 2024-06-03, 2024-04-05, 2024-03-28, 2024-03-21, 2024-03-14, 2024-03-07, 2024-02-29, 2024-02-22, 2024-02-15, 2024-02-06, 2024-01-30, 2024-01-23, 2024-01-16, 2024-01-09, 2023-12-22, 2023-12-15, 2023-12-08, 2023-12-01, 2023-11-24 | agreed_maturity on Corpus Christi; grace_date just before Corpus Christi |
      | 054-C-063 | 2027-12-30 | 2028-02-29      | did not come | 2027-12-30       | 2027-12-31 | 2028-03-01 | 2028-02-24                | 2028-02-25         | 2030-01-14, 2030-01-09, 2029-12-28, 2030-01-11, 2030-01-08, 2028-01-03, 2030-01-10, 2030-01-07, 2001-02-14 | agreed_maturity on Carnival; agreed_maturity just after Carnival |

  @oc054.II.9.a @derived
  Scenario Outline: lending.dates, from 054-C-064
    Given the contract is registered-etf
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the extraordinary holidays are <extraordinary_holidays>
    And the loan <renewed> from a renewal
    And the agreed grace date is <agreed_grace_date>
    When the loan's dates are worked out
    Then the trade settlement is <trade_settlement>
    And the grace date is <grace_date>
    And the maturity is <maturity>
    And the early settlement deadline is <early_settlement_deadline>
    And the amendment deadline is <amendment_deadline>

    Examples:
      | id        | trade_date | agreed_maturity | renewed      | agreed_grace_date | trade_settlement | grace_date | maturity   | early_settlement_deadline | amendment_deadline | extraordinary_holidays         | catches                        |
      | 054-C-064 | 2027-01-25 | 2027-05-26      | did not come | none              | 2027-01-25       | 2027-01-26 | 2027-05-31 | 2027-05-26                | 2027-05-28         | 2079-06-14, 2027-05-24, 2027-05-25 | trade_date on a holiday of São Paulo; trade_settlement on a holiday of São Paulo |
      | 054-C-065 | 2028-04-11 | 2028-04-14      | did not come | none              | 2028-04-11       | 2028-04-13 | 2028-04-18 | 2028-04-13                | 2028-04-17         | 2028-10-06, 2028-09-15, 2028-08-24, 2028-08-03, 2028-07-13, 2028-06-22, 2028-05-31, 2028-09-29, 2028-09-08, 2028-08-17, 2028-07-27, 2028-07-06, 2028-06-14, 2028-04-12, 2028-09-22, 2028-08-31, 2028-08-10, 2028-07-20, 2028-06-29, 2028-06-07 | agreed_maturity on Good Friday; the first of many holidays tells |
      | 054-C-066 | 2027-12-30 | 2029-12-30      | came         | none              | 2027-12-30       | 2027-12-31 | 2030-01-03 | 2029-12-31                | 2030-01-02         | 2029-12-28, 2030-01-07, 2030-01-08, 2030-01-09, 2030-01-10, 2030-01-11, 2030-01-14 | the other calendar at one step; amendment_deadline just after New Year's Day |
      | 054-C-067 | 2025-06-03 | 2026-06-05      | came         | 2025-06-05        | 2025-06-03       | 2025-06-05 | 2026-06-08 | 2026-06-03                | 2026-06-05         | 2026-06-02                     | agreed_maturity 1 years after agreed_grace_date, on an open day |

    @reading.maturity-without-trading.rolls
    Examples:
      | id        | trade_date | agreed_maturity | renewed      | agreed_grace_date | trade_settlement | grace_date | maturity   | early_settlement_deadline | amendment_deadline | extraordinary_holidays         | catches                        |
      | 054-C-068 | 2025-12-26 | 2025-12-30      | came         | 2025-12-30        | 2025-12-26       | 2025-12-30 | 2026-01-02 | 2025-12-30                | 2025-12-31         | 2025-12-29, 2025-12-24, 2025-12-25 | dates close together, and a holiday before agreed_grace_date |

  @oc054.II.9.a @derived
  Scenario Outline: lending.dates, from 054-C-069
    Given the contract is registered-etf
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the agreed grace date is <agreed_grace_date>
    And the extraordinary holidays are <extraordinary_holidays>
    And the loan <renewed> from a renewal
    When the loan's dates are worked out
    Then the trade settlement is <trade_settlement>
    And the grace date is <grace_date>
    And the maturity is <maturity>
    And the amendment deadline is <amendment_deadline>

    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | renewed      | trade_settlement | grace_date | maturity   | amendment_deadline | extraordinary_holidays         | catches                        |
      | 054-C-069 | 2024-11-18 | 2024-11-22      | 2024-11-19        | did not come | 2024-11-18       | 2024-11-19 | 2024-11-26 | 2024-11-25         | 2024-11-22, 2024-11-21, 2024-11-14 | agreed_grace_date just before 20 November; dates close together, and a holiday after agreed_grace_date |
      | 054-C-070 | 2028-01-03 | 2030-01-03      | 2028-01-24        | came         | 2028-01-03       | 2028-01-24 | 2030-01-04 | 2030-01-03         | 2030-01-02, 2028-04-14, 2030-01-02, 2028-03-02 | trade_settlement just after a day with no session |
      | 054-C-071 | 2026-03-23 | 2026-07-06      | 2026-04-02        | came         | 2026-03-23       | 2026-04-02 | 2026-07-08 | 2026-07-07         | 2026-03-20, 2026-03-24, 2026-03-25, 2026-03-26, 2026-03-27, 2026-03-30, 2026-03-31, 2026-04-01, 2026-04-06, 2026-04-07, 2026-04-08, 2026-04-09, 2026-04-10, 2026-04-13, 2026-04-14, 2026-05-27, 2026-06-03, 2026-07-03, 2026-07-06 | the last of many holidays tells; agreed_grace_date just before Good Friday |

    @reading.maturity-without-trading.stays
    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | renewed      | trade_settlement | grace_date | maturity   | amendment_deadline | extraordinary_holidays         | catches                        |
      | 054-C-072 | 2025-12-26 | 2025-12-30      | 2025-12-30        | came         | 2025-12-26       | 2025-12-30 | 2025-12-31 | 2025-12-30         | 2025-12-29, 2025-12-24, 2025-12-25 | dates close together, and a holiday before agreed_grace_date |
      | 054-C-073 | 2024-12-30 | 2024-12-31      | none              | came         | 2024-12-30       | 2024-12-31 | 2024-12-31 | 2024-12-30         | 2025-01-02, 2025-01-02, 2025-01-02, 2025-01-01 | a closed day taken off twice; the other calendar at one step |

  @oc054.II.9.a @derived
  Scenario Outline: lending.dates, from 054-C-074
    Given the contract is registered-etf
    And the trade date is 2024-12-30
    And the agreed maturity is <agreed_maturity>
    And the extraordinary holidays are <extraordinary_holidays>
    And the loan came from a renewal
    When the loan's dates are worked out
    Then the trade settlement is 2024-12-30
    And the grace date is 2024-12-31
    And the maturity is 2025-01-03

    Examples:
      | id        | agreed_maturity | extraordinary_holidays         | catches                        |
      | 054-C-074 | 2025-01-01      | 2025-01-02                     | agreed_maturity on New Year's Day |

    @reading.maturity-without-trading.rolls
    Examples:
      | id        | agreed_maturity | extraordinary_holidays         | catches                        |
      | 054-C-075 | 2024-12-31      | 2025-01-02, 2025-01-02, 2025-01-02, 2025-01-01 | a closed day taken off twice; the other calendar at one step |

  @oc054.III.8.a @derived
  Scenario Outline: lending.dates, from 054-C-076
    Given the contract is electronic-d0
    And the trade date is <trade_date>
    And the extraordinary holidays are <extraordinary_holidays>
    And the loan <renewed> from a renewal
    When the loan's dates are worked out
    Then the trade settlement is <trade_settlement>
    And the grace date is <grace_date>
    And the maturity is <maturity>
    And the early settlement deadline is <early_settlement_deadline>
    And the amendment deadline is <amendment_deadline>

    Examples:
      | id        | trade_date | renewed      | trade_settlement | grace_date | maturity   | early_settlement_deadline | amendment_deadline | extraordinary_holidays         | catches                        |
      | 054-C-076 | 2024-11-21 | did not come | 2024-11-21       | 2024-11-26 | 2025-01-03 | 2024-12-30                | 2024-12-31         | 2079-06-14, 2024-12-24, 2024-12-20, 2024-11-25, 2024-12-27, 2024-12-23, 2024-12-19, 2024-11-22, 2024-12-26, 2024-12-20, 2024-12-18 | renewed false; trade_date just after 20 November |
      | 054-C-077 | 2027-12-23 | came         | 2027-12-23       | 2027-12-27 | 2028-01-25 | 2028-01-20                | 2028-01-21         | 2001-02-14, 2001-02-14, 2001-02-18, 2027-12-24, 2027-12-28 | renewed true; maturity on a holiday of São Paulo |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.dates, from 054-C-078
    Given the contract is electronic-d1
    And the trade date is <trade_date>
    And the extraordinary holidays are <extraordinary_holidays>
    And the loan <renewed> from a renewal
    When the loan's dates are worked out
    Then the trade settlement is <trade_settlement>
    And the grace date is <grace_date>
    And the maturity is <maturity>
    And the early settlement deadline is <early_settlement_deadline>
    And the amendment deadline is <amendment_deadline>

    Examples:
      | id        | trade_date | renewed      | trade_settlement | grace_date | maturity   | early_settlement_deadline | amendment_deadline | extraordinary_holidays         | catches                        |
      | 054-C-078 | 2027-01-04 | came         | 2027-01-04       | 2027-01-07 | 2027-02-12 | 2027-02-05                | 2027-02-10         | 2027-02-04, 2027-02-04, 2027-02-03, 2027-02-02, 2027-02-01, 2027-01-29, 2027-01-28, 2027-01-06, 2027-01-05, 2001-02-14 | early_settlement_deadline just before Carnival |
      | 054-C-079 | 2027-03-24 | did not come | 2027-03-29       | 2027-03-29 | 2027-04-26 | 2027-04-20                | 2027-04-22         | 2079-06-14, 2027-03-30, 2027-03-25, 2079-06-14, 2027-03-28, 2027-04-27, 2027-03-26 | a closed day taken off twice; extraordinary_holidays with a weekend |
      | 054-C-080 | 2027-01-06 | did not come | 2027-01-11       | 2027-01-11 | 2027-02-15 | 2027-02-10                | 2027-02-11         | 2027-02-08, 2027-02-05, 2027-02-04, 2027-02-03, 2027-02-02, 2027-02-01, 2027-01-29, 2027-01-28, 2027-01-18, 2027-01-08, 2027-01-07, 2027-01-05, 2027-01-04 | a closed day taken off twice; early_settlement_deadline just after Carnival |
      | 054-C-081 | 2027-11-26 | did not come | 2027-11-30       | 2027-11-30 | 2028-01-03 | 2027-12-29                | 2027-12-30         | 2027-12-28, 2027-12-24, 2027-11-29, 2027-12-27, 2027-12-23 | maturity just after a day with no session; a date past a day with no session and then an extraordinary holiday |
      | 054-C-082 | 2027-11-23 | did not come | 2027-11-26       | 2027-11-26 | 2027-12-30 | 2027-12-27                | 2027-12-28         | 2027-11-24, 2027-11-25, 2027-12-17, 2027-12-20, 2027-12-21, 2027-12-22, 2027-12-23, 2027-12-24 | early_settlement_deadline just after a day with no session |

    @reading.postponement-calendar.revised @reading.d1-settlement.b3
    Examples:
      | id        | trade_date | renewed      | trade_settlement | grace_date | maturity   | early_settlement_deadline | amendment_deadline | extraordinary_holidays         | catches                        |
      | 054-C-083 | 2026-12-30 | did not come | 2027-01-05       | 2026-12-31 | 2027-02-15 | 2027-02-10                | 2027-02-11         | 2027-02-05, 2027-02-03, 2027-02-01, 2027-01-28, 2027-01-18, 2027-01-01, 2027-02-04, 2027-02-02, 2027-01-29, 2027-01-28, 2027-01-04 | a holiday lost at one step; a closed day taken off twice |

    @reading.postponement-calendar.revised @reading.d1-settlement.text
    Examples:
      | id        | trade_date | renewed      | trade_settlement | grace_date | maturity   | early_settlement_deadline | amendment_deadline | extraordinary_holidays         | catches                        |
      | 054-C-084 | 2026-12-30 | did not come | 2026-12-31       | 2026-12-31 | 2027-02-15 | 2027-02-10                | 2027-02-11         | 2027-02-05, 2027-02-03, 2027-02-01, 2027-01-28, 2027-01-18, 2027-01-01, 2027-02-04, 2027-02-02, 2027-01-29, 2027-01-28, 2027-01-04 | a holiday lost at one step; a closed day taken off twice |

    @reading.successive-holidays.together @reading.postponement-calendar.revised @reading.maturity-without-trading.rolls
    Examples:
      | id        | trade_date | renewed      | trade_settlement | grace_date | maturity   | early_settlement_deadline | amendment_deadline | extraordinary_holidays         | catches                        |
      | 054-C-085 | 2026-11-19 | came         | 2026-11-19       | 2026-11-24 | 2027-01-05 | 2026-12-30                | 2026-12-31         | 2026-12-29, 2026-12-25, 2026-12-24, 2026-12-23, 2026-12-22, 2026-12-01, 2026-11-30, 2026-11-27, 2026-11-26, 2026-11-25, 2026-11-23, 2001-02-14 | a closed day taken off twice; the other calendar at one step |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.dates, from 054-C-086
    Given the contract is electronic-d1
    And the trade date is <trade_date>
    And the extraordinary holidays are <extraordinary_holidays>
    And the loan <renewed> from a renewal
    When the loan's dates are worked out
    Then the trade settlement is <trade_settlement>
    And the grace date is <grace_date>
    And the maturity is <maturity>
    And the amendment deadline is <amendment_deadline>

    @reading.postponement-calendar.original @reading.d1-settlement.b3
    Examples:
      | id        | trade_date | renewed      | trade_settlement | grace_date | maturity   | amendment_deadline | extraordinary_holidays         | catches                        |
      | 054-C-086 | 2026-12-30 | did not come | 2027-01-05       | 2026-12-31 | 2027-02-12 | 2027-02-10         | 2027-02-05, 2027-02-03, 2027-02-01, 2027-01-28, 2027-01-18, 2027-01-01, 2027-02-04, 2027-02-02, 2027-01-29, 2027-01-28, 2027-01-04 | a holiday lost at one step; a closed day taken off twice |

    @reading.postponement-calendar.original @reading.d1-settlement.text
    Examples:
      | id        | trade_date | renewed      | trade_settlement | grace_date | maturity   | amendment_deadline | extraordinary_holidays         | catches                        |
      | 054-C-087 | 2026-12-30 | did not come | 2026-12-31       | 2026-12-31 | 2027-02-12 | 2027-02-10         | 2027-02-05, 2027-02-03, 2027-02-01, 2027-01-28, 2027-01-18, 2027-01-01, 2027-02-04, 2027-02-02, 2027-01-29, 2027-01-28, 2027-01-04 | a holiday lost at one step; a closed day taken off twice |

    @reading.successive-holidays.in-turn @reading.postponement-calendar.revised @reading.maturity-without-trading.rolls
    Examples:
      | id        | trade_date | renewed      | trade_settlement | grace_date | maturity   | amendment_deadline | extraordinary_holidays         | catches                        |
      | 054-C-088 | 2026-11-19 | came         | 2026-11-19       | 2026-11-24 | 2027-01-04 | 2026-12-30         | 2026-12-29, 2026-12-25, 2026-12-24, 2026-12-23, 2026-12-22, 2026-12-01, 2026-11-30, 2026-11-27, 2026-11-26, 2026-11-25, 2026-11-23, 2001-02-14 | a closed day taken off twice; the other calendar at one step |

    @reading.successive-holidays.together @reading.postponement-calendar.revised @reading.maturity-without-trading.stays
    Examples:
      | id        | trade_date | renewed      | trade_settlement | grace_date | maturity   | amendment_deadline | extraordinary_holidays         | catches                        |
      | 054-C-089 | 2026-11-19 | came         | 2026-11-19       | 2026-11-24 | 2027-01-04 | 2026-12-30         | 2026-12-29, 2026-12-25, 2026-12-24, 2026-12-23, 2026-12-22, 2026-12-01, 2026-11-30, 2026-11-27, 2026-11-26, 2026-11-25, 2026-11-23, 2001-02-14 | a closed day taken off twice; the other calendar at one step |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.dates, from 054-C-090
    Given the contract is electronic-d1
    And the trade date is 2026-11-19
    And the loan came from a renewal
    And the extraordinary holidays are 2026-12-29, 2026-12-25, 2026-12-24, 2026-12-23, 2026-12-22, 2026-12-01, 2026-11-30, 2026-11-27, 2026-11-26, 2026-11-25, 2026-11-23, 2001-02-14
    When the loan's dates are worked out
    Then the trade settlement is 2026-11-19
    And the grace date is 2026-11-24
    And the maturity is <maturity>

    @reading.postponement-calendar.original
    Examples:
      | id        | maturity   | catches                        |
      | 054-C-090 | 2026-12-28 | a closed day taken off twice; the other calendar at one step |

    @reading.successive-holidays.in-turn @reading.postponement-calendar.revised @reading.maturity-without-trading.stays
    Examples:
      | id        | maturity   | catches                        |
      | 054-C-091 | 2026-12-31 | a closed day taken off twice; the other calendar at one step |

  @oc054.IV.1.price @derived
  Scenario Outline: lending.reference_price, from 054-C-092
    Given the contract is electronic-d1
    And the trade date is <trade_date>
    And the average prices are 2031-01-02: 110.912164, 2024-11-19: 108.912164, 2024-11-13: 108.912164, 2018-11-12: 110.912164, 2028-01-02: 109.912164, 2024-11-18: 49.010474, 2024-11-12: 108.912164, 2025-01-02: 108.912164, 2024-11-14: 108.912164, 2021-11-12: 109.912164
    And the extraordinary holidays are 2024-11-18, 2024-11-18, 2024-11-13, 2024-11-18, 2024-11-17
    When the reference price is set
    Then the price is 108.912164
    And the price date is <price_date>

    Examples:
      | id        | trade_date | price_date | catches                        |
      | 054-C-092 | 2024-11-19 | 2024-11-14 | trade_date just before 20 November; price_date just before an ordinary holiday |
      | 054-C-093 | 2024-11-21 | 2024-11-19 | trade_date ignored; trade_date just after 20 November |

  @oc054.III.1.price @derived
  Scenario Outline: lending.reference_price, from 054-C-094
    Given the contract is electronic-d0
    And the trade date is 2028-11-22
    And the average prices are 2022-11-21: 26.122890, 2025-11-21: 25.122890, 2028-11-21 to 2028-11-22: 25.122890, 2030-11-21 to 2030-11-22: 25.122890, 2031-11-22: 25.122890, 2034-11-22: 26.122890
    And the extraordinary holidays are <extraordinary_holidays>
    When the reference price is set
    Then the price is 25.122890
    And the price date is <price_date>

    Examples:
      | id        | price_date | extraordinary_holidays         | catches                        |
      | 054-C-094 | 2025-11-21 | 2025-11-19, 2028-11-09, 2028-11-10, 2028-11-13, 2028-11-14, 2028-11-16, 2028-11-17, 2028-11-21 | a closure of the longest; a closure of nearly a fortnight |
      | 054-C-095 | 2028-11-21 | 2025-11-19, 2028-11-09, 2028-11-10, 2028-11-13, 2028-11-14, 2028-11-16, 2028-11-17 | extraordinary_holidays ignored |

  @oc054.I.1.price @derived
  Scenario Outline: lending.reference_price, from 054-C-096
    Given the contract is registered
    And the trade date is <trade_date>
    And the average prices are <average_prices>
    And the extraordinary holidays are <extraordinary_holidays>
    When the reference price is set
    Then the price is <price>
    And the price date is <price_date>

    Examples:
      | id        | trade_date | price      | price_date | average_prices                 | extraordinary_holidays         | catches                        |
      | 054-C-096 | 2028-04-13 | 0.01       | 2028-03-01 | 2027-05-20 to 2027-05-26: 102.44, 2028-02-25: 102.44, 2028-03-01: 0.01 | 2027-11-17                     | price_date just after Carnival; trade_date just before Good Friday |
      | 054-C-097 | 2024-12-30 | 14.86      | 2024-12-20 | 2018-12-20: 33.02, 2024-12-23: 33.02, 2030-12-26: 33.02, 2021-12-20: 33.02, 2024-12-26: 33.02, 2024-12-20: 14.86, 2027-12-26: 33.02 | 2001-02-14, 2024-12-24, 2024-12-23, 2024-12-26, 2024-12-24, 2024-12-27 | average_prices: a spike that tells; trade_date just before a day with no session |
      | 054-C-098 | 2028-03-01 | 102.44     | 2027-05-26 | 2027-05-20 to 2027-05-26: 102.44, 2028-02-25: 102.44, 2028-03-01: 102.44 | 2027-05-24, 2028-02-24, 2028-02-25 | price_date just before Corpus Christi |
      | 054-C-099 | 2028-10-11 | 221.640056 | 2027-11-03 | 2027-11-03: 221.640056         | 2028-06-15, 2027-11-04         | trade_date just before an ordinary holiday |
      | 054-C-100 | 2027-02-05 | 0.02       | 2027-01-04 | 2026-12-22: 0.01, 2026-12-29: 0.02, 2026-12-23: 0.01, 2027-01-04: 0.02, 2026-12-28: 0.01 | 2027-02-04, 2027-02-11         | trade_date just before Carnival; price_date just after New Year's Day |
      | 054-C-101 | 2027-03-29 | 0.02       | 2027-02-22 | 2027-02-16: 0.01, 2027-02-17: 0.02, 2027-02-22: 0.02, 2027-02-11 to 2027-02-12: 0.01 | 2027-03-31                     | trade_date just after Good Friday |

  @oc054.II.1.price @derived
  Scenario Outline: lending.reference_price, from 054-C-102
    Given the contract is registered-etf
    And the trade date is 2025-08-05
    And the average prices are 2025-07-30: 0.01
    And the extraordinary holidays are 2024-05-03, 2024-06-04, 2024-07-03, 2024-08-01, 2024-08-30, 2024-09-30, 2024-10-29, 2024-11-29, 2025-01-30, 2025-02-28, 2025-04-02, 2025-05-06, 2025-06-04, 2025-07-04, 2025-07-30, 2025-07-31, 2025-08-01, 2025-08-04, 2025-08-06
    When the reference price is set
    Then it is refused

    Examples:
      | id        | catches                        |
      | 054-C-102 | a closure across a month's end; the last of many holidays tells |

  @oc054.II.1.price @derived
  Scenario Outline: lending.reference_price, from 054-C-103
    Given the contract is registered-etf
    And the trade date is <trade_date>
    And the average prices are <average_prices>
    And the extraordinary holidays are <extraordinary_holidays>
    When the reference price is set
    Then the price is <price>
    And the price date is <price_date>

    Examples:
      | id        | trade_date | price  | price_date | average_prices                 | extraordinary_holidays         | catches                        |
      | 054-C-103 | 2028-01-25 | 115.88 | 2027-12-27 | 2027-11-24: 119.36, 2027-11-23: 115.88, 2027-11-22: 115.88, 2027-12-27: 115.88, 2027-11-25: 119.36 | 2028-01-26, 2028-01-21, 2028-01-18, 2028-01-24, 2028-01-20 | trade_date on a holiday of São Paulo; average_prices ending in the year before |
      | 054-C-104 | 2026-07-13 | 0.02   | 2026-07-09 | 2026-07-01 to 2026-07-07: 0.01, 2026-07-09 to 2026-07-10: 0.02, 2026-07-11: 0.02, 2026-07-12: 0.01, 2026-07-13: 0.01 | 2026-07-08, 2026-07-10, 2026-07-30, 2026-08-28, 2026-09-29, 2026-10-29, 2026-12-01, 2027-02-01, 2027-03-04, 2027-04-05, 2027-05-05, 2027-06-04, 2027-07-05, 2027-08-03, 2027-09-01, 2027-10-01, 2027-11-03, 2027-12-03, 2028-01-03 | price_date on a holiday of São Paulo; average_prices with a weekend |

  @oc054.III.1.price @derived
  Scenario Outline: lending.reference_price, from 054-C-105
    Given the contract is electronic-d0
    And the trade date is <trade_date>
    And the average prices are <average_prices>
    And the extraordinary holidays are <extraordinary_holidays>
    When the reference price is set
    Then the price is <price>
    And the price date is <price_date>

    Examples:
      | id        | trade_date | price        | price_date | average_prices                 | extraordinary_holidays         | catches                        |
      | 054-C-105 | 2026-04-07 | 19648.093292 | 2026-04-02 | 2026-04-02: 19648.093292, 2026-04-06: 20000, 2023-04-02: 19648.093292, 2029-04-06: 20000 | 2026-04-06, 2026-04-05, 2026-04-03, 2026-04-01 | average_prices at its most; price_date just before Good Friday |
      | 054-C-106 | 2028-01-04 | 53.930088    | 2027-12-29 | 2031-01-04: 53.930068, 2027-12-30: 53.930032, 2027-12-17: 53.930081, 2027-12-15: 53.930096, 2027-12-13: 53.930014, 2028-01-04: 53.930043, 2027-12-29: 53.930088, 2027-12-16: 53.930040, 2027-12-14: 53.930055, 2024-12-13: 53.930030 | 2028-01-03, 2027-12-28, 2027-12-27, 2027-12-23, 2027-12-21, 2027-12-30, 2027-12-27, 2027-12-24, 2027-12-22, 2027-12-20 | a date past a day with no session and then an extraordinary holiday; a date past an extraordinary holiday and then a day with no session |
      | 054-C-107 | 2025-01-17 | 2308.469654  | 2023-12-26 | 2023-12-21 to 2023-12-22: 2885.587068, 2023-12-26: 2308.469654 | 2023-12-28, 2024-01-02         | average_prices ending two years before |
      | 054-C-108 | 2026-06-05 | 0.54         | 2026-04-06 | 2026-04-02: 0.53, 2026-04-06: 0.54 | 2026-04-08, 2026-06-01, 2026-06-02 | price_date just after Good Friday; trade_date just after Corpus Christi |
      | 054-C-109 | 2026-02-18 | 19648.093292 | 2026-02-13 | 2023-02-13: 19648.093292, 2026-02-13: 19648.093292 | 2026-02-17, 2026-02-16, 2026-02-17, 2026-02-12 | price_date just before Carnival |
      | 054-C-110 | 2026-11-24 | 8841.641981  | 2023-11-20 | 2023-11-20: 8841.641981, 2026-11-19: 8841.641981, 2026-11-23: 8841.641981, 2029-11-23: 19648.093292 | 2026-11-18, 2026-11-19, 2026-11-23, 2026-11-23 | price_date on 20 November      |

  @oc054.IV.1.price @derived
  Scenario Outline: lending.reference_price, from 054-C-111
    Given the contract is electronic-d1
    And the trade date is <trade_date>
    And the average prices are <average_prices>
    And the extraordinary holidays are <extraordinary_holidays>
    When the reference price is set
    Then the price is <price>
    And the price date is <price_date>

    Examples:
      | id        | trade_date | price     | price_date | average_prices                 | extraordinary_holidays         | catches                        |
      | 054-C-111 | 2027-05-31 | 0.01      | 2027-05-28 | 2024-05-25: 1.01, 2027-05-25 to 2027-05-26: 0.01, 2027-05-28: 0.01, 2030-05-28: 1.01 | 2027-05-18, 2027-05-20, 2027-05-24, 2027-05-25, 2027-05-26, 2027-06-01, 2079-06-14 | price_date just after Corpus Christi |
      | 054-C-112 | 2025-01-02 | 87.129731 | 2024-11-19 | 2024-11-12 to 2024-11-14: 108.912164, 2024-11-18: 108.912164, 2024-11-19: 87.129731, 2025-01-02: 108.912164 | 2024-11-13, 2024-11-18         | trade_date just after New Year's Day |
      | 054-C-113 | 2027-05-26 | 1.01      | 2024-05-25 | 2030-05-28: 1.01, 2027-05-26: 0.01, 2024-05-25: 1.01, 2027-05-28: 0.01, 2027-05-25: 0.01 | 2079-08-28, 2079-08-22, 2079-08-16, 2079-08-10, 2079-08-04, 2079-07-31, 2079-07-25, 2079-07-19, 2027-06-01, 2027-05-24, 2079-08-24, 2079-08-18, 2079-08-14, 2079-08-08, 2079-08-02, 2079-07-27, 2079-07-21, 2079-06-14, 2027-05-25, 2027-05-20 | trade_date just before Corpus Christi |

  @oc054.I.10.a @derived
  Scenario Outline: lending.remuneration, from 054-C-114
    Given the contract is registered
    And the trade date is <trade_date>
    And the end date is <end_date>
    And the loan's ending is <ending>
    And the price is 19999.999059
    And the quantity is 226800
    And the rate is 0.00001%
    And the extraordinary holidays are 2027-03-25, 2027-12-24, 2027-04-07, 2027-04-06, 2027-04-05, 2027-04-02, 2027-04-01, 2027-03-31, 2027-03-30, 2027-03-25, 2027-03-25
    And the loan came from a renewal
    When the lender's remuneration is calculated
    Then the number of days is <days>
    And the amount is <amount>

    Examples:
      | id        | trade_date | end_date   | ending  | days | amount | catches                        |
      | 054-C-114 | 2027-03-29 | 2029-03-22 | renewal | 489  | 880.19 | trade_date just after Good Friday |
      | 054-C-115 | 2027-04-29 | 2029-03-22 | renewal | 474  | 853.19 | trade_date ignored             |
      | 054-C-116 | 2027-04-29 | 2029-03-29 | renewal | 479  | 862.19 | end_date ignored               |

    @reading.lending-days.literal
    Examples:
      | id        | trade_date | end_date   | ending  | days | amount | catches                        |
      | 054-C-117 | 2027-04-29 | 2029-03-29 | early   | 478  | 860.39 | ending ignored; end_date large with ending early |

    @reading.lending-days.full-term
    Examples:
      | id        | trade_date | end_date   | ending  | days | amount | catches                        |
      | 054-C-118 | 2027-04-29 | 2029-03-29 | early   | 479  | 862.19 | ending ignored; end_date large with ending early |

  @oc054.I.2.iv @derived
  Scenario Outline: lending.remuneration, from 054-C-119
    Given the contract is registered
    And the trade date is 2025-06-18
    And the end date is 2025-07-11
    And the loan's ending is renewal
    And the loan came from a renewal
    And the price is <price>
    And the quantity is 4343467325
    And the rate is <rate_pct>%
    When the lender's remuneration is calculated
    Then the number of days is 16
    And the amount is <amount>

    Examples:
      | id        | price     | rate_pct  | amount        | catches                |
      | 054-C-119 | 10.341326 | 271.47990 | 3902943802.62 | the first of two twins |
      | 054-C-120 | 10.341327 | 271.47990 | 3902944180.04 | price ignored          |
      | 054-C-121 | 10.341327 | 271.47991 | 3902944263.48 | rate_pct ignored       |

  @oc054.I.10.a @derived
  Scenario Outline: lending.remuneration, from 054-C-122
    Given the contract is registered
    And the trade date is 2028-12-27
    And the end date is 2030-12-23
    And the loan's ending is renewal
    And the price is 0.01
    And the quantity is 1862374579
    And the rate is 999.99999%
    And the extraordinary holidays are 2002-04-25, 2028-12-26, 2028-12-28, 2030-12-20, 2030-12-24
    And the loan did not come from a renewal
    When the lender's remuneration is calculated
    Then the number of days is 496
    And the amount is 2069673483.60

    Examples:
      | id        | catches                        |
      | 054-C-122 | rate_pct at its most; rate_pct at its most, with an answer |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.remuneration, from 054-C-123
    Given the contract is electronic-d1
    And the trade date is 2028-12-27
    And the end date is 2030-12-23
    And the loan's ending is renewal
    And the price is 0.01
    And the quantity is 1862374579
    And the rate is 999.99999%
    And the extraordinary holidays are 2002-04-25, 2028-12-26, 2028-12-28, 2030-12-20, 2030-12-24
    And the loan did not come from a renewal
    When the lender's remuneration is calculated
    Then the number of days is <days>
    And the amount is <amount>

    @reading.d1-settlement.b3
    Examples:
      | id        | days | amount        | catches                        |
      | 054-C-123 | 494  | 2030307054.67 | contract ignored; end_date large |

    @reading.d1-settlement.text
    Examples:
      | id        | days | amount        | catches                        |
      | 054-C-124 | 495  | 2049896622.45 | contract ignored; end_date large |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.remuneration, from 054-C-125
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
      | id        | trade_date | end_date   | price        | quantity   | rate_pct  | days | amount     | extraordinary_holidays         | catches                        |
      | 054-C-125 | 2025-12-26 | 2025-12-31 | 0.01         | 2812508465 | 100       | 1    | 77466.90   | 2026-01-02, 2001-02-14, 2025-12-30, 2001-02-14, 2025-12-30 | the first of two twins         |

    @reading.d1-settlement.b3
    Examples:
      | id        | trade_date | end_date   | price        | quantity   | rate_pct  | days | amount     | extraordinary_holidays         | catches                        |
      | 054-C-126 | 2025-12-23 | 2025-12-31 | 0.01         | 2812508465 | 100       | 2    | 155147.17  | 2026-01-02, 2001-02-14, 2025-12-30, 2001-02-14, 2025-12-30 | trade_date ignored             |

    @reading.d1-settlement.text
    Examples:
      | id        | trade_date | end_date   | price        | quantity   | rate_pct  | days | amount     | extraordinary_holidays         | catches                        |
      | 054-C-127 | 2025-12-23 | 2025-12-31 | 0.01         | 2812508465 | 100       | 3    | 233041.40  | 2026-01-02, 2001-02-14, 2025-12-30, 2001-02-14, 2025-12-30 | trade_date ignored             |

    @reading.d1-settlement.b3
    Examples:
      | id        | trade_date | end_date   | price        | quantity   | rate_pct  | days | amount     | extraordinary_holidays         | catches                        |
      | 054-C-128 | 2025-12-23 | 2026-01-07 | 0.01         | 2812508465 | 100       | 5    | 389474.11  | 2026-01-02, 2001-02-14, 2025-12-30, 2001-02-14, 2025-12-30 | end_date ignored               |

    @reading.d1-settlement.text
    Examples:
      | id        | trade_date | end_date   | price        | quantity   | rate_pct  | days | amount     | extraordinary_holidays         | catches                        |
      | 054-C-129 | 2025-12-23 | 2026-01-07 | 0.01         | 2812508465 | 100       | 6    | 468013.76  | 2026-01-02, 2001-02-14, 2025-12-30, 2001-02-14, 2025-12-30 | end_date ignored               |

    Examples:
      | id        | trade_date | end_date   | price        | quantity   | rate_pct  | days | amount     | extraordinary_holidays         | catches                        |
      | 054-C-130 | 2028-03-01 | 2028-03-23 | 19999.819606 | 1181807    | 0.00006   | 10   | 562.75     | 2028-02-28, 2028-03-02, 2028-03-03, 2028-03-07, 2028-03-09, 2028-03-17 | amount below a boundary of remuneration to 2 decimals, by under 1e-4 of the last place; amount below a boundary of remuneration to 2 decimals, by under 1e-5 of the last place |
      | 054-C-131 | 2028-03-01 | 2028-03-23 | 19999.819607 | 1181807    | 0.00006   | 10   | 562.76     | 2028-02-28, 2028-03-02, 2028-03-03, 2028-03-07, 2028-03-09, 2028-03-17 | price ignored                  |
      | 054-C-132 | 2027-01-04 | 2027-02-05 | 0.01         | 5000000000 | 100       | 12   | 1677889.15 | 2001-02-14, 2027-02-08, 2027-02-03, 2027-02-02, 2027-02-01, 2027-01-29, 2027-01-27, 2027-01-26, 2027-01-25, 2027-01-22, 2027-01-07, 2027-01-06, 2027-01-05, 2001-02-14, 2001-02-14 | the first of two twins         |
      | 054-C-133 | 2027-01-04 | 2027-02-05 | 0.01         | 5000000000 | 100.00001 | 12   | 1677889.27 | 2001-02-14, 2027-02-08, 2027-02-03, 2027-02-02, 2027-02-01, 2027-01-29, 2027-01-27, 2027-01-26, 2027-01-25, 2027-01-22, 2027-01-07, 2027-01-06, 2027-01-05, 2001-02-14, 2001-02-14 | rate_pct ignored               |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.remuneration, from 054-C-134
    Given the contract is electronic-d1
    And the trade date is 2026-08-31
    And the end date is 2026-09-02
    And the loan's ending is early
    And the loan <renewed> from a renewal
    And the price is 19999.939323
    And the quantity is 289
    And the rate is 999.99999%
    And the extraordinary holidays are 2026-09-08, 2026-09-01, 2026-08-27, 2026-08-25, 2026-08-21, 2026-09-03, 2026-08-28, 2026-08-26, 2026-08-24, 2026-08-20
    When the lender's remuneration is calculated
    Then the number of days is <days>
    And the amount is <amount>

    Examples:
      | id        | renewed      | days | amount   | catches                        |
      | 054-C-134 | came         | 1    | 55261.68 | dates close together, and a holiday after end_date; dates close together, and a holiday before end_date |
      | 054-C-135 | did not come | 0    | 0.00     | renewed ignored                |

  @oc054.III.8.a @derived
  Scenario Outline: lending.remuneration, from 054-C-136
    Given the contract is electronic-d0
    And the trade date is <trade_date>
    And the end date is <end_date>
    And the loan's ending is <ending>
    And the price is 0.01
    And the quantity is 711775
    And the rate is 999.99999%
    And the extraordinary holidays are 2024-04-30, 2024-05-01, 2024-05-02, 2024-05-13, 2024-05-30, 2024-05-13
    When the lender's remuneration is calculated
    Then the number of days is <days>
    And the amount is <amount>

    Examples:
      | id        | trade_date | end_date   | ending  | days | amount  | catches                        |
      | 054-C-136 | 2024-04-29 | 2024-05-31 | renewal | 19   | 1410.50 | amount below a boundary of remuneration to 2 decimals, by under 1e-3 of the last place; amount below a boundary of remuneration to 2 decimals, by under 1e-4 of the last place |
      | 054-C-137 | 2024-05-06 | 2024-05-31 | renewal | 17   | 1249.74 | trade_date ignored             |
      | 054-C-138 | 2024-05-06 | 2024-06-03 | renewal | 18   | 1329.74 | end_date ignored               |

    @reading.lending-days.literal
    Examples:
      | id        | trade_date | end_date   | ending  | days | amount  | catches                        |
      | 054-C-139 | 2024-05-06 | 2024-06-03 | early   | 17   | 1249.74 | ending ignored                 |

    @reading.lending-days.full-term
    Examples:
      | id        | trade_date | end_date   | ending  | days | amount  | catches                        |
      | 054-C-140 | 2024-05-06 | 2024-06-03 | early   | 18   | 1329.74 | ending ignored                 |

  @oc054.III.8.a @derived
  Scenario Outline: lending.remuneration, from 054-C-141
    Given the contract is electronic-d0
    And the trade date is 2028-10-02
    And the end date is 2028-11-03
    And the loan's ending is renewal
    And the price is <price>
    And the quantity is 10596006
    And the rate is <rate_pct>%
    And the extraordinary holidays are 2028-11-02, 2028-10-12, 2028-11-01, 2028-10-31
    And the loan came from a renewal
    When the lender's remuneration is calculated
    Then the number of days is 20
    And the amount is <amount>

    Examples:
      | id        | price       | rate_pct  | amount        | catches                        |
      | 054-C-141 | 2282.66     | 100       | 1367850822.34 | amount above a boundary of remuneration to 2 decimals, by under 1e-3 of the last place; amount above a boundary of remuneration to 2 decimals, by under 1e-4 of the last place |
      | 054-C-142 | 2282.660001 | 100       | 1367850822.93 | price ignored                  |
      | 054-C-143 | 2282.660001 | 100.00001 | 1367850924.34 | rate_pct ignored               |

  @oc054.I.10.a @derived
  Scenario Outline: lending.remuneration, from 054-C-144
    Given the contract is registered
    And the trade date is 2024-11-14
    And the end date is 2024-11-28
    And the loan's ending is renewal
    And the price is 20000
    And the quantity is 229809
    And the rate is 0.00946%
    And the extraordinary holidays are 2024-06-03, 2024-06-04, 2024-06-05, 2024-11-05, 2024-11-06, 2024-11-07, 2024-11-08, 2024-11-11, 2024-11-12, 2024-11-13, 2024-11-18, 2024-11-19, 2024-11-21, 2024-11-22, 2024-11-25, 2024-11-26, 2024-11-26, 2024-11-27, 2024-12-02, 2024-11-26
    When the lender's remuneration is calculated
    Then the number of days is 1
    And the amount is 1725.31

    Examples:
      | id        | catches                        |
      | 054-C-144 | a closure of nearly a fortnight |

  @oc054.I.10.a @derived
  Scenario Outline: lending.remuneration, from 054-C-145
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
      | id        | trade_date | end_date   | ending   | price        | quantity   | rate_pct | renewed      | days | amount     | extraordinary_holidays         | catches                        |
      | 054-C-145 | 2025-11-21 | 2025-12-24 | renewal  | 0.01         | 5000000000 | 100      | came         | 16   | 2249606.00 | 2025-11-24, 2025-11-25, 2025-11-26, 2025-11-27, 2025-11-28, 2025-12-01, 2025-12-02, 2079-06-14, 2079-08-01, 2079-08-30, 2079-09-29, 2079-10-31, 2079-12-04, 2080-01-04, 2080-02-02, 2080-03-06, 2080-04-04, 2080-05-07, 2080-06-05, 2080-07-05 | trade_date just after 20 November |
      | 054-C-146 | 2025-04-17 | 2025-10-13 | renewal  | 25.00        | 26599200   | 3.11     | came         | 109  | 8867624.57 | 2025-04-14, 2025-04-15, 2025-04-16, 2025-09-22, 2025-09-23, 2025-09-24, 2025-09-25, 2025-09-26, 2025-09-29, 2025-09-30, 2025-10-02, 2025-10-03, 2025-10-06, 2025-10-07, 2025-10-08, 2025-10-09, 2025-10-10, 2025-10-15 | trade_date just before Good Friday; amount above a boundary of remuneration to 2 decimals, by under 1e-6 of the last place |
      | 054-C-147 | 2027-11-18 | 2029-11-14 | renewal  | 19999.949397 | 1          | 2.00976  | came         | 497  | 800.48     | 2001-03-16, 2027-11-17, 2029-11-13, 2029-11-16 | quantity at its least, with an answer |

    @reading.lending-days.full-term
    Examples:
      | id        | trade_date | end_date   | ending   | price        | quantity   | rate_pct | renewed      | days | amount     | extraordinary_holidays         | catches                        |
      | 054-C-148 | 2025-11-24 | 2025-12-24 | maturity | 20000        | 69679      | 0.00946  | did not come | 20   | 10462.45   | 2025-11-19, 2025-12-19, 2025-12-22 | the other calendar at one step; rate_pct small with ending maturity |
      | 054-C-149 | 2025-06-20 | 2025-07-11 | maturity | 0.01         | 5000000000 | 100      | did not come | 10   | 1394380.92 | 2025-06-16, 2025-06-18, 2025-06-23, 2025-06-25, 2025-07-08, 2025-07-09, 2025-07-10 | quantity large with ending maturity |

    @reading.lending-days.literal
    Examples:
      | id        | trade_date | end_date   | ending   | price        | quantity   | rate_pct | renewed      | days | amount     | extraordinary_holidays         | catches                        |
      | 054-C-150 | 2025-11-24 | 2025-12-24 | maturity | 20000        | 69679      | 0.00946  | did not come | 19   | 9939.32    | 2025-11-19, 2025-12-19, 2025-12-22 | the other calendar at one step; rate_pct small with ending maturity |
      | 054-C-151 | 2025-06-20 | 2025-07-11 | maturity | 0.01         | 5000000000 | 100      | did not come | 9    | 1253210.59 | 2025-06-16, 2025-06-18, 2025-06-23, 2025-06-25, 2025-07-08, 2025-07-09, 2025-07-10 | quantity large with ending maturity |

  @oc054.I.2.iv @derived
  Scenario Outline: lending.remuneration, from 054-C-152
    Given the contract is registered
    And the trade date is 2025-12-22
    And the end date is 2025-12-23
    And the loan's ending is renewal
    And the price is 0.01
    And the quantity is 1
    And the rate is 0%
    When the lender's remuneration is calculated
    Then the number of days is 1
    And the amount is 0.00

    Examples:
      | id        | catches               |
      | 054-C-152 | rate_pct at its least |

  @oc054.I.2.iv @derived
  Scenario Outline: lending.remuneration, from 054-C-153
    Given the contract is registered
    And the trade date is 2028-04-19
    And the end date is 2028-05-02
    And the loan's ending is renewal
    And the price is 4.544998
    And the quantity is 6030562
    And the rate is 2.50000%
    And the extraordinary holidays are 2029-12-10, 2029-09-05, 2029-06-08, 2029-03-08, 2028-12-05, 2028-08-31, 2028-06-02, 2029-11-07, 2029-08-07, 2029-05-09, 2029-02-05, 2028-11-01, 2028-08-02, 2028-05-03, 2029-10-05, 2029-07-09, 2029-04-09, 2029-01-05, 2028-10-02, 2028-07-04
    And the loan did not come from a renewal
    When the lender's remuneration is calculated
    Then the number of days is 7
    And the amount is 18806.36

    Examples:
      | id        | catches                        |
      | 054-C-153 | amount below a boundary of remuneration to 2 decimals, by under 1e-6 of the last place |

  @oc054.II.9.a @derived
  Scenario Outline: lending.remuneration, from 054-C-154
    Given the contract is registered-etf
    And the trade date is <trade_date>
    And the loan <renewed> from a renewal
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
      | id        | trade_date | renewed      | end_date   | ending   | price        | quantity   | rate_pct  | days | amount       | extraordinary_holidays         | catches                        |
      | 054-C-154 | 2026-06-03 | did not come | 2026-07-09 | renewal  | 6.11         | 4131974012 | 1.16      | 19   | 21963010.13  | 2026-06-05, 2026-06-08, 2026-07-03, 2026-07-06, 2026-07-07, 2026-07-08 | end_date on a holiday of São Paulo |

    @reading.lending-days.full-term
    Examples:
      | id        | trade_date | renewed      | end_date   | ending   | price        | quantity   | rate_pct  | days | amount       | extraordinary_holidays         | catches                        |
      | 054-C-155 | 2026-06-05 | came         | 2028-03-01 | maturity | 69.531869000 | 152743     | 429.24069 | 416  | 155624026.61 | 2027-09-21, 2027-09-28, 2027-10-05, 2027-10-13, 2027-10-20, 2027-10-27, 2027-11-04, 2027-11-11, 2027-11-19, 2027-11-26, 2027-12-03, 2027-12-10, 2027-12-17, 2027-12-24, 2028-01-07, 2028-01-14, 2028-01-21, 2028-01-28, 2028-02-14, 2028-02-25 | end_date just after Carnival; ending maturity with renewed true |

    @reading.lending-days.literal
    Examples:
      | id        | trade_date | renewed      | end_date   | ending   | price        | quantity   | rate_pct  | days | amount       | extraordinary_holidays         | catches                        |
      | 054-C-156 | 2026-06-05 | came         | 2028-03-01 | maturity | 69.531869000 | 152743     | 429.24069 | 415  | 154528411.55 | 2027-09-21, 2027-09-28, 2027-10-05, 2027-10-13, 2027-10-20, 2027-10-27, 2027-11-04, 2027-11-11, 2027-11-19, 2027-11-26, 2027-12-03, 2027-12-10, 2027-12-17, 2027-12-24, 2028-01-07, 2028-01-14, 2028-01-21, 2028-01-28, 2028-02-14, 2028-02-25 | end_date just after Carnival; ending maturity with renewed true |

  @oc054.III.2.iii @derived
  Scenario Outline: lending.remuneration, from 054-C-157
    Given the contract is electronic-d0
    And the trade date is 2026-12-18
    And the end date is 2026-12-21
    And the loan's ending is renewal
    And the price is 0.01
    And the quantity is 1
    And the rate is 0%
    When the lender's remuneration is calculated
    Then the number of days is 1
    And the amount is 0.00

    Examples:
      | id        | catches               |
      | 054-C-157 | rate_pct at its least |

  @oc054.III.2.iii @derived
  Scenario Outline: lending.remuneration, from 054-C-158
    Given the contract is electronic-d0
    And the trade date is 2024-11-18
    And the end date is 2024-11-19
    And the loan's ending is renewal
    And the price is 0.01
    And the quantity is 5000000000
    And the rate is 2.70000%
    And the extraordinary holidays are 2079-06-14, 2024-11-13, 2024-11-11, 2024-11-07, 2024-11-14, 2024-11-12, 2024-11-08, 2024-11-06
    And the loan came from a renewal
    When the lender's remuneration is calculated
    Then the number of days is 1
    And the amount is 5286.37

    Examples:
      | id        | catches                        |
      | 054-C-158 | quantity at its most; end_date just before 20 November |

  @oc054.III.8.a @derived
  Scenario Outline: lending.remuneration, from 054-C-159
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
      | id        | trade_date | end_date   | ending  | price       | quantity  | rate_pct | days | amount      | extraordinary_holidays         | catches                        |
      | 054-C-159 | 2026-12-28 | 2027-01-28 | renewal | 2282.699999 | 1         | 99.99277 | 18   | 115.85      | 2026-12-29, 2026-12-30, 2027-01-11, 2027-01-25 | quantity at its least, with an answer |

    @reading.lending-days.full-term
    Examples:
      | id        | trade_date | end_date   | ending  | price       | quantity  | rate_pct | days | amount      | extraordinary_holidays         | catches                        |
      | 054-C-160 | 2028-11-06 | 2028-11-22 | early   | 65.63       | 624201380 | 3.02935  | 9    | 43687120.45 | 2028-10-27, 2028-11-03, 2028-11-21, 2081-03-26 | price through a float; an ordinary holiday near with ending early |

    @reading.lending-days.literal
    Examples:
      | id        | trade_date | end_date   | ending  | price       | quantity  | rate_pct | days | amount      | extraordinary_holidays         | catches                        |
      | 054-C-161 | 2028-11-06 | 2028-11-22 | early   | 65.63       | 624201380 | 3.02935  | 8    | 38830696.19 | 2028-10-27, 2028-11-03, 2028-11-21, 2081-03-26 | price through a float; an ordinary holiday near with ending early |

  @oc054.III.8.a @derived
  Scenario Outline: lending.remuneration, from 054-C-162
    Given the contract is electronic-d0
    And the trade date is <trade_date>
    And the end date is <end_date>
    And the loan's ending is renewal
    And the price is <price>
    And the quantity is <quantity>
    And the rate is <rate_pct>%
    And the extraordinary holidays are <extraordinary_holidays>
    And the loan <renewed> from a renewal
    When the lender's remuneration is calculated
    Then the number of days is <days>
    And the amount is <amount>

    Examples:
      | id        | trade_date | end_date   | price        | quantity   | rate_pct | renewed      | days | amount       | extraordinary_holidays         | catches                        |
      | 054-C-162 | 2027-01-25 | 2027-02-11 | 15878.780263 | 3008363    | 0.00001  | did not come | 10   | 189.56       | 2001-02-14, 2027-02-10, 2079-06-14, 2027-02-10 | price at its widest; rate_pct at 0.00001 |
      | 054-C-163 | 2026-03-31 | 2026-04-06 | 20000        | 2407511    | 100      | did not come | 2    | 265612373.56 | 2026-03-30, 2026-04-02         | price at its most; end_date just after Good Friday |
      | 054-C-164 | 2027-01-26 | 2027-02-11 | 7.183475     | 3598104368 | 0.09248  | came         | 9    | 853305.52    | 2027-01-19, 2027-01-25, 2027-02-10, 2079-06-14 | quantity at its widest         |

  @oc054.IV.2.iii @derived
  Scenario Outline: lending.remuneration, from 054-C-165
    Given the contract is electronic-d1
    And the trade date is <trade_date>
    And the end date is <end_date>
    And the loan's ending is early
    And the price is <price>
    And the quantity is <quantity>
    And the rate is <rate_pct>%
    When the lender's remuneration is calculated
    Then the number of days is <days>
    And the amount is <amount>

    Examples:
      | id        | trade_date | end_date   | price          | quantity | rate_pct | days | amount    | catches                        |
      | 054-C-165 | 2025-12-26 | 2026-01-02 | 10231.17608100 | 66274    | 2.01875  | 3    | 161352.77 | end_date just after New Year's Day; end_date just after a day with no session |
      | 054-C-166 | 2025-12-26 | 2026-01-02 | 20.66          | 533640   | 0.00001  | 3    | 0.01      | rate_pct at 0.00001; rate_pct at 0.00001, with an answer |
      | 054-C-167 | 2026-04-30 | 2026-05-05 | 0.01           | 1        | 0        | 1    | 0.00      | rate_pct at its least          |

  @oc054.IV.2.iii @derived
  Scenario Outline: lending.remuneration, from 054-C-168
    Given the contract is electronic-d1
    And the trade date is 2028-11-16
    And the end date is 2028-11-21
    And the loan's ending is renewal
    And the loan did not come from a renewal
    And the price is 0.22
    And the quantity is 1726465655
    And the rate is 0.79999%
    When the lender's remuneration is calculated
    Then the number of days is 1
    And the amount is 12009.91

    Examples:
      | id        | catches                        |
      | 054-C-168 | end_date just after 20 November |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.remuneration, from 054-C-169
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
      | id        | trade_date | end_date   | price        | quantity | rate_pct | days | amount        | extraordinary_holidays         | catches                        |
      | 054-C-169 | 2028-11-17 | 2028-12-19 | 114.784176   | 66274    | 2.01875  | 16   | 9659.51       | 2002-12-29, 2028-11-18, 2028-11-19, 2028-11-20, 2028-12-05, 2028-12-08, 2028-12-09, 2028-12-10, 2028-12-12, 2028-12-15, 2028-12-16, 2028-12-17, 2028-12-22 | trade_date just before 20 November |
      | 054-C-170 | 2027-01-04 | 2027-02-05 | 13226.165493 | 2990652  | 100      | 11   | 1215077846.82 | 2001-02-14, 2027-01-05, 2027-01-06, 2027-01-07, 2027-01-12, 2027-01-22, 2027-01-25, 2027-01-26, 2027-01-27, 2027-01-29, 2027-02-01, 2027-02-02, 2027-02-03, 2027-02-08 | amount beyond 32 bits of cents with ending early |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.remuneration, from 054-C-171
    Given the contract is electronic-d1
    And the trade date is <trade_date>
    And the extraordinary holidays are <extraordinary_holidays>
    And the end date is <end_date>
    And the loan's ending is renewal
    And the price is <price>
    And the quantity is <quantity>
    And the rate is 999.99999%
    And the loan did not come from a renewal
    When the lender's remuneration is calculated
    Then the number of days is <days>
    And the amount is <amount>

    Examples:
      | id        | trade_date | end_date   | price        | quantity | days | amount        | extraordinary_holidays         | catches                        |
      | 054-C-171 | 2028-02-25 | 2028-03-23 | 20000        | 2458700  | 15   | 7544298836.34 | 2028-03-17, 2028-02-28, 2028-02-24 | price at its most; trade_date just before Carnival |
      | 054-C-172 | 2027-04-30 | 2027-05-26 | 19999.941082 | 1        | 14   | 2849.93       | 2027-04-29, 2027-05-03, 2027-05-05, 2027-05-07, 2027-05-27, 2027-05-30 | end_date just before Corpus Christi; quantity at its least, with an answer |

  @oc054.II.9.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-173
    Given the contract is registered-etf
    And the trade date is 2025-11-17
    And the agreed maturity is 2025-11-20
    And the request date is 2025-11-18
    And the quantity is 4550308344
    And the request comes from the borrower
    And the requested quantity is 4550307345
    And the extraordinary holidays are 2025-11-20, 2025-11-19
    And the loan came from a renewal
    When early settlement is requested
    Then the remaining quantity is 999
    And the settlement date is 2025-11-21

    Examples:
      | id        | catches                        |
      | 054-C-173 | agreed_maturity on 20 November |

  @oc054.II.2.ii @derived
  Scenario Outline: lending.early_settlement, from 054-C-174
    Given the contract is registered-etf
    And the trade date is 2025-11-18
    And the agreed maturity is 2025-11-20
    And the request date is 2025-11-18
    And the quantity is 4550308344
    And the request comes from the borrower
    And the requested quantity is 4550307345
    And the extraordinary holidays are 2025-11-20, 2025-11-19
    And the loan came from a renewal
    When early settlement is requested
    Then it is refused

    Examples:
      | id        | catches            |
      | 054-C-174 | trade_date ignored |

  @oc054.II.9.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-175
    Given the contract is registered-etf
    And the trade date is 2025-11-06
    And the agreed maturity is 2025-12-21
    And the agreed grace date is 2025-11-10
    And the loan came from a renewal
    And the request date is 2025-11-10
    And the quantity is <quantity>
    And the request comes from the borrower
    And the requested quantity is 89053
    And the lender may recall the loan
    And the extraordinary holidays are 2025-08-12, 2025-08-14, 2025-08-18, 2025-08-20, 2025-08-22, 2025-08-26, 2025-08-28, 2025-09-01, 2025-09-03, 2025-09-05, 2025-09-09, 2025-09-11, 2025-09-15, 2025-09-17, 2025-09-19, 2025-09-23, 2025-09-25, 2025-09-29, 2025-10-01, 2025-11-11
    When early settlement is requested
    Then the remaining quantity is <remaining_quantity>
    And the settlement date is 2025-11-12

    Examples:
      | id        | quantity   | remaining_quantity | catches                |
      | 054-C-175 | 89053      | 0                  | the first of two twins |
      | 054-C-176 | 5000000000 | 4999910947         | quantity ignored       |

  @oc054.I.2.ii @derived
  Scenario Outline: lending.early_settlement, from 054-C-177
    Given the contract is registered
    And the trade date is 2027-12-27
    And the agreed maturity is 2028-12-27
    And the request date is 2028-04-20
    And the quantity is 406791
    And the request comes from the borrower
    And the requested quantity is 292445
    And the loan did not come from a renewal
    And the extraordinary holidays are 2028-04-17, 2028-04-18, 2028-04-19
    When early settlement is requested
    Then the remaining quantity is 114346
    And the settlement date is 2028-04-24

    Examples:
      | id        | catches                        |
      | 054-C-177 | agreed_maturity 1 years after trade_date, on an open day |

  @oc054.I.2.iii @derived
  Scenario Outline: lending.early_settlement, from 054-C-178
    Given the contract is registered
    And the trade date is 2027-12-27
    And the agreed maturity is 2028-12-27
    And the request date is 2028-04-20
    And the quantity is 406791
    And the request comes from the lender
    And the requested quantity is 292445
    And the loan did not come from a renewal
    And the extraordinary holidays are 2028-04-17, 2028-04-18, 2028-04-19
    When early settlement is requested
    Then it is refused

    Examples:
      | id        | catches              |
      | 054-C-178 | requested_by ignored |

  @oc054.I.2.iii @derived
  Scenario Outline: lending.early_settlement, from 054-C-179
    Given the contract is registered
    And the trade date is 2026-11-19
    And the agreed maturity is 2026-12-09
    And the loan came from a renewal
    And the extraordinary holidays are 2026-11-24, 2026-11-24
    And the request date is 2026-11-23
    And the quantity is 5000000000
    And the request comes from the lender
    And the requested quantity is 5000000000
    And the lender may recall the loan
    When early settlement is requested
    Then the remaining quantity is 0

    Examples:
      | id        | catches                |
      | 054-C-179 | the first of two twins |

  @oc054.I.2.iii @derived
  Scenario Outline: lending.early_settlement, from 054-C-180
    Given the contract is registered
    And the trade date is 2026-11-19
    And the agreed maturity is 2026-12-09
    And the loan came from a renewal
    And the extraordinary holidays are 2026-11-24, 2026-11-24
    And the request date is 2026-12-28
    And the quantity is 5000000000
    And the request comes from the lender
    And the requested quantity is 5000000000
    And the lender may recall the loan
    When early settlement is requested
    Then it is refused

    Examples:
      | id        | catches              |
      | 054-C-180 | request_date ignored |

  @oc054.I.2.iii @derived
  Scenario Outline: lending.early_settlement, from 054-C-181
    Given the contract is registered
    And the trade date is 2027-02-10
    And the agreed maturity is 2029-02-10
    And the extraordinary holidays are 2027-02-11, 2001-02-14, 2027-02-11
    And the request date is 2027-03-05
    And the quantity is 196568
    And the request comes from the lender
    And the requested quantity is <requested_quantity>
    And the lender may recall the loan
    When early settlement is requested
    Then the remaining quantity is <remaining_quantity>

    Examples:
      | id        | requested_quantity | remaining_quantity | catches                    |
      | 054-C-181 | 166810             | 29758              | the first of two twins     |
      | 054-C-182 | 166811             | 29757              | requested_quantity ignored |

  @oc054.I.10.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-183
    Given the contract is registered
    And the trade date is 2028-06-14
    And the agreed maturity is 2029-03-05
    And the request date is 2028-06-16
    And the quantity is 45808268
    And the request comes from the borrower
    And the requested quantity is 292445
    And the lender may recall the loan
    And the loan did not come from a renewal
    And the extraordinary holidays are 2028-06-20, 2028-06-15, 2028-06-19, 2028-06-12
    When early settlement is requested
    Then the remaining quantity is 45515823
    And the settlement date is 2028-06-21

    Examples:
      | id        | catches                      |
      | 054-C-183 | a closed day taken off twice |

  @oc054.I.2.ii @derived
  Scenario Outline: lending.early_settlement, from 054-C-184
    Given the contract is registered
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the request date is <request_date>
    And the quantity is <quantity>
    And the request comes from the borrower
    And the requested quantity is <requested_quantity>
    And the lender <lender_may_recall> recall the loan
    And the loan <renewed> from a renewal
    And the extraordinary holidays are <extraordinary_holidays>
    When early settlement is requested
    Then the remaining quantity is <remaining_quantity>
    And the settlement date is <settlement_date>

    Examples:
      | id        | trade_date | agreed_maturity | request_date | quantity  | requested_quantity | lender_may_recall | renewed      | extraordinary_holidays | remaining_quantity | settlement_date | catches                        |
      | 054-C-184 | 2028-06-14 | 2029-03-05      | 2028-06-16   | 45808268  | 292445             | may               | did not come | none                   | 45515823           | 2028-06-19      | extraordinary_holidays ignored |
      | 054-C-185 | 2027-12-29 | 2028-01-04      | 2027-12-31   | 629970070 | 629970070          | may not           | came         | 2027-12-27, 2027-12-28 | 0                  | 2028-01-03      | the other calendar at one step; settlement_date just after a day with no session |

  @oc054.I.2.ii @derived
  Scenario Outline: lending.early_settlement, from 054-C-186
    Given the contract is registered
    And the trade date is 2027-12-29
    And the agreed maturity is 2028-01-03
    And the request date is 2027-12-31
    And the quantity is 629970070
    And the request comes from the borrower
    And the requested quantity is 629970070
    And the lender may not recall the loan
    And the extraordinary holidays are 2027-12-27, 2027-12-28
    And the loan came from a renewal
    When early settlement is requested
    Then it is refused

    Examples:
      | id        | catches                        |
      | 054-C-186 | agreed_maturity ignored; request_date just after a turn with a refusal as after-deadline with renewed true |

  @oc054.II.2.ii @derived
  Scenario Outline: lending.early_settlement, from 054-C-187
    Given the contract is registered-etf
    And the trade date is 2025-11-18
    And the agreed maturity is 2025-12-25
    And the agreed grace date is 2025-11-19
    And the quantity is 1
    And the request comes from the borrower
    And the request date is 2025-11-19
    And the requested quantity is 1
    And the loan came from a renewal
    When early settlement is requested
    Then the remaining quantity is 0
    And the settlement date is 2025-11-21

    Examples:
      | id        | catches                        |
      | 054-C-187 | request_date just before 20 November; agreed_grace_date just before 20 November |

  @oc054.II.2.ii @derived
  Scenario Outline: lending.early_settlement, from 054-C-188
    Given the contract is registered-etf
    And the trade date is 2025-11-18
    And the agreed maturity is 2025-12-25
    And the agreed grace date is 2025-12-22
    And the quantity is 1
    And the request comes from the borrower
    And the request date is 2025-11-19
    And the requested quantity is 1
    And the loan came from a renewal
    When early settlement is requested
    Then it is refused

    Examples:
      | id        | catches                   |
      | 054-C-188 | agreed_grace_date ignored |

  @oc054.I.2.iii @derived
  Scenario Outline: lending.early_settlement, from 054-C-189
    Given the contract is registered
    And the trade date is 2025-01-20
    And the agreed maturity is 2025-07-09
    And the agreed grace date is 2025-01-22
    And the request date is 2025-01-22
    And the quantity is 35516349
    And the request comes from the lender
    And the requested quantity is 35282571
    And the lender may recall the loan
    And the extraordinary holidays are 2025-01-21
    When early settlement is requested
    Then the remaining quantity is 233778

    Examples:
      | id        | catches                |
      | 054-C-189 | the first of two twins |

  @oc054.I.2.iii @derived
  Scenario Outline: lending.early_settlement, from 054-C-190
    Given the contract is registered
    And the trade date is 2025-01-20
    And the agreed maturity is 2025-07-09
    And the agreed grace date is 2025-01-22
    And the request date is 2025-01-22
    And the quantity is 35516349
    And the request comes from the lender
    And the requested quantity is 35282571
    And the lender may not recall the loan
    And the extraordinary holidays are 2025-01-21
    When early settlement is requested
    Then it is refused

    Examples:
      | id        | catches                   |
      | 054-C-190 | lender_may_recall ignored |

  @oc054.I.10.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-191
    Given the contract is registered
    And the trade date is 2024-07-19
    And the agreed maturity is 2024-08-21
    And the agreed grace date is 2024-07-22
    And the extraordinary holidays are 2024-08-16, 2024-08-22
    And the quantity is 1000
    And the request comes from the borrower
    And the request date is 2024-08-20
    And the requested quantity is 400
    And the loan did not come from a renewal
    When early settlement is requested
    Then the remaining quantity is 600
    And the settlement date is 2024-08-21

    Examples:
      | id        | catches                |
      | 054-C-191 | the first of two twins |

  @oc054.II.2.ii @derived
  Scenario Outline: lending.early_settlement, from 054-C-192
    Given the contract is registered-etf
    And the trade date is 2024-07-19
    And the agreed maturity is 2024-08-21
    And the agreed grace date is 2024-07-22
    And the extraordinary holidays are 2024-08-16, 2024-08-22
    And the quantity is 1000
    And the request comes from the borrower
    And the request date is 2024-08-20
    And the requested quantity is 400
    And the loan did not come from a renewal
    When early settlement is requested
    Then it is refused

    Examples:
      | id        | catches          |
      | 054-C-192 | contract ignored |

  @oc054.III.8.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-193
    Given the contract is electronic-d0
    And the trade date is 2025-11-19
    And the request date is 2025-11-21
    And the quantity is 4861334649
    And the request comes from the borrower
    And the requested quantity is 4183064001
    And the extraordinary holidays are 2025-12-02, 2025-12-01, 2025-11-30, 2025-11-28, 2025-11-27, 2025-11-26, 2025-11-25, 2025-11-24
    And the loan came from a renewal
    When early settlement is requested
    Then the remaining quantity is 678270648
    And the settlement date is 2025-12-03

    Examples:
      | id        | catches                        |
      | 054-C-193 | clause *.8.a with renewed true; extraordinary_holidays with a weekend |

  @oc054.III.2.i @derived
  Scenario Outline: lending.early_settlement, from 054-C-194
    Given the contract is electronic-d0
    And the trade date is 2025-11-21
    And the request date is 2025-11-21
    And the quantity is 4861334649
    And the request comes from the borrower
    And the requested quantity is 4183064001
    And the extraordinary holidays are 2025-12-02, 2025-12-01, 2025-11-30, 2025-11-28, 2025-11-27, 2025-11-26, 2025-11-25, 2025-11-24
    And the loan came from a renewal
    When early settlement is requested
    Then it is refused

    Examples:
      | id        | catches            |
      | 054-C-194 | trade_date ignored |

  @oc054.III.2.i @derived
  Scenario Outline: lending.early_settlement, from 054-C-195
    Given the contract is electronic-d0
    And the trade date is 2024-05-31
    And the request date is 2024-06-03
    And the quantity is <quantity>
    And the request comes from the lender
    And the requested quantity is 1
    And the extraordinary holidays are 2024-05-27, 2024-05-28, 2024-05-29, 2024-06-11
    And the loan did not come from a renewal
    And the lender may recall the loan
    When early settlement is requested
    Then the remaining quantity is <remaining_quantity>

    Examples:
      | id        | quantity   | remaining_quantity | catches                |
      | 054-C-195 | 1          | 0                  | the first of two twins |
      | 054-C-196 | 5000000000 | 4999999999         | quantity ignored       |

  @oc054.III.2.i @derived
  Scenario Outline: lending.early_settlement, from 054-C-197
    Given the contract is electronic-d0
    And the trade date is 2024-05-31
    And the request date is 2024-05-31
    And the quantity is 5000000000
    And the request comes from the lender
    And the requested quantity is 1
    And the extraordinary holidays are 2024-05-27, 2024-05-28, 2024-05-29, 2024-06-11
    And the loan did not come from a renewal
    And the lender may recall the loan
    When early settlement is requested
    Then it is refused

    Examples:
      | id        | catches              |
      | 054-C-197 | request_date ignored |

  @oc054.IV.2.i @derived
  Scenario Outline: lending.early_settlement, from 054-C-198
    Given the contract is electronic-d1
    And the trade date is 2025-12-30
    And the request date is 2026-01-02
    And the quantity is 5000000000
    And the request comes from the lender
    And the requested quantity is <requested_quantity>
    And the extraordinary holidays are 2026-01-07, 2026-01-08, 2026-01-09
    And the loan came from a renewal
    And the lender may not recall the loan
    When early settlement is requested
    Then the remaining quantity is <remaining_quantity>

    Examples:
      | id        | requested_quantity | remaining_quantity | catches                    |
      | 054-C-198 | 1267768400         | 3732231600         | the first of two twins     |
      | 054-C-199 | 1267768401         | 3732231599         | requested_quantity ignored |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-200
    Given the contract is electronic-d1
    And the trade date is 2024-07-26
    And the extraordinary holidays are 2024-07-31, 2024-07-30, 2024-07-20, 2024-07-16, 2001-02-14
    And the quantity is 1000
    And the request comes from the borrower
    And the request date is 2024-07-29
    And the requested quantity is 400
    And the lender may recall the loan
    When early settlement is requested
    Then the remaining quantity is 600
    And the settlement date is 2024-08-01

    Examples:
      | id        | catches                |
      | 054-C-200 | the first of two twins |

  @oc054.IV.2.i @derived
  Scenario Outline: lending.early_settlement, from 054-C-201
    Given the contract is electronic-d1
    And the trade date is 2024-07-26
    And the quantity is 1000
    And the request comes from the borrower
    And the request date is 2024-07-29
    And the requested quantity is 400
    And the lender may recall the loan
    When early settlement is requested
    Then the remaining quantity is 600
    And the settlement date is 2024-07-30

    Examples:
      | id        | catches                        |
      | 054-C-201 | extraordinary_holidays ignored |

  @oc054.I.10.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-202
    Given the contract is registered
    And the trade date is 2027-05-25
    And the agreed maturity is 2027-06-28
    And the agreed grace date is 2027-05-28
    And the extraordinary holidays are 2027-06-29, 2027-06-25, 2027-06-23, 2027-05-26
    And the quantity is 544970311
    And the request comes from the lender
    And the request date is 2027-06-28
    And the requested quantity is 380912246
    And the lender may recall the loan
    When early settlement is requested
    Then the remaining quantity is 164058065

    Examples:
      | id        | catches                        |
      | 054-C-202 | agreed_grace_date just after Corpus Christi; request_date on agreed_maturity with requested_by lender |

  @oc054.I.10.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-203
    Given the contract is registered
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the agreed grace date is <agreed_grace_date>
    And the extraordinary holidays are <extraordinary_holidays>
    And the quantity is <quantity>
    And the request comes from the borrower
    And the request date is <request_date>
    And the requested quantity is <requested_quantity>
    And the loan <renewed> from a renewal
    And the lender <lender_may_recall> recall the loan
    When early settlement is requested
    Then the remaining quantity is <remaining_quantity>
    And the settlement date is <settlement_date>

    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | quantity   | request_date | requested_quantity | renewed      | lender_may_recall | remaining_quantity | settlement_date | extraordinary_holidays         | catches                        |
      | 054-C-203 | 2026-12-21 | 2027-01-25      | 2026-12-23        | 67014218   | 2027-01-25   | 61920820           | came         | may               | 5093398            | 2027-01-27      | 2026-12-22, 2027-01-20, 2027-01-22, 2027-01-22, 2027-01-26, 2027-01-28, 2027-01-22 | request_date on agreed_maturity with renewed true; agreed_grace_date just before a day with no session |
      | 054-C-204 | 2027-02-26 | 2027-03-27      | 2027-03-23        | 2970       | 2027-03-23   | 340                | came         | may not           | 2630               | 2027-03-29      | 2027-03-22, 2027-03-22, 2027-03-24, 2027-03-25 | agreed_maturity just after Good Friday; settlement_date just after Good Friday |
      | 054-C-205 | 2026-04-06 | 2026-12-31      | none              | 2970       | 2026-08-20   | 340                | did not come | may               | 2630               | 2026-09-01      | 2026-08-31, 2026-08-26, 2026-08-21, 2026-08-17, 2026-08-12, 2026-06-24, 2026-03-23, 2026-08-28, 2026-08-25, 2026-08-19, 2026-08-14, 2026-08-11, 2026-05-25, 2026-02-20, 2026-08-27, 2026-08-24, 2026-08-18, 2026-08-13, 2026-07-23, 2026-04-23 | trade_date just after Good Friday; agreed_maturity just before New Year's Day |
      | 054-C-206 | 2027-05-25 | 2028-05-26      | 2027-05-26        | 1          | 2027-06-30   | 1                  | came         | may               | 0                  | 2027-07-02      | 2079-06-14, 2027-06-29, 2027-06-23, 2027-07-05, 2027-06-28, 2027-07-01, 2027-06-25 | agreed_grace_date just before Corpus Christi; agreed_maturity 1 years after agreed_grace_date, on an open day |
      | 054-C-207 | 2026-02-18 | 2027-05-03      | 2026-03-31        | 998019514  | 2027-03-31   | 998016884          | did not come | may not           | 2630               | 2027-04-02      | 2027-03-25, 2027-03-30, 2027-04-01, 2027-04-30, 2027-04-30, 2079-06-14 | request_date 1 years after agreed_grace_date, on an open day |
      | 054-C-208 | 2025-08-05 | 2026-04-02      | none              | 2970       | 2025-08-08   | 340                | did not come | may not           | 2630               | 2025-08-13      | 2025-08-04, 2025-08-07, 2025-08-11, 2025-08-12 | agreed_maturity just before Good Friday |
      | 054-C-209 | 2025-09-10 | 2026-11-19      | 2025-10-21        | 800        | 2026-10-19   | 340                | did not come | may               | 460                | 2026-10-21      | 2079-01-05, 2026-11-19, 2026-10-20, 2026-10-14, 2026-11-23, 2026-11-18, 2026-10-16 | agreed_maturity just before 20 November |
      | 054-C-210 | 2027-04-30 | 2028-04-14      | none              | 5000000000 | 2027-09-08   | 2789658387         | came         | may not           | 2210341613         | 2027-09-14      | 2027-03-15, 2027-04-15, 2027-05-14, 2027-06-17, 2027-07-16, 2027-08-13, 2027-09-03, 2027-09-06, 2027-09-09, 2027-09-10, 2027-09-13, 2027-09-16, 2027-09-17, 2027-09-20, 2027-09-23 | agreed_maturity on Good Friday |
      | 054-C-211 | 2027-12-30 | 2028-07-30      | none              | 67014218   | 2027-12-31   | 61920820           | came         | may               | 5093398            | 2028-01-04      | 2029-08-15, 2029-06-18, 2029-04-17, 2029-02-15, 2028-12-13, 2028-10-10, 2028-08-10, 2028-06-12, 2028-04-10, 2028-02-08, 2029-07-17, 2029-05-17, 2029-03-16, 2029-01-15, 2028-11-10, 2028-09-11, 2028-07-12, 2028-05-12, 2028-03-10, 2028-01-03 | a date past a day with no session and then an extraordinary holiday |

  @oc054.I.10.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-212
    Given the contract is registered
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the agreed grace date is <agreed_grace_date>
    And the loan did not come from a renewal
    And the request date is <request_date>
    And the quantity is <quantity>
    And the request comes from the borrower
    And the requested quantity is <requested_quantity>
    And the extraordinary holidays are <extraordinary_holidays>
    When early settlement is requested
    Then the remaining quantity is <remaining_quantity>
    And the settlement date is <settlement_date>

    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | request_date | quantity  | requested_quantity | remaining_quantity | settlement_date | extraordinary_holidays         | catches                        |
      | 054-C-212 | 2026-12-28 | 2027-02-10      | 2026-12-29        | 2027-02-05   | 67014218  | 61920820           | 5093398            | 2027-02-10      | 2027-02-04, 2027-02-08, 2027-02-11 | request_date just before Carnival; settlement_date just after Carnival |
      | 054-C-213 | 2026-12-21 | 2027-01-25      | 2027-01-04        | 2027-01-25   | 629970070 | 629970070          | 0                  | 2027-01-27      | 2001-02-14, 2026-12-22, 2027-01-20, 2027-01-22, 2027-01-22, 2027-01-22, 2027-01-26, 2027-01-28, 2027-01-26 | agreed_grace_date just after New Year's Day; agreed_grace_date just after a day with no session |

  @oc054.I.2.ii @derived
  Scenario Outline: lending.early_settlement, from 054-C-214
    Given the contract is registered
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the agreed grace date is <agreed_grace_date>
    And the loan <renewed> from a renewal
    And the request date is <request_date>
    And the quantity is <quantity>
    And the request comes from the <requested_by>
    And the requested quantity is <requested_quantity>
    And the lender <lender_may_recall> recall the loan
    And the extraordinary holidays are <extraordinary_holidays>
    When early settlement is requested
    Then it is refused

    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | renewed      | request_date | quantity   | requested_by | requested_quantity | lender_may_recall | extraordinary_holidays         | catches                        |
      | 054-C-214 | 2026-12-28 | 2027-02-10      | 2026-12-29        | did not come | 2027-02-05   | 800        | borrower     | 340                | may               | none                           | agreed_maturity just before a turn with a refusal as after-deadline with lender_may_recall true |
      | 054-C-215 | 2028-05-10 | 2028-05-31      | 2028-05-29        | came         | 2028-05-26   | 5000000000 | lender       | 2789658387         | may               | 2028-05-25, 2028-05-28, 2081-08-22, 2028-05-25 | request_date just before a turn with a refusal as before-window with renewed true; agreed_grace_date just after a turn with a refusal as before-window with renewed true |
      | 054-C-216 | 2027-06-30 | 2027-08-04      | 2027-07-15        | did not come | 2028-07-17   | 2970       | borrower     | 340                | may               | 2027-08-04, 2027-08-05, 2027-08-06 | a refusal as after-deadline with request_date just past a closed anniversary of agreed_grace_date |
      | 054-C-217 | 2026-01-30 | 2026-02-27      | none              | did not come | 2028-01-31   | 629970070  | borrower     | 629970070          | may not           | 2028-01-17                     | a refusal as after-deadline with request_date just past a closed anniversary of trade_date |

  @oc054.I.2.ii @derived
  Scenario Outline: lending.early_settlement, from 054-C-218
    Given the contract is registered
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the request date is <request_date>
    And the quantity is <quantity>
    And the request comes from the borrower
    And the requested quantity is <requested_quantity>
    And the lender <lender_may_recall> recall the loan
    And the extraordinary holidays are <extraordinary_holidays>
    And the loan <renewed> from a renewal
    When early settlement is requested
    Then the remaining quantity is <remaining_quantity>
    And the settlement date is <settlement_date>

    Examples:
      | id        | trade_date | agreed_maturity | request_date | quantity   | requested_quantity | lender_may_recall | renewed      | remaining_quantity | settlement_date | extraordinary_holidays         | catches                        |
      | 054-C-218 | 2028-06-12 | 2028-06-19      | 2028-06-14   | 800        | 340                | may               | did not come | 460                | 2028-06-16      | 2028-06-09, 2028-06-08         | request_date just before Corpus Christi; settlement_date just after Corpus Christi |
      | 054-C-219 | 2029-01-02 | 2029-04-05      | 2029-03-28   | 5000000000 | 2789658387         | may not           | came         | 2210341613         | 2029-03-29      | 2029-04-02, 2029-02-19, 2029-02-07, 2029-01-30, 2029-01-22, 2029-01-12, 2029-01-04, 2029-02-23, 2029-02-15, 2029-02-05, 2029-01-26, 2029-01-18, 2029-01-10, 2029-02-21, 2029-02-09, 2029-02-01, 2029-01-24, 2029-01-16, 2029-01-08 | trade_date just after New Year's Day; settlement_date just before Good Friday |

  @oc054.II.2.ii @derived
  Scenario Outline: lending.early_settlement, from 054-C-220
    Given the contract is registered-etf
    And the trade date is 2027-05-31
    And the agreed maturity is 2029-01-02
    And the agreed grace date is 2027-06-07
    And the extraordinary holidays are 2027-06-06, 2027-06-12, 2028-08-06, 2028-12-27, 2028-12-28, 2082-04-14
    And the request date is 2029-01-02
    And the quantity is 64716236
    And the request comes from the borrower
    And the requested quantity is 88936
    And the lender may recall the loan
    When early settlement is requested
    Then it is refused

    @reading.etf-postponement-limit.third
    Examples:
      | id        | catches                        |
      | 054-C-220 | the other calendar at one step |

  @oc054.II.2.ii @derived
  Scenario Outline: lending.early_settlement, from 054-C-221
    Given the contract is registered-etf
    And the trade date is 2027-06-02
    And the agreed maturity is 2029-01-02
    And the agreed grace date is 2027-06-07
    And the loan came from a renewal
    And the extraordinary holidays are 2027-06-04, 2027-06-11, 2028-08-04, 2028-12-27
    And the request date is 2028-12-28
    And the quantity is 123093
    And the request comes from the borrower
    And the requested quantity is 123094
    And the lender may recall the loan
    When early settlement is requested
    Then it is refused

    Examples:
      | id        | catches                        |
      | 054-C-221 | a refusal as quantity-exceeds-open with renewed true; a refusal as quantity-exceeds-open with lender_may_recall true |

  @oc054.II.2.ii @derived
  Scenario Outline: lending.early_settlement, from 054-C-222
    Given the contract is registered-etf
    And the trade date is 2027-10-29
    And the agreed maturity is 2029-05-31
    And the agreed grace date is 2027-11-03
    And the loan came from a renewal
    And the extraordinary holidays are 2027-11-02, 2027-11-08, 2029-01-02, 2029-05-25, 2029-05-26, 2029-05-29, 2082-09-10
    And the request date is 2029-05-28
    And the quantity is 449780
    And the request comes from the lender
    And the requested quantity is 325590
    When early settlement is requested
    Then it is refused

    Examples:
      | id        | catches                        |
      | 054-C-222 | a refusal as recall-not-agreed with renewed true |

  @oc054.II.2.ii @derived
  Scenario Outline: lending.early_settlement, from 054-C-223
    Given the contract is registered-etf
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the agreed grace date is <agreed_grace_date>
    And the quantity is <quantity>
    And the request comes from the borrower
    And the request date is <request_date>
    And the requested quantity is <requested_quantity>
    And the lender may recall the loan
    And the extraordinary holidays are <extraordinary_holidays>
    When early settlement is requested
    Then the remaining quantity is <remaining_quantity>
    And the settlement date is <settlement_date>

    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | quantity   | request_date | requested_quantity | remaining_quantity | settlement_date | extraordinary_holidays         | catches                        |
      | 054-C-223 | 2028-10-09 | 2028-11-16      | 2028-10-10        | 4550308344 | 2028-10-10   | 4550307345         | 999                | 2028-10-11      | none                           | settlement_date just before an ordinary holiday |
      | 054-C-224 | 2025-11-17 | 2027-10-02      | none              | 64716236   | 2025-11-18   | 88936              | 64627300           | 2025-11-19      | 2025-11-21                     | settlement_date just before 20 November |

    @reading.etf-postponement-limit.fourth
    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | quantity   | request_date | requested_quantity | remaining_quantity | settlement_date | extraordinary_holidays         | catches                        |
      | 054-C-225 | 2027-05-31 | 2029-01-02      | 2027-06-07        | 64716236   | 2029-01-02   | 88936              | 64627300           | 2029-01-03      | 2027-06-06, 2027-06-12, 2028-08-06, 2028-12-27, 2028-12-28, 2082-04-14 | the other calendar at one step |

  @oc054.II.2.ii @derived
  Scenario Outline: lending.early_settlement, from 054-C-226
    Given the contract is registered-etf
    And the trade date is 2024-09-10
    And the agreed maturity is 2026-09-10
    And the agreed grace date is 2025-03-05
    And the request date is 2025-03-05
    And the quantity is 173826
    And the request comes from the borrower
    And the requested quantity is 123094
    And the lender may recall the loan
    And the extraordinary holidays are 2025-02-28, 2025-02-27, 2025-01-02, 2024-12-02, 2024-10-30, 2024-10-01, 2024-09-02, 2024-08-02, 2024-07-04, 2024-06-05, 2024-05-06, 2024-04-04, 2024-03-05, 2024-02-01, 2024-01-03, 2023-12-01, 2023-10-31, 2023-09-29, 2023-08-30, 2023-08-01
    And the loan came from a renewal
    When early settlement is requested
    Then the remaining quantity is 50732
    And the settlement date is 2025-03-06

    Examples:
      | id        | catches                        |
      | 054-C-226 | request_date just after Carnival; agreed_grace_date just after Carnival |

  @oc054.II.2.ii @derived
  Scenario Outline: lending.early_settlement, from 054-C-227
    Given the contract is registered-etf
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the agreed grace date is <agreed_grace_date>
    And the loan came from a renewal
    And the extraordinary holidays are <extraordinary_holidays>
    And the request date is <request_date>
    And the quantity is <quantity>
    And the request comes from the borrower
    And the requested quantity is <requested_quantity>
    When early settlement is requested
    Then the remaining quantity is <remaining_quantity>
    And the settlement date is <settlement_date>

    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | request_date | quantity   | requested_quantity | remaining_quantity | settlement_date | extraordinary_holidays         | catches                        |
      | 054-C-227 | 2026-02-10 | 2027-09-14      | 2026-02-13        | 2027-09-10   | 4550308344 | 4550307345         | 999                | 2027-09-13      | 2026-02-12, 2026-02-23, 2027-04-23, 2027-09-09 | agreed_grace_date just before Carnival |
      | 054-C-228 | 2024-07-11 | 2026-05-24      | none              | 2025-07-11   | 3985954256 | 3921326956         | 64627300           | 2025-07-14      | 2026-04-17                     | request_date 1 years after trade_date, on an open day |

  @oc054.II.2.iii @derived
  Scenario Outline: lending.early_settlement, from 054-C-229
    Given the contract is registered-etf
    And the trade date is 2027-06-02
    And the agreed maturity is 2029-01-02
    And the agreed grace date is 2027-06-07
    And the loan did not come from a renewal
    And the extraordinary holidays are 2027-06-04, 2027-06-11, 2028-06-16, 2028-08-04, 2028-12-27
    And the request date is 2028-12-28
    And the quantity is 5000000000
    And the request comes from the lender
    And the requested quantity is 4550307345
    And the lender may recall the loan
    When early settlement is requested
    Then the remaining quantity is 449692655

    Examples:
      | id        | catches                        |
      | 054-C-229 | agreed_maturity just after New Year's Day |

  @oc054.II.9.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-230
    Given the contract is registered-etf
    And the trade date is 2027-10-29
    And the agreed maturity is 2029-05-31
    And the agreed grace date is 2027-11-03
    And the loan came from a renewal
    And the extraordinary holidays are 2027-11-02, 2027-11-08, 2028-10-10, 2029-01-02, 2029-05-25, 2029-05-26, 2029-05-28, 2029-05-29, 2029-05-30, 2029-06-04, 2082-09-10
    And the request date is 2029-06-01
    And the quantity is 173826
    And the request comes from the lender
    And the requested quantity is 123094
    And the lender may recall the loan
    When early settlement is requested
    Then the remaining quantity is 50732

    Examples:
      | id        | catches                        |
      | 054-C-230 | request_date after agreed_maturity with renewed true; request_date after agreed_maturity with requested_by lender |

  @oc054.II.9.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-231
    Given the contract is registered-etf
    And the trade date is 2027-03-23
    And the agreed maturity is 2027-11-13
    And the agreed grace date is 2027-03-25
    And the quantity is 829
    And the request comes from the borrower
    And the request date is 2027-03-25
    And the requested quantity is 1
    And the extraordinary holidays are 2027-03-29, 2027-03-22, 2027-03-24
    When early settlement is requested
    Then the remaining quantity is 828
    And the settlement date is 2027-03-30

    Examples:
      | id        | catches                        |
      | 054-C-231 | agreed_grace_date just before Good Friday; agreed_maturity just before an ordinary holiday |

  @oc054.II.9.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-232
    Given the contract is registered-etf
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the agreed grace date is <agreed_grace_date>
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
      | id        | trade_date | agreed_maturity | agreed_grace_date | request_date | quantity  | requested_quantity | lender_may_recall | remaining_quantity | settlement_date | extraordinary_holidays         | catches                        |
      | 054-C-232 | 2027-03-25 | 2027-12-23      | 2027-03-29        | 2027-03-29   | 64716236  | 88936              | may               | 64627300           | 2027-04-01      | 2027-03-30, 2027-03-31, 2027-08-13, 2027-12-27, 2027-12-28 | trade_date just before Good Friday; request_date just after Good Friday |
      | 054-C-233 | 2025-11-18 | 2026-01-01      | 2025-11-21        | 2025-11-21   | 20479     | 1                  | may not           | 20478              | 2025-11-25      | 2025-11-17, 2025-11-24, 2025-11-23, 2025-11-19, 2025-11-17 | agreed_maturity on New Year's Day; agreed_grace_date just after 20 November |
      | 054-C-234 | 2028-01-28 | 2028-02-29      | 2028-01-31        | 2028-03-07   | 173826    | 123094             | may               | 50732              | 2028-03-08      | 2028-01-27, 2028-02-11, 2028-02-14, 2028-02-15, 2028-02-16, 2028-02-17, 2028-02-18, 2028-02-21, 2028-02-23, 2028-02-24, 2028-02-25, 2028-03-01, 2028-03-02, 2028-03-03, 2028-03-06 | agreed_maturity on Carnival; a closure of nearly a fortnight |
      | 054-C-235 | 2026-09-08 | 2026-11-30      | 2026-10-30        | 2026-10-30   | 955116188 | 954991998          | may not           | 124190             | 2026-11-10      | 2027-08-05, 2027-08-04, 2027-03-24, 2026-11-20, 2026-11-09, 2026-11-06, 2026-11-05, 2026-11-04, 2026-11-03 | agreed_grace_date just before an ordinary holiday |
      | 054-C-236 | 2027-02-05 | 2027-02-14      | 2027-02-11        | 2027-02-11   | 323771    | 1000               | may               | 322771             | 2027-02-15      | 2027-02-12, 2027-02-04, 2027-02-10 | trade_date just before Carnival |
      | 054-C-237 | 2024-11-13 | 2024-11-21      | none              | 2024-11-22   | 64716236  | 88936              | may               | 64627300           | 2024-11-26      | 2024-11-14, 2024-11-18, 2024-11-19, 2024-11-21, 2024-11-25 | agreed_maturity just after 20 November |

  @oc054.II.9.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-238
    Given the contract is registered-etf
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the request date is <request_date>
    And the quantity is <quantity>
    And the request comes from the borrower
    And the requested quantity is <requested_quantity>
    And the lender may recall the loan
    And the extraordinary holidays are <extraordinary_holidays>
    And the loan <renewed> from a renewal
    And the agreed grace date is <agreed_grace_date>
    When early settlement is requested
    Then the remaining quantity is <remaining_quantity>
    And the settlement date is <settlement_date>

    Examples:
      | id        | trade_date | agreed_maturity | request_date | quantity   | requested_quantity | renewed      | agreed_grace_date | remaining_quantity | settlement_date | extraordinary_holidays         | catches                        |
      | 054-C-238 | 2024-11-28 | 2024-12-26      | 2024-12-26   | 1          | 1                  | did not come | none              | 0                  | 2024-12-30      | 2024-12-20, 2024-12-23, 2024-12-24, 2024-12-27 | the other calendar at one step; a holiday that tells on a day with no session |
      | 054-C-239 | 2028-10-09 | 2028-10-12      | 2028-10-10   | 206595     | 123094             | came         | 2028-10-10        | 83501              | 2028-10-17      | 2028-10-11, 2028-10-13, 2028-10-16, 2079-06-14, 2028-10-13 | dates close together, and a holiday after agreed_maturity; dates close together, and a holiday after agreed_grace_date |
      | 054-C-240 | 2027-01-22 | 2029-01-22      | 2027-01-25   | 4550308344 | 4550307345         | did not come | 2027-01-25        | 999                | 2027-01-27      | 2027-01-26, 2027-01-28, 2027-02-01, 2027-02-03, 2027-02-24 | agreed_grace_date on a holiday of São Paulo; agreed_maturity just before a turn with an answer with a holiday that tells |

  @oc054.II.9.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-241
    Given the contract is registered-etf
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the agreed grace date is <agreed_grace_date>
    And the loan came from a renewal
    And the request date is <request_date>
    And the quantity is <quantity>
    And the request comes from the borrower
    And the requested quantity is <requested_quantity>
    And the extraordinary holidays are <extraordinary_holidays>
    When early settlement is requested
    Then the remaining quantity is 0
    And the settlement date is <settlement_date>

    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | request_date | quantity   | requested_quantity | settlement_date | extraordinary_holidays         | catches                        |
      | 054-C-241 | 2027-01-25 | 2027-05-28      | 2027-01-26        | 2027-01-26   | 2396617692 | 2396617692         | 2027-02-05      | 2027-01-27, 2027-01-28, 2027-01-29, 2027-02-01, 2027-02-02, 2027-02-03, 2027-02-04, 2027-02-10, 2027-02-11, 2027-02-12, 2027-02-15, 2027-02-16, 2027-02-17, 2027-02-18, 2027-03-02, 2027-03-16, 2027-04-16 | settlement_date just before Carnival; trade_date on a holiday of São Paulo |
      | 054-C-242 | 2027-11-01 | 2029-05-31      | 2027-11-03        | 2029-05-28   | 2813141826 | 2813141826         | 2029-05-30      | 2027-10-27, 2027-10-28, 2027-10-29, 2027-11-02, 2027-11-08, 2029-01-02, 2029-05-25, 2029-05-26, 2029-05-29, 2082-09-10 | a closed day taken off twice; settlement_date just before Corpus Christi |

  @oc054.III.8.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-243
    Given the contract is electronic-d0
    And the trade date is 2026-03-02
    And the loan did not come from a renewal
    And the extraordinary holidays are 2001-02-14, 2026-03-04, 2026-03-05, 2026-03-27, 2026-03-31, 2026-04-01, 2026-04-06, 2026-04-01
    And the request date is 2026-04-02
    And the quantity is 4861334649
    And the request comes from the borrower
    And the requested quantity is 4183064001
    And the lender may recall the loan
    When early settlement is requested
    Then the remaining quantity is 678270648
    And the settlement date is 2026-04-07

    Examples:
      | id        | catches                        |
      | 054-C-243 | extraordinary_holidays with a repeat |

  @oc054.III.8.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-244
    Given the contract is electronic-d0
    And the trade date is <trade_date>
    And the extraordinary holidays are <extraordinary_holidays>
    And the quantity is <quantity>
    And the request comes from the borrower
    And the request date is <request_date>
    And the requested quantity is <requested_quantity>
    And the loan did not come from a renewal
    When early settlement is requested
    Then the remaining quantity is <remaining_quantity>
    And the settlement date is <settlement_date>

    Examples:
      | id        | trade_date | quantity | request_date | requested_quantity | remaining_quantity | settlement_date | extraordinary_holidays         | catches                        |
      | 054-C-244 | 2024-07-03 | 4177052  | 2024-07-05   | 3774461            | 402591             | 2024-07-09      | 2024-06-26, 2024-07-04, 2024-07-08 | settlement_date on a holiday of São Paulo; dates close together, and a holiday after trade_date |
      | 054-C-245 | 2028-12-28 | 4327     | 2028-12-29   | 3150               | 1177               | 2029-01-05      | 2029-01-12, 2029-01-02, 2029-01-04, 2029-01-03 | request_date just before New Year's Day |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-246
    Given the contract is electronic-d1
    And the trade date is 2028-11-21
    And the quantity is 109177
    And the request comes from the lender
    And the request date is 2028-12-27
    And the requested quantity is 999
    And the extraordinary holidays are 2028-12-20, 2028-12-21, 2028-12-22, 2028-12-26, 2029-01-01, 2029-01-02
    And the lender may recall the loan
    And the loan came from a renewal
    When early settlement is requested
    Then the remaining quantity is 108178

    Examples:
      | id        | catches                        |
      | 054-C-246 | trade_date just after 20 November; clause *.2.ii with several holidays |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-247
    Given the contract is electronic-d1
    And the trade date is 2028-12-26
    And the quantity is 1
    And the request comes from the borrower
    And the request date is 2028-12-27
    And the requested quantity is 1
    And the extraordinary holidays are 2029-01-02, 2029-01-01, 2028-12-28, 2028-12-22, 2028-12-21, 2028-12-20, 2028-12-01, 2028-11-30, 2001-02-14
    And the loan came from a renewal
    And the lender may recall the loan
    When early settlement is requested
    Then the remaining quantity is 0
    And the settlement date is <settlement_date>

    @reading.no-session-settlement.b3
    Examples:
      | id        | settlement_date | catches                        |
      | 054-C-247 | 2029-01-03      | a holiday lost at one step; a closed day taken off twice |

    @reading.no-session-settlement.text
    Examples:
      | id        | settlement_date | catches                        |
      | 054-C-248 | 2028-12-29      | a holiday lost at one step; a closed day taken off twice |

  @oc054.II.3 @derived
  Scenario Outline: lending.cancellation, from 054-C-249
    Given the contract is registered-etf
    And the trade date is 2028-03-01
    And the request date is 2028-03-01
    And the counterparty agrees
    And B3 authorises it
    And the extraordinary holidays are 2079-06-14, 2028-02-25, 2028-03-02, 2028-02-25
    When cancellation is requested
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 054-C-249 | just after Carnival; beside or across 29 February |

  @oc054.II.3 @derived
  Scenario Outline: lending.cancellation, from 054-C-250
    Given the contract is registered-etf
    And the trade date is 2028-02-23
    And the request date is 2028-03-01
    And the counterparty agrees
    And B3 authorises it
    And the extraordinary holidays are 2079-06-14, 2028-02-25, 2028-03-02, 2028-02-25
    When cancellation is requested
    Then it is refused

    Examples:
      | id        | catches            |
      | 054-C-250 | trade_date ignored |

  @oc054.II.3 @derived
  Scenario Outline: lending.cancellation, from 054-C-251
    Given the contract is registered-etf
    And the trade date is 2025-12-26
    And the request date is 2025-12-26
    And the counterparty agrees
    And B3 authorises it
    And the extraordinary holidays are 2025-12-24, 2025-12-29, 2026-01-04
    When cancellation is requested
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 054-C-251 | trade_date just after a day with no session; request_date just after a day with no session |

  @oc054.II.3 @derived
  Scenario Outline: lending.cancellation, from 054-C-252
    Given the contract is registered-etf
    And the trade date is 2025-12-26
    And the request date is 2025-12-26
    And the counterparty does not agree
    And B3 authorises it
    And the extraordinary holidays are 2025-12-24, 2025-12-29, 2026-01-04
    When cancellation is requested
    Then it is refused

    Examples:
      | id        | catches                     |
      | 054-C-252 | counterparty_agrees ignored |

  @oc054.I.3 @derived
  Scenario Outline: lending.cancellation, from 054-C-253
    Given the contract is registered
    And the trade date is 2028-11-22
    And the request date is 2028-11-22
    And the counterparty agrees
    And B3 authorises it
    And the extraordinary holidays are 2028-11-23, 2028-11-20, 2028-11-16, 2028-10-05, 2028-09-21, 2028-09-06, 2028-08-23, 2028-08-09, 2028-07-26, 2028-07-12, 2028-11-21, 2028-11-17, 2028-10-13, 2028-09-28, 2028-09-14, 2028-08-30, 2028-08-16, 2028-08-02, 2028-07-19, 2028-07-05
    When cancellation is requested
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 054-C-253 | beside 20 November after 2024; trade_date late in its period |

  @oc054.I.3 @derived
  Scenario Outline: lending.cancellation, from 054-C-254
    Given the contract is registered
    And the trade date is 2028-11-22
    And the request date is 2028-11-22
    And the counterparty agrees
    And B3 does not authorise it
    And the extraordinary holidays are 2028-11-23, 2028-11-20, 2028-11-16, 2028-10-05, 2028-09-21, 2028-09-06, 2028-08-23, 2028-08-09, 2028-07-26, 2028-07-12, 2028-11-21, 2028-11-17, 2028-10-13, 2028-09-28, 2028-09-14, 2028-08-30, 2028-08-16, 2028-08-02, 2028-07-19, 2028-07-05
    When cancellation is requested
    Then it is refused

    Examples:
      | id        | catches               |
      | 054-C-254 | b3_authorises ignored |

  @oc054.I.3 @derived
  Scenario Outline: lending.cancellation, from 054-C-255
    Given the contract is registered
    And the trade date is 2024-11-18
    And the request date is 2024-11-18
    And the counterparty agrees
    And B3 authorises it
    And the extraordinary holidays are 2024-11-08, 2024-11-12, 2024-11-14, 2024-11-19, 2024-11-10, 2024-11-13, 2024-11-14, 2024-11-14
    When cancellation is requested
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 054-C-255 | extraordinary_holidays with a weekend |

  @oc054.II.3 @derived
  Scenario Outline: lending.cancellation, from 054-C-256
    Given the contract is registered-etf
    And the trade date is <trade_date>
    And the request date is <request_date>
    And the counterparty agrees
    And B3 <b3_authorises> it
    And the extraordinary holidays are <extraordinary_holidays>
    When cancellation is requested
    Then it is refused

    Examples:
      | id        | trade_date | request_date | b3_authorises      | extraordinary_holidays | catches                        |
      | 054-C-256 | 2028-12-28 | 2028-12-29   | authorises         | 2028-12-26             | request_date on a day with no session, taken for the session before |
      | 054-C-257 | 2025-12-26 | 2026-12-28   | does not authorise | 2025-12-29, 2026-01-04 | a refusal as after-deadline with request_date just past a closed anniversary of trade_date |

  @oc054.II.3 @derived
  Scenario Outline: lending.cancellation, from 054-C-258
    Given the contract is registered-etf
    And the trade date is 2025-02-28
    And the request date is 2025-02-28
    And the counterparty agrees
    And B3 authorises it
    And the extraordinary holidays are 2025-02-27
    When cancellation is requested
    Then it is accepted

    Examples:
      | id        | catches              |
      | 054-C-258 | just before Carnival |

  @oc054.I.4 @derived
  Scenario Outline: lending.amendment, from 054-C-259
    Given the contract is registered
    And the trade date is 2026-04-23
    And the agreed maturity is 2026-05-10
    And the request date is 2026-04-24
    And the term to change is grace-date
    And the extraordinary holidays are 2026-04-30, 2026-05-04
    And the loan came from a renewal
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | catches                |
      | 054-C-259 | the first of two twins |

  @oc054.I.4 @derived
  Scenario Outline: lending.amendment, from 054-C-260
    Given the contract is registered
    And the trade date is 2026-04-24
    And the agreed maturity is 2026-05-10
    And the request date is 2026-04-24
    And the term to change is grace-date
    And the extraordinary holidays are 2026-04-30, 2026-05-04
    And the loan came from a renewal
    When the amendment is requested
    Then it is refused

    Examples:
      | id        | catches            |
      | 054-C-260 | trade_date ignored |

  @oc054.I.4 @derived
  Scenario Outline: lending.amendment, from 054-C-261
    Given the contract is registered
    And the trade date is 2026-04-24
    And the agreed maturity is 2026-05-10
    And the request date is 2026-04-27
    And the term to change is grace-date
    And the extraordinary holidays are 2026-04-30, 2026-05-04
    And the loan came from a renewal
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | catches              |
      | 054-C-261 | request_date ignored |

  @oc054.I.4 @derived
  Scenario Outline: lending.amendment, from 054-C-262
    Given the contract is registered
    And the trade date is 2026-04-24
    And the agreed maturity is 2026-05-10
    And the request date is 2026-04-27
    And the term to change is quantity
    And the extraordinary holidays are 2026-04-30, 2026-05-04
    And the loan came from a renewal
    When the amendment is requested
    Then it is refused

    Examples:
      | id        | catches      |
      | 054-C-262 | term ignored |

  @oc054.I.4 @derived
  Scenario Outline: lending.amendment, from 054-C-263
    Given the contract is registered
    And the trade date is 2028-01-03
    And the agreed maturity is 2028-04-24
    And the agreed grace date is 2028-01-05
    And the extraordinary holidays are 2028-04-25, 2028-04-20, 2028-04-19, 2028-04-13, 2028-01-04, 2027-12-29, 2001-02-14
    And the request date is 2028-04-24
    And the term to change is custody-account
    And the loan came from a renewal
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | catches                |
      | 054-C-263 | the first of two twins |

  @oc054.I.4 @derived
  Scenario Outline: lending.amendment, from 054-C-264
    Given the contract is registered
    And the trade date is 2028-01-03
    And the agreed maturity is 2028-04-24
    And the agreed grace date is 2028-01-05
    And the request date is 2028-04-24
    And the term to change is custody-account
    And the loan came from a renewal
    When the amendment is requested
    Then it is refused

    Examples:
      | id        | catches                        |
      | 054-C-264 | extraordinary_holidays ignored |

  @oc054.I.4 @derived
  Scenario Outline: lending.amendment, from 054-C-265
    Given the contract is registered
    And the trade date is 2028-01-03
    And the agreed maturity is 2028-04-27
    And the agreed grace date is 2028-01-05
    And the request date is 2028-04-24
    And the term to change is custody-account
    And the loan came from a renewal
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | catches                 |
      | 054-C-265 | agreed_maturity ignored |

  @oc054.II.4 @derived
  Scenario Outline: lending.amendment, from 054-C-266
    Given the contract is registered-etf
    And the trade date is 2024-07-19
    And the agreed maturity is 2024-08-02
    And the request date is 2024-08-01
    And the term to change is lender-recall
    And the loan did not come from a renewal
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | catches                |
      | 054-C-266 | the first of two twins |

  @oc054.I.4 @derived
  Scenario Outline: lending.amendment, from 054-C-267
    Given the contract is registered
    And the trade date is 2024-07-19
    And the agreed maturity is 2024-08-02
    And the request date is 2024-08-01
    And the term to change is lender-recall
    And the loan did not come from a renewal
    When the amendment is requested
    Then it is refused

    Examples:
      | id        | catches          |
      | 054-C-267 | contract ignored |

  @oc054.III.3 @derived
  Scenario Outline: lending.amendment, from 054-C-268
    Given the contract is electronic-d0
    And the trade date is 2028-10-13
    And the request date is 2028-10-16
    And the term to change is custody-account
    And the extraordinary holidays are 2001-02-14, 2028-10-18, 2028-10-19, 2028-10-20, 2028-10-23, 2028-10-24, 2028-10-25, 2028-10-26
    And the loan came from a renewal
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | catches                |
      | 054-C-268 | the first of two twins |

  @oc054.III.3 @derived
  Scenario Outline: lending.amendment, from 054-C-269
    Given the contract is electronic-d0
    And the trade date is 2028-10-16
    And the request date is 2028-10-16
    And the term to change is custody-account
    And the extraordinary holidays are 2001-02-14, 2028-10-18, 2028-10-19, 2028-10-20, 2028-10-23, 2028-10-24, 2028-10-25, 2028-10-26
    And the loan came from a renewal
    When the amendment is requested
    Then it is refused

    Examples:
      | id        | catches            |
      | 054-C-269 | trade_date ignored |

  @oc054.IV.3 @derived
  Scenario Outline: lending.amendment, from 054-C-270
    Given the contract is electronic-d1
    And the trade date is 2024-07-19
    And the request date is 2024-08-20
    And the term to change is custody-account
    And the extraordinary holidays are 2024-07-15, 2024-08-19
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | catches                |
      | 054-C-270 | the first of two twins |

  @oc054.IV.3 @derived
  Scenario Outline: lending.amendment, from 054-C-271
    Given the contract is electronic-d1
    And the trade date is 2024-07-19
    And the request date is 2024-08-20
    And the term to change is lender-recall
    And the extraordinary holidays are 2024-07-15, 2024-08-19
    When the amendment is requested
    Then it is refused

    Examples:
      | id        | catches      |
      | 054-C-271 | term ignored |

  @oc054.IV.3 @derived
  Scenario Outline: lending.amendment, from 054-C-272
    Given the contract is electronic-d1
    And the trade date is 2024-07-19
    And the request date is 2024-08-20
    And the term to change is custody-account
    And the extraordinary holidays are 2024-07-15, 2024-08-19
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | catches                |
      | 054-C-272 | the first of two twins |

  @oc054.IV.3 @derived
  Scenario Outline: lending.amendment, from 054-C-273
    Given the contract is electronic-d1
    And the trade date is 2024-07-19
    And the request date is 2024-08-20
    And the term to change is custody-account
    And the extraordinary holidays are 2024-07-15
    When the amendment is requested
    Then it is refused

    Examples:
      | id        | catches                        |
      | 054-C-273 | extraordinary_holidays ignored |

  @oc054.I.4 @derived
  Scenario Outline: lending.amendment, from 054-C-274
    Given the contract is registered
    And the trade date is 2024-05-31
    And the agreed maturity is 2025-01-03
    And the agreed grace date is 2024-06-03
    And the loan did not come from a renewal
    And the request date is 2024-05-31
    And the term to change is grace-date
    And the extraordinary holidays are 2024-05-29
    When the amendment is requested
    Then it is refused

    Examples:
      | id        | catches                        |
      | 054-C-274 | request_date just before a turn with a refusal as before-window with agreed_grace_date given |

  @oc054.I.4 @derived
  Scenario Outline: lending.amendment, from 054-C-275
    Given the contract is registered
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the agreed grace date is <agreed_grace_date>
    And the extraordinary holidays are <extraordinary_holidays>
    And the request date is <request_date>
    And the term to change is <term>
    And the loan <renewed> from a renewal
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | request_date | term            | renewed      | extraordinary_holidays         | catches                        |
      | 054-C-275 | 2028-04-13 | 2029-09-30      | 2028-07-11        | 2029-10-05   | lender-recall   | did not come | 2029-10-04, 2029-10-03, 2029-10-02, 2029-10-01, 2029-09-28, 2029-09-27 | request_date after agreed_maturity with term lender-recall |
      | 054-C-276 | 2025-03-05 | 2026-12-24      | 2025-04-30        | 2025-04-30   | lender-recall   | came         | 2025-04-29                     | agreed_maturity on a day with no session; request_date on agreed_grace_date with term lender-recall |
      | 054-C-277 | 2025-09-04 | 2025-12-22      | 2025-09-09        | 2025-12-22   | custody-account | did not come | 2024-06-12, 2024-07-11, 2024-08-09, 2024-09-09, 2024-10-08, 2024-11-06, 2024-12-09, 2025-01-09, 2025-02-07, 2025-03-12, 2025-04-10, 2025-05-14, 2025-06-12, 2025-07-14, 2025-09-05, 2025-09-08, 2025-12-15, 2025-12-18, 2025-12-19, 2025-12-23 | renewed sent as false with term custody-account |
      | 054-C-278 | 2024-11-14 | 2024-11-20      | none              | 2024-11-19   | grace-date      | did not come | 2024-11-18, 2025-01-17, 2025-01-19, 2025-01-21, 2025-01-25, 2025-01-27, 2025-01-31, 2025-02-02, 2025-02-07, 2025-02-09, 2025-02-14, 2025-02-16, 2025-02-18, 2025-02-22, 2025-02-24, 2025-02-28, 2025-03-02, 2025-03-04, 2025-03-08, 2025-03-10 | the first of many holidays tells |
      | 054-C-279 | 2027-11-04 | 2028-02-21      | 2027-11-09        | 2028-02-21   | lender-recall   | came         | 2026-08-12, 2026-09-10, 2026-10-09, 2026-11-09, 2026-12-08, 2027-01-06, 2027-02-08, 2027-03-11, 2027-04-09, 2027-05-12, 2027-06-10, 2027-07-14, 2027-08-12, 2027-09-13, 2027-11-05, 2027-11-08, 2028-02-14, 2028-02-17, 2028-02-18, 2028-02-22 | request_date on agreed_maturity with term lender-recall |

  @oc054.II.4 @derived
  Scenario Outline: lending.amendment, from 054-C-280
    Given the contract is registered-etf
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the agreed grace date is <agreed_grace_date>
    And the loan <renewed> from a renewal
    And the request date is <request_date>
    And the term to change is <term>
    And the extraordinary holidays are <extraordinary_holidays>
    When the amendment is requested
    Then it is refused

    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | renewed      | request_date | term            | extraordinary_holidays         | catches                        |
      | 054-C-280 | 2028-12-28 | 2029-01-19      | 2029-01-02        | came         | 2029-01-19   | grace-date      | 2028-12-27                     | agreed_maturity just before a turn with a refusal as after-deadline with renewed true; agreed_maturity just before a turn with a refusal as after-deadline with agreed_grace_date given |
      | 054-C-281 | 2026-12-23 | 2028-12-23      | 2026-12-24        | came         | 2028-12-26   | custody-account | 2027-02-08, 2027-01-25, 2027-01-19, 2027-01-18, 2026-12-28, 2027-01-25, 2027-01-20, 2027-01-18, 2027-01-01 | a refusal as after-deadline with request_date just past a closed anniversary of trade_date |
      | 054-C-282 | 2027-11-23 | 2028-02-11      | 2028-02-10        | came         | 2029-02-14   | quantity        | 2079-06-14, 2028-01-03, 2028-01-03, 2027-12-24 | a refusal as term-not-changeable with request_date just past a closed anniversary of agreed_maturity; a refusal as term-not-changeable with request_date just past a closed anniversary of agreed_grace_date |
      | 054-C-283 | 2027-02-26 | 2028-02-27      | none              | came         | 2027-02-26   | grace-date      | 2028-02-25, 2028-02-23, 2028-02-21, 2028-02-17, 2028-02-24, 2028-02-22, 2028-02-18, 2027-03-12 | a refusal as before-window with agreed_maturity just past a closed anniversary of trade_date; a refusal as before-window with agreed_maturity just past a closed anniversary of request_date |
      | 054-C-284 | 2024-07-19 | 2025-07-20      | none              | came         | 2024-07-19   | quantity        | 2025-07-18, 2025-07-16, 2025-07-14, 2025-07-10, 2025-07-17, 2025-07-15, 2025-07-11, 2024-08-02 | a refusal as term-not-changeable with agreed_maturity just past a closed anniversary of trade_date; a refusal as term-not-changeable with agreed_maturity just past a closed anniversary of request_date |
      | 054-C-285 | 2027-12-23 | 2029-12-23      | none              | did not come | 2028-12-26   | quantity        | 2028-11-21, 2028-12-18, 2029-02-01, 2029-02-02 | a refusal as term-not-changeable with request_date just past a closed anniversary of trade_date |
      | 054-C-286 | 2027-11-23 | 2028-02-11      | 2028-02-10        | did not come | 2029-02-14   | lender-recall   | 2028-01-03, 2028-01-03, 2079-06-14 | a refusal as after-deadline with request_date just past a closed anniversary of agreed_maturity |

  @oc054.II.4 @derived
  Scenario Outline: lending.amendment, from 054-C-287
    Given the contract is registered-etf
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the agreed grace date is <agreed_grace_date>
    And the extraordinary holidays are <extraordinary_holidays>
    And the request date is <request_date>
    And the term to change is <term>
    And the loan <renewed> from a renewal
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | request_date | term            | renewed      | extraordinary_holidays         | catches                        |
      | 054-C-287 | 2026-12-23 | 2028-12-23      | 2026-12-24        | 2026-12-24   | custody-account | came         | 2027-02-08, 2027-01-25, 2027-01-19, 2027-01-18, 2026-12-28, 2027-01-25, 2027-01-20, 2027-01-18, 2027-01-01 | the other calendar at one step; a holiday just after agreed_grace_date |
      | 054-C-288 | 2025-02-25 | 2027-01-18      | 2025-02-28        | 2025-03-05   | lender-recall   | came         | 2025-12-22                     | just before Carnival           |
      | 054-C-289 | 2027-02-01 | 2029-02-01      | 2027-06-29        | 2027-02-24   | custody-account | came         | 2027-04-26, 2027-03-09         | agreed_maturity 2 years after trade_date, on an open day; request_date before agreed_grace_date with renewed true |
      | 054-C-290 | 2026-12-23 | 2027-01-31      | 2026-12-29        | 2026-12-29   | grace-date      | did not come | 2027-01-25, 2027-01-19, 2027-01-01, 2026-12-24, 2027-01-20, 2027-01-18, 2026-12-28 | request_date on agreed_grace_date with term grace-date |
      | 054-C-291 | 2026-01-30 | 2027-12-23      | 2026-12-28        | 2026-02-05   | lender-recall   | did not come | 2026-12-01                     | request_date before agreed_grace_date with term lender-recall |
      | 054-C-292 | 2027-12-23 | 2028-12-23      | none              | 2028-11-23   | lender-recall   | did not come | 2028-12-22, 2028-12-26, 2029-02-01, 2029-02-02 | agreed_maturity 1 years after trade_date, on a closed day |

  @oc054.II.9.a @derived
  Scenario Outline: lending.amendment, from 054-C-293
    Given the contract is registered-etf
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the loan <renewed> from a renewal
    And the request date is <request_date>
    And the term to change is <term>
    And the extraordinary holidays are <extraordinary_holidays>
    And the agreed grace date is <agreed_grace_date>
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | trade_date | agreed_maturity | renewed      | request_date | term            | agreed_grace_date | extraordinary_holidays         | catches                        |
      | 054-C-293 | 2028-04-18 | 2029-12-26      | did not come | 2029-12-27   | grace-date      | none              | 2028-04-17, 2029-12-21, 2029-12-26, 2029-12-26, 2029-12-26 | a closure by a year's end; agreed_maturity just after a day with no session |
      | 054-C-294 | 2027-05-03 | 2027-05-25      | came         | 2027-05-25   | grace-date      | 2027-05-04        | 2027-05-19, 2027-05-21, 2027-05-23, 2027-05-26, 2027-05-28, 2027-05-21 | request_date on agreed_maturity with term grace-date; request_date after agreed_grace_date with term grace-date |
      | 054-C-295 | 2024-08-16 | 2024-08-21      | came         | 2024-08-23   | custody-account | none              | 2001-02-14, 2024-07-19, 2024-08-13, 2024-08-19, 2024-08-20, 2024-08-22, 2024-08-26, 2024-08-27, 2024-08-28 | request_date after agreed_maturity with renewed true; request_date after agreed_maturity with term custody-account |

  @oc054.III.3 @derived
  Scenario Outline: lending.amendment, from 054-C-296
    Given the contract is electronic-d0
    And the trade date is <trade_date>
    And the request date is <request_date>
    And the term to change is custody-account
    And the extraordinary holidays are <extraordinary_holidays>
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | trade_date | request_date | extraordinary_holidays         | catches                        |
      | 054-C-296 | 2028-03-28 | 2028-05-03   | 2028-04-20, 2028-04-24, 2028-04-25, 2028-04-26, 2028-04-27, 2028-04-27, 2028-04-28, 2028-05-02, 2078-10-21, 2079-06-14, 2028-04-26 | a closure of the longest; a closure of nearly a fortnight |
      | 054-C-297 | 2028-09-01 | 2028-09-05   | 2028-08-24, 2028-08-25, 2028-08-28, 2028-08-29, 2028-08-30, 2028-08-31, 2028-09-04, 2028-09-06, 2028-09-08, 2028-09-11, 2028-09-25, 2028-10-04 | dates close together, and a holiday after trade_date; dates close together, and a holiday before trade_date |
      | 054-C-298 | 2027-11-24 | 2027-12-23   | 2027-11-29, 2027-12-09, 2027-12-27, 2027-12-29 | the other calendar at one step |

  @oc054.III.3 @derived
  Scenario Outline: lending.amendment, from 054-C-299
    Given the contract is electronic-d0
    And the trade date is 2027-11-22
    And the request date is 2027-12-23
    And the term to change is custody-account
    And the extraordinary holidays are 2027-11-26, 2027-12-24, 2027-12-28
    And the loan came from a renewal
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 054-C-299 | the other calendar at one step |

  @oc054.IV.3 @derived
  Scenario Outline: lending.amendment, from 054-C-300
    Given the contract is electronic-d1
    And the trade date is 2028-12-26
    And the request date is 2029-01-26
    And the term to change is custody-account
    And the extraordinary holidays are 2028-12-28, 2029-01-23, 2029-01-25, 2029-01-28, 2029-01-29, 2029-01-30, 2029-01-31, 2029-02-01
    And the loan came from a renewal
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 054-C-300 | clause *.9.a with renewed true; clause *.9.a with several holidays |

  @oc054.I.5 @derived
  Scenario Outline: lending.renewal, from 054-C-301
    Given the contract is registered
    And the trade date is 2025-02-26
    And the agreed maturity is 2025-09-23
    And the quantity is 147185090
    And the settled quantity is 83882838
    And the rate is 7.76%
    And the renewal is manual
    And the renewal date is 2025-03-05
    And the new maturity is 2025-09-25
    And the renewal denies the lender the right to recall
    And the new grace date is 2025-03-07
    When the loan is renewed
    Then the quantity is 63302252
    And the rate is 7.76%
    And the grace date is 2025-03-07
    And the maturity is 2025-09-25
    And the lender may not recall the new loan

    Examples:
      | id        | catches                |
      | 054-C-301 | the first of two twins |

  @oc054.I.5 @derived
  Scenario Outline: lending.renewal, from 054-C-302
    Given the contract is registered
    And the trade date is 2025-03-05
    And the agreed maturity is 2025-09-23
    And the quantity is 147185090
    And the settled quantity is 83882838
    And the rate is 7.76%
    And the renewal is manual
    And the renewal date is 2025-03-05
    And the new maturity is 2025-09-25
    And the renewal denies the lender the right to recall
    And the new grace date is 2025-03-07
    When the loan is renewed
    Then it is refused

    Examples:
      | id        | catches            |
      | 054-C-302 | trade_date ignored |

  @oc054.II.5 @derived
  Scenario Outline: lending.renewal, from 054-C-303
    Given the contract is registered-etf
    And the trade date is 2026-02-25
    And the agreed maturity is 2026-05-06
    And the agreed grace date is 2026-04-06
    And the quantity is <quantity>
    And the rate is <rate_pct>%
    And the renewal is manual
    And the renewal date is 2026-04-28
    And the new maturity is 2027-07-19
    And the renewal gives the lender the right to recall
    And the new grace date is 2026-04-30
    And the extraordinary holidays are 2026-04-07
    And the loan came from a renewal
    When the loan is renewed
    Then the quantity is <resulting_quantity>
    And the rate is <resulting_rate_pct>%
    And the grace date is 2026-04-30
    And the maturity is 2027-07-19
    And the lender may recall the new loan

    Examples:
      | id        | quantity   | rate_pct  | resulting_quantity | resulting_rate_pct | catches                |
      | 054-C-303 | 2963004896 | 112.29223 | 2963004896         | 112.29223          | the first of two twins |
      | 054-C-304 | 5000000000 | 112.29223 | 5000000000         | 112.29223          | quantity ignored       |
      | 054-C-305 | 5000000000 | 112.29224 | 5000000000         | 112.29224          | rate_pct ignored       |

  @oc054.II.5 @derived
  Scenario Outline: lending.renewal, from 054-C-306
    Given the contract is registered-etf
    And the trade date is 2026-02-25
    And the agreed maturity is 2026-05-06
    And the agreed grace date is 2026-04-06
    And the quantity is 5000000000
    And the rate is 112.29224%
    And the renewal is manual
    And the renewal date is 2026-05-05
    And the new maturity is 2027-07-19
    And the renewal gives the lender the right to recall
    And the new grace date is 2026-04-30
    And the extraordinary holidays are 2026-04-07
    And the loan came from a renewal
    When the loan is renewed
    Then it is refused

    Examples:
      | id        | catches              |
      | 054-C-306 | renewal_date ignored |

  @oc054.II.5 @derived
  Scenario Outline: lending.renewal, from 054-C-307
    Given the contract is registered-etf
    And the trade date is 2025-01-27
    And the agreed maturity is 2025-02-23
    And the agreed grace date is 2025-02-04
    And the quantity is 5000000000
    And the settled quantity is 83431901
    And the rate is 0.00001%
    And the renewal is manual
    And the renewal date is 2025-02-14
    And the new maturity is 2025-02-24
    And the renewal denies the lender the right to recall
    And the new quantity is 2464215580
    When the loan is renewed
    Then it is refused

    Examples:
      | id        | catches                |
      | 054-C-307 | the first of two twins |

  @oc054.II.5 @derived
  Scenario Outline: lending.renewal, from 054-C-308
    Given the contract is registered-etf
    And the trade date is 2025-01-27
    And the agreed maturity is 2025-02-20
    And the agreed grace date is 2025-02-04
    And the quantity is 5000000000
    And the settled quantity is 83431901
    And the rate is 0.00001%
    And the renewal is manual
    And the renewal date is 2025-02-14
    And the new maturity is 2025-02-24
    And the renewal denies the lender the right to recall
    And the new quantity is 2464215580
    When the loan is renewed
    Then the quantity is 2464215580
    And the rate is 0.00001%
    And the maturity is 2025-02-24
    And the lender may not recall the new loan

    Examples:
      | id        | catches                 |
      | 054-C-308 | agreed_maturity ignored |

  @oc054.I.5 @derived
  Scenario Outline: lending.renewal, from 054-C-309
    Given the contract is registered
    And the trade date is 2025-10-14
    And the agreed maturity is 2025-12-30
    And the agreed grace date is 2025-11-18
    And the quantity is 1
    And the rate is 999.99999%
    And the renewal is manual
    And the renewal date is 2025-11-18
    And the new maturity is 2027-04-06
    And the new quantity is 1
    And the extraordinary holidays are 2026-05-21, 2027-03-26
    When the loan is renewed
    Then the quantity is 1
    And the rate is 999.99999%
    And the maturity is 2027-04-06

    Examples:
      | id        | catches                |
      | 054-C-309 | the first of two twins |

  @oc054.I.5 @derived
  Scenario Outline: lending.renewal, from 054-C-310
    Given the contract is registered
    And the trade date is 2025-10-14
    And the agreed maturity is 2025-12-30
    And the agreed grace date is 2025-11-19
    And the quantity is 1
    And the rate is 999.99999%
    And the renewal is manual
    And the renewal date is 2025-11-18
    And the new maturity is 2027-04-06
    And the new quantity is 1
    And the extraordinary holidays are 2026-05-21, 2027-03-26
    When the loan is renewed
    Then it is refused

    Examples:
      | id        | catches                   |
      | 054-C-310 | agreed_grace_date ignored |

  @oc054.II.5 @derived
  Scenario Outline: lending.renewal, from 054-C-311
    Given the contract is registered-etf
    And the trade date is 2028-05-04
    And the agreed maturity is 2028-06-18
    And the quantity is 5000000000
    And the settled quantity is <settled_quantity>
    And the rate is 999.99999%
    And the renewal is manual
    And the renewal date is 2028-06-13
    And the new maturity is 2028-09-05
    And the renewal gives the lender the right to recall
    When the loan is renewed
    Then the quantity is <resulting_quantity>
    And the rate is 999.99999%
    And the grace date is 2028-06-14
    And the maturity is 2028-09-05
    And the lender may recall the new loan

    Examples:
      | id        | settled_quantity | resulting_quantity | catches                  |
      | 054-C-311 | 694207211        | 4305792789         | the first of two twins   |
      | 054-C-312 | 694207213        | 4305792787         | settled_quantity ignored |

  @oc054.II.5 @derived
  Scenario Outline: lending.renewal, from 054-C-313
    Given the contract is registered-etf
    And the trade date is 2024-08-14
    And the agreed maturity is 2024-11-13
    And the agreed grace date is 2024-08-15
    And the quantity is 1
    And the rate is 0.00001%
    And the renewal is manual
    And the renewal date is 2024-10-11
    And the new maturity is 2026-01-01
    And the renewal gives the lender the right to recall
    And the new grace date is 2024-10-14
    And the new rate is 0.00001%
    And the extraordinary holidays are 2024-09-23
    And the loan came from a renewal
    And the settled quantity is 0
    And the new quantity is 1
    When the loan is renewed
    Then the quantity is 1
    And the rate is 0.00001%
    And the grace date is 2024-10-14
    And the maturity is 2026-01-02
    And the lender may recall the new loan

    Examples:
      | id        | catches                        |
      | 054-C-313 | agreed_grace_date just after a turn with an answer with renewed true |

  @oc054.II.5 @derived
  Scenario Outline: lending.renewal, from 054-C-314
    Given the contract is registered-etf
    And the trade date is 2024-08-14
    And the agreed maturity is 2024-11-13
    And the agreed grace date is 2024-08-15
    And the quantity is 1
    And the rate is 0.00001%
    And the renewal is manual
    And the renewal date is 2024-10-11
    And the new maturity is 2026-01-01
    And the renewal gives the lender the right to recall
    And the new grace date is 2024-10-14
    And the new rate is 0.00001%
    And the extraordinary holidays are 2024-09-23
    And the loan came from a renewal
    And the settled quantity is 0
    And the new quantity is 2
    When the loan is renewed
    Then it is refused

    Examples:
      | id        | catches                        |
      | 054-C-314 | new_quantity ignored; a refusal as quantity-exceeds-open with renewed true |

  @oc054.I.5 @derived
  Scenario Outline: lending.renewal, from 054-C-315
    Given the contract is registered
    And the trade date is 2027-01-04
    And the agreed maturity is 2027-10-16
    And the agreed grace date is 2027-01-06
    And the quantity is 2726486326
    And the rate is 347.12999%
    And the renewal is manual
    And the renewal date is 2027-10-07
    And the new maturity is 2027-10-20
    And the renewal denies the lender the right to recall
    And the new grace date is 2027-10-19
    And the new quantity is 2236475317
    And the new rate is 347.13000%
    When the loan is renewed
    Then the quantity is 2236475317
    And the rate is 347.13000%
    And the grace date is 2027-10-19
    And the maturity is 2027-10-20
    And the lender may not recall the new loan

    Examples:
      | id        | catches                |
      | 054-C-315 | the first of two twins |

  @oc054.I.5 @derived
  Scenario Outline: lending.renewal, from 054-C-316
    Given the contract is registered
    And the trade date is 2027-01-04
    And the agreed maturity is 2027-10-16
    And the agreed grace date is 2027-01-06
    And the quantity is 2726486326
    And the rate is 347.12999%
    And the renewal is manual
    And the renewal date is 2027-10-07
    And the new maturity is 2027-10-20
    And the renewal denies the lender the right to recall
    And the new grace date is 2027-10-19
    And the new quantity is 2236475317
    And the new rate is 347.130001%
    When the loan is renewed
    Then it is refused

    Examples:
      | id        | catches              |
      | 054-C-316 | new_rate_pct ignored |

  @oc054.II.9.a @derived
  Scenario Outline: lending.renewal, from 054-C-317
    Given the contract is registered-etf
    And the trade date is 2028-11-14
    And the agreed maturity is 2029-01-11
    And the loan came from a renewal
    And the extraordinary holidays are 2028-11-13, 2028-11-17, 2028-11-19
    And the quantity is 418608
    And the rate is 962.30793%
    And the renewal is manual
    And the renewal date is 2028-11-16
    And the new maturity is <new_maturity>
    And the new rate is 456.10793%
    When the loan is renewed
    Then the quantity is 418608
    And the rate is 456.10793%
    And the grace date is 2028-11-21
    And the maturity is <maturity>

    Examples:
      | id        | new_maturity | maturity   | catches                |
      | 054-C-317 | 2029-01-12   | 2029-01-12 | the first of two twins |
      | 054-C-318 | 2029-01-19   | 2029-01-19 | new_maturity ignored   |

  @oc054.I.5 @derived
  Scenario Outline: lending.renewal, from 054-C-319
    Given the contract is registered
    And the trade date is 2025-12-22
    And the agreed maturity is 2026-01-31
    And the agreed grace date is 2025-12-26
    And the loan came from a renewal
    And the extraordinary holidays are 2026-01-22, 2026-01-23, 2026-01-26
    And the quantity is 1
    And the settled quantity is 0
    And the rate is 999.99999%
    And the renewal is manual
    And the renewal date is 2026-01-02
    And the new maturity is 2026-02-03
    And the renewal denies the lender the right to recall
    And the new grace date is <new_grace_date>
    And the new rate is 0.01752%
    When the loan is renewed
    Then the quantity is 1
    And the rate is 0.01752%
    And the grace date is <grace_date>
    And the maturity is 2026-02-03
    And the lender may not recall the new loan

    Examples:
      | id        | new_grace_date | grace_date | catches                |
      | 054-C-319 | 2026-01-13     | 2026-01-13 | the first of two twins |
      | 054-C-320 | 2026-01-06     | 2026-01-06 | new_grace_date ignored |

  @oc054.IV.4 @derived
  Scenario Outline: lending.renewal, from 054-C-321
    Given the contract is electronic-d1
    And the trade date is 2026-08-10
    And the extraordinary holidays are 2026-09-09
    And the quantity is 1
    And the rate is 0.00001%
    And the renewal is manual
    And the renewal date is 2026-09-10
    And the new rate is 0.00001%
    When the loan is renewed
    Then the quantity is 1
    And the rate is 0.00001%
    And the grace date is 2026-09-11
    And the maturity is 2026-10-13

    Examples:
      | id        | catches                |
      | 054-C-321 | the first of two twins |

  @oc054.IV.4 @derived
  Scenario Outline: lending.renewal, from 054-C-322
    Given the contract is electronic-d1
    And the trade date is 2026-09-10
    And the extraordinary holidays are 2026-09-09
    And the quantity is 1
    And the rate is 0.00001%
    And the renewal is manual
    And the renewal date is 2026-09-10
    And the new rate is 0.00001%
    When the loan is renewed
    Then it is refused

    Examples:
      | id        | catches            |
      | 054-C-322 | trade_date ignored |

  @oc054.III.8.a @derived
  Scenario Outline: lending.renewal, from 054-C-323
    Given the contract is electronic-d0
    And the trade date is 2024-09-13
    And the loan did not come from a renewal
    And the quantity is <quantity>
    And the settled quantity is 0
    And the rate is 7.14266%
    And the renewal is automatic
    And the renewal date is 2024-10-11
    And the extraordinary holidays are 2024-11-01, 2024-11-04, 2024-11-05, 2024-11-06, 2024-11-07, 2024-11-08, 2024-11-11
    When the loan is renewed
    Then the quantity is <resulting_quantity>
    And the rate is 7.14266%
    And the grace date is 2024-10-14
    And the maturity is 2024-11-18

    Examples:
      | id        | quantity   | resulting_quantity | catches                |
      | 054-C-323 | 5000000000 | 5000000000         | the first of two twins |
      | 054-C-324 | 961634280  | 961634280          | quantity ignored       |

  @oc054.IV.4 @derived
  Scenario Outline: lending.renewal, from 054-C-325
    Given the contract is electronic-d1
    And the trade date is 2025-03-14
    And the extraordinary holidays are 2025-03-18, 2025-03-17
    And the quantity is 1
    And the settled quantity is 0
    And the rate is <rate_pct>%
    And the renewal is automatic
    And the renewal date is <renewal_date>
    When the loan is renewed
    Then the quantity is 1
    And the rate is <resulting_rate_pct>%
    And the grace date is <grace_date>
    And the maturity is <maturity>

    Examples:
      | id        | rate_pct  | renewal_date | resulting_rate_pct | grace_date | maturity   | catches                |
      | 054-C-325 | 155.2     | 2025-04-09   | 155.2              | 2025-04-10 | 2025-05-12 | the first of two twins |
      | 054-C-326 | 155.20001 | 2025-04-09   | 155.20001          | 2025-04-10 | 2025-05-12 | rate_pct ignored       |
      | 054-C-327 | 155.20001 | 2025-04-02   | 155.20001          | 2025-04-03 | 2025-05-05 | renewal_date ignored   |

  @oc054.III.8.a @derived
  Scenario Outline: lending.renewal, from 054-C-328
    Given the contract is electronic-d0
    And the trade date is 2026-12-28
    And the extraordinary holidays are 2027-01-25, 2027-01-25, 2027-01-25
    And the quantity is 5000000000
    And the rate is 0.00001%
    And the renewal is manual
    And the renewal date is 2027-01-22
    And the new quantity is <new_quantity>
    And the new rate is 999.99999%
    When the loan is renewed
    Then the quantity is <resulting_quantity>
    And the rate is 999.99999%
    And the grace date is 2027-01-26
    And the maturity is 2027-02-24

    Examples:
      | id        | new_quantity | resulting_quantity | catches                |
      | 054-C-328 | 3268972424   | 3268972424         | the first of two twins |
      | 054-C-329 | 3268972426   | 3268972426         | new_quantity ignored   |

  @oc054.IV.4 @derived
  Scenario Outline: lending.renewal, from 054-C-330
    Given the contract is electronic-d1
    And the trade date is 2028-09-04
    And the extraordinary holidays are 2028-09-06
    And the quantity is 5000000000
    And the settled quantity is 4307836701
    And the rate is 132.23680%
    And the renewal is manual
    And the renewal date is 2028-09-08
    And the new quantity is 532973180
    And the new rate is 958.19025%
    When the loan is renewed
    Then the quantity is 532973180
    And the rate is 958.19025%
    And the grace date is 2028-09-11
    And the maturity is 2028-10-11

    Examples:
      | id        | catches                |
      | 054-C-330 | the first of two twins |

  @oc054.IV.4 @derived
  Scenario Outline: lending.renewal, from 054-C-331
    Given the contract is electronic-d1
    And the trade date is 2028-09-04
    And the extraordinary holidays are 2028-09-06
    And the quantity is 5000000000
    And the settled quantity is 4307836701
    And the rate is 132.23680%
    And the renewal is manual
    And the renewal date is 2028-09-08
    And the new quantity is 532973180
    And the new rate is 958.190251%
    When the loan is renewed
    Then it is refused

    Examples:
      | id        | catches              |
      | 054-C-331 | new_rate_pct ignored |

  @oc054.III.4 @derived
  Scenario Outline: lending.renewal, from 054-C-332
    Given the contract is electronic-d0
    And the trade date is 2028-01-21
    And the quantity is 1000
    And the rate is 901.50000%
    And the renewal is manual
    And the renewal date is 2028-02-10
    And the new maturity is 2028-04-24
    And the loan came from a renewal
    And the new rate is 900.00040%
    When the loan is renewed
    Then it is refused

    Examples:
      | id        | catches                        |
      | 054-C-332 | a refusal as term-not-changeable with renewed true |

  @oc054.III.4 @derived
  Scenario Outline: lending.renewal, from 054-C-333
    Given the contract is electronic-d0
    And the trade date is 2028-01-21
    And the quantity is 1000
    And the rate is 901.50000%
    And the renewal is manual
    And the renewal date is 2028-02-10
    And the loan came from a renewal
    And the new rate is 900.00040%
    When the loan is renewed
    Then the quantity is 1000
    And the rate is 900.00040%
    And the grace date is 2028-02-11
    And the maturity is 2028-03-14

    Examples:
      | id        | catches              |
      | 054-C-333 | new_maturity ignored |

  @oc054.III.4 @derived
  Scenario Outline: lending.renewal, from 054-C-334
    Given the contract is electronic-d0
    And the trade date is 2024-08-05
    And the quantity is 1000
    And the rate is 1.50000%
    And the renewal is manual
    And the renewal date is 2024-08-08
    And the new grace date is 2024-08-20
    When the loan is renewed
    Then it is refused

    Examples:
      | id        | catches                |
      | 054-C-334 | the first of two twins |

  @oc054.III.4 @derived
  Scenario Outline: lending.renewal, from 054-C-335
    Given the contract is electronic-d0
    And the trade date is 2024-08-05
    And the quantity is 1000
    And the rate is 1.50000%
    And the renewal is manual
    And the renewal date is 2024-08-08
    When the loan is renewed
    Then the quantity is 1000
    And the rate is 1.50000%
    And the grace date is 2024-08-09
    And the maturity is 2024-09-10

    Examples:
      | id        | catches                |
      | 054-C-335 | new_grace_date ignored |

  @oc054.III.4 @derived
  Scenario Outline: lending.renewal, from 054-C-336
    Given the contract is electronic-d0
    And the trade date is 2024-07-22
    And the quantity is 6831
    And the rate is 1.5%
    And the renewal is manual
    And the renewal date is 2024-08-08
    And the renewal denies the lender the right to recall
    And the extraordinary holidays are 2024-07-23, 2024-07-23, 2024-07-21, 2024-07-19
    When the loan is renewed
    Then it is refused

    Examples:
      | id        | catches                |
      | 054-C-336 | the first of two twins |

  @oc054.III.4 @derived
  Scenario Outline: lending.renewal, from 054-C-337
    Given the contract is electronic-d0
    And the trade date is 2024-07-22
    And the quantity is 6831
    And the rate is 1.5%
    And the renewal is manual
    And the renewal date is 2024-08-08
    And the extraordinary holidays are 2024-07-23, 2024-07-23, 2024-07-21, 2024-07-19
    When the loan is renewed
    Then the quantity is 6831
    And the rate is 1.5%
    And the grace date is 2024-08-09
    And the maturity is 2024-09-10

    Examples:
      | id        | catches                        |
      | 054-C-337 | new_lender_may_recall ignored; extraordinary_holidays with a weekend |

  @oc054.I.10.a @derived
  Scenario Outline: lending.renewal, from 054-C-338
    Given the contract is registered
    And the trade date is 2025-12-22
    And the agreed maturity is 2026-01-31
    And the agreed grace date is 2026-01-02
    And the loan came from a renewal
    And the extraordinary holidays are 2026-01-22, 2026-01-23, 2026-01-26, 2026-01-30, 2026-02-04
    And the quantity is 367646
    And the rate is 0.00093%
    And the renewal is manual
    And the renewal date is 2026-01-02
    And the new maturity is 2026-02-03
    And the renewal gives the lender the right to recall
    And the new grace date is 2026-01-13
    And the new quantity is 330088
    When the loan is renewed
    Then it is refused

    Examples:
      | id        | catches                        |
      | 054-C-338 | a refusal as maturity-not-later with renewed true; a refusal as maturity-not-later with several holidays |

  @oc054.I.10.a @derived
  Scenario Outline: lending.renewal, from 054-C-339
    Given the contract is registered
    And the trade date is 2024-11-12
    And the agreed maturity is 2025-07-01
    And the quantity is 3975009685
    And the rate is 999.99999%
    And the renewal is manual
    And the renewal date is 2025-06-23
    And the new maturity is 2025-07-02
    And the new grace date is 2025-07-01
    And the renewal gives the lender the right to recall
    And the extraordinary holidays are 2025-07-02
    And the settled quantity is 0
    And the new rate is 0.01752%
    When the loan is renewed
    Then the quantity is 3975009685
    And the rate is 0.01752%
    And the grace date is 2025-07-01
    And the maturity is 2025-07-03
    And the lender may recall the new loan

    Examples:
      | id        | catches                        |
      | 054-C-339 | agreed_maturity on new_grace_date with new_lender_may_recall true |

  @oc054.I.10.a @derived
  Scenario Outline: lending.renewal, from 054-C-340
    Given the contract is registered
    And the trade date is 2026-10-09
    And the agreed maturity is 2027-05-28
    And the quantity is 540494806
    And the rate is 999.99998%
    And the renewal is manual
    And the renewal date is 2027-05-19
    And the new maturity is 2027-05-31
    And the new grace date is 2027-05-28
    And the new quantity is 52841279
    And the new rate is 999.99999%
    And the loan came from a renewal
    And the renewal denies the lender the right to recall
    And the extraordinary holidays are 2027-05-31, 2027-06-02, 2027-06-03, 2027-05-31
    When the loan is renewed
    Then the quantity is 52841279
    And the rate is 999.99999%
    And the grace date is 2027-05-28
    And the maturity is 2027-06-01
    And the lender may not recall the new loan

    Examples:
      | id        | catches                        |
      | 054-C-340 | new_rate_pct at its most, with an answer; agreed_maturity on new_grace_date with renewed true |

  @oc054.I.10.a @derived
  Scenario Outline: lending.renewal, from 054-C-341
    Given the contract is registered
    And the trade date is 2027-01-25
    And the agreed maturity is 2027-06-08
    And the agreed grace date is 2027-01-26
    And the extraordinary holidays are 2027-01-22, 2027-06-02, 2027-06-09, 2028-04-10
    And the quantity is 7957040
    And the rate is 4.00001%
    And the renewal is manual
    And the renewal date is 2027-05-28
    And the new maturity is 2028-04-08
    And the new grace date is 2027-06-10
    And the new rate is 4.00001%
    And the new quantity is 7957040
    When the loan is renewed
    Then the quantity is 7957040
    And the rate is 4.00001%
    And the grace date is 2027-06-10
    And the maturity is 2028-04-11

    Examples:
      | id        | catches                      |
      | 054-C-341 | new_rate_pct through a float |

  @oc054.I.10.a @derived
  Scenario Outline: lending.renewal, from 054-C-342
    Given the contract is registered
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the agreed grace date is <agreed_grace_date>
    And the extraordinary holidays are <extraordinary_holidays>
    And the quantity is <quantity>
    And the rate is <rate_pct>%
    And the renewal is manual
    And the renewal date is <renewal_date>
    And the new maturity is <new_maturity>
    And the settled quantity is <settled_quantity>
    And the new rate is <new_rate_pct>%
    And the renewal gives the lender the right to recall
    When the loan is renewed
    Then the quantity is <resulting_quantity>
    And the rate is <resulting_rate_pct>%
    And the maturity is <maturity>
    And the lender may recall the new loan

    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | quantity   | rate_pct  | renewal_date | new_maturity | settled_quantity | new_rate_pct | resulting_quantity | resulting_rate_pct | maturity   | extraordinary_holidays         | catches                        |
      | 054-C-342 | 2027-02-10 | 2028-01-17      | 2027-02-11        | 3975009685 | 999.99999 | 2028-01-17   | 2028-11-24   | 0                | 0.01752      | 3975009685         | 0.01752            | 2028-11-29 | 2027-05-28, 2028-01-12, 2028-01-13, 2028-01-14, 2028-01-16, 2028-10-31, 2028-11-01, 2028-11-03, 2028-11-06, 2028-11-07, 2028-11-08, 2028-11-09, 2028-11-13, 2028-11-14, 2028-11-16, 2028-11-17, 2028-11-21, 2028-11-22, 2028-11-23 | a closure of nearly a fortnight; the last of many holidays tells |
      | 054-C-343 | 2025-06-16 | 2026-05-25      | 2025-06-20        | 4091927613 | 458.53346 | 2026-05-26   | 2027-04-21   | 4091884108       | 465.27727    | 43505              | 465.27727          | 2027-04-22 | 2025-06-18, 2025-12-30, 2026-01-02, 2026-05-20, 2026-05-21, 2026-05-22, 2026-05-25 | renewal_date after agreed_maturity with new_lender_may_recall true |

  @oc054.I.10.a @derived
  Scenario Outline: lending.renewal, from 054-C-344
    Given the contract is registered
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the agreed grace date is <agreed_grace_date>
    And the extraordinary holidays are <extraordinary_holidays>
    And the quantity is <quantity>
    And the rate is <rate_pct>%
    And the renewal is manual
    And the renewal date is <renewal_date>
    And the new maturity is <new_maturity>
    And the new quantity is <new_quantity>
    And the renewal <new_lender_may_recall> the lender the right to recall
    And the loan came from a renewal
    And the settled quantity is <settled_quantity>
    And the new rate is <new_rate_pct>%
    When the loan is renewed
    Then the quantity is <resulting_quantity>
    And the rate is <resulting_rate_pct>%
    And the maturity is <maturity>
    And the lender <lender_may_recall> recall the new loan

    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | quantity   | rate_pct   | renewal_date | new_maturity | new_quantity | new_lender_may_recall | settled_quantity | new_rate_pct | resulting_quantity | resulting_rate_pct | maturity   | lender_may_recall | extraordinary_holidays         | catches                        |
      | 054-C-344 | 2027-05-21 | 2028-04-28      | 2027-05-25        | 1588747005 | 0.00001    | 2028-05-04   | 2029-03-08   | 185319299    | denies                | 142536931        | 6.34         | 185319299          | 6.34               | 2029-03-09 | may not           | 2028-04-25, 2028-04-26, 2028-04-27, 2028-04-28, 2028-05-02, 2028-05-03, 2029-03-08 | renewal_date after agreed_maturity with renewed true |
      | 054-C-345 | 2028-05-24 | 2028-11-30      | 2028-05-29        | 1          | 0.00001000 | 2028-11-16   | 2028-12-01   | 1            | gives                 | none             | 0.00001      | 1                  | 0.00001            | 2028-12-04 | may               | 2028-05-25, 2028-05-26, 2028-05-28, 2028-11-09, 2028-11-10, 2028-11-13, 2028-11-14, 2028-12-01, 2028-12-05, 2028-12-10 | agreed_maturity just before a turn with an answer with agreed_grace_date given |

  @oc054.I.5 @derived
  Scenario Outline: lending.renewal, from 054-C-346
    Given the contract is registered
    And the trade date is 2025-04-24
    And the agreed maturity is 2026-01-01
    And the agreed grace date is 2025-04-29
    And the quantity is 330087
    And the rate is 0.00093%
    And the renewal is manual
    And the renewal date is 2025-12-26
    And the new maturity is 2027-12-27
    And the extraordinary holidays are 2025-12-23, 2025-12-24
    And the renewal denies the lender the right to recall
    And the new quantity is 330088
    And the new rate is 937.783795%
    When the loan is renewed
    Then it is refused

    Examples:
      | id        | catches                        |
      | 054-C-346 | a refusal as quantity-exceeds-open with new_maturity just past a closed anniversary of renewal_date |

  @oc054.I.5 @derived
  Scenario Outline: lending.renewal, from 054-C-347
    Given the contract is registered
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the agreed grace date is <agreed_grace_date>
    And the quantity is <quantity>
    And the rate is <rate_pct>%
    And the renewal is manual
    And the renewal date is <renewal_date>
    And the new maturity is <new_maturity>
    And the renewal <new_lender_may_recall> the lender the right to recall
    And the new grace date is <new_grace_date>
    And the new rate is <new_rate_pct>%
    And the extraordinary holidays are <extraordinary_holidays>
    And the loan came from a renewal
    And the settled quantity is <settled_quantity>
    And the new quantity is <new_quantity>
    When the loan is renewed
    Then it is refused

    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | quantity | rate_pct   | renewal_date | new_maturity | new_lender_may_recall | new_grace_date | new_rate_pct | settled_quantity | new_quantity | extraordinary_holidays         | catches                        |
      | 054-C-347 | 2024-12-26 | 2025-02-02      | 2024-12-31        | 403260   | 0.42619    | 2024-12-30   | 2026-06-19   | gives                 | 2025-01-10     | 7.17         | 359755           | none         | 2024-12-24, 2024-12-27, 2025-01-07, 2025-01-08, 2025-01-09 | a refusal as before-window with renewed true; a refusal as before-window with new_lender_may_recall true |
      | 054-C-348 | 2027-11-24 | 2029-07-24      | 2027-11-29        | 1        | 0.00001000 | 2028-07-27   | 2030-07-28   | gives                 | none           | 0.00001      | none             | 1            | 2028-07-24, 2028-07-25         | a refusal as term-too-long with renewed true; new_maturity just after a turn with a refusal as term-too-long with renewed true |
      | 054-C-349 | 2027-11-24 | 2028-08-02      | 2027-11-30        | 1        | 1.20066    | 2028-07-27   | 2030-07-28   | denies                | none           | 999.99999    | 1                | 2            | 2027-11-26, 2028-07-21, 2028-07-24 | a refusal as nothing-to-renew; a refusal as nothing-to-renew with new_maturity just past a closed anniversary of renewal_date |

  @oc054.I.5 @derived
  Scenario Outline: lending.renewal, from 054-C-350
    Given the contract is registered
    And the trade date is 2024-09-02
    And the agreed maturity is 2025-01-01
    And the quantity is 1588747005
    And the rate is 0.000010%
    And the renewal is manual
    And the renewal date is 2024-12-27
    And the new maturity is 2025-03-30
    And the new grace date is 2025-01-03
    And the extraordinary holidays are 2024-12-23, 2024-12-26, 2025-01-02, 2025-01-06
    And the settled quantity is 142536931
    And the new rate is 874.4700000%
    And the loan came from a renewal
    And the new quantity is 185319299
    And the renewal gives the lender the right to recall
    When the loan is renewed
    Then the quantity is 185319299
    And the rate is 874.4700000%
    And the grace date is 2025-01-03
    And the maturity is 2025-03-31
    And the lender may recall the new loan

    Examples:
      | id        | catches                        |
      | 054-C-350 | new_grace_date just after a day with no session |

  @oc054.I.5 @derived
  Scenario Outline: lending.renewal, from 054-C-351
    Given the contract is registered
    And the trade date is 2026-01-02
    And the agreed maturity is 2026-05-03
    And the quantity is 1
    And the rate is 999.99999%
    And the renewal is manual
    And the renewal date is 2026-04-28
    And the new maturity is 2026-07-30
    And the new grace date is 2026-05-05
    And the extraordinary holidays are 2026-04-24, 2026-04-27, 2026-05-04, 2026-05-08
    And the settled quantity is 0
    And the new rate is 0.01752%
    When the loan is renewed
    Then the quantity is 1
    And the rate is 0.01752%
    And the grace date is 2026-05-05
    And the maturity is 2026-07-30

    Examples:
      | id        | catches                        |
      | 054-C-351 | agreed_maturity on a closed day with new_lender_may_recall none |

  @oc054.I.5 @derived
  Scenario Outline: lending.renewal, from 054-C-352
    Given the contract is registered
    And the trade date is 2027-02-10
    And the agreed maturity is 2028-01-17
    And the agreed grace date is 2027-03-01
    And the extraordinary holidays are 2001-02-14, 2028-01-12, 2028-01-13, 2028-01-14, 2028-01-16, 2028-10-31, 2028-11-01, 2028-11-03, 2028-11-06, 2028-11-07, 2028-11-08, 2028-11-09, 2028-11-13, 2028-11-14, 2028-11-16, 2028-11-17, 2028-11-21, 2028-11-22, 2028-11-23
    And the quantity is 1588747005
    And the rate is 0.00001%
    And the renewal is manual
    And the renewal date is 2028-01-17
    And the new maturity is 2029-02-10
    And the settled quantity is 142536931
    And the new rate is 874.4700000%
    And the new quantity is 185319299
    When the loan is renewed
    Then the quantity is 185319299
    And the rate is 874.4700000%
    And the maturity is 2029-02-14

    Examples:
      | id        | catches                        |
      | 054-C-352 | new_maturity 2 years after trade_date, on a closed day |

  @oc054.II.5 @derived
  Scenario Outline: lending.renewal, from 054-C-353
    Given the contract is registered-etf
    And the trade date is 2027-07-19
    And the agreed maturity is 2028-06-13
    And the quantity is 1
    And the rate is 0.76006%
    And the renewal is manual
    And the renewal date is 2027-08-20
    And the new maturity is 2029-08-21
    And the new grace date is 2027-08-27
    And the renewal gives the lender the right to recall
    And the extraordinary holidays are 2028-06-07, 2029-08-21, 2029-08-22
    And the new rate is 0.77006%
    When the loan is renewed
    Then it is refused

    Examples:
      | id        | catches                        |
      | 054-C-353 | new_maturity just after a turn with a refusal as term-too-long with new_grace_date given; renewal_date just before a turn with a refusal as term-too-long with new_grace_date given |

  @oc054.II.5 @derived
  Scenario Outline: lending.renewal, from 054-C-354
    Given the contract is registered-etf
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the agreed grace date is <agreed_grace_date>
    And the loan <renewed> from a renewal
    And the quantity is <quantity>
    And the rate is <rate_pct>%
    And the renewal is manual
    And the renewal date is <renewal_date>
    And the new maturity is <new_maturity>
    And the renewal <new_lender_may_recall> the lender the right to recall
    And the new rate is <new_rate_pct>%
    And the extraordinary holidays are <extraordinary_holidays>
    And the new grace date is <new_grace_date>
    And the new quantity is <new_quantity>
    And the settled quantity is <settled_quantity>
    When the loan is renewed
    Then it is refused

    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | renewed      | quantity   | rate_pct   | renewal_date | new_maturity | new_lender_may_recall | new_rate_pct | new_grace_date | new_quantity | settled_quantity | extraordinary_holidays         | catches                        |
      | 054-C-354 | 2028-03-15 | 2028-04-20      | 2028-03-17        | came         | 2963004896 | 5.91803    | 2028-04-17   | 2028-05-05   | gives                 | 868.938239   | none           | none         | none             | 2028-05-05                     | new_rate_pct just before a turn with a refusal as too-many-decimals with renewed true; new_rate_pct just before a turn with a refusal as too-many-decimals with agreed_grace_date given |
      | 054-C-355 | 2028-08-10 | 2028-09-08      | 2028-08-11        | came         | 305802     | 0.23       | 2028-09-04   | 2028-09-11   | gives                 | 0.00001      | 2028-09-04     | 262613       | 43189            | 2028-08-14                     | renewal_date just after a turn with a refusal as grace-date-out-of-range with renewed true; new_grace_date just before a turn with a refusal as grace-date-out-of-range with renewed true |
      | 054-C-356 | 2028-12-28 | 2029-01-31      | none              | came         | 1          | 0.00001    | 2029-01-18   | 2029-03-29   | gives                 | 0.00001      | 2029-04-02     | 1            | 0                | 2005-07-19, 2028-12-22, 2029-01-04, 2029-02-09 | new_maturity just before a turn with a refusal as grace-date-out-of-range with renewed true; new_grace_date just after a turn with a refusal as grace-date-out-of-range with renewed true |
      | 054-C-357 | 2025-09-23 | 2025-12-24      | 2025-10-30        | came         | 2963004896 | 4.23226    | 2025-11-21   | 2027-02-16   | gives                 | 0.000011     | 2025-11-24     | none         | none             | 2025-10-31                     | a refusal with the last decimals of new_rate_pct with new_rate_pct small; new_rate_pct just after a turn with a refusal as too-many-decimals with renewed true |
      | 054-C-358 | 2028-03-01 | 2028-12-29      | none              | did not come | 2963004896 | 5.91803    | 2028-12-18   | 2029-01-29   | denies                | 868.938239   | 2028-12-27     | none         | none             | 2028-06-20, 2028-07-12, 2028-12-28, 2029-01-02, 2029-01-03, 2029-01-04, 2029-01-05, 2029-01-08, 2029-01-09, 2029-02-02 | new_rate_pct just before a turn with a refusal as too-many-decimals with new_grace_date given |
      | 054-C-359 | 2027-10-21 | 2027-12-30      | 2027-11-30        | came         | 2963004896 | 112.292249 | 2027-12-22   | 2029-03-13   | gives                 | none         | 2027-12-23     | none         | none             | 2027-12-01                     | a refusal with the last decimals of rate_pct |

  @oc054.II.5 @derived
  Scenario Outline: lending.renewal, from 054-C-360
    Given the contract is registered-etf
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
    And the loan <renewed> from a renewal
    And the new rate is <new_rate_pct>%
    And the new quantity is <new_quantity>
    And the settled quantity is <settled_quantity>
    When the loan is renewed
    Then the quantity is <resulting_quantity>
    And the rate is <resulting_rate_pct>%
    And the grace date is <grace_date>
    And the maturity is <maturity>
    And the lender <lender_may_recall> recall the new loan

    Examples:
      | id        | trade_date | agreed_maturity | quantity | rate_pct | renewal_date | new_maturity | new_lender_may_recall | new_grace_date | renewed      | new_rate_pct | new_quantity | settled_quantity | resulting_quantity | resulting_rate_pct | grace_date | maturity   | lender_may_recall | extraordinary_holidays         | catches                        |
      | 054-C-360 | 2028-03-01 | 2028-12-29      | 1        | 0.76006  | 2028-12-18   | 2029-06-30   | denies                | 2028-12-27     | did not come | 77.04587     | none         | none             | 1                  | 77.04587           | 2028-12-27 | 2029-07-02 | may not           | 2028-06-20, 2028-07-12, 2028-12-28, 2029-01-02, 2029-01-03, 2029-01-04, 2029-01-05, 2029-01-08, 2029-01-09, 2029-02-02 | agreed_maturity on a day with no session |
      | 054-C-361 | 2028-02-03 | 2028-02-17      | 305802   | 0.23     | 2028-02-07   | 2028-04-17   | gives                 | 2028-04-17     | came         | 0.00001      | 262613       | 43189            | 262613             | 0.00001            | 2028-04-17 | 2028-04-17 | may               | 2028-02-02, 2028-02-04, 2028-02-08 | new_maturity on new_grace_date with renewed true; new_maturity on new_grace_date with new_lender_may_recall true |

  @oc054.II.9.a @derived
  Scenario Outline: lending.renewal, from 054-C-362
    Given the contract is registered-etf
    And the trade date is 2026-12-16
    And the agreed maturity is 2028-04-14
    And the quantity is 305802
    And the rate is 0.23%
    And the renewal is manual
    And the renewal date is 2026-12-22
    And the new maturity is 2028-06-10
    And the renewal denies the lender the right to recall
    And the new grace date is 2026-12-23
    And the new rate is 40.73%
    And the extraordinary holidays are 2028-06-09, 2028-06-28, 2028-06-30, 2028-07-04, 2028-07-06, 2028-07-10, 2028-07-12, 2028-07-14, 2028-07-18, 2028-07-20, 2028-07-25, 2028-07-27, 2028-07-31, 2028-08-02, 2028-08-04, 2028-08-08, 2028-08-10, 2028-08-15, 2028-08-17, 2028-08-21
    And the settled quantity is 43189
    And the new quantity is 262613
    When the loan is renewed
    Then the quantity is 262613
    And the rate is 40.73%
    And the grace date is 2026-12-23
    And the maturity is 2028-06-13
    And the lender may not recall the new loan

    Examples:
      | id        | catches                        |
      | 054-C-362 | the first of many holidays tells |

  @oc054.II.9.a @derived
  Scenario Outline: lending.renewal, from 054-C-363
    Given the contract is registered-etf
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the agreed grace date is <agreed_grace_date>
    And the quantity is <quantity>
    And the rate is <rate_pct>%
    And the renewal is manual
    And the renewal date is <renewal_date>
    And the new maturity is <new_maturity>
    And the renewal gives the lender the right to recall
    And the new grace date is <new_grace_date>
    And the extraordinary holidays are <extraordinary_holidays>
    And the loan came from a renewal
    And the settled quantity is <settled_quantity>
    And the new quantity is <new_quantity>
    And the new rate is <new_rate_pct>%
    When the loan is renewed
    Then the quantity is <resulting_quantity>
    And the rate is <resulting_rate_pct>%
    And the grace date is <grace_date>
    And the maturity is <maturity>
    And the lender may recall the new loan

    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | quantity   | rate_pct    | renewal_date | new_maturity | new_grace_date | settled_quantity | new_quantity | new_rate_pct | resulting_quantity | resulting_rate_pct | grace_date | maturity   | extraordinary_holidays         | catches                        |
      | 054-C-363 | 2024-08-14 | 2024-10-20      | 2024-10-11        | 250808     | 999.9999900 | 2024-10-11   | 2026-01-01   | 2024-10-14     | 99730            | 151078       | none         | 151078             | 999.9999900        | 2024-10-14 | 2026-01-05 | 2001-02-14, 2024-09-20, 2026-01-02 | renewal_date on agreed_grace_date with renewed true; renewal_date on agreed_grace_date with new_lender_may_recall true |
      | 054-C-364 | 2025-12-30 | 2026-07-18      | none              | 5000000000 | 0.03992     | 2026-07-15   | 2026-12-30   | none           | none             | 2120586106   | none         | 2120586106         | 0.03992            | 2026-07-20 | 2027-01-05 | 2026-07-16, 2026-07-17, 2026-12-28, 2026-12-29, 2026-12-30 | new_maturity 1 years after trade_date, on an open day |
      | 054-C-365 | 2027-12-07 | 2027-12-30      | none              | 305802     | 0.23        | 2027-12-27   | 2028-01-03   | none           | 43189            | 262613       | 0.000800     | 262613             | 0.000800           | 2027-12-28 | 2028-01-04 | 2028-01-03, 2027-12-06, 2028-01-03, 2001-02-14 | a date past a day with no session and then an extraordinary holiday |
      | 054-C-366 | 2026-12-28 | 2027-08-04      | none              | 250808     | 999.99999   | 2027-08-04   | 2028-08-04   | none           | 99730            | 151078       | none         | 151078             | 999.99999          | 2027-08-06 | 2028-08-04 | 2027-07-27, 2027-07-28, 2027-07-29, 2027-07-30, 2027-08-02, 2027-08-03, 2027-08-05, 2027-09-07 | new_maturity 1 years after renewal_date, on an open day; new_maturity 1 years after agreed_maturity, on an open day |

  @oc054.III.4 @derived
  Scenario Outline: lending.renewal, from 054-C-367
    Given the contract is electronic-d0
    And the trade date is 2024-05-24
    And the loan came from a renewal
    And the extraordinary holidays are 2024-05-23, 2024-06-21, 2024-06-24, 2024-06-25, 2024-06-26, 2024-07-01, 2024-07-03, 2024-07-04, 2024-07-05
    And the quantity is 5000000000
    And the settled quantity is 5000000000
    And the rate is 0.85072%
    And the renewal is automatic
    And the renewal date is 2024-06-18
    When the loan is renewed
    Then it is refused

    Examples:
      | id        | catches                        |
      | 054-C-367 | settled_quantity just after a turn with a refusal as nothing-to-renew with renewed true |

  @oc054.III.8.a @derived
  Scenario Outline: lending.renewal, from 054-C-368
    Given the contract is electronic-d0
    And the trade date is 2024-11-18
    And the quantity is 1
    And the rate is 791.6%
    And the renewal is automatic
    And the renewal date is 2024-11-21
    And the loan came from a renewal
    And the extraordinary holidays are 2024-11-06, 2024-11-07, 2024-11-08, 2024-11-11, 2024-11-12, 2024-11-13, 2024-11-14, 2024-12-24, 2024-12-25
    When the loan is renewed
    Then the quantity is 1
    And the rate is 791.6%
    And the grace date is 2024-11-22
    And the maturity is <maturity>

    @reading.maturity-without-trading.rolls
    Examples:
      | id        | maturity   | catches                        |
      | 054-C-368 | 2024-12-27 | a closed day taken off twice; the other calendar at one step |

    @reading.maturity-without-trading.stays
    Examples:
      | id        | maturity   | catches                        |
      | 054-C-369 | 2024-12-26 | a closed day taken off twice; the other calendar at one step |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.renewal, from 054-C-370
    Given the contract is electronic-d1
    And the trade date is <trade_date>
    And the extraordinary holidays are <extraordinary_holidays>
    And the quantity is <quantity>
    And the rate is <rate_pct>%
    And the renewal is <renewal>
    And the renewal date is <renewal_date>
    And the loan <renewed> from a renewal
    And the settled quantity is <settled_quantity>
    And the new quantity is <new_quantity>
    And the new rate is <new_rate_pct>%
    When the loan is renewed
    Then the quantity is <resulting_quantity>
    And the rate is <resulting_rate_pct>%
    And the grace date is <grace_date>
    And the maturity is <maturity>

    Examples:
      | id        | trade_date | quantity   | rate_pct  | renewal   | renewal_date | renewed      | settled_quantity | new_quantity | new_rate_pct | resulting_quantity | resulting_rate_pct | grace_date | maturity   | extraordinary_holidays         | catches                        |
      | 054-C-370 | 2027-05-24 | 2769225234 | 0.00001   | automatic | 2027-05-28   | came         | none             | none         | none         | 2769225234         | 0.00001            | 2027-06-02 | 2027-07-05 | 2027-04-29, 2027-05-25, 2027-05-26, 2027-05-31, 2027-06-01, 2027-06-25, 2027-06-28, 2027-06-29 | dates close together, and a holiday after trade_date; rate_pct small with renewal automatic |
      | 054-C-371 | 2028-04-27 | 5000000000 | 1.81648   | manual    | 2028-04-28   | came         | 506409631        | 1834054453   | 0.00001      | 1834054453         | 0.00001            | 2028-05-03 | 2028-06-01 | 2079-06-14, 2028-05-10, 2028-05-04, 2028-05-01, 2028-05-31, 2028-05-08, 2028-05-02 | a closed day taken off twice; new_quantity given with renewed true |
      | 054-C-372 | 2026-11-19 | 3906296789 | 999.99999 | automatic | 2026-11-23   | did not come | 3906296788       | none         | none         | 1                  | 999.99999          | 2026-11-25 | 2026-12-30 | 2026-11-24, 2026-11-26, 2026-11-30, 2026-12-02, 2026-12-16, 2026-12-17, 2026-12-18, 2026-12-21, 2026-12-22, 2026-12-22, 2026-12-23 | rate_pct at its most; the other calendar at one step |

    @reading.maturity-without-trading.rolls
    Examples:
      | id        | trade_date | quantity   | rate_pct  | renewal   | renewal_date | renewed      | settled_quantity | new_quantity | new_rate_pct | resulting_quantity | resulting_rate_pct | grace_date | maturity   | extraordinary_holidays         | catches                        |
      | 054-C-373 | 2026-11-23 | 5000000000 | 1.81648   | manual    | 2026-11-26   | did not come | 506409631        | 1834054453   | 0.00001      | 1834054453         | 0.00001            | 2026-11-30 | 2027-01-04 | 2026-11-19, 2026-11-25, 2026-11-27, 2026-12-01, 2026-12-03, 2026-12-17, 2026-12-18, 2026-12-21, 2026-12-22, 2026-12-23, 2026-12-24 | the other calendar at one step |

    @reading.maturity-without-trading.stays
    Examples:
      | id        | trade_date | quantity   | rate_pct  | renewal   | renewal_date | renewed      | settled_quantity | new_quantity | new_rate_pct | resulting_quantity | resulting_rate_pct | grace_date | maturity   | extraordinary_holidays         | catches                        |
      | 054-C-374 | 2026-11-23 | 5000000000 | 1.81648   | manual    | 2026-11-26   | did not come | 506409631        | 1834054453   | 0.00001      | 1834054453         | 0.00001            | 2026-11-30 | 2026-12-31 | 2026-11-19, 2026-11-25, 2026-11-27, 2026-12-01, 2026-12-03, 2026-12-17, 2026-12-18, 2026-12-21, 2026-12-22, 2026-12-23, 2026-12-24 | the other calendar at one step |

  @oc054.I.6 @derived
  Scenario Outline: lending.coverage, from 054-C-375
    Given the contract is registered
    And the quantity is 5000000000
    And the covered quantity is 5000000000
    And the borrower's margin is sufficient
    When the loan is covered
    Then cover is not compulsory
    And the uncovered quantity is 0

    Examples:
      | id        | catches                        |
      | 054-C-375 | quantity at its most; covered_quantity beyond 32 bits |

  @oc054.I.6 @derived
  Scenario Outline: lending.coverage, from 054-C-376
    Given the contract is registered
    And the quantity is 4999999999
    And the covered quantity is 5000000000
    And the borrower's margin is sufficient
    When the loan is covered
    Then it is refused

    Examples:
      | id        | catches          |
      | 054-C-376 | quantity ignored |

  @oc054.I.6 @derived
  Scenario Outline: lending.coverage, from 054-C-377
    Given the contract is registered
    And the quantity is <quantity>
    And the covered quantity is <covered_quantity>
    And the borrower's margin <margin_sufficient> sufficient
    When the loan is covered
    Then cover <coverage_required> compulsory
    And the uncovered quantity is <uncovered_quantity>

    Examples:
      | id        | quantity   | covered_quantity | margin_sufficient | coverage_required | uncovered_quantity | catches                        |
      | 054-C-377 | 2586420006 | 5715232          | is not            | is                | 2580704774         | quantity large with margin_sufficient false |
      | 054-C-378 | 2586420006 | 5715232          | is                | is not            | 2580704774         | margin_sufficient ignored      |
      | 054-C-379 | 1          | 0                | is not            | is                | 1                  | quantity at its least; quantity at its least, with an answer |
