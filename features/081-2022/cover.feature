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
      | id        | mode       | trade_date | end_date   | price        | quantity   | rate_pct      | trading_fee  | post_trading_fee | extraordinary_holidays         | catches                        |
      | 081-C-001 | direct     | 2026-05-25 | 2027-12-10 | 19485.664482 | 1788183    | 478.53322     | 53109422.19  | 452315261.61     | 2026-10-13, 2026-10-14, 2026-10-16, 2026-10-19 | the first of two twins         |
      | 081-C-002 | direct     | 2026-06-01 | 2027-12-10 | 19485.664482 | 1788183    | 478.53322     | 52417373.37  | 446388175.56     | 2026-10-13, 2026-10-14, 2026-10-16, 2026-10-19 | trade_date ignored             |
      | 081-C-003 | direct     | 2026-06-01 | 2027-12-10 | 0.01         | 1788183    | 478.53322     | 26.90        | 229.09           | 2026-10-13, 2026-10-14, 2026-10-16, 2026-10-19 | price ignored                  |
      | 081-C-004 | direct     | 2026-06-01 | 2027-12-10 | 0.01         | 1788183    | 478.53322     | 27.18        | 231.52           | none                           | extraordinary_holidays ignored |
      | 081-C-005 | compulsory | 2023-01-02 | 2023-01-04 | 0.01         | 5000000000 | 0.00001       | 39.68        | 356.82           | 2023-01-03                     | quantity at its most; a holiday just after trade_date |
      | 081-C-006 | normal     | 2022-12-29 | 2024-12-26 | 20000        | 1576081    | 0             | 1560464.39   | 14045556.08      | 2024-12-24                     | the other calendar at one step; a holiday on a day with no session |
      | 081-C-007 | otc        | 2027-12-22 | 2029-11-21 | 8521.843835  | 4250280    | 456.44992     | 0            | 823614857.20     | 2028-12-06, 2028-12-06, 2028-12-13 | a repeated holiday that tells; beside 20 November after 2024 |
      | 081-C-008 | compulsory | 2022-11-29 | 2024-11-26 | 14009.708004 | 650707     | 100           | 45093400.02  | 409796768.53     | 2001-03-29, 2022-12-01, 2022-12-02, 2022-12-08 | mode compulsory with several holidays; extraordinary_holidays with surplus far off |
      | 081-C-009 | normal     | 2028-12-01 | 2029-10-01 | 11.999129    | 234772     | 0.02821       | 58.13        | 523.16           | none                           | trade_date late in its period; rate_pct small with mode normal |
      | 081-C-010 | normal     | 2022-09-05 | 2022-11-01 | 4.000000     | 315626     | 999.99999     | 195.31       | 1751.84          | none                           | trading_fee just above a boundary of fee to 2 decimals; trading_fee a hair above a boundary of fee to 2 decimals |
      | 081-C-011 | normal     | 2022-10-13 | 2022-10-14 | 20000        | 2010166    | 118.403350000 | 159457.58    | 1429435.53       | 2022-10-17, 2022-10-18         | a holiday just after end_date; dates close together, and a holiday after end_date |
      | 081-C-012 | normal     | 2022-12-26 | 2024-12-18 | 8.80         | 4645699216 | 3.66685       | 56345610.34  | 508484758.57     | 2022-12-23, 2024-12-16, 2024-12-17 | trading_fee beyond 32 bits of cents with mode normal; post_trading_fee beyond 32 bits of cents with mode normal |
      | 081-C-013 | compulsory | 2022-11-14 | 2022-11-21 | 0.01         | 4000       | 2.78          | 0.00         | 0.00             | 2022-11-11, 2022-11-16, 2022-11-17, 2022-11-18, 2079-07-18 | nothing to settle with mode compulsory; nothing to settle with several holidays |
      | 081-C-014 | otc        | 2024-10-28 | 2024-11-29 | 8.298794     | 3759375362 | 1.42          | 0            | 9474466.51       | 2024-11-28, 2024-11-20, 2024-11-18, 2024-11-27, 2024-11-19 | price through a float; a closed day taken off twice |
      | 081-C-015 | compulsory | 2027-12-24 | 2028-11-10 | 54.00        | 327388     | 0             | 3100.79      | 27904.40         | none                           | trade_date on a day with no session |
      | 081-C-016 | direct     | 2022-08-10 | 2022-08-11 | 20000        | 358272     | 0.00001       | 1706.01      | 12508.35         | none                           | post_trading_fee a hair above a boundary of fee to 2 decimals; rate_pct small with mode direct |
      | 081-C-017 | otc        | 2022-10-18 | 2022-10-19 | 20000        | 2072012    | 0.00001       | 0            | 82202.23         | 2022-10-17                     | dates close together, and a holiday before trade_date; rate_pct small with mode otc |
      | 081-C-018 | compulsory | 2025-12-26 | 2027-12-24 | 640.498812   | 45626102   | 999.99999     | 144554000.56 | 1313668126.27    | none                           | end_date on a day with no session; end_date at its most with rate_pct at its most |
      | 081-C-019 | normal     | 2024-01-02 | 2024-01-08 | 73.82        | 1          | 2.65561       | 0.00         | 0.00             | 2024-01-04, 2024-01-05         | nothing to settle with mode normal; nothing to settle with mode normal and a holiday that tells |
      | 081-C-020 | otc        | 2026-01-19 | 2026-01-20 | 0.01         | 1          | 0             | 0            | 0.00             | none                           | nothing to settle with mode otc |
      | 081-C-021 | direct     | 2022-11-09 | 2022-11-10 | 0.01         | 1          | 0             | 0.00         | 0.00             | none                           | nothing to settle with mode direct |
      | 081-C-022 | direct     | 2025-12-08 | 2026-01-21 | 44.50        | 86340      | 1.39951       | 160.06       | 1150.91          | none                           | the last decimals of rate_pct with mode direct |
      | 081-C-023 | compulsory | 2023-05-30 | 2023-07-27 | 49.44        | 315649     | 2.11935       | 2152.33      | 19311.13         | none                           | rate_pct through a float       |
      | 081-C-024 | normal     | 2023-01-02 | 2023-02-01 | 0.01         | 3587526430 | 2.00000       | 1024.82      | 9209.68          | 2023-01-18, 2023-01-19, 2023-01-21, 2023-01-30, 2023-01-31 | extraordinary_holidays with a weekend |

    @reading.transition-daily-fee.compound
    Examples:
      | id        | mode       | trade_date | end_date   | price        | quantity   | rate_pct      | trading_fee  | post_trading_fee | extraordinary_holidays         | catches                        |
      | 081-C-025 | normal     | 2022-07-11 | 2024-04-26 | 54.88        | 99592      | 100           | 7376.64      | 66406.85         | 2023-03-13                     | a holiday that tells late in the term |
      | 081-C-026 | direct     | 2022-11-07 | 2023-11-10 | 9.329935     | 481585     | 8.00          | 4537.65      | 38472.66         | 2022-11-09                     | a holiday that tells early in the term |
      | 081-C-027 | otc        | 2022-08-26 | 2024-08-23 | 15.12183200  | 388664     | 3.35864       | 0            | 117149.20        | 2023-02-17, 2023-02-22         | a run of holidays around an ordinary one |

    @reading.transition-daily-fee.sum
    Examples:
      | id        | mode       | trade_date | end_date   | price        | quantity   | rate_pct      | trading_fee  | post_trading_fee | extraordinary_holidays         | catches                        |
      | 081-C-028 | normal     | 2022-07-11 | 2024-04-26 | 54.88        | 99592      | 100           | 7373.55      | 66157.86         | 2023-03-13                     | a holiday that tells late in the term |
      | 081-C-029 | direct     | 2022-11-07 | 2023-11-10 | 9.329935     | 481585     | 8.00          | 4535.45      | 38314.43         | 2022-11-09                     | a holiday that tells early in the term |
      | 081-C-030 | otc        | 2022-08-26 | 2024-08-23 | 15.12183200  | 388664     | 3.35864       | 0            | 116212.41        | 2023-02-17, 2023-02-22         | a run of holidays around an ordinary one |

  @oc081.4.3 @derived
  Scenario Outline: fees.lending, from 081-C-031
    Given the mode is compulsory
    And the trade date is 2022-10-24
    And the end date is 2024-10-14
    And the price is 19.06
    And the quantity is 1637573503
    And the rate is 0.00001%
    When the lending fees are calculated
    Then the trading fee is <trading_fee>
    And the post-trading fee is <post_trading_fee>
    And the payer is borrower

    @reading.transition-daily-fee.compound
    Examples:
      | id        | trading_fee | post_trading_fee | catches                        |
      | 081-C-031 | 12287754.22 | 110666554.15     | post_trading_fee beyond 32 bits of cents with rate_pct small; rate_pct small with post_trading_fee beyond 32 bits of cents |

    @reading.transition-daily-fee.sum
    Examples:
      | id        | trading_fee | post_trading_fee | catches                        |
      | 081-C-032 | 12285464.37 | 110481183.31     | post_trading_fee beyond 32 bits of cents with rate_pct small; rate_pct small with post_trading_fee beyond 32 bits of cents |
