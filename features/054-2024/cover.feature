Feature: 054/2024: cover
  Rows chosen by `make cover` to reach the ends of each domain, twins, pairs of conditions, close
  roundings, relations and untidy lists. Their values are derived by the JavaScript implementation.

  @oc054.I.1.object @derived
  Scenario Outline: lending.validate, from 054-C-001
    Given the contract is registered
    And the asset is bdr
    And the rate is 0.00007000000%
    When the loan is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 054-C-001 | rate_pct with trailing zeros; rate_pct small with asset bdr |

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
      | 054-C-004 | bdr        | 999.99999 | rate_pct at its most; rate_pct large with asset bdr |
      | 054-C-005 | share      | 0.00001   | rate_pct at its least; rate_pct small with asset share |
      | 054-C-006 | bdr        | 1.1       | rate_pct at 1.1; rate_pct at 1.1, with an answer |
      | 054-C-007 | fund-quota | 70.76     | rate_pct large with asset fund-quota |
      | 054-C-008 | unit       | 0.0003    | rate_pct small with asset unit |
      | 054-C-009 | fund-quota | 0.0003    | rate_pct small with asset fund-quota |

  @oc054.I.1.rate @derived
  Scenario Outline: lending.validate, from 054-C-010
    Given the contract is registered
    And the asset is <asset>
    And the rate is <rate_pct>%
    When the loan is submitted
    Then it is refused

    Examples:
      | id        | asset      | rate_pct        | catches                        |
      | 054-C-010 | unit       | 2.50000000001   | rate_pct at 2.50000000001      |
      | 054-C-011 | bdr        | 999.99998999999 | rate_pct just before a turn with a refusal as too-many-decimals; rate_pct just before a turn with a refusal as too-many-decimals with rate_pct at its widest |
      | 054-C-012 | fund-quota | 0.00007000001   | a refusal with the last decimals of rate_pct with rate_pct small |
      | 054-C-013 | bdr        | 424.50000000001 | rate_pct just after a turn with a refusal as too-many-decimals with rate_pct at its widest |

  @oc054.II.1.object @derived
  Scenario Outline: lending.validate, from 054-C-014
    Given the contract is registered-etf
    And the asset is fixed-income-etf
    And the rate is 0.09%
    When the loan is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 054-C-014 | rate_pct small with asset fixed-income-etf |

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
    And the agreed maturity is 2027-01-04
    And the agreed grace date is 2027-01-04
    And the loan came from a renewal
    And the extraordinary holidays are 2026-11-25, 2026-11-27, 2026-12-23, 2026-12-24, 2026-12-28, 2026-12-29
    When the loan's dates are worked out
    Then the trade settlement is <trade_settlement>
    And the grace date is 2027-01-04
    And the maturity is 2027-01-05
    And the early settlement deadline is 2026-12-31
    And the amendment deadline is 2026-12-31

    Examples:
      | id        | trade_date | trade_settlement | catches                |
      | 054-C-017 | 2026-11-30 | 2026-11-30       | the first of two twins |
      | 054-C-018 | 2026-11-23 | 2026-11-23       | trade_date ignored     |

  @oc054.II.9.a @derived
  Scenario Outline: lending.dates, from 054-C-019
    Given the contract is registered-etf
    And the trade date is 2028-01-04
    And the agreed maturity is <agreed_maturity>
    And the extraordinary holidays are 2027-12-28, 2027-12-29, 2027-12-30, 2028-01-03, 2028-01-05
    And the loan did not come from a renewal
    When the loan's dates are worked out
    Then the trade settlement is 2028-01-04
    And the grace date is 2028-01-06
    And the maturity is <maturity>
    And the early settlement deadline is <early_settlement_deadline>
    And the amendment deadline is <amendment_deadline>

    Examples:
      | id        | agreed_maturity | maturity   | early_settlement_deadline | amendment_deadline | catches                        |
      | 054-C-019 | 2028-02-29      | 2028-03-01 | 2028-02-24                | 2028-02-25         | agreed_maturity on Carnival; maturity just after Carnival |
      | 054-C-020 | 2028-03-03      | 2028-03-03 | 2028-03-01                | 2028-03-02         | agreed_maturity ignored        |

  @oc054.I.10.a @derived
  Scenario Outline: lending.dates, from 054-C-021
    Given the contract is registered
    And the trade date is 2028-01-04
    And the agreed maturity is 2028-03-03
    And the extraordinary holidays are 2027-12-28, 2027-12-29, 2027-12-30, 2028-01-03, 2028-01-05
    And the loan did not come from a renewal
    When the loan's dates are worked out
    Then the trade settlement is 2028-01-04
    And the grace date is 2028-01-06
    And the maturity is 2028-03-03
    And the early settlement deadline is 2028-03-01
    And the amendment deadline is 2028-03-01

    Examples:
      | id        | catches          |
      | 054-C-021 | contract ignored |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.dates, from 054-C-022
    Given the contract is electronic-d1
    And the trade date is 2024-11-14
    And the loan <renewed> from a renewal
    And the extraordinary holidays are 2024-11-08, 2024-11-11, 2024-11-12, 2024-11-13, 2024-12-10, 2024-12-11, 2024-12-12, 2024-11-08, 2024-11-11, 2024-11-12, 2024-11-13, 2024-12-10, 2024-12-11, 2024-12-12
    When the loan's dates are worked out
    Then the trade settlement is <trade_settlement>
    And the grace date is 2024-11-18
    And the maturity is 2024-12-18
    And the early settlement deadline is 2024-12-13
    And the amendment deadline is 2024-12-16

    Examples:
      | id        | renewed      | trade_settlement | catches                |
      | 054-C-022 | came         | 2024-11-14       | the first of two twins |
      | 054-C-023 | did not come | 2024-11-18       | renewed ignored        |

  @oc054.I.1.grace @derived
  Scenario Outline: lending.dates, from 054-C-024
    Given the contract is registered
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the agreed grace date is <agreed_grace_date>
    And the loan came from a renewal
    And the extraordinary holidays are <extraordinary_holidays>
    When the loan's dates are worked out
    Then it is refused

    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | extraordinary_holidays         | catches                        |
      | 054-C-024 | 2025-11-24 | 2025-12-22      | 2025-12-23        | 2025-11-21, 2025-12-26         | agreed_maturity just before a turn with a refusal as grace-date-out-of-range with renewed true; agreed_grace_date just after a turn with a refusal as grace-date-out-of-range with renewed true |
      | 054-C-025 | 2026-04-01 | 2026-04-03      | 2026-04-01        | 2026-03-27, 2026-03-30, 2026-03-31, 2026-03-31 | agreed_grace_date just before a turn with a refusal as grace-date-out-of-range with renewed true |

  @oc054.I.1.grace @derived
  Scenario Outline: lending.dates, from 054-C-026
    Given the contract is registered
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the agreed grace date is <agreed_grace_date>
    And the loan <renewed> from a renewal
    And the extraordinary holidays are <extraordinary_holidays>
    When the loan's dates are worked out
    Then the trade settlement is <trade_settlement>
    And the grace date is <grace_date>
    And the maturity is <maturity>
    And the early settlement deadline is <early_settlement_deadline>
    And the amendment deadline is <amendment_deadline>

    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | renewed      | trade_settlement | grace_date | maturity   | early_settlement_deadline | amendment_deadline | extraordinary_holidays         | catches                        |
      | 054-C-026 | 2024-07-10 | 2024-12-26      | 2024-11-21        | did not come | 2024-07-10       | 2024-11-21 | 2024-12-26 | 2024-12-23                | 2024-12-23         | 2024-11-22, 2024-10-14, 2024-10-08, 2024-10-01, 2024-09-25, 2024-09-19, 2024-09-13, 2024-09-09, 2024-09-04, 2024-08-28, 2024-10-16, 2024-10-11, 2024-10-04, 2024-09-27, 2024-09-23, 2024-09-17, 2024-09-11, 2024-09-06, 2024-09-02, 2024-08-26 | grace_date just after 20 November; agreed_grace_date just after 20 November |
      | 054-C-027 | 2028-02-25 | 2028-03-30      | 2028-03-30        | came         | 2028-02-25       | 2028-03-30 | 2028-03-30 | 2028-03-28                | 2028-03-28         | 2028-02-23                     | agreed_maturity just after a turn with a leap day within; agreed_grace_date just before a turn with a leap day within |
      | 054-C-028 | 2024-12-26 | 2025-01-30      | 2025-01-30        | did not come | 2024-12-26       | 2025-01-30 | 2025-01-30 | 2025-01-28                | 2025-01-28         | 2024-12-27, 2025-01-20         | agreed_maturity just after a turn with the end of a leap year within; agreed_grace_date just before a turn with the end of a leap year within |

  @oc054.I.1.maturity @derived
  Scenario Outline: lending.dates, from 054-C-029
    Given the contract is registered
    And the trade date is 2027-11-01
    And the agreed maturity is 2027-11-01
    And the extraordinary holidays are 2027-10-31, 2027-10-30, 2027-10-30, 2027-10-30
    And the loan came from a renewal
    When the loan's dates are worked out
    Then it is refused

    Examples:
      | id        | catches                        |
      | 054-C-029 | a refusal as term-too-short with renewed true; agreed_maturity just before a turn with a refusal as term-too-short with renewed true |

  @oc054.I.1.maturity @derived
  Scenario Outline: lending.dates, from 054-C-030
    Given the contract is registered
    And the trade date is 2028-06-14
    And the agreed maturity is 2028-06-16
    And the extraordinary holidays are 2028-06-15, 2028-06-13, 2028-06-12
    And the loan came from a renewal
    When the loan's dates are worked out
    Then the trade settlement is 2028-06-14
    And the grace date is 2028-06-16
    And the maturity is 2028-06-16

    Examples:
      | id        | catches                        |
      | 054-C-030 | a closed day taken off twice; maturity just after Corpus Christi |

  @oc054.I.10.a @derived
  Scenario Outline: lending.dates, from 054-C-031
    Given the contract is registered
    And the trade date is 2028-03-01
    And the agreed maturity is 2028-04-19
    And the extraordinary holidays are 2028-03-06, 2028-04-12, 2028-04-14, 2028-04-19, 2028-02-25, 2028-03-08, 2028-04-13, 2028-04-17, 2028-04-20, 2028-03-02, 2028-04-11, 2028-04-13, 2028-04-18, 2079-06-14
    When the loan's dates are worked out
    Then the trade settlement is 2028-03-01
    And the grace date is 2028-03-03
    And the maturity is 2028-04-27
    And the early settlement deadline is 2028-04-25
    And the amendment deadline is 2028-04-25

    Examples:
      | id        | catches                        |
      | 054-C-031 | a closure of nearly a fortnight |

  @oc054.I.10.a @derived
  Scenario Outline: lending.dates, from 054-C-032
    Given the contract is registered
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the agreed grace date is <agreed_grace_date>
    And the loan <renewed> from a renewal
    And the extraordinary holidays are <extraordinary_holidays>
    When the loan's dates are worked out
    Then the trade settlement is <trade_settlement>
    And the grace date is <grace_date>
    And the maturity is <maturity>
    And the early settlement deadline is <early_settlement_deadline>
    And the amendment deadline is <amendment_deadline>

    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | renewed      | trade_settlement | grace_date | maturity   | early_settlement_deadline | amendment_deadline | extraordinary_holidays         | catches                        |
      | 054-C-032 | 2027-12-27 | 2028-12-27      | 2028-03-01        | did not come | 2027-12-27       | 2028-03-01 | 2028-12-28 | 2028-12-26                | 2028-12-26         | 2028-01-02, 2028-02-25, 2028-03-10, 2028-03-14, 2028-03-15, 2028-03-16, 2028-03-17, 2028-03-20, 2028-03-21, 2028-03-22, 2028-12-22 | grace_date just after Carnival; agreed_grace_date just after Carnival |
      | 054-C-033 | 2024-11-19 | 2026-11-19      | none              | came         | 2024-11-19       | 2024-11-22 | 2026-11-24 | 2026-11-19                | 2026-11-19         | 2024-11-18, 2024-11-21, 2024-11-14, 2026-11-17, 2024-11-18, 2024-10-29, 2026-11-16, 2024-11-18, 2024-10-28, 2024-11-18, 2024-11-21, 2024-11-14, 2026-11-17, 2024-11-18, 2024-10-29, 2026-11-16, 2024-11-18, 2024-10-28 | trade_date just before 20 November; agreed_maturity just before 20 November |
      | 054-C-034 | 2024-11-13 | 2024-11-21      | none              | did not come | 2024-11-13       | 2024-11-19 | 2024-11-25 | 2024-11-21                | 2024-11-21         | 2024-11-18, 2024-11-14, 2024-11-12, 2024-10-29, 2024-10-28 | agreed_maturity just after 20 November; amendment_deadline just after 20 November |
      | 054-C-035 | 2025-02-28 | 2025-04-18      | none              | did not come | 2025-02-28       | 2025-03-06 | 2025-04-22 | 2025-04-16                | 2025-04-16         | 2079-06-14, 2025-03-03, 2025-02-26, 2025-03-05, 2025-02-27, 2025-02-25 | agreed_maturity on Good Friday |
      | 054-C-036 | 2028-11-16 | 2030-11-14      | none              | came         | 2028-11-16       | 2028-11-29 | 2030-11-19 | 2030-11-14                | 2030-11-14         | 2028-11-10, 2028-11-12, 2028-11-13, 2028-11-14, 2028-11-17, 2028-11-21, 2028-11-22, 2028-11-23, 2028-11-24, 2028-11-27, 2028-11-28, 2028-12-27, 2030-11-08, 2030-11-11, 2030-11-12 | maturity just before 20 November; agreed_maturity at its most with trade_date late in its period |
      | 054-C-037 | 2025-12-29 | 2027-12-29      | none              | did not come | 2025-12-29       | 2025-12-31 | 2027-12-29 | 2027-12-27                | 2027-12-27         | 2027-12-30, 2025-12-30, 2025-12-26 | amendment_deadline just after a day with no session; early_settlement_deadline just after a day with no session |
      | 054-C-038 | 2025-02-21 | 2025-03-01      | none              | came         | 2025-02-21       | 2025-02-24 | 2025-03-06 | 2025-02-28                | 2025-02-28         | 2025-02-26, 2025-02-22, 2025-02-20, 2025-02-06, 2025-02-05 | early_settlement_deadline just before Carnival |
      | 054-C-039 | 2027-03-29 | 2027-04-30      | none              | did not come | 2027-03-29       | 2027-04-01 | 2027-05-05 | 2027-05-03                | 2027-05-03         | 2027-03-25, 2027-03-30, 2027-03-31, 2027-04-27, 2027-04-29, 2027-04-30, 2079-06-14 | trade_date just after Good Friday; trade_settlement just after Good Friday |
      | 054-C-040 | 2026-01-16 | 2027-02-02      | 2026-02-02        | came         | 2026-01-16       | 2026-02-02 | 2027-02-05 | 2027-02-03                | 2027-02-03         | 2027-02-02, 2027-01-29, 2027-02-01, 2026-06-15 | maturity just before Carnival; agreed_maturity 1 years after agreed_grace_date, on an open day |
      | 054-C-041 | 2025-04-17 | 2025-05-23      | none              | did not come | 2025-04-17       | 2025-04-24 | 2025-05-28 | 2025-05-26                | 2025-05-26         | 2077-07-12, 2025-05-22, 2025-04-23, 2025-04-20, 2025-05-23, 2025-05-20, 2025-04-22, 2025-04-16 | trade_date just before Good Friday; trade_settlement just before Good Friday |
      | 054-C-042 | 2028-08-16 | 2028-10-04      | none              | did not come | 2028-08-16       | 2028-08-18 | 2028-10-11 | 2028-10-09                | 2028-10-09         | 2079-12-01, 2028-10-05, 2028-10-04, 2028-10-03, 2028-10-02, 2028-09-29, 2028-09-28, 2028-09-27, 2028-08-23, 2028-08-21, 2028-08-17, 2028-08-15 | maturity just before an ordinary holiday |
      | 054-C-043 | 2025-02-24 | 2025-02-28      | none              | came         | 2025-02-24       | 2025-02-25 | 2025-03-07 | 2025-03-05                | 2025-03-05         | 2025-02-26, 2025-02-27, 2025-02-28, 2025-03-03, 2025-02-26, 2025-02-27, 2025-02-28, 2025-03-03 | a closed day taken off twice   |

    @reading.successive-holidays.together
    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | renewed      | trade_settlement | grace_date | maturity   | early_settlement_deadline | amendment_deadline | extraordinary_holidays         | catches                        |
      | 054-C-044 | 2025-12-01 | 2026-01-06      | 2026-01-06        | did not come | 2025-12-01       | 2026-01-06 | 2026-01-19 | 2026-01-15                | 2026-01-15         | 2079-06-14, 2026-01-13, 2026-01-09, 2026-01-07, 2026-01-05, 2026-01-02, 2026-01-01, 2025-12-30 | maturity moved by three closures to the day after the last; closures on either side of a day with no session, of which the second tells |
      | 054-C-045 | 2025-12-30 | 2027-01-16      | 2026-01-16        | did not come | 2025-12-30       | 2026-01-16 | 2027-01-20 | 2027-01-18                | 2027-01-18         | 2027-01-16, 2027-01-12, 2027-01-15, 2026-05-29 | agreed_maturity 1 years after agreed_grace_date, on a closed day |

  @oc054.I.10.a @derived
  Scenario Outline: lending.dates, from 054-C-046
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

    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | renewed      | trade_settlement | grace_date | maturity   | extraordinary_holidays         | catches                        |
      | 054-C-046 | 2028-12-26 | 2028-12-30      | 2028-12-28        | came         | 2028-12-26       | 2028-12-28 | 2029-01-03 | 2029-01-02, 2029-01-02, 2001-02-14 | agreed_grace_date just before a day with no session |
      | 054-C-047 | 2024-06-14 | 2024-06-18      | 2024-06-18        | did not come | 2024-06-14       | 2024-06-18 | 2024-06-19 | 2024-05-16, 2024-06-07, 2024-06-13, 2024-06-17 | dates close together, and a holiday before agreed_grace_date |

    @reading.successive-holidays.in-turn
    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | renewed      | trade_settlement | grace_date | maturity   | extraordinary_holidays         | catches                        |
      | 054-C-048 | 2025-12-01 | 2026-01-06      | 2026-01-06        | did not come | 2025-12-01       | 2026-01-06 | 2026-01-12 | 2079-06-14, 2026-01-13, 2026-01-09, 2026-01-07, 2026-01-05, 2026-01-02, 2026-01-01, 2025-12-30 | maturity moved by three closures to the day after the last; closures on either side of a day with no session, of which the second tells |
      | 054-C-049 | 2025-12-30 | 2027-01-16      | 2026-01-16        | did not come | 2025-12-30       | 2026-01-16 | 2027-01-19 | 2027-01-16, 2027-01-12, 2027-01-15, 2026-05-29 | agreed_maturity 1 years after agreed_grace_date, on a closed day |

  @oc054.II.1.grace @derived
  Scenario Outline: lending.dates, from 054-C-050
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
      | 054-C-050 | 2024-04-30 | 2024-06-03      | 2024-05-29        | 2024-05-02, 2024-04-29 | 2024-04-30       | 2024-05-29 | 2024-06-03 | 2024-05-29                | 2024-05-31         | grace_date just before Corpus Christi; agreed_grace_date just before Corpus Christi |
      | 054-C-051 | 2026-05-04 | 2026-06-03      | 2026-06-02        | 2026-05-06             | 2026-05-04       | 2026-06-02 | 2026-06-03 | 2026-06-01                | 2026-06-02         | maturity just before Corpus Christi |

  @oc054.II.1.grace @derived
  Scenario Outline: lending.dates, from 054-C-052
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
      | 054-C-052 | 2027-01-04 | 2029-01-04      | 2027-03-29        | came         | 2027-01-04       | 2027-03-29 | 2029-01-04 | 2029-01-02                | 2029-01-03         | 2027-01-06, 2027-01-07, 2027-03-22, 2027-03-23, 2027-03-25, 2027-04-01, 2027-04-02 | early_settlement_deadline just after New Year's Day |
      | 054-C-053 | 2028-06-16 | 2029-04-02      | 2028-07-20        | did not come | 2028-06-16       | 2028-07-20 | 2029-04-02 | 2029-03-28                | 2029-03-29         | 2029-02-14, 2028-07-21, 2028-07-19 | maturity just after Good Friday; trade_date just after Corpus Christi |
      | 054-C-054 | 2025-01-31 | 2025-07-09      | 2025-04-17        | did not come | 2025-01-31       | 2025-04-17 | 2025-07-09 | 2025-07-07                | 2025-07-08         | 2025-04-22, 2025-04-23         | grace_date just before Good Friday; maturity on a holiday of São Paulo |
      | 054-C-055 | 2028-06-14 | 2029-03-29      | 2028-06-16        | came         | 2028-06-14       | 2028-06-16 | 2029-03-29 | 2029-03-27                | 2029-03-28         | 2029-02-09                     | maturity just before Good Friday; agreed_maturity just before Good Friday |
      | 054-C-056 | 2027-01-04 | 2027-03-30      | 2027-03-29        | came         | 2027-01-04       | 2027-03-29 | 2027-03-30 | 2027-03-25                | 2027-03-29         | 2027-03-19, 2027-03-22, 2027-03-24, 2027-03-31, 2027-04-01 | amendment_deadline just after Good Friday; early_settlement_deadline just before Good Friday |
      | 054-C-057 | 2028-09-25 | 2029-07-10      | 2028-09-27        | came         | 2028-09-25       | 2028-09-27 | 2029-07-10 | 2029-07-06                | 2029-07-09         | 2029-05-23                     | amendment_deadline on a holiday of São Paulo |

  @oc054.II.1.maturity @derived
  Scenario Outline: lending.dates, from 054-C-058
    Given the contract is registered-etf
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the agreed grace date is <agreed_grace_date>
    And the loan <renewed> from a renewal
    And the extraordinary holidays are <extraordinary_holidays>
    When the loan's dates are worked out
    Then it is refused

    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | renewed      | extraordinary_holidays         | catches                        |
      | 054-C-058 | 2028-12-28 | 2030-12-29      | 2029-04-02        | came         | 2029-01-09                     | a refusal as term-too-long with renewed true; agreed_maturity just after a turn with a refusal as term-too-long with renewed true |
      | 054-C-059 | 2025-01-02 | 2027-01-05      | 2027-01-04        | did not come | 2026-12-30, 2026-12-30, 2026-12-30, 2027-01-06, 2027-01-07, 2027-01-08, 2027-01-12, 2027-01-12 | a refusal as term-too-long with agreed_grace_date just past a closed anniversary of trade_date |

  @oc054.II.9.a @derived
  Scenario Outline: lending.dates, from 054-C-060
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
      | 054-C-060 | 2025-07-11 | 2027-07-11      | 2027-07-09        | did not come | 2025-07-11       | 2027-07-09 | 2027-07-13 | 2027-07-09                | 2027-07-12         | 2027-07-20, 2027-07-15, 2027-07-08, 2027-07-16, 2027-07-14 | grace_date on a holiday of São Paulo; agreed_grace_date on a holiday of São Paulo |
      | 054-C-061 | 2027-12-30 | 2029-12-30      | 2028-01-03        | did not come | 2027-12-30       | 2028-01-03 | 2030-01-03 | 2029-12-31                | 2030-01-02         | 2029-12-28, 2028-01-06, 2028-01-10, 2028-01-07 | the other calendar at one step; grace_date just after a day with no session |
      | 054-C-062 | 2027-01-25 | 2027-05-26      | none              | came         | 2027-01-25       | 2027-01-28 | 2027-06-01 | 2027-05-28                | 2027-05-31         | 2027-01-26, 2027-01-26, 2027-01-27, 2027-05-24, 2027-05-25, 2027-05-26, 2027-07-13, 2027-07-15, 2027-07-19, 2027-07-21, 2027-07-23, 2027-07-27, 2027-07-29, 2027-08-02, 2027-08-04, 2027-08-06, 2027-08-10, 2027-08-12, 2027-08-16, 2027-08-18 | trade_date on a holiday of São Paulo; trade_settlement on a holiday of São Paulo |
      | 054-C-063 | 2026-12-30 | 2028-09-07      | 2028-05-02        | did not come | 2026-12-30       | 2028-05-02 | 2028-09-11 | 2028-09-06                | 2028-09-08         | 2028-11-30, 2028-11-28, 2028-11-24, 2028-11-22, 2028-11-17, 2028-11-14, 2028-11-10, 2028-11-08, 2028-11-06, 2028-11-01, 2028-10-30, 2028-10-26, 2028-10-24, 2028-10-20, 2028-10-18, 2028-10-16, 2028-10-11, 2028-10-09, 2028-10-05, 2028-09-05 | agreed_maturity on an ordinary holiday; agreed_grace_date just after an ordinary holiday |
      | 054-C-064 | 2026-01-02 | 2027-12-31      | none              | did not come | 2026-01-02       | 2026-01-06 | 2028-01-03 | 2027-12-30                | 2027-12-31         | 2025-12-24, 2026-01-05, 2027-12-29 | maturity just after a day with no session; agreed_maturity on a day with no session, taken for the session after |
      | 054-C-065 | 2027-02-10 | 2029-01-01      | none              | did not come | 2027-02-10       | 2027-02-11 | 2029-01-03 | 2028-12-29                | 2029-01-02         | 2028-12-28, 2028-11-22, 2028-11-13, 2028-11-06, 2028-10-27, 2028-10-20, 2028-10-13, 2028-10-05, 2028-09-28, 2028-09-21, 2028-09-14, 2028-09-06, 2028-08-30, 2028-08-23, 2028-08-16, 2028-08-09, 2028-08-02, 2028-07-26, 2028-07-19, 2028-07-12 | agreed_maturity on New Year's Day |
      | 054-C-066 | 2027-01-27 | 2027-03-30      | 2027-03-29        | came         | 2027-01-27       | 2027-03-29 | 2027-03-31 | 2027-03-29                | 2027-03-30         | 2027-03-22, 2027-03-23, 2027-03-25, 2027-04-01, 2027-04-02 | early_settlement_deadline just after Good Friday |

    @reading.maturity-without-trading.rolls @reading.successive-holidays.together
    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | renewed      | trade_settlement | grace_date | maturity   | early_settlement_deadline | amendment_deadline | extraordinary_holidays         | catches                        |
      | 054-C-067 | 2026-07-13 | 2026-12-24      | 2026-07-14        | came         | 2026-07-13       | 2026-07-14 | 2027-01-05 | 2026-12-31                | 2027-01-04         | 2026-07-10, 2026-12-16, 2026-12-23, 2026-12-28, 2026-12-30 | maturity moved by three closures; amendment_deadline moved by three closures to the day after the last |

  @oc054.II.9.a @derived
  Scenario Outline: lending.dates, from 054-C-068
    Given the contract is registered-etf
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the agreed grace date is <agreed_grace_date>
    And the loan <renewed> from a renewal
    And the extraordinary holidays are <extraordinary_holidays>
    When the loan's dates are worked out
    Then the trade settlement is <trade_settlement>
    And the grace date is <grace_date>
    And the maturity is <maturity>
    And the amendment deadline is <amendment_deadline>

    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | renewed      | trade_settlement | grace_date | maturity   | amendment_deadline | extraordinary_holidays         | catches                        |
      | 054-C-068 | 2024-12-23 | 2026-12-23      | 2024-12-24        | came         | 2024-12-23       | 2024-12-24 | 2026-12-28 | 2026-12-24         | 2026-12-23, 2025-02-10, 2025-02-05, 2025-01-30, 2024-12-26, 2024-09-25, 2024-06-28, 2026-12-22, 2025-02-07, 2025-02-03, 2025-01-29, 2024-11-26, 2024-08-27, 2024-05-29, 2025-02-11, 2025-02-06, 2025-01-31, 2025-01-28, 2024-10-24, 2024-07-29 | the other calendar at one step; grace_date just before an ordinary holiday |
      | 054-C-069 | 2028-02-24 | 2028-04-30      | 2028-02-25        | did not come | 2028-02-24       | 2028-02-25 | 2028-05-04 | 2028-05-03         | 2028-03-01, 2028-04-28, 2028-05-02 | grace_date just before Carnival; agreed_grace_date just before Carnival |
      | 054-C-070 | 2025-06-16 | 2025-06-19      | 2025-06-17        | did not come | 2025-06-16       | 2025-06-17 | 2025-06-24 | 2025-06-23         | 2025-06-18, 2025-06-20, 2025-06-21, 2078-10-24, 2078-10-30, 2025-06-20 | agreed_maturity on Corpus Christi; dates close together, and a holiday after agreed_grace_date |
      | 054-C-071 | 2027-12-29 | 2028-01-01      | none              | did not come | 2027-12-29       | 2027-12-31 | 2028-01-05 | 2028-01-04         | 2028-01-03, 2027-12-30, 2028-01-03, 2027-12-28 | a date past a day with no session and then an extraordinary holiday |

    @reading.maturity-without-trading.rolls @reading.postponement-calendar.revised
    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | renewed      | trade_settlement | grace_date | maturity   | amendment_deadline | extraordinary_holidays         | catches                        |
      | 054-C-072 | 2028-12-28 | 2028-12-29      | none              | did not come | 2028-12-28       | 2028-12-29 | 2029-01-05 | 2029-01-04         | 2029-01-02, 2029-01-03         | agreed_maturity just after a turn with an answer with a holiday that tells |

    @reading.maturity-without-trading.rolls @reading.successive-holidays.in-turn
    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | renewed      | trade_settlement | grace_date | maturity   | amendment_deadline | extraordinary_holidays         | catches                        |
      | 054-C-073 | 2026-07-13 | 2026-12-24      | 2026-07-14        | came         | 2026-07-13       | 2026-07-14 | 2027-01-04 | 2026-12-31         | 2026-07-10, 2026-12-16, 2026-12-23, 2026-12-28, 2026-12-30 | maturity moved by three closures; amendment_deadline moved by three closures to the day after the last |

    @reading.maturity-without-trading.stays
    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | renewed      | trade_settlement | grace_date | maturity   | amendment_deadline | extraordinary_holidays         | catches                        |
      | 054-C-074 | 2028-12-28 | 2028-12-29      | none              | did not come | 2028-12-28       | 2028-12-29 | 2028-12-29 | 2028-12-28         | 2029-01-02, 2029-01-03         | agreed_maturity just after a turn with an answer with a holiday that tells |

    @reading.maturity-without-trading.stays @reading.successive-holidays.together
    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | renewed      | trade_settlement | grace_date | maturity   | amendment_deadline | extraordinary_holidays         | catches                        |
      | 054-C-075 | 2026-07-13 | 2026-12-24      | 2026-07-14        | came         | 2026-07-13       | 2026-07-14 | 2027-01-04 | 2026-12-31         | 2026-07-10, 2026-12-16, 2026-12-23, 2026-12-28, 2026-12-30 | maturity moved by three closures; amendment_deadline moved by three closures to the day after the last |

  @oc054.II.9.a @derived
  Scenario Outline: lending.dates, from 054-C-076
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

    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | renewed      | trade_settlement | grace_date | maturity   | extraordinary_holidays         | catches                        |
      | 054-C-076 | 2026-09-08 | 2026-11-20      | 2026-11-19        | did not come | 2026-09-08       | 2026-11-19 | 2026-11-24 | 2026-11-23, 2026-11-17, 2026-11-16, 2026-11-13, 2026-09-09, 2026-09-04 | agreed_maturity on 20 November; agreed_grace_date just before 20 November |

    @reading.maturity-without-trading.rolls @reading.postponement-calendar.original
    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | renewed      | trade_settlement | grace_date | maturity   | extraordinary_holidays         | catches                        |
      | 054-C-077 | 2028-12-28 | 2028-12-29      | none              | did not come | 2028-12-28       | 2028-12-29 | 2029-01-04 | 2029-01-02, 2029-01-03         | agreed_maturity just after a turn with an answer with a holiday that tells |

    @reading.maturity-without-trading.stays @reading.successive-holidays.in-turn
    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | renewed      | trade_settlement | grace_date | maturity   | extraordinary_holidays         | catches                        |
      | 054-C-078 | 2026-07-13 | 2026-12-24      | 2026-07-14        | came         | 2026-07-13       | 2026-07-14 | 2026-12-29 | 2026-07-10, 2026-12-16, 2026-12-23, 2026-12-28, 2026-12-30 | maturity moved by three closures; amendment_deadline moved by three closures to the day after the last |

  @oc054.III.8.a @derived
  Scenario Outline: lending.dates, from 054-C-079
    Given the contract is electronic-d0
    And the trade date is 2028-10-11
    And the extraordinary holidays are 2028-11-08, 2028-11-09, 2028-11-10, 2028-11-13, 2028-11-08, 2028-11-09, 2028-11-10, 2028-11-13
    And the loan came from a renewal
    When the loan's dates are worked out
    Then the trade settlement is 2028-10-11
    And the grace date is 2028-10-13
    And the maturity is 2028-11-21
    And the early settlement deadline is 2028-11-14
    And the amendment deadline is 2028-11-16

    Examples:
      | id        | catches                        |
      | 054-C-079 | maturity just after 20 November; a closure up to the maturity before any roll |

  @oc054.III.8.a @derived
  Scenario Outline: lending.dates, from 054-C-080
    Given the contract is electronic-d0
    And the trade date is <trade_date>
    And the loan <renewed> from a renewal
    And the extraordinary holidays are <extraordinary_holidays>
    When the loan's dates are worked out
    Then the trade settlement is <trade_settlement>
    And the grace date is <grace_date>
    And the maturity is <maturity>
    And the amendment deadline is <amendment_deadline>

    Examples:
      | id        | trade_date | renewed      | trade_settlement | grace_date | maturity   | amendment_deadline | extraordinary_holidays         | catches                        |
      | 054-C-080 | 2024-11-22 | did not come | 2024-11-22       | 2024-11-25 | 2024-12-30 | 2024-12-26         | 2079-06-14, 2024-12-21, 2024-12-24, 2024-12-20 | extraordinary_holidays with a weekend; an ordinary holiday near with renewed false |
      | 054-C-081 | 2024-11-28 | came         | 2024-11-28       | 2024-12-02 | 2025-01-06 | 2025-01-02         | 2024-11-22, 2024-11-25, 2024-11-26, 2024-11-27, 2024-11-29, 2024-12-12, 2024-12-23, 2024-12-26, 2024-12-27, 2024-12-30, 2025-01-01 | a closed day taken off twice; closures on either side of a day with no session, of which the second tells |

  @oc054.III.8.a @derived
  Scenario Outline: lending.dates, from 054-C-082
    Given the contract is electronic-d0
    And the trade date is 2028-11-30
    And the extraordinary holidays are 2029-01-02, 2028-12-28, 2028-11-29
    And the loan did not come from a renewal
    When the loan's dates are worked out
    Then the trade settlement is 2028-11-30
    And the grace date is 2028-12-01
    And the maturity is 2029-01-04

    Examples:
      | id        | catches                        |
      | 054-C-082 | closures on either side of a day with no session |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.dates, from 054-C-083
    Given the contract is electronic-d1
    And the trade date is 2026-11-27
    And the extraordinary holidays are 2026-11-24, 2026-11-26, 2026-11-30, 2026-12-01, 2026-12-02, 2026-12-21, 2026-12-22, 2026-12-23, 2026-12-28
    When the loan's dates are worked out
    Then the trade settlement is 2026-12-03
    And the grace date is 2026-12-03
    And the maturity is 2027-01-04
    And the early settlement deadline is 2026-12-29
    And the amendment deadline is 2026-12-30

    @reading.maturity-without-trading.rolls
    Examples:
      | id        | catches                        |
      | 054-C-083 | closures on either side of a day with no session, of which the second tells |

    @reading.successive-holidays.together
    Examples:
      | id        | catches                        |
      | 054-C-084 | closures on either side of a day with no session, of which the second tells |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.dates, from 054-C-085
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
      | 054-C-085 | 2027-04-27 | did not come | 2027-04-29       | 2027-04-29 | 2027-05-31 | 2027-05-25                | 2027-05-26         | 2027-04-24, 2027-04-28, 2027-04-24, 2027-04-28 | amendment_deadline just before Corpus Christi; extraordinary_holidays with a weekend |
      | 054-C-086 | 2028-01-24 | came         | 2028-01-24       | 2028-01-27 | 2028-03-08 | 2028-03-03                | 2028-03-06         | 2001-02-14, 2028-01-25, 2028-01-26, 2028-02-23, 2028-02-24, 2028-02-25, 2028-03-01, 2028-03-02 | a closure over the maturity before any roll |
      | 054-C-087 | 2025-12-23 | did not come | 2025-12-30       | 2025-12-30 | 2026-01-28 | 2026-01-23                | 2026-01-26         | 2001-02-14, 2025-12-22, 2025-12-24, 2025-12-25, 2025-12-26, 2025-12-29, 2026-01-19, 2026-01-20, 2026-01-21, 2026-01-22 | a closed day taken off twice   |

    @reading.d1-settlement.b3
    Examples:
      | id        | trade_date | renewed      | trade_settlement | grace_date | maturity   | early_settlement_deadline | amendment_deadline | extraordinary_holidays         | catches                        |
      | 054-C-088 | 2025-12-29 | did not come | 2026-01-05       | 2025-12-31 | 2026-02-05 | 2026-02-02                | 2026-02-03         | 2025-12-30, 2026-01-02, 2026-01-29, 2026-02-06, 2026-01-01, 2026-01-28, 2026-01-30, 2079-06-14 | a holiday lost at one step; a closed day taken off twice |

    @reading.d1-settlement.text
    Examples:
      | id        | trade_date | renewed      | trade_settlement | grace_date | maturity   | early_settlement_deadline | amendment_deadline | extraordinary_holidays         | catches                        |
      | 054-C-089 | 2025-12-29 | did not come | 2025-12-31       | 2025-12-31 | 2026-02-05 | 2026-02-02                | 2026-02-03         | 2025-12-30, 2026-01-02, 2026-01-29, 2026-02-06, 2026-01-01, 2026-01-28, 2026-01-30, 2079-06-14 | a holiday lost at one step; a closed day taken off twice |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.dates, from 054-C-090
    Given the contract is electronic-d1
    And the trade date is 2026-11-27
    And the extraordinary holidays are 2026-11-24, 2026-11-26, 2026-11-30, 2026-12-01, 2026-12-02, 2026-12-21, 2026-12-22, 2026-12-23, 2026-12-28
    When the loan's dates are worked out
    Then the trade settlement is 2026-12-03
    And the grace date is 2026-12-03
    And the maturity is 2026-12-31
    And the amendment deadline is 2026-12-29

    @reading.successive-holidays.in-turn @reading.maturity-without-trading.stays
    Examples:
      | id        | catches                        |
      | 054-C-090 | closures on either side of a day with no session, of which the second tells |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.dates, from 054-C-091
    Given the contract is electronic-d1
    And the trade date is 2024-11-21
    And the extraordinary holidays are 2024-11-25, 2024-11-26, 2024-11-27, 2024-12-24, 2024-12-26, 2024-12-27
    And the loan did not come from a renewal
    When the loan's dates are worked out
    Then the trade settlement is 2024-11-22
    And the grace date is 2024-11-22
    And the maturity is 2025-01-02
    And the amendment deadline is 2024-12-30

    @reading.maturity-without-trading.rolls
    Examples:
      | id        | catches                        |
      | 054-C-091 | a closure from the maturity before any roll |

    @reading.postponement-calendar.revised
    Examples:
      | id        | catches                        |
      | 054-C-092 | a closure from the maturity before any roll |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.dates, from 054-C-093
    Given the contract is electronic-d1
    And the trade date is 2024-11-18
    And the extraordinary holidays are 2024-11-22, 2024-11-25, 2024-11-26, 2024-11-27, 2024-11-28, 2024-11-29, 2024-12-23, 2024-12-25, 2024-12-26, 2079-06-14
    When the loan's dates are worked out
    Then the trade settlement is 2024-11-19
    And the grace date is 2024-11-19
    And the maturity is <maturity>

    @reading.maturity-without-trading.stays
    Examples:
      | id        | maturity   | catches                      |
      | 054-C-093 | 2024-12-24 | a closed day taken off twice |

    @reading.successive-holidays.in-turn @reading.maturity-without-trading.rolls
    Examples:
      | id        | maturity   | catches                      |
      | 054-C-094 | 2024-12-27 | a closed day taken off twice |

    @reading.successive-holidays.together @reading.maturity-without-trading.rolls
    Examples:
      | id        | maturity   | catches                      |
      | 054-C-095 | 2024-12-30 | a closed day taken off twice |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.dates, from 054-C-096
    Given the contract is electronic-d1
    And the trade date is 2024-11-21
    And the extraordinary holidays are <extraordinary_holidays>
    And the loan <renewed> from a renewal
    When the loan's dates are worked out
    Then the trade settlement is <trade_settlement>
    And the grace date is <grace_date>
    And the maturity is <maturity>

    @reading.maturity-without-trading.rolls
    Examples:
      | id        | renewed      | trade_settlement | grace_date | maturity   | extraordinary_holidays         | catches                        |
      | 054-C-096 | came         | 2024-11-21       | 2024-12-02 | 2024-12-30 | 2024-11-22, 2024-11-25, 2024-11-26, 2024-11-27, 2024-11-28, 2024-11-29, 2024-12-23, 2024-12-25, 2024-12-26, 2079-06-14 | a closed day taken off twice   |

    @reading.maturity-without-trading.stays @reading.postponement-calendar.original
    Examples:
      | id        | renewed      | trade_settlement | grace_date | maturity   | extraordinary_holidays         | catches                        |
      | 054-C-097 | did not come | 2024-11-22       | 2024-11-22 | 2024-12-30 | 2024-11-25, 2024-11-26, 2024-11-27, 2024-12-24, 2024-12-26, 2024-12-27 | a closure from the maturity before any roll |

    @reading.maturity-without-trading.stays @reading.successive-holidays.in-turn
    Examples:
      | id        | renewed      | trade_settlement | grace_date | maturity   | extraordinary_holidays         | catches                        |
      | 054-C-098 | came         | 2024-11-21       | 2024-12-02 | 2024-12-27 | 2024-11-22, 2024-11-25, 2024-11-26, 2024-11-27, 2024-11-28, 2024-11-29, 2024-12-23, 2024-12-25, 2024-12-26, 2079-06-14 | a closed day taken off twice   |

    @reading.successive-holidays.together
    Examples:
      | id        | renewed      | trade_settlement | grace_date | maturity   | extraordinary_holidays         | catches                        |
      | 054-C-099 | came         | 2024-11-21       | 2024-12-02 | 2024-12-30 | 2024-11-22, 2024-11-25, 2024-11-26, 2024-11-27, 2024-11-28, 2024-11-29, 2024-12-23, 2024-12-25, 2024-12-26, 2079-06-14 | a closed day taken off twice   |

  @oc054.III.1.price @derived
  Scenario Outline: lending.reference_price, from 054-C-100
    Given the contract is electronic-d0
    And the trade date is <trade_date>
    And the average prices are 2032-03-03: 2.01, 2028-02-23: 1.01, 2028-02-17: 1.01, 2026-02-25: 0.01, 2026-02-23: 0.01, 2026-02-19: 0.01, 2024-02-26: 1.01, 2024-02-22: 1.01, 2020-02-19: 2.01, 2029-02-27: 1.01, 2028-02-22: 1.01, 2026-02-26: 0.01, 2026-02-24: 0.01, 2026-02-20: 0.01, 2024-02-29: 1.01, 2024-02-23: 1.01, 2023-02-17: 1.01
    And the extraordinary holidays are 2078-03-22, 2026-02-25, 2026-02-24, 2026-02-20, 2026-02-18, 2026-02-27, 2026-02-24, 2026-02-23, 2026-02-19
    When the reference price is set
    Then the price is <price>
    And the price date is <price_date>

    Examples:
      | id        | trade_date | price | price_date | catches                   |
      | 054-C-100 | 2026-02-26 | 1.01  | 2024-02-29 | price_date on 29 February |
      | 054-C-101 | 2026-03-02 | 0.01  | 2026-02-26 | trade_date ignored        |

  @oc054.II.1.price @derived
  Scenario Outline: lending.reference_price, from 054-C-102
    Given the contract is registered-etf
    And the trade date is 2025-01-02
    And the average prices are 2024-12-26: 20000, 2024-12-23: 20000, 2024-12-20: 31.02
    And the extraordinary holidays are <extraordinary_holidays>
    When the reference price is set
    Then the price is 20000
    And the price date is <price_date>

    Examples:
      | id        | price_date | catches                        | extraordinary_holidays         |
      | 054-C-102 | 2024-12-23 | a closed day taken off twice   | 2024-12-30, 2024-12-24, 2024-12-26, 2024-12-27, 2024-12-30, 2024-12-24, 2024-12-26, 2024-12-27 |
      | 054-C-103 | 2024-12-26 | extraordinary_holidays ignored | none                           |

  @oc054.I.1.price @derived
  Scenario Outline: lending.reference_price, from 054-C-104
    Given the contract is registered
    And the trade date is <trade_date>
    And the average prices are <average_prices>
    And the extraordinary holidays are <extraordinary_holidays>
    When the reference price is set
    Then the price is <price>
    And the price date is <price_date>

    Examples:
      | id        | trade_date | price        | price_date | average_prices                 | extraordinary_holidays         | catches                        |
      | 054-C-104 | 2025-03-05 | 0.02         | 2024-02-14 | 2025-03-10: 0.01, 2024-02-09: 0.01, 2025-03-06: 0.01, 2024-02-14: 0.02 | 2025-02-24                     | price_date just after Carnival |
      | 054-C-105 | 2027-12-30 | 104.242324   | 2027-12-28 | 2027-12-22 to 2027-12-23: 104.202324, 2027-12-27 to 2027-12-28: 104.242324 | 2027-12-23, 2027-12-24, 2027-12-25, 2027-12-27, 2027-12-29 | trade_date just before a day with no session; a date past a day with no session and then an extraordinary holiday |
      | 054-C-106 | 2024-07-09 | 20000        | 2021-07-09 | 2015-07-09: 33.77, 2018-07-09: 33.77, 2021-07-09: 20000, 2024-07-09: 20000, 2024-07-12: 20000, 2027-07-12: 33.77, 2030-07-12: 33.77, 2033-07-12: 33.77 | 2021-07-12, 2021-07-18, 2022-10-25, 2024-07-10 | price_date on a holiday of São Paulo; trade_date on a holiday of São Paulo |
      | 054-C-107 | 2028-11-17 | 26.46        | 2025-11-16 | 2034-11-17: 27.46, 2028-11-16: 0.01, 2031-11-17: 0.01, 2025-11-16: 26.46, 2028-11-17: 0.01, 2022-11-16: 27.46 | 2025-12-23, 2028-11-14, 2028-11-16 | trade_date just before 20 November |
      | 054-C-108 | 2028-11-21 | 0.01         | 2028-11-16 | 2034-11-17: 27.46, 2028-11-16: 0.01, 2031-11-17: 0.01, 2025-11-16: 26.46, 2028-11-17: 0.01, 2022-11-16: 27.46 | 2025-12-23, 2028-11-14, 2028-11-17, 2028-11-22 | trade_date just after 20 November |
      | 054-C-109 | 2028-02-25 | 17871.337970 | 2027-05-26 | 2027-05-20 to 2027-05-26: 17871.337970, 2028-02-25: 20000, 2028-03-01: 17871.337970 | 2028-02-21, 2028-02-22, 2028-02-24, 2028-03-01 | trade_date just before Carnival |
      | 054-C-110 | 2024-05-29 | 17871.337970 | 2024-05-23 | 2023-08-16 to 2023-08-17: 17871.337970, 2023-08-21 to 2023-08-22: 17871.337970, 2024-05-23: 17871.337970, 2024-05-28: 17871.337970 | 2024-05-20, 2024-05-22, 2024-05-28, 2024-05-20, 2024-05-22, 2024-05-28 | trade_date just before Corpus Christi |

  @oc054.II.1.price @derived
  Scenario Outline: lending.reference_price, from 054-C-111
    Given the contract is registered-etf
    And the trade date is 2028-01-04
    And the average prices are 2027-12-23: 20000, 2027-12-22: 0.01
    And the extraordinary holidays are 2027-01-27, 2027-03-01, 2027-03-31, 2027-04-30, 2027-06-01, 2027-06-30, 2027-07-29, 2027-08-27, 2027-09-28, 2027-10-28, 2027-11-30, 2027-12-20, 2027-12-22, 2027-12-23, 2027-12-24, 2027-12-27, 2027-12-28, 2027-12-29, 2027-12-30, 2028-01-03
    When the reference price is set
    Then it is refused

    Examples:
      | id        | catches                        |
      | 054-C-111 | the last of many holidays tells; a refusal as missing-market-data with several holidays |

  @oc054.II.1.price @derived
  Scenario Outline: lending.reference_price, from 054-C-112
    Given the contract is registered-etf
    And the trade date is <trade_date>
    And the average prices are <average_prices>
    And the extraordinary holidays are <extraordinary_holidays>
    When the reference price is set
    Then the price is <price>
    And the price date is <price_date>

    Examples:
      | id        | trade_date | price        | price_date | average_prices                 | extraordinary_holidays         | catches                        |
      | 054-C-112 | 2024-05-31 | 149.328124   | 2024-05-29 | 2024-05-29: 149.328124, 2024-06-03: 0.01, 2024-05-31: 149.328124 | 2024-05-28, 2024-05-27         | trade_date just after Corpus Christi |
      | 054-C-113 | 2026-01-13 | 68.896420    | 2023-01-02 | 2029-01-05: 68.896420, 2023-01-02: 68.896420, 2026-01-05: 67.896420, 2026-01-02: 67.896420 | 2026-01-02, 2026-01-05, 2026-01-06, 2026-01-07, 2026-01-08, 2026-01-09, 2026-01-12, 2079-06-14, 2026-01-02, 2026-01-05, 2026-01-06, 2026-01-07, 2026-01-08, 2026-01-09, 2026-01-12, 2079-06-14 | price_date just after a day with no session |
      | 054-C-114 | 2024-06-06 | 149.328124   | 2024-05-31 | 2024-06-03: 0.01, 2024-05-31: 149.328124, 2024-05-29: 149.328124 | 2024-06-03, 2024-06-04, 2024-06-05, 2024-06-03, 2024-06-04, 2024-06-05 | price_date just after Corpus Christi |
      | 054-C-115 | 2027-03-30 | 149.328124   | 2027-03-29 | 2027-03-30: 0.01, 2027-03-29: 149.328124 | 2027-04-04                     | price_date just after Good Friday |
      | 054-C-116 | 2025-04-17 | 149.328124   | 2025-04-16 | 2025-04-17: 0.01, 2025-04-16: 149.328124, 2025-04-15: 149.328124 | 2025-04-22                     | trade_date just before Good Friday |
      | 054-C-117 | 2027-01-05 | 12241.883249 | 2025-12-02 | 2025-12-02: 12241.883249       | 2027-01-04, 2025-12-04, 2026-12-30, 2026-12-29 | average_prices ending two years before |

  @oc054.III.1.price @derived
  Scenario Outline: lending.reference_price, from 054-C-118
    Given the contract is electronic-d0
    And the trade date is <trade_date>
    And the average prices are <average_prices>
    And the extraordinary holidays are <extraordinary_holidays>
    When the reference price is set
    Then the price is <price>
    And the price date is <price_date>

    Examples:
      | id        | trade_date | price       | price_date | average_prices                 | extraordinary_holidays         | catches                        |
      | 054-C-118 | 2028-12-07 | 4778.143809 | 2025-11-19 | 2034-11-27: 10618.097354, 2028-11-28: 4778.143809, 2028-12-01 to 2028-12-04: 10618.097354, 2022-11-24: 10618.097354, 2028-11-29 to 2028-11-30: 10618.097354, 2031-12-01: 10618.097354, 2025-11-19: 4778.143809 | 2005-08-12, 2028-11-28, 2028-11-29, 2028-11-30, 2028-12-01, 2028-12-04, 2028-12-05, 2028-12-06, 2028-12-08, 2028-12-11, 2028-12-12 | a closure across a month's end; price_date just before 20 November |
      | 054-C-119 | 2028-11-28 | 20000       | 2028-11-14 | 2028-11-07 to 2028-11-14: 20000, 2028-11-16 to 2028-11-17: 20000, 2028-11-22: 20000 | 2028-11-16, 2028-11-17, 2028-11-21, 2028-11-22, 2028-11-23, 2028-11-24, 2028-11-27, 2029-01-03, 2029-01-05, 2029-01-09, 2029-01-11, 2029-01-15, 2029-01-17, 2029-01-19, 2029-01-23, 2029-01-25, 2029-01-29, 2029-01-31, 2029-02-02 | a closure of nearly a fortnight; the first of many holidays tells |
      | 054-C-120 | 2028-04-17 | 0.01        | 2028-04-13 | 2028-04-07 to 2028-04-13: 0.01 | 2028-04-12, 2028-04-18         | trade_date just after Good Friday; price_date just before Good Friday |
      | 054-C-121 | 2026-01-05 | 20000       | 2024-01-02 | 2029-01-02: 20000, 2024-01-02: 20000, 2026-01-02: 20000, 2023-01-02: 0.01 | 2026-01-02, 2025-12-29, 2025-12-24, 2025-12-30, 2025-12-28 | price_date just after New Year's Day |
      | 054-C-122 | 2026-02-18 | 20000       | 2026-02-13 | 2026-02-13: 20000              | 2026-02-11                     | price_date just before Carnival |
      | 054-C-123 | 2028-10-31 | 113.608531  | 2025-11-21 | 2025-11-21: 113.608531, 2028-11-21 to 2028-11-22: 113.608531, 2031-11-22: 113.608531 | 2001-02-14, 2028-11-17, 2028-11-22, 2028-11-23 | price_date just after 20 November |

  @oc054.IV.1.price @derived
  Scenario Outline: lending.reference_price, from 054-C-124
    Given the contract is electronic-d1
    And the trade date is 2027-11-01
    And the average prices are 2026-10-10: 9000.00, 2026-10-11: 9000.00, 2026-10-12: 4050.00, 2027-11-04 to 2027-11-05: 9000.00
    And the extraordinary holidays are 2026-12-24, 2027-04-26
    When the reference price is set
    Then the price is 4050.00
    And the price date is 2026-10-12

    Examples:
      | id        | catches                        |
      | 054-C-124 | price_date on an ordinary holiday; trade_date just before an ordinary holiday |

  @oc054.II.9.a @derived
  Scenario Outline: lending.remuneration, from 054-C-125
    Given the contract is registered-etf
    And the trade date is <trade_date>
    And the end date is <end_date>
    And the loan's ending is <ending>
    And the loan came from a renewal
    And the price is 0.058418
    And the quantity is 2812500451
    And the rate is 466.74309%
    And the extraordinary holidays are 2026-05-25, 2025-01-05, 2001-02-14, 2026-05-25, 2025-01-02
    When the lender's remuneration is calculated
    Then the number of days is <days>
    And the amount is <amount>

    Examples:
      | id        | trade_date | end_date   | ending  | days | amount        | catches                        |
      | 054-C-125 | 2024-05-29 | 2026-05-26 | renewal | 498  | 4899469507.05 | trade_date just before Corpus Christi |
      | 054-C-126 | 2024-05-31 | 2026-05-26 | renewal | 497  | 4864730863.47 | trade_date ignored             |
      | 054-C-127 | 2024-05-31 | 2026-05-29 | renewal | 500  | 4969668335.93 | end_date ignored               |

    @reading.lending-days.literal
    Examples:
      | id        | trade_date | end_date   | ending  | days | amount        | catches                        |
      | 054-C-128 | 2024-05-31 | 2026-05-29 | early   | 499  | 4934448112.02 | ending ignored                 |

    @reading.lending-days.full-term
    Examples:
      | id        | trade_date | end_date   | ending  | days | amount        | catches                        |
      | 054-C-129 | 2024-05-31 | 2026-05-29 | early   | 500  | 4969668335.93 | ending ignored                 |

  @oc054.I.10.a @derived
  Scenario Outline: lending.remuneration, from 054-C-130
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
      | id        | trade_date | end_date   | price     | quantity   | rate_pct  | days | amount       | catches                | extraordinary_holidays         |
      | 054-C-130 | 2028-11-13 | 2028-11-17 | 35.930082 | 315810986  | 0.00494   | 1    | 2224.33      | the first of two twins | 2028-11-10, 2028-11-14, 2028-11-16, 2028-11-20, 2028-11-22, 2082-04-22 |
      | 054-C-131 | 2028-11-13 | 2028-11-17 | 35.930083 | 315810986  | 0.00494   | 1    | 2224.34      | price ignored          | 2028-11-10, 2028-11-14, 2028-11-16, 2028-11-20, 2028-11-22, 2082-04-22 |
      | 054-C-132 | 2027-12-27 | 2029-12-24 | 0.01      | 5000000000 | 100       | 495  | 145109728.41 | the first of two twins | 2028-10-12, 2027-12-24, 2027-12-21, 2027-12-15, 2027-12-10, 2001-11-19, 2027-12-30, 2027-12-23, 2027-12-20, 2027-12-14, 2027-12-09, 2027-12-28, 2027-12-22, 2027-12-17, 2027-12-13, 2001-11-25 |
      | 054-C-133 | 2027-12-27 | 2029-12-24 | 0.01      | 5000000000 | 100.00001 | 495  | 145109747.57 | rate_pct ignored       | 2028-10-12, 2027-12-24, 2027-12-21, 2027-12-15, 2027-12-10, 2001-11-19, 2027-12-30, 2027-12-23, 2027-12-20, 2027-12-14, 2027-12-09, 2027-12-28, 2027-12-22, 2027-12-17, 2027-12-13, 2001-11-25 |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.remuneration, from 054-C-134
    Given the contract is electronic-d1
    And the trade date is 2027-12-27
    And the end date is 2029-12-24
    And the loan's ending is renewal
    And the price is 0.01
    And the quantity is 5000000000
    And the rate is 100.00001%
    And the extraordinary holidays are 2028-10-12, 2027-12-24, 2027-12-21, 2027-12-15, 2027-12-10, 2001-11-19, 2027-12-30, 2027-12-23, 2027-12-20, 2027-12-14, 2027-12-09, 2027-12-28, 2027-12-22, 2027-12-17, 2027-12-13, 2001-11-25
    When the lender's remuneration is calculated
    Then the number of days is 494
    And the amount is 144573819.17

    Examples:
      | id        | catches                        |
      | 054-C-134 | contract ignored; end_date large |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.remuneration, from 054-C-135
    Given the contract is electronic-d1
    And the trade date is 2027-04-23
    And the end date is 2027-05-26
    And the loan's ending is early
    And the loan came from a renewal
    And the price is 4.734098
    And the quantity is 4999706620
    And the rate is 0.00001%
    And the extraordinary holidays are 2027-04-22, 2027-04-26, 2027-04-28, 2027-04-30, 2027-05-28, 2027-04-22, 2027-04-26, 2027-04-28, 2027-04-30, 2027-05-28
    When the lender's remuneration is calculated
    Then the number of days is 20
    And the amount is 187.85

    Examples:
      | id        | catches                        |
      | 054-C-135 | rate_pct small; end_date just before Corpus Christi |

  @oc054.IV.2.iii @derived
  Scenario Outline: lending.remuneration, from 054-C-136
    Given the contract is electronic-d1
    And the trade date is 2027-05-24
    And the end date is <end_date>
    And the loan's ending is early
    And the loan came from a renewal
    And the price is 4.734098
    And the quantity is 4999706620
    And the rate is 0.00001%
    And the extraordinary holidays are 2027-04-22, 2027-04-26, 2027-04-28, 2027-04-30, 2027-05-28, 2027-04-22, 2027-04-26, 2027-04-28, 2027-04-30, 2027-05-28
    When the lender's remuneration is calculated
    Then the number of days is <days>
    And the amount is <amount>

    Examples:
      | id        | end_date   | days | amount | catches            |
      | 054-C-136 | 2027-05-26 | 2    | 18.78  | trade_date ignored |
      | 054-C-137 | 2027-05-25 | 1    | 9.39   | end_date ignored   |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.remuneration, from 054-C-138
    Given the contract is electronic-d1
    And the trade date is 2028-02-25
    And the extraordinary holidays are 2028-02-22, 2028-02-28, 2028-03-22
    And the end date is 2028-03-23
    And the loan's ending is early
    And the price is <price>
    And the quantity is 4764038
    And the rate is 999.99999%
    When the lender's remuneration is calculated
    Then the number of days is 15
    And the amount is <amount>

    Examples:
      | id        | price        | amount        | catches                        |
      | 054-C-138 | 10050.968865 | 7346263310.01 | amount below a boundary of remuneration to 2 decimals, by under 1e-3 of the last place; amount below a boundary of remuneration to 2 decimals, by under 1e-4 of the last place |
      | 054-C-139 | 10050.968866 | 7346263310.75 | price ignored                  |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.remuneration, from 054-C-140
    Given the contract is electronic-d1
    And the trade date is 2028-12-18
    And the end date is 2029-01-02
    And the loan's ending is renewal
    And the loan <renewed> from a renewal
    And the price is 20000
    And the quantity is 44427
    And the rate is <rate_pct>%
    And the extraordinary holidays are 2001-02-14, 2028-12-15, 2028-12-19, 2028-12-20, 2028-12-22, 2028-12-26, 2028-12-28
    When the lender's remuneration is calculated
    Then the number of days is <days>
    And the amount is <amount>

    Examples:
      | id        | renewed      | rate_pct  | days | amount     | catches                        |
      | 054-C-140 | came         | 100       | 4    | 9829993.08 | rate_pct at 100; rate_pct at 100, with an answer |
      | 054-C-141 | came         | 100.00001 | 4    | 9829993.80 | rate_pct ignored               |
      | 054-C-142 | did not come | 100.00001 | 3    | 7362346.74 | renewed ignored                |

  @oc054.III.8.a @derived
  Scenario Outline: lending.remuneration, from 054-C-143
    Given the contract is electronic-d0
    And the trade date is 2028-11-03
    And the end date is 2028-12-06
    And the loan's ending is renewal
    And the price is 19999.883837
    And the quantity is 1
    And the rate is 100%
    And the extraordinary holidays are 2028-11-07, 2028-11-06, 2028-11-12, 2028-11-07
    And the loan came from a renewal
    When the lender's remuneration is calculated
    Then the number of days is 19
    And the amount is 1073.01

    Examples:
      | id        | catches                        |
      | 054-C-143 | end_date at its most; amount above a boundary of remuneration to 2 decimals, by under 1e-3 of the last place |

  @oc054.III.2.iii @derived
  Scenario Outline: lending.remuneration, from 054-C-144
    Given the contract is electronic-d0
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
      | id        | trade_date | end_date   | ending  | price        | quantity | rate_pct  | renewed      | days | amount     | extraordinary_holidays         | catches                        |
      | 054-C-144 | 2028-12-04 | 2028-12-06 | renewal | 19999.883837 | 1        | 100       | came         | 2    | 110.32     | 2028-11-07, 2028-11-06, 2028-11-12, 2028-11-07 | trade_date ignored             |
      | 054-C-145 | 2028-12-04 | 2028-12-11 | renewal | 19999.883837 | 1        | 100       | came         | 5    | 276.95     | 2028-11-07, 2028-11-06, 2028-11-12, 2028-11-07 | end_date ignored               |

    @reading.lending-days.literal
    Examples:
      | id        | trade_date | end_date   | ending  | price        | quantity | rate_pct  | renewed      | days | amount     | extraordinary_holidays         | catches                        |
      | 054-C-146 | 2028-12-04 | 2028-12-11 | early   | 19999.883837 | 1        | 100       | came         | 4    | 221.26     | 2028-11-07, 2028-11-06, 2028-11-12, 2028-11-07 | ending ignored                 |

    @reading.lending-days.full-term
    Examples:
      | id        | trade_date | end_date   | ending  | price        | quantity | rate_pct  | renewed      | days | amount     | extraordinary_holidays         | catches                        |
      | 054-C-147 | 2028-12-04 | 2028-12-11 | early   | 19999.883837 | 1        | 100       | came         | 5    | 276.95     | 2028-11-07, 2028-11-06, 2028-11-12, 2028-11-07 | ending ignored                 |

    Examples:
      | id        | trade_date | end_date   | ending  | price        | quantity | rate_pct  | renewed      | days | amount     | extraordinary_holidays         | catches                        |
      | 054-C-148 | 2028-04-13 | 2028-04-17 | renewal | 90.00        | 4526584  | 404.11016 | did not come | 1    | 2623523.43 | 2079-06-14, 2028-04-20         | amount below a boundary of remuneration to 2 decimals, by under 1e-5 of the last place; amount below a boundary of remuneration to 2 decimals, by under 1e-6 of the last place |
      | 054-C-149 | 2028-04-13 | 2028-04-17 | renewal | 90.000001    | 4526584  | 404.11016 | did not come | 1    | 2623523.46 | 2079-06-14, 2028-04-20         | price ignored                  |
      | 054-C-150 | 2028-04-13 | 2028-04-17 | renewal | 90.000001    | 4526584  | 404.11017 | did not come | 1    | 2623523.50 | 2079-06-14, 2028-04-20         | rate_pct ignored               |

  @oc054.I.10.a @derived
  Scenario Outline: lending.remuneration, from 054-C-151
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
      | id        | trade_date | end_date   | ending   | price     | quantity   | rate_pct   | renewed      | days | amount        | extraordinary_holidays         | catches                        |
      | 054-C-151 | 2026-11-23 | 2028-11-17 | renewal  | 20000     | 1          | 999.999990 | did not come | 478  | 1869600.87    | 2027-01-13, 2027-02-18, 2027-02-25, 2027-03-04, 2027-03-11, 2027-03-18, 2027-03-25, 2027-04-02, 2027-04-09, 2027-04-16, 2027-04-26, 2027-05-03, 2027-05-10, 2027-05-17, 2027-05-24, 2027-06-01, 2027-06-08, 2027-06-15, 2027-06-22, 2028-11-16 | price at its most; rate_pct at its most |
      | 054-C-152 | 2026-01-05 | 2026-01-09 | renewal  | 61.87     | 20014593   | 5.50       | came         | 2    | 526299.79     | 2026-01-02, 2026-01-06, 2026-01-08, 2026-01-12, 2026-01-14, 2079-06-14 | amount above a boundary of remuneration to 2 decimals, by under 1e-3 of the last place; amount above a boundary of remuneration to 2 decimals, by under 1e-4 of the last place |

    @reading.lending-days.full-term
    Examples:
      | id        | trade_date | end_date   | ending   | price     | quantity   | rate_pct   | renewed      | days | amount        | extraordinary_holidays         | catches                        |
      | 054-C-153 | 2027-12-22 | 2027-12-28 | maturity | 35.930083 | 315810986  | 0.00494    | did not come | 2    | 4448.68       | 2027-12-23, 2027-12-27         | rate_pct small with ending maturity; renewed sent as false with ending maturity |
      | 054-C-154 | 2027-12-27 | 2029-12-24 | early    | 0.100763  | 3750002094 | 100        | did not come | 491  | 1080493574.67 | 2001-11-19, 2001-11-25, 2027-12-09, 2027-12-10, 2027-12-13, 2027-12-14, 2027-12-15, 2027-12-17, 2027-12-20, 2027-12-21, 2027-12-22, 2027-12-23, 2027-12-24, 2027-12-28, 2027-12-30, 2028-10-12, 2029-12-17, 2029-12-18, 2029-12-19, 2029-12-20 | the other calendar at one step |

    @reading.lending-days.literal
    Examples:
      | id        | trade_date | end_date   | ending   | price     | quantity   | rate_pct   | renewed      | days | amount        | extraordinary_holidays         | catches                        |
      | 054-C-155 | 2027-12-22 | 2027-12-28 | maturity | 35.930083 | 315810986  | 0.00494    | did not come | 1    | 2224.34       | 2027-12-23, 2027-12-27         | rate_pct small with ending maturity; renewed sent as false with ending maturity |
      | 054-C-156 | 2027-12-27 | 2029-12-24 | early    | 0.100763  | 3750002094 | 100        | did not come | 490  | 1076487758.26 | 2001-11-19, 2001-11-25, 2027-12-09, 2027-12-10, 2027-12-13, 2027-12-14, 2027-12-15, 2027-12-17, 2027-12-20, 2027-12-21, 2027-12-22, 2027-12-23, 2027-12-24, 2027-12-28, 2027-12-30, 2028-10-12, 2029-12-17, 2029-12-18, 2029-12-19, 2029-12-20 | the other calendar at one step |

  @oc054.I.2.iv @derived
  Scenario Outline: lending.remuneration, from 054-C-157
    Given the contract is registered
    And the trade date is 2025-12-22
    And the end date is 2025-12-23
    And the loan's ending is renewal
    And the price is 0.1
    And the quantity is 1
    And the rate is 0%
    When the lender's remuneration is calculated
    Then the number of days is 1
    And the amount is 0.00

    Examples:
      | id        | catches               |
      | 054-C-157 | rate_pct at its least |

  @oc054.I.2.iv @derived
  Scenario Outline: lending.remuneration, from 054-C-158
    Given the contract is registered
    And the trade date is 2024-12-30
    And the end date is 2026-12-28
    And the loan's ending is renewal
    And the price is 8.99999
    And the quantity is 4880517182
    And the rate is 0.00001%
    And the extraordinary holidays are 2024-12-18, 2024-12-19, 2024-12-20, 2024-12-23, 2024-12-24, 2024-12-26, 2024-12-27
    And the loan did not come from a renewal
    When the lender's remuneration is calculated
    Then the number of days is 499
    And the amount is 8697.76

    Examples:
      | id        | catches                        |
      | 054-C-158 | rate_pct at 0.00001; end_date large with rate_pct small |

  @oc054.II.9.a @derived
  Scenario Outline: lending.remuneration, from 054-C-159
    Given the contract is registered-etf
    And the trade date is 2028-10-31
    And the end date is 2030-03-01
    And the loan's ending is renewal
    And the price is 5153.373789
    And the quantity is 9261505
    And the rate is 2.0%
    And the extraordinary holidays are 2028-11-10, 2028-11-22, 2028-11-21, 2028-11-17, 2028-11-16, 2028-11-14, 2028-11-13, 2028-11-10, 2028-11-01, 2028-10-30, 2028-10-26, 2028-10-24, 2001-02-14
    When the lender's remuneration is calculated
    Then the number of days is 323
    And the amount is 1226934224.38

    Examples:
      | id        | catches                        |
      | 054-C-159 | a closure of nearly a fortnight |

  @oc054.II.9.a @derived
  Scenario Outline: lending.remuneration, from 054-C-160
    Given the contract is registered-etf
    And the trade date is <trade_date>
    And the end date is <end_date>
    And the loan's ending is <ending>
    And the price is <price>
    And the quantity is <quantity>
    And the rate is <rate_pct>%
    And the extraordinary holidays are <extraordinary_holidays>
    And the loan came from a renewal
    When the lender's remuneration is calculated
    Then the number of days is <days>
    And the amount is <amount>

    Examples:
      | id        | trade_date | end_date   | ending   | price        | quantity | rate_pct | days | amount          | extraordinary_holidays         | catches                        |
      | 054-C-160 | 2028-11-17 | 2028-12-04 | renewal  | 113.78       | 534031   | 100      | 9    | 1522952.82      | 2028-11-13, 2028-11-16, 2028-11-20, 2028-11-21 | trade_date just before 20 November; amount below a boundary of remuneration to 2 decimals, by under 1e-4 of the last place |

    @reading.lending-days.full-term
    Examples:
      | id        | trade_date | end_date   | ending   | price        | quantity | rate_pct | days | amount          | extraordinary_holidays         | catches                        |
      | 054-C-161 | 2026-11-06 | 2028-11-03 | maturity | 17881.260226 | 1773294  | 446.3999 | 497  | 871345193704.16 | 2026-11-04, 2026-11-05, 2026-11-10, 2028-11-01 | price at its widest; ending maturity with renewed true |

    @reading.lending-days.literal
    Examples:
      | id        | trade_date | end_date   | ending   | price        | quantity | rate_pct | days | amount          | extraordinary_holidays         | catches                        |
      | 054-C-162 | 2026-11-06 | 2028-11-03 | maturity | 17881.260226 | 1773294  | 446.3999 | 496  | 865280140529.13 | 2026-11-04, 2026-11-05, 2026-11-10, 2028-11-01 | price at its widest; ending maturity with renewed true |

  @oc054.III.2.iii @derived
  Scenario Outline: lending.remuneration, from 054-C-163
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
      | 054-C-163 | rate_pct at its least |

  @oc054.III.2.iii @derived
  Scenario Outline: lending.remuneration, from 054-C-164
    Given the contract is electronic-d0
    And the trade date is 2027-03-29
    And the end date is 2027-03-30
    And the loan's ending is renewal
    And the price is 20000
    And the quantity is 12904
    And the rate is 66%
    And the loan did not come from a renewal
    And the extraordinary holidays are 2027-03-25, 2027-03-31
    When the lender's remuneration is calculated
    Then the number of days is 1
    And the amount is 519567.87

    Examples:
      | id        | catches                        |
      | 054-C-164 | trade_date just after Good Friday |

  @oc054.III.8.a @derived
  Scenario Outline: lending.remuneration, from 054-C-165
    Given the contract is electronic-d0
    And the trade date is 2024-12-02
    And the end date is 2024-12-30
    And the loan's ending is early
    And the price is 5.71
    And the quantity is 5000000000
    And the rate is 999.99999%
    And the extraordinary holidays are 2024-12-24, 2024-12-26, 2024-12-27
    When the lender's remuneration is calculated
    Then the number of days is <days>
    And the amount is <amount>

    @reading.lending-days.full-term
    Examples:
      | id        | days | amount        | catches                        |
      | 054-C-165 | 16   | 4694995830.35 | quantity at its most; ending early with several holidays |

    @reading.lending-days.literal
    Examples:
      | id        | days | amount        | catches                        |
      | 054-C-166 | 15   | 4380154792.72 | quantity at its most; ending early with several holidays |

  @oc054.III.8.a @derived
  Scenario Outline: lending.remuneration, from 054-C-167
    Given the contract is electronic-d0
    And the trade date is <trade_date>
    And the loan <renewed> from a renewal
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
      | id        | trade_date | renewed      | end_date   | price     | quantity   | rate_pct  | days | amount     | extraordinary_holidays         | catches                        |
      | 054-C-167 | 2028-11-30 | came         | 2028-12-29 | 0.01      | 1534497948 | 999.99999 | 12   | 1856129.19 | 2028-12-28, 2028-12-07, 2028-12-05, 2028-12-11, 2028-12-07, 2028-12-04, 2028-12-08, 2028-12-06, 2028-12-01 | end_date just before New Year's Day; price at its least, with an answer |
      | 054-C-168 | 2026-01-16 | came         | 2026-02-13 | 12.070786 | 3525056449 | 0.00001   | 9    | 151.96     | 2026-01-30, 2026-03-09, 2026-01-28, 2026-02-11, 2026-04-29, 2026-02-09, 2026-04-14, 2026-02-04, 2026-03-30, 2026-02-02, 2026-03-16, 2026-01-29, 2026-02-12, 2026-05-07, 2026-02-10, 2026-04-22, 2026-02-06, 2026-04-07, 2026-02-03, 2026-03-23 | rate_pct small; rate_pct at 0.00001 |
      | 054-C-169 | 2025-07-09 | did not come | 2025-08-08 | 20000     | 12904      | 66        | 18   | 9513990.69 | 2025-08-04, 2025-08-06, 2025-08-04, 2025-07-10, 2079-06-14, 2025-08-05, 2025-07-12, 2025-07-08 | trade_date on a holiday of São Paulo |

  @oc054.IV.2.iii @derived
  Scenario Outline: lending.remuneration, from 054-C-170
    Given the contract is electronic-d1
    And the trade date is <trade_date>
    And the end date is <end_date>
    And the loan's ending is early
    And the price is <price>
    And the quantity is 1
    And the rate is <rate_pct>%
    When the lender's remuneration is calculated
    Then the number of days is <days>
    And the amount is <amount>

    Examples:
      | id        | trade_date | end_date   | price        | rate_pct  | days | amount  | catches                        |
      | 054-C-170 | 2024-04-30 | 2024-05-31 | 10050.968865 | 999.99999 | 20   | 2106.91 | end_date just after Corpus Christi; quantity at its least, with an answer |
      | 054-C-171 | 2026-11-26 | 2026-12-01 | 0.1          | 0         | 2    | 0.00    | rate_pct at its least          |

  @oc054.IV.2.iii @derived
  Scenario Outline: lending.remuneration, from 054-C-172
    Given the contract is electronic-d1
    And the trade date is <trade_date>
    And the end date is <end_date>
    And the loan's ending is renewal
    And the price is <price>
    And the quantity is <quantity>
    And the rate is <rate_pct>%
    And the extraordinary holidays are <extraordinary_holidays>
    And the loan did not come from a renewal
    When the lender's remuneration is calculated
    Then the number of days is 1
    And the amount is <amount>

    Examples:
      | id        | trade_date | end_date   | price        | quantity   | rate_pct | extraordinary_holidays | amount       | catches                        |
      | 054-C-172 | 2027-02-04 | 2027-02-10 | 10231.175209 | 116849     | 2.01875  | 2027-02-08             | 94820.56     | rate_pct through a float; end_date just after Carnival |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.remuneration, from 054-C-174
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
      | id        | trade_date | end_date   | ending  | price      | quantity   | rate_pct  | days | amount      | extraordinary_holidays         | catches                        |
      | 054-C-174 | 2027-01-04 | 2027-01-25 | renewal | 11.85      | 2638268294 | 0.72      | 12   | 10682327.93 | 2026-12-23, 2027-01-05, 2027-01-07 | quantity at its widest; end_date on a holiday of São Paulo |
      | 054-C-175 | 2025-03-31 | 2025-04-17 | early   | 0.01       | 57087488   | 0.98709   | 10   | 222.56      | 2025-04-16, 2025-03-27, 2025-04-02, 2025-03-26, 2025-03-28, 2025-03-25 | end_date just before Good Friday; amount above a boundary of remuneration to 2 decimals, by under 1e-5 of the last place |
      | 054-C-176 | 2028-03-01 | 2028-03-31 | renewal | 133.675200 | 228692908  | 0.5       | 18   | 10892796.46 | 2028-02-25, 2028-02-28, 2028-03-02, 2028-03-03, 2028-03-06, 2028-02-25, 2028-02-28, 2028-03-02, 2028-03-03, 2028-03-06 | price through a float; trade_date just after Carnival |

    @reading.d1-settlement.b3
    Examples:
      | id        | trade_date | end_date   | ending  | price      | quantity   | rate_pct  | days | amount      | extraordinary_holidays         | catches                        |
      | 054-C-177 | 2024-12-26 | 2025-01-15 | renewal | 0.01       | 39812296   | 999.99999 | 3    | 11528.73    | 2024-12-23, 2024-12-27, 2024-12-30, 2025-01-01, 2025-01-02, 2025-01-06, 2025-01-08, 2025-01-09, 2025-01-10, 2025-01-13 | a holiday lost at one step; a closed day taken off twice |

    @reading.d1-settlement.text
    Examples:
      | id        | trade_date | end_date   | ending  | price      | quantity   | rate_pct  | days | amount      | extraordinary_holidays         | catches                        |
      | 054-C-178 | 2024-12-26 | 2025-01-15 | renewal | 0.01       | 39812296   | 999.99999 | 4    | 15445.36    | 2024-12-23, 2024-12-27, 2024-12-30, 2025-01-01, 2025-01-02, 2025-01-06, 2025-01-08, 2025-01-09, 2025-01-10, 2025-01-13 | a holiday lost at one step; a closed day taken off twice |

  @oc054.I.2.ii @derived
  Scenario Outline: lending.early_settlement, from 054-C-179
    Given the contract is registered
    And the trade date is 2026-03-30
    And the agreed maturity is 2026-11-20
    And the loan came from a renewal
    And the request date is 2026-04-30
    And the quantity is 5000000000
    And the request comes from the borrower
    And the requested quantity is 1
    And the lender may not recall the loan
    And the extraordinary holidays are 2026-03-31, 2026-04-01
    When early settlement is requested
    Then the remaining quantity is 4999999999
    And the settlement date is 2026-05-04

    Examples:
      | id        | catches                        |
      | 054-C-179 | agreed_maturity on 20 November |

  @oc054.I.2.ii @derived
  Scenario Outline: lending.early_settlement, from 054-C-180
    Given the contract is registered
    And the trade date is 2026-04-30
    And the agreed maturity is 2026-11-20
    And the loan came from a renewal
    And the request date is 2026-04-30
    And the quantity is 5000000000
    And the request comes from the borrower
    And the requested quantity is 1
    And the lender may not recall the loan
    And the extraordinary holidays are 2026-03-31, 2026-04-01
    When early settlement is requested
    Then it is refused

    Examples:
      | id        | catches            |
      | 054-C-180 | trade_date ignored |

  @oc054.II.9.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-181
    Given the contract is registered-etf
    And the trade date is 2026-02-13
    And the agreed maturity is 2028-02-13
    And the agreed grace date is 2026-02-18
    And the loan came from a renewal
    And the request date is 2026-02-18
    And the quantity is <quantity>
    And the request comes from the borrower
    And the requested quantity is 1
    And the extraordinary holidays are 2026-02-17, 2026-02-19, 2026-02-20, 2026-02-23, 2026-02-24
    And the lender may not recall the loan
    When early settlement is requested
    Then the remaining quantity is <remaining_quantity>
    And the settlement date is 2026-02-25

    Examples:
      | id        | quantity | remaining_quantity | catches                |
      | 054-C-181 | 2697330  | 2697329            | the first of two twins |
      | 054-C-182 | 2697329  | 2697328            | quantity ignored       |

  @oc054.II.2.iii @derived
  Scenario Outline: lending.early_settlement, from 054-C-183
    Given the contract is registered-etf
    And the trade date is 2026-02-13
    And the agreed maturity is 2028-02-13
    And the agreed grace date is 2026-02-18
    And the loan came from a renewal
    And the request date is 2026-02-18
    And the quantity is 2697329
    And the request comes from the lender
    And the requested quantity is 1
    And the extraordinary holidays are 2026-02-17, 2026-02-19, 2026-02-20, 2026-02-23, 2026-02-24
    And the lender may not recall the loan
    When early settlement is requested
    Then it is refused

    Examples:
      | id        | catches              |
      | 054-C-183 | requested_by ignored |

  @oc054.I.10.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-184
    Given the contract is registered
    And the trade date is 2026-02-18
    And the agreed maturity is 2026-04-02
    And the loan did not come from a renewal
    And the request date is <request_date>
    And the quantity is 292445
    And the request comes from the borrower
    And the requested quantity is <requested_quantity>
    And the lender may recall the loan
    And the extraordinary holidays are 2026-03-31, 2026-04-01, 2026-04-03, 2026-04-01
    When early settlement is requested
    Then the remaining quantity is <remaining_quantity>
    And the settlement date is <settlement_date>

    Examples:
      | id        | request_date | requested_quantity | remaining_quantity | settlement_date | catches                        |
      | 054-C-184 | 2026-04-02   | 292445             | 0                  | 2026-04-06      | a closed day taken off twice; request_date just before Good Friday |
      | 054-C-185 | 2026-03-30   | 292445             | 0                  | 2026-04-02      | request_date ignored           |
      | 054-C-186 | 2026-03-30   | 292444             | 1                  | 2026-04-02      | requested_quantity ignored     |

  @oc054.I.2.ii @derived
  Scenario Outline: lending.early_settlement, from 054-C-187
    Given the contract is registered
    And the trade date is 2026-02-18
    And the agreed maturity is 2026-04-02
    And the loan did not come from a renewal
    And the request date is 2026-03-30
    And the quantity is 292445
    And the request comes from the borrower
    And the requested quantity is 292444
    And the lender may recall the loan
    When early settlement is requested
    Then the remaining quantity is 1
    And the settlement date is 2026-03-31

    Examples:
      | id        | catches                        |
      | 054-C-187 | extraordinary_holidays ignored |

  @oc054.I.2.ii @derived
  Scenario Outline: lending.early_settlement, from 054-C-188
    Given the contract is registered
    And the trade date is 2026-02-18
    And the agreed maturity is 2026-03-30
    And the loan did not come from a renewal
    And the request date is 2026-03-30
    And the quantity is 292445
    And the request comes from the borrower
    And the requested quantity is 292444
    And the lender may recall the loan
    When early settlement is requested
    Then it is refused

    Examples:
      | id        | catches                 |
      | 054-C-188 | agreed_maturity ignored |

  @oc054.I.2.ii @derived
  Scenario Outline: lending.early_settlement, from 054-C-189
    Given the contract is registered
    And the trade date is 2027-12-23
    And the agreed maturity is 2029-12-23
    And the agreed grace date is 2027-12-30
    And the loan came from a renewal
    And the request date is 2028-01-24
    And the quantity is 3802160
    And the request comes from the borrower
    And the requested quantity is 3802160
    And the lender may recall the loan
    And the extraordinary holidays are 2028-01-21
    When early settlement is requested
    Then the remaining quantity is 0
    And the settlement date is 2028-01-25

    Examples:
      | id        | catches                        |
      | 054-C-189 | settlement_date on a holiday of São Paulo |

  @oc054.I.2.ii @derived
  Scenario Outline: lending.early_settlement, from 054-C-190
    Given the contract is registered
    And the trade date is 2027-12-23
    And the agreed maturity is 2029-12-23
    And the agreed grace date is 2028-01-31
    And the loan came from a renewal
    And the request date is 2028-01-24
    And the quantity is 3802160
    And the request comes from the borrower
    And the requested quantity is 3802160
    And the lender may recall the loan
    And the extraordinary holidays are 2028-01-21
    When early settlement is requested
    Then it is refused

    Examples:
      | id        | catches                   |
      | 054-C-190 | agreed_grace_date ignored |

  @oc054.I.2.iii @derived
  Scenario Outline: lending.early_settlement, from 054-C-191
    Given the contract is registered
    And the trade date is 2027-12-27
    And the agreed maturity is 2028-11-17
    And the agreed grace date is 2027-12-28
    And the request date is 2028-11-14
    And the quantity is 5000000000
    And the request comes from the lender
    And the requested quantity is 1
    And the lender may recall the loan
    And the extraordinary holidays are 2028-11-16
    And the loan came from a renewal
    When early settlement is requested
    Then the remaining quantity is 4999999999

    Examples:
      | id        | catches                |
      | 054-C-191 | the first of two twins |

  @oc054.I.2.iii @derived
  Scenario Outline: lending.early_settlement, from 054-C-192
    Given the contract is registered
    And the trade date is 2027-12-27
    And the agreed maturity is 2028-11-17
    And the agreed grace date is 2027-12-28
    And the request date is 2028-11-14
    And the quantity is 5000000000
    And the request comes from the lender
    And the requested quantity is 1
    And the lender may not recall the loan
    And the extraordinary holidays are 2028-11-16
    And the loan came from a renewal
    When early settlement is requested
    Then it is refused

    Examples:
      | id        | catches                   |
      | 054-C-192 | lender_may_recall ignored |

  @oc054.II.2.ii @derived
  Scenario Outline: lending.early_settlement, from 054-C-193
    Given the contract is registered-etf
    And the trade date is 2027-05-25
    And the agreed maturity is 2027-12-23
    And the agreed grace date is 2027-05-26
    And the extraordinary holidays are 2026-11-05, 2026-11-08, 2026-12-07, 2027-01-07, 2027-02-05, 2027-03-10, 2027-04-09, 2027-05-11, 2027-06-10, 2027-07-09, 2027-08-09, 2027-09-08, 2027-10-07, 2027-11-09, 2027-12-17, 2027-12-20, 2027-12-21, 2027-12-22, 2027-12-23, 2027-01-07
    And the request date is 2027-12-27
    And the quantity is 2640
    And the request comes from the borrower
    And the requested quantity is 1
    And the loan came from a renewal
    And the lender may not recall the loan
    When early settlement is requested
    Then it is refused

    @reading.etf-postponement-limit.third
    Examples:
      | id        | catches                        |
      | 054-C-193 | the other calendar at one step |

  @oc054.II.2.ii @derived
  Scenario Outline: lending.early_settlement, from 054-C-194
    Given the contract is registered-etf
    And the trade date is 2027-05-25
    And the agreed maturity is 2027-12-23
    And the agreed grace date is 2027-05-26
    And the extraordinary holidays are 2026-11-05, 2026-11-08, 2026-12-07, 2027-01-07, 2027-02-05, 2027-03-10, 2027-04-09, 2027-05-11, 2027-06-10, 2027-07-09, 2027-08-09, 2027-09-08, 2027-10-07, 2027-11-09, 2027-12-17, 2027-12-20, 2027-12-21, 2027-12-22, 2027-12-23, 2027-01-07
    And the request date is 2027-12-27
    And the quantity is 2640
    And the request comes from the borrower
    And the requested quantity is 1
    And the loan came from a renewal
    And the lender may not recall the loan
    When early settlement is requested
    Then the remaining quantity is 2639
    And the settlement date is 2027-12-28

    @reading.etf-postponement-limit.fourth
    Examples:
      | id        | catches                        |
      | 054-C-194 | the other calendar at one step |

  @oc054.I.10.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-195
    Given the contract is registered
    And the trade date is 2027-05-25
    And the agreed maturity is 2027-12-23
    And the agreed grace date is 2027-05-26
    And the extraordinary holidays are 2026-11-05, 2026-11-08, 2026-12-07, 2027-01-07, 2027-02-05, 2027-03-10, 2027-04-09, 2027-05-11, 2027-06-10, 2027-07-09, 2027-08-09, 2027-09-08, 2027-10-07, 2027-11-09, 2027-12-17, 2027-12-20, 2027-12-21, 2027-12-22, 2027-12-23, 2027-01-07
    And the request date is 2027-12-27
    And the quantity is 2640
    And the request comes from the borrower
    And the requested quantity is 1
    And the loan came from a renewal
    And the lender may not recall the loan
    When early settlement is requested
    Then the remaining quantity is 2639
    And the settlement date is 2027-12-28

    Examples:
      | id        | catches                        |
      | 054-C-195 | contract ignored; agreed_grace_date just before Corpus Christi |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-196
    Given the contract is electronic-d1
    And the trade date is 2025-02-28
    And the request date is 2025-03-05
    And the quantity is 1
    And the request comes from the borrower
    And the requested quantity is 1
    And the extraordinary holidays are 2025-03-06, 2025-03-07, 2025-03-07, 2025-03-10, 2025-03-07
    And the loan came from a renewal
    And the lender may recall the loan
    When early settlement is requested
    Then the remaining quantity is 0
    And the settlement date is 2025-03-11

    Examples:
      | id        | catches                |
      | 054-C-196 | the first of two twins |

  @oc054.IV.2.i @derived
  Scenario Outline: lending.early_settlement, from 054-C-197
    Given the contract is electronic-d1
    And the trade date is 2025-03-05
    And the request date is 2025-03-05
    And the quantity is 1
    And the request comes from the borrower
    And the requested quantity is 1
    And the extraordinary holidays are 2025-03-06, 2025-03-07, 2025-03-07, 2025-03-10, 2025-03-07
    And the loan came from a renewal
    And the lender may recall the loan
    When early settlement is requested
    Then it is refused

    Examples:
      | id        | catches                        |
      | 054-C-197 | trade_date ignored; a refusal as before-window with renewed true |

  @oc054.IV.2.i @derived
  Scenario Outline: lending.early_settlement, from 054-C-198
    Given the contract is electronic-d1
    And the trade date is 2028-11-16
    And the request date is 2028-11-17
    And the quantity is <quantity>
    And the request comes from the lender
    And the requested quantity is 3551445231
    And the extraordinary holidays are 2028-11-21, 2028-11-22, 2028-11-23
    And the loan did not come from a renewal
    And the lender may recall the loan
    When early settlement is requested
    Then the remaining quantity is <remaining_quantity>

    Examples:
      | id        | quantity   | remaining_quantity | catches                |
      | 054-C-198 | 3551445231 | 0                  | the first of two twins |
      | 054-C-199 | 4093287988 | 541842757          | quantity ignored       |

  @oc054.IV.2.i @derived
  Scenario Outline: lending.early_settlement, from 054-C-200
    Given the contract is electronic-d1
    And the trade date is 2028-11-16
    And the request date is 2028-11-16
    And the quantity is 4093287988
    And the request comes from the lender
    And the requested quantity is 3551445231
    And the extraordinary holidays are 2028-11-21, 2028-11-22, 2028-11-23
    And the loan did not come from a renewal
    And the lender may recall the loan
    When early settlement is requested
    Then it is refused

    Examples:
      | id        | catches              |
      | 054-C-200 | request_date ignored |

  @oc054.III.8.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-201
    Given the contract is electronic-d0
    And the trade date is 2025-10-20
    And the extraordinary holidays are 2025-11-12, 2025-11-13, 2025-11-14, 2025-11-17, 2025-11-18, 2025-11-19, 2025-11-21
    And the request date is 2025-11-24
    And the quantity is 1
    And the request comes from the lender
    And the requested quantity is 1
    And the lender may not recall the loan
    When early settlement is requested
    Then the remaining quantity is 0

    Examples:
      | id        | catches                |
      | 054-C-201 | the first of two twins |

  @oc054.III.8.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-202
    Given the contract is electronic-d0
    And the trade date is 2025-10-20
    And the extraordinary holidays are 2025-11-12, 2025-11-13, 2025-11-14, 2025-11-17, 2025-11-18, 2025-11-19, 2025-11-21
    And the request date is 2025-11-24
    And the quantity is 1
    And the request comes from the lender
    And the requested quantity is 2
    And the lender may not recall the loan
    When early settlement is requested
    Then it is refused

    Examples:
      | id        | catches                    |
      | 054-C-202 | requested_quantity ignored |

  @oc054.III.8.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-203
    Given the contract is electronic-d0
    And the trade date is 2026-12-04
    And the loan came from a renewal
    And the extraordinary holidays are 2026-11-25, 2026-11-26, 2026-11-27, 2026-11-30, 2026-12-01, 2026-12-02, 2026-12-03, 2026-12-29
    And the request date is 2026-12-28
    And the quantity is 4685553191
    And the request comes from the borrower
    And the requested quantity is 1
    When early settlement is requested
    Then the remaining quantity is 4685553190
    And the settlement date is 2026-12-30

    Examples:
      | id        | catches                |
      | 054-C-203 | the first of two twins |

  @oc054.III.2.i @derived
  Scenario Outline: lending.early_settlement, from 054-C-204
    Given the contract is electronic-d0
    And the trade date is 2026-12-04
    And the loan came from a renewal
    And the extraordinary holidays are 2026-11-25, 2026-11-26, 2026-11-27, 2026-11-30, 2026-12-01, 2026-12-02, 2026-12-03
    And the request date is 2026-12-28
    And the quantity is 4685553191
    And the request comes from the borrower
    And the requested quantity is 1
    When early settlement is requested
    Then the remaining quantity is 4685553190
    And the settlement date is 2026-12-29

    Examples:
      | id        | catches                        |
      | 054-C-204 | extraordinary_holidays ignored |

  @oc054.I.10.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-205
    Given the contract is registered
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the extraordinary holidays are <extraordinary_holidays>
    And the request date is 2027-01-07
    And the quantity is <quantity>
    And the request comes from the lender
    And the requested quantity is <requested_quantity>
    And the lender may recall the loan
    And the loan came from a renewal
    When early settlement is requested
    Then the remaining quantity is <remaining_quantity>

    Examples:
      | id        | trade_date | agreed_maturity | quantity   | requested_quantity | remaining_quantity | extraordinary_holidays         | catches                        |
      | 054-C-205 | 2025-01-02 | 2027-01-02      | 3729359895 | 3729359895         | 0                  | 2025-01-03, 2025-01-06, 2025-02-07, 2025-02-10, 2025-02-12, 2025-02-13, 2026-12-29, 2026-12-30, 2027-01-04, 2027-01-05, 2027-01-06 | trade_date just after New Year's Day; request_date after agreed_maturity with requested_by lender |
      | 054-C-206 | 2025-01-07 | 2027-01-07      | 544970311  | 380912246          | 164058065          | 2025-01-02, 2025-01-03, 2025-01-06, 2025-01-08, 2025-01-10, 2025-02-07, 2025-02-10, 2025-02-12, 2025-02-13, 2025-12-30, 2026-01-02, 2026-12-29, 2026-12-30, 2027-01-04, 2027-01-05, 2027-01-06 | request_date 2 years after trade_date, on an open day; request_date on agreed_maturity with requested_by lender |

  @oc054.I.10.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-207
    Given the contract is registered
    And the trade date is 2026-10-30
    And the agreed maturity is 2028-10-30
    And the agreed grace date is 2026-12-07
    And the extraordinary holidays are 2026-12-08, 2026-12-03, 2026-11-30, 2026-11-05, 2026-12-08, 2026-12-02, 2026-11-06, 2026-12-04, 2026-12-01, 2026-11-06
    And the request date is 2026-12-07
    And the quantity is 4868469999
    And the request comes from the borrower
    And the requested quantity is 4790673002
    When early settlement is requested
    Then the remaining quantity is 77796997
    And the settlement date is 2026-12-09

    Examples:
      | id        | catches                        |
      | 054-C-207 | trade_date just before an ordinary holiday; agreed_grace_date just before a turn with a leap day within |

  @oc054.I.10.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-208
    Given the contract is registered
    And the trade date is 2026-01-30
    And the agreed maturity is 2026-02-16
    And the agreed grace date is 2026-02-13
    And the extraordinary holidays are 2026-02-11, 2026-02-12, 2026-02-15, 2026-02-19, 2026-02-23
    And the request date is 2026-02-13
    And the quantity is 544970311
    And the request comes from the borrower
    And the requested quantity is 380912246
    And the lender may recall the loan
    When early settlement is requested
    Then the remaining quantity is 164058065
    And the settlement date is 2026-02-18

    Examples:
      | id        | catches                        |
      | 054-C-208 | request_date just before Carnival; settlement_date just after Carnival |

  @oc054.I.10.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-209
    Given the contract is registered
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the agreed grace date is <agreed_grace_date>
    And the loan <renewed> from a renewal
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
      | id        | trade_date | agreed_maturity | agreed_grace_date | renewed      | request_date | quantity   | requested_quantity | lender_may_recall | remaining_quantity | settlement_date | extraordinary_holidays         | catches                        |
      | 054-C-209 | 2028-12-28 | 2030-03-06      | 2028-12-29        | did not come | 2029-01-23   | 155040404  | 77243407           | may not           | 77796997           | 2029-01-29      | 2029-01-22, 2029-01-24, 2029-01-25, 2029-01-26, 2029-01-28, 2029-01-30, 2029-01-31, 2029-01-22, 2029-01-24, 2029-01-25, 2029-01-26, 2029-01-28, 2029-01-30, 2029-01-31 | the other calendar at one step; agreed_grace_date just before New Year's Day |
      | 054-C-210 | 2028-10-10 | 2028-11-14      | 2028-10-13        | came         | 2028-11-14   | 95         | 1                  | may not           | 94                 | 2028-11-21      | 2028-10-09, 2028-10-11, 2028-10-16, 2028-11-10, 2028-11-12, 2028-11-13, 2028-11-16, 2028-11-17 | agreed_maturity just before an ordinary holiday; agreed_grace_date just after an ordinary holiday |
      | 054-C-211 | 2026-03-31 | 2026-04-03      | none              | did not come | 2026-04-06   | 3729359895 | 3729359895         | may not           | 0                  | 2026-04-08      | 2026-04-01, 2026-04-02, 2026-04-03, 2026-04-07 | agreed_maturity on Good Friday; request_date just after Good Friday |
      | 054-C-212 | 2028-04-13 | 2028-09-01      | 2028-04-17        | did not come | 2028-04-20   | 5000000000 | 9001               | may not           | 4999990999         | 2028-04-25      | 2028-08-04, 2028-08-02, 2028-07-31, 2028-07-27, 2028-07-25, 2028-07-21, 2028-07-19, 2028-07-17, 2028-07-13, 2028-07-11, 2028-07-07, 2028-07-05, 2028-07-03, 2028-06-29, 2028-06-27, 2028-06-23, 2028-06-21, 2028-06-19, 2028-06-14, 2028-04-24 | the first of many holidays tells; trade_date just before Good Friday |
      | 054-C-213 | 2025-07-10 | 2026-06-03      | 2025-07-11        | did not come | 2026-06-03   | 5000000000 | 9001               | may not           | 4999990999         | 2026-06-05      | 2026-06-02, 2026-05-29, 2025-07-13, 2025-06-06, 2025-04-04, 2025-02-03, 2024-12-03, 2024-10-02, 2024-08-05, 2024-06-06, 2026-06-01, 2026-05-28, 2025-07-07, 2025-05-08, 2025-03-06, 2025-01-03, 2024-10-31, 2024-09-03, 2024-07-05, 2024-05-07 | request_date just before Corpus Christi; settlement_date just after Corpus Christi |
      | 054-C-214 | 2027-12-27 | 2028-11-17      | 2027-12-28        | did not come | 2028-11-14   | 405490     | 292445             | may               | 113045             | 2028-11-17      | 2028-11-16, 2028-11-21         | settlement_date just before 20 November; agreed_maturity just after a turn with a leap day within |
      | 054-C-215 | 2025-12-29 | 2026-11-23      | 2025-12-30        | did not come | 2026-11-18   | 544970311  | 380912246          | may not           | 164058065          | 2026-11-24      | 2026-11-19, 2026-11-23, 2026-11-19, 2026-11-23 | agreed_maturity just after 20 November |
      | 054-C-216 | 2028-05-18 | 2028-06-15      | 2028-06-08        | did not come | 2028-06-19   | 155040404  | 77243407           | may not           | 77796997           | 2028-06-22      | 2028-06-21, 2028-06-14, 2028-06-12, 2028-06-06, 2028-06-01, 2028-06-20, 2028-06-13, 2028-06-09, 2028-06-05, 2028-06-16, 2028-06-12, 2028-06-07, 2028-06-02 | agreed_maturity on Corpus Christi |
      | 054-C-217 | 2025-07-04 | 2026-07-09      | 2025-07-11        | did not come | 2026-06-01   | 3729359895 | 3729359895         | may not           | 0                  | 2026-06-03      | 2026-06-05, 2026-06-02, 2025-07-07 | agreed_maturity on a holiday of São Paulo |
      | 054-C-218 | 2025-06-30 | 2026-05-03      | none              | did not come | 2026-05-04   | 406791     | 292445             | may not           | 114346             | 2026-05-08      | 2026-02-18, 2026-02-20, 2026-02-24, 2026-02-26, 2026-03-02, 2026-03-04, 2026-03-06, 2026-03-10, 2026-03-12, 2026-03-16, 2026-04-22, 2026-04-23, 2026-04-24, 2026-04-27, 2026-04-28, 2026-04-29, 2026-04-30, 2026-05-05, 2026-05-06, 2026-05-07 | a closure of nearly a fortnight |
      | 054-C-219 | 2025-02-27 | 2025-03-06      | none              | did not come | 2025-03-12   | 95         | 1                  | may not           | 94                 | 2025-03-14      | 2025-04-08, 2025-03-13, 2025-03-10, 2025-03-06, 2025-03-04, 2001-02-14, 2025-04-07, 2025-03-11, 2025-03-07, 2025-03-05, 2025-02-28 | a closed day taken off twice   |
      | 054-C-220 | 2026-04-06 | 2027-01-01      | none              | came         | 2026-08-11   | 3802160    | 3802160            | may               | 0                  | 2026-08-13      | 2079-06-14, 2026-08-12, 2026-08-14, 2026-08-10 | trade_date just after Good Friday |

  @oc054.I.2.ii @derived
  Scenario Outline: lending.early_settlement, from 054-C-221
    Given the contract is registered
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the agreed grace date is <agreed_grace_date>
    And the request date is <request_date>
    And the quantity is <quantity>
    And the request comes from the borrower
    And the requested quantity is <requested_quantity>
    And the lender <lender_may_recall> recall the loan
    And the extraordinary holidays are <extraordinary_holidays>
    And the loan <renewed> from a renewal
    When early settlement is requested
    Then it is refused

    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | request_date | quantity | requested_quantity | lender_may_recall | renewed      | extraordinary_holidays         | catches                        |
      | 054-C-221 | 2026-11-11 | 2027-10-04      | 2026-11-12        | 2027-09-30   | 425935   | 425936             | may               | came         | 2027-10-01                     | a refusal as quantity-exceeds-open with renewed true; a refusal as quantity-exceeds-open with lender_may_recall true |
      | 054-C-222 | 2027-12-27 | 2029-12-23      | 2027-12-30        | 2027-12-29   | 69265234 | 69265234           | may               | came         | 2028-01-21, 2028-01-24, 2028-01-25, 2028-01-26 | agreed_grace_date just after a turn with a refusal as before-window with renewed true |
      | 054-C-223 | 2027-02-10 | 2028-01-02      | 2027-02-11        | 2029-02-14   | 95       | 1                  | may not           | did not come | 2028-01-03, 2028-01-04, 2028-01-05 | a refusal as after-deadline with request_date just past a closed anniversary of agreed_grace_date |

  @oc054.I.2.ii @derived
  Scenario Outline: lending.early_settlement, from 054-C-224
    Given the contract is registered
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the agreed grace date is <agreed_grace_date>
    And the extraordinary holidays are <extraordinary_holidays>
    And the request date is <request_date>
    And the quantity is <quantity>
    And the request comes from the borrower
    And the requested quantity is <requested_quantity>
    And the lender <lender_may_recall> recall the loan
    And the loan <renewed> from a renewal
    When early settlement is requested
    Then the remaining quantity is <remaining_quantity>
    And the settlement date is <settlement_date>

    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | request_date | quantity   | requested_quantity | lender_may_recall | renewed      | remaining_quantity | settlement_date | extraordinary_holidays         | catches                        |
      | 054-C-224 | 2026-03-02 | 2028-03-01      | 2026-03-31        | 2027-03-31   | 95         | 1                  | may not           | did not come | 94                 | 2027-04-01      | 2027-04-30, 2027-05-04, 2079-06-14 | request_date 1 years after agreed_grace_date, on an open day |
      | 054-C-225 | 2026-01-30 | 2026-02-16      | 2026-02-02        | 2026-02-12   | 5000000000 | 9001               | may not           | did not come | 4999990999         | 2026-02-13      | 2026-02-18                     | settlement_date just before Carnival |
      | 054-C-226 | 2026-07-02 | 2028-06-29      | 2026-07-09        | 2026-08-03   | 95         | 1                  | may               | came         | 94                 | 2026-08-04      | 2026-07-31, 2026-08-02         | agreed_grace_date on a holiday of São Paulo |

  @oc054.II.2.ii @derived
  Scenario Outline: lending.early_settlement, from 054-C-227
    Given the contract is registered-etf
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the agreed grace date is <agreed_grace_date>
    And the request date is <request_date>
    And the quantity is <quantity>
    And the request comes from the borrower
    And the requested quantity is <requested_quantity>
    And the lender may recall the loan
    And the extraordinary holidays are <extraordinary_holidays>
    And the loan did not come from a renewal
    When early settlement is requested
    Then it is refused

    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | request_date | quantity | requested_quantity | extraordinary_holidays         | catches                        |
      | 054-C-227 | 2024-08-30 | 2025-04-21      | 2024-09-04        | 2026-04-22   | 89053    | 89053              | 2025-01-02, 2024-09-05, 2024-08-28, 2001-02-14, 2025-01-01, 2024-09-02, 2024-08-27, 2024-12-30, 2024-08-29, 2024-08-26 | a refusal as after-deadline with request_date just past a closed anniversary of agreed_maturity |
      | 054-C-228 | 2028-02-10 | 2029-02-14      | none              | 2028-02-10   | 1        | 1                  | none                           | a refusal as before-window with agreed_maturity just past a closed anniversary of trade_date; a refusal as before-window with agreed_maturity just past a closed anniversary of request_date |

  @oc054.II.2.ii @derived
  Scenario Outline: lending.early_settlement, from 054-C-229
    Given the contract is registered-etf
    And the trade date is 2026-12-30
    And the agreed maturity is 2028-12-29
    And the extraordinary holidays are 2027-03-24, 2027-04-22, 2027-05-25, 2027-06-27, 2027-07-26, 2027-08-26, 2027-09-26, 2027-10-28, 2027-11-28, 2027-12-28, 2028-01-26, 2028-02-24, 2028-03-26, 2028-04-24, 2028-05-24, 2028-06-26, 2028-07-25, 2028-08-27, 2028-10-05, 2028-10-10
    And the request date is 2027-12-30
    And the quantity is 125034
    And the request comes from the borrower
    And the requested quantity is 125034
    When early settlement is requested
    Then the remaining quantity is 0
    And the settlement date is <settlement_date>

    @reading.no-session-settlement.b3
    Examples:
      | id        | settlement_date | catches                        |
      | 054-C-229 | 2028-01-03      | settlement_date just after a day with no session; agreed_maturity on a day with no session, taken for the session after |

    @reading.no-session-settlement.text
    Examples:
      | id        | settlement_date | catches                        |
      | 054-C-230 | 2027-12-31      | settlement_date just after a day with no session; agreed_maturity on a day with no session, taken for the session after |

  @oc054.II.2.ii @derived
  Scenario Outline: lending.early_settlement, from 054-C-231
    Given the contract is registered-etf
    And the trade date is 2024-07-11
    And the agreed maturity is 2026-07-11
    And the extraordinary holidays are 2024-10-03, 2024-11-01, 2024-12-04, 2025-01-06, 2025-02-04, 2025-03-07, 2025-04-07, 2025-05-09, 2025-06-09, 2025-07-09, 2025-08-07, 2025-09-05, 2025-10-06, 2025-11-04, 2025-12-04, 2026-01-06, 2026-02-04, 2026-03-09, 2026-04-17, 2026-04-22
    And the request date is 2025-07-11
    And the quantity is 133840
    And the request comes from the borrower
    And the requested quantity is 125034
    And the lender may not recall the loan
    When early settlement is requested
    Then the remaining quantity is 8806
    And the settlement date is 2025-07-14

    Examples:
      | id        | catches                        |
      | 054-C-231 | agreed_maturity 1 years after request_date, on a closed day |

  @oc054.II.2.ii @derived
  Scenario Outline: lending.early_settlement, from 054-C-232
    Given the contract is registered-etf
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the agreed grace date is <agreed_grace_date>
    And the request date is <request_date>
    And the quantity is <quantity>
    And the request comes from the borrower
    And the requested quantity is <requested_quantity>
    And the extraordinary holidays are <extraordinary_holidays>
    And the loan <renewed> from a renewal
    And the lender <lender_may_recall> recall the loan
    When early settlement is requested
    Then the remaining quantity is <remaining_quantity>
    And the settlement date is <settlement_date>

    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | request_date | quantity   | requested_quantity | renewed      | lender_may_recall | remaining_quantity | settlement_date | extraordinary_holidays         | catches                        |
      | 054-C-232 | 2027-01-25 | 2027-05-28      | 2027-01-26        | 2027-05-25   | 1          | 1                  | did not come | may               | 0                  | 2027-05-26      | 2001-02-14, 2027-01-14, 2027-01-18, 2027-01-20, 2027-01-22, 2027-01-27, 2027-01-28 | trade_date on a holiday of São Paulo; agreed_maturity just after Corpus Christi |
      | 054-C-233 | 2026-12-28 | 2026-12-31      | 2026-12-29        | 2026-12-29   | 2109876147 | 2109855669         | did not come | may               | 20478              | 2026-12-30      | 2026-12-16, 2026-12-17, 2026-12-18, 2027-01-04 | agreed_maturity on a day with no session, taken for the session before |
      | 054-C-234 | 2028-04-26 | 2028-05-02      | 2028-04-27        | 2028-04-27   | 89053      | 89053              | did not come | may               | 0                  | 2028-04-28      | 2028-04-13, 2028-04-17, 2028-04-18, 2028-05-03 | settlement_date just before an ordinary holiday |
      | 054-C-235 | 2025-11-18 | 2025-12-21      | 2025-11-19        | 2025-11-19   | 13833      | 1                  | did not come | may               | 13832              | 2025-11-21      | 2025-11-20, 2025-12-09, 2025-12-26 | agreed_grace_date just before 20 November |
      | 054-C-236 | 2026-09-03 | 2027-01-04      | 2026-09-04        | 2026-09-04   | 133840     | 125034             | came         | may               | 8806               | 2026-09-08      | 2026-12-23                     | agreed_grace_date just before an ordinary holiday |
      | 054-C-237 | 2026-02-18 | 2027-04-01      | none              | 2026-04-01   | 2109876147 | 2109855669         | came         | may not           | 20478              | 2026-04-02      | 2026-03-30, 2026-04-07, 2026-04-20 | agreed_maturity 1 years after request_date, on an open day |

  @oc054.II.2.iii @derived
  Scenario Outline: lending.early_settlement, from 054-C-238
    Given the contract is registered-etf
    And the trade date is 2028-06-30
    And the agreed maturity is 2029-07-02
    And the request date is 2029-07-02
    And the quantity is 2190194300
    And the request comes from the lender
    And the requested quantity is 1
    And the loan came from a renewal
    And the lender may recall the loan
    When early settlement is requested
    Then it is refused

    Examples:
      | id        | catches                        |
      | 054-C-238 | agreed_maturity just before a turn with a refusal as after-deadline with renewed true; request_date just after a turn with a refusal as after-deadline with lender_may_recall true |

  @oc054.II.2.iii @derived
  Scenario Outline: lending.early_settlement, from 054-C-239
    Given the contract is registered-etf
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the request date is <request_date>
    And the quantity is <quantity>
    And the request comes from the lender
    And the requested quantity is <requested_quantity>
    And the loan came from a renewal
    When early settlement is requested
    Then it is refused

    Examples:
      | id        | trade_date | agreed_maturity | request_date | quantity | requested_quantity | catches                        |
      | 054-C-239 | 2028-06-30 | 2028-07-01      | 2029-07-02   | 274      | 274                | a refusal as recall-not-agreed with request_date just past a closed anniversary of trade_date; a refusal as recall-not-agreed with request_date just past a closed anniversary of agreed_maturity |
      | 054-C-240 | 2028-02-10 | 2029-02-14      | 2028-02-10   | 89053    | 89053              | a refusal as recall-not-agreed with agreed_maturity just past a closed anniversary of trade_date; a refusal as recall-not-agreed with agreed_maturity just past a closed anniversary of request_date |

  @oc054.II.2.iii @derived
  Scenario Outline: lending.early_settlement, from 054-C-241
    Given the contract is registered-etf
    And the trade date is 2026-12-30
    And the agreed maturity is 2027-03-13
    And the extraordinary holidays are 2027-03-10, 2027-02-10, 2027-01-08, 2027-01-06, 2027-01-04
    And the request date is 2026-12-31
    And the quantity is 1
    And the request comes from the lender
    And the requested quantity is 1
    And the lender may recall the loan
    And the loan did not come from a renewal
    When early settlement is requested
    Then the remaining quantity is 0

    Examples:
      | id        | catches                        |
      | 054-C-241 | the other calendar at one step; request_date just before New Year's Day |

  @oc054.II.9.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-242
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
    And the loan <renewed> from a renewal
    When early settlement is requested
    Then the remaining quantity is <remaining_quantity>
    And the settlement date is <settlement_date>

    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | request_date | quantity   | requested_quantity | lender_may_recall | renewed      | remaining_quantity | settlement_date | extraordinary_holidays         | catches                        |
      | 054-C-242 | 2028-11-17 | 2029-07-05      | 2028-11-21        | 2028-11-21   | 89053      | 89053              | may               | came         | 0                  | 2028-11-23      | 2028-11-16, 2028-11-22, 2029-03-19, 2029-03-20, 2029-03-21, 2029-05-28, 2029-07-05 | trade_date just before 20 November; request_date just after 20 November |
      | 054-C-243 | 2025-06-18 | 2025-10-15      | 2025-06-20        | 2025-06-20   | 258775     | 1                  | may               | came         | 258774             | 2025-06-25      | 2025-06-09, 2025-06-11, 2025-06-13, 2025-06-17, 2025-06-23, 2025-06-24 | trade_date just before Corpus Christi; request_date just after Corpus Christi |
      | 054-C-244 | 2026-12-29 | 2027-01-06      | 2027-01-04        | 2027-01-04   | 857        | 1                  | may not           | did not come | 856                | 2027-01-07      | 2026-12-21, 2026-12-22, 2026-12-23, 2026-12-27, 2026-12-28, 2027-01-05, 2027-01-06, 2027-01-08 | request_date just after New Year's Day; agreed_grace_date just after New Year's Day |
      | 054-C-245 | 2027-09-08 | 2027-09-11      | 2027-09-09        | 2027-09-09   | 60187811   | 57490482           | may not           | came         | 2697329            | 2027-09-13      | 2001-02-14, 2027-08-28, 2027-09-01, 2027-09-03, 2027-09-05, 2027-09-10, 2027-09-11, 2027-09-14 | dates close together, and a holiday before agreed_maturity; dates close together, and a holiday after agreed_grace_date |
      | 054-C-246 | 2024-08-30 | 2025-04-21      | 2024-09-04        | 2024-09-04   | 2109876147 | 2109855669         | may               | did not come | 20478              | 2024-09-06      | 2025-01-02, 2024-09-05, 2024-08-28, 2001-02-14, 2025-01-01, 2024-09-02, 2024-08-27, 2024-12-30, 2024-08-29, 2024-08-26 | agreed_maturity just after Good Friday; agreed_maturity on an ordinary holiday |
      | 054-C-247 | 2028-06-05 | 2029-01-04      | 2028-06-06        | 2029-01-04   | 2233348947 | 2233090173         | may               | came         | 258774             | 2029-01-10      | 2028-12-28, 2029-01-02, 2029-01-03, 2029-01-05, 2029-01-08, 2029-01-09, 2029-01-11 | agreed_maturity just after a turn with the end of a leap year within; closures on either side of a day with no session, of which the second tells |

    @reading.no-session-settlement.b3
    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | request_date | quantity   | requested_quantity | lender_may_recall | renewed      | remaining_quantity | settlement_date | extraordinary_holidays         | catches                        |
      | 054-C-248 | 2026-12-28 | 2027-01-01      | none              | 2026-12-29   | 5000000000 | 2649372138         | may               | did not come | 2350627862         | 2027-01-06      | 2026-12-24, 2026-12-30, 2027-01-01, 2027-01-04, 2027-01-05 | a closed day taken off twice; dates close together, and a holiday before trade_date |

    @reading.no-session-settlement.text
    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | request_date | quantity   | requested_quantity | lender_may_recall | renewed      | remaining_quantity | settlement_date | extraordinary_holidays         | catches                        |
      | 054-C-249 | 2026-12-28 | 2027-01-01      | none              | 2026-12-29   | 5000000000 | 2649372138         | may               | did not come | 2350627862         | 2026-12-31      | 2026-12-24, 2026-12-30, 2027-01-01, 2027-01-04, 2027-01-05 | a closed day taken off twice; dates close together, and a holiday before trade_date |

  @oc054.III.2.i @derived
  Scenario Outline: lending.early_settlement, from 054-C-250
    Given the contract is electronic-d0
    And the trade date is <trade_date>
    And the loan came from a renewal
    And the request date is <request_date>
    And the quantity is <quantity>
    And the request comes from the borrower
    And the requested quantity is <requested_quantity>
    And the extraordinary holidays are <extraordinary_holidays>
    And the lender may recall the loan
    When early settlement is requested
    Then it is refused

    Examples:
      | id        | trade_date | request_date | quantity   | requested_quantity | extraordinary_holidays         | catches                        |
      | 054-C-250 | 2027-01-07 | 2027-03-30   | 196376632  | 104020723          | 2027-02-03, 2027-02-04         | a refusal as after-deadline with renewed true; a refusal as after-deadline with lender_may_recall true |
      | 054-C-251 | 2025-11-28 | 2025-12-26   | 2125262746 | 2125262747         | 2025-11-27, 2025-12-24, 2025-12-28, 2025-12-30, 2026-01-02 | a refusal as quantity-exceeds-open with renewed true; a refusal as quantity-exceeds-open with lender_may_recall true |

  @oc054.III.8.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-252
    Given the contract is electronic-d0
    And the trade date is 2024-11-21
    And the loan came from a renewal
    And the request date is 2024-12-27
    And the quantity is 2698112397
    And the request comes from the lender
    And the requested quantity is 2263301208
    And the extraordinary holidays are 2024-12-17, 2024-12-18, 2024-12-19, 2024-12-20, 2024-12-23, 2024-12-24, 2024-12-26
    And the lender may not recall the loan
    When early settlement is requested
    Then the remaining quantity is 434811189

    Examples:
      | id        | catches                        |
      | 054-C-252 | clause *.2.ii with renewed true; renewed true with requested_by lender |

  @oc054.III.8.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-253
    Given the contract is electronic-d0
    And the trade date is <trade_date>
    And the request date is <request_date>
    And the quantity is <quantity>
    And the request comes from the borrower
    And the requested quantity is <requested_quantity>
    And the extraordinary holidays are <extraordinary_holidays>
    And the lender may recall the loan
    And the loan <renewed> from a renewal
    When early settlement is requested
    Then the remaining quantity is <remaining_quantity>
    And the settlement date is <settlement_date>

    Examples:
      | id        | trade_date | request_date | quantity   | requested_quantity | renewed      | remaining_quantity | settlement_date | extraordinary_holidays         | catches                        |
      | 054-C-253 | 2024-05-31 | 2024-06-04   | 5000000000 | 1                  | did not come | 4999999999         | 2024-06-06      | 2024-06-03, 2024-06-05, 2024-07-03, 2024-07-04, 2024-07-05, 2024-07-09 | quantity at its most; trade_date just after Corpus Christi |
      | 054-C-254 | 2026-11-23 | 2026-12-29   | 196376632  | 104020723          | came         | 92355909           | 2026-12-30      | 2026-12-17, 2026-12-18, 2026-12-21, 2026-12-22, 2026-12-23, 2026-12-24, 2026-12-28 | the other calendar at one step |

    @reading.no-session-settlement.b3
    Examples:
      | id        | trade_date | request_date | quantity   | requested_quantity | renewed      | remaining_quantity | settlement_date | extraordinary_holidays         | catches                        |
      | 054-C-255 | 2025-11-27 | 2025-12-26   | 196376632  | 104020723          | came         | 92355909           | 2026-01-06      | 2025-12-24, 2026-01-02, 2025-12-28, 2079-06-14, 2025-12-30, 2025-12-24, 2026-01-05, 2025-12-29 | the other calendar at one step; a closure up to the maturity before any roll |

    @reading.no-session-settlement.text
    Examples:
      | id        | trade_date | request_date | quantity   | requested_quantity | renewed      | remaining_quantity | settlement_date | extraordinary_holidays         | catches                        |
      | 054-C-256 | 2025-11-27 | 2025-12-26   | 196376632  | 104020723          | came         | 92355909           | 2025-12-31      | 2025-12-24, 2026-01-02, 2025-12-28, 2079-06-14, 2025-12-30, 2025-12-24, 2026-01-05, 2025-12-29 | the other calendar at one step; a closure up to the maturity before any roll |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-257
    Given the contract is electronic-d1
    And the trade date is 2028-01-24
    And the request date is 2028-01-25
    And the quantity is 1
    And the request comes from the borrower
    And the requested quantity is 1
    And the extraordinary holidays are 2028-01-26, 2028-01-27, 2028-01-28
    And the loan came from a renewal
    And the lender may recall the loan
    When early settlement is requested
    Then the remaining quantity is 0
    And the settlement date is 2028-01-31

    Examples:
      | id        | catches                        |
      | 054-C-257 | request_date on a holiday of São Paulo |

  @oc054.II.3 @derived
  Scenario Outline: lending.cancellation, from 054-C-258
    Given the contract is registered-etf
    And the trade date is 2027-01-06
    And the request date is 2027-01-06
    And the counterparty agrees
    And B3 authorises it
    And the extraordinary holidays are 2027-01-15, 2027-01-15, 2027-01-14, 2027-01-12, 2027-01-08, 2027-01-05, 2027-01-15, 2027-01-14, 2027-01-13, 2027-01-11, 2027-01-07, 2027-01-04
    When cancellation is requested
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 054-C-258 | trade_date just after a day with no session; request_date just after a day with no session |

  @oc054.II.3 @derived
  Scenario Outline: lending.cancellation, from 054-C-259
    Given the contract is registered-etf
    And the trade date is 2026-12-30
    And the request date is 2027-01-06
    And the counterparty agrees
    And B3 authorises it
    And the extraordinary holidays are 2027-01-15, 2027-01-15, 2027-01-14, 2027-01-12, 2027-01-08, 2027-01-05, 2027-01-15, 2027-01-14, 2027-01-13, 2027-01-11, 2027-01-07, 2027-01-04
    When cancellation is requested
    Then it is refused

    Examples:
      | id        | catches            |
      | 054-C-259 | trade_date ignored |

  @oc054.I.3 @derived
  Scenario Outline: lending.cancellation, from 054-C-260
    Given the contract is registered
    And the trade date is 2028-11-22
    And the request date is 2028-11-22
    And the counterparty agrees
    And B3 authorises it
    And the extraordinary holidays are 2079-06-14, 2028-11-24, 2028-11-21, 2028-11-16, 2028-11-27, 2028-11-23, 2028-11-19
    When cancellation is requested
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 054-C-260 | beside 20 November after 2024; trade_date late in its period |

  @oc054.I.3 @derived
  Scenario Outline: lending.cancellation, from 054-C-261
    Given the contract is registered
    And the trade date is 2028-11-22
    And the request date is 2028-11-22
    And the counterparty does not agree
    And B3 authorises it
    And the extraordinary holidays are 2079-06-14, 2028-11-24, 2028-11-21, 2028-11-16, 2028-11-27, 2028-11-23, 2028-11-19
    When cancellation is requested
    Then it is refused

    Examples:
      | id        | catches                     |
      | 054-C-261 | counterparty_agrees ignored |

  @oc054.II.3 @derived
  Scenario Outline: lending.cancellation, from 054-C-262
    Given the contract is registered-etf
    And the trade date is 2028-03-01
    And the request date is 2028-03-01
    And the counterparty agrees
    And B3 authorises it
    And the extraordinary holidays are 2028-02-25, 2028-02-25, 2028-03-03, 2028-03-03, 2028-03-22, 2028-04-24, 2028-05-24, 2028-06-23, 2028-07-24, 2028-08-22, 2028-09-21, 2028-10-23, 2028-11-24, 2028-12-26, 2029-01-25, 2029-02-27, 2029-03-28, 2029-04-27, 2029-05-29, 2029-06-28
    When cancellation is requested
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 054-C-262 | just after Carnival; beside or across 29 February |

  @oc054.II.3 @derived
  Scenario Outline: lending.cancellation, from 054-C-263
    Given the contract is registered-etf
    And the trade date is 2028-03-01
    And the request date is 2028-03-01
    And the counterparty agrees
    And B3 does not authorise it
    And the extraordinary holidays are 2028-02-25, 2028-02-25, 2028-03-03, 2028-03-03, 2028-03-22, 2028-04-24, 2028-05-24, 2028-06-23, 2028-07-24, 2028-08-22, 2028-09-21, 2028-10-23, 2028-11-24, 2028-12-26, 2029-01-25, 2029-02-27, 2029-03-28, 2029-04-27, 2029-05-29, 2029-06-28
    When cancellation is requested
    Then it is refused

    Examples:
      | id        | catches               |
      | 054-C-263 | b3_authorises ignored |

  @oc054.I.3 @derived
  Scenario Outline: lending.cancellation, from 054-C-264
    Given the contract is registered
    And the trade date is 2027-05-31
    And the request date is 2029-06-01
    And the counterparty does not agree
    And B3 does not authorise it
    And the extraordinary holidays are 2027-05-25, 2027-05-28, 2027-06-01
    When cancellation is requested
    Then it is refused

    Examples:
      | id        | catches                        |
      | 054-C-264 | a refusal as after-deadline with request_date just past a closed anniversary of trade_date |

  @oc054.II.3 @derived
  Scenario Outline: lending.cancellation, from 054-C-265
    Given the contract is registered-etf
    And the trade date is 2028-12-28
    And the request date is 2028-12-29
    And the counterparty agrees
    And B3 authorises it
    And the extraordinary holidays are 2029-01-02
    When cancellation is requested
    Then it is refused

    Examples:
      | id        | catches                        |
      | 054-C-265 | request_date on a day with no session, taken for the session before |

  @oc054.II.3 @derived
  Scenario Outline: lending.cancellation, from 054-C-266
    Given the contract is registered-etf
    And the trade date is 2025-02-28
    And the request date is 2025-02-28
    And the counterparty agrees
    And B3 authorises it
    And the extraordinary holidays are 2079-06-14, 2025-03-05, 2025-02-27
    When cancellation is requested
    Then it is accepted

    Examples:
      | id        | catches              |
      | 054-C-266 | just before Carnival |

  @oc054.II.4 @derived
  Scenario Outline: lending.amendment, from 054-C-267
    Given the contract is registered-etf
    And the trade date is 2027-08-04
    And the agreed maturity is 2027-11-02
    And the request date is 2027-09-06
    And the term to change is custody-account
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | catches                |
      | 054-C-267 | the first of two twins |

  @oc054.II.4 @derived
  Scenario Outline: lending.amendment, from 054-C-268
    Given the contract is registered-etf
    And the trade date is 2027-09-06
    And the agreed maturity is 2027-11-02
    And the request date is 2027-09-06
    And the term to change is custody-account
    When the amendment is requested
    Then it is refused

    Examples:
      | id        | catches            |
      | 054-C-268 | trade_date ignored |

  @oc054.II.4 @derived
  Scenario Outline: lending.amendment, from 054-C-269
    Given the contract is registered-etf
    And the trade date is 2027-09-06
    And the agreed maturity is 2027-11-02
    And the request date is 2027-09-08
    And the term to change is custody-account
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | catches              |
      | 054-C-269 | request_date ignored |

  @oc054.II.4 @derived
  Scenario Outline: lending.amendment, from 054-C-270
    Given the contract is registered-etf
    And the trade date is 2027-09-06
    And the agreed maturity is 2027-11-02
    And the request date is 2027-09-08
    And the term to change is maturity
    When the amendment is requested
    Then it is refused

    Examples:
      | id        | catches      |
      | 054-C-270 | term ignored |

  @oc054.II.9.a @derived
  Scenario Outline: lending.amendment, from 054-C-271
    Given the contract is registered-etf
    And the trade date is 2026-11-16
    And the agreed maturity is 2026-12-29
    And the agreed grace date is 2026-11-17
    And the loan came from a renewal
    And the request date is 2026-12-29
    And the term to change is lender-recall
    And the extraordinary holidays are 2026-05-19, 2026-05-26, 2026-06-02, 2026-06-10, 2026-06-17, 2026-06-24, 2026-07-01, 2026-07-08, 2026-07-15, 2026-07-22, 2026-07-29, 2026-08-05, 2026-08-12, 2026-08-19, 2026-08-26, 2026-09-02, 2026-09-10, 2026-09-17, 2026-11-12, 2026-12-24
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | catches                |
      | 054-C-271 | the first of two twins |

  @oc054.II.4 @derived
  Scenario Outline: lending.amendment, from 054-C-272
    Given the contract is registered-etf
    And the trade date is 2026-11-16
    And the agreed maturity is 2026-12-29
    And the agreed grace date is 2026-11-17
    And the loan came from a renewal
    And the request date is 2026-12-29
    And the term to change is lender-recall
    And the extraordinary holidays are 2026-05-19, 2026-05-26, 2026-06-02, 2026-06-10, 2026-06-17, 2026-06-24, 2026-07-01, 2026-07-08, 2026-07-15, 2026-07-22, 2026-07-29, 2026-08-05, 2026-08-12, 2026-08-19, 2026-08-26, 2026-09-02, 2026-09-10, 2026-09-17, 2026-11-12
    When the amendment is requested
    Then it is refused

    Examples:
      | id        | catches                        |
      | 054-C-272 | extraordinary_holidays ignored; request_date just after a turn with a refusal as after-deadline with renewed true |

  @oc054.II.4 @derived
  Scenario Outline: lending.amendment, from 054-C-273
    Given the contract is registered-etf
    And the trade date is 2026-11-16
    And the agreed maturity is 2027-01-04
    And the agreed grace date is 2026-11-17
    And the loan came from a renewal
    And the request date is 2026-12-29
    And the term to change is lender-recall
    And the extraordinary holidays are 2026-05-19, 2026-05-26, 2026-06-02, 2026-06-10, 2026-06-17, 2026-06-24, 2026-07-01, 2026-07-08, 2026-07-15, 2026-07-22, 2026-07-29, 2026-08-05, 2026-08-12, 2026-08-19, 2026-08-26, 2026-09-02, 2026-09-10, 2026-09-17, 2026-11-12
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | catches                 |
      | 054-C-273 | agreed_maturity ignored |

  @oc054.II.4 @derived
  Scenario Outline: lending.amendment, from 054-C-274
    Given the contract is registered-etf
    And the trade date is 2026-02-18
    And the agreed maturity is 2027-08-21
    And the agreed grace date is 2026-02-20
    And the request date is 2027-08-20
    And the term to change is custody-account
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | catches                |
      | 054-C-274 | the first of two twins |

  @oc054.I.4 @derived
  Scenario Outline: lending.amendment, from 054-C-275
    Given the contract is registered
    And the trade date is 2026-02-18
    And the agreed maturity is 2027-08-21
    And the agreed grace date is 2026-02-20
    And the request date is 2027-08-20
    And the term to change is custody-account
    When the amendment is requested
    Then it is refused

    Examples:
      | id        | catches          |
      | 054-C-275 | contract ignored |

  @oc054.IV.3 @derived
  Scenario Outline: lending.amendment, from 054-C-276
    Given the contract is electronic-d1
    And the trade date is 2028-01-26
    And the request date is 2028-03-01
    And the term to change is custody-account
    And the extraordinary holidays are 2028-02-25, 2028-02-25, 2028-02-24, 2028-02-23
    And the loan came from a renewal
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 054-C-276 | clause *.9.a with renewed true; renewed true with several holidays |

  @oc054.IV.3 @derived
  Scenario Outline: lending.amendment, from 054-C-277
    Given the contract is electronic-d1
    And the trade date is 2028-01-19
    And the request date is 2028-03-01
    And the term to change is custody-account
    And the extraordinary holidays are 2028-02-25, 2028-02-25, 2028-02-24, 2028-02-23
    And the loan came from a renewal
    When the amendment is requested
    Then it is refused

    Examples:
      | id        | catches                        |
      | 054-C-277 | trade_date ignored; a refusal as after-deadline with renewed true |

  @oc054.III.3 @derived
  Scenario Outline: lending.amendment, from 054-C-278
    Given the contract is electronic-d0
    And the trade date is 2025-11-26
    And the request date is 2025-12-26
    And the term to change is custody-account
    And the extraordinary holidays are 2025-12-24, 2025-12-24
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 054-C-278 | an ordinary holiday near with clause *.8.a |

  @oc054.III.3 @derived
  Scenario Outline: lending.amendment, from 054-C-279
    Given the contract is electronic-d0
    And the trade date is 2025-11-26
    And the request date is 2025-12-26
    And the term to change is quantity
    And the extraordinary holidays are 2025-12-24, 2025-12-24
    When the amendment is requested
    Then it is refused

    Examples:
      | id        | catches      |
      | 054-C-279 | term ignored |

  @oc054.IV.3 @derived
  Scenario Outline: lending.amendment, from 054-C-280
    Given the contract is electronic-d1
    And the trade date is 2028-08-14
    And the request date is 2028-09-15
    And the term to change is custody-account
    And the extraordinary holidays are 2028-09-12, 2028-09-13, 2028-09-14
    And the loan did not come from a renewal
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | catches                |
      | 054-C-280 | the first of two twins |

  @oc054.IV.3 @derived
  Scenario Outline: lending.amendment, from 054-C-281
    Given the contract is electronic-d1
    And the trade date is 2028-08-14
    And the request date is 2028-09-15
    And the term to change is custody-account
    And the loan did not come from a renewal
    When the amendment is requested
    Then it is refused

    Examples:
      | id        | catches                        |
      | 054-C-281 | extraordinary_holidays ignored |

  @oc054.I.4 @derived
  Scenario Outline: lending.amendment, from 054-C-282
    Given the contract is registered
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the agreed grace date is <agreed_grace_date>
    And the request date is <request_date>
    And the term to change is <term>
    And the extraordinary holidays are <extraordinary_holidays>
    And the loan <renewed> from a renewal
    When the amendment is requested
    Then it is refused

    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | request_date | term            | renewed      | extraordinary_holidays         | catches                        |
      | 054-C-282 | 2028-10-10 | 2029-04-01      | 2029-01-03        | 2028-10-10   | custody-account | came         | 2029-01-02, 2029-01-04, 2030-03-07, 2079-06-12 | a refusal as before-window with renewed true; a refusal as before-window with agreed_grace_date given |
      | 054-C-283 | 2026-12-02 | 2026-12-23      | 2026-12-03        | 2026-12-28   | grace-date      | did not come | 2026-11-27, 2026-12-22, 2026-12-23, 2026-12-29, 2026-12-30, 2027-01-06, 2027-01-07 | the other calendar at one step |

  @oc054.I.4 @derived
  Scenario Outline: lending.amendment, from 054-C-284
    Given the contract is registered
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the extraordinary holidays are <extraordinary_holidays>
    And the request date is <request_date>
    And the term to change is <term>
    And the loan <renewed> from a renewal
    And the agreed grace date is <agreed_grace_date>
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | trade_date | agreed_maturity | request_date | term            | renewed      | agreed_grace_date | extraordinary_holidays         | catches                        |
      | 054-C-284 | 2026-02-11 | 2026-02-16      | 2026-02-19   | grace-date      | did not come | none              | 2026-01-05, 2026-01-06, 2026-01-11, 2026-02-12, 2026-02-13, 2026-02-18 | on Carnival; clause *.10.a with term grace-date |
      | 054-C-285 | 2027-02-05 | 2029-02-05      | 2027-02-10   | lender-recall   | came         | 2027-04-30        | 2027-02-09, 2027-02-11, 2027-02-12 | a closed day taken off twice; request_date before agreed_grace_date with renewed true |
      | 054-C-286 | 2028-07-27 | 2028-11-16      | 2028-11-16   | custody-account | came         | 2028-07-31        | 2028-07-26, 2028-07-28, 2028-11-08, 2028-11-13, 2028-11-14, 2028-11-17, 2028-11-20, 2028-11-21, 2028-11-23, 2028-11-24 | a closed day taken off twice; request_date on agreed_maturity with term custody-account |
      | 054-C-287 | 2028-08-31 | 2030-08-31      | 2028-09-06   | custody-account | did not come | 2029-09-04        | 2028-09-05, 2028-09-08, 2028-09-12 | request_date before agreed_grace_date with term custody-account |
      | 054-C-288 | 2026-12-02 | 2026-12-30      | 2026-12-28   | lender-recall   | did not come | 2026-12-03        | 2027-01-07, 2026-12-30, 2026-12-23, 2026-12-04, 2026-11-27, 2027-01-06, 2026-12-29, 2026-12-22, 2026-11-27 | the other calendar at one step |
      | 054-C-289 | 2025-01-07 | 2027-01-03      | 2025-01-09   | custody-account | did not come | 2025-01-09        | 2025-01-15, 2025-01-11, 2025-01-08 | request_date on agreed_grace_date with term custody-account |

  @oc054.II.4 @derived
  Scenario Outline: lending.amendment, from 054-C-290
    Given the contract is registered-etf
    And the trade date is 2028-11-23
    And the agreed maturity is 2029-11-26
    And the agreed grace date is 2028-11-24
    And the extraordinary holidays are 2028-11-17, 2028-11-21
    And the request date is 2029-11-26
    And the term to change is custody-account
    When the amendment is requested
    Then it is refused

    Examples:
      | id        | catches                        |
      | 054-C-290 | a refusal as after-deadline with agreed_maturity just past a closed anniversary of agreed_grace_date |

  @oc054.II.4 @derived
  Scenario Outline: lending.amendment, from 054-C-291
    Given the contract is registered-etf
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the agreed grace date is <agreed_grace_date>
    And the request date is <request_date>
    And the term to change is <term>
    And the extraordinary holidays are <extraordinary_holidays>
    And the loan came from a renewal
    When the amendment is requested
    Then it is refused

    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | request_date | term       | extraordinary_holidays         | catches                        |
      | 054-C-291 | 2028-04-26 | 2030-01-28      | 2028-06-05        | 2029-01-26   | maturity   | 2029-11-08, 2028-06-02, 2028-05-31, 2028-04-24, 2004-12-21, 2029-11-06, 2028-06-01, 2028-04-25, 2028-04-20 | a refusal as term-not-changeable with renewed true; a refusal as term-not-changeable with agreed_grace_date given |
      | 054-C-292 | 2024-12-26 | 2025-07-08      | 2024-12-27        | 2026-12-28   | grace-date | 2025-07-07, 2025-07-08, 2025-07-10, 2025-07-18, 2025-07-22 | a refusal as after-deadline with request_date just past a closed anniversary of trade_date |

  @oc054.II.4 @derived
  Scenario Outline: lending.amendment, from 054-C-293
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
      | 054-C-293 | 2026-12-23 | 2028-12-23      | 2026-12-24        | 2026-12-24   | grace-date      | came         | 2027-01-25, 2027-01-18, 2027-01-20, 2026-12-22, 2027-01-19 | the other calendar at one step; agreed_grace_date on a day with no session |
      | 054-C-294 | 2025-02-26 | 2025-04-09      | 2025-02-28        | 2025-02-28   | lender-recall   | did not come | 2025-02-27, 2025-03-05         | request_date on agreed_grace_date with term lender-recall |
      | 054-C-295 | 2026-01-07 | 2028-01-07      | 2026-07-21        | 2027-01-07   | custody-account | came         | 2025-12-30, 2026-01-02, 2026-01-06 | request_date 1 years after trade_date, on an open day; agreed_maturity 1 years after request_date, on an open day |
      | 054-C-296 | 2026-12-28 | 2028-10-31      | none              | 2026-12-31   | grace-date      | did not come | 2027-01-04, 2027-01-07, 2027-01-10, 2027-01-04, 2027-01-07, 2027-01-10 | request_date on a day with no session, taken for the session after |
      | 054-C-297 | 2027-12-27 | 2028-12-29      | none              | 2028-01-03   | lender-recall   | did not come | 2027-12-22, 2027-12-23, 2027-12-30, 2028-11-24, 2029-02-02, 2029-02-04, 2029-02-05 | agreed_maturity on a day with no session |
      | 054-C-298 | 2027-07-01 | 2028-07-01      | none              | 2028-06-30   | grace-date      | did not come | 2028-08-14, 2028-08-11, 2028-08-13, 2028-06-02 | agreed_maturity 1 years after trade_date, on a closed day; agreed_maturity just after a turn with a leap day within |

  @oc054.II.9.a @derived
  Scenario Outline: lending.amendment, from 054-C-299
    Given the contract is registered-etf
    And the trade date is 2028-05-02
    And the agreed maturity is 2029-05-01
    And the agreed grace date is 2028-05-03
    And the extraordinary holidays are 2027-11-01, 2027-12-02, 2028-01-31, 2028-03-02, 2028-03-31, 2028-05-04, 2028-06-02, 2028-07-04, 2028-08-02, 2028-08-31, 2028-10-02, 2028-11-08, 2028-11-11, 2028-11-12, 2028-11-13, 2028-11-21, 2028-11-25, 2029-04-30, 2029-05-02
    And the request date is 2029-05-03
    And the term to change is custody-account
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 054-C-299 | request_date 1 years after agreed_grace_date, on an open day |

  @oc054.II.9.a @derived
  Scenario Outline: lending.amendment, from 054-C-300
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
      | 054-C-300 | 2024-07-09 | 2025-07-10      | 2024-07-10        | 2025-07-14   | custody-account | came         | 2025-01-23, 2079-06-14, 2025-07-11, 2025-07-10, 2025-07-09, 2025-01-27, 2025-01-23, 2025-01-15, 2025-01-13, 2025-01-10 | agreed_maturity 1 years after agreed_grace_date, on an open day; extraordinary_holidays with surplus far off |
      | 054-C-301 | 2028-06-26 | 2028-06-30      | none              | 2028-06-30   | grace-date      | came         | 2028-07-26, 2028-07-25, 2028-07-24, 2028-07-21, 2028-07-20, 2028-07-19, 2028-07-18, 2028-07-14, 2028-07-13, 2028-07-12, 2028-07-11, 2028-07-10, 2028-07-07, 2028-07-06, 2028-07-04, 2028-07-03, 2028-06-29, 2028-06-29, 2028-06-27 | dates close together, and a holiday after request_date; dates close together, and a holiday after agreed_maturity |
      | 054-C-302 | 2028-03-01 | 2028-04-01      | 2028-03-03        | 2028-04-11   | lender-recall   | did not come | 2028-02-18, 2028-02-25, 2028-03-02, 2028-03-31, 2028-04-03, 2028-04-04, 2028-04-05, 2028-04-06, 2028-04-07, 2028-04-10 | agreed_maturity on a closed day with term lender-recall; request_date after agreed_maturity with term lender-recall |
      | 054-C-303 | 2024-12-26 | 2025-12-27      | 2024-12-27        | 2025-12-30   | custody-account | came         | 2025-07-04, 2025-07-07, 2025-07-09, 2025-07-17, 2025-07-21, 2025-12-24, 2025-12-26, 2025-12-29, 2025-07-04, 2025-07-07, 2025-07-09, 2025-07-17, 2025-07-21, 2025-12-24, 2025-12-26, 2025-12-29 | agreed_maturity 1 years after agreed_grace_date, on a closed day |
      | 054-C-304 | 2028-12-19 | 2029-12-19      | 2029-01-02        | 2029-12-20   | grace-date      | came         | 2028-11-13, 2028-11-14, 2029-12-17, 2029-12-18, 2029-12-19 | agreed_maturity 1 years after trade_date, on an open day; agreed_grace_date just after a day with no session |
      | 054-C-305 | 2025-12-29 | 2026-01-05      | none              | 2026-01-05   | lender-recall   | did not come | 2026-01-29, 2026-01-28, 2026-01-27, 2026-01-26, 2026-01-23, 2026-01-22, 2026-01-21, 2026-01-19, 2026-01-16, 2026-01-15, 2026-01-14, 2026-01-13, 2026-01-12, 2026-01-09, 2026-01-07, 2026-01-06, 2026-01-04, 2026-01-02, 2025-12-30 | across a year's end; a closure just after a closed weekday |

  @oc054.III.3 @derived
  Scenario Outline: lending.amendment, from 054-C-306
    Given the contract is electronic-d0
    And the trade date is <trade_date>
    And the request date is <request_date>
    And the term to change is <term>
    And the extraordinary holidays are <extraordinary_holidays>
    And the loan came from a renewal
    When the amendment is requested
    Then it is refused

    Examples:
      | id        | trade_date | request_date | term            | extraordinary_holidays         | catches                        |
      | 054-C-306 | 2027-05-31 | 2029-06-01   | quantity        | 2029-05-29                     | a refusal as term-not-changeable with renewed true; a refusal as term-not-changeable with request_date just past a closed anniversary of trade_date |
      | 054-C-307 | 2028-12-28 | 2028-12-28   | custody-account | 2028-12-22, 2028-12-26, 2028-12-27, 2029-01-31, 2029-02-01, 2029-02-02, 2029-02-05, 2029-02-06 | a refusal as before-window with renewed true |

  @oc054.III.3 @derived
  Scenario Outline: lending.amendment, from 054-C-308
    Given the contract is electronic-d0
    And the trade date is <trade_date>
    And the request date is <request_date>
    And the term to change is custody-account
    And the extraordinary holidays are <extraordinary_holidays>
    And the loan <renewed> from a renewal
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | trade_date | request_date | renewed      | extraordinary_holidays         | catches                        |
      | 054-C-308 | 2024-06-17 | 2024-06-21   | came         | 2024-06-12, 2024-06-13, 2024-06-14, 2024-06-15, 2024-06-18, 2024-06-19, 2024-06-20, 2079-06-14 | dates close together, and a holiday before trade_date; clause *.8.a with renewed true |
      | 054-C-309 | 2027-09-23 | 2027-10-27   | did not come | 2027-09-22, 2027-10-22, 2027-10-25, 2027-10-26, 2027-09-22, 2027-10-22, 2027-10-25, 2027-10-26 | a closure up to the maturity before any roll; clause *.8.a with several holidays |

  @oc054.IV.3 @derived
  Scenario Outline: lending.amendment, from 054-C-310
    Given the contract is electronic-d1
    And the trade date is 2028-10-11
    And the request date is 2028-11-22
    And the term to change is custody-account
    And the extraordinary holidays are 2028-11-17, 2028-11-13, 2028-11-08, 2028-09-25, 2028-09-15, 2028-09-06, 2028-08-29, 2028-11-16, 2028-11-10, 2028-09-29, 2028-09-21, 2028-09-13, 2028-09-04, 2028-08-25, 2028-11-14, 2028-11-09, 2028-09-27, 2028-09-19, 2028-09-11, 2028-08-31
    And the loan did not come from a renewal
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 054-C-310 | a closure of nearly a fortnight; a closure over the maturity before any roll |

  @oc054.II.5 @derived
  Scenario Outline: lending.renewal, from 054-C-311
    Given the contract is registered-etf
    And the trade date is 2024-06-24
    And the agreed maturity is 2024-07-16
    And the extraordinary holidays are 2024-07-09
    And the quantity is 5000000000
    And the settled quantity is 1059417410
    And the rate is 999.99999%
    And the renewal is manual
    And the renewal date is 2024-06-25
    And the new maturity is 2024-08-15
    And the renewal denies the lender the right to recall
    And the new quantity is 2376108540
    And the new rate is 0.00001%
    When the loan is renewed
    Then the quantity is 2376108540
    And the rate is 0.00001%
    And the grace date is 2024-06-26
    And the maturity is 2024-08-15
    And the lender may not recall the new loan

    Examples:
      | id        | catches                |
      | 054-C-311 | the first of two twins |

  @oc054.II.5 @derived
  Scenario Outline: lending.renewal, from 054-C-312
    Given the contract is registered-etf
    And the trade date is 2024-06-25
    And the agreed maturity is 2024-07-16
    And the extraordinary holidays are 2024-07-09
    And the quantity is 5000000000
    And the settled quantity is 1059417410
    And the rate is 999.99999%
    And the renewal is manual
    And the renewal date is 2024-06-25
    And the new maturity is 2024-08-15
    And the renewal denies the lender the right to recall
    And the new quantity is 2376108540
    And the new rate is 0.00001%
    When the loan is renewed
    Then it is refused

    Examples:
      | id        | catches            |
      | 054-C-312 | trade_date ignored |

  @oc054.II.5 @derived
  Scenario Outline: lending.renewal, from 054-C-313
    Given the contract is registered-etf
    And the trade date is 2027-09-13
    And the agreed maturity is 2027-10-12
    And the agreed grace date is 2027-09-14
    And the loan did not come from a renewal
    And the quantity is <quantity>
    And the rate is 5.4%
    And the renewal is manual
    And the renewal date is 2027-10-07
    And the new maturity is 2028-04-06
    And the renewal gives the lender the right to recall
    And the new rate is 999.99999%
    When the loan is renewed
    Then the quantity is <resulting_quantity>
    And the rate is 999.99999%
    And the maturity is 2028-04-06
    And the lender may recall the new loan

    Examples:
      | id        | quantity | resulting_quantity | catches                |
      | 054-C-313 | 330140   | 330140             | the first of two twins |
      | 054-C-314 | 2000000  | 2000000            | quantity ignored       |

  @oc054.II.5 @derived
  Scenario Outline: lending.renewal, from 054-C-315
    Given the contract is registered-etf
    And the trade date is 2025-11-19
    And the agreed maturity is 2026-02-06
    And the quantity is 3879083949
    And the settled quantity is 1413180394
    And the rate is <rate_pct>%
    And the renewal is manual
    And the renewal date is 2025-11-21
    And the new maturity is 2026-02-08
    And the new grace date is 2025-11-28
    And the new quantity is 2465903555
    And the extraordinary holidays are 2025-11-18, 2025-11-14, 2025-11-17, 2025-11-13
    When the loan is renewed
    Then the quantity is 2465903555
    And the rate is <resulting_rate_pct>%
    And the grace date is 2025-11-28
    And the maturity is 2026-02-09

    Examples:
      | id        | rate_pct | resulting_rate_pct | catches                |
      | 054-C-315 | 86.8     | 86.8               | the first of two twins |
      | 054-C-316 | 86.80001 | 86.80001           | rate_pct ignored       |

  @oc054.II.5 @derived
  Scenario Outline: lending.renewal, from 054-C-317
    Given the contract is registered-etf
    And the trade date is 2025-11-19
    And the agreed maturity is 2026-02-06
    And the quantity is 3879083949
    And the settled quantity is 1413180394
    And the rate is 86.80001%
    And the renewal is manual
    And the renewal date is 2025-12-22
    And the new maturity is 2026-02-08
    And the new grace date is 2025-11-28
    And the new quantity is 2465903555
    And the extraordinary holidays are 2025-11-18, 2025-11-14, 2025-11-17, 2025-11-13
    When the loan is renewed
    Then it is refused

    Examples:
      | id        | catches              |
      | 054-C-317 | renewal_date ignored |

  @oc054.II.5 @derived
  Scenario Outline: lending.renewal, from 054-C-318
    Given the contract is registered-etf
    And the trade date is 2024-12-26
    And the agreed maturity is 2026-02-26
    And the agreed grace date is 2024-12-27
    And the extraordinary holidays are 2026-02-25
    And the quantity is 5000000000
    And the rate is 999.99999%
    And the renewal is manual
    And the renewal date is 2025-02-28
    And the new maturity is 2026-02-28
    And the loan came from a renewal
    And the renewal gives the lender the right to recall
    And the new quantity is 975002611
    When the loan is renewed
    Then the quantity is 975002611
    And the rate is 999.99999%
    And the maturity is 2026-03-02
    And the lender may recall the new loan

    Examples:
      | id        | catches                        |
      | 054-C-318 | new_maturity 1 years after renewal_date, on a closed day |

  @oc054.II.9.a @derived
  Scenario Outline: lending.renewal, from 054-C-319
    Given the contract is registered-etf
    And the trade date is 2024-12-26
    And the agreed maturity is 2026-02-27
    And the agreed grace date is 2024-12-27
    And the extraordinary holidays are 2026-02-25
    And the quantity is 5000000000
    And the rate is 999.99999%
    And the renewal is manual
    And the renewal date is 2025-02-28
    And the new maturity is 2026-02-28
    And the loan came from a renewal
    And the renewal gives the lender the right to recall
    And the new quantity is 975002611
    When the loan is renewed
    Then it is refused

    Examples:
      | id        | catches                 |
      | 054-C-319 | agreed_maturity ignored |

  @oc054.II.5 @derived
  Scenario Outline: lending.renewal, from 054-C-320
    Given the contract is registered-etf
    And the trade date is 2025-09-11
    And the agreed maturity is 2026-03-12
    And the agreed grace date is 2025-09-15
    And the loan came from a renewal
    And the quantity is 250808
    And the settled quantity is 99730
    And the rate is 7.0%
    And the renewal is manual
    And the renewal date is 2025-09-15
    And the new maturity is 2026-04-11
    And the renewal gives the lender the right to recall
    And the new quantity is 151078
    When the loan is renewed
    Then the quantity is 151078
    And the rate is 7.0%
    And the maturity is 2026-04-13
    And the lender may recall the new loan

    Examples:
      | id        | catches                |
      | 054-C-320 | the first of two twins |

  @oc054.II.5 @derived
  Scenario Outline: lending.renewal, from 054-C-321
    Given the contract is registered-etf
    And the trade date is 2025-09-11
    And the agreed maturity is 2026-03-12
    And the agreed grace date is 2025-09-22
    And the loan came from a renewal
    And the quantity is 250808
    And the settled quantity is 99730
    And the rate is 7.0%
    And the renewal is manual
    And the renewal date is 2025-09-15
    And the new maturity is 2026-04-11
    And the renewal gives the lender the right to recall
    And the new quantity is 151078
    When the loan is renewed
    Then it is refused

    Examples:
      | id        | catches                   |
      | 054-C-321 | agreed_grace_date ignored |

  @oc054.II.5 @derived
  Scenario Outline: lending.renewal, from 054-C-322
    Given the contract is registered-etf
    And the trade date is 2027-04-26
    And the agreed maturity is 2027-06-04
    And the agreed grace date is 2027-04-28
    And the quantity is 5000000000
    And the settled quantity is <settled_quantity>
    And the rate is 0.00001%
    And the renewal is manual
    And the renewal date is 2027-05-28
    And the new maturity is 2027-11-14
    And the new grace date is 2027-06-09
    And the extraordinary holidays are 2027-04-23
    When the loan is renewed
    Then the quantity is <resulting_quantity>
    And the rate is 0.00001%
    And the grace date is 2027-06-09
    And the maturity is 2027-11-16

    Examples:
      | id        | settled_quantity | resulting_quantity | catches                  |
      | 054-C-322 | 3957533959       | 1042466041         | the first of two twins   |
      | 054-C-323 | 3957533960       | 1042466040         | settled_quantity ignored |

  @oc054.II.5 @derived
  Scenario Outline: lending.renewal, from 054-C-324
    Given the contract is registered-etf
    And the trade date is 2027-03-30
    And the agreed maturity is 2028-04-14
    And the quantity is 497041
    And the rate is 0.00001%
    And the renewal is manual
    And the renewal date is 2027-03-31
    And the new maturity is 2029-03-29
    And the new grace date is 2027-04-07
    And the extraordinary holidays are 2028-08-04, 2027-02-23, 2027-02-24, 2001-02-14
    And the loan came from a renewal
    And the settled quantity is 420609
    And the new quantity is <new_quantity>
    And the renewal denies the lender the right to recall
    And the new rate is 0.000010000%
    When the loan is renewed
    Then the quantity is <resulting_quantity>
    And the rate is 0.000010000%
    And the grace date is 2027-04-07
    And the maturity is 2029-03-29
    And the lender may not recall the new loan

    Examples:
      | id        | new_quantity | resulting_quantity | catches                |
      | 054-C-324 | 4231         | 4231               | the first of two twins |
      | 054-C-325 | none         | 76432              | new_quantity ignored   |

  @oc054.I.5 @derived
  Scenario Outline: lending.renewal, from 054-C-326
    Given the contract is registered
    And the trade date is 2026-12-03
    And the agreed maturity is 2028-07-04
    And the agreed grace date is 2028-06-27
    And the quantity is 7000
    And the settled quantity is 2503
    And the rate is 842.77302%
    And the renewal is manual
    And the renewal date is 2028-06-27
    And the new maturity is 2028-07-21
    And the renewal gives the lender the right to recall
    And the new grace date is 2028-06-28
    And the new quantity is 4497
    And the loan came from a renewal
    And the new rate is 847.13112%
    When the loan is renewed
    Then the quantity is 4497
    And the rate is 847.13112%
    And the grace date is 2028-06-28
    And the maturity is 2028-07-21
    And the lender may recall the new loan

    Examples:
      | id        | catches                        |
      | 054-C-326 | agreed_grace_date just before a turn with a leap day within |

  @oc054.I.5 @derived
  Scenario Outline: lending.renewal, from 054-C-327
    Given the contract is registered
    And the trade date is 2026-12-03
    And the agreed maturity is 2028-07-04
    And the agreed grace date is 2028-06-27
    And the quantity is 7000
    And the settled quantity is 2503
    And the rate is 842.77302%
    And the renewal is manual
    And the renewal date is 2028-06-27
    And the new maturity is 2028-07-21
    And the renewal gives the lender the right to recall
    And the new grace date is 2028-06-28
    And the new quantity is 4497
    And the loan came from a renewal
    And the new rate is 847.131121%
    When the loan is renewed
    Then it is refused

    Examples:
      | id        | catches                        |
      | 054-C-327 | new_rate_pct ignored; new_rate_pct just after a turn with a refusal as too-many-decimals with new_grace_date given |

  @oc054.II.9.a @derived
  Scenario Outline: lending.renewal, from 054-C-328
    Given the contract is registered-etf
    And the trade date is 2027-07-01
    And the agreed maturity is 2028-01-26
    And the extraordinary holidays are 2001-02-14, 2001-02-14, 2028-01-18, 2028-01-19, 2028-01-19
    And the quantity is 218682
    And the rate is 216.3%
    And the renewal is manual
    And the renewal date is 2028-01-17
    And the new maturity is <new_maturity>
    And the new quantity is 199147
    And the new rate is 0.85%
    When the loan is renewed
    Then the quantity is 199147
    And the rate is 0.85%
    And the grace date is 2028-01-20
    And the maturity is <maturity>

    Examples:
      | id        | new_maturity | maturity   | catches                |
      | 054-C-328 | 2028-07-03   | 2028-07-03 | the first of two twins |
      | 054-C-329 | 2028-06-30   | 2028-06-30 | new_maturity ignored   |

  @oc054.I.5 @derived
  Scenario Outline: lending.renewal, from 054-C-330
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
      | 054-C-330 | 2026-01-13     | 2026-01-13 | the first of two twins |
      | 054-C-331 | 2026-01-12     | 2026-01-12 | new_grace_date ignored |

  @oc054.II.9.a @derived
  Scenario Outline: lending.renewal, from 054-C-332
    Given the contract is registered-etf
    And the trade date is 2024-07-19
    And the agreed maturity is 2024-08-21
    And the extraordinary holidays are 2024-08-06, 2024-08-07, 2024-08-08, 2024-10-10, 2024-10-11
    And the quantity is 1000
    And the rate is 7.85751%
    And the renewal is manual
    And the renewal date is 2024-08-09
    And the new maturity is 2024-10-15
    When the loan is renewed
    Then the quantity is 1000
    And the rate is 7.85751%
    And the grace date is 2024-08-12
    And the maturity is <maturity>

    @reading.etf-postponement-limit.third
    Examples:
      | id        | maturity   | catches                |
      | 054-C-332 | 2024-10-16 | the first of two twins |

    @reading.etf-postponement-limit.fourth
    Examples:
      | id        | maturity   | catches                |
      | 054-C-333 | 2024-10-17 | the first of two twins |

  @oc054.I.10.a @derived
  Scenario Outline: lending.renewal, from 054-C-334
    Given the contract is registered
    And the trade date is 2024-07-19
    And the agreed maturity is 2024-08-21
    And the extraordinary holidays are 2024-08-06, 2024-08-07, 2024-08-08, 2024-10-10, 2024-10-11
    And the quantity is 1000
    And the rate is 7.85751%
    And the renewal is manual
    And the renewal date is 2024-08-09
    And the new maturity is 2024-10-15
    When the loan is renewed
    Then the quantity is 1000
    And the rate is 7.85751%
    And the grace date is 2024-08-12
    And the maturity is 2024-10-17

    Examples:
      | id        | catches          |
      | 054-C-334 | contract ignored |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.renewal, from 054-C-335
    Given the contract is electronic-d1
    And the trade date is 2025-12-22
    And the extraordinary holidays are 2025-12-24, 2025-12-26, 2025-12-29, 2025-12-24, 2025-12-26, 2025-12-29
    And the quantity is 4840809881
    And the rate is 132.23680%
    And the renewal is manual
    And the renewal date is 2025-12-23
    And the new rate is 958.19025%
    And the settled quantity is 4307836701
    And the new quantity is 532973180
    When the loan is renewed
    Then the quantity is 532973180
    And the rate is 958.19025%
    And the grace date is 2025-12-30
    And the maturity is 2026-01-26

    Examples:
      | id        | catches                        |
      | 054-C-335 | clause *.9.a with new_quantity given; clause *.9.a with settled_quantity given |

  @oc054.IV.4 @derived
  Scenario Outline: lending.renewal, from 054-C-336
    Given the contract is electronic-d1
    And the trade date is 2025-12-23
    And the extraordinary holidays are 2025-12-24, 2025-12-26, 2025-12-29, 2025-12-24, 2025-12-26, 2025-12-29
    And the quantity is 4840809881
    And the rate is 132.23680%
    And the renewal is manual
    And the renewal date is 2025-12-23
    And the new rate is 958.19025%
    And the settled quantity is 4307836701
    And the new quantity is 532973180
    When the loan is renewed
    Then it is refused

    Examples:
      | id        | catches            |
      | 054-C-336 | trade_date ignored |

  @oc054.IV.4 @derived
  Scenario Outline: lending.renewal, from 054-C-337
    Given the contract is electronic-d1
    And the trade date is 2028-10-13
    And the extraordinary holidays are 2028-11-07, 2028-11-08, 2028-11-09
    And the quantity is <quantity>
    And the rate is 0.00001%
    And the renewal is manual
    And the renewal date is 2028-11-03
    And the new rate is 0.00001%
    When the loan is renewed
    Then the quantity is <resulting_quantity>
    And the rate is 0.00001%
    And the grace date is 2028-11-06
    And the maturity is 2028-12-06

    Examples:
      | id        | quantity   | resulting_quantity | catches                |
      | 054-C-337 | 1          | 1                  | the first of two twins |
      | 054-C-338 | 1719771381 | 1719771381         | quantity ignored       |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.renewal, from 054-C-339
    Given the contract is electronic-d1
    And the trade date is 2025-12-22
    And the extraordinary holidays are 2025-12-24, 2025-12-26, 2025-12-29, 2025-12-24, 2025-12-26, 2025-12-29
    And the quantity is 2769225234
    And the rate is <rate_pct>%
    And the renewal is automatic
    And the renewal date is 2025-12-23
    And the loan did not come from a renewal
    When the loan is renewed
    Then the quantity is 2769225234
    And the rate is <resulting_rate_pct>%
    And the grace date is 2025-12-30
    And the maturity is 2026-01-26

    Examples:
      | id        | rate_pct  | resulting_rate_pct | catches                |
      | 054-C-339 | 451.06549 | 451.06549          | the first of two twins |
      | 054-C-340 | 451.06550 | 451.06550          | rate_pct ignored       |

  @oc054.IV.4 @derived
  Scenario Outline: lending.renewal, from 054-C-341
    Given the contract is electronic-d1
    And the trade date is 2025-12-22
    And the extraordinary holidays are 2025-12-24, 2025-12-26, 2025-12-29, 2025-12-24, 2025-12-26, 2025-12-29
    And the quantity is 2769225234
    And the rate is 451.06550%
    And the renewal is automatic
    And the renewal date is 2025-12-30
    And the loan did not come from a renewal
    When the loan is renewed
    Then the quantity is 2769225234
    And the rate is 451.06550%
    And the grace date is 2025-12-31
    And the maturity is 2026-02-02

    Examples:
      | id        | catches              |
      | 054-C-341 | renewal_date ignored |

  @oc054.III.8.a @derived
  Scenario Outline: lending.renewal, from 054-C-342
    Given the contract is electronic-d0
    And the trade date is 2026-12-28
    And the extraordinary holidays are 2027-01-25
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
      | 054-C-342 | 3268972424   | 3268972424         | the first of two twins |
      | 054-C-343 | 3268972425   | 3268972425         | new_quantity ignored   |

  @oc054.IV.4 @derived
  Scenario Outline: lending.renewal, from 054-C-344
    Given the contract is electronic-d1
    And the trade date is 2028-06-14
    And the loan came from a renewal
    And the extraordinary holidays are 2028-06-12, 2028-06-16, 2028-06-19
    And the quantity is 348819
    And the rate is 650.30620%
    And the renewal is manual
    And the renewal date is 2028-06-30
    And the new rate is 653.28777%
    When the loan is renewed
    Then the quantity is 348819
    And the rate is 653.28777%
    And the grace date is 2028-07-03
    And the maturity is 2028-08-02

    Examples:
      | id        | catches                        |
      | 054-C-344 | clause *.9.a with renewed true |

  @oc054.IV.4 @derived
  Scenario Outline: lending.renewal, from 054-C-345
    Given the contract is electronic-d1
    And the trade date is 2028-06-14
    And the loan came from a renewal
    And the extraordinary holidays are 2028-06-12, 2028-06-16, 2028-06-19
    And the quantity is 348819
    And the rate is 650.30620%
    And the renewal is manual
    And the renewal date is 2028-06-30
    And the new rate is 653.287771%
    When the loan is renewed
    Then it is refused

    Examples:
      | id        | catches                        |
      | 054-C-345 | new_rate_pct ignored; a refusal as too-many-decimals with renewed true |

  @oc054.III.4 @derived
  Scenario Outline: lending.renewal, from 054-C-346
    Given the contract is electronic-d0
    And the trade date is 2028-01-27
    And the quantity is 1
    And the rate is 999.99999%
    And the renewal is manual
    And the renewal date is 2028-01-31
    And the new maturity is 2028-04-24
    And the loan came from a renewal
    And the new rate is 304.83%
    And the extraordinary holidays are 2028-01-21, 2028-01-24, 2028-01-25, 2028-01-26
    And the settled quantity is 0
    When the loan is renewed
    Then it is refused

    Examples:
      | id        | catches                        |
      | 054-C-346 | a refusal as term-not-changeable with renewed true; a refusal as term-not-changeable with settled_quantity given |

  @oc054.III.4 @derived
  Scenario Outline: lending.renewal, from 054-C-347
    Given the contract is electronic-d0
    And the trade date is 2028-01-27
    And the quantity is 1
    And the rate is 999.99999%
    And the renewal is manual
    And the renewal date is 2028-01-31
    And the loan came from a renewal
    And the new rate is 304.83%
    And the extraordinary holidays are 2028-01-21, 2028-01-24, 2028-01-25, 2028-01-26
    And the settled quantity is 0
    When the loan is renewed
    Then the quantity is 1
    And the rate is 304.83%
    And the grace date is 2028-02-01
    And the maturity is 2028-03-06

    Examples:
      | id        | catches              |
      | 054-C-347 | new_maturity ignored |

  @oc054.III.4 @derived
  Scenario Outline: lending.renewal, from 054-C-348
    Given the contract is electronic-d0
    And the trade date is 2025-12-30
    And the quantity is 5
    And the rate is 1.5%
    And the renewal is manual
    And the renewal date is 2026-01-20
    And the new grace date is 2026-02-02
    And the extraordinary holidays are 2026-01-30, 2026-01-30
    When the loan is renewed
    Then it is refused

    Examples:
      | id        | catches                |
      | 054-C-348 | the first of two twins |

  @oc054.III.4 @derived
  Scenario Outline: lending.renewal, from 054-C-349
    Given the contract is electronic-d0
    And the trade date is 2025-12-30
    And the quantity is 5
    And the rate is 1.5%
    And the renewal is manual
    And the renewal date is 2026-01-20
    And the extraordinary holidays are 2026-01-30, 2026-01-30
    When the loan is renewed
    Then the quantity is 5
    And the rate is 1.5%
    And the grace date is 2026-01-21
    And the maturity is 2026-02-23

    Examples:
      | id        | catches                |
      | 054-C-349 | new_grace_date ignored |

  @oc054.IV.4 @derived
  Scenario Outline: lending.renewal, from 054-C-350
    Given the contract is electronic-d1
    And the trade date is 2028-03-30
    And the quantity is 1000
    And the rate is 1.5%
    And the renewal is manual
    And the renewal date is 2028-04-20
    And the renewal denies the lender the right to recall
    And the extraordinary holidays are 2028-05-07, 2028-05-04
    When the loan is renewed
    Then it is refused

    Examples:
      | id        | catches                |
      | 054-C-350 | the first of two twins |

  @oc054.IV.4 @derived
  Scenario Outline: lending.renewal, from 054-C-351
    Given the contract is electronic-d1
    And the trade date is 2028-03-30
    And the quantity is 1000
    And the rate is 1.5%
    And the renewal is manual
    And the renewal date is 2028-04-20
    And the extraordinary holidays are 2028-05-07, 2028-05-04
    When the loan is renewed
    Then the quantity is 1000
    And the rate is 1.5%
    And the grace date is 2028-04-24
    And the maturity is 2028-05-23

    Examples:
      | id        | catches                       |
      | 054-C-351 | new_lender_may_recall ignored |

  @oc054.I.10.a @derived
  Scenario Outline: lending.renewal, from 054-C-352
    Given the contract is registered
    And the trade date is 2025-12-22
    And the agreed maturity is 2026-01-31
    And the agreed grace date is 2025-12-29
    And the loan came from a renewal
    And the extraordinary holidays are 2026-01-22, 2026-01-23, 2026-01-26, 2026-01-30, 2026-02-16
    And the quantity is 1
    And the rate is 999.99999%
    And the renewal is manual
    And the renewal date is 2026-01-02
    And the new maturity is 2026-02-03
    And the renewal gives the lender the right to recall
    And the new grace date is 2026-01-05
    And the new rate is 0.01752%
    And the settled quantity is 0
    When the loan is renewed
    Then it is refused

    Examples:
      | id        | catches                        |
      | 054-C-352 | agreed_maturity on a closed day, taken for the session before; a refusal as maturity-not-later with several holidays |

  @oc054.I.10.a @derived
  Scenario Outline: lending.renewal, from 054-C-353
    Given the contract is registered
    And the trade date is 2028-01-17
    And the agreed maturity is 2028-05-30
    And the agreed grace date is 2028-02-21
    And the extraordinary holidays are 2028-05-18, 2028-05-19, 2028-05-22, 2028-05-23, 2028-05-24, 2028-05-25, 2028-05-29, 2028-05-30, 2028-05-31, 2028-06-02
    And the quantity is 2000
    And the rate is 0.001000000%
    And the renewal is manual
    And the renewal date is 2028-06-01
    And the new maturity is 2029-03-31
    And the renewal denies the lender the right to recall
    And the new grace date is 2028-06-05
    And the new quantity is 1450
    When the loan is renewed
    Then the quantity is 1450
    And the rate is 0.001000000%
    And the grace date is 2028-06-05
    And the maturity is 2029-04-02
    And the lender may not recall the new loan

    Examples:
      | id        | catches                        |
      | 054-C-353 | clause *.10.a with new_quantity given |

  @oc054.I.10.a @derived
  Scenario Outline: lending.renewal, from 054-C-354
    Given the contract is registered
    And the trade date is 2028-01-17
    And the agreed maturity is 2028-05-30
    And the agreed grace date is 2028-02-21
    And the extraordinary holidays are 2028-05-18, 2028-05-19, 2028-05-22, 2028-05-23, 2028-05-24, 2028-05-25, 2028-05-29, 2028-05-30, 2028-05-31, 2028-06-02
    And the quantity is 403260
    And the settled quantity is 359755
    And the rate is 19.170010%
    And the renewal is manual
    And the renewal date is 2028-06-01
    And the new maturity is 2029-03-31
    And the renewal gives the lender the right to recall
    And the new grace date is 2028-06-05
    And the new rate is 19.170000%
    And the loan came from a renewal
    When the loan is renewed
    Then the quantity is 43505
    And the rate is 19.170000%
    And the grace date is 2028-06-05
    And the maturity is 2029-04-02
    And the lender may recall the new loan

    Examples:
      | id        | catches                        |
      | 054-C-354 | renewal_date after agreed_maturity with renewed true; renewal_date after agreed_maturity with new_lender_may_recall true |

  @oc054.I.10.a @derived
  Scenario Outline: lending.renewal, from 054-C-355
    Given the contract is registered
    And the trade date is 2027-08-23
    And the agreed maturity is 2028-05-05
    And the agreed grace date is 2027-08-24
    And the quantity is 1
    And the settled quantity is 0
    And the rate is 999.99999%
    And the renewal is manual
    And the renewal date is 2028-05-02
    And the new maturity is 2028-05-06
    And the new rate is 0.01752%
    And the extraordinary holidays are 2028-06-15, 2028-05-08, 2028-01-03
    And the loan came from a renewal
    And the renewal denies the lender the right to recall
    When the loan is renewed
    Then the quantity is 1
    And the rate is 0.01752%
    And the maturity is 2028-05-09
    And the lender may not recall the new loan

    Examples:
      | id        | catches                        |
      | 054-C-355 | agreed_maturity just before a turn with a leap day within; new_maturity just after a turn with an answer with a holiday that tells |

  @oc054.I.5 @derived
  Scenario Outline: lending.renewal, from 054-C-356
    Given the contract is registered
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the agreed grace date is <agreed_grace_date>
    And the loan came from a renewal
    And the extraordinary holidays are <extraordinary_holidays>
    And the quantity is <quantity>
    And the rate is <rate_pct>%
    And the renewal is manual
    And the renewal date is <renewal_date>
    And the new maturity is <new_maturity>
    And the new grace date is <new_grace_date>
    And the new rate is <new_rate_pct>%
    And the renewal gives the lender the right to recall
    And the settled quantity is <settled_quantity>
    And the new quantity is <new_quantity>
    When the loan is renewed
    Then it is refused

    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | quantity | rate_pct  | renewal_date | new_maturity | new_grace_date | new_rate_pct | settled_quantity | new_quantity | extraordinary_holidays         | catches                        |
      | 054-C-356 | 2025-03-18 | 2025-09-16      | 2025-04-23        | 1        | 999.99999 | 2025-04-22   | 2026-03-31   | 2025-04-28     | 0.01752      | 0                | none         | 2025-04-14                     | a refusal as before-window with new_grace_date given; agreed_grace_date just after a turn with a refusal as before-window with renewed true |
      | 054-C-357 | 2028-02-14 | 2028-06-27      | 2028-02-15        | 7000     | 816.87    | 2028-06-27   | 2029-04-28   | 2028-07-03     | 816.869999   | 2503             | 4497         | 2028-06-19, 2028-06-20, 2028-06-21, 2028-06-22, 2028-06-23, 2028-06-26, 2028-06-28, 2028-06-29, 2028-06-30, 2028-07-04 | new_rate_pct just before a turn with a refusal as too-many-decimals; new_rate_pct just before a turn with a refusal as too-many-decimals with renewed true |

  @oc054.I.5 @derived
  Scenario Outline: lending.renewal, from 054-C-358
    Given the contract is registered
    And the trade date is 2025-08-14
    And the agreed maturity is 2025-12-22
    And the agreed grace date is 2025-08-15
    And the extraordinary holidays are 2025-12-12, 2025-12-15, 2025-12-16, 2025-12-17, 2025-12-18, 2025-12-19, 2025-12-23, 2025-12-24, 2025-12-26, 2025-12-30
    And the quantity is 403260
    And the settled quantity is 359755
    And the rate is 7.170010%
    And the renewal is manual
    And the renewal date is 2025-12-22
    And the new maturity is 2026-10-22
    And the renewal gives the lender the right to recall
    And the new grace date is 2025-12-29
    And the new rate is 7.170000%
    And the loan came from a renewal
    When the loan is renewed
    Then the quantity is 43505
    And the rate is 7.170000%
    And the grace date is 2025-12-29
    And the maturity is 2026-10-22
    And the lender may recall the new loan

    Examples:
      | id        | catches                        |
      | 054-C-358 | renewal_date on agreed_maturity; renewal_date on agreed_maturity with renewed true |

  @oc054.II.5 @derived
  Scenario Outline: lending.renewal, from 054-C-359
    Given the contract is registered-etf
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the agreed grace date is <agreed_grace_date>
    And the quantity is <quantity>
    And the rate is <rate_pct>%
    And the renewal is manual
    And the renewal date is <renewal_date>
    And the new maturity is <new_maturity>
    And the extraordinary holidays are <extraordinary_holidays>
    And the new quantity is <new_quantity>
    And the new rate is <new_rate_pct>%
    And the new grace date is <new_grace_date>
    When the loan is renewed
    Then it is refused

    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | quantity  | rate_pct | renewal_date | new_maturity | new_quantity | new_rate_pct | new_grace_date | extraordinary_holidays         | catches                        |
      | 054-C-359 | 2028-01-10 | 2028-07-04      | 2028-03-01        | 218682    | 0.84999  | 2028-03-01   | 2030-03-02   | 199147       | 0.85         | none           | 2028-02-24, 2028-02-25, 2028-02-29 | a refusal as term-too-long with agreed_grace_date given; new_maturity just after a turn with a refusal as term-too-long with agreed_grace_date given |
      | 054-C-360 | 2025-07-04 | 2025-10-20      | 2025-07-21        | 458317105 | 0.00001  | 2025-10-17   | 2025-11-01   | 458317106    | none         | 2027-07-05     | 2025-10-15, 2025-10-16, 2027-07-02 | a refusal as quantity-exceeds-open with new_grace_date just past a closed anniversary of trade_date |

  @oc054.II.5 @derived
  Scenario Outline: lending.renewal, from 054-C-361
    Given the contract is registered-etf
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the quantity is <quantity>
    And the rate is <rate_pct>%
    And the renewal is manual
    And the renewal date is <renewal_date>
    And the new maturity is <new_maturity>
    And the new grace date is <new_grace_date>
    And the extraordinary holidays are <extraordinary_holidays>
    And the loan <renewed> from a renewal
    And the settled quantity is <settled_quantity>
    And the new rate is <new_rate_pct>%
    And the renewal <new_lender_may_recall> the lender the right to recall
    And the new quantity is <new_quantity>
    And the agreed grace date is <agreed_grace_date>
    When the loan is renewed
    Then it is refused

    Examples:
      | id        | trade_date | agreed_maturity | quantity   | rate_pct  | renewal_date | new_maturity | new_grace_date | renewed      | settled_quantity | new_rate_pct | new_lender_may_recall | new_quantity | agreed_grace_date | extraordinary_holidays         | catches                        |
      | 054-C-361 | 2027-03-30 | 2028-01-19      | 497041     | 0.02813   | 2027-03-31   | 2029-04-01   | 2027-04-07     | came         | 420609           | 0.028130000  | gives                 | 4231         | none              | 2027-02-23, 2027-02-24, 2027-06-28, 2028-08-04 | a refusal as term-too-long with renewed true; a refusal as term-too-long with new_lender_may_recall true |
      | 054-C-362 | 2028-09-25 | 2029-02-12      | 497041     | 0.00001   | 2029-01-08   | 2030-09-29   | 2029-01-08     | came         | 420609           | 0.000010000  | gives                 | 4231         | 2028-09-28        | 2029-01-10                     | renewal_date just after a turn with a refusal as grace-date-out-of-range with renewed true; new_grace_date just before a turn with a refusal as grace-date-out-of-range with renewed true |
      | 054-C-363 | 2028-10-11 | 2028-12-27      | 4          | 999.99998 | 2028-12-19   | 2032-07-09   | 2028-12-21     | came         | 4                | 999.99999    | gives                 | 5            | 2028-10-16        | none                           | a refusal as nothing-to-renew with agreed_grace_date given |
      | 054-C-364 | 2027-04-30 | 2028-05-02      | 1807692626 | 88.64173  | 2027-07-08   | 2029-07-09   | 2027-07-07     | did not come | 0                | 999.99999    | denies                | none         | none              | 2027-06-03, 2027-06-04, 2028-11-14 | a refusal as term-too-long with agreed_maturity just past a closed anniversary of trade_date; a refusal as term-too-long with new_maturity just past a closed anniversary of new_grace_date |
      | 054-C-365 | 2025-09-08 | 2025-12-28      | 497041     | 0.00001   | 2025-12-22   | 2027-09-12   | 2025-12-26     | came         | 420609           | 0.000013     | gives                 | 4231         | 2025-09-11        | 2025-12-24                     | a refusal with the last decimals of new_rate_pct with new_rate_pct small; a refusal as too-many-decimals with new_maturity just past a closed anniversary of agreed_grace_date |
      | 054-C-366 | 2025-01-03 | 2026-01-05      | 4025074089 | 999.99999 | 2025-04-15   | 2027-03-15   | 2025-03-13     | came         | none             | none         | gives                 | 76700        | none              | 2025-12-30                     | a refusal as grace-date-out-of-range with agreed_maturity just past a closed anniversary of trade_date; a refusal as grace-date-out-of-range with new_maturity just past a closed anniversary of new_grace_date |
      | 054-C-367 | 2027-04-30 | 2028-05-02      | 458317105  | 2.26      | 2027-07-08   | 2029-07-09   | 2027-07-15     | came         | none             | none         | gives                 | 458317106    | none              | 2027-06-03, 2027-06-04, 2028-11-14 | a refusal as quantity-exceeds-open with new_maturity just past a closed anniversary of renewal_date; a refusal as quantity-exceeds-open with agreed_maturity just past a closed anniversary of trade_date |
      | 054-C-368 | 2027-04-30 | 2028-05-02      | 4          | 999.99998 | 2027-07-08   | 2029-07-09   | 2027-07-15     | came         | 4                | 999.99999    | gives                 | 5            | none              | 2027-06-03, 2027-06-04, 2028-11-14 | a refusal as nothing-to-renew with new_maturity just past a closed anniversary of renewal_date; a refusal as nothing-to-renew with agreed_maturity just past a closed anniversary of trade_date |
      | 054-C-369 | 2025-07-04 | 2025-10-20      | 2914235167 | 0.84999   | 2025-10-15   | 2025-10-21   | 2027-07-05     | came         | none             | 0.85         | gives                 | 199147       | 2025-07-22        | 2025-07-17, 2025-07-18, 2025-07-21, 2027-07-02 | a refusal as grace-date-out-of-range with new_grace_date just past a closed anniversary of trade_date |
      | 054-C-370 | 2028-09-25 | 2029-01-14      | 458317105  | 2.26      | 2028-10-31   | 2030-09-29   | 2029-01-08     | came         | none             | none         | gives                 | 458317106    | 2028-09-28        | 2028-10-25, 2028-10-26, 2028-10-27, 2028-10-30, 2029-01-10, 2030-09-27 | new_quantity just after a turn with a refusal as quantity-exceeds-open with new_grace_date given; new_quantity just after a turn with a refusal as quantity-exceeds-open with agreed_grace_date given |

  @oc054.II.5 @derived
  Scenario Outline: lending.renewal, from 054-C-371
    Given the contract is registered-etf
    And the trade date is 2026-12-28
    And the agreed maturity is 2027-03-11
    And the agreed grace date is 2027-01-07
    And the quantity is 1
    And the rate is 0.00030%
    And the renewal is manual
    And the renewal date is 2027-03-05
    And the new maturity is 2027-03-29
    And the new grace date is 2027-03-08
    And the extraordinary holidays are 2026-12-30, 2027-01-04, 2027-01-05, 2027-01-06, 2027-03-04, 2027-03-30
    And the settled quantity is 0
    And the renewal denies the lender the right to recall
    When the loan is renewed
    Then the quantity is 1
    And the rate is 0.00030%
    And the grace date is 2027-03-08
    And the maturity is 2027-03-29
    And the lender may not recall the new loan

    Examples:
      | id        | catches                        |
      | 054-C-371 | rate_pct through a float; a holiday just after maturity |

  @oc054.II.5 @derived
  Scenario Outline: lending.renewal, from 054-C-372
    Given the contract is registered-etf
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the quantity is <quantity>
    And the rate is <rate_pct>%
    And the renewal is manual
    And the renewal date is <renewal_date>
    And the new rate is <new_rate_pct>%
    And the new maturity is <new_maturity>
    And the new grace date is <new_grace_date>
    And the loan <renewed> from a renewal
    And the renewal <new_lender_may_recall> the lender the right to recall
    And the settled quantity is <settled_quantity>
    And the extraordinary holidays are <extraordinary_holidays>
    And the new quantity is <new_quantity>
    When the loan is renewed
    Then the quantity is <resulting_quantity>
    And the rate is <resulting_rate_pct>%
    And the grace date is <grace_date>
    And the maturity is <maturity>
    And the lender <lender_may_recall> recall the new loan

    Examples:
      | id        | trade_date | agreed_maturity | quantity   | rate_pct | renewal_date | new_rate_pct | new_maturity | new_grace_date | renewed      | new_lender_may_recall | settled_quantity | new_quantity | resulting_quantity | resulting_rate_pct | grace_date | maturity   | lender_may_recall | extraordinary_holidays         | catches                        |
      | 054-C-372 | 2027-12-23 | 2028-02-28      | 497041     | 0.00001  | 2027-12-27   | 0.000010000  | 2028-03-02   | 2028-03-02     | came         | gives                 | 420609           | 4231         | 4231               | 0.000010000        | 2028-03-02 | 2028-03-02 | may               | 2027-12-30, 2028-01-02, 2028-01-03 | new_grace_date just before a turn with a leap day within |
      | 054-C-373 | 2028-12-19 | 2030-12-18      | 1807692626 | 88.64173 | 2028-12-20   | 999.99999    | 2030-12-19   | 2029-01-02     | did not come | denies                | 0                | none         | 1807692626         | 999.99999          | 2029-01-02 | 2030-12-19 | may not           | 2028-11-13, 2028-11-14, 2029-03-21, 2030-05-06 | new_maturity 2 years after trade_date, on an open day |
      | 054-C-374 | 2024-12-30 | 2025-03-28      | 412463083  | 83.0     | 2025-01-20   | 999.99999    | 2025-03-31   | 2025-03-31     | came         | gives                 | none             | 5            | 5                  | 999.99999          | 2025-03-31 | 2025-03-31 | may               | 2025-01-17                     | new_grace_date just before a turn with the end of a leap year within |

  @oc054.II.9.a @derived
  Scenario Outline: lending.renewal, from 054-C-375
    Given the contract is registered-etf
    And the trade date is 2025-07-04
    And the agreed maturity is 2025-10-20
    And the agreed grace date is 2025-07-21
    And the quantity is 412463083
    And the rate is 83.0%
    And the renewal is manual
    And the renewal date is 2025-10-21
    And the new maturity is 2025-10-21
    And the new grace date is 2027-07-05
    And the new quantity is 5
    And the extraordinary holidays are 2025-10-15, 2025-10-16, 2025-10-17, 2025-10-20, 2027-07-02
    And the loan did not come from a renewal
    And the new rate is 999.99999%
    And the renewal denies the lender the right to recall
    When the loan is renewed
    Then it is refused

    Examples:
      | id        | catches                        |
      | 054-C-375 | a refusal as maturity-not-later with new_grace_date just past a closed anniversary of trade_date |

  @oc054.II.9.a @derived
  Scenario Outline: lending.renewal, from 054-C-376
    Given the contract is registered-etf
    And the trade date is 2027-03-30
    And the agreed maturity is 2028-01-19
    And the quantity is 218682
    And the rate is 0.84999%
    And the renewal is manual
    And the renewal date is 2027-03-31
    And the new maturity is 2029-03-29
    And the new grace date is 2027-04-01
    And the extraordinary holidays are 2029-03-27, 2028-08-04, 2029-03-23, 2027-02-24, 2029-03-23, 2027-02-23
    And the new rate is 0.85%
    And the renewal gives the lender the right to recall
    And the new quantity is 199147
    When the loan is renewed
    Then the quantity is 199147
    And the rate is 0.85%
    And the grace date is 2027-04-01
    And the maturity is 2029-04-02
    And the lender may recall the new loan

    Examples:
      | id        | catches                        |
      | 054-C-376 | new_maturity just before a turn with an answer with a holiday that tells; new_maturity just before a turn with an answer with new_lender_may_recall true |

  @oc054.II.9.a @derived
  Scenario Outline: lending.renewal, from 054-C-377
    Given the contract is registered-etf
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
    And the extraordinary holidays are <extraordinary_holidays>
    And the loan <renewed> from a renewal
    And the new quantity is <new_quantity>
    And the settled quantity is <settled_quantity>
    And the new rate is <new_rate_pct>%
    When the loan is renewed
    Then the quantity is <resulting_quantity>
    And the rate is <resulting_rate_pct>%
    And the grace date is <grace_date>
    And the maturity is <maturity>
    And the lender <lender_may_recall> recall the new loan

    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | quantity   | rate_pct  | renewal_date | new_maturity | new_lender_may_recall | new_grace_date | renewed      | new_quantity | settled_quantity | new_rate_pct | resulting_quantity | resulting_rate_pct | grace_date | maturity   | lender_may_recall | extraordinary_holidays         | catches                        |
      | 054-C-377 | 2024-08-14 | 2024-10-20      | 2024-10-11        | 497041     | 0.00001   | 2024-10-11   | 2026-01-01   | gives                 | 2024-10-15     | came         | 4231         | 420609           | 0.000010000  | 4231               | 0.000010000        | 2024-10-15 | 2026-01-05 | may               | 2024-10-14, 2024-10-21, 2024-10-22, 2026-01-02 | a holiday just after agreed_grace_date; a date past a day with no session and then an extraordinary holiday |
      | 054-C-378 | 2024-11-25 | 2024-12-30      | none              | 364422299  | 7.82980   | 2024-12-23   | 2025-03-05   | gives                 | 2024-12-30     | came         | 364422299    | none             | 12.05981     | 364422299          | 12.05981           | 2024-12-30 | 2025-03-06 | may               | 2025-03-05, 2025-05-05, 2025-05-12, 2025-05-19, 2025-05-26, 2025-06-02, 2025-06-09, 2025-06-16, 2025-06-24, 2025-07-01, 2025-07-08, 2025-07-15, 2025-07-22, 2025-07-29, 2025-08-05, 2025-08-12, 2025-08-19, 2025-08-26, 2025-09-02, 2025-09-09 | the first of many holidays tells; agreed_maturity on new_grace_date |
      | 054-C-379 | 2024-08-14 | 2024-10-20      | 2024-09-20        | 4025074089 | 999.99999 | 2024-10-11   | 2026-01-01   | gives                 | 2024-10-14     | came         | 76700        | none             | none         | 76700              | 999.99999          | 2024-10-14 | 2026-01-06 | may               | 2024-10-21, 2024-10-22, 2025-12-30, 2026-01-02 | closures on either side of a day with no session; agreed_maturity on a closed day with new_rate_pct left out |
      | 054-C-380 | 2025-07-08 | 2026-01-30      | none              | 5000000000 | 999.99999 | 2026-01-26   | 2026-07-08   | gives                 | none           | came         | 3185702085   | 1266943362       | 4.66         | 3185702085         | 4.66               | 2026-01-28 | 2026-07-08 | may               | 2026-01-30, 2026-01-27, 2026-01-22, 2001-02-26, 2001-02-14, 2026-01-29, 2026-01-23, 2026-01-21, 2001-02-18 | new_maturity 1 years after trade_date, on an open day; a holiday that changes grace_date with new_lender_may_recall true |
      | 054-C-381 | 2027-07-19 | 2027-10-13      | none              | 5000000000 | 999.99999 | 2027-09-06   | 2027-10-20   | denies                | 2027-09-08     | did not come | 3185702085   | 1266943362       | none         | 3185702085         | 999.99999          | 2027-09-08 | 2027-10-22 | may not           | 2027-07-15, 2027-08-31, 2027-09-01, 2027-09-03, 2027-09-07, 2027-09-09, 2027-09-10, 2027-09-13, 2027-09-14, 2027-10-19, 2027-10-20 | a closed day taken off twice   |
      | 054-C-382 | 2026-02-18 | 2026-12-24      | none              | 412463083  | 83.0      | 2026-11-11   | 2028-01-19   | denies                | 2026-12-29     | did not come | 5            | none             | 999.99999    | 5                  | 999.99999          | 2026-12-29 | 2028-01-20 | may not           | 2026-12-15, 2027-01-18, 2027-02-18, 2027-03-19, 2027-04-20, 2027-05-20, 2027-06-21, 2027-07-20, 2027-08-18, 2027-09-17, 2027-10-19, 2027-11-19, 2027-12-20, 2028-01-18, 2028-02-16, 2028-03-20, 2028-04-19, 2028-05-22, 2028-06-21, 2028-07-20 | agreed_maturity on a day with no session |

  @oc054.II.9.a @derived
  Scenario Outline: lending.renewal, from 054-C-383
    Given the contract is registered-etf
    And the trade date is 2028-10-23
    And the agreed maturity is 2029-01-08
    And the agreed grace date is 2028-10-24
    And the extraordinary holidays are 2029-12-24, 2029-12-26
    And the quantity is 2153037801
    And the rate is 83.0%
    And the renewal is manual
    And the renewal date is 2028-12-26
    And the new maturity is 2029-12-26
    And the loan did not come from a renewal
    And the renewal denies the lender the right to recall
    And the new quantity is 5
    And the new rate is 999.99999%
    When the loan is renewed
    Then the quantity is 5
    And the rate is 999.99999%
    And the maturity is 2029-12-28
    And the lender may not recall the new loan

    Examples:
      | id        | catches                        |
      | 054-C-383 | new_maturity 1 years after renewal_date, on an open day |

  @oc054.II.9.a @derived
  Scenario Outline: lending.renewal, from 054-C-384
    Given the contract is registered-etf
    And the trade date is 2028-06-16
    And the agreed maturity is 2029-05-01
    And the agreed grace date is 2028-12-27
    And the quantity is 218682
    And the rate is 0.84999%
    And the renewal is manual
    And the renewal date is 2028-12-27
    And the new maturity is 2029-05-24
    And the extraordinary holidays are 2028-12-21, 2028-12-22, 2028-12-26, 2029-05-22, 2028-12-21, 2028-12-22, 2028-12-26, 2029-05-22
    And the new quantity is 199147
    And the new rate is 0.85%
    When the loan is renewed
    Then the quantity is 199147
    And the rate is 0.85%
    And the maturity is 2029-05-25

    Examples:
      | id        | catches                        |
      | 054-C-384 | agreed_maturity on a closed day with new_lender_may_recall none |

  @oc054.III.4 @derived
  Scenario Outline: lending.renewal, from 054-C-385
    Given the contract is electronic-d0
    And the trade date is <trade_date>
    And the loan <renewed> from a renewal
    And the quantity is <quantity>
    And the settled quantity is <settled_quantity>
    And the rate is <rate_pct>%
    And the renewal is <renewal>
    And the renewal date is <renewal_date>
    And the extraordinary holidays are <extraordinary_holidays>
    And the new quantity is <new_quantity>
    And the new rate is <new_rate_pct>%
    And the new maturity is <new_maturity>
    When the loan is renewed
    Then it is refused

    Examples:
      | id        | trade_date | renewed      | quantity   | settled_quantity | rate_pct | renewal   | renewal_date | new_quantity | new_rate_pct | new_maturity | extraordinary_holidays         | catches                        |
      | 054-C-385 | 2027-05-31 | came         | 1533108790 | 1533108790       | 0.00001  | automatic | 2027-06-01   | none         | none         | none         | 2027-06-21, 2027-07-02, 2027-07-05 | a refusal as nothing-to-renew with renewed true; settled_quantity just after a turn with a refusal as nothing-to-renew with renewed true |
      | 054-C-386 | 2024-11-21 | came         | 5000000000 | none             | 0.50000  | manual    | 2024-11-28   | 5000000001   | 374.3        | none         | 2024-11-22, 2024-11-24, 2024-11-25, 2024-12-26, 2024-12-27, 2025-01-01, 2024-11-25 | a refusal as quantity-exceeds-open with renewed true; a refusal as quantity-exceeds-open with new_rate_pct given |
      | 054-C-387 | 2028-01-26 | did not come | 32456      | none             | 7.50000  | manual    | 2028-01-26   | 4183         | 11.00000     | 2028-02-26   | 2028-01-24, 2028-01-25         | a refusal as term-not-changeable with new_quantity given |
      | 054-C-388 | 2024-11-18 | came         | 32456      | none             | 0.50000  | manual    | 2024-11-18   | 4183         | 4.00         | none         | 2024-11-22, 2024-11-25, 2024-11-26, 2024-11-27, 2024-11-28, 2024-11-29, 2024-12-26, 2024-12-27, 2025-01-01 | a refusal as before-window with renewed true |

  @oc054.III.8.a @derived
  Scenario Outline: lending.renewal, from 054-C-389
    Given the contract is electronic-d0
    And the trade date is 2024-11-21
    And the quantity is 231959
    And the rate is 0.00001%
    And the renewal is automatic
    And the renewal date is 2024-11-27
    And the extraordinary holidays are 2024-11-22, 2024-11-24, 2024-11-25, 2024-11-26, 2024-11-28, 2024-12-26, 2024-12-27, 2025-01-01
    When the loan is renewed
    Then the quantity is 231959
    And the rate is 0.00001%
    And the grace date is 2024-11-29
    And the maturity is 2025-01-02

    Examples:
      | id        | catches                        |
      | 054-C-389 | a closed day taken off twice; the other calendar at one step |

  @oc054.III.8.a @derived
  Scenario Outline: lending.renewal, from 054-C-390
    Given the contract is electronic-d0
    And the trade date is <trade_date>
    And the loan <renewed> from a renewal
    And the quantity is <quantity>
    And the rate is <rate_pct>%
    And the renewal is manual
    And the renewal date is <renewal_date>
    And the new rate is <new_rate_pct>%
    And the extraordinary holidays are <extraordinary_holidays>
    And the settled quantity is <settled_quantity>
    And the new quantity is <new_quantity>
    When the loan is renewed
    Then the quantity is <resulting_quantity>
    And the rate is <resulting_rate_pct>%
    And the grace date is <grace_date>
    And the maturity is <maturity>

    Examples:
      | id        | trade_date | renewed      | quantity   | rate_pct  | renewal_date | new_rate_pct | settled_quantity | new_quantity | resulting_quantity | resulting_rate_pct | grace_date | maturity   | extraordinary_holidays         | catches                        |
      | 054-C-390 | 2024-05-28 | did not come | 1          | 999.99999 | 2024-06-03   | 304.83       | 0                | none         | 1                  | 304.83             | 2024-06-05 | 2024-07-09 | 2024-03-07, 2024-03-14, 2024-03-21, 2024-03-28, 2024-04-05, 2024-04-12, 2024-04-19, 2024-04-26, 2024-05-06, 2024-05-13, 2024-05-20, 2024-05-27, 2024-06-04, 2024-06-25, 2024-06-26, 2024-06-27, 2024-06-28, 2024-07-01, 2024-07-02, 2024-07-03 | a closure of the longest; a closure across a month's end |
      | 054-C-391 | 2024-11-21 | did not come | 1          | 999.99999 | 2024-11-26   | 7.00         | 0                | none         | 1                  | 7.00               | 2024-11-29 | 2025-01-03 | 2024-11-22, 2024-11-25, 2024-11-27, 2024-11-28, 2024-12-24, 2024-12-26, 2024-12-30 | a closure from the maturity before any roll |
      | 054-C-392 | 2024-11-18 | did not come | 32456      | 0.50000   | 2024-11-28   | 0.50300      | none             | 4183         | 4183               | 0.50300            | 2024-11-29 | 2025-01-03 | 2024-11-22, 2024-11-25, 2024-11-26, 2024-11-27, 2024-12-20, 2024-12-26, 2024-12-27, 2025-01-01 | a closed day taken off twice; the other calendar at one step |
      | 054-C-393 | 2028-11-28 | did not come | 1          | 999.99999 | 2028-12-01   | 7.91884      | 0                | none         | 1                  | 7.91884            | 2028-12-04 | 2029-01-05 | 2029-01-02, 2028-12-28, 2029-01-02, 2028-12-28 | closures on either side of a day with no session |
      | 054-C-394 | 2026-11-04 | came         | 32456      | 0.50000   | 2026-11-06   | 4.00         | none             | 4183         | 4183               | 4.00               | 2026-11-09 | 2026-12-11 | 2026-12-07, 2026-12-03, 2026-11-03, 2026-12-04, 2026-11-05 | a closure up to the maturity before any roll; dates close together, and a holiday after trade_date |

    @reading.maturity-without-trading.rolls
    Examples:
      | id        | trade_date | renewed      | quantity   | rate_pct  | renewal_date | new_rate_pct | settled_quantity | new_quantity | resulting_quantity | resulting_rate_pct | grace_date | maturity   | extraordinary_holidays         | catches                        |
      | 054-C-395 | 2024-11-19 | came         | 5000000000 | 0.00001   | 2024-11-21   | 999.99999    | none             | 3268972424   | 3268972424         | 999.99999          | 2024-11-27 | 2025-01-02 | 2024-11-20, 2024-11-22, 2024-11-25, 2024-11-26, 2024-12-20, 2024-12-23, 2024-12-24, 2079-06-14 | a closed day taken off twice; the other calendar at one step |

    @reading.maturity-without-trading.stays
    Examples:
      | id        | trade_date | renewed      | quantity   | rate_pct  | renewal_date | new_rate_pct | settled_quantity | new_quantity | resulting_quantity | resulting_rate_pct | grace_date | maturity   | extraordinary_holidays         | catches                        |
      | 054-C-396 | 2024-11-19 | came         | 5000000000 | 0.00001   | 2024-11-21   | 999.99999    | none             | 3268972424   | 3268972424         | 999.99999          | 2024-11-27 | 2024-12-30 | 2024-11-20, 2024-11-22, 2024-11-25, 2024-11-26, 2024-12-20, 2024-12-23, 2024-12-24, 2079-06-14 | a closed day taken off twice; the other calendar at one step |

  @oc054.I.6 @derived
  Scenario Outline: lending.coverage, from 054-C-397
    Given the contract is registered
    And the quantity is 5000000000
    And the covered quantity is 5000000000
    And the borrower's margin is sufficient
    When the loan is covered
    Then cover is not compulsory
    And the uncovered quantity is 0

    Examples:
      | id        | catches                        |
      | 054-C-397 | quantity at its most; covered_quantity beyond 32 bits |

  @oc054.I.6 @derived
  Scenario Outline: lending.coverage, from 054-C-398
    Given the contract is registered
    And the quantity is 4999999999
    And the covered quantity is 5000000000
    And the borrower's margin is sufficient
    When the loan is covered
    Then it is refused

    Examples:
      | id        | catches          |
      | 054-C-398 | quantity ignored |

  @oc054.II.6 @derived
  Scenario Outline: lending.coverage, from 054-C-399
    Given the contract is registered-etf
    And the quantity is 3551411704
    And the covered quantity is 281738
    And the borrower's margin <margin_sufficient> sufficient
    When the loan is covered
    Then cover <coverage_required> compulsory
    And the uncovered quantity is 3551129966

    Examples:
      | id        | margin_sufficient | coverage_required | catches                        |
      | 054-C-399 | is not            | is                | quantity large with margin_sufficient false |
      | 054-C-400 | is                | is not            | margin_sufficient ignored      |

  @oc054.I.6 @derived
  Scenario Outline: lending.coverage, from 054-C-401
    Given the contract is registered
    And the quantity is 1
    And the covered quantity is 0
    And the borrower's margin is not sufficient
    When the loan is covered
    Then cover is compulsory
    And the uncovered quantity is 1

    Examples:
      | id        | catches                        |
      | 054-C-401 | quantity at its least; quantity at its least, with an answer |

  @oc054.III.2.iii @derived
  Scenario Outline: lending.remuneration, from 054-C-402
    Given the contract is electronic-d0
    And the trade date is 2027-11-18
    And the end date is 2028-11-21
    And the loan's ending is early
    And the price is 3.044090
    And the quantity is 1000000
    And the rate is 1.62680%
    And the extraordinary holidays are 2027-11-25, 2028-10-12
    And the loan came from a renewal
    When the lender's remuneration is calculated
    Then the number of days is <days>
    And the amount is <amount>

    @reading.lending-days.full-term
    Examples:
      | id        | days | amount   | catches        |
      | 054-C-402 | 251  | 49323.15 | end_date large |

    @reading.lending-days.literal
    Examples:
      | id        | days | amount   | catches        |
      | 054-C-403 | 250  | 49125.07 | end_date large |
