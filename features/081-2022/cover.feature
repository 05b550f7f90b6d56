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
      | id        | mode       | trade_date | end_date   | price         | quantity   | rate_pct  | trading_fee  | post_trading_fee | extraordinary_holidays         | catches                        |
      | 081-C-001 | direct     | 2024-01-03 | 2025-12-30 | 5.392878      | 5000000000 | 999.99999 | 53205620.20  | 453895645.98     | 2024-01-08, 2025-12-29, 2025-01-02, 2025-01-01, 2024-12-30, 2024-01-08, 2024-01-08, 2024-01-04 | the first of two twins         |
      | 081-C-002 | direct     | 2024-01-02 | 2025-12-30 | 5.392878      | 5000000000 | 999.99999 | 53312779.53  | 454816576.20     | 2024-01-08, 2025-12-29, 2025-01-02, 2025-01-01, 2024-12-30, 2024-01-08, 2024-01-08, 2024-01-04 | trade_date ignored             |
      | 081-C-003 | direct     | 2024-01-02 | 2025-12-30 | 5.392879      | 5000000000 | 999.99999 | 53312789.41  | 454816660.54     | 2024-01-08, 2025-12-29, 2025-01-02, 2025-01-01, 2024-12-30, 2024-01-08, 2024-01-08, 2024-01-04 | price ignored                  |
      | 081-C-004 | direct     | 2024-01-02 | 2025-12-30 | 5.392879      | 5000000000 | 999.99999 | 53419949.18  | 455737621.87     | 2024-01-08, 2025-12-29, 2025-01-02, 2025-01-01, 2024-12-30, 2024-01-08, 2024-01-08 | extraordinary_holidays ignored |
      | 081-C-005 | normal     | 2027-01-07 | 2028-12-29 | 0.01          | 3749991195 | 0.0000100 | 1834.09      | 16508.43         | 2027-01-06, 2027-01-10, 2028-03-02, 2028-03-05, 2028-12-28, 2029-01-02, 2029-01-03 | rate_pct small with mode normal |
      | 081-C-006 | compulsory | 2026-11-25 | 2028-11-17 | 12824.832865  | 1          | 100       | 63.06        | 572.96           | 2028-11-14, 2028-11-14         | rate_pct at 100; trading_fee above a boundary of fee to 2 decimals, by under 1e-6 of the last place |
      | 081-C-007 | otc        | 2025-01-02 | 2026-12-31 | 104.903867    | 428073019  | 0.00007   | 0            | 43580255.67      | 2025-01-03, 2025-01-07, 2025-01-08, 2025-01-09, 2026-12-21, 2026-12-22, 2026-12-23, 2026-12-24, 2026-12-28, 2026-12-29, 2026-12-30, 2027-01-05, 2027-01-06, 2027-01-07 | rate_pct small with mode otc; price with all its decimals with rate_pct small |
      | 081-C-008 | compulsory | 2028-12-29 | 2030-11-19 | 16888.056871  | 2122957    | 6.24874   | 167997194.49 | 1525414898.35    | 2079-06-14, 2030-11-25, 2030-11-22, 2030-11-21, 2030-11-18, 2028-11-22, 2028-11-17, 2028-11-15, 2028-11-14 | trade_date just before New Year's Day; trade_date on a day with no session |
      | 081-C-009 | compulsory | 2022-11-10 | 2022-11-14 | 71.730149     | 424669241  | 0.00000   | 24173.46     | 217387.96        | 2022-11-16, 2022-11-11, 2022-11-09 | a holiday that spares a step; dates close together, and a holiday before end_date |
      | 081-C-010 | compulsory | 2026-06-05 | 2028-06-02 | 20000         | 51510      | 0.50064   | 405578.31    | 3657094.42       | 2027-12-23, 2027-12-27, 2028-02-25, 2028-03-01, 2028-06-05, 2028-06-06, 2028-06-07 | trade_date just after Corpus Christi; compulsory-post-trading just above its floor, 18 bp |
      | 081-C-011 | direct     | 2025-04-02 | 2026-04-06 | 0.061349      | 1582077238 | 3.99794   | 89647.81     | 645600.98        | 2025-10-27, 2025-09-26, 2025-08-28, 2025-07-30, 2025-07-01, 2025-05-30, 2025-04-28, 2025-04-25, 2025-04-24, 2025-04-23, 2025-04-22, 2025-04-17, 2025-04-16, 2025-04-14, 2025-04-11, 2025-04-10, 2025-04-09, 2025-04-08, 2025-04-07, 2025-04-04 | a closure of nearly a fortnight; the last of many holidays tells |
      | 081-C-012 | compulsory | 2028-12-26 | 2029-02-09 | 8.12          | 4553626112 | 6.24875   | 8793736.39   | 78424145.60      | 2029-02-07, 2029-02-04, 2029-01-31, 2029-02-06, 2029-02-02, 2029-01-30, 2029-02-05, 2029-02-01, 2028-12-27 | end_date just before Carnival; trade_date just after an ordinary holiday |
      | 081-C-013 | normal     | 2022-11-01 | 2022-12-02 | 50.000807     | 325734     | 0.12584   | 32.32        | 292.10           | 2022-11-13, 2022-11-11, 2022-11-11 | normal-post-trading just above its floor, 2.25 bp; a repeated holiday that tells with two periods |
      | 081-C-014 | normal     | 2024-04-01 | 2024-04-09 | 19999.9194490 | 2141       | 0.99475   | 135.24       | 1216.23          | 2024-04-03, 2024-04-03, 2024-03-28, 2024-04-05, 2024-03-31 | trade_date just after Good Friday; post_trading_fee below a boundary of fee to 2 decimals, by under 1e-5 of the last place |
      | 081-C-015 | normal     | 2028-11-21 | 2030-11-19 | 480.623588    | 53750482   | 999.99999 | 35748896.80  | 322619144.91     | 2028-11-14, 2028-11-15, 2028-11-17, 2028-11-22, 2030-11-18, 2030-11-21, 2030-11-22, 2030-11-25, 2079-06-14, 2030-11-18 | trade_date just after 20 November; rate_pct large with mode normal |
      | 081-C-016 | direct     | 2025-03-05 | 2025-04-17 | 0.010         | 3836364699 | 0.00001   | 274.02       | 2009.14          | 2025-04-16, 2025-04-22, 2025-04-24 | trade_date just after Carnival; end_date just before Good Friday |
      | 081-C-017 | normal     | 2027-07-01 | 2027-07-09 | 19998.730778  | 2141       | 0.99480   | 135.23       | 1216.16          | 2027-06-30, 2027-07-05, 2027-07-07 | end_date on a holiday of São Paulo; trading_fee below a boundary of fee to 2 decimals, by under 1e-5 of the last place |
      | 081-C-018 | compulsory | 2024-02-29 | 2026-02-23 | 0.028732      | 8794978    | 999.99999 | 1252.48      | 11382.70         | 2026-02-26, 2024-02-28         | trade_date on 29 February; post_trading_fee above a boundary of fee to 2 decimals, by under 1e-5 of the last place |
      | 081-C-019 | direct     | 2028-01-25 | 2029-01-03 | 19999.998823  | 1681340    | 0.24475   | 1888433.71   | 13652241.12      | 2028-01-02, 2029-01-02         | trade_date on a holiday of São Paulo; direct-post-trading just above its floor, 4.4 bp |
      | 081-C-020 | direct     | 2028-08-03 | 2030-06-19 | 50.00         | 176868     | 4.72194   | 16219.65     | 138281.17        | 2030-06-18, 2028-08-04, 2028-08-10, 2028-08-02, 2028-08-08 | end_date just before Corpus Christi; direct-post-trading just under its cap, 85 bp |
      | 081-C-021 | compulsory | 2023-11-20 | 2024-01-26 | 103.600000    | 176378     | 0.03387   | 652.55       | 5869.05          | 2023-11-13, 2023-11-21, 2023-11-22, 2079-06-14 | trade_date on 20 November; rate_pct small with mode compulsory |
      | 081-C-022 | compulsory | 2027-03-25 | 2027-03-29 | 14617.744710  | 195957     | 6.24955   | 28381.84     | 252919.67        | 2027-03-22, 2027-03-24, 2027-03-26 | trade_date just before Good Friday; compulsory-post-trading just under its cap, 225 bp |
      | 081-C-023 | compulsory | 2024-02-19 | 2024-02-29 | 6200.746752   | 5289804    | 0.50375   | 157740.36    | 1415426.53       | 2024-02-22, 2024-02-23, 2024-03-04, 2024-03-05, 2024-03-29, 2024-02-23 | end_date on 29 February; compulsory-trading just above its floor, 2 bp |
      | 081-C-024 | otc        | 2023-11-17 | 2023-11-20 | 5.392878      | 5000000000 | 999.99999 | 0            | 1276405.75       | 2023-11-13, 2023-11-14, 2023-11-16, 2023-11-21 | end_date on 20 November; rate_pct large with mode otc |
      | 081-C-025 | normal     | 2025-12-30 | 2026-02-18 | 14.560000000  | 2597294    | 3.49974   | 2205.26      | 19793.48         | 2026-01-28, 2026-01-29, 2026-01-30, 2026-02-02, 2026-02-03, 2026-02-04, 2026-02-06, 2026-02-06, 2026-02-06, 2026-02-09, 2026-02-10, 2026-02-11, 2026-02-12, 2026-02-13, 2026-03-30, 2026-04-07, 2026-04-14, 2026-04-22, 2026-04-29, 2026-05-07 | end_date just after Carnival; normal-post-trading just under its cap, 63 bp |
      | 081-C-026 | direct     | 2022-11-10 | 2022-11-14 | 0.900002      | 424666743  | 0.00000   | 182.00       | 1334.38          | 2022-11-09, 2022-11-09         | a zero in rate_pct that tells with two periods; the last decimals of price with mode direct with two periods |
      | 081-C-027 | otc        | 2025-12-19 | 2026-01-02 | 0.82          | 2812500479 | 3.99984   | 0            | 436676.13        | 2025-12-23, 2025-12-24, 2025-12-24, 2025-12-26, 2025-12-29, 2025-12-24 | otc-post-trading just under its cap, 120 bp |
      | 081-C-028 | otc        | 2022-09-05 | 2022-11-01 | 7196.096006   | 54798      | 0.16714   | 0            | 27433.00         | 2022-09-02, 2022-09-06, 2022-09-07, 2022-09-08, 2022-09-30, 2022-10-31 | otc-post-trading just above its floor, 5 bp |
      | 081-C-029 | direct     | 2022-11-10 | 2022-11-11 | 16.68         | 2922097395 | 6.11084   | 289906.01    | 2115803.31       | 2022-11-17, 2022-11-14, 2022-11-16, 2022-11-09 | direct-post-trading just under its cap, 110 bp |

    @reading.rounding-ties.half-even
    Examples:
      | id        | mode       | trade_date | end_date   | price         | quantity   | rate_pct  | trading_fee  | post_trading_fee | extraordinary_holidays         | catches                        |
      | 081-C-030 | direct     | 2022-10-14 | 2024-10-11 | 11.643410     | 1          | 0.89795   | 0.00         | 0.04             | 2024-10-10, 2024-08-21, 2024-07-23, 2024-06-24, 2024-05-23, 2024-04-23, 2024-03-22, 2024-02-22, 2024-01-22, 2023-12-20, 2023-11-21, 2023-10-19, 2023-09-19, 2023-08-18, 2023-07-20, 2023-06-21, 2023-05-22, 2023-04-19, 2023-03-20, 2023-02-15 | trading_fee just above a boundary of fee to 6 decimals; trading_fee above a boundary of fee to 6 decimals, by under 1e-3 of the last place |

    @reading.rounding-ties.half-up
    Examples:
      | id        | mode       | trade_date | end_date   | price         | quantity   | rate_pct  | trading_fee  | post_trading_fee | extraordinary_holidays         | catches                        |
      | 081-C-031 | normal     | 2022-10-14 | 2024-10-11 | 11.643410     | 1          | 0.00003   | 0.00         | 0.01             | 2023-02-15, 2023-03-20, 2023-04-19, 2023-05-22, 2023-06-21, 2023-07-20, 2023-08-18, 2023-09-19, 2023-10-19, 2023-11-21, 2023-12-20, 2024-01-22, 2024-02-22, 2024-03-22, 2024-04-23, 2024-05-23, 2024-06-24, 2024-07-23, 2024-08-21, 2024-10-10 | post_trading_fee just above a boundary of fee to 6 decimals; post_trading_fee above a boundary of fee to 6 decimals, by under 1e-3 of the last place |
      | 081-C-032 | direct     | 2022-10-14 | 2024-10-11 | 11.643410     | 1          | 0.89795   | 0.01         | 0.04             | 2024-10-10, 2024-08-21, 2024-07-23, 2024-06-24, 2024-05-23, 2024-04-23, 2024-03-22, 2024-02-22, 2024-01-22, 2023-12-20, 2023-11-21, 2023-10-19, 2023-09-19, 2023-08-18, 2023-07-20, 2023-06-21, 2023-05-22, 2023-04-19, 2023-03-20, 2023-02-15 | trading_fee just above a boundary of fee to 6 decimals; trading_fee above a boundary of fee to 6 decimals, by under 1e-3 of the last place |

    @reading.transition-daily-fee.compound
    Examples:
      | id        | mode       | trade_date | end_date   | price         | quantity   | rate_pct  | trading_fee  | post_trading_fee | extraordinary_holidays         | catches                        |
      | 081-C-033 | normal     | 2022-10-18 | 2024-10-15 | 72.727682     | 613143918  | 4.72195   | 62686030.28  | 565478524.34     | 2024-10-14                     | rate_pct through a float; a holiday that tells late in the term |
      | 081-C-034 | direct     | 2022-11-01 | 2022-11-16 | 0.01          | 1271331536 | 5.99794   | 554.26       | 4104.88          | 2022-11-11                     | a holiday that tells early in the term; direct-trading just under its cap, 15 bp |
      | 081-C-035 | normal     | 2022-10-14 | 2024-10-11 | 34.930229     | 1          | 0.05245   | 0.00         | 0.02             | 2024-10-10, 2024-08-21, 2024-07-23, 2024-06-24, 2024-05-23, 2024-04-23, 2024-03-22, 2024-02-22, 2024-01-22, 2023-12-20, 2023-11-21, 2023-10-19, 2023-09-19, 2023-08-18, 2023-07-20, 2023-06-21, 2023-05-22, 2023-04-19, 2023-03-20, 2023-02-15 | post_trading_fee just below a boundary of fee to 6 decimals; post_trading_fee below a boundary of fee to 6 decimals, by under 1e-3 of the last place |
      | 081-C-036 | normal     | 2022-10-14 | 2024-10-11 | 11.643410     | 1          | 0.00003   | 0.00         | 0.01             | 2023-02-15, 2023-03-20, 2023-04-19, 2023-05-22, 2023-06-21, 2023-07-20, 2023-08-18, 2023-09-19, 2023-10-19, 2023-11-21, 2023-12-20, 2024-01-22, 2024-02-22, 2024-03-22, 2024-04-23, 2024-05-23, 2024-06-24, 2024-07-23, 2024-08-21, 2024-10-10 | post_trading_fee just above a boundary of fee to 6 decimals; post_trading_fee above a boundary of fee to 6 decimals, by under 1e-3 of the last place |
      | 081-C-037 | normal     | 2022-11-01 | 2022-11-16 | 20000.00      | 1595289    | 4.99974   | 468239.47    | 4198142.32       | 2022-11-08, 2022-11-09, 2022-11-10, 2022-11-11, 2022-11-14 | normal-post-trading just under its cap, 90 bp |

    @reading.transition-daily-fee.sum
    Examples:
      | id        | mode       | trade_date | end_date   | price         | quantity   | rate_pct  | trading_fee  | post_trading_fee | extraordinary_holidays         | catches                        |
      | 081-C-038 | normal     | 2022-10-18 | 2024-10-15 | 72.727682     | 613143918  | 4.72195   | 62645903.60  | 562234810.52     | 2024-10-14                     | rate_pct through a float; a holiday that tells late in the term |
      | 081-C-039 | direct     | 2022-11-01 | 2022-11-16 | 0.01          | 1271331536 | 5.99794   | 554.25       | 4104.52          | 2022-11-11                     | a holiday that tells early in the term; direct-trading just under its cap, 15 bp |
      | 081-C-040 | normal     | 2022-10-14 | 2024-10-11 | 34.930229     | 1          | 0.05245   | 0.00         | 0.01             | 2024-10-10, 2024-08-21, 2024-07-23, 2024-06-24, 2024-05-23, 2024-04-23, 2024-03-22, 2024-02-22, 2024-01-22, 2023-12-20, 2023-11-21, 2023-10-19, 2023-09-19, 2023-08-18, 2023-07-20, 2023-06-21, 2023-05-22, 2023-04-19, 2023-03-20, 2023-02-15 | post_trading_fee just below a boundary of fee to 6 decimals; post_trading_fee below a boundary of fee to 6 decimals, by under 1e-3 of the last place |
      | 081-C-041 | normal     | 2022-11-01 | 2022-11-16 | 20000.00      | 1595289    | 4.99974   | 468237.96    | 4198021.34       | 2022-11-08, 2022-11-09, 2022-11-10, 2022-11-11, 2022-11-14 | normal-post-trading just under its cap, 90 bp |

    @reading.transition-daily-fee.sum @reading.rounding-ties.half-even
    Examples:
      | id        | mode       | trade_date | end_date   | price         | quantity   | rate_pct  | trading_fee  | post_trading_fee | extraordinary_holidays         | catches                        |
      | 081-C-042 | normal     | 2022-10-14 | 2024-10-11 | 11.643410     | 1          | 0.00003   | 0.00         | 0.00             | 2023-02-15, 2023-03-20, 2023-04-19, 2023-05-22, 2023-06-21, 2023-07-20, 2023-08-18, 2023-09-19, 2023-10-19, 2023-11-21, 2023-12-20, 2024-01-22, 2024-02-22, 2024-03-22, 2024-04-23, 2024-05-23, 2024-06-24, 2024-07-23, 2024-08-21, 2024-10-10 | post_trading_fee just above a boundary of fee to 6 decimals; post_trading_fee above a boundary of fee to 6 decimals, by under 1e-3 of the last place |

  @oc081.4.3 @derived
  Scenario Outline: fees.lending, from 081-C-043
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
      | id        | mode       | trade_date | end_date   | price        | quantity   | rate_pct | extraordinary_holidays | trading_fee | post_trading_fee | catches                        |
      | 081-C-043 | otc        | 2022-11-10 | 2022-11-14 | 2159.170569  | 11718841   | 4.99984  | 2022-11-09             | 0           | 2692650.42       | otc-post-trading just under its cap, 150 bp; the last decimals of price with mode otc with two periods |
      | 081-C-044 | normal     | 2022-11-10 | 2022-11-14 | 8.12         | 4553626112 | 1.09304  | 2022-11-09, 2022-11-16 | 64259.83    | 576663.05        | price through a float with two periods |
      | 081-C-045 | otc        | 2022-11-09 | 2024-10-14 | 5.030295     | 1          | 0.17214  | none                   | 0           | 0.00             | an amount of zero              |

    @reading.transition-daily-fee.compound
    Examples:
      | id        | mode       | trade_date | end_date   | price        | quantity   | rate_pct | extraordinary_holidays | trading_fee | post_trading_fee | catches                        |
      | 081-C-046 | compulsory | 2022-10-10 | 2022-12-30 | 16888.056871 | 2122957    | 6.24874  | 2022-10-07             | 19888202.00 | 177466478.64     | the value kept in cents with two periods; the last decimals of price with mode compulsory with two periods |
      | 081-C-047 | direct     | 2022-10-17 | 2024-10-14 | 112.015537   | 1          | 0.98716  | none                   | 0.06        | 0.40             | trading_fee just below a boundary of fee to 6 decimals; trading_fee below a boundary of fee to 6 decimals, by under 1e-3 of the last place |

    @reading.transition-daily-fee.sum
    Examples:
      | id        | mode       | trade_date | end_date   | price        | quantity   | rate_pct | extraordinary_holidays | trading_fee | post_trading_fee | catches                        |
      | 081-C-048 | compulsory | 2022-10-10 | 2022-12-30 | 16888.056871 | 2122957    | 6.24874  | 2022-10-07             | 19885416.27 | 177244995.58     | the value kept in cents with two periods; the last decimals of price with mode compulsory with two periods |
      | 081-C-049 | direct     | 2022-10-17 | 2024-10-14 | 112.015537   | 1          | 0.98716  | none                   | 0.05        | 0.40             | trading_fee just below a boundary of fee to 6 decimals; trading_fee below a boundary of fee to 6 decimals, by under 1e-3 of the last place |
