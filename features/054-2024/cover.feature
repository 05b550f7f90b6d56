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
    And the extraordinary holidays are 2026-12-29, 2026-12-28, 2026-12-24, 2026-12-29, 2026-12-28, 2026-12-24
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

  @oc054.II.1.grace @derived
  Scenario Outline: lending.dates, from 054-C-019
    Given the contract is registered-etf
    And the trade date is 2027-03-25
    And the agreed maturity is <agreed_maturity>
    And the agreed grace date is 2027-03-29
    And the extraordinary holidays are 2028-09-29
    And the loan did not come from a renewal
    When the loan's dates are worked out
    Then the trade settlement is 2027-03-25
    And the grace date is 2027-03-29
    And the maturity is <maturity>
    And the early settlement deadline is <early_settlement_deadline>
    And the amendment deadline is <amendment_deadline>

    Examples:
      | id        | agreed_maturity | maturity   | early_settlement_deadline | amendment_deadline | catches                 |
      | 054-C-019 | 2029-03-25      | 2029-03-26 | 2029-03-22                | 2029-03-23         | the first of two twins  |
      | 054-C-020 | 2029-03-22      | 2029-03-22 | 2029-03-20                | 2029-03-21         | agreed_maturity ignored |

  @oc054.I.1.grace @derived
  Scenario Outline: lending.dates, from 054-C-021
    Given the contract is registered
    And the trade date is 2027-03-25
    And the agreed maturity is 2029-03-22
    And the agreed grace date is 2027-03-29
    And the extraordinary holidays are 2028-09-29
    And the loan did not come from a renewal
    When the loan's dates are worked out
    Then the trade settlement is 2027-03-25
    And the grace date is 2027-03-29
    And the maturity is 2029-03-22
    And the early settlement deadline is 2029-03-20
    And the amendment deadline is 2029-03-20

    Examples:
      | id        | catches          |
      | 054-C-021 | contract ignored |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.dates, from 054-C-022
    Given the contract is electronic-d1
    And the trade date is 2025-06-16
    And the extraordinary holidays are 2025-06-18, 2025-06-19, 2025-06-19, 2025-06-19, 2025-06-18, 2025-06-18, 2025-06-17, 2025-06-17
    And the loan <renewed> from a renewal
    When the loan's dates are worked out
    Then the trade settlement is <trade_settlement>
    And the grace date is 2025-06-20
    And the maturity is 2025-07-21
    And the early settlement deadline is 2025-07-16
    And the amendment deadline is 2025-07-17

    Examples:
      | id        | renewed      | trade_settlement | catches                        |
      | 054-C-022 | did not come | 2025-06-20       | a closed day taken off twice; every holiday named twice with a holiday that changes trade_settlement |
      | 054-C-023 | came         | 2025-06-16       | renewed ignored                |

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
      | 054-C-024 | 2026-12-09 | 2026-12-29      | 2026-12-30        | 2026-11-23, 2026-11-24, 2026-11-25, 2026-12-14 | agreed_maturity just before a turn with a refusal as grace-date-out-of-range with renewed true; agreed_grace_date just after a turn with a refusal as grace-date-out-of-range with renewed true |
      | 054-C-025 | 2024-05-31 | 2024-08-16      | 2024-05-31        | 2024-05-27, 2024-07-15         | agreed_grace_date just before a turn with a refusal as grace-date-out-of-range with renewed true |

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
      | 054-C-026 | 2025-01-02 | 2025-01-06      | 2025-01-06        | did not come | 2025-01-02       | 2025-01-06 | 2025-01-06 | 2025-01-02                | 2025-01-02         | 2024-12-23, 2024-12-26, 2025-01-07, 2025-01-08 | early_settlement_deadline just after New Year's Day |
      | 054-C-027 | 2027-03-29 | 2027-03-31      | 2027-03-31        | came         | 2027-03-29       | 2027-03-31 | 2027-03-31 | 2027-03-29                | 2027-03-29         | none                           | early_settlement_deadline just after Good Friday |
      | 054-C-028 | 2027-01-15 | 2028-02-05      | 2027-02-05        | did not come | 2027-01-15       | 2027-02-05 | 2028-02-07 | 2028-02-03                | 2028-02-03         | 2028-02-01, 2028-02-01         | grace_date just before Carnival; agreed_grace_date just before Carnival |
      | 054-C-029 | 2027-10-13 | 2028-04-20      | 2028-04-20        | came         | 2027-10-13       | 2028-04-20 | 2028-04-20 | 2028-04-18                | 2028-04-18         | 2028-04-21                     | maturity just before an ordinary holiday; agreed_grace_date just before a turn with a leap day within |
      | 054-C-030 | 2024-12-23 | 2025-07-07      | 2025-07-07        | came         | 2024-12-23       | 2025-07-07 | 2025-07-07 | 2025-07-03                | 2025-07-03         | 2025-07-08                     | agreed_maturity just after a turn with the end of a leap year within; agreed_grace_date just before a turn with the end of a leap year within |
      | 054-C-031 | 2027-12-23 | 2027-12-27      | 2027-12-27        | came         | 2027-12-23       | 2027-12-27 | 2027-12-27 | 2027-12-23                | 2027-12-23         | 2027-12-28, 2027-12-29         | maturity just after a day with no session; grace_date just after a day with no session |

  @oc054.I.1.maturity @derived
  Scenario Outline: lending.dates, from 054-C-032
    Given the contract is registered
    And the trade date is 2028-03-01
    And the agreed maturity is 2028-03-01
    And the extraordinary holidays are 2028-02-22, 2028-03-03
    And the loan came from a renewal
    When the loan's dates are worked out
    Then it is refused

    Examples:
      | id        | catches                        |
      | 054-C-032 | a refusal as term-too-short with renewed true; agreed_maturity just before a turn with a refusal as term-too-short with renewed true |

  @oc054.I.1.maturity @derived
  Scenario Outline: lending.dates, from 054-C-033
    Given the contract is registered
    And the trade date is 2028-01-03
    And the agreed maturity is 2028-01-05
    And the loan came from a renewal
    And the extraordinary holidays are 2027-10-11
    When the loan's dates are worked out
    Then the trade settlement is 2028-01-03
    And the grace date is 2028-01-04
    And the maturity is 2028-01-05
    And the early settlement deadline is 2028-01-03
    And the amendment deadline is 2028-01-03

    Examples:
      | id        | catches                        |
      | 054-C-033 | amendment_deadline just after a day with no session; early_settlement_deadline just after a day with no session |

  @oc054.I.1.maturity @derived
  Scenario Outline: lending.dates, from 054-C-034
    Given the contract is registered
    And the trade date is 2028-06-14
    And the agreed maturity is 2028-06-16
    And the extraordinary holidays are 2028-06-09, 2028-06-12, 2028-06-13, 2028-06-15, 2028-06-19
    And the loan did not come from a renewal
    When the loan's dates are worked out
    Then the trade settlement is 2028-06-14
    And the grace date is 2028-06-16
    And the maturity is 2028-06-16

    Examples:
      | id        | catches                        |
      | 054-C-034 | a closed day taken off twice; maturity just after Corpus Christi |

  @oc054.I.10.a @derived
  Scenario Outline: lending.dates, from 054-C-035
    Given the contract is registered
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
      | 054-C-035 | 2026-12-22 | 2026-12-29      | did not come | none              | 2026-12-22       | 2026-12-24 | 2027-01-04 | 2026-12-30                | 2026-12-30         | 2026-11-25, 2026-12-23, 2026-12-28, 2026-12-29, 2079-06-14, 2026-11-25 | the other calendar at one step; maturity just after New Year's Day |
      | 054-C-036 | 2024-05-27 | 2024-05-30      | came         | none              | 2024-05-27       | 2024-05-29 | 2024-06-03 | 2024-05-29                | 2024-05-29         | 2024-05-28, 2024-05-24         | agreed_maturity on Corpus Christi; amendment_deadline just before Corpus Christi |
      | 054-C-037 | 2028-01-03 | 2028-04-20      | did not come | 2028-03-01        | 2028-01-03       | 2028-03-01 | 2028-04-24 | 2028-04-19                | 2028-04-19         | 2027-12-27, 2028-01-02, 2028-02-25, 2028-03-02, 2028-03-06, 2028-03-08, 2028-03-13, 2028-04-13, 2028-04-17, 2028-04-17 | agreed_grace_date just after Carnival; maturity just after an ordinary holiday |
      | 054-C-038 | 2025-04-22 | 2025-07-09      | did not come | 2025-07-09        | 2025-04-22       | 2025-07-09 | 2025-07-11 | 2025-07-09                | 2025-07-09         | 2025-07-07, 2025-07-02, 2025-07-04, 2025-07-03 | grace_date on a holiday of São Paulo; agreed_maturity on a holiday of São Paulo |
      | 054-C-039 | 2028-03-01 | 2028-04-14      | did not come | none              | 2028-03-01       | 2028-03-03 | 2028-04-27 | 2028-04-25                | 2028-04-25         | 2079-06-14, 2028-04-28, 2028-04-20, 2028-04-19, 2028-04-18, 2028-04-17, 2028-04-14, 2028-04-13, 2028-04-12, 2028-04-11, 2028-03-08, 2028-03-06, 2028-03-02, 2028-02-25, 2028-01-12, 2028-01-10, 2028-01-06, 2028-01-04, 2027-12-29 | trade_date just after Carnival; a closure of nearly a fortnight |
      | 054-C-040 | 2026-12-23 | 2027-02-06      | came         | 2027-01-05        | 2026-12-23       | 2027-01-05 | 2027-02-12 | 2027-02-10                | 2027-02-10         | 2026-12-14, 2026-12-15, 2027-01-04, 2027-02-03, 2027-02-04, 2027-02-07 | early_settlement_deadline just after Carnival |
      | 054-C-041 | 2026-04-01 | 2026-05-01      | came         | none              | 2026-04-01       | 2026-04-02 | 2026-05-06 | 2026-05-04                | 2026-05-04         | 2026-04-06, 2026-04-29, 2026-04-30 | agreed_maturity on an ordinary holiday; early_settlement_deadline just after an ordinary holiday |
      | 054-C-042 | 2028-06-06 | 2028-06-16      | came         | none              | 2028-06-06       | 2028-06-07 | 2028-06-20 | 2028-06-16                | 2028-06-16         | 2028-06-15, 2028-06-12, 2028-06-09, 2028-06-13, 2028-06-11, 2028-06-08 | a closed day taken off twice; early_settlement_deadline just after Corpus Christi |
      | 054-C-043 | 2026-10-20 | 2026-11-23      | did not come | 2026-11-23        | 2026-10-20       | 2026-11-23 | 2026-11-25 | 2026-11-23                | 2026-11-23         | 2026-11-18, 2026-11-13, 2026-11-17, 2026-10-19, 2026-11-16 | agreed_grace_date just after 20 November; early_settlement_deadline just after 20 November |
      | 054-C-044 | 2025-06-04 | 2025-07-08      | did not come | 2025-07-08        | 2025-06-04       | 2025-07-08 | 2025-07-09 | 2025-07-07                | 2025-07-07         | 2025-07-01, 2025-07-02, 2025-07-03 | maturity on a holiday of São Paulo |
      | 054-C-045 | 2024-07-01 | 2025-07-22      | came         | 2024-07-22        | 2024-07-01       | 2024-07-22 | 2025-07-23 | 2025-07-21                | 2025-07-21         | 2025-07-18                     | agreed_maturity 1 years after agreed_grace_date, on an open day |

    @reading.successive-holidays.in-turn @reading.maturity-without-trading.rolls
    Examples:
      | id        | trade_date | agreed_maturity | renewed      | agreed_grace_date | trade_settlement | grace_date | maturity   | early_settlement_deadline | amendment_deadline | extraordinary_holidays         | catches                        |
      | 054-C-046 | 2025-11-24 | 2025-12-30      | did not come | none              | 2025-11-24       | 2025-11-25 | 2026-01-08 | 2026-01-06                | 2026-01-06         | 2025-12-24, 2025-12-29, 2025-12-30, 2026-01-02, 2026-01-05 | maturity moved by three closures; amendment_deadline moved by three closures to the day after the last |

    @reading.successive-holidays.together
    Examples:
      | id        | trade_date | agreed_maturity | renewed      | agreed_grace_date | trade_settlement | grace_date | maturity   | early_settlement_deadline | amendment_deadline | extraordinary_holidays         | catches                        |
      | 054-C-047 | 2025-11-24 | 2025-12-30      | did not come | none              | 2025-11-24       | 2025-11-25 | 2026-01-09 | 2026-01-07                | 2026-01-07         | 2025-12-24, 2025-12-29, 2025-12-30, 2026-01-02, 2026-01-05 | maturity moved by three closures; amendment_deadline moved by three closures to the day after the last |
      | 054-C-048 | 2024-11-13 | 2025-06-17      | did not come | 2025-06-17        | 2024-11-13       | 2025-06-17 | 2025-06-26 | 2025-06-24                | 2025-06-24         | 2025-06-12, 2025-06-16, 2025-06-18, 2025-06-23, 2025-06-12, 2025-06-16, 2025-06-18, 2025-06-23 | maturity moved by three closures to the day after the last |

  @oc054.I.10.a @derived
  Scenario Outline: lending.dates, from 054-C-049
    Given the contract is registered
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the extraordinary holidays are <extraordinary_holidays>
    And the loan <renewed> from a renewal
    And the agreed grace date is <agreed_grace_date>
    When the loan's dates are worked out
    Then the trade settlement is <trade_settlement>
    And the grace date is <grace_date>
    And the maturity is <maturity>

    Examples:
      | id        | trade_date | agreed_maturity | renewed      | agreed_grace_date | trade_settlement | grace_date | maturity   | extraordinary_holidays         | catches                        |
      | 054-C-049 | 2026-02-13 | 2026-04-02      | came         | none              | 2026-02-13       | 2026-02-18 | 2026-04-06 | 2026-04-02, 2026-04-03, 2026-04-07 | a closed day taken off twice   |
      | 054-C-050 | 2027-12-27 | 2029-12-22      | came         | none              | 2027-12-27       | 2027-12-30 | 2029-12-28 | 2029-12-26, 2029-12-24, 2028-01-07, 2028-01-06, 2028-01-05, 2027-12-29, 2027-12-28, 2027-12-23, 2027-12-22 | the other calendar at one step |
      | 054-C-051 | 2027-03-29 | 2027-03-31      | came         | 2027-03-31        | 2027-03-29       | 2027-03-31 | 2027-04-01 | 2027-03-30, 2027-03-30         | dates close together, and a holiday before agreed_maturity; dates close together, and a holiday before agreed_grace_date |

    @reading.successive-holidays.in-turn
    Examples:
      | id        | trade_date | agreed_maturity | renewed      | agreed_grace_date | trade_settlement | grace_date | maturity   | extraordinary_holidays         | catches                        |
      | 054-C-052 | 2024-11-13 | 2025-06-17      | did not come | 2025-06-17        | 2024-11-13       | 2025-06-17 | 2025-06-24 | 2025-06-12, 2025-06-16, 2025-06-18, 2025-06-23, 2025-06-12, 2025-06-16, 2025-06-18, 2025-06-23 | maturity moved by three closures to the day after the last |

    @reading.successive-holidays.in-turn @reading.maturity-without-trading.stays
    Examples:
      | id        | trade_date | agreed_maturity | renewed      | agreed_grace_date | trade_settlement | grace_date | maturity   | extraordinary_holidays         | catches                        |
      | 054-C-053 | 2025-11-24 | 2025-12-30      | did not come | none              | 2025-11-24       | 2025-11-25 | 2026-01-07 | 2025-12-24, 2025-12-29, 2025-12-30, 2026-01-02, 2026-01-05 | maturity moved by three closures; amendment_deadline moved by three closures to the day after the last |

  @oc054.II.1.grace @derived
  Scenario Outline: lending.dates, from 054-C-054
    Given the contract is registered-etf
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the agreed grace date is <agreed_grace_date>
    And the extraordinary holidays are <extraordinary_holidays>
    And the loan did not come from a renewal
    When the loan's dates are worked out
    Then the trade settlement is <trade_settlement>
    And the grace date is <grace_date>
    And the maturity is <maturity>
    And the early settlement deadline is <early_settlement_deadline>
    And the amendment deadline is <amendment_deadline>

    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | trade_settlement | grace_date | maturity   | early_settlement_deadline | amendment_deadline | extraordinary_holidays         | catches                        |
      | 054-C-054 | 2027-05-26 | 2027-05-29      | 2027-05-28        | 2027-05-26       | 2027-05-28 | 2027-05-31 | 2027-05-26                | 2027-05-28         | 2027-06-02, 2027-05-24, 2027-06-01, 2027-05-21, 2027-05-25, 2002-02-08 | agreed_grace_date just after Corpus Christi |
      | 054-C-055 | 2026-06-01 | 2026-06-03      | 2026-06-02        | 2026-06-01       | 2026-06-02 | 2026-06-03 | 2026-06-01                | 2026-06-02         | 2026-06-08, 2026-05-28, 2026-06-05, 2026-05-27, 2026-05-29, 2001-02-14 | maturity just before Corpus Christi; agreed_maturity just before Corpus Christi |
      | 054-C-056 | 2025-06-17 | 2026-11-20      | 2026-04-02        | 2025-06-17       | 2026-04-02 | 2026-11-23 | 2026-11-18                | 2026-11-19         | 2026-08-28, 2026-12-21, 2078-11-21 | agreed_grace_date just before Good Friday |
      | 054-C-057 | 2026-12-28 | 2027-03-25      | 2026-12-30        | 2026-12-28       | 2026-12-30 | 2027-03-25 | 2027-03-23                | 2027-03-24         | 2026-12-29, 2027-07-08, 2026-12-29, 2027-07-08 | maturity just before Good Friday; agreed_grace_date just before a day with no session |

  @oc054.II.1.maturity @derived
  Scenario Outline: lending.dates, from 054-C-058
    Given the contract is registered-etf
    And the trade date is 2025-01-02
    And the agreed maturity is 2027-01-04
    And the agreed grace date is 2025-01-03
    And the loan came from a renewal
    And the extraordinary holidays are 2025-02-05, 2025-02-06, 2025-02-07, 2025-02-10, 2025-02-11, 2025-02-14, 2025-02-17, 2025-02-18, 2025-02-19, 2025-02-20, 2025-02-23
    When the loan's dates are worked out
    Then it is refused

    Examples:
      | id        | catches                        |
      | 054-C-058 | a refusal as term-too-long with renewed true; agreed_maturity just after a turn with a refusal as term-too-long with renewed true |

  @oc054.II.1.maturity @derived
  Scenario Outline: lending.dates, from 054-C-059
    Given the contract is registered-etf
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the extraordinary holidays are <extraordinary_holidays>
    And the loan <renewed> from a renewal
    When the loan's dates are worked out
    Then the trade settlement is <trade_settlement>
    And the grace date is <grace_date>
    And the maturity is <maturity>
    And the amendment deadline is <amendment_deadline>

    Examples:
      | id        | trade_date | agreed_maturity | renewed      | trade_settlement | grace_date | maturity   | amendment_deadline | extraordinary_holidays         | catches                        |
      | 054-C-059 | 2028-02-25 | 2028-03-01      | came         | 2028-02-25       | 2028-03-01 | 2028-03-01 | 2028-02-25         | 2001-02-14, 2028-02-23, 2028-02-24, 2028-03-02, 2028-04-03, 2028-04-04 | maturity just after Carnival; agreed_maturity just after Carnival |
      | 054-C-060 | 2024-11-18 | 2024-11-19      | did not come | 2024-11-18       | 2024-11-19 | 2024-11-19 | 2024-11-18         | 2024-12-25, 2024-11-21, 2024-11-14, 2024-12-23, 2024-11-17, 2024-11-13 | maturity just before 20 November; agreed_maturity just before 20 November |

  @oc054.II.9.a @derived
  Scenario Outline: lending.dates, from 054-C-061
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
    And the early settlement deadline is <early_settlement_deadline>
    And the amendment deadline is <amendment_deadline>

    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | renewed      | trade_settlement | grace_date | maturity   | early_settlement_deadline | amendment_deadline | extraordinary_holidays         | catches                        |
      | 054-C-061 | 2024-12-23 | 2026-12-23      | 2024-12-24        | did not come | 2024-12-23       | 2024-12-24 | 2026-12-29 | 2026-12-24                | 2026-12-28         | 2027-01-04, 2026-12-30, 2026-12-23, 2026-12-22, 2026-12-21, 2025-02-11, 2025-02-10, 2025-02-07, 2025-02-06, 2025-02-05, 2025-02-03, 2025-01-31, 2025-01-30, 2025-01-29, 2025-01-28 | the other calendar at one step; agreed_maturity 2 years after trade_date, on an open day |
      | 054-C-062 | 2027-01-25 | 2029-01-01      | none              | did not come | 2027-01-25       | 2027-02-01 | 2029-01-03 | 2028-12-29                | 2029-01-02         | 2028-12-28, 2027-01-28, 2027-01-26, 2027-01-29, 2027-01-27, 2027-01-22 | agreed_maturity on New Year's Day; trade_date on a holiday of São Paulo |
      | 054-C-063 | 2026-07-31 | 2028-04-13      | 2027-11-16        | did not come | 2026-07-31       | 2027-11-16 | 2028-04-17 | 2028-04-12                | 2028-04-13         | 2028-06-30, 2028-06-01, 2028-07-06, 2028-06-08, 2028-05-11, 2028-06-14, 2028-05-18, 2028-06-21, 2028-05-24, 2028-06-28, 2028-05-30, 2028-07-04, 2028-06-05, 2028-04-11, 2028-06-12, 2028-05-15, 2028-06-16, 2028-05-22, 2028-06-26, 2028-05-26 | the first of many holidays tells; amendment_deadline just before Good Friday |
      | 054-C-064 | 2026-09-04 | 2026-11-20      | 2026-11-19        | did not come | 2026-09-04       | 2026-11-19 | 2026-11-24 | 2026-11-19                | 2026-11-23         | 2026-09-03, 2026-09-08, 2026-09-09, 2026-09-11, 2026-11-18 | early_settlement_deadline just before 20 November |
      | 054-C-065 | 2028-06-16 | 2029-04-02      | 2028-06-19        | came         | 2028-06-16       | 2028-06-19 | 2029-04-05 | 2029-04-03                | 2029-04-04         | 2001-02-14, 2029-03-28, 2029-03-29, 2029-04-02, 2029-03-28 | trade_date just after Corpus Christi; agreed_maturity just after Good Friday |
      | 054-C-066 | 2026-06-18 | 2028-04-14      | none              | did not come | 2026-06-18       | 2026-06-30 | 2028-04-18 | 2028-04-13                | 2028-04-17         | 2026-06-19, 2026-06-22, 2026-06-23, 2026-06-24, 2026-06-25, 2026-06-26, 2026-06-29, 2027-12-06, 2028-04-12, 2079-06-14, 2026-06-22 | early_settlement_deadline just before Good Friday |

    @reading.etf-postponement-limit.third
    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | renewed      | trade_settlement | grace_date | maturity   | early_settlement_deadline | amendment_deadline | extraordinary_holidays         | catches                        |
      | 054-C-067 | 2026-12-30 | 2028-12-29      | 2028-08-10        | did not come | 2026-12-30       | 2028-08-10 | 2029-01-03 | 2028-12-29                | 2029-01-02         | 2027-01-04, 2027-01-06, 2028-12-27, 2028-12-28 | agreed_maturity just before New Year's Day; agreed_maturity on a day with no session |

    @reading.maturity-without-trading.rolls @reading.etf-postponement-limit.fourth
    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | renewed      | trade_settlement | grace_date | maturity   | early_settlement_deadline | amendment_deadline | extraordinary_holidays         | catches                        |
      | 054-C-068 | 2026-12-30 | 2028-12-29      | 2028-08-10        | did not come | 2026-12-30       | 2028-08-10 | 2029-01-04 | 2029-01-02                | 2029-01-03         | 2027-01-04, 2027-01-06, 2028-12-27, 2028-12-28 | agreed_maturity just before New Year's Day; agreed_maturity on a day with no session |

    @reading.maturity-without-trading.stays
    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | renewed      | trade_settlement | grace_date | maturity   | early_settlement_deadline | amendment_deadline | extraordinary_holidays         | catches                        |
      | 054-C-069 | 2026-12-30 | 2028-12-29      | 2028-08-10        | did not come | 2026-12-30       | 2028-08-10 | 2029-01-03 | 2028-12-29                | 2029-01-02         | 2027-01-04, 2027-01-06, 2028-12-27, 2028-12-28 | agreed_maturity just before New Year's Day; agreed_maturity on a day with no session |

    @reading.successive-holidays.together @reading.maturity-without-trading.rolls
    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | renewed      | trade_settlement | grace_date | maturity   | early_settlement_deadline | amendment_deadline | extraordinary_holidays         | catches                        |
      | 054-C-070 | 2026-07-13 | 2026-12-28      | 2026-12-17        | did not come | 2026-07-13       | 2026-12-17 | 2027-01-11 | 2027-01-07                | 2027-01-08         | 2026-12-16, 2026-12-23, 2026-12-28, 2026-12-30, 2027-01-01, 2027-01-04, 2027-01-06, 2079-06-14, 2026-12-28 | a closed day taken off twice   |

  @oc054.II.9.a @derived
  Scenario Outline: lending.dates, from 054-C-071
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
      | 054-C-071 | 2028-11-16 | 2030-11-16      | 2028-11-17        | came         | 2028-11-16       | 2028-11-17 | 2030-11-21 | 2030-11-19         | 2079-06-14, 2030-11-18, 2030-11-13, 2030-11-13, 2028-11-23, 2028-11-21 | agreed_maturity at its most with trade_date late in its period; agreed_maturity just before a turn with an answer with renewed true |
      | 054-C-072 | 2026-02-04 | 2027-02-04      | 2026-02-10        | did not come | 2026-02-04       | 2026-02-10 | 2027-02-05 | 2027-02-04         | 2026-02-05, 2026-02-06, 2026-02-09, 2026-02-11, 2027-02-03 | maturity just before Carnival; agreed_maturity 1 years after trade_date, on an open day |
      | 054-C-073 | 2025-01-02 | 2025-03-03      | none              | did not come | 2025-01-02       | 2025-01-06 | 2025-03-07 | 2025-03-06         | 2025-01-03, 2025-02-28, 2025-03-05 | agreed_maturity on Carnival    |
      | 054-C-074 | 2025-05-02 | 2026-11-23      | 2025-06-18        | did not come | 2025-05-02       | 2025-06-18 | 2026-11-25 | 2026-11-24         | 2026-11-19, 2026-11-23, 2026-12-21, 2078-11-21 | agreed_grace_date just before Corpus Christi |

    @reading.successive-holidays.together @reading.maturity-without-trading.stays
    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | renewed      | trade_settlement | grace_date | maturity   | amendment_deadline | extraordinary_holidays         | catches                        |
      | 054-C-075 | 2026-07-13 | 2026-12-28      | 2026-12-17        | did not come | 2026-07-13       | 2026-12-17 | 2027-01-08 | 2027-01-07         | 2026-12-16, 2026-12-23, 2026-12-28, 2026-12-30, 2027-01-01, 2027-01-04, 2027-01-06, 2079-06-14, 2026-12-28 | a closed day taken off twice   |

  @oc054.II.9.a @derived
  Scenario Outline: lending.dates, from 054-C-076
    Given the contract is registered-etf
    And the trade date is 2026-07-13
    And the agreed maturity is 2026-12-28
    And the agreed grace date is 2026-12-17
    And the extraordinary holidays are 2026-12-16, 2026-12-23, 2026-12-28, 2026-12-30, 2027-01-01, 2027-01-04, 2027-01-06, 2079-06-14, 2026-12-28
    And the loan did not come from a renewal
    When the loan's dates are worked out
    Then the trade settlement is 2026-07-13
    And the grace date is 2026-12-17
    And the maturity is <maturity>

    @reading.successive-holidays.in-turn @reading.maturity-without-trading.rolls
    Examples:
      | id        | maturity   | catches                      |
      | 054-C-076 | 2027-01-05 | a closed day taken off twice |

    @reading.successive-holidays.in-turn @reading.maturity-without-trading.stays
    Examples:
      | id        | maturity   | catches                      |
      | 054-C-077 | 2026-12-31 | a closed day taken off twice |

  @oc054.III.8.a @derived
  Scenario Outline: lending.dates, from 054-C-078
    Given the contract is electronic-d0
    And the trade date is 2028-10-11
    And the extraordinary holidays are 2028-10-10, 2028-11-08, 2028-11-09, 2028-11-10, 2028-11-13
    When the loan's dates are worked out
    Then the trade settlement is 2028-10-11
    And the grace date is 2028-10-13
    And the maturity is 2028-11-21
    And the early settlement deadline is 2028-11-14
    And the amendment deadline is 2028-11-16

    Examples:
      | id        | catches                        |
      | 054-C-078 | a closure up to the maturity before any roll; renewed false with several holidays |

  @oc054.III.8.a @derived
  Scenario Outline: lending.dates, from 054-C-079
    Given the contract is electronic-d0
    And the trade date is 2024-11-22
    And the loan came from a renewal
    And the extraordinary holidays are 2024-11-21, 2024-11-25, 2024-11-26, 2024-12-20, 2024-12-21, 2079-06-14
    When the loan's dates are worked out
    Then the trade settlement is 2024-11-22
    And the grace date is 2024-11-27
    And the maturity is 2024-12-27
    And the early settlement deadline is 2024-12-23
    And the amendment deadline is 2024-12-24

    Examples:
      | id        | catches                        |
      | 054-C-079 | renewed true; amendment_deadline just before an ordinary holiday |

  @oc054.III.8.a @derived
  Scenario Outline: lending.dates, from 054-C-080
    Given the contract is electronic-d0
    And the trade date is 2027-12-02
    And the extraordinary holidays are 2028-01-03, 2027-12-30, 2028-01-03
    And the loan did not come from a renewal
    When the loan's dates are worked out
    Then the trade settlement is 2027-12-02
    And the grace date is 2027-12-03
    And the maturity is 2028-01-06
    And the amendment deadline is 2028-01-04

    Examples:
      | id        | catches                        |
      | 054-C-080 | extraordinary_holidays out of order; extraordinary_holidays with a repeat |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.dates, from 054-C-081
    Given the contract is electronic-d1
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
      | 054-C-081 | 2024-11-19 | came         | 2024-11-19       | 2024-11-21 | 2024-12-30 | 2024-12-24                | 2024-12-26         | 2001-02-14, 2024-12-13, 2024-12-16, 2024-12-17, 2024-12-18, 2024-12-19, 2024-12-20, 2024-12-23, 2079-06-14 | trade_date just before 20 November; trade_settlement just before 20 November |
      | 054-C-082 | 2028-01-24 | did not come | 2028-01-26       | 2028-01-26 | 2028-03-03 | 2028-02-25                | 2028-03-01         | 2081-07-10, 2028-02-24, 2028-02-22, 2028-01-25, 2028-03-06, 2028-02-23, 2028-01-27, 2028-01-21 | early_settlement_deadline just before Carnival |

    @reading.d1-settlement.b3
    Examples:
      | id        | trade_date | renewed      | trade_settlement | grace_date | maturity   | early_settlement_deadline | amendment_deadline | extraordinary_holidays         | catches                        |
      | 054-C-083 | 2025-12-29 | did not come | 2026-01-05       | 2025-12-31 | 2026-02-05 | 2026-02-02                | 2026-02-03         | 2025-12-26, 2025-12-30, 2026-01-01, 2026-01-02, 2026-01-27, 2026-01-28, 2026-01-29, 2026-01-30, 2026-02-06, 2079-06-14, 2026-02-06 | grace_date just before New Year's Day; closures on either side of a day with no session |
      | 054-C-084 | 2025-12-23 | did not come | 2026-01-02       | 2025-12-24 | 2026-01-30 | 2026-01-27                | 2026-01-28         | 2026-01-26, 2026-01-22, 2026-01-19, 2025-12-26, 2001-02-18, 2026-01-26, 2026-01-21, 2025-12-30, 2025-12-25, 2001-02-14, 2026-01-23, 2026-01-20, 2025-12-29, 2025-12-22, 2001-02-14 | the other calendar at one step; extraordinary_holidays with a weekend |

    @reading.d1-settlement.text
    Examples:
      | id        | trade_date | renewed      | trade_settlement | grace_date | maturity   | early_settlement_deadline | amendment_deadline | extraordinary_holidays         | catches                        |
      | 054-C-085 | 2025-12-29 | did not come | 2025-12-31       | 2025-12-31 | 2026-02-05 | 2026-02-02                | 2026-02-03         | 2025-12-26, 2025-12-30, 2026-01-01, 2026-01-02, 2026-01-27, 2026-01-28, 2026-01-29, 2026-01-30, 2026-02-06, 2079-06-14, 2026-02-06 | grace_date just before New Year's Day; closures on either side of a day with no session |
      | 054-C-086 | 2025-12-23 | did not come | 2025-12-24       | 2025-12-24 | 2026-01-30 | 2026-01-27                | 2026-01-28         | 2026-01-26, 2026-01-22, 2026-01-19, 2025-12-26, 2001-02-18, 2026-01-26, 2026-01-21, 2025-12-30, 2025-12-25, 2001-02-14, 2026-01-23, 2026-01-20, 2025-12-29, 2025-12-22, 2001-02-14 | the other calendar at one step; extraordinary_holidays with a weekend |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.dates, from 054-C-087
    Given the contract is electronic-d1
    And the trade date is 2024-11-21
    And the extraordinary holidays are 2024-12-26, 2024-12-24, 2024-12-25, 2024-11-25, 2024-12-25, 2024-11-22
    And the loan came from a renewal
    When the loan's dates are worked out
    Then the trade settlement is 2024-11-21
    And the grace date is 2024-11-26
    And the maturity is <maturity>

    @reading.maturity-without-trading.rolls
    Examples:
      | id        | maturity   | catches                        |
      | 054-C-087 | 2024-12-30 | a closed day taken off twice; the other calendar at one step |

    @reading.maturity-without-trading.stays @reading.postponement-calendar.original
    Examples:
      | id        | maturity   | catches                        |
      | 054-C-088 | 2024-12-27 | a closed day taken off twice; the other calendar at one step |

    @reading.postponement-calendar.revised
    Examples:
      | id        | maturity   | catches                        |
      | 054-C-089 | 2024-12-30 | a closed day taken off twice; the other calendar at one step |

  @oc054.IV.1.price @derived
  Scenario Outline: lending.reference_price, from 054-C-090
    Given the contract is electronic-d1
    And the trade date is <trade_date>
    And the average prices are 2024-05-28: 24.97, 2024-05-29: 25.39, 2024-05-31: 25.26, 2024-06-03: 25.55, 2024-06-04: 25.00, 2024-06-06: 24.87, 2024-06-10: 24.87, 2024-06-11: 25.13, 2024-06-12: 25.46
    And the extraordinary holidays are 2024-06-13, 2024-06-11, 2024-06-10, 2024-06-07, 2024-06-05, 2024-06-13, 2024-06-11, 2024-06-10, 2024-06-07, 2024-06-05
    When the reference price is set
    Then the price is <price>
    And the price date is <price_date>

    Examples:
      | id        | trade_date | price | price_date | catches                        |
      | 054-C-090 | 2024-06-12 | 24.87 | 2024-06-06 | a repeated holiday that tells; every holiday named twice with a holiday that changes price |
      | 054-C-091 | 2024-07-15 | 25.46 | 2024-06-12 | trade_date ignored             |

  @oc054.II.1.price @derived
  Scenario Outline: lending.reference_price, from 054-C-092
    Given the contract is registered-etf
    And the trade date is 2028-03-02
    And the average prices are 2021-03-28: 14864.289591, 2027-03-29: 14862.289591, 2027-03-31: 14862.289591, 2031-03-01: 20000, 2024-03-28: 14863.289591, 2027-03-30: 14862.289591, 2028-03-01: 20000, 2034-03-01: 14864.289591
    And the extraordinary holidays are <extraordinary_holidays>
    When the reference price is set
    Then the price is <price>
    And the price date is <price_date>

    Examples:
      | id        | price        | price_date | extraordinary_holidays         | catches                        |
      | 054-C-092 | 14862.289591 | 2027-03-31 | 2027-04-01, 2027-04-02, 2027-04-05, 2027-04-06, 2027-04-07, 2027-04-08, 2027-04-09, 2027-04-21, 2028-02-18, 2028-02-21, 2028-02-22, 2028-02-23, 2028-02-24, 2028-02-25, 2028-02-27, 2028-02-28, 2028-03-01, 2028-03-03, 2079-06-14 | a closure of the longest; a closure of nearly a fortnight |
      | 054-C-093 | 20000        | 2028-03-01 | none                           | extraordinary_holidays ignored; price_date just after Carnival |

  @oc054.I.1.price @derived
  Scenario Outline: lending.reference_price, from 054-C-094
    Given the contract is registered
    And the trade date is <trade_date>
    And the average prices are <average_prices>
    And the extraordinary holidays are <extraordinary_holidays>
    When the reference price is set
    Then the price is <price>
    And the price date is <price_date>

    Examples:
      | id        | trade_date | price       | price_date | average_prices                 | extraordinary_holidays         | catches                        |
      | 054-C-094 | 2025-02-28 | 5531.692090 | 2025-01-02 | 2028-01-02: 3687.794727, 2025-01-02: 5531.692090, 2022-01-02: 3687.794727 | 2001-02-14, 2024-12-30, 2025-01-03 | trade_date just before Carnival; average_prices: a spike that tells |
      | 054-C-095 | 2024-07-09 | 1467.17     | 2021-07-09 | 2021-07-09: 1467.17, 2024-07-12: 1467.17, 2024-07-09: 1511.19, 2027-07-12: 1467.17 | 2021-07-08                     | price_date on a holiday of São Paulo; trade_date on a holiday of São Paulo |
      | 054-C-096 | 2025-01-09 | 59.18       | 2022-01-02 | 2028-01-02: 26.90, 2025-01-02: 26.90, 2022-01-02: 59.18 | 2001-02-14, 2024-12-30, 2025-01-02, 2025-01-03, 2025-01-06, 2025-01-07, 2025-01-08 | price_date just after a day with no session |
      | 054-C-097 | 2028-02-01 | 104.202324  | 2027-12-28 | 2027-12-28: 104.202324, 2027-12-27: 0.01, 2027-12-23: 104.202324, 2027-12-22: 104.202324 | 2028-01-31, 2027-12-27, 2028-01-28, 2027-12-24, 2028-01-27, 2027-12-23 | across a year's end; average_prices ending in the year before |

  @oc054.II.1.price @derived
  Scenario Outline: lending.reference_price, from 054-C-098
    Given the contract is registered-etf
    And the trade date is 2026-02-18
    And the average prices are 2026-02-18: 20000, 2026-02-13: 20000
    And the extraordinary holidays are 2026-07-22, 2026-07-08, 2026-06-24, 2026-06-10, 2026-05-26, 2026-05-12, 2026-04-27, 2026-02-27, 2026-02-23, 2026-02-13, 2026-07-15, 2026-07-01, 2026-06-17, 2026-06-02, 2026-05-19, 2026-05-05, 2026-04-17, 2026-02-25, 2026-02-19, 2026-02-11
    When the reference price is set
    Then it is refused

    Examples:
      | id        | catches                        |
      | 054-C-098 | the first of many holidays tells; a refusal as missing-market-data with several holidays |

  @oc054.II.1.price @derived
  Scenario Outline: lending.reference_price, from 054-C-099
    Given the contract is registered-etf
    And the trade date is <trade_date>
    And the average prices are <average_prices>
    And the extraordinary holidays are <extraordinary_holidays>
    When the reference price is set
    Then the price is <price>
    And the price date is <price_date>

    Examples:
      | id        | trade_date | extraordinary_holidays | price       | price_date | average_prices                 | catches                        |
      | 054-C-099 | 2024-05-31 | 2024-05-27, 2024-05-30 | 20000       | 2024-05-29 | 2024-05-31: 20000, 2024-05-29: 20000 | trade_date just after Corpus Christi; price_date just before Corpus Christi |
      | 054-C-100 | 2027-01-04 | 2026-07-21             | 9793.506599 | 2025-12-02 | 2025-12-02: 9793.506599        | trade_date just after New Year's Day; average_prices ending two years before |
      | 054-C-101 | 2024-06-03 | 2024-05-27             | 153.807969  | 2024-05-31 | 2024-06-03: 153.807969, 2024-05-31: 153.807969, 2024-05-29: 69.912713 | price_date just after Corpus Christi |

  @oc054.III.1.price @derived
  Scenario Outline: lending.reference_price, from 054-C-102
    Given the contract is electronic-d0
    And the trade date is <trade_date>
    And the average prices are <average_prices>
    And the extraordinary holidays are <extraordinary_holidays>
    When the reference price is set
    Then the price is <price>
    And the price date is <price_date>

    Examples:
      | id        | trade_date | price      | price_date | average_prices                 | extraordinary_holidays         | catches                        |
      | 054-C-102 | 2028-11-21 | 20000      | 2028-11-16 | 2028-11-17: 0.01, 2028-11-16: 20000 | 2028-11-14, 2028-11-17, 2028-11-22, 2028-11-24, 2028-11-28 | trade_date just after 20 November; price_date just after an ordinary holiday |
      | 054-C-103 | 2024-11-19 | 208.438372 | 2024-11-14 | 2024-11-14: 208.438372         | 2024-11-11                     | trade_date just before 20 November; price_date just before an ordinary holiday |
      | 054-C-104 | 2028-04-17 | 20000      | 2028-04-13 | 2028-04-07 to 2028-04-13: 20000 | none                           | trade_date just after Good Friday; price_date just before Good Friday |
      | 054-C-105 | 2028-11-29 | 38.70      | 2025-11-21 | 2025-11-21: 38.70, 2030-11-22: 25.13, 2030-11-21: 25.13, 2028-11-22: 25.13, 2028-11-21: 38.70, 2031-11-22: 38.70 | 2028-11-28, 2028-11-27, 2028-11-24, 2028-11-23, 2028-11-22, 2028-11-21 | price_date just after 20 November |
      | 054-C-106 | 2028-11-22 | 54.522252  | 2028-11-17 | 2028-11-17: 54.522252, 2028-11-16: 54.022252 | 2028-11-27, 2028-11-23, 2028-11-21, 2028-11-16, 2028-11-13 | price_date just before 20 November |
      | 054-C-107 | 2027-05-26 | 37.802970  | 2027-05-25 | 2027-05-19 to 2027-05-26: 37.802970 | 2027-05-24                     | trade_date just before Corpus Christi |

  @oc054.IV.1.price @derived
  Scenario Outline: lending.reference_price, from 054-C-108
    Given the contract is electronic-d1
    And the trade date is <trade_date>
    And the average prices are <average_prices>
    And the extraordinary holidays are <extraordinary_holidays>
    When the reference price is set
    Then the price is <price>
    And the price date is <price_date>

    Examples:
      | id        | trade_date | price    | price_date | average_prices                 | extraordinary_holidays         | catches                        |
      | 054-C-108 | 2025-03-05 | 0.01     | 2025-02-28 | 2025-02-26 to 2025-02-28: 0.01, 2025-03-05: 0.01 | 2025-03-04, 2025-03-06         | trade_date just after Carnival; price_date just before Carnival |
      | 054-C-109 | 2027-11-01 | 20000    | 2026-10-12 | 2026-10-10: 20000, 2026-10-11: 20000, 2026-10-12: 20000, 2027-11-04 to 2027-11-05: 20000 | 2027-08-04, 2027-08-06, 2027-08-10, 2027-08-12, 2027-08-16, 2027-08-18, 2027-08-20, 2027-08-24, 2027-08-26, 2027-08-30, 2027-09-01, 2027-09-03, 2027-09-08, 2027-09-10, 2027-09-14, 2027-09-16, 2027-09-20, 2027-11-03, 2027-11-04, 2027-11-05 | price_date on an ordinary holiday; trade_date just before an ordinary holiday |
      | 054-C-110 | 2026-12-30 | 8006.63  | 2026-12-16 | 2023-12-16: 8007.63, 2024-12-16: 8007.63, 2024-12-23: 8007.63, 2026-12-16: 8006.63, 2026-12-21: 8006.63, 2026-12-22: 17614.59, 2026-12-23: 8006.63, 2028-12-21 to 2028-12-22: 8007.63, 2029-12-23: 8007.63 | 2026-12-18, 2026-12-18, 2026-12-21, 2026-12-22, 2026-12-23, 2026-12-28, 2026-12-29, 2026-12-18 | the other calendar at one step; trade_date just before a day with no session |
      | 054-C-111 | 2027-04-06 | 6.927638 | 2027-03-29 | 2027-03-30: 7.141895, 2027-03-29: 6.927638 | 2027-03-25, 2027-03-30, 2027-03-31, 2027-04-01, 2027-04-02, 2027-04-05, 2027-04-07 | price_date just after Good Friday |
      | 054-C-112 | 2025-04-17 | 8007.63  | 2022-04-10 | 2022-04-10: 8007.63, 2025-04-10 to 2025-04-15: 8006.63, 2025-04-16 to 2025-04-17: 20000, 2025-04-22: 8006.63, 2028-04-22: 8006.63 | 2025-04-22, 2025-04-15, 2025-04-10, 2025-04-20, 2025-04-14, 2022-04-11, 2025-04-16, 2025-04-11 | trade_date just before Good Friday |

  @oc054.I.10.a @derived
  Scenario Outline: lending.remuneration, from 054-C-113
    Given the contract is registered
    And the trade date is <trade_date>
    And the end date is <end_date>
    And the loan's ending is <ending>
    And the price is 9.000009
    And the quantity is 4880508709
    And the rate is 0.00001%
    And the extraordinary holidays are 2001-11-19, 2001-11-25, 2027-12-09, 2027-12-10, 2027-12-13, 2027-12-14, 2027-12-15, 2027-12-17, 2027-12-20, 2027-12-21, 2027-12-22, 2027-12-23, 2027-12-24, 2027-12-28, 2027-12-30, 2028-10-12, 2028-12-28, 2029-01-02, 2029-12-21
    And the loan came from a renewal
    When the lender's remuneration is calculated
    Then the number of days is <days>
    And the amount is <amount>

    Examples:
      | id        | trade_date | end_date   | ending  | days | amount  | catches                        |
      | 054-C-113 | 2027-12-27 | 2029-12-24 | renewal | 492  | 8575.76 | the first of two twins         |
      | 054-C-114 | 2028-01-03 | 2029-12-24 | renewal | 489  | 8523.46 | trade_date ignored             |
      | 054-C-115 | 2028-01-03 | 2029-12-26 | renewal | 490  | 8540.89 | end_date ignored               |

    @reading.lending-days.literal
    Examples:
      | id        | trade_date | end_date   | ending  | days | amount  | catches                        |
      | 054-C-116 | 2028-01-03 | 2029-12-26 | early   | 489  | 8523.46 | ending ignored; end_date large with ending early |

    @reading.lending-days.full-term
    Examples:
      | id        | trade_date | end_date   | ending  | days | amount  | catches                        |
      | 054-C-117 | 2028-01-03 | 2029-12-26 | early   | 490  | 8540.89 | ending ignored; end_date large with ending early |

  @oc054.II.9.a @derived
  Scenario Outline: lending.remuneration, from 054-C-118
    Given the contract is registered-etf
    And the trade date is 2024-12-23
    And the end date is 2025-01-02
    And the loan's ending is renewal
    And the price is <price>
    And the quantity is 475337
    And the rate is 999.99999%
    And the extraordinary holidays are 2001-02-14, 2001-02-18, 2024-12-24, 2024-12-24, 2001-02-14, 2001-02-18, 2024-12-24, 2024-12-24
    When the lender's remuneration is calculated
    Then the number of days is 5
    And the amount is <amount>

    Examples:
      | id        | price        | amount       | catches                        |
      | 054-C-118 | 15838.775736 | 366855589.87 | amount above a boundary of remuneration to 2 decimals, by under 1e-4 of the last place; amount above a boundary of remuneration to 2 decimals, by under 1e-5 of the last place |
      | 054-C-119 | 15838.775737 | 366855589.89 | price ignored                  |

  @oc054.II.9.a @derived
  Scenario Outline: lending.remuneration, from 054-C-120
    Given the contract is registered-etf
    And the trade date is 2028-10-25
    And the end date is 2028-11-21
    And the loan's ending is renewal
    And the price is 113.78
    And the quantity is 534031
    And the rate is <rate_pct>%
    And the extraordinary holidays are 2028-11-17, 2028-11-16, 2028-11-10, 2028-10-24, 2028-11-20, 2028-11-14, 2028-11-09, 2028-11-17, 2028-11-13, 2028-11-08
    And the loan came from a renewal
    When the lender's remuneration is calculated
    Then the number of days is 9
    And the amount is <amount>

    Examples:
      | id        | rate_pct  | amount     | catches                        |
      | 054-C-120 | 100       | 1522952.82 | rate_pct at 100; amount below a boundary of remuneration to 2 decimals, by under 1e-3 of the last place |
      | 054-C-121 | 100.00001 | 1522952.94 | rate_pct ignored               |

  @oc054.II.9.a @derived
  Scenario Outline: lending.remuneration, from 054-C-122
    Given the contract is registered-etf
    And the trade date is 2024-11-19
    And the end date is 2026-04-02
    And the loan's ending is renewal
    And the price is 0.01
    And the quantity is 5000000000
    And the rate is 466.73164%
    And the extraordinary holidays are 2025-11-03, 2025-10-07, 2025-09-30, 2025-09-23, 2025-09-16, 2025-09-09, 2025-09-02, 2025-08-26, 2025-08-19, 2025-08-12, 2025-08-05, 2025-07-29, 2025-07-22, 2025-07-15, 2025-07-08, 2025-07-01, 2025-06-24, 2025-06-16, 2025-06-09, 2025-06-02
    When the lender's remuneration is calculated
    Then the number of days is 323
    And the amount is 411964468.40

    Examples:
      | id        | catches                        |
      | 054-C-122 | quantity at its most; quantity at its most, with an answer |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.remuneration, from 054-C-123
    Given the contract is electronic-d1
    And the trade date is 2024-11-19
    And the end date is 2026-04-02
    And the loan's ending is renewal
    And the price is 0.01
    And the quantity is 5000000000
    And the rate is 466.73164%
    And the extraordinary holidays are 2025-11-03, 2025-10-07, 2025-09-30, 2025-09-23, 2025-09-16, 2025-09-09, 2025-09-02, 2025-08-26, 2025-08-19, 2025-08-12, 2025-08-05, 2025-07-29, 2025-07-22, 2025-07-15, 2025-07-08, 2025-07-01, 2025-06-24, 2025-06-16, 2025-06-09, 2025-06-02
    When the lender's remuneration is calculated
    Then the number of days is 322
    And the amount is 408795321.25

    Examples:
      | id        | catches                        |
      | 054-C-123 | contract ignored; end_date large |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.remuneration, from 054-C-124
    Given the contract is electronic-d1
    And the trade date is 2027-04-23
    And the end date is 2027-05-26
    And the loan's ending is early
    And the price is 4.734098
    And the quantity is 4999776658
    And the rate is 0.00001%
    And the extraordinary holidays are 2027-05-28, 2027-04-28, 2027-04-22, 2027-04-30, 2027-04-26, 2001-02-14
    And the loan did not come from a renewal
    When the lender's remuneration is calculated
    Then the number of days is 19
    And the amount is 178.46

    Examples:
      | id        | catches                        |
      | 054-C-124 | rate_pct small; end_date just before Corpus Christi |

  @oc054.IV.2.iii @derived
  Scenario Outline: lending.remuneration, from 054-C-125
    Given the contract is electronic-d1
    And the trade date is 2027-05-24
    And the end date is 2027-05-26
    And the loan's ending is early
    And the price is 4.734098
    And the quantity is 4999776658
    And the rate is 0.00001%
    And the extraordinary holidays are 2027-05-28, 2027-04-28, 2027-04-22, 2027-04-30, 2027-04-26, 2001-02-14
    And the loan did not come from a renewal
    When the lender's remuneration is calculated
    Then the number of days is 1
    And the amount is 9.39

    Examples:
      | id        | catches            |
      | 054-C-125 | trade_date ignored |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.remuneration, from 054-C-126
    Given the contract is electronic-d1
    And the trade date is 2027-05-24
    And the end date is 2027-06-02
    And the loan's ending is early
    And the price is 4.734098
    And the quantity is 4999776658
    And the rate is 0.00001%
    And the extraordinary holidays are 2027-05-28, 2027-04-28, 2027-04-22, 2027-04-30, 2027-04-26, 2001-02-14
    And the loan did not come from a renewal
    When the lender's remuneration is calculated
    Then the number of days is 4
    And the amount is 37.57

    Examples:
      | id        | catches          |
      | 054-C-126 | end_date ignored |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.remuneration, from 054-C-127
    Given the contract is electronic-d1
    And the trade date is 2026-01-28
    And the end date is 2026-02-13
    And the loan's ending is early
    And the price is <price>
    And the quantity is 1318181324
    And the rate is <rate_pct>%
    And the extraordinary holidays are 2026-01-30, 2025-12-16, 2025-12-09, 2025-12-02, 2025-11-25, 2025-11-17, 2025-11-10, 2025-11-03, 2025-10-27, 2025-10-20, 2025-10-13, 2025-10-06, 2025-09-29, 2025-09-22, 2025-09-15, 2025-09-08, 2025-09-01, 2025-08-25, 2025-08-18, 2025-08-11
    When the lender's remuneration is calculated
    Then the number of days is 10
    And the amount is <amount>

    Examples:
      | id        | price     | rate_pct  | amount       | catches                |
      | 054-C-127 | 19.886531 | 100       | 731047529.79 | the first of two twins |
      | 054-C-128 | 19.886532 | 100       | 731047566.55 | price ignored          |
      | 054-C-129 | 19.886532 | 100.00001 | 731047620.01 | rate_pct ignored       |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.remuneration, from 054-C-130
    Given the contract is electronic-d1
    And the trade date is 2027-05-25
    And the end date is 2027-05-28
    And the loan's ending is early
    And the price is 19999.930505
    And the quantity is 1
    And the rate is 999.90662%
    And the loan <renewed> from a renewal
    And the extraordinary holidays are 2027-05-26, 2027-05-31, 2027-07-13, 2027-07-20, 2027-07-27, 2027-08-03, 2027-08-10, 2027-08-17, 2027-08-24, 2027-08-31, 2027-09-08, 2027-09-15, 2027-09-22, 2027-09-29, 2027-10-06, 2027-10-14, 2027-10-21, 2027-10-28, 2027-11-05, 2027-11-12
    When the lender's remuneration is calculated
    Then the number of days is <days>
    And the amount is <amount>

    Examples:
      | id        | renewed      | days | amount | catches                        |
      | 054-C-130 | came         | 1    | 191.21 | price at its widest; end_date just after Corpus Christi |
      | 054-C-131 | did not come | 0    | 0.00   | renewed ignored                |

  @oc054.III.8.a @derived
  Scenario Outline: lending.remuneration, from 054-C-132
    Given the contract is electronic-d0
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
      | id        | trade_date | end_date   | ending  | renewed      | price        | quantity   | rate_pct | days | amount  | extraordinary_holidays         | catches                        |
      | 054-C-132 | 2028-09-29 | 2028-10-31 | renewal | did not come | 19999.883837 | 1          | 100      | 19   | 1073.01 | 2028-11-01, 2028-09-27, 2028-09-05, 2028-08-16, 2028-07-24, 2028-07-03, 2028-06-07, 2028-10-30, 2028-09-20, 2028-08-30, 2028-08-07, 2028-07-17, 2028-06-26, 2028-06-01, 2028-10-04, 2028-09-13, 2028-08-23, 2028-07-31, 2028-07-10, 2028-06-16 | amount above a boundary of remuneration to 2 decimals, by under 1e-3 of the last place; amount above a boundary of remuneration to 2 decimals, by under 1e-4 of the last place |
      | 054-C-133 | 2028-09-28 | 2028-10-31 | renewal | did not come | 19999.883837 | 1          | 100      | 20   | 1131.05 | 2028-11-01, 2028-09-27, 2028-09-05, 2028-08-16, 2028-07-24, 2028-07-03, 2028-06-07, 2028-10-30, 2028-09-20, 2028-08-30, 2028-08-07, 2028-07-17, 2028-06-26, 2028-06-01, 2028-10-04, 2028-09-13, 2028-08-23, 2028-07-31, 2028-07-10, 2028-06-16 | trade_date ignored             |
      | 054-C-134 | 2028-09-28 | 2028-10-24 | renewal | did not come | 19999.883837 | 1          | 100      | 16   | 899.83  | 2028-11-01, 2028-09-27, 2028-09-05, 2028-08-16, 2028-07-24, 2028-07-03, 2028-06-07, 2028-10-30, 2028-09-20, 2028-08-30, 2028-08-07, 2028-07-17, 2028-06-26, 2028-06-01, 2028-10-04, 2028-09-13, 2028-08-23, 2028-07-31, 2028-07-10, 2028-06-16 | end_date ignored               |

    @reading.lending-days.literal
    Examples:
      | id        | trade_date | end_date   | ending  | renewed      | price        | quantity   | rate_pct | days | amount  | extraordinary_holidays         | catches                        |
      | 054-C-135 | 2028-09-28 | 2028-10-24 | early   | did not come | 19999.883837 | 1          | 100      | 15   | 842.42  | 2028-11-01, 2028-09-27, 2028-09-05, 2028-08-16, 2028-07-24, 2028-07-03, 2028-06-07, 2028-10-30, 2028-09-20, 2028-08-30, 2028-08-07, 2028-07-17, 2028-06-26, 2028-06-01, 2028-10-04, 2028-09-13, 2028-08-23, 2028-07-31, 2028-07-10, 2028-06-16 | ending ignored; ending early with several holidays |

    @reading.lending-days.full-term
    Examples:
      | id        | trade_date | end_date   | ending  | renewed      | price        | quantity   | rate_pct | days | amount  | extraordinary_holidays         | catches                        |
      | 054-C-136 | 2028-09-28 | 2028-10-24 | early   | did not come | 19999.883837 | 1          | 100      | 16   | 899.83  | 2028-11-01, 2028-09-27, 2028-09-05, 2028-08-16, 2028-07-24, 2028-07-03, 2028-06-07, 2028-10-30, 2028-09-20, 2028-08-30, 2028-08-07, 2028-07-17, 2028-06-26, 2028-06-01, 2028-10-04, 2028-09-13, 2028-08-23, 2028-07-31, 2028-07-10, 2028-06-16 | ending ignored; ending early with several holidays |

    Examples:
      | id        | trade_date | end_date   | ending  | renewed      | price        | quantity   | rate_pct | days | amount  | extraordinary_holidays         | catches                        |
      | 054-C-137 | 2027-12-06 | 2028-01-04 | renewal | came         | 12.07        | 3525121167 | 0.00001  | 19   | 320.79  | 2028-01-05, 2027-12-02, 2027-11-10, 2027-10-20, 2027-09-24, 2027-09-02, 2027-08-10, 2028-01-03, 2027-11-25, 2027-11-04, 2027-10-08, 2027-09-17, 2027-08-26, 2027-08-04, 2027-12-09, 2027-11-18, 2027-10-27, 2027-10-01, 2027-09-10, 2027-08-18 | the first of two twins         |
      | 054-C-138 | 2027-12-06 | 2028-01-04 | renewal | came         | 12.070001    | 3525121167 | 0.00001  | 19   | 320.80  | 2028-01-05, 2027-12-02, 2027-11-10, 2027-10-20, 2027-09-24, 2027-09-02, 2027-08-10, 2028-01-03, 2027-11-25, 2027-11-04, 2027-10-08, 2027-09-17, 2027-08-26, 2027-08-04, 2027-12-09, 2027-11-18, 2027-10-27, 2027-10-01, 2027-09-10, 2027-08-18 | price ignored                  |

  @oc054.III.2.iii @derived
  Scenario Outline: lending.remuneration, from 054-C-139
    Given the contract is electronic-d0
    And the trade date is 2028-11-16
    And the end date is 2028-11-17
    And the loan's ending is renewal
    And the price is 20000
    And the quantity is 159869
    And the rate is <rate_pct>%
    And the extraordinary holidays are 2028-11-12, 2028-11-09, 2001-02-14, 2028-11-12, 2028-11-09
    When the lender's remuneration is calculated
    Then the number of days is 1
    And the amount is <amount>

    Examples:
      | id        | rate_pct  | amount      | catches                |
      | 054-C-139 | 719.29993 | 26798128.30 | the first of two twins |
      | 054-C-140 | 719.29994 | 26798128.46 | rate_pct ignored       |

  @oc054.I.10.a @derived
  Scenario Outline: lending.remuneration, from 054-C-141
    Given the contract is registered
    And the trade date is 2028-11-21
    And the end date is 2028-12-29
    And the loan's ending is maturity
    And the price is 9.027147
    And the quantity is 4880512219
    And the rate is 0.00797%
    And the extraordinary holidays are 2028-11-17, 2028-12-26, 2028-12-27
    And the loan came from a renewal
    When the lender's remuneration is calculated
    Then the number of days is <days>
    And the amount is <amount>

    @reading.lending-days.full-term
    Examples:
      | id        | days | amount    | catches                        |
      | 054-C-141 | 25   | 348335.80 | the other calendar at one step; ending maturity with renewed true |

    @reading.lending-days.literal
    Examples:
      | id        | days | amount    | catches                        |
      | 054-C-142 | 24   | 334402.32 | the other calendar at one step; ending maturity with renewed true |

  @oc054.I.2.iv @derived
  Scenario Outline: lending.remuneration, from 054-C-143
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
      | 054-C-143 | rate_pct at its least |

  @oc054.II.2.iv @derived
  Scenario Outline: lending.remuneration, from 054-C-144
    Given the contract is registered-etf
    And the trade date is 2025-01-02
    And the end date is 2026-12-31
    And the loan's ending is renewal
    And the loan came from a renewal
    And the price is 20000
    And the quantity is 1
    And the rate is 999.99999%
    And the extraordinary holidays are 2024-12-24
    When the lender's remuneration is calculated
    Then the number of days is 500
    And the amount is 2309621.23

    Examples:
      | id        | catches                        |
      | 054-C-144 | trade_date just after New Year's Day; quantity at its least, with an answer |

  @oc054.II.9.a @derived
  Scenario Outline: lending.remuneration, from 054-C-145
    Given the contract is registered-etf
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
      | id        | trade_date | end_date   | ending   | price           | quantity   | rate_pct   | renewed      | days | amount           | extraordinary_holidays         | catches                        |
      | 054-C-145 | 2024-05-31 | 2026-05-26 | renewal  | 20000           | 929012     | 999.99999  | did not come | 496  | 2064838646349.74 | 2024-11-11, 2026-04-03, 2026-05-21, 2026-05-25, 2026-05-27, 2026-05-29 | trade_date just after Corpus Christi |
      | 054-C-146 | 2024-05-29 | 2026-05-26 | renewal  | 0.01            | 3750001313 | 466.731640 | came         | 483  | 1004829137.63    | 2024-05-31, 2024-06-03, 2024-06-04, 2024-06-05, 2024-06-06, 2024-06-07, 2024-06-10, 2024-06-12, 2024-06-13, 2024-06-14, 2024-06-17, 2024-06-18, 2024-06-19, 2024-06-20, 2024-11-11, 2026-02-18, 2026-05-25 | trade_date just before Corpus Christi |

    @reading.lending-days.full-term
    Examples:
      | id        | trade_date | end_date   | ending   | price           | quantity   | rate_pct   | renewed      | days | amount           | extraordinary_holidays         | catches                        |
      | 054-C-147 | 2027-12-16 | 2029-05-03 | maturity | 4575.7638590000 | 10285217   | 141.42     | did not come | 341  | 108045954164.55  | 2029-04-30, 2029-05-02         | rate_pct through a float; rate_pct large with ending maturity |

    @reading.lending-days.literal
    Examples:
      | id        | trade_date | end_date   | ending   | price           | quantity   | rate_pct   | renewed      | days | amount           | extraordinary_holidays         | catches                        |
      | 054-C-148 | 2027-12-16 | 2029-05-03 | maturity | 4575.7638590000 | 10285217   | 141.42     | did not come | 340  | 107504410386.33  | 2029-04-30, 2029-05-02         | rate_pct through a float; rate_pct large with ending maturity |

  @oc054.III.2.iii @derived
  Scenario Outline: lending.remuneration, from 054-C-149
    Given the contract is electronic-d0
    And the trade date is <trade_date>
    And the end date is <end_date>
    And the loan's ending is renewal
    And the price is <price>
    And the quantity is <quantity>
    And the rate is <rate_pct>%
    And the extraordinary holidays are <extraordinary_holidays>
    When the lender's remuneration is calculated
    Then the number of days is 1
    And the amount is <amount>

    Examples:
      | id        | trade_date | end_date   | price | quantity   | rate_pct  | amount    | extraordinary_holidays         | catches                        |
      | 054-C-149 | 2028-04-13 | 2028-04-17 | 0.01  | 5000000000 | 999.99999 | 478043.66 | 2028-04-12, 2028-04-12, 2001-02-14 | end_date just after Good Friday; trade_date just before Good Friday |
      | 054-C-150 | 2025-07-08 | 2025-07-09 | 20000 | 981        | 719.29993 | 164440.65 | 2025-07-07, 2025-07-13         | end_date on a holiday of São Paulo |
      | 054-C-151 | 2026-12-18 | 2026-12-21 | 0.01  | 1          | 0         | 0.00      | none                           | rate_pct at its least          |

  @oc054.III.2.iii @derived
  Scenario Outline: lending.remuneration, from 054-C-152
    Given the contract is electronic-d0
    And the trade date is <trade_date>
    And the end date is <end_date>
    And the loan's ending is <ending>
    And the price is <price>
    And the quantity is <quantity>
    And the rate is <rate_pct>%
    And the loan <renewed> from a renewal
    And the extraordinary holidays are <extraordinary_holidays>
    When the lender's remuneration is calculated
    Then the number of days is <days>
    And the amount is <amount>

    Examples:
      | id        | trade_date | end_date   | ending  | price     | quantity   | rate_pct  | renewed      | days | amount     | extraordinary_holidays         | catches                        |
      | 054-C-152 | 2027-03-29 | 2027-03-30 | renewal | 90.00     | 4526584    | 404.11016 | did not come | 1    | 2623523.43 | 2027-04-01, 2027-03-25, 2027-03-23, 2027-03-31, 2027-03-24, 2027-03-22 | trade_date just after Good Friday; amount below a boundary of remuneration to 2 decimals, by under 1e-6 of the last place |

    @reading.lending-days.full-term
    Examples:
      | id        | trade_date | end_date   | ending  | price     | quantity   | rate_pct  | renewed      | days | amount     | extraordinary_holidays         | catches                        |
      | 054-C-153 | 2025-11-24 | 2025-12-23 | early   | 12.104241 | 3525221410 | 0.08941   | came         | 21   | 3177978.12 | 2025-11-21                     | an ordinary holiday near with ending early |

    @reading.lending-days.literal
    Examples:
      | id        | trade_date | end_date   | ending  | price     | quantity   | rate_pct  | renewed      | days | amount     | extraordinary_holidays         | catches                        |
      | 054-C-154 | 2025-11-24 | 2025-12-23 | early   | 12.104241 | 3525221410 | 0.08941   | came         | 20   | 3026640.46 | 2025-11-21                     | an ordinary holiday near with ending early |

  @oc054.III.8.a @derived
  Scenario Outline: lending.remuneration, from 054-C-155
    Given the contract is electronic-d0
    And the trade date is 2028-03-01
    And the end date is 2028-03-31
    And the loan's ending is renewal
    And the price is 0.01
    And the quantity is 5000000000
    And the rate is 999.99999%
    And the extraordinary holidays are 2027-11-29, 2027-12-06, 2027-12-13, 2027-12-20, 2027-12-27, 2028-01-03, 2028-01-10, 2028-01-17, 2028-01-24, 2028-02-18, 2028-02-21, 2028-02-22, 2028-02-23, 2028-02-24, 2028-02-25, 2028-03-24, 2028-03-27, 2028-03-28
    When the lender's remuneration is calculated
    Then the number of days is 19
    And the amount is 9908398.01

    Examples:
      | id        | catches                        |
      | 054-C-155 | trade_date just after Carnival |

  @oc054.III.8.a @derived
  Scenario Outline: lending.remuneration, from 054-C-156
    Given the contract is electronic-d0
    And the trade date is 2025-07-09
    And the end date is 2025-08-08
    And the loan's ending is renewal
    And the price is 12.104241
    And the quantity is 3525221410
    And the rate is 0.08941%
    And the extraordinary holidays are 2025-06-30, 2025-07-01, 2025-07-02, 2025-07-03, 2025-07-04, 2025-07-07, 2025-07-08, 2025-08-04, 2025-08-05, 2025-08-06, 2079-06-14
    And the loan did not come from a renewal
    When the lender's remuneration is calculated
    Then the number of days is 19
    And the amount is 2875303.34

    Examples:
      | id        | catches                        |
      | 054-C-156 | trade_date on a holiday of São Paulo |

  @oc054.IV.2.iii @derived
  Scenario Outline: lending.remuneration, from 054-C-157
    Given the contract is electronic-d1
    And the trade date is 2026-04-30
    And the end date is 2026-05-05
    And the loan's ending is early
    And the price is 0.01
    And the quantity is 1
    And the rate is 0%
    When the lender's remuneration is calculated
    Then the number of days is 1
    And the amount is 0.00

    Examples:
      | id        | catches               |
      | 054-C-157 | rate_pct at its least |

  @oc054.IV.2.iii @derived
  Scenario Outline: lending.remuneration, from 054-C-158
    Given the contract is electronic-d1
    And the trade date is 2026-04-30
    And the end date is 2026-06-01
    And the loan's ending is early
    And the loan came from a renewal
    And the price is 0.01
    And the quantity is 39812296
    And the rate is 999.99999%
    When the lender's remuneration is calculated
    Then the number of days is 21
    And the amount is 88060.23

    Examples:
      | id        | catches                        |
      | 054-C-158 | amount below a boundary of remuneration to 2 decimals, by under 1e-3 of the last place; amount below a boundary of remuneration to 2 decimals, by under 1e-4 of the last place |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.remuneration, from 054-C-159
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
      | id        | trade_date | end_date   | ending  | price      | quantity   | rate_pct  | renewed      | days | amount        | extraordinary_holidays         | catches                        |
      | 054-C-159 | 2028-02-09 | 2028-03-01 | early   | 20000      | 2196761    | 100       | came         | 9    | 1101201666.84 | 2028-02-25, 2028-02-15, 2028-02-11, 2028-02-10, 2028-02-07, 2028-02-25, 2028-02-15, 2028-02-11, 2028-02-10, 2028-02-07 | price at its most; end_date just after Carnival |
      | 054-C-160 | 2028-02-25 | 2028-03-23 | renewal | 133.675200 | 228692908  | 0.5       | did not come | 14   | 8471839.65    | 2028-03-22, 2028-02-28, 2028-03-06 | price through a float; a closed day taken off twice |
      | 054-C-161 | 2028-11-21 | 2028-12-07 | early   | 0.01       | 57087488   | 0.98709   | came         | 10   | 222.56        | 2005-07-14, 2028-12-05, 2028-12-06, 2028-12-08, 2028-12-12 | amount above a boundary of remuneration to 2 decimals, by under 1e-6 of the last place |

    @reading.d1-settlement.b3
    Examples:
      | id        | trade_date | end_date   | ending  | price      | quantity   | rate_pct  | renewed      | days | amount        | extraordinary_holidays         | catches                        |
      | 054-C-162 | 2024-12-26 | 2025-01-15 | renewal | 0.701      | 2812501439 | 999.99999 | did not come | 6    | 115837241.04  | 2024-12-20, 2024-12-23, 2024-12-24, 2024-12-27, 2024-12-27, 2024-12-30, 2025-01-01, 2025-01-02, 2025-01-07, 2025-01-13 | a holiday lost at one step; a closed day taken off twice |

    @reading.d1-settlement.text
    Examples:
      | id        | trade_date | end_date   | ending  | price      | quantity   | rate_pct  | renewed      | days | amount        | extraordinary_holidays         | catches                        |
      | 054-C-163 | 2024-12-26 | 2025-01-15 | renewal | 0.701      | 2812501439 | 999.99999 | did not come | 7    | 135794615.13  | 2024-12-20, 2024-12-23, 2024-12-24, 2024-12-27, 2024-12-27, 2024-12-30, 2025-01-01, 2025-01-02, 2025-01-07, 2025-01-13 | a holiday lost at one step; a closed day taken off twice |

  @oc054.II.2.iii @derived
  Scenario Outline: lending.early_settlement, from 054-C-164
    Given the contract is registered-etf
    And the trade date is 2024-11-14
    And the agreed maturity is 2024-11-20
    And the request date is 2024-11-18
    And the quantity is 89053
    And the request comes from the lender
    And the requested quantity is 89053
    And the lender may recall the loan
    And the extraordinary holidays are 2024-12-23
    And the loan did not come from a renewal
    When early settlement is requested
    Then the remaining quantity is 0

    Examples:
      | id        | catches                |
      | 054-C-164 | the first of two twins |

  @oc054.II.2.ii @derived
  Scenario Outline: lending.early_settlement, from 054-C-165
    Given the contract is registered-etf
    And the trade date is 2024-11-18
    And the agreed maturity is 2024-11-20
    And the request date is 2024-11-18
    And the quantity is 89053
    And the request comes from the lender
    And the requested quantity is 89053
    And the lender may recall the loan
    And the extraordinary holidays are 2024-12-23
    And the loan did not come from a renewal
    When early settlement is requested
    Then it is refused

    Examples:
      | id        | catches            |
      | 054-C-165 | trade_date ignored |

  @oc054.I.10.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-166
    Given the contract is registered
    And the trade date is 2025-06-30
    And the agreed maturity is 2026-05-03
    And the request date is 2026-05-04
    And the quantity is <quantity>
    And the request comes from the lender
    And the requested quantity is 4835941935
    And the lender may recall the loan
    And the extraordinary holidays are 2026-04-30, 2026-04-28, 2026-04-24, 2026-04-23, 2026-04-29, 2026-04-27, 2026-04-24, 2026-04-22
    And the loan came from a renewal
    When early settlement is requested
    Then the remaining quantity is <remaining_quantity>

    Examples:
      | id        | quantity   | remaining_quantity | catches                |
      | 054-C-166 | 5000000000 | 164058065          | the first of two twins |
      | 054-C-167 | 4999999999 | 164058064          | quantity ignored       |

  @oc054.I.2.ii @derived
  Scenario Outline: lending.early_settlement, from 054-C-168
    Given the contract is registered
    And the trade date is 2027-11-25
    And the agreed maturity is 2029-01-25
    And the agreed grace date is 2027-12-23
    And the extraordinary holidays are 2027-12-27, 2027-12-27
    And the request date is 2028-12-21
    And the quantity is 42317
    And the request comes from the borrower
    And the requested quantity is 18353
    And the lender may not recall the loan
    And the loan came from a renewal
    When early settlement is requested
    Then the remaining quantity is 23964
    And the settlement date is 2028-12-22

    Examples:
      | id        | catches                        |
      | 054-C-168 | agreed_maturity on a holiday of São Paulo |

  @oc054.I.2.iii @derived
  Scenario Outline: lending.early_settlement, from 054-C-169
    Given the contract is registered
    And the trade date is 2027-11-25
    And the agreed maturity is 2029-01-25
    And the agreed grace date is 2027-12-23
    And the extraordinary holidays are 2027-12-27, 2027-12-27
    And the request date is 2028-12-21
    And the quantity is 42317
    And the request comes from the lender
    And the requested quantity is 18353
    And the lender may not recall the loan
    And the loan came from a renewal
    When early settlement is requested
    Then it is refused

    Examples:
      | id        | catches              |
      | 054-C-169 | requested_by ignored |

  @oc054.II.9.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-170
    Given the contract is registered-etf
    And the trade date is 2026-02-11
    And the agreed maturity is 2028-02-11
    And the agreed grace date is 2026-02-13
    And the quantity is 180919306
    And the request comes from the borrower
    And the request date is 2026-02-13
    And the requested quantity is 125034
    And the lender may recall the loan
    And the extraordinary holidays are 2026-02-16, 2026-02-17, 2026-02-18
    And the loan came from a renewal
    When early settlement is requested
    Then the remaining quantity is 180794272
    And the settlement date is 2026-02-19

    Examples:
      | id        | catches                        |
      | 054-C-170 | request_date just before Carnival |

  @oc054.II.2.ii @derived
  Scenario Outline: lending.early_settlement, from 054-C-171
    Given the contract is registered-etf
    And the trade date is 2026-02-11
    And the agreed maturity is 2028-02-11
    And the agreed grace date is 2026-02-13
    And the quantity is 180919306
    And the request comes from the borrower
    And the request date is 2026-02-20
    And the requested quantity is <requested_quantity>
    And the lender may recall the loan
    And the extraordinary holidays are 2026-02-16, 2026-02-17, 2026-02-18
    And the loan came from a renewal
    When early settlement is requested
    Then the remaining quantity is <remaining_quantity>
    And the settlement date is 2026-02-23

    Examples:
      | id        | requested_quantity | remaining_quantity | catches                    |
      | 054-C-171 | 125034             | 180794272          | request_date ignored       |
      | 054-C-172 | 125035             | 180794271          | requested_quantity ignored |

  @oc054.I.10.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-173
    Given the contract is registered
    And the trade date is 2024-11-19
    And the agreed maturity is 2025-09-24
    And the request date is 2025-09-24
    And the quantity is 1
    And the request comes from the borrower
    And the requested quantity is 1
    And the lender may not recall the loan
    And the extraordinary holidays are 2025-09-23, 2025-09-19, 2025-09-17, 2025-09-16, 2025-09-22, 2025-09-18, 2025-09-17, 2025-09-15
    And the loan came from a renewal
    When early settlement is requested
    Then the remaining quantity is 0
    And the settlement date is 2025-09-25

    Examples:
      | id        | catches                |
      | 054-C-173 | the first of two twins |

  @oc054.I.2.ii @derived
  Scenario Outline: lending.early_settlement, from 054-C-174
    Given the contract is registered
    And the trade date is 2024-11-19
    And the agreed maturity is 2025-09-24
    And the request date is 2025-09-24
    And the quantity is 1
    And the request comes from the borrower
    And the requested quantity is 1
    And the lender may not recall the loan
    And the loan came from a renewal
    When early settlement is requested
    Then it is refused

    Examples:
      | id        | catches                        |
      | 054-C-174 | extraordinary_holidays ignored |

  @oc054.I.2.ii @derived
  Scenario Outline: lending.early_settlement, from 054-C-175
    Given the contract is registered
    And the trade date is 2024-11-19
    And the agreed maturity is 2025-10-01
    And the request date is 2025-09-24
    And the quantity is 1
    And the request comes from the borrower
    And the requested quantity is 1
    And the lender may not recall the loan
    And the loan came from a renewal
    When early settlement is requested
    Then the remaining quantity is 0
    And the settlement date is 2025-09-25

    Examples:
      | id        | catches                 |
      | 054-C-175 | agreed_maturity ignored |

  @oc054.II.9.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-176
    Given the contract is registered-etf
    And the trade date is 2027-01-25
    And the agreed maturity is 2027-05-28
    And the agreed grace date is 2027-01-26
    And the request date is 2027-01-26
    And the quantity is 5000000000
    And the request comes from the borrower
    And the requested quantity is 2649372138
    And the extraordinary holidays are 2027-01-14, 2027-01-18, 2027-01-20, 2027-01-22, 2027-01-27
    And the lender may not recall the loan
    And the loan did not come from a renewal
    When early settlement is requested
    Then the remaining quantity is 2350627862
    And the settlement date is 2027-01-28

    Examples:
      | id        | catches                |
      | 054-C-176 | the first of two twins |

  @oc054.II.2.ii @derived
  Scenario Outline: lending.early_settlement, from 054-C-177
    Given the contract is registered-etf
    And the trade date is 2027-01-25
    And the agreed maturity is 2027-05-28
    And the agreed grace date is 2027-02-26
    And the request date is 2027-01-26
    And the quantity is 5000000000
    And the request comes from the borrower
    And the requested quantity is 2649372138
    And the extraordinary holidays are 2027-01-14, 2027-01-18, 2027-01-20, 2027-01-22, 2027-01-27
    And the lender may not recall the loan
    And the loan did not come from a renewal
    When early settlement is requested
    Then it is refused

    Examples:
      | id        | catches                   |
      | 054-C-177 | agreed_grace_date ignored |

  @oc054.II.2.iii @derived
  Scenario Outline: lending.early_settlement, from 054-C-178
    Given the contract is registered-etf
    And the trade date is 2027-05-31
    And the agreed maturity is 2029-05-31
    And the loan came from a renewal
    And the request date is 2027-07-19
    And the quantity is 133840
    And the request comes from the lender
    And the requested quantity is 125034
    And the lender may recall the loan
    And the extraordinary holidays are 2027-07-27
    When early settlement is requested
    Then the remaining quantity is 8806

    Examples:
      | id        | catches                        |
      | 054-C-178 | agreed_maturity on Corpus Christi; clause *.2.iii with clause *.9.a |

  @oc054.II.2.iii @derived
  Scenario Outline: lending.early_settlement, from 054-C-179
    Given the contract is registered-etf
    And the trade date is 2027-05-31
    And the agreed maturity is 2029-05-31
    And the loan came from a renewal
    And the request date is 2027-07-19
    And the quantity is 133840
    And the request comes from the lender
    And the requested quantity is 125034
    And the lender may not recall the loan
    And the extraordinary holidays are 2027-07-27
    When early settlement is requested
    Then it is refused

    Examples:
      | id        | catches                   |
      | 054-C-179 | lender_may_recall ignored |

  @oc054.III.2.i @derived
  Scenario Outline: lending.early_settlement, from 054-C-180
    Given the contract is electronic-d0
    And the trade date is 2027-11-29
    And the loan came from a renewal
    And the extraordinary holidays are 2027-12-06, 2027-12-06, 2027-12-12
    And the request date is 2027-12-29
    And the quantity is 5000000000
    And the request comes from the borrower
    And the requested quantity is 5000000000
    When early settlement is requested
    Then the remaining quantity is 0
    And the settlement date is 2027-12-30

    Examples:
      | id        | catches                |
      | 054-C-180 | the first of two twins |

  @oc054.III.2.i @derived
  Scenario Outline: lending.early_settlement, from 054-C-181
    Given the contract is electronic-d0
    And the trade date is 2027-11-22
    And the loan came from a renewal
    And the extraordinary holidays are 2027-12-06, 2027-12-06, 2027-12-12
    And the request date is 2027-12-29
    And the quantity is 5000000000
    And the request comes from the borrower
    And the requested quantity is 5000000000
    When early settlement is requested
    Then it is refused

    Examples:
      | id        | catches            |
      | 054-C-181 | trade_date ignored |

  @oc054.III.8.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-182
    Given the contract is electronic-d0
    And the trade date is 2025-10-20
    And the extraordinary holidays are 2025-11-12, 2025-11-13, 2025-11-14, 2025-11-17, 2025-11-18, 2025-11-19, 2025-11-21
    And the request date is 2025-11-24
    And the quantity is <quantity>
    And the request comes from the lender
    And the requested quantity is 1
    And the lender may not recall the loan
    When early settlement is requested
    Then the remaining quantity is <remaining_quantity>

    Examples:
      | id        | quantity   | remaining_quantity | catches                |
      | 054-C-182 | 1          | 0                  | the first of two twins |
      | 054-C-183 | 2097819205 | 2097819204         | quantity ignored       |

  @oc054.III.2.i @derived
  Scenario Outline: lending.early_settlement, from 054-C-184
    Given the contract is electronic-d0
    And the trade date is 2026-12-28
    And the extraordinary holidays are 2027-01-25, 2001-02-14, 2027-01-25, 2001-02-14
    And the request date is <request_date>
    And the quantity is 5000000000
    And the request comes from the borrower
    And the requested quantity is <requested_quantity>
    And the lender may recall the loan
    When early settlement is requested
    Then the remaining quantity is <remaining_quantity>
    And the settlement date is <settlement_date>

    Examples:
      | id        | request_date | requested_quantity | remaining_quantity | settlement_date | catches                    |
      | 054-C-184 | 2027-01-20   | 187831382          | 4812168618         | 2027-01-21      | the first of two twins     |
      | 054-C-185 | 2027-01-21   | 187831382          | 4812168618         | 2027-01-22      | request_date ignored       |
      | 054-C-186 | 2027-01-21   | 187831383          | 4812168617         | 2027-01-22      | requested_quantity ignored |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-187
    Given the contract is electronic-d1
    And the trade date is 2027-09-06
    And the loan came from a renewal
    And the extraordinary holidays are 2027-09-30, 2027-10-01, 2027-10-04, 2027-10-05, 2027-10-06, 2027-10-07, 2027-10-08
    And the request date is 2027-10-11
    And the quantity is 5000000000
    And the request comes from the borrower
    And the requested quantity is 965
    And the lender may not recall the loan
    When early settlement is requested
    Then the remaining quantity is 4999999035
    And the settlement date is 2027-10-13

    Examples:
      | id        | catches                |
      | 054-C-187 | the first of two twins |

  @oc054.IV.2.i @derived
  Scenario Outline: lending.early_settlement, from 054-C-188
    Given the contract is electronic-d1
    And the trade date is 2027-09-06
    And the loan came from a renewal
    And the extraordinary holidays are 2027-09-30, 2027-10-01, 2027-10-04, 2027-10-05, 2027-10-06, 2027-10-07
    And the request date is 2027-10-11
    And the quantity is 5000000000
    And the request comes from the borrower
    And the requested quantity is 965
    And the lender may not recall the loan
    When early settlement is requested
    Then it is refused

    Examples:
      | id        | catches                        |
      | 054-C-188 | extraordinary_holidays ignored |

  @oc054.I.10.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-189
    Given the contract is registered
    And the trade date is 2024-11-21
    And the agreed maturity is 2025-09-24
    And the request date is 2025-09-24
    And the quantity is 662
    And the request comes from the lender
    And the requested quantity is 1
    And the lender may recall the loan
    And the extraordinary holidays are 2024-11-14, 2024-11-18, 2024-11-19, 2025-09-15, 2025-09-16, 2025-09-17, 2025-09-18, 2025-09-19, 2025-09-22, 2025-09-23
    And the loan came from a renewal
    When early settlement is requested
    Then the remaining quantity is 661

    Examples:
      | id        | catches                        |
      | 054-C-189 | request_date on agreed_maturity with requested_by lender |

  @oc054.I.10.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-190
    Given the contract is registered
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the agreed grace date is <agreed_grace_date>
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
      | id        | trade_date | agreed_maturity | agreed_grace_date | request_date | quantity  | requested_quantity | remaining_quantity | settlement_date | extraordinary_holidays         | catches                        |
      | 054-C-190 | 2028-11-21 | 2030-11-19      | 2028-12-22        | 2028-12-22   | 155040404 | 77243407           | 77796997           | 2028-12-27      | 2028-11-23, 2028-11-24, 2028-12-15, 2028-12-18, 2028-12-19, 2028-12-20, 2028-12-21, 2028-12-26, 2030-07-29, 2028-11-23, 2028-11-24, 2028-12-15, 2028-12-18, 2028-12-19, 2028-12-20, 2028-12-21, 2028-12-26, 2030-07-29 | agreed_maturity just before 20 November; agreed_grace_date just before an ordinary holiday |
      | 054-C-191 | 2026-01-02 | 2027-01-02      | 2026-01-05        | 2026-02-03   | 2412377   | 2412377            | 0                  | 2026-02-05      | 2025-07-24, 2025-07-31, 2025-08-07, 2025-08-14, 2025-08-21, 2025-08-28, 2025-09-04, 2025-09-11, 2025-09-18, 2025-09-25, 2025-10-02, 2025-10-09, 2025-10-16, 2025-10-23, 2025-10-30, 2025-11-06, 2025-11-13, 2025-11-21, 2026-01-16, 2026-02-04 | trade_date just after New Year's Day; agreed_maturity just after New Year's Day |

  @oc054.I.10.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-192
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
      | 054-C-192 | 2028-12-28 | 2029-12-29      | 2028-12-29        | came         | 2029-01-02   | 139897     | 1                  | may not           | 139896             | 2029-01-04      | 2030-03-01, 2029-01-30, 2029-01-26, 2029-01-03, 2029-01-31, 2029-01-28, 2029-01-25 | the other calendar at one step; agreed_grace_date just before New Year's Day |
      | 054-C-193 | 2025-03-05 | 2025-04-17      | 2025-03-18        | came         | 2025-04-16   | 6000000    | 534                | may not           | 5999466            | 2025-04-17      | 2025-03-27, 2025-04-15, 2025-04-18, 2025-04-22 | agreed_maturity just before Good Friday; settlement_date just before Good Friday |
      | 054-C-194 | 2027-11-09 | 2029-02-08      | none              | came         | 2029-02-08   | 42317      | 18353              | may               | 23964              | 2029-02-14      | 2029-02-05, 2029-02-07, 2029-02-09, 2081-02-04 | settlement_date just after Carnival; settlement_date moved by three closures to the day after the last |
      | 054-C-195 | 2027-12-28 | 2028-12-29      | 2027-12-29        | did not come | 2028-07-04   | 1          | 1                  | may not           | 0                  | 2028-07-11      | 2028-07-14, 2028-07-13, 2028-07-10, 2028-07-07, 2028-07-06, 2028-07-05, 2028-07-03, 2028-06-30, 2028-06-29, 2028-06-28, 2028-06-27, 2028-06-26, 2028-06-23 | agreed_maturity just before New Year's Day; agreed_maturity 1 years after agreed_grace_date, on an open day |
      | 054-C-196 | 2026-02-13 | 2026-03-19      | 2026-02-18        | did not come | 2026-03-24   | 4835941935 | 4835941935         | may not           | 0                  | 2026-03-25      | 2026-03-12, 2026-03-16, 2026-03-17, 2026-03-18, 2026-03-20, 2026-03-23 | trade_date just before Carnival |
      | 054-C-197 | 2025-06-20 | 2026-05-01      | none              | did not come | 2026-05-05   | 269        | 1                  | may not           | 268                | 2026-05-07      | 2026-04-24, 2026-04-27, 2026-04-28, 2026-04-29, 2026-04-30, 2026-05-04, 2026-05-06, 2026-05-08 | trade_date just after Corpus Christi |
      | 054-C-198 | 2025-06-11 | 2025-06-24      | 2025-06-18        | came         | 2025-06-20   | 5000       | 534                | may not           | 4466               | 2025-06-24      | 2025-06-12, 2025-06-13, 2025-06-16, 2025-06-23, 2025-06-25, 2025-07-14 | agreed_grace_date just before Corpus Christi |
      | 054-C-199 | 2028-11-27 | 2030-11-27      | none              | came         | 2030-02-27   | 3303543929 | 3303542930         | may               | 999                | 2030-03-01      | 2030-02-22, 2030-02-26, 2030-02-28, 2082-02-18 | settlement_date just before Carnival |
      | 054-C-200 | 2027-04-19 | 2028-06-14      | 2028-05-12        | came         | 2028-05-15   | 6000000    | 534                | may not           | 5999466            | 2028-05-17      | 2028-05-16, 2028-06-12         | agreed_maturity just before Corpus Christi |

    @reading.no-session-settlement.b3
    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | renewed      | request_date | quantity   | requested_quantity | lender_may_recall | remaining_quantity | settlement_date | extraordinary_holidays         | catches                        |
      | 054-C-201 | 2027-02-10 | 2028-01-03      | 2027-12-27        | did not come | 2027-12-30   | 269        | 1                  | may not           | 268                | 2028-01-06      | 2028-02-28, 2028-01-04, 2028-01-05, 2028-01-03 | a date past a day with no session and then an extraordinary holiday |

    @reading.no-session-settlement.text
    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | renewed      | request_date | quantity   | requested_quantity | lender_may_recall | remaining_quantity | settlement_date | extraordinary_holidays         | catches                        |
      | 054-C-202 | 2027-02-10 | 2028-01-03      | 2027-12-27        | did not come | 2027-12-30   | 269        | 1                  | may not           | 268                | 2027-12-31      | 2028-02-28, 2028-01-04, 2028-01-05, 2028-01-03 | a date past a day with no session and then an extraordinary holiday |

  @oc054.I.2.ii @derived
  Scenario Outline: lending.early_settlement, from 054-C-203
    Given the contract is registered
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the agreed grace date is <agreed_grace_date>
    And the request date is <request_date>
    And the quantity is <quantity>
    And the request comes from the <requested_by>
    And the requested quantity is <requested_quantity>
    And the lender <lender_may_recall> recall the loan
    And the extraordinary holidays are <extraordinary_holidays>
    And the loan <renewed> from a renewal
    When early settlement is requested
    Then it is refused

    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | request_date | quantity  | requested_by | requested_quantity | lender_may_recall | renewed      | extraordinary_holidays         | catches                        |
      | 054-C-203 | 2027-02-10 | 2028-01-03      | 2027-12-27        | 2027-12-30   | 192030    | lender       | 192031             | may               | came         | 2028-02-28, 2028-01-04, 2028-01-05, 2028-01-03 | a refusal as quantity-exceeds-open with renewed true; a refusal as quantity-exceeds-open with lender_may_recall true |
      | 054-C-204 | 2025-01-02 | 2026-01-03      | none              | 2027-01-04   | 269       | borrower     | 1                  | may               | did not come | 2025-01-03, 2025-01-06, 2025-02-07, 2025-02-10, 2025-02-12, 2025-02-13, 2026-01-02, 2026-01-05 | a refusal as after-deadline with request_date just past a closed anniversary of trade_date; a refusal as after-deadline with request_date just past a closed anniversary of agreed_maturity |
      | 054-C-205 | 2026-06-26 | 2027-06-27      | none              | 2028-06-28   | 666781915 | borrower     | 666781720          | may not           | came         | 2026-06-27, 2026-06-30, 2026-08-01, 2026-08-04, 2026-08-06, 2026-08-07, 2028-06-23, 2028-06-26, 2028-06-27, 2028-08-09, 2028-09-08, 2028-10-09, 2028-11-09, 2028-12-12, 2029-01-12, 2029-02-14, 2029-03-15, 2029-04-16, 2029-05-16, 2029-06-15 | a refusal as after-deadline with agreed_maturity just past a closed anniversary of trade_date |

  @oc054.I.2.ii @derived
  Scenario Outline: lending.early_settlement, from 054-C-206
    Given the contract is registered
    And the trade date is 2028-01-18
    And the agreed maturity is 2029-12-23
    And the agreed grace date is 2028-01-25
    And the loan came from a renewal
    And the request date is 2028-01-24
    And the quantity is 69265234
    And the request comes from the borrower
    And the requested quantity is 69265234
    And the extraordinary holidays are 2028-01-21, 2027-12-24, 2027-12-23
    When early settlement is requested
    Then it is refused

    Examples:
      | id        | catches                        |
      | 054-C-206 | a refusal as before-window with renewed true; request_date just before a turn with a refusal as before-window with renewed true |

  @oc054.I.2.ii @derived
  Scenario Outline: lending.early_settlement, from 054-C-207
    Given the contract is registered
    And the trade date is 2028-08-28
    And the agreed maturity is 2029-08-28
    And the agreed grace date is 2028-09-29
    And the request date is 2028-09-29
    And the quantity is 2412377
    And the request comes from the borrower
    And the requested quantity is 2412377
    And the lender may not recall the loan
    And the extraordinary holidays are 2028-09-11, 2028-09-30
    When early settlement is requested
    Then the remaining quantity is 0
    And the settlement date is 2028-10-02

    Examples:
      | id        | catches                        |
      | 054-C-207 | agreed_maturity 1 years after trade_date, on an open day |

  @oc054.I.2.ii @derived
  Scenario Outline: lending.early_settlement, from 054-C-208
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
      | 054-C-208 | 2027-03-11 | 2029-02-13      | 2027-03-29        | 2027-03-29   | 42317      | 18353              | did not come | may not           | 23964              | 2027-03-30      | 2029-02-14, 2027-03-25, 2001-02-14 | agreed_maturity on Carnival; agreed_maturity just after Carnival |
      | 054-C-209 | 2026-04-06 | 2027-01-01      | none              | 2026-06-03   | 69265234   | 69265234           | did not come | may not           | 0                  | 2026-06-05      | 2026-08-05                     | agreed_maturity on New Year's Day; trade_date just after Good Friday |
      | 054-C-210 | 2028-09-06 | 2029-09-05      | 2029-01-25        | 2029-01-25   | 1          | 1                  | did not come | may               | 0                  | 2029-01-26      | 2029-09-06, 2029-09-04, 2029-09-05 | request_date on a holiday of São Paulo; agreed_grace_date on a holiday of São Paulo |
      | 054-C-211 | 2027-10-13 | 2028-10-06      | 2028-03-01        | 2028-03-01   | 2098993479 | 534                | came         | may not           | 2098992945         | 2028-03-02      | 2028-02-22, 2028-02-23, 2028-02-24, 2028-02-25, 2028-10-05, 2028-10-06, 2028-10-09 | request_date just after Carnival |
      | 054-C-212 | 2027-03-25 | 2027-05-31      | 2027-03-30        | 2027-04-09   | 269        | 1                  | did not come | may not           | 268                | 2027-04-12      | 2027-04-30, 2027-04-28, 2027-03-31, 2027-03-29 | trade_date just before Good Friday |
      | 054-C-213 | 2026-04-30 | 2027-06-30      | 2026-05-28        | 2027-05-28   | 3303542930 | 3303542930         | did not come | may               | 0                  | 2027-05-31      | 2027-06-29, 2027-06-25         | request_date 1 years after agreed_grace_date, on an open day |
      | 054-C-214 | 2025-09-10 | 2026-11-11      | 2026-09-10        | 2026-10-09   | 42317      | 18353              | did not come | may not           | 23964              | 2026-10-13      | 2026-11-06                     | agreed_grace_date 1 years after trade_date, on an open day |

    @reading.no-session-settlement.b3
    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | request_date | quantity   | requested_quantity | renewed      | lender_may_recall | remaining_quantity | settlement_date | extraordinary_holidays         | catches                        |
      | 054-C-215 | 2027-12-27 | 2028-01-26      | 2027-12-30        | 2027-12-30   | 69265234   | 69265234           | did not come | may not           | 0                  | 2028-01-03      | 2027-12-23, 2027-12-24, 2028-01-04, 2028-01-21 | settlement_date just after a day with no session |

    @reading.no-session-settlement.text
    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | request_date | quantity   | requested_quantity | renewed      | lender_may_recall | remaining_quantity | settlement_date | extraordinary_holidays         | catches                        |
      | 054-C-216 | 2027-12-27 | 2028-01-26      | 2027-12-30        | 2027-12-30   | 69265234   | 69265234           | did not come | may not           | 0                  | 2027-12-31      | 2027-12-23, 2027-12-24, 2028-01-04, 2028-01-21 | settlement_date just after a day with no session |

  @oc054.I.2.iii @derived
  Scenario Outline: lending.early_settlement, from 054-C-217
    Given the contract is registered
    And the trade date is 2025-04-17
    And the agreed maturity is 2025-05-02
    And the loan came from a renewal
    And the request date is 2025-05-02
    And the quantity is 2412377
    And the request comes from the lender
    And the requested quantity is 2412377
    And the lender may recall the loan
    When early settlement is requested
    Then it is refused

    Examples:
      | id        | catches                        |
      | 054-C-217 | agreed_maturity just before a turn with a refusal as after-deadline with renewed true; request_date just after a turn with a refusal as after-deadline with lender_may_recall true |

  @oc054.I.2.iii @derived
  Scenario Outline: lending.early_settlement, from 054-C-218
    Given the contract is registered
    And the trade date is 2026-06-26
    And the agreed maturity is 2027-06-27
    And the extraordinary holidays are 2026-06-27, 2026-06-30, 2026-08-01, 2026-08-04, 2026-08-06, 2026-08-07, 2027-06-29, 2027-07-01, 2027-07-05, 2027-07-07
    And the request date is 2027-06-30
    And the quantity is 2098993479
    And the request comes from the lender
    And the requested quantity is 534
    And the loan did not come from a renewal
    When early settlement is requested
    Then it is refused

    Examples:
      | id        | catches                        |
      | 054-C-218 | a refusal as recall-not-agreed with agreed_maturity just past a closed anniversary of trade_date |

  @oc054.II.2.ii @derived
  Scenario Outline: lending.early_settlement, from 054-C-219
    Given the contract is registered-etf
    And the trade date is 2028-06-14
    And the agreed maturity is 2028-07-18
    And the agreed grace date is 2028-06-16
    And the extraordinary holidays are 2028-07-26, 2028-07-21, 2028-07-18, 2028-07-14, 2028-07-12, 2028-07-10, 2028-07-05, 2028-07-03, 2028-06-29, 2028-06-19, 2028-07-24, 2028-07-20, 2028-07-17, 2028-07-13, 2028-07-11, 2028-07-06, 2028-07-04, 2028-06-30, 2028-06-28, 2028-06-15
    And the quantity is 133840
    And the request comes from the borrower
    And the request date is 2030-06-17
    And the requested quantity is 125034
    And the loan did not come from a renewal
    And the lender may recall the loan
    When early settlement is requested
    Then it is refused

    Examples:
      | id        | catches                        |
      | 054-C-219 | a refusal as after-deadline with request_date just past a closed anniversary of agreed_grace_date |

  @oc054.II.2.ii @derived
  Scenario Outline: lending.early_settlement, from 054-C-220
    Given the contract is registered-etf
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the extraordinary holidays are <extraordinary_holidays>
    And the request date is <request_date>
    And the quantity is <quantity>
    And the request comes from the borrower
    And the requested quantity is <requested_quantity>
    And the lender <lender_may_recall> recall the loan
    And the loan did not come from a renewal
    And the agreed grace date is <agreed_grace_date>
    When early settlement is requested
    Then the remaining quantity is <remaining_quantity>
    And the settlement date is <settlement_date>

    Examples:
      | id        | trade_date | agreed_maturity | request_date | quantity | requested_quantity | lender_may_recall | agreed_grace_date | remaining_quantity | settlement_date | extraordinary_holidays         | catches                        |
      | 054-C-220 | 2028-01-25 | 2030-01-24      | 2029-01-24   | 133840   | 125034             | may               | none              | 8806               | 2029-01-25      | 2029-01-27, 2029-10-31         | settlement_date on a holiday of São Paulo; agreed_maturity 1 years after request_date, on an open day |
      | 054-C-221 | 2027-01-25 | 2027-05-28      | 2027-05-25   | 133840   | 125034             | may not           | 2027-01-26        | 8806               | 2027-05-26      | 2001-02-14, 2027-01-14, 2027-01-18, 2027-01-20, 2027-01-22, 2027-01-27 | settlement_date just before Corpus Christi |
      | 054-C-222 | 2024-11-14 | 2024-11-20      | 2024-11-18   | 323771   | 1000               | may               | none              | 322771             | 2024-11-19      | 2024-11-21, 2024-12-23         | settlement_date just before 20 November |

  @oc054.II.9.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-223
    Given the contract is registered-etf
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the agreed grace date is <agreed_grace_date>
    And the quantity is <quantity>
    And the request comes from the borrower
    And the request date is <request_date>
    And the requested quantity is <requested_quantity>
    And the lender <lender_may_recall> recall the loan
    And the extraordinary holidays are <extraordinary_holidays>
    And the loan <renewed> from a renewal
    When early settlement is requested
    Then the remaining quantity is <remaining_quantity>
    And the settlement date is <settlement_date>

    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | quantity   | request_date | requested_quantity | lender_may_recall | renewed      | remaining_quantity | settlement_date | extraordinary_holidays         | catches                        |
      | 054-C-223 | 2025-11-18 | 2025-11-22      | 2025-11-21        | 5000000000 | 2025-11-21   | 2649372138         | may               | came         | 2350627862         | 2025-11-25      | 2025-11-19, 2025-11-24, 2025-11-26, 2025-11-27 | request_date just after 20 November; agreed_grace_date just after 20 November |
      | 054-C-224 | 2028-01-28 | 2028-04-14      | 2028-04-13        | 323771     | 2028-04-13   | 1000               | may               | did not come | 322771             | 2028-04-17      | 2028-04-12, 2028-01-27, 2028-02-25 | agreed_maturity on Good Friday; settlement_date just after Good Friday |
      | 054-C-225 | 2026-12-30 | 2027-03-13      | none              | 180919306  | 2026-12-31   | 125034             | may               | did not come | 180794272          | 2027-01-05      | 2027-03-10, 2027-02-10, 2027-01-08, 2027-01-06, 2027-01-04 | the other calendar at one step; request_date just before New Year's Day |
      | 054-C-226 | 2026-04-20 | 2026-11-23      | 2026-11-19        | 319467465  | 2026-11-19   | 319466865          | may not           | came         | 600                | 2026-11-23      | 2026-11-17, 2026-11-18         | request_date just before 20 November; agreed_maturity just after 20 November |
      | 054-C-227 | 2026-09-01 | 2026-09-04      | 2026-09-02        | 2478078393 | 2026-09-02   | 2478069587         | may not           | came         | 8806               | 2026-09-04      | 2026-09-03, 2026-11-09, 2026-11-17, 2026-11-26, 2026-12-04, 2026-12-14, 2026-12-22, 2026-11-03, 2026-11-11, 2026-11-19, 2026-11-30, 2026-12-08, 2026-12-16, 2026-12-24, 2026-11-05, 2026-11-13, 2026-11-24, 2026-12-02, 2026-12-10, 2026-12-18 | the first of many holidays tells; agreed_maturity just before an ordinary holiday |
      | 054-C-228 | 2028-06-14 | 2028-07-18      | 2028-06-16        | 5000000000 | 2028-07-19   | 1000               | may               | did not come | 4999999000         | 2028-07-25      | 2028-07-26, 2028-07-21, 2028-07-18, 2028-07-14, 2028-07-12, 2028-07-10, 2028-07-05, 2028-07-03, 2028-06-29, 2028-06-19, 2028-07-24, 2028-07-20, 2028-07-17, 2028-07-13, 2028-07-11, 2028-07-06, 2028-07-04, 2028-06-30, 2028-06-28, 2028-06-15 | a closed day taken off twice; agreed_grace_date just after Corpus Christi |
      | 054-C-229 | 2024-07-11 | 2026-07-11      | none              | 2478078393 | 2025-07-11   | 2478069587         | may not           | came         | 8806               | 2025-07-16      | 2025-07-14, 2025-07-15, 2026-04-17 | request_date 1 years after trade_date, on an open day; agreed_maturity 1 years after request_date, on a closed day |
      | 054-C-230 | 2025-12-23 | 2026-01-18      | 2025-12-26        | 2863479303 | 2025-12-26   | 512851441          | may not           | came         | 2350627862         | 2025-12-30      | 2025-12-24, 2025-12-29, 2026-03-27, 2026-04-24, 2026-04-27, 2026-04-28, 2026-08-12 | agreed_grace_date just after an ordinary holiday |
      | 054-C-231 | 2026-12-22 | 2028-01-02      | 2027-01-04        | 180919306  | 2027-01-04   | 125034             | may               | did not come | 180794272          | 2027-01-08      | 2027-01-05, 2027-01-06, 2027-01-07, 2027-10-18, 2027-01-05, 2027-01-06, 2027-01-07, 2027-10-18 | agreed_grace_date just after New Year's Day |
      | 054-C-232 | 2024-09-02 | 2025-04-21      | 2024-09-04        | 133840     | 2024-09-04   | 125034             | may not           | did not come | 8806               | 2024-09-06      | 2025-04-22, 2025-01-02, 2025-01-01, 2024-12-30, 2024-09-05, 2024-09-03 | agreed_maturity just after Good Friday |

    @reading.no-session-settlement.b3
    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | quantity   | request_date | requested_quantity | lender_may_recall | renewed      | remaining_quantity | settlement_date | extraordinary_holidays         | catches                        |
      | 054-C-233 | 2026-12-28 | 2027-02-05      | none              | 323771     | 2026-12-29   | 1000               | may not           | did not come | 322771             | 2027-01-05      | 2026-12-30, 2027-01-01, 2027-01-04, 2026-12-30, 2027-01-03 | a closed day taken off twice; agreed_maturity just before Carnival |

    @reading.no-session-settlement.text
    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | quantity   | request_date | requested_quantity | lender_may_recall | renewed      | remaining_quantity | settlement_date | extraordinary_holidays         | catches                        |
      | 054-C-234 | 2026-12-28 | 2027-02-05      | none              | 323771     | 2026-12-29   | 1000               | may not           | did not come | 322771             | 2026-12-31      | 2026-12-30, 2027-01-01, 2027-01-04, 2026-12-30, 2027-01-03 | a closed day taken off twice; agreed_maturity just before Carnival |

  @oc054.III.2.i @derived
  Scenario Outline: lending.early_settlement, from 054-C-235
    Given the contract is electronic-d0
    And the trade date is 2028-06-14
    And the extraordinary holidays are 2028-06-06, 2028-06-08, 2028-06-12, 2028-06-15, 2028-06-16, 2028-06-20
    And the quantity is 299748
    And the request comes from the lender
    And the request date is 2028-06-19
    And the requested quantity is 58870
    And the lender may recall the loan
    When early settlement is requested
    Then the remaining quantity is 240878

    Examples:
      | id        | catches                        |
      | 054-C-235 | a closed day taken off twice; clause *.2.ii with lender_may_recall true |

  @oc054.III.8.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-236
    Given the contract is electronic-d0
    And the trade date is 2025-11-19
    And the request date is 2025-12-23
    And the quantity is 2698112397
    And the request comes from the lender
    And the requested quantity is 2263301208
    And the extraordinary holidays are 2025-11-13, 2025-11-14, 2025-11-17, 2025-11-18, 2025-12-17, 2025-12-18, 2025-12-19, 2025-12-22, 2025-12-24
    And the loan came from a renewal
    And the lender may not recall the loan
    When early settlement is requested
    Then the remaining quantity is 434811189

    Examples:
      | id        | catches                        |
      | 054-C-236 | a closure up to the maturity before any roll; clause *.2.ii with renewed true |

  @oc054.III.8.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-237
    Given the contract is electronic-d0
    And the trade date is <trade_date>
    And the request date is <request_date>
    And the quantity is <quantity>
    And the request comes from the borrower
    And the requested quantity is <requested_quantity>
    And the extraordinary holidays are <extraordinary_holidays>
    And the loan did not come from a renewal
    When early settlement is requested
    Then the remaining quantity is <remaining_quantity>
    And the settlement date is <settlement_date>

    Examples:
      | id        | trade_date | request_date | quantity  | requested_quantity | remaining_quantity | settlement_date | extraordinary_holidays         | catches                        |
      | 054-C-237 | 2025-11-17 | 2025-12-23   | 196376632 | 104020723          | 92355909           | 2025-12-26      | 2025-12-17, 2025-12-18, 2025-12-19, 2025-12-22, 2025-12-24, 2025-12-25 | a closure over the maturity before any roll |
      | 054-C-238 | 2025-11-27 | 2025-12-26   | 299748    | 58870              | 240878             | 2025-12-29      | 2025-12-24, 2025-12-28, 2026-01-05 | a holiday that tells on a day with no session |

  @oc054.IV.2.i @derived
  Scenario Outline: lending.early_settlement, from 054-C-239
    Given the contract is electronic-d1
    And the trade date is 2028-04-12
    And the request date is 2028-04-13
    And the quantity is 1
    And the request comes from the lender
    And the requested quantity is 1
    And the extraordinary holidays are 2028-04-10, 2028-04-11, 2028-05-12, 2028-05-15, 2028-05-16, 2028-05-17, 2079-06-14
    And the lender may not recall the loan
    And the loan did not come from a renewal
    When early settlement is requested
    Then the remaining quantity is 0

    Examples:
      | id        | catches                        |
      | 054-C-239 | clause *.2.ii with clause *.9.a; clause *.9.a with requested_by lender |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.early_settlement, from 054-C-240
    Given the contract is electronic-d1
    And the trade date is 2028-06-13
    And the quantity is 1
    And the request comes from the borrower
    And the request date is 2028-06-16
    And the requested quantity is 1
    And the extraordinary holidays are 2028-06-12, 2028-06-14, 2028-06-18, 2028-06-19, 2028-06-20, 2028-06-21, 2028-06-22, 2028-06-23, 2028-06-26, 2028-06-27, 2028-07-17, 2028-06-26
    And the loan came from a renewal
    And the lender may recall the loan
    When early settlement is requested
    Then the remaining quantity is 0
    And the settlement date is 2028-06-28

    Examples:
      | id        | catches                        |
      | 054-C-240 | clause *.9.a with lender_may_recall true; lender_may_recall true with renewed true |

  @oc054.II.3 @derived
  Scenario Outline: lending.cancellation, from 054-C-241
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
      | 054-C-241 | trade_date just after a day with no session; request_date just after a day with no session |

  @oc054.II.3 @derived
  Scenario Outline: lending.cancellation, from 054-C-242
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
      | 054-C-242 | trade_date ignored |

  @oc054.I.3 @derived
  Scenario Outline: lending.cancellation, from 054-C-243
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
      | 054-C-243 | beside 20 November after 2024; trade_date late in its period |

  @oc054.I.3 @derived
  Scenario Outline: lending.cancellation, from 054-C-244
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
      | 054-C-244 | counterparty_agrees ignored |

  @oc054.II.3 @derived
  Scenario Outline: lending.cancellation, from 054-C-245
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
      | 054-C-245 | just after Carnival; beside or across 29 February |

  @oc054.II.3 @derived
  Scenario Outline: lending.cancellation, from 054-C-246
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
      | 054-C-246 | b3_authorises ignored |

  @oc054.I.3 @derived
  Scenario Outline: lending.cancellation, from 054-C-247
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
      | 054-C-247 | a refusal as after-deadline with request_date just past a closed anniversary of trade_date |

  @oc054.II.3 @derived
  Scenario Outline: lending.cancellation, from 054-C-248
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
      | 054-C-248 | request_date on a day with no session, taken for the session before |

  @oc054.II.3 @derived
  Scenario Outline: lending.cancellation, from 054-C-249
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
      | 054-C-249 | just before Carnival |

  @oc054.I.4 @derived
  Scenario Outline: lending.amendment, from 054-C-250
    Given the contract is registered
    And the trade date is 2028-02-25
    And the agreed maturity is 2029-10-11
    And the agreed grace date is 2028-03-02
    And the loan came from a renewal
    And the request date is 2028-03-01
    And the term to change is custody-account
    And the extraordinary holidays are 2028-03-03, 2028-02-23, 2028-02-27
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 054-C-250 | request_date before agreed_grace_date with renewed true; request_date before agreed_grace_date with term custody-account |

  @oc054.I.4 @derived
  Scenario Outline: lending.amendment, from 054-C-251
    Given the contract is registered
    And the trade date is 2028-03-01
    And the agreed maturity is 2029-10-11
    And the agreed grace date is 2028-03-02
    And the loan came from a renewal
    And the request date is 2028-03-01
    And the term to change is custody-account
    And the extraordinary holidays are 2028-03-03, 2028-02-23, 2028-02-27
    When the amendment is requested
    Then it is refused

    Examples:
      | id        | catches                        |
      | 054-C-251 | trade_date ignored; a refusal as before-window with renewed true |

  @oc054.I.4 @derived
  Scenario Outline: lending.amendment, from 054-C-252
    Given the contract is registered
    And the trade date is 2028-03-01
    And the agreed maturity is 2029-10-11
    And the agreed grace date is 2028-03-02
    And the loan came from a renewal
    And the request date is 2028-03-06
    And the term to change is custody-account
    And the extraordinary holidays are 2028-03-03, 2028-02-23, 2028-02-27
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 054-C-252 | request_date ignored; agreed_grace_date just after a turn with the end of a leap year within |

  @oc054.I.4 @derived
  Scenario Outline: lending.amendment, from 054-C-253
    Given the contract is registered
    And the trade date is 2028-03-01
    And the agreed maturity is 2029-10-11
    And the agreed grace date is 2028-03-02
    And the loan came from a renewal
    And the request date is 2028-03-06
    And the term to change is quantity
    And the extraordinary holidays are 2028-03-03, 2028-02-23, 2028-02-27
    When the amendment is requested
    Then it is refused

    Examples:
      | id        | catches      |
      | 054-C-253 | term ignored |

  @oc054.I.4 @derived
  Scenario Outline: lending.amendment, from 054-C-254
    Given the contract is registered
    And the trade date is 2024-07-10
    And the agreed maturity is 2024-08-17
    And the request date is 2024-08-19
    And the term to change is custody-account
    And the extraordinary holidays are 2024-08-16, 2024-08-16, 2024-08-15, 2024-07-04, 2024-08-16, 2024-08-15, 2024-07-04
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | catches                |
      | 054-C-254 | the first of two twins |

  @oc054.I.4 @derived
  Scenario Outline: lending.amendment, from 054-C-255
    Given the contract is registered
    And the trade date is 2024-07-10
    And the agreed maturity is 2024-08-17
    And the request date is 2024-08-19
    And the term to change is custody-account
    When the amendment is requested
    Then it is refused

    Examples:
      | id        | catches                        |
      | 054-C-255 | extraordinary_holidays ignored |

  @oc054.I.4 @derived
  Scenario Outline: lending.amendment, from 054-C-256
    Given the contract is registered
    And the trade date is 2024-07-10
    And the agreed maturity is 2024-09-17
    And the request date is 2024-08-19
    And the term to change is custody-account
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | catches                 |
      | 054-C-256 | agreed_maturity ignored |

  @oc054.II.4 @derived
  Scenario Outline: lending.amendment, from 054-C-257
    Given the contract is registered-etf
    And the trade date is 2024-06-20
    And the agreed maturity is 2024-08-21
    And the request date is 2024-08-20
    And the term to change is lender-recall
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | catches                |
      | 054-C-257 | the first of two twins |

  @oc054.I.4 @derived
  Scenario Outline: lending.amendment, from 054-C-258
    Given the contract is registered
    And the trade date is 2024-06-20
    And the agreed maturity is 2024-08-21
    And the request date is 2024-08-20
    And the term to change is lender-recall
    When the amendment is requested
    Then it is refused

    Examples:
      | id        | catches          |
      | 054-C-258 | contract ignored |

  @oc054.III.3 @derived
  Scenario Outline: lending.amendment, from 054-C-259
    Given the contract is electronic-d0
    And the trade date is 2025-11-26
    And the request date is 2025-12-26
    And the term to change is custody-account
    And the extraordinary holidays are 2025-12-24, 2025-12-24
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 054-C-259 | extraordinary_holidays with a repeat |

  @oc054.III.3 @derived
  Scenario Outline: lending.amendment, from 054-C-260
    Given the contract is electronic-d0
    And the trade date is 2025-11-19
    And the request date is 2025-12-26
    And the term to change is custody-account
    And the extraordinary holidays are 2025-12-24, 2025-12-24
    When the amendment is requested
    Then it is refused

    Examples:
      | id        | catches            |
      | 054-C-260 | trade_date ignored |

  @oc054.IV.3 @derived
  Scenario Outline: lending.amendment, from 054-C-261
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
      | 054-C-261 | the first of two twins |

  @oc054.IV.3 @derived
  Scenario Outline: lending.amendment, from 054-C-262
    Given the contract is electronic-d1
    And the trade date is 2028-08-14
    And the request date is 2028-09-15
    And the term to change is grace-date
    And the extraordinary holidays are 2028-09-12, 2028-09-13, 2028-09-14
    And the loan did not come from a renewal
    When the amendment is requested
    Then it is refused

    Examples:
      | id        | catches      |
      | 054-C-262 | term ignored |

  @oc054.IV.3 @derived
  Scenario Outline: lending.amendment, from 054-C-263
    Given the contract is electronic-d1
    And the trade date is 2028-01-26
    And the request date is 2028-03-02
    And the term to change is custody-account
    And the extraordinary holidays are 2028-02-24, 2028-02-25, 2028-02-29, 2028-03-01
    And the loan came from a renewal
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 054-C-263 | a closure across a month's end; clause *.9.a with renewed true |

  @oc054.IV.3 @derived
  Scenario Outline: lending.amendment, from 054-C-264
    Given the contract is electronic-d1
    And the trade date is 2028-01-26
    And the request date is 2028-03-02
    And the term to change is custody-account
    And the extraordinary holidays are 2028-02-24, 2028-02-25, 2028-02-29
    And the loan came from a renewal
    When the amendment is requested
    Then it is refused

    Examples:
      | id        | catches                        |
      | 054-C-264 | extraordinary_holidays ignored |

  @oc054.I.4 @derived
  Scenario Outline: lending.amendment, from 054-C-265
    Given the contract is registered
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the agreed grace date is <agreed_grace_date>
    And the extraordinary holidays are <extraordinary_holidays>
    And the request date is <request_date>
    And the term to change is grace-date
    And the loan did not come from a renewal
    When the amendment is requested
    Then it is refused

    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | request_date | extraordinary_holidays         | catches                        |
      | 054-C-265 | 2025-02-26 | 2025-03-02      | 2025-02-28        | 2027-03-01   | 2025-02-27, 2025-03-05, 2025-03-06, 2025-03-07 | a refusal as after-deadline with request_date just past a closed anniversary of agreed_grace_date |
      | 054-C-266 | 2028-10-19 | 2029-05-31      | 2029-01-02        | 2030-10-21   | 2028-12-28                     | a refusal as after-deadline with request_date just past a closed anniversary of trade_date |

  @oc054.I.4 @derived
  Scenario Outline: lending.amendment, from 054-C-267
    Given the contract is registered
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the agreed grace date is <agreed_grace_date>
    And the request date is <request_date>
    And the term to change is <term>
    And the extraordinary holidays are <extraordinary_holidays>
    And the loan <renewed> from a renewal
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | request_date | term            | renewed      | extraordinary_holidays         | catches                        |
      | 054-C-267 | 2028-10-11 | 2030-10-11      | 2029-12-26        | 2030-10-15   | lender-recall   | did not come | 2029-01-04, 2030-10-02, 2030-10-03, 2030-10-04, 2030-10-07, 2030-10-08, 2030-10-09, 2030-10-10, 2030-10-14, 2030-10-16 | agreed_maturity 2 years after trade_date, on an open day; agreed_maturity just before a turn with an answer with a holiday that tells |
      | 054-C-268 | 2025-12-26 | 2026-02-16      | none              | 2026-02-20   | custody-account | came         | 2026-01-05, 2026-01-06, 2026-02-06, 2026-02-12, 2026-02-13, 2026-02-16, 2026-02-18, 2026-02-19 | on Carnival; agreed_grace_date left out with renewed true |
      | 054-C-269 | 2028-10-19 | 2030-10-18      | 2029-01-02        | 2030-01-02   | grace-date      | did not come | 2028-10-18, 2028-12-28, 2079-06-14 | request_date 1 years after agreed_grace_date, on an open day |
      | 054-C-270 | 2026-04-30 | 2026-07-09      | 2026-06-05        | 2026-06-05   | custody-account | did not come | 2026-06-03, 2026-05-28, 2026-06-01 | request_date on agreed_grace_date with term custody-account |
      | 054-C-271 | 2027-03-30 | 2027-05-30      | 2027-05-05        | 2027-05-03   | lender-recall   | did not come | 2027-03-29, 2027-05-28, 2027-05-31 | request_date before agreed_grace_date with term lender-recall |
      | 054-C-272 | 2027-06-29 | 2029-06-21      | 2028-09-01        | 2029-06-29   | custody-account | came         | 2029-07-02, 2029-06-25, 2029-06-20, 2027-09-15, 2029-06-28, 2029-06-22, 2029-06-19, 2029-06-26, 2029-06-21, 2029-06-18 | request_date 2 years after trade_date, on an open day |
      | 054-C-273 | 2025-12-26 | 2026-02-15      | none              | 2026-02-13   | grace-date      | did not come | 2026-01-05, 2026-01-06, 2026-02-06, 2026-02-12, 2026-02-16 | a closed day taken off twice   |

  @oc054.II.4 @derived
  Scenario Outline: lending.amendment, from 054-C-274
    Given the contract is registered-etf
    And the trade date is 2026-01-23
    And the agreed maturity is <agreed_maturity>
    And the extraordinary holidays are <extraordinary_holidays>
    And the request date is <request_date>
    And the term to change is <term>
    When the amendment is requested
    Then it is refused

    Examples:
      | id        | agreed_maturity | extraordinary_holidays | request_date | term       | catches                        |
      | 054-C-274 | 2027-01-25      | 2026-01-26, 2027-01-06 | 2027-01-25   | quantity   | a refusal as term-not-changeable with request_date just past a closed anniversary of trade_date; a refusal as term-not-changeable with agreed_maturity just past a closed anniversary of trade_date |
      | 054-C-275 | 2027-01-24      | 2026-02-01, 2026-01-26 | 2026-01-23   | grace-date | a refusal as before-window with agreed_maturity just past a closed anniversary of trade_date; a refusal as before-window with agreed_maturity just past a closed anniversary of request_date |

  @oc054.II.4 @derived
  Scenario Outline: lending.amendment, from 054-C-276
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
      | id        | trade_date | agreed_maturity | agreed_grace_date | renewed      | request_date | term          | extraordinary_holidays         | catches                        |
      | 054-C-276 | 2024-12-23 | 2025-02-03      | 2024-12-30        | came         | 2025-02-03   | lender-recall | 2024-12-24                     | agreed_maturity just before a turn with a refusal as after-deadline with renewed true; request_date just after a turn with a refusal as after-deadline with agreed_grace_date given |
      | 054-C-277 | 2026-07-21 | 2028-04-24      | 2027-01-26        | came         | 2027-04-23   | maturity      | 2028-02-03, 2028-02-01, 2026-08-28, 2026-08-27, 2026-08-26, 2026-07-20, 2026-07-17, 2003-03-18 | a refusal as term-not-changeable with agreed_maturity just past a closed anniversary of request_date |
      | 054-C-278 | 2026-01-23 | 2027-01-24      | none              | did not come | 2027-01-27   | lender-recall | 2026-01-26                     | a refusal as after-deadline with agreed_maturity just past a closed anniversary of trade_date |

  @oc054.II.4 @derived
  Scenario Outline: lending.amendment, from 054-C-279
    Given the contract is registered-etf
    And the trade date is 2026-12-29
    And the agreed maturity is 2027-01-27
    And the agreed grace date is 2026-12-30
    And the extraordinary holidays are 2026-12-17
    And the request date is 2026-12-30
    And the term to change is grace-date
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 054-C-279 | request_date on agreed_grace_date with term grace-date |

  @oc054.II.4 @derived
  Scenario Outline: lending.amendment, from 054-C-280
    Given the contract is registered-etf
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the agreed grace date is <agreed_grace_date>
    And the extraordinary holidays are <extraordinary_holidays>
    And the request date is <request_date>
    And the term to change is lender-recall
    And the loan <renewed> from a renewal
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | request_date | renewed      | extraordinary_holidays         | catches                        |
      | 054-C-280 | 2026-12-23 | 2028-12-23      | 2026-12-24        | 2026-12-24   | came         | 2026-12-22, 2027-01-18, 2027-01-19, 2027-01-20, 2027-01-25, 2027-01-26, 2027-12-24, 2028-12-26, 2028-12-27 | the other calendar at one step; agreed_maturity 2 years after trade_date, on a closed day |
      | 054-C-281 | 2027-12-20 | 2027-12-24      | none              | 2027-12-21   | did not come | 2027-12-22, 2027-12-23, 2027-12-24, 2027-12-27, 2027-12-28, 2028-01-02 | dates close together, and a holiday after agreed_maturity; dates close together, and a holiday before agreed_maturity |
      | 054-C-282 | 2026-12-30 | 2027-12-30      | none              | 2027-05-31   | did not come | 2026-12-29                     | agreed_maturity 1 years after trade_date, on an open day |
      | 054-C-283 | 2026-12-30 | 2027-02-10      | none              | 2026-12-31   | did not come | 2027-02-08, 2027-01-10, 2027-01-05, 2027-01-04 | request_date on a day with no session, taken for the session after |

  @oc054.II.9.a @derived
  Scenario Outline: lending.amendment, from 054-C-284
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
      | id        | trade_date | agreed_maturity | agreed_grace_date | renewed      | request_date | term            | extraordinary_holidays         | catches                        |
      | 054-C-284 | 2024-12-30 | 2025-02-10      | 2025-01-30        | came         | 2025-02-10   | grace-date      | 2024-12-24, 2025-02-07, 2025-02-11 | renewed true with term grace-date; request_date on agreed_maturity with renewed true |
      | 054-C-285 | 2026-11-17 | 2026-12-29      | 2026-11-24        | did not come | 2026-12-29   | custody-account | 2026-12-28, 2026-11-19, 2026-11-13, 2026-11-25, 2026-11-18, 2026-11-12, 2026-11-23, 2026-11-16 | agreed_maturity just after a day with no session; request_date on agreed_maturity with term custody-account |
      | 054-C-286 | 2027-12-23 | 2028-12-23      | none              | did not come | 2028-12-26   | grace-date      | 2001-02-14, 2028-12-19, 2028-12-21, 2028-12-21, 2029-02-02, 2029-02-04, 2029-02-05, 2029-03-14, 2029-03-21, 2029-03-28, 2029-04-05, 2029-04-12, 2029-04-19, 2029-04-26, 2029-05-04, 2029-05-11, 2029-05-18, 2029-05-25, 2029-06-04, 2029-06-11 | the first of many holidays tells; agreed_maturity 1 years after trade_date, on a closed day |
      | 054-C-287 | 2028-09-01 | 2028-10-16      | 2028-09-04        | did not come | 2028-10-17   | lender-recall   | 2028-10-13, 2028-10-16, 2028-10-19, 2028-11-02, 2028-10-16 | agreed_grace_date just after a turn with an answer with a holiday that tells |
      | 054-C-288 | 2025-04-14 | 2025-05-27      | 2025-04-22        | did not come | 2025-05-27   | lender-recall   | 2025-05-26, 2025-04-16, 2025-04-10, 2025-04-23, 2025-04-15, 2025-04-09, 2025-04-17, 2025-04-11 | request_date on agreed_maturity with term lender-recall |
      | 054-C-289 | 2027-12-20 | 2027-12-24      | none              | did not come | 2027-12-30   | custody-account | 2027-12-22, 2027-12-23, 2027-12-24, 2027-12-27, 2027-12-28, 2027-12-28, 2028-01-02, 2027-12-28 | agreed_maturity on a day with no session, taken for the session before |

  @oc054.III.3 @derived
  Scenario Outline: lending.amendment, from 054-C-290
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
      | 054-C-290 | 2026-11-30 | 2026-12-02   | did not come | 2081-11-26, 2027-01-04, 2026-11-28, 2026-11-25, 2027-01-06, 2026-12-03, 2026-11-27, 2027-01-05, 2026-12-01, 2026-11-26 | dates close together, and a holiday after trade_date; dates close together, and a holiday before trade_date |
      | 054-C-291 | 2025-11-26 | 2025-12-30   | did not come | 2025-12-24, 2025-12-26, 2025-12-29, 2026-01-02 | the other calendar at one step; a closure up to the maturity before any roll |
      | 054-C-292 | 2025-11-26 | 2025-12-26   | came         | 2026-01-02, 2025-12-29, 2025-12-24 | clause *.8.a with renewed true |

  @oc054.IV.3 @derived
  Scenario Outline: lending.amendment, from 054-C-293
    Given the contract is electronic-d1
    And the trade date is 2028-10-09
    And the request date is 2028-11-22
    And the term to change is custody-account
    And the extraordinary holidays are 2028-11-21, 2028-11-16, 2028-11-13, 2028-11-09, 2028-08-29, 2028-06-30, 2028-05-02, 2028-02-25, 2027-12-29, 2027-10-28, 2028-11-17, 2028-11-14, 2028-11-10, 2028-09-28, 2028-07-31, 2028-05-31, 2028-03-29, 2028-01-27, 2027-11-30, 2027-09-28
    And the loan did not come from a renewal
    When the amendment is requested
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 054-C-293 | a closure of nearly a fortnight; the last of many holidays tells |

  @oc054.II.5 @derived
  Scenario Outline: lending.renewal, from 054-C-294
    Given the contract is registered-etf
    And the trade date is 2026-07-03
    And the agreed maturity is 2026-08-06
    And the quantity is 5000000000
    And the rate is 0.00001%
    And the renewal is manual
    And the renewal date is 2026-07-06
    And the new maturity is 2027-01-17
    And the renewal denies the lender the right to recall
    And the new quantity is 5000000000
    And the new rate is 999.99999%
    When the loan is renewed
    Then the quantity is 5000000000
    And the rate is 999.99999%
    And the grace date is 2026-07-07
    And the maturity is 2027-01-18
    And the lender may not recall the new loan

    Examples:
      | id        | catches                |
      | 054-C-294 | the first of two twins |

  @oc054.II.5 @derived
  Scenario Outline: lending.renewal, from 054-C-295
    Given the contract is registered-etf
    And the trade date is 2026-07-06
    And the agreed maturity is 2026-08-06
    And the quantity is 5000000000
    And the rate is 0.00001%
    And the renewal is manual
    And the renewal date is 2026-07-06
    And the new maturity is 2027-01-17
    And the renewal denies the lender the right to recall
    And the new quantity is 5000000000
    And the new rate is 999.99999%
    When the loan is renewed
    Then it is refused

    Examples:
      | id        | catches            |
      | 054-C-295 | trade_date ignored |

  @oc054.II.5 @derived
  Scenario Outline: lending.renewal, from 054-C-296
    Given the contract is registered-etf
    And the trade date is 2027-07-20
    And the agreed maturity is 2029-01-02
    And the agreed grace date is 2027-07-21
    And the quantity is <quantity>
    And the rate is 88.64173%
    And the renewal is manual
    And the renewal date is 2028-12-27
    And the new maturity is 2029-01-03
    And the new grace date is 2028-12-28
    And the loan came from a renewal
    And the settled quantity is 0
    And the renewal gives the lender the right to recall
    And the extraordinary holidays are 2028-12-06, 2028-12-06, 2028-12-25, 2028-12-06, 2028-12-06, 2028-12-06, 2028-12-06, 2028-12-25, 2028-12-06, 2028-12-06
    And the new rate is 999.99999%
    When the loan is renewed
    Then the quantity is <resulting_quantity>
    And the rate is 999.99999%
    And the grace date is 2028-12-28
    And the maturity is 2029-01-03
    And the lender may recall the new loan

    Examples:
      | id        | quantity   | resulting_quantity | catches                |
      | 054-C-296 | 1          | 1                  | the first of two twins |
      | 054-C-297 | 5000000000 | 5000000000         | quantity ignored       |

  @oc054.II.5 @derived
  Scenario Outline: lending.renewal, from 054-C-298
    Given the contract is registered-etf
    And the trade date is 2025-11-13
    And the agreed maturity is 2025-12-23
    And the quantity is 3879083949
    And the settled quantity is 1413180394
    And the rate is <rate_pct>%
    And the renewal is manual
    And the renewal date is 2025-11-18
    And the new maturity is 2026-02-08
    And the new grace date is 2025-11-28
    And the new quantity is 2465903555
    When the loan is renewed
    Then the quantity is 2465903555
    And the rate is <resulting_rate_pct>%
    And the grace date is 2025-11-28
    And the maturity is 2026-02-09

    Examples:
      | id        | rate_pct  | resulting_rate_pct | catches                |
      | 054-C-298 | 802.82594 | 802.82594          | the first of two twins |
      | 054-C-299 | 802.82595 | 802.82595          | rate_pct ignored       |

  @oc054.II.5 @derived
  Scenario Outline: lending.renewal, from 054-C-300
    Given the contract is registered-etf
    And the trade date is 2025-11-13
    And the agreed maturity is 2025-12-23
    And the quantity is 3879083949
    And the settled quantity is 1413180394
    And the rate is 802.82595%
    And the renewal is manual
    And the renewal date is 2025-12-19
    And the new maturity is 2026-02-08
    And the new grace date is 2025-11-28
    And the new quantity is 2465903555
    When the loan is renewed
    Then it is refused

    Examples:
      | id        | catches              |
      | 054-C-300 | renewal_date ignored |

  @oc054.II.9.a @derived
  Scenario Outline: lending.renewal, from 054-C-301
    Given the contract is registered-etf
    And the trade date is 2025-06-27
    And the agreed maturity is 2025-07-06
    And the quantity is 1
    And the settled quantity is 0
    And the rate is 88.64173%
    And the renewal is manual
    And the renewal date is 2025-07-01
    And the new maturity is 2025-08-07
    And the renewal denies the lender the right to recall
    And the new grace date is 2025-07-03
    And the new rate is 999.99999%
    And the extraordinary holidays are 2025-05-09, 2025-06-26, 2025-06-28, 2025-07-02, 2025-07-04, 2025-07-05, 2025-07-08, 2025-07-09, 2025-08-05, 2025-08-14
    When the loan is renewed
    Then the quantity is 1
    And the rate is 999.99999%
    And the grace date is 2025-07-03
    And the maturity is 2025-08-08
    And the lender may not recall the new loan

    Examples:
      | id        | catches                        |
      | 054-C-301 | new_lender_may_recall false with new_quantity left out; agreed_maturity on a closed day with new_quantity left out |

  @oc054.II.9.a @derived
  Scenario Outline: lending.renewal, from 054-C-302
    Given the contract is registered-etf
    And the trade date is 2025-06-27
    And the agreed maturity is 2025-08-06
    And the quantity is 1
    And the settled quantity is 0
    And the rate is 88.64173%
    And the renewal is manual
    And the renewal date is 2025-07-01
    And the new maturity is 2025-08-07
    And the renewal denies the lender the right to recall
    And the new grace date is 2025-07-03
    And the new rate is 999.99999%
    And the extraordinary holidays are 2025-05-09, 2025-06-26, 2025-06-28, 2025-07-02, 2025-07-04, 2025-07-05, 2025-07-08, 2025-07-09, 2025-08-05, 2025-08-14
    When the loan is renewed
    Then it is refused

    Examples:
      | id        | catches                 |
      | 054-C-302 | agreed_maturity ignored |

  @oc054.II.5 @derived
  Scenario Outline: lending.renewal, from 054-C-303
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
      | 054-C-303 | the first of two twins |

  @oc054.II.5 @derived
  Scenario Outline: lending.renewal, from 054-C-304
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
      | 054-C-304 | agreed_grace_date ignored |

  @oc054.II.5 @derived
  Scenario Outline: lending.renewal, from 054-C-305
    Given the contract is registered-etf
    And the trade date is 2027-04-26
    And the agreed maturity is 2027-06-04
    And the agreed grace date is 2027-04-28
    And the quantity is 5000000000
    And the settled quantity is <settled_quantity>
    And the rate is 0.00001%
    And the renewal is manual
    And the renewal date is 2027-05-28
    And the new maturity is 2027-12-23
    And the new grace date is 2027-06-09
    And the extraordinary holidays are 2027-04-23
    When the loan is renewed
    Then the quantity is <resulting_quantity>
    And the rate is 0.00001%
    And the grace date is 2027-06-09
    And the maturity is 2027-12-23

    Examples:
      | id        | settled_quantity | resulting_quantity | catches                  |
      | 054-C-305 | 3957533959       | 1042466041         | the first of two twins   |
      | 054-C-306 | 3957533960       | 1042466040         | settled_quantity ignored |

  @oc054.I.5 @derived
  Scenario Outline: lending.renewal, from 054-C-307
    Given the contract is registered
    And the trade date is 2026-12-16
    And the agreed maturity is 2027-01-26
    And the agreed grace date is 2026-12-28
    And the loan came from a renewal
    And the extraordinary holidays are 2026-12-24
    And the quantity is 1
    And the rate is 0.00001%
    And the renewal is manual
    And the renewal date is 2026-12-28
    And the new maturity is 2027-01-28
    And the renewal denies the lender the right to recall
    And the new grace date is 2026-12-29
    And the new rate is 0.00001%
    And the new quantity is 1
    When the loan is renewed
    Then the quantity is 1
    And the rate is 0.00001%
    And the grace date is 2026-12-29
    And the maturity is 2027-01-28
    And the lender may not recall the new loan

    Examples:
      | id        | catches                        |
      | 054-C-307 | new_rate_pct small with new_quantity given; new_rate_pct small with new_lender_may_recall false |

  @oc054.I.5 @derived
  Scenario Outline: lending.renewal, from 054-C-308
    Given the contract is registered
    And the trade date is 2026-12-16
    And the agreed maturity is 2027-01-26
    And the agreed grace date is 2026-12-28
    And the loan came from a renewal
    And the extraordinary holidays are 2026-12-24
    And the quantity is 1
    And the rate is 0.00001%
    And the renewal is manual
    And the renewal date is 2026-12-28
    And the new maturity is 2027-01-28
    And the renewal denies the lender the right to recall
    And the new grace date is 2026-12-29
    And the new rate is 0.00001%
    And the new quantity is 2
    When the loan is renewed
    Then it is refused

    Examples:
      | id        | catches                        |
      | 054-C-308 | new_quantity ignored; a refusal as quantity-exceeds-open with renewed true |

  @oc054.I.5 @derived
  Scenario Outline: lending.renewal, from 054-C-309
    Given the contract is registered
    And the trade date is 2027-01-04
    And the agreed maturity is 2027-10-16
    And the agreed grace date is 2027-01-06
    And the quantity is 2726486326
    And the rate is 5.13157%
    And the renewal is manual
    And the renewal date is 2027-10-07
    And the new maturity is 2027-10-20
    And the renewal denies the lender the right to recall
    And the new grace date is 2027-10-19
    And the new quantity is 2236475317
    And the new rate is 6.13%
    When the loan is renewed
    Then the quantity is 2236475317
    And the rate is 6.13%
    And the grace date is 2027-10-19
    And the maturity is 2027-10-20
    And the lender may not recall the new loan

    Examples:
      | id        | catches                        |
      | 054-C-309 | agreed_grace_date given with agreed_maturity on a closed day |

  @oc054.I.5 @derived
  Scenario Outline: lending.renewal, from 054-C-310
    Given the contract is registered
    And the trade date is 2027-01-04
    And the agreed maturity is 2027-10-16
    And the agreed grace date is 2027-01-06
    And the quantity is 2726486326
    And the rate is 5.13157%
    And the renewal is manual
    And the renewal date is 2027-10-07
    And the new maturity is 2027-10-20
    And the renewal denies the lender the right to recall
    And the new grace date is 2027-10-19
    And the new quantity is 2236475317
    And the new rate is 6.130001%
    When the loan is renewed
    Then it is refused

    Examples:
      | id        | catches              |
      | 054-C-310 | new_rate_pct ignored |

  @oc054.II.9.a @derived
  Scenario Outline: lending.renewal, from 054-C-311
    Given the contract is registered-etf
    And the trade date is 2028-10-23
    And the agreed maturity is 2029-01-08
    And the agreed grace date is 2028-10-24
    And the extraordinary holidays are 2029-12-24, 2029-12-24
    And the quantity is 5000000000
    And the rate is 999.99999%
    And the renewal is manual
    And the renewal date is 2028-12-19
    And the new maturity is 2029-12-26
    When the loan is renewed
    Then the quantity is 5000000000
    And the rate is 999.99999%
    And the maturity is 2029-12-27

    Examples:
      | id        | catches                |
      | 054-C-311 | the first of two twins |

  @oc054.II.5 @derived
  Scenario Outline: lending.renewal, from 054-C-312
    Given the contract is registered-etf
    And the trade date is 2028-10-23
    And the agreed maturity is 2029-01-08
    And the agreed grace date is 2028-10-24
    And the extraordinary holidays are 2029-12-24, 2029-12-24
    And the quantity is 5000000000
    And the rate is 999.99999%
    And the renewal is manual
    And the renewal date is 2028-12-19
    And the new maturity is 2029-12-19
    When the loan is renewed
    Then the quantity is 5000000000
    And the rate is 999.99999%
    And the maturity is 2029-12-19

    Examples:
      | id        | catches              |
      | 054-C-312 | new_maturity ignored |

  @oc054.II.5 @derived
  Scenario Outline: lending.renewal, from 054-C-313
    Given the contract is registered-etf
    And the trade date is 2027-12-30
    And the agreed maturity is 2028-02-01
    And the quantity is 1
    And the rate is 0.00001%
    And the renewal is manual
    And the renewal date is 2028-01-03
    And the new maturity is 2028-03-29
    And the new grace date is <new_grace_date>
    And the renewal gives the lender the right to recall
    And the loan came from a renewal
    And the extraordinary holidays are 2027-12-27
    And the settled quantity is 0
    And the new rate is 0.000010000%
    When the loan is renewed
    Then the quantity is 1
    And the rate is 0.000010000%
    And the grace date is <grace_date>
    And the maturity is 2028-03-29
    And the lender may recall the new loan

    Examples:
      | id        | new_grace_date | grace_date | catches                        |
      | 054-C-313 | 2028-03-29     | 2028-03-29 | new_maturity on new_grace_date with renewed true; new_grace_date just before a turn with a leap day within |
      | 054-C-314 | none           | 2028-01-04 | new_grace_date ignored         |

  @oc054.II.5 @derived
  Scenario Outline: lending.renewal, from 054-C-315
    Given the contract is registered-etf
    And the trade date is 2025-04-15
    And the agreed maturity is 2025-05-31
    And the extraordinary holidays are 2025-05-27, 2025-05-28, 2025-05-29, 2025-05-30, 2025-06-02, 2025-06-03
    And the quantity is 3791372987
    And the settled quantity is 3197372462
    And the rate is 0.00001%
    And the renewal is manual
    And the renewal date is 2025-05-21
    And the new maturity is 2025-06-07
    And the renewal gives the lender the right to recall
    And the new quantity is 371157447
    And the new rate is 186.92351%
    When the loan is renewed
    Then the quantity is 371157447
    And the rate is 186.92351%
    And the grace date is 2025-05-22
    And the maturity is 2025-06-09
    And the lender may recall the new loan

    @reading.etf-postponement-limit.third
    Examples:
      | id        | catches                |
      | 054-C-315 | the first of two twins |

  @oc054.II.5 @derived
  Scenario Outline: lending.renewal, from 054-C-316
    Given the contract is registered-etf
    And the trade date is 2025-04-15
    And the agreed maturity is 2025-05-31
    And the extraordinary holidays are 2025-05-27, 2025-05-28, 2025-05-29, 2025-05-30, 2025-06-02, 2025-06-03
    And the quantity is 3791372987
    And the settled quantity is 3197372462
    And the rate is 0.00001%
    And the renewal is manual
    And the renewal date is 2025-05-21
    And the new maturity is 2025-06-07
    And the renewal gives the lender the right to recall
    And the new quantity is 371157447
    And the new rate is 186.92351%
    When the loan is renewed
    Then it is refused

    @reading.etf-postponement-limit.fourth
    Examples:
      | id        | catches                |
      | 054-C-316 | the first of two twins |

  @oc054.I.10.a @derived
  Scenario Outline: lending.renewal, from 054-C-317
    Given the contract is registered
    And the trade date is 2025-04-15
    And the agreed maturity is 2025-05-31
    And the extraordinary holidays are 2025-05-27, 2025-05-28, 2025-05-29, 2025-05-30, 2025-06-02, 2025-06-03
    And the quantity is 3791372987
    And the settled quantity is 3197372462
    And the rate is 0.00001%
    And the renewal is manual
    And the renewal date is 2025-05-21
    And the new maturity is 2025-06-07
    And the renewal gives the lender the right to recall
    And the new quantity is 371157447
    And the new rate is 186.92351%
    When the loan is renewed
    Then it is refused

    Examples:
      | id        | catches                        |
      | 054-C-317 | contract ignored; a closure across a month's end |

  @oc054.III.8.a @derived
  Scenario Outline: lending.renewal, from 054-C-318
    Given the contract is electronic-d0
    And the trade date is 2026-12-28
    And the quantity is 1
    And the rate is 1.21725%
    And the renewal is manual
    And the renewal date is 2027-01-04
    And the new rate is 999.99999%
    And the extraordinary holidays are 2027-02-04, 2027-02-08
    When the loan is renewed
    Then the quantity is 1
    And the rate is 999.99999%
    And the grace date is 2027-01-05
    And the maturity is 2027-02-11

    Examples:
      | id        | catches                |
      | 054-C-318 | the first of two twins |

  @oc054.III.4 @derived
  Scenario Outline: lending.renewal, from 054-C-319
    Given the contract is electronic-d0
    And the trade date is 2027-01-04
    And the quantity is 1
    And the rate is 1.21725%
    And the renewal is manual
    And the renewal date is 2027-01-04
    And the new rate is 999.99999%
    And the extraordinary holidays are 2027-02-04, 2027-02-08
    When the loan is renewed
    Then it is refused

    Examples:
      | id        | catches            |
      | 054-C-319 | trade_date ignored |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.renewal, from 054-C-320
    Given the contract is electronic-d1
    And the trade date is 2025-09-22
    And the quantity is <quantity>
    And the rate is 0.00001%
    And the renewal is automatic
    And the renewal date is 2025-10-20
    And the extraordinary holidays are 2025-10-21, 2025-10-22, 2025-11-20
    When the loan is renewed
    Then the quantity is <resulting_quantity>
    And the rate is 0.00001%
    And the grace date is 2025-10-23
    And the maturity is 2025-11-24

    Examples:
      | id        | quantity   | resulting_quantity | catches                |
      | 054-C-320 | 117543     | 117543             | the first of two twins |
      | 054-C-321 | 5000000000 | 5000000000         | quantity ignored       |

  @oc054.III.4 @derived
  Scenario Outline: lending.renewal, from 054-C-322
    Given the contract is electronic-d0
    And the trade date is 2025-04-30
    And the quantity is 293818
    And the settled quantity is 2416
    And the rate is <rate_pct>%
    And the renewal is manual
    And the renewal date is <renewal_date>
    And the new quantity is <new_quantity>
    And the extraordinary holidays are 2025-04-10, 2025-04-08, 2025-04-07, 2025-04-03, 2025-04-09, 2025-04-07, 2025-04-04, 2025-04-02
    When the loan is renewed
    Then the quantity is <resulting_quantity>
    And the rate is <resulting_rate_pct>%
    And the grace date is <grace_date>
    And the maturity is <maturity>

    Examples:
      | id        | rate_pct | renewal_date | new_quantity | resulting_quantity | resulting_rate_pct | grace_date | maturity   | catches                |
      | 054-C-322 | 37.20533 | 2025-05-02   | 4001         | 4001               | 37.20533           | 2025-05-05 | 2025-06-04 | the first of two twins |
      | 054-C-323 | 37.20534 | 2025-05-02   | 4001         | 4001               | 37.20534           | 2025-05-05 | 2025-06-04 | rate_pct ignored       |
      | 054-C-324 | 37.20534 | 2025-05-05   | 4001         | 4001               | 37.20534           | 2025-05-06 | 2025-06-09 | renewal_date ignored   |
      | 054-C-325 | 37.20534 | 2025-05-05   | none         | 291402             | 37.20534           | 2025-05-06 | 2025-06-09 | new_quantity ignored   |

  @oc054.IV.4 @derived
  Scenario Outline: lending.renewal, from 054-C-326
    Given the contract is electronic-d1
    And the trade date is 2028-06-14
    And the loan came from a renewal
    And the extraordinary holidays are 2028-06-16, 2028-06-19
    And the quantity is 348819
    And the rate is 3.77843%
    And the renewal is manual
    And the renewal date is 2028-06-30
    And the new rate is 6.76%
    When the loan is renewed
    Then the quantity is 348819
    And the rate is 6.76%
    And the grace date is 2028-07-03
    And the maturity is 2028-08-02

    Examples:
      | id        | catches                |
      | 054-C-326 | the first of two twins |

  @oc054.IV.4 @derived
  Scenario Outline: lending.renewal, from 054-C-327
    Given the contract is electronic-d1
    And the trade date is 2028-06-14
    And the loan came from a renewal
    And the extraordinary holidays are 2028-06-16, 2028-06-19
    And the quantity is 348819
    And the rate is 3.77843%
    And the renewal is manual
    And the renewal date is 2028-06-30
    And the new rate is 6.760001%
    When the loan is renewed
    Then it is refused

    Examples:
      | id        | catches              |
      | 054-C-327 | new_rate_pct ignored |

  @oc054.III.4 @derived
  Scenario Outline: lending.renewal, from 054-C-328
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
      | 054-C-328 | a refusal as term-not-changeable with renewed true |

  @oc054.III.4 @derived
  Scenario Outline: lending.renewal, from 054-C-329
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
      | 054-C-329 | new_maturity ignored |

  @oc054.III.4 @derived
  Scenario Outline: lending.renewal, from 054-C-330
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
      | 054-C-330 | the first of two twins |

  @oc054.III.4 @derived
  Scenario Outline: lending.renewal, from 054-C-331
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
      | 054-C-331 | new_grace_date ignored |

  @oc054.IV.4 @derived
  Scenario Outline: lending.renewal, from 054-C-332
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
      | 054-C-332 | the first of two twins |

  @oc054.IV.4 @derived
  Scenario Outline: lending.renewal, from 054-C-333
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
      | 054-C-333 | new_lender_may_recall ignored |

  @oc054.I.10.a @derived
  Scenario Outline: lending.renewal, from 054-C-334
    Given the contract is registered
    And the trade date is 2025-04-15
    And the agreed maturity is 2025-12-23
    And the agreed grace date is 2025-07-03
    And the quantity is 5000000000
    And the rate is 0.00001%
    And the renewal is manual
    And the renewal date is 2025-12-23
    And the new maturity is 2025-12-24
    And the extraordinary holidays are 2025-12-12, 2025-12-24, 2025-12-22, 2025-12-19, 2025-12-18, 2025-12-17, 2025-12-16, 2025-12-15, 2025-12-12, 2025-12-12, 2025-08-26, 2025-06-04
    And the settled quantity is 1902167303
    And the new rate is 4.36%
    When the loan is renewed
    Then it is refused

    Examples:
      | id        | catches                  |
      | 054-C-334 | a closure of the longest |

  @oc054.I.10.a @derived
  Scenario Outline: lending.renewal, from 054-C-335
    Given the contract is registered
    And the trade date is 2025-04-22
    And the agreed maturity is 2025-06-30
    And the loan came from a renewal
    And the extraordinary holidays are 2025-07-07, 2025-06-30, 2025-06-29, 2025-06-27, 2025-06-26, 2025-06-25
    And the quantity is 1
    And the settled quantity is 1
    And the rate is 0.20066%
    And the renewal is manual
    And the renewal date is 2025-07-01
    And the new maturity is 2025-07-11
    And the new grace date is 2025-07-10
    And the new quantity is 2
    And the new rate is 2.000000%
    And the renewal gives the lender the right to recall
    When the loan is renewed
    Then it is refused

    Examples:
      | id        | catches                        |
      | 054-C-335 | a refusal as nothing-to-renew; a refusal as nothing-to-renew with new_lender_may_recall true |

  @oc054.I.10.a @derived
  Scenario Outline: lending.renewal, from 054-C-336
    Given the contract is registered
    And the trade date is 2027-01-04
    And the agreed maturity is 2027-06-08
    And the agreed grace date is 2027-01-26
    And the extraordinary holidays are 2027-05-25, 2027-05-26, 2027-05-28, 2027-05-31, 2027-06-02, 2027-06-04, 2027-06-08, 2027-06-09, 2027-06-10, 2027-06-14, 2028-04-07, 2028-04-10
    And the quantity is 2000
    And the rate is 0.00100%
    And the renewal is manual
    And the renewal date is 2027-06-01
    And the new maturity is 2028-04-08
    And the new grace date is 2027-06-11
    And the new quantity is 1450
    And the new rate is 907.5%
    And the settled quantity is 550
    And the renewal denies the lender the right to recall
    When the loan is renewed
    Then the quantity is 1450
    And the rate is 907.5%
    And the grace date is 2027-06-11
    And the maturity is 2028-04-12
    And the lender may not recall the new loan

    Examples:
      | id        | catches                        |
      | 054-C-336 | clause *.10.a with new_maturity on a closed day |

  @oc054.I.10.a @derived
  Scenario Outline: lending.renewal, from 054-C-337
    Given the contract is registered
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the loan came from a renewal
    And the extraordinary holidays are <extraordinary_holidays>
    And the quantity is <quantity>
    And the settled quantity is <settled_quantity>
    And the rate is <rate_pct>%
    And the renewal is manual
    And the renewal date is <renewal_date>
    And the new maturity is <new_maturity>
    And the new grace date is <new_grace_date>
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
      | id        | trade_date | agreed_maturity | quantity   | settled_quantity | rate_pct  | renewal_date | new_maturity | new_grace_date | new_quantity | new_lender_may_recall | new_rate_pct | resulting_quantity | resulting_rate_pct | grace_date | maturity   | lender_may_recall | extraordinary_holidays         | catches                        |
      | 054-C-337 | 2025-04-22 | 2025-06-30      | 68         | 13               | 0.00001   | 2025-07-01   | 2025-07-11   | 2025-07-10     | 24           | gives                 | none         | 24                 | 0.00001            | 2025-07-10 | 2025-07-11 | may               | 2025-07-07, 2025-06-30, 2025-06-29, 2025-06-27, 2025-06-26, 2025-06-25 | renewal_date after agreed_maturity; clause *.10.a with new_lender_may_recall true |
      | 054-C-338 | 2026-04-10 | 2026-05-24      | 5000000000 | none             | 999.99999 | 2026-04-15   | 2027-12-27   | 2026-04-22     | 5000000000   | denies                | 513.27996    | 5000000000         | 513.27996          | 2026-04-22 | 2027-12-29 | may not           | 2027-12-27, 2027-12-23, 2027-12-26 | new_rate_pct through a float; closures on either side of a day with no session |

  @oc054.I.10.a @derived
  Scenario Outline: lending.renewal, from 054-C-339
    Given the contract is registered
    And the trade date is <trade_date>
    And the agreed maturity is 2029-03-27
    And the agreed grace date is <agreed_grace_date>
    And the quantity is 2000
    And the rate is 0.00100%
    And the renewal is manual
    And the renewal date is <renewal_date>
    And the new maturity is 2029-03-29
    And the extraordinary holidays are <extraordinary_holidays>
    And the settled quantity is 550
    And the new rate is 907.5%
    And the renewal denies the lender the right to recall
    And the new quantity is 1450
    When the loan is renewed
    Then the quantity is 1450
    And the rate is 907.5%
    And the maturity is 2029-04-02
    And the lender may not recall the new loan

    Examples:
      | id        | trade_date | agreed_grace_date | renewal_date | extraordinary_holidays         | catches                        |
      | 054-C-339 | 2028-01-31 | 2028-03-27        | 2028-03-27   | 2001-10-10, 2028-03-24, 2028-03-28, 2029-03-28, 2080-02-09 | a holiday just after agreed_grace_date; agreed_maturity 1 years after renewal_date, on an open day |
      | 054-C-340 | 2028-03-06 | 2028-03-29        | 2028-03-29   | 2001-10-10, 2028-03-24, 2028-03-27, 2028-03-28, 2029-03-28, 2080-02-09 | new_maturity 1 years after agreed_grace_date, on an open day |

  @oc054.I.5 @derived
  Scenario Outline: lending.renewal, from 054-C-341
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
    And the new rate is <new_rate_pct>%
    And the new quantity is <new_quantity>
    When the loan is renewed
    Then it is refused

    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | quantity   | rate_pct  | renewal_date | new_maturity | new_grace_date | new_rate_pct | new_quantity | extraordinary_holidays         | catches                        |
      | 054-C-341 | 2028-10-10 | 2028-11-23      | 2028-10-16        | 1106262465 | 934.73726 | 2028-10-23   | 2028-11-24   | 2028-10-31     | 934.737261   | none         | 2028-10-19, 2028-10-20, 2028-11-10, 2028-11-13, 2028-11-14 | new_rate_pct just after a turn with a refusal as too-many-decimals with new_rate_pct at its widest |
      | 054-C-342 | 2027-01-04 | 2027-06-08      | 2027-01-26        | 5000000000 | 0.00001   | 2027-06-01   | 2028-04-08   | 2027-06-11     | 0.000013     | 1            | 2027-05-25, 2027-05-26, 2027-05-28, 2027-05-31, 2027-06-02, 2027-06-04, 2027-06-08, 2027-06-09, 2027-06-10, 2027-06-14, 2028-04-07, 2028-04-10 | a refusal with the last decimals of new_rate_pct with new_rate_pct small |

  @oc054.I.5 @derived
  Scenario Outline: lending.renewal, from 054-C-343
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
    And the new quantity is <new_quantity>
    And the renewal <new_lender_may_recall> the lender the right to recall
    And the settled quantity is <settled_quantity>
    And the new rate is <new_rate_pct>%
    When the loan is renewed
    Then it is refused

    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | quantity | rate_pct  | renewal_date | new_maturity | new_grace_date | new_quantity | new_lender_may_recall | settled_quantity | new_rate_pct | extraordinary_holidays         | catches                        |
      | 054-C-343 | 2028-11-23 | 2029-05-28      | 2028-12-28        | 68       | 0.00001   | 2028-12-27   | 2029-12-11   | 2029-01-03     | 24           | gives                 | 13               | none         | 2028-11-17                     | renewal_date just before a turn with a refusal as before-window with renewed true; agreed_grace_date just after a turn with a refusal as before-window with renewed true |
      | 054-C-344 | 2025-04-16 | 2025-05-29      | 2025-04-23        | 1        | 999.99999 | 2025-04-30   | 2025-05-30   | 2025-05-09     | none         | denies                | 0                | 999.9999890  | 2025-04-28, 2025-04-29, 2025-05-20, 2025-05-21, 2025-05-22 | new_rate_pct just before a turn with a refusal as too-many-decimals with agreed_grace_date given; new_rate_pct just before a turn with a refusal as too-many-decimals with new_rate_pct at its widest |

  @oc054.I.5 @derived
  Scenario Outline: lending.renewal, from 054-C-345
    Given the contract is registered
    And the trade date is 2028-05-12
    And the agreed maturity is 2029-12-23
    And the extraordinary holidays are 2029-12-22, 2029-12-23, 2029-12-25, 2029-12-26
    And the quantity is 381996
    And the rate is 0.00100%
    And the renewal is manual
    And the renewal date is 2029-12-19
    And the new maturity is 2029-12-26
    And the new grace date is 2029-12-20
    And the new quantity is 1450
    And the loan came from a renewal
    And the new rate is 907.5%
    And the settled quantity is 550
    When the loan is renewed
    Then it is refused

    Examples:
      | id        | catches                        |
      | 054-C-345 | the other calendar at one step; agreed_maturity on a closed day, taken for the session before |

  @oc054.II.5 @derived
  Scenario Outline: lending.renewal, from 054-C-346
    Given the contract is registered-etf
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the quantity is <quantity>
    And the settled quantity is <settled_quantity>
    And the rate is <rate_pct>%
    And the renewal is manual
    And the renewal date is <renewal_date>
    And the new maturity is <new_maturity>
    And the new grace date is <new_grace_date>
    And the extraordinary holidays are <extraordinary_holidays>
    And the new rate is <new_rate_pct>%
    And the agreed grace date is <agreed_grace_date>
    When the loan is renewed
    Then it is refused

    Examples:
      | id        | trade_date | agreed_maturity | quantity  | settled_quantity | rate_pct   | renewal_date | new_maturity | new_grace_date | new_rate_pct | agreed_grace_date | extraordinary_holidays         | catches                        |
      | 054-C-346 | 2027-06-24 | 2028-04-11      | 497585    | 36422            | 0.04957000 | 2028-03-31   | 2029-04-09   | 2029-04-02     | 1.10843100   | none              | 2028-04-10                     | a refusal as too-many-decimals with new_grace_date just past a closed anniversary of renewal_date |
      | 054-C-347 | 2025-09-25 | 2025-12-11      | 650350668 | 649889505        | 1.71       | 2025-09-25   | 2027-09-26   | none           | 1.05887      | 2025-09-26        | 2026-05-29, 2026-06-08, 2026-06-15, 2026-06-22, 2026-06-29, 2026-07-06, 2026-07-13, 2026-07-20, 2026-07-27, 2026-08-03, 2026-08-10, 2026-08-17, 2026-08-24, 2026-08-31, 2026-09-08, 2026-09-15, 2026-09-22, 2026-09-29, 2026-11-27, 2027-09-27 | a refusal as before-window with new_maturity just past a closed anniversary of trade_date; a refusal as before-window with new_maturity just past a closed anniversary of renewal_date |
      | 054-C-348 | 2025-09-25 | 2025-12-11      | 497585    | 36422            | 4.83727700 | 2025-11-21   | 2027-09-26   | none           | 5.896137     | 2025-11-21        | 2026-05-29, 2026-06-08, 2026-06-15, 2026-06-22, 2026-06-29, 2026-07-06, 2026-07-13, 2026-07-20, 2026-07-27, 2026-08-03, 2026-08-10, 2026-08-17, 2026-08-24, 2026-08-31, 2026-09-08, 2026-09-15, 2026-09-22, 2026-09-29, 2026-11-27, 2027-09-27 | a refusal as too-many-decimals with new_maturity just past a closed anniversary of trade_date |

  @oc054.II.5 @derived
  Scenario Outline: lending.renewal, from 054-C-349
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
    And the new quantity is <new_quantity>
    And the new rate is <new_rate_pct>%
    And the extraordinary holidays are <extraordinary_holidays>
    And the renewal <new_lender_may_recall> the lender the right to recall
    And the settled quantity is <settled_quantity>
    When the loan is renewed
    Then it is refused

    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | quantity | rate_pct  | renewal_date | new_maturity | new_grace_date | new_quantity | new_rate_pct | new_lender_may_recall | settled_quantity | extraordinary_holidays         | catches                        |
      | 054-C-349 | 2026-10-19 | 2026-12-31      | 2026-10-21        | 4        | 0.40000   | 2026-12-23   | 2027-01-18   | 2026-12-28     | 5            | 97.48        | gives                 | none             | 2026-12-24                     | a refusal as quantity-exceeds-open with new_lender_may_recall true; new_quantity just after a turn with a refusal as quantity-exceeds-open with new_lender_may_recall true |
      | 054-C-350 | 2026-11-13 | 2026-12-26      | none              | 47498    | 999.99999 | 2026-12-28   | 2028-12-24   | 2026-12-23     | none         | none         | denies                | none             | 2026-10-29, 2026-10-29, 2026-11-02, 2026-12-16, 2026-12-18, 2026-12-22, 2026-12-16 | a refusal as grace-date-out-of-range with new_maturity just past a closed anniversary of new_grace_date |
      | 054-C-351 | 2026-08-04 | 2027-08-09      | 2026-08-07        | 218682   | 216.31253 | 2026-11-23   | 2028-08-04   | 2026-11-12     | 199147       | 0.86253      | gives                 | none             | none                           | a refusal as grace-date-out-of-range with agreed_maturity just past a closed anniversary of agreed_grace_date |
      | 054-C-352 | 2027-02-10 | 2027-03-28      | none              | 1        | 88.64173  | 2027-03-25   | 2029-03-26   | 2027-03-25     | none         | 999.99999    | denies                | 0                | 2027-01-28, 2027-02-02, 2027-02-03, 2027-02-04, 2027-02-05, 2027-03-17, 2027-03-19, 2027-03-23 | a refusal as term-too-long with new_maturity just past a closed anniversary of new_grace_date |

  @oc054.II.5 @derived
  Scenario Outline: lending.renewal, from 054-C-353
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
    And the new grace date is <new_grace_date>
    And the settled quantity is <settled_quantity>
    And the renewal gives the lender the right to recall
    And the extraordinary holidays are <extraordinary_holidays>
    And the new rate is <new_rate_pct>%
    And the new quantity is <new_quantity>
    When the loan is renewed
    Then it is refused

    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | quantity   | rate_pct    | renewal_date | new_maturity | new_grace_date | settled_quantity | new_rate_pct | new_quantity | extraordinary_holidays         | catches                        |
      | 054-C-353 | 2025-03-05 | 2026-03-06      | 2025-03-10        | 576508466  | 647.84400   | 2025-06-13   | 2027-03-08   | 2025-06-13     | 576508465        | none         | none         | none                           | renewal_date just after a turn with a refusal as grace-date-out-of-range with renewed true; new_grace_date just before a turn with a refusal as grace-date-out-of-range with renewed true |
      | 054-C-354 | 2024-05-22 | 2025-03-04      | none              | 5000000000 | 999.99999   | 2025-03-05   | 2026-02-28   | 2025-03-10     | none             | 0.395339     | 33117        | 2025-03-03                     | new_rate_pct just before a turn with a refusal as too-many-decimals with new_lender_may_recall true |
      | 054-C-355 | 2027-01-12 | 2027-02-12      | 2027-01-13        | 209377676  | 0.00078     | 2027-02-05   | 2029-02-06   | none           | none             | none         | 34406        | 2027-01-07                     | new_maturity just after a turn with a refusal as term-too-long with agreed_grace_date given; renewal_date just before a turn with a refusal as term-too-long with agreed_grace_date given |
      | 054-C-356 | 2028-08-31 | 2029-10-01      | 2028-09-28        | 1          | 0.026395    | 2029-04-30   | 2030-09-29   | 2029-01-08     | 0                | 0.026395     | none         | 2030-09-27, 2030-10-01         | a refusal as grace-date-out-of-range with new_maturity just past a closed anniversary of agreed_grace_date |
      | 054-C-357 | 2024-12-30 | 2025-03-05      | none              | 1000       | 2.407509    | 2025-01-02   | 2025-03-31   | 2025-03-31     | none             | none         | none         | 2025-03-05                     | a refusal with the last decimals of rate_pct |
      | 054-C-358 | 2028-11-06 | 2029-05-01      | 2028-12-26        | 4454386358 | 753.3747400 | 2028-12-26   | 2029-05-24   | none           | none             | 4.495751     | 1470968456   | 2028-12-27, 2029-05-24, 2029-05-28 | new_rate_pct just after a turn with a refusal as too-many-decimals with new_lender_may_recall true |
      | 054-C-359 | 2026-03-10 | 2026-12-16      | none              | 1          | 0.00001     | 2026-12-16   | 2028-12-17   | 2027-01-04     | 0                | 0.00001      | none         | 2026-12-15, 2027-01-18, 2027-02-18, 2027-03-19, 2027-04-20, 2027-05-20, 2027-06-21, 2027-07-20, 2027-08-18, 2027-09-17, 2027-10-19, 2027-11-19, 2027-12-20, 2028-01-18, 2028-02-16, 2028-03-20, 2028-04-19, 2028-05-22, 2028-06-21, 2028-07-20 | new_maturity just after a turn with a refusal as term-too-long with new_grace_date given; renewal_date just before a turn with a refusal as term-too-long with new_grace_date given |

  @oc054.II.5 @derived
  Scenario Outline: lending.renewal, from 054-C-360
    Given the contract is registered-etf
    And the trade date is 2026-02-20
    And the agreed maturity is 2026-06-04
    And the agreed grace date is 2026-03-09
    And the quantity is 47498
    And the rate is 999.99999%
    And the renewal is manual
    And the renewal date is 2026-06-03
    And the new maturity is 2026-06-09
    And the new grace date is 2028-02-21
    And the extraordinary holidays are 2026-02-18
    And the loan did not come from a renewal
    When the loan is renewed
    Then it is refused

    Examples:
      | id        | catches                        |
      | 054-C-360 | a refusal as grace-date-out-of-range with new_grace_date just past a closed anniversary of trade_date |

  @oc054.II.5 @derived
  Scenario Outline: lending.renewal, from 054-C-361
    Given the contract is registered-etf
    And the trade date is 2026-10-19
    And the agreed maturity is 2026-12-31
    And the agreed grace date is 2026-10-21
    And the quantity is 1
    And the rate is 0.00001%
    And the renewal is manual
    And the renewal date is 2026-12-23
    And the new maturity is 2027-01-18
    And the new grace date is 2026-12-28
    And the new rate is 0.00001%
    And the extraordinary holidays are 2026-12-24, 2027-01-19, 2027-01-20
    And the renewal gives the lender the right to recall
    And the settled quantity is 0
    When the loan is renewed
    Then the quantity is 1
    And the rate is 0.00001%
    And the grace date is 2026-12-28
    And the maturity is 2027-01-18
    And the lender may recall the new loan

    Examples:
      | id        | catches                        |
      | 054-C-361 | agreed_maturity on a day with no session |

  @oc054.II.5 @derived
  Scenario Outline: lending.renewal, from 054-C-362
    Given the contract is registered-etf
    And the trade date is 2025-01-02
    And the agreed maturity is 2025-02-04
    And the quantity is 209377676
    And the rate is 0.00078%
    And the renewal is manual
    And the renewal date is 2025-01-29
    And the new maturity is 2025-02-28
    And the renewal gives the lender the right to recall
    And the new grace date is 2025-02-04
    And the loan came from a renewal
    And the extraordinary holidays are 2024-12-26, 2024-12-23
    And the new quantity is 34406
    When the loan is renewed
    Then the quantity is 34406
    And the rate is 0.00078%
    And the grace date is 2025-02-04
    And the maturity is 2025-02-28
    And the lender may recall the new loan

    Examples:
      | id        | catches                        |
      | 054-C-362 | agreed_maturity on new_grace_date; agreed_maturity on new_grace_date with renewed true |

  @oc054.II.5 @derived
  Scenario Outline: lending.renewal, from 054-C-363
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
    And the new rate is <new_rate_pct>%
    And the new quantity is <new_quantity>
    And the agreed grace date is <agreed_grace_date>
    And the settled quantity is <settled_quantity>
    When the loan is renewed
    Then the quantity is <resulting_quantity>
    And the rate is <resulting_rate_pct>%
    And the grace date is <grace_date>
    And the maturity is <maturity>

    Examples:
      | id        | trade_date | agreed_maturity | quantity   | rate_pct  | renewal_date | new_maturity | new_grace_date | new_rate_pct | new_quantity | agreed_grace_date | settled_quantity | resulting_quantity | resulting_rate_pct | grace_date | maturity   | extraordinary_holidays         | catches                        |
      | 054-C-363 | 2028-03-15 | 2029-01-01      | 70000000   | 216.31253 | 2028-12-22   | 2030-01-01   | 2029-01-03     | 64.39        | 199147       | none              | none             | 199147             | 64.39              | 2029-01-03 | 2030-01-02 | 2028-03-13, 2028-03-14, 2029-01-02 | new_maturity 1 years after agreed_maturity, on a closed day; agreed_maturity on a closed day with new_lender_may_recall none |
      | 054-C-364 | 2026-03-31 | 2027-04-07      | 1293860725 | 1.13314   | 2026-07-10   | 2028-03-31   | 2026-07-13     | 0.71479      | none         | 2026-04-06        | 1293399562       | 461163             | 0.71479            | 2026-07-13 | 2028-03-31 | 2026-06-11                     | new_maturity 2 years after trade_date, on an open day |
      | 054-C-365 | 2024-12-30 | 2025-03-05      | 70000000   | 216.31253 | 2025-01-02   | 2025-03-31   | 2025-03-31     | 64.39        | 199147       | none              | none             | 199147             | 64.39              | 2025-03-31 | 2025-03-31 | 2025-03-05                     | new_grace_date just before a turn with the end of a leap year within |

  @oc054.II.9.a @derived
  Scenario Outline: lending.renewal, from 054-C-366
    Given the contract is registered-etf
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the agreed grace date is <agreed_grace_date>
    And the quantity is 1
    And the rate is <rate_pct>%
    And the renewal is manual
    And the renewal date is <renewal_date>
    And the new maturity is <new_maturity>
    And the new grace date is <new_grace_date>
    And the loan <renewed> from a renewal
    And the settled quantity is 0
    And the renewal gives the lender the right to recall
    And the extraordinary holidays are <extraordinary_holidays>
    And the new rate is <new_rate_pct>%
    When the loan is renewed
    Then it is refused

    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | rate_pct | renewal_date | new_maturity | new_grace_date | renewed      | new_rate_pct | extraordinary_holidays         | catches                        |
      | 054-C-366 | 2026-09-14 | 2028-02-25      | 2026-09-22        | 88.64173 | 2028-02-18   | 2028-03-01   | 2028-02-23     | came         | 999.99999    | 2026-09-18, 2026-09-21, 2028-02-25 | new_maturity just before a turn with a refusal as maturity-not-later with renewed true; new_maturity just before a turn with a refusal as maturity-not-later with agreed_grace_date given |
      | 054-C-367 | 2026-02-20 | 2026-06-08      | 2026-03-06        | 0.03001  | 2026-06-05   | 2026-06-09   | 2028-02-21     | did not come | 0.00001      | 2026-02-18, 2026-06-03         | a refusal as maturity-not-later with new_grace_date just past a closed anniversary of trade_date |

  @oc054.II.9.a @derived
  Scenario Outline: lending.renewal, from 054-C-368
    Given the contract is registered-etf
    And the trade date is 2027-09-02
    And the agreed maturity is 2027-09-11
    And the quantity is 209377676
    And the rate is 999.99999%
    And the renewal is manual
    And the renewal date is 2027-09-06
    And the new maturity is 2027-10-13
    And the renewal denies the lender the right to recall
    And the new grace date is 2027-09-08
    And the extraordinary holidays are 2027-07-15, 2027-09-01, 2027-09-03, 2027-09-07, 2027-09-09, 2027-09-10, 2027-09-13, 2027-09-14, 2027-10-11, 2027-10-20
    And the new quantity is 34406
    When the loan is renewed
    Then the quantity is 34406
    And the rate is 999.99999%
    And the grace date is 2027-09-08
    And the maturity is 2027-10-14
    And the lender may not recall the new loan

    Examples:
      | id        | catches                        |
      | 054-C-368 | a closed day taken off twice; new_lender_may_recall false with new_rate_pct left out |

  @oc054.II.9.a @derived
  Scenario Outline: lending.renewal, from 054-C-369
    Given the contract is registered-etf
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the loan <renewed> from a renewal
    And the quantity is <quantity>
    And the rate is <rate_pct>%
    And the renewal is manual
    And the renewal date is <renewal_date>
    And the new maturity is <new_maturity>
    And the renewal gives the lender the right to recall
    And the extraordinary holidays are <extraordinary_holidays>
    And the new quantity is <new_quantity>
    And the agreed grace date is <agreed_grace_date>
    And the new grace date is <new_grace_date>
    And the new rate is <new_rate_pct>%
    And the settled quantity is <settled_quantity>
    When the loan is renewed
    Then the quantity is <resulting_quantity>
    And the rate is <resulting_rate_pct>%
    And the grace date is <grace_date>
    And the maturity is <maturity>
    And the lender may recall the new loan

    Examples:
      | id        | trade_date | agreed_maturity | renewed      | quantity   | rate_pct    | renewal_date | new_maturity | new_quantity | agreed_grace_date | new_grace_date | new_rate_pct | settled_quantity | resulting_quantity | resulting_rate_pct | grace_date | maturity   | extraordinary_holidays         | catches                        |
      | 054-C-369 | 2025-04-02 | 2026-04-04      | came         | 209377676  | 999.99999   | 2025-04-04   | 2027-01-01   | 34406        | none              | none           | none         | none             | 34406              | 999.99999          | 2025-04-10 | 2027-01-05 | 2025-04-03, 2025-04-07, 2025-04-08, 2025-04-09, 2027-01-04, 2079-06-14, 2025-04-03, 2025-04-07, 2025-04-08, 2025-04-09, 2027-01-04, 2079-06-14 | agreed_maturity 1 years after renewal_date, on a closed day; every holiday named twice with a holiday that changes grace_date |
      | 054-C-370 | 2027-12-23 | 2028-03-06      | came         | 4454386358 | 753.3747400 | 2028-02-24   | 2028-03-21   | 1470968456   | 2027-12-27        | 2028-03-01     | 753.3747300  | none             | 1470968456         | 753.3747300        | 2028-03-01 | 2028-03-23 | 2028-03-20, 2028-03-21, 2028-04-06, 2028-05-10, 2028-06-08, 2028-07-10, 2028-08-08, 2028-09-06, 2028-10-06, 2028-11-08, 2028-12-11, 2029-01-11, 2029-02-09, 2029-03-14, 2029-04-13, 2029-05-15, 2029-06-14, 2029-07-13, 2029-08-13, 2029-09-12 | rate_pct all but new_rate_pct; the first of many holidays tells |
      | 054-C-371 | 2025-04-02 | 2025-04-04      | came         | 250808     | 0.00001     | 2025-04-04   | 2027-01-03   | 151078       | none              | none           | none         | 99730            | 151078             | 0.00001            | 2025-04-10 | 2027-01-05 | 2079-06-14, 2027-01-04, 2025-04-09, 2025-04-08, 2025-04-07, 2025-04-03 | renewal_date on agreed_maturity; renewal_date on agreed_maturity with renewed true |
      | 054-C-372 | 2028-03-09 | 2028-12-27      | came         | 3769763192 | 647.84400   | 2028-12-18   | 2029-12-27   | none         | none              | 2029-12-19     | 2.81         | 576508465        | 3193254727         | 2.81               | 2029-12-19 | 2029-12-28 | 2029-12-12, 2029-12-13, 2029-12-14, 2029-12-17, 2029-12-18, 2029-12-24 | new_maturity 1 years after agreed_maturity, on an open day |
      | 054-C-373 | 2025-07-08 | 2026-01-30      | did not come | 2537568868 | 2.56307000  | 2026-01-21   | 2026-07-08   | none         | none              | none           | 3.62193000   | 2537107705       | 461163             | 3.62193000         | 2026-01-27 | 2026-07-08 | 2025-07-07, 2026-01-22, 2026-01-23, 2026-01-26, 2026-01-28, 2026-01-29, 2026-01-30, 2026-07-09, 2026-07-13 | new_maturity 1 years after trade_date, on an open day |

  @oc054.II.9.a @derived
  Scenario Outline: lending.renewal, from 054-C-374
    Given the contract is registered-etf
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the quantity is <quantity>
    And the settled quantity is <settled_quantity>
    And the rate is <rate_pct>%
    And the renewal is manual
    And the renewal date is <renewal_date>
    And the new maturity is <new_maturity>
    And the new grace date is <new_grace_date>
    And the extraordinary holidays are <extraordinary_holidays>
    And the new quantity is <new_quantity>
    And the new rate is <new_rate_pct>%
    When the loan is renewed
    Then the quantity is <resulting_quantity>
    And the rate is <resulting_rate_pct>%
    And the grace date is <grace_date>
    And the maturity is <maturity>

    Examples:
      | id        | trade_date | agreed_maturity | quantity | settled_quantity | rate_pct  | renewal_date | new_maturity | new_grace_date | new_quantity | new_rate_pct | resulting_quantity | resulting_rate_pct | grace_date | maturity   | extraordinary_holidays         | catches                        |
      | 054-C-374 | 2028-11-29 | 2029-10-16      | 250808   | 99730            | 0.00001   | 2029-09-05   | 2030-09-13   | 2030-09-05     | 151078       | none         | 151078             | 0.00001            | 2030-09-05 | 2030-09-16 | 2030-08-30, 2030-09-02, 2030-09-03, 2030-09-11 | new_grace_date 1 years after renewal_date, on an open day |
      | 054-C-375 | 2026-09-03 | 2026-11-11      | 70000000 | none             | 216.31253 | 2026-09-08   | 2026-11-12   | none           | 199147       | 64.39        | 199147             | 64.39              | 2026-09-09 | 2026-11-13 | 2026-09-04, 2026-09-07, 2026-11-12 | a closed day taken off twice; new_maturity just after a turn with an answer with a holiday that tells |

  @oc054.II.9.a @derived
  Scenario Outline: lending.renewal, from 054-C-376
    Given the contract is registered-etf
    And the trade date is <trade_date>
    And the agreed maturity is <agreed_maturity>
    And the agreed grace date is <agreed_grace_date>
    And the extraordinary holidays are <extraordinary_holidays>
    And the quantity is 209377676
    And the rate is 0.00078%
    And the renewal is manual
    And the renewal date is <renewal_date>
    And the new maturity is <new_maturity>
    And the loan came from a renewal
    And the new quantity is 34406
    And the renewal gives the lender the right to recall
    When the loan is renewed
    Then the quantity is 34406
    And the rate is 0.00078%
    And the maturity is <maturity>
    And the lender may recall the new loan

    Examples:
      | id        | trade_date | agreed_maturity | agreed_grace_date | renewal_date | new_maturity | maturity   | extraordinary_holidays         | catches                        |
      | 054-C-376 | 2025-09-25 | 2025-12-11      | 2025-09-26        | 2025-11-21   | 2027-09-26   | 2027-09-28 | 2026-05-29, 2026-06-08, 2026-06-15, 2026-06-22, 2026-06-29, 2026-07-06, 2026-07-13, 2026-07-20, 2026-07-27, 2026-08-03, 2026-08-10, 2026-08-17, 2026-08-24, 2026-08-31, 2026-09-08, 2026-09-15, 2026-09-22, 2026-09-29, 2026-11-27, 2027-09-27 | the last of many holidays tells; new_maturity 2 years after agreed_grace_date, on a closed day |
      | 054-C-377 | 2028-10-23 | 2030-10-22      | 2028-10-24        | 2028-10-24   | 2030-10-24   | 2030-10-28 | 2029-12-24, 2029-12-24, 2030-10-23, 2030-10-23, 2030-10-23, 2030-10-24, 2030-10-24, 2030-10-23 | new_maturity just before a turn with an answer with renewed true; new_maturity just before a turn with an answer with new_lender_may_recall true |

  @oc054.II.9.a @derived
  Scenario Outline: lending.renewal, from 054-C-378
    Given the contract is registered-etf
    And the trade date is 2028-10-23
    And the agreed maturity is 2030-10-22
    And the agreed grace date is 2028-10-24
    And the extraordinary holidays are 2029-12-24, 2029-12-30, 2030-10-23, 2030-10-24
    And the quantity is 497585
    And the rate is 0.00001000%
    And the renewal is manual
    And the renewal date is 2028-10-24
    And the new maturity is 2030-10-24
    And the settled quantity is 36422
    And the new rate is 1.058870%
    When the loan is renewed
    Then the quantity is 461163
    And the rate is 1.058870%
    And the maturity is 2030-10-28

    Examples:
      | id        | catches                        |
      | 054-C-378 | new_maturity just before a turn with an answer with rate_pct changed on the way |

  @oc054.III.4 @derived
  Scenario Outline: lending.renewal, from 054-C-379
    Given the contract is electronic-d0
    And the trade date is 2028-12-27
    And the loan came from a renewal
    And the quantity is 1533108790
    And the settled quantity is 1533108790
    And the rate is 0.05760%
    And the renewal is automatic
    And the renewal date is 2029-01-02
    And the extraordinary holidays are 2028-12-21, 2028-12-22, 2028-12-26, 2029-01-16
    When the loan is renewed
    Then it is refused

    Examples:
      | id        | catches                        |
      | 054-C-379 | settled_quantity just after a turn with a refusal as nothing-to-renew with renewed true |

  @oc054.III.8.a @derived
  Scenario Outline: lending.renewal, from 054-C-380
    Given the contract is electronic-d0
    And the trade date is <trade_date>
    And the quantity is <quantity>
    And the rate is <rate_pct>%
    And the renewal is <renewal>
    And the renewal date is <renewal_date>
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
      | id        | trade_date | quantity   | rate_pct  | renewal   | renewal_date | new_rate_pct | settled_quantity | new_quantity | resulting_quantity | resulting_rate_pct | grace_date | maturity   | extraordinary_holidays         | catches                        |
      | 054-C-380 | 2024-11-22 | 94443139   | 366.69122 | manual    | 2024-11-25   | 0.000010000  | none             | none         | 94443139           | 0.000010000        | 2024-11-29 | 2025-01-03 | 2024-11-26, 2025-01-01, 2024-12-30, 2024-12-27, 2024-12-26, 2024-11-28, 2024-11-27, 2024-11-26, 2001-02-14 | new_rate_pct small; new_rate_pct at its least |
      | 054-C-381 | 2024-11-21 | 5000000000 | 999.99999 | automatic | 2024-11-29   | none         | 3866247178       | none         | 1133752822         | 999.99999          | 2024-12-03 | 2025-01-06 | 2024-11-25, 2024-11-26, 2024-11-27, 2024-11-28, 2024-12-02, 2024-12-24, 2024-12-26, 2024-12-27, 2024-12-30, 2025-01-01 | rate_pct at its most; a closed day taken off twice |

    @reading.maturity-without-trading.rolls
    Examples:
      | id        | trade_date | quantity   | rate_pct  | renewal   | renewal_date | new_rate_pct | settled_quantity | new_quantity | resulting_quantity | resulting_rate_pct | grace_date | maturity   | extraordinary_holidays         | catches                        |
      | 054-C-382 | 2024-11-19 | 5000000000 | 0.00001   | manual    | 2024-11-21   | 999.99999    | none             | 3268972424   | 3268972424         | 999.99999          | 2024-11-25 | 2024-12-27 | 2024-11-22, 2024-11-26, 2024-12-23, 2024-12-25 | a closed day taken off twice; the other calendar at one step |
      | 054-C-383 | 2025-11-24 | 5000000000 | 0.99999   | automatic | 2025-11-27   | none         | 3866247178       | none         | 1133752822         | 0.99999            | 2025-12-01 | 2026-01-02 | 2025-11-26, 2025-11-28, 2025-11-29, 2025-11-30, 2025-12-28, 2025-12-29, 2026-01-01, 2026-01-03 | a closed day taken off twice; the other calendar at one step |

    @reading.maturity-without-trading.stays
    Examples:
      | id        | trade_date | quantity   | rate_pct  | renewal   | renewal_date | new_rate_pct | settled_quantity | new_quantity | resulting_quantity | resulting_rate_pct | grace_date | maturity   | extraordinary_holidays         | catches                        |
      | 054-C-384 | 2024-11-19 | 5000000000 | 0.00001   | manual    | 2024-11-21   | 999.99999    | none             | 3268972424   | 3268972424         | 999.99999          | 2024-11-25 | 2024-12-26 | 2024-11-22, 2024-11-26, 2024-12-23, 2024-12-25 | a closed day taken off twice; the other calendar at one step |
      | 054-C-385 | 2025-11-24 | 5000000000 | 0.99999   | automatic | 2025-11-27   | none         | 3866247178       | none         | 1133752822         | 0.99999            | 2025-12-01 | 2025-12-31 | 2025-11-26, 2025-11-28, 2025-11-29, 2025-11-30, 2025-12-28, 2025-12-29, 2026-01-01, 2026-01-03 | a closed day taken off twice; the other calendar at one step |

  @oc054.III.8.a @derived
  Scenario Outline: lending.renewal, from 054-C-386
    Given the contract is electronic-d0
    And the trade date is <trade_date>
    And the quantity is <quantity>
    And the rate is <rate_pct>%
    And the renewal is <renewal>
    And the renewal date is <renewal_date>
    And the extraordinary holidays are <extraordinary_holidays>
    And the loan came from a renewal
    And the new quantity is <new_quantity>
    And the new rate is <new_rate_pct>%
    When the loan is renewed
    Then the quantity is <resulting_quantity>
    And the rate is <resulting_rate_pct>%
    And the grace date is <grace_date>
    And the maturity is <maturity>

    Examples:
      | id        | trade_date | quantity   | rate_pct | renewal   | renewal_date | new_quantity | new_rate_pct | resulting_quantity | resulting_rate_pct | grace_date | maturity   | extraordinary_holidays         | catches                        |
      | 054-C-386 | 2024-11-21 | 5000000000 | 0.00001  | manual    | 2024-11-22   | 3268972424   | 999.99999    | 3268972424         | 999.99999          | 2024-11-25 | 2024-12-30 | 2024-12-23, 2024-12-26, 2024-12-23, 2024-12-26 | closures on either side of a day with no session |
      | 054-C-387 | 2024-11-14 | 1          | 0.00900  | automatic | 2024-11-18   | none         | none         | 1                  | 0.00900            | 2024-11-19 | 2024-12-26 | 2024-12-23, 2024-12-20         | a date past an extraordinary holiday and then a day with no session |

  @oc054.IV.9.a @derived
  Scenario Outline: lending.renewal, from 054-C-388
    Given the contract is electronic-d1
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
      | id        | trade_date | renewed      | quantity   | rate_pct  | renewal   | renewal_date | settled_quantity | new_quantity | new_rate_pct | resulting_quantity | resulting_rate_pct | grace_date | maturity   | extraordinary_holidays         | catches                        |
      | 054-C-388 | 2028-06-30 | came         | 5000000000 | 132.23680 | manual    | 2028-07-28   | 4307836701       | 532973180    | 958.19025    | 532973180          | 958.19025          | 2028-07-31 | 2028-09-04 | 2028-06-26, 2028-07-01, 2028-07-03, 2028-07-07, 2028-08-25, 2028-08-29, 2028-08-30, 2028-09-05, 2028-09-06, 2028-09-08, 2028-09-11, 2028-09-12, 2028-09-13, 2080-03-15 | a closure up to the maturity before any roll; renewed true with several holidays |
      | 054-C-389 | 2028-09-05 | did not come | 3298304367 | 0.38      | automatic | 2028-09-08   | none             | none         | none         | 3298304367         | 0.38               | 2028-09-11 | 2028-10-16 | 2028-09-04, 2028-09-06, 2028-10-06, 2028-10-10, 2028-10-12 | quantity at its widest; dates close together, and a holiday after trade_date |

  @oc054.I.6 @derived
  Scenario Outline: lending.coverage, from 054-C-390
    Given the contract is registered
    And the quantity is 5000000000
    And the covered quantity is 5000000000
    And the borrower's margin is sufficient
    When the loan is covered
    Then cover is not compulsory
    And the uncovered quantity is 0

    Examples:
      | id        | catches                        |
      | 054-C-390 | quantity at its most; covered_quantity beyond 32 bits |

  @oc054.I.6 @derived
  Scenario Outline: lending.coverage, from 054-C-391
    Given the contract is registered
    And the quantity is 4999999999
    And the covered quantity is 5000000000
    And the borrower's margin is sufficient
    When the loan is covered
    Then it is refused

    Examples:
      | id        | catches          |
      | 054-C-391 | quantity ignored |

  @oc054.II.6 @derived
  Scenario Outline: lending.coverage, from 054-C-392
    Given the contract is registered-etf
    And the quantity is 3551411704
    And the covered quantity is 281738
    And the borrower's margin <margin_sufficient> sufficient
    When the loan is covered
    Then cover <coverage_required> compulsory
    And the uncovered quantity is 3551129966

    Examples:
      | id        | margin_sufficient | coverage_required | catches                        |
      | 054-C-392 | is not            | is                | quantity large with margin_sufficient false |
      | 054-C-393 | is                | is not            | margin_sufficient ignored      |

  @oc054.I.6 @derived
  Scenario Outline: lending.coverage, from 054-C-394
    Given the contract is registered
    And the quantity is 1
    And the covered quantity is 0
    And the borrower's margin is not sufficient
    When the loan is covered
    Then cover is compulsory
    And the uncovered quantity is 1

    Examples:
      | id        | catches                        |
      | 054-C-394 | quantity at its least; quantity at its least, with an answer |
