Feature: 054/2024: cover
  Rows chosen by `make cover` to reach the ends of each domain, twins, pairs of conditions, close
  roundings, relations and untidy lists. Their values are derived by the JavaScript implementation.

  @oc054.I.1.object @derived
  Scenario Outline: lending.validate, from 054-C-001
    Given the contract is registered
    And the asset is bdr
    And the rate is 0.000070%
    When the loan is submitted
    Then it is accepted

    Examples:
      | id        | catches                       |
      | 054-C-001 | rate_pct small with asset bdr |

  @oc054.I.1.rate @derived
  Scenario Outline: lending.validate, from 054-C-002
    Given the contract is registered
    And the asset is bdr
    And the rate is 0.00007000001%
    When the loan is submitted
    Then it is refused

    Examples:
      | id        | catches          |
      | 054-C-002 | rate_pct ignored |

  @oc054.IV.1.object @derived
  Scenario Outline: lending.validate, from 054-C-003
    Given the contract is electronic-d1
    And the asset is share
    And the rate is 0.00001%
    When the loan is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 054-C-003 | rate_pct at its least, where it tells; rate_pct small with asset share |

  @oc054.II.1.object @derived
  Scenario Outline: lending.validate, from 054-C-004
    Given the contract is registered-etf
    And the asset is share
    And the rate is 0.00001%
    When the loan is submitted
    Then it is refused

    Examples:
      | id        | catches          |
      | 054-C-004 | contract ignored |

  @oc054.I.1.object @derived
  Scenario Outline: lending.validate, from 054-C-005
    Given the contract is registered
    And the asset is <asset>
    And the rate is <rate_pct>%
    When the loan is submitted
    Then it is accepted

    Examples:
      | id        | asset      | rate_pct  | catches                        |
      | 054-C-005 | bdr        | 999.99999 | rate_pct at its most; rate_pct at its most, where it tells |
      | 054-C-006 | unit       | 100       | rate_pct at 100; rate_pct large with asset unit |
      | 054-C-007 | bdr        | 1.1       | rate_pct at 1.1; rate_pct at 1.1, with an answer |
      | 054-C-008 | fund-quota | 741.2855  | a tie in rate_pct through a float; rate_pct large with asset fund-quota |
      | 054-C-009 | unit       | 0.0003    | rate_pct small with asset unit |
      | 054-C-010 | fund-quota | 0.000070  | rate_pct small with asset fund-quota |

  @oc054.I.1.rate @derived
  Scenario Outline: lending.validate, from 054-C-011
    Given the contract is registered
    And the asset is <asset>
    And the rate is <rate_pct>%
    When the loan is submitted
    Then it is refused

    Examples:
      | id        | asset      | rate_pct        | catches                        |
      | 054-C-011 | unit       | 999.99998999999 | rate_pct just before a turn with a refusal as too-many-decimals; rate_pct just before a turn with a refusal as too-many-decimals with rate_pct at its widest |
      | 054-C-012 | fund-quota | 2.50000000001   | rate_pct at 2.50000000001      |
      | 054-C-013 | bdr        | 0.000014        | a refusal with the last decimals of rate_pct with rate_pct small |

  @oc054.II.1.object @derived
  Scenario Outline: lending.validate, from 054-C-014
    Given the contract is registered-etf
    And the asset is fixed-income-etf
    And the rate is 0.00007%
    When the loan is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 054-C-014 | rate_pct small with asset fixed-income-etf |

  @oc054.IV.1.rate @derived
  Scenario Outline: lending.validate, from 054-C-015
    Given the contract is electronic-d1
    And the asset is bdr
    And the rate is 258.65230000001%
    When the loan is submitted
    Then it is refused

    Examples:
      | id        | catches                        |
      | 054-C-015 | rate_pct just after a turn with a refusal as too-many-decimals with rate_pct at its widest |

  @oc054.I.1.settlement @derived
  Scenario Outline: lending.terms, from 054-C-016
    Given the contract is registered
    When the loan's terms are looked up
    Then the opening settlement is gross
    And the closing settlement is net
    And the borrower posts margin

    Examples:
      | id        | catches                |
      | 054-C-016 | the first of two twins |

  @oc054.IV.1.settlement @derived
  Scenario Outline: lending.terms, from 054-C-017
    Given the contract is electronic-d1
    When the loan's terms are looked up
    Then the opening settlement is net
    And the closing settlement is net
    And the borrower posts margin
    And the lender posts margin

    Examples:
      | id        | catches          |
      | 054-C-017 | contract ignored |

  @oc054.I.10.a @derived
  Scenario Outline: lending.dates, from 054-C-018
    Given the contract is registered
    And the trade date is 2027-12-29
    And the agreed maturity is 2029-12-29
    And the agreed grace date is 2027-12-30
    And the loan came from a renewal
    And the extraordinary holidays are 2029-12-28, 2029-12-27, 2027-12-23, 2029-12-28, 2029-12-26, 2001-02-14, 2029-12-28, 2027-12-27
    When the loan's dates are worked out
    Then the trade settlement is 2027-12-29
    And the grace date is 2027-12-30
    And the maturity is 2030-01-04
    And the early settlement deadline is 2030-01-02
    And the amendment deadline is 2030-01-02

    Examples:
      | id        | catches                        |
      | 054-C-018 | early_settlement_deadline just after New Year's Day |

  @oc054.I.1.maturity @derived
  Scenario Outline: lending.dates, from 054-C-019
    Given the contract is registered
    And the trade date is 2027-12-22
    And the agreed maturity is 2029-12-29
    And the agreed grace date is 2027-12-30
    And the loan came from a renewal
    And the extraordinary holidays are 2029-12-28, 2029-12-27, 2027-12-23, 2029-12-28, 2029-12-26, 2001-02-14, 2029-12-28, 2027-12-27
    When the loan's dates are worked out
    Then it is refused

    Examples:
      | id        | catches            |
      | 054-C-019 | trade_date ignored |

  @oc054.II.9.a @derived
  Scenario Outline: lending.dates, from 054-C-020
    Given the contract is registered-etf
    And the trade date is 2024-12-26
    And the agreed maturity is <agreed_maturity>
    And the loan did not come from a renewal
    And the extraordinary holidays are 2024-12-27, 2001-02-14
    When the loan's dates are worked out
    Then the trade settlement is 2024-12-26
    And the grace date is 2024-12-30
    And the maturity is <maturity>
    And the early settlement deadline is <early_settlement_deadline>
    And the amendment deadline is <amendment_deadline>

    Examples:
      | id        | agreed_maturity | maturity   | early_settlement_deadline | amendment_deadline | catches                        |
      | 054-C-020 | 2025-01-01      | 2025-01-02 | 2024-12-30                | 2024-12-31         | agreed_maturity on New Year's Day |
      | 054-C-021 | 2026-01-02      | 2026-01-02 | 2025-12-30                | 2025-12-31         | agreed_maturity ignored        |

  @oc054.I.10.a @derived
  Scenario Outline: lending.dates, from 054-C-022
    Given the contract is registered
    And the trade date is 2024-12-26
    And the agreed maturity is 2026-01-02
    And the loan did not come from a renewal
    And the extraordinary holidays are 2024-12-27, 2001-02-14
    When the loan's dates are worked out
    Then the trade settlement is 2024-12-26
    And the grace date is 2024-12-30
    And the maturity is 2026-01-02
    And the early settlement deadline is 2025-12-30
    And the amendment deadline is 2025-12-30

    Examples:
      | id        | catches          |
      | 054-C-022 | contract ignored |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.dates, from 054-C-023
    Given the contract is electronic-d1
    And the trade date is 2026-04-02
    And the extraordinary holidays are 2026-03-31, 2026-04-01, 2026-04-29, 2026-03-31, 2026-04-01, 2026-04-29
    And the loan <renewed> from a renewal
    When the loan's dates are worked out
    Then the trade settlement is <trade_settlement>
    And the grace date is 2026-04-06
    And the maturity is 2026-05-06
    And the early settlement deadline is 2026-04-30
    And the amendment deadline is 2026-05-04

    Examples:
      | id        | renewed      | trade_settlement | catches                        |
      | 054-C-023 | came         | 2026-04-02       | renewed true; trade_settlement just before Good Friday |
      | 054-C-024 | did not come | 2026-04-06       | renewed ignored                |

  @oc054.I.1.grace @derived
  Scenario Outline: lending.dates, from 054-C-025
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
      | 054-C-025 | 2026-12-23 | 2026-12-24      | 2026-12-23        | 2001-11-06, 2026-12-17, 2026-12-20, 2026-12-21, 2026-12-22, 2026-12-27, 2026-12-28, 2026-12-30 | agreed_grace_date just before a turn with a refusal as grace-date-out-of-range with renewed true |
      | 054-C-026 | 2025-10-06 | 2025-11-03      | 2025-11-04        | 2025-10-03, 2025-10-09, 2025-11-07 | agreed_maturity just before a turn with a refusal as grace-date-out-of-range with renewed true; agreed_grace_date just after a turn with a refusal as grace-date-out-of-range with renewed true |

  @oc054.I.1.grace @derived
  Scenario Outline: lending.dates, from 054-C-027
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
      | 054-C-027 | 2026-12-30 | 2027-01-04      | 2027-01-04        | came         | 2026-12-30       | 2027-01-04 | 2027-01-04 | 2026-12-30                | 2026-12-30         | 2027-01-08, 2027-01-07, 2027-01-06, 2027-01-05, 2026-12-29, 2026-12-28, 2026-12-24, 2026-12-23, 2026-11-27, 2026-11-25 | grace_date just after New Year's Day; agreed_grace_date just after New Year's Day |
      | 054-C-028 | 2025-06-18 | 2025-06-25      | 2025-06-20        | did not come | 2025-06-18       | 2025-06-20 | 2025-06-25 | 2025-06-23                | 2025-06-23         | 2025-07-15, 2025-07-03, 2025-07-01, 2025-06-27, 2025-06-19, 2025-07-08, 2025-07-02, 2025-06-30, 2025-06-26, 2025-06-17 | a closed day taken off twice; agreed_grace_date just after Corpus Christi |
      | 054-C-029 | 2028-12-27 | 2029-01-29      | 2029-01-29        | did not come | 2028-12-27       | 2029-01-29 | 2029-01-29 | 2029-01-25                | 2029-01-25         | 2028-12-26, 2028-12-28, 2029-01-19, 2029-01-30, 2029-01-31, 2029-02-01, 2029-02-02, 2029-02-05, 2029-02-06 | agreed_maturity just after a turn with the end of a leap year within; agreed_grace_date just before a turn with the end of a leap year within |
      | 054-C-030 | 2028-04-17 | 2030-03-01      | 2028-04-18        | did not come | 2028-04-17       | 2028-04-18 | 2030-03-01 | 2030-02-27                | 2030-02-27         | 2029-06-04, 2029-06-01, 2029-05-30, 2028-05-02, 2028-04-28, 2028-04-27, 2028-04-26, 2028-04-25, 2028-04-24 | maturity just before Carnival; trade_date just after Good Friday |
      | 054-C-031 | 2028-02-25 | 2028-03-30      | 2028-03-30        | did not come | 2028-02-25       | 2028-03-30 | 2028-03-30 | 2028-03-28                | 2028-03-28         | 2028-02-21, 2028-02-24, 2028-03-02, 2028-03-24, 2028-04-03, 2028-04-05, 2028-04-07 | agreed_grace_date just before a turn with a leap day within |

  @oc054.I.1.grace @derived
  Scenario Outline: lending.dates, from 054-C-032
    Given the contract is registered
    And the trade date is 2025-11-18
    And the agreed maturity is 2025-11-19
    And the agreed grace date is 2025-11-19
    And the loan came from a renewal
    And the extraordinary holidays are 2025-11-21, 2025-11-13, 2025-10-17, 2025-10-15, 2025-11-17, 2025-10-20, 2025-10-16
    When the loan's dates are worked out
    Then the trade settlement is 2025-11-18
    And the grace date is 2025-11-19
    And the maturity is 2025-11-19

    Examples:
      | id        | catches                        |
      | 054-C-032 | maturity just before 20 November; agreed_grace_date just before 20 November |

  @oc054.I.1.maturity @derived
  Scenario Outline: lending.dates, from 054-C-033
    Given the contract is registered
    And the trade date is 2024-05-31
    And the agreed maturity is 2024-05-31
    And the loan came from a renewal
    And the extraordinary holidays are 2024-05-27, 2024-05-29, 2024-06-03, 2024-06-04, 2024-06-06, 2024-06-10, 2024-06-12
    When the loan's dates are worked out
    Then it is refused

    Examples:
      | id        | catches                        |
      | 054-C-033 | a refusal as term-too-short with renewed true; agreed_maturity just before a turn with a refusal as term-too-short with renewed true |

  @oc054.I.1.maturity @derived
  Scenario Outline: lending.dates, from 054-C-034
    Given the contract is registered
    And the trade date is 2024-11-18
    And the agreed maturity is 2024-11-20
    And the loan did not come from a renewal
    And the extraordinary holidays are 2024-11-14, 2024-11-11, 2024-10-25, 2024-11-13, 2024-10-28
    When the loan's dates are worked out
    Then the trade settlement is 2024-11-18
    And the grace date is 2024-11-19
    And the maturity is 2024-11-21
    And the early settlement deadline is 2024-11-18
    And the amendment deadline is 2024-11-18

    Examples:
      | id        | catches                        |
      | 054-C-034 | agreed_maturity on 20 November; maturity just after 20 November |

  @oc054.I.1.maturity @derived
  Scenario Outline: lending.dates, from 054-C-035
    Given the contract is registered
    And the trade date is 2028-06-14
    And the agreed maturity is 2028-06-16
    And the extraordinary holidays are 2028-06-08, 2028-06-12, 2028-06-13, 2028-06-15, 2028-06-19
    And the loan came from a renewal
    When the loan's dates are worked out
    Then the trade settlement is 2028-06-14
    And the grace date is 2028-06-16
    And the maturity is 2028-06-16

    Examples:
      | id        | catches                        |
      | 054-C-035 | a closed day taken off twice; maturity just after Corpus Christi |

  @oc054.I.10.a @derived
  Scenario Outline: lending.dates, from 054-C-036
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
      | 054-C-036 | 2025-11-19 | 2026-11-21      | 2025-11-21        | did not come | 2025-11-19       | 2025-11-21 | 2026-11-24 | 2026-11-19                | 2026-11-19         | 2025-11-14, 2025-11-18, 2026-11-18, 2026-11-26 | agreed_maturity just after 20 November; agreed_grace_date just after 20 November |
      | 054-C-037 | 2025-06-20 | 2025-07-09      | 2025-07-09        | did not come | 2025-06-20       | 2025-07-09 | 2025-07-11 | 2025-07-09                | 2025-07-09         | 2025-06-01, 2025-06-04, 2025-06-11, 2025-07-03, 2025-07-04, 2025-07-07, 2025-07-13, 2025-07-15, 2025-07-17 | grace_date on a holiday of São Paulo; trade_date just after Corpus Christi |
      | 054-C-038 | 2026-01-02 | 2028-01-02      | 2027-12-27        | did not come | 2026-01-02       | 2027-12-27 | 2028-01-05 | 2028-01-03                | 2028-01-03         | 2025-12-24, 2025-12-26, 2025-12-29, 2025-12-30, 2027-12-17, 2027-12-20, 2027-12-21, 2027-12-22, 2027-12-23, 2027-12-24, 2027-12-28, 2027-12-29, 2027-12-30, 2028-01-06 | grace_date just after a day with no session; amendment_deadline just after a day with no session |
      | 054-C-039 | 2028-05-31 | 2030-03-04      | 2030-02-28        | did not come | 2028-05-31       | 2030-02-28 | 2030-03-08 | 2030-03-06                | 2030-03-06         | 2030-03-19, 2030-03-15, 2030-03-13, 2030-03-11, 2030-03-01, 2030-02-23, 2028-06-03, 2028-05-30, 2028-05-26, 2028-05-24, 2030-03-18, 2030-03-14, 2030-03-12, 2030-03-03, 2030-02-27, 2028-07-14, 2028-06-02, 2028-05-29, 2028-05-25 | agreed_maturity on Carnival; early_settlement_deadline just after Carnival |
      | 054-C-040 | 2028-03-01 | 2029-05-31      | 2028-03-03        | did not come | 2028-03-01       | 2028-03-03 | 2029-06-06 | 2029-06-04                | 2029-06-04         | 2001-02-14, 2028-02-24, 2028-02-25, 2028-03-02, 2028-04-20, 2028-04-24, 2028-04-25, 2028-04-26, 2028-04-27, 2028-04-28, 2029-05-29, 2029-05-30, 2029-06-01 | trade_date just after Carnival; trade_settlement just after Carnival |
      | 054-C-041 | 2027-12-27 | 2028-12-27      | 2028-12-26        | came         | 2027-12-27       | 2028-12-26 | 2028-12-28 | 2028-12-26                | 2028-12-26         | 2027-12-21, 2027-12-24, 2028-01-02, 2028-02-25, 2028-03-10, 2028-03-14, 2028-03-15, 2028-03-16, 2028-03-17, 2028-03-20, 2028-03-21, 2028-03-22, 2028-12-22, 2029-01-02 | agreed_maturity 1 years after trade_date, on an open day; maturity just before a day with no session |
      | 054-C-042 | 2024-05-17 | 2024-05-29      | 2024-05-29        | did not come | 2024-05-17       | 2024-05-29 | 2024-06-04 | 2024-05-31                | 2024-05-31         | 2024-06-07, 2024-06-06, 2024-05-28, 2024-05-27, 2024-05-24, 2024-05-23, 2024-05-22, 2024-05-21, 2024-05-20, 2024-05-16, 2024-05-15, 2024-05-14, 2024-05-13, 2024-05-10, 2024-05-09, 2024-05-08, 2024-04-29, 2024-04-26, 2024-04-25, 2024-04-24 | grace_date just before Corpus Christi; agreed_grace_date just before Corpus Christi |
      | 054-C-043 | 2028-11-14 | 2029-11-16      | 2029-03-29        | did not come | 2028-11-14       | 2029-03-29 | 2029-11-23 | 2029-11-21                | 2029-11-21         | 2029-12-14, 2029-12-13, 2029-12-12, 2029-12-11, 2029-12-10, 2029-12-07, 2029-12-06, 2029-12-04, 2029-12-03, 2029-11-30, 2029-11-29, 2029-11-28, 2029-11-27, 2029-11-26, 2029-11-16, 2029-11-14, 2029-11-13, 2029-11-12, 2029-04-02, 2029-03-28 | the first of many holidays tells; agreed_maturity just after an ordinary holiday |
      | 054-C-044 | 2026-07-10 | 2028-04-20      | 2028-04-11        | did not come | 2026-07-10       | 2028-04-11 | 2028-05-03 | 2028-04-28                | 2028-04-28         | 2026-07-07, 2026-07-09, 2026-07-13, 2026-07-14, 2026-07-15, 2026-07-16, 2026-08-21, 2028-04-06, 2028-04-10, 2028-04-12, 2028-04-17, 2028-04-18, 2028-04-19, 2028-04-20, 2028-04-24, 2028-04-25, 2028-04-26 | a closure of nearly a fortnight |
      | 054-C-045 | 2027-10-08 | 2028-10-27      | 2027-10-27        | did not come | 2027-10-08       | 2027-10-27 | 2028-11-01 | 2028-10-30                | 2028-10-30         | 2028-10-26, 2028-10-23, 2027-10-28, 2027-10-05, 2028-10-25, 2028-10-20, 2027-10-11, 2028-10-24, 2028-03-06, 2027-10-07 | maturity just before an ordinary holiday; agreed_maturity 1 years after agreed_grace_date, on an open day |
      | 054-C-046 | 2025-09-04 | 2026-09-05      | 2026-09-04        | did not come | 2025-09-04       | 2026-09-04 | 2026-09-09 | 2026-09-04                | 2026-09-04         | 2026-09-02, 2026-08-31, 2025-11-29, 2025-11-28, 2025-11-27, 2025-11-24, 2025-11-23, 2025-11-22, 2025-11-21, 2025-11-17, 2025-11-03, 2025-09-10 | agreed_grace_date 1 years after trade_date, on an open day |
      | 054-C-047 | 2026-01-02 | 2027-01-02      | none              | came         | 2026-01-02       | 2026-01-05 | 2027-01-05 | 2026-12-31                | 2026-12-31         | 2026-12-30, 2026-01-06         | agreed_maturity 1 years after trade_date, on a closed day |
      | 054-C-048 | 2028-03-02 | 2029-05-31      | 2028-03-03        | came         | 2028-03-02       | 2028-03-03 | 2029-06-04 | 2029-05-30                | 2029-05-30         | 2028-02-23, 2028-02-24, 2028-03-01, 2028-04-19, 2028-04-20, 2028-04-24, 2028-04-25, 2028-04-26, 2028-04-27, 2029-05-28, 2028-02-23, 2028-02-24, 2028-03-01, 2028-04-19, 2028-04-20, 2028-04-24, 2028-04-25, 2028-04-26, 2028-04-27, 2029-05-28 | early_settlement_deadline just before Corpus Christi |

    @reading.successive-holidays.in-turn
    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | renewed      | trade_settlement | grace_date | maturity   | early_settlement_deadline | amendment_deadline | extraordinary_holidays         | catches                        |
      | 054-C-049 | 2024-11-07 | 2024-11-19      | 2024-11-11        | came         | 2024-11-07       | 2024-11-11 | 2024-11-25 | 2024-11-21                | 2024-11-21         | 2024-11-04, 2024-11-08, 2024-11-12, 2024-11-14, 2024-11-14, 2024-11-18, 2024-11-19, 2024-11-20, 2024-11-27, 2024-11-29, 2024-11-14 | a closed day taken off twice   |

    @reading.successive-holidays.in-turn @reading.maturity-without-trading.rolls
    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | renewed      | trade_settlement | grace_date | maturity   | early_settlement_deadline | amendment_deadline | extraordinary_holidays         | catches                        |
      | 054-C-050 | 2027-12-20 | 2027-12-23      | none              | did not come | 2027-12-20       | 2027-12-22 | 2028-01-03 | 2027-12-30                | 2027-12-30         | 2028-01-10, 2028-01-05, 2027-12-28, 2027-12-21, 2027-12-15, 2028-01-07, 2028-01-04, 2027-12-27, 2027-12-17, 2027-12-14, 2028-01-06, 2027-12-29, 2027-12-23, 2027-12-16 | amendment_deadline moved by three closures to the day after the last; maturity just after a day with no session |

    @reading.successive-holidays.in-turn @reading.postponement-calendar.revised
    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | renewed      | trade_settlement | grace_date | maturity   | early_settlement_deadline | amendment_deadline | extraordinary_holidays         | catches                        |
      | 054-C-051 | 2027-12-20 | 2027-12-23      | none              | did not come | 2027-12-20       | 2027-12-22 | 2028-01-03 | 2027-12-30                | 2027-12-30         | 2028-01-10, 2028-01-05, 2027-12-28, 2027-12-21, 2027-12-15, 2028-01-07, 2028-01-04, 2027-12-27, 2027-12-17, 2027-12-14, 2028-01-06, 2027-12-29, 2027-12-23, 2027-12-16 | amendment_deadline moved by three closures to the day after the last; maturity just after a day with no session |

    @reading.successive-holidays.together
    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | renewed      | trade_settlement | grace_date | maturity   | early_settlement_deadline | amendment_deadline | extraordinary_holidays         | catches                        |
      | 054-C-052 | 2025-12-26 | 2026-01-06      | 2026-01-06        | came         | 2025-12-26       | 2026-01-06 | 2026-01-19 | 2026-01-15                | 2026-01-15         | 2026-01-05, 2026-01-13, 2026-01-05, 2025-12-30, 2079-06-14, 2026-01-09, 2026-01-02, 2079-06-14, 2026-01-07, 2026-01-01 | maturity moved by three closures to the day after the last; closures on either side of a day with no session, of which the second tells |
      | 054-C-053 | 2024-11-07 | 2024-11-19      | 2024-11-11        | came         | 2024-11-07       | 2024-11-11 | 2024-11-26 | 2024-11-22                | 2024-11-22         | 2024-11-04, 2024-11-08, 2024-11-12, 2024-11-14, 2024-11-14, 2024-11-18, 2024-11-19, 2024-11-20, 2024-11-27, 2024-11-29, 2024-11-14 | a closed day taken off twice   |
      | 054-C-054 | 2027-12-20 | 2027-12-23      | none              | did not come | 2027-12-20       | 2027-12-22 | 2028-01-14 | 2028-01-12                | 2028-01-12         | 2028-01-10, 2028-01-05, 2027-12-28, 2027-12-21, 2027-12-15, 2028-01-07, 2028-01-04, 2027-12-27, 2027-12-17, 2027-12-14, 2028-01-06, 2027-12-29, 2027-12-23, 2027-12-16 | amendment_deadline moved by three closures to the day after the last; maturity just after a day with no session |

  @oc054.I.10.a @derived
  Scenario Outline: lending.dates, from 054-C-055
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

    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | renewed      | trade_settlement | grace_date | maturity   | extraordinary_holidays         | catches                        |
      | 054-C-055 | 2027-12-29 | 2029-12-29      | 2029-12-26        | did not come | 2027-12-29       | 2029-12-26 | 2030-01-04 | 2027-12-23, 2027-12-24, 2027-12-26, 2027-12-27, 2027-12-28, 2027-12-30, 2028-01-03, 2029-12-28, 2030-01-02, 2029-12-28 | the other calendar at one step |

    @reading.maturity-without-trading.rolls
    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | renewed      | trade_settlement | grace_date | maturity   | extraordinary_holidays         | catches                        |
      | 054-C-056 | 2026-12-21 | 2026-12-23      | 2026-12-23        | did not come | 2026-12-21       | 2026-12-23 | 2026-12-29 | 2001-02-14, 2026-11-13, 2026-11-15, 2026-12-11, 2026-12-12, 2026-12-16, 2026-12-17, 2026-12-18, 2026-12-22, 2026-12-24, 2026-12-25, 2026-12-26, 2026-12-27, 2026-12-30, 2027-01-04 | a closed day taken off twice; dates close together, and a holiday before agreed_maturity |

    @reading.successive-holidays.in-turn
    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | renewed      | trade_settlement | grace_date | maturity   | extraordinary_holidays         | catches                        |
      | 054-C-057 | 2025-12-26 | 2026-01-06      | 2026-01-06        | came         | 2025-12-26       | 2026-01-06 | 2026-01-12 | 2026-01-05, 2026-01-13, 2026-01-05, 2025-12-30, 2079-06-14, 2026-01-09, 2026-01-02, 2079-06-14, 2026-01-07, 2026-01-01 | maturity moved by three closures to the day after the last; closures on either side of a day with no session, of which the second tells |

    @reading.successive-holidays.in-turn @reading.maturity-without-trading.stays
    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | renewed      | trade_settlement | grace_date | maturity   | extraordinary_holidays         | catches                        |
      | 054-C-058 | 2026-12-21 | 2026-12-23      | 2026-12-23        | did not come | 2026-12-21       | 2026-12-23 | 2026-12-28 | 2001-02-14, 2026-11-13, 2026-11-15, 2026-12-11, 2026-12-12, 2026-12-16, 2026-12-17, 2026-12-18, 2026-12-22, 2026-12-24, 2026-12-25, 2026-12-26, 2026-12-27, 2026-12-30, 2027-01-04 | a closed day taken off twice; dates close together, and a holiday before agreed_maturity |

    @reading.successive-holidays.in-turn @reading.maturity-without-trading.stays @reading.postponement-calendar.original
    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | renewed      | trade_settlement | grace_date | maturity   | extraordinary_holidays         | catches                        |
      | 054-C-059 | 2027-12-20 | 2027-12-23      | none              | did not come | 2027-12-20       | 2027-12-22 | 2027-12-30 | 2028-01-10, 2028-01-05, 2027-12-28, 2027-12-21, 2027-12-15, 2028-01-07, 2028-01-04, 2027-12-27, 2027-12-17, 2027-12-14, 2028-01-06, 2027-12-29, 2027-12-23, 2027-12-16 | amendment_deadline moved by three closures to the day after the last; maturity just after a day with no session |

    @reading.successive-holidays.together
    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | renewed      | trade_settlement | grace_date | maturity   | extraordinary_holidays         | catches                        |
      | 054-C-060 | 2026-12-21 | 2026-12-23      | 2026-12-23        | did not come | 2026-12-21       | 2026-12-23 | 2026-12-29 | 2001-02-14, 2026-11-13, 2026-11-15, 2026-12-11, 2026-12-12, 2026-12-16, 2026-12-17, 2026-12-18, 2026-12-22, 2026-12-24, 2026-12-25, 2026-12-26, 2026-12-27, 2026-12-30, 2027-01-04 | a closed day taken off twice; dates close together, and a holiday before agreed_maturity |

  @oc054.II.1.grace @derived
  Scenario Outline: lending.dates, from 054-C-061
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
      | 054-C-061 | 2027-02-05 | 2027-02-11      | 2027-02-10        | did not come | 2027-02-05       | 2027-02-10 | 2027-02-11 | 2027-02-05                | 2027-02-10         | 2026-11-10, 2026-11-12, 2026-12-24, 2026-12-29, 2027-02-01, 2027-02-02, 2027-02-04, 2027-02-12, 2027-02-15 | agreed_grace_date just after Carnival |
      | 054-C-062 | 2027-01-25 | 2027-03-30      | 2027-03-29        | did not come | 2027-01-25       | 2027-03-29 | 2027-03-30 | 2027-03-25                | 2027-03-29         | 2026-12-28, 2026-12-30, 2027-02-12, 2027-02-16, 2027-03-19, 2027-03-22, 2027-03-24, 2027-03-24, 2027-03-31, 2027-04-01 | trade_date on a holiday of São Paulo; agreed_grace_date just after Good Friday |
      | 054-C-063 | 2028-02-23 | 2028-03-02      | 2028-02-25        | came         | 2028-02-23       | 2028-02-25 | 2028-03-02 | 2028-02-25                | 2028-03-01         | 2001-02-14, 2028-02-18, 2028-02-21, 2028-02-22, 2028-02-24, 2028-03-03, 2028-03-06, 2028-03-07 | grace_date just before Carnival; agreed_grace_date just before Carnival |
      | 054-C-064 | 2028-05-02 | 2029-04-02      | 2029-03-29        | came         | 2028-05-02       | 2029-03-29 | 2029-04-02 | 2029-03-28                | 2029-03-29         | 2028-04-25, 2028-07-19, 2028-07-21, 2029-02-14, 2029-04-03, 2029-04-04, 2029-04-05 | maturity just after Good Friday; agreed_maturity just after Good Friday |
      | 054-C-065 | 2025-04-15 | 2025-04-17      | 2025-04-16        | came         | 2025-04-15       | 2025-04-16 | 2025-04-17 | 2025-04-15                | 2025-04-16         | 2025-05-13, 2025-05-08, 2025-05-05, 2025-04-28, 2025-04-23, 2025-04-11, 2025-05-12, 2025-05-07, 2025-04-30, 2025-04-25, 2025-04-22, 2025-04-09, 2025-05-09, 2025-05-06, 2025-04-29, 2025-04-24, 2025-04-14, 2025-03-20 | maturity just before Good Friday; agreed_maturity just before Good Friday |
      | 054-C-066 | 2025-04-30 | 2025-07-09      | 2025-07-08        | came         | 2025-04-30       | 2025-07-08 | 2025-07-09 | 2025-07-07                | 2025-07-08         | 2025-07-30, 2025-07-25, 2025-07-22, 2025-07-16, 2025-07-11, 2025-07-03, 2025-07-29, 2025-07-24, 2025-07-18, 2025-07-15, 2025-07-10, 2025-07-01, 2025-07-28, 2025-07-23, 2025-07-17, 2025-07-14, 2025-07-04, 2025-06-10 | maturity on a holiday of São Paulo |
      | 054-C-067 | 2026-06-01 | 2026-06-03      | 2026-06-02        | came         | 2026-06-01       | 2026-06-02 | 2026-06-03 | 2026-06-01                | 2026-06-02         | 2026-06-25, 2026-06-22, 2026-06-17, 2026-06-11, 2026-06-08, 2026-05-28, 2026-06-24, 2026-06-19, 2026-06-15, 2026-06-10, 2026-06-05, 2026-05-26, 2026-06-23, 2026-06-18, 2026-06-12, 2026-06-09, 2026-05-29, 2026-05-06 | maturity just before Corpus Christi |

  @oc054.II.1.maturity @derived
  Scenario Outline: lending.dates, from 054-C-068
    Given the contract is registered-etf
    And the trade date is 2027-07-07
    And the agreed maturity is 2029-07-09
    And the agreed grace date is 2027-07-08
    And the loan came from a renewal
    And the extraordinary holidays are 2027-07-01, 2027-07-06, 2027-07-09, 2027-07-12, 2027-07-13, 2028-11-13, 2029-07-04, 2029-07-06, 2029-07-09
    When the loan's dates are worked out
    Then it is refused

    Examples:
      | id        | catches                        |
      | 054-C-068 | agreed_maturity just after a turn with a refusal as term-too-long with renewed true; a refusal as term-too-long with agreed_maturity just past a closed anniversary of trade_date |

  @oc054.II.1.maturity @derived
  Scenario Outline: lending.dates, from 054-C-069
    Given the contract is registered-etf
    And the trade date is 2028-02-25
    And the agreed maturity is 2028-03-01
    And the extraordinary holidays are 2028-02-18, 2028-02-21, 2028-02-22, 2028-02-24
    And the loan did not come from a renewal
    When the loan's dates are worked out
    Then the trade settlement is 2028-02-25
    And the grace date is 2028-03-01
    And the maturity is 2028-03-01
    And the amendment deadline is 2028-02-25

    Examples:
      | id        | catches                        |
      | 054-C-069 | maturity just after Carnival; agreed_maturity just after Carnival |

  @oc054.II.9.a @derived
  Scenario Outline: lending.dates, from 054-C-070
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
      | 054-C-070 | 2026-12-30 | 2028-12-30      | 2026-12-31        | did not come | 2026-12-30       | 2026-12-31 | 2029-01-03 | 2028-12-29                | 2029-01-02         | 2026-12-22, 2026-12-23, 2026-12-24, 2026-12-29, 2027-01-05, 2027-01-26, 2027-01-27, 2027-01-28, 2027-02-03, 2027-02-05, 2027-02-11, 2027-02-15, 2028-05-24, 2028-12-28 | agreed_grace_date just before New Year's Day |
      | 054-C-071 | 2026-11-23 | 2026-11-26      | 2026-11-25        | came         | 2026-11-23       | 2026-11-25 | 2026-11-27 | 2026-11-25                | 2026-11-26         | 2026-11-19, 2026-11-20, 2026-11-24, 2026-12-01, 2027-02-04 | trade_date just after 20 November |
      | 054-C-072 | 2027-02-26 | 2027-03-26      | 2027-03-01        | came         | 2027-02-26       | 2027-03-01 | 2027-03-31 | 2027-03-29                | 2027-03-30         | 2027-08-18, 2027-08-11, 2027-08-06, 2027-03-24, 2027-03-04, 2027-02-25, 2027-08-17, 2027-08-10, 2027-08-02, 2027-03-08, 2027-03-03, 2027-08-13, 2027-08-09, 2027-03-25, 2027-03-05, 2027-03-02 | agreed_maturity on Good Friday; early_settlement_deadline just after Good Friday |

    @reading.maturity-without-trading.rolls
    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | renewed      | trade_settlement | grace_date | maturity   | early_settlement_deadline | amendment_deadline | extraordinary_holidays         | catches                        |
      | 054-C-073 | 2026-12-30 | 2028-12-29      | 2027-02-01        | came         | 2026-12-30       | 2027-02-01 | 2029-01-03 | 2028-12-29                | 2029-01-02         | 2026-12-22, 2026-12-23, 2026-12-24, 2026-12-29, 2027-01-05, 2027-01-26, 2027-01-27, 2027-01-28, 2027-02-03, 2027-02-05, 2027-02-11, 2027-02-15, 2028-12-28 | agreed_maturity on a day with no session, taken for the session after |

  @oc054.II.9.a @derived
  Scenario Outline: lending.dates, from 054-C-074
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
      | 054-C-074 | 2024-12-23 | 2026-12-23      | 2024-12-24        | came         | 2024-12-23       | 2024-12-24 | 2026-12-28 | 2026-12-24         | 2026-12-23, 2025-02-10, 2025-02-05, 2025-01-30, 2024-12-26, 2024-09-25, 2024-06-28, 2026-12-22, 2025-02-07, 2025-02-03, 2025-01-29, 2024-11-26, 2024-08-27, 2024-05-29, 2025-02-11, 2025-02-06, 2025-01-31, 2025-01-28, 2024-10-24, 2024-07-29 | the other calendar at one step; maturity just after an ordinary holiday |

    @reading.maturity-without-trading.stays
    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | renewed      | trade_settlement | grace_date | maturity   | amendment_deadline | extraordinary_holidays         | catches                        |
      | 054-C-075 | 2024-12-30 | 2024-12-31      | none              | did not come | 2024-12-30       | 2024-12-31 | 2024-12-31 | 2024-12-30         | 2024-12-26, 2024-12-27, 2025-01-01, 2025-01-02, 2025-01-06, 2025-01-08, 2025-01-10 | a closed day taken off twice; agreed_maturity just after a turn with an answer with a holiday that tells |
      | 054-C-076 | 2026-12-30 | 2028-12-29      | 2027-02-01        | came         | 2026-12-30       | 2027-02-01 | 2029-01-02 | 2028-12-29         | 2026-12-22, 2026-12-23, 2026-12-24, 2026-12-29, 2027-01-05, 2027-01-26, 2027-01-27, 2027-01-28, 2027-02-03, 2027-02-05, 2027-02-11, 2027-02-15, 2028-12-28 | agreed_maturity on a day with no session, taken for the session after |

  @oc054.II.9.a @derived
  Scenario Outline: lending.dates, from 054-C-077
    Given the contract is registered-etf
    And the trade date is 2024-12-30
    And the agreed maturity is 2024-12-31
    And the loan did not come from a renewal
    And the extraordinary holidays are 2024-12-26, 2024-12-27, 2025-01-01, 2025-01-02, 2025-01-06, 2025-01-08, 2025-01-10
    When the loan's dates are worked out
    Then the trade settlement is 2024-12-30
    And the grace date is 2024-12-31
    And the maturity is 2025-01-03

    @reading.maturity-without-trading.rolls
    Examples:
      | id        | catches                        |
      | 054-C-077 | a closed day taken off twice; agreed_maturity just after a turn with an answer with a holiday that tells |

  @oc054.III.8.a @derived
  Scenario Outline: lending.dates, from 054-C-078
    Given the contract is electronic-d0
    And the trade date is <trade_date>
    And the loan <renewed> from a renewal
    And the extraordinary holidays are <extraordinary_holidays>
    When the loan's dates are worked out
    Then the trade settlement is <trade_settlement>
    And the grace date is <grace_date>
    And the maturity is <maturity>
    And the early settlement deadline is <early_settlement_deadline>
    And the amendment deadline is <amendment_deadline>

    Examples:
      | id        | trade_date | renewed      | trade_settlement | grace_date | maturity   | early_settlement_deadline | amendment_deadline | extraordinary_holidays         | catches                        |
      | 054-C-078 | 2028-12-26 | did not come | 2028-12-26       | 2028-12-29 | 2029-01-30 | 2029-01-25                | 2029-01-26         | 2028-12-20, 2028-12-27, 2028-12-28, 2029-01-23, 2029-01-24 | an ordinary holiday near with renewed false |
      | 054-C-079 | 2024-04-30 | came         | 2024-04-30       | 2024-05-03 | 2024-06-03 | 2024-05-28                | 2024-05-29         | 2024-06-12, 2024-06-07, 2024-06-04, 2024-05-06, 2024-04-25, 2024-06-11, 2024-06-06, 2024-05-24, 2024-05-02, 2001-02-26, 2024-06-10, 2024-06-05, 2024-05-15, 2024-04-29, 2001-02-14 | an ordinary holiday near with renewed true |
      | 054-C-080 | 2027-03-01 | did not come | 2027-03-01       | 2027-03-04 | 2027-04-05 | 2027-03-31                | 2027-04-01         | 2027-03-30, 2027-03-02, 2027-03-29, 2027-02-24, 2027-03-03, 2027-03-30, 2027-03-02, 2027-03-29, 2027-02-24, 2027-03-03 | extraordinary_holidays with a repeat |

    @reading.successive-holidays.together
    Examples:
      | id        | trade_date | renewed      | trade_settlement | grace_date | maturity   | early_settlement_deadline | amendment_deadline | extraordinary_holidays         | catches                        |
      | 054-C-081 | 2028-08-04 | did not come | 2028-08-04       | 2028-08-09 | 2028-09-18 | 2028-09-13                | 2028-09-14         | 2028-07-28, 2028-08-01, 2028-08-03, 2028-08-07, 2028-08-08, 2028-08-10, 2028-08-31, 2028-09-01, 2028-09-06, 2028-09-07, 2028-09-08, 2028-09-12 | a closure from the maturity before any roll |

  @oc054.III.8.a @derived
  Scenario Outline: lending.dates, from 054-C-082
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
      | 054-C-082 | 2024-11-28 | did not come | 2024-11-28       | 2024-12-02 | 2025-01-06 | 2025-01-02         | 2024-11-24, 2024-12-05, 2025-01-01, 2024-11-29, 2024-12-27, 2024-11-22, 2024-12-03, 2024-12-30, 2024-11-27, 2024-12-26, 2024-11-25, 2024-12-12, 2025-01-07, 2024-11-26, 2024-12-23, 2079-06-14 | extraordinary_holidays with a weekend; closures on either side of a day with no session, of which the second tells |
      | 054-C-083 | 2025-12-01 | came         | 2025-12-01       | 2025-12-04 | 2026-01-07 | 2026-01-05         | 2026-01-08, 2026-01-02, 2025-12-30, 2025-12-25, 2025-12-24, 2025-12-23, 2025-12-11, 2025-12-10, 2025-12-09, 2025-12-05, 2025-12-03, 2025-12-02, 2025-11-28, 2025-11-27, 2025-11-26, 2025-11-25, 2025-11-24, 2025-11-21 | closures on either side of a day with no session |

  @oc054.III.8.a @derived
  Scenario Outline: lending.dates, from 054-C-084
    Given the contract is electronic-d0
    And the trade date is 2028-08-04
    And the loan did not come from a renewal
    And the extraordinary holidays are 2028-07-28, 2028-08-01, 2028-08-03, 2028-08-07, 2028-08-08, 2028-08-10, 2028-08-31, 2028-09-01, 2028-09-06, 2028-09-07, 2028-09-08, 2028-09-12
    When the loan's dates are worked out
    Then the trade settlement is 2028-08-04
    And the grace date is 2028-08-09
    And the maturity is 2028-09-13

    @reading.successive-holidays.in-turn
    Examples:
      | id        | catches                        |
      | 054-C-084 | a closure from the maturity before any roll |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.dates, from 054-C-085
    Given the contract is electronic-d1
    And the trade date is <trade_date>
    And the extraordinary holidays are <extraordinary_holidays>
    And the loan did not come from a renewal
    When the loan's dates are worked out
    Then the trade settlement is <trade_settlement>
    And the grace date is <grace_date>
    And the maturity is <maturity>
    And the early settlement deadline is <early_settlement_deadline>
    And the amendment deadline is <amendment_deadline>

    Examples:
      | id        | trade_date | trade_settlement | grace_date | maturity   | early_settlement_deadline | amendment_deadline | extraordinary_holidays         | catches                        |
      | 054-C-085 | 2028-06-14 | 2028-06-16       | 2028-06-16 | 2028-07-21 | 2028-07-18                | 2028-07-19         | 2079-06-14, 2028-07-14, 2028-07-13, 2028-07-11, 2028-06-18, 2028-06-13, 2028-06-11, 2028-07-17, 2028-07-13, 2028-07-12, 2028-07-10, 2028-06-15, 2028-06-12, 2028-06-08 | a closed day taken off twice; a closure up to the maturity before any roll |

    @reading.d1-settlement.b3
    Examples:
      | id        | trade_date | trade_settlement | grace_date | maturity   | early_settlement_deadline | amendment_deadline | extraordinary_holidays         | catches                        |
      | 054-C-086 | 2025-12-29 | 2026-01-05       | 2025-12-31 | 2026-02-05 | 2026-02-02                | 2026-02-03         | 2025-12-26, 2025-12-30, 2026-01-01, 2026-01-02, 2026-01-06, 2026-01-28, 2026-01-29, 2026-01-30, 2026-02-06, 2079-06-14 | a holiday lost at one step; a closed day taken off twice |

    @reading.d1-settlement.text
    Examples:
      | id        | trade_date | trade_settlement | grace_date | maturity   | early_settlement_deadline | amendment_deadline | extraordinary_holidays         | catches                        |
      | 054-C-087 | 2025-12-29 | 2025-12-31       | 2025-12-31 | 2026-02-05 | 2026-02-02                | 2026-02-03         | 2025-12-26, 2025-12-30, 2026-01-01, 2026-01-02, 2026-01-06, 2026-01-28, 2026-01-29, 2026-01-30, 2026-02-06, 2079-06-14 | a holiday lost at one step; a closed day taken off twice |

    @reading.maturity-without-trading.rolls
    Examples:
      | id        | trade_date | trade_settlement | grace_date | maturity   | early_settlement_deadline | amendment_deadline | extraordinary_holidays         | catches                        |
      | 054-C-088 | 2024-11-19 | 2024-11-21       | 2024-11-21 | 2025-01-02 | 2024-12-27                | 2024-12-30         | 2024-11-13, 2024-11-14, 2024-11-18, 2024-12-16, 2024-12-17, 2024-12-18, 2024-12-18, 2024-12-20, 2024-12-23, 2024-12-26, 2025-01-03, 2024-12-18 | amendment_deadline moved by three closures; a closure over the maturity before any roll |

    @reading.successive-holidays.together
    Examples:
      | id        | trade_date | trade_settlement | grace_date | maturity   | early_settlement_deadline | amendment_deadline | extraordinary_holidays         | catches                        |
      | 054-C-089 | 2024-11-19 | 2024-11-21       | 2024-11-21 | 2025-01-02 | 2024-12-27                | 2024-12-30         | 2024-11-13, 2024-11-14, 2024-11-18, 2024-12-16, 2024-12-17, 2024-12-18, 2024-12-18, 2024-12-20, 2024-12-23, 2024-12-26, 2025-01-03, 2024-12-18 | amendment_deadline moved by three closures; a closure over the maturity before any roll |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.dates, from 054-C-090
    Given the contract is electronic-d1
    And the trade date is <trade_date>
    And the extraordinary holidays are <extraordinary_holidays>
    And the loan did not come from a renewal
    When the loan's dates are worked out
    Then the trade settlement is <trade_settlement>
    And the grace date is <grace_date>
    And the maturity is <maturity>
    And the amendment deadline is <amendment_deadline>

    Examples:
      | id        | trade_date | trade_settlement | grace_date | maturity   | amendment_deadline | extraordinary_holidays         | catches                        |
      | 054-C-090 | 2025-03-31 | 2025-04-02       | 2025-04-02 | 2025-05-07 | 2025-05-05         | 2025-04-01, 2025-04-04, 2025-05-01, 2025-05-09, 2025-04-03, 2025-04-30, 2025-05-02, 2078-09-14, 2025-04-01, 2025-04-04, 2025-05-01, 2025-05-09, 2025-04-03, 2025-04-30, 2025-05-02, 2078-09-14 | every holiday named twice with a holiday that changes trade_settlement |

    @reading.successive-holidays.in-turn
    Examples:
      | id        | trade_date | trade_settlement | grace_date | maturity   | amendment_deadline | extraordinary_holidays         | catches                        |
      | 054-C-091 | 2025-12-04 | 2025-12-10       | 2025-12-10 | 2026-01-07 | 2026-01-05         | 2026-01-08, 2026-01-02, 2026-01-01, 2025-12-30, 2025-12-24, 2025-12-11, 2025-12-09, 2025-12-08, 2025-12-05, 2025-12-03, 2025-10-22, 2025-09-23, 2025-08-25, 2025-07-25, 2025-06-26, 2025-05-27, 2025-04-25, 2025-03-25, 2025-02-20, 2025-01-22 | closures on either side of a day with no session, of which the second tells |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.dates, from 054-C-092
    Given the contract is electronic-d1
    And the trade date is <trade_date>
    And the extraordinary holidays are <extraordinary_holidays>
    And the loan did not come from a renewal
    When the loan's dates are worked out
    Then the trade settlement is <trade_settlement>
    And the grace date is <grace_date>
    And the maturity is <maturity>

    @reading.successive-holidays.in-turn @reading.maturity-without-trading.stays
    Examples:
      | id        | trade_date | trade_settlement | grace_date | maturity   | extraordinary_holidays         | catches                        |
      | 054-C-092 | 2024-11-19 | 2024-11-21       | 2024-11-21 | 2024-12-30 | 2024-11-13, 2024-11-14, 2024-11-18, 2024-12-16, 2024-12-17, 2024-12-18, 2024-12-18, 2024-12-20, 2024-12-23, 2024-12-26, 2025-01-03, 2024-12-18 | amendment_deadline moved by three closures; a closure over the maturity before any roll |

    @reading.successive-holidays.together
    Examples:
      | id        | trade_date | trade_settlement | grace_date | maturity   | extraordinary_holidays         | catches                        |
      | 054-C-093 | 2025-12-04 | 2025-12-10       | 2025-12-10 | 2026-01-12 | 2026-01-08, 2026-01-02, 2026-01-01, 2025-12-30, 2025-12-24, 2025-12-11, 2025-12-09, 2025-12-08, 2025-12-05, 2025-12-03, 2025-10-22, 2025-09-23, 2025-08-25, 2025-07-25, 2025-06-26, 2025-05-27, 2025-04-25, 2025-03-25, 2025-02-20, 2025-01-22 | closures on either side of a day with no session, of which the second tells |

  @oc054.I.1.price @derived
  Scenario Outline: lending.reference_price, from 054-C-094
    Given the contract is registered
    And the trade date is <trade_date>
    And the average prices are 2026-12-22 to 2026-12-23: 20000, 2026-12-29 to 2026-12-30: 20000
    And the extraordinary holidays are 2026-12-24, 2026-12-25, 2026-12-29
    When the reference price is set
    Then the price is 20000
    And the price date is <price_date>

    Examples:
      | id        | trade_date | price_date | catches                |
      | 054-C-094 | 2026-12-30 | 2026-12-23 | the first of two twins |
      | 054-C-095 | 2027-01-04 | 2026-12-30 | trade_date ignored     |

  @oc054.IV.1.price @derived
  Scenario Outline: lending.reference_price, from 054-C-096
    Given the contract is electronic-d1
    And the trade date is 2028-04-28
    And the average prices are <average_prices>
    And the extraordinary holidays are <extraordinary_holidays>
    When the reference price is set
    Then the price is <price>
    And the price date is <price_date>

    Examples:
      | id        | price        | price_date | catches                        | average_prices                 | extraordinary_holidays         |
      | 054-C-096 | 12516.450012 | 2028-04-17 | the first of two twins         | 2034-04-20: 12516.450012, 2028-04-20: 5632.402505, 2026-04-17: 12516.450012, 2031-04-20: 12516.450012, 2028-04-17: 12516.450012, 2025-04-17: 12516.450012, 2030-04-17: 12516.450012, 2026-04-20: 12516.450012, 2022-04-17: 12516.450012 | 2028-04-13, 2028-04-18, 2028-04-19, 2028-04-20, 2028-04-24, 2028-04-25, 2028-04-26, 2028-04-27, 2028-05-02, 2079-06-14, 2028-04-13, 2028-04-18, 2028-04-19, 2028-04-20, 2028-04-24, 2028-04-25, 2028-04-26, 2028-04-27, 2028-05-02, 2079-06-14 |
      | 054-C-097 | 12516.450015 | 2028-04-17 | average_prices ignored         | 2034-04-20: 12516.450015, 2028-04-20: 5632.402508, 2026-04-17: 12516.450015, 2031-04-20: 12516.450015, 2028-04-17: 12516.450015, 2025-04-17: 12516.450015, 2030-04-17: 12516.450015, 2026-04-20: 12516.450015, 2022-04-17: 12516.450015 | 2028-04-13, 2028-04-18, 2028-04-19, 2028-04-20, 2028-04-24, 2028-04-25, 2028-04-26, 2028-04-27, 2028-05-02, 2079-06-14, 2028-04-13, 2028-04-18, 2028-04-19, 2028-04-20, 2028-04-24, 2028-04-25, 2028-04-26, 2028-04-27, 2028-05-02, 2079-06-14 |
      | 054-C-098 | 5.877164     | 2028-04-17 | average_prices ignored         | 2034-04-20: 12516.450015, 2028-04-20: 5632.402508, 2026-04-17: 12516.450015, 2031-04-20: 12516.450015, 2028-04-17: 5.877164, 2025-04-17: 12516.450015, 2030-04-17: 12516.450015, 2026-04-20: 12516.450015, 2022-04-17: 12516.450015 | 2028-04-13, 2028-04-18, 2028-04-19, 2028-04-20, 2028-04-24, 2028-04-25, 2028-04-26, 2028-04-27, 2028-05-02, 2079-06-14, 2028-04-13, 2028-04-18, 2028-04-19, 2028-04-20, 2028-04-24, 2028-04-25, 2028-04-26, 2028-04-27, 2028-05-02, 2079-06-14 |
      | 054-C-099 | 5632.402508  | 2028-04-20 | extraordinary_holidays ignored | 2034-04-20: 12516.450015, 2028-04-20: 5632.402508, 2026-04-17: 12516.450015, 2031-04-20: 12516.450015, 2028-04-17: 5.877164, 2025-04-17: 12516.450015, 2030-04-17: 12516.450015, 2026-04-20: 12516.450015, 2022-04-17: 12516.450015 | 2028-04-13, 2028-04-18, 2028-04-19, 2028-04-15, 2028-04-24, 2028-04-25, 2028-04-26, 2028-04-27, 2028-05-02, 2079-06-14, 2028-04-13, 2028-04-18, 2028-04-19, 2028-04-15, 2028-04-24, 2028-04-25, 2028-04-26, 2028-04-27, 2028-05-02, 2079-06-14 |

  @oc054.I.1.price @derived
  Scenario Outline: lending.reference_price, from 054-C-100
    Given the contract is registered
    And the trade date is <trade_date>
    And the average prices are <average_prices>
    And the extraordinary holidays are <extraordinary_holidays>
    When the reference price is set
    Then the price is <price>
    And the price date is <price_date>

    Examples:
      | id        | trade_date | price        | price_date | average_prices                 | extraordinary_holidays         | catches                        |
      | 054-C-100 | 2028-11-21 | 27.46        | 2028-11-16 | 2022-11-16: 27.46, 2031-11-17: 0.01, 2028-11-17: 0.01, 2028-11-16: 27.46, 2025-11-16: 27.46, 2034-11-17: 0.01 | 2028-11-22, 2028-11-10, 2028-11-17, 2025-12-23, 2028-11-14 | trade_date just after 20 November; 20 November taken as open after 2024 |
      | 054-C-101 | 2028-01-04 | 9000.00      | 2027-05-28 | 2027-12-28: 20000, 2027-05-28: 9000.00, 2027-05-26: 20000 | 2027-05-21, 2027-05-24, 2027-05-25, 2027-05-31, 2027-06-02, 2027-06-04, 2027-06-08, 2027-12-22, 2027-12-24, 2027-12-27, 2027-12-28, 2027-12-29, 2027-12-30, 2028-01-03 | price_date just after Corpus Christi |
      | 054-C-102 | 2024-05-31 | 0.01         | 2024-05-23 | 2023-08-16 to 2023-08-17: 0.01, 2023-08-21 to 2023-08-22: 0.01, 2024-05-23: 0.01, 2024-05-28: 0.01 | 2024-05-20, 2024-05-22, 2024-05-27, 2024-05-28, 2024-05-29 | Corpus Christi taken as open; trade_date just after Corpus Christi |
      | 054-C-103 | 2028-03-03 | 17871.337970 | 2028-03-01 | 2027-05-20 to 2027-05-26: 17871.337970, 2028-02-25: 20000, 2028-03-01: 17871.337970 | 2028-02-17, 2028-02-18, 2028-02-21, 2028-02-22, 2028-02-23, 2028-02-24, 2028-02-25, 2028-03-02, 2028-03-06 | Ash Wednesday taken as closed; price_date just after Carnival |
      | 054-C-104 | 2028-02-25 | 20000        | 2027-05-26 | 2034-03-01: 20000, 2028-02-25: 20000, 2027-05-24: 20000, 2024-05-20: 17873.337970, 2031-03-01: 20000, 2027-05-26: 20000, 2027-05-21: 17873.337970, 2021-05-20: 17873.337970, 2028-03-01: 20000, 2027-05-20: 17873.337970 | 2001-02-14, 2027-05-21, 2027-05-25, 2027-05-28, 2027-06-01, 2027-12-30, 2028-02-21, 2028-02-22, 2028-02-24, 2028-03-01 | trade_date just before Carnival |
      | 054-C-105 | 2028-01-24 | 0.01         | 2027-12-28 | 2027-12-23: 0.01, 2027-12-28: 0.01, 2027-12-27: 0.01, 2027-12-22: 0.01 | 2028-02-04, 2028-02-02, 2028-01-31, 2028-01-27, 2028-01-18, 2028-01-14, 2027-12-29, 2027-12-25, 2027-12-23, 2028-02-03, 2028-02-01, 2028-01-28, 2028-01-20, 2028-01-17, 2027-12-30, 2027-12-27, 2027-12-24 | a date past a day with no session and then an extraordinary holiday |
      | 054-C-106 | 2028-03-01 | 17871.337970 | 2027-05-26 | 2027-05-20 to 2027-05-26: 17871.337970, 2028-02-25: 20000, 2028-03-01: 17871.337970 | 2028-02-17, 2028-02-18, 2028-02-21, 2028-02-22, 2028-02-23, 2028-02-24, 2028-02-25, 2028-03-02, 2028-03-06 | a closure of nearly a fortnight |

  @oc054.II.1.price @derived
  Scenario Outline: lending.reference_price, from 054-C-107
    Given the contract is registered-etf
    And the trade date is <trade_date>
    And the average prices are <average_prices>
    And the extraordinary holidays are <extraordinary_holidays>
    When the reference price is set
    Then the price is <price>
    And the price date is <price_date>

    Examples:
      | id        | trade_date | price      | price_date | average_prices                 | extraordinary_holidays         | catches                        |
      | 054-C-107 | 2025-03-05 | 20000      | 2022-02-28 | 2028-03-05: 6.969887, 2022-02-28: 20000, 2025-02-28: 20000 | 2025-05-26, 2025-05-22, 2025-05-20, 2025-05-16, 2025-05-14, 2025-05-12, 2025-05-08, 2025-05-06, 2025-05-02, 2025-04-29, 2025-04-25, 2025-04-23, 2025-04-17, 2025-03-13, 2025-03-11, 2025-03-06, 2025-02-28, 2025-02-27, 2025-02-26, 2025-02-24 | price_date on Carnival; price_date just before Carnival |
      | 054-C-108 | 2027-01-25 | 218.429321 | 2025-12-22 | 2025-12-22: 218.429321         | 2025-12-24, 2027-01-14, 2027-01-18, 2027-01-19, 2027-01-20, 2027-01-22, 2027-01-26, 2027-01-28, 2027-01-29 | trade_date on a holiday of São Paulo; average_prices ending two years before |
      | 054-C-109 | 2025-04-17 | 150.328124 | 2022-04-15 | 2025-04-17: 0.01, 2028-04-17: 0.01, 2022-04-15: 150.328124, 2025-04-16: 150.328124 | 2022-04-11, 2022-04-13, 2022-04-14, 2022-04-18, 2022-04-19, 2022-04-20, 2022-04-22, 2025-04-07, 2025-04-08, 2025-04-13, 2025-04-14, 2025-04-15, 2025-04-16, 2025-04-22 | price_date on Good Friday; trade_date just before Good Friday |
      | 054-C-110 | 2027-01-28 | 149.328124 | 2027-01-25 | 2027-01-26: 0.01, 2027-01-22 to 2027-01-25: 149.328124 | 2027-01-22, 2027-01-26, 2027-01-27 | 25 January taken as closed     |
      | 054-C-111 | 2028-11-17 | 20000      | 2028-11-13 | 2026-11-06: 20000, 2028-11-09: 20000, 2030-11-10: 20000, 2026-11-20: 20000, 2028-11-20: 20000, 2025-11-06: 20000, 2028-11-06: 20000, 2030-11-09: 20000, 2026-11-15: 20000, 2028-11-17: 20000, 2026-11-09: 20000, 2028-11-10: 20000, 2030-11-15: 20000, 2026-11-13: 20000, 2028-11-13: 20000, 2031-11-21: 20000 | 2028-11-22, 2028-11-16, 2028-11-10, 2028-11-09, 2028-11-08, 2028-11-07, 2028-11-06, 2028-11-03, 2028-11-01 | trade_date just before 20 November; average_prices with a weekend |
      | 054-C-112 | 2025-01-02 | 20000      | 2024-12-23 | 2024-12-26: 20000, 2024-12-23: 20000, 2024-12-20: 31.02 | 2024-12-20, 2024-12-24, 2024-12-26, 2024-12-27, 2024-12-30, 2025-01-03, 2025-01-06, 2025-01-07 | a closed day taken off twice   |

  @oc054.III.1.price @derived
  Scenario Outline: lending.reference_price, from 054-C-113
    Given the contract is electronic-d0
    And the trade date is 2028-11-16
    And the average prices are 2028-12-04: 113.608531
    And the extraordinary holidays are 2028-11-08, 2028-11-09, 2028-11-10, 2028-11-11, 2028-11-14, 2028-11-15, 2028-11-17, 2028-11-18, 2028-11-21
    When the reference price is set
    Then it is refused

    Examples:
      | id        | catches                        |
      | 054-C-113 | a refusal as missing-market-data with extraordinary_holidays with a weekend |

  @oc054.III.1.price @derived
  Scenario Outline: lending.reference_price, from 054-C-114
    Given the contract is electronic-d0
    And the trade date is <trade_date>
    And the average prices are <average_prices>
    And the extraordinary holidays are <extraordinary_holidays>
    When the reference price is set
    Then the price is <price>
    And the price date is <price_date>

    Examples:
      | id        | trade_date | price        | price_date | average_prices                 | extraordinary_holidays         | catches                        |
      | 054-C-114 | 2025-12-30 | 20000        | 2025-12-25 | 2025-12-23 to 2025-12-25: 20000 | 2025-12-23, 2025-12-29, 2026-01-02 | price_date on an ordinary holiday; price_date just after a day with no session |
      | 054-C-115 | 2028-04-17 | 20000        | 2028-04-13 | 2028-04-07 to 2028-04-12: 0.01, 2028-04-13: 20000 | 2028-04-07, 2028-04-10, 2028-04-12, 2028-04-18, 2028-04-20, 2028-04-24 | trade_date just after Good Friday; price_date just before Good Friday |
      | 054-C-116 | 2024-05-29 | 11886.370423 | 2024-05-06 | 2024-05-06: 11886.370423       | 2024-06-06, 2024-06-04, 2024-05-31, 2024-05-10, 2024-04-30, 2024-06-05, 2024-06-03, 2024-05-27, 2024-05-08 | trade_date just before Corpus Christi |
      | 054-C-117 | 2026-01-05 | 20000        | 2024-01-02 | 2023-01-02: 0.01, 2029-01-02: 20000, 2026-01-02: 20000, 2024-01-02: 20000 | 2026-01-02, 2025-12-28, 2025-12-22, 2025-12-17, 2025-12-11, 2025-12-08, 2024-01-03, 2025-12-30, 2025-12-24, 2025-12-19, 2025-12-16, 2025-12-10, 2025-12-05, 2023-12-28, 2025-12-29, 2025-12-23, 2025-12-18, 2025-12-12, 2025-12-09, 2025-12-04 | price_date just after New Year's Day |
      | 054-C-118 | 2026-06-09 | 0.956943     | 2023-06-08 | 2029-06-16: 2.126541, 2028-06-09: 2.126541, 2026-06-16: 2.126541, 2026-06-08: 0.956943, 2028-06-16: 2.126541, 2028-06-08: 2.126541, 2026-06-09: 0.956943, 2023-06-08: 0.956943 | 2026-06-17, 2026-06-16, 2026-06-12, 2026-06-10, 2026-06-08, 2026-06-05, 2023-06-14, 2023-06-13, 2023-06-09, 2023-06-07, 2001-02-14 | price_date on Corpus Christi   |
      | 054-C-119 | 2028-09-08 | 1848.414456  | 2026-09-04 | 2031-09-04: 1848.414456, 2028-09-04: 1847.414456, 2030-09-04: 1848.414456, 2026-09-04: 1848.414456 | 2028-08-30, 2028-08-31, 2028-09-01, 2028-09-03, 2028-09-04, 2028-09-05, 2028-09-06, 2028-08-30, 2028-08-31, 2028-09-01, 2028-09-03, 2028-09-04, 2028-09-05, 2028-09-06 | a closure across a month's end |
      | 054-C-120 | 2024-07-10 | 0.01         | 2024-02-29 | 2015-02-23: 3.01, 2018-02-23: 2.01, 2021-02-25: 1.01, 2024-02-23 to 2024-02-29: 0.01, 2024-07-03: 0.01, 2027-06-30: 1.01, 2030-07-09: 2.01, 2033-06-29: 3.01 | 2024-02-14, 2024-02-21, 2024-02-28, 2024-03-06, 2024-03-13, 2024-03-20, 2024-03-27, 2024-04-04, 2024-04-11, 2024-04-18, 2024-04-25, 2024-05-03, 2024-05-10, 2024-05-17, 2024-07-03, 2024-07-04, 2024-07-05, 2024-07-08, 2024-07-09, 2024-07-12 | price_date on 29 February      |

  @oc054.IV.1.price @derived
  Scenario Outline: lending.reference_price, from 054-C-121
    Given the contract is electronic-d1
    And the trade date is <trade_date>
    And the average prices are <average_prices>
    And the extraordinary holidays are <extraordinary_holidays>
    When the reference price is set
    Then the price is <price>
    And the price date is <price_date>

    Examples:
      | id        | trade_date | price      | price_date | average_prices                 | extraordinary_holidays         | catches                        |
      | 054-C-121 | 2027-01-05 | 71.767341  | 2026-11-19 | 2026-11-19: 71.767341, 2026-12-30: 71.767341, 2026-11-18: 72.297341 | 2027-01-04, 2026-12-29, 2026-11-23, 2026-11-13, 2027-01-01, 2026-12-23, 2026-11-17, 2026-11-12, 2026-12-30, 2026-12-21, 2026-11-16 | price_date just before 20 November |
      | 054-C-122 | 2027-07-13 | 111.634803 | 2027-07-09 | 2030-07-12: 75.423202, 2027-07-12: 74.423202, 2027-07-09: 111.634803, 2026-06-30: 74.423202, 2023-06-28: 75.423202 | 2001-02-14, 2027-07-05, 2027-07-07, 2027-07-08, 2027-07-12, 2027-07-14, 2027-07-16, 2027-07-20 | 9 July taken as closed         |
      | 054-C-123 | 2026-11-24 | 0.01       | 2025-11-21 | 2025-11-17 to 2025-11-19: 0.01, 2025-11-21: 0.01 | 2026-11-20, 2026-11-23, 2026-11-25, 2026-11-26, 2026-11-27 | price_date just after 20 November |
      | 054-C-124 | 2024-05-02 | 20000      | 2023-11-20 | 2017-11-16: 10494.220056, 2020-11-16: 10493.220056, 2021-11-16: 10493.220056, 2021-11-17: 20000, 2023-11-16 to 2023-11-20: 20000, 2025-11-17: 20000, 2026-11-20: 20000, 2029-11-20: 10494.220056 | 2023-11-08, 2023-11-09, 2023-11-09, 2023-11-10, 2023-11-13, 2023-11-14, 2023-11-16, 2023-11-21, 2023-11-23, 2023-11-27, 2024-04-16, 2024-04-17, 2024-04-18, 2024-04-19, 2024-04-23, 2024-04-24, 2024-04-25, 2024-04-26, 2024-04-30 | price_date on 20 November      |

  @oc054.I.10.a @derived
  Scenario Outline: lending.remuneration, from 054-C-125
    Given the contract is registered
    And the trade date is <trade_date>
    And the end date is 2030-11-19
    And the loan's ending is renewal
    And the price is 10836.897965
    And the quantity is 3280140
    And the rate is 0.08529%
    And the extraordinary holidays are 2029-12-21, 2029-12-25, 2029-12-26, 2030-07-05, 2030-11-07, 2030-11-08, 2030-11-11, 2030-11-12, 2030-11-13, 2030-11-14, 2030-11-18, 2030-11-21, 2030-11-22, 2030-11-25, 2030-07-05
    And the loan came from a renewal
    When the lender's remuneration is calculated
    Then the number of days is <days>
    And the amount is <amount>

    Examples:
      | id        | trade_date | days | amount      | catches                        |
      | 054-C-125 | 2028-11-22 | 489  | 58854264.97 | the first of two twins         |
      | 054-C-126 | 2028-11-21 | 490  | 58974721.13 | trade_date ignored; trade_date just after 20 November |

  @oc054.II.9.a @derived
  Scenario Outline: lending.remuneration, from 054-C-127
    Given the contract is registered-etf
    And the trade date is 2027-01-04
    And the end date is <end_date>
    And the loan's ending is <ending>
    And the price is <price>
    And the quantity is 4087060
    And the rate is 999.99999%
    And the extraordinary holidays are 2026-12-30, 2027-02-11, 2027-03-12, 2027-04-13, 2027-05-13, 2027-06-14, 2027-07-13, 2027-08-11, 2027-09-10, 2027-10-11, 2027-11-11, 2027-12-13, 2028-01-11, 2028-02-09, 2028-03-13, 2028-04-11, 2028-05-15, 2028-06-13, 2028-07-13, 2028-08-11
    And the loan did not come from a renewal
    When the lender's remuneration is calculated
    Then the number of days is <days>
    And the amount is <amount>

    Examples:
      | id        | end_date   | ending  | price        | days | amount           | catches                |
      | 054-C-127 | 2028-12-29 | renewal | 11231.855318 | 479  | 4332693096191.65 | the first of two twins |
      | 054-C-128 | 2028-12-26 | renewal | 11231.855318 | 476  | 4209467191839.06 | end_date ignored       |

    @reading.lending-days.literal
    Examples:
      | id        | end_date   | ending  | price        | days | amount           | catches                |
      | 054-C-129 | 2028-12-26 | early   | 11231.855318 | 475  | 4169167415982.79 | ending ignored         |

    @reading.lending-days.full-term
    Examples:
      | id        | end_date   | ending  | price        | days | amount           | catches                |
      | 054-C-130 | 2028-12-26 | early   | 11231.855318 | 476  | 4209467191839.06 | ending ignored         |

    @reading.lending-days.literal
    Examples:
      | id        | end_date   | ending  | price        | days | amount           | catches                |
      | 054-C-131 | 2028-12-26 | early   | 11231.855319 | 475  | 4169167416353.98 | price ignored          |

    @reading.lending-days.full-term
    Examples:
      | id        | end_date   | ending  | price        | days | amount           | catches                |
      | 054-C-132 | 2028-12-26 | early   | 11231.855319 | 476  | 4209467192213.84 | price ignored          |

  @oc054.I.10.a @derived
  Scenario Outline: lending.remuneration, from 054-C-133
    Given the contract is registered
    And the trade date is 2025-12-29
    And the end date is 2026-01-02
    And the loan's ending is renewal
    And the price is 8.300001
    And the quantity is 4597193541
    And the rate is <rate_pct>%
    And the extraordinary holidays are 2025-12-22, 2025-12-26, 2025-12-30, 2026-01-01, 2026-01-05, 2026-01-07, 2079-06-07
    And the loan came from a renewal
    When the lender's remuneration is calculated
    Then the number of days is 2
    And the amount is <amount>

    Examples:
      | id        | rate_pct  | amount       | catches                |
      | 054-C-133 | 100       | 210484906.87 | the first of two twins |
      | 054-C-134 | 100.00001 | 210484922.10 | rate_pct ignored       |

  @oc054.I.10.a @derived
  Scenario Outline: lending.remuneration, from 054-C-135
    Given the contract is registered
    And the trade date is 2028-02-25
    And the end date is 2030-02-20
    And the loan's ending is renewal
    And the price is 0.01
    And the quantity is 1236939
    And the rate is 999.99999%
    And the extraordinary holidays are 2028-02-23, 2028-02-24, 2030-02-14, 2030-02-15, 2030-02-18, 2028-02-23, 2028-02-24, 2030-02-14, 2030-02-15, 2030-02-18
    When the lender's remuneration is calculated
    Then the number of days is 490
    And the amount is 1297652.32

    Examples:
      | id        | catches                |
      | 054-C-135 | the first of two twins |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.remuneration, from 054-C-136
    Given the contract is electronic-d1
    And the trade date is 2028-02-25
    And the end date is 2030-02-20
    And the loan's ending is renewal
    And the price is 0.01
    And the quantity is 1236939
    And the rate is 999.99999%
    And the extraordinary holidays are 2028-02-23, 2028-02-24, 2030-02-14, 2030-02-15, 2030-02-18, 2028-02-23, 2028-02-24, 2030-02-14, 2030-02-15, 2030-02-18
    When the lender's remuneration is calculated
    Then the number of days is 489
    And the amount is 1285245.99

    Examples:
      | id        | catches          |
      | 054-C-136 | contract ignored |

  @oc054.III.8.a @derived
  Scenario Outline: lending.remuneration, from 054-C-137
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
      | id        | trade_date | end_date   | ending  | price        | quantity | rate_pct  | renewed      | days | amount        | extraordinary_holidays         | catches                        |
      | 054-C-137 | 2024-04-29 | 2024-05-31 | renewal | 20000        | 1105429  | 999.99999 | came         | 8    | 1748700376.73 | 2024-05-01, 2024-05-02, 2024-05-03, 2024-05-06, 2024-05-07, 2024-05-08, 2024-05-09, 2024-05-13, 2024-05-14, 2024-05-15, 2024-05-16, 2024-05-17, 2024-05-20, 2024-05-24, 2024-05-28 | amount below a boundary of remuneration to 2 decimals, by under 1e-3 of the last place; amount below a boundary of remuneration to 2 decimals, by under 1e-4 of the last place |
      | 054-C-138 | 2024-04-30 | 2024-05-31 | renewal | 20000        | 1105429  | 999.99999 | came         | 7    | 1522764090.05 | 2024-05-01, 2024-05-02, 2024-05-03, 2024-05-06, 2024-05-07, 2024-05-08, 2024-05-09, 2024-05-13, 2024-05-14, 2024-05-15, 2024-05-16, 2024-05-17, 2024-05-20, 2024-05-24, 2024-05-28 | trade_date ignored             |
      | 054-C-139 | 2028-11-03 | 2028-12-06 | renewal | 19999.883837 | 1        | 100       | did not come | 19   | 1073.01       | 2028-11-06, 2028-11-07, 2028-11-12, 2028-12-08, 2028-11-06, 2028-11-07, 2028-11-12, 2028-12-08, 2028-11-06, 2028-11-07, 2028-11-12, 2028-12-08, 2028-11-06, 2028-11-07, 2028-11-12, 2028-12-08 | amount above a boundary of remuneration to 2 decimals, by under 1e-5 of the last place; amount above a boundary of remuneration to 2 decimals, by under 1e-6 of the last place |
      | 054-C-140 | 2028-11-03 | 2028-12-04 | renewal | 19999.883837 | 1        | 100       | did not come | 17   | 957.40        | 2028-11-06, 2028-11-07, 2028-11-12, 2028-12-08, 2028-11-06, 2028-11-07, 2028-11-12, 2028-12-08, 2028-11-06, 2028-11-07, 2028-11-12, 2028-12-08, 2028-11-06, 2028-11-07, 2028-11-12, 2028-12-08 | end_date ignored               |

    @reading.lending-days.literal
    Examples:
      | id        | trade_date | end_date   | ending  | price        | quantity | rate_pct  | renewed      | days | amount        | extraordinary_holidays         | catches                        |
      | 054-C-141 | 2028-11-03 | 2028-12-04 | early   | 19999.883837 | 1        | 100       | did not come | 16   | 899.83        | 2028-11-06, 2028-11-07, 2028-11-12, 2028-12-08, 2028-11-06, 2028-11-07, 2028-11-12, 2028-12-08, 2028-11-06, 2028-11-07, 2028-11-12, 2028-12-08, 2028-11-06, 2028-11-07, 2028-11-12, 2028-12-08 | ending ignored; ending early with several holidays |

    @reading.lending-days.full-term
    Examples:
      | id        | trade_date | end_date   | ending  | price        | quantity | rate_pct  | renewed      | days | amount        | extraordinary_holidays         | catches                        |
      | 054-C-142 | 2028-11-03 | 2028-12-04 | early   | 19999.883837 | 1        | 100       | did not come | 17   | 957.40        | 2028-11-06, 2028-11-07, 2028-11-12, 2028-12-08, 2028-11-06, 2028-11-07, 2028-11-12, 2028-12-08, 2028-11-06, 2028-11-07, 2028-11-12, 2028-12-08, 2028-11-06, 2028-11-07, 2028-11-12, 2028-12-08 | ending ignored; ending early with several holidays |

    @reading.lending-days.literal
    Examples:
      | id        | trade_date | end_date   | ending  | price        | quantity | rate_pct  | renewed      | days | amount        | extraordinary_holidays         | catches                        |
      | 054-C-143 | 2028-11-03 | 2028-12-04 | early   | 0.240352     | 1        | 100       | did not come | 16   | 0.01          | 2028-11-06, 2028-11-07, 2028-11-12, 2028-12-08, 2028-11-06, 2028-11-07, 2028-11-12, 2028-12-08, 2028-11-06, 2028-11-07, 2028-11-12, 2028-12-08, 2028-11-06, 2028-11-07, 2028-11-12, 2028-12-08 | price ignored                  |

    @reading.lending-days.full-term
    Examples:
      | id        | trade_date | end_date   | ending  | price        | quantity | rate_pct  | renewed      | days | amount        | extraordinary_holidays         | catches                        |
      | 054-C-144 | 2028-11-03 | 2028-12-04 | early   | 0.240352     | 1        | 100       | did not come | 17   | 0.01          | 2028-11-06, 2028-11-07, 2028-11-12, 2028-12-08, 2028-11-06, 2028-11-07, 2028-11-12, 2028-12-08, 2028-11-06, 2028-11-07, 2028-11-12, 2028-12-08, 2028-11-06, 2028-11-07, 2028-11-12, 2028-12-08 | price ignored                  |

    @reading.lending-days.literal
    Examples:
      | id        | trade_date | end_date   | ending  | price        | quantity | rate_pct  | renewed      | days | amount        | extraordinary_holidays         | catches                        |
      | 054-C-145 | 2028-11-03 | 2028-12-04 | early   | 0.240352     | 1        | 0         | did not come | 16   | 0.00          | 2028-11-06, 2028-11-07, 2028-11-12, 2028-12-08, 2028-11-06, 2028-11-07, 2028-11-12, 2028-12-08, 2028-11-06, 2028-11-07, 2028-11-12, 2028-12-08, 2028-11-06, 2028-11-07, 2028-11-12, 2028-12-08 | rate_pct ignored; rate_pct at its least |

    @reading.lending-days.full-term
    Examples:
      | id        | trade_date | end_date   | ending  | price        | quantity | rate_pct  | renewed      | days | amount        | extraordinary_holidays         | catches                        |
      | 054-C-146 | 2028-11-03 | 2028-12-04 | early   | 0.240352     | 1        | 0         | did not come | 17   | 0.00          | 2028-11-06, 2028-11-07, 2028-11-12, 2028-12-08, 2028-11-06, 2028-11-07, 2028-11-12, 2028-12-08, 2028-11-06, 2028-11-07, 2028-11-12, 2028-12-08, 2028-11-06, 2028-11-07, 2028-11-12, 2028-12-08 | rate_pct ignored; rate_pct at its least |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.remuneration, from 054-C-147
    Given the contract is electronic-d1
    And the trade date is <trade_date>
    And the end date is 2027-02-05
    And the loan's ending is early
    And the price is 4.708086
    And the quantity is 4999858997
    And the rate is 0.00001%
    And the extraordinary holidays are 2026-12-30, 2027-01-04, 2027-01-06, 2027-01-07, 2027-01-08, 2027-02-02, 2027-02-04, 2027-02-10, 2027-02-12
    And the loan did not come from a renewal
    When the lender's remuneration is calculated
    Then the number of days is <days>
    And the amount is <amount>

    Examples:
      | id        | trade_date | days | amount | catches                |
      | 054-C-147 | 2027-01-05 | 17   | 158.80 | the first of two twins |
      | 054-C-148 | 2027-01-12 | 15   | 140.11 | trade_date ignored     |

  @oc054.IV.2.iii @derived
  Scenario Outline: lending.remuneration, from 054-C-149
    Given the contract is electronic-d1
    And the trade date is 2027-01-12
    And the end date is 2027-01-29
    And the loan's ending is early
    And the price is <price>
    And the quantity is 4999858997
    And the rate is <rate_pct>%
    And the extraordinary holidays are 2026-12-30, 2027-01-04, 2027-01-06, 2027-01-07, 2027-01-08, 2027-02-02, 2027-02-04, 2027-02-10, 2027-02-12
    And the loan <renewed> from a renewal
    When the lender's remuneration is calculated
    Then the number of days is <days>
    And the amount is <amount>

    Examples:
      | id        | price    | rate_pct | renewed      | days | amount     | catches          |
      | 054-C-149 | 4.708086 | 0.00001  | did not come | 12   | 112.09     | end_date ignored |
      | 054-C-150 | 0.01     | 0.00001  | did not come | 12   | 0.23       | price ignored    |
      | 054-C-151 | 0.01     | 100      | did not come | 12   | 1677841.83 | rate_pct ignored |
      | 054-C-152 | 0.01     | 100      | came         | 13   | 1820177.86 | renewed ignored  |

  @oc054.I.10.a @derived
  Scenario Outline: lending.remuneration, from 054-C-153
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
      | id        | trade_date | end_date   | ending   | price      | quantity  | rate_pct  | renewed      | days | amount         | extraordinary_holidays         | catches                        |
      | 054-C-153 | 2027-04-30 | 2029-04-27 | renewal  | 110.417142 | 1         | 0.02766   | came         | 495  | 0.05           | 2027-04-20, 2027-04-22, 2027-04-23, 2027-04-26, 2027-04-27, 2027-04-27, 2027-04-28, 2027-04-29, 2027-12-15, 2028-10-17, 2029-04-23, 2029-04-25, 2029-05-02, 2029-05-03, 2029-05-04 | quantity at its least, where it tells |
      | 054-C-154 | 2025-06-20 | 2027-06-16 | renewal  | 86.30      | 398747605 | 100       | came         | 489  | 97672145546.06 | 2025-04-11, 2025-04-15, 2025-04-17, 2025-04-23, 2025-04-25, 2025-04-29, 2025-05-02, 2025-06-18, 2025-06-24, 2025-06-25, 2025-06-26, 2025-06-27, 2025-06-30, 2025-07-01, 2025-07-02, 2027-06-11, 2027-06-15, 2027-06-17, 2027-06-18, 2027-06-21 | trade_date just after Corpus Christi |

    @reading.lending-days.full-term
    Examples:
      | id        | trade_date | end_date   | ending   | price      | quantity  | rate_pct  | renewed      | days | amount         | extraordinary_holidays         | catches                        |
      | 054-C-155 | 2027-07-05 | 2027-07-09 | maturity | 147.452161 | 9536947   | 0.0459300 | did not come | 2    | 5124.92        | 2027-06-30, 2027-07-02, 2027-07-03, 2027-07-06, 2027-07-08, 2027-07-12, 2027-07-15, 2079-06-14 | rate_pct small with ending maturity |

    @reading.lending-days.literal
    Examples:
      | id        | trade_date | end_date   | ending   | price      | quantity  | rate_pct  | renewed      | days | amount         | extraordinary_holidays         | catches                        |
      | 054-C-156 | 2027-07-05 | 2027-07-09 | maturity | 147.452161 | 9536947   | 0.0459300 | did not come | 1    | 2562.45        | 2027-06-30, 2027-07-02, 2027-07-03, 2027-07-06, 2027-07-08, 2027-07-12, 2027-07-15, 2079-06-14 | rate_pct small with ending maturity |

  @oc054.I.2.iv @derived
  Scenario Outline: lending.remuneration, from 054-C-157
    Given the contract is registered
    And the trade date is 2024-05-29
    And the end date is 2026-05-27
    And the loan's ending is renewal
    And the price is 8.28
    And the quantity is 4597193497
    And the rate is 0.25854%
    And the extraordinary holidays are 2024-05-28, 2026-05-28, 2026-05-29
    And the loan came from a renewal
    When the lender's remuneration is calculated
    Then the number of days is 501
    And the amount is 195903601.14

    Examples:
      | id        | catches                   |
      | 054-C-157 | n over 500; days over 500 |

  @oc054.II.2.iv @derived
  Scenario Outline: lending.remuneration, from 054-C-158
    Given the contract is registered-etf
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
      | id        | trade_date | end_date   | ending   | renewed      | price      | quantity   | rate_pct  | days | amount           | extraordinary_holidays         | catches                        |
      | 054-C-158 | 2025-11-19 | 2025-11-21 | renewal  | did not come | 126.227146 | 1796761    | 0.00001   | 1    | 0.09             | 2025-11-13, 2025-11-17, 2025-11-18, 2025-11-20, 2025-11-24, 2025-11-26, 2025-11-28, 2079-06-14 | amount above a boundary of remuneration to 2 decimals, by under 1e-3 of the last place; amount above a boundary of remuneration to 2 decimals, by under 1e-4 of the last place |
      | 054-C-159 | 2025-11-19 | 2025-11-21 | renewal  | came         | 0.01       | 5000000000 | 999.99999 | 1    | 478043.66        | 2079-06-14, 2025-11-26, 2025-11-20, 2025-11-17, 2025-11-28, 2025-11-24, 2025-11-18, 2025-11-13 | end_date just after 20 November |

    @reading.lending-days.full-term
    Examples:
      | id        | trade_date | end_date   | ending   | renewed      | price      | quantity   | rate_pct  | days | amount           | extraordinary_holidays         | catches                        |
      | 054-C-160 | 2028-01-03 | 2029-12-28 | maturity | came         | 2515.25    | 4087060    | 999.99999 | 495  | 1131506611610.88 | 2027-12-30, 2028-01-01         | ending maturity with renewed true |

    @reading.lending-days.literal
    Examples:
      | id        | trade_date | end_date   | ending   | renewed      | price      | quantity   | rate_pct  | days | amount           | extraordinary_holidays         | catches                        |
      | 054-C-161 | 2028-01-03 | 2029-12-28 | maturity | came         | 2515.25    | 4087060    | 999.99999 | 494  | 1120693517322.91 | 2027-12-30, 2028-01-01         | ending maturity with renewed true |

  @oc054.II.9.a @derived
  Scenario Outline: lending.remuneration, from 054-C-162
    Given the contract is registered-etf
    And the trade date is 2024-09-05
    And the end date is 2025-12-31
    And the loan's ending is renewal
    And the price is 0.100001
    And the quantity is 73850
    And the rate is 0%
    And the extraordinary holidays are 2024-09-02, 2024-09-04, 2024-09-06, 2024-09-08, 2024-09-10, 2024-12-24, 2025-12-26, 2025-12-29
    When the lender's remuneration is calculated
    Then the number of days is 327
    And the amount is 0.00

    Examples:
      | id        | catches                        |
      | 054-C-162 | rate_pct at its least; rate_pct at its least, with an answer |

  @oc054.II.9.a @derived
  Scenario Outline: lending.remuneration, from 054-C-163
    Given the contract is registered-etf
    And the trade date is <trade_date>
    And the end date is <end_date>
    And the loan's ending is <ending>
    And the loan did not come from a renewal
    And the price is <price>
    And the quantity is <quantity>
    And the rate is <rate_pct>%
    And the extraordinary holidays are <extraordinary_holidays>
    When the lender's remuneration is calculated
    Then the number of days is <days>
    And the amount is <amount>

    Examples:
      | id        | trade_date | end_date   | ending   | price        | quantity   | rate_pct  | days | amount          | extraordinary_holidays         | catches                        |
      | 054-C-163 | 2025-11-19 | 2027-09-28 | renewal  | 20000        | 1796761    | 0.00001   | 460  | 6559.60         | 2025-11-13, 2025-11-17, 2025-11-18, 2025-11-20, 2025-11-24, 2025-11-26, 2025-11-28, 2079-06-14 | price at its most; price at its most, where it tells |
      | 054-C-164 | 2028-10-31 | 2030-03-01 | renewal  | 0.01         | 5000000000 | 999.99999 | 321  | 1010488393.34   | 2001-02-14, 2028-10-20, 2028-10-23, 2028-10-24, 2028-10-25, 2028-10-26, 2028-10-27, 2028-10-30, 2028-11-01, 2028-11-10, 2028-11-13, 2028-11-14, 2028-11-15, 2028-11-16, 2028-11-17, 2028-11-21, 2028-11-22, 2030-02-25, 2030-02-27 | a closure of nearly a fortnight |

    @reading.lending-days.full-term
    Examples:
      | id        | trade_date | end_date   | ending   | price        | quantity   | rate_pct  | days | amount          | extraordinary_holidays         | catches                        |
      | 054-C-165 | 2024-09-05 | 2025-12-31 | maturity | 11231.855318 | 4087060    | 999.99999 | 327  | 984940028515.65 | 2025-12-29, 2025-12-29, 2024-12-24, 2024-09-08, 2024-09-04, 2025-12-29, 2025-12-26, 2024-09-10, 2024-09-06, 2024-09-02 | the other calendar at one step |

    @reading.lending-days.literal
    Examples:
      | id        | trade_date | end_date   | ending   | price        | quantity   | rate_pct  | days | amount          | extraordinary_holidays         | catches                        |
      | 054-C-166 | 2024-09-05 | 2025-12-31 | maturity | 11231.855318 | 4087060    | 999.99999 | 326  | 975177584748.09 | 2025-12-29, 2025-12-29, 2024-12-24, 2024-09-08, 2024-09-04, 2025-12-29, 2025-12-26, 2024-09-10, 2024-09-06, 2024-09-02 | the other calendar at one step |

  @oc054.III.2.iii @derived
  Scenario Outline: lending.remuneration, from 054-C-167
    Given the contract is electronic-d0
    And the trade date is 2024-12-30
    And the end date is 2025-05-05
    And the loan's ending is renewal
    And the loan did not come from a renewal
    And the price is 146
    And the quantity is 152814
    And the rate is 48.1544%
    And the extraordinary holidays are 2025-05-09, 2025-05-07, 2024-12-27, 2025-05-08, 2025-05-06
    When the lender's remuneration is calculated
    Then the number of days is 84
    And the amount is 3123518.16

    Examples:
      | id        | catches                        |
      | 054-C-167 | amount exact through a root; amount exactly on a boundary of remuneration to 2 decimals |

  @oc054.III.8.a @derived
  Scenario Outline: lending.remuneration, from 054-C-168
    Given the contract is electronic-d0
    And the trade date is <trade_date>
    And the end date is <end_date>
    And the loan's ending is renewal
    And the loan <renewed> from a renewal
    And the price is <price>
    And the quantity is <quantity>
    And the rate is <rate_pct>%
    And the extraordinary holidays are <extraordinary_holidays>
    When the lender's remuneration is calculated
    Then the number of days is <days>
    And the amount is <amount>

    Examples:
      | id        | trade_date | end_date   | renewed      | price        | quantity   | rate_pct  | days | amount        | extraordinary_holidays         | catches                        |
      | 054-C-168 | 2024-12-26 | 2025-12-26 | came         | 0.01         | 4996824289 | 0.001     | 249  | 493.73        | 2025-12-24, 2025-12-23, 2025-12-19, 2001-02-14, 2025-12-24, 2025-12-20, 2025-01-01 | rate_pct small; price at its least |
      | 054-C-169 | 2027-03-01 | 2027-03-25 | came         | 5.71         | 5000000000 | 999.99999 | 14   | 4068295403.20 | 2003-05-10, 2027-02-22, 2027-02-25, 2027-02-26, 2027-03-02, 2027-03-04, 2027-03-19, 2027-03-21, 2027-03-22, 2027-03-29 | quantity at its most; end_date just before Good Friday |
      | 054-C-170 | 2024-04-29 | 2024-05-31 | came         | 3502.582134  | 9468404    | 0.00001   | 7    | 92.12         | 2024-06-05, 2024-06-03, 2024-05-24, 2024-05-20, 2024-05-16, 2024-05-14, 2024-05-09, 2024-05-07, 2024-05-03, 2024-05-01, 2024-06-04, 2024-05-28, 2024-05-22, 2024-05-17, 2024-05-15, 2024-05-13, 2024-05-08, 2024-05-06, 2024-05-02 | rate_pct at 0.00001; rate_pct at 0.00001, with an answer |
      | 054-C-171 | 2026-01-16 | 2026-02-18 | did not come | 19999.838636 | 548        | 99.99999  | 10   | 305645.81     | 2026-01-30, 2026-03-09, 2026-01-28, 2026-02-11, 2026-04-29, 2026-02-09, 2026-04-14, 2026-02-04, 2026-03-30, 2026-02-02, 2026-03-16, 2026-01-29, 2026-02-12, 2026-05-07, 2026-02-10, 2026-04-22, 2026-02-06, 2026-04-07, 2026-02-03, 2026-03-23 | end_date just after Carnival   |

  @oc054.IV.2.iii @derived
  Scenario Outline: lending.remuneration, from 054-C-172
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
      | id        | trade_date | end_date   | ending  | price        | quantity | rate_pct  | extraordinary_holidays | days | amount       | catches                        |
      | 054-C-172 | 2027-12-23 | 2027-12-31 | renewal | 19999.219115 | 36       | 999.99999 | 2027-12-24             | 4    | 27931.63     | a holiday that tells late in the term; a holiday that tells early in the term |
      | 054-C-173 | 2026-03-20 | 2027-03-29 | early   | 20000        | 6787     | 100.0     | 2026-03-18             | 252  | 135740000.00 | end_date just after Good Friday |

  @oc054.IV.2.iii @derived
  Scenario Outline: lending.remuneration, from 054-C-174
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
      | id        | trade_date | end_date   | ending  | price        | quantity | rate_pct  | renewed      | days | amount       | extraordinary_holidays         | catches                        |
      | 054-C-174 | 2028-03-01 | 2028-03-03 | renewal | 19999.219115 | 977154   | 999.99999 | did not come | 1    | 186841616.33 | 2028-03-06, 2028-03-06, 2028-02-24, 2028-02-22, 2028-03-06, 2028-02-25, 2028-02-23, 2003-10-29 | trade_date just after Carnival |
      | 054-C-175 | 2025-06-16 | 2025-06-18 | renewal | 19999.219115 | 977154   | 999.99999 | came         | 2    | 375469601.70 | 2025-06-10, 2025-06-11, 2001-02-14, 2025-06-20, 2025-06-13, 2025-06-20, 2025-06-12 | end_date just before Corpus Christi |
      | 054-C-176 | 2025-05-07 | 2025-09-04 | early   | 62           | 248      | 104.8383  | did not come | 84   | 4151.52      | 2025-05-05, 2025-05-02, 2025-04-30 | amount exact through a root    |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.remuneration, from 054-C-177
    Given the contract is electronic-d1
    And the trade date is <trade_date>
    And the end date is <end_date>
    And the loan's ending is early
    And the price is <price>
    And the quantity is <quantity>
    And the rate is <rate_pct>%
    And the extraordinary holidays are <extraordinary_holidays>
    When the lender's remuneration is calculated
    Then the number of days is 4
    And the amount is <amount>

    Examples:
      | id        | trade_date | end_date   | price    | quantity   | rate_pct | amount     | extraordinary_holidays         | catches                        |
      | 054-C-177 | 2027-01-25 | 2027-02-16 | 20000    | 6787       | 100.0    | 1501703.08 | 2001-02-14, 2027-01-26, 2027-01-27, 2027-01-28, 2027-01-29, 2027-02-01, 2027-02-03, 2027-02-05, 2027-02-11, 2027-02-15, 2079-06-14 | trade_date on a holiday of São Paulo |
      | 054-C-178 | 2026-12-18 | 2027-01-11 | 4.700081 | 4999701315 | 0.00001  | 37.30      | 2001-01-11, 2026-12-21, 2026-12-22, 2026-12-23, 2026-12-24, 2026-12-28, 2026-12-30, 2027-01-04, 2027-01-06, 2027-01-08, 2027-01-13, 2027-01-14, 2027-01-15, 2027-01-18, 2079-05-11 | amount above a boundary of remuneration to 2 decimals, by under 1e-6 of the last place |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.remuneration, from 054-C-179
    Given the contract is electronic-d1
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
      | id        | trade_date | end_date   | ending  | renewed      | price        | quantity   | rate_pct  | days | amount        | extraordinary_holidays         | catches                        |
      | 054-C-179 | 2028-11-14 | 2028-11-17 | early   | came         | 19999.219115 | 1          | 999.99999 | 1    | 191.20        | 2028-11-13, 2028-11-23, 2028-11-16, 2001-02-14, 2028-11-27, 2028-11-22, 2028-11-13, 2028-11-24, 2028-11-21, 2028-11-11 | quantity at its least, where it tells; renewed true with several holidays |
      | 054-C-180 | 2027-02-04 | 2027-02-16 | early   | did not come | 6.340320     | 5000000000 | 0.00001   | 2    | 25.15         | 2001-02-14, 2027-01-26, 2027-01-27, 2027-01-28, 2027-01-29, 2027-02-01, 2027-02-03, 2027-02-05, 2027-02-11, 2027-02-15, 2027-02-17, 2027-02-18, 2027-02-19, 2027-02-22, 2027-02-23, 2027-02-24, 2027-02-25 | quantity at its most, where it tells |
      | 054-C-181 | 2026-04-02 | 2026-05-04 | renewal | did not come | 1261.406652  | 26793515   | 2.3       | 16   | 48831319.82   | 2026-04-01, 2026-04-03, 2026-04-06, 2026-04-08, 2026-04-21, 2026-04-21 | rate_pct through a float; a closed day taken off twice |
      | 054-C-182 | 2027-01-05 | 2027-02-05 | renewal | did not come | 0.1          | 5000000000 | 0         | 19   | 0.00          | 2026-12-30, 2027-01-04, 2027-01-07, 2027-02-02, 2027-02-04, 2027-02-10, 2027-02-12 | rate_pct at its least; rate_pct at its least, with an answer |
      | 054-C-183 | 2028-04-17 | 2028-04-25 | early   | did not come | 19999.219115 | 32         | 999.99999 | 1    | 6118.71       | 2028-04-11, 2028-04-12, 2028-04-19, 2028-04-20, 2028-04-24, 2028-04-28 | trade_date just after Good Friday |

    @reading.d1-settlement.b3
    Examples:
      | id        | trade_date | end_date   | ending  | renewed      | price        | quantity   | rate_pct  | days | amount        | extraordinary_holidays         | catches                        |
      | 054-C-184 | 2026-12-23 | 2027-01-25 | renewal | did not come | 19999.219115 | 977154     | 999.99999 | 12   | 2363839266.14 | 2027-12-28, 2027-11-29, 2027-10-27, 2027-09-27, 2027-08-26, 2027-07-28, 2027-06-25, 2027-06-24, 2027-06-23, 2027-06-22, 2027-06-21, 2027-06-18, 2027-06-17, 2027-01-08, 2027-01-06, 2027-01-04, 2026-12-30, 2026-12-29, 2026-12-28, 2001-02-14 | the other calendar at one step |
      | 054-C-185 | 2024-12-26 | 2025-01-15 | renewal | did not come | 14.539191    | 2383109371 | 100.05780 | 3    | 287213749.76  | 2025-05-09, 2025-04-15, 2025-03-25, 2025-02-28, 2025-01-09, 2025-01-02, 2024-12-27, 2025-05-02, 2025-04-08, 2025-03-18, 2025-01-13, 2025-01-08, 2025-01-01, 2024-12-23, 2025-04-24, 2025-04-01, 2025-03-11, 2025-01-10, 2025-01-06, 2024-12-30 | a closed day taken off twice   |

    @reading.d1-settlement.text
    Examples:
      | id        | trade_date | end_date   | ending  | renewed      | price        | quantity   | rate_pct  | days | amount        | extraordinary_holidays         | catches                        |
      | 054-C-186 | 2026-12-23 | 2027-01-25 | renewal | did not come | 19999.219115 | 977154     | 999.99999 | 14   | 2784725682.53 | 2027-12-28, 2027-11-29, 2027-10-27, 2027-09-27, 2027-08-26, 2027-07-28, 2027-06-25, 2027-06-24, 2027-06-23, 2027-06-22, 2027-06-21, 2027-06-18, 2027-06-17, 2027-01-08, 2027-01-06, 2027-01-04, 2026-12-30, 2026-12-29, 2026-12-28, 2001-02-14 | the other calendar at one step |
      | 054-C-187 | 2024-12-26 | 2025-01-15 | renewal | did not come | 14.539191    | 2383109371 | 100.05780 | 4    | 383479765.82  | 2025-05-09, 2025-04-15, 2025-03-25, 2025-02-28, 2025-01-09, 2025-01-02, 2024-12-27, 2025-05-02, 2025-04-08, 2025-03-18, 2025-01-13, 2025-01-08, 2025-01-01, 2024-12-23, 2025-04-24, 2025-04-01, 2025-03-11, 2025-01-10, 2025-01-06, 2024-12-30 | a closed day taken off twice   |

  @oc054.II.2.ii @derived
  Scenario Outline: lending.early_settlement, from 054-C-188
    Given the contract is registered-etf
    And the trade date is 2026-01-05
    And the agreed maturity is 2027-01-05
    And the request date is 2026-01-06
    And the quantity is 2697329
    And the request comes from the borrower
    And the requested quantity is 1
    And the extraordinary holidays are 2026-01-02
    And the loan came from a renewal
    And the lender may recall the loan
    When early settlement is requested
    Then the remaining quantity is 2697328
    And the settlement date is 2026-01-07

    Examples:
      | id        | catches                        |
      | 054-C-188 | agreed_maturity 1 years after trade_date, on an open day |

  @oc054.II.2.ii @derived
  Scenario Outline: lending.early_settlement, from 054-C-189
    Given the contract is registered-etf
    And the trade date is 2026-01-06
    And the agreed maturity is 2027-01-05
    And the request date is 2026-01-06
    And the quantity is 2697329
    And the request comes from the borrower
    And the requested quantity is 1
    And the extraordinary holidays are 2026-01-02
    And the loan came from a renewal
    And the lender may recall the loan
    When early settlement is requested
    Then it is refused

    Examples:
      | id        | catches            |
      | 054-C-189 | trade_date ignored |

  @oc054.II.2.iii @derived
  Scenario Outline: lending.early_settlement, from 054-C-190
    Given the contract is registered-etf
    And the trade date is 2027-02-10
    And the agreed maturity is 2029-02-10
    And the extraordinary holidays are 2027-02-02, 2027-02-03, 2027-02-04, 2028-12-04, 2028-12-05, 2028-12-06
    And the request date is 2029-01-02
    And the quantity is <quantity>
    And the request comes from the lender
    And the requested quantity is 3217719894
    And the lender may recall the loan
    And the loan did not come from a renewal
    When early settlement is requested
    Then the remaining quantity is <remaining_quantity>

    Examples:
      | id        | quantity   | remaining_quantity | catches                |
      | 054-C-190 | 5000000000 | 1782280106         | the first of two twins |
      | 054-C-191 | 4999999999 | 1782280105         | quantity ignored       |

  @oc054.I.10.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-192
    Given the contract is registered
    And the trade date is 2025-07-10
    And the agreed maturity is 2026-06-03
    And the agreed grace date is 2025-07-11
    And the loan did not come from a renewal
    And the extraordinary holidays are 2026-06-02, 2026-05-29, 2025-07-13, 2025-06-06, 2025-04-04, 2025-02-03, 2024-12-03, 2024-10-02, 2024-08-05, 2024-06-06, 2026-06-01, 2026-05-28, 2025-07-07, 2025-05-08, 2025-03-06, 2025-01-03, 2024-10-31, 2024-09-03, 2024-07-05, 2024-05-07
    And the request date is 2026-06-03
    And the quantity is 5000000000
    And the request comes from the borrower
    And the requested quantity is 9001
    And the lender may not recall the loan
    When early settlement is requested
    Then the remaining quantity is 4999990999
    And the settlement date is 2026-06-05

    Examples:
      | id        | catches                |
      | 054-C-192 | the first of two twins |

  @oc054.I.2.iii @derived
  Scenario Outline: lending.early_settlement, from 054-C-193
    Given the contract is registered
    And the trade date is 2025-07-10
    And the agreed maturity is 2026-06-03
    And the agreed grace date is 2025-07-11
    And the loan did not come from a renewal
    And the extraordinary holidays are 2026-06-02, 2026-05-29, 2025-07-13, 2025-06-06, 2025-04-04, 2025-02-03, 2024-12-03, 2024-10-02, 2024-08-05, 2024-06-06, 2026-06-01, 2026-05-28, 2025-07-07, 2025-05-08, 2025-03-06, 2025-01-03, 2024-10-31, 2024-09-03, 2024-07-05, 2024-05-07
    And the request date is 2026-06-03
    And the quantity is 5000000000
    And the request comes from the lender
    And the requested quantity is 9001
    And the lender may not recall the loan
    When early settlement is requested
    Then it is refused

    Examples:
      | id        | catches              |
      | 054-C-193 | requested_by ignored |

  @oc054.II.2.ii @derived
  Scenario Outline: lending.early_settlement, from 054-C-194
    Given the contract is registered-etf
    And the trade date is 2028-02-25
    And the agreed maturity is 2028-03-03
    And the agreed grace date is 2028-03-01
    And the request date is 2028-03-01
    And the quantity is 97948
    And the request comes from the borrower
    And the requested quantity is 89142
    And the extraordinary holidays are 2080-08-16, 2028-02-23, 2028-02-18, 2028-03-06, 2028-02-22, 2028-02-17, 2028-02-24, 2028-02-21, 2028-02-16
    And the loan came from a renewal
    And the lender may not recall the loan
    When early settlement is requested
    Then the remaining quantity is 8806
    And the settlement date is 2028-03-02

    Examples:
      | id        | catches                        |
      | 054-C-194 | agreed_grace_date just after Carnival |

  @oc054.II.2.ii @derived
  Scenario Outline: lending.early_settlement, from 054-C-195
    Given the contract is registered-etf
    And the trade date is 2028-02-25
    And the agreed maturity is 2028-03-03
    And the agreed grace date is 2028-03-01
    And the request date is 2028-03-02
    And the quantity is 97948
    And the request comes from the borrower
    And the requested quantity is 89142
    And the extraordinary holidays are 2080-08-16, 2028-02-23, 2028-02-18, 2028-03-06, 2028-02-22, 2028-02-17, 2028-02-24, 2028-02-21, 2028-02-16
    And the loan came from a renewal
    And the lender may not recall the loan
    When early settlement is requested
    Then it is refused

    Examples:
      | id        | catches              |
      | 054-C-195 | request_date ignored |

  @oc054.I.10.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-196
    Given the contract is registered
    And the trade date is 2026-02-18
    And the agreed maturity is 2026-04-02
    And the loan did not come from a renewal
    And the request date is 2026-04-02
    And the quantity is 292445
    And the request comes from the borrower
    And the requested quantity is <requested_quantity>
    And the lender may recall the loan
    And the extraordinary holidays are 2026-03-31, 2026-04-01, 2026-04-03, 2026-04-01
    When early settlement is requested
    Then the remaining quantity is <remaining_quantity>
    And the settlement date is 2026-04-06

    Examples:
      | id        | requested_quantity | remaining_quantity | catches                    |
      | 054-C-196 | 292445             | 0                  | the first of two twins     |
      | 054-C-197 | 292444             | 1                  | requested_quantity ignored |

  @oc054.I.2.ii @derived
  Scenario Outline: lending.early_settlement, from 054-C-198
    Given the contract is registered
    And the trade date is 2026-02-18
    And the agreed maturity is 2026-04-02
    And the loan did not come from a renewal
    And the request date is 2026-04-02
    And the quantity is 292445
    And the request comes from the borrower
    And the requested quantity is 292444
    And the lender may recall the loan
    When early settlement is requested
    Then it is refused

    Examples:
      | id        | catches                        |
      | 054-C-198 | extraordinary_holidays ignored |

  @oc054.I.2.ii @derived
  Scenario Outline: lending.early_settlement, from 054-C-199
    Given the contract is registered
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the loan <renewed> from a renewal
    And the request date is <request_date>
    And the quantity is <quantity>
    And the request comes from the borrower
    And the requested quantity is <requested_quantity>
    And the lender may recall the loan
    And the agreed grace date is <agreed_grace_date>
    And the extraordinary holidays are <extraordinary_holidays>
    When early settlement is requested
    Then the remaining quantity is <remaining_quantity>
    And the settlement date is <settlement_date>

    Examples:
      | id        | trade_date | agreed_maturity | renewed      | request_date | quantity | requested_quantity | agreed_grace_date | extraordinary_holidays | remaining_quantity | settlement_date | catches                 |
      | 054-C-199 | 2026-02-18 | 2026-05-04      | did not come | 2026-04-02   | 292445   | 292444             | none              | none                   | 1                  | 2026-04-06      | agreed_maturity ignored |
      | 054-C-200 | 2027-12-23 | 2029-12-23      | came         | 2028-01-24   | 3802160  | 3802160            | 2027-12-30        | 2028-01-21             | 0                  | 2028-01-25      | the first of two twins  |

  @oc054.I.2.ii @derived
  Scenario Outline: lending.early_settlement, from 054-C-201
    Given the contract is registered
    And the trade date is 2027-12-23
    And the agreed maturity is 2029-12-23
    And the agreed grace date is 2029-01-02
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
      | 054-C-201 | agreed_grace_date ignored |

  @oc054.II.2.iii @derived
  Scenario Outline: lending.early_settlement, from 054-C-202
    Given the contract is registered-etf
    And the trade date is 2028-10-11
    And the agreed maturity is 2029-11-21
    And the agreed grace date is 2028-11-21
    And the request date is 2028-11-22
    And the quantity is 89053
    And the request comes from the lender
    And the requested quantity is 89053
    And the extraordinary holidays are 2028-11-14, 2028-11-16
    And the loan came from a renewal
    And the lender may recall the loan
    When early settlement is requested
    Then the remaining quantity is 0

    Examples:
      | id        | catches                |
      | 054-C-202 | the first of two twins |

  @oc054.II.2.iii @derived
  Scenario Outline: lending.early_settlement, from 054-C-203
    Given the contract is registered-etf
    And the trade date is 2028-10-11
    And the agreed maturity is 2029-11-21
    And the agreed grace date is 2028-11-21
    And the request date is 2028-11-22
    And the quantity is 89053
    And the request comes from the lender
    And the requested quantity is 89053
    And the extraordinary holidays are 2028-11-14, 2028-11-16
    And the loan came from a renewal
    And the lender may not recall the loan
    When early settlement is requested
    Then it is refused

    Examples:
      | id        | catches                   |
      | 054-C-203 | lender_may_recall ignored |

  @oc054.I.10.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-204
    Given the contract is registered
    And the trade date is 2025-07-08
    And the agreed maturity is 2026-07-09
    And the agreed grace date is 2025-07-09
    And the loan came from a renewal
    And the extraordinary holidays are 2025-07-02, 2025-07-03, 2025-07-04, 2025-07-11, 2026-06-01, 2026-06-03, 2026-06-05, 2026-06-08, 2026-07-03, 2026-07-06, 2026-07-10
    And the request date is 2026-07-08
    And the quantity is 3437000000
    And the request comes from the borrower
    And the requested quantity is 3802160
    And the lender may not recall the loan
    When early settlement is requested
    Then the remaining quantity is 3433197840
    And the settlement date is 2026-07-09

    Examples:
      | id        | catches                        |
      | 054-C-204 | 9 July taken as closed; agreed_maturity on a holiday of São Paulo |

  @oc054.II.2.ii @derived
  Scenario Outline: lending.early_settlement, from 054-C-205
    Given the contract is registered-etf
    And the trade date is 2025-07-08
    And the agreed maturity is 2026-07-09
    And the agreed grace date is 2025-07-09
    And the loan came from a renewal
    And the extraordinary holidays are 2025-07-02, 2025-07-03, 2025-07-04, 2025-07-11, 2026-06-01, 2026-06-03, 2026-06-05, 2026-06-08, 2026-07-03, 2026-07-06, 2026-07-10
    And the request date is 2026-07-08
    And the quantity is 3437000000
    And the request comes from the borrower
    And the requested quantity is 3802160
    And the lender may not recall the loan
    When early settlement is requested
    Then it is refused

    Examples:
      | id        | catches          |
      | 054-C-205 | contract ignored |

  @oc054.IV.2.i @derived
  Scenario Outline: lending.early_settlement, from 054-C-206
    Given the contract is electronic-d1
    And the trade date is 2025-02-28
    And the request date is 2025-03-05
    And the quantity is 1
    And the request comes from the lender
    And the requested quantity is 1
    And the extraordinary holidays are 2025-03-06, 2025-03-07, 2025-03-07, 2025-03-10, 2025-03-07
    And the loan came from a renewal
    And the lender may recall the loan
    When early settlement is requested
    Then the remaining quantity is 0

    Examples:
      | id        | catches                        |
      | 054-C-206 | quantity at its least, where it tells |

  @oc054.IV.2.i @derived
  Scenario Outline: lending.early_settlement, from 054-C-207
    Given the contract is electronic-d1
    And the trade date is 2025-03-05
    And the request date is 2025-03-05
    And the quantity is 1
    And the request comes from the lender
    And the requested quantity is 1
    And the extraordinary holidays are 2025-03-06, 2025-03-07, 2025-03-07, 2025-03-10, 2025-03-07
    And the loan came from a renewal
    And the lender may recall the loan
    When early settlement is requested
    Then it is refused

    Examples:
      | id        | catches                        |
      | 054-C-207 | trade_date ignored; a refusal as before-window with renewed true |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-208
    Given the contract is electronic-d1
    And the trade date is 2024-12-13
    And the quantity is <quantity>
    And the request comes from the borrower
    And the request date is 2024-12-23
    And the requested quantity is 350
    And the extraordinary holidays are 2001-02-14, 2024-12-24, 2024-12-26
    When early settlement is requested
    Then the remaining quantity is <remaining_quantity>
    And the settlement date is 2024-12-27

    Examples:
      | id        | quantity   | remaining_quantity | catches                |
      | 054-C-208 | 4000000000 | 3999999650         | the first of two twins |
      | 054-C-209 | 5000000000 | 4999999650         | quantity ignored       |

  @oc054.IV.2.i @derived
  Scenario Outline: lending.early_settlement, from 054-C-210
    Given the contract is electronic-d1
    And the trade date is 2024-12-13
    And the quantity is 5000000000
    And the request comes from the borrower
    And the request date is 2024-12-20
    And the requested quantity is <requested_quantity>
    And the extraordinary holidays are 2001-02-14, 2024-12-24, 2024-12-26
    When early settlement is requested
    Then the remaining quantity is <remaining_quantity>
    And the settlement date is 2024-12-23

    Examples:
      | id        | requested_quantity | remaining_quantity | catches                    |
      | 054-C-210 | 350                | 4999999650         | request_date ignored       |
      | 054-C-211 | 352                | 4999999648         | requested_quantity ignored |

  @oc054.III.8.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-212
    Given the contract is electronic-d0
    And the trade date is 2024-12-30
    And the extraordinary holidays are 2025-01-02
    And the request date is 2024-12-31
    And the quantity is 5000000000
    And the request comes from the borrower
    And the requested quantity is 1
    When early settlement is requested
    Then the remaining quantity is 4999999999
    And the settlement date is 2025-01-03

    Examples:
      | id        | catches                |
      | 054-C-212 | the first of two twins |

  @oc054.III.2.i @derived
  Scenario Outline: lending.early_settlement, from 054-C-213
    Given the contract is electronic-d0
    And the trade date is 2024-12-30
    And the request date is 2024-12-31
    And the quantity is 5000000000
    And the request comes from the borrower
    And the requested quantity is 1
    When early settlement is requested
    Then the remaining quantity is 4999999999
    And the settlement date is 2025-01-02

    Examples:
      | id        | catches                        |
      | 054-C-213 | extraordinary_holidays ignored |

  @oc054.I.10.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-214
    Given the contract is registered
    And the trade date is 2028-03-01
    And the agreed maturity is 2029-05-01
    And the agreed grace date is 2028-04-28
    And the loan came from a renewal
    And the extraordinary holidays are 2028-04-22, 2028-04-23, 2028-04-24, 2028-05-03, 2028-05-04, 2028-05-05, 2028-05-08, 2028-05-09, 2028-05-10, 2028-05-11, 2029-03-23, 2029-03-25, 2029-04-23, 2029-04-26, 2029-04-27, 2029-05-02, 2029-05-04, 2029-05-08, 2079-06-14
    And the request date is 2029-04-30
    And the quantity is 4177257066
    And the request comes from the borrower
    And the requested quantity is 4177257067
    And the lender may not recall the loan
    When early settlement is requested
    Then it is refused

    Examples:
      | id        | catches                        |
      | 054-C-214 | a refusal as quantity-exceeds-open with request_date just past a closed anniversary of agreed_grace_date |

  @oc054.I.10.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-215
    Given the contract is registered
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the extraordinary holidays are <extraordinary_holidays>
    And the request date is <request_date>
    And the quantity is <quantity>
    And the request comes from the lender
    And the requested quantity is <requested_quantity>
    And the lender may recall the loan
    And the loan <renewed> from a renewal
    And the agreed grace date is <agreed_grace_date>
    When early settlement is requested
    Then the remaining quantity is <remaining_quantity>

    Examples:
      | id        | trade_date | agreed_maturity | request_date | quantity  | requested_quantity | renewed      | agreed_grace_date | remaining_quantity | extraordinary_holidays         | catches                        |
      | 054-C-215 | 2025-01-02 | 2027-01-02      | 2027-01-07   | 544970311 | 380912246          | came         | none              | 164058065          | 2027-01-06, 2027-01-04, 2026-12-29, 2025-02-12, 2025-02-07, 2025-01-03, 2027-01-05, 2026-12-30, 2025-02-13, 2025-02-10, 2025-01-06 | trade_date just after New Year's Day; agreed_maturity just after New Year's Day |
      | 054-C-216 | 2025-06-20 | 2026-06-03      | 2026-06-03   | 405490    | 292445             | did not come | 2025-07-11        | 113045             | 2024-05-07, 2024-10-31, 2025-05-08, 2026-06-01, 2024-10-02, 2025-04-04, 2026-05-29, 2024-07-05, 2025-01-03, 2025-07-07, 2024-06-06, 2024-12-03, 2025-06-06, 2026-06-02, 2024-09-03, 2025-03-06, 2026-05-28, 2024-08-05, 2025-02-03, 2025-07-13 | trade_date just after Corpus Christi; request_date on agreed_maturity with requested_by lender |

  @oc054.I.10.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-217
    Given the contract is registered
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the agreed grace date is <agreed_grace_date>
    And the extraordinary holidays are <extraordinary_holidays>
    And the request date is <request_date>
    And the quantity is <quantity>
    And the request comes from the borrower
    And the requested quantity is <requested_quantity>
    And the loan <renewed> from a renewal
    And the lender <lender_may_recall> recall the loan
    When early settlement is requested
    Then the remaining quantity is <remaining_quantity>
    And the settlement date is <settlement_date>

    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | request_date | quantity   | requested_quantity | renewed      | lender_may_recall | remaining_quantity | settlement_date | extraordinary_holidays         | catches                        |
      | 054-C-217 | 2026-02-10 | 2026-02-16      | 2026-02-13        | 2026-02-13   | 3437199522 | 3802160            | did not come | may not           | 3433397362         | 2026-02-18      | 2026-02-09, 2026-02-11, 2026-02-12, 2026-02-15, 2026-02-19, 2026-02-23 | Carnival taken as open; agreed_maturity on Carnival |
      | 054-C-218 | 2028-12-19 | 2029-12-26      | 2029-01-02        | 2029-12-26   | 544970311  | 380912246          | came         | may               | 164058065          | 2029-12-28      | 2028-12-26, 2029-12-21, 2029-12-24, 2029-12-27 | agreed_grace_date just after New Year's Day; request_date on agreed_maturity with renewed true |
      | 054-C-219 | 2028-12-28 | 2030-03-06      | 2028-12-29        | 2029-01-29   | 5000000000 | 3629086571         | did not come | may not           | 1370913429         | 2029-02-01      | 2030-03-12, 2030-03-06, 2030-02-15, 2029-02-05, 2029-01-31, 2029-01-28, 2029-01-25, 2029-01-23, 2029-01-07, 2029-01-02, 2030-03-08, 2030-02-19, 2029-02-06, 2029-02-02, 2029-01-30, 2029-01-26, 2029-01-24, 2029-01-22, 2029-01-03, 2028-12-22 | the other calendar at one step; agreed_grace_date just before New Year's Day |
      | 054-C-220 | 2026-03-31 | 2026-04-03      | none              | 2026-04-06   | 5000000000 | 9001               | did not come | may not           | 4999990999         | 2026-04-08      | 2079-06-14, 2026-04-07, 2026-04-01, 2026-04-13, 2026-04-03, 2026-04-09, 2026-04-02 | agreed_maturity on Good Friday; request_date just after Good Friday |
      | 054-C-221 | 2026-09-08 | 2027-11-10      | 2026-10-08        | 2027-10-08   | 91151      | 9001               | did not come | may not           | 82150              | 2027-10-15      | 2026-12-23, 2027-10-11, 2027-10-13, 2027-10-14, 2027-10-18, 2027-10-20, 2027-11-05, 2027-11-07, 2027-11-09, 2027-11-11, 2027-11-12, 2027-11-13, 2027-11-17, 2079-06-14, 2079-12-22 | request_date 1 years after agreed_grace_date, on an open day |
      | 054-C-222 | 2028-04-27 | 2029-04-28      | 2028-04-28        | 2029-04-27   | 3437199522 | 3802160            | did not come | may not           | 3433397362         | 2029-04-30      | 2028-04-22, 2028-04-23, 2028-04-24, 2029-03-23, 2029-03-25, 2029-04-23, 2029-04-26, 2029-05-02, 2029-05-04, 2079-06-14 | settlement_date just before an ordinary holiday; agreed_maturity 1 years after agreed_grace_date, on a closed day |
      | 054-C-223 | 2028-04-13 | 2028-07-01      | 2028-04-17        | 2028-04-20   | 5000000000 | 9001               | did not come | may not           | 4999990999         | 2028-04-25      | 2028-08-04, 2028-08-02, 2028-07-31, 2028-07-27, 2028-07-25, 2028-07-21, 2028-07-19, 2028-07-17, 2028-07-13, 2028-07-11, 2028-07-07, 2028-07-05, 2028-07-03, 2028-06-29, 2028-06-27, 2028-06-23, 2028-06-21, 2028-06-19, 2028-06-14, 2028-04-24 | trade_date just before Good Friday; agreed_grace_date just after Good Friday |
      | 054-C-224 | 2028-05-30 | 2028-06-15      | 2028-06-08        | 2028-06-29   | 4454035112 | 3857475236         | did not come | may not           | 596559876          | 2028-06-30      | 2028-06-28, 2028-06-26, 2028-06-22, 2028-06-20, 2028-06-14, 2028-06-12, 2028-06-07, 2028-06-05, 2028-06-01, 2028-05-26, 2028-06-27, 2028-06-23, 2028-06-21, 2028-06-16, 2028-06-13, 2028-06-09, 2028-06-06, 2028-06-02, 2028-05-31, 2001-02-14 | agreed_maturity on Corpus Christi |
      | 054-C-225 | 2027-12-27 | 2028-11-17      | 2028-11-14        | 2028-11-14   | 5000000000 | 3629086571         | did not come | may not           | 1370913429         | 2028-11-17      | 2028-11-16, 2028-11-21, 2079-06-14, 2028-11-16, 2028-11-21, 2079-06-14 | agreed_maturity just before 20 November; settlement_date just before 20 November |
      | 054-C-226 | 2025-01-07 | 2027-01-07      | none              | 2027-01-07   | 155040404  | 77243407           | did not come | may not           | 77796997           | 2027-01-08      | 2025-01-02, 2025-01-03, 2025-01-06, 2025-01-08, 2025-01-10, 2025-02-07, 2025-02-10, 2025-02-12, 2025-02-13, 2025-12-30, 2026-01-02, 2026-12-29, 2026-12-30, 2027-01-04, 2027-01-05, 2027-01-06, 2027-01-12 | request_date 2 years after trade_date, on an open day; closures on either side of a day with no session, of which the second tells |
      | 054-C-227 | 2028-11-14 | 2029-10-02      | none              | 2029-01-25   | 91151      | 9001               | did not come | may not           | 82150              | 2029-01-29      | 2029-01-30, 2029-01-23, 2028-11-17, 2028-08-16, 2028-05-18, 2028-02-14, 2027-11-17, 2029-01-26, 2029-01-22, 2028-10-17, 2028-07-18, 2028-04-17, 2028-01-14, 2027-10-15, 2029-01-24, 2028-12-19, 2028-09-15, 2028-06-19, 2028-03-16, 2027-12-16 | request_date on a holiday of São Paulo |
      | 054-C-228 | 2025-02-27 | 2025-03-06      | none              | 2025-03-12   | 95         | 1                  | did not come | may not           | 94                 | 2025-03-17      | 2001-02-14, 2025-02-28, 2025-03-04, 2025-03-05, 2025-03-06, 2025-03-07, 2025-03-10, 2025-03-11, 2025-03-13, 2025-03-14, 2025-03-18, 2025-03-19, 2025-03-20, 2025-03-21, 2025-03-24, 2025-03-25, 2025-03-26, 2025-04-07, 2025-04-08 | a closed day taken off twice   |
      | 054-C-229 | 2026-04-20 | 2026-05-03      | none              | 2026-05-08   | 5000000000 | 9001               | did not come | may not           | 4999990999         | 2026-05-11      | 2026-02-18, 2026-02-20, 2026-02-24, 2026-02-26, 2026-03-02, 2026-03-04, 2026-03-06, 2026-03-10, 2026-03-12, 2026-03-16, 2026-04-22, 2026-04-23, 2026-04-24, 2026-04-27, 2026-04-28, 2026-04-29, 2026-04-30, 2026-05-05, 2026-05-06, 2026-05-07 | a closure of nearly a fortnight |

  @oc054.I.2.ii @derived
  Scenario Outline: lending.early_settlement, from 054-C-230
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
    Then it is refused

    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | request_date | quantity   | requested_quantity | lender_may_recall | renewed      | extraordinary_holidays         | catches                        |
      | 054-C-230 | 2026-04-28 | 2026-05-29      | 2026-04-30        | 2026-04-29   | 486327     | 486327             | may               | came         | 2026-04-22, 2026-04-23, 2026-04-24, 2026-04-27, 2026-05-04, 2026-05-06, 2026-05-08, 2026-05-12, 2026-05-22, 2026-05-25, 2026-05-26, 2026-05-28, 2026-06-01, 2026-06-03 | agreed_grace_date just after a turn with a refusal as before-window with renewed true |
      | 054-C-231 | 2024-12-27 | 2026-03-02      | 2025-02-28        | 2025-02-28   | 3238543355 | 3238543356         | may not           | did not come | 2079-06-14, 2024-12-26, 2024-12-23 | a refusal as quantity-exceeds-open with agreed_maturity just past a closed anniversary of request_date; a refusal as quantity-exceeds-open with agreed_maturity just past a closed anniversary of agreed_grace_date |
      | 054-C-232 | 2028-12-28 | 2030-03-06      | 2029-03-05        | 2030-03-08   | 95         | 1                  | may not           | did not come | 2029-01-23, 2029-01-25, 2029-01-26, 2029-01-29, 2029-01-31, 2029-02-01, 2029-02-22, 2029-02-26, 2029-02-28, 2029-03-02, 2029-03-06, 2029-03-08, 2029-03-12, 2029-03-14, 2029-03-16, 2029-03-20, 2029-03-22, 2029-03-26, 2029-03-28, 2029-04-02 | a refusal as after-deadline with agreed_maturity just past a closed anniversary of agreed_grace_date |
      | 054-C-233 | 2026-10-06 | 2027-11-16      | 2026-11-13        | 2026-10-06   | 5000000000 | 9001               | may               | did not come | 2026-10-05, 2026-10-07, 2026-10-08, 2026-10-09, 2026-10-14, 2026-10-15, 2026-11-12, 2026-11-17, 2027-11-12, 2027-11-17 | a refusal as before-window with agreed_maturity just past a closed anniversary of agreed_grace_date |

  @oc054.I.2.ii @derived
  Scenario Outline: lending.early_settlement, from 054-C-234
    Given the contract is registered
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the agreed grace date is <agreed_grace_date>
    And the loan did not come from a renewal
    And the extraordinary holidays are <extraordinary_holidays>
    And the request date is <request_date>
    And the quantity is <quantity>
    And the request comes from the borrower
    And the requested quantity is <requested_quantity>
    And the lender may not recall the loan
    When early settlement is requested
    Then the remaining quantity is <remaining_quantity>
    And the settlement date is <settlement_date>

    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | request_date | quantity   | requested_quantity | remaining_quantity | settlement_date | extraordinary_holidays         | catches                        |
      | 054-C-234 | 2026-12-29 | 2028-12-29      | 2026-12-30        | 2028-12-26   | 405490     | 292445             | 113045             | 2028-12-27      | 2026-12-28, 2027-11-18, 2027-11-22, 2027-11-24, 2027-11-26, 2027-12-28, 2027-12-30, 2028-01-03, 2028-12-28, 2029-01-02 | agreed_maturity on a day with no session, taken for the session after |
      | 054-C-235 | 2028-12-28 | 2030-03-06      | 2029-03-06        | 2030-02-28   | 95         | 1                  | 94                 | 2030-03-01      | 2029-01-22, 2029-01-24, 2029-01-25, 2029-01-26, 2029-01-30, 2029-01-31, 2029-02-21, 2029-02-23, 2029-02-27, 2029-03-01, 2029-03-05, 2029-03-07, 2029-03-09, 2029-03-13, 2029-03-15, 2029-03-19, 2029-03-21, 2029-03-23, 2029-03-27, 2029-03-29 | settlement_date just before Carnival |
      | 054-C-236 | 2028-12-19 | 2029-12-26      | 2029-04-30        | 2029-11-19   | 3222584201 | 3222380629         | 203572             | 2029-11-21      | 2028-12-26, 2029-12-21, 2029-12-24, 2029-12-27 | 20 November taken as open after 2024; settlement_date just after 20 November |
      | 054-C-237 | 2024-11-19 | 2025-12-25      | 2024-11-28        | 2024-12-20   | 5000000000 | 9001               | 4999990999         | 2024-12-23      | 2026-01-02, 2025-12-30, 2025-12-29, 2025-12-26, 2024-12-24, 2024-12-03, 2024-11-29, 2024-11-27, 2024-11-25 | trade_date just before 20 November; agreed_maturity on an ordinary holiday |

  @oc054.I.2.iii @derived
  Scenario Outline: lending.early_settlement, from 054-C-238
    Given the contract is registered
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the agreed grace date is <agreed_grace_date>
    And the loan did not come from a renewal
    And the extraordinary holidays are <extraordinary_holidays>
    And the request date is <request_date>
    And the quantity is <quantity>
    And the request comes from the lender
    And the requested quantity is <requested_quantity>
    And the lender <lender_may_recall> recall the loan
    When early settlement is requested
    Then it is refused

    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | request_date | quantity  | requested_quantity | lender_may_recall | extraordinary_holidays         | catches                        |
      | 054-C-238 | 2028-12-28 | 2030-03-06      | 2029-03-05        | 2029-03-05   | 155040404 | 77243407           | may not           | 2029-01-23, 2029-01-25, 2029-01-26, 2029-01-29, 2029-01-31, 2029-02-01, 2029-02-22, 2029-02-26, 2029-02-28, 2029-03-02, 2029-03-06, 2029-03-08, 2029-03-12, 2029-03-14, 2029-03-16, 2029-03-20, 2029-03-22, 2029-03-26, 2029-03-28, 2029-04-02 | a refusal as recall-not-agreed with agreed_maturity just past a closed anniversary of agreed_grace_date |
      | 054-C-239 | 2026-02-18 | 2026-04-02      | none              | 2026-04-08   | 95        | 1                  | may               | 2026-02-19, 2026-02-23, 2026-03-27, 2026-03-30, 2026-03-31, 2026-04-01, 2026-04-03 | a closed day taken off twice   |

  @oc054.II.2.ii @derived
  Scenario Outline: lending.early_settlement, from 054-C-240
    Given the contract is registered-etf
    And the trade date is 2028-02-11
    And the agreed maturity is 2029-02-14
    And the request date is 2028-02-11
    And the quantity is 97948
    And the request comes from the borrower
    And the requested quantity is 89142
    And the extraordinary holidays are 2028-02-08, 2028-02-10, 2028-02-14, 2028-02-16, 2029-02-06, 2029-02-08
    And the lender may recall the loan
    When early settlement is requested
    Then it is refused

    Examples:
      | id        | catches                        |
      | 054-C-240 | a refusal as before-window with agreed_maturity just past a closed anniversary of trade_date; a refusal as before-window with agreed_maturity just past a closed anniversary of request_date |

  @oc054.II.2.ii @derived
  Scenario Outline: lending.early_settlement, from 054-C-241
    Given the contract is registered-etf
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the agreed grace date is <agreed_grace_date>
    And the request date is <request_date>
    And the quantity is <quantity>
    And the request comes from the <requested_by>
    And the requested quantity is <requested_quantity>
    And the extraordinary holidays are <extraordinary_holidays>
    And the loan <renewed> from a renewal
    And the lender <lender_may_recall> recall the loan
    When early settlement is requested
    Then it is refused

    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | request_date | quantity   | requested_by | requested_quantity | renewed      | lender_may_recall | extraordinary_holidays         | catches                        |
      | 054-C-241 | 2027-01-25 | 2027-05-28      | 2027-01-26        | 2028-05-29   | 13833      | borrower     | 1                  | did not come | may               | 2001-02-14, 2027-01-14, 2027-01-18, 2027-01-20, 2027-01-22, 2027-01-27, 2027-01-28, 2027-05-25, 2027-05-26, 2027-05-28, 2027-06-01, 2027-06-03, 2028-05-24, 2028-05-26, 2028-05-30 | a refusal as after-deadline with request_date just past a closed anniversary of agreed_maturity |
      | 054-C-242 | 2025-11-18 | 2025-11-22      | 2025-11-21        | 2027-11-22   | 1          | borrower     | 1                  | did not come | may not           | 2025-11-13, 2025-11-17, 2025-11-19, 2025-11-20, 2025-11-24, 2025-11-26, 2025-11-28, 2025-12-02, 2025-12-09, 2025-12-26 | a refusal as after-deadline with request_date just past a closed anniversary of agreed_grace_date |
      | 054-C-243 | 2026-01-02 | 2027-05-05      | none              | 2027-01-04   | 2627536526 | lender       | 2627536527         | came         | may               | 2025-12-26, 2025-12-30, 2026-12-04, 2026-12-23, 2026-12-28, 2027-01-06 | a refusal as quantity-exceeds-open with lender_may_recall true; a refusal as quantity-exceeds-open with request_date just past a closed anniversary of trade_date |

  @oc054.II.2.ii @derived
  Scenario Outline: lending.early_settlement, from 054-C-244
    Given the contract is registered-etf
    And the trade date is 2027-09-08
    And the agreed maturity is 2027-09-11
    And the agreed grace date is 2027-09-09
    And the request date is 2029-09-10
    And the quantity is 274
    And the request comes from the lender
    And the requested quantity is 274
    And the extraordinary holidays are 2001-02-14, 2027-08-28, 2027-09-01, 2027-09-03, 2027-09-05, 2027-09-10, 2027-09-11, 2027-09-13, 2027-09-14, 2027-09-15, 2029-09-03, 2029-09-04, 2029-09-06, 2029-09-11
    And the loan came from a renewal
    When early settlement is requested
    Then it is refused

    Examples:
      | id        | catches                        |
      | 054-C-244 | a refusal as recall-not-agreed with request_date just past a closed anniversary of agreed_grace_date |

  @oc054.II.2.ii @derived
  Scenario Outline: lending.early_settlement, from 054-C-245
    Given the contract is registered-etf
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the agreed grace date is <agreed_grace_date>
    And the request date is <request_date>
    And the quantity is <quantity>
    And the request comes from the borrower
    And the requested quantity is <requested_quantity>
    And the extraordinary holidays are <extraordinary_holidays>
    And the lender <lender_may_recall> recall the loan
    And the loan <renewed> from a renewal
    When early settlement is requested
    Then the remaining quantity is <remaining_quantity>
    And the settlement date is <settlement_date>

    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | request_date | quantity   | requested_quantity | lender_may_recall | renewed      | remaining_quantity | settlement_date | extraordinary_holidays         | catches                        |
      | 054-C-245 | 2024-05-28 | 2025-12-24      | 2024-05-29        | 2024-05-29   | 5000000000 | 2657767680         | may               | came         | 2342232320         | 2024-05-31      | 2001-02-14, 2024-05-23, 2024-05-26, 2024-05-27, 2024-06-03, 2024-06-04, 2025-12-18, 2025-12-24, 2025-12-29 | agreed_grace_date just before Corpus Christi |
      | 054-C-246 | 2027-01-25 | 2029-01-12      | 2027-05-25        | 2027-05-25   | 4639927435 | 125034             | may not           | came         | 4639802401         | 2027-05-26      | 2001-02-14, 2027-01-14, 2027-01-18, 2027-01-20, 2027-01-22, 2027-01-27, 2027-01-28, 2027-05-20, 2027-05-28, 2027-05-31, 2027-06-01, 2027-06-02, 2027-06-03, 2027-06-04, 2027-06-07, 2027-12-30, 2028-01-03, 2028-01-26 | settlement_date just before Corpus Christi |
      | 054-C-247 | 2026-03-31 | 2027-04-01      | none              | 2026-04-01   | 2697329    | 1                  | may               | did not come | 2697328            | 2026-04-02      | 2026-03-27, 2026-04-06, 2026-04-17 | settlement_date just before Good Friday; agreed_maturity 1 years after request_date, on an open day |
      | 054-C-248 | 2026-12-28 | 2026-12-31      | 2026-12-29        | 2026-12-29   | 5000000000 | 2657767680         | may               | did not come | 2342232320         | 2026-12-30      | 2079-06-14, 2026-12-23, 2026-12-18, 2027-01-04, 2026-12-22, 2026-12-17, 2026-12-24, 2026-12-21, 2026-12-16 | agreed_maturity on a day with no session, taken for the session before |
      | 054-C-249 | 2024-07-11 | 2026-07-11      | none              | 2025-07-11   | 42590460   | 1                  | may               | did not come | 42590459           | 2025-07-14      | 2026-04-22, 2026-04-17, 2026-03-09, 2026-02-04, 2026-01-06, 2025-12-04, 2025-11-04, 2025-10-06, 2025-09-05, 2025-08-07, 2025-07-09, 2025-06-09, 2025-05-09, 2025-04-07, 2025-03-07, 2025-02-04, 2025-01-06, 2024-12-04, 2024-11-01, 2024-10-03 | agreed_maturity 1 years after request_date, on a closed day |

  @oc054.II.2.iii @derived
  Scenario Outline: lending.early_settlement, from 054-C-250
    Given the contract is registered-etf
    And the trade date is 2028-02-10
    And the agreed maturity is 2029-02-14
    And the request date is 2028-02-10
    And the quantity is 1
    And the request comes from the lender
    And the requested quantity is 1
    And the extraordinary holidays are 2028-02-04, 2028-02-11, 2028-02-15, 2029-02-07, 2029-02-09, 2029-02-14, 2029-02-15
    When early settlement is requested
    Then it is refused

    Examples:
      | id        | catches                        |
      | 054-C-250 | a refusal as recall-not-agreed with agreed_maturity just past a closed anniversary of trade_date |

  @oc054.II.2.iii @derived
  Scenario Outline: lending.early_settlement, from 054-C-251
    Given the contract is registered-etf
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the request date is <request_date>
    And the quantity is 5000000000
    And the request comes from the lender
    And the requested quantity is 2657767680
    And the loan came from a renewal
    And the lender <lender_may_recall> recall the loan
    And the extraordinary holidays are <extraordinary_holidays>
    When early settlement is requested
    Then it is refused

    Examples:
      | id        | trade_date | agreed_maturity | request_date | lender_may_recall | extraordinary_holidays         | catches                        |
      | 054-C-251 | 2026-01-02 | 2027-01-04      | 2027-01-04   | may               | 2025-12-26, 2025-12-30, 2026-12-04, 2026-12-23, 2026-12-28, 2027-01-06 | a refusal as after-deadline with request_date just past a closed anniversary of trade_date; a refusal as after-deadline with agreed_maturity just past a closed anniversary of trade_date |
      | 054-C-252 | 2028-06-30 | 2028-07-01      | 2029-07-02   | may not           | 2028-06-27, 2028-06-29, 2028-07-01, 2028-07-03, 2028-07-04, 2028-07-06, 2028-07-07, 2028-07-10, 2028-07-11, 2028-07-12, 2029-01-03 | a refusal as recall-not-agreed with request_date just past a closed anniversary of agreed_maturity |

  @oc054.II.2.iii @derived
  Scenario Outline: lending.early_settlement, from 054-C-253
    Given the contract is registered-etf
    And the trade date is 2026-03-31
    And the agreed maturity is 2026-04-06
    And the agreed grace date is 2026-04-02
    And the request date is 2026-04-02
    And the quantity is 5000000000
    And the request comes from the lender
    And the requested quantity is 2657767680
    And the extraordinary holidays are 2026-03-17, 2026-03-20, 2026-03-30, 2026-04-01, 2026-04-06, 2026-04-07, 2026-04-09
    And the loan came from a renewal
    And the lender may recall the loan
    When early settlement is requested
    Then the remaining quantity is 2342232320

    Examples:
      | id        | catches                        |
      | 054-C-253 | agreed_maturity just after Good Friday; agreed_grace_date just before Good Friday |

  @oc054.II.9.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-254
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
      | 054-C-254 | 2025-11-18 | 2025-11-22      | 2025-11-21        | 2025-11-21   | 1          | 1                  | came         | may not           | 0                  | 2025-11-25      | 2025-11-13, 2025-11-16, 2025-11-17, 2025-11-19, 2025-11-20, 2025-11-24, 2025-11-26, 2025-12-09, 2025-12-26, 2079-06-14 | request_date just after 20 November; quantity at its least, where it tells |
      | 054-C-255 | 2025-06-18 | 2025-11-20      | 2025-06-20        | 2025-06-20   | 5000000000 | 2657767680         | came         | may not           | 2342232320         | 2025-06-25      | 2025-10-10, 2025-06-23, 2025-06-11, 2025-06-26, 2025-06-17, 2025-06-09, 2025-06-24, 2025-06-13 | agreed_maturity on 20 November; trade_date just before Corpus Christi |
      | 054-C-256 | 2027-01-25 | 2027-05-28      | 2027-01-26        | 2027-05-31   | 2700000    | 1                  | came         | may not           | 2699999            | 2027-06-02      | 2027-06-03, 2027-06-01, 2027-05-28, 2027-05-26, 2027-05-25, 2027-01-28, 2027-01-27, 2027-01-22, 2027-01-20, 2027-01-18, 2027-01-14, 2001-02-14 | agreed_maturity just after Corpus Christi |
      | 054-C-257 | 2024-11-14 | 2024-11-21      | 2024-11-19        | 2024-11-19   | 4639927435 | 125034             | came         | may not           | 4639802401         | 2024-11-25      | 2024-10-31, 2024-11-05, 2024-11-08, 2024-11-12, 2024-11-18, 2024-11-21, 2024-11-22, 2024-11-26 | agreed_grace_date just before 20 November |
      | 054-C-258 | 2028-12-22 | 2029-12-22      | 2028-12-26        | 2028-12-26   | 274        | 274                | did not come | may               | 0                  | 2028-12-28      | 2030-04-09, 2030-04-02, 2030-03-26, 2030-03-19, 2030-03-12, 2030-03-01, 2030-02-22, 2030-02-15, 2030-02-08, 2030-02-01, 2030-01-25, 2030-01-18, 2029-12-24, 2029-12-21, 2029-12-20, 2029-01-02, 2028-12-27, 2028-12-25, 2028-12-21, 2028-12-20 | a closed day taken off twice; agreed_grace_date just after an ordinary holiday |
      | 054-C-259 | 2027-09-08 | 2027-09-11      | 2027-09-09        | 2027-09-09   | 42590460   | 1                  | did not come | may not           | 42590459           | 2027-09-16      | 2001-02-14, 2027-08-28, 2027-09-01, 2027-09-03, 2027-09-05, 2027-09-06, 2027-09-10, 2027-09-11, 2027-09-13, 2027-09-14, 2027-09-15 | dates close together, and a holiday before agreed_maturity |
      | 054-C-260 | 2027-12-20 | 2027-12-23      | 2027-12-22        | 2027-12-22   | 89142      | 89142              | did not come | may               | 0                  | 2027-12-27      | 2027-12-06, 2027-12-24, 2027-12-21, 2027-12-14, 2027-12-09, 2027-12-28, 2027-12-23, 2027-12-16, 2027-12-12, 2027-12-06 | settlement_date just after a day with no session |

    @reading.no-session-settlement.b3
    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | request_date | quantity   | requested_quantity | renewed      | lender_may_recall | remaining_quantity | settlement_date | extraordinary_holidays         | catches                        |
      | 054-C-261 | 2028-06-19 | 2029-12-24      | none              | 2029-12-20   | 4639927435 | 125034             | came         | may not           | 4639802401         | 2030-01-07      | 2028-06-14, 2028-06-16, 2029-12-19, 2029-12-21, 2029-12-26, 2029-12-27, 2029-12-28, 2030-01-02, 2030-01-03, 2030-01-04 | the other calendar at one step; closures on either side of a day with no session |
      | 054-C-262 | 2026-12-28 | 2027-01-01      | none              | 2026-12-29   | 4130756962 | 4128059633         | did not come | may               | 2697329            | 2027-01-06      | 2027-05-21, 2027-04-30, 2027-04-08, 2027-03-17, 2027-02-24, 2027-01-05, 2026-12-30, 2027-05-14, 2027-04-23, 2027-04-01, 2027-03-10, 2027-02-17, 2027-01-04, 2026-12-24, 2027-05-07, 2027-04-15, 2027-03-24, 2027-03-03, 2027-02-10, 2027-01-01 | a closed day taken off twice; agreed_maturity on New Year's Day |

    @reading.no-session-settlement.text
    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | request_date | quantity   | requested_quantity | renewed      | lender_may_recall | remaining_quantity | settlement_date | extraordinary_holidays         | catches                        |
      | 054-C-263 | 2028-06-19 | 2029-12-24      | none              | 2029-12-20   | 4639927435 | 125034             | came         | may not           | 4639802401         | 2029-12-24      | 2028-06-14, 2028-06-16, 2029-12-19, 2029-12-21, 2029-12-26, 2029-12-27, 2029-12-28, 2030-01-02, 2030-01-03, 2030-01-04 | the other calendar at one step; closures on either side of a day with no session |
      | 054-C-264 | 2026-12-28 | 2027-01-01      | none              | 2026-12-29   | 4130756962 | 4128059633         | did not come | may               | 2697329            | 2026-12-31      | 2027-05-21, 2027-04-30, 2027-04-08, 2027-03-17, 2027-02-24, 2027-01-05, 2026-12-30, 2027-05-14, 2027-04-23, 2027-04-01, 2027-03-10, 2027-02-17, 2027-01-04, 2026-12-24, 2027-05-07, 2027-04-15, 2027-03-24, 2027-03-03, 2027-02-10, 2027-01-01 | a closed day taken off twice; agreed_maturity on New Year's Day |

  @oc054.III.8.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-265
    Given the contract is electronic-d0
    And the trade date is 2026-11-23
    And the request date is 2026-12-29
    And the quantity is 4733017039
    And the request comes from the borrower
    And the requested quantity is 4733017040
    And the extraordinary holidays are 2026-11-16, 2026-11-19, 2026-12-17, 2026-12-18, 2026-12-21, 2026-12-22, 2026-12-23, 2026-12-24, 2026-12-28, 2026-12-30, 2027-01-04, 2027-01-05, 2027-01-06, 2027-01-07, 2027-01-08
    And the lender may recall the loan
    And the loan came from a renewal
    When early settlement is requested
    Then it is refused

    Examples:
      | id        | catches                        |
      | 054-C-265 | a refusal as quantity-exceeds-open with renewed true; a refusal as quantity-exceeds-open with lender_may_recall true |

  @oc054.III.8.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-266
    Given the contract is electronic-d0
    And the trade date is 2026-11-23
    And the request date is 2026-12-29
    And the quantity is 5000000000
    And the request comes from the lender
    And the requested quantity is 1
    And the extraordinary holidays are 2027-01-04, 2026-12-30, 2026-12-28, 2026-12-24, 2026-12-23, 2026-12-22, 2026-12-21, 2026-12-18, 2026-12-17, 2026-11-19, 2026-11-16
    And the lender may recall the loan
    And the loan came from a renewal
    When early settlement is requested
    Then the remaining quantity is 4999999999

    Examples:
      | id        | catches                        |
      | 054-C-266 | trade_date just after 20 November; a closure over the maturity before any roll |

  @oc054.III.8.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-267
    Given the contract is electronic-d0
    And the trade date is 2025-11-27
    And the request date is 2025-12-26
    And the quantity is 196376632
    And the request comes from the borrower
    And the requested quantity is 104020723
    And the extraordinary holidays are 2079-06-14, 2025-12-30, 2025-12-24, 2026-01-05, 2025-12-29, 2025-11-28, 2026-01-02, 2025-12-28, 2025-11-24
    And the lender may recall the loan
    When early settlement is requested
    Then the remaining quantity is 92355909
    And the settlement date is <settlement_date>

    @reading.no-session-settlement.b3
    Examples:
      | id        | settlement_date | catches                        |
      | 054-C-267 | 2026-01-06      | a closure up to the maturity before any roll; lender_may_recall true with renewed false |

    @reading.no-session-settlement.text
    Examples:
      | id        | settlement_date | catches                        |
      | 054-C-268 | 2025-12-31      | a closure up to the maturity before any roll; lender_may_recall true with renewed false |

  @oc054.IV.2.i @derived
  Scenario Outline: lending.early_settlement, from 054-C-269
    Given the contract is electronic-d1
    And the trade date is 2028-05-29
    And the extraordinary holidays are 2028-05-31, 2028-06-26, 2028-06-28, 2028-07-03, 2028-07-05, 2028-07-06, 2028-07-07, 2028-07-10, 2028-07-11, 2028-07-12
    And the request date is 2028-06-29
    And the quantity is 78722882
    And the request comes from the lender
    And the requested quantity is 78722883
    When early settlement is requested
    Then it is refused

    Examples:
      | id        | catches                        |
      | 054-C-269 | a refusal as quantity-exceeds-open with request_date whole months from trade_date |

  @oc054.IV.2.i @derived
  Scenario Outline: lending.early_settlement, from 054-C-270
    Given the contract is electronic-d1
    And the trade date is <trade_date>
    And the quantity is 461300
    And the request comes from the borrower
    And the request date is <request_date>
    And the requested quantity is 350
    And the extraordinary holidays are <extraordinary_holidays>
    And the loan came from a renewal
    And the lender may recall the loan
    When early settlement is requested
    Then it is refused

    Examples:
      | id        | trade_date | request_date | extraordinary_holidays         | catches                        |
      | 054-C-270 | 2024-11-29 | 2025-01-02   | 2024-11-21, 2024-11-22, 2024-11-25, 2024-11-26, 2024-11-27, 2024-11-28, 2024-12-23, 2024-12-26, 2024-12-27, 2024-12-30, 2025-01-08, 2025-01-10 | the other calendar at one step |
      | 054-C-271 | 2028-04-10 | 2030-04-10   | 2028-04-05, 2028-04-11, 2028-04-12, 2028-04-13, 2028-04-17, 2028-05-15, 2028-05-16, 2028-05-17, 2028-05-18, 2028-05-19, 2028-05-22, 2028-05-23, 2030-04-08 | a refusal as after-deadline with request_date whole years from trade_date |

  @oc054.IV.2.i @derived
  Scenario Outline: lending.early_settlement, from 054-C-272
    Given the contract is electronic-d1
    And the trade date is 2024-11-29
    And the quantity is 3269613469
    And the request comes from the lender
    And the request date is 2024-12-30
    And the requested quantity is 350
    And the extraordinary holidays are 2025-01-09, 2025-01-08, 2025-01-07, 2025-01-06, 2025-01-02, 2024-12-27, 2024-12-26, 2024-12-23, 2024-11-28, 2024-11-27, 2024-11-26, 2024-11-25, 2024-11-22, 2024-11-21
    And the lender may not recall the loan
    When early settlement is requested
    Then the remaining quantity is 3269613119

    Examples:
      | id        | catches                        |
      | 054-C-272 | lender_may_recall sent as false with requested_by lender |

  @oc054.IV.2.i @derived
  Scenario Outline: lending.early_settlement, from 054-C-273
    Given the contract is electronic-d1
    And the trade date is 2027-03-29
    And the loan came from a renewal
    And the request date is 2027-03-30
    And the quantity is 3269613469
    And the request comes from the lender
    And the requested quantity is 350
    And the extraordinary holidays are 2027-05-06, 2027-05-02, 2027-04-28, 2027-05-04, 2027-04-30
    When early settlement is requested
    Then the remaining quantity is 3269613119

    Examples:
      | id        | catches                        |
      | 054-C-273 | trade_date just after Good Friday; lender_may_recall false with renewed true |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-274
    Given the contract is electronic-d1
    And the trade date is <trade_date>
    And the extraordinary holidays are <extraordinary_holidays>
    And the quantity is <quantity>
    And the request comes from the borrower
    And the request date is <request_date>
    And the requested quantity is <requested_quantity>
    And the lender may recall the loan
    And the loan came from a renewal
    When early settlement is requested
    Then the remaining quantity is <remaining_quantity>
    And the settlement date is <settlement_date>

    Examples:
      | id        | trade_date | quantity   | request_date | requested_quantity | remaining_quantity | settlement_date | extraordinary_holidays         | catches                        |
      | 054-C-274 | 2025-10-17 | 461300     | 2025-11-18   | 350                | 460950             | 2025-11-24      | 2025-11-12, 2025-11-14, 2025-11-17, 2025-11-19, 2025-11-20, 2025-11-21, 2025-11-26, 2025-11-28, 2025-11-14 | a closure from the maturity before any roll |

    @reading.no-session-settlement.b3
    Examples:
      | id        | trade_date | quantity   | request_date | requested_quantity | remaining_quantity | settlement_date | extraordinary_holidays         | catches                        |
      | 054-C-275 | 2024-11-29 | 5000000000 | 2024-12-30   | 1755335508         | 3244664492         | 2025-01-03      | 2024-11-21, 2024-11-22, 2024-11-25, 2024-11-26, 2024-11-27, 2024-11-28, 2024-12-23, 2024-12-26, 2024-12-27, 2025-01-02, 2025-01-07, 2025-01-08, 2025-01-09 | closures on either side of a day with no session, of which the second tells |

    @reading.no-session-settlement.text
    Examples:
      | id        | trade_date | quantity   | request_date | requested_quantity | remaining_quantity | settlement_date | extraordinary_holidays         | catches                        |
      | 054-C-276 | 2024-11-29 | 5000000000 | 2024-12-30   | 1755335508         | 3244664492         | 2024-12-31      | 2024-11-21, 2024-11-22, 2024-11-25, 2024-11-26, 2024-11-27, 2024-11-28, 2024-12-23, 2024-12-26, 2024-12-27, 2025-01-02, 2025-01-07, 2025-01-08, 2025-01-09 | closures on either side of a day with no session, of which the second tells |

  @oc054.II.3 @derived
  Scenario Outline: lending.cancellation, from 054-C-277
    Given the contract is registered-etf
    And the trade date is 2025-02-28
    And the request date is 2025-02-28
    And the counterparty agrees
    And B3 authorises it
    And the extraordinary holidays are 2079-06-14, 2025-03-10, 2025-03-05, 2025-02-24, 2025-03-12, 2025-03-07, 2025-03-02, 2025-03-11, 2025-03-06, 2025-02-27, 2079-06-14, 2025-03-10, 2025-03-05, 2025-02-24, 2025-03-12, 2025-03-07, 2025-03-02, 2025-03-11, 2025-03-06, 2025-02-27
    When cancellation is requested
    Then it is accepted

    Examples:
      | id        | catches              |
      | 054-C-277 | just before Carnival |

  @oc054.II.3 @derived
  Scenario Outline: lending.cancellation, from 054-C-278
    Given the contract is registered-etf
    And the trade date is 2025-02-25
    And the request date is 2025-02-28
    And the counterparty agrees
    And B3 authorises it
    And the extraordinary holidays are 2079-06-14, 2025-03-10, 2025-03-05, 2025-02-24, 2025-03-12, 2025-03-07, 2025-03-02, 2025-03-11, 2025-03-06, 2025-02-27, 2079-06-14, 2025-03-10, 2025-03-05, 2025-02-24, 2025-03-12, 2025-03-07, 2025-03-02, 2025-03-11, 2025-03-06, 2025-02-27
    When cancellation is requested
    Then it is refused

    Examples:
      | id        | catches            |
      | 054-C-278 | trade_date ignored |

  @oc054.II.3 @derived
  Scenario Outline: lending.cancellation, from 054-C-279
    Given the contract is registered-etf
    And the trade date is 2028-03-01
    And the request date is 2028-03-01
    And the counterparty agrees
    And B3 authorises it
    And the extraordinary holidays are 2028-03-08, 2028-02-25, 2028-02-23, 2028-02-18, 2028-03-06, 2028-02-24, 2028-02-22, 2028-03-02, 2028-02-23, 2028-02-21
    When cancellation is requested
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 054-C-279 | just after Carnival; beside or across 29 February |

  @oc054.II.3 @derived
  Scenario Outline: lending.cancellation, from 054-C-280
    Given the contract is registered-etf
    And the trade date is 2028-03-01
    And the request date is 2028-03-01
    And the counterparty does not agree
    And B3 authorises it
    And the extraordinary holidays are 2028-03-08, 2028-02-25, 2028-02-23, 2028-02-18, 2028-03-06, 2028-02-24, 2028-02-22, 2028-03-02, 2028-02-23, 2028-02-21
    When cancellation is requested
    Then it is refused

    Examples:
      | id        | catches                     |
      | 054-C-280 | counterparty_agrees ignored |

  @oc054.I.3 @derived
  Scenario Outline: lending.cancellation, from 054-C-281
    Given the contract is registered
    And the trade date is 2027-01-04
    And the request date is 2027-01-04
    And the counterparty agrees
    And B3 authorises it
    And the extraordinary holidays are 2026-12-30, 2026-12-29, 2026-12-29
    When cancellation is requested
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 054-C-281 | trade_date just after a day with no session; request_date just after a day with no session |

  @oc054.I.3 @derived
  Scenario Outline: lending.cancellation, from 054-C-282
    Given the contract is registered
    And the trade date is <trade_date>
    And the request date is <request_date>
    And the counterparty <counterparty_agrees>
    And B3 <b3_authorises> it
    And the extraordinary holidays are <extraordinary_holidays>
    When cancellation is requested
    Then it is refused

    Examples:
      | id        | trade_date | request_date | counterparty_agrees | b3_authorises      | extraordinary_holidays         | catches                        |
      | 054-C-282 | 2027-01-04 | 2027-01-04   | agrees              | does not authorise | 2026-12-30, 2026-12-29, 2026-12-29 | b3_authorises ignored          |
      | 054-C-283 | 2028-11-22 | 2029-11-22   | does not agree      | authorises         | 2028-11-16, 2028-11-19, 2028-11-21, 2028-11-23, 2028-11-24, 2028-11-27, 2029-01-02, 2029-11-09, 2029-11-12, 2029-11-13, 2029-11-14, 2029-11-16, 2029-11-19, 2029-11-21, 2029-11-23, 2029-11-27, 2029-11-29, 2029-12-03, 2079-06-14 | a refusal as after-deadline with request_date whole years from trade_date |

  @oc054.I.3 @derived
  Scenario Outline: lending.cancellation, from 054-C-284
    Given the contract is registered
    And the trade date is 2028-11-22
    And the request date is 2028-11-22
    And the counterparty agrees
    And B3 authorises it
    And the extraordinary holidays are 2028-11-19, 2079-06-14, 2079-06-14, 2028-11-27, 2028-11-24, 2028-11-23, 2028-11-21, 2028-11-19, 2028-11-16
    When cancellation is requested
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 054-C-284 | beside 20 November after 2024; trade_date late in its period |

  @oc054.II.3 @derived
  Scenario Outline: lending.cancellation, from 054-C-285
    Given the contract is registered-etf
    And the trade date is <trade_date>
    And the request date is <request_date>
    And the counterparty agrees
    And B3 authorises it
    And the extraordinary holidays are <extraordinary_holidays>
    When cancellation is requested
    Then it is refused

    Examples:
      | id        | trade_date | request_date | extraordinary_holidays         | catches                        |
      | 054-C-285 | 2028-12-28 | 2028-12-29   | 2028-12-22, 2028-12-27, 2029-01-02, 2028-12-22, 2028-12-27, 2029-01-02 | request_date on a day with no session, taken for the session before |
      | 054-C-286 | 2025-02-28 | 2027-03-01   | 2025-02-24, 2025-02-27, 2025-03-05, 2025-03-06, 2025-03-07, 2025-03-10, 2027-03-03, 2027-03-04, 2027-03-05, 2027-03-08, 2027-03-09, 2027-03-10, 2027-03-11, 2079-06-14 | a refusal as after-deadline with request_date just past a closed anniversary of trade_date |
      | 054-C-287 | 2025-01-02 | 2025-06-02   | 2024-12-26, 2024-12-27, 2024-12-29, 2024-12-30, 2025-01-01, 2025-01-03, 2025-01-07, 2025-01-09, 2025-05-29, 2025-05-30 | a refusal as after-deadline with request_date whole months from trade_date |

  @oc054.I.4 @derived
  Scenario Outline: lending.amendment, from 054-C-288
    Given the contract is registered
    And the trade date is 2027-01-04
    And the agreed maturity is 2027-02-05
    And the extraordinary holidays are 2001-02-14, 2027-01-05, 2027-01-06
    And the request date is 2027-01-07
    And the term to change is grace-date
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | catches                |
      | 054-C-288 | the first of two twins |

  @oc054.I.4 @derived
  Scenario Outline: lending.amendment, from 054-C-289
    Given the contract is registered
    And the trade date is 2027-01-07
    And the agreed maturity is 2027-02-05
    And the extraordinary holidays are 2001-02-14, 2027-01-05, 2027-01-06
    And the request date is 2027-01-07
    And the term to change is grace-date
    When the amendment is requested
    Then it is refused

    Examples:
      | id        | catches            |
      | 054-C-289 | trade_date ignored |

  @oc054.I.4 @derived
  Scenario Outline: lending.amendment, from 054-C-290
    Given the contract is registered
    And the trade date is 2027-01-07
    And the agreed maturity is 2027-02-05
    And the extraordinary holidays are 2001-02-14, 2027-01-05, 2027-01-06
    And the request date is 2027-01-11
    And the term to change is grace-date
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | catches              |
      | 054-C-290 | request_date ignored |

  @oc054.I.4 @derived
  Scenario Outline: lending.amendment, from 054-C-291
    Given the contract is registered
    And the trade date is 2027-01-07
    And the agreed maturity is 2027-02-05
    And the extraordinary holidays are 2001-02-14, 2027-01-05, 2027-01-06
    And the request date is 2027-01-11
    And the term to change is maturity
    When the amendment is requested
    Then it is refused

    Examples:
      | id        | catches      |
      | 054-C-291 | term ignored |

  @oc054.II.9.a @derived
  Scenario Outline: lending.amendment, from 054-C-292
    Given the contract is registered-etf
    And the trade date is 2026-12-29
    And the agreed maturity is 2027-02-11
    And the agreed grace date is 2026-12-30
    And the loan came from a renewal
    And the request date is 2027-02-11
    And the term to change is lender-recall
    And the extraordinary holidays are 2026-06-30, 2026-07-07, 2026-07-14, 2026-07-21, 2026-07-28, 2026-08-04, 2026-08-11, 2026-08-18, 2026-08-25, 2026-09-01, 2026-09-09, 2026-09-16, 2026-09-23, 2026-09-30, 2026-10-07, 2026-10-15, 2026-10-22, 2026-10-29, 2026-12-24, 2027-02-05
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | catches                |
      | 054-C-292 | the first of two twins |

  @oc054.II.4 @derived
  Scenario Outline: lending.amendment, from 054-C-293
    Given the contract is registered-etf
    And the trade date is 2026-12-29
    And the agreed maturity is 2027-02-11
    And the agreed grace date is 2026-12-30
    And the loan came from a renewal
    And the request date is 2027-02-11
    And the term to change is lender-recall
    And the extraordinary holidays are 2026-06-30, 2026-07-07, 2026-07-14, 2026-07-21, 2026-07-28, 2026-08-04, 2026-08-11, 2026-08-18, 2026-08-25, 2026-09-01, 2026-09-09, 2026-09-16, 2026-09-23, 2026-09-30, 2026-10-07, 2026-10-15, 2026-10-22, 2026-10-29, 2026-12-24
    When the amendment is requested
    Then it is refused

    Examples:
      | id        | catches                        |
      | 054-C-293 | extraordinary_holidays ignored |

  @oc054.II.4 @derived
  Scenario Outline: lending.amendment, from 054-C-294
    Given the contract is registered-etf
    And the trade date is 2026-12-29
    And the agreed maturity is 2028-02-11
    And the agreed grace date is 2026-12-30
    And the loan came from a renewal
    And the request date is 2027-02-11
    And the term to change is lender-recall
    And the extraordinary holidays are 2026-06-30, 2026-07-07, 2026-07-14, 2026-07-21, 2026-07-28, 2026-08-04, 2026-08-11, 2026-08-18, 2026-08-25, 2026-09-01, 2026-09-09, 2026-09-16, 2026-09-23, 2026-09-30, 2026-10-07, 2026-10-15, 2026-10-22, 2026-10-29, 2026-12-24
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | catches                 |
      | 054-C-294 | agreed_maturity ignored |

  @oc054.II.4 @derived
  Scenario Outline: lending.amendment, from 054-C-295
    Given the contract is registered-etf
    And the trade date is 2025-03-05
    And the agreed maturity is 2025-04-07
    And the request date is 2025-04-04
    And the term to change is lender-recall
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | catches                |
      | 054-C-295 | the first of two twins |

  @oc054.I.4 @derived
  Scenario Outline: lending.amendment, from 054-C-296
    Given the contract is registered
    And the trade date is 2025-03-05
    And the agreed maturity is 2025-04-07
    And the request date is 2025-04-04
    And the term to change is lender-recall
    When the amendment is requested
    Then it is refused

    Examples:
      | id        | catches          |
      | 054-C-296 | contract ignored |

  @oc054.III.3 @derived
  Scenario Outline: lending.amendment, from 054-C-297
    Given the contract is electronic-d0
    And the trade date is 2025-11-26
    And the request date is 2025-12-26
    And the term to change is custody-account
    And the extraordinary holidays are 2025-12-24, 2025-12-24
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | catches                |
      | 054-C-297 | the first of two twins |

  @oc054.III.3 @derived
  Scenario Outline: lending.amendment, from 054-C-298
    Given the contract is electronic-d0
    And the trade date is 2025-11-19
    And the request date is 2025-12-26
    And the term to change is custody-account
    And the extraordinary holidays are 2025-12-24, 2025-12-24
    When the amendment is requested
    Then it is refused

    Examples:
      | id        | catches            |
      | 054-C-298 | trade_date ignored |

  @oc054.IV.3 @derived
  Scenario Outline: lending.amendment, from 054-C-299
    Given the contract is electronic-d1
    And the trade date is 2028-03-01
    And the request date is 2028-03-03
    And the term to change is custody-account
    And the extraordinary holidays are 2028-03-02, 2028-02-25, 2028-02-24, 2028-02-23
    And the loan came from a renewal
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | catches                |
      | 054-C-299 | the first of two twins |

  @oc054.IV.3 @derived
  Scenario Outline: lending.amendment, from 054-C-300
    Given the contract is electronic-d1
    And the trade date is 2028-03-01
    And the request date is 2028-03-03
    And the term to change is quantity
    And the extraordinary holidays are 2028-03-02, 2028-02-25, 2028-02-24, 2028-02-23
    And the loan came from a renewal
    When the amendment is requested
    Then it is refused

    Examples:
      | id        | catches      |
      | 054-C-300 | term ignored |

  @oc054.III.3 @derived
  Scenario Outline: lending.amendment, from 054-C-301
    Given the contract is electronic-d0
    And the trade date is 2024-07-19
    And the request date is 2024-08-20
    And the term to change is custody-account
    And the extraordinary holidays are 2024-08-09, 2024-08-12, 2024-08-13, 2024-08-14, 2024-08-15, 2024-08-16, 2024-08-19, 2024-08-09, 2024-08-12, 2024-08-13, 2024-08-14, 2024-08-15, 2024-08-16, 2024-08-19
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | catches                |
      | 054-C-301 | the first of two twins |

  @oc054.III.3 @derived
  Scenario Outline: lending.amendment, from 054-C-302
    Given the contract is electronic-d0
    And the trade date is 2024-07-19
    And the request date is 2024-08-20
    And the term to change is custody-account
    When the amendment is requested
    Then it is refused

    Examples:
      | id        | catches                        |
      | 054-C-302 | extraordinary_holidays ignored |

  @oc054.I.4 @derived
  Scenario Outline: lending.amendment, from 054-C-303
    Given the contract is registered
    And the trade date is 2027-02-05
    And the agreed maturity is 2029-02-05
    And the extraordinary holidays are 2027-02-04, 2027-02-10, 2027-02-12, 2027-02-15, 2027-04-30, 2027-05-04, 2027-05-06, 2027-05-10, 2028-01-28, 2028-01-31, 2028-02-01, 2028-02-02, 2028-02-03, 2028-02-04, 2029-02-02, 2029-02-06, 2029-02-07, 2029-02-08, 2029-02-09
    And the request date is 2027-02-11
    And the term to change is quantity
    And the agreed grace date is 2028-02-07
    When the amendment is requested
    Then it is refused

    Examples:
      | id        | catches                        |
      | 054-C-303 | a refusal as term-not-changeable with agreed_grace_date just past a closed anniversary of trade_date |

  @oc054.I.4 @derived
  Scenario Outline: lending.amendment, from 054-C-304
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
      | 054-C-304 | 2028-10-11 | 2029-01-04      | 2029-01-03        | 2028-10-11   | grace-date      | came         | 2001-02-14, 2028-10-10, 2028-12-28, 2029-01-02, 2029-01-04, 2029-01-08, 2029-01-09, 2029-01-10, 2029-01-11, 2029-01-12, 2029-01-16, 2029-01-17, 2030-03-07, 2079-06-12 | a refusal as before-window with renewed true; a refusal as before-window with agreed_grace_date given |
      | 054-C-305 | 2026-12-03 | 2026-12-23      | 2026-12-08        | 2026-12-28   | grace-date      | did not come | 2026-11-27, 2026-12-01, 2026-12-02, 2026-12-04, 2026-12-07, 2026-12-14, 2026-12-22, 2026-12-23, 2026-12-25, 2026-12-29, 2026-12-30, 2027-01-06, 2027-01-07 | a closed day taken off twice; the other calendar at one step |
      | 054-C-306 | 2025-01-30 | 2025-03-04      | 2025-01-31        | 2027-02-01   | grace-date      | did not come | 2027-01-29, 2025-03-10, 2025-03-06, 2025-02-25, 2025-02-20, 2025-02-03, 2025-03-11, 2025-03-07, 2025-02-26, 2025-02-21, 2025-02-19, 2025-01-27 | a refusal as after-deadline with request_date just past a closed anniversary of trade_date; a refusal as after-deadline with request_date just past a closed anniversary of agreed_grace_date |
      | 054-C-307 | 2027-02-10 | 2029-02-05      | 2028-02-04        | 2029-02-14   | quantity        | came         | 2001-02-14, 2027-02-03, 2027-02-09, 2027-02-11, 2027-02-12, 2027-04-29, 2027-05-03, 2027-05-05, 2027-05-07, 2028-01-27, 2028-01-28, 2028-01-31, 2028-02-01, 2028-02-02, 2028-02-03, 2029-02-02, 2029-02-05, 2029-02-06, 2029-02-09, 2079-06-14 | a refusal as term-not-changeable with request_date just past a closed anniversary of trade_date; a refusal as term-not-changeable with agreed_maturity just past a closed anniversary of agreed_grace_date |
      | 054-C-308 | 2028-11-09 | 2029-11-12      | 2028-11-10        | 2029-11-09   | grace-date      | came         | 2028-11-08, 2028-11-16, 2029-06-04, 2029-06-05, 2029-11-05, 2029-11-06, 2029-11-14 | a refusal as after-deadline with agreed_maturity just past a closed anniversary of agreed_grace_date |
      | 054-C-309 | 2026-11-23 | 2026-12-31      | none              | 2027-01-05   | custody-account | did not come | 2027-01-11, 2026-12-29, 2026-11-30, 2026-11-26, 2026-12-30, 2026-12-28, 2026-11-29, 2026-11-24 | the other calendar at one step |

  @oc054.I.4 @derived
  Scenario Outline: lending.amendment, from 054-C-310
    Given the contract is registered
    And the trade date is 2028-07-28
    And the agreed maturity is 2028-11-16
    And the extraordinary holidays are 2028-11-30, 2028-11-23, 2028-11-21, 2028-11-13, 2028-10-30, 2028-07-25, 2028-11-27, 2028-11-22, 2028-11-17, 2028-11-10, 2028-07-31, 2028-11-24, 2028-11-21, 2028-11-16, 2028-11-07, 2028-07-27
    And the request date is 2028-11-28
    And the term to change is lender-recall
    And the agreed grace date is 2028-11-08
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 054-C-310 | a closure of nearly a fortnight; 20 November taken as open after 2024 |

  @oc054.I.4 @derived
  Scenario Outline: lending.amendment, from 054-C-311
    Given the contract is registered
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the extraordinary holidays are <extraordinary_holidays>
    And the request date is <request_date>
    And the term to change is <term>
    And the agreed grace date is <agreed_grace_date>
    And the loan <renewed> from a renewal
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | trade_date | agreed_maturity | request_date | term            | agreed_grace_date | renewed      | extraordinary_holidays         | catches                        |
      | 054-C-311 | 2026-03-31 | 2026-04-03      | 2026-04-02   | custody-account | 2026-04-02        | did not come | 2001-02-14, 2001-02-18, 2026-04-01, 2026-04-03, 2026-04-06, 2026-04-07, 2026-04-09 | a closed day taken off twice; dates close together, and a holiday after agreed_grace_date |
      | 054-C-312 | 2026-11-23 | 2026-12-30      | 2026-12-28   | grace-date      | 2026-12-28        | did not come | 2026-11-27, 2026-12-02, 2026-12-04, 2026-12-22, 2026-12-23, 2026-12-29, 2026-12-30, 2027-01-04, 2027-01-06, 2027-01-07 | the other calendar at one step |
      | 054-C-313 | 2027-02-05 | 2029-02-05      | 2027-02-11   | custody-account | 2029-01-02        | came         | 2027-02-04, 2027-02-10, 2027-02-12, 2027-02-15, 2027-04-30, 2027-05-04, 2027-05-06, 2027-05-10, 2028-01-28, 2028-01-31, 2028-02-01, 2028-02-02, 2028-02-03, 2028-02-04, 2029-02-02, 2029-02-06, 2029-02-07, 2029-02-08 | request_date before agreed_grace_date with renewed true; request_date before agreed_grace_date with term custody-account |
      | 054-C-314 | 2026-12-22 | 2026-12-31      | 2027-01-06   | grace-date      | none              | did not come | 2026-11-26, 2026-12-21, 2026-12-28, 2026-12-29, 2026-12-30, 2027-01-04, 2027-01-05, 2027-01-08, 2027-01-11 | agreed_maturity on a day with no session, taken for the session before |
      | 054-C-315 | 2027-02-03 | 2027-05-26      | 2027-05-26   | custody-account | 2027-02-05        | did not come | 2027-02-02, 2027-02-04, 2027-05-19, 2027-05-24, 2027-05-25, 2027-05-28, 2027-05-31, 2027-06-02, 2027-06-03, 2027-06-04, 2027-06-07, 2027-06-08 | request_date on agreed_maturity with term custody-account |
      | 054-C-316 | 2024-12-06 | 2025-03-28      | 2025-03-28   | grace-date      | 2024-12-10        | came         | 2024-12-05, 2024-12-09, 2025-03-21, 2025-03-26, 2025-03-27, 2025-03-31, 2025-04-01, 2025-04-03, 2025-04-04, 2025-04-07, 2025-04-08, 2025-04-09 | request_date on agreed_maturity with term grace-date |

  @oc054.II.4 @derived
  Scenario Outline: lending.amendment, from 054-C-317
    Given the contract is registered-etf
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
      | id        | trade_date | agreed_maturity | agreed_grace_date | request_date | term          | renewed      | extraordinary_holidays         | catches                        |
      | 054-C-317 | 2028-12-27 | 2030-05-30      | 2028-12-29        | 2029-12-31   | rate          | came         | 2028-12-26, 2029-12-27, 2030-01-03, 2030-05-24, 2030-05-27, 2030-05-30, 2030-06-03, 2030-06-04 | a refusal as term-not-changeable with request_date just past a closed anniversary of agreed_grace_date |
      | 054-C-318 | 2028-04-28 | 2030-01-28      | 2028-06-05        | 2029-01-26   | maturity      | came         | 2030-02-01, 2030-01-30, 2030-01-25, 2029-11-05, 2028-06-01, 2028-05-30, 2028-04-26, 2028-04-24, 2028-04-19, 2030-01-31, 2030-01-29, 2029-11-07, 2029-01-29, 2028-05-31, 2028-05-02, 2028-04-25, 2028-04-20, 2004-12-20 | a refusal as term-not-changeable with agreed_maturity just past a closed anniversary of request_date |
      | 054-C-319 | 2028-03-01 | 2028-04-01      | 2028-03-03        | 2029-04-02   | lender-recall | did not come | 2028-02-18, 2028-02-25, 2028-03-02, 2028-03-06, 2028-03-29, 2028-03-31, 2028-04-03, 2028-04-04, 2028-04-05, 2028-04-06, 2028-04-07, 2028-04-10, 2029-03-26, 2029-03-29 | a refusal as after-deadline with request_date just past a closed anniversary of agreed_maturity |
      | 054-C-320 | 2026-11-13 | 2027-11-14      | none              | 2027-11-17   | rate          | did not come | 2026-11-16, 2027-10-18, 2027-11-10, 2027-11-12, 2027-11-16, 2027-11-18, 2027-11-19, 2027-12-27, 2027-12-28, 2027-12-29 | a refusal as term-not-changeable with agreed_maturity just past a closed anniversary of trade_date |
      | 054-C-321 | 2028-06-19 | 2029-02-24      | none              | 2030-02-25   | rate          | did not come | 2028-06-13, 2028-06-20, 2028-06-21, 2030-02-19, 2030-02-20, 2030-02-21, 2030-02-22, 2030-02-26, 2030-02-27 | a refusal as term-not-changeable with request_date just past a closed anniversary of agreed_maturity |
      | 054-C-322 | 2027-07-01 | 2028-07-03      | none              | 2029-06-04   | grace-date    | did not come | 2027-06-28, 2028-06-05, 2028-07-03, 2028-07-05, 2028-07-06, 2028-08-14, 2028-08-15 | a refusal as after-deadline with agreed_maturity just past a closed anniversary of trade_date |

  @oc054.II.4 @derived
  Scenario Outline: lending.amendment, from 054-C-323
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
      | 054-C-323 | 2026-12-23 | 2027-01-01      | 2026-12-29        | 2026-12-24   | lender-recall   | did not come | 2026-12-17, 2026-12-22, 2026-12-28, 2027-01-18, 2027-01-19, 2027-01-20, 2027-01-25, 2028-12-19, 2028-12-22, 2028-12-26, 2028-12-27 | the other calendar at one step; request_date on a day with no session |
      | 054-C-324 | 2028-02-25 | 2029-04-09      | 2028-03-01        | 2028-03-01   | custody-account | came         | 2028-02-22, 2028-02-24, 2028-02-28, 2028-03-02, 2028-03-03, 2028-03-06, 2029-04-03, 2029-04-04, 2029-04-05, 2029-04-06, 2029-04-09, 2029-04-10, 2029-04-11, 2029-04-13 | a closed day taken off twice   |
      | 054-C-325 | 2024-07-09 | 2026-07-09      | 2025-07-09        | 2025-07-09   | lender-recall   | did not come | 2026-07-10, 2026-07-07, 2024-07-08, 2001-02-14, 2026-07-09, 2025-06-12, 2024-07-04, 2026-07-08, 2024-07-10, 2024-07-01 | 9 July taken as closed; request_date 1 years after trade_date, on an open day |
      | 054-C-326 | 2027-09-09 | 2029-09-08      | 2028-09-08        | 2028-09-08   | grace-date      | came         | 2029-09-09, 2029-09-06, 2027-09-08, 2004-04-16, 2029-09-08, 2028-08-12, 2027-09-04, 2029-09-07, 2027-09-10, 2027-09-01 | agreed_maturity 1 years after request_date, on a closed day; agreed_maturity 1 years after agreed_grace_date, on a closed day |
      | 054-C-327 | 2028-01-04 | 2029-02-12      | 2028-01-12        | 2028-01-26   | lender-recall   | did not come | 2001-02-14, 2027-12-30, 2028-01-03, 2028-01-05, 2028-01-06, 2028-01-07, 2028-01-10, 2028-01-11, 2028-01-13, 2028-01-14, 2028-01-17, 2028-01-18, 2028-01-19, 2028-01-21, 2028-01-25, 2029-02-09, 2029-02-14, 2029-02-16, 2029-02-20 | on Carnival                    |
      | 054-C-328 | 2026-12-29 | 2028-12-29      | 2027-02-15        | 2027-07-05   | lender-recall   | did not come | 2027-02-05, 2026-10-29, 2026-10-15, 2026-09-30, 2026-09-16, 2026-09-01, 2026-08-18, 2026-08-04, 2026-07-21, 2026-07-07, 2026-12-24, 2026-10-22, 2026-10-07, 2026-09-23, 2026-09-09, 2026-08-25, 2026-08-11, 2026-07-28, 2026-07-14, 2026-06-30 | agreed_maturity on a day with no session, taken for the session after |

  @oc054.II.9.a @derived
  Scenario Outline: lending.amendment, from 054-C-329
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
      | 054-C-329 | 2026-12-23 | 2028-12-23      | 2026-12-24        | 2028-12-28   | grace-date      | came         | 2028-12-27, 2028-12-22, 2028-12-19, 2027-01-25, 2027-01-19, 2026-12-28, 2026-12-17, 2028-12-26, 2028-12-22, 2027-03-01, 2027-01-20, 2027-01-18, 2026-12-22 | the other calendar at one step; a holiday over a year ahead that tells |
      | 054-C-330 | 2024-04-30 | 2024-05-03      | none              | 2024-05-03   | lender-recall   | came         | 2024-04-29, 2024-05-01, 2024-05-02, 2024-05-06, 2024-05-07, 2024-05-09, 2024-05-10, 2024-05-13, 2024-05-14, 2024-05-15, 2024-05-16, 2024-05-17, 2024-05-21, 2024-05-22, 2024-05-23, 2024-05-24, 2024-05-27, 2024-05-28, 2024-05-29, 2024-07-22 | a closed day taken off twice; the first of many holidays tells |
      | 054-C-331 | 2028-05-22 | 2029-05-22      | 2028-05-29        | 2029-06-01   | custody-account | did not come | 2028-04-13, 2028-04-17, 2028-05-23, 2028-05-24, 2028-05-25, 2028-05-26, 2028-05-30, 2028-06-01, 2029-05-18, 2029-05-21, 2029-05-22, 2029-05-23, 2029-05-24, 2029-05-25, 2029-05-29, 2029-05-30, 2029-06-04, 2029-06-06, 2029-06-08 | Corpus Christi taken as open; agreed_maturity 1 years after trade_date, on an open day |
      | 054-C-332 | 2028-12-26 | 2029-12-22      | 2028-12-27        | 2029-12-27   | grace-date      | did not come | 2029-12-26, 2029-07-21, 2029-07-09, 2029-07-07, 2029-05-28, 2029-03-28, 2029-01-26, 2028-12-19, 2028-10-26, 2028-07-27, 2029-12-24, 2029-07-17, 2029-07-08, 2029-07-04, 2029-04-26, 2029-02-27, 2028-12-28, 2028-11-24, 2028-09-25, 2028-06-26 | trade_date late in its period; the other calendar at one step |
      | 054-C-333 | 2027-07-01 | 2028-07-01      | none              | 2028-07-03   | grace-date      | came         | 2027-06-25, 2028-06-02, 2028-06-30, 2028-07-04, 2028-07-05, 2028-08-11, 2028-08-13, 2028-08-14 | agreed_maturity 1 years after trade_date, on a closed day; agreed_grace_date left out with agreed_maturity on a closed day |

  @oc054.III.3 @derived
  Scenario Outline: lending.amendment, from 054-C-334
    Given the contract is electronic-d0
    And the trade date is 2025-05-02
    And the request date is 2025-06-02
    And the term to change is rate
    And the extraordinary holidays are 2025-04-28, 2025-04-29, 2025-04-30, 2025-05-05, 2025-05-07, 2025-05-09, 2025-05-27, 2025-05-29, 2025-05-30, 2025-06-03, 2025-06-04, 2025-06-06, 2025-06-10
    When the amendment is requested
    Then it is refused

    Examples:
      | id        | catches                        |
      | 054-C-334 | a refusal as term-not-changeable with request_date whole months from trade_date |

  @oc054.III.3 @derived
  Scenario Outline: lending.amendment, from 054-C-335
    Given the contract is electronic-d0
    And the trade date is <trade_date>
    And the request date is <request_date>
    And the term to change is custody-account
    And the extraordinary holidays are <extraordinary_holidays>
    And the loan came from a renewal
    When the amendment is requested
    Then it is refused

    Examples:
      | id        | trade_date | request_date | extraordinary_holidays         | catches                        |
      | 054-C-335 | 2025-12-29 | 2025-12-29   | 2025-12-22, 2025-12-23, 2025-12-24, 2025-12-26, 2025-12-30, 2026-01-02, 2026-01-22, 2026-01-29, 2026-02-05, 2026-02-12, 2026-02-23, 2026-03-02, 2026-03-09, 2026-03-16, 2026-03-23, 2026-03-30, 2026-04-07, 2026-04-14, 2026-04-22, 2026-04-29 | a refusal as before-window with renewed true |
      | 054-C-336 | 2024-11-19 | 2026-11-19   | 2024-12-23, 2024-12-26, 2024-12-27, 2026-11-18 | a refusal as after-deadline with request_date whole years from trade_date |

  @oc054.III.3 @derived
  Scenario Outline: lending.amendment, from 054-C-337
    Given the contract is electronic-d0
    And the trade date is 2025-11-27
    And the request date is 2026-01-02
    And the term to change is custody-account
    And the extraordinary holidays are 2025-12-24, 2025-12-26, 2025-12-29, 2025-12-30, 2026-01-06, 2079-06-14
    And the loan came from a renewal
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 054-C-337 | a closure up to the maturity before any roll; clause *.8.a with renewed true |

  @oc054.IV.3 @derived
  Scenario Outline: lending.amendment, from 054-C-338
    Given the contract is electronic-d1
    And the trade date is <trade_date>
    And the request date is <request_date>
    And the term to change is <term>
    And the extraordinary holidays are <extraordinary_holidays>
    And the loan came from a renewal
    When the amendment is requested
    Then it is refused

    Examples:
      | id        | trade_date | request_date | term            | extraordinary_holidays         | catches                        |
      | 054-C-338 | 2028-01-25 | 2028-02-25   | custody-account | 2028-02-22, 2028-01-19, 2028-02-18, 2028-01-21 | a refusal as after-deadline with request_date whole months from trade_date |
      | 054-C-339 | 2028-03-01 | 2030-03-01   | maturity        | 2028-02-25, 2028-03-03, 2028-03-08, 2028-03-29, 2028-03-31, 2028-04-04, 2028-04-05, 2030-02-26, 2030-02-27, 2030-03-07, 2030-03-08, 2030-03-11, 2030-03-12 | a refusal as term-not-changeable with request_date whole years from trade_date |

  @oc054.IV.3 @derived
  Scenario Outline: lending.amendment, from 054-C-340
    Given the contract is electronic-d1
    And the trade date is <trade_date>
    And the request date is <request_date>
    And the term to change is custody-account
    And the extraordinary holidays are <extraordinary_holidays>
    And the loan <renewed> from a renewal
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | trade_date | request_date | renewed      | extraordinary_holidays         | catches                        |
      | 054-C-340 | 2028-01-25 | 2028-03-02   | came         | 2028-01-19, 2028-01-21, 2028-02-18, 2028-02-22, 2028-02-23, 2028-02-24, 2028-02-25, 2028-03-01, 2028-03-06 | 25 January taken as closed; a closure over the maturity before any roll |
      | 054-C-341 | 2027-12-29 | 2028-02-02   | did not come | 2028-02-04, 2028-02-03, 2028-02-01, 2028-01-31, 2028-01-27, 2028-01-26, 2028-01-25, 2028-01-14, 2028-01-01, 2027-12-28, 2027-12-24 | a closure from the maturity before any roll; clause *.9.a with renewed false |

  @oc054.II.9.a @derived
  Scenario Outline: lending.renewal, from 054-C-342
    Given the contract is registered-etf
    And the trade date is 2026-10-21
    And the agreed maturity is 2026-10-28
    And the quantity is 5000000000
    And the rate is 0.00001000%
    And the renewal is manual
    And the renewal date is 2026-10-22
    And the new maturity is 2027-01-04
    And the renewal gives the lender the right to recall
    And the new grace date is 2026-10-28
    And the extraordinary holidays are 2026-12-30
    And the new rate is 999.99999000%
    And the new quantity is 5000000000
    When the loan is renewed
    Then the quantity is 5000000000
    And the rate is 999.99999000%
    And the grace date is 2026-10-28
    And the maturity is 2027-01-05
    And the lender may recall the new loan

    Examples:
      | id        | catches                        |
      | 054-C-342 | agreed_maturity on new_grace_date with new_lender_may_recall true |

  @oc054.II.5 @derived
  Scenario Outline: lending.renewal, from 054-C-343
    Given the contract is registered-etf
    And the trade date is 2026-10-22
    And the agreed maturity is 2026-10-28
    And the quantity is 5000000000
    And the rate is 0.00001000%
    And the renewal is manual
    And the renewal date is 2026-10-22
    And the new maturity is 2027-01-04
    And the renewal gives the lender the right to recall
    And the new grace date is 2026-10-28
    And the extraordinary holidays are 2026-12-30
    And the new rate is 999.99999000%
    And the new quantity is 5000000000
    When the loan is renewed
    Then it is refused

    Examples:
      | id        | catches            |
      | 054-C-343 | trade_date ignored |

  @oc054.I.5 @derived
  Scenario Outline: lending.renewal, from 054-C-344
    Given the contract is registered
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the agreed grace date is <agreed_grace_date>
    And the quantity is <quantity>
    And the rate is <rate_pct>%
    And the renewal is manual
    And the renewal date is <renewal_date>
    And the new maturity is <new_maturity>
    And the new grace date is <new_grace_date>
    And the loan came from a renewal
    And the extraordinary holidays are <extraordinary_holidays>
    And the renewal <new_lender_may_recall> the lender the right to recall
    And the settled quantity is <settled_quantity>
    And the new quantity is <new_quantity>
    And the new rate is <new_rate_pct>%
    When the loan is renewed
    Then the quantity is <resulting_quantity>
    And the rate is <resulting_rate_pct>%
    And the grace date is <grace_date>
    And the maturity is <maturity>
    And the lender <lender_may_recall> recall the new loan

    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | quantity   | rate_pct  | renewal_date | new_maturity | new_grace_date | new_lender_may_recall | settled_quantity | new_quantity | new_rate_pct | resulting_quantity | resulting_rate_pct | grace_date | maturity   | lender_may_recall | extraordinary_holidays         | catches                        |
      | 054-C-344 | 2028-01-21 | 2028-10-31      | 2028-01-24        | 4599939005 | 555.31075 | 2028-10-24   | 2028-11-03   | 2028-11-03     | denies                | none             | none         | none         | 4599939005         | 555.31075          | 2028-11-03 | 2028-11-03 | may not           | 2028-01-17, 2028-01-18, 2028-01-19, 2028-01-20 | the first of two twins         |
      | 054-C-345 | 2028-01-21 | 2028-10-31      | 2028-01-24        | 4599939006 | 555.31075 | 2028-10-24   | 2028-11-03   | 2028-11-03     | denies                | none             | none         | none         | 4599939006         | 555.31075          | 2028-11-03 | 2028-11-03 | may not           | 2028-01-17, 2028-01-18, 2028-01-19, 2028-01-20 | quantity ignored               |
      | 054-C-346 | 2028-01-21 | 2028-10-31      | 2028-01-24        | 4599939006 | 555.31076 | 2028-10-24   | 2028-11-03   | 2028-11-03     | denies                | none             | none         | none         | 4599939006         | 555.31076          | 2028-11-03 | 2028-11-03 | may not           | 2028-01-17, 2028-01-18, 2028-01-19, 2028-01-20 | rate_pct ignored; rate_pct through a float |
      | 054-C-347 | 2027-06-07 | 2029-01-04      | 2028-12-27        | 7000       | 842.77302 | 2028-12-27   | 2029-01-23   | 2029-01-02     | gives                 | 2503             | 4497         | 847.13112    | 4497               | 847.13112          | 2029-01-02 | 2029-01-23 | may               | 2028-12-28                     | new_grace_date just after a day with no session |

  @oc054.I.5 @derived
  Scenario Outline: lending.renewal, from 054-C-348
    Given the contract is registered
    And the trade date is 2027-06-07
    And the agreed maturity is 2029-01-04
    And the agreed grace date is 2028-12-27
    And the quantity is 7000
    And the settled quantity is 2503
    And the rate is 842.77302%
    And the renewal is manual
    And the renewal date is 2029-01-02
    And the new maturity is 2029-01-23
    And the renewal gives the lender the right to recall
    And the new grace date is 2029-01-02
    And the new quantity is 4497
    And the loan came from a renewal
    And the new rate is 847.13112%
    And the extraordinary holidays are 2028-12-28
    When the loan is renewed
    Then it is refused

    Examples:
      | id        | catches              |
      | 054-C-348 | renewal_date ignored |

  @oc054.I.10.a @derived
  Scenario Outline: lending.renewal, from 054-C-349
    Given the contract is registered
    And the trade date is 2026-06-26
    And the agreed maturity is 2026-08-04
    And the agreed grace date is 2026-07-03
    And the loan came from a renewal
    And the extraordinary holidays are 2026-06-30, 2026-07-01, 2026-07-24, 2026-07-27, 2026-07-28, 2026-08-03, 2026-08-17
    And the quantity is 1002782082
    And the rate is 999.99999%
    And the renewal is manual
    And the renewal date is 2026-07-07
    And the new maturity is 2026-08-06
    And the renewal gives the lender the right to recall
    And the new grace date is 2026-07-08
    And the new rate is 999.999990%
    And the settled quantity is 0
    When the loan is renewed
    Then the quantity is 1002782082
    And the rate is 999.999990%
    And the grace date is 2026-07-08
    And the maturity is 2026-08-07
    And the lender may recall the new loan

    Examples:
      | id        | catches                |
      | 054-C-349 | the first of two twins |

  @oc054.I.10.a @derived
  Scenario Outline: lending.renewal, from 054-C-350
    Given the contract is registered
    And the trade date is 2026-06-26
    And the agreed maturity is 2026-08-05
    And the agreed grace date is 2026-07-03
    And the loan came from a renewal
    And the extraordinary holidays are 2026-06-30, 2026-07-01, 2026-07-24, 2026-07-27, 2026-07-28, 2026-08-03, 2026-08-17
    And the quantity is 1002782082
    And the rate is 999.99999%
    And the renewal is manual
    And the renewal date is 2026-07-07
    And the new maturity is 2026-08-06
    And the renewal gives the lender the right to recall
    And the new grace date is 2026-07-08
    And the new rate is 999.999990%
    And the settled quantity is 0
    When the loan is renewed
    Then it is refused

    Examples:
      | id        | catches                        |
      | 054-C-350 | agreed_maturity ignored; agreed_maturity just after a turn with a refusal as maturity-not-later with agreed_grace_date given |

  @oc054.I.10.a @derived
  Scenario Outline: lending.renewal, from 054-C-351
    Given the contract is registered
    And the trade date is 2027-12-22
    And the agreed maturity is 2029-04-08
    And the agreed grace date is 2027-12-24
    And the extraordinary holidays are 2027-12-17, 2027-12-20, 2027-12-21, 2029-04-10
    And the quantity is 5000000000
    And the rate is 5.62607%
    And the renewal is manual
    And the renewal date is 2027-12-27
    And the new maturity is 2029-04-11
    And the new quantity is 1925388415
    When the loan is renewed
    Then the quantity is 1925388415
    And the rate is 5.62607%
    And the maturity is 2029-04-12

    Examples:
      | id        | catches                        |
      | 054-C-351 | agreed_maturity on a closed day with new_rate_pct left out |

  @oc054.I.5 @derived
  Scenario Outline: lending.renewal, from 054-C-352
    Given the contract is registered
    And the trade date is 2027-12-22
    And the agreed maturity is 2029-04-08
    And the agreed grace date is 2028-01-24
    And the extraordinary holidays are 2027-12-17, 2027-12-20, 2027-12-21, 2029-04-10
    And the quantity is 5000000000
    And the rate is 5.62607%
    And the renewal is manual
    And the renewal date is 2027-12-27
    And the new maturity is 2029-04-11
    And the new quantity is 1925388415
    When the loan is renewed
    Then it is refused

    Examples:
      | id        | catches                   |
      | 054-C-352 | agreed_grace_date ignored |

  @oc054.I.5 @derived
  Scenario Outline: lending.renewal, from 054-C-353
    Given the contract is registered
    And the trade date is 2025-11-19
    And the agreed maturity is 2025-12-27
    And the loan did not come from a renewal
    And the quantity is 5000000000
    And the settled quantity is <settled_quantity>
    And the rate is 0.00002%
    And the renewal is manual
    And the renewal date is 2025-12-17
    And the new maturity is 2027-02-06
    And the renewal gives the lender the right to recall
    And the new grace date is 2025-12-30
    And the new rate is 0.00001%
    And the extraordinary holidays are 2025-12-24
    When the loan is renewed
    Then the quantity is <resulting_quantity>
    And the rate is 0.00001%
    And the grace date is 2025-12-30
    And the maturity is 2027-02-10
    And the lender may recall the new loan

    Examples:
      | id        | settled_quantity | resulting_quantity | catches                  |
      | 054-C-353 | 1683040190       | 3316959810         | the first of two twins   |
      | 054-C-354 | 1683040191       | 3316959809         | settled_quantity ignored |

  @oc054.I.10.a @derived
  Scenario Outline: lending.renewal, from 054-C-355
    Given the contract is registered
    And the trade date is 2028-10-31
    And the agreed maturity is 2028-11-24
    And the agreed grace date is 2028-11-01
    And the quantity is 5000000000
    And the rate is 999.99999%
    And the renewal is manual
    And the renewal date is 2028-11-17
    And the new maturity is 2029-01-02
    And the extraordinary holidays are 2029-01-01, 2028-12-28, 2028-12-27, 2028-12-26
    And the loan came from a renewal
    And the settled quantity is 4238361197
    And the new quantity is <new_quantity>
    And the new rate is 0.00001%
    And the renewal denies the lender the right to recall
    When the loan is renewed
    Then the quantity is <resulting_quantity>
    And the rate is 0.00001%
    And the maturity is 2029-01-04
    And the lender may not recall the new loan

    Examples:
      | id        | new_quantity | resulting_quantity | catches                |
      | 054-C-355 | 568507766    | 568507766          | the first of two twins |
      | 054-C-356 | 568507767    | 568507767          | new_quantity ignored   |

  @oc054.I.5 @derived
  Scenario Outline: lending.renewal, from 054-C-357
    Given the contract is registered
    And the trade date is 2024-12-27
    And the agreed maturity is 2025-02-27
    And the quantity is 5000000000
    And the rate is 999.99999%
    And the renewal is manual
    And the renewal date is 2025-02-24
    And the new maturity is 2025-02-28
    And the new grace date is 2025-02-28
    And the new rate is 889.14%
    And the loan came from a renewal
    And the renewal gives the lender the right to recall
    And the extraordinary holidays are 2024-12-26, 2025-03-05, 2025-03-06
    And the settled quantity is 4238361197
    And the new quantity is 568507766
    When the loan is renewed
    Then the quantity is 568507766
    And the rate is 889.14%
    And the grace date is 2025-02-28
    And the maturity is 2025-02-28
    And the lender may recall the new loan

    Examples:
      | id        | catches                        |
      | 054-C-357 | new_maturity on new_grace_date with new_lender_may_recall true; new_grace_date just before a turn with the end of a leap year within |

  @oc054.I.5 @derived
  Scenario Outline: lending.renewal, from 054-C-358
    Given the contract is registered
    And the trade date is 2024-12-27
    And the agreed maturity is 2025-02-27
    And the quantity is 5000000000
    And the rate is 999.99999%
    And the renewal is manual
    And the renewal date is 2025-02-24
    And the new maturity is 2025-02-28
    And the new grace date is 2025-02-28
    And the new rate is 889.140001%
    And the loan came from a renewal
    And the renewal gives the lender the right to recall
    And the extraordinary holidays are 2024-12-26, 2025-03-05, 2025-03-06
    And the settled quantity is 4238361197
    And the new quantity is 568507766
    When the loan is renewed
    Then it is refused

    Examples:
      | id        | catches                        |
      | 054-C-358 | new_rate_pct ignored; new_rate_pct just after a turn with a refusal as too-many-decimals with new_lender_may_recall true |

  @oc054.II.5 @derived
  Scenario Outline: lending.renewal, from 054-C-359
    Given the contract is registered-etf
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the quantity is <quantity>
    And the rate is 0.00001%
    And the renewal is manual
    And the renewal date is <renewal_date>
    And the new maturity is <new_maturity>
    And the new grace date is <new_grace_date>
    And the extraordinary holidays are <extraordinary_holidays>
    And the loan came from a renewal
    And the settled quantity is <settled_quantity>
    And the new quantity is <new_quantity>
    And the renewal <new_lender_may_recall> the lender the right to recall
    And the new rate is <new_rate_pct>%
    When the loan is renewed
    Then the quantity is <resulting_quantity>
    And the rate is <resulting_rate_pct>%
    And the grace date is <grace_date>
    And the maturity is <maturity>
    And the lender <lender_may_recall> recall the new loan

    Examples:
      | id        | trade_date | agreed_maturity | quantity   | renewal_date | new_maturity | new_grace_date | settled_quantity | new_quantity | new_lender_may_recall | new_rate_pct | resulting_quantity | resulting_rate_pct | grace_date | maturity   | lender_may_recall | extraordinary_holidays         | catches                        |
      | 054-C-359 | 2026-05-27 | 2027-06-13      | 497041     | 2026-05-29   | 2028-05-27   | 2026-06-05     | 420609           | 4231         | denies                | 0.000010000  | 4231               | 0.000010000        | 2026-06-05 | 2028-05-29 | may not           | 2026-04-24, 2026-04-25, 2027-10-06, 2026-04-24, 2026-04-25, 2027-10-06 | new_maturity 2 years after trade_date, on a closed day |
      | 054-C-360 | 2026-05-27 | 2027-06-13      | 497041     | 2026-05-29   | 2028-05-22   | 2026-06-05     | 420609           | 4231         | denies                | 0.000010000  | 4231               | 0.000010000        | 2026-06-05 | 2028-05-22 | may not           | 2026-04-24, 2026-04-25, 2027-10-06, 2026-04-24, 2026-04-25, 2027-10-06 | new_maturity ignored           |
      | 054-C-361 | 2026-05-27 | 2027-06-13      | 497041     | 2026-05-29   | 2028-05-22   | 2027-06-07     | 420609           | 4231         | denies                | 0.000010000  | 4231               | 0.000010000        | 2027-06-07 | 2028-05-22 | may not           | 2026-04-24, 2026-04-25, 2027-10-06, 2026-04-24, 2026-04-25, 2027-10-06 | new_grace_date ignored         |
      | 054-C-362 | 2027-09-16 | 2027-10-30      | 5000000000 | 2027-10-22   | 2027-11-03   | 2027-10-29     | 4276590962       | none         | gives                 | 999.99999    | 723409038          | 999.99999          | 2027-10-29 | 2027-11-03 | may               | 2027-10-27                     | the first of two twins         |

  @oc054.I.10.a @derived
  Scenario Outline: lending.renewal, from 054-C-363
    Given the contract is registered
    And the trade date is 2027-09-16
    And the agreed maturity is 2027-10-30
    And the loan came from a renewal
    And the quantity is 5000000000
    And the settled quantity is 4276590962
    And the rate is 0.00001%
    And the renewal is manual
    And the renewal date is 2027-10-22
    And the new maturity is 2027-11-03
    And the renewal gives the lender the right to recall
    And the new grace date is 2027-10-29
    And the new rate is 999.99999%
    And the extraordinary holidays are 2027-10-27
    When the loan is renewed
    Then it is refused

    Examples:
      | id        | catches                        |
      | 054-C-363 | contract ignored; agreed_maturity on a closed day, taken for the session before |

  @oc054.III.8.a @derived
  Scenario Outline: lending.renewal, from 054-C-364
    Given the contract is electronic-d0
    And the trade date is 2026-09-10
    And the quantity is 128920023
    And the rate is 644.95303%
    And the renewal is manual
    And the renewal date is 2026-09-14
    And the extraordinary holidays are 2026-09-17, 2026-09-15, 2026-09-16
    And the loan came from a renewal
    When the loan is renewed
    Then the quantity is 128920023
    And the rate is 644.95303%
    And the grace date is 2026-09-18
    And the maturity is 2026-10-19

    Examples:
      | id        | catches                |
      | 054-C-364 | the first of two twins |

  @oc054.III.4 @derived
  Scenario Outline: lending.renewal, from 054-C-365
    Given the contract is electronic-d0
    And the trade date is 2026-09-14
    And the quantity is 128920023
    And the rate is 644.95303%
    And the renewal is manual
    And the renewal date is 2026-09-14
    And the extraordinary holidays are 2026-09-17, 2026-09-15, 2026-09-16
    And the loan came from a renewal
    When the loan is renewed
    Then it is refused

    Examples:
      | id        | catches                        |
      | 054-C-365 | trade_date ignored; a refusal as before-window with renewed true |

  @oc054.IV.4 @derived
  Scenario Outline: lending.renewal, from 054-C-366
    Given the contract is electronic-d1
    And the trade date is 2027-12-27
    And the quantity is <quantity>
    And the rate is 0.00001%
    And the renewal is manual
    And the renewal date is 2028-01-25
    And the new rate is 0.000010%
    When the loan is renewed
    Then the quantity is <resulting_quantity>
    And the rate is 0.000010%
    And the grace date is 2028-01-26
    And the maturity is 2028-03-01

    Examples:
      | id        | quantity   | resulting_quantity | catches                |
      | 054-C-366 | 1720000000 | 1720000000         | the first of two twins |
      | 054-C-367 | 1          | 1                  | quantity ignored       |

  @oc054.III.8.a @derived
  Scenario Outline: lending.renewal, from 054-C-368
    Given the contract is electronic-d0
    And the trade date is 2026-10-01
    And the quantity is 5000000000
    And the settled quantity is 1005299520
    And the rate is <rate_pct>%
    And the renewal is automatic
    And the renewal date is 2026-10-23
    And the extraordinary holidays are 2026-11-24, 2026-11-24
    When the loan is renewed
    Then the quantity is 3994700480
    And the rate is <resulting_rate_pct>%
    And the grace date is 2026-10-26
    And the maturity is 2026-11-26

    Examples:
      | id        | rate_pct  | resulting_rate_pct | catches                |
      | 054-C-368 | 999.99999 | 999.99999          | the first of two twins |
      | 054-C-369 | 59.41713  | 59.41713           | rate_pct ignored       |

  @oc054.III.4 @derived
  Scenario Outline: lending.renewal, from 054-C-370
    Given the contract is electronic-d0
    And the trade date is 2026-10-01
    And the quantity is 5000000000
    And the settled quantity is 1005299520
    And the rate is 59.41713%
    And the renewal is automatic
    And the renewal date is 2026-10-20
    And the extraordinary holidays are 2026-11-24, 2026-11-24
    When the loan is renewed
    Then the quantity is 3994700480
    And the rate is 59.41713%
    And the grace date is 2026-10-21
    And the maturity is 2026-11-23

    Examples:
      | id        | catches              |
      | 054-C-370 | renewal_date ignored |

  @oc054.III.4 @derived
  Scenario Outline: lending.renewal, from 054-C-371
    Given the contract is electronic-d0
    And the trade date is 2024-04-30
    And the loan did not come from a renewal
    And the quantity is 5000000000
    And the rate is 0.00001%
    And the renewal is manual
    And the renewal date is 2024-05-02
    And the new rate is <new_rate_pct>%
    And the extraordinary holidays are 2024-04-23, 2024-04-24, 2024-04-25, 2024-04-26, 2024-04-29, 2024-05-01, 2024-05-30
    And the new quantity is <new_quantity>
    When the loan is renewed
    Then the quantity is <resulting_quantity>
    And the rate is <resulting_rate_pct>%
    And the grace date is 2024-05-03
    And the maturity is 2024-06-04

    Examples:
      | id        | new_rate_pct | new_quantity | resulting_quantity | resulting_rate_pct | catches                |
      | 054-C-371 | 999.99999    | 3268972424   | 3268972424         | 999.99999          | the first of two twins |
      | 054-C-372 | 999.99999    | 3268972425   | 3268972425         | 999.99999          | new_quantity ignored   |
      | 054-C-373 | none         | 3268972425   | 3268972425         | 0.00001            | new_rate_pct ignored   |

  @oc054.IV.4 @derived
  Scenario Outline: lending.renewal, from 054-C-374
    Given the contract is electronic-d1
    And the trade date is 2024-07-19
    And the quantity is 37208
    And the rate is 4.28555%
    And the renewal is manual
    And the renewal date is 2024-08-08
    And the new maturity is 2024-10-16
    And the extraordinary holidays are 2024-10-15, 2001-02-14
    And the loan came from a renewal
    And the settled quantity is 14270
    And the new quantity is 3359
    When the loan is renewed
    Then it is refused

    Examples:
      | id        | catches                        |
      | 054-C-374 | a refusal as term-not-changeable with renewed true; a refusal as term-not-changeable with new_quantity given |

  @oc054.IV.4 @derived
  Scenario Outline: lending.renewal, from 054-C-375
    Given the contract is electronic-d1
    And the trade date is 2024-07-19
    And the quantity is 37208
    And the rate is 4.28555%
    And the renewal is manual
    And the renewal date is 2024-08-08
    And the extraordinary holidays are 2024-10-15, 2001-02-14
    And the loan came from a renewal
    And the settled quantity is 14270
    And the new quantity is 3359
    When the loan is renewed
    Then the quantity is 3359
    And the rate is 4.28555%
    And the grace date is 2024-08-09
    And the maturity is 2024-09-10

    Examples:
      | id        | catches              |
      | 054-C-375 | new_maturity ignored |

  @oc054.III.4 @derived
  Scenario Outline: lending.renewal, from 054-C-376
    Given the contract is electronic-d0
    And the trade date is 2027-06-07
    And the quantity is 5
    And the rate is 999.999990%
    And the renewal is manual
    And the renewal date is 2027-06-25
    And the new grace date is 2027-07-08
    And the extraordinary holidays are 2027-07-07, 2027-07-07, 2027-07-07
    When the loan is renewed
    Then it is refused

    Examples:
      | id        | catches                |
      | 054-C-376 | the first of two twins |

  @oc054.III.4 @derived
  Scenario Outline: lending.renewal, from 054-C-377
    Given the contract is electronic-d0
    And the trade date is 2027-06-07
    And the quantity is 5
    And the rate is 999.999990%
    And the renewal is manual
    And the renewal date is 2027-06-25
    And the extraordinary holidays are 2027-07-07, 2027-07-07, 2027-07-07
    When the loan is renewed
    Then the quantity is 5
    And the rate is 999.999990%
    And the grace date is 2027-06-28
    And the maturity is 2027-07-28

    Examples:
      | id        | catches                |
      | 054-C-377 | new_grace_date ignored |

  @oc054.IV.4 @derived
  Scenario Outline: lending.renewal, from 054-C-378
    Given the contract is electronic-d1
    And the trade date is 2024-07-19
    And the quantity is 1000
    And the rate is 1.58385%
    And the renewal is manual
    And the renewal date is 2024-08-08
    And the renewal denies the lender the right to recall
    And the new rate is 8.77%
    When the loan is renewed
    Then it is refused

    Examples:
      | id        | catches                        |
      | 054-C-378 | a refusal as term-not-changeable with new_rate_pct given |

  @oc054.IV.4 @derived
  Scenario Outline: lending.renewal, from 054-C-379
    Given the contract is electronic-d1
    And the trade date is 2024-07-19
    And the quantity is 1000
    And the rate is 1.58385%
    And the renewal is manual
    And the renewal date is 2024-08-08
    And the new rate is 8.77%
    When the loan is renewed
    Then the quantity is 1000
    And the rate is 8.77%
    And the grace date is 2024-08-09
    And the maturity is 2024-09-10

    Examples:
      | id        | catches                       |
      | 054-C-379 | new_lender_may_recall ignored |

  @oc054.I.10.a @derived
  Scenario Outline: lending.renewal, from 054-C-380
    Given the contract is registered
    And the trade date is 2028-01-05
    And the agreed maturity is 2028-02-13
    And the agreed grace date is 2028-01-07
    And the extraordinary holidays are 2027-12-30, 2028-01-03, 2028-01-04, 2028-01-06, 2028-01-10, 2028-01-12, 2028-02-01, 2028-02-03, 2028-02-04, 2028-02-07, 2028-02-08, 2028-02-09, 2028-02-11, 2028-02-15, 2028-02-17, 2028-02-21, 2029-02-09, 2029-02-15, 2029-02-19, 2029-02-21
    And the quantity is 5000000000
    And the rate is 0.00002%
    And the renewal is manual
    And the renewal date is 2028-02-10
    And the new maturity is 2028-02-15
    And the new grace date is 2029-02-14
    And the settled quantity is 4238361197
    And the new rate is 0.00001%
    And the new quantity is 568507766
    When the loan is renewed
    Then it is refused

    Examples:
      | id        | catches                        |
      | 054-C-380 | a refusal as maturity-not-later with new_grace_date just past a closed anniversary of renewal_date; a refusal as maturity-not-later with new_grace_date just past a closed anniversary of agreed_maturity |

  @oc054.I.10.a @derived
  Scenario Outline: lending.renewal, from 054-C-381
    Given the contract is registered
    And the trade date is 2028-09-04
    And the agreed maturity is 2029-09-11
    And the agreed grace date is 2028-09-11
    And the quantity is 1
    And the rate is 999.99999%
    And the renewal is manual
    And the renewal date is 2028-09-11
    And the new maturity is 2029-09-12
    And the renewal gives the lender the right to recall
    And the new grace date is 2028-09-12
    And the extraordinary holidays are 2028-09-01, 2028-09-05, 2028-09-08, 2028-09-13, 2029-09-12, 2029-09-14, 2029-09-18
    And the settled quantity is 0
    When the loan is renewed
    Then the quantity is 1
    And the rate is 999.99999%
    And the grace date is 2028-09-12
    And the maturity is 2029-09-13
    And the lender may recall the new loan

    Examples:
      | id        | catches                        |
      | 054-C-381 | rate_pct at its most, where it tells; new_maturity 1 years after new_grace_date, on an open day |

  @oc054.I.10.a @derived
  Scenario Outline: lending.renewal, from 054-C-382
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
    And the renewal <new_lender_may_recall> the lender the right to recall
    And the new grace date is <new_grace_date>
    And the new rate is <new_rate_pct>%
    And the loan came from a renewal
    And the settled quantity is <settled_quantity>
    And the new quantity is <new_quantity>
    When the loan is renewed
    Then the quantity is <resulting_quantity>
    And the rate is <resulting_rate_pct>%
    And the grace date is <grace_date>
    And the maturity is <maturity>
    And the lender <lender_may_recall> recall the new loan

    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | quantity   | rate_pct    | renewal_date | new_maturity | new_lender_may_recall | new_grace_date | new_rate_pct | settled_quantity | new_quantity | resulting_quantity | resulting_rate_pct | grace_date | maturity   | lender_may_recall | extraordinary_holidays         | catches                        |
      | 054-C-382 | 2028-10-11 | 2029-02-27      | 2028-10-13        | 1          | 999.999990  | 2029-02-27   | 2030-04-19   | gives                 | 2029-03-09     | 0.017750     | 0                | none         | 1                  | 0.017750           | 2029-03-09 | 2030-04-25 | may               | 2030-04-22, 2029-03-13, 2029-03-06, 2029-03-01, 2029-02-23, 2029-02-20, 2030-04-18, 2029-03-12, 2029-03-05, 2029-02-28, 2029-02-22, 2029-02-19, 2030-04-17, 2029-03-08, 2029-03-02, 2029-02-26, 2029-02-21 | renewal_date on agreed_maturity; a tie in new_rate_pct through a float |
      | 054-C-383 | 2027-08-02 | 2027-12-13      | 2027-08-03        | 5000000000 | 0.00001     | 2027-12-21   | 2028-10-09   | gives                 | 2027-12-23     | none         | none             | none         | 5000000000         | 0.00001            | 2027-12-23 | 2028-10-09 | may               | 2027-12-03, 2027-12-06, 2027-12-07, 2027-12-08, 2027-12-09, 2027-12-10, 2027-12-14, 2027-12-15, 2027-12-16, 2027-12-17, 2027-12-20, 2027-12-22, 2027-12-24, 2027-12-27 | rate_pct at its least, where it tells; renewal_date after agreed_maturity with new_lender_may_recall true |
      | 054-C-384 | 2025-09-30 | 2026-10-05      | none              | 5000000000 | 889.14      | 2026-09-30   | 2026-12-30   | denies                | 2026-10-05     | 999.99999    | 4238361197       | 568507766    | 568507766          | 999.99999          | 2026-10-05 | 2027-01-04 | may not           | 2025-10-02, 2026-09-29, 2026-10-06, 2026-10-07, 2026-10-08, 2026-10-09, 2026-10-13, 2026-10-14, 2026-10-15, 2026-11-13, 2026-12-17, 2026-12-18, 2026-12-21, 2026-12-22, 2026-12-23, 2026-12-24, 2026-12-28, 2027-01-05, 2027-01-06 | renewal_date 1 years after trade_date, on an open day; agreed_maturity on new_grace_date with renewed true |
      | 054-C-385 | 2026-10-05 | 2026-11-13      | 2026-10-13        | 5000000000 | 999.99999   | 2026-10-13   | 2026-11-20   | gives                 | 2026-10-20     | 889.14       | 4238361197       | 568507766    | 568507766          | 889.14             | 2026-10-20 | 2026-11-24 | may               | 2026-10-06, 2026-11-13, 2026-11-17, 2026-11-25, 2026-11-27, 2026-10-06, 2026-11-13, 2026-11-17, 2026-11-25, 2026-11-27 | 20 November taken as open after 2024 |
      | 054-C-386 | 2027-12-30 | 2029-10-16      | none              | 4504020098 | 0.017750000 | 2029-10-15   | 2029-11-05   | gives                 | none           | 999.99999    | 0                | none         | 4504020098         | 999.99999          | 2029-10-17 | 2029-11-06 | may               | 2029-10-10, 2029-10-11, 2029-10-16, 2029-11-01 | renewal_date at its most, where it tells; agreed_maturity at its most, where it tells |
      | 054-C-387 | 2026-12-29 | 2027-01-11      | none              | 9          | 35.9        | 2027-01-12   | 2027-01-16   | denies                | none           | 0.00001      | 1                | 4            | 4                  | 0.00001            | 2027-01-13 | 2027-01-18 | may not           | 2026-12-30, 2027-01-04, 2027-01-05, 2027-01-06, 2027-01-07, 2027-01-08, 2027-01-11, 2027-01-19, 2027-01-21, 2027-01-25, 2027-01-27 | closures on either side of a day with no session, of which the second tells |
      | 054-C-388 | 2026-03-19 | 2026-05-22      | none              | 4504020098 | 0.017750    | 2026-03-23   | 2027-05-22   | gives                 | none           | 999.99999    | 0                | none         | 4504020098         | 999.99999          | 2026-03-24 | 2027-05-26 | may               | 2026-03-20, 2026-03-25, 2026-03-26, 2026-03-27, 2026-05-20, 2026-05-22, 2027-05-20, 2027-05-21, 2027-06-02 | new_maturity 1 years after agreed_maturity, on a closed day |

  @oc054.I.10.a @derived
  Scenario Outline: lending.renewal, from 054-C-389
    Given the contract is registered
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the agreed grace date is <agreed_grace_date>
    And the quantity is <quantity>
    And the rate is <rate_pct>%
    And the renewal is manual
    And the renewal date is <renewal_date>
    And the new maturity is <new_maturity>
    And the new grace date is <new_grace_date>
    And the extraordinary holidays are <extraordinary_holidays>
    And the new rate is <new_rate_pct>%
    And the settled quantity is <settled_quantity>
    And the new quantity is <new_quantity>
    When the loan is renewed
    Then the quantity is <resulting_quantity>
    And the rate is <resulting_rate_pct>%
    And the grace date is <grace_date>
    And the maturity is <maturity>

    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | quantity   | rate_pct  | renewal_date | new_maturity | new_grace_date | new_rate_pct | settled_quantity | new_quantity | resulting_quantity | resulting_rate_pct | grace_date | maturity   | extraordinary_holidays         | catches                        |
      | 054-C-389 | 2028-12-07 | 2030-03-01      | 2029-02-28        | 4599939005 | 555.31075 | 2029-02-28   | 2030-12-06   | 2029-03-01     | none         | none             | none         | 4599939005         | 555.31075          | 2029-03-01 | 2030-12-09 | 2028-12-06, 2029-02-23, 2029-02-27, 2029-03-05, 2030-12-06 | agreed_maturity 1 years after new_grace_date, on an open day |
      | 054-C-390 | 2025-10-20 | 2025-12-23      | none              | 5000000000 | 999.99999 | 2025-10-21   | 2026-12-23   | none           | 0.00001      | 4238361197       | 568507766    | 568507766          | 0.00001            | 2025-10-31 | 2026-12-28 | 2025-10-22, 2025-10-23, 2025-10-24, 2025-10-27, 2025-10-28, 2025-10-29, 2025-10-30, 2025-12-22, 2025-12-24, 2025-12-26, 2026-12-22, 2026-12-23, 2027-01-04, 2027-02-03, 2027-03-08, 2027-04-07, 2027-05-07, 2027-06-08, 2027-07-07, 2027-08-05 | the first of many holidays tells; new_maturity 1 years after agreed_maturity, on an open day |

  @oc054.I.10.a @derived
  Scenario Outline: lending.renewal, from 054-C-391
    Given the contract is registered
    And the trade date is 2028-10-31
    And the agreed maturity is 2028-11-24
    And the agreed grace date is 2028-11-01
    And the quantity is 5000000000
    And the rate is 999.99999%
    And the renewal is manual
    And the renewal date is 2028-11-21
    And the new maturity is 2028-12-29
    And the extraordinary holidays are 2028-10-26, 2028-10-30, 2028-11-17, 2028-11-22, 2028-11-24, 2028-11-27, 2028-11-28, 2028-11-29, 2028-11-30, 2028-12-01, 2028-12-04, 2028-12-26, 2028-12-27, 2028-12-28, 2029-01-01, 2029-01-08
    And the loan came from a renewal
    And the settled quantity is 4238361197
    And the new quantity is 568507766
    And the new rate is 0.00001%
    And the renewal gives the lender the right to recall
    When the loan is renewed
    Then the quantity is 568507766
    And the rate is 0.00001%
    And the maturity is 2029-01-04
    And the lender may recall the new loan

    Examples:
      | id        | catches                        |
      | 054-C-391 | new_maturity on a day with no session; new_maturity on a day with no session, taken for the session before |

  @oc054.I.5 @derived
  Scenario Outline: lending.renewal, from 054-C-392
    Given the contract is registered
    And the trade date is 2024-12-20
    And the agreed maturity is 2025-02-21
    And the quantity is 2761645950
    And the rate is 0.00001000%
    And the renewal is manual
    And the renewal date is 2024-12-26
    And the new maturity is 2026-02-23
    And the new rate is 943.083921%
    And the extraordinary holidays are 2024-12-24
    When the loan is renewed
    Then it is refused

    Examples:
      | id        | catches                        |
      | 054-C-392 | a refusal as too-many-decimals with new_maturity just past a closed anniversary of agreed_maturity |

  @oc054.I.5 @derived
  Scenario Outline: lending.renewal, from 054-C-393
    Given the contract is registered
    And the trade date is 2028-11-16
    And the agreed maturity is 2029-10-30
    And the agreed grace date is 2028-11-17
    And the quantity is 5000000000
    And the rate is 5.37003%
    And the renewal is manual
    And the renewal date is 2029-04-30
    And the new maturity is 2032-11-01
    And the renewal denies the lender the right to recall
    And the extraordinary holidays are 2028-11-10, 2028-11-14, 2028-11-21, 2028-11-22, 2028-11-23, 2028-11-24, 2028-11-27, 2028-11-28, 2028-11-29, 2029-05-02, 2029-05-03, 2029-05-04, 2029-05-07, 2029-05-09, 2029-05-10, 2029-05-11, 2029-05-14, 2029-10-24, 2032-11-01
    And the settled quantity is 224401316
    And the new rate is 5.370%
    When the loan is renewed
    Then it is refused

    Examples:
      | id        | catches                        |
      | 054-C-393 | a refusal as term-too-long with new_maturity just past a closed anniversary of agreed_maturity |

  @oc054.I.5 @derived
  Scenario Outline: lending.renewal, from 054-C-394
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
    And the renewal <new_lender_may_recall> the lender the right to recall
    And the settled quantity is <settled_quantity>
    And the new quantity is <new_quantity>
    When the loan is renewed
    Then it is refused

    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | quantity  | rate_pct | renewal_date | new_maturity | new_grace_date | new_rate_pct | new_lender_may_recall | settled_quantity | new_quantity | extraordinary_holidays         | catches                        |
      | 054-C-394 | 2028-02-14 | 2028-06-27      | 2028-02-16        | 130391    | 816.87   | 2028-02-16   | 2029-04-28   | 2028-07-03     | 816.869999   | gives                 | 2503             | 4497         | 2028-02-11, 2028-02-15, 2028-02-17, 2028-02-21, 2028-06-19, 2028-06-20, 2028-06-21, 2028-06-22, 2028-06-23, 2028-06-26, 2028-06-28, 2028-06-29, 2028-06-30, 2028-07-04, 2028-07-07, 2029-04-24, 2029-04-26, 2029-04-30, 2029-05-03, 2029-05-07 | new_rate_pct just before a turn with a refusal as too-many-decimals with new_grace_date given; new_rate_pct just before a turn with a refusal as too-many-decimals with agreed_grace_date given |
      | 054-C-395 | 2027-04-16 | 2027-05-21      | 2027-04-22        | 1         | 0.11541  | 2027-05-21   | 2027-05-31   | 2028-05-22     | 0.10541      | denies                | 0                | none         | 2028-05-19, 2027-06-11, 2027-06-08, 2027-06-02, 2027-05-28, 2027-05-25, 2028-05-17, 2027-06-10, 2027-06-07, 2027-06-01, 2027-05-27, 2027-04-20, 2027-06-14, 2027-06-09, 2027-06-04, 2027-05-31, 2027-05-26 | a refusal as grace-date-out-of-range with new_grace_date just past a closed anniversary of renewal_date; a refusal as grace-date-out-of-range with new_grace_date just past a closed anniversary of agreed_maturity |
      | 054-C-396 | 2028-04-28 | 2028-05-13      | 2028-05-10        | 635158709 | 0.017750 | 2028-05-10   | 2029-04-30   | 2028-05-11     | 0.017751     | denies                | 0                | none         | 2028-06-23, 2028-06-08, 2028-06-02, 2028-06-01, 2028-05-31, 2028-04-10, 2028-03-10, 2028-02-08, 2028-01-10, 2027-12-10, 2027-11-10, 2027-10-08, 2027-09-09, 2027-08-10, 2027-07-12, 2027-06-11, 2027-05-12, 2027-04-12, 2027-03-11, 2027-02-10 | a refusal as too-many-decimals with new_maturity just past a closed anniversary of trade_date |

  @oc054.I.5 @derived
  Scenario Outline: lending.renewal, from 054-C-397
    Given the contract is registered
    And the trade date is 2025-09-30
    And the agreed maturity is 2026-10-05
    And the quantity is 1
    And the rate is 0.017760%
    And the renewal is manual
    And the renewal date is 2026-09-30
    And the new maturity is 2028-10-01
    And the new grace date is 2026-10-05
    And the new rate is 0.017750%
    And the extraordinary holidays are 2025-10-01, 2025-10-02, 2026-09-29, 2026-10-07, 2026-11-13, 2026-12-17, 2026-12-18, 2026-12-21, 2026-12-22, 2026-12-23, 2026-12-24, 2026-12-28, 2026-12-30, 2028-10-02
    And the loan came from a renewal
    And the settled quantity is 0
    When the loan is renewed
    Then it is refused

    Examples:
      | id        | catches                        |
      | 054-C-397 | new_maturity just after a turn with a refusal as term-too-long with new_grace_date given; a refusal as term-too-long with new_maturity just past a closed anniversary of trade_date |

  @oc054.I.5 @derived
  Scenario Outline: lending.renewal, from 054-C-398
    Given the contract is registered
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the agreed grace date is <agreed_grace_date>
    And the loan did not come from a renewal
    And the extraordinary holidays are <extraordinary_holidays>
    And the quantity is <quantity>
    And the rate is <rate_pct>%
    And the renewal is manual
    And the renewal date is <renewal_date>
    And the new maturity is <new_maturity>
    And the renewal denies the lender the right to recall
    And the new grace date is <new_grace_date>
    And the new rate is <new_rate_pct>%
    And the settled quantity is <settled_quantity>
    And the new quantity is <new_quantity>
    When the loan is renewed
    Then the quantity is <resulting_quantity>
    And the rate is <resulting_rate_pct>%
    And the grace date is <grace_date>
    And the maturity is <maturity>
    And the lender may not recall the new loan

    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | quantity   | rate_pct | renewal_date | new_maturity | new_grace_date | new_rate_pct | settled_quantity | new_quantity | resulting_quantity | resulting_rate_pct | grace_date | maturity   | extraordinary_holidays         | catches                        |
      | 054-C-398 | 2025-12-22 | 2026-06-20      | 2025-12-26        | 4504020098 | 0.017750 | 2026-01-02   | 2026-12-22   | 2026-02-19     | 999.99999    | 0                | none         | 4504020098         | 999.99999          | 2026-02-19 | 2026-12-22 | 2024-10-03, 2024-11-01, 2024-12-04, 2025-01-06, 2025-02-04, 2025-03-07, 2025-04-07, 2025-05-09, 2025-06-09, 2025-07-09, 2025-08-07, 2025-09-05, 2025-10-06, 2025-11-04, 2025-12-04, 2026-01-23, 2026-01-26, 2026-01-27, 2026-02-02, 2026-02-18 | new_maturity 1 years after trade_date, on an open day |
      | 054-C-399 | 2026-12-04 | 2027-06-02      | 2026-12-15        | 9          | 35.9     | 2026-12-17   | 2027-12-04   | 2026-12-18     | 0.00001      | 1                | 4            | 4                  | 0.00001            | 2026-12-18 | 2027-12-06 | 2025-09-15, 2025-10-14, 2025-11-16, 2025-12-19, 2026-01-17, 2026-02-17, 2026-03-20, 2026-04-21, 2026-05-22, 2026-06-21, 2026-07-20, 2026-08-18, 2026-09-18, 2026-10-17, 2026-11-16, 2027-01-05, 2027-01-08, 2027-01-09, 2027-01-15, 2027-01-31 | new_maturity 1 years after trade_date, on a closed day |

  @oc054.I.5 @derived
  Scenario Outline: lending.renewal, from 054-C-400
    Given the contract is registered
    And the trade date is 2027-12-23
    And the agreed maturity is 2028-11-01
    And the agreed grace date is 2027-12-24
    And the quantity is 5000000000
    And the rate is 999.99999%
    And the renewal is manual
    And the renewal date is 2028-10-30
    And the new maturity is 2029-06-20
    And the renewal denies the lender the right to recall
    And the extraordinary holidays are 2027-12-21, 2028-01-17, 2028-10-25, 2028-10-26, 2028-10-27, 2028-10-31, 2028-11-03, 2028-11-07
    And the settled quantity is 4238361197
    And the new quantity is 568507766
    And the new rate is 889.14%
    When the loan is renewed
    Then the quantity is 568507766
    And the rate is 889.14%
    And the maturity is 2029-06-20
    And the lender may not recall the new loan

    Examples:
      | id        | catches                        |
      | 054-C-400 | the other calendar at one step; agreed_grace_date on a day with no session, taken for the session before |

  @oc054.II.5 @derived
  Scenario Outline: lending.renewal, from 054-C-401
    Given the contract is registered-etf
    And the trade date is 2027-02-10
    And the agreed maturity is 2028-12-20
    And the extraordinary holidays are 2028-12-14, 2028-12-21, 2028-12-26, 2028-12-28
    And the quantity is 5000000000
    And the rate is 224.716843%
    And the renewal is manual
    And the renewal date is 2028-12-12
    And the new maturity is 2028-12-22
    And the new grace date is 2028-12-22
    And the new quantity is 1916981848
    And the settled quantity is 743391763
    When the loan is renewed
    Then it is refused

    Examples:
      | id        | catches                        |
      | 054-C-401 | a refusal with the last decimals of rate_pct |

  @oc054.II.5 @derived
  Scenario Outline: lending.renewal, from 054-C-402
    Given the contract is registered-etf
    And the trade date is 2028-03-03
    And the agreed maturity is 2028-06-20
    And the agreed grace date is 2028-03-17
    And the quantity is 458317105
    And the rate is 631.0%
    And the renewal is manual
    And the renewal date is 2028-06-19
    And the new maturity is 2028-12-24
    And the extraordinary holidays are 2003-10-09, 2028-02-25, 2028-03-01, 2028-03-02, 2028-03-15, 2028-03-16, 2028-06-14, 2028-06-16, 2028-06-20, 2028-06-21, 2028-06-23, 2028-06-26, 2028-06-27, 2028-06-28, 2028-07-03, 2028-07-04, 2028-07-05, 2028-07-06, 2028-07-07, 2030-03-01
    And the new quantity is 458317106
    And the new grace date is 2030-03-06
    And the renewal gives the lender the right to recall
    When the loan is renewed
    Then it is refused

    Examples:
      | id        | catches                        |
      | 054-C-402 | a refusal as quantity-exceeds-open with new_grace_date just past a closed anniversary of trade_date |

  @oc054.II.5 @derived
  Scenario Outline: lending.renewal, from 054-C-403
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
    And the loan <renewed> from a renewal
    And the new rate is <new_rate_pct>%
    And the renewal <new_lender_may_recall> the lender the right to recall
    And the settled quantity is <settled_quantity>
    And the new grace date is <new_grace_date>
    When the loan is renewed
    Then it is refused

    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | quantity   | rate_pct    | renewal_date | new_maturity | new_quantity | renewed      | new_rate_pct | new_lender_may_recall | settled_quantity | new_grace_date | extraordinary_holidays         | catches                        |
      | 054-C-403 | 2024-11-05 | 2025-04-30      | 2024-12-26        | 252        | 0.0076400   | 2024-12-26   | 2026-12-27   | 54           | came         | 0.00009      | gives                 | 89               | none           | 2024-10-31, 2024-12-20, 2024-12-21, 2024-12-25, 2025-04-28, 2025-04-30, 2025-05-05, 2025-05-07 | a refusal as term-too-long with new_lender_may_recall true; new_maturity just after a turn with a refusal as term-too-long with agreed_grace_date given |
      | 054-C-404 | 2025-09-10 | 2025-12-28      | 2025-09-11        | 4999999999 | 999.99999   | 2025-12-23   | 2027-09-12   | 5000000000   | came         | 0.00001000   | gives                 | none             | 2025-12-26     | 2025-09-04, 2025-09-05, 2025-09-08, 2025-09-09, 2025-12-22, 2025-12-24, 2025-12-30, 2026-01-02, 2027-09-10 | new_quantity just after a turn with a refusal as quantity-exceeds-open with new_grace_date given; new_quantity just after a turn with a refusal as quantity-exceeds-open with agreed_grace_date given |
      | 054-C-405 | 2026-12-28 | 2027-06-18      | 2026-12-30        | 497041     | 0.07067     | 2026-12-29   | 2027-06-24   | 4231         | came         | 0.070670000  | gives                 | 420609           | 2027-01-11     | 2026-12-24, 2027-01-05, 2027-01-06, 2027-06-15, 2027-06-17, 2027-06-21, 2027-06-23 | renewal_date just before a turn with a refusal as before-window with renewed true; agreed_grace_date just after a turn with a refusal as before-window with renewed true |
      | 054-C-406 | 2028-03-03 | 2028-06-20      | 2028-03-17        | 497041     | 0.00001000  | 2028-03-03   | 2028-07-03   | 4231         | came         | 0.000010000  | denies                | 420609           | 2030-03-06     | 2003-10-09, 2028-02-25, 2028-03-01, 2028-03-02, 2028-03-15, 2028-03-16, 2028-06-14, 2028-06-16, 2028-06-20, 2028-06-28, 2028-07-03, 2028-07-04, 2028-07-05, 2028-07-06, 2028-07-07, 2030-03-01 | a refusal as before-window with new_grace_date just past a closed anniversary of trade_date; a refusal as before-window with new_grace_date just past a closed anniversary of renewal_date |
      | 054-C-407 | 2025-12-04 | 2027-02-09      | 2026-02-09        | 5000000000 | 0.84999     | 2026-02-06   | 2027-02-10   | 199147       | did not come | 0.85         | denies                | none             | none           | 2025-12-03, 2026-02-10, 2026-02-11, 2026-02-12, 2026-02-13, 2026-02-18, 2026-02-19, 2026-02-23, 2026-02-24, 2026-02-25, 2026-02-26, 2026-02-27, 2026-03-02, 2027-02-03, 2027-02-05, 2027-02-08, 2027-02-10, 2027-02-12, 2027-02-16, 2027-02-18 | a refusal as before-window with new_maturity just past a closed anniversary of renewal_date; a refusal as before-window with new_maturity just past a closed anniversary of agreed_grace_date |
      | 054-C-408 | 2028-09-26 | 2030-02-12      | 2028-09-28        | 500000     | 0.00001     | 2029-01-24   | 2030-09-29   | 4231         | came         | 0.000010     | gives                 | 420609           | 2029-01-08     | 2028-09-22, 2028-09-27, 2028-09-29, 2028-10-03, 2029-01-02, 2029-01-09, 2030-02-11, 2030-02-12, 2030-02-13, 2030-02-15, 2030-02-19 | a refusal as grace-date-out-of-range with new_maturity just past a closed anniversary of agreed_grace_date |
      | 054-C-409 | 2027-11-18 | 2029-01-21      | 2027-11-22        | 4          | 998.833640  | 2028-01-20   | 2029-01-22   | 5            | did not come | 999.252479   | denies                | 4                | none           | 2027-11-16, 2027-11-17, 2027-11-19, 2028-01-14, 2029-01-18, 2029-01-23, 2029-01-25, 2029-01-29 | a refusal as nothing-to-renew with agreed_maturity just past a closed anniversary of renewal_date |
      | 054-C-410 | 2027-04-30 | 2028-05-02      | none              | 4          | 999.99999   | 2028-05-02   | 2029-07-09   | 5            | came         | 999.99999    | gives                 | 4                | 2027-06-02     | 2027-06-03, 2027-06-04, 2027-07-19, 2028-11-14 | a refusal as nothing-to-renew with renewal_date just past a closed anniversary of trade_date |
      | 054-C-411 | 2027-09-08 | 2028-12-21      | 2027-09-13        | 4          | 998.833640  | 2028-09-11   | 2029-09-10   | 5            | came         | 3.238327     | gives                 | 4                | 2027-12-27     | 2027-09-07, 2027-09-10, 2027-09-14, 2027-09-16, 2027-09-20, 2027-12-23, 2028-12-21, 2028-12-22, 2028-12-26, 2028-12-27, 2028-12-28 | a refusal as nothing-to-renew with new_maturity just past a closed anniversary of trade_date |
      | 054-C-412 | 2027-11-11 | 2028-11-13      | none              | 252        | 0.0076400   | 2028-11-13   | 2030-01-20   | 54           | came         | 0.00009      | gives                 | 89               | 2028-01-27     | 2030-01-25, 2028-01-30, 2027-12-19, 2029-05-28, 2028-01-26, 2027-12-16, 2028-02-01, 2028-01-24, 2027-12-15 | a refusal as grace-date-out-of-range with renewal_date just past a closed anniversary of trade_date |
      | 054-C-413 | 2027-11-18 | 2029-01-21      | 2027-11-22        | 497041     | 0.000010000 | 2028-01-20   | 2029-01-22   | 4231         | did not come | 0.00001      | denies                | 420609           | none           | 2027-11-16, 2027-11-17, 2027-11-19, 2028-01-14, 2029-01-18, 2029-01-19, 2029-01-23, 2029-01-25, 2029-01-26, 2029-01-29 | a refusal as maturity-not-later with new_maturity just past a closed anniversary of renewal_date; a refusal as maturity-not-later with agreed_maturity just past a closed anniversary of renewal_date |
      | 054-C-414 | 2027-04-30 | 2028-05-02      | none              | 10000      | 0.00086     | 2027-07-08   | 2029-07-09   | 5            | came         | 999.99999    | denies                | 4                | 2027-05-31     | 2027-06-03, 2027-06-04, 2027-07-02, 2027-07-05, 2027-07-12, 2027-07-13, 2027-07-14, 2027-07-15, 2027-07-16, 2028-11-14, 2029-07-05, 2029-07-06, 2029-07-09 | a refusal as term-too-long with agreed_maturity just past a closed anniversary of trade_date |
      | 054-C-415 | 2027-04-30 | 2028-12-12      | none              | 3063821748 | 7.82020     | 2028-05-02   | 2030-04-30   | 3063821749   | came         | 2.78494      | gives                 | 1811594269       | 2027-07-15     | 2027-06-03, 2027-06-04, 2028-11-14 | a refusal as quantity-exceeds-open with renewal_date just past a closed anniversary of trade_date |
      | 054-C-416 | 2025-09-10 | 2027-09-06      | 2025-09-11        | 4          | 999.99998   | 2025-12-26   | 2027-09-12   | 5            | came         | 999.99999    | gives                 | 4                | 2025-12-26     | 2025-09-04, 2025-09-05, 2025-09-08, 2025-09-09, 2025-12-22, 2025-12-24, 2025-12-30, 2026-01-02 | a refusal as nothing-to-renew with new_maturity just past a closed anniversary of agreed_grace_date |

  @oc054.II.5 @derived
  Scenario Outline: lending.renewal, from 054-C-417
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
    And the new quantity is <new_quantity>
    And the new rate is <new_rate_pct>%
    And the agreed grace date is <agreed_grace_date>
    When the loan is renewed
    Then it is refused

    Examples:
      | id        | trade_date | agreed_maturity | quantity   | rate_pct  | renewal_date | new_maturity | new_grace_date | renewed      | settled_quantity | new_quantity | new_rate_pct | agreed_grace_date | extraordinary_holidays         | catches                        |
      | 054-C-417 | 2027-04-30 | 2028-05-02      | 3063821748 | 7.82020   | 2027-07-07   | 2029-07-09   | 2027-07-07     | came         | 1811594269       | 3063821749   | 2.78494      | none              | 2027-06-02, 2027-06-03, 2027-07-05, 2028-04-25, 2028-04-27, 2028-11-13, 2029-07-05, 2029-07-09 | a refusal as quantity-exceeds-open with new_maturity just past a closed anniversary of renewal_date; a refusal as quantity-exceeds-open with agreed_maturity just past a closed anniversary of trade_date |
      | 054-C-418 | 2025-01-03 | 2026-01-05      | 5000000000 | 0.850000  | 2025-04-16   | 2027-03-15   | 2025-03-13     | came         | none             | 199147       | 0.84999      | none              | 2025-03-07, 2025-03-10, 2025-03-11, 2025-04-10, 2025-04-15, 2025-12-30, 2027-03-10, 2027-03-11, 2027-03-12, 2027-03-15, 2027-03-18 | a refusal as grace-date-out-of-range with new_maturity just past a closed anniversary of new_grace_date |
      | 054-C-419 | 2027-04-30 | 2028-05-02      | 252        | 0.0076    | 2027-04-30   | 2029-07-08   | 2027-09-08     | did not come | 89               | 54           | 0.000090     | none              | 2027-04-29, 2027-06-03, 2027-06-04, 2027-09-06, 2028-11-14 | a refusal as before-window with agreed_maturity just past a closed anniversary of trade_date |
      | 054-C-420 | 2025-10-07 | 2025-12-24      | 3063821748 | 7.82020   | 2025-11-28   | 2029-10-08   | 2025-11-28     | came         | 1811594269       | 3063821749   | 2.78494      | 2025-11-24        | 2025-10-02, 2025-10-06, 2025-10-08, 2025-11-25, 2025-11-26, 2025-11-27, 2025-12-24, 2025-12-29, 2025-12-30, 2029-10-05 | a refusal as quantity-exceeds-open with new_maturity just past a closed anniversary of trade_date |
      | 054-C-421 | 2027-05-05 | 2028-05-02      | 252        | 0.0076400 | 2027-07-07   | 2029-07-09   | 2027-07-07     | did not come | 89               | 54           | 0.00009      | none              | 2027-04-30, 2027-05-02, 2027-05-03, 2027-05-04, 2027-06-02, 2027-06-03, 2027-07-05, 2028-04-25, 2028-04-27, 2028-05-03, 2028-05-05, 2028-11-13, 2029-07-05, 2029-07-09 | a refusal as term-too-long with new_maturity just past a closed anniversary of new_grace_date |
      | 054-C-422 | 2027-04-30 | 2028-05-02      | 4          | 999.99999 | 2027-07-07   | 2029-07-09   | 2027-07-07     | did not come | 4                | 5            | 999.99999    | none              | 2027-06-02, 2027-06-03, 2027-07-05, 2028-04-25, 2028-04-27, 2028-05-03, 2028-05-05, 2028-11-13, 2029-07-05, 2029-07-09 | a refusal as nothing-to-renew with new_maturity just past a closed anniversary of new_grace_date |

  @oc054.II.5 @derived
  Scenario Outline: lending.renewal, from 054-C-423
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
    And the loan came from a renewal
    And the new rate is <new_rate_pct>%
    And the settled quantity is <settled_quantity>
    And the new quantity is <new_quantity>
    When the loan is renewed
    Then the quantity is <resulting_quantity>
    And the rate is <resulting_rate_pct>%
    And the grace date is <grace_date>
    And the maturity is <maturity>
    And the lender <lender_may_recall> recall the new loan

    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | quantity   | rate_pct | renewal_date | new_maturity | new_lender_may_recall | new_grace_date | new_rate_pct  | settled_quantity | new_quantity | resulting_quantity | resulting_rate_pct | grace_date | maturity   | lender_may_recall | extraordinary_holidays         | catches                        |
      | 054-C-423 | 2025-05-30 | 2025-10-13      | 2025-06-04        | 60213      | 4.06960  | 2025-09-05   | 2027-05-31   | gives                 | 2025-09-08     | 4.0000100     | 27597            | none         | 32616              | 4.0000100          | 2025-09-08 | 2027-05-31 | may               | 2025-05-29, 2025-06-03, 2025-06-05, 2025-06-09, 2025-06-11, 2025-09-11, 2025-10-06, 2025-10-07, 2025-10-08, 2025-10-09, 2025-10-10, 2025-10-13 | new_rate_pct through a float   |
      | 054-C-424 | 2026-01-05 | 2028-01-05      | none              | 2153037801 | 83.00    | 2026-01-06   | 2028-01-06   | denies                | none           | 999.999990000 | none             | 5            | 5                  | 999.999990000      | 2026-01-07 | 2028-01-06 | may not           | 2025-12-30, 2028-01-10         | new_maturity 2 years after renewal_date, on an open day; agreed_maturity 2 years after trade_date, on an open day |
      | 054-C-425 | 2028-06-19 | 2028-12-10      | none              | 497041     | 0.07067  | 2028-06-20   | 2030-06-20   | gives                 | none           | 0.070670000   | 420609           | 4231         | 4231               | 0.070670000        | 2028-06-21 | 2030-06-21 | may               | 2031-08-05, 2031-06-05, 2031-04-03, 2031-01-31, 2030-12-02, 2030-10-01, 2030-08-02, 2030-06-04, 2030-04-03, 2030-01-31, 2031-07-07, 2031-05-07, 2031-03-05, 2031-01-02, 2030-10-30, 2030-09-02, 2030-07-04, 2030-05-06, 2030-03-01, 2029-12-18 | new_maturity 2 years after renewal_date, on a closed day; new_maturity on a closed day, taken for the session after |

  @oc054.II.5 @derived
  Scenario Outline: lending.renewal, from 054-C-426
    Given the contract is registered-etf
    And the trade date is 2028-09-08
    And the agreed maturity is 2029-11-09
    And the agreed grace date is 2028-11-13
    And the extraordinary holidays are 2029-11-19, 2028-11-16, 2029-11-14, 2028-11-10, 2029-11-08, 2028-11-09
    And the quantity is 199147
    And the rate is 0.84999%
    And the renewal is manual
    And the renewal date is 2028-11-13
    And the new maturity is 2029-11-13
    And the loan did not come from a renewal
    And the new quantity is 199147
    And the new rate is 0.85%
    And the renewal denies the lender the right to recall
    When the loan is renewed
    Then the quantity is 199147
    And the rate is 0.85%
    And the maturity is 2029-11-13
    And the lender may not recall the new loan

    Examples:
      | id        | catches                        |
      | 054-C-426 | new_maturity 1 years after renewal_date, on an open day; new_maturity 1 years after agreed_grace_date, on an open day |

  @oc054.II.9.a @derived
  Scenario Outline: lending.renewal, from 054-C-427
    Given the contract is registered-etf
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the agreed grace date is <agreed_grace_date>
    And the quantity is <quantity>
    And the rate is <rate_pct>%
    And the renewal is manual
    And the renewal date is <renewal_date>
    And the new maturity is <new_maturity>
    And the new grace date is <new_grace_date>
    And the extraordinary holidays are <extraordinary_holidays>
    And the loan <renewed> from a renewal
    And the new rate is <new_rate_pct>%
    And the new quantity is <new_quantity>
    And the renewal <new_lender_may_recall> the lender the right to recall
    And the settled quantity is <settled_quantity>
    When the loan is renewed
    Then it is refused

    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | quantity   | rate_pct   | renewal_date | new_maturity | new_grace_date | renewed      | new_rate_pct | new_quantity | new_lender_may_recall | settled_quantity | extraordinary_holidays         | catches                        |
      | 054-C-427 | 2028-09-15 | 2029-01-01      | 2028-10-02        | 5000000000 | 0.84999    | 2029-01-03   | 2029-01-04   | 2030-09-16     | did not come | 0.85         | 199147       | denies                | none             | 2028-09-13, 2028-12-28, 2029-01-02, 2029-01-04 | a refusal as maturity-not-later with new_grace_date just past a closed anniversary of trade_date |
      | 054-C-428 | 2025-12-04 | 2027-02-04      | 2026-02-09        | 412463083  | 83.00001   | 2027-02-10   | 2027-02-10   | none           | came         | 83.0         | 5            | gives                 | none             | 2025-12-03, 2026-02-10, 2026-02-11, 2026-02-12, 2026-02-13, 2026-02-18, 2026-02-19, 2026-02-23, 2026-02-24, 2026-02-25, 2026-02-26, 2026-02-27, 2026-03-02, 2027-02-03, 2027-02-05, 2027-02-08, 2027-02-11, 2027-02-15, 2027-02-17 | a refusal as maturity-not-later with new_maturity just past a closed anniversary of agreed_grace_date; a refusal as maturity-not-later with renewal_date just past a closed anniversary of agreed_grace_date |
      | 054-C-429 | 2028-03-31 | 2028-07-17      | 2028-04-17        | 4          | 1.8        | 2028-07-18   | 2028-07-18   | 2030-04-01     | came         | 1.83         | 5            | gives                 | 4                | 2028-02-15, 2028-02-22, 2028-02-29, 2028-03-07, 2028-03-14, 2028-03-22, 2028-03-29, 2028-04-05, 2028-04-12, 2028-04-19, 2028-04-26, 2028-05-03, 2028-05-10, 2028-05-17, 2028-05-24, 2028-07-12, 2028-07-13, 2028-07-14, 2028-07-17, 2030-03-29 | a refusal as nothing-to-renew with new_grace_date just past a closed anniversary of trade_date |
      | 054-C-430 | 2028-09-15 | 2029-01-01      | 2028-10-02        | 155290     | 0.00030    | 2029-01-03   | 2029-03-09   | 2030-09-16     | came         | none         | none         | gives                 | none             | 2029-01-02, 2029-01-02, 2028-09-13, 2079-06-14, 2028-12-28, 2029-01-04, 2028-10-04 | a refusal as grace-date-out-of-range with new_grace_date just past a closed anniversary of trade_date |
      | 054-C-431 | 2025-12-04 | 2027-02-04      | 2026-02-09        | 4999999999 | 0.00001000 | 2027-02-10   | 2030-01-06   | none           | came         | none         | 5000000000   | gives                 | none             | 2025-12-03, 2026-02-10, 2026-02-11, 2026-02-12, 2026-02-13, 2026-02-18, 2026-02-19, 2026-02-23, 2026-02-24, 2026-02-25, 2026-02-26, 2026-02-27, 2026-03-02, 2027-02-03, 2027-02-05, 2027-02-08, 2027-02-12, 2030-01-03 | a refusal as quantity-exceeds-open with renewal_date just past a closed anniversary of agreed_grace_date |

  @oc054.II.9.a @derived
  Scenario Outline: lending.renewal, from 054-C-432
    Given the contract is registered-etf
    And the trade date is 2028-06-19
    And the agreed maturity is 2029-11-19
    And the quantity is 497041
    And the rate is 0.000010000%
    And the renewal is manual
    And the renewal date is 2029-11-08
    And the new maturity is 2029-11-21
    And the extraordinary holidays are 2029-11-01, 2029-11-05, 2029-11-07, 2029-11-09, 2029-11-12, 2029-11-13, 2029-11-14, 2029-11-16, 2029-11-19, 2029-11-21, 2029-11-23, 2029-11-26, 2029-11-27
    And the settled quantity is 420609
    And the new quantity is 4231
    And the new rate is 0.00001%
    And the loan did not come from a renewal
    When the loan is renewed
    Then it is refused

    Examples:
      | id        | catches                        |
      | 054-C-432 | a closure of nearly a fortnight |

  @oc054.II.9.a @derived
  Scenario Outline: lending.renewal, from 054-C-433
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
    And the new rate is <new_rate_pct>%
    And the settled quantity is <settled_quantity>
    When the loan is renewed
    Then the quantity is <resulting_quantity>
    And the rate is <resulting_rate_pct>%
    And the grace date is <grace_date>
    And the maturity is <maturity>
    And the lender <lender_may_recall> recall the new loan

    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | quantity   | rate_pct | renewal_date | new_maturity | new_lender_may_recall | new_grace_date | renewed      | new_quantity | new_rate_pct | settled_quantity | resulting_quantity | resulting_rate_pct | grace_date | maturity   | lender_may_recall | extraordinary_holidays         | catches                        |
      | 054-C-433 | 2024-08-14 | 2024-10-20      | 2024-08-15        | 5000000000 | 0.00001  | 2024-10-11   | 2026-01-01   | gives                 | 2024-10-14     | came         | 5000000000   | 999.99999    | none             | 5000000000         | 999.99999          | 2024-10-14 | 2026-01-06 | may               | 2024-10-10, 2024-10-15, 2024-10-16, 2024-10-17, 2024-10-18, 2024-10-21, 2024-10-22, 2024-10-23, 2025-12-30, 2026-01-02 | closures on either side of a day with no session |
      | 054-C-434 | 2027-07-20 | 2027-10-14      | none              | 497041     | 0.07067  | 2027-09-06   | 2027-10-20   | denies                | 2027-09-08     | did not come | 4231         | 0.070670000  | 420609           | 4231               | 0.070670000        | 2027-09-08 | 2027-10-22 | may not           | 2027-10-19, 2027-10-20, 2027-10-13, 2027-09-13, 2027-09-09, 2027-09-03, 2027-08-31, 2027-07-16, 2027-07-14, 2027-07-12, 2079-06-14, 2027-10-19, 2027-09-14, 2027-09-10, 2027-09-07, 2027-09-01, 2027-07-19, 2027-07-15, 2027-07-13 | a closed day taken off twice   |

  @oc054.II.9.a @derived
  Scenario Outline: lending.renewal, from 054-C-435
    Given the contract is registered-etf
    And the trade date is 2027-03-30
    And the agreed maturity is 2027-04-29
    And the quantity is 2153037801
    And the rate is 83.00%
    And the renewal is manual
    And the renewal date is 2027-03-31
    And the new maturity is 2029-03-29
    And the new grace date is 2027-04-01
    And the extraordinary holidays are 2079-06-14, 2029-03-23, 2027-04-27, 2029-03-27, 2028-08-04, 2027-02-24, 2029-03-27, 2027-04-29, 2027-02-23
    And the loan did not come from a renewal
    And the new quantity is 5
    And the new rate is 999.999990000%
    When the loan is renewed
    Then the quantity is 5
    And the rate is 999.999990000%
    And the grace date is 2027-04-01
    And the maturity is 2029-04-02

    Examples:
      | id        | catches                        |
      | 054-C-435 | new_maturity just before a turn with a leap day within; new_grace_date just after a turn with a leap day within |

  @oc054.II.9.a @derived
  Scenario Outline: lending.renewal, from 054-C-436
    Given the contract is registered-etf
    And the trade date is 2028-10-23
    And the agreed maturity is 2029-01-08
    And the agreed grace date is 2029-01-02
    And the extraordinary holidays are 2030-01-02, 2029-12-24, 2029-01-11, 2029-01-08, 2029-01-04, 2028-12-28, 2028-12-26, 2001-02-14, 2029-12-26, 2029-01-15, 2029-01-09, 2029-01-05, 2029-01-03, 2028-12-27, 2028-12-22
    And the quantity is 5000000000
    And the rate is 0.84999%
    And the renewal is manual
    And the renewal date is 2029-01-02
    And the new maturity is 2029-12-22
    And the renewal gives the lender the right to recall
    And the loan came from a renewal
    And the new rate is 0.85%
    And the new quantity is 199147
    When the loan is renewed
    Then the quantity is 199147
    And the rate is 0.85%
    And the maturity is 2029-12-28
    And the lender may recall the new loan

    Examples:
      | id        | catches                        |
      | 054-C-436 | the other calendar at one step |

  @oc054.II.9.a @derived
  Scenario Outline: lending.renewal, from 054-C-437
    Given the contract is registered-etf
    And the trade date is 2028-02-01
    And the agreed maturity is 2029-03-28
    And the agreed grace date is 2028-03-30
    And the extraordinary holidays are 2028-01-27, 2028-01-28, 2028-01-31, 2028-03-28, 2028-03-29, 2028-04-03, 2029-03-27, 2029-04-02, 2029-04-04
    And the quantity is 252
    And the rate is 0.0076400%
    And the renewal is manual
    And the renewal date is 2028-03-30
    And the new maturity is 2029-03-30
    And the loan came from a renewal
    And the new quantity is 54
    And the new rate is 0.00009%
    And the settled quantity is 89
    When the loan is renewed
    Then the quantity is 54
    And the rate is 0.00009%
    And the maturity is 2029-04-03

    Examples:
      | id        | catches                        |
      | 054-C-437 | new_maturity 1 years after renewal_date, on a closed day; new_maturity 1 years after agreed_grace_date, on a closed day |

  @oc054.III.4 @derived
  Scenario Outline: lending.renewal, from 054-C-438
    Given the contract is electronic-d0
    And the trade date is 2026-04-29
    And the quantity is 273013
    And the rate is 15.870951%
    And the renewal is manual
    And the renewal date is 2026-05-29
    And the new quantity is 273013
    And the new rate is 15.8709510%
    And the extraordinary holidays are 2026-05-22, 2026-05-26, 2026-06-02, 2026-06-03, 2026-06-05, 2026-06-08, 2026-06-09, 2026-06-10, 2026-06-11, 2026-06-15, 2026-06-16, 2026-06-17, 2026-06-18, 2026-06-19, 2026-06-22, 2026-06-23, 2026-06-30, 2026-07-01, 2026-07-02, 2026-07-06
    When the loan is renewed
    Then it is refused

    Examples:
      | id        | catches                        |
      | 054-C-438 | a refusal as too-many-decimals with renewal_date whole months from trade_date |

  @oc054.III.4 @derived
  Scenario Outline: lending.renewal, from 054-C-439
    Given the contract is electronic-d0
    And the trade date is <trade_date>
    And the quantity is <quantity>
    And the rate is <rate_pct>%
    And the renewal is manual
    And the renewal date is <renewal_date>
    And the loan came from a renewal
    And the new rate is <new_rate_pct>%
    And the extraordinary holidays are <extraordinary_holidays>
    And the settled quantity is <settled_quantity>
    And the new quantity is <new_quantity>
    When the loan is renewed
    Then it is refused

    Examples:
      | id        | trade_date | quantity   | rate_pct | renewal_date | new_rate_pct | settled_quantity | new_quantity | extraordinary_holidays         | catches                        |
      | 054-C-439 | 2027-12-22 | 1          | 748.5    | 2027-12-27   | 356.369509   | 0                | none         | 2027-12-16, 2027-12-17, 2027-12-20, 2027-12-21, 2027-12-24, 2027-12-28, 2027-12-29, 2028-01-21, 2028-01-25, 2028-01-27, 2028-01-31, 2028-02-02, 2028-02-04 | a refusal as too-many-decimals with renewed true |
      | 054-C-440 | 2028-01-25 | 4999999999 | 4.88533  | 2028-02-25   | 4.88533      | none             | 5000000000   | 2081-01-20, 2028-02-24, 2028-02-21, 2027-12-30, 2027-12-22, 2027-12-14, 2027-12-06, 2028-03-30, 2028-02-23, 2028-02-01, 2027-12-28, 2027-12-20, 2027-12-10, 2027-12-02, 2028-03-01, 2028-02-22, 2028-01-31, 2027-12-24, 2027-12-16, 2027-12-08 | a refusal as quantity-exceeds-open with renewed true; a refusal as quantity-exceeds-open with renewal_date whole months from trade_date |

  @oc054.III.8.a @derived
  Scenario Outline: lending.renewal, from 054-C-441
    Given the contract is electronic-d0
    And the trade date is <trade_date>
    And the loan <renewed> from a renewal
    And the quantity is <quantity>
    And the rate is <rate_pct>%
    And the renewal is <renewal>
    And the renewal date is <renewal_date>
    And the extraordinary holidays are <extraordinary_holidays>
    And the settled quantity is <settled_quantity>
    And the new quantity is <new_quantity>
    And the new rate is <new_rate_pct>%
    When the loan is renewed
    Then the quantity is <resulting_quantity>
    And the rate is <resulting_rate_pct>%
    And the grace date is <grace_date>
    And the maturity is <maturity>

    Examples:
      | id        | trade_date | renewed      | quantity   | rate_pct     | renewal   | renewal_date | settled_quantity | new_quantity | new_rate_pct | resulting_quantity | resulting_rate_pct | grace_date | maturity   | extraordinary_holidays         | catches                        |
      | 054-C-441 | 2028-11-29 | came         | 203576     | 0.00001      | manual    | 2028-12-01   | 121903           | 81673        | 1.0001       | 81673              | 1.0001             | 2028-12-04 | 2029-01-05 | 2029-01-02, 2028-12-28, 2028-11-28 | new_rate_pct given with renewed true; closures on either side of a day with no session |
      | 054-C-442 | 2027-11-22 | did not come | 5000000000 | 999.99999000 | automatic | 2027-11-24   | 1005299520       | none         | none         | 3994700480         | 999.99999000       | 2027-11-26 | 2027-12-27 | 2027-11-19, 2027-11-23, 2027-11-25, 2027-11-29, 2027-12-21, 2027-11-19, 2027-11-23, 2027-11-25, 2027-11-29, 2027-12-21 | dates close together, and a holiday after trade_date; dates close together, and a holiday before renewal_date |
      | 054-C-443 | 2025-11-21 | did not come | 411388     | 0.00001      | automatic | 2025-12-30   | 0                | none         | none         | 411388             | 0.00001            | 2025-12-31 | 2026-02-05 | 2001-02-14, 2025-11-25, 2025-12-08, 2025-12-09, 2025-12-10, 2025-12-11, 2025-12-12, 2025-12-15, 2025-12-16, 2025-12-18, 2025-12-19, 2025-12-22, 2025-12-23, 2025-12-24, 2025-12-26, 2025-12-29, 2026-01-28, 2026-01-30, 2026-02-02 | maturity moved by three closures; rate_pct small with renewal automatic |
      | 054-C-444 | 2024-11-21 | did not come | 1          | 942.87669    | manual    | 2024-11-26   | 0                | none         | 942.876700   | 1                  | 942.876700         | 2024-11-29 | 2025-01-06 | 2024-11-22, 2024-11-25, 2024-11-27, 2024-11-28, 2024-12-18, 2024-12-24, 2024-12-26, 2024-12-27, 2024-12-30, 2025-01-07, 2025-01-08 | a closure from the maturity before any roll |

    @reading.maturity-without-trading.rolls
    Examples:
      | id        | trade_date | renewed      | quantity   | rate_pct     | renewal   | renewal_date | settled_quantity | new_quantity | new_rate_pct | resulting_quantity | resulting_rate_pct | grace_date | maturity   | extraordinary_holidays         | catches                        |
      | 054-C-445 | 2024-11-19 | did not come | 5000000000 | 999.999990   | manual    | 2024-11-21   | none             | 3268972424   | 0.00001      | 3268972424         | 0.00001            | 2024-11-27 | 2025-01-02 | 2024-10-09, 2024-10-11, 2024-10-15, 2024-10-17, 2024-10-21, 2024-10-23, 2024-10-25, 2024-10-29, 2024-11-20, 2024-11-22, 2024-11-24, 2024-11-25, 2024-11-26, 2024-11-26, 2024-11-26, 2024-12-20, 2024-12-23, 2024-12-24, 2025-01-03, 2079-06-14 | the other calendar at one step |

    @reading.maturity-without-trading.stays
    Examples:
      | id        | trade_date | renewed      | quantity   | rate_pct     | renewal   | renewal_date | settled_quantity | new_quantity | new_rate_pct | resulting_quantity | resulting_rate_pct | grace_date | maturity   | extraordinary_holidays         | catches                        |
      | 054-C-446 | 2024-11-19 | did not come | 5000000000 | 999.999990   | manual    | 2024-11-21   | none             | 3268972424   | 0.00001      | 3268972424         | 0.00001            | 2024-11-27 | 2024-12-30 | 2024-10-09, 2024-10-11, 2024-10-15, 2024-10-17, 2024-10-21, 2024-10-23, 2024-10-25, 2024-10-29, 2024-11-20, 2024-11-22, 2024-11-24, 2024-11-25, 2024-11-26, 2024-11-26, 2024-11-26, 2024-12-20, 2024-12-23, 2024-12-24, 2025-01-03, 2079-06-14 | the other calendar at one step |

  @oc054.IV.4 @derived
  Scenario Outline: lending.renewal, from 054-C-447
    Given the contract is electronic-d1
    And the trade date is 2026-02-12
    And the loan came from a renewal
    And the quantity is 2563260606
    And the settled quantity is 2563260606
    And the rate is 0.2%
    And the renewal is automatic
    And the renewal date is 2026-03-12
    And the extraordinary holidays are 2026-02-09, 2026-02-11, 2026-02-13, 2026-02-17, 2026-02-19, 2026-03-16, 2026-03-18, 2079-06-14
    When the loan is renewed
    Then it is refused

    Examples:
      | id        | catches                        |
      | 054-C-447 | a refusal as nothing-to-renew with renewed true; a refusal as nothing-to-renew with renewal_date whole months from trade_date |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.renewal, from 054-C-448
    Given the contract is electronic-d1
    And the trade date is <trade_date>
    And the quantity is 3836493989
    And the settled quantity is 3600668075
    And the rate is <rate_pct>%
    And the renewal is manual
    And the renewal date is 2026-11-27
    And the extraordinary holidays are <extraordinary_holidays>
    And the new quantity is 235825914
    And the new rate is 999.99999%
    When the loan is renewed
    Then the quantity is 235825914
    And the rate is 999.99999%
    And the grace date is 2026-12-04
    And the maturity is <maturity>

    Examples:
      | id        | trade_date | rate_pct | maturity   | catches                      | extraordinary_holidays         |
      | 054-C-448 | 2026-11-26 | 2.3      | 2027-01-05 | a closed day taken off twice | 2026-11-25, 2026-11-30, 2026-12-01, 2026-12-02, 2026-12-03, 2026-12-07, 2026-12-08, 2026-12-09, 2026-12-10, 2026-12-28, 2026-12-29, 2026-12-30, 2027-01-01 |

    @reading.maturity-without-trading.rolls
    Examples:
      | id        | trade_date | rate_pct | maturity   | catches                      | extraordinary_holidays         |
      | 054-C-449 | 2026-11-03 | 5.40     | 2027-01-04 | a closed day taken off twice | 2026-11-25, 2026-11-30, 2026-12-01, 2026-12-02, 2026-12-03, 2026-12-07, 2026-12-08, 2026-12-09, 2026-12-10, 2026-12-28, 2027-01-01 |

    @reading.maturity-without-trading.stays
    Examples:
      | id        | trade_date | rate_pct | maturity   | catches                      | extraordinary_holidays         |
      | 054-C-450 | 2026-11-03 | 5.40     | 2026-12-31 | a closed day taken off twice | 2026-11-25, 2026-11-30, 2026-12-01, 2026-12-02, 2026-12-03, 2026-12-07, 2026-12-08, 2026-12-09, 2026-12-10, 2026-12-28, 2027-01-01 |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.renewal, from 054-C-451
    Given the contract is electronic-d1
    And the trade date is <trade_date>
    And the quantity is <quantity>
    And the rate is <rate_pct>%
    And the renewal is <renewal>
    And the renewal date is <renewal_date>
    And the new quantity is <new_quantity>
    And the extraordinary holidays are <extraordinary_holidays>
    And the new rate is <new_rate_pct>%
    And the loan <renewed> from a renewal
    And the settled quantity is <settled_quantity>
    When the loan is renewed
    Then the quantity is <resulting_quantity>
    And the rate is <resulting_rate_pct>%
    And the grace date is <grace_date>
    And the maturity is <maturity>

    Examples:
      | id        | trade_date | quantity   | rate_pct  | renewal   | renewal_date | new_quantity | new_rate_pct | renewed      | settled_quantity | resulting_quantity | resulting_rate_pct | grace_date | maturity   | extraordinary_holidays         | catches                        |
      | 054-C-451 | 2027-11-26 | 3836493989 | 0.00001   | manual    | 2027-12-22   | 235825914    | 999.99999    | did not come | 3600668075       | 235825914          | 999.99999          | 2027-12-31 | 2028-01-26 | 2027-11-22, 2027-12-23, 2027-12-24, 2027-12-27, 2027-12-28, 2027-12-29, 2027-12-30, 2028-01-03, 2028-01-09, 2028-01-21, 2028-01-24 | a date past a day with no session and then an extraordinary holiday |
      | 054-C-452 | 2024-12-26 | 2769225234 | 784.06549 | automatic | 2025-01-29   | none         | none         | came         | none             | 2769225234         | 784.06549          | 2025-02-06 | 2025-03-05 | 2024-12-24, 2025-01-21, 2025-01-22, 2025-01-23, 2025-01-24, 2025-01-27, 2025-01-28, 2025-01-30, 2025-01-31, 2025-02-03, 2025-02-04, 2025-02-05, 2025-02-07 | a closure up to the maturity before any roll; clause *.9.a with renewed true |

  @oc054.II.6 @derived
  Scenario Outline: lending.coverage, from 054-C-453
    Given the contract is registered-etf
    And the quantity is <quantity>
    And the covered quantity is 2821575601
    And the borrower's margin <margin_sufficient> sufficient
    When the loan is covered
    Then cover <coverage_required> compulsory
    And the uncovered quantity is <uncovered_quantity>

    Examples:
      | id        | quantity   | margin_sufficient | coverage_required | uncovered_quantity | catches                        |
      | 054-C-453 | 5000000000 | is not            | is                | 2178424399         | quantity at its most; quantity at its most, where it tells |
      | 054-C-454 | 4918093347 | is not            | is                | 2096517746         | quantity ignored               |
      | 054-C-455 | 4918093347 | is                | is not            | 2096517746         | margin_sufficient ignored; quantity large with margin_sufficient true |

  @oc054.I.6 @derived
  Scenario Outline: lending.coverage, from 054-C-456
    Given the contract is registered
    And the quantity is 1
    And the covered quantity is 1
    And the borrower's margin is sufficient
    When the loan is covered
    Then cover is not compulsory
    And the uncovered quantity is 0

    Examples:
      | id        | catches                        |
      | 054-C-456 | quantity at its least; quantity at its least, where it tells |

  @oc054.I.1.maturity @derived
  Scenario Outline: lending.dates, from 054-C-457
    Given the contract is registered
    And the trade date is 2024-11-19
    And the agreed maturity is 2024-12-25
    And the agreed grace date is 2024-11-21
    And the loan came from a renewal
    And the extraordinary holidays are 2026-11-23, 2024-12-25, 2024-11-22, 2024-11-21, 2026-11-19, 2024-11-22, 2024-11-22
    When the loan's dates are worked out
    Then the trade settlement is 2024-11-19
    And the maturity is 2024-12-26

    Examples:
      | id        | catches                        |
      | 054-C-457 | agreed_maturity on a closed day with agreed_maturity on an extraordinary holiday; agreed_grace_date on an extraordinary holiday with agreed_maturity on an extraordinary holiday |

  @oc054.I.10.a @derived
  Scenario Outline: lending.dates, from 054-C-458
    Given the contract is registered
    And the trade date is 2024-11-19
    And the agreed maturity is 2024-12-25
    And the agreed grace date is 2024-11-21
    And the loan came from a renewal
    And the extraordinary holidays are 2026-11-23, 2024-12-20, 2024-11-22, 2024-11-21, 2026-11-19, 2024-11-22, 2024-11-22
    When the loan's dates are worked out
    Then the trade settlement is 2024-11-19
    And the maturity is 2024-12-27
    And the early settlement deadline is 2024-12-24
    And the amendment deadline is 2024-12-24

    Examples:
      | id        | catches                        |
      | 054-C-458 | agreed_grace_date on an extraordinary holiday with several holidays; a holiday that tells with agreed_grace_date on an extraordinary holiday |

  @oc054.I.2.iii @derived
  Scenario Outline: lending.early_settlement, from 054-C-459
    Given the contract is registered
    And the trade date is 2026-11-23
    And the agreed maturity is 2027-01-06
    And the agreed grace date is 2026-11-26
    And the extraordinary holidays are 2026-11-24, 2026-11-26, 2027-01-06
    And the request date is 2026-12-31
    And the quantity is 5000000000
    And the request comes from the lender
    And the requested quantity is 1
    And the lender may recall the loan
    And the loan came from a renewal
    When early settlement is requested
    Then the remaining quantity is 4999999999

    Examples:
      | id        | catches                        |
      | 054-C-459 | agreed_grace_date on an extraordinary holiday with renewed true; agreed_grace_date on an extraordinary holiday with clause *.2.iii |

  @oc054.I.4 @derived
  Scenario Outline: lending.amendment, from 054-C-460
    Given the contract is registered
    And the trade date is 2027-09-21
    And the agreed maturity is 2029-09-21
    And the agreed grace date is 2027-10-28
    And the extraordinary holidays are 2027-10-28, 2027-10-29, 2027-10-29
    And the request date is 2027-11-01
    And the term to change is lender-recall
    And the loan came from a renewal
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 054-C-460 | agreed_grace_date on an extraordinary holiday with renewed true; agreed_grace_date on an extraordinary holiday with clause *.10.a |

  @oc054.II.4 @derived
  Scenario Outline: lending.amendment, from 054-C-461
    Given the contract is registered-etf
    And the trade date is 2028-09-01
    And the agreed maturity is 2030-07-07
    And the agreed grace date is 2028-09-05
    And the extraordinary holidays are 2028-09-05, 2028-09-06
    And the request date is 2028-09-04
    And the term to change is grace-date
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 054-C-461 | agreed_grace_date on an extraordinary holiday with clause *.9.a; agreed_grace_date on an extraordinary holiday with renewed false |

  @oc054.II.4 @derived
  Scenario Outline: lending.amendment, from 054-C-462
    Given the contract is registered-etf
    And the trade date is 2025-06-17
    And the agreed maturity is 2025-06-19
    And the request date is 2025-06-18
    And the term to change is custody-account
    And the extraordinary holidays are 2025-06-16, 2025-06-19, 2025-06-16
    And the loan came from a renewal
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 054-C-462 | agreed_grace_date left out with agreed_maturity on an extraordinary holiday |

  @oc054.II.5 @derived
  Scenario Outline: lending.renewal, from 054-C-463
    Given the contract is registered-etf
    And the trade date is 2027-03-29
    And the agreed maturity is 2028-04-14
    And the quantity is 497041
    And the rate is 0.00001%
    And the renewal is manual
    And the renewal date is 2027-03-31
    And the new maturity is 2029-03-29
    And the new grace date is 2027-04-07
    And the extraordinary holidays are 2027-02-25, 2027-02-26, 2028-08-08, 2029-03-29, 2029-04-03
    And the loan came from a renewal
    And the settled quantity is 420609
    And the new quantity is 4231
    And the renewal denies the lender the right to recall
    And the new rate is 0.000010000%
    When the loan is renewed
    Then the quantity is 4231
    And the rate is 0.000010000%
    And the grace date is 2027-04-07
    And the maturity is 2029-04-02
    And the lender may not recall the new loan

    Examples:
      | id        | catches                        |
      | 054-C-463 | new_maturity on an extraordinary holiday with renewed true |

  @oc054.II.5 @derived
  Scenario Outline: lending.renewal, from 054-C-464
    Given the contract is registered-etf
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
    And the loan <renewed> from a renewal
    And the settled quantity is <settled_quantity>
    And the renewal denies the lender the right to recall
    And the new rate is <new_rate_pct>%
    When the loan is renewed
    Then the quantity is <resulting_quantity>
    And the rate is <resulting_rate_pct>%
    And the maturity is <maturity>
    And the lender may not recall the new loan

    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | quantity   | rate_pct  | renewal_date | new_maturity | new_quantity | renewed      | settled_quantity | new_rate_pct | resulting_quantity | resulting_rate_pct | maturity   | extraordinary_holidays         | catches                        |
      | 054-C-464 | 2028-01-05 | 2028-05-23      | 2028-01-06        | 3574189292 | 949.71903 | 2028-05-16   | 2028-08-05   | 626515911    | came         | 2947673381       | none         | 626515911          | 949.71903          | 2028-08-07 | 2028-01-06, 2028-01-07, 2028-05-17, 2028-05-18 | agreed_grace_date on an extraordinary holiday; agreed_grace_date on an extraordinary holiday with clause *.4 |
      | 054-C-465 | 2025-10-08 | 2026-01-02      | 2025-11-25        | 1807692627 | 88.64173  | 2025-12-29   | 2027-02-08   | none         | did not come | 0                | 999.99999    | 1807692627         | 999.99999          | 2027-02-10 | 2027-02-08                     | new_maturity on a closed day with new_maturity on an extraordinary holiday |

  @oc054.IV.4 @derived
  Scenario Outline: lending.renewal, from 054-C-466
    Given the contract is electronic-d1
    And the trade date is 2026-11-17
    And the extraordinary holidays are 2026-11-30, 2026-11-23, 2026-11-19, 2026-11-18
    And the quantity is 76
    And the settled quantity is 8
    And the rate is 7.16%
    And the renewal is manual
    And the renewal date is 2026-11-24
    And the new rate is 353.2%
    When the loan is renewed
    Then the quantity is 68
    And the rate is 353.2%
    And the grace date is 2026-11-25
    And the maturity is 2026-12-28

    Examples:
      | id        | catches                        |
      | 054-C-466 | rate_pct and new_rate_pct in another order as text |

  @oc054.I.1.maturity @derived
  Scenario Outline: lending.dates, from 054-C-467
    Given the contract is registered
    And the trade date is 2026-02-26
    And the agreed maturity is 2028-02-28
    And the agreed grace date is 2026-02-27
    And the extraordinary holidays are 2026-02-23, 2026-02-24, 2026-02-25, 2026-03-02, 2026-03-04, 2028-03-01
    When the loan's dates are worked out
    Then it is refused

    Examples:
      | id        | catches                        |
      | 054-C-467 | a refusal as term-too-long with agreed_maturity past an anniversary of agreed_grace_date, both at a month's end |

  @oc054.I.1.maturity @derived
  Scenario Outline: lending.dates, from 054-C-468
    Given the contract is registered
    And the trade date is 2025-11-28
    And the agreed maturity is 2027-11-30
    And the agreed grace date is 2027-11-29
    And the loan came from a renewal
    And the extraordinary holidays are 2079-05-11, 2027-11-26, 2027-11-22, 2027-11-17, 2025-11-25, 2025-11-20, 2079-05-11, 2027-11-25, 2027-11-19, 2027-11-16, 2025-11-24, 2025-11-19, 2027-12-03, 2027-11-24, 2027-11-18, 2027-11-12, 2025-11-21
    When the loan's dates are worked out
    Then it is refused

    Examples:
      | id        | catches                        |
      | 054-C-468 | a refusal as term-too-long with agreed_maturity past an anniversary of trade_date, both at a month's end |

  @oc054.I.10.a @derived
  Scenario Outline: lending.dates, from 054-C-469
    Given the contract is registered
    And the trade date is 2026-11-05
    And the agreed maturity is 2026-12-21
    And the extraordinary holidays are 2026-10-29, 2026-10-30, 2026-11-03, 2026-11-04, 2026-12-11, 2026-12-14, 2026-12-15, 2026-12-15, 2026-12-16, 2026-12-17, 2026-12-18, 2026-12-22, 2026-12-24, 2026-12-28
    And the loan came from a renewal
    When the loan's dates are worked out
    Then the trade settlement is 2026-11-05
    And the grace date is 2026-11-06
    And the maturity is 2027-01-04
    And the early settlement deadline is 2026-12-30
    And the amendment deadline is 2026-12-30

    @reading.maturity-without-trading.rolls
    Examples:
      | id        | catches                        |
      | 054-C-469 | early_settlement_deadline moved by three closures |

    @reading.successive-holidays.together
    Examples:
      | id        | catches                        |
      | 054-C-470 | early_settlement_deadline moved by three closures |

  @oc054.I.10.a @derived
  Scenario Outline: lending.dates, from 054-C-471
    Given the contract is registered
    And the trade date is 2028-12-28
    And the agreed maturity is 2030-12-28
    And the agreed grace date is 2029-01-02
    And the extraordinary holidays are 2031-01-07, 2030-12-30, 2030-12-27, 2030-12-26, 2029-01-05, 2029-01-02
    And the loan did not come from a renewal
    When the loan's dates are worked out
    Then the trade settlement is 2028-12-28
    And the maturity is 2031-01-03
    And the early settlement deadline is 2030-12-31
    And the amendment deadline is 2030-12-31

    Examples:
      | id        | catches                        |
      | 054-C-471 | agreed_grace_date on an extraordinary holiday with renewed false |

  @oc054.I.10.a @derived
  Scenario Outline: lending.dates, from 054-C-472
    Given the contract is registered
    And the trade date is 2026-11-05
    And the agreed maturity is 2026-12-21
    And the extraordinary holidays are 2026-10-29, 2026-10-30, 2026-11-03, 2026-11-04, 2026-12-11, 2026-12-14, 2026-12-15, 2026-12-15, 2026-12-16, 2026-12-17, 2026-12-18, 2026-12-22, 2026-12-24, 2026-12-28
    And the loan came from a renewal
    When the loan's dates are worked out
    Then the trade settlement is 2026-11-05
    And the grace date is 2026-11-06
    And the maturity is 2026-12-30

    @reading.successive-holidays.in-turn @reading.maturity-without-trading.stays
    Examples:
      | id        | catches                        |
      | 054-C-472 | early_settlement_deadline moved by three closures |

  @oc054.II.1.grace @derived
  Scenario Outline: lending.dates, from 054-C-473
    Given the contract is registered-etf
    And the trade date is 2024-06-05
    And the agreed maturity is 2024-07-05
    And the agreed grace date is 2025-07-07
    And the extraordinary holidays are 2024-06-04, 2024-07-15, 2024-07-17, 2024-07-19, 2024-07-23, 2024-07-25, 2024-07-29, 2024-07-31, 2024-08-02, 2024-08-06, 2024-08-08, 2024-08-12, 2024-08-14, 2024-08-16, 2024-08-20, 2024-08-22, 2024-08-26, 2024-08-28, 2024-08-30, 2024-09-03
    When the loan's dates are worked out
    Then it is refused

    Examples:
      | id        | catches                        |
      | 054-C-473 | a refusal as grace-date-out-of-range with agreed_grace_date just past a closed anniversary of agreed_maturity |

  @oc054.II.1.maturity @derived
  Scenario Outline: lending.dates, from 054-C-474
    Given the contract is registered-etf
    And the trade date is 2027-11-08
    And the agreed maturity is 2029-11-08
    And the agreed grace date is 2027-11-09
    And the extraordinary holidays are 2027-11-09, 2027-11-10, 2027-11-11, 2027-11-12
    And the loan came from a renewal
    When the loan's dates are worked out
    Then the trade settlement is 2027-11-08
    And the maturity is 2029-11-08
    And the early settlement deadline is 2029-11-06
    And the amendment deadline is 2029-11-07

    Examples:
      | id        | catches                        |
      | 054-C-474 | agreed_grace_date on an extraordinary holiday with clause *.9.a |

  @oc054.I.5 @derived
  Scenario Outline: lending.renewal, from 054-C-475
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
    And the new grace date is <new_grace_date>
    And the settled quantity is <settled_quantity>
    And the new rate is <new_rate_pct>%
    And the new quantity is <new_quantity>
    When the loan is renewed
    Then it is refused

    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | quantity | rate_pct | renewal_date | new_maturity | new_grace_date | settled_quantity | new_rate_pct | new_quantity | extraordinary_holidays         | catches                        |
      | 054-C-475 | 2028-01-05 | 2028-02-11      | 2028-01-31        | 1        | 0.01752  | 2028-02-10   | 2031-11-22   | 2029-02-14     | 0                | 999.99999    | none         | 2027-12-30, 2028-01-03, 2028-01-04, 2028-01-06, 2028-01-10, 2028-01-12, 2028-02-01, 2028-02-02, 2028-02-03, 2028-02-04, 2028-02-07, 2028-02-08, 2028-02-09 | a refusal as term-too-long with new_grace_date just past a closed anniversary of renewal_date; a refusal as term-too-long with new_grace_date just past a closed anniversary of agreed_maturity |
      | 054-C-476 | 2028-01-17 | 2028-05-30      | 2028-02-21        | 1000     | 2.3      | 2028-06-07   | 2032-02-04   | 2032-01-19     | none             | 1.5          | 1000         | 2028-05-18, 2028-05-19, 2028-05-22, 2028-05-23, 2028-05-24, 2028-05-25, 2028-05-29, 2028-05-30, 2028-05-31, 2028-06-02, 2028-06-06, 2028-06-08, 2028-06-12, 2029-01-01 | a refusal as term-too-long with new_quantity as it was; a refusal as term-too-long with new_grace_date just past a closed anniversary of trade_date |

  @oc054.I.5 @derived
  Scenario Outline: lending.renewal, from 054-C-477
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
    And the extraordinary holidays are <extraordinary_holidays>
    And the settled quantity is <settled_quantity>
    And the new rate is <new_rate_pct>%
    When the loan is renewed
    Then it is refused

    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | quantity   | rate_pct  | renewal_date | new_maturity | new_lender_may_recall | new_grace_date | settled_quantity | new_rate_pct | extraordinary_holidays         | catches                        |
      | 054-C-477 | 2028-05-22 | 2029-05-28      | 2028-05-26        | 1          | 999.99999 | 2028-05-26   | 2029-05-29   | gives                 | 2032-06-24     | none             | none         | 2028-05-19, 2028-05-23, 2028-05-25, 2028-05-30, 2029-05-04, 2029-05-25, 2029-05-28, 2029-05-29, 2029-06-01, 2029-06-05 | a refusal as maturity-not-later with agreed_maturity just past a closed anniversary of agreed_grace_date |
      | 054-C-478 | 2027-12-30 | 2028-11-13      | 2028-03-20        | 1          | 0.00001   | 2028-01-03   | 2028-11-13   | denies                | 2028-01-03     | 0                | 0.00001      | 2027-12-27, 2027-12-28, 2027-12-29, 2028-03-17, 2028-03-22 | a refusal as before-window with new_maturity as it was; a refusal as before-window with new_rate_pct as it was |
      | 054-C-479 | 2028-01-05 | 2028-02-11      | 2028-01-07        | 5000000000 | 5.37003   | 2028-01-05   | 2028-02-15   | denies                | 2029-02-14     | 224401316        | 5.370        | 2027-12-30, 2028-01-03, 2028-01-04, 2028-01-06, 2028-01-10, 2028-01-12, 2028-02-01, 2028-02-02, 2028-02-03, 2028-02-04, 2028-02-07, 2028-02-08, 2028-02-09 | a refusal as before-window with new_grace_date just past a closed anniversary of agreed_maturity |
      | 054-C-480 | 2028-10-16 | 2029-09-28      | 2028-10-17        | 1          | 0.00001   | 2029-03-29   | 2032-09-30   | denies                | none           | 0                | 0.00001      | 2028-10-13, 2028-10-13         | a refusal as term-too-long with new_maturity past an anniversary of agreed_maturity, both at a month's end |

  @oc054.I.5 @derived
  Scenario Outline: lending.renewal, from 054-C-481
    Given the contract is registered
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the agreed grace date is <agreed_grace_date>
    And the quantity is <quantity>
    And the settled quantity is <settled_quantity>
    And the rate is <rate_pct>%
    And the renewal is manual
    And the renewal date is <renewal_date>
    And the new maturity is <new_maturity>
    And the renewal <new_lender_may_recall> the lender the right to recall
    And the new grace date is <new_grace_date>
    And the new quantity is <new_quantity>
    And the loan came from a renewal
    And the new rate is <new_rate_pct>%
    And the extraordinary holidays are <extraordinary_holidays>
    When the loan is renewed
    Then it is refused

    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | quantity   | settled_quantity | rate_pct  | renewal_date | new_maturity | new_lender_may_recall | new_grace_date | new_quantity | new_rate_pct | extraordinary_holidays         | catches                        |
      | 054-C-481 | 2027-06-07 | 2029-01-04      | 2029-01-03        | 7000       | 2503             | 842.87140 | 2029-01-03   | 2029-01-23   | gives                 | 2029-01-03     | 4497         | 847.22950    | 2001-02-14, 2028-12-26, 2028-12-27, 2028-12-28, 2029-01-02, 2029-01-22, 2029-01-23, 2029-01-24 | a refusal as grace-date-out-of-range with new_grace_date as it was |
      | 054-C-482 | 2027-12-28 | 2028-02-02      | 2028-01-12        | 1          | 0                | 999.99999 | 2028-02-02   | 2028-02-04   | gives                 | 2028-02-07     | none         | 0.01752      | 2027-12-27, 2027-12-27         | new_grace_date just after a turn with a refusal as grace-date-out-of-range with agreed_grace_date given |
      | 054-C-483 | 2027-06-07 | 2029-01-04      | 2029-01-02        | 7000       | 2503             | 842.87140 | 2029-01-02   | 2031-05-25   | gives                 | 2029-01-02     | none         | 847.22950    | 2001-02-14, 2028-12-26, 2028-12-27, 2028-12-28, 2029-01-22, 2029-01-23, 2029-01-24 | a refusal as term-too-long with new_grace_date as it was |
      | 054-C-484 | 2028-04-28 | 2028-05-13      | 2028-05-10        | 5000000000 | 4238361197       | 339.88701 | 2028-05-10   | 2029-04-30   | denies                | 2030-04-25     | 568507766    | 339.88700    | 2028-06-23, 2028-06-08, 2028-06-02, 2028-06-01, 2028-05-31, 2028-04-10, 2028-03-10, 2028-02-08, 2028-01-10, 2027-12-10, 2027-11-10, 2027-10-08, 2027-09-09, 2027-08-10, 2027-07-12, 2027-06-11, 2027-05-12, 2027-04-12, 2027-03-11, 2027-02-10 | a refusal as grace-date-out-of-range with new_maturity past an anniversary of trade_date, both at a month's end |
      | 054-C-485 | 2028-04-28 | 2028-05-13      | 2028-05-11        | 635158709  | 0                | 0.017750  | 2028-05-02   | 2029-04-30   | denies                | 2028-05-11     | none         | 0.017751     | 2028-06-23, 2028-06-08, 2028-06-02, 2028-06-01, 2028-05-31, 2028-04-10, 2028-03-10, 2028-02-08, 2028-01-10, 2027-12-10, 2027-11-10, 2027-10-08, 2027-09-09, 2027-08-10, 2027-07-12, 2027-06-11, 2027-05-12, 2027-04-12, 2027-03-11, 2027-02-10 | a refusal as before-window with new_grace_date as it was; a refusal as before-window with new_maturity past an anniversary of trade_date, both at a month's end |

  @oc054.I.5 @derived
  Scenario Outline: lending.renewal, from 054-C-486
    Given the contract is registered
    And the trade date is 2025-02-11
    And the agreed maturity is 2025-09-29
    And the agreed grace date is 2025-02-14
    And the extraordinary holidays are 2025-02-14, 2025-02-13, 2025-02-13
    And the quantity is 3531335603
    And the rate is 140.39539%
    And the renewal is manual
    And the renewal date is 2025-09-01
    And the new maturity is 2026-01-03
    And the new grace date is 2025-09-25
    And the new rate is 885.22735%
    And the settled quantity is 645601497
    When the loan is renewed
    Then the quantity is 2885734106
    And the rate is 885.22735%
    And the grace date is 2025-09-25
    And the maturity is 2026-01-05

    Examples:
      | id        | catches                        |
      | 054-C-486 | agreed_grace_date on an extraordinary holiday with new_rate_pct given; agreed_grace_date on an extraordinary holiday with new_grace_date given |

  @oc054.I.5 @derived
  Scenario Outline: lending.renewal, from 054-C-487
    Given the contract is registered
    And the trade date is 2028-05-31
    And the agreed maturity is 2030-03-11
    And the loan came from a renewal
    And the quantity is 4783540203
    And the settled quantity is 2902430472
    And the rate is 0.00001%
    And the renewal is manual
    And the renewal date is 2030-03-01
    And the new maturity is 2030-04-04
    And the new quantity is 1881109731
    And the extraordinary holidays are 2030-03-11
    When the loan is renewed
    Then the quantity is 1881109731
    And the rate is 0.00001%
    And the grace date is 2030-03-06
    And the maturity is 2030-04-04

    Examples:
      | id        | catches                        |
      | 054-C-487 | Carnival taken as open from 2030 |

  @oc054.I.5 @derived
  Scenario Outline: lending.renewal, from 054-C-488
    Given the contract is registered
    And the trade date is 2026-07-08
    And the agreed maturity is 2026-08-15
    And the agreed grace date is 2026-07-09
    And the extraordinary holidays are 2026-07-09, 2026-07-10, 2026-08-11, 2026-08-12, 2026-08-13, 2026-08-14, 2026-08-17, 2026-08-18, 2026-08-19
    And the quantity is 1
    And the rate is 999.99999%
    And the renewal is manual
    And the renewal date is 2026-07-17
    And the new maturity is 2026-10-11
    And the renewal gives the lender the right to recall
    When the loan is renewed
    Then the quantity is 1
    And the rate is 999.99999%
    And the maturity is 2026-10-13
    And the lender may recall the new loan

    Examples:
      | id        | catches                        |
      | 054-C-488 | agreed_grace_date on an extraordinary holiday with settled_quantity left out; agreed_grace_date on an extraordinary holiday with new_lender_may_recall true |

  @oc054.I.5 @derived
  Scenario Outline: lending.renewal, from 054-C-489
    Given the contract is registered
    And the trade date is 2025-04-08
    And the agreed maturity is 2025-04-27
    And the agreed grace date is 2025-04-14
    And the quantity is 3531335603
    And the settled quantity is 645601497
    And the rate is 140.39539%
    And the renewal is manual
    And the renewal date is 2025-04-17
    And the new maturity is 2025-11-24
    And the new rate is 885.22735%
    And the extraordinary holidays are 2025-04-07, 2025-04-09, 2025-04-11, 2025-04-16, 2025-04-22, 2025-04-23, 2025-04-27
    When the loan is renewed
    Then the quantity is 2885734106
    And the rate is 885.22735%
    And the maturity is 2025-11-24

    Examples:
      | id        | catches                        |
      | 054-C-489 | agreed_maturity on a closed day with agreed_maturity on an extraordinary holiday |

  @oc054.II.5 @derived
  Scenario Outline: lending.renewal, from 054-C-490
    Given the contract is registered-etf
    And the trade date is 2025-06-20
    And the agreed maturity is 2026-06-26
    And the agreed grace date is 2025-06-23
    And the quantity is 5000000000
    And the settled quantity is 2473079519
    And the rate is 0.00001%
    And the renewal is manual
    And the renewal date is 2026-06-22
    And the new maturity is 2026-06-26
    And the renewal gives the lender the right to recall
    And the new quantity is 2526920481
    And the new rate is 1.348754%
    And the extraordinary holidays are 2026-06-25, 2026-06-26, 2026-06-25, 2026-06-26
    When the loan is renewed
    Then it is refused

    Examples:
      | id        | catches                        |
      | 054-C-490 | a refusal as maturity-not-later with renewal_date just past a closed anniversary of trade_date |

  @oc054.II.5 @derived
  Scenario Outline: lending.renewal, from 054-C-491
    Given the contract is registered-etf
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the loan <renewed> from a renewal
    And the quantity is <quantity>
    And the rate is <rate_pct>%
    And the renewal is manual
    And the renewal date is <renewal_date>
    And the new maturity is <new_maturity>
    And the renewal <new_lender_may_recall> the lender the right to recall
    And the new grace date is <new_grace_date>
    And the new rate is <new_rate_pct>%
    And the extraordinary holidays are <extraordinary_holidays>
    And the new quantity is <new_quantity>
    And the agreed grace date is <agreed_grace_date>
    And the settled quantity is <settled_quantity>
    When the loan is renewed
    Then it is refused

    Examples:
      | id        | trade_date | agreed_maturity | renewed      | quantity   | rate_pct | renewal_date | new_maturity | new_lender_may_recall | new_grace_date | new_rate_pct | new_quantity | agreed_grace_date | settled_quantity | extraordinary_holidays         | catches                        |
      | 054-C-491 | 2024-11-13 | 2024-12-27      | came         | 1          | 0.00001  | 2024-11-19   | 2024-12-31   | gives                 | 2024-12-26     | 0.00001      | 1            | none              | none             | 2024-12-30, 2024-12-24, 2024-11-21, 2024-10-29, 2024-10-08, 2024-09-17, 2024-08-27, 2024-12-30, 2024-12-05, 2024-11-12, 2024-10-22, 2024-10-01, 2024-09-10, 2024-08-20, 2024-12-25, 2024-11-28, 2024-11-05, 2024-10-15, 2024-09-24, 2024-09-03 | a refusal as maturity-not-later with new_quantity as it was; a refusal as maturity-not-later with new_rate_pct as it was |
      | 054-C-492 | 2025-09-12 | 2026-01-02      | came         | 497041     | 0.081923 | 2025-12-26   | 2026-02-04   | gives                 | 2025-12-30     | 0.081923     | 4231         | 2025-09-15        | 420609           | 2079-06-16, 2027-09-10, 2026-01-02, 2025-09-11, 2025-09-08, 2027-09-14, 2027-09-10, 2025-12-29, 2025-09-10, 2001-02-16, 2027-09-14, 2026-01-06, 2025-12-24, 2025-09-09 | a refusal as too-many-decimals with new_rate_pct as it was |
      | 054-C-493 | 2025-12-04 | 2027-02-09      | did not come | 5000000000 | 0.84999  | 2026-02-02   | 2029-11-21   | denies                | none           | 0.85         | 199147       | 2026-02-06        | none             | 2025-12-03, 2026-02-10, 2026-02-11, 2026-02-12, 2026-02-13, 2026-02-18, 2026-02-19, 2026-02-23, 2026-02-24, 2026-02-25, 2026-02-26, 2026-02-27, 2026-03-02, 2027-02-03, 2027-02-05, 2027-02-08, 2027-02-10, 2027-02-12, 2027-02-16, 2027-02-18 | a refusal as before-window with agreed_maturity just past a closed anniversary of agreed_grace_date |
      | 054-C-494 | 2025-12-04 | 2027-02-09      | came         | 497041     | 0.081923 | 2026-02-06   | 2029-11-21   | gives                 | none           | 0.081923     | 4231         | 2026-02-06        | 420609           | 2025-12-03, 2026-02-10, 2026-02-11, 2026-02-12, 2026-02-13, 2026-02-18, 2026-02-19, 2026-02-23, 2026-02-24, 2026-02-25, 2026-02-26, 2026-02-27, 2026-03-02, 2027-02-03, 2027-02-05, 2027-02-08, 2027-02-10, 2027-02-12, 2027-02-16, 2027-02-18 | a refusal as term-too-long with agreed_maturity just past a closed anniversary of agreed_grace_date |

  @oc054.II.5 @derived
  Scenario Outline: lending.renewal, from 054-C-495
    Given the contract is registered-etf
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the agreed grace date is <agreed_grace_date>
    And the quantity is <quantity>
    And the rate is <rate_pct>%
    And the renewal is manual
    And the renewal date is <renewal_date>
    And the new maturity is <new_maturity>
    And the new grace date is <new_grace_date>
    And the new rate is <new_rate_pct>%
    And the extraordinary holidays are <extraordinary_holidays>
    And the loan <renewed> from a renewal
    And the new quantity is <new_quantity>
    And the settled quantity is <settled_quantity>
    When the loan is renewed
    Then it is refused

    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | quantity   | rate_pct  | renewal_date | new_maturity | new_grace_date | new_rate_pct | renewed      | new_quantity | settled_quantity | extraordinary_holidays         | catches                        |
      | 054-C-495 | 2024-10-28 | 2025-08-05      | 2024-10-29        | 1          | 0.00001   | 2025-07-09   | 2025-08-06   | 2027-11-03     | 0.00001      | did not come | 1            | none             | 2025-08-07, 2025-08-08, 2025-08-11, 2025-08-12, 2025-08-13, 2025-08-14, 2025-08-15 | a refusal as grace-date-out-of-range with new_quantity as it was; a refusal as grace-date-out-of-range with new_rate_pct as it was |
      | 054-C-496 | 2024-08-15 | 2024-10-20      | 2024-10-11        | 497041     | 0.00001   | 2024-10-11   | 2025-10-13   | 2024-10-15     | 0.000011000  | came         | 4231         | 420609           | 2024-08-12, 2024-08-14, 2024-10-07, 2024-10-14, 2024-10-21, 2024-10-22, 2026-01-02 | a refusal as too-many-decimals with new_maturity just past a closed anniversary of renewal_date |
      | 054-C-497 | 2024-10-09 | 2025-05-02      | none              | 2407619798 | 970.89866 | 2025-04-29   | 2025-05-02   | none           | none         | came         | 2407619799   | none             | 2025-04-24, 2025-04-25, 2025-04-28 | a refusal as quantity-exceeds-open with new_maturity as it was |
      | 054-C-498 | 2025-12-04 | 2027-02-09      | 2026-02-06        | 2407619798 | 970.89866 | 2026-02-06   | 2029-11-21   | none           | none         | came         | 2407619799   | none             | 2025-12-03, 2026-02-10, 2026-02-11, 2026-02-12, 2026-02-13, 2026-02-18, 2026-02-19, 2026-02-23, 2026-02-24, 2026-02-25, 2026-02-26, 2026-02-27, 2026-03-02, 2027-02-03, 2027-02-05, 2027-02-08, 2027-02-10, 2027-02-12, 2027-02-16, 2027-02-18 | a refusal as quantity-exceeds-open with agreed_maturity just past a closed anniversary of agreed_grace_date |

  @oc054.II.5 @derived
  Scenario Outline: lending.renewal, from 054-C-499
    Given the contract is registered-etf
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the agreed grace date is <agreed_grace_date>
    And the quantity is <quantity>
    And the settled quantity is <settled_quantity>
    And the rate is <rate_pct>%
    And the renewal is manual
    And the renewal date is <renewal_date>
    And the new maturity is <new_maturity>
    And the renewal <new_lender_may_recall> the lender the right to recall
    And the new grace date is <new_grace_date>
    And the new quantity is <new_quantity>
    And the extraordinary holidays are <extraordinary_holidays>
    And the loan <renewed> from a renewal
    And the new rate is <new_rate_pct>%
    When the loan is renewed
    Then the quantity is <resulting_quantity>
    And the rate is <resulting_rate_pct>%
    And the grace date is <grace_date>
    And the maturity is <maturity>
    And the lender <lender_may_recall> recall the new loan

    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | quantity   | settled_quantity | rate_pct  | renewal_date | new_maturity | new_lender_may_recall | new_grace_date | new_quantity | renewed      | new_rate_pct | resulting_quantity | resulting_rate_pct | grace_date | maturity   | lender_may_recall | extraordinary_holidays         | catches                        |
      | 054-C-499 | 2026-07-09 | 2026-12-31      | 2026-07-13        | 3574189292 | 2947673381       | 869.36642 | 2026-07-13   | 2027-01-05   | gives                 | 2027-01-05     | 626515911    | did not come | none         | 626515911          | 869.36642          | 2027-01-05 | 2027-01-05 | may               | 2026-07-10, 2026-07-12, 2027-01-01 | a closed day taken off twice   |
      | 054-C-500 | 2027-12-30 | 2028-12-30      | none              | 203528     | 19905            | 4.20780   | 2028-12-22   | 2029-01-03   | denies                | 2029-01-02     | 183623       | came         | 7.36711      | 183623             | 7.36711            | 2029-01-02 | 2029-01-03 | may not           | 2027-12-23, 2027-12-27, 2027-12-28, 2027-12-29 | agreed_maturity 1 years after trade_date, on a closed day |

  @oc054.III.4 @derived
  Scenario Outline: lending.renewal, from 054-C-501
    Given the contract is electronic-d0
    And the trade date is 2028-08-21
    And the quantity is <quantity>
    And the rate is 4.88533%
    And the renewal is manual
    And the renewal date is 2028-09-11
    And the new grace date is <new_grace_date>
    And the extraordinary holidays are <extraordinary_holidays>
    And the loan came from a renewal
    And the new rate is <new_rate_pct>%
    And the new quantity is 5000000000
    When the loan is renewed
    Then it is refused

    Examples:
      | id        | quantity   | new_grace_date | new_rate_pct | extraordinary_holidays         | catches                        |
      | 054-C-501 | 4999999999 | 2032-08-23     | 4.88533      | 2028-09-21, 2028-09-26         | a refusal as term-not-changeable with new_rate_pct as it was; a refusal as term-not-changeable with new_grace_date just past a closed anniversary of trade_date |
      | 054-C-502 | 5000000000 | 2028-11-17     | none         | 2028-09-27, 2028-09-25, 2028-09-21 | a refusal as term-not-changeable with new_quantity as it was |

  @oc054.I.4 @derived
  Scenario Outline: lending.amendment, from 054-C-503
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
      | id        | trade_date | agreed_maturity | agreed_grace_date | request_date | term          | extraordinary_holidays         | catches                        |
      | 054-C-503 | 2028-12-28 | 2030-12-19      | 2028-12-29        | 2030-12-26   | grace-date    | 2029-07-18, 2029-07-19, 2030-12-16, 2030-12-17, 2030-12-18, 2030-12-19, 2030-12-20, 2030-12-23 | agreed_grace_date on a closed day at a month's end, taken for the session before |
      | 054-C-504 | 2027-12-30 | 2028-01-29      | 2028-01-03        | 2027-12-31   | lender-recall | none                           | request_date on a closed day at a month's end, taken for the session before |

  @oc054.II.1.price @derived
  Scenario Outline: lending.reference_price, from 054-C-505
    Given the contract is registered-etf
    And the trade date is 2028-01-12
    And the average prices are 2026-12-30: 0.01, 2026-12-31: 0.02, 2028-01-11 to 2028-01-12: 0.02
    And the extraordinary holidays are 2028-01-03, 2028-01-04, 2028-01-05, 2028-01-06, 2028-01-07, 2028-01-10, 2028-01-11
    When the reference price is set
    Then the price is 0.02
    And the price date is 2026-12-31

    Examples:
      | id        | catches                        |
      | 054-C-505 | price_date just before New Year's Day |

  @oc054.IV.1.price @derived
  Scenario Outline: lending.reference_price, from 054-C-506
    Given the contract is electronic-d1
    And the trade date is 2026-10-15
    And the average prices are 2026-10-10: 9001.00, 2026-10-11: 7200.80, 2027-11-04 to 2027-11-05: 9001.00, 2030-11-05: 9001.00
    And the extraordinary holidays are 2026-10-07, 2026-10-09, 2026-10-13, 2026-10-14, 2026-10-16, 2026-12-24, 2026-12-25, 2027-04-26
    When the reference price is set
    Then it is refused

    Examples:
      | id        | catches                        |
      | 054-C-506 | a refusal as missing-market-data with average_prices with a weekend |

  @oc054.IV.2.iii @derived
  Scenario Outline: lending.remuneration, from 054-C-507
    Given the contract is electronic-d1
    And the trade date is 2028-12-27
    And the end date is 2029-01-04
    And the loan's ending is early
    And the price is 19999.219115
    And the quantity is 1
    And the rate is 999.99999%
    And the extraordinary holidays are 2029-01-02, 2029-01-02, 2028-12-28, 2028-12-26
    When the lender's remuneration is calculated
    Then the number of days is <days>
    And the amount is <amount>

    @reading.d1-settlement.b3
    Examples:
      | id        | days | amount | catches                        |
      | 054-C-507 | 1    | 191.20 | a year's last day taken as open, before a weekend |

    @reading.d1-settlement.text
    Examples:
      | id        | days | amount | catches                        |
      | 054-C-508 | 2    | 384.24 | a year's last day taken as open, before a weekend |
