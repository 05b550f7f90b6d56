Feature: 056/2024, annex XI: call on the live cattle future (BGI)
  An American call on one BGI future, quoted in reais a net arroba. A Dia Útil is a banking day and
  a trading day is one with a B3 session; 24 December and the last Dia Útil of the year have no
  session.

  @oc056.XI.1.terms
  Rule: An option is on one future of 330 arrobas, with a tick of R$ 0.01
    The style is American and premiums have two decimals. Every month of the year is a contract
    month.

    Background:
      Given the contract is BGI-call

    @stated @id.056-XI-001
    Scenario: The contract's terms
      The future's tick; a European style.

      Given the date is 2024-06-03
      When the contract's terms are looked up
      Then the currency is BRL
      And the point value is 330
      And the tick is 0.01
      And the number of decimals in a quote is 2
      And the listed months are 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12
      And the style is american

    @derived @id.056-XI-002
    Scenario: A premium on the tick is accepted
      The future's tick, or one of 0.02.

      Given the contract month is 2024-10
      And the date is 2024-09-10
      And the price is 4.37
      When the order is submitted
      Then it is accepted

    @derived @id.056-XI-003
    Scenario: A premium off the tick is refused
      Half the tick.

      Given the contract month is 2024-10
      And the date is 2024-09-10
      And the price is 4.375
      When the order is submitted
      Then it is refused as off-tick

  @oc056.XI.1.dates
  Rule: The option expires on its month's last trading day and trades until the session before
    It expires together with the future of the same month, which is its underlying.

    Background:
      Given the contract is BGI-call

    @derived
    Scenario Outline: The dates and the underlying future
      Given the contract month is <month>
      When the contract's dates are worked out
      Then the expiry is <expiry>
      And the last trading day is <last day>
      And the underlying month is <future>

      Examples:
        | id         | month   | expiry     | last day   | future  | catches                                        |
        | 056-XI-004 | 2024-07 | 2024-07-31 | 2024-07-30 | 2024-07 | trading on the expiry; the next month's future |
        | 056-XI-005 | 2024-09 | 2024-09-30 | 2024-09-27 | 2024-09 | trading that ends on a Sunday                  |
        | 056-XI-006 | 2024-05 | 2024-05-31 | 2024-05-29 | 2024-05 | trading that ends on Corpus Christi            |
        | 056-XI-007 | 2024-03 | 2024-03-28 | 2024-03-27 | 2024-03 | an expiry on Good Friday                       |
        | 056-XI-008 | 2024-12 | 2024-12-30 | 2024-12-27 | 2024-12 | the last Dia Útil, 31 December                 |

    @published
    Scenario Outline: Expiries that B3 listed on 2026-03-09
      Given the contract month is <month>
      When the contract's dates are worked out
      Then the expiry is <expiry>

      Examples:
        | id         | month   | expiry     | catches                                       |
        | 056-XI-009 | 2026-05 | 2026-05-29 | a month that ends on a Sunday (BGIK26C033950) |

    @derived @id.056-XI-010
    Scenario: An order on the last trading day is accepted
      Trading that ends a day early.

      Given the contract month is 2024-10
      And the date is 2024-10-30
      And the price is 4.37
      When the order is submitted
      Then it is accepted

    @derived @id.056-XI-011
    Scenario: An order on the expiry is refused
      Trading until the expiry, as for the future.

      Given the contract month is 2024-10
      And the date is 2024-10-31
      And the price is 4.37
      When the order is submitted
      Then it is refused as after-deadline

  @oc056.XI.2
  Rule: The holder may exercise at will, and B3 exercises a call that expires in the money
    On the expiry, exercise is automatic if the price of the future less the strike is above
    zero and the holder has not blocked it. The cash that results moves on the next Dia Útil.

    Background:
      Given the contract is BGI-call
      And the contract month is 2024-10
      And the strike is 310.00
      And the quantity is 10

    @derived
    Scenario Outline: Exercise on the expiry, automatic or requested
      Given the date is 2024-10-31
      And the underlying price is <future price>
      And the holder's instruction is <instruction>
      When the options come up for exercise
      Then the options <exercised> exercised

      Examples:
        | id         | future price | instruction | exercised | catches                                                   |
        | 056-XI-012 | 310.01       | none        | are       | a threshold above one cent; the put's comparison          |
        | 056-XI-013 | 310.00       | none        | are not   | exercise at the money                                     |
        | 056-XI-014 | 309.99       | none        | are not   | exercise out of the money                                 |
        | 056-XI-015 | 325.00       | block       | are not   | the holder's block ignored                                |
        | 056-XI-072 | 309.99       | exercise    | are       | a holder's request on the expiry ignored out of the money |

    @derived
    Scenario Outline: Exercise before the expiry takes an instruction
      Given the date is <date>
      And the underlying price is <future price>
      And the holder's instruction is <instruction>
      When the options come up for exercise
      Then the options <exercised> exercised

      Examples:
        | id         | date       | future price | instruction | exercised | catches                                    |
        | 056-XI-016 | 2024-09-10 | 325.00       | exercise    | are       | a European style                           |
        | 056-XI-017 | 2024-09-10 | 308.00       | exercise    | are       | an instruction ignored out of the money    |
        | 056-XI-018 | 2024-10-30 | 325.00       | none        | are not   | automatic exercise on the last trading day |

    @derived
    Scenario Outline: An exercise that cannot take place is refused
      Given the contract month is <month>
      And the date is <date>
      And the underlying price is <future price>
      And the holder's instruction is <instruction>
      When the options come up for exercise
      Then it is refused as <reason>

      Examples:
        | id         | month   | date       | future price | instruction | reason              | catches                        |
        | 056-XI-019 | 2024-10 | 2024-11-01 | 325.00       | exercise    | contract-expired    | exercise after the expiry      |
        | 056-XI-020 | 2025-03 | 2024-11-15 | 325.00       | exercise    | not-a-trading-day   | exercise on a national holiday |
        | 056-XI-021 | 2024-10 | 2024-10-31 | none         | none        | missing-market-data | a missing price taken as zero  |

    @derived
    Scenario Outline: The results of exercise are paid on the next Dia Útil
      Given the underlying price is 325.00
      And the contract month is <month>
      And the date is <date>
      And the holder's instruction is <instruction>
      When the options come up for exercise
      Then the options are exercised
      And the payment date is <payment>

      Examples:
        | id         | month   | date       | instruction | payment    | catches                               |
        | 056-XI-022 | 2025-01 | 2024-12-23 | exercise    | 2024-12-24 | the next trading day, 26 December     |
        | 056-XI-023 | 2024-12 | 2024-12-30 | none        | 2024-12-31 | the future's final payment, 2 January |

  @oc056.XI.3.a
  Rule: The premium is paid on the next Dia Útil
    The buyer pays premium x 330 for each option, in reais.

    Background:
      Given the contract is BGI-call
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
        | 056-XI-024 | 2024-09-10 | 4.37    | 1        | 1442.10   | 2024-09-11 | another contract's size                        |
        | 056-XI-025 | 2024-11-14 | 13.19   | 137      | 596319.90 | 2024-11-18 | the quantity left out; a holiday and a weekend |
        | 056-XI-026 | 2024-12-23 | 0.01    | 3        | 9.90      | 2024-12-24 | the next trading day; the smallest premium     |
        | 056-XI-027 | 2024-12-30 | 4.37    | 20       | 28842.00  | 2024-12-31 | the next trading day, at the turn of the year  |

    @derived @id.056-XI-028
    Scenario: No premium arises on a day with no session
      A Dia Útil taken for a trading day.

      Given the trade date is 2024-12-31
      And the premium is 4.37
      And the quantity is 1
      When the premium is settled
      Then it is refused as not-a-trading-day

    @derived @id.056-XI-044
    Scenario: The premium is paid after the holiday
      Payment on the holiday.

      Given the contract month is 2024-10
      And the trade date is 2024-09-10
      And the premium is 4.37
      And the quantity is 1
      And the extraordinary holidays are 2024-09-11, 2024-09-12
      When the premium is settled
      Then the payment date is 2024-09-13

  @oc056.XI.3.b
  Rule: Exercise makes the holder long and the writer short in the future
    Each option becomes one contract of the underlying future, at the strike.

    Background:
      Given the contract is BGI-call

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
        | id         | month   | date       | instruction | strike | future price | quantity | price  | contracts | catches                                                       |
        | 056-XI-029 | 2024-10 | 2024-09-10 | exercise    | 310.00 | 325.00       | 1        | 310.00 | 1         | the put's sides                                               |
        | 056-XI-030 | 2024-10 | 2024-10-31 | none        | 300.00 | 313.35       | 37       | 300.00 | 37        | a position at the future's price; the quantity times the size |

  @oc056.XI.4.a
  Rule: An extraordinary holiday on the expiry brings it back
    The expiry becomes the Dia Útil before the holiday. The clause does not name the last trading
    day, so whether that moves with the expiry is a reading.

    Background:
      Given the contract is BGI-call

    @derived
    Scenario Outline: The expiry moves back
      Given the contract month is <month>
      And the extraordinary holidays are <holidays>
      When the contract's dates are worked out
      Then the expiry is <expiry>
      And the final payment is <payment>

      Examples:
        | id         | month   | holidays                           | expiry     | payment    | catches                                    |
        | 056-XI-031 | 2024-10 | 2024-10-31                         | 2024-10-30 | 2024-11-01 | a postponed expiry; payment on the holiday |
        | 056-XI-032 | 2024-10 | 2024-10-30, 2024-10-31, 2024-11-01 | 2024-10-29 | 2024-11-04 | a move of one day only                     |
        | 056-XI-033 | 2024-09 | 2024-09-30                         | 2024-09-27 | 2024-10-01 | the calendar day before, a Sunday          |
        | 056-XI-034 | 2024-12 | 2024-12-30                         | 2024-12-27 | 2024-12-31 | payment on the next trading day, 2 January |

    @derived
    Scenario Outline: A holiday on the last trading day leaves the expiry alone
      Given the contract month is <month>
      And the extraordinary holidays are <holidays>
      When the contract's dates are worked out
      Then the expiry is <expiry>
      And the last trading day is <last day>

      Examples:
        | id         | month   | holidays               | expiry     | last day   | catches                                                      |
        | 056-XI-035 | 2024-10 | 2024-10-30             | 2024-10-31 | 2024-10-29 | an expiry moved by a holiday before it                       |
        | 056-XI-036 | 2024-12 | 2024-12-26, 2024-12-27 | 2024-12-30 | 2024-12-23 | trading that ends on 24 December, a Dia Útil with no session |

    @derived
    Scenario Outline: The last trading day of an expiry that has moved
      Given the contract month is <month>
      And the extraordinary holidays are <holidays>
      When the contract's dates are worked out
      Then the last trading day is <last day>

      @reading.moved-option-last-day.scheduled @probe.moved-option-last-day
      Examples:
        | id         | month   | holidays   | last day   | catches                                  |
        | 056-XI-037 | 2024-10 | 2024-10-31 | 2024-10-30 | a last trading day moved with the expiry |

      @reading.moved-option-last-day.before-expiry @probe.moved-option-last-day
      Examples:
        | id         | month   | holidays   | last day   | catches                   |
        | 056-XI-038 | 2024-10 | 2024-10-31 | 2024-10-29 | trading on the new expiry |

      @reading.moved-option-last-day.scheduled
      Examples:
        | id         | month   | holidays               | last day   | catches                                                  |
        | 056-XI-039 | 2024-10 | 2024-10-30, 2024-10-31 | 2024-10-29 | trading that ends on a holiday, or before the new expiry |

      @reading.moved-option-last-day.before-expiry
      Examples:
        | id         | month   | holidays               | last day   | catches                           |
        | 056-XI-040 | 2024-10 | 2024-10-30, 2024-10-31 | 2024-10-28 | a count from the scheduled expiry |

    @derived
    Scenario Outline: An expiry brought back to a Dia Útil with no session
      Given the contract month is <month>
      And the extraordinary holidays are <holidays>
      When the contract's dates are worked out
      Then the expiry is <expiry>

      @reading.maturity-without-trading.stays @probe.maturity-without-trading
      Examples:
        | id         | month   | holidays                           | expiry     | catches                                      |
        | 056-XI-041 | 2024-12 | 2024-12-26, 2024-12-27, 2024-12-30 | 2024-12-24 | a Dia Útil passed over for having no session |

      @reading.maturity-without-trading.rolls @probe.maturity-without-trading
      Examples:
        | id         | month   | holidays                           | expiry     | catches                                 |
        | 056-XI-042 | 2024-12 | 2024-12-26, 2024-12-27, 2024-12-30 | 2024-12-23 | an expiry left on a day with no session |

    @derived @id.056-XI-043
    Scenario: Exercise is automatic on the new expiry
      Automatic exercise left on the scheduled day.

      Given the contract month is 2024-10
      And the strike is 310.00
      And the quantity is 10
      And the underlying price is 325.00
      And the extraordinary holidays are 2024-10-31
      And the date is 2024-10-30
      When the options come up for exercise
      Then the options are exercised
      And the payment date is 2024-11-01

  @oc056.XI.5.a
  Rule: Residents and most non-residents settle in reais
    Only investors under Resolução CMN 2.687 settle in dollars. For everyone else nothing is
    converted.

    Background:
      Given the contract is BGI-call

    @derived
    Scenario Outline: The amount stays in reais
      Given the date is 2024-09-11
      And the reference rates are 2024-09-11: 5.6793
      And the investor is <investor>
      And the kind of amount is <kind>
      And the amount is <amount>
      When the amount is settled with the investor
      Then the amount is <settled>
      And the currency is BRL

      Examples:
        | id         | investor     | kind             | amount    | settled   | catches                        |
        | 056-XI-045 | resident     | daily-settlement | 9102.19   | 9102.19   | a conversion for a resident    |
        | 056-XI-046 | non-resident | day-trade        | -37466.06 | -37466.06 | dollars for every non-resident |

  @oc056.XI.5.b.i
  Rule: Investors under Resolução 2.687 settle in dollars
    Dollars are reais divided by B3's reference rate. The rate is that of the trade date for a day
    trade and for margin, of the day adjusted for a daily settlement, and of the Dia Útil before
    payment for the settlement at expiry. Costs convert at PTAX. No rounding is laid down, so a
    result that is not whole cents may be a cent out.

    Background:
      Given the contract is BGI-call

    @derived
    Scenario Outline: Each kind of amount takes the reference rate of its own day
      Given the investor is non-resident-2687
      And the date is 2024-09-11
      And the reference rates are 2024-09-10: 5.4833, 2024-09-11: 5.5890, 2024-09-12: 5.6303
      And the PTAX rates are 2024-09-11: 5.6027
      And the kind of amount is <kind>
      And the amount is <amount>
      When the amount is settled with the investor
      Then the amount is <settled> within <within>
      And the currency is USD
      And the rate source is reference
      And the rate date is 2024-09-11

      Examples:
        | id         | kind             | amount     | settled    | within | catches                                 |
        | 056-XI-047 | day-trade        | 157050.90  | 28100.00   | 0      | multiplying by the rate                 |
        | 056-XI-048 | daily-settlement | -198409.50 | -35500.00  | 0      | the payment day's rate; a lost sign     |
        | 056-XI-049 | daily-settlement | -660072.61 | -118102.09 | 0.01   | a rate or an amount cut short           |
        | 056-XI-050 | margin           | 44153.10   | 7900.00    | 0      | PTAX, or another day's rate, for margin |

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
        | id         | date       | holidays   | reference rates                                            | amount    | settled   | rate date  | catches                                               |
        | 056-XI-051 | 2024-06-03 | none       | 2024-05-29: 5.4252, 2024-05-31: 5.4721, 2024-06-03: 5.6653 | 26266.08  | 4800.00   | 2024-05-31 | the payment day's rate; the calendar day before       |
        | 056-XI-052 | 2026-01-02 | none       | 2025-12-30: 5.5918, 2025-12-31: 5.5995, 2026-01-02: 5.5029 | -92951.70 | -16600.00 | 2025-12-31 | the trading day before instead of the Dia Útil before |
        | 056-XI-053 | 2024-11-01 | 2024-10-31 | 2024-10-30: 5.5134, 2024-10-31: 5.4735, 2024-11-01: 5.4035 | 180288.18 | 32700.00  | 2024-10-30 | a rate dated on an extraordinary holiday              |

    @derived @id.056-XI-054
    Scenario: Costs convert at PTAX
      B3's reference rate for costs.

      Given the investor is non-resident-2687
      And the kind of amount is costs
      And the date is 2024-09-11
      And the amount is -1680.81
      And the reference rates are 2024-09-11: 5.5890
      And the PTAX rates are 2024-09-11: 5.6027
      When the amount is settled with the investor
      Then the amount is -300.00
      And the currency is USD
      And the rate source is ptax

    @derived @id.056-XI-055
    Scenario: Nothing is converted without the reference rate
      PTAX used in place of a missing reference rate.

      Given the investor is non-resident-2687
      And the kind of amount is daily-settlement
      And the date is 2024-09-11
      And the amount is 46388.70
      And the PTAX rates are 2024-09-11: 5.6027
      When the amount is settled with the investor
      Then it is refused as missing-market-data

  @oc056.XI.5.b.ii
  Rule: The exchange difference is passed on to the investor, truncated to cents
    B3 closes the exchange contract at a rate of its own, and a Resolução 2.687 investor bears the
    difference. In dollars it is the settlement value x (reference rate / contracted rate - 1),
    truncated to 2 decimals towards zero.

    @derived
    Scenario Outline: The difference follows the signs of the value and of the gap between the rates
      Given the amount in dollars is <dollars>
      And the reference rate is <reference>
      And the contracted rate is <contracted>
      When the exchange difference is passed through
      Then the amount is <amount>

      Examples:
        | id         | dollars    | reference | contracted | amount   | catches                                                                |
        | 056-XI-056 | 965609.94  | 5.2157    | 5.1973     | 3418.54  | rounding instead of truncating (3418.5486 before truncation)           |
        | 056-XI-057 | 543013.06  | 5.5048    | 5.5251     | -1995.10 | truncating downwards; the rates swapped (-1995.1068 before truncation) |
        | 056-XI-058 | -729275.72 | 5.2280    | 5.2022     | -3616.79 | the sign of a debit dropped (-3616.7993 before truncation)             |
        | 056-XI-059 | 52080.70   | 5.5489    | 5.5405     | 78.96    | a cent lost on an exact result                                         |

  @oc056.XI.6
  Rule: Writers post margin on the next Dia Útil
    Holders post none. For a non-resident writer the clause has an exception where that day is a
    bank holiday in New York, but its words lead back to the same day, so the outcome is a reading.
    New York banks do not close on the Friday before a Saturday holiday.

    Background:
      Given the contract is BGI-call

    @derived @id.056-XI-060
    Scenario: The holder posts no margin
      Margin from both sides, as for the future.

      Given the side is buy
      And the investor is resident
      And the trade date is 2024-09-10
      When margin is assessed
      Then margin is not required

    @derived
    Scenario Outline: The day on which a writer's margin is due
      Given the side is sell
      And the investor is <investor>
      And the trade date is <trade date>
      When margin is assessed
      Then margin is required
      And the due date is <due>

      Examples:
        | id         | investor          | trade date | due        | catches                                           |
        | 056-XI-061 | resident          | 2024-12-23 | 2024-12-24 | the next trading day                              |
        | 056-XI-062 | resident          | 2024-07-03 | 2024-07-04 | New York's Independence Day applied to a resident |
        | 056-XI-063 | non-resident-2687 | 2024-11-14 | 2024-11-18 | a Brazilian holiday on which New York is open     |
        | 056-XI-064 | non-resident      | 2025-12-30 | 2025-12-31 | the next trading day, for a non-resident          |
        | 056-XI-065 | non-resident-2687 | 2026-07-02 | 2026-07-03 | a Saturday holiday moved to Friday 3 July         |

    @derived
    Scenario Outline: A non-resident's margin when the next Dia Útil is a New York holiday
      Given the side is sell
      And the investor is <investor>
      And the trade date is <trade date>
      When margin is assessed
      Then the due date is <due>

      @reading.non-resident-margin-day.open-in-both @probe.non-resident-margin-day
      Examples:
        | id         | investor          | trade date | due        | catches                        |
        | 056-XI-066 | non-resident-2687 | 2024-07-03 | 2024-07-05 | margin due on Independence Day |

      @reading.non-resident-margin-day.literal @probe.non-resident-margin-day
      Examples:
        | id         | investor          | trade date | due        | catches                      |
        | 056-XI-067 | non-resident-2687 | 2024-07-03 | 2024-07-04 | a delay for Independence Day |

      @reading.non-resident-margin-day.open-in-both
      Examples:
        | id         | investor          | trade date | due        | catches                                               |
        | 056-XI-068 | non-resident      | 2024-10-11 | 2024-10-15 | margin due on Columbus Day                            |
        | 056-XI-069 | non-resident-2687 | 2022-06-17 | 2022-06-21 | margin due on Juneteenth, moved from Sunday to Monday |

      @reading.non-resident-margin-day.literal
      Examples:
        | id         | investor          | trade date | due        | catches                                             |
        | 056-XI-070 | non-resident      | 2024-10-11 | 2024-10-14 | a delay for Columbus Day                            |
        | 056-XI-071 | non-resident-2687 | 2022-06-17 | 2022-06-20 | a delay for Juneteenth, moved from Sunday to Monday |
