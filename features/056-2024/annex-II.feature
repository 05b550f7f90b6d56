Feature: 056/2024, annex II: call on the SJC soybean future
  An American option to buy one SJC future at the strike.

  @oc056.II.1.terms
  Rule: An option is on one future of 450 bags, quoted in dollars with a tick of 0.01
    It is American, and premiums have two decimals. Every month is listed. January, March, May,
    July, August, September and November are regular series, on the future of the same month. The
    other five are serial, on the next month's future.

    Background:
      Given the contract is SJC-call

    @stated @id.056-II-001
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
        | id         | price | outcome             | catches        |
        | 056-II-002 | 0.87  | accepted            | a coarser tick |
        | 056-II-003 | 0.875 | refused as off-tick | a finer tick   |

    @derived
    Scenario Outline: The future under each series
      Given the contract month is <month>
      When the contract's dates are worked out
      Then the underlying month is <future>

      Examples:
        | id         | month   | future  | catches                                |
        | 056-II-004 | 2025-01 | 2025-01 | a regular January taken for a serial   |
        | 056-II-005 | 2025-02 | 2025-03 | a serial February on the wrong future  |
        | 056-II-006 | 2025-03 | 2025-03 | a regular March taken for a serial     |
        | 056-II-007 | 2025-04 | 2025-05 | a serial April on the wrong future     |
        | 056-II-008 | 2025-05 | 2025-05 | a regular May taken for a serial       |
        | 056-II-009 | 2025-06 | 2025-07 | a serial June on the wrong future      |
        | 056-II-010 | 2025-07 | 2025-07 | a regular July taken for a serial      |
        | 056-II-011 | 2025-08 | 2025-08 | a regular August taken for a serial    |
        | 056-II-012 | 2025-09 | 2025-09 | a regular September taken for a serial |
        | 056-II-013 | 2025-10 | 2025-11 | a serial October on the wrong future   |
        | 056-II-014 | 2025-11 | 2025-11 | a regular November taken for a serial  |
        | 056-II-015 | 2025-12 | 2026-01 | January of the same year               |

  @oc056.II.1.dates
  Rule: The expiry is a Friday late in the month before the contract month
    Take the last trading day of the month before the contract month. The expiry is the last Friday
    at least two Dias Úteis before it, so a month that ends on Tuesday keeps the Friday just gone
    and one that ends on Monday does not. If B3 or CME is closed on that Friday, the expiry is the
    session before. By the text, trading ends on B3's trading day before the expiry. B3's register
    ends it on the expiry itself. The date shown and an order on the expiry are each a reading.

    Background:
      Given the contract is SJC-call

    @derived
    Scenario Outline: The expiry
      Given the contract month is <month>
      When the contract's dates are worked out
      Then the expiry is <expiry>

      Examples:
        | id         | month   | expiry     | catches                                                |
        | 056-II-016 | 2024-05 | 2024-04-26 | three Dias Úteis required (the month ends on Tuesday)  |
        | 056-II-017 | 2024-10 | 2024-09-20 | one Dia Útil, or two calendar days (it ends on Monday) |
        | 056-II-018 | 2024-07 | 2024-06-21 | the last Friday, when that ends the month              |
        | 056-II-019 | 2025-01 | 2024-12-20 | counting from 31 December, the last Dia Útil           |
        | 056-II-023 | 2027-04 | 2027-03-25 | an expiry on Good Friday                               |

    @derived @probe.last-trading-day
    Scenario Outline: The last trading day
      Given the contract month is 2024-09
      When the contract's dates are worked out
      Then the last trading day is <last day>

      @reading.last-trading-day.text
      Examples:
        | id         | last day   | catches                         |
        | 056-II-086 | 2024-08-22 | trading that ends on the expiry |

      @reading.last-trading-day.b3
      Examples:
        | id         | last day   | catches                             |
        | 056-II-087 | 2024-08-23 | trading that ends before the expiry |

    @derived
    Scenario Outline: Days without a session near the expiry
      Given the contract month is <month>
      When the contract's dates are worked out
      Then the expiry is <expiry>
      And the last trading day is <last day>

      @reading.last-trading-day.text
      Examples:
        | id         | month   | expiry     | last day   | catches                                                         |
        | 056-II-020 | 2026-01 | 2025-12-26 | 2025-12-23 | a last trading day on 24 December                               |
        | 056-II-021 | 2025-07 | 2025-06-20 | 2025-06-18 | a last trading day on Corpus Christi                            |
        | 056-II-022 | 2026-12 | 2026-11-19 | 2026-11-18 | an expiry on 20 November, or a last trading day counted from it |
        | 056-II-024 | 2027-12 | 2027-11-26 | 2027-11-25 | CME's Thanksgiving applied to the last trading day              |

      @reading.last-trading-day.b3
      Examples:
        | id         | month   | expiry     | last day   | catches                                                  |
        | 056-II-088 | 2026-01 | 2025-12-26 | 2025-12-26 | the Friday after Christmas taken for closed              |
        | 056-II-089 | 2025-07 | 2025-06-20 | 2025-06-20 | the Friday after Corpus Christi taken for closed         |
        | 056-II-090 | 2026-12 | 2026-11-19 | 2026-11-19 | trading that ends on 20 November, when only B3 is closed |
        | 056-II-091 | 2027-12 | 2027-11-26 | 2027-11-26 | CME's short day after Thanksgiving taken for a closure   |

    @published
    Scenario Outline: The expiries in B3's list of 2026-03-09
      Given the contract month is <month>
      When the contract's dates are worked out
      Then the expiry is <expiry>

      Examples:
        | id         | month   | expiry     | catches                                                |
        | 056-II-025 | 2026-07 | 2026-06-26 | two whole days required in between (SJCN26C002575)     |
        | 056-II-026 | 2026-09 | 2026-08-21 | a Friday one Dia Útil before the end (SJCU26C001800)   |
        | 056-II-027 | 2027-01 | 2026-12-23 | stepping from Christmas to 24 December (SJCF27C002000) |

    @derived
    Scenario Outline: Orders are taken in sessions up to the last trading day
      Given the contract month is <month>
      And the date is <date>
      And the price is 0.84
      When the order is submitted
      Then it is <outcome>

      Examples:
        | id         | month   | date       | outcome                   | catches                     |
        | 056-II-028 | 2024-09 | 2024-08-22 | accepted                  | trading that ends too early |
        | 056-II-097 | 2024-09 | 2024-08-26 | refused as after-deadline | trading after the expiry    |

    @derived @probe.expiry-day-order
    Scenario Outline: An order on the expiry
      Given the contract month is 2024-09
      And the date is 2024-08-23
      And the price is 0.84
      When the order is submitted
      Then it is <outcome>

      @reading.expiry-day-order.text
      Examples:
        | id         | outcome                   | catches               |
        | 056-II-029 | refused as after-deadline | trading on the expiry |

      @reading.expiry-day-order.b3
      Examples:
        | id         | outcome  | catches                             |
        | 056-II-098 | accepted | trading that ends before the expiry |

  @oc056.II.2
  Rule: The holder may exercise early, and options in the money are exercised at expiry
    A holder may ask for exercise in any session up to the expiry. On the expiry B3 exercises by
    itself if the settlement price less the strike is above zero, unless the holder has opted out
    (the instruction `block`). The results are paid on the next Dia Útil. B3 itself waits when that
    day has no session or is a bank holiday in New York, and each wait is a reading.

    Background:
      Given the contract is SJC-call

    @derived
    Scenario Outline: Exercise on the expiry, automatic or requested
      Given the contract month is 2024-09
      And the date is 2024-08-23
      And the quantity is 10
      And the strike is 25.75
      And the underlying price is <underlying>
      And the holder's instruction is <instruction>
      When the options come up for exercise
      Then the options <exercised> exercised

      Examples:
        | id         | underlying | instruction | exercised | catches                                                   |
        | 056-II-030 | 25.7501    | none        | are       | a threshold, or the test for a put                        |
        | 056-II-031 | 25.75      | none        | are not   | exercising at the money                                   |
        | 056-II-032 | 25.7499    | none        | are not   | exercising out of the money                               |
        | 056-II-033 | 26.9536    | block       | are not   | ignoring the opt-out                                      |
        | 056-II-085 | 25.7499    | exercise    | are       | a holder's request on the expiry ignored out of the money |

    @derived
    Scenario Outline: Before the expiry only the holder exercises
      Given the contract month is 2024-09
      And the date is <date>
      And the quantity is 10
      And the strike is 25.75
      And the underlying price is <underlying>
      And the holder's instruction is <instruction>
      When the options come up for exercise
      Then the options <exercised> exercised

      Examples:
        | id         | date       | underlying | instruction | exercised | catches                                          |
        | 056-II-034 | 2024-06-03 | 26.9536    | exercise    | are       | a European style                                 |
        | 056-II-035 | 2024-08-22 | 24.5464    | exercise    | are       | the automatic test applied to a holder's request |
        | 056-II-036 | 2024-08-22 | 26.9536    | none        | are not   | automatic exercise on the eve of the expiry      |

    @derived
    Scenario Outline: The results of exercise are paid on the next Dia Útil
      Given the contract month is <month>
      And the date is <date>
      And the quantity is 10
      And the strike is 25.75
      And the underlying price is 26.9536
      And the holder's instruction is <instruction>
      When the options come up for exercise
      Then the options are exercised
      And the payment date is <payment>

      Examples:
        | id         | month   | date       | instruction | payment    | catches              |
        | 056-II-037 | 2024-09 | 2024-08-23 | none        | 2024-08-26 | paying on the expiry |

    @derived @probe.no-session-settlement
    Scenario Outline: The results fall due on a Dia Útil with no session
      Given the contract month is 2025-03
      And the date is 2024-12-23
      And the quantity is 10
      And the strike is 25.75
      And the underlying price is 26.9536
      And the holder's instruction is exercise
      When the options come up for exercise
      Then the payment date is <payment>

      @reading.no-session-settlement.b3
      Examples:
        | id         | payment    | catches                            |
        | 056-II-099 | 2024-12-26 | a payment on a day with no session |

      @reading.no-session-settlement.text
      Examples:
        | id         | payment    | catches                      |
        | 056-II-038 | 2024-12-24 | waiting for the next session |

    @derived
    Scenario Outline: The results fall due on a bank holiday in New York
      Given the contract month is 2024-06
      And the date is 2024-05-24
      And the quantity is 10
      And the strike is 25.75
      And the underlying price is 26.9536
      When the options come up for exercise
      Then the payment date is <payment>

      @reading.new-york-holiday.b3
      Examples:
        | id         | payment    | catches                      |
        | 056-II-100 | 2024-05-28 | paying on New York's holiday |

      @reading.new-york-holiday.text
      Examples:
        | id         | payment    | catches              |
        | 056-II-101 | 2024-05-27 | waiting for New York |

    @derived
    Scenario Outline: Exercise needs a live option and, at expiry, a price
      Given the contract month is <month>
      And the date is <date>
      And the quantity is 10
      And the strike is 25.75
      And the underlying price is <underlying>
      And the holder's instruction is <instruction>
      When the options come up for exercise
      Then it is refused as <reason>

      Examples:
        | id         | month   | date       | underlying | instruction | reason              | catches                       |
        | 056-II-039 | 2024-09 | 2024-08-26 | 26.9536    | exercise    | contract-expired    | exercise after the expiry     |
        | 056-II-041 | 2024-09 | 2024-08-23 | none       | none        | missing-market-data | a missing price taken as zero |

  @oc056.II.3.a
  Rule: The premium is its price x 450 for each option
    The buyer pays premium x 450 x options, in dollars, rounded to cents. A premium has two
    decimals, which leaves nothing to round. It is paid on the next settlement date, which may mean
    the next trading day or the next Dia Útil. The two differ only for a system that settles on a
    day with no session. B3 waits for a bank holiday in New York to pass, which is a reading too.

    Background:
      Given the contract is SJC-call

    @derived
    Scenario Outline: The amount of the premium and its payment
      Given the contract month is 2025-03
      And the extraordinary holidays are <holidays>
      And the trade date is <trade date>
      And the quantity is <quantity>
      And the premium is <premium>
      When the premium is settled
      Then the amount is <amount>
      And the currency is USD
      And the payment date is <payment>

      Examples:
        | id         | trade date | holidays   | premium | quantity | amount   | payment    | catches                                     |
        | 056-II-042 | 2024-06-04 | none       | 0.87    | 1        | 391.50   | 2024-06-05 | a wrong size, or paying on the trade date   |
        | 056-II-043 | 2024-11-14 | none       | 1.43    | 137      | 88159.50 | 2024-11-18 | a quantity left out, or paying on a holiday |
        | 056-II-044 | 2024-06-06 | 2024-06-07 | 0.84    | 20       | 7560.00  | 2024-06-10 | paying on an extraordinary holiday          |

    @derived @probe.new-york-holiday
    Scenario Outline: The premium falls due on a bank holiday in New York
      Given the contract month is 2025-03
      And the trade date is 2024-08-30
      And the quantity is 1
      And the premium is 0.87
      When the premium is settled
      Then the payment date is <payment>

      @reading.new-york-holiday.b3
      Examples:
        | id         | payment    | catches                      |
        | 056-II-102 | 2024-09-03 | paying on New York's holiday |

      @reading.new-york-holiday.text
      Examples:
        | id         | payment    | catches              |
        | 056-II-103 | 2024-09-02 | waiting for New York |

    @derived @probe.premium-day
    Scenario Outline: The next settlement date in late December
      Given the contract month is 2025-03
      And the trade date is <trade date>
      And the quantity is 1
      And the premium is 0.84
      When the premium is settled
      Then the payment date is <payment>

      @reading.premium-day.trading-day
      Examples:
        | id         | trade date | payment    | catches            |
        | 056-II-045 | 2024-12-23 | 2024-12-26 | the other calendar |

      @reading.no-session-settlement.text @reading.premium-day.business-day
      Examples:
        | id         | trade date | payment    | catches            |
        | 056-II-046 | 2024-12-23 | 2024-12-24 | the other calendar |

    @derived
    Scenario Outline: Where nothing settles without a session, neither calendar pays then
      Given the contract month is 2025-03
      And the trade date is 2024-12-30
      And the quantity is 1
      And the premium is 0.84
      When the premium is settled
      Then the payment date is <payment>

      @reading.no-session-settlement.b3
      Examples:
        | id         | payment    | catches                            |
        | 056-II-105 | 2025-01-02 | a payment on a day with no session |

  @oc056.II.3.b
  Rule: Exercise makes the holder a buyer of the future at the strike
    The writer becomes the seller. Each option gives one contract of the underlying future.

    Background:
      Given the contract is SJC-call

    @derived
    Scenario Outline: The futures positions that result
      Given the contract month is <month>
      And the date is <date>
      And the quantity is <quantity>
      And the strike is 25.75
      And the underlying price is 26.9536
      And the holder's instruction is <instruction>
      When the options come up for exercise
      Then the options are exercised
      And the holder's side is buy
      And the writer's side is sell
      And the underlying month is <future>
      And the quantity is <contracts>
      And the price is <price>

      Examples:
        | id         | month   | date       | instruction | quantity | future  | contracts | price | catches                      |
        | 056-II-053 | 2024-09 | 2024-06-03 | exercise    | 1        | 2024-09 | 1         | 25.75 | the sides of a put           |
        | 056-II-054 | 2024-12 | 2024-11-22 | none        | 45       | 2025-01 | 45        | 25.75 | a future in the serial month |

  @oc056.II.4.a
  Rule: An extraordinary holiday on the expiry postpones it to the next Dia Útil
    Automatic exercise takes place on the new expiry. By the text, trading still ends in the session
    before the holiday; a system that follows B3's register ends it on the new expiry. A holiday on
    another day does not move the expiry.

    Background:
      Given the contract is SJC-call

    @derived
    Scenario Outline: The dates after a holiday
      Given the contract month is <month>
      And the extraordinary holidays are <holidays>
      When the contract's dates are worked out
      Then the expiry is <expiry>

      Examples:
        | id         | month   | holidays   | expiry     | catches                                 |
        | 056-II-055 | 2024-09 | 2024-08-23 | 2024-08-26 | moving back, as for an ordinary holiday |
        | 056-II-058 | 2025-10 | 2025-09-29 | 2025-09-26 | choosing the Friday again               |
        | 056-II-059 | 2024-06 | 2024-05-24 | 2024-05-27 | waiting for CME on Memorial Day         |

    @derived
    Scenario Outline: The last trading day after a holiday
      Given the contract month is <month>
      And the extraordinary holidays are <holidays>
      When the contract's dates are worked out
      Then the expiry is <expiry>
      And the last trading day is <last day>

      @reading.last-trading-day.text
      Examples:
        | id         | month   | holidays                           | expiry     | last day   | catches                                              |
        | 056-II-056 | 2024-11 | 2024-10-24, 2024-10-25, 2024-10-28 | 2024-10-29 | 2024-10-23 | moving each date by one day only                     |
        | 056-II-057 | 2024-09 | 2024-08-22                         | 2024-08-23 | 2024-08-21 | a last trading day on the holiday, or a moved expiry |

      @reading.last-trading-day.b3
      Examples:
        | id         | month   | holidays                           | expiry     | last day   | catches                                            |
        | 056-II-092 | 2024-11 | 2024-10-24, 2024-10-25, 2024-10-28 | 2024-10-29 | 2024-10-29 | a last trading day that does not follow the expiry |
        | 056-II-093 | 2024-09 | 2024-08-22                         | 2024-08-23 | 2024-08-23 | dates moved for a holiday on the eve               |

    @derived @probe.maturity-without-trading
    Scenario Outline: The expiry moves to a Dia Útil with no session
      Given the contract month is <month>
      And the extraordinary holidays are <holidays>
      When the contract's dates are worked out
      Then the expiry is <expiry>

      @reading.maturity-without-trading.stays
      Examples:
        | id         | month   | holidays   | expiry     | catches           |
        | 056-II-060 | 2027-01 | 2026-12-23 | 2026-12-24 | the other reading |

      @reading.maturity-without-trading.rolls
      Examples:
        | id         | month   | holidays   | expiry     | catches           |
        | 056-II-061 | 2027-01 | 2026-12-23 | 2026-12-28 | the other reading |

    @derived
    Scenario Outline: Trading does not end on a Dia Útil with no session
      Given the contract month is 2027-01
      And the extraordinary holidays are 2026-12-23
      When the contract's dates are worked out
      Then the expiry is <expiry>
      And the last trading day is <last day>

      @reading.maturity-without-trading.stays
      Examples:
        | id         | expiry     | last day   | catches                                  |
        | 056-II-094 | 2026-12-24 | 2026-12-22 | trading on an expiry that has no session |

      @reading.maturity-without-trading.rolls @reading.last-trading-day.text
      Examples:
        | id         | expiry     | last day   | catches                            |
        | 056-II-095 | 2026-12-28 | 2026-12-22 | the Dia Útil before the new expiry |

      @reading.maturity-without-trading.rolls @reading.last-trading-day.b3
      Examples:
        | id         | expiry     | last day   | catches                                      |
        | 056-II-096 | 2026-12-28 | 2026-12-28 | a last trading day left behind by the expiry |

    @derived @id.056-II-062
    Scenario: Automatic exercise moves with the expiry
      Catches an option treated as expired on its scheduled day.

      Given the contract month is 2024-09
      And the extraordinary holidays are 2024-08-23
      And the date is 2024-08-26
      And the quantity is 10
      And the strike is 25.75
      And the underlying price is 26.9536
      When the options come up for exercise
      Then the options are exercised
      And the payment date is 2024-08-27

  @oc056.II.5.a
  Rule: Investors under Resolução 2.687 settle in dollars
    The amounts are already in dollars, so nothing is converted.

    Background:
      Given the contract is SJC-call

    @derived
    Scenario Outline: The amount stays in the currency of the contract
      Given the date is 2024-06-24
      And the investor is <investor>
      And the kind of amount is <kind>
      And the amount is <original>
      And the reference rates are 2024-06-20: 5.4115, 2024-06-21: 5.4490, 2024-06-24: 5.4591, 2024-06-25: 5.4305
      And the PTAX rates are 2024-06-20: 5.6038, 2024-06-21: 5.5325, 2024-06-24: 5.5788, 2024-06-25: 5.5947
      When the amount is settled with the investor
      Then the amount is <amount>
      And the currency is USD

      Examples:
        | id         | investor          | kind             | original | amount   | catches                                |
        | 056-II-063 | non-resident-2687 | daily-settlement | 89942.57 | 89942.57 | converting to reais for every investor |

  @oc056.II.5.a.i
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
        | id         | dollars   | reference | contracted | amount | catches                                   |
        | 056-II-065 | 222222.22 | 5.1159    | 5.0968     | 832.76 | rounding instead of truncating (832.7665) |

  @oc056.II.5.b
  Rule: Residents, and non-residents outside Resolução 2.687, settle in reais
    Reais = dollars x B3's reference rate. A day trade takes the rate of the trade date, a daily
    settlement that of the day adjusted, and a settlement at expiry that of the Dia Útil before the
    payment. The date given is the trade date, the day adjusted or the payment date, respectively.
    The clause sets no rounding, so a result that is not whole cents is shown truncated, with a cent
    of tolerance. If the Dia Útil before a payment at expiry had no session, the day of the rate is
    a reading.

    Background:
      Given the contract is SJC-call

    @derived
    Scenario Outline: Each kind of amount takes its own day's rate
      Given the date is <date>
      And the investor is <investor>
      And the kind of amount is <kind>
      And the amount is <original>
      And the reference rates are 2024-06-20: 5.4115, 2024-06-21: 5.4490, 2024-06-24: 5.4591, 2024-06-25: 5.4305
      And the PTAX rates are 2024-06-20: 5.6038, 2024-06-21: 5.5325, 2024-06-24: 5.5788, 2024-06-25: 5.5947
      When the amount is settled with the investor
      Then the amount is <amount> within <within>
      And the currency is BRL
      And the rate source is <source>
      And the rate date is <rate date>

      Examples:
        | id         | investor     | kind             | date       | original  | amount     | within | source    | rate date  | catches                                                    |
        | 056-II-070 | resident     | day-trade        | 2024-06-21 | 63400.00  | 345466.60  | 0      | reference | 2024-06-21 | dividing by the rate, or the payment day's rate            |
        | 056-II-071 | non-resident | daily-settlement | 2024-06-24 | -43100.21 | -235288.35 | 0.01   | reference | 2024-06-24 | dollars for every non-resident, or the previous day's rate |
        | 056-II-072 | resident     | final-settlement | 2024-06-24 | -17300.00 | -94267.70  | 0      | reference | 2024-06-21 | the payment day's own rate                                 |

    @derived @probe.exchange-rate-day
    Scenario Outline: The Dia Útil before a payment at expiry has no session
      Given the date is 2024-12-26
      And the investor is resident
      And the kind of amount is final-settlement
      And the amount is 75900.00
      And the reference rates are 2024-12-23: 6.0418, 2024-12-24: 6.0552, 2024-12-26: 6.1491
      And the PTAX rates are 2024-12-23: 6.2166, 2024-12-24: 6.2908, 2024-12-26: 6.1937
      When the amount is settled with the investor
      Then the amount is <amount>

      @reading.exchange-rate-day.b3
      Examples:
        | id         | amount    | catches                           |
        | 056-II-106 | 458572.62 | the rate of a day with no session |

      @reading.exchange-rate-day.text
      Examples:
        | id         | amount    | catches                              |
        | 056-II-073 | 459589.68 | the rate of the previous trading day |

  @oc056.II.6
  Rule: Writers post margin on the next Dia Útil
    B3 itself waits when that day has no session, which is a reading. For a non-resident, the clause
    makes an exception where that Dia Útil is a bank holiday in New York, but words it so that it
    may lead back to the same day. New York keeps a Sunday holiday on the Monday, and does not move
    a Saturday one.

    Background:
      Given the contract is SJC-call

    @derived
    Scenario Outline: When the writer's margin is due
      Given the extraordinary holidays are <holidays>
      And the trade date is <trade date>
      And the side is sell
      And the investor is <investor>
      When margin is assessed
      Then margin is required
      And the due date is <due>

      Examples:
        | id         | investor          | trade date | holidays   | due        | catches                                  |
        | 056-II-076 | resident          | 2024-07-03 | none       | 2024-07-04 | New York's holiday applied to a resident |
        | 056-II-077 | non-resident      | 2026-07-02 | none       | 2026-07-03 | 4 July, a Saturday, moved to Friday      |
        | 056-II-078 | non-resident-2687 | 2024-06-06 | 2024-06-07 | 2024-06-10 | margin due on an extraordinary holiday   |

    @derived
    Scenario Outline: The margin falls due on a Dia Útil with no session
      Given the trade date is 2024-12-23
      And the side is sell
      And the investor is resident
      When margin is assessed
      Then margin is required
      And the due date is <due>

      @reading.no-session-settlement.b3
      Examples:
        | id         | due        | catches                             |
        | 056-II-104 | 2024-12-26 | margin due on a day with no session |

      @reading.no-session-settlement.text
      Examples:
        | id         | due        | catches                      |
        | 056-II-075 | 2024-12-24 | waiting for the next session |

    @derived @probe.non-resident-margin-day
    Scenario Outline: A non-resident's margin when New York is closed
      Given the trade date is <trade date>
      And the side is sell
      And the investor is non-resident-2687
      When margin is assessed
      Then the due date is <due>

      @reading.non-resident-margin-day.open-in-both
      Examples:
        | id         | trade date | due        | catches           |
        | 056-II-079 | 2024-07-03 | 2024-07-05 | the other reading |

      @reading.non-resident-margin-day.literal
      Examples:
        | id         | trade date | due        | catches           |
        | 056-II-080 | 2024-07-03 | 2024-07-04 | the other reading |

    @derived
    Scenario Outline: New York's other bank holidays
      Given the trade date is <trade date>
      And the side is sell
      And the investor is non-resident
      When margin is assessed
      Then the due date is <due>

      @reading.non-resident-margin-day.open-in-both
      Examples:
        | id         | trade date | due        | catches                                       |
        | 056-II-081 | 2025-01-17 | 2025-01-21 | Martin Luther King Day missed                 |
        | 056-II-082 | 2024-10-11 | 2024-10-15 | CME's calendar, which is open on Columbus Day |

      @reading.non-resident-margin-day.literal
      Examples:
        | id         | trade date | due        | catches                      |
        | 056-II-083 | 2025-01-17 | 2025-01-20 | waiting for New York to open |
        | 056-II-084 | 2024-10-11 | 2024-10-14 | waiting for New York to open |
