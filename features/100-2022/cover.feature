Feature: 100/2022: cover
  Rows chosen by `make cover` to reach the ends of each domain, twins, pairs of conditions, close
  roundings, relations and untidy lists. Their values are derived by the JavaScript implementation.

  @oc100.2 @derived
  Scenario Outline: fees.government_bond, from 100-C-001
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
    When the government-bond fee is calculated
    Then the fee rate is <fee_rate>
    And the fee is <fee> within 0.01
    And the payer is <payer>

    Examples:
      | id        | operation | trade_date | end_date   | price           | quantity | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | rate_pct  | fee_rate   | fee           | payer    | catches                        | di_rates_pct                   | extraordinary_holidays         |
      | 100-C-001 | lending   | 2026-04-30 | 2026-05-05 | 703.261671      | 651331   | 2026-04-03     | 0.0000079     | 0.57         | 3          | 0.0009298 | 0.00005700 | 103.60        | borrower | the first of two twins         | 2023-04-28: 39.6604732, 2026-04-29: 38.6604732, 2026-04-30: 38.6004732, 2026-05-01: 39.6604732, 2026-05-02: 39.6604732, 2026-05-03: 39.6604732, 2026-05-04: 38.4204732, 2026-05-05: 39.3304732, 2028-04-28: 39.6604732, 2028-05-04 to 2028-05-05: 39.6604732, 2029-05-05: 39.6604732 | 2026-05-04, 2026-05-06, 2079-06-14 |
      | 100-C-002 | repo      | 2026-04-30 | 2026-05-05 | 703.261671      | 651331   | 2026-04-03     | 0.0000079     | 0.57         | 3          | 0.0009298 | 0.00005700 | 103.60        | buyer    | operation ignored              | 2023-04-28: 39.6604732, 2026-04-29: 38.6604732, 2026-04-30: 38.6004732, 2026-05-01: 39.6604732, 2026-05-02: 39.6604732, 2026-05-03: 39.6604732, 2026-05-04: 38.4204732, 2026-05-05: 39.3304732, 2028-04-28: 39.6604732, 2028-05-04 to 2028-05-05: 39.6604732, 2029-05-05: 39.6604732 | 2026-05-04, 2026-05-06, 2079-06-14 |
      | 100-C-003 | repo      | 2026-04-29 | 2026-05-05 | 703.261671      | 651331   | 2026-04-03     | 0.0000079     | 0.57         | 3          | 0.0009298 | 0.00005700 | 207.21        | buyer    | trade_date ignored             | 2023-04-28: 39.6604732, 2026-04-29: 38.6604732, 2026-04-30: 38.6004732, 2026-05-01: 39.6604732, 2026-05-02: 39.6604732, 2026-05-03: 39.6604732, 2026-05-04: 38.4204732, 2026-05-05: 39.3304732, 2028-04-28: 39.6604732, 2028-05-04 to 2028-05-05: 39.6604732, 2029-05-05: 39.6604732 | 2026-05-04, 2026-05-06, 2079-06-14 |
      | 100-C-004 | lending   | 2023-11-22 | 2025-11-19 | 1958.0293060000 | 22670153 | 2023-11-19     | 100           | 1.00         | 200        | 120       | 0.02000000 | 1778794458.18 | borrower | the first of two twins         | none                           | 2023-11-17, 2023-11-21, 2023-11-23, 2025-04-17, 2025-11-18 |
      | 100-C-005 | lending   | 2023-11-22 | 2025-11-19 | 1958.0293070000 | 22670153 | 2023-11-19     | 100           | 1.00         | 200        | 120       | 0.02000000 | 1778794459.09 | borrower | price ignored                  | none                           | 2023-11-17, 2023-11-21, 2023-11-23, 2025-04-17, 2025-11-18 |
      | 100-C-006 | lending   | 2023-11-22 | 2025-11-19 | 1958.0293070000 | 22670153 | 2023-11-19     | 100           | 1.00         | 200        | 120       | 0.02000000 | 1782422538.70 | borrower | extraordinary_holidays ignored | none                           | 2023-11-17, 2023-11-21, 2023-11-23, 2025-04-17 |

  @oc100.2 @derived
  Scenario Outline: fees.government_bond, from 100-C-007
    Given the operation is lending
    And the trade date is 2023-11-22
    And the end date is 2025-11-19
    And the price is 1958.0293070000
    And the quantity is 22670153
    And the rate is 120%
    And a new price table applies from 2023-12-20
    And the new alpha is 100%
    And the new floor is 1.00 bp
    And the new cap is 200 bp
    And the extraordinary holidays are 2023-11-17, 2023-11-21, 2023-11-23, 2025-04-17
    When the government-bond fee is calculated
    Then the fee is <fee> within 0.01
    And the payer is borrower

    @reading.transition-daily-fee.sum
    Examples:
      | id        | fee           | catches                |
      | 100-C-007 | 1686430515.01 | new_table_from ignored |

    @reading.transition-daily-fee.compound
    Examples:
      | id        | fee           | catches                |
      | 100-C-008 | 1718745653.36 | new_table_from ignored |

  @oc100.2 @derived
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
    And the extraordinary holidays are <extraordinary_holidays>
    When the government-bond fee is calculated
    Then the fee rate is <fee_rate>
    And the fee is <fee> within 0.01
    And the payer is borrower

    Examples:
      | id        | trade_date | end_date   | price        | quantity  | rate_pct    | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | fee_rate   | fee          | catches                | extraordinary_holidays         |
      | 100-C-009 | 2028-11-17 | 2028-11-30 | 50.000002    | 100000000 | 0           | 2028-11-21     | 55.54         | 2            | 85         | 0.00020000 | 3967.86      | the first of two twins | 2028-11-29, 2028-11-24, 2028-11-21, 2028-11-14, 2028-11-28, 2028-11-23, 2028-11-19, 2028-11-13, 2028-11-27, 2028-11-22, 2028-11-16 |
      | 100-C-010 | 2028-11-17 | 2028-11-30 | 50.000002    | 100000000 | 0           | 2028-11-21     | 55.54         | 0.5          | 85         | 0.00005000 | 992.04       | new_floor_bp ignored   | 2028-11-29, 2028-11-24, 2028-11-21, 2028-11-14, 2028-11-28, 2028-11-23, 2028-11-19, 2028-11-13, 2028-11-27, 2028-11-22, 2028-11-16 |
      | 100-C-011 | 2024-12-19 | 2025-06-11 | 12671.730023 | 3399743   | 108.5169946 | 2024-11-20     | 26.8399237    | 0.40         | 187.14     | 0.01871400 | 314944172.99 | the first of two twins | 2025-06-12, 2025-02-07, 2025-04-01, 2025-01-03, 2025-02-21, 2025-04-15, 2025-01-17, 2025-04-08, 2025-01-10, 2025-02-28, 2025-04-24, 2025-01-24, 2025-03-18, 2024-12-18, 2025-03-11, 2025-05-02, 2025-01-31, 2025-03-25, 2024-12-26, 2025-02-14 |
      | 100-C-012 | 2024-12-19 | 2025-06-11 | 12671.730023 | 3399743   | 108.5169946 | 2024-11-20     | 26.8399237    | 0.40         | 188.14     | 0.01881400 | 316617631.05 | new_cap_bp ignored     | 2025-06-12, 2025-02-07, 2025-04-01, 2025-01-03, 2025-02-21, 2025-04-15, 2025-01-17, 2025-04-08, 2025-01-10, 2025-02-28, 2025-04-24, 2025-01-24, 2025-03-18, 2024-12-18, 2025-03-11, 2025-05-02, 2025-01-31, 2025-03-25, 2024-12-26, 2025-02-14 |

  @oc100.1.a.ii @derived
  Scenario Outline: fees.government_bond, from 100-C-013
    Given the operation is lending
    And the trade date is 2025-01-20
    And the end date is 2025-01-28
    And the price is 545.599999
    And the quantity is 76396272
    And the rate floats at 1.8285374% of the CDI
    And the DI rates are 2028-01-28: 7.87, 2025-01-28: 7.87, 2025-01-25: 7.87, 2025-01-22: 7.87, 2025-01-19: 7.87, 2022-01-17: 7.87, 2025-01-30: 7.87, 2025-01-27: 7.87, 2025-01-24: 50, 2025-01-21: 7.87, 2025-01-18: 7.87, 2025-01-29: 7.87, 2025-01-26: 7.87, 2025-01-23: 7.87, 2025-01-20: 7.87, 2025-01-17: 7.87
    And the extraordinary holidays are 2025-01-17
    When the government-bond fee is calculated
    Then the fee rate is 0.00047877
    And the fee is 475031.82
    And the payer is borrower

    Examples:
      | id        | catches                        |
      | 100-C-013 | the last decimals of cdi_share_pct with operation lending |

  @oc100.1.b.ii @derived
  Scenario Outline: fees.government_bond, from 100-C-014
    Given the operation is repo
    And the trade date is 2028-02-18
    And the end date is 2028-02-21
    And the price is 99.40
    And the quantity is 1385559
    And the DI rates are 2028-01-07 to 2028-02-21: 50
    And a new price table applies from 2028-06-19
    And the new alpha is 2.4932242%
    And the new floor is 1.79 bp
    And the new cap is 2 bp
    And the extraordinary holidays are 2028-04-05
    And the rate floats at 0.0000090% of the CDI
    When the government-bond fee is calculated
    Then the fee rate is 0.00050000
    And the fee is 273.20 within 0.01
    And the payer is buyer

    Examples:
      | id        | catches                        |
      | 100-C-014 | cdi_share_pct small with new_alpha_pct small; new_alpha_pct small with cdi_share_pct small |

  @oc100.2 @derived
  Scenario Outline: fees.government_bond, from 100-C-015
    Given the operation is lending
    And the trade date is <trade_date>
    And the end date is <end_date>
    And the price is <price>
    And the quantity is <quantity>
    And the rate floats at <cdi_share_pct>% of the CDI
    And the DI rates are <di_rates_pct>
    And the extraordinary holidays are <extraordinary_holidays>
    When the government-bond fee is calculated
    Then it is refused

    @reading.cdi-days.literal
    Examples:
      | id        | trade_date | end_date   | price        | quantity | cdi_share_pct | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 100-C-015 | 2027-05-31 | 2027-06-10 | 6200.898626  | 82658    | 2.8866614     | 2027-05-28 to 2027-05-31: 9.03, 2027-06-02: 9.03 | 2027-05-28, 2027-06-01, 2027-06-02, 2027-06-03, 2027-06-04, 2027-06-07, 2027-06-08, 2027-06-09 | fee_rate below a boundary of yearly cost to 8 decimals, by under 1e-4 of the last place |
      | 100-C-016 | 2025-09-22 | 2025-10-22 | 17615.373426 | 2675663  | 2.2804014     | 2025-10-16: 12.4447004, 2025-10-14: 12.8247004, 2025-10-10: 12.6147004, 2025-10-08: 0.00, 2025-10-06: 12.4047004, 2025-10-02: 12.1947004, 2025-09-30: 12.5747004, 2025-09-26: 12.3647004, 2025-09-24: 12.7447004, 2025-09-22: 12.1547004, 2025-09-18: 12.9147004, 2025-10-15: 12.6347004, 2025-10-13: 12.0447004, 2025-10-09: 12.8047004, 2025-10-07: 12.2147004, 2025-10-03: 12.0047004, 2025-10-01: 12.3847004, 2025-09-29: 12.7647004, 2025-09-25: 12.5547004, 2025-09-23: 11.9647004, 2025-09-19: 12.7247004 | 2025-10-14, 2025-10-15, 2025-10-16, 2025-10-17, 2025-10-20, 2025-10-21, 2025-10-23, 2025-10-24, 2025-10-27 | just under its cap with cdi_share_pct given |

  @oc100.2 @derived
  Scenario Outline: fees.government_bond, from 100-C-017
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
      | id        | operation | trade_date | end_date   | price            | quantity  | cdi_share_pct | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | rate_pct      | fee_rate   | fee         | fee_within | payer    | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 100-C-017 | repo      | 2028-05-03 | 2028-05-29 | 9697.711561      | 3003867   | 56.2824814    | none           | none          | none         | none       | none          | 0.00005001 | 80932.71    | 0          | buyer    | 2028-04-27 to 2028-04-28: 0.0400026, 2028-05-02 to 2028-05-09: 0.0400026, 2028-05-10 to 2028-05-17: 0.0880057, 2028-05-19 to 2028-05-29: 0.0400026 | 2028-05-02, 2028-05-04, 2028-05-08, 2028-05-15, 2028-05-18 | just above its floor with cdi_share_pct given; cdi_share_pct with all its decimals with di_rates_pct small |
      | 100-C-018 | lending   | 2027-12-23 | 2027-12-27 | 26558.263806     | 1715445   | 200           | 2028-12-23     | 99.9999394    | 0            | 200        | none          | 0.00050000 | 90372.82    | 0.01       | borrower | 2027-12-22 to 2027-12-29: 0.7087170, 2027-12-30: 1.0630755 | 2027-12-24, 2027-12-28, 2027-12-30, 2028-01-03, 2028-01-05, 2028-12-26 | new_table_from 1 years after trade_date, on a closed day; clause *.a.ii with new_table_from on a closed day |
      | 100-C-019 | lending   | 2024-06-19 | 2025-06-18 | 380.619364       | 100000000 | 0.0137551     | none           | none          | none         | none       | none          | 0.00005000 | 1880440.35  | 0          | borrower | 2024-06-17 to 2024-11-14: 43.27, 2024-11-18 to 2024-11-19: 43.27, 2024-11-21 to 2024-12-24: 43.27, 2024-12-26 to 2024-12-31: 43.27, 2025-01-02 to 2025-02-28: 43.27, 2025-03-05 to 2025-04-17: 43.27, 2025-04-22 to 2025-04-30: 43.27, 2025-05-02 to 2025-06-13: 43.27, 2025-06-16 to 2025-06-18: 50 | 2024-06-18, 2024-06-20, 2025-06-02 | cdi_share_pct small with end_date large; end_date large with cdi_share_pct small |
      | 100-C-020 | repo      | 2028-08-04 | 2028-09-08 | 1000.00          | 58447     | none          | none           | none          | none         | none       | 9.654731500   | 0.00049999 | 2550.62     | 0          | buyer    | 2028-08-03 to 2028-08-24: 10.40, 2028-08-25: 0, 2028-08-28 to 2028-09-06: 10.40, 2028-09-08: 10.40 | 2028-09-05, 2028-09-06         | end_date just after an ordinary holiday; the last decimals of rate_pct with operation repo |
      | 100-C-021 | lending   | 2024-02-09 | 2024-02-20 | 30000            | 700000    | none          | 2024-02-12     | 0.0399995     | 0.57         | 4          | 99.9987494    | 0.00039999 | 99977.74    | 0.01       | borrower | none                           | 2024-01-19, 2024-01-22, 2024-01-23, 2024-01-24, 2024-01-25, 2024-01-26, 2024-01-29, 2024-01-31, 2024-02-01, 2024-02-02, 2024-02-05, 2024-02-06, 2024-02-07, 2024-02-08, 2024-02-16, 2024-02-19 | trade_date just before Carnival |
      | 100-C-022 | lending   | 2025-06-20 | 2025-11-06 | 703.261671       | 652731    | none          | 2025-06-05     | 66.0000079    | 0.57         | 3.01       | 0.0086375     | 0.00005701 | 10073.16    | 0.01       | borrower | none                           | 2025-06-16, 2025-06-19, 2025-06-26, 2025-06-27, 2025-11-02 | trade_date just after Corpus Christi |
      | 100-C-023 | repo      | 2027-01-04 | 2027-02-23 | 15808.2718440000 | 104387    | 100           | 2027-01-03     | 20            | 0.5          | 2          | none          | 0.00005000 | 6548.17     | 0.01       | buyer    | 2026-12-30 to 2026-12-31: 0, 2027-01-04 to 2027-01-08: 0, 2027-01-10: 0, 2027-01-11 to 2027-01-15: 0, 2027-01-17: 0, 2027-01-18 to 2027-01-22: 0, 2027-01-24: 0, 2027-01-25 to 2027-01-29: 0, 2027-01-31: 0, 2027-02-01 to 2027-02-04: 0, 2027-02-07: 0, 2027-02-08 to 2027-02-19: 0, 2027-02-21: 0, 2027-02-22 to 2027-02-24: 0 | 2027-01-29, 2027-02-01, 2027-02-02, 2027-02-03, 2027-02-04, 2027-02-05, 2027-02-10, 2027-02-12, 2027-02-15, 2027-02-16, 2027-02-17, 2027-02-18, 2027-02-19, 2027-02-22 | new_alpha_pct at 20; cdi_share_pct at 100 |
      | 100-C-024 | repo      | 2028-11-21 | 2029-12-17 | 99.399822        | 1841554   | 97.2294584    | 2028-11-22     | 2.4932242     | 1.79         | 7.90       | none          | 0.00017900 | 34456.44    | 0.01       | buyer    | 2028-11-16 to 2028-11-17: 6.6489925, 2028-11-21 to 2028-12-11: 6.6489925, 2028-12-12: 14.6277835, 2028-12-13 to 2028-12-22: 6.6489925, 2028-12-26 to 2028-12-29: 6.6489925, 2029-01-02 to 2029-02-09: 6.6489925, 2029-02-14 to 2029-03-29: 6.6489925, 2029-04-02 to 2029-04-30: 6.6489925, 2029-05-02 to 2029-05-30: 6.6489925, 2029-06-01 to 2029-09-06: 6.6489925, 2029-09-10 to 2029-10-11: 6.6489925, 2029-10-15 to 2029-11-01: 6.6489925, 2029-11-05 to 2029-11-14: 6.6489925, 2029-11-16 to 2029-11-19: 6.6489925, 2029-11-21 to 2029-12-17: 6.6489925 | 2028-11-23, 2028-11-24         | di_rates_pct of over a year; trade_date just after 20 November |
      | 100-C-025 | lending   | 2025-07-07 | 2025-07-09 | 25532.563618     | 1120447   | 0             | 2025-07-09     | 18.10         | 0.5          | 123.09     | none          | 0.00005000 | 5676.03     | 0.01       | borrower | 2025-07-14: 4.0500034, 2025-07-11: 4.0500066, 2025-07-10: 4.0500012, 2025-07-09: 4.0500055, 2025-07-08: 4.0500001, 2025-07-07: 4.0500044, 2025-07-04: 4.0500076 | 2025-07-18, 2025-07-14, 2025-07-08, 2025-07-16, 2025-07-10 | a zero in cdi_share_pct that tells; end_date on a holiday of São Paulo |
      | 100-C-026 | lending   | 2026-12-10 | 2028-12-07 | 703.261671       | 867734    | none          | 2026-12-12     | 0.0000079     | 0.57         | 3          | 0.0009298     | 0.00005700 | 68603.50    | 0.01       | borrower | 2027-01-15: 0.1265422, 2027-01-13: 0.0265422, 2027-01-11: 0.8965422, 2027-01-07: 0.6965422, 2027-01-05: 0.5965422, 2026-12-31: 0.3465422, 2026-12-29: 0.2465422, 2026-12-24: 0.9665422, 2026-12-22: 0.8665422, 2026-12-18: 0.6665422, 2026-12-16: 0.5665422, 2026-12-14: 0.4665422, 2026-12-10: 0.2665422, 2027-01-14: 0.0765422, 2027-01-12: 0.9465422, 2027-01-08: 0.7465422, 2027-01-06: 0.6465422, 2027-01-04: 0.5465422, 2026-12-30: 0.2965422, 2026-12-28: 0.1965422, 2026-12-23: 0.9165422, 2026-12-21: 0.8165422, 2026-12-17: 0.6165422, 2026-12-15: 0.5165422, 2026-12-11: 0.3165422 | 2026-12-11                     | di_rates_pct small with rate_pct small; rate_pct small with di_rates_pct small |
      | 100-C-027 | lending   | 2028-12-26 | 2030-12-23 | 1067.87          | 42008619  | none          | none           | none          | none         | none       | 57.9536209    | 0.00050000 | 44158371.03 | 0          | borrower | none                           | 2030-06-28, 2029-01-16, 2030-06-28, 2030-06-26 | price through a float; fee beyond 32 bits of cents with new_cap_bp left out |
      | 100-C-028 | lending   | 2027-01-26 | 2027-02-05 | 12810.029695     | 146310    | 0.05          | none           | none          | none         | none       | none          | 0.00005000 | 1859.31     | 0          | borrower | 2024-01-26: 1.5300526, 2025-02-03: 1.5300526, 2027-01-26: 0.5300526, 2027-01-29: 0.7500526, 2027-02-01: 0.0000526, 2027-02-04: 0.2200526, 2029-02-01: 1.5300526, 2030-02-05: 1.5300526, 2025-01-27: 1.5300526, 2025-02-04: 1.5300526, 2027-01-27: 0.2800526, 2027-01-30: 1.5300526, 2027-02-02: 0.7200526, 2027-02-05: 0.9400526, 2029-02-02: 1.5300526, 2025-01-28: 1.5300526, 2025-02-05: 1.5300526, 2027-01-28: 0.0300526, 2027-01-31: 1.5300526, 2027-02-03: 0.4700526, 2029-01-26: 1.5300526, 2029-02-05: 1.5300526 | 2027-02-10, 2027-01-29, 2027-02-04, 2027-02-02 | end_date just before Carnival; cdi_share_pct small with di_rates_pct small |
      | 100-C-029 | repo      | 2026-11-18 | 2026-11-26 | 2473.80          | 14199985  | none          | 2026-11-19     | 0.3510955     | 1.36         | 58.58      | 0.1762748     | 0.00013601 | 37916.08    | 0.01       | buyer    | 2026-11-17: 4.0500076, 2026-11-18: 4.0500044, 2026-11-19: 4.0500001, 2026-11-23: 4.0500055, 2026-11-24: 4.0500012, 2026-11-25: 4.0500066, 2026-11-26: 4.0500034 | 2026-11-19, 2026-11-23, 2026-11-25, 2026-11-27, 2026-12-01 | fee_rate above a boundary of fee rate to 8 decimals, by under 1e-3 of the last place; fee_rate above a boundary of fee rate to 8 decimals, by under 1e-4 of the last place |
      | 100-C-030 | repo      | 2024-12-20 | 2025-02-06 | 2066.999921      | 19575763  | none          | 2025-04-17     | 100           | 2            | 5          | 0.00001       | 0.00050000 | 2488256.33  | 0.01       | buyer    | 2024-11-06 to 2024-11-14: 50, 2024-11-18 to 2024-11-19: 50, 2024-11-21 to 2024-12-24: 50, 2024-12-26 to 2024-12-31: 50, 2025-01-02 to 2025-02-04: 50, 2025-02-06 to 2025-02-28: 50, 2025-03-05 to 2025-04-17: 50 | 2025-02-05                     | new_table_from just before Good Friday; the last decimals of price with operation repo |
      | 100-C-031 | lending   | 2026-06-26 | 2026-08-07 | 840.187483       | 1         | none          | none           | none          | none         | none       | 5.00000       | 0.00050000 | 0.05        | 0          | borrower | none                           | 2026-07-10, 2026-07-08, 2026-06-30 | fee above a boundary of fee to 2 decimals, by under 1e-6 of the last place; quantity at its least, with an answer |
      | 100-C-032 | lending   | 2024-11-18 | 2024-11-26 | 2066.999921      | 19575763  | none          | 2024-11-18     | 100           | 2            | 5          | 0.00001       | 0.00020000 | 96331.20    | 0.01       | borrower | none                           | 2024-11-14, 2024-11-22, 2024-11-25 | new_table_from just after an ordinary holiday; trade_date on new_table_from with operation lending |
      | 100-C-033 | lending   | 2028-03-16 | 2028-04-13 | 24522.962221     | 1024197   | none          | 2030-03-03     | 21.40         | 0.36         | 3.48       | 0.0899975     | 0.00018000 | 340836.31   | 0.01       | borrower | 2025-03-13: 1.63, 2026-03-11 to 2026-03-13: 1.63, 2026-03-18: 1.63, 2028-03-14 to 2028-04-11: 1.63, 2028-04-12 to 2028-04-13: 2.44, 2030-03-21: 2.44, 2030-03-26 to 2030-03-27: 2.44, 2031-03-21: 2.44 | 2028-03-29                     | rate_pct through a float; end_date just before Good Friday |
      | 100-C-034 | lending   | 2024-02-27 | 2024-02-29 | 703.261671       | 651661    | none          | 2024-02-29     | 0.0074962     | 0.57         | 3.00       | 0.0366742     | 0.00005700 | 103.66      | 0.01       | borrower | none                           | 2024-02-28                     | end_date on 29 February; new_table_from on 29 February |
      | 100-C-035 | repo      | 2025-07-09 | 2025-08-04 | 498.890002       | 100000000 | none          | none           | none          | none         | none       | 120           | 0.00005000 | 118780.51   | 0          | buyer    | 2025-07-04 to 2025-07-15: 0.0400026, 2025-07-16 to 2025-07-23: 0.0880057, 2025-07-25 to 2025-08-04: 0.0400026 | 2025-07-08, 2025-07-10, 2025-07-14, 2025-07-21, 2025-07-24, 2025-07-29, 2025-07-31 | trade_date on a holiday of São Paulo |
      | 100-C-036 | repo      | 2024-05-21 | 2024-05-29 | 99.40            | 786952    | 0.01          | 2024-05-30     | 100           | 1.79         | 7.90       | none          | 0.00050000 | 620.66      | 0.01       | buyer    | 2024-05-06: 1.24, 2024-05-08 to 2024-05-22: 1.24, 2024-05-23: 1.20, 2024-05-24 to 2024-05-29: 1.24, 2024-05-31: 1.24 | 2024-05-07, 2024-05-24, 2024-05-28, 2024-05-31 | new_table_from on Corpus Christi |
      | 100-C-037 | lending   | 2027-08-04 | 2028-12-28 | 255.480027       | 100000000 | none          | 2027-08-09     | 100           | 1            | 8.03       | 0.0802995     | 0.00080300 | 28008770.41 | 0.01       | borrower | none                           | 2027-08-05, 2027-08-06, 2027-08-09, 2027-08-11, 2028-03-02, 2028-12-27 | new_cap_bp through a float     |
      | 100-C-038 | repo      | 2025-07-08 | 2025-07-11 | 2473.801108      | 14199985  | none          | 2025-07-08     | 0.3510955     | 1.36         | 58.58      | 0.1762748     | 0.00013601 | 18958.05    | 0.01       | buyer    | 2025-07-04: 4.0500076, 2025-07-07: 4.0500044, 2025-07-08: 4.0500001, 2025-07-09: 4.0500055, 2025-07-10: 0.00, 2025-07-11: 4.0500066, 2025-07-14: 4.0500034 | 2025-07-03, 2025-07-07, 2025-07-09, 2025-07-10, 2025-07-14, 2025-07-16, 2025-07-18 | trade_date on new_table_from with operation repo |
      | 100-C-039 | lending   | 2023-01-02 | 2023-01-06 | 1011.241936      | 367347    | none          | none           | none          | none         | none       | 0.07          | 0.00014000 | 619.09      | 0          | borrower | none                           | 2023-01-05                     | trade_date early in its period |
      | 100-C-040 | repo      | 2026-10-30 | 2026-11-04 | 25532.563618     | 1120447   | 0             | 2026-10-29     | 18.10         | 0.5          | 123.09     | none          | 0.01230900 | 1388862.51  | 0.01       | buyer    | 2016-04-12 to 2023-10-27: 13.6912041, 2023-10-28: 13.6912041, 2026-10-28: 12.6912041, 2026-10-29: 0, 2026-10-30: 12.6912041, 2026-10-31: 13.6912041, 2026-11-01: 13.6912041, 2026-11-03 to 2026-11-05: 12.6912041, 2029-11-05: 13.6912041 | 2026-11-03                     | di_rates_pct: the last of many rows tell |
      | 100-C-041 | repo      | 2026-04-02 | 2026-04-30 | 545.61           | 76396272  | 1.8285374     | none           | none          | none         | none       | none          | 0.00005000 | 107512.02   | 0          | buyer    | 2023-04-01: 1, 2024-04-01 to 2024-04-02: 1, 2024-04-08 to 2024-04-10: 1, 2024-04-15 to 2024-04-17: 1, 2024-04-22 to 2024-04-24: 1, 2026-04-01 to 2026-04-02: 0, 2026-04-03: 1, 2026-04-04: 1, 2026-04-05: 1, 2026-04-06 to 2026-04-10: 0, 2026-04-11: 1, 2026-04-12: 1, 2026-04-13 to 2026-04-17: 0, 2026-04-18: 1, 2026-04-19: 1, 2026-04-20: 0, 2026-04-21: 1, 2026-04-22 to 2026-04-23: 0, 2026-04-25: 1, 2026-04-26: 1, 2026-04-27 to 2026-04-30: 0, 2026-05-01: 1, 2026-05-02: 1, 2026-05-03: 1, 2026-05-04: 0, 2028-04-06 to 2028-04-10: 1, 2028-04-13: 1, 2028-04-17: 1, 2028-04-20: 1, 2028-04-24: 1, 2028-04-27 to 2028-04-28: 1, 2028-05-04: 1, 2029-05-04: 1, 2026-04-24: 1 | 2026-04-01, 2026-04-06, 2026-04-24, 2026-04-27, 2026-04-28, 2026-04-29, 2079-06-14 | trade_date just before Good Friday; end_date just before an ordinary holiday |
      | 100-C-042 | repo      | 2024-12-30 | 2025-01-03 | 50               | 1177133   | 0.0004464     | 2024-12-31     | 18.1000001    | 0.5          | 123.09     | none          | 0.01230900 | 5714.91     | 0.01       | buyer    | 2028-01-03: 15.21, 2025-01-03: 21.32, 2024-12-31: 21.32, 2024-12-30: 21.32, 2024-12-29: 15.21, 2024-12-28: 15.21, 2024-12-27: 14.21, 2021-12-27: 15.21 | 2025-01-02, 2024-12-27, 2025-01-02, 2001-02-14, 2025-01-01 | new_table_from just before New Year's Day |
      | 100-C-043 | lending   | 2028-03-20 | 2028-04-17 | 29999.938094     | 9795      | none          | 2028-03-16     | 0             | 2            | 5          | 21.27         | 0.00020000 | 3964.27     | 0.01       | borrower | 2025-03-13: 1.63, 2026-03-11 to 2026-03-13: 1.63, 2026-03-18: 1.30, 2028-03-14 to 2028-04-13: 1.63, 2030-03-21: 1.63, 2030-03-26 to 2030-03-27: 1.63, 2031-03-21: 1.63 | 2028-03-15, 2028-03-16, 2028-03-17, 2028-03-29, 2028-04-13 | new_alpha_pct at its least; end_date just after Good Friday |
      | 100-C-044 | lending   | 2024-07-08 | 2025-01-16 | 50               | 75000107  | none          | 2025-06-20     | 68.2026086    | 0.5          | 5          | 120           | 0.00050000 | 967146.24   | 0.01       | borrower | none                           | 2025-06-12, 2025-04-24, 2025-04-08, 2025-03-25, 2025-03-11, 2025-02-21, 2025-02-07, 2025-01-24, 2025-01-10, 2024-12-26, 2025-05-02, 2025-04-15, 2025-04-01, 2025-03-18, 2025-02-28, 2025-02-14, 2025-01-31, 2025-01-17, 2025-01-03, 2024-12-18 | new_table_from just after Corpus Christi |
      | 100-C-045 | lending   | 2023-01-03 | 2023-01-05 | 4500.312492      | 1         | none          | none           | none          | none         | none       | 0.07          | 0.00014000 | 0.00        | 0          | borrower | none                           | 2023-01-02                     | an amount of zero; fee below a boundary of fee to 2 decimals, by under 1e-6 of the last place |
      | 100-C-046 | repo      | 2028-04-17 | 2028-06-01 | 30000            | 1543207   | none          | 2028-09-19     | 100           | 2            | 2          | 49.7498675000 | 0.00049998 | 2755009.88  | 0.01       | buyer    | 2028-04-12 to 2028-04-13: 50, 2028-04-17 to 2028-04-21: 50, 2028-04-22: 50, 2028-04-23: 50, 2028-04-24 to 2028-04-28: 50, 2028-04-29: 50, 2028-04-30: 50, 2028-05-01 to 2028-05-05: 50, 2028-05-06: 50, 2028-05-07: 50, 2028-05-08 to 2028-05-12: 50, 2028-05-13: 50, 2028-05-14: 50, 2028-05-15 to 2028-05-19: 50, 2028-05-20: 50, 2028-05-21: 50, 2028-05-22 to 2028-05-26: 50, 2028-05-27: 50, 2028-05-28: 50, 2028-05-29 to 2028-06-14: 50, 2028-06-16 to 2028-09-06: 50, 2028-09-08 to 2028-09-15: 50 | 2028-04-20, 2028-07-15, 2028-09-18 | trade_date just after Good Friday; di_rates_pct large with rate_pct large |
      | 100-C-047 | lending   | 2028-01-10 | 2028-11-24 | 50               | 56250306  | none          | 2028-12-28     | 68.2026086    | 0.5          | 5          | 120           | 0.00050000 | 1110438.74  | 0.01       | borrower | none                           | 2028-12-20, 2028-10-23, 2028-09-29, 2028-09-08, 2028-08-17, 2028-07-27, 2028-07-06, 2028-11-07, 2028-10-16, 2028-09-22, 2028-08-31, 2028-08-10, 2028-07-20, 2028-06-29, 2028-10-30, 2028-10-06, 2028-09-15, 2028-08-24, 2028-08-03, 2028-07-13 | new_table_from just before a day with no session |
      | 100-C-048 | lending   | 2024-07-02 | 2024-11-21 | 703.261671       | 490019    | none          | 2024-06-17     | 66.0000079    | 0.57         | 3          | 0.0009298000  | 0.00005700 | 7404.91     | 0.01       | borrower | none                           | 2024-06-28, 2024-07-01, 2024-07-08, 2024-07-09, 2024-11-14, 2024-11-18, 2024-11-19 | end_date just after 20 November |
      | 100-C-049 | lending   | 2026-04-30 | 2026-05-05 | 703.261671       | 867734    | none          | 2028-05-05     | 0.0000079     | 0.57         | 3          | 0.0009298     | 0.00005000 | 121.08      | 0.01       | borrower | 2026-04-29: 38.6604732, 2026-04-30: 38.6004732, 2026-05-04: 38.4204732, 2026-05-05: 39.3304732 | 2026-05-04, 2026-05-06         | new_table_from 2 years after end_date, on an open day |
      | 100-C-050 | lending   | 2024-06-19 | 2025-06-18 | 90.000000        | 56250315  | 170.3677586   | none           | none          | none         | none       | none          | 0.00050000 | 2501122.64  | 0          | borrower | 2024-06-17 to 2024-11-14: 43.27, 2024-11-18 to 2024-11-19: 43.27, 2024-11-21 to 2024-12-24: 43.27, 2024-12-26 to 2024-12-31: 43.27, 2025-01-02 to 2025-02-28: 43.27, 2025-03-05 to 2025-04-17: 43.27, 2025-04-22 to 2025-04-30: 43.27, 2025-05-02 to 2025-06-13: 43.27, 2025-06-16 to 2025-06-18: 50 | 2024-06-18, 2024-06-20, 2025-06-02 | cdi_share_pct at its widest    |
      | 100-C-051 | repo      | 2024-05-23 | 2024-05-31 | 99.399822        | 1381592   | 97.2294584    | 2024-05-22     | 2.4932242     | 1.79         | 7.90       | none          | 0.00019869 | 216.53      | 0.01       | buyer    | 2024-05-08 to 2024-05-09: 33.1104376, 2024-05-10 to 2024-05-14: 34.1037507, 2024-05-15 to 2024-05-29: 33.1104376, 2024-05-31: 33.1104376 | 2024-05-06, 2024-05-22, 2024-05-24, 2024-05-27, 2024-05-28 | the last decimals of cdi_share_pct with operation repo |

    @reading.cdi-days.literal
    Examples:
      | id        | operation | trade_date | end_date   | price            | quantity  | cdi_share_pct | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | rate_pct      | fee_rate   | fee         | fee_within | payer    | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 100-C-052 | lending   | 2026-12-10 | 2027-01-15 | 26558.263806     | 1715445   | 200           | 2026-11-26     | 99.9999394    | 0            | 200        | none          | 0.01114513 | 46110478.02 | 0.01       | borrower | 2027-01-15: 0.1265422, 2027-01-13: 0.0265422, 2027-01-11: 0.8965422, 2027-01-07: 0.6965422, 2027-01-05: 0.5965422, 2026-12-31: 0.3465422, 2026-12-29: 0.2465422, 2026-12-24: 0.9665422, 2026-12-22: 0.8665422, 2026-12-18: 0.6665422, 2026-12-16: 0.5665422, 2026-12-14: 0.4665422, 2026-12-10: 0.2665422, 2027-01-14: 0.0765422, 2027-01-12: 0.9465422, 2027-01-08: 0.7465422, 2027-01-06: 0.6465422, 2027-01-04: 0.5465422, 2026-12-30: 0.2965422, 2026-12-28: 0.1965422, 2026-12-23: 0.9165422, 2026-12-21: 0.8165422, 2026-12-17: 0.6165422, 2026-12-15: 0.5165422, 2026-12-11: 0.3165422 | 2026-12-11                     | the other calendar at one step; di_rates_pct: a row with no session tells |

    @reading.cdi-days.overnight
    Examples:
      | id        | operation | trade_date | end_date   | price            | quantity  | cdi_share_pct | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | rate_pct      | fee_rate   | fee         | fee_within | payer    | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 100-C-053 | lending   | 2026-12-10 | 2027-01-15 | 26558.263806     | 1715445   | 200           | 2026-11-26     | 99.9999394    | 0            | 200        | none          | 0.01126787 | 46615711.09 | 0.01       | borrower | 2027-01-15: 0.1265422, 2027-01-13: 0.0265422, 2027-01-11: 0.8965422, 2027-01-07: 0.6965422, 2027-01-05: 0.5965422, 2026-12-31: 0.3465422, 2026-12-29: 0.2465422, 2026-12-24: 0.9665422, 2026-12-22: 0.8665422, 2026-12-18: 0.6665422, 2026-12-16: 0.5665422, 2026-12-14: 0.4665422, 2026-12-10: 0.2665422, 2027-01-14: 0.0765422, 2027-01-12: 0.9465422, 2027-01-08: 0.7465422, 2027-01-06: 0.6465422, 2027-01-04: 0.5465422, 2026-12-30: 0.2965422, 2026-12-28: 0.1965422, 2026-12-23: 0.9165422, 2026-12-21: 0.8165422, 2026-12-17: 0.6165422, 2026-12-15: 0.5165422, 2026-12-11: 0.3165422 | 2026-12-11                     | the other calendar at one step; di_rates_pct: a row with no session tells |
      | 100-C-054 | lending   | 2027-05-31 | 2027-06-10 | 6200.898626      | 82658     | 2.8866614     | none           | none          | none         | none       | none          | 0.00049958 | 1015.87     | 0          | borrower | 2027-05-28 to 2027-05-31: 9.03, 2027-06-02: 9.03 | 2027-05-28, 2027-06-01, 2027-06-02, 2027-06-03, 2027-06-04, 2027-06-07, 2027-06-08, 2027-06-09 | fee_rate below a boundary of yearly cost to 8 decimals, by under 1e-4 of the last place |
      | 100-C-055 | lending   | 2025-09-22 | 2025-10-22 | 17615.373426     | 2675663   | 2.2804014     | none           | none          | none         | none       | none          | 0.00049999 | 1495899.34  | 0          | borrower | 2025-10-16: 12.4447004, 2025-10-14: 12.8247004, 2025-10-10: 12.6147004, 2025-10-08: 0.00, 2025-10-06: 12.4047004, 2025-10-02: 12.1947004, 2025-09-30: 12.5747004, 2025-09-26: 12.3647004, 2025-09-24: 12.7447004, 2025-09-22: 12.1547004, 2025-09-18: 12.9147004, 2025-10-15: 12.6347004, 2025-10-13: 12.0447004, 2025-10-09: 12.8047004, 2025-10-07: 12.2147004, 2025-10-03: 12.0047004, 2025-10-01: 12.3847004, 2025-09-29: 12.7647004, 2025-09-25: 12.5547004, 2025-09-23: 11.9647004, 2025-09-19: 12.7247004 | 2025-10-14, 2025-10-15, 2025-10-16, 2025-10-17, 2025-10-20, 2025-10-21, 2025-10-23, 2025-10-24, 2025-10-27 | just under its cap with cdi_share_pct given |

  @oc100.2 @derived
  Scenario Outline: fees.government_bond, from 100-C-056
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
      | id        | operation | trade_date | end_date   | price      | quantity | cdi_share_pct | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | rate_pct  | fee        | payer    | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 100-C-056 | repo      | 2024-12-30 | 2025-01-03 | 50         | 883100   | 0.0004464     | 2025-01-03     | 100.00        | 0.5          | 123.09     | none      | 2231.23    | buyer    | 2028-01-03: 15.21, 2025-01-03: 21.32, 2024-12-31: 21.32, 2024-12-30: 21.32, 2024-12-29: 15.21, 2024-12-28: 15.21, 2024-12-27: 14.21, 2021-12-27: 15.21 | 2025-01-02, 2024-12-27, 2025-01-02, 2001-02-14, 2025-01-01 | cdi_share_pct with all its decimals with new_alpha_pct large; new_alpha_pct large with cdi_share_pct with all its decimals |
      | 100-C-057 | lending   | 2025-12-22 | 2026-01-02 | 703.261671 | 1159655  | none          | 2025-12-24     | 11.9998955    | 0.57         | 6.13       | 0.2499975 | 4529.94    | borrower | 2025-12-31: 0, 2025-12-29: 0, 2025-12-24: 0, 2025-12-22: 0, 2025-12-18: 0, 2025-12-30: 0, 2025-12-26: 0, 2025-12-23: 0, 2025-12-19: 0 | 2025-12-19, 2025-12-26, 2025-12-29, 2025-12-30 | new_alpha_pct through a float; end_date just after New Year's Day |
      | 100-C-058 | repo      | 2025-12-22 | 2026-03-02 | 50         | 42188365 | 200           | 2025-12-25     | 100           | 0            | 200        | none      | 418.52     | buyer    | 2025-12-17 to 2025-12-24: 0, 2025-12-26: 0, 2025-12-30 to 2025-12-31: 0, 2026-01-02 to 2026-02-13: 0, 2026-02-18 to 2026-03-02: 0 | 2025-12-19, 2025-12-24, 2025-12-26, 2025-12-29 | a zero in new_floor_bp that tells; new_table_from on an ordinary holiday |
      | 100-C-059 | lending   | 2028-12-01 | 2029-02-21 | 703.261671 | 651661   | none          | 2029-01-01     | 0.0074962     | 0.57         | 3.00       | 0.0366742 | 4028.99    | borrower | 2028-11-28 to 2028-11-29: 0, 2028-12-01: 0, 2028-12-05: 0, 2028-12-07: 0, 2028-12-11: 0, 2028-12-13: 0, 2028-12-15: 0, 2028-12-19: 0, 2028-12-21: 0, 2028-12-26 to 2028-12-29: 0, 2029-01-02 to 2029-02-09: 0, 2029-02-14 to 2029-02-22: 0 | 2028-11-30, 2028-12-04, 2028-12-06, 2028-12-08, 2028-12-12, 2028-12-14, 2028-12-18, 2028-12-20, 2028-12-22, 2028-12-27, 2029-01-03, 2029-01-05, 2029-02-07, 2029-02-08, 2029-02-09, 2029-02-14, 2029-02-15, 2029-02-16, 2029-02-19 | new_table_from on New Year's Day |
      | 100-C-060 | repo      | 2024-12-30 | 2025-01-03 | 2473.80    | 14199985 | none          | 2025-01-03     | 0.3510955     | 1.36         | 58.58      | 0.1762748 | 173122.29  | buyer    | 2028-01-03: 15.21, 2025-01-03: 21.32, 2024-12-31: 21.32, 2024-12-30: 21.32, 2024-12-29: 15.21, 2024-12-28: 15.21, 2024-12-27: 14.21, 2021-12-27: 15.21 | 2025-01-02, 2024-12-27, 2025-01-02, 2001-02-14, 2025-01-01 | the last decimals of new_alpha_pct with operation repo |

    @reading.transition-daily-fee.compound
    Examples:
      | id        | operation | trade_date | end_date   | price      | quantity | cdi_share_pct | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | rate_pct  | fee        | payer    | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 100-C-061 | lending   | 2024-02-05 | 2024-05-31 | 30000      | 700000   | none          | 2024-02-13     | 0.0399995     | 0.57         | 4          | 1.00      | 430055.65  | borrower | none                           | 2024-02-02, 2024-02-04, 2024-02-06, 2024-02-08, 2024-02-14, 2024-02-16, 2024-02-08 | new_table_from just after Carnival |
      | 100-C-062 | lending   | 2026-12-10 | 2028-12-07 | 50         | 68783119 | none          | 2027-12-07     | 68.2026086    | 0.5          | 5          | 120       | 3391378.29 | borrower | 2027-01-15: 0.1265422, 2027-01-13: 0.0265422, 2027-01-11: 0.8965422, 2027-01-07: 0.6965422, 2027-01-05: 0.5965422, 2026-12-31: 0.3465422, 2026-12-29: 0.2465422, 2026-12-24: 0.9665422, 2026-12-22: 0.8665422, 2026-12-18: 0.6665422, 2026-12-16: 0.5665422, 2026-12-14: 0.4665422, 2026-12-10: 0.2665422, 2027-01-14: 0.0765422, 2027-01-12: 0.9465422, 2027-01-08: 0.7465422, 2027-01-06: 0.6465422, 2027-01-04: 0.5465422, 2026-12-30: 0.2965422, 2026-12-28: 0.1965422, 2026-12-23: 0.9165422, 2026-12-21: 0.8165422, 2026-12-17: 0.6165422, 2026-12-15: 0.5165422, 2026-12-11: 0.3165422 | 2026-12-11                     | end_date 1 years after new_table_from, on an open day |

    @reading.transition-daily-fee.sum
    Examples:
      | id        | operation | trade_date | end_date   | price      | quantity | cdi_share_pct | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | rate_pct  | fee        | payer    | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 100-C-063 | lending   | 2024-02-05 | 2024-05-31 | 30000      | 700000   | none          | 2024-02-13     | 0.0399995     | 0.57         | 4          | 1.00      | 430052.75  | borrower | none                           | 2024-02-02, 2024-02-04, 2024-02-06, 2024-02-08, 2024-02-14, 2024-02-16, 2024-02-08 | new_table_from just after Carnival |
      | 100-C-064 | lending   | 2026-12-10 | 2028-12-07 | 50         | 68783119 | none          | 2027-12-07     | 68.2026086    | 0.5          | 5          | 120       | 3390545.69 | borrower | 2027-01-15: 0.1265422, 2027-01-13: 0.0265422, 2027-01-11: 0.8965422, 2027-01-07: 0.6965422, 2027-01-05: 0.5965422, 2026-12-31: 0.3465422, 2026-12-29: 0.2465422, 2026-12-24: 0.9665422, 2026-12-22: 0.8665422, 2026-12-18: 0.6665422, 2026-12-16: 0.5665422, 2026-12-14: 0.4665422, 2026-12-10: 0.2665422, 2027-01-14: 0.0765422, 2027-01-12: 0.9465422, 2027-01-08: 0.7465422, 2027-01-06: 0.6465422, 2027-01-04: 0.5465422, 2026-12-30: 0.2965422, 2026-12-28: 0.1965422, 2026-12-23: 0.9165422, 2026-12-21: 0.8165422, 2026-12-17: 0.6165422, 2026-12-15: 0.5165422, 2026-12-11: 0.3165422 | 2026-12-11                     | end_date 1 years after new_table_from, on an open day |

  @oc100.3.change @derived
  Scenario Outline: fees.government_bond, from 100-C-065
    Given the operation is repo
    And the trade date is 2024-05-29
    And the end date is 2024-05-31
    And the price is 99.399822
    And the quantity is 1392245
    And the rate floats at 97.2294584% of the CDI
    And the DI rates are 2024-05-06: 33.1104376, 2024-05-08 to 2024-05-09: 33.1104376, 2024-05-10 to 2024-05-14: 34.1037507, 2024-05-15 to 2024-05-29: 33.1104376, 2024-05-31: 33.1104376
    And a new price table applies from 2024-05-08
    And the new alpha is 2.4932242%
    And the new floor is 1.79 bp
    And the new cap is 7.90 bp
    And the extraordinary holidays are 2024-05-06, 2024-05-22, 2024-05-23, 2024-05-24, 2024-05-27, 2024-05-28
    When the government-bond fee is calculated
    Then the fee rate is 0.00019844
    And the fee is 108.97 within 0.01
    And the payer is buyer

    Examples:
      | id        | catches                        |
      | 100-C-065 | trade_date just before Corpus Christi |
