Feature: 056/2024, annex VI: put on the SOY soybean future
  An American option to sell one SOY future at the strike.

  @oc056.VI.1.terms
  Rule: An option is on one future of 34 tonnes, quoted in dollars with a tick of 0.20
    It is American, and premiums have two decimals. Every month is listed.

    Background:
      Given the contract is SOY-put

    @stated @id.056-VI-001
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
        | id         | price | outcome             | catches        |
        | 056-VI-002 | 9.80  | accepted            | a coarser tick |
        | 056-VI-003 | 9.90  | refused as off-tick | a finer tick   |

  @oc056.VI.1.dates
  Rule: The expiry is the 16th of the month before the contract month
    If B3 has no session on the 16th, the expiry is the next trading day. By the text, trading ends
    on B3's trading day before the expiry. B3's register ends it on the expiry itself. The date
    shown and an order on the expiry are each a reading. The option is on the future of the same
    month.

    Background:
      Given the contract is SOY-put

    @derived
    Scenario Outline: The expiry and the underlying future
      Given the contract month is <month>
      When the contract's dates are worked out
      Then the expiry is <expiry>
      And the underlying month is <future>

      Examples:
        | id         | month   | expiry     | future  | catches                                             |
        | 056-VI-004 | 2025-02 | 2025-01-16 | 2025-02 | an expiry on the 15th, or a serial month as for SJC |
        | 056-VI-005 | 2025-09 | 2025-08-18 | 2025-09 | rolling a Saturday back to Friday                   |
        | 056-VI-007 | 2026-01 | 2025-12-16 | 2026-01 | the wrong year for January                          |

    @derived @probe.last-trading-day
    Scenario Outline: The last trading day
      Given the contract month is 2025-02
      When the contract's dates are worked out
      Then the last trading day is <last day>

      @reading.last-trading-day.text
      Examples:
        | id         | last day   | catches                         |
        | 056-VI-068 | 2025-01-15 | trading that ends on the expiry |

      @reading.last-trading-day.b3
      Examples:
        | id         | last day   | catches                             |
        | 056-VI-069 | 2025-01-16 | trading that ends before the expiry |

    @derived
    Scenario Outline: Days without a session near the expiry
      Given the contract month is <month>
      When the contract's dates are worked out
      Then the expiry is <expiry>
      And the last trading day is <last day>
      And the underlying month is <future>

      @reading.last-trading-day.text
      Examples:
        | id         | month   | expiry     | last day   | future  | catches                           |
        | 056-VI-006 | 2024-12 | 2024-11-18 | 2024-11-14 | 2024-12 | a last trading day on 15 November |

      @reading.last-trading-day.b3
      Examples:
        | id         | month   | expiry     | last day   | future  | catches                                |
        | 056-VI-070 | 2024-12 | 2024-11-18 | 2024-11-18 | 2024-12 | trading that ends on Saturday the 16th |

    @published @id.056-VI-009
    Scenario: The expiries in B3's list of 2026-03-09
      Catches an expiry in the contract month (SOYX26P004700).

      Given the contract month is 2026-11
      When the contract's dates are worked out
      Then the expiry is 2026-10-16

    @derived
    Scenario Outline: Orders are taken in sessions up to the last trading day
      Given the contract month is <month>
      And the date is <date>
      And the price is 9.60
      When the order is submitted
      Then it is <outcome>

      Examples:
        | id         | month   | date       | outcome                   | catches                     |
        | 056-VI-010 | 2024-09 | 2024-08-15 | accepted                  | trading that ends too early |
        | 056-VI-073 | 2024-09 | 2024-08-19 | refused as after-deadline | trading after the expiry    |

    @derived @probe.expiry-day-order
    Scenario Outline: An order on the expiry
      Given the contract month is 2024-09
      And the date is 2024-08-16
      And the price is 9.60
      When the order is submitted
      Then it is <outcome>

      @reading.expiry-day-order.text
      Examples:
        | id         | outcome                   | catches               |
        | 056-VI-011 | refused as after-deadline | trading on the expiry |

      @reading.expiry-day-order.b3
      Examples:
        | id         | outcome  | catches                             |
        | 056-VI-074 | accepted | trading that ends before the expiry |

  @oc056.VI.2
  Rule: The holder may exercise early, and options in the money are exercised at expiry
    A holder may ask for exercise in any session up to the expiry. On the expiry B3 exercises by
    itself if the strike less the settlement price is above zero, unless the holder has opted out
    (the instruction `block`). The results are paid on the next Dia Útil. B3 itself waits when that
    day has no session or is a bank holiday in New York, and each wait is a reading.

    Background:
      Given the contract is SOY-put

    @derived
    Scenario Outline: Exercise on the expiry, automatic or requested
      Given the contract month is 2024-09
      And the date is 2024-08-16
      And the quantity is 10
      And the strike is 444.00
      And the underlying price is <underlying>
      And the holder's instruction is <instruction>
      When the options come up for exercise
      Then the options <exercised> exercised

      Examples:
        | id         | underlying | instruction | exercised | catches                                                   |
        | 056-VI-012 | 443.99     | none        | are       | a threshold, or the test for a call                       |
        | 056-VI-013 | 444.00     | none        | are not   | exercising at the money                                   |
        | 056-VI-014 | 444.01     | none        | are not   | exercising out of the money                               |
        | 056-VI-015 | 429.65     | block       | are not   | ignoring the opt-out                                      |
        | 056-VI-066 | 444.01     | exercise    | are       | a holder's request on the expiry ignored out of the money |

    @derived
    Scenario Outline: Before the expiry only the holder exercises
      Given the contract month is 2024-09
      And the date is <date>
      And the quantity is 10
      And the strike is 444.00
      And the underlying price is <underlying>
      And the holder's instruction is <instruction>
      When the options come up for exercise
      Then the options <exercised> exercised

      Examples:
        | id         | date       | underlying | instruction | exercised | catches                                          |
        | 056-VI-016 | 2024-06-03 | 429.65     | exercise    | are       | a European style                                 |
        | 056-VI-017 | 2024-08-15 | 458.35     | exercise    | are       | the automatic test applied to a holder's request |
        | 056-VI-018 | 2024-08-15 | 429.65     | none        | are not   | automatic exercise on the eve of the expiry      |

    @derived
    Scenario Outline: The results of exercise are paid on the next Dia Útil
      Given the contract month is <month>
      And the date is <date>
      And the quantity is 10
      And the strike is 444.00
      And the underlying price is 429.65
      And the holder's instruction is <instruction>
      When the options come up for exercise
      Then the options are exercised
      And the payment date is <payment>

      Examples:
        | id         | month   | date       | instruction | payment    | catches              |
        | 056-VI-019 | 2024-09 | 2024-08-16 | none        | 2024-08-19 | paying on the expiry |

    @derived
    Scenario Outline: The results fall due on a Dia Útil with no session
      Given the contract month is 2025-03
      And the date is 2024-12-30
      And the quantity is 10
      And the strike is 444.00
      And the underlying price is 429.65
      And the holder's instruction is exercise
      When the options come up for exercise
      Then the payment date is <payment>

      @reading.no-session-settlement.b3
      Examples:
        | id         | payment    | catches                            |
        | 056-VI-075 | 2025-01-02 | a payment on a day with no session |

      @reading.no-session-settlement.text
      Examples:
        | id         | payment    | catches                      |
        | 056-VI-020 | 2024-12-31 | waiting for the next session |

    @derived
    Scenario Outline: The results fall due on a bank holiday in New York
      Given the contract month is 2026-03
      And the date is 2025-11-26
      And the quantity is 10
      And the strike is 444.00
      And the underlying price is 429.65
      And the holder's instruction is exercise
      When the options come up for exercise
      Then the payment date is <payment>

      @reading.new-york-holiday.b3
      Examples:
        | id         | payment    | catches                      |
        | 056-VI-076 | 2025-11-28 | paying on New York's holiday |

      @reading.new-york-holiday.text
      Examples:
        | id         | payment    | catches              |
        | 056-VI-077 | 2025-11-27 | waiting for New York |

    @derived
    Scenario Outline: Exercise needs a live option and, at expiry, a price
      Given the contract month is <month>
      And the date is <date>
      And the quantity is 10
      And the strike is 444.00
      And the underlying price is <underlying>
      And the holder's instruction is <instruction>
      When the options come up for exercise
      Then it is refused as <reason>

      Examples:
        | id         | month   | date       | underlying | instruction | reason              | catches                       |
        | 056-VI-021 | 2024-09 | 2024-08-19 | 429.65     | exercise    | contract-expired    | exercise after the expiry     |
        | 056-VI-023 | 2024-09 | 2024-08-16 | none       | none        | missing-market-data | a missing price taken as zero |

  @oc056.VI.3.a
  Rule: The premium is its price x 34 for each option
    The buyer pays premium x 34 x options, in dollars. It is paid on the next Dia Útil. B3 itself
    waits when that day has no session or is a bank holiday in New York, and each wait is a reading.

    Background:
      Given the contract is SOY-put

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
        | id         | trade date | premium | quantity | amount    | payment    | catches                                     |
        | 056-VI-024 | 2024-06-04 | 9.80    | 1        | 333.20    | 2024-06-05 | a wrong size, or paying on the trade date   |
        | 056-VI-025 | 2024-11-19 | 17.40   | 263      | 155590.80 | 2024-11-21 | a quantity left out, or paying on a holiday |

    @derived @probe.no-session-settlement
    Scenario Outline: The premium falls due on a Dia Útil with no session
      Given the contract month is 2025-03
      And the trade date is 2024-12-23
      And the quantity is 2
      And the premium is 9.60
      When the premium is settled
      Then the payment date is <payment>

      @reading.no-session-settlement.b3
      Examples:
        | id         | payment    | catches                            |
        | 056-VI-081 | 2024-12-26 | a payment on a day with no session |

      @reading.no-session-settlement.text
      Examples:
        | id         | payment    | catches                      |
        | 056-VI-027 | 2024-12-24 | waiting for the next session |

    @derived @probe.new-york-holiday
    Scenario Outline: The premium falls due on a bank holiday in New York
      Given the contract month is 2025-05
      And the trade date is 2025-02-14
      And the quantity is 1
      And the premium is 9.80
      When the premium is settled
      Then the payment date is <payment>

      @reading.new-york-holiday.b3
      Examples:
        | id         | payment    | catches                      |
        | 056-VI-078 | 2025-02-18 | paying on New York's holiday |

      @reading.new-york-holiday.text
      Examples:
        | id         | payment    | catches              |
        | 056-VI-079 | 2025-02-17 | waiting for New York |

  @oc056.VI.3.b
  Rule: Exercise makes the holder a seller of the future at the strike
    The writer becomes the buyer. Each option gives one contract of the underlying future.

    Background:
      Given the contract is SOY-put

    @derived
    Scenario Outline: The futures positions that result
      Given the contract month is <month>
      And the date is <date>
      And the quantity is <quantity>
      And the strike is 444.00
      And the underlying price is 429.65
      And the holder's instruction is <instruction>
      When the options come up for exercise
      Then the options are exercised
      And the holder's side is sell
      And the writer's side is buy
      And the underlying month is <future>
      And the quantity is <contracts>
      And the price is <price>

      Examples:
        | id         | month   | date       | instruction | quantity | future  | contracts | price  | catches                                  |
        | 056-VI-030 | 2024-09 | 2024-06-03 | exercise    | 1        | 2024-09 | 1         | 444.00 | the sides of a call                      |
        | 056-VI-031 | 2024-10 | 2024-09-16 | none        | 72       | 2024-10 | 72        | 444.00 | positions opened at the settlement price |

  @oc056.VI.4.a
  Rule: An extraordinary holiday on the expiry postpones it to the next Dia Útil
    Automatic exercise takes place on the new expiry. By the text, trading still ends in the session
    before the holiday; a system that follows B3's register ends it on the new expiry. A holiday on
    another day does not move the expiry.

    Background:
      Given the contract is SOY-put

    @derived
    Scenario Outline: The last trading day after a holiday
      Given the contract month is <month>
      And the extraordinary holidays are <holidays>
      When the contract's dates are worked out
      Then the expiry is <expiry>
      And the last trading day is <last day>

      @reading.last-trading-day.text
      Examples:
        | id         | month   | holidays                                                                                                               | expiry     | last day   | catches                                            |
        | 056-VI-032 | 2024-08 | 2024-07-16                                                                                                             | 2024-07-17 | 2024-07-15 | moving back, as for CCM                            |
        | 056-VI-067 | 2025-02 | 2025-01-02, 2025-01-03, 2025-01-06, 2025-01-07, 2025-01-08, 2025-01-09, 2025-01-10, 2025-01-13, 2025-01-14, 2025-01-15 | 2025-01-16 | 2024-12-30 | trading on 31 December, a Dia Útil with no session |

      @reading.last-trading-day.b3
      Examples:
        | id         | month   | holidays                                                                                                               | expiry     | last day   | catches                                            |
        | 056-VI-071 | 2024-08 | 2024-07-16                                                                                                             | 2024-07-17 | 2024-07-17 | a last trading day that does not follow the expiry |
        | 056-VI-072 | 2025-02 | 2025-01-02, 2025-01-03, 2025-01-06, 2025-01-07, 2025-01-08, 2025-01-09, 2025-01-10, 2025-01-13, 2025-01-14, 2025-01-15 | 2025-01-16 | 2025-01-16 | dates moved for holidays that end on the eve       |

    @derived @probe.maturity-without-trading
    Scenario Outline: The expiry moves to a Dia Útil with no session
      Given the contract month is <month>
      And the extraordinary holidays are <holidays>
      When the contract's dates are worked out
      Then the expiry is <expiry>

      @reading.maturity-without-trading.stays
      Examples:
        | id         | month   | holidays                                                               | expiry     | catches           |
        | 056-VI-037 | 2025-01 | 2024-12-16, 2024-12-17, 2024-12-18, 2024-12-19, 2024-12-20, 2024-12-23 | 2024-12-24 | the other reading |

      @reading.maturity-without-trading.rolls
      Examples:
        | id         | month   | holidays                                                               | expiry     | catches           |
        | 056-VI-038 | 2025-01 | 2024-12-16, 2024-12-17, 2024-12-18, 2024-12-19, 2024-12-20, 2024-12-23 | 2024-12-26 | the other reading |

    @derived @id.056-VI-039
    Scenario: Automatic exercise moves with the expiry
      Catches an option treated as expired on its scheduled day.

      Given the contract month is 2024-09
      And the extraordinary holidays are 2024-08-16
      And the date is 2024-08-19
      And the quantity is 10
      And the strike is 444.00
      And the underlying price is 429.65
      When the options come up for exercise
      Then the options are exercised
      And the payment date is 2024-08-20

  @oc056.VI.5.a
  Rule: Investors under Resolução 2.687 settle in dollars
    The amounts are already in dollars, so nothing is converted.

    Background:
      Given the contract is SOY-put

    @derived
    Scenario Outline: The amount stays in the currency of the contract
      Given the date is 2024-08-19
      And the investor is <investor>
      And the kind of amount is <kind>
      And the amount is <original>
      And the reference rates are 2024-08-15: 5.4369, 2024-08-16: 5.4063, 2024-08-19: 5.4173, 2024-08-20: 5.4276
      And the PTAX rates are 2024-08-15: 5.5754, 2024-08-16: 5.5549, 2024-08-19: 5.5217, 2024-08-20: 5.5144
      When the amount is settled with the investor
      Then the amount is <amount>
      And the currency is USD

      Examples:
        | id         | investor          | kind             | original | amount   | catches                                |
        | 056-VI-040 | non-resident-2687 | daily-settlement | 42358.00 | 42358.00 | converting to reais for every investor |

  @oc056.VI.5.a.i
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
        | 056-VI-042 | 666666.66 | 5.4273    | 5.4153     | 1477.29 | rounding instead of truncating (1477.2957) |

  @oc056.VI.5.c
  Rule: Residents, and non-residents outside Resolução 2.687, settle in reais
    Reais = dollars x the rate. The text names B3's reference rate (option `reference`); PTAX, which
    B3's published values show for the future, is also accepted (option `ptax`). A day trade takes
    the rate of the trade date, a daily settlement that of the day adjusted, and a settlement at
    expiry that of the Dia Útil before the payment. The date given is the trade date, the day
    adjusted or the payment date, respectively. The clause sets no rounding, so a result that is not
    whole cents is shown truncated, with a cent of tolerance. If the Dia Útil before a payment at
    expiry had no session, the day of the rate is a reading.

    Background:
      Given the contract is SOY-put

    @derived @probe.soy-option-exchange-rate
    Scenario Outline: Which rate converts to reais
      Given the date is 2024-08-16
      And the investor is resident
      And the kind of amount is daily-settlement
      And the amount is <original>
      And the reference rates are 2024-08-16: 5.4063
      And the PTAX rates are 2024-08-16: 5.5549
      When the amount is settled with the investor
      Then the amount is <amount>

      @reading.soy-option-exchange-rate.ptax
      Examples:
        | id         | original | amount    | catches        |
        | 056-VI-047 | 83800.00 | 465500.62 | the other rate |

      @reading.soy-option-exchange-rate.reference
      Examples:
        | id         | original | amount    | catches        |
        | 056-VI-048 | 83800.00 | 453047.94 | the other rate |

    @derived
    Scenario Outline: Each kind of amount takes its own day's rate
      Given the date is <date>
      And the investor is <investor>
      And the kind of amount is <kind>
      And the amount is <original>
      And the reference rates are 2024-08-15: 5.4369, 2024-08-16: 5.4063, 2024-08-19: 5.4173, 2024-08-20: 5.4276
      And the PTAX rates are 2024-08-15: 5.5754, 2024-08-16: 5.5549, 2024-08-19: 5.5217, 2024-08-20: 5.5144
      When the amount is settled with the investor
      Then the amount is <amount> within <within>
      And the currency is BRL
      And the rate source is <source>
      And the rate date is <rate date>

      @reading.soy-option-exchange-rate.ptax
      Examples:
        | id         | investor     | kind             | date       | original  | amount     | within | source | rate date  | catches                                                    |
        | 056-VI-049 | resident     | day-trade        | 2024-08-16 | 34800.00  | 193310.52  | 0      | ptax   | 2024-08-16 | dividing by the rate, or the payment day's rate            |
        | 056-VI-050 | non-resident | daily-settlement | 2024-08-19 | -54551.28 | -301215.80 | 0.01   | ptax   | 2024-08-19 | dollars for every non-resident, or the previous day's rate |
        | 056-VI-051 | resident     | final-settlement | 2024-08-19 | -83100.00 | -461612.19 | 0      | ptax   | 2024-08-16 | the payment day's own rate                                 |

      @reading.soy-option-exchange-rate.reference
      Examples:
        | id         | investor     | kind             | date       | original  | amount     | within | source    | rate date  | catches                                                    |
        | 056-VI-052 | resident     | day-trade        | 2024-08-16 | 34800.00  | 188139.24  | 0      | reference | 2024-08-16 | dividing by the rate, or the payment day's rate            |
        | 056-VI-053 | non-resident | daily-settlement | 2024-08-19 | -54551.28 | -295520.64 | 0.01   | reference | 2024-08-19 | dollars for every non-resident, or the previous day's rate |
        | 056-VI-054 | resident     | final-settlement | 2024-08-19 | -83100.00 | -449263.53 | 0      | reference | 2024-08-16 | the payment day's own rate                                 |

    @derived @probe.exchange-rate-day
    Scenario Outline: The Dia Útil before a payment at expiry has no session, and both sources agree
      Given the date is 2024-12-26
      And the investor is resident
      And the kind of amount is final-settlement
      And the amount is 79900.00
      And the reference rates are 2024-12-23: 6.1046, 2024-12-24: 6.1532, 2024-12-26: 6.1117
      And the PTAX rates are 2024-12-23: 6.1046, 2024-12-24: 6.1532, 2024-12-26: 6.1117
      When the amount is settled with the investor
      Then the amount is <amount>

      @reading.exchange-rate-day.b3
      Examples:
        | id         | amount    | catches                           |
        | 056-VI-082 | 487757.54 | the rate of a day with no session |

      @reading.exchange-rate-day.text
      Examples:
        | id         | amount    | catches                              |
        | 056-VI-083 | 491640.68 | the rate of the previous trading day |

  @oc056.VI.6
  Rule: Writers post margin on the next Dia Útil
    B3 itself waits when that day has no session, which is a reading. For a non-resident, the clause
    makes an exception where that Dia Útil is a bank holiday in New York, but words it so that it
    may lead back to the same day. New York keeps a Sunday holiday on the Monday, and does not move
    a Saturday one.

    Background:
      Given the contract is SOY-put

    @derived
    Scenario Outline: When the writer's margin is due
      Given the trade date is <trade date>
      And the side is sell
      And the investor is <investor>
      When margin is assessed
      Then margin is required
      And the due date is <due>

      Examples:
        | id         | investor | trade date | due        | catches                                  |
        | 056-VI-059 | resident | 2025-05-23 | 2025-05-26 | New York's holiday applied to a resident |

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
        | id         | due        | catches                             |
        | 056-VI-080 | 2025-01-02 | margin due on a day with no session |

      @reading.no-session-settlement.text
      Examples:
        | id         | due        | catches                      |
        | 056-VI-058 | 2024-12-31 | waiting for the next session |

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
        | 056-VI-062 | 2025-05-23 | 2025-05-27 | the other reading |

      @reading.non-resident-margin-day.literal
      Examples:
        | id         | trade date | due        | catches           |
        | 056-VI-063 | 2025-05-23 | 2025-05-26 | the other reading |

    @derived
    Scenario Outline: New York's other bank holidays
      Given the trade date is <trade date>
      And the side is sell
      And the investor is non-resident
      When margin is assessed
      Then the due date is <due>

      @reading.non-resident-margin-day.open-in-both
      Examples:
        | id         | trade date | due        | catches                             |
        | 056-VI-064 | 2027-07-02 | 2027-07-06 | a Sunday holiday not kept on Monday |

      @reading.non-resident-margin-day.literal
      Examples:
        | id         | trade date | due        | catches                      |
        | 056-VI-065 | 2027-07-02 | 2027-07-05 | waiting for New York to open |
