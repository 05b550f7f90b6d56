Feature: 056/2024, annex XIV: call on the hydrous ethanol future (ETH)
  An American call on one ETH future, quoted in reais a cubic metre. A Dia Útil is a banking day and
  a trading day is one with a B3 session; 24 December and the last Dia Útil of the year have no
  session.

  @oc056.XIV.1.terms
  Rule: An option is on one future of 30 cubic metres, with a tick of R$ 0.01
    The style is American and premiums have two decimals. Every month of the year is a contract
    month.

    Background:
      Given the contract is ETH-call

    @stated @id.056-XIV-001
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

    @derived @id.056-XIV-002
    Scenario: A premium on the tick is accepted
      The future's tick, or one of 0.02.

      Given the contract month is 2024-10
      And the date is 2024-09-10
      And the price is 58.73
      When the order is submitted
      Then it is accepted

    @derived @id.056-XIV-003
    Scenario: A premium off the tick is refused
      Half the tick.

      Given the contract month is 2024-10
      And the date is 2024-09-10
      And the price is 58.735
      When the order is submitted
      Then it is refused as off-tick

  @oc056.XIV.1.dates
  Rule: The option expires on its month's last trading day
    It expires together with the future of the same month, which is its underlying. The annex ends
    trading in the session before the expiry. B3's register ends it on the expiry itself, so the
    last trading day is a reading, and so is an order on the expiry.

    Background:
      Given the contract is ETH-call

    @derived
    Scenario Outline: The expiry and the underlying future
      Given the contract month is <month>
      When the contract's dates are worked out
      Then the expiry is <expiry>
      And the underlying month is <future>

      Examples:
        | id          | month   | expiry     | future  | catches                                        |
        | 056-XIV-004 | 2024-07 | 2024-07-31 | 2024-07 | an expiry a day early; the next month's future |
        | 056-XIV-007 | 2029-03 | 2029-03-29 | 2029-03 | an expiry on Good Friday                       |
        | 056-XIV-008 | 2024-12 | 2024-12-30 | 2024-12 | the last Dia Útil, 31 December                 |

    @derived @probe.last-trading-day
    Scenario Outline: The last trading day
      Given the contract month is <month>
      When the contract's dates are worked out
      Then the last trading day is <last day>

      @reading.last-trading-day.text
      Examples:
        | id          | month   | last day   | catches           |
        | 056-XIV-073 | 2024-07 | 2024-07-30 | the other reading |

      @reading.last-trading-day.b3
      Examples:
        | id          | month   | last day   | catches           |
        | 056-XIV-074 | 2024-07 | 2024-07-31 | the other reading |

    @derived
    Scenario Outline: The last trading day next to a closed day
      Given the contract month is <month>
      When the contract's dates are worked out
      Then the last trading day is <last day>

      @reading.last-trading-day.text
      Examples:
        | id          | month   | last day   | catches                             |
        | 056-XIV-005 | 2024-09 | 2024-09-27 | trading that ends on a Sunday       |
        | 056-XIV-006 | 2024-05 | 2024-05-29 | trading that ends on Corpus Christi |
        | 056-XIV-075 | 2024-12 | 2024-12-27 | a count from 31 December            |

      @reading.last-trading-day.b3
      Examples:
        | id          | month   | last day   | catches                                             |
        | 056-XIV-076 | 2024-09 | 2024-09-30 | a Monday taken back to Friday                       |
        | 056-XIV-077 | 2024-05 | 2024-05-31 | an expiry after Corpus Christi taken back before it |
        | 056-XIV-078 | 2024-12 | 2024-12-30 | trading that ends on 31 December                    |

    @published
    Scenario Outline: Expiries that B3 listed on 2026-03-09
      Given the contract month is <month>
      When the contract's dates are worked out
      Then the expiry is <expiry>

      Examples:
        | id          | month   | expiry     | catches                           |
        | 056-XIV-009 | 2026-12 | 2026-12-30 | the last Dia Útil (ETHZ26C250000) |

    @derived @id.056-XIV-010
    Scenario: An order in the session before the expiry is accepted
      Trading that ends too early.

      Given the contract month is 2024-10
      And the date is 2024-10-30
      And the price is 58.73
      When the order is submitted
      Then it is accepted

    @derived @probe.expiry-day-order
    Scenario Outline: An order on the expiry
      Given the contract month is 2024-10
      And the date is 2024-10-31
      And the price is 58.73
      When the order is submitted
      Then it is <outcome>

      @reading.expiry-day-order.text
      Examples:
        | id          | outcome                   | catches           |
        | 056-XIV-011 | refused as after-deadline | the other reading |

      @reading.expiry-day-order.b3
      Examples:
        | id          | outcome  | catches           |
        | 056-XIV-079 | accepted | the other reading |

    @derived
    Scenario Outline: An order outside the trading days is refused
      Given the price is 58.73
      And the contract month is <month>
      And the date is <date>
      When the order is submitted
      Then it is refused as <reason>

      Examples:
        | id          | month   | date       | reason            | catches                            |
        | 056-XIV-080 | 2024-10 | 2024-11-01 | after-deadline    | trading after the expiry           |
        | 056-XIV-081 | 2025-03 | 2024-12-31 | not-a-trading-day | a Dia Útil taken for a trading day |

  @oc056.XIV.2
  Rule: The holder may exercise at will, and B3 exercises a call that expires in the money
    On the expiry, exercise is automatic if the price of the future less the strike is above zero,
    unless the holder has blocked it. The cash that results moves on the next Dia Útil. Whether a
    payment waits on a Dia Útil with no session, or on a bank holiday in New York, is a reading in
    each case.

    Background:
      Given the contract is ETH-call
      And the contract month is 2024-10

    @derived
    Scenario Outline: Exercise on the expiry, automatic or requested
      Given the date is 2024-10-31
      And the underlying price is <future price>
      And the holder's instruction is <instruction>
      And the strike is 2650.00
      And the quantity is 10
      When the options come up for exercise
      Then the options <exercised> exercised

      Examples:
        | id          | future price | instruction | exercised | catches                                                   |
        | 056-XIV-012 | 2650.01      | none        | are       | a threshold above one cent; the put's comparison          |
        | 056-XIV-013 | 2650.00      | none        | are not   | exercise at the money                                     |
        | 056-XIV-014 | 2649.99      | none        | are not   | exercise out of the money                                 |
        | 056-XIV-015 | 2665.00      | block       | are not   | the holder's block ignored                                |
        | 056-XIV-072 | 2649.99      | exercise    | are       | a holder's request on the expiry ignored out of the money |

    @derived
    Scenario Outline: Exercise before the expiry takes an instruction
      Given the date is <date>
      And the underlying price is <future price>
      And the holder's instruction is <instruction>
      And the strike is 2650.00
      And the quantity is 10
      When the options come up for exercise
      Then the options <exercised> exercised

      Examples:
        | id          | date       | future price | instruction | exercised | catches                                             |
        | 056-XIV-016 | 2024-09-10 | 2665.00      | exercise    | are       | a European style                                    |
        | 056-XIV-017 | 2024-09-10 | 2648.00      | exercise    | are       | an instruction ignored out of the money             |
        | 056-XIV-018 | 2024-10-30 | 2665.00      | none        | are not   | automatic exercise in the session before the expiry |

    @derived
    Scenario Outline: An exercise that cannot take place is refused
      Given the contract month is <month>
      And the date is <date>
      And the underlying price is <future price>
      And the holder's instruction is <instruction>
      And the strike is 2650.00
      And the quantity is 10
      When the options come up for exercise
      Then it is refused as <reason>

      Examples:
        | id          | month   | date       | future price | instruction | reason              | catches                       |
        | 056-XIV-019 | 2024-10 | 2024-11-01 | 2665.00      | exercise    | contract-expired    | exercise after the expiry     |
        | 056-XIV-021 | 2024-10 | 2024-10-31 | none         | none        | missing-market-data | a missing price taken as zero |

    @derived @probe.no-session-settlement
    Scenario Outline: The results of exercise fall due on a Dia Útil with no session
      Given the underlying price is 2665.00
      And the contract month is <month>
      And the date is <date>
      And the holder's instruction is <instruction>
      And the strike is 2650.00
      And the quantity is 10
      When the options come up for exercise
      Then the payment date is <payment>

      @reading.no-session-settlement.b3
      Examples:
        | id          | month   | date       | instruction | payment    | catches           |
        | 056-XIV-082 | 2025-01 | 2024-12-23 | exercise    | 2024-12-26 | the other reading |

      @reading.no-session-settlement.text
      Examples:
        | id          | month   | date       | instruction | payment    | catches           |
        | 056-XIV-022 | 2025-01 | 2024-12-23 | exercise    | 2024-12-24 | the other reading |

    @derived
    Scenario Outline: The results of a December expiry
      Given the underlying price is 2665.00
      And the contract month is <month>
      And the date is <date>
      And the holder's instruction is <instruction>
      And the strike is 2650.00
      And the quantity is 10
      When the options come up for exercise
      Then the payment date is <payment>

      @reading.no-session-settlement.b3
      Examples:
        | id          | month   | date       | instruction | payment    | catches                                               |
        | 056-XIV-083 | 2024-12 | 2024-12-30 | none        | 2025-01-02 | the other reading, here alone; New Year's Day ignored |

      @reading.no-session-settlement.text
      Examples:
        | id          | month   | date       | instruction | payment    | catches                       |
        | 056-XIV-023 | 2024-12 | 2024-12-30 | none        | 2024-12-31 | the other reading, here alone |

    @derived
    Scenario Outline: The results of exercise fall due when New York is closed
      Given the underlying price is 2665.00
      And the contract month is <month>
      And the date is <date>
      And the holder's instruction is <instruction>
      And the strike is 2650.00
      And the quantity is 10
      When the options come up for exercise
      Then the payment date is <payment>

      @reading.new-york-holiday.b3
      Examples:
        | id          | month   | date       | instruction | payment    | catches             |
        | 056-XIV-084 | 2024-08 | 2024-08-30 | none        | 2024-09-03 | paying on Labor Day |

      @reading.new-york-holiday.text
      Examples:
        | id          | month   | date       | instruction | payment    | catches                       |
        | 056-XIV-085 | 2024-08 | 2024-08-30 | none        | 2024-09-02 | the other reading, here alone |

    @derived
    Scenario Outline: The final payment falls due when New York is closed
      Given the contract month is <month>
      When the contract's dates are worked out
      Then the final payment is <payment>

      @reading.new-york-holiday.b3
      Examples:
        | id          | month   | payment    | catches             |
        | 056-XIV-086 | 2024-08 | 2024-09-03 | paying on Labor Day |

      @reading.new-york-holiday.text
      Examples:
        | id          | month   | payment    | catches                       |
        | 056-XIV-087 | 2024-08 | 2024-09-02 | the other reading, here alone |

  @oc056.XIV.3.a
  Rule: The premium is paid on the next trading day
    The buyer pays premium x 30 for each option, in reais. The put's premium, unlike the call's, is
    paid on the next Dia Útil. Whether the payment waits on a bank holiday in New York is a reading.

    Background:
      Given the contract is ETH-call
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
        | id          | trade date | premium | quantity | amount    | payment    | catches                                                    |
        | 056-XIV-024 | 2024-09-10 | 58.73   | 1        | 1761.90   | 2024-09-11 | another contract's size                                    |
        | 056-XIV-025 | 2024-11-14 | 176.27  | 137      | 724469.70 | 2024-11-18 | the quantity left out; a holiday and a weekend             |
        | 056-XIV-026 | 2024-12-23 | 0.01    | 3        | 0.90      | 2024-12-26 | the next Dia Útil, as for the put; the smallest premium    |
        | 056-XIV-027 | 2024-12-30 | 58.73   | 20       | 35238.00  | 2025-01-02 | the next Dia Útil, as for the put, at the turn of the year |

    @derived @probe.new-york-holiday
    Scenario Outline: The premium falls due when New York is closed
      Given the trade date is <trade date>
      And the quantity is 1
      And the premium is 58.73
      When the premium is settled
      Then the payment date is <payment>

      @reading.new-york-holiday.b3
      Examples:
        | id          | trade date | payment    | catches           |
        | 056-XIV-088 | 2024-11-08 | 2024-11-12 | the other reading |

      @reading.new-york-holiday.text
      Examples:
        | id          | trade date | payment    | catches           |
        | 056-XIV-089 | 2024-11-08 | 2024-11-11 | the other reading |

    @derived @id.056-XIV-044
    Scenario: The premium is paid after the holiday
      Payment on the holiday.

      Given the contract month is 2024-10
      And the trade date is 2024-09-10
      And the premium is 58.73
      And the quantity is 1
      And the extraordinary holidays are 2024-09-11, 2024-09-12
      When the premium is settled
      Then the payment date is 2024-09-13

  @oc056.XIV.3.b
  Rule: Exercise makes the holder long and the writer short in the future
    Each option becomes one contract of the underlying future, at the strike.

    Background:
      Given the contract is ETH-call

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
      And the holder's side is buy
      And the writer's side is sell
      And the underlying month is 2024-10
      And the price is <price>
      And the quantity is <contracts>

      Examples:
        | id          | month   | date       | instruction | strike  | future price | quantity | price   | contracts | catches                                                       |
        | 056-XIV-029 | 2024-10 | 2024-09-10 | exercise    | 2650.00 | 2665.00      | 1        | 2650.00 | 1         | the put's sides                                               |
        | 056-XIV-030 | 2024-10 | 2024-10-31 | none        | 2640.00 | 2653.35      | 37       | 2640.00 | 37        | a position at the future's price; the quantity times the size |

  @oc056.XIV.4.a
  Rule: An extraordinary holiday on the expiry brings it back
    The expiry becomes the Dia Útil before the holiday. The clause does not name the last trading
    day, so whether that moves too is a reading. A system that ends trading on the expiry gives the
    answers of `scheduled`.

    Background:
      Given the contract is ETH-call

    @derived
    Scenario Outline: The expiry moves back
      Given the contract month is <month>
      And the extraordinary holidays are <holidays>
      When the contract's dates are worked out
      Then the expiry is <expiry>
      And the final payment is <payment>

      Examples:
        | id          | month   | holidays                           | expiry     | payment    | catches                                    |
        | 056-XIV-031 | 2024-10 | 2024-10-31                         | 2024-10-30 | 2024-11-01 | a postponed expiry; payment on the holiday |
        | 056-XIV-032 | 2024-10 | 2024-10-30, 2024-10-31, 2024-11-01 | 2024-10-29 | 2024-11-04 | a move of one day only                     |
        | 056-XIV-033 | 2024-09 | 2024-09-30                         | 2024-09-27 | 2024-10-01 | the calendar day before, a Sunday          |

    @derived
    Scenario Outline: A December expiry moves back
      Given the contract month is <month>
      And the extraordinary holidays are <holidays>
      When the contract's dates are worked out
      Then the expiry is <expiry>
      And the final payment is <payment>

      @reading.no-session-settlement.b3
      Examples:
        | id          | month   | holidays   | expiry     | payment    | catches                                               |
        | 056-XIV-090 | 2024-12 | 2024-12-30 | 2024-12-27 | 2025-01-02 | the other reading, here alone; New Year's Day ignored |

      @reading.no-session-settlement.text
      Examples:
        | id          | month   | holidays   | expiry     | payment    | catches                       |
        | 056-XIV-034 | 2024-12 | 2024-12-30 | 2024-12-27 | 2024-12-31 | the other reading, here alone |

    @derived
    Scenario Outline: A holiday on the day before the expiry leaves the expiry alone
      Given the contract month is <month>
      And the extraordinary holidays are <holidays>
      When the contract's dates are worked out
      Then the expiry is <expiry>
      And the last trading day is <last day>

      @reading.last-trading-day.text
      Examples:
        | id          | month   | holidays               | expiry     | last day   | catches                                                      |
        | 056-XIV-035 | 2024-10 | 2024-10-30             | 2024-10-31 | 2024-10-29 | an expiry moved by a holiday before it                       |
        | 056-XIV-036 | 2024-12 | 2024-12-26, 2024-12-27 | 2024-12-30 | 2024-12-23 | trading that ends on 24 December, a Dia Útil with no session |

      @reading.last-trading-day.b3
      Examples:
        | id          | month   | holidays               | expiry     | last day   | catches                                    |
        | 056-XIV-091 | 2024-10 | 2024-10-30             | 2024-10-31 | 2024-10-31 | either date moved by a holiday before it   |
        | 056-XIV-092 | 2024-12 | 2024-12-26, 2024-12-27 | 2024-12-30 | 2024-12-30 | trading that ends before a run of holidays |

    @derived @probe.moved-option-last-day
    Scenario Outline: The last trading day when the expiry moves
      Given the contract month is <month>
      And the extraordinary holidays are <holidays>
      When the contract's dates are worked out
      Then the last trading day is <last day>

      @reading.moved-option-last-day.scheduled
      Examples:
        | id          | month   | holidays   | last day   | catches           |
        | 056-XIV-037 | 2024-10 | 2024-10-31 | 2024-10-30 | the other reading |

      @reading.moved-option-last-day.before-expiry @reading.last-trading-day.text
      Examples:
        | id          | month   | holidays   | last day   | catches           |
        | 056-XIV-038 | 2024-10 | 2024-10-31 | 2024-10-29 | the other reading |

    @derived
    Scenario Outline: The last trading day when a holiday covers the expiry and the day before
      Given the contract month is <month>
      And the extraordinary holidays are <holidays>
      When the contract's dates are worked out
      Then the last trading day is <last day>

      @reading.moved-option-last-day.scheduled
      Examples:
        | id          | month   | holidays               | last day   | catches                                                  |
        | 056-XIV-039 | 2024-10 | 2024-10-30, 2024-10-31 | 2024-10-29 | trading that ends on a holiday, or before the new expiry |

      @reading.moved-option-last-day.before-expiry @reading.last-trading-day.text
      Examples:
        | id          | month   | holidays               | last day   | catches                           |
        | 056-XIV-040 | 2024-10 | 2024-10-30, 2024-10-31 | 2024-10-28 | a count from the scheduled expiry |

    @derived @reading.moved-option-last-day.scheduled @id.056-XIV-093
    Scenario: Trading ends in a session, wherever the expiry is brought back to
      Catches a last trading day on a Dia Útil with no session.

      Given the contract month is 2024-12
      And the extraordinary holidays are 2024-12-26, 2024-12-27, 2024-12-30
      When the contract's dates are worked out
      Then the last trading day is 2024-12-23

    @derived
    Scenario Outline: An expiry brought back to a Dia Útil with no session
      Given the contract month is <month>
      And the extraordinary holidays are <holidays>
      When the contract's dates are worked out
      Then the expiry is <expiry>

      @reading.maturity-without-trading.stays @probe.maturity-without-trading
      Examples:
        | id          | month   | holidays                           | expiry     | catches                                      |
        | 056-XIV-041 | 2024-12 | 2024-12-26, 2024-12-27, 2024-12-30 | 2024-12-24 | a Dia Útil passed over for having no session |

      @reading.maturity-without-trading.rolls @probe.maturity-without-trading
      Examples:
        | id          | month   | holidays                           | expiry     | catches                                 |
        | 056-XIV-042 | 2024-12 | 2024-12-26, 2024-12-27, 2024-12-30 | 2024-12-23 | an expiry left on a day with no session |

    @derived @id.056-XIV-043
    Scenario: Exercise is automatic on the new expiry
      Automatic exercise left on the scheduled day.

      Given the contract month is 2024-10
      And the strike is 2650.00
      And the quantity is 10
      And the underlying price is 2665.00
      And the extraordinary holidays are 2024-10-31
      And the date is 2024-10-30
      When the options come up for exercise
      Then the options are exercised
      And the payment date is 2024-11-01

  @oc056.XIV.5.a
  Rule: Residents and most non-residents settle in reais
    Only investors under Resolução CMN 2.687 settle in dollars. For everyone else nothing is
    converted.

    Background:
      Given the contract is ETH-call

    @derived
    Scenario Outline: The amount stays in reais
      Given the date is 2025-05-14
      And the reference rates are 2025-05-14: 5.4700
      And the investor is <investor>
      And the kind of amount is <kind>
      And the amount is <amount>
      When the amount is settled with the investor
      Then the amount is <settled>
      And the currency is BRL

      Examples:
        | id          | investor     | kind             | amount    | settled   | catches                        |
        | 056-XIV-045 | resident     | daily-settlement | 53615.46  | 53615.46  | a conversion for a resident    |
        | 056-XIV-046 | non-resident | day-trade        | -63517.53 | -63517.53 | dollars for every non-resident |

  @oc056.XIV.5.b.i
  Rule: Investors under Resolução 2.687 settle in dollars
    Dollars are reais divided by B3's reference rate. The rate is that of the trade date for a day
    trade and for margin, of the day adjusted for a daily settlement, and of the Dia Útil before
    payment for the settlement at expiry. Costs convert at PTAX. No rounding is laid down, so a
    result that is not whole cents may be a cent out. If the Dia Útil before a payment at expiry had
    no session, the day of the rate is a reading.

    Background:
      Given the contract is ETH-call

    @derived
    Scenario Outline: Each kind of amount takes the reference rate of its own day
      Given the investor is non-resident-2687
      And the date is 2025-05-14
      And the reference rates are 2025-05-13: 5.5876, 2025-05-14: 5.4910, 2025-05-15: 5.6534
      And the PTAX rates are 2025-05-14: 5.5047
      And the kind of amount is <kind>
      And the amount is <amount>
      When the amount is settled with the investor
      Then the amount is <settled> within <within>
      And the currency is USD
      And the rate source is reference
      And the rate date is 2025-05-14

      Examples:
        | id          | kind             | amount     | settled   | within | catches                                 |
        | 056-XIV-047 | day-trade        | 213050.80  | 38800.00  | 0      | multiplying by the rate                 |
        | 056-XIV-048 | daily-settlement | -217992.70 | -39700.00 | 0      | the payment day's rate; a lost sign     |
        | 056-XIV-050 | margin           | 68637.50   | 12500.00  | 0      | PTAX, or another day's rate, for margin |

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
        | id          | date       | holidays | reference rates                                            | amount   | settled | rate date  | catches                                         |
        | 056-XIV-051 | 2024-06-03 | none     | 2024-05-29: 5.6835, 2024-05-31: 5.5442, 2024-06-03: 5.4140 | 22731.22 | 4100.00 | 2024-05-31 | the payment day's rate; the calendar day before |

    @derived @probe.exchange-rate-day
    Scenario Outline: The Dia Útil before a payment at expiry has no session
      Given the investor is non-resident-2687
      And the kind of amount is final-settlement
      And the date is 2026-01-02
      And the amount is -15026.04
      And the reference rates are 2025-12-30: 5.4959, 2025-12-31: 5.5652, 2026-01-02: 5.5246
      When the amount is settled with the investor
      Then the amount is <dollars> within <within>

      @reading.exchange-rate-day.b3
      Examples:
        | id          | dollars  | within | catches                                            |
        | 056-XIV-094 | -2734.04 | 0.01   | the other reading (the rate is that of 2025-12-30) |

      @reading.exchange-rate-day.text
      Examples:
        | id          | dollars  | within | catches                                            |
        | 056-XIV-052 | -2700.00 | 0      | the other reading (the rate is that of 2025-12-31) |

    @derived @id.056-XIV-054
    Scenario: Costs convert at PTAX
      B3's reference rate for costs.

      Given the investor is non-resident-2687
      And the kind of amount is costs
      And the date is 2025-05-14
      And the amount is -1651.41
      And the reference rates are 2025-05-14: 5.4910
      And the PTAX rates are 2025-05-14: 5.5047
      When the amount is settled with the investor
      Then the amount is -300.00
      And the currency is USD
      And the rate source is ptax

  @oc056.XIV.5.b.ii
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
        | id          | dollars   | reference | contracted | amount | catches                                   |
        | 056-XIV-056 | 141414.66 | 5.5742    | 5.5469     | 695.99 | rounding instead of truncating (695.9960) |

  @oc056.XIV.6
  Rule: Writers post margin on the next Dia Útil
    Whether the margin waits on a Dia Útil with no session is a reading. For a non-resident, the
    clause makes an exception where the next Dia Útil is a bank holiday in New York, but its words
    may lead back to the same day, so that is a reading too. New York keeps a Sunday holiday on the
    Monday, and does not move a Saturday one.

    Background:
      Given the contract is ETH-call

    @derived
    Scenario Outline: The day on which a writer's margin is due
      Given the side is sell
      And the investor is <investor>
      And the trade date is <trade date>
      When margin is assessed
      Then margin is required
      And the due date is <due>

      Examples:
        | id          | investor          | trade date | due        | catches                                       |
        | 056-XIV-062 | resident          | 2024-08-30 | 2024-09-02 | New York's Labor Day applied to a resident    |
        | 056-XIV-063 | non-resident-2687 | 2024-11-14 | 2024-11-18 | a Brazilian holiday on which New York is open |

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
        | id          | investor     | trade date | due        | catches                                               |
        | 056-XIV-095 | resident     | 2024-12-23 | 2024-12-26 | the other reading, here alone; Christmas ignored      |
        | 056-XIV-096 | non-resident | 2025-12-30 | 2026-01-02 | the other reading, here alone; New Year's Day ignored |

      @reading.no-session-settlement.text
      Examples:
        | id          | investor     | trade date | due        | catches                       |
        | 056-XIV-061 | resident     | 2024-12-23 | 2024-12-24 | the other reading, here alone |
        | 056-XIV-064 | non-resident | 2025-12-30 | 2025-12-31 | the other reading, here alone |

    @derived
    Scenario Outline: A non-resident's margin when the next Dia Útil is a New York holiday
      Given the side is sell
      And the investor is <investor>
      And the trade date is <trade date>
      When margin is assessed
      Then the due date is <due>

      @reading.non-resident-margin-day.open-in-both @probe.non-resident-margin-day
      Examples:
        | id          | investor          | trade date | due        | catches                 |
        | 056-XIV-066 | non-resident-2687 | 2024-08-30 | 2024-09-03 | margin due on Labor Day |

      @reading.non-resident-margin-day.literal @probe.non-resident-margin-day
      Examples:
        | id          | investor          | trade date | due        | catches               |
        | 056-XIV-067 | non-resident-2687 | 2024-08-30 | 2024-09-02 | a delay for Labor Day |

      @reading.non-resident-margin-day.open-in-both
      Examples:
        | id          | investor     | trade date | due        | catches                              |
        | 056-XIV-068 | non-resident | 2025-01-17 | 2025-01-21 | margin due on Martin Luther King Day |

      @reading.non-resident-margin-day.literal
      Examples:
        | id          | investor     | trade date | due        | catches                            |
        | 056-XIV-070 | non-resident | 2025-01-17 | 2025-01-20 | a delay for Martin Luther King Day |
