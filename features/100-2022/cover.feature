Feature: 100/2022: cover
  Rows chosen by `make cover` to reach the ends of each domain, twins, pairs of conditions, close
  roundings, relations and untidy lists. Their values are derived by the JavaScript implementation.

  @oc100.2 @derived
  Scenario Outline: fees.government_bond, from 100-C-001
    Given the operation is <operation>
    And the trade date is 2022-10-24
    And the end date is 2022-11-01
    And the price is 6378.99
    And the quantity is 7570353
    And the rate floats at 190.6083291% of the CDI
    And the DI rates are 2022-10-24 to 2022-11-01: 9.9584233
    And a new price table applies from 2022-11-02
    And the new alpha is 14.3814802%
    And the new floor is 1.47 bp
    And the new cap is 34.64 bp
    And the extraordinary holidays are 2022-10-25, 2022-10-26
    When the government-bond fee is calculated
    Then the fee rate is <fee_rate>
    And the fee is <fee> within 0.01
    And the payer is <payer>

    Examples:
      | id        | operation | fee_rate   | fee       | payer    | catches                        |
      | 100-C-001 | repo      | 0.00005000 | 38325.41  | buyer    | clause *.b.ii with new_table_from on a closed day; end_date before new_table_from with operation repo |
      | 100-C-002 | lending   | 0.00050000 | 383169.28 | borrower | operation ignored              |

  @oc100.1.a.ii @derived
  Scenario Outline: fees.government_bond, from 100-C-003
    Given the operation is lending
    And the trade date is 2022-10-31
    And the end date is 2022-11-01
    And the price is <price>
    And the quantity is 7570353
    And the rate floats at 190.6083291% of the CDI
    And the DI rates are 2022-10-24 to 2022-11-01: 9.9584233
    And a new price table applies from 2022-11-02
    And the new alpha is 14.3814802%
    And the new floor is 1.47 bp
    And the new cap is 34.64 bp
    And the extraordinary holidays are 2022-10-25, 2022-10-26
    When the government-bond fee is calculated
    Then the fee rate is 0.00050000
    And the fee is <fee> within 0.01
    And the payer is borrower

    Examples:
      | id        | price       | fee      | catches            |
      | 100-C-003 | 6378.99     | 95792.03 | trade_date ignored |
      | 100-C-004 | 5208.166593 | 78210.01 | price ignored      |

  @oc100.2 @derived
  Scenario Outline: fees.government_bond, from 100-C-005
    Given the operation is lending
    And the trade date is 2024-05-27
    And the end date is 2025-11-17
    And the price is 50
    And the quantity is 100000000
    And the rate is 120%
    And a new price table applies from 2024-05-28
    And the new alpha is 100%
    And the new floor is 0 bp
    And the new cap is 200 bp
    And the extraordinary holidays are 2025-01-23
    When the government-bond fee is calculated
    Then the fee rate is 0.02000000
    And the fee is 148724139.64 within 0.01
    And the payer is borrower

    Examples:
      | id        | catches                |
      | 100-C-005 | the first of two twins |

  @oc100.3.change @derived
  Scenario Outline: fees.government_bond, from 100-C-006
    Given the operation is lending
    And the trade date is 2024-05-27
    And the end date is 2025-11-17
    And the price is 50
    And the quantity is 100000000
    And the rate is 120%
    And a new price table applies from 2024-05-28
    And the new alpha is 100%
    And the new floor is 0 bp
    And the new cap is 200 bp
    When the government-bond fee is calculated
    Then the fee rate is 0.02000000
    And the fee is 149128751.82 within 0.01
    And the payer is borrower

    Examples:
      | id        | catches                        |
      | 100-C-006 | extraordinary_holidays ignored |

  @oc100.3.change @derived
  Scenario Outline: fees.government_bond, from 100-C-007
    Given the operation is lending
    And the trade date is 2024-05-27
    And the end date is 2025-11-17
    And the price is 50
    And the quantity is 100000000
    And the rate is 120%
    And a new price table applies from 2024-05-29
    And the new alpha is 100%
    And the new floor is 0 bp
    And the new cap is 200 bp
    When the government-bond fee is calculated
    Then the fee is <fee> within 0.01
    And the payer is borrower

    @reading.transition-daily-fee.sum
    Examples:
      | id        | fee          | catches                |
      | 100-C-007 | 146570834.97 | new_table_from ignored |

    @reading.transition-daily-fee.compound
    Examples:
      | id        | fee          | catches                |
      | 100-C-008 | 148734057.80 | new_table_from ignored |

  @oc100.3.change @derived
  Scenario Outline: fees.government_bond, from 100-C-009
    Given the operation is lending
    And the trade date is 2025-11-19
    And the end date is 2025-11-21
    And the price is 30000
    And the quantity is 71795
    And the rate is 0.04%
    And a new price table applies from 2025-11-19
    And the new alpha is 0%
    And the new floor is <new_floor_bp> bp
    And the new cap is 5 bp
    And the extraordinary holidays are 2025-11-17, 2025-11-18
    When the government-bond fee is calculated
    Then the fee rate is <fee_rate>
    And the fee is <fee> within 0.01
    And the payer is borrower

    Examples:
      | id        | new_floor_bp | fee_rate   | fee     | catches                |
      | 100-C-009 | 2            | 0.00020000 | 1709.23 | the first of two twins |
      | 100-C-010 | 0.85         | 0.00008500 | 726.47  | new_floor_bp ignored   |

  @oc100.2 @derived
  Scenario Outline: fees.government_bond, from 100-C-011
    Given the operation is lending
    And the trade date is 2028-07-31
    And the end date is 2028-08-18
    And the price is 716.54
    And the quantity is 46833010
    And the rate is 16.7806337%
    And the extraordinary holidays are 2028-08-03, 2028-08-02
    And a new price table applies from 2028-07-31
    And the new alpha is 67.1812382%
    And the new floor is 1.49 bp
    And the new cap is <new_cap_bp> bp
    When the government-bond fee is calculated
    Then the fee rate is <fee_rate>
    And the fee is <fee> within 0.01
    And the payer is borrower

    Examples:
      | id        | new_cap_bp | fee_rate   | fee        | catches                |
      | 100-C-011 | 8.68       | 0.00086800 | 1386479.64 | the first of two twins |
      | 100-C-012 | 2          | 0.00020000 | 319566.95  | new_cap_bp ignored     |

  @oc100.1.a.ii @derived
  Scenario Outline: fees.government_bond, from 100-C-013
    Given the operation is lending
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
    Then the fee rate is <fee_rate>
    And the fee is <fee> within <fee_within>
    And the payer is borrower

    Examples:
      | id        | trade_date | end_date   | price        | quantity  | cdi_share_pct | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | fee_rate   | fee        | fee_within | di_rates_pct                   | catches                        |
      | 100-C-013 | 2025-03-24 | 2025-03-28 | 60.000000    | 100000000 | 0.0000687     | 2025-03-29     | 0.0000006     | 2            | 7.85       | 0.00005000 | 4761.79    | 0.01       | 2025-03-24 to 2025-03-26: 30.69, 2025-03-27 to 2025-03-28: 24.55 | cdi_share_pct small with di_rates_pct large; di_rates_pct large with cdi_share_pct small |
      | 100-C-014 | 2027-02-11 | 2027-02-17 | 50           | 1         | 0             | none           | none          | none         | none       | 0.00005000 | 0.00       | 0          | 2027-02-10 to 2027-02-18: 50   | a zero in cdi_share_pct that tells; nothing to settle with operation lending |
      | 100-C-015 | 2024-05-06 | 2024-05-28 | 10370.643395 | 3502875   | 88.0026106    | 2024-05-30     | 0.0000010     | 2            | 6.30       | 0.00050000 | 1152970.32 | 0.01       | 2024-05-28: 5.3117405, 2024-05-23: 5.1117405, 2024-05-20: 4.9917405, 2024-05-15: 4.7917405, 2024-05-10: 5.5617405, 2024-05-07: 5.4417405, 2024-05-27: 5.2717405, 2024-05-22: 5.0717405, 2024-05-17: 4.8717405, 2024-05-14: 4.7517405, 2024-05-09: 5.5217405, 2024-05-06: 5.4017405, 2024-05-24: 5.1517405, 2024-05-21: 5.0317405, 2024-05-16: 4.8317405, 2024-05-13: 4.7117405, 2024-05-08: 5.4817405 | cdi_share_pct large with new_alpha_pct small; new_alpha_pct small with cdi_share_pct large |
      | 100-C-016 | 2024-01-02 | 2024-01-03 | 15208.127234 | 2928720   | 0.0000006     | none           | none          | none         | none       | 0.00005000 | 8837.15    | 0          | 2024-01-04: 10.2794178, 2023-12-29: 12.8392722, 2024-01-03: 10.2794178, 2024-01-02: 12.8392722 | cdi_share_pct small with price with all its decimals; price with all its decimals with cdi_share_pct small |
      | 100-C-017 | 2025-06-18 | 2027-06-16 | 665.21       | 38415717  | 0.3470984     | none           | none          | none         | none       | 0.00005000 | 2530162.20 | 0          | 2025-06-16 to 2025-06-18: 3.89, 2025-06-20 to 2025-11-19: 3.89, 2025-11-21 to 2025-12-24: 3.89, 2025-12-26 to 2025-12-31: 3.89, 2026-01-02 to 2026-02-13: 3.89, 2026-02-18 to 2026-04-02: 3.89, 2026-04-06 to 2026-04-20: 3.89, 2026-04-22 to 2026-04-30: 3.89, 2026-05-04 to 2026-06-03: 3.89, 2026-06-05 to 2026-09-04: 3.89, 2026-09-08 to 2026-10-09: 3.89, 2026-10-13 to 2026-10-30: 3.89, 2026-11-03 to 2026-11-19: 3.89, 2026-11-23 to 2026-12-24: 3.89, 2026-12-28 to 2026-12-31: 3.89, 2027-01-04 to 2027-02-05: 3.89, 2027-02-10 to 2027-03-25: 3.89, 2027-03-29 to 2027-04-20: 3.89, 2027-04-22 to 2027-05-26: 3.89, 2027-05-28 to 2027-06-18: 3.89 | cdi_share_pct with all its decimals with end_date large; end_date large with cdi_share_pct with all its decimals |
      | 100-C-018 | 2023-01-24 | 2023-02-17 | 497.51       | 181897    | 2.43          | none           | none          | none         | none       | 0.00050000 | 3231.23    | 0          | 2020-01-24: 50, 2023-01-24 to 2023-01-27: 50, 2023-01-28: 50, 2023-01-29: 50, 2023-01-30 to 2023-02-03: 50, 2023-02-04: 50, 2023-02-05: 50, 2023-02-06 to 2023-02-10: 50, 2023-02-11: 50, 2023-02-12: 50, 2023-02-13 to 2023-02-17: 50, 2026-02-17 to 2030-03-27: 50 | di_rates_pct with over a thousand rows |

    @reading.cdi-days.literal
    Examples:
      | id        | trade_date | end_date   | price        | quantity  | cdi_share_pct | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | fee_rate   | fee        | fee_within | di_rates_pct                   | catches                        |
      | 100-C-019 | 2028-08-24 | 2028-09-21 | 17415.127424 | 39416     | 0.92          | 2028-09-23     | 0.11          | 0.62         | 7.85       | 0.00016514 | 8546.17    | 0.01       | 2028-08-23 to 2028-08-24: 9.6340687, 2028-08-25 to 2028-08-28: 9.7440687, 2028-08-29 to 2028-08-30: 8.9940687, 2028-08-31 to 2028-09-01: 9.1040687, 2028-09-04 to 2028-09-05: 9.3240687, 2028-09-06: 9.4340687, 2028-09-08: 9.4340687, 2028-09-11 to 2028-09-12: 9.2240687, 2028-09-13 to 2028-09-14: 9.3340687, 2028-09-15 to 2028-09-18: 9.4440687, 2028-09-19 to 2028-09-20: 9.6640687, 2028-09-21 to 2028-09-22: 9.7740687 | fee_rate a hair below a boundary of yearly cost to 8 decimals |

    @reading.cdi-days.overnight
    Examples:
      | id        | trade_date | end_date   | price        | quantity  | cdi_share_pct | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | fee_rate   | fee        | fee_within | di_rates_pct                   | catches                        |
      | 100-C-020 | 2028-08-24 | 2028-09-21 | 17415.127424 | 39416     | 0.92          | 2028-09-23     | 0.11          | 0.62         | 7.85       | 0.00016500 | 8538.92    | 0.01       | 2028-08-23 to 2028-08-24: 9.6340687, 2028-08-25 to 2028-08-28: 9.7440687, 2028-08-29 to 2028-08-30: 8.9940687, 2028-08-31 to 2028-09-01: 9.1040687, 2028-09-04 to 2028-09-05: 9.3240687, 2028-09-06: 9.4340687, 2028-09-08: 9.4340687, 2028-09-11 to 2028-09-12: 9.2240687, 2028-09-13 to 2028-09-14: 9.3340687, 2028-09-15 to 2028-09-18: 9.4440687, 2028-09-19 to 2028-09-20: 9.6640687, 2028-09-21 to 2028-09-22: 9.7740687 | fee_rate a hair below a boundary of yearly cost to 8 decimals |

  @oc100.1.b.i @derived
  Scenario Outline: fees.government_bond, from 100-C-021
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
      | id        | trade_date | end_date   | price        | quantity | rate_pct    | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | fee_rate   | fee      | fee_within | di_rates_pct                   | catches                        |
      | 100-C-021 | 2024-03-22 | 2024-04-30 | 30000        | 178193   | 103.8180447 | none           | none          | none         | none       | 0.00005000 | 27576.87 | 0          | 2024-03-22: 1.14, 2024-03-25: 1.48, 2024-03-26: 1.27, 2024-03-27: 1.06, 2024-03-28: 0.85, 2024-04-01: 0.98, 2024-04-02: 0.77, 2024-04-03: 1.53, 2024-04-04: 1.32, 2024-04-05: 1.11, 2024-04-08: 1.45, 2024-04-09: 1.24, 2024-04-10: 1.03, 2024-04-11: 0.82, 2024-04-12: 1.58, 2024-04-15: 0.95, 2024-04-16: 0.74, 2024-04-17: 1.50, 2024-04-18: 1.29, 2024-04-19: 1.08, 2024-04-22: 1.42, 2024-04-23: 1.21, 2024-04-24: 1.00, 2024-04-25: 0.79, 2024-04-26: 1.55, 2024-04-29: 0.92, 2024-04-30: 0.71 | di_rates_pct small with rate_pct large; rate_pct large with di_rates_pct small |
      | 100-C-022 | 2028-12-22 | 2030-12-20 | 1000.00      | 185840   | 7.9246513   | none           | none          | none         | none       | 0.00005000 | 18400.09 | 0          | 2028-12-21 to 2028-12-22: 7.7655253, 2028-12-26 to 2028-12-29: 7.7655253, 2029-01-02 to 2029-02-09: 7.7655253, 2029-02-14 to 2029-03-29: 7.7655253, 2029-04-02 to 2029-04-30: 7.7655253, 2029-05-02 to 2029-05-30: 7.7655253, 2029-06-01 to 2029-09-06: 7.7655253, 2029-09-10 to 2029-10-11: 7.7655253, 2029-10-15 to 2029-11-01: 7.7655253, 2029-11-05 to 2029-11-14: 7.7655253, 2029-11-16 to 2029-11-19: 7.7655253, 2029-11-21 to 2029-12-24: 7.7655253, 2029-12-26 to 2029-12-31: 7.7655253, 2030-01-02 to 2030-03-01: 7.7655253, 2030-03-06 to 2030-04-18: 7.7655253, 2030-04-22 to 2030-04-30: 7.7655253, 2030-05-02 to 2030-06-19: 7.7655253, 2030-06-21 to 2030-11-14: 7.7655253, 2030-11-18 to 2030-11-19: 7.7655253, 2030-11-21 to 2030-12-23: 7.7655253 | di_rates_pct with all its decimals with end_date large; end_date large with di_rates_pct with all its decimals |
      | 100-C-023 | 2025-07-01 | 2025-07-18 | 13843.527644 | 185469   | 5.8364789   | none           | none          | none         | none       | 0.00005000 | 6622.48  | 0          | 2025-07-01 to 2025-07-16: 5.5364809, 2025-07-17: 5.7025753, 2025-07-18: 5.5364809 | di_rates_pct that moves and comes back |
      | 100-C-024 | 2023-12-28 | 2024-01-08 | 900.00       | 1        | 49.9372008  | 2024-01-09     | 36.29         | 0.94         | 8          | 0.00012534 | 0.00     | 0.01       | 2027-01-10: 50, 2024-01-10: 50, 2024-01-09: 50, 2024-01-08: 50, 2024-01-07: 50, 2024-01-06: 50, 2024-01-05: 50, 2024-01-04: 50, 2024-01-03: 50, 2024-01-02: 50, 2024-01-01: 50, 2023-12-31: 50, 2023-12-30: 50, 2023-12-29: 50, 2023-12-28: 50, 2023-12-27: 50, 2023-12-26: 50, 2020-12-26: 50 | the other calendar at one step |

  @oc100.1.b.ii @derived
  Scenario Outline: fees.government_bond, from 100-C-025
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
      | id        | trade_date | end_date   | price        | quantity | cdi_share_pct | fee_rate   | fee       | di_rates_pct                   | catches                        |
      | 100-C-025 | 2024-05-15 | 2024-05-22 | 9227.85      | 191009   | 0.0000015     | 0.00005000 | 1748.57   | 2027-05-24: 1, 2024-05-24: 0, 2024-05-23: 0, 2024-05-22: 0, 2024-05-21: 0, 2024-05-20: 0, 2024-05-19: 1, 2024-05-18: 1, 2024-05-17: 0, 2024-05-16: 0, 2024-05-15: 0, 2024-05-14: 0, 2024-05-13: 0, 2021-05-13: 1 | cdi_share_pct small with operation repo |
      | 100-C-026 | 2028-01-03 | 2028-01-14 | 26065.591386 | 1452189  | 0             | 0.00050000 | 675768.63 | 2028-01-14: 45.1744303, 2028-01-12: 45.1744303, 2028-01-10: 45.1744303, 2028-01-06: 45.1744303, 2028-01-04: 45.1744303, 2028-01-13: 45.1744303, 2028-01-11: 45.1744303, 2028-01-07: 45.1744303, 2028-01-05: 45.1744303, 2028-01-03: 45.1744303 | fee just above a boundary of fee to 2 decimals; fee a hair above a boundary of fee to 2 decimals |
      | 100-C-027 | 2027-07-02 | 2027-07-07 | 8178.349501  | 72768    | 0             | 0.00050000 | 3541.52   | 2027-07-01 to 2027-07-05: 10.98, 2027-07-06 to 2027-07-08: 24.62 | just before a New York holiday on a Sunday |

  @oc100.2 @derived
  Scenario Outline: fees.government_bond, from 100-C-028
    Given the operation is <operation>
    And the trade date is <trade_date>
    And the end date is <end_date>
    And the price is <price>
    And the quantity is <quantity>
    And the rate is <rate_pct>%
    And the DI rates are <di_rates_pct>
    And the extraordinary holidays are <extraordinary_holidays>
    And the rate floats at <cdi_share_pct>% of the CDI
    And a new price table applies from <new_table_from>
    And the new alpha is <new_alpha_pct>%
    And the new floor is <new_floor_bp> bp
    And the new cap is <new_cap_bp> bp
    When the government-bond fee is calculated
    Then the fee rate is <fee_rate>
    And the fee is <fee> within <fee_within>
    And the payer is <payer>

    Examples:
      | id        | operation | trade_date | end_date   | price           | quantity  | rate_pct   | cdi_share_pct | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | fee_rate   | fee         | fee_within | payer    | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 100-C-028 | repo      | 2025-04-22 | 2025-04-24 | 12262.751925    | 95017     | 46.5353493 | none          | none           | none          | none         | none       | 0.00005000 | 231.18      | 0          | buyer    | 2025-04-17: 46.2868221, 2025-04-22 to 2025-04-25: 46.2868221 | 2025-04-16, 2025-04-23         | dates close together, and a holiday before end_date; dates close together, and a holiday after trade_date |
      | 100-C-029 | lending   | 2024-12-26 | 2025-01-20 | 4543.85         | 121001    | none       | 100           | none           | none          | none         | none       | 0.00011999 | 3403.11     | 0          | borrower | 2024-12-26 to 2024-12-31: 0.06, 2025-01-02 to 2025-01-20: 0.06 | 2025-01-08, 2025-01-09, 2025-01-10 | clause *.a.ii with several holidays; cdi_share_pct large with di_rates_pct small |
      | 100-C-030 | lending   | 2028-01-14 | 2028-04-26 | 11969.89        | 3410797   | 0.0000005  | none          | none           | none          | none         | none       | 0.00005000 | 558929.07   | 0          | borrower | none                           | 2028-04-27                     | quantity large with rate_pct small; rate_pct small with quantity large |
      | 100-C-031 | lending   | 2028-01-05 | 2030-01-02 | 11676.122188    | 3694790   | 0.0942187  | none          | none           | none          | none         | none       | 0.00018844 | 15873219.32 | 0          | borrower | none                           | 2028-07-07, 2028-07-08, 2028-07-12, 2028-07-13 | clause *.a.i with several holidays; extraordinary_holidays with a weekend |
      | 100-C-032 | repo      | 2025-06-04 | 2025-06-27 | 8022.7624850000 | 5292231   | 47.1664982 | none          | none           | none          | none         | none       | 0.00049756 | 1257179.56  | 0          | buyer    | 2025-06-27: 47.4154292, 2025-06-26: 47.4154292, 2025-06-25: 47.4154292, 2025-06-24: 47.4154292, 2025-06-23: 47.4154292, 2025-06-20: 47.4154292, 2025-06-18: 47.4154292, 2025-06-17: 47.4154292, 2025-06-16: 47.4154292, 2025-06-13: 47.4154292, 2025-06-12: 47.4154292, 2025-06-11: 47.4154292, 2025-06-10: 47.4154292, 2025-06-09: 47.4154292, 2025-06-06: 47.4154292, 2025-06-05: 47.4154292, 2025-06-04: 47.4154292 | 2025-06-16                     | the last decimals of rate_pct with operation repo |
      | 100-C-033 | repo      | 2026-04-06 | 2026-05-04 | 8814.356558     | 189149    | 0.0000004  | none          | none           | none          | none         | none       | 0.00050000 | 52915.44    | 0          | buyer    | 2026-04-02: 8.36, 2026-04-06: 8.46, 2026-04-07: 8.00, 2026-04-08: 8.51, 2026-04-09: 8.05, 2026-04-10: 8.56, 2026-04-13: 8.15, 2026-04-14: 8.66, 2026-04-15: 8.20, 2026-04-16: 7.74, 2026-04-17: 8.25, 2026-04-20: 7.84, 2026-04-22: 7.89, 2026-04-23: 8.40, 2026-04-24: 7.94, 2026-04-27: 8.50, 2026-04-28: 8.04, 2026-04-29: 8.55, 2026-04-30: 8.09, 2026-05-04: 8.19, 2026-05-05: 8.70 | 2026-04-23, 2026-04-24         | rate_pct small with operation repo; rate_pct small with di_rates_pct given |
      | 100-C-034 | repo      | 2025-09-01 | 2025-10-10 | 30000           | 1465449   | none       | 200           | 2025-09-01     | 20            | 0.34         | 5          | 0.00003400 | 166081.71   | 0.01       | buyer    | 2022-08-28: 1, 2025-08-29: 0, 2025-08-30: 1, 2025-08-31: 1, 2025-09-01 to 2025-09-05: 0, 2025-09-06: 1, 2025-09-07: 1, 2025-09-08 to 2025-09-12: 0, 2025-09-13: 1, 2025-09-14: 1, 2025-09-15 to 2025-09-19: 0, 2025-09-20: 1, 2025-09-21: 1, 2025-09-22 to 2025-09-26: 0, 2025-09-27: 1, 2025-09-28: 1, 2025-09-29 to 2025-10-03: 0, 2025-10-04: 1, 2025-10-05: 1, 2025-10-06 to 2025-10-10: 0, 2025-10-11: 1, 2025-10-12: 1, 2025-10-13: 0, 2028-10-13: 1 | 2025-09-22, 2025-09-22         | a repeated holiday that tells; extraordinary_holidays with a repeat |
      | 100-C-035 | repo      | 2025-11-18 | 2025-12-16 | 15387.442199    | 6356      | 0          | none          | none           | none          | none         | none       | 0.00050000 | 3298.13     | 0          | buyer    | 2022-11-18: 50, 2023-11-21: 50, 2023-11-24 to 2023-11-28: 50, 2023-12-01 to 2023-12-05: 50, 2023-12-08 to 2023-12-12: 50, 2023-12-15: 50, 2025-11-18 to 2025-11-21: 50, 2025-11-22: 50, 2025-11-23: 50, 2025-11-24 to 2025-11-28: 50, 2025-11-29: 50, 2025-11-30: 50, 2025-12-01 to 2025-12-05: 50, 2025-12-06: 50, 2025-12-07: 50, 2025-12-08 to 2025-12-12: 50, 2025-12-13: 50, 2025-12-14: 50, 2025-12-15 to 2025-12-16: 50, 2027-11-18 to 2027-11-19: 50, 2027-11-24 to 2027-11-26: 50, 2027-12-01 to 2027-12-03: 50, 2027-12-08 to 2027-12-10: 50, 2027-12-15 to 2027-12-16: 50, 2028-12-16: 50 | 2001-02-14, 2025-11-25, 2025-11-27 | a third run of holidays that tells; clause *.b.i with several holidays |
      | 100-C-036 | repo      | 2026-11-25 | 2026-12-22 | 10000.000000    | 95984     | none       | 99.4130938    | none           | none          | none         | none       | 0.00048652 | 33348.28    | 0          | buyer    | 2023-11-25: 50, 2024-11-25 to 2024-11-26: 50, 2024-12-01: 50, 2024-12-02 to 2024-12-03: 50, 2024-12-08: 50, 2024-12-09 to 2024-12-10: 50, 2024-12-15: 50, 2024-12-16 to 2024-12-17: 50, 2024-12-22: 50, 2026-11-25 to 2026-11-26: 49.49, 2026-11-27: 50, 2026-11-28: 50, 2026-11-29: 49.49, 2026-11-30 to 2026-12-03: 49.49, 2026-12-04: 50, 2026-12-05: 50, 2026-12-06: 50, 2026-12-07 to 2026-12-10: 49.49, 2026-12-11: 50, 2026-12-12: 50, 2026-12-13: 49.49, 2026-12-14 to 2026-12-17: 49.49, 2026-12-18: 50, 2026-12-19: 50, 2026-12-20: 49.49, 2026-12-21 to 2026-12-22: 49.49, 2028-11-26: 50, 2028-11-30: 50, 2028-12-03: 50, 2028-12-07: 50, 2028-12-10: 50, 2028-12-13 to 2028-12-14: 50, 2028-12-17: 50, 2028-12-20 to 2028-12-21: 50, 2029-12-22: 50 | 2026-12-18                     | a holiday that tells early in the term; di_rates_pct with a weekend |
      | 100-C-037 | lending   | 2027-12-20 | 2029-12-17 | 30000           | 1         | 120        | none          | none           | none          | none         | none       | 0.00050000 | 29.59       | 0          | borrower | none                           | none                           | quantity at its least, with an answer |
      | 100-C-038 | lending   | 2024-07-09 | 2024-08-20 | 50              | 7985681   | 120        | none          | none           | none          | none         | none       | 0.00050000 | 23761.67    | 0          | borrower | none                           | none                           | fee a hair below a boundary of fee to 2 decimals |
      | 100-C-039 | lending   | 2025-07-03 | 2027-07-01 | 453.23          | 100000000 | 0          | none          | none           | none          | none         | none       | 0.00005000 | 4478453.34  | 0          | borrower | none                           | 2027-06-29, 2027-06-30         | a holiday over a year ahead that tells |

    @reading.cdi-days.literal
    Examples:
      | id        | operation | trade_date | end_date   | price           | quantity  | rate_pct   | cdi_share_pct | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | fee_rate   | fee         | fee_within | payer    | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 100-C-040 | lending   | 2024-02-08 | 2024-02-16 | 1019.135187     | 177572    | none       | 2.8541133     | 2024-02-09     | 7.15          | 0.78         | 64         | 0.00015350 | 330.68      | 0.01       | borrower | 2024-02-07: 12.21, 2024-02-08: 12.07, 2024-02-09: 11.93, 2024-02-14: 0.00, 2024-02-15: 12.06, 2024-02-16: 11.92, 2024-02-19: 12.47 | 2024-02-15                     | a holiday that changes fee_rate with operation lending |

    @reading.cdi-days.overnight
    Examples:
      | id        | operation | trade_date | end_date   | price           | quantity  | rate_pct   | cdi_share_pct | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | fee_rate   | fee         | fee_within | payer    | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 100-C-041 | lending   | 2024-02-08 | 2024-02-16 | 1019.135187     | 177572    | none       | 2.8541133     | 2024-02-09     | 7.15          | 0.78         | 64         | 0.00015440 | 332.61      | 0.01       | borrower | 2024-02-07: 12.21, 2024-02-08: 12.07, 2024-02-09: 11.93, 2024-02-14: 0.00, 2024-02-15: 12.06, 2024-02-16: 11.92, 2024-02-19: 12.47 | 2024-02-15                     | a holiday that changes fee_rate with operation lending |

  @oc100.2 @derived
  Scenario Outline: fees.government_bond, from 100-C-042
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
      | id        | operation | trade_date | end_date   | price      | quantity | cdi_share_pct | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | rate_pct  | fee         | payer    | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 100-C-042 | repo      | 2025-04-07 | 2025-05-12 | 840.24     | 100000   | 100           | 2025-04-25     | 20            | 0.5          | 2          | none      | 250.07      | buyer    | 2025-04-03 to 2025-04-17: 0, 2025-04-22 to 2025-04-30: 0, 2025-05-02 to 2025-05-14: 0 | 2025-04-28, 2025-04-29, 2025-04-30, 2025-05-02, 2025-05-05, 2025-05-06, 2025-05-07 | a run of holidays around an ordinary one; clause *.b.ii with several holidays |
      | 100-C-043 | lending   | 2023-12-04 | 2024-09-27 | 800.000000 | 80888    | none          | 2023-12-20     | 13.4590782    | 0.01         | 7.02       | 0.0000060 | 191.30      | borrower | none                           | 2024-07-16                     | rate_pct small with new_cap_bp given; rate_pct small with new_floor_bp given |
      | 100-C-044 | lending   | 2026-05-25 | 2026-06-22 | 15957.72   | 108823   | 0.05          | 2026-06-15     | 68.35         | 1.57         | 15.09      | none      | 9888.25     | borrower | 2026-05-21: 0.7500014, 2026-05-22: 0.8200014, 2026-05-25: 0.9600014, 2026-05-26: 0.2000014, 2026-05-27: 0.2700014, 2026-05-28: 0.3400014, 2026-05-29: 0.4800014, 2026-06-01: 0.6900014, 2026-06-02: 0.7600014, 2026-06-03: 0.8300014, 2026-06-05: 0.9000014, 2026-06-08: 0.0000014, 2026-06-09: 0.2100014, 2026-06-10: 0.2800014, 2026-06-11: 0.3500014, 2026-06-12: 0.4200014, 2026-06-15: 0.4900014, 2026-06-16: 0.7000014, 2026-06-17: 0.7700014, 2026-06-18: 0.8400014, 2026-06-19: 0.9100014, 2026-06-22: 0.0100014, 2026-06-23: 0.2200014, 2026-06-24: 0.2900014 | 2026-06-18                     | cdi_share_pct small with di_rates_pct small; di_rates_pct small with cdi_share_pct small |

    @reading.transition-daily-fee.compound
    Examples:
      | id        | operation | trade_date | end_date   | price      | quantity | cdi_share_pct | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | rate_pct  | fee         | payer    | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 100-C-045 | lending   | 2024-12-20 | 2026-12-18 | 50         | 91710602 | none          | 2025-08-04     | 0.50          | 0.5          | 5          | 120       | 4531100.34  | borrower | none                           | 2024-12-24                     | the other calendar at one step; a holiday on a day with no session |
      | 100-C-046 | lending   | 2028-01-03 | 2030-01-02 | 30000      | 1203896  | 200           | 2028-02-23     | 100           | 2            | 2          | none      | 15737168.66 | borrower | 2027-12-30 to 2028-02-25: 50, 2028-03-01 to 2028-04-13: 50, 2028-04-17 to 2028-04-20: 50, 2028-04-24 to 2028-04-28: 50, 2028-05-02 to 2028-06-14: 50, 2028-06-16 to 2028-09-06: 50, 2028-09-08 to 2028-10-11: 50, 2028-10-13 to 2028-11-01: 50, 2028-11-03 to 2028-11-14: 50, 2028-11-16 to 2028-11-17: 50, 2028-11-21 to 2028-12-22: 50, 2028-12-26 to 2028-12-29: 50, 2029-01-02 to 2029-02-09: 50, 2029-02-14 to 2029-03-29: 50, 2029-04-02 to 2029-04-30: 50, 2029-05-02 to 2029-05-30: 50, 2029-06-01 to 2029-09-06: 50, 2029-09-10 to 2029-10-11: 50, 2029-10-15 to 2029-11-01: 50, 2029-11-05 to 2029-11-14: 50, 2029-11-16 to 2029-11-19: 50, 2029-11-21 to 2029-12-24: 50, 2029-12-26 to 2029-12-31: 50, 2030-01-02 to 2030-01-04: 50 | 2028-07-04, 2028-07-05         | cdi_share_pct large with end_date large; end_date large with cdi_share_pct large |

    @reading.transition-daily-fee.sum
    Examples:
      | id        | operation | trade_date | end_date   | price      | quantity | cdi_share_pct | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | rate_pct  | fee         | payer    | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 100-C-047 | lending   | 2024-12-20 | 2026-12-18 | 50         | 91710602 | none          | 2025-08-04     | 0.50          | 0.5          | 5          | 120       | 4529812.59  | borrower | none                           | 2024-12-24                     | the other calendar at one step; a holiday on a day with no session |
      | 100-C-048 | lending   | 2028-01-03 | 2030-01-02 | 30000      | 1203896  | 200           | 2028-02-23     | 100           | 2            | 2          | none      | 15734688.11 | borrower | 2027-12-30 to 2028-02-25: 50, 2028-03-01 to 2028-04-13: 50, 2028-04-17 to 2028-04-20: 50, 2028-04-24 to 2028-04-28: 50, 2028-05-02 to 2028-06-14: 50, 2028-06-16 to 2028-09-06: 50, 2028-09-08 to 2028-10-11: 50, 2028-10-13 to 2028-11-01: 50, 2028-11-03 to 2028-11-14: 50, 2028-11-16 to 2028-11-17: 50, 2028-11-21 to 2028-12-22: 50, 2028-12-26 to 2028-12-29: 50, 2029-01-02 to 2029-02-09: 50, 2029-02-14 to 2029-03-29: 50, 2029-04-02 to 2029-04-30: 50, 2029-05-02 to 2029-05-30: 50, 2029-06-01 to 2029-09-06: 50, 2029-09-10 to 2029-10-11: 50, 2029-10-15 to 2029-11-01: 50, 2029-11-05 to 2029-11-14: 50, 2029-11-16 to 2029-11-19: 50, 2029-11-21 to 2029-12-24: 50, 2029-12-26 to 2029-12-31: 50, 2030-01-02 to 2030-01-04: 50 | 2028-07-04, 2028-07-05         | cdi_share_pct large with end_date large; end_date large with cdi_share_pct large |

  @oc100.3.change @derived
  Scenario Outline: fees.government_bond, from 100-C-049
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
      | id        | operation | trade_date | end_date   | price        | quantity  | rate_pct   | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | cdi_share_pct | extraordinary_holidays | fee_rate   | fee       | payer    | di_rates_pct                   | catches                        |
      | 100-C-049 | repo      | 2026-11-11 | 2026-11-12 | 30000        | 773685    | 0          | 2026-11-10     | 20            | 0.59         | 6.66       | none          | none                   | 0.00066600 | 61321.83  | buyer    | 2023-11-11: 1.9300983, 2024-11-11 to 2024-11-12: 1.9300983, 2026-11-11: 0.9300983, 2026-11-12: 0.4100983, 2029-11-12: 1.9300983 | di_rates_pct small with quantity large; quantity large with di_rates_pct small |
      | 100-C-050 | repo      | 2023-10-20 | 2023-10-23 | 250.29       | 100000000 | none       | 2023-10-23     | 100           | 1.00         | 49.30      | 98.4787796    | none                   | 0.00493000 | 488456.36 | buyer    | 2023-10-19: 38.6604732, 2023-10-20: 38.6004732, 2023-10-23: 38.4204732, 2023-10-24: 39.3304732 | new_alpha_pct large with operation repo; cdi_share_pct with all its decimals with new_alpha_pct large |
      | 100-C-051 | repo      | 2023-07-07 | 2023-07-10 | 87.437487    | 100000000 | 13.3997882 | 2023-07-08     | 0.70          | 0.97         | 5.38       | none          | 2023-07-06             | 0.00009700 | 3365.49   | buyer    | 2023-07-06 to 2023-07-11: 13.20 | new_alpha_pct small with rate_pct with all its decimals; rate_pct with all its decimals with new_alpha_pct small |
      | 100-C-052 | lending   | 2025-01-02 | 2025-01-03 | 58.80        | 100000000 | 0          | 2025-01-01     | 100           | 0.26         | 80.00      | none          | none                   | 0.00002600 | 606.66    | borrower | none                           | trade_date after new_table_from with operation lending |
      | 100-C-053 | lending   | 2026-03-16 | 2026-03-17 | 22741.66     | 58774     | none       | 2026-03-17     | 19.30         | 2            | 25.43      | 200           | 2026-03-18             | 0.00254300 | 13471.12  | borrower | 2026-03-18: 13.2950536, 2026-03-16 to 2026-03-17: 13.2950536, 2026-03-13: 13.2950536 | dates close together, and a holiday after end_date; dates close together, and a holiday after new_table_from |
      | 100-C-054 | repo      | 2024-08-30 | 2024-09-02 | 50           | 1         | 0          | 2024-08-29     | 0             | 0            | 2          | none          | none                   | 0.00000000 | 0.00      | buyer    | 2024-08-29 to 2024-09-03: 0    | a zero in new_floor_bp that tells |
      | 100-C-055 | lending   | 2024-07-03 | 2024-07-04 | 311.06       | 100000000 | 0          | 2025-07-04     | 100           | 0.83         | 6.36       | none          | none                   | 0.00005000 | 6171.67   | borrower | none                           | new_table_from 1 years after end_date, on an open day |
      | 100-C-056 | lending   | 2024-12-26 | 2024-12-30 | 8000.00      | 61464     | 87.65      | 2024-12-31     | 9.19          | 0.42         | 8.66       | none          | 2024-12-29             | 0.00050000 | 1950.75   | borrower | none                           | new_table_from on a day with no session |
      | 100-C-057 | repo      | 2026-01-26 | 2026-01-27 | 10404.096550 | 3433037   | 0          | 2026-01-27     | 25.69         | 0.92         | 8.45       | none          | 2026-01-23             | 0.00084500 | 119717.14 | buyer    | 2026-01-22: 11.46, 2026-01-23: 11.63, 2026-01-26: 11.47, 2026-01-27: 11.31, 2026-01-28: 11.80, 2026-01-29: 11.64 | new_cap_bp through a float     |

  @oc100.3.change @derived
  Scenario Outline: fees.government_bond, from 100-C-058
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
    And the extraordinary holidays are <extraordinary_holidays>
    When the government-bond fee is calculated
    Then the fee is <fee> within 0.01
    And the payer is <payer>

    Examples:
      | id        | operation | trade_date | end_date   | price        | quantity  | cdi_share_pct | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | rate_pct  | extraordinary_holidays | fee          | payer    | di_rates_pct                   | catches                        |
      | 100-C-058 | lending   | 2025-04-22 | 2025-06-26 | 4600.670771  | 83593     | 2.3247125     | 2025-05-09     | 23.9925596    | 0.53         | 195.94     | none      | none                   | 3589.36      | borrower | 2025-04-17: 0.0025201, 2025-04-22 to 2025-04-30: 0.0025201, 2025-05-02 to 2025-06-18: 0.0025201, 2025-06-20 to 2025-06-27: 0.0025201 | cdi_share_pct with all its decimals with di_rates_pct small; di_rates_pct small with cdi_share_pct with all its decimals |
      | 100-C-059 | repo      | 2023-12-28 | 2024-01-02 | 30000        | 1037034   | none          | 2023-12-30     | 20            | 0            | 5          | 0         | 2024-01-01             | 123425.70    | buyer    | 2023-12-28 to 2023-12-29: 50, 2024-01-02: 50 | the other calendar at one step |
      | 100-C-060 | repo      | 2023-05-02 | 2023-05-30 | 10533.261676 | 9795      | none          | 2023-05-13     | 0.79000       | 2            | 6.93       | 0         | none                   | 2619.77      | buyer    | 2023-05-31: 0.8200007, 2023-05-26: 0.2000007, 2023-05-23: 0.4100007, 2023-05-18: 0.7600007, 2023-05-15: 0.0000007, 2023-05-10: 0.3500007, 2023-05-05: 0.7000007, 2023-05-02: 0.9100007, 2023-05-30: 0.8900007, 2023-05-25: 0.2700007, 2023-05-22: 0.4800007, 2023-05-17: 0.8300007, 2023-05-12: 0.2100007, 2023-05-09: 0.4200007, 2023-05-04: 0.7700007, 2023-04-28: 0.2200007, 2023-05-29: 0.9600007, 2023-05-24: 0.3400007, 2023-05-19: 0.6900007, 2023-05-16: 0.9000007, 2023-05-11: 0.2800007, 2023-05-08: 0.4900007, 2023-05-03: 0.8400007 | di_rates_pct small with new_alpha_pct small; new_alpha_pct small with di_rates_pct small |

    @reading.transition-daily-fee.compound
    Examples:
      | id        | operation | trade_date | end_date   | price        | quantity  | cdi_share_pct | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | rate_pct  | extraordinary_holidays | fee          | payer    | di_rates_pct                   | catches                        |
      | 100-C-061 | repo      | 2027-01-04 | 2028-09-14 | 24579.562132 | 191587    | none          | 2027-02-24     | 23.0479159    | 0.5          | 184.22     | 0         | none                   | 136304014.69 | buyer    | 2026-12-31: 50, 2027-01-04 to 2027-02-05: 50, 2027-02-10 to 2027-03-25: 50, 2027-03-29 to 2027-04-20: 50, 2027-04-22 to 2027-05-26: 50, 2027-05-28 to 2027-09-06: 50, 2027-09-08 to 2027-10-11: 50, 2027-10-13 to 2027-11-01: 50, 2027-11-03 to 2027-11-12: 50, 2027-11-16 to 2028-02-25: 50, 2028-03-01 to 2028-04-13: 50, 2028-04-17 to 2028-04-20: 50, 2028-04-24 to 2028-04-28: 50, 2028-05-02 to 2028-06-14: 50, 2028-06-16 to 2028-09-06: 50, 2028-09-08 to 2028-09-15: 50 | fee beyond 32 bits of cents with operation repo; di_rates_pct large with fee beyond 32 bits of cents |
      | 100-C-062 | lending   | 2024-12-11 | 2026-12-09 | 19480.289362 | 1940935   | none          | 2025-07-13     | 81.7939459    | 1.92         | 84.73      | 0.0964475 | none                   | 46193819.24  | borrower | none                           | new_alpha_pct large with price with all its decimals; price with all its decimals with new_alpha_pct large |
      | 100-C-063 | lending   | 2027-02-11 | 2029-02-08 | 30000        | 1611467   | none          | 2027-06-19     | 100           | 2            | 2          | 120       | none                   | 24248372.20  | borrower | none                           | beside Carnival; just before a New York holiday on a Saturday |
      | 100-C-064 | lending   | 2023-10-11 | 2023-11-01 | 30000        | 83071     | none          | 2023-10-16     | 0             | 2            | 5          | 93.69     | 2023-10-12             | 30653.49     | borrower | none                           | a closed day taken off twice   |
      | 100-C-065 | lending   | 2026-12-23 | 2027-07-09 | 50           | 100000000 | none          | 2027-03-29     | 100           | 0            | 200        | 0.09      | none                   | 1524568.51   | borrower | 2026-12-21 to 2026-12-24: 0, 2026-12-28 to 2026-12-31: 0, 2027-01-04 to 2027-02-05: 0, 2027-02-10 to 2027-03-25: 0, 2027-03-29 to 2027-04-20: 0, 2027-04-22 to 2027-05-26: 0, 2027-05-28 to 2027-07-13: 0 | clause *.a.i with di_rates_pct given |

    @reading.transition-daily-fee.sum
    Examples:
      | id        | operation | trade_date | end_date   | price        | quantity  | cdi_share_pct | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | rate_pct  | extraordinary_holidays | fee          | payer    | di_rates_pct                   | catches                        |
      | 100-C-066 | repo      | 2027-01-04 | 2028-09-14 | 24579.562132 | 191587    | none          | 2027-02-24     | 23.0479159    | 0.5          | 184.22     | 0         | none                   | 134382404.79 | buyer    | 2026-12-31: 50, 2027-01-04 to 2027-02-05: 50, 2027-02-10 to 2027-03-25: 50, 2027-03-29 to 2027-04-20: 50, 2027-04-22 to 2027-05-26: 50, 2027-05-28 to 2027-09-06: 50, 2027-09-08 to 2027-10-11: 50, 2027-10-13 to 2027-11-01: 50, 2027-11-03 to 2027-11-12: 50, 2027-11-16 to 2028-02-25: 50, 2028-03-01 to 2028-04-13: 50, 2028-04-17 to 2028-04-20: 50, 2028-04-24 to 2028-04-28: 50, 2028-05-02 to 2028-06-14: 50, 2028-06-16 to 2028-09-06: 50, 2028-09-08 to 2028-09-15: 50 | fee beyond 32 bits of cents with operation repo; di_rates_pct large with fee beyond 32 bits of cents |
      | 100-C-067 | lending   | 2024-12-11 | 2026-12-09 | 19480.289362 | 1940935   | none          | 2025-07-13     | 81.7939459    | 1.92         | 84.73      | 0.0964475 | none                   | 46170317.83  | borrower | none                           | new_alpha_pct large with price with all its decimals; price with all its decimals with new_alpha_pct large |
      | 100-C-068 | lending   | 2027-02-11 | 2029-02-08 | 30000        | 1611467   | none          | 2027-06-19     | 100           | 2            | 2          | 120       | none                   | 24245066.05  | borrower | none                           | beside Carnival; just before a New York holiday on a Saturday |
      | 100-C-069 | lending   | 2023-10-11 | 2023-11-01 | 30000        | 83071     | none          | 2023-10-16     | 0             | 2            | 5          | 93.69     | 2023-10-12             | 30653.36     | borrower | none                           | a closed day taken off twice   |
      | 100-C-070 | lending   | 2026-12-23 | 2027-07-09 | 50           | 100000000 | none          | 2027-03-29     | 100           | 0            | 200        | 0.09      | none                   | 1524396.22   | borrower | 2026-12-21 to 2026-12-24: 0, 2026-12-28 to 2026-12-31: 0, 2027-01-04 to 2027-02-05: 0, 2027-02-10 to 2027-03-25: 0, 2027-03-29 to 2027-04-20: 0, 2027-04-22 to 2027-05-26: 0, 2027-05-28 to 2027-07-13: 0 | clause *.a.i with di_rates_pct given |
