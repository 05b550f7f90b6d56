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
    session before. Trading ends on B3's trading day before the expiry.

    Background:
      Given the contract is SJC-call

    @derived
    Scenario Outline: The expiry and the last trading day
      Given the contract month is <month>
      When the contract's dates are worked out
      Then the expiry is <expiry>
      And the last trading day is <last day>

      Examples:
        | id         | month   | expiry     | last day   | catches                                                |
        | 056-II-016 | 2024-05 | 2024-04-26 | 2024-04-25 | three Dias Úteis required (the month ends on Tuesday)  |
        | 056-II-017 | 2024-10 | 2024-09-20 | 2024-09-19 | one Dia Útil, or two calendar days (it ends on Monday) |
        | 056-II-018 | 2024-07 | 2024-06-21 | 2024-06-20 | the last Friday, when that ends the month              |
        | 056-II-019 | 2025-01 | 2024-12-20 | 2024-12-19 | counting from 31 December, the last Dia Útil           |
        | 056-II-020 | 2026-01 | 2025-12-26 | 2025-12-23 | a last trading day on 24 December                      |
        | 056-II-021 | 2025-07 | 2025-06-20 | 2025-06-18 | a last trading day on Corpus Christi                   |
        | 056-II-022 | 2026-12 | 2026-11-19 | 2026-11-18 | an expiry on 20 November, when only B3 is closed       |
        | 056-II-023 | 2027-04 | 2027-03-25 | 2027-03-24 | an expiry on Good Friday                               |
        | 056-II-024 | 2023-12 | 2023-11-24 | 2023-11-23 | CME's Thanksgiving applied to the last trading day     |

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
        | 056-II-029 | 2024-09 | 2024-08-23 | refused as after-deadline | trading on the expiry       |

  @oc056.II.2
  Rule: The holder may exercise early, and options in the money are exercised at expiry
    A holder may ask for exercise in any session up to the expiry. On the expiry B3 exercises by
    itself if the settlement price less the strike is above zero, unless the holder has opted out
    (the instruction `block`). The results are paid on the next Dia Útil.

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
        | 056-II-036 | 2024-08-22 | 26.9536    | none        | are not   | automatic exercise on the last trading day       |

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
        | 056-II-038 | 2025-03 | 2024-12-23 | exercise    | 2024-12-24 | the next trading day |

    @derived
    Scenario Outline: Exercise needs a live option, a session and, at expiry, a price
      Given the contract month is <month>
      And the date is <date>
      And the quantity is 10
      And the strike is 25.75
      And the underlying price is <underlying>
      And the holder's instruction is <instruction>
      When the options come up for exercise
      Then it is refused as <reason>

      Examples:
        | id         | month   | date       | underlying | instruction | reason              | catches                        |
        | 056-II-039 | 2024-09 | 2024-08-26 | 26.9536    | exercise    | contract-expired    | exercise after the expiry      |
        | 056-II-040 | 2025-03 | 2024-11-15 | 26.9536    | exercise    | not-a-trading-day   | exercise on a national holiday |
        | 056-II-041 | 2024-09 | 2024-08-23 | none       | none        | missing-market-data | a missing price taken as zero  |

  @oc056.II.3.a
  Rule: The premium is its price x 450 for each option
    The buyer pays premium x 450 x options, in dollars, rounded to cents. A premium has two
    decimals, which leaves nothing to round. It is paid on the next settlement date, which may mean
    the next trading day or the next Dia Útil.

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

      @reading.premium-day.business-day
      Examples:
        | id         | trade date | payment    | catches            |
        | 056-II-046 | 2024-12-23 | 2024-12-24 | the other calendar |

    @derived @id.056-II-052
    Scenario: No premium arises without a session
      Catches a trade on a Dia Útil with no session.

      Given the contract month is 2025-03
      And the trade date is 2024-12-31
      And the quantity is 1
      And the premium is 0.84
      When the premium is settled
      Then it is refused as not-a-trading-day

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
    Automatic exercise takes place on the new expiry. Trading still ends in the session before the
    holiday. A holiday on another day does not move the expiry.

    Background:
      Given the contract is SJC-call

    @derived
    Scenario Outline: The dates after a holiday
      Given the contract month is <month>
      And the extraordinary holidays are <holidays>
      When the contract's dates are worked out
      Then the expiry is <expiry>
      And the last trading day is <last day>

      Examples:
        | id         | month   | holidays                           | expiry     | last day   | catches                                              |
        | 056-II-055 | 2024-09 | 2024-08-23                         | 2024-08-26 | 2024-08-22 | moving back, as for an ordinary holiday              |
        | 056-II-056 | 2024-11 | 2024-10-24, 2024-10-25, 2024-10-28 | 2024-10-29 | 2024-10-23 | moving each date by one day only                     |
        | 056-II-057 | 2024-09 | 2024-08-22                         | 2024-08-23 | 2024-08-21 | a last trading day on the holiday, or a moved expiry |
        | 056-II-058 | 2025-10 | 2025-09-29                         | 2025-09-26 | 2025-09-25 | choosing the Friday again                            |
        | 056-II-059 | 2024-06 | 2024-05-24                         | 2024-05-27 | 2024-05-23 | waiting for CME on Memorial Day                      |

    @derived @probe.maturity-without-trading
    Scenario Outline: The expiry moves to a Dia Útil with no session
      Given the contract month is <month>
      And the extraordinary holidays are <holidays>
      When the contract's dates are worked out
      Then the expiry is <expiry>
      And the last trading day is <last day>

      @reading.maturity-without-trading.stays
      Examples:
        | id         | month   | holidays   | expiry     | last day   | catches           |
        | 056-II-060 | 2027-01 | 2026-12-23 | 2026-12-24 | 2026-12-22 | the other reading |

      @reading.maturity-without-trading.rolls
      Examples:
        | id         | month   | holidays   | expiry     | last day   | catches           |
        | 056-II-061 | 2027-01 | 2026-12-23 | 2026-12-28 | 2026-12-22 | the other reading |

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
        | id         | investor          | kind             | original  | amount    | catches                                |
        | 056-II-063 | non-resident-2687 | daily-settlement | 89942.57  | 89942.57  | converting to reais for every investor |
        | 056-II-064 | non-resident-2687 | final-settlement | -48932.98 | -48932.98 | converting a debit at expiry           |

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
        | id         | dollars     | reference | contracted | amount   | catches                                                         |
        | 056-II-065 | 1706727.99  | 5.1159    | 5.0968     | 6395.87  | rounding instead of truncating (6395.8767)                      |
        | 056-II-066 | -651575.41  | 5.1623    | 5.1415     | -2635.95 | truncating a debit away from zero (-2635.9561)                  |
        | 056-II-067 | 622162.26   | 5.7846    | 5.7948     | -1095.12 | a lost sign when the contracted rate is the higher (-1095.1292) |
        | 056-II-068 | -2115766.13 | 5.1691    | 5.1859     | 6854.13  | a debit that should turn into a credit (6854.1373)              |
        | 056-II-069 | 120000.00   | 5.2073    | 5.1900     | 400.00   | an exact result that loses a cent to a shortened quotient       |

  @oc056.II.5.b
  Rule: Residents, and non-residents outside Resolução 2.687, settle in reais
    Reais = dollars x B3's reference rate. A day trade takes the rate of the trade date, a daily
    settlement that of the day adjusted, and a settlement at expiry that of the Dia Útil before the
    payment. The date given is the trade date, the day adjusted or the payment date, respectively.
    The clause sets no rounding, so a result that is not whole cents is shown truncated, with a cent
    of tolerance.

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

    @derived @id.056-II-073
    Scenario: The Dia Útil before a payment at expiry may have no session
      Catches the rate of the previous trading day.

      Given the date is 2024-12-26
      And the investor is resident
      And the kind of amount is final-settlement
      And the amount is 75900.00
      And the reference rates are 2024-12-23: 6.0418, 2024-12-24: 6.0552, 2024-12-26: 6.1491
      And the PTAX rates are 2024-12-23: 6.2166, 2024-12-24: 6.2908, 2024-12-26: 6.1937
      When the amount is settled with the investor
      Then the amount is 459589.68
      And the currency is BRL
      And the rate source is reference
      And the rate date is 2024-12-24

  @oc056.II.6
  Rule: Writers post margin on the next Dia Útil
    Holders post none. For a non-resident, the clause makes an exception where that Dia Útil is a
    bank holiday in New York, but words it so that it may lead back to the same day. New York keeps
    a Sunday holiday on the Monday, and does not move a Saturday one.

    Background:
      Given the contract is SJC-call

    @derived @id.056-II-074
    Scenario: The holder posts no margin
      Catches margin asked of both sides, as for a future.

      Given the trade date is 2024-06-03
      And the side is buy
      And the investor is resident
      When margin is assessed
      Then margin is not required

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
        | 056-II-075 | resident          | 2024-12-23 | none       | 2024-12-24 | the next trading day                     |
        | 056-II-076 | resident          | 2024-07-03 | none       | 2024-07-04 | New York's holiday applied to a resident |
        | 056-II-077 | non-resident      | 2026-07-02 | none       | 2026-07-03 | 4 July, a Saturday, moved to Friday      |
        | 056-II-078 | non-resident-2687 | 2024-06-06 | 2024-06-07 | 2024-06-10 | margin due on an extraordinary holiday   |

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
