Feature: 100/2022: cover
  Rows chosen by `make cover` to reach the ends of each domain, twins, pairs of conditions, close
  roundings, relations and untidy lists. Their values are derived by the JavaScript implementation.

  @oc100.1.b.ii @derived
  Scenario Outline: fees.government_bond, from 100-C-001
    Given the operation is repo
    And the trade date is 2027-02-11
    And the end date is 2027-02-12
    And the price is 30000
    And the quantity is 866609
    And the rate floats at 100% of the CDI
    And the DI rates are 2027-02-12: 50, 2027-02-11: 50
    And a new price table applies from 2027-02-14
    And the new alpha is 19.8799439%
    And the new floor is 0 bp
    And the new cap is 200 bp
    When the government-bond fee is calculated
    Then the fee rate is 0.00005000
    And the fee is 5158.26 within 0.01
    And the payer is buyer

    Examples:
      | id        | catches                |
      | 100-C-001 | the first of two twins |

  @oc100.1.a.ii @derived
  Scenario Outline: fees.government_bond, from 100-C-002
    Given the operation is lending
    And the trade date is 2027-02-11
    And the end date is 2027-02-12
    And the price is 30000
    And the quantity is 866609
    And the rate floats at 100% of the CDI
    And the DI rates are 2027-02-12: 50, 2027-02-11: 50
    And a new price table applies from 2027-02-14
    And the new alpha is 19.8799439%
    And the new floor is 0 bp
    And the new cap is 200 bp
    When the government-bond fee is calculated
    Then the fee rate is 0.00050000
    And the fee is 51571.03 within 0.01
    And the payer is borrower

    Examples:
      | id        | catches           |
      | 100-C-002 | operation ignored |

  @oc100.2 @derived
  Scenario Outline: fees.government_bond, from 100-C-003
    Given the operation is lending
    And the trade date is <trade_date>
    And the end date is 2026-04-30
    And the price is <price>
    And the quantity is 756147
    And the rate is 0.2360886%
    And the extraordinary holidays are <extraordinary_holidays>
    When the government-bond fee is calculated
    Then the fee rate is 0.00047218
    And the fee is <fee>
    And the payer is borrower

    Examples:
      | id        | trade_date | price        | fee        | catches                        | extraordinary_holidays         |
      | 100-C-003 | 2025-12-26 | 14649.794687 | 1680971.21 | the first of two twins         | 2025-12-29, 2026-01-05, 2026-01-06 |
      | 100-C-004 | 2026-01-02 | 14649.794687 | 1618708.47 | trade_date ignored             | 2025-12-29, 2026-01-05, 2026-01-06 |
      | 100-C-005 | 2026-01-02 | 50           | 5524.68    | price ignored                  | 2025-12-29, 2026-01-05, 2026-01-06 |
      | 100-C-006 | 2026-01-02 | 50           | 5595.51    | extraordinary_holidays ignored | 2025-12-29, 2026-01-05         |

  @oc100.3.change @derived
  Scenario Outline: fees.government_bond, from 100-C-007
    Given the operation is lending
    And the trade date is 2026-07-07
    And the end date is 2026-07-16
    And the price is 198.539415
    And the quantity is 100000000
    And the rate is 21.2098714%
    And a new price table applies from 2026-07-17
    And the new alpha is 0.3000000%
    And the new floor is 0.03 bp
    And the new cap is 200 bp
    When the government-bond fee is calculated
    Then the fee rate is 0.00050000
    And the fee is 275682.19 within 0.01
    And the payer is borrower

    Examples:
      | id        | catches                |
      | 100-C-007 | the first of two twins |

  @oc100.3.change @derived
  Scenario Outline: fees.government_bond, from 100-C-008
    Given the operation is lending
    And the trade date is 2026-07-07
    And the end date is 2026-07-16
    And the price is 198.539415
    And the quantity is 100000000
    And the rate is 21.2098714%
    And a new price table applies from 2026-07-16
    And the new alpha is 0.3000000%
    And the new floor is 0.03 bp
    And the new cap is 200 bp
    When the government-bond fee is calculated
    Then the fee is <fee> within 0.01
    And the payer is borrower

    @reading.transition-daily-fee.sum
    Examples:
      | id        | fee       | catches                        |
      | 100-C-008 | 286412.93 | new_table_from ignored; end_date on new_table_from with operation lending |

    @reading.transition-daily-fee.compound
    Examples:
      | id        | fee       | catches                        |
      | 100-C-009 | 286414.11 | new_table_from ignored; end_date on new_table_from with operation lending |

  @oc100.3.change @derived
  Scenario Outline: fees.government_bond, from 100-C-010
    Given the operation is lending
    And the trade date is <trade_date>
    And the end date is <end_date>
    And the price is <price>
    And the quantity is <quantity>
    And the rate is <rate_pct>%
    And a new price table applies from <new_table_from>
    And the new alpha is <new_alpha_pct>%
    And the new floor is <new_floor_bp> bp
    And the new cap is <new_cap_bp> bp
    When the government-bond fee is calculated
    Then the fee rate is <fee_rate>
    And the fee is <fee> within 0.01
    And the payer is borrower

    Examples:
      | id        | trade_date | end_date   | price    | quantity | rate_pct | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | fee_rate   | fee       | catches                |
      | 100-C-010 | 2028-10-11 | 2028-10-19 | 11704.36 | 142643   | 0        | 2028-10-12     | 0             | 0.56         | 7.02       | 0.00005600 | 1855.00   | the first of two twins |
      | 100-C-011 | 2028-10-11 | 2028-10-19 | 11704.36 | 142643   | 0        | 2028-10-12     | 0             | 2            | 7.02       | 0.00020000 | 6624.53   | new_floor_bp ignored   |
      | 100-C-012 | 2028-05-02 | 2028-05-03 | 30000    | 1102805  | 120      | 2028-05-02     | 100           | 2            | 2          | 0.00020000 | 26254.65  | the first of two twins |
      | 100-C-013 | 2028-05-02 | 2028-05-03 | 30000    | 1102805  | 120      | 2028-05-02     | 100           | 2            | 18.21      | 0.00182100 | 238855.82 | new_cap_bp ignored     |

  @oc100.1.a.ii @derived
  Scenario Outline: fees.government_bond, from 100-C-014
    Given the operation is lending
    And the trade date is 2025-12-15
    And the end date is 2026-01-02
    And the price is 1131.43
    And the quantity is 34223474
    And the rate floats at 0.0007116% of the CDI
    And the DI rates are 2025-12-15: 0.2066426, 2025-12-16: 0.5866426, 2025-12-17: 0.9666426, 2025-12-18: 0.3766426, 2025-12-19: 0.7566426, 2025-12-22: 0.9266426, 2025-12-23: 0.3366426, 2025-12-24: 0.7166426, 2025-12-26: 0.5066426, 2025-12-29: 0.6766426, 2025-12-30: 0.0866426, 2025-12-31: 0.4666426, 2026-01-02: 0.2566426
    And the extraordinary holidays are 2025-12-11
    When the government-bond fee is calculated
    Then the fee rate is 0.00005000
    And the fee is 92191.77
    And the payer is borrower

    Examples:
      | id        | catches                        |
      | 100-C-014 | di_rates_pct small with operation lending; cdi_share_pct with all its decimals with quantity large |

  @oc100.1.b.i @derived
  Scenario Outline: fees.government_bond, from 100-C-015
    Given the operation is repo
    And the trade date is <trade_date>
    And the end date is <end_date>
    And the price is <price>
    And the quantity is <quantity>
    And the rate is <rate_pct>%
    And the DI rates are <di_rates_pct>
    And a new price table applies from <new_table_from>
    And the new alpha is <new_alpha_pct>%
    And the new floor is <new_floor_bp> bp
    And the new cap is <new_cap_bp> bp
    When the government-bond fee is calculated
    Then the fee rate is <fee_rate>
    And the fee is <fee> within <fee_within>
    And the payer is buyer

    Examples:
      | id        | trade_date | end_date   | price        | quantity  | rate_pct   | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | fee_rate   | fee       | fee_within | di_rates_pct                   | catches                        |
      | 100-C-015 | 2025-08-14 | 2025-09-09 | 50           | 100000000 | 50.2537628 | none           | none          | none         | none       | 0.00005000 | 17856.73  | 0          | 2025-08-14 to 2025-09-09: 50   | di_rates_pct large with rate_pct large; rate_pct large with di_rates_pct large |
      | 100-C-016 | 2028-01-26 | 2028-01-28 | 26499.179688 | 165005    | 14.1825264 | 2028-01-30     | 100           | 0            | 2          | 0.00005000 | 1735.07   | 0.01       | 2028-01-28: 13.8825276, 2028-01-27: 13.8825276, 2028-01-26: 13.8825276 | clause b.i with new_table_from on a closed day; di_rates_pct with all its decimals with rate_pct large |
      | 100-C-017 | 2028-10-17 | 2028-11-10 | 3241.334084  | 124095    | 120        | 2030-11-12     | 10.7907981    | 1.00         | 7          | 0.00005000 | 1356.71   | 0.01       | 2025-10-16: 1.06, 2028-10-16 to 2028-10-20: 0.06, 2028-10-21: 1.06, 2028-10-22: 1.06, 2028-10-23 to 2028-10-27: 0.06, 2028-10-28: 1.06, 2028-10-29: 1.06, 2028-10-30 to 2028-11-01: 0.06, 2028-11-02: 1.06, 2028-11-03: 0.06, 2028-11-04: 1.06, 2028-11-05: 1.06, 2028-11-06 to 2028-11-10: 0.06, 2028-11-11: 1.06, 2028-11-12: 1.06, 2028-11-13: 0.06, 2031-11-13: 1.06 | just before a New York holiday on a Saturday; di_rates_pct small with rate_pct large |
      | 100-C-018 | 2028-12-04 | 2028-12-05 | 11083.89     | 2918049   | 0          | 2028-12-06     | 3.70          | 0.28         | 90.00      | 0.00050000 | 64157.31  | 0.01       | 2025-12-04: 1.81, 2028-12-04: 0.81, 2028-12-05: 0.29, 2031-12-05: 1.81 | di_rates_pct small with new_alpha_pct small; new_alpha_pct small with di_rates_pct small |
      | 100-C-019 | 2024-05-20 | 2024-06-05 | 5690.080950  | 6804059   | 0.0092852  | none           | none          | none         | none       | 0.00050000 | 844782.39 | 0          | 2024-05-17: 6.84, 2024-05-20: 6.98, 2024-05-21: 7.35, 2024-05-22: 6.75, 2024-05-23: 7.12, 2024-05-24: 6.52, 2024-05-27: 6.66, 2024-05-28: 7.03, 2024-05-29: 7.40, 2024-05-31: 7.17, 2024-06-03: 7.31, 2024-06-04: 6.71, 2024-06-05: 7.08 | rate_pct small with operation repo; rate_pct small with di_rates_pct given |

  @oc100.1.b.ii @derived
  Scenario Outline: fees.government_bond, from 100-C-020
    Given the operation is repo
    And the trade date is <trade_date>
    And the end date is <end_date>
    And the price is <price>
    And the quantity is <quantity>
    And the rate floats at <cdi_share_pct>% of the CDI
    And the DI rates are <di_rates_pct>
    And a new price table applies from <new_table_from>
    And the new alpha is <new_alpha_pct>%
    And the new floor is <new_floor_bp> bp
    And the new cap is <new_cap_bp> bp
    When the government-bond fee is calculated
    Then the fee rate is 0.00005000
    And the fee is <fee> within <fee_within>
    And the payer is buyer

    Examples:
      | id        | trade_date | end_date   | price       | quantity  | cdi_share_pct | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | fee       | fee_within | di_rates_pct                   | catches                        |
      | 100-C-020 | 2026-09-21 | 2026-10-27 | 6254.220921 | 8350      | 200           | none           | none          | none         | none       | 259.04    | 0          | 2026-09-18 to 2026-10-09: 0.0000030, 2026-10-13 to 2026-10-28: 0.0000030 | cdi_share_pct large with di_rates_pct small; di_rates_pct small with cdi_share_pct large |
      | 100-C-021 | 2023-02-23 | 2023-12-07 | 4882.179509 | 43248     | 0.0000076     | none           | none          | none         | none       | 8253.02   | 0          | 2023-02-23 to 2023-04-06: 0, 2023-04-10 to 2023-04-20: 0, 2023-04-24 to 2023-04-28: 0, 2023-05-02 to 2023-06-07: 0, 2023-06-09 to 2023-09-06: 0, 2023-09-08 to 2023-10-11: 0, 2023-10-13 to 2023-11-01: 0, 2023-11-03 to 2023-11-14: 0, 2023-11-16 to 2023-12-07: 0 | cdi_share_pct small with end_date large; end_date large with cdi_share_pct small |
      | 100-C-022 | 2027-01-20 | 2029-01-17 | 50          | 100000000 | 100           | none           | none          | none         | none       | 494059.68 | 0          | 2027-01-20 to 2027-02-05: 50, 2027-02-10 to 2027-03-25: 50, 2027-03-29 to 2027-04-20: 50, 2027-04-22 to 2027-05-26: 50, 2027-05-28 to 2027-09-06: 50, 2027-09-08 to 2027-10-11: 50, 2027-10-13 to 2027-11-01: 50, 2027-11-03 to 2027-11-12: 50, 2027-11-16 to 2028-02-25: 50, 2028-03-01 to 2028-04-13: 50, 2028-04-17 to 2028-04-20: 50, 2028-04-24 to 2028-04-28: 50, 2028-05-02 to 2028-06-14: 50, 2028-06-16 to 2028-09-06: 50, 2028-09-08 to 2028-10-11: 50, 2028-10-13 to 2028-11-01: 50, 2028-11-03 to 2028-11-14: 50, 2028-11-16 to 2028-11-17: 50, 2028-11-21 to 2028-12-22: 50, 2028-12-26 to 2028-12-29: 50, 2029-01-02 to 2029-01-17: 50 | di_rates_pct of over a year; beside or across 29 February |
      | 100-C-023 | 2025-04-28 | 2025-04-30 | 6037.52     | 146464    | 99.9994000    | 2025-05-02     | 29.60         | 0            | 3.49       | 350.90    | 0.01       | 2025-05-05: 46.5567284, 2025-05-02: 46.4567284, 2025-04-30: 47.0367284, 2025-04-29: 46.3567284, 2025-04-28: 46.6467284, 2025-04-25: 46.5467284, 2025-04-24: 46.8367284 | di_rates_pct large with di_rates_pct with all its decimals; di_rates_pct with all its decimals with di_rates_pct large |

  @oc100.2 @derived
  Scenario Outline: fees.government_bond, from 100-C-024
    Given the operation is <operation>
    And the trade date is <trade_date>
    And the end date is <end_date>
    And the price is <price>
    And the quantity is <quantity>
    And the rate floats at <cdi_share_pct>% of the CDI
    And the DI rates are <di_rates_pct>
    And the extraordinary holidays are <extraordinary_holidays>
    And a new price table applies from <new_table_from>
    And the new alpha is <new_alpha_pct>%
    And the new floor is <new_floor_bp> bp
    And the new cap is <new_cap_bp> bp
    And the rate is <rate_pct>%
    When the government-bond fee is calculated
    Then the fee rate is <fee_rate>
    And the fee is <fee> within <fee_within>
    And the payer is <payer>

    Examples:
      | id        | operation | trade_date | end_date   | price        | quantity  | cdi_share_pct | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | rate_pct   | fee_rate   | fee        | fee_within | payer    | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 100-C-024 | repo      | 2023-10-13 | 2023-11-06 | 8022.762485  | 130300    | 0             | 2023-10-12     | 100.00        | 2            | 200        | none       | 0.02000000 | 986226.46  | 0.01       | buyer    | 2023-10-10 to 2023-10-11: 50, 2023-10-13 to 2023-11-01: 50, 2023-11-03 to 2023-11-08: 50 | 2023-10-31, 2023-11-01, 2023-11-03 | cdi_share_pct at its least; clause b.ii with several holidays |
      | 100-C-025 | lending   | 2023-10-09 | 2023-10-25 | 9697.710776  | 2934194   | none          | none           | none          | none         | none       | 0.0000616  | 0.00005000 | 62102.61   | 0          | borrower | none                           | none                           | fee just above a boundary of fee to 2 decimals; fee a hair above a boundary of fee to 2 decimals |
      | 100-C-026 | lending   | 2024-06-17 | 2024-07-03 | 372.10       | 92546740  | 0.09          | none           | none          | none         | none       | none       | 0.00007304 | 99808.10   | 0          | borrower | 2024-06-14 to 2024-07-04: 50   | 2024-06-26, 2024-06-27         | cdi_share_pct small with di_rates_pct large; di_rates_pct large with cdi_share_pct small |
      | 100-C-027 | lending   | 2025-05-14 | 2026-02-13 | 30000        | 1         | none          | none           | none          | none         | none       | 0          | 0.00005000 | 1.15       | 0          | borrower | none                           | none                           | quantity at its least, with an answer |
      | 100-C-028 | lending   | 2024-12-26 | 2025-01-14 | 7653.27      | 3377312   | none          | none           | none          | none         | none       | 65.67      | 0.00050000 | 615269.72  | 0          | borrower | none                           | none                           | fee just below a boundary of fee to 2 decimals; fee a hair below a boundary of fee to 2 decimals |
      | 100-C-029 | lending   | 2024-12-23 | 2024-12-26 | 30000        | 1085039   | none          | none           | none          | none         | none       | 120        | 0.00050000 | 129139.28  | 0          | borrower | none                           | 2024-12-19, 2024-12-20         | a holiday just before trade_date; dates close together, and a holiday before trade_date |
      | 100-C-030 | repo      | 2025-11-12 | 2025-12-08 | 12676.01     | 49055     | none          | none           | none          | none         | none       | 0.10       | 0.00050000 | 18502.25   | 0          | buyer    | 2022-11-10: 41.48, 2025-11-10: 40.48, 2025-11-11: 40.44, 2025-11-12: 40.40, 2025-11-13: 40.36, 2025-11-14: 40.32, 2025-11-15: 41.48, 2025-11-16: 41.48, 2025-11-17: 40.20, 2025-11-18: 40.16, 2025-11-19: 40.12, 2025-11-20: 41.48, 2025-11-21: 40.04, 2025-11-22: 41.48, 2025-11-23: 41.48, 2025-11-24: 40.89, 2025-11-25: 40.85, 2025-11-26: 40.81, 2025-11-27: 40.77, 2025-11-28: 40.73, 2025-11-29: 41.48, 2025-11-30: 41.48, 2025-12-01: 40.61, 2025-12-02: 40.57, 2025-12-03: 40.53, 2025-12-04: 40.49, 2025-12-05: 40.45, 2025-12-06: 41.48, 2025-12-07: 41.48, 2025-12-08: 40.33, 2025-12-09: 40.29, 2025-12-10: 40.25, 2028-12-10: 41.48 | 2001-02-14, 2025-11-13, 2025-11-14 | clause b.i with several holidays; a holiday that tells with clause b.i |
      | 100-C-031 | lending   | 2028-07-13 | 2028-08-15 | 483.10       | 100000000 | 1.98          | none           | none          | none         | none       | none       | 0.00050000 | 1724956.74 | 0          | borrower | 2028-08-15: 14.80, 2028-08-11: 15.13, 2028-08-09: 14.81, 2028-08-07: 14.49, 2028-08-03: 14.82, 2028-08-01: 14.50, 2028-07-28: 14.83, 2028-07-26: 14.51, 2028-07-24: 15.16, 2028-07-20: 14.52, 2028-07-18: 15.17, 2028-07-14: 14.53, 2028-08-14: 14.64, 2028-08-10: 14.97, 2028-08-08: 14.65, 2028-08-04: 14.98, 2028-08-02: 14.66, 2028-07-31: 14.34, 2028-07-27: 14.67, 2028-07-25: 14.35, 2028-07-21: 14.68, 2028-07-19: 14.36, 2028-07-17: 15.01, 2028-07-13: 14.37 | 2028-07-21, 2028-07-20, 2028-07-19, 2028-07-18, 2028-07-17 | extraordinary_holidays out of order; clause a.ii with several holidays |
      | 100-C-032 | lending   | 2027-07-06 | 2027-08-03 | 50           | 1         | none          | none           | none          | none         | none       | 0.0422475  | 0.00008450 | 0.00       | 0          | borrower | none                           | none                           | fee_rate exactly on a boundary of yearly cost to 8 decimals |
      | 100-C-033 | lending   | 2025-10-13 | 2025-11-21 | 8048.87      | 160106    | none          | none           | none          | none         | none       | 0.21       | 0.00042000 | 60126.82   | 0          | borrower | none                           | none                           | beside 20 November after 2024  |
      | 100-C-034 | lending   | 2023-07-31 | 2023-08-04 | 2303.49      | 13391728  | none          | none           | none          | none         | none       | 0          | 0.00005000 | 18361.28   | 0          | borrower | none                           | 2023-08-03                     | dates close together, and a holiday before end_date |
      | 100-C-035 | repo      | 2025-09-12 | 2025-10-10 | 76.010400    | 112931    | 96.3278290    | 2025-09-15     | 20.00         | 0            | 200        | none       | 0.00022976 | 148.69     | 0.01       | buyer    | 2025-09-11 to 2025-10-13: 3.1688467 | 2025-09-15                     | a holiday that changes fee_rate with operation repo |
      | 100-C-036 | repo      | 2025-11-12 | 2025-12-19 | 21128.889762 | 155347    | none          | 2025-11-17     | 21.99         | 0            | 24.29      | 16.0101608 | 0.00000000 | 0.00       | 0.01       | buyer    | 2025-11-12 to 2025-11-19: 15.8101608, 2025-11-21 to 2025-12-19: 15.8101608 | 2025-11-13, 2025-11-14         | nothing to settle with a holiday that tells |

  @oc100.2 @derived
  Scenario Outline: fees.government_bond, from 100-C-037
    Given the operation is <operation>
    And the trade date is <trade_date>
    And the end date is <end_date>
    And the price is <price>
    And the quantity is <quantity>
    And the rate floats at <cdi_share_pct>% of the CDI
    And the DI rates are <di_rates_pct>
    And the extraordinary holidays are <extraordinary_holidays>
    And a new price table applies from <new_table_from>
    And the new alpha is <new_alpha_pct>%
    And the new floor is <new_floor_bp> bp
    And the new cap is <new_cap_bp> bp
    And the rate is <rate_pct>%
    When the government-bond fee is calculated
    Then the fee is <fee> within 0.01
    And the payer is <payer>

    Examples:
      | id        | operation | trade_date | end_date   | price    | quantity  | cdi_share_pct | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | rate_pct | fee         | payer    | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 100-C-037 | repo      | 2025-07-14 | 2025-07-25 | 50       | 100000000 | 200           | 2025-07-22     | 100           | 0.61         | 200        | none     | 7817.24     | buyer    | 2022-07-10: 1, 2025-07-10 to 2025-07-11: 0, 2025-07-12: 1, 2025-07-13: 1, 2025-07-14 to 2025-07-18: 0, 2025-07-19: 1, 2025-07-20: 1, 2025-07-21 to 2025-07-25: 0, 2025-07-26: 1, 2025-07-27: 1, 2025-07-28 to 2025-07-29: 0, 2028-07-28: 1 | 2025-07-18, 2025-07-21, 2025-07-21 | a holiday just before new_table_from; extraordinary_holidays with a repeat |

    @reading.transition-daily-fee.compound
    Examples:
      | id        | operation | trade_date | end_date   | price    | quantity  | cdi_share_pct | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | rate_pct | fee         | payer    | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 100-C-038 | lending   | 2023-08-23 | 2025-06-18 | 13418.31 | 2481528   | none          | 2025-05-13     | 28.83         | 0.23         | 122        | 5.76     | 71439401.87 | borrower | none                           | 2025-01-03, 2025-01-06         | fee beyond 32 bits of cents; end_date large with fee beyond 32 bits of cents |

    @reading.transition-daily-fee.sum
    Examples:
      | id        | operation | trade_date | end_date   | price    | quantity  | cdi_share_pct | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | rate_pct | fee         | payer    | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 100-C-039 | lending   | 2023-08-23 | 2025-06-18 | 13418.31 | 2481528   | none          | 2025-05-13     | 28.83         | 0.23         | 122        | 5.76     | 71400463.05 | borrower | none                           | 2025-01-03, 2025-01-06         | fee beyond 32 bits of cents; end_date large with fee beyond 32 bits of cents |

  @oc100.3.change @derived
  Scenario Outline: fees.government_bond, from 100-C-040
    Given the operation is <operation>
    And the trade date is <trade_date>
    And the end date is <end_date>
    And the price is <price>
    And the quantity is <quantity>
    And the rate is <rate_pct>%
    And the DI rates are <di_rates_pct>
    And a new price table applies from <new_table_from>
    And the new alpha is <new_alpha_pct>%
    And the new floor is <new_floor_bp> bp
    And the new cap is <new_cap_bp> bp
    And the rate floats at <cdi_share_pct>% of the CDI
    And the extraordinary holidays are <extraordinary_holidays>
    When the government-bond fee is calculated
    Then the fee rate is <fee_rate>
    And the fee is <fee> within 0.01
    And the payer is <payer>

    Examples:
      | id        | operation | trade_date | end_date   | price   | quantity  | rate_pct  | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | cdi_share_pct | extraordinary_holidays | fee_rate   | fee      | payer    | di_rates_pct                   | catches                        |
      | 100-C-040 | repo      | 2027-03-29 | 2027-04-02 | 60.00   | 6000000   | 0.2382544 | 2027-03-30     | 10.2548515    | 0.26         | 129.46     | none          | none                   | 0.00002600 | 148.57   | buyer    | 2030-04-02: 1.0956461, 2027-03-31: 0.0956461, 2024-03-28: 1.0956461, 2027-04-02: 0.0956461, 2027-03-30: 0.0956461, 2027-04-01: 0.0956461, 2027-03-29: 0.0956461 | di_rates_pct small with rate_pct with all its decimals; rate_pct with all its decimals with di_rates_pct small |
      | 100-C-041 | lending   | 2027-10-13 | 2028-01-25 | 319.11  | 100000000 | 0.0000055 | 2027-10-14     | 0.0000001     | 0.07         | 8.89       | none          | none                   | 0.00000700 | 63821.84 | borrower | none                           | end_date large with rate_pct small; rate_pct small with end_date large |
      | 100-C-042 | lending   | 2026-01-19 | 2026-01-20 | 30000   | 302       | none      | 2026-01-18     | 87.6571706    | 0            | 200        | 100           | 2026-01-15             | 0.02000000 | 711.98   | borrower | 2026-01-22: 50, 2026-01-21: 50, 2026-01-20: 50, 2026-01-19: 50, 2026-01-16: 50, 2026-01-15: 50 | trade_date after new_table_from with operation lending; new_alpha_pct large with new_alpha_pct with all its decimals |
      | 100-C-043 | repo      | 2024-02-15 | 2024-02-16 | 30000   | 68636     | 120       | 2024-02-16     | 100           | 2            | 3.29       | none          | 2024-02-19, 2024-02-20 | 0.00020000 | 1634.03  | buyer    | 2021-02-09: 1, 2024-02-09: 0, 2024-02-10: 1, 2024-02-11: 1, 2024-02-12 to 2024-02-13: 1, 2024-02-14 to 2024-02-16: 0, 2024-02-17: 1, 2024-02-18: 1, 2024-02-19 to 2024-02-20: 0, 2027-02-20: 1 | a holiday just after end_date; a holiday just after new_table_from |
      | 100-C-044 | repo      | 2025-11-13 | 2025-11-14 | 9578.40 | 40293     | none      | 2025-11-13     | 0             | 2            | 4.35       | 200           | none                   | 0.00020000 | 306.27   | buyer    | 2025-11-13 to 2025-11-14: 50   | trade_date on new_table_from with operation repo |
      | 100-C-045 | lending   | 2024-01-02 | 2024-01-03 | 30000   | 858102    | 0         | 2024-01-05     | 11.2549923    | 0            | 200        | none          | none                   | 0.00005000 | 5107.62  | borrower | 2024-01-03: 50, 2024-01-02: 50 | clause a.i with di_rates_pct given |

  @oc100.3.change @derived
  Scenario Outline: fees.government_bond, from 100-C-046
    Given the operation is <operation>
    And the trade date is <trade_date>
    And the end date is <end_date>
    And the price is <price>
    And the quantity is <quantity>
    And the rate floats at <cdi_share_pct>% of the CDI
    And the DI rates are <di_rates_pct>
    And a new price table applies from <new_table_from>
    And the new alpha is <new_alpha_pct>%
    And the new floor is <new_floor_bp> bp
    And the new cap is <new_cap_bp> bp
    And the rate is <rate_pct>%
    When the government-bond fee is calculated
    Then the fee is <fee> within 0.01
    And the payer is <payer>

    Examples:
      | id        | operation | trade_date | end_date   | price        | quantity | cdi_share_pct | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | rate_pct | fee         | payer    | di_rates_pct                   | catches                        |
      | 100-C-046 | lending   | 2022-10-17 | 2022-10-26 | 11065.89     | 174195   | 0.0000008     | 2022-10-19     | 0.8308141     | 0.98         | 117        | none     | 4880.02     | borrower | 2022-10-13: 10.0804296, 2022-10-14 to 2022-10-18: 9.8904296, 2022-10-19 to 2022-10-21: 9.9104296, 2022-10-24 to 2022-10-26: 9.9304296, 2022-10-27 to 2022-10-28: 9.3604296 | cdi_share_pct small with new_alpha_pct small; new_alpha_pct small with cdi_share_pct small |
      | 100-C-047 | repo      | 2026-09-08 | 2026-09-11 | 5122.69      | 90698    | 95.6793312    | 2026-09-11     | 0.5000000     | 0.79         | 7.03       | none     | 1988.91     | buyer    | 2026-09-15: 40.8800000, 2026-09-14: 40.6700000, 2026-09-11: 40.0400000, 2026-09-10: 40.8000000, 2026-09-09: 40.5900000, 2026-09-08: 40.3800000, 2026-09-04: 40.5100000, 2026-09-03: 40.3000000 | di_rates_pct large with new_alpha_pct small; new_alpha_pct small with di_rates_pct large |

    @reading.transition-daily-fee.compound
    Examples:
      | id        | operation | trade_date | end_date   | price        | quantity | cdi_share_pct | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | rate_pct | fee         | payer    | di_rates_pct                   | catches                        |
      | 100-C-048 | repo      | 2025-04-28 | 2025-05-21 | 10000.000000 | 19255    | 0.0000093     | 2025-05-21     | 100.00        | 0.64         | 5.02       | none     | 6112.78     | buyer    | 2025-05-21: 0.27, 2025-05-16: 0.95, 2025-05-13: 0.97, 2025-05-08: 0.68, 2025-05-05: 0.70, 2025-04-29: 0.74, 2025-05-20: 0.60, 2025-05-15: 0.31, 2025-05-12: 0.33, 2025-05-07: 0.04, 2025-05-02: 0.72, 2025-04-28: 0.10, 2025-05-19: 0.93, 2025-05-14: 0.64, 2025-05-09: 0.35, 2025-05-06: 0.37, 2025-04-30: 0.41 | di_rates_pct small with new_alpha_pct large; new_alpha_pct large with di_rates_pct small |
      | 100-C-049 | lending   | 2022-11-07 | 2024-11-04 | 30000        | 834372   | none          | 2024-03-01     | 100           | 2            | 2          | 120      | 19747925.10 | borrower | none                           | end_date large with new_alpha_pct large; new_alpha_pct large with end_date large |
      | 100-C-050 | lending   | 2026-11-25 | 2027-07-02 | 20605.545699 | 9663     | none          | 2027-01-25     | 0.0004000     | 2            | 8.61       | 0.30     | 33180.93    | borrower | none                           | just before a New York holiday on a Sunday |

    @reading.transition-daily-fee.sum
    Examples:
      | id        | operation | trade_date | end_date   | price        | quantity | cdi_share_pct | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | rate_pct | fee         | payer    | di_rates_pct                   | catches                        |
      | 100-C-051 | repo      | 2025-04-28 | 2025-05-21 | 10000.000000 | 19255    | 0.0000093     | 2025-05-21     | 100.00        | 0.64         | 5.02       | none     | 6112.70     | buyer    | 2025-05-21: 0.27, 2025-05-16: 0.95, 2025-05-13: 0.97, 2025-05-08: 0.68, 2025-05-05: 0.70, 2025-04-29: 0.74, 2025-05-20: 0.60, 2025-05-15: 0.31, 2025-05-12: 0.33, 2025-05-07: 0.04, 2025-05-02: 0.72, 2025-04-28: 0.10, 2025-05-19: 0.93, 2025-05-14: 0.64, 2025-05-09: 0.35, 2025-05-06: 0.37, 2025-04-30: 0.41 | di_rates_pct small with new_alpha_pct large; new_alpha_pct large with di_rates_pct small |
      | 100-C-052 | lending   | 2022-11-07 | 2024-11-04 | 30000        | 834372   | none          | 2024-03-01     | 100           | 2            | 2          | 120      | 19742404.73 | borrower | none                           | end_date large with new_alpha_pct large; new_alpha_pct large with end_date large |
      | 100-C-053 | lending   | 2026-11-25 | 2027-07-02 | 20605.545699 | 9663     | none          | 2027-01-25     | 0.0004000     | 2            | 8.61       | 0.30     | 33179.57    | borrower | none                           | just before a New York holiday on a Sunday |
