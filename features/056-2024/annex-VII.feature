Feature: 056/2024, annex VII: CCM, the corn future
  A cash-settled future in reais a 60 kg bag, which closes at a mean of the Campinas corn indicator.

  @oc056.VII.1.terms
  Rule: A contract is 450 bags, quoted in reais with a tick of 0.01
    Quotes have two decimals. The months are January, March, May, July, August, September and
    November.

    Background:
      Given the contract is CCM

    @stated @id.056-VII-001
    Scenario: The terms of the contract
      Catches a wrong size, tick or list of months, or SJC's currency.

      Given the date is 2024-06-03
      When the contract's terms are looked up
      Then the currency is BRL
      And the point value is 450
      And the tick is 0.01
      And the number of decimals in a quote is 2
      And the listed months are 1, 3, 5, 7, 8, 9, 11

    @derived
    Scenario Outline: An order's price is a multiple of the tick
      Given the contract month is 2024-09
      And the date is 2024-06-03
      And the price is <price>
      When the order is submitted
      Then it is <outcome>

      Examples:
        | id          | price  | outcome             | catches        |
        | 056-VII-002 | 58.37  | accepted            | a coarser tick |
        | 056-VII-003 | 58.375 | refused as off-tick | a finer tick   |

    @derived
    Scenario Outline: The other months are not listed
      Given the contract month is <month>
      When the contract's dates are worked out
      Then it is refused as <reason>

      Examples:
        | id          | month   | reason           | catches             |
        | 056-VII-004 | 2025-02 | month-not-listed | a February contract |
        | 056-VII-005 | 2025-04 | month-not-listed | an April contract   |
        | 056-VII-006 | 2025-06 | month-not-listed | a June contract     |
        | 056-VII-007 | 2024-10 | month-not-listed | an October contract |
        | 056-VII-008 | 2024-12 | month-not-listed | a December contract |

  @oc056.VII.1.dates
  Rule: The expiry is the 15th of the contract month
    If B3 has no session on the 15th, the expiry is the next trading day. Trading ends on the expiry
    itself.

    Background:
      Given the contract is CCM

    @derived
    Scenario Outline: The expiry and the last trading day of each listed month
      Given the contract month is <month>
      When the contract's dates are worked out
      Then the expiry is <expiry>
      And the last trading day is <last day>

      Examples:
        | id          | month   | expiry     | last day   | catches                                 |
        | 056-VII-009 | 2025-01 | 2025-01-15 | 2025-01-15 | SOY's 16th, or the month before         |
        | 056-VII-010 | 2025-03 | 2025-03-17 | 2025-03-17 | rolling a Saturday back to Friday       |
        | 056-VII-011 | 2024-05 | 2024-05-15 | 2024-05-15 | trading that ends on the eve            |
        | 056-VII-012 | 2024-07 | 2024-07-15 | 2024-07-15 | moving a Monday the 15th                |
        | 056-VII-013 | 2024-08 | 2024-08-15 | 2024-08-15 | August left out of the months           |
        | 056-VII-014 | 2024-09 | 2024-09-16 | 2024-09-16 | an expiry on a Sunday                   |
        | 056-VII-015 | 2024-11 | 2024-11-18 | 2024-11-18 | an expiry on the holiday of 15 November |

    @published
    Scenario Outline: The expiries in B3's list of 2026-03-09
      Given the contract month is <month>
      When the contract's dates are worked out
      Then the expiry is <expiry>

      Examples:
        | id          | month   | expiry     | catches                                |
        | 056-VII-016 | 2026-03 | 2026-03-16 | rolling back from a Sunday (CCMH26)    |
        | 056-VII-017 | 2026-05 | 2026-05-15 | moving a Friday the 15th (CCMK26)      |
        | 056-VII-018 | 2027-05 | 2027-05-17 | rolling a Saturday by one day (CCMK27) |

    @derived
    Scenario Outline: Orders are taken in sessions up to the last trading day
      Given the contract month is <month>
      And the date is <date>
      And the price is 58.40
      When the order is submitted
      Then it is <outcome>

      Examples:
        | id          | month   | date       | outcome                      | catches                                |
        | 056-VII-019 | 2024-07 | 2024-07-15 | accepted                     | trading that ends before the expiry    |
        | 056-VII-020 | 2024-07 | 2024-07-16 | refused as after-deadline    | trading after the expiry               |
        | 056-VII-021 | 2025-03 | 2024-12-31 | refused as not-a-trading-day | an order on a Dia Útil with no session |

  @oc056.VII.2.a
  Rule: The day's trades are adjusted to the settlement price
    The buyer receives (settlement price - trade price) x 450 x contracts, in reais. The seller has
    the opposite sign, and a negative amount is paid. Cash moves on the next trading day. Whether it
    waits on a bank holiday in New York is a reading.

    Background:
      Given the contract is CCM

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
      And the currency is BRL
      And the payment date is <payment>

      Examples:
        | id          | side | quantity | trade price | settlement | amount    | payment    | catches                       |
        | 056-VII-022 | buy  | 1        | 58.37       | 59.14      | 346.50    | 2024-06-05 | a wrong size                  |
        | 056-VII-023 | sell | 11       | 58.37       | 59.14      | -3811.50  | 2024-06-05 | the buyer's sign for a seller |
        | 056-VII-024 | buy  | 80       | 60.05       | 58.92      | -40680.00 | 2024-06-05 | a loss credited to the buyer  |
        | 056-VII-025 | sell | 1        | 60.05       | 58.92      | 508.50    | 2024-06-05 | a fall debited to the seller  |

    @derived @id.056-VII-026
    Scenario: A trade's adjustment is paid on the next trading day
      Catches the next Dia Útil, 24 December.

      Given the contract month is 2025-03
      And the date is 2024-12-23
      And the side is buy
      And the quantity is 1
      And the trade price is 58.37
      And the settlement price is 59.14
      When the position is adjusted for the day
      Then the payment date is 2024-12-26

    @derived @probe.new-york-holiday
    Scenario Outline: A trade's adjustment falls due when New York is closed
      Given the contract month is 2025-03
      And the date is <date>
      And the side is buy
      And the quantity is 1
      And the trade price is 58.37
      And the settlement price is 59.14
      When the position is adjusted for the day
      Then the payment date is <payment>

      @reading.new-york-holiday.b3
      Examples:
        | id          | date       | payment    | catches           |
        | 056-VII-081 | 2024-07-03 | 2024-07-05 | the other reading |

      @reading.new-york-holiday.text
      Examples:
        | id          | date       | payment    | catches           |
        | 056-VII-082 | 2024-07-03 | 2024-07-04 | the other reading |

  @oc056.VII.2.b
  Rule: Carried positions are adjusted each session up to the expiry
    The buyer receives (settlement price - previous settlement price) x 450 x contracts, in reais.
    The seller has the opposite sign. Cash moves on the next trading day. Whether it waits on a bank
    holiday in New York is a reading.

    Background:
      Given the contract is CCM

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
      And the currency is BRL
      And the payment date is <payment>

      Examples:
        | id          | side | quantity | previous | settlement | amount     | payment    | catches                                 |
        | 056-VII-027 | sell | 1        | 59.14    | 59.61      | -211.50    | 2024-06-06 | the buyer's sign for a seller           |
        | 056-VII-028 | buy  | 340      | 59.61    | 58.28      | -203490.00 | 2024-06-06 | a quantity left out, or a loss credited |

    @published
    Scenario Outline: B3's adjustments for one contract on 2025-02-13
      Given the contract month is <month>
      And the date is 2025-02-13
      And the side is buy
      And the quantity is 1
      And the previous price is <previous>
      And the settlement price is <settlement>
      When the position is adjusted for the day
      Then the amount is <amount>

      Examples:
        | id          | month   | previous | settlement | amount | catches                                          |
        | 056-VII-029 | 2025-03 | 78.65    | 79.76      | 499.50 | a wrong size (CCMH25)                            |
        | 056-VII-030 | 2026-01 | 77.32    | 77.51      | 85.50  | a previous price corrected for interest (CCMF26) |

    @derived
    Scenario Outline: A carried position's adjustment is paid on the next trading day
      Given the contract month is <month>
      And the extraordinary holidays are <holidays>
      And the date is <date>
      And the side is buy
      And the quantity is 2
      And the previous price is 59.14
      And the settlement price is 59.61
      When the position is adjusted for the day
      Then the payment date is <payment>

      Examples:
        | id          | month   | date       | holidays   | payment    | catches                                          |
        | 056-VII-031 | 2025-03 | 2024-12-30 | none       | 2025-01-02 | the next Dia Útil, as for SJC                    |
        | 056-VII-032 | 2025-01 | 2024-11-19 | none       | 2024-11-21 | paying on 20 November                            |
        | 056-VII-033 | 2024-07 | 2024-07-15 | none       | 2024-07-16 | no adjustment on the expiry                      |
        | 056-VII-034 | 2024-09 | 2024-06-06 | 2024-06-07 | 2024-06-10 | paying on an extraordinary holiday               |
        | 056-VII-085 | 2024-09 | 2024-07-04 | none       | 2024-07-05 | a delay for the adjustment of New York's holiday |

    @derived
    Scenario Outline: A carried position's adjustment falls due when New York is closed
      Given the contract month is 2027-11
      And the date is <date>
      And the side is buy
      And the quantity is 1
      And the previous price is 59.14
      And the settlement price is 59.61
      When the position is adjusted for the day
      Then the payment date is <payment>

      @reading.new-york-holiday.b3
      Examples:
        | id          | date       | payment    | catches                                            |
        | 056-VII-083 | 2027-10-08 | 2027-10-13 | a wait that ends on 12 October, a national holiday |

      @reading.new-york-holiday.text
      Examples:
        | id          | date       | payment    | catches                       |
        | 056-VII-084 | 2027-10-08 | 2027-10-11 | the other reading, here alone |

    @derived
    Scenario Outline: There is no adjustment after the expiry
      Given the contract month is <month>
      And the date is <date>
      And the side is buy
      And the quantity is 2
      And the previous price is 59.14
      And the settlement price is 59.61
      When the position is adjusted for the day
      Then it is refused as <reason>

      Examples:
        | id          | month   | date       | reason           | catches                    |
        | 056-VII-036 | 2024-07 | 2024-07-16 | contract-expired | adjusting after the expiry |

  @oc056.VII.3
  Rule: Open positions are closed at the indicator's mean over three days
    The days are the expiry and the two Dias Úteis before it. B3 publishes the mean rounded to 2
    decimals. It is paid on the Dia Útil after the last trading day. Whether it waits on a bank
    holiday in New York is a reading.

    Background:
      Given the contract is CCM

    @published
    Scenario Outline: B3's final prices
      Given the contract month is <month>
      And the index values are <index values>
      When the final price is set
      Then the price is <price>

      Examples:
        | id          | month   | index values                                            | price | catches                                               |
        | 056-VII-037 | 2020-01 | 2020-01-13: 51.48, 2020-01-14: 51.7, 2020-01-15: 52.2   | 51.79 | always rounding up, here 51.7933 (CCMF20, 2020-01-15) |
        | 056-VII-038 | 2020-03 | 2020-03-12: 57.59, 2020-03-13: 57.58, 2020-03-16: 58.16 | 57.78 | truncating 57.7767 (CCMH20, 2020-03-16)               |
        | 056-VII-039 | 2020-11 | 2020-11-12: 80.55, 2020-11-13: 80.74, 2020-11-16: 80.54 | 80.61 | a window that ends on the 15th (CCMX20, 2020-11-16)   |
        | 056-VII-040 | 2021-09 | 2021-09-13: 93.71, 2021-09-14: 93.6, 2021-09-15: 93.43  | 93.58 | the expiry's value alone (CCMU21, 2021-09-15)         |

    @derived
    Scenario Outline: The window is three Dias Úteis and ends on the expiry
      Given the contract month is <month>
      And the index values are <index values>
      When the final price is set
      Then the price is <price>

      Examples:
        | id          | month   | index values                                                                                                     | price | catches                                    |
        | 056-VII-041 | 2025-05 | 2025-05-09: 63.40, 2025-05-12: 61.90, 2025-05-13: 59.31, 2025-05-14: 59.78, 2025-05-15: 60.45, 2025-05-16: 62.70 | 59.85 | five days, or a window a day early or late |
        | 056-VII-042 | 2024-11 | 2024-11-12: 71.20, 2024-11-13: 74.62, 2024-11-14: 74.35, 2024-11-18: 73.81, 2024-11-19: 72.40                    | 74.26 | 15 November counted in the window          |

    @derived @id.056-VII-043
    Scenario: Two values do not make a final price
      Catches a mean of fewer than three days.

      Given the contract month is 2025-05
      And the index values are 2025-05-14: 59.78, 2025-05-15: 60.45
      When the final price is set
      Then it is refused as missing-market-data

    @derived
    Scenario Outline: The final payment is on the Dia Útil after the last trading day
      Given the contract month is <month>
      And the extraordinary holidays are <holidays>
      When the contract's dates are worked out
      Then the final payment is <final payment>

      Examples:
        | id          | month   | holidays | final payment | catches              |
        | 056-VII-044 | 2024-07 | none     | 2024-07-16    | paying on the expiry |
        | 056-VII-045 | 2026-05 | none     | 2026-05-18    | paying on a Saturday |

    @derived
    Scenario Outline: The final payment falls due when New York is closed
      Given the contract month is <month>
      When the contract's dates are worked out
      Then the final payment is <payment>

      @reading.new-york-holiday.b3
      Examples:
        | id          | month   | payment    | catches                          |
        | 056-VII-086 | 2027-01 | 2027-01-19 | paying on Martin Luther King Day |

      @reading.new-york-holiday.text
      Examples:
        | id          | month   | payment    | catches                       |
        | 056-VII-087 | 2027-01 | 2027-01-18 | the other reading, here alone |

  @oc056.VII.4.a
  Rule: An extraordinary holiday brings the expiry to an earlier day and is left out of the mean
    An expiry on the holiday becomes the last Dia Útil before it, and trading ends with the last
    session up to then. The final payment is on the next trading day. The mean takes the last three
    values up to the expiry, leaving out any holiday.

    Background:
      Given the contract is CCM

    @derived
    Scenario Outline: The dates after a holiday
      Given the contract month is <month>
      And the extraordinary holidays are <holidays>
      When the contract's dates are worked out
      Then the expiry is <expiry>
      And the last trading day is <last day>
      And the final payment is <final payment>

      Examples:
        | id          | month   | holidays                           | expiry     | last day   | final payment | catches                                          |
        | 056-VII-047 | 2025-05 | 2025-05-15                         | 2025-05-14 | 2025-05-14 | 2025-05-16    | postponing, as for SJC, or paying on the holiday |
        | 056-VII-048 | 2024-07 | 2024-07-15                         | 2024-07-12 | 2024-07-12 | 2024-07-16    | moving to a Sunday                               |
        | 056-VII-049 | 2024-11 | 2024-11-18                         | 2024-11-14 | 2024-11-14 | 2024-11-19    | moving to 15 November                            |
        | 056-VII-050 | 2025-01 | 2025-01-14, 2025-01-15, 2025-01-16 | 2025-01-13 | 2025-01-13 | 2025-01-17    | moving one day only                              |
        | 056-VII-051 | 2025-05 | 2025-05-14                         | 2025-05-15 | 2025-05-15 | 2025-05-16    | moving for a holiday on the eve                  |

    @derived @probe.maturity-without-trading
    Scenario Outline: The expiry moves to a Dia Útil with no session
      Given the contract month is <month>
      And the extraordinary holidays are <holidays>
      When the contract's dates are worked out
      Then the expiry is <expiry>

      @reading.maturity-without-trading.stays
      Examples:
        | id          | month   | holidays                                                                                                               | expiry     | catches           |
        | 056-VII-053 | 2026-01 | 2026-01-02, 2026-01-05, 2026-01-06, 2026-01-07, 2026-01-08, 2026-01-09, 2026-01-12, 2026-01-13, 2026-01-14, 2026-01-15 | 2025-12-31 | the other reading |

      @reading.maturity-without-trading.rolls
      Examples:
        | id          | month   | holidays                                                                                                               | expiry     | catches           |
        | 056-VII-054 | 2026-01 | 2026-01-02, 2026-01-05, 2026-01-06, 2026-01-07, 2026-01-08, 2026-01-09, 2026-01-12, 2026-01-13, 2026-01-14, 2026-01-15 | 2025-12-30 | the other reading |

    @derived @id.056-VII-080
    Scenario: Trading ends in a session, wherever the expiry is brought back to
      Catches a last trading day on 31 December, a Dia Útil with no session.

      Given the contract month is 2026-01
      And the extraordinary holidays are 2026-01-02, 2026-01-05, 2026-01-06, 2026-01-07, 2026-01-08, 2026-01-09, 2026-01-12, 2026-01-13, 2026-01-14, 2026-01-15
      When the contract's dates are worked out
      Then the last trading day is 2025-12-30

    @derived @id.056-VII-052
    Scenario: An expiry that was brought back is paid in a session
      Catches paying on 31 December, the Dia Útil after the last trading day.

      Given the contract month is 2025-01
      And the extraordinary holidays are 2025-01-02, 2025-01-03, 2025-01-06, 2025-01-07, 2025-01-08, 2025-01-09, 2025-01-10, 2025-01-13, 2025-01-14, 2025-01-15
      When the contract's dates are worked out
      Then the final payment is 2025-01-16

    @derived
    Scenario Outline: The mean leaves the holiday out
      Given the contract month is 2025-05
      And the extraordinary holidays are <holidays>
      And the index values are 2025-05-08: 64.85, 2025-05-09: 63.42, 2025-05-12: 61.93, 2025-05-13: 59.17, 2025-05-14: 58.06, 2025-05-15: 60.54, 2025-05-16: 62.70
      When the final price is set
      Then the price is <price>

      Examples:
        | id          | holidays               | price | catches                                                     |
        | 056-VII-055 | 2025-05-14             | 60.55 | using a value dated on the holiday (days 12, 13 and 15)     |
        | 056-VII-056 | 2025-05-13             | 60.18 | a mean of the two days left (days 12, 14 and 15)            |
        | 056-VII-057 | 2025-05-13, 2025-05-14 | 61.96 | reaching back one day only (days 9, 12 and 15)              |
        | 056-VII-058 | 2025-05-15             | 59.72 | a window that runs past the holiday (days 12, 13 and 14)    |
        | 056-VII-059 | 2025-05-13, 2025-05-15 | 61.14 | a second holiday in the moved window (days 9, 12 and 14)    |
        | 056-VII-060 | 2025-05-12             | 59.26 | moving for a holiday before the window (days 13, 14 and 15) |

  @oc056.VII.5
  Rule: Ex-pit trades are allowed until the contract's last session
    The last session is the last trading day, which is also the expiry.

    Background:
      Given the contract is CCM

    @derived
    Scenario Outline: The ex-pit window
      Given the contract month is <month>
      And the date is <date>
      And the price is 58.40
      And the trade is ex-pit
      When the order is submitted
      Then it is <outcome>

      Examples:
        | id          | month   | date       | outcome                   | catches                                    |
        | 056-VII-061 | 2024-09 | 2024-09-16 | accepted                  | a window that closes early, or on the 15th |
        | 056-VII-062 | 2024-09 | 2024-09-17 | refused as after-deadline | a window that stays open after the expiry  |

  @oc056.VII.6.a
  Rule: Residents, and non-residents outside Resolução 2.687, settle in reais
    The amounts are already in reais, so nothing is converted.

    Background:
      Given the contract is CCM

    @derived
    Scenario Outline: The amount stays in the currency of the contract
      Given the date is 2024-09-02
      And the investor is <investor>
      And the kind of amount is <kind>
      And the amount is <original>
      And the reference rates are 2024-08-29: 5.4394, 2024-08-30: 5.4540, 2024-09-02: 5.4032, 2024-09-03: 5.3660
      And the PTAX rates are 2024-08-29: 5.5947, 2024-08-30: 5.5651, 2024-09-02: 5.5596, 2024-09-03: 5.5053
      When the amount is settled with the investor
      Then the amount is <amount>
      And the currency is BRL

      Examples:
        | id          | investor     | kind             | original  | amount    | catches                        |
        | 056-VII-063 | resident     | daily-settlement | 44612.52  | 44612.52  | converting for a resident      |
        | 056-VII-064 | non-resident | final-settlement | -40074.99 | -40074.99 | dollars for every non-resident |

  @oc056.VII.6.b.i
  Rule: Investors under Resolução 2.687 settle in dollars
    Dollars = reais / B3's reference rate. A day trade takes the rate of the trade date, a daily
    settlement that of the day adjusted, and a settlement at expiry that of the Dia Útil before the
    payment. The date given is the trade date, the day adjusted or the payment date, respectively.
    The clause sets no rounding, so a result that is not whole cents is shown truncated, with a cent
    of tolerance. Margin takes the reference rate of the trade date, and costs take PTAX. If the Dia
    Útil before a payment at expiry had no session, the day of the rate is a reading.

    Background:
      Given the contract is CCM

    @derived
    Scenario Outline: Each kind of amount takes its own day's rate
      Given the date is <date>
      And the investor is non-resident-2687
      And the kind of amount is <kind>
      And the amount is <original>
      And the reference rates are 2024-08-29: 5.4394, 2024-08-30: 5.4540, 2024-09-02: 5.4032, 2024-09-03: 5.3660
      And the PTAX rates are 2024-08-29: 5.5947, 2024-08-30: 5.5651, 2024-09-02: 5.5596, 2024-09-03: 5.5053
      When the amount is settled with the investor
      Then the amount is <amount> within <within>
      And the currency is USD
      And the rate source is <source>
      And the rate date is <rate date>

      Examples:
        | id          | kind             | date       | original  | amount    | within | source    | rate date  | catches                                            |
        | 056-VII-065 | day-trade        | 2024-08-30 | 52358.40  | 9600.00   | 0      | reference | 2024-08-30 | multiplying by the rate, or the payment day's rate |
        | 056-VII-066 | daily-settlement | 2024-09-02 | -49487.13 | -9158.85  | 0.01   | reference | 2024-09-02 | the previous day's rate, or PTAX                   |
        | 056-VII-067 | final-settlement | 2024-08-30 | -75063.72 | -13800.00 | 0      | reference | 2024-08-29 | the payment day's own rate                         |
        | 056-VII-068 | margin           | 2024-08-30 | 80211.26  | 14706.86  | 0.01   | reference | 2024-08-30 | margin at PTAX, or at the due date's rate          |

    @derived @id.056-VII-069
    Scenario: Costs are converted at PTAX
      Catches the reference rate applied to costs.

      Given the date is 2024-09-02
      And the investor is non-resident-2687
      And the kind of amount is costs
      And the amount is 67827.12
      And the reference rates are 2024-08-29: 5.4394, 2024-08-30: 5.4540, 2024-09-02: 5.4032, 2024-09-03: 5.3660
      And the PTAX rates are 2024-09-02: 5.5596
      When the amount is settled with the investor
      Then the amount is 12200.00
      And the currency is USD
      And the rate source is ptax

    @derived @probe.exchange-rate-day
    Scenario Outline: The Dia Útil before a payment at expiry has no session
      Given the investor is non-resident-2687
      And the kind of amount is final-settlement
      And the date is 2025-01-02
      And the amount is 97827.20
      And the reference rates are 2024-12-30: 6.0601, 2024-12-31: 6.1142, 2025-01-02: 6.0806
      And the PTAX rates are 2024-12-30: 6.2126, 2024-12-31: 6.2500, 2025-01-02: 6.2836
      When the amount is settled with the investor
      Then the amount is <dollars> within <within>

      @reading.exchange-rate-day.b3
      Examples:
        | id          | dollars  | within | catches                                            |
        | 056-VII-088 | 16142.83 | 0.01   | the other reading (the rate is that of 2024-12-30) |

      @reading.exchange-rate-day.text
      Examples:
        | id          | dollars  | within | catches                                            |
        | 056-VII-070 | 16000.00 | 0      | the other reading (the rate is that of 2024-12-31) |

    @derived @id.056-VII-071
    Scenario: The Dia Útil before a payment at expiry is not an extraordinary holiday
      Catches looking for a rate on the holiday.

      Given the extraordinary holidays are 2024-09-13
      And the date is 2024-09-16
      And the investor is non-resident-2687
      And the kind of amount is final-settlement
      And the amount is 28284.88
      And the reference rates are 2024-09-12: 5.4394, 2024-09-16: 5.4032, 2024-09-17: 5.3660
      And the PTAX rates are 2024-09-12: 5.5947, 2024-09-16: 5.5596, 2024-09-17: 5.5053
      When the amount is settled with the investor
      Then the amount is 5200.00
      And the currency is USD
      And the rate source is reference
      And the rate date is 2024-09-12

    @derived @id.056-VII-072
    Scenario: Another day's rate does not stand in for a missing one
      Catches a silent fall back on the latest rate.

      Given the date is 2024-09-02
      And the investor is non-resident-2687
      And the kind of amount is daily-settlement
      And the amount is 34600.00
      And the reference rates are 2024-08-29: 5.4394, 2024-08-30: 5.4540, 2024-09-03: 5.3660
      And the PTAX rates are 2024-08-29: 5.5947, 2024-08-30: 5.5651, 2024-09-03: 5.5053
      When the amount is settled with the investor
      Then it is refused as missing-market-data

  @oc056.VII.6.b.ii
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
        | id          | dollars  | reference | contracted | amount | catches                                   |
        | 056-VII-073 | 70707.00 | 5.5333    | 5.5079     | 326.06 | rounding instead of truncating (326.0694) |

  @oc056.VII.7
  Rule: Every open position needs margin
    Buyers and sellers both post it, wherever they reside. B3 sets the amount.

    Background:
      Given the contract is CCM

    @derived
    Scenario Outline: Both sides post margin
      Given the trade date is 2024-06-03
      And the side is <side>
      And the investor is <investor>
      When margin is assessed
      Then margin is required

      Examples:
        | id          | side | investor          | catches                                |
        | 056-VII-078 | buy  | resident          | exempting the buyer, as for an option  |
        | 056-VII-079 | sell | non-resident-2687 | exempting the seller or a non-resident |
