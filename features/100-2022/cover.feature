Feature: 100/2022: cover
  Rows chosen by `make cover` to reach the ends of each domain, twins, pairs of conditions, close
  roundings, relations and untidy lists. Their values are derived by the JavaScript implementation.

  @oc100.2 @derived
  Scenario Outline: fees.government_bond, from 100-C-001
    Given the operation is <operation>
    And the trade date is 2025-04-16
    And the end date is 2025-04-24
    And the price is 29999.992641
    And the quantity is 1541614
    And the DI rates are 2025-04-15: 0.0900004, 2025-04-16: 0.0500004, 2025-04-17: 0.0100004, 2025-04-22: 0.7800004
    And a new price table applies from 2025-04-18
    And the new alpha is 0.0000079%
    And the new floor is 0.57 bp
    And the new cap is 3 bp
    And the rate is 1.00%
    And the extraordinary holidays are 2025-04-17, 2025-04-22, 2025-04-23
    When the government-bond fee is calculated
    Then the fee rate is 0.00005700
    And the fee is 10460.65 within 0.01
    And the payer is <payer>

    Examples:
      | id        | operation | payer    | catches                |
      | 100-C-001 | lending   | borrower | the first of two twins |

    @reading.cdi-days.overnight
    Examples:
      | id        | operation | payer    | catches                |
      | 100-C-002 | repo      | buyer    | operation ignored      |

  @oc100.2 @derived
  Scenario Outline: fees.government_bond, from 100-C-003
    Given the operation is repo
    And the trade date is 2025-04-16
    And the end date is 2025-04-24
    And the price is 29999.992641
    And the quantity is 1541614
    And the DI rates are 2025-04-15: 0.0900004, 2025-04-16: 0.0500004, 2025-04-17: 0.0100004, 2025-04-22: 0.7800004
    And a new price table applies from 2025-04-18
    And the new alpha is 0.0000079%
    And the new floor is 0.57 bp
    And the new cap is 3 bp
    And the rate is 1.00%
    And the extraordinary holidays are 2025-04-17, 2025-04-22, 2025-04-23
    When the government-bond fee is calculated
    Then it is refused

    @reading.cdi-days.literal
    Examples:
      | id        | catches           |
      | 100-C-003 | operation ignored |

  @oc100.2 @derived
  Scenario Outline: fees.government_bond, from 100-C-004
    Given the operation is repo
    And the trade date is 2025-04-15
    And the end date is 2025-04-24
    And the price is 29999.992641
    And the quantity is 1541614
    And the DI rates are 2025-04-15: 0.0900004, 2025-04-16: 0.0500004, 2025-04-17: 0.0100004, 2025-04-22: 0.7800004
    And a new price table applies from 2025-04-18
    And the new alpha is 0.0000079%
    And the new floor is 0.57 bp
    And the new cap is 3 bp
    And the rate is 1.00%
    And the extraordinary holidays are 2025-04-17, 2025-04-22, 2025-04-23
    When the government-bond fee is calculated
    Then the fee is 19636.70 within 0.01
    And the payer is buyer

    @reading.cdi-days.overnight
    Examples:
      | id        | catches            |
      | 100-C-004 | trade_date ignored |

  @oc100.2 @derived
  Scenario Outline: fees.government_bond, from 100-C-005
    Given the operation is repo
    And the trade date is 2025-04-15
    And the end date is 2025-04-24
    And the price is 29999.992641
    And the quantity is 1541614
    And the DI rates are 2025-04-15: 0.0900004, 2025-04-16: 0.0500004, 2025-04-17: 0.0100004, 2025-04-22: 0.7800004
    And a new price table applies from 2025-04-18
    And the new alpha is 0.0000079%
    And the new floor is 0.57 bp
    And the new cap is 3 bp
    And the rate is 1.00%
    And the extraordinary holidays are 2025-04-17, 2025-04-22, 2025-04-23
    When the government-bond fee is calculated
    Then it is refused

    @reading.cdi-days.literal
    Examples:
      | id        | catches            |
      | 100-C-005 | trade_date ignored |

  @oc100.2 @derived
  Scenario Outline: fees.government_bond, from 100-C-006
    Given the operation is lending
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
    Then the fee rate is <fee_rate>
    And the fee is <fee> within <fee_within>
    And the payer is borrower

    Examples:
      | id        | trade_date | end_date   | price        | quantity  | rate_pct  | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | fee_rate   | fee        | fee_within | catches                        | di_rates_pct                   | extraordinary_holidays         |
      | 100-C-006 | 2028-12-28 | 2029-12-28 | 13084.859245 | 2077409   | 0.0000001 | none           | none          | none         | none       | 0.00005000 | 1326769.18 | 0          | the first of two twins         | 2029-01-12: 0.0700063, 2029-01-11: 0.0700063, 2029-01-10: 0.0700063, 2029-01-09: 0.0700024, 2029-01-06: 0.0700024, 2029-01-05: 0.0700024, 2029-01-04: 0.0700056, 2029-01-03: 0.0700056, 2029-01-02: 0.0700056, 2028-12-30: 0.0700017, 2028-12-29: 0.0700017, 2028-12-28: 0.0700017, 2028-12-27: 0.0700062, 2028-12-26: 0.0700062 | 2029-12-24, 2029-12-26, 2029-12-27 |
      | 100-C-007 | 2028-12-28 | 2029-12-28 | 13084.859246 | 2077409   | 0.0000001 | none           | none          | none         | none       | 0.00005000 | 1326769.19 | 0          | price ignored                  | 2029-01-12: 0.0700063, 2029-01-11: 0.0700063, 2029-01-10: 0.0700063, 2029-01-09: 0.0700024, 2029-01-06: 0.0700024, 2029-01-05: 0.0700024, 2029-01-04: 0.0700056, 2029-01-03: 0.0700056, 2029-01-02: 0.0700056, 2028-12-30: 0.0700017, 2028-12-29: 0.0700017, 2028-12-28: 0.0700017, 2028-12-27: 0.0700062, 2028-12-26: 0.0700062 | 2029-12-24, 2029-12-26, 2029-12-27 |
      | 100-C-008 | 2028-12-28 | 2029-12-28 | 13084.859246 | 2077409   | 0.0000001 | none           | none          | none         | none       | 0.00005000 | 1332162.69 | 0          | extraordinary_holidays ignored | 2029-01-12: 0.0700063, 2029-01-11: 0.0700063, 2029-01-10: 0.0700063, 2029-01-09: 0.0700024, 2029-01-06: 0.0700024, 2029-01-05: 0.0700024, 2029-01-04: 0.0700056, 2029-01-03: 0.0700056, 2029-01-02: 0.0700056, 2028-12-30: 0.0700017, 2028-12-29: 0.0700017, 2028-12-28: 0.0700017, 2028-12-27: 0.0700062, 2028-12-26: 0.0700062 | 2029-12-24, 2029-12-26         |
      | 100-C-009 | 2022-11-14 | 2023-01-02 | 255.48       | 100000000 | 0.001     | 2022-11-12     | 100           | 1            | 8.03       | 0.00010000 | 324404.89  | 0.01       | the first of two twins         | 2022-11-09 to 2022-11-14: 0.3007074, 2022-11-16 to 2022-12-20: 0.3007074, 2022-12-21 to 2023-01-02: 50 | 2022-11-11, 2022-11-17, 2022-11-18, 2022-11-11, 2022-11-17, 2022-11-18 |

  @oc100.2 @derived
  Scenario Outline: fees.government_bond, from 100-C-010
    Given the operation is lending
    And the trade date is 2022-11-14
    And the end date is 2023-01-02
    And the price is 255.48
    And the quantity is 100000000
    And the DI rates are 2022-11-09 to 2022-11-14: 0.3007074, 2022-11-16 to 2022-12-20: 0.3007074, 2022-12-21 to 2023-01-02: 50
    And the extraordinary holidays are 2022-11-11, 2022-11-17, 2022-11-18, 2022-11-11, 2022-11-17, 2022-11-18
    And a new price table applies from 2022-12-13
    And the new alpha is 100%
    And the new floor is <new_floor_bp> bp
    And the new cap is 8.03 bp
    And the rate is 0.001%
    When the government-bond fee is calculated
    Then the fee is <fee> within 0.01
    And the payer is borrower

    @reading.transition-daily-fee.sum
    Examples:
      | id        | new_floor_bp | fee       | catches                |
      | 100-C-010 | 1            | 238235.52 | new_table_from ignored |

    @reading.transition-daily-fee.compound
    Examples:
      | id        | new_floor_bp | fee       | catches                |
      | 100-C-011 | 1            | 238236.08 | new_table_from ignored |

    @reading.transition-daily-fee.sum
    Examples:
      | id        | new_floor_bp | fee       | catches                |
      | 100-C-012 | 1.01         | 239756.08 | new_floor_bp ignored   |

    @reading.transition-daily-fee.compound
    Examples:
      | id        | new_floor_bp | fee       | catches                |
      | 100-C-013 | 1.01         | 239756.65 | new_floor_bp ignored   |

  @oc100.2 @derived
  Scenario Outline: fees.government_bond, from 100-C-014
    Given the operation is lending
    And the trade date is 2023-11-27
    And the end date is 2025-11-21
    And the price is 1504.04
    And the quantity is 20204133
    And the rate is 0.1673222%
    And a new price table applies from 2023-11-21
    And the new alpha is 12.3674721%
    And the new floor is 0.25 bp
    And the new cap is <new_cap_bp> bp
    And the extraordinary holidays are 2023-11-17, 2023-11-20, 2023-11-21, 2023-11-22, 2023-11-23, 2025-06-18, 2025-06-20, 2025-11-17, 2025-11-18, 2025-11-19
    When the government-bond fee is calculated
    Then the fee rate is <fee_rate>
    And the fee is <fee> within 0.01
    And the payer is borrower

    Examples:
      | id        | new_cap_bp | fee_rate   | fee         | catches                        |
      | 100-C-014 | 3.01       | 0.00020694 | 12378519.16 | the last decimals of new_alpha_pct with operation lending; fee_rate just above a boundary of fee rate to 8 decimals with clause *.a.i |
      | 100-C-015 | 2.01       | 0.00020100 | 12023171.92 | new_cap_bp ignored             |

  @oc100.1.a.ii @derived
  Scenario Outline: fees.government_bond, from 100-C-016
    Given the operation is lending
    And the trade date is <trade_date>
    And the end date is <end_date>
    And the price is <price>
    And the quantity is <quantity>
    And the DI rates are <di_rates_pct>
    And a new price table applies from <new_table_from>
    And the new alpha is 100%
    And the new floor is <new_floor_bp> bp
    And the new cap is 200 bp
    And the extraordinary holidays are <extraordinary_holidays>
    And the rate floats at <cdi_share_pct>% of the CDI
    When the government-bond fee is calculated
    Then the fee rate is <fee_rate>
    And the fee is <fee> within 0.01
    And the payer is borrower

    Examples:
      | id        | trade_date | end_date   | price | quantity | new_table_from | new_floor_bp | extraordinary_holidays | cdi_share_pct | fee_rate   | fee      | di_rates_pct                   | catches                        |
      | 100-C-016 | 2024-12-26 | 2024-12-27 | 30000 | 1236041  | 2027-01-04     | 0.5          | 2026-12-30             | 0             | 0.00005000 | 7357.20  | 2024-12-26 to 2024-12-27: 1.3703131 | cdi_share_pct at its least; a zero in cdi_share_pct that tells |
      | 100-C-017 | 2025-04-16 | 2025-04-17 | 50    | 75000586 | 2027-04-16     | 0            | 2025-04-15, 2026-03-23 | 200           | 0.00050000 | 7438.68  | 2025-04-16 to 2025-04-17: 50, 2025-04-22: 50 | end_date just before Good Friday; new_table_from 2 years after trade_date, on an open day |
      | 100-C-018 | 2022-12-16 | 2023-01-06 | 50    | 56250835 | 2024-07-06     | 0            | none                   | 200           | 0.00050000 | 83686.93 | 2012-07-30 to 2019-12-16: 50, 2020-12-16: 50, 2020-12-21 to 2020-12-23: 50, 2020-12-28: 50, 2021-01-04 to 2021-01-06: 50, 2022-12-16: 50, 2022-12-17: 50, 2022-12-18: 50, 2022-12-19 to 2022-12-23: 50, 2022-12-24: 50, 2022-12-25: 50, 2022-12-26 to 2022-12-30: 50, 2022-12-31: 50, 2023-01-01: 50, 2023-01-02 to 2023-01-06: 50, 2024-12-16: 50, 2024-12-19 to 2024-12-23: 50, 2024-12-26 to 2024-12-27: 50, 2025-01-02 to 2025-01-06: 50, 2026-01-06: 50 | di_rates_pct: the last of many rows tell |

  @oc100.1.b.i @derived
  Scenario Outline: fees.government_bond, from 100-C-019
    Given the operation is repo
    And the trade date is 2027-11-05
    And the end date is 2028-03-03
    And the price is 12671.700001
    And the quantity is 3399743
    And the DI rates are 2027-11-03 to 2027-11-12: 50, 2027-11-16 to 2028-02-25: 50, 2028-03-01 to 2028-04-04: 50
    And a new price table applies from 2028-04-04
    And the new alpha is 1.7245225%
    And the new floor is 0.40 bp
    And the new cap is 187.14 bp
    And the extraordinary holidays are 2028-03-30
    And the rate is 108.5169946%
    When the government-bond fee is calculated
    Then the fee rate is 0.00005000
    And the fee is 700901.46 within 0.01
    And the payer is buyer

    Examples:
      | id        | catches                        |
      | 100-C-019 | end_date large with operation repo |

  @oc100.1.b.ii @derived
  Scenario Outline: fees.government_bond, from 100-C-020
    Given the operation is repo
    And the price is <price>
    And the quantity is <quantity>
    And the trade date is <trade_date>
    And the end date is <end_date>
    And the DI rates are <di_rates_pct>
    And the rate floats at <cdi_share_pct>% of the CDI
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
      | id        | price       | quantity  | trade_date | end_date   | cdi_share_pct | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | fee_rate   | fee       | fee_within | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 100-C-020 | 50.1        | 70245542  | 2024-04-01 | 2024-04-29 | 0.0000001     | none           | none          | none         | none       | 0.00050000 | 139622.70 | 0          | 2024-04-01 to 2024-04-22: 10.65, 2024-04-23 to 2024-04-29: 50 | none                           | trade_date just after Good Friday; cdi_share_pct small with new_cap_bp left out |
      | 100-C-021 | 250.29      | 100000000 | 2026-10-29 | 2026-10-30 | 199.4787796   | 2028-09-30     | 100           | 1.00         | 49.30      | 0.00005000 | 4965.95   | 0.01       | 2026-10-29 to 2026-10-30: 0.0000154 | 2027-05-28                     | cdi_share_pct at its widest    |
      | 100-C-022 | 1000.000460 | 58966     | 2027-11-30 | 2028-01-03 | 97.5079155    | none           | none          | none         | none       | 0.00049999 | 2807.22   | 0          | 2027-11-29 to 2027-12-27: 10.4002094, 2027-12-28 to 2027-12-30: 10.7102094, 2027-12-31 to 2028-01-03: 10.4002094 | 2028-01-04, 2028-02-07, 2028-02-14, 2028-02-21, 2028-03-01, 2028-03-08, 2028-03-15, 2028-03-22, 2028-03-29, 2028-04-05, 2028-04-12, 2028-04-20, 2028-04-28, 2028-05-08, 2028-05-15, 2028-05-22, 2028-05-29, 2028-06-05, 2028-06-12, 2028-06-20 | di_rates_pct: a row with no session tells; just under its cap with cdi_share_pct given |
      | 100-C-023 | 455.530035  | 99999953  | 2026-06-05 | 2026-06-08 | 0.0600000     | 2026-12-29     | 85.1319784    | 0.50         | 2          | 0.00005000 | 9038.07   | 0.01       | 2026-06-05: 0.0000070, 2026-06-08: 0.0000024 | 2026-06-09                     | trade_date just after Corpus Christi; cdi_share_pct small with new_alpha_pct with all its decimals |

  @oc100.2 @derived
  Scenario Outline: fees.government_bond, from 100-C-024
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
    When the government-bond fee is calculated
    Then it is refused

    @reading.cdi-days.literal
    Examples:
      | id        | operation | trade_date | end_date   | price      | quantity | cdi_share_pct | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 100-C-024 | repo      | 2025-04-16 | 2025-04-30 | 700.005971 | 9504466  | 0.7575755     | 2025-04-19     | 16.6797724    | 0.43         | 9          | 2028-04-22: 1.0900004, 2027-04-15: 1.0900004, 2025-04-20: 1.0900004, 2025-04-17: 0.0100004, 2023-04-17: 1.0900004, 2027-04-22: 1.0900004, 2025-04-22: 0.7800004, 2025-04-19: 1.0900004, 2025-04-16: 0.0500004, 2022-04-15: 1.0900004, 2027-04-16: 1.0900004, 2025-04-21: 1.0900004, 2025-04-18: 1.0900004, 2025-04-15: 0.0900004 | 2025-04-17, 2025-04-22, 2025-04-23, 2025-04-24, 2025-04-25, 2025-04-28, 2025-04-29, 2025-05-01 | new_table_from just after Good Friday; fee_rate below a boundary of yearly cost to 8 decimals, by under 1e-4 of the last place |
      | 100-C-025 | repo      | 2025-07-04 | 2025-08-13 | 50.935949  | 1585871  | 99.9999       | 2025-05-31     | 1.5211635     | 0            | 2          | 2025-08-08: 32.40, 2025-08-07: 32.40, 2025-08-05: 32.40, 2025-08-04: 32.40, 2025-08-01: 32.40, 2025-07-31: 32.40, 2025-07-30: 32.40, 2025-07-29: 32.40, 2025-07-28: 32.40, 2025-07-25: 32.40, 2025-07-24: 32.40, 2025-07-23: 32.40, 2025-07-22: 32.40, 2025-07-21: 32.40, 2025-07-18: 32.40, 2025-07-17: 32.40, 2025-07-16: 50, 2025-07-15: 32.40, 2025-07-14: 32.40, 2025-07-11: 32.40, 2025-07-10: 32.40, 2025-07-09: 32.40, 2025-07-08: 32.40, 2025-07-07: 32.40, 2025-07-04: 32.40 | 2025-08-06, 2025-08-07, 2025-08-08, 2025-08-11, 2025-08-12 | fee_rate above a boundary of fee rate to 8 decimals, by under 1e-3 of the last place; fee_rate above a boundary of fee rate to 8 decimals, by under 1e-4 of the last place |
      | 100-C-026 | lending   | 2028-11-03 | 2028-11-17 | 855.68     | 36516124 | 1.5152344000  | none           | none          | none         | none       | 2025-10-29: 1.00, 2028-11-03: 0.00, 2028-11-06 to 2028-11-14: 12.15, 2028-11-16: 12.15, 2031-11-13: 1.00 | 2028-11-15, 2028-11-16         | fee_rate just below a boundary of fee rate to 8 decimals with clause *.a.ii; fee_rate just below a boundary of fee rate to 8 decimals with clause *.table |
      | 100-C-027 | repo      | 2025-11-11 | 2025-11-21 | 385.96     | 67893418 | 3.2828284     | 2027-11-12     | 10.31         | 0.43         | 9          | 2025-11-10: 0.0900004, 2022-11-11: 1.0900004, 2025-11-13: 0.7800004, 2023-11-14: 1.0900004, 2027-11-11 to 2027-11-12: 1.0900004, 2025-11-11: 0.0500004, 2027-11-18: 1.0900004, 2025-11-12: 1.0900004, 2028-11-21: 1.0900004 | 2025-11-12, 2025-11-13, 2025-11-14, 2025-11-17, 2025-11-18, 2025-11-19 | fee_rate above a boundary of yearly cost to 8 decimals, by under 1e-6 of the last place; the last decimals of cdi_share_pct with operation repo |
      | 100-C-028 | repo      | 2025-04-16 | 2025-04-28 | 700.005971 | 9504466  | 5.0000000     | 2027-03-31     | 16.68         | 0.43         | 9          | 2028-04-22: 1.0907905, 2027-04-15: 1.0907905, 2025-04-20: 1.0907905, 2025-04-17: 0.0107905, 2023-04-17: 1.0907905, 2027-04-22: 1.0907905, 2025-04-22: 0.7807905, 2025-04-19: 1.0907905, 2025-04-16: 0.0507905, 2022-04-15: 1.0907905, 2027-04-16: 1.0907905, 2025-04-21: 1.0907905, 2025-04-18: 1.0907905, 2025-04-15: 0.0907905 | 2025-04-25, 2025-04-23, 2025-04-22, 2025-04-24, 2025-04-22, 2025-04-17 | fee_rate above a boundary of daily rates to 8 decimals, by under 1e-3 of the last place; fee_rate just above a boundary of daily rates to 8 decimals with clause *.b.ii |

  @oc100.2 @derived
  Scenario Outline: fees.government_bond, from 100-C-029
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
      | id        | operation | trade_date | end_date   | price          | quantity  | cdi_share_pct | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | rate_pct    | fee_rate   | fee         | fee_within | payer    | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 100-C-029 | repo      | 2022-11-14 | 2023-01-02 | 23908.793034   | 1331392   | 0.0007835     | 2022-11-12     | 100           | 0.5          | 200        | none        | 0.01570016 | 63031782.27 | 0.01       | buyer    | 2022-11-09 to 2022-11-14: 0.3007074, 2022-11-16 to 2022-11-24: 0.3007074, 2022-11-25: 50, 2022-11-28 to 2023-01-02: 0.3007074 | 2022-11-11, 2022-11-17, 2022-11-18, 2022-11-11, 2022-11-17, 2022-11-18 | the last decimals of price with operation repo; fee beyond 32 bits of cents with operation repo |
      | 100-C-030 | lending   | 2025-07-09 | 2025-07-11 | 8174.338599    | 1585871   | 99.9999       | 2025-07-09     | 1.5211635     | 0            | 2          | none        | 0.00020000 | 10287.42    | 0.01       | borrower | 2025-07-04: 45.6358873, 2025-07-07 to 2025-07-08: 45.0358873, 2025-07-09 to 2025-07-10: 45.6058873, 2025-07-11 to 2025-07-14: 45.2058873 | 2025-07-07, 2025-07-08, 2025-07-10 | trade_date on a holiday of São Paulo; new_table_from on a holiday of São Paulo |
      | 100-C-031 | repo      | 2029-01-02 | 2029-02-21 | 29999.997579   | 115760    | none          | 2029-01-01     | 100           | 2            | 2          | 100.0000001 | 0.00020000 | 90946.37    | 0.01       | buyer    | 2028-12-28 to 2028-12-29: 0, 2029-01-02 to 2029-02-09: 0, 2029-02-14 to 2029-02-22: 0 | 2029-01-23                     | new_table_from on New Year's Day; trade_date just after New Year's Day |
      | 100-C-032 | lending   | 2024-11-14 | 2024-11-19 | 30000          | 21112     | 17.2600415    | 2024-11-19     | 1.0007335     | 0.5          | 200        | none        | 0.00072595 | 1823.90     | 0.01       | borrower | 2027-11-25: 50, 2026-11-18: 50, 2024-11-19: 50, 2024-11-18: 50, 2024-11-12: 50, 2022-11-28: 50, 2021-11-16: 50, 2026-11-26: 50, 2024-11-21: 50, 2024-11-14: 50, 2022-11-21: 50, 2026-11-19: 50, 2024-11-13: 50, 2022-11-16: 50 | 2079-12-08, 2024-11-18         | new_table_from just before 20 November; cdi_share_pct with all its decimals with new_alpha_pct small |
      | 100-C-033 | lending   | 2026-07-24 | 2026-11-24 | 30000          | 1236041   | 0.0007835     | 2026-12-25     | 100           | 0.5          | 200        | none        | 0.00005000 | 588580.91   | 0.01       | borrower | 2026-07-22 to 2026-09-04: 50, 2026-09-08 to 2026-10-09: 50, 2026-10-13 to 2026-10-30: 50, 2026-11-03 to 2026-11-13: 50, 2026-11-17 to 2026-11-19: 50, 2026-11-23 to 2026-12-24: 50 | 2026-11-16, 2026-11-19, 2026-11-23, 2026-12-28, 2026-12-30 | new_table_from on an ordinary holiday; cdi_share_pct small with end_date large |
      | 100-C-034 | lending   | 2028-11-27 | 2030-11-22 | 16280.063392   | 2790494   | none          | none           | none          | none         | none       | 33.1000025  | 0.00050000 | 43546503.73 | 0          | borrower | none                           | 2029-10-09, 2029-09-18, 2029-08-27, 2029-08-06, 2029-07-16, 2029-06-01, 2028-11-23, 2029-10-02, 2029-09-11, 2029-08-20, 2029-07-30, 2029-07-09, 2029-05-26, 2028-11-22, 2029-09-25, 2029-09-03, 2029-08-13, 2029-07-23, 2029-06-02, 2028-11-24 | fee beyond 32 bits of cents with new_cap_bp left out; fee beyond 32 bits of cents with new_floor_bp left out |
      | 100-C-035 | lending   | 2025-12-23 | 2025-12-30 | 50             | 42188116  | 200           | 2025-12-31     | 82.1569935    | 0            | 200        | none        | 0.00005000 | 837.05      | 0.01       | borrower | 2029-01-02: 1, 2026-01-01: 1, 2025-12-30: 0, 2025-12-28: 1, 2025-12-26: 0, 2025-12-24: 0, 2025-12-22: 0, 2025-12-20: 1, 2022-12-19: 1, 2026-01-02: 0, 2025-12-31: 0, 2025-12-29: 0, 2025-12-27: 1, 2025-12-25: 1, 2025-12-23: 0, 2025-12-21: 1, 2025-12-19: 0 | 2026-01-05, 2079-06-14, 2026-01-05, 2026-01-02, 2025-12-29, 2025-12-26 | new_table_from just before New Year's Day; new_table_from on a day with no session, taken for the session before |
      | 100-C-036 | repo      | 2025-07-04 | 2025-08-08 | 22938.935949   | 1585871   | 99.9999       | 2025-06-19     | 19.7751294    | 0            | 2          | none        | 0.00000006 | 199.21      | 0.01       | buyer    | 2025-07-04: 32.40, 2025-07-07: 25.92, 2025-07-08 to 2025-08-05: 32.40, 2025-08-07 to 2025-08-08: 32.40 | 2025-08-07, 2025-05-26, 2025-08-06 | fee_rate below a boundary of fee rate to 8 decimals, by under 1e-4 of the last place; fee_rate below a boundary of fee rate to 8 decimals, by under 1e-5 of the last place |
      | 100-C-037 | repo      | 2027-11-22 | 2027-12-21 | 3021.41        | 66621     | none          | none           | none          | none         | none       | 0.0000004   | 0.00050000 | 7985.83     | 0          | buyer    | 2027-11-18: 10.72, 2027-11-19: 11.54, 2027-11-22: 11.09, 2027-11-23 to 2027-12-01: 10.65, 2027-12-02: 0.00, 2027-12-03 to 2027-12-14: 10.65, 2027-12-15 to 2027-12-16: 50, 2027-12-20 to 2027-12-21: 50 | 2027-12-17                     | a holiday that tells late in the term; a holiday that tells early in the term |
      | 100-C-038 | repo      | 2026-12-29 | 2027-01-05 | 700.000000     | 5346512   | 100           | 2026-12-28     | 16.68         | 0.43         | 16.69      | none        | 0.00004300 | 1277.20     | 0.01       | buyer    | 2026-12-24 to 2027-01-06: 0, 2027-01-08: 0 | 2026-12-22, 2026-12-23, 2026-12-24, 2026-12-28, 2026-12-30, 2027-01-04 | cdi_share_pct at 100; new_table_from just after an ordinary holiday |
      | 100-C-039 | repo      | 2025-02-25 | 2025-02-28 | 1133.75        | 40454214  | none          | 2025-02-25     | 0.0000079     | 0.57         | 3          | 1.00        | 0.00005700 | 10373.92    | 0.01       | buyer    | 2022-02-23: 31.26, 2025-02-22: 30.26, 2025-02-23: 30.42, 2025-02-24 to 2025-02-25: 31.26, 2025-02-26: 30.90, 2025-02-27: 30.09, 2025-02-28: 30.25, 2025-03-01: 30.41, 2028-03-01: 31.26 | 2025-02-24, 2025-02-26, 2025-02-27, 2025-03-05 | dates close together, and a holiday after end_date; trade_date on new_table_from with operation repo |
      | 100-C-040 | lending   | 2023-05-02 | 2023-06-07 | 342.76         | 78375428  | none          | 2023-06-08     | 20            | 0            | 5          | 0           | 0.00005000 | 122590.69   | 0.01       | borrower | none                           | 2023-05-23, 2023-06-02, 2023-06-04, 2023-06-06, 2023-06-09, 2023-07-20, 2023-08-18, 2023-09-19, 2023-10-19, 2023-11-21, 2023-12-20, 2024-01-22, 2024-02-22, 2024-03-22, 2024-04-23, 2024-05-23, 2024-06-24, 2024-07-23, 2024-08-21, 2024-09-19 | end_date just before Corpus Christi |
      | 100-C-041 | lending   | 2027-02-11 | 2029-02-08 | 894.5380180000 | 115760    | none          | 2029-02-09     | 100           | 2            | 2          | 120         | 0.00050000 | 98642.99    | 0.01       | borrower | none                           | 2028-08-25, 2028-09-01, 2028-09-11, 2028-09-18, 2028-09-25, 2028-10-02, 2028-10-09, 2028-10-17, 2028-10-24, 2028-10-31, 2028-11-08, 2028-11-16, 2028-11-24, 2028-12-01, 2028-12-08, 2028-12-15, 2028-12-22, 2029-01-02, 2029-02-05, 2029-02-06 | end_date at its most with rate_pct at its most |
      | 100-C-042 | lending   | 2026-11-23 | 2026-12-30 | 8151.832960    | 8829      | none          | none           | none          | none         | none       | 0.0746874   | 0.00014937 | 938.47      | 0          | borrower | none                           | 2026-12-29, 2026-12-23, 2026-12-28, 2026-12-21, 2026-12-23, 2001-02-14 | trade_date just after 20 November |
      | 100-C-043 | lending   | 2022-12-21 | 2023-01-05 | 28638.280636   | 1         | none          | none           | none          | none         | none       | 0.07        | 0.00014000 | 0.18        | 0          | borrower | none                           | none                           | fee above a boundary of fee to 2 decimals, by under 1e-5 of the last place; fee above a boundary of fee to 2 decimals, by under 1e-6 of the last place |
      | 100-C-044 | lending   | 2025-02-28 | 2025-03-06 | 1000.00        | 153974    | none          | none           | none          | none         | none       | 0.1500075   | 0.00030002 | 183.29      | 0          | borrower | none                           | 2025-03-05, 2025-03-05, 2025-03-07, 2025-02-25, 2025-03-03 | rate_pct through a float; trade_date just before Carnival |
      | 100-C-045 | repo      | 2028-10-17 | 2028-11-16 | 1000.090244    | 102766    | 99.7492015    | none           | none          | none         | none       | none        | 0.00005001 | 387.51      | 0          | buyer    | 2028-10-16 to 2028-11-01: 10.40, 2028-11-03 to 2028-11-14: 10.40, 2028-11-16 to 2028-11-17: 10.40, 2028-11-21 to 2028-11-23: 10.40 | 2028-10-09, 2028-10-10, 2028-10-11, 2028-10-13, 2028-10-18, 2028-10-09, 2028-10-10, 2028-10-11, 2028-10-13, 2028-10-18 | bond-repo just above its floor; just above its floor with di_rates_pct given |
      | 100-C-046 | lending   | 2023-10-26 | 2023-11-03 | 255.48         | 100000000 | none          | 2025-10-26     | 100           | 1.01         | 8.03       | 0.001       | 0.00005000 | 5068.92     | 0.01       | borrower | none                           | 2023-10-27, 2023-10-30, 2023-10-31, 2023-11-01, 2025-10-24, 2025-10-27 | new_table_from 2 years after trade_date, on a closed day |
      | 100-C-047 | lending   | 2027-05-26 | 2027-07-09 | 1015.56        | 30520462  | none          | none           | none          | none         | none       | 120         | 0.00050000 | 1783068.77  | 0          | borrower | none                           | 2027-05-27, 2027-06-01, 2027-06-18 | end_date on a holiday of São Paulo; trade_date just before Corpus Christi |
      | 100-C-048 | repo      | 2022-11-14 | 2023-01-02 | 2558.949910    | 12144868  | none          | 2023-11-14     | 0             | 2            | 5          | 0.2499975   | 0.00008241 | 325213.31   | 0.01       | buyer    | 2022-11-09 to 2022-11-14: 0.3007074, 2022-11-16 to 2022-11-29: 0.3007074, 2022-11-30: 0.0007074, 2022-12-01 to 2023-01-02: 0.3007074 | 2022-11-11, 2022-11-17, 2022-11-18, 2022-11-11, 2022-11-17, 2022-11-18 | new_table_from 1 years after trade_date, on an open day |
      | 100-C-049 | lending   | 2024-02-28 | 2024-03-04 | 30000          | 13825     | none          | 2024-02-13     | 0             | 2            | 5          | 14.36       | 0.00020000 | 329.13      | 0.01       | borrower | none                           | 2024-02-29, 2024-03-01         | new_table_from just after Carnival |
      | 100-C-050 | repo      | 2023-11-20 | 2024-01-09 | 23908.793136   | 1331392   | 0.0007835     | 2024-11-14     | 100           | 1.5          | 200        | none        | 0.00050000 | 2020636.87  | 0.01       | buyer    | 2023-11-14: 0.3007074, 2023-11-16 to 2023-12-04: 0.3007074, 2023-12-05: 0.0007074, 2023-12-06 to 2023-12-22: 0.3007074, 2023-12-26 to 2023-12-29: 0.3007074, 2024-01-02 to 2024-01-09: 0.3007074 | 2023-11-17, 2023-11-22, 2023-11-23, 2023-11-17, 2023-11-22, 2023-11-23 | trade_date on 20 November      |
      | 100-C-051 | lending   | 2025-12-04 | 2026-09-30 | 528.41         | 67444859  | none          | none           | none          | none         | none       | 11.15       | 0.00050000 | 14282991.36 | 0          | borrower | 2025-12-04 to 2025-12-22: 0.8900376 | 2025-12-23, 2025-12-24, 2025-12-26 | price through a float          |
      | 100-C-052 | lending   | 2025-04-16 | 2025-04-30 | 894.5380180000 | 115760    | none          | 2026-04-30     | 100           | 2            | 2          | 120         | 0.00050000 | 205.41      | 0.01       | borrower | 2028-04-22: 1.0900004, 2027-04-15: 1.0900004, 2025-04-20: 1.0900004, 2025-04-17: 0.0100004, 2023-04-17: 1.0900004, 2027-04-22: 1.0900004, 2025-04-22: 0.7800004, 2025-04-19: 1.0900004, 2025-04-16: 0.0500004, 2022-04-15: 1.0900004, 2027-04-16: 1.0900004, 2025-04-21: 1.0900004, 2025-04-18: 1.0900004, 2025-04-15: 0.0900004 | 2025-04-17, 2025-04-22, 2025-04-23, 2025-04-24, 2025-04-25, 2025-04-28, 2025-04-29 | new_table_from 1 years after end_date, on an open day |
      | 100-C-053 | lending   | 2022-12-21 | 2023-01-05 | 818.236589     | 1         | none          | none           | none          | none         | none       | 0.07        | 0.00014000 | 0.00        | 0          | borrower | none                           | none                           | an amount of zero              |

    @reading.cdi-days.literal
    Examples:
      | id        | operation | trade_date | end_date   | price          | quantity  | cdi_share_pct | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | rate_pct    | fee_rate   | fee         | fee_within | payer    | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 100-C-054 | repo      | 2025-02-25 | 2025-02-28 | 255.48         | 100000000 | none          | 2025-01-27     | 0.2568835     | 1            | 8.03       | 0.001       | 0.00077705 | 78747.60    | 0.01       | buyer    | 2022-02-23: 31.26, 2025-02-22: 30.26, 2025-02-23: 30.42, 2025-02-24 to 2025-02-25: 31.26, 2025-02-26: 30.90, 2025-02-27: 30.09, 2025-02-28: 30.25, 2025-03-01: 30.41, 2028-03-01: 31.26 | 2025-02-24, 2025-02-26, 2025-02-27, 2025-03-05 | new_alpha_pct small with rate_pct small; rate_pct small with new_alpha_pct small |
      | 100-C-055 | lending   | 2024-05-07 | 2024-05-31 | 50             | 100000000 | 2.2572645     | 2024-06-01     | 100           | 0            | 200        | none        | 0.00041679 | 115752.22   | 0.01       | borrower | 2021-05-03: 9.8006294, 2024-05-03: 9.8006294, 2024-05-04: 9.8006294, 2024-05-05: 9.8006294, 2024-05-06 to 2024-05-10: 9.8006294, 2024-05-11: 9.8006294, 2024-05-12: 9.8006294, 2024-05-13 to 2024-05-17: 9.8006294, 2024-05-18: 9.8006294, 2024-05-19: 9.8006294, 2024-05-20 to 2024-05-24: 9.8006294, 2024-05-25: 9.8006294, 2024-05-26: 9.8006294, 2024-05-27 to 2024-05-29: 9.8006294, 2024-05-30 to 2024-05-31: 7.8406294, 2024-06-01: 9.8006294, 2024-06-02: 9.8006294, 2024-06-03: 9.8006294, 2027-06-03: 9.8006294 | 2024-05-10, 2024-05-27, 2024-05-28 | fee_rate below a boundary of daily rates to 8 decimals, by under 1e-3 of the last place |
      | 100-C-056 | lending   | 2024-05-07 | 2024-05-31 | 50             | 100000000 | 2.2572645     | 2024-06-01     | 100           | 0            | 200        | none        | 0.00036889 | 102451.60   | 0.01       | borrower | 2021-05-03: 9.80, 2024-05-03: 8.80, 2024-05-04: 9.80, 2024-05-05: 9.80, 2024-05-06: 8.19, 2024-05-07: 8.31, 2024-05-08: 8.43, 2024-05-09: 8.55, 2024-05-10: 8.67, 2024-05-11: 9.80, 2024-05-12: 9.80, 2024-05-13: 9.92, 2024-05-14: 8.18, 2024-05-15: 8.30, 2024-05-16: 8.42, 2024-05-17: 8.54, 2024-05-18: 9.80, 2024-05-19: 9.80, 2024-05-20: 8.90, 2024-05-21: 8.05, 2024-05-22: 8.17, 2024-05-23: 8.29, 2024-05-24: 8.41, 2024-05-25: 9.80, 2024-05-26: 9.80, 2024-05-27: 8.77, 2024-05-28: 8.89, 2024-05-29: 8.04, 2024-05-30: 9.80, 2024-05-31: 8.28, 2024-06-01: 9.80, 2024-06-02: 9.80, 2024-06-03: 8.64, 2027-06-03: 9.80 | 2024-05-09, 2024-05-24, 2024-05-27 | cdi_share_pct through a float  |

    @reading.cdi-days.overnight
    Examples:
      | id        | operation | trade_date | end_date   | price          | quantity  | cdi_share_pct | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | rate_pct    | fee_rate   | fee         | fee_within | payer    | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 100-C-057 | repo      | 2025-04-16 | 2025-04-30 | 700.005971     | 9504466   | 0.7575755     | 2025-04-19     | 16.6797724    | 0.43         | 9          | none        | 0.00008240 | 2175.40     | 0.01       | buyer    | 2028-04-22: 1.0900004, 2027-04-15: 1.0900004, 2025-04-20: 1.0900004, 2025-04-17: 0.0100004, 2023-04-17: 1.0900004, 2027-04-22: 1.0900004, 2025-04-22: 0.7800004, 2025-04-19: 1.0900004, 2025-04-16: 0.0500004, 2022-04-15: 1.0900004, 2027-04-16: 1.0900004, 2025-04-21: 1.0900004, 2025-04-18: 1.0900004, 2025-04-15: 0.0900004 | 2025-04-17, 2025-04-22, 2025-04-23, 2025-04-24, 2025-04-25, 2025-04-28, 2025-04-29, 2025-05-01 | new_table_from just after Good Friday; fee_rate below a boundary of yearly cost to 8 decimals, by under 1e-4 of the last place |
      | 100-C-058 | repo      | 2025-02-25 | 2025-02-28 | 255.48         | 100000000 | none          | 2025-01-27     | 0.2568835     | 1            | 8.03       | 0.001       | 0.00080300 | 81376.37    | 0.01       | buyer    | 2022-02-23: 31.26, 2025-02-22: 30.26, 2025-02-23: 30.42, 2025-02-24 to 2025-02-25: 31.26, 2025-02-26: 30.90, 2025-02-27: 30.09, 2025-02-28: 30.25, 2025-03-01: 30.41, 2028-03-01: 31.26 | 2025-02-24, 2025-02-26, 2025-02-27, 2025-03-05 | new_alpha_pct small with rate_pct small; rate_pct small with new_alpha_pct small |
      | 100-C-059 | repo      | 2025-07-04 | 2025-08-13 | 50.935949      | 1585871   | 99.9999       | 2025-05-31     | 1.5211635     | 0            | 2          | none        | 0.00000001 | 0.07        | 0.01       | buyer    | 2025-08-08: 32.40, 2025-08-07: 32.40, 2025-08-05: 32.40, 2025-08-04: 32.40, 2025-08-01: 32.40, 2025-07-31: 32.40, 2025-07-30: 32.40, 2025-07-29: 32.40, 2025-07-28: 32.40, 2025-07-25: 32.40, 2025-07-24: 32.40, 2025-07-23: 32.40, 2025-07-22: 32.40, 2025-07-21: 32.40, 2025-07-18: 32.40, 2025-07-17: 32.40, 2025-07-16: 50, 2025-07-15: 32.40, 2025-07-14: 32.40, 2025-07-11: 32.40, 2025-07-10: 32.40, 2025-07-09: 32.40, 2025-07-08: 32.40, 2025-07-07: 32.40, 2025-07-04: 32.40 | 2025-08-06, 2025-08-07, 2025-08-08, 2025-08-11, 2025-08-12 | fee_rate above a boundary of fee rate to 8 decimals, by under 1e-3 of the last place; fee_rate above a boundary of fee rate to 8 decimals, by under 1e-4 of the last place |
      | 100-C-060 | lending   | 2028-11-03 | 2028-11-17 | 855.68         | 36516124  | 1.5152344000  | none           | none          | none         | none       | none        | 0.00030432 | 301822.78   | 0          | borrower | 2025-10-29: 1.00, 2028-11-03: 0.00, 2028-11-06 to 2028-11-14: 12.15, 2028-11-16: 12.15, 2031-11-13: 1.00 | 2028-11-15, 2028-11-16         | fee_rate just below a boundary of fee rate to 8 decimals with clause *.a.ii; fee_rate just below a boundary of fee rate to 8 decimals with clause *.table |
      | 100-C-061 | repo      | 2025-11-11 | 2025-11-21 | 385.96         | 67893418  | 3.2828284     | 2027-11-12     | 10.31         | 0.43         | 9          | none        | 0.00009679 | 10064.19    | 0.01       | buyer    | 2025-11-10: 0.0900004, 2022-11-11: 1.0900004, 2025-11-13: 0.7800004, 2023-11-14: 1.0900004, 2027-11-11 to 2027-11-12: 1.0900004, 2025-11-11: 0.0500004, 2027-11-18: 1.0900004, 2025-11-12: 1.0900004, 2028-11-21: 1.0900004 | 2025-11-12, 2025-11-13, 2025-11-14, 2025-11-17, 2025-11-18, 2025-11-19 | fee_rate above a boundary of yearly cost to 8 decimals, by under 1e-6 of the last place; the last decimals of cdi_share_pct with operation repo |
      | 100-C-062 | lending   | 2024-05-07 | 2024-05-31 | 50             | 100000000 | 2.2572645     | 2024-06-01     | 100           | 0            | 200        | none        | 0.00042259 | 117362.69   | 0.01       | borrower | 2021-05-03: 9.8006294, 2024-05-03: 9.8006294, 2024-05-04: 9.8006294, 2024-05-05: 9.8006294, 2024-05-06 to 2024-05-10: 9.8006294, 2024-05-11: 9.8006294, 2024-05-12: 9.8006294, 2024-05-13 to 2024-05-17: 9.8006294, 2024-05-18: 9.8006294, 2024-05-19: 9.8006294, 2024-05-20 to 2024-05-24: 9.8006294, 2024-05-25: 9.8006294, 2024-05-26: 9.8006294, 2024-05-27 to 2024-05-29: 9.8006294, 2024-05-30 to 2024-05-31: 7.8406294, 2024-06-01: 9.8006294, 2024-06-02: 9.8006294, 2024-06-03: 9.8006294, 2027-06-03: 9.8006294 | 2024-05-10, 2024-05-27, 2024-05-28 | fee_rate below a boundary of daily rates to 8 decimals, by under 1e-3 of the last place |

    @reading.cdi-days.overnight @reading.rounding-ties.half-even
    Examples:
      | id        | operation | trade_date | end_date   | price          | quantity  | cdi_share_pct | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | rate_pct    | fee_rate   | fee         | fee_within | payer    | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 100-C-063 | repo      | 2025-04-16 | 2025-04-28 | 700.005971     | 9504466   | 5.0000000     | 2027-03-31     | 16.68         | 0.43         | 9          | none        | 0.00009629 | 2542.08     | 0.01       | buyer    | 2028-04-22: 1.0907905, 2027-04-15: 1.0907905, 2025-04-20: 1.0907905, 2025-04-17: 0.0107905, 2023-04-17: 1.0907905, 2027-04-22: 1.0907905, 2025-04-22: 0.7807905, 2025-04-19: 1.0907905, 2025-04-16: 0.0507905, 2022-04-15: 1.0907905, 2027-04-16: 1.0907905, 2025-04-21: 1.0907905, 2025-04-18: 1.0907905, 2025-04-15: 0.0907905 | 2025-04-25, 2025-04-23, 2025-04-22, 2025-04-24, 2025-04-22, 2025-04-17 | fee_rate above a boundary of daily rates to 8 decimals, by under 1e-3 of the last place; fee_rate just above a boundary of daily rates to 8 decimals with clause *.b.ii |

    @reading.cdi-days.overnight @reading.rounding-ties.half-up
    Examples:
      | id        | operation | trade_date | end_date   | price          | quantity  | cdi_share_pct | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | rate_pct    | fee_rate   | fee         | fee_within | payer    | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 100-C-064 | repo      | 2025-04-16 | 2025-04-28 | 700.005971     | 9504466   | 5.0000000     | 2027-03-31     | 16.68         | 0.43         | 9          | none        | 0.00009679 | 2555.28     | 0.01       | buyer    | 2028-04-22: 1.0907905, 2027-04-15: 1.0907905, 2025-04-20: 1.0907905, 2025-04-17: 0.0107905, 2023-04-17: 1.0907905, 2027-04-22: 1.0907905, 2025-04-22: 0.7807905, 2025-04-19: 1.0907905, 2025-04-16: 0.0507905, 2022-04-15: 1.0907905, 2027-04-16: 1.0907905, 2025-04-21: 1.0907905, 2025-04-18: 1.0907905, 2025-04-15: 0.0907905 | 2025-04-25, 2025-04-23, 2025-04-22, 2025-04-24, 2025-04-22, 2025-04-17 | fee_rate above a boundary of daily rates to 8 decimals, by under 1e-3 of the last place; fee_rate just above a boundary of daily rates to 8 decimals with clause *.b.ii |

    @reading.rounding-ties.half-even
    Examples:
      | id        | operation | trade_date | end_date   | price          | quantity  | cdi_share_pct | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | rate_pct    | fee_rate   | fee         | fee_within | payer    | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 100-C-065 | repo      | 2027-12-22 | 2027-12-28 | 9783.110821    | 3045672   | none          | 2027-12-23     | 9.9996944     | 1            | 3          | 10.1003615  | 0.00029972 | 106299.75   | 0.01       | buyer    | 2027-12-06 to 2028-01-10: 10.4002525 | 2027-12-24                     | fee_rate just below a boundary of fee rate to 8 decimals with clause *.b.i; fee_rate just above a boundary of daily rates to 8 decimals with clause *.change |
      | 100-C-066 | lending   | 2028-12-08 | 2029-01-16 | 604.00         | 82300727  | 0.7494365     | none           | none          | none         | none       | none        | 0.00014838 | 673153.32   | 0          | borrower | 2028-12-08 to 2028-12-22: 10.4005305, 2028-12-26 to 2028-12-29: 10.4005305, 2029-01-02 to 2029-01-16: 10.4005305 | 2029-01-12, 2029-01-15, 2029-01-12, 2029-01-15 | fee_rate just above a boundary of daily rates to 8 decimals with clause *.a.ii |

    @reading.rounding-ties.half-even @reading.cdi-days.overnight
    Examples:
      | id        | operation | trade_date | end_date   | price          | quantity  | cdi_share_pct | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | rate_pct    | fee_rate   | fee         | fee_within | payer    | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 100-C-067 | lending   | 2024-05-07 | 2024-05-31 | 50             | 100000000 | 2.2572645     | 2024-06-01     | 100           | 0            | 200        | none        | 0.00036896 | 102471.04   | 0.01       | borrower | 2021-05-03: 9.80, 2024-05-03: 8.80, 2024-05-04: 9.80, 2024-05-05: 9.80, 2024-05-06: 8.19, 2024-05-07: 8.31, 2024-05-08: 8.43, 2024-05-09: 8.55, 2024-05-10: 8.67, 2024-05-11: 9.80, 2024-05-12: 9.80, 2024-05-13: 9.92, 2024-05-14: 8.18, 2024-05-15: 8.30, 2024-05-16: 8.42, 2024-05-17: 8.54, 2024-05-18: 9.80, 2024-05-19: 9.80, 2024-05-20: 8.90, 2024-05-21: 8.05, 2024-05-22: 8.17, 2024-05-23: 8.29, 2024-05-24: 8.41, 2024-05-25: 9.80, 2024-05-26: 9.80, 2024-05-27: 8.77, 2024-05-28: 8.89, 2024-05-29: 8.04, 2024-05-30: 9.80, 2024-05-31: 8.28, 2024-06-01: 9.80, 2024-06-02: 9.80, 2024-06-03: 8.64, 2027-06-03: 9.80 | 2024-05-09, 2024-05-24, 2024-05-27 | cdi_share_pct through a float  |

    @reading.rounding-ties.half-up
    Examples:
      | id        | operation | trade_date | end_date   | price          | quantity  | cdi_share_pct | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | rate_pct    | fee_rate   | fee         | fee_within | payer    | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 100-C-068 | repo      | 2027-12-22 | 2027-12-28 | 9783.110821    | 3045672   | none          | 2027-12-23     | 9.9996944     | 1            | 3          | 10.1003615  | 0.00029999 | 106395.49   | 0.01       | buyer    | 2027-12-06 to 2028-01-10: 10.4002525 | 2027-12-24                     | fee_rate just below a boundary of fee rate to 8 decimals with clause *.b.i; fee_rate just above a boundary of daily rates to 8 decimals with clause *.change |
      | 100-C-069 | lending   | 2028-12-08 | 2029-01-16 | 604.00         | 82300727  | 0.7494365     | none           | none          | none         | none       | none        | 0.00014840 | 673244.05   | 0          | borrower | 2028-12-08 to 2028-12-22: 10.4005305, 2028-12-26 to 2028-12-29: 10.4005305, 2029-01-02 to 2029-01-16: 10.4005305 | 2029-01-12, 2029-01-15, 2029-01-12, 2029-01-15 | fee_rate just above a boundary of daily rates to 8 decimals with clause *.a.ii |

    @reading.rounding-ties.half-up @reading.cdi-days.overnight
    Examples:
      | id        | operation | trade_date | end_date   | price          | quantity  | cdi_share_pct | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | rate_pct    | fee_rate   | fee         | fee_within | payer    | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 100-C-070 | lending   | 2024-05-07 | 2024-05-31 | 50             | 100000000 | 2.2572645     | 2024-06-01     | 100           | 0            | 200        | none        | 0.00036900 | 102482.14   | 0.01       | borrower | 2021-05-03: 9.80, 2024-05-03: 8.80, 2024-05-04: 9.80, 2024-05-05: 9.80, 2024-05-06: 8.19, 2024-05-07: 8.31, 2024-05-08: 8.43, 2024-05-09: 8.55, 2024-05-10: 8.67, 2024-05-11: 9.80, 2024-05-12: 9.80, 2024-05-13: 9.92, 2024-05-14: 8.18, 2024-05-15: 8.30, 2024-05-16: 8.42, 2024-05-17: 8.54, 2024-05-18: 9.80, 2024-05-19: 9.80, 2024-05-20: 8.90, 2024-05-21: 8.05, 2024-05-22: 8.17, 2024-05-23: 8.29, 2024-05-24: 8.41, 2024-05-25: 9.80, 2024-05-26: 9.80, 2024-05-27: 8.77, 2024-05-28: 8.89, 2024-05-29: 8.04, 2024-05-30: 9.80, 2024-05-31: 8.28, 2024-06-01: 9.80, 2024-06-02: 9.80, 2024-06-03: 8.64, 2027-06-03: 9.80 | 2024-05-09, 2024-05-24, 2024-05-27 | cdi_share_pct through a float  |

  @oc100.2 @derived
  Scenario Outline: fees.government_bond, from 100-C-071
    Given the operation is <operation>
    And the trade date is <trade_date>
    And the end date is <end_date>
    And the price is <price>
    And the quantity is <quantity>
    And the DI rates are <di_rates_pct>
    And a new price table applies from <new_table_from>
    And the new alpha is <new_alpha_pct>%
    And the new floor is <new_floor_bp> bp
    And the new cap is <new_cap_bp> bp
    And the extraordinary holidays are <extraordinary_holidays>
    And the rate is <rate_pct>%
    And the rate floats at <cdi_share_pct>% of the CDI
    When the government-bond fee is calculated
    Then the fee is <fee> within 0.01
    And the payer is <payer>

    Examples:
      | id        | operation | trade_date | end_date   | price        | quantity | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | rate_pct    | cdi_share_pct | fee           | payer    | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 100-C-071 | repo      | 2025-12-23 | 2026-01-02 | 30000        | 1224012  | 2025-12-30     | 20            | 0            | 5          | 0           | none          | 7285.60       | buyer    | 2025-12-22: 0, 2025-12-29: 0, 2025-12-19: 0, 2025-12-26: 0, 2026-01-02: 0, 2025-12-24: 0, 2025-12-31: 0, 2025-12-23: 0, 2025-12-30: 0 | 2025-12-26, 2025-12-29, 2025-12-30, 2026-01-05 | end_date just after New Year's Day |
      | 100-C-072 | lending   | 2024-11-19 | 2025-01-09 | 50           | 133999   | 2025-01-09     | 0.0100835     | 1.21         | 8.06       | 120         | none          | 335.47        | borrower | none                           | 2024-11-21, 2024-11-29, 2024-12-02, 2024-12-03, 2024-12-04, 2024-12-05, 2024-12-06, 2025-01-03, 2079-06-14 | trade_date just before 20 November |
      | 100-C-073 | repo      | 2028-04-10 | 2028-04-17 | 30000        | 6000     | 2028-04-13     | 20            | 2            | 5          | none        | 3             | 178.56        | buyer    | 2025-04-06: 1, 2026-04-06 to 2026-04-07: 1, 2026-04-09 to 2026-04-13: 1, 2026-04-16 to 2026-04-20: 1, 2028-04-06 to 2028-04-07: 0, 2028-04-08: 1, 2028-04-09: 0, 2028-04-10 to 2028-04-13: 0, 2028-04-14: 1, 2028-04-15: 1, 2028-04-16: 0, 2028-04-17 to 2028-04-18: 0, 2028-04-20: 0, 2030-04-09 to 2030-04-12: 1, 2030-04-16 to 2030-04-18: 1, 2031-04-20: 1 | 2028-04-11, 2028-04-13, 2079-06-14 | end_date just after Good Friday; new_table_from just before Good Friday |
      | 100-C-074 | repo      | 2024-03-28 | 2024-04-26 | 274.574236   | 115760   | 2024-04-02     | 100           | 2            | 2          | 120         | none          | 435.10        | buyer    | 2024-03-28: 3.5699976, 2024-04-03: 3.4660171, 2024-04-08: 3.4660171, 2024-04-11: 3.4660171, 2024-04-16: 3.4660171, 2024-04-19: 3.4660171, 2024-04-24: 3.4660171, 2024-04-01: 3.5699976, 2024-04-04: 3.4660171, 2024-04-09: 3.4660171, 2024-04-12: 3.4660171, 2024-04-17: 3.4660171, 2024-04-22: 3.4660171, 2024-04-25: 3.4660171, 2024-03-27: 3.4660171, 2024-04-02: 3.4660171, 2024-04-05: 3.4660171, 2024-04-10: 3.4660171, 2024-04-15: 3.4660171, 2024-04-18: 3.4660171, 2024-04-23: 3.4660171, 2024-04-26: 3.4660171 | 2024-03-22, 2024-03-25, 2024-03-26, 2024-03-27, 2024-03-29, 2024-04-04, 2024-04-24 | a closed day taken off twice; trade_date just before Good Friday |
      | 100-C-075 | repo      | 2025-12-23 | 2025-12-30 | 30000        | 1224012  | 2025-12-30     | 20            | 0            | 5          | 0           | none          | 7432.78       | buyer    | 2025-12-22: 0.0006304, 2025-12-29: 0.0006304, 2025-12-19: 0.0006304, 2025-12-26: 0.0006304, 2026-01-02: 0.0006304, 2025-12-24: 0.0006304, 2025-12-31: 0.0006304, 2025-12-23: 0.0006304, 2025-12-30: 0.0006304 | 2025-12-26, 2025-12-29, 2026-01-05 | end_date on new_table_from with operation repo |
      | 100-C-076 | lending   | 2026-12-09 | 2027-01-28 | 50.000544    | 133999   | 2026-12-24     | 0.0100835     | 1.21         | 8.06       | 120         | none          | 196.82        | borrower | none                           | 2026-12-23, 2026-12-23         | new_table_from on a day with no session, taken for the session after |

    @reading.transition-daily-fee.compound
    Examples:
      | id        | operation | trade_date | end_date   | price        | quantity | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | rate_pct    | cdi_share_pct | fee           | payer    | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 100-C-077 | lending   | 2024-07-05 | 2026-06-19 | 12671.750918 | 3399743  | 2024-11-20     | 1.7752036     | 0.49         | 187.18     | 108.5629285 | none          | 1255691961.78 | borrower | none                           | 2026-06-18, 2026-06-17, 2026-06-16, 2024-11-26, 2024-11-25, 2024-11-22, 2024-11-21, 2024-11-19, 2024-11-18, 2024-11-15, 2024-11-14, 2024-11-12, 2024-07-04, 2024-07-02, 2024-06-28, 2024-06-26, 2024-06-24, 2024-06-21, 2024-06-20, 2024-06-19 | a closed day taken off twice; new_table_from on 20 November |

    @reading.transition-daily-fee.sum
    Examples:
      | id        | operation | trade_date | end_date   | price        | quantity | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | rate_pct    | cdi_share_pct | fee           | payer    | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 100-C-078 | lending   | 2024-07-05 | 2026-06-19 | 12671.750918 | 3399743  | 2024-11-20     | 1.7752036     | 0.49         | 187.18     | 108.5629285 | none          | 1238006426.25 | borrower | none                           | 2026-06-18, 2026-06-17, 2026-06-16, 2024-11-26, 2024-11-25, 2024-11-22, 2024-11-21, 2024-11-19, 2024-11-18, 2024-11-15, 2024-11-14, 2024-11-12, 2024-07-04, 2024-07-02, 2024-06-28, 2024-06-26, 2024-06-24, 2024-06-21, 2024-06-20, 2024-06-19 | a closed day taken off twice; new_table_from on 20 November |

  @oc100.3.change @derived
  Scenario Outline: fees.government_bond, from 100-C-079
    Given the operation is lending
    And the trade date is <trade_date>
    And the end date is <end_date>
    And the price is <price>
    And the quantity is <quantity>
    And the DI rates are <di_rates_pct>
    And a new price table applies from <new_table_from>
    And the new alpha is <new_alpha_pct>%
    And the new floor is <new_floor_bp> bp
    And the new cap is <new_cap_bp> bp
    And the extraordinary holidays are <extraordinary_holidays>
    And the rate is <rate_pct>%
    And the rate floats at <cdi_share_pct>% of the CDI
    When the government-bond fee is calculated
    Then the fee rate is <fee_rate>
    And the fee is <fee> within 0.01
    And the payer is borrower

    Examples:
      | id        | trade_date | end_date   | price        | quantity | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | rate_pct  | cdi_share_pct | fee_rate   | fee        | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 100-C-079 | 2023-11-01 | 2023-11-03 | 90.000021    | 75001379 | 2024-05-29     | 0.500001      | 2            | 3.13       | 0.2499974 | none          | 0.00049999 | 13389.50   | 2023-11-03: 50, 2023-11-01: 0.0000070 | 2023-12-04, 2023-11-06         | new_table_from just before Corpus Christi |
      | 100-C-080 | 2024-02-28 | 2024-02-29 | 30000        | 13825    | 2024-02-12     | 0             | 2            | 5          | 14.36     | none          | 0.00020000 | 329.13     | none                           | 2024-03-01                     | end_date on 29 February        |
      | 100-C-081 | 2022-11-21 | 2023-01-02 | 23908.793034 | 1331392  | 2022-11-12     | 100           | 0.5          | 200        | none      | 34.4821234    | 0.00100097 | 3791525.38 | 2022-11-09 to 2022-11-11: 0.3007074, 2022-11-16 to 2022-11-29: 0.3007074, 2022-11-30: 0.0007074, 2022-12-01 to 2023-01-02: 0.3007074 | 2022-11-11, 2022-11-14, 2022-11-16, 2022-11-17, 2022-11-18 | fee_rate just above a boundary of fee rate to 8 decimals with clause *.a.ii |
      | 100-C-082 | 2026-09-08 | 2026-09-09 | 29359.866147 | 889033   | 2028-09-09     | 60.80         | 2            | 150.56     | 0.0000007 | none          | 0.00005000 | 5178.82    | none                           | 2026-09-07, 2026-09-06, 2026-09-05 | new_table_from 2 years after end_date, on a closed day |
      | 100-C-083 | 2026-03-05 | 2026-03-06 | 2558.961022  | 12144868 | 2028-03-06     | 0.0734443     | 2            | 5          | 0.3184333 | none          | 0.00050000 | 61647.83   | none                           | 2028-02-25, 2028-03-01         | new_table_from 2 years after end_date, on an open day |

  @oc100.3.change @derived
  Scenario Outline: fees.government_bond, from 100-C-084
    Given the operation is lending
    And the trade date is 2024-04-10
    And the end date is 2026-03-31
    And the price is 50
    And the quantity is 75000586
    And the rate floats at 200% of the CDI
    And the DI rates are 2024-04-10 to 2024-04-30: 50, 2024-05-02 to 2024-05-29: 50, 2024-05-31 to 2024-11-14: 50, 2024-11-18 to 2024-11-19: 50, 2024-11-21 to 2024-12-24: 50, 2024-12-26 to 2024-12-31: 50, 2025-01-02 to 2025-02-28: 50, 2025-03-05 to 2025-04-17: 50, 2025-04-22 to 2025-04-30: 50, 2025-05-02 to 2025-06-18: 50, 2025-06-20 to 2025-11-19: 50, 2025-11-21 to 2025-12-24: 50, 2025-12-26 to 2025-12-31: 50, 2026-01-02 to 2026-02-13: 50, 2026-02-18 to 2026-03-31: 50
    And a new price table applies from 2025-06-20
    And the new alpha is 100%
    And the new floor is 0 bp
    And the new cap is 200 bp
    When the government-bond fee is calculated
    Then the fee is <fee> within 0.01
    And the payer is borrower

    @reading.transition-daily-fee.compound
    Examples:
      | id        | fee         | catches                        |
      | 100-C-084 | 61028589.91 | di_rates_pct of over a year; new_table_from just after Corpus Christi |

    @reading.transition-daily-fee.sum
    Examples:
      | id        | fee         | catches                        |
      | 100-C-085 | 60573941.30 | di_rates_pct of over a year; new_table_from just after Corpus Christi |
