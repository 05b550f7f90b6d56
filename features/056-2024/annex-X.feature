Feature: 056/2024, annex X: live cattle future (BGI)
  A cash-settled future on finished cattle, quoted in reais a net arroba. A Dia Útil is a banking
  day and a trading day is one with a B3 session; 24 December and the last Dia Útil of the year have
  no session.

  @oc056.X.1.terms
  Rule: A contract is 330 arrobas, with a tick of R$ 0.05
    Prices are in reais, with two decimals. Every month of the year is a contract month.

    Background:
      Given the contract is BGI

    @stated @id.056-X-001
    Scenario: The contract's terms
      Another commodity's size, tick or months.

      Given the date is 2024-06-03
      When the contract's terms are looked up
      Then the currency is BRL
      And the point value is 330
      And the tick is 0.05
      And the number of decimals in a quote is 2
      And the listed months are 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12

    @derived @id.056-X-002
    Scenario: A price on the tick is accepted
      A tick of 0.10.

      Given the contract month is 2024-10
      And the date is 2024-06-03
      And the price is 231.45
      When the order is submitted
      Then it is accepted

    @derived
    Scenario Outline: A price off the tick is refused
      Given the contract month is 2024-10
      And the date is 2024-06-03
      And the price is <price>
      When the order is submitted
      Then it is refused as off-tick

      Examples:
        | id        | price   | catches                   |
        | 056-X-003 | 231.46  | the options' tick of 0.01 |
        | 056-X-004 | 231.425 | half the tick             |

  @oc056.X.1.dates
  Rule: The contract trades until, and expires on, its month's last trading day
    The expiry and the last trading day are the same day, the last one of the contract month on
    which B3 holds a session.

    Background:
      Given the contract is BGI

    @derived
    Scenario Outline: The expiry and the last trading day
      Given the contract month is <month>
      When the contract's dates are worked out
      Then the expiry is <expiry>
      And the last trading day is <last day>

      Examples:
        | id        | month   | expiry     | last day   | catches                                             |
        | 056-X-005 | 2024-07 | 2024-07-31 | 2024-07-31 | a day before the month's end                        |
        | 056-X-006 | 2024-08 | 2024-08-30 | 2024-08-30 | a month that ends on a weekend                      |
        | 056-X-007 | 2029-03 | 2029-03-29 | 2029-03-29 | Good Friday, 30 March                               |
        | 056-X-009 | 2024-12 | 2024-12-30 | 2024-12-30 | the last Dia Útil, 31 December                      |
        | 056-X-010 | 2028-12 | 2028-12-28 | 2028-12-28 | a fixed 30 December; the last Dia Útil, 29 December |

    @published
    Scenario Outline: Expiries that B3 listed on 2026-03-09
      Given the contract month is <month>
      When the contract's dates are worked out
      Then the expiry is <expiry>

      Examples:
        | id        | month   | expiry     | catches                                |
        | 056-X-011 | 2026-03 | 2026-03-31 | a day too early (BGIH26)               |
        | 056-X-012 | 2026-05 | 2026-05-29 | a month that ends on a Sunday (BGIK26) |
        | 056-X-013 | 2026-12 | 2026-12-30 | the last Dia Útil (BGIZ26)             |

    @derived @id.056-X-014
    Scenario: An order on the expiry is accepted
      Trading that ends a day early, as for the options.

      Given the contract month is 2024-10
      And the date is 2024-10-31
      And the price is 231.45
      When the order is submitted
      Then it is accepted

    @derived
    Scenario Outline: An order outside the trading days is refused
      Given the price is 231.45
      And the contract month is <month>
      And the date is <date>
      When the order is submitted
      Then it is refused as <reason>

      Examples:
        | id        | month   | date       | reason            | catches                            |
        | 056-X-015 | 2024-10 | 2024-11-01 | after-deadline    | trading after the expiry           |
        | 056-X-016 | 2024-12 | 2024-12-24 | not-a-trading-day | a Dia Útil taken for a trading day |

  @oc056.X.2.a
  Rule: A day's trade is adjusted from its own price
    The buyer receives (settlement price - trade price) x 330 x contracts, and pays it if it is
    negative. The seller has the opposite. Cash moves on the next Dia Útil. Whether a payment waits
    on a Dia Útil with no session, or on a bank holiday in New York, is a reading in each case.

    Background:
      Given the contract is BGI
      And the contract month is 2025-01

    @derived
    Scenario Outline: The adjustment of a trade on its day
      Given the date is 2024-09-10
      And the side is <side>
      And the quantity is <quantity>
      And the trade price is <traded at>
      And the settlement price is <settlement>
      When the position is adjusted for the day
      Then the amount is <amount>
      And the currency is BRL

      Examples:
        | id        | side | quantity | traded at | settlement | amount     | catches                                                |
        | 056-X-017 | buy  | 1        | 231.45    | 232.80     | 445.50     | another contract's size                                |
        | 056-X-018 | sell | 7        | 231.45    | 232.80     | -3118.50   | the buyer's sign for the seller; the quantity left out |
        | 056-X-019 | buy  | 250      | 240.15    | 236.90     | -268125.00 | a fall credited to the buyer                           |
        | 056-X-020 | sell | 13       | 240.15    | 239.87     | 1201.20    | a settlement price forced onto the tick                |

    @derived
    Scenario Outline: A trade's adjustment is paid on the next Dia Útil
      Given the side is buy
      And the quantity is 1
      And the trade price is 231.45
      And the settlement price is 232.80
      And the date is <date>
      When the position is adjusted for the day
      Then the payment date is <payment>

      Examples:
        | id        | date       | payment    | catches               |
        | 056-X-021 | 2024-09-13 | 2024-09-16 | the next calendar day |

    @derived @probe.no-session-settlement
    Scenario Outline: A trade's adjustment falls due on a Dia Útil with no session
      Given the date is <date>
      And the side is buy
      And the quantity is 1
      And the trade price is 231.45
      And the settlement price is 232.80
      When the position is adjusted for the day
      Then the payment date is <payment>

      @reading.no-session-settlement.b3
      Examples:
        | id        | date       | payment    | catches           |
        | 056-X-087 | 2024-12-23 | 2024-12-26 | the other reading |

      @reading.no-session-settlement.text
      Examples:
        | id        | date       | payment    | catches           |
        | 056-X-022 | 2024-12-23 | 2024-12-24 | the other reading |

    @derived @probe.new-york-holiday
    Scenario Outline: A trade's adjustment falls due when New York is closed
      Given the date is <date>
      And the side is buy
      And the quantity is 1
      And the trade price is 231.45
      And the settlement price is 232.80
      When the position is adjusted for the day
      Then the payment date is <payment>

      @reading.new-york-holiday.b3
      Examples:
        | id        | date       | payment    | catches           |
        | 056-X-088 | 2024-11-27 | 2024-11-29 | the other reading |

      @reading.new-york-holiday.text
      Examples:
        | id        | date       | payment    | catches           |
        | 056-X-089 | 2024-11-27 | 2024-11-28 | the other reading |

  @oc056.X.2.b
  Rule: A carried position is adjusted from the previous settlement price
    The buyer receives (settlement price - previous settlement price) x 330 x contracts, and the
    seller the opposite. Positions are adjusted after each session up to the expiry, and cash moves
    on the next Dia Útil. Whether a payment waits on a Dia Útil with no session, or on a bank
    holiday in New York, is a reading in each case.

    Background:
      Given the contract is BGI

    @derived
    Scenario Outline: The adjustment of a carried position
      Given the contract month is 2024-10
      And the date is <date>
      And the side is <side>
      And the quantity is <quantity>
      And the previous price is <previous>
      And the settlement price is <settlement>
      When the position is adjusted for the day
      Then the amount is <amount>
      And the currency is BRL

      Examples:
        | id        | date       | side | quantity | previous | settlement | amount   | catches                            |
        | 056-X-023 | 2024-09-10 | buy  | 40       | 244.35   | 246.10     | 23100.00 | the quantity left out              |
        | 056-X-024 | 2024-09-10 | sell | 3        | 244.35   | 246.10     | -1732.50 | a rise credited to the seller      |
        | 056-X-025 | 2024-09-10 | sell | 5        | 244.35   | 244.35     | 0.00     | a correction of the previous price |
        | 056-X-026 | 2024-10-31 | buy  | 9        | 316.20   | 315.83     | -1098.90 | no adjustment on the expiry        |

    @published
    Scenario Outline: Values per contract that B3 published
      Given the quantity is 1
      And the contract month is <month>
      And the date is <date>
      And the side is <side>
      And the previous price is <previous>
      And the settlement price is <settlement>
      When the position is adjusted for the day
      Then the amount is <amount>

      Examples:
        | id        | month   | date       | side | previous | settlement | amount  | catches                                |
        | 056-X-027 | 2018-01 | 2018-01-02 | buy  | 148.00   | 148.55     | 181.50  | a wrong size (BGIF18, 2018-01-02)      |
        | 056-X-028 | 2019-01 | 2018-01-02 | buy  | 153.20   | 153.00     | -66.00  | an unsigned loss (BGIF19, 2018-01-02)  |
        | 056-X-029 | 2025-05 | 2025-02-13 | sell | 305.45   | 301.00     | 1468.50 | the seller's sign (BGIK25, 2025-02-13) |

    @derived
    Scenario Outline: A carried position's adjustment is paid on the next Dia Útil
      Given the side is buy
      And the quantity is 1
      And the previous price is 244.35
      And the settlement price is 246.10
      And the contract month is <month>
      And the date is <date>
      When the position is adjusted for the day
      Then the payment date is <payment>

      Examples:
        | id        | month   | date       | payment    | catches                    |
        | 056-X-030 | 2025-01 | 2024-11-19 | 2024-11-21 | the holiday of 20 November |

    @derived
    Scenario Outline: A carried position's adjustment falls due on a Dia Útil with no session
      Given the contract month is 2025-01
      And the date is <date>
      And the side is buy
      And the quantity is 1
      And the previous price is 244.35
      And the settlement price is 246.10
      When the position is adjusted for the day
      Then the payment date is <payment>

      @reading.no-session-settlement.b3
      Examples:
        | id        | date       | payment    | catches                                               |
        | 056-X-090 | 2024-12-30 | 2025-01-02 | the other reading, here alone; New Year's Day ignored |

      @reading.no-session-settlement.text
      Examples:
        | id        | date       | payment    | catches                       |
        | 056-X-031 | 2024-12-30 | 2024-12-31 | the other reading, here alone |

    @derived
    Scenario Outline: A carried position's adjustment falls due when New York is closed
      Given the contract month is 2025-10
      And the date is <date>
      And the side is buy
      And the quantity is 1
      And the previous price is 244.35
      And the settlement price is 246.10
      When the position is adjusted for the day
      Then the payment date is <payment>

      @reading.new-york-holiday.b3
      Examples:
        | id        | date       | payment    | catches                                                 |
        | 056-X-091 | 2025-07-03 | 2025-07-07 | paying on Independence Day, or on the Saturday after it |

      @reading.new-york-holiday.text
      Examples:
        | id        | date       | payment    | catches                       |
        | 056-X-092 | 2025-07-03 | 2025-07-04 | the other reading, here alone |

    @derived
    Scenario Outline: There is no adjustment after the expiry
      Given the side is buy
      And the quantity is 1
      And the previous price is 244.35
      And the settlement price is 246.10
      And the contract month is <month>
      And the date is <date>
      When the position is adjusted for the day
      Then it is refused as <reason>

      Examples:
        | id        | month   | date       | reason           | catches                        |
        | 056-X-033 | 2024-10 | 2024-11-01 | contract-expired | an adjustment after the expiry |

    @derived @id.056-X-062
    Scenario: A daily adjustment is paid after the holiday
      Payment on the holiday.

      Given the contract month is 2024-10
      And the date is 2024-09-10
      And the extraordinary holidays are 2024-09-11, 2024-09-12
      And the side is buy
      And the quantity is 1
      And the previous price is 244.35
      And the settlement price is 246.10
      When the position is adjusted for the day
      Then the payment date is 2024-09-13

  @oc056.X.3
  Rule: Open positions close at the mean of the indicator over five days
    The final price is the sum of the cattle indicator on the expiry and on the four days before it,
    divided by 5. No rounding is laid down, so a mean that is not whole cents is shown rounded, and
    may be a cent out. Whether the four days are trading days or Dias Úteis is a reading, which
    shows in December. Payment is on the first trading day after the last one. Whether it waits on a
    bank holiday in New York is a reading.

    Background:
      Given the contract is BGI

    @derived @id.056-X-034
    Scenario: The mean is of the five days that end on the expiry
      A window of four or six days, or one that ends a day early or late (days 25, 28, 29, 30, 31;
      mean 314.716).

      Given the contract month is 2024-10
      And the index values are 2024-10-23: 314.06, 2024-10-24: 312.62, 2024-10-25: 309.57, 2024-10-28: 310.91, 2024-10-29: 319.98, 2024-10-30: 322.31, 2024-10-31: 310.81, 2024-11-01: 318.03
      When the final price is set
      Then the price is 314.72 within 0.01

    @derived @id.056-X-035
    Scenario: The mean is not put on the tick, and a national holiday is not one of its days
      Rounding to the tick; a value dated on Corpus Christi, 30 May (days 24, 27, 28, 29, 31; mean
      318.524).

      Given the contract month is 2024-05
      And the index values are 2024-05-22: 310.85, 2024-05-23: 320.18, 2024-05-24: 318.97, 2024-05-27: 318.27, 2024-05-28: 316.63, 2024-05-29: 322.37, 2024-05-30: 305.49, 2024-05-31: 316.38
      When the final price is set
      Then the price is 318.52 within 0.01

    @published
    Scenario Outline: Final prices that B3 published
      Given the contract month is <month>
      And the index values are <indicator>
      When the final price is set
      Then the price is <price>

      Examples:
        | id        | month   | indicator                                                                                          | price  | catches                                                                                   |
        | 056-X-036 | 2020-01 | 2020-01-27: 190.70, 2020-01-28: 189.70, 2020-01-29: 186.10, 2020-01-30: 191.10, 2020-01-31: 190.80 | 189.68 | a final price on the tick, BGIF20 on 2020-01-31 (days 27, 28, 29, 30, 31; mean 189.680)   |
        | 056-X-037 | 2020-02 | 2020-02-20: 202.85, 2020-02-21: 198.40, 2020-02-26: 202.80, 2020-02-27: 202.05, 2020-02-28: 201.75 | 201.57 | Carnival inside the window, BGIG20 on 2020-02-28 (days 20, 21, 26, 27, 28; mean 201.570)  |
        | 056-X-038 | 2021-05 | 2021-05-25: 309.00, 2021-05-26: 312.75, 2021-05-27: 314.60, 2021-05-28: 317.10, 2021-05-31: 316.15 | 313.92 | a weekend inside the window, BGIK21 on 2021-05-31 (days 25, 26, 27, 28, 31; mean 313.920) |

    @derived
    Scenario Outline: The window in December
      Given the index values are 2024-12-19: 323.97, 2024-12-20: 320.53, 2024-12-23: 306.02, 2024-12-24: 306.24, 2024-12-26: 321.63, 2024-12-27: 324.83, 2024-12-30: 307.08, 2024-12-31: 317.23
      And the contract month is <month>
      When the final price is set
      Then the price is <price> within <within>

      @reading.index-window.trading-days @probe.index-window
      Examples:
        | id        | month   | price  | within | catches                                                                  |
        | 056-X-039 | 2024-12 | 316.02 | 0.01   | a window that counts 24 December (days 20, 23, 26, 27, 30; mean 316.018) |

      @reading.index-window.by-annex @probe.index-window
      Examples:
        | id        | month   | price  | within | catches                                                                  |
        | 056-X-084 | 2024-12 | 316.02 | 0.01   | a window that counts 24 December (days 20, 23, 26, 27, 30; mean 316.018) |

      @reading.index-window.business-days @probe.index-window
      Examples:
        | id        | month   | price  | within | catches                                                                 |
        | 056-X-040 | 2024-12 | 313.16 | 0      | a window that skips 24 December (days 23, 24, 26, 27, 30; mean 313.160) |

    Scenario Outline: The window of BGIZ20, which expired on 2020-12-30
      The value of 24 December is invented; the others are those published by CEPEA.

      Given the index values are 2020-12-22: 262.80, 2020-12-23: 266.30, 2020-12-24: 269.45, 2020-12-28: 270.30, 2020-12-29: 272.50, 2020-12-30: 267.15
      And the contract month is <month>
      When the final price is set
      Then the price is <price>

      @published @reading.index-window.trading-days
      Examples:
        | id        | month   | price  | catches                                                                  |
        | 056-X-041 | 2020-12 | 267.81 | a window that counts 24 December (days 22, 23, 28, 29, 30; mean 267.810) |

      @published @reading.index-window.by-annex
      Examples:
        | id        | month   | price  | catches                                                                  |
        | 056-X-085 | 2020-12 | 267.81 | a window that counts 24 December (days 22, 23, 28, 29, 30; mean 267.810) |

    @derived @id.056-X-043
    Scenario: Four values make no final price
      A mean of fewer than five values.

      Given the contract month is 2024-10
      And the index values are 2024-10-28: 314.25, 2024-10-29: 308.40, 2024-10-30: 314.10, 2024-10-31: 319.46
      When the final price is set
      Then it is refused as missing-market-data

    @derived
    Scenario Outline: The final settlement is paid on the next trading day
      Given the contract month is <month>
      When the contract's dates are worked out
      Then the final payment is <payment>

      Examples:
        | id        | month   | payment    | catches                                     |
        | 056-X-044 | 2024-07 | 2024-08-01 | payment on the expiry, or two days after it |
        | 056-X-045 | 2025-02 | 2025-03-05 | a weekend and Carnival                      |
        | 056-X-046 | 2024-12 | 2025-01-02 | the next Dia Útil, 31 December              |

    @derived
    Scenario Outline: The final payment falls due when New York is closed
      Given the contract month is <month>
      When the contract's dates are worked out
      Then the final payment is <payment>

      @reading.new-york-holiday.b3
      Examples:
        | id        | month   | payment    | catches             |
        | 056-X-093 | 2024-08 | 2024-09-03 | paying on Labor Day |

      @reading.new-york-holiday.text
      Examples:
        | id        | month   | payment    | catches                       |
        | 056-X-094 | 2024-08 | 2024-09-02 | the other reading, here alone |

  @oc056.X.4.a
  Rule: An extraordinary holiday brings the expiry back and is left out of the mean
    An expiry that falls on the holiday becomes the Dia Útil before it, and the five values are
    counted back from there. Payment is still on the first session after the last trading day. A
    holiday inside the window gives no value to the mean, which reaches further back instead.

    Background:
      Given the contract is BGI

    @derived
    Scenario Outline: The dates around an extraordinary holiday
      Given the contract month is <month>
      And the extraordinary holidays are <holidays>
      When the contract's dates are worked out
      Then the expiry is <expiry>
      And the last trading day is <last day>
      And the final payment is <payment>

      Examples:
        | id        | month   | holidays                           | expiry     | last day   | payment    | catches                                           |
        | 056-X-047 | 2024-10 | 2024-10-31                         | 2024-10-30 | 2024-10-30 | 2024-11-01 | a postponed expiry; payment on the holiday        |
        | 056-X-048 | 2024-09 | 2024-09-30                         | 2024-09-27 | 2024-09-27 | 2024-10-01 | the calendar day before, a Sunday                 |
        | 056-X-049 | 2024-05 | 2024-05-31                         | 2024-05-29 | 2024-05-29 | 2024-06-03 | an expiry on Corpus Christi                       |
        | 056-X-050 | 2024-10 | 2024-10-30, 2024-10-31, 2024-11-01 | 2024-10-29 | 2024-10-29 | 2024-11-04 | a move of one day only                            |
        | 056-X-051 | 2024-10 | 2024-10-30                         | 2024-10-31 | 2024-10-31 | 2024-11-01 | an expiry moved by a holiday before it            |
        | 056-X-052 | 2024-10 | 2024-11-01                         | 2024-10-31 | 2024-10-31 | 2024-11-04 | payment on a holiday after the expiry             |
        | 056-X-053 | 2024-12 | 2024-12-30                         | 2024-12-27 | 2024-12-27 | 2025-01-02 | 31 December as the new expiry or the payment date |

    @derived
    Scenario Outline: An expiry brought back to a Dia Útil with no session
      Given the contract month is <month>
      And the extraordinary holidays are <holidays>
      When the contract's dates are worked out
      Then the expiry is <expiry>

      @reading.maturity-without-trading.stays @probe.maturity-without-trading
      Examples:
        | id        | month   | holidays                           | expiry     | catches                                      |
        | 056-X-054 | 2024-12 | 2024-12-26, 2024-12-27, 2024-12-30 | 2024-12-24 | a Dia Útil passed over for having no session |

      @reading.maturity-without-trading.rolls @probe.maturity-without-trading
      Examples:
        | id        | month   | holidays                           | expiry     | catches                                 |
        | 056-X-055 | 2024-12 | 2024-12-26, 2024-12-27, 2024-12-30 | 2024-12-23 | an expiry left on a day with no session |

    @derived @id.056-X-086
    Scenario: Trading ends in a session, wherever the expiry is brought back to
      Catches a last trading day on 24 December, a Dia Útil with no session.

      Given the contract month is 2024-12
      And the extraordinary holidays are 2024-12-26, 2024-12-27, 2024-12-30
      When the contract's dates are worked out
      Then the last trading day is 2024-12-23

    @derived
    Scenario Outline: The final price around an extraordinary holiday
      Given the contract month is 2024-10
      And the index values are 2024-10-22: 311.21, 2024-10-23: 316.95, 2024-10-24: 313.02, 2024-10-25: 319.94, 2024-10-28: 306.15, 2024-10-29: 311.06, 2024-10-30: 309.86, 2024-10-31: 313.75, 2024-11-01: 315.72
      And the extraordinary holidays are <holidays>
      When the final price is set
      Then the price is <price> within 0.01

      Examples:
        | id        | holidays               | price  | catches                                                                         |
        | 056-X-056 | 2024-10-31             | 312.01 | the holiday's own value, or a later one (days 24, 25, 28, 29, 30; mean 312.006) |
        | 056-X-057 | 2024-10-30, 2024-10-31 | 313.42 | a window moved by one day only (days 23, 24, 25, 28, 29; mean 313.424)          |
        | 056-X-058 | 2024-10-29             | 312.54 | a mean of the four days left (days 24, 25, 28, 30, 31; mean 312.544)            |
        | 056-X-059 | 2024-10-25             | 310.77 | a holiday on the window's first day (days 24, 28, 29, 30, 31; mean 310.768)     |
        | 056-X-060 | 2024-10-28, 2024-10-29 | 314.70 | one day replaced instead of two (days 23, 24, 25, 30, 31; mean 314.704)         |
        | 056-X-061 | 2024-10-24             | 312.15 | a window moved by a holiday before it (days 25, 28, 29, 30, 31; mean 312.152)   |

    @derived @id.056-X-063
    Scenario: There is no adjustment after the new expiry
      An expiry postponed to the session after the holiday.

      Given the contract month is 2024-10
      And the date is 2024-11-01
      And the extraordinary holidays are 2024-10-31
      And the side is buy
      And the quantity is 1
      And the previous price is 244.35
      And the settlement price is 246.10
      When the position is adjusted for the day
      Then it is refused as contract-expired

  @oc056.X.5
  Rule: Ex-pit trades are allowed up to the last trading day
    The window for ex-pit trades closes with the contract's last session, not before it.

    Background:
      Given the contract is BGI
      And the trade is ex-pit
      And the price is 231.45

    @derived
    Scenario Outline: An ex-pit trade is accepted on the last trading day
      Given the contract month is <month>
      And the date is <date>
      And the extraordinary holidays are <holidays>
      When the order is submitted
      Then it is accepted

      Examples:
        | id        | month   | date       | holidays   | catches                                            |
        | 056-X-064 | 2024-10 | 2024-10-31 | none       | a window that closes before the expiry             |
        | 056-X-065 | 2024-10 | 2024-10-30 | 2024-10-31 | a window that closes before an expiry brought back |

    @derived @id.056-X-066
    Scenario: An ex-pit trade is refused after the last trading day
      A window that runs to the final payment.

      Given the contract month is 2024-10
      And the date is 2024-11-01
      When the order is submitted
      Then it is refused as after-deadline

  @oc056.X.6.a
  Rule: Residents and most non-residents settle in reais
    Only investors under Resolução CMN 2.687 settle in dollars. For everyone else nothing is
    converted.

    Background:
      Given the contract is BGI

    @derived
    Scenario Outline: The amount stays in reais
      Given the date is 2024-08-14
      And the reference rates are 2024-08-14: 5.4518
      And the investor is <investor>
      And the kind of amount is <kind>
      And the amount is <amount>
      When the amount is settled with the investor
      Then the amount is <settled>
      And the currency is BRL

      Examples:
        | id        | investor     | kind             | amount    | settled   | catches                        |
        | 056-X-067 | resident     | daily-settlement | 46773.60  | 46773.60  | a conversion for a resident    |
        | 056-X-068 | non-resident | day-trade        | -11596.28 | -11596.28 | dollars for every non-resident |

  @oc056.X.6.b.i
  Rule: Investors under Resolução 2.687 settle in dollars
    Dollars are reais divided by B3's reference rate. The rate is that of the trade date for a day
    trade and for margin, of the day adjusted for a daily settlement, and of the Dia Útil before
    payment for the settlement at expiry. Costs convert at PTAX. No rounding is laid down, so a
    result that is not whole cents may be a cent out. If the Dia Útil before a payment at expiry had
    no session, the day of the rate is a reading.

    Background:
      Given the contract is BGI

    @derived
    Scenario Outline: Each kind of amount takes the reference rate of its own day
      Given the investor is non-resident-2687
      And the date is 2024-08-14
      And the reference rates are 2024-08-13: 5.4196, 2024-08-14: 5.6849, 2024-08-15: 5.4364
      And the PTAX rates are 2024-08-14: 5.6986
      And the kind of amount is <kind>
      And the amount is <amount>
      When the amount is settled with the investor
      Then the amount is <settled> within <within>
      And the currency is USD
      And the rate source is reference
      And the rate date is 2024-08-14

      Examples:
        | id        | kind             | amount     | settled   | within | catches                                 |
        | 056-X-069 | day-trade        | 125067.80  | 22000.00  | 0      | multiplying by the rate                 |
        | 056-X-070 | daily-settlement | -51164.10  | -9000.00  | 0      | the payment day's rate; a lost sign     |
        | 056-X-071 | daily-settlement | -115527.50 | -20321.81 | 0.01   | a rate or an amount cut short           |
        | 056-X-072 | margin           | 135300.62  | 23800.00  | 0      | PTAX, or another day's rate, for margin |

    @derived
    Scenario Outline: The settlement at expiry takes the rate of the Dia Útil before its payment
      Given the investor is non-resident-2687
      And the kind of amount is final-settlement
      And the date is <date>
      And the extraordinary holidays are <holidays>
      And the reference rates are <reference rates>
      And the amount is <amount>
      When the amount is settled with the investor
      Then the amount is <settled>
      And the currency is USD
      And the rate date is <rate date>

      Examples:
        | id        | date       | holidays   | reference rates                                            | amount    | settled  | rate date  | catches                                         |
        | 056-X-073 | 2024-06-03 | none       | 2024-05-29: 5.6730, 2024-05-31: 5.5337, 2024-06-03: 5.6226 | 63637.55  | 11500.00 | 2024-05-31 | the payment day's rate; the calendar day before |
        | 056-X-075 | 2024-11-01 | 2024-10-31 | 2024-10-30: 5.6373, 2024-10-31: 5.4952, 2024-11-01: 5.5512 | 134731.47 | 23900.00 | 2024-10-30 | a rate dated on an extraordinary holiday        |

    @derived @probe.exchange-rate-day
    Scenario Outline: The Dia Útil before a payment at expiry has no session
      Given the investor is non-resident-2687
      And the kind of amount is final-settlement
      And the date is 2025-01-02
      And the amount is -108073.53
      And the reference rates are 2024-12-30: 5.5911, 2024-12-31: 5.6583, 2025-01-02: 5.4357
      When the amount is settled with the investor
      Then the amount is <dollars> within <within>

      @reading.exchange-rate-day.b3
      Examples:
        | id        | dollars   | within | catches                                            |
        | 056-X-095 | -19329.56 | 0.01   | the other reading (the rate is that of 2024-12-30) |

      @reading.exchange-rate-day.text
      Examples:
        | id        | dollars   | within | catches                                            |
        | 056-X-074 | -19100.00 | 0      | the other reading (the rate is that of 2024-12-31) |

    @derived @id.056-X-076
    Scenario: Costs convert at PTAX
      B3's reference rate for costs.

      Given the investor is non-resident-2687
      And the kind of amount is costs
      And the date is 2024-08-14
      And the amount is -1709.58
      And the reference rates are 2024-08-14: 5.6849
      And the PTAX rates are 2024-08-14: 5.6986
      When the amount is settled with the investor
      Then the amount is -300.00
      And the currency is USD
      And the rate source is ptax

    @derived @id.056-X-077
    Scenario: Nothing is converted without the reference rate
      PTAX used in place of a missing reference rate.

      Given the investor is non-resident-2687
      And the kind of amount is daily-settlement
      And the date is 2024-08-14
      And the amount is 180779.82
      And the PTAX rates are 2024-08-14: 5.6986
      When the amount is settled with the investor
      Then it is refused as missing-market-data

  @oc056.X.6.b.ii
  Rule: The exchange difference is passed on to the investor, truncated to cents
    B3 closes the exchange contract at a rate of its own, and a Resolução 2.687 investor bears the
    difference. In dollars it is the settlement value x (reference rate / contracted rate - 1),
    truncated to 2 decimals towards zero.

    @derived
    Scenario Outline: The difference is truncated to cents
      Given the amount in dollars is <dollars>
      And the reference rate is <reference>
      And the contracted rate is <contracted>
      When the exchange difference is passed through
      Then the amount is <amount>

      Examples:
        | id        | dollars    | reference | contracted | amount  | catches                                    |
        | 056-X-078 | 1101010.40 | 5.2434    | 5.2165     | 5677.59 | rounding instead of truncating (5677.5960) |

  @oc056.X.7
  Rule: Every open position needs margin
    Buyers and sellers alike post margin, wherever they reside. B3 sets the amount.

    Background:
      Given the contract is BGI

    @derived
    Scenario Outline: Both sides post margin
      Given the trade date is 2024-09-10
      And the side is <side>
      And the investor is <investor>
      When margin is assessed
      Then margin is required

      Examples:
        | id        | side | investor          | catches                                      |
        | 056-X-082 | buy  | resident          | margin from sellers only, as for the options |
        | 056-X-083 | sell | non-resident-2687 | margin from buyers or residents only         |
