Feature: 100/2022: cover
  Rows chosen by `make cover` to reach the ends of each domain, twins, pairs of conditions, close
  roundings, relations and untidy lists. Their values are derived by the JavaScript implementation.

  @oc100.2 @derived
  Scenario Outline: fees.government_bond, from 100-C-001
    Given the operation is <operation>
    And the price is <price>
    And the quantity is <quantity>
    And the trade date is <trade_date>
    And the end date is <end_date>
    And the DI rates are <di_rates_pct>
    And the extraordinary holidays are <extraordinary_holidays>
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
      | id        | operation | price        | quantity  | trade_date | end_date   | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | rate_pct   | fee_rate   | fee          | payer    | catches                        | di_rates_pct                   | extraordinary_holidays         |
      | 100-C-001 | lending   | 438.91000    | 100000000 | 2027-12-15 | 2028-01-06 | 2027-11-07     | 100           | 0.99         | 200        | 21.3550454 | 0.02000000 | 51766045.58  | borrower | the first of two twins         | 2027-12-09 to 2027-12-30: 0.0006304, 2027-12-31: 0.0009456, 2028-01-03 to 2028-01-06: 0.0006304 | 2027-11-08, 2027-12-10, 2027-12-13, 2027-12-14, 2027-12-30, 2027-11-08, 2027-12-10, 2027-12-13, 2027-12-14, 2027-12-30 |
      | 100-C-002 | repo      | 438.91000    | 100000000 | 2027-12-15 | 2028-01-06 | 2027-11-07     | 100           | 0.99         | 200        | 21.3550454 | 0.00009900 | 258631.35    | buyer    | operation ignored              | 2027-12-09 to 2027-12-30: 0.0006304, 2027-12-31: 0.0009456, 2028-01-03 to 2028-01-06: 0.0006304 | 2027-11-08, 2027-12-10, 2027-12-13, 2027-12-14, 2027-12-30, 2027-11-08, 2027-12-10, 2027-12-13, 2027-12-14, 2027-12-30 |
      | 100-C-003 | repo      | 438.91000    | 100000000 | 2027-12-16 | 2028-01-06 | 2027-11-07     | 100           | 0.99         | 200        | 21.3550454 | 0.00009900 | 241389.22    | buyer    | trade_date ignored             | 2027-12-09 to 2027-12-30: 0.0006304, 2027-12-31: 0.0009456, 2028-01-03 to 2028-01-06: 0.0006304 | 2027-11-08, 2027-12-10, 2027-12-13, 2027-12-14, 2027-12-30, 2027-11-08, 2027-12-10, 2027-12-13, 2027-12-14, 2027-12-30 |
      | 100-C-004 | lending   | 17619.081502 | 2775576   | 2023-01-19 | 2025-01-02 | 2023-01-15     | 4.7489551     | 0.09         | 79.05      | 16.9377528 | 0.00790500 | 745178302.95 | borrower | the first of two twins         | none                           | 2023-01-04, 2023-01-05, 2023-01-16, 2023-01-20, 2023-01-21, 2023-01-22, 2024-12-24, 2024-12-26, 2024-12-27, 2024-12-30, 2079-06-14 |
      | 100-C-005 | lending   | 17619.081503 | 2775576   | 2023-01-19 | 2025-01-02 | 2023-01-15     | 4.7489551     | 0.09         | 79.05      | 16.9377528 | 0.00790500 | 745178302.99 | borrower | price ignored                  | none                           | 2023-01-04, 2023-01-05, 2023-01-16, 2023-01-20, 2023-01-21, 2023-01-22, 2024-12-24, 2024-12-26, 2024-12-27, 2024-12-30, 2079-06-14 |
      | 100-C-006 | lending   | 17619.081503 | 2775576   | 2023-01-19 | 2025-01-02 | 2023-01-15     | 4.7489551     | 0.09         | 79.05      | 16.9377528 | 0.00790500 | 746729622.98 | borrower | extraordinary_holidays ignored | none                           | 2023-01-04, 2023-01-05, 2023-01-16, 2023-01-13, 2023-01-21, 2023-01-22, 2024-12-24, 2024-12-26, 2024-12-27, 2024-12-30, 2079-06-14 |

  @oc100.1.b.ii @derived
  Scenario Outline: fees.government_bond, from 100-C-007
    Given the operation is repo
    And the price is 14445.398503
    And the quantity is 100000
    And the trade date is 2025-04-17
    And the end date is 2025-04-22
    And the rate floats at <cdi_share_pct>% of the CDI
    And the DI rates are <di_rates_pct>
    And the extraordinary holidays are 2025-04-14, 2025-04-15, 2025-04-16, 2025-04-23, 2025-04-24, 2079-04-14, 2025-04-14, 2025-04-15, 2025-04-16, 2025-04-23, 2025-04-24, 2079-04-14
    When the government-bond fee is calculated
    Then the fee rate is <fee_rate>
    And the fee is <fee>
    And the payer is buyer

    @reading.cdi-days.overnight
    Examples:
      | id        | cdi_share_pct | fee_rate   | fee     | catches                | di_rates_pct                   |
      | 100-C-007 | 98.4990604    | 0.00041118 | 2356.53 | the first of two twins | 2028-04-26: 15.65, 2025-04-25: 14.90, 2025-04-23: 15.65, 2025-04-22: 14.90, 2025-04-16: 14.65, 2025-04-15: 15.65, 2025-04-14: 14.65, 2025-04-28: 14.90, 2025-04-24: 14.90, 2025-04-17: 14.65, 2022-04-13: 15.65 |

    @reading.cdi-days.literal
    Examples:
      | id        | cdi_share_pct | fee_rate   | fee     | catches                | di_rates_pct                   |
      | 100-C-008 | 98.4990604    | 0.00041724 | 2391.25 | the first of two twins | 2028-04-26: 15.65, 2025-04-25: 14.90, 2025-04-23: 15.65, 2025-04-22: 14.90, 2025-04-16: 14.65, 2025-04-15: 15.65, 2025-04-14: 14.65, 2025-04-28: 14.90, 2025-04-24: 14.90, 2025-04-17: 14.65, 2022-04-13: 15.65 |

    @reading.rounding-ties.half-up @reading.cdi-days.overnight
    Examples:
      | id        | cdi_share_pct | fee_rate   | fee     | catches                | di_rates_pct                   |
      | 100-C-009 | 98.4990605    | 0.00041068 | 2353.66 | cdi_share_pct ignored  | 2028-04-26: 15.65, 2025-04-25: 14.90, 2025-04-23: 15.65, 2025-04-22: 14.90, 2025-04-16: 14.65, 2025-04-15: 15.65, 2025-04-14: 14.65, 2025-04-28: 14.90, 2025-04-24: 14.90, 2025-04-17: 14.65, 2022-04-13: 15.65 |

    @reading.cdi-days.literal
    Examples:
      | id        | cdi_share_pct | fee_rate   | fee     | catches                | di_rates_pct                   |
      | 100-C-010 | 98.4990605    | 0.00041724 | 2391.25 | cdi_share_pct ignored  | 2028-04-26: 15.65, 2025-04-25: 14.90, 2025-04-23: 15.65, 2025-04-22: 14.90, 2025-04-16: 14.65, 2025-04-15: 15.65, 2025-04-14: 14.65, 2025-04-28: 14.90, 2025-04-24: 14.90, 2025-04-17: 14.65, 2022-04-13: 15.65 |

    @reading.rounding-ties.half-even @reading.cdi-days.overnight
    Examples:
      | id        | cdi_share_pct | fee_rate   | fee     | catches                | di_rates_pct                   |
      | 100-C-011 | 98.4990605    | 0.00041118 | 2356.53 | cdi_share_pct ignored  | 2028-04-26: 15.65, 2025-04-25: 14.90, 2025-04-23: 15.65, 2025-04-22: 14.90, 2025-04-16: 14.65, 2025-04-15: 15.65, 2025-04-14: 14.65, 2025-04-28: 14.90, 2025-04-24: 14.90, 2025-04-17: 14.65, 2022-04-13: 15.65 |

    @reading.cdi-days.overnight
    Examples:
      | id        | cdi_share_pct | fee_rate   | fee     | catches                | di_rates_pct                   |
      | 100-C-012 | 98.4990605    | 0.00005000 | 286.61  | di_rates_pct ignored   | 2028-04-26: 15.65, 2025-04-25: 14.90, 2025-04-23: 15.65, 2025-04-22: 14.90, 2025-04-16: 14.65, 2025-04-15: 15.65, 2025-04-14: 14.65, 2025-04-28: 14.90, 2025-04-24: 14.90, 2025-04-17: 1.47, 2022-04-13: 15.65 |

    @reading.cdi-days.literal
    Examples:
      | id        | cdi_share_pct | fee_rate   | fee     | catches                | di_rates_pct                   |
      | 100-C-013 | 98.4990605    | 0.00041724 | 2391.25 | di_rates_pct ignored   | 2028-04-26: 15.65, 2025-04-25: 14.90, 2025-04-23: 15.65, 2025-04-22: 14.90, 2025-04-16: 14.65, 2025-04-15: 15.65, 2025-04-14: 14.65, 2025-04-28: 14.90, 2025-04-24: 14.90, 2025-04-17: 1.47, 2022-04-13: 15.65 |

  @oc100.2 @derived
  Scenario Outline: fees.government_bond, from 100-C-014
    Given the operation is lending
    And the trade date is 2027-01-26
    And the end date is 2027-05-31
    And the price is 16302.486601
    And the quantity is 2178274
    And the DI rates are 2024-01-26: 1.5300526, 2027-01-26 to 2027-01-29: 0.5300526, 2027-01-30: 1.5300526, 2027-01-31: 1.5300526, 2027-02-01 to 2027-02-04: 0.5300526, 2027-02-05: 50, 2030-02-05: 1.5300526
    And a new price table applies from 2027-01-25
    And the new alpha is 0.08%
    And the new floor is 0.50 bp
    And the new cap is 5 bp
    And the extraordinary holidays are 2027-01-05, 2027-01-06, 2027-01-07, 2027-01-08, 2027-01-11, 2027-01-12, 2027-01-13, 2027-01-15, 2027-01-18, 2027-01-19, 2027-01-20, 2027-01-21, 2027-01-22, 2027-01-25, 2027-01-28, 2027-02-10, 2027-02-10, 2027-02-11, 2027-03-02, 2027-02-10
    And the rate is 3.8306633%
    When the government-bond fee is calculated
    Then the fee rate is 0.00005000
    And the fee is 563661.54 within 0.01
    And the payer is borrower

    Examples:
      | id        | catches                |
      | 100-C-014 | the first of two twins |

  @oc100.2 @derived
  Scenario Outline: fees.government_bond, from 100-C-015
    Given the operation is lending
    And the trade date is 2027-01-26
    And the end date is 2027-05-31
    And the price is 16302.486601
    And the quantity is 2178274
    And the DI rates are 2024-01-26: 1.5300526, 2027-01-26 to 2027-01-29: 0.5300526, 2027-01-30: 1.5300526, 2027-01-31: 1.5300526, 2027-02-01 to 2027-02-04: 0.5300526, 2027-02-05: 50, 2030-02-05: 1.5300526
    And a new price table applies from 2027-01-28
    And the new alpha is 0.08%
    And the new floor is <new_floor_bp> bp
    And the new cap is 5 bp
    And the extraordinary holidays are 2027-01-05, 2027-01-06, 2027-01-07, 2027-01-08, 2027-01-11, 2027-01-12, 2027-01-13, 2027-01-15, 2027-01-18, 2027-01-19, 2027-01-20, 2027-01-21, 2027-01-22, 2027-01-25, 2027-01-28, 2027-02-10, 2027-02-10, 2027-02-11, 2027-03-02, 2027-02-10
    And the rate is 3.8306633%
    When the government-bond fee is calculated
    Then the fee is <fee> within 0.01
    And the payer is borrower

    @reading.transition-daily-fee.sum
    Examples:
      | id        | new_floor_bp | fee        | catches                |
      | 100-C-015 | 0.50         | 627052.76  | new_table_from ignored |

    @reading.transition-daily-fee.compound
    Examples:
      | id        | new_floor_bp | fee        | catches                |
      | 100-C-016 | 0.50         | 627057.07  | new_table_from ignored |

    @reading.transition-daily-fee.sum
    Examples:
      | id        | new_floor_bp | fee        | catches                |
      | 100-C-017 | 2            | 2296720.68 | new_floor_bp ignored   |

    @reading.transition-daily-fee.compound
    Examples:
      | id        | new_floor_bp | fee        | catches                |
      | 100-C-018 | 2            | 2296789.58 | new_floor_bp ignored   |

  @oc100.2 @derived
  Scenario Outline: fees.government_bond, from 100-C-019
    Given the operation is lending
    And the trade date is 2028-02-25
    And the end date is 2030-02-15
    And the price is 438.899999
    And the quantity is 100000000
    And a new price table applies from 2028-02-29
    And the new alpha is 100%
    And the new floor is 0.99 bp
    And the new cap is <new_cap_bp> bp
    And the extraordinary holidays are 2028-02-07, 2028-02-09, 2028-02-10, 2028-02-11, 2028-02-15, 2028-02-28, 2028-03-01, 2028-03-02, 2029-01-16, 2029-02-06, 2029-02-08, 2030-02-14
    And the rate is 21.3550454%
    When the government-bond fee is calculated
    Then the fee rate is <fee_rate>
    And the fee is <fee> within 0.01
    And the payer is borrower

    Examples:
      | id        | new_cap_bp | fee_rate   | fee           | catches                |
      | 100-C-019 | 200        | 0.02000000 | 1701446452.09 | the first of two twins |
      | 100-C-020 | 9.34       | 0.00093400 | 78766935.88   | new_cap_bp ignored     |

  @oc100.1.b.i @derived
  Scenario Outline: fees.government_bond, from 100-C-021
    Given the operation is repo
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
    Then it is refused

    Examples:
      | id        | trade_date | end_date   | price  | quantity | rate_pct  | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 100-C-021 | 2028-12-28 | 2029-01-03 | 17010  | 1665000  | 13        | none           | none          | none         | none       | 2028-12-27: 13.65, 2028-12-28: 0.00, 2028-12-30: 10.92, 2029-01-02 to 2029-01-04: 10.92 | 2028-12-27, 2029-01-02, 2029-01-04, 2029-01-05, 2029-01-08 | a refusal as missing-market-data with di_rates_pct with a weekend; a refusal as missing-market-data with di_rates_pct lacking a day with no session |
      | 100-C-022 | 2024-04-01 | 2024-05-16 | 30000  | 1360346  | 0.2499975 | 2026-02-16     | 0             | 0.5          | 2          | 2024-04-30: 50, 2024-05-02 to 2024-05-03: 50, 2024-05-07 to 2024-05-08: 50, 2024-05-13: 50, 2024-05-16: 50, 2024-05-10: 50 | 2024-05-08, 2024-05-09, 2024-05-10, 2024-05-11, 2024-05-14, 2024-05-15, 2024-06-12, 2024-07-12, 2024-08-14, 2024-09-13, 2024-10-15, 2024-11-14, 2024-12-13, 2025-01-11, 2025-02-11, 2025-03-13, 2025-04-12, 2025-05-15, 2025-06-13, 2025-07-12 | a refusal as missing-market-data with new_cap_bp given; a refusal as missing-market-data with new_floor_bp given |
      | 100-C-023 | 2024-07-08 | 2024-08-08 | 1000.3 | 85897    | 14.71     | none           | none          | none         | none       | 2024-07-08 to 2024-08-06: 14.90, 2024-08-08: 14.90 | 2024-07-03, 2024-07-05, 2024-07-10, 2024-07-11 | a refusal as missing-market-data with end_date whole months from trade_date |

  @oc100.1.b.i @derived
  Scenario Outline: fees.government_bond, from 100-C-024
    Given the operation is repo
    And the trade date is <trade_date>
    And the end date is <end_date>
    And the price is 30000
    And the quantity is 70114
    And the DI rates are <di_rates_pct>
    And a new price table applies from <new_table_from>
    And the new alpha is 100%
    And the new floor is 0.5 bp
    And the new cap is 8.05 bp
    And the extraordinary holidays are <extraordinary_holidays>
    And the rate is 0.1914444%
    When the government-bond fee is calculated
    Then the fee rate is 0.00005001
    And the fee is 1252.26 within 0.01
    And the payer is buyer

    Examples:
      | id        | trade_date | end_date   | new_table_from | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 100-C-024 | 2024-07-03 | 2024-07-08 | 2026-07-08     | 2024-07-09: 0.3247215, 2024-07-04: 0.3247215, 2024-07-01: 0.3247260, 2024-07-08: 0.3247215, 2024-07-03: 0.3247283, 2024-07-05: 0.00, 2024-07-02: 0.3247223 | 2025-09-11, 2025-07-15, 2025-05-15, 2025-03-13, 2025-01-10, 2024-11-07, 2024-09-10, 2024-07-16, 2024-07-12, 2024-07-10, 2025-08-13, 2025-06-13, 2025-04-11, 2025-02-10, 2024-12-10, 2024-10-09, 2024-08-12, 2024-07-15, 2024-07-11, 2024-07-09 | di_rates_pct: a cut tells; di_rates_pct: a zero that tells |
      | 100-C-025 | 2027-12-29 | 2028-01-03 | 2030-01-02     | 2028-01-04: 0.3248479, 2027-12-30: 0.3248479, 2027-12-27: 0.3248524, 2028-01-03: 0.3248479, 2027-12-29: 0.3248547, 2027-12-31: 0.0001264, 2027-12-28: 0.3248487 | 2029-12-24                     | fee_rate below a boundary of daily rates to 8 decimals, by under 1e-6 of the last place |

  @oc100.2 @derived
  Scenario Outline: fees.government_bond, from 100-C-026
    Given the operation is repo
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
    Then it is refused

    @reading.cdi-days.literal
    Examples:
      | id        | trade_date | end_date   | price   | quantity | cdi_share_pct   | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 100-C-026 | 2025-12-02 | 2025-12-30 | 50      | 10709815 | 64.305697500000 | none           | none          | none         | none       | 2025-12-23: 0.0702064, 2025-12-22: 0.0702064, 2025-12-19: 0.0702064, 2025-12-18: 0.0702064, 2025-12-17: 0.0702064, 2025-12-16: 0.0702064, 2025-12-15: 0.0702064, 2025-12-12: 0.0702064, 2025-12-11: 0.0702064, 2025-12-10: 0.0702064, 2025-12-09: 0.0702064, 2025-12-08: 0.0702064, 2025-12-05: 0.0702064, 2025-12-04: 0.0702064, 2025-12-03: 0.0702064, 2025-12-02: 0.0702064 | 2025-11-28, 2025-12-23, 2025-12-24, 2025-12-26, 2025-12-29, 2025-11-28, 2025-12-23, 2025-12-24, 2025-12-26, 2025-12-29 | cdi_share_pct through a float  |
      | 100-C-027 | 2023-04-10 | 2023-05-04 | 4504.61 | 14277    | 99.4698775      | 2023-04-17     | 20.0005815    | 1.00         | 30.15      | 2023-04-10: 13.7208678, 2023-04-11: 14.4108678, 2023-04-12: 14.1308678, 2023-04-13: 13.8508678, 2023-04-14: 14.5408678, 2023-04-17: 13.7008678, 2023-04-18: 14.3908678, 2023-04-19: 14.1108678, 2023-04-24: 13.6808678, 2023-04-25: 14.3708678, 2023-04-26: 14.0908678, 2023-04-27: 13.8108678, 2023-04-28: 14.5008678 | 2023-04-20, 2023-04-28, 2023-05-02, 2023-05-03 | trade_date just after Good Friday; a tie in cdi_share_pct through a float with two periods |

  @oc100.2 @derived
  Scenario Outline: fees.government_bond, from 100-C-028
    Given the operation is <operation>
    And the price is <price>
    And the quantity is <quantity>
    And the trade date is <trade_date>
    And the end date is <end_date>
    And the DI rates are <di_rates_pct>
    And the extraordinary holidays are <extraordinary_holidays>
    And the rate floats at <cdi_share_pct>% of the CDI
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
      | id        | operation | price          | quantity  | trade_date | end_date   | cdi_share_pct   | new_table_from | new_alpha_pct  | new_floor_bp | new_cap_bp | rate_pct    | fee_rate   | fee           | fee_within | payer    | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 100-C-028 | lending   | 50             | 56250427  | 2025-01-02 | 2025-01-27 | 198.529349500   | 2025-01-01     | 99.9528135     | 0            | 7.36       | none        | 0.00001071 | 1912.50       | 0.01       | borrower | 2024-12-26 to 2024-12-31: 0.0006304, 2025-01-02 to 2025-01-20: 0.0006304, 2025-01-21: 0.0009456, 2025-01-22 to 2025-01-27: 0.0006304 | 2024-12-26, 2025-01-24         | new_table_from on New Year's Day; fee_rate above a boundary of yearly cost to 8 decimals, by under 1e-6 of the last place |
      | 100-C-029 | repo      | 897.877728     | 3065719   | 2025-08-12 | 2025-12-01 | 0.0984192       | 2025-08-11     | 0.1005194      | 0.52         | 5.02       | none        | 0.00050200 | 383770.91     | 0.01       | buyer    | 2025-06-23 to 2025-07-15: 50, 2025-07-16: 0.00, 2025-07-17 to 2025-12-01: 50 | 2025-08-05, 2025-08-07, 2025-08-08, 2025-08-11, 2025-08-13, 2025-08-15, 2025-11-21, 2025-11-24, 2025-11-25, 2025-11-26, 2025-11-27, 2025-11-28 | cdi_share_pct small with end_date large; end_date large with cdi_share_pct small |
      | 100-C-030 | repo      | 17598.228484   | 2347927   | 2025-06-16 | 2025-06-18 | none            | 2025-06-19     | 0.2000000      | 2            | 126.86     | 0.0000007   | 0.00050000 | 81962.44      | 0.01       | buyer    | 2022-06-13: 31.9283786, 2025-06-13: 31.9283786, 2025-06-14: 31.9283786, 2025-06-15: 31.9283786, 2025-06-16 to 2025-06-18: 50, 2028-06-18: 31.9283786 | 2025-06-17, 2025-06-17, 2025-06-20, 2025-06-23, 2025-06-24, 2025-06-25 | new_table_from on Corpus Christi; end_date just before Corpus Christi |
      | 100-C-031 | lending   | 29999.456985   | 40000     | 2024-05-31 | 2024-06-04 | 0.00600         | none           | none           | none         | none       | none        | 0.00005000 | 238.08        | 0          | borrower | 2024-05-24: 8.23, 2026-05-29: 8.23, 2024-06-03: 8.23, 2022-05-31: 8.23, 2026-05-27: 8.23, 2024-05-31: 50, 2022-05-27: 8.23, 2027-06-01: 8.23, 2024-06-04: 8.23, 2024-05-29: 8.23, 2021-05-31: 8.23 | 2024-05-22, 2024-05-23, 2024-05-28, 2024-06-03 | clause *.a.ii with new_cap_bp left out; clause *.a.ii with new_floor_bp left out |
      | 100-C-032 | lending   | 50             | 100000000 | 2024-06-12 | 2025-01-03 | 124.9999754     | 2024-05-04     | 100            | 0            | 200        | none        | 0.02000000 | 54913750.89   | 0.01       | borrower | 2024-06-06: 50, 2024-06-10 to 2024-12-31: 50, 2025-01-03: 50 | 2024-06-07, 2024-06-11, 2024-06-13, 2024-12-24, 2024-12-30, 2025-01-02, 2025-01-06 | cdi_share_pct with all its decimals with fee beyond 32 bits of cents; fee beyond 32 bits of cents with cdi_share_pct with all its decimals |
      | 100-C-033 | repo      | 897.877728     | 3065719   | 2026-03-27 | 2026-04-02 | 0.0984192       | 2026-04-02     | 1.6033964      | 0.52         | 5.02       | none        | 0.00005200 | 567.99        | 0.01       | buyer    | 2026-03-26: 0.3246788, 2026-03-27: 0.3246813, 2026-03-28: 0.3246731, 2026-03-30: 0.3246791, 2026-03-31 to 2026-04-02: 0.3246731 | 2026-03-30, 2026-03-31, 2026-04-01, 2026-04-04, 2026-04-06, 2026-04-07, 2026-04-08, 2026-04-09 | end_date just before Good Friday; new_table_from just before Good Friday |
      | 100-C-034 | lending   | 466            | 100000000 | 2028-06-28 | 2030-06-21 | none            | none           | none           | none         | none       | 120         | 0.00050000 | 45316252.60   | 0          | borrower | none                           | 2028-06-27, 2028-06-29, 2030-06-18, 2030-06-19, 2030-06-24, 2030-06-26, 2001-02-14, 2028-06-23 | end_date just after Corpus Christi; end_date at its most with rate_pct at its most |
      | 100-C-035 | lending   | 30000          | 1360346   | 2024-02-29 | 2024-04-01 | none            | 2025-02-28     | 0              | 0.65         | 2          | 0.2499975   | 0.00050000 | 1133354.09    | 0.01       | borrower | 2024-02-27 to 2024-03-28: 50, 2024-04-01: 50 | 2024-03-04, 2024-03-05, 2024-03-06, 2024-03-07, 2024-03-25, 2024-03-27, 2024-03-28, 2025-02-28 | trade_date on 29 February; end_date just after Good Friday |
      | 100-C-036 | lending   | 29999.70488600 | 1         | 2024-11-19 | 2024-11-22 | none            | 2024-11-22     | 20             | 0            | 99.79      | 120         | 0.00997900 | 1.18          | 0.01       | borrower | 2024-11-18 to 2024-11-19: 0, 2024-11-21 to 2024-11-22: 0 | 2024-11-12, 2024-11-18, 2024-11-21, 2024-11-25, 2024-11-27 | quantity at its least; quantity at its least, where it tells |
      | 100-C-037 | lending   | 2589.202986    | 7433      | 2024-01-03 | 2025-12-30 | none            | none           | none           | none         | none       | 0.0000048   | 0.00005000 | 1916.97       | 0          | borrower | none                           | 2026-01-02, 2023-12-27, 2024-01-02 | n over 500; rate_pct small with new_cap_bp left out |
      | 100-C-038 | lending   | 50             | 100000000 | 2024-07-11 | 2024-08-02 | 124.9999754     | 2024-07-11     | 100            | 0            | 200        | none        | 0.00000706 | 2101.18       | 0.01       | borrower | 2024-07-05 to 2024-07-26: 0.0006304, 2024-07-30 to 2024-07-31: 0.0009456, 2024-08-01 to 2024-08-05: 0.0006304 | 2024-07-29                     | fee_rate below a boundary of yearly cost to 8 decimals, by under 1e-5 of the last place; fee_rate below a boundary of yearly cost to 8 decimals, by under 1e-6 of the last place |
      | 100-C-039 | lending   | 3702.328568    | 10134838  | 2027-02-05 | 2028-11-21 | none            | 2027-02-06     | 0.3999995      | 0.22         | 126.99000  | 120         | 0.00480000 | 312880207.25  | 0.01       | borrower | 2027-02-03: 0.5300526, 2027-02-02: 0.5300526, 2027-02-01: 0.5300526, 2027-01-29: 0.4240421, 2027-01-28: 0.5300526, 2027-01-27: 0.5300526, 2027-01-26: 0.5300526 | 2027-01-27, 2027-01-28, 2027-01-29, 2027-02-01, 2027-02-02, 2027-02-03, 2027-02-04, 2027-02-10, 2027-02-11, 2027-02-12, 2027-02-15, 2027-02-16, 2027-02-17, 2027-02-18, 2027-12-27, 2028-07-05, 2028-11-16 | a closure of nearly a fortnight; rate_pct at its most, where it tells |
      | 100-C-040 | repo      | 19524.473242   | 1976054   | 2024-12-17 | 2024-12-26 | none            | 2026-12-26     | 78.5680064     | 2            | 200        | 0.0000007   | 0.00005000 | 15309.70      | 0.01       | buyer    | 2024-12-30: 0.0049750, 2024-12-19: 0.0049837, 2024-12-16: 0.0049799, 2024-12-27: 0.0049809, 2024-12-23: 0.0049823, 2024-12-18: 0.0049792, 2024-12-13: 0.0049761, 2024-12-26: 0.0049764, 2024-12-20: 0.0049785, 2024-12-17: 0.0049747 | 2024-12-18, 2024-12-20, 2024-12-23, 2024-12-24, 2025-01-08, 2026-12-22, 2026-12-24, 2026-12-29 | new_table_from 2 years after end_date, on a closed day; di_rates_pct small with rate_pct small |
      | 100-C-041 | lending   | 28241.974897   | 1162712   | 2028-09-04 | 2028-09-06 | 100             | 2030-09-04     | 20             | 0.5          | 51.03      | none        | 0.00050000 | 65137.12      | 0.01       | borrower | 2028-09-01 to 2028-09-04: 0.3246731, 2028-09-06: 0.7142808 | 2028-09-05, 2029-01-02, 2030-07-08, 2030-08-29, 2030-09-02, 2030-09-05, 2030-09-06, 2030-09-09, 2030-09-10, 2030-09-11 | cdi_share_pct at 100; new_table_from 2 years after trade_date, on an open day |
      | 100-C-042 | repo      | 27088.65       | 55656     | 2026-04-20 | 2028-02-07 | 85.4600000      | 2026-04-18     | 1.8496415      | 2            | 5          | none        | 0.00050000 | 1346376.82    | 0.01       | buyer    | 2026-04-15 to 2026-04-16: 50, 2026-04-17 to 2026-04-20: 22.50, 2026-04-22 to 2026-04-30: 22.50, 2026-05-04 to 2026-06-03: 22.50, 2026-06-05 to 2026-09-04: 22.50, 2026-09-08 to 2026-10-09: 22.50, 2026-10-13 to 2026-10-30: 22.50, 2026-11-03 to 2026-11-19: 22.50, 2026-11-23 to 2026-12-24: 22.50, 2026-12-28 to 2026-12-31: 22.50, 2027-01-04 to 2027-02-05: 22.50, 2027-02-10 to 2027-03-25: 22.50, 2027-03-29 to 2027-04-20: 22.50, 2027-04-22 to 2027-05-26: 22.50, 2027-05-28 to 2027-09-06: 22.50, 2027-09-08 to 2027-10-11: 22.50, 2027-10-13 to 2027-11-01: 22.50, 2027-11-03 to 2027-11-12: 22.50, 2027-11-16 to 2028-02-07: 22.50 | 2026-04-15, 2026-04-17, 2026-04-24, 2027-12-30 | trade_date just before an ordinary holiday; cdi_share_pct large with new_alpha_pct small |
      | 100-C-043 | lending   | 50             | 17810983  | 2024-11-21 | 2025-02-28 | none            | 2026-02-28     | 7.5483084      | 0.26         | 7          | 0.2961515   | 0.00050000 | 93630.54      | 0.01       | borrower | none                           | 2026-03-02, 2025-02-25, 2025-02-21, 2025-02-19, 2025-01-21, 2024-12-02, 2024-11-28, 2024-11-26, 2024-11-22, 2024-11-18, 2025-02-26, 2025-02-24, 2025-02-20, 2025-02-18, 2025-01-17, 2024-11-29, 2024-11-27, 2024-11-25, 2024-11-19, 2024-11-14 | end_date just before Carnival; trade_date just after 20 November |
      | 100-C-044 | lending   | 30000          | 1360346   | 2028-01-03 | 2029-11-21 | none            | 2029-12-21     | 0              | 0.5          | 5          | 0.2499975   | 0.00050000 | 37660390.04   | 0.01       | borrower | none                           | 2027-12-27, 2027-12-28, 2027-12-29, 2027-12-30, 2028-01-04, 2028-01-06, 2028-01-10, 2028-01-12, 2029-11-22, 2029-11-26, 2029-11-28, 2029-12-13, 2029-12-14, 2029-12-17, 2029-12-18, 2029-12-19, 2029-12-20, 2029-12-21, 2029-12-26, 2029-12-28 | new_table_from just before a day with no session |
      | 100-C-045 | repo      | 50             | 100000000 | 2026-03-27 | 2026-04-02 | 124.9999754     | 2026-04-02     | 100            | 0            | 200        | none        | 0.00000000 | 0.00          | 0.01       | buyer    | 2026-03-26: 0.3246788, 2026-03-27: 0.3246813, 2026-03-28: 0.3246731, 2026-03-30: 0.3246791, 2026-03-31 to 2026-04-02: 0.3246731 | 2026-03-30, 2026-03-31, 2026-04-01, 2026-04-04, 2026-04-06, 2026-04-07, 2026-04-08, 2026-04-09, 2026-03-30, 2026-03-31, 2026-04-01, 2026-04-04, 2026-04-06, 2026-04-07, 2026-04-08, 2026-04-09 | an amount of zero              |
      | 100-C-046 | repo      | 50             | 10709815  | 2025-12-02 | 2026-01-09 | 64.305697500000 | none           | none           | none         | none       | none        | 0.00005002 | 2338.34       | 0          | buyer    | 2025-11-27: 0.0702064, 2025-12-01 to 2025-12-23: 0.0702064, 2025-12-30 to 2025-12-31: 0.0702064, 2026-01-02 to 2026-01-09: 0.0702064 | 2025-11-28, 2025-12-23, 2025-12-24, 2025-12-26, 2025-12-29 | just above its floor with cdi_share_pct given |
      | 100-C-047 | repo      | 15061.580806   | 100000    | 2026-11-17 | 2026-11-19 | 1.3076136       | none           | none           | none         | none       | none        | 0.00050000 | 2987.67       | 0          | buyer    | 2026-10-30: 10.40, 2026-11-03 to 2026-11-17: 10.40, 2026-11-18: 10.71, 2026-11-19: 10.40, 2026-11-23 to 2026-12-04: 10.40 | 2026-11-10, 2026-11-12, 2026-11-16, 2026-11-18, 2026-11-23 | end_date just before 20 November; fee above a boundary of fee to 2 decimals, by under 1e-5 of the last place |
      | 100-C-048 | lending   | 21584.194114   | 1972769   | 2027-12-15 | 2028-01-06 | 127.9411504     | 2027-11-07     | 99.95612240000 | 0            | 200        | none        | 0.00000688 | 17437.73      | 0.01       | borrower | 2027-12-09 to 2027-12-30: 0.0006304, 2027-12-31: 0.0009456, 2028-01-03 to 2028-01-06: 0.0006304 | 2027-11-08, 2027-12-10, 2027-12-13, 2027-12-14, 2027-12-30, 2027-11-08, 2027-12-10, 2027-12-13, 2027-12-14, 2027-12-30 | fee_rate below a boundary of fee rate to 8 decimals, by under 1e-4 of the last place; fee_rate below a boundary of fee rate to 8 decimals, by under 1e-5 of the last place |
      | 100-C-049 | lending   | 521.37         | 88932365  | 2024-11-19 | 2024-11-22 | none            | 2024-11-20     | 20             | 0            | 99.79      | 120         | 0.00997900 | 1827018.57    | 0.01       | borrower | 2024-11-18 to 2024-11-19: 0, 2024-11-21 to 2024-11-22: 0 | 2024-11-12, 2024-11-18, 2024-11-21, 2024-11-25, 2024-11-27 | new_table_from on 20 November  |
      | 100-C-050 | lending   | 439            | 100000000 | 2025-07-14 | 2026-06-16 | none            | 2025-06-18     | 20             | 0.5          | 24.0       | 1.1999975   | 0.00240000 | 96151839.41   | 0.01       | borrower | none                           | 2026-06-10, 2026-06-10, 2025-06-20, 2025-06-13, 2026-06-12, 2025-07-08, 2025-06-18, 2026-06-10, 2025-06-24, 2025-06-17 | new_table_from just before Corpus Christi |
      | 100-C-051 | repo      | 28241.974897   | 1162712   | 2024-11-19 | 2024-11-22 | 0.06            | 2024-11-19     | 96.1932806     | 1.82         | 51.03      | none        | 0.00018200 | 23713.67      | 0.01       | buyer    | 2024-11-18 to 2024-11-19: 0, 2024-11-21 to 2024-11-22: 0 | 2024-11-12, 2024-11-18, 2024-11-21, 2024-11-25, 2024-11-27 | cdi_share_pct small with new_alpha_pct large; new_alpha_pct large with cdi_share_pct small |
      | 100-C-052 | lending   | 4928.531620    | 6577      | 2024-01-25 | 2024-02-29 | none            | none           | none           | none         | none       | 0           | 0.00005000 | 115.76        | 0          | borrower | none                           | 2024-03-01, 2024-02-28, 2024-02-12, 2024-02-09, 2024-02-05, 2024-01-30, 2024-01-26 | end_date on 29 February; trade_date on a holiday of São Paulo |
      | 100-C-053 | lending   | 17598.228484   | 2347927   | 2026-01-02 | 2026-12-22 | none            | 2025-12-22     | 0.2000000      | 2            | 126.86     | 0.0000007   | 0.00020000 | 7640743.91    | 0.01       | borrower | none                           | 2025-12-22, 2025-12-24, 2025-12-26, 2025-12-29, 2025-12-30, 2026-11-19, 2026-11-23, 2026-12-11, 2026-12-14, 2026-12-15, 2026-12-16, 2026-12-17, 2026-12-18, 2026-12-21, 2026-12-23 | end_date 1 years after new_table_from, on an open day |
      | 100-C-054 | lending   | 438.899999     | 100000000 | 2024-05-29 | 2026-05-12 | none            | 2024-05-31     | 100            | 0.99         | 200        | 21.3550454  | 0.02000000 | 1701446452.09 | 0.01       | borrower | none                           | 2024-05-09, 2024-05-13, 2024-05-14, 2024-05-15, 2024-05-17, 2024-05-31, 2024-05-31, 2024-06-03, 2025-04-10, 2025-05-06, 2025-05-08, 2026-05-11 | trade_date just before Corpus Christi; new_table_from just after Corpus Christi |
      | 100-C-055 | lending   | 50.000028      | 31664070  | 2025-01-02 | 2025-01-27 | 200             | 2025-01-02     | 12.6487495     | 0            | 200        | none        | 0.00000128 | 104.54        | 0.01       | borrower | 2024-12-26 to 2024-12-31: 0.0006304, 2025-01-02 to 2025-01-27: 0.0006304 | 2024-12-26, 2025-01-03, 2025-01-21, 2025-01-23, 2025-01-24, 2025-01-29 | cdi_share_pct at its most, where it tells |
      | 100-C-056 | lending   | 438.91         | 100000000 | 2026-11-19 | 2028-09-05 | none            | 2026-11-23     | 4.1252084      | 0.99         | 2          | 0.2399995   | 0.00009900 | 7414703.17    | 0.01       | borrower | 2026-11-23: 0                  | 2026-11-24, 2026-11-25, 2026-11-26, 2026-11-27, 2026-11-30, 2026-12-01, 2026-12-29, 2027-01-28, 2027-03-02, 2027-04-01, 2027-05-03, 2027-06-02, 2027-07-01, 2027-07-30, 2027-08-30, 2027-09-29, 2027-10-29, 2027-12-01, 2027-12-30, 2028-01-28 | new_table_from just after 20 November |
      | 100-C-057 | lending   | 50             | 75000354  | 2026-02-06 | 2026-02-10 | 124.9999754     | 2027-02-06     | 100            | 0            | 200        | none        | 0.00005000 | 744.03        | 0.01       | borrower | 2026-02-04: 0, 2026-02-06 to 2026-02-10: 0 | 2026-02-02, 2026-02-05, 2026-02-09, 2026-02-11, 2026-02-13, 2026-02-19, 2027-01-27, 2027-01-28, 2027-01-29, 2027-02-01, 2027-02-02, 2027-02-03, 2027-02-04, 2027-02-10 | new_table_from 1 years after trade_date, on a closed day |
      | 100-C-058 | repo      | 438.91         | 100000000 | 2025-06-20 | 2025-06-27 | none            | 2027-06-20     | 100            | 0.99         | 24         | 116.3550454 | 0.00005000 | 34833.27      | 0.01       | buyer    | 2014-12-16 to 2022-06-17: 1, 2022-06-18: 1, 2025-06-18: 0, 2025-06-19: 1, 2025-06-20: 0, 2025-06-21: 1, 2025-06-22: 1, 2025-06-23 to 2025-06-27: 0, 2025-06-28: 1, 2025-06-29: 1, 2025-06-30: 0, 2028-06-28: 1 | 2025-06-23, 2025-05-30, 2025-04-30, 2025-03-28, 2025-02-25, 2025-01-27, 2024-12-26, 2024-11-26, 2024-10-24, 2024-09-25, 2024-08-27, 2024-07-29, 2024-06-28, 2024-05-29, 2024-04-29, 2024-03-28, 2024-02-28, 2024-01-26, 2023-12-27, 2023-11-27 | di_rates_pct: the last of many rows tell; new_table_from 2 years after trade_date, on a closed day |
      | 100-C-059 | lending   | 29999.985028   | 900       | 2028-12-28 | 2030-11-11 | none            | none           | none           | none         | none       | 0.107       | 0.00021400 | 10708.61      | 0          | borrower | none                           | 2029-12-14, 2029-12-14, 2028-12-21, 2030-03-01, 2028-12-27, 2029-12-14, 2028-12-22 | the value kept in cents        |
      | 100-C-060 | lending   | 17598.228484   | 2347927   | 2027-10-25 | 2028-01-31 | none            | 2029-01-31     | 0.2000000      | 2            | 126.86     | 0.0000007   | 0.00005000 | 426302.36     | 0.01       | borrower | none                           | 2029-02-02, 2028-01-27, 2028-01-25, 2028-01-21, 2027-12-23, 2027-11-04, 2027-11-01, 2027-10-28, 2027-10-26, 2027-10-21, 2028-01-28, 2028-01-26, 2028-01-24, 2028-01-20, 2027-12-21, 2027-11-03, 2027-10-29, 2027-10-27, 2027-10-22, 2027-10-20 | new_table_from 1 years after end_date, on an open day |
      | 100-C-061 | repo      | 438.91000      | 100000000 | 2026-04-22 | 2028-02-07 | none            | 2026-04-18     | 100            | 0.99         | 200        | 21.3550454  | 0.01145104 | 899506122.26  | 0.01       | buyer    | 2026-04-15 to 2026-04-16: 50, 2026-04-17 to 2026-04-20: 22.50, 2026-04-22 to 2026-04-30: 22.50, 2026-05-04 to 2026-06-03: 22.50, 2026-06-05 to 2026-09-04: 22.50, 2026-09-08 to 2026-10-09: 22.50, 2026-10-13 to 2026-10-30: 22.50, 2026-11-03 to 2026-11-19: 22.50, 2026-11-23 to 2026-12-24: 22.50, 2026-12-28 to 2026-12-31: 22.50, 2027-01-04 to 2027-02-05: 22.50, 2027-02-10 to 2027-03-25: 22.50, 2027-03-29 to 2027-04-20: 22.50, 2027-04-22 to 2027-05-26: 22.50, 2027-05-28 to 2027-09-06: 22.50, 2027-09-08 to 2027-10-11: 22.50, 2027-10-13 to 2027-11-01: 22.50, 2027-11-03 to 2027-11-12: 22.50, 2027-11-16 to 2028-02-07: 22.50 | 2026-04-15, 2026-04-17, 2026-04-20, 2026-04-24, 2027-12-30 | fee beyond 32 bits of cents with operation repo |
      | 100-C-062 | lending   | 4219.413613    | 7271682   | 2024-04-02 | 2024-05-02 | none            | none           | none           | none         | none       | 0.1071451   | 0.00021429 | 443500.26     | 0          | borrower | none                           | 2024-03-27, 2024-03-28, 2024-04-24, 2024-04-25, 2024-04-26, 2024-04-29, 2024-05-01, 2024-05-03, 2024-05-06 | price through a float          |

    @reading.cdi-days.overnight
    Examples:
      | id        | operation | price          | quantity  | trade_date | end_date   | cdi_share_pct   | new_table_from | new_alpha_pct  | new_floor_bp | new_cap_bp | rate_pct    | fee_rate   | fee           | fee_within | payer    | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 100-C-063 | repo      | 50             | 10709815  | 2025-12-02 | 2025-12-30 | 64.305697500000 | none           | none           | none         | none       | none        | 0.00005000 | 1593.68       | 0          | buyer    | 2025-12-23: 0.0702064, 2025-12-22: 0.0702064, 2025-12-19: 0.0702064, 2025-12-18: 0.0702064, 2025-12-17: 0.0702064, 2025-12-16: 0.0702064, 2025-12-15: 0.0702064, 2025-12-12: 0.0702064, 2025-12-11: 0.0702064, 2025-12-10: 0.0702064, 2025-12-09: 0.0702064, 2025-12-08: 0.0702064, 2025-12-05: 0.0702064, 2025-12-04: 0.0702064, 2025-12-03: 0.0702064, 2025-12-02: 0.0702064 | 2025-11-28, 2025-12-23, 2025-12-24, 2025-12-26, 2025-12-29, 2025-11-28, 2025-12-23, 2025-12-24, 2025-12-26, 2025-12-29 | cdi_share_pct through a float  |

  @oc100.2 @derived
  Scenario Outline: fees.government_bond, from 100-C-064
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
      | id        | operation | trade_date | end_date   | price        | quantity  | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | rate_pct    | cdi_share_pct | fee         | payer    | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 100-C-064 | lending   | 2026-12-22 | 2026-12-29 | 438.91       | 100000000 | 2026-12-26     | 0.2062644     | 1.15         | 24         | 116.3550115 | none          | 504572.60   | borrower | 2026-12-18: 5.6800069, 2026-12-21: 5.6800045, 2026-12-22: 5.6800037, 2026-12-23: 5.6800029, 2026-12-28: 5.6800086, 2026-12-29: 5.6800078 | 2026-12-21, 2026-12-23, 2026-12-28, 2026-12-30, 2027-01-04 | rate_pct kept to 7 digits with two periods |
      | 100-C-065 | repo      | 2024-12-18 | 2024-12-26 | 7122.434745  | 3569750   | 2024-12-24     | 17.3383564    | 2            | 131.52     | none        | 138.0308463   | 35310.55    | buyer    | 2024-12-17 to 2024-12-20: 0.3246870, 2024-12-21: 50, 2024-12-22: 0.3246870, 2024-12-23 to 2024-12-24: 0.3246870, 2024-12-26: 0.3246870 | 2024-12-24, 2025-01-02         | a power kept to 12 decimals with clause *.b.ii; a holiday that tells on a day with no session with two periods |
      | 100-C-066 | lending   | 2024-12-11 | 2025-01-07 | 4024.131082  | 1602796   | 2024-12-26     | 0             | 0.50         | 20.48      | none        | 0             | 20475.24    | borrower | 2025-01-07: 2.24, 2025-01-02: 2.46, 2024-12-30: 2.01, 2024-12-24: 2.08, 2024-12-19: 2.30, 2024-12-16: 2.82, 2024-12-12: 2.22, 2024-12-09: 2.74, 2025-01-06: 2.09, 2024-12-31: 2.16, 2024-12-27: 2.53, 2024-12-23: 2.90, 2024-12-18: 2.15, 2024-12-11: 2.07, 2025-01-03: 2.61, 2024-12-26: 2.38, 2024-12-17: 2.00, 2024-12-13: 2.37, 2024-12-10: 2.89 | 2024-12-20                     | cdi_share_pct at its least; a zero in cdi_share_pct that tells |
      | 100-C-067 | repo      | 2025-06-16 | 2025-07-09 | 50           | 100000000 | 2025-07-09     | 99.9072895    | 0            | 200        | none        | 99.9999515    | 7936.31     | buyer    | 2022-06-13: 31.9283786, 2023-06-13: 31.9283786, 2023-06-16: 31.9283786, 2025-06-12: 31.9283811, 2025-06-13: 30.9283786, 2025-06-14: 31.9283786, 2025-06-15: 0.00, 2025-06-16 to 2025-06-18: 38.6604732, 2025-06-26: 31.9283876, 2025-06-27: 31.9283846, 2025-06-30: 31.9283853, 2025-07-01: 31.9283823, 2025-07-02: 31.9283793, 2025-07-03: 31.9283860, 2025-07-04: 31.9283830, 2025-07-07: 31.9283837, 2025-07-08: 31.9283807, 2025-07-09: 0.00, 2027-06-16 to 2027-06-18: 31.9283786, 2028-06-18: 31.9283786 | 2001-02-14, 2025-06-17, 2025-06-20, 2025-06-23, 2025-06-24, 2025-06-25, 2025-07-04, 2025-07-08, 2025-07-10, 2025-07-14 | end_date on a holiday of São Paulo; the last decimals of cdi_share_pct with operation repo with two periods |
      | 100-C-068 | lending   | 2027-02-16 | 2027-03-30 | 799.684718   | 37227     | 2027-03-29     | 60.8751674    | 0.22         | 7.99       | 0.1299975   | none          | 861.22      | borrower | none                           | 2001-02-14, 2026-06-26, 2026-07-27, 2026-08-25, 2026-09-24, 2026-10-26, 2026-11-26, 2026-12-28, 2027-01-27, 2027-02-11, 2027-02-12, 2027-02-15, 2027-03-24, 2027-03-25, 2027-03-26, 2027-03-29, 2079-06-14 | a closed day taken off twice; new_table_from just after Good Friday |
      | 100-C-069 | lending   | 2028-09-01 | 2028-12-07 | 799.710175   | 49177     | 2028-09-07     | 20            | 0.29         | 7.99       | 0           | none          | 278.10      | borrower | none                           | 2002-07-25, 2028-08-31, 2028-09-02, 2028-09-05, 2028-09-08, 2028-10-11, 2028-10-13, 2028-12-09, 2028-12-13, 2080-11-21 | new_table_from on an ordinary holiday |
      | 100-C-070 | repo      | 2027-01-18 | 2027-01-27 | 897.877728   | 3065719   | 2027-01-20     | 0.1005194     | 0.52         | 5.02       | none        | 0.0984192     | 10942.19    | buyer    | 2024-01-12: 50, 2025-01-09 to 2025-01-10: 50, 2025-01-15 to 2025-01-17: 50, 2025-01-22 to 2025-01-23: 50, 2025-01-28: 50, 2027-01-14 to 2027-02-01: 50, 2029-01-16: 50, 2029-01-19 to 2029-01-22: 50, 2029-01-25 to 2029-01-26: 50, 2029-02-01: 50, 2030-01-31: 50 | 2027-01-15, 2027-01-20, 2027-01-21, 2027-01-22, 2027-01-25, 2027-01-26, 2027-01-28, 2027-01-29, 2027-02-01, 2027-02-02 | just under its cap with cdi_share_pct given; new_cap_bp through a float with two periods |
      | 100-C-071 | lending   | 2027-03-25 | 2028-04-03 | 799.684718   | 49177     | 2027-03-31     | 20            | 0.22         | 7.99       | 0           | none          | 876.40      | borrower | none                           | 2001-02-14, 2027-03-24, 2027-03-26, 2027-03-29, 2027-04-01, 2027-07-02, 2027-07-06, 2079-06-14, 2079-07-17, 2079-07-24, 2079-07-31, 2079-08-07, 2079-08-14, 2079-08-21, 2079-08-28, 2079-09-04, 2079-09-12, 2079-09-19, 2079-09-26, 2079-10-03 | a closed day taken off twice   |
      | 100-C-072 | repo      | 2025-01-02 | 2025-01-24 | 50.000028    | 75000170  | 2025-01-18     | 12.6487495    | 0            | 200        | none        | 200           | 5208.22     | buyer    | 2021-12-28: 11.02, 2024-12-31: 10.02, 2025-01-01: 11.02, 2025-01-02: 10.61, 2025-01-03: 10.42, 2025-01-04: 11.02, 2025-01-05: 11.02, 2025-01-06: 9.85, 2025-01-07: 10.63, 2025-01-08: 10.44, 2025-01-09: 10.25, 2025-01-10: 10.06, 2025-01-11: 11.02, 2025-01-12: 11.02, 2025-01-13: 10.46, 2025-01-14: 10.27, 2025-01-15: 10.08, 2025-01-16: 9.89, 2025-01-17: 10.67, 2025-01-18: 11.02, 2025-01-19: 11.02, 2025-01-20: 10.10, 2025-01-21: 9.91, 2025-01-22: 10.69, 2025-01-23: 10.50, 2025-01-24: 10.31, 2025-01-25: 11.02, 2025-01-26: 11.02, 2025-01-27: 10.71, 2028-01-27 to 2035-05-24: 11.02 | 2001-02-14, 2025-01-09, 2025-01-10, 2025-01-14, 2025-01-17, 2025-01-23 | di_rates_pct: the first of many rows tell |

    @reading.rounding-ties.half-even
    Examples:
      | id        | operation | trade_date | end_date   | price        | quantity  | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | rate_pct    | cdi_share_pct | fee         | payer    | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 100-C-073 | lending   | 2025-07-07 | 2025-07-17 | 577.158097   | 65841970  | 2025-07-09     | 18.1084835    | 0.5          | 5          | 0.0963825   | none          | 55381.71    | borrower | 2025-07-07 to 2025-07-08: 50   | 2025-07-09, 2025-07-10, 2025-07-11, 2025-07-14, 2025-07-15, 2025-07-16, 2025-08-12, 2025-09-10, 2025-10-09, 2025-11-07, 2025-12-09, 2026-01-09, 2026-02-09, 2026-03-12, 2026-04-13, 2026-05-14, 2026-06-15, 2026-07-14, 2026-08-12, 2026-09-11 | a tie in new_alpha_pct through a float; new_alpha_pct through a float with two periods |

    @reading.rounding-ties.half-up
    Examples:
      | id        | operation | trade_date | end_date   | price        | quantity  | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | rate_pct    | cdi_share_pct | fee         | payer    | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 100-C-074 | lending   | 2025-07-07 | 2025-07-17 | 577.158097   | 65841970  | 2025-07-09     | 18.1084835    | 0.5          | 5          | 0.0963825   | none          | 55384.73    | borrower | 2025-07-07 to 2025-07-08: 50   | 2025-07-09, 2025-07-10, 2025-07-11, 2025-07-14, 2025-07-15, 2025-07-16, 2025-08-12, 2025-09-10, 2025-10-09, 2025-11-07, 2025-12-09, 2026-01-09, 2026-02-09, 2026-03-12, 2026-04-13, 2026-05-14, 2026-06-15, 2026-07-14, 2026-08-12, 2026-09-11 | a tie in new_alpha_pct through a float; new_alpha_pct through a float with two periods |
      | 100-C-075 | lending   | 2026-11-30 | 2026-12-23 | 50.000028    | 42187908  | 2026-12-04     | 10.0693965    | 0            | 200        | none        | 198.2142345   | 529.52      | borrower | 2023-11-24: 1.0006304, 2026-11-24 to 2026-12-09: 0.0006304, 2026-12-10: 1.0006304, 2026-12-11 to 2026-12-23: 0.0006304, 2029-12-21: 1.0006304 | 2025-11-07, 2026-01-09, 2026-02-09, 2026-03-12, 2026-04-13, 2026-05-14, 2026-06-15, 2026-07-14, 2026-08-12, 2026-09-11, 2026-10-13, 2026-11-24, 2026-11-25, 2026-11-26, 2026-11-27, 2026-12-02, 2026-12-03, 2026-12-10, 2026-12-24 | cdi_share_pct kept to 9 digits; cdi_share_pct kept to 9 digits with two periods |

    @reading.table-change-cdi.contract
    Examples:
      | id        | operation | trade_date | end_date   | price        | quantity  | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | rate_pct    | cdi_share_pct | fee         | payer    | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 100-C-076 | repo      | 2027-08-30 | 2027-09-06 | 438.91       | 100000000 | 2027-09-03     | 100           | 0.99         | 24         | 0.3552724   | none          | 43368.73    | buyer    | 2027-08-26 to 2027-09-01: 0.3246870, 2027-09-02: 0.4870305, 2027-09-06: 0.3246870 | 2027-09-03, 2027-09-09         | the last decimals of rate_pct with operation repo with two periods |

    @reading.table-change-cdi.contract @reading.cdi-days.overnight
    Examples:
      | id        | operation | trade_date | end_date   | price        | quantity  | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | rate_pct    | cdi_share_pct | fee         | payer    | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 100-C-077 | repo      | 2023-04-10 | 2023-05-04 | 4504.61      | 14277     | 2023-04-17     | 20.0005815    | 1.00         | 30.15      | none        | 99.4698775    | 429.99      | buyer    | 2023-04-10: 13.7208678, 2023-04-11: 14.4108678, 2023-04-12: 14.1308678, 2023-04-13: 13.8508678, 2023-04-14: 14.5408678, 2023-04-17: 13.7008678, 2023-04-18: 14.3908678, 2023-04-19: 14.1108678, 2023-04-24: 13.6808678, 2023-04-25: 14.3708678, 2023-04-26: 14.0908678, 2023-04-27: 13.8108678, 2023-04-28: 14.5008678 | 2023-04-20, 2023-04-28, 2023-05-02, 2023-05-03 | trade_date just after Good Friday; a tie in cdi_share_pct through a float with two periods |

    @reading.table-change-cdi.contract @reading.rounding-ties.half-even
    Examples:
      | id        | operation | trade_date | end_date   | price        | quantity  | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | rate_pct    | cdi_share_pct | fee         | payer    | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 100-C-078 | lending   | 2026-11-30 | 2026-12-23 | 50.000028    | 42187908  | 2026-12-04     | 10.0693965    | 0            | 200        | none        | 198.2142345   | 527.34      | borrower | 2023-11-24: 1.0006304, 2026-11-24 to 2026-12-09: 0.0006304, 2026-12-10: 1.0006304, 2026-12-11 to 2026-12-23: 0.0006304, 2029-12-21: 1.0006304 | 2025-11-07, 2026-01-09, 2026-02-09, 2026-03-12, 2026-04-13, 2026-05-14, 2026-06-15, 2026-07-14, 2026-08-12, 2026-09-11, 2026-10-13, 2026-11-24, 2026-11-25, 2026-11-26, 2026-11-27, 2026-12-02, 2026-12-03, 2026-12-10, 2026-12-24 | cdi_share_pct kept to 9 digits; cdi_share_pct kept to 9 digits with two periods |

    @reading.table-change-cdi.period @reading.cdi-days.literal
    Examples:
      | id        | operation | trade_date | end_date   | price        | quantity  | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | rate_pct    | cdi_share_pct | fee         | payer    | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 100-C-079 | repo      | 2027-08-30 | 2027-09-06 | 438.91       | 100000000 | 2027-09-03     | 100           | 0.99         | 24         | 0.3552724   | none          | 43366.99    | buyer    | 2027-08-26 to 2027-09-01: 0.3246870, 2027-09-02: 0.4870305, 2027-09-06: 0.3246870 | 2027-09-03, 2027-09-09         | the last decimals of rate_pct with operation repo with two periods |

    @reading.table-change-cdi.period @reading.cdi-days.overnight
    Examples:
      | id        | operation | trade_date | end_date   | price        | quantity  | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | rate_pct    | cdi_share_pct | fee         | payer    | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 100-C-080 | repo      | 2027-08-30 | 2027-09-06 | 438.91       | 100000000 | 2027-09-03     | 100           | 0.99         | 24         | 0.3552724   | none          | 255463.46   | buyer    | 2027-08-26 to 2027-09-01: 0.3246870, 2027-09-02: 0.4870305, 2027-09-06: 0.3246870 | 2027-09-03, 2027-09-09         | the last decimals of rate_pct with operation repo with two periods |
      | 100-C-081 | repo      | 2023-04-10 | 2023-05-04 | 4504.61      | 14277     | 2023-04-17     | 20.0005815    | 1.00         | 30.15      | none        | 99.4698775    | 428.95      | buyer    | 2023-04-10: 13.7208678, 2023-04-11: 14.4108678, 2023-04-12: 14.1308678, 2023-04-13: 13.8508678, 2023-04-14: 14.5408678, 2023-04-17: 13.7008678, 2023-04-18: 14.3908678, 2023-04-19: 14.1108678, 2023-04-24: 13.6808678, 2023-04-25: 14.3708678, 2023-04-26: 14.0908678, 2023-04-27: 13.8108678, 2023-04-28: 14.5008678 | 2023-04-20, 2023-04-28, 2023-05-02, 2023-05-03 | trade_date just after Good Friday; a tie in cdi_share_pct through a float with two periods |

    @reading.table-change-cdi.period @reading.rounding-ties.half-even
    Examples:
      | id        | operation | trade_date | end_date   | price        | quantity  | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | rate_pct    | cdi_share_pct | fee         | payer    | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 100-C-082 | lending   | 2026-11-30 | 2026-12-23 | 50.000028    | 42187908  | 2026-12-04     | 10.0693965    | 0            | 200        | none        | 198.2142345   | 528.43      | borrower | 2023-11-24: 1.0006304, 2026-11-24 to 2026-12-09: 0.0006304, 2026-12-10: 1.0006304, 2026-12-11 to 2026-12-23: 0.0006304, 2029-12-21: 1.0006304 | 2025-11-07, 2026-01-09, 2026-02-09, 2026-03-12, 2026-04-13, 2026-05-14, 2026-06-15, 2026-07-14, 2026-08-12, 2026-09-11, 2026-10-13, 2026-11-24, 2026-11-25, 2026-11-26, 2026-11-27, 2026-12-02, 2026-12-03, 2026-12-10, 2026-12-24 | cdi_share_pct kept to 9 digits; cdi_share_pct kept to 9 digits with two periods |

    @reading.transition-daily-fee.compound
    Examples:
      | id        | operation | trade_date | end_date   | price        | quantity  | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | rate_pct    | cdi_share_pct | fee         | payer    | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 100-C-083 | lending   | 2023-11-20 | 2025-11-04 | 16302.488956 | 2178274   | 2024-04-08     | 20            | 0.5          | 5          | 3.9276675   | none          | 34316363.59 | borrower | none                           | 2024-04-05, 2024-04-09, 2024-04-10, 2024-04-11, 2024-04-15, 2024-05-01, 2025-01-02, 2025-11-03 | two periods at one rate; trade_date on 20 November |
      | 100-C-084 | lending   | 2026-03-30 | 2028-03-27 | 50.000028    | 75000170  | 2027-03-26     | 12.6487495    | 0            | 200        | none        | 200           | 76830563.42 | borrower | 2026-03-26 to 2026-04-02: 50, 2026-04-06 to 2026-04-20: 50, 2026-04-22 to 2026-04-30: 50, 2026-05-04 to 2026-06-03: 50, 2026-06-05 to 2026-09-04: 50, 2026-09-08 to 2026-10-09: 50, 2026-10-13 to 2026-10-30: 50, 2026-11-03 to 2026-11-19: 50, 2026-11-23 to 2026-12-24: 50, 2026-12-28 to 2026-12-31: 50, 2027-01-04 to 2027-02-05: 50, 2027-02-10 to 2027-03-25: 50, 2027-03-29 to 2027-04-20: 50, 2027-04-22 to 2027-05-26: 50, 2027-05-28 to 2027-09-06: 50, 2027-09-08 to 2027-10-11: 50, 2027-10-13 to 2027-11-01: 50, 2027-11-03 to 2027-11-12: 50, 2027-11-16 to 2028-02-25: 50, 2028-03-01 to 2028-03-29: 50 | 2027-03-31                     | new_table_from on Good Friday; end_date at its most with cdi_share_pct at its most |
      | 100-C-085 | repo      | 2026-03-30 | 2028-03-27 | 23444.197455 | 1641109   | 2028-03-24     | 20            | 0.5          | 2          | 0.0963825   | none          | 37934007.30 | buyer    | 2026-03-26 to 2026-04-02: 50, 2026-04-06 to 2026-04-20: 50, 2026-04-22 to 2026-04-30: 50, 2026-05-04 to 2026-06-03: 50, 2026-06-05 to 2026-09-04: 50, 2026-09-08 to 2026-10-09: 50, 2026-10-13 to 2026-10-30: 50, 2026-11-03 to 2026-11-19: 50, 2026-11-23 to 2026-12-24: 50, 2026-12-28 to 2026-12-31: 50, 2027-01-04 to 2027-02-05: 50, 2027-02-10 to 2027-03-25: 50, 2027-03-29 to 2027-04-20: 50, 2027-04-22 to 2027-05-26: 50, 2027-05-28 to 2027-09-06: 50, 2027-09-08 to 2027-10-11: 50, 2027-10-13 to 2027-11-01: 50, 2027-11-03 to 2027-11-12: 50, 2027-11-16 to 2028-02-25: 50, 2028-03-01 to 2028-03-29: 50 | 2027-03-30                     | new_cap_bp at its least, where it tells; the last decimals of price with operation repo with two periods |

    @reading.transition-daily-fee.sum
    Examples:
      | id        | operation | trade_date | end_date   | price        | quantity  | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | rate_pct    | cdi_share_pct | fee         | payer    | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 100-C-086 | lending   | 2023-11-20 | 2025-11-04 | 16302.488956 | 2178274   | 2024-04-08     | 20            | 0.5          | 5          | 3.9276675   | none          | 34304944.96 | borrower | none                           | 2024-04-05, 2024-04-09, 2024-04-10, 2024-04-11, 2024-04-15, 2024-05-01, 2025-01-02, 2025-11-03 | two periods at one rate; trade_date on 20 November |
      | 100-C-087 | lending   | 2026-03-30 | 2028-03-27 | 50.000028    | 75000170  | 2027-03-26     | 12.6487495    | 0            | 200        | none        | 200           | 76092886.79 | borrower | 2026-03-26 to 2026-04-02: 50, 2026-04-06 to 2026-04-20: 50, 2026-04-22 to 2026-04-30: 50, 2026-05-04 to 2026-06-03: 50, 2026-06-05 to 2026-09-04: 50, 2026-09-08 to 2026-10-09: 50, 2026-10-13 to 2026-10-30: 50, 2026-11-03 to 2026-11-19: 50, 2026-11-23 to 2026-12-24: 50, 2026-12-28 to 2026-12-31: 50, 2027-01-04 to 2027-02-05: 50, 2027-02-10 to 2027-03-25: 50, 2027-03-29 to 2027-04-20: 50, 2027-04-22 to 2027-05-26: 50, 2027-05-28 to 2027-09-06: 50, 2027-09-08 to 2027-10-11: 50, 2027-10-13 to 2027-11-01: 50, 2027-11-03 to 2027-11-12: 50, 2027-11-16 to 2028-02-25: 50, 2028-03-01 to 2028-03-29: 50 | 2027-03-31                     | new_table_from on Good Friday; end_date at its most with cdi_share_pct at its most |
      | 100-C-088 | repo      | 2026-03-30 | 2028-03-27 | 23444.197455 | 1641109   | 2028-03-24     | 20            | 0.5          | 2          | 0.0963825   | none          | 37915416.64 | buyer    | 2026-03-26 to 2026-04-02: 50, 2026-04-06 to 2026-04-20: 50, 2026-04-22 to 2026-04-30: 50, 2026-05-04 to 2026-06-03: 50, 2026-06-05 to 2026-09-04: 50, 2026-09-08 to 2026-10-09: 50, 2026-10-13 to 2026-10-30: 50, 2026-11-03 to 2026-11-19: 50, 2026-11-23 to 2026-12-24: 50, 2026-12-28 to 2026-12-31: 50, 2027-01-04 to 2027-02-05: 50, 2027-02-10 to 2027-03-25: 50, 2027-03-29 to 2027-04-20: 50, 2027-04-22 to 2027-05-26: 50, 2027-05-28 to 2027-09-06: 50, 2027-09-08 to 2027-10-11: 50, 2027-10-13 to 2027-11-01: 50, 2027-11-03 to 2027-11-12: 50, 2027-11-16 to 2028-02-25: 50, 2028-03-01 to 2028-03-29: 50 | 2027-03-30                     | new_cap_bp at its least, where it tells; the last decimals of price with operation repo with two periods |

  @oc100.3.change @derived
  Scenario Outline: fees.government_bond, from 100-C-089
    Given the operation is lending
    And the trade date is 2023-12-28
    And the end date is 2024-01-02
    And the price is 20344.097467
    And the quantity is 16027
    And the DI rates are 2023-12-28 to 2023-12-29: 39.0173246, 2024-01-02: 39.0173246
    And a new price table applies from 2024-01-02
    And the new alpha is 0%
    And the new floor is 0.5 bp
    And the new cap is 5 bp
    And the rate floats at 71.67% of the CDI
    When the government-bond fee is calculated
    Then the fee is 711.46 within 0.01
    And the payer is borrower

    Examples:
      | id        | catches                        |
      | 100-C-089 | a zero in new_alpha_pct that tells; end_date on new_table_from with operation lending |

  @oc100.2 @derived
  Scenario Outline: fees.government_bond, from 100-C-090
    Given the operation is lending
    And the price is 50
    And the quantity is 100000000
    And the trade date is 2025-06-16
    And the end date is 2025-06-26
    And the DI rates are 2025-06-13 to 2025-06-16: 50, 2025-06-17 to 2025-06-18: 30.9283786
    And the extraordinary holidays are 2025-06-17, 2025-06-19, 2025-06-20, 2025-06-23, 2025-06-24, 2025-06-25
    And the rate floats at 198.5293495% of the CDI
    And a new price table applies from 2025-06-19
    And the new alpha is 0.0126256%
    And the new floor is 0 bp
    And the new cap is 199.99 bp
    When the government-bond fee is calculated
    Then it is refused

    @reading.cdi-days.literal
    Examples:
      | id        | catches                        |
      | 100-C-090 | clause *.a.ii with new_table_from on an extraordinary holiday; new_table_from on a closed day with new_table_from on an extraordinary holiday |

  @oc100.2 @derived
  Scenario Outline: fees.government_bond, from 100-C-091
    Given the operation is lending
    And the price is 50
    And the quantity is 100000000
    And the trade date is 2025-06-16
    And the end date is 2025-06-26
    And the DI rates are 2025-06-13 to 2025-06-16: 50, 2025-06-17 to 2025-06-18: 30.9283786
    And the extraordinary holidays are 2025-06-17, 2025-06-19, 2025-06-20, 2025-06-23, 2025-06-24, 2025-06-25
    And the rate floats at 198.5293495% of the CDI
    And a new price table applies from 2025-06-19
    And the new alpha is 0.0126256%
    And the new floor is 0 bp
    And the new cap is 199.99 bp
    When the government-bond fee is calculated
    Then the fee is <fee> within 0.01
    And the payer is borrower

    @reading.table-change-cdi.contract @reading.cdi-days.overnight
    Examples:
      | id        | fee      | catches                        |
      | 100-C-091 | 12306.12 | clause *.a.ii with new_table_from on an extraordinary holiday; new_table_from on a closed day with new_table_from on an extraordinary holiday |

    @reading.table-change-cdi.period @reading.cdi-days.overnight
    Examples:
      | id        | fee      | catches                        |
      | 100-C-092 | 11689.12 | clause *.a.ii with new_table_from on an extraordinary holiday; new_table_from on a closed day with new_table_from on an extraordinary holiday |

  @oc100.2 @derived
  Scenario Outline: fees.government_bond, from 100-C-093
    Given the operation is repo
    And the price is 1000.00
    And the quantity is 100000
    And the trade date is 2028-05-31
    And the end date is 2028-07-05
    And the rate is 14.71%
    And the DI rates are 2028-05-31 to 2028-06-14: 14.9001264, 2028-06-16 to 2028-07-04: 14.9001264
    And the extraordinary holidays are 2028-07-04, 2028-07-06
    When the government-bond fee is calculated
    Then the fee rate is 0.00037998
    And the fee is 3467.47
    And the payer is buyer

    @reading.cdi-days.overnight
    Examples:
      | id        | catches                |
      | 100-C-093 | the first of two twins |

  @oc100.2 @derived
  Scenario Outline: fees.government_bond, from 100-C-094
    Given the operation is repo
    And the price is 1000.00
    And the quantity is 100000
    And the trade date is 2028-05-31
    And the end date is 2028-07-05
    And the rate is 14.71%
    And the DI rates are 2028-05-31 to 2028-06-14: 14.9001264, 2028-06-16 to 2028-07-04: 14.9001264
    And the extraordinary holidays are 2028-07-04, 2028-07-06
    When the government-bond fee is calculated
    Then it is refused

    @reading.cdi-days.literal
    Examples:
      | id        | catches                |
      | 100-C-094 | the first of two twins |

  @oc100.1.b.ii @derived
  Scenario Outline: fees.government_bond, from 100-C-095
    Given the operation is repo
    And the price is 1000.00
    And the quantity is 100000
    And the trade date is 2028-05-31
    And the end date is 2028-07-05
    And the rate is 14.71%
    And the DI rates are 2028-05-31: 14.9001264, 2028-06-01: 14.9001265, 2028-06-02 to 2028-06-14: 14.9001264, 2028-06-16 to 2028-07-04: 14.9001264
    And the extraordinary holidays are 2028-07-04, 2028-07-06
    When the government-bond fee is calculated
    Then the fee rate is <fee_rate>
    And the fee is <fee>
    And the payer is buyer

    @reading.cdi-days.overnight @reading.rounding-ties.half-up
    Examples:
      | id        | fee_rate   | fee     | catches              |
      | 100-C-095 | 0.00038000 | 3467.66 | di_rates_pct ignored |

    @reading.cdi-days.overnight @reading.rounding-ties.half-even
    Examples:
      | id        | fee_rate   | fee     | catches              |
      | 100-C-096 | 0.00037998 | 3467.47 | di_rates_pct ignored |

  @oc100.1.b.ii @derived
  Scenario Outline: fees.government_bond, from 100-C-097
    Given the operation is repo
    And the price is 1000.00
    And the quantity is 100000
    And the trade date is 2028-05-31
    And the end date is 2028-07-05
    And the rate is 14.71%
    And the DI rates are 2028-05-31: 14.9001264, 2028-06-01: 14.9001265, 2028-06-02 to 2028-06-14: 14.9001264, 2028-06-16 to 2028-07-04: 14.9001264
    And the extraordinary holidays are 2028-07-04, 2028-07-06
    When the government-bond fee is calculated
    Then it is refused

    @reading.cdi-days.literal
    Examples:
      | id        | catches              |
      | 100-C-097 | di_rates_pct ignored |

  @oc100.2 @derived
  Scenario Outline: fees.government_bond, from 100-C-098
    Given the operation is lending
    And the trade date is 2029-01-02
    And the end date is 2031-01-02
    And the price is 50
    And the quantity is 152170
    And the rate is 120%
    And a new price table applies from 2029-06-12
    And the new alpha is 0.0041675%
    And the new floor is 0.5 bp
    And the new cap is 5 bp
    And the extraordinary holidays are 2029-06-04, 2029-06-05, 2029-06-06, 2029-06-07, 2029-06-08, 2029-06-11, 2029-06-12, 2029-06-15, 2029-12-26
    When the government-bond fee is calculated
    Then the fee is <fee> within 0.01
    And the payer is borrower

    @reading.transition-daily-fee.compound
    Examples:
      | id        | fee     | catches                        |
      | 100-C-098 | 2142.17 | end_date 2 years after trade_date, on an open day |

    @reading.transition-daily-fee.sum
    Examples:
      | id        | fee     | catches                        |
      | 100-C-099 | 2141.99 | end_date 2 years after trade_date, on an open day |

  @oc100.3.change @derived
  Scenario Outline: fees.government_bond, from 100-C-100
    Given the operation is lending
    And the trade date is 2024-02-15
    And the end date is 2026-02-12
    And the price is 30000
    And the quantity is 922576
    And the rate is 0.0050005%
    And a new price table applies from 2024-02-12
    And the new alpha is 99.9900015%
    And the new floor is 0.50 bp
    And the new cap is 200 bp
    And the extraordinary holidays are 2024-02-09
    When the government-bond fee is calculated
    Then the fee rate is <fee_rate>
    And the fee is <fee> within 0.01
    And the payer is borrower

    @reading.rounding-ties.half-even
    Examples:
      | id        | fee_rate   | fee        | catches                        |
      | 100-C-100 | 0.00005000 | 2767797.19 | end_date 2 years after new_table_from, on an open day; fee_rate above a boundary of fee rate to 8 decimals, by under 1e-6 of the last place |

    @reading.rounding-ties.half-up
    Examples:
      | id        | fee_rate   | fee        | catches                        |
      | 100-C-101 | 0.00005001 | 2768350.77 | end_date 2 years after new_table_from, on an open day; fee_rate above a boundary of fee rate to 8 decimals, by under 1e-6 of the last place |

  @oc100.3.change @derived
  Scenario Outline: fees.government_bond, from 100-C-102
    Given the operation is repo
    And the trade date is 2023-12-26
    And the end date is 2024-01-02
    And the price is 30000
    And the quantity is 48653
    And the rate floats at 100% of the CDI
    And the DI rates are 2023-12-26 to 2023-12-29: 0, 2024-01-02: 0
    And a new price table applies from 2023-12-29
    And the new alpha is 20%
    And the new floor is 1 bp
    And the new cap is 5 bp
    When the government-bond fee is calculated
    Then the fee is 1737.54 within 0.01
    And the payer is buyer

    Examples:
      | id        | catches                        |
      | 100-C-102 | new_table_from on a closed day at a month's end, taken for the session before; new_table_from on a closed day at a month's end, taken for the session before with two periods |
