Feature: 081/2022: cover
  Rows chosen by `make cover` to reach the ends of each domain, twins, pairs of conditions, close
  roundings, relations and untidy lists. Their values are derived by the JavaScript implementation.

  @oc081.3 @derived
  Scenario Outline: fees.lending, from 081-C-001
    Given the mode is <mode>
    And the trade date is <trade_date>
    And the end date is <end_date>
    And the price is <price>
    And the quantity is <quantity>
    And the rate is <rate_pct>%
    And the extraordinary holidays are <extraordinary_holidays>
    When the lending fees are calculated
    Then the trading fee is <trading_fee>
    And the post-trading fee is <post_trading_fee>
    And the payer is borrower

    Examples:
      | id        | mode       | trade_date | end_date   | price        | quantity   | rate_pct  | trading_fee | post_trading_fee | extraordinary_holidays         | catches                        |
      | 081-C-001 | direct     | 2024-06-27 | 2026-02-13 | 7543.430076  | 5719408    | 96.89334  | 70559331.15 | 601180202.61     | 2025-09-17                     | the first of two twins         |
      | 081-C-002 | direct     | 2024-06-24 | 2026-02-13 | 7543.430076  | 5719408    | 96.89334  | 71073535.65 | 605588308.60     | 2025-09-17                     | trade_date ignored             |
      | 081-C-003 | direct     | 2024-06-24 | 2026-02-13 | 0.01         | 5719408    | 96.89334  | 94.22       | 802.80           | 2025-09-17                     | price ignored                  |
      | 081-C-004 | direct     | 2024-06-24 | 2026-02-13 | 0.01         | 5719408    | 96.89334  | 94.45       | 804.75           | none                           | extraordinary_holidays ignored |
      | 081-C-005 | normal     | 2028-05-29 | 2030-01-11 | 5.96         | 5000000000 | 0.00001   | 1191417.65  | 10723401.37      | 2030-01-10, 2030-01-14, 2030-01-15 | rate_pct small with mode normal |
      | 081-C-006 | compulsory | 2024-01-05 | 2026-01-02 | 20000        | 1806837    | 0         | 14312698.97 | 128915286.26     | 2025-01-07, 2025-01-07, 2025-01-10, 2025-01-13 | extraordinary_holidays with a repeat; mode compulsory with several holidays |
      | 081-C-007 | otc        | 2022-09-08 | 2022-09-26 | 13.671797    | 90869      | 100       | 0           | 807.66           | 2022-09-13                     | rate_pct large with mode otc   |
      | 081-C-008 | normal     | 2027-10-11 | 2029-02-19 | 20000        | 2068717    | 999.99999 | 38735551.09 | 348948665.41     | none                           | beside or across 29 February   |
      | 081-C-009 | compulsory | 2024-10-11 | 2024-10-15 | 19937.519984 | 4000       | 2.78      | 351.72      | 3151.54          | 2024-10-14, 2079-06-14         | a holiday just after trade_date; dates close together, and a holiday before end_date |
      | 081-C-010 | otc        | 2022-09-26 | 2022-10-05 | 17944.581314 | 643        | 0.00009   | 0           | 160.22           | none                           | price with all its decimals with rate_pct small; rate_pct small with price with all its decimals |
      | 081-C-011 | compulsory | 2028-11-06 | 2028-11-10 | 0.01         | 5000000000 | 0.00001   | 158.71      | 1427.31          | none                           | trade_date late in its period; just before a New York holiday on a Saturday |
      | 081-C-012 | otc        | 2022-08-22 | 2022-08-23 | 20000        | 1359949    | 2.59430   | 0           | 836799.07        | 2022-08-18, 2022-08-19         | a holiday just before trade_date; dates close together, and a holiday before trade_date |
      | 081-C-013 | normal     | 2022-11-03 | 2022-11-04 | 20000        | 28076      | 100       | 2227.15     | 19964.93         | none                           | trading_fee just above a boundary of fee to 2 decimals; trading_fee a hair above a boundary of fee to 2 decimals |
      | 081-C-014 | normal     | 2022-11-03 | 2022-11-04 | 20000        | 311416     | 100       | 24703.25    | 221448.92        | none                           | trading_fee just below a boundary of fee to 2 decimals; trading_fee a hair below a boundary of fee to 2 decimals |
      | 081-C-015 | direct     | 2026-11-09 | 2026-11-18 | 0.01         | 5000000000 | 0.00001   | 83.33       | 610.98           | none                           | beside 20 November after 2024; rate_pct small with mode direct |
      | 081-C-016 | otc        | 2025-12-11 | 2027-09-21 | 0.800000     | 216654     | 3.0       | 0           | 2739.05          | 2027-04-17, 2027-04-14, 2027-04-13 | extraordinary_holidays out of order; mode otc with several holidays |
      | 081-C-017 | compulsory | 2022-11-11 | 2024-01-11 | 5.12         | 4890981797 | 100       | 72307344.52 | 651766024.99     | none                           | trading_fee beyond 32 bits of cents with mode compulsory |
      | 081-C-018 | otc        | 2022-11-03 | 2022-11-04 | 106.52       | 258324     | 0.40      | 0           | 130.95           | 2022-11-07                     | dates close together, and a holiday after end_date |
      | 081-C-019 | direct     | 2023-11-17 | 2023-12-01 | 20000        | 194        | 3.6       | 96.96       | 696.21           | 2023-11-22, 2023-11-28, 2023-11-29 | mode direct with several holidays |
      | 081-C-020 | normal     | 2026-02-10 | 2026-03-24 | 28.88        | 189559     | 0         | 13.58       | 122.19           | 2026-03-04, 2026-03-07, 2026-03-09, 2026-03-10 | extraordinary_holidays with a weekend |

    @reading.transition-daily-fee.compound
    Examples:
      | id        | mode       | trade_date | end_date   | price        | quantity   | rate_pct  | trading_fee | post_trading_fee | extraordinary_holidays         | catches                        |
      | 081-C-021 | compulsory | 2022-10-14 | 2023-01-18 | 16.517308    | 437794     | 999.99999 | 4729.70     | 42212.52         | 2023-01-20                     | trading_fee exactly on a boundary of fee to 2 decimals |

    @reading.transition-daily-fee.sum
    Examples:
      | id        | mode       | trade_date | end_date   | price        | quantity   | rate_pct  | trading_fee | post_trading_fee | extraordinary_holidays         | catches                        |
      | 081-C-022 | compulsory | 2022-10-14 | 2023-01-18 | 16.517308    | 437794     | 999.99999 | 4728.82     | 42141.84         | 2023-01-20                     | trading_fee exactly on a boundary of fee to 2 decimals |

  @oc081.4.3 @derived
  Scenario Outline: fees.lending, from 081-C-023
    Given the mode is <mode>
    And the trade date is <trade_date>
    And the end date is <end_date>
    And the price is <price>
    And the quantity is <quantity>
    And the rate is <rate_pct>%
    When the lending fees are calculated
    Then the trading fee is <trading_fee>
    And the post-trading fee is <post_trading_fee>
    And the payer is borrower

    @reading.transition-daily-fee.compound
    Examples:
      | id        | mode   | trade_date | end_date   | price | quantity   | rate_pct | trading_fee | post_trading_fee | catches                        |
      | 081-C-023 | otc    | 2022-09-12 | 2024-08-30 | 12.90 | 3633081972 | 0.00001  | 0           | 45944387.30      | post_trading_fee beyond 32 bits of cents with mode otc; post_trading_fee beyond 32 bits of cents with rate_pct small |
      | 081-C-024 | normal | 2022-10-20 | 2024-03-01 | 11.54 | 4218861257 | 100      | 46853380.54 | 421903260.41     | trading_fee beyond 32 bits of cents with mode normal |

    @reading.transition-daily-fee.sum
    Examples:
      | id        | mode   | trade_date | end_date   | price | quantity   | rate_pct | trading_fee | post_trading_fee | catches                        |
      | 081-C-025 | otc    | 2022-09-12 | 2024-08-30 | 12.90 | 3633081972 | 0.00001  | 0           | 45925426.62      | post_trading_fee beyond 32 bits of cents with mode otc; post_trading_fee beyond 32 bits of cents with rate_pct small |
      | 081-C-026 | normal | 2022-10-20 | 2024-03-01 | 11.54 | 4218861257 | 100      | 46833529.44 | 420300449.38     | trading_fee beyond 32 bits of cents with mode normal |
