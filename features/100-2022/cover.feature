Feature: 100/2022: cover
  Rows chosen by `make cover` to reach the ends of each domain, twins, pairs of conditions, close
  roundings, relations and untidy lists. Their values are derived by the JavaScript implementation.

  @oc100.2 @derived
  Scenario Outline: fees.government_bond, from 100-C-001
    Given the operation is <operation>
    And the trade date is <trade_date>
    And the end date is 2024-03-27
    And the price is <price>
    And the quantity is 100000000
    And the rate floats at 100% of the CDI
    And the DI rates are 2024-02-07 to 2024-02-09: 50, 2024-02-14 to 2024-03-27: 50
    And the extraordinary holidays are 2024-02-09, 2024-02-14, 2024-02-15, 2024-02-16
    When the government-bond fee is calculated
    Then the fee rate is <fee_rate>
    And the fee is <fee>
    And the payer is <payer>

    Examples:
      | id        | operation | trade_date | price | fee_rate   | fee       | payer    | catches                |
      | 100-C-001 | repo      | 2024-02-07 | 50    | 0.00005000 | 28769.20  | buyer    | the first of two twins |
      | 100-C-002 | lending   | 2024-02-07 | 50    | 0.00050000 | 287634.79 | borrower | operation ignored      |
      | 100-C-003 | lending   | 2024-02-08 | 50    | 0.00050000 | 277716.07 | borrower | trade_date ignored     |
      | 100-C-004 | lending   | 2024-02-08 | 51    | 0.00050000 | 283270.39 | borrower | price ignored          |

  @oc100.1.a.ii @derived
  Scenario Outline: fees.government_bond, from 100-C-005
    Given the operation is lending
    And the trade date is 2024-02-08
    And the end date is 2024-03-27
    And the price is 51
    And the quantity is 100000000
    And the rate floats at 100% of the CDI
    And the DI rates are 2024-02-07 to 2024-02-09: 50, 2024-02-14 to 2024-03-27: 50
    When the government-bond fee is calculated
    Then the fee rate is 0.00050000
    And the fee is 323738.87
    And the payer is borrower

    Examples:
      | id        | catches                        |
      | 100-C-005 | extraordinary_holidays ignored |

  @oc100.3.change @derived
  Scenario Outline: fees.government_bond, from 100-C-006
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
      | id        | catches                        |
      | 100-C-006 | end_date before new_table_from with operation lending |

  @oc100.3.change @derived
  Scenario Outline: fees.government_bond, from 100-C-007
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
      | 100-C-007 | 286412.93 | new_table_from ignored; end_date on new_table_from with operation lending |

    @reading.transition-daily-fee.compound
    Examples:
      | id        | fee       | catches                        |
      | 100-C-008 | 286414.11 | new_table_from ignored; end_date on new_table_from with operation lending |

  @oc100.3.change @derived
  Scenario Outline: fees.government_bond, from 100-C-009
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
      | id        | trade_date | end_date   | price  | quantity | rate_pct | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | fee_rate   | fee       | catches                |
      | 100-C-009 | 2025-12-26 | 2025-12-29 | 875.17 | 45602423 | 102.80   | 2025-12-28     | 0             | 0.49         | 3          | 0.00004900 | 7760.06   | the first of two twins |
      | 100-C-010 | 2025-12-26 | 2025-12-29 | 875.17 | 45602423 | 102.80   | 2025-12-28     | 0             | 2            | 3          | 0.00020000 | 31671.35  | new_floor_bp ignored   |
      | 100-C-011 | 2028-05-02 | 2028-05-03 | 30000  | 1102805  | 120      | 2028-05-02     | 100           | 2            | 2          | 0.00020000 | 26254.65  | the first of two twins |
      | 100-C-012 | 2028-05-02 | 2028-05-03 | 30000  | 1102805  | 120      | 2028-05-02     | 100           | 2            | 18.21      | 0.00182100 | 238855.82 | new_cap_bp ignored     |

  @oc100.1.a.ii @derived
  Scenario Outline: fees.government_bond, from 100-C-013
    Given the operation is lending
    And the trade date is <trade_date>
    And the end date is <end_date>
    And the price is <price>
    And the quantity is <quantity>
    And the rate floats at <cdi_share_pct>% of the CDI
    And the DI rates are <di_rates_pct>
    And the extraordinary holidays are <extraordinary_holidays>
    When the government-bond fee is calculated
    Then the fee rate is <fee_rate>
    And the fee is <fee>
    And the payer is borrower

    Examples:
      | id        | trade_date | end_date   | price       | quantity | cdi_share_pct | extraordinary_holidays | fee_rate   | fee      | di_rates_pct                   | catches                        |
      | 100-C-013 | 2025-12-15 | 2026-01-02 | 1131.43000  | 34223474 | 0.0007116     | none                   | 0.00005000 | 92191.77 | 2025-12-15: 0.2066426, 2025-12-16: 0.5866426, 2025-12-17: 0.9666426, 2025-12-18: 0.3766426, 2025-12-19: 0.7566426, 2025-12-22: 0.9266426, 2025-12-23: 0.3366426, 2025-12-24: 0.7166426, 2025-12-26: 0.5066426, 2025-12-29: 0.6766426, 2025-12-30: 0.0866426, 2025-12-31: 0.4666426, 2026-01-02: 0.2566426 | across a year's end; cdi_share_pct small with di_rates_pct with all its decimals |
      | 100-C-014 | 2023-02-23 | 2023-12-07 | 4882.179509 | 43248    | 0.00000760000 | none                   | 0.00005000 | 8253.02  | 2023-02-23 to 2023-04-06: 0, 2023-04-10 to 2023-04-20: 0, 2023-04-24 to 2023-04-28: 0, 2023-05-02 to 2023-06-07: 0, 2023-06-09 to 2023-09-06: 0, 2023-09-08 to 2023-10-11: 0, 2023-10-13 to 2023-11-01: 0, 2023-11-03 to 2023-11-14: 0, 2023-11-16 to 2023-12-07: 0 | cdi_share_pct small with end_date large; end_date large with cdi_share_pct small |
      | 100-C-015 | 2025-02-10 | 2025-02-11 | 50          | 43469882 | 200           | 2025-02-12, 2025-02-13 | 0.00050000 | 4311.41  | 2025-02-10: 10.9106558, 2025-02-11: 10.7206558 | cdi_share_pct at its most; a holiday just after end_date |
      | 100-C-016 | 2028-02-21 | 2028-03-03 | 17690.23    | 185781   | 1.38          | none                   | 0.00050000 | 45634.86 | 2028-02-21 to 2028-02-25: 34.7176326, 2028-03-01 to 2028-03-03: 34.7176326 | di_rates_pct large with di_rates_pct with all its decimals; di_rates_pct with all its decimals with di_rates_pct large |

  @oc100.1.b.i @derived
  Scenario Outline: fees.government_bond, from 100-C-017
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
      | id        | trade_date | end_date   | price        | quantity  | rate_pct    | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | fee_rate   | fee       | fee_within | di_rates_pct                   | catches                        |
      | 100-C-017 | 2028-10-17 | 2028-11-10 | 3241.334084  | 124095    | 120         | 2028-11-12     | 10.7907981    | 1.00         | 7          | 0.00005000 | 1356.71   | 0.01       | 2031-11-13: 1.06, 2028-11-12: 1.06, 2028-11-10: 0.06, 2028-11-08: 0.06, 2028-11-06: 0.06, 2028-11-04: 1.06, 2028-11-02: 1.06, 2028-10-31: 0.06, 2028-10-29: 1.06, 2028-10-27: 0.06, 2028-10-25: 0.06, 2028-10-23: 0.06, 2028-10-21: 1.06, 2028-10-19: 0.06, 2028-10-17: 0.06, 2025-10-16: 1.06, 2028-11-13: 0.06, 2028-11-11: 1.06, 2028-11-09: 0.06, 2028-11-07: 0.06, 2028-11-05: 1.06, 2028-11-03: 0.06, 2028-11-01: 0.06, 2028-10-30: 0.06, 2028-10-28: 1.06, 2028-10-26: 0.06, 2028-10-24: 0.06, 2028-10-22: 1.06, 2028-10-20: 0.06, 2028-10-18: 0.06, 2028-10-16: 0.06 | trade_date late in its period; di_rates_pct small with rate_pct large |
      | 100-C-018 | 2028-01-26 | 2028-01-28 | 26499.179688 | 165005    | 14.1825264  | 2028-01-30     | 100           | 0            | 2          | 0.00005000 | 1735.07   | 0.01       | 2028-01-28: 13.8825276, 2028-01-27: 13.8825276, 2028-01-26: 13.8825276 | di_rates_pct with all its decimals with rate_pct large; rate_pct large with di_rates_pct with all its decimals |
      | 100-C-019 | 2028-01-17 | 2028-02-25 | 50           | 133299    | 0           | 2028-02-26     | 0.0000007     | 1.00         | 5.00       | 0.00050000 | 383.41    | 0.01       | 2028-03-01: 0.7999474, 2028-02-24: 0.7999474, 2028-02-22: 0.7999474, 2028-02-18: 0.7999474, 2028-02-16: 0.7999474, 2028-02-14: 0.7999474, 2028-02-10: 0.7999474, 2028-02-08: 0.7999474, 2028-02-04: 0.7999474, 2028-02-02: 0.7999474, 2028-01-31: 0.7999474, 2028-01-27: 0.7999474, 2028-01-25: 0.7999474, 2028-01-21: 0.7999474, 2028-01-19: 0.7999474, 2028-01-17: 0.7999474, 2028-02-25: 0.7999474, 2028-02-23: 0.7999474, 2028-02-21: 0.7999474, 2028-02-17: 0.7999474, 2028-02-15: 0.7999474, 2028-02-11: 0.7999474, 2028-02-09: 0.7999474, 2028-02-07: 0.7999474, 2028-02-03: 0.7999474, 2028-02-01: 0.7999474, 2028-01-28: 0.7999474, 2028-01-26: 0.7999474, 2028-01-24: 0.7999474, 2028-01-20: 0.7999474, 2028-01-18: 0.7999474, 2028-01-14: 0.7999474 | di_rates_pct small with new_alpha_pct small; new_alpha_pct small with di_rates_pct small |
      | 100-C-020 | 2023-03-27 | 2023-04-20 | 17893.06     | 1984683   | 0.0630238   | none           | none          | none         | none       | 0.00015385 | 368544.98 | 0          | 2020-03-24: 1.14, 2023-03-24: 0.14, 2023-03-25: 1.14, 2023-03-26: 1.14, 2023-03-27 to 2023-03-31: 0.14, 2023-04-01: 1.14, 2023-04-02: 1.14, 2023-04-03 to 2023-04-06: 0.14, 2023-04-07: 1.14, 2023-04-08: 1.14, 2023-04-09: 1.14, 2023-04-10 to 2023-04-14: 0.14, 2023-04-15: 1.14, 2023-04-16: 1.14, 2023-04-17 to 2023-04-20: 0.14, 2023-04-21: 1.14, 2023-04-22: 1.14, 2023-04-23: 1.14, 2023-04-24: 0.14, 2026-04-24: 1.14 | the last decimals of rate_pct with operation repo; di_rates_pct small with rate_pct with all its decimals |
      | 100-C-021 | 2025-08-14 | 2025-09-09 | 50           | 100000000 | 50.2537628  | none           | none          | none         | none       | 0.00005000 | 17856.73  | 0          | 2025-08-14 to 2025-09-09: 50   | di_rates_pct large with rate_pct with all its decimals; rate_pct with all its decimals with di_rates_pct large |
      | 100-C-022 | 2024-05-20 | 2024-06-04 | 5690.080950  | 6804059   | 0.009285200 | none           | none          | none         | none       | 0.00050000 | 767983.23 | 0          | 2024-05-17: 6.84, 2024-05-20: 6.98, 2024-05-21: 7.35, 2024-05-22: 6.75, 2024-05-23: 7.12, 2024-05-24: 6.52, 2024-05-27: 6.66, 2024-05-28: 7.03, 2024-05-29: 7.40, 2024-05-31: 7.17, 2024-06-03: 7.31, 2024-06-04: 6.71, 2024-06-05: 7.08 | rate_pct small with operation repo; rate_pct small with di_rates_pct given |

  @oc100.1.b.ii @derived
  Scenario Outline: fees.government_bond, from 100-C-023
    Given the operation is repo
    And the trade date is <trade_date>
    And the end date is <end_date>
    And the price is <price>
    And the quantity is <quantity>
    And the rate floats at <cdi_share_pct>% of the CDI
    And the DI rates are <di_rates_pct>
    When the government-bond fee is calculated
    Then the fee rate is <fee_rate>
    And the fee is <fee>
    And the payer is buyer

    Examples:
      | id        | trade_date | end_date   | price       | quantity  | cdi_share_pct | fee_rate   | fee       | di_rates_pct                   | catches                        |
      | 100-C-023 | 2023-12-26 | 2025-12-23 | 50          | 100000000 | 100           | 0.00005000 | 499020.36 | 2023-12-21 to 2023-12-22: 50, 2023-12-26 to 2023-12-29: 50, 2024-01-02 to 2024-02-09: 50, 2024-02-14 to 2024-03-28: 50, 2024-04-01 to 2024-04-30: 50, 2024-05-02 to 2024-05-29: 50, 2024-05-31 to 2024-11-14: 50, 2024-11-18 to 2024-11-19: 50, 2024-11-21 to 2024-12-24: 50, 2024-12-26 to 2024-12-31: 50, 2025-01-02 to 2025-02-28: 50, 2025-03-05 to 2025-04-17: 50, 2025-04-22 to 2025-04-30: 50, 2025-05-02 to 2025-06-18: 50, 2025-06-20 to 2025-11-19: 50, 2025-11-21 to 2025-12-24: 50, 2025-12-26: 50 | di_rates_pct of over a year; end_date large with operation repo |
      | 100-C-024 | 2023-11-01 | 2023-11-03 | 3606.095396 | 6814220   | 0.39          | 0.00050000 | 48743.27  | 2023-10-30 to 2023-11-01: 50, 2023-11-03 to 2023-11-06: 50 | fee just below a boundary of fee to 2 decimals; fee a hair below a boundary of fee to 2 decimals |
      | 100-C-025 | 2023-04-05 | 2023-04-06 | 9623.68     | 118527    | 95.2584536    | 0.00050000 | 2262.66   | 2023-04-04 to 2023-04-06: 50, 2023-04-10: 50 | cdi_share_pct with all its decimals with di_rates_pct large; di_rates_pct large with cdi_share_pct with all its decimals |

  @oc100.2 @derived
  Scenario Outline: fees.government_bond, from 100-C-026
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
      | 100-C-026 | repo      | 2023-10-13 | 2023-11-06 | 8022.762485  | 130300    | 0             | 2023-10-12     | 100.00        | 2            | 200        | none       | 0.02000000 | 986226.46  | 0.01       | buyer    | 2023-10-10 to 2023-10-11: 50, 2023-10-13 to 2023-11-01: 50, 2023-11-03 to 2023-11-08: 50 | 2023-10-31, 2023-11-01, 2023-11-03 | clause change with several holidays; new_cap_bp given with several holidays |
      | 100-C-027 | lending   | 2025-04-23 | 2027-04-20 | 50           | 121372    | none          | none           | none          | none         | none       | 120        | 0.00050000 | 5973.72    | 0          | borrower | none                           | 2025-04-25, 2025-04-25, 2025-05-05, 2025-05-06 | extraordinary_holidays with a repeat |
      | 100-C-028 | lending   | 2023-10-09 | 2023-10-25 | 9697.710776  | 2934194   | none          | none           | none          | none         | none       | 0.0000616  | 0.00005000 | 62102.61   | 0          | borrower | none                           | none                           | fee just above a boundary of fee to 2 decimals; fee a hair above a boundary of fee to 2 decimals |
      | 100-C-029 | lending   | 2024-06-17 | 2024-07-03 | 372.10       | 92546740  | 0.09          | none           | none          | none         | none       | none       | 0.00007304 | 99808.10   | 0          | borrower | 2024-06-14 to 2024-07-04: 50   | 2024-06-26, 2024-06-27         | cdi_share_pct small with di_rates_pct large; di_rates_pct large with cdi_share_pct small |
      | 100-C-030 | lending   | 2027-07-06 | 2027-08-03 | 50           | 1         | none          | none           | none          | none         | none       | 0.0422475  | 0.00008450 | 0.00       | 0          | borrower | none                           | none                           | fee_rate exactly on a boundary of yearly cost to 8 decimals |
      | 100-C-031 | repo      | 2025-11-12 | 2025-12-19 | 21128.889762 | 155347    | none          | 2025-11-17     | 21.99         | 0            | 24.29      | 16.0101608 | 0.00000000 | 0.00       | 0.01       | buyer    | 2025-11-12 to 2025-11-19: 15.8101608, 2025-11-21 to 2025-12-19: 15.8101608 | 2025-11-13, 2025-11-14         | nothing to settle with operation repo; nothing to settle with operation repo and a holiday that tells |
      | 100-C-032 | lending   | 2024-12-23 | 2024-12-26 | 30000        | 1085039   | none          | none           | none          | none         | none       | 120        | 0.00050000 | 129139.28  | 0          | borrower | none                           | 2024-12-19, 2024-12-20         | a holiday just before trade_date; dates close together, and a holiday before trade_date |
      | 100-C-033 | lending   | 2025-05-12 | 2026-02-13 | 30000        | 1         | none          | none           | none          | none         | none       | 0          | 0.00005000 | 1.16       | 0          | borrower | none                           | none                           | quantity at its least, with an answer |
      | 100-C-034 | lending   | 2023-07-31 | 2023-08-04 | 2303.49000   | 13391728  | none          | none           | none          | none         | none       | 0          | 0.00005000 | 18361.28   | 0          | borrower | none                           | 2023-08-03                     | dates close together, and a holiday before end_date |
      | 100-C-035 | lending   | 2028-02-25 | 2030-02-22 | 50           | 100000000 | none          | none           | none          | none         | none       | 0.24000    | 0.00048000 | 4696315.76 | 0          | borrower | none                           | 2028-08-31, 2028-08-28         | extraordinary_holidays out of order |
      | 100-C-036 | lending   | 2025-12-09 | 2025-12-10 | 30000        | 102317    | none          | none           | none          | none         | none       | 120        | 0.00050000 | 6088.78    | 0          | borrower | 2025-12-05 to 2025-12-12: 0    | none                           | clause a.i with di_rates_pct given |
      | 100-C-037 | lending   | 2024-06-06 | 2024-06-27 | 12242.411833 | 85907     | none          | none           | none          | none         | none       | 12.75      | 0.00050000 | 27120.98   | 0          | borrower | none                           | 2001-02-14, 2024-06-10, 2024-06-11 | extraordinary_holidays with surplus far off |
      | 100-C-038 | repo      | 2026-06-26 | 2026-07-21 | 8913.47      | 5000      | 0             | 2026-06-28     | 18.0868828    | 2            | 67         | none       | 0.00020000 | 565.88     | 0.01       | buyer    | 2026-06-24 to 2026-07-23: 0    | 2026-06-29                     | a holiday just after new_table_from |
      | 100-C-039 | repo      | 2028-06-08 | 2028-07-12 | 12878.18     | 1494205   | none          | none           | none          | none         | none       | 26.22      | 0.00050000 | 725249.39  | 0          | buyer    | 2028-06-08 to 2028-06-14: 26.50, 2028-06-16 to 2028-07-12: 26.50 | 2028-06-12, 2028-06-13, 2028-06-20, 2028-06-21 | clause b.i with several holidays |
      | 100-C-040 | repo      | 2028-04-10 | 2028-04-13 | 271.22       | 100000000 | none          | none           | none          | none         | none       | 0          | 0.00050000 | 107600.30  | 0          | buyer    | 2025-04-06: 1.6698511, 2027-04-06 to 2027-04-07: 1.6698511, 2027-04-12 to 2027-04-13: 1.6698511, 2028-04-06: 0.6698511, 2028-04-07: 1.0298511, 2028-04-08: 1.6698511, 2028-04-09: 1.6698511, 2028-04-10: 0.1698511, 2028-04-11: 0.5298511, 2028-04-12: 0.8898511, 2028-04-13: 0.2798511, 2028-04-14: 1.6698511, 2028-04-15: 1.6698511, 2028-04-16: 1.6698511, 2028-04-17: 0.7498511, 2028-04-18: 0.1398511, 2031-04-18: 1.6698511 | 2028-04-11                     | dates close together, and a holiday after trade_date |

    @reading.cdi-days.literal
    Examples:
      | id        | operation | trade_date | end_date   | price        | quantity  | cdi_share_pct | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | rate_pct   | fee_rate   | fee        | fee_within | payer    | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 100-C-041 | repo      | 2026-06-26 | 2026-07-03 | 782.09       | 22873973  | 99.04         | none           | none          | none         | none       | none       | 0.00027335 | 77610.14   | 0          | buyer    | 2026-06-24: 15.66, 2026-06-25: 14.83, 2026-06-26: 14.97, 2026-06-29: 15.39, 2026-06-30: 15.53, 2026-07-01: 15.67, 2026-07-02: 14.84, 2026-07-03: 14.98, 2026-07-06: 15.40, 2026-07-07: 15.54 | 2026-06-29                     | a holiday that changes fee_rate with operation repo |
      | 100-C-042 | lending   | 2024-05-28 | 2024-06-05 | 50           | 25        | 0.4425281     | none           | none          | none         | none       | none       | 0.00007175 | 0.00       | 0          | borrower | 2024-05-27: 7.8294061, 2024-05-28: 8.2094061, 2024-05-29: 8.5894061, 2024-05-31: 8.3794061, 2024-06-03: 8.5494061, 2024-06-04: 7.9594061, 2024-06-05: 8.3394061, 2024-06-06: 7.7494061 | 2024-06-03, 2024-06-04         | nothing to settle with operation lending and a holiday that tells |

    @reading.cdi-days.overnight
    Examples:
      | id        | operation | trade_date | end_date   | price        | quantity  | cdi_share_pct | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | rate_pct   | fee_rate   | fee        | fee_within | payer    | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 100-C-043 | repo      | 2026-06-26 | 2026-07-03 | 782.09       | 22873973  | 99.04         | none           | none          | none         | none       | none       | 0.00027323 | 77576.07   | 0          | buyer    | 2026-06-24: 15.66, 2026-06-25: 14.83, 2026-06-26: 14.97, 2026-06-29: 15.39, 2026-06-30: 15.53, 2026-07-01: 15.67, 2026-07-02: 14.84, 2026-07-03: 14.98, 2026-07-06: 15.40, 2026-07-07: 15.54 | 2026-06-29                     | a holiday that changes fee_rate with operation repo |
      | 100-C-044 | lending   | 2024-05-28 | 2024-06-05 | 50           | 25        | 0.4425281     | none           | none          | none         | none       | none       | 0.00007141 | 0.00       | 0          | borrower | 2024-05-27: 7.8294061, 2024-05-28: 8.2094061, 2024-05-29: 8.5894061, 2024-05-31: 8.3794061, 2024-06-03: 8.5494061, 2024-06-04: 7.9594061, 2024-06-05: 8.3394061, 2024-06-06: 7.7494061 | 2024-06-03, 2024-06-04         | nothing to settle with operation lending and a holiday that tells |

  @oc100.2 @derived
  Scenario Outline: fees.government_bond, from 100-C-045
    Given the operation is <operation>
    And the trade date is <trade_date>
    And the end date is <end_date>
    And the price is <price>
    And the quantity is <quantity>
    And the rate is <rate_pct>%
    And the DI rates are <di_rates_pct>
    And the extraordinary holidays are <extraordinary_holidays>
    And a new price table applies from <new_table_from>
    And the new alpha is <new_alpha_pct>%
    And the new floor is <new_floor_bp> bp
    And the new cap is <new_cap_bp> bp
    When the government-bond fee is calculated
    Then the fee is <fee> within 0.01
    And the payer is <payer>

    Examples:
      | id        | operation | trade_date | end_date   | price    | quantity | rate_pct | extraordinary_holidays | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | fee         | payer    | di_rates_pct                   | catches                        |
      | 100-C-045 | repo      | 2024-03-18 | 2024-03-26 | 50       | 10316800 | 0        | 2024-03-21, 2024-03-22 | 2024-03-23     | 30.3053404    | 2            | 8.49       | 5520.78     | buyer    | 2024-03-14: 0.9400036, 2024-03-15: 0.4900036, 2024-03-18: 0.1100036, 2024-03-19: 0.6300036, 2024-03-20: 0.1800036, 2024-03-21: 0.7000036, 2024-03-22: 0.2500036, 2024-03-25: 0.8400036, 2024-03-26: 0.3900036, 2024-03-27: 0.9100036, 2024-03-28: 0.4600036 | a holiday just before new_table_from |

    @reading.transition-daily-fee.compound
    Examples:
      | id        | operation | trade_date | end_date   | price    | quantity | rate_pct | extraordinary_holidays | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | fee         | payer    | di_rates_pct                   | catches                        |
      | 100-C-046 | lending   | 2023-08-23 | 2025-06-18 | 13418.31 | 2481528  | 5.76     | 2025-01-03, 2025-01-06 | 2025-05-13     | 28.83         | 0.23         | 122        | 71439401.87 | borrower | none                           | fee beyond 32 bits of cents; end_date large with fee beyond 32 bits of cents |

    @reading.transition-daily-fee.sum
    Examples:
      | id        | operation | trade_date | end_date   | price    | quantity | rate_pct | extraordinary_holidays | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | fee         | payer    | di_rates_pct                   | catches                        |
      | 100-C-047 | lending   | 2023-08-23 | 2025-06-18 | 13418.31 | 2481528  | 5.76     | 2025-01-03, 2025-01-06 | 2025-05-13     | 28.83         | 0.23         | 122        | 71400463.05 | borrower | none                           | fee beyond 32 bits of cents; end_date large with fee beyond 32 bits of cents |

  @oc100.3.change @derived
  Scenario Outline: fees.government_bond, from 100-C-048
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
    Then the fee rate is <fee_rate>
    And the fee is <fee> within 0.01
    And the payer is <payer>

    Examples:
      | id        | operation | trade_date | end_date   | price       | quantity  | cdi_share_pct | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | rate_pct  | fee_rate   | fee        | payer    | di_rates_pct                   | catches                        |
      | 100-C-048 | repo      | 2023-03-02 | 2023-03-03 | 6029.882406 | 5971568   | 14.7150286    | 2023-03-01     | 0.1776287     | 1.00         | 47         | none      | 0.00010000 | 14288.12   | buyer    | 2023-03-02 to 2023-03-03: 0    | cdi_share_pct large with price with all its decimals; price with all its decimals with cdi_share_pct large |
      | 100-C-049 | lending   | 2027-10-13 | 2028-01-25 | 319.11      | 100000000 | none          | 2027-10-14     | 0.0000001     | 0.07         | 8.89       | 0.0000055 | 0.00000700 | 63821.84   | borrower | none                           | end_date large with rate_pct small; rate_pct small with end_date large |
      | 100-C-050 | lending   | 2023-07-14 | 2023-07-18 | 1560.20     | 45420     | 98.7244832    | 2023-07-14     | 72.1134326    | 0.69         | 3.33       | none      | 0.00033300 | 187.25     | borrower | 2023-07-13: 0.1650000, 2023-07-14: 0.3650000, 2023-07-17: 0.9650000, 2023-07-18: 0.1950000, 2023-07-19: 0.3950000 | cdi_share_pct large with di_rates_pct small; di_rates_pct small with cdi_share_pct large |
      | 100-C-051 | repo      | 2028-04-20 | 2028-04-24 | 50          | 36592263  | none          | 2028-04-20     | 0.0000010     | 2            | 4.14       | 120       | 0.00020000 | 1451.93    | buyer    | 2028-04-26: 50, 2028-04-24: 50, 2028-04-19: 50, 2028-04-25: 50, 2028-04-20: 50, 2028-04-18: 50 | trade_date on new_table_from with operation repo |
      | 100-C-052 | lending   | 2026-11-19 | 2026-11-23 | 3447.68     | 9925044   | 2.4408419     | 2026-11-18     | 19.1258676    | 0.49         | 2          | none      | 0.00020000 | 27154.74   | borrower | 2029-11-25: 15.3238705, 2026-11-23: 14.2338705, 2026-11-20: 14.2338705, 2026-11-17: 14.3238705, 2026-11-25: 14.3238705, 2026-11-22: 15.3238705, 2026-11-19: 15.3238705, 2023-11-17: 15.3238705, 2026-11-24: 15.3238705, 2026-11-21: 15.3238705, 2026-11-18: 15.3238705 | beside 20 November after 2024; trade_date after new_table_from with operation lending |
      | 100-C-053 | lending   | 2025-01-06 | 2025-01-07 | 30000       | 1378763   | 100           | 2025-01-06     | 3.8108272     | 0            | 200        | none      | 0.01905408 | 3098200.50 | borrower | 2025-01-03 to 2025-01-08: 50   | the last decimals of new_alpha_pct with operation lending; di_rates_pct large with new_alpha_pct with all its decimals |

  @oc100.3.change @derived
  Scenario Outline: fees.government_bond, from 100-C-054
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
      | id        | operation | trade_date | end_date   | price        | quantity  | cdi_share_pct | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | rate_pct | fee         | payer    | di_rates_pct                   | catches                        |
      | 100-C-054 | lending   | 2028-03-02 | 2028-03-10 | 50           | 100000000 | 0.0000033     | 2028-03-04     | 0.0000006     | 0.78         | 200        | none     | 8729.83     | borrower | 2028-03-01: 13.96, 2028-03-02: 14.09, 2028-03-03: 13.25, 2028-03-06: 13.64, 2028-03-07: 13.77, 2028-03-08: 13.90, 2028-03-09: 14.03, 2028-03-10: 13.19, 2028-03-13: 13.58 | cdi_share_pct small with new_alpha_pct small; new_alpha_pct small with cdi_share_pct small |

    @reading.transition-daily-fee.compound
    Examples:
      | id        | operation | trade_date | end_date   | price        | quantity  | cdi_share_pct | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | rate_pct | fee         | payer    | di_rates_pct                   | catches                        |
      | 100-C-055 | repo      | 2025-04-28 | 2025-05-21 | 10000.000000 | 19255     | 0.0000093     | 2025-05-21     | 100.00        | 0.64         | 5.02       | none     | 6112.78     | buyer    | 2025-05-21: 0.27, 2025-05-16: 0.95, 2025-05-13: 0.97, 2025-05-08: 0.68, 2025-05-05: 0.70, 2025-04-29: 0.74, 2025-05-20: 0.60, 2025-05-15: 0.31, 2025-05-12: 0.33, 2025-05-07: 0.04, 2025-05-02: 0.72, 2025-04-28: 0.10, 2025-05-19: 0.93, 2025-05-14: 0.64, 2025-05-09: 0.35, 2025-05-06: 0.37, 2025-04-30: 0.41 | cdi_share_pct small with operation repo; cdi_share_pct small with new_alpha_pct large |
      | 100-C-056 | lending   | 2022-11-07 | 2024-11-04 | 30000        | 834372    | none          | 2024-03-01     | 100           | 2            | 2          | 120      | 19747925.10 | borrower | none                           | end_date large with new_alpha_pct large; new_alpha_pct large with end_date large |
      | 100-C-057 | lending   | 2025-05-26 | 2027-05-24 | 50           | 197129    | none          | 2026-05-24     | 28.5122210    | 2            | 95         | 120      | 97778.74    | borrower | none                           | end_date 1 years after new_table_from, on an open day |
      | 100-C-058 | lending   | 2026-11-25 | 2027-07-02 | 20605.545699 | 9663      | none          | 2027-01-25     | 0.0004000     | 2            | 8.61       | 0.30     | 33180.93    | borrower | none                           | just before a New York holiday on a Sunday |

    @reading.transition-daily-fee.sum
    Examples:
      | id        | operation | trade_date | end_date   | price        | quantity  | cdi_share_pct | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | rate_pct | fee         | payer    | di_rates_pct                   | catches                        |
      | 100-C-059 | repo      | 2025-04-28 | 2025-05-21 | 10000.000000 | 19255     | 0.0000093     | 2025-05-21     | 100.00        | 0.64         | 5.02       | none     | 6112.70     | buyer    | 2025-05-21: 0.27, 2025-05-16: 0.95, 2025-05-13: 0.97, 2025-05-08: 0.68, 2025-05-05: 0.70, 2025-04-29: 0.74, 2025-05-20: 0.60, 2025-05-15: 0.31, 2025-05-12: 0.33, 2025-05-07: 0.04, 2025-05-02: 0.72, 2025-04-28: 0.10, 2025-05-19: 0.93, 2025-05-14: 0.64, 2025-05-09: 0.35, 2025-05-06: 0.37, 2025-04-30: 0.41 | cdi_share_pct small with operation repo; cdi_share_pct small with new_alpha_pct large |
      | 100-C-060 | lending   | 2022-11-07 | 2024-11-04 | 30000        | 834372    | none          | 2024-03-01     | 100           | 2            | 2          | 120      | 19742404.73 | borrower | none                           | end_date large with new_alpha_pct large; new_alpha_pct large with end_date large |
      | 100-C-061 | lending   | 2025-05-26 | 2027-05-24 | 50           | 197129    | none          | 2026-05-24     | 28.5122210    | 2            | 95         | 120      | 97344.29    | borrower | none                           | end_date 1 years after new_table_from, on an open day |
      | 100-C-062 | lending   | 2026-11-25 | 2027-07-02 | 20605.545699 | 9663      | none          | 2027-01-25     | 0.0004000     | 2            | 8.61       | 0.30     | 33179.57    | borrower | none                           | just before a New York holiday on a Sunday |
