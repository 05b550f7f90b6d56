Feature: 056/2024, annex IX: put on the CCM corn future
  An American option to sell one CCM future at the strike.

  @oc056.IX.1.terms
  Rule: An option is on one future of 450 bags, quoted in reais with a tick of 0.01
    It is American, and premiums have two decimals. The months are January, March, May, July,
    August, September and November.

    Background:
      Given the contract is CCM-put

    @stated @id.056-IX-001
    Scenario: The terms of the contract
      Catches a European style, or serial months as for SJC.

      Given the date is 2024-06-03
      When the contract's terms are looked up
      Then the currency is BRL
      And the point value is 450
      And the tick is 0.01
      And the number of decimals in a quote is 2
      And the listed months are 1, 3, 5, 7, 8, 9, 11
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
        | 056-IX-002 | 1.49  | accepted            | a coarser tick |
        | 056-IX-003 | 1.495 | refused as off-tick | a finer tick   |

    @derived
    Scenario Outline: The other months are not listed
      Given the contract month is <month>
      When the contract's dates are worked out
      Then it is refused as <reason>

      Examples:
        | id         | month   | reason           | catches             |
        | 056-IX-004 | 2025-02 | month-not-listed | a February contract |
        | 056-IX-005 | 2025-04 | month-not-listed | an April contract   |
        | 056-IX-006 | 2025-06 | month-not-listed | a June contract     |
        | 056-IX-007 | 2024-10 | month-not-listed | an October contract |
        | 056-IX-008 | 2024-12 | month-not-listed | a December contract |

  @oc056.IX.1.dates
  Rule: The expiry is the 15th of the contract month
    If B3 has no session on the 15th, the expiry is the next trading day. The option is on the
    future of the same month. The annex ends trading on the Dia Útil before the expiry. B3's
    register ends it on the expiry itself, so the last trading day is a reading, and so is an order
    on the expiry.

    Background:
      Given the contract is CCM-put

    @derived
    Scenario Outline: The expiry and the underlying future
      Given the contract month is <month>
      When the contract's dates are worked out
      Then the expiry is <expiry>
      And the underlying month is <future>

      Examples:
        | id         | month   | expiry     | future  | catches                           |
        | 056-IX-011 | 2025-11 | 2025-11-17 | 2025-11 | rolling a Saturday back to Friday |
        | 056-IX-012 | 2024-11 | 2024-11-18 | 2024-11 | an expiry on 15 November          |
        | 056-IX-013 | 2024-08 | 2024-08-15 | 2024-08 | August left out of the months     |

    @derived @probe.last-trading-day
    Scenario Outline: The last trading day
      Given the contract month is <month>
      When the contract's dates are worked out
      Then the last trading day is <last day>

      @reading.last-trading-day.text
      Examples:
        | id         | month   | last day   | catches           |
        | 056-IX-009 | 2025-01 | 2025-01-14 | the other reading |

      @reading.last-trading-day.b3
      Examples:
        | id         | month   | last day   | catches           |
        | 056-IX-074 | 2025-01 | 2025-01-15 | the other reading |

    @derived
    Scenario Outline: The last trading day next to a weekend or a holiday
      Given the contract month is <month>
      When the contract's dates are worked out
      Then the last trading day is <last day>

      @reading.last-trading-day.text
      Examples:
        | id         | month   | last day   | catches                           |
        | 056-IX-010 | 2025-09 | 2025-09-12 | a last trading day on a Sunday    |
        | 056-IX-075 | 2024-11 | 2024-11-14 | a last trading day on 15 November |

      @reading.last-trading-day.b3
      Examples:
        | id         | month   | last day   | catches                                     |
        | 056-IX-076 | 2025-09 | 2025-09-15 | a Monday taken back to Friday               |
        | 056-IX-077 | 2024-11 | 2024-11-18 | trading that ends on the 15th, or before it |

    @published
    Scenario Outline: The expiries in B3's list of 2026-03-09
      Given the contract month is <month>
      When the contract's dates are worked out
      Then the expiry is <expiry>

      Examples:
        | id         | month   | expiry     | catches                                       |
        | 056-IX-014 | 2026-11 | 2026-11-16 | rolling back from a Sunday (CCMX26P007950)    |
        | 056-IX-015 | 2026-07 | 2026-07-15 | an expiry in the month before (CCMN26P007225) |

    @derived
    Scenario Outline: Orders are taken in the sessions before the expiry, and not after it
      Given the contract month is <month>
      And the date is <date>
      And the price is 1.48
      When the order is submitted
      Then it is <outcome>

      Examples:
        | id         | month   | date       | outcome                      | catches                                |
        | 056-IX-016 | 2024-07 | 2024-07-12 | accepted                     | trading that ends too early            |
        | 056-IX-079 | 2024-07 | 2024-07-16 | refused as after-deadline    | trading after the expiry               |
        | 056-IX-080 | 2025-03 | 2024-12-24 | refused as not-a-trading-day | an order on a Dia Útil with no session |

    @derived @probe.expiry-day-order
    Scenario Outline: An order on the expiry
      Given the contract month is 2024-07
      And the date is 2024-07-15
      And the price is 1.48
      When the order is submitted
      Then it is <outcome>

      @reading.expiry-day-order.text
      Examples:
        | id         | outcome                   | catches           |
        | 056-IX-017 | refused as after-deadline | the other reading |

      @reading.expiry-day-order.b3
      Examples:
        | id         | outcome  | catches           |
        | 056-IX-078 | accepted | the other reading |

  @oc056.IX.2
  Rule: The holder may exercise early, and options in the money are exercised at expiry
    A holder may ask for exercise in any session up to the expiry. On the expiry B3 exercises by
    itself if the strike less the settlement price is above zero, unless the holder has opted out
    (the instruction `block`). The results are paid on the next Dia Útil. Whether a payment waits on
    a Dia Útil with no session, or on a bank holiday in New York, is a reading in each case.

    Background:
      Given the contract is CCM-put

    @derived
    Scenario Outline: Exercise on the expiry, automatic or requested
      Given the contract month is 2024-07
      And the date is 2024-07-15
      And the quantity is 10
      And the strike is 60.50
      And the underlying price is <underlying>
      And the holder's instruction is <instruction>
      When the options come up for exercise
      Then the options <exercised> exercised

      Examples:
        | id         | underlying | instruction | exercised | catches                                                   |
        | 056-IX-018 | 60.49      | none        | are       | a threshold, or the test for a call                       |
        | 056-IX-019 | 60.50      | none        | are not   | exercising at the money                                   |
        | 056-IX-020 | 60.51      | none        | are not   | exercising out of the money                               |
        | 056-IX-021 | 57.32      | block       | are not   | ignoring the opt-out                                      |
        | 056-IX-073 | 60.51      | exercise    | are       | a holder's request on the expiry ignored out of the money |

    @derived
    Scenario Outline: Before the expiry only the holder exercises
      Given the contract month is 2024-07
      And the date is <date>
      And the quantity is 10
      And the strike is 60.50
      And the underlying price is <underlying>
      And the holder's instruction is <instruction>
      When the options come up for exercise
      Then the options <exercised> exercised

      Examples:
        | id         | date       | underlying | instruction | exercised | catches                                          |
        | 056-IX-022 | 2024-06-03 | 57.32      | exercise    | are       | a European style                                 |
        | 056-IX-023 | 2024-07-12 | 63.68      | exercise    | are       | the automatic test applied to a holder's request |
        | 056-IX-024 | 2024-07-12 | 57.32      | none        | are not   | automatic exercise on the last trading day       |

    @derived
    Scenario Outline: The results of exercise are paid on the next Dia Útil
      Given the contract month is <month>
      And the date is <date>
      And the quantity is 10
      And the strike is 60.50
      And the underlying price is 57.32
      And the holder's instruction is <instruction>
      When the options come up for exercise
      Then the options are exercised
      And the payment date is <payment>

      Examples:
        | id         | month   | date       | instruction | payment    | catches              |
        | 056-IX-025 | 2024-07 | 2024-07-15 | none        | 2024-07-16 | paying on the expiry |

    @derived @probe.no-session-settlement
    Scenario Outline: The results of exercise fall due on a Dia Útil with no session
      Given the contract month is <month>
      And the date is <date>
      And the quantity is 10
      And the strike is 60.50
      And the underlying price is 57.32
      And the holder's instruction is <instruction>
      When the options come up for exercise
      Then the payment date is <payment>

      @reading.no-session-settlement.b3
      Examples:
        | id         | month   | date       | instruction | payment    | catches           |
        | 056-IX-081 | 2025-03 | 2024-12-30 | exercise    | 2025-01-02 | the other reading |

      @reading.no-session-settlement.text
      Examples:
        | id         | month   | date       | instruction | payment    | catches           |
        | 056-IX-026 | 2025-03 | 2024-12-30 | exercise    | 2024-12-31 | the other reading |

    @derived
    Scenario Outline: The results of exercise fall due when New York is closed
      Given the contract month is <month>
      And the date is <date>
      And the quantity is 10
      And the strike is 60.50
      And the underlying price is 57.32
      And the holder's instruction is <instruction>
      When the options come up for exercise
      Then the payment date is <payment>

      @reading.new-york-holiday.b3
      Examples:
        | id         | month   | date       | instruction | payment    | catches                          |
        | 056-IX-082 | 2027-01 | 2027-01-15 | none        | 2027-01-19 | paying on Martin Luther King Day |

      @reading.new-york-holiday.text
      Examples:
        | id         | month   | date       | instruction | payment    | catches                       |
        | 056-IX-083 | 2027-01 | 2027-01-15 | none        | 2027-01-18 | the other reading, here alone |

    @derived
    Scenario Outline: The final payment falls due when New York is closed
      Given the contract month is <month>
      When the contract's dates are worked out
      Then the final payment is <payment>

      @reading.new-york-holiday.b3
      Examples:
        | id         | month   | payment    | catches                          |
        | 056-IX-084 | 2027-01 | 2027-01-19 | paying on Martin Luther King Day |

      @reading.new-york-holiday.text
      Examples:
        | id         | month   | payment    | catches                       |
        | 056-IX-085 | 2027-01 | 2027-01-18 | the other reading, here alone |

    @derived
    Scenario Outline: Exercise needs a live option and, at expiry, a price
      Given the contract month is <month>
      And the date is <date>
      And the quantity is 10
      And the strike is 60.50
      And the underlying price is <underlying>
      And the holder's instruction is <instruction>
      When the options come up for exercise
      Then it is refused as <reason>

      Examples:
        | id         | month   | date       | underlying | instruction | reason              | catches                       |
        | 056-IX-027 | 2024-07 | 2024-07-16 | 57.32      | exercise    | contract-expired    | exercise after the expiry     |
        | 056-IX-029 | 2024-07 | 2024-07-15 | none       | none        | missing-market-data | a missing price taken as zero |

  @oc056.IX.3.a
  Rule: The premium is its price x 450 for each option
    The buyer pays premium x 450 x options, in reais. It is paid on the next settlement date, which
    may mean the next trading day or the next Dia Útil. The two differ only for a system that pays
    on a Dia Útil with no session. Whether the payment waits on a bank holiday in New York is a
    reading too.

    Background:
      Given the contract is CCM-put

    @derived
    Scenario Outline: The amount of the premium and its payment
      Given the contract month is 2025-03
      And the extraordinary holidays are <holidays>
      And the trade date is <trade date>
      And the quantity is <quantity>
      And the premium is <premium>
      When the premium is settled
      Then the amount is <amount>
      And the currency is BRL
      And the payment date is <payment>

      Examples:
        | id         | trade date | holidays   | premium | quantity | amount    | payment    | catches                                     |
        | 056-IX-030 | 2024-06-04 | none       | 1.49    | 1        | 670.50    | 2024-06-05 | a wrong size, or paying on the trade date   |
        | 056-IX-031 | 2024-11-19 | none       | 3.91    | 263      | 462748.50 | 2024-11-21 | a quantity left out, or paying on a holiday |
        | 056-IX-032 | 2024-06-06 | 2024-06-07 | 1.48    | 35       | 23310.00  | 2024-06-10 | paying on an extraordinary holiday          |

    @derived @probe.premium-day
    Scenario Outline: The next settlement date in late December
      Given the contract month is 2025-03
      And the trade date is <trade date>
      And the quantity is 1
      And the premium is 1.48
      When the premium is settled
      Then the payment date is <payment>

      @reading.premium-day.trading-day
      Examples:
        | id         | trade date | payment    | catches            |
        | 056-IX-033 | 2024-12-30 | 2025-01-02 | the other calendar |

      @reading.premium-day.business-day @reading.no-session-settlement.text
      Examples:
        | id         | trade date | payment    | catches            |
        | 056-IX-034 | 2024-12-30 | 2024-12-31 | the other calendar |

    @derived
    Scenario Outline: Where nothing settles without a session, neither calendar pays then
      Given the contract month is 2025-03
      And the trade date is <trade date>
      And the quantity is 1
      And the premium is 1.48
      When the premium is settled
      Then the payment date is <payment>

      @reading.no-session-settlement.b3
      Examples:
        | id         | trade date | payment    | catches                            |
        | 056-IX-086 | 2024-12-23 | 2024-12-26 | a payment on a day with no session |

    @derived @probe.new-york-holiday
    Scenario Outline: The premium falls due when New York is closed
      Given the contract month is 2025-03
      And the trade date is <trade date>
      And the quantity is 1
      And the premium is 1.48
      When the premium is settled
      Then the payment date is <payment>

      @reading.new-york-holiday.b3
      Examples:
        | id         | trade date | payment    | catches           |
        | 056-IX-087 | 2024-10-11 | 2024-10-15 | the other reading |

      @reading.new-york-holiday.text
      Examples:
        | id         | trade date | payment    | catches           |
        | 056-IX-088 | 2024-10-11 | 2024-10-14 | the other reading |

  @oc056.IX.3.b
  Rule: Exercise makes the holder a seller of the future at the strike
    The writer becomes the buyer. Each option gives one contract of the underlying future.

    Background:
      Given the contract is CCM-put

    @derived
    Scenario Outline: The futures positions that result
      Given the contract month is <month>
      And the date is <date>
      And the quantity is <quantity>
      And the strike is 60.50
      And the underlying price is 57.32
      And the holder's instruction is <instruction>
      When the options come up for exercise
      Then the options are exercised
      And the holder's side is sell
      And the writer's side is buy
      And the underlying month is <future>
      And the quantity is <contracts>
      And the price is <price>

      Examples:
        | id         | month   | date       | instruction | quantity | future  | contracts | price | catches                                  |
        | 056-IX-036 | 2024-07 | 2024-06-03 | exercise    | 1        | 2024-07 | 1         | 60.50 | the sides of a call                      |
        | 056-IX-037 | 2024-09 | 2024-09-16 | none        | 72       | 2024-09 | 72        | 60.50 | positions opened at the settlement price |

  @oc056.IX.4.a
  Rule: An extraordinary holiday on the expiry brings it to the Dia Útil before
    Automatic exercise takes place on the new expiry. The clause does not say whether the last
    trading day moves with it, so that is a reading. A system that ends trading on the expiry gives
    the answers of `scheduled`. A holiday on another day does not move the expiry.

    Background:
      Given the contract is CCM-put

    @derived
    Scenario Outline: The expiry after a holiday
      Given the contract month is <month>
      And the extraordinary holidays are <holidays>
      When the contract's dates are worked out
      Then the expiry is <expiry>

      Examples:
        | id         | month   | holidays                           | expiry     | catches                |
        | 056-IX-038 | 2025-05 | 2025-05-15                         | 2025-05-14 | postponing, as for SJC |
        | 056-IX-039 | 2024-11 | 2024-11-18                         | 2024-11-14 | moving to 15 November  |
        | 056-IX-040 | 2025-01 | 2025-01-14, 2025-01-15, 2025-01-16 | 2025-01-13 | moving one day only    |

    @derived
    Scenario Outline: A holiday on the day before the expiry leaves the expiry alone
      Given the contract month is <month>
      And the extraordinary holidays are <holidays>
      When the contract's dates are worked out
      Then the expiry is <expiry>
      And the last trading day is <last day>

      @reading.last-trading-day.text
      Examples:
        | id         | month   | holidays   | expiry     | last day   | catches                                              |
        | 056-IX-041 | 2025-05 | 2025-05-14 | 2025-05-15 | 2025-05-13 | a last trading day on the holiday, or a moved expiry |

      @reading.last-trading-day.b3
      Examples:
        | id         | month   | holidays   | expiry     | last day   | catches                                  |
        | 056-IX-089 | 2025-05 | 2025-05-14 | 2025-05-15 | 2025-05-15 | either date moved by a holiday before it |

    @derived @probe.moved-option-last-day
    Scenario Outline: The last trading day when the expiry moves
      Given the contract month is <month>
      And the extraordinary holidays are <holidays>
      When the contract's dates are worked out
      Then the last trading day is <last day>

      @reading.moved-option-last-day.scheduled
      Examples:
        | id         | month   | holidays   | last day   | catches           |
        | 056-IX-042 | 2026-05 | 2026-05-15 | 2026-05-14 | the other reading |

      @reading.moved-option-last-day.before-expiry @reading.last-trading-day.text
      Examples:
        | id         | month   | holidays   | last day   | catches           |
        | 056-IX-043 | 2026-05 | 2026-05-15 | 2026-05-13 | the other reading |

    @derived
    Scenario Outline: The last trading day when a holiday covers the expiry and the day before
      Given the contract month is <month>
      And the extraordinary holidays are <holidays>
      When the contract's dates are worked out
      Then the last trading day is <last day>

      @reading.moved-option-last-day.scheduled
      Examples:
        | id         | month   | holidays               | last day   | catches                               |
        | 056-IX-044 | 2025-01 | 2025-01-14, 2025-01-15 | 2025-01-13 | a last trading day inside the holiday |

      @reading.moved-option-last-day.before-expiry @reading.last-trading-day.text
      Examples:
        | id         | month   | holidays               | last day   | catches                               |
        | 056-IX-045 | 2025-01 | 2025-01-14, 2025-01-15 | 2025-01-10 | a last trading day inside the holiday |

    @derived @probe.maturity-without-trading
    Scenario Outline: The expiry moves to a Dia Útil with no session
      Given the contract month is <month>
      And the extraordinary holidays are <holidays>
      When the contract's dates are worked out
      Then the expiry is <expiry>

      @reading.maturity-without-trading.stays
      Examples:
        | id         | month   | holidays                                                                                                               | expiry     | catches           |
        | 056-IX-046 | 2026-01 | 2026-01-02, 2026-01-05, 2026-01-06, 2026-01-07, 2026-01-08, 2026-01-09, 2026-01-12, 2026-01-13, 2026-01-14, 2026-01-15 | 2025-12-31 | the other reading |

      @reading.maturity-without-trading.rolls
      Examples:
        | id         | month   | holidays                                                                                                               | expiry     | catches           |
        | 056-IX-047 | 2026-01 | 2026-01-02, 2026-01-05, 2026-01-06, 2026-01-07, 2026-01-08, 2026-01-09, 2026-01-12, 2026-01-13, 2026-01-14, 2026-01-15 | 2025-12-30 | the other reading |

    @derived @id.056-IX-048
    Scenario: Automatic exercise moves with the expiry
      Catches waiting for the scheduled expiry, or paying on the holiday.

      Given the contract month is 2025-05
      And the extraordinary holidays are 2025-05-15
      And the date is 2025-05-14
      And the quantity is 10
      And the strike is 60.50
      And the underlying price is 57.32
      When the options come up for exercise
      Then the options are exercised
      And the payment date is 2025-05-16

  @oc056.IX.5.a
  Rule: Residents, and non-residents outside Resolução 2.687, settle in reais
    The amounts are already in reais, so nothing is converted.

    Background:
      Given the contract is CCM-put

    @derived
    Scenario Outline: The amount stays in the currency of the contract
      Given the date is 2024-09-30
      And the investor is <investor>
      And the kind of amount is <kind>
      And the amount is <original>
      And the reference rates are 2024-09-26: 5.3608, 2024-09-27: 5.3471, 2024-09-30: 5.4500, 2024-10-01: 5.4395
      And the PTAX rates are 2024-09-26: 5.5457, 2024-09-27: 5.5719, 2024-09-30: 5.5319, 2024-10-01: 5.5029
      When the amount is settled with the investor
      Then the amount is <amount>
      And the currency is BRL

      Examples:
        | id         | investor     | kind             | original  | amount    | catches                        |
        | 056-IX-049 | resident     | daily-settlement | 68559.52  | 68559.52  | converting for a resident      |
        | 056-IX-050 | non-resident | final-settlement | -53932.67 | -53932.67 | dollars for every non-resident |

  @oc056.IX.5.b.i
  Rule: Investors under Resolução 2.687 settle in dollars
    Dollars = reais / B3's reference rate. A day trade takes the rate of the trade date, a daily
    settlement that of the day adjusted, and a settlement at expiry that of the Dia Útil before the
    payment. The date given is the trade date, the day adjusted or the payment date, respectively.
    The clause sets no rounding, so a result that is not whole cents is shown truncated, with a cent
    of tolerance. Margin takes the reference rate of the trade date, and costs take PTAX. If the Dia
    Útil before a payment at expiry had no session, the day of the rate is a reading.

    Background:
      Given the contract is CCM-put

    @derived
    Scenario Outline: Each kind of amount takes its own day's rate
      Given the date is <date>
      And the investor is non-resident-2687
      And the kind of amount is <kind>
      And the amount is <original>
      And the reference rates are 2024-09-26: 5.3608, 2024-09-27: 5.3471, 2024-09-30: 5.4500, 2024-10-01: 5.4395
      And the PTAX rates are 2024-09-26: 5.5457, 2024-09-27: 5.5719, 2024-09-30: 5.5319, 2024-10-01: 5.5029
      When the amount is settled with the investor
      Then the amount is <amount> within <within>
      And the currency is USD
      And the rate source is <source>
      And the rate date is <rate date>

      Examples:
        | id         | kind             | date       | original  | amount   | within | source    | rate date  | catches                                            |
        | 056-IX-051 | day-trade        | 2024-09-27 | 79137.08  | 14800.00 | 0      | reference | 2024-09-27 | multiplying by the rate, or the payment day's rate |
        | 056-IX-052 | daily-settlement | 2024-09-30 | -31853.63 | -5844.70 | 0.01   | reference | 2024-09-30 | the previous day's rate, or PTAX                   |
        | 056-IX-053 | final-settlement | 2024-09-30 | -25666.08 | -4800.00 | 0      | reference | 2024-09-27 | the payment day's own rate                         |
        | 056-IX-054 | margin           | 2024-09-27 | 40502.15  | 7574.60  | 0.01   | reference | 2024-09-27 | margin at PTAX, or at the due date's rate          |

    @derived @id.056-IX-055
    Scenario: Costs are converted at PTAX
      Catches the reference rate applied to costs.

      Given the date is 2024-09-30
      And the investor is non-resident-2687
      And the kind of amount is costs
      And the amount is 34850.97
      And the reference rates are 2024-09-26: 5.3608, 2024-09-27: 5.3471, 2024-09-30: 5.4500, 2024-10-01: 5.4395
      And the PTAX rates are 2024-09-30: 5.5319
      When the amount is settled with the investor
      Then the amount is 6300.00
      And the currency is USD
      And the rate source is ptax

    @derived @probe.exchange-rate-day
    Scenario Outline: The Dia Útil before a payment at expiry has no session
      Given the investor is non-resident-2687
      And the kind of amount is final-settlement
      And the date is 2025-01-02
      And the amount is 100976.55
      And the reference rates are 2024-12-30: 6.1199, 2024-12-31: 6.0465, 2025-01-02: 6.0412
      And the PTAX rates are 2024-12-30: 6.2859, 2024-12-31: 6.2253, 2025-01-02: 6.2396
      When the amount is settled with the investor
      Then the amount is <dollars> within <within>

      @reading.exchange-rate-day.b3
      Examples:
        | id         | dollars  | within | catches                                            |
        | 056-IX-090 | 16499.70 | 0.01   | the other reading (the rate is that of 2024-12-30) |

      @reading.exchange-rate-day.text
      Examples:
        | id         | dollars  | within | catches                                            |
        | 056-IX-056 | 16700.00 | 0      | the other reading (the rate is that of 2024-12-31) |

  @oc056.IX.5.b.ii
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
        | id         | dollars  | reference | contracted | amount | catches                                   |
        | 056-IX-057 | 90909.00 | 5.7066    | 5.6834     | 371.09 | rounding instead of truncating (371.0963) |

  @oc056.IX.6
  Rule: Writers post margin on the next Dia Útil
    Whether the margin waits on a Dia Útil with no session is a reading. For a non-resident, the
    clause makes an exception where the next Dia Útil is a bank holiday in New York, but its words
    may lead back to the same day, so that is a reading too. New York keeps a Sunday holiday on the
    Monday, and does not move a Saturday one.

    Background:
      Given the contract is CCM-put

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
        | 056-IX-064 | resident          | 2025-11-10 | none       | 2025-11-11 | New York's holiday applied to a resident |
        | 056-IX-066 | non-resident-2687 | 2024-06-06 | 2024-06-07 | 2024-06-10 | margin due on an extraordinary holiday   |

    @derived
    Scenario Outline: A writer's margin falls due on a Dia Útil with no session
      Given the side is sell
      And the investor is <investor>
      And the trade date is <trade date>
      When margin is assessed
      Then margin is required
      And the due date is <due>

      @reading.no-session-settlement.b3
      Examples:
        | id         | investor | trade date | due        | catches                                               |
        | 056-IX-091 | resident | 2024-12-30 | 2025-01-02 | the other reading, here alone; New Year's Day ignored |

      @reading.no-session-settlement.text
      Examples:
        | id         | investor | trade date | due        | catches                       |
        | 056-IX-063 | resident | 2024-12-30 | 2024-12-31 | the other reading, here alone |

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
        | 056-IX-067 | 2025-11-10 | 2025-11-12 | the other reading |

      @reading.non-resident-margin-day.literal
      Examples:
        | id         | trade date | due        | catches           |
        | 056-IX-068 | 2025-11-10 | 2025-11-11 | the other reading |

    @derived
    Scenario Outline: New York's other bank holidays
      Given the trade date is <trade date>
      And the side is sell
      And the investor is non-resident
      When margin is assessed
      Then the due date is <due>

      @reading.non-resident-margin-day.open-in-both
      Examples:
        | id         | trade date | due        | catches                                        |
        | 056-IX-069 | 2027-07-02 | 2027-07-06 | 4 July, a Sunday, not kept on Monday           |
        | 056-IX-070 | 2026-06-18 | 2026-06-22 | Juneteenth missed, or margin due on a Saturday |

      @reading.non-resident-margin-day.literal
      Examples:
        | id         | trade date | due        | catches                      |
        | 056-IX-071 | 2027-07-02 | 2027-07-05 | waiting for New York to open |
        | 056-IX-072 | 2026-06-18 | 2026-06-19 | waiting for New York to open |
