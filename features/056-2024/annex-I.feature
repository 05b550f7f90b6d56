Feature: 056/2024, annex I: SJC, the soybean future settled at CME's price
  A cash-settled future in dollars a 60 kg bag, which follows CME's mini-sized soybean future.

  @oc056.I.1.terms
  Rule: A contract is 450 bags, quoted in dollars with a tick of 0.01
    Quotes have two decimals. The months are January, March, May, July, August, September and
    November.

    Background:
      Given the contract is SJC

    @stated @id.056-I-001
    Scenario: The terms of the contract
      Catches a wrong size or currency, or the four decimals of a settlement price taken for a
      quote's.

      Given the date is 2024-06-03
      When the contract's terms are looked up
      Then the currency is USD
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
        | id        | price  | outcome             | catches        |
        | 056-I-002 | 25.97  | accepted            | a coarser tick |
        | 056-I-003 | 25.975 | refused as off-tick | a finer tick   |

    @derived
    Scenario Outline: The other months are not listed
      Given the contract month is <month>
      When the contract's dates are worked out
      Then it is refused as <reason>

      Examples:
        | id        | month   | reason           | catches             |
        | 056-I-004 | 2025-02 | month-not-listed | a February contract |
        | 056-I-005 | 2025-04 | month-not-listed | an April contract   |
        | 056-I-006 | 2025-06 | month-not-listed | a June contract     |
        | 056-I-007 | 2024-10 | month-not-listed | an October contract |
        | 056-I-008 | 2024-12 | month-not-listed | a December contract |

  @oc056.I.1.dates
  Rule: The expiry is the second trading day before the contract month
    Trading ends on the expiry itself. The count is in trading days, so it skips the last Dia Útil
    of the year.

    Background:
      Given the contract is SJC

    @derived
    Scenario Outline: The expiry and the last trading day of each listed month
      Given the contract month is <month>
      When the contract's dates are worked out
      Then the expiry is <expiry>
      And the last trading day is <last day>

      Examples:
        | id        | month   | expiry     | last day   | catches                                                |
        | 056-I-009 | 2025-01 | 2024-12-27 | 2024-12-27 | counting Dias Úteis, which gives 30 December           |
        | 056-I-011 | 2024-05 | 2024-04-29 | 2024-04-29 | the last session of the month, or the third last       |
        | 056-I-012 | 2025-07 | 2025-06-27 | 2025-06-27 | counting calendar days over a weekend                  |
        | 056-I-013 | 2024-08 | 2024-07-30 | 2024-07-30 | August left out of the months                          |
        | 056-I-014 | 2025-09 | 2025-08-28 | 2025-08-28 | counting from Sunday 31 August as if it were a session |
        | 056-I-015 | 2024-11 | 2024-10-30 | 2024-10-30 | an expiry inside the contract month                    |
        | 056-I-016 | 2028-03 | 2028-02-24 | 2028-02-24 | Carnival on 28 and 29 February counted as sessions     |

    @published
    Scenario Outline: The expiries in B3's list of 2026-03-09
      Given the contract month is <month>
      When the contract's dates are worked out
      Then the expiry is <expiry>

      Examples:
        | id        | month   | expiry     | catches                                   |
        | 056-I-017 | 2026-07 | 2026-06-29 | the option's Friday rule (SJCN26)         |
        | 056-I-018 | 2026-09 | 2026-08-28 | a count that lands on a weekend (SJCU26)  |
        | 056-I-019 | 2027-01 | 2026-12-29 | 31 December counted as a session (SJCF27) |

    @derived
    Scenario Outline: Orders are taken in sessions up to the last trading day
      Given the contract month is <month>
      And the date is <date>
      And the price is 25.96
      When the order is submitted
      Then it is <outcome>

      Examples:
        | id        | month   | date       | outcome                      | catches                                |
        | 056-I-020 | 2024-07 | 2024-06-27 | accepted                     | trading that ends before the expiry    |
        | 056-I-021 | 2024-07 | 2024-06-28 | refused as after-deadline    | trading to the end of the month        |
        | 056-I-022 | 2025-01 | 2024-12-24 | refused as not-a-trading-day | an order on a Dia Útil with no session |

  @oc056.I.1.price
  Rule: The settlement price is CME's, converted from cents a bushel to dollars a bag
    A bushel weighs 27.216 kg, so the price is cents / 100 x 60 / 27.216. B3 publishes it rounded to
    4 decimals. In the published rows the price is B3's, and the cents are inferred from it.

    Background:
      Given the contract is SJC

    @published
    Scenario Outline: B3's settlement prices
      Given CME's price is <cents> cents a bushel
      When CME's price is converted
      Then the price is <price>

      Examples:
        | id        | cents   | price   | catches                                                   |
        | 056-I-023 | 1177.25 | 25.9535 | truncating 25.95348 (SJCN24, 2024-04-26)                  |
        | 056-I-024 | 1185.5  | 26.1354 | rounding 26.13536 to 2 or 3 decimals (SJCF25, 2024-04-26) |
        | 056-I-025 | 1171    | 25.8157 | a bushel of 27.2155 kg (SJCU24, 2024-04-26)               |
        | 056-I-026 | 1058.25 | 23.3300 | always rounding up, here 23.33003 (SJCH25, 2025-02-03)    |

    @derived @id.056-I-027
    Scenario: A price that converts exactly
      Catches a shortened factor such as 2.2046, which gives 25.0002.

      Given CME's price is 1134 cents a bushel
      When CME's price is converted
      Then the price is 25.0000

  @oc056.I.2.a
  Rule: The day's trades are adjusted to the settlement price
    The buyer receives (settlement price - trade price) x 450 x contracts, in dollars. The seller
    has the opposite sign, and a negative amount is paid. Cash moves on the next Dia Útil. B3 itself
    waits when that day has no session, which is a reading. The clause sets no rounding, so where
    one contract does not come to whole cents the total is shown truncated, with a cent of tolerance
    for each contract.

    Background:
      Given the contract is SJC

    @derived
    Scenario Outline: The adjustment of a trade
      Given the contract month is 2024-09
      And the date is 2024-06-04
      And the side is <side>
      And the quantity is <quantity>
      And the trade price is <trade price>
      And the settlement price is <settlement>
      When the position is adjusted for the day
      Then the amount is <amount> within <within>
      And the currency is USD
      And the payment date is <payment>

      Examples:
        | id        | side | quantity | trade price | settlement | amount   | within | payment    | catches                              |
        | 056-I-028 | buy  | 1        | 25.81       | 25.9534    | 64.53    | 0      | 2024-06-05 | a settlement price cut to 2 decimals |
        | 056-I-029 | sell | 7        | 25.81       | 25.9534    | -451.71  | 0      | 2024-06-05 | the buyer's sign for a seller        |
        | 056-I-030 | buy  | 40       | 26.13       | 25.8157    | -5657.40 | 0.40   | 2024-06-05 | a loss credited to the buyer         |
        | 056-I-031 | sell | 3        | 26.13       | 25.8157    | 424.30   | 0.03   | 2024-06-05 | a fall debited to the seller         |

    @derived
    Scenario Outline: A trade's adjustment falls due on a Dia Útil with no session
      Given the contract month is 2025-03
      And the date is 2024-12-23
      And the side is buy
      And the quantity is 1
      And the trade price is 25.81
      And the settlement price is 25.9534
      When the position is adjusted for the day
      Then the payment date is <payment>

      @reading.no-session-settlement.b3
      Examples:
        | id        | payment    | catches                            |
        | 056-I-083 | 2024-12-26 | a payment on a day with no session |

      @reading.no-session-settlement.text
      Examples:
        | id        | payment    | catches                      |
        | 056-I-032 | 2024-12-24 | waiting for the next session |

  @oc056.I.2.b
  Rule: Carried positions are adjusted each session up to the expiry
    The buyer receives (settlement price - previous settlement price) x 450 x contracts, in dollars.
    The seller has the opposite sign. Cash moves on the next Dia Útil. B3 itself waits when that day
    has no session or is a bank holiday in New York, and each wait is a reading. The clause sets no
    rounding, so where one contract does not come to whole cents the total is shown truncated, with
    a cent of tolerance for each contract.

    Background:
      Given the contract is SJC

    @derived
    Scenario Outline: The adjustment of a carried position
      Given the contract month is 2024-09
      And the date is 2024-06-05
      And the side is <side>
      And the quantity is <quantity>
      And the previous price is <previous>
      And the settlement price is <settlement>
      When the position is adjusted for the day
      Then the amount is <amount> within <within>
      And the currency is USD
      And the payment date is <payment>

      Examples:
        | id        | side | quantity | previous | settlement | amount   | within | payment    | catches                                |
        | 056-I-033 | buy  | 1        | 25.8433  | 25.9149    | 32.22    | 0      | 2024-06-06 | a wrong size                           |
        | 056-I-034 | sell | 125      | 25.8433  | 25.9149    | -4027.50 | 0      | 2024-06-06 | a quantity left out, or the wrong sign |
        | 056-I-035 | buy  | 1        | 26.0086  | 25.9535    | -24.79   | 0.01   | 2024-06-06 | half a cent on a loss                  |
        | 056-I-036 | sell | 12       | 26.0086  | 26.0086    | 0.00     | 0      | 2024-06-06 | an amount with no change in price      |

    @derived
    Scenario Outline: A carried position's adjustment is paid on the next Dia Útil
      Given the contract month is <month>
      And the extraordinary holidays are <holidays>
      And the date is <date>
      And the side is buy
      And the quantity is 2
      And the previous price is 25.8433
      And the settlement price is 25.9149
      When the position is adjusted for the day
      Then the payment date is <payment>

      Examples:
        | id        | month   | date       | holidays   | payment    | catches                            |
        | 056-I-038 | 2025-01 | 2024-11-19 | none       | 2024-11-21 | paying on 20 November              |
        | 056-I-040 | 2024-07 | 2024-06-27 | none       | 2024-06-28 | no adjustment on the expiry        |
        | 056-I-041 | 2024-09 | 2024-06-06 | 2024-06-07 | 2024-06-10 | paying on an extraordinary holiday |

    @derived @probe.no-session-settlement
    Scenario Outline: The adjustment falls due on the year's last Dia Útil
      Given the contract month is 2025-03
      And the date is 2024-12-30
      And the side is buy
      And the quantity is 2
      And the previous price is 25.8433
      And the settlement price is 25.9149
      When the position is adjusted for the day
      Then the payment date is <payment>

      @reading.no-session-settlement.b3
      Examples:
        | id        | payment    | catches                            |
        | 056-I-084 | 2025-01-02 | a payment on a day with no session |

      @reading.no-session-settlement.text
      Examples:
        | id        | payment    | catches                      |
        | 056-I-037 | 2024-12-31 | waiting for the next session |

    @derived @probe.new-york-holiday
    Scenario Outline: The adjustment falls due on a bank holiday in New York
      Given the contract month is 2024-09
      And the date is 2024-07-03
      And the side is buy
      And the quantity is 2
      And the previous price is 25.8433
      And the settlement price is 25.9149
      When the position is adjusted for the day
      Then the payment date is <payment>

      @reading.new-york-holiday.b3
      Examples:
        | id        | payment    | catches                      |
        | 056-I-085 | 2024-07-05 | paying on New York's holiday |

      @reading.new-york-holiday.text
      Examples:
        | id        | payment    | catches              |
        | 056-I-039 | 2024-07-04 | waiting for New York |

    @derived
    Scenario Outline: A national holiday follows New York's Columbus Day
      Given the contract month is 2027-11
      And the date is 2027-10-08
      And the side is buy
      And the quantity is 2
      And the previous price is 25.8433
      And the settlement price is 25.9149
      When the position is adjusted for the day
      Then the payment date is <payment>

      @reading.new-york-holiday.b3
      Examples:
        | id        | payment    | catches                                           |
        | 056-I-086 | 2027-10-13 | CME's calendar, or a wait that ends on 12 October |

      @reading.new-york-holiday.text
      Examples:
        | id        | payment    | catches                                 |
        | 056-I-087 | 2027-10-11 | waiting for the banks where CME is open |

    @derived
    Scenario Outline: There is no adjustment after the expiry
      Given the contract month is <month>
      And the date is <date>
      And the side is buy
      And the quantity is 2
      And the previous price is 25.8433
      And the settlement price is 25.9149
      When the position is adjusted for the day
      Then it is refused as <reason>

      Examples:
        | id        | month   | date       | reason           | catches                    |
        | 056-I-043 | 2024-07 | 2024-06-28 | contract-expired | adjusting after the expiry |

  @oc056.I.3
  Rule: Open positions are closed at the expiry's settlement price
    The price is CME's on the expiry, converted to dollars a bag. The settlement value is price x
    450 x contracts, paid on the Dia Útil after the last trading day. B3 itself waits when that day
    has no session or is a bank holiday in New York, and each wait is a reading. Where one contract
    does not come to whole cents, the total is shown truncated, with a cent of tolerance for each
    contract.

    Background:
      Given the contract is SJC

    @derived
    Scenario Outline: The final price is that of the expiry
      Given the contract month is <month>
      And the index values are <index values>
      When the final price is set
      Then the price is <price>

      Examples:
        | id        | month   | index values                                                  | price   | catches                               |
        | 056-I-044 | 2024-07 | 2024-06-26: 1162.75, 2024-06-27: 1152.25, 2024-06-28: 1150.50 | 25.4023 | a mean, or a neighbouring day's price |
        | 056-I-045 | 2025-01 | 2024-12-26: 988.00, 2024-12-27: 980.25, 2024-12-30: 982.00    | 21.6104 | the price of the second last Dia Útil |

    @derived
    Scenario Outline: The settlement value
      Given the contract month is <month>
      And the price is <price>
      And the quantity is <quantity>
      When the position is settled at expiry
      Then the amount is <amount> within <within>
      And the currency is USD
      And the payment date is <payment>

      Examples:
        | id        | month   | price   | quantity | amount    | within | payment    | catches                                      |
        | 056-I-046 | 2024-07 | 25.4024 | 1        | 11431.08  | 0      | 2024-06-28 | a price cut to 2 decimals                    |
        | 056-I-047 | 2025-07 | 22.6576 | 38       | 387444.96 | 0      | 2025-06-30 | a quantity left out, or paying on a Saturday |
        | 056-I-048 | 2024-09 | 21.5223 | 5        | 48425.17  | 0.05   | 2024-08-30 | half a cent on each contract                 |

    @derived
    Scenario Outline: The settlement value falls due on a Dia Útil with no session
      Given the contract month is 2025-01
      And the extraordinary holidays are 2024-12-30
      And the price is 22.6576
      And the quantity is 1
      When the position is settled at expiry
      Then the payment date is <payment>

      @reading.no-session-settlement.b3
      Examples:
        | id        | payment    | catches                            |
        | 056-I-088 | 2025-01-02 | a payment on a day with no session |

      @reading.no-session-settlement.text
      Examples:
        | id        | payment    | catches                      |
        | 056-I-089 | 2024-12-31 | waiting for the next session |

    @derived
    Scenario Outline: The settlement value falls due on a bank holiday in New York
      Given the contract month is 2025-09
      And the extraordinary holidays are 2025-08-29
      And the price is 22.6576
      And the quantity is 1
      When the position is settled at expiry
      Then the payment date is <payment>

      @reading.new-york-holiday.b3
      Examples:
        | id        | payment    | catches                      |
        | 056-I-090 | 2025-09-02 | paying on New York's holiday |

      @reading.new-york-holiday.text
      Examples:
        | id        | payment    | catches              |
        | 056-I-091 | 2025-09-01 | waiting for New York |

    @derived
    Scenario Outline: The final payment is on the next Dia Útil
      Given the contract month is <month>
      When the contract's dates are worked out
      Then the final payment is <final payment>

      Examples:
        | id        | month   | final payment | catches              |
        | 056-I-049 | 2024-11 | 2024-10-31    | paying on the expiry |

    @derived
    Scenario Outline: The final payment falls due on a Dia Útil with no session
      Given the contract month is 2025-01
      And the extraordinary holidays are 2024-12-30
      When the contract's dates are worked out
      Then the final payment is <payment>

      @reading.no-session-settlement.b3
      Examples:
        | id        | payment    | catches                            |
        | 056-I-092 | 2025-01-02 | a payment on a day with no session |

      @reading.no-session-settlement.text
      Examples:
        | id        | payment    | catches                      |
        | 056-I-050 | 2024-12-31 | waiting for the next session |

  @oc056.I.4.a
  Rule: An extraordinary holiday on the expiry postpones it and ends trading earlier
    The expiry becomes the first Dia Útil after the holiday, and the final payment is made on that
    same day, unless it waits for New York. The last trading day becomes the session before the
    holiday. If CME publishes a price on the holiday, that price is the final one. A holiday on
    another day does not move the expiry.

    Background:
      Given the contract is SJC

    @derived
    Scenario Outline: The dates after a holiday
      Given the contract month is <month>
      And the extraordinary holidays are <holidays>
      When the contract's dates are worked out
      Then the expiry is <expiry>
      And the last trading day is <last day>
      And the final payment is <final payment>

      Examples:
        | id        | month   | holidays                           | expiry     | last day   | final payment | catches                                           |
        | 056-I-051 | 2024-07 | 2024-06-27                         | 2024-06-28 | 2024-06-26 | 2024-06-28    | moving back, or paying a day after the new expiry |
        | 056-I-052 | 2025-07 | 2025-06-27                         | 2025-06-30 | 2025-06-26 | 2025-06-30    | moving to a Saturday                              |
        | 056-I-053 | 2024-11 | 2024-10-29, 2024-10-30, 2024-10-31 | 2024-11-01 | 2024-10-28 | 2024-11-01    | moving each date by one day only                  |
        | 056-I-054 | 2024-05 | 2024-04-29, 2024-04-30             | 2024-05-02 | 2024-04-26 | 2024-05-02    | moving to 1 May                                   |
        | 056-I-055 | 2024-07 | 2024-06-28                         | 2024-06-27 | 2024-06-27 | 2024-07-01    | counting the expiry back again                    |
        | 056-I-056 | 2024-07 | 2024-06-26                         | 2024-06-27 | 2024-06-27 | 2024-06-28    | moving for a holiday on the eve                   |

    @derived
    Scenario Outline: The new expiry is a bank holiday in New York
      Given the contract month is 2025-09
      And the extraordinary holidays are 2025-08-28, 2025-08-29
      When the contract's dates are worked out
      Then the expiry is 2025-09-01
      And the final payment is <payment>

      @reading.new-york-holiday.b3
      Examples:
        | id        | payment    | catches                                          |
        | 056-I-093 | 2025-09-02 | paying on Labor Day, or an expiry that waits too |

      @reading.new-york-holiday.text
      Examples:
        | id        | payment    | catches              |
        | 056-I-094 | 2025-09-01 | waiting for New York |

    @derived @probe.maturity-without-trading
    Scenario Outline: The expiry moves to a Dia Útil with no session
      Given the contract month is <month>
      And the extraordinary holidays are <holidays>
      When the contract's dates are worked out
      Then the expiry is <expiry>

      @reading.maturity-without-trading.stays
      Examples:
        | id        | month   | holidays               | expiry     | catches           |
        | 056-I-057 | 2026-01 | 2025-12-29, 2025-12-30 | 2025-12-31 | the other reading |

      @reading.maturity-without-trading.rolls
      Examples:
        | id        | month   | holidays               | expiry     | catches           |
        | 056-I-058 | 2026-01 | 2025-12-29, 2025-12-30 | 2026-01-02 | the other reading |

    @derived @id.056-I-080
    Scenario: Trading ends in a session, not on the Dia Útil before the holiday
      Catches a last trading day on 24 December, a Dia Útil with no session.

      Given the contract month is 2025-01
      And the extraordinary holidays are 2024-12-26, 2024-12-27
      When the contract's dates are worked out
      Then the expiry is 2024-12-30
      And the last trading day is 2024-12-23

    @derived
    Scenario Outline: CME's price on the holiday is the final price
      Given the contract month is <month>
      And the extraordinary holidays are <holidays>
      And the index values are <index values>
      When the final price is set
      Then the price is <price>

      Examples:
        | id        | month   | holidays               | index values                                                  | price   | catches                                       |
        | 056-I-059 | 2024-07 | 2024-06-27             | 2024-06-26: 1162.75, 2024-06-27: 1149.50, 2024-06-28: 1171.00 | 25.3417 | the new expiry's price, or the last session's |
        | 056-I-060 | 2024-11 | 2024-10-30, 2024-10-31 | 2024-10-29: 965.25, 2024-10-30: 976.50, 2024-11-01: 982.50    | 21.5278 | the new expiry's price after a longer holiday |

    @derived @id.056-I-061
    Scenario: The settlement value is paid on the new expiry
      Catches paying on the Dia Útil after the new expiry.

      Given the contract month is 2024-07
      And the extraordinary holidays are 2024-06-27
      And the price is 25.3416
      And the quantity is 6
      When the position is settled at expiry
      Then the amount is 68422.32
      And the currency is USD
      And the payment date is 2024-06-28

    @derived @id.056-I-062
    Scenario: The new expiry is not a day of trading
      Catches a last trading day that moves forward with the expiry.

      Given the contract month is 2024-07
      And the extraordinary holidays are 2024-06-27
      And the date is 2024-06-28
      And the price is 25.96
      When the order is submitted
      Then it is refused as after-deadline

  @oc056.I.5
  Rule: Ex-pit trades are allowed until the contract's last session
    The last session is the last trading day, which is also the expiry.

    Background:
      Given the contract is SJC

    @derived
    Scenario Outline: The ex-pit window
      Given the contract month is <month>
      And the date is <date>
      And the price is 25.96
      And the trade is ex-pit
      When the order is submitted
      Then it is <outcome>

      Examples:
        | id        | month   | date       | outcome                   | catches                                   |
        | 056-I-063 | 2024-11 | 2024-10-30 | accepted                  | a window that closes early                |
        | 056-I-064 | 2024-11 | 2024-10-31 | refused as after-deadline | a window that stays open after the expiry |

  @oc056.I.6.a
  Rule: Investors under Resolução 2.687 settle in dollars
    The amounts are already in dollars, so nothing is converted.

    Background:
      Given the contract is SJC

    @derived
    Scenario Outline: The amount stays in the currency of the contract
      Given the date is 2024-06-10
      And the investor is <investor>
      And the kind of amount is <kind>
      And the amount is <original>
      And the reference rates are 2024-06-06: 5.4587, 2024-06-07: 5.4185, 2024-06-10: 5.4122, 2024-06-11: 5.3892
      And the PTAX rates are 2024-06-06: 5.5392, 2024-06-07: 5.5058, 2024-06-10: 5.5771, 2024-06-11: 5.5122
      When the amount is settled with the investor
      Then the amount is <amount>
      And the currency is USD

      Examples:
        | id        | investor          | kind             | original  | amount    | catches                                |
        | 056-I-065 | non-resident-2687 | daily-settlement | 29754.79  | 29754.79  | converting to reais for every investor |
        | 056-I-066 | non-resident-2687 | final-settlement | -43433.24 | -43433.24 | converting a debit at expiry           |

  @oc056.I.6.a.i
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
        | id        | dollars     | reference | contracted | amount   | catches                                                        |
        | 056-I-067 | 1940174.44  | 5.1975    | 5.1788     | 7005.72  | rounding instead of truncating (7005.7275)                     |
        | 056-I-068 | -2495178.54 | 5.2345    | 5.2291     | -2576.72 | truncating a debit away from zero (-2576.7271)                 |
        | 056-I-069 | 1011917.44  | 5.3925    | 5.3956     | -581.38  | a lost sign when the contracted rate is the higher (-581.3892) |
        | 056-I-070 | -984481.18  | 5.6951    | 5.7115     | 2826.83  | a debit that should turn into a credit (2826.8390)             |
        | 056-I-071 | 48000.00    | 5.2073    | 5.1900     | 160.00   | an exact result that loses a cent to a shortened quotient      |
        | 056-I-081 | -15.00      | 5.0050    | 5.0000     | -0.01    | a debit ending in half a cent rounded (-0.015)                 |
        | 056-I-082 | -4.00       | 5.0050    | 5.0000     | 0.00     | a debit of under half a cent made a whole cent (-0.004)        |

  @oc056.I.6.b
  Rule: Residents, and non-residents outside Resolução 2.687, settle in reais
    Reais = dollars x B3's reference rate. A day trade takes the rate of the trade date, a daily
    settlement that of the day adjusted, and a settlement at expiry that of the Dia Útil before the
    payment. The date given is the trade date, the day adjusted or the payment date, respectively.
    The clause sets no rounding, so a result that is not whole cents is shown truncated, with a cent
    of tolerance. If the Dia Útil before a payment at expiry had no session, the day of the rate is
    a reading. So is the treatment of a fraction of a US cent in an adjustment, which B3 converts
    uncut. In the published rows the prices and the value are B3's, and the rate is inferred from
    them.

    Background:
      Given the contract is SJC

    @derived
    Scenario Outline: Each kind of amount takes its own day's rate
      Given the date is <date>
      And the investor is <investor>
      And the kind of amount is <kind>
      And the amount is <original>
      And the reference rates are 2024-06-06: 5.4587, 2024-06-07: 5.4185, 2024-06-10: 5.4122, 2024-06-11: 5.3892
      And the PTAX rates are 2024-06-06: 5.5392, 2024-06-07: 5.5058, 2024-06-10: 5.5771, 2024-06-11: 5.5122
      When the amount is settled with the investor
      Then the amount is <amount> within <within>
      And the currency is BRL
      And the rate source is <source>
      And the rate date is <rate date>

      Examples:
        | id        | investor     | kind             | date       | original  | amount     | within | source    | rate date  | catches                                                    |
        | 056-I-072 | resident     | day-trade        | 2024-06-07 | 93300.00  | 505546.05  | 0      | reference | 2024-06-07 | dividing by the rate, or the payment day's rate            |
        | 056-I-073 | non-resident | daily-settlement | 2024-06-10 | -68318.45 | -369753.11 | 0.01   | reference | 2024-06-10 | dollars for every non-resident, or the previous day's rate |
        | 056-I-074 | resident     | final-settlement | 2024-06-10 | -25900.00 | -140339.15 | 0      | reference | 2024-06-07 | the payment day's own rate                                 |

    @derived @probe.exchange-rate-day
    Scenario Outline: The Dia Útil before a payment at expiry has no session
      Given the date is 2025-01-02
      And the investor is resident
      And the kind of amount is final-settlement
      And the amount is 28400.00
      And the reference rates are 2024-12-30: 6.1269, 2024-12-31: 6.0893, 2025-01-02: 6.0715
      And the PTAX rates are 2024-12-30: 6.2820, 2024-12-31: 6.2360, 2025-01-02: 6.3088
      When the amount is settled with the investor
      Then the amount is <amount>

      @reading.exchange-rate-day.b3
      Examples:
        | id        | amount    | catches                           |
        | 056-I-095 | 174003.96 | the rate of a day with no session |

      @reading.exchange-rate-day.text
      Examples:
        | id        | amount    | catches                              |
        | 056-I-075 | 172936.12 | the rate of the previous trading day |

    @derived @id.056-I-076
    Scenario: The Dia Útil before a payment at expiry is not an extraordinary holiday
      Catches looking for a rate on the holiday.

      Given the extraordinary holidays are 2024-06-07
      And the date is 2024-06-10
      And the investor is resident
      And the kind of amount is final-settlement
      And the amount is 97000.00
      And the reference rates are 2024-06-06: 5.4587, 2024-06-10: 5.4122, 2024-06-11: 5.3892
      And the PTAX rates are 2024-06-06: 5.5392, 2024-06-10: 5.5771, 2024-06-11: 5.5122
      When the amount is settled with the investor
      Then the amount is 529493.90
      And the currency is BRL
      And the rate source is reference
      And the rate date is 2024-06-06

    @derived @id.056-I-077
    Scenario: Another day's rate does not stand in for a missing one
      Catches a silent fall back on the latest rate.

      Given the date is 2024-06-10
      And the investor is resident
      And the kind of amount is daily-settlement
      And the amount is 22700.00
      And the reference rates are 2024-06-06: 5.4587, 2024-06-07: 5.4185, 2024-06-11: 5.3892
      And the PTAX rates are 2024-06-06: 5.5392, 2024-06-07: 5.5058, 2024-06-11: 5.5122
      When the amount is settled with the investor
      Then it is refused as missing-market-data

    @published
    Scenario Outline: SJCK27 on 2026-10-30, a gain of US$ 7.47
      Given the contract month is 2027-05
      And the date is 2026-10-30
      And the side is buy
      And the quantity is 1
      And the previous price is 27.6179
      And the settlement price is 27.6345
      And the reference rates are 2026-10-30: 5.454
      When the position is adjusted for the day
      Then the amount in reais is <reais> within <within>

      Examples:
        | id        | reais | within | catches                                           |
        | 056-I-096 | 40.74 | 0.01   | prices brought to cents in reais first (40.74138) |

    @probe.dollar-conversion
    Scenario Outline: SJCH27 on 2026-10-30, a gain of US$ 2.475
      Given the contract month is 2027-03
      And the date is 2026-10-30
      And the side is buy
      And the quantity is 1
      And the previous price is 27.414
      And the settlement price is 27.4195
      And the reference rates are 2026-10-30: 5.454
      When the position is adjusted for the day
      Then the amount in reais is <reais> within <within>

      @reading.dollar-conversion.b3 @published
      Examples:
        | id        | reais | within | catches                                   |
        | 056-I-097 | 13.49 | 0.01   | dollars brought to cents first (13.49865) |

      @reading.dollar-conversion.cut-first @derived
      Examples:
        | id        | reais | within | catches                  |
        | 056-I-098 | 13.47 | 0.01   | converting 2.475 or 2.48 |

      @reading.dollar-conversion.rounded-first @derived
      Examples:
        | id        | reais | within | catches                  |
        | 056-I-099 | 13.52 | 0.01   | converting 2.475 or 2.47 |

    Scenario Outline: SJCF27 on 2026-11-19, a loss of US$ 91.755
      Given the contract month is 2027-01
      And the date is 2026-11-19
      And the side is buy
      And the quantity is 1
      And the previous price is 26.8243
      And the settlement price is 26.6204
      And the reference rates are 2026-11-19: 5.9029
      When the position is adjusted for the day
      Then the amount in reais is <reais> within <within>

      @reading.dollar-conversion.b3 @published
      Examples:
        | id        | reais   | within | catches                                   |
        | 056-I-100 | -541.62 | 0.01   | a loss that drops its sign (-541.6205895) |

      @reading.dollar-conversion.cut-first @derived
      Examples:
        | id        | reais   | within | catches                         |
        | 056-I-101 | -541.59 | 0.01   | a loss truncated away from zero |

      @reading.dollar-conversion.rounded-first @derived
      Examples:
        | id        | reais   | within | catches                                    |
        | 056-I-102 | -541.65 | 0.01   | half a cent of a loss rounded towards zero |

    @derived
    Scenario Outline: A sale of several contracts is converted at the trade date's rate
      Given the contract month is 2024-09
      And the date is 2024-06-10
      And the side is sell
      And the quantity is 7
      And the trade price is 25.81
      And the settlement price is 25.9534
      And the reference rates are 2024-06-07: 5.4185, 2024-06-10: 5.4122, 2024-06-11: 5.3892
      When the position is adjusted for the day
      Then the amount in reais is <reais> within <within>

      Examples:
        | id        | reais    | within | catches                                            |
        | 056-I-103 | -2444.74 | 0.07   | another day's rate, or one bought contract's value |

  @oc056.I.7
  Rule: Every open position needs margin
    Buyers and sellers both post it, wherever they reside. B3 sets the amount.

    Background:
      Given the contract is SJC

    @derived
    Scenario Outline: Both sides post margin
      Given the trade date is 2024-06-03
      And the side is <side>
      And the investor is <investor>
      When margin is assessed
      Then margin is required

      Examples:
        | id        | side | investor          | catches                                |
        | 056-I-078 | buy  | resident          | exempting the buyer, as for an option  |
        | 056-I-079 | sell | non-resident-2687 | exempting the seller or a non-resident |
