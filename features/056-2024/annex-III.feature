Feature: 056/2024, annex III: put on the SJC soybean future
  An American option to sell one SJC future at the strike.

  @oc056.III.1.terms
  Rule: An option is on one future of 450 bags, quoted in dollars with a tick of 0.01
    It is American, and premiums have two decimals. Every month is listed. January, March, May,
    July, August, September and November are regular series, on the future of the same month. The
    other five are serial, on the next month's future.

    Background:
      Given the contract is SJC-put

    @stated @id.056-III-001
    Scenario: The terms of the contract
      Catches a European style, or the future's seven months.

      Given the date is 2024-06-03
      When the contract's terms are looked up
      Then the currency is USD
      And the point value is 450
      And the tick is 0.01
      And the number of decimals in a quote is 2
      And the listed months are 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12
      And the style is american

    @derived
    Scenario Outline: An order's price is a multiple of the tick
      Given the contract month is 2024-09
      And the date is 2024-06-03
      And the price is <price>
      When the order is submitted
      Then it is <outcome>

      Examples:
        | id          | price | outcome             | catches        |
        | 056-III-002 | 0.63  | accepted            | a coarser tick |
        | 056-III-003 | 0.635 | refused as off-tick | a finer tick   |

    @derived
    Scenario Outline: The future under each series
      Given the contract month is <month>
      When the contract's dates are worked out
      Then the underlying month is <future>

      Examples:
        | id          | month   | future  | catches                                |
        | 056-III-004 | 2026-01 | 2026-01 | a regular January taken for a serial   |
        | 056-III-005 | 2026-02 | 2026-03 | a serial February on the wrong future  |
        | 056-III-006 | 2026-03 | 2026-03 | a regular March taken for a serial     |
        | 056-III-007 | 2026-04 | 2026-05 | a serial April on the wrong future     |
        | 056-III-008 | 2026-05 | 2026-05 | a regular May taken for a serial       |
        | 056-III-009 | 2026-06 | 2026-07 | a serial June on the wrong future      |
        | 056-III-010 | 2026-07 | 2026-07 | a regular July taken for a serial      |
        | 056-III-011 | 2026-08 | 2026-08 | a regular August taken for a serial    |
        | 056-III-012 | 2026-09 | 2026-09 | a regular September taken for a serial |
        | 056-III-013 | 2026-10 | 2026-11 | a serial October on the wrong future   |
        | 056-III-014 | 2026-11 | 2026-11 | a regular November taken for a serial  |
        | 056-III-015 | 2026-12 | 2027-01 | January of the same year               |

  @oc056.III.1.dates
  Rule: The expiry is a Friday late in the month before the contract month
    Take the last trading day of the month before the contract month. The expiry is the last Friday
    at least two Dias Úteis before it, so a month that ends on Tuesday keeps the Friday just gone
    and one that ends on Monday does not. If B3 or CME is closed on that Friday, the expiry is the
    session before. By the text, trading ends on B3's trading day before the expiry. B3's register
    ends it on the expiry itself. The date shown and an order on the expiry are each a reading.

    Background:
      Given the contract is SJC-put

    @derived
    Scenario Outline: The expiry
      Given the contract month is <month>
      When the contract's dates are worked out
      Then the expiry is <expiry>

      Examples:
        | id          | month   | expiry     | catches                                                |
        | 056-III-016 | 2025-10 | 2025-09-26 | three Dias Úteis required (the month ends on Tuesday)  |
        | 056-III-017 | 2025-04 | 2025-03-21 | one Dia Útil, or two calendar days (it ends on Monday) |
        | 056-III-018 | 2025-09 | 2025-08-22 | the last Friday, when that ends the month              |
        | 056-III-019 | 2025-01 | 2024-12-20 | counting from 31 December, the last Dia Útil           |

    @derived @probe.last-trading-day
    Scenario Outline: The last trading day
      Given the contract month is 2025-10
      When the contract's dates are worked out
      Then the last trading day is <last day>

      @reading.last-trading-day.text
      Examples:
        | id          | last day   | catches                         |
        | 056-III-086 | 2025-09-25 | trading that ends on the expiry |

      @reading.last-trading-day.b3
      Examples:
        | id          | last day   | catches                             |
        | 056-III-087 | 2025-09-26 | trading that ends before the expiry |

    @derived
    Scenario Outline: Days without a session near the expiry
      Given the contract month is <month>
      When the contract's dates are worked out
      Then the expiry is <expiry>
      And the last trading day is <last day>

      @reading.last-trading-day.text
      Examples:
        | id          | month   | expiry     | last day   | catches                                              |
        | 056-III-020 | 2026-01 | 2025-12-26 | 2025-12-23 | a last trading day on 24 December                    |
        | 056-III-021 | 2025-12 | 2025-11-21 | 2025-11-19 | a last trading day on 20 November                    |
        | 056-III-023 | 2028-01 | 2027-12-23 | 2027-12-22 | an expiry on 24 December, a Dia Útil with no session |

      @reading.last-trading-day.b3
      Examples:
        | id          | month   | expiry     | last day   | catches                                       |
        | 056-III-088 | 2026-01 | 2025-12-26 | 2025-12-26 | the Friday after Christmas taken for closed   |
        | 056-III-089 | 2025-12 | 2025-11-21 | 2025-11-21 | the Friday after 20 November taken for closed |
        | 056-III-090 | 2028-01 | 2027-12-23 | 2027-12-23 | trading that ends on 24 December              |

    @published
    Scenario Outline: The expiries in B3's list of 2026-03-09
      Given the contract month is <month>
      When the contract's dates are worked out
      Then the expiry is <expiry>

      Examples:
        | id          | month   | expiry     | catches                                                |
        | 056-III-025 | 2026-07 | 2026-06-26 | two whole days required in between (SJCN26P002775)     |
        | 056-III-026 | 2027-03 | 2027-02-19 | the last Friday of the month (SJCH27P002600)           |
        | 056-III-027 | 2027-01 | 2026-12-23 | stepping from Christmas to 24 December (SJCF27P003000) |

    @derived
    Scenario Outline: Orders are taken in sessions up to the last trading day
      Given the contract month is <month>
      And the date is <date>
      And the price is 0.62
      When the order is submitted
      Then it is <outcome>

      Examples:
        | id          | month   | date       | outcome                   | catches                     |
        | 056-III-028 | 2024-09 | 2024-08-22 | accepted                  | trading that ends too early |
        | 056-III-093 | 2024-09 | 2024-08-26 | refused as after-deadline | trading after the expiry    |

    @derived @probe.expiry-day-order
    Scenario Outline: An order on the expiry
      Given the contract month is 2024-09
      And the date is 2024-08-23
      And the price is 0.62
      When the order is submitted
      Then it is <outcome>

      @reading.expiry-day-order.text
      Examples:
        | id          | outcome                   | catches               |
        | 056-III-029 | refused as after-deadline | trading on the expiry |

      @reading.expiry-day-order.b3
      Examples:
        | id          | outcome  | catches                             |
        | 056-III-094 | accepted | trading that ends before the expiry |

  @oc056.III.2
  Rule: The holder may exercise early, and options in the money are exercised at expiry
    A holder may ask for exercise in any session up to the expiry. On the expiry B3 exercises by
    itself if the strike less the settlement price is above zero, unless the holder has opted out
    (the instruction `block`). The results are paid on the next Dia Útil. B3 itself waits when that
    day has no session or is a bank holiday in New York, and each wait is a reading.

    Background:
      Given the contract is SJC-put

    @derived
    Scenario Outline: Exercise on the expiry, automatic or requested
      Given the contract month is 2024-09
      And the date is 2024-08-23
      And the quantity is 10
      And the strike is 26.25
      And the underlying price is <underlying>
      And the holder's instruction is <instruction>
      When the options come up for exercise
      Then the options <exercised> exercised

      Examples:
        | id          | underlying | instruction | exercised | catches                                                   |
        | 056-III-030 | 26.2499    | none        | are       | a threshold, or the test for a call                       |
        | 056-III-031 | 26.25      | none        | are not   | exercising at the money                                   |
        | 056-III-032 | 26.2501    | none        | are not   | exercising out of the money                               |
        | 056-III-033 | 25.0464    | block       | are not   | ignoring the opt-out                                      |
        | 056-III-085 | 26.2501    | exercise    | are       | a holder's request on the expiry ignored out of the money |

    @derived
    Scenario Outline: Before the expiry only the holder exercises
      Given the contract month is 2024-09
      And the date is <date>
      And the quantity is 10
      And the strike is 26.25
      And the underlying price is <underlying>
      And the holder's instruction is <instruction>
      When the options come up for exercise
      Then the options <exercised> exercised

      Examples:
        | id          | date       | underlying | instruction | exercised | catches                                          |
        | 056-III-034 | 2024-06-03 | 25.0464    | exercise    | are       | a European style                                 |
        | 056-III-035 | 2024-08-22 | 27.4536    | exercise    | are       | the automatic test applied to a holder's request |
        | 056-III-036 | 2024-08-22 | 25.0464    | none        | are not   | automatic exercise on the eve of the expiry      |

    @derived
    Scenario Outline: The results of exercise are paid on the next Dia Útil
      Given the contract month is <month>
      And the date is <date>
      And the quantity is 10
      And the strike is 26.25
      And the underlying price is 25.0464
      And the holder's instruction is <instruction>
      When the options come up for exercise
      Then the options are exercised
      And the payment date is <payment>

      Examples:
        | id          | month   | date       | instruction | payment    | catches              |
        | 056-III-037 | 2024-09 | 2024-08-23 | none        | 2024-08-26 | paying on the expiry |

    @derived @probe.no-session-settlement
    Scenario Outline: The results fall due on a Dia Útil with no session
      Given the contract month is 2025-03
      And the date is 2024-12-30
      And the quantity is 10
      And the strike is 26.25
      And the underlying price is 25.0464
      And the holder's instruction is exercise
      When the options come up for exercise
      Then the payment date is <payment>

      @reading.no-session-settlement.b3
      Examples:
        | id          | payment    | catches                            |
        | 056-III-095 | 2025-01-02 | a payment on a day with no session |

      @reading.no-session-settlement.text
      Examples:
        | id          | payment    | catches                      |
        | 056-III-038 | 2024-12-31 | waiting for the next session |

    @derived
    Scenario Outline: The results fall due on a bank holiday in New York
      Given the contract month is 2025-06
      And the date is 2025-05-23
      And the quantity is 10
      And the strike is 26.25
      And the underlying price is 25.0464
      When the options come up for exercise
      Then the payment date is <payment>

      @reading.new-york-holiday.b3
      Examples:
        | id          | payment    | catches                      |
        | 056-III-096 | 2025-05-27 | paying on New York's holiday |

      @reading.new-york-holiday.text
      Examples:
        | id          | payment    | catches              |
        | 056-III-097 | 2025-05-26 | waiting for New York |

    @derived
    Scenario Outline: Exercise needs a live option and, at expiry, a price
      Given the contract month is <month>
      And the date is <date>
      And the quantity is 10
      And the strike is 26.25
      And the underlying price is <underlying>
      And the holder's instruction is <instruction>
      When the options come up for exercise
      Then it is refused as <reason>

      Examples:
        | id          | month   | date       | underlying | instruction | reason              | catches                       |
        | 056-III-039 | 2024-09 | 2024-08-26 | 25.0464    | exercise    | contract-expired    | exercise after the expiry     |
        | 056-III-041 | 2024-09 | 2024-08-23 | none       | none        | missing-market-data | a missing price taken as zero |

  @oc056.III.3.a
  Rule: The premium is its price x 450 for each option
    The buyer pays premium x 450 x options, in dollars, rounded to cents. A premium has two
    decimals, which leaves nothing to round. It is paid on the next settlement date, which may mean
    the next trading day or the next Dia Útil. The two differ only for a system that settles on a
    day with no session. B3 waits for a bank holiday in New York to pass, which is a reading too.

    Background:
      Given the contract is SJC-put

    @derived
    Scenario Outline: The amount of the premium and its payment
      Given the contract month is 2025-03
      And the trade date is <trade date>
      And the quantity is <quantity>
      And the premium is <premium>
      When the premium is settled
      Then the amount is <amount>
      And the currency is USD
      And the payment date is <payment>

      Examples:
        | id          | trade date | premium | quantity | amount    | payment    | catches                                     |
        | 056-III-042 | 2024-06-04 | 0.63    | 1        | 283.50    | 2024-06-05 | a wrong size, or paying on the trade date   |
        | 056-III-043 | 2024-11-19 | 1.43    | 263      | 169240.50 | 2024-11-21 | a quantity left out, or paying on a holiday |

    @derived @probe.new-york-holiday
    Scenario Outline: The premium falls due on a bank holiday in New York
      Given the contract month is 2025-03
      And the trade date is 2025-01-17
      And the quantity is 1
      And the premium is 0.63
      When the premium is settled
      Then the payment date is <payment>

      @reading.new-york-holiday.b3
      Examples:
        | id          | payment    | catches                      |
        | 056-III-098 | 2025-01-21 | paying on New York's holiday |

      @reading.new-york-holiday.text
      Examples:
        | id          | payment    | catches              |
        | 056-III-099 | 2025-01-20 | waiting for New York |

    @derived @probe.premium-day
    Scenario Outline: The next settlement date in late December
      Given the contract month is 2025-03
      And the trade date is <trade date>
      And the quantity is 1
      And the premium is 0.62
      When the premium is settled
      Then the payment date is <payment>

      @reading.premium-day.trading-day
      Examples:
        | id          | trade date | payment    | catches            |
        | 056-III-045 | 2024-12-30 | 2025-01-02 | the other calendar |

      @reading.no-session-settlement.text @reading.premium-day.business-day
      Examples:
        | id          | trade date | payment    | catches            |
        | 056-III-046 | 2024-12-30 | 2024-12-31 | the other calendar |

    @derived
    Scenario Outline: Where nothing settles without a session, neither calendar pays then
      Given the contract month is 2025-03
      And the trade date is 2024-12-23
      And the quantity is 1
      And the premium is 0.62
      When the premium is settled
      Then the payment date is <payment>

      @reading.no-session-settlement.b3
      Examples:
        | id          | payment    | catches                            |
        | 056-III-101 | 2024-12-26 | a payment on a day with no session |

  @oc056.III.3.b
  Rule: Exercise makes the holder a seller of the future at the strike
    The writer becomes the buyer. Each option gives one contract of the underlying future.

    Background:
      Given the contract is SJC-put

    @derived
    Scenario Outline: The futures positions that result
      Given the contract month is <month>
      And the date is <date>
      And the quantity is <quantity>
      And the strike is 26.25
      And the underlying price is 25.0464
      And the holder's instruction is <instruction>
      When the options come up for exercise
      Then the options are exercised
      And the holder's side is sell
      And the writer's side is buy
      And the underlying month is <future>
      And the quantity is <contracts>
      And the price is <price>

      Examples:
        | id          | month   | date       | instruction | quantity | future  | contracts | price | catches                      |
        | 056-III-053 | 2024-09 | 2024-06-03 | exercise    | 1        | 2024-09 | 1         | 26.25 | the sides of a call          |
        | 056-III-054 | 2024-10 | 2024-09-20 | none        | 72       | 2024-11 | 72        | 26.25 | a future in the serial month |

  @oc056.III.4.a
  Rule: An extraordinary holiday on the expiry postpones it to the next Dia Útil
    Automatic exercise takes place on the new expiry. By the text, trading still ends in the session
    before the holiday; a system that follows B3's register ends it on the new expiry. A holiday on
    another day does not move the expiry.

    Background:
      Given the contract is SJC-put

    @derived
    Scenario Outline: The dates after a holiday
      Given the contract month is <month>
      And the extraordinary holidays are <holidays>
      When the contract's dates are worked out
      Then the expiry is <expiry>

      Examples:
        | id          | month   | holidays   | expiry     | catches                   |
        | 056-III-058 | 2026-04 | 2026-03-30 | 2026-03-27 | choosing the Friday again |

    @derived
    Scenario Outline: The last trading day after a holiday
      Given the contract month is <month>
      And the extraordinary holidays are <holidays>
      When the contract's dates are worked out
      Then the expiry is <expiry>
      And the last trading day is <last day>

      @reading.last-trading-day.text
      Examples:
        | id          | month   | holidays   | expiry     | last day   | catches                                              |
        | 056-III-055 | 2024-09 | 2024-08-23 | 2024-08-26 | 2024-08-22 | moving back, as for an ordinary holiday              |
        | 056-III-057 | 2024-09 | 2024-08-22 | 2024-08-23 | 2024-08-21 | a last trading day on the holiday, or a moved expiry |

      @reading.last-trading-day.b3
      Examples:
        | id          | month   | holidays   | expiry     | last day   | catches                                            |
        | 056-III-091 | 2024-09 | 2024-08-23 | 2024-08-26 | 2024-08-26 | a last trading day that does not follow the expiry |
        | 056-III-092 | 2024-09 | 2024-08-22 | 2024-08-23 | 2024-08-23 | dates moved for a holiday on the eve               |

    @derived @probe.maturity-without-trading
    Scenario Outline: The expiry moves to a Dia Útil with no session
      Given the contract month is <month>
      And the extraordinary holidays are <holidays>
      When the contract's dates are worked out
      Then the expiry is <expiry>

      @reading.maturity-without-trading.stays
      Examples:
        | id          | month   | holidays   | expiry     | catches           |
        | 056-III-060 | 2027-01 | 2026-12-23 | 2026-12-24 | the other reading |

      @reading.maturity-without-trading.rolls
      Examples:
        | id          | month   | holidays   | expiry     | catches           |
        | 056-III-061 | 2027-01 | 2026-12-23 | 2026-12-28 | the other reading |

    @derived @id.056-III-062
    Scenario: Automatic exercise moves with the expiry
      Catches an option treated as expired on its scheduled day.

      Given the contract month is 2024-09
      And the extraordinary holidays are 2024-08-23
      And the date is 2024-08-26
      And the quantity is 10
      And the strike is 26.25
      And the underlying price is 25.0464
      When the options come up for exercise
      Then the options are exercised
      And the payment date is 2024-08-27

  @oc056.III.5.a
  Rule: Investors under Resolução 2.687 settle in dollars
    The amounts are already in dollars, so nothing is converted.

    Background:
      Given the contract is SJC-put

    @derived
    Scenario Outline: The amount stays in the currency of the contract
      Given the date is 2024-07-08
      And the investor is <investor>
      And the kind of amount is <kind>
      And the amount is <original>
      And the reference rates are 2024-07-04: 5.4157, 2024-07-05: 5.3644, 2024-07-08: 5.3516, 2024-07-09: 5.3800
      And the PTAX rates are 2024-07-04: 5.5510, 2024-07-05: 5.4923, 2024-07-08: 5.5693, 2024-07-09: 5.6039
      When the amount is settled with the investor
      Then the amount is <amount>
      And the currency is USD

      Examples:
        | id          | investor          | kind             | original | amount   | catches                                |
        | 056-III-063 | non-resident-2687 | daily-settlement | 87228.46 | 87228.46 | converting to reais for every investor |

  @oc056.III.5.a.i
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
        | id          | dollars   | reference | contracted | amount | catches                                   |
        | 056-III-065 | 333333.33 | 5.5827    | 5.5746     | 484.33 | rounding instead of truncating (484.3396) |

  @oc056.III.5.b
  Rule: Residents, and non-residents outside Resolução 2.687, settle in reais
    Reais = dollars x B3's reference rate. A day trade takes the rate of the trade date, a daily
    settlement that of the day adjusted, and a settlement at expiry that of the Dia Útil before the
    payment. The date given is the trade date, the day adjusted or the payment date, respectively.
    The clause sets no rounding, so a result that is not whole cents is shown truncated, with a cent
    of tolerance. If the Dia Útil before a payment at expiry had no session, the day of the rate is
    a reading.

    Background:
      Given the contract is SJC-put

    @derived
    Scenario Outline: Each kind of amount takes its own day's rate
      Given the date is <date>
      And the investor is <investor>
      And the kind of amount is <kind>
      And the amount is <original>
      And the reference rates are 2024-07-04: 5.4157, 2024-07-05: 5.3644, 2024-07-08: 5.3516, 2024-07-09: 5.3800
      And the PTAX rates are 2024-07-04: 5.5510, 2024-07-05: 5.4923, 2024-07-08: 5.5693, 2024-07-09: 5.6039
      When the amount is settled with the investor
      Then the amount is <amount> within <within>
      And the currency is BRL
      And the rate source is <source>
      And the rate date is <rate date>

      Examples:
        | id          | investor     | kind             | date       | original  | amount     | within | source    | rate date  | catches                                                    |
        | 056-III-070 | resident     | day-trade        | 2024-07-05 | 43000.00  | 230669.20  | 0      | reference | 2024-07-05 | dividing by the rate, or the payment day's rate            |
        | 056-III-071 | non-resident | daily-settlement | 2024-07-08 | -85291.02 | -456443.42 | 0.01   | reference | 2024-07-08 | dollars for every non-resident, or the previous day's rate |
        | 056-III-072 | resident     | final-settlement | 2024-07-08 | -26200.00 | -140547.28 | 0      | reference | 2024-07-05 | the payment day's own rate                                 |

    @derived @probe.exchange-rate-day
    Scenario Outline: The Dia Útil before a payment at expiry has no session
      Given the date is 2025-01-02
      And the investor is resident
      And the kind of amount is final-settlement
      And the amount is 32700.00
      And the reference rates are 2024-12-30: 6.0588, 2024-12-31: 6.0407, 2025-01-02: 6.0500
      And the PTAX rates are 2024-12-30: 6.2404, 2024-12-31: 6.2147, 2025-01-02: 6.2063
      When the amount is settled with the investor
      Then the amount is <amount>

      @reading.exchange-rate-day.b3
      Examples:
        | id          | amount    | catches                           |
        | 056-III-102 | 198122.76 | the rate of a day with no session |

      @reading.exchange-rate-day.text
      Examples:
        | id          | amount    | catches                              |
        | 056-III-073 | 197530.89 | the rate of the previous trading day |

  @oc056.III.6
  Rule: Writers post margin on the next Dia Útil
    B3 itself waits when that day has no session, which is a reading. For a non-resident, the clause
    makes an exception where that Dia Útil is a bank holiday in New York, but words it so that it
    may lead back to the same day. New York keeps a Sunday holiday on the Monday, and does not move
    a Saturday one.

    Background:
      Given the contract is SJC-put

    @derived
    Scenario Outline: When the writer's margin is due
      Given the trade date is <trade date>
      And the side is sell
      And the investor is <investor>
      When margin is assessed
      Then margin is required
      And the due date is <due>

      Examples:
        | id          | investor | trade date | due        | catches                                  |
        | 056-III-076 | resident | 2024-11-27 | 2024-11-28 | New York's holiday applied to a resident |

    @derived
    Scenario Outline: The margin falls due on a Dia Útil with no session
      Given the trade date is 2024-12-30
      And the side is sell
      And the investor is resident
      When margin is assessed
      Then margin is required
      And the due date is <due>

      @reading.no-session-settlement.b3
      Examples:
        | id          | due        | catches                             |
        | 056-III-100 | 2025-01-02 | margin due on a day with no session |

      @reading.no-session-settlement.text
      Examples:
        | id          | due        | catches                      |
        | 056-III-075 | 2024-12-31 | waiting for the next session |

    @derived @probe.non-resident-margin-day
    Scenario Outline: A non-resident's margin when New York is closed
      Given the trade date is <trade date>
      And the side is sell
      And the investor is non-resident-2687
      When margin is assessed
      Then the due date is <due>

      @reading.non-resident-margin-day.open-in-both
      Examples:
        | id          | trade date | due        | catches           |
        | 056-III-079 | 2024-11-27 | 2024-11-29 | the other reading |

      @reading.non-resident-margin-day.literal
      Examples:
        | id          | trade date | due        | catches           |
        | 056-III-080 | 2024-11-27 | 2024-11-28 | the other reading |

    @derived
    Scenario Outline: New York's other bank holidays
      Given the trade date is <trade date>
      And the side is sell
      And the investor is non-resident
      When margin is assessed
      Then the due date is <due>

      @reading.non-resident-margin-day.open-in-both
      Examples:
        | id          | trade date | due        | catches                                       |
        | 056-III-081 | 2025-02-14 | 2025-02-18 | Presidents' Day missed                        |
        | 056-III-082 | 2024-11-08 | 2024-11-12 | CME's calendar, which is open on Veterans Day |

      @reading.non-resident-margin-day.literal
      Examples:
        | id          | trade date | due        | catches                      |
        | 056-III-083 | 2025-02-14 | 2025-02-17 | waiting for New York to open |
        | 056-III-084 | 2024-11-08 | 2024-11-11 | waiting for New York to open |
