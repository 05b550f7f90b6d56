Feature: 056/2024, annex XV: put on the hydrous ethanol future (ETH)
  An American put on one ETH future, quoted in reais a cubic metre. A Dia Útil is a banking day and
  a trading day is one with a B3 session; 24 December and the last Dia Útil of the year have no
  session.

  @oc056.XV.1.terms
  Rule: An option is on one future of 30 cubic metres, with a tick of R$ 0.01
    The style is American and premiums have two decimals. Every month of the year is a contract
    month.

    Background:
      Given the contract is ETH-put

    @stated @id.056-XV-001
    Scenario: The contract's terms
      The future's tick; a European style.

      Given the date is 2024-06-03
      When the contract's terms are looked up
      Then the currency is BRL
      And the point value is 30
      And the tick is 0.01
      And the number of decimals in a quote is 2
      And the listed months are 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12
      And the style is american

    @derived @id.056-XV-002
    Scenario: A premium on the tick is accepted
      The future's tick, or one of 0.02.

      Given the contract month is 2024-10
      And the date is 2024-09-10
      And the price is 41.29
      When the order is submitted
      Then it is accepted

    @derived @id.056-XV-003
    Scenario: A premium off the tick is refused
      Half the tick.

      Given the contract month is 2024-10
      And the date is 2024-09-10
      And the price is 41.295
      When the order is submitted
      Then it is refused as off-tick

  @oc056.XV.1.dates
  Rule: The option expires on its month's last trading day
    It expires together with the future of the same month, which is its underlying. The annex ends
    trading in the session before the expiry. B3's register ends it on the expiry itself, so the
    last trading day is a reading, and so is an order on the expiry.

    Background:
      Given the contract is ETH-put

    @derived
    Scenario Outline: The expiry and the underlying future
      Given the contract month is <month>
      When the contract's dates are worked out
      Then the expiry is <expiry>
      And the underlying month is <future>

      Examples:
        | id         | month   | expiry     | future  | catches                                        |
        | 056-XV-004 | 2025-07 | 2025-07-31 | 2025-07 | an expiry a day early; the next month's future |
        | 056-XV-007 | 2028-02 | 2028-02-25 | 2028-02 | an expiry in Carnival                          |
        | 056-XV-008 | 2025-12 | 2025-12-30 | 2025-12 | the last Dia Útil, 31 December                 |

    @derived @probe.last-trading-day
    Scenario Outline: The last trading day
      Given the contract month is <month>
      When the contract's dates are worked out
      Then the last trading day is <last day>

      @reading.last-trading-day.text
      Examples:
        | id         | month   | last day   | catches           |
        | 056-XV-073 | 2025-07 | 2025-07-30 | the other reading |

      @reading.last-trading-day.b3
      Examples:
        | id         | month   | last day   | catches           |
        | 056-XV-074 | 2025-07 | 2025-07-31 | the other reading |

    @derived
    Scenario Outline: The last trading day next to a closed day
      Given the contract month is <month>
      When the contract's dates are worked out
      Then the last trading day is <last day>

      @reading.last-trading-day.text
      Examples:
        | id         | month   | last day   | catches                             |
        | 056-XV-005 | 2025-06 | 2025-06-27 | trading that ends on a Sunday       |
        | 056-XV-006 | 2024-05 | 2024-05-29 | trading that ends on Corpus Christi |
        | 056-XV-075 | 2025-12 | 2025-12-29 | a count from 31 December            |

      @reading.last-trading-day.b3
      Examples:
        | id         | month   | last day   | catches                                             |
        | 056-XV-076 | 2025-06 | 2025-06-30 | a Monday taken back to Friday                       |
        | 056-XV-077 | 2024-05 | 2024-05-31 | an expiry after Corpus Christi taken back before it |
        | 056-XV-078 | 2025-12 | 2025-12-30 | trading that ends on 31 December                    |

    @published
    Scenario Outline: Expiries that B3 listed on 2026-03-09
      Given the contract month is <month>
      When the contract's dates are worked out
      Then the expiry is <expiry>

      Examples:
        | id         | month   | expiry     | catches                           |
        | 056-XV-009 | 2026-12 | 2026-12-30 | the last Dia Útil (ETHZ26P250000) |

    @derived @id.056-XV-010
    Scenario: An order in the session before the expiry is accepted
      Trading that ends too early.

      Given the contract month is 2024-10
      And the date is 2024-10-30
      And the price is 41.29
      When the order is submitted
      Then it is accepted

    @derived @probe.expiry-day-order
    Scenario Outline: An order on the expiry
      Given the contract month is 2024-10
      And the date is 2024-10-31
      And the price is 41.29
      When the order is submitted
      Then it is <outcome>

      @reading.expiry-day-order.text
      Examples:
        | id         | outcome                   | catches           |
        | 056-XV-011 | refused as after-deadline | the other reading |

      @reading.expiry-day-order.b3
      Examples:
        | id         | outcome  | catches           |
        | 056-XV-079 | accepted | the other reading |

    @derived
    Scenario Outline: An order outside the trading days is refused
      Given the price is 41.29
      And the contract month is <month>
      And the date is <date>
      When the order is submitted
      Then it is refused as <reason>

      Examples:
        | id         | month   | date       | reason            | catches                            |
        | 056-XV-080 | 2024-10 | 2024-11-01 | after-deadline    | trading after the expiry           |
        | 056-XV-081 | 2025-03 | 2024-12-31 | not-a-trading-day | a Dia Útil taken for a trading day |

  @oc056.XV.2
  Rule: The holder may exercise at will, and B3 exercises a put that expires in the money
    On the expiry, exercise is automatic if the strike less the price of the future is above zero,
    unless the holder has blocked it. The cash that results moves on the next Dia Útil. Whether a
    payment waits on a Dia Útil with no session, or on a bank holiday in New York, is a reading in
    each case.

    Background:
      Given the contract is ETH-put
      And the contract month is 2024-10

    @derived
    Scenario Outline: Exercise on the expiry, automatic or requested
      Given the date is 2024-10-31
      And the underlying price is <future price>
      And the holder's instruction is <instruction>
      And the strike is 2725.00
      And the quantity is 10
      When the options come up for exercise
      Then the options <exercised> exercised

      Examples:
        | id         | future price | instruction | exercised | catches                                                   |
        | 056-XV-012 | 2724.99      | none        | are       | a threshold above one cent; the call's comparison         |
        | 056-XV-013 | 2725.00      | none        | are not   | exercise at the money                                     |
        | 056-XV-014 | 2725.01      | none        | are not   | exercise out of the money                                 |
        | 056-XV-015 | 2710.00      | block       | are not   | the holder's block ignored                                |
        | 056-XV-072 | 2725.01      | exercise    | are       | a holder's request on the expiry ignored out of the money |

    @derived
    Scenario Outline: Exercise before the expiry takes an instruction
      Given the date is <date>
      And the underlying price is <future price>
      And the holder's instruction is <instruction>
      And the strike is 2725.00
      And the quantity is 10
      When the options come up for exercise
      Then the options <exercised> exercised

      Examples:
        | id         | date       | future price | instruction | exercised | catches                                             |
        | 056-XV-016 | 2024-09-10 | 2710.00      | exercise    | are       | a European style                                    |
        | 056-XV-017 | 2024-09-10 | 2727.00      | exercise    | are       | an instruction ignored out of the money             |
        | 056-XV-018 | 2024-10-30 | 2710.00      | none        | are not   | automatic exercise in the session before the expiry |

    @derived
    Scenario Outline: An exercise that cannot take place is refused
      Given the contract month is <month>
      And the date is <date>
      And the underlying price is <future price>
      And the holder's instruction is <instruction>
      And the strike is 2725.00
      And the quantity is 10
      When the options come up for exercise
      Then it is refused as <reason>

      Examples:
        | id         | month   | date       | future price | instruction | reason              | catches                       |
        | 056-XV-019 | 2024-10 | 2024-11-01 | 2710.00      | exercise    | contract-expired    | exercise after the expiry     |
        | 056-XV-021 | 2024-10 | 2024-10-31 | none         | none        | missing-market-data | a missing price taken as zero |

    @derived
    Scenario Outline: The results of exercise fall due on a Dia Útil with no session
      Given the underlying price is 2710.00
      And the contract month is <month>
      And the date is <date>
      And the holder's instruction is <instruction>
      And the strike is 2725.00
      And the quantity is 10
      When the options come up for exercise
      Then the payment date is <payment>

      @reading.no-session-settlement.b3
      Examples:
        | id         | month   | date       | instruction | payment    | catches                                               |
        | 056-XV-082 | 2025-01 | 2024-12-23 | exercise    | 2024-12-26 | the other reading, here alone; Christmas ignored      |
        | 056-XV-083 | 2024-12 | 2024-12-30 | none        | 2025-01-02 | the other reading, here alone; New Year's Day ignored |

      @reading.no-session-settlement.text
      Examples:
        | id         | month   | date       | instruction | payment    | catches                       |
        | 056-XV-022 | 2025-01 | 2024-12-23 | exercise    | 2024-12-24 | the other reading, here alone |
        | 056-XV-023 | 2024-12 | 2024-12-30 | none        | 2024-12-31 | the other reading, here alone |

    @derived
    Scenario Outline: The results of exercise fall due when New York is closed
      Given the underlying price is 2710.00
      And the contract month is <month>
      And the date is <date>
      And the holder's instruction is <instruction>
      And the strike is 2725.00
      And the quantity is 10
      When the options come up for exercise
      Then the payment date is <payment>

      @reading.new-york-holiday.b3
      Examples:
        | id         | month   | date       | instruction | payment    | catches             |
        | 056-XV-084 | 2025-08 | 2025-08-29 | none        | 2025-09-02 | paying on Labor Day |

      @reading.new-york-holiday.text
      Examples:
        | id         | month   | date       | instruction | payment    | catches                       |
        | 056-XV-085 | 2025-08 | 2025-08-29 | none        | 2025-09-01 | the other reading, here alone |

    @derived
    Scenario Outline: The final payment falls due when New York is closed
      Given the contract month is <month>
      When the contract's dates are worked out
      Then the final payment is <payment>

      @reading.new-york-holiday.b3
      Examples:
        | id         | month   | payment    | catches             |
        | 056-XV-086 | 2025-08 | 2025-09-02 | paying on Labor Day |

      @reading.new-york-holiday.text
      Examples:
        | id         | month   | payment    | catches                       |
        | 056-XV-087 | 2025-08 | 2025-09-01 | the other reading, here alone |

  @oc056.XV.3.a
  Rule: The premium is paid on the next Dia Útil
    The buyer pays premium x 30 for each option, in reais. The call's premium, unlike the put's, is
    paid on the next trading day. Whether a payment waits on a Dia Útil with no session, or on a
    bank holiday in New York, is a reading in each case.

    Background:
      Given the contract is ETH-put
      And the contract month is 2025-03

    @derived
    Scenario Outline: The premium and its payment date
      Given the trade date is <trade date>
      And the premium is <premium>
      And the quantity is <quantity>
      When the premium is settled
      Then the amount is <amount>
      And the currency is BRL
      And the payment date is <payment>

      Examples:
        | id         | trade date | premium | quantity | amount    | payment    | catches                                        |
        | 056-XV-024 | 2024-09-10 | 41.29   | 1        | 1238.70   | 2024-09-11 | another contract's size                        |
        | 056-XV-025 | 2024-11-14 | 123.95  | 211      | 784603.50 | 2024-11-18 | the quantity left out; a holiday and a weekend |

    @derived @probe.no-session-settlement
    Scenario Outline: The premium falls due on 24 December
      Given the trade date is <trade date>
      And the quantity is 3
      And the premium is 0.01
      When the premium is settled
      Then the payment date is <payment>

      @reading.no-session-settlement.b3
      Examples:
        | id         | trade date | payment    | catches           |
        | 056-XV-088 | 2024-12-23 | 2024-12-26 | the other reading |

      @reading.no-session-settlement.text
      Examples:
        | id         | trade date | payment    | catches           |
        | 056-XV-026 | 2024-12-23 | 2024-12-24 | the other reading |

    @derived
    Scenario Outline: The premium falls due on the year's last Dia Útil
      Given the trade date is <trade date>
      And the premium is <premium>
      And the quantity is <quantity>
      When the premium is settled
      Then the amount is <amount>
      And the currency is BRL
      And the payment date is <payment>

      @reading.no-session-settlement.b3
      Examples:
        | id         | trade date | premium | quantity | amount   | payment    | catches                                               |
        | 056-XV-089 | 2024-12-30 | 41.29   | 20       | 24774.00 | 2025-01-02 | the other reading, here alone; New Year's Day ignored |

      @reading.no-session-settlement.text
      Examples:
        | id         | trade date | premium | quantity | amount   | payment    | catches                       |
        | 056-XV-027 | 2024-12-30 | 41.29   | 20       | 24774.00 | 2024-12-31 | the other reading, here alone |

    @derived @probe.new-york-holiday
    Scenario Outline: The premium falls due when New York is closed
      Given the trade date is <trade date>
      And the quantity is 1
      And the premium is 41.29
      When the premium is settled
      Then the payment date is <payment>

      @reading.new-york-holiday.b3
      Examples:
        | id         | trade date | payment    | catches           |
        | 056-XV-090 | 2025-01-17 | 2025-01-21 | the other reading |

      @reading.new-york-holiday.text
      Examples:
        | id         | trade date | payment    | catches           |
        | 056-XV-091 | 2025-01-17 | 2025-01-20 | the other reading |

    @derived @id.056-XV-044
    Scenario: The premium is paid after the holiday
      Payment on the holiday.

      Given the contract month is 2024-10
      And the trade date is 2024-09-10
      And the premium is 41.29
      And the quantity is 1
      And the extraordinary holidays are 2024-09-11, 2024-09-12
      When the premium is settled
      Then the payment date is 2024-09-13

  @oc056.XV.3.b
  Rule: Exercise makes the holder short and the writer long in the future
    Each option becomes one contract of the underlying future, at the strike.

    Background:
      Given the contract is ETH-put

    @derived
    Scenario Outline: The positions that exercise creates
      Given the contract month is <month>
      And the date is <date>
      And the holder's instruction is <instruction>
      And the strike is <strike>
      And the underlying price is <future price>
      And the quantity is <quantity>
      When the options come up for exercise
      Then the options are exercised
      And the holder's side is sell
      And the writer's side is buy
      And the underlying month is 2024-10
      And the price is <price>
      And the quantity is <contracts>

      Examples:
        | id         | month   | date       | instruction | strike  | future price | quantity | price   | contracts | catches                                                       |
        | 056-XV-029 | 2024-10 | 2024-09-10 | exercise    | 2725.00 | 2710.00      | 1        | 2725.00 | 1         | the call's sides                                              |
        | 056-XV-030 | 2024-10 | 2024-10-31 | none        | 2735.00 | 2721.65      | 52       | 2735.00 | 52        | a position at the future's price; the quantity times the size |

  @oc056.XV.4.a
  Rule: An extraordinary holiday on the expiry brings it back
    The expiry becomes the Dia Útil before the holiday. The clause does not name the last trading
    day, so whether that moves too is a reading. A system that ends trading on the expiry gives the
    answers of `scheduled`.

    Background:
      Given the contract is ETH-put

    @derived
    Scenario Outline: The expiry moves back
      Given the contract month is <month>
      And the extraordinary holidays are <holidays>
      When the contract's dates are worked out
      Then the expiry is <expiry>
      And the final payment is <payment>

      Examples:
        | id         | month   | holidays                           | expiry     | payment    | catches                                    |
        | 056-XV-031 | 2024-10 | 2024-10-31                         | 2024-10-30 | 2024-11-01 | a postponed expiry; payment on the holiday |
        | 056-XV-032 | 2024-10 | 2024-10-30, 2024-10-31, 2024-11-01 | 2024-10-29 | 2024-11-04 | a move of one day only                     |
        | 056-XV-033 | 2024-05 | 2024-05-31                         | 2024-05-29 | 2024-06-03 | an expiry on Corpus Christi                |

    @derived
    Scenario Outline: A December expiry moves back
      Given the contract month is <month>
      And the extraordinary holidays are <holidays>
      When the contract's dates are worked out
      Then the expiry is <expiry>
      And the final payment is <payment>

      @reading.no-session-settlement.b3
      Examples:
        | id         | month   | holidays   | expiry     | payment    | catches                                               |
        | 056-XV-092 | 2024-12 | 2024-12-30 | 2024-12-27 | 2025-01-02 | the other reading, here alone; New Year's Day ignored |

      @reading.no-session-settlement.text
      Examples:
        | id         | month   | holidays   | expiry     | payment    | catches                       |
        | 056-XV-034 | 2024-12 | 2024-12-30 | 2024-12-27 | 2024-12-31 | the other reading, here alone |

    @derived
    Scenario Outline: A holiday on the day before the expiry leaves the expiry alone
      Given the contract month is <month>
      And the extraordinary holidays are <holidays>
      When the contract's dates are worked out
      Then the expiry is <expiry>
      And the last trading day is <last day>

      @reading.last-trading-day.text
      Examples:
        | id         | month   | holidays               | expiry     | last day   | catches                                                      |
        | 056-XV-035 | 2024-10 | 2024-10-30             | 2024-10-31 | 2024-10-29 | an expiry moved by a holiday before it                       |
        | 056-XV-036 | 2024-12 | 2024-12-26, 2024-12-27 | 2024-12-30 | 2024-12-23 | trading that ends on 24 December, a Dia Útil with no session |

      @reading.last-trading-day.b3
      Examples:
        | id         | month   | holidays               | expiry     | last day   | catches                                    |
        | 056-XV-093 | 2024-10 | 2024-10-30             | 2024-10-31 | 2024-10-31 | either date moved by a holiday before it   |
        | 056-XV-094 | 2024-12 | 2024-12-26, 2024-12-27 | 2024-12-30 | 2024-12-30 | trading that ends before a run of holidays |

    @derived @probe.moved-option-last-day
    Scenario Outline: The last trading day when the expiry moves
      Given the contract month is <month>
      And the extraordinary holidays are <holidays>
      When the contract's dates are worked out
      Then the last trading day is <last day>

      @reading.moved-option-last-day.scheduled
      Examples:
        | id         | month   | holidays   | last day   | catches           |
        | 056-XV-037 | 2024-10 | 2024-10-31 | 2024-10-30 | the other reading |

      @reading.moved-option-last-day.before-expiry @reading.last-trading-day.text
      Examples:
        | id         | month   | holidays   | last day   | catches           |
        | 056-XV-038 | 2024-10 | 2024-10-31 | 2024-10-29 | the other reading |

    @derived
    Scenario Outline: The last trading day when a holiday covers the expiry and the day before
      Given the contract month is <month>
      And the extraordinary holidays are <holidays>
      When the contract's dates are worked out
      Then the last trading day is <last day>

      @reading.moved-option-last-day.scheduled
      Examples:
        | id         | month   | holidays               | last day   | catches                                                  |
        | 056-XV-039 | 2024-10 | 2024-10-30, 2024-10-31 | 2024-10-29 | trading that ends on a holiday, or before the new expiry |

      @reading.moved-option-last-day.before-expiry @reading.last-trading-day.text
      Examples:
        | id         | month   | holidays               | last day   | catches                           |
        | 056-XV-040 | 2024-10 | 2024-10-30, 2024-10-31 | 2024-10-28 | a count from the scheduled expiry |

    @derived @reading.moved-option-last-day.scheduled @id.056-XV-095
    Scenario: Trading ends in a session, wherever the expiry is brought back to
      Catches a last trading day on a Dia Útil with no session.

      Given the contract month is 2025-12
      And the extraordinary holidays are 2025-12-26, 2025-12-29, 2025-12-30
      When the contract's dates are worked out
      Then the last trading day is 2025-12-23

    @derived
    Scenario Outline: An expiry brought back to a Dia Útil with no session
      Given the contract month is <month>
      And the extraordinary holidays are <holidays>
      When the contract's dates are worked out
      Then the expiry is <expiry>

      @reading.maturity-without-trading.stays @probe.maturity-without-trading
      Examples:
        | id         | month   | holidays                           | expiry     | catches                                      |
        | 056-XV-041 | 2025-12 | 2025-12-26, 2025-12-29, 2025-12-30 | 2025-12-24 | a Dia Útil passed over for having no session |

      @reading.maturity-without-trading.rolls @probe.maturity-without-trading
      Examples:
        | id         | month   | holidays                           | expiry     | catches                                 |
        | 056-XV-042 | 2025-12 | 2025-12-26, 2025-12-29, 2025-12-30 | 2025-12-23 | an expiry left on a day with no session |

    @derived @id.056-XV-043
    Scenario: Exercise is automatic on the new expiry
      Automatic exercise left on the scheduled day.

      Given the contract month is 2024-10
      And the strike is 2725.00
      And the quantity is 10
      And the underlying price is 2710.00
      And the extraordinary holidays are 2024-10-31
      And the date is 2024-10-30
      When the options come up for exercise
      Then the options are exercised
      And the payment date is 2024-11-01

  @oc056.XV.5.a
  Rule: Residents and most non-residents settle in reais
    Only investors under Resolução CMN 2.687 settle in dollars. For everyone else nothing is
    converted.

    Background:
      Given the contract is ETH-put

    @derived
    Scenario Outline: The amount stays in reais
      Given the date is 2025-06-11
      And the reference rates are 2025-06-11: 5.6940
      And the investor is <investor>
      And the kind of amount is <kind>
      And the amount is <amount>
      When the amount is settled with the investor
      Then the amount is <settled>
      And the currency is BRL

      Examples:
        | id         | investor     | kind             | amount    | settled   | catches                        |
        | 056-XV-045 | resident     | daily-settlement | 9153.69   | 9153.69   | a conversion for a resident    |
        | 056-XV-046 | non-resident | day-trade        | -51536.83 | -51536.83 | dollars for every non-resident |

  @oc056.XV.5.b.i
  Rule: Investors under Resolução 2.687 settle in dollars
    Dollars are reais divided by B3's reference rate. The rate is that of the trade date for a day
    trade and for margin, of the day adjusted for a daily settlement, and of the Dia Útil before
    payment for the settlement at expiry. Costs convert at PTAX. No rounding is laid down, so a
    result that is not whole cents may be a cent out. If the Dia Útil before a payment at expiry had
    no session, the day of the rate is a reading.

    Background:
      Given the contract is ETH-put

    @derived
    Scenario Outline: Each kind of amount takes the reference rate of its own day
      Given the investor is non-resident-2687
      And the date is 2025-06-11
      And the reference rates are 2025-06-10: 5.5344, 2025-06-11: 5.6387, 2025-06-12: 5.5631
      And the PTAX rates are 2025-06-11: 5.6524
      And the kind of amount is <kind>
      And the amount is <amount>
      When the amount is settled with the investor
      Then the amount is <settled> within <within>
      And the currency is USD
      And the rate source is reference
      And the rate date is 2025-06-11

      Examples:
        | id         | kind             | amount    | settled  | within | catches                                 |
        | 056-XV-047 | day-trade        | 142095.24 | 25200.00 | 0      | multiplying by the rate                 |
        | 056-XV-048 | daily-settlement | -54131.52 | -9600.00 | 0      | the payment day's rate; a lost sign     |
        | 056-XV-050 | margin           | 11277.40  | 2000.00  | 0      | PTAX, or another day's rate, for margin |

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
        | id         | date       | holidays | reference rates                                            | amount    | settled  | rate date  | catches                                         |
        | 056-XV-051 | 2024-06-03 | none     | 2024-05-29: 5.4091, 2024-05-31: 5.5834, 2024-06-03: 5.6632 | 163035.28 | 29200.00 | 2024-05-31 | the payment day's rate; the calendar day before |

    @derived @probe.exchange-rate-day
    Scenario Outline: The Dia Útil before a payment at expiry has no session
      Given the investor is non-resident-2687
      And the kind of amount is final-settlement
      And the date is 2027-01-04
      And the amount is -26912.76
      And the reference rates are 2026-12-30: 5.4343, 2026-12-31: 5.4924, 2027-01-04: 5.6492
      When the amount is settled with the investor
      Then the amount is <dollars> within <within>

      @reading.exchange-rate-day.b3
      Examples:
        | id         | dollars  | within | catches                                            |
        | 056-XV-096 | -4952.38 | 0.01   | the other reading (the rate is that of 2026-12-30) |

      @reading.exchange-rate-day.text
      Examples:
        | id         | dollars  | within | catches                                            |
        | 056-XV-052 | -4900.00 | 0      | the other reading (the rate is that of 2026-12-31) |

    @derived @id.056-XV-054
    Scenario: Costs convert at PTAX
      B3's reference rate for costs.

      Given the investor is non-resident-2687
      And the kind of amount is costs
      And the date is 2025-06-11
      And the amount is -1695.72
      And the reference rates are 2025-06-11: 5.6387
      And the PTAX rates are 2025-06-11: 5.6524
      When the amount is settled with the investor
      Then the amount is -300.00
      And the currency is USD
      And the rate source is ptax

  @oc056.XV.5.b.ii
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
        | id         | dollars    | reference | contracted | amount  | catches                                    |
        | 056-XV-056 | 5151515.00 | 5.0487    | 5.0402     | 8687.72 | rounding instead of truncating (8687.7261) |

  @oc056.XV.6
  Rule: Writers post margin on the next Dia Útil
    Whether the margin waits on a Dia Útil with no session is a reading. For a non-resident, the
    clause makes an exception where the next Dia Útil is a bank holiday in New York, but its words
    may lead back to the same day, so that is a reading too. New York keeps a Sunday holiday on the
    Monday, and does not move a Saturday one.

    Background:
      Given the contract is ETH-put

    @derived
    Scenario Outline: The day on which a writer's margin is due
      Given the side is sell
      And the investor is <investor>
      And the trade date is <trade date>
      When margin is assessed
      Then margin is required
      And the due date is <due>

      Examples:
        | id         | investor          | trade date | due        | catches                                       |
        | 056-XV-062 | resident          | 2024-05-24 | 2024-05-27 | New York's Memorial Day applied to a resident |
        | 056-XV-063 | non-resident-2687 | 2025-04-17 | 2025-04-22 | a Brazilian holiday on which New York is open |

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
        | id         | investor     | trade date | due        | catches                                               |
        | 056-XV-097 | resident     | 2024-12-30 | 2025-01-02 | the other reading, here alone; New Year's Day ignored |
        | 056-XV-098 | non-resident | 2025-12-23 | 2025-12-26 | the other reading, here alone; Christmas ignored      |

      @reading.no-session-settlement.text
      Examples:
        | id         | investor     | trade date | due        | catches                       |
        | 056-XV-061 | resident     | 2024-12-30 | 2024-12-31 | the other reading, here alone |
        | 056-XV-064 | non-resident | 2025-12-23 | 2025-12-24 | the other reading, here alone |

    @derived
    Scenario Outline: A non-resident's margin when the next Dia Útil is a New York holiday
      Given the side is sell
      And the investor is <investor>
      And the trade date is <trade date>
      When margin is assessed
      Then the due date is <due>

      @reading.non-resident-margin-day.open-in-both @probe.non-resident-margin-day
      Examples:
        | id         | investor          | trade date | due        | catches                    |
        | 056-XV-066 | non-resident-2687 | 2024-05-24 | 2024-05-28 | margin due on Memorial Day |

      @reading.non-resident-margin-day.literal @probe.non-resident-margin-day
      Examples:
        | id         | investor          | trade date | due        | catches                  |
        | 056-XV-067 | non-resident-2687 | 2024-05-24 | 2024-05-27 | a delay for Memorial Day |

      @reading.non-resident-margin-day.open-in-both
      Examples:
        | id         | investor     | trade date | due        | catches                             |
        | 056-XV-068 | non-resident | 2025-02-14 | 2025-02-18 | margin due on Washington's Birthday |

      @reading.non-resident-margin-day.literal
      Examples:
        | id         | investor     | trade date | due        | catches                           |
        | 056-XV-070 | non-resident | 2025-02-14 | 2025-02-17 | a delay for Washington's Birthday |
