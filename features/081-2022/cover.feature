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
      | 081-C-006 | compulsory | 2024-01-05 | 2026-01-02 | 20000        | 1806837    | 0         | 14312698.97 | 128915286.26     | 2025-01-07, 2025-01-07, 2025-01-10, 2025-01-13 | extraordinary_holidays with a repeat |
      | 081-C-007 | otc        | 2024-10-11 | 2024-10-15 | 19937.519984 | 4000       | 2.780000  | 0           | 2628.45          | 2024-10-14, 2079-06-14         | a holiday just after trade_date; dates close together, and a holiday before end_date |
      | 081-C-008 | otc        | 2025-11-21 | 2025-12-18 | 85.950984    | 209553     | 100       | 0           | 16206.21         | none                           | beside 20 November after 2024; rate_pct large with mode otc |
      | 081-C-009 | compulsory | 2022-07-13 | 2022-09-06 | 58.214922    | 40000      | 0.00001   | 72.07       | 648.19           | none                           | rate_pct small with mode compulsory; price with all its decimals with rate_pct small |
      | 081-C-010 | direct     | 2022-08-25 | 2022-09-15 | 2.683362     | 308272     | 9.00000   | 68.89       | 502.91           | 2022-08-23, 2022-08-24         | trading_fee just above a boundary of fee to 2 decimals; trading_fee a hair above a boundary of fee to 2 decimals |
      | 081-C-011 | otc        | 2022-11-11 | 2024-11-08 | 113.74       | 414178153  | 0.38      | 0           | 105120717.04     | 2024-05-27, 2024-05-17, 2024-05-14, 2024-05-24, 2024-05-16, 2024-05-13, 2024-05-20, 2024-05-15, 2024-05-10 | extraordinary_holidays out of order; mode otc with several holidays |
      | 081-C-012 | direct     | 2022-11-03 | 2022-11-04 | 20000        | 294418     | 100       | 35023.60    | 255633.74        | none                           | trading_fee just below a boundary of fee to 2 decimals; trading_fee a hair below a boundary of fee to 2 decimals |
      | 081-C-013 | direct     | 2028-09-18 | 2028-09-19 | 20000        | 90701      | 0.00001   | 431.90      | 3166.64          | none                           | trade_date late in its period; rate_pct small with mode direct |
      | 081-C-014 | otc        | 2027-06-14 | 2027-06-17 | 0.01         | 5000000000 | 0.00001   | 0           | 297.55           | none                           | just before a New York holiday on a Saturday |
      | 081-C-015 | direct     | 2026-12-24 | 2028-08-11 | 91.28        | 173170     | 1.09816   | 7003.95     | 50378.20         | 2028-03-15, 2028-03-16, 2028-03-23 | beside or across 29 February; mode direct with several holidays |
      | 081-C-016 | normal     | 2022-09-19 | 2022-09-20 | 12.60        | 42120925   | 1.0       | 421.17      | 3787.49          | 2022-09-15, 2022-09-16, 2022-09-21, 2022-09-22 | dates close together, and a holiday after end_date; dates close together, and a holiday before trade_date |
      | 081-C-017 | otc        | 2022-10-05 | 2022-10-06 | 0.01         | 1          | 0         | 0           | 0.00             | none                           | nothing to settle with mode otc |
      | 081-C-018 | direct     | 2026-12-28 | 2026-12-29 | 0.01         | 1          | 0         | 0.00        | 0.00             | none                           | nothing to settle with mode direct |
      | 081-C-019 | normal     | 2028-01-17 | 2028-08-10 | 0.05         | 5          | 0         | 0.00        | 0.00             | none                           | nothing to settle with mode normal |
      | 081-C-020 | compulsory | 2028-10-23 | 2028-10-24 | 0.01         | 1          | 0         | 0.00        | 0.00             | none                           | nothing to settle with mode compulsory |
      | 081-C-021 | otc        | 2024-07-02 | 2026-06-30 | 20000        | 1853007    | 0         | 0           | 36848644.16      | none                           | post_trading_fee a hair above a boundary of fee to 2 decimals |
      | 081-C-022 | compulsory | 2022-10-03 | 2022-11-01 | 20000        | 250771     | 0.86555   | 117047.39   | 1052744.45       | 2022-10-11, 2022-10-13, 2022-10-14 | a run of holidays around an ordinary one |
      | 081-C-023 | normal     | 2026-02-10 | 2026-03-24 | 28.880       | 189559     | 0         | 13.58       | 122.19           | 2026-03-04, 2026-03-07, 2026-03-09, 2026-03-10 | extraordinary_holidays with a weekend |

    @reading.transition-daily-fee.compound
    Examples:
      | id        | mode       | trade_date | end_date   | price        | quantity   | rate_pct  | trading_fee | post_trading_fee | extraordinary_holidays         | catches                        |
      | 081-C-024 | compulsory | 2022-10-14 | 2023-01-18 | 16.517308    | 437794     | 999.99999 | 4729.70     | 42212.52         | 2023-01-20                     | trading_fee exactly on a boundary of fee to 2 decimals |

    @reading.transition-daily-fee.sum
    Examples:
      | id        | mode       | trade_date | end_date   | price        | quantity   | rate_pct  | trading_fee | post_trading_fee | extraordinary_holidays         | catches                        |
      | 081-C-025 | compulsory | 2022-10-14 | 2023-01-18 | 16.517308    | 437794     | 999.99999 | 4728.82     | 42141.84         | 2023-01-20                     | trading_fee exactly on a boundary of fee to 2 decimals |

  @oc081.4.3 @derived
  Scenario Outline: fees.lending, from 081-C-026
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
      | id        | mode       | trade_date | end_date   | price     | quantity   | rate_pct  | trading_fee  | post_trading_fee | catches                        |
      | 081-C-026 | otc        | 2022-09-12 | 2024-08-30 | 12.90     | 3633081972 | 0.00001   | 0            | 45944387.30      | post_trading_fee beyond 32 bits of cents with rate_pct small; rate_pct small with post_trading_fee beyond 32 bits of cents |
      | 081-C-027 | compulsory | 2022-08-10 | 2024-06-18 | 93.232423 | 507956443  | 999.99999 | 217636009.04 | 1966541802.02    | trading_fee beyond 32 bits of cents with mode compulsory |
      | 081-C-028 | normal     | 2022-10-20 | 2024-03-01 | 11.54     | 4218861257 | 100       | 46853380.54  | 421903260.41     | rate_pct large with mode normal; trading_fee beyond 32 bits of cents with mode normal |

    @reading.transition-daily-fee.sum
    Examples:
      | id        | mode       | trade_date | end_date   | price     | quantity   | rate_pct  | trading_fee  | post_trading_fee | catches                        |
      | 081-C-029 | otc        | 2022-09-12 | 2024-08-30 | 12.90     | 3633081972 | 0.00001   | 0            | 45925426.62      | post_trading_fee beyond 32 bits of cents with rate_pct small; rate_pct small with post_trading_fee beyond 32 bits of cents |
      | 081-C-030 | compulsory | 2022-08-10 | 2024-06-18 | 93.232423 | 507956443  | 999.99999 | 217256986.62 | 1936132027.01    | trading_fee beyond 32 bits of cents with mode compulsory |
      | 081-C-031 | normal     | 2022-10-20 | 2024-03-01 | 11.54     | 4218861257 | 100       | 46833529.44  | 420300449.38     | rate_pct large with mode normal; trading_fee beyond 32 bits of cents with mode normal |
