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
      | id        | mode       | trade_date | end_date   | price        | quantity   | rate_pct  | trading_fee  | post_trading_fee | extraordinary_holidays         | catches                        |
      | 081-C-001 | direct     | 2027-01-04 | 2028-12-29 | 5448.515098  | 8812749    | 999.99999 | 92836856.53  | 791870954.46     | 2026-06-26, 2026-07-27, 2026-08-25, 2026-09-24, 2026-10-26, 2026-11-26, 2026-12-28, 2027-01-27, 2027-03-01, 2027-03-31, 2027-04-30, 2027-06-01, 2027-06-30, 2027-07-29, 2027-08-27, 2027-09-28, 2027-11-24, 2028-12-28, 2029-01-02, 2029-01-03 | the first of two twins         |
      | 081-C-002 | direct     | 2027-01-05 | 2028-12-29 | 5448.515098  | 8812749    | 999.99999 | 92646042.64  | 790231628.82     | 2026-06-26, 2026-07-27, 2026-08-25, 2026-09-24, 2026-10-26, 2026-11-26, 2026-12-28, 2027-01-27, 2027-03-01, 2027-03-31, 2027-04-30, 2027-06-01, 2027-06-30, 2027-07-29, 2027-08-27, 2027-09-28, 2027-11-24, 2028-12-28, 2029-01-02, 2029-01-03 | trade_date ignored             |
      | 081-C-003 | direct     | 2027-01-05 | 2028-12-29 | 5448.515099  | 8812749    | 999.99999 | 92646042.66  | 790231628.97     | 2026-06-26, 2026-07-27, 2026-08-25, 2026-09-24, 2026-10-26, 2026-11-26, 2026-12-28, 2027-01-27, 2027-03-01, 2027-03-31, 2027-04-30, 2027-06-01, 2027-06-30, 2027-07-29, 2027-08-27, 2027-09-28, 2027-11-24, 2028-12-28, 2029-01-02, 2029-01-03 | price ignored                  |
      | 081-C-004 | direct     | 2027-01-05 | 2028-12-29 | 5448.515099  | 8812749    | 999.99999 | 94745037.01  | 808267239.70     | none                           | extraordinary_holidays ignored |
      | 081-C-005 | compulsory | 2028-11-21 | 2030-07-31 | 20000        | 832378     | 0.00001   | 5549556.60   | 49972639.62      | 2001-02-14, 2029-01-02, 2029-02-14, 2029-01-02 | rate_pct small with mode compulsory; post_trading_fee beyond 32 bits of cents with rate_pct small |
      | 081-C-006 | normal     | 2024-02-29 | 2026-02-19 | 0.01         | 6962842    | 875.20    | 95.96        | 866.03           | 2024-05-14, 2024-02-26, 2024-05-14, 2024-05-14 | trade_date on 29 February; trading_fee below a boundary of fee to 2 decimals, by under 1e-5 of the last place |
      | 081-C-007 | compulsory | 2026-12-31 | 2028-12-28 | 19999.654131 | 1200347    | 6.24874   | 113922434.56 | 1034661086.61    | 2028-07-25, 2028-08-01, 2028-08-08, 2028-08-15, 2028-08-22, 2028-08-29, 2028-09-05, 2028-09-13, 2028-09-20, 2028-09-27, 2028-10-04, 2028-10-11, 2028-10-19, 2028-10-26, 2028-11-03, 2028-11-10, 2028-11-21, 2028-11-28, 2028-12-05, 2028-12-27 | the first of many holidays tells; compulsory-trading just under its cap, 25 bp |
      | 081-C-008 | compulsory | 2028-11-23 | 2030-11-19 | 4692.550900  | 3110401    | 100       | 71907107.91  | 653420941.17     | 2030-11-13, 2029-06-20, 2029-06-24 | rate_pct at 100; end_date just before 20 November |
      | 081-C-009 | otc        | 2026-03-09 | 2028-03-06 | 5448.515098  | 339061     | 999.99999 | 0            | 43528725.94      | 2028-03-02, 2028-03-01, 2028-02-25, 2028-02-24, 2028-02-23, 2028-02-22, 2028-02-21, 2026-03-05 | a closure of nearly a fortnight; a closure around an ordinary holiday |
      | 081-C-010 | otc        | 2026-06-05 | 2028-06-02 | 0.01         | 707204280  | 0.00001   | 0            | 6975.52          | 2026-06-03, 2026-06-08, 2026-06-09, 2026-12-24, 2028-06-05, 2028-06-06, 2028-06-07 | trade_date just after Corpus Christi; rate_pct small with mode otc |
      | 081-C-011 | normal     | 2023-12-26 | 2024-01-25 | 37.43        | 67500067   | 3.49974   | 126285.34    | 1133445.83       | 2023-12-28, 2024-01-02, 2024-01-19, 2024-01-20, 2024-02-12 | end_date on a holiday of São Paulo; normal-post-trading just under its cap, 63 bp |
      | 081-C-012 | normal     | 2028-03-01 | 2030-02-27 | 0.01         | 5327261    | 875.20    | 73.42        | 662.60           | 2028-02-22, 2028-05-15         | post_trading_fee above a boundary of fee to 2 decimals, by under 1e-5 of the last place; post_trading_fee above a boundary of fee to 2 decimals, by under 1e-6 of the last place |
      | 081-C-013 | normal     | 2024-07-09 | 2024-11-04 | 130.524899   | 125178     | 0.08000   | 116.70       | 1050.27          | 2024-07-10, 2024-07-11, 2024-07-12, 2024-07-15, 2024-07-16, 2024-10-24, 2024-10-25, 2024-10-28, 2024-10-29, 2024-10-30, 2024-10-31, 2024-11-01 | trade_date on a holiday of São Paulo; rate_pct small with mode normal |
      | 081-C-014 | direct     | 2025-10-14 | 2027-10-11 | 0.01         | 39818580   | 0.0000100 | 47.03        | 344.91           | 2027-10-14, 2026-09-03, 2027-10-13, 2026-09-03, 2027-10-08 | post_trading_fee below a boundary of fee to 2 decimals, by under 1e-5 of the last place; post_trading_fee below a boundary of fee to 2 decimals, by under 1e-6 of the last place |
      | 081-C-015 | normal     | 2023-12-29 | 2025-12-24 | 20000        | 2493425    | 0         | 2448929.07   | 22042486.93      | 2025-12-23, 2024-12-26, 2024-01-05, 2024-01-04, 2024-01-03, 2024-01-02, 2023-12-21 | rate_pct at its least; a zero in rate_pct that tells |
      | 081-C-016 | compulsory | 2023-12-26 | 2024-02-14 | 88.425893    | 432990786  | 6.24984   | 12141549.18  | 108328821.78     | 2024-02-09, 2024-02-12         | a closed day taken off twice; end_date just after Carnival |
      | 081-C-017 | direct     | 2027-09-13 | 2029-03-29 | 16.82        | 1473516    | 3.99794   | 37050.56     | 267292.20        | 2029-03-28, 2029-03-23, 2028-06-19, 2027-09-23, 2027-09-22, 2027-09-16, 2027-09-15, 2027-09-14 | end_date just before Good Friday; direct-trading just under its cap, 10 bp |
      | 081-C-018 | normal     | 2027-01-04 | 2028-12-29 | 16728.203045 | 2299191    | 3.99984   | 53009129.12  | 478375051.03     | 2029-01-03, 2027-11-24, 2029-01-02, 2027-11-24, 2028-12-28 | price through a float; trading_fee beyond 32 bits of cents with mode normal |
      | 081-C-019 | otc        | 2024-02-14 | 2024-02-29 | 9695.198234  | 3984690    | 3.99984   | 0            | 18289671.84      | 2024-02-16                     | end_date on 29 February; otc-post-trading just under its cap, 120 bp |
      | 081-C-020 | compulsory | 2024-05-24 | 2024-05-29 | 91.512054    | 111540     | 0.50154   | 16.28        | 146.09           | 2024-05-22, 2024-05-28, 2024-05-30 | compulsory-trading just above its floor, 2 bp |
      | 081-C-021 | direct     | 2022-09-26 | 2024-09-23 | 63.013192    | 1          | 0.00001   | 0.01         | 0.06             | none                           | post_trading_fee just above a boundary of fee to 6 decimals; post_trading_fee above a boundary of fee to 6 decimals, by under 1e-3 of the last place |
      | 081-C-022 | direct     | 2025-02-24 | 2025-02-28 | 8.950732     | 593829     | 4.72194   | 63.25        | 535.54           | 2001-02-14, 2025-02-27, 2025-03-10, 2025-02-27 | end_date just before Carnival; direct-post-trading just under its cap, 85 bp |
      | 081-C-023 | direct     | 2026-04-06 | 2027-06-02 | 0.8200       | 2812500733 | 999.99999 | 2599272.79   | 22104309.99      | 2026-04-08, 2026-04-10, 2026-04-13, 2027-05-28 | trade_date just after Good Friday |
      | 081-C-024 | direct     | 2023-11-20 | 2023-11-21 | 0.8200       | 21152006   | 999.99999 | 68.79        | 582.58           | 2023-11-14, 2023-11-16, 2023-11-17, 2023-11-22 | trade_date on 20 November      |
      | 081-C-025 | otc        | 2027-11-01 | 2027-11-04 | 7.41         | 4777986935 | 1.06015   | 0            | 446209.90        | 2027-10-29, 2027-11-03, 2027-11-05, 2027-11-05, 2027-11-09 | rate_pct through a float       |
      | 081-C-026 | compulsory | 2025-06-17 | 2025-06-18 | 19999.987299 | 832378     | 0.500150  | 13211.02     | 118870.54        | 2025-03-20, 2025-03-24, 2025-03-26, 2025-03-28, 2025-04-01, 2025-04-03, 2025-04-07, 2025-04-09, 2025-04-11, 2025-04-15, 2025-04-17, 2025-04-23, 2025-04-25, 2025-04-29, 2025-05-02, 2025-05-06, 2025-05-08, 2025-05-12, 2025-06-12, 2025-06-16 | compulsory-post-trading just above its floor, 18 bp |
      | 081-C-027 | direct     | 2026-04-02 | 2026-04-06 | 0.8200       | 5000000000 | 1.61395   | 6571.69      | 47195.64         | none                           | quantity at its most; end_date just after Good Friday |
      | 081-C-028 | otc        | 2022-11-09 | 2022-11-11 | 12420.187191 | 1635513    | 4.99915   | 0            | 1200027.43       | 2022-11-17, 2022-11-10, 2022-11-15, 2022-11-08, 2022-11-14 | otc-post-trading just under its cap, 150 bp |

    @reading.rounding-ties.half-even
    Examples:
      | id        | mode       | trade_date | end_date   | price        | quantity   | rate_pct  | trading_fee  | post_trading_fee | extraordinary_holidays         | catches                        |
      | 081-C-029 | normal     | 2028-11-21 | 2030-07-31 | 14.88        | 2463702342 | 0.12525   | 1527508.18   | 13748490.10      | 2029-01-03, 2029-02-15         | normal-post-trading just above its floor, 2.25 bp |

    @reading.rounding-ties.half-up
    Examples:
      | id        | mode       | trade_date | end_date   | price        | quantity   | rate_pct  | trading_fee  | post_trading_fee | extraordinary_holidays         | catches                        |
      | 081-C-030 | normal     | 2028-11-21 | 2030-07-31 | 14.88        | 2463702342 | 0.12525   | 1527508.18   | 13809599.11      | 2029-01-03, 2029-02-15         | normal-post-trading just above its floor, 2.25 bp |

    @reading.transition-daily-fee.compound
    Examples:
      | id        | mode       | trade_date | end_date   | price        | quantity   | rate_pct  | trading_fee  | post_trading_fee | extraordinary_holidays         | catches                        |
      | 081-C-031 | compulsory | 2022-08-29 | 2024-08-26 | 19999.654131 | 1          | 756.80646 | 98.88        | 895.40           | 2023-01-03                     | a holiday that tells late in the term; trading_fee exactly on a boundary of fee to 2 decimals |
      | 081-C-032 | normal     | 2022-11-01 | 2023-06-12 | 14.010617    | 1572094736 | 4.99915   | 9333258.95   | 83885664.92      | 2022-11-03                     | a holiday that tells early in the term; normal-post-trading just under its cap, 90 bp |

    @reading.transition-daily-fee.sum
    Examples:
      | id        | mode       | trade_date | end_date   | price        | quantity   | rate_pct  | trading_fee  | post_trading_fee | extraordinary_holidays         | catches                        |
      | 081-C-033 | normal     | 2022-11-01 | 2023-06-12 | 14.010617    | 1572094736 | 4.99915   | 9331504.90   | 83744227.91      | 2022-11-03                     | a holiday that tells early in the term; normal-post-trading just under its cap, 90 bp |

    @reading.transition-daily-fee.sum @reading.rounding-ties.half-even
    Examples:
      | id        | mode       | trade_date | end_date   | price        | quantity   | rate_pct  | trading_fee  | post_trading_fee | extraordinary_holidays         | catches                        |
      | 081-C-034 | compulsory | 2022-08-29 | 2024-08-26 | 19999.654131 | 1          | 756.80646 | 98.68        | 879.45           | 2023-01-03                     | a holiday that tells late in the term; trading_fee exactly on a boundary of fee to 2 decimals |

    @reading.transition-daily-fee.sum @reading.rounding-ties.half-up
    Examples:
      | id        | mode       | trade_date | end_date   | price        | quantity   | rate_pct  | trading_fee  | post_trading_fee | extraordinary_holidays         | catches                        |
      | 081-C-035 | compulsory | 2022-08-29 | 2024-08-26 | 19999.654131 | 1          | 756.80646 | 98.69        | 879.45           | 2023-01-03                     | a holiday that tells late in the term; trading_fee exactly on a boundary of fee to 2 decimals |

  @oc081.4.3 @derived
  Scenario Outline: fees.lending, from 081-C-036
    Given the mode is <mode>
    And the trade date is 2022-10-17
    And the end date is <end_date>
    And the price is <price>
    And the quantity is 1
    And the rate is <rate_pct>%
    When the lending fees are calculated
    Then the trading fee is <trading_fee>
    And the post-trading fee is <post_trading_fee>
    And the payer is borrower

    @reading.rounding-ties.half-even
    Examples:
      | id        | mode   | end_date   | price      | rate_pct | trading_fee | post_trading_fee | catches                        |
      | 081-C-036 | normal | 2022-11-18 | 128.429863 | 2.230    | 0.00        | 0.04             | trading_fee just below a boundary of fee to 6 decimals; trading_fee below a boundary of fee to 6 decimals, by under 1e-3 of the last place |

    @reading.transition-daily-fee.compound
    Examples:
      | id        | mode   | end_date   | price      | rate_pct | trading_fee | post_trading_fee | catches                        |
      | 081-C-037 | otc    | 2024-10-14 | 5.030295   | 0.00001  | 0           | 0.01             | an amount of zero              |
      | 081-C-038 | otc    | 2024-10-14 | 95.592317  | 0.00001  | 0           | 0.10             | post_trading_fee below a boundary of fee to 6 decimals, by under 1e-4 of the last place |

    @reading.transition-daily-fee.compound @reading.rounding-ties.half-up
    Examples:
      | id        | mode   | end_date   | price      | rate_pct | trading_fee | post_trading_fee | catches                        |
      | 081-C-039 | normal | 2022-11-18 | 128.429863 | 2.230    | 0.01        | 0.04             | trading_fee just below a boundary of fee to 6 decimals; trading_fee below a boundary of fee to 6 decimals, by under 1e-3 of the last place |

    @reading.transition-daily-fee.sum
    Examples:
      | id        | mode   | end_date   | price      | rate_pct | trading_fee | post_trading_fee | catches                        |
      | 081-C-040 | otc    | 2024-10-14 | 5.030295   | 0.00001  | 0           | 0.00             | an amount of zero              |
      | 081-C-041 | normal | 2022-11-18 | 128.429863 | 2.230    | 0.00        | 0.04             | trading_fee just below a boundary of fee to 6 decimals; trading_fee below a boundary of fee to 6 decimals, by under 1e-3 of the last place |
      | 081-C-042 | otc    | 2024-10-14 | 95.592317  | 0.00001  | 0           | 0.09             | post_trading_fee below a boundary of fee to 6 decimals, by under 1e-4 of the last place |
