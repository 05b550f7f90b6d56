Feature: 056/2024, annex IV: SOY, the FOB Santos soybean future
  A cash-settled future in dollars a tonne, which closes at a mean of Platts's FOB Santos
  assessments.

  @oc056.IV.1.terms
  Rule: A contract is 34 tonnes, quoted in dollars with a tick of 0.20
    Quotes have two decimals, and every month is listed.

    Background:
      Given the contract is SOY

    @stated @id.056-IV-001
    Scenario: The terms of the contract
      Catches SJC's size, tick or months.

      Given the date is 2024-06-03
      When the contract's terms are looked up
      Then the currency is USD
      And the point value is 34
      And the tick is 0.20
      And the number of decimals in a quote is 2
      And the listed months are 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12

    @derived
    Scenario Outline: An order's price is a multiple of the tick
      Given the contract month is 2024-09
      And the date is 2024-06-03
      And the price is <price>
      When the order is submitted
      Then it is <outcome>

      Examples:
        | id         | price  | outcome             | catches            |
        | 056-IV-002 | 430.20 | accepted            | a coarser tick     |
        | 056-IV-003 | 430.30 | refused as off-tick | a tick of 0.10     |
        | 056-IV-004 | 430.21 | refused as off-tick | SJC's tick of 0.01 |

  @oc056.IV.1.dates
  Rule: The expiry is the 16th of the month before the contract month
    If B3 has no session on the 16th, the expiry is the next trading day. By the text, trading ends
    on B3's trading day before the expiry. B3's register ends it on the expiry itself. The date
    shown and an order on the expiry are each a reading.

    Background:
      Given the contract is SOY

    @derived
    Scenario Outline: The expiry
      Given the contract month is <month>
      When the contract's dates are worked out
      Then the expiry is <expiry>

      Examples:
        | id         | month   | expiry     | catches                                         |
        | 056-IV-005 | 2024-08 | 2024-07-16 | an expiry in the contract month, or on the 15th |
        | 056-IV-006 | 2024-07 | 2024-06-17 | rolling back from a Sunday                      |
        | 056-IV-008 | 2025-01 | 2024-12-16 | the wrong year for January                      |
        | 056-IV-009 | 2026-03 | 2026-02-18 | an expiry in Carnival                           |
        | 056-IV-010 | 2025-02 | 2025-01-16 | SJC's months, which lack February               |
        | 056-IV-011 | 2026-06 | 2026-05-18 | rolling a Saturday back to Friday               |
        | 056-IV-012 | 2025-03 | 2025-02-17 | an expiry moved for New York's Presidents' Day  |

    @derived @probe.last-trading-day
    Scenario Outline: The last trading day
      Given the contract month is 2024-08
      When the contract's dates are worked out
      Then the last trading day is <last day>

      @reading.last-trading-day.text
      Examples:
        | id         | last day   | catches                         |
        | 056-IV-082 | 2024-07-15 | trading that ends on the expiry |

      @reading.last-trading-day.b3
      Examples:
        | id         | last day   | catches                             |
        | 056-IV-083 | 2024-07-16 | trading that ends before the expiry |

    @derived
    Scenario Outline: Days without a session near the expiry
      Given the contract month is <month>
      When the contract's dates are worked out
      Then the expiry is <expiry>
      And the last trading day is <last day>

      @reading.last-trading-day.text
      Examples:
        | id         | month   | expiry     | last day   | catches                           |
        | 056-IV-007 | 2024-12 | 2024-11-18 | 2024-11-14 | a last trading day on 15 November |

      @reading.last-trading-day.b3
      Examples:
        | id         | month   | expiry     | last day   | catches                                |
        | 056-IV-084 | 2024-12 | 2024-11-18 | 2024-11-18 | trading that ends on Saturday the 16th |

    @published
    Scenario Outline: The expiries in B3's list of 2026-03-09
      Given the contract month is <month>
      When the contract's dates are worked out
      Then the expiry is <expiry>

      Examples:
        | id         | month   | expiry     | catches                                  |
        | 056-IV-013 | 2026-05 | 2026-04-16 | an expiry in the contract month (SOYK26) |
        | 056-IV-014 | 2026-11 | 2026-10-16 | moving a Friday the 16th (SOYX26)        |
        | 056-IV-015 | 2027-03 | 2027-02-16 | SJC's rule (SOYH27)                      |

    Scenario Outline: SOYH27, which is in B3's register of 2026-11-19
      Given the contract month is 2027-03
      When the contract's dates are worked out
      Then the expiry is 2027-02-16
      And the last trading day is <last day>

      @reading.last-trading-day.b3 @published
      Examples:
        | id         | last day   | catches                          |
        | 056-IV-085 | 2027-02-16 | a date other than the register's |

      @reading.last-trading-day.text @derived
      Examples:
        | id         | last day   | catches                                                 |
        | 056-IV-086 | 2027-02-15 | a last trading day moved for New York's Presidents' Day |

    @derived
    Scenario Outline: Orders are taken in sessions up to the last trading day
      Given the contract month is <month>
      And the date is <date>
      And the price is 430.40
      When the order is submitted
      Then it is <outcome>

      Examples:
        | id         | month   | date       | outcome                      | catches                                |
        | 056-IV-016 | 2024-08 | 2024-07-15 | accepted                     | trading that ends too early            |
        | 056-IV-087 | 2024-08 | 2024-07-17 | refused as after-deadline    | trading after the expiry               |
        | 056-IV-018 | 2025-03 | 2024-12-24 | refused as not-a-trading-day | an order on a Dia Útil with no session |

    @derived @probe.expiry-day-order
    Scenario Outline: An order on the expiry
      Given the contract month is 2024-08
      And the date is 2024-07-16
      And the price is 430.40
      When the order is submitted
      Then it is <outcome>

      @reading.expiry-day-order.text
      Examples:
        | id         | outcome                   | catches               |
        | 056-IV-017 | refused as after-deadline | trading on the expiry |

      @reading.expiry-day-order.b3
      Examples:
        | id         | outcome  | catches                             |
        | 056-IV-088 | accepted | trading that ends before the expiry |

  @oc056.IV.2.a
  Rule: The day's trades are adjusted to the settlement price
    The buyer receives (settlement price - trade price) x 34 x contracts, in dollars. The seller has
    the opposite sign, and a negative amount is paid. Cash moves on the next trading day.

    Background:
      Given the contract is SOY

    @derived
    Scenario Outline: The adjustment of a trade
      Given the contract month is 2024-09
      And the date is 2024-06-04
      And the side is <side>
      And the quantity is <quantity>
      And the trade price is <trade price>
      And the settlement price is <settlement>
      When the position is adjusted for the day
      Then the amount is <amount>
      And the currency is USD
      And the payment date is <payment>

      Examples:
        | id         | side | quantity | trade price | settlement | amount    | payment    | catches                                   |
        | 056-IV-019 | buy  | 1        | 430.20      | 433.57     | 114.58    | 2024-06-05 | a size of 450, or a price cut to the tick |
        | 056-IV-020 | sell | 9        | 430.20      | 433.57     | -1031.22  | 2024-06-05 | the buyer's sign for a seller             |
        | 056-IV-021 | buy  | 60       | 441.80      | 436.15     | -11526.00 | 2024-06-05 | a loss credited to the buyer              |
        | 056-IV-022 | sell | 1        | 441.80      | 436.15     | 192.10    | 2024-06-05 | a fall debited to the seller              |

    @derived @id.056-IV-023
    Scenario: A trade's adjustment is paid on the next trading day
      Catches the next Dia Útil, 24 December.

      Given the contract month is 2025-03
      And the date is 2024-12-23
      And the side is buy
      And the quantity is 1
      And the trade price is 430.20
      And the settlement price is 433.57
      When the position is adjusted for the day
      Then the payment date is 2024-12-26

  @oc056.IV.2.b
  Rule: Carried positions are adjusted each session up to the expiry
    The buyer receives (settlement price - previous settlement price) x 34 x contracts, in dollars.
    The seller has the opposite sign. Cash moves on the next trading day. B3 itself waits when that
    day is a bank holiday in New York, which is a reading.

    Background:
      Given the contract is SOY

    @derived
    Scenario Outline: The adjustment of a carried position
      Given the contract month is 2024-09
      And the date is 2024-06-05
      And the side is <side>
      And the quantity is <quantity>
      And the previous price is <previous>
      And the settlement price is <settlement>
      When the position is adjusted for the day
      Then the amount is <amount>
      And the currency is USD
      And the payment date is <payment>

      Examples:
        | id         | side | quantity | previous | settlement | amount    | payment    | catches                                |
        | 056-IV-024 | buy  | 1        | 433.57   | 435.90     | 79.22     | 2024-06-06 | a wrong size                           |
        | 056-IV-025 | sell | 215      | 433.57   | 435.90     | -17032.30 | 2024-06-06 | a quantity left out, or the wrong sign |
        | 056-IV-026 | buy  | 14       | 438.40   | 431.73     | -3174.92  | 2024-06-06 | a loss credited to the buyer           |

    @derived
    Scenario Outline: A carried position's adjustment is paid on the next trading day
      Given the contract month is <month>
      And the extraordinary holidays are <holidays>
      And the date is <date>
      And the side is buy
      And the quantity is 2
      And the previous price is 433.57
      And the settlement price is 435.90
      When the position is adjusted for the day
      Then the payment date is <payment>

      Examples:
        | id         | month   | date       | holidays   | payment    | catches                            |
        | 056-IV-027 | 2025-03 | 2024-12-30 | none       | 2025-01-02 | the next Dia Útil, as for SJC      |
        | 056-IV-028 | 2025-01 | 2024-11-19 | none       | 2024-11-21 | paying on 20 November              |
        | 056-IV-029 | 2024-08 | 2024-07-16 | none       | 2024-07-17 | no adjustment on the expiry        |
        | 056-IV-030 | 2024-09 | 2024-06-06 | 2024-06-07 | 2024-06-10 | paying on an extraordinary holiday |

    @derived @probe.new-york-holiday
    Scenario Outline: The adjustment falls due on a bank holiday in New York
      Given the contract month is 2025-03
      And the date is 2024-11-27
      And the side is buy
      And the quantity is 2
      And the previous price is 433.57
      And the settlement price is 435.90
      When the position is adjusted for the day
      Then the payment date is <payment>

      @reading.new-york-holiday.b3
      Examples:
        | id         | payment    | catches                      |
        | 056-IV-089 | 2024-11-29 | paying on New York's holiday |

      @reading.new-york-holiday.text
      Examples:
        | id         | payment    | catches              |
        | 056-IV-090 | 2024-11-28 | waiting for New York |

    @derived
    Scenario Outline: There is no adjustment after the expiry
      Given the contract month is <month>
      And the date is <date>
      And the side is buy
      And the quantity is 2
      And the previous price is 433.57
      And the settlement price is 435.90
      When the position is adjusted for the day
      Then it is refused as <reason>

      Examples:
        | id         | month   | date       | reason           | catches                    |
        | 056-IV-032 | 2024-08 | 2024-07-17 | contract-expired | adjusting after the expiry |

  @oc056.IV.3
  Rule: Open positions are closed at the mean of the assessments from the 1st to the 15th
    The window lies in the month before the contract month. The final price is the sum of the
    assessments published in it over their number. It is paid on the Dia Útil after the expiry. B3
    itself waits when that day has no session or is a bank holiday in New York, and each wait is a
    reading. The clause sets no rounding, so a mean that is not whole cents is shown rounded, with a
    cent of tolerance. A range of dates stands for each of its weekdays.

    Background:
      Given the contract is SOY

    @derived
    Scenario Outline: The final price is the mean of the window
      Given the contract month is <month>
      And the index values are <index values>
      When the final price is set
      Then the price is <price> within <within>

      Examples:
        | id         | month   | index values                                                                                                     | price  | within | catches                                                              |
        | 056-IV-033 | 2024-11 | 2024-09-30: 460.00, 2024-10-01: 441.37, 2024-10-02 to 2024-10-14: 430.00, 2024-10-15: 422.70, 2024-10-16: 401.00 | 430.37 | 0      | a window a day too long or too short (4734.07 / 11)                  |
        | 056-IV-034 | 2024-07 | 2024-05-31: 470.00, 2024-06-03 to 2024-06-07: 440.10, 2024-06-10 to 2024-06-14: 436.40, 2024-06-17: 410.00       | 438.25 | 0      | rolling a 15th that is a Saturday (4382.50 / 10)                     |
        | 056-IV-035 | 2024-06 | 2024-05-01: 451.00, 2024-05-02 to 2024-05-15: 429.00, 2024-05-16: 415.00                                         | 431.00 | 0      | dropping an assessment on a Brazilian holiday (4741.00 / 11)         |
        | 056-IV-036 | 2024-08 | 2024-07-01 to 2024-07-03: 428.50, 2024-07-05 to 2024-07-15: 419.30, 2024-07-16: 400.00                           | 422.06 | 0      | dividing by the Dias Úteis when one has no assessment (4220.60 / 10) |
        | 056-IV-037 | 2025-01 | 2024-12-02 to 2024-12-10: 395.25, 2024-12-11 to 2024-12-16: 388.65, 2025-01-02 to 2025-01-15: 370.00             | 393.27 | 0      | the contract month's own window (3932.70 / 10)                       |
        | 056-IV-038 | 2024-09 | 2024-08-01 to 2024-08-08: 402.35, 2024-08-09 to 2024-08-16: 391.10                                               | 397.24 | 0.01   | a mean brought to the tick (4369.60 / 11)                            |

    @derived @id.056-IV-039
    Scenario: There is no final price without an assessment in the window
      Catches a price made from days outside the window.

      Given the contract month is 2024-11
      And the index values are 2024-09-30: 460.00, 2024-10-16: 401.00
      When the final price is set
      Then it is refused as missing-market-data

    @derived
    Scenario Outline: The final payment is on the Dia Útil after the expiry
      Given the contract month is <month>
      When the contract's dates are worked out
      Then the final payment is <final payment>

      Examples:
        | id         | month   | final payment | catches              |
        | 056-IV-040 | 2024-08 | 2024-07-17    | paying on the expiry |
        | 056-IV-041 | 2024-09 | 2024-08-19    | paying on a Saturday |

    @derived @probe.no-session-settlement
    Scenario Outline: The final payment falls due on a Dia Útil with no session
      Given the contract month is 2025-01
      And the extraordinary holidays are 2024-12-17, 2024-12-18, 2024-12-19, 2024-12-20, 2024-12-23
      When the contract's dates are worked out
      Then the final payment is <payment>

      @reading.no-session-settlement.b3
      Examples:
        | id         | payment    | catches                            |
        | 056-IV-091 | 2024-12-26 | a payment on a day with no session |

      @reading.no-session-settlement.text
      Examples:
        | id         | payment    | catches                      |
        | 056-IV-042 | 2024-12-24 | waiting for the next session |

    @derived
    Scenario Outline: The final payment falls due on a bank holiday in New York
      Given the contract month is 2026-02
      When the contract's dates are worked out
      Then the final payment is <payment>

      @reading.new-york-holiday.b3
      Examples:
        | id         | payment    | catches                      |
        | 056-IV-092 | 2026-01-20 | paying on New York's holiday |

      @reading.new-york-holiday.text
      Examples:
        | id         | payment    | catches              |
        | 056-IV-093 | 2026-01-19 | waiting for New York |

  @oc056.IV.4.a
  Rule: An extraordinary holiday postpones the expiry and leaves the window alone
    An expiry on the holiday becomes the first Dia Útil after it, and the final payment follows on
    the next Dia Útil. By the text, trading still ends in the session before the holiday; a system
    that follows B3's register ends it on the new expiry. The window stays the 1st to the 15th, and
    only the number of assessments in it may change.

    Background:
      Given the contract is SOY

    @derived
    Scenario Outline: The dates after a holiday
      Given the contract month is <month>
      And the extraordinary holidays are <holidays>
      When the contract's dates are worked out
      Then the expiry is <expiry>
      And the final payment is <final payment>

      Examples:
        | id         | month   | holidays               | expiry     | final payment | catches                                  |
        | 056-IV-043 | 2024-08 | 2024-07-16             | 2024-07-17 | 2024-07-18    | moving back, as for CCM                  |
        | 056-IV-044 | 2024-09 | 2024-08-16             | 2024-08-19 | 2024-08-20    | moving to a Saturday                     |
        | 056-IV-045 | 2024-12 | 2024-11-18, 2024-11-19 | 2024-11-21 | 2024-11-22    | moving one day only, or to 20 November   |
        | 056-IV-046 | 2024-08 | 2024-07-15             | 2024-07-16 | 2024-07-17    | an expiry moved for a holiday on its eve |

    @derived
    Scenario Outline: The last trading day after a holiday
      Given the contract month is <month>
      And the extraordinary holidays are <holidays>
      When the contract's dates are worked out
      Then the expiry is <expiry>
      And the last trading day is <last day>
      And the final payment is <final payment>

      @reading.last-trading-day.text
      Examples:
        | id         | month   | holidays                                                                                                               | expiry     | last day   | final payment | catches                                            |
        | 056-IV-047 | 2024-11 | 2024-10-15, 2024-10-16, 2024-10-17                                                                                     | 2024-10-18 | 2024-10-14 | 2024-10-21    | a holiday that covers both dates                   |
        | 056-IV-081 | 2025-02 | 2025-01-02, 2025-01-03, 2025-01-06, 2025-01-07, 2025-01-08, 2025-01-09, 2025-01-10, 2025-01-13, 2025-01-14, 2025-01-15 | 2025-01-16 | 2024-12-30 | 2025-01-17    | trading on 31 December, a Dia Útil with no session |

      @reading.last-trading-day.b3
      Examples:
        | id         | month   | holidays                                                                                                               | expiry     | last day   | final payment | catches                                            |
        | 056-IV-094 | 2024-11 | 2024-10-15, 2024-10-16, 2024-10-17                                                                                     | 2024-10-18 | 2024-10-18 | 2024-10-21    | a last trading day that does not follow the expiry |
        | 056-IV-095 | 2025-02 | 2025-01-02, 2025-01-03, 2025-01-06, 2025-01-07, 2025-01-08, 2025-01-09, 2025-01-10, 2025-01-13, 2025-01-14, 2025-01-15 | 2025-01-16 | 2025-01-16 | 2025-01-17    | dates moved for holidays that end on the eve       |

    @derived @probe.maturity-without-trading
    Scenario Outline: The expiry moves to a Dia Útil with no session
      Given the contract month is <month>
      And the extraordinary holidays are <holidays>
      When the contract's dates are worked out
      Then the expiry is <expiry>

      @reading.maturity-without-trading.stays
      Examples:
        | id         | month   | holidays                                                               | expiry     | catches           |
        | 056-IV-048 | 2025-01 | 2024-12-16, 2024-12-17, 2024-12-18, 2024-12-19, 2024-12-20, 2024-12-23 | 2024-12-24 | the other reading |

      @reading.maturity-without-trading.rolls
      Examples:
        | id         | month   | holidays                                                               | expiry     | catches           |
        | 056-IV-049 | 2025-01 | 2024-12-16, 2024-12-17, 2024-12-18, 2024-12-19, 2024-12-20, 2024-12-23 | 2024-12-26 | the other reading |

    @derived
    Scenario Outline: Trading does not end on a Dia Útil with no session
      Given the contract month is 2025-01
      And the extraordinary holidays are 2024-12-16, 2024-12-17, 2024-12-18, 2024-12-19, 2024-12-20, 2024-12-23
      When the contract's dates are worked out
      Then the expiry is <expiry>
      And the last trading day is <last day>

      @reading.maturity-without-trading.stays
      Examples:
        | id         | expiry     | last day   | catches                                  |
        | 056-IV-096 | 2024-12-24 | 2024-12-13 | trading on an expiry that has no session |

      @reading.maturity-without-trading.rolls @reading.last-trading-day.text
      Examples:
        | id         | expiry     | last day   | catches                            |
        | 056-IV-097 | 2024-12-26 | 2024-12-13 | the Dia Útil before the new expiry |

      @reading.maturity-without-trading.rolls @reading.last-trading-day.b3
      Examples:
        | id         | expiry     | last day   | catches                                      |
        | 056-IV-098 | 2024-12-26 | 2024-12-26 | a last trading day left behind by the expiry |

    @derived
    Scenario Outline: The window does not move
      Given the contract month is 2024-11
      And the extraordinary holidays are <holidays>
      And the index values are <index values>
      When the final price is set
      Then the price is <price>

      Examples:
        | id         | holidays               | index values                                                                                               | price  | catches                                                        |
        | 056-IV-050 | 2024-10-15             | 2024-09-30: 460.00, 2024-10-01 to 2024-10-07: 433.10, 2024-10-08 to 2024-10-14: 427.60, 2024-10-16: 401.00 | 430.35 | a day added to replace the holiday (4303.50 / 10)              |
        | 056-IV-051 | 2024-10-08             | 2024-10-01 to 2024-10-07: 430.00, 2024-10-08: 446.50, 2024-10-09 to 2024-10-15: 430.00                     | 431.50 | dropping an assessment published on the holiday (4746.50 / 11) |
        | 056-IV-052 | 2024-10-01, 2024-10-02 | 2024-09-27 to 2024-09-30: 460.00, 2024-10-03 to 2024-10-10: 432.00, 2024-10-11 to 2024-10-17: 426.00       | 430.00 | a window shifted by two days (3870.00 / 9)                     |
        | 056-IV-053 | 2024-10-16             | 2024-10-01: 440.00, 2024-10-02 to 2024-10-15: 429.00, 2024-10-16 to 2024-10-17: 401.00                     | 430.00 | a window that follows the expiry (4730.00 / 11)                |

    @derived @id.056-IV-054
    Scenario: Positions are adjusted up to the new expiry
      Catches a contract treated as expired on its scheduled day.

      Given the contract month is 2024-08
      And the extraordinary holidays are 2024-07-16
      And the date is 2024-07-17
      And the side is buy
      And the quantity is 3
      And the previous price is 421.40
      And the settlement price is 422.06
      When the position is adjusted for the day
      Then the amount is 67.32
      And the currency is USD
      And the payment date is 2024-07-18

  @oc056.IV.5
  Rule: Ex-pit trades are allowed until the contract's last session
    They are allowed in the session before the expiry, and not after the expiry. The wording leaves
    the expiry itself open, so no case asks about it.

    Background:
      Given the contract is SOY

    @derived
    Scenario Outline: The ex-pit window
      Given the contract month is <month>
      And the date is <date>
      And the price is 430.40
      And the trade is ex-pit
      When the order is submitted
      Then it is <outcome>

      Examples:
        | id         | month   | date       | outcome                   | catches                                   |
        | 056-IV-055 | 2024-11 | 2024-10-15 | accepted                  | a window that closes early                |
        | 056-IV-056 | 2024-11 | 2024-10-17 | refused as after-deadline | a window that stays open after the expiry |

  @oc056.IV.6.a
  Rule: Investors under Resolução 2.687 settle in dollars
    The amounts are already in dollars, so nothing is converted.

    Background:
      Given the contract is SOY

    @derived
    Scenario Outline: The amount stays in the currency of the contract
      Given the date is 2024-07-22
      And the investor is <investor>
      And the kind of amount is <kind>
      And the amount is <original>
      And the reference rates are 2024-07-18: 5.4469, 2024-07-19: 5.4021, 2024-07-22: 5.3410, 2024-07-23: 5.3754
      And the PTAX rates are 2024-07-18: 5.5830, 2024-07-19: 5.5180, 2024-07-22: 5.5570, 2024-07-23: 5.5471
      When the amount is settled with the investor
      Then the amount is <amount>
      And the currency is USD

      Examples:
        | id         | investor          | kind             | original  | amount    | catches                                |
        | 056-IV-057 | non-resident-2687 | daily-settlement | 91233.60  | 91233.60  | converting to reais for every investor |
        | 056-IV-058 | non-resident-2687 | final-settlement | -97410.49 | -97410.49 | converting a debit at expiry           |

  @oc056.IV.6.a.i
  Rule: The exchange difference is passed to the investor under Resolução 2.687
    The pass-through, in dollars, is the dollar amount x (B3's reference rate / the rate that B3
    contracted - 1), truncated to cents towards zero.

    @derived
    Scenario Outline: The difference is truncated to cents
      Given the amount in dollars is <dollars>
      And the reference rate is <reference>
      And the contracted rate is <contracted>
      When the exchange difference is passed through
      Then the amount is <amount>

      Examples:
        | id         | dollars   | reference | contracted | amount  | catches                                    |
        | 056-IV-059 | 444444.44 | 5.0286    | 5.0119     | 1480.91 | rounding instead of truncating (1480.9198) |

  @oc056.IV.6.b
  Rule: Residents, and non-residents outside Resolução 2.687, settle in reais
    Reais = dollars x the rate, which is B3's reference rate in the text and PTAX in B3's published
    values for the future. A day trade takes the rate of the trade date, a daily settlement that of
    the day adjusted, and a settlement at expiry that of the Dia Útil before the payment. The date
    given is the trade date, the day adjusted or the payment date, respectively. The clause sets no
    rounding, so a result that is not whole cents is shown truncated, with a cent of tolerance. If
    the Dia Útil before a payment at expiry had no session, the day of the rate is a reading.

    Background:
      Given the contract is SOY

    @derived @probe.soy-exchange-rate
    Scenario Outline: Which rate converts to reais
      Given the date is 2024-07-19
      And the investor is resident
      And the kind of amount is daily-settlement
      And the amount is <original>
      And the reference rates are 2024-07-19: 5.4021
      And the PTAX rates are 2024-07-19: 5.5180
      When the amount is settled with the investor
      Then the amount is <amount>

      @reading.soy-exchange-rate.b3
      Examples:
        | id         | original | amount    | catches        |
        | 056-IV-064 | 73400.00 | 405021.20 | the other rate |

      @reading.soy-exchange-rate.text
      Examples:
        | id         | original | amount    | catches        |
        | 056-IV-065 | 73400.00 | 396514.14 | the other rate |

    @derived
    Scenario Outline: Each kind of amount takes its own day's rate
      Given the date is <date>
      And the investor is <investor>
      And the kind of amount is <kind>
      And the amount is <original>
      And the reference rates are 2024-07-18: 5.4469, 2024-07-19: 5.4021, 2024-07-22: 5.3410, 2024-07-23: 5.3754
      And the PTAX rates are 2024-07-18: 5.5830, 2024-07-19: 5.5180, 2024-07-22: 5.5570, 2024-07-23: 5.5471
      When the amount is settled with the investor
      Then the amount is <amount> within <within>
      And the currency is BRL
      And the rate source is <source>
      And the rate date is <rate date>

      @reading.soy-exchange-rate.b3
      Examples:
        | id         | investor     | kind             | date       | original  | amount     | within | source | rate date  | catches                                                    |
        | 056-IV-066 | resident     | day-trade        | 2024-07-19 | 88600.00  | 488894.80  | 0      | ptax   | 2024-07-19 | dividing by the rate, or the payment day's rate            |
        | 056-IV-067 | non-resident | daily-settlement | 2024-07-22 | -87391.19 | -485632.84 | 0.01   | ptax   | 2024-07-22 | dollars for every non-resident, or the previous day's rate |
        | 056-IV-068 | resident     | final-settlement | 2024-07-22 | -94700.00 | -522554.60 | 0      | ptax   | 2024-07-19 | the payment day's own rate                                 |

      @reading.soy-exchange-rate.text
      Examples:
        | id         | investor     | kind             | date       | original  | amount     | within | source    | rate date  | catches                                                    |
        | 056-IV-069 | resident     | day-trade        | 2024-07-19 | 88600.00  | 478626.06  | 0      | reference | 2024-07-19 | dividing by the rate, or the payment day's rate            |
        | 056-IV-070 | non-resident | daily-settlement | 2024-07-22 | -87391.19 | -466756.34 | 0.01   | reference | 2024-07-22 | dollars for every non-resident, or the previous day's rate |
        | 056-IV-071 | resident     | final-settlement | 2024-07-22 | -94700.00 | -511578.87 | 0      | reference | 2024-07-19 | the payment day's own rate                                 |

    @derived @probe.exchange-rate-day
    Scenario Outline: The Dia Útil before a payment at expiry has no session, and both sources agree
      Given the date is 2024-12-26
      And the investor is resident
      And the kind of amount is final-settlement
      And the amount is 60000.00
      And the reference rates are 2024-12-23: 6.0412, 2024-12-24: 6.0787, 2024-12-26: 6.0565
      And the PTAX rates are 2024-12-23: 6.0412, 2024-12-24: 6.0787, 2024-12-26: 6.0565
      When the amount is settled with the investor
      Then the amount is <amount>

      @reading.exchange-rate-day.b3
      Examples:
        | id         | amount    | catches                           |
        | 056-IV-099 | 362472.00 | the rate of a day with no session |

      @reading.exchange-rate-day.text
      Examples:
        | id         | amount    | catches                              |
        | 056-IV-100 | 364722.00 | the rate of the previous trading day |

    @derived
    Scenario Outline: The source of the rate is the same around a day with no session
      Given the date is 2024-12-26
      And the investor is resident
      And the kind of amount is final-settlement
      And the amount is <original>
      And the reference rates are 2024-12-23: 6.0412, 2024-12-24: 6.0787, 2024-12-26: 6.0565
      And the PTAX rates are 2024-12-23: 6.3070, 2024-12-24: 6.2802, 2024-12-26: 6.2873
      When the amount is settled with the investor
      Then the amount is <amount>
      And the currency is BRL
      And the rate source is <source>
      And the rate date is <rate date>

      @reading.exchange-rate-day.b3 @reading.soy-exchange-rate.b3
      Examples:
        | id         | original | amount    | source | rate date  | catches                                  |
        | 056-IV-101 | 60000.00 | 378420.00 | ptax   | 2024-12-23 | the other source when the day steps back |

      @reading.exchange-rate-day.text @reading.soy-exchange-rate.b3
      Examples:
        | id         | original | amount    | source | rate date  | catches                                   |
        | 056-IV-072 | 60000.00 | 376812.00 | ptax   | 2024-12-24 | the other source on a day with no session |

      @reading.exchange-rate-day.b3 @reading.soy-exchange-rate.text
      Examples:
        | id         | original | amount    | source    | rate date  | catches                                  |
        | 056-IV-102 | 60000.00 | 362472.00 | reference | 2024-12-23 | the other source when the day steps back |

      @reading.exchange-rate-day.text @reading.soy-exchange-rate.text
      Examples:
        | id         | original | amount    | source    | rate date  | catches                                   |
        | 056-IV-073 | 60000.00 | 364722.00 | reference | 2024-12-24 | the other source on a day with no session |

    @derived
    Scenario Outline: The Dia Útil before a payment at expiry is not an extraordinary holiday
      Given the extraordinary holidays are 2024-07-19
      And the date is 2024-07-22
      And the investor is resident
      And the kind of amount is final-settlement
      And the amount is <original>
      And the reference rates are 2024-07-18: 5.4469, 2024-07-22: 5.3410, 2024-07-23: 5.3754
      And the PTAX rates are 2024-07-18: 5.5830, 2024-07-22: 5.5570, 2024-07-23: 5.5471
      When the amount is settled with the investor
      Then the amount is <amount>
      And the currency is BRL
      And the rate source is <source>
      And the rate date is <rate date>

      @reading.soy-exchange-rate.b3
      Examples:
        | id         | original | amount    | source | rate date  | catches                           |
        | 056-IV-074 | 27100.00 | 151299.30 | ptax   | 2024-07-18 | looking for a rate on the holiday |

      @reading.soy-exchange-rate.text
      Examples:
        | id         | original | amount    | source    | rate date  | catches                           |
        | 056-IV-075 | 27100.00 | 147610.99 | reference | 2024-07-18 | looking for a rate on the holiday |

    @derived @id.056-IV-076
    Scenario: Another day's rate does not stand in for a missing one
      Catches a silent fall back on the latest rate.

      Given the date is 2024-07-22
      And the investor is resident
      And the kind of amount is daily-settlement
      And the amount is 81700.00
      And the reference rates are 2024-07-18: 5.4469, 2024-07-19: 5.4021, 2024-07-23: 5.3754
      And the PTAX rates are 2024-07-18: 5.5830, 2024-07-19: 5.5180, 2024-07-23: 5.5471
      When the amount is settled with the investor
      Then it is refused as missing-market-data

    Scenario Outline: SOYX25 on 2025-02-13, with that day's PTAX and a constructed reference rate
      Given the date is 2025-02-13
      And the investor is resident
      And the kind of amount is daily-settlement
      And the amount is <original>
      And the reference rates are 2025-02-13: 5.7900
      And the PTAX rates are 2025-02-13: 5.7788
      When the amount is settled with the investor
      Then the amount is <amount> within <within>
      And the currency is BRL

      @reading.soy-exchange-rate.b3 @published
      Examples:
        | id         | original | amount | within | catches                                         |
        | 056-IV-077 | 68.00    | 392.95 | 0.01   | the other rate, on a rise from 416.60 to 418.60 |

      @reading.soy-exchange-rate.text @derived
      Examples:
        | id         | original | amount | within | catches                                         |
        | 056-IV-078 | 68.00    | 393.72 | 0      | the other rate, on a rise from 416.60 to 418.60 |

    Scenario Outline: The adjustment of SOYK25 in reais on 2025-02-13, with the same two rates
      Given the contract month is 2025-05
      And the date is 2025-02-13
      And the side is buy
      And the quantity is 1
      And the previous price is 393.40
      And the settlement price is 395.20
      And the reference rates are 2025-02-13: 5.7900
      And the PTAX rates are 2025-02-13: 5.7788
      When the position is adjusted for the day
      Then the amount in reais is <reais> within <within>

      @reading.soy-exchange-rate.b3 @published
      Examples:
        | id         | reais  | within | catches                                   |
        | 056-IV-103 | 353.66 | 0.01   | an adjustment converted at the other rate |

      @reading.soy-exchange-rate.text @derived
      Examples:
        | id         | reais  | within | catches                                   |
        | 056-IV-104 | 354.34 | 0.01   | an adjustment converted at the other rate |

    @derived
    Scenario Outline: A sale of several contracts is converted at the trade date's rate
      Given the contract month is 2024-09
      And the date is 2024-07-22
      And the side is sell
      And the quantity is 9
      And the trade price is 430.20
      And the settlement price is 433.57
      And the reference rates are 2024-07-19: 5.4021, 2024-07-22: 5.3410, 2024-07-23: 5.3754
      And the PTAX rates are 2024-07-19: 5.5180, 2024-07-22: 5.5570, 2024-07-23: 5.5471
      When the position is adjusted for the day
      Then the amount in reais is <reais> within <within>

      @reading.soy-exchange-rate.b3
      Examples:
        | id         | reais    | within | catches                                            |
        | 056-IV-105 | -5730.48 | 0.09   | another day's rate, or one bought contract's value |

      @reading.soy-exchange-rate.text
      Examples:
        | id         | reais    | within | catches                                            |
        | 056-IV-106 | -5507.74 | 0.09   | another day's rate, or one bought contract's value |

  @oc056.IV.7
  Rule: Every open position needs margin
    Buyers and sellers both post it, wherever they reside. B3 sets the amount.

    Background:
      Given the contract is SOY

    @derived
    Scenario Outline: Both sides post margin
      Given the trade date is 2024-06-03
      And the side is <side>
      And the investor is <investor>
      When margin is assessed
      Then margin is required

      Examples:
        | id         | side | investor          | catches                                |
        | 056-IV-079 | buy  | resident          | exempting the buyer, as for an option  |
        | 056-IV-080 | sell | non-resident-2687 | exempting the seller or a non-resident |
