Feature: 100/2022: cover
  Rows chosen by `make cover` to reach the ends of each domain, twins, pairs of conditions, close
  roundings, relations and untidy lists. Their values are derived by the JavaScript implementation.

  @oc100.2 @derived
  Scenario Outline: fees.government_bond, from 100-C-001
    Given the operation is lending
    And the trade date is 2025-06-25
    And the end date is 2025-06-27
    And the price is 8022.762485
    And the quantity is 5292231
    And the rate is 47.1664982%
    And the DI rates are 2025-06-27: 47.4154292, 2025-06-26: 47.4154292, 2025-06-25: 47.4154292, 2025-06-24: 47.4154292, 2025-06-23: 47.4154292, 2025-06-20: 47.4154292, 2025-06-18: 47.4154292, 2025-06-17: 47.4154292, 2025-06-16: 47.4154292, 2025-06-13: 47.4154292, 2025-06-12: 47.4154292, 2025-06-11: 47.4154292, 2025-06-10: 47.4154292, 2025-06-09: 47.4154292, 2025-06-06: 47.4154292, 2025-06-05: 47.4154292, 2025-06-04: 47.4154292
    When the government-bond fee is calculated
    Then the fee rate is 0.00050000
    And the fee is 168443.59
    And the payer is borrower

    Examples:
      | id        | catches                |
      | 100-C-001 | the first of two twins |

  @oc100.1.b.i @derived
  Scenario Outline: fees.government_bond, from 100-C-002
    Given the operation is repo
    And the trade date is <trade_date>
    And the end date is 2025-06-27
    And the price is <price>
    And the quantity is 5292231
    And the rate is 47.1664982%
    And the DI rates are 2025-06-27: 47.4154292, 2025-06-26: 47.4154292, 2025-06-25: 47.4154292, 2025-06-24: 47.4154292, 2025-06-23: 47.4154292, 2025-06-20: 47.4154292, 2025-06-18: 47.4154292, 2025-06-17: 47.4154292, 2025-06-16: 47.4154292, 2025-06-13: 47.4154292, 2025-06-12: 47.4154292, 2025-06-11: 47.4154292, 2025-06-10: 47.4154292, 2025-06-09: 47.4154292, 2025-06-06: 47.4154292, 2025-06-05: 47.4154292, 2025-06-04: 47.4154292
    When the government-bond fee is calculated
    Then the fee rate is <fee_rate>
    And the fee is <fee>
    And the payer is buyer

    Examples:
      | id        | trade_date | price       | fee_rate   | fee       | catches                        |
      | 100-C-002 | 2025-06-25 | 8022.762485 | 0.00049773 | 167679.05 | operation ignored; the last decimals of rate_pct with operation repo |
      | 100-C-003 | 2025-06-26 | 8022.762485 | 0.00049755 | 83809.13  | trade_date ignored             |
      | 100-C-004 | 2025-06-26 | 50          | 0.00049755 | 522.32    | price ignored                  |

  @oc100.2 @derived
  Scenario Outline: fees.government_bond, from 100-C-005
    Given the operation is lending
    And the trade date is 2028-07-31
    And the end date is 2028-08-18
    And the price is 716.54
    And the quantity is 46833010
    And the rate is 16.7806337%
    And the extraordinary holidays are <extraordinary_holidays>
    And a new price table applies from <new_table_from>
    And the new alpha is 67.1812382%
    And the new floor is 1.49 bp
    And the new cap is 8.68 bp
    When the government-bond fee is calculated
    Then the fee rate is <fee_rate>
    And the fee is <fee> within 0.01
    And the payer is borrower

    Examples:
      | id        | extraordinary_holidays | new_table_from | fee_rate   | fee        | catches                        |
      | 100-C-005 | 2028-08-03, 2028-08-02 | 2028-07-31     | 0.00086800 | 1386479.64 | extraordinary_holidays out of order |
      | 100-C-006 | 2028-08-03             | 2028-07-31     | 0.00086800 | 1502022.20 | extraordinary_holidays ignored |
      | 100-C-007 | 2028-08-03             | 2028-08-31     | 0.00050000 | 865371.08  | new_table_from ignored         |

  @oc100.3.change @derived
  Scenario Outline: fees.government_bond, from 100-C-008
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
    And the DI rates are <di_rates_pct>
    When the government-bond fee is calculated
    Then the fee rate is <fee_rate>
    And the fee is <fee> within 0.01
    And the payer is borrower

    Examples:
      | id        | trade_date | end_date   | price | quantity | rate_pct | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | fee_rate   | fee       | catches                | di_rates_pct                   |
      | 100-C-008 | 2024-02-16 | 2024-02-19 | 30000 | 9000     | 0.03     | 2024-02-17     | 0             | 2            | 3.74       | 0.00020000 | 214.26    | the first of two twins | none                           |
      | 100-C-009 | 2024-02-16 | 2024-02-19 | 30000 | 9000     | 0.03     | 2024-02-17     | 0             | 1.72         | 3.74       | 0.00017200 | 184.27    | new_floor_bp ignored   | none                           |
      | 100-C-010 | 2028-12-26 | 2029-02-15 | 50    | 6413911  | 120      | 2028-12-25     | 0.61          | 2            | 36         | 0.00360000 | 155524.40 | the first of two twins | 2028-12-22: 0, 2028-12-26 to 2028-12-29: 0, 2029-01-02 to 2029-02-09: 0, 2029-02-14 to 2029-02-16: 0 |
      | 100-C-011 | 2028-12-26 | 2029-02-15 | 50    | 6413911  | 120      | 2028-12-25     | 0.61          | 2            | 200        | 0.00732000 | 315726.76 | new_cap_bp ignored     | 2028-12-22: 0, 2028-12-26 to 2028-12-29: 0, 2029-01-02 to 2029-02-09: 0, 2029-02-14 to 2029-02-16: 0 |

  @oc100.1.a.ii @derived
  Scenario Outline: fees.government_bond, from 100-C-012
    Given the operation is lending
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
    When the government-bond fee is calculated
    Then the fee rate is <fee_rate>
    And the fee is <fee> within <fee_within>
    And the payer is borrower

    Examples:
      | id        | trade_date | end_date   | price         | quantity | cdi_share_pct | extraordinary_holidays | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | fee_rate   | fee      | fee_within | di_rates_pct                   | catches                        |
      | 100-C-012 | 2023-01-04 | 2023-01-05 | 15208.127234  | 2928720  | 0.0000006     | 2023-01-03             | none           | none          | none         | none       | 0.00005000 | 8837.15  | 0          | 2023-01-06: 12.3192722, 2023-01-03: 13.0892722, 2023-01-05: 12.8992722, 2023-01-04: 12.5092722 | a holiday just before trade_date; dates close together, and a holiday before trade_date |
      | 100-C-013 | 2026-06-16 | 2026-06-19 | 3842.146559   | 135780   | 100           | none                   | 2026-06-20     | 0.90          | 1.50         | 2          | 0.00050000 | 3104.51  | 0.01       | 2029-06-19: 4.8139123, 2026-06-18: 3.8139123, 2026-06-16: 3.8139123, 2025-06-17: 4.8139123, 2023-06-16: 4.8139123, 2026-06-19: 3.8139123, 2026-06-17: 3.8139123, 2025-06-18: 4.8139123, 2025-06-16: 4.8139123 | new_alpha_pct small with price with all its decimals; price with all its decimals with new_alpha_pct small |
      | 100-C-014 | 2027-04-05 | 2027-04-09 | 541.052763    | 9437872  | 95.8319536    | none                   | 2027-04-11     | 18.76         | 0.04         | 6.31       | 0.00050000 | 40516.91 | 0.01       | 2027-04-12: 0.8854359, 2027-04-09: 0.8854359, 2027-04-08: 0.8588728, 2027-04-07: 0.8854359, 2027-04-06: 0.8854359, 2027-04-05: 0.8854359, 2027-04-02: 0.8854359 | di_rates_pct that moves on some days only; cdi_share_pct with all its decimals with di_rates_pct small |
      | 100-C-015 | 2024-07-05 | 2024-07-08 | 30000         | 1283536  | 100           | 2024-07-09             | none           | none          | none         | none       | 0.00005000 | 7639.90  | 0          | 2021-07-02: 1, 2023-07-10 to 2023-07-11: 1, 2024-07-03 to 2024-07-04: 1, 2024-07-05 to 2024-07-10: 0, 2027-07-08: 1 | fee just below a boundary of fee to 2 decimals; fee a hair below a boundary of fee to 2 decimals |
      | 100-C-016 | 2027-02-25 | 2027-02-26 | 959.855376000 | 9816240  | 100           | 2027-03-01             | 2027-02-27     | 28.1008695    | 1.00         | 2          | 0.00050000 | 18690.13 | 0.01       | 2027-02-24 to 2027-03-01: 10.00 | dates close together, and a holiday after new_table_from |

  @oc100.1.b.i @derived
  Scenario Outline: fees.government_bond, from 100-C-017
    Given the operation is repo
    And the trade date is <trade_date>
    And the end date is <end_date>
    And the price is <price>
    And the quantity is <quantity>
    And the rate is <rate_pct>%
    And the DI rates are <di_rates_pct>
    When the government-bond fee is calculated
    Then the fee rate is 0.00005000
    And the fee is <fee>
    And the payer is buyer

    Examples:
      | id        | trade_date | end_date   | price       | quantity | rate_pct       | fee      | di_rates_pct                   | catches                        |
      | 100-C-017 | 2026-07-07 | 2026-07-08 | 1122.392246 | 32130326 | 77.37835420000 | 7155.15  | 2026-07-07 to 2026-07-08: 50   | fee just above a boundary of fee to 2 decimals; fee a hair above a boundary of fee to 2 decimals |
      | 100-C-018 | 2024-03-22 | 2024-04-30 | 30000       | 178193   | 103.8180447    | 27576.87 | 2024-03-22: 1.14, 2024-03-25: 1.48, 2024-03-26: 1.27, 2024-03-27: 1.06, 2024-03-28: 0.85, 2024-04-01: 0.98, 2024-04-02: 0.77, 2024-04-03: 1.53, 2024-04-04: 1.32, 2024-04-05: 1.11, 2024-04-08: 1.45, 2024-04-09: 1.24, 2024-04-10: 1.03, 2024-04-11: 0.82, 2024-04-12: 1.58, 2024-04-15: 0.95, 2024-04-16: 0.74, 2024-04-17: 1.50, 2024-04-18: 1.29, 2024-04-19: 1.08, 2024-04-22: 1.42, 2024-04-23: 1.21, 2024-04-24: 1.00, 2024-04-25: 0.79, 2024-04-26: 1.55, 2024-04-29: 0.92, 2024-04-30: 0.71 | di_rates_pct small with rate_pct large; rate_pct large with di_rates_pct small |
      | 100-C-019 | 2028-12-22 | 2030-12-20 | 1000.00     | 185840   | 7.9246513      | 18400.09 | 2028-12-21 to 2028-12-22: 7.7655253, 2028-12-26 to 2028-12-29: 7.7655253, 2029-01-02 to 2029-02-09: 7.7655253, 2029-02-14 to 2029-03-29: 7.7655253, 2029-04-02 to 2029-04-30: 7.7655253, 2029-05-02 to 2029-05-30: 7.7655253, 2029-06-01 to 2029-09-06: 7.7655253, 2029-09-10 to 2029-10-11: 7.7655253, 2029-10-15 to 2029-11-01: 7.7655253, 2029-11-05 to 2029-11-14: 7.7655253, 2029-11-16 to 2029-11-19: 7.7655253, 2029-11-21 to 2029-12-24: 7.7655253, 2029-12-26 to 2029-12-31: 7.7655253, 2030-01-02 to 2030-03-01: 7.7655253, 2030-03-06 to 2030-04-18: 7.7655253, 2030-04-22 to 2030-04-30: 7.7655253, 2030-05-02 to 2030-06-19: 7.7655253, 2030-06-21 to 2030-11-14: 7.7655253, 2030-11-18 to 2030-11-19: 7.7655253, 2030-11-21 to 2030-12-23: 7.7655253 | di_rates_pct with all its decimals with end_date large; end_date large with di_rates_pct with all its decimals |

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
    And the extraordinary holidays are <extraordinary_holidays>
    When the government-bond fee is calculated
    Then the fee rate is <fee_rate>
    And the fee is <fee> within <fee_within>
    And the payer is buyer

    Examples:
      | id        | trade_date | end_date   | price     | quantity  | cdi_share_pct | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | extraordinary_holidays | fee_rate   | fee       | fee_within | di_rates_pct                   | catches                        |
      | 100-C-020 | 2023-02-23 | 2023-02-24 | 442.24    | 99913702  | 94.7572062    | 2023-02-25     | 94.0879692    | 1.06         | 6.86       | none                   | 0.00050000 | 87648.49  | 0.01       | 2023-02-19: 47.8514132, 2023-02-22: 47.8414132, 2023-02-23: 48.1614132, 2023-02-24: 47.5114132, 2023-02-25: 47.8314132, 2023-02-26: 48.1514132 | di_rates_pct with a weekend; di_rates_pct large with new_alpha_pct large |
      | 100-C-021 | 2025-03-24 | 2025-03-28 | 60.000000 | 100000000 | 0.0000687     | 2025-03-29     | 0.0000006     | 2            | 7.85       | 2025-03-31             | 0.00050000 | 47607.34  | 0.01       | 2025-03-24 to 2025-03-27: 30.69, 2025-03-28: 31.61 | cdi_share_pct small with operation repo; di_rates_pct large with new_alpha_pct small |
      | 100-C-022 | 2026-09-24 | 2028-09-21 | 50        | 100000000 | 100           | none           | none          | none         | none       | none                   | 0.00005000 | 495051.81 | 0          | 2026-09-22 to 2026-10-09: 50, 2026-10-13 to 2026-10-30: 50, 2026-11-03 to 2026-11-19: 50, 2026-11-23 to 2026-12-24: 50, 2026-12-28 to 2026-12-31: 50, 2027-01-04 to 2027-02-05: 50, 2027-02-10 to 2027-03-25: 50, 2027-03-29 to 2027-04-20: 50, 2027-04-22 to 2027-05-26: 50, 2027-05-28 to 2027-09-06: 50, 2027-09-08 to 2027-10-11: 50, 2027-10-13 to 2027-11-01: 50, 2027-11-03 to 2027-11-12: 50, 2027-11-16 to 2028-02-25: 50, 2028-03-01 to 2028-04-13: 50, 2028-04-17 to 2028-04-20: 50, 2028-04-24 to 2028-04-28: 50, 2028-05-02 to 2028-06-14: 50, 2028-06-16 to 2028-09-06: 50, 2028-09-08 to 2028-09-25: 50 | cdi_share_pct large with end_date large; end_date large with cdi_share_pct large |
      | 100-C-023 | 2025-11-13 | 2027-11-11 | 50        | 46406045  | 1.19791560000 | none           | none          | none         | none       | none                   | 0.00005000 | 228813.14 | 0          | 2025-11-13 to 2025-11-19: 0, 2025-11-21 to 2025-12-24: 0, 2025-12-26 to 2025-12-31: 0, 2026-01-02 to 2026-02-13: 0, 2026-02-18 to 2026-04-02: 0, 2026-04-06 to 2026-04-20: 0, 2026-04-22 to 2026-04-30: 0, 2026-05-04 to 2026-06-03: 0, 2026-06-05 to 2026-09-04: 0, 2026-09-08 to 2026-10-09: 0, 2026-10-13 to 2026-10-30: 0, 2026-11-03 to 2026-11-19: 0, 2026-11-23 to 2026-12-24: 0, 2026-12-28 to 2026-12-31: 0, 2027-01-04 to 2027-02-05: 0, 2027-02-10 to 2027-03-25: 0, 2027-03-29 to 2027-04-20: 0, 2027-04-22 to 2027-05-26: 0, 2027-05-28 to 2027-09-06: 0, 2027-09-08 to 2027-10-11: 0, 2027-10-13 to 2027-11-01: 0, 2027-11-03 to 2027-11-11: 0 | cdi_share_pct with all its decimals with end_date large; end_date large with cdi_share_pct with all its decimals |
      | 100-C-024 | 2024-02-05 | 2024-02-06 | 693.40    | 1         | 100           | none           | none          | none         | none       | none                   | 0.00005000 | 0.00      | 0          | 2024-02-01 to 2024-02-08: 22.30 | nothing to settle with operation repo |

  @oc100.2 @derived
  Scenario Outline: fees.government_bond, from 100-C-025
    Given the operation is <operation>
    And the trade date is <trade_date>
    And the end date is <end_date>
    And the price is <price>
    And the quantity is <quantity>
    And the rate floats at <cdi_share_pct>% of the CDI
    And the DI rates are <di_rates_pct>
    And the extraordinary holidays are <extraordinary_holidays>
    And the rate is <rate_pct>%
    When the government-bond fee is calculated
    Then the fee rate is <fee_rate>
    And the fee is <fee>
    And the payer is <payer>

    Examples:
      | id        | operation | trade_date | end_date   | price    | quantity  | cdi_share_pct | rate_pct  | fee_rate   | fee        | payer    | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 100-C-025 | lending   | 2024-11-29 | 2024-12-23 | 4543.85  | 121001    | 100           | none      | 0.00011999 | 3403.11    | borrower | 2024-11-29 to 2024-12-23: 0.06 | 2024-12-12, 2024-12-13, 2024-12-16 | clause *.a.ii with several holidays; an ordinary holiday near with clause *.a.ii |
      | 100-C-026 | lending   | 2028-01-14 | 2028-04-26 | 11969.89 | 3410797   | none          | 0.0000005 | 0.00005000 | 558929.07  | borrower | none                           | none                           | quantity large with rate_pct small; rate_pct small with quantity large |
      | 100-C-027 | repo      | 2026-06-17 | 2026-07-17 | 429.01   | 62043749  | none          | 0         | 0.00050000 | 1003201.44 | buyer    | 2026-06-17 to 2026-07-17: 47.8099108 | 2026-06-18, 2026-06-25, 2026-06-26 | clause *.b.i with several holidays |
      | 100-C-028 | repo      | 2024-05-03 | 2024-06-13 | 1947.79  | 78195     | 95.2561446    | none      | 0.00046554 | 7032.77    | buyer    | 2024-05-03 to 2024-05-29: 5.0000000, 2024-05-31 to 2024-06-13: 5.0000000 | 2024-05-07, 2024-05-08, 2024-05-14 | clause *.b.ii with several holidays; a holiday that changes fee_rate with operation repo |
      | 100-C-029 | lending   | 2028-10-16 | 2028-10-17 | 50       | 1         | none          | 0         | 0.00005000 | 0.00       | borrower | none                           | none                           | nothing to settle with operation lending |
      | 100-C-030 | lending   | 2029-01-02 | 2031-01-02 | 50       | 99724     | none          | 120       | 0.00050000 | 4947.84    | borrower | none                           | 2030-01-21                     | end_date 2 years after trade_date, on an open day |
      | 100-C-031 | lending   | 2024-11-25 | 2024-11-28 | 7071.70  | 6796470   | none          | 120       | 0.00050000 | 95338.56   | borrower | none                           | 2024-11-26, 2024-11-27         | dates close together, and a holiday after trade_date |
      | 100-C-032 | repo      | 2026-04-27 | 2026-06-12 | 302.26   | 100000000 | none          | 0         | 0.00005000 | 179912.70  | buyer    | 2026-04-24 to 2026-04-30: 0, 2026-05-04 to 2026-06-03: 0, 2026-06-05 to 2026-06-15: 0 | 2026-06-03, 2026-06-05         | a run of holidays around an ordinary one |
      | 100-C-033 | repo      | 2024-11-21 | 2024-12-26 | 494.01   | 100000000 | 95.62         | none      | 0.00050000 | 2253898.71 | buyer    | 2024-12-26: 50, 2024-12-23: 50, 2024-12-19: 50, 2024-12-17: 50, 2024-12-13: 50, 2024-12-11: 50, 2024-12-09: 50, 2024-12-05: 50, 2024-12-03: 50, 2024-11-29: 50, 2024-11-27: 50, 2024-11-25: 50, 2024-11-21: 48.50, 2024-12-24: 50, 2024-12-20: 50, 2024-12-18: 50, 2024-12-16: 50, 2024-12-12: 50, 2024-12-10: 50, 2024-12-06: 50, 2024-12-04: 50, 2024-12-02: 50, 2024-11-28: 50, 2024-11-26: 50, 2024-11-22: 48.50 | 2024-12-24                     | a holiday on a day with no session |
      | 100-C-034 | lending   | 2028-09-11 | 2028-10-18 | 9463.90  | 3257711   | 0.0800000     | none      | 0.00005436 | 166261.23  | borrower | 2028-10-19: 40.7700000, 2028-10-16: 40.9600000, 2028-10-10: 40.3700000, 2028-10-05: 40.0400000, 2028-10-02: 40.2300000, 2028-09-27: 40.8700000, 2028-09-22: 40.5400000, 2028-09-19: 40.7300000, 2028-09-14: 40.4000000, 2028-09-11: 40.5900000, 2028-10-18: 40.5100000, 2028-10-13: 40.1800000, 2028-10-09: 40.1100000, 2028-10-04: 40.7500000, 2028-09-29: 40.4200000, 2028-09-26: 40.6100000, 2028-09-21: 40.2800000, 2028-09-18: 40.4700000, 2028-09-13: 40.1400000, 2028-09-08: 40.7800000, 2028-10-17: 40.2500000, 2028-10-11: 40.6300000, 2028-10-06: 40.3000000, 2028-10-03: 40.4900000, 2028-09-28: 40.1600000, 2028-09-25: 40.3500000, 2028-09-20: 40.0200000, 2028-09-15: 40.6600000, 2028-09-12: 40.8500000 | 2028-10-16                     | a holiday that changes fee_rate with operation lending |

    @reading.rounding-ties.half-even
    Examples:
      | id        | operation | trade_date | end_date   | price    | quantity  | cdi_share_pct | rate_pct  | fee_rate   | fee        | payer    | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 100-C-035 | lending   | 2025-01-29 | 2026-11-23 | 266.67   | 100000000 | none          | 0.0699525 | 0.00013990 | 6706775.46 | borrower | none                           | 2025-07-17                     | fee_rate exactly on a boundary of yearly cost to 8 decimals |

    @reading.rounding-ties.half-up
    Examples:
      | id        | operation | trade_date | end_date   | price    | quantity  | cdi_share_pct | rate_pct  | fee_rate   | fee        | payer    | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 100-C-036 | lending   | 2025-01-29 | 2026-11-23 | 266.67   | 100000000 | none          | 0.0699525 | 0.00013991 | 6707254.88 | borrower | none                           | 2025-07-17                     | fee_rate exactly on a boundary of yearly cost to 8 decimals |

  @oc100.2 @derived
  Scenario Outline: fees.government_bond, from 100-C-037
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
    And the extraordinary holidays are <extraordinary_holidays>
    And the rate is <rate_pct>%
    When the government-bond fee is calculated
    Then the fee is <fee> within 0.01
    And the payer is <payer>

    Examples:
      | id        | operation | trade_date | end_date   | price        | quantity  | cdi_share_pct | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | rate_pct  | fee      | payer    | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 100-C-037 | repo      | 2025-04-14 | 2025-04-22 | 12280.200400 | 1636      | 0             | 2025-04-20     | 21.9741863    | 0.83         | 4.96       | none      | 119.24   | buyer    | 2025-04-22: 14.7853005, 2025-04-16: 14.7853005, 2025-04-14: 14.7853005, 2025-04-17: 14.7853005, 2025-04-15: 14.7853005 | 2025-04-17                     | cdi_share_pct at its least; cdi_share_pct at its least, with an answer |
      | 100-C-038 | lending   | 2025-07-07 | 2025-07-10 | 50           | 100000000 | 200           | 2025-07-10     | 100           | 1.44         | 200        | none      | 3848.98  | borrower | 2022-07-04: 1, 2024-07-04: 1, 2024-07-08 to 2024-07-11: 1, 2025-07-04: 0, 2025-07-05: 1, 2025-07-06: 1, 2025-07-07 to 2025-07-11: 0, 2028-07-11: 1 | 2025-07-09, 2025-07-09         | dates close together, and a holiday before new_table_from; extraordinary_holidays with a repeat |
      | 100-C-039 | lending   | 2023-12-04 | 2024-09-27 | 800.000000   | 80888     | none          | 2023-12-20     | 13.4590782    | 0.01         | 7.02       | 0.0000060 | 191.30   | borrower | none                           | 2024-07-16                     | new_alpha_pct with all its decimals with rate_pct small; rate_pct small with new_alpha_pct with all its decimals |
      | 100-C-040 | lending   | 2027-12-23 | 2028-01-06 | 1028.48      | 15722     | none          | 2028-01-03     | 28.71         | 0.68         | 7.49       | 0.25      | 330.56   | borrower | none                           | 2001-02-14, 2028-01-04         | extraordinary_holidays with surplus far off |

    @reading.transition-daily-fee.compound
    Examples:
      | id        | operation | trade_date | end_date   | price        | quantity  | cdi_share_pct | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | rate_pct  | fee      | payer    | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 100-C-041 | lending   | 2028-06-28 | 2028-09-11 | 4037.058609  | 163412    | none          | 2028-08-05     | 0             | 0.80         | 9          | 4.0926323 | 40359.52 | borrower | none                           | 2028-09-08, 2028-09-12, 2028-09-13 | new_table_from on a closed day with several holidays |
      | 100-C-042 | lending   | 2022-12-06 | 2023-01-05 | 11789.92     | 124168    | none          | 2022-12-22     | 14.07         | 0.41         | 38.38      | 0.20      | 29595.75 | borrower | none                           | 2022-12-07, 2022-12-08, 2022-12-09, 2022-12-11, 2022-12-12, 2022-12-13, 2022-12-14 | extraordinary_holidays with a weekend |

    @reading.transition-daily-fee.sum
    Examples:
      | id        | operation | trade_date | end_date   | price        | quantity  | cdi_share_pct | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | rate_pct  | fee      | payer    | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 100-C-043 | lending   | 2028-06-28 | 2028-09-11 | 4037.058609  | 163412    | none          | 2028-08-05     | 0             | 0.80         | 9          | 4.0926323 | 40358.59 | borrower | none                           | 2028-09-08, 2028-09-12, 2028-09-13 | new_table_from on a closed day with several holidays |
      | 100-C-044 | lending   | 2022-12-06 | 2023-01-05 | 11789.92     | 124168    | none          | 2022-12-22     | 14.07         | 0.41         | 38.38      | 0.20      | 29595.61 | borrower | none                           | 2022-12-07, 2022-12-08, 2022-12-09, 2022-12-11, 2022-12-12, 2022-12-13, 2022-12-14 | extraordinary_holidays with a weekend |

  @oc100.3.change @derived
  Scenario Outline: fees.government_bond, from 100-C-045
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
    When the government-bond fee is calculated
    Then the fee rate is <fee_rate>
    And the fee is <fee> within 0.01
    And the payer is <payer>

    Examples:
      | id        | operation | trade_date | end_date   | price       | quantity  | rate_pct | new_table_from | new_alpha_pct    | new_floor_bp | new_cap_bp | cdi_share_pct | fee_rate   | fee        | payer    | di_rates_pct                   | catches                        |
      | 100-C-045 | repo      | 2025-11-21 | 2025-11-24 | 50          | 100000000 | 0        | 2025-11-23     | 68.0628337       | 0.38         | 2          | none          | 0.00020000 | 3967.86    | buyer    | 2025-11-19: 0.8700756, 2025-11-21: 0.9500756, 2025-11-24: 0.1000756, 2025-11-25: 0.1400756 | beside 20 November after 2024; clause *.b.i with new_table_from on a closed day |
      | 100-C-046 | lending   | 2024-02-20 | 2024-02-21 | 30000       | 1         | 120      | 2024-02-19     | 100              | 0            | 2          | none          | 0.00020000 | 0.02       | borrower | none                           | quantity at its least, with an answer |
      | 100-C-047 | repo      | 2025-11-14 | 2025-11-17 | 30000       | 998562    | 0        | 2025-11-13     | 26.80            | 0            | 200        | none          | 0.02000000 | 2354158.11 | buyer    | 2025-11-13 to 2025-11-18: 50   | trade_date after new_table_from with operation repo |
      | 100-C-048 | repo      | 2028-12-12 | 2028-12-13 | 8533.124624 | 33188     | none     | 2028-12-13     | 0                | 2            | 2          | 200           | 0.00020000 | 224.74     | buyer    | 2028-12-13: 50, 2028-12-12: 50 | end_date on new_table_from with operation repo |
      | 100-C-049 | repo      | 2024-07-08 | 2024-07-09 | 30000       | 18794     | 0        | 2024-07-08     | 10.0000000000000 | 0            | 200        | none          | 0.02000000 | 44307.76   | buyer    | 2024-07-09: 50, 2024-07-08: 50 | trade_date on new_table_from with operation repo |

  @oc100.3.change @derived
  Scenario Outline: fees.government_bond, from 100-C-050
    Given the operation is <operation>
    And the trade date is <trade_date>
    And the end date is <end_date>
    And the price is <price>
    And the quantity is <quantity>
    And the rate is <rate_pct>%
    And a new price table applies from <new_table_from>
    And the new alpha is <new_alpha_pct>%
    And the new floor is <new_floor_bp> bp
    And the new cap is <new_cap_bp> bp
    And the rate floats at <cdi_share_pct>% of the CDI
    And the DI rates are <di_rates_pct>
    And the extraordinary holidays are <extraordinary_holidays>
    When the government-bond fee is calculated
    Then the fee is <fee> within 0.01
    And the payer is <payer>

    Examples:
      | id        | operation | trade_date | end_date   | price        | quantity | rate_pct   | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | cdi_share_pct | extraordinary_holidays | fee          | payer    | di_rates_pct                   | catches                        |
      | 100-C-050 | lending   | 2027-10-13 | 2027-10-20 | 12213.86     | 40853    | 0.1694895  | 2027-10-17     | 0.0000003     | 0.90         | 200        | none          | none                   | 1876.76      | borrower | none                           | new_alpha_pct small with rate_pct with all its decimals; rate_pct with all its decimals with new_alpha_pct small |
      | 100-C-051 | lending   | 2025-11-13 | 2025-12-12 | 15957.72     | 108823   | none       | 2025-12-07     | 68.35         | 1.57         | 15.09      | 0.05          | 2025-11-11             | 10577.35     | borrower | 2025-11-11: 0.7200014, 2025-11-12: 0.7900014, 2025-11-13: 0.8600014, 2025-11-14: 0.9300014, 2025-11-17: 0.1700014, 2025-11-18: 0.2400014, 2025-11-19: 0.3100014, 2025-11-21: 0.4500014, 2025-11-24: 0.6600014, 2025-11-25: 0.7300014, 2025-11-26: 0.8000014, 2025-11-27: 0.8700014, 2025-11-28: 0.9400014, 2025-12-01: 0.1800014, 2025-12-02: 0.2500014, 2025-12-03: 0.3200014, 2025-12-04: 0.3900014, 2025-12-05: 0.4600014, 2025-12-08: 0.6700014, 2025-12-09: 0.7400014, 2025-12-10: 0.8100014, 2025-12-11: 0.8800014, 2025-12-12: 0.9500014, 2025-12-15: 0.1900014, 2025-12-16: 0.2600014 | cdi_share_pct small with di_rates_pct small; di_rates_pct small with cdi_share_pct small |
      | 100-C-052 | repo      | 2025-04-22 | 2025-05-16 | 9212.78      | 78779    | none       | 2025-04-24     | 0.6798548     | 0.61         | 100.00     | 99.88         | none                   | 2954.85      | buyer    | 2022-04-22: 1.51, 2025-04-22: 0.51, 2025-04-23: 0.66, 2025-04-24: 0.81, 2025-04-25: 0.96, 2025-04-26: 1.51, 2025-04-27: 1.51, 2025-04-28: 0.44, 2025-04-29: 0.59, 2025-04-30: 0.74, 2025-05-01: 1.51, 2025-05-02: 0.07, 2025-05-03: 1.51, 2025-05-04: 1.51, 2025-05-05: 0.52, 2025-05-06: 0.67, 2025-05-07: 0.82, 2025-05-08: 0.97, 2025-05-09: 0.15, 2025-05-10: 1.51, 2025-05-11: 1.51, 2025-05-12: 0.60, 2025-05-13: 0.75, 2025-05-14: 0.90, 2025-05-15: 0.08, 2025-05-16: 0.23, 2028-05-16: 1.51 | di_rates_pct small with new_alpha_pct small; new_alpha_pct small with di_rates_pct small |

    @reading.transition-daily-fee.compound
    Examples:
      | id        | operation | trade_date | end_date   | price        | quantity | rate_pct   | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | cdi_share_pct | extraordinary_holidays | fee          | payer    | di_rates_pct                   | catches                        |
      | 100-C-053 | lending   | 2024-11-18 | 2025-10-14 | 807.220381   | 37657105 | 21.5335888 | 2024-12-22     | 93.5940292    | 0.77         | 55.88      | none          | none                   | 138820941.90 | borrower | none                           | end_date large with new_alpha_pct large; new_alpha_pct large with end_date large |
      | 100-C-054 | repo      | 2026-11-30 | 2028-08-10 | 24579.562132 | 191587   | 0          | 2027-01-20     | 23.0479159    | 2            | 184.22     | none          | none                   | 135953057.36 | buyer    | 2026-11-27 to 2026-12-24: 50, 2026-12-28 to 2026-12-31: 50, 2027-01-04 to 2027-02-05: 50, 2027-02-10 to 2027-03-25: 50, 2027-03-29 to 2027-04-20: 50, 2027-04-22 to 2027-05-26: 50, 2027-05-28 to 2027-09-06: 50, 2027-09-08 to 2027-10-11: 50, 2027-10-13 to 2027-11-01: 50, 2027-11-03 to 2027-11-12: 50, 2027-11-16 to 2028-02-25: 50, 2028-03-01 to 2028-04-13: 50, 2028-04-17 to 2028-04-20: 50, 2028-04-24 to 2028-04-28: 50, 2028-05-02 to 2028-06-14: 50, 2028-06-16 to 2028-08-11: 50 | fee beyond 32 bits of cents with operation repo; di_rates_pct large with fee beyond 32 bits of cents |
      | 100-C-055 | lending   | 2027-12-20 | 2029-05-02 | 1329.64      | 33512834 | 0.03       | 2029-01-22     | 0.04          | 1            | 8.33       | none          | none                   | 4095238.82   | borrower | none                           | end_date large with new_alpha_pct small; new_alpha_pct small with end_date large |
      | 100-C-056 | lending   | 2027-06-10 | 2027-07-02 | 2743.19      | 15871085 | 29.39      | 2027-06-17     | 29.11         | 0.95         | 200        | none          | none                   | 41419810.18  | borrower | none                           | just before a New York holiday on a Sunday; just before a New York holiday on a Saturday |
      | 100-C-057 | repo      | 2023-12-26 | 2024-01-31 | 14032.218487 | 176260   | 0.0074570  | 2024-01-19     | 33.10         | 0.45         | 2          | none          | none                   | 96164.54     | buyer    | 2023-12-22: 0.25, 2023-12-26: 0.60, 2023-12-27: 0.93, 2023-12-28: 0.29, 2023-12-29: 0.62, 2024-01-02: 0.97, 2024-01-03: 0.33, 2024-01-04: 0.66, 2024-01-05: 0.99, 2024-01-08: 1.01, 2024-01-09: 0.37, 2024-01-10: 0.70, 2024-01-11: 1.03, 2024-01-12: 0.39, 2024-01-15: 0.41, 2024-01-16: 0.74, 2024-01-17: 0.10, 2024-01-18: 0.43, 2024-01-19: 0.76, 2024-01-22: 0.78, 2024-01-23: 0.14, 2024-01-24: 0.47, 2024-01-25: 0.80, 2024-01-26: 0.16, 2024-01-29: 0.18, 2024-01-30: 0.51, 2024-01-31: 0.84, 2024-02-01: 0.20 | rate_pct small with operation repo; di_rates_pct small with rate_pct small |

    @reading.transition-daily-fee.sum
    Examples:
      | id        | operation | trade_date | end_date   | price        | quantity | rate_pct   | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | cdi_share_pct | extraordinary_holidays | fee          | payer    | di_rates_pct                   | catches                        |
      | 100-C-058 | lending   | 2024-11-18 | 2025-10-14 | 807.220381   | 37657105 | 21.5335888 | 2024-12-22     | 93.5940292    | 0.77         | 55.88      | none          | none                   | 138512676.43 | borrower | none                           | end_date large with new_alpha_pct large; new_alpha_pct large with end_date large |
      | 100-C-059 | repo      | 2026-11-30 | 2028-08-10 | 24579.562132 | 191587   | 0          | 2027-01-20     | 23.0479159    | 2            | 184.22     | none          | none                   | 134041272.97 | buyer    | 2026-11-27 to 2026-12-24: 50, 2026-12-28 to 2026-12-31: 50, 2027-01-04 to 2027-02-05: 50, 2027-02-10 to 2027-03-25: 50, 2027-03-29 to 2027-04-20: 50, 2027-04-22 to 2027-05-26: 50, 2027-05-28 to 2027-09-06: 50, 2027-09-08 to 2027-10-11: 50, 2027-10-13 to 2027-11-01: 50, 2027-11-03 to 2027-11-12: 50, 2027-11-16 to 2028-02-25: 50, 2028-03-01 to 2028-04-13: 50, 2028-04-17 to 2028-04-20: 50, 2028-04-24 to 2028-04-28: 50, 2028-05-02 to 2028-06-14: 50, 2028-06-16 to 2028-08-11: 50 | fee beyond 32 bits of cents with operation repo; di_rates_pct large with fee beyond 32 bits of cents |
      | 100-C-060 | lending   | 2027-12-20 | 2029-05-02 | 1329.64      | 33512834 | 0.03       | 2029-01-22     | 0.04          | 1            | 8.33       | none          | none                   | 4095129.94   | borrower | none                           | end_date large with new_alpha_pct small; new_alpha_pct small with end_date large |
      | 100-C-061 | lending   | 2027-06-10 | 2027-07-02 | 2743.19      | 15871085 | 29.39      | 2027-06-17     | 29.11         | 0.95         | 200        | none          | none                   | 41402059.13  | borrower | none                           | just before a New York holiday on a Sunday; just before a New York holiday on a Saturday |
      | 100-C-062 | repo      | 2023-12-26 | 2024-01-31 | 14032.218487 | 176260   | 0.0074570  | 2024-01-19     | 33.10         | 0.45         | 2          | none          | none                   | 96163.32     | buyer    | 2023-12-22: 0.25, 2023-12-26: 0.60, 2023-12-27: 0.93, 2023-12-28: 0.29, 2023-12-29: 0.62, 2024-01-02: 0.97, 2024-01-03: 0.33, 2024-01-04: 0.66, 2024-01-05: 0.99, 2024-01-08: 1.01, 2024-01-09: 0.37, 2024-01-10: 0.70, 2024-01-11: 1.03, 2024-01-12: 0.39, 2024-01-15: 0.41, 2024-01-16: 0.74, 2024-01-17: 0.10, 2024-01-18: 0.43, 2024-01-19: 0.76, 2024-01-22: 0.78, 2024-01-23: 0.14, 2024-01-24: 0.47, 2024-01-25: 0.80, 2024-01-26: 0.16, 2024-01-29: 0.18, 2024-01-30: 0.51, 2024-01-31: 0.84, 2024-02-01: 0.20 | rate_pct small with operation repo; di_rates_pct small with rate_pct small |
