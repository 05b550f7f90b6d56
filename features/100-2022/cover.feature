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
      | id        | trade_date | end_date   | price  | quantity  | rate_pct | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | fee_rate   | fee       | di_rates_pct                   | catches                        |
      | 100-C-008 | 2027-05-21 | 2027-05-24 | 346.53 | 100000000 | 0        | 2027-05-24     | 100           | 0            | 200        | 0.00000000 | 0.00      | none                           | a zero in new_floor_bp that tells; nothing to settle with operation lending |
      | 100-C-009 | 2027-05-21 | 2027-05-24 | 346.53 | 100000000 | 0        | 2027-05-24     | 100           | 2            | 200        | 0.00020000 | 27499.64  | none                           | new_floor_bp ignored; end_date on new_table_from with operation lending |
      | 100-C-010 | 2028-12-26 | 2029-02-15 | 50     | 6413911   | 120      | 2028-12-25     | 0.61          | 2            | 36         | 0.00360000 | 155524.40 | 2028-12-22: 0, 2028-12-26 to 2028-12-29: 0, 2029-01-02 to 2029-02-09: 0, 2029-02-14 to 2029-02-16: 0 | the first of two twins         |
      | 100-C-011 | 2028-12-26 | 2029-02-15 | 50     | 6413911   | 120      | 2028-12-25     | 0.61          | 2            | 37         | 0.00370000 | 159837.63 | 2028-12-22: 0, 2028-12-26 to 2028-12-29: 0, 2029-01-02 to 2029-02-09: 0, 2029-02-14 to 2029-02-16: 0 | new_cap_bp ignored             |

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
      | 100-C-014 | 2024-07-05 | 2024-07-08 | 30000         | 1283536  | 100           | 2024-07-09             | none           | none          | none         | none       | 0.00005000 | 7639.90  | 0          | 2021-07-02: 1, 2023-07-10 to 2023-07-11: 1, 2024-07-03 to 2024-07-04: 1, 2024-07-05 to 2024-07-10: 0, 2027-07-08: 1 | fee just below a boundary of fee to 2 decimals; fee a hair below a boundary of fee to 2 decimals |
      | 100-C-015 | 2027-07-02 | 2027-07-07 | 8178.349501   | 72768    | 0             | none                   | none           | none          | none         | none       | 0.00005000 | 354.23   | 0          | 2027-07-01: 10.98, 2027-07-02: 11.41, 2027-07-05: 10.76, 2027-07-06: 11.19, 2027-07-07: 10.65, 2027-07-08: 11.08 | cdi_share_pct at its least; a zero in cdi_share_pct that tells |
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
      | 100-C-021 | 2025-03-24 | 2025-03-28 | 60.000000 | 100000000 | 0.0000687     | 2025-03-29     | 0.0000006     | 2            | 7.85       | 2025-03-31             | 0.00050000 | 47607.34  | 0.01       | 2025-03-24 to 2025-03-27: 30.69, 2025-03-28: 0 | cdi_share_pct small with operation repo; di_rates_pct large with new_alpha_pct small |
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
      | id        | operation | trade_date | end_date   | price       | quantity  | cdi_share_pct | rate_pct  | fee_rate   | fee        | payer    | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 100-C-025 | lending   | 2024-11-28 | 2024-12-23 | 4543.85     | 121001    | 100           | none      | 0.00011999 | 3664.89    | borrower | 2024-11-28 to 2024-12-23: 0.06 | 2024-12-11, 2024-12-12, 2024-12-13 | clause *.a.ii with several holidays |
      | 100-C-026 | lending   | 2028-01-14 | 2028-04-26 | 11969.89    | 3410797   | none          | 0.0000005 | 0.00005000 | 558929.07  | borrower | none                           | none                           | quantity large with rate_pct small; rate_pct small with quantity large |
      | 100-C-027 | lending   | 2024-11-25 | 2024-11-28 | 7071.70     | 6796470   | none          | 120       | 0.00050000 | 95338.56   | borrower | none                           | 2024-11-26, 2024-11-27         | dates close together, and a holiday before end_date; dates close together, and a holiday after trade_date |
      | 100-C-028 | lending   | 2026-01-05 | 2026-01-16 | 3270.555838 | 91159     | none          | 0.1455140 | 0.00029103 | 2065.61    | borrower | none                           | 2001-02-14, 2026-01-07, 2026-01-08, 2026-01-09 | extraordinary_holidays with surplus far off |
      | 100-C-029 | repo      | 2024-05-03 | 2024-06-13 | 1947.79     | 78195     | 95.2561446    | none      | 0.00046554 | 7032.77    | buyer    | 2024-05-03 to 2024-05-29: 5.0000000, 2024-05-31 to 2024-06-13: 5.0000000 | 2024-05-07, 2024-05-08, 2024-05-14 | clause *.b.ii with several holidays; a holiday that changes fee_rate with operation repo |
      | 100-C-030 | lending   | 2025-08-01 | 2027-06-18 | 940.376386  | 22544     | none          | 0.26      | 0.00050000 | 19773.97   | borrower | none                           | none                           | just before a New York holiday on a Saturday |
      | 100-C-031 | lending   | 2029-01-02 | 2031-01-02 | 50          | 99724     | none          | 120       | 0.00050000 | 4947.84    | borrower | none                           | 2030-01-21                     | end_date 2 years after trade_date, on an open day |
      | 100-C-032 | repo      | 2026-04-27 | 2026-06-12 | 302.26      | 100000000 | none          | 0         | 0.00005000 | 179912.70  | buyer    | 2026-04-24 to 2026-04-30: 0, 2026-05-04 to 2026-06-03: 0, 2026-06-05 to 2026-06-15: 0 | 2026-06-03, 2026-06-05         | a run of holidays around an ordinary one |
      | 100-C-033 | repo      | 2024-11-19 | 2024-12-26 | 494.01      | 100000000 | 95.62         | none      | 0.00050000 | 2351896.64 | buyer    | 2024-12-26: 50, 2024-12-23: 50, 2024-12-19: 50, 2024-12-17: 50, 2024-12-13: 50, 2024-12-11: 50, 2024-12-09: 50, 2024-12-05: 50, 2024-12-03: 50, 2024-11-29: 50, 2024-11-27: 50, 2024-11-25: 50, 2024-11-21: 48.50, 2024-12-24: 50, 2024-12-20: 50, 2024-12-18: 50, 2024-12-16: 50, 2024-12-12: 50, 2024-12-10: 50, 2024-12-06: 50, 2024-12-04: 50, 2024-12-02: 50, 2024-11-28: 50, 2024-11-26: 50, 2024-11-22: 48.50, 2024-11-19: 48.50 | 2024-12-24                     | a holiday on a day with no session |
      | 100-C-034 | lending   | 2028-09-11 | 2028-10-18 | 9463.90     | 3257711   | 0.0800000     | none      | 0.00005436 | 166261.23  | borrower | 2028-10-19: 40.7700000, 2028-10-16: 40.9600000, 2028-10-10: 40.3700000, 2028-10-05: 40.0400000, 2028-10-02: 40.2300000, 2028-09-27: 40.8700000, 2028-09-22: 40.5400000, 2028-09-19: 40.7300000, 2028-09-14: 40.4000000, 2028-09-11: 40.5900000, 2028-10-18: 40.5100000, 2028-10-13: 40.1800000, 2028-10-09: 40.1100000, 2028-10-04: 40.7500000, 2028-09-29: 40.4200000, 2028-09-26: 40.6100000, 2028-09-21: 40.2800000, 2028-09-18: 40.4700000, 2028-09-13: 40.1400000, 2028-09-08: 40.7800000, 2028-10-17: 40.2500000, 2028-10-11: 40.6300000, 2028-10-06: 40.3000000, 2028-10-03: 40.4900000, 2028-09-28: 40.1600000, 2028-09-25: 40.3500000, 2028-09-20: 40.0200000, 2028-09-15: 40.6600000, 2028-09-12: 40.8500000 | 2028-10-16                     | a holiday that changes fee_rate with operation lending |

    @reading.rounding-ties.half-even
    Examples:
      | id        | operation | trade_date | end_date   | price       | quantity  | cdi_share_pct | rate_pct  | fee_rate   | fee        | payer    | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 100-C-035 | lending   | 2025-01-29 | 2026-11-23 | 266.67      | 100000000 | none          | 0.0699525 | 0.00013990 | 6706775.46 | borrower | none                           | 2025-07-17                     | fee_rate exactly on a boundary of yearly cost to 8 decimals |

    @reading.rounding-ties.half-up
    Examples:
      | id        | operation | trade_date | end_date   | price       | quantity  | cdi_share_pct | rate_pct  | fee_rate   | fee        | payer    | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 100-C-036 | lending   | 2025-01-29 | 2026-11-23 | 266.67      | 100000000 | none          | 0.0699525 | 0.00013991 | 6707254.88 | borrower | none                           | 2025-07-17                     | fee_rate exactly on a boundary of yearly cost to 8 decimals |

  @oc100.2 @derived
  Scenario Outline: fees.government_bond, from 100-C-037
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
      | id        | operation | trade_date | end_date   | price       | quantity  | rate_pct  | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | fee      | payer    | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 100-C-037 | repo      | 2024-05-29 | 2024-06-18 | 70.000000   | 100000000 | 0         | 2024-06-14     | 0.0000074     | 0.08         | 200        | 12721.91 | buyer    | 2021-05-28: 1, 2023-06-05 to 2023-06-07: 1, 2023-06-12 to 2023-06-14: 1, 2023-06-19: 1, 2024-05-28 to 2024-05-29: 0, 2024-05-30: 1, 2024-05-31: 0, 2024-06-01: 1, 2024-06-02: 1, 2024-06-03 to 2024-06-07: 0, 2024-06-08: 1, 2024-06-09: 1, 2024-06-10 to 2024-06-14: 0, 2024-06-15: 1, 2024-06-16: 1, 2024-06-17 to 2024-06-19: 0, 2027-06-19: 1 | 2024-06-13, 2024-06-13, 2024-06-14, 2024-06-17 | a repeated holiday that tells; a holiday just before new_table_from |
      | 100-C-038 | lending   | 2023-12-04 | 2024-09-27 | 800.000000  | 80888     | 0.0000060 | 2023-12-20     | 13.4590782    | 0.01         | 7.02       | 191.30   | borrower | none                           | 2024-07-16                     | new_alpha_pct with all its decimals with rate_pct small; rate_pct small with new_alpha_pct with all its decimals |

    @reading.transition-daily-fee.compound
    Examples:
      | id        | operation | trade_date | end_date   | price       | quantity  | rate_pct  | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | fee      | payer    | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 100-C-039 | lending   | 2028-06-28 | 2028-09-11 | 4037.058609 | 163412    | 4.0926323 | 2028-08-05     | 0             | 0.80         | 9          | 40359.52 | borrower | none                           | 2028-09-08, 2028-09-12, 2028-09-13 | new_table_from on a closed day with several holidays; a holiday that tells with new_table_from on a closed day |
      | 100-C-040 | lending   | 2022-12-06 | 2023-01-05 | 11789.92    | 124168    | 0.20      | 2022-12-22     | 14.07         | 0.41         | 38.38      | 29595.75 | borrower | none                           | 2022-12-07, 2022-12-08, 2022-12-09, 2022-12-11, 2022-12-12, 2022-12-13, 2022-12-14 | extraordinary_holidays with a weekend |

    @reading.transition-daily-fee.sum
    Examples:
      | id        | operation | trade_date | end_date   | price       | quantity  | rate_pct  | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | fee      | payer    | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 100-C-041 | lending   | 2028-06-28 | 2028-09-11 | 4037.058609 | 163412    | 4.0926323 | 2028-08-05     | 0             | 0.80         | 9          | 40358.59 | borrower | none                           | 2028-09-08, 2028-09-12, 2028-09-13 | new_table_from on a closed day with several holidays; a holiday that tells with new_table_from on a closed day |
      | 100-C-042 | lending   | 2022-12-06 | 2023-01-05 | 11789.92    | 124168    | 0.20      | 2022-12-22     | 14.07         | 0.41         | 38.38      | 29595.61 | borrower | none                           | 2022-12-07, 2022-12-08, 2022-12-09, 2022-12-11, 2022-12-12, 2022-12-13, 2022-12-14 | extraordinary_holidays with a weekend |

  @oc100.3.change @derived
  Scenario Outline: fees.government_bond, from 100-C-043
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
    And the rate floats at <cdi_share_pct>% of the CDI
    When the government-bond fee is calculated
    Then the fee rate is <fee_rate>
    And the fee is <fee> within 0.01
    And the payer is buyer

    Examples:
      | id        | trade_date | end_date   | price        | quantity  | rate_pct | new_table_from | new_alpha_pct    | new_floor_bp | new_cap_bp | cdi_share_pct | fee_rate   | fee      | di_rates_pct                   | catches                        |
      | 100-C-043 | 2025-11-21 | 2025-11-24 | 50           | 100000000 | 0        | 2025-11-23     | 68.0628337       | 0.38         | 2          | none          | 0.00020000 | 3967.86  | 2025-11-19: 0.8700756, 2025-11-21: 0.9500756, 2025-11-24: 0.1000756, 2025-11-25: 0.1400756 | beside 20 November after 2024; di_rates_pct small with di_rates_pct with all its decimals |
      | 100-C-044 | 2028-09-21 | 2028-09-22 | 11174.966988 | 97209     | 0        | 2028-09-20     | 0                | 0.37         | 200        | none          | 0.00003700 | 159.49   | 2028-09-22: 1.42, 2028-09-21: 1.39 | trade_date after new_table_from with operation repo |
      | 100-C-045 | 2028-12-12 | 2028-12-13 | 8533.124624  | 33188     | none     | 2028-12-13     | 0                | 2            | 2          | 200           | 0.00020000 | 224.74   | 2028-12-13: 50, 2028-12-12: 50 | end_date on new_table_from with operation repo |
      | 100-C-046 | 2024-07-08 | 2024-07-09 | 30000        | 18794     | 0        | 2024-07-08     | 10.0000000000000 | 0            | 200        | none          | 0.02000000 | 44307.76 | 2024-07-09: 50, 2024-07-08: 50 | trade_date on new_table_from with operation repo |

  @oc100.3.change @derived
  Scenario Outline: fees.government_bond, from 100-C-047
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
      | id        | operation | trade_date | end_date   | price        | quantity | cdi_share_pct | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | rate_pct   | fee          | payer    | di_rates_pct                   | catches                        |
      | 100-C-047 | lending   | 2028-12-27 | 2029-02-09 | 30000        | 1        | 200           | 2029-01-27     | 0             | 0            | 125.63     | none       | 1.25         | borrower | 2028-12-27 to 2028-12-29: 50, 2029-01-02 to 2029-02-09: 50 | quantity at its least, with an answer |
      | 100-C-048 | lending   | 2027-10-11 | 2027-10-18 | 12213.86     | 40853    | none          | 2027-10-15     | 0.0000003     | 0.90         | 200        | 0.1694895  | 1698.56      | borrower | none                           | new_alpha_pct small with rate_pct with all its decimals; rate_pct with all its decimals with new_alpha_pct small |
      | 100-C-049 | repo      | 2025-04-22 | 2025-05-16 | 9212.78      | 78779    | 99.88         | 2025-04-24     | 0.6798548     | 0.61         | 100.00     | none       | 2954.85      | buyer    | 2022-04-22: 1.51, 2025-04-22: 0.51, 2025-04-23: 0.66, 2025-04-24: 0.81, 2025-04-25: 0.96, 2025-04-26: 1.51, 2025-04-27: 1.51, 2025-04-28: 0.44, 2025-04-29: 0.59, 2025-04-30: 0.74, 2025-05-01: 1.51, 2025-05-02: 0.07, 2025-05-03: 1.51, 2025-05-04: 1.51, 2025-05-05: 0.52, 2025-05-06: 0.67, 2025-05-07: 0.82, 2025-05-08: 0.97, 2025-05-09: 0.15, 2025-05-10: 1.51, 2025-05-11: 1.51, 2025-05-12: 0.60, 2025-05-13: 0.75, 2025-05-14: 0.90, 2025-05-15: 0.08, 2025-05-16: 0.23, 2028-05-16: 1.51 | di_rates_pct small with new_alpha_pct small; new_alpha_pct small with di_rates_pct small |

    @reading.transition-daily-fee.compound
    Examples:
      | id        | operation | trade_date | end_date   | price        | quantity | cdi_share_pct | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | rate_pct   | fee          | payer    | di_rates_pct                   | catches                        |
      | 100-C-050 | lending   | 2024-11-18 | 2025-10-14 | 807.220381   | 37657105 | none          | 2024-12-22     | 93.5940292    | 0.77         | 55.88      | 21.5335888 | 138820941.90 | borrower | none                           | end_date large with new_alpha_pct large; new_alpha_pct large with end_date large |
      | 100-C-051 | repo      | 2023-12-26 | 2024-01-31 | 14032.218487 | 176260   | none          | 2024-01-19     | 33.10         | 0.45         | 2          | 0.0074570  | 96164.54     | buyer    | 2023-12-22: 0.25, 2023-12-26: 0.60, 2023-12-27: 0.93, 2023-12-28: 0.29, 2023-12-29: 0.62, 2024-01-02: 0.97, 2024-01-03: 0.33, 2024-01-04: 0.66, 2024-01-05: 0.99, 2024-01-08: 1.01, 2024-01-09: 0.37, 2024-01-10: 0.70, 2024-01-11: 1.03, 2024-01-12: 0.39, 2024-01-15: 0.41, 2024-01-16: 0.74, 2024-01-17: 0.10, 2024-01-18: 0.43, 2024-01-19: 0.76, 2024-01-22: 0.78, 2024-01-23: 0.14, 2024-01-24: 0.47, 2024-01-25: 0.80, 2024-01-26: 0.16, 2024-01-29: 0.18, 2024-01-30: 0.51, 2024-01-31: 0.84, 2024-02-01: 0.20 | rate_pct small with operation repo; di_rates_pct small with rate_pct small |
      | 100-C-052 | lending   | 2027-12-23 | 2028-01-17 | 8021.896730  | 5185875  | 0.0932147     | 2027-12-30     | 100.00        | 0.39         | 3.45       | none       | 116710.30    | borrower | 2028-01-17: 0.61, 2028-01-13: 1.00, 2028-01-11: 0.71, 2028-01-07: 1.10, 2028-01-05: 0.81, 2028-01-03: 0.52, 2027-12-30: 0.91, 2027-12-28: 0.62, 2027-12-24: 1.01, 2028-01-14: 0.66, 2028-01-12: 0.37, 2028-01-10: 1.05, 2028-01-06: 0.47, 2028-01-04: 1.15, 2027-12-31: 0.57, 2027-12-29: 1.25, 2027-12-27: 0.96, 2027-12-23: 0.38 | cdi_share_pct small with di_rates_pct small; di_rates_pct small with cdi_share_pct small |
      | 100-C-053 | repo      | 2026-11-27 | 2028-08-07 | 24579.562132 | 191587   | none          | 2027-01-17     | 23.0479159    | 2            | 184.22     | 0          | 135592783.66 | buyer    | 2026-11-26 to 2026-12-24: 50, 2026-12-28 to 2026-12-31: 50, 2027-01-04 to 2027-02-05: 50, 2027-02-10 to 2027-03-25: 50, 2027-03-29 to 2027-04-20: 50, 2027-04-22 to 2027-05-26: 50, 2027-05-28 to 2027-09-06: 50, 2027-09-08 to 2027-10-11: 50, 2027-10-13 to 2027-11-01: 50, 2027-11-03 to 2027-11-12: 50, 2027-11-16 to 2028-02-25: 50, 2028-03-01 to 2028-04-13: 50, 2028-04-17 to 2028-04-20: 50, 2028-04-24 to 2028-04-28: 50, 2028-05-02 to 2028-06-14: 50, 2028-06-16 to 2028-08-08: 50 | fee beyond 32 bits of cents with operation repo; di_rates_pct large with fee beyond 32 bits of cents |
      | 100-C-054 | lending   | 2027-12-20 | 2029-05-02 | 1329.64      | 33512834 | none          | 2029-01-22     | 0.04          | 1            | 8.33       | 0.03       | 4095238.82   | borrower | none                           | end_date large with new_alpha_pct small; new_alpha_pct small with end_date large |

    @reading.transition-daily-fee.sum
    Examples:
      | id        | operation | trade_date | end_date   | price        | quantity | cdi_share_pct | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | rate_pct   | fee          | payer    | di_rates_pct                   | catches                        |
      | 100-C-055 | lending   | 2024-11-18 | 2025-10-14 | 807.220381   | 37657105 | none          | 2024-12-22     | 93.5940292    | 0.77         | 55.88      | 21.5335888 | 138512676.43 | borrower | none                           | end_date large with new_alpha_pct large; new_alpha_pct large with end_date large |
      | 100-C-056 | repo      | 2023-12-26 | 2024-01-31 | 14032.218487 | 176260   | none          | 2024-01-19     | 33.10         | 0.45         | 2          | 0.0074570  | 96163.32     | buyer    | 2023-12-22: 0.25, 2023-12-26: 0.60, 2023-12-27: 0.93, 2023-12-28: 0.29, 2023-12-29: 0.62, 2024-01-02: 0.97, 2024-01-03: 0.33, 2024-01-04: 0.66, 2024-01-05: 0.99, 2024-01-08: 1.01, 2024-01-09: 0.37, 2024-01-10: 0.70, 2024-01-11: 1.03, 2024-01-12: 0.39, 2024-01-15: 0.41, 2024-01-16: 0.74, 2024-01-17: 0.10, 2024-01-18: 0.43, 2024-01-19: 0.76, 2024-01-22: 0.78, 2024-01-23: 0.14, 2024-01-24: 0.47, 2024-01-25: 0.80, 2024-01-26: 0.16, 2024-01-29: 0.18, 2024-01-30: 0.51, 2024-01-31: 0.84, 2024-02-01: 0.20 | rate_pct small with operation repo; di_rates_pct small with rate_pct small |
      | 100-C-057 | lending   | 2027-12-23 | 2028-01-17 | 8021.896730  | 5185875  | 0.0932147     | 2027-12-30     | 100.00        | 0.39         | 3.45       | none       | 116710.22    | borrower | 2028-01-17: 0.61, 2028-01-13: 1.00, 2028-01-11: 0.71, 2028-01-07: 1.10, 2028-01-05: 0.81, 2028-01-03: 0.52, 2027-12-30: 0.91, 2027-12-28: 0.62, 2027-12-24: 1.01, 2028-01-14: 0.66, 2028-01-12: 0.37, 2028-01-10: 1.05, 2028-01-06: 0.47, 2028-01-04: 1.15, 2027-12-31: 0.57, 2027-12-29: 1.25, 2027-12-27: 0.96, 2027-12-23: 0.38 | cdi_share_pct small with di_rates_pct small; di_rates_pct small with cdi_share_pct small |
      | 100-C-058 | repo      | 2026-11-27 | 2028-08-07 | 24579.562132 | 191587   | none          | 2027-01-17     | 23.0479159    | 2            | 184.22     | 0          | 133690799.98 | buyer    | 2026-11-26 to 2026-12-24: 50, 2026-12-28 to 2026-12-31: 50, 2027-01-04 to 2027-02-05: 50, 2027-02-10 to 2027-03-25: 50, 2027-03-29 to 2027-04-20: 50, 2027-04-22 to 2027-05-26: 50, 2027-05-28 to 2027-09-06: 50, 2027-09-08 to 2027-10-11: 50, 2027-10-13 to 2027-11-01: 50, 2027-11-03 to 2027-11-12: 50, 2027-11-16 to 2028-02-25: 50, 2028-03-01 to 2028-04-13: 50, 2028-04-17 to 2028-04-20: 50, 2028-04-24 to 2028-04-28: 50, 2028-05-02 to 2028-06-14: 50, 2028-06-16 to 2028-08-08: 50 | fee beyond 32 bits of cents with operation repo; di_rates_pct large with fee beyond 32 bits of cents |
      | 100-C-059 | lending   | 2027-12-20 | 2029-05-02 | 1329.64      | 33512834 | none          | 2029-01-22     | 0.04          | 1            | 8.33       | 0.03       | 4095129.94   | borrower | none                           | end_date large with new_alpha_pct small; new_alpha_pct small with end_date large |
