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
      | 081-C-001 | direct     | 2024-01-02 | 2025-12-30 | 5.392879     | 5000000000 | 999.99999 | 53419949.18  | 455737621.87     | 2024-01-08, 2024-01-14, 2024-12-30, 2025-01-01, 2025-01-02, 2025-12-29, 2024-01-08, 2024-01-08, 2024-01-14, 2024-12-30, 2025-01-01, 2025-01-02, 2025-12-29, 2024-01-08 | trade_date just after New Year's Day |
      | 081-C-002 | direct     | 2024-01-09 | 2025-12-30 | 5.392879     | 5000000000 | 999.99999 | 52991312.66  | 452053962.14     | 2024-01-08, 2024-01-14, 2024-12-30, 2025-01-01, 2025-01-02, 2025-12-29, 2024-01-08, 2024-01-08, 2024-01-14, 2024-12-30, 2025-01-01, 2025-01-02, 2025-12-29, 2024-01-08 | trade_date ignored             |
      | 081-C-003 | direct     | 2024-01-09 | 2025-12-30 | 5.392880     | 5000000000 | 999.99999 | 52991322.49  | 452054045.97     | 2024-01-08, 2024-01-14, 2024-12-30, 2025-01-01, 2025-01-02, 2025-12-29, 2024-01-08, 2024-01-08, 2024-01-14, 2024-12-30, 2025-01-01, 2025-01-02, 2025-12-29, 2024-01-08 | price ignored                  |
      | 081-C-004 | direct     | 2024-01-09 | 2025-12-30 | 5.392880     | 5000000000 | 999.99999 | 53098481.00  | 452974914.67     | 2024-01-08, 2024-01-14, 2024-12-30, 2025-01-01, 2024-12-28, 2025-12-29, 2024-01-08, 2024-01-08, 2024-01-14, 2024-12-30, 2025-01-01, 2024-12-28, 2025-12-29, 2024-01-08 | extraordinary_holidays ignored |
      | 081-C-005 | compulsory | 2028-12-29 | 2030-11-19 | 71.730379    | 424669241  | 0.00001   | 11412040.33  | 102780083.43     | 2028-11-14, 2028-11-15, 2028-11-17, 2028-11-22, 2028-12-27, 2028-12-28, 2030-11-18, 2030-11-21, 2030-11-22, 2030-11-25, 2079-06-14 | end_date just before 20 November; rate_pct small with mode compulsory |
      | 081-C-006 | otc        | 2022-11-10 | 2022-11-14 | 20000        | 51811      | 999.99999 | 0            | 49051.25         | 2022-11-09, 2022-11-11, 2022-11-16, 2022-11-18 | a holiday that spares a step; dates close together, and a holiday before end_date |
      | 081-C-007 | compulsory | 2026-06-05 | 2028-06-02 | 20000        | 30505      | 0         | 239705.26    | 2159011.33       | 2028-06-07, 2028-05-30, 2027-12-27, 2028-06-06, 2028-03-01, 2027-12-23, 2028-06-05, 2028-02-25, 2028-06-07, 2028-05-30, 2027-12-27, 2028-06-06, 2028-03-01, 2027-12-23, 2028-06-05, 2028-02-25 | beside or across 29 February; a closure across a month's end |
      | 081-C-008 | direct     | 2023-11-20 | 2023-12-29 | 0.0100       | 1395809872 | 0.24475   | 87.84        | 634.97           | 2023-11-17, 2023-12-22, 2023-12-22, 2023-12-27, 2023-11-17, 2023-12-22, 2023-12-22, 2023-12-27 | trade_date on 20 November; end_date just before New Year's Day |
      | 081-C-009 | direct     | 2025-02-28 | 2027-01-26 | 50.00006000  | 199570     | 4.72194   | 18182.61     | 155009.51        | 2025-02-27, 2025-03-05, 2025-03-07, 2025-03-11, 2025-04-07, 2025-04-08, 2025-04-09, 2025-04-10, 2025-04-11, 2025-04-14, 2025-04-15, 2025-04-17, 2025-04-22, 2025-04-23, 2025-04-24, 2025-04-25, 2025-04-28, 2025-04-29, 2027-01-27, 2027-01-28 | a closure of nearly a fortnight; direct-post-trading just under its cap, 85 bp |
      | 081-C-010 | compulsory | 2025-06-04 | 2027-05-28 | 115.149230   | 1          | 100.00001 | 0.57         | 5.13             | 2025-06-03, 2027-05-21, 2027-05-25, 2027-05-31, 2027-06-01, 2027-06-02 | trading_fee above a boundary of fee to 2 decimals, by under 1e-6 of the last place |
      | 081-C-011 | compulsory | 2024-02-29 | 2026-02-25 | 10.000000    | 5000000000 | 100       | 248320967.87 | 2256852941.98    | 2026-02-26, 2024-12-23, 2024-02-28 | trade_date on 29 February; post_trading_fee over 2,147,483,648 |
      | 081-C-012 | otc        | 2028-11-21 | 2030-11-18 | 12824.832865 | 1692264    | 3.99984   | 0            | 508178390.35     | 2030-11-22, 2030-11-13, 2030-11-12, 2030-11-11, 2030-01-02, 2029-03-14, 2029-03-12, 2028-11-27, 2028-11-24, 2028-11-23, 2028-11-22, 2028-11-17, 2028-11-14, 2028-09-18, 2028-09-14, 2028-09-12, 2028-09-08, 2028-09-05, 2028-09-01, 2028-08-30 | trade_date just after 20 November; otc-post-trading just under its cap, 120 bp |
      | 081-C-013 | direct     | 2022-10-14 | 2024-10-11 | 305.614395   | 1          | 0.052450  | 0.04         | 0.26             | 2024-10-10, 2024-08-21, 2024-07-23, 2024-06-24, 2024-05-23, 2024-04-23, 2024-03-22, 2024-02-22, 2024-01-22, 2023-12-20, 2023-11-21, 2023-10-19, 2023-09-19, 2023-08-18, 2023-07-20, 2023-06-21, 2023-05-22, 2023-04-19, 2023-03-20, 2023-02-15 | trading_fee just above a boundary of fee to 6 decimals; trading_fee above a boundary of fee to 6 decimals, by under 1e-3 of the last place |
      | 081-C-014 | normal     | 2024-12-26 | 2025-01-03 | 66.873946    | 1          | 100       | 0.00         | 0.00             | 2024-12-23, 2024-12-30, 2025-01-02, 2025-01-06, 2025-01-07 | an amount of zero; post_trading_fee below a boundary of fee to 2 decimals, by under 1e-5 of the last place |
      | 081-C-015 | otc        | 2027-03-25 | 2027-03-29 | 8.12         | 4999999839 | 0.09315   | 0            | 80535.50         | 2027-03-22, 2027-03-24, 2027-03-26, 2027-03-31 | end_date just after Good Friday; trade_date just before Good Friday |
      | 081-C-016 | normal     | 2024-12-26 | 2025-01-03 | 66.873946    | 5129519    | 100       | 2857.60      | 25647.59         | 2024-12-30, 2025-01-02, 2025-01-06, 2025-01-07 | trading_fee below a boundary of fee to 2 decimals, by under 1e-5 of the last place; trading_fee below a boundary of fee to 2 decimals, by under 1e-6 of the last place |
      | 081-C-017 | normal     | 2026-12-29 | 2026-12-31 | 0.063478     | 2340375    | 3.92194   | 0.83         | 7.41             | 2026-12-22, 2026-12-23, 2026-12-28, 2027-01-05, 2027-01-07, 2027-01-11, 2027-02-10 | post_trading_fee above a boundary of fee to 2 decimals, by under 1e-6 of the last place |
      | 081-C-018 | normal     | 2022-11-01 | 2022-11-16 | 1317.045230  | 29109874   | 4.99975   | 258523.42    | 2318630.91       | 2022-11-09, 2022-11-18, 2022-11-17, 2022-11-14, 2022-11-11, 2022-11-10, 2022-11-09, 2022-11-08, 2022-11-07, 2022-11-06, 2022-11-03 | rate_pct through a float; rate_pct through a float with two periods |
      | 081-C-019 | compulsory | 2023-04-20 | 2025-04-17 | 6200.746809  | 5289804    | 0.50435   | 12989830.31  | 116870351.00     | 2024-11-06, 2024-11-08, 2025-01-15, 2025-01-16, 2025-04-11, 2025-04-16, 2025-04-23, 2025-04-24, 2025-04-25 | end_date just before Good Friday |
      | 081-C-020 | normal     | 2025-03-05 | 2027-02-10 | 71.730379    | 424669241  | 0.00001   | 1441506.57   | 12974717.44      | 2025-02-26, 2025-02-28, 2025-03-06, 2025-03-10, 2025-03-12, 2025-03-14, 2025-04-16, 2025-04-22, 2025-04-24 | end_date just after Carnival; trade_date just after Carnival |
      | 081-C-021 | compulsory | 2025-07-09 | 2026-07-09 | 2999.999896  | 42516      | 0.50064   | 25104.64     | 226189.98        | 2026-07-08, 2026-06-19, 2026-06-17, 2025-07-10, 2025-07-04, 2025-07-03, 2025-07-02, 2025-07-01, 2025-06-30, 2025-06-27, 2025-06-26, 2025-06-24, 2025-06-23, 2025-06-20, 2025-06-18, 2025-06-17, 2025-06-16, 2025-06-13 | end_date on a holiday of São Paulo; trade_date on a holiday of São Paulo |
      | 081-C-022 | compulsory | 2023-11-17 | 2023-11-20 | 14617.744770 | 147045     | 6.24955   | 21297.57     | 189789.46        | 2023-11-13, 2023-11-14, 2023-11-16, 2023-11-19, 2023-11-21, 2023-11-22, 2079-06-14 | end_date on 20 November        |
      | 081-C-023 | direct     | 2024-02-01 | 2024-02-09 | 0.061349     | 1186575202 | 3.99794   | 1153.76      | 8285.53          | 2024-02-16, 2024-02-07, 2024-02-15, 2024-02-05, 2024-02-14, 2024-01-31 | end_date just before Carnival; direct-trading just under its cap, 10 bp |
      | 081-C-024 | normal     | 2027-03-29 | 2027-04-29 | 134.900330   | 1945847    | 0.12634   | 416.65       | 3782.86          | 2027-04-21, 2027-04-08, 2027-04-02, 2027-03-30, 2005-08-07, 2027-04-12, 2027-04-06, 2027-03-31, 2027-03-25, 2005-08-03 | trade_date just after Good Friday; normal-post-trading just above its floor, 2.25 bp |
      | 081-C-025 | direct     | 2022-11-10 | 2022-11-14 | 0.900002     | 424666743  | 0.00000   | 182.00       | 1334.38          | 2022-11-07, 2022-11-09, 2022-11-16 | a zero in rate_pct that tells with two periods; the last decimals of price with mode direct with two periods |
      | 081-C-026 | compulsory | 2023-01-02 | 2024-12-30 | 16888.056871 | 2122957    | 6.24875   | 174132340.31 | 1581621387.93    | 2024-12-18, 2025-01-03, 2024-12-26, 2024-12-20, 2023-01-09, 2023-01-03, 2025-01-12, 2025-01-02, 2024-12-24, 2024-12-19, 2023-01-06, 2022-12-27, 2025-01-06, 2024-12-27, 2024-12-23, 2024-12-18, 2023-01-05 | trading_fee exactly on a boundary of lending to 6 decimals; a holiday that tells on a day with no session |
      | 081-C-027 | direct     | 2023-11-22 | 2025-11-17 | 305.614395   | 569651     | 0.052450  | 20726.03     | 152019.34        | 2023-11-09, 2023-11-10, 2023-11-13, 2023-11-14, 2023-11-16, 2023-11-17, 2023-11-20, 2023-11-23 | rate_pct small with mode direct |
      | 081-C-028 | compulsory | 2028-08-07 | 2030-06-19 | 14617.744770 | 147045     | 6.24955   | 9797796.66   | 88898707.27      | 2028-08-01, 2028-08-02, 2028-08-04, 2028-08-08, 2028-08-10, 2030-06-11, 2030-06-13, 2030-06-18, 2030-06-21, 2030-06-25, 2030-06-27 | end_date just before Corpus Christi |
      | 081-C-029 | normal     | 2023-05-31 | 2025-05-21 | 12824.832865 | 1692264    | 3.49974   | 29791352.70  | 268800014.09     | 2025-05-22, 2025-05-27         | normal-post-trading just under its cap, 63 bp |
      | 081-C-030 | compulsory | 2024-02-19 | 2024-02-29 | 20000        | 51811      | 999.99999 | 30801.85     | 274518.81        | 2024-02-16, 2024-02-20, 2024-02-21, 2024-02-22, 2024-02-23, 2024-02-27, 2024-03-04, 2024-03-05, 2024-03-29 | end_date on 29 February        |
      | 081-C-031 | otc        | 2023-12-29 | 2025-12-23 | 121.282785   | 110846     | 0.167     | 0            | 13072.77         | 2025-12-30, 2025-12-29, 2025-12-26, 2025-12-22, 2025-12-19, 2025-12-18, 2025-12-17, 2025-12-16, 2025-12-15, 2025-12-12, 2024-01-08, 2024-01-05, 2024-01-04, 2024-01-02, 2023-12-22 | otc-post-trading just above its floor, 5 bp |
      | 081-C-032 | direct     | 2022-11-10 | 2022-11-11 | 65.9         | 417399986  | 6.11      | 163607.93    | 1193941.73       | 2022-11-08, 2022-11-14         | direct-post-trading just under its cap, 110 bp |
      | 081-C-033 | compulsory | 2022-11-10 | 2022-11-14 | 6200.746810  | 5289804    | 0.50435   | 52580.02     | 472320.07        | 2022-11-18, 2022-11-09, 2022-11-16 | a tie in rate_pct through a float with two periods |

    @reading.rounding-ties.half-even
    Examples:
      | id        | mode       | trade_date | end_date   | price        | quantity   | rate_pct  | trading_fee  | post_trading_fee | extraordinary_holidays         | catches                        |
      | 081-C-034 | direct     | 2022-10-10 | 2022-12-05 | 81.822470    | 1          | 0         | 0.00         | 0.00             | 2022-10-07, 2022-10-17, 2022-11-04 | post_trading_fee just above a boundary of fee to 6 decimals; post_trading_fee above a boundary of fee to 6 decimals, by under 1e-3 of the last place |

    @reading.rounding-ties.half-up
    Examples:
      | id        | mode       | trade_date | end_date   | price        | quantity   | rate_pct  | trading_fee  | post_trading_fee | extraordinary_holidays         | catches                        |
      | 081-C-035 | direct     | 2022-10-10 | 2022-12-05 | 81.822470    | 1          | 0         | 0.00         | 0.01             | 2022-10-07, 2022-10-17, 2022-11-04 | post_trading_fee just above a boundary of fee to 6 decimals; post_trading_fee above a boundary of fee to 6 decimals, by under 1e-3 of the last place |

    @reading.transition-daily-fee.compound
    Examples:
      | id        | mode       | trade_date | end_date   | price        | quantity   | rate_pct  | trading_fee  | post_trading_fee | extraordinary_holidays         | catches                        |
      | 081-C-036 | normal     | 2022-10-10 | 2022-12-05 | 1575.019609  | 1          | 0         | 0.01         | 0.04             | 2022-10-06, 2022-10-14, 2022-11-03, 2022-11-10, 2022-11-11, 2022-11-14 | trading_fee just below a boundary of fee to 6 decimals; trading_fee below a boundary of fee to 6 decimals, by under 1e-3 of the last place |
      | 081-C-037 | normal     | 2022-10-18 | 2024-10-15 | 20000.00     | 1595289    | 4.99974   | 44972026.23  | 405662953.64     | 2024-10-11                     | a holiday that tells late in the term; normal-post-trading just under its cap, 90 bp |
      | 081-C-038 | direct     | 2022-10-10 | 2022-12-05 | 19886.168366 | 1          | 0         | 0.17         | 1.22             | 2022-10-07, 2022-10-17, 2022-11-04 | post_trading_fee below a boundary of fee to 6 decimals, by under 1e-3 of the last place; post_trading_fee below a boundary of fee to 6 decimals, by under 1e-4 of the last place |
      | 081-C-039 | direct     | 2022-11-03 | 2024-10-29 | 0.01         | 715129696  | 5.99794   | 14238.08     | 121169.99        | 2022-11-11                     | a holiday that tells early in the term; direct-trading just under its cap, 15 bp |
      | 081-C-040 | compulsory | 2022-10-10 | 2022-12-30 | 8.12         | 4553626112 | 0.33024   | 1232401.83   | 11083492.30      | 2023-01-13, 2023-01-05, 2022-12-26, 2022-12-16, 2022-12-08, 2022-11-30, 2022-10-13, 2023-01-11, 2023-01-03, 2022-12-22, 2022-12-14, 2022-12-06, 2022-11-28, 2022-10-07, 2023-01-09, 2022-12-28, 2022-12-20, 2022-12-12, 2022-12-02, 2022-11-24 | price through a float with two periods; end_date on a day with no session, taken for the session after with two periods |

    @reading.transition-daily-fee.sum
    Examples:
      | id        | mode       | trade_date | end_date   | price        | quantity   | rate_pct  | trading_fee  | post_trading_fee | extraordinary_holidays         | catches                        |
      | 081-C-041 | normal     | 2022-10-10 | 2022-12-05 | 1575.019609  | 1          | 0         | 0.00         | 0.04             | 2022-10-06, 2022-10-14, 2022-11-03, 2022-11-10, 2022-11-11, 2022-11-14 | trading_fee just below a boundary of fee to 6 decimals; trading_fee below a boundary of fee to 6 decimals, by under 1e-3 of the last place |
      | 081-C-042 | normal     | 2022-10-18 | 2024-10-15 | 20000.00     | 1595289    | 4.99974   | 44943308.32  | 403341500.37     | 2024-10-11                     | a holiday that tells late in the term; normal-post-trading just under its cap, 90 bp |
      | 081-C-043 | direct     | 2022-10-10 | 2022-12-05 | 19886.168366 | 1          | 0         | 0.17         | 1.21             | 2022-10-07, 2022-10-17, 2022-11-04 | post_trading_fee below a boundary of fee to 6 decimals, by under 1e-3 of the last place; post_trading_fee below a boundary of fee to 6 decimals, by under 1e-4 of the last place |
      | 081-C-044 | direct     | 2022-11-03 | 2024-10-29 | 0.01         | 715129696  | 5.99794   | 14224.37     | 120181.99        | 2022-11-11                     | a holiday that tells early in the term; direct-trading just under its cap, 15 bp |
      | 081-C-045 | compulsory | 2022-10-10 | 2022-12-30 | 8.12         | 4553626112 | 0.33024   | 1232392.05   | 11082701.35      | 2023-01-13, 2023-01-05, 2022-12-26, 2022-12-16, 2022-12-08, 2022-11-30, 2022-10-13, 2023-01-11, 2023-01-03, 2022-12-22, 2022-12-14, 2022-12-06, 2022-11-28, 2022-10-07, 2023-01-09, 2022-12-28, 2022-12-20, 2022-12-12, 2022-12-02, 2022-11-24 | price through a float with two periods; end_date on a day with no session, taken for the session after with two periods |

  @oc081.4.3 @derived
  Scenario Outline: fees.lending, from 081-C-046
    Given the mode is <mode>
    And the trade date is 2022-11-10
    And the end date is 2022-11-14
    And the price is <price>
    And the quantity is <quantity>
    And the rate is <rate_pct>%
    And the extraordinary holidays are <extraordinary_holidays>
    When the lending fees are calculated
    Then the trading fee is <trading_fee>
    And the post-trading fee is <post_trading_fee>
    And the payer is borrower

    Examples:
      | id        | mode       | price        | quantity | rate_pct | trading_fee | post_trading_fee | extraordinary_holidays         | catches                        |
      | 081-C-046 | compulsory | 16888.056871 | 2122957  | 6.24874  | 710193.44   | 6330178.41       | 2022-11-18, 2022-11-09, 2022-11-16 | compulsory-trading just under its cap, 25 bp; the last decimals of price with mode compulsory with two periods |
      | 081-C-047 | otc        | 11984.261353 | 1595289  | 4.99974  | 0           | 2034506.12       | 2022-11-18, 2022-11-09, 2022-11-16 | otc-post-trading just under its cap, 150 bp; the last decimals of price with mode otc with two periods |
      | 081-C-048 | otc        | 37.503722    | 620636   | 11.70478 | 0           | 2477.05          | 2022-11-04, 2022-11-07, 2022-11-09, 2022-11-16, 2022-11-18 | the value kept in cents with two periods |
