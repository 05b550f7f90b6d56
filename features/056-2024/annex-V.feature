Feature: 056/2024, annex V: call on the SOY soybean future
  An American option to buy one SOY future at the strike.

  @oc056.V.1.terms
  Rule: An option is on one future of 34 tonnes, quoted in dollars with a tick of 0.20
    It is American, and premiums have two decimals. Every month is listed.

    Background:
      Given the contract is SOY-call

    @stated @id.056-V-001
    Scenario: The terms of the contract
      Catches a European style, or SJC's size or tick.

      Given the date is 2024-06-03
      When the contract's terms are looked up
      Then the currency is USD
      And the point value is 34
      And the tick is 0.20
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
        | id        | price | outcome             | catches        |
        | 056-V-002 | 12.60 | accepted            | a coarser tick |
        | 056-V-003 | 12.50 | refused as off-tick | a finer tick   |

  @oc056.V.1.dates
  Rule: The expiry is the 16th of the month before the contract month
    If B3 has no session on the 16th, the expiry is the next trading day. By the text, trading ends
    on B3's trading day before the expiry. B3's register ends it on the expiry itself. The date
    shown and an order on the expiry are each a reading. The option is on the future of the same
    month.

    Background:
      Given the contract is SOY-call

    @derived
    Scenario Outline: The expiry and the underlying future
      Given the contract month is <month>
      When the contract's dates are worked out
      Then the expiry is <expiry>
      And the underlying month is <future>

      Examples:
        | id        | month   | expiry     | future  | catches                                         |
        | 056-V-004 | 2024-08 | 2024-07-16 | 2024-08 | an expiry in the contract month, or on the 15th |
        | 056-V-005 | 2024-07 | 2024-06-17 | 2024-07 | rolling back from a Sunday                      |
        | 056-V-007 | 2025-01 | 2024-12-16 | 2025-01 | the wrong year for January                      |
        | 056-V-008 | 2026-03 | 2026-02-18 | 2026-03 | an expiry in Carnival                           |

    @derived @probe.last-trading-day
    Scenario Outline: The last trading day
      Given the contract month is 2024-08
      When the contract's dates are worked out
      Then the last trading day is <last day>

      @reading.last-trading-day.text
      Examples:
        | id        | last day   | catches                         |
        | 056-V-068 | 2024-07-15 | trading that ends on the expiry |

      @reading.last-trading-day.b3
      Examples:
        | id        | last day   | catches                             |
        | 056-V-069 | 2024-07-16 | trading that ends before the expiry |

    @derived
    Scenario Outline: Days without a session near the expiry
      Given the contract month is <month>
      When the contract's dates are worked out
      Then the expiry is <expiry>
      And the last trading day is <last day>
      And the underlying month is <future>

      @reading.last-trading-day.text
      Examples:
        | id        | month   | expiry     | last day   | future  | catches                           |
        | 056-V-006 | 2024-12 | 2024-11-18 | 2024-11-14 | 2024-12 | a last trading day on 15 November |

      @reading.last-trading-day.b3
      Examples:
        | id        | month   | expiry     | last day   | future  | catches                                |
        | 056-V-070 | 2024-12 | 2024-11-18 | 2024-11-18 | 2024-12 | trading that ends on Saturday the 16th |

    @published @id.056-V-009
    Scenario: The expiries in B3's list of 2026-03-09
      Catches an expiry in the contract month (SOYX26C004700).

      Given the contract month is 2026-11
      When the contract's dates are worked out
      Then the expiry is 2026-10-16

    @derived
    Scenario Outline: Orders are taken in sessions up to the last trading day
      Given the contract month is <month>
      And the date is <date>
      And the price is 12.40
      When the order is submitted
      Then it is <outcome>

      Examples:
        | id        | month   | date       | outcome                   | catches                     |
        | 056-V-010 | 2024-09 | 2024-08-15 | accepted                  | trading that ends too early |
        | 056-V-073 | 2024-09 | 2024-08-19 | refused as after-deadline | trading after the expiry    |

    @derived @probe.expiry-day-order
    Scenario Outline: An order on the expiry
      Given the contract month is 2024-09
      And the date is 2024-08-16
      And the price is 12.40
      When the order is submitted
      Then it is <outcome>

      @reading.expiry-day-order.text
      Examples:
        | id        | outcome                   | catches               |
        | 056-V-011 | refused as after-deadline | trading on the expiry |

      @reading.expiry-day-order.b3
      Examples:
        | id        | outcome  | catches                             |
        | 056-V-074 | accepted | trading that ends before the expiry |

  @oc056.V.2
  Rule: The holder may exercise early, and options in the money are exercised at expiry
    A holder may ask for exercise in any session up to the expiry. On the expiry B3 exercises by
    itself if the settlement price less the strike is above zero, unless the holder has opted out
    (the instruction `block`). The results are paid on the next Dia Útil. B3 itself waits when that
    day has no session or is a bank holiday in New York, and each wait is a reading.

    Background:
      Given the contract is SOY-call

    @derived
    Scenario Outline: Exercise on the expiry, automatic or requested
      Given the contract month is 2024-09
      And the date is 2024-08-16
      And the quantity is 10
      And the strike is 430.00
      And the underlying price is <underlying>
      And the holder's instruction is <instruction>
      When the options come up for exercise
      Then the options <exercised> exercised

      Examples:
        | id        | underlying | instruction | exercised | catches                                                   |
        | 056-V-012 | 430.01     | none        | are       | a threshold, or the test for a put                        |
        | 056-V-013 | 430.00     | none        | are not   | exercising at the money                                   |
        | 056-V-014 | 429.99     | none        | are not   | exercising out of the money                               |
        | 056-V-015 | 444.35     | block       | are not   | ignoring the opt-out                                      |
        | 056-V-066 | 429.99     | exercise    | are       | a holder's request on the expiry ignored out of the money |

    @derived
    Scenario Outline: Before the expiry only the holder exercises
      Given the contract month is 2024-09
      And the date is <date>
      And the quantity is 10
      And the strike is 430.00
      And the underlying price is <underlying>
      And the holder's instruction is <instruction>
      When the options come up for exercise
      Then the options <exercised> exercised

      Examples:
        | id        | date       | underlying | instruction | exercised | catches                                          |
        | 056-V-016 | 2024-06-03 | 444.35     | exercise    | are       | a European style                                 |
        | 056-V-017 | 2024-08-15 | 415.65     | exercise    | are       | the automatic test applied to a holder's request |
        | 056-V-018 | 2024-08-15 | 444.35     | none        | are not   | automatic exercise on the eve of the expiry      |

    @derived
    Scenario Outline: The results of exercise are paid on the next Dia Útil
      Given the contract month is <month>
      And the date is <date>
      And the quantity is 10
      And the strike is 430.00
      And the underlying price is 444.35
      And the holder's instruction is <instruction>
      When the options come up for exercise
      Then the options are exercised
      And the payment date is <payment>

      Examples:
        | id        | month   | date       | instruction | payment    | catches              |
        | 056-V-019 | 2024-09 | 2024-08-16 | none        | 2024-08-19 | paying on the expiry |

    @derived
    Scenario Outline: The results fall due on a Dia Útil with no session
      Given the contract month is 2025-03
      And the date is 2024-12-23
      And the quantity is 10
      And the strike is 430.00
      And the underlying price is 444.35
      And the holder's instruction is exercise
      When the options come up for exercise
      Then the payment date is <payment>

      @reading.no-session-settlement.b3
      Examples:
        | id        | payment    | catches                            |
        | 056-V-075 | 2024-12-26 | a payment on a day with no session |

      @reading.no-session-settlement.text
      Examples:
        | id        | payment    | catches                      |
        | 056-V-020 | 2024-12-24 | waiting for the next session |

    @derived
    Scenario Outline: The results fall due on a bank holiday in New York
      Given the contract month is 2026-02
      And the date is 2026-01-16
      And the quantity is 10
      And the strike is 430.00
      And the underlying price is 444.35
      When the options come up for exercise
      Then the payment date is <payment>

      @reading.new-york-holiday.b3
      Examples:
        | id        | payment    | catches                      |
        | 056-V-076 | 2026-01-20 | paying on New York's holiday |

      @reading.new-york-holiday.text
      Examples:
        | id        | payment    | catches              |
        | 056-V-077 | 2026-01-19 | waiting for New York |

    @derived
    Scenario Outline: Exercise needs a live option and, at expiry, a price
      Given the contract month is <month>
      And the date is <date>
      And the quantity is 10
      And the strike is 430.00
      And the underlying price is <underlying>
      And the holder's instruction is <instruction>
      When the options come up for exercise
      Then it is refused as <reason>

      Examples:
        | id        | month   | date       | underlying | instruction | reason              | catches                       |
        | 056-V-021 | 2024-09 | 2024-08-19 | 444.35     | exercise    | contract-expired    | exercise after the expiry     |
        | 056-V-023 | 2024-09 | 2024-08-16 | none       | none        | missing-market-data | a missing price taken as zero |

  @oc056.V.3.a
  Rule: The premium is its price x 34 for each option
    The buyer pays premium x 34 x options, in dollars. It is paid on the next Dia Útil. B3 itself
    waits when that day has no session or is a bank holiday in New York, and each wait is a reading.

    Background:
      Given the contract is SOY-call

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
        | id        | trade date | holidays   | premium | quantity | amount   | payment    | catches                                     |
        | 056-V-024 | 2024-06-04 | none       | 12.60   | 1        | 428.40   | 2024-06-05 | a wrong size, or paying on the trade date   |
        | 056-V-025 | 2024-11-14 | none       | 17.40   | 137      | 81049.20 | 2024-11-18 | a quantity left out, or paying on a holiday |
        | 056-V-026 | 2024-06-06 | 2024-06-07 | 12.40   | 20       | 8432.00  | 2024-06-10 | paying on an extraordinary holiday          |

    @derived @probe.no-session-settlement
    Scenario Outline: The premium falls due on a Dia Útil with no session
      Given the contract month is 2025-03
      And the trade date is 2024-12-30
      And the quantity is 5
      And the premium is 12.60
      When the premium is settled
      Then the payment date is <payment>

      @reading.no-session-settlement.b3
      Examples:
        | id        | payment    | catches                            |
        | 056-V-081 | 2025-01-02 | a payment on a day with no session |

      @reading.no-session-settlement.text
      Examples:
        | id        | payment    | catches                      |
        | 056-V-028 | 2024-12-31 | waiting for the next session |

    @derived @probe.new-york-holiday
    Scenario Outline: The premium falls due on a bank holiday in New York
      Given the contract month is 2025-03
      And the trade date is 2024-07-03
      And the quantity is 1
      And the premium is 12.60
      When the premium is settled
      Then the payment date is <payment>

      @reading.new-york-holiday.b3
      Examples:
        | id        | payment    | catches                      |
        | 056-V-078 | 2024-07-05 | paying on New York's holiday |

      @reading.new-york-holiday.text
      Examples:
        | id        | payment    | catches              |
        | 056-V-079 | 2024-07-04 | waiting for New York |

  @oc056.V.3.b
  Rule: Exercise makes the holder a buyer of the future at the strike
    The writer becomes the seller. Each option gives one contract of the underlying future.

    Background:
      Given the contract is SOY-call

    @derived
    Scenario Outline: The futures positions that result
      Given the contract month is <month>
      And the date is <date>
      And the quantity is <quantity>
      And the strike is 430.00
      And the underlying price is 444.35
      And the holder's instruction is <instruction>
      When the options come up for exercise
      Then the options are exercised
      And the holder's side is buy
      And the writer's side is sell
      And the underlying month is <future>
      And the quantity is <contracts>
      And the price is <price>

      Examples:
        | id        | month   | date       | instruction | quantity | future  | contracts | price  | catches                                  |
        | 056-V-030 | 2024-09 | 2024-06-03 | exercise    | 1        | 2024-09 | 1         | 430.00 | the sides of a put                       |
        | 056-V-031 | 2024-12 | 2024-11-18 | none        | 45       | 2024-12 | 45        | 430.00 | positions opened at the settlement price |

  @oc056.V.4.a
  Rule: An extraordinary holiday on the expiry postpones it to the next Dia Útil
    Automatic exercise takes place on the new expiry. By the text, trading still ends in the session
    before the holiday; a system that follows B3's register ends it on the new expiry. A holiday on
    another day does not move the expiry.

    Background:
      Given the contract is SOY-call

    @derived
    Scenario Outline: The dates after a holiday
      Given the contract month is <month>
      And the extraordinary holidays are <holidays>
      When the contract's dates are worked out
      Then the expiry is <expiry>

      Examples:
        | id        | month   | holidays               | expiry     | catches                                |
        | 056-V-034 | 2024-12 | 2024-11-18, 2024-11-19 | 2024-11-21 | moving one day only, or to 20 November |

    @derived
    Scenario Outline: The last trading day after a holiday
      Given the contract month is <month>
      And the extraordinary holidays are <holidays>
      When the contract's dates are worked out
      Then the expiry is <expiry>
      And the last trading day is <last day>

      @reading.last-trading-day.text
      Examples:
        | id        | month   | holidays                                                                                                               | expiry     | last day   | catches                                            |
        | 056-V-032 | 2024-08 | 2024-07-16                                                                                                             | 2024-07-17 | 2024-07-15 | moving back, as for CCM                            |
        | 056-V-067 | 2025-02 | 2025-01-02, 2025-01-03, 2025-01-06, 2025-01-07, 2025-01-08, 2025-01-09, 2025-01-10, 2025-01-13, 2025-01-14, 2025-01-15 | 2025-01-16 | 2024-12-30 | trading on 31 December, a Dia Útil with no session |

      @reading.last-trading-day.b3
      Examples:
        | id        | month   | holidays                                                                                                               | expiry     | last day   | catches                                            |
        | 056-V-071 | 2024-08 | 2024-07-16                                                                                                             | 2024-07-17 | 2024-07-17 | a last trading day that does not follow the expiry |
        | 056-V-072 | 2025-02 | 2025-01-02, 2025-01-03, 2025-01-06, 2025-01-07, 2025-01-08, 2025-01-09, 2025-01-10, 2025-01-13, 2025-01-14, 2025-01-15 | 2025-01-16 | 2025-01-16 | dates moved for holidays that end on the eve       |

    @derived @probe.maturity-without-trading
    Scenario Outline: The expiry moves to a Dia Útil with no session
      Given the contract month is <month>
      And the extraordinary holidays are <holidays>
      When the contract's dates are worked out
      Then the expiry is <expiry>

      @reading.maturity-without-trading.stays
      Examples:
        | id        | month   | holidays                                                               | expiry     | catches           |
        | 056-V-037 | 2025-01 | 2024-12-16, 2024-12-17, 2024-12-18, 2024-12-19, 2024-12-20, 2024-12-23 | 2024-12-24 | the other reading |

      @reading.maturity-without-trading.rolls
      Examples:
        | id        | month   | holidays                                                               | expiry     | catches           |
        | 056-V-038 | 2025-01 | 2024-12-16, 2024-12-17, 2024-12-18, 2024-12-19, 2024-12-20, 2024-12-23 | 2024-12-26 | the other reading |

    @derived @id.056-V-039
    Scenario: Automatic exercise moves with the expiry
      Catches an option treated as expired on its scheduled day.

      Given the contract month is 2024-09
      And the extraordinary holidays are 2024-08-16
      And the date is 2024-08-19
      And the quantity is 10
      And the strike is 430.00
      And the underlying price is 444.35
      When the options come up for exercise
      Then the options are exercised
      And the payment date is 2024-08-20

  @oc056.V.5.a
  Rule: Investors under Resolução 2.687 settle in dollars
    The amounts are already in dollars, so nothing is converted.

    Background:
      Given the contract is SOY-call

    @derived
    Scenario Outline: The amount stays in the currency of the contract
      Given the date is 2024-08-05
      And the investor is <investor>
      And the kind of amount is <kind>
      And the amount is <original>
      And the reference rates are 2024-08-01: 5.3996, 2024-08-02: 5.3803, 2024-08-05: 5.4081, 2024-08-06: 5.3513
      And the PTAX rates are 2024-08-01: 5.5530, 2024-08-02: 5.5786, 2024-08-05: 5.5629, 2024-08-06: 5.5467
      When the amount is settled with the investor
      Then the amount is <amount>
      And the currency is USD

      Examples:
        | id        | investor          | kind             | original | amount   | catches                                |
        | 056-V-040 | non-resident-2687 | daily-settlement | 57927.04 | 57927.04 | converting to reais for every investor |

  @oc056.V.5.a.i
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
        | id        | dollars   | reference | contracted | amount  | catches                                    |
        | 056-V-042 | 555555.55 | 5.3896    | 5.3735     | 1664.54 | rounding instead of truncating (1664.5471) |

  @oc056.V.5.b
  Rule: Residents, and non-residents outside Resolução 2.687, settle in reais
    Reais = dollars x the rate. The text names B3's reference rate (option `reference`); PTAX, which
    B3's published values show for the future, is also accepted (option `ptax`). A day trade takes
    the rate of the trade date, a daily settlement that of the day adjusted, and a settlement at
    expiry that of the Dia Útil before the payment. The date given is the trade date, the day
    adjusted or the payment date, respectively. The clause sets no rounding, so a result that is not
    whole cents is shown truncated, with a cent of tolerance. If the Dia Útil before a payment at
    expiry had no session, the day of the rate is a reading.

    Background:
      Given the contract is SOY-call

    @derived @probe.soy-option-exchange-rate
    Scenario Outline: Which rate converts to reais
      Given the date is 2024-08-02
      And the investor is resident
      And the kind of amount is daily-settlement
      And the amount is <original>
      And the reference rates are 2024-08-02: 5.3803
      And the PTAX rates are 2024-08-02: 5.5786
      When the amount is settled with the investor
      Then the amount is <amount>

      @reading.soy-option-exchange-rate.ptax
      Examples:
        | id        | original | amount    | catches        |
        | 056-V-047 | 56000.00 | 312401.60 | the other rate |

      @reading.soy-option-exchange-rate.reference
      Examples:
        | id        | original | amount    | catches        |
        | 056-V-048 | 56000.00 | 301296.80 | the other rate |

    @derived
    Scenario Outline: Each kind of amount takes its own day's rate
      Given the date is <date>
      And the investor is <investor>
      And the kind of amount is <kind>
      And the amount is <original>
      And the reference rates are 2024-08-01: 5.3996, 2024-08-02: 5.3803, 2024-08-05: 5.4081, 2024-08-06: 5.3513
      And the PTAX rates are 2024-08-01: 5.5530, 2024-08-02: 5.5786, 2024-08-05: 5.5629, 2024-08-06: 5.5467
      When the amount is settled with the investor
      Then the amount is <amount> within <within>
      And the currency is BRL
      And the rate source is <source>
      And the rate date is <rate date>

      @reading.soy-option-exchange-rate.ptax
      Examples:
        | id        | investor     | kind             | date       | original  | amount     | within | source | rate date  | catches                                                    |
        | 056-V-049 | resident     | day-trade        | 2024-08-02 | 66500.00  | 370976.90  | 0      | ptax   | 2024-08-02 | dividing by the rate, or the payment day's rate            |
        | 056-V-050 | non-resident | daily-settlement | 2024-08-05 | -77647.29 | -431944.10 | 0.01   | ptax   | 2024-08-05 | dollars for every non-resident, or the previous day's rate |
        | 056-V-051 | resident     | final-settlement | 2024-08-05 | -97400.00 | -543355.64 | 0      | ptax   | 2024-08-02 | the payment day's own rate                                 |

      @reading.soy-option-exchange-rate.reference
      Examples:
        | id        | investor     | kind             | date       | original  | amount     | within | source    | rate date  | catches                                                    |
        | 056-V-052 | resident     | day-trade        | 2024-08-02 | 66500.00  | 357789.95  | 0      | reference | 2024-08-02 | dividing by the rate, or the payment day's rate            |
        | 056-V-053 | non-resident | daily-settlement | 2024-08-05 | -77647.29 | -419924.30 | 0.01   | reference | 2024-08-05 | dollars for every non-resident, or the previous day's rate |
        | 056-V-054 | resident     | final-settlement | 2024-08-05 | -97400.00 | -524041.22 | 0      | reference | 2024-08-02 | the payment day's own rate                                 |

    @derived @probe.exchange-rate-day
    Scenario Outline: The Dia Útil before a payment at expiry has no session, and both sources agree
      Given the date is 2025-01-02
      And the investor is resident
      And the kind of amount is final-settlement
      And the amount is 43400.00
      And the reference rates are 2024-12-30: 6.0682, 2024-12-31: 6.0760, 2025-01-02: 6.0583
      And the PTAX rates are 2024-12-30: 6.0682, 2024-12-31: 6.0760, 2025-01-02: 6.0583
      When the amount is settled with the investor
      Then the amount is <amount>

      @reading.exchange-rate-day.b3
      Examples:
        | id        | amount    | catches                           |
        | 056-V-082 | 263359.88 | the rate of a day with no session |

      @reading.exchange-rate-day.text
      Examples:
        | id        | amount    | catches                              |
        | 056-V-083 | 263698.40 | the rate of the previous trading day |

  @oc056.V.6
  Rule: Writers post margin on the next Dia Útil
    B3 itself waits when that day has no session, which is a reading. For a non-resident, the clause
    makes an exception where that Dia Útil is a bank holiday in New York, but words it so that it
    may lead back to the same day. New York keeps a Sunday holiday on the Monday, and does not move
    a Saturday one.

    Background:
      Given the contract is SOY-call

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
        | id        | investor          | trade date | holidays   | due        | catches                                  |
        | 056-V-059 | resident          | 2024-08-30 | none       | 2024-09-02 | New York's holiday applied to a resident |
        | 056-V-061 | non-resident-2687 | 2024-06-06 | 2024-06-07 | 2024-06-10 | margin due on an extraordinary holiday   |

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
        | id        | due        | catches                             |
        | 056-V-080 | 2024-12-26 | margin due on a day with no session |

      @reading.no-session-settlement.text
      Examples:
        | id        | due        | catches                      |
        | 056-V-058 | 2024-12-24 | waiting for the next session |

    @derived @probe.non-resident-margin-day
    Scenario Outline: A non-resident's margin when New York is closed
      Given the trade date is <trade date>
      And the side is sell
      And the investor is non-resident-2687
      When margin is assessed
      Then the due date is <due>

      @reading.non-resident-margin-day.open-in-both
      Examples:
        | id        | trade date | due        | catches           |
        | 056-V-062 | 2024-08-30 | 2024-09-03 | the other reading |

      @reading.non-resident-margin-day.literal
      Examples:
        | id        | trade date | due        | catches           |
        | 056-V-063 | 2024-08-30 | 2024-09-02 | the other reading |

    @derived
    Scenario Outline: New York's other bank holidays
      Given the trade date is <trade date>
      And the side is sell
      And the investor is non-resident
      When margin is assessed
      Then the due date is <due>

      @reading.non-resident-margin-day.open-in-both
      Examples:
        | id        | trade date | due        | catches           |
        | 056-V-064 | 2024-06-18 | 2024-06-20 | Juneteenth missed |

      @reading.non-resident-margin-day.literal
      Examples:
        | id        | trade date | due        | catches                      |
        | 056-V-065 | 2024-06-18 | 2024-06-19 | waiting for New York to open |
