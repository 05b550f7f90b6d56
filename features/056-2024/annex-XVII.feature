Feature: 056/2024, annex XVII: call on the arabica coffee future (ICF)
  An American call on one ICF future, quoted in dollars a 60 kg bag. A Dia Útil is a banking day and
  a trading day is one with a B3 session; 24 December and the last Dia Útil of the year have no
  session. The contract month is the one in the ticker, and the option expires in the month before
  it.

  @oc056.XVII.1.terms
  Rule: An option is on one future of 100 bags, with a tick of US$ 0.01
    The style is American and premiums have two decimals. Every month of the year is a contract
    month, as a regular or a serial series.

    Background:
      Given the contract is ICF-call

    @stated @id.056-XVII-001
    Scenario: The contract's terms
      The future's tick or months; a European style.

      Given the date is 2024-06-03
      When the contract's terms are looked up
      Then the currency is USD
      And the point value is 100
      And the tick is 0.01
      And the number of decimals in a quote is 2
      And the listed months are 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12
      And the style is american

    @derived @id.056-XVII-002
    Scenario: A premium on the tick is accepted
      The future's tick, or one of 0.02.

      Given the contract month is 2024-12
      And the date is 2024-09-10
      And the price is 12.47
      When the order is submitted
      Then it is accepted

    @derived @id.056-XVII-003
    Scenario: A premium off the tick is refused
      Half the tick.

      Given the contract month is 2024-12
      And the date is 2024-09-10
      And the price is 12.475
      When the order is submitted
      Then it is refused as off-tick

  @oc056.XVII.1.dates
  Rule: The option expires on the second Friday of the month before its own
    If that Friday has no session, it expires on the trading day before. March, May, July,
    September and December are regular series, on the future of the same month; every other month is
    a serial series, on the next of those futures.

    By the text, trading ends one trading day before the expiry, and B3's register ends it on the
    expiry. The last trading day, and whether an order is taken on the expiry, are readings.

    Background:
      Given the contract is ICF-call

    @derived
    Scenario Outline: The expiry and the underlying future of each series
      Given the contract month is <month>
      When the contract's dates are worked out
      Then the expiry is <expiry>
      And the underlying month is <future>

      Examples:
        | id           | month   | expiry     | future  | catches                                                                    |
        | 056-XVII-004 | 2025-01 | 2024-12-13 | 2025-03 | an underlying other than March's future; the change of year                |
        | 056-XVII-005 | 2025-02 | 2025-01-10 | 2025-03 | an underlying other than March's future                                    |
        | 056-XVII-006 | 2025-03 | 2025-02-14 | 2025-03 | the next future for a regular series; a second Friday as late as the 14th  |
        | 056-XVII-007 | 2025-04 | 2025-03-14 | 2025-05 | an underlying other than May's future; a second Friday as late as the 14th |
        | 056-XVII-008 | 2025-05 | 2025-04-11 | 2025-05 | the next future for a regular series                                       |
        | 056-XVII-009 | 2025-06 | 2025-05-09 | 2025-07 | an underlying other than July's future                                     |
        | 056-XVII-010 | 2025-07 | 2025-06-13 | 2025-07 | the next future for a regular series                                       |
        | 056-XVII-011 | 2025-08 | 2025-07-11 | 2025-09 | an underlying other than September's future                                |
        | 056-XVII-012 | 2025-09 | 2025-08-08 | 2025-09 | the next future for a regular series; a Friday the 1st not counted         |
        | 056-XVII-013 | 2025-10 | 2025-09-12 | 2025-12 | an underlying other than December's future                                 |
        | 056-XVII-014 | 2025-11 | 2025-10-10 | 2025-12 | an underlying other than December's future                                 |
        | 056-XVII-015 | 2025-12 | 2025-11-14 | 2025-12 | the next future for a regular series; a second Friday as late as the 14th  |

    @derived
    Scenario Outline: A second Friday that is a holiday
      Given the contract month is <month>
      When the contract's dates are worked out
      Then the expiry is <expiry>

      Examples:
        | id           | month   | expiry     | catches                                            |
        | 056-XVII-016 | 2028-05 | 2028-04-13 | Good Friday, 14 April; a move forward              |
        | 056-XVII-092 | 2027-08 | 2027-07-09 | a move for São Paulo's 9 July, on which B3 is open |

    Scenario Outline: The last trading day
      Given the contract month is <month>
      When the contract's dates are worked out
      Then the last trading day is <last day>

      @derived @reading.last-trading-day.text @probe.last-trading-day
      Examples:
        | id           | month   | last day   | catches                                        |
        | 056-XVII-093 | 2024-12 | 2024-11-07 | a day other than the session before the expiry |

      @derived @reading.last-trading-day.b3 @probe.last-trading-day
      Examples:
        | id           | month   | last day   | catches                     |
        | 056-XVII-094 | 2024-12 | 2024-11-08 | a day other than the expiry |

      @derived @reading.last-trading-day.text
      Examples:
        | id           | month   | last day   | catches                                        |
        | 056-XVII-018 | 2028-11 | 2028-10-11 | trading that ends on the holiday of 12 October |
        | 056-XVII-095 | 2028-05 | 2028-04-12 | a count from Good Friday instead of the expiry |

      @derived @reading.last-trading-day.b3
      Examples:
        | id           | month   | last day   | catches                                           |
        | 056-XVII-096 | 2028-11 | 2028-10-13 | a move for a holiday on the day before the expiry |
        | 056-XVII-097 | 2028-05 | 2028-04-13 | trading that ends on Good Friday                  |

    @published
    Scenario Outline: Expiries that B3 listed on 2026-03-09
      Given the contract month is <month>
      When the contract's dates are worked out
      Then the expiry is <expiry>

      Examples:
        | id           | month   | expiry     | catches                                               |
        | 056-XVII-020 | 2026-05 | 2026-04-10 | an expiry in the ticker's month (ICFK26C044500)       |
        | 056-XVII-021 | 2026-09 | 2026-08-14 | the Friday of the month's second week (ICFU26C037000) |

    @derived @id.056-XVII-022
    Scenario: An order in the session before the expiry is accepted
      Trading that ends a day early.

      Given the contract month is 2024-12
      And the date is 2024-11-07
      And the price is 12.47
      When the order is submitted
      Then it is accepted

    @derived @reading.expiry-day-order.text @probe.expiry-day-order @id.056-XVII-023
    Scenario: An order on the expiry is refused
      An order taken after the last trading day of clause 1.

      Given the contract month is 2024-12
      And the date is 2024-11-08
      And the price is 12.47
      When the order is submitted
      Then it is refused as after-deadline

    @derived @reading.expiry-day-order.b3 @probe.expiry-day-order @id.056-XVII-098
    Scenario: An order on the expiry is accepted
      An order refused on the last day in B3's register.

      Given the contract month is 2024-12
      And the date is 2024-11-08
      And the price is 12.47
      When the order is submitted
      Then it is accepted

    @derived @id.056-XVII-099
    Scenario: An order after the expiry is refused
      Trading that goes on into the ticker's month, or until the future expires.

      Given the contract month is 2024-12
      And the date is 2024-11-11
      And the price is 12.47
      When the order is submitted
      Then it is refused as after-deadline

  @oc056.XVII.1.listing
  Rule: A regular series follows its future, and a serial one opens three months ahead
    A regular series may trade from the first trading day after its future began to trade. A serial
    series may trade from the first trading day of the third month before its expiry month; whether
    that means the month in the ticker or the month in which it expires is a reading.

    Background:
      Given the contract is ICF-call

    @derived
    Scenario Outline: A regular series opens on the session after its future
      Given the contract month is <month>
      And the future listing date is <future listed>
      When the listing date is worked out
      Then the listing date is <listing>

      Examples:
        | id           | month   | future listed | listing    | catches                                     |
        | 056-XVII-024 | 2025-09 | 2024-05-14    | 2024-05-15 | the future's own first day; the serial rule |
        | 056-XVII-025 | 2026-03 | 2024-11-14    | 2024-11-18 | a holiday and a weekend                     |
        | 056-XVII-026 | 2026-12 | 2024-12-23    | 2024-12-26 | the next Dia Útil                           |

    @derived @id.056-XVII-027
    Scenario: A regular series needs its future's first day
      The serial rule for a regular series.

      Given the contract month is 2025-07
      When the listing date is worked out
      Then it is refused as missing-market-data

    @derived
    Scenario Outline: A serial series opens on the first session of a month
      Given the contract month is <month>
      When the listing date is worked out
      Then the listing date is <listing>

      @reading.icf-serial-listing.option-month @probe.icf-serial-listing
      Examples:
        | id           | month   | listing    | catches                           |
        | 056-XVII-028 | 2025-10 | 2025-07-01 | counting from the month of expiry |

      @reading.icf-serial-listing.expiry-month @probe.icf-serial-listing
      Examples:
        | id           | month   | listing    | catches                          |
        | 056-XVII-029 | 2025-10 | 2025-06-02 | counting from the ticker's month |

      @reading.icf-serial-listing.option-month
      Examples:
        | id           | month   | listing    | catches                |
        | 056-XVII-030 | 2025-04 | 2025-01-02 | New Year's Day         |
        | 056-XVII-031 | 2025-06 | 2025-03-05 | a weekend and Carnival |

      @reading.icf-serial-listing.expiry-month
      Examples:
        | id           | month   | listing    | catches                  |
        | 056-XVII-032 | 2025-04 | 2024-12-02 | a 1st that is a Sunday   |
        | 056-XVII-033 | 2025-06 | 2025-02-03 | a 1st that is a Saturday |

  @oc056.XVII.2
  Rule: The holder may exercise at will, and B3 exercises a call that expires in the money
    On the expiry, exercise is automatic if the price of the future less the strike is above
    zero and the holder has not blocked it. Before the expiry it takes an instruction.

    Background:
      Given the contract is ICF-call
      And the contract month is 2024-12
      And the strike is 245.00
      And the quantity is 10

    @derived
    Scenario Outline: Exercise on the expiry, automatic or requested
      Given the date is 2024-11-08
      And the underlying price is <future price>
      And the holder's instruction is <instruction>
      When the options come up for exercise
      Then the options <exercised> exercised

      Examples:
        | id           | future price | instruction | exercised | catches                                                   |
        | 056-XVII-034 | 245.01       | none        | are       | a threshold above one cent; the put's comparison          |
        | 056-XVII-035 | 245.00       | none        | are not   | exercise at the money                                     |
        | 056-XVII-036 | 244.99       | none        | are not   | exercise out of the money                                 |
        | 056-XVII-037 | 260.00       | block       | are not   | the holder's block ignored                                |
        | 056-XVII-091 | 244.99       | exercise    | are       | a holder's request on the expiry ignored out of the money |

    @derived
    Scenario Outline: Exercise before the expiry takes an instruction
      Given the date is <date>
      And the underlying price is <future price>
      And the holder's instruction is <instruction>
      When the options come up for exercise
      Then the options <exercised> exercised

      Examples:
        | id           | date       | future price | instruction | exercised | catches                                             |
        | 056-XVII-038 | 2024-09-10 | 260.00       | exercise    | are       | a European style                                    |
        | 056-XVII-039 | 2024-09-10 | 243.00       | exercise    | are       | an instruction ignored out of the money             |
        | 056-XVII-040 | 2024-11-07 | 260.00       | none        | are not   | automatic exercise in the session before the expiry |

    @derived
    Scenario Outline: An exercise that cannot take place is refused
      Given the contract month is <month>
      And the date is <date>
      And the underlying price is <future price>
      And the holder's instruction is <instruction>
      When the options come up for exercise
      Then it is refused as <reason>

      Examples:
        | id           | month   | date       | future price | instruction | reason              | catches                       |
        | 056-XVII-041 | 2024-12 | 2024-11-11 | 260.00       | exercise    | contract-expired    | exercise after the expiry     |
        | 056-XVII-043 | 2024-12 | 2024-11-08 | none         | none        | missing-market-data | a missing price taken as zero |

  @oc056.XVII.3.a
  Rule: The premium is paid on the next Dia Útil
    The buyer pays premium x 100 for each option, in dollars. Where that Dia Útil has no session, or
    is a bank holiday in New York, B3 settles later than the text; each is a reading.

    Background:
      Given the contract is ICF-call
      And the contract month is 2025-03

    @derived
    Scenario Outline: The premium and its payment date
      Given the trade date is <trade date>
      And the premium is <premium>
      And the quantity is <quantity>
      When the premium is settled
      Then the amount is <amount>
      And the currency is USD
      And the payment date is <payment>

      Examples:
        | id           | trade date | premium | quantity | amount    | payment    | catches                                        |
        | 056-XVII-044 | 2024-09-10 | 12.47   | 1        | 1247.00   | 2024-09-11 | another contract's size                        |
        | 056-XVII-045 | 2024-11-14 | 37.49   | 137      | 513613.00 | 2024-11-18 | the quantity left out; a holiday and a weekend |

    Scenario Outline: A premium that falls due on a day with no session, or on a New York holiday
      Given the trade date is <trade date>
      And the premium is <premium>
      And the quantity is <quantity>
      When the premium is settled
      Then the payment date is <payment>

      @derived @reading.no-session-settlement.b3 @probe.no-session-settlement
      Examples:
        | id           | trade date | premium | quantity | payment    | catches                      |
        | 056-XVII-100 | 2024-12-23 | 0.01    | 3        | 2024-12-26 | payment on 24 or 25 December |

      @derived @reading.no-session-settlement.text @probe.no-session-settlement
      Examples:
        | id           | trade date | premium | quantity | payment    | catches                         |
        | 056-XVII-046 | 2024-12-23 | 0.01    | 3        | 2024-12-24 | 24 December taken for a holiday |

      @derived @reading.no-session-settlement.b3
      Examples:
        | id           | trade date | premium | quantity | payment    | catches                                                     |
        | 056-XVII-101 | 2024-12-30 | 12.47   | 20       | 2025-01-02 | a wait for 24 December but not for the year's last Dia Útil |

      @derived @reading.no-session-settlement.text
      Examples:
        | id           | trade date | premium | quantity | payment    | catches                                      |
        | 056-XVII-047 | 2024-12-30 | 12.47   | 20       | 2024-12-31 | the year's last Dia Útil taken for a holiday |

      @derived @reading.new-york-holiday.b3 @probe.new-york-holiday
      Examples:
        | id           | trade date | premium | quantity | payment    | catches                                          |
        | 056-XVII-102 | 2024-11-27 | 12.47   | 1        | 2024-11-29 | payment on Thanksgiving, or a wait of over a day |

      @derived @reading.new-york-holiday.text @probe.new-york-holiday
      Examples:
        | id           | trade date | premium | quantity | payment    | catches                                    |
        | 056-XVII-103 | 2024-11-27 | 12.47   | 1        | 2024-11-28 | Thanksgiving taken for a Brazilian holiday |

    @derived @id.056-XVII-064
    Scenario: The premium is paid after the holiday
      Payment on the holiday.

      Given the contract month is 2024-12
      And the trade date is 2024-09-10
      And the premium is 12.47
      And the quantity is 1
      And the extraordinary holidays are 2024-09-11, 2024-09-12
      When the premium is settled
      Then the payment date is 2024-09-13

  @oc056.XVII.3.b
  Rule: Exercise makes the holder long and the writer short in the future
    Each option becomes one contract of the underlying future, at the strike.

    Background:
      Given the contract is ICF-call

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
      And the underlying month is <future>
      And the price is <price>
      And the quantity is <contracts>

      Examples:
        | id           | month   | date       | instruction | strike | future price | quantity | future  | price  | contracts | catches                                                       |
        | 056-XVII-049 | 2024-12 | 2024-09-10 | exercise    | 245.00 | 260.00       | 1        | 2024-12 | 245.00 | 1         | the put's sides                                               |
        | 056-XVII-050 | 2024-12 | 2024-11-08 | none        | 235.00 | 248.35       | 37       | 2024-12 | 235.00 | 37        | a position at the future's price; the quantity times the size |
        | 056-XVII-051 | 2025-01 | 2024-12-13 | none        | 245.00 | 253.20       | 6        | 2025-03 | 245.00 | 6         | a serial series exercised into its own month                  |

  @oc056.XVII.4.a
  Rule: An extraordinary holiday on the expiry brings it back
    The expiry becomes the Dia Útil before the holiday, although that of the future moves forward.
    The clause does not name the last trading day, so whether that moves with the expiry is a
    reading. Where trading ends on the expiry, as in B3's register, it ends on the new one.

    Background:
      Given the contract is ICF-call

    @derived
    Scenario Outline: The expiry moves back
      Given the contract month is <month>
      And the extraordinary holidays are <holidays>
      When the contract's dates are worked out
      Then the expiry is <expiry>

      Examples:
        | id           | month   | holidays                                       | expiry     | catches                                                    |
        | 056-XVII-052 | 2024-12 | 2024-11-08                                     | 2024-11-07 | a postponed expiry, as for the future                      |
        | 056-XVII-053 | 2024-12 | 2024-11-07, 2024-11-08, 2024-11-11             | 2024-11-06 | a move of one day only                                     |
        | 056-XVII-055 | 2026-10 | 2026-09-08, 2026-09-09, 2026-09-10, 2026-09-11 | 2026-09-04 | an expiry on the holiday of 7 September, or on the weekend |

    Scenario Outline: A holiday on the day before the expiry leaves the expiry alone
      Given the contract month is 2024-12
      And the extraordinary holidays are <holidays>
      When the contract's dates are worked out
      Then the expiry is <expiry>
      And the last trading day is <last day>

      @derived @reading.last-trading-day.text
      Examples:
        | id           | holidays   | expiry     | last day   | catches                                                                  |
        | 056-XVII-056 | 2024-11-07 | 2024-11-08 | 2024-11-06 | an expiry moved by a holiday before it; trading that ends on the holiday |

      @derived @reading.last-trading-day.b3
      Examples:
        | id           | holidays   | expiry     | last day   | catches                                  |
        | 056-XVII-104 | 2024-11-07 | 2024-11-08 | 2024-11-08 | either date moved by a holiday before it |

    @derived
    Scenario Outline: The last trading day of an expiry that has moved
      Given the contract month is <month>
      And the extraordinary holidays are <holidays>
      When the contract's dates are worked out
      Then the last trading day is <last day>

      @reading.moved-option-last-day.scheduled @probe.moved-option-last-day
      Examples:
        | id           | month   | holidays   | last day   | catches                                  |
        | 056-XVII-057 | 2024-12 | 2024-11-08 | 2024-11-07 | a last trading day moved with the expiry |

      @reading.moved-option-last-day.before-expiry @reading.last-trading-day.text @probe.moved-option-last-day
      Examples:
        | id           | month   | holidays   | last day   | catches                   |
        | 056-XVII-058 | 2024-12 | 2024-11-08 | 2024-11-06 | trading on the new expiry |

      @reading.moved-option-last-day.scheduled
      Examples:
        | id           | month   | holidays                                                               | last day   | catches                                                  |
        | 056-XVII-059 | 2024-12 | 2024-11-07, 2024-11-08                                                 | 2024-11-06 | trading that ends on a holiday, or before the new expiry |
        | 056-XVII-105 | 2026-02 | 2026-01-02, 2026-01-05, 2026-01-06, 2026-01-07, 2026-01-08, 2026-01-09 | 2025-12-30 | trading that ends on a Dia Útil with no session          |

      @reading.moved-option-last-day.before-expiry @reading.last-trading-day.text
      Examples:
        | id           | month   | holidays               | last day   | catches                           |
        | 056-XVII-060 | 2024-12 | 2024-11-07, 2024-11-08 | 2024-11-05 | a count from the scheduled expiry |

    @derived
    Scenario Outline: An expiry brought back to a Dia Útil with no session
      Given the contract month is <month>
      And the extraordinary holidays are <holidays>
      When the contract's dates are worked out
      Then the expiry is <expiry>

      @reading.maturity-without-trading.stays @probe.maturity-without-trading
      Examples:
        | id           | month   | holidays                                                               | expiry     | catches                                      |
        | 056-XVII-061 | 2026-02 | 2026-01-02, 2026-01-05, 2026-01-06, 2026-01-07, 2026-01-08, 2026-01-09 | 2025-12-31 | a Dia Útil passed over for having no session |

      @reading.maturity-without-trading.rolls @probe.maturity-without-trading
      Examples:
        | id           | month   | holidays                                                               | expiry     | catches                                 |
        | 056-XVII-062 | 2026-02 | 2026-01-02, 2026-01-05, 2026-01-06, 2026-01-07, 2026-01-08, 2026-01-09 | 2025-12-30 | an expiry left on a day with no session |

    @derived @id.056-XVII-063
    Scenario: Exercise is automatic on the new expiry
      Automatic exercise left on the scheduled day.

      Given the contract month is 2024-12
      And the strike is 245.00
      And the quantity is 10
      And the underlying price is 260.00
      And the extraordinary holidays are 2024-11-08
      And the date is 2024-11-07
      When the options come up for exercise
      Then the options are exercised

  @oc056.XVII.5
  Rule: Writers post margin on the next Dia Útil
    Whether margin waits when that day has no session is a reading. For a non-resident writer the
    clause has an exception where that day is a bank holiday in New York, but its words lead back to
    the same day, so the outcome is another reading. New York banks do not close on the Friday
    before a Saturday holiday.

    Background:
      Given the contract is ICF-call

    @derived
    Scenario Outline: The day on which a writer's margin is due
      Given the side is sell
      And the investor is <investor>
      And the trade date is <trade date>
      When margin is assessed
      Then margin is required
      And the due date is <due>

      Examples:
        | id           | investor          | trade date | due        | catches                                       |
        | 056-XVII-067 | resident          | 2025-11-26 | 2025-11-27 | New York's Thanksgiving applied to a resident |
        | 056-XVII-068 | non-resident-2687 | 2024-11-14 | 2024-11-18 | a Brazilian holiday on which New York is open |
        | 056-XVII-070 | non-resident-2687 | 2026-07-02 | 2026-07-03 | a Saturday holiday moved to Friday 3 July     |

    Scenario Outline: Margin that falls due on a Dia Útil with no session
      Given the side is sell
      And the investor is <investor>
      And the trade date is <trade date>
      When margin is assessed
      Then margin is required
      And the due date is <due>

      @derived @reading.no-session-settlement.b3
      Examples:
        | id           | investor     | trade date | due        | catches                                                    |
        | 056-XVII-106 | resident     | 2024-12-23 | 2024-12-26 | margin due on 24 December, when premiums wait              |
        | 056-XVII-107 | non-resident | 2025-12-30 | 2026-01-02 | margin due on the year's last Dia Útil, when premiums wait |

      @derived @reading.no-session-settlement.text
      Examples:
        | id           | investor     | trade date | due        | catches                                                            |
        | 056-XVII-066 | resident     | 2024-12-23 | 2024-12-24 | margin put off on 24 December, when premiums are paid              |
        | 056-XVII-069 | non-resident | 2025-12-30 | 2025-12-31 | margin put off on the year's last Dia Útil, when premiums are paid |

    @derived
    Scenario Outline: A non-resident's margin when the next Dia Útil is a New York holiday
      Given the side is sell
      And the investor is <investor>
      And the trade date is <trade date>
      When margin is assessed
      Then the due date is <due>

      @reading.non-resident-margin-day.open-in-both @probe.non-resident-margin-day
      Examples:
        | id           | investor          | trade date | due        | catches                    |
        | 056-XVII-071 | non-resident-2687 | 2025-11-26 | 2025-11-28 | margin due on Thanksgiving |

      @reading.non-resident-margin-day.literal @probe.non-resident-margin-day
      Examples:
        | id           | investor          | trade date | due        | catches                  |
        | 056-XVII-072 | non-resident-2687 | 2025-11-26 | 2025-11-27 | a delay for Thanksgiving |

      @reading.non-resident-margin-day.open-in-both
      Examples:
        | id           | investor          | trade date | due        | catches                                                     |
        | 056-XVII-073 | non-resident      | 2025-10-10 | 2025-10-14 | margin due on Columbus Day                                  |
        | 056-XVII-074 | non-resident-2687 | 2027-07-02 | 2027-07-06 | margin due on Independence Day, moved from Sunday to Monday |

      @reading.non-resident-margin-day.literal
      Examples:
        | id           | investor          | trade date | due        | catches                                                   |
        | 056-XVII-075 | non-resident      | 2025-10-10 | 2025-10-13 | a delay for Columbus Day                                  |
        | 056-XVII-076 | non-resident-2687 | 2027-07-02 | 2027-07-05 | a delay for Independence Day, moved from Sunday to Monday |

  @oc056.XVII.6.a
  Rule: Investors under Resolução 2.687 settle in dollars
    The contract is in dollars, so nothing is converted for them.

    Background:
      Given the contract is ICF-call

    @derived
    Scenario Outline: The amount stays in dollars
      Given the date is 2025-08-13
      And the reference rates are 2025-08-13: 5.6310
      And the investor is <investor>
      And the kind of amount is <kind>
      And the amount is <amount>
      When the amount is settled with the investor
      Then the amount is <settled>
      And the currency is USD

      Examples:
        | id           | investor          | kind             | amount    | settled   | catches                    |
        | 056-XVII-077 | non-resident-2687 | day-trade        | 30988.30  | 30988.30  | dollars converted to reais |
        | 056-XVII-078 | non-resident-2687 | daily-settlement | -19021.14 | -19021.14 | a debit converted to reais |

  @oc056.XVII.6.a.i
  Rule: The exchange difference is passed on to the investor, truncated to cents
    B3 closes the exchange contract at a rate of its own, and a Resolução 2.687 investor bears the
    difference. In dollars it is the settlement value x (reference rate / contracted rate - 1),
    truncated to 2 decimals towards zero.

    @derived
    Scenario Outline: The exchange difference
      Given the amount in dollars is <dollars>
      And the reference rate is <reference>
      And the contracted rate is <contracted>
      When the exchange difference is passed through
      Then the amount is <amount>

      Examples:
        | id           | dollars   | reference | contracted | amount | catches                                              |
        | 056-XVII-079 | 171717.17 | 5.0752    | 5.0464     | 979.99 | rounding instead of truncating, or the rates swapped |

  @oc056.XVII.6.b
  Rule: Everyone else settles in reais
    Reais are dollars times B3's reference rate. The rate is that of the trade date for a day trade,
    of the day adjusted for a daily settlement, and of the Dia Útil before payment for the
    settlement at expiry; which day stands for one with no session is a reading. Costs in dollars
    convert at PTAX. No rounding is laid down, so a result that is not whole cents may be a cent out.

    Background:
      Given the contract is ICF-call

    @derived
    Scenario Outline: Each kind of amount takes the reference rate of its own day
      Given the date is 2025-08-13
      And the reference rates are 2025-08-12: 5.4105, 2025-08-13: 5.5309, 2025-08-14: 5.4483
      And the PTAX rates are 2025-08-13: 5.5446
      And the investor is <investor>
      And the kind of amount is <kind>
      And the amount is <amount>
      When the amount is settled with the investor
      Then the amount is <settled> within <within>
      And the currency is BRL
      And the rate source is reference
      And the rate date is 2025-08-13

      Examples:
        | id           | investor     | kind             | amount     | settled     | within | catches                                                |
        | 056-XVII-083 | resident     | day-trade        | 39000.00   | 215705.10   | 0      | dividing by the rate                                   |
        | 056-XVII-084 | non-resident | daily-settlement | -30900.00  | -170904.81  | 0      | dollars for every non-resident; the payment day's rate |
        | 056-XVII-085 | resident     | daily-settlement | -605509.77 | -3349013.98 | 0.01   | a rate or an amount cut short                          |

    @derived
    Scenario Outline: The settlement at expiry takes the rate of the Dia Útil before its payment
      Given the investor is resident
      And the kind of amount is final-settlement
      And the date is <date>
      And the extraordinary holidays are <holidays>
      And the reference rates are <reference rates>
      And the amount is <amount>
      When the amount is settled with the investor
      Then the amount is <settled>
      And the currency is BRL
      And the rate date is <rate date>

      Examples:
        | id           | date       | holidays   | reference rates                                            | amount   | settled   | rate date  | catches                                         |
        | 056-XVII-086 | 2024-08-12 | none       | 2024-08-08: 5.5988, 2024-08-09: 5.5134, 2024-08-12: 5.5407 | 18300.00 | 100895.22 | 2024-08-09 | the payment day's rate; the calendar day before |
        | 056-XVII-088 | 2024-09-16 | 2024-09-13 | 2024-09-12: 5.5967, 2024-09-13: 5.5848, 2024-09-16: 5.4574 | 27400.00 | 153349.58 | 2024-09-12 | a rate dated on an extraordinary holiday        |

    Scenario Outline: The Dia Útil before the payment had no session
      Given the investor is resident
      And the kind of amount is final-settlement
      And the date is <date>
      And the reference rates are 2024-12-30: 5.6128, 2024-12-31: 5.4056, 2025-01-02: 5.5498
      And the amount is -2800.00
      When the amount is settled with the investor
      Then the amount is <settled>

      @derived @reading.exchange-rate-day.b3 @probe.exchange-rate-day
      Examples:
        | id           | date       | settled   | catches                         |
        | 056-XVII-108 | 2025-01-02 | -15715.84 | a rate other than 30 December's |

      @derived @reading.exchange-rate-day.text @probe.exchange-rate-day
      Examples:
        | id           | date       | settled   | catches                         |
        | 056-XVII-087 | 2025-01-02 | -15135.68 | a rate other than 31 December's |

    @derived @id.056-XVII-089
    Scenario: Costs convert at PTAX
      B3's reference rate for costs.

      Given the investor is resident
      And the kind of amount is costs
      And the date is 2025-08-13
      And the amount is -300.00
      And the reference rates are 2025-08-13: 5.5309
      And the PTAX rates are 2025-08-13: 5.5446
      When the amount is settled with the investor
      Then the amount is -1663.38
      And the currency is BRL
      And the rate source is ptax

    @derived @id.056-XVII-090
    Scenario: Nothing is converted without the reference rate
      PTAX used in place of a missing reference rate.

      Given the investor is resident
      And the kind of amount is daily-settlement
      And the date is 2025-08-13
      And the amount is 17100.00
      And the PTAX rates are 2025-08-13: 5.5446
      When the amount is settled with the investor
      Then it is refused as missing-market-data
