Feature: 081/2022, annex: lending fees
  B3's trading and post-trading fees on loans of shares and fixed-income ETFs, in reais. The modes
  are "normal" (matched in the order book), "direct" (a direct trade on the electronic market),
  "otc" (registered over the counter) and "compulsory". Where a row gives i, the trading fee's comes
  first.

  @oc081.1
  Rule: Every loan of shares or of fixed-income ETFs pays, however it was made
    The policy covers the electronic market (orders matched in the book, and direct trades), loans
    registered over the counter, and compulsory loans. Here the same loan is charged in each of the
    four modes.

    @derived
    Scenario Outline: No mode is exempt
      Given the mode is <mode>
      And the trade date is 2024-06-03
      And the end date is 2024-07-03
      And the price is 25.00
      And the quantity is 40000
      And the rate is 7.5%
      When the lending fees are calculated
      Then the post-trading fee is <post>

      Examples:
        | id      | mode       | post    | catches                                         |
        | 081-001 | normal     | 548.43  | no fee on an order matched in the book (n = 22) |
        | 081-002 | direct     | 739.20  | no fee on a direct trade (n = 22)               |
        | 081-003 | otc        | 1041.93 | no fee on a registered loan (n = 22)            |
        | 081-004 | compulsory | 1944.40 | no fee on a compulsory loan (n = 22)            |

  @oc081.2
  Rule: The borrower pays a post-trading fee and, except over the counter, a trading fee
    Each fee has its own alpha, floor and cap, and is worked out alone. The total column of the
    tables only adds up the two, and never enters a calculation. The lender pays nothing.

    Background:
      Given the price is 25.00
      And the quantity is 40000

    @stated
    Scenario Outline: Only the borrower is charged
      Given the mode is <mode>
      And the trade date is 2024-06-03
      And the end date is 2024-07-03
      And the rate is 2%
      When the lending fees are calculated
      Then the payer is <payer>

      Examples:
        | id      | mode       | payer    | catches                                 |
        | 081-005 | normal     | borrower | the lender charged in the book          |
        | 081-006 | direct     | borrower | the lender charged on a direct trade    |
        | 081-007 | otc        | borrower | the lender charged over the counter     |
        | 081-008 | compulsory | borrower | the lender charged on a compulsory loan |

    @derived
    Scenario Outline: Which loans pay a trading fee
      Given the mode is <mode>
      And the trade date is 2024-06-03
      And the end date is 2024-07-03
      And the rate is 2%
      When the lending fees are calculated
      Then the trading fee is <trading>

      Examples:
        | id      | mode       | trading | catches                                                   |
        | 081-009 | normal     | 34.91   | the trading fee folded into the post-trading fee (n = 22) |
        | 081-010 | otc        | 0.00    | a trading fee on a registered loan (n = 22)               |
        | 081-011 | compulsory | 69.82   | a compulsory loan treated as registered (n = 22)          |

    @derived
    Scenario Outline: The total column is never applied
      Given the mode is <mode>
      And the trade date is <trade>
      And the end date is <end>
      And the rate is <rate>%
      When the lending fees are calculated
      Then the trading fee is <trading>
      And the post-trading fee is <post>

      Examples:
        | id      | mode       | trade      | end        | rate   | trading | post     | catches                                                                                            |
        | 081-012 | direct     | 2024-06-03 | 2025-06-03 | 4.5    | 1000.00 | 8100.00  | the total cap, where only the trading fee is capped (n = 252; i = 0.001000, 0.008100)              |
        | 081-013 | direct     | 2024-06-03 | 2025-06-03 | 4.7    | 1000.00 | 8460.00  | both fees capped once the total passes 95 bp (n = 252; i = 0.001000, 0.008460)                     |
        | 081-014 | direct     | 2022-07-11 | 2022-11-09 | 6.04   | 499.75  | 3610.95  | the first table's total cap, where only the trading fee is capped (n = 84; i = 0.001500, 0.010872) |
        | 081-015 | direct     | 2024-06-03 | 2025-06-03 | 0.2432 | 61.00   | 440.00   | the total floor, where only the post-trading fee is floored (n = 252; i = 0.000061, 0.000440)      |
        | 081-016 | compulsory | 2024-06-03 | 2024-11-28 | 10     | 1249.22 | 11187.42 | the total rate compounded and then split (n = 126; i = 0.002500, 0.022500)                         |

  @oc081.3
  Rule: Each fee is the value of the loan compounded at its fee rate over the term
      fee = quantity x price x ((1 + i) ^ (n / 252) - 1), rounded to 2 decimals
      i   = min(max(alpha x rate, floor), cap), rounded to 6 decimals

    The rate is first written as a decimal and rounded to 6 places, so 1.23456% is 0.012346. The
    term n is the number of Dias Úteis after the trade date, up to and including the settlement or
    the renewal. The tables are under items 4.1 and 4.2.

    @derived
    Scenario Outline: The term runs from the day after the trade to the end date
      At this rate i is 0.0005 for trading and 0.0045 for post-trading.

      Given the mode is normal
      And the trade date is <trade>
      And the end date is <end>
      And the price is 50.00
      And the quantity is 2000000
      And the rate is 2.5%
      When the lending fees are calculated
      Then the trading fee is <trading>
      And the post-trading fee is <post>

      Examples:
        | id      | trade      | end        | trading  | post      | catches                                              |
        | 081-017 | 2024-06-11 | 2024-06-12 | 198.36   | 1781.72   | a one-day loan charged for no day or for two (n = 1) |
        | 081-018 | 2024-06-14 | 2024-06-17 | 198.36   | 1781.72   | calendar days over a weekend (n = 1)                 |
        | 081-019 | 2024-05-29 | 2024-05-31 | 198.36   | 1781.72   | Corpus Christi counted (n = 1)                       |
        | 081-020 | 2025-02-28 | 2025-03-06 | 396.73   | 3563.48   | a day of Carnival counted (n = 2)                    |
        | 081-021 | 2024-12-23 | 2024-12-26 | 396.73   | 3563.48   | 24 December left out for having no session (n = 2)   |
        | 081-022 | 2024-12-30 | 2025-01-02 | 396.73   | 3563.48   | 31 December left out for having no session (n = 2)   |
        | 081-023 | 2023-11-17 | 2023-11-21 | 396.73   | 3563.48   | 20 November left out in 2023 (n = 2)                 |
        | 081-024 | 2024-11-19 | 2024-11-21 | 198.36   | 1781.72   | 20 November counted in 2024 (n = 1)                  |
        | 081-025 | 2024-06-03 | 2024-07-08 | 4959.20  | 44552.63  | simple interest, or one-day fees added up (n = 25)   |
        | 081-026 | 2024-06-03 | 2026-06-01 | 99627.88 | 898429.50 | a term limited to one year (n = 502)                 |

    @derived @id.081-027
    Scenario: A loan made before 20 November became a holiday does not pay for that day
      Catches the term counted on the calendar of the trade date (n = 233; i = 0.000500, 0.004500).

      Given the mode is normal
      And the trade date is 2023-12-20
      And the end date is 2024-11-22
      And the price is 25.00
      And the quantity is 40000
      And the rate is 2.5%
      When the lending fees are calculated
      Then the trading fee is 462.29
      And the post-trading fee is 4160.01

    @derived @id.081-028
    Scenario: An extraordinary holiday is not charged
      Catches the term counted on the ordinary calendar (n = 3; i = 0.000500, 0.004500).

      Given the extraordinary holidays are 2024-06-11, 2024-06-12
      And the mode is normal
      And the trade date is 2024-06-10
      And the end date is 2024-06-17
      And the price is 25.00
      And the quantity is 40000
      And the rate is 2.5%
      When the lending fees are calculated
      Then the trading fee is 5.95
      And the post-trading fee is 53.45

    @derived
    Scenario Outline: The contract rate is rounded to 6 decimals before alpha is applied
      With n = 252 and a value of R$ 1 million, each fee is i x 1,000,000.

      Given the mode is <mode>
      And the trade date is 2024-06-03
      And the end date is 2025-06-03
      And the price is 25.00
      And the quantity is 40000
      And the rate is <rate>%
      When the lending fees are calculated
      Then the trading fee is <trading>
      And the post-trading fee is <post>

      Examples:
        | id      | mode       | rate    | trading | post     | catches                                                        |
        | 081-029 | normal     | 1.23416 | 247.00  | 2222.00  | the rate unrounded or truncated (i = 0.000247, 0.002222)       |
        | 081-030 | otc        | 2.71884 | 0.00    | 8156.00  | the rate unrounded or rounded up (i = 0.008156)                |
        | 081-031 | compulsory | 3.14144 | 1257.00 | 11309.00 | the rate rounded to 5 decimals (i = 0.001257, 0.011309)        |
        | 081-032 | direct     | 2.34996 | 588.00  | 4230.00  | the rate unrounded in the trading fee (i = 0.000588, 0.004230) |

    @derived
    Scenario Outline: The fee rate is rounded to 6 decimals
      Here too n = 252.

      Given the mode is normal
      And the trade date is 2024-06-03
      And the end date is 2025-06-03
      And the price is 25.00
      And the quantity is 40000
      And the rate is <rate>%
      When the lending fees are calculated
      Then the trading fee is <trading>
      And the post-trading fee is <post>

      Examples:
        | id      | rate   | trading | post    | catches                                                     |
        | 081-033 | 1.2338 | 247.00  | 2221.00 | i truncated, or kept to 7 decimals (i = 0.000247, 0.002221) |
        | 081-034 | 1.2368 | 247.00  | 2226.00 | i rounded up, or left unrounded (i = 0.000247, 0.002226)    |

    @derived
    Scenario Outline: Each fee is rounded to cents
      The term is n = 22, and i is 0.0005 for trading and 0.0045 for post-trading.

      Given the mode is normal
      And the trade date is 2024-06-03
      And the end date is 2024-07-03
      And the price is <price>
      And the quantity is <quantity>
      And the rate is 2.5%
      When the lending fees are calculated
      Then the trading fee is <trading>
      And the post-trading fee is <post>

      Examples:
        | id      | price    | quantity | trading | post    | catches                                               |
        | 081-035 | 37.43    | 12700    | 20.75   | 186.37  | the fees truncated                                    |
        | 081-036 | 37.43    | 12900    | 21.07   | 189.30  | the fees rounded up                                   |
        | 081-037 | 37.43    | 25300    | 41.33   | 371.27  | the total rounded, and one fee taken as the remainder |
        | 081-038 | 37.43    | 1        | 0.00    | 0.01    | a minimum fee in reais                                |
        | 081-039 | 8.123456 | 2500000  | 886.29  | 7962.06 | the price rounded to cents                            |

    @derived @probe.rounding-ties
    Scenario Outline: A fee rate exactly halfway
      Given the mode is normal
      And the trade date is 2024-06-03
      And the end date is 2025-06-03
      And the price is 25.00
      And the quantity is 40000
      And the rate is 1.2325%
      When the lending fees are calculated
      Then the trading fee is <trading>
      And the post-trading fee is <post>

      @reading.rounding-ties.half-up
      Examples:
        | id      | trading | post    | catches                                                                      |
        | 081-040 | 247.00  | 2219.00 | the other rule for 0.0002465 and 0.0022185 (n = 252; i = 0.000247, 0.002219) |

      @reading.rounding-ties.half-even
      Examples:
        | id      | trading | post    | catches                                                                      |
        | 081-041 | 246.00  | 2218.00 | the other rule for 0.0002465 and 0.0022185 (n = 252; i = 0.000246, 0.002218) |

    @derived
    Scenario Outline: A contract rate or a fee exactly halfway
      Given the mode is <mode>
      And the trade date is 2024-06-03
      And the end date is 2025-06-03
      And the price is 25.00
      And the quantity is <quantity>
      And the rate is <rate>%
      When the lending fees are calculated
      Then the trading fee is <trading>
      And the post-trading fee is <post>

      @reading.rounding-ties.half-up
      Examples:
        | id      | mode   | quantity | rate    | trading | post    | catches                                                                       |
        | 081-042 | otc    | 40000    | 1.23445 | 0.00    | 3704.00 | the other rule for a rate of 0.0123445 (n = 252; i = 0.003704)                |
        | 081-043 | normal | 402      | 2.5     | 5.03    | 45.23   | the other rule for fees of 5.025 and 45.225 (n = 252; i = 0.000500, 0.004500) |

      @reading.rounding-ties.half-even
      Examples:
        | id      | mode   | quantity | rate    | trading | post    | catches                                                                       |
        | 081-044 | otc    | 40000    | 1.23445 | 0.00    | 3703.00 | the other rule for a rate of 0.0123445 (n = 252; i = 0.003703)                |
        | 081-045 | normal | 402      | 2.5     | 5.02    | 45.22   | the other rule for fees of 5.025 and 45.225 (n = 252; i = 0.000500, 0.004500) |

    @derived
    Scenario Outline: A tie after an odd digit goes up under either rule
      Given the mode is <mode>
      And the trade date is 2024-06-03
      And the end date is 2025-06-03
      And the price is 25.00
      And the quantity is <quantity>
      And the rate is <rate>%
      When the lending fees are calculated
      Then the trading fee is <trading>
      And the post-trading fee is <post>

      Examples:
        | id      | mode   | quantity | rate    | trading | post    | catches                                                                 |
        | 081-114 | otc    | 40000    | 1.23515 | 0.00    | 3706.00 | a rate of 0.0123515 rounded down (n = 252; i = 0.003706)                |
        | 081-115 | normal | 40000    | 1.2375  | 248.00  | 2228.00 | 0.0002475 and 0.0022275 rounded down (n = 252; i = 0.000248, 0.002228)  |
        | 081-116 | normal | 406      | 2.5     | 5.08    | 45.68   | fees of 5.075 and 45.675 rounded down (n = 252; i = 0.000500, 0.004500) |

  @oc081.4.1
  Rule: The first table prices the days up to 11 November 2022
    The circular does not say when this table began, so no loan here is older than the circular.
    Floors and caps are in basis points a year.

      mode         trading alpha, floor, cap     post-trading alpha, floor, cap
      normal       2%     0.25   10              18%   2.25    90
      direct       2.5%   0.60   15              18%   4.40   110
      otc          none                          30%   5      150
      compulsory   4%     2      25              36%   18     225

    Background:
      Given the price is 25.00
      And the quantity is 40000

    @derived
    Scenario Outline: Each cell of the first table
      The value is R$ 1 million and n = 84, a third of a year.

      Given the mode is <mode>
      And the trade date is 2022-07-11
      And the end date is 2022-11-09
      And the rate is <rate>%
      When the lending fees are calculated
      Then the trading fee is <trading>
      And the post-trading fee is <post>

      Examples:
        | id      | mode       | rate | trading | post    | catches                                                               |
        | 081-046 | normal     | 0.12 | 8.33    | 74.99   | a wrong floor (i = 0.000025, 0.000225)                                |
        | 081-047 | normal     | 0.13 | 8.67    | 77.99   | the floors kept too long (i = 0.000026, 0.000234)                     |
        | 081-048 | normal     | 3    | 199.96  | 1796.77 | a wrong alpha (i = 0.000600, 0.005400)                                |
        | 081-049 | normal     | 4.99 | 332.56  | 2985.08 | the caps reached too early (i = 0.000998, 0.008982)                   |
        | 081-050 | normal     | 5.01 | 333.22  | 2991.04 | a wrong cap (i = 0.001000, 0.009000)                                  |
        | 081-051 | direct     | 0.23 | 20.00   | 146.65  | a wrong floor (i = 0.000060, 0.000440)                                |
        | 081-052 | direct     | 0.26 | 21.67   | 155.98  | the floors kept too long (i = 0.000065, 0.000468)                     |
        | 081-053 | direct     | 3    | 249.94  | 1796.77 | a wrong alpha (i = 0.000750, 0.005400)                                |
        | 081-054 | direct     | 5.98 | 498.09  | 3575.20 | the caps reached too early (i = 0.001495, 0.010764)                   |
        | 081-055 | direct     | 6.12 | 499.75  | 3653.30 | a wrong cap (i = 0.001500, 0.011000)                                  |
        | 081-056 | otc        | 0.16 | 0.00    | 166.64  | a wrong floor (i = 0.000500)                                          |
        | 081-057 | otc        | 0.17 | 0.00    | 169.97  | the floor kept too long (i = 0.000510)                                |
        | 081-058 | otc        | 4.99 | 0.00    | 4965.30 | a wrong alpha, or the cap reached too early (i = 0.014970)            |
        | 081-059 | otc        | 5.01 | 0.00    | 4975.21 | a wrong cap (i = 0.015000)                                            |
        | 081-060 | compulsory | 0.49 | 66.66   | 599.64  | a wrong floor (i = 0.000200, 0.001800)                                |
        | 081-061 | compulsory | 0.51 | 68.00   | 611.63  | the floors kept too long (i = 0.000204, 0.001836)                     |
        | 081-062 | compulsory | 6.24 | 831.31  | 7432.62 | a wrong alpha, or the caps reached too early (i = 0.002496, 0.022464) |
        | 081-063 | compulsory | 6.26 | 832.64  | 7444.44 | a wrong cap (i = 0.002500, 0.022500)                                  |

    @derived
    Scenario Outline: Loans that lie wholly under the first table
      Given the mode is normal
      And the trade date is <trade>
      And the end date is <end>
      And the rate is 8%
      When the lending fees are calculated
      Then the trading fee is <trading>
      And the post-trading fee is <post>

      Examples:
        | id      | trade      | end        | trading | post   | catches                                                                             |
        | 081-066 | 2022-07-07 | 2022-08-08 | 87.26   | 782.51 | the new caps applied from the date of the circular (n = 22; i = 0.001000, 0.009000) |
        | 081-067 | 2022-11-10 | 2022-11-11 | 3.97    | 35.56  | the new caps applied to 11 November (n = 1; i = 0.001000, 0.009000)                 |

  @oc081.4.2
  Rule: The second table, with lower caps, prices the days from 14 November 2022
    Only the caps of the electronic and registered loans change. A loan made on 11 November is
    wholly under this table, as its first counted day is the 14th. A loan renewed on 11 November is
    charged under the first table, and the loan that replaces it under this one.

      mode         trading alpha, floor, cap     post-trading alpha, floor, cap
      normal       2%     0.25    7              18%   2.25    63
      direct       2.5%   0.60   10              18%   4.40    85
      otc          none                          30%   5      120
      compulsory   4%     2      25              36%   18     225

    Background:
      Given the price is 25.00
      And the quantity is 40000

    @derived
    Scenario Outline: Each cell of the second table
      With n = 252 and a value of R$ 1 million, each fee is i x 1,000,000.

      Given the mode is <mode>
      And the trade date is 2024-06-03
      And the end date is 2025-06-03
      And the rate is <rate>%
      When the lending fees are calculated
      Then the trading fee is <trading>
      And the post-trading fee is <post>

      Examples:
        | id      | mode       | rate | trading | post     | catches                                                               |
        | 081-068 | normal     | 0.12 | 25.00   | 225.00   | a wrong floor (i = 0.000025, 0.000225)                                |
        | 081-069 | normal     | 0.13 | 26.00   | 234.00   | the floors kept too long (i = 0.000026, 0.000234)                     |
        | 081-070 | normal     | 3    | 600.00  | 5400.00  | a wrong alpha (i = 0.000600, 0.005400)                                |
        | 081-071 | normal     | 3.49 | 698.00  | 6282.00  | the caps reached too early (i = 0.000698, 0.006282)                   |
        | 081-072 | normal     | 3.51 | 700.00  | 6300.00  | the old caps (i = 0.000700, 0.006300)                                 |
        | 081-073 | direct     | 0.23 | 60.00   | 440.00   | a wrong floor (i = 0.000060, 0.000440)                                |
        | 081-074 | direct     | 0.26 | 65.00   | 468.00   | the floors kept too long (i = 0.000065, 0.000468)                     |
        | 081-075 | direct     | 3    | 750.00  | 5400.00  | a wrong alpha (i = 0.000750, 0.005400)                                |
        | 081-076 | direct     | 3.98 | 995.00  | 7164.00  | the caps reached too early (i = 0.000995, 0.007164)                   |
        | 081-077 | direct     | 4.73 | 1000.00 | 8500.00  | the old caps (i = 0.001000, 0.008500)                                 |
        | 081-078 | otc        | 0.16 | 0.00    | 500.00   | a wrong floor (i = 0.000500)                                          |
        | 081-079 | otc        | 0.17 | 0.00    | 510.00   | the floor kept too long (i = 0.000510)                                |
        | 081-080 | otc        | 3.99 | 0.00    | 11970.00 | a wrong alpha, or the cap reached too early (i = 0.011970)            |
        | 081-081 | otc        | 4.01 | 0.00    | 12000.00 | the old cap (i = 0.012000)                                            |
        | 081-082 | compulsory | 0.49 | 200.00  | 1800.00  | a wrong floor (i = 0.000200, 0.001800)                                |
        | 081-083 | compulsory | 0.51 | 204.00  | 1836.00  | the floors kept too long (i = 0.000204, 0.001836)                     |
        | 081-084 | compulsory | 6.24 | 2496.00 | 22464.00 | a wrong alpha, or the caps reached too early (i = 0.002496, 0.022464) |
        | 081-085 | compulsory | 6.26 | 2500.00 | 22500.00 | caps lowered for this mode too (i = 0.002500, 0.022500)               |

    @published
    Scenario Outline: B3's fees in a borrower's note of 2024-02-08
      The note settles two loans early and shows one fee for each. It names no mode, and only "otc"
      gives both figures. The price is the value of the loan over its quantity.

      Given the mode is otc
      And the trade date is <trade>
      And the end date is 2024-02-08
      And the price is <price>
      And the quantity is <quantity>
      And the rate is <rate>%
      When the lending fees are calculated
      Then the post-trading fee is <post>

      Examples:
        | id      | trade      | price | quantity | rate | post | catches                                                                             |
        | 081-117 | 2024-02-02 | 14.05 | 1100     | 1.20 | 0.88 | the end date left out, as in the lender's remuneration (BRFS3; n = 4; i = 0.003600) |
        | 081-118 | 2024-02-05 | 22.29 | 700      | 0.09 | 0.09 | no floor, or a minimum fee in reais (EMBR3; n = 3; i = 0.000500)                    |

    @derived
    Scenario Outline: Loans made or renewed around the change
      Given the mode is <mode>
      And the trade date is <trade>
      And the end date is <end>
      And the rate is 8%
      When the lending fees are calculated
      Then the trading fee is <trading>
      And the post-trading fee is <post>

      Examples:
        | id      | mode   | trade      | end        | trading | post   | catches                                                                                          |
        | 081-086 | normal | 2022-11-11 | 2022-11-14 | 2.78    | 24.92  | the table chosen by the trade date (n = 1; i = 0.000700, 0.006300)                               |
        | 081-087 | normal | 2022-11-14 | 2022-11-16 | 2.78    | 24.92  | the second table started late, or 15 November counted (n = 1; i = 0.000700, 0.006300)            |
        | 081-088 | direct | 2022-10-11 | 2022-11-11 | 124.91  | 912.08 | the second table, or daily fees, for a loan renewed on the 11th (n = 21; i = 0.001500, 0.011000) |
        | 081-089 | direct | 2022-11-11 | 2022-12-14 | 87.26   | 739.20 | the first table, or daily fees, for the loan that replaces it (n = 22; i = 0.001000, 0.008500)   |

  @oc081.4.3
  Rule: A loan with days under both tables pays the daily fees of each period
    This covers loans made up to 10 November 2022 that end on 14 November or later. The days up to
    the 11th take the first table, and the days from the 14th the second; the rows give n for each
    period. Each period's sum is rounded to 6 decimals, and the two together to 2, for each fee
    apart.

    With V = quantity x price, a period of n days is n x V x ((1 + i) ^ (1 / 252) - 1) under the
    reading "sum", and V x ((1 + i) ^ (n / 252) - 1) under "compound". They agree when n is 1.

    @derived
    Scenario Outline: One day under each table
      Given the mode is <mode>
      And the trade date is 2022-11-10
      And the end date is 2022-11-14
      And the price is 50.00
      And the quantity is 2000000
      And the rate is <rate>%
      When the lending fees are calculated
      Then the trading fee is <trading>
      And the post-trading fee is <post>

      Examples:
        | id      | mode       | rate | trading | post     | catches                                                           |
        | 081-090 | normal     | 8    | 674.31  | 6047.71  | one table for both days (n = 1 + 1)                               |
        | 081-091 | direct     | 8    | 991.42  | 7700.16  | one table for both days of a direct trade (n = 1 + 1)             |
        | 081-092 | otc        | 8    | 0.00    | 10642.03 | one table for both days of a registered loan (n = 1 + 1)          |
        | 081-093 | compulsory | 8    | 1981.66 | 17659.99 | a lower cap on the second day of a compulsory loan (n = 1 + 1)    |
        | 081-094 | normal     | 4    | 595.01  | 5339.14  | the first cap charged where only the second one binds (n = 1 + 1) |
        | 081-095 | normal     | 0.1  | 19.84   | 178.55   | no floor in the transition (n = 1 + 1)                            |

    @derived
    Scenario Outline: The period sums are rounded to 6 decimals and their total to 2
      The fee rates are 0.015 on 11 November and 0.012 on the 14th. Each row gives the two sums.

      Given the mode is otc
      And the trade date is 2022-11-10
      And the end date is 2022-11-14
      And the price is 37.43
      And the quantity is <quantity>
      And the rate is 8%
      When the lending fees are calculated
      Then the post-trading fee is <post>

      Examples:
        | id      | quantity | post   | catches                                                                              |
        | 081-096 | 65969    | 262.78 | the period sums unrounded, truncated or kept to 7 decimals (145.890242 + 116.884758) |
        | 081-097 | 2936     | 11.69  | the period sums rounded up, or to 5 decimals (6.492955 + 5.202044)                   |
        | 081-098 | 10100    | 40.23  | each period or day rounded to cents (22.336119 + 17.895315)                          |
        | 081-099 | 20000    | 79.67  | the final amount truncated (44.229939 + 35.436268)                                   |

    @derived @probe.transition-daily-fee
    Scenario Outline: Ten days under each table
      Given the mode is normal
      And the trade date is 2022-10-27
      And the end date is 2022-11-28
      And the price is 25.00
      And the quantity is 40000
      And the rate is 8%
      When the lending fees are calculated
      Then the post-trading fee is <post>

      @reading.transition-daily-fee.sum
      Examples:
        | id      | post   | catches                                        |
        | 081-100 | 604.77 | the other way of adding the days (n = 10 + 10) |

      @reading.transition-daily-fee.compound
      Examples:
        | id      | post   | catches                                        |
        | 081-101 | 604.86 | the other way of adding the days (n = 10 + 10) |

    @derived
    Scenario Outline: Longer loans across the change
      Given the mode is <mode>
      And the trade date is <trade>
      And the end date is <end>
      And the price is 50.00
      And the quantity is 2000000
      And the rate is <rate>%
      When the lending fees are calculated
      Then the trading fee is <trading>
      And the post-trading fee is <post>

      @reading.transition-daily-fee.sum
      Examples:
        | id      | mode       | trade      | end        | rate | trading  | post       | catches                                                                 |
        | 081-102 | normal     | 2022-11-10 | 2022-12-13 | 8    | 6227.93  | 55891.48   | a loan made on the 10th put wholly under the second table (n = 1 + 21)  |
        | 081-103 | normal     | 2022-10-11 | 2022-11-14 | 8    | 8606.87  | 77158.03   | a loan ending on the 14th put wholly under the first table (n = 21 + 1) |
        | 081-104 | direct     | 2022-10-20 | 2022-11-22 | 5    | 9815.62  | 73485.65   | the days of the two periods swapped (n = 15 + 6)                        |
        | 081-105 | otc        | 2022-07-07 | 2023-07-07 | 8    | 0.00     | 1291523.68 | the first period's fee compounded into the second (n = 88 + 163)        |
        | 081-106 | compulsory | 2022-10-20 | 2022-11-22 | 8    | 20807.44 | 185429.93  | the transition skipped because the cap did not change (n = 15 + 6)      |
        | 081-107 | normal     | 2022-10-20 | 2022-11-22 | 2    | 3332.67  | 29946.34   | the transition skipped because no cap binds (n = 15 + 6)                |

      @reading.transition-daily-fee.compound
      Examples:
        | id      | mode       | trade      | end        | rate | trading  | post       | catches                                                                 |
        | 081-108 | normal     | 2022-11-10 | 2022-12-13 | 8    | 6228.09  | 55904.53   | a loan made on the 10th put wholly under the second table (n = 1 + 21)  |
        | 081-109 | normal     | 2022-10-11 | 2022-11-14 | 8    | 8607.20  | 77184.58   | a loan ending on the 14th put wholly under the first table (n = 21 + 1) |
        | 081-110 | direct     | 2022-10-20 | 2022-11-22 | 5    | 9815.90  | 73500.62   | the days of the two periods swapped (n = 15 + 6)                        |
        | 081-111 | otc        | 2022-07-07 | 2023-07-07 | 8    | 0.00     | 1295828.26 | the first period's fee compounded into the second (n = 88 + 163)        |
        | 081-112 | compulsory | 2022-10-20 | 2022-11-22 | 8    | 20808.62 | 185523.52  | the transition skipped because the cap did not change (n = 15 + 6)      |
        | 081-113 | normal     | 2022-10-20 | 2022-11-22 | 2    | 3332.70  | 29948.78   | the transition skipped because no cap binds (n = 15 + 6)                |
