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
      | 081-C-001 | direct     | 2026-05-25 | 2027-12-10 | 19485.664482 | 1788183    | 478.53322 | 53109422.19  | 452315261.61     | 2026-10-13, 2026-10-14, 2026-10-16, 2026-10-19 | the first of two twins         |
      | 081-C-002 | direct     | 2026-06-01 | 2027-12-10 | 19485.664482 | 1788183    | 478.53322 | 52417373.37  | 446388175.56     | 2026-10-13, 2026-10-14, 2026-10-16, 2026-10-19 | trade_date ignored             |
      | 081-C-003 | direct     | 2026-06-01 | 2027-12-10 | 0.01         | 1788183    | 478.53322 | 26.90        | 229.09           | 2026-10-13, 2026-10-14, 2026-10-16, 2026-10-19 | price ignored                  |
      | 081-C-004 | direct     | 2026-06-01 | 2027-12-10 | 0.01         | 1788183    | 478.53322 | 27.18        | 231.52           | none                           | extraordinary_holidays ignored |
      | 081-C-005 | compulsory | 2028-06-14 | 2030-06-12 | 0.01         | 5000000000 | 0.00001   | 19644.75     | 176939.14        | 2028-12-13, 2028-12-13         | quantity at its most; quantity at its most, with an answer |
      | 081-C-006 | otc        | 2026-07-10 | 2028-07-04 | 20000        | 2071425    | 0         | 0            | 40616254.67      | 2028-02-25, 2028-03-01         | a zero in rate_pct that tells; rate_pct at its least, with an answer |
      | 081-C-007 | otc        | 2028-10-02 | 2028-11-14 | 80.975218    | 334642     | 100       | 0            | 37223.45         | none                           | rate_pct at 100; trade_date late in its period |
      | 081-C-008 | compulsory | 2025-11-24 | 2027-11-19 | 640.498812   | 45626102   | 999.99999 | 143972034.71 | 1308275985.03    | none                           | rate_pct at its most; rate_pct at its most, with an answer |
      | 081-C-009 | otc        | 2024-10-28 | 2024-11-29 | 8.298794     | 3759375362 | 1.42      | 0            | 9474466.51       | 2024-11-28, 2024-11-20, 2024-11-18, 2024-11-27, 2024-11-19 | price through a float; a day closed twice in periods |
      | 081-C-010 | normal     | 2022-10-13 | 2022-10-14 | 20000        | 1953154    | 118.40335 | 154935.08    | 1388894.11       | 2022-10-17, 2022-10-18         | a holiday just after end_date; dates close together, and a holiday after end_date |
      | 081-C-011 | compulsory | 2022-10-11 | 2022-10-18 | 0.01         | 4000       | 2.78      | 0.00         | 0.00             | 2022-10-07, 2022-10-10, 2022-10-13, 2022-10-17, 2079-06-14 | nothing to settle with mode compulsory; nothing to settle with several holidays |
      | 081-C-012 | direct     | 2022-08-10 | 2022-08-11 | 20000        | 399937     | 0.00001   | 1904.40      | 13962.99         | none                           | trading_fee just below a boundary of fee to 2 decimals; trading_fee a hair below a boundary of fee to 2 decimals |
      | 081-C-013 | normal     | 2028-01-17 | 2028-05-26 | 69.384534    | 242410     | 0.03      | 148.50       | 1336.45          | none                           | rate_pct small with mode normal; price with all its decimals with rate_pct small |
      | 081-C-014 | direct     | 2022-10-10 | 2022-10-14 | 8.66         | 264849834  | 0.52852   | 1201.33      | 8651.51          | 2022-10-11, 2022-10-13         | dates close together, and a holiday before end_date; dates close together, and a holiday after trade_date |
      | 081-C-015 | compulsory | 2028-05-08 | 2028-05-29 | 12.06        | 2566956531 | 194.58007 | 2453975.29   | 21875126.05      | 2001-02-14, 2028-05-09, 2028-05-10, 2028-05-11, 2028-05-12, 2028-05-15, 2028-05-16, 2028-05-19 | mode compulsory with several holidays; extraordinary_holidays with surplus far off |
      | 081-C-016 | normal     | 2028-04-17 | 2029-12-28 | 74.11        | 552596057  | 569.83359 | 48131077.76  | 434001929.99     | none                           | trading_fee beyond 32 bits of cents with mode normal; post_trading_fee beyond 32 bits of cents with mode normal |
      | 081-C-017 | otc        | 2022-11-01 | 2022-11-03 | 20000        | 1620284    | 0.00001   | 0            | 64280.98         | 2022-10-31                     | dates close together, and a holiday before trade_date; rate_pct small with mode otc |
      | 081-C-018 | direct     | 2024-11-11 | 2026-11-09 | 0.01         | 4448572788 | 2.87125   | 63016.25     | 454557.34        | 2025-12-24                     | the other calendar in periods; a holiday on a day with no session |
      | 081-C-019 | otc        | 2027-12-22 | 2029-11-21 | 8521.843835  | 4250280    | 456.44992 | 0            | 823614857.20     | 2028-12-06, 2028-12-06, 2028-12-13 | beside 20 November after 2024; post_trading_fee beyond 32 bits of cents with mode otc |
      | 081-C-020 | otc        | 2026-01-19 | 2026-01-20 | 0.01         | 1          | 0         | 0            | 0.00             | none                           | nothing to settle with mode otc |
      | 081-C-021 | normal     | 2026-11-23 | 2026-11-24 | 0.01         | 1          | 0         | 0.00         | 0.00             | none                           | nothing to settle with mode normal |
      | 081-C-022 | direct     | 2022-10-10 | 2022-10-11 | 0.01         | 1          | 0         | 0.00         | 0.00             | none                           | nothing to settle with mode direct |
      | 081-C-023 | compulsory | 2026-11-13 | 2028-11-10 | 57.10        | 471941     | 0.7       | 14943.13     | 134635.74        | none                           | just before a New York holiday on a Saturday |
      | 081-C-024 | otc        | 2027-07-02 | 2027-07-05 | 13.41        | 2391613005 | 71.52941  | 0            | 1518161.02       | none                           | just before a New York holiday on a Sunday |
      | 081-C-025 | compulsory | 2023-05-02 | 2023-06-29 | 49.44        | 315649     | 2.11935   | 2152.33      | 19311.13         | none                           | rate_pct through a float       |
      | 081-C-026 | normal     | 2022-11-16 | 2022-12-16 | 0.01         | 3587526430 | 2.00000   | 1081.75      | 9721.40          | 2022-11-14, 2022-12-02, 2022-12-03, 2022-12-05, 2022-12-14 | mode normal with several holidays; a holiday that tells with mode normal |

  @oc081.4.3 @derived
  Scenario Outline: fees.lending, from 081-C-027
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
      | 081-C-027 | 12287754.22 | 110666554.15     | post_trading_fee beyond 32 bits of cents with rate_pct small; rate_pct small with post_trading_fee beyond 32 bits of cents |

    @reading.transition-daily-fee.sum
    Examples:
      | id        | trading_fee | post_trading_fee | catches                        |
      | 081-C-028 | 12285464.37 | 110481183.31     | post_trading_fee beyond 32 bits of cents with rate_pct small; rate_pct small with post_trading_fee beyond 32 bits of cents |
