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
      | 081-C-001 | normal     | 2026-06-05 | 2028-06-02 | 49.938143    | 841364055  | 999.99999 | 57791715.89  | 521529191.11     | 2079-06-14, 2028-06-06, 2028-05-31, 2028-03-01, 2027-09-24, 2028-06-07, 2028-06-05, 2028-05-29, 2028-02-25 | trade_date just after Corpus Christi |
      | 081-C-002 | normal     | 2026-06-12 | 2028-06-02 | 49.938143    | 841364055  | 999.99999 | 57207563.96  | 516228989.58     | 2079-06-14, 2028-06-06, 2028-05-31, 2028-03-01, 2027-09-24, 2028-06-07, 2028-06-05, 2028-05-29, 2028-02-25 | trade_date ignored             |
      | 081-C-003 | normal     | 2026-06-12 | 2028-06-02 | 49.938144    | 841364055  | 999.99999 | 57207565.10  | 516228999.91     | 2079-06-14, 2028-06-06, 2028-05-31, 2028-03-01, 2027-09-24, 2028-06-07, 2028-06-05, 2028-05-29, 2028-02-25 | price ignored                  |
      | 081-C-004 | normal     | 2026-06-12 | 2028-06-02 | 49.938144    | 841364055  | 999.99999 | 57324394.84  | 517288987.41     | 2079-06-14, 2028-06-06, 2028-05-31, 2028-03-01, 2027-09-24, 2028-06-07, 2028-06-05, 2028-05-29 | extraordinary_holidays ignored |
      | 081-C-005 | direct     | 2028-12-29 | 2029-12-31 | 1697.066126  | 19367499   | 0.00001   | 1925120.03   | 14117483.06      | 2028-12-28, 2029-12-24, 2029-12-26, 2029-12-28, 2028-12-28, 2029-12-24, 2029-12-26, 2029-12-28 | end_date just before New Year's Day; rate_pct small with mode direct |
      | 081-C-006 | compulsory | 2024-01-02 | 2025-12-30 | 7.103534     | 5000000000 | 0.02280   | 14011109.67  | 126198053.42     | 2025-12-23, 2025-05-21, 2025-01-01, 2024-11-29, 2024-11-27, 2024-01-08, 2024-01-04 | quantity at its most; rate_pct small with mode compulsory |
      | 081-C-007 | otc        | 2027-04-22 | 2029-04-19 | 0.01         | 6905015    | 999.99999 | 0            | 1647.07          | 2029-04-20, 2001-02-14, 2029-04-18, 2029-02-13 | post_trading_fee above a boundary of fee to 2 decimals, by under 1e-6 of the last place; rate_pct large with mode otc |
      | 081-C-008 | normal     | 2024-05-27 | 2024-05-29 | 7.180        | 4999999542 | 3.49974   | 99687.46     | 894554.19        | 2024-05-21, 2024-05-23, 2024-05-24, 2024-05-28, 2024-05-30, 2024-05-31 | end_date just before Corpus Christi; normal-post-trading just under its cap, 63 bp |
      | 081-C-009 | compulsory | 2026-12-11 | 2028-12-08 | 19998.618544 | 1          | 100       | 98.53        | 895.30           | 2001-02-14, 2026-12-30, 2027-01-04, 2027-01-10, 2026-12-30 | trading_fee above a boundary of fee to 2 decimals, by under 1e-6 of the last place |
      | 081-C-010 | otc        | 2026-11-23 | 2028-11-16 | 9999.944396  | 4007508    | 3.9998400 | 0            | 944181623.33     | 2028-11-20, 2028-11-15, 2028-11-13, 2028-11-12, 2028-11-08, 2026-11-22, 2028-11-19, 2028-11-14, 2028-11-12, 2028-11-09, 2028-11-07, 2026-11-19 | otc-post-trading just under its cap, 120 bp; post_trading_fee below a boundary of fee to 2 decimals, by under 1e-5 of the last place |
      | 081-C-011 | direct     | 2026-03-31 | 2028-03-03 | 49.90        | 841364055  | 4.72194   | 79171646.47  | 675110646.67     | 2028-05-26, 2028-05-12, 2028-04-27, 2028-04-11, 2028-03-28, 2028-03-06, 2028-03-01, 2028-02-24, 2028-02-22, 2026-04-03, 2028-05-19, 2028-05-05, 2028-04-19, 2028-04-04, 2028-03-07, 2028-03-02, 2028-02-25, 2028-02-23, 2028-02-21, 2026-03-05 | a closure of nearly a fortnight; direct-post-trading just under its cap, 85 bp |
      | 081-C-012 | compulsory | 2023-01-25 | 2023-02-22 | 50.00        | 339782     | 0         | 215.71       | 1939.98          | 2023-02-17, 2022-12-23, 2022-12-02, 2022-11-10, 2022-10-19, 2022-09-27, 2022-09-05, 2023-02-15, 2022-12-16, 2022-11-25, 2022-11-03, 2022-10-11, 2022-09-20, 2023-01-06, 2022-12-09, 2022-11-18, 2022-10-26, 2022-10-04, 2022-09-13 | rate_pct at its least; end_date just after Carnival |
      | 081-C-013 | compulsory | 2024-03-28 | 2024-04-01 | 20000        | 49869      | 0.99454   | 1574.91      | 14143.93         | 2024-04-04, 2024-04-03, 2024-04-02, 2024-03-27, 2024-03-25 | price at its most; end_date just after Good Friday |
      | 081-C-014 | normal     | 2022-11-10 | 2024-01-04 | 4448.000303  | 1500072    | 0.12584   | 189314.18    | 1711423.40       | 2022-11-11                     | a holiday that spares a step; a holiday that tells late in the term |
      | 081-C-015 | compulsory | 2024-02-15 | 2024-02-29 | 2124.915991  | 13299911   | 6.24984   | 1400130.21   | 12478967.12      | 2024-03-04, 2024-02-21, 2024-02-14, 2024-02-23, 2024-02-20, 2024-02-22, 2024-02-16 | price through a float; end_date on 29 February |
      | 081-C-016 | compulsory | 2023-11-20 | 2024-01-26 | 0.01         | 2305651444 | 0.50235   | 827.50       | 7442.55          | 2023-11-17, 2023-11-21, 2024-01-24, 2024-01-29 | rate_pct through a float; trade_date on 20 November |
      | 081-C-017 | compulsory | 2026-12-11 | 2028-12-08 | 19998.618544 | 1047687    | 100.05145 | 103014739.29 | 936059456.48     | 2001-02-14, 2026-12-14, 2026-12-30, 2027-01-04, 2027-01-10 | trading_fee below a boundary of fee to 2 decimals, by under 1e-5 of the last place; trading_fee below a boundary of fee to 2 decimals, by under 1e-6 of the last place |
      | 081-C-018 | normal     | 2025-03-05 | 2025-04-17 | 0.01         | 2109390888 | 0.000010  | 58.59        | 527.29           | 2024-10-28, 2024-11-04, 2024-11-11, 2024-11-19, 2024-11-27, 2024-12-04, 2024-12-11, 2024-12-18, 2024-12-26, 2025-01-03, 2025-01-10, 2025-01-17, 2025-01-24, 2025-01-31, 2025-02-07, 2025-02-14, 2025-02-21, 2025-04-11, 2025-04-14, 2025-04-15 | trade_date just after Carnival; end_date just before Good Friday |
      | 081-C-019 | otc        | 2028-11-21 | 2030-11-19 | 14.56        | 3038772094 | 4.72195   | 0            | 1048939682.85    | 2028-11-14, 2028-11-15, 2028-11-17, 2028-11-22, 2029-03-23, 2029-07-11, 2030-01-02, 2030-11-18, 2030-11-21, 2030-11-22, 2030-11-25, 2079-06-14 | end_date just before 20 November; end_date at its most with trade_date late in its period |
      | 081-C-020 | compulsory | 2027-07-01 | 2027-07-09 | 82.979322    | 122627     | 0.50015   | 24.23        | 217.97           | 2027-07-05, 2027-07-07, 2027-07-08, 2027-07-12 | end_date on a holiday of São Paulo; compulsory-post-trading just above its floor, 18 bp |
      | 081-C-021 | compulsory | 2026-04-06 | 2026-06-26 | 13093.013411 | 18251      | 2.89875   | 51674.56     | 463150.19        | 2026-06-10, 2026-06-25, 2026-06-23, 2026-06-22, 2026-06-15, 2026-06-12, 2026-06-11, 2026-06-10, 2026-04-22, 2026-04-21, 2026-04-07 | trade_date just after Good Friday; trading_fee exactly on a boundary of lending to 6 decimals |
      | 081-C-022 | direct     | 2028-12-29 | 2029-02-09 | 813.958111   | 139921     | 3.99794   | 9928.30      | 71314.24         | 2079-09-11, 2079-08-18, 2079-07-28, 2079-07-07, 2029-02-06, 2029-02-02, 2029-01-30, 2079-09-01, 2079-08-11, 2079-07-21, 2079-06-14, 2029-02-05, 2029-02-01, 2079-08-25, 2079-08-04, 2079-07-14, 2029-02-07, 2029-02-04, 2029-01-31 | end_date just before Carnival; direct-trading just under its cap, 10 bp |
      | 081-C-023 | direct     | 2023-11-17 | 2023-11-20 | 14.20        | 3046603922 | 100       | 171588.27    | 1453084.17       | 2023-11-21, 2023-11-21, 2023-11-22 | end_date on 20 November; rate_pct large with mode direct |
      | 081-C-024 | otc        | 2028-12-29 | 2030-01-02 | 7.103534     | 326056     | 0.02280   | 0            | 1130.50          | 2029-05-29, 2029-12-24, 2029-12-26, 2029-12-28, 2029-05-29, 2029-12-24, 2029-12-26, 2029-12-28 | rate_pct small with mode otc   |
      | 081-C-025 | direct     | 2022-10-11 | 2022-11-11 | 7.283609     | 1327697    | 6.11084   | 747.78       | 5458.67          | 2022-10-06, 2022-10-07, 2022-10-10, 2022-10-12, 2022-10-13, 2022-10-17, 2022-11-03, 2022-11-04, 2022-11-07, 2022-11-08, 2022-11-09, 2022-11-10 | direct-post-trading just under its cap, 110 bp |
      | 081-C-026 | otc        | 2025-01-02 | 2026-01-05 | 82.62        | 497487916  | 0.16714   | 0            | 20592328.26      | 2024-12-24, 2026-01-02         | otc-post-trading just above its floor, 5 bp |
      | 081-C-027 | normal     | 2024-02-29 | 2026-02-23 | 0.01         | 2109390888 | 0.000010  | 1033.78      | 9304.93          | 2026-02-26, 2026-02-18, 2025-05-02, 2024-02-28, 2026-02-20, 2026-02-13, 2025-04-30 | trade_date on 29 February      |
      | 081-C-028 | normal     | 2022-10-13 | 2022-10-14 | 18445.830689 | 2037599    | 4.99915   | 149073.42    | 1336200.25       | 2022-10-17, 2022-10-10, 2022-10-12, 2022-10-09, 2022-10-11, 2022-10-07 | normal-post-trading just under its cap, 90 bp |
      | 081-C-029 | compulsory | 2024-01-02 | 2025-12-30 | 0.93         | 2110974109 | 6.24874   | 9687577.82   | 88050127.75      | 2025-12-23, 2025-05-21, 2025-01-01, 2024-11-29, 2024-11-27, 2024-01-08, 2024-01-04 | compulsory-trading just under its cap, 25 bp |
      | 081-C-030 | otc        | 2022-08-16 | 2022-08-31 | 54.756705    | 798962308  | 4.99984   | 0            | 18095741.66      | 2022-08-17, 2022-08-18, 2022-08-19, 2022-08-29, 2022-09-07, 2022-08-17 | otc-post-trading just under its cap, 150 bp |

    @reading.rounding-ties.half-even
    Examples:
      | id        | mode       | trade_date | end_date   | price        | quantity   | rate_pct  | trading_fee  | post_trading_fee | extraordinary_holidays         | catches                        |
      | 081-C-031 | normal     | 2022-10-17 | 2022-11-18 | 14.281114    | 1          | 2.23244   | 0.00         | 0.00             | 2022-10-05, 2022-10-06, 2022-10-07, 2022-10-10, 2022-10-11, 2022-10-13, 2022-10-14, 2022-11-21, 2022-11-22, 2022-11-23, 2022-11-24, 2022-11-25, 2022-11-28, 2022-11-29 | post_trading_fee just above a boundary of fee to 6 decimals; post_trading_fee above a boundary of fee to 6 decimals, by under 1e-3 of the last place |

    @reading.rounding-ties.half-up
    Examples:
      | id        | mode       | trade_date | end_date   | price        | quantity   | rate_pct  | trading_fee  | post_trading_fee | extraordinary_holidays         | catches                        |
      | 081-C-032 | normal     | 2022-10-17 | 2022-11-18 | 14.281114    | 1          | 2.23244   | 0.00         | 0.01             | 2022-10-05, 2022-10-06, 2022-10-07, 2022-10-10, 2022-10-11, 2022-10-13, 2022-10-14, 2022-11-21, 2022-11-22, 2022-11-23, 2022-11-24, 2022-11-25, 2022-11-28, 2022-11-29 | post_trading_fee just above a boundary of fee to 6 decimals; post_trading_fee above a boundary of fee to 6 decimals, by under 1e-3 of the last place |

    @reading.transition-daily-fee.compound
    Examples:
      | id        | mode       | trade_date | end_date   | price        | quantity   | rate_pct  | trading_fee  | post_trading_fee | extraordinary_holidays         | catches                        |
      | 081-C-033 | normal     | 2022-10-17 | 2022-11-18 | 104.840187   | 1          | 2.230     | 0.00         | 0.04             | 2022-11-10                     | post_trading_fee just below a boundary of fee to 6 decimals; post_trading_fee below a boundary of fee to 6 decimals, by under 1e-3 of the last place |
      | 081-C-034 | compulsory | 2022-11-10 | 2024-11-07 | 84.273665    | 1          | 100       | 0.42         | 3.78             | 2024-05-13, 2024-05-14, 2024-05-15, 2024-05-21, 2024-05-22 | trading_fee exactly on a boundary of fee to 2 decimals; trading_fee just above a boundary of fee to 6 decimals |

    @reading.transition-daily-fee.sum
    Examples:
      | id        | mode       | trade_date | end_date   | price        | quantity   | rate_pct  | trading_fee  | post_trading_fee | extraordinary_holidays         | catches                        |
      | 081-C-035 | normal     | 2022-10-17 | 2022-11-18 | 104.840187   | 1          | 2.230     | 0.00         | 0.03             | 2022-11-10                     | post_trading_fee just below a boundary of fee to 6 decimals; post_trading_fee below a boundary of fee to 6 decimals, by under 1e-3 of the last place |
      | 081-C-036 | compulsory | 2022-11-10 | 2024-11-07 | 84.273665    | 1          | 100       | 0.42         | 3.70             | 2024-05-13, 2024-05-14, 2024-05-15, 2024-05-21, 2024-05-22 | trading_fee exactly on a boundary of fee to 2 decimals; trading_fee just above a boundary of fee to 6 decimals |

  @oc081.4.3 @derived
  Scenario Outline: fees.lending, from 081-C-037
    Given the mode is <mode>
    And the trade date is 2022-10-17
    And the end date is <end_date>
    And the price is <price>
    And the quantity is 1
    And the rate is <rate_pct>%
    And the extraordinary holidays are <extraordinary_holidays>
    When the lending fees are calculated
    Then the trading fee is <trading_fee>
    And the post-trading fee is <post_trading_fee>
    And the payer is borrower

    Examples:
      | id        | mode   | end_date   | price      | rate_pct | trading_fee | post_trading_fee | extraordinary_holidays         | catches                        |
      | 081-C-037 | otc    | 2023-10-17 | 5.030295   | 0.00001  | 0           | 0.00             | none                           | an amount of zero              |

    @reading.rounding-ties.half-even
    Examples:
      | id        | mode   | end_date   | price      | rate_pct | trading_fee | post_trading_fee | extraordinary_holidays         | catches                        |
      | 081-C-038 | normal | 2022-11-18 | 128.429863 | 2.23244  | 0.00        | 0.04             | 2022-10-05, 2022-10-06, 2022-10-07, 2022-10-10, 2022-10-11, 2022-10-13, 2022-10-14 | trading_fee just below a boundary of fee to 6 decimals; trading_fee below a boundary of fee to 6 decimals, by under 1e-3 of the last place |

    @reading.transition-daily-fee.compound @reading.rounding-ties.half-up
    Examples:
      | id        | mode   | end_date   | price      | rate_pct | trading_fee | post_trading_fee | extraordinary_holidays         | catches                        |
      | 081-C-039 | normal | 2022-11-18 | 128.429863 | 2.23244  | 0.01        | 0.04             | 2022-10-05, 2022-10-06, 2022-10-07, 2022-10-10, 2022-10-11, 2022-10-13, 2022-10-14 | trading_fee just below a boundary of fee to 6 decimals; trading_fee below a boundary of fee to 6 decimals, by under 1e-3 of the last place |

    @reading.transition-daily-fee.sum
    Examples:
      | id        | mode   | end_date   | price      | rate_pct | trading_fee | post_trading_fee | extraordinary_holidays         | catches                        |
      | 081-C-040 | normal | 2022-11-18 | 128.429863 | 2.23244  | 0.00        | 0.04             | 2022-10-05, 2022-10-06, 2022-10-07, 2022-10-10, 2022-10-11, 2022-10-13, 2022-10-14 | trading_fee just below a boundary of fee to 6 decimals; trading_fee below a boundary of fee to 6 decimals, by under 1e-3 of the last place |
