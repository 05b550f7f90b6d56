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
      | id        | operation | trade_date | end_date   | price        | quantity | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | rate_pct   | fee_rate   | fee          | payer    | catches                | di_rates_pct                   | extraordinary_holidays         |
      | 100-C-001 | lending   | 2024-02-29 | 2024-04-01 | 800.050004   | 41483164 | 2025-02-28     | 100.00        | 0.76         | 4.09       | 0.1188193  | 0.00023764 | 469408.27    | borrower | the first of two twins | 2024-02-27 to 2024-03-18: 3.3455373, 2024-03-19 to 2024-03-20: 5.0183060, 2024-03-21 to 2024-03-28: 3.3455373, 2024-04-01: 3.3455373 | 2024-03-05, 2024-03-06, 2024-03-07, 2024-03-25, 2024-03-27, 2024-03-28 |
      | 100-C-002 | repo      | 2024-02-29 | 2024-04-01 | 800.050004   | 41483164 | 2025-02-28     | 100.00        | 0.76         | 4.09       | 0.1188193  | 0.00050000 | 987523.95    | buyer    | operation ignored      | 2024-02-27 to 2024-03-18: 3.3455373, 2024-03-19 to 2024-03-20: 5.0183060, 2024-03-21 to 2024-03-28: 3.3455373, 2024-04-01: 3.3455373 | 2024-03-05, 2024-03-06, 2024-03-07, 2024-03-25, 2024-03-27, 2024-03-28 |
      | 100-C-003 | repo      | 2024-03-04 | 2024-04-01 | 800.050004   | 41483164 | 2025-02-28     | 100.00        | 0.76         | 4.09       | 0.1188193  | 0.00050000 | 855852.39    | buyer    | trade_date ignored     | 2024-02-27 to 2024-03-18: 3.3455373, 2024-03-19 to 2024-03-20: 5.0183060, 2024-03-21 to 2024-03-28: 3.3455373, 2024-04-01: 3.3455373 | 2024-03-05, 2024-03-06, 2024-03-07, 2024-03-25, 2024-03-27, 2024-03-28 |
      | 100-C-004 | lending   | 2023-01-19 | 2025-01-02 | 17619.081502 | 2775577  | 2023-01-15     | 4.7489551     | 0.09         | 79.05      | 16.9377528 | 0.00790500 | 745178571.43 | borrower | the first of two twins | none                           | 2023-01-04, 2023-01-05, 2023-01-16, 2023-01-20, 2023-01-21, 2023-01-22, 2024-12-24, 2024-12-26, 2024-12-27, 2024-12-30, 2079-06-14 |
      | 100-C-005 | lending   | 2023-01-19 | 2025-01-02 | 17619.081503 | 2775577  | 2023-01-15     | 4.7489551     | 0.09         | 79.05      | 16.9377528 | 0.00790500 | 745178571.47 | borrower | price ignored          | none                           | 2023-01-04, 2023-01-05, 2023-01-16, 2023-01-20, 2023-01-21, 2023-01-22, 2024-12-24, 2024-12-26, 2024-12-27, 2024-12-30, 2079-06-14 |

  @oc100.3.change @derived
  Scenario Outline: fees.government_bond, from 100-C-006
    Given the operation is lending
    And the trade date is 2023-01-19
    And the end date is 2025-01-02
    And the price is 17619.081503
    And the quantity is 2775577
    And the rate is 16.9377528%
    And a new price table applies from 2023-01-15
    And the new alpha is 4.7489551%
    And the new floor is 0.09 bp
    And the new cap is 79.05 bp
    When the government-bond fee is calculated
    Then the fee rate is 0.00790500
    And the fee is 752935658.93 within 0.01
    And the payer is borrower

    Examples:
      | id        | catches                        |
      | 100-C-006 | extraordinary_holidays ignored |

  @oc100.3.change @derived
  Scenario Outline: fees.government_bond, from 100-C-007
    Given the operation is lending
    And the trade date is 2023-01-19
    And the end date is 2025-01-02
    And the price is 17619.081503
    And the quantity is 2775577
    And the rate is 16.9377528%
    And a new price table applies from 2023-02-15
    And the new alpha is 4.7489551%
    And the new floor is 0.09 bp
    And the new cap is 79.05 bp
    When the government-bond fee is calculated
    Then the fee is <fee> within 0.01
    And the payer is borrower

    @reading.transition-daily-fee.sum
    Examples:
      | id        | fee          | catches                        |
      | 100-C-007 | 721451318.14 | new_table_from ignored; the last decimals of price with operation lending with two periods |

    @reading.transition-daily-fee.compound
    Examples:
      | id        | fee          | catches                        |
      | 100-C-008 | 726761949.33 | new_table_from ignored; the last decimals of price with operation lending with two periods |

  @oc100.2 @derived
  Scenario Outline: fees.government_bond, from 100-C-009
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
    When the government-bond fee is calculated
    Then the fee rate is <fee_rate>
    And the fee is <fee> within 0.01
    And the payer is borrower

    Examples:
      | id        | trade_date | end_date   | price        | quantity  | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | rate_pct   | fee_rate   | fee         | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 100-C-009 | 2027-01-25 | 2027-05-31 | 16302.486601 | 2178274   | 2027-01-25     | 0.08          | 0.50         | 5          | 3.8306633  | 0.00005000 | 577753.19   | 2027-02-05: 50, 2027-02-04: 0.5300526, 2027-02-03: 0.5300526, 2027-02-02: 0.5300526, 2027-02-01: 0.5300526, 2027-01-29: 0.5300526, 2027-01-28: 0.5300526, 2027-01-27: 0.5300526, 2027-01-26: 0.5300526 | 2027-01-04, 2027-01-05, 2027-01-06, 2027-01-07, 2027-01-08, 2027-01-11, 2027-01-12, 2027-01-14, 2027-01-15, 2027-01-18, 2027-01-19, 2027-01-20, 2027-01-21, 2027-01-22, 2027-01-27, 2027-02-05, 2027-02-10 | the first of two twins         |
      | 100-C-010 | 2027-01-25 | 2027-05-31 | 16302.486601 | 2178274   | 2027-01-25     | 0.08          | 0.39         | 5          | 3.8306633  | 0.00003900 | 450649.16   | 2027-02-05: 50, 2027-02-04: 0.5300526, 2027-02-03: 0.5300526, 2027-02-02: 0.5300526, 2027-02-01: 0.5300526, 2027-01-29: 0.5300526, 2027-01-28: 0.5300526, 2027-01-27: 0.5300526, 2027-01-26: 0.5300526 | 2027-01-04, 2027-01-05, 2027-01-06, 2027-01-07, 2027-01-08, 2027-01-11, 2027-01-12, 2027-01-14, 2027-01-15, 2027-01-18, 2027-01-19, 2027-01-20, 2027-01-21, 2027-01-22, 2027-01-27, 2027-02-05, 2027-02-10 | new_floor_bp ignored           |
      | 100-C-011 | 2028-03-06 | 2029-02-08 | 438.91       | 100000000 | 2028-02-29     | 100           | 0.99         | 24         | 21.3550454 | 0.00240000 | 95713706.02 | none                           | 2028-02-04, 2028-02-08, 2028-02-09, 2028-02-10, 2028-02-14, 2028-02-28, 2029-01-15, 2029-02-05, 2029-02-07, 2028-02-04, 2028-02-08, 2028-02-09, 2028-02-10, 2028-02-14, 2028-02-28, 2029-01-15, 2029-02-05, 2029-02-07 | fee beyond 32 bits of cents with new_alpha_pct large; new_alpha_pct large with fee beyond 32 bits of cents |
      | 100-C-012 | 2028-03-06 | 2029-02-08 | 438.91       | 100000000 | 2028-02-29     | 100           | 0.99         | 2          | 21.3550454 | 0.00020000 | 7976942.28  | none                           | 2028-02-04, 2028-02-08, 2028-02-09, 2028-02-10, 2028-02-14, 2028-02-28, 2029-01-15, 2029-02-05, 2029-02-07, 2028-02-04, 2028-02-08, 2028-02-09, 2028-02-10, 2028-02-14, 2028-02-28, 2029-01-15, 2029-02-05, 2029-02-07 | new_cap_bp ignored             |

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
    Then the fee rate is 0.00005000
    And the fee is <fee>
    And the payer is borrower

    Examples:
      | id        | trade_date | end_date   | price        | quantity | cdi_share_pct | fee     | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 100-C-013 | 2026-04-29 | 2026-04-30 | 30000        | 39964    | 0.0060000     | 237.88  | 2023-04-28: 8.23, 2024-04-28: 8.23, 2024-04-29: 8.23, 2024-05-02: 8.23, 2026-04-28: 8.23, 2026-04-29: 50, 2026-04-30 to 2026-05-01: 8.23, 2026-05-02: 8.23, 2026-05-03: 8.23, 2028-04-27: 8.23, 2028-05-02: 8.23, 2029-05-03: 8.23, 2026-04-22: 8.23 | 2026-04-22, 2026-04-23, 2026-04-28 | di_rates_pct large with new_cap_bp left out; di_rates_pct large with new_floor_bp left out |
      | 100-C-014 | 2028-05-02 | 2028-05-03 | 11416.915066 | 52024    | 0.0060000     | 117.84  | 2025-04-30: 8.23, 2026-04-27 to 2026-04-28: 8.23, 2026-04-30: 8.23, 2028-04-28: 8.23, 2028-05-02 to 2028-05-03: 8.23, 2030-05-06: 8.23, 2030-05-08: 8.23, 2031-05-07: 8.23, 2028-04-24: 8.23 | 2028-04-24, 2028-04-25, 2028-04-28 | fee just below a boundary of fee to 2 decimals; fee below a boundary of fee to 2 decimals, by under 1e-3 of the last place |
      | 100-C-015 | 2028-10-30 | 2028-10-31 | 90.000666    | 75000153 | 170.3677586   | 1339.27 | 2031-10-28: 1, 2025-10-28: 1, 2028-10-31: 0, 2028-10-30: 0 | 2028-11-03, 2001-02-14         | di_rates_pct: a zero that tells |

  @oc100.2 @derived
  Scenario Outline: fees.government_bond, from 100-C-016
    Given the operation is <operation>
    And the trade date is <trade_date>
    And the end date is <end_date>
    And the price is <price>
    And the quantity is <quantity>
    And the DI rates are <di_rates_pct>
    And a new price table applies from <new_table_from>
    And the new alpha is 100%
    And the new floor is <new_floor_bp> bp
    And the new cap is <new_cap_bp> bp
    And the extraordinary holidays are <extraordinary_holidays>
    And the rate floats at <cdi_share_pct>% of the CDI
    When the government-bond fee is calculated
    Then it is refused

    @reading.cdi-days.literal
    Examples:
      | id        | operation | trade_date | end_date   | price | quantity  | new_table_from | new_floor_bp | new_cap_bp | cdi_share_pct | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 100-C-016 | repo      | 2024-07-01 | 2024-08-23 | 30000 | 1622918   | 2024-07-01     | 2            | 2.03       | 99.9531964    | 2024-06-27 to 2024-08-16: 50, 2024-08-19 to 2024-08-20: 40.00 | 2024-08-14, 2024-08-16, 2024-08-19, 2024-08-20, 2024-08-21, 2024-08-22 | bond-repo just above its floor; just above its floor with new_cap_bp given |
      | 100-C-017 | lending   | 2026-11-19 | 2026-12-01 | 50    | 100000000 | 2026-11-24     | 0            | 200        | 198.5293495   | 2026-11-18 to 2026-11-19: 0.3247215, 2026-11-23 to 2026-11-24: 0.3247215 | 2026-11-23, 2026-11-24, 2026-11-25, 2026-11-26, 2026-11-27, 2026-11-30 | trade_date just before 20 November; fee_rate above a boundary of daily rates to 8 decimals, by under 1e-3 of the last place |

  @oc100.2 @derived
  Scenario Outline: fees.government_bond, from 100-C-018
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
      | id        | operation | price        | quantity  | trade_date | end_date   | cdi_share_pct | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | rate_pct    | fee_rate   | fee          | fee_within | payer    | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 100-C-018 | repo      | 29681.004422 | 80751     | 2028-12-27 | 2029-01-04 | 97.4922835    | none           | none          | none         | none       | none        | 0.00033123 | 9449.43      | 0          | buyer    | 2028-12-22: 10.4008084, 2028-12-26 to 2028-12-28: 10.4008084, 2028-12-29: 0.0008084, 2029-01-02 to 2029-01-30: 10.4008084 | 2028-12-24, 2028-12-26, 2028-12-28, 2029-01-02 | fee_rate exactly on a boundary of yearly cost to 8 decimals; di_rates_pct small with new_cap_bp left out |
      | 100-C-019 | lending   | 50           | 100000000 | 2025-06-16 | 2025-06-18 | 198.5293495   | 2025-06-19     | 99.9072895    | 0            | 200        | none        | 0.00050000 | 9918.17      | 0.01       | borrower | 2025-06-13: 30.9283786, 2025-06-16 to 2025-06-18: 38.6604732 | 2025-06-17, 2025-06-20, 2025-06-23, 2025-06-24, 2025-06-25 | new_table_from on Corpus Christi; end_date just before Corpus Christi |
      | 100-C-020 | repo      | 8126.44      | 66982     | 2026-12-21 | 2026-12-23 | none          | 2026-12-21     | 78.5680064    | 2            | 126.86     | 0.0000007   | 0.00255027 | 5501.65      | 0.01       | buyer    | 2026-12-18 to 2026-12-21: 0.3246731, 2026-12-23: 0.3246731 | 2026-12-22                     | di_rates_pct small with rate_pct small; rate_pct small with di_rates_pct small |
      | 100-C-021 | repo      | 455.584552   | 100000000 | 2026-12-21 | 2026-12-28 | 0.08807710000 | 2026-12-24     | 27.1361668    | 1.10         | 2.09       | none        | 0.00020900 | 75561.35     | 0.01       | buyer    | 2026-12-17: 0.3246806, 2026-12-18 to 2026-12-23: 0.3246731, 2026-12-24: 0.3246822, 2026-12-28: 0.3246748 | 2026-12-22, 2026-12-23         | a holiday that spares a step; cdi_share_pct small with di_rates_pct small |
      | 100-C-022 | repo      | 13122.860524 | 3675034   | 2027-11-30 | 2027-12-27 | none          | none           | none          | none         | none       | 0.0000508   | 0.00050000 | 1721991.67   | 0          | buyer    | 2027-11-29 to 2028-01-03: 10.40 | 2027-12-21, 2027-12-21         | clause *.b.i with new_cap_bp left out; clause *.b.i with new_floor_bp left out |
      | 100-C-023 | lending   | 50           | 100000000 | 2025-01-02 | 2025-01-27 | 198.5293495   | 2025-01-02     | 99.9528135    | 0            | 200        | none        | 0.00001071 | 3399.98      | 0.01       | borrower | 2024-12-26 to 2024-12-31: 0.0006304, 2025-01-02 to 2025-01-20: 0.0006304, 2025-01-21: 0.0009456, 2025-01-22 to 2025-01-27: 0.0006304 | 2024-12-26, 2025-01-24         | new_table_from just after New Year's Day; fee_rate above a boundary of fee rate to 8 decimals, by under 1e-3 of the last place |
      | 100-C-024 | lending   | 7122.434745  | 3569750   | 2024-06-12 | 2024-12-30 | 138.0308463   | 2024-06-13     | 17.3383564    | 0.87         | 131.52     | none        | 0.01315200 | 183906851.26 | 0.01       | borrower | 2024-06-10 to 2024-08-02: 50, 2024-08-05 to 2024-08-06: 40.00, 2024-08-07 to 2024-12-30: 50 | 2024-12-24                     | fee beyond 32 bits of cents with rate_pct left out; cdi_share_pct large with fee beyond 32 bits of cents |
      | 100-C-025 | lending   | 17110.221292 | 1757920   | 2024-11-21 | 2025-02-28 | none          | 2026-02-28     | 0.2000000     | 2            | 126.86     | 0.0000007   | 0.00005000 | 316294.39    | 0.01       | borrower | none                           | 2024-11-14, 2024-11-18, 2024-11-19, 2024-11-22, 2024-11-25, 2024-11-26, 2024-11-27, 2024-11-28, 2024-11-29, 2024-12-02, 2025-01-17, 2025-01-21, 2025-02-18, 2025-02-19, 2025-02-20, 2025-02-21, 2025-02-24, 2025-02-25, 2025-02-26, 2026-03-02 | trade_date just after 20 November; new_table_from 1 years after end_date, on a closed day |
      | 100-C-026 | lending   | 70.179118    | 30523125  | 2026-10-30 | 2026-11-05 | 0             | 2026-11-03     | 15.1          | 0.57         | 6.41       | none        | 0.00005700 | 484.51       | 0.01       | borrower | 2023-10-28: 13.6912041, 2026-10-28 to 2026-10-29: 12.6912041, 2026-10-30: 12.4212041, 2026-10-31: 13.6912041, 2026-11-01: 13.6912041, 2026-11-02: 13.6912041, 2026-11-03: 12.4212041, 2026-11-04 to 2026-11-05: 13.2012041, 2029-11-05 to 2037-05-22: 13.6912041 | 2026-11-03, 2026-11-03, 2026-11-04, 2026-11-03 | di_rates_pct: the first of many rows tell; trade_date just before an ordinary holiday |
      | 100-C-027 | lending   | 30000        | 5265      | 2024-01-25 | 2024-02-29 | none          | none           | none          | none         | none       | 100.0371335 | 0.00050000 | 6266.42      | 0          | borrower | none                           | 2024-01-26, 2024-02-09, 2024-02-28 | rate_pct at its widest; end_date on 29 February |
      | 100-C-028 | repo      | 30000        | 866768    | 2024-11-29 | 2024-12-06 | 200           | 2024-11-20     | 0             | 0.5          | 2          | none        | 0.00005000 | 15477.62     | 0.01       | buyer    | 2024-11-27 to 2024-11-28: 20.31, 2024-11-29 to 2024-12-03: 20.57, 2024-12-04 to 2024-12-06: 20.25, 2024-12-09: 20.90 | 2024-12-03, 2024-12-05         | new_table_from on 20 November; trade_date after new_table_from with operation repo |
      | 100-C-029 | lending   | 50           | 100000000 | 2027-12-14 | 2028-01-06 | 127.9411504   | 2027-12-14     | 100           | 0            | 200        | none        | 0.00000677 | 2149.20      | 0.01       | borrower | 2027-12-08 to 2027-12-29: 0.0006304, 2027-12-31: 0.0009456, 2028-01-03 to 2028-01-06: 0.0006304 | 2027-12-30                     | fee_rate below a boundary of yearly cost to 8 decimals, by under 1e-4 of the last place; fee_rate below a boundary of yearly cost to 8 decimals, by under 1e-5 of the last place |
      | 100-C-030 | lending   | 29999.704886 | 1         | 2025-07-14 | 2026-06-16 | none          | 2025-06-18     | 20            | 0            | 99.79      | 120         | 0.00997900 | 273.11       | 0.01       | borrower | none                           | 2026-06-15, 2026-06-11, 2025-07-09, 2025-06-25, 2025-06-23, 2025-06-20, 2025-06-18, 2025-06-16 | new_table_from just before Corpus Christi; quantity at its least, with an answer |
      | 100-C-031 | lending   | 7000.023049  | 1500      | 2025-02-28 | 2027-01-25 | none          | none           | none          | none         | none       | 0           | 0.00005000 | 987.53       | 0          | borrower | none                           | 2024-11-26, 2024-11-28, 2024-12-02, 2024-12-04, 2024-12-06, 2024-12-10, 2024-12-12, 2024-12-16, 2024-12-18, 2024-12-20, 2024-12-24, 2024-12-27, 2025-01-03, 2025-01-07, 2025-01-09, 2025-01-13, 2025-03-06, 2025-04-18, 2027-01-26 | the value kept in cents; trade_date just before Carnival |
      | 100-C-032 | repo      | 15694.244329 | 2140043   | 2028-06-16 | 2028-07-05 | 97.94         | 2028-06-19     | 17.3389295    | 0.87         | 131.48     | none        | 0.00026717 | 178017.71    | 0.01       | buyer    | 2028-06-14: 7.7488215, 2028-06-16: 7.7488215, 2028-06-19: 17.0468656, 2028-06-20 to 2028-07-06: 7.7488215 | 2028-06-19, 2028-06-22, 2028-06-23, 2028-06-27, 2028-06-28, 2028-06-29, 2028-07-03, 2028-07-04, 2028-07-07 | trade_date just after Corpus Christi |
      | 100-C-033 | lending   | 392.35       | 77600468  | 2027-01-26 | 2027-05-31 | none          | 2027-01-25     | 24.0262722    | 1.76         | 120.75     | 11.5914642  | 0.01207500 | 117689761.74 | 0.01       | borrower | 2024-01-26: 1.2385237, 2027-01-26 to 2027-01-29: 0.2385237, 2027-01-30: 1.2385237, 2027-01-31: 1.2385237, 2027-02-01 to 2027-02-05: 0.2385237, 2030-02-05: 1.2385237 | 2027-01-25, 2027-01-27, 2027-02-05, 2027-02-10, 2079-06-14 | di_rates_pct small with fee beyond 32 bits of cents; fee beyond 32 bits of cents with di_rates_pct small |
      | 100-C-034 | repo      | 3801.600016  | 7324882   | 2025-12-26 | 2026-01-16 | none          | 2026-11-02     | 5.53          | 0.26         | 7          | 0.9690384   | 0.00050000 | 662848.66    | 0.01       | buyer    | 2025-12-26 to 2025-12-29: 1.17, 2025-12-30: 1.76, 2025-12-31: 1.17, 2026-01-02 to 2026-01-16: 1.17 | 2026-01-07, 2026-01-08, 2026-01-19, 2026-01-07, 2026-01-08, 2026-01-19 | new_table_from on an ordinary holiday; clause *.b.i with new_table_from on a closed day |
      | 100-C-035 | repo      | 16302.488956 | 2178274   | 2028-09-04 | 2028-09-06 | none          | 2030-09-04     | 0.08          | 0.50         | 5          | 3.8306633   | 0.00005000 | 7045.71      | 0.01       | buyer    | 2028-09-01 to 2028-09-04: 0.3246731, 2028-09-06: 0.7142808 | 2028-09-05                     | new_table_from 2 years after trade_date, on an open day |
      | 100-C-036 | lending   | 438.91       | 100000000 | 2025-09-16 | 2025-12-23 | none          | 2026-12-23     | 100           | 0.99         | 24         | 21.3550454  | 0.00050000 | 4701683.69   | 0.01       | borrower | none                           | 2025-09-11, 2025-09-12, 2025-09-15, 2025-09-17, 2025-09-18, 2025-09-19, 2025-09-22, 2025-09-23, 2025-09-24, 2025-11-10, 2025-11-12, 2025-12-11, 2025-12-12, 2025-12-15, 2025-12-16, 2025-12-17, 2025-12-18, 2025-12-19 | new_table_from 1 years after end_date, on an open day; new_table_from just before a day with no session |
      | 100-C-037 | lending   | 800.050004   | 41483164  | 2024-11-22 | 2025-03-06 | none          | 2024-11-19     | 26.3766734    | 0.76         | 200        | 0.1188193   | 0.00031340 | 2352391.81   | 0.01       | borrower | none                           | 2024-11-14, 2024-11-18, 2024-11-19, 2024-11-21, 2024-12-23, 2024-12-26, 2025-01-17, 2025-01-21, 2025-02-18, 2025-02-19, 2025-02-20, 2025-02-21, 2025-02-24, 2025-02-25, 2025-02-26, 2025-02-28, 2025-03-05 | new_table_from just before 20 November |
      | 100-C-038 | lending   | 392.35       | 5890058   | 2027-03-25 | 2027-03-30 | none          | 2027-03-29     | 40.72         | 0.5          | 120.75     | 0.0733194   | 0.00029855 | 2737.44      | 0.01       | borrower | none                           | 2079-06-14, 2027-03-24, 2027-03-29, 2027-03-26 | trade_date just before Good Friday |
      | 100-C-039 | lending   | 50           | 100000000 | 2027-12-15 | 2028-01-06 | 127.9411504   | 2027-12-14     | 99.9561224    | 0            | 200        | none        | 0.00000688 | 2047.61      | 0.01       | borrower | 2027-12-08 to 2027-12-30: 0.0006304, 2027-12-31: 0.0009456, 2028-01-03 to 2028-01-06: 0.0006304 | 2027-12-10, 2027-12-13, 2027-12-14, 2027-12-30 | fee_rate below a boundary of fee rate to 8 decimals, by under 1e-4 of the last place; fee_rate below a boundary of fee rate to 8 decimals, by under 1e-5 of the last place |
      | 100-C-040 | repo      | 29681.00     | 107490    | 2027-11-30 | 2027-12-28 | 97.4932335    | none           | none          | none         | none       | none        | 0.00049999 | 113914.52    | 0          | buyer    | 2027-11-29 to 2028-01-03: 10.4002524 | 2027-12-21, 2027-12-27         | just under its cap with cdi_share_pct given |
      | 100-C-041 | lending   | 20344.176387 | 11055     | 2025-06-18 | 2025-06-25 | 0.3054635     | 2025-06-20     | 0.0475235     | 1.41         | 7.96       | none        | 0.00014100 | 377.49       | 0.01       | borrower | 2025-06-02 to 2025-06-18: 10.4002525, 2025-06-20 to 2025-07-08: 10.4002525 | 2025-06-24, 2025-08-07, 2025-08-11, 2025-08-13, 2025-08-15, 2025-08-19, 2025-08-21, 2025-08-25, 2025-08-27, 2025-08-29, 2025-09-02, 2025-09-04, 2025-09-08, 2025-09-10, 2025-09-12, 2025-09-16, 2025-09-18, 2025-09-22, 2025-09-24, 2025-09-26 | new_table_from just after Corpus Christi |
      | 100-C-042 | lending   | 392.35       | 4417629   | 2023-11-24 | 2025-11-19 | none          | 2023-11-23     | 40.72         | 0.5          | 120.75     | 0.5000001   | 0.00203600 | 6882412.68   | 0.01       | borrower | none                           | 2001-02-14, 2023-11-22, 2023-11-23, 2024-11-04, 2024-11-05, 2024-11-06, 2024-11-07, 2024-11-08, 2024-11-11, 2024-12-23, 2024-12-26, 2025-11-17, 2025-11-18 | end_date just before 20 November |
      | 100-C-043 | repo      | 15061.580806 | 100000    | 2026-11-16 | 2026-11-18 | 1.3076136     | none           | none          | none         | none       | none        | 0.00050000 | 2987.67      | 0          | buyer    | 2026-10-30: 10.40, 2026-11-03 to 2026-11-13: 10.40, 2026-11-16: 10.86, 2026-11-17 to 2026-11-19: 15.60, 2026-11-23 to 2026-12-04: 15.60 | 2026-11-11, 2026-11-13, 2026-11-17 | fee above a boundary of fee to 2 decimals, by under 1e-6 of the last place |
      | 100-C-044 | lending   | 799.684718   | 49177     | 2024-11-22 | 2025-02-28 | none          | 2026-11-22     | 20            | 0.22         | 7.99       | 0           | 0.00005000 | 405.74       | 0.01       | borrower | none                           | 2025-02-18, 2025-02-12, 2025-02-06, 2025-01-31, 2025-01-27, 2025-01-21, 2025-01-15, 2025-01-09, 2024-11-21, 2024-11-18, 2025-02-14, 2025-02-10, 2025-02-04, 2025-01-29, 2025-01-23, 2025-01-17, 2025-01-13, 2025-01-07, 2024-11-19, 2024-11-14 | new_table_from just after 20 November; new_table_from 2 years after trade_date, on a closed day |
      | 100-C-045 | lending   | 4219.413613  | 7271682   | 2024-04-02 | 2024-05-02 | none          | none           | none          | none         | none       | 0.1071451   | 0.00021429 | 443500.26    | 0          | borrower | none                           | 2024-04-30, 2024-04-25, 2024-03-29, 2024-04-29, 2024-04-01, 2024-03-28, 2024-04-26, 2024-03-31 | price through a float          |
      | 100-C-046 | lending   | 29999.704886 | 52166     | 2023-01-24 | 2025-01-07 | none          | 2023-01-15     | 20            | 0            | 99.79      | 120         | 0.00997900 | 30131878.49  | 0.01       | borrower | none                           | 2023-01-04, 2023-01-05, 2023-01-19, 2023-01-20, 2023-01-21, 2023-01-22, 2023-01-23, 2023-01-25, 2023-10-12, 2024-12-24, 2025-01-02, 2025-01-03, 2025-01-06, 2079-06-14 | end_date at its most with rate_pct at its most |

    @reading.cdi-days.literal
    Examples:
      | id        | operation | price        | quantity  | trade_date | end_date   | cdi_share_pct | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | rate_pct    | fee_rate   | fee          | fee_within | payer    | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 100-C-047 | lending   | 7122.434745  | 3569750   | 2026-12-23 | 2027-02-05 | 1.1566845     | 2026-12-16     | 17.3385464    | 0.87         | 131.52     | none        | 0.00081075 | 2289571.92   | 0.01       | borrower | 2026-12-14 to 2026-12-24: 50, 2026-12-28 to 2026-12-31: 50, 2027-01-04 to 2027-02-01: 50, 2027-02-03 to 2027-02-04: 50, 2027-02-05: 40.00, 2027-02-10: 40.00 | 2027-02-02, 2027-02-04         | cdi_share_pct through a float; trade_date just before a day with no session |

    @reading.cdi-days.overnight
    Examples:
      | id        | operation | price        | quantity  | trade_date | end_date   | cdi_share_pct | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | rate_pct    | fee_rate   | fee          | fee_within | payer    | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 100-C-048 | repo      | 30000        | 1622918   | 2024-07-01 | 2024-08-23 | 99.9531964    | 2024-07-01     | 100           | 2            | 2.03       | none        | 0.00020001 | 1275102.80   | 0.01       | buyer    | 2024-06-27 to 2024-08-16: 50, 2024-08-19 to 2024-08-20: 40.00 | 2024-08-14, 2024-08-16, 2024-08-19, 2024-08-20, 2024-08-21, 2024-08-22 | bond-repo just above its floor; just above its floor with new_cap_bp given |
      | 100-C-049 | lending   | 50           | 100000000 | 2026-11-19 | 2026-12-01 | 198.5293495   | 2026-11-24     | 100           | 0            | 200        | none        | 0.00645929 | 127750.01    | 0.01       | borrower | 2026-11-18 to 2026-11-19: 0.3247215, 2026-11-23 to 2026-11-24: 0.3247215 | 2026-11-23, 2026-11-24, 2026-11-25, 2026-11-26, 2026-11-27, 2026-11-30 | trade_date just before 20 November; fee_rate above a boundary of daily rates to 8 decimals, by under 1e-3 of the last place |

    @reading.rounding-ties.half-even @reading.cdi-days.overnight
    Examples:
      | id        | operation | price        | quantity  | trade_date | end_date   | cdi_share_pct | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | rate_pct    | fee_rate   | fee          | fee_within | payer    | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 100-C-050 | lending   | 7122.434745  | 3569750   | 2026-12-23 | 2027-02-05 | 1.1566845     | 2026-12-16     | 17.3385464    | 0.87         | 131.52     | none        | 0.00081572 | 2303602.20   | 0.01       | borrower | 2026-12-14 to 2026-12-24: 50, 2026-12-28 to 2026-12-31: 50, 2027-01-04 to 2027-02-01: 50, 2027-02-03 to 2027-02-04: 50, 2027-02-05: 40.00, 2027-02-10: 40.00 | 2027-02-02, 2027-02-04         | cdi_share_pct through a float; trade_date just before a day with no session |

    @reading.rounding-ties.half-up @reading.cdi-days.overnight
    Examples:
      | id        | operation | price        | quantity  | trade_date | end_date   | cdi_share_pct | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | rate_pct    | fee_rate   | fee          | fee_within | payer    | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 100-C-051 | lending   | 7122.434745  | 3569750   | 2026-12-23 | 2027-02-05 | 1.1566845     | 2026-12-16     | 17.3385464    | 0.87         | 131.52     | none        | 0.00081573 | 2303630.43   | 0.01       | borrower | 2026-12-14 to 2026-12-24: 50, 2026-12-28 to 2026-12-31: 50, 2027-01-04 to 2027-02-01: 50, 2027-02-03 to 2027-02-04: 50, 2027-02-05: 40.00, 2027-02-10: 40.00 | 2027-02-02, 2027-02-04         | cdi_share_pct through a float; trade_date just before a day with no session |

  @oc100.2 @derived
  Scenario Outline: fees.government_bond, from 100-C-052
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
      | id        | operation | trade_date | end_date   | price        | quantity  | cdi_share_pct | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | rate_pct  | fee         | payer    | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 100-C-052 | repo      | 2023-04-10 | 2023-06-09 | 20344.193519 | 8601      | 2.6157185     | 2023-04-29     | 0.0475235     | 0.56         | 7.96       | none      | 1358.14     | buyer    | 2023-04-05 to 2023-04-06: 0, 2023-04-10 to 2023-04-20: 0, 2023-04-24 to 2023-04-28: 0, 2023-05-02 to 2023-06-07: 0, 2023-06-09: 0 | 2023-04-25, 2023-04-26, 2023-04-27, 2023-05-03, 2023-05-04, 2023-04-25, 2023-04-26, 2023-04-27, 2023-05-03, 2023-05-04 | trade_date just after Good Friday |
      | 100-C-053 | lending   | 2027-02-15 | 2027-03-29 | 799.684718   | 49177     | none          | 2027-03-29     | 20            | 0.22         | 7.99       | 0         | 206.30      | borrower | none                           | 2027-03-24, 2027-03-25, 2027-03-26, 2079-06-14, 2079-06-14, 2027-03-25 | a closed day taken off twice; a zero in rate_pct that tells with two periods |
      | 100-C-054 | lending   | 2026-12-18 | 2027-01-14 | 50.000028    | 100000000 | 1.6666664     | 2026-12-31     | 12.6487495    | 0            | 200        | none      | 4960.20     | borrower | 2023-12-14: 1.0006304, 2026-12-14 to 2026-12-24: 0.0006304, 2026-12-28 to 2026-12-31: 0.0006304, 2027-01-04 to 2027-01-14: 0.0006304, 2030-01-14: 1.0006304 | 2026-12-11, 2026-12-14, 2026-12-15, 2026-12-16, 2026-12-21, 2026-12-22 | new_table_from just before New Year's Day; new_table_from on a day with no session, taken for the session before |
      | 100-C-055 | repo      | 2025-12-29 | 2026-01-07 | 8562.536390  | 90710     | 100           | 2026-01-05     | 2.64          | 0.62         | 7.8500     | none      | 536.28      | buyer    | 2025-12-26: 0.5918992, 2026-01-05: 0.9818992, 2025-12-29: 0.6118992, 2026-01-06: 0.3418992, 2025-12-30: 0.9418992, 2026-01-07: 0.6718992, 2025-12-31: 0.3018992, 2026-01-08: 1.0018992, 2026-01-01: 0.6318992, 2025-12-25: 0.2618992, 2026-01-02: 0.9618992 | 2026-01-06, 2025-12-24, 2026-01-02, 2025-12-30 | cdi_share_pct at 100; the other calendar at one step |
      | 100-C-056 | lending   | 2026-12-21 | 2027-01-15 | 50.000028    | 75000170  | 200           | 2027-01-01     | 12.6487495    | 0            | 200        | none      | 3891.58     | borrower | 2023-12-15: 1.0006304, 2026-12-15 to 2026-12-18: 0.0006304, 2026-12-19: 1.0006304, 2026-12-20: 1.0006304, 2026-12-21 to 2026-12-24: 0.0006304, 2026-12-25: 1.0006304, 2026-12-26: 1.0006304, 2026-12-27: 1.0006304, 2026-12-28 to 2026-12-31: 0.0006304, 2027-01-01: 1.0006304, 2027-01-02: 1.0006304, 2027-01-03: 1.0006304, 2027-01-04 to 2027-01-08: 0.0006304, 2027-01-09: 1.0006304, 2027-01-10: 1.0006304, 2027-01-11 to 2027-01-15: 0.0006304, 2030-01-15: 1.0006304 | 2026-12-15, 2026-12-16, 2026-12-17, 2026-12-18, 2026-12-23, 2026-12-24, 2027-01-04, 2027-01-18 | new_alpha_pct through a float; new_table_from on New Year's Day |
      | 100-C-057 | lending   | 2024-05-29 | 2024-07-05 | 70.179118    | 30523125  | 0             | 2024-07-02     | 99.1          | 0.57         | 6.41       | none      | 7769.12     | borrower | 2024-05-27 to 2024-05-29: 10.03, 2024-05-31 to 2024-06-03: 10.03, 2024-06-04: 9.73, 2024-06-05 to 2024-06-12: 10.03, 2024-06-13: 10.05, 2024-06-14 to 2024-06-25: 10.03, 2024-06-26: 10.49, 2024-06-27 to 2024-07-09: 10.03 | 2024-05-31, 2024-06-20, 2024-06-24, 2024-06-27, 2024-06-28, 2024-07-01, 2024-07-02, 2024-07-03 | new_floor_bp through a float with two periods; a zero in cdi_share_pct that tells with two periods |
      | 100-C-058 | repo      | 2025-02-27 | 2025-03-06 | 20344.128845 | 9455      | 0             | 2025-03-05     | 0             | 0.50         | 7.90       | none      | 419.72      | buyer    | 2025-02-21 to 2025-02-28: 10.03, 2025-03-05: 9.73, 2025-03-06 to 2025-04-17: 10.03, 2025-04-22 to 2025-04-30: 10.03, 2025-05-02: 10.03 | 2025-02-26, 2025-03-05, 2025-03-27, 2025-03-28, 2025-03-31, 2025-04-01 | a zero in new_alpha_pct that tells; a zero in new_alpha_pct that tells with two periods |
      | 100-C-059 | lending   | 2027-01-25 | 2027-02-18 | 17619.081502 | 2775577   | none          | 2027-02-06     | 4.6690274     | 0            | 79         | 16.92     | 1624077.74  | borrower | 2027-02-05: 0.9400526, 2027-02-04: 0.7200526, 2027-02-03: 0.7200526, 2027-02-02: 0.7200526, 2027-02-01: 0.0300526, 2027-01-29: 0.0300526, 2027-01-28: 0.0300526, 2027-01-27: 0.5300526, 2027-01-26: 0.5300526 | 2027-01-26, 2027-01-27, 2027-01-28, 2027-01-29, 2027-02-01, 2027-02-02, 2027-02-03, 2027-02-05, 2027-02-10, 2027-02-11, 2027-02-12, 2027-02-15, 2027-02-16, 2027-02-17 | a closure of nearly a fortnight; the last decimals of new_alpha_pct with operation lending with two periods |
      | 100-C-060 | repo      | 2026-03-30 | 2026-04-02 | 15497.250971 | 1881062   | 95.2954895    | 2026-04-02     | 100           | 1.53         | 6.68       | none      | 23481.49    | buyer    | 2026-03-26: 0.3246788, 2026-03-27: 0.3246813, 2026-03-28: 0.3246731, 2026-03-30: 0.3246791, 2026-03-31 to 2026-04-02: 0.3246731 | 2026-04-01, 2026-04-04, 2026-04-06, 2026-04-07, 2026-04-08, 2026-04-09 | end_date just before Good Friday; new_table_from just before Good Friday |
      | 100-C-061 | lending   | 2024-10-15 | 2024-11-21 | 20344.219936 | 8601      | 2.6429691     | 2024-10-21     | 0.1191831     | 0            | 8.00       | none      | 723.46      | borrower | 2024-10-11 to 2024-10-18: 10.03, 2024-10-21: 9.73, 2024-10-22 to 2024-11-14: 10.03, 2024-11-18 to 2024-11-19: 10.03, 2024-11-21 to 2024-11-25: 10.03 | 2024-10-17, 2024-10-22, 2024-10-24, 2024-10-28, 2024-11-12, 2024-11-13, 2024-11-14, 2024-11-18, 2024-11-19 | end_date just after 20 November |

    @reading.table-change-cdi.contract @reading.transition-daily-fee.compound
    Examples:
      | id        | operation | trade_date | end_date   | price        | quantity  | cdi_share_pct | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | rate_pct  | fee         | payer    | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 100-C-062 | repo      | 2025-12-26 | 2026-01-16 | 487.24       | 85496872  | none          | 2026-01-09     | 5.53          | 0.26         | 7          | 0.2961695 | 1001853.79  | buyer    | 2025-12-26 to 2025-12-29: 1.17, 2025-12-30: 1.76, 2025-12-31: 1.17, 2026-01-02 to 2026-01-16: 1.17 | 2026-01-07, 2026-01-08, 2026-01-19, 2026-01-07, 2026-01-08, 2026-01-19 | rate_pct through a float; rate_pct through a float with two periods |
      | 100-C-063 | repo      | 2027-04-15 | 2029-04-12 | 30000        | 1622918   | 99.9531964    | 2027-10-25     | 100           | 2            | 2.03       | none      | 16467020.31 | buyer    | 2027-04-14 to 2027-04-20: 50, 2027-04-22 to 2027-05-26: 50, 2027-05-28 to 2027-09-06: 50, 2027-09-08 to 2027-10-11: 50, 2027-10-13 to 2027-11-01: 50, 2027-11-03 to 2027-11-12: 50, 2027-11-16 to 2028-02-25: 50, 2028-03-01 to 2028-04-13: 50, 2028-04-17 to 2028-04-20: 50, 2028-04-24 to 2028-04-28: 50, 2028-05-02 to 2028-06-14: 50, 2028-06-16 to 2028-09-06: 50, 2028-09-08 to 2028-10-11: 50, 2028-10-13 to 2028-11-01: 50, 2028-11-03 to 2028-11-14: 50, 2028-11-16 to 2028-11-17: 50, 2028-11-21 to 2028-12-22: 50, 2028-12-26 to 2028-12-29: 50, 2029-01-02 to 2029-02-09: 50, 2029-02-14 to 2029-03-29: 50, 2029-04-02 to 2029-04-13: 50 | 2029-03-02                     | new_cap_bp through a float; new_cap_bp through a float with two periods |

    @reading.table-change-cdi.contract @reading.transition-daily-fee.sum
    Examples:
      | id        | operation | trade_date | end_date   | price        | quantity  | cdi_share_pct | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | rate_pct  | fee         | payer    | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 100-C-064 | repo      | 2025-12-26 | 2026-01-16 | 487.24       | 85496872  | none          | 2026-01-09     | 5.53          | 0.26         | 7          | 0.2961695 | 1001848.77  | buyer    | 2025-12-26 to 2025-12-29: 1.17, 2025-12-30: 1.76, 2025-12-31: 1.17, 2026-01-02 to 2026-01-16: 1.17 | 2026-01-07, 2026-01-08, 2026-01-19, 2026-01-07, 2026-01-08, 2026-01-19 | rate_pct through a float; rate_pct through a float with two periods |
      | 100-C-065 | repo      | 2027-04-15 | 2029-04-12 | 30000        | 1622918   | 99.9531964    | 2027-10-25     | 100           | 2            | 2.03       | none      | 16464874.57 | buyer    | 2027-04-14 to 2027-04-20: 50, 2027-04-22 to 2027-05-26: 50, 2027-05-28 to 2027-09-06: 50, 2027-09-08 to 2027-10-11: 50, 2027-10-13 to 2027-11-01: 50, 2027-11-03 to 2027-11-12: 50, 2027-11-16 to 2028-02-25: 50, 2028-03-01 to 2028-04-13: 50, 2028-04-17 to 2028-04-20: 50, 2028-04-24 to 2028-04-28: 50, 2028-05-02 to 2028-06-14: 50, 2028-06-16 to 2028-09-06: 50, 2028-09-08 to 2028-10-11: 50, 2028-10-13 to 2028-11-01: 50, 2028-11-03 to 2028-11-14: 50, 2028-11-16 to 2028-11-17: 50, 2028-11-21 to 2028-12-22: 50, 2028-12-26 to 2028-12-29: 50, 2029-01-02 to 2029-02-09: 50, 2029-02-14 to 2029-03-29: 50, 2029-04-02 to 2029-04-13: 50 | 2029-03-02                     | new_cap_bp through a float; new_cap_bp through a float with two periods |

    @reading.table-change-cdi.period @reading.transition-daily-fee.compound
    Examples:
      | id        | operation | trade_date | end_date   | price        | quantity  | cdi_share_pct | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | rate_pct  | fee         | payer    | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 100-C-066 | repo      | 2025-12-26 | 2026-01-16 | 487.24       | 85496872  | none          | 2026-01-09     | 5.53          | 0.26         | 7          | 0.2961695 | 974967.98   | buyer    | 2025-12-26 to 2025-12-29: 1.17, 2025-12-30: 1.76, 2025-12-31: 1.17, 2026-01-02 to 2026-01-16: 1.17 | 2026-01-07, 2026-01-08, 2026-01-19, 2026-01-07, 2026-01-08, 2026-01-19 | rate_pct through a float; rate_pct through a float with two periods |
      | 100-C-067 | repo      | 2027-04-15 | 2029-04-12 | 30000        | 1622918   | 99.9531964    | 2027-10-25     | 100           | 2            | 2.03       | none      | 15591275.40 | buyer    | 2027-04-14 to 2027-04-20: 50, 2027-04-22 to 2027-05-26: 50, 2027-05-28 to 2027-09-06: 50, 2027-09-08 to 2027-10-11: 50, 2027-10-13 to 2027-11-01: 50, 2027-11-03 to 2027-11-12: 50, 2027-11-16 to 2028-02-25: 50, 2028-03-01 to 2028-04-13: 50, 2028-04-17 to 2028-04-20: 50, 2028-04-24 to 2028-04-28: 50, 2028-05-02 to 2028-06-14: 50, 2028-06-16 to 2028-09-06: 50, 2028-09-08 to 2028-10-11: 50, 2028-10-13 to 2028-11-01: 50, 2028-11-03 to 2028-11-14: 50, 2028-11-16 to 2028-11-17: 50, 2028-11-21 to 2028-12-22: 50, 2028-12-26 to 2028-12-29: 50, 2029-01-02 to 2029-02-09: 50, 2029-02-14 to 2029-03-29: 50, 2029-04-02 to 2029-04-13: 50 | 2029-03-02                     | new_cap_bp through a float; new_cap_bp through a float with two periods |

    @reading.table-change-cdi.period @reading.transition-daily-fee.sum
    Examples:
      | id        | operation | trade_date | end_date   | price        | quantity  | cdi_share_pct | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | rate_pct  | fee         | payer    | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 100-C-068 | repo      | 2025-12-26 | 2026-01-16 | 487.24       | 85496872  | none          | 2026-01-09     | 5.53          | 0.26         | 7          | 0.2961695 | 974963.23   | buyer    | 2025-12-26 to 2025-12-29: 1.17, 2025-12-30: 1.76, 2025-12-31: 1.17, 2026-01-02 to 2026-01-16: 1.17 | 2026-01-07, 2026-01-08, 2026-01-19, 2026-01-07, 2026-01-08, 2026-01-19 | rate_pct through a float; rate_pct through a float with two periods |
      | 100-C-069 | repo      | 2027-04-15 | 2029-04-12 | 30000        | 1622918   | 99.9531964    | 2027-10-25     | 100           | 2            | 2.03       | none      | 15589160.24 | buyer    | 2027-04-14 to 2027-04-20: 50, 2027-04-22 to 2027-05-26: 50, 2027-05-28 to 2027-09-06: 50, 2027-09-08 to 2027-10-11: 50, 2027-10-13 to 2027-11-01: 50, 2027-11-03 to 2027-11-12: 50, 2027-11-16 to 2028-02-25: 50, 2028-03-01 to 2028-04-13: 50, 2028-04-17 to 2028-04-20: 50, 2028-04-24 to 2028-04-28: 50, 2028-05-02 to 2028-06-14: 50, 2028-06-16 to 2028-09-06: 50, 2028-09-08 to 2028-10-11: 50, 2028-10-13 to 2028-11-01: 50, 2028-11-03 to 2028-11-14: 50, 2028-11-16 to 2028-11-17: 50, 2028-11-21 to 2028-12-22: 50, 2028-12-26 to 2028-12-29: 50, 2029-01-02 to 2029-02-09: 50, 2029-02-14 to 2029-03-29: 50, 2029-04-02 to 2029-04-13: 50 | 2029-03-02                     | new_cap_bp through a float; new_cap_bp through a float with two periods |

    @reading.transition-daily-fee.compound
    Examples:
      | id        | operation | trade_date | end_date   | price        | quantity  | cdi_share_pct | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | rate_pct  | fee         | payer    | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 100-C-070 | repo      | 2023-12-11 | 2025-12-02 | 17110.221292 | 1757920   | none          | 2024-06-24     | 0.2000000     | 2            | 126.86     | 0.0000007 | 51452441.44 | buyer    | 2023-12-08 to 2023-12-22: 50, 2023-12-26 to 2023-12-29: 50, 2024-01-02 to 2024-02-09: 50, 2024-02-14 to 2024-03-28: 50, 2024-04-01 to 2024-04-30: 50, 2024-05-02 to 2024-05-29: 50, 2024-05-31 to 2024-11-14: 50, 2024-11-18 to 2024-11-19: 50, 2024-11-21 to 2024-12-24: 50, 2024-12-26 to 2024-12-31: 50, 2025-01-02 to 2025-02-28: 50, 2025-03-05 to 2025-04-17: 50, 2025-04-22 to 2025-04-30: 50, 2025-05-02 to 2025-06-18: 50, 2025-06-20 to 2025-11-19: 50, 2025-11-21 to 2025-12-03: 50 | 2025-10-22                     | di_rates_pct large with rate_pct small; rate_pct small with di_rates_pct large |
      | 100-C-071 | lending   | 2024-06-18 | 2024-09-23 | 30000        | 866768    | 200           | 2024-08-21     | 0             | 0.5          | 2          | none      | 350827.20   | borrower | 2024-06-17 to 2024-08-20: 0, 2024-08-22 to 2024-09-23: 0 | 2024-08-21                     | two periods at one rate; a power kept to 12 decimals with clause *.a.ii |
      | 100-C-072 | repo      | 2026-12-28 | 2027-05-31 | 455.584552   | 100000000 | 0.08807710000 | 2027-02-08     | 27.1361668    | 1.10         | 2.09       | none      | 5055188.69  | buyer    | 2026-12-21 to 2026-12-24: 50, 2026-12-28 to 2026-12-31: 50, 2027-01-04 to 2027-01-12: 50, 2027-01-13: 0.00, 2027-01-14 to 2027-02-05: 50, 2027-02-10 to 2027-03-25: 50, 2027-03-29 to 2027-04-20: 50, 2027-04-22 to 2027-05-26: 50, 2027-05-28 to 2027-05-31: 50 | 2027-02-02, 2027-02-04, 2027-02-05, 2027-02-10, 2027-02-12 | cdi_share_pct small with end_date large; end_date large with cdi_share_pct small |
      | 100-C-073 | lending   | 2025-02-27 | 2025-05-02 | 392.35       | 5890058   | none          | 2025-03-05     | 40.72         | 0.5          | 120.75     | 0.5914674 | 776817.28   | borrower | 2025-02-21 to 2025-02-28: 10.03, 2025-03-05: 9.73, 2025-03-06 to 2025-04-17: 10.03, 2025-04-22 to 2025-04-30: 10.03, 2025-05-02: 10.03 | 2025-02-26, 2025-03-05, 2025-03-27, 2025-03-28, 2025-03-31, 2025-04-01 | the last decimals of rate_pct with operation lending with two periods |

    @reading.transition-daily-fee.sum
    Examples:
      | id        | operation | trade_date | end_date   | price        | quantity  | cdi_share_pct | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | rate_pct  | fee         | payer    | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 100-C-074 | repo      | 2023-12-11 | 2025-12-02 | 17110.221292 | 1757920   | none          | 2024-06-24     | 0.2000000     | 2            | 126.86     | 0.0000007 | 51419970.01 | buyer    | 2023-12-08 to 2023-12-22: 50, 2023-12-26 to 2023-12-29: 50, 2024-01-02 to 2024-02-09: 50, 2024-02-14 to 2024-03-28: 50, 2024-04-01 to 2024-04-30: 50, 2024-05-02 to 2024-05-29: 50, 2024-05-31 to 2024-11-14: 50, 2024-11-18 to 2024-11-19: 50, 2024-11-21 to 2024-12-24: 50, 2024-12-26 to 2024-12-31: 50, 2025-01-02 to 2025-02-28: 50, 2025-03-05 to 2025-04-17: 50, 2025-04-22 to 2025-04-30: 50, 2025-05-02 to 2025-06-18: 50, 2025-06-20 to 2025-11-19: 50, 2025-11-21 to 2025-12-03: 50 | 2025-10-22                     | di_rates_pct large with rate_pct small; rate_pct small with di_rates_pct large |
      | 100-C-075 | lending   | 2024-06-18 | 2024-09-23 | 30000        | 866768    | 200           | 2024-08-21     | 0             | 0.5          | 2          | none      | 350825.93   | borrower | 2024-06-17 to 2024-08-20: 0, 2024-08-22 to 2024-09-23: 0 | 2024-08-21                     | two periods at one rate; a power kept to 12 decimals with clause *.a.ii |
      | 100-C-076 | repo      | 2026-12-28 | 2027-05-31 | 455.584552   | 100000000 | 0.08807710000 | 2027-02-08     | 27.1361668    | 1.10         | 2.09       | none      | 5055050.28  | buyer    | 2026-12-21 to 2026-12-24: 50, 2026-12-28 to 2026-12-31: 50, 2027-01-04 to 2027-01-12: 50, 2027-01-13: 0.00, 2027-01-14 to 2027-02-05: 50, 2027-02-10 to 2027-03-25: 50, 2027-03-29 to 2027-04-20: 50, 2027-04-22 to 2027-05-26: 50, 2027-05-28 to 2027-05-31: 50 | 2027-02-02, 2027-02-04, 2027-02-05, 2027-02-10, 2027-02-12 | cdi_share_pct small with end_date large; end_date large with cdi_share_pct small |
      | 100-C-077 | lending   | 2025-02-27 | 2025-05-02 | 392.35       | 5890058   | none          | 2025-03-05     | 40.72         | 0.5          | 120.75     | 0.5914674 | 776691.97   | borrower | 2025-02-21 to 2025-02-28: 10.03, 2025-03-05: 9.73, 2025-03-06 to 2025-04-17: 10.03, 2025-04-22 to 2025-04-30: 10.03, 2025-05-02: 10.03 | 2025-02-26, 2025-03-05, 2025-03-27, 2025-03-28, 2025-03-31, 2025-04-01 | the last decimals of rate_pct with operation lending with two periods |

  @oc100.3.change @derived
  Scenario Outline: fees.government_bond, from 100-C-078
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
      | id        | trade_date | end_date   | price      | quantity | rate_pct  | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | extraordinary_holidays | fee_rate   | fee         | catches                        |
      | 100-C-078 | 2026-01-02 | 2026-12-22 | 800.050004 | 41483164 | 0.1188193 | 2025-12-22     | 100.00        | 0.76         | 4.09       | 2025-12-24             | 0.00040900 | 13035377.55 | end_date 1 years after new_table_from, on an open day |
      | 100-C-079 | 2026-01-12 | 2026-01-13 | 50         | 1        | 0         | 2026-01-13     | 0             | 0            | 2          | none                   | 0.00000000 | 0.00        | an amount of zero              |

  @oc100.3.change @derived
  Scenario Outline: fees.government_bond, from 100-C-080
    Given the operation is repo
    And the trade date is 2028-05-31
    And the end date is 2028-06-16
    And the price is 50
    And the quantity is 5499237
    And the rate is 0.2961515%
    And the DI rates are 2028-05-31 to 2028-06-01: 1.17, 2028-06-02: 1.76, 2028-06-05 to 2028-06-14: 1.17, 2028-06-16 to 2028-06-21: 1.17
    And a new price table applies from 2028-06-13
    And the new alpha is 7.5483084%
    And the new floor is 0.26 bp
    And the new cap is 7 bp
    And the extraordinary holidays are 2027-12-20, 2027-12-27, 2028-01-03, 2028-01-10, 2028-01-17, 2028-01-24, 2028-01-31, 2028-02-07, 2028-02-14, 2028-02-21, 2028-03-01, 2028-03-08, 2028-03-15, 2028-03-22, 2028-03-29, 2028-04-05, 2028-04-12, 2028-04-20, 2028-04-28, 2028-06-22
    When the government-bond fee is calculated
    Then the fee is <fee> within 0.01
    And the payer is buyer

    @reading.table-change-cdi.contract @reading.transition-daily-fee.compound
    Examples:
      | id        | fee     | catches                        |
      | 100-C-080 | 6653.94 | the last decimals of rate_pct with operation repo with two periods; the last decimals of new_alpha_pct with operation repo with two periods |

    @reading.table-change-cdi.contract @reading.transition-daily-fee.sum
    Examples:
      | id        | fee     | catches                        |
      | 100-C-081 | 6653.91 | the last decimals of rate_pct with operation repo with two periods; the last decimals of new_alpha_pct with operation repo with two periods |

    @reading.table-change-cdi.period @reading.transition-daily-fee.compound
    Examples:
      | id        | fee     | catches                        |
      | 100-C-082 | 6521.92 | the last decimals of rate_pct with operation repo with two periods; the last decimals of new_alpha_pct with operation repo with two periods |

    @reading.table-change-cdi.period @reading.transition-daily-fee.sum
    Examples:
      | id        | fee     | catches                        |
      | 100-C-083 | 6521.88 | the last decimals of rate_pct with operation repo with two periods; the last decimals of new_alpha_pct with operation repo with two periods |

  @oc100.1.b.i @derived
  Scenario Outline: fees.government_bond, from 100-C-084
    Given the operation is repo
    And the price is 1000.00
    And the quantity is 100000
    And the trade date is 2024-07-05
    And the end date is 2024-07-09
    And the rate is 10.25%
    And the DI rates are 2024-07-06: 10.40, 2024-07-07: 10.40, 2024-07-08: 10.40, 2024-07-09: 10.09
    And the extraordinary holidays are 2024-07-04, 2024-07-08
    When the government-bond fee is calculated
    Then it is refused

    @reading.cdi-days.overnight
    Examples:
      | id        | catches                        |
      | 100-C-084 | a refusal as missing-market-data with di_rates_pct with a weekend |

  @oc100.1.b.i @derived
  Scenario Outline: fees.government_bond, from 100-C-085
    Given the operation is repo
    And the price is 1000.00
    And the quantity is 100000
    And the trade date is 2024-07-05
    And the end date is 2024-07-09
    And the rate is 10.25%
    And the DI rates are 2024-07-06: 10.40, 2024-07-07: 10.40, 2024-07-08: 10.40, 2024-07-09: 10.09
    And the extraordinary holidays are 2024-07-04, 2024-07-08
    When the government-bond fee is calculated
    Then the fee rate is 0.00005000
    And the fee is 19.84
    And the payer is buyer

    @reading.cdi-days.literal
    Examples:
      | id        | catches                        |
      | 100-C-085 | a refusal as missing-market-data with di_rates_pct with a weekend |
