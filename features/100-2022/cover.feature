Feature: 100/2022: cover
  Rows chosen by `make cover` to reach the ends of each domain, twins, pairs of conditions, close
  roundings and untidy lists. Their values are derived by the JavaScript implementation.

  @oc100.1.b.ii @derived
  Scenario Outline: fees.government_bond, from 100-C-001
    Given the operation is repo
    And the trade date is 2027-04-23
    And the end date is 2027-05-17
    And the price is 50
    And the quantity is 61347528
    And the rate floats at 99.2211104% of the CDI
    And the DI rates are 2024-04-23: 50, 2027-04-23: 50, 2027-04-24: 50, 2027-04-25: 50, 2027-04-26 to 2027-04-30: 50, 2027-05-01: 50, 2027-05-02: 50, 2027-05-03 to 2027-05-07: 50, 2027-05-08: 50, 2027-05-09: 50, 2027-05-10 to 2027-05-14: 50, 2027-05-15: 50, 2027-05-16: 50, 2027-05-17: 50, 2030-05-17: 50
    When the government-bond fee is calculated
    Then the fee rate is 0.00050000
    And the fee is 97354.24
    And the payer is buyer

    Examples:
      | id        | catches                |
      | 100-C-001 | the first of two twins |

  @oc100.1.a.ii @derived
  Scenario Outline: fees.government_bond, from 100-C-002
    Given the operation is lending
    And the trade date is <trade_date>
    And the end date is 2027-05-17
    And the price is <price>
    And the quantity is 61347528
    And the rate floats at 99.2211104% of the CDI
    And the DI rates are 2024-04-23: 50, 2027-04-23: 50, 2027-04-24: 50, 2027-04-25: 50, 2027-04-26 to 2027-04-30: 50, 2027-05-01: 50, 2027-05-02: 50, 2027-05-03 to 2027-05-07: 50, 2027-05-08: 50, 2027-05-09: 50, 2027-05-10 to 2027-05-14: 50, 2027-05-15: 50, 2027-05-16: 50, 2027-05-17: 50, 2030-05-17: 50
    When the government-bond fee is calculated
    Then the fee rate is 0.00050000
    And the fee is <fee>
    And the payer is borrower

    Examples:
      | id        | trade_date | price | fee      | catches            |
      | 100-C-002 | 2027-04-23 | 50    | 97354.24 | operation ignored  |
      | 100-C-003 | 2027-04-26 | 50    | 91269.51 | trade_date ignored |
      | 100-C-004 | 2027-04-26 | 50.5  | 92182.20 | price ignored      |

  @oc100.2 @derived
  Scenario Outline: fees.government_bond, from 100-C-005
    Given the operation is lending
    And the trade date is 2024-12-23
    And the end date is 2025-02-28
    And the price is 8583.441088
    And the quantity is 104052
    And the rate is 70.00%
    And the extraordinary holidays are <extraordinary_holidays>
    When the government-bond fee is calculated
    Then the fee rate is 0.00050000
    And the fee is <fee>
    And the payer is borrower

    Examples:
      | id        | fee      | extraordinary_holidays         | catches                        |
      | 100-C-005 | 74411.52 | 2025-01-28, 2025-01-29, 2025-01-30, 2025-01-31, 2025-02-03, 2079-06-14 | new_cap_bp left out with several holidays; new_floor_bp left out with several holidays |
      | 100-C-006 | 83270.44 | none                           | extraordinary_holidays ignored |

  @oc100.3.change @derived
  Scenario Outline: fees.government_bond, from 100-C-007
    Given the operation is lending
    And the trade date is 2026-01-23
    And the end date is 2026-01-30
    And the price is 198.539415
    And the quantity is 100000000
    And the rate is 21.2098714%
    And a new price table applies from 2026-01-31
    And the new alpha is 0.3000000%
    And the new floor is 0.03 bp
    And the new cap is 200 bp
    When the government-bond fee is calculated
    Then the fee rate is 0.00050000
    And the fee is 196915.46 within 0.01
    And the payer is borrower

    Examples:
      | id        | catches                |
      | 100-C-007 | the first of two twins |

  @oc100.3.change @derived
  Scenario Outline: fees.government_bond, from 100-C-008
    Given the operation is lending
    And the trade date is 2026-01-23
    And the end date is 2026-01-30
    And the price is 198.539415
    And the quantity is 100000000
    And the rate is 21.2098714%
    And a new price table applies from 2026-01-28
    And the new alpha is 0.3000000%
    And the new floor is 0.03 bp
    And the new cap is 200 bp
    When the government-bond fee is calculated
    Then the fee is <fee> within 0.01
    And the payer is borrower

    @reading.transition-daily-fee.sum
    Examples:
      | id        | fee       | catches                |
      | 100-C-008 | 229111.84 | new_table_from ignored |

    @reading.transition-daily-fee.compound
    Examples:
      | id        | fee       | catches                |
      | 100-C-009 | 229112.30 | new_table_from ignored |

  @oc100.3.change @derived
  Scenario Outline: fees.government_bond, from 100-C-010
    Given the operation is lending
    And the trade date is <trade_date>
    And the end date is <end_date>
    And the price is 30000
    And the quantity is <quantity>
    And the rate is 120%
    And a new price table applies from <new_table_from>
    And the new alpha is <new_alpha_pct>%
    And the new floor is <new_floor_bp> bp
    And the new cap is <new_cap_bp> bp
    When the government-bond fee is calculated
    Then the fee rate is <fee_rate>
    And the fee is <fee> within 0.01
    And the payer is borrower

    Examples:
      | id        | trade_date | end_date   | quantity | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | fee_rate   | fee       | catches                |
      | 100-C-010 | 2024-01-15 | 2024-01-22 | 1        | 2024-01-15     | 0             | 0.40         | 3.07       | 0.00004000 | 0.02      | the first of two twins |
      | 100-C-011 | 2024-01-15 | 2024-01-22 | 1        | 2024-01-15     | 0             | 1.00         | 3.07       | 0.00010000 | 0.06      | new_floor_bp ignored   |
      | 100-C-012 | 2028-05-02 | 2028-05-03 | 1102805  | 2028-05-02     | 100           | 2            | 2          | 0.00020000 | 26254.65  | the first of two twins |
      | 100-C-013 | 2028-05-02 | 2028-05-03 | 1102805  | 2028-05-02     | 100           | 2            | 18.21      | 0.00182100 | 238855.82 | new_cap_bp ignored     |

  @oc100.1.a.ii @derived
  Scenario Outline: fees.government_bond, from 100-C-014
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
      | 100-C-014 | 2024-04-05 | 2024-04-12 | 13383.48     | 107488    | 0.0200000     | none           | none          | none         | none       | 0.00005000 | 1427.11    | 0          | 2024-04-12: 30.3993626, 2024-04-11: 30.9493626, 2024-04-10: 30.5293626, 2024-04-09: 31.0793626, 2024-04-08: 30.6593626, 2024-04-05: 30.3693626 | cdi_share_pct small with di_rates_pct large; di_rates_pct large with cdi_share_pct small |
      | 100-C-015 | 2027-09-20 | 2027-09-21 | 905.59       | 24749101  | 1.38          | 2027-09-22     | 0.0881727     | 2            | 20.86      | 0.00050000 | 44458.25   | 0.01       | 2027-09-17 to 2027-09-22: 50   | di_rates_pct large with new_alpha_pct small; new_alpha_pct small with di_rates_pct large |
      | 100-C-016 | 2023-09-04 | 2023-09-05 | 20000.00     | 1413161   | 0.2338313     | none           | none          | none         | none       | 0.00005000 | 5607.64    | 0          | 2023-09-04 to 2023-09-05: 0.0000006 | cdi_share_pct with all its decimals with di_rates_pct small; di_rates_pct small with cdi_share_pct with all its decimals |
      | 100-C-017 | 2024-11-11 | 2024-11-12 | 84.80        | 4000      | 0             | none           | none          | none         | none       | 0.00005000 | 0.07       | 0          | 2024-11-11 to 2024-11-12: 0    | cdi_share_pct at its least; cdi_share_pct at its least, with an answer |
      | 100-C-018 | 2028-03-02 | 2028-03-10 | 50           | 100000000 | 0.0000033     | none           | none          | none         | none       | 0.00005000 | 5952.24    | 0          | 2028-03-13: 13.58, 2028-03-10: 13.19, 2028-03-09: 14.03, 2028-03-08: 13.90, 2028-03-07: 13.77, 2028-03-06: 13.64, 2028-03-03: 13.25, 2028-03-02: 14.09, 2028-03-01: 13.96 | cdi_share_pct small with quantity large; quantity large with cdi_share_pct small |
      | 100-C-019 | 2026-09-10 | 2027-12-29 | 332.66       | 100000000 | 25.41         | none           | none          | none         | none       | 0.00005000 | 2145144.50 | 0          | 2026-09-09 to 2026-10-09: 0, 2026-10-13 to 2026-10-30: 0, 2026-11-03 to 2026-11-19: 0, 2026-11-23 to 2026-12-24: 0, 2026-12-28 to 2026-12-31: 0, 2027-01-04 to 2027-02-05: 0, 2027-02-10 to 2027-03-25: 0, 2027-03-29 to 2027-04-20: 0, 2027-04-22 to 2027-05-26: 0, 2027-05-28 to 2027-09-06: 0, 2027-09-08 to 2027-10-11: 0, 2027-10-13 to 2027-11-01: 0, 2027-11-03 to 2027-11-12: 0, 2027-11-16 to 2027-12-30: 0 | cdi_share_pct large with end_date large; end_date large with cdi_share_pct large |
      | 100-C-020 | 2028-07-03 | 2028-07-28 | 13293.700036 | 103494    | 0.09          | none           | none          | none         | none       | 0.00005000 | 5186.50    | 0          | 2028-07-31: 0.4900000, 2028-07-28: 0.6100000, 2028-07-27: 0.6500000, 2028-07-26: 0.6900000, 2028-07-25: 0.7300000, 2028-07-24: 0.7700000, 2028-07-21: 0.8900000, 2028-07-20: 0.9300000, 2028-07-19: 0.9700000, 2028-07-18: 0.0400000, 2028-07-17: 0.0800000, 2028-07-14: 0.2000000, 2028-07-13: 0.2400000, 2028-07-12: 0.2800000, 2028-07-11: 0.3200000, 2028-07-10: 0.3600000, 2028-07-07: 0.4800000, 2028-07-06: 0.5200000, 2028-07-05: 0.5600000, 2028-07-04: 0.6000000, 2028-07-03: 0.6400000, 2028-06-30: 0.7600000 | cdi_share_pct small with di_rates_pct small; di_rates_pct small with cdi_share_pct small |
      | 100-C-021 | 2024-05-02 | 2024-05-03 | 10878.81     | 91263     | 55.04         | 2024-05-04     | 0             | 2            | 2          | 0.00050000 | 1969.42    | 0.01       | 2024-04-30: 5.44, 2024-05-02: 5.49, 2024-05-03: 5.03, 2024-05-06: 5.59 | clause a.ii with new_table_from on a closed day |

  @oc100.1.b.i @derived
  Scenario Outline: fees.government_bond, from 100-C-022
    Given the operation is repo
    And the trade date is <trade_date>
    And the end date is <end_date>
    And the price is <price>
    And the quantity is <quantity>
    And the rate is <rate_pct>%
    And the DI rates are <di_rates_pct>
    When the government-bond fee is calculated
    Then the fee rate is <fee_rate>
    And the fee is <fee>
    And the payer is buyer

    Examples:
      | id        | trade_date | end_date   | price        | quantity  | rate_pct   | fee_rate   | fee       | di_rates_pct                   | catches                        |
      | 100-C-022 | 2026-06-18 | 2026-07-03 | 13603.296508 | 3044478   | 0          | 0.00016386 | 296202.06 | 2026-06-17 to 2026-07-06: 0.0819908 | di_rates_pct with all its decimals with price with all its decimals; price with all its decimals with di_rates_pct with all its decimals |
      | 100-C-023 | 2028-12-28 | 2029-01-17 | 15617.537677 | 177012    | 38.4571510 | 0.00050000 | 71289.43  | 2029-01-18: 38.4071510, 2029-01-16: 39.1171510, 2029-01-12: 38.5971510, 2029-01-10: 38.3371510, 2029-01-08: 39.0471510, 2029-01-04: 38.5271510, 2029-01-02: 39.2371510, 2028-12-28: 38.5871510, 2029-01-17: 39.2471510, 2029-01-15: 38.9871510, 2029-01-11: 38.4671510, 2029-01-09: 39.1771510, 2029-01-05: 38.6571510, 2029-01-03: 38.3971510, 2028-12-29: 38.7171510, 2028-12-27: 38.4571510 | di_rates_pct large with price with all its decimals; price with all its decimals with di_rates_pct large |
      | 100-C-024 | 2027-05-31 | 2027-06-01 | 277.65       | 100000000 | 1.7582306  | 0.00050000 | 55075.57  | 2027-05-31 to 2027-06-01: 50   | di_rates_pct large with rate_pct with all its decimals; rate_pct with all its decimals with di_rates_pct large |
      | 100-C-025 | 2027-01-04 | 2027-02-11 | 25625.953695 | 182073    | 0.0007349  | 0.00005000 | 24069.03  | 2026-12-31: 0, 2027-01-04 to 2027-02-05: 0, 2027-02-10 to 2027-02-12: 0 | rate_pct small with operation repo; rate_pct small with di_rates_pct given |
      | 100-C-026 | 2024-07-08 | 2024-08-02 | 30000        | 127326    | 1.10       | 0.00050000 | 143966.37 | 2024-07-04: 0.93, 2024-07-05: 0.90, 2024-07-08: 0.81, 2024-07-09: 1.75, 2024-07-10: 1.72, 2024-07-11: 1.69, 2024-07-12: 1.66, 2024-07-15: 1.57, 2024-07-16: 1.54, 2024-07-17: 1.51, 2024-07-18: 1.48, 2024-07-19: 1.45, 2024-07-22: 1.36, 2024-07-23: 1.33, 2024-07-24: 1.30, 2024-07-25: 1.27, 2024-07-26: 1.24, 2024-07-29: 1.15, 2024-07-30: 1.12, 2024-07-31: 1.09, 2024-08-01: 1.06, 2024-08-02: 1.03, 2024-08-05: 0.94, 2024-08-06: 0.91 | di_rates_pct small with rate_pct large; rate_pct large with di_rates_pct small |

  @oc100.1.b.ii @derived
  Scenario Outline: fees.government_bond, from 100-C-027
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
      | id        | trade_date | end_date   | price  | quantity  | cdi_share_pct | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | fee     | fee_within | di_rates_pct                   | catches                        |
      | 100-C-027 | 2023-10-10 | 2023-10-11 | 30000  | 1565889   | 100           | 2023-10-12     | 19.4111732    | 0            | 200        | 9320.54 | 0.01       | 2023-10-10 to 2023-10-11: 50   | cdi_share_pct large with new_alpha_pct with all its decimals; new_alpha_pct with all its decimals with cdi_share_pct large |
      | 100-C-028 | 2025-02-17 | 2025-02-18 | 496.23 | 100000000 | 95.74         | none           | none          | none         | none       | 9845.59 | 0          | 2022-02-13: 1.0000091, 2025-02-13 to 2025-02-14: 0.0000091, 2025-02-15: 1.0000091, 2025-02-16: 1.0000091, 2025-02-17 to 2025-02-20: 0.0000091, 2028-02-20: 1.0000091 | cdi_share_pct large with di_rates_pct small; di_rates_pct small with cdi_share_pct large |
      | 100-C-029 | 2027-02-11 | 2027-02-12 | 566.02 | 420426    | 200           | none           | none          | none         | none       | 47.21   | 0          | 2024-02-11: 50, 2027-02-11 to 2027-02-12: 50, 2030-02-12: 50 | cdi_share_pct at its most; fee just below a boundary of fee to 2 decimals |

  @oc100.2 @derived
  Scenario Outline: fees.government_bond, from 100-C-030
    Given the operation is lending
    And the trade date is <trade_date>
    And the end date is <end_date>
    And the price is <price>
    And the quantity is <quantity>
    And the rate is <rate_pct>%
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
      | id        | trade_date | end_date   | price        | quantity  | rate_pct   | extraordinary_holidays | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | fee_rate   | fee         | fee_within | catches                        |
      | 100-C-030 | 2023-09-04 | 2023-09-20 | 9697.710776  | 2934194   | 0.0000616  | none                   | none           | none          | none         | none       | 0.00005000 | 62102.61    | 0          | fee just above a boundary of fee to 2 decimals; fee a hair above a boundary of fee to 2 decimals |
      | 100-C-031 | 2023-07-05 | 2025-07-02 | 13394.255849 | 2085537   | 58.6641086 | none                   | none           | none          | none         | none       | 0.00050000 | 27663868.06 | 0          | end_date large with rate_pct with all its decimals; rate_pct with all its decimals with end_date large |
      | 100-C-032 | 2027-06-01 | 2027-06-29 | 50           | 1         | 0.0422475  | none                   | none           | none          | none         | none       | 0.00008450 | 0.00        | 0          | fee_rate exactly on a boundary of yearly cost to 8 decimals |
      | 100-C-033 | 2028-02-25 | 2030-02-22 | 50           | 100000000 | 0.24       | 2028-08-31, 2028-08-28 | none           | none          | none         | none       | 0.00048000 | 4696315.76  | 0          | extraordinary_holidays out of order |
      | 100-C-034 | 2026-08-21 | 2026-09-10 | 1517.22      | 100000    | 0.28       | 2026-08-28             | 2026-09-12     | 100           | 0.32         | 6          | 0.00050000 | 3611.57     | 0.01       | a holiday that tells with new_table_from on a closed day |

  @oc100.2 @derived
  Scenario Outline: fees.government_bond, from 100-C-035
    Given the operation is lending
    And the trade date is <trade_date>
    And the end date is <end_date>
    And the price is <price>
    And the quantity is <quantity>
    And the rate is <rate_pct>%
    And the extraordinary holidays are <extraordinary_holidays>
    And a new price table applies from <new_table_from>
    And the new alpha is <new_alpha_pct>%
    And the new floor is <new_floor_bp> bp
    And the new cap is <new_cap_bp> bp
    When the government-bond fee is calculated
    Then the fee is <fee> within 0.01
    And the payer is borrower

    Examples:
      | id        | trade_date | end_date   | price   | quantity  | rate_pct | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | fee        | extraordinary_holidays         | catches                        |
      | 100-C-035 | 2025-11-21 | 2025-11-28 | 1028.48 | 15722     | 0.25     | 2025-11-27     | 28.71         | 0.68         | 7.49       | 142.26     | 2001-02-14, 2025-11-27         | beside 20 November after 2024  |

    @reading.transition-daily-fee.compound
    Examples:
      | id        | trade_date | end_date   | price   | quantity  | rate_pct | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | fee        | extraordinary_holidays         | catches                        |
      | 100-C-036 | 2024-07-16 | 2026-07-14 | 50      | 100000000 | 0.07     | 2026-06-25     | 0             | 0            | 3.43       | 1344531.09 | 2025-01-15, 2025-01-15, 2025-01-21, 2025-01-22 | clause change with several holidays; extraordinary_holidays with a repeat |

    @reading.transition-daily-fee.sum
    Examples:
      | id        | trade_date | end_date   | price   | quantity  | rate_pct | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | fee        | extraordinary_holidays         | catches                        |
      | 100-C-037 | 2024-07-16 | 2026-07-14 | 50      | 100000000 | 0.07     | 2026-06-25     | 0             | 0            | 3.43       | 1344350.72 | 2025-01-15, 2025-01-15, 2025-01-21, 2025-01-22 | clause change with several holidays; extraordinary_holidays with a repeat |

  @oc100.3.change @derived
  Scenario Outline: fees.government_bond, from 100-C-038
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
      | id        | trade_date | end_date   | price        | quantity  | rate_pct  | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | cdi_share_pct | fee_rate   | fee       | di_rates_pct                   | catches                        |
      | 100-C-038 | 2027-11-25 | 2027-11-26 | 15654.43     | 2098657   | 6.2922553 | 2027-11-26     | 10.2521973    | 0.39         | 8.16       | none          | 0.00003900 | 5084.34   | 2027-11-29: 6.1122553, 2027-11-24: 6.1122553, 2027-11-26: 6.1122553, 2027-11-25: 6.1122553 | di_rates_pct with all its decimals with rate_pct large; rate_pct large with di_rates_pct with all its decimals |
      | 100-C-039 | 2023-11-24 | 2023-11-30 | 13748.18     | 90313     | none      | 2023-11-26     | 79.68         | 0.65         | 100.00     | 2.0877309     | 0.01000000 | 196122.20 | 2023-11-23 to 2023-12-01: 14.9190626 | di_rates_pct with all its decimals with new_alpha_pct large; new_alpha_pct large with di_rates_pct with all its decimals |
      | 100-C-040 | 2027-01-04 | 2027-01-19 | 9294.44      | 85777     | 0.3088015 | 2027-01-05     | 1.00          | 0.80         | 2          | none          | 0.00008000 | 2783.94   | 2027-01-20: 0.4088571, 2027-01-19: 0.1188571, 2027-01-18: 0.7988571, 2027-01-15: 0.8988571, 2027-01-14: 0.6088571, 2027-01-13: 0.3188571, 2027-01-12: 0.0288571, 2027-01-11: 0.7088571, 2027-01-08: 0.8088571, 2027-01-07: 0.5188571, 2027-01-06: 0.2288571, 2027-01-05: 0.9088571, 2027-01-04: 0.6188571, 2026-12-31: 0.4288571 | new_alpha_pct small with operation repo; di_rates_pct small with new_alpha_pct small |
      | 100-C-041 | 2022-12-21 | 2022-12-22 | 23084.582163 | 141640    | none      | 2022-12-21     | 100.0000000   | 0.51         | 6.24       | 99.06         | 0.00062400 | 8093.89   | 2022-12-19: 9.72, 2022-12-20: 9.24, 2022-12-21: 9.73, 2022-12-22: 9.25, 2022-12-23: 9.74, 2022-12-26: 9.27 | cdi_share_pct large with new_alpha_pct large; new_alpha_pct large with cdi_share_pct large |
      | 100-C-042 | 2027-11-22 | 2027-11-23 | 269.24       | 100000000 | 0         | 2027-11-23     | 100           | 0            | 6.95       | none          | 0.00069500 | 74228.99  | 2027-11-22: 0.41, 2027-11-23: 0.54 | di_rates_pct small with new_alpha_pct large; new_alpha_pct large with di_rates_pct small |
      | 100-C-043 | 2024-03-25 | 2024-03-28 | 2841.86      | 34357     | none      | 2024-03-25     | 22.87         | 2            | 2          | 0.08          | 0.00020000 | 232.45    | 2021-03-25: 7.9300000, 2024-03-25: 6.9300000, 2024-03-26: 6.1200000, 2024-03-27: 6.2800000, 2024-03-28: 6.4400000, 2027-03-28: 7.9300000 | cdi_share_pct small with operation repo |

  @oc100.3.change @derived
  Scenario Outline: fees.government_bond, from 100-C-044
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
    Then the fee is <fee> within 0.01
    And the payer is <payer>

    Examples:
      | id        | operation | trade_date | end_date   | price       | quantity | rate_pct  | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | cdi_share_pct | fee        | payer    | di_rates_pct                   | catches                        |
      | 100-C-044 | repo      | 2024-12-26 | 2025-01-13 | 30000       | 80290    | 0.2101614 | 2025-01-01     | 61.0123686    | 0.02         | 200        | none          | 1586.65    | buyer    | 2024-12-26 to 2024-12-31: 0, 2025-01-02 to 2025-01-13: 0 | new_alpha_pct large with rate_pct with all its decimals; rate_pct with all its decimals with new_alpha_pct large |
      | 100-C-045 | lending   | 2028-03-02 | 2028-03-08 | 1048.53     | 300000   | none      | 2028-03-08     | 0.10          | 0            | 115.05     | 100           | 187.23     | borrower | 2028-03-01 to 2028-03-09: 0    | cdi_share_pct large with new_alpha_pct small; new_alpha_pct small with cdi_share_pct large |

    @reading.transition-daily-fee.compound
    Examples:
      | id        | operation | trade_date | end_date   | price       | quantity | rate_pct  | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | cdi_share_pct | fee        | payer    | di_rates_pct                   | catches                        |
      | 100-C-046 | lending   | 2023-02-23 | 2023-12-07 | 4882.179509 | 43248    | none      | 2023-03-15     | 12.7335682    | 2            | 200        | 0.0000076     | 31377.57   | borrower | 2023-02-23 to 2023-04-06: 0, 2023-04-10 to 2023-04-20: 0, 2023-04-24 to 2023-04-28: 0, 2023-05-02 to 2023-06-07: 0, 2023-06-09 to 2023-09-06: 0, 2023-09-08 to 2023-10-11: 0, 2023-10-13 to 2023-11-01: 0, 2023-11-03 to 2023-11-14: 0, 2023-11-16 to 2023-12-07: 0 | cdi_share_pct small with end_date large; end_date large with cdi_share_pct small |
      | 100-C-047 | repo      | 2023-09-04 | 2025-09-01 | 30000       | 959854   | 120       | 2024-10-27     | 100           | 2            | 2          | none          | 6467515.09 | buyer    | 2023-09-01 to 2023-09-06: 50, 2023-09-08 to 2023-10-11: 50, 2023-10-13 to 2023-11-01: 50, 2023-11-03 to 2023-11-14: 50, 2023-11-16 to 2023-12-22: 50, 2023-12-26 to 2023-12-29: 50, 2024-01-02 to 2024-02-09: 50, 2024-02-14 to 2024-03-28: 50, 2024-04-01 to 2024-04-30: 50, 2024-05-02 to 2024-05-29: 50, 2024-05-31 to 2024-11-14: 50, 2024-11-18 to 2024-11-19: 50, 2024-11-21 to 2024-12-24: 50, 2024-12-26 to 2024-12-31: 50, 2025-01-02 to 2025-02-28: 50, 2025-03-05 to 2025-04-17: 50, 2025-04-22 to 2025-04-30: 50, 2025-05-02 to 2025-06-18: 50, 2025-06-20 to 2025-09-02: 50 | end_date large with operation repo; di_rates_pct large with end_date large |
      | 100-C-048 | lending   | 2026-12-29 | 2027-07-16 | 3715.70     | 5000     | 0.23      | 2027-07-08     | 0.0006743     | 1.98         | 9.69       | none          | 4510.39    | borrower | none                           | end_date large with new_alpha_pct small; new_alpha_pct small with end_date large |
      | 100-C-049 | repo      | 2027-02-25 | 2027-03-22 | 1781.790287 | 14786392 | 0.3100000 | 2027-03-21     | 16.0701115    | 0            | 2          | none          | 83636.93   | buyer    | 2027-03-24: 0.0100000, 2027-03-23: 0.0100000, 2027-03-22: 0.0100000, 2027-03-19: 0.0100000, 2027-03-18: 0.0100000, 2027-03-17: 0.0100000, 2027-03-16: 0.0100000, 2027-03-15: 0.0100000, 2027-03-12: 0.0100000, 2027-03-11: 0.0100000, 2027-03-10: 0.0100000, 2027-03-09: 0.0100000, 2027-03-08: 0.0100000, 2027-03-05: 0.0100000, 2027-03-04: 0.0100000, 2027-03-03: 0.0100000, 2027-03-02: 0.0100000, 2027-03-01: 0.0100000, 2027-02-26: 0.0100000, 2027-02-25: 0.0100000, 2027-02-24: 0.0100000, 2027-02-23: 0.0100000 | di_rates_pct small with new_alpha_pct with all its decimals; new_alpha_pct with all its decimals with di_rates_pct small |

    @reading.transition-daily-fee.sum
    Examples:
      | id        | operation | trade_date | end_date   | price       | quantity | rate_pct  | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | cdi_share_pct | fee        | payer    | di_rates_pct                   | catches                        |
      | 100-C-050 | lending   | 2023-02-23 | 2023-12-07 | 4882.179509 | 43248    | none      | 2023-03-15     | 12.7335682    | 2            | 200        | 0.0000076     | 31375.33   | borrower | 2023-02-23 to 2023-04-06: 0, 2023-04-10 to 2023-04-20: 0, 2023-04-24 to 2023-04-28: 0, 2023-05-02 to 2023-06-07: 0, 2023-06-09 to 2023-09-06: 0, 2023-09-08 to 2023-10-11: 0, 2023-10-13 to 2023-11-01: 0, 2023-11-03 to 2023-11-14: 0, 2023-11-16 to 2023-12-07: 0 | cdi_share_pct small with end_date large; end_date large with cdi_share_pct small |
      | 100-C-051 | repo      | 2023-09-04 | 2025-09-01 | 30000       | 959854   | 120       | 2024-10-27     | 100           | 2            | 2          | none          | 6467066.46 | buyer    | 2023-09-01 to 2023-09-06: 50, 2023-09-08 to 2023-10-11: 50, 2023-10-13 to 2023-11-01: 50, 2023-11-03 to 2023-11-14: 50, 2023-11-16 to 2023-12-22: 50, 2023-12-26 to 2023-12-29: 50, 2024-01-02 to 2024-02-09: 50, 2024-02-14 to 2024-03-28: 50, 2024-04-01 to 2024-04-30: 50, 2024-05-02 to 2024-05-29: 50, 2024-05-31 to 2024-11-14: 50, 2024-11-18 to 2024-11-19: 50, 2024-11-21 to 2024-12-24: 50, 2024-12-26 to 2024-12-31: 50, 2025-01-02 to 2025-02-28: 50, 2025-03-05 to 2025-04-17: 50, 2025-04-22 to 2025-04-30: 50, 2025-05-02 to 2025-06-18: 50, 2025-06-20 to 2025-09-02: 50 | end_date large with operation repo; di_rates_pct large with end_date large |
      | 100-C-052 | lending   | 2026-12-29 | 2027-07-16 | 3715.70     | 5000     | 0.23      | 2027-07-08     | 0.0006743     | 1.98         | 9.69       | none          | 4509.87    | borrower | none                           | end_date large with new_alpha_pct small; new_alpha_pct small with end_date large |
      | 100-C-053 | repo      | 2027-02-25 | 2027-03-22 | 1781.790287 | 14786392 | 0.3100000 | 2027-03-21     | 16.0701115    | 0            | 2          | none          | 83636.81   | buyer    | 2027-03-24: 0.0100000, 2027-03-23: 0.0100000, 2027-03-22: 0.0100000, 2027-03-19: 0.0100000, 2027-03-18: 0.0100000, 2027-03-17: 0.0100000, 2027-03-16: 0.0100000, 2027-03-15: 0.0100000, 2027-03-12: 0.0100000, 2027-03-11: 0.0100000, 2027-03-10: 0.0100000, 2027-03-09: 0.0100000, 2027-03-08: 0.0100000, 2027-03-05: 0.0100000, 2027-03-04: 0.0100000, 2027-03-03: 0.0100000, 2027-03-02: 0.0100000, 2027-03-01: 0.0100000, 2027-02-26: 0.0100000, 2027-02-25: 0.0100000, 2027-02-24: 0.0100000, 2027-02-23: 0.0100000 | di_rates_pct small with new_alpha_pct with all its decimals; new_alpha_pct with all its decimals with di_rates_pct small |
