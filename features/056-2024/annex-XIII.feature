Feature: 056/2024, annex XIII: hydrous ethanol future (ETH)
  A cash-settled future on hydrous fuel ethanol, quoted in reais a cubic metre. A Dia Útil is a
  banking day and a trading day is one with a B3 session; 24 December and the last Dia Útil of the
  year have no session.

  @oc056.XIII.1.terms
  Rule: A contract is 30 cubic metres, with a tick of R$ 0.50
    Prices are in reais, with two decimals. Every month of the year is a contract month.

    Background:
      Given the contract is ETH

    @stated @id.056-XIII-001
    Scenario: The contract's terms
      Another commodity's size, tick or months.

      Given the date is 2024-06-03
      When the contract's terms are looked up
      Then the currency is BRL
      And the point value is 30
      And the tick is 0.50
      And the number of decimals in a quote is 2
      And the listed months are 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12

    @derived @id.056-XIII-002
    Scenario: A price on the tick is accepted
      A tick of 1.00.

      Given the contract month is 2024-10
      And the date is 2024-06-03
      And the price is 2647.50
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
        | id           | price   | catches                      |
        | 056-XIII-003 | 2647.51 | the options' tick of 0.01    |
        | 056-XIII-004 | 2647.25 | half the tick, or BGI's 0.05 |
        | 056-XIII-005 | 2647.60 | a tick of 0.10               |

  @oc056.XIII.1.dates
  Rule: The contract trades until, and expires on, its month's last trading day
    The expiry and the last trading day are the same day, the last one of the contract month on
    which B3 holds a session.

    Background:
      Given the contract is ETH

    @derived
    Scenario Outline: The expiry and the last trading day
      Given the contract month is <month>
      When the contract's dates are worked out
      Then the expiry is <expiry>
      And the last trading day is <last day>

      Examples:
        | id           | month   | expiry     | last day   | catches                        |
        | 056-XIII-006 | 2025-04 | 2025-04-30 | 2025-04-30 | a day before the month's end   |
        | 056-XIII-007 | 2025-08 | 2025-08-29 | 2025-08-29 | a month that ends on a weekend |
        | 056-XIII-008 | 2028-02 | 2028-02-25 | 2028-02-25 | Carnival, 28 and 29 February   |
        | 056-XIII-010 | 2025-12 | 2025-12-30 | 2025-12-30 | the last Dia Útil, 31 December |

    @published
    Scenario Outline: Expiries that B3 listed on 2026-03-09
      Given the contract month is <month>
      When the contract's dates are worked out
      Then the expiry is <expiry>

      Examples:
        | id           | month   | expiry     | catches                                |
        | 056-XIII-012 | 2026-03 | 2026-03-31 | a day too early (ETHH26)               |
        | 056-XIII-013 | 2026-05 | 2026-05-29 | a month that ends on a Sunday (ETHK26) |
        | 056-XIII-014 | 2026-12 | 2026-12-30 | the last Dia Útil (ETHZ26)             |

    @derived @id.056-XIII-015
    Scenario: An order on the expiry is accepted
      Trading that ends a day early, as for the options.

      Given the contract month is 2024-10
      And the date is 2024-10-31
      And the price is 2647.50
      When the order is submitted
      Then it is accepted

    @derived
    Scenario Outline: An order outside the trading days is refused
      Given the price is 2647.50
      And the contract month is <month>
      And the date is <date>
      When the order is submitted
      Then it is refused as <reason>

      Examples:
        | id           | month   | date       | reason            | catches                            |
        | 056-XIII-016 | 2024-10 | 2024-11-01 | after-deadline    | trading after the expiry           |
        | 056-XIII-017 | 2024-12 | 2024-12-24 | not-a-trading-day | a Dia Útil taken for a trading day |

  @oc056.XIII.2.a
  Rule: A day's trade is adjusted from its own price
    The buyer receives (settlement price - trade price) x 30 x contracts, and pays it if it is
    negative. The seller has the opposite. Cash moves on the next Dia Útil. Whether a payment waits
    on a Dia Útil with no session, or on a bank holiday in New York, is a reading in each case.

    Background:
      Given the contract is ETH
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
        | id           | side | quantity | traded at | settlement | amount     | catches                                                |
        | 056-XIII-018 | buy  | 1        | 2647.50   | 2661.00    | 405.00     | another contract's size                                |
        | 056-XIII-019 | sell | 7        | 2647.50   | 2661.00    | -2835.00   | the buyer's sign for the seller; the quantity left out |
        | 056-XIII-020 | buy  | 250      | 2702.50   | 2655.00    | -356250.00 | a fall credited to the buyer                           |
        | 056-XIII-021 | sell | 13       | 2702.50   | 2698.63    | 1509.30    | a settlement price forced onto the tick                |

    @derived
    Scenario Outline: A trade's adjustment is paid on the next Dia Útil
      Given the side is buy
      And the quantity is 1
      And the trade price is 2647.50
      And the settlement price is 2661.00
      And the date is <date>
      When the position is adjusted for the day
      Then the payment date is <payment>

      Examples:
        | id           | date       | payment    | catches               |
        | 056-XIII-022 | 2024-09-13 | 2024-09-16 | the next calendar day |

    @derived @probe.no-session-settlement
    Scenario Outline: A trade's adjustment falls due on a Dia Útil with no session
      Given the date is <date>
      And the side is buy
      And the quantity is 1
      And the trade price is 2647.50
      And the settlement price is 2661.00
      When the position is adjusted for the day
      Then the payment date is <payment>

      @reading.no-session-settlement.b3
      Examples:
        | id           | date       | payment    | catches           |
        | 056-XIII-082 | 2024-12-23 | 2024-12-26 | the other reading |

      @reading.no-session-settlement.text
      Examples:
        | id           | date       | payment    | catches           |
        | 056-XIII-023 | 2024-12-23 | 2024-12-24 | the other reading |

    @derived @probe.new-york-holiday
    Scenario Outline: A trade's adjustment falls due when New York is closed
      Given the date is <date>
      And the side is buy
      And the quantity is 1
      And the trade price is 2647.50
      And the settlement price is 2661.00
      When the position is adjusted for the day
      Then the payment date is <payment>

      @reading.new-york-holiday.b3
      Examples:
        | id           | date       | payment    | catches           |
        | 056-XIII-083 | 2024-06-18 | 2024-06-20 | the other reading |

      @reading.new-york-holiday.text
      Examples:
        | id           | date       | payment    | catches           |
        | 056-XIII-084 | 2024-06-18 | 2024-06-19 | the other reading |

  @oc056.XIII.2.b
  Rule: A carried position is adjusted from the previous settlement price
    The buyer receives (settlement price - previous settlement price) x 30 x contracts, and the
    seller the opposite. Positions are adjusted after each session up to the expiry, and cash moves
    on the next Dia Útil. Whether a payment waits on a Dia Útil with no session, or on a bank
    holiday in New York, is a reading in each case.

    Background:
      Given the contract is ETH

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
        | id           | date       | side | quantity | previous | settlement | amount   | catches                            |
        | 056-XIII-024 | 2024-09-10 | buy  | 40       | 2588.50  | 2611.00    | 27000.00 | the quantity left out              |
        | 056-XIII-025 | 2024-09-10 | sell | 3        | 2588.50  | 2611.00    | -2025.00 | a rise credited to the seller      |
        | 056-XIII-026 | 2024-09-10 | sell | 5        | 2588.50  | 2588.50    | 0.00     | a correction of the previous price |
        | 056-XIII-027 | 2024-10-31 | buy  | 9        | 2701.50  | 2699.37    | -575.10  | no adjustment on the expiry        |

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
        | id           | month   | date       | side | previous | settlement | amount  | catches                                |
        | 056-XIII-028 | 2018-01 | 2018-01-02 | buy  | 1910.00  | 1915.00    | 150.00  | a wrong size (ETHF18, 2018-01-02)      |
        | 056-XIII-029 | 2021-05 | 2021-04-23 | buy  | 2640.00  | 2675.00    | 1050.00 | a size in litres (ETHK21, 2021-04-23)  |
        | 056-XIII-030 | 2022-02 | 2021-08-30 | sell | 3159.50  | 3147.50    | 360.00  | the seller's sign (ETHG22, 2021-08-30) |

    @derived
    Scenario Outline: A carried position's adjustment is paid on the next Dia Útil
      Given the side is buy
      And the quantity is 1
      And the previous price is 2588.50
      And the settlement price is 2611.00
      And the contract month is <month>
      And the date is <date>
      When the position is adjusted for the day
      Then the payment date is <payment>

      Examples:
        | id           | month   | date       | payment    | catches                    |
        | 056-XIII-031 | 2025-01 | 2024-11-19 | 2024-11-21 | the holiday of 20 November |

    @derived
    Scenario Outline: A carried position's adjustment falls due on a Dia Útil with no session
      Given the contract month is 2025-01
      And the date is <date>
      And the side is buy
      And the quantity is 1
      And the previous price is 2588.50
      And the settlement price is 2611.00
      When the position is adjusted for the day
      Then the payment date is <payment>

      @reading.no-session-settlement.b3
      Examples:
        | id           | date       | payment    | catches                                               |
        | 056-XIII-085 | 2024-12-30 | 2025-01-02 | the other reading, here alone; New Year's Day ignored |

      @reading.no-session-settlement.text
      Examples:
        | id           | date       | payment    | catches                       |
        | 056-XIII-032 | 2024-12-30 | 2024-12-31 | the other reading, here alone |

    @derived
    Scenario Outline: A carried position's adjustment falls due when New York is closed
      Given the contract month is 2025-10
      And the date is <date>
      And the side is buy
      And the quantity is 1
      And the previous price is 2588.50
      And the settlement price is 2611.00
      When the position is adjusted for the day
      Then the payment date is <payment>

      @reading.new-york-holiday.b3
      Examples:
        | id           | date       | payment    | catches                         |
        | 056-XIII-086 | 2025-02-14 | 2025-02-18 | paying on Washington's Birthday |

      @reading.new-york-holiday.text
      Examples:
        | id           | date       | payment    | catches                       |
        | 056-XIII-087 | 2025-02-14 | 2025-02-17 | the other reading, here alone |

    @derived
    Scenario Outline: There is no adjustment after the expiry
      Given the side is buy
      And the quantity is 1
      And the previous price is 2588.50
      And the settlement price is 2611.00
      And the contract month is <month>
      And the date is <date>
      When the position is adjusted for the day
      Then it is refused as <reason>

      Examples:
        | id           | month   | date       | reason           | catches                        |
        | 056-XIII-034 | 2024-10 | 2024-11-01 | contract-expired | an adjustment after the expiry |

    @derived @id.056-XIII-058
    Scenario: A daily adjustment is paid after the holiday
      Payment on the holiday.

      Given the contract month is 2024-10
      And the date is 2024-09-10
      And the extraordinary holidays are 2024-09-11, 2024-09-12
      And the side is buy
      And the quantity is 1
      And the previous price is 2588.50
      And the settlement price is 2611.00
      When the position is adjusted for the day
      Then the payment date is 2024-09-13

  @oc056.XIII.3
  Rule: Open positions close at the mean of the indicator over five days
    The final price is the sum of the Paulínia ethanol indicator on the expiry and on the four days
    before it, divided by 5. No rounding is laid down, so a mean that is not whole cents is shown
    rounded, and may be a cent out. Whether the four days are trading days or Dias Úteis is a
    reading, which shows in December. Payment is on the first trading day after the last one.
    Whether it waits on a bank holiday in New York is a reading.

    Background:
      Given the contract is ETH

    @derived @id.056-XIII-035
    Scenario: The mean is of the five days that end on the expiry
      A window of four or six days, or one that ends a day early or late (days 25, 28, 29, 30, 31;
      mean 2745.606).

      Given the contract month is 2024-10
      And the index values are 2024-10-23: 2631.53, 2024-10-24: 2774.05, 2024-10-25: 2621.79, 2024-10-28: 2779.21, 2024-10-29: 2785.64, 2024-10-30: 2752.88, 2024-10-31: 2788.51, 2024-11-01: 2766.32
      When the final price is set
      Then the price is 2745.61 within 0.01

    @derived @id.056-XIII-036
    Scenario: The mean is not put on the tick, and a national holiday is not one of its days
      Rounding to the tick; a value dated on Corpus Christi, 30 May (days 24, 27, 28, 29, 31; mean
      2703.144).

      Given the contract month is 2024-05
      And the index values are 2024-05-22: 2728.01, 2024-05-23: 2766.01, 2024-05-24: 2762.67, 2024-05-27: 2718.77, 2024-05-28: 2641.87, 2024-05-29: 2707.78, 2024-05-30: 2631.88, 2024-05-31: 2684.63
      When the final price is set
      Then the price is 2703.14 within 0.01

    @derived
    Scenario Outline: The window in December
      Given the index values are 2024-12-19: 2695.95, 2024-12-20: 2751.21, 2024-12-23: 2698.71, 2024-12-24: 2697.25, 2024-12-26: 2728.62, 2024-12-27: 2679.11, 2024-12-30: 2719.73, 2024-12-31: 2755.21
      And the contract month is <month>
      When the final price is set
      Then the price is <price> within 0.01

      @reading.index-window.trading-days @probe.index-window
      Examples:
        | id           | month   | price   | catches                                                                   |
        | 056-XIII-037 | 2024-12 | 2715.48 | a window that counts 24 December (days 20, 23, 26, 27, 30; mean 2715.476) |

      @reading.index-window.business-days @probe.index-window
      Examples:
        | id           | month   | price   | catches                                                                  |
        | 056-XIII-038 | 2024-12 | 2704.68 | a window that skips 24 December (days 23, 24, 26, 27, 30; mean 2704.684) |

      @reading.index-window.by-annex @probe.index-window
      Examples:
        | id           | month   | price   | catches                                                                  |
        | 056-XIII-080 | 2024-12 | 2704.68 | a window that skips 24 December (days 23, 24, 26, 27, 30; mean 2704.684) |

    @derived @id.056-XIII-039
    Scenario: Four values make no final price
      A mean of fewer than five values.

      Given the contract month is 2024-10
      And the index values are 2024-10-28: 2624.44, 2024-10-29: 2607.17, 2024-10-30: 2731.54, 2024-10-31: 2690.31
      When the final price is set
      Then it is refused as missing-market-data

    @derived
    Scenario Outline: The final settlement is paid on the next trading day
      Given the contract month is <month>
      When the contract's dates are worked out
      Then the final payment is <payment>

      Examples:
        | id           | month   | payment    | catches                                     |
        | 056-XIII-040 | 2024-07 | 2024-08-01 | payment on the expiry, or two days after it |
        | 056-XIII-041 | 2025-02 | 2025-03-05 | a weekend and Carnival                      |
        | 056-XIII-042 | 2025-12 | 2026-01-02 | the next Dia Útil, 31 December              |

    @derived
    Scenario Outline: The final payment falls due when New York is closed
      Given the contract month is <month>
      When the contract's dates are worked out
      Then the final payment is <payment>

      @reading.new-york-holiday.b3
      Examples:
        | id           | month   | payment    | catches             |
        | 056-XIII-088 | 2025-08 | 2025-09-02 | paying on Labor Day |

      @reading.new-york-holiday.text
      Examples:
        | id           | month   | payment    | catches                       |
        | 056-XIII-089 | 2025-08 | 2025-09-01 | the other reading, here alone |

  @oc056.XIII.4.a
  Rule: An extraordinary holiday brings the expiry back and is left out of the mean
    An expiry that falls on the holiday becomes the Dia Útil before it, and the five values are
    counted back from there. Payment is still on the first session after the last trading day. A
    holiday inside the window gives no value to the mean, which reaches further back instead.

    Background:
      Given the contract is ETH

    @derived
    Scenario Outline: The dates around an extraordinary holiday
      Given the contract month is <month>
      And the extraordinary holidays are <holidays>
      When the contract's dates are worked out
      Then the expiry is <expiry>
      And the last trading day is <last day>
      And the final payment is <payment>

      Examples:
        | id           | month   | holidays                           | expiry     | last day   | payment    | catches                                           |
        | 056-XIII-043 | 2024-10 | 2024-10-31                         | 2024-10-30 | 2024-10-30 | 2024-11-01 | a postponed expiry; payment on the holiday        |
        | 056-XIII-044 | 2024-09 | 2024-09-30                         | 2024-09-27 | 2024-09-27 | 2024-10-01 | the calendar day before, a Sunday                 |
        | 056-XIII-045 | 2024-05 | 2024-05-31                         | 2024-05-29 | 2024-05-29 | 2024-06-03 | an expiry on Corpus Christi                       |
        | 056-XIII-046 | 2024-10 | 2024-10-30, 2024-10-31, 2024-11-01 | 2024-10-29 | 2024-10-29 | 2024-11-04 | a move of one day only                            |
        | 056-XIII-047 | 2024-10 | 2024-10-30                         | 2024-10-31 | 2024-10-31 | 2024-11-01 | an expiry moved by a holiday before it            |
        | 056-XIII-048 | 2024-10 | 2024-11-01                         | 2024-10-31 | 2024-10-31 | 2024-11-04 | payment on a holiday after the expiry             |
        | 056-XIII-049 | 2024-12 | 2024-12-30                         | 2024-12-27 | 2024-12-27 | 2025-01-02 | 31 December as the new expiry or the payment date |

    @derived
    Scenario Outline: An expiry brought back to a Dia Útil with no session
      Given the contract month is <month>
      And the extraordinary holidays are <holidays>
      When the contract's dates are worked out
      Then the expiry is <expiry>

      @reading.maturity-without-trading.stays @probe.maturity-without-trading
      Examples:
        | id           | month   | holidays                           | expiry     | catches                                      |
        | 056-XIII-050 | 2025-12 | 2025-12-26, 2025-12-29, 2025-12-30 | 2025-12-24 | a Dia Útil passed over for having no session |

      @reading.maturity-without-trading.rolls @probe.maturity-without-trading
      Examples:
        | id           | month   | holidays                           | expiry     | catches                                 |
        | 056-XIII-051 | 2025-12 | 2025-12-26, 2025-12-29, 2025-12-30 | 2025-12-23 | an expiry left on a day with no session |

    @derived @id.056-XIII-081
    Scenario: Trading ends in a session, wherever the expiry is brought back to
      Catches a last trading day on 24 December, a Dia Útil with no session.

      Given the contract month is 2025-12
      And the extraordinary holidays are 2025-12-26, 2025-12-29, 2025-12-30
      When the contract's dates are worked out
      Then the last trading day is 2025-12-23

    @derived
    Scenario Outline: The final price around an extraordinary holiday
      Given the contract month is 2024-10
      And the index values are 2024-10-22: 2798.92, 2024-10-23: 2739.77, 2024-10-24: 2774.10, 2024-10-25: 2710.74, 2024-10-28: 2661.43, 2024-10-29: 2722.22, 2024-10-30: 2623.57, 2024-10-31: 2703.60, 2024-11-01: 2778.93
      And the extraordinary holidays are <holidays>
      When the final price is set
      Then the price is <price> within 0.01

      Examples:
        | id           | holidays               | price   | catches                                                                          |
        | 056-XIII-052 | 2024-10-31             | 2698.41 | the holiday's own value, or a later one (days 24, 25, 28, 29, 30; mean 2698.412) |
        | 056-XIII-053 | 2024-10-30, 2024-10-31 | 2721.65 | a window moved by one day only (days 23, 24, 25, 28, 29; mean 2721.652)          |
        | 056-XIII-054 | 2024-10-29             | 2694.69 | a mean of the four days left (days 24, 25, 28, 30, 31; mean 2694.688)            |
        | 056-XIII-055 | 2024-10-25             | 2696.98 | a holiday on the window's first day (days 24, 28, 29, 30, 31; mean 2696.984)     |
        | 056-XIII-056 | 2024-10-28, 2024-10-29 | 2710.36 | one day replaced instead of two (days 23, 24, 25, 30, 31; mean 2710.356)         |
        | 056-XIII-057 | 2024-10-24             | 2684.31 | a window moved by a holiday before it (days 25, 28, 29, 30, 31; mean 2684.312)   |

    @derived @id.056-XIII-059
    Scenario: There is no adjustment after the new expiry
      An expiry postponed to the session after the holiday.

      Given the contract month is 2024-10
      And the date is 2024-11-01
      And the extraordinary holidays are 2024-10-31
      And the side is buy
      And the quantity is 1
      And the previous price is 2588.50
      And the settlement price is 2611.00
      When the position is adjusted for the day
      Then it is refused as contract-expired

  @oc056.XIII.5
  Rule: Ex-pit trades are allowed up to the last trading day
    The window for ex-pit trades closes with the contract's last session, not before it.

    Background:
      Given the contract is ETH
      And the trade is ex-pit
      And the price is 2647.50

    @derived
    Scenario Outline: An ex-pit trade is accepted on the last trading day
      Given the contract month is <month>
      And the date is <date>
      And the extraordinary holidays are <holidays>
      When the order is submitted
      Then it is accepted

      Examples:
        | id           | month   | date       | holidays   | catches                                            |
        | 056-XIII-060 | 2024-10 | 2024-10-31 | none       | a window that closes before the expiry             |
        | 056-XIII-061 | 2024-10 | 2024-10-30 | 2024-10-31 | a window that closes before an expiry brought back |

    @derived @id.056-XIII-062
    Scenario: An ex-pit trade is refused after the last trading day
      A window that runs to the final payment.

      Given the contract month is 2024-10
      And the date is 2024-11-01
      When the order is submitted
      Then it is refused as after-deadline

  @oc056.XIII.6.a
  Rule: Residents and most non-residents settle in reais
    Only investors under Resolução CMN 2.687 settle in dollars. For everyone else nothing is
    converted.

    Background:
      Given the contract is ETH

    @derived
    Scenario Outline: The amount stays in reais
      Given the date is 2025-03-12
      And the reference rates are 2025-03-12: 5.5351
      And the investor is <investor>
      And the kind of amount is <kind>
      And the amount is <amount>
      When the amount is settled with the investor
      Then the amount is <settled>
      And the currency is BRL

      Examples:
        | id           | investor     | kind             | amount    | settled   | catches                        |
        | 056-XIII-063 | resident     | daily-settlement | 60347.94  | 60347.94  | a conversion for a resident    |
        | 056-XIII-064 | non-resident | day-trade        | -90918.55 | -90918.55 | dollars for every non-resident |

  @oc056.XIII.6.b.i
  Rule: Investors under Resolução 2.687 settle in dollars
    Dollars are reais divided by B3's reference rate. The rate is that of the trade date for a day
    trade and for margin, of the day adjusted for a daily settlement, and of the Dia Útil before
    payment for the settlement at expiry. Costs convert at PTAX. No rounding is laid down, so a
    result that is not whole cents may be a cent out. If the Dia Útil before a payment at expiry had
    no session, the day of the rate is a reading.

    Background:
      Given the contract is ETH

    @derived
    Scenario Outline: Each kind of amount takes the reference rate of its own day
      Given the investor is non-resident-2687
      And the date is 2025-03-12
      And the reference rates are 2025-03-11: 5.4987, 2025-03-12: 5.5778, 2025-03-13: 5.4511
      And the PTAX rates are 2025-03-12: 5.5915
      And the kind of amount is <kind>
      And the amount is <amount>
      When the amount is settled with the investor
      Then the amount is <settled> within <within>
      And the currency is USD
      And the rate source is reference
      And the rate date is 2025-03-12

      Examples:
        | id           | kind             | amount    | settled  | within | catches                                 |
        | 056-XIII-065 | day-trade        | 92033.70  | 16500.00 | 0      | multiplying by the rate                 |
        | 056-XIII-066 | daily-settlement | -48526.86 | -8700.00 | 0      | the payment day's rate; a lost sign     |
        | 056-XIII-068 | margin           | 201916.36 | 36200.00 | 0      | PTAX, or another day's rate, for margin |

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
        | id           | date       | holidays   | reference rates                                            | amount    | settled  | rate date  | catches                                         |
        | 056-XIII-069 | 2024-06-03 | none       | 2024-05-29: 5.5533, 2024-05-31: 5.4147, 2024-06-03: 5.4770 | 139699.26 | 25800.00 | 2024-05-31 | the payment day's rate; the calendar day before |
        | 056-XIII-071 | 2024-11-01 | 2024-10-31 | 2024-10-30: 5.6282, 2024-10-31: 5.4651, 2024-11-01: 5.4021 | 57970.46  | 10300.00 | 2024-10-30 | a rate dated on an extraordinary holiday        |

    @derived @probe.exchange-rate-day
    Scenario Outline: The Dia Útil before a payment at expiry has no session
      Given the investor is non-resident-2687
      And the kind of amount is final-settlement
      And the date is 2025-01-02
      And the amount is -91910.81
      And the reference rates are 2024-12-30: 5.5008, 2024-12-31: 5.6387, 2025-01-02: 5.6751
      When the amount is settled with the investor
      Then the amount is <dollars> within <within>

      @reading.exchange-rate-day.b3
      Examples:
        | id           | dollars   | within | catches                                            |
        | 056-XIII-090 | -16708.62 | 0.01   | the other reading (the rate is that of 2024-12-30) |

      @reading.exchange-rate-day.text
      Examples:
        | id           | dollars   | within | catches                                            |
        | 056-XIII-070 | -16300.00 | 0      | the other reading (the rate is that of 2024-12-31) |

    @derived @id.056-XIII-072
    Scenario: Costs convert at PTAX
      B3's reference rate for costs.

      Given the investor is non-resident-2687
      And the kind of amount is costs
      And the date is 2025-03-12
      And the amount is -1677.45
      And the reference rates are 2025-03-12: 5.5778
      And the PTAX rates are 2025-03-12: 5.5915
      When the amount is settled with the investor
      Then the amount is -300.00
      And the currency is USD
      And the rate source is ptax

    @derived @id.056-XIII-073
    Scenario: Nothing is converted without the reference rate
      PTAX used in place of a missing reference rate.

      Given the investor is non-resident-2687
      And the kind of amount is daily-settlement
      And the date is 2025-03-12
      And the amount is 79204.76
      And the PTAX rates are 2025-03-12: 5.5915
      When the amount is settled with the investor
      Then it is refused as missing-market-data

  @oc056.XIII.6.b.ii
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
        | id           | dollars    | reference | contracted | amount  | catches                                    |
        | 056-XIII-074 | 1131313.00 | 5.3950    | 5.3778     | 3618.31 | rounding instead of truncating (3618.3167) |

  @oc056.XIII.7
  Rule: Every open position needs margin
    Buyers and sellers alike post margin, wherever they reside. B3 sets the amount.

    Background:
      Given the contract is ETH

    @derived
    Scenario Outline: Both sides post margin
      Given the trade date is 2024-09-10
      And the side is <side>
      And the investor is <investor>
      When margin is assessed
      Then margin is required

      Examples:
        | id           | side | investor          | catches                                      |
        | 056-XIII-078 | buy  | resident          | margin from sellers only, as for the options |
        | 056-XIII-079 | sell | non-resident-2687 | margin from buyers or residents only         |
