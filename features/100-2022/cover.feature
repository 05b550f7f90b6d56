Feature: 100/2022: cover
  Rows chosen by `make cover` to reach the ends of each domain, twins, pairs of conditions, close
  roundings, relations and untidy lists. Their values are derived by the JavaScript implementation.

  @oc100.1.b.i @derived
  Scenario Outline: fees.government_bond, from 100-C-001
    Given the operation is repo
    And the trade date is 2027-12-27
    And the end date is 2027-12-28
    And the price is 22328.807865
    And the quantity is 1291751
    And the rate is 7.2826966000%
    And the DI rates are 2024-12-23: 38.2495618, 2027-12-23 to 2027-12-24: 37.2495618, 2027-12-25: 38.2495618, 2027-12-26: 38.2495618, 2027-12-27 to 2027-12-30: 37.2495618, 2030-12-28: 38.2495618
    When the government-bond fee is calculated
    Then the fee rate is 0.00050000
    And the fee is 57214.44
    And the payer is buyer

    Examples:
      | id        | catches                |
      | 100-C-001 | the first of two twins |

  @oc100.2 @derived
  Scenario Outline: fees.government_bond, from 100-C-002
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
      | id        | trade_date | end_date   | price        | quantity | rate_pct     | extraordinary_holidays | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | fee_rate   | fee        | fee_within | catches                        | di_rates_pct                   |
      | 100-C-002 | 2027-12-27 | 2027-12-28 | 22328.807865 | 1291751  | 7.2826966000 | none                   | none           | none          | none         | none       | 0.00050000 | 57214.44   | 0          | operation ignored              | 2024-12-23: 38.2495618, 2027-12-23 to 2027-12-24: 37.2495618, 2027-12-25: 38.2495618, 2027-12-26: 38.2495618, 2027-12-27 to 2027-12-30: 37.2495618, 2030-12-28: 38.2495618 |
      | 100-C-003 | 2027-12-20 | 2027-12-28 | 22328.807865 | 1291751  | 7.2826966000 | none                   | none           | none          | none         | none       | 0.00050000 | 343288.37  | 0          | trade_date ignored             | 2024-12-23: 38.2495618, 2027-12-23 to 2027-12-24: 37.2495618, 2027-12-25: 38.2495618, 2027-12-26: 38.2495618, 2027-12-27 to 2027-12-30: 37.2495618, 2030-12-28: 38.2495618 |
      | 100-C-004 | 2027-12-20 | 2027-12-28 | 22329.807865 | 1291751  | 7.2826966000 | none                   | none           | none          | none         | none       | 0.00050000 | 343303.74  | 0          | price ignored                  | 2024-12-23: 38.2495618, 2027-12-23 to 2027-12-24: 37.2495618, 2027-12-25: 38.2495618, 2027-12-26: 38.2495618, 2027-12-27 to 2027-12-30: 37.2495618, 2030-12-28: 38.2495618 |
      | 100-C-005 | 2028-07-31 | 2028-08-18 | 716.54       | 46833010 | 16.7806337   | 2028-08-03, 2028-08-02 | 2028-07-31     | 67.1812382    | 1.49         | 8.68       | 0.00086800 | 1386479.64 | 0.01       | the first of two twins         | none                           |
      | 100-C-006 | 2028-07-31 | 2028-08-18 | 716.54       | 46833010 | 16.7806337   | 2028-08-03             | 2028-07-31     | 67.1812382    | 1.49         | 8.68       | 0.00086800 | 1502022.20 | 0.01       | extraordinary_holidays ignored | none                           |
      | 100-C-007 | 2028-07-31 | 2028-08-18 | 716.54       | 46833010 | 16.7806337   | 2028-08-03             | 2028-08-31     | 67.1812382    | 1.49         | 8.68       | 0.00050000 | 865371.08  | 0.01       | new_table_from ignored         | none                           |

  @oc100.3.change @derived
  Scenario Outline: fees.government_bond, from 100-C-008
    Given the operation is lending
    And the trade date is <trade_date>
    And the end date is <end_date>
    And the price is <price>
    And the quantity is 100000000
    And the rate is <rate_pct>%
    And a new price table applies from <new_table_from>
    And the new alpha is 100%
    And the new floor is <new_floor_bp> bp
    And the new cap is <new_cap_bp> bp
    And the extraordinary holidays are <extraordinary_holidays>
    When the government-bond fee is calculated
    Then the fee rate is <fee_rate>
    And the fee is <fee> within 0.01
    And the payer is borrower

    Examples:
      | id        | trade_date | end_date   | price  | rate_pct | new_table_from | new_floor_bp | new_cap_bp | extraordinary_holidays | fee_rate   | fee          | catches                |
      | 100-C-008 | 2026-12-22 | 2026-12-23 | 376.36 | 0        | 2026-12-23     | 0.49         | 5.37       | 2026-12-24             | 0.00004900 | 7317.93      | the first of two twins |
      | 100-C-009 | 2026-12-22 | 2026-12-23 | 376.36 | 0        | 2026-12-23     | 1.31         | 5.37       | 2026-12-24             | 0.00013100 | 19563.47     | new_floor_bp ignored   |
      | 100-C-010 | 2024-05-27 | 2025-11-17 | 50     | 120      | 2024-05-28     | 0            | 200        | 2024-01-02             | 0.02000000 | 149128751.82 | the first of two twins |
      | 100-C-011 | 2024-05-27 | 2025-11-17 | 50     | 120      | 2024-05-28     | 0            | 100.00     | 2024-01-02             | 0.01000000 | 74385667.97  | new_cap_bp ignored     |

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
    When the government-bond fee is calculated
    Then the fee rate is <fee_rate>
    And the fee is <fee>
    And the payer is borrower

    Examples:
      | id        | trade_date | end_date   | price        | quantity | cdi_share_pct | extraordinary_holidays | fee_rate   | fee        | di_rates_pct                   | catches                        |
      | 100-C-012 | 2023-01-04 | 2023-01-05 | 15208.127234 | 2928720  | 0.0000006     | 2023-01-03             | 0.00005000 | 8837.15    | 2023-01-06: 12.3192722, 2023-01-03: 0.00, 2023-01-05: 12.8992722, 2023-01-04: 12.5092722 | cdi_share_pct small with new_cap_bp left out; cdi_share_pct small with new_floor_bp left out |
      | 100-C-013 | 2024-07-05 | 2026-07-03 | 20462.00     | 176395   | 0             | none                   | 0.00005000 | 358799.86  | 2024-07-04 to 2024-11-14: 49.54, 2024-11-18 to 2024-11-19: 49.54, 2024-11-21 to 2024-12-24: 49.54, 2024-12-26 to 2024-12-31: 49.54, 2025-01-02 to 2025-02-28: 49.54, 2025-03-05 to 2025-04-17: 49.54, 2025-04-22 to 2025-04-30: 49.54, 2025-05-02 to 2025-06-18: 49.54, 2025-06-20 to 2025-11-19: 49.54, 2025-11-21 to 2025-12-24: 49.54, 2025-12-26 to 2025-12-31: 49.54, 2026-01-02 to 2026-02-13: 49.54, 2026-02-18 to 2026-04-02: 49.54, 2026-04-06 to 2026-04-20: 49.54, 2026-04-22 to 2026-04-30: 49.54, 2026-05-04 to 2026-06-03: 49.54, 2026-06-05 to 2026-07-06: 49.54 | a zero in cdi_share_pct that tells; just before a New York holiday on a Saturday |
      | 100-C-014 | 2025-04-30 | 2027-04-28 | 665.21       | 38415717 | 0.3470984     | none                   | 0.00005000 | 2530162.20 | 2025-04-28 to 2025-04-30: 3.89, 2025-05-02 to 2025-06-18: 3.89, 2025-06-20 to 2025-11-19: 3.89, 2025-11-21 to 2025-12-24: 3.89, 2025-12-26 to 2025-12-31: 3.89, 2026-01-02 to 2026-02-13: 3.89, 2026-02-18 to 2026-04-02: 3.89, 2026-04-06 to 2026-04-20: 3.89, 2026-04-22 to 2026-04-30: 3.89, 2026-05-04 to 2026-06-03: 3.89, 2026-06-05 to 2026-09-04: 3.89, 2026-09-08 to 2026-10-09: 3.89, 2026-10-13 to 2026-10-30: 3.89, 2026-11-03 to 2026-11-19: 3.89, 2026-11-23 to 2026-12-24: 3.89, 2026-12-28 to 2026-12-31: 3.89, 2027-01-04 to 2027-02-05: 3.89, 2027-02-10 to 2027-03-25: 3.89, 2027-03-29 to 2027-04-20: 3.89, 2027-04-22 to 2027-04-30: 3.89 | cdi_share_pct with all its decimals with end_date large; end_date large with cdi_share_pct with all its decimals |
      | 100-C-015 | 2023-02-28 | 2023-04-03 | 497.51       | 181897   | 2.43          | none                   | 0.00050000 | 4308.34    | 2020-02-28: 50, 2023-02-28 to 2023-03-03: 50, 2023-03-04: 50, 2023-03-05: 50, 2023-03-06 to 2023-03-10: 50, 2023-03-11: 50, 2023-03-12: 50, 2023-03-13 to 2023-03-17: 50, 2023-03-18: 50, 2023-03-19: 50, 2023-03-20 to 2023-03-24: 50, 2023-03-25: 50, 2023-03-26: 50, 2023-03-27 to 2023-03-31: 50, 2023-04-01: 50, 2023-04-02: 50, 2023-04-03: 50, 2026-04-03 to 2030-05-10: 50 | di_rates_pct with over a thousand rows |

  @oc100.1.b.i @derived
  Scenario Outline: fees.government_bond, from 100-C-016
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
      | id        | trade_date | end_date   | price   | quantity | rate_pct    | fee_rate   | fee      | di_rates_pct                   | catches                        |
      | 100-C-016 | 2024-03-22 | 2024-04-30 | 30000   | 178193   | 103.8180447 | 0.00005000 | 27576.87 | 2024-03-22: 1.14, 2024-03-25: 1.48, 2024-03-26: 1.27, 2024-03-27: 1.06, 2024-03-28: 0.85, 2024-04-01: 0.98, 2024-04-02: 0.77, 2024-04-03: 1.53, 2024-04-04: 1.32, 2024-04-05: 1.11, 2024-04-08: 1.45, 2024-04-09: 1.24, 2024-04-10: 1.03, 2024-04-11: 0.82, 2024-04-12: 1.58, 2024-04-15: 0.95, 2024-04-16: 0.74, 2024-04-17: 1.50, 2024-04-18: 1.29, 2024-04-19: 1.08, 2024-04-22: 1.42, 2024-04-23: 1.21, 2024-04-24: 1.00, 2024-04-25: 0.79, 2024-04-26: 1.55, 2024-04-29: 0.92, 2024-04-30: 0.71 | di_rates_pct small with rate_pct given; di_rates_pct small with rate_pct large |
      | 100-C-017 | 2028-12-22 | 2030-12-20 | 1000.00 | 185840   | 7.9246513   | 0.00005000 | 18400.09 | 2028-12-21 to 2028-12-22: 7.7655253, 2028-12-26 to 2028-12-29: 7.7655253, 2029-01-02 to 2029-02-09: 7.7655253, 2029-02-14 to 2029-03-29: 7.7655253, 2029-04-02 to 2029-04-30: 7.7655253, 2029-05-02 to 2029-05-30: 7.7655253, 2029-06-01 to 2029-09-06: 7.7655253, 2029-09-10 to 2029-10-11: 7.7655253, 2029-10-15 to 2029-11-01: 7.7655253, 2029-11-05 to 2029-11-14: 7.7655253, 2029-11-16 to 2029-11-19: 7.7655253, 2029-11-21 to 2029-12-24: 7.7655253, 2029-12-26 to 2029-12-31: 7.7655253, 2030-01-02 to 2030-03-01: 7.7655253, 2030-03-06 to 2030-04-18: 7.7655253, 2030-04-22 to 2030-04-30: 7.7655253, 2030-05-02 to 2030-06-19: 7.7655253, 2030-06-21 to 2030-11-14: 7.7655253, 2030-11-18 to 2030-11-19: 7.7655253, 2030-11-21 to 2030-12-23: 7.7655253 | di_rates_pct with all its decimals with end_date large; end_date large with di_rates_pct with all its decimals |
      | 100-C-018 | 2026-07-13 | 2026-07-20 | 9623.68 | 118527   | 49.8258454  | 0.00034801 | 7874.91  | 2026-07-10 to 2026-07-21: 50   | the last decimals of rate_pct with operation repo |

  @oc100.1.b.ii @derived
  Scenario Outline: fees.government_bond, from 100-C-019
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
      | id        | trade_date | end_date   | price       | quantity  | cdi_share_pct | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | extraordinary_holidays | fee_rate   | fee      | fee_within | di_rates_pct                   | catches                        |
      | 100-C-019 | 2025-03-24 | 2025-03-28 | 60.000000   | 100000000 | 0.0000687     | 2025-03-29     | 0.0000006     | 2            | 7.85000    | 2025-04-01             | 0.00050000 | 47607.34 | 0.01       | 2025-03-24 to 2025-03-28: 30.69 | cdi_share_pct small with operation repo; cdi_share_pct small with di_rates_pct large |
      | 100-C-020 | 2027-04-05 | 2027-04-09 | 541.052763  | 9437872   | 95.8319536    | 2027-04-11     | 18.760        | 0.04         | 6.31       | 2027-04-14, 2027-04-15 | 0.00007347 | 5954.80  | 0.01       | 2027-04-12: 0.8854359, 2027-04-09: 0.8854359, 2027-04-08: 0.8854359, 2027-04-07: 0.8854359, 2027-04-06: 0.8854359, 2027-04-05: 0.8854359, 2027-04-02: 0.8854359 | di_rates_pct small with quantity large; quantity large with di_rates_pct small |
      | 100-C-021 | 2024-02-05 | 2024-02-06 | 693.40      | 1         | 100           | none           | none          | none         | none       | none                   | 0.00005000 | 0.00     | 0          | 2024-02-01 to 2024-02-08: 22.30 | nothing to settle with operation repo |
      | 100-C-022 | 2027-07-02 | 2027-07-07 | 8178.349501 | 72768     | 0             | none           | none          | none         | none       | none                   | 0.00050000 | 3541.52  | 0          | 2027-07-01 to 2027-07-05: 10.98, 2027-07-06 to 2027-07-08: 24.62 | just before a New York holiday on a Sunday |

  @oc100.2 @derived
  Scenario Outline: fees.government_bond, from 100-C-023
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
      | id        | operation | trade_date | end_date   | price        | quantity  | cdi_share_pct | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | rate_pct  | fee_rate   | fee        | fee_within | payer    | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 100-C-023 | lending   | 2024-11-28 | 2024-12-23 | 4543.85      | 121001    | 100           | none           | none          | none         | none       | none      | 0.00011999 | 3664.89    | 0          | borrower | 2024-11-28 to 2024-12-23: 0.06 | 2024-12-11, 2024-12-12, 2024-12-13 | clause *.a.ii with several holidays; cdi_share_pct at 100, with an answer |
      | 100-C-024 | repo      | 2027-12-27 | 2028-01-17 | 30000        | 911657    | 200           | 2027-12-27     | 100           | 2            | 2          | none      | 0.00020000 | 282152.79  | 0.01       | buyer    | 2027-12-27 to 2028-01-17: 50   | 2027-12-28, 2027-12-29         | new_alpha_pct large with operation repo; trade_date on new_table_from with operation repo |
      | 100-C-025 | repo      | 2024-05-03 | 2024-06-13 | 1947.79000   | 78195     | 95.2561446    | none           | none          | none         | none       | none      | 0.00046554 | 7032.77    | 0          | buyer    | 2024-05-03 to 2024-05-29: 5.0000000, 2024-05-31 to 2024-06-13: 5.0000000 | 2024-05-07, 2024-05-08, 2024-05-14 | clause *.b.ii with several holidays; a holiday that changes fee_rate with operation repo |
      | 100-C-026 | lending   | 2026-09-14 | 2028-09-11 | 50           | 39641189  | none          | none           | none          | none         | none       | 120       | 0.00050000 | 1951070.36 | 0          | borrower | none                           | 2027-03-23, 2027-03-22, 2027-03-16 | fee just above a boundary of fee to 2 decimals; fee a hair above a boundary of fee to 2 decimals |
      | 100-C-027 | lending   | 2024-03-18 | 2024-04-24 | 9507.89      | 4494920   | none          | none           | none          | none         | none       | 0.0003000 | 0.00005000 | 220464.76  | 0          | borrower | none                           | none                           | fee just below a boundary of fee to 2 decimals; fee a hair below a boundary of fee to 2 decimals |
      | 100-C-028 | repo      | 2025-02-19 | 2025-02-28 | 10551.19     | 9000      | none          | none           | none          | none         | none       | 0.0245954 | 0.00005000 | 113.05     | 0          | buyer    | 2028-02-28: 1, 2025-02-28: 0, 2025-02-27: 0, 2025-02-26: 0, 2025-02-25: 0, 2025-02-24: 0, 2025-02-23: 1, 2025-02-22: 1, 2025-02-21: 0, 2025-02-20: 0, 2025-02-19: 0, 2022-02-19: 1 | 2025-02-26, 2025-02-26         | a repeated holiday that tells; a zero in di_rates_pct that tells |
      | 100-C-029 | lending   | 2025-01-06 | 2027-01-04 | 453.23       | 100000000 | none          | none           | none          | none         | none       | 0         | 0.00005000 | 4478453.34 | 0          | borrower | none                           | 2025-12-24                     | the other calendar in periods; a holiday on a day with no session |
      | 100-C-030 | lending   | 2024-11-25 | 2024-11-28 | 7071.70      | 6796470   | none          | none           | none          | none         | none       | 120       | 0.00050000 | 95338.56   | 0          | borrower | none                           | 2024-11-26, 2024-11-27         | dates close together, and a holiday before end_date; dates close together, and a holiday after trade_date |
      | 100-C-031 | lending   | 2023-11-24 | 2025-11-21 | 20000.000000 | 16227     | none          | none           | none          | none         | none       | 0         | 0.00005000 | 32197.22   | 0          | borrower | none                           | 2025-05-27, 2025-05-28         | beside 20 November after 2024  |
      | 100-C-032 | repo      | 2026-02-19 | 2026-03-19 | 8814.356558  | 189149    | none          | none           | none          | none         | none       | 0.0000004 | 0.00050000 | 59529.99   | 0          | buyer    | 2026-02-18: 7.77, 2026-02-19: 8.28, 2026-02-20: 7.82, 2026-02-23: 8.38, 2026-02-24: 7.92, 2026-02-25: 8.43, 2026-02-26: 7.97, 2026-02-27: 8.48, 2026-03-02: 8.07, 2026-03-03: 8.58, 2026-03-04: 8.12, 2026-03-05: 8.63, 2026-03-06: 8.17, 2026-03-09: 7.76, 2026-03-10: 8.27, 2026-03-11: 7.81, 2026-03-12: 8.32, 2026-03-13: 7.86, 2026-03-16: 8.42, 2026-03-17: 7.96, 2026-03-18: 8.47, 2026-03-19: 8.01, 2026-03-20: 8.52 | 2026-03-09, 2026-03-10         | rate_pct small with operation repo; rate_pct small with di_rates_pct given |
      | 100-C-033 | lending   | 2027-12-20 | 2029-12-17 | 30000        | 1         | none          | none           | none          | none         | none       | 120       | 0.00050000 | 29.59      | 0          | borrower | none                           | none                           | quantity at its least, with an answer |
      | 100-C-034 | lending   | 2024-10-24 | 2026-10-22 | 287.64       | 100000000 | none          | none           | none          | none         | none       | 0         | 0.00005000 | 2847934.07 | 0          | borrower | none                           | 2024-11-20                     | a day closed twice in periods  |
      | 100-C-035 | repo      | 2025-05-19 | 2025-06-13 | 50           | 100000000 | 98.68         | none           | none          | none         | none       | none      | 0.00050000 | 178529.99  | 0          | buyer    | 2025-05-15 to 2025-06-11: 50, 2025-06-12: 0.00, 2025-06-13 to 2025-06-17: 50 | 2025-05-29                     | di_rates_pct that moves and comes back |

    @reading.cdi-days.literal
    Examples:
      | id        | operation | trade_date | end_date   | price        | quantity  | cdi_share_pct | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | rate_pct  | fee_rate   | fee        | fee_within | payer    | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 100-C-036 | lending   | 2024-06-19 | 2024-06-25 | 1019.135187  | 177572    | 2.8541133     | 2024-06-20     | 7.15          | 0.78         | 64         | none      | 0.00023202 | 499.81     | 0.01       | borrower | 2024-06-18: 12.21, 2024-06-19: 12.07, 2024-06-20: 11.93, 2024-06-21: 12.20, 2024-06-24: 12.06, 2024-06-25: 11.92, 2024-06-26: 12.47 | 2024-06-24                     | a holiday that changes fee_rate with operation lending |

    @reading.cdi-days.overnight
    Examples:
      | id        | operation | trade_date | end_date   | price        | quantity  | cdi_share_pct | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | rate_pct  | fee_rate   | fee        | fee_within | payer    | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 100-C-037 | lending   | 2024-06-19 | 2024-06-25 | 1019.135187  | 177572    | 2.8541133     | 2024-06-20     | 7.15          | 0.78         | 64         | none      | 0.00023293 | 501.77     | 0.01       | borrower | 2024-06-18: 12.21, 2024-06-19: 12.07, 2024-06-20: 11.93, 2024-06-21: 12.20, 2024-06-24: 12.06, 2024-06-25: 11.92, 2024-06-26: 12.47 | 2024-06-24                     | a holiday that changes fee_rate with operation lending |

    @reading.rounding-ties.half-even
    Examples:
      | id        | operation | trade_date | end_date   | price        | quantity  | cdi_share_pct | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | rate_pct  | fee_rate   | fee        | fee_within | payer    | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 100-C-038 | lending   | 2025-03-06 | 2026-12-28 | 266.67       | 100000000 | none          | none           | none          | none         | none       | 0.0699525 | 0.00013990 | 6691968.36 | 0          | borrower | none                           | 2025-02-28, 2025-03-05, 2025-08-20, 2026-12-23 | fee_rate exactly on a boundary of yearly cost to 8 decimals |

    @reading.rounding-ties.half-up
    Examples:
      | id        | operation | trade_date | end_date   | price        | quantity  | cdi_share_pct | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | rate_pct  | fee_rate   | fee        | fee_within | payer    | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 100-C-039 | lending   | 2025-03-06 | 2026-12-28 | 266.67       | 100000000 | none          | none           | none          | none         | none       | 0.0699525 | 0.00013991 | 6692446.72 | 0          | borrower | none                           | 2025-02-28, 2025-03-05, 2025-08-20, 2026-12-23 | fee_rate exactly on a boundary of yearly cost to 8 decimals |

  @oc100.2 @derived
  Scenario Outline: fees.government_bond, from 100-C-040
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
    And the rate floats at <cdi_share_pct>% of the CDI
    When the government-bond fee is calculated
    Then the fee is <fee> within 0.01
    And the payer is <payer>

    Examples:
      | id        | operation | trade_date | end_date   | price       | quantity | rate_pct  | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | cdi_share_pct | fee         | payer    | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 100-C-040 | repo      | 2027-07-19 | 2027-09-06 | 785.45      | 72872    | 50.24     | 2027-08-15     | 14.43         | 2            | 7.76       | none          | 794.90      | buyer    | 2027-07-15 to 2027-09-06: 50, 2027-09-08 to 2027-09-09: 50 | 2027-08-02, 2027-08-16, 2027-09-02, 2027-09-03 | clause *.b.i with several holidays; new_table_from on a closed day with several holidays |
      | 100-C-041 | repo      | 2024-02-15 | 2024-02-23 | 6510.789801 | 130334   | none      | 2024-02-22     | 0.0000661     | 0.99         | 6.65       | 96.30         | 5383.15     | buyer    | 2024-02-09: 50, 2024-02-14 to 2024-02-27: 50 | 2024-02-21, 2024-02-22         | new_alpha_pct small with price with all its decimals; price with all its decimals with new_alpha_pct small |
      | 100-C-042 | lending   | 2023-12-04 | 2024-09-27 | 800.000000  | 80888    | 0.0000060 | 2023-12-20     | 13.4590782    | 0.01         | 7.02       | none          | 191.30      | borrower | none                           | 2024-07-16                     | end_date large with rate_pct small; rate_pct small with end_date large |
      | 100-C-043 | lending   | 2025-11-12 | 2025-12-12 | 15957.72    | 108823   | none      | 2025-12-07     | 68.35         | 1.57         | 15.09      | 0.05          | 9840.07     | borrower | 2025-11-10: 0.6500014, 2025-11-11: 0.7200014, 2025-11-12: 0.7900014, 2025-11-13: 0.8600014, 2025-11-14: 0.9300014, 2025-11-17: 0.1700014, 2025-11-18: 0.2400014, 2025-11-19: 0.3100014, 2025-11-21: 0.4500014, 2025-11-24: 0.6600014, 2025-11-25: 0.7300014, 2025-11-26: 0.8000014, 2025-11-27: 0.8700014, 2025-11-28: 0.9400014, 2025-12-01: 0.1800014, 2025-12-02: 0.2500014, 2025-12-03: 0.3200014, 2025-12-04: 0.3900014, 2025-12-05: 0.4600014, 2025-12-08: 0.6700014, 2025-12-09: 0.7400014, 2025-12-10: 0.8100014, 2025-12-11: 0.8800014, 2025-12-12: 0.9500014, 2025-12-15: 0.1900014, 2025-12-16: 0.2600014 | 2025-12-10                     | cdi_share_pct small with di_rates_pct small; di_rates_pct small with cdi_share_pct small |
      | 100-C-044 | lending   | 2027-12-23 | 2028-01-06 | 1028.48     | 15722    | 0.25      | 2028-01-03     | 28.71         | 0.68         | 7.49       | none          | 330.56      | borrower | none                           | 2001-02-14, 2028-01-04         | extraordinary_holidays with surplus far off |
      | 100-C-045 | repo      | 2026-08-31 | 2026-10-15 | 30000       | 72396    | 0         | 2026-09-24     | 20            | 0            | 5          | none          | 6032.85     | buyer    | 2026-08-27 to 2026-09-04: 0, 2026-09-08 to 2026-10-09: 0, 2026-10-13 to 2026-10-19: 0 | 2026-09-04, 2026-09-08         | new_cap_bp at 5; new_alpha_pct at 20 |

    @reading.transition-daily-fee.compound
    Examples:
      | id        | operation | trade_date | end_date   | price       | quantity | rate_pct  | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | cdi_share_pct | fee         | payer    | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 100-C-046 | lending   | 2027-01-27 | 2029-01-24 | 30000       | 1203896  | none      | 2027-03-19     | 100           | 2            | 2          | 200           | 15679888.98 | borrower | 2027-01-25 to 2027-02-05: 50, 2027-02-10 to 2027-03-25: 50, 2027-03-29 to 2027-04-20: 50, 2027-04-22 to 2027-05-26: 50, 2027-05-28 to 2027-09-06: 50, 2027-09-08 to 2027-10-11: 50, 2027-10-13 to 2027-11-01: 50, 2027-11-03 to 2027-11-12: 50, 2027-11-16 to 2028-02-25: 50, 2028-03-01 to 2028-04-13: 50, 2028-04-17 to 2028-04-20: 50, 2028-04-24 to 2028-04-28: 50, 2028-05-02 to 2028-06-14: 50, 2028-06-16 to 2028-09-06: 50, 2028-09-08 to 2028-10-11: 50, 2028-10-13 to 2028-11-01: 50, 2028-11-03 to 2028-11-14: 50, 2028-11-16 to 2028-11-17: 50, 2028-11-21 to 2028-12-22: 50, 2028-12-26 to 2028-12-29: 50, 2029-01-02 to 2029-01-26: 50 | 2027-07-29, 2027-07-30         | cdi_share_pct large with end_date large; end_date large with cdi_share_pct large |
      | 100-C-047 | lending   | 2022-12-06 | 2023-01-05 | 11789.92    | 124168   | 0.20      | 2022-12-22     | 14.07         | 0.41         | 38.38      | none          | 29595.75    | borrower | none                           | 2022-12-07, 2022-12-08, 2022-12-09, 2022-12-11, 2022-12-12, 2022-12-13, 2022-12-14 | extraordinary_holidays with a weekend |

    @reading.transition-daily-fee.sum
    Examples:
      | id        | operation | trade_date | end_date   | price       | quantity | rate_pct  | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | cdi_share_pct | fee         | payer    | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 100-C-048 | lending   | 2027-01-27 | 2029-01-24 | 30000       | 1203896  | none      | 2027-03-19     | 100           | 2            | 2          | 200           | 15677386.84 | borrower | 2027-01-25 to 2027-02-05: 50, 2027-02-10 to 2027-03-25: 50, 2027-03-29 to 2027-04-20: 50, 2027-04-22 to 2027-05-26: 50, 2027-05-28 to 2027-09-06: 50, 2027-09-08 to 2027-10-11: 50, 2027-10-13 to 2027-11-01: 50, 2027-11-03 to 2027-11-12: 50, 2027-11-16 to 2028-02-25: 50, 2028-03-01 to 2028-04-13: 50, 2028-04-17 to 2028-04-20: 50, 2028-04-24 to 2028-04-28: 50, 2028-05-02 to 2028-06-14: 50, 2028-06-16 to 2028-09-06: 50, 2028-09-08 to 2028-10-11: 50, 2028-10-13 to 2028-11-01: 50, 2028-11-03 to 2028-11-14: 50, 2028-11-16 to 2028-11-17: 50, 2028-11-21 to 2028-12-22: 50, 2028-12-26 to 2028-12-29: 50, 2029-01-02 to 2029-01-26: 50 | 2027-07-29, 2027-07-30         | cdi_share_pct large with end_date large; end_date large with cdi_share_pct large |
      | 100-C-049 | lending   | 2022-12-06 | 2023-01-05 | 11789.92    | 124168   | 0.20      | 2022-12-22     | 14.07         | 0.41         | 38.38      | none          | 29595.61    | borrower | none                           | 2022-12-07, 2022-12-08, 2022-12-09, 2022-12-11, 2022-12-12, 2022-12-13, 2022-12-14 | extraordinary_holidays with a weekend |

  @oc100.3.change @derived
  Scenario Outline: fees.government_bond, from 100-C-050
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
      | id        | operation | trade_date | end_date   | price        | quantity  | rate_pct   | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | cdi_share_pct | fee_rate   | fee       | payer    | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 100-C-050 | repo      | 2028-06-19 | 2028-06-20 | 30000        | 58605     | 11.6641201 | 2028-06-18     | 0.03          | 1.28         | 3.63       | none          | 0.00012800 | 892.97    | buyer    | 2025-06-14: 12.4441201, 2026-06-16: 12.4441201, 2026-06-19 to 2026-06-22: 12.4441201, 2028-06-14: 11.4441201, 2028-06-15: 12.4441201, 2028-06-16: 11.4441201, 2028-06-17: 12.4441201, 2028-06-18: 12.4441201, 2028-06-19 to 2028-06-22: 11.4441201, 2030-06-14: 12.4441201, 2030-06-19: 12.4441201, 2030-06-21: 12.4441201, 2031-06-22: 12.4441201 | none                           | new_alpha_pct small with rate_pct large; rate_pct large with new_alpha_pct small |
      | 100-C-051 | lending   | 2026-11-03 | 2026-11-12 | 30000        | 85777     | none       | 2026-11-04     | 68.68         | 0.80         | 200        | 0.7473892     | 0.00008000 | 5718.24   | borrower | 2026-11-13: 0.0800309, 2026-11-12: 0.7600309, 2026-11-11: 0.4700309, 2026-11-10: 0.1800309, 2026-11-09: 0.8600309, 2026-11-06: 0.9600309, 2026-11-05: 0.6700309, 2026-11-04: 0.3800309, 2026-11-03: 0.0900309, 2026-10-30: 0.8700309 | none                           | cdi_share_pct with all its decimals with new_alpha_pct large; new_alpha_pct large with cdi_share_pct with all its decimals |
      | 100-C-052 | lending   | 2026-01-12 | 2026-01-13 | 50           | 1         | 0          | 2026-01-13     | 0             | 0            | 2          | none          | 0.00000000 | 0.00      | borrower | none                           | none                           | nothing to settle with operation lending |
      | 100-C-053 | lending   | 2025-06-06 | 2025-06-09 | 19008.199198 | 1708980   | 0.1393321  | 2025-06-05     | 20.7096699    | 0.82         | 4.22       | none          | 0.00028855 | 37190.85  | borrower | none                           | 2025-06-03, 2025-06-04, 2025-06-05 | dates close together, and a holiday before new_table_from; trade_date after new_table_from with operation lending |
      | 100-C-054 | lending   | 2024-07-03 | 2024-07-04 | 311.06       | 100000000 | 0          | 2025-07-04     | 100           | 0.83         | 6.36       | none          | 0.00005000 | 6171.67   | borrower | none                           | none                           | new_table_from 1 years after end_date, on an open day |
      | 100-C-055 | repo      | 2027-01-04 | 2027-01-05 | 10404.096550 | 3433037   | 0          | 2027-01-05     | 25.69         | 0.92         | 8.45       | none          | 0.00084500 | 119717.14 | buyer    | 2026-12-30: 11.46, 2026-12-31: 11.63, 2027-01-04: 11.47, 2027-01-05: 11.31, 2027-01-06: 11.80, 2027-01-07: 11.64 | none                           | new_cap_bp through a float     |

  @oc100.3.change @derived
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
      | id        | operation | trade_date | end_date   | price        | quantity | cdi_share_pct | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | rate_pct  | fee          | payer    | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 100-C-056 | lending   | 2025-04-22 | 2025-06-26 | 4600.670771  | 83593    | 2.3247125     | 2025-05-09     | 23.9925596    | 0.53         | 195.94     | none      | 3589.36      | borrower | 2025-04-17: 0.0025201, 2025-04-22 to 2025-04-30: 0.0025201, 2025-05-02 to 2025-06-18: 0.0025201, 2025-06-20 to 2025-06-27: 0.0025201 | none                           | di_rates_pct with all its decimals with new_alpha_pct with all its decimals; new_alpha_pct with all its decimals with di_rates_pct with all its decimals |
      | 100-C-057 | repo      | 2023-08-18 | 2023-08-23 | 700.000000   | 115621   | 0.90          | 2023-08-23     | 0             | 0.82         | 7.38       | none      | 347.42       | buyer    | 2023-08-23: 6.5500000, 2023-08-21: 6.8300000, 2023-08-22: 6.6900000, 2023-08-18: 6.2800000 | none                           | a zero in new_alpha_pct that tells; new_alpha_pct at its least, with an answer |
      | 100-C-058 | repo      | 2025-04-22 | 2025-05-16 | 9212.78      | 78779    | 99.88         | 2025-04-24     | 0.6798548     | 0.61         | 100.00     | none      | 2954.85      | buyer    | 2022-04-22: 1.51, 2025-04-22: 0.51, 2025-04-23: 0.66, 2025-04-24: 0.81, 2025-04-25: 0.96, 2025-04-26: 1.51, 2025-04-27: 1.51, 2025-04-28: 0.44, 2025-04-29: 0.59, 2025-04-30: 0.74, 2025-05-01: 1.51, 2025-05-02: 0.07, 2025-05-03: 1.51, 2025-05-04: 1.51, 2025-05-05: 0.52, 2025-05-06: 0.67, 2025-05-07: 0.82, 2025-05-08: 0.97, 2025-05-09: 0.15, 2025-05-10: 1.51, 2025-05-11: 1.51, 2025-05-12: 0.60, 2025-05-13: 0.75, 2025-05-14: 0.90, 2025-05-15: 0.08, 2025-05-16: 0.23, 2028-05-16: 1.51 | 2025-05-20, 2025-05-21, 2025-05-27, 2025-05-28 | di_rates_pct small with new_alpha_pct small; new_alpha_pct small with di_rates_pct small |

    @reading.table-change-cdi.contract @reading.cdi-days.literal
    Examples:
      | id        | operation | trade_date | end_date   | price        | quantity | cdi_share_pct | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | rate_pct  | fee          | payer    | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 100-C-059 | repo      | 2024-12-30 | 2025-01-02 | 50           | 56794    | 0.71          | 2025-01-02     | 27.92         | 0.5          | 100.00     | none      | 115.86       | buyer    | 2021-12-26: 4.7465202, 2024-12-26: 3.7465202, 2024-12-27: 4.0365202, 2024-12-28: 4.7465202, 2024-12-29: 4.7465202, 2024-12-30: 3.9365202, 2024-12-31: 3.2565202, 2025-01-01: 4.7465202, 2025-01-02: 3.8365202, 2025-01-03: 3.1565202, 2025-01-04: 4.7465202, 2025-01-05: 4.7465202, 2025-01-06: 4.0265202, 2028-01-06: 4.7465202 | none                           | the other calendar in periods; the other calendar in daily rates |

    @reading.table-change-cdi.contract @reading.cdi-days.overnight
    Examples:
      | id        | operation | trade_date | end_date   | price        | quantity | cdi_share_pct | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | rate_pct  | fee          | payer    | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 100-C-060 | repo      | 2024-12-30 | 2025-01-02 | 50           | 56794    | 0.71          | 2025-01-02     | 27.92         | 0.5          | 100.00     | none      | 117.40       | buyer    | 2021-12-26: 4.7465202, 2024-12-26: 3.7465202, 2024-12-27: 4.0365202, 2024-12-28: 4.7465202, 2024-12-29: 4.7465202, 2024-12-30: 3.9365202, 2024-12-31: 3.2565202, 2025-01-01: 4.7465202, 2025-01-02: 3.8365202, 2025-01-03: 3.1565202, 2025-01-04: 4.7465202, 2025-01-05: 4.7465202, 2025-01-06: 4.0265202, 2028-01-06: 4.7465202 | none                           | the other calendar in periods; the other calendar in daily rates |

    @reading.table-change-cdi.period @reading.cdi-days.literal
    Examples:
      | id        | operation | trade_date | end_date   | price        | quantity | cdi_share_pct | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | rate_pct  | fee          | payer    | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 100-C-061 | repo      | 2024-12-30 | 2025-01-02 | 50           | 56794    | 0.71          | 2025-01-02     | 27.92         | 0.5          | 100.00     | none      | 117.76       | buyer    | 2021-12-26: 4.7465202, 2024-12-26: 3.7465202, 2024-12-27: 4.0365202, 2024-12-28: 4.7465202, 2024-12-29: 4.7465202, 2024-12-30: 3.9365202, 2024-12-31: 3.2565202, 2025-01-01: 4.7465202, 2025-01-02: 3.8365202, 2025-01-03: 3.1565202, 2025-01-04: 4.7465202, 2025-01-05: 4.7465202, 2025-01-06: 4.0265202, 2028-01-06: 4.7465202 | none                           | the other calendar in periods; the other calendar in daily rates |

    @reading.table-change-cdi.period @reading.cdi-days.overnight
    Examples:
      | id        | operation | trade_date | end_date   | price        | quantity | cdi_share_pct | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | rate_pct  | fee          | payer    | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 100-C-062 | repo      | 2024-12-30 | 2025-01-02 | 50           | 56794    | 0.71          | 2025-01-02     | 27.92         | 0.5          | 100.00     | none      | 106.90       | buyer    | 2021-12-26: 4.7465202, 2024-12-26: 3.7465202, 2024-12-27: 4.0365202, 2024-12-28: 4.7465202, 2024-12-29: 4.7465202, 2024-12-30: 3.9365202, 2024-12-31: 3.2565202, 2025-01-01: 4.7465202, 2025-01-02: 3.8365202, 2025-01-03: 3.1565202, 2025-01-04: 4.7465202, 2025-01-05: 4.7465202, 2025-01-06: 4.0265202, 2028-01-06: 4.7465202 | none                           | the other calendar in periods; the other calendar in daily rates |

    @reading.transition-daily-fee.compound
    Examples:
      | id        | operation | trade_date | end_date   | price        | quantity | cdi_share_pct | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | rate_pct  | fee          | payer    | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 100-C-063 | lending   | 2024-12-11 | 2026-12-09 | 19480.289362 | 1940935  | none          | 2025-07-13     | 81.7939459    | 1.92         | 84.73      | 0.0964475 | 46193819.24  | borrower | none                           | none                           | clause *.a.i with new_table_from on a closed day; the last decimals of price with operation lending |
      | 100-C-064 | repo      | 2026-11-27 | 2028-08-07 | 24579.562132 | 191587   | none          | 2027-01-17     | 23.0479159    | 0.5          | 184.22     | 0         | 135592783.66 | buyer    | 2026-11-26 to 2026-12-24: 50, 2026-12-28 to 2026-12-31: 50, 2027-01-04 to 2027-02-05: 50, 2027-02-10 to 2027-03-25: 50, 2027-03-29 to 2027-04-20: 50, 2027-04-22 to 2027-05-26: 50, 2027-05-28 to 2027-09-06: 50, 2027-09-08 to 2027-10-11: 50, 2027-10-13 to 2027-11-01: 50, 2027-11-03 to 2027-11-12: 50, 2027-11-16 to 2028-02-25: 50, 2028-03-01 to 2028-04-13: 50, 2028-04-17 to 2028-04-20: 50, 2028-04-24 to 2028-04-28: 50, 2028-05-02 to 2028-06-14: 50, 2028-06-16 to 2028-08-08: 50 | none                           | the last decimals of price with operation repo; fee beyond 32 bits of cents with operation repo |
      | 100-C-065 | lending   | 2027-12-20 | 2029-05-02 | 1329.64      | 33512834 | none          | 2029-01-22     | 0.04          | 1            | 8.33       | 0.03      | 4095238.82   | borrower | none                           | none                           | end_date large with new_alpha_pct small; new_alpha_pct small with end_date large |

    @reading.transition-daily-fee.sum
    Examples:
      | id        | operation | trade_date | end_date   | price        | quantity | cdi_share_pct | new_table_from | new_alpha_pct | new_floor_bp | new_cap_bp | rate_pct  | fee          | payer    | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 100-C-066 | lending   | 2024-12-11 | 2026-12-09 | 19480.289362 | 1940935  | none          | 2025-07-13     | 81.7939459    | 1.92         | 84.73      | 0.0964475 | 46170317.83  | borrower | none                           | none                           | clause *.a.i with new_table_from on a closed day; the last decimals of price with operation lending |
      | 100-C-067 | repo      | 2026-11-27 | 2028-08-07 | 24579.562132 | 191587   | none          | 2027-01-17     | 23.0479159    | 0.5          | 184.22     | 0         | 133690799.98 | buyer    | 2026-11-26 to 2026-12-24: 50, 2026-12-28 to 2026-12-31: 50, 2027-01-04 to 2027-02-05: 50, 2027-02-10 to 2027-03-25: 50, 2027-03-29 to 2027-04-20: 50, 2027-04-22 to 2027-05-26: 50, 2027-05-28 to 2027-09-06: 50, 2027-09-08 to 2027-10-11: 50, 2027-10-13 to 2027-11-01: 50, 2027-11-03 to 2027-11-12: 50, 2027-11-16 to 2028-02-25: 50, 2028-03-01 to 2028-04-13: 50, 2028-04-17 to 2028-04-20: 50, 2028-04-24 to 2028-04-28: 50, 2028-05-02 to 2028-06-14: 50, 2028-06-16 to 2028-08-08: 50 | none                           | the last decimals of price with operation repo; fee beyond 32 bits of cents with operation repo |
      | 100-C-068 | lending   | 2027-12-20 | 2029-05-02 | 1329.64      | 33512834 | none          | 2029-01-22     | 0.04          | 1            | 8.33       | 0.03      | 4095129.94   | borrower | none                           | none                           | end_date large with new_alpha_pct small; new_alpha_pct small with end_date large |
