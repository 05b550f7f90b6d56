Feature: 056/2024, annex XVIII: put on the arabica coffee future (ICF)
  An American put on one ICF future, quoted in dollars a 60 kg bag. A Dia Útil is a banking day and
  a trading day is one with a B3 session; 24 December and the last Dia Útil of the year have no
  session. The contract month is the one in the ticker, and the option expires in the month before
  it.

  @oc056.XVIII.1.terms
  Rule: An option is on one future of 100 bags, with a tick of US$ 0.01
    The style is American and premiums have two decimals. Every month of the year is a contract
    month, as a regular or a serial series.

    Background:
      Given the contract is ICF-put

    @stated @id.056-XVIII-001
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

    @derived @id.056-XVIII-002
    Scenario: A premium on the tick is accepted
      The future's tick, or one of 0.02.

      Given the contract month is 2024-12
      And the date is 2024-09-10
      And the price is 9.83
      When the order is submitted
      Then it is accepted

    @derived @id.056-XVIII-003
    Scenario: A premium off the tick is refused
      Half the tick.

      Given the contract month is 2024-12
      And the date is 2024-09-10
      And the price is 9.835
      When the order is submitted
      Then it is refused as off-tick

  @oc056.XVIII.1.dates
  Rule: The option expires on the second Friday of the month before its own
    If that Friday has no session, it expires on the trading day before. March, May, July,
    September and December are regular series, on the future of the same month; every other month is
    a serial series, on the next of those futures.

    By the text, trading ends one trading day before the expiry, and B3's register ends it on the
    expiry. The last trading day, and whether an order is taken on the expiry, are readings.

    Background:
      Given the contract is ICF-put

    @derived
    Scenario Outline: The expiry and the underlying future of each series
      Given the contract month is <month>
      When the contract's dates are worked out
      Then the expiry is <expiry>
      And the underlying month is <future>

      Examples:
        | id            | month   | expiry     | future  | catches                                                                   |
        | 056-XVIII-004 | 2026-01 | 2025-12-12 | 2026-03 | an underlying other than March's future; the change of year               |
        | 056-XVIII-005 | 2026-02 | 2026-01-09 | 2026-03 | an underlying other than March's future                                   |
        | 056-XVIII-006 | 2026-03 | 2026-02-13 | 2026-03 | the next future for a regular series                                      |
        | 056-XVIII-007 | 2026-04 | 2026-03-13 | 2026-05 | an underlying other than May's future                                     |
        | 056-XVIII-008 | 2026-05 | 2026-04-10 | 2026-05 | the next future for a regular series                                      |
        | 056-XVIII-009 | 2026-06 | 2026-05-08 | 2026-07 | an underlying other than July's future; a Friday the 1st not counted      |
        | 056-XVIII-010 | 2026-07 | 2026-06-12 | 2026-07 | the next future for a regular series                                      |
        | 056-XVIII-011 | 2026-08 | 2026-07-10 | 2026-09 | an underlying other than September's future                               |
        | 056-XVIII-012 | 2026-09 | 2026-08-14 | 2026-09 | the next future for a regular series; a second Friday as late as the 14th |
        | 056-XVIII-013 | 2026-10 | 2026-09-11 | 2026-12 | an underlying other than December's future                                |
        | 056-XVIII-014 | 2026-11 | 2026-10-09 | 2026-12 | an underlying other than December's future                                |
        | 056-XVIII-015 | 2026-12 | 2026-11-13 | 2026-12 | the next future for a regular series                                      |

    @derived
    Scenario Outline: A second Friday that is a holiday
      Given the contract month is <month>
      When the contract's dates are worked out
      Then the expiry is <expiry>

      Examples:
        | id            | month   | expiry     | catches                                   |
        | 056-XVIII-016 | 2029-11 | 2029-10-11 | the holiday of 12 October; a move forward |

    Scenario Outline: The last trading day
      Given the contract month is <month>
      When the contract's dates are worked out
      Then the last trading day is <last day>

      @derived @reading.last-trading-day.text @probe.last-trading-day
      Examples:
        | id            | month   | last day   | catches                                        |
        | 056-XVIII-092 | 2024-12 | 2024-11-07 | a day other than the session before the expiry |

      @derived @reading.last-trading-day.b3 @probe.last-trading-day
      Examples:
        | id            | month   | last day   | catches                     |
        | 056-XVIII-093 | 2024-12 | 2024-11-08 | a day other than the expiry |

    @published
    Scenario Outline: Expiries that B3 listed on 2026-03-09
      Given the contract month is <month>
      When the contract's dates are worked out
      Then the expiry is <expiry>

      Examples:
        | id            | month   | expiry     | catches                                               |
        | 056-XVIII-020 | 2026-05 | 2026-04-10 | an expiry in the ticker's month (ICFK26P038000)       |
        | 056-XVIII-021 | 2026-09 | 2026-08-14 | the Friday of the month's second week (ICFU26P029000) |

    @derived @id.056-XVIII-022
    Scenario: An order in the session before the expiry is accepted
      Trading that ends a day early.

      Given the contract month is 2024-12
      And the date is 2024-11-07
      And the price is 9.83
      When the order is submitted
      Then it is accepted

    @derived @reading.expiry-day-order.text @probe.expiry-day-order @id.056-XVIII-023
    Scenario: An order on the expiry is refused
      An order taken after the last trading day of clause 1.

      Given the contract month is 2024-12
      And the date is 2024-11-08
      And the price is 9.83
      When the order is submitted
      Then it is refused as after-deadline

    @derived @reading.expiry-day-order.b3 @probe.expiry-day-order @id.056-XVIII-094
    Scenario: An order on the expiry is accepted
      An order refused on the last day in B3's register.

      Given the contract month is 2024-12
      And the date is 2024-11-08
      And the price is 9.83
      When the order is submitted
      Then it is accepted

    @derived @id.056-XVIII-095
    Scenario: An order after the expiry is refused
      Trading that goes on into the ticker's month, or until the future expires.

      Given the contract month is 2024-12
      And the date is 2024-11-11
      And the price is 9.83
      When the order is submitted
      Then it is refused as after-deadline

  @oc056.XVIII.1.listing
  Rule: A regular series follows its future, and a serial one opens three months ahead
    A regular series may trade from the first trading day after its future began to trade. A serial
    series may trade from the first trading day of the third month before its expiry month; whether
    that means the month in the ticker or the month in which it expires is a reading.

    Background:
      Given the contract is ICF-put

    @derived
    Scenario Outline: A regular series opens on the session after its future
      Given the contract month is <month>
      And the future listing date is <future listed>
      When the listing date is worked out
      Then the listing date is <listing>

      Examples:
        | id            | month   | future listed | listing    | catches                                     |
        | 056-XVIII-024 | 2026-05 | 2024-07-16    | 2024-07-17 | the future's own first day; the serial rule |
        | 056-XVIII-025 | 2026-07 | 2025-02-28    | 2025-03-05 | a holiday and a weekend                     |
        | 056-XVIII-026 | 2026-09 | 2024-12-30    | 2025-01-02 | the next Dia Útil                           |

    @derived @id.056-XVIII-027
    Scenario: A regular series needs its future's first day
      The serial rule for a regular series.

      Given the contract month is 2025-12
      When the listing date is worked out
      Then it is refused as missing-market-data

    @derived
    Scenario Outline: A serial series opens on the first session of a month
      Given the contract month is <month>
      When the listing date is worked out
      Then the listing date is <listing>

      @reading.icf-serial-listing.option-month @probe.icf-serial-listing
      Examples:
        | id            | month   | listing    | catches                           |
        | 056-XVIII-028 | 2024-10 | 2024-07-01 | counting from the month of expiry |

      @reading.icf-serial-listing.expiry-month @probe.icf-serial-listing
      Examples:
        | id            | month   | listing    | catches                          |
        | 056-XVIII-029 | 2024-10 | 2024-06-03 | counting from the ticker's month |

      @reading.icf-serial-listing.option-month
      Examples:
        | id            | month   | listing    | catches              |
        | 056-XVIII-030 | 2026-04 | 2026-01-02 | New Year's Day       |
        | 056-XVIII-031 | 2026-08 | 2026-05-04 | the holiday of 1 May |

      @reading.icf-serial-listing.expiry-month
      Examples:
        | id            | month   | listing    | catches                           |
        | 056-XVIII-032 | 2026-04 | 2025-12-01 | the change of year                |
        | 056-XVIII-033 | 2026-08 | 2026-04-01 | a count from the underlying month |

  @oc056.XVIII.2
  Rule: The holder may exercise at will, and B3 exercises a put that expires in the money
    On the expiry, exercise is automatic if the strike less the price of the future is above
    zero and the holder has not blocked it. The clause says call where it speaks of blocking;
    the put is meant.

    Background:
      Given the contract is ICF-put
      And the contract month is 2024-12
      And the strike is 252.50
      And the quantity is 10

    @derived
    Scenario Outline: Exercise on the expiry, automatic or requested
      Given the date is 2024-11-08
      And the underlying price is <future price>
      And the holder's instruction is <instruction>
      When the options come up for exercise
      Then the options <exercised> exercised

      Examples:
        | id            | future price | instruction | exercised | catches                                                   |
        | 056-XVIII-034 | 252.49       | none        | are       | a threshold above one cent; the call's comparison         |
        | 056-XVIII-035 | 252.50       | none        | are not   | exercise at the money                                     |
        | 056-XVIII-036 | 252.51       | none        | are not   | exercise out of the money                                 |
        | 056-XVIII-037 | 237.50       | block       | are not   | the holder's block ignored                                |
        | 056-XVIII-091 | 252.51       | exercise    | are       | a holder's request on the expiry ignored out of the money |

    @derived
    Scenario Outline: Exercise before the expiry takes an instruction
      Given the date is <date>
      And the underlying price is <future price>
      And the holder's instruction is <instruction>
      When the options come up for exercise
      Then the options <exercised> exercised

      Examples:
        | id            | date       | future price | instruction | exercised | catches                                             |
        | 056-XVIII-038 | 2024-09-10 | 237.50       | exercise    | are       | a European style                                    |
        | 056-XVIII-039 | 2024-09-10 | 254.50       | exercise    | are       | an instruction ignored out of the money             |
        | 056-XVIII-040 | 2024-11-07 | 237.50       | none        | are not   | automatic exercise in the session before the expiry |

    @derived
    Scenario Outline: An exercise that cannot take place is refused
      Given the contract month is <month>
      And the date is <date>
      And the underlying price is <future price>
      And the holder's instruction is <instruction>
      When the options come up for exercise
      Then it is refused as <reason>

      Examples:
        | id            | month   | date       | future price | instruction | reason              | catches                       |
        | 056-XVIII-041 | 2024-12 | 2024-11-11 | 237.50       | exercise    | contract-expired    | exercise after the expiry     |
        | 056-XVIII-043 | 2024-12 | 2024-11-08 | none         | none        | missing-market-data | a missing price taken as zero |

  @oc056.XVIII.3.a
  Rule: The premium is paid on the next Dia Útil
    The buyer pays premium x 100 for each option, in dollars. Where that Dia Útil has no session, or
    is a bank holiday in New York, B3 settles later than the text; each is a reading.

    Background:
      Given the contract is ICF-put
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
        | id            | trade date | premium | quantity | amount    | payment    | catches                                        |
        | 056-XVIII-044 | 2024-09-10 | 9.83    | 1        | 983.00    | 2024-09-11 | another contract's size                        |
        | 056-XVIII-045 | 2024-11-14 | 29.57   | 211      | 623927.00 | 2024-11-18 | the quantity left out; a holiday and a weekend |

    Scenario Outline: A premium that falls due on a day with no session, or on a New York holiday
      Given the trade date is <trade date>
      And the premium is <premium>
      And the quantity is <quantity>
      When the premium is settled
      Then the payment date is <payment>

      @derived @reading.no-session-settlement.b3 @probe.no-session-settlement
      Examples:
        | id            | trade date | premium | quantity | payment    | catches                      |
        | 056-XVIII-096 | 2024-12-23 | 0.01    | 3        | 2024-12-26 | payment on 24 or 25 December |

      @derived @reading.no-session-settlement.text @probe.no-session-settlement
      Examples:
        | id            | trade date | premium | quantity | payment    | catches                         |
        | 056-XVIII-046 | 2024-12-23 | 0.01    | 3        | 2024-12-24 | 24 December taken for a holiday |

      @derived @reading.new-york-holiday.b3 @probe.new-york-holiday
      Examples:
        | id            | trade date | premium | quantity | payment    | catches                                          |
        | 056-XVIII-097 | 2024-11-08 | 9.83    | 1        | 2024-11-12 | payment on Veterans Day, or a wait of over a day |

      @derived @reading.new-york-holiday.text @probe.new-york-holiday
      Examples:
        | id            | trade date | premium | quantity | payment    | catches                                    |
        | 056-XVIII-098 | 2024-11-08 | 9.83    | 1        | 2024-11-11 | Veterans Day taken for a Brazilian holiday |

  @oc056.XVIII.3.b
  Rule: Exercise makes the holder short and the writer long in the future
    Each option becomes one contract of the underlying future, at the strike.

    Background:
      Given the contract is ICF-put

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
      And the underlying month is 2024-12
      And the price is <price>
      And the quantity is <contracts>

      Examples:
        | id            | month   | date       | instruction | strike | future price | quantity | price  | contracts | catches                                                       |
        | 056-XVIII-049 | 2024-12 | 2024-09-10 | exercise    | 252.50 | 237.50       | 1        | 252.50 | 1         | the call's sides                                              |
        | 056-XVIII-050 | 2024-12 | 2024-11-08 | none        | 262.50 | 249.15       | 52       | 262.50 | 52        | a position at the future's price; the quantity times the size |
        | 056-XVIII-051 | 2024-10 | 2024-09-13 | none        | 252.50 | 244.30       | 6        | 252.50 | 6         | a serial series exercised into its own month                  |

  @oc056.XVIII.4.a
  Rule: An extraordinary holiday on the expiry brings it back
    The expiry becomes the Dia Útil before the holiday, although that of the future moves forward.
    The clause does not name the last trading day, so whether that moves with the expiry is a
    reading. Where trading ends on the expiry, as in B3's register, it ends on the new one.

    Background:
      Given the contract is ICF-put

    @derived
    Scenario Outline: The expiry moves back
      Given the contract month is <month>
      And the extraordinary holidays are <holidays>
      When the contract's dates are worked out
      Then the expiry is <expiry>

      Examples:
        | id            | month   | holidays   | expiry     | catches                               |
        | 056-XVIII-052 | 2024-12 | 2024-11-08 | 2024-11-07 | a postponed expiry, as for the future |

    Scenario Outline: A holiday on the day before the expiry leaves the expiry alone
      Given the contract month is 2024-12
      And the extraordinary holidays are <holidays>
      When the contract's dates are worked out
      Then the expiry is <expiry>
      And the last trading day is <last day>

      @derived @reading.last-trading-day.text
      Examples:
        | id            | holidays   | expiry     | last day   | catches                                                                  |
        | 056-XVIII-056 | 2024-11-07 | 2024-11-08 | 2024-11-06 | an expiry moved by a holiday before it; trading that ends on the holiday |

      @derived @reading.last-trading-day.b3
      Examples:
        | id            | holidays   | expiry     | last day   | catches                                  |
        | 056-XVIII-099 | 2024-11-07 | 2024-11-08 | 2024-11-08 | either date moved by a holiday before it |

    @derived
    Scenario Outline: The last trading day of an expiry that has moved
      Given the contract month is <month>
      And the extraordinary holidays are <holidays>
      When the contract's dates are worked out
      Then the last trading day is <last day>

      @reading.moved-option-last-day.scheduled @probe.moved-option-last-day
      Examples:
        | id            | month   | holidays   | last day   | catches                                  |
        | 056-XVIII-057 | 2024-12 | 2024-11-08 | 2024-11-07 | a last trading day moved with the expiry |

      @reading.moved-option-last-day.before-expiry @reading.last-trading-day.text @probe.moved-option-last-day
      Examples:
        | id            | month   | holidays   | last day   | catches                   |
        | 056-XVIII-058 | 2024-12 | 2024-11-08 | 2024-11-06 | trading on the new expiry |

    @derived
    Scenario Outline: An expiry brought back to a Dia Útil with no session
      Given the contract month is <month>
      And the extraordinary holidays are <holidays>
      When the contract's dates are worked out
      Then the expiry is <expiry>

      @reading.maturity-without-trading.stays @probe.maturity-without-trading
      Examples:
        | id            | month   | holidays                                                               | expiry     | catches                                      |
        | 056-XVIII-061 | 2026-02 | 2026-01-02, 2026-01-05, 2026-01-06, 2026-01-07, 2026-01-08, 2026-01-09 | 2025-12-31 | a Dia Útil passed over for having no session |

      @reading.maturity-without-trading.rolls @probe.maturity-without-trading
      Examples:
        | id            | month   | holidays                                                               | expiry     | catches                                 |
        | 056-XVIII-062 | 2026-02 | 2026-01-02, 2026-01-05, 2026-01-06, 2026-01-07, 2026-01-08, 2026-01-09 | 2025-12-30 | an expiry left on a day with no session |

    @derived @id.056-XVIII-063
    Scenario: Exercise is automatic on the new expiry
      Automatic exercise left on the scheduled day.

      Given the contract month is 2024-12
      And the strike is 252.50
      And the quantity is 10
      And the underlying price is 237.50
      And the extraordinary holidays are 2024-11-08
      And the date is 2024-11-07
      When the options come up for exercise
      Then the options are exercised

  @oc056.XVIII.5
  Rule: Writers post margin on the next Dia Útil
    Whether margin waits when that day has no session is a reading. For a non-resident writer the
    clause has an exception where that day is a bank holiday in New York, but its words lead back to
    the same day, so the outcome is another reading. New York banks do not close on the Friday
    before a Saturday holiday.

    Background:
      Given the contract is ICF-put

    @derived
    Scenario Outline: The day on which a writer's margin is due
      Given the side is sell
      And the investor is <investor>
      And the trade date is <trade date>
      When margin is assessed
      Then margin is required
      And the due date is <due>

      Examples:
        | id            | investor          | trade date | due        | catches                                       |
        | 056-XVIII-067 | resident          | 2025-11-10 | 2025-11-11 | New York's Veterans Day applied to a resident |
        | 056-XVIII-068 | non-resident-2687 | 2025-04-17 | 2025-04-22 | a Brazilian holiday on which New York is open |
        | 056-XVIII-070 | non-resident-2687 | 2027-06-17 | 2027-06-18 | a Saturday holiday moved to Friday 18 June    |

    Scenario Outline: Margin that falls due on a Dia Útil with no session
      Given the side is sell
      And the investor is <investor>
      And the trade date is <trade date>
      When margin is assessed
      Then margin is required
      And the due date is <due>

      @derived @reading.no-session-settlement.b3
      Examples:
        | id            | investor     | trade date | due        | catches                                                    |
        | 056-XVIII-100 | resident     | 2024-12-30 | 2025-01-02 | margin due on the year's last Dia Útil, when premiums wait |
        | 056-XVIII-101 | non-resident | 2025-12-23 | 2025-12-26 | margin due on 24 December, when premiums wait              |

      @derived @reading.no-session-settlement.text
      Examples:
        | id            | investor     | trade date | due        | catches                                                            |
        | 056-XVIII-066 | resident     | 2024-12-30 | 2024-12-31 | margin put off on the year's last Dia Útil, when premiums are paid |
        | 056-XVIII-069 | non-resident | 2025-12-23 | 2025-12-24 | margin put off on 24 December, when premiums are paid              |

    @derived
    Scenario Outline: A non-resident's margin when the next Dia Útil is a New York holiday
      Given the side is sell
      And the investor is <investor>
      And the trade date is <trade date>
      When margin is assessed
      Then the due date is <due>

      @reading.non-resident-margin-day.open-in-both @probe.non-resident-margin-day
      Examples:
        | id            | investor          | trade date | due        | catches                    |
        | 056-XVIII-071 | non-resident-2687 | 2025-11-10 | 2025-11-12 | margin due on Veterans Day |

      @reading.non-resident-margin-day.literal @probe.non-resident-margin-day
      Examples:
        | id            | investor          | trade date | due        | catches                  |
        | 056-XVIII-072 | non-resident-2687 | 2025-11-10 | 2025-11-11 | a delay for Veterans Day |

      @reading.non-resident-margin-day.open-in-both
      Examples:
        | id            | investor          | trade date | due        | catches                              |
        | 056-XVIII-073 | non-resident      | 2025-05-23 | 2025-05-27 | margin due on Memorial Day           |
        | 056-XVIII-074 | non-resident-2687 | 2026-06-18 | 2026-06-22 | margin due on Juneteenth on a Friday |

      @reading.non-resident-margin-day.literal
      Examples:
        | id            | investor          | trade date | due        | catches                            |
        | 056-XVIII-075 | non-resident      | 2025-05-23 | 2025-05-26 | a delay for Memorial Day           |
        | 056-XVIII-076 | non-resident-2687 | 2026-06-18 | 2026-06-19 | a delay for Juneteenth on a Friday |

  @oc056.XVIII.6.a
  Rule: Investors under Resolução 2.687 settle in dollars
    The contract is in dollars, so nothing is converted for them.

    Background:
      Given the contract is ICF-put

    @derived
    Scenario Outline: The amount stays in dollars
      Given the date is 2025-09-17
      And the reference rates are 2025-09-17: 5.6499
      And the investor is <investor>
      And the kind of amount is <kind>
      And the amount is <amount>
      When the amount is settled with the investor
      Then the amount is <settled>
      And the currency is USD

      Examples:
        | id            | investor          | kind             | amount    | settled   | catches                    |
        | 056-XVIII-077 | non-resident-2687 | day-trade        | 96841.91  | 96841.91  | dollars converted to reais |
        | 056-XVIII-078 | non-resident-2687 | daily-settlement | -40705.35 | -40705.35 | a debit converted to reais |

  @oc056.XVIII.6.a.i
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
        | id            | dollars   | reference | contracted | amount | catches                                              |
        | 056-XVIII-079 | 181818.18 | 5.4544    | 5.4420     | 414.28 | rounding instead of truncating, or the rates swapped |

  @oc056.XVIII.6.b
  Rule: Everyone else settles in reais
    Reais are dollars times B3's reference rate. The rate is that of the trade date for a day trade,
    of the day adjusted for a daily settlement, and of the Dia Útil before payment for the
    settlement at expiry; which day stands for one with no session is a reading. Costs in dollars
    convert at PTAX. No rounding is laid down, so a result that is not whole cents may be a cent out.

    Background:
      Given the contract is ICF-put

    @derived
    Scenario Outline: Each kind of amount takes the reference rate of its own day
      Given the date is 2025-09-17
      And the reference rates are 2025-09-16: 5.5337, 2025-09-17: 5.5757, 2025-09-18: 5.4056
      And the PTAX rates are 2025-09-17: 5.5894
      And the investor is <investor>
      And the kind of amount is <kind>
      And the amount is <amount>
      When the amount is settled with the investor
      Then the amount is <settled> within <within>
      And the currency is BRL
      And the rate source is reference
      And the rate date is 2025-09-17

      Examples:
        | id            | investor     | kind             | amount    | settled    | within | catches                                                |
        | 056-XVIII-083 | resident     | day-trade        | 19500.00  | 108726.15  | 0      | dividing by the rate                                   |
        | 056-XVIII-084 | non-resident | daily-settlement | -20100.00 | -112071.57 | 0      | dollars for every non-resident; the payment day's rate |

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
        | id            | date       | holidays | reference rates                                            | amount   | settled   | rate date  | catches                                         |
        | 056-XVIII-086 | 2024-08-12 | none     | 2024-08-08: 5.6009, 2024-08-09: 5.5134, 2024-08-12: 5.5190 | 34400.00 | 189660.96 | 2024-08-09 | the payment day's rate; the calendar day before |

    Scenario Outline: The Dia Útil before the payment had no session
      Given the investor is resident
      And the kind of amount is final-settlement
      And the date is <date>
      And the reference rates are 2025-12-30: 5.4945, 2025-12-31: 5.5855, 2026-01-02: 5.5974
      And the amount is -10300.00
      When the amount is settled with the investor
      Then the amount is <settled>

      @derived @reading.exchange-rate-day.b3 @probe.exchange-rate-day
      Examples:
        | id            | date       | settled   | catches                         |
        | 056-XVIII-102 | 2026-01-02 | -56593.35 | a rate other than 30 December's |

      @derived @reading.exchange-rate-day.text @probe.exchange-rate-day
      Examples:
        | id            | date       | settled   | catches                         |
        | 056-XVIII-087 | 2026-01-02 | -57530.65 | a rate other than 31 December's |

    @derived @id.056-XVIII-089
    Scenario: Costs convert at PTAX
      B3's reference rate for costs.

      Given the investor is resident
      And the kind of amount is costs
      And the date is 2025-09-17
      And the amount is -300.00
      And the reference rates are 2025-09-17: 5.5757
      And the PTAX rates are 2025-09-17: 5.5894
      When the amount is settled with the investor
      Then the amount is -1676.82
      And the currency is BRL
      And the rate source is ptax

    @derived @id.056-XVIII-090
    Scenario: Nothing is converted without the reference rate
      PTAX used in place of a missing reference rate.

      Given the investor is resident
      And the kind of amount is daily-settlement
      And the date is 2025-09-17
      And the amount is 28600.00
      And the PTAX rates are 2025-09-17: 5.5894
      When the amount is settled with the investor
      Then it is refused as missing-market-data
