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
      | id        | mode       | trade_date | end_date   | price        | quantity   | rate_pct      | trading_fee | post_trading_fee | extraordinary_holidays         | catches                        |
      | 081-C-001 | direct     | 2026-05-25 | 2027-12-10 | 19485.664482 | 1788183    | 478.53322     | 53109422.19 | 452315261.61     | 2026-10-13, 2026-10-14, 2026-10-16, 2026-10-19 | the first of two twins         |
      | 081-C-002 | direct     | 2026-06-01 | 2027-12-10 | 19485.664482 | 1788183    | 478.53322     | 52417373.37 | 446388175.56     | 2026-10-13, 2026-10-14, 2026-10-16, 2026-10-19 | trade_date ignored             |
      | 081-C-003 | direct     | 2026-06-01 | 2027-12-10 | 0.01         | 1788183    | 478.53322     | 26.90       | 229.09           | 2026-10-13, 2026-10-14, 2026-10-16, 2026-10-19 | price ignored                  |
      | 081-C-004 | direct     | 2026-06-01 | 2027-12-10 | 0.01         | 1788183    | 478.53322     | 27.18       | 231.52           | none                           | extraordinary_holidays ignored |
      | 081-C-005 | otc        | 2022-08-29 | 2022-09-02 | 0.01         | 5000000000 | 100           | 0           | 8863.05          | 2001-02-14, 2022-09-01         | a holiday just before end_date; dates close together, and a holiday before end_date |
      | 081-C-006 | compulsory | 2023-11-20 | 2023-11-21 | 16.517308    | 407281     | 999.99999     | 66.66       | 594.01           | none                           | rate_pct at its most; trading_fee just above a boundary of fee to 2 decimals |
      | 081-C-007 | normal     | 2022-10-13 | 2022-10-14 | 20000        | 2010166    | 118.403350000 | 159457.58   | 1429435.53       | 2022-10-17, 2022-10-18         | a holiday just after end_date; dates close together, and a holiday after end_date |
      | 081-C-008 | otc        | 2027-12-22 | 2029-11-21 | 8521.843835  | 4250280    | 456.44992     | 0           | 823614857.20     | 2028-12-06, 2028-12-06, 2028-12-13 | a repeated holiday that tells; beside 20 November after 2024 |
      | 081-C-009 | normal     | 2028-12-01 | 2029-10-01 | 11.999129    | 234772     | 0.02821       | 58.13       | 523.16           | none                           | trade_date late in its period; rate_pct small with mode normal |
      | 081-C-010 | direct     | 2022-10-31 | 2022-11-08 | 66.21        | 1          | 3.34095       | 0.00        | 0.00             | 2022-11-01, 2022-11-03         | nothing to settle with mode direct; nothing to settle with mode direct and a holiday that tells |
      | 081-C-011 | direct     | 2022-12-26 | 2022-12-29 | 20000        | 304956     | 0.00100       | 4356.39     | 31940.83         | 2022-12-23, 2023-01-02         | a holiday just before trade_date; dates close together, and a holiday before trade_date |
      | 081-C-012 | compulsory | 2025-03-17 | 2026-04-02 | 20.29        | 1966883798 | 3.7           | 61409556.76 | 552815233.27     | 2026-02-13, 2026-02-18         | a run of holidays around an ordinary one; trading_fee beyond 32 bits of cents with mode compulsory |
      | 081-C-013 | otc        | 2022-11-14 | 2022-11-24 | 6.78         | 5000000000 | 0.01207       | 0           | 268981.45        | 2022-11-21, 2022-11-17, 2022-11-18 | extraordinary_holidays out of order; rate_pct small with mode otc |
      | 081-C-014 | normal     | 2028-04-17 | 2029-12-28 | 74.11        | 552596057  | 569.83359     | 48131077.76 | 434001929.99     | none                           | trading_fee beyond 32 bits of cents with mode normal; post_trading_fee beyond 32 bits of cents with mode normal |
      | 081-C-015 | compulsory | 2022-10-11 | 2022-10-18 | 0.01         | 4000       | 2.780000      | 0.00        | 0.00             | 2022-10-13, 2079-06-14         | nothing to settle with mode compulsory; nothing to settle with mode compulsory and a holiday that tells |
      | 081-C-016 | normal     | 2022-11-16 | 2022-12-13 | 0.01         | 3587526430 | 2.00000       | 967.88      | 8697.97          | 2022-12-02, 2022-12-03, 2022-12-05 | mode normal with several holidays; extraordinary_holidays with a weekend |
      | 081-C-017 | compulsory | 2025-07-04 | 2027-07-02 | 0.01         | 445948146  | 100           | 21970.04    | 199642.06        | 2026-01-06, 2026-01-07, 2026-01-12, 2026-01-13 | just before a New York holiday on a Sunday; mode compulsory with several holidays |
      | 081-C-018 | otc        | 2026-01-19 | 2026-01-20 | 0.01         | 1          | 0             | 0           | 0.00             | none                           | nothing to settle with mode otc |
      | 081-C-019 | normal     | 2026-11-23 | 2026-11-24 | 0.01         | 1          | 0             | 0.00        | 0.00             | none                           | nothing to settle with mode normal |
      | 081-C-020 | otc        | 2022-11-11 | 2024-11-08 | 20000        | 1637666    | 0             | 0           | 32631437.61      | none                           | a zero in rate_pct that tells; post_trading_fee a hair above a boundary of fee to 2 decimals |
      | 081-C-021 | direct     | 2025-12-08 | 2026-01-21 | 44.50        | 86340      | 1.39951       | 160.06      | 1150.91          | none                           | the last decimals of rate_pct with mode direct |
      | 081-C-022 | compulsory | 2026-11-13 | 2028-11-10 | 57.10        | 471941     | 0.7           | 14943.13    | 134635.74        | none                           | just before a New York holiday on a Saturday |
      | 081-C-023 | normal     | 2027-05-17 | 2027-05-20 | 0.01         | 5000000000 | 100           | 277.68      | 2492.22          | 2027-05-18                     | a holiday just after trade_date; dates close together, and a holiday after trade_date |
      | 081-C-024 | compulsory | 2023-05-23 | 2025-05-20 | 6707.2771640 | 1          | 150.40722     | 33.18       | 301.51           | 2024-12-24                     | a holiday on a day with no session |

  @oc081.4.3 @derived
  Scenario Outline: fees.lending, from 081-C-025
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
      | 081-C-025 | 12287754.22 | 110666554.15     | rate_pct at 0.00001; rate_pct at 0.00001, with an answer |

    @reading.transition-daily-fee.sum
    Examples:
      | id        | trading_fee | post_trading_fee | catches                        |
      | 081-C-026 | 12285464.37 | 110481183.31     | rate_pct at 0.00001; rate_pct at 0.00001, with an answer |
