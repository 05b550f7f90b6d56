Feature: 081/2022: cover
  Rows chosen by `make cover` to reach the ends of each domain, twins, pairs of conditions, close
  roundings and untidy lists. Their values are derived by the JavaScript implementation.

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
      | 081-C-001 | direct     | 2028-08-31 | 2030-04-05 | 20000        | 1580309    | 523.22509 | 49555487.31 | 422116513.92     | none                           | the first of two twins         |
      | 081-C-002 | direct     | 2028-09-01 | 2030-04-05 | 20000        | 1580309    | 523.22509 | 49429932.33 | 421040777.96     | none                           | trade_date ignored             |
      | 081-C-003 | direct     | 2028-09-01 | 2030-04-05 | 11281.382299 | 1580309    | 523.22509 | 27881898.18 | 237496098.98     | none                           | price ignored                  |
      | 081-C-004 | direct     | 2024-01-02 | 2025-11-07 | 0.01         | 5000000000 | 100       | 92499.57    | 788747.95        | 2001-02-14, 2025-05-22, 2025-05-23 | mode direct with several holidays; an ordinary holiday near with several holidays |
      | 081-C-005 | direct     | 2024-01-02 | 2025-11-07 | 0.01         | 5000000000 | 100       | 92698.26    | 790453.85        | 2001-02-14, 2025-05-22         | extraordinary_holidays ignored |
      | 081-C-006 | direct     | 2025-03-05 | 2026-10-14 | 13475.601331 | 2999350    | 0.00001   | 3897525.31  | 28585149.15      | none                           | rate_pct small with mode direct; price with all its decimals with rate_pct small |
      | 081-C-007 | compulsory | 2026-12-11 | 2028-12-08 | 20000        | 1697222    | 0         | 13336601.62 | 120121997.54     | 2028-06-09, 2028-06-13, 2028-06-14 | beside or across 29 February; mode compulsory with several holidays |
      | 081-C-008 | otc        | 2022-11-11 | 2024-11-08 | 113.74       | 414178153  | 0.38      | 0           | 105120717.04     | 2024-05-27, 2024-05-17, 2024-05-14, 2024-05-24, 2024-05-16, 2024-05-13, 2024-05-20, 2024-05-15, 2024-05-10 | extraordinary_holidays out of order; mode otc with several holidays |
      | 081-C-009 | normal     | 2022-11-03 | 2022-11-04 | 20000        | 28076      | 100       | 2227.15     | 19964.93         | none                           | trading_fee just above a boundary of fee to 2 decimals; trading_fee a hair above a boundary of fee to 2 decimals |
      | 081-C-010 | normal     | 2022-11-03 | 2022-11-04 | 20000        | 311416     | 100       | 24703.25    | 221448.92        | none                           | trading_fee just below a boundary of fee to 2 decimals; trading_fee a hair below a boundary of fee to 2 decimals |
      | 081-C-011 | compulsory | 2023-11-23 | 2025-11-19 | 0.01         | 5000000000 | 0.00001   | 19922.61    | 179445.79        | none                           | beside 20 November after 2024; rate_pct small with mode compulsory |
      | 081-C-012 | compulsory | 2026-03-23 | 2027-08-27 | 29.502517    | 178708     | 0.95      | 2846.45     | 25634.43         | 2027-04-19, 2027-04-19         | extraordinary_holidays with a repeat |
      | 081-C-013 | normal     | 2026-02-10 | 2026-03-24 | 28.88        | 189559     | 0         | 13.58       | 122.19           | 2026-03-04, 2026-03-07, 2026-03-09, 2026-03-10 | mode normal with several holidays; a holiday that tells with mode normal |
      | 081-C-014 | otc        | 2024-07-02 | 2026-06-30 | 20000        | 1853007    | 0         | 0           | 36848644.16      | none                           | post_trading_fee a hair above a boundary of fee to 2 decimals |
      | 081-C-015 | normal     | 2028-01-31 | 2028-02-01 | 20000        | 233990     | 0.00001   | 464.26      | 4177.92          | none                           | rate_pct small with mode normal |
      | 081-C-016 | compulsory | 2025-06-16 | 2027-06-14 | 381.06       | 106659384  | 1.9       | 61188211.32 | 552334101.66     | none                           | trading_fee beyond 32 bits of cents with mode compulsory |

    @reading.transition-daily-fee.compound
    Examples:
      | id        | mode       | trade_date | end_date   | price        | quantity   | rate_pct  | trading_fee | post_trading_fee | extraordinary_holidays         | catches                        |
      | 081-C-017 | compulsory | 2022-10-14 | 2023-01-18 | 16.517308    | 437794     | 999.99999 | 4729.70     | 42212.52         | none                           | trading_fee exactly on a boundary of fee to 2 decimals |
      | 081-C-018 | otc        | 2022-11-09 | 2022-12-21 | 80.975218    | 361781     | 100       | 0           | 40926.96         | none                           | post_trading_fee just above a boundary of fee to 6 decimals; rate_pct large with mode otc |

    @reading.transition-daily-fee.sum
    Examples:
      | id        | mode       | trade_date | end_date   | price        | quantity   | rate_pct  | trading_fee | post_trading_fee | extraordinary_holidays         | catches                        |
      | 081-C-019 | compulsory | 2022-10-14 | 2023-01-18 | 16.517308    | 437794     | 999.99999 | 4728.82     | 42141.84         | none                           | trading_fee exactly on a boundary of fee to 2 decimals |

    @reading.transition-daily-fee.sum @reading.rounding-ties.half-even
    Examples:
      | id        | mode       | trade_date | end_date   | price        | quantity   | rate_pct  | trading_fee | post_trading_fee | extraordinary_holidays         | catches                        |
      | 081-C-020 | otc        | 2022-11-09 | 2022-12-21 | 80.975218    | 361781     | 100       | 0           | 40903.80         | none                           | post_trading_fee just above a boundary of fee to 6 decimals; rate_pct large with mode otc |

    @reading.transition-daily-fee.sum @reading.rounding-ties.half-up
    Examples:
      | id        | mode       | trade_date | end_date   | price        | quantity   | rate_pct  | trading_fee | post_trading_fee | extraordinary_holidays         | catches                        |
      | 081-C-021 | otc        | 2022-11-09 | 2022-12-21 | 80.975218    | 361781     | 100       | 0           | 40903.81         | none                           | post_trading_fee just above a boundary of fee to 6 decimals; rate_pct large with mode otc |

  @oc081.4.3 @derived
  Scenario Outline: fees.lending, from 081-C-022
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
      | id        | mode   | trade_date | end_date   | price     | quantity   | rate_pct  | trading_fee | post_trading_fee | catches                        |
      | 081-C-022 | otc    | 2022-09-12 | 2024-08-30 | 12.90     | 3633081972 | 0.00001   | 0           | 45944387.30      | rate_pct small with mode otc; post_trading_fee beyond 32 bits of cents with rate_pct small |
      | 081-C-023 | normal | 2022-11-09 | 2024-09-17 | 93.232423 | 507956443  | 999.99999 | 61432855.74 | 554175919.61     | trading_fee beyond 32 bits of cents with mode normal; post_trading_fee beyond 32 bits of cents with mode normal |

    @reading.transition-daily-fee.sum
    Examples:
      | id        | mode   | trade_date | end_date   | price     | quantity   | rate_pct  | trading_fee | post_trading_fee | catches                        |
      | 081-C-024 | otc    | 2022-09-12 | 2024-08-30 | 12.90     | 3633081972 | 0.00001   | 0           | 45925426.62      | rate_pct small with mode otc; post_trading_fee beyond 32 bits of cents with rate_pct small |
      | 081-C-025 | normal | 2022-11-09 | 2024-09-17 | 93.232423 | 507956443  | 999.99999 | 61393613.96 | 551004154.94     | trading_fee beyond 32 bits of cents with mode normal; post_trading_fee beyond 32 bits of cents with mode normal |
